:- encoding(utf8).
:- module(genie_nl_morphology, [word_segments/3]).
:- use_module(library(apply), [include/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(ipa), [ipa_segments/3]).
:- use_module(genie(lexicon), [lexicon_entry/3]).
:- use_module(genie(rules), [first_rule/4]).
:- use_module(genie(lang/nl/adjectives), [attracted/3]).
:- use_module(genie(lang/nl/joints),
              [ affix_segments/2, attached/5, halves/4, has_full_vowel/1, joined/5, prefixed/4,
                prefixed/5, splits_vowel/2, starts_with_vowel/1, stress_on_last/2
              ]).
:- use_module(genie(lang/nl/letter_to_sound), [guessed_segments/3, root_segments/4]).
:- use_module(genie(lang/nl/stems), [bound_form/2, can_be_word/1, free_form/2]).
:- use_module(genie(lang/nl/stress), [romance_suffix/2]).
:- use_module(genie_data(nl/affixes), [linking_sound/2, prefix/3, suffix/3, verb_ending/1]).
:- use_module(genie_data(nl/pronunciations), [pronunciation/2]).
:- use_module(genie_data(nl/spelling), [vowel_letter/1]).
:- use_module(genie_data(nl/stresses), [prefix_verb/2, root/2]).
:- use_module(genie_data(nl/strong_verbs), [strong_verb/4]).

/** <module> A Dutch word as a sum of parts

Rule sets are tried in turn: entry_rule and whole_rule find the word itself, known_rule builds
it from parts that are all found, and guess_rule leaves one part to the letter-to-sound rules.
Each gives Segments-Why, with a '.' between parts that keep their own syllables.
*/

%!  word_segments(+Key:atom, -Segments:list, -Why:list) is det.
%
%   The phones before devoicing and assimilation.

word_segments(Key, Segments, Why) :-
    retractall(tried(_, _, _)),
    (   atom_length(Key, Length),
        longest_word(Longest),
        Length > Longest
    ->  guessed_segments(Key, Segments, Why)
    ;   reading(Key, Reading),
        attracted(Key, Reading, Segments-Why)
    ).

% Longer strings are no words, and have too many cuts to try.
longest_word(64).

reading(Key, Reading) :-
    (   (   entry(Key, Found)
        ;   analysed(whole_rule, Key, Found)
        ;   analysed(known_rule, Key, Found)
        )
    ->  Reading = Found
    ;   guessed(Key, Reading)
    ).

guessed(Key, Reading) :-
    (   analysed(guess_rule, Key, Found)
    ->  Reading = Found
    ;   guessed_segments(Key, Segments, Why),
        Reading = Segments-Why
    ).

analysed(Set, Key, Reading) :-
    once_per_word(Key, Set, first_rule(Set, Key, _), Reading).

% Many cuts lead to the same part, and most parts are no words. They would flood the store of
% remembered/3, so they are kept only until the next word.
:- thread_local tried/3.

once_per_word(Key, Question, Goal, Answer) :-
    (   tried(Key, Question, Known)
    ->  true
    ;   (   call(Goal, Found)
        ->  Known = yes(Found)
        ;   Known = no
        ),
        asserta(tried(Key, Question, Known))
    ),
    Known = yes(Answer).

entry(Key, Reading) :-
    analysed(entry_rule, Key, Reading).

known(Key, Reading) :-
    can_be_word(Key),
    analysed(known_rule, Key, Reading).

% --- The word itself

entry_rule(listed_word, Key, Segments-[phones:listed_word, stress:listed_word]) :-
    pronunciation(Key, Ipa),
    ipa_segments(nl, Ipa, Segments).
entry_rule(listed_root, Key, Segments-Why) :-
    root(Key, Syllable),
    root_segments(Key, Syllable, Segments, Why).
entry_rule(listed_prefix_verb, Key, Reading) :-
    prefix_verb(Key, Kind),
    once(( prefixed(Key, _, Prefix, Rest), any(Rest, Base) )),
    ( Kind == separable -> Stressed = first ; Stressed = second ),
    joined(listed_prefix_verb, Stressed, Prefix-[], Base, Reading).
entry_rule(lexicon, Key, Reading) :-
    row(Key, [Field]),
    row_reading(Field, Key, Reading).
entry_rule(strong_verb, Key, Segments-Why) :-
    (   strong_verb(Key, _, _, _)
    ;   strong_verb(_, Key, _, _)
    ;   strong_verb(_, _, Key, _)
    ;   atom_concat(ge, Key, Participle),
        strong_verb(_, _, _, Participle)
    ),
    \+ prefixed(Key, unstressed, _, _),
    guessed_segments(Key, Segments, Why).

% Short names and adverbs look like the parts of too many words, so they count only as wholes.
whole_rule(lexicon, Key, Reading) :-
    row(Key, [Field, "name"]),
    row_reading(Field, Key, Reading).
whole_rule(compound_adverb, Key, Reading) :-
    between(2, 6, Length),
    sub_atom(Key, 0, Length, _, Left),
    once(( adposition(Left) ; prefix(Left, pronominal, _) )),
    sub_atom(Key, Length, _, 0, Right),
    ( adposition(Right) ; Right == een ),
    reading(Left, First-_),
    stressed_part(Right, Second),
    joined(compound_adverb, second, First-[], Second, Reading).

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

% A stem may be listed only as a verb or a plural.
stem(Key, Reading) :-
    analysed(stem_rule, Key, Reading).

stem_rule(whole_word, Key, Reading) :-
    (   entry(Key, Reading)
    ;   atom_length(Key, Length),
        Length > 5,
        analysed(whole_rule, Key, Reading)
    ),
    Reading = Segments-_,
    memberchk(_-1, Segments).
stem_rule(stem_of_form_in_en, Key, Segments-[phones:stem_of_form_in_en|Why]) :-
    bound_form(Key, Bound),
    atom_concat(Bound, en, Form),
    entry(Form, Whole-Why),
    (   append(Segments, ['ə'-_, n], Whole)
    ;   append(Segments, ['ə'-_], Whole)
    ),
    % The long vowel of "bordspelen" is not that of "bordspel".
    \+ ( Bound == Key, sub_atom(Key, _, 1, 1, e), append(_, ['eː'-_, _], Segments) ).

% --- Words whose parts are all found

known_rule(whole_stem, Key, Reading) :-
    stem(Key, Reading).
% "motor", but "moTOren"
known_rule(plural_of_latin_or, Key, Segments-Why) :-
    sub_atom(Key, _, 5, 0, End),
    memberchk(End, [toren, soren]),
    atom_concat(Singular, en, Key),
    entry(Singular, Own-_),
    include(compound, Own, Vowels),
    length(Vowels, Last),
    root_segments(Key, Last, Segments, Why0),
    append(Why0, [stress:plural_of_latin_or], Why).
% "uit-genodigd": the -ig is the verb's, and leaves the particle its stress.
known_rule(separable_particle, Key, Reading) :-
    once(( sub_atom(Key, _, 3, After, igd), After =< 2 )),
    with_particle(Key, native, Reading),
    prefixed(Key, particle, _, Rest),
    sub_atom(Rest, 0, _, _, ge).
known_rule(inflection, Key, Reading) :-
    suffixed(Key, inflection, stem, Reading).
known_rule(inseparable_prefix, Key, Reading) :-
    inseparable(Key, known, Reading).
known_rule(derivation, Key, Reading) :-
    suffixed(Key, Kind, stem, Reading),
    Kind \== inflection.
known_rule(unstressed_prefix, Key, Reading) :-
    prefixed(Key, unstressed, Prefix, Rest),
    \+ opens_with_long_word(Key),
    known(Rest, Base),
    joined(unstressed_prefix, second, Prefix-[], Base, Reading).
known_rule(negative_prefix, Key, Reading) :-
    negated(Key, known, Reading).
known_rule(suffix_on_complex_stem, Key, Reading) :-
    \+ ( halves(Key, 5, Left, Right), sub_atom(Left, _, 1, 0, s), entry(Right, _) ),
    suffixed(Key, _, known, Reading).
known_rule(separable_particle, Key, Reading) :-
    with_particle(Key, known, Reading).
% Two listed words are likelier than a shorter one and a derived one: not sta-geplaats.
known_rule(compound, Key, Reading) :-
    halves(Key, 4, Left, Right),
    entry(Left, _),
    stem(Right, Second),
    \+ is_chance_cut(Key, Left, Right),
    first_part(Left, First),
    joined(compound, first, First, Second, Reading).
known_rule(compound, Key, Reading) :-
    member(Least, [3, 4]),
    halves(Key, Least, Left, Right),
    \+ is_chance_cut(Key, Left, Right),
    first_part(Left, First),
    known(Right, Second),
    % Two parts are likelier than three: not zie-ken-huis.
    \+ ( Least =:= 3, Second = _-Why, memberchk(phones:compound, Why) ),
    joined(compound, first, First, Second, Reading).

adposition(Letters) :-
    (   prefix(Letters, Kind, _)
    ->  memberchk(Kind, [particle, either]),
        \+ memberchk(Letters, [los, mis, vast, vol])
    ;   memberchk(Letters, [van, naast, naar, langs])
    ).

% In a compound "een" is the numeral.
stressed_part(Key, Reading) :-
    (   Key == een
    ->  entry('één', Reading)
    ;   any(Key, Reading)
    ).

romance(Key) :-
    once_per_word(Key, romance, romance_suffix(Key), _).

% The parts of "men-taal", "blok-keren" and "bes-trijden" are words only by chance.
is_chance_cut(Key, Left, Right) :-
    atom_length(Left, LeftSize),
    atom_length(Right, RightSize),
    (   LeftSize < 5,
        member(Prefix, [be, ge, ver]),
        atom_concat(Prefix, Rest, Key),
        has_full_vowel(Rest),
        \+ splits_vowel(Prefix, Rest),
        \+ starts_with_vowel(Rest),
        \+ ( LeftSize =:= 4, stem(Left, _), is_long(Right) )
    ;   ( RightSize < 6 ; LeftSize < 4, RightSize < 8 ),
        \+ ( ( LeftSize > 5 ; RightSize > 6 ),
             \+ starts_with_vowel(Right),
             entry(Right, _),
             stem(Left, _)
           ),
        \+ ( member(Native, [h, w, st, sch]), sub_atom(Right, 0, _, _, Native) ),
        romance(Key)
    ;   sub_atom(Right, 0, _, _, lijk)
    ;   RightSize < 4,
        starts_with_vowel(Right),
        LeftSize < 4
    ).

first_part(Left, Reading) :-
    (   Left == een
    ->  stressed_part(Left, Reading)
    ;   stem(Left, Reading)
    ;   linking_sound(Link, Sounds),
        atom_concat(Bound, Link, Left),
        atom_length(Bound, Length),
        Length >= 3,
        stem_before(Bound, Link, Stem),
        (   Length > 5
        ->  known(Stem, Segments0-Why)
        ;   stem(Stem, Segments0-Why)
        ),
        attached(Bound, Link, Segments0, Sounds, Segments),
        Reading = Segments-Why
    ).

% --- Words with a part that is not found

guess_rule(inseparable_prefix, Key, Reading) :-
    inseparable(Key, any, Reading).
guess_rule(negative_prefix, Key, Reading) :-
    \+ prefixed(Key, _, _, _, long),
    negated(Key, any, Reading).
guess_rule(separable_particle, Key, Reading) :-
    with_particle(Key, native, Reading).
guess_rule(unstressed_prefix, Key, Reading) :-
    prefixed(Key, unstressed, Prefix, Rest),
    has_full_vowel(Rest),
    guessed(Rest, Base),
    joined(unstressed_prefix, second, Prefix-[], Base, Reading).
guess_rule(compound, Key, Reading) :-
    halves(Key, 4, Left, Right),
    \+ is_chance_cut(Key, Left, Right),
    (   first_part(Left, First),
        ( \+ romance(Key) ; is_long(Right), atom_length(Left, Size), Size > 4 ),
        \+ starts_with_vowel(Right),
        guessed(Right, Second)
    ;   \+ starts_with_vowel(Right),
        ( \+ romance(Key) ; \+ sub_atom(Left, _, 1, 0, o), atom_length(Left, Size), Size > 4 ),
        known(Right, Second),
        guessed(Left, First)
    ),
    joined(compound, first, First, Second, Reading).
guess_rule(derivation, Key, Reading) :-
    member(Letters, [heid, heden, schap, loos, baar, tje, tjes, ster]),
    sub_atom(Key, _, _, 0, Letters),
    suffixed(Key, _, any, Reading).

any(Key, Reading) :-
    can_be_word(Key),
    reading(Key, Reading).

native(Key, Reading) :-
    has_full_vowel(Key),
    any(Key, Reading).

is_long(Letters) :-
    atom_length(Letters, Length),
    Length >= 8.

% --- Prefixes

inseparable(Key, Find, Reading) :-
    prefixed(Key, either, Prefix, Rest),
    \+ sub_atom(Rest, 0, _, _, ge),
    once(( verb_ending(Ending), sub_atom(Rest, _, _, 0, Ending) )),
    has_full_vowel(Rest),
    call(Find, Rest, Base),
    joined(inseparable_prefix, second, Prefix-[], Base, Reading).

% On- is stressed in a noun such as "onrust", but not in a longer adjective.
negated(Key, Find, Reading) :-
    prefixed(Key, negative, Prefix, Rest),
    has_full_vowel(Rest),
    call(Find, Rest, Base),
    Base = Segments-_,
    (   append(_, [_-_|Later], Segments),
        memberchk(_-_, Later)
    ->  Stressed = second
    ;   Stressed = first
    ),
    joined(negative_prefix, Stressed, Prefix-[], Base, Reading).

% "internet-verbinding" and "informatie-balie" only look as if they had a prefix.
opens_with_long_word(Key) :-
    sub_atom(Key, 0, 2, _, in),
    halves(Key, 4, Left, Right),
    is_long(Left),
    entry(Left, _),
    known(Right, _).

with_particle(Key, Find, Reading) :-
    prefixed(Key, Kind, Prefix, Rest, Size),
    memberchk(Kind, [particle, either]),
    \+ opens_with_long_word(Key),
    \+ ( Size == short, Find \== known, starts_with_vowel(Rest) ),
    \+ ( member(Latin, [in, na, mis]),
         sub_atom(Key, 0, _, _, Latin),
         \+ sub_atom(Rest, 0, _, _, ge),
         \+ ( Find == known, atom_length(Rest, Length), Length < 6 ),
         romance(Key)
       ),
    has_full_vowel(Rest),
    call(Find, Rest, Base),
    joined(separable_particle, first, Prefix-[], Base, Reading).

% --- Suffixes

suffixed(Key, Kind, Find, Segments-[phones:Aspect|Why]) :-
    member(Length, [1, 2, 3, 4, 5, 6]),
    sub_atom(Key, Before, Length, 0, Letters),
    Before >= 2,
    suffix(Letters, Kind, Ipa),
    sub_atom(Key, 0, Before, _, Bound),
    stem_before(Bound, Letters, Stem),
    can_be_word(Stem),
    atom_length(Stem, Size),
    Size >= 3,
    call(Find, Stem, Base-Why0),
    affix_segments(Ipa, Sounds),
    (   Kind == attracting
    ->  stress_on_last(Base, Stressed),
        append(Why0, [stress:stress_attracting_suffix], Why)
    ;   Stressed = Base,
        Why = Why0
    ),
    attached(Bound, Letters, Stressed, Sounds, Segments),
    (   Kind == inflection
    ->  Aspect = inflection
    ;   Aspect = derivation
    ).

stem_before(Bound, Suffix, Stem) :-
    (   starts_with_vowel(Suffix)
    ->  \+ splits_vowel(Bound, Suffix),
        free_form(Bound, Stem),
        \+ ( Suffix == en, is_verb_in_eren(Bound, Stem) )
    ;   Suffix == tje,
        sub_atom(Bound, Length, 1, 1, Vowel),
        sub_atom(Bound, _, 1, 0, Vowel),
        memberchk(Vowel, [a, o, u])
    ->  % "autootje" doubles the vowel of "auto".
        Size is Length + 1,
        sub_atom(Bound, 0, Size, _, Stem)
    ;   \+ ends_in_full_vowel(Bound),
        Stem = Bound
    ).

% "signaleren" is no plural of "signaler", which would be a comparative.
is_verb_in_eren(Bound, Stem) :-
    Bound == Stem,
    sub_atom(Stem, _, _, 0, er),
    \+ stem(Stem, _).

% The last vowel of "pa" is long, so "pas" and "pad" are not forms of it.
ends_in_full_vowel(Bound) :-
    sub_atom(Bound, _, 2, 0, End),
    atom_chars(End, [Consonant, Vowel]),
    memberchk(Vowel, [a, i, o, u]),
    \+ vowel_letter(Consonant).
