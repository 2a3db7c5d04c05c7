:- module(genie_request_voice, [answer/2]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(output/acoustics), [allophone_change/6, corrections/3, phone_sound/4]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(core/language), [language/1]).
:- use_module(genie(core/voices), [voice_facts/2]).
:- use_module(genie_data(acoustic_parameters), [level/1, parameters/2, usual/2, voice_fact/5]).

/** <module> All that the synthesizer needs to know of a language and a voice */

%!  answer(+Arguments:dict, -Json) is det.
%
%   Arguments has `lang` and `voice`, and for the fit `fitted:false`, which leaves out its
%   corrections. synth/targets.py describes the answer.

answer(Arguments, {"parameters":Parameters, "usual":Usual, "phones":Phones, "changes":Changes}) :-
    arguments{lang:LangText, voice:VoiceText} :< Arguments,
    maplist(atom_string, [Lang, Voice], [LangText, VoiceText]),
    (   language(Lang)
    ->  true
    ;   refuse("there are no sounds for the language ~q", [Lang])
    ),
    voice_facts(Voice, Facts),
    findall(Json, parameter_json(Facts, Json), Parameters),
    findall(Value, usual(_, Value), Usual),
    memberchk(female_share-Share, Facts),
    (   get_dict(fitted, Arguments, false)
    ->  Corrections = []
    ;   corrections(Lang, Share, Corrections)
    ),
    findall(Json, phone_json(Lang, Corrections, Json), Phones),
    findall(Json, change_json(Lang, Corrections, Json), Changes).

parameter_json(Facts, {"name":Text, "times":Times, "plus":Plus, "level":IsLevel}) :-
    parameters(_, Names),
    member(Name, Names),
    atom_string(Name, Text),
    foldl(effect(Name), Facts, 1-0, Times-Plus),
    (   level(Name)
    ->  IsLevel = true
    ;   IsLevel = false
    ).

effect(Parameter, Fact-Value, Times0-Plus0, Times-Plus) :-
    voice_fact(Fact, _, _, Effect, Parameters),
    (   \+ memberchk(Parameter, Parameters)
    ->  Times-Plus = Times0-Plus0
    ;   Effect == times
    ->  Times is Times0 * Value,
        Plus = Plus0
    ;   Times = Times0,
        Plus is Plus0 + Value
    ).

phone_json(Lang, Corrections, [Text, Json]) :-
    phone_sound(Lang, Corrections, Ipa, Parts),
    atom_string(Ipa, Text),
    maplist(part_json, Parts, Json).

part_json(Name-Numbers, [Text, Numbers]) :-
    atom_string(Name, Text).

change_json(Lang, Corrections,
            {"allophone":Name, "phones":Phones, "part":PartName, "add":Add}) :-
    allophone_change(Lang, Corrections, Allophone, Ipas, Part, Amounts),
    maplist(atom_string, [Allophone, Part|Ipas], [Name, PartName|Phones]),
    maplist(amount_json, Amounts, Add).

amount_json(Parameter=Amount, [Text, Amount]) :-
    atom_string(Parameter, Text).
