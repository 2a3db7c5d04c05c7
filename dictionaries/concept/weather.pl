:- encoding(utf8).
:- module(genie_viectos_weather,
          [ day_phrase/2, time_phrase/2, area_phrase/2, compass_point/2, sky/3, precipitation/2,
            intensity/2, wind_strength/2, situation/2, hazard/2, threshold/2
          ]).

/** <module> The words and thresholds of the weather planner. All are ours. */

%!  day_phrase(?Day, ?Lemmas) is nondet.
%!  time_phrase(?Time, ?Lemmas) is nondet.
%!  area_phrase(?Area, ?Lemmas) is nondet.
%
%   Lemmas are the features of a phrase.

day_phrase(today,              [adverb:heute]).
day_phrase(tomorrow,           [adverb:morgen]).
day_phrase(day_after_tomorrow, [adverb:'übermorgen']).
day_phrase(monday,             [preposition:an, noun:'Montag']).
day_phrase(tuesday,            [preposition:an, noun:'Dienstag']).
day_phrase(wednesday,          [preposition:an, noun:'Mittwoch']).
day_phrase(thursday,           [preposition:an, noun:'Donnerstag']).
day_phrase(friday,             [preposition:an, noun:'Freitag']).
day_phrase(saturday,           [preposition:an, noun:'Samstag']).
day_phrase(sunday,             [preposition:an, noun:'Sonntag']).

time_phrase(morning,   [preposition:an, noun:'Vormittag']).
time_phrase(noon,      [preposition:an, noun:'Mittag']).
time_phrase(afternoon, [preposition:an, noun:'Nachmittag']).
time_phrase(evening,   [preposition:an, noun:'Abend']).
time_phrase(night,     [preposition:in, noun:'Nacht']).

area_phrase(Point,     [preposition:in, noun:Noun]) :- compass_point(Point, Noun).
area_phrase(mountains, [preposition:in, noun:'Berg', number:plural]).
area_phrase(valleys,   [preposition:in, noun:'Tal', number:plural]).
area_phrase(coast,     [preposition:an, noun:'Küste']).

%!  compass_point(?Point, ?Noun) is nondet.

compass_point(north,     'Norden').
compass_point(northeast, 'Nordosten').
compass_point(east,      'Osten').
compass_point(southeast, 'Südosten').
compass_point(south,     'Süden').
compass_point(southwest, 'Südwesten').
compass_point(west,      'Westen').
compass_point(northwest, 'Nordwesten').

%!  sky(?Sky, ?Adjective, ?Cover) is nondet.
%
%   Cover runs from 0, no cloud, to 4.

sky(sunny,         sonnig,    0).
sky(fair,          heiter,    1).
sky(partly_cloudy, wolkig,    2).
sky(cloudy,        'bewölkt', 3).
sky(overcast,      bedeckt,   4).
sky(fog,           neblig,    4).

%!  precipitation(?Kind, ?Word) is nondet.

precipitation(rain,         verb(regnen)).
precipitation(snow,         verb(schneien)).
precipitation(hail,         verb(hageln)).
precipitation(showers,      noun('Schauer')).
precipitation(thunderstorm, noun('Gewitter')).

%!  intensity(?Intensity, ?Adjective) is nondet.

intensity(light,    leicht).
intensity(moderate, 'mäßig').
intensity(heavy,    'kräftig').

%!  wind_strength(?FromKmPerHour, ?Adjective) is nondet.
%
%   The strongest first.

wind_strength(62, 'stürmisch').
wind_strength(39, stark).
wind_strength(20, 'mäßig').
wind_strength(0,  schwach).

%!  situation(?Situation, ?Noun) is nondet.
%!  hazard(?Warning, ?Noun) is nondet.

situation(high,       'Hoch').
situation(low,        'Tief').
situation(cold_front, 'Kaltfront').
situation(warm_front, 'Warmfront').

hazard(storm, 'Sturm').
hazard(ice,   'Glatteis').
hazard(frost, 'Frost').
hazard(heat,  'Hitze').
hazard(fog,   'Nebel').
hazard(hail,  'Hagel').
hazard(flood, 'Hochwasser').

%!  threshold(?What, ?Value) is nondet.

threshold(sky_contrast,       3).       % steps of cover from one day to the next
threshold(temperature_change, 3).       % degrees that are told as a rise or a fall
threshold(temperature_jump,   8).       % degrees that are emphasised
threshold(calm,               2).       % km/h
threshold(likely,             60).      % per cent; below it, precipitation is only possible
