:- module(genie_genie_durations, [durations/2, element_durations/4]).
:- use_module(library(apply), [maplist/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie_data(genie/alphabet), [element/3]).
:- use_module(genie_data(genie/prosody), [reduction/2]).
:- use_module(lists, [native/3, peak_positions/2, set_native/4]).

/** <module> The three duration rules (3.3) */

%!  durations(+Utterance0, -Utterance) is det.
%
%   The rule behind each duration is kept in the list `duration_rules`.

:- det(durations/2).
durations(Utterance0, Utterance) :-
    get_dict(words, Utterance0, Words),
    peak_positions(Words, Peaks),
    native(Utterance0, phones, Elements),
    element_durations(Elements, Peaks, Durations, Rules),
    put_dict(duration_rules, Utterance0, Rules, Utterance1),
    set_native(durations, Durations, Utterance1, Utterance).

%!  element_durations(+Elements, +Peaks:list(integer), -Durations, -Rules) is semidet.
%
%   Durations are in frames, with -1 for the standard duration. Peaks are positions, in
%   order. Fails on an element that is not in the alphabet.

element_durations(Elements, Peaks, Durations, Rules) :-
    timed(Elements, 1, Peaks, Durations, Rules).

timed([], _, _, [], []).

% @set element_duration_rule The duration of an element, in frames. The first rule that holds wins.
%   The subject is element(Name, Kind, Standard, Stress, After).
% @reports duration
% @values Number
% @section 3.3

% @label standard Any other element keeps its standard duration, written -1.
% @example "This is a tricky project."
timed([Element|After], Position, Peaks0, [Duration|Durations], [Rule|Rules]) :-
    (   Peaks0 = [Position|Peaks]
    ->  Stress = peak
    ;   Peaks = Peaks0,
        Stress = plain
    ),
    element(Element, Kind, Standard),
    Subject = element(Element, Kind, Standard, Stress, After),
    (   first_rule(element_duration_rule, Subject, Fired, Frames)
    ->  Rule = Fired,
        Duration = Frames
    ;   Rule = standard,
        Duration = -1
    ),
    Next is Position + 1,
    timed(After, Next, Peaks, Durations, Rules).

% @rule peak_lengthened The element under a stress peak lasts one frame longer.
% @example "This is a tricky project."
element_duration_rule(peak_lengthened, element(_, _, Standard, peak, _), Frames) :-
    Frames is Standard + 1.
% @rule final_release_tripled The release of a plosive at the end of the sentence lasts three times
%   as long.
% @example "The cats drink milk."
element_duration_rule(final_release_tripled, element(_, release, Standard, _, After), Frames) :-
    maplist(is_release, After),
    Frames is 3 * Standard.
% @rule release_doubled The release of a plosive lasts twice as long, for more frication.
% @example "This is a tricky project."
element_duration_rule(release_doubled, element(_, release, Standard, _, _), Frames) :-
    Frames is 2 * Standard.
% @rule unstressed_reduced A long element without stress is shortened by a fixed proportion.
% @example "This is a tricky project."
element_duration_rule(unstressed_reduced, element(_, _, Standard, plain, _), Frames) :-
    reduction(Level, Percent),
    Standard > Level,
    Frames is (Standard * Percent + 50) // 100.

is_release(Element) :-
    element(Element, release, _).
