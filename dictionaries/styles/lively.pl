% As for telling a story: a wide range, more accents and longer ones, later peaks, clear pauses.
version(1).

range(1.4).
accent_density(0.6).
loudness_range(1.5).
peak_shift_ms(10).
accented_length(1.12).
unstressed_length(0.95).
pause_length(1.4).
sentence_pause(1.2).
