:- encoding(utf8).
:- module(genie_de_letter_to_sound, [guessed_segments/2]).
:- use_module(library(apply), [foldl/4, include/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(genie(core/rules), [first_rule/4, rule_is_on/1]).
:- use_module(genie(text/characters), [without_accents/2]).
:- use_module(genie_data(de/phonemes), [devoiced/3, onset/1]).
:- use_module(genie_data(de/spelling),
              [grapheme/5, stressed_ending/2, vowel_letter/4, weak_ending/1]).

/** <module> German letters to sounds: graphemes, then the stress, then each vowel's length */

%!  guessed_segments(+Key:atom, -Segments:list) is semidet.
%
%   Fails for a word without a vowel.

guessed_segments(Key, Segments) :-
    atom_chars(Key, Characters),
    foldl(known_letter, Characters, Letters, []),
    sounds(Letters, [], Sounds),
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
    once(( grapheme(Letter, _, _, _, _) ; vowel_letter(Letter, _, _, _) )).

sounds([], _, []).
sounds([Letter|Letters], Before, Sounds) :-
    (   grapheme(Letter, More, Left, Right, Own),
        append(More, After, Letters),
        fits(Left, Before),
        fits(Right, After)
    ->  true
    ;   Own = [v(Letter)],
        More = [],
        After = Letters
    ),
    append(Own, Later, Sounds),
    reverse([Letter|More], Read),
    append(Read, Before, Done),
    sounds(After, Done, Later).

fits(any, _) => true.
fits(edge, Letters) => Letters == [].
fits(closed, Letters) => \+ fits(vowel, Letters).
fits(_, []) => fail.
fits(vowel, [Letter|_]) => once(( vowel_letter(Letter, _, _, _) ; memberchk(Letter, [y, 'é']) )).
fits(consonant, Letters) => \+ fits(vowel, Letters).
fits(voiced, [Letter|_]) => once(( fits(vowel, [Letter]) ; memberchk(Letter, [l, m, n, r]) )).
fits(front, [Letter|_]) => memberchk(Letter, [e, i, 'ä', y, 'é']).
fits(back, [u, Letter|_]) => \+ memberchk(Letter, [e, 'ä']).
fits(back, [Letter|_]) => memberchk(Letter, [a, o, u]).
fits(Wanted, [Letter|_]) => memberchk(Letter, Wanted).

% The first rule wins; without one the first syllable is stressed.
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
stress_place(unstressed_prefix, guess(Key, Count), 2) :-
    Count > 2,
    member(Prefix, [be, ge, ver, zer, ent]),
    sub_atom(Key, 0, _, _, Prefix).

% "Arbeit" does not end in -it.
ends_diphthong(Start, Ending) :-
    sub_atom(Start, _, 1, 0, First),
    sub_atom(Ending, 0, 1, _, Second),
    once(grapheme(First, [Second], _, _, [fixed(_)])).

segments([], _, _, []).
segments([Sound|Sounds], Number, Place, Segments) :-
    (   compound(Sound)
    ->  Next is Number + 1,
        compare(Order, Number, Place),
        nucleus(Sound, Order, Sounds, Nucleus),
        Segments = [Nucleus|More]
    ;   Next = Number,
        consonant(Sound, Number, Sounds, Segments, More)
    ),
    segments(Sounds, Next, Place, More).

consonant(short, _, _, Segments, More) =>
    Segments = More.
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
nucleus(v(e), >, Sounds, Nucleus), \+ Sounds = [short|_] =>
    Nucleus = 'ə'-0.
nucleus(Sound, Order, Sounds, Nucleus) =>
    (   Order == (=)
    ->  Stress = 1
    ;   Stress = 0
    ),
    quality(Sound, Stress, Sounds, Ipa),
    Nucleus = Ipa-Stress.

quality(fixed(Own), _, _, Ipa) =>
    Ipa = Own.
quality(long(Letter), _, _, Ipa) =>
    vowel_letter(Letter, Ipa, _, _).
quality(v(Letter), Stress, Sounds, Ipa) =>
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
