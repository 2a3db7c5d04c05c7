:- module(genie_prompt, [rules/0, rules/1]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(error), [is_of_type/2]).
:- use_module(library(lists), [append/3]).
:- use_module(genie(core/errors), [refuse/2, refusing_plainly/1]).
:- use_module(genie(core/paths), [load_part/2]).

/** <module> What helps at the prompt: looking rules up, and utterances that print short */

%!  rules is det.
%!  rules(+Name:text) is det.
%
%   Prints the rule sets of every model, or what there is to say of one rule, set or model.

rules :-
    printed(_).

rules(Given) :-
    (   is_of_type(text, Given)
    ->  text_to_string(Given, Text),
        atom_string(Name, Text),
        printed(Name)
    ;   refuse("rules/1 takes a name, as in rules(compound); \c
                described_rule/2 searches", [])
    ).

printed(Name) :-
    load_part(genie(api/listing_rules), Lister),
    refusing_plainly(Lister:print_rules(Name, prompt)).

:- multifile prolog:repl_loop_hook/2, prolog:message//1, user:portray/1.

% SWI-Prolog 9.2 starts the tracer, inside its own top level, at the second error of a session.
prolog:repl_loop_hook(begin, _) :-
    set_prolog_flag(debug_on_error, false).

prolog:message(unhandled_exception(error(Formal, Context))) -->
    { Context == refused, message_to_string(error(Formal, Context), Text) },
    ['~w'-[Text]].

% Only where a person reads the answer: a program's print/1 still writes the whole term.
user:portray(Utterance) :-
    is_dict(Utterance, Tag),
    Tag == utterance,
    current_prolog_flag(break_level, Level),
    Level >= 0,
    utterance{model:Model, lang:Lang, words:Words} :< Utterance,
    is_list(Words),
    format("<utterance>(~w, ~w,", [Model, Lang]),
    length(Front, 24),
    (   append(Front, [_|_], Words)
    ->  maplist(print_word, Front),
        length(Words, Count),
        format(" ... (~D words))", [Count])
    ;   maplist(print_word, Words),
        write(')')
    ).

print_word(Word) :-
    word{spoken:Spoken, accent:Accent, boundary_tone:Tone, break:Break} :< Word,
    format(" ~w", [Spoken]),
    (   Accent-Tone == none-none
    ->  true
    ;   Tone == none
    ->  format("{~w}", [Accent])
    ;   Accent == none
    ->  format("{~w}", [Tone])
    ;   format("{~w ~w}", [Accent, Tone])
    ),
    (   memberchk(Break-Bar, [3-' |', 4-' ||'])
    ->  write(Bar)
    ;   true
    ).
