:- module(genie_acoustic_parameters,
          [parameters/2, usual/2, level/1, parts/2, voice_fact/5, optional_fact/2]).

/** <module> What the numbers of a sound mean

A phone has up to three parts. Each part has a row in three tables, which start with the phone
and the part. Frequencies are those of a man whose formant_scale is 1.

    timing      ms          the part's share of a phone of 100 ms
                stretch     1 if the part grows with the phone, 0 if it keeps its length
                jaw         ms over which F1 pulls on both neighbours
                lead, lag   ms over which the other formants pull, before and after the part
                attack, decay   ms over which all else fades in and out, before and after it
                pull1-3     dB; how hard F1, F2 and F3 pull. A vowel is near 0
    formants    f1-4, b1-4  Hz; frequencies, and bandwidths as means over a glottal period
                nasal       Hz from the nasal pole up to the nasal zero; 0 is oral
    sources     tilt        dB that the voice loses at 8 kHz
                voicing, aspiration     dB; 60 is the voicing of a vowel, and 0 is off
                a1-6, bypass    dB of frication near 700 Hz, at F2, F3 and F4, near 4.7 and
                            6.3 kHz, and flat

Allophones and voices can also change these, which are the same for all phones.

    voice       size            the factor on the resonances that have no column
                open_quotient   the share of a period for which the glottis is open
                creak           0 to 1; it shows fully at a low pitch, and not at a high one
    speaker     middle_hz, full_voicing   the pitch and level at which the effort is usual
                jitter, shimmer, flutter, seed   as in a voice file
*/

%!  parameters(?Table, ?Names) is nondet.
%
%   In the order of the synthesizer's Part. The last two come from usual/2.

parameters(timing,   [ms, stretch, jaw, lead, lag, attack, decay, pull1, pull2, pull3]).
parameters(formants, [f1, f2, f3, f4, b1, b2, b3, b4, nasal]).
parameters(sources,  [tilt, voicing, aspiration, a1, a2, a3, a4, a5, a6, bypass]).
parameters(voice,    [size, open_quotient, creak]).
parameters(speaker,  [middle_hz, full_voicing, jitter, shimmer, flutter, seed]).

%!  usual(?Name, ?Value) is nondet.
%
%   The parameters that no phone has a column for, in order, before the voice multiplies them.

usual(size,          1).
usual(open_quotient, 1).
usual(creak,         0).
usual(middle_hz,     1).
usual(full_voicing,  60).
usual(jitter,        1).
usual(shimmer,       1).
usual(flutter,       1).
usual(seed,          1).

%!  level(?Name) is nondet.

level(voicing).
level(aspiration).
level(a1).
level(a2).
level(a3).
level(a4).
level(a5).
level(a6).
level(bypass).

%!  parts(?Manner, ?Parts) is nondet.

parts(vowel,     [start, end]).
parts(stop,      [closure, burst, release]).
parts(affricate, [closure, burst, release]).
parts(fricative, [start, end]).
parts(nasal,     [hold]).
parts(lateral,   [hold]).
parts(rhotic,    [start, hold, end]).
parts(glide,     [hold]).
parts(pause,     [hold]).

%!  voice_fact(?Name, ?Lowest, ?Highest, ?Effect, ?Parameters) is nondet.
%
%   A voice file has each of these once. Its value multiplies Parameters, or is added to them.

voice_fact(pitch_hz,        50,   400,  times, [middle_hz]).
voice_fact(formant_scale,   0.85, 1.35, times, [f1, f2, f3, f4, size]).
voice_fact(f1_scale,        0.8,  1.2,  times, [f1]).
voice_fact(f2_scale,        0.8,  1.2,  times, [f2]).
voice_fact(f3_scale,        0.8,  1.2,  times, [f3]).
voice_fact(bandwidth_scale, 0.5,  3,    times, [b1, b2, b3, b4]).
voice_fact(open_quotient,   0.3,  0.9,  times, [open_quotient]).
voice_fact(tilt_db,         -12,  24,   plus,  [tilt]).
voice_fact(voicing_db,      -90,  12,   plus,  [voicing, full_voicing]).
voice_fact(breath_db,       -30,  30,   plus,  [aspiration]).
voice_fact(frication_db,    -30,  12,   plus,  [a1, a2, a3, a4, a5, a6, bypass]).
voice_fact(jitter_percent,  0,    5,    times, [jitter]).
voice_fact(shimmer_percent, 0,    20,   times, [shimmer]).
voice_fact(flutter_percent, 0,    5,    times, [flutter]).
voice_fact(creak,           0,    2,    times, [creak]).
voice_fact(seed,            0,    1000000, times, [seed]).
voice_fact(female_share,    0,    1,    none,  []).

%!  optional_fact(?Name, ?Value) is nondet.
%
%   A voice file may leave these out. Such a voice is exactly periodic.

optional_fact(jitter_percent,  0).
optional_fact(shimmer_percent, 0).
optional_fact(flutter_percent, 0).
optional_fact(creak,           0).
optional_fact(seed,            0).
optional_fact(female_share,    0).
