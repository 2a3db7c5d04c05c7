:- module(genie_syrub_movements, [movements/4]).
:- use_module(library(lists), [reverse/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(model/syrub/settings), [draw/3]).
:- use_module(genie_data(syrub/prosody),
              [accent_value/3, hat_share/1, movement_cents/2, steepest_movement/1]).

/** <module> The rises and falls of a sub-sentence, as offsets from its baseline

Every accent has one rise and one fall, so a sentence has one non-final fall fewer than it has
phrases. The last accent of a question has a rise alone. Rates and sizes are those of f0 itself,
with the baseline's slope included. Movements never overlap: they are placed from the end, and
one that lacks room starts earlier.

A stress is stress{index, accented, level, start, vowel, vowel_end, voiced_end, end}: the number
of its word, and the times of its syllable in ms. The frame is a dict:

    ms, voiced_ms   when the sub-sentence ends, and its last voiced sound
    slope           the baseline's fall in cents a ms
    width           1 at the start of a paragraph, and towards 0 later
    ending          fall, rise or open
    pattern, dice   the option, and the source of chance
*/

%!  movements(+Frame:dict, +Stresses:list(dict), -Offsets:list(pair), -Marks:list) is det.
%
%   Offsets are Ms-Cents. Marks are mark(Index, Shape, Rule) for the words that move.

movements(Frame, Stresses, Offsets, Marks) :-
    reverse(Stresses, Reversed),
    get_dict(ms, Frame, End),
    placed(Reversed, Frame, last, End, [], Offsets0, [], Marks),
    (   Offsets0 == []
    ->  Offsets = [0-0]
    ;   Offsets = Offsets0
    ).

placed([], _, _, _, Offsets, Offsets, Marks, Marks).
placed([Stress|Earlier], Frame, Place, Limit, Offsets0, Offsets, Marks0, Marks) :-
    (   get_dict(accented, Stress, true),
        opening_stress(Earlier, Opening),
        Accent = accent{stress:Stress, opening:Opening, place:Place, limit:Limit, frame:Frame},
        first_rule(syrub_pattern, Accent, Rule, Shape)
    ->  shape(Shape, Accent, Offsets1, Offsets0),
        Offsets1 = [Start-_|_],
        shape_marks(Shape, Accent, Rule, Marks1, Marks0),
        placed(Earlier, Frame, earlier, Start, Offsets1, Offsets, Marks1, Marks)
    ;   placed(Earlier, Frame, Place, Limit, Offsets0, Offsets, Marks0, Marks)
    ).

% The first of the weaker stresses since the accent before, or none.
opening_stress([Stress|Earlier], Opening), get_dict(accented, Stress, false) =>
    opening_stress(Earlier, Further),
    (   Further == none
    ->  Opening = Stress
    ;   Opening = Further
    ).
opening_stress(_, Opening) =>
    Opening = none.

% @set syrub_pattern The pitch movements of an accent. The first rule that holds wins. The subject
%   is accent{stress, opening, place, limit, frame}.
% @reports pattern
% @values rise, held, hat(Timing), pointed(Timing)
% @section Fundamental frequency

% @rule post_ictic_rise In a question the pitch rises after the last stress.
% @example "Bellt der Hund?"
syrub_pattern(post_ictic_rise, Accent, rise) :-
    ends(Accent, rise).
% @rule hat_with_late_fall The pitch rises on an earlier stress, stays high, and falls late in the
%   statement's last stressed syllable.
% @example "Das ist ein alter Hund.", pattern(hat)
syrub_pattern(hat_with_late_fall, Accent, hat(late)) :-
    ends(Accent, fall),
    wants_hat(Accent),
    \+ get_dict(opening, Accent, none).
% @rule late_fall In a statement the pitch falls late in the last stressed syllable.
% @example "Der Hund bellt.", pattern(pointed)
syrub_pattern(late_fall, Accent, pointed(late)) :-
    ends(Accent, fall).
% @rule hat The pitch rises on an earlier stress of the phrase, stays high, and falls on its accent.
% @example "Der alte Lehrer liest ein Buch.", pattern(hat)
syrub_pattern(hat, Accent, hat(on_vowel)) :-
    wants_hat(Accent),
    \+ get_dict(opening, Accent, none).
% @rule hat_to_next_accent The pitch rises on the accent, and stays high until just before the next
%   one.
% @example "Der Lehrer liest ein Buch.", pattern(hat)
syrub_pattern(hat_to_next_accent, Accent, held) :-
    get_dict(place, Accent, earlier),
    wants_hat(Accent).
% @rule pointed The pitch rises on the accent, and returns right after its syllable.
% @example "Der Lehrer liest ein Buch.", pattern(pointed)
syrub_pattern(pointed, _, pointed(after_syllable)).

ends(Accent, Ending) :-
    accent{place:last, frame:Frame} :< Accent,
    get_dict(ending, Frame, Ending).

wants_hat(Accent) :-
    accent{stress:Stress, frame:Frame} :< Accent,
    frame{pattern:Pattern, dice:Dice} :< Frame,
    (   Pattern == random
    ->  get_dict(index, Stress, Index),
        draw(Dice, Index, Chance),
        hat_share(Share),
        Chance < Share
    ;   Pattern == hat
    ).

shape_marks(hat(_), Accent, Rule, Marks, Rest) =>
    accent{stress:Stress, opening:Opening} :< Accent,
    get_dict(index, Opening, First),
    get_dict(index, Stress, Last),
    Marks = [mark(First, hat_start, Rule), mark(Last, hat_end, Rule)|Rest].
shape_marks(Shape, Accent, Rule, Marks, Rest) =>
    functor(Shape, Name, _),
    get_dict(stress, Accent, Stress),
    get_dict(index, Stress, Index),
    Marks = [mark(Index, Name, Rule)|Rest].

shape(rise, Accent, Offsets, Rest) =>
    accent{stress:Stress, frame:Frame} :< Accent,
    frame{ms:End, voiced_ms:Voiced, slope:Slope} :< Frame,
    stress{vowel:Vowel, vowel_end:VowelEnd, end:SyllableEnd} :< Stress,
    rate(Stress, Rate),
    movement_cents(Least, Most),
    size(Stress, Frame, Least, Most, Cents),
    Ms is Cents / Rate,
    Start is min(min(SyllableEnd, End - Least / Rate), max((Vowel + VowelEnd) / 2, Voiced - Ms)),
    Top is Start + Ms,
    Height is Cents + Slope * Ms,
    Offsets = [Start-0, Top-Height|Rest].
shape(hat(Timing), Accent, Offsets, Rest) =>
    get_dict(opening, Accent, Opening),
    rise_and_fall(Opening, Timing, Accent, Offsets, Rest).
shape(held, Accent, Offsets, Rest) =>
    shape(pointed(at_limit), Accent, Offsets, Rest).
shape(pointed(Timing), Accent, Offsets, Rest) =>
    get_dict(stress, Accent, Stress),
    rise_and_fall(Stress, Timing, Accent, Offsets, Rest).

% The height is chosen so that both movements stay within the paper's sizes. The end of the
% sub-sentence may cut its last fall short, but not below the least size.
rise_and_fall(Rising, Timing, Accent, Offsets, Rest) :-
    Offsets = [RiseStart-0, RiseEnd-Height, FallStart-Height, FallEnd-0|Rest],
    accent{stress:Falling, frame:Frame, place:Place, limit:Limit} :< Accent,
    get_dict(slope, Frame, Slope),
    rate(Rising, Up),
    rate(Falling, Down),
    movement_cents(Least, Most),
    get_dict(vowel_end, Rising, Peak),
    Lowest is Least * (1 + Slope / Up),
    Highest is Most * (1 - Slope / Down),
    size(Falling, Frame, Lowest, Highest, Height),
    FallMs is Height / (Down - Slope),
    (   Place == last
    ->  Latest is Limit - Least / Down
    ;   Latest is Limit - FallMs
    ),
    fall_time(Timing, Falling, Latest, Wanted),
    FallStart is min(Wanted, Latest),
    FallEnd is FallStart + FallMs,
    RiseEnd is min(Peak, FallStart),
    RiseStart is RiseEnd - Height / (Up + Slope).

fall_time(late, Stress, _, Ms) :-
    stress{vowel:Vowel, voiced_end:End} :< Stress,
    Ms is (Vowel + End) / 2.
fall_time(on_vowel, Stress, _, Ms) :-
    get_dict(vowel, Stress, Ms).
fall_time(after_syllable, Stress, _, Ms) :-
    get_dict(end, Stress, Ms).
fall_time(at_limit, _, Latest, Latest).

% In cents a ms.
rate(Stress, Rate) :-
    get_dict(level, Stress, Level),
    accent_value(Level, N, _),
    steepest_movement(Steepest),
    Rate is N * Steepest / 100.

size(Stress, Frame, Least, Most, Cents) :-
    get_dict(level, Stress, Level),
    accent_value(Level, _, Size),
    get_dict(width, Frame, Width),
    Cents is Least + Size * Width * (Most - Least).
