:- encoding(utf8).
:- module(genie_en_pitch_weights, [usual/2]).

/** <module> The weights for pitch

Written by `python -m tools.fit.natural FIT en pitch`.
Fitted to four fifths of CMU ARCTIC, speaker bdl; the rhasspy voice kathleen.
dictionaries/natural/style_facts.pl explains each name.
*/

usual(peak_size, 5.4).
usual(valley_depth, 0).
usual(first_accent, 1.3).
usual(later_first_accent, 1.04).
usual(main_accent, 1.03).
usual(inner_main_accent, 1.09).
usual(weak_accent, 0.81).
usual(long_word, 1.14).
usual(verb_accent, 0.88).
usual(modifier_accent, 1.12).
usual(lone_accent, 1.11).
usual(downstep, 0.75).
usual(peak_alignment, 0.48).
usual(main_peak_alignment, 0.36).
usual(rise_ms, 170).
usual(sag_ms, 234).
usual(fall_ms, 279).
usual(inner_fall_ms, 377).
usual(start_height, 0.67).
usual(low_tail, 2.04).
usual(inner_low_tail, 1.88).
usual(final_fall, 2.77).
usual(continuation_rise, 4.2).
usual(high_tail, 4.5).
usual(high_start, 2.2).
usual(reset, 0.83).
usual(reset_after_pause, 3.14).
usual(phrase_onset, 1.22).
usual(opening_syllables, 0.65).
usual(line_step, 0.5).
usual(later_line_step, 0.5).
usual(final_lowering, 2.13).
usual(phrase_end, 1.18).
usual(after_voiceless, 0.8).
usual(after_voiced, 0.22).
usual(before_obstruent, 0.38).
usual(vowel_pitch, 1).
usual(declination, 0.83).
usual(level, -2.51).
