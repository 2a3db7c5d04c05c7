:- module(genie_kiparsky_prosody,
          [ phrase_syllables/2, least_syllables/1, pause_ms/2, accent_depth/1, contour_tones/4,
            peak_son/2, emphasis_son/1, valley_son/2, contour_son/4, base_hz/1, declination/2
          ]).

/** <module> The numbers of the kiparsky model. The paper gives none: all are ours. */

%!  phrase_syllables(?Index, ?Syllables) is nondet.
%!  least_syllables(?Syllables) is det.
%
%   A boundary of this index divides a stretch of at least so many syllables; the last row holds
%   for all higher indices. Either side needs two stressed words, or one and the least syllables.

phrase_syllables(1, 10).
phrase_syllables(2, 13).
phrase_syllables(3, 16).

least_syllables(4).

%!  pause_ms(?Kind, ?Ms) is nondet.

pause_ms(sentence, 550).
pause_ms(clause,   220).
pause_ms(raised,   160).
pause_ms(strong,   100).

%!  accent_depth(?Steps) is det.
%
%   A word whose marker is at most this far above the phrase's lowest gets a pitch accent.

accent_depth(2).

%!  contour_tones(?Contour, ?LastAccent, ?EdgeWithPause, ?EdgeWithout) is nondet.
%
%   The contours as labels, for the formats that show them.

contour_tones(terminal,      'H*', 'L-L%', 'L-').
contour_tones(progredient,   'H*', 'H-L%', 'H-').
contour_tones(interrogative, 'L*', 'H-H%', 'H-').

%!  peak_son(?Marker, ?Semitones) is nondet.
%!  emphasis_son(?Semitones) is det.
%!  valley_son(?Where, ?Semitones) is nondet.
%
%   SON values, above the base line. The last peak holds for all higher markers.

peak_son(1, 5.5).
peak_son(2, 4.5).
peak_son(3, 3.8).
peak_son(4, 3.2).
peak_son(5, 2.6).

emphasis_son(2.5).

valley_son(onset,   0.5).
valley_son(between, 1.2).

%!  contour_son(?Contour, ?Accent, ?Tail, ?End) is nondet.
%
%   From a phrase's last accent on: its own value, the next syllable's and the last. A value is
%   semitones, or peak for that of the accent's marker.

contour_son(terminal,      peak, -1.5, -3.5).
contour_son(progredient,   peak, 3.0,  3.5).
contour_son(interrogative, -1.5, 3.0,  9.5).

%!  base_hz(?Hz) is det.
%!  declination(?SemitonesPerSyllable, ?Most) is det.
%
%   The base line starts here in each phrase, and sinks.

base_hz(104).

declination(0.12, 2.0).
