:- module(genie_natural_tone_facts,
          [ accent_shape/3, shape_tones/2, initial_tones/2, edge_shape/3, tail_height/2,
            register/3, emphasis_span/2, tone_ms/2, tone_semitones/2, tone_share/2,
            voice_limit/3, steepest_glide/1, vowel_lift/2, sample_ms/1
          ]).

/** <module> How tones are realised in natural

The shapes follow the conventions of the three systems; the numbers are ours. Sizes that differ
between speakers are in the style: see style_facts.pl.
*/

%!  accent_shape(?Accent, ?Shape, ?Step) is nondet.
%
%   Step says how its high tone relates to the one before: down, up or plain.

accent_shape('H*',     peak,          plain).
accent_shape('!H*',    peak,          down).
accent_shape('^H*',    peak,          up).
accent_shape('L*',     low,           plain).
accent_shape('L+H*',   rising_peak,   plain).
accent_shape('L+!H*',  rising_peak,   down).
accent_shape('L+^H*',  rising_peak,   up).
accent_shape('L*+H',   late_peak,     plain).
accent_shape('L*+!H',  late_peak,     down).
accent_shape('L*+^H',  late_peak,     up).
accent_shape('H+!H*',  step,          plain).
accent_shape('!H+!H*', step,          down).
accent_shape('^H+!H*', step,          up).
accent_shape('H+L*',   early_fall,    plain).
accent_shape('!H+L*',  early_fall,    down).
accent_shape('^H+L*',  early_fall,    up).
accent_shape('H*+L',   steep_fall,    plain).
accent_shape('!H*+L',  steep_fall,    down).
accent_shape('L+H*+L', pointed_peak,  plain).
accent_shape('H*L',    fall,          plain).
accent_shape('!H*L',   fall,          down).
accent_shape('L*H',    rise,          plain).
accent_shape('L*HL',   delayed_peak,  plain).
accent_shape('L*!HL',  delayed_peak,  down).
accent_shape('H*LH',   fall_and_rise, plain).
accent_shape('H*!H',   chant,         plain).

%!  shape_tones(?Shape, ?Tones:list) is nondet.
%
%   Each tone is Height-Alignment. A height of 0 is the register line, 1 the
%   accent's size above it, and -1 the style's low_size below. The alignments are:
%
%     - rhyme(Share): in the stressed vowel and the sonorants after it;
%     - peak(Share): there too, counted from where the style has its peaks;
%     - onset: the start of the stressed syllable;
%     - previous_vowel, next_vowel(Share): in the syllables on either side;
%     - after(Ms): from the tone before;
%     - trailing: a fall's time later, which is slow unless the accent is the main one;
%     - next_accent: just before the next accent starts.

shape_tones(peak,          [1.0-peak(0)]).
shape_tones(low,           [-1.0-rhyme(0.5)]).
shape_tones(rising_peak,   [-0.7-onset, 1.15-peak(0.3)]).
shape_tones(late_peak,     [-0.8-rhyme(0.35), 1.1-next_vowel(0.5)]).
shape_tones(step,          [1.0-previous_vowel, 0.45-rhyme(0.4)]).
shape_tones(early_fall,    [1.0-previous_vowel, -0.8-rhyme(0.6)]).
shape_tones(steep_fall,    [1.0-rhyme(0.1), -1.0-after(130)]).
shape_tones(pointed_peak,  [-0.7-onset, 1.15-peak(0.1), -1.0-after(130)]).
shape_tones(fall,          [1.0-peak(0), -0.2-trailing]).
shape_tones(rise,          [-0.8-rhyme(0.15), 1.0-next_vowel(0.3)]).
shape_tones(delayed_peak,  [-0.8-rhyme(0.2), 1.1-next_vowel(0.3), -0.2-trailing]).
shape_tones(fall_and_rise, [1.0-peak(0), -0.6-after(150), 0.6-next_accent]).
shape_tones(chant,         [1.0-rhyme(0.1), 1.0-rhyme(0.9), 0.4-next_vowel(0.2)]).

%!  initial_tones(?Label, ?Tones:list) is nondet.
%
%   As in shape_tones/2, from the start of the phrase.

initial_tones('%H',  [1.2-after(0), 1.1-after(150)]).
initial_tones('%L',  [-0.8-after(0)]).
initial_tones('%HL', [1.2-after(0), -0.5-after(170)]).

%!  edge_shape(?Tone, ?Tail, ?End) is nondet.
%
%   Tail is the level after the main accent: low, high, mid, raised, or held from that accent.
%   At the end the pitch then stays level, or does a fall or a rise.

edge_shape('L-L%',  low,    fall).
edge_shape('L-H%',  low,    rise).
edge_shape('H-H%',  high,   rise).
edge_shape('H-L%',  high,   level).
edge_shape('!H-L%', mid,    level).
edge_shape('!H-H%', mid,    rise).
edge_shape('L-%',   low,    fall).
edge_shape('H-%',   high,   level).
edge_shape('!H-%',  mid,    level).
edge_shape('^H-%',  raised, level).
edge_shape('H-^H%', high,   rise).
edge_shape('L-',    low,    level).
edge_shape('H-',    high,   level).
edge_shape('!H-',   mid,    level).
edge_shape('^H-',   raised, level).
edge_shape('L%',    held,   fall).
edge_shape('H%',    held,   rise).
edge_shape('%',     held,   level).

%!  tail_height(?Tail, ?Share) is nondet.
%
%   Of the accent's last high tone, or after a low tone of the style's high_tail.

tail_height(high,   1.0).
tail_height(mid,    0.4).
tail_height(raised, 1.5).

%!  register(?Register, ?Semitones, ?RangeFactor) is nondet.

register(plain,      0.0, 1.0).
register(aside,     -1.0, 0.65).
register(quotation,  1.0, 1.1).
register(lively,     1.5, 1.25).

%!  emphasis_span(?Level, ?Factor) is nondet.

emphasis_span(strong,   1.3).
emphasis_span(moderate, 1.05).

%!  tone_ms(?Interval, ?Ms) is nondet.

tone_ms(closest,       20).    % between any two tones
tone_ms(leading,      130).    % from a leading tone to the starred one, at least
tone_ms(trailing,     150).    % to a trailing tone that has no syllable of its own
tone_ms(movement,     110).    % what a crowded fall or rise of an edge needs
tone_ms(rise_a_semitone, 16).  % and what a large rise does
tone_ms(unhurried,    230).    % a fall that is truncated and not compressed
tone_ms(boundary,     130).    % a final rise or fall, at least
tone_ms(long_rise,    280).    % a final rise, at most
tone_ms(joining,      120).    % into a phrase that follows without a pause
tone_ms(greatest_lag,  60).    % that an edit looks for between a curve and this model's
tone_ms(lag_step,       5).
tone_ms(high_start,   600).    % the time constant with which a high start wears off
tone_ms(final_stretch, 600).   % of final lowering
tone_ms(full_sentence, 2000).  % a shorter sentence declines in proportion

%!  tone_semitones(?Interval, ?Semitones) is nondet.

tone_semitones(least_peak,     3.6).   % what is still heard as an accent
tone_semitones(least_step,     2.2).   % between two peaks, if the second has ! or ^
tone_semitones(unmarked_step,  1.8).   % the most that a peak without ! lies below the one before
tone_semitones(least_stepped,  2.5).   % a stepped-down peak stays this far above the line
tone_semitones(least_spread,   0.8).   % of a stretch whose scale an edit measures

%!  voice_limit(?End, ?Easy, ?Utmost) is nondet.
%
%   Semitones from the middle pitch. At 110 Hz the bottom is just above 75 Hz, below which pitch
%   trackers do not look by default.

voice_limit(bottom, -2.5, -6.4).
voice_limit(top,     9.0, 16.0).

%!  tone_share(?Name, ?Share) is nondet.

tone_share(earliest_peak,      0.08).   % of the rhyme
tone_share(latest_peak,        0.88).
tone_share(rising_declination, 0.3).    % what is left of it in a sentence that ends in a rise
tone_share(least_room,         0.1).    % of the voice that is left, for a crowded main accent
tone_share(low_before_rise,    0.2).    % of the time of a crowded rise, spent at its foot
tone_share(least_likeness,     0.9).    % the correlation that makes a curve one of this model
tone_share(usual_scale,        0.25).   % how far from 1 its scale then still counts as 1

%!  steepest_glide(?SemitonesPerMs) is det.
%
%   A sag between two peaks is no deeper than this allows.

steepest_glide(0.036).

%!  vowel_lift(?Height, ?Share) is nondet.
%
%   How much of the style's vowel_pitch a vowel gets.

vowel_lift(close,       0.6).
vowel_lift(near_close,  0.3).
vowel_lift(open_mid,   -0.2).
vowel_lift(near_open,  -0.4).
vowel_lift(open,       -0.4).

%!  sample_ms(?Ms) is det.
%
%   About how far apart the points of a moving curve are.

sample_ms(36).
