:- module(genie_concept_size_limits, [limit/2, format_version/1]).

/** <module> The limits of a concept */

%!  limit(?What, ?Most) is nondet.

limit(characters, 1 000 000).
limit(depth,      200).
limit(sentences,  2000).
limit(words,      10 000).
limit(words_in_sentence, 1000).
limit(letters,    100).                 % in a lemma, a name or a label
limit(amount,     999 999 999).
limit(days,       100).                 % in a forecast

%!  format_version(?Version) is det.

format_version(1).
