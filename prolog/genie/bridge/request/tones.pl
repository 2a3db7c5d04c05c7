:- module(genie_request_tones, [answer/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(genie(model/natural/retuning), [retuned/6]).
:- use_module(genie(core/utterance), [new_word/2]).

/** <module> What new tones on one word do to a stored sentence */

%!  answer(+Arguments:dict, -Json) is det.
%
%   The sentence's `words` begin at `start_ms`; the one at `index`, from 0, gets `accent` and
%   `boundary_tone`. The answer has its break, and factors on the pitch as [Ms, Factor].

answer(Arguments, {"break":Break, "factors":Rows}) :-
    arguments{lang:Name, words:Stored, start_ms:Start, index:Index} :< Arguments,
    atom_string(Lang, Name),
    maplist(stored_word, Stored, Words),
    tones(Arguments, Tones),
    retuned(Lang, Words, Index, Tones, Break, Factors),
    maplist(factor_row(Start), Factors, Rows).

factor_row(Start, Ms-Factor, [Time, Factor]) :-
    Time is Start + Ms.

stored_word(Stored, Word) :-
    arguments{break:Break, pause_ms:Pause, syllables:Rows} :< Stored,
    tones(Stored, Accent-Tone),
    maplist(stored_syllable, Rows, Syllables),
    new_word(word{text:"", span:0-0, spoken:'', key:'', syllables:Syllables, accent:Accent,
                  boundary_tone:Tone, break:Break, pause_ms:Pause},
             Word).

stored_syllable([Stress, Rows], syllable{stress:Stress, phones:Phones}) :-
    maplist(stored_phone, Rows, Phones).

stored_phone([Text, Ms], phone{ipa:Ipa, ms:Ms, f0:[], why:[]}) :-
    atom_string(Ipa, Text).

tones(Stored, Accent-Tone) :-
    arguments{accent:AccentText, boundary_tone:ToneText} :< Stored,
    maplist(label, [AccentText, ToneText], [Accent, Tone]).

label(null, Label) => Label = none.
label(Text, Label) => atom_string(Label, Text).
