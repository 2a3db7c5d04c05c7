:- module(genie_en_prosody_facts,
          [tune/3, accent_for/2, unstepped/2, between_highs/1, compression/2]).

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

%!  accent_for(?Use, ?Accent) is nondet.

accent_for(first,   'H*').
accent_for(stepped, '!H*').
accent_for(later,   'H*').
accent_for(focus,   'L+H*').

%!  unstepped(?Accent, ?Plain) is nondet.
%
%   What a tune's accent becomes where there is none to step down from.

unstepped('!H*', 'H*').

%!  between_highs(?Way) is det.
%
%   The pitch sags between two high tones.

between_highs(sag).

%!  compression(?Movement, ?Share) is nondet.
%
%   How far a crowded movement is speeded up; the rest of it is cut off. English compresses both
%   (after Grabe 1998).

compression(fall, 1.0).
compression(rise, 1.0).
