:- encoding(utf8).
:- module(genie_concept_text_planner, [report/4, opening_rule/3, day_rule/3]).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module(genie(concept/fields), [field/4]).
:- use_module(genie(concept/source), [source_data/3]).
:- use_module(genie(concept/forecast), [checked_forecast/3]).
:- use_module(genie(core/rules), [all_rules/3, first_rule/4, rule_is_on/1]).
:- use_module(genie_data(concept/weather),
              [ area_phrase/2, compass_point/2, day_phrase/2, hazard/2, intensity/2,
                precipitation/2, situation/2, sky/3, threshold/2, time_phrase/2, wind_strength/2
              ]).

/** <module> The text planner: from weather data to sentence plans

A plan is a clause of the concept format. Rules give it EMPH where the weather turns or
threatens. Then whatever was mentioned on this day or the one before is marked GIVEN.
*/

%!  report(+Data, +At:list, -Plans:list, -Topics:list(atom)) is det.
%
%   Each plan is plan(Place, Clause, Why). The Topics go without saying in a weather report.

report(Data, At, Plans, ['Wetter']) :-
    checked_forecast(Data, At, Forecast),
    all_rules(opening_rule, Forecast, Fired),
    maplist(plan(At), Fired, Opening),
    get_dict(days, Forecast, Days),
    foldl(day_plans, Days, Later, day{precipitation:[]}-[], _),
    append([Opening|Later], Plans).

plan(At, Rule-Term, plan(At, Clause, [plan:Rule])) :-
    source_data(Term, "a sentence plan", Clause).

%!  opening_rule(?Name, +Forecast:dict, -Clause) is nondet.

% @set opening_rule The sentences that open a weather report. All rules that hold give one. The
%   subject is the forecast.
% @reports plan
% @values List

% @rule announcement The report opens by naming itself and its region.
% @example [forecast:[days:[[day:today, sky:sunny]]]]
opening_rule(announcement, Forecast,
             [verb:'hören', subject:'Sie', object:[noun:'Wetterbericht', modifiers:For]]) :-
    findall([preposition:'für', name:Region], get_dict(region, Forecast, Region), For).
% @rule general_situation A high or a low is named before the days.
% @example [forecast:[situation:low, days:[[day:today, sky:sunny]]]]
opening_rule(general_situation, Forecast,
             [verb:bestimmen, subject:[noun:Noun, determiner:indefinite], object:'Wetterlage']) :-
    get_dict(situation, Forecast, Situation),
    situation(Situation, Noun).

day_plans(Day, Plans, Previous-Old, Day-New) :-
    _{at:At, day:Name} :< Day,
    findall(Rule-Clause,
            ( subject_matter(Day, Matter),
              first_rule(day_rule, news(Matter, Day, Previous), Rule, Clause)
            ),
            Fired),
    maplist(plan(At), Fired, Undated),
    day_phrase(Name, Phrase),
    dated(Undated, Phrase, Dated),
    foldl(with_givenness(Old), Dated, Plans, [], New).

subject_matter(_, sky).
subject_matter(Day, precipitation(Falls)) :-
    get_dict(precipitation, Day, All),
    in_pairs(All, Falls).
subject_matter(_, temperature).
subject_matter(_, wind).
subject_matter(_, warning).

in_pairs([First, Second, Third|Falls], Pair) :-
    !,
    (   Pair = [First, Second]
    ;   in_pairs([Third|Falls], Pair)
    ).
in_pairs(Falls, Falls).

% The day's first sentence starts with the day.
dated([], _, []).
dated([plan(At, Clause0, Why)|Plans], Features, [plan(At, Clause, Why)|Plans]) :-
    dict_create(Phrase, data, [front:true|Features]),
    opened(Phrase, Clause0, Clause).

opened(Phrase, Clause0, Clause), get_dict(and, Clause0, [First0|Rest]) =>
    opened(Phrase, First0, First),
    put_dict(and, Clause0, [First|Rest], Clause).
opened(Phrase, Clause0, Clause) =>
    field(adverbials, Clause0, [], Others0),
    maplist(in_the_middle, Others0, Others),
    put_dict(adverbials, Clause0, [Phrase|Others], Clause).

in_the_middle(Phrase0, Phrase) :-
    put_dict(front, Phrase0, false, Phrase).

%!  day_rule(?Name, +News, -Clause) is nondet.
%
%   News is news(Matter, Day, PreviousDay). For each matter the first rule that holds is used.

% @set day_rule The sentence for each matter of a day: sky, precipitation, temperature, wind and
%   warning. The first rule that holds wins. The subject is news(Matter, Day, PreviousDay).
% @reports plan
% @values List

% @rule sky_stays A sky like yesterday's stays.
% @example [forecast:[days:[[day:today, sky:sunny], [day:tomorrow, sky:sunny]]]]
day_rule(sky_stays, news(sky, Day, Previous),
         [verb:bleiben, subject:es, complement:[adjective:Adjective]]) :-
    get_dict(sky, Day, Sky),
    get_dict(sky, Previous, Sky),
    sky(Sky, Adjective, _).
% @rule sky_changes Another sky than yesterday's is a change, emphasised if it is great.
% @example [forecast:[days:[[day:today, sky:sunny], [day:tomorrow, sky:cloudy]]]]
day_rule(sky_changes, news(sky, Day, Previous),
         [verb:werden, subject:es, complement:[adjective:Adjective, emphasis:Emphasis]]) :-
    get_dict(sky, Day, Sky),
    get_dict(sky, Previous, Before),
    sky(Sky, Adjective, Cover),
    sky(Before, _, Earlier),
    reaches(abs(Cover - Earlier), sky_contrast, Emphasis).
% @rule sky_state On the first day, the sky is simply stated.
% @example [forecast:[days:[[day:today, sky:sunny]]]]
day_rule(sky_state, news(sky, Day, _), [verb:sein, subject:es, complement:[adjective:Adjective]]) :-
    get_dict(sky, Day, Sky),
    sky(Sky, Adjective, _).

% @rule dry_again A dry day after a wet one is dry again.
% @example [forecast:[days:[[day:today, precipitation:[kind:rain]], [day:tomorrow, sky:sunny]]]]
day_rule(dry_again, news(precipitation([]), Day, Previous),
         [verb:sein, subject:es, adverbials:[[adverb:wieder]], complement:[adjective:trocken]]) :-
    get_dict(precipitation, Previous, [_|_]),
    get_dict(sky, Day, _).
% @rule one_precipitation One kind of precipitation has a sentence of its own.
% @example [forecast:[days:[[day:today, precipitation:[kind:rain]]]]]
day_rule(one_precipitation, news(precipitation([Fall]), _, _), Clause) :-
    fall(Fall, Clause).
% @rule two_precipitations Two kinds of precipitation are joined by "und".
% @example [forecast:[days:[[day:today, precipitation:[[kind:rain], [kind:snow]]]]]]
day_rule(two_precipitations, news(precipitation([First, Second]), _, _), [and:Clauses]) :-
    maplist(fall, [First, Second], Clauses).

% @rule temperature_changes A temperature that differs from yesterday's rises or sinks, emphasised
%   if by much.
% @example [forecast:[days:[[day:today, temperature:[max:4]], [day:tomorrow,
%   temperature:[max:14]]]]]
day_rule(temperature_changes, news(temperature, Day, Previous),
         [ verb:Verb, emphasis:Emphasis, subject:[noun:'Temperatur'],
           complement:[preposition:auf, case:accusative, noun:'Grad'|Amount]
         ]) :-
    get_dict(temperature, Day, Now),
    get_dict(temperature, Previous, Before),
    get_dict(max, Now, Max),
    get_dict(max, Before, Earlier),
    reaches(abs(Max - Earlier), temperature_change, true),
    reaches(abs(Max - Earlier), temperature_jump, Emphasis),
    (   Max > Earlier
    ->  Verb = steigen
    ;   Verb = sinken
    ),
    degrees(Now, Amount).
% @rule temperature_range A temperature that has not changed much is simply stated.
% @example [forecast:[days:[[day:today, temperature:[max:4]]]]]
day_rule(temperature_range, news(temperature, Day, _),
         [ verb:liegen, subject:[noun:'Temperatur'],
           complement:[preposition:Preposition, noun:'Grad'|Amount]
         ]) :-
    get_dict(temperature, Day, Now),
    degrees(Now, Amount),
    (   memberchk(to:_, Amount)
    ->  Preposition = zwischen
    ;   Preposition = bei
    ).

% @rule gusts Gusts are the main news, and the wind goes into a relative clause.
% @example [forecast:[days:[[day:today, wind:[speed:45, gusts:80]]]]]
day_rule(gusts, news(wind, Day, _),
         [ verb:erreichen, subject:[noun:'Wind', relative:Relative],
           adverbials:[[preposition:in, noun:'Böe', number:plural, determiner:none]],
           object:[ amount:Gusts, noun:'Kilometer',
                    modifiers:[[preposition:pro, noun:'Stunde', determiner:none]]
                  ]
         ]) :-
    get_dict(wind, Day, Wind),
    get_dict(gusts, Wind, Gusts),
    blowing(Wind, Relative).
% @rule calm Hardly any wind is called a calm.
% @example [forecast:[days:[[day:today, wind:[speed:0]]]]]
day_rule(calm, news(wind, Day, _), [verb:sein, subject:es, complement:[adjective:windstill]]) :-
    get_dict(wind, Day, Wind),
    get_dict(speed, Wind, Speed),
    reaches(Speed, calm, false).
% @rule wind The wind is given by its strength and direction.
% @example [forecast:[days:[[day:today, wind:[speed:25]]]]]
day_rule(wind, news(wind, Day, _), [subject:[noun:'Wind']|Blowing]) :-
    get_dict(wind, Day, Wind),
    blowing(Wind, Blowing).

% @rule warning A warning is a command, with the hazard emphasised.
% @example [forecast:[days:[[day:today, warning:ice]]]]
day_rule(warning, news(warning, Day, _),
         [ verb:rechnen, type:imperative, adverbials:Cause,
           complement:[preposition:mit, noun:Noun, determiner:none, emphasis:true]
         ]) :-
    get_dict(warning, Day, Hazard),
    hazard(Hazard, Noun),
    findall([ conjunction:weil, verb:fallen, subject:[noun:'Temperatur'],
              complement:[preposition:unter, case:accusative, amount:0, noun:'Grad']
            ],
            ( memberchk(Hazard, [ice, frost]),
              get_dict(temperature, Day, Now),
              get_dict(min, Now, Min),
              Min < 0
            ),
            Cause).

reaches(Amount, Name, Truth) :-
    threshold(Name, Least),
    (   Amount >= Least
    ->  Truth = true
    ;   Truth = false
    ).

degrees(Temperature, Amount), _{min:Min, max:Max} :< Temperature =>
    (   Min =:= Max
    ->  Amount = [amount:Max]
    ;   Amount = [amount:Min, to:Max]
    ).
degrees(Temperature, Amount), get_dict(max, Temperature, Max) =>
    Amount = [amount:Max, qualifier:maximal].
degrees(Temperature, Amount) =>
    get_dict(min, Temperature, Min),
    Amount = [amount:Min, qualifier:minimal].

fall(Fall, Clause) :-
    _{kind:Kind, probability:Probability} :< Fall,
    findall(Phrase, setting(Fall, Phrase), Settings0),
    (   Settings0 = [First|Others]
    ->  Settings = [[front:true|First]|Others]
    ;   Settings = []
    ),
    findall([adjective:Adjective, emphasis:Emphasis], strength(Fall, Adjective, Emphasis),
            Strength),
    (   precipitation(Kind, verb(Verb))
    ->  append(Settings, Strength, Adverbials),
        Certain = [verb:Verb, adverbials:Adverbials]
    ;   precipitation(Kind, noun(Noun)),
        Certain = [ verb:geben, subject:es, adverbials:Settings,
                    object:[noun:Noun, number:plural, determiner:none, adjectives:Strength]
                  ]
    ),
    (   reaches(Probability, likely, true)
    ->  Clause = Certain
    ;   Clause = [modal:'können'|Certain]
    ).

setting(Fall, Phrase) :-
    get_dict(time, Fall, Time),
    time_phrase(Time, Phrase).
setting(Fall, Phrase) :-
    get_dict(area, Fall, Area),
    area_phrase(Area, Phrase).

strength(Fall, Adjective, Emphasis) :-
    get_dict(intensity, Fall, Intensity),
    intensity(Intensity, Adjective),
    (   Intensity == heavy
    ->  Emphasis = true
    ;   Emphasis = false
    ).

blowing(Wind, [verb:wehen, adverbials:[[adjective:Adjective]|From]]) :-
    get_dict(speed, Wind, Speed),
    once(( wind_strength(Least, Adjective), Speed >= Least )),
    findall([preposition:aus, noun:Noun, determiner:none],
            ( get_dict(direction, Wind, Point), compass_point(Point, Noun) ),
            From).

% GIVEN. Times contrast with one another, and an amount is always news.

% @set plan_givenness What a report marks as given.

% @rule mentioned_before A word that was used on this day or the one before is given; times contrast
%   with one another, and an amount is always news.
% @example [forecast:[days:[[day:today, sky:sunny], [day:tomorrow, sky:sunny]]]]
with_givenness(Old, plan(At, Clause0, Why), plan(At, Clause, Why), Mentioned0, Mentioned) :-
    (   rule_is_on(mentioned_before)
    ->  append(Mentioned0, Old, Known),
        marked(Known, Clause0, Clause, Mentioned0, Mentioned)
    ;   Clause-Mentioned = Clause0-Mentioned0
    ).

marked(Known, Block0, Block, Mentioned0, Mentioned), is_dict(Block0) =>
    dict_pairs(Block0, Tag, Pairs0),
    foldl(marked_feature(Known), Pairs0, Pairs, Mentioned0, Mentioned1),
    (   member(Head, [noun, adjective, verb]),
        get_dict(Head, Block0, Lemma),
        \+ get_dict(amount, Block0, _),
        \+ ( ( day_phrase(_, Time) ; time_phrase(_, Time) ), memberchk(noun:Lemma, Time) )
    ->  (   memberchk(Lemma, Known)
        ->  Given = true
        ;   Given = false
        ),
        Mentioned = [Lemma|Mentioned1]
    ;   Given-Mentioned = false-Mentioned1
    ),
    dict_pairs(Block, Tag, [given-Given|Pairs]).
marked(Known, Blocks0, Blocks, Mentioned0, Mentioned), is_list(Blocks0) =>
    foldl(marked(Known), Blocks0, Blocks, Mentioned0, Mentioned).
marked(_, Value0, Value, Mentioned0, Mentioned) =>
    Value-Mentioned = Value0-Mentioned0.

marked_feature(Known, Key-Value0, Key-Value, Mentioned0, Mentioned) :-
    marked(Known, Value0, Value, Mentioned0, Mentioned).
