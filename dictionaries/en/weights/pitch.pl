:- encoding(utf8).
:- module(genie_en_pitch_weights, [weight/4]).

/** <module> The weights for pitch, written by tools/fit_natural.py

Fitted to four fifths of CMU ARCTIC, speaker slt.
weight(Rule, Key, Early, Late) is in semitones.
*/

weight(consonant_after, d, 0.05, 0.06).
weight(consonant_after, f, -0.16, -0.24).
weight(consonant_after, k, -0.24, -0.38).
weight(consonant_after, l, 0.23, 0.21).
weight(consonant_after, m, 0.09, 0.10).
weight(consonant_after, none, 0.13, 0.05).
weight(consonant_after, n, 0.08, 0.19).
weight(consonant_after, p, 0.32, 0.26).
weight(consonant_after, s, 0.15, 0.39).
weight(consonant_after, t, -0.14, -0.50).
weight(consonant_after, tʃ, -0.09, -0.40).
weight(consonant_after, v, 0.20, 0.00).
weight(consonant_after, z, 0.04, 0.36).
weight(consonant_after, ð, -0.26, -0.57).
weight(consonant_after, ŋ, -0.06, 0.49).
weight(consonant_after, ɡ, -0.08, -0.26).
weight(consonant_after, ɹ, 0.23, 0.19).
weight(consonant_before, b, -0.23, -0.19).
weight(consonant_before, d, -0.04, -0.03).
weight(consonant_before, dʒ, -0.44, -0.41).
weight(consonant_before, f, 0.40, 0.14).
weight(consonant_before, h, 0.40, 0.42).
weight(consonant_before, j, -0.33, -0.04).
weight(consonant_before, k, 0.76, 0.20).
weight(consonant_before, l, -0.44, -0.35).
weight(consonant_before, m, -0.42, -0.31).
weight(consonant_before, none, -0.27, 0.12).
weight(consonant_before, n, -0.45, -0.17).
weight(consonant_before, p, 0.50, 0.00).
weight(consonant_before, s, 0.23, -0.10).
weight(consonant_before, t, 0.50, 0.33).
weight(consonant_before, tʃ, 0.41, 0.16).
weight(consonant_before, v, -0.05, 0.00).
weight(consonant_before, w, -0.34, -0.21).
weight(consonant_before, z, -0.08, -0.05).
weight(consonant_before, ð, -0.01, 0.30).
weight(consonant_before, ɡ, -0.04, -0.28).
weight(consonant_before, ɹ, -0.53, -0.59).
weight(consonant_before, ʃ, 0.48, 0.22).
weight(consonant_before, θ, 0.35, 0.16).
weight(declination, sentence, -2.33, -2.64).
weight(downstep, 0, 0.44, -0.69).
weight(downstep, 1, 0.53, 0.41).
weight(downstep, 2, 0.31, 0.33).
weight(downstep, 3, -0.00, 0.08).
weight(downstep, 4, -0.13, 0.31).
weight(final_lowering, 0, -1.56, -0.24).
weight(final_lowering, 1, -0.30, -0.29).
weight(final_lowering, 2, -0.16, -0.10).
weight(final_lowering, 3, -0.10, -0.11).
weight(high_start, sentence, 1.63, 2.29).
weight(later_downstep, 0, -0.14, -0.95).
weight(later_downstep, 1, -0.21, 0.06).
weight(later_downstep, 2, 0.03, 0.19).
weight(later_downstep, 3, -0.45, -0.12).
weight(level, all, -1.24, -1.98).
weight(opening_syllables, 1, 0.33, 0.84).
weight(opening_syllables, 2, 0.62, 0.72).
weight(opening_syllables, 3, 0.53, 0.46).
weight(opening_syllables, 4, 0.23, 0.19).
weight(opening_syllables, 5, 0.03, -0.10).
weight(phrase_end, 0, -1.25, 0.02).
weight(phrase_end, 1, -0.31, -0.27).
weight(phrase_onset, after_pause, 0.43, 0.23).
weight(phrase_onset, first, 0.69, 0.28).
weight(phrase_onset, later, 0.19, 0.57).
weight(reset, after_pause, 0.33, 0.78).
weight(reset, later, -0.43, -0.08).
weight(vowel_height, close, 0.83, 0.80).
weight(vowel_height, near_close, 0.59, 0.33).
