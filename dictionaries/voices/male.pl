% The male voice. Copy this file, change it, and give its path as the voice.

pitch_hz(110).          % the middle pitch
formant_scale(1.0).     % all formants; more is a shorter vocal tract
f1_scale(1.0).          % one formant, on top of that
f2_scale(1.0).
f3_scale(1.0).
bandwidth_scale(1.0).
open_quotient(0.55).    % the share of a period for which the glottis is open
tilt_db(0).             % more is softer and duller
voicing_db(0).          % -90 whispers
breath_db(0).
frication_db(0).
female_share(0).        % how far the sounds are those of a woman's speech

% With the next four at 0, the voice is exactly periodic.
jitter_percent(0.5).    % of each period's length
shimmer_percent(2).     % of each pulse's size
flutter_percent(0.5).   % a slow drift of the pitch
creak(1).               % before a word's first vowel and at the end of a phrase
seed(0).
