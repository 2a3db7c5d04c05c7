:- module(genie_syrub_intensity, [intensity/2]).
:- use_module(library(apply), [foldl/5]).
:- use_module(genie(core/rules), [rule_is_on/1]).
:- use_module(genie(core/timeline), [three_lists/4]).
:- use_module(genie(core/utterance), [asked/3, because/3, set_word_phones/3, word_phones/2]).
:- use_module(genie(model/syrub/settings), [dice/3, draw/3, own_setting/3]).
:- use_module(genie_data(constants), [reference_hz/1]).
:- use_module(genie_data(syrub/prosody), [db_per_octave/1, jitter_db/1]).

/** <module> Intensity that follows f0, with jitter

Each phone gets `gain_db`. The list `intensity` under `native` has one value for each entry of
the phones, pitches and durations, with 0 for a pause.
*/

%!  intensity(+Utterance0, -Utterance) is det.

:- det(intensity/2).
intensity(Utterance0, Utterance) :-
    utterance{words:Words0, native:Native0, place:Place} :< Utterance0,
    three_lists(Utterance0, _, [_|Pitches], _),
    law(Utterance0, Law),
    foldl(word_gains(Law), Words0, Words, gains(1, Pitches, Gains), gains(_, [], [])),
    (   get_dict(sentence, Place, 0)
    ->  List = [0|Gains]
    ;   List = Gains
    ),
    put_dict(intensity, Native0, List, Native),
    put_dict([words-Words, native-Native], Utterance0, Utterance).

% @set syrub_intensity The loudness of each sound.
% @reports intensity
% @section Intensity

% @rule follows_f0 Intensity rises and falls with the pitch.
% @example "Der Hund bellt."
% @label level With its rule switched off, the line stays level.
% @example "Der Hund bellt.", without([follows_f0])
% @section ours
% @reports intensity, baseline
% @rule jitter Small random changes keep the intensity from sounding mechanical.
% @example "Der Hund bellt."
law(Utterance, law(PerOctave, Jitter, Dice, [intensity:Rules])) :-
    (   rule_is_on(follows_f0)
    ->  db_per_octave(PerOctave),
        Rules = [follows_f0|More]
    ;   PerOctave = 0,
        Rules = [level|More]
    ),
    (   own_setting(Utterance, jitter, true),
        rule_is_on(jitter)
    ->  jitter_db(Jitter),
        More = [jitter]
    ;   Jitter = 0,
        More = []
    ),
    dice(Utterance, 1, Dice).

word_gains(Law, Word0, Word, State0, gains(Index, Pitches, Gains)) :-
    word_phones(Word0, Phones0),
    foldl(phone_gain(Law), Phones0, Phones, State0, gains(Index, Pitches0, Gains0)),
    set_word_phones(Word0, Word, Phones-[]),
    get_dict(pause_ms, Word, Planned),
    (   Planned > 0
    ->  Pitches0 = [_|Pitches]
    ;   Pitches = Pitches0
    ),
    (   asked(Word, pause_ms, Pause)
    ->  true
    ;   Pause = Planned
    ),
    (   Pause > 0
    ->  Gains0 = [0|Gains]
    ;   Gains0 = Gains
    ).

phone_gain(law(PerOctave, Jitter, Dice, Why), Phone0, Phone,
           gains(Index, [Hz|Pitches], [Gain|Gains]), gains(Next, Pitches, Gains)) :-
    reference_hz(Reference),
    draw(Dice, Index, Chance),
    Gain is round(10 * (PerOctave * log(Hz / Reference) / log(2) + Jitter * (2*Chance - 1))) / 10.0,
    put_dict(gain_db, Phone0, Gain, Phone1),
    because(Why, Phone1, Phone),
    Next is Index + 1.
