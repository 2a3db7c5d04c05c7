:- module(genie_model_natural,
          [model_languages/1, model_input/1, model_stages/1, model_option/3]).
:- reexport(genie(model/natural/moods), [moods/2]).
:- reexport(genie(model/natural/givenness), [givenness/2]).
:- reexport(genie(model/natural/focus), [focus/2]).
:- reexport(genie(model/natural/phrases), [phrases/2]).
:- reexport(genie(model/natural/accents), [accents/2]).
:- reexport(genie(model/natural/tones), [tones/2]).
:- reexport(genie(model/natural/durations), [durations/2]).
:- reexport(genie(model/natural/pacing), [pacing/2]).
:- reexport(genie(model/natural/pitch), [pitch/2]).
:- reexport(genie(model/natural/loudness), [loudness/2]).
:- use_module(library(lists), [selectchk/3]).
:- use_module(genie(core/paths), [part_names/3]).
:- use_module(genie(core/rules), [remembered/3]).
:- use_module(genie(model/natural/style), [read_style/2]).

/** <module> natural: named rules with weights fitted to recorded speech

It speaks every language whose folder has a prosody.pl, which exports:

  - accent_rule/3: its own rules for the words before the main accent, tried before the weights;
  - tune(?PhraseType, ?NuclearAccent, ?EdgeTone);
  - accent_for/2, unstepped/2, between_highs/1 and compression/2: its other accents, and how it
    joins and crowds tones, as dictionaries/en/prosody.pl explains;
  - fitted_on(?Table, ?Folder): where in dictionaries/fitted/ its weights for breaks, accents,
    durations and pitch are. Those of `natural` know only word classes, and suit any language.
*/

%!  model_languages(-Langs:list(atom)) is det.
%!  model_input(-Kind) is det.
%!  model_stages(-Stages:list) is det.
%!  model_option(?Name, ?Type, ?Default) is det.

model_languages([en|Others]) :-
    remembered(natural_languages, part_names(lang, 'prosody.pl'), Langs),
    selectchk(en, Langs, Others).

model_input(text).

model_option(style, read_by(read_style), style{}).

model_stages([ tag, parse, pronounce,
               natural:moods, natural:givenness, natural:focus,
               natural:phrases, natural:accents, natural:tones,
               connect,
               natural:durations, natural:pacing, natural:pitch, natural:loudness,
               controls, allophones
             ]).
