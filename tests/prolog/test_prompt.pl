:- encoding(utf8).
:- use_module('../../prolog/genie').
:- use_module(library(plunit)).

/* What a student meets at the prompt. docs/using/prolog.md has the answers as they are printed. */

:- dynamic warned/1.

warnings(Goal, Messages) :-
    Hook = (user:thread_message_hook(genie(Text), warning, _) :- assertz(warned(Text))),
    setup_call_cleanup(asserta(Hook, Reference), once(Goal), erase(Reference)),
    findall(Message, retract(warned(Message)), Messages).

accents(Text, Options, Accents) :-
    plan(Text, Options, Utterance),
    get_dict(words, Utterance, Words),
    findall(Spoken, ( member(Word, Words), word{accent:Accent, spoken:Spoken} :< Word,
                      Accent \== none ),
            Accents).

racket(Options, Accents) :-
    accents("A tennis racket.", Options, Accents).

% What changes for one plan could leave behind.
held(Modules-Clauses) :-
    garbage_collect_clauses,
    statistics(modules, Modules),
    aggregate_all(count,
                  ( member(Fact, [changed, own(_, _, _), own_memo(_, _, _, _), own_memo_for(_)]),
                    clause(genie_rules:Fact, true)
                  ),
                  Clauses).

rules_file(Format, Arguments, File) :-
    tmp_file_stream(utf8, File, Out),
    format(Out, Format, Arguments),
    close(Out).

:- begin_tests(changes, [cleanup(reset_rules)]).

test(known_names_are_quiet, [cleanup(reset_rules), Messages == []]) :-
    warnings(( switch_off(compound), add_rule(accent_rule(mine, _, none)), switch_off(mine) ),
             Messages).

test(a_label_says_so, cleanup(reset_rules)) :-
    warnings(switch_off(usual_class), [Message]),
    once(sub_string(Message, _, _, _, "only a label")).

test(bad_value, [ forall(member(Rule, [ accent_rule(mine, _, yes), break_rule(mine, _, break(7, 0)),
                                        word_accent(mine, _, 'L-'), mood_rule(mine, _, angry),
                                        int_ending(mine, _, 'H*')
                                      ])),
                  error(genie(_), refused)
                ]) :-
    add_rule(Rule).

test(bad_value_from_the_body, [cleanup(reset_rules), error(genie(_))]) :-
    add_rule(( accent_rule(mine, _, Value) :- Value = yes )),
    racket([], _).

test(dots_in_an_added_rule, [cleanup(reset_rules), Accents == ['A', tennis]]) :-
    add_rule(( accent_rule(mine, at(_, Word, _), accent) :- Word.pos == 'DET' )),
    racket([], Accents).

test(helpers_of_the_set, [cleanup(reset_rules), Accents == ['A', tennis]]) :-
    add_rule(( accent_rule(mine, at(_, Word, _), accent) :- once(is_a(Word, article)) )),
    racket([], Accents).

test(saved_changes_work_as_a_file, [cleanup(reset_rules), Again-Usual == Changed-[tennis]]) :-
    switch_off(compound),
    add_rule(( accent_rule('sch\u00F6n', at(_, Word, _), accent) :- Word.pos == 'DET' )),
    racket([], Changed),
    tmp_file(rules, File),
    save_rules(File),
    reset_rules,
    racket([rules(File)], Again),
    racket([], Usual).

test(threads_keep_their_own_changes, Wrong == []) :-
    Plans = [[]-[tennis], [without(compound)]-[tennis, racket], [without(weak_form)]-[tennis]],
    findall(forall(between(1, 30, _), racket(Options, Accents)), member(Options-Accents, Plans),
            Goals),
    maplist([Goal, Thread]>>thread_create(Goal, Thread), Goals, Threads),
    findall(Status, ( member(Thread, Threads), thread_join(Thread, Status), Status \== true ),
            Wrong).

test(one_plan_s_changes_do_not_pile_up, After == Before) :-
    rules_file("accent_rule(first, _, none).", [], First),
    racket([rules(First)], _),
    held(Before),
    forall(between(1, 20, Number),
           ( rules_file("accent_rule(r~d, _, none). accent_rule(bad, _, _) :- fail.", [Number], File),
             racket([rules(File)], _),
             catch(racket([rules(File), lang(fr)], _), error(genie(_), _), true)
           )),
    racket([rules(First)], _),
    held(After).

:- end_tests(changes).

:- begin_tests(input).

test(the_paper_s_list, Listed == Written) :-
    genie([is, this, a, tricky, project, ?], Phones, F0s, Durations),
    genie("is this a tricky project?", OtherPhones, OtherF0s, OtherDurations),
    Listed-Written = [Phones, F0s, Durations]-[OtherPhones, OtherF0s, OtherDurations].

test(no_backtrace, [ forall(member(Goal, [ plan(42, [], _), plan("Go.", go, _), genie(_, _, _, _),
                                           plan("Go.", [lang(_)], _), three_lists(go, _, _, _),
                                           sonance(_, _), fitted_slope(_, _, _), explain("Go."),
                                           switch_off(_), add_rule(go), rules(_), say("Go.", _)
                                         ])),
                     error(_, refused)
                   ]) :-
    call(Goal).

test(the_prompt_goes_on_after_errors, Lines == [Refusal, Refusal, Refusal, "Answer = 42."]) :-
    Refusal = "ERROR: a text is a string or a list of words, not 3",
    module_property(genie, file(File)),
    process_create(path(swipl), ['-q', '-f', none, File],
                   [stdin(pipe(In)), stdout(pipe(Out)), stderr(pipe(Out))]),
    format(In, "plan(3, [], _).~nplan(3, [], _).~nplan(3, [], _).~nAnswer = 42.~n", []),
    close(In),
    call_cleanup(read_string(Out, _, Text), close(Out)),
    split_string(Text, "\n", "\n", All),
    exclude(==(""), All, Lines).

test(a_program_prints_the_whole_utterance) :-
    plan("Go.", [], Utterance),
    with_output_to(string(Text), print(Utterance)),
    once(sub_string(Text, 0, _, _, "utterance{")).

:- end_tests(input).
