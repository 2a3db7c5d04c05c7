:- module(genie_nl_tagging, [listed/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(phonology/lexicon), [lexicon_entry/3]).
:- use_module(genie(lang/nl/stems), [free_form/2]).
:- use_module(genie(lang/nl/verbs), [verb_form/2]).
:- use_module(genie_data(nl/word_classes), [adjective/1]).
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
    verb_form(Key, Form),
    atom_concat('VERB/', Form, Class).
open_class(Key, adjective) :-
    adjective(Key).
open_class(Key, inflected_adjective) :-
    member(Ending, [e, ere, ste]),
    atom_concat(Bound, Ending, Key),
    ( Stem = Bound ; free_form(Bound, Stem) ),
    adjective(Stem).
% The lexicon has no classes, but it lists diminutives.
open_class(Key, noun) :-
    (   atom_concat(Bound, en, Key)
    ->  once(free_form(Bound, Stem))
    ;   Stem = Key
    ),
    sub_atom(Stem, _, 1, 0, Last),
    (   memberchk(Last, [b, d, f, g, h, k, p, s, t])
    ->  atom_concat(Stem, je, Diminutive)
    ;   atom_concat(Stem, tje, Diminutive)
    ),
    lexicon_entry(nl, Diminutive, [_]).

closed_class(Key, Class) :-
    function_words(Label, Words),
    memberchk(Key, Words),
    (   Label = verb(Form)
    ->  atom_concat('VERB/', Form, Class)
    ;   Class = Label
    ).
