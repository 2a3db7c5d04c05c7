:- module(genie_stage_controls, [controls/2]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/errors), [warn/4]).
:- use_module(genie(core/utterance), [asked/3, because/3, decide/5, map_phones/3, update_words/3]).
:- use_module(genie_data(constants), [f0_range_hz/2, reference_hz/1]).

/** <module> The stage that applies the user's rate, pitch, range, volume and pauses

They come from the options, and for single words from markup. Every phone is scaled alike, so
vowels keep their share of the time at any rate. The range scales intervals around the middle
pitch. Times become whole milliseconds here.
*/

%!  controls(+Utterance0, -Utterance) is det.

:- det(controls/2).
controls(Utterance0, Utterance) :-
    get_dict(options, Utterance0, Options),
    options{rate:Rate, pitch:Pitch, range:Range} :< Options,
    update_words(maplist(controlled(set(Rate, Pitch, Range, 0))), Utterance0, Utterance1),
    utterance{words:Words, model:Model} :< Utterance1,
    (   member(Word, Words),
        asked(Word, initial_tone, Tone),
        \+ ( member(Other, Words), get_dict(initial_tone, Other, Tone) )
    ->  warn("the model ~w has no initial tones, and leaves out ~w", [Model, Tone],
             Utterance1, Utterance)
    ;   Utterance = Utterance1
    ).

controlled(Usual, Word0, Word) :-
    get_dict(asked, Word0, Asked),
    dict_pairs(Asked, _, Pairs),
    foldl(markup, Pairs, Usual-Word0, Set-Word1),
    map_phones(controlled_phone(Set), Word1, Word2),
    paused(Usual, Set, Word2, Word).

markup(rate-Factor, set(Rate0, Pitch, Range, Gain)-Word0, State) =>
    Rate is Rate0 * Factor,
    noted(duration, set(Rate, Pitch, Range, Gain), Word0, State).
markup(pitch_hz-Pitch, set(Rate, _, Range, Gain)-Word0, State) =>
    noted(pitch, set(Rate, Pitch, Range, Gain), Word0, State).
markup(range-Factor, set(Rate, Pitch, Range0, Gain)-Word0, State) =>
    Range is Range0 * Factor,
    noted(range, set(Rate, Pitch, Range, Gain), Word0, State).
markup(gain_db-Gain, set(Rate, Pitch, Range, _)-Word0, State) =>
    noted(volume, set(Rate, Pitch, Range, Gain), Word0, State).

% @set controls What SSML asks of single words.
% @reports duration, pitch, range, volume, voice, pause_ms

% @label markup The markup asks for this rate, pitch, range, volume, voice or pause.
% @example "<speak>Go <prosody rate='slow'>on</prosody>.</speak>"
markup(voice-Voice, Set-Word0, State) =>
    decide(voice, Voice, markup, Word0, Word),
    State = Set-Word.
markup(_, State0, State) =>
    State = State0.

noted(Aspect, Set, Word0, Set-Word) :-
    because([Aspect:markup], Word0, Word).

paused(_, _, Word0, Word), asked(Word0, pause_ms, Ms) =>
    Pause is round(Ms),
    decide(pause_ms, Pause, markup, Word0, Word).
% A break's strength follows the rate, and does not cut short the pause after a sentence.
paused(set(Rate, _, _, _), set(Own, _, _, _), Word0, Word), asked(Word0, paced_pause_ms, Ms) =>
    word{pause_ms:Planned, after:After} :< Word0,
    (   ( After == [] ; \+ asked(Word0, break, 4) )
    ->  Pause is round(Ms / Rate)
    ;   Pause is round(max(Ms / Rate, Planned / Own))
    ),
    decide(pause_ms, Pause, markup, Word0, Word).
paused(_, set(Rate, _, _, _), Word0, Word) =>
    get_dict(pause_ms, Word0, Planned),
    Pause is round(Planned / Rate),
    put_dict(pause_ms, Word0, Pause, Word).

controlled_phone(set(Rate, Pitch, Range, Gain), Phone0, Phone) :-
    get_dict(ms, Phone0, Ms0),
    get_dict(f0, Phone0, Targets0),
    Ms is max(1, round(Ms0 / Rate)),
    transposed(Targets0, Pitch, Range, Targets),
    put_dict(phone{ms:Ms, f0:Targets}, Phone0, Phone1),
    (   Gain =:= 0
    ->  Phone = Phone1
    ;   (   get_dict(gain_db, Phone0, Own)
        ->  Sum is Gain + Own
        ;   Sum = Gain
        ),
        put_dict(gain_db, Phone1, Sum, Phone)
    ).

transposed([], _, _, []).
transposed([Position-Hz0|Targets0], Pitch, Range, [Position-Hz|Targets]) :-
    reference_hz(Reference),
    f0_range_hz(Lowest, Highest),
    Hz is round(10 * max(Lowest, min(Highest, Pitch * (Hz0/Reference)**Range))) / 10.0,
    transposed(Targets0, Pitch, Range, Targets).
