:- encoding(utf8).
:- module(genie_de_letter_to_sound, [guessed_segments/2]).
:- use_module(library(apply), [foldl/4, include/3]).
:- use_module(library(lists), [append/3]).
:- use_module(genie(core/rules), [first_rule/4, rule_is_on/1]).
:- use_module(genie(phonology/phones), [is_vowel/1]).
:- use_module(genie(text/characters), [without_accents/2]).
:- use_module(genie(lang/common/spelling_rules), [spelled_sounds/4]).
:- use_module(genie_data(de/phonemes), [devoiced/3, onset/1]).
:- use_module(genie_data(de/spelling),
              [spelling/4, stressed_ending/2, vowel_letter/4, weak_ending/1, weak_prefix/1]).

/** <module> German letters to sounds: graphemes, then the stress, then each vowel's length */

%!  guessed_segments(+Key:atom, -Segments:list) is semidet.
%
%   Fails for a word without a vowel.

guessed_segments(Key, Segments) :-
    atom_chars(Key, Characters),
    foldl(known_letter, Characters, Letters, []),
    atomic_list_concat(Letters, Known),
    spelled_sounds(genie_de_spelling, Known, Sounds, _),
    include(compound, Sounds, Vowels),
    length(Vowels, Count),
    Count > 0,
    (   first_rule(stress_place, guess(Key, Count), _, Place)
    ->  true
    ;   Place = 1
    ),
    segments(Sounds, 1, Place, Segments).

known_letter(Character, Letters, Rest) :-
    (   is_known(Character)
    ->  Letters = [Character|Rest]
    ;   without_accents(Character, Plain),
        atom_chars(Plain, Characters),
        include(is_known, Characters, Own),
        append(Own, Rest, Letters)
    ).

is_known(Letter) :-
    once(spelling(Letter, [], _, _)).

% @set stress_place The stressed syllable of a German word that is guessed from its letters; without
%   a rule it is the first. The first rule that holds wins. The subject is guess(Key, Count).
% @values Number

% @rule loan_ending The ending of a loan fixes the stress.
% @example "Quabonist"
stress_place(loan_ending, guess(Key, Count), Place) :-
    weak_ending(Inflection),
    atom_concat(Stem, Inflection, Key),
    stressed_ending(Ending, FromEnd),
    atom_concat(Start, Ending, Stem),
    \+ ends_diphthong(Start, Ending),
    (   sub_atom(Inflection, 0, 1, _, e)
    ->  \+ memberchk(Ending, [a, o, i]),
        Place is Count - FromEnd
    ;   Place is Count - FromEnd + 1
    ),
    Place > 1.
% @rule unstressed_prefix A prefix such as be- or ver- is unstressed.
% @example "verquobeln"
stress_place(unstressed_prefix, guess(Key, Count), 2) :-
    Count > 2,
    weak_prefix(Prefix),
    sub_atom(Key, 0, _, _, Prefix).

% "Arbeit" does not end in -it.
ends_diphthong(Start, Ending) :-
    sub_atom(Start, _, 1, 0, First),
    sub_atom(Ending, 0, 1, _, Second),
    atom_concat(First, Second, Letters),
    once(( spelling(Letters, _, [Sound], _), is_vowel(Sound) )).

segments([], _, _, []).
segments([Sound|Sounds], Number, Place, Segments) :-
    (   Sound = nucleus(_, Vowel)
    ->  Next is Number + 1,
        compare(Order, Number, Place),
        nucleus(Vowel, Order, Sounds, Nucleus),
        Segments = [Nucleus|More]
    ;   Next = Number,
        consonant(Sound, Number, Sounds, Segments, More)
    ),
    segments(Sounds, Next, Place, More).

consonant(short, _, _, Segments, More) =>
    Segments = More.

% @set guessed_sounds Changes to the sounds of a German word that is guessed from its letters.

% @rule final_devoicing An obstruent at the end of a syllable is voiceless.
% @example "Quob"
consonant(Voiced, Number, Sounds, Segments, More),
        Number > 1, devoiced(_, Voiced, Voiceless), \+ starts_syllable([Voiced|Sounds]),
        rule_is_on(final_devoicing) =>
    Segments = [Voiceless|More].
consonant(Sound, _, _, Segments, More) =>
    Segments = [Sound|More].

starts_syllable(Sounds) :-
    margin(Sounds, Consonants, [_|_]),
    once(( onset(Consonants) ; Consonants = [_, j] )).

margin([Sound|Sounds], Consonants, Rest), atom(Sound) =>
    Consonants = [Sound|More],
    margin(Sounds, More, Rest).
margin(Sounds, Consonants, Rest) =>
    Consonants = [],
    Rest = Sounds.

% Order places the vowel before (<), on (=) or after (>) the stress.
nucleus(single(e), >, Sounds, Nucleus), \+ Sounds = [short|_] =>
    Nucleus = 'ə'-0.
nucleus(Sound, Order, Sounds, Nucleus) =>
    (   Order == (=)
    ->  Stress = 1
    ;   Stress = 0
    ),
    quality(Sound, Stress, Sounds, Ipa),
    Nucleus = Ipa-Stress.

quality(Own, _, _, Ipa), atom(Own) =>
    Ipa = Own.
quality(long(Letter), _, _, Ipa) =>
    vowel_letter(Letter, Ipa, _, _).
quality(single(Letter), Stress, Sounds, Ipa) =>
    vowel_letter(Letter, Long, Open, Short),
    margin(Sounds, Consonants, Later),
    (   (   Consonants == []
        ;   Later \== [],
            ( onset(Consonants) ; Consonants = [_, j] ),
            Consonants \= [short|_]
        ;   Later == [],
            Stress == 1,
            Consonants = [_]
        )
    ->  (   Stress == 1
        ->  Ipa = Long
        ;   Ipa = Open
        )
    ;   Ipa = Short
    ).
