:- module(genie_reply, [planned_reply/5]).
:- use_module(library(lists), [append/2]).
:- use_module(genie(api/change_warnings), [change_warnings/2]).
:- use_module(genie(output/utterance_json), [sentence_json/5]).
:- use_module(genie(core/second_core), [next_utterance/4, with_utterances/5]).
:- use_module(genie(core/pipeline), [first_flow/1, stage_goals/2]).
:- use_module(genie(core/timeline), [closed/2]).
:- use_module(genie_data(constants), [edge_silence_ms/1]).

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
    stage_goals(Options, Goals),
    with_utterances(Options, Goals, Sentences, Flow0,
                    planned(Final-Why, state(Start, Flow0), Last, Json, Lists)),
    Last = state(End, _),
    format(string(State), "~k", [Last]),
    (   State0 == null
    ->  change_warnings(Options, Opening)
    ;   Opening = []
    ),
    append([Opening, ReadWarnings|Lists], Warnings),
    options{lang:Lang, model:Model, voice:Voice} :< Options.

% Backtracking frees each sentence's terms at once, which keeps the stacks in the processor's cache.
planned(_, State0, State, Json, Lists, []) =>
    State = State0,
    Json-Lists = []-[].
planned(How, State0, State, Json, Lists, [Item|Items]) =>
    findall(Result, once(sentence_result(Item, Items, How, State0, Result)),
            [result(Text, Warnings, State1)]),
    Json-Lists = [written(Text)|MoreJson]-[Warnings|MoreLists],
    planned(How, State1, State, MoreJson, MoreLists, Items).

sentence_result(Item, Later, Final-Why, state(Start, Flow0),
                result(Text, Warnings, state(End, Flow))) :-
    next_utterance(Item, Flow0, Flow, Utterance0),
    (   Final-Later == true-[]
    ->  closed(Utterance0, Utterance)
    ;   Utterance = Utterance0
    ),
    get_dict(warnings, Utterance, Warnings),
    sentence_json(Why, Utterance, Start, End, Text).

resumed(null, Start, Flow) =>
    edge_silence_ms(Start),
    first_flow(Flow).
resumed(State, Start, Flow) =>
    term_string(state(Start, Flow), State, [double_quotes(string)]).
