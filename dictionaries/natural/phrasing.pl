:- module(genie_natural_phrasing_facts,
          [ punctuation/3, phrase_size/2, breath_ms/1, length_bonus/1, size_bound/1,
            threshold/2
          ]).

/** <module> The numbers of phrasing and accents in natural. All are ours. */

%!  punctuation(?Mark, ?BreakIndex, ?PauseMs) is nondet.
%
%   The marks that end a phrase, the strongest first.

punctuation(paragraph,   4, 750).
punctuation(question,    4, 450).
punctuation(exclamation, 4, 450).
punctuation(ellipsis,    4, 450).
punctuation(full_stop,   4, 420).
punctuation(semicolon,   4, 300).
punctuation(colon,       4, 280).
punctuation(dash,        4, 220).
punctuation(cut,         4, 200).
punctuation(comma,       4, 140).
punctuation(bracket,     4, 120).

%!  phrase_size(?Limit, ?Syllables) is nondet.
%
%   A break without punctuation leaves at least `shortest` on each side. Beyond `easy` each
%   syllable makes a break more likely, and beyond `longest` there is always one, with a breath.

phrase_size(shortest, 3).
phrase_size(easy,     9).
phrase_size(longest,  22).

%!  breath_ms(?Ms) is det.
%!  length_bonus(?LogOddsPerSyllable) is det.

breath_ms(160).
length_bonus(0.04).

%!  threshold(?Decision, ?LogOdds) is nondet.
%
%   The evidence that a break or an accent needs, and that an accent needs to survive a clash.

threshold(break,  -1.0).
threshold(accent,  0.0).
threshold(clash,   0.8).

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
