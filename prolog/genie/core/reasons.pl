:- encoding(utf8).
:- module(genie_reasons, [reason_text/2, reason//1, weightiest/3]).
:- use_module(genie_data(reasons), [least_effect/3, most_shown/1, scale_words/3]).

/** <module> The reasons in `why`, as text

A reason is Aspect:Rule, where Rule is a name, a list of names, by(Value, Name), or a list of
Name-Weight inside for/1 or against/1 (log odds), factors/1, sizes/1 or semitones/1. Of weighed
rules the text shows those that mattered most.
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
rule(by(Value, Name)) --> !, [Value, ', by ', Name].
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

%!  weightiest(+Scale, +Fired:list(pair), -Shown:list(pair)) is det.
%
%   The few rules that are worth showing, the weightiest first.

weightiest(Scale, Fired, Shown) :-
    least_effect(Scale, Measure, Least),
    by_effect(Measure, Fired, Least, Keyed),
    sort(1, @>=, Keyed, Sorted),
    most_shown(Most),
    first_rules(Sorted, Most, Shown).

by_effect(toward(Sign), Fired, Least, Keyed) :- larger(Fired, Sign, Least, Keyed).
by_effect(from(Neutral), Fired, Least, Keyed) :- further(Fired, Neutral, Least, Keyed).

larger([], _, _, []).
larger([Rule|Fired], Sign, Least, Keyed) :-
    Rule = _-Weight,
    Effect is Sign * Weight,
    (   Effect >= Least
    ->  Keyed = [Effect-Rule|Rest]
    ;   Keyed = Rest
    ),
    larger(Fired, Sign, Least, Rest).

further([], _, _, []).
further([Rule|Fired], Neutral, Least, Keyed) :-
    Rule = _-Weight,
    Effect is abs(Weight - Neutral),
    (   Effect >= Least
    ->  Keyed = [Effect-Rule|Rest]
    ;   Keyed = Rest
    ),
    further(Fired, Neutral, Least, Rest).

first_rules([_-Rule|Sorted], Most, Shown), Most > 0 =>
    Shown = [Rule|More],
    Fewer is Most - 1,
    first_rules(Sorted, Fewer, More).
first_rules(_, _, Shown) =>
    Shown = [].

weights([Name-Weight|Shown], Scale) -->
    {   Hundredths is round(Weight * 100),
        (   written(Hundredths, Scale, Known)
        ->  Text = Known
        ;   weight_text(Hundredths, Scale, Text)
        )
    },
    [Name, Text],
    (   { Shown == [] }
    ->  []
    ;   [', '],
        weights(Shown, Scale)
    ).

% Writing a number takes far longer than looking it up.
:- dynamic written/3.

weight_text(Hundredths, Scale, Text) :-
    (   least_effect(Scale, from(1), _)
    ->  Sign = '×'
    ;   Hundredths < 0
    ->  Sign = (-)
    ;   Sign = (+)
    ),
    Size is abs(Hundredths),
    format(atom(Text), " ~w~2d", [Sign, Size]),
    (   Size < 1000
    ->  assertz(written(Hundredths, Scale, Text))
    ;   true
    ).
