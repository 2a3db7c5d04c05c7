:- module(genie_sentences, [read_sentence/3]).
:- use_module(library(apply), [exclude/3, foldl/4]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(genie(text/boundaries), [junction/5]).
:- use_module(genie(text/grammar), [listed/3]).
:- use_module(genie(text/punctuation), [gap_marks/3, token_mark/4, unread_warnings//2]).
:- use_module(genie(text/readings), [reading//4]).
:- use_module(genie(text/spoken_words), [spoken_words/4]).
:- use_module(genie(core/utterance), [because/3, new_word/2]).
:- use_module(genie_data(constants), [reading_limit/2]).
:- set_prolog_flag(optimise, true).

/** <module> One sentence from the tokens

A sentence is readings with gaps between them. A reading is the tokens that one rule turns
into words. A gap is a list of Mark-Tokens, with the tokens from that mark on.
*/

%!  read_sentence(+Tokens, +Setting, -Outcome) is det.
%
%   Outcome is sentence(WordLists, Warnings, Next). There is one list of words, or none if
%   the tokens hold no words, or several if a single reading is too long for a sentence.
%   Next is `end`, or next(Tokens, Position of the next word).

read_sentence(Tokens, Setting, sentence(WordLists, Warnings, Next)) :-
    gap(Tokens, [], Setting, Gap, Reading),
    (   Reading == end
    ->  Words = [],
        Gaps = [Gap],
        Next = end
    ;   gap_marks(Gap, _, Opening),
        units(Reading, Opening, Setting, opening(Reading, Gap), 0, [], Units, Next),
        assembled(Units, Setting, [], Words, [], Later),
        Gaps = [Gap|Later]
    ),
    Setting = setting(Source, _, _),
    foldl(unread_warnings(Source), Gaps, Warnings, []),
    bounded(Words, WordLists).

% Reads on to the next reading, which is `end` if there is none.
gap([], _, _, [], end).
gap([Token|Tokens], Before, Setting, Gap, Reading) :-
    Token = t(Value, _, _, Language),
    (   Value = space(_)
    ->  Gap = [Value-[Token|Tokens]|Marks],
        gap(Tokens, [Value|Before], Setting, Marks, Reading)
    ;   Setting = setting(_, _, Lexicon),
        Context = context(Language, Before),
        reading(Context, Lexicon, Rule, Items, [Token|Tokens], Rest),
        spoken_words(Items, Context, Rest, Spoken),
        Spoken \== []
    ->  Gap = [],
        Reading = reading(Rule, Items, Spoken, [Token|Tokens], Rest, Before)
    ;   token_mark(Value, Before, Tokens, Mark),
        Gap = [Mark-[Token|Tokens]|Marks],
        (   Value = boundary(_)
        ->  Seen = Before
        ;   Seen = [Value|Before]
        ),
        gap(Tokens, Seen, Setting, Marks, Reading)
    ).

% Units come last first. Each is unit(Reading, Opening, Closing, Why, Gap, Next, WordsSoFar).
units(Reading, Opening, Setting, First, Count0, Units0, Units, Next) :-
    Reading = reading(_, Items, Spoken, [t(Value, _, _, _)|_], Rest, Before),
    length(Spoken, Length),
    Count is Count0 + Length,
    seen(Value, Items, Seen),
    gap(Rest, [Seen|Before], Setting, Gap, Following),
    (   Gap = [space(plain)-_],
        Seen = word(_, _, _),
        Following \== end
    ->  Decision = goes_on([], []),
        NextOpening = []
    ;   gap_marks(Gap, Marks, NextOpening),
        junction(First, Reading, Gap-Marks, Following, Decision)
    ),
    (   Decision = ends(Closing, Why)
    ->  restart(Gap, Following, Own, Next),
        Units = [unit(Reading, Opening, Closing, Why, Own, Following, Count)|Units0]
    ;   Decision = goes_on(Closing, Why),
        Units1 = [unit(Reading, Opening, Closing, Why, Gap, Following, Count)|Units0],
        reading_limit(sentence_words, Most),
        (   Count >= Most
        ->  cut(Units1, Most, Units, Next)
        ;   units(Following, NextOpening, Setting, First, Count, Units1, Units, Next)
        )
    ).

seen(word(Spoken, Key, Case), [Item], word(Spoken, Key, Case)) :-
    ( Item = word(_, _) ; Item = letters(_) ),
    !.
seen(_, Items, read(Items)).

% The next sentence starts in the gap, so that it sees its own line break and opening marks.
restart(Gap, end, Gap, end) :-
    !.
restart(Gap, reading(_, _, _, Tokens, _, _), Own, next(Rest, NextWord)) :-
    Tokens = [t(_, NextWord, _, _)|_],
    (   append(Own, [Mark-Rest|_], Gap),
        memberchk(Mark, [space(_), boundary(_), opening(_)])
    ->  true
    ;   Own = Gap,
        Rest = Tokens
    ).

% @set sentence_limit The longest sentence that is planned at once.
% @reports sentence

% @label overlong A sentence of more than 100 words is cut, at punctuation or a conjunction if there
%   is one.
% @example "777777777777777 777777777777777 777777777777777 777777777777777 777777777777777
%   777777777777777 777777777777777 777777777777777"
cut(Units0, Most, [unit(Reading, Opening, Closing, Why, Own, Following, Count)|Units], Next) :-
    member(Place, [punctuation, conjunction, preposition, space, anywhere]),
    append(_, [Unit|Units], Units0),
    Unit = unit(Reading, Opening, Closing0, Why0, Gap, Following, Count),
    Count >= Most // 3,
    cut_place(Place, Unit),
    !,
    append(Closing0, [cut], Closing),
    append(Why0, [sentence:overlong], Why),
    restart(Gap, Following, Own, Next).

cut_place(punctuation, unit(_, _, Closing, _, [_, _|_], _, _)) :-
    member(Mark, [semicolon, colon, comma, dash, ellipsis]),
    memberchk(Mark, Closing).
cut_place(Class, unit(_, _, _, _, [space(_)-_], Following, _)) :-
    Following = reading(_, _, _, [t(word(_, Key, _), _, _, Language)|_], _, _),
    listed(Language, Class, Key).
cut_place(space, unit(_, _, _, _, Gap, _, _)) :-
    memberchk(space(_)-_, Gap).
cut_place(anywhere, _).

assembled([], _, Words, Words, Gaps, Gaps).
assembled([Unit|Units], Setting, Words0, Words, Gaps0, Gaps) :-
    Unit = unit(Reading, Opening, Closing, Why, Gap, _, _),
    Reading = reading(Rule, _, Spoken, Tokens, Rest, _),
    Tokens = [t(_, Start, _, Language)|_],
    reading_end(Tokens, Rest, End),
    Setting = setting(source(Text, Offset), Main, _),
    Skip is Start - Offset,
    Length is End - Start,
    sub_string(Text, Skip, Length, _, Written),
    Keys = word{text:Written, span:Start-End, why:[reading:Rule]},
    (   Language == Main
    ->  new_word(Keys, Shared)
    ;   Language:reading_language(Lang),
        put_dict(lang, Keys, Lang, Foreign),
        new_word(Foreign, Shared)
    ),
    words(Spoken, Shared, Opening, Closing, Why, Words1, Words0),
    (   Gap = [space(_)-_]
    ->  Gaps1 = Gaps0
    ;   Gaps1 = [Gap|Gaps0]
    ),
    assembled(Units, Setting, Words1, Words, Gaps1, Gaps).

reading_end([t(_, _, Own, _)|Tokens], Rest, End) :-
    (   same_term(Tokens, Rest)
    ->  End = Own
    ;   reading_end(Tokens, Rest, End)
    ).

words([spoken(Spoken, Key, Kind, Marks, Asked)|Later], Shared, Before, Closing, Why,
      [Word|Words], Rest) :-
    put_dict(word{spoken:Spoken, key:Key, kind:Kind, before:Before, after:After, asked:Asked},
             Shared, Plain),
    (   Later == []
    ->  with_marks(Marks, Closing, After),
        ( Why == [] -> Word = Plain ; because(Why, Plain, Word) ),
        Words = Rest
    ;   After = Marks,
        Word = Plain,
        words(Later, Shared, [], Closing, Why, Words, Rest)
    ).

with_marks([], Closing, Closing).
with_marks([Mark|Marks], Closing, After) :-
    exclude(among([Mark|Marks]), Closing, New),
    append([Mark|Marks], New, After).

among(Marks, Mark) :-
    memberchk(Mark, Marks).

bounded([], []).
bounded([Word|Words], WordLists) :-
    reading_limit(sentence_words, Most),
    length([Word|Words], Count),
    split_up(Count, Most, [Word|Words], WordLists).

split_up(Count, Most, Words, [Front|Lists]) :-
    (   Count =< Most + Most // 2
    ->  Front = Words,
        Lists = []
    ;   length(Taken, Most),
        append(Taken, Rest, Words),
        reverse(Taken, [Last0|Earlier]),
        get_dict(after, Last0, After0),
        append(After0, [cut], After),
        put_dict(after, Last0, After, Last),
        reverse([Last|Earlier], Front),
        Left is Count - Most,
        split_up(Left, Most, Rest, Lists)
    ).
