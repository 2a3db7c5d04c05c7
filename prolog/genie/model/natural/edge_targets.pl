:- module(genie_natural_edge_targets,
          [fall_ms/3, ends_high/1, edge_moves/5, edge_room/3, edge_targets/6]).
:- use_module(genie_data(natural/tones), [edge_shape/3, tail_height/2, tone_ms/2, tone_share/2]).

/** <module> From a phrase's edge tone to targets

After the main accent the pitch goes to the level of the tail, stays there, and at the very end may
fall or rise. Where there is too little voice for that, a language compresses the movement, or
truncates it: it keeps its pace and is cut off.
*/

%!  fall_ms(+LastPhrase:boolean, +Style:dict, -Ms:number) is det.
%
%   From a main accent to the tail.

fall_ms(true, Style, Ms) :-
    get_dict(fall_ms, Style, Ms).
fall_ms(false, Style, Ms) :-
    get_dict(inner_fall_ms, Style, Ms).

%!  ends_high(+Edge:atom) is semidet.

ends_high(Edge) :-
    edge_shape(Edge, Tail, End),
    (   Tail == held
    ->  End \== fall
    ;   Tail \== low
    ).

%!  edge_moves(+Phrase:dict, +Style:dict, +Last:number, -Tail:number, -End:number) is det.
%
%   The levels of the tail and the end, after an accent whose last tone is at Last.

edge_moves(Phrase, Style, Last, Tail, End) :-
    phrase{edge:Edge, range:Range, last:IsLast} :< Phrase,
    (   edge_shape(Edge, TailShape, EndShape)
    ->  true
    ;   TailShape-EndShape = line-level
    ),
    (   IsLast == true
    ->  get_dict(low_tail, Style, Depth)
    ;   get_dict(inner_low_tail, Style, Depth)
    ),
    Low is -Range * Depth,
    tail_level(TailShape, Last, Low, Range, Style, Tail),
    end_level(EndShape, Tail, Low, Range, Style, End).

tail_level(line, Last, _, _, _, Tail) => Tail is min(0, Last).
tail_level(held, Last, _, _, _, Tail) => Tail = Last.
tail_level(low, Last, Low, _, _, Tail) => Tail is min(Low, Last).
tail_level(Shape, Last, _, Range, Style, Tail) =>
    tail_height(Shape, Share),
    get_dict(high_tail, Style, High),
    (   Last > 0
    ->  Tail is Share * Last
    ;   Tail is Share * Range * High
    ).

end_level(level, Tail, _, _, _, End) => End = Tail.
end_level(fall, Tail, Low, Range, Style, End) =>
    get_dict(final_fall, Style, Fall),
    End is min(Tail, Low) - Range * Fall.
end_level(rise, Tail, _, Range, Style, End) =>
    (   Tail > 0
    ->  get_dict(question_rise, Style, Rise)
    ;   get_dict(continuation_rise, Style, Rise)
    ),
    End is Tail + Range * Rise.

%!  edge_room(+Phrase:dict, +Levels:list(number), -Ms:number) is det.
%
%   The time that the main accent must leave for the levels [Last, Tail, End].

edge_room(Phrase, Levels, Ms) :-
    tone_ms(movement, Each),
    Levels = [Last, _, End],
    get_dict(range, Phrase, Range),
    (   turns(Levels)
    ->  Ms is 2 * Each
    ;   abs(End - Last) =< Range
    ->  Ms = 0
    ;   End > Last
    ->  tone_ms(rise_a_semitone, Pace),
        Ms is max(Each, Pace * (End - Last) / Range)
    ;   compression(Phrase, Levels, Share),
        Ms is Each * (1 + Share) / 2
    ).

turns([Last, Tail, End]) :-
    (Tail - Last) * (End - Tail) < 0.

compression(Phrase, [_, Tail, End], Share) :-
    get_dict(prosody, Phrase, Prosody),
    (   ( End > Tail ; Tail > 0 )
    ->  Prosody:compression(rise, Share)
    ;   Prosody:compression(fall, Share)
    ),
    !.

%!  edge_targets(+Phrase:dict, +Style:dict, +From:number, +Levels:list, +Final, -Targets) is det.
%
%   From is the time of the accent's last tone, and Final has the landmarks of the last syllable.
%   In a truncated movement the last target lies after the voice has ended.

edge_targets(Phrase, Style, From, Levels, times(_, Vowel, _, Voiced, _), Targets) :-
    Levels = [Last, Tail, End],
    (   Tail =:= Last
    ->  ToTail = 0
    ;   get_dict(last, Phrase, IsLast),
        fall_ms(IsLast, Style, ToTail)
    ),
    (   End =:= Tail
    ->  ToEnd = 0
    ;   tone_ms(boundary, ToEnd)
    ),
    tone_ms(closest, Gap),
    Room is max(Gap, Voiced - From),
    (   Room >= ToTail + ToEnd
    ->  Reached is From + ToTail,
        Until is From + Room,
        tone_ms(long_rise, Longest),
        Leaves is max(Reached, max(Until - Longest, min(Vowel, Until - ToEnd))),
        (   End < Tail,
            Tail =< 0
        ->  Targets = [Reached-Tail, Until-End]
        ;   Targets = [Reached-Tail, Leaves-Tail, Until-End]
        )
    ;   compression(Phrase, Levels, Share),
        (   turns(Levels)
        ->  Until is From + Room,
            Turn is From + Room / 2,
            Targets = [Turn-Tail, Until-End]
        ;   Last < 0,
            End > Last
        ->  tone_share(low_before_rise, Foot),
            Leaves is From + Foot * Room,
            Until is From + Room,
            Targets = [Leaves-Last, Until-End]
        ;   tone_ms(unhurried, Unhurried),
            Until is From + Room + (1 - Share) * max(0, Unhurried - Room),
            Targets = [Until-End]
        )
    ).
