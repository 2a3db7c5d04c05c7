:- module(genie_natural_contour, [phrase_targets/4, level_at/4]).
:- use_module(library(apply), [exclude/3, foldl/5, maplist/3]).
:- use_module(library(lists), [append/3, last/2]).
:- use_module(genie(core/timeline), [curve_value/3]).
:- use_module(genie(model/natural/accent_targets),
              [accent_targets/5, accent_tones/2, initial_targets/5, squeezed/4]).
:- use_module(genie(model/natural/edge_targets), [edge_moves/5, edge_room/3, edge_targets/6]).
:- use_module(genie_data(natural/tones), [steepest_glide/1, tone_ms/2, tone_share/2]).

/** <module> The targets of a phrase's tones, and the way between them

A target is Ms-Semitones, over the register line. From one to the next the pitch eases out and in,
so it has no peak or valley but theirs. Between two accents it returns to the line, as far as there
is time; a language may hold a high tone instead.
*/

%!  phrase_targets(+Phrase:dict, +Style:dict, +Previous:number, -Targets:list(pair)) is det.
%
%   Phrase has its `syllables`, its `peaks` with their sizes, and what pitch.pl says of it.
%   Previous is the level at which the phrase before it ended.

phrase_targets(Phrase, Style, Previous, Targets) :-
    phrase{syllables:Syllables, peaks:Peaks} :< Phrase,
    last(Syllables, syllable(Final, _, _)),
    places(Syllables, none, Places),
    opening(Phrase, Places, Style, Previous, Manner, Opening),
    last(Opening, Last),
    append(Opening, Later, Uncut),
    accents(Peaks, Places, Manner-Last, tune(Phrase, Style, Final), Later),
    arg(4, Final, Voiced),
    cut_off(Uncut, Voiced, Targets).

places([], _, []).
places([syllable(Times, _, Mark)|Syllables], Previous, Places) :-
    (   Mark = accent(_, _)
    ->  (   Syllables = [syllable(Next, _, _)|_]
        ->  true
        ;   Next = none
        ),
        Places = [place(Previous, Times, Next)|More]
    ;   Places = More
    ),
    places(Syllables, Times, More).

% Manner says whether the pitch may sag after the first targets, or holds their level.
opening(Phrase, Places, Style, Previous, Manner, Targets) :-
    phrase{syllables:[syllable(First, _, _)|_], initial:Initial, opening:Opening, range:Range}
        :< Phrase,
    First = times(Start, Vowel, _, _, Next),
    (   Places = [place(_, times(Head, _, _, _, _), _)|_]
    ->  true
    ;   Head = Next
    ),
    (   initial_targets(Initial, Vowel, Range, Style, Ideal)
    ->  Manner = sagging,
        Ideal = [_-Level|_],
        (   Head > Vowel
        ->  squeezed(Ideal, Vowel, Head, Fitted),
            Targets = [Start-Level|Fitted]
        ;   Targets = [Start-Level]
        )
    ;   Opening == first
    ->  get_dict(start_height, Style, Height),
        Level is Range * Height,
        Manner-Targets = holding-[Start-Level]
    ;   Opening == after_pause
    ->  Manner-Targets = holding-[Start-0]
    ;   % A tail, or an accent that comes at once, goes on from where the phrase before ended.
        ( Places == [] ; Head =:= Start )
    ->  Manner-Targets = sagging-[Start-Previous]
    ;   tone_ms(joining, Glide),
        Ms is min(Head, Start + Glide),
        Manner-Targets = holding-[Ms-0]
    ).

accents([], [], _-(Ms-Last), Tune, Targets) :-
    Tune = tune(Phrase, Style, Final),
    edge_moves(Phrase, Style, Last, Tail, End),
    edge_targets(Phrase, Style, Ms, [Last, Tail, End], Final, Targets).
accents([Peak|Peaks], [Place|Places], Manner-Before, Tune, Targets) :-
    Tune = tune(Phrase, Style, _),
    room(Peak, Before, [Place|Places], Tune, Room),
    accent_targets(Peak, Place, Room, Style, Placed),
    at_own_height(Peak, Phrase, Placed, Own),
    Own = [First|_],
    approach(Manner, Before, First, Peak, Phrase, Style, Targets, Rest),
    append(Own, Later, Rest),
    last(Own, Last),
    get_dict(end, Peak, End),
    accents(Peaks, Places, accent(End)-Last, Tune, Later).

% A shifted accent keeps its height, although the line under it differs.
at_own_height(Peak, Phrase, Targets0, Targets) :-
    get_dict(word, Peak, Word),
    (   get_dict(accent_shift_ms, Word, Shift),
        Shift =\= 0
    ->  phrase{syllables:Syllables, line:Lines} :< Phrase,
        foldl(line_points, Syllables, Lines, Line, []),
        maplist(lifted(Line, Shift), Targets0, Targets)
    ;   Targets = Targets0
    ).

line_points(syllable(times(_, From, Until, _, _), _, _), line(_, Early, Late, _),
            [From-Early, Until-Late|Points], Points).

lifted(Line, Shift, Ms-Level0, Ms-Level) :-
    Before is Ms - Shift,
    curve_value(Line, Before, Old),
    curve_value(Line, Ms, New),
    Level is Level0 + Old - New.

room(Peak, Ms-_, [Place|Places], tune(Phrase, Style, Final), room(Earliest, Latest, Bound)) :-
    tone_ms(closest, Gap),
    Earliest is Ms + Gap,
    (   Places = [place(_, times(Onset, Vowel, _, _, _), _)|_]
    ->  tone_ms(movement, Rise),
        Latest is min(Onset, Vowel - Rise / 2),
        Bound is Vowel - Gap
    ;   arg(4, Final, Bound),
        accent_tones(Peak, Tones),
        last(Tones, Height-_),
        get_dict(size, Peak, Size),
        Last is Height * Size,
        edge_moves(Phrase, Style, Last, Tail, End),
        edge_room(Phrase, [Last, Tail, End], Needed),
        % Where the voice is too short for both, they share it by the time that each needs.
        exclude(is_leading, Tones, [_|Trailing]),
        length(Trailing, Movements),
        tone_ms(movement, Each),
        tone_share(least_room, Least),
        Share is max(Least, Movements * Each / max(1, Movements * Each + Needed)),
        Place = place(_, times(_, Vowel, _, _, _), _),
        Latest is max(Bound - Needed, Vowel + Share * (Bound - Vowel))
    ).

is_leading(_-onset).
is_leading(_-previous_vowel).

% The targets between the last tone so far and the first of the next accent.
approach(Manner, From-Old, To-New, Peak, Phrase, Style, Targets, Rest) :-
    style{rise_ms:Rise, sag_ms:Sag, valley_depth:Depth} :< Style,
    phrase{range:Range, prosody:Prosody} :< Phrase,
    Leaves is To - Rise,
    Valley is -Range * Depth,
    (   Manner = accent(_),
        Old > 0,
        accent_tones(Peak, [_-previous_vowel|_])
    ->  % A leading high tone continues the high before it.
        Between = []
    ;   Manner = accent(_),
        Old > 0,
        Prosody:between_highs(level)
    ->  % The flat hat.
        held(From, Leaves-Old, Between)
    ;   Manner == holding
    ->  Level is Old + Valley,
        held(From, Leaves-Level, Between)
    ;   Old =< 0
    ->  Level is min(Old, Valley),
        held(From, Leaves-Level, Between)
    ;   (   Manner = accent(End)
        ->  Settled is max(From, End) + Sag
        ;   Settled is From + Sag
        ),
        Settled < Leaves
    ->  % There is time to rest on the line.
        Between = [Settled-0, Leaves-Valley]
    ;   New > 0
    ->  % Two close peaks have one valley, which may not reach the line.
        Lowest is max(Leaves, (From + To) / 2),
        steepest_glide(PerMs),
        Level is max(Valley, min(Old, New) - Range * PerMs * (To - From) / 2),
        Between = [Lowest-Level]
    ;   Between = []
    ),
    append(Between, Rest, Targets).

held(From, Ms-Level, Targets) :-
    (   Ms > From
    ->  Targets = [Ms-Level]
    ;   Targets = []
    ).

cut_off([Target|Targets0], End, [Target|Targets]) :-
    (   Targets0 = [Next|_]
    ->  (   Next = Ms-_,
            Ms =< End
        ->  cut_off(Targets0, End, Targets)
        ;   level_at([Target, Next], End, Level, _),
            Targets = [End-Level]
        )
    ;   Targets = []
    ).

%!  level_at(+Targets0:list(pair), +Ms:number, -Level:number, -Targets:list(pair)) is det.
%
%   The curve through the targets, which is level beyond them. Targets will do for any later time.

level_at(Targets0, Ms, Level, Targets) :-
    Targets0 = [From-Old|Later],
    (   Later = [To-_|_],
        Ms >= To
    ->  level_at(Later, Ms, Level, Targets)
    ;   Targets = Targets0,
        (   Later = [To-New|_],
            Ms > From
        ->  Share is (Ms - From) / (To - From),
            Level is Old + (New - Old) * Share * Share * (3 - 2*Share)
        ;   Level = Old
        )
    ).
