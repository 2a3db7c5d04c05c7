:- module(genie_genie_prosody_facts,
          [ hierarchy/1, group_weight/3, other_weight/2, close_weights/1,
            skeleton/2, peak_value/3, low_accent/2, tone_value/3, glide_onset/1,
            pitch_scale/2, frame_ms/1, reduction/2, break_pause_ms/2, inner_punctuation/1
          ]).

/** <module> The numbers of the genie model

From Gillott's paper: the hierarchy, the weights -1, 1, 8, 9 and 11, and the declarative
skeleton. All else is ours. Pitch is in the paper's units, as pitch_scale/2 defines them.
*/

%!  hierarchy(-Groups) is det.
%
%   The most sonant first. V is a vowel, VV a diphthong, Son a liquid or a nasal.

hierarchy([vvson, vvc, vson, vc]).

%!  group_weight(?Group, ?VowelSonance, ?Weight) is nondet.

group_weight(vvson, 5, 11).
group_weight(vvson, 4, 11).
group_weight(vvson, 3, 11).
group_weight(vvc,   5, 10).
group_weight(vvc,   4,  9).
group_weight(vvc,   3,  9).
group_weight(vson,  5,  8).
group_weight(vson,  4,  8).
group_weight(vson,  3,  7).
group_weight(vson,  2,  7).
group_weight(vc,    5,  6).
group_weight(vc,    4,  5).
group_weight(vc,    3,  4).
group_weight(vc,    2,  3).
group_weight(vc,    1,  2).

%!  other_weight(?What, ?Weight) is nondet.

other_weight(consonant, 1).
other_weight(dummy,    -1).

%!  close_weights(-Difference) is det.
%
%   The largest difference that a word's class can overturn.

close_weights(3).

%!  skeleton(?Type, ?Slope:list(integer)) is nondet.
%
%   The pitch of a sentence of that type, before it is fitted and given peaks.

skeleton(declarative,        [12, 11, 10,  9, 8,  7,  6]).
skeleton(emphatic,           [14, 13, 12, 10, 9,  7,  6]).
skeleton(wh_question,        [13, 13, 11, 10, 8,  7,  6]).
skeleton(inversion_question, [ 9,  9,  8,  8, 9, 10, 12]).

%!  peak_value(?Type, ?Peak, ?Reduction) is nondet.

peak_value(declarative,        15, 2).
peak_value(emphatic,           19, 3).
peak_value(wh_question,        16, 2).
peak_value(inversion_question, 14, 1).

%!  low_accent(?Label, ?Value) is nondet.
%
%   Accents that markup can ask for, and that make a dip.

low_accent('L*',   4).
low_accent('L*+H', 4).
low_accent('H+L*', 4).

%!  tone_value(?Tone, ?Value, ?From) is nondet.
%
%   The pitch glides to Value from the word's `last` or its `stressed` syllable.

tone_value('L-L%',  5, last).
tone_value('H-L%', 11, last).
tone_value('L-H%', 15, last).
tone_value('H-H%', 21, stressed).
tone_value('L-',    6, last).
tone_value('H-',   14, last).

%!  glide_onset(-Position) is det.
%
%   Where in its first vowel a tone's glide starts, from 0 to 1.

glide_onset(0.25).

%!  pitch_scale(-HzAtZero, -HzPerUnit) is det.
%
%   The middle of the declarative skeleton, 9, is 110 Hz.

pitch_scale(47, 7).

%!  frame_ms(-Ms) is det.

frame_ms(10).

%!  reduction(-AboveFrames, -Percent) is det.
%
%   An unstressed element that is longer than AboveFrames keeps Percent of its length.

reduction(8, 70).

%!  break_pause_ms(?Index, ?Ms) is nondet.

break_pause_ms(3, 150).
break_pause_ms(4, 450).

%!  inner_punctuation(?Punctuation) is nondet.

inner_punctuation(comma).
inner_punctuation(semicolon).
inner_punctuation(colon).
inner_punctuation(dash).
inner_punctuation(ellipsis).
