:- module(genie_nl_tagging, [listed/3]).
:- use_module(genie(lang/nl/lemmas), [adjective_reading/3, noun_reading/3]).
:- use_module(genie(lang/nl/verbs), [verb_reading/3]).
:- use_module(genie_data(pros/nl), [function_words/2]).

/** <module> What the tagger is told about a Dutch word */

%!  listed(+Key:atom, -Classes:list(atom), -Cues:list(atom)) is det.

listed(Key, Classes, Classes) :-
    findall(Class, closed_class(Key, Class), Closed),
    (   Closed == []
    ->  findall(Class, open_class(Key, Class), All)
    ;   All = Closed
    ),
    sort(All, Classes).

open_class(Key, Class) :-
    verb_reading(Key, Form, _),
    atom_concat('VERB/', Form, Class).
open_class(Key, Form) :-
    adjective_reading(Key, Form, _).
open_class(Key, Form) :-
    noun_reading(Key, Form, _).

closed_class(Key, Class) :-
    function_words(Label, Words),
    memberchk(Key, Words),
    (   Label = verb(Form)
    ->  atom_concat('VERB/', Form, Class)
    ;   Class = Label
    ).
