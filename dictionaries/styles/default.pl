% The usual style. Copy this file to make your own; a fact that you leave out keeps its value.
% Each language adds the sizes and alignments of its readers: docs/using/styles.md lists all facts.
version(1).

range(1.0).               % a factor on all movements of pitch
tempo(1.0).               % a factor on the speed of the sounds
accent_density(0.0).      % log odds for accents before the main one
microprosody(1.0).        % a factor on what vowels and consonants do to pitch
loudness_range(1.0).      % a factor on what prominence does to loudness
peak_shift_ms(0).         % how much later than usual all accents come

low_size(2.5).            % semitones from the line down to a low accent
question_rise(5.5).       % semitones that a rise from high covers
upstep(1.35).             % factors on the size of an accent
focus_accent(1.45).
before_focus(0.8).
after_focus(0.6).
later_sentence(0.9).

later_in_paragraph(0.5).  % semitones that the line is lower
paragraph_end(0.7).

pause_length(1.0).        % factors on the pauses inside a sentence, and after it
sentence_pause(1.0).
phrase_pause_ms(0).
