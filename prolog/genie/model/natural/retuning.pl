:- module(genie_natural_retuning, [retuned/6]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2, reverse/2]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(core/timeline), [curve_value/3, f0_curve/3, words_ms/2]).
:- use_module(genie(core/utterance), [new_utterance/2]).
:- use_module(genie(model/natural/pitch), [pitch/2]).
:- use_module(genie_data(natural/tones), [accent_shape/6, edge_shape/3]).

/** <module> Giving one word of a finished sentence other tones

The natural model realises the sentence with the old tones and with the new. The ratio of the
two curves, around the word, can be laid on any curve: that of another model, voice or editor.
*/

%!  retuned(+Lang, +Words:list(dict), +Index, +Tones:pair, -Break, -Factors:list(pair)) is det.
%
%   The word at Index, from 0, gets Tones, which is Accent-BoundaryTone. Break is the index that
%   these need. Factors are Ms-Factor, counted from the first word's start.

:- det(retuned/6).
retuned(Lang, Words, Index, Accent-Tone, Break, Factors) :-
    length(Front, Index),
    append(Front, [Old|After], Words),
    word{accent:OldAccent, boundary_tone:OldTone, break:OldBreak} :< Old,
    known(accent, Accent, OldAccent),
    known('boundary tone', Tone, OldTone),
    needed_break(Tone, OldTone, OldBreak, Break),
    put_dict(word{accent:Accent, boundary_tone:Tone, break:Break}, Old, New),
    append(Front, [New|After], NewWords),
    maplist(realised(Lang), [Words, NewWords], Curves),
    reverse(Front, Before),
    (   Tone \== OldTone,
        Accent == none,
        before_nucleus(Before, Earlier)
    ->  true
    ;   Earlier = Before
    ),
    opening(Earlier, Curves, From),
    closing([Old|Before], After, Curves, To),
    factors(From, To, Curves, Factors).

known(Kind, Label, Old) :-
    (   ( Label == Old ; Label == none ; label(Kind, Label) )
    ->  true
    ;   findall(Known, label(Kind, Known), Labels),
        atomic_list_concat(Labels, ' ', Choice),
        refuse("there is no ~w ~q; choose from ~w", [Kind, Label, Choice])
    ).

label(accent, Label) :-
    accent_shape(Label, _, _, _, _, _),
    once(sub_atom(Label, _, _, _, *)).
label('boundary tone', Label) :-
    edge_shape(Label, _, _),
    Label \== none.

needed_break(Tone, OldTone, Old, Break) :-
    (   memberchk(Tone, [none, OldTone])
    ->  Break = Old
    ;   sub_atom(Tone, _, _, 0, '%')
    ->  Break = 4
    ;   Break is max(Old, 3)
    ).

realised(Lang, Words0, Curve) :-
    new_utterance(utterance{lang:Lang, words:Words0, place:place{sentence:0, in_paragraph:0}},
                  Utterance0),
    pitch(Utterance0, Utterance),
    get_dict(words, Utterance, Words),
    f0_curve(Words, 0, Curve).

% An edge tone shapes all from the last accent of its phrase on.
before_nucleus([Word|Before], Earlier) :-
    word{accent:Accent, break:Break} :< Word,
    Break < 3,
    (   Accent == none
    ->  before_nucleus(Before, Earlier)
    ;   Earlier = Before
    ).

% Leading and trailing tones lie on the next syllable on either side, over which the change
% fades. At a silence it has nothing to join.
opening(Earlier, Curves, From) :-
    words_ms(Earlier, Start),
    (   Earlier = [Previous|_],
        word{pause_ms:0, syllables:Syllables} :< Previous
    ->  last(Syllables, Syllable),
        syllable_ms(Syllable, Ms),
        Time is Start - Ms,
        From = Time-1
    ;   factor(Curves, Start, From)
    ).

closing([Word|Before], After, Curves, To) :-
    words_ms([Word|Before], Ms),
    get_dict(pause_ms, Word, Pause),
    End is Ms - Pause,
    (   Pause =:= 0,
        After = [Next|_]
    ->  get_dict(syllables, Next, [Syllable|_]),
        syllable_ms(Syllable, More),
        Time is End + More,
        To = Time-1
    ;   factor(Curves, End, To)
    ).

syllable_ms(Syllable, Ms) :-
    words_ms([word{syllables:[Syllable], pause_ms:0}], Ms).

factors(Start-First, End-Last, Curves, [Start-First|Factors]) :-
    findall(Ms, ( member(Curve, Curves), member(Ms-_, Curve), Start < Ms, Ms < End ), Found),
    sort(Found, Times),
    maplist(factor(Curves), Times, Inner),
    append(Inner, [End-Last], Factors).

factor([Old, New], Ms, Ms-Factor) :-
    curve_value(Old, Ms, OldHz),
    curve_value(New, Ms, NewHz),
    Factor is NewHz / OldHz.
