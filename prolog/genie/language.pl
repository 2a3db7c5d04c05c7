:- module(genie_language, [language/1, language_part/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(errors), [refuse/2]).
:- use_module(genie(paths), [load_part/2, part_names/3]).

/** <module> The language interface

A language is a folder lang/CODE with the parts reading.pl, words.pl and prosody.pl.
docs/architecture.md says what each part exports.
*/

%!  language(?Lang:atom) is nondet.

language(Lang) :-
    part_names(lang, 'words.pl', Langs),
    member(Lang, Langs).

%!  language_part(+Lang:atom, +Part:atom, -Module:atom) is det.
%
%   Module is that part of the language, now loaded.

language_part(Lang, Part, Module) :-
    (   load_part(genie(lang/Lang/Part), Found)
    ->  Module = Found
    ;   refuse("the language ~w has no ~w rules", [Lang, Part])
    ).
