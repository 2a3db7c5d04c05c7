:- encoding(utf8).
:- module(genie_en_pitch_weights, [weight/4]).

/** <module> The weights for pitch

Written by `python -m tools.fit.natural FIT en pitch`.
Fitted to four fifths of CMU ARCTIC, speaker slt.
weight(Rule, Key, Early, Late) is in semitones.
*/

weight(consonant_after, d, -0.04, -0.01).
weight(consonant_after, f, -0.16, -0.17).
weight(consonant_after, k, -0.08, -0.37).
weight(consonant_after, l, 0.31, 0.26).
weight(consonant_after, m, 0.10, 0.08).
weight(consonant_after, none, 0.04, 0.02).
weight(consonant_after, n, 0.09, 0.23).
weight(consonant_after, p, 0.14, 0.05).
weight(consonant_after, s, 0.09, 0.23).
weight(consonant_after, t, -0.14, -0.54).
weight(consonant_after, tʃ, -0.06, -0.41).
weight(consonant_after, v, 0.24, 0.02).
weight(consonant_after, z, 0.07, 0.42).
weight(consonant_after, ð, -0.19, -0.58).
weight(consonant_after, ŋ, -0.17, 0.45).
weight(consonant_after, ɡ, -0.08, -0.27).
weight(consonant_after, ɹ, 0.28, 0.16).
weight(consonant_after, ʃ, 0.17, 0.15).
weight(consonant_after, θ, 0.14, 0.00).
weight(consonant_before, b, -0.20, -0.19).
weight(consonant_before, d, -0.07, 0.02).
weight(consonant_before, dʒ, -0.32, -0.41).
weight(consonant_before, f, 0.44, 0.17).
weight(consonant_before, h, 0.35, 0.38).
weight(consonant_before, j, -0.41, -0.08).
weight(consonant_before, k, 0.78, 0.17).
weight(consonant_before, l, -0.37, -0.29).
weight(consonant_before, m, -0.42, -0.33).
weight(consonant_before, none, -0.41, 0.03).
weight(consonant_before, n, -0.38, -0.08).
weight(consonant_before, p, 0.53, 0.04).
weight(consonant_before, s, 0.22, -0.12).
weight(consonant_before, t, 0.61, 0.41).
weight(consonant_before, tʃ, 0.61, 0.28).
weight(consonant_before, v, 0.01, 0.06).
weight(consonant_before, w, -0.39, -0.29).
weight(consonant_before, z, -0.12, -0.12).
weight(consonant_before, ð, -0.20, 0.21).
weight(consonant_before, ɡ, -0.15, -0.39).
weight(consonant_before, ɹ, -0.47, -0.55).
weight(consonant_before, ʃ, 0.47, 0.21).
weight(consonant_before, θ, 0.42, 0.12).
weight(declination, sentence, -2.51, -2.70).
weight(downstep, 0, 0.48, -0.39).
weight(downstep, 1, 0.51, 0.36).
weight(downstep, 2, 0.24, 0.18).
weight(downstep, 3, 0.03, 0.11).
weight(downstep, 4, -0.17, 0.10).
weight(final_lowering, 0, -1.78, -0.34).
weight(final_lowering, 1, -0.41, -0.34).
weight(final_lowering, 2, -0.21, -0.18).
weight(final_lowering, 3, -0.08, -0.15).
weight(high_start, sentence, 1.63, 2.20).
weight(later_downstep, 0, -0.13, -0.89).
weight(later_downstep, 1, -0.21, -0.04).
weight(later_downstep, 2, 0.02, 0.15).
weight(later_downstep, 3, -0.32, -0.04).
weight(level, all, -0.97, -1.87).
weight(opening_syllables, 1, 0.41, 0.71).
weight(opening_syllables, 2, 0.77, 0.74).
weight(opening_syllables, 3, 0.55, 0.51).
weight(opening_syllables, 4, 0.22, 0.18).
weight(opening_syllables, 5, 0.02, -0.02).
weight(phrase_end, 0, -1.56, 0.02).
weight(phrase_end, 1, -0.27, -0.17).
weight(phrase_onset, after_pause, 0.35, 0.27).
weight(phrase_onset, first, 0.77, 0.17).
weight(phrase_onset, later, 0.13, 0.56).
weight(reset, after_pause, 0.45, 0.80).
weight(reset, later, -0.30, -0.09).
weight(vowel_height, close, 0.77, 0.81).
weight(vowel_height, near_close, 0.54, 0.35).
