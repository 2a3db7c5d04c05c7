:- module(genie_changing, [add_rule/1, switch_off/1, save_rules/1]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(error), [must_be/2, type_error/2]).
:- autoload(library(listing), [portray_clause/1]).
:- use_module(genie(api/rule_checks), [added_clause/3, name_fault/2, rule_parts/5, set_fault/2]).
:- use_module(genie(core/errors), [refusing_plainly/1]).
:- use_module(genie(core/rules), [change_rules/1, rule_change/1]).

/** <module> Changing the rules at the prompt, for the whole process */

:- meta_predicate add_rule(:).

%!  add_rule(:Clause) is det.
%
%   Adds a clause Set(Name, Subject, Value) :- Body before the rules of Set. Warns if there is
%   no such set, and throws if Set cannot use the value.

add_rule(Module:Given) :-
    refusing_plainly(added(Module, Given)).

added(Module, Given) :-
    must_be(callable, Given),
    renamed('$genie_dot', '.', Given, Written),
    (   rule_parts(Written, Set, _, _, _)
    ->  true
    ;   type_error('Set(Name, Subject, Value)', Written)
    ),
    forall(set_fault(Set, Fault), print_message(warning, genie(Fault))),
    added_clause(Module, Written, Clause),
    change_rules(added(Written, Clause)).

% Prolog would evaluate Word.pos before add_rule/1 is called, when there is no word yet.
:- multifile user:goal_expansion/2.

user:goal_expansion(add_rule(Written), add_rule(Hidden)) :-
    prolog_load_context(module, Module),
    predicate_property(Module:add_rule(_), imported_from(genie_changing)),
    renamed('.', '$genie_dot', Written, Hidden),
    Hidden \== Written.

renamed(Old, New, Term0, Term), compound(Term0), \+ is_dict(Term0) =>
    compound_name_arguments(Term0, Name0, Arguments0),
    (   Name0 == Old
    ->  Name = New
    ;   Name = Name0
    ),
    maplist(renamed(Old, New), Arguments0, Arguments),
    compound_name_arguments(Term, Name, Arguments).
renamed(_, _, Term0, Term) =>
    Term = Term0.

%!  switch_off(+Name:atom) is det.
%
%   The rules called Name no longer fire, in any set. Warns if there is none.

switch_off(Name) :-
    refusing_plainly(must_be(atom, Name)),
    (   name_fault(Name, Fault),
        \+ ( rule_change(added(Clause, _)), rule_parts(Clause, _, Own, _, _), Own == Name )
    ->  print_message(warning, genie(Fault))
    ;   true
    ),
    change_rules(off(Name)).

%!  save_rules(+File:text) is det.
%
%   Writes what add_rule/1 and switch_off/1 have changed, as a file for the option `rules`.

save_rules(File) :-
    with_output_to(string(Text), forall(rule_change(Change), write_change(Change))),
    refusing_plainly(setup_call_cleanup(open(File, write, Out, [encoding(utf8)]),
                                        write(Out, Text),
                                        close(Out))).

write_change(off(Name)) =>
    format(":- switch_off(~q).~n", [Name]).
write_change(added(Written, _)) =>
    portray_clause(Written).
