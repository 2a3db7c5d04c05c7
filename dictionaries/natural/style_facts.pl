:- module(genie_natural_style_facts, [style_version/1, style_fact/5, fitted_within/4]).

/** <module> What a style can say

A fact's value comes from the user's style, or else from dictionaries/fitted/LANG/pitch.pl, or
else from dictionaries/styles/default.pl.
*/

%!  style_version(?Version) is det.

style_version(1).

%!  style_fact(?Name, ?Group, ?Lowest, ?Highest, ?Meaning) is nondet.

style_fact(range,              whole, 0, 3,    "a factor on all movements of pitch").
style_fact(tempo,              whole, 0.25, 4, "a factor on the speed of the sounds").
style_fact(accent_density,     whole, -4, 4,   "log odds for accents before the main one").
style_fact(microprosody,       whole, 0, 3,    "a factor on the sounds' effects on pitch").
style_fact(loudness_range,     whole, 0, 3,    "a factor on what prominence does to loudness").

style_fact(peak_size,          accents, 0, 15,    "semitones from the line to a peak").
style_fact(low_size,           accents, 0, 8,     "semitones from the line down to a low accent").
style_fact(valley_depth,       accents, 0, 8,     "semitones under the line before a rise").
style_fact(first_accent,       accents, 0.25, 3,  "a factor on a sentence's first accent").
style_fact(later_first_accent, accents, 0.25, 3,  "on the first accent of a later phrase").
style_fact(main_accent,        accents, 0.25, 3,  "on the main accent of the last phrase").
style_fact(inner_main_accent,  accents, 0.25, 3,  "on the main accent of an earlier phrase").
style_fact(weak_accent,        accents, 0.25, 3,  "on an accent that only just was placed").
style_fact(long_word,          accents, 0.25, 3,  "on a long word's; divides a monosyllable's").
style_fact(verb_accent,        accents, 0.25, 3,  "on a verb's").
style_fact(modifier_accent,    accents, 0.25, 3,  "on an adjective's or a numeral's").
style_fact(lone_accent,        accents, 0.25, 3,  "on the only accent of an earlier phrase").
style_fact(downstep,           accents, 0.25, 1,  "on a stepped-down accent").
style_fact(upstep,             accents, 1, 3,     "on a stepped-up accent").
style_fact(focus_accent,       accents, 0.25, 3,  "on an accent of emphasis or contrast").
style_fact(before_focus,       accents, 0, 3,     "on the accents before it").
style_fact(after_focus,        accents, 0, 3,     "on the accents after it").
style_fact(later_sentence,     accents, 0.25, 3,  "on a first accent, later in a paragraph").

style_fact(peak_alignment,      alignment, 0, 1,      "where a peak lies in its rhyme").
style_fact(main_peak_alignment, alignment, 0, 1,      "the same for a main accent").
style_fact(peak_shift_ms,       alignment, -100, 100, "how much later than that all accents come").
style_fact(rise_ms,             alignment, 50, 600,   "how long the rise to a peak takes").
style_fact(sag_ms,              alignment, 0, 1000,   "from the word's end back to the line").
style_fact(fall_ms,             alignment, 50, 600,   "the fall from the last main accent").
style_fact(inner_fall_ms,       alignment, 50, 600,   "and from an earlier phrase's").

style_fact(start_height,      edges, -5, 10, "semitones over the line at a sentence's start").
style_fact(low_tail,          edges, 0, 8,   "semitones under the line after a last main accent").
style_fact(inner_low_tail,    edges, 0, 8,   "the same in an earlier phrase").
style_fact(final_fall,        edges, 0, 8,   "semitones that a low ending falls from there").
style_fact(continuation_rise, edges, 0, 12,  "semitones that a rise from low covers").
style_fact(high_tail,         edges, 0, 12,  "semitones over the line for a high level").
style_fact(question_rise,     edges, 0, 15,  "semitones that a rise from high covers").

style_fact(level,              line, -12, 12, "semitones from the middle pitch to the line").
style_fact(declination,        line, -6, 12,  "semitones that the line drops over a sentence").
style_fact(high_start,         line, -6, 12,  "that it is higher at a sentence's start").
style_fact(reset,              line, -6, 12,  "that it is higher at a later phrase's start").
style_fact(reset_after_pause,  line, -6, 12,  "the same after a pause").
style_fact(phrase_onset,       line, -6, 6,   "that a later phrase's first syllable is lower").
style_fact(opening_syllables,  line, -6, 6,   "that a sentence's first syllables climb").
style_fact(line_step,          line, -3, 6,   "that it drops after a first phrase's accent").
style_fact(later_line_step,    line, -3, 6,   "the same in a later phrase").
style_fact(final_lowering,     line, -6, 12,  "that it drops at a sentence's end").
style_fact(phrase_end,         line, -6, 12,  "that it drops at a low end of an earlier phrase").
style_fact(paragraph_end,      line, -6, 6,   "that it drops further at a paragraph's end").
style_fact(later_in_paragraph, line, -6, 6,   "that it is lower later in a paragraph").

style_fact(after_voiceless,  sounds, -3, 3, "semitones up after a voiceless consonant").
style_fact(after_voiced,     sounds, -3, 3, "semitones down after a voiced obstruent").
style_fact(before_obstruent, sounds, -3, 3, "semitones down at a vowel's end before an obstruent").
style_fact(vowel_pitch,      sounds, -3, 3, "semitones between a close vowel and an open one").

style_fact(pause_length,    pauses, 0, 10,   "a factor on the pauses inside a sentence").
style_fact(sentence_pause,  pauses, 0, 10,   "on those after a sentence").
style_fact(phrase_pause_ms, pauses, 0, 2000, "the pause after a minor phrase").

style_fact(accented_length,     durations, 0.25, 4, "a factor on an accented vowel").
style_fact(stressed_length,     durations, 0.25, 4, "on another stressed vowel").
style_fact(unstressed_length,   durations, 0.25, 4, "on an unstressed vowel").
style_fact(onset_length,        durations, 0.25, 4, "on the consonants before a stressed vowel").
style_fact(coda_length,         durations, 0.25, 4, "on the consonants that end a syllable").
style_fact(word_start_length,   durations, 0.25, 4, "on the first sound of a word").
style_fact(word_end_length,     durations, 0.25, 4, "on the last sound of a word").
style_fact(small_word_length,   durations, 0.25, 4, "on a function word").
style_fact(after_pause_length,  durations, 0.25, 4, "on the first sound after a silence").
style_fact(phrase_end_length,   durations, 0.25, 4, "on the last rhyme of a minor phrase").
style_fact(pause_end_length,    durations, 0.25, 4, "on the last rhyme before a pause").
style_fact(sentence_end_length, durations, 0.25, 4, "on the last rhyme of a sentence").
style_fact(before_pause_length, durations, 0.25, 4, "on the last consonant before a silence").

%!  fitted_within(+Lang, ?Name, ?Lowest, ?Highest) is nondet.
%
%   The facts of the melody that are fitted to speakers. A speaker's average accent is smaller and
%   later than any that she makes, so the limits keep each label's shape. The English readers read
%   short prompts. In prose a phrase starts higher and its first accent is larger, so English has
%   limits of its own. German's rising accents start below the line, and so need lower peaks.

fitted_within(Lang, Name, Lowest, Highest) :-
    fitted_within(Name, Least, Most),
    (   own_limits(Lang, Name, Lowest, Highest)
    ->  true
    ;   Lowest-Highest = Least-Most
    ).

own_limits(en, peak_size,          5.4, 8).
own_limits(en, first_accent,       1.3, 1.9).
own_limits(en, later_first_accent, 1, 1.5).
own_limits(en, peak_alignment,     0.2, 0.55).
own_limits(en, start_height,       0.6, 2).
own_limits(en, high_start,         2.2, 5).
own_limits(en, opening_syllables,  0, 0.7).
own_limits(en, line_step,          0.5, 2).
own_limits(en, later_line_step,    0.5, 1.5).
own_limits(de, peak_size,          4, 7).

fitted_within(peak_size,           5, 8).
fitted_within(valley_depth,        0, 1).
fitted_within(first_accent,        1.15, 1.9).
fitted_within(later_first_accent,  0.85, 1.5).
fitted_within(main_accent,         0.9, 1.4).
fitted_within(inner_main_accent,   0.85, 1.4).
fitted_within(weak_accent,         0.7, 1).
fitted_within(long_word,           1, 1.2).
fitted_within(verb_accent,         0.75, 1).
fitted_within(modifier_accent,     1, 1.2).
fitted_within(lone_accent,         1, 1.4).
fitted_within(downstep,            0.6, 0.8).
fitted_within(peak_alignment,      0.2, 0.85).
fitted_within(main_peak_alignment, 0.3, 0.85).
fitted_within(rise_ms,             170, 280).
fitted_within(sag_ms,              70, 350).
fitted_within(fall_ms,             170, 340).
fitted_within(inner_fall_ms,       170, 400).
fitted_within(start_height,        -1, 2).
fitted_within(low_tail,            0.3, 2.2).
fitted_within(inner_low_tail,      0.3, 2.2).
fitted_within(final_fall,          1.5, 3).
fitted_within(continuation_rise,   4.2, 8).
fitted_within(high_tail,           3, 6).
fitted_within(high_start,          0, 4).
fitted_within(reset,               0, 3).
fitted_within(reset_after_pause,   0, 4).
fitted_within(phrase_onset,        0, 1.5).
fitted_within(opening_syllables,   0, 1.6).
fitted_within(line_step,           0, 1.5).
fitted_within(later_line_step,     0, 1.5).
fitted_within(final_lowering,      0, 2.4).
fitted_within(phrase_end,          0, 2).
fitted_within(after_voiceless,     0, 0.8).
fitted_within(after_voiced,        0, 0.5).
fitted_within(before_obstruent,    0, 0.5).
fitted_within(vowel_pitch,         0, 1).
