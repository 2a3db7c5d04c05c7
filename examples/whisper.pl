pitch_hz(110). formant_scale(1.0). f1_scale(1.0). f2_scale(1.0). f3_scale(1.0).
bandwidth_scale(1.0). open_quotient(0.55). tilt_db(0).
voicing_db(-90). breath_db(20). frication_db(0).
