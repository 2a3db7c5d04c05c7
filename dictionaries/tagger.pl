:- module(genie_tagger_constants,
          [ mark_name/2, clause_pos/1, number_link_pos/1, beyond_context/1, second_label_ratio/1,
            all_labels_seen/1, highest_step/2, unseen_ending_letters/1, affix_letters/4
          ]).

/** <module> The lists and numbers of the tagger, for every language

The weights in fitted/CODE/tagger.pl were fitted with these. After a change to any but
beyond_context/1, fit them again.
*/

%!  mark_name(?Punctuation, ?Token) is nondet.
%
%   A full stop is left out, so that a sentence is tagged alike with and without one.

mark_name(comma,     ',').
mark_name(question,  ?).
mark_name(semicolon, :).
mark_name(colon,     :).
mark_name(dash,      :).
mark_name(bracket,   closing).
mark_name(hyphen,    -).

%!  clause_pos(?Pos) is nondet.
%
%   The last word of these classes tells whether the clause has had its verb.

clause_pos('VERB'). clause_pos('AUX'). clause_pos('SCONJ').

%!  number_link_pos(?Pos) is nondet.
%
%   The words of a number that are no numerals: the "and" of "a hundred and one", or an ordinal.

number_link_pos('CCONJ'). number_link_pos('DET'). number_link_pos('ADP'). number_link_pos('ADJ').

%!  beyond_context(?Weight) is det.
%
%   No context makes up for this much weight, so labels further behind are not weighed.

beyond_context(55).

%!  second_label_ratio(?Times) is det.
%
%   A word's second label is usual too, unless the first was seen over so many times as often.

second_label_ratio(8).

%!  all_labels_seen(?Uses) is det.
%
%   A word of a closed class that was seen so often has shown all its labels.

all_labels_seen(40).

%!  highest_step(?Feature, ?Step) is nondet.
%
%   These features count in doublings, up to Step.

highest_step(seen_times, 6).
highest_step(seen_as,    5).

%!  unseen_ending_letters(?Letters) is det.
%
%   The neighbours of a word that no list has know it by so many of its last letters.

unseen_ending_letters(2).

%!  affix_letters(?Feature, ?Fewest, ?Most, ?Others) is nondet.
%
%   The letters that count as evidence, if the word has at least Others besides.

affix_letters(ending,    1, 4, 2).
affix_letters(beginning, 2, 3, 3).
