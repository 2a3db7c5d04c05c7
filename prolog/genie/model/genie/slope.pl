:- module(genie_genie_slope, [slope/2, fitted_slope/3]).
:- use_module(library(error), [must_be/2]).
:- use_module(library(lists), [nth0/3]).
:- use_module(genie(core/errors), [refusing_plainly/1]).
:- use_module(genie_data(genie/prosody), [skeleton/2]).
:- use_module(lists, [native/3, set_native/4]).
:- use_module(sentence_type, [utterance_type/2]).

/** <module> Fitting the skeleton slope to the sentence (3.2.1) */

%!  slope(+Utterance0, -Utterance) is det.

:- det(slope/2).
slope(Utterance0, Utterance) :-
    utterance_type(Utterance0, Type),
    native(Utterance0, phones, Elements),
    length(Elements, Length),
    fitted_slope(Type, Length, Slope),
    set_native(f0, Slope, Utterance0, Utterance).

%!  fitted_slope(?Type:atom, ?Length:nonneg, ?Slope:list(integer)) is nondet.
%
%   Slope is the skeleton of Type, fitted to Length elements. Either Length or Slope must be
%   given; semidet when Type is too.

fitted_slope(Type, Length, Slope) :-
    (   is_list(Slope)
    ->  length(Slope, Length)
    ;   refusing_plainly(must_be(nonneg, Length))
    ),
    skeleton(Type, Skeleton),
    length(Skeleton, Steps),
    Sentinel is Length // Steps,
    (   Sentinel > 0
    ->  repeated(Length, Sentinel, Sentinel, Skeleton, Fitted)
    ;   sampled(Length, Steps, Skeleton, Fitted)
    ),
    Slope = Fitted.

% The last value fills what the division left over.
repeated(0, _, _, _, Slope) =>
    Slope = [].
repeated(Length, 0, Sentinel, [_, Next|Values], Slope) =>
    repeated(Length, Sentinel, Sentinel, [Next|Values], Slope).
repeated(Length, Left, Sentinel, [Value|Values], Slope) =>
    Slope = [Value|Rest],
    Shorter is Length - 1,
    Fewer is Left - 1,
    repeated(Shorter, Fewer, Sentinel, [Value|Values], Rest).

% Ours: a sentence shorter than the skeleton takes values at even steps from end to end.
sampled(Length, Steps, Skeleton, Slope) :-
    findall(Value,
            ( between(1, Length, Position),
              Index is round((Position - 1) * (Steps - 1) / max(1, Length - 1)),
              nth0(Index, Skeleton, Value)
            ),
            Slope).
