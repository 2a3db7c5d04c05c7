:- module(genie_nl_lemmas, [is_lemma/2, noun_reading/3, adjective_reading/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/rules), [remembered/3]).
:- use_module(genie(lang/nl/stems), [free_form/2]).
:- use_module(genie(phonology/lexicon), [lexicon_entry/3]).
:- use_module(genie_data(nl/word_classes), [inflection/3]).

/** <module> The Dutch nouns, adjectives and verbs that the list of lemmas knows */

%!  is_lemma(+Key:atom, +Class:string) is semidet.
%
%   Class is "noun", "adj" or "verb".

is_lemma(Key, Class) :-
    remembered(nl_classes(Key), listed(Key), Classes),
    memberchk(Class, Classes).

listed(Key, Classes) :-
    (   lexicon_entry(nl_classes, Key, Found)
    ->  Classes = Found
    ;   Classes = []
    ).

%!  noun_reading(+Key:atom, -Form, -Lemma:atom) is nondet.
%!  adjective_reading(+Key:atom, -Form, -Lemma:atom) is nondet.

noun_reading(Key, Form, Lemma) :-
    reading("noun", Key, Form, Lemma).

adjective_reading(Key, Form, Lemma) :-
    reading("adj", Key, Form, Lemma).

reading(Class, Key, Form, Lemma) :-
    inflection(Class, Form, Endings),
    member(Ending, Endings),
    atom_concat(Stem, Ending, Key),
    atom_length(Stem, Length),
    Length > 1,
    (   sub_atom(Ending, 0, 1, _, e)
    ->  ( free_form(Stem, Lemma) ; Lemma = Stem )
    ;   Lemma = Stem
    ),
    is_lemma(Lemma, Class).
