:- module(genie_rule_options, [with_rule_options/3, with_listed_options/2]).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3]).
:- use_module(library(error), [is_of_type/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(modules), [in_temporary_module/3]).
:- use_module(library(occurs), [sub_term/2]).
:- autoload(library(readutil), [read_file_to_string/3]).
:- use_module(genie(api/borrowing), [borrowed/4]).
:- use_module(genie(api/rule_checks), [added_clause/3, name_fault/2, rule_parts/5, set_fault/2]).
:- use_module(genie(core/errors), [error_line/2, refuse/2]).
:- use_module(genie(core/rules), [rule_change/1, with_changes/2]).

/** <module> The options `without` and `rules`, which change the rules for one plan

A file of rules is read into a module that is destroyed after the plan.
*/

:- meta_predicate with_rule_options(+, +, 0), with_listed_options(+, 0).

%!  with_listed_options(+Options:list, :Goal) is semidet.
%
%   As with_rule_options/3, for without(Names) and rules(Files), each with one item or a list.

with_listed_options(Options, Goal) :-
    findall(Name, ( member(without(Names), Options), one_of(Names, Name) ), Without),
    findall(Source, ( member(rules(Files), Options), one_of(Files, File), source(File, Source) ),
            Sources),
    with_rule_options(Without, Sources, Goal).

one_of(Items, Item) :-
    (   is_list(Items)
    ->  member(Item, Items)
    ;   Item = Items
    ).

source(File, [File, Text]) :-
    (   is_of_type(text, File),
        exists_file(File)
    ->  read_file_to_string(File, Text, [encoding(utf8), bom(true)])
    ;   refuse("there is no file of rules ~q", [File])
    ).

%!  with_rule_options(+Without:list(text), +Sources:list, :Goal) is semidet.
%
%   Runs Goal once without those rules, and with the clauses of each [FileName, Text] of Sources.

with_rule_options(Without, Sources, Goal) :-
    maplist(as_name, Without, Given),
    sort(Given, Names),
    foldl(source_items, Sources, Items, []),
    findall(Name-Place, ( member(Name, Names), Place = none ; member(off(Name)-Place, Items) ),
            Placed),
    maplist(check_name(Items), Placed),
    findall(Name, member(Name-_, Placed), Listed),
    sort(Listed, Off),
    variant_sha1(Off-Sources, Variant),
    (   Items == []
    ->  with_changes(changes(Variant, Off, none), Goal)
    ;   in_temporary_module(Module, genie_rule_options:define_all(Items, Module),
                            genie_rules:with_changes(changes(Variant, Off, Module), Goal))
    ).

as_name(Text, Name) :-
    (   ( atom(Text) ; string(Text) )
    ->  atom_string(Name, Text)
    ;   refuse("without takes the names of rules, not ~q", [Text])
    ).

check_name(Items, Name-Place) :-
    (   name_fault(Name, Fault),
        \+ ( ( member(clause(Clause)-_, Items) ; rule_change(added(Clause, _)) ),
             rule_parts(Clause, _, Own, _, _),
             Own == Name
           )
    ->  placed(Place, refuse("~w", [Fault]))
    ;   true
    ).

% Each item is Item-(File:Line), where Item is clause(Term), off(Name) or goal(Directive).
source_items([File, Text], Items, Rest) :-
    setup_call_cleanup(open_string(Text, In), items(In, File, Items, Rest), close(In)).

items(In, File, Items, Rest) :-
    catch(read_term(In, Term, [term_position(Position), module(user)]),
          error(syntax_error(What), stream(_, Line, _, _)),
          placed(File:Line, throw(error(syntax_error(What), _)))),
    (   Term == end_of_file
    ->  Items = Rest
    ;   stream_position_data(line_count, Position, Line),
        item(Term, Item),
        Items = [Item-(File:Line)|More],
        items(In, File, More, Rest)
    ).

item((:- switch_off(Name)), Item), atom(Name) => Item = off(Name).
item((:- add_rule(Clause)), Item) => Item = clause(Clause).
item((:- encoding(_)), Item) => Item = goal(true).
item((:- Goal), Item) => Item = goal(Goal).
item(Term, Item) => Item = clause(Term).

% The helpers are declared first, so that a rule prefers them to GENIE's of the same name.
define_all(Items, Module) :-
    dynamic(Module:added/4),
    forall(( member(clause(Clause)-Place, Items), \+ rule_of(Clause, _) ),
           placed(Place, declare(Clause, Items, Module))),
    findall(Set, ( member(clause(Clause)-_, Items), rule_of(Clause, Set) ), Sets),
    forall(member(Item-Place, Items), placed(Place, define(Item, Sets, Module))).

rule_of(Clause, Set) :-
    nonvar(Clause),
    rule_parts(Clause, Set, _, _, _),
    \+ set_fault(Set, _).

declare(Clause, Items, Module) :-
    check_used(Clause, Items),
    forall(( expanded(Clause, One), defined_head(One, Head), functor(Head, Name, Arity) ),
           dynamic(Module:Name/Arity)).

expanded(Clause, One) :-
    expand_term(Clause, Expanded),
    one_of(Expanded, One),
    One \= (:- _).

define(off(_), _, _) =>
    true.
define(goal(Goal), _, Module) =>
    (   call(Module:Goal)
    ->  true
    ;   refuse("the directive ~q failed", [Goal])
    ).
define(clause(Clause), _, Module), rule_of(Clause, _) =>
    added_clause(Module, Clause, Added),
    assertz(Module:Added).
define(clause(Clause), Sets, Module) =>
    forall(expanded(Clause, One),
           (   One =.. [Neck, Head, Plain],
               memberchk(Neck, [:-, =>])
           ->  borrowed(Sets, Module, Plain, Body),
               Helper =.. [Neck, Head, Body],
               assertz(Module:Helper)
           ;   assertz(Module:One)
           )).

% A clause that is no rule must serve one, or else it is a rule with a slip in it.
check_used(Clause, Items) :-
    (   defined_name(Clause, Name)
    ->  true
    ;   refuse("this is no clause", [])
    ),
    (   member(clause(Other)-_, Items),
        defined_name(Other, User),
        User \== Name,
        Other =.. [_, _, Body],
        sub_term(Part, Body),
        callable(Part),
        functor(Part, Name, _, _)
    ->  true
    ;   rule_parts(Clause, Set, _, _, _)
    ->  set_fault(Set, Fault),
        refuse("~w", [Fault])
    ;   refuse("no rule calls ~q, and a rule is written Set(Name, Subject, Value)", [Name])
    ).

defined_name(Clause, Name) :-
    defined_head(Clause, Head),
    functor(Head, Name, _, _).

defined_head(Clause, Head) :-
    callable(Clause),
    (   Clause =.. [Neck, Left, _],
        memberchk(Neck, [:-, =>, -->, ','])
    ->  defined_head(Left, Head)
    ;   Head = Clause
    ).

placed(none, Goal) =>
    call(Goal).
placed(File:Line, Goal) =>
    catch(Goal, error(Formal, Context),
          ( error_line(error(Formal, Context), Text),
            refuse("~w, line ~d: ~w", [File, Line, Text])
          )).
