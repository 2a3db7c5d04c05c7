:- encoding(utf8).
:- module(genie_en_pitch_weights, [weight/4]).

/** <module> The weights for pitch, written by tools/fit_natural.py

Fitted to four fifths of CMU ARCTIC, speaker slt.
weight(Rule, Key, Early, Late) is in semitones.
*/

weight(consonant_after, d, 0.02, 0.02).
weight(consonant_after, f, -0.12, -0.18).
weight(consonant_after, k, -0.20, -0.38).
weight(consonant_after, l, 0.26, 0.25).
weight(consonant_after, m, 0.09, 0.10).
weight(consonant_after, none, 0.08, 0.04).
weight(consonant_after, n, 0.08, 0.21).
weight(consonant_after, p, 0.34, 0.24).
weight(consonant_after, s, 0.16, 0.36).
weight(consonant_after, t, -0.14, -0.50).
weight(consonant_after, tʃ, -0.06, -0.42).
weight(consonant_after, v, 0.17, -0.05).
weight(consonant_after, z, -0.04, 0.31).
weight(consonant_after, ð, -0.30, -0.63).
weight(consonant_after, ŋ, -0.08, 0.46).
weight(consonant_after, ɡ, -0.04, -0.22).
weight(consonant_after, ɹ, 0.26, 0.24).
weight(consonant_before, b, -0.28, -0.22).
weight(consonant_before, d, -0.04, -0.01).
weight(consonant_before, dʒ, -0.41, -0.39).
weight(consonant_before, f, 0.44, 0.19).
weight(consonant_before, h, 0.34, 0.34).
weight(consonant_before, j, -0.37, -0.07).
weight(consonant_before, k, 0.80, 0.22).
weight(consonant_before, l, -0.43, -0.33).
weight(consonant_before, m, -0.41, -0.30).
weight(consonant_before, none, -0.38, 0.04).
weight(consonant_before, n, -0.39, -0.11).
weight(consonant_before, p, 0.54, 0.04).
weight(consonant_before, s, 0.27, -0.07).
weight(consonant_before, t, 0.51, 0.30).
weight(consonant_before, tʃ, 0.45, 0.19).
weight(consonant_before, v, -0.04, 0.00).
weight(consonant_before, w, -0.41, -0.27).
weight(consonant_before, z, -0.05, -0.05).
weight(consonant_before, ð, -0.15, 0.16).
weight(consonant_before, ɡ, 0.01, -0.23).
weight(consonant_before, ɹ, -0.51, -0.57).
weight(consonant_before, ʃ, 0.51, 0.23).
weight(consonant_before, θ, 0.40, 0.19).
weight(declination, sentence, -2.37, -2.60).
weight(downstep, 0, 0.61, -0.38).
weight(downstep, 1, 0.63, 0.45).
weight(downstep, 2, 0.31, 0.30).
weight(downstep, 3, -0.05, -0.02).
weight(downstep, 4, -0.22, 0.16).
weight(final_lowering, 0, -1.76, -0.38).
weight(final_lowering, 1, -0.34, -0.32).
weight(final_lowering, 2, -0.18, -0.13).
weight(final_lowering, 3, -0.10, -0.13).
weight(high_start, sentence, 1.52, 2.10).
weight(later_downstep, 0, -0.08, -0.82).
weight(later_downstep, 1, -0.21, -0.01).
weight(later_downstep, 2, -0.03, 0.12).
weight(later_downstep, 3, -0.53, -0.23).
weight(level, all, -0.98, -1.82).
weight(opening_syllables, 1, 0.40, 0.73).
weight(opening_syllables, 2, 0.66, 0.68).
weight(opening_syllables, 3, 0.54, 0.46).
weight(opening_syllables, 4, 0.24, 0.18).
weight(opening_syllables, 5, 0.04, -0.10).
weight(phrase_end, 0, -1.46, -0.08).
weight(phrase_end, 1, -0.35, -0.26).
weight(phrase_onset, after_pause, 0.39, 0.23).
weight(phrase_onset, first, 0.75, 0.26).
weight(phrase_onset, later, 0.06, 0.51).
weight(reset, after_pause, 0.36, 0.65).
weight(reset, later, -0.46, -0.22).
weight(vowel_height, close, 0.83, 0.80).
weight(vowel_height, near_close, 0.57, 0.31).
