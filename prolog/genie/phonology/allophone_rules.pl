:- encoding(utf8).
:- module(genie_allophone_rules, [allophone/3]).

/** <module> Which allophone a phone has where

All rules that hold combine. dictionaries/fitted/acoustics/changes.pl says what each allophone does
to the sound. A sound is one of

    consonant(Ipa, Voicing, Place, Manner, Slot, Strength)
    vowel(Ipa, Backness, Rounding, Slot, Strength)
    pause

Slot is `coda` after the syllable's vowel. Up to there it is `initial` in a word's first
syllable and `medial` in the others. Strength is the syllable's: `accented`, `stressed` or `weak`.
*/

%!  allophone(?Rule, +Subject, -Allophone) is nondet.
%
%   Subject is in(Habits, Before, Sound, After), with the nearest sound first on both sides.
%   Habits are the language's, from dictionaries/CODE/habits.pl.

allophone(weak_vowel, in(_, _, vowel(_, _, _, _, weak), _), weak).
allophone(accented_vowel, in(_, _, vowel(_, _, _, _, accented), _), accented).
allophone(last_vowel_fades, in(_, _, vowel(_, _, _, _, _), After), fading) :-
    only_coda_left(After).
% "man"
allophone(vowel_before_nasal,
          in(_, _, vowel(_, _, _, _, _), [consonant(_, _, _, nasal, _, _)|_]), nasalised).
% "feel"
allophone(vowel_before_dark_l,
          in(Habits, _, vowel(_, _, _, _, _), [consonant(l, _, _, _, coda, _)|_]), l_coloured) :-
    memberchk(dark_l, Habits).
% "more"
allophone(vowel_before_r,
          in(_, _, vowel(_, _, _, _, _), [consonant(_, _, _, rhotic, Slot, Strength)|_]),
          r_coloured) :-
    (   Slot == coda
    ->  true
    ;   Slot-Strength == medial-weak
    ).
% "right" against "ride"
allophone(vowel_before_voiceless_coda,
          in(_, _, vowel(_, _, _, _, _), [consonant(_, voiceless, _, _, coda, _)|_]), clipped).
% German "Uhr"
allophone(second_vowel_of_syllable, in(_, _, vowel(_, _, _, coda, _), _), offglide).
% "the end"
allophone(glottal_onset, in(_, [Last|_], vowel(_, _, _, initial, Strength), _), glottal) :-
    (   Last = vowel(_, _, _, _, _)
    ->  Strength \== weak
    ;   Last == pause
    ).

allophone(weak_onset, in(_, _, consonant(_, _, _, _, Slot, weak), _), weak) :-
    Slot \== coda.
allophone(coda_consonant, in(_, _, consonant(_, _, _, _, coda, _), _), coda).
% "pick it"
allophone(coda_before_vowel,
          in(_, _, consonant(_, _, _, _, coda, _), [vowel(_, _, _, _, _)|_]), linked).
allophone(last_consonant_fades, in(_, _, consonant(_, _, _, _, coda, _), [pause|_]), fading).
% "top"
allophone(aspiration,
          in(Habits, [Last|_], consonant(_, voiceless, Place, stop, Slot, Strength), _),
          aspirated) :-
    Place \== glottal,
    starts_foot(Slot, Strength),
    \+ onset_sibilant(Last),
    memberchk(aspiration, Habits).
% "stop"
allophone(stop_after_s, in(_, [Last|_], consonant(_, voiceless, _, stop, Slot, _), _),
          unaspirated) :-
    Slot \== coda,
    onset_sibilant(Last).
% "act"
allophone(stop_before_closure,
          in(_, _, consonant(_, _, _, stop, _, _), [consonant(_, _, Place, Manner, _, _)|_]),
          unreleased) :-
    Place \== glottal,
    closure(Manner).
% "cats"
allophone(stop_before_fricative,
          in(_, _, consonant(_, _, _, stop, _, _), [consonant(_, _, Place, fricative, _, _)|_]),
          affricated) :-
    Place \== glottal.
% "water", "get it"
allophone(flapping,
          in(Habits, [Last|_], consonant(_, _, alveolar, stop, Slot, Strength),
             [vowel(_, _, _, _, _)|_]),
          flap) :-
    \+ starts_foot(Slot, Strength),
    vocalic(Last),
    memberchk(flapping, Habits).
% "tree"
allophone(stop_before_r,
          in(_, _, consonant(_, _, alveolar, stop, Slot, _), [consonant('ɹ', _, _, _, _, _)|_]),
          retracted) :-
    Slot \== coda.
% "under"
allophone(stop_after_nasal,
          in(_, [consonant(_, _, _, nasal, _, _)|_], consonant(_, _, _, stop, _, _), _),
          prenasalised).
% "this boy"
allophone(voicing_starts_late, in(_, [Last|_], consonant(_, voiced, _, Manner, _, _), _),
          devoiced) :-
    obstruent(Manner),
    voiceless(Last).
% "has to"
allophone(voicing_ends_early, in(_, _, consonant(_, voiced, _, Manner, _, _), [Next|_]),
          half_voiced) :-
    obstruent(Manner),
    voiceless(Next).
% "play"
allophone(sonorant_after_voiceless,
          in(_, [consonant(_, voiceless, _, _, Slot, _)|_],
             consonant(_, voiced, _, Manner, Slot, _), _),
          devoiced) :-
    \+ obstruent(Manner).
% "key" against "car"
allophone(velar_by_front_vowel, in(_, Before, consonant(_, _, velar, _, Slot, _), After),
          fronted) :-
    own_vowel(Slot, Before, After, vowel(_, front, _, _, _)).
% "soon", "queen"
allophone(lip_rounding, in(_, _, consonant(_, _, _, Manner, _, _), [Next|_]), rounded) :-
    rounded(Next),
    obstruent(Manner).
% "feel" against "leaf"
allophone(dark_l, in(Habits, _, consonant(l, _, _, _, coda, _), _), dark) :-
    memberchk(dark_l, Habits).
% "ahead"
allophone(h_between_voiced, in(_, [Last|_], consonant(h, _, _, _, _, _), _), murmured) :-
    \+ voiceless(Last).

only_coda_left([pause|_]).
only_coda_left([vowel(_, _, _, coda, _)|After]) :-
    only_coda_left(After).
only_coda_left([consonant(_, _, _, _, coda, _)|After]) :-
    only_coda_left(After).

starts_foot(initial, _).
starts_foot(medial, Strength) :-
    Strength \== weak.

onset_sibilant(consonant(Ipa, _, _, _, Slot, _)) :-
    Slot \== coda,
    memberchk(Ipa, [s, 'ʃ']).

closure(stop).
closure(affricate).
closure(nasal).

obstruent(stop).
obstruent(affricate).
obstruent(fricative).

voiceless(pause).
voiceless(consonant(_, voiceless, _, _, _, _)).

vocalic(vowel(_, _, _, _, _)).
vocalic(consonant('ɹ', _, _, _, _, _)).

rounded(vowel(_, _, rounded, _, _)).
rounded(consonant(_, _, labiovelar, _, _, _)).

own_vowel(Slot, Before, After, Vowel) :-
    (   Slot == coda
    ->  Before = [Vowel|_]
    ;   After = [Vowel|_]
    ).
