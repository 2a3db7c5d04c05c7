:- module(genie_wrapping, [print_wrapped/3]).
:- use_module(library(apply), [exclude/3, foldl/4]).
:- use_module(library(lists), [append/3]).
:- use_module(genie_data(explanations), [line_width/1]).

/** <module> Printing a paragraph within the width of a terminal */

%!  print_wrapped(+Indent:integer, +Hanging:integer, +Pieces:list) is det.
%
%   The first line has Indent and the others Hanging. A piece is a text, or whole(Text) for one
%   that stays on one line.

print_wrapped(Indent, Hanging, Pieces) :-
    foldl(piece_words, Pieces, Words, []),
    format("~*c", [Indent, 0'\s]),
    foldl(print_word(Hanging), Words, start(Indent), _),
    nl.

piece_words(whole(Text), Words, Rest) =>
    Words = [Text|Rest].
piece_words(Text, Words, Rest) =>
    split_string(Text, " \n", "", Parts),
    exclude(==(""), Parts, Own),
    append(Own, Rest, Words).

print_word(Hanging, Word, Place, Column) :-
    string_length(Word, Length),
    line_width(Width),
    (   Place = start(Indent)
    ->  Column is Indent + Length
    ;   Place + 1 + Length > Width
    ->  format("~n~*c", [Hanging, 0'\s]),
        Column is Hanging + Length
    ;   put_char(' '),
        Column is Place + 1 + Length
    ),
    write(Word).
