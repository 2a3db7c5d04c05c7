:- module(genie_de_prosody, [break_rule/3, accent_rule/3, fitted_on/2]).
:- reexport(genie_data(de/prosody), [cues/2, tune/3, realisation/3]).
:- use_module(genie(lang/common/verb_final), [verb_final_accent/4, verb_final_break/4]).

/** <module> What natural needs to know of German */

%!  fitted_on(?Table, ?Folder) is nondet.

fitted_on(breaks,    natural).
fitted_on(accents,   natural).
fitted_on(durations, de).
% The German recordings come without pitch.
fitted_on(pitch,     en).

%!  break_rule(?Name, +Juncture, -Break) is nondet.
%!  accent_rule(?Name, +At, -Verdict) is nondet.

break_rule(Name, Juncture, Break) :-
    verb_final_break(genie_de_prosody, Name, Juncture, Break).

accent_rule(Name, At, Verdict) :-
    verb_final_accent(genie_de_prosody, Name, At, Verdict).
