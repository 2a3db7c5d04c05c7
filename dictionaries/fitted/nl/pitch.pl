:- encoding(utf8).
:- module(genie_nl_pitch_weights, [weight/4]).

/** <module> The weights for pitch

Written by `python -m tools.fit.natural FIT nl pitch`.
Fitted to four fifths of the rhasspy voice nathalie.
weight(Rule, Key, Early, Late) is in semitones.
*/

weight(consonant_after, f, 0.80, 0.85).
weight(consonant_after, j, 0.61, 0.25).
weight(consonant_after, k, -0.57, -0.73).
weight(consonant_after, l, -0.20, 0.69).
weight(consonant_after, m, -0.56, -0.35).
weight(consonant_after, none, 0.14, -0.03).
weight(consonant_after, n, 0.04, -0.00).
weight(consonant_after, p, 0.28, -0.73).
weight(consonant_after, r, 0.39, 0.94).
weight(consonant_after, s, -0.08, -0.38).
weight(consonant_after, t, -0.05, -0.40).
weight(consonant_after, x, -0.31, -0.52).
weight(consonant_after, z, 0.00, -0.07).
weight(consonant_after, ŋ, -0.10, 0.50).
weight(consonant_after, ɡ, -0.83, -0.91).
weight(consonant_after, ʋ, -0.31, -0.20).
weight(consonant_before, b, -0.75, -0.49).
weight(consonant_before, d, 0.02, -0.05).
weight(consonant_before, f, 0.82, 0.34).
weight(consonant_before, h, -1.00, -0.43).
weight(consonant_before, j, -0.98, -1.14).
weight(consonant_before, k, 1.35, 0.89).
weight(consonant_before, l, -0.07, 0.06).
weight(consonant_before, m, -0.86, -0.36).
weight(consonant_before, none, -0.63, 0.20).
weight(consonant_before, n, -0.44, -0.38).
weight(consonant_before, p, 0.80, 0.48).
weight(consonant_before, r, 0.37, 0.54).
weight(consonant_before, s, 0.84, 0.42).
weight(consonant_before, t, 1.31, 0.53).
weight(consonant_before, v, -0.19, -0.36).
weight(consonant_before, x, 0.85, 0.42).
weight(consonant_before, z, -0.36, -0.76).
weight(consonant_before, ɣ, 0.49, 0.01).
weight(consonant_before, ʋ, -0.63, -0.07).
weight(declination, sentence, -1.17, -1.33).
weight(downstep, 0, -1.23, -1.29).
weight(downstep, 1, 0.10, 0.12).
weight(downstep, 2, 0.52, 0.52).
weight(downstep, 3, 0.95, 0.81).
weight(downstep, 4, 1.36, 1.42).
weight(final_lowering, 0, -1.95, -1.40).
weight(final_lowering, 1, -0.21, -0.92).
weight(final_lowering, 2, -0.10, -0.50).
weight(final_lowering, 3, 0.21, -0.13).
weight(high_start, sentence, 1.59, 1.89).
weight(later_downstep, 0, -0.99, -1.16).
weight(later_downstep, 1, -0.58, -0.16).
weight(later_downstep, 2, 0.04, -0.14).
weight(later_downstep, 3, 0.00, -0.28).
weight(level, all, -1.48, -1.83).
weight(opening_syllables, 1, 0.16, 0.28).
weight(opening_syllables, 2, 0.28, -0.15).
weight(opening_syllables, 3, 0.06, -0.25).
weight(opening_syllables, 4, 0.04, 0.03).
weight(opening_syllables, 5, -0.37, -0.67).
weight(phrase_end, 0, 0.58, 1.75).
weight(phrase_end, 1, -0.11, -0.31).
weight(phrase_onset, after_pause, -0.27, 0.45).
weight(phrase_onset, first, -0.57, -1.50).
weight(phrase_onset, later, 0.24, 0.61).
weight(reset, after_pause, 0.92, 0.37).
weight(reset, later, 0.83, 0.38).
weight(vowel_height, close, 2.05, 1.37).
weight(vowel_height, near_close, 0.95, 0.38).
