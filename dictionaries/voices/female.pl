% The female voice. Copy this file, change it, and give its path as the voice.

pitch_hz(190).          % the middle pitch
formant_scale(1.21).    % all formants; more is a shorter vocal tract
f1_scale(1.02).         % one formant, on top of that
f2_scale(0.98).
f3_scale(0.95).
bandwidth_scale(1.34).
open_quotient(0.72).    % the share of a period for which the glottis is open
tilt_db(7).             % more is softer and duller
voicing_db(0).          % -90 whispers
breath_db(-3).
frication_db(1).
female_share(1).        % how far the sounds are those of a woman's speech

% With the next four at 0, the voice is exactly periodic.
jitter_percent(0.4).    % of each period's length
shimmer_percent(2).     % of each pulse's size
flutter_percent(0.5).   % a slow drift of the pitch
creak(1).               % before a word's first vowel and at the end of a phrase
seed(0).
