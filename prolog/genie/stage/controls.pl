:- module(genie_stage_controls, [controls/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(genie(utterance), [asked/3, because/3, map_phones/3, update_words/3]).
:- use_module(genie_data(limits), [f0_range_hz/2, reference_hz/1]).

/** <module> The stage that applies the user's rate, pitch and range

Every phone is scaled alike, so vowels keep their share of the time at any rate. The range
scales intervals around the middle pitch. Times become whole milliseconds here.
*/

%!  controls(+Utterance0, -Utterance) is det.

:- det(controls/2).
controls(Utterance0, Utterance) :-
    get_dict(options, Utterance0, Options),
    options{rate:Rate, pitch:Pitch, range:Range} :< Options,
    update_words(maplist(controlled(Rate, Pitch, Range)), Utterance0, Utterance).

controlled(Rate, Pitch, Range, Word0, Word) :-
    map_phones(controlled_phone(Rate, Pitch, Range), Word0, Word1),
    (   asked(Word0, pause_ms, Asked)
    ->  Pause is round(Asked),
        because([pause:markup], Word1, Word2)
    ;   get_dict(pause_ms, Word0, Planned),
        Pause is round(Planned / Rate),
        Word2 = Word1
    ),
    put_dict(pause_ms, Word2, Pause, Word).

controlled_phone(Rate, Pitch, Range, Phone0, Phone) :-
    get_dict(ms, Phone0, Ms0),
    get_dict(f0, Phone0, Targets0),
    Ms is max(1, round(Ms0 / Rate)),
    transposed(Targets0, Pitch, Range, Targets),
    put_dict(phone{ms:Ms, f0:Targets}, Phone0, Phone).

transposed([], _, _, []).
transposed([Position-Hz0|Targets0], Pitch, Range, [Position-Hz|Targets]) :-
    reference_hz(Reference),
    f0_range_hz(Lowest, Highest),
    Hz is round(10 * max(Lowest, min(Highest, Pitch * (Hz0/Reference)**Range))) / 10.0,
    transposed(Targets0, Pitch, Range, Targets).
