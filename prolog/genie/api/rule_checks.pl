:- module(genie_rule_checks,
          [ name_fault/2, set_fault/2, rule_parts/5, added_clause/3, checked_rule/5 ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(api/borrowing), [borrowed/4]).
:- use_module(genie(core/catalogue),
              [can_switch_off/1, described_rule/2, described_set/2, rule_example/3, suggestion/3]).
:- use_module(genie(core/errors), [error_line/2, refuse/2]).
:- use_module(genie(phonology/tone_labels), [label_kind/2]).

/** <module> Checking the rules that a user names or writes, against the catalogue */

:- meta_predicate checked_rule(+, +, +, 0, ?).

%!  name_fault(+Name:atom, -Fault:string) is semidet.
%
%   Says why no rule of GENIE's own can be switched off by this name.

name_fault(Name, Fault) :-
    \+ can_switch_off(Name),
    (   described_rule(Name, Rule),
        rule_example(Rule, goal(_), _)
    ->  format(string(Fault), "~q works on a finished plan or a recording, so it cannot be \c
                               switched off for a plan", [Name])
    ;   described_rule(Name, _)
    ->  format(string(Fault), "~q is only a label, for a default or a fixed step, \c
                               so it cannot be switched off", [Name])
    ;   described_set(Name, _)
    ->  format(string(Fault), "~q is a set of rules; name one of its rules", [Name])
    ;   findall(Known, described_rule(Known, _), Names),
        suggestion(Name, Names, Hint),
        format(string(Fault), "there is no rule ~q~w", [Name, Hint])
    ).

%!  set_fault(+Set:atom, -Fault:string) is semidet.
%
%   Says why a rule that is added to Set would never be tried.

set_fault(Set, Fault) :-
    \+ set_values(Set, _),
    (   described_set(Set, _)
    ->  format(string(Fault), "the set ~q takes no rules of yours; its own can be switched off",
               [Set])
    ;   findall(Open, set_values(Open, _), Sets),
        suggestion(Set, Sets, Hint),
        format(string(Fault), "there is no rule set ~q~w", [Set, Hint])
    ).

set_values(Name, Values) :-
    described_set(Name, Set),
    get_dict(values, Set, Values),
    Values \== null.

%!  rule_parts(+Clause, -Set, -Name, -Subject-Value, -Body) is semidet.

rule_parts(Clause, Set, Name, Subject-Value, Body) :-
    (   Clause = (Head :- Body)
    ->  true
    ;   Head-Body = Clause-true
    ),
    compound(Head),
    compound_name_arguments(Head, Set, [Name, Subject, Value]),
    \+ is_dict(Head).

%!  added_clause(+Module:atom, +Written, -Clause) is det.
%
%   Clause is the user's rule as a clause of added/4, with dicts' dots expanded. Its value is
%   checked now as far as it is known, and again whenever it fires.

added_clause(Module, Written, (added(Set, Name, Subject, Value) :- Checked)) :-
    expand_term(Written, Expanded),
    rule_parts(Expanded, Set, Name, Subject-Own, Plain),
    borrowed([Set], Module, Plain, Body),
    findall(Pattern, value_pattern(Set, Pattern), Patterns),
    check_value(Set, Name, Patterns, Own),
    Checked = ( genie_rule_checks:checked_rule(Set, Name, Patterns, Module:Body, Own),
                Value = Own ).

%!  checked_rule(+Set, +Name, +Patterns:list, :Body, ?Value) is nondet.

checked_rule(Set, Name, Patterns, Body, Value) :-
    catch(Body, error(Formal, Context), faulty(Name, error(Formal, Context))),
    (   var(Value),
        \+ ( member(Pattern, Patterns), Pattern = kind(_), fits(Pattern, any(thing)) )
    ->  refuse("the rule ~q gives no value", [Name])
    ;   atom(Name)
    ->  check_value(Set, Name, Patterns, Value)
    ;   refuse("a rule of ~q needs an atom as its name, not ~p", [Set, Name])
    ).

faulty(Name, Error) :-
    error_line(Error, Line),
    refuse("in the rule ~q: ~w", [Name, Line]).

% A variable of the description stands for a kind of value, by its name.
value_pattern(Set, Pattern) :-
    set_values(Set, Text),
    atomics_to_string(["[", Text, "]"], List),
    term_string(Patterns, List, [variable_names(Names)]),
    maplist(as_kind, Names),
    member(Pattern, Patterns).
value_pattern(Set, kind('Anything')) :-
    \+ set_values(Set, _).

as_kind(Name=kind(Name)).

check_value(Set, Name, Patterns, Value) :-
    (   member(Pattern, Patterns),
        fits(Pattern, Value)
    ->  true
    ;   findall(Text, set_values(Set, Text), Texts),
        sort(Texts, Distinct),
        atomic_list_concat(Distinct, '; or ', Choice),
        findall(Note, ( kind_note(Kind, Note), once(sub_atom(Choice, _, _, _, Kind)) ), Notes),
        atomic_list_concat([Choice|Notes], Wanted),
        refuse("the rule ~q gives ~W, but ~q takes: ~w",
               [Name, Value, [quoted(true), max_depth(5)], Set, Wanted])
    ).

kind_note('Accent', " (an Accent is a label such as 'H*')").
kind_note('Tone', " (a Tone is a label such as 'L-H%')").
kind_note('Index', " (an Index is from 0 to 4)").

fits(_, Value), var(Value) =>
    true.
fits(kind(Kind), Value) =>
    is_of_kind(Kind, Value).
fits(Pattern, Value), compound(Pattern) =>
    compound(Value),
    compound_name_arguments(Pattern, Name, Patterns),
    compound_name_arguments(Value, Name, Values),
    maplist(fits, Patterns, Values).
fits(Pattern, Value) =>
    Pattern == Value.

is_of_kind('Accent', Value) => label_kind(Value, accent).
is_of_kind('Tone', Value) => label_kind(Value, boundary_tone).
is_of_kind('Index', Value) => integer(Value), between(0, 4, Value).
is_of_kind('Ms', Value) => number(Value), Value >= 0.
is_of_kind('Number', Value) => number(Value).
is_of_kind('Atom', Value) => atom(Value).
is_of_kind('List', Value) => is_list(Value).
is_of_kind('Word', Value) => is_dict(Value).
is_of_kind(_, _) => true.
