:- module(genie_ssml_output_facts,
          [language_tag/2, strong_accent/1, accentable/1, break_strength/2, question_tone/1]).

/** <module> Our labels in SSML, which has none for accents and tones. The choices are ours. */

%!  language_tag(?Lang, ?Tag) is nondet.

language_tag(en, 'en-US').
language_tag(de, 'de-DE').
language_tag(nl, 'nl-NL').

%!  strong_accent(?Accent) is nondet.
%
%   These get strong emphasis, and all other accents moderate.

strong_accent('L+H*').

%!  accentable(?Pos) is nondet.
%
%   Another engine would accent these, unless it is told not to.

accentable('NOUN').
accentable('PROPN').
accentable('VERB').
accentable('ADJ').
accentable('ADV').
accentable('NUM').

%!  break_strength(?Index, ?Strength) is nondet.

break_strength(3, weak).
break_strength(4, medium).

%!  question_tone(?Tone) is nondet.
%
%   A sentence that ends in one of these gets a question mark, which makes other engines rise.

question_tone('H-H%').
question_tone('H-^H%').
question_tone('L-H%').
question_tone('!H-H%').
question_tone('H%').
