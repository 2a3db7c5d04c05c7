:- encoding(utf8).
:- module(genie_nl_morphology, [word_segments/3]).
:- use_module(library(apply), [include/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(lang/nl/adjectives), [attracted/3]).
:- use_module(genie(lang/nl/entries), [entry/2, stem/2, whole_word/2]).
:- use_module(genie(lang/nl/joints),
              [ affix_segments/2, attached/5, halves/4, has_full_vowel/1, joined/5, prefixed/4,
                prefixed/5, splits_vowel/2, starts_with_vowel/1
              ]).
:- use_module(genie(lang/nl/letter_to_sound), [guessed_segments/3, root_segments/4]).
:- use_module(genie(lang/nl/stems), [can_be_word/1]).
:- use_module(genie(lang/nl/stress), [romance_suffix/2]).
:- use_module(genie(lang/nl/suffixes), [stem_before/3, suffixed/4]).
:- use_module(genie(lang/nl/analysis_cache), [analysed/3, forget_analyses/0, once_per_word/4]).
:- use_module(genie_data(nl/affixes), [linking_sound/2, short_noun/3, verb_ending/1]).

/** <module> A Dutch word as a sum of parts

When entries.pl does not find the word itself, known_rule builds it from parts that are all
found, or else guess_rule leaves one part to the letter-to-sound rules.
Each gives Segments-Why, with a '.' between parts that keep their own syllables.
*/

%!  word_segments(+Key:atom, -Segments:list, -Why:list) is det.
%
%   The phones before devoicing and assimilation.

word_segments(Key, Segments, Why) :-
    forget_analyses,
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
        ;   whole_word(Key, Found)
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

known(Key, Reading) :-
    can_be_word(Key),
    analysed(known_rule, Key, Reading).

% --- Words whose parts are all found

% @set known_rule Dutch words whose parts are all found. The first rule that holds wins. The subject
%   is the word in lower case, and the value Segments-Why.
% @reports phones, stress
% @values List-List
% @routine

% @rule whole_stem The word is a known stem.
% @example "Ik blaf."
known_rule(whole_stem, Key, Reading) :-
    stem(Key, Reading).
% @rule plural_of_latin_or A Latin noun in -or moves its stress there in the plural: "MOtor", but
%   "moTOren".
% @example "De motoren."
known_rule(plural_of_latin_or, Key, Segments-Why) :-
    sub_atom(Key, _, 5, 0, End),
    memberchk(End, [toren, soren]),
    atom_concat(Singular, en, Key),
    entry(Singular, Own-_),
    include(compound, Own, Vowels),
    length(Vowels, Last),
    root_segments(Key, Last, Segments, Why0),
    append(Why0, [stress:plural_of_latin_or], Why).
% @rule separable_particle The word is a particle and another word, with the stress on the particle.
% @example "Ik ben uitgenodigd."
% "uit-genodigd": the -ig is the verb's, and leaves the particle its stress.
known_rule(separable_particle, Key, Reading) :-
    once(( sub_atom(Key, _, 3, After, igd), After =< 2 )),
    with_particle(Key, native, Reading),
    prefixed(Key, particle, _, Rest),
    sub_atom(Rest, 0, _, _, ge).
% @rule inflection The word is a known stem and an ending.
% @example "Hij heeft gelachen."
known_rule(inflection, Key, Reading) :-
    suffixed(Key, inflection, stem, Reading).
% @rule inseparable_prefix The word is a verb with an unstressed prefix such as over- or onder-.
% @example "Hij overschildert het."
known_rule(inseparable_prefix, Key, Reading) :-
    inseparable(Key, known, Reading).
% @rule derivation The word is a stem and a suffix.
% @example "Het is hondloos."
known_rule(derivation, Key, Reading) :-
    suffixed(Key, Kind, stem, Reading),
    Kind \== inflection.
% @rule unstressed_prefix The word is be-, ge-, ver- or their like, and a stem that keeps the
%   stress.
% @example "Hij heeft het gekocht."
known_rule(unstressed_prefix, Key, Reading) :-
    prefixed(Key, unstressed, Prefix, Rest),
    \+ opens_with_long_word(Key),
    known(Rest, Base),
    joined(unstressed_prefix, second, Prefix-[], Base, Reading).
% @rule negative_prefix The word is on- and another word; on- is stressed only before one syllable.
% @example "Het is ongroen."
known_rule(negative_prefix, Key, Reading) :-
    negated(Key, known, Reading).
% @rule compound_with_short_noun The word is a compound that ends in a noun of three letters.
% @example "De winkelbel."
known_rule(compound_with_short_noun, Key, Reading) :-
    sub_atom(Key, Size, 3, 0, Right),
    short_noun(Right, Ipa, Least),
    Size >= Least,
    sub_atom(Key, 0, Size, _, Left),
    \+ ( member(Ending, [bbel, ppen, abel, ibel]), sub_atom(Key, _, _, 0, Ending) ),
    % "opknappen" and "uitslapen" are verbs.
    \+ ( Right == pen, suffixed(Key, inflection, known, _) ),
    ( first_part(Left, First) ; Size > 5, known(Left, First) ),
    affix_segments(Ipa, Second),
    joined(compound_with_short_noun, first, First, Second-[], Reading).
% @rule suffix_on_complex_stem The word is a suffix on a stem that is itself built from parts.
% @example "De citroentafels."
known_rule(suffix_on_complex_stem, Key, Reading) :-
    \+ ( halves(Key, 5, Left, Right), sub_atom(Left, _, 1, 0, s), entry(Right, _) ),
    suffixed(Key, _, known, Reading).
known_rule(separable_particle, Key, Reading) :-
    with_particle(Key, known, Reading).
% @rule compound The word is a compound, with the stress on its first part.
% @example "De citroentafel."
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
    ->  entry('één', Reading)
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

% @set guess_rule Dutch words with a part that is not found. The first rule that holds wins. The
%   subject is the word in lower case, and the value Segments-Why.
% @reports phones, stress
% @values List-List

% @rule inseparable_prefix The word looks like a verb with an unstressed prefix such as over- or
%   onder-.
% @example "overblorfen"
guess_rule(inseparable_prefix, Key, Reading) :-
    inseparable(Key, any, Reading).
% @rule negative_prefix The word looks like on- and a stem.
% @example "onblorf"
guess_rule(negative_prefix, Key, Reading) :-
    \+ prefixed(Key, _, _, _, long),
    negated(Key, any, Reading).
% @rule separable_particle The word looks like a particle and a stem, with the stress on the
%   particle.
% @example "uitblorfen"
guess_rule(separable_particle, Key, Reading) :-
    with_particle(Key, native, Reading).
% @rule unstressed_prefix The word looks like be-, ge- or ver- and a stem that keeps the stress.
% @example "verblorfen"
guess_rule(unstressed_prefix, Key, Reading) :-
    prefixed(Key, unstressed, Prefix, Rest),
    has_full_vowel(Rest),
    guessed(Rest, Base),
    joined(unstressed_prefix, second, Prefix-[], Base, Reading).
% @rule compound The word looks like a compound with one known part, and is stressed on the first.
% @example "blorftafel"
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
% @rule derivation The word looks like a stem and a suffix such as -heid.
% @example "blorfheid"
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
