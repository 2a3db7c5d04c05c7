:- module(genie_stage_tag, [tag/2]).
:- use_module(genie(core/language), [by_language/3]).

/** <module> The stage that gives each word its class */

%!  tag(+Utterance0, -Utterance) is det.

:- det(tag/2).
tag(Utterance0, Utterance) :-
    by_language(tag_words, Utterance0, Utterance).
