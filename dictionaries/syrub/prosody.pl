:- encoding(utf8).
:- module(genie_syrub_prosody_facts,
          [ inseparable/1, pause_ms/2, accent_value/3, declination/2, steepest_movement/1,
            movement_cents/2, line_middle_cents/1, limits_cents/3, narrowing/1, hat_share/1,
            db_per_octave/1, jitter_db/1
          ]).

/** <module> SYRUB's phrases, pitch and intensity. Values are ours unless marked as the paper's. */

%!  inseparable(?Ipas) is nondet.
%
%   Consonants that a syllable boundary does not part, longest first.

inseparable(['ʃ', t, 'ʁ']). inseparable(['ʃ', p, 'ʁ']).
inseparable([p, l]). inseparable([b, l]). inseparable([k, l]). inseparable(['ɡ', l]).
inseparable([f, l]). inseparable([pf, l]). inseparable([p, 'ʁ']). inseparable([b, 'ʁ']).
inseparable([t, 'ʁ']). inseparable([d, 'ʁ']). inseparable([k, 'ʁ']). inseparable(['ɡ', 'ʁ']).
inseparable([f, 'ʁ']). inseparable(['ʃ', 'ʁ']). inseparable(['ʃ', t]). inseparable(['ʃ', p]).
inseparable(['ʃ', v]). inseparable([k, v]). inseparable([ts, v]). inseparable([ts, j]).

%!  pause_ms(?Mark, ?Ms) is nondet.
%
%   The marks that end a sub-sentence, strongest first.

pause_ms(paragraph, 800). pause_ms(full_stop, 500). pause_ms(question, 500).
pause_ms(exclamation, 500). pause_ms(ellipsis, 400). pause_ms(semicolon, 350).
pause_ms(colon, 300). pause_ms(dash, 250). pause_ms(comma, 200). pause_ms(cut, 200).
pause_ms(bracket, 150). pause_ms(quote, 60).

%!  accent_value(?Level, ?N, ?Size) is nondet.
%
%   For each stress level, the paper's n and the size of the movement, from 0 for the smallest
%   to 1 for the largest. The paper gives n = 1 for the sentence accent and 0 < n < 1 elsewhere.

accent_value(1, 1.0, 1.0).
accent_value(2, 0.8, 0.4).
accent_value(3, 0.7, 0.1).
accent_value(4, 0.6, 0.0).

%!  declination(?CentsPer100Ms, ?UpToMs) is det.
%!  steepest_movement(?CentsPer100Ms) is det.
%!  movement_cents(?Least, ?Most) is det.
%
%   All the paper's.

declination(50, 3000).

steepest_movement(400).

movement_cents(500, 1000).

%!  line_middle_cents(?Cents) is det.
%!  limits_cents(?Place, ?Lower, ?Upper) is nondet.
%
%   From the speaker's middle pitch. Place is the start of a paragraph, or the end of a long one.

line_middle_cents(-200).

limits_cents(start, -850, 1600).
limits_cents(end,   -750, 1350).

%!  narrowing(?Factor) is det.
%
%   How much of the way from the end's range to the start's is left after each sentence.

narrowing(0.7).

%!  hat_share(?Probability) is det.

hat_share(0.5).

%!  db_per_octave(?Db) is det.
%!  jitter_db(?Most) is det.

db_per_octave(3.0).

jitter_db(0.75).
