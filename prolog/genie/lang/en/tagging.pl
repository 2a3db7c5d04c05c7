:- module(genie_en_tagging, [listed/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(genie(lang/en/forms), [word_forms/2]).

/** <module> What the tagger is told about an English word */

%!  listed(+Key:atom, -Classes:list(atom), -Cues:list(atom)) is det.

listed(Key, Classes, Classes) :-
    word_forms(Key, Forms),
    maplist(class, Forms, All),
    sort(All, Classes).

class(Tag-_, Class) :-
    (   atom_concat('VB', _, Tag)
    ->  atom_concat('VERB/', Tag, Class)
    ;   Class = Tag
    ).
