:- module(genie, []).
:- use_module(genie/core/paths, []).
:- reexport(genie(api/planning), [plan/3, parse/3, generate/3]).
:- reexport(genie(core/timeline), [three_lists/4]).
:- reexport(genie(output/explain), [explain/1, explain/2]).
:- reexport(genie(api/prompt), [rules/0, rules/1]).
:- reexport(genie(core/catalogue), [described_rule/2]).
:- reexport(genie(api/say), [say/1, say/2]).
:- reexport(genie(api/build_lexicons), [build_lexicons/0]).
:- reexport(genie(core/models), [model_stages/2]).
:- reexport(genie(api/changing), [add_rule/1, switch_off/1, save_rules/1]).
:- reexport(genie(core/rules), [reset_rules/0]).
:- reexport(genie(model/genie/relations),
            [genie/4, dictionary/2, word_stress/3, sentence_type/2, stressed_words/2]).
:- reexport(genie(model/genie/sonance), [outranks/2, sonance/2]).
:- reexport(genie(model/genie/slope), [fitted_slope/3]).

/** <module> GENIE, a prosody engine

Text to phones, pitch and durations, with the rule behind each decision.

    ?- plan("Is it?", [lang(en)], U), explain(U).

docs/using/prolog.md is a tour of these predicates.
*/

% Started as `swipl prolog/genie.pl`, the prompt shows a sentence's lists whole, hides
% variables such as _U, and keeps a plan for $U. A program that imports this module keeps
% its own settings.
:- if(( prolog_load_context(source, File), current_prolog_flag(associated_file, File) )).
:- set_prolog_flag(answer_write_options, [quoted(true), portray(true), max_depth(100)]).
:- set_prolog_flag(toplevel_print_anon, false).
:- set_prolog_flag(toplevel_var_size, 1 000 000).
:- endif.
