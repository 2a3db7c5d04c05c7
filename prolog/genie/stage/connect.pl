:- module(genie_stage_connect, [connect/2]).
:- use_module(genie(core/language), [by_language/3]).

/** <module> The stage that turns citation forms into connected speech */

%!  connect(+Utterance0, -Utterance) is det.

:- det(connect/2).
connect(Utterance0, Utterance) :-
    by_language(connect_words, Utterance0, Utterance).
