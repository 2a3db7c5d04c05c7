:- module(genie_syntax_facts,
          [pos_category/2, mark_kind/2, group_label/2, doubt_limit/2, parser_limit/2]).

/** <module> The categories and limits of the parser, for any language. The numbers are ours. */

%!  pos_category(?Pos, ?Category) is nondet.
%
%   The category of a word whose tag its language does not list. The others are possessive,
%   owner ("Tom's"), wh_pronoun, wh_determiner, wh_adverb, relative, negation, to, and verb(Form)
%   for a bare, participle, gerund, infinitive or imperative verb.

pos_category('ADJ',   adjective).
pos_category('ADP',   preposition).
pos_category('ADV',   adverb).
pos_category('AUX',   verb(finite)).
pos_category('CCONJ', conjunction).
pos_category('DET',   determiner).
pos_category('INTJ',  interjection).
pos_category('NOUN',  noun).
pos_category('NUM',   number).
pos_category('PART',  particle).
pos_category('PRON',  pronoun).
pos_category('PROPN', name).
pos_category('SCONJ', subordinator).
pos_category('VERB',  verb(finite)).

%!  mark_kind(?Punctuation, ?Kind) is nondet.
%
%   The strongest first.

mark_kind(full_stop,   stop).
mark_kind(question,    stop).
mark_kind(exclamation, stop).
mark_kind(semicolon,   stop).
mark_kind(colon,       stop).
mark_kind(dash,        dash).
mark_kind(ellipsis,    comma).
mark_kind(comma,       comma).

%!  group_label(?Kind, ?Label) is nondet.

group_label(noun,          'NP').
group_label(prepositional, 'PP').
group_label(verb,          'VG').
group_label(adjective,     'AP').
group_label(adverb,        'AdvP').
group_label(particle,      'Prt').
group_label(conjunction,   'Conj').
group_label(interjection,  'Intj').
group_label(other,         'X').

%!  doubt_limit(?Name, ?TenthsOfLogOdds) is nondet.
%
%   A reading that the tagger did not weigh counts as `not_weighed` behind its choice, and one
%   that the lexicon confirms as `confirmed` nearer. A rule may take it up to `possible`, and a
%   clause without a verb up to `missing_verb`.

doubt_limit(not_weighed,  70).
doubt_limit(confirmed,    35).
doubt_limit(possible,     35).
doubt_limit(missing_verb, 12).

%!  parser_limit(?What, ?Most) is nondet.
%
%   The depth of clauses, the attributes that a rule looks past, and the groups that it searches.

parser_limit(depth,      6).
parser_limit(attributes, 4).
parser_limit(search,     12).
