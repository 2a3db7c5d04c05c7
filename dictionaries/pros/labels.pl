:- module(genie_pros_label_facts, [open_labels/1, tag_labels/2, pos_labels/2]).

/** <module> The labels of PROS, and what the tagger's classes mean in them */

%!  open_labels(?Labels:list) is det.
%
%   What a content word can be when no affix tells.

open_labels([noun, adjective, adverb, numeral, verb(infl), verb(inf), verb(part)]).

%!  tag_labels(?Tag, ?Labels:list) is nondet.
%!  pos_labels(?Pos, ?Labels:list) is nondet.
%
%   The likeliest label comes first.

tag_labels('WW|pv',    [verb(infl)]).
tag_labels('WW|inf',   [verb(inf)]).
tag_labels('WW|vd',    [verb(part), adjective]).
tag_labels('WW|od',    [adjective]).
tag_labels('ADJ|vrij', [adverb]).
tag_labels('VZ|init',  [preposition, infinitive_marker]).
tag_labels('VNW|betr', [complementizer]).
tag_labels('VNW|vb',   [complementizer]).
tag_labels('VNW|bez',  [determiner]).
tag_labels('VBN',      [verb(part), adjective]).
tag_labels('VB',       [verb(inf)]).
tag_labels('VBG',      [verb(inf), adjective]).
tag_labels('TO',       [infinitive_marker]).
tag_labels('PRP$',     [determiner]).
tag_labels('WDT',      [complementizer]).
tag_labels('WP',       [complementizer]).
tag_labels('WRB',      [complementizer]).

pos_labels('VERB',  [verb(infl), verb(inf), verb(part), adjective]).
pos_labels('AUX',   [verb(infl), verb(inf), verb(part)]).
pos_labels('NOUN',  [noun]).
pos_labels('PROPN', [noun]).
pos_labels('ADJ',   [adjective, quantifier, adverb]).
pos_labels('ADV',   [adverb, adjective]).
pos_labels('NUM',   [numeral]).
pos_labels('DET',   [article, deictic, determiner, quantifier]).
pos_labels('PRON',  [subject, pronoun]).
pos_labels('ADP',   [preposition]).
pos_labels('SCONJ', [complementizer]).
pos_labels('CCONJ', [conjunction]).
