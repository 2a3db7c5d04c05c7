:- module(genie_genie_peaks,
          [peaks/2, interpolate/2, with_peaks/3, interpolated/3, marked/3]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2, nth1/3]).
:- use_module(genie(phonology/phones), [is_vowel/1]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance),
              [asked/3, because/3, followed_by/2, main_syllable/2, map_in_context/3]).
:- use_module(genie_data(genie/prosody), [low_accent/2, peak_value/3]).
:- use_module(lists, [native/3, peak_positions/2, phones_elements/2, set_native/4,
                      word_elements/2]).
:- use_module(sentence_type, [utterance_type/2]).

/** <module> Stress peaks, and the slopes on their sides (3.2.4.1, 3.2.5)

Positions count elements from 1, and lists of them are in order.
*/

%!  peaks(+Utterance0, -Utterance) is det.
%
%   Puts a peak on the stressed vowel of each word with an accent, and writes `marks`.

:- det(peaks/2).
peaks(Utterance0, Utterance) :-
    get_dict(words, Utterance0, Words0),
    utterance_type(Utterance0, Type),
    native(Utterance0, f0, Slope),
    words_peaks(Words0, Type, 0, 1, Words, Peaks),
    with_peaks(Slope, Peaks, F0s),
    put_dict(words, Utterance0, Words, Utterance1),
    set_native(f0, F0s, Utterance1, Utterance2),
    marks(Utterance2, Marks),
    set_native(marks, Marks, Utterance2, Utterance).

words_peaks([], _, _, _, [], []).
words_peaks([Word0|Words0], Type, Offset, Count, [Word|Words], Peaks) :-
    (   \+ get_dict(accent, Word0, none),
        first_rule(peak_rule, peak(Type, Count, Word0), Rule, Value)
    ->  stressed_element(Word0, Own),
        Position is Offset + Own,
        put_dict(peak, Word0, Position, Word1),
        because([peak:Rule], Word1, Word),
        Peaks = [Position-Value|Later],
        NextCount is Count + 1
    ;   Word = Word0,
        Peaks = Later,
        NextCount = Count
    ),
    word_elements(Word0, Elements),
    length(Elements, Length),
    NextOffset is Offset + Length,
    words_peaks(Words0, Type, NextOffset, NextCount, Words, Later).

% @set peak_rule The height of a stress peak. The first rule that holds wins. The subject is
%   peak(Type, Count, Word), for the Count-th peak.
% @reports peak
% @values Number
% @section 3.2.4.1

% @rule low_accent A low accent that the markup asks for is a dip instead of a peak.
% @example "Go on{L*}."
% @section ours
peak_rule(low_accent, peak(_, _, Word), Value) :-
    get_dict(accent, Word, Accent),
    low_accent(Accent, Value).
% @rule reduced_peak A peak after the first is lower, by an amount that depends on the type of
%   sentence.
% @example "This is a tricky project."
% @section 3.2.5
peak_rule(reduced_peak, peak(Type, Count, Word), Value) :-
    Count > 1,
    \+ asked(Word, emphasis, strong),
    peak_value(Type, Peak, Reduction),
    Value is Peak - Reduction.
% @rule full_peak The first peak has the full height for its type of sentence.
% @example "This is a tricky project."
peak_rule(full_peak, peak(Type, _, _), Value) :-
    peak_value(Type, Value, _).

stressed_element(Word, Position) :-
    get_dict(syllables, Word, Syllables),
    main_syllable(Word, Number),
    elements_before(Number, Syllables, Count),
    Position is Count + 1.

elements_before(1, [Syllable|_], Count) =>
    get_dict(phones, Syllable, Phones),
    (   append(Onset, [Phone|_], Phones),
        get_dict(ipa, Phone, Ipa),
        is_vowel(Ipa)
    ->  element_count(Onset, Count)
    ;   Count = 0
    ).
elements_before(Number, [Syllable|Syllables], Count) =>
    get_dict(phones, Syllable, Phones),
    element_count(Phones, Own),
    Fewer is Number - 1,
    elements_before(Fewer, Syllables, Later),
    Count is Own + Later.

element_count(Phones, Count) :-
    phones_elements(Phones, Elements),
    length(Elements, Count).

marks(Utterance, Marks) :-
    get_dict(words, Utterance, Words),
    native(Utterance, phones, Elements),
    peak_positions(Words, Positions),
    marked(Elements, Positions, Marked),
    atomic_list_concat(Marked, ',', Joined),
    last(Words, Last),
    (   followed_by(Last, question)
    ->  End = (?)
    ;   followed_by(Last, exclamation)
    ->  End = !
    ;   End = '.'
    ),
    atomics_to_string(['[', Joined, ',', End, ']'], Marks).

%!  marked(+List:list, +Positions:list(integer), -Marked:list) is det.
%
%   Marked has the special symbol, *, at each position.

marked(List, Positions, Marked) :-
    maplist(symbol_at, Positions, Symbols),
    with_peaks(List, Symbols, Marked).

symbol_at(Position, Position-(*)).

%!  with_peaks(+Slope:list, +Peaks:list(pair), -F0s:list) is det.
%
%   Each peak is Position-Value.

with_peaks(Slope, Peaks, F0s) :-
    changed(Peaks, replace, 1, Slope, F0s).

% A position may be changed twice: an element can lie between two peaks.
changed([At-Value|Changes], How, Position, [Old|Olds], Values), At =< Position =>
    change(How, Old, Value, New),
    changed(Changes, How, Position, [New|Olds], Values).
changed([Change|Changes], How, Position, [Old|Olds], Values) =>
    Values = [Old|Rest],
    Next is Position + 1,
    changed([Change|Changes], How, Next, Olds, Rest).
changed(_, _, _, Olds, Values) =>
    Values = Olds.

change(replace, _, New, New).
change(average, Old, Peak, New) :-
    New is (Old + Peak) // 2.

%!  interpolate(+Utterance0, -Utterance) is det.

:- det(interpolate/2).
interpolate(Utterance0, Utterance) :-
    get_dict(words, Utterance0, Words0),
    map_in_context(with_sides, Words0, Words),
    foldl(peak_sides, Words, Peaks, []),
    native(Utterance0, f0, F0s0),
    interpolated(F0s0, Peaks, F0s),
    put_dict(words, Utterance0, Words, Utterance1),
    set_native(f0, F0s, Utterance1, Utterance).

with_sides(At, Word) :-
    At = at(_, Word0, _),
    (   get_dict(peak, Word0, _)
    ->  (   first_rule(interpolation_rule, At, Rule, Sides)
        ->  true
        ;   Rule = default,
            Sides = []
        ),
        put_dict(peak_sides, Word0, Sides, Word1),
        because([interpolation:Rule], Word1, Word)
    ;   Word = Word0
    ).

% @set interpolation_rule Which sides of a peak are smoothed. The first rule that holds wins. The
%   subject is at(Before, Word, After).
% @reports interpolation
% @values List
% @section 3.2.5

% @rule word_final_peak After a peak on the sentence's last syllable nothing is smoothed, so that
%   the fall is steep.
% @example "The cats drink milk."
interpolation_rule(word_final_peak, at(_, Word, []), [left]) :-
    get_dict(syllables, Word, Syllables),
    length(Syllables, Count),
    main_syllable(Word, Count).
% @rule both_sides The elements beside a peak move halfway up to it.
% @example "This is a tricky project."
% @routine
interpolation_rule(both_sides, _, [left, right]).

peak_sides(Word, Peaks, Rest) :-
    (   word{peak:Position, peak_sides:Sides} :< Word
    ->  Peaks = [Position-Sides|Rest]
    ;   Peaks = Rest
    ).

%!  interpolated(+F0s0:list(integer), +Peaks:list(pair), -F0s:list(integer)) is det.
%
%   Each peak is Position-Sides, with Sides from [left, right]. The neighbour on each of
%   these sides becomes the mean of itself and the peak, unless it is a peak too.

interpolated(F0s0, Peaks, F0s) :-
    findall(Neighbour-Value,
            ( member(Position-Sides, Peaks),
              nth1(Position, F0s0, Value),
              member(Side, Sides),
              step(Side, Step),
              Neighbour is Position + Step,
              Neighbour >= 1,
              \+ memberchk(Neighbour-_, Peaks)
            ),
            Pulls0),
    keysort(Pulls0, Pulls),
    changed(Pulls, average, 1, F0s0, F0s).

step(left, -1).
step(right, 1).
