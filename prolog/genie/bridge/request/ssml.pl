:- module(genie_request_ssml, [answer/2]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/language), [language/1]).
:- use_module(genie(core/options), [plan_options/3]).
:- use_module(genie(core/voices), [voice_pitch/2]).
:- use_module(genie_data(constants), [f0_range_hz/2]).
:- use_module(genie_data(formats/ssml_input),
              [break_strength/3, label/3, limit/3, role_class/2, usual_range/2]).

/** <module> The facts that the SSML reader needs */

%!  answer(+Arguments:dict, -Json) is det.
%
%   Each table as a list of rows, and the pitch that the `options` and each voice start from.

answer(Arguments, Json) :-
    get_dict(options, Arguments, Given),
    plan_options(text, Given, Options),
    options{pitch:Pitch, voice:Own} :< Options,
    findall([Voice, Hz], ( member(Voice, [male, female]), voice_pitch(Voice, Hz) ), Voices),
    findall(Lang, language(Lang), Languages),
    findall([A, B, C], label(A, B, C), Labels),
    findall([A, B, C], break_strength(A, B, C), Strengths),
    findall([A, B, C], limit(A, B, C), Limits),
    findall([A, B], role_class(A, B), Roles),
    findall([A, B], usual_range(A, B), Ranges),
    f0_range_hz(Lowest, Highest),
    Json = facts{pitch:Pitch, voice:Own, voices:Voices, languages:Languages, labels:Labels,
                 strengths:Strengths, limits:Limits, roles:Roles, ranges:Ranges,
                 f0_range:[Lowest, Highest]}.
