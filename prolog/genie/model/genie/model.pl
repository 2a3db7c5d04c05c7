:- module(genie_model_genie, [model_languages/1, model_input/1, model_stages/1]).
:- reexport(dictionary, [transcribe/2]).
:- reexport(sentence_type, [classify/2]).
:- reexport(slope, [slope/2]).
:- reexport(stress, [stress/2]).
:- reexport(accents, [accents/2]).
:- reexport(peaks, [peaks/2, interpolate/2]).
:- reexport(durations, [durations/2]).
:- reexport(breaks, [breaks/2]).
:- reexport(conversion, [convert/2]).

/** <module> The model of Gillott's paper

Gillott, The Simulation of Stress Patterns in Synthetic Speech. Section numbers in this
folder are the paper's. The stages build its three lists under `native`, and the last
converts them. docs/models/genie.md says what is ours.
*/

%!  model_languages(-Langs) is det.
%!  model_input(-Kind) is det.
%!  model_stages(-Stages) is det.

model_languages([en]).

model_input(text).

model_stages([ tag, pronounce, genie:transcribe, genie:classify, genie:slope, genie:stress,
               genie:accents, genie:peaks, genie:interpolate, genie:durations, genie:breaks,
               genie:convert, controls, allophones
             ]).
