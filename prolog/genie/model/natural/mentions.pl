:- module(genie_natural_mentions, [mentions/2]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/word_queries), [has/3, word_lemma/2]).
:- use_module(genie(syntax/word_lists), [is_a/2, is_any/2]).

/** <module> What the discourse remembers of a word

A mention is m(Lemma, Slot, Kinds, Group, Clause):

  - Slot is the word's place in its group: head, verb, adjective, modifier (a noun), number,
    owner, determiner, preposition, pronoun, negation, auxiliary or other;
  - Kinds are the wider terms that cover it, as "dog" covers "poodle";
  - Group is group(Number, HeadLemma, Role), and Clause is clause(Number, VerbLemma, Polarity).
*/

%!  mentions(+Groups:list(dict), -Mentions:list) is det.
%
%   One for each word, in order.

mentions(Groups, Mentions) :-
    foldl(noted, Groups, [], Notes),
    foldl(group_mentions(Notes), Groups, 1-Mentions, _-[]).

% The last note of a clause wins, but an auxiliary does not replace a full verb.
noted(Group, Notes0, Notes) :-
    word{clause:Clause, group:Kind, words:Words} :< Group,
    (   Kind == verb,
        \+ ( is_any(Group, [auxiliary, modal]), memberchk(verb(Clause, _), Notes0) )
    ->  word_lemma(Group, Lemma),
        Notes1 = [verb(Clause, Lemma)|Notes0]
    ;   Notes1 = Notes0
    ),
    (   member(Word, Words),
        is_a(Word, negation)
    ->  Notes = [negated(Clause)|Notes1]
    ;   Notes = Notes1
    ).

group_mentions(Notes, Group, Number-Mentions, Next-Rest) :-
    word{clause:Clause, role:Role, words:Words} :< Group,
    (   memberchk(verb(Clause, Found), Notes)
    ->  Verb = Found
    ;   Verb = none
    ),
    (   memberchk(negated(Clause), Notes)
    ->  Polarity = negative
    ;   Polarity = positive
    ),
    word_lemma(Group, Head),
    foldl(mention(group(Number, Head, Role), clause(Clause, Verb, Polarity)),
          Words, Mentions, Rest),
    Next is Number + 1.

mention(Group, Clause, Word, [m(Lemma, Slot, Kinds, Group, Clause)|Rest], Rest) :-
    word_lemma(Word, Lemma),
    word{pos:Pos, head:Head} :< Word,
    once(slot(Pos, Head, Word, Slot)),
    (   is_a(Word, kind_of(_))
    ->  get_dict(classes, Word, Classes),
        findall(Kind, member(kind_of(Kind), Classes), Kinds)
    ;   Kinds = []
    ).

slot('NOUN', Head, Word, Slot) :- nominal_slot(Head, Word, Slot).
slot('PROPN', Head, Word, Slot) :- nominal_slot(Head, Word, Slot).
slot('NUM', _, _, number).
slot('ADJ', _, _, adjective).
slot('ADP', false, _, preposition).
slot('VERB', _, Word, Slot) :-
    (   \+ get_dict(group, Word, verb)
    ->  Slot = adjective
    ;   is_any(Word, [dummy_auxiliary, copula, modal])
    ->  Slot = auxiliary
    ;   Slot = verb
    ).
slot('AUX', _, _, auxiliary).
slot(_, false, Word, owner) :- is_a(Word, possessive).
slot(_, _, Word, negation) :- is_a(Word, negation).
slot(_, true, Word, pronoun) :- has(Word, form, [pronoun]).
slot('DET', _, _, determiner).
slot(_, _, _, other).

nominal_slot(true, Word, Slot), \+ is_a(Word, indefinite_pronoun) => Slot = head.
nominal_slot(_, Word, Slot), get_dict(clitic, Word, _-'POS') => Slot = owner.
nominal_slot(_, _, Slot) => Slot = modifier.
