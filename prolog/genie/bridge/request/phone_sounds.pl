:- module(genie_request_phone_sounds, [answer/2]).
:- use_module(genie(core/paths), [load_part/2]).

/** <module> The fitted sound of the phones' traits */

%!  answer(+Arguments:dict, -Json) is det.
%
%   `room` names a file of dictionaries/fitted/alignment/. sound/recording/phone_models.py
%   describes the answer.

answer(Arguments, {"projection":Axes, "traits":Traits, "spreads":Spreads, "pauses":Pauses}) :-
    get_dict(room, Arguments, Name),
    atom_string(Room, Name),
    load_part(genie_data(fitted/alignment/Room), Facts),
    findall(Axis, Facts:projection(Axis), Axes),
    findall([Trait, Sound], Facts:trait_sound(Trait, Sound), Traits),
    findall([Kind, Variances], Facts:spread(Kind, Variances), Spreads),
    findall([Means, Variances], Facts:pause_sound(Means, Variances), Pauses).
