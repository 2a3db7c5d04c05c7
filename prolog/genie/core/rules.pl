:- module(genie_rules,
          [ first_rule/4, all_rules/3, fires/4, added_rule_fires/2, rule_is_on/1, remembered/3,
            change_rules/1, rule_change/1, reset_rules/0, with_changes/2, own_changes/1
          ]).

/** <module> Named rules

A rule set is a predicate Set(Name, Subject, Value) with one clause a rule. Calling it
through first_rule/4 or all_rules/3 returns the names of the rules that fired, and lets
a user add rules or switch them off: for the whole process, or for one goal in one thread.
*/

:- meta_predicate
    first_rule(3, +, -, -),
    all_rules(3, +, -),
    fires(3, +, -, -),
    with_changes(+, 0),
    remembered(+, 1, -).

% `changed` holds while any thread has any change, so that other plans test nothing else.
:- dynamic changed/0, change/2, added/4, off/1, memo/3, own_memo/4, own_memo_for/1.
:- thread_local own/3.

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
    ->  (   users_rule(Set, Name, Subject, Value)
        ;   call(Module:Set, Name, Subject, Value)
        ),
        \+ is_off(Name)
    ;   call(Module:Set, Name, Subject, Value)
    ).

users_rule(Set, Name, Subject, Value) :-
    (   own(_, _, Module),
        Module \== none,
        Module:added(Set, Name, Subject, Value)
    ;   added(Set, Name, Subject, Value)
    ).

is_off(Name) :-
    (   off(Name)
    ->  true
    ;   own(_, Off, _),
        memberchk(Name, Off)
    ).

%!  added_rule_fires(+Set:atom, +Subject) is semidet.
%
%   A rule that the user added to Set holds for Subject.

added_rule_fires(Set, Subject) :-
    changed,
    !,
    users_rule(Set, Name, Subject, _),
    \+ is_off(Name),
    !.

%!  rule_is_on(+Name) is semidet.
%
%   For rules that have another shape than a rule set, such as grammar rules.

rule_is_on(Name) :-
    (   changed
    ->  \+ is_off(Name)
    ;   true
    ).

%!  change_rules(+Change) is det.
%!  rule_change(-Change) is nondet.
%
%   For the whole process. Change is off(Name), or added(Written, Clause) with the user's own
%   wording and a clause of added(Set, Name, Subject, Value).

change_rules(Change) :-
    (   Change = added(_, Clause)
    ->  assertz(Clause)
    ;   assertz(Change)
    ),
    assertz(changed, Flag),
    assertz(change(Change, Flag)),
    forget_all.

rule_change(Change) :-
    change(Change, _).

%!  reset_rules is det.
%
%   Undoes every add_rule/1 and switch_off/1.

reset_rules :-
    retractall(added(_, _, _, _)),
    retractall(off(_)),
    forall(retract(change(_, Flag)), erase(Flag)),
    forget_all.

%!  with_changes(+Changes, :Goal) is semidet.
%!  own_changes(-Changes) is det.
%
%   Runs Goal once, with Changes for this thread alone. They are `none`, or changes(Variant, Off,
%   Module): Off lists names, Module defines added/4 or is `none`, and the ground term Variant
%   differs wherever those two do. A thread that helps with a plan takes over its own_changes/1.

with_changes(none, Goal) =>
    once(Goal).
with_changes(changes(Variant, Off, Module), Goal) =>
    setup_call_cleanup(( asserta(own(Variant, Off, Module), Own), assertz(changed, Flag) ),
                       ( keep_only(Variant), once(Goal) ),
                       ( erase(Own), erase(Flag) )).

own_changes(Changes) :-
    (   own(Variant, Off, Module)
    ->  Changes = changes(Variant, Off, Module)
    ;   Changes = none
    ).

% The blocks of a long text come as separate requests, and share what was remembered.
keep_only(Variant) :-
    (   own_memo_for(Variant)
    ->  true
    ;   forget_own,
        assertz(own_memo_for(Variant))
    ).

%!  remembered(+Key, :Goal, -Value) is semidet.
%
%   As once(call(Goal, Value)), kept under the ground term Key until the rules change.
%   The store is emptied when it is full, so memory stays flat on any text. Plans with changes
%   of their own have a second store, which holds the latest changes' results only.

remembered(Key, Goal, Value) :-
    term_hash(Key, Hash),
    (   changed,
        own(Variant, _, _)
    ->  (   own_memo(Hash, Variant, Key, Found)
        ->  true
        ;   call(Goal, Found)
        ->  make_room(genie_own_memo_size, forget_own),
            assertz(own_memo(Hash, Variant, Key, Found))
        )
    ;   memo(Hash, Key, Found)
    ->  true
    ;   call(Goal, Found)
    ->  make_room(genie_memo_size, forget),
        assertz(memo(Hash, Key, Found))
    ),
    Value = Found.

make_room(Counter, Forget) :-
    flag(Counter, Size, Size + 1),
    (   Size >= 30 000
    ->  call(Forget)
    ;   true
    ).

forget_all :-
    forget,
    forget_own.

forget :-
    retractall(memo(_, _, _)),
    garbage_collect_clauses,
    flag(genie_memo_size, _, 0).

forget_own :-
    retractall(own_memo(_, _, _, _)),
    retractall(own_memo_for(_)),
    garbage_collect_clauses,
    flag(genie_own_memo_size, _, 0).
