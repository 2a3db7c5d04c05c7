:- encoding(utf8).
:- module(genie_de_morphology, [word_segments/4, unlisted_segments/4, spelled/2]).
:- use_module(library(apply), [foldl/4, include/3, maplist/3]).
:- use_module(library(lists), [append/3, last/2, max_member/2, member/2]).
:- use_module(genie(core/paths), [load_part/2]).
:- use_module(genie(core/rules), [first_rule/4, remembered/3, rule_is_on/1]).
:- use_module(genie(lang/de/homographs), [usual_ipa/3]).
:- use_module(genie(lang/de/sounds),
              [transcribed/2, weakened/2, with_main_stress/2, with_morphemes/3]).
:- use_module(genie(lang/de/wiktionary), [entry/2, listed_as/2]).
:- use_module(genie(text/characters), [without_accents/2]).
:- use_module(genie_data(de/affixes),
              [ linking/2, name_head/1, prefix/3, rare_head/1, respelling/2, short_stem/1,
                stressed_head/1, suffix/3, takes_linking_s/1
              ]).
:- use_module(genie_data(de/phonemes), [devoiced/3, letter_name/2]).

/** <module> German words that the lexicon lacks, from the parts that it has

Case is `capital` for a noun or a name, else `lower`.
*/

%!  word_segments(+Case, +Key:atom, -Rule:atom, -Segments:list) is det.

word_segments(Case, Key, Rule, Segments) :-
    (   first_rule(listed_word, form(Case, Key), Rule, Segments)
    ->  true
    ;   unlisted_segments(Case, Key, Rule, Segments)
    ).

% @set listed_word German words that the lexicon has, or nearly. The first rule that holds wins. The
%   subject is form(Case, Key).
% @reports phones, stress
% @values List

% @rule reciprocal_adverb An adverb in -einander is stressed there; the lexicon gives some the
%   stress of their noun, as in "das Miteinander".
% @example "Sie reden miteinander."
listed_word(reciprocal_adverb, form(lower, Key), Segments) :-
    atom_concat(Preposition, einander, Key),
    listed(lower, Preposition, Own),
    joined(Own, lower, einander, Segments).
% @rule lexicon The word is in the lexicon.
% @example "Der Hund bellt."
% @routine
listed_word(lexicon, form(Case, Key), Segments) :-
    listed(Case, Key, Segments).
% @rule word_and_clitic A contraction with 's is its word and an s.
% @example "Heute regnet's."
listed_word(word_and_clitic, form(Case, Key), Segments) :-
    atom_concat(Host, '\'s', Key),
    listed(Case, Host, Own),
    attached(inflection, Host, Own, [s], Segments).

%!  unlisted_segments(+Case, +Key:atom, -Rule:atom, -Segments:list) is det.
%
%   What the rules make of Key without its own entry in the lexicon.

% @set unlisted_word German words that no analysis reaches.
% @reports phones, stress

% @label plain_spelling The word is in the lexicon without its foreign accents.
% @example "Der Mànn."
% @label spelled_out A word that no rule can pronounce is spelled.
% @example "Quob", without([letter_to_sound])
unlisted_segments(Case, Key, Rule, Segments) :-
    german_letters(Key, Plain),
    (   Plain \== Key,
        listed(Case, Plain, Segments)
    ->  Rule = plain_spelling
    ;   atom_length(Plain, Length),
        Length =< 100,
        first_rule(analysis, form(Case, Plain), Rule, Segments)
    ->  true
    ;   guessed(Key, Segments)
    ->  Rule = letter_to_sound
    ;   Rule = spelled_out,
        spelled(Plain, Segments)
    ).

% @rule letter_to_sound The word is in no lexicon, so it is guessed from its letters.
% @example "Quob"
guessed(Key, Segments) :-
    rule_is_on(letter_to_sound),
    load_part(genie(lang/de/letter_to_sound), Module),
    Module:guessed_segments(Key, Plain),
    with_morphemes(Key, Plain, Segments).

listed(Case, Key, Segments) :-
    usual_ipa(Case, Key, Ipa),
    transcribed(Ipa, Plain),
    with_morphemes(Key, Plain, Segments).

german_letters(Key, Plain) :-
    atom_chars(Key, Characters),
    foldl(german_letter, Characters, Letters, []),
    atom_chars(Plain, Letters).

german_letter(Character, Letters, Rest) :-
    (   letter_name(Character, _)
    ->  Letters = [Character|Rest]
    ;   without_accents(Character, Plain),
        atom_chars(Plain, Characters),
        include(has_name, Characters, Own),
        append(Own, Rest, Letters)
    ).

has_name(Letter) :-
    letter_name(Letter, _).

% @set analysis German words that are built from words of the lexicon. The first rule that holds
%   wins. The subject is form(Case, Key).
% @reports phones, stress
% @values List

% @rule other_spelling The word is in the lexicon in another spelling, such as ß for ss.
% @example "Die Bruecke."
analysis(other_spelling, form(Case, Key), Segments) :-
    respelling(Written, Listed),
    respelled(Key, Written, Listed, Respelled),
    listed(Case, Respelled, Segments).
% @rule inflection The word is a listed form and an ending.
% @example "Mit den Laptopen."
analysis(inflection, form(Case, Key), Segments) :-
    suffixed(inflection, listed(Case), Key, Segments).
analysis(inflection, form(Case, Key), Segments) :-
    member(Ending, [em, en, er, es]),
    atom_concat(Stem, Ending, Key),
    atom_concat(Stem, e, Shorter),
    listed(Case, Shorter, Own),
    append(Start, ['ə'-0], Own),
    once(suffix(Ending, Ipa, _)),
    transcribed(Ipa, Sound),
    append(Start, Sound, Segments).
% @rule base_form The lexicon has the noun's genitive and plural, though not the noun.
% @example "Ein Papagei."
analysis(base_form, form(capital, Key), Segments) :-
    atom_length(Key, Length),
    Length >= 6,
    atom_concat(Key, s, Inflected),
    listed_as(capital, Inflected),
    atom_concat(Key, en, Plural),
    listed_as(capital, Plural),
    listed(capital, Inflected, Own),
    append(Segments, [s], Own).
% @rule english_word The word is English, and said as a German would.
% @example "Das Deployment."
analysis(english_word, form(_, Key), Segments) :-
    load_part(genie(lang/de/english_loans), Module),
    Module:english_segments(Key, Segments).
% @rule prefix The word is a prefix and a known stem.
% @example "Wir entkabeln es."
analysis(prefix, form(lower, Key), Segments) :-
    prefixed(unstressed, lower, Key, Segments).
% @rule compound The word is two known words, with the stress on the first.
% @example "Zeitungsregal"
analysis(compound, form(Case, Key), Segments) :-
    two_parts(Case, Key, Segments).
analysis(prefix, form(Case, Key), Segments) :-
    prefixed(_, Case, Key, Segments).
% @rule suffix The word is a known stem and a suffix.
% @example "Es ist lampenlos."
analysis(suffix, form(Case, Key), Segments) :-
    derived(Case, Key, Segments).
% @rule long_compound The word is three or more known words, with the stress on the first.
% @example "Zeitungsregalschraube"
analysis(long_compound, form(Case, Key), Segments) :-
    last_part(Key, Start, Head),
    remembered(de_modifiers(Start), modifiers(Start), Own),
    Own \== none,
    joined(Own, Case, Head, Segments).
% @rule inflected_compound The word is a compound and an ending.
% @example "lampentischlos"
analysis(inflected_compound, form(Case, Key), Segments) :-
    suffixed(_, two_parts(Case), Key, Segments).
analysis(other_spelling, form(Case, Key), Segments) :-
    respelled(Key, 'ß', ss, Respelled),
    member(Rule, [compound, long_compound]),
    analysis(Rule, form(Case, Respelled), Segments).
% @rule known_last_part The word ends in a known noun, and its start is guessed.
% @example "Quobelstraße"
analysis(known_last_part, form(capital, Key), Segments) :-
    last_part(Key, Start, Head),
    atom_length(Head, Length),
    ( Length >= 5 ; name_head(Head) ),
    listed_as(capital, Head),
    atom_length(Start, StartLength),
    StartLength >= 4,
    guessed(Start, Own),
    joined(Own, capital, Head, Segments).

respelled(Key, Written, Listed, Respelled) :-
    atomic_list_concat([First, Second|Others], Written, Key),
    atomic_list_concat([First, Second|Others], Listed, Respelled).

% --- Affixes

suffixed(Kind, Finder, Key, Segments) :-
    suffix(Suffix, Ipa, Kind),
    atom_concat(Stem, Suffix, Key),
    atom_length(Stem, Length),
    Length >= 4,
    (   Suffix == n
    ->  once(( member(End, [e, el, er]), sub_atom(Stem, _, _, 0, End) ))
    ;   true
    ),
    call(Finder, Stem, Own),
    transcribed(Ipa, Sound),
    attached(Kind, Stem, Own, Sound, Segments).

derived(Case, Key, Segments) :-
    suffixed(_, base(Case), Key, Segments).

base(_, Stem, Segments) :-
    (   bare_stem(Stem, Segments)
    ->  true
    ;   listed(capital, Stem, Segments)
    ).
base(Case, Stem, Segments) :-
    member(Kind, [apart, joined]),
    suffixed(Kind, base(Case), Stem, Segments).

attached(apart, _, Own, Sound, Segments) =>
    append(Own, [+|Sound], Segments).
attached(_, Stem, Own0, [Vowel-Stress|Sound], Segments) =>
    \+ last(Own0, 'ə'-_),
    before_vowel(Stem, Own0, Own),
    append(Own, [Vowel-Stress|Sound], Segments).
attached(_, _, Own, [s], Segments), append(Start, [t], Own) =>
    append(Start, [ts], Segments).
attached(_, _, Own, Sound, Segments) =>
    \+ ( Sound = [s], last(Own, s) ),
    append(Own, Sound, Segments).

% Final devoicing and the vocalic r are undone when a vowel follows: "Kind", "Kinder".
before_vowel(Stem, Own0, Own) :-
    sub_atom(Stem, _, 1, 0, Letter),
    (   append(Start, [Last], Own0),
        once(released(Letter, Last, Released)),
        \+ sub_atom(Stem, _, 2, 0, ss)
    ->  append(Start, Released, Own)
    ;   Own = Own0
    ).

released(Letter, Voiceless, [Voiced]) :-
    devoiced(Letter, Voiced, Voiceless).
released(g, 'ç', ['ɡ']).
released(r, 'ɐ', ['ʁ']).
released(r, 'ɐ'-Stress, ['ə'-Stress, 'ʁ']).

% "Schreib-" is the verb without -en, and "Schul-" the noun without -e.
bare_stem(Stem, Segments) :-
    member(Ending-Case-Sound, [en-lower-['ə'-0, n], e-capital-['ə'-0]]),
    atom_concat(Stem, Ending, Whole),
    listed(Case, Whole, Full),
    append(Own, Sound, Full),
    !,
    (   append(Start, [Voiced], Own),
        devoiced(_, Voiced, Voiceless)
    ->  append(Start, [Voiceless], Segments)
    ;   Segments = Own
    ).

prefixed(Stress, Case, Key, Segments) :-
    prefix(Prefix, Ipa, Stress),
    atom_concat(Prefix, Rest, Key),
    atom_length(Rest, Length),
    Length >= 4,
    (   Stress == stressed,
        atom_concat(zu, Verb, Rest),
        listed_as(lower, Verb)
    ->  listed(lower, Verb, Infinitive),
        Stem = [ts, u-0, +|Infinitive]
    ;   listed(Case, Rest, Stem)
    ->  true
    ;   prefixed(_, Case, Rest, Stem)
    ),
    transcribed(Ipa, Sound),
    (   Stress == stressed
    ->  with_main_stress(Sound, Own),
        weakened(Stem, Later)
    ;   Own = Sound,
        Later = Stem
    ),
    append(Own, [+|Later], Segments).

% --- Compounds

% The division that weighs most: parts of like length, a last part in the word's own case.
two_parts(Case, Key, Segments) :-
    findall(Weight-(Own-Head),
            ( last_part(Key, Start, Head),
              modifier(Start, Own, Bonus),
              atom_length(Start, StartLength),
              atom_length(Head, HeadLength),
              (   listed_as(Case, Head)
              ->  Fit = 3
              ;   Fit = 0
              ),
              (   joint(Start, Head, Found)
              ->  Joint = Found
              ;   Joint = 0
              ),
              Weight is min(StartLength, 6) + min(HeadLength, 6) + HeadLength / 10 + Fit + Bonus
                        + Joint
            ),
            Divisions),
    max_member(_-(Own-Head), Divisions),
    joined(Own, Case, Head, Segments).

% An s between two parts can belong to either: Sitzungs-tag, but Blau-strumpf and Alarm-stufe.
joint(Start, _, -4) :-
    takes_linking_s(Ending),
    sub_atom(Start, _, _, 0, Ending).
joint(Start, _, -4) :-
    ( sub_atom(Start, _, 1, 0, s) ; sub_atom(Start, _, 2, 0, st) ),
    \+ listed_as(capital, Start),
    \+ ( atom_concat(Noun, s, Start), listed_as(capital, Noun), \+ listed_as(lower, Noun) ),
    \+ ( takes_linking_s(Ending), atom_concat(Ending, s, Linked),
         sub_atom(Start, _, _, 0, Linked) ).
joint(_, Head, 2) :-
    ( sub_atom(Head, 0, 2, _, st) ; sub_atom(Head, 0, 2, _, sp) ).

% Longest first.
last_part(Key, Start, Head) :-
    remembered(de_heads(Key), last_parts(Key), Heads),
    member(Head, Heads),
    atom_concat(Start, Head, Key).

last_parts(Key, Heads) :-
    findall(Head,
            ( sub_atom(Key, Before, Length, 0, Head),
              Before >= 2,
              Length =< 24,
              can_be_part(Head),
              \+ is_suffix(Head),
              \+ rare_head(Head),
              entry(Head, _)
            ),
            Heads).

% The end of "finanziert" is no part, though "ziert" is a word.
is_suffix(Part) :-
    sub_atom(Part, 1, _, _, iert),
    !.
is_suffix(Part) :-
    sub_atom(Part, 1, _, _, ieren),
    \+ listed_as(capital, Part),
    !.
is_suffix(Part) :-
    suffix(Suffix, _, _),
    atom_concat(Suffix, Ending, Part),
    (   Ending == ''
    ;   suffix(Ending, _, inflection)
    ),
    !.

can_be_part(Part) :-
    (   atom_length(Part, Length),
        Length >= 4
    ->  true
    ;   short_stem(Part)
    ).

modifier(Start, Segments, Bonus) :-
    can_be_part(Start),
    (   listed(capital, Start, Segments)
    ->  (   listed_as(capital, Start)
        ->  Bonus = 1
        ;   Bonus = 0
        )
    ;   linking(Link, Sound),
        atom_concat(Stem, Link, Start),
        can_be_part(Stem),
        listed(capital, Stem, Own),
        attached(inflection, Stem, Own, [Sound], Segments)
    ->  Bonus = 0
    ;   bare_stem(Start, Segments),
        Bonus = 0
    ).

modifiers(Start, Segments) :-
    (   (   modifier(Start, Found, _)
        ;   two_parts(capital, Start, Found)
        ;   suffixed(inflection, two_parts(capital), Start, Found)
        ;   prefixed(_, capital, Start, Found)
        ;   sub_atom(Start, _, _, 0, ungs),
            suffixed(inflection, derived(capital), Start, Found)
        ;   analysis(long_compound, form(capital, Start), Found)
        )
    ->  Segments = Found
    ;   Segments = none
    ).

joined(Own0, Case, Head, Segments) :-
    listed(Case, Head, Later0),
    (   stressed_head(Head)
    ->  weakened(Own0, Own),
        Later = Later0
    ;   Own = Own0,
        weakened(Later0, Later)
    ),
    append(Own, [+|Later], Segments).

%!  spelled(+Key:atom, -Segments:list) is det.
%
%   The last letter has the main stress. A word with no letter of ours is a bare vowel.

spelled(Key, Segments) :-
    german_letters(Key, Plain),
    atom_chars(Plain, Letters),
    maplist(name_segments, Letters, Names),
    (   append(Others, [Last], Names)
    ->  foldl(earlier_letter, Others, Segments, Last)
    ;   Segments = ['ə'-1]
    ).

name_segments(Letter, Segments) :-
    letter_name(Letter, Ipa),
    transcribed(Ipa, Plain),
    with_main_stress(Plain, Segments).

earlier_letter(Name, Segments, Rest) :-
    weakened(Name, Weaker),
    append(Weaker, [+|Rest], Segments).
