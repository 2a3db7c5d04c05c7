:- module(genie_borrowing, [borrowed/4]).
:- use_module(library(apply), [maplist/4]).
:- use_module(library(lists), [member/2]).
:- use_module(library(solution_sequences), [distinct/2]).
:- use_module(genie(core/catalogue), [described_rule/2]).
:- use_module(genie(core/paths), [load_part/2]).

/** <module> Letting a user's rule call what the rules of its set call

So a clause that was copied from `genie rules`, with is_a/2 or asked/3 in it, works as it stands.
*/

%!  borrowed(+Sets:list(atom), +Module:atom, +Body0, -Body) is det.
%
%   Each goal that Module does not know, but a file with rules of one of Sets does, goes there.

borrowed(Sets, Module, Body0, Body) :-
    goal(Sets-Module, 0, Body0, Body).

% Extra is the number of arguments that a closure still lacks.
goal(Sets-Module, Extra, Goal0, Goal), integer(Extra), callable(Goal0), Goal0 \= _:_ =>
    functor(Goal0, Name, Given, _),
    Arity is Given + Extra,
    functor(Head, Name, Arity),
    (   predicate_property(Module:Head, defined)
    ->  inner_goals(Sets-Module, Head, Goal0, Goal)
    ;   lender(Sets, Lender),
        predicate_property(Lender:Head, defined)
    ->  Goal = Lender:Goal0
    ;   Goal = Goal0
    ).
goal(_, _, Goal0, Goal) =>
    Goal = Goal0.

inner_goals(Sets-Module, Head, Goal0, Goal) :-
    (   compound(Goal0),
        predicate_property(Module:Head, meta_predicate(Spec)),
        Goal0 =.. [Name|Arguments0],
        Spec =.. [_|Kinds],
        maplist(goal(Sets-Module), Kinds, Arguments0, Arguments)
    ->  Goal =.. [Name|Arguments]
    ;   Goal = Goal0
    ).

lender(Sets, Module) :-
    member(Set, Sets),
    distinct(File, ( described_rule(_, Rule), rule{set:Set, file:File} :< Rule )),
    atom_concat('prolog/genie/', Path, File),
    file_name_extension(Part, pl, Path),
    load_part(genie(Part), Module).
