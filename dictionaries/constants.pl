:- module(genie_constants,
          [ option_range/4, reference_hz/1, f0_range_hz/2, edge_silence_ms/1, discourse_reach/1,
            reading_limit/2
          ]).

/** <module> The ranges of the options, and the constants that all models share */

%!  option_range(?Option, ?Lowest, ?Highest, ?Unit) is nondet.

option_range(rate,  0.25, 4,   "times the normal rate").
option_range(pitch, 50,   400, "Hz").
option_range(range, 0,    3,   "times the normal range").

%!  reference_hz(?Hz) is det.
%
%   The middle pitch of the speaker for whom the models plan.

reference_hz(110).

%!  f0_range_hz(?Lowest, ?Highest) is det.

f0_range_hz(40, 800).

%!  edge_silence_ms(?Ms) is det.
%
%   The silence before the first word and after the last.

edge_silence_ms(100).

%!  reading_limit(?Name, ?Most) is nondet.

reading_limit(word_characters, 10000).
reading_limit(sentence_words, 100).
reading_limit(emphasis_characters, 1000).
reading_limit(label_characters, 30).
reading_limit(address_tokens, 150).

%!  discourse_reach(?Sentences) is det.
%
%   How many sentences back the discourse remembers. No model may look further, since a worker
%   that starts in the middle of a text plans only this many again.

discourse_reach(2).
