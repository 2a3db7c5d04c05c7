:- encoding(utf8).
:- module(genie_nl_prosody_facts,
          [tune/3, accent_for/2, unstepped/2, between_highs/1, compression/2]).

/** <module> Dutch tunes

The labels are those of ToDI (Gussenhoven and others).
*/

%!  tune(?PhraseType, ?NuclearAccent, ?EdgeTone) is nondet.

tune(statement,            '!H*L', 'L%').
tune(command,              'H*L',  'L%').
tune(exclamation,          'H*L',  'L%').
tune(wh_question,          'H*L',  'L%').
tune(yes_no_question,      'H*',   'H%').
tune(alternative_question, 'H*L',  'L%').
tune(tag_question,         'L*H',  'H%').
tune(echo_question,        'L*H',  'H%').
tune(list_item,            'H*',   '%').
tune(continuation,         'H*',   '%').
tune(minor_phrase,         'H*L',  '%').
tune(parenthesis,          'H*L',  'H%').
tune(reporting_clause,     'L*',   'L%').
tune(trailing_off,         'H*L',  '%').

%!  accent_for(?Use, ?Accent) is nondet.

accent_for(first,   'H*L').
accent_for(stepped, '!H*L').
accent_for(later,   'H*L').
accent_for(focus,   'H*L').

%!  unstepped(?Accent, ?Plain) is nondet.
%
%   What a tune's accent becomes where there is none to step down from.

unstepped('!H*L', 'H*L').

%!  between_highs(?Way) is det.
%
%   A high tone is held until the next accent, which makes the flat hat.

between_highs(level).

%!  compression(?Movement, ?Share) is nondet.
%
%   How far a crowded movement is speeded up; the rest of it is cut off. Dutch mostly compresses
%   (after Hanssen, Peters and Gussenhoven 2007).

compression(fall, 0.85).
compression(rise, 1.0).
