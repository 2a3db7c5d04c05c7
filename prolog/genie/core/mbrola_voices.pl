:- module(genie_mbrola, [own_voice/3, target_voice/3]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie_data(formats/mbrola_voices), [mbrola_voice/4]).

/** <module> Between MBROLA's voices and ours */

%!  own_voice(+Voice, +Lang:atom, -Own) is det.
%
%   Own plans and speaks for Voice: itself, unless it is one of MBROLA's.

own_voice(Voice, Lang, Own) :-
    (   mbrola_voice(Voice, Speaks, Sex, _)
    ->  (   Speaks == Lang
        ->  Own = Sex
        ;   refuse("the MBROLA voice ~w speaks ~w, not ~w", [Voice, Speaks, Lang])
        )
    ;   Own = Voice
    ).

%!  target_voice(+Voice:atom, +Lang:atom, -Target:atom) is det.
%
%   Target is the MBROLA voice that a plan for Voice is written for.

target_voice(Voice, Lang, Target) :-
    (   own_voice(Voice, Lang, Own),
        Own \== Voice
    ->  Target = Voice
    ;   mbrola_voice(Found, Lang, Voice, _)
    ->  Target = Found
    ;   mbrola_voice(Found, Lang, _, _)
    ->  Target = Found
    ;   refuse("there is no MBROLA voice for the language ~w", [Lang])
    ).
