:- module(reading_support, [read_as/3, shown/4, words/4, misread/3]).
:- use_module('../../prolog/genie', []).
:- use_module(genie(text/reader), [read_text/3]).

/** <module> A reading as one line: its words and marks, with | between sentences */

words(Lang, Text, Options, Words) :-
    reading(Lang, Text, Options, Sentences, _),
    append(Sentences, Words).

read_as(Lang, Text, Shown) :-
    shown(Lang, Text, _{}, Shown-_).

shown(Lang, Text, Options, Shown-Warnings) :-
    reading(Lang, Text, Options, Sentences, Warnings),
    maplist(sentence_shown, Sentences, Parts),
    atomic_list_concat(Parts, ' | ', Atom),
    atom_string(Atom, Shown).

%   Wrong has Text-Found for each Text-Expected that is read otherwise.
misread(Lang, Pairs, Wrong) :-
    findall(Text-Found,
            ( member(Text-Expected, Pairs),
              ( read_as(Lang, Text, Found) -> Found \== Expected ; Found = failed )
            ),
            Wrong).

reading(Lang, Text, Options0, WordLists, Warnings) :-
    put_dict(Options0, _{lang:Lang, offset:0, final:true}, Options),
    read_text(Text, Options, Reading),
    _{sentences:Sentences, warnings:Warnings} :< Reading,
    maplist(get_dict(words), Sentences, WordLists).

sentence_shown(Words, Shown) :-
    maplist(word_shown, Words, Parts),
    atomic_list_concat(Parts, ' ', Shown).

word_shown(Word, Shown) :-
    _{spoken:Spoken, before:Before, after:After} :< Word,
    maplist(sign(opening), Before, Opening),
    maplist(sign(closing), After, Closing),
    append([Opening, [Spoken], Closing], Parts),
    atomic_list_concat(Parts, Shown).

sign(Side, Mark, Sign) :-
    memberchk(Side-Mark-Sign,
              [ opening-quote-'<', closing-quote-'>', opening-bracket-'(', closing-bracket-')',
                _-full_stop-'.', _-question-'?', _-exclamation-'!', _-comma-',', _-semicolon-';',
                _-colon-':', _-dash-'--', _-ellipsis-'...', _-hyphen-'-', _-paragraph-'#', _-cut-'~'
              ]).
