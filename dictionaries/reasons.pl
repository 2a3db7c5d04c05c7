:- module(genie_reason_facts, [scale_words/3, least_effect/3, most_shown/1]).

/** <module> How weighed rules are shown in `why` */

%!  scale_words(?Scale, ?Lead, ?Instead) is nondet.
%
%   The words before the rules, and instead of them when none mattered.

% @set small_weights What is reported when no weighed rule matters enough to be named.
% @routine

% @label threshold No single piece of evidence stands out, and the threshold decides.
% @example "Old dogs bark.", without([word_class, word_form, accentability, word_length,
%   class_before, class_after, word_after, stress_pattern, place_in_phrase, content_around, grammar,
%   role, main_accent])
% @reports accent, break
% @label inherent_duration No factor changes the duration by as much as 3%.
% @example "Oh.", without([word_class, class_after, word, prominence, accents_around, words_to_go])
% @reports duration
% @label usual_size No factor changes the accent's size by as much as 3%.
% @example "Anna{H*} ran.", without([first_accent, main_accent, long_word])
% @reports accent_size
% @label register_line Neither a tone nor any rule moves the pitch by a fifth of a semitone.
% @example "Well, it is very late.", without([level, declination, high_start, reset, phrase_onset,
%   later_downstep, final_lowering, microprosody])
% @reports pitch
scale_words(for,       'yes, by ', 'yes, by threshold').
scale_words(against,   'no, by ',  'no, by threshold').
scale_words(factors,   '',         inherent_duration).
scale_words(sizes,     '',         usual_size).
scale_words(semitones, '',         register_line).

%!  least_effect(?Scale, ?Measure, ?Least:number) is nondet.
%
%   A rule is shown if its weight lies at least so far toward(Sign), or from(Neutral) either
%   way. The first two scales are in log odds.

least_effect(for,       toward(1),  0.05).
least_effect(against,   toward(-1), 0.05).
least_effect(factors,   from(1),    0.03).
least_effect(sizes,     from(1),    0.03).
least_effect(semitones, from(0),    0.2).

%!  most_shown(?Rules:integer) is det.

most_shown(3).
