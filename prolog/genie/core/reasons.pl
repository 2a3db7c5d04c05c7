:- encoding(utf8).
:- module(genie_reasons, [reason_text/2, reason//1, weightiest/3]).
:- use_module(library(pairs), [pairs_values/2]).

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
%   The three rules at most that are worth showing, the weightiest first.

weightiest(Scale, Fired, Shown) :-
    by_effect(Scale, Fired, Keyed),
    sort(1, @>=, Keyed, Sorted),
    first_three(Sorted, Shown).

by_effect(for, Fired, Keyed) :- larger(Fired, 1, 0.05, Keyed).
by_effect(against, Fired, Keyed) :- larger(Fired, -1, 0.05, Keyed).
by_effect(factors, Fired, Keyed) :- further(Fired, 1, 0.03, Keyed).
by_effect(semitones, Fired, Keyed) :- further(Fired, 0, 0.2, Keyed).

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

first_three([_-A, _-B, _-C|_], Shown) => Shown = [A, B, C].
first_three(Sorted, Shown) => pairs_values(Sorted, Shown).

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
    (   Scale == factors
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
