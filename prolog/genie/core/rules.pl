:- module(genie_rules,
          [ first_rule/4, all_rules/3, fires/4, added_rule_fires/2, rule_is_on/1,
            add_rule/1, switch_off/1, reset_rules/0, remembered/3
          ]).
:- use_module(library(error), [must_be/2, type_error/2]).

/** <module> Named rules

A rule set is a predicate Set(Name, Subject, Value) with one clause a rule. Calling it
through first_rule/4 or all_rules/3 returns the names of the rules that fired, and lets
a user add rules or switch them off.
*/

:- meta_predicate
    first_rule(3, +, -, -),
    all_rules(3, +, -),
    fires(3, +, -, -),
    add_rule(:),
    remembered(+, 1, -).

:- dynamic changed/0, added/4, off/1, memo/3.

%!  first_rule(:Set, +Subject, -Name, -Value) is semidet.
%
%   The first rule of Set that holds for Subject wins. The user's rules come first.

first_rule(Set, Subject, Name, Value) :-
    fires(Set, Subject, Name0, Value0),
    !,
    Name = Name0,
    Value = Value0.

%!  all_rules(:Set, +Subject, -Fired:list(pair)) is det.
%
%   Fired has Name-Value for every rule of Set that holds for Subject.

all_rules(Set, Subject, Fired) :-
    findall(Name-Value, fires(Set, Subject, Name, Value), Fired).

%!  fires(:Set, +Subject, -Name, -Value) is nondet.

fires(Module:Set, Subject, Name, Value) :-
    (   changed
    ->  (   added(Set, Name, Subject, Value)
        ;   call(Module:Set, Name, Subject, Value)
        ),
        \+ off(Name)
    ;   call(Module:Set, Name, Subject, Value)
    ).

%!  added_rule_fires(+Set:atom, +Subject) is semidet.
%
%   A rule that the user added to Set holds for Subject.

added_rule_fires(Set, Subject) :-
    changed,
    added(Set, Name, Subject, _),
    \+ off(Name),
    !.

%!  rule_is_on(+Name) is semidet.
%
%   For rules that have another shape than a rule set, such as grammar rules.

rule_is_on(Name) :-
    \+ off(Name).

%!  add_rule(:Clause) is det.
%
%   Adds a clause Set(Name, Subject, Value) :- Body before the rules of Set.

add_rule(Module:Clause) :-
    must_be(callable, Clause),
    (   Clause = (Head :- Body)
    ->  true
    ;   Head = Clause,
        Body = true
    ),
    (   compound(Head),
        Head =.. [Set, Name, Subject, Value]
    ->  assertz((added(Set, Name, Subject, Value) :- Module:Body)),
        note_change
    ;   type_error('Set(Name, Subject, Value)', Head)
    ).

%!  switch_off(+Name:atom) is det.
%
%   The rules called Name no longer fire, in any set.

switch_off(Name) :-
    must_be(atom, Name),
    assertz(off(Name)),
    note_change.

note_change :-
    (   changed
    ->  true
    ;   assertz(changed)
    ),
    forget.

%!  reset_rules is det.
%
%   Undoes every add_rule/1 and switch_off/1.

reset_rules :-
    retractall(added(_, _, _, _)),
    retractall(off(_)),
    retractall(changed),
    forget.

%!  remembered(+Key, :Goal, -Value) is semidet.
%
%   As once(call(Goal, Value)), kept under the ground term Key until the rules change.
%   The store is emptied when it is full, so memory stays flat on any text.

remembered(Key, Goal, Value) :-
    term_hash(Key, Hash),
    (   memo(Hash, Key, Found)
    ->  true
    ;   call(Goal, Found)
    ->  flag(genie_memo_size, Size, Size + 1),
        (   Size >= 30 000
        ->  forget
        ;   true
        ),
        assertz(memo(Hash, Key, Found))
    ),
    Value = Found.

forget :-
    retractall(memo(_, _, _)),
    garbage_collect_clauses,
    flag(genie_memo_size, _, 0).
