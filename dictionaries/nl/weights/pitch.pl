:- encoding(utf8).
:- module(genie_nl_pitch_weights, [weight/4]).

/** <module> The weights for pitch, written by tools/fit_natural.py

Fitted to four fifths of the rhasspy voice nathalie.
weight(Rule, Key, Early, Late) is in semitones.
*/

weight(consonant_after, f, 0.88, 0.95).
weight(consonant_after, k, -0.36, -0.41).
weight(consonant_after, l, 0.03, 0.84).
weight(consonant_after, m, -0.33, -0.19).
weight(consonant_after, none, 0.12, -0.12).
weight(consonant_after, n, 0.20, 0.14).
weight(consonant_after, p, 0.32, -0.65).
weight(consonant_after, r, 0.41, 0.83).
weight(consonant_after, s, -0.40, -0.53).
weight(consonant_after, t, -0.02, -0.42).
weight(consonant_after, x, -0.62, -0.66).
weight(consonant_after, ŋ, -0.12, 0.60).
weight(consonant_before, b, -0.53, -0.26).
weight(consonant_before, d, 0.13, 0.03).
weight(consonant_before, f, 0.82, 0.36).
weight(consonant_before, h, -0.98, -0.46).
weight(consonant_before, j, -0.54, -0.71).
weight(consonant_before, k, 1.21, 0.88).
weight(consonant_before, l, -0.08, 0.07).
weight(consonant_before, m, -0.88, -0.51).
weight(consonant_before, none, -0.68, 0.16).
weight(consonant_before, n, -0.42, -0.49).
weight(consonant_before, p, 0.37, 0.05).
weight(consonant_before, r, 0.49, 0.58).
weight(consonant_before, s, 0.66, 0.30).
weight(consonant_before, t, 1.02, 0.31).
weight(consonant_before, v, -0.06, -0.22).
weight(consonant_before, x, 0.87, 0.30).
weight(consonant_before, z, -0.32, -0.72).
weight(consonant_before, ɣ, 0.34, -0.02).
weight(consonant_before, ʋ, -0.46, 0.04).
weight(declination, sentence, -1.37, -1.41).
weight(downstep, 0, -1.08, -1.09).
weight(downstep, 1, 0.21, 0.23).
weight(downstep, 2, 0.46, 0.50).
weight(downstep, 3, 0.72, 0.51).
weight(downstep, 4, 1.04, 1.06).
weight(final_lowering, 0, -1.70, -1.19).
weight(final_lowering, 1, -0.06, -0.59).
weight(final_lowering, 2, -0.07, -0.58).
weight(final_lowering, 3, -0.00, -0.33).
weight(high_start, sentence, 1.14, 1.50).
weight(later_downstep, 0, -1.11, -1.31).
weight(later_downstep, 1, -0.48, -0.07).
weight(later_downstep, 2, 0.17, 0.07).
weight(later_downstep, 3, 0.24, -0.07).
weight(level, all, -1.54, -1.89).
weight(opening_syllables, 1, 0.10, 0.28).
weight(opening_syllables, 2, 0.42, 0.09).
weight(opening_syllables, 3, 0.17, -0.17).
weight(opening_syllables, 4, 0.03, 0.04).
weight(opening_syllables, 5, -0.32, -0.38).
weight(phrase_end, 0, 0.82, 1.88).
weight(phrase_end, 1, -0.04, -0.19).
weight(phrase_onset, after_pause, -0.04, 0.60).
weight(phrase_onset, first, -0.61, -1.55).
weight(phrase_onset, later, 0.30, 1.02).
weight(reset, after_pause, 0.80, 0.48).
weight(reset, later, 1.17, 0.72).
weight(vowel_height, close, 1.97, 1.32).
weight(vowel_height, near_close, 0.95, 0.32).
