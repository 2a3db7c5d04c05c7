:- module(genie_natural_evidence, [print_evidence/0]).
:- use_module('../../prolog/genie', [model_stages/2, plan/3]).
:- use_module(library(apply), [convlist/3]).
:- use_module(library(lists), [append/2, append/3, member/2, reverse/2]).
:- use_module(library(readutil), [read_line_to_string/2]).
:- use_module(genie(output/json), [json_text/2]).
:- use_module(genie(core/rules), [all_rules/3, first_rule/4]).
:- use_module(genie(model/natural/accent_evidence), [accent_evidence/3]).
:- use_module(genie(model/natural/accents), [with_nuclei/2]).
:- use_module(genie(model/natural/break_evidence), [break_evidence/3]).
:- use_module(genie(model/natural/break_rules), [break_rule/3]).
:- use_module(genie(model/natural/durations),
              [position_factor/3, segment_factor/3, word_factor/3, word_segments/2]).
:- use_module(genie(model/natural/phrases), [junctures/2]).

/** <module> What the weighed rules of natural see, for tools/fit/natural.py

    swipl -g print_evidence -t halt tools/fit/natural_evidence.pl -- TABLE LANG < lines

For each line it prints a JSON list of rows, each ending in the rules that hold.
*/

:- dynamic row/1.

%!  print_evidence is det.

print_evidence :-
    current_prolog_flag(argv, [Table, Lang]),
    set_stream(user_input, encoding(utf8)),
    set_stream(user_output, encoding(utf8)),
    table_stage(Table, Stage),
    model_stages(natural, All),
    once(append(Earlier, [Stage|_], All)),
    append(Earlier, [genie_natural_evidence:noted(Table)], Stages),
    print_lines([lang(Lang), model(natural), stages(Stages)]).

table_stage(breaks,    natural:phrases).
table_stage(accents,   natural:accents).
table_stage(durations, natural:durations).

print_lines(Options) :-
    read_line_to_string(user_input, Line),
    (   Line == end_of_file
    ->  true
    ;   plan(Line, Options, _),
        findall(Row, retract(row(Row)), Rows),
        json_text(Rows, Text),
        writeln(Text),
        print_lines(Options)
    ).

:- public noted/3.
noted(Table, Utterance, Utterance) :-
    forall(table_row(Table, Utterance, Row), assertz(row(Row))).

table_row(breaks, Utterance, [From, To, Rules]) :-
    junctures(Utterance, Junctures),
    member(Juncture, Junctures),
    Juncture = juncture(at(_, Word, _), _, _, Until),
    Until > 0,
    \+ first_rule(break_rule, Juncture, _, _),
    get_dict(span, Word, From-To),
    seen(break_evidence, Juncture, Rules).
table_row(accents, Utterance0, [From, To, Rules]) :-
    with_nuclei(Utterance0, Utterance),
    in_context(Utterance, At),
    At = at(_, Word, _),
    get_dict(span, Word, From-To),
    seen(accent_evidence, At, Rules).
table_row(durations, Utterance, [Ipa, Rules]) :-
    in_context(Utterance, At),
    seen(word_factor, At, OfWord),
    word_segments(At, Segments),
    member(timing(Phone, Segment, Position), Segments),
    get_dict(ipa, Phone, Ipa),
    seen(segment_factor, Segment, OfSegment),
    seen(position_factor, Position, OfPosition),
    append([OfWord, OfSegment, OfPosition], Rules).

in_context(Utterance, at(Before, Word, After)) :-
    get_dict(words, Utterance, Words),
    append(Front, [Word|After], Words),
    reverse(Front, Before).

:- meta_predicate seen(3, +, -).
seen(Set, Subject, Rules) :-
    all_rules(Set, Subject, Fired),
    convlist(as_fact, Fired, Rules).

% The arguments of the weight's fact as Prolog text, and how much of the weight applies.
as_fact(Name-Value, [Text, 1]) :-
    Value \= weight(_),
    (   Value = A-B
    ->  format(string(Text), "~q, ~q, ~q", [Name, A, B])
    ;   format(string(Text), "~q, ~q", [Name, Value])
    ).
