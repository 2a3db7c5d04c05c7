:- module(genie_request_plan, [answer/2]).
:- use_module(genie(core/options), [plan_options/3]).
:- use_module(genie(bridge/reply), [planned_reply/5]).
:- use_module(genie(text/reader), [read_text/3]).
:- use_module(genie_data(constants), [discourse_reach/1]).

/** <module> Planning one block of a text */

%!  answer(+Arguments:dict, -Json) is det.
%
%   Plans the whole sentences of `text`, which starts at `offset` in the input. Unless the
%   block is `final`, the caller sends what was not consumed again, with more.

answer(Arguments, Json) :-
    arguments{text:Text, offset:Offset, final:Final, options:Given} :< Arguments,
    plan_options(text, Given, Options),
    put_dict([offset-Offset, final-Final], Options, ReadOptions),
    read_text(Text, ReadOptions, Reading),
    get_dict(consumed, Reading, Consumed),
    discourse_reach(Reach),
    planned_reply(Arguments, Options, Reading, ("consumed":Consumed, "reach":Reach), Json).
