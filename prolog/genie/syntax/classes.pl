:- module(genie_classes, [class_and_lemma/5, reclassified/3]).
:- use_module(genie(core/rules), [first_rule/4, remembered/3]).

/** <module> The class and lemma of a tagged word, in any language */

:- meta_predicate class_and_lemma(3, 4, +, -, -).

%!  class_and_lemma(:Set, :Lemma, +Form, -Keys:list(pair), -Why:list) is det.
%
%   Form is form(Key, Pos, Tag), and Keys are the word's `class` and `lemma`. The first rule of
%   Set gives the class, and without one it is `content`. The first answer of
%   call(Lemma, Key, Pos, Tag, Found) is the lemma, and without one it is Key.

class_and_lemma(Module:Set, Lemma, Form, Keys, Why) :-
    remembered(class(Module, Form), decided(Module:Set, Lemma, Form), Keys-Why).

decided(Set, Lemma, form(Key, Pos, Tag), [class-Class, lemma-Found]-Why) :-
    (   first_rule(Set, word{key:Key, pos:Pos, tag:Tag}, Rule, Class)
    ->  Why = [class:Rule]
    ;   Class = content,
        Why = []
    ),
    (   call(Lemma, Key, Pos, Tag, Found)
    ->  true
    ;   Found = Key
    ).

%!  reclassified(+Module:atom, +Word0:dict, -Word:dict) is det.
%
%   Brings the class and the lemma into line with a revised tag, by word_class/3 and lemma/4
%   of a language's classes.pl.

reclassified(Module, Word0, Word) :-
    word{key:Key, pos:Pos, tag:Tag} :< Word0,
    class_and_lemma(Module:word_class, Module:lemma, form(Key, Pos, Tag), Keys, _),
    put_dict(Keys, Word0, Word).
