:- module(genie_request_style_facts, [answer/2]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/options), [plan_options/3]).
:- use_module(genie(model/natural/style), [style_names/1, utterance_style/2]).
:- use_module(genie_data(constants), [reference_hz/1]).
:- use_module(genie_data(natural/style_facts), [fitted_within/4, style_fact/5, style_version/1]).
:- use_module(genie_data(natural/timing), [phone_length_range/2]).

/** <module> The styles that GENIE has, and what a style can say */

%!  answer(+Arguments:dict, -Json) is det.
%
%   `values` are those of a plan with `options`.

answer(Arguments, {"version":Version, "shipped":Names, "lang":Lang, "facts":Facts,
                   "fitted":Fitted, "values":Values, "phone_length":[Least, Most],
                   "reference_hz":Hz}) :-
    get_dict(options, Arguments, Given),
    plan_options(text, Given, Options),
    get_dict(lang, Options, Lang),
    style_version(Version),
    style_names(Names),
    reference_hz(Hz),
    findall([Name, Group, Lowest, Highest, Meaning],
            style_fact(Name, Group, Lowest, Highest, Meaning), Facts),
    findall([Name, Lowest, Highest], fitted_within(Lang, Name, Lowest, Highest), Fitted),
    phone_length_range(Least, Most),
    utterance_style(utterance{lang:Lang, options:Options}, Style),
    dict_pairs(Style, _, Pairs),
    findall([Name, Value], member(Name-Value, Pairs), Values).
