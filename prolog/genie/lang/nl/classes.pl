:- module(genie_nl_classes, [classified_words/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [asked/3, because/3, map_in_context/3]).
:- use_module(genie(syntax/classes), [class_and_lemma/5]).
:- use_module(genie(syntax/tagger), [tagged_words/3]).
:- use_module(genie(lang/nl/lemmas), [adjective_reading/3, noun_reading/3]).
:- use_module(genie(lang/nl/stems), [can_be_word/1, free_form/2]).
:- use_module(genie(lang/nl/tagging), []).
:- use_module(genie(lang/nl/verbs), [verb_reading/3]).
:- use_module(genie_data(fitted/nl/tagger), []).
:- use_module(genie_data(nl/word_classes), [function_pos/1, function_tag/1, lemma_ending/2]).

/** <module> The class and lemma of each Dutch word

The lemma of a word that no list knows is only a stem, good for noticing that it has come before.
*/

%!  classified_words(+Words0:list(dict), -Words:list(dict)) is det.

classified_words(Words0, Words) :-
    tagged_words(tagger(genie_nl_tagger_facts, genie_nl_tagging), Words0, Tagged),
    map_in_context(corrected, Tagged, Corrected),
    maplist(classified, Corrected, Words).

corrected(At, Word) :-
    At = at(_, Word0, _),
    (   \+ asked(Word0, pos, _),
        first_rule(correction, At, Rule, Pos-Tag)
    ->  put_dict(word{pos:Pos, tag:Tag}, Word0, Word1),
        because([pos:Rule], Word1, Word)
    ;   Word = Word0
    ).

% @set correction Dutch word classes that the tagger gets wrong. The subject is at(Before, Word,
%   After).
% @reports pos
% @values Atom-Atom

% @rule participle_after_object At the end, a second noun is less likely than the missing
%   participle.
% @example "Wij hebben de auto gewassen."
correction(participle_after_object, at([Object|Before], Word, []), 'VERB'-'WW|vd') :-
    get_dict(pos, Word, 'NOUN'),
    word{pos:'NOUN', after:[]} :< Object,
    get_dict(key, Word, Key),
    once(verb_reading(Key, participle, _)),
    \+ ( member(Verb, Before), get_dict(tag, Verb, 'WW|vd') ).

classified(Word0, Word) :-
    word{key:Key, pos:Pos, tag:Tag, why:Why0} :< Word0,
    class_and_lemma(word_class, lemma, form(Key, Pos, Tag), Keys, Reasons),
    append(Why0, Reasons, Why),
    put_dict([why-Why|Keys], Word0, Word).

% @set word_class Whether a Dutch word is a content or a function word; without a rule it is a
%   content word. The subject is word{key, pos, tag}.
% @reports class
% @values content, function
% @routine

% @rule closed_class A word of a closed class is a function word.
% @example "De hond blaft."
word_class(closed_class, Word, function) :-
    get_dict(pos, Word, Pos),
    function_pos(Pos).
% @rule pronominal_adverb "Er", "daar" and their like are function words.
% @example "Hij is er."
word_class(pronominal_adverb, Word, function) :-
    get_dict(tag, Word, Tag),
    function_tag(Tag).

lemma(Key, Pos, Tag, Lemma) :-
    memberchk(Pos, ['VERB', 'AUX']),
    (   Tag == 'WW|vd',
        verb_reading(Key, participle, Lemma)
    ;   verb_reading(Key, _, Lemma)
    ).
lemma(Key, 'NOUN', _, Lemma) :-
    findall(Form-Found, noun_reading(Key, Form, Found), Readings),
    (   sub_atom(Key, _, 2, 0, en),
        memberchk(plural-Lemma, Readings)
    ;   Readings = [_-Lemma|_]
    ).
lemma(Key, 'ADJ', _, Lemma) :-
    adjective_reading(Key, _, Lemma).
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
