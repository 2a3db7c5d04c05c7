:- module(genie_syllables, [syllabify/3]).
:- use_module(library(lists), [append/3]).
:- use_module(genie(core/language), [language_part/3]).
:- use_module(genie(phonology/phones), [manner/2]).
:- use_module(genie(core/utterance), [new_syllable/3]).
:- use_module(genie_data(phones), [sonance_rank/2]).

/** <module> Syllables from a string of phones

Each nucleus takes the longest onset that rises in sonance and that the language allows.
*/

%!  syllabify(+Lang, +Segments:list, -Syllables:list(dict)) is det.
%
%   A segment is Vowel-Stress for a nucleus, a bare phone, or '.' for a known boundary.
%   Phones without any nucleus make one syllable.

syllabify(Lang, Segments, Syllables) :-
    language_part(Lang, words, Module),
    margin(Segments, Marked, Rest),
    unmarked(Marked, Onset),
    (   Rest == []
    ->  new_syllable(0, Onset, Syllable),
        Syllables = [Syllable]
    ;   syllables(Rest, Onset, Module, Syllables)
    ).

syllables([Vowel-Stress|Segments], Onset, Module, [Syllable|Syllables]) :-
    margin(Segments, Cluster, Rest),
    (   Rest == []
    ->  unmarked(Cluster, Coda),
        Syllables = []
    ;   divided(Cluster, Module, Coda, NextOnset),
        syllables(Rest, NextOnset, Module, Syllables)
    ),
    append(Onset, [Vowel|Coda], Ipas),
    new_syllable(Stress, Ipas, Syllable).

margin([Segment|Segments], Margin, Rest), atom(Segment) =>
    Margin = [Segment|More],
    margin(Segments, More, Rest).
margin(Segments, Margin, Rest) =>
    Margin = [],
    Rest = Segments.

divided(Cluster, _, Coda, Onset), append(Before, ['.'|After], Cluster) =>
    Coda = Before,
    unmarked(After, Onset).
divided(Cluster, Module, Coda, Onset) =>
    once(( append(Coda, Onset, Cluster),
           possible_onset(Onset, Module)
         )).

possible_onset([], _).
possible_onset([First|Rest], Module) :-
    rises(Rest, First),
    Module:onset([First|Rest]).

% A fricative may stand outside the rise, as in "spring".
rises([], _).
rises([Second|Rest], First) :-
    manner(First, Outer),
    manner(Second, Inner),
    sonance_rank(Outer, Low),
    sonance_rank(Inner, High),
    once(( Low < High ; Outer == fricative )),
    rises(Rest, Second).

unmarked([], []).
unmarked([Segment|Segments], Phones) :-
    (   Segment == '.'
    ->  Phones = Rest
    ;   Phones = [Segment|Rest]
    ),
    unmarked(Segments, Rest).
