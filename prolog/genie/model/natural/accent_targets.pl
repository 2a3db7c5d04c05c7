:- module(genie_natural_accent_targets,
          [accent_targets/5, accent_tones/2, initial_targets/5, squeezed/4]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [last/2]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(core/word_queries), [key_or/4]).
:- use_module(genie(model/natural/edge_targets), [fall_ms/3]).
:- use_module(genie_data(natural/tones),
              [accent_shape/3, initial_tones/2, shape_tones/2, tone_ms/2, tone_share/2]).

/** <module> From the tones of one accent to targets

A target is Ms-Semitones, over the register line. A place is place(Previous, Times, Next): the
landmarks of the accented syllable, and of its neighbours in the phrase or none.
*/

%!  accent_targets(+Peak:dict, +Place, +Room, +Style:dict, -Targets:list(pair)) is det.
%
%   Room is room(Earliest, Latest, Bound). Tones that do not fit between the first two move
%   closer together. A shift that was asked for may then take them as far as Bound.

accent_targets(Peak, Place, room(Earliest, Latest, Bound), Style, Targets) :-
    peak{word:Word, size:Size0, range:Range} :< Peak,
    accent_tones(Peak, Tones),
    key_or(Word, accent_size, 1, Factor),
    Size is Factor * Size0,
    get_dict(low_size, Style, Low),
    Depth is Factor * Range * Low,
    placed(Tones, none, at(Place, Peak, Latest, Style), Size-Depth, Ideal),
    get_dict(peak_shift_ms, Style, Usual),
    maplist(delayed(Usual), Ideal, Delayed),
    Place = place(_, times(_, Vowel, _, _, _), _),
    squeezed(Delayed, Vowel, Latest, Fitted),
    tone_ms(closest, Gap),
    in_order(Fitted, Earliest, Gap, Ordered),
    key_or(Word, accent_shift_ms, 0, Shift),
    shifted(Shift, Ordered, Earliest, Bound, Word, Targets).

%!  accent_tones(+Peak:dict, -Tones:list(pair)) is det.
%
%   A label that only a stored utterance knows sounds as H*.

accent_tones(Peak, Tones) :-
    get_dict(word, Peak, Word),
    get_dict(accent, Word, Accent),
    (   accent_shape(Accent, Shape, _)
    ->  shape_tones(Shape, Tones)
    ;   shape_tones(peak, Tones)
    ).

%!  initial_targets(+Label, +Start:number, +Range:number, +Style:dict, -Targets) is semidet.

initial_targets(Label, Start, Range, Style, Targets) :-
    initial_tones(Label, Tones),
    style{peak_size:High, low_size:Low} :< Style,
    Size is Range * High,
    Depth is Range * Low,
    placed(Tones, Start, none, Size-Depth, Targets).

placed([], _, _, _, []).
placed([Height-Alignment|Tones], Before, At, Size-Depth, [Ms-Level|Targets]) :-
    (   Height > 0
    ->  Level is Height * Size
    ;   Level is Height * Depth
    ),
    (   Before == none,
        leading(Alignment, At, Own)
    ->  placed(Tones, none, At, Size-Depth, Targets),
        Targets = [Star-_|_],
        tone_ms(leading, Least),
        Ms is min(Own, Star - Least)
    ;   aligned(Alignment, Before, At, Ms),
        placed(Tones, Ms, At, Size-Depth, Targets)
    ).

leading(onset, at(place(_, times(Start, _, _, _, _), _), _, _, _), Start).
leading(previous_vowel, at(place(Previous, times(Start, _, _, _, _), _), _, _, _), Ms) :-
    (   Previous = times(_, From, Until, _, _)
    ->  Ms is (From + Until) / 2
    ;   Ms = Start
    ).

aligned(rhyme(Share), _, at(place(_, times(_, Vowel, _, Voiced, _), _), _, _, _), Ms) =>
    Ms is Vowel + Share * (Voiced - Vowel).
aligned(peak(Later), Before, At, Ms) =>
    At = at(_, Peak, _, Style),
    (   get_dict(main, Peak, true)
    ->  get_dict(main_peak_alignment, Style, Usual)
    ;   get_dict(peak_alignment, Style, Usual)
    ),
    tone_share(earliest_peak, Least),
    tone_share(latest_peak, Most),
    Share is max(Least, min(Most, Usual + Later)),
    aligned(rhyme(Share), Before, At, Ms).
aligned(next_vowel(Share), _, at(place(_, _, times(_, From, Until, _, _)), _, _, _), Ms) =>
    Ms is From + Share * (Until - From).
aligned(next_vowel(_), Before, _, Ms) =>
    tone_ms(trailing, Later),
    Ms is Before + Later.
aligned(after(Later), Before, _, Ms) =>
    Ms is Before + Later.
aligned(_, Before, at(_, Peak, _, Style), Ms), peak{main:true, last_phrase:IsLast} :< Peak =>
    fall_ms(IsLast, Style, Later),
    Ms is Before + Later.
aligned(trailing, Before, at(_, Peak, Latest, Style), Ms) =>
    get_dict(sag_ms, Style, Sag),
    get_dict(end, Peak, End),
    Slow is max(0, End - Before) + Sag,
    tone_ms(movement, Quick),
    Ms is Before + max(Quick, min(Slow, Latest - Before)).
aligned(next_accent, Before, at(_, _, Latest, _), Ms) =>
    tone_ms(movement, Quick),
    Ms is max(Before + Quick, Latest).

delayed(Shift, Ms0-Level, Ms-Level) :-
    Ms is Ms0 + Shift.

%!  squeezed(+Targets0:list(pair), +From:number, +Latest:number, -Targets:list(pair)) is det.
%
%   Compresses the time after From, so that the last target is no later than Latest.

squeezed(Targets0, From, Latest, Targets) :-
    last(Targets0, Last-_),
    (   Last > max(From, Latest)
    ->  Factor is max(0, Latest - From) / (Last - From),
        maplist(nearer(From, Factor), Targets0, Targets)
    ;   Targets = Targets0
    ).

nearer(From, Factor, Ms0-Level, Ms-Level) :-
    Ms is min(Ms0, From + Factor * (Ms0 - From)).

in_order([], _, _, []).
in_order([Ms0-Level|Targets0], Earliest, Gap, [Ms-Level|Targets]) :-
    Ms is max(Ms0, Earliest),
    Next is Ms + Gap,
    in_order(Targets0, Next, Gap, Targets).

shifted(Shift, Targets0, _, _, _, Targets), Shift =:= 0 =>
    Targets = Targets0.
shifted(Shift, Targets0, Earliest, Bound, Word, Targets) =>
    Targets0 = [First-_|_],
    maplist(delayed(Shift), Targets0, Targets),
    last_high(Targets0, Last),
    Least is min(0, ceiling(Earliest - First)),
    Most is max(0, floor(Bound - Last)),
    (   Shift >= Least,
        Shift =< Most
    ->  true
    ;   get_dict(accent, Word, Accent),
        refuse("here the accent ~w has room for a shift from ~w to ~w ms, not ~w",
               [Accent, Least, Most, Shift])
    ).

% A trailing low tone may be pushed out of the phrase, but not a peak or a lone low.
last_high(Targets, Ms) :-
    (   Targets = [Before-High, _-Low],
        Low < High,
        High > 0,
        Low < 0
    ->  Ms = Before
    ;   Targets = [_, Next|Later]
    ->  last_high([Next|Later], Ms)
    ;   Targets = [Ms-_]
    ).
