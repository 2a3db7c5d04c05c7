:- module(genie_request_mbrola, [answer/2]).
:- use_module(genie(core/mbrola_voices), [own_voice/3, target_voice/3]).

/** <module> Which voice stands for which */

%!  answer(+Arguments:dict, -Json) is det.
%
%   For `voice` and `lang`, the voice of the `engine` that is asked for: genie or mbrola.

answer(Arguments, Name) :-
    arguments{voice:VoiceText, lang:LangText, engine:Engine} :< Arguments,
    atom_string(Voice, VoiceText),
    atom_string(Lang, LangText),
    (   Engine == "mbrola"
    ->  target_voice(Voice, Lang, Found)
    ;   own_voice(Voice, Lang, Found)
    ),
    atom_string(Found, Name).
