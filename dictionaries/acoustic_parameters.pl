:- module(genie_acoustic_parameters, [parameters/2, level/1, parts/2, voice_fact/5]).

/** <module> What the numbers of a sound mean

A phone has up to three parts. Each part has a row in three tables, which start with the phone
and the part. Frequencies are those of a man whose formant_scale is 1.

    timing      ms          the part's share of a phone of 100 ms
                stretch     1 if the part grows with the phone, 0 if it keeps its length
                jaw         ms over which F1 pulls on both neighbours
                lead, lag   ms over which the other formants pull, before and after the part
                attack, decay   ms over which all else fades in and out, before and after it
                pull1-3     dB; how hard F1, F2 and F3 pull. A vowel is near 0
    formants    f1-4, b1-4  Hz; frequencies and bandwidths
                nasal       Hz from the nasal pole up to the nasal zero; 0 is oral
    sources     tilt        dB that the voice loses at 8 kHz
                voicing, aspiration     dB; 60 is the voicing of a vowel, and 0 is off
                a1-6, bypass    dB of frication near 700 Hz, at F2, F3 and F4, near 4.7 and
                            6.3 kHz, and flat
*/

%!  parameters(?Table, ?Names) is nondet.
%
%   In the order of the synthesizer's Part. The last two come from the voice alone.

parameters(timing,   [ms, stretch, jaw, lead, lag, attack, decay, pull1, pull2, pull3]).
parameters(formants, [f1, f2, f3, f4, b1, b2, b3, b4, nasal]).
parameters(sources,  [tilt, voicing, aspiration, a1, a2, a3, a4, a5, a6, bypass]).
parameters(voice,    [size, open_quotient]).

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

voice_fact(pitch_hz,        50,   400,  none,  []).
voice_fact(formant_scale,   0.85, 1.35, times, [f1, f2, f3, f4, size]).
voice_fact(f1_scale,        0.8,  1.2,  times, [f1]).
voice_fact(f2_scale,        0.8,  1.2,  times, [f2]).
voice_fact(f3_scale,        0.8,  1.2,  times, [f3]).
voice_fact(bandwidth_scale, 0.5,  3,    times, [b1, b2, b3, b4]).
voice_fact(open_quotient,   0.3,  0.9,  times, [open_quotient]).
voice_fact(tilt_db,         -12,  24,   plus,  [tilt]).
voice_fact(voicing_db,      -90,  12,   plus,  [voicing]).
voice_fact(breath_db,       -30,  30,   plus,  [aspiration]).
voice_fact(frication_db,    -30,  12,   plus,  [a1, a2, a3, a4, a5, a6, bypass]).
