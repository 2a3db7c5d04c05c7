:- module(genie_request_tiers, [answer/2]).
:- use_module(genie_data(recordings), [pause_label/1, tier_name/2]).

/** <module> How the tiers of a TextGrid are named, and their pauses labelled */

%!  answer(+Arguments:dict, -Json) is det.

answer(_, {"names":Names, "pauses":Pauses}) :-
    findall([Name, Content], tier_name(Name, Content), Names),
    findall(Label, pause_label(Label), Pauses).
