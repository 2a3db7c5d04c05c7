:- module(genie_reader, [read_text/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2, reverse/2]).
:- use_module(genie(core/language), [language_part/3]).
:- use_module(genie(text/inline), [inline_marks/5]).
:- use_module(genie(text/markup), [marked_tokens/5, with_asks/4]).
:- use_module(genie(text/sentences), [read_sentence/3]).
:- set_prolog_flag(optimise, true).

/** <module> The reader: text to sentences of spoken words

    characters -> tokens -> items, by named rules -> words, by the language's wording

A sentence depends only on the tokens from its own start on. So a text that is read in blocks
gives the same as the whole, provided that no rule has looked past a block's end.
docs/developing/reader.md describes what a language supplies.
*/

%!  read_text(+Text:string, +Options:dict, -Reading:dict) is det.
%
%   Options has lang, offset (of Text in the whole input) and final, and may have markup
%   and lexicon. Reading is reading{sentences:[sentence{words:Words}, ...], warnings:Strings,
%   consumed:Count}. Unless the text is final, the last sentence with words is held back, and
%   the caller sends all but the first Count characters again.

:- det(read_text/3).
read_text(Text, Options, reading{sentences:Sentences, warnings:Warnings, consumed:Consumed}) :-
    _{lang:Lang, offset:Offset, final:Final} :< Options,
    language_part(Lang, reading, Language),
    Source = source(Text, Offset),
    block_tokens(Source, Language, Options, Final, Tokens, Notes),
    optional(lexicon, Options, Lexicon),
    sentences(Tokens, setting(Source, Language, Lexicon), Read),
    settled(Final, Read, Notes, Offset, Kept, restart(Restart, NextWord)),
    findall(Found, member(read(_, Found, _), Kept), Unread),
    warnings([Notes|Unread], Restart, Warnings),
    maplist(arg(1), Kept, Parts),
    append(Parts, WordLists0),
    with_asks(Notes, NextWord, WordLists0, WordLists),
    maplist(sentence, WordLists, Sentences),
    (   Final == true
    ->  string_length(Text, Consumed)
    ;   Consumed is Restart - Offset
    ).

optional(Key, Options, List) :-
    (   get_dict(Key, Options, Value)
    ->  List = Value
    ;   List = []
    ).

sentence(Words, sentence{words:Words}).

block_tokens(Source, Language, Options, Final, Tokens, Notes) :-
    Source = source(Text, Offset),
    string_length(Text, Length),
    % No token looks this far beyond its own end.
    (   Final == true
    ->  Horizon = inf
    ;   Horizon is Offset + Length - 40
    ),
    optional(markup, Options, Markup),
    marked_tokens(Source, Language, Markup, Tokens0, MarkupNotes),
    inline_marks(Source, Horizon, Tokens0, Tokens1, InlineNotes),
    append(MarkupNotes, InlineNotes, Unsorted),
    keysort(Unsorted, Notes),
    (   Final == true
    ->  Tokens2 = Tokens1
    ;   open_ended(Tokens1, Horizon, Tokens2)
    ),
    (   Offset =:= 0
    ->  Tokens = [t(space(paragraph), 0, 0, Language)|Tokens2]
    ;   Tokens = Tokens2
    ).

% Whatever looks at the tokens that are still to come is stopped.
open_ended(Tokens0, Horizon, Tokens) :-
    (   Tokens0 = [Token|Later],
        Token = t(Value, _, End, _),
        End =< Horizon,
        Value \== more
    ->  Tokens = [Token|Rest],
        open_ended(Later, Horizon, Rest)
    ;   freeze(Tokens, throw(genie_needs_more_text))
    ).

% Each is read(WordLists, WarningNotes, Next), with Next restart(Position, NextWord) or end.
sentences(Tokens, Setting, Read) :-
    (   catch(read_sentence(Tokens, Setting, Outcome), genie_needs_more_text, fail)
    ->  Outcome = sentence(WordLists, Unread, Next),
        (   Next = next(Rest, NextWord)
        ->  Rest = [t(_, Position, _, _)|_],
            Read = [read(WordLists, Unread, restart(Position, NextWord))|Later],
            sentences(Rest, Setting, Later)
        ;   Read = [read(WordLists, Unread, end)]
        )
    ;   Read = []
    ).

settled(true, Read, _, _, Read, restart(inf, inf)).
settled(false, Read, Notes, Offset, Kept, Restart) :-
    reverse(Read, Reversed),
    (   append(_, [Last|Earlier], Reversed),
        Last = read(_, _, Restart),
        Restart = restart(Position, _),
        \+ ( member(Start-unbroken(End), Notes),
             Start =< Position,
             Position < max(End, Start + 1)
           )
    ->  reverse([Last|Earlier], Kept)
    ;   Kept = [],
        Restart = restart(Offset, Offset)
    ).

warnings(NoteLists, Restart, Warnings) :-
    findall(Position-Message,
            ( member(Notes, NoteLists),
              member(Position-warning(Message), Notes),
              Position < Restart
            ),
            Unsorted),
    msort(Unsorted, Sorted),
    findall(Message, member(_-Message, Sorted), Warnings).
