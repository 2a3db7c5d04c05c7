:- encoding(utf8).
:- module(genie_de_prosody_facts, [tune/3, realisation/3]).

/** <module> German tunes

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
