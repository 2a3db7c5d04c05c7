:- module(genie_request_register, [answer/2]).
:- use_module(genie(recording/register), [nearest_voice/2, plan_register/2]).

/** <module> The register of a plan, or the voice for a speaker */

%!  answer(+Arguments:dict, -Json) is det.
%
%   A voice for the pitch `speaker`, or the register in Hz for the keys of plan_register/2.

answer(Arguments, Voice) :-
    get_dict(speaker, Arguments, Hz),
    !,
    nearest_voice(Hz, Voice).
answer(Arguments, Hz) :-
    arguments{voice:Name, median:Median, recorded:Recorded} :< Arguments,
    atom_string(Voice, Name),
    plan_register(plan{voice:Voice, median:Median, recorded:Recorded}, Hz).
