:- module(genie_text_input, [input_text/2]).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(error), [is_of_type/2]).
:- use_module(genie(core/errors), [refuse/2]).

/** <module> The forms in which a text can be given in Prolog */

%!  input_text(+Given, -Text:string) is det.
%
%   Given is a string, an atom, codes, characters, or a list of words and marks as in Gillott's
%   paper: [this, is, a, tricky, project, '.'].

input_text(Given, Text) :-
    (   is_of_type(text, Given)
    ->  text_to_string(Given, Text)
    ;   is_list(Given),
        maplist(atomic, Given),
        Given = [First|Items]
    ->  foldl(spaced, Items, Pieces, []),
        atomics_to_string([First|Pieces], Text)
    ;   var(Given)
    ->  refuse("the text is a variable; write it in double quotes", [])
    ;   refuse("a text is a string or a list of words, not ~W",
               [Given, [quoted(true), max_depth(6)]])
    ).

spaced(Item) -->
    (   { memberchk(Item, ['.', ',', ?, !, ;, :]) }
    ->  [Item]
    ;   [' ', Item]
    ).
