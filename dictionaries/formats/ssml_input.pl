:- module(genie_ssml_facts, [label/3, break_strength/3, role_class/2, usual_range/2, limit/3]).

/** <module> What the labels of SSML mean here. The standard leaves the values to the engine. */

%!  label(?Attribute, ?Label, ?Value) is nondet.
%
%   Rate and range are factors, pitch is in semitones, volume in decibels.

label(rate,   'x-slow', 0.55).
label(rate,   slow,     0.75).
label(rate,   medium,   1).
label(rate,   fast,     1.35).
label(rate,   'x-fast', 1.8).
label(pitch,  'x-low',  -5).
label(pitch,  low,      -2.5).
label(pitch,  medium,   0).
label(pitch,  high,     3).
label(pitch,  'x-high', 6).
label(range,  'x-low',  0.25).
label(range,  low,      0.6).
label(range,  medium,   1).
label(range,  high,     1.5).
label(range,  'x-high', 2).
label(volume, silent,   -120).
label(volume, 'x-soft', -12).
label(volume, soft,     -6).
label(volume, medium,   0).
label(volume, loud,     3).
label(volume, 'x-loud', 6).

%!  break_strength(?Strength, ?BreakIndex, ?PauseMs) is nondet.

break_strength(none,       1, 0).
break_strength('x-weak',   2, 40).
break_strength(weak,       3, 120).
break_strength(medium,     4, 300).
break_strength(strong,     4, 550).
break_strength('x-strong', 4, 900).

%!  role_class(?Start, ?Pos) is nondet.
%
%   How the role of a word starts, in the tag sets of UD, Penn, CLAWS and STTS.

role_class(noun, 'NOUN').
role_class(nn,   'NOUN').
role_class(prop, 'PROPN').
role_class(v,    'VERB').
role_class(adj,  'ADJ').
role_class(jj,   'ADJ').
role_class(aj,   'ADJ').
role_class(adv,  'ADV').
role_class(rb,   'ADV').

%!  usual_range(?Unit, ?Size) is nondet.
%
%   The pitch range that a range in Hz or semitones is compared with.

usual_range(hz, 55).
usual_range(st, 8).

%!  limit(?What, ?Lowest, ?Highest) is nondet.
%
%   For all the elements around a word together. Rate and range are factors.

limit(rate,     0.1, 10).
limit(pitch,    25,  1000).
limit(range,    0,   5).
limit(volume,   -120, 40).
limit(pause_ms, 0,   3600000).
