:- module(genie_natural_phrasing_facts,
          [ punctuation/3, phrase_size/2, breath_ms/1, length_bonus/2, size_bound/1,
            threshold/2, nominal_evidence/2, edge_strength/2, focus_limit/2
          ]).

/** <module> The numbers of phrasing and accents in natural. All are ours. */

%!  punctuation(?Mark, ?BreakIndex, ?PauseMs) is nondet.
%
%   The marks that end a phrase, the strongest first.

% @set break_rule

% @rule paragraph The end of a paragraph has the longest pause.
% @example "Anna ran.\n\nTom stayed."
punctuation(paragraph,   4, 750).
% @rule question A question mark ends a phrase.
% @example "Is it late?"
punctuation(question,    4, 450).
% @rule exclamation An exclamation mark ends a phrase.
% @example "Stop!"
punctuation(exclamation, 4, 450).
% @rule ellipsis An ellipsis ends a phrase, with a long pause.
% @example "Well... perhaps."
punctuation(ellipsis,    4, 450).
% @rule full_stop A full stop ends a phrase.
% @example "Anna ran."
punctuation(full_stop,   4, 420).
% @rule semicolon A semicolon ends a phrase.
% @example "Anna ran; Tom stayed."
punctuation(semicolon,   4, 300).
% @rule colon A colon ends a phrase.
% @example "One thing is clear: Anna ran."
punctuation(colon,       4, 280).
% @rule dash A dash ends a phrase.
% @example "Anna ran — Tom stayed."
punctuation(dash,        4, 220).
% @rule cut A sentence that is too long to plan at once is cut here.
% @example "777777777777777 777777777777777 777777777777777 777777777777777 777777777777777
%   777777777777777 777777777777777 777777777777777"
punctuation(cut,         4, 200).
% @rule comma A comma ends a phrase, with a short pause.
% @example "Anna ran, Tom stayed."
punctuation(comma,       4, 140).
% @rule bracket A closing bracket ends a phrase.
% @example "Anna (my sister) ran."
punctuation(bracket,     4, 120).

%!  phrase_size(?Limit, ?Syllables) is nondet.
%
%   A break without punctuation leaves at least `shortest` on each side. Beyond `easy` each
%   syllable makes a break more likely, and beyond `longest` there is always one, with a breath.
%   Beyond `breathless` even a group is split.

phrase_size(shortest_clause, 2).
phrase_size(shortest, 4).
phrase_size(easy,     9).
phrase_size(longest,  22).
phrase_size(breathless, 32).

%!  breath_ms(?Ms) is det.
%!  length_bonus(?For, ?LogOddsPerSyllable) is nondet.
%
%   For the `size` of a stretch, and against a break away from its middle, for `balance`.

breath_ms(160).
length_bonus(size,    0.12).
length_bonus(balance, 0.04).

%!  threshold(?Decision, ?LogOdds) is nondet.
%
%   The evidence that a break or an accent needs, and that an accent needs to survive a clash.
%   The first that fits the language wins. Beyond `short_phrase` an edge may leave a phrase as
%   short as `shortest_clause`. An accent with less than `full_accent` is smaller.

threshold(break(en), -2.0).
threshold(break(nl), -3.2).
threshold(break(_),  -2.7).
threshold(short_phrase, -1.5).
threshold(accent,  0.0).
threshold(clash,   0.5).
threshold(full_accent, 1.5).

%!  nominal_evidence(?Case, ?LogOdds) is nondet.
%
%   What a style's accent_density has to outweigh where a firm rule has decided.

nominal_evidence(first_accent,  2.0).
nominal_evidence(middle_accent, 0.7).
nominal_evidence(weak_word,    -0.5).

%!  edge_strength(?Edge, ?LogOdds) is nondet.

edge_strength(clause_edge,        2.0).
edge_strength(end_of_clause,      1.0).
edge_strength(after_subject,      0.3).
edge_strength(before_infinitive,  0.2).
edge_strength(after_adverb,      -0.7).
edge_strength(after_verb,        -0.7).
edge_strength(before_attribute,  -1.0).

%!  focus_limit(?Name, ?Most) is nondet.
%
%   The groups after a focus particle's subject that are still heard as background; the letters
%   of either part of a compound; the length of a score such as "21 - 15"; and, in tenths of log
%   odds, how narrowly a noun may have beaten the adjective and still start no compound.

focus_limit(background_groups, 3).
focus_limit(compound_part,     4).
focus_limit(score_characters,  7).
focus_limit(adjective_margin,  15).

%!  size_bound(?Count) is multi.
%
%   The classes in which the weights tell counts apart, from the largest.

size_bound(20).
size_bound(14).
size_bound(10).
size_bound(7).
size_bound(5).
size_bound(4).
size_bound(3).
size_bound(2).
size_bound(1).
size_bound(0).
