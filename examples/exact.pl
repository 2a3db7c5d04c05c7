% The male voice with strictly regular pulses, for stimuli.
pitch_hz(110). formant_scale(1.0). f1_scale(1.0). f2_scale(1.0). f3_scale(1.0).
bandwidth_scale(1.0). open_quotient(0.55). tilt_db(0).
voicing_db(0). breath_db(0). frication_db(0).
jitter_percent(0). shimmer_percent(0). flutter_percent(0). creak(0).
