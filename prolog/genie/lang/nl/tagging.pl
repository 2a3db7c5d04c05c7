:- module(genie_nl_tagging, [listed/3]).
:- use_module(genie(lang/nl/verbs), [verb_form/2]).
:- use_module(genie_data(pros/nl), [function_words/2]).

/** <module> What the tagger is told about a Dutch word */

%!  listed(+Key:atom, -Classes:list(atom), -Cues:list(atom)) is det.

listed(Key, Classes, Classes) :-
    findall(Class, closed_class(Key, Class), Closed),
    (   Closed == []
    ->  findall(Class, ( verb_form(Key, Form), atom_concat('VERB/', Form, Class) ), All)
    ;   All = Closed
    ),
    sort(All, Classes).

closed_class(Key, Class) :-
    function_words(Label, Words),
    memberchk(Key, Words),
    (   Label = verb(Form)
    ->  atom_concat('VERB/', Form, Class)
    ;   Class = Label
    ).
