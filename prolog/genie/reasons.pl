:- encoding(utf8).
:- module(genie_reasons, [reason_text/2]).
:- use_module(library(apply), [maplist/3]).

/** <module> The reasons in `why`, as text

A reason is Aspect:Rule, where Rule is a name, a list of names, or a list of Name-Weight inside
for/1 or against/1 (log odds), factors/1 or semitones/1. Of weighed rules the text shows those
that mattered most.
*/

%!  reason_text(+Reason, -Text:string) is det.

reason_text(Aspect:Rule, Text) :-
    rule_parts(Rule, Parts),
    atomics_to_string([Aspect, ': '|Parts], Text).

rule_parts(Name, Parts), atom(Name) =>
    Parts = [Name].
rule_parts(Names, Parts), is_list(Names) =>
    maplist(rule_name, Names, Texts),
    atomic_list_concat(Texts, ', ', Joined),
    Parts = [Joined].
rule_parts(Weighed, Parts), Weighed =.. [Scale, Fired], scale_word(Scale, Lead, Default) =>
    by_effect(Fired, Scale, Keyed),
    keysort(Keyed, Sorted),
    (   Sorted == []
    ->  Parts = [Default]
    ;   Parts = [Lead|Shown],
        shown(Sorted, 4, Scale, Shown)
    ).
rule_parts(Other, Parts) =>
    rule_name(Other, Name),
    Parts = [Name].

rule_name(Rule, Name) :-
    (   atom(Rule)
    ->  Name = Rule
    ;   format(string(Name), "~w", [Rule])
    ).

% The words before the rules, and instead of them when none mattered.
scale_word(for,       'yes, by ', 'yes, by threshold').
scale_word(against,   'no, by ',  'no, by threshold').
scale_word(factors,   '',         inherent_duration).
scale_word(semitones, '',         register_line).

by_effect([], _, []).
by_effect([Name-Weight|Fired], Scale, Keyed) :-
    effect(Scale, Weight, Effect),
    (   Effect >= 1
    ->  Key is -Effect,
        Keyed = [Key-(Name-Weight)|Rest]
    ;   Keyed = Rest
    ),
    by_effect(Fired, Scale, Rest).

% In units of the least that is worth showing.
effect(for, Weight, Effect) :- Effect is Weight / 0.05.
effect(against, Weight, Effect) :- Effect is -Weight / 0.05.
effect(factors, Weight, Effect) :- Effect is max(Weight - 1, 1/Weight - 1) / 0.03.
effect(semitones, Weight, Effect) :- Effect is abs(Weight) / 0.2.

shown([_-(Name-Weight)|Sorted], Room, Scale, [Name, Sign, Size|Parts]) :-
    Size is round(abs(Weight) * 100) / 100.0,
    (   Scale == factors
    ->  Sign = ' ×'
    ;   Weight < 0
    ->  Sign = ' -'
    ;   Sign = ' +'
    ),
    (   ( Sorted == [] ; Room =:= 1 )
    ->  Parts = []
    ;   Parts = [', '|More],
        Left is Room - 1,
        shown(Sorted, Left, Scale, More)
    ).
