:- encoding(utf8).
:- module(genie_nl_pitch_weights, [weight/4]).

/** <module> The weights for pitch, written by tools/fit_natural.py

Fitted to four fifths of the rhasspy voice nathalie.
weight(Rule, Key, Early, Late) is in semitones.
*/

weight(consonant_after, f, 0.82, 0.85).
weight(consonant_after, j, 0.63, 0.26).
weight(consonant_after, k, -0.59, -0.75).
weight(consonant_after, l, -0.16, 0.73).
weight(consonant_after, m, -0.56, -0.33).
weight(consonant_after, none, 0.16, -0.00).
weight(consonant_after, n, 0.04, 0.01).
weight(consonant_after, p, 0.30, -0.67).
weight(consonant_after, r, 0.40, 0.97).
weight(consonant_after, s, -0.07, -0.36).
weight(consonant_after, t, -0.03, -0.37).
weight(consonant_after, x, -0.36, -0.59).
weight(consonant_after, z, 0.00, -0.07).
weight(consonant_after, ŋ, -0.11, 0.47).
weight(consonant_after, ɡ, -0.82, -0.89).
weight(consonant_after, ʋ, -0.37, -0.35).
weight(consonant_before, b, -0.74, -0.48).
weight(consonant_before, d, 0.03, -0.03).
weight(consonant_before, f, 0.79, 0.33).
weight(consonant_before, h, -0.98, -0.40).
weight(consonant_before, j, -0.96, -1.13).
weight(consonant_before, k, 1.35, 0.90).
weight(consonant_before, l, -0.08, 0.06).
weight(consonant_before, m, -0.87, -0.38).
weight(consonant_before, none, -0.63, 0.22).
weight(consonant_before, n, -0.46, -0.40).
weight(consonant_before, p, 0.81, 0.49).
weight(consonant_before, r, 0.40, 0.59).
weight(consonant_before, s, 0.84, 0.42).
weight(consonant_before, t, 1.27, 0.46).
weight(consonant_before, v, -0.20, -0.38).
weight(consonant_before, x, 0.90, 0.48).
weight(consonant_before, z, -0.35, -0.75).
weight(consonant_before, ɣ, 0.47, -0.01).
weight(consonant_before, ʋ, -0.63, -0.07).
weight(declination, sentence, -1.13, -1.24).
weight(downstep, 0, -1.20, -1.25).
weight(downstep, 1, 0.12, 0.14).
weight(downstep, 2, 0.54, 0.49).
weight(downstep, 3, 0.90, 0.79).
weight(downstep, 4, 1.42, 1.42).
weight(final_lowering, 0, -1.94, -1.36).
weight(final_lowering, 1, -0.22, -0.91).
weight(final_lowering, 2, -0.12, -0.53).
weight(final_lowering, 3, 0.21, -0.14).
weight(high_start, sentence, 1.60, 1.94).
weight(later_downstep, 0, -1.08, -1.24).
weight(later_downstep, 1, -0.58, -0.16).
weight(later_downstep, 2, 0.12, 0.05).
weight(later_downstep, 3, -0.04, -0.43).
weight(level, all, -1.54, -1.92).
weight(opening_syllables, 1, 0.18, 0.30).
weight(opening_syllables, 2, 0.30, -0.13).
weight(opening_syllables, 3, 0.07, -0.23).
weight(opening_syllables, 4, 0.06, 0.08).
weight(opening_syllables, 5, -0.35, -0.63).
weight(phrase_end, 0, 0.66, 1.93).
weight(phrase_end, 1, -0.19, -0.35).
weight(phrase_onset, after_pause, -0.21, 0.53).
weight(phrase_onset, first, -0.56, -1.48).
weight(phrase_onset, later, 0.32, 0.68).
weight(reset, after_pause, 0.99, 0.41).
weight(reset, later, 0.93, 0.47).
weight(vowel_height, close, 2.06, 1.38).
weight(vowel_height, near_close, 0.96, 0.41).
