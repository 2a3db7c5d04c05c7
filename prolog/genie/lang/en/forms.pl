:- module(genie_en_forms, [word_forms/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(genie(phonology/lexicon), [lexicon_entry/3]).
:- use_module(genie(core/rules), [remembered/3]).
:- use_module(genie(text/characters), [without_accents/2]).

/** <module> The list of English nouns, verbs, adjectives and adverbs in all their forms */

%!  word_forms(+Key:atom, -Forms:list(pair)) is det.
%
%   Forms has Tag-Lemma for each thing that Key can be, such as 'VBD'-slide for slid.

word_forms(Key, Forms) :-
    remembered(en_forms(Key), looked_up(Key), Forms).

looked_up(Key, Forms) :-
    without_accents(Key, Plain),
    (   lexicon_entry(en_forms, Plain, Fields)
    ->  maplist(form, Fields, Forms)
    ;   Forms = []
    ).

form(Field, Tag-Lemma) :-
    atomic_list_concat([Tag, Lemma], ' ', Field).
