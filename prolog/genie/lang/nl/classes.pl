:- module(genie_nl_classes, [classified_words/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(syntax/classes), [class_and_lemma/5]).
:- use_module(genie(syntax/tagger), [tagged_words/3]).
:- use_module(genie(lang/nl/stems), [can_be_word/1, free_form/2]).
:- use_module(genie(lang/nl/tagging), []).
:- use_module(genie(lang/nl/verbs), [strong_form/3]).
:- use_module(genie_data(fitted/nl/tagger), []).
:- use_module(genie_data(nl/word_classes), [function_pos/1, function_tag/1, lemma_ending/2]).

/** <module> The class and lemma of each Dutch word

The lemma is only a stem, good for noticing that a word has come before: "lopen", "loopt" and
"liep" all have "loop".
*/

%!  classified_words(+Words0:list(dict), -Words:list(dict)) is det.

classified_words(Words0, Words) :-
    tagged_words(tagger(genie_nl_tagger_facts, genie_nl_tagging), Words0, Tagged),
    maplist(classified, Tagged, Words).

classified(Word0, Word) :-
    word{key:Key, pos:Pos, tag:Tag, why:Why0} :< Word0,
    class_and_lemma(word_class, lemma, form(Key, Pos, Tag), Keys, Reasons),
    append(Why0, Reasons, Why),
    put_dict([why-Why|Keys], Word0, Word).

word_class(closed_class, Word, function) :-
    get_dict(pos, Word, Pos),
    function_pos(Pos).
word_class(pronominal_adverb, Word, function) :-
    get_dict(tag, Word, Tag),
    function_tag(Tag).

lemma(Key, 'VERB', _, Lemma) :-
    strong_form(Key, _, Infinitive),
    atom_concat(Bound, en, Infinitive),
    free_form(Bound, Lemma).
lemma(Key, Pos, Tag, Lemma) :-
    lemma_ending(Pos, Endings),
    (   Tag == 'WW|vd',
        atom_concat(ge, Form, Key)
    ->  true
    ;   Form = Key
    ),
    member(Ending, Endings),
    atom_concat(Stem, Ending, Form),
    atom_length(Stem, Length),
    Length >= 3,
    can_be_word(Stem),
    (   sub_atom(Ending, 0, 1, _, e)
    ->  free_form(Stem, Lemma)
    ;   Lemma = Stem
    ).
