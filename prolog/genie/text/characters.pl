:- encoding(utf8).
:- module(genie_characters, [lower_case/2, without_accents/2]).
:- use_module(library(apply), [maplist/3]).

/** <module> Letters, whatever the locale */

%!  lower_case(+Text:text, -Lower:atom) is det.

lower_case(Text, Lower) :-
    atom_codes(Text, Codes0),
    maplist(lower_code, Codes0, Codes),
    atom_codes(Lower, Codes).

lower_code(Code, Lower) :-
    (   ( between(0'A, 0'Z, Code) ; between(0xC0, 0xDE, Code) )
    ->  Lower is Code + 32
    ;   Lower = Code
    ).

%!  without_accents(+Text:text, -Plain:atom) is det.

without_accents(Text, Plain) :-
    atom_codes(Text, Codes0),
    maplist(plain_code, Codes0, Codes),
    atom_codes(Plain, Codes).

plain_code(Code, Plain) :-
    (   between(0xE0, 0xFF, Code)
    ->  Index is Code - 0xDF,
        string_code(Index, "aaaaaaaceeeeiiiidnooooo-ouuuuyty", Plain)
    ;   Plain = Code
    ).
