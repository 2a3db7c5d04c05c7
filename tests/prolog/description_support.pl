:- module(description_support,
          [ example_fault/2, reported/3, is_described/2, source_name/3, example_plan/3]).
:- use_module('../../prolog/genie', [generate/3, plan/3]).
:- use_module('../../tools/check/load_all', [load_all/0]).
:- use_module(library(prolog_wrap), [wrap_predicate/4]).
:- use_module(genie(core/catalogue),
              [described_rule/2, described_set/2, project_file/2, rule_example/3]).
:- use_module(genie(core/reasons), [reason_text/2]).
:- use_module(genie(output/stored_reasons), [read_reason/2]).
:- use_module(genie(core/rules), [with_changes/2]).
:- use_module(genie(core/utterance), [word_phones/2]).

/** <module> Running the rules' examples, and finding the names that the source can report */

:- dynamic won/2, asked/1.

% A wrapper would hide the caller's module from a meta-predicate, in SWI-Prolog 9.2.
:- dynamic(genie_rules:first_rule/4),
   Head = first_rule(Given, _, Name, _),
   once(retract(genie_rules:(Head :- Body))),
   assertz(genie_rules:(Head :- strip_module(Given, _, Set), description_support:note(asked(Set)),
                                Body, description_support:note(won(Set, Name)))).

:- wrap_predicate(genie_rules:rule_is_on(Name), watched, Call,
                  ( Call, description_support:note(won(any, Name)) )).

note(Fact) :-
    (   call(Fact)
    ->  true
    ;   assertz(Fact)
    ).

%!  example_fault(+Rule:dict, -Fault) is semidet.
%
%   A label must be reported. A rule must win in its own set, if that is one where the first wins;
%   and unless it is then reported, the plan must differ without it, and no longer name it.

example_fault(Rule, Fault) :-
    rule_example(Rule, Input, Options),
    retractall(won(_, _)),
    retractall(asked(_)),
    % Without its rule, a sign may be unreadable.
    setup_call_cleanup(asserta(user:thread_message_hook(genie(_), warning, _), Hook),
                       catch(once(fault(Input, Options, Rule, Fault)), error(Fault, _), true),
                       erase(Hook)).

fault(goal(Goal), _, Rule, Fault) =>
    Fault = does_not_fire,
    rule{file:File, set:Set, name:Name} :< Rule,
    project_file(File, Path),
    load_files(Path, [if(not_loaded), imports([])]),
    once(module_property(Module, file(Path))),
    \+ ( findall(Goal, once(Module:Goal), [With]),
         (   asked(Set)
         ->  won(Set, Name)
         ;   \+ with_changes(changes(Name, [Name], none), Module:With)
         )
       ).
fault(Input, Options, Rule, Fault) =>
    rule{set:Set, name:Name, reports:Aspects, switchable:Switchable} :< Rule,
    example_plan(Input, Options, With),
    check_reported(With),
    (   Switchable == false
    ->  \+ names(With, Aspects, Name),
        Fault = not_reported
    ;   won(Set, Name),
        names(With, Aspects, Name)
    ->  fail
    ;   % These are tested once they have matched, and may only confirm the default.
        Set == clause_edge,
        won(any, Name)
    ->  fail
    ;   % What was remembered hides the rules that gave it.
        Input = text(_),
        with_changes(changes(afresh(Rule), [], none), example_plan(Input, Options, _)),
        asked(Set),
        in_set(Set, Name),
        \+ won(Set, Name)
    ->  Fault = does_not_win
    ;   Aspects \== [],
        \+ asked(Set),
        \+ names(With, Aspects, Name),
        Set \== utterance_rule
    ->  Fault = not_reported
    ;   example_plan(Input, [without(Name)|Options], Without),
        (   Without =@= With
        ->  Fault = changes_nothing
        ;   names(Without, Aspects, Name),
            \+ ( described_rule(Name, Label), get_dict(switchable, Label, false) ),
            Fault = stays_on
        )
    ).

in_set(Set, Name) :-
    once(source_name(set(Set), _, Name)).

check_reported(Utterance) :-
    (   reported(Utterance, Aspect, Name),
        \+ is_described(Aspect, Name)
    ->  throw(error(undescribed(Aspect:Name), _))
    ;   true
    ).

names(Utterance, Aspects, Name) :-
    reported(Utterance, Aspect, Name),
    memberchk(Aspect, Aspects),
    !.

%!  example_plan(+Input, +Options, -Utterance) is det.

example_plan(text(Text), Options, Utterance) =>
    plan(Text, Options, Utterance).
example_plan(concept(file(File)), Options, Utterance) =>
    project_file(File, Path),
    generate(file(Path), Options, Utterance).
example_plan(concept(Concept), Options, Utterance) =>
    generate(Concept, Options, Utterance).

%!  reported(+Utterance, -Aspect, -Name) is nondet.

reported(Utterance, Aspect, Name) :-
    get_dict(words, Utterance, Words),
    member(Word, Words),
    (   Item = Word
    ;   word_phones(Word, Phones),
        member(Item, Phones)
    ),
    get_dict(why, Item, Why),
    member(Aspect:Rule, Why),
    (   Rule =.. [_, Fired],
        is_list(Fired),
        member(Name-_, Fired)
    ;   reason_text(Aspect:Rule, Text),
        read_reason(Text, Reason),
        get_dict(rules, Reason, Shown),
        member(Name-_, Shown)
    ).

%!  is_described(+Aspect, +Name) is semidet.

is_described(Aspect, Name) :-
    described_rule(Name, Rule),
    get_dict(reports, Rule, Aspects),
    memberchk(Aspect, Aspects),
    !.

%!  source_name(?Kind, -File, -Name) is nondet.
%
%   A name that the loaded source holds. Kind is set(Set) for a rule of a described set, `set` for
%   a set that is called, `switch` for a name that is tested, and `reason` for one that is stored.

:- table source_name/3.

source_name(set(Set), File, Name) :-
    all_loaded,
    distinct(Set, described_set(Set, _)),
    member(Arity, [3, 5]),
    own_predicate(Module:Head, Set/Arity, File),
    % Other predicates have such names too.
    once(( described_rule(_, Rule), rule{set:Set, file:Own} :< Rule, project_file(Own, File)
         ; sub_atom(File, _, _, _, '/lang/'), predicate_property(Module:Head, exported)
         )),
    argument_name(Module:Head, 1, [], Name).
source_name(Kind, File, Name) :-
    Kind \= set(_),
    all_loaded,
    own_predicate(Module:Head, _, File),
    \+ predicate_property(Module:Head, number_of_rules(0)),
    clause(Module:Head, Body),
    body_goal(Body, Goal),
    naming(Goal, Kind, Name),
    atom(Name).

:- table all_loaded/0.

all_loaded :-
    load_all.

own_predicate(Module:Head, Name/Arity, File) :-
    current_module(Module),
    sub_atom(Module, 0, _, _, genie_),
    module_property(Module, file(File)),
    \+ sub_atom(File, _, _, _, '/tools/'),
    current_predicate(Module:Name/Arity),
    functor(Head, Name, Arity),
    \+ predicate_property(Module:Head, imported_from(_)).

naming(Goal, set, Set) :-
    Goal =.. [Caller, Given|_],
    memberchk(Caller, [first_rule, all_rules, fires, weighed, analysed]),
    strip_module(Given, _, Plain),
    ( Plain = _:Set -> true ; Set = Plain ).
naming(rule_is_on(Name), switch, Name).
naming(decide(_, _, Name, _, _), reason, Name).
naming(overrule(_, _, Name, _, _), reason, Name).
naming(because(Reasons, _, _), reason, Name) :-
    is_list(Reasons),
    member(_:Name, Reasons).

% The argument at Place of a clause, or what the clause leaves it to.
argument_name(Module:Head, Place, Seen, Name) :-
    functor(Head, Predicate, Arity),
    \+ memberchk(Predicate/Arity, Seen),
    functor(Fresh, Predicate, Arity),
    predicate_property(Module:Fresh, implementation_module(Home)),
    sub_atom(Home, 0, _, _, genie_),
    clause(Home:Fresh, Body),
    arg(Place, Fresh, Argument),
    (   var(Argument)
    ->  body_goal(Body, Goal),
        (   Goal = (Left = Right)
        ->  equated(Left, Right, Argument, Name)
        ;   arg(Next, Goal, Passed),
            Passed == Argument,
            argument_name(Home:Goal, Next, [Predicate/Arity|Seen], Name)
        )
    ;   Name = Argument
    ),
    atom(Name).

equated(Left, Right, Argument, Name) :-
    (   Left == Argument
    ->  Name = Right
    ;   subsumes_term(_-_, Left),
        subsumes_term(_-_, Right),
        arg(Side, Left, Part),
        Part == Argument,
        arg(Side, Right, Name)
    ).

body_goal(Body, Goal) :-
    compound(Body),
    (   compound_name_arity(Body, Control, _),
        memberchk(Control, [',', ;, ->, *->, once])
    ->  arg(_, Body, Part),
        body_goal(Part, Goal)
    ;   Goal = Body
    ).
