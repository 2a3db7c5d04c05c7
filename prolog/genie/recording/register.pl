:- module(genie_recording_register, [plan_register/2, nearest_voice/2]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/voices), [voice_pitch/2]).
:- use_module(genie_data(recordings), [recording_limit/2]).

/** <module> Moving a melody from one speaker's register to another's */

%!  plan_register(+Plan:dict, -Hz:number) is det.
%
%   The pitch in the plan that is to become the speaker's median. Plan has `voice`, the `median`
%   of its curve and, if it was made from a recording, that speaker's as `recorded`. The first
%   two rules do not look at the melody, so that stimuli differ only where they were edited.

plan_register(Plan, Hz) :-
    first_rule(register, Plan, _, Hz).

% @set register The pitch of a plan that becomes the recorded speaker's median. The first rule that
%   holds wins.

% @rule recorded_speaker A plan that was made from a recording keeps that speaker's median.
% @example ?- plan_register(plan{recorded:120, voice:male, median:110}, _)
register(recorded_speaker, Plan, Hz) :-
    get_dict(recorded, Plan, Hz),
    number(Hz).
% @rule middle_of_voice A plan near its voice's middle pitch uses that.
% @example ?- plan_register(plan{voice:male, median:110}, _)
register(middle_of_voice, Plan, Hz) :-
    plan{voice:Voice, median:Median} :< Plan,
    voice_pitch(Voice, Hz),
    recording_limit(register_semitones, Most),
    semitones_apart(Hz, Median, Apart),
    Apart =< Most.
% @rule median_of_melody Any other plan uses the median of its own melody.
% @example ?- plan_register(plan{voice:male, median:400}, _)
register(median_of_melody, Plan, Hz) :-
    get_dict(median, Plan, Hz).

%!  nearest_voice(+Hz:number, -Voice:atom) is det.
%
%   The voice that copies a speaker with this median pitch.

nearest_voice(Hz, Voice) :-
    aggregate_all(min(Apart, Name),
                  ( member(Name, [male, female]),
                    voice_pitch(Name, Own),
                    semitones_apart(Hz, Own, Apart)
                  ),
                  min(_, Voice)).

semitones_apart(Hz, Other, Semitones) :-
    Semitones is abs(12 * log(Hz / Other) / log(2)).
