:- module(genie_syrub_isochrony, [isochronous/3]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module(genie(core/rules), [rule_is_on/1]).
:- use_module(genie_data(syrub/timing),
              [foot_constant/1, lengthening/2, sound_ms/3, stretch/3, syllable_weight/3]).

/** <module> Weak isochrony, after Witten: the paper's formula (2)

A foot runs from a stress to the next, inside one phrase. Its time goes to its syllables by
their types, and a syllable's time to its sounds, none of which leaves its limits.
*/

%!  isochronous(+FootMs:number, +Syllables:list, -Times:list(pair)) is det.
%
%   FootMs is the paper's T. See durations.pl for both lists.

isochronous(_, [], Times) =>
    Times = [].
isochronous(FootMs, [First|Syllables], Times) =>
    weak_run(Syllables, Weak, Rest),
    foot_times([First|Weak], FootMs, Times, Later),
    isochronous(FootMs, Rest, Later).

weak_run([Syllable|Syllables], Weak, Rest), beat(Syllable, weak) =>
    Weak = [Syllable|More],
    weak_run(Syllables, More, Rest).
weak_run(Syllables, Weak, Rest) =>
    Weak = [],
    Rest = Syllables.

beat(syllable(Setting, _), Beat) :-
    (   get_dict(level, Setting, none)
    ->  Beat = weak
    ;   Beat = strong
    ).

% @set syrub_isochrony Durations by weak isochrony, with the option durations=isochrony.
% @reports duration
% @section Duration

% @label foot A foot of n syllables lasts 1 + 0.2 (n - 1) times as long as a foot of one.
% @example "Der Hund bellt.", durations(isochrony)
% @label upbeat The weak syllables that open a phrase finish a foot whose beat is silent.
% @example "Der Hund bellt.", durations(isochrony)
% @section ours
foot_times(Foot, FootMs, Times, Rest) :-
    maplist(claim, Foot, Own),
    (   Foot = [First|_],
        beat(First, weak)
    ->  once(syllable_weight(strong, light, Silent)),
        Claims = [claim(Silent, 0, 0, FootMs)|Own],
        Rule = upbeat
    ;   Claims = Own,
        Rule = foot
    ),
    length(Claims, N),
    foot_constant(K),
    Total is (1 + K * (N - 1)) * FootMs,
    Highest is Total * 2,
    unit(Claims, Total, 0, Highest, Unit),
    foldl(syllable_times(Unit, Rule), Foot, Own, Times, Rest).

% claim(Weight, Least, Standard, Most)
claim(Syllable, Claim) :-
    Syllable = syllable(_, Sounds),
    beat(Syllable, Beat),
    syllable_type(Sounds, Type),
    once(syllable_weight(Beat, Type, Weight)),
    foldl(add_limits, Sounds, claim(Weight, 0, 0, 0), Claim).

syllable_type(Sounds, Type) :-
    (   append(_, [sound(vowel, Length-_, _)|Coda], Sounds)
    ->  (   Length == reduced
        ->  Type = reduced
        ;   Coda == [],
            memberchk(Length, [short, tense])
        ->  Type = light
        ;   Type = heavy
        )
    ;   Type = reduced
    ).

add_limits(Sound, claim(Weight, Least0, Standard0, Most0), claim(Weight, Least, Standard, Most)) :-
    limits(Sound, _, OwnLeast, OwnStandard, OwnMost),
    Least is Least0 + OwnLeast,
    Standard is Standard0 + OwnStandard,
    Most is Most0 + OwnMost.

limits(sound(Role, Class, _), Type, Least, Standard, Most) :-
    (   Role == vowel
    ->  Class = Key-_
    ;   Key = Class
    ),
    once(sound_ms(Key, Type, Standard)),
    stretch(Type, Down, Up),
    Least is Standard * Down,
    Most is Standard * Up.

% The ms for a unit of weight that fill the foot, by halving: what one syllable cannot take or
% give up goes to the others.
unit(Claims, Total, Low, High, Unit) :-
    Middle is (Low + High) / 2.0,
    (   High - Low < 0.2
    ->  Unit = Middle
    ;   foldl(add_share(Middle), Claims, 0, Sum),
        (   Sum < Total
        ->  unit(Claims, Total, Middle, High, Unit)
        ;   unit(Claims, Total, Low, Middle, Unit)
        )
    ).

add_share(Unit, claim(Weight, Least, _, Most), Sum0, Sum) :-
    Sum is Sum0 + max(Least, min(Most, Unit * Weight)).

% @label minimum_duration The syllable is as short as its sounds can be.
% @example "Der Hund bellt.", durations(isochrony), foot_ms(150)
% @label maximum_duration The syllable is as long as its sounds can be.
% @example "Der Hund bellt.", durations(isochrony), foot_ms(1000)
% @rule phrase_final_lengthening The last syllable of a phrase is lengthened, to mark the boundary.
% @example "Der Hund bellt.", durations(isochrony)
% Every sound goes the same part of the way from its standard duration to its limit.
syllable_times(Unit, Rule, syllable(Setting, Sounds), Claim, Times, Rest) :-
    Claim = claim(_, Least, Standard, Most),
    add_share(Unit, Claim, 0, Share),
    (   Share >= Standard
    ->  Way is (Share - Standard) / (Most - Standard)
    ;   Way is (Share - Standard) / (Standard - Least)
    ),
    (   Share =:= Least
    ->  Limit = [minimum_duration]
    ;   Share =:= Most
    ->  Limit = [maximum_duration]
    ;   Limit = []
    ),
    (   get_dict(final, Setting, true),
        rule_is_on(phrase_final_lengthening)
    ->  lengthening(phrase_final, Factor),
        Rules = [phrase_final_lengthening|Limit]
    ;   Factor = 1,
        Rules = Limit
    ),
    maplist(sound_time(Way, Factor, Rule, Rules), Sounds, Own),
    append(Own, Rest, Times).

sound_time(Way, Factor, Rule, Rules, Sound, Ms-[Rule, Type|Rules]) :-
    limits(Sound, Type, Least, Standard, Most),
    (   Way >= 0
    ->  Ms is Factor * (Standard + Way * (Most - Standard))
    ;   Ms is Factor * (Standard + Way * (Standard - Least))
    ).
