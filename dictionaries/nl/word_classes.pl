:- module(genie_nl_word_classes, [function_pos/1, function_tag/1, lemma_ending/2, inflection/3]).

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

%!  inflection(?Class, ?Form, ?Endings:list) is nondet.

inflection("noun", noun,                ['']).
inflection("noun", plural,              [en, s, '\'s', n]).
inflection("noun", diminutive,          [je, tje, pje, etje, jes, tjes, pjes, etjes]).
inflection("adj",  adjective,           ['']).
inflection("adj",  inflected_adjective, [e, ere, ste]).
inflection("adj",  graded_adjective,    [er, der, st]).
