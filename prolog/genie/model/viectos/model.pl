:- module(genie_model_viectos, [model_languages/1, model_input/1, model_stages/1]).
:- reexport(genie(model/viectos/generator), [generate/3]).
:- reexport(genie(model/viectos/interface), [phonology/2]).

/** <module> viectos: candidates from a unification generator, tones from two-level rules

After Pirker, Niklfeld, Matiasek and Trost, From Information Structure to Intonation. The stages
durations and pitch of natural are its phonetic interpreter. See docs/models/viectos.md.
*/

%!  model_languages(-Langs:list(atom)) is det.
%!  model_input(-Kind) is det.
%!  model_stages(-Stages:list) is det.

model_languages([de]).

model_input(concept).

model_stages([viectos:phonology, natural:durations, natural:pitch, controls, allophones]).
