:- module(genie_request_phone_sounds, [answer/2]).
:- use_module(genie_data(fitted/alignment),
              [pause_sound/2, projection/1, trait_sound/2, spread/2]).

/** <module> The fitted sound of the phones' traits */

%!  answer(+Arguments:dict, -Json) is det.
%
%   sound/recording/phone_models.py describes the answer.

answer(_, {"projection":Axes, "traits":Traits, "spreads":Spreads, "pauses":Pauses}) :-
    findall(Axis, projection(Axis), Axes),
    findall([Trait, Sound], trait_sound(Trait, Sound), Traits),
    findall([Kind, Variances], spread(Kind, Variances), Spreads),
    findall([Means, Variances], pause_sound(Means, Variances), Pauses).
