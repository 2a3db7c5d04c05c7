:- module(genie_syrub_pitch, [pitch/2, pitch/3]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(error), [must_be/2]).
:- use_module(library(lists), [append/2, append/3, last/2, member/2]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module(genie(phonology/phones), [is_voiced/1]).
:- use_module(genie(core/rules), [first_rule/4, rule_is_on/1]).
:- use_module(genie(core/timeline), [curve_value/3]).
:- use_module(genie(core/utterance),
              [because/3, decide/5, main_syllable/2, set_word_phones/3, word_phones/2]).
:- use_module(genie(core/word_queries), [accented/1, groups/3]).
:- use_module(genie(model/syrub/accents), [ends_sub_sentence/1, with_levels/2]).
:- use_module(genie(model/syrub/movements), [movements/4]).
:- use_module(genie(model/syrub/settings), [dice/3, model_option/3, own_setting/3]).
:- use_module(genie(model/syrub/sounds), [syllable_parts/4]).
:- use_module(genie_data(constants), [reference_hz/1]).
:- use_module(genie_data(syrub/prosody),
              [declination/2, limits_cents/3, line_middle_cents/1, narrowing/1]).

/** <module> Fundamental frequency: a baseline for each sub-sentence, and movements upon it

Curves are lists of Ms-Cents, from the start of the sub-sentence and the speaker's middle pitch.
*/

%!  pitch(+Utterance0, -Utterance) is det.
%!  pitch(+Baseline, +Utterance0, -Utterance) is det.
%
%   Baseline is declination or word, by default as the option `baseline` says.

:- det(pitch/2).
pitch(Utterance0, Utterance) :-
    own_setting(Utterance0, baseline, Baseline),
    pitch(Baseline, Utterance0, Utterance).

pitch(Baseline, Utterance0, Utterance) :-
    once(model_option(baseline, Baselines, _)),
    must_be(Baselines, Baseline),
    utterance{words:Words0, place:Place} :< Utterance0,
    with_levels(Words0, Words1),
    own_setting(Utterance0, pattern, Pattern),
    dice(Utterance0, 0, Dice),
    paragraph_range(Place, Width, Lower, Upper),
    Frame = frame{baseline:Baseline, pattern:Pattern, dice:Dice, width:Width, lower:Lower,
                  upper:Upper},
    groups(ends_sub_sentence, Words1, Parts0),
    sub_sentences(Parts0, Frame, 1, Parts),
    append(Parts, Words),
    put_dict(words, Utterance0, Words, Utterance).

% @set syrub_range The limits of the pitch.
% @reports range
% @section Fundamental frequency

% @rule paragraph_range The pitch range is widest at the start of a paragraph, and narrows with each
%   sentence.
% @example "Der Hund bellt. Die Katze schläft."
% Text comes as a stream, so the range narrows with each sentence, not towards a known end.
paragraph_range(Place, Width, Lower, Upper) :-
    get_dict(in_paragraph, Place, Position),
    narrowing(Factor),
    (   rule_is_on(paragraph_range)
    ->  Width is Factor ** min(Position, 50)
    ;   Width = 1
    ),
    limits_cents(start, WideLower, WideUpper),
    limits_cents(end, NarrowLower, NarrowUpper),
    Lower is NarrowLower + Width * (WideLower - NarrowLower),
    Upper is NarrowUpper + Width * (WideUpper - NarrowUpper).

sub_sentences([], _, _, []).
sub_sentences([Words0|Parts0], Frame0, First, [Words|Parts]) :-
    stresses(Words0, First, 0, 0, Stresses, ends(Next, Ms, Voiced)),
    last(Words0, Last),
    ending(Last, Parts0, Ending),
    put_dict([ms-Ms, voiced_ms-Voiced, ending-Ending], Frame0, Frame1),
    (   first_rule(syrub_baseline, Frame1-Stresses, Rule, line(Slope, Line))
    ->  true
    ;   Rule-Slope-Line = level-0-[0-0]
    ),
    put_dict(slope, Frame1, Slope, Frame),
    movements(Frame, Stresses, Offsets, Marks),
    summed(Line, Offsets, Curve),
    Words0 = [Opening0|Others],
    line_reasons(Frame, Rule, Reasons),
    because(Reasons, Opening0, Opening),
    with_targets([Opening|Others], First, Marks, Frame, 0, Curve, Words),
    sub_sentences(Parts0, Frame0, Next, Parts).

line_reasons(Frame, Rule, Reasons) :-
    (   get_dict(width, Frame, Width),
        Width < 1
    ->  Reasons = [baseline:Rule, range:paragraph_range]
    ;   Reasons = [baseline:Rule]
    ).

ending(Last, Later, Ending) :-
    get_dict(boundary_tone, Last, Tone),
    (   member(High, ['H%', 'H-', 'H-%']),
        sub_atom(Tone, _, _, 0, High)
    ->  Ending = rise
    ;   Tone == none,
        Later \== []
    ->  Ending = open
    ;   Ending = fall
    ).

% --- The baseline

% @set syrub_baseline The baseline of a sub-sentence. The first rule that holds wins. The subject is
%   Frame-Stresses.
% @reports baseline
% @values line(Number, List)
% @section Fundamental frequency

% @rule word_baseline The baseline falls through each word, and is reset at every main stress.
% @example "Der Hund bellt.", baseline(word)
syrub_baseline(word_baseline, Frame-Stresses, line(Slope, [0-Top|Teeth])) :-
    frame{baseline:word, ms:Ms} :< Frame,
    declination(Rate, _),
    Slope is Rate / 100,
    line_middle_cents(Middle),
    Top is Middle + 2 * Rate,
    teeth(Stresses, 0, Top, Slope, Ms, Teeth).
% @rule declination_line In a sub-sentence of up to 3 seconds, the baseline falls by 50 cents in 100
%   ms.
% @example "Der Hund bellt."
syrub_baseline(declination_line, Frame-_, Line) :-
    declination(Rate, Longest),
    get_dict(ms, Frame, Ms),
    Ms =< Longest,
    Slope is Rate / 100,
    straight(Frame, Slope, Line).
% @rule shallower_line In a longer sub-sentence, the baseline falls no further in all than in one of
%   3 seconds.
% @example "Der alte Lehrer erklärt den aufmerksamen Kindern am Nachmittag die schwere Aufgabe."
syrub_baseline(shallower_line, Frame-_, Line) :-
    declination(Rate, Longest),
    get_dict(ms, Frame, Ms),
    Ms > Longest,
    Slope is Rate / 100 * Longest / Ms,
    straight(Frame, Slope, Line).

straight(Frame, Slope, line(Slope, [0-Start, Ms-End])) :-
    frame{ms:Ms, lower:Lower} :< Frame,
    line_middle_cents(Middle),
    End is max(Lower, Middle - Slope * Ms / 2),
    Start is End + Slope * Ms.

teeth([], From, Top, Slope, Ms, [Ms-End]) :-
    End is Top - Slope * (Ms - From).
teeth([Stress|Stresses], From, Top, Slope, Ms, Teeth) :-
    get_dict(start, Stress, Start),
    (   Start > From + 1
    ->  Before is Start - 1,
        Bottom is Top - Slope * (Before - From),
        Teeth = [Before-Bottom, Start-Top|More]
    ;   Teeth = More
    ),
    teeth(Stresses, Start, Top, Slope, Ms, More).

summed(Line, Offsets, Curve) :-
    append(Line, Offsets, Points),
    pairs_keys(Points, All),
    sort(All, Times),
    sums(Times, Line, Offsets, Curve).

sums([], _, _, []).
sums([Time|Times], Line0, Offsets0, [Time-Cents|Curve]) :-
    value_at(Time, Line0, Line, Base),
    value_at(Time, Offsets0, Offsets, Offset),
    Cents is Base + Offset,
    sums(Times, Line, Offsets, Curve).

% Drops the points that are past, so that a curve is walked once.
value_at(Time, [_|Points], Curve, Value), Points = [Next-_|_], Next =< Time =>
    value_at(Time, Points, Curve, Value).
value_at(Time, Points, Curve, Value) =>
    Curve = Points,
    curve_value(Points, Time, Value).

% --- Where the stresses are

stresses([Word|Words], Index, Start, Voiced0, Stresses, Ends) :-
    word{syllables:Syllables, stress_level:Level, pause_ms:Pause} :< Word,
    (   Level == none
    ->  Stresses = More
    ;   main_syllable(Word, Main),
        stress_times(Syllables, Main, Start, Times),
        ( accented(Word) -> Accented = true ; Accented = false ),
        put_dict([index-Index, level-Level, accented-Accented], Times, Stress),
        Stresses = [Stress|More]
    ),
    word_phones(Word, Phones),
    foldl(passed, Phones, Start-Voiced0, End-Voiced),
    Next is Index + 1,
    (   Words == []
    ->  More = [],
        Ends = ends(Next, End, Voiced)
    ;   Later is End + Pause,
        stresses(Words, Next, Later, Voiced, More, Ends)
    ).

% The time so far, and when the last voiced sound ended.
passed(Phone, Start-Voiced0, End-Voiced) :-
    phone{ipa:Ipa, ms:Ms} :< Phone,
    End is Start + Ms,
    (   is_voiced(Ipa)
    ->  Voiced = End
    ;   Voiced = Voiced0
    ).

stress_times([Syllable|Syllables], Main, Start, Times) :-
    get_dict(phones, Syllable, Phones),
    foldl(passed, Phones, Start-Start, End-Voiced),
    (   Main > 1
    ->  Left is Main - 1,
        stress_times(Syllables, Left, End, Times)
    ;   syllable_parts(Syllable, Onset, Nucleus, _)
    ->  foldl(passed, Onset, Start-Start, Vowel-_),
        passed(Nucleus, Vowel-Vowel, VowelEnd-_),
        Times = stress{start:Start, vowel:Vowel, vowel_end:VowelEnd, voiced_end:Voiced, end:End}
    ;   Times = stress{start:Start, vowel:Start, vowel_end:End, voiced_end:End, end:End}
    ).

% --- Targets on the phones

with_targets([], _, _, _, _, _, []).
with_targets([Word0|Words0], Index, Marks, Frame, Start, Curve0, [Word|Words]) :-
    get_dict(pause_ms, Word0, Pause),
    word_phones(Word0, Phones0),
    ( ( Words0 == [] ; Pause > 0 ) -> Edge = true ; Edge = false ),
    phone_targets(Phones0, Edge, Frame, Start, End, Curve0, Curve, Phones),
    set_word_phones(Word0, Word1, Phones-[]),
    (   memberchk(mark(Index, Shape, Rule), Marks)
    ->  decide(pattern, Shape, Rule, Word1, Word)
    ;   Word = Word1
    ),
    Next is Index + 1,
    Later is End + Pause,
    with_targets(Words0, Next, Marks, Frame, Later, Curve, Words).

% A target at the start of every phone keeps a line that is straight in cents nearly so in Hz.
phone_targets([], _, _, End, End, Curve, Curve, []).
phone_targets([Phone0|Phones0], Edge, Frame, Start, End, Curve0, Curve, [Phone|Phones]) :-
    get_dict(ms, Phone0, Ms),
    Next is Start + Ms,
    value_at(Start, Curve0, Curve1, First),
    turns(Curve1, Start, Next, Turns, Closing),
    (   Phones0 == [],
        Edge == true
    ->  curve_value(Curve1, Next, Last),
        Closing = [Next-Last]
    ;   Closing = []
    ),
    maplist(target(Frame, Start, Ms), [Start-First|Turns], Targets),
    put_dict(f0, Phone0, Targets, Phone),
    phone_targets(Phones0, Edge, Frame, Next, End, Curve1, Curve, Phones).

turns([Time-Cents|Points], Start, End, Turns, Rest), Time < End =>
    (   Time > Start
    ->  Turns = [Time-Cents|More]
    ;   Turns = More
    ),
    turns(Points, Start, End, More, Rest).
turns(_, _, _, Turns, Rest) =>
    Turns = Rest.

target(Frame, Start, Ms, Time-Cents, Position-Hz) :-
    frame{lower:Lower, upper:Upper} :< Frame,
    reference_hz(Reference),
    Position is (Time - Start) / max(Ms, 1),
    Hz is Reference * 2 ** (max(Lower, min(Upper, Cents)) / 1200.0).
