:- module(genie_tokens, [tokens//3, word_token/2]).
:- use_module(library(lists), [append/3]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(text/characters), [character_class/2, composed/3, lower_case/2]).
:- use_module(genie_data(constants), [reading_limit/2]).
:- set_prolog_flag(optimise, true).

/** <module> Characters to tokens

A token is t(Value, Start, End, Language), where Language is the module whose rules read it.

    word(Spoken, Key, Case)   Case is lower, title, upper or mixed
    digits(Codes)             raised(Codes)   numeral(Number)   fraction(N, D)
    sign(Char)                run(Char), for three or more of one sign
    command(Name)             TeX's \frac or \sqrt, whose braces hold no tones
    space(Kind)               Kind is plain, thin, line or paragraph
    foreign                   a control character

No token depends on what stands before it, so reading can start again at any of them.
*/

%!  tokens(+Text:string, +Start:integer, +Language:atom)// is det.

tokens(Text, Start, Language, Tokens, Rest) :-
    string_codes(Text, Codes),
    scan(Codes, Start, Language, Tokens, Rest).

scan([], _, _, Tokens, Tokens).
scan([Code|Codes], Start, Language, Tokens0, Tokens) :-
    character_class(Code, Class),
    (   Class == invisible
    ->  End is Start + 1,
        scan(Codes, End, Language, Tokens0, Tokens)
    ;   token(Class, Code, Codes, Rest, Start, End, Value),
        Tokens0 = [t(Value, Start, End, Language)|Tokens1],
        scan(Rest, End, Language, Tokens1, Tokens)
    ).

token(letters(_), Code, Codes, Rest, Start, End, Word) :-
    letters([Code|Codes], Letters, Rest, Start, End),
    reading_limit(word_characters, Limit),
    (   End - Start > Limit
    ->  refuse("the word at character ~d is longer than ~D characters", [Start, Limit])
    ;   atom_codes(Spoken, Letters),
        word_token(Spoken, Word)
    ).
token(digit(_), Code, Codes, Rest, Start, End, digits(Digits)) :-
    digit_run(digit, [Code|Codes], Digits, Rest, Start, End).
token(raised(_), Code, Codes, Rest, Start, End, raised(Digits)) :-
    digit_run(raised, [Code|Codes], Digits, Rest, Start, End).
token(blank(_), Code, Codes, Rest, Start, End, space(Kind)) :-
    (   Code == 32,
        Codes = [Next|_],
        Next > 32,
        Next < 0x80
    ->  Kind = plain,
        Rest = Codes,
        End is Start + 1
    ;   blanks([Code|Codes], Rest, Start, End, none, Kind)
    ).
token(sign(Sign), Code, Codes, Rest, Start, End, Value) :-
    (   Code == 0'\\,
        command(Letters, Name),
        append(Letters, Rest, Codes),
        Rest = [0'{|_]
    ->  Value = command(Name),
        length(Letters, Length),
        End is Start + 1 + Length
    ;   Codes = [Code, Code|_]
    ->  Value = run(Sign),
        repeats([Code|Codes], Code, Rest, Start, End)
    ;   Value = sign(Sign),
        Rest = Codes,
        End is Start + 1
    ).
token(numeral(Number), _, Rest, Rest, Start, End, numeral(Number)) :-
    End is Start + 1.
token(fraction(N, D), _, Rest, Rest, Start, End, fraction(N, D)) :-
    End is Start + 1.
token(foreign, _, Rest, Rest, Start, End, foreign) :-
    End is Start + 1.

command(`frac`, frac).
command(`dfrac`, frac).
command(`tfrac`, frac).
command(`sqrt`, sqrt).

letters([], [], [], End, End).
letters([Code|Codes], Letters, Rest, At, End) :-
    Next is At + 1,
    (   Code >= 0'a,
        Code =< 0'z,
        Codes = [Following|_],
        Following < 0x300
    ->  Letters = [Code|More],
        letters(Codes, More, Rest, Next, End)
    ;   Code \== 32,
        character_class(Code, Class),
        in_word(Class, Codes, Own)
    ->  (   Own = [Base],
            Codes = [Mark|Later],
            Mark >= 0x300,
            composed(Base, Mark, Letter)
        ->  letters([Letter|Later], Letters, Rest, Next, End)
        ;   append(Own, More, Letters),
            letters(Codes, More, Rest, Next, End)
        )
    ;   Letters = [],
        Rest = [Code|Codes],
        End = At
    ).

in_word(letters(Letters), _, Letters).
in_word(invisible, _, []).
in_word(sign(Sign), [Next|_], `'`) :-
    memberchk(Sign, ['\'', '`']),
    character_class(Next, letters(_)).

%!  word_token(+Spoken:atom, -Word) is det.

word_token(Spoken, word(Spoken, Key, Case)) :-
    lower_case(Spoken, Key),
    (   Spoken == Key
    ->  Case = lower
    ;   sub_atom(Spoken, 1, Length, 0, Tail),
        Length > 0,
        sub_atom(Key, 1, _, 0, Tail)
    ->  Case = title
    ;   atom_codes(Spoken, Codes),
        atom_codes(Key, Lower),
        all_capitals(Codes, Lower)
    ->  Case = upper
    ;   Case = mixed
    ).

all_capitals([], []).
all_capitals([Code|Codes], [Lower|Lowers]) :-
    (   Code \== Lower
    ->  true
    ;   memberchk(Code, [0'\', 0xDF])
    ),
    all_capitals(Codes, Lowers).

% A very long run is split, so that a sentence can end inside it. No part is short enough
% to pass for a number.
digit_run(Kind, Codes, Digits, Rest, Start, End) :-
    digits(Codes, Kind, 50, Found, Later),
    (   length(Found, 50)
    ->  digits(Codes, Kind, 25, Digits, Rest)
    ;   Digits = Found,
        Rest = Later
    ),
    length(Digits, Length),
    End is Start + Length.

digits(Codes, Kind, Most, Digits, Rest) :-
    (   Most > 0,
        Codes = [Code|Later],
        character_class(Code, Class),
        Class =.. [Kind, Digit]
    ->  Digits = [Digit|More],
        Fewer is Most - 1,
        digits(Later, Kind, Fewer, More, Rest)
    ;   Digits = [],
        Rest = Codes
    ).

blanks([0'\r, 0'\n|Codes], Rest, At, End, Kind0, Kind) :-
    !,
    Next is At + 1,
    blanks([0'\n|Codes], Rest, Next, End, Kind0, Kind).
blanks([Code|Codes], Rest, At, End, Kind0, Kind) :-
    character_class(Code, Class),
    wider(Class, Kind0, Kind1),
    !,
    Next is At + 1,
    blanks(Codes, Rest, Next, End, Kind1, Kind).
blanks(Rest, Rest, End, End, Kind, Kind).

wider(invisible, Kind, Kind).
wider(blank(New), Old, Kind) :-
    (   Old == none
    ->  Kind = New
    ;   ( Old-New == line-line ; memberchk(paragraph, [Old, New]) )
    ->  Kind = paragraph
    ;   memberchk(line, [Old, New])
    ->  Kind = line
    ;   Kind = plain
    ).

repeats([Code|Codes], Code, Rest, At, End) :-
    !,
    Next is At + 1,
    repeats(Codes, Code, Rest, Next, End).
repeats(Rest, _, Rest, End, End).
