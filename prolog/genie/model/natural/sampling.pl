:- module(genie_natural_sampling, [sampled/5]).
:- use_module(library(apply), [maplist/3]).
:- use_module(genie(model/natural/contour), [level_at/4]).
:- use_module(genie_data(constants), [reference_hz/1]).
:- use_module(genie_data(natural/tones), [sample_ms/1, voice_limit/3]).

/** <module> From a smooth curve to points on phones

Each phone gets a point at its start, more while the tones move, and one at each target of a tone.
*/

%!  sampled(+Words0:list, +Tones:list, +Line:list, +Range:number, -Words:list) is det.
%
%   The curve is the sum of Tones, which is smooth, and Line, which is straight between its points.
%   Towards either end of its range, which Range scales, the voice gives way ever less.

sampled(Words0, Tones, Line, Range, Words) :-
    reference_hz(Hz),
    sample_ms(Step),
    maplist(limit(Range), [bottom, top], [Bottom, Top]),
    words(Words0, 0, voice(Hz, Step, Bottom, Top), Tones-Line, Words).

limit(Range, End, Easy-Room) :-
    voice_limit(End, UsualEasy, Utmost),
    Easy is max(1, Range) * UsualEasy,
    Room is max(1, Range) * (Utmost - UsualEasy).

words([], _, _, _, []).
words([Word0|Words0], Start, Voice, Curve0, [Word|Words]) :-
    word{syllables:Syllables0, pause_ms:Pause} :< Word0,
    (   Pause =:= 0,
        Words0 \== []
    ->  Ending = open
    ;   Ending = closed
    ),
    syllables(Syllables0, Ending, Start, End, Voice, Curve0, Curve, Syllables),
    put_dict(syllables, Word0, Syllables, Word),
    Next is End + Pause,
    words(Words0, Next, Voice, Curve, Words).

syllables([], _, End, End, _, Curve, Curve, []).
syllables([Syllable0|Syllables0], Ending, Start, End, Voice, Curve0, Curve, [Syllable|Syllables]) :-
    get_dict(phones, Syllable0, Phones0),
    (   Syllables0 == []
    ->  Own = Ending
    ;   Own = open
    ),
    phones(Phones0, Own, Start, Next, Voice, Curve0, Curve1, Phones),
    put_dict(phones, Syllable0, Phones, Syllable),
    syllables(Syllables0, Ending, Next, End, Voice, Curve1, Curve, Syllables).

phones([], _, End, End, _, Curve, Curve, []).
phones([Phone0|Phones0], Ending, Start, End, Voice, Curve0, Curve, [Phone|Phones]) :-
    get_dict(ms, Phone0, Ms),
    Next is Start + Ms,
    (   Phones0 == [],
        Ending == closed
    ->  points(Start, Start, Next, Voice, Curve0, Curve1, Points, [1-Hz]),
        hertz(Next, Voice, Curve1, Curve2, Hz)
    ;   points(Start, Start, Next, Voice, Curve0, Curve2, Points, [])
    ),
    put_dict(f0, Phone0, Points, Phone),
    phones(Phones0, Ending, Next, End, Voice, Curve2, Curve, Phones).

points(Ms, Start, End, Voice, Curve0, Curve, [Position-Hz|Points], Rest) :-
    Position is (Ms - Start) / max(1, End - Start),
    hertz(Ms, Voice, Curve0, Curve1, Hz),
    Curve1 = Tones-_,
    (   next_moment(Tones, Ms, End, Voice, Next)
    ->  points(Next, Start, End, Voice, Curve1, Curve, Points, Rest)
    ;   Curve-Points = Curve1-Rest
    ).

% Equal steps to the next target or the phone's end, or straight there on a level stretch.
next_moment([From-Old|Later], Ms, End, Voice, Next) :-
    (   Ms < From
    ->  Stop = From,
        Steps = 1
    ;   Later = [Stop-New|_],
        arg(2, Voice, Step),
        (   Old =:= New
        ->  Steps = 1
        ;   Steps is max(1, round((min(Stop, End) - Ms) / Step))
        )
    ),
    Until is min(Stop, End),
    (   Steps =:= 1
    ->  Next = Until
    ;   Next is Ms + (Until - Ms) / Steps
    ),
    Next < End - 1.

hertz(Ms, voice(Reference, _, Low-Below, High-Above), Tones0-Line0, Tones-Line, Hz) :-
    level_at(Tones0, Ms, Tone, Tones),
    line_at(Line0, Ms, Level, Line),
    Wanted is Tone + Level,
    (   Wanted < Low
    ->  Reached is Low + Below * tanh((Wanted - Low) / Below)
    ;   Wanted > High
    ->  Reached is High + Above * tanh((Wanted - High) / Above)
    ;   Reached = Wanted
    ),
    Hz is Reference * 2.0 ** (Reached / 12.0).

line_at(Points0, Ms, Level, Points) :-
    Points0 = [From-Old|Later],
    (   Later = [To-New|_],
        Ms > From
    ->  (   Ms >= To
        ->  line_at(Later, Ms, Level, Points)
        ;   Level is Old + (New - Old) * (Ms - From) / (To - From),
            Points = Points0
        )
    ;   Level = Old,
        Points = Points0
    ).
