:- module(genie_natural_timing_facts,
          [emphasis_factor/2, prominence_db/2, phone_length_range/2, usual_span_ms/3]).

/** <module> The numbers of timing and loudness in natural that no corpus gave. All are ours. */

%!  emphasis_factor(?Level, ?Factor) is nondet.

emphasis_factor(strong,   1.35).
emphasis_factor(moderate, 1.2).
emphasis_factor(reduced,  0.85).

%!  prominence_db(?Degree, ?Decibels) is nondet.

prominence_db(focus,        2.5).
prominence_db(main,         1.5).
prominence_db(accent,       0.8).
prominence_db(after_main,  -0.5).
prominence_db(after_focus, -2.0).

%!  phone_length_range(?Lowest, ?Highest) is det.
%
%   Of a style's factor on one phone.

phone_length_range(0.25, 4).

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
