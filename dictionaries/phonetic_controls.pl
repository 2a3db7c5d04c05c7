:- module(genie_phonetic_controls,
          [ formant_range/3, vot_range/2, has_formants/1, has_release/1, least_formant_gap/1,
            control_fade/2, phonation/1, source_state/2
          ]).

/** <module> What a user's formants, voice onset time and phonation do to the sound

acoustic_parameters.pl has the parameters and their units.
*/

%!  formant_range(?Name, ?Lowest, ?Highest) is nondet.
%!  vot_range(?Lowest, ?Highest) is det.
%
%   What may be asked for, in Hz and in ms.

formant_range(f1, 150,  1300).
formant_range(f2, 500,  3500).
formant_range(f3, 1200, 4500).

vot_range(-200, 200).

%!  has_formants(?Manner) is nondet.
%!  has_release(?Manner) is nondet.
%
%   The phones whose formants can be heard at their middle, and those with a voice onset time.

has_formants(vowel).
has_formants(nasal).
has_formants(lateral).
has_formants(rhotic).
has_formants(glide).

has_release(stop).
has_release(affricate).

%!  least_formant_gap(?Hz) is det.
%
%   A formant that was not asked for gives way, to stay so far from one that was.

least_formant_gap(250).

%!  control_fade(?Control, ?Ms) is nondet.
%
%   Formants and phonation fade in and out inside their phones. After a voice onset time, the
%   next phone's source is held until the stop's own has died away.

control_fade(formants,  25).
control_fade(phonation, 10).
control_fade(vot,       25).

%!  phonation(?Kind) is nondet.

phonation(modal).
phonation(creaky).
phonation(breathy).
phonation(whisper).

%!  source_state(?State, ?Effects:list) is nondet.
%
%   An effect on a track is set(Name, Value), add(Name, Amount), or for a level
%   gain(Name, Db) and from_voicing(Name, Db), which adds the voicing with that gain.

source_state(modal,   [set(creak, 0)]).
source_state(creaky,  [set(creak, 1), add(tilt, -2), gain(voicing, -2), gain(aspiration, -6)]).
source_state(breathy, [ set(creak, 0), add(open_quotient, 0.3), add(tilt, 8), add(b1, 50),
                        from_voicing(aspiration, -12)
                      ]).
% Inaudible pulses go on, so that the voice comes back in step.
source_state(whisper, [ gain(voicing, -100), from_voicing(aspiration, -3), add(b1, 120),
                        add(b2, 60), add(b3, 60)
                      ]).
% The stretches of a stop: before any voicing, from the voicing to the release, and the other way.
source_state(shut,       [set(voicing, 0), set(aspiration, 0)]).
source_state(voice_bar,  [set(voicing, 50), set(aspiration, 0), set(tilt, 26), set(f1, 200)]).
source_state(aspiration, [set(voicing, 0), set(aspiration, 50), set(b1, 300)]).
% The click of the release is the same at any voice onset time, so that it can be marked.
source_state(click,      [set(aspiration, 62)]).
