:- module(genie_syrub_settings, [model_option/3, own_setting/3, dice/3, draw/3]).
:- use_module(library(apply), [foldl/4]).
:- use_module(genie(core/utterance), [setting/3]).

/** <module> SYRUB's options, and its random numbers */

%!  model_option(?Name, ?Type, ?Default) is nondet.

model_option(durations, oneof([umeda, isochrony]), umeda).
model_option(foot_ms, between(150, 1000), 380).
model_option(baseline, oneof([declination, word]), declination).
model_option(pattern, oneof([random, hat, pointed]), random).
model_option(jitter, boolean, true).

%!  own_setting(+Utterance:dict, +Name, -Value) is det.
%
%   Under another model the utterance lacks these options, and the default holds.

own_setting(Utterance, Name, Value) :-
    (   get_dict(model, Utterance, syrub),
        setting(Utterance, Name, Given)
    ->  Value = Given
    ;   once(model_option(Name, _, Value))
    ).

%!  dice(+Utterance:dict, +Stream:integer, -Dice:integer) is det.
%!  draw(+Dice:integer, +Index:integer, -Chance:float) is det.
%
%   Chance is in [0, 1), and depends only on the seed, the sentence's number, Stream and Index.
%   library(random) differs between builds of Prolog, so this is a hash of our own.

dice(Utterance, Stream, Dice) :-
    setting(Utterance, seed, Seed),
    get_dict(place, Utterance, Place),
    get_dict(sentence, Place, Sentence),
    foldl(mixed, [Seed, Sentence, Stream], 1, Dice).

draw(Dice, Index, Chance) :-
    mixed(Index, Dice, Hash),
    Chance is Hash / 4294967296.0.

mixed(Number, Hash0, Hash) :-
    A is (Hash0 * 31 + Number + 0x9E3779B9) /\ 0xFFFFFFFF,
    B is ((A xor (A >> 16)) * 0x45D9F3B) /\ 0xFFFFFFFF,
    C is ((B xor (B >> 16)) * 0x45D9F3B) /\ 0xFFFFFFFF,
    Hash is C xor (C >> 16).
