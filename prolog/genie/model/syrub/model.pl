:- module(genie_model_syrub, [model_languages/1, model_input/1, model_stages/1]).
:- reexport(genie(model/syrub/settings), [model_option/3]).
:- reexport(genie(model/syrub/syllables), [syllables/2]).
:- reexport(genie(model/syrub/classes), [classes/2]).
:- reexport(genie(model/syrub/phrases), [phrases/2]).
:- reexport(genie(model/syrub/accents), [accents/2]).
:- reexport(genie(model/syrub/durations), [durations/2, durations/3]).
:- reexport(genie(model/syrub/pitch), [pitch/2, pitch/3]).
:- reexport(genie(model/syrub/intensity), [intensity/2]).
:- reexport(genie(model/syrub/marks), [marks/2]).

/** <module> The SYRUB system

Kugler-Kruse and Posmyk, Methods for the Simulation of Natural Intonation in the "SYRUB"
Text-to-Speech System for Unrestricted German Text. docs/models/syrub.md says what is ours.
*/

%!  model_languages(-Langs:list(atom)) is det.
%!  model_input(-Kind) is det.
%!  model_stages(-Stages:list) is det.

model_languages([de]).

model_input(text).

% The tagger serves the pronunciation only. The phrases come from syrub:classes.
model_stages([ tag, pronounce,
               syrub:syllables, syrub:classes, syrub:phrases, syrub:accents, syrub:durations,
               syrub:pitch, syrub:intensity, syrub:marks,
               controls, allophones
             ]).
