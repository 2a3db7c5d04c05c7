:- module(genie_concept_forecast, [checked_forecast/3]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(genie(concept/fields), [fault/3, fields/4, one_or_many/3]).
:- use_module(genie_data(concept/size_limits), [limit/2]).
:- use_module(genie_data(concept/weather),
              [ area_phrase/2, compass_point/2, day_phrase/2, hazard/2, intensity/2,
                precipitation/2, situation/2, sky/3, time_phrase/2
              ]).

/** <module> Checking forecast data */

%!  checked_forecast(+Data, +At:list, -Forecast:dict) is det.
%
%   Each of the `days` has its place under `at`, and a list under `precipitation`.

checked_forecast(Data, At, Forecast) :-
    names(situation, Situations),
    fields(Data, [region-text, situation-Situations, days-required(any)], At, Fields),
    get_dict(days, Fields, Given),
    one_or_many(Given, [days|At], Items),
    length(Items, Count),
    limit(days, Most),
    (   between(1, Most, Count)
    ->  maplist(day, Items, Days)
    ;   fault([days|At], "expected from 1 to ~d days, not ~d", [Most, Count])
    ),
    put_dict(days, Fields, Days, Forecast).

:- meta_predicate names(2, -).

names(Table, oneof(Names)) :-
    findall(Name, call(Table, Name, _), Names).

day(At-Data, Day) :-
    names(day_phrase, Days),
    names(hazard, Hazards),
    findall(Sky, sky(Sky, _, _), Skies),
    fields(Data,
           [ day-required(Days), sky-oneof(Skies), precipitation-(any=[]), temperature-any,
             wind-any, warning-Hazards
           ],
           At, Fields),
    (   dict_pairs(Fields, _, [day-_, precipitation-[]])
    ->  fault(At, "there is nothing to report: give sky, precipitation, temperature, wind or \c
                   warning", [])
    ;   true
    ),
    get_dict(precipitation, Fields, Falls0),
    one_or_many(Falls0, [precipitation|At], Items),
    maplist(fall, Items, Falls),
    foldl(measured(At), [temperature, wind], Fields, Checked),
    put_dict([at-At, precipitation-Falls], Checked, Day).

fall(At-Data0, Fall) :-
    (   atom(Data0)
    ->  Data = data{kind:Data0}
    ;   Data = Data0
    ),
    maplist(names, [precipitation, intensity, time_phrase, area_phrase],
            [Kinds, Intensities, Times, Areas]),
    fields(Data,
           [ kind-required(Kinds), intensity-Intensities, time-Times, area-Areas,
             probability-(between(1, 100)=100)
           ],
           At, Fall).

measured(At, Key, Day0, Day), get_dict(Key, Day0, Data) =>
    measures(Key, Schema, Low, High),
    fields(Data, Schema, [Key|At], Fields),
    (   get_dict(Low, Fields, Lower),
        get_dict(High, Fields, Higher),
        Lower > Higher
    ->  fault([Key|At], "~w ~w conflicts with ~w ~w", [Low, Lower, High, Higher])
    ;   dict_pairs(Fields, _, [])
    ->  fault([Key|At], "the feature ~w or ~w is missing", [Low, High])
    ;   put_dict(Key, Day0, Fields, Day)
    ).
measured(_, _, Day0, Day) =>
    Day = Day0.

measures(temperature, [min-between(-100, 100), max-between(-100, 100)], min, max).
measures(wind, [speed-required(between(0, 500)), direction-Points, gusts-between(0, 500)],
         speed, gusts) :-
    names(compass_point, Points).
