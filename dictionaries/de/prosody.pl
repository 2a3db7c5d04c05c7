:- encoding(utf8).
:- module(genie_de_prosody_facts, [cues/2, tune/3, realisation/3]).

/** <module> German tunes, and the words and tags that natural looks for

The labels are those of GToBI (Grice, Baumann and Benzmüller).
*/

%!  tune(?PhraseType, ?NuclearAccent, ?EdgeTone) is nondet.

tune(statement,            'H*',   'L-%').
tune(command,              'H*',   'L-%').
tune(exclamation,          'L+H*', 'L-%').
tune(wh_question,          'H*',   'L-%').
tune(yes_no_question,      'L*',   'H-^H%').
tune(alternative_question, 'H*',   'L-%').
tune(tag_question,         'L*',   'H-^H%').
tune(echo_question,        'L*+H', 'H-^H%').
tune(list_item,            'L+H*', 'H-%').
tune(continuation,         'L+H*', 'H-%').
tune(minor_phrase,         'L+H*', 'H-').
tune(parenthesis,          'H*',   'H-%').
tune(reporting_clause,     'L*',   'L-%').
tune(trailing_off,         'H*',   '!H-L%').

%!  realisation(+Accent, -Shape, -Size) is multi.
%
%   The first that fits gives the accent's shape in natural/tones.pl, and a factor on it.

realisation('H*',   medial_peak, 1.1).
realisation('!H*',  medial_peak, 0.7).
realisation('L+H*', 'L+H*',      1.0).
realisation(Accent, Accent,      1.4).

%!  cues(?Cue, ?Words) is nondet.

cues(wh,
     [ was, wer, wen, wem, wessen, wo, wann, warum, wie, wieso, weshalb, weswegen, woher, wohin,
       'wofür', womit, wozu, worauf, woran, 'worüber', worum, worin, wodurch, wovon, wovor, wobei,
       wonach, wogegen, woraus, wieviel, wieviele, inwiefern, inwieweit, welche, welcher, welches,
       welchen, welchem, welch, worunter, wohinter, woraufhin, wievielte, wievielten
     ]).
cues(lone_wh, [warum, wieso, weshalb, wozu, wann, wo, wohin, woher, wer, 'wofür', womit]).
cues(pardon, ['wie bitte', 'bitte was']).
cues(whether, [ob]).
cues(opener, [und, aber, oder, also, na, nun, ach, bitte, doch]).
cues(imperative, [lass, lasst]).
cues(imperative_tag, ['VVIMP', 'VAIMP']).
cues(alternative, [oder]).
cues(coordination, [und, oder, sowie]).
cues(vague, [so, etwas, sowas, zwei, mehr, weniger, 'ähnliches']).
cues(any, [irgendein, irgendeine, irgendeinen, irgendwelche, irgendwas, jemals]).
cues(negation, [nicht, kein, keine, keinen, keinem, keiner, keines, nie]).
cues(correction, [sondern]).
cues(tag, [oder, nicht, 'nicht wahr', 'oder nicht', ja, ne, gell, richtig, okay, 'stimmt\'s']).
cues(finite_verb, ['VVFIN', 'VAFIN', 'VMFIN']).
cues(verb_particle, ['PTKVZ']).
cues(infinitive_marker, [zu]).
cues(modal_particle, [ja, doch, mal, denn, halt, eben, wohl, etwas, schon]).
cues(title, [herr, herrn, frau, doktor, professor, sankt]).
cues(change_of_state,
     [ werden, wird, wurde, wurden, geworden, bleiben, bleibt, blieb, geblieben, machen, macht,
       gemacht, gewesen
     ]).
