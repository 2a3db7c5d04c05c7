:- module(genie_change_warnings, [change_warnings/2]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/paths), [load_part/2]).
:- use_module(genie(core/rules), [own_changes/1]).

/** <module> Warning of a rule that a plan switches off, and would not have used */

%!  change_warnings(+Options:dict, -Warnings:list(string)) is det.
%
%   One for each name whose rules all belong to other models or languages.

change_warnings(Options, Warnings) :-
    findall(Warning, idle_switch(Options, Warning), Warnings).

idle_switch(Options, Warning) :-
    own_changes(changes(_, Off, _)),
    member(Name, Off),
    load_part(genie(core/catalogue), Catalogue),
    Catalogue:can_switch_off(Name),
    \+ ( Catalogue:described_rule(Name, Rule), takes_part(Rule, Options) ),
    options{model:Model, lang:Lang} :< Options,
    format(string(Warning), "~q is no rule of the model ~w in ~w, so it changes nothing here",
           [Name, Model, Lang]).

% Markup can bring in another language, and a model can borrow another's stage.
takes_part(Rule, Options) :-
    rule{switchable:true, model:Model, lang:Lang} :< Rule,
    options{model:Own, stages:Stages, lang:Usual, markup:Markup} :< Options,
    ( memberchk(Model, [null, Own]) ; memberchk(Model:_, Stages) ),
    ( memberchk(Lang, [null, Usual]) ; Markup \== [] ).
