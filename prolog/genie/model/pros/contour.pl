:- module(genie_pros_contour, [contour/2]).
:- use_module(library(apply), [foldl/4, foldl/5, include/3, maplist/3]).
:- use_module(library(lists), [append/2, append/3, last/2, member/2, nth1/3, reverse/2]).
:- use_module(genie(phonology/phones), [is_voiced/1, is_vowel/1]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance),
              [asked/3, because/3, main_syllable/2, set_word_phones/3, word_phones/2]).
:- use_module(genie(core/word_queries), [accented/1, ends_phrase/1, groups/3]).
:- use_module(genie_data(pros/contour),
              [ declination/2, end_hz/2, excursion/2, falling_accent/1, least_hold_ms/1, movement/5,
                squeeze/1
              ]).

/** <module> A contour in the style of 't Hart and Collier

Pitch runs along a low or a high declination line, and standard movements take it from one to the
other. The lines start afresh after each break of index 4. A point is Ms-Level, with Ms from the
start of its Int and Level in semitones above the low line.
*/

%!  contour(+Utterance0, -Utterance) is det.

:- det(contour/2).
contour(Utterance0, Utterance) :-
    get_dict(words, Utterance0, Words0),
    groups(resets, Words0, Stretches0),
    stretches(Stretches0, Stretches),
    append(Stretches, Words),
    put_dict(words, Utterance0, Words, Utterance).

resets(Word) :-
    get_dict(break, Word, 4).

stretches([], []).
stretches([Words0|Later], [Words|Stretches]) :-
    (   Later == []
    ->  end_hz(sentence, Hz)
    ;   end_hz(int, Hz)
    ),
    groups(ends_phrase, Words0, Ints0),
    maplist(timed_int, Ints0, Timed),
    foldl(add_length, Timed, 0, Total),
    declination(Fall, Damping),
    Slope is Fall / (Total + Damping),
    foldl(pitched_int(line(Hz, Slope)), Timed, Ints, Total, _),
    append(Ints, Words),
    stretches(Later, Stretches).

add_length(int(_, Length, _), Total0, Total) :-
    Total is Total0 + Length.

% --- Times

% int(Timed, Length, VoiceEnd) has timed(Word, Anchors) for each word.
timed_int(Words, int(Timed, Length, VoiceEnd)) :-
    foldl(timed_word, Words, Timed, 0-0, Length-Voiced),
    (   Voiced > 0
    ->  VoiceEnd = Voiced
    ;   VoiceEnd = Length
    ).

timed_word(Word, timed(Word, Anchors), Time0, Time) :-
    get_dict(syllables, Word, Syllables),
    foldl(timed_syllable, Syllables, All, Time0, Time),
    main_syllable(Word, Main),
    nth1(Main, All, Anchors).

timed_syllable(Syllable, [vowel_onset-Onset, syllable_end-End], Time0, End-Voiced) :-
    get_dict(phones, Syllable, Phones),
    timed_phones(Phones, Onset, Time0, End-Voiced),
    (   var(Onset)
    ->  Time0 = Onset-_
    ;   true
    ).

timed_phones([], _, Time, Time).
timed_phones([Phone|Phones], Onset, Start-Voiced0, Time) :-
    phone{ipa:Ipa, ms:Ms} :< Phone,
    End is Start + Ms,
    (   var(Onset),
        is_vowel(Ipa)
    ->  Onset = Start
    ;   true
    ),
    (   is_voiced(Ipa)
    ->  Voiced = End
    ;   Voiced = Voiced0
    ),
    timed_phones(Phones, Onset, End-Voiced, Time).

% --- Movements

pitched_int(Line, int(Timed, Length, VoiceEnd), Words, Left0, Left) :-
    Left is Left0 - Length,
    last(Timed, timed(Last, _)),
    get_dict(boundary_tone, Last, Edge),
    moved(Timed, Edge, VoiceEnd, none, Words0, Moves),
    points(Moves, -inf, 0, Ideal),
    fitted(Ideal, VoiceEnd, Points),
    maplist(on_line(Line, Left0), Points, Targets),
    foldl(with_targets, Words0, Words, 0-Targets, _).

moved([], _, _, _, [], []).
moved([timed(Word0, Anchors)|Timed], Edge, VoiceEnd, Previous, [Word|Words], Moves) :-
    get_dict(accent, Word0, Accent),
    (   Accent \== none,
        next_accent(Timed, Next),
        first_rule(accent_movements, accent(Previous, Accent, Next, Edge), Rule, Names)
    ->  Fired0 = [Rule-Names],
        Latest = Accent
    ;   Fired0 = [],
        Latest = Previous
    ),
    (   Timed == [],
        first_rule(edge_movements, Edge-Latest, EdgeRule, EdgeNames)
    ->  append(Fired0, [EdgeRule-EdgeNames], Fired)
    ;   Fired = Fired0
    ),
    findall(pitch:Name, member(Name-_, Fired), Reasons),
    findall(Name, ( member(_-Own, Fired), member(Name, Own) ), Movements),
    put_dict(movements, Word0, Movements, Word1),
    because(Reasons, Word1, Word),
    word_excursion(Word, Size),
    foldl(move([voice_end-VoiceEnd|Anchors], Size), Movements, Moves, More),
    moved(Timed, Edge, VoiceEnd, Latest, Words, More).

next_accent(Timed, Accent) :-
    (   member(timed(Word, _), Timed),
        accented(Word)
    ->  get_dict(accent, Word, Accent)
    ;   Accent = none
    ).

% @set accent_movements The pitch movements of an accent, by their names in 't Hart and Collier. The
%   first rule that holds wins. The subject is accent(Previous, Own, Next, BoundaryTone), all within
%   the Int.
% @reports pitch
% @values List
% @section ours

% @rule late_rise A late rise (3) stands for L*+H.
% @example "Het gras{L*+H} is groen."
accent_movements(late_rise, accent(_, Accent, Next, Edge), Names) :-
    sub_atom(Accent, 0, _, _, 'L*+'),
    (   stays_high(Next, Edge)
    ->  Names = ['3']
    ;   Names = ['3', 'B']
    ).
% @rule low_accent A low accent stays on the lower line.
% @example "Het gras{L*}."
accent_movements(low_accent, accent(_, 'L*', _, _), []).
% @rule hat_fall A fall (A) on the accent closes a flat hat.
% @example "De man ziet het gras."
accent_movements(hat_fall, accent(Previous, Accent, _, _), ['A']) :-
    falling_accent(Accent),
    \+ memberchk(Previous, [none, 'L*']),
    \+ falling_accent(Previous).
% @rule hat_rise A rise (1) on the accent leads to the upper line, where the pitch stays.
% @example "De man ziet het gras."
accent_movements(hat_rise, accent(_, Accent, Next, Edge), ['1']) :-
    \+ falling_accent(Accent),
    stays_high(Next, Edge).
% @rule pointed_hat The last accent has a rise and a fall (1, A) on one syllable.
% @example "Het gras."
accent_movements(pointed_hat, accent(_, _, none, _), ['1', 'A']).
% @rule rise_and_late_fall An earlier accent has a rise (1), and a fall (B) after its syllable.
% @example "De man ziet het gras in de tuin."
accent_movements(rise_and_late_fall, _, ['1', 'B']).

stays_high(none, Edge) => is_high(Edge).
stays_high(Next, _) => falling_accent(Next).

is_high(Edge) :-
    once(( sub_atom(Edge, 0, _, _, 'H') ; sub_atom(Edge, 0, _, _, '!H') )).

% @set edge_movements The movement at the end of an Int. The subject is BoundaryTone-LastAccent.
% @reports pitch
% @values List
% @section ours

% @rule final_rise A rise (2) comes on the last syllable.
% @example "Is het gras groen?"
edge_movements(final_rise, Edge-Accent, ['2']) :-
    (   sub_atom(Edge, _, _, 0, 'H%')
    ;   is_high(Edge),
        ( memberchk(Accent, [none, 'L*']) ; falling_accent(Accent) )
    ).

word_excursion(Word, Size) :-
    (   asked(Word, emphasis, Level),
        excursion(Level, Found)
    ->  Size = Found
    ;   excursion(plain, Size)
    ).

move(Anchors, Size, Name, [move(Start, Ms, Change)|Moves], Moves) :-
    movement(Name, Direction, Anchor, Offset, Ms),
    memberchk(Anchor-Time, Anchors),
    Start is Time + Offset,
    (   Direction == up
    ->  Change = Size
    ;   Change = fall
    ).

% A movement waits for the one before it.
points([], _, _, []).
points([move(Wanted, Ms, Change)|Moves], Free, From, [Start-From, End-To|Points]) :-
    Start is max(Wanted, Free),
    End is Start + Ms,
    (   Change == fall
    ->  To = 0
    ;   To is From + Change
    ),
    least_hold_ms(Hold),
    Next is End + Hold,
    points(Moves, Next, To, Points).

% Movements that would outlast the voice come earlier and faster, so that they are heard.
fitted(Ideal, VoiceEnd, Points) :-
    reverse(Ideal, Backwards),
    (   Backwards = [Wanted-Level|Earlier]
    ->  Time is min(Wanted, VoiceEnd),
        squeezed(Earlier, Wanted, Time, [Time-Level, VoiceEnd-Level], Fitted)
    ;   Fitted = [VoiceEnd-0]
    ),
    include(after_start, Fitted, Inside),
    (   append(_, [Before-Start, After-_|_], Fitted),
        Before =< 0,
        After > 0
    ->  First = Start
    ;   First = 0
    ),
    sort(1, @<, [0-First|Inside], Points).

squeezed([], _, _, Points, Points).
squeezed([Wanted-Level|Earlier], NextWanted, Next, Later, Points) :-
    squeeze(Share),
    movement('1', _, _, _, Usual),
    Time is min(Wanted, Next - Share * min(NextWanted - Wanted, Usual)),
    squeezed(Earlier, Wanted, Time, [Time-Level|Later], Points).

after_start(Time-_) :-
    Time > 0.

% --- Targets

on_line(line(EndHz, Slope), Left, Time-Level, Time-Hz) :-
    Hz is EndHz * 2 ** ((Level + Slope * (Left - Time)) / 12).

with_targets(Word0, Word, State0, State) :-
    word_phones(Word0, Phones0),
    foldl(phone_targets, Phones0, Phones, State0, State),
    set_word_phones(Word0, Word, Phones-[]).

phone_targets(Phone0, Phone, Start-Targets0, End-Targets) :-
    get_dict(ms, Phone0, Ms),
    End is Start + Ms,
    own_targets(Targets0, Start, End, Own, Targets),
    put_dict(f0, Phone0, Own, Phone).

own_targets([Time-Hz|Targets0], Start, End, Own, Targets), Time =< End, End > Start =>
    Position is (Time - Start) / (End - Start),
    Own = [Position-Hz|More],
    own_targets(Targets0, Start, End, More, Targets).
own_targets(Targets0, _, _, Own, Targets) =>
    Own = [],
    Targets = Targets0.
