:- module(genie_listing_rules, [found_rules/2, print_rules/2]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [list_to_set/2, member/2, nth1/3]).
:- autoload(library(listing), [portray_clause/3]).
:- use_module(library(pairs), [group_pairs_by_key/2, map_list_to_pairs/3]).
:- use_module(genie(core/catalogue),
              [described_rule/2, described_set/2, rule_example/3, set_rules/2, suggestion/3]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(core/models), [model/1]).
:- use_module(genie(core/rules), [rule_change/1]).
:- use_module(genie(api/rule_checks), [rule_parts/5]).
:- use_module(genie(output/wrapping), [print_wrapped/3]).
:- use_module(genie_data(explanations), [part_title/2]).

/** <module> Looking rules up, by the name of a rule, a set or a model */

%!  found_rules(?Name:atom, -Rules:list(dict)) is det.
%
%   The rules of that name, or else those of that set or model; all if Name is unbound.

found_rules(Name, Rules) :-
    (   member(Key, [name, set, model]),
        findall(Rule, ( described_rule(_, Rule), get_dict(Key, Rule, Name) ), Rules),
        Rules \== [],
        Name \== null
    ->  true
    ;   unknown(Name)
    ).

unknown(Name) :-
    findall(Known, ( described_rule(Known, _) ; described_set(Known, _) ; model(Known) ), Names),
    suggestion(Name, Names, Hint),
    refuse("there is no rule, set or model ~q~w", [Name, Hint]).

%!  print_rules(?Name:atom, +Place) is det.
%
%   Prints all sets if Name is unbound, and else each rule, set or model of that name. Place is
%   `prompt` or `shell`, for which the examples are written.

print_rules(Name, Place) :-
    findall(Entry, entry(Name, Entry), Entries),
    (   Entries == []
    ->  unknown(Name)
    ;   forall(nth1(Count, Entries, Entry),
               ( ( Count > 1 -> nl ; true ), print_entry(Entry, Place) ))
    ).

entry(Name, part(Title, Sets)) :-
    (   var(Name)
    ->  true
    ;   once(model(Name))
    ),
    findall(Set, ( described_set(_, Set), get_dict(model, Set, Name) ), All),
    map_list_to_pairs(part, All, Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Parts),
    member((_-Title)-Sets, Parts).
entry(Name, rule(Rule)) :-
    nonvar(Name),
    findall(Found, described_rule(Name, Found), Rules),
    map_list_to_pairs(part, Rules, Pairs),
    keysort(Pairs, Sorted),
    member(_-Rule, Sorted).
entry(Name, set(Set)) :-
    nonvar(Name),
    described_set(Name, Set).
entry(Name, added(Clause)) :-
    nonvar(Name),
    rule_change(added(Clause, _)),
    rule_parts(Clause, Set, Own, _, _),
    once(( Own == Name ; Set == Name )).

% The models come first, the default one at their head.
part(Described, Rank-Title) :-
    _{model:Model, lang:Lang, file:File} :< Described,
    (   Model \== null
    ->  ( Model == natural -> Rank = 0 ; Rank = 1 ),
        format(string(Title), "the model ~w", [Model])
    ;   Lang \== null
    ->  Rank = 3,
        format(string(Title), "the language ~w", [Lang])
    ;   atomic_list_concat(Folders, /, File),
        findall(Folder-Own, part_title(Folder, Own), Parts),
        nth1(Place, Parts, Found-Title),
        memberchk(Found, Folders)
    ->  Rank is 2 + Place / 100
    ;   Rank-Title = 2-"all models"
    ).

print_entry(part(Title, Sets), _) =>
    format("Rule sets of ~w~n", [Title]),
    forall(member(Set, Sets),
           ( set{name:Name, description:Description} :< Set,
             once(( sub_string(Description, Length, _, _, ". "),
                    sub_string(Description, 0, Length, _, First)
                  ; string_concat(First, ".", Description)
                  ; First = Description
                  )),
             format(string(Lead), "~w:", [Name]),
             nl,
             print_wrapped(2, 4, [Lead, First]),
             set_rules(Set, Rules),
             maplist(get_dict(name), Rules, All),
             list_to_set(All, Names),
             print_wrapped(6, 6, Names)
           )).
print_entry(set(Set), _) =>
    set{name:Name, description:Description, values:Values, file:File, line:Line} :< Set,
    part(Set, _-Title),
    format("~w, a rule set of ~w~n", [Name, Title]),
    print_wrapped(2, 2, [Description]),
    print_field("Values:", Values),
    print_section(Set),
    format("  ~w:~d~n~n", [File, Line]),
    set_rules(Set, Rules),
    forall(( member(Rule, Rules), rule{name:Own, description:Sentence} :< Rule ),
           ( format(string(Lead), "~w:", [Own]), print_wrapped(2, 6, [Lead, Sentence]) )).
print_entry(rule(Rule), Place) =>
    rule{name:Name, set:Set, description:Description, source:Source, file:File, line:Line,
         clause:Clause} :< Rule,
    part(Rule, _-Title),
    standing(Rule, Standing),
    format("~w, in ~w of ~w~w~n", [Name, Set, Title, Standing]),
    print_wrapped(2, 2, [Description]),
    print_section(Rule),
    print_field("Source:", Source),
    (   example_line(Place, Rule, Example)
    ->  format("  Example: ~w~n", [Example])
    ;   true
    ),
    format("  ~w:~d~n~n", [File, Line]),
    split_string(Clause, "\n", "", Lines),
    forall(member(One, Lines), format("    ~w~n", [One])).
print_entry(added(Clause), _) =>
    format("Your own rule~n~n"),
    portray_clause(current_output, Clause, [indent(4)]).

standing(Rule, Text), get_dict(switchable, Rule, false) =>
    Text = " (cannot be switched off)".
standing(Rule, Text), get_dict(name, Rule, Name), rule_change(off(Name)) =>
    Text = " (switched off)".
standing(_, Text) =>
    Text = "".

print_section(Described) :-
    get_dict(section, Described, Section),
    (   Section == "ours"
    ->  print_field("Paper:", "not in it; this is ours")
    ;   Section == null
    ->  true
    ;   print_field("Paper: section", Section)
    ).

print_field(_, null) => true.
print_field(Lead, Text) => print_wrapped(2, 4, [Lead, Text]).

% What shows the rule at work, ready to be typed.
example_line(Place, Rule, Line) :-
    rule_example(Rule, Input, Options),
    (   Input = goal(_)
    ->  get_dict(example, Rule, Line)
    ;   get_dict(reports, Rule, Aspects),
        (   member(Aspect, [duration, allophone, intensity]),
            memberchk(Aspect, Aspects)
        ->  Detail = phones
        ;   Detail = words
        ),
        (   ( Place == shell ; is_ssml(Input) ),
            phrase(command(Input, Options), Words)
        ->  atomic_list_concat([genie, explain, '--detail', Detail|Words], ' ', Line)
        ;   query(Input, Options, Detail, Line)
        )
    ).

is_ssml(text(Text)) :-
    sub_string(Text, 0, _, _, "<speak").

query(Input, Options, Detail, Line) :-
    Input =.. [Kind, Given],
    memberchk(Kind-Planner, [text-plan, concept-generate]),
    Style = [quoted(true), spacing(next_argument)],
    format(string(Line), "?- ~w(~W, ~W, U), explain(U, ~w).",
           [Planner, Given, Style, Options, Style, Detail]).

command(Input, Options) -->
    foldl(flag, Options),
    input(Input).

flag(Option) -->
    { Option =.. [Name, Value] },
    (   { memberchk(Name, [lang, model, style]) }
    ->  { atom_concat(--, Name, Flag) },
        [Flag, Value]
    ;   { Name == without }
    ->  foldl(without, Value)
    ;   { atomic(Value), atomic_list_concat([Name, =, Value], Pair) },
        ['--option', Pair]
    ).

without(Name) --> ['--without', Name].

input(text(Text)) --> quoted(Text).
input(concept(Concept)) -->
    ['--concept'],
    (   { Concept = file(File) }
    ->  ['-f', File]
    ;   { format(string(Text), "~W", [Concept, [quoted(true), spacing(next_argument)]]) },
        quoted(Text)
    ).

% For a POSIX shell.
quoted(Text) -->
    {   split_string(Text, "\"$`\\!", "", [_])
    ->  format(atom(Quoted), "\"~w\"", [Text])
    ;   atomic_list_concat(Parts, '\'', Text),
        atomic_list_concat(Parts, '\'\\\'\'', Inner),
        format(atom(Quoted), "'~w'", [Inner])
    },
    [Quoted].
