:- module(genie_characters,
          [ lower_case/2, upper_case/2, without_accents/2, letters_only/2, character_class/2,
            composed/3, sign_class/2
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module(genie_data(characters),
              [ accented/3, blank/3, capitals/2, enclosed_numbers/3, invisible/2, ligature/2,
                plain_spelling/2, punctuation/2, raised_digits/1, same_sign/2, styled/3,
                vulgar_fraction/3
              ]).
:- use_module(genie(core/rules), [remembered/3]).
:- set_prolog_flag(optimise, true).

/** <module> Letters and signs, whatever the locale

Prolog's own char_type/2 and downcase_atom/2 follow the locale beyond ASCII.
*/

%!  lower_case(+Text:atomic, -Lower:atom) is det.
%
%   Lowers the Latin letters.

lower_case(Text, Lower) :-
    atom_codes(Text, Codes0),
    lower_codes(Codes0, Codes),
    atom_codes(Lower0, Codes),
    Lower = Lower0.

lower_codes([], []).
lower_codes([Code|Codes], [Lower|Lowers]) :-
    (   Code < 0'A
    ->  Lower = Code
    ;   Code =< 0'Z
    ->  Lower is Code + 32
    ;   Code >= 0xC0,
        capitals(Capitals, Small),
        corresponds(Code, Capitals, Small, Found)
    ->  Lower = Found
    ;   Lower = Code
    ),
    lower_codes(Codes, Lowers).

%!  upper_case(+Text:atomic, -Upper:atom) is det.

upper_case(Text, Upper) :-
    atom_codes(Text, Codes0),
    maplist(upper_code, Codes0, Codes),
    atom_codes(Upper, Codes).

upper_code(Code, Upper) :-
    (   between(0'a, 0'z, Code)
    ->  Upper is Code - 32
    ;   Code >= 0xC0,
        capitals(Capitals, Small),
        corresponds(Code, Small, Capitals, Found)
    ->  Upper = Found
    ;   Upper = Code
    ).

corresponds(Code, From, To, Other) :-
    place(Code, From, Place),
    sub_atom(To, Place, 1, _, Char),
    char_code(Char, Other).

place(Code, Characters, Place) :-
    \+ between(0xD800, 0xDFFF, Code),
    char_code(Char, Code),
    once(sub_atom(Characters, Place, 1, _, Char)).

%!  without_accents(+Text:atomic, -Plain:atom) is det.
%
%   Spells each Latin letter in ASCII: an accent is left out, and a sharp s becomes ss.

without_accents(Text, Plain) :-
    atom_codes(Text, Codes0),
    foldl(plain_codes, Codes0, Codes, []),
    atom_codes(Plain0, Codes),
    Plain = Plain0.

plain_codes(Code, Codes, Rest) :-
    (   Code >= 0xC0,
        ascii_spelling(Code, Ascii)
    ->  append(Ascii, Rest, Codes)
    ;   Codes = [Code|Rest]
    ).

ascii_spelling(Code, Ascii) :-
    accented(_, Bases, Letters),
    corresponds(Code, Letters, Bases, Base),
    !,
    plain_codes(Base, Ascii, []).
ascii_spelling(Code, Ascii) :-
    lower_codes([Code], [Lower]),
    plain_spelling(Letter, Spelling),
    char_code(Letter, Lower),
    !,
    atom_codes(Spelling, Small),
    (   Lower == Code
    ->  Ascii = Small
    ;   Small = [First|Others],
        Capital is First - 32,
        Ascii = [Capital|Others]
    ).

%!  letters_only(+Text:atomic, -Key:atom) is det.
%
%   The Latin letters and apostrophes of Text, in lower case.

letters_only(Text, Key) :-
    lower_case(Text, Lower),
    atom_codes(Lower, Codes0),
    include(key_code, Codes0, Codes),
    atom_codes(Key, Codes).

key_code(Code) :-
    (   Code < 0x80
    ->  ( Code == 0'\' -> true ; between(0'a, 0'z, Code) )
    ;   character_class(Code, letters([Code]))
    ).

%!  composed(+Base:code, +Mark:code, -Letter:code) is semidet.

composed(Base, Mark, Letter) :-
    accented(Mark, Bases, Letters),
    corresponds(Base, Bases, Letters, Letter),
    !.

%!  character_class(+Code, -Class) is det.
%
%   Class is letters(Codes), digit(Code), raised(Code), numeral(Number), fraction(N, D),
%   blank(Kind), invisible, sign(Char) or foreign. Its codes are the ordinary forms.

character_class(Code, Class) :-
    (   Code < 0x80
    ->  ascii_class(Code, Found)
    ;   remembered(character(Code), wide_class(Code), Found)
    ),
    Class = Found.

ascii_class(Code, Class) :-
    (   Code \/ 32 >= 0'a, Code \/ 32 =< 0'z
    ->  Class = letters([Code])
    ;   Code >= 0'0, Code =< 0'9
    ->  Class = digit(Code)
    ;   Code > 32, Code < 127
    ->  char_code(Char, Code),
        Class = sign(Char)
    ;   ascii_blank(Code, Kind)
    ->  Class = blank(Kind)
    ;   Class = foreign
    ).

ascii_blank(32, plain).
ascii_blank(0'\t, plain).
ascii_blank(0'\n, line).
ascii_blank(0'\r, line).
ascii_blank(0'\v, line).
ascii_blank(0'\f, paragraph).

wide_class(Code, foreign) :-
    between(0xD800, 0xDFFF, Code).
wide_class(Code, letters(Codes)) :-
    char_code(Char, Code),
    ligature(Char, Letters),
    atom_codes(Letters, Codes).
wide_class(Code, letters([Code])) :-
    Code < 0x1F00,
    ascii_spelling(Code, _).
wide_class(Code, invisible) :-
    invisible(First, Last),
    between(First, Last, Code).
wide_class(Code, blank(Kind)) :-
    blank(First, Last, Kind),
    between(First, Last, Code).
wide_class(Code, Class) :-
    styled(First, Last, Start),
    between(First, Last, Code),
    Ascii is Start + Code - First,
    ascii_class(Ascii, Class).
wide_class(Code, numeral(Number)) :-
    enclosed_numbers(First, Last, Start),
    between(First, Last, Code),
    Number is Start + Code - First.
wide_class(Code, fraction(Numerator, Denominator)) :-
    char_code(Char, Code),
    vulgar_fraction(Char, Numerator, Denominator).
wide_class(Code, raised(Digit)) :-
    raised_digits(Digits),
    corresponds(Code, Digits, '0123456789', Digit).
wide_class(Code, sign(Sign)) :-
    same_sign(Variants, Sign),
    place(Code, Variants, _).
wide_class(Code, sign(Char)) :-
    Code >= 0xA0,
    char_code(Char, Code).
wide_class(_, foreign).

%!  sign_class(+Sign:atom, -Class:atom) is semidet.
%
%   Sign is punctuation of that class.

sign_class(Sign, Class) :-
    punctuation(Signs, Found),
    sub_atom(Signs, _, 1, _, Sign),
    !,
    Class = Found.
