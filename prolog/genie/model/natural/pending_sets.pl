% The sets of tones.pl, durations.pl and pitch.pl, until those files describe them.

% @set phrase_rule The type of a phrase.
% @values Atom

% @set register_rule The register of a phrase.
% @values Atom

% @set tone_rule The shape of an accent.
% @values Accent

% @set word_factor Factors on a word's duration.
% @values weight(Number), Seen

% @set segment_factor Factors on a phone's duration, by its neighbours.
% @values weight(Number), Seen

% @set position_factor Factors on a phone's duration, by its place.
% @values weight(Number), Seen

% @set line_rule Shifts of the pitch, in semitones.
% @values weight(Number), Seen
