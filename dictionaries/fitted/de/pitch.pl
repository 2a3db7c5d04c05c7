:- encoding(utf8).
:- module(genie_de_pitch_weights, [usual/2]).

/** <module> The weights for pitch

Written by `python -m tools.fit.natural FIT de pitch`.
Fitted to four fifths of the rhasspy voice kerstin.
dictionaries/natural/style_facts.pl explains each name.
*/

usual(peak_size, 4).
usual(valley_depth, 0).
usual(first_accent, 1.62).
usual(later_first_accent, 0.93).
usual(main_accent, 0.9).
usual(inner_main_accent, 0.85).
usual(weak_accent, 0.85).
usual(long_word, 1.04).
usual(verb_accent, 0.88).
usual(modifier_accent, 1.15).
usual(lone_accent, 1).
usual(downstep, 0.7).
usual(peak_alignment, 0.46).
usual(main_peak_alignment, 0.55).
usual(rise_ms, 170).
usual(sag_ms, 180).
usual(fall_ms, 183).
usual(inner_fall_ms, 184).
usual(start_height, 1.26).
usual(low_tail, 1.02).
usual(inner_low_tail, 1.33).
usual(final_fall, 2.69).
usual(continuation_rise, 6.1).
usual(high_tail, 4.5).
usual(high_start, 4).
usual(reset, 1.97).
usual(reset_after_pause, 4).
usual(phrase_onset, 1.11).
usual(opening_syllables, 1.25).
usual(line_step, 0.58).
usual(later_line_step, 0).
usual(final_lowering, 2.4).
usual(phrase_end, 1.08).
usual(after_voiceless, 0.8).
usual(after_voiced, 0.5).
usual(before_obstruent, 0.18).
usual(vowel_pitch, 1).
usual(declination, 1.18).
usual(level, -2.49).
