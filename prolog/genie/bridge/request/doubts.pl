:- module(genie_request_doubts, [answer/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(genie(recording/doubts), [doubts/2]).

/** <module> What is doubtful about an alignment */

%!  answer(+Arguments:dict, -Json) is det.
%
%   For each of the `stretches` that is doubted: [Number, Rule, Weight, Message].

answer(Arguments, Rows) :-
    get_dict(stretches, Arguments, Given),
    maplist(stretch, Given, Stretches),
    doubts(Stretches, Doubts),
    maplist(doubt_row, Doubts, Rows).

stretch(Given, Stretch) :-
    dict_pairs(Given, _, Pairs),
    dict_pairs(Stretch, stretch, Pairs).

doubt_row(doubt(Number, Rule, Weight-Message), [Number, Rule, Weight, Message]).
