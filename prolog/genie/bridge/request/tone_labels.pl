:- module(genie_request_tone_labels, [answer/2]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie_data(tone_labels), [tone_label/4, tone_system/2]).

/** <module> The labels of tones */

%!  answer(+Arguments:dict, -Json) is det.
%
%   [Label, Kind, Description] for the system of `lang`, or for all systems if that is null.

answer(Arguments, Rows) :-
    get_dict(lang, Arguments, Name),
    (   Name == null
    ->  true
    ;   atom_string(Lang, Name),
        tone_system(Lang, System)
    ->  true
    ;   findall(Known, tone_system(Known, _), Langs),
        atomic_list_concat(Langs, ', ', Choice),
        refuse("there are no tones for the language ~w; choose from ~w", [Name, Choice])
    ),
    findall([Label, Kind, Description],
            ( tone_label(Label, Kind, Systems, Description),
              once(( var(System) ; memberchk(System, Systems) ))
            ),
            Rows).
