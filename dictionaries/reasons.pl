:- module(genie_reason_facts, [scale_words/3, least_effect/3, most_shown/1]).

/** <module> How weighed rules are shown in `why` */

%!  scale_words(?Scale, ?Lead, ?Instead) is nondet.
%
%   The words before the rules, and instead of them when none mattered.

scale_words(for,       'yes, by ', 'yes, by threshold').
scale_words(against,   'no, by ',  'no, by threshold').
scale_words(factors,   '',         inherent_duration).
scale_words(semitones, '',         register_line).

%!  least_effect(?Scale, ?Measure, ?Least:number) is nondet.
%
%   A rule is shown if its weight lies at least so far toward(Sign), or from(Neutral) either
%   way. The first two scales are in log odds.

least_effect(for,       toward(1),  0.05).
least_effect(against,   toward(-1), 0.05).
least_effect(factors,   from(1),    0.03).
least_effect(semitones, from(0),    0.2).

%!  most_shown(?Rules:integer) is det.

most_shown(3).
