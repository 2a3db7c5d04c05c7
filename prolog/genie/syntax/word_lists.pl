:- module(genie_word_lists, [listed_classes/3, with_classes/3, is_a/2, is_any/2, listed_run/3]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(core/paths), [load_part/2]).
:- use_module(genie(core/rules), [remembered/3]).
:- use_module(genie(core/word_queries), [word_lemma/2]).

/** <module> The lexical classes that a word belongs to

A language lists them in dictionaries/CODE/grammar.pl and meaning.pl, as words(Class, Text).
Text has words or lemmas between blanks, and `_` joins the words of a fixed expression.
tag_class(Tag, Class) gives a class to every word with that tag.
*/

:- dynamic entry/3, tag_entry/3, indexed/1.

%!  listed_classes(+Lang:atom, +Key:atom, -Classes:list) is det.
%
%   The first word of an expression has the class starts(Words), with the rest of it.

listed_classes(Lang, Key, Classes) :-
    (   indexed(Lang)
    ->  true
    ;   with_mutex(genie_word_lists, index(Lang))
    ),
    findall(Class, entry(Key, Lang, Class), Classes).

index(Lang), indexed(Lang) =>
    true.
index(Lang) =>
    forall(( member(File, [grammar, meaning]),
             load_part(genie_data(Lang/File), Module),
             Module:words(Class, Text),
             split_string(Text, " \n", " \n", Entries),
             member(Entry, Entries)
           ),
           add_entry(Lang, Class, Entry)),
    forall(( load_part(genie_data(Lang/grammar), Module), Module:tag_class(Tag, Class) ),
           assertz(tag_entry(Tag, Lang, Class))),
    assertz(indexed(Lang)).

add_entry(Lang, Class, Entry) :-
    atom_string(Key, Entry),
    assertz(entry(Key, Lang, Class)),
    (   atomic_list_concat([First, Second|Rest], '_', Key),
        \+ entry(First, Lang, starts([Second|Rest]))
    ->  assertz(entry(First, Lang, starts([Second|Rest])))
    ;   true
    ).

%!  with_classes(+Lang:atom, +Word0:dict, -Word:dict) is det.
%
%   Sets `classes`, by the word's form, its tag and its lemma.

with_classes(Lang, Word0, Word) :-
    word{key:Key, tag:Tag} :< Word0,
    word_lemma(Word0, Lemma),
    remembered(classes(Lang, Key, Tag, Lemma), classes(Lang, Key, Tag, Lemma), Classes),
    put_dict(classes, Word0, Classes, Word).

classes(Lang, Key, Tag, Lemma, Classes) :-
    listed_classes(Lang, Key, Own),
    findall(Class, tag_entry(Tag, Lang, Class), Known, Own),
    (   Lemma == Key
    ->  Classes = Known
    ;   listed_classes(Lang, Lemma, All),
        exclude(is_about_form, All, Inherited),
        append(Known, Inherited, Classes)
    ).

is_about_form(only(_)).
is_about_form(starts(_)).

%!  is_a(+Word:dict, ?Class) is semidet.
%!  is_any(+Word:dict, +Classes:list) is semidet.

is_a(Word, Class) :-
    get_dict(classes, Word, Classes),
    memberchk(Class, Classes).

is_any(Word, Wanted) :-
    get_dict(classes, Word, Classes),
    member(Class, Classes),
    memberchk(Class, Wanted),
    !.

%!  listed_run(+Lang:atom, +Words:list(dict), +Class) is semidet.
%
%   The words together are an entry of Class.

listed_run(Lang, Words, Class) :-
    maplist(get_dict(key), Words, Keys),
    atomic_list_concat(Keys, '_', Key),
    listed_classes(Lang, Key, Classes),
    memberchk(Class, Classes).
