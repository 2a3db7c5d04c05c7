:- module(genie_reader, [read_text/3]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module(genie(utterance), [new_word/2]).

%!  read_text(+Text:string, +Options:dict, -Reading:dict) is det.
%
%   Options has lang, offset (of Text in the whole input), final and markup. Reading is
%   reading{sentences:[sentence{words:Words}, ...], warnings:Strings, consumed:Count}.

read_text(Text, _, reading{sentences:Sentences, warnings:[], consumed:Length}) :-
    string_length(Text, Length),
    split_string(Text, " \n", ".,?!;:", Parts0),
    exclude(==(""), Parts0, Parts),
    maplist(word, Parts, Words0),
    (   append(Front, [Last0], Words0)
    ->  put_dict(after, Last0, [full_stop], Last),
        append(Front, [Last], Words),
        Sentences = [sentence{words:Words}]
    ;   Sentences = []
    ).

word(Text, Word) :-
    atom_string(Spoken, Text),
    downcase_atom(Spoken, Key),
    new_word(word{text:Text, span:0-0, spoken:Spoken, key:Key}, Word).
