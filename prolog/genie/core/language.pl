:- module(genie_language, [language/1, language_part/3, word_language/3, by_language/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(core/paths), [load_part/2, part_names/3]).

/** <module> The language interface

A language is a folder lang/CODE with the parts reading.pl, words.pl and prosody.pl.
docs/developing/extending.md says what each part exports.
*/

%!  language(?Lang:atom) is nondet.

language(Lang) :-
    part_names(lang, 'words.pl', Langs),
    member(Lang, Langs).

%!  language_part(+Lang:atom, +Part:atom, -Module:atom) is det.
%
%   Module is that part of the language, now loaded.

:- dynamic known_part/3.

language_part(Lang, Part, Module) :-
    (   known_part(Part, Lang, Found)
    ->  Module = Found
    ;   load_part(genie(lang/Lang/Part), Found)
    ->  assertz(known_part(Part, Lang, Found)),
        Module = Found
    ;   refuse("the language ~w has no ~w rules", [Lang, Part])
    ).

%!  word_language(+Usual:atom, +Word:dict, -Lang:atom) is det.
%
%   Markup may put a word in another language than its sentence.

word_language(Usual, Word, Lang) :-
    (   get_dict(lang, Word, Own)
    ->  Lang = Own
    ;   Lang = Usual
    ).

%!  by_language(+Name:atom, +Utterance0:dict, -Utterance:dict) is det.
%
%   Passes each run of words in one language through Name/2 of that language's words.pl.

by_language(Name, Utterance0, Utterance) :-
    utterance{lang:Usual, words:Words0} :< Utterance0,
    runs(Words0, Usual, Name, Words),
    put_dict(words, Utterance0, Words, Utterance).

runs([], _, _, []).
runs([First|Words0], Usual, Name, Words) :-
    word_language(Usual, First, Lang),
    run(Words0, Usual, Lang, Run, Later),
    language_part(Lang, words, Module),
    call(Module:Name, [First|Run], Done),
    append(Done, Rest, Words),
    runs(Later, Usual, Name, Rest).

run(Words, Usual, Lang, Run, Later) :-
    (   Words = [Word|More],
        word_language(Usual, Word, Lang)
    ->  Run = [Word|Rest],
        run(More, Usual, Lang, Rest, Later)
    ;   Run = [],
        Later = Words
    ).
