:- module(genie_natural_pitch, [pitch/2, pitch_plan/2, line_rule/3]).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(lists), [append/3, last/2, reverse/2]).
:- use_module(genie(core/language), [language_part/3]).
:- use_module(genie(phonology/phones), [is_vowel/1, manner/2]).
:- use_module(genie(core/rules), [fires/4]).
:- use_module(genie(core/timeline), [words_ms/2]).
:- use_module(genie(core/utterance), [asked/3, because/3, main_syllable/2]).
:- use_module(genie(model/natural/contour), [phrase_contour/4]).
:- use_module(genie(model/natural/weighed_rules), [weight_table/3]).
:- use_module(genie(core/word_queries), [ends_phrase/1, groups/3]).
:- use_module(genie_data(constants), [reference_hz/1]).
:- use_module(genie_data(natural/tones),
              [ edge_shape/3, emphasis_span/2, full_declination_ms/1, initial_decay_ms/1,
                paragraph_lift/1, register/3, rising_declination/1, steepest_glide/1,
                target_positions/2
              ]).
:- use_module(genie_data(phones), [monophthong/5]).

/** <module> Pitch targets

Each vowel gets two targets, and each phrase one at either end. A target is the level that
the tones ask for (contour.pl) on a register line. The rules of the line all combine; their
weights are semitones, one for the early target and one for the late.
*/

%!  pitch(+Utterance0, -Utterance) is det.

:- det(pitch/2).
pitch(Utterance0, Utterance) :-
    get_dict(lang, Utterance0, Lang),
    weight_table(Lang, pitch, Table),
    pitch_plan(Utterance0, Plan),
    get_dict(words, Utterance0, Words0),
    foldl(pitched(Table), Words0, Words, Plan, []),
    put_dict(words, Utterance0, Words, Utterance).

%!  pitch_plan(+Utterance, -Plan:list) is det.
%
%   For each syllable, target(Syllable, Early-Late, Start, End): the subject of the line's rules
%   and the levels of the tones. Start and End are none but at the ends of a phrase.

pitch_plan(Utterance, Plan) :-
    utterance{lang:Lang, words:Words, place:Place} :< Utterance,
    language_part(Lang, prosody, Prosody),
    groups(ends_phrase, Words, Phrases),
    words_ms(Words, Ms),
    last(Words, Last),
    word{pause_ms:Pause, boundary_tone:Tone} :< Last,
    Length is max(1, Ms - Pause),
    full_declination_ms(Full),
    (   rises(Tone)
    ->  rising_declination(Share)
    ;   Share = 1
    ),
    Slope is Share * min(1, Length/Full),
    get_dict(in_paragraph, Place, Position),
    phrase_plans(Phrases, first, 0, sentence(Length, Slope, Position), Prosody, Plan).

rises(Tone) :-
    edge_shape(Tone, Tail, End),
    Tail > 0,
    End > Tail.

phrase_plans([], _, _, _, _, []).
phrase_plans([Words|Phrases], Opening, Start, Sentence, Prosody, Plan) :-
    last(Words, Last),
    word{boundary_tone:Edge, pause_ms:Pause} :< Last,
    (   get_dict(register, Last, Register)
    ->  true
    ;   Register = plain
    ),
    register(Register, Shift, Span),
    rows(Words, Prosody, Start, End, Rows, Marks),
    phrase_contour(Marks, Edge, Levels, Ends),
    Length is max(1, End - Pause - Start),
    closing(Phrases, Edge, Closing),
    length(Rows, Count),
    Phrase = phrase(Sentence, Opening, Closing, Start, Length),
    targets(Rows, Marks, Levels, 0, Count, 0, scale(Phrase, Shift, Span, Ends), Plan, Rest),
    (   Pause > 0
    ->  Next = after_pause
    ;   Next = later
    ),
    phrase_plans(Phrases, Next, End, Sentence, Prosody, Rest).

closing(_, Edge, Closing), edge_shape(Edge, Tail, _), Tail > 0 => Closing = high.
closing([], _, Closing) => Closing = final.
closing(_, _, Closing) => Closing = inner.

rows([], _, End, End, [], []).
rows([Word|Words], Prosody, Start, End, Rows, Marks) :-
    word{syllables:Syllables, accent:Accent, pause_ms:Pause} :< Word,
    (   Accent == none
    ->  Main = 0
    ;   main_syllable(Word, Main),
        accent_mark(Word, Accent, Prosody, Mark)
    ),
    word_rows(Syllables, Main, Mark, Start, Spoken, Rows-Rows1, Marks-Marks1),
    Next is Spoken + Pause,
    rows(Words, Prosody, Next, End, Rows1, Marks1).

accent_mark(Word, Accent, Prosody, Shape*Span) :-
    once(Prosody:realisation(Accent, Shape, Size)),
    (   asked(Word, emphasis, Level),
        emphasis_span(Level, Factor)
    ->  Span is Size * Factor
    ;   Span = Size
    ).

word_rows([], _, _, End, End, Rows-Rows, Marks-Marks).
word_rows([Syllable|Syllables], Main, Accent, Start, End,
          [row(Middle, Onset, Vowel, Coda)|Rows]-RowsRest, [Mark|Marks]-MarksRest) :-
    (   Main =:= 1
    ->  Mark = Accent
    ;   Mark = none
    ),
    get_dict(phones, Syllable, Phones),
    around_vowel(Phones, none, Onset, Vowel, Coda),
    phones_end(Phones, Start, Next),
    Middle is (Start + Next) / 2,
    Left is Main - 1,
    word_rows(Syllables, Left, Accent, Next, End, Rows-RowsRest, Marks-MarksRest).

around_vowel([Phone|Phones], Before, Onset, Vowel, Coda) :-
    get_dict(ipa, Phone, Ipa),
    (   Phones = [Next|_]
    ->  (   is_vowel(Ipa)
        ->  Onset-Vowel = Before-Ipa,
            get_dict(ipa, Next, Coda)
        ;   around_vowel(Phones, Ipa, Onset, Vowel, Coda)
        )
    ;   Onset-Vowel-Coda = Before-Ipa-none
    ).

phones_end([], End, End).
phones_end([Phone|Phones], Start, End) :-
    get_dict(ms, Phone, Ms),
    Next is Start + Ms,
    phones_end(Phones, Next, End).

targets([], [], [], _, _, _, _, Rest, Rest).
targets([Row|Rows], [Mark|Marks], [Early0-Late0|Levels], Index, Count, Accents0, Scale,
        [target(syllable(Phrase, Row, Index, Left, Accents0), Early-Late, Start, End)|Plan],
        Rest) :-
    Scale = scale(Phrase, Shift, Span, Start0-End0),
    Next is Index + 1,
    Left is Count - Next,
    (   Mark == none
    ->  Accents = Accents0
    ;   Accents is Accents0 + 1
    ),
    Early is Shift + Span*Early0,
    Late is Shift + Span*Late0,
    % Without a pause the voice glides into the new phrase.
    (   Index =:= 0,
        \+ arg(2, Phrase, later)
    ->  Start is Shift + Span*Start0
    ;   Start = none
    ),
    (   Left =:= 0
    ->  End is Shift + Span*End0
    ;   End = none
    ),
    targets(Rows, Marks, Levels, Next, Count, Accents, Scale, Plan, Rest).

%!  line_rule(?Name, +Syllable, -Value) is nondet.
%
%   Syllable is syllable(Phrase, row(Ms, Onset, Vowel, Coda), Index, Left, AccentsSoFar), and
%   Phrase is phrase(sentence(Ms, Slope, InParagraph), Opening, Closing, StartMs, Ms).
%   Value is Key*Amount, or weight(Semitones).

line_rule(level, _, all*1).
line_rule(declination, syllable(phrase(sentence(Length, Slope, _), _, _, _, _), Row, _, _, _),
          sentence*Amount) :-
    arg(1, Row, Ms),
    Amount is Slope * (Ms/Length - 0.5).
line_rule(high_start, syllable(phrase(sentence(_, Slope, _), _, _, _, _), Row, _, _, _),
          sentence*Amount) :-
    arg(1, Row, Ms),
    initial_decay_ms(Decay),
    Ms < 4*Decay,
    Amount is Slope * exp(-Ms/Decay).
line_rule(reset, syllable(phrase(_, Opening, _, Start, Length), Row, _, _, _), Opening*Amount) :-
    Opening \== first,
    arg(1, Row, Ms),
    Amount is 1 - (Ms - Start)/Length.
line_rule(phrase_onset, syllable(phrase(_, Opening, _, _, _), _, 0, Left, _), Opening*1) :-
    Left > 0.
line_rule(opening_syllables, syllable(phrase(_, first, _, _, _), _, Index, Left, _), Index*1) :-
    between(1, 5, Index),
    Left > 0.
line_rule(downstep, syllable(phrase(_, first, _, _, _), _, _, _, Accents), Steps*1) :-
    Steps is min(Accents, 4).
line_rule(later_downstep, syllable(phrase(_, Opening, _, _, _), _, _, _, Accents), Steps*1) :-
    Opening \== first,
    Steps is min(Accents, 3).
line_rule(final_lowering, syllable(phrase(_, _, final, _, _), _, _, Left, _), Left*1) :-
    Left =< 3.
line_rule(phrase_end, syllable(phrase(_, _, inner, _, _), _, _, Left, _), Left*1) :-
    Left =< 1.
line_rule(consonant_before, syllable(_, row(_, Onset, _, _), _, _, _), Onset*1).
line_rule(consonant_after, syllable(_, row(_, _, _, Coda), _, _, _), Coda*1).
line_rule(vowel_height, syllable(_, row(_, _, Vowel, _), _, _, _), Height*1) :-
    monophthong(Vowel, Height, _, _, _),
    memberchk(Height, [close, near_close]).
line_rule(later_in_paragraph, syllable(phrase(sentence(_, _, Position), _, _, _, _), _, _, _, _),
          weight(Drop)) :-
    Position > 0,
    paragraph_lift(Lift),
    Drop is -Lift.

pitched(Table, Word0, Word, Plan0, Plan) :-
    get_dict(syllables, Word0, Syllables0),
    pitched_syllables(Syllables0, Table, Syllables, Plan0, Plan, Fired),
    put_dict(syllables, Word0, Syllables, Word1),
    because([pitch:semitones(Fired)], Word1, Word).

% The word's reason is that of its first syllable.
pitched_syllables([], _, [], Plan, Plan, []).
pitched_syllables([Syllable0|Syllables0], Table, [Syllable|Syllables], [Target|Plan0], Plan,
                  [tones-Tones|Fired]) :-
    Target = target(Subject, Early-Late, Start, End),
    findall(Weight, line_weight(Subject, Table, Weight), Weights),
    line(Weights, 0, LineEarly, 0, LineLate, Fired),
    Tones is (Early + Late) / 2,
    Middle is (LineEarly + Early + LineLate + Late) / 2,
    Rise is LineLate + Late - LineEarly - Early,
    get_dict(phones, Syllable0, Phones0),
    on_vowel(Phones0, glide(Middle, Rise, End), Phones1),
    started(Start, LineEarly, Phones1, Phones2),
    ended(End, LineLate, Phones2, Phones),
    put_dict(phones, Syllable0, Phones, Syllable),
    pitched_syllables(Syllables0, Table, Syllables, Plan0, Plan, _).

line_weight(Subject, Table, Name-(Early-Late)) :-
    fires(line_rule, Subject, Name, Value),
    line_weight(Value, Name, Table, Early, Late).

line_weight(Key*Amount, Name, Table, Early, Late) =>
    Table:weight(Name, Key, Early0, Late0),
    !,
    Early is Early0*Amount,
    Late is Late0*Amount.
line_weight(weight(Semitones), _, _, Early, Late) =>
    Early = Semitones,
    Late = Semitones.

line([], Early, Early, Late, Late, []).
line([Name-(First-Second)|Weights], Early0, Early, Late0, Late, [Name-Second|Fired]) :-
    Early1 is Early0 + First,
    Late1 is Late0 + Second,
    line(Weights, Early1, Early, Late1, Late, Fired).

hertz(Semitones, Hz) :-
    reference_hz(Reference),
    Hz is Reference * 2**(Semitones/12.0).

% A syllable without a vowel carries its targets on its last phone.
on_vowel([Phone0|Phones0], Glide, [Phone|Phones]) :-
    get_dict(ipa, Phone0, Ipa),
    (   ( Phones0 == [] ; is_vowel(Ipa) )
    ->  vowel_targets(Glide, Phone0, Phones0, Targets),
        put_dict(f0, Phone0, Targets, Phone),
        maplist(without_targets, Phones0, Phones)
    ;   without_targets(Phone0, Phone),
        on_vowel(Phones0, Glide, Phones)
    ).

% A short vowel undershoots a movement, unless it is the last voice that an edge tone has.
vowel_targets(glide(Middle, Wanted, End), Vowel, Coda, [EarlyAt-EarlyHz, LateAt-LateHz]) :-
    target_positions(EarlyAt, LateAt),
    (   End \== none,
        \+ ( Coda = [Next|_], sonorant(Next) )
    ->  Rise = Wanted
    ;   get_dict(ms, Vowel, Ms),
        steepest_glide(PerMs),
        Most is PerMs * Ms * (LateAt - EarlyAt),
        Rise is max(-Most, min(Most, Wanted))
    ),
    hertz(Middle - Rise/2, EarlyHz),
    hertz(Middle + Rise/2, LateHz).

sonorant(Phone) :-
    get_dict(ipa, Phone, Ipa),
    manner(Ipa, Manner),
    \+ memberchk(Manner, [stop, affricate, fricative]).

without_targets(Phone0, Phone) :-
    (   get_dict(f0, Phone0, [])
    ->  Phone = Phone0
    ;   put_dict(f0, Phone0, [], Phone)
    ).

started(none, _, Phones0, Phones) =>
    Phones = Phones0.
started(Level, Line, [First0|Rest], Phones) =>
    hertz(Line + Level, Hz),
    get_dict(f0, First0, Targets),
    put_dict(f0, First0, [0-Hz|Targets], First),
    Phones = [First|Rest].

% The edge tone is reached while there is still voice to carry it, and then held.
ended(none, _, Phones0, Phones) =>
    Phones = Phones0.
ended(Level, Line, Phones0, Phones) =>
    hertz(Line + Level, Hz),
    reverse(Phones0, Backwards0),
    held(Backwards0, Hz, Backwards),
    reverse(Backwards, Phones).

held([Phone0|Earlier0], Hz, [Phone|Earlier]) :-
    get_dict(f0, Phone0, Targets0),
    append(Targets0, [1-Hz], Targets),
    put_dict(f0, Phone0, Targets, Phone),
    (   Targets0 == [],
        \+ sonorant(Phone0)
    ->  held(Earlier0, Hz, Earlier)
    ;   Earlier = Earlier0
    ).
