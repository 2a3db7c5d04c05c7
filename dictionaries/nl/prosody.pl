:- encoding(utf8).
:- module(genie_nl_prosody_facts, [tune/3, realisation/3]).

/** <module> Dutch tunes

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
