:- module(release_rule_names, [print_rule_names/2]).
:- use_module(library(filesex), [directory_file_path/3, directory_member/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(occurs), [sub_term/2]).

/** <module> The names of rules, read from the source wherever its files lie */

:- dynamic source_clause/3.

%!  print_rule_names(+Root, +Sets:list(atom)) is det.
%
%   Prints a line "Set Name" for each rule of Sets, and "any Name" for each atom that stands
%   where the name of a rule can.

print_rule_names(Root, Sets) :-
    forall(source_file_in(Root, File), read_source(File)),
    findall(Set-Name, ( member(Set, Sets), names(Set, 1, [], Name) ; Set = any, named(Name) ), All),
    sort(All, Pairs),
    forall(member(Set-Name, Pairs), format("~w ~w~n", [Set, Name])).

% Large files hold fitted weights or words, and no rules.
source_file_in(Root, File) :-
    member(Top, [prolog, dictionaries]),
    directory_file_path(Root, Top, Folder),
    directory_member(Folder, File, [recursive(true), extensions([pl])]),
    size_file(File, Bytes),
    Bytes < 100 000.

read_source(File) :-
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]), read_clauses(In), close(In)).

read_clauses(In) :-
    read_term(In, Term, [syntax_errors(dec10)]),
    (   Term == end_of_file
    ->  true
    ;   keep(Term),
        read_clauses(In)
    ).

keep((:- _)) => true.
keep((Head :- Body)) => keep(Head, Body).
keep(((Head, Guard) => Body)) => keep(Head, (Guard, Body)).
keep((Head => Body)) => keep(Head, Body).
keep(((Head, _) --> Body)) => keep(Head, Body).
keep((Head --> Body)) => keep(Head, Body).
keep(Head) => keep(Head, true).

% A weight can outlive its rule.
keep(Head, Body) :-
    (   compound(Head),
        compound_name_arguments(Head, Predicate, Arguments),
        Predicate \== weight
    ->  assertz(source_clause(Predicate, Arguments, Body))
    ;   true
    ).

% Name is the argument at Place of a clause, or of a predicate that the clause leaves it to.
names(Predicate, Place, Seen, Name) :-
    \+ memberchk(Predicate/Place, Seen),
    source_clause(Predicate, Arguments, Body),
    nth1(Place, Arguments, Argument),
    (   var(Argument)
    ->  goal(Body, Goal),
        compound_name_arguments(Goal, Next, Passed),
        nth1(NextPlace, Passed, Same),
        Same == Argument,
        (   Goal = (_ = Name)
        ->  true
        ;   names(Next, NextPlace, [Predicate/Place|Seen], Name)
        )
    ;   Name = Argument
    ),
    atom(Name).

goal(Body, Goal) :-
    compound(Body),
    (   compound_name_arity(Body, Control, _),
        memberchk(Control, [',', ;, ->, *->, {}, :, once])
    ->  arg(_, Body, Part),
        goal(Part, Goal)
    ;   Goal = Body
    ).

named(Name) :-
    source_clause(_, Arguments, Body),
    (   member(Name, Arguments)
    ;   sub_term(Term, Arguments-Body),
        compound(Term),
        naming(Term, Name)
    ),
    atom(Name).

naming(rule_is_on(Name), Name).
naming(decide(_, _, Name, _, _), Name).
naming(_:Name, Name).
naming(_ = Name, Name).
naming(_ = Name-_, Name).
naming(_ = [Name], Name).
