:- module(genie_request_generate, [answer/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(genie(concept/generation), [concept_reading/6]).
:- use_module(genie(bridge/reply), [planned_reply/5]).

/** <module> Speaking a concept */

%!  answer(+Arguments:dict, -Json) is det.
%
%   `concept` and each of `lexicons` is [Name, Text], with the text of JSON or of a Prolog term.

answer(Arguments, Json) :-
    arguments{concept:Concept0, lexicons:Lexicons0, options:Given} :< Arguments,
    maplist(named, [Concept0|Lexicons0], [Concept|Lexicons]),
    concept_reading(Concept, Lexicons, Given, Options, Reading, Text),
    put_dict([state-null, final-true], Arguments, Whole),
    planned_reply(Whole, Options, Reading, "text":Text, Json).

named([Name, Text], Name-Text).
