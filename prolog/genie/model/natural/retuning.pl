:- module(genie_natural_retuning, [retuned/7]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2, sum_list/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(core/timeline), [curve_value/3, f0_curve/3, words_ms/2]).
:- use_module(genie(core/utterance), [main_syllable/2, new_utterance/2]).
:- use_module(genie(core/word_queries), [ends_phrase/1, word_size/2]).
:- use_module(genie(model/natural/likeness), [best_lag/4, lagged/3, likeness/4]).
:- use_module(genie(model/natural/pitch), [pitch/2]).
:- use_module(genie(phonology/tone_labels), [must_be_label/2]).
:- use_module(genie_data(natural/tones), [accent_shape/3, shape_tones/2, tone_share/2]).

/** <module> Giving one word of a finished sentence other tones

The natural model realises the sentence with the old tones and with the new. Where the sentence's
own curve is like the first, the difference between the two is laid on it, at that curve's scale.
Any other curve, such as a speaker's, is replaced around the word, to have the label's shape too.
*/

%!  retuned(+Lang, +Words:list, +Curve:list, +Index, +Tones:dict, -Break, -Points:list) is det.
%
%   The word at Index, from 0, gets the keys of Tones: accent, boundary_tone, initial_tone,
%   accent_shift_ms and accent_size. Break is the index that these need. Points replace a stretch
%   of Curve; both are Ms-Hz, counted from the first word's start.

:- det(retuned/7).
retuned(Lang, Words, Curve, Index, Tones, Break, Points) :-
    length(Front, Index),
    append(Front, [Old|After], Words),
    reverse(Front, Before),
    check(Tones, Old, Before),
    needed_break(Tones, Old, Break),
    put_dict(Tones, Old, Retuned),
    put_dict(break, Retuned, Break, New),
    append(Front, [New|After], NewWords),
    maplist(realised(Lang), [Words, NewWords], [OldModel, NewModel]),
    maplist(in_semitones, Curve, Own),
    stretch(Before, Old-New, After, Stretch),
    change(Own, OldModel, NewModel, Old-New, Stretch, Change),
    Stretch = stretch(From, _, _, To),
    findall(Ms, ( member(Line, [Own, OldModel, NewModel]), member(Ms-_, Line), From < Ms, Ms < To ),
            Inner),
    sort([From, To|Inner], Times),
    maplist(changed(Own, Change, Stretch), Times, Points).

check(Tones, Old, Before) :-
    forall(( member(Kind, [accent, boundary_tone, initial_tone]),
             get_dict(Kind, Tones, Label),
             Label \== none,
             \+ get_dict(Kind, Old, Label)
           ),
           must_be_label(Kind, Label)),
    (   \+ get_dict(initial_tone, Tones, none),
        Before = [Previous|_],
        \+ ends_phrase(Previous)
    ->  refuse("only the first word of a phrase takes an initial tone; give the word before it a \c
                boundary tone first", [])
    ;   true
    ).

needed_break(Tones, Old, Break) :-
    get_dict(boundary_tone, Tones, Tone),
    word{boundary_tone:OldTone, break:OldBreak} :< Old,
    (   memberchk(Tone, [none, OldTone])
    ->  Break = OldBreak
    ;   sub_atom(Tone, _, _, 0, '%')
    ->  Break = 4
    ;   Break is max(OldBreak, 3)
    ).

realised(Lang, Words0, Curve) :-
    new_utterance(utterance{lang:Lang, words:Words0, place:place{sentence:0, in_paragraph:0}},
                  Utterance0),
    pitch(Utterance0, Utterance),
    get_dict(words, Utterance, Words),
    f0_curve(Words, 0, Hertz),
    maplist(in_semitones, Hertz, Curve).

in_semitones(Ms-Hz, Ms-Semitones) :-
    Semitones is 12 * log(Hz) / log(2).

% stretch(From, Start, End, To): the words that change, and the margins in which that fades.
stretch(Before, Old-New, After, stretch(From, Start, End, To)) :-
    (   get_dict(accent, New, none),
        \+ ( get_dict(boundary_tone, Old, Tone), get_dict(boundary_tone, New, Tone) ),
        before_nucleus(Before, Found)
    ->  Earlier = Found
    ;   Earlier = Before
    ),
    words_ms(Earlier, Start),
    words_ms([Old|Before], WithPause),
    get_dict(pause_ms, Old, Pause),
    End is WithPause - Pause,
    (   same_start(Old, New)
    ->  Back = 0
    ;   reach(before, [Old, New], Back)
    ),
    reach(after, [Old, New], Ahead),
    findall(Ms, limit_of(Back, syllable_before(Earlier), Ms), Lengths),
    sum_list(Lengths, Lead),
    From is Start - Lead,
    findall(Ms, limit_of(Ahead, syllable_after(Old, After), Ms), Later),
    sum_list(Later, Trail),
    To is End + Trail.

same_start(Old, New) :-
    forall(member(Key, [accent, initial_tone, accent_shift_ms, accent_size]),
           ( get_dict(Key, Old, Value), get_dict(Key, New, Value) )).

% An edge tone shapes all from the last accent of its phrase on.
before_nucleus([Word|Before], Earlier) :-
    \+ ends_phrase(Word),
    (   get_dict(accent, Word, none)
    ->  before_nucleus(Before, Earlier)
    ;   Earlier = Before
    ).

% A margin is one syllable, or two if a tone of the accent lies on the first, or may be moved there.
reach(Side, Words, Syllables) :-
    (   member(Word, Words),
        spills(Side, Word)
    ->  Syllables = 2
    ;   Syllables = 1
    ).

spills(Side, Word) :-
    get_dict(accent_shift_ms, Word, Shift),
    (   Side == before
    ->  Shift < 0
    ;   Shift > 0
    ).
spills(Side, Word) :-
    get_dict(accent, Word, Accent),
    accent_shape(Accent, Shape, _),
    shape_tones(Shape, Tones),
    main_syllable(Word, Main),
    (   Side == before
    ->  Main =:= 1,
        memberchk(_-previous_vowel, Tones)
    ;   word_size(Word, Main),
        memberchk(_-next_vowel(_), Tones)
    ).

:- meta_predicate limit_of(+, 1, -).
limit_of(Count, Goal, Ms) :-
    Count > 0,
    limit(Count, call(Goal, Syllable)),
    words_ms([word{syllables:[Syllable], pause_ms:0}], Ms).

% A margin ends at a silence, where there is nothing to join.
syllable_before([Word|Words], Syllable) :-
    word{pause_ms:0, syllables:Syllables} :< Word,
    (   reverse(Syllables, Backwards),
        member(Syllable, Backwards)
    ;   syllable_before(Words, Syllable)
    ).

syllable_after(Previous, [Word|Words], Syllable) :-
    get_dict(pause_ms, Previous, 0),
    (   get_dict(syllables, Word, Syllables),
        member(Syllable, Syllables)
    ;   syllable_after(Word, Words, Syllable)
    ).

% difference(Scale, OldModel, NewModel) or replacement(Offset, NewModel)
% A shift or a size must act on the very peak that is there.
change(Own, OldModel0, NewModel0, Old-New, stretch(_, Start, End, _), Change) :-
    word{accent:Accent, boundary_tone:Tone} :< Old,
    word{accent:Accent, boundary_tone:Tone} :< New,
    best_lag(OldModel0, Own, Start-End, Lag),
    maplist(lagged(Lag), [OldModel0, NewModel0], [OldModel, NewModel]),
    likeness(OldModel, Own, Start-End, Scale),
    !,
    Change = difference(Scale, OldModel, NewModel).
change(Own, OldModel, NewModel, Old-New, Stretch, Change) :-
    Stretch = stretch(From, Start, End, To),
    (   (   likeness(OldModel, Own, Start-End, Measured)
        ;   likeness(OldModel, Own, 0-inf, Measured)
        )
    ->  tone_share(usual_scale, Near),
        % At the usual scale an edit can be undone.
        (   abs(Measured - 1) < Near
        ->  Scale = 1
        ;   Scale = Measured
        ),
        Change = difference(Scale, OldModel, NewModel)
    ;   same_start(Old, New),
        \+ ( get_dict(boundary_tone, Old, Tone), get_dict(boundary_tone, New, Tone) )
    ->  gap(Own, NewModel, Start, Offset),
        moved(replacement(Offset, NewModel), Own, End, Move),
        gap(NewModel, OldModel, End, Meant),
        % A curve that is already beyond the new tone must not move against it.
        (   Move * Meant < 0
        ->  Change = difference(1, OldModel, NewModel)
        ;   Change = replacement(Offset, NewModel)
        )
    ;   findall(Ms, ( From < Start, Ms = From ; To > End, Ms = To ), Joins),
        (   Joins == []
        ->  findall(Gap, ( member(Ms-_, OldModel), Ms >= Start, Ms =< End,
                           gap(Own, OldModel, Ms, Gap) ),
                    Gaps)
        ;   maplist(gap(Own, NewModel), Joins, Gaps)
        ),
        sum_list(Gaps, Sum),
        length(Gaps, Count),
        Offset is Sum / max(1, Count),
        Change = replacement(Offset, NewModel)
    ).

gap(Curve, Other, Ms, Gap) :-
    curve_value(Curve, Ms, Level),
    curve_value(Other, Ms, OtherLevel),
    Gap is Level - OtherLevel.

changed(Own, Change, stretch(From, Start, End, To), Ms, Ms-Hz) :-
    moved(Change, Own, Ms, Move),
    (   Ms < Start
    ->  moved(Change, Own, From, Outer),
        Fading is Outer * (Start - Ms) / (Start - From)
    ;   Ms > End
    ->  moved(Change, Own, To, Outer),
        Fading is Outer * (Ms - End) / (To - End)
    ;   Fading = 0
    ),
    curve_value(Own, Ms, Level),
    Hz is 2.0 ** ((Level + Move - Fading) / 12).

moved(difference(Scale, OldModel, NewModel), _, Ms, Move) :-
    gap(NewModel, OldModel, Ms, Gap),
    Move is Scale * Gap.
moved(replacement(Offset, NewModel), Own, Ms, Move) :-
    gap(NewModel, Own, Ms, Gap),
    Move is Offset + Gap.
