:- module(genie_recording_doubts, [doubts/2]).
:- use_module(library(apply), [foldl/4]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie_data(recordings), [recording_limit/2]).

/** <module> When an alignment is not to be believed

The first rule that holds for a stretch wins.
*/

%!  doubts(+Stretches:list(dict), -Doubts:list) is det.
%
%   A stretch has a `kind` and what was measured in it; sound/recording/doubts.py has the keys.
%   A doubt is doubt(Number, Rule, Weight-Message), where Weight is refusal or warning.

doubts(Stretches, Doubts) :-
    foldl(doubted, Stretches, 0-Doubts, _-[]).

doubted(Stretch, Number-Doubts, Next-More) :-
    Next is Number + 1,
    (   first_rule(doubt, Stretch, Rule, Verdict)
    ->  Doubts = [doubt(Number, Rule, Verdict)|More]
    ;   Doubts = More
    ).

% @set doubt When an alignment is not to be believed. The first rule that holds for a stretch wins.

% @rule other_text A recording that fits its text very badly is refused.
% @example ?- doubts([stretch{kind:"all", misfit:99}], _)
doubt(other_text, Stretch, refusal-"the text does not match the recording") :-
    stretch{kind:"all", misfit:Misfit} :< Stretch,
    exceeds(Misfit, other_text_misfit).
% @rule poor_match A recording that fits its text badly gets a warning.
% @example ?- recording_limit(other_text_misfit, Most), doubts([stretch{kind:"all", misfit:Most}],
%   _)
doubt(poor_match, Stretch,
      warning-"the text matches poorly: it may differ, or the sound is unclear") :-
    stretch{kind:"all", misfit:Misfit} :< Stretch,
    exceeds(Misfit, poor_misfit).
% @rule voiceless_vowels An alignment whose vowels mostly have no voice may be another recording's.
% @example ?- doubts([stretch{kind:"vowels", ms:900, voiced_ms:0}], _)
doubt(voiceless_vowels, Stretch,
      warning-"most vowels fall where there is no voice: the alignment may be another's") :-
    stretch{kind:"vowels", ms:Ms, voiced_ms:Voiced} :< Stretch,
    recording_limit(least_voiced_share, Share),
    Voiced < Share * Ms.
% @rule word_not_said A word that is squeezed into almost no time, and fits badly, seems not to be
%   said.
% @example ?- doubts([stretch{kind:"word", ms:50, phones:5, frames:5, misfit:99}], _)
doubt(word_not_said, Stretch, warning-"seems not to be said") :-
    stretch{kind:"word", ms:Ms, phones:Phones, misfit:Misfit} :< Stretch,
    recording_limit(hurried_phone_ms, Hurried),
    recording_limit(hurried_phones, Least),
    Phones >= Least,
    Ms =< Phones * Hurried,
    exceeds(Misfit, poor_misfit).
% @rule other_word A word that fits badly for long does not sound like the recording.
% @example ?- doubts([stretch{kind:"word", ms:900, phones:5, frames:90, misfit:99}], _)
doubt(other_word, Stretch, warning-"does not sound like the recording") :-
    stretch{kind:"word", frames:Frames, misfit:Misfit} :< Stretch,
    recording_limit(poor_misfit, Poor),
    exceeds(Frames * (Misfit - Poor), word_excess).
% @rule speech_without_text A pause with much voice in it holds speech that the text lacks.
% @example ?- doubts([stretch{kind:"pause", voiced_ms:2000}], _)
doubt(speech_without_text, Stretch, warning-"has a voice that the text has no words for") :-
    stretch{kind:"pause", voiced_ms:Voiced} :< Stretch,
    exceeds(Voiced, stray_voice_ms).

exceeds(Value, Name) :-
    recording_limit(Name, Limit),
    Value > Limit.
