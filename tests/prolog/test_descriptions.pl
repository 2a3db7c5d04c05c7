:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module(description_support).
:- use_module(genie(core/catalogue),
              [ can_switch_off/1, described_rule/2, described_set/2, project_file/2,
                rule_example/3
              ]).
:- use_module(genie(core/models), [model/1]).

/* Every rule describes itself. tests/test_rules.py runs the examples that are SSML. */

place(Described, Name-File:Line) :-
    _{name:Name, file:File, line:Line} :< Described.

is_sentence(Text) :-
    string(Text),
    sub_string(Text, 0, 1, _, First),
    string_upper(First, First),
    split_string(Text, "", "\"", [Bare]),
    once(( member(End, [".", "?"]), string_concat(_, End, Bare) )).

lacks(Rule, sentence) :-
    get_dict(description, Rule, Text),
    \+ is_sentence(Text).
lacks(Rule, example) :-
    \+ rule_example(Rule, _, _).
lacks(Rule, section) :-
    rule{model:Model, section:null} :< Rule,
    \+ memberchk(Model, [null, natural]).
lacks(Rule, clause) :-
    get_dict(clause, Rule, "").

% Sentences that no example was chosen from.
corpus_plan(Utterance) :-
    member(Lang-Models, [en-[natural, genie, pros], de-[natural, syrub], nl-[natural, pros]]),
    format(atom(File), "tests/data/nucleus/~w.txt", [Lang]),
    project_file(File, Path),
    read_file_to_string(Path, Source, [encoding(utf8)]),
    split_string(Source, "\n", "", Lines),
    nth1(Number, Lines, Line),
    Number mod 8 =:= 0,
    \+ sub_string(Line, 0, 1, _, "#"),
    split_string(Line, "[]", "", Parts),
    atomics_to_string(Parts, Text),
    member(Model, Models),
    example_plan(text(Text), [lang(Lang), model(Model)], Utterance).

:- begin_tests(descriptions).

test(each_is_complete, Lacking == []) :-
    findall(Place-What, ( described_rule(_, Rule), lacks(Rule, What), place(Rule, Place) ),
            Lacking).

test(each_model_has_rules, [forall(model(Model)), true(Count > 20)]) :-
    aggregate_all(count, ( described_rule(_, Rule), get_dict(model, Rule, Model) ), Count).

test(each_set_has_a_sentence, Lacking == []) :-
    findall(Place,
            ( described_set(_, Set), get_dict(description, Set, Text), \+ is_sentence(Text),
              place(Set, Place)
            ),
            Lacking).

test(each_example_fires_its_rule_and_reports_only_what_is_described, Faults == []) :-
    findall(Place-Fault,
            ( described_rule(_, Rule),
              \+ ( rule_example(Rule, text(Text), _), sub_string(Text, 0, _, _, "<speak") ),
              once(example_fault(Rule, Fault)),
              place(Rule, Place)
            ),
            Faults).

test(an_example_of_something_else_is_a_fault, [forall(member(Name, [year, one_date, rhythm]))]) :-
    once(described_rule(Name, Rule)),
    put_dict(example, Rule, "\"Dogs bark.\"", Wrong),
    once(example_fault(Wrong, _)).

test(each_rule_of_a_set_is_described, Missing == []) :-
    findall(Set-Name-File,
            ( source_name(set(Set), File, Name),
              \+ ( described_rule(Name, Rule), get_dict(set, Rule, Set) ),
              \+ ( described_rule(Name, _), Set == within_word )
            ),
            Missing).

test(each_set_that_is_called_is_described, Missing == []) :-
    findall(Set-File, ( source_name(set, File, Set), \+ described_set(Set, _) ), Missing).

test(each_name_that_is_tested_is_a_rule, Missing == []) :-
    findall(Name-File, ( source_name(switch, File, Name), \+ can_switch_off(Name) ), Missing).

test(each_name_that_is_stored_is_described, Missing == []) :-
    findall(Name-File,
            ( source_name(reason, File, Name), \+ described_rule(Name, _) ),
            Missing).

test(other_sentences_report_only_what_is_described, Missing == []) :-
    findall(Aspect:Name,
            ( corpus_plan(Utterance), reported(Utterance, Aspect, Name),
              \+ is_described(Aspect, Name)
            ),
            All),
    sort(All, Missing).

:- end_tests(descriptions).
