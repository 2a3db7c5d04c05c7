:- module(genie_natural_tone_facts,
          [ accent_shape/6, edge_shape/3, register/3, emphasis_span/2, target_positions/2,
            paragraph_lift/1, full_declination_ms/1, rising_declination/1, initial_decay_ms/1,
            steepest_glide/1
          ]).

/** <module> How tones are realised in natural, in semitones from the register line

The shapes follow the ToBI conventions; the sizes are ours.
*/

%!  accent_shape(?Accent, ?Lead, ?Early, ?Late, ?Trail, ?Star) is nondet.
%
%   Early and Late are in the accented vowel, Lead late in the vowel before and Trail early in
%   the vowel after. On a phrase's last syllable only Star is reached, early, before the edge tone.

accent_shape('H*',     0.0,  0.0,  2.1,  2.2,  2.5).
accent_shape('!H*',    0.0, -0.4,  1.2,  1.4,  1.6).
accent_shape('L+H*',  -1.0,  1.5,  5.0,  2.5,  4.5).
accent_shape('L+!H*', -1.0,  0.5,  2.5,  1.2,  2.2).
accent_shape('L*',     0.0, -1.8, -1.2,  0.5, -1.8).
accent_shape('L*+H',   0.0, -1.5,  0.5,  3.5, -1.5).
accent_shape('L*+!H',  0.0, -1.5,  0.0,  2.2, -1.5).
accent_shape('H+!H*',  3.0,  1.5,  0.3,  0.0,  1.0).
accent_shape('H+L*',   3.0,  0.5, -1.5, -1.5,  0.0).
accent_shape(medial_peak,      0.0,  1.4,  3.4,  2.4,  3.4).
accent_shape(early_peak,       0.0,  3.8,  5.2,  2.2,  3.0).
accent_shape(early_lower_peak, 0.0,  3.0,  4.2,  1.8,  2.4).
accent_shape(early_fall,       2.0,  1.4, -0.4, -0.5,  1.2).

%!  edge_shape(?Tone, ?Tail, ?End) is nondet.
%
%   Tail is the level after the last accent, and End the pitch at the phrase's last voiced sound.

edge_shape('L-L%',  -0.5, -2.0).
edge_shape('L-H%',  -0.8,  2.0).
edge_shape('H-H%',   3.5,  9.0).
edge_shape('H-^H%',  4.0, 10.0).
edge_shape('H-L%',   2.2,  2.0).
edge_shape('!H-L%',  1.2,  1.0).
edge_shape('L-%',   -0.8, -2.0).
edge_shape('H-%',    4.0,  4.0).
edge_shape('L-',    -0.4, -0.6).
edge_shape('H-',     3.2,  4.0).
edge_shape('!H-',    1.2,  1.2).
edge_shape(none,     0.0,  0.0).

%!  register(?Register, ?Shift, ?SpanFactor) is nondet.

register(plain,      0.0, 1.0).
register(aside,     -1.5, 0.6).
register(quotation,  1.0, 1.15).
register(lively,     1.5, 1.35).

%!  emphasis_span(?Level, ?Factor) is nondet.

emphasis_span(strong,   1.4).
emphasis_span(moderate, 1.1).

%!  target_positions(?Early, ?Late) is det.
%
%   As shares of the vowel.

target_positions(0.25, 0.75).

%!  steepest_glide(?SemitonesPerMs) is det.

steepest_glide(0.05).

%!  paragraph_lift(?Semitones) is det.
%
%   How much lower than the first the later sentences of a paragraph lie.

paragraph_lift(0.5).

%!  full_declination_ms(?Ms) is det.
%!  rising_declination(?Share) is det.
%!  initial_decay_ms(?Ms) is det.
%
%   A shorter sentence declines in proportion, and one that ends in a rise by only this share.
%   A sentence starts high, which wears off with this time constant.

full_declination_ms(1500).
rising_declination(0.3).
initial_decay_ms(600).
