:- encoding(utf8).
:- module(genie_model_pros, [model_languages/1, model_input/1, model_stages/1, model_option/3]).
:- reexport(brackets, [brackets/2]).
:- reexport(labels, [labels/2]).
:- reexport(domains, [ints/2, phis/2]).
:- reexport(phrasing, [restructure/2, phrasing/2]).
:- reexport(accents, [accents/2]).
:- reexport(marks, [marks/2]).
:- reexport(tones, [tones/2]).
:- reexport(contour, [contour/2]).

/** <module> The model of Quené and Kager's paper

Quené and Kager, Automatic Accentuation and Prosodic Phrasing for Dutch Text-to-Speech
Conversion. Numbers in this folder are the paper's. The prosodic structure is kept in the
words' break indices: 2 ends a Phi, and 3 or 4 an Int. docs/models/pros.md says what is ours.
*/

%!  model_languages(-Langs) is det.
%!  model_input(-Kind) is det.
%!  model_stages(-Stages) is det.
%!  model_option(?Name, ?Type, ?Default) is nondet.

model_languages([nl, en]).

model_input(text).

model_stages([ pros:brackets, tag, pronounce, pros:labels,
               pros:ints, pros:phis, pros:restructure, pros:phrasing, pros:accents, pros:marks,
               pros:tones, connect, natural:durations, pros:contour, controls, allophones
             ]).

model_option(restructure, boolean, false).
model_option(boundaries, oneof([uniform, graded]), uniform).
model_option(brackets, oneof([punctuation, phi]), punctuation).
