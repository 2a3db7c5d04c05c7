:- module(genie_pros_contour_facts,
          [ movement/5, least_hold_ms/1, squeeze/1, excursion/2, declination/2, end_hz/2,
            falling_accent/1
          ]).

/** <module> The standard pitch movements of Dutch

The paper leaves the contour to 't Hart and Collier's model. The movements have that model's
names, and all values are ours.
*/

%!  movement(?Name, ?Direction, ?Anchor, ?StartMs, ?Ms) is nondet.
%
%   It starts StartMs after the Anchor, which is in the accented syllable or ends the Int.

movement('1', up,   vowel_onset,  -70,  120).
movement('2', up,   voice_end,    -120, 120).
movement('3', up,   vowel_onset,  40,   120).
movement('A', down, vowel_onset,  -20,  120).
movement('B', down, syllable_end, 0,    120).

%!  least_hold_ms(?Ms) is det.
%!  squeeze(?Share) is det.
%
%   The time between two movements, and the share of its time that a hurried movement keeps.

least_hold_ms(30).
squeeze(0.6).

%!  excursion(?Emphasis, ?Semitones) is nondet.

excursion(plain,    6).
excursion(moderate, 7).
excursion(strong,   9).

%!  declination(?Semitones, ?Ms) is det.
%
%   A stretch of T ms falls Semitones * T / (T + Ms) in all.

declination(11, 1500).

%!  end_hz(?Domain, ?Hz) is nondet.
%
%   Where the low line ends.

end_hz(sentence, 80).
end_hz(int,      86).

%!  falling_accent(?Label) is nondet.

falling_accent('!H*').
falling_accent('H+!H*').
falling_accent('H+L*').
