:- encoding(utf8).
:- module(genie_nl_pitch_weights, [usual/2]).

/** <module> The weights for pitch

Written by `python -m tools.fit.natural FIT nl pitch`.
Fitted to four fifths of the rhasspy voice nathalie.
dictionaries/natural/style_facts.pl explains each name.
*/

usual(peak_size, 5).
usual(valley_depth, 0.76).
usual(first_accent, 1.42).
usual(later_first_accent, 0.9).
usual(main_accent, 0.9).
usual(inner_main_accent, 0.91).
usual(weak_accent, 0.84).
usual(long_word, 1.11).
usual(verb_accent, 0.83).
usual(modifier_accent, 1.11).
usual(lone_accent, 1.08).
usual(downstep, 0.78).
usual(peak_alignment, 0.62).
usual(main_peak_alignment, 0.6).
usual(rise_ms, 180).
usual(sag_ms, 153).
usual(fall_ms, 300).
usual(inner_fall_ms, 299).
usual(start_height, -1).
usual(low_tail, 1.33).
usual(inner_low_tail, 1.22).
usual(final_fall, 2.28).
usual(continuation_rise, 6.1).
usual(high_tail, 4.5).
usual(high_start, 1.55).
usual(reset, 2.04).
usual(reset_after_pause, 1.65).
usual(phrase_onset, 0.6).
usual(opening_syllables, 1.09).
usual(line_step, 0.63).
usual(later_line_step, 0.68).
usual(final_lowering, 1.96).
usual(phrase_end, 0.95).
usual(after_voiceless, 0.65).
usual(after_voiced, 0.22).
usual(before_obstruent, 0.2).
usual(vowel_pitch, 1).
usual(declination, 0).
usual(level, -0.54).
