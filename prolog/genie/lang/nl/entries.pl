:- encoding(utf8).
:- module(genie_nl_entries, [entry/2, whole_word/2, stem/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module(genie(phonology/ipa), [ipa_segments/3]).
:- use_module(genie(phonology/lexicon), [lexicon_entry/3]).
:- use_module(genie(lang/nl/joints), [joined/5, prefixed/4]).
:- use_module(genie(lang/nl/letter_to_sound), [guessed_segments/3, root_segments/4]).
:- use_module(genie(lang/nl/stems), [bound_form/2]).
:- use_module(genie(lang/nl/analysis_cache), [analysed/3, once_per_word/4]).
:- use_module(genie_data(nl/affixes), [prefix/3]).
:- use_module(genie_data(nl/pronunciations), [pronunciation/2]).
:- use_module(genie_data(nl/stresses), [participial_adjective/1, prefix_verb/2, root/2]).
:- use_module(genie_data(nl/strong_verbs), [strong_verb/4]).

/** <module> The Dutch words and stems that the lexicon and the tables hold

A Reading is Segments-Why.
*/

%!  entry(+Key:atom, -Reading:pair) is semidet.

entry(Key, Reading) :-
    analysed(entry_rule, Key, Reading).

% @set entry_rule Dutch words that the lexicon and the tables hold. The first rule that holds wins.
%   The subject is the word in lower case, and the value Segments-Why.
% @reports phones, stress
% @values List-List
% @routine

% @rule listed_word The word is in GENIE's own table of pronunciations.
% @example "Het is een huis."
entry_rule(listed_word, Key, Segments-[phones:listed_word, stress:listed_word]) :-
    pronunciation(Key, Ipa),
    ipa_segments(nl, Ipa, Segments).
% @rule listed_root A table gives the word's stressed syllable, and its letters the sounds.
% @example "Het is een kabel."
entry_rule(listed_root, Key, Segments-Why) :-
    root(Key, Syllable),
    root_segments(Key, Syllable, Segments, Why).
% @rule listed_prefix_verb A table says whether this verb is stressed on its prefix.
% @example "Het is omcirkeld."
entry_rule(listed_prefix_verb, Key, Reading) :-
    prefix_verb(Key, Kind),
    once(( prefixed(Key, _, Prefix, Rest), simple_word(Rest, Base) )),
    ( Kind == separable -> Stressed = first ; Stressed = second ),
    joined(listed_prefix_verb, Stressed, Prefix-[], Base, Reading).
% @rule participial_adjective A participle that has become an adjective is stressed on its verb.
% @example "Hij keek afkeurend."
entry_rule(participial_adjective, Key, Reading) :-
    participial_adjective(Key),
    once(prefixed(Key, particle, Prefix, Rest)),
    atom_concat(Infinitive, d, Rest),
    simple_word(Infinitive, Verb-Why),
    ( append(Stem, [n], Verb) -> true ; Stem = Verb ),
    append(Stem, [n, d], Participle),
    joined(participial_adjective, second, Prefix-[], Participle-Why, Reading).
% @rule lexicon The word is in the lexicon.
% @example "De hond blaft."
entry_rule(lexicon, Key, Reading) :-
    row(Key, [Field]),
    row_reading(Field, Key, Reading).
% @rule strong_verb The form of a strong verb is one root, read from its letters.
% @example "Hij bakte brood."
entry_rule(strong_verb, Key, Segments-Why) :-
    (   strong_verb(Key, _, _, _)
    ;   strong_verb(_, Key, _, _)
    ;   strong_verb(_, _, Key, _)
    ;   atom_concat(ge, Key, Participle),
        strong_verb(_, _, _, Participle)
    ),
    \+ prefixed(Key, unstressed, _, _),
    guessed_segments(Key, Segments, Why).

%!  whole_word(+Key:atom, -Reading:pair) is semidet.
%
%   Short names and adverbs look like the parts of too many words, so they count only as wholes.

whole_word(Key, Reading) :-
    analysed(whole_rule, Key, Reading).

% @set whole_rule Dutch names and adverbs, which count only as whole words. The first rule that
%   holds wins. The subject is the word in lower case.
% @reports phones, stress
% @values List-List
% @routine

% @rule lexicon The name is in the lexicon.
% @example "Hij woont in Parijs."
whole_rule(lexicon, Key, Reading) :-
    row(Key, [Field, "name"]),
    row_reading(Field, Key, Reading).
% @rule compound_adverb An adverb made of two prepositions is stressed on the second.
% @example "Het ligt achterop."
whole_rule(compound_adverb, Key, Reading) :-
    between(2, 6, Length),
    sub_atom(Key, 0, Length, _, Left),
    once(( adposition(Left) ; prefix(Left, pronominal, _) )),
    sub_atom(Key, Length, _, 0, Right),
    ( adposition(Right) ; Right == een ),
    simple_word(Left, First-_),
    adverb_part(Right, Second),
    joined(compound_adverb, second, First-[], Second, Reading).

adposition(Letters) :-
    (   prefix(Letters, Kind, _)
    ->  memberchk(Kind, [particle, either]),
        \+ memberchk(Letters, [los, mis, vast, vol])
    ;   memberchk(Letters, [van, naast, naar, langs])
    ).

% In a compound "een" is the numeral.
adverb_part(Key, Reading) :-
    (   Key == een
    ->  entry('één', Reading)
    ;   simple_word(Key, Reading)
    ).

simple_word(Key, Reading) :-
    (   ( entry(Key, Found) ; whole_word(Key, Found) )
    ->  Reading = Found
    ;   row_reading("", Key, Reading)
    ).

row(Key, Fields) :-
    once_per_word(Key, row, lexicon_entry(nl, Key), Fields).

row_reading("", Key, Reading) =>
    guessed_segments(Key, Segments, Why),
    Reading = Segments-Why.
row_reading(Field, _, Reading) =>
    Reading = Segments-[phones:lexicon, stress:lexicon],
    atomic_list_concat(Symbols, ' ', Field),
    maplist(segment, Symbols, Segments).

segment(Symbol, Segment) :-
    (   sub_atom(Symbol, Length, 1, 0, Digit),
        atom_number(Digit, Stress)
    ->  sub_atom(Symbol, 0, Length, _, Vowel),
        Segment = Vowel-Stress
    ;   Segment = Symbol
    ).

%!  stem(+Key:atom, -Reading:pair) is semidet.
%
%   A stem may be listed only as a verb or a plural.

stem(Key, Reading) :-
    analysed(stem_rule, Key, Reading).

% @set stem_rule Dutch stems. The first rule that holds wins. The subject is the stem's letters.
% @reports phones
% @values List-List
% @routine

% @rule whole_word A listed word with a stress can be a stem.
% @example "hondenhuisje"
stem_rule(whole_word, Key, Reading) :-
    (   entry(Key, Reading)
    ;   atom_length(Key, Length),
        Length > 5,
        whole_word(Key, Reading)
    ),
    Reading = Segments-_,
    memberchk(_-1, Segments).
% @rule stem_of_form_in_en A stem that is listed only as a verb or a plural is that form without
%   -en.
% @example "Hij blaft."
stem_rule(stem_of_form_in_en, Key, Segments-[phones:stem_of_form_in_en|Why]) :-
    bound_form(Key, Bound),
    atom_concat(Bound, en, Form),
    entry(Form, Whole-Why),
    (   append(Segments, ['ə'-_, n], Whole)
    ;   append(Segments, ['ə'-_], Whole)
    ),
    % The long vowel of "bordspelen" is not that of "bordspel".
    \+ ( Bound == Key, sub_atom(Key, _, 1, 1, e), append(_, ['eː'-_, _], Segments) ).
