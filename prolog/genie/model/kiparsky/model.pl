:- module(genie_model_kiparsky,
          [model_languages/1, model_input/1, model_stages/1, model_option/3]).
:- reexport(genie(model/kiparsky/generator), [generate/3]).
:- reexport(genie(model/kiparsky/phonemes), [phonemes/2]).
:- reexport(genie(model/kiparsky/phrases), [phrases/2]).
:- reexport(genie(model/kiparsky/contours), [contours/2, pitch/2]).

/** <module> kiparsky: stress markers and boundary indices, inserted while a sentence unfolds

After Dorffner, Buchberger and Kommenda, Integrating Stress and Intonation into a
Concept-to-Speech System. See docs/models/kiparsky.md.
*/

%!  model_languages(-Langs:list(atom)) is det.
%!  model_input(-Kind) is det.
%!  model_stages(-Stages:list) is det.
%!  model_option(?Name, ?Type, ?Default) is nondet.

model_languages([de]).

model_input(concept).

model_stages([ kiparsky:phonemes, kiparsky:phrases, kiparsky:contours, natural:durations,
               kiparsky:pitch, controls, allophones
             ]).

model_option(remedy, boolean, true).
