% A high, breathy voice.
pitch_hz(260).          % the middle pitch
formant_scale(1.2).
f1_scale(1.05). f2_scale(0.95). f3_scale(1.0).
bandwidth_scale(1.5).
open_quotient(0.8).
tilt_db(6).
voicing_db(-3).
breath_db(10).
frication_db(-2).
