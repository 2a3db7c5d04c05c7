:- encoding(utf8).
:- module(genie_reason_rules, [described_reason/3, in_plain_words/2]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [exclude/3, maplist/3, maplist/4]).
:- use_module(library(lists), [append/3, list_to_set/2]).
:- use_module(library(pairs), [pairs_keys/2, pairs_keys_values/3]).
:- use_module(genie(core/catalogue), [described_rule/2]).
:- use_module(genie(output/stored_reasons), [read_reason/2]).
:- use_module(genie_data(explanations), [remark/2, weights_mean/3]).

/** <module> From a reason in `why` to the rules that it names, and their plain words */

%!  described_reason(+Model-Lang, +Text:string, -Reason:dict) is det.
%
%   As read_reason/2, with the descriptions of the names under `found`, null where there is none.

described_reason(Where, Text, Reason) :-
    read_reason(Text, Read),
    reason{aspect:Aspect, rules:Weighed} :< Read,
    pairs_keys(Weighed, Names),
    maplist(meant_rule(Where, Aspect), Names, Found),
    put_dict(found, Read, Found, Reason).

% Several sets, models and languages may use one name.
meant_rule(Where, Aspect, Name, Rule) :-
    (   aggregate_all(max(Fit, Candidate), candidate(Where, Aspect, Name, Fit, Candidate),
                      max(_, Best))
    ->  Rule = Best
    ;   Rule = null
    ).

candidate(Model-Lang, Aspect, Name, Fit, Rule) :-
    described_rule(Name, Rule),
    rule{reports:Aspects, model:Own, lang:OwnLang, file:File} :< Rule,
    memberchk(Aspect, Aspects),
    language_fit(OwnLang, File, Lang, LangFit),
    (   Own == Model
    ->  Fit is 20 + LangFit
    ;   Own == null
    ->  Fit is 10 + LangFit
    ;   Fit = LangFit
    ).

% A language's own rule of a shared rule's name is its special case.
language_fit(null, File, Lang, Fit), sub_atom(File, _, _, _, '/lang/common/') =>
    Lang \== en,
    Fit = 3.
language_fit(null, _, _, Fit) =>
    Fit = 2.
language_fit(Own, _, Lang, Fit) =>
    Own == Lang,
    Fit = 1.

%!  in_plain_words(+Reason:dict, -Text:string) is det.
%
%   One or more sentences. A name without a description is the user's, or another release's.

in_plain_words(Reason, Text) :-
    reason{rules:Weighed, found:Found, value:Value} :< Reason,
    (   Weighed = [_-Weight|_],
        Weight \== null
    ->  scale(Value, Weight, Scale),
        once(weights_mean(Scale, Before, After)),
        maplist(weighed_words, Weighed, Found, Parts),
        listing_words(Parts, List),
        atomics_to_string([Before, List, After], Text)
    ;   pairs_keys_values(Named, Weighed, Found),
        (   exclude(is_routine, Named, [First|Others])
        ->  Telling = [First|Others]
        ;   Telling = Named
        ),
        maplist(sentence, Telling, All),
        list_to_set(All, Sentences),
        atomic_list_concat(Sentences, ' ', Joined),
        atom_string(Joined, Text)
    ).

scale(Value, Weight, Scale) :-
    (   Value \== null
    ->  Scale = evidence
    ;   sub_string(Weight, 0, 1, _, "×")
    ->  Scale = factors
    ;   Scale = semitones
    ).

weighed_words(Name-Weight, Rule, Words) :-
    (   is_dict(Rule),
        get_dict(brief, Rule, Brief),
        Brief \== null
    ->  true
    ;   Brief = Name
    ),
    format(string(Words), "~w (~w)", [Brief, Weight]).

listing_words(Parts, Text) :-
    (   append([First|Front], [Last], Parts)
    ->  atomic_list_concat([First|Front], ', ', Start),
        atomics_to_string([Start, " and ", Last], Text)
    ;   Parts = [Text]
    ).

is_routine(_-Rule) :-
    is_dict(Rule),
    get_dict(routine, Rule, true).

sentence(_-Rule, Sentence), is_dict(Rule) =>
    get_dict(description, Rule, Sentence).
sentence(Name-_-_, Sentence), remark(Name, Remark) =>
    Sentence = Remark.
sentence(Name-_-_, Sentence), sub_atom(Name, _, _, _, ' ') =>
    format(string(Sentence), "~w.", [Name]).
sentence(Name-_-_, Sentence) =>
    format(string(Sentence), "By the rule ~w.", [Name]).
