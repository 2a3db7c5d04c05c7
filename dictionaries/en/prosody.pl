:- module(genie_en_prosody_facts, [tune/3, realisation/3]).

/** <module> English tunes, in the labels of MAE-ToBI */

%!  tune(?PhraseType, ?NuclearAccent, ?EdgeTone) is nondet.

tune(statement,            'H*',   'L-L%').
tune(command,              'H*',   'L-L%').
tune(exclamation,          'L+H*', 'L-L%').
tune(wh_question,          'H*',   'L-L%').
tune(yes_no_question,      'L*',   'H-H%').
tune(alternative_question, 'H*',   'L-L%').
tune(tag_question,         'L*',   'H-H%').
tune(echo_question,        'L*+H', 'H-H%').
tune(list_item,            'H*',   'H-L%').
tune(continuation,         'H*',   'L-H%').
tune(minor_phrase,         'H*',   'L-').
tune(parenthesis,          'H*',   'L-H%').
tune(reporting_clause,     'L*',   'L-L%').
tune(trailing_off,         'H*',   '!H-L%').

%!  realisation(+Accent, -Shape, -Size) is multi.
%
%   The first that fits gives the accent's shape in natural/tones.pl, and a factor on it.

realisation(Accent, Accent, 1.0).
