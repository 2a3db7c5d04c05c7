:- module(genie_request_tones, [answer/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(genie(model/natural/retuning), [retuned/7]).
:- use_module(genie(core/utterance), [new_word/2]).

/** <module> What new tones on one word do to a stored sentence */

%!  answer(+Arguments:dict, -Json) is det.
%
%   The sentence's `words` begin at `start_ms`, and have the curve `f0`. The one at `index`, from
%   0, gets `tones`. The answer has its break, and the `points` that replace a part of the curve.

answer(Arguments, {"break":Break, "points":Rows}) :-
    arguments{lang:Name, words:Stored, f0:StoredCurve, start_ms:Start, index:Index, tones:Given}
        :< Arguments,
    atom_string(Lang, Name),
    maplist(stored_word, Stored, Words),
    maplist(stored_point(Start), StoredCurve, Curve),
    tones(Given, Tones),
    retuned(Lang, Words, Curve, Index, Tones, Break, Points),
    maplist(point_row(Start), Points, Rows).

stored_point(Start, [Time, Hz], Ms-Hz) :-
    Ms is Time - Start.

point_row(Start, Ms-Hz, [Time, Hz]) :-
    Time is Start + Ms.

stored_word(Stored, Word) :-
    arguments{break:Break, pause_ms:Pause, syllables:Rows, tones:Given} :< Stored,
    tones(Given, Tones),
    maplist(stored_syllable, Rows, Syllables),
    put_dict(word{text:"", span:0-0, spoken:'', key:'', syllables:Syllables, break:Break,
                  pause_ms:Pause},
             Tones, Keys),
    new_word(Keys, Word).

stored_syllable([Stress, Rows], syllable{stress:Stress, phones:Phones}) :-
    maplist(stored_phone, Rows, Phones).

stored_phone([Text, Ms], phone{ipa:Ipa, ms:Ms, f0:[], why:[]}) :-
    atom_string(Ipa, Text).

tones(Given, word{accent:Accent, boundary_tone:Edge, initial_tone:Initial,
                  accent_shift_ms:Shift, accent_size:Size}) :-
    arguments{accent:AccentText, boundary_tone:EdgeText, initial_tone:InitialText,
              accent_shift_ms:Shift, accent_size:Size} :< Given,
    maplist(label, [AccentText, EdgeText, InitialText], [Accent, Edge, Initial]).

label(null, Label) => Label = none.
label(Text, Label) => atom_string(Label, Text).
