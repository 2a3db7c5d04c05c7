:- module(genie_natural_likeness, [likeness/4, best_lag/4, lagged/3]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/timeline), [curve_value/3]).
:- use_module(genie_data(natural/tones), [tone_ms/2, tone_semitones/2, tone_share/2]).

/** <module> Whether one curve is another at a different scale */

%!  likeness(+Model:list(pair), +Curve:list(pair), +Span:pair, -Scale:number) is semidet.
%
%   Between the times of Span the model moves, and Curve moves much as Scale times it does.

likeness(Model, Curve, Span, Scale) :-
    fit(Model, Curve, Span, Correlation, Scale),
    tone_share(least_likeness, Wanted),
    Correlation > Wanted.

%!  best_lag(+Model:list(pair), +Curve:list(pair), +Span:pair, -Ms:number) is det.
%!  lagged(+Ms:number, +Curve0:list(pair), -Curve:list(pair)) is det.
%
%   How much later than the model the curve moves, as it does in a style with other alignments.

best_lag(Model, Curve, Span, Lag) :-
    tone_ms(greatest_lag, Most),
    tone_ms(lag_step, Step),
    Steps is Most // Step,
    Fewest is -Steps,
    (   aggregate_all(max(Correlation, Ms),
                      ( between(Fewest, Steps, Count),
                        Ms is Count * Step,
                        lagged(Ms, Model, Later),
                        fit(Later, Curve, Span, Correlation, _)
                      ),
                      max(_, Found))
    ->  Lag = Found
    ;   Lag = 0
    ).

lagged(Lag, Curve0, Curve) :-
    maplist(later(Lag), Curve0, Curve).

later(Lag, Ms0-Level, Ms-Level) :-
    Ms is Ms0 + Lag.

fit(Model, Curve, Start-End, Correlation, Scale) :-
    findall(X-Y, ( member(Ms-X, Model), Ms >= Start, Ms =< End, curve_value(Curve, Ms, Y) ), Pairs),
    foldl(summed, Pairs, sums(0, 0, 0, 0, 0, 0), sums(Count, X, Y, XX, YY, XY)),
    Count > 2,
    OfModel is XX/Count - (X/Count)**2,
    OfCurve is YY/Count - (Y/Count)**2,
    Shared is XY/Count - X*Y/Count**2,
    tone_semitones(least_spread, Least),
    OfModel > Least**2,
    OfCurve > 0.001,
    Correlation is Shared / sqrt(OfModel * OfCurve),
    Scale is Shared / OfModel.

summed(X-Y, sums(Count0, X0, Y0, XX0, YY0, XY0), sums(Count, X1, Y1, XX, YY, XY)) :-
    Count is Count0 + 1,
    X1 is X0 + X,
    Y1 is Y0 + Y,
    XX is XX0 + X*X,
    YY is YY0 + Y*Y,
    XY is XY0 + X*Y.
