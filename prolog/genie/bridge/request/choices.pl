:- module(genie_request_choices, [answer/2]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/models), [default_model/2, model/1, model_module/2]).
:- use_module(genie(core/voices), [default_voice/1, voice_pitch/2]).
:- use_module(genie_data(constants), [option_range/4]).
:- use_module(genie_data(formats/mbrola_voices), [mbrola_voice/4]).

/** <module> What a plan may ask for by name */

%!  answer(+Arguments:dict, -Json) is det.
%
%   server/choices.py describes the answer.

answer(_, facts{models:Models, voices:Voices, mbrola_voices:Mbrola, ranges:Ranges}) :-
    findall(Model, described_model(Model), Models),
    findall(Voice, shipped_voice(Voice), Unsorted),
    sort(name, @<, Unsorted, Voices),
    findall(Name, mbrola_voice(Name, _, _, _), Mbrola),
    findall([Name, Lowest, Highest], option_range(Name, Lowest, Highest, _), Ranges).

described_model(model{name:Name, input:Input, languages:Langs, default:Default, options:Own}) :-
    model(Name),
    model_module(Name, Module),
    Module:model_input(Input),
    Module:model_languages(Langs),
    truth(default_model(Input, Name), Default),
    findall(Option, closed_option(Module, Option), Own).

% An option that takes any text could name a file.
closed_option(Module, Option) :-
    current_predicate(Module:model_option/3),
    Module:model_option(Name, Type, Default),
    choice(Type, Choice),
    put_dict(Choice, option{name:Name, default:Default}, Option).

choice(boolean,                  [values-[true, false]]).
choice(oneof(Values),            [values-Values]).
choice(between(Lowest, Highest), [range-[Lowest, Highest]]).

shipped_voice(voice{name:Name, pitch_hz:Hz, default:Default}) :-
    once(absolute_file_name(genie_data(voices), Folder, [file_type(directory)])),
    directory_files(Folder, Entries),
    member(Entry, Entries),
    file_name_extension(Name, pl, Entry),
    voice_pitch(Name, Hz),
    truth(default_voice(Name), Default).

truth(Goal, Truth) :-
    (   Goal
    ->  Truth = true
    ;   Truth = false
    ).
