:- module(genie_concept_agreement,
          [ case/2, noun_features/3, required/4, handed_on/4, leads/1, pronoun_row/3, antecedent/2,
            agreement/2, is_definite/1, is_nominal/1, asks/1, relates/1, stressable/1,
            stressed_pronoun/1
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [last/2, member/2, min_member/2]).
:- use_module(genie(concept/fields), [fault/3, field/4]).
:- use_module(genie_data(concept/inflection), [determiner/3, pronoun/3]).

/** <module> What is known of a block before it unfolds: case, number, person

A feature can have several sources: the concept, the lexicon, the block's place. They must
unify, or the conflict is reported at its place.
*/

%!  case(+Block:dict, -Case) is det.

case(Block, Case) :-
    get_dict(at, Block, At),
    (   get_dict(preposition, Block, Entry)
    ->  _{lemma:Lemma, case:Given} :< Entry,
        (   is_list(Given)
        ->  Cases = Given
        ;   Cases = [Given]
        ),
        format(string(Governor), "\"~w\"", [Lemma])
    ;   get_dict(governed, Block, Governed)
    ->  Cases = [Governed],
        Governor = "its place"
    ;   Cases = [accusative, nominative, dative, genitive]
    ),
    Cases = [Default|_],
    field(case, Block, Default, Case),
    (   memberchk(Case, Cases)
    ->  true
    ;   atomic_list_concat(Cases, ' or ', Choice),
        fault([case|At], "the ~w conflicts with ~w, which takes the ~w", [Case, Governor, Choice])
    ).

%!  noun_features(+Block:dict, -Number, -Determiner) is det.

noun_features(Block, Number, Determiner) :-
    block{entry:Entry, at:At} :< Block,
    findall(Number0-Source, number_source(Block, Number0, Source), Sources),
    (   Sources = [Number-First|Others]
    ->  forall(( member(Other-Second, Others), Other \== Number ),
               fault(At, "~w makes it ~w, which conflicts with ~w", [Second, Other, First]))
    ;   Number = singular
    ),
    (   get_dict(owner, Block, Owner),
        leads(Owner)
    ->  required(determiner, none, "\"dessen\" or \"wessen\"", Block),
        Named = none
    ;   get_dict(determiner, Block, Named)
    ->  true
    ;   ( get_dict(amount, Block, _) ; get_dict(mass, Entry, true) )
    ->  Named = none
    ;   Named = definite
    ),
    (   Named == indefinite,
        Number == plural
    ->  Determiner = none
    ;   Determiner = Named
    ).

number_source(Block, Number, 'the feature number') :-
    get_dict(number, Block, Number).
number_source(Block, Number, 'the amount') :-
    get_dict(amount, Block, Amount),
    field(to, Block, Amount, Last),
    (   abs(Last) =:= 1
    ->  Number = singular
    ;   Number = plural
    ).
number_source(Block, Number, 'the determiner') :-
    get_dict(determiner, Block, Name),
    determiner(Name, _, Features),
    memberchk(number(Number), Features).

%!  required(+Key, +Value, +Reason:string, +Block:dict) is det.
%
%   Reason needs Key to have Value, so the concept may not give it another.

required(Key, Value, Reason, Block) :-
    (   field(Key, Block, Value, Value)
    ->  true
    ;   get_dict(at, Block, At),
        get_dict(Key, Block, Given),
        (   is_dict(Given)
        ->  Shown = Key
        ;   format(string(Shown), "~w ~w", [Key, Given])
        ),
        fault([Key|At], "~w conflicts with ~w", [Shown, Reason])
    ).

%!  handed_on(+Keys:list, +From:dict, +To0:dict, -To:dict) is det.

handed_on(Keys, From, To0, To) :-
    findall(Key-Value, ( member(Key, Keys), get_dict(Key, From, Value) ), Pairs),
    put_dict(Pairs, To0, To).

%!  leads(+Owner:dict) is semidet.
%
%   The owner stands in the determiner's place: "dessen", "wessen".

leads(Owner) :-
    get_dict(pronoun, Owner, Lemma),
    memberchk(Lemma, [relative, wer, was]).

%!  pronoun_row(+Block:dict, -Agreement:pair, -Row) is det.

pronoun_row(Block, Person-Number, Row) :-
    block{pronoun:Lemma, at:At} :< Block,
    ignore(get_dict(number, Block, Number)),
    (   pronoun(Lemma, Person-Number, Row)
    ->  true
    ;   fault([number|At], "the ~w conflicts with \"~w\"", [Number, Lemma])
    ).

%!  antecedent(+Block:dict, -Antecedent:pair) is det.
%
%   GenderOrPlural-Number, for a relative pronoun.

antecedent(Block, Antecedent) :-
    (   get_dict(antecedent, Block, Found)
    ->  Antecedent = Found
    ;   get_dict(at, Block, At),
        fault(At, "the pronoun \"relative\" stands once in a relative clause, as a part of the \c
                   clause or the owner of one", [])
    ).

%!  agreement(+Block:dict, -Agreement:pair) is det.
%
%   The Person-Number of a verb with this subject.

agreement(Block, Agreement), block{kind:noun} :< Block =>
    noun_features(Block, Number, _),
    Agreement = 3-Number.
agreement(Block, Agreement), block{pronoun:relative} :< Block =>
    antecedent(Block, _-Number),
    Agreement = 3-Number.
agreement(Block, Agreement), block{kind:pronoun} :< Block =>
    pronoun_row(Block, Agreement, _).
agreement(Block, Agreement), block{sort:phrase, coordinator:Word, conjuncts:Conjuncts} :< Block =>
    maplist(agreement, Conjuncts, Agreements),
    (   Word == and
    ->  min_member(Person-_, Agreements),
        Agreement = Person-plural
    ;   last(Agreements, Agreement)
    ).
agreement(_, Agreement) =>
    Agreement = 3-singular.

%!  is_definite(+Block:dict) is semidet.
%!  is_nominal(+Block:dict) is semidet.
%!  asks(+Block:dict) is semidet.
%!  relates(+Block:dict) is semidet.
%
%   The last two hold for a phrase with a WH-word, and with the relative pronoun.

is_definite(Block), block{kind:noun} :< Block =>
    noun_features(Block, _, Determiner),
    determiner(Determiner, _, Features),
    memberchk(definite, Features).
is_definite(Block), get_dict(conjuncts, Block, [First|_]) =>
    is_definite(First).
is_definite(Block) =>
    \+ get_dict(kind, Block, amount).

is_nominal(Block), get_dict(conjuncts, Block, [First|_]) =>
    is_nominal(First).
is_nominal(Block) =>
    get_dict(kind, Block, Kind),
    memberchk(Kind, [noun, pronoun, name, amount]).

asks(Block) :-
    get_dict(sort, Block, phrase),
    (   get_dict(pronoun, Block, Lemma),
        memberchk(Lemma, [wer, was])
    ;   get_dict(entry, Block, Entry),
        get_dict(wh, Entry, true)
    ;   get_dict(determiner, Block, Name),
        determiner(Name, _, Features),
        memberchk(wh, Features)
    ;   get_dict(owner, Block, Owner),
        asks(Owner)
    ;   member(Key, [modifiers, adjectives, conjuncts]),
        get_dict(Key, Block, Blocks),
        member(Inner, Blocks),
        asks(Inner)
    ),
    !.

relates(Block) :-
    field(owner, Block, Block, Head),
    get_dict(pronoun, Head, relative).

%!  stressable(+Block:dict) is semidet.
%
%   Some word of the block can be stressed. Only a pronoun can lack one.

stressable(Block), get_dict(emphatic, Block, true) =>
    true.
stressable(Block), get_dict(kind, Block, pronoun) =>
    once(( stressed_pronoun(Block) ; get_dict(qualifier, Block, _) )).
stressable(Block), get_dict(conjuncts, Block, Conjuncts) =>
    once(( member(Conjunct, Conjuncts), stressable(Conjunct) )).
stressable(_) =>
    true.

%!  stressed_pronoun(+Block:dict) is semidet.

stressed_pronoun(Block) :-
    get_dict(pronoun, Block, Lemma),
    memberchk(Lemma, [wer, was, nichts, alles, niemand]).
