:- module(genie_timeline, [f0_curve/3, curve_value/3, words_ms/2, closed/2, three_lists/4]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, last/2]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(core/utterance), [asked/3, word_phones/2]).
:- use_module(genie_data(constants), [edge_silence_ms/1, reference_hz/1]).

/** <module> From durations and targets on phones to absolute time */

%!  f0_curve(+Words:list(dict), +Start:integer, -Points:list(pair)) is det.
%
%   Points are Ms-Hz, at whole milliseconds that only increase. The curve reaches from the
%   start of the first phone to the end of the last.

f0_curve(Words, Start, Points) :-
    words_targets(Words, Start, Start, End, Targets),
    (   Targets = [_-First|_]
    ->  true
    ;   reference_hz(First)
    ),
    increasing(Targets, Start, First, End, Rest),
    Points = [Start-First|Rest].

words_targets([], _, End, End, []).
words_targets([Word|Words], Start, _, End, Targets) :-
    word_phones(Word, Phones),
    phones_targets(Phones, Start, WordEnd, Targets, Later),
    get_dict(pause_ms, Word, Pause),
    Next is WordEnd + Pause,
    words_targets(Words, Next, WordEnd, End, Later).

phones_targets([], End, End, Rest, Rest).
phones_targets([Phone|Phones], Start, End, Targets, Rest) :-
    get_dict(ms, Phone, Ms),
    get_dict(f0, Phone, Own),
    placed(Own, Start, Ms, Targets, Later),
    Next is Start + Ms,
    phones_targets(Phones, Next, End, Later, Rest).

placed([], _, _, Rest, Rest).
placed([Position-Hz|Own], Start, Ms, [Time-Hz|Targets], Rest) :-
    Time is round(Start) + round(Position*Ms),
    placed(Own, Start, Ms, Targets, Rest).

% A second value at one time moves a millisecond on, so that a step stays a step.
increasing([], Time, Hz, End, Points) :-
    (   Time < End
    ->  Points = [End-Hz]
    ;   Points = []
    ).
increasing([Time1-Hz1|Targets], Time0, Hz0, End, Points) :-
    Time is max(Time1, Time0 + 1),
    (   (   Time > End
        ;   Time1 =< Time0,
            Hz1 =:= Hz0
        )
    ->  increasing(Targets, Time0, Hz0, End, Points)
    ;   Points = [Time-Hz1|Rest],
        increasing(Targets, Time, Hz1, End, Rest)
    ).

%!  curve_value(+Points:list(pair), +Time:number, -Value:number) is det.
%
%   The value of a piecewise linear curve, which is level beyond its ends.

curve_value([Time0-Value0|Points], Time, Value) :-
    (   Time > Time0,
        Points = [Time1-Value1|_]
    ->  (   Time < Time1
        ->  Value is Value0 + (Value1 - Value0) * (Time - Time0) / (Time1 - Time0)
        ;   curve_value(Points, Time, Value)
        )
    ;   Value = Value0
    ).

%!  words_ms(+Words:list(dict), -Ms:number) is det.
%
%   How long the words last, with the pause after each.

words_ms(Words, Ms) :-
    foldl(add_word, Words, 0, Ms).

add_word(Word, Ms0, Ms) :-
    word_phones(Word, Phones),
    get_dict(pause_ms, Word, Pause),
    foldl(add_phone, Phones, Ms0, Ms1),
    Ms is Ms1 + Pause.

add_phone(Phone, Ms0, Ms) :-
    get_dict(ms, Phone, Own),
    Ms is Ms0 + Own.

%!  closed(+Utterance0:dict, -Utterance:dict) is det.
%
%   The end of a text: a short silence replaces the last pause, unless markup timed it.

closed(Utterance0, Utterance) :-
    get_dict(words, Utterance0, Words0),
    (   last(Words0, Last0),
        \+ asked(Last0, pause_ms, _),
        \+ ( asked(Last0, paced_pause_ms, Asked), Asked > 0 )
    ->  edge_silence_ms(Ms),
        put_dict(pause_ms, Last0, Ms, Last),
        once(append(Front, [_], Words0)),
        append(Front, [Last], Words),
        put_dict(words, Utterance0, Words, Utterance)
    ;   Utterance = Utterance0
    ).

%!  three_lists(+Utterance:dict, -Phones:list(atom), -Hz:list, -Ms:list) is det.
%
%   Three lists of one length: IPA with '_' for a pause, the pitch at the middle of each,
%   and its duration.

three_lists(Utterance, Phones, Hz, Ms) :-
    (   is_dict(Utterance),
        get_dict(words, Utterance, Words)
    ->  true
    ;   refuse("three_lists/4 takes a plan, as plan/3 gives it", [])
    ),
    edge_silence_ms(Start),
    f0_curve(Words, Start, Curve),
    foldl(word_segments, Words, Segments, []),
    columns(['_'-Start|Segments], 0, Curve, Phones, Hz, Ms).

word_segments(Word, Segments, Rest) :-
    word_phones(Word, Phones),
    maplist(segment, Phones, Own),
    get_dict(pause_ms, Word, Pause),
    (   Pause > 0
    ->  append(Own, ['_'-Pause|Rest], Segments)
    ;   append(Own, Rest, Segments)
    ).

segment(Phone, Ipa-Ms) :-
    phone{ipa:Ipa, ms:Ms} :< Phone.

columns([], _, _, [], [], []).
columns([Ipa-Ms|Segments], Start, Curve0, [Ipa|Ipas], [Hz|Pitches], [Ms|Durations]) :-
    Middle is Start + Ms/2,
    from_time(Curve0, Middle, Curve),
    curve_value(Curve, Middle, Exact),
    Hz is floor(Exact*10 + 0.5) / 10.0,
    Next is Start + Ms,
    columns(Segments, Next, Curve, Ipas, Pitches, Durations).

from_time([_|Points], Time, Curve), Points = [Next-_|_], Next =< Time =>
    from_time(Points, Time, Curve).
from_time(Points, _, Curve) =>
    Curve = Points.
