:- module(genie_natural_register_line, [phrase_line/5, line_rule/3]).
:- use_module(genie(core/rules), [fires/4, rule_is_on/1]).
:- use_module(genie(model/natural/landmarks), [is_sonorant/1]).
:- use_module(genie(phonology/phones), [is_voiced/1]).
:- use_module(genie_data(natural/tones), [tone_ms/2, vowel_lift/2]).
:- use_module(genie_data(phones), [consonant/4, diphthong/3, monophthong/5]).

/** <module> The register line, which the tones stand on

It follows the sentence, its phrases and the paragraph, and never peaks. On it lies the small layer
of microprosody: what vowels and consonants do to pitch.
*/

%!  phrase_line(+Syllables:list, +Phrase, +Shift:number, +Style:dict, -Line:list) is det.
%
%   For each syllable, line(Level, Early, Late, Fired): the line itself, and with microprosody at
%   the start and the end of the vowel. All are semitones from the voice's middle pitch.

phrase_line(Syllables, Phrase, Shift, Style, Line) :-
    length(Syllables, Count),
    Left is Count - 1,
    (   rule_is_on(microprosody)
    ->  get_dict(microprosody, Style, Micro)
    ;   Micro = 0
    ),
    get_dict(range, Style, Range),
    lines(Syllables, 0, Left, 0, line(Phrase, Shift, Style, Range, Micro), Line).

% @set microprosody The layer of vowels and consonants on the melody.
% @rule microprosody Vowels and consonants move the pitch by a fraction of a semitone. Switch this
%   off for a curve of tones alone.
% @example "Peter sees a bee."

lines([], _, _, _, _, []).
lines([syllable(_, Row, Mark)|Syllables], Index, Left, Accents0, How,
      [line(Level, Early, Late, Fired)|Lines]) :-
    How = line(Phrase, Shift, _, Range, _),
    findall(Name-Value,
            fires(line_rule, syllable(Phrase, Row, Index, Left, Accents0), Name, Value),
            Values),
    Start is Shift * Range,
    summed(Values, How, Start, Own, 0, Before, 0, After, Fired),
    (   Mark = accent(_, _),
        memberchk(syllable(_, _, accent(_, _)), Syllables)
    ->  Accents is Accents0 + 1
    ;   Accents = Accents0
    ),
    Next is Index + 1,
    Fewer is Left - 1,
    lines(Syllables, Next, Fewer, Accents, How, Lines),
    % A line that still climbed after an accent would put a peak on the next syllable.
    (   Mark = accent(_, _),
        Lines = [line(Following, _, _, _)|_]
    ->  Level is max(Own, Following)
    ;   Level = Own
    ),
    Early is Level + Before,
    Late is Level + After.

summed([], _, Level, Level, Early, Early, Late, Late, []).
summed([Name-Value|Values], How, Level0, Level, Early0, Early, Late0, Late, [Name-Shown|Fired]) :-
    How = line(_, _, Style, Range, Micro),
    (   Value = sound(Fact, First, Last)
    ->  get_dict(Fact, Style, Size),
        Shown is Micro * Size * (First + Last) / 2,
        Early1 is Early0 + Micro * Size * First,
        Late1 is Late0 + Micro * Size * Last,
        summed(Values, How, Level0, Level, Early1, Early, Late1, Late, Fired)
    ;   (   Value = Fact*Amount,
            get_dict(Fact, Style, Size)
        ->  Shown is Range * Size * Amount
        ;   Value = weight(Own)
        ->  Shown = Own
        ;   Shown = 0
        ),
        Level1 is Level0 + Shown,
        summed(Values, How, Level1, Level, Early0, Early, Late0, Late, Fired)
    ).

%!  line_rule(?Name, +Syllable, -Value) is nondet.
%
%   Syllable is syllable(Phrase, row(Ms, Onset, Vowel, Coda), Index, Left, AccentsSoFar), and
%   Phrase is phrase(sentence(Ms, Slope, InParagraph), Opening, Closing, StartMs, Ms).
%   The main accent is not counted.
%   Value is weight(Semitones), or StyleFact*Amount, or for microprosody
%   sound(StyleFact, AtVowelStart, AtVowelEnd).

% @set line_rule The height of the line that the tones stand on, in semitones. All that hold add up.
%   The subject is syllable(Phrase, Row, Index, Left, AccentsSoFar).
% @reports pitch
% @values weight(Number), Seen
% @routine

% @rule level The line lies below the voice's middle pitch, so that the peaks lie above it.
% @brief the usual level
% @example "Anna found a lemon."
line_rule(level, _, level*1).
% @rule declination The pitch drifts down from the start of a sentence to its end.
% @brief declination
% @example "Anna found a lemon in the garden."
line_rule(declination, syllable(phrase(sentence(Length, Slope, _), _, _, _, _), Row, _, _, _),
          declination*Amount) :-
    arg(1, Row, Ms),
    Amount is Slope * (0.5 - Ms/Length).
% @rule high_start A sentence starts high, which wears off within a second or so.
% @brief the high start
% @example "Anna found a lemon in the garden."
line_rule(high_start, syllable(phrase(sentence(_, Slope, _), _, _, _, _), Row, _, _, _),
          high_start*Amount) :-
    arg(1, Row, Ms),
    tone_ms(high_start, Decay),
    Ms < 4*Decay,
    Amount is Slope * exp(-Ms/Decay).
% @rule reset A later phrase starts higher again, the more so after a pause, and then declines.
% @brief the new phrase
% @example "When it rains, we read in the kitchen."
line_rule(reset, syllable(phrase(_, Opening, _, Start, Length), Row, _, _, _), Fact*Amount) :-
    reset_fact(Opening, Fact),
    arg(1, Row, Ms),
    Amount is 1 - (Ms - Start)/Length.
% @rule phrase_onset A later phrase takes its first syllable to get up to its level.
% @brief the phrase's first syllable
% @example "When it rains, we read in the kitchen."
line_rule(phrase_onset, syllable(phrase(_, Opening, _, _, _), _, 0, Left, _), phrase_onset*(-1)) :-
    reset_fact(Opening, _),
    Left > 0.
% @rule opening_syllables The first two syllables of a sentence climb to its level.
% @brief the sentence's first syllables
% @example "The farmer found a lemon."
line_rule(opening_syllables, syllable(phrase(_, first, _, _, _), _, Index, Left, 0),
          opening_syllables*Amount) :-
    Index < 2,
    Left > 0,
    Amount is Index/2 - 1.
% @rule downstep The line steps down after each of the first accents of a sentence's first phrase.
% @brief the accents before it
% @example "Anna found a yellow lemon."
line_rule(downstep, syllable(phrase(_, first, _, _, _), _, _, _, Accents), line_step*Amount) :-
    Amount is 1 - min(Accents, 2).
% @rule later_downstep The line steps down after each of the first accents of a later phrase.
% @brief the accents before it
% @example "When it rains, Anna reads long novels."
line_rule(later_downstep, syllable(phrase(_, Opening, _, _, _), _, _, _, Accents),
          later_line_step*Amount) :-
    reset_fact(Opening, _),
    Amount is 0.5 - min(Accents, 2).
% @rule final_lowering The last half second of a sentence that does not end high is lowered.
% @brief the sentence's end
% @example "Anna found a lemon."
line_rule(final_lowering, syllable(phrase(Sentence, _, Closing, _, _), Row, _, _, _),
          final_lowering*Amount) :-
    ( Closing == final ; Closing == paragraph ),
    Sentence = sentence(Length, Slope, _),
    final_share(Row, Length, Share),
    Amount is Slope * Share.
% @rule paragraph_end A paragraph ends lower than its other sentences.
% @brief the paragraph's end
% @example "Anna found a lemon.\n\nIt was sour."
line_rule(paragraph_end, syllable(phrase(sentence(Length, _, _), _, paragraph, _, _), Row, _, _, _),
          paragraph_end*Amount) :-
    final_share(Row, Length, Amount).
% @rule phrase_end The end of an earlier phrase that does not end high is lowered a little.
% @brief the phrase's end
% @example "When it rains in summer, we read."
line_rule(phrase_end, syllable(phrase(_, _, inner, Start, Length), Row, _, _, _),
          phrase_end*Amount) :-
    End is Start + Length,
    final_share(Row, End, Amount).
% @rule later_in_paragraph The later sentences of a paragraph lie lower than its first.
% @brief its place in the paragraph
% @example "It rained. We read."
line_rule(later_in_paragraph, syllable(phrase(sentence(_, _, Position), _, _, _, _), _, _, _, _),
          later_in_paragraph*(-1)) :-
    Position > 0.
% @rule consonant_before A vowel starts higher after a voiceless consonant, and lower after a voiced
%   stop or fricative or a glottal stop.
% @brief the consonant before
% @example "Peter sees a bee."
line_rule(consonant_before, syllable(_, row(_, Onset, _, _), _, _, _), Value) :-
    Onset \== none,
    (   consonant(Onset, _, glottal, stop)
    ->  Value = sound(after_voiced, -2, 0)
    ;   \+ is_voiced(Onset)
    ->  Value = sound(after_voiceless, 1, 0)
    ;   \+ is_sonorant(Onset),
        Value = sound(after_voiced, -1, 0)
    ).
% @rule consonant_after A vowel ends lower before a stop or a fricative.
% @brief the consonant after
% @example "Pat sat."
line_rule(consonant_after, syllable(_, row(_, _, _, Coda), _, _, _),
          sound(before_obstruent, 0, -1)) :-
    Coda \== none,
    \+ is_sonorant(Coda).
% @rule vowel_height A close vowel such as [i] has a higher pitch than an open one such as [a].
% @brief the vowel's height
% @example "Peter sees a bee."
line_rule(vowel_height, syllable(_, row(_, _, Vowel, _), _, _, _),
          sound(vowel_pitch, Share, Share)) :-
    (   diphthong(Vowel, First, _)
    ->  true
    ;   First = Vowel
    ),
    monophthong(First, Height, _, _, _),
    vowel_lift(Height, Share).

reset_fact(later, reset).
reset_fact(after_pause, reset_after_pause).

final_share(row(Ms, _, _, _), End, Amount) :-
    tone_ms(final_stretch, Stretch),
    Amount is (End - Ms)/Stretch - 1,
    Amount < 0.
