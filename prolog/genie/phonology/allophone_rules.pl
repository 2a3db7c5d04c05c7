:- encoding(utf8).
:- module(genie_allophone_rules, [allophone/3]).

/** <module> Which allophone a phone has where

All rules that hold combine. dictionaries/acoustics/changes.pl says what each allophone does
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

% @set allophone Which allophone the synthesizer gives a phone. All rules that hold combine. The
%   subject is in(Habits, Before, Sound, After).
% @reports allophone
% @values Atom

% @rule weak_vowel The vowel of a weak syllable is reduced.
% @example "about"
allophone(weak_vowel, in(_, _, vowel(_, _, _, _, weak), _), weak).
% @rule accented_vowel The vowel of an accented syllable is at its clearest.
% @example "top"
allophone(accented_vowel, in(_, _, vowel(_, _, _, _, accented), _), accented).
% @rule last_vowel_fades The last vowel before a pause fades.
% @example "go"
allophone(last_vowel_fades, in(_, _, vowel(_, _, _, _, _), After), fading) :-
    only_coda_left(After).
% @rule vowel_before_nasal A vowel before a nasal is nasalised.
% @example "man"
allophone(vowel_before_nasal,
          in(_, _, vowel(_, _, _, _, _), [consonant(_, _, _, nasal, _, _)|_]), nasalised).
% @rule vowel_before_dark_l A vowel before a dark l takes its colour.
% @example "feel"
allophone(vowel_before_dark_l,
          in(Habits, _, vowel(_, _, _, _, _), [consonant(l, _, _, _, coda, _)|_]), l_coloured) :-
    memberchk(dark_l, Habits).
% @rule vowel_before_r A vowel before an r of its own syllable, or of a weak one, takes its colour.
% @example "more"
allophone(vowel_before_r,
          in(_, _, vowel(_, _, _, _, _), [consonant(_, _, _, rhotic, Slot, Strength)|_]),
          r_coloured) :-
    (   Slot == coda
    ->  true
    ;   Slot-Strength == medial-weak
    ).
% @rule vowel_before_voiceless_coda A vowel before a voiceless coda is clipped, as in "right"
%   against "ride".
% @example "right"
allophone(vowel_before_voiceless_coda,
          in(_, _, vowel(_, _, _, _, _), [consonant(_, voiceless, _, _, coda, _)|_]), clipped).
% @rule second_vowel_of_syllable A second vowel in one syllable is a glide.
% @example "Uhr", lang(de)
allophone(second_vowel_of_syllable, in(_, _, vowel(_, _, _, coda, _), _), offglide).
% @rule glottal_onset A word's first vowel starts with a glottal catch after a pause, or if it is
%   strong and follows a vowel.
% @example "the end"
allophone(glottal_onset, in(_, [Last|_], vowel(_, _, _, initial, Strength), _), glottal) :-
    (   Last = vowel(_, _, _, _, _)
    ->  Strength \== weak
    ;   Last == pause
    ).

% @rule weak_onset A consonant that opens a weak syllable is weakened.
% @example "today"
allophone(weak_onset, in(_, _, consonant(_, _, _, _, Slot, weak), _), weak) :-
    Slot \== coda.
% @rule coda_consonant A consonant after its syllable's vowel has its coda form.
% @example "top"
allophone(coda_consonant, in(_, _, consonant(_, _, _, _, coda, _), _), coda).
% @rule coda_before_vowel A final consonant links to a vowel after it.
% @example "pick it"
allophone(coda_before_vowel,
          in(_, _, consonant(_, _, _, _, coda, _), [vowel(_, _, _, _, _)|_]), linked).
% @rule last_consonant_fades The last consonant before a pause fades.
% @example "miss"
allophone(last_consonant_fades, in(_, _, consonant(_, _, _, _, coda, _), [pause|_]), fading).
% @rule aspiration A voiceless stop that starts a word or a stressed syllable is aspirated, in the
%   languages that do so.
% @example "top"
allophone(aspiration,
          in(Habits, [Last|_], consonant(_, voiceless, Place, stop, Slot, Strength), _),
          aspirated) :-
    Place \== glottal,
    starts_foot(Slot, Strength),
    \+ onset_sibilant(Last),
    memberchk(aspiration, Habits).
% @rule stop_after_s A voiceless stop after s is not aspirated.
% @example "stop"
allophone(stop_after_s, in(_, [Last|_], consonant(_, voiceless, _, stop, Slot, _), _),
          unaspirated) :-
    Slot \== coda,
    onset_sibilant(Last).
% @rule stop_before_closure A stop before another closure is not released.
% @example "act"
allophone(stop_before_closure,
          in(_, _, consonant(_, _, _, stop, _, _), [consonant(_, _, Place, Manner, _, _)|_]),
          unreleased) :-
    Place \== glottal,
    closure(Manner).
% @rule stop_before_fricative A stop is released into the fricative after it.
% @example "cats"
allophone(stop_before_fricative,
          in(_, _, consonant(_, _, _, stop, _, _), [consonant(_, _, Place, fricative, _, _)|_]),
          affricated) :-
    Place \== glottal.
% @rule flapping A t or d between vowels is a flap, unless it starts a word or a stressed syllable.
% @example "water"
allophone(flapping,
          in(Habits, [Last|_], consonant(_, _, alveolar, stop, Slot, Strength),
             [vowel(_, _, _, _, _)|_]),
          flap) :-
    \+ starts_foot(Slot, Strength),
    vocalic(Last),
    memberchk(flapping, Habits).
% @rule stop_before_r A t or d before r is made further back.
% @example "tree"
allophone(stop_before_r,
          in(_, _, consonant(_, _, alveolar, stop, Slot, _), [consonant('ɹ', _, _, _, _, _)|_]),
          retracted) :-
    Slot \== coda.
% @rule stop_after_nasal A stop after a nasal has a nasal start.
% @example "under"
allophone(stop_after_nasal,
          in(_, [consonant(_, _, _, nasal, _, _)|_], consonant(_, _, _, stop, _, _), _),
          prenasalised).
% @rule voicing_starts_late After a voiceless sound or a pause, a voiced obstruent starts without
%   voice.
% @example "this boy"
allophone(voicing_starts_late, in(_, [Last|_], consonant(_, voiced, _, Manner, _, _), _),
          devoiced) :-
    obstruent(Manner),
    voiceless(Last).
% @rule voicing_ends_early Before a voiceless sound or a pause, a voiced obstruent loses its voice
%   halfway.
% @example "his tea"
allophone(voicing_ends_early, in(_, _, consonant(_, voiced, _, Manner, _, _), [Next|_]),
          half_voiced) :-
    obstruent(Manner),
    voiceless(Next).
% @rule sonorant_after_voiceless A sonorant after a voiceless consonant of its cluster starts
%   without voice.
% @example "play"
allophone(sonorant_after_voiceless,
          in(_, [consonant(_, voiceless, _, _, Slot, _)|_],
             consonant(_, voiced, _, Manner, Slot, _), _),
          devoiced) :-
    \+ obstruent(Manner).
% @rule velar_by_front_vowel A velar next to a front vowel is fronted, as in "key" against "car".
% @example "key"
allophone(velar_by_front_vowel, in(_, Before, consonant(_, _, velar, _, Slot, _), After),
          fronted) :-
    own_vowel(Slot, Before, After, vowel(_, front, _, _, _)).
% @rule lip_rounding An obstruent before a rounded sound is rounded.
% @example "soon"
allophone(lip_rounding, in(_, _, consonant(_, _, _, Manner, _, _), [Next|_]), rounded) :-
    rounded(Next),
    obstruent(Manner).
% @rule dark_l An l after its vowel is dark, as in "feel" against "leaf".
% @example "feel"
allophone(dark_l, in(Habits, _, consonant(l, _, _, _, coda, _), _), dark) :-
    memberchk(dark_l, Habits).
% @rule h_between_voiced An h after a voiced sound is murmured.
% @example "ahead"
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
