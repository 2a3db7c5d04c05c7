:- encoding(utf8).
:- module(genie_nl_prosody_facts, [cues/2, tune/3, realisation/3]).

/** <module> Dutch tunes, and the words and tags that natural looks for

The labels are those of ToBI.
*/

%!  tune(?PhraseType, ?NuclearAccent, ?EdgeTone) is nondet.

tune(statement,            'H+!H*', 'L-L%').
tune(command,              'H*',    'L-L%').
tune(exclamation,          'L+H*',  'L-L%').
tune(wh_question,          'H*',    'L-L%').
tune(yes_no_question,      'H*',    'H-H%').
tune(alternative_question, 'H*',    'L-L%').
tune(tag_question,         'L*',    'H-H%').
tune(echo_question,        'L*+H',  'H-H%').
tune(list_item,            'H*',    'H-L%').
tune(continuation,         'H*',    'L-H%').
tune(minor_phrase,         'H*',    'L-').
tune(parenthesis,          'H*',    'L-H%').
tune(reporting_clause,     'L*',    'L-L%').
tune(trailing_off,         'H*',    '!H-L%').

%!  realisation(+Accent, -Shape, -Size) is multi.
%
%   The first that fits gives the accent's shape in natural/tones.pl, and a factor on it.

realisation('H*',    early_peak,       1.0).
realisation('!H*',   early_lower_peak, 1.0).
realisation('H+!H*', early_fall,       1.0).
realisation(Accent,  Accent,           1.2).

%!  cues(?Cue, ?Words) is nondet.

cues(wh,
     [ wat, wie, waar, wanneer, waarom, hoe, hoeveel, hoelang, hoezo, hoeveelste, welk, welke,
       wiens, waarmee, waarover, waarvoor, waarheen, waardoor, waarvan, waaraan, waarop, waarin,
       waarnaar, waaruit, waartoe, vanwaar, hoever, hoezeer, hoevaak, waarachter, waaronder,
       waarbij, waartegen, waartussen, waarna, waarvandaan
     ]).
cues(lone_wh, [waarom, hoezo, wanneer, waar, waarheen, waarvoor, waarmee, wie, hoe, hoeveel]).
cues(one, ['één']).
cues(opener, [en, maar, of, dus, nou, oh]).
cues(imperative, [laat, laten]).
cues(imperative_tag, ['WW|pv']).
cues(alternative, [of]).
cues(coordination, [en, of, noch]).
cues(vague, [zo, zoiets, iets, twee, meer, minder]).
cues(any, [enig, enige, ooit]).
cues(negation, [niet, geen, nooit]).
cues(correction, [maar]).
cues(tag, [toch, 'hè', he, niet, nietwaar, 'niet waar', 'of niet', ja, 'oké']).
cues(finite_verb, ['WW|pv']).
cues(verb_particle, ['VZ|fin']).
cues(infinitive_marker, [te]).
cues(modal_particle, [even, eens, maar, nou, toch, hoor]).
cues(title, [meneer, mevrouw, heer, doctor, dokter, professor, sint]).
cues(change_of_state,
     [ worden, wordt, werd, werden, geworden, blijven, blijft, bleef, gebleven, maken, maakt,
       gemaakt, geweest
     ]).
