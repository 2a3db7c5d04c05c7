:- encoding(utf8).
:- module(genie_reader, [read_text/3]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, member/2, nth0/3, reverse/2]).
:- use_module(genie(text/characters), [lower_case/2]).
:- use_module(genie(utterance), [new_word/2]).

%!  read_text(+Text:string, +Options:dict, -Reading:dict) is det.
%
%   Options has lang, offset (of Text in the whole input), final and markup. Reading is
%   reading{sentences:[sentence{words:Words}, ...], warnings:Strings, consumed:Count}.

read_text(Text, Options, reading{sentences:Sentences, warnings:[], consumed:Consumed}) :-
    _{offset:Offset, final:Final} :< Options,
    string_codes(Text, Codes),
    scan(Codes, Offset, word{}, [], Reversed),
    reverse(Reversed, Words),
    sentences(Words, All),
    (   Final == true
    ->  Sentences = All,
        string_length(Text, Consumed)
    ;   append(Sentences, [Last], All)
    ->  get_dict(words, Last, [First|_]),
        get_dict(span, First, Start-_),
        Consumed is Start - Offset
    ;   Sentences = [],
        Consumed = 0
    ).

scan([], _, _, Words, Words).
scan([C|Cs], At, Keys, Words0, Words) :-
    (   run([C|Cs], Run, Rest), Run \== []
    ->  length(Run, Length), End is At + Length,
        string_codes(Text, Run),
        (   between(0'0, 0'9, C), number_string(N, Text), integer(N)
        ->  phrase(cardinal(N), Spoken), Kind = number
        ;   atom_codes(Atom, Run), Spoken = [Atom], Kind = word
        ),
        put_dict([text-Text, span-(At-End), kind-Kind, why-[reading:Kind]], Keys, Own),
        foldl(word(Own), Spoken, Words0, Words1),
        del_dict_if(before, Keys, Keys1),
        scan(Rest, End, Keys1, Words1, Words)
    ;   Next is At + 1,
        mark(C, Cs, Keys, Keys1, Words0, Words1),
        scan(Cs, Next, Keys1, Words1, Words)
    ).

del_dict_if(Key, Dict0, Dict) :-
    ( del_dict(Key, Dict0, _, Dict) -> true ; Dict = Dict0 ).

word(Keys, Spoken, Words, [Word|Words]) :-
    lower_case(Spoken, Key),
    put_dict([spoken-Spoken, key-Key], Keys, All),
    new_word(All, Word).

run([C|Cs], [C|Run], Rest) :- letter(C), !, run_on(Cs, Run, Rest).
run([C|Cs], [C|Run], Rest) :- between(0'0, 0'9, C), digits(Cs, Run, Rest).

run_on([C|Cs], [C|Run], Rest) :- letter(C), !, run_on(Cs, Run, Rest).
run_on([A,C|Cs], [0'\',C|Run], Rest) :- memberchk(A, `'’`), letter(C), !, run_on(Cs, Run, Rest).
run_on(Rest, [], Rest).

digits([C|Cs], [C|Run], Rest) :- between(0'0, 0'9, C), !, digits(Cs, Run, Rest).
digits(Rest, [], Rest).

letter(C) :- ( between(0'a, 0'z, C) ; between(0'A, 0'Z, C) ; between(0xC0, 0xFF, C) ), !.

mark(0'*, _, Keys0, Keys, Words, Words) :- !,
    (   del_dict(asked, Keys0, _, Keys) -> true
    ;   put_dict(asked, Keys0, asked{emphasis:strong}, Keys)
    ).
mark(C, [Next|_], Keys0, Keys, Words, Words) :-
    memberchk(C-Mark, [0'(-bracket, 0'"-quote, 0'“-quote]), letter(Next), !,
    put_dict(before, Keys0, [Mark], Keys).
mark(C, Cs, Keys, Keys, [Word0|Words], [Word|Words]) :-
    closing(C, Cs, Mark), !,
    get_dict(after, Word0, After0),
    append(After0, [Mark], After),
    put_dict(after, Word0, After, Word).
mark(_, _, Keys, Keys, Words, Words).

closing(0'\n, [0'\n|_], paragraph).
closing(0'-, [C|_], hyphen) :- letter(C).
closing(C, _, Mark) :-
    memberchk(C-Mark, [0'.-full_stop, 0'?-question, 0'!-exclamation, 0',-comma, 0';-semicolon,
                       0':-colon, 0'--dash, 0'—-dash, 0'…-ellipsis, 0')-bracket, 0'"-quote,
                       0'”-quote]).

sentences([], []).
sentences([W|Ws], [sentence{words:Words}|Sentences]) :-
    sentence([W|Ws], Words, Rest),
    sentences(Rest, Sentences).

sentence([], [], []).
sentence([W|Ws], [W|Words], Rest) :-
    get_dict(after, W, After),
    (   member(Mark, [full_stop, question, exclamation, paragraph]), memberchk(Mark, After)
    ->  Words = [], Rest = Ws
    ;   sentence(Ws, Words, Rest)
    ).

cardinal(N) --> { N < 20 }, !,
    { nth0(N, [zero,one,two,three,four,five,six,seven,eight,nine,ten,eleven,twelve,thirteen,
               fourteen,fifteen,sixteen,seventeen,eighteen,nineteen], W) }, [W].
cardinal(N) --> { N < 100 }, !,
    { T is N // 10 - 2, nth0(T, [twenty,thirty,forty,fifty,sixty,seventy,eighty,ninety], W) },
    [W], rest(N, 10).
cardinal(N) -->
    { member(P-W, [1000000-million, 1000-thousand, 100-hundred]), N >= P, !, H is N // P },
    cardinal(H), [W], rest(N, P).

rest(N, P) --> { R is N mod P }, ( { R =:= 0 } -> [] ; cardinal(R) ).
