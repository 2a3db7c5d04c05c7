:- module(genie_stage_faults, [stage_fault/3]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module(genie(core/errors), [error_line/2, refuse/2]).
:- use_module(genie(core/models), [model/1, model_stages/2, stage_goal/2]).

/** <module> Saying why a stage could not run, mostly after a swap */

%!  stage_fault(+Goal, +Utterance:dict, +Error) is det.
%
%   Always throws. Error is what the stage threw, or `failed`. One that neither a missing stage
%   nor a stage of the user's explains is a fault of ours, and is thrown as it is.

stage_fault(Goal, Utterance, Error) :-
    utterance{options:Options, model:Model} :< Utterance,
    get_dict(stages, Options, Stages),
    once(( append(Before, [Stage|_], Stages), stage_goal(Stage, Goal) )),
    (   home(Stage, Model, Home, Usual),
        exclude(among(Before), Usual, Missing),
        Missing \== []
    ->  listed(Missing, Listed),
        refuse("the stage ~q failed: in ~w it builds on ~w, which did not run before it; \c
                give them all with stages(List)", [Stage, Home, Listed])
    ;   Error == failed
    ->  get_dict(words, Utterance, Words),
        maplist(get_dict(spoken), Words, Spoken),
        atomic_list_concat(Spoken, ' ', Text),
        refuse("the stage ~q failed on \"~w\"; a stage must give a new utterance for every one",
               [Stage, Text])
    ;   Goal = user:_
    ->  error_line(Error, Line),
        refuse("in the stage ~q: ~w", [Stage, Line])
    ;   throw(Error)
    ).

% The stages before this one in the model that it comes from.
home(Stage, Model, Home, Usual) :-
    (   Stage = Home:Closure,
        model(Home)
    ->  functor(Closure, Name, _),
        Plain = Home:Name
    ;   Home-Plain = Model-Stage
    ),
    model_stages(Home, Stages),
    append(Usual, [Plain|_], Stages),
    !.

among(Stages, Stage) :-
    memberchk(Stage, Stages).

listed(Stages, Text) :-
    maplist(term_to_atom, Stages, Names),
    atomic_list_concat(Names, ', ', Text).
