% Calm and even, as for reading a long text quickly: a narrow range, fewer accents, short pauses.
version(1).

range(0.6).
accent_density(-0.8).
loudness_range(0.5).
tempo(1.03).
accented_length(0.95).
pause_length(0.8).
sentence_pause(0.85).
