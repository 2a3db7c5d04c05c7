:- encoding(utf8).
:- module(genie_de_prosody_facts,
          [tune/3, accent_for/2, unstepped/2, between_highs/1, compression/2]).

/** <module> German tunes

The labels are those of GToBI (Grice, Baumann and Benzmüller).
*/

%!  tune(?PhraseType, ?NuclearAccent, ?EdgeTone) is nondet.

tune(statement,            '!H*',  'L-%').
tune(command,              'H*',   'L-%').
tune(exclamation,          'L+H*', 'L-%').
tune(wh_question,          'H*',   'L-%').
tune(yes_no_question,      'L*',   'H-^H%').
tune(alternative_question, 'H*',   'L-%').
tune(tag_question,         'L*',   'H-^H%').
tune(echo_question,        'L*+H', 'H-^H%').
tune(list_item,            'L+H*', 'H-%').
tune(continuation,         '!H*',   'H-%').
tune(minor_phrase,         'L+!H*','!H-').
tune(parenthesis,          'H*',   'H-%').
tune(reporting_clause,     'L*',   'L-%').
tune(trailing_off,         'H*',   '!H-L%').

%!  accent_for(?Use, ?Accent) is nondet.

accent_for(first,   'L+H*').
accent_for(stepped, '!H*').
accent_for(later,   'H*').
accent_for(focus,   'L+H*').

%!  unstepped(?Accent, ?Plain) is nondet.
%
%   What a tune's accent becomes where there is none to step down from.

unstepped('!H*',   'H*').
unstepped('L+!H*', 'L+H*').

%!  between_highs(?Way) is det.
%
%   The pitch sags between two high tones.

between_highs(sag).

%!  compression(?Movement, ?Share) is nondet.
%
%   How far a crowded movement is speeded up; the rest of it is cut off. German truncates falls
%   and compresses rises (after Grabe 1998).

compression(fall, 0.6).
compression(rise, 1.0).
