:- module(genie_planning, [plan/3, parse/3, generate/3, plan_reading/3]).
:- use_module(library(apply), [partition/4]).
:- use_module(library(error), [must_be/2]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module(genie(api/change_warnings), [change_warnings/2]).
:- use_module(genie(core/errors), [refuse/2, refusing_plainly/1]).
:- use_module(genie(core/options), [plan_options/3]).
:- use_module(genie(core/paths), [load_part/2]).
:- use_module(genie(core/pipeline), [first_flow/1, joined/3, run_stages/5]).
:- use_module(genie(syntax/tree), [words_trees/2]).
:- use_module(genie(text/input), [input_text/2]).
:- use_module(genie(text/reader), [read_text/3]).
:- use_module(genie(core/timeline), [closed/2]).

/** <module> Planning a whole text from Prolog */

%!  plan(+Text:text, +Options:list, -Utterance:dict) is det.
%
%   Utterance is the plan for Text. Warnings are printed, and kept under `warnings`.
%   Options are lang(L), model(M), voice(V), rate(Factor), pitch(Hz), range(Factor),
%   seed(N), lexicon([Word-Ipa, ...]), without(Names), rules(File), stages(List), swap(Old=New)
%   and the model's own.

plan(Text, Given, Utterance) :-
    refusing_plainly(planned(Text, Given, Utterance)).

planned(Text, Given0, Utterance) :-
    input_text(Text, String),
    with_own_rules(Given0, Given, plan_text(String, Given, Utterance)).

plan_text(String, Given, Utterance) :-
    plan_options(text, Given, Options),
    put_dict([offset-0, final-true], Options, ReadOptions),
    read_text(String, ReadOptions, Reading),
    plan_reading(Options, Reading, Utterance0),
    put_dict(text, Utterance0, String, Utterance).

%!  parse(+Text:text, +Options:list, -Trees:list) is det.
%
%   A tree for each main clause of Text: clause(Kind, Trees), or group(Kind, Role, Words) with
%   the spoken words. The one option is lang(L).

parse(Text, Given, Trees) :-
    refusing_plainly(parsed(Text, Given, Trees)).

parsed(Text, Given, Trees) :-
    must_be(list, Given),
    (   member(Option, Given),
        \+ subsumes_term(lang(_), Option)
    ->  refuse("parse/3 takes only the option lang, not ~q", [Option])
    ;   planned(Text, [stages([tag, parse])|Given], Utterance),
        get_dict(words, Utterance, Words),
        words_trees(Words, Trees)
    ).

%!  generate(+Concept, +Options:list, -Utterance:dict) is det.
%
%   Concept is a term, a string of JSON or of a Prolog term, or file(Path). The options are those
%   of plan/3; lexicon(L) may also be lemma entries, in any of those three ways. The written
%   sentences are under `text`.

generate(Concept, Given, Utterance) :-
    refusing_plainly(generated(Concept, Given, Utterance)).

generated(Concept, Given0, Utterance) :-
    with_own_rules(Given0, Given, plan_concept(Concept, Given, Utterance)).

plan_concept(Concept, Given, Utterance) :-
    load_part(genie(concept/generation), Module),
    Module:prolog_reading(Concept, Given, Options, Reading, Text),
    plan_reading(Options, Reading, Planned),
    put_dict(text, Planned, Text, Utterance).

% Given is the other options.
with_own_rules(Given0, Given, Goal) :-
    (   is_list(Given0),
        partition(changes_rules, Given0, Own, Given),
        Own \== []
    ->  load_part(genie(api/rule_options), Changer),
        Changer:with_listed_options(Own, genie_planning:Goal)
    ;   Given = Given0,
        call(Goal)
    ).

changes_rules(Option) :-
    once(( subsumes_term(without(_), Option) ; subsumes_term(rules(_), Option) )).

%!  plan_reading(+Options:dict, +Reading:dict, -Utterance:dict) is det.
%
%   Runs the stages on the `sentences` of Reading, and joins them.

plan_reading(Options, Reading, Utterance) :-
    reading{sentences:Sentences, warnings:ReadWarnings} :< Reading,
    first_flow(Flow),
    run_stages(Options, Sentences, Utterances, Flow, _),
    joined(Options, Utterances, Utterance0),
    closed(Utterance0, Utterance1),
    get_dict(warnings, Utterance1, StageWarnings),
    change_warnings(Options, ChangeWarnings),
    append([ChangeWarnings, ReadWarnings, StageWarnings], Warnings),
    put_dict(warnings, Utterance1, Warnings, Utterance),
    forall(member(Warning, Warnings), print_message(warning, genie(Warning))).
