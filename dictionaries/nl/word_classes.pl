:- module(genie_nl_word_classes, [function_pos/1, function_tag/1, lemma_ending/2]).

/** <module> Which Dutch word classes are closed, and how the open ones inflect */

%!  function_pos(?Pos) is nondet.
%!  function_tag(?Tag) is nondet.

function_pos('ADP').
function_pos('AUX').
function_pos('CCONJ').
function_pos('DET').
function_pos('PRON').
function_pos('SCONJ').

function_tag('VNW|aanw').
function_tag('VNW|vb').

%!  lemma_ending(?Pos, ?Endings:list) is nondet.

lemma_ending('NOUN', ['\'s', en, s]).
lemma_ending('ADJ',  [e]).
lemma_ending('VERB', [ende, end, en, de, te, t, d, e]).
