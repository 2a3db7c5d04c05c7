:- module(genie_en_word_classes,
          [ function_pos/1, function_tag/1, finite_tag/1, verb_margin/1,
            clitic/1, fused/3, irregular_lemma/2
          ]).

/** <module> English function words and contractions */

%!  function_pos(?Pos) is nondet.
%!  function_tag(?Tag) is nondet.

function_pos('ADP').
function_pos('AUX').
function_pos('CCONJ').
function_pos('DET').
function_pos('PART').
function_pos('PRON').
function_pos('SCONJ').

function_tag('WRB').

%!  finite_tag(?Tag) is nondet.
%
%   The verbs that can head a sentence. VB is there for the imperative.

finite_tag('MD').
finite_tag('VB').
finite_tag('VBD').
finite_tag('VBP').
finite_tag('VBZ').

%!  verb_margin(-Weight) is det.
%
%   How far, in tenths of a log of the odds, a verb may lag behind the tagger's choice and still
%   be taken in a sentence that has no other. The value is ours.

verb_margin(25).

%!  clitic(?Ending) is nondet.
%!  fused(?Key, ?Host, ?Clitic) is nondet.
%
%   Two words written as one, divided as the treebank divides them.

clitic('n\'t').
clitic('\'s').
clitic('\'m').
clitic('\'re').
clitic('\'ve').
clitic('\'ll').
clitic('\'d').

fused(cannot, can, not).
fused(gonna, gon, na).
fused(wanna, wan, na).
fused(gotta, got, ta).

%!  irregular_lemma(?Form, ?Lemma) is nondet.
%
%   For auxiliaries, which the list of word forms lacks.

irregular_lemma(am, be).
irregular_lemma(is, be).
irregular_lemma(are, be).
irregular_lemma(was, be).
irregular_lemma(were, be).
irregular_lemma(been, be).
irregular_lemma(being, be).
irregular_lemma(ai, be).
irregular_lemma(ca, can).
irregular_lemma(wo, will).
irregular_lemma(sha, shall).
irregular_lemma(gon, go).
irregular_lemma(wan, want).
