:- module(genie_models,
          [ model/1, default_model/2, model_module/2, model_stages/2, stage_goal/2 ]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(core/paths), [load_part/2, part_names/3]).

/** <module> Models and their stages

A model is a folder model/NAME whose model.pl lists its stages.
*/

%!  model(?Name:atom) is nondet.

model(Name) :-
    part_names(model, 'model.pl', Names),
    member(Name, Names).

%!  default_model(+Input, -Name:atom) is det.

default_model(text,    natural).
default_model(concept, viectos).

%!  model_module(+Name:atom, -Module:atom) is det.

model_module(Name, Module) :-
    (   model_part(Name, Found)
    ->  Module = Found
    ;   findall(Known, model(Known), Models),
        atomic_list_concat(Models, ', ', Choice),
        refuse("there is no model ~q; choose from ~w", [Name, Choice])
    ).

model_part(Name, Module) :-
    plain_name(Name),
    load_part(genie(model/Name/model), Module).

% A name from the user must not reach a file outside the folder.
plain_name(Name) :-
    atom(Name),
    split_string(Name, "", "abcdefghijklmnopqrstuvwxyz0123456789_", [""]).

%!  model_stages(?Name:atom, -Stages:list) is nondet.
%
%   The stages of a model, in order. Det when Name is given.

model_stages(Name, Stages) :-
    (   var(Name)
    ->  model(Name)
    ;   true
    ),
    model_module(Name, Module),
    Module:model_stages(Stages).

%!  stage_goal(+Stage, -Goal) is det.
%
%   Goal relates an utterance to the next. Stage is Model:Name, a file of stage/, or a
%   predicate of the user's.

stage_goal(Model:Name, Goal), model_part(Model, Module) =>
    defined(Module:Name, Model:Name, Goal).
stage_goal(Module:Name, Goal) =>
    defined(Module:Name, Module:Name, Goal).
stage_goal(Name, Goal), plain_name(Name), load_part(genie(stage/Name), Module) =>
    Goal = Module:Name.
stage_goal(Name, Goal) =>
    defined(user:Name, Name, Goal).

defined(Module:Closure, Stage, Module:Closure) :-
    (   callable(Closure),
        functor(Closure, Name, Given),
        Arity is Given + 2,
        current_predicate(Module:Name/Arity)
    ->  true
    ;   refuse("there is no stage ~q", [Stage])
    ).
