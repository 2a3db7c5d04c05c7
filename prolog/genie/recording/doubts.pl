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

doubt(other_text, Stretch, refusal-"the text does not match the recording") :-
    stretch{kind:"all", misfit:Misfit} :< Stretch,
    exceeds(Misfit, other_text_misfit).
doubt(poor_match, Stretch,
      warning-"the text matches poorly: it may differ, or the sound is unclear") :-
    stretch{kind:"all", misfit:Misfit} :< Stretch,
    exceeds(Misfit, poor_misfit).
doubt(voiceless_vowels, Stretch,
      warning-"most vowels fall where there is no voice: the alignment may be another's") :-
    stretch{kind:"vowels", ms:Ms, voiced_ms:Voiced} :< Stretch,
    recording_limit(least_voiced_share, Share),
    Voiced < Share * Ms.
doubt(word_not_said, Stretch, warning-"seems not to be said") :-
    stretch{kind:"word", ms:Ms, phones:Phones, misfit:Misfit} :< Stretch,
    recording_limit(hurried_phone_ms, Hurried),
    recording_limit(hurried_phones, Least),
    Phones >= Least,
    Ms =< Phones * Hurried,
    exceeds(Misfit, poor_misfit).
doubt(other_word, Stretch, warning-"does not sound like the recording") :-
    stretch{kind:"word", frames:Frames, misfit:Misfit} :< Stretch,
    recording_limit(poor_misfit, Poor),
    exceeds(Frames * (Misfit - Poor), word_excess).
doubt(speech_without_text, Stretch, warning-"has a voice that the text has no words for") :-
    stretch{kind:"pause", voiced_ms:Voiced} :< Stretch,
    exceeds(Voiced, stray_voice_ms).

exceeds(Value, Name) :-
    recording_limit(Name, Limit),
    Value > Limit.
