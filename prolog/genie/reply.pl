:- module(genie_reply, [planned_reply/5]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/2, append/3]).
:- use_module(genie(utterance_json), [sentences_json/5]).
:- use_module(genie(pipeline), [first_flow/1, run_stages/5]).
:- use_module(genie(timeline), [closed/2]).
:- use_module(genie_data(limits), [edge_silence_ms/1]).

/** <module> The reply to a request that plans sentences

Prolog keeps nothing between requests. The clock and the flow travel in `state`, a string
that Python hands back unread.
*/

%!  planned_reply(+Arguments:dict, +Options:dict, +Reading:dict, +Members, -Json) is det.
%
%   Runs the stages on the `sentences` of Reading. Arguments has `state` (null at first),
%   `final` and `why`. Members, as "key":Value, are added to the reply.

planned_reply(Arguments, Options, Reading, Members,
              {"lang":Lang, "model":Model, "voice":Voice, "sentences":Json,
               "warnings":Warnings, "end_ms":End, "final":Final, "state":State, Members}) :-
    arguments{state:State0, final:Final, why:Why} :< Arguments,
    reading{sentences:Sentences, warnings:ReadWarnings} :< Reading,
    resumed(State0, Start, Flow0),
    run_stages(Options, Sentences, Utterances0, Flow0, Flow),
    ended(Final, Utterances0, Utterances),
    sentences_json(Why, Utterances, Json, Start, End),
    format(string(State), "~k", [state(End, Flow)]),
    maplist(get_dict(warnings), Utterances, Lists),
    append([ReadWarnings|Lists], Warnings),
    options{lang:Lang, model:Model, voice:Voice} :< Options.

resumed(null, Start, Flow) =>
    edge_silence_ms(Start),
    first_flow(Flow).
resumed(State, Start, Flow) =>
    term_string(state(Start, Flow), State, [double_quotes(string)]).

ended(true, Utterances0, Utterances), append(Front, [Last0], Utterances0) =>
    closed(Last0, Last),
    append(Front, [Last], Utterances).
ended(_, Utterances0, Utterances) =>
    Utterances = Utterances0.
