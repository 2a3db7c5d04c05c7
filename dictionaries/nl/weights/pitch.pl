:- encoding(utf8).
:- module(genie_nl_pitch_weights, [weight/4]).

/** <module> The weights for pitch, written by tools/fit_natural.py

Fitted to four fifths of the rhasspy voice nathalie.
weight(Rule, Key, Early, Late) is in semitones.
*/

weight(consonant_after, f, 0.41, 0.42).
weight(consonant_after, k, -0.13, -0.30).
weight(consonant_after, l, 0.38, 0.60).
weight(consonant_after, m, -0.33, -0.12).
weight(consonant_after, none, -0.07, -0.06).
weight(consonant_after, n, 0.01, 0.10).
weight(consonant_after, p, -0.05, -0.37).
weight(consonant_after, r, 0.04, 0.55).
weight(consonant_after, s, -0.26, -0.34).
weight(consonant_after, t, -0.10, -0.21).
weight(consonant_after, x, -0.53, -0.48).
weight(consonant_after, ŋ, -0.10, 0.28).
weight(consonant_before, b, -0.46, -0.30).
weight(consonant_before, d, -0.13, 0.07).
weight(consonant_before, f, 0.39, 0.28).
weight(consonant_before, h, -0.52, -0.35).
weight(consonant_before, j, -0.26, -0.39).
weight(consonant_before, k, 0.85, 0.66).
weight(consonant_before, l, 0.24, -0.10).
weight(consonant_before, m, -0.68, -0.35).
weight(consonant_before, none, -0.61, 0.14).
weight(consonant_before, n, 0.22, -0.23).
weight(consonant_before, p, 0.19, -0.12).
weight(consonant_before, r, 0.59, 0.25).
weight(consonant_before, s, 0.42, 0.18).
weight(consonant_before, t, 0.61, 0.31).
weight(consonant_before, v, 0.12, -0.06).
weight(consonant_before, x, 0.38, 0.17).
weight(consonant_before, z, -0.18, -0.58).
weight(consonant_before, ɣ, 0.08, 0.10).
weight(consonant_before, ʋ, -0.37, -0.13).
weight(declination, sentence, -0.66, -0.77).
weight(downstep, 0, 0.86, 0.03).
weight(downstep, 1, 0.35, 0.28).
weight(downstep, 2, 0.02, 0.11).
weight(downstep, 3, 0.02, 0.12).
weight(downstep, 4, 0.27, 0.44).
weight(final_lowering, 0, -2.37, -0.51).
weight(final_lowering, 1, -0.38, -0.63).
weight(final_lowering, 2, -0.06, -0.26).
weight(final_lowering, 3, 0.02, -0.12).
weight(high_start, sentence, -0.48, 0.39).
weight(later_downstep, 0, -0.19, -0.74).
weight(later_downstep, 1, -0.70, -0.26).
weight(later_downstep, 2, -0.21, -0.20).
weight(later_downstep, 3, -0.11, -0.08).
weight(level, all, -0.87, -1.49).
weight(opening_syllables, 1, -0.23, 0.07).
weight(opening_syllables, 2, 0.12, -0.01).
weight(opening_syllables, 3, 0.18, -0.04).
weight(opening_syllables, 4, 0.20, 0.14).
weight(opening_syllables, 5, 0.08, -0.04).
weight(phrase_end, 0, -0.18, 1.62).
weight(phrase_end, 1, 0.00, 0.11).
weight(phrase_onset, after_pause, 0.07, 0.35).
weight(phrase_onset, first, -0.02, -1.00).
weight(phrase_onset, later, 0.13, 0.68).
weight(reset, after_pause, 0.50, 0.42).
weight(reset, later, 0.72, 0.54).
weight(vowel_height, close, 1.42, 0.90).
weight(vowel_height, near_close, 0.51, 0.18).
