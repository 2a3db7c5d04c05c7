:- module(genie_request_symbols, [answer/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(genie(output/symbols), [voice_symbols/3]).

/** <module> A sentence in another engine's symbols */

%!  answer(+Arguments:dict, -Json) is det.
%
%   `voice` is one of MBROLA's, or radio. Each of the `phones` is [Ipa, Edge, Stress, Ms], and
%   each item of the answer [Symbol, Ms].

answer(Arguments, Json) :-
    arguments{voice:Name, phones:Rows} :< Arguments,
    atom_string(Voice, Name),
    maplist(phone_row, Phones, Rows),
    voice_symbols(Voice, Phones, Symbols),
    maplist(symbol_row, Symbols, Json).

phone_row(phone(Ipa, Edge, Stress, Ms), [IpaText, EdgeText, Stress, Ms]) :-
    atom_string(Ipa, IpaText),
    atom_string(Edge, EdgeText).

symbol_row(Symbol-Ms, [Text, Ms]) :-
    atom_string(Symbol, Text).
