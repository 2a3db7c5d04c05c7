:- module(genie_natural_timing_facts, [emphasis_factor/2, usual_span_ms/3]).

/** <module> The numbers of timing in natural that no corpus gave. All are ours. */

%!  emphasis_factor(?Level, ?Factor) is nondet.

emphasis_factor(strong,   1.35).
emphasis_factor(moderate, 1.2).
emphasis_factor(reduced,  0.85).

%!  usual_span_ms(?Manner, ?Inherent, ?Floor) is nondet.
%
%   For a phone that the language's recordings do not hold.

usual_span_ms(vowel,     110, 40).
usual_span_ms(stop,      70,  25).
usual_span_ms(affricate, 105, 45).
usual_span_ms(fricative, 90,  35).
usual_span_ms(nasal,     70,  25).
usual_span_ms(lateral,   65,  25).
usual_span_ms(rhotic,    60,  25).
usual_span_ms(glide,     65,  25).
