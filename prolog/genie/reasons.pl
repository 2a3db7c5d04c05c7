:- encoding(utf8).
:- module(genie_reasons, [reason_text/2, reason//1, weightiest/3]).

/** <module> The reasons in `why`, as text

A reason is Aspect:Rule, where Rule is a name, a list of names, or a list of Name-Weight inside
for/1 or against/1 (log odds), factors/1 or semitones/1. Of weighed rules the text shows those
that mattered most.
*/

%!  reason_text(+Reason, -Text:string) is det.

reason_text(Reason, Text) :-
    reason(Reason, Fragments, []),
    atomics_to_string(Fragments, Text).

%!  reason(+Reason)// is det.
%
%   Fragments of text. With ordinary names for rules, they need no escapes in JSON.

reason(Aspect:Rule) --> [Aspect, ': '], rule(Rule).

rule(Name) --> { atomic(Name) }, !, [Name].
rule([Name|Names]) --> !, rule(Name), more_names(Names).
rule(Weighed) -->
    { Weighed =.. [Scale, Fired], scale_words(Scale, Lead, Instead) },
    !,
    { weightiest(Scale, Fired, Shown) },
    (   { Shown == [] }
    ->  [Instead]
    ;   [Lead],
        weights(Shown, Scale)
    ).
rule(Other) -->
    { format(string(Written), "~w", [Other]), split_string(Written, "\"\\\n", "", Parts) },
    parts(Parts).

more_names([]) --> [].
more_names([Name|Names]) --> [', '], rule(Name), more_names(Names).

parts([]) --> [].
parts([Part|Parts]) --> [Part], parts(Parts).

% The words before the rules, and instead of them when none mattered.
scale_words(for,       'yes, by ', 'yes, by threshold').
scale_words(against,   'no, by ',  'no, by threshold').
scale_words(factors,   '',         inherent_duration).
scale_words(semitones, '',         register_line).

%!  weightiest(+Scale, +Fired:list(pair), -Shown:list(pair)) is det.
%
%   The four rules at most that are worth showing, the weightiest first.

weightiest(Scale, Fired, Shown) :-
    by_effect(Fired, Scale, Keyed),
    sort(1, @>=, Keyed, Sorted),
    first_values(Sorted, 4, Shown).

by_effect([], _, []).
by_effect([Rule|Fired], Scale, Keyed) :-
    Rule = _-Weight,
    effect(Scale, Weight, Effect),
    (   Effect >= 1
    ->  Keyed = [Effect-Rule|Rest]
    ;   Keyed = Rest
    ),
    by_effect(Fired, Scale, Rest).

% In units of the least that is worth showing.
effect(for, Weight, Effect) :- Effect is Weight / 0.05.
effect(against, Weight, Effect) :- Effect is -Weight / 0.05.
effect(factors, Weight, Effect) :- Effect is max(Weight - 1, 1/max(Weight, 0.01) - 1) / 0.03.
effect(semitones, Weight, Effect) :- Effect is abs(Weight) / 0.2.

first_values(Pairs, Room, Values) :-
    (   Room > 0,
        Pairs = [_-Value|Later]
    ->  Values = [Value|More],
        Left is Room - 1,
        first_values(Later, Left, More)
    ;   Values = []
    ).

% Whole numbers are written much faster than floats.
weights([Name-Weight|Shown], Scale) -->
    {   Hundredths is round(abs(Weight) * 100),
        Units is Hundredths // 100,
        Decimals is Hundredths mod 100,
        (   Scale == factors
        ->  Sign = ' ×'
        ;   Weight < 0
        ->  Sign = ' -'
        ;   Sign = ' +'
        ),
        (   Decimals < 10
        ->  Point = '.0'
        ;   Point = '.'
        )
    },
    [Name, Sign, Units, Point, Decimals],
    (   { Shown == [] }
    ->  []
    ;   [', '],
        weights(Shown, Scale)
    ).
