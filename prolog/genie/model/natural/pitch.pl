:- module(genie_natural_pitch, [pitch/2]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/2, append/3, last/2]).
:- use_module(genie(core/language), [language_part/3]).
:- use_module(genie(core/timeline), [words_ms/2]).
:- use_module(genie(core/utterance), [because/3, followed_by/2]).
:- use_module(genie(core/word_queries), [ends_phrase/1, groups/3, key_or/4]).
:- use_module(genie(model/natural/contour), [level_at/4, phrase_targets/4]).
:- use_module(genie(model/natural/edge_targets), [ends_high/1]).
:- use_module(genie(model/natural/landmarks), [phrase_syllables/4]).
:- use_module(genie(model/natural/register_line), [phrase_line/5]).
:- use_module(genie(model/natural/sampling), [sampled/5]).
:- use_module(genie(model/natural/scaling), [scaled/2]).
:- use_module(genie(model/natural/style), [utterance_style/2]).
:- use_module(genie_data(natural/tones), [edge_shape/3, register/3, tone_ms/2, tone_share/2]).

/** <module> The melody, built from the tones

Each phrase gets its syllables' landmarks and its register line. Then the accents of the whole
sentence get their sizes, the tones become targets, and the curve through them is laid on the
phones.
*/

%!  pitch(+Utterance0, -Utterance) is det.

:- det(pitch/2).
pitch(Utterance0, Utterance) :-
    utterance{lang:Lang, words:Words0, place:Place} :< Utterance0,
    language_part(Lang, prosody, Prosody),
    utterance_style(Utterance0, Style),
    groups(ends_phrase, Words0, Groups),
    sentence(Words0, Place, Sentence),
    phrases(Groups, 0, first, 0, setting(Sentence, Prosody, Style), Phrases),
    maplist(get_dict(peaks), Phrases, PeakLists),
    append(PeakLists, Peaks),
    scaled(Peaks, Style),
    foldl(add_curve(Style), Phrases, curve(0, Tones, Line, Reasons), curve(_, [], [], [])),
    get_dict(range, Style, Range),
    sampled(Words0, Tones, Line, Range, Words1),
    with_reasons(Words1, Reasons, Tones, Peaks, Words),
    put_dict(words, Utterance0, Words, Utterance).

sentence(Words, Place, sentence(Length, Slope, Position)) :-
    words_ms(Words, Ms),
    last(Words, Last),
    word{pause_ms:Pause, boundary_tone:Edge} :< Last,
    Length is max(1, Ms - Pause),
    (   ends_high(Edge)
    ->  tone_share(rising_declination, Share)
    ;   Share = 1
    ),
    tone_ms(full_sentence, Full),
    Slope is Share * min(1, Length/Full),
    get_dict(in_paragraph, Place, Position).

phrases([], _, _, _, _, []).
phrases([Words|Groups], Number, Opening, Start, Setting, [Phrase|Phrases]) :-
    Setting = setting(Sentence, Prosody, Style),
    Words = [First|_],
    last(Words, Last),
    word{boundary_tone:Edge, pause_ms:Pause} :< Last,
    key_or(First, initial_tone, none, Initial),
    key_or(Last, register, plain, Register),
    register(Register, Shift, Span),
    get_dict(range, Style, Whole),
    Range is Whole * Span,
    phrase_syllables(Words, Start, End, Syllables),
    Length is max(1, End - Pause - Start),
    closing(Groups, Last, Closing),
    (   Opening == later,
        \+ memberchk(syllable(_, _, accent(_, _)), Syllables)
    ->  Kind = tail
    ;   Kind = Opening
    ),
    phrase_line(Syllables, phrase(Sentence, Kind, Closing, Start, Length), Shift, Style, Line),
    truth(Groups == [], IsLast),
    arg(3, Sentence, Position),
    truth(Position > 0, Later),
    Line = [line(Opens, _, _, _)|_],
    peaks(Syllables, Line, Opens,
          peak{phrase:Number, last_phrase:IsLast, later_sentence:Later, range:Range}, Peaks),
    Phrase = phrase{syllables:Syllables, line:Line, peaks:Peaks, initial:Initial, edge:Edge,
                    opening:Opening, last:IsLast, range:Range, prosody:Prosody},
    (   Pause > 0
    ->  NextOpening = after_pause
    ;   NextOpening = later
    ),
    Next is Number + 1,
    phrases(Groups, Next, NextOpening, End, Setting, Phrases).

:- meta_predicate truth(0, -).
truth(Goal, Truth) :-
    (   call(Goal)
    ->  Truth = true
    ;   Truth = false
    ).

closing(_, Last, Closing), get_dict(boundary_tone, Last, Edge), ends_high(Edge) => Closing = high.
closing(_, Last, Closing), get_dict(boundary_tone, Last, Edge), edge_shape(Edge, _, rise) =>
    Closing = inner.
closing([], Last, Closing), followed_by(Last, paragraph) => Closing = paragraph.
closing([], _, Closing) => Closing = final.
closing(_, _, Closing) => Closing = inner.

peaks([], [], _, _, []).
peaks([syllable(_, _, Mark)|Syllables], [line(Level, _, _, _)|Lines], Before, Shared, Peaks) :-
    peaks(Syllables, Lines, Level, Shared, Later),
    (   Mark = accent(Word, End)
    ->  truth(Later == [], Main),
        Drop is max(0, Before - Level),
        put_dict(peak{word:Word, end:End, main:Main, line:Level, drop:Drop, size:_, why:_},
                 Shared, Peak),
        Peaks = [Peak|Later]
    ;   Peaks = Later
    ).

add_curve(Style, Phrase, curve(Previous, Tones0, Line0, Reasons0),
          curve(Level, Tones, Line, Reasons)) :-
    phrase_targets(Phrase, Style, Previous, Targets),
    phrase{syllables:Syllables, line:Lines} :< Phrase,
    last(Syllables, syllable(times(_, _, _, _, End), _, _)),
    last(Targets, Voiced-Level),
    % The last level is held through the voiceless sounds that may follow.
    Held is max(Voiced, End),
    append(Targets, [Held-Level|Tones], Tones0),
    Syllables = [syllable(times(Start, _, _, _, _), _, _)|_],
    Lines = [line(_, Early, _, _)|_],
    (   get_dict(opening, Phrase, later)
    ->  Line1 = Line0
    ;   Line0 = [Start-Early|Line1]
    ),
    line_points(Syllables, Lines, Line1, Line, Reasons0, Reasons).

line_points([], [], Points, Points, Reasons, Reasons).
line_points([syllable(times(_, From, Until, _, End), _, Mark)|Syllables],
            [line(_, Early, Late, Fired)|Lines], [From-Early, Until-Late|Points0], Points,
            Reasons0, Reasons) :-
    (   Syllables == []
    ->  Points0 = [End-Late|Points1]
    ;   Points1 = Points0
    ),
    (   Mark == none
    ->  Reasons1 = Reasons0
    ;   Middle is (From + Until) / 2,
        Reasons0 = [Middle-Fired|Reasons1]
    ),
    line_points(Syllables, Lines, Points1, Points, Reasons1, Reasons).

% @set line_rule
% @label tones The tones of the accents and the edge lie this far above or below the line.
% @brief its tones
% @example "Anna found a lemon."

% A word's reason is that of its main vowel.
with_reasons([], [], _, [], []).
with_reasons([Word0|Words0], [Ms-Fired|Reasons], Tones0, Peaks0, [Word|Words]) :-
    level_at(Tones0, Ms, Level, Tones),
    Pitch = pitch:semitones([tones-Level|Fired]),
    (   get_dict(accent, Word0, none)
    ->  Peaks = Peaks0,
        because([Pitch], Word0, Word)
    ;   Peaks0 = [Peak|Peaks],
        get_dict(why, Peak, Factors),
        because([accent_size:sizes(Factors), Pitch], Word0, Word)
    ),
    with_reasons(Words0, Reasons, Tones, Peaks, Words).
