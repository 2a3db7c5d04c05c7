:- module(genie_concept_grammar, [unfolded/2, can_be_stressed/1, holds_emphasis/1]).
:- use_module(library(apply), [foldl/5]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(concept/agreement), [handed_on/4, stressable/1]).
:- use_module(genie(concept/clauses), [clause_slots//1]).
:- use_module(genie(concept/fields), [field/4]).
:- use_module(genie(concept/leaves), [closed_word//5, stressed/3]).
:- use_module(genie(concept/phrases), [phrase_slots//2]).
:- use_module(genie_data(concept/inflection), [coordinator/2]).

/** <module> The grammar of both generators: one building block at a time

A block unfolds into node(Category, Slots). A slot is Role-Filler, and its filler is a leaf, a
comma, a node, or a block that has not unfolded yet.
*/

%!  unfolded(+Filler, -Unfolded) is det.
%
%   Unfolded is node(Category, Slots), word(Leaf) or comma.

unfolded(Leaf, Unfolded), is_dict(Leaf, leaf) =>
    Unfolded = word(Leaf).
unfolded(Block, Unfolded), is_dict(Block, block) =>
    block{kind:Kind, sort:Sort} :< Block,
    once(slots(Kind, Sort, Block, Category, Slots, [])),
    Unfolded = node(Category, Slots).
unfolded(Filler, Unfolded) =>
    Unfolded = Filler.

slots(verb, _, Block, clause) -->
    clause_slots(Block).
slots(coordination, clause, Block, coordination) -->
    { get_dict(conjuncts, Block, Conjuncts0),
      field(place, Block, main, Place),
      foldl(conjoined(Block), Conjuncts0, Conjuncts, first, _)
    },
    (   { Place == main ; get_dict(conjoined, Block, _) }
    ->  joined(Conjuncts, Block)
    ;   [comma-comma],
        joined(Conjuncts, Block),
        [comma-comma]
    ).
slots(coordination, phrase, Block, coordination) -->
    { phrase(phrase_slots(coordination, Block), Slots),
      append(Opening, [conjuncts-Conjuncts], Slots)
    },
    Opening,
    joined(Conjuncts, Block).
slots(Kind, phrase, Block, Kind) -->
    phrase_slots(Kind, Block).

% A conjunction that the clauses share is said once.
conjoined(Block, Clause0, Clause, Position, later) :-
    handed_on([place, antecedent], Block, Clause0, Clause1),
    (   Position == first
    ->  Keys = [type, conjunction],
        field(conjoined, Block, own, Conjunction)
    ;   Keys = [type],
        (   ( get_dict(conjunction, Block, _) ; get_dict(conjoined, Block, shared) )
        ->  Conjunction = shared
        ;   Conjunction = own
        )
    ),
    handed_on(Keys, Block, block{conjoined:Conjunction}, Defaults),
    put_dict(Clause1, Defaults, Clause).

% @set word_form

% @label coordination A conjunction joins the last two conjuncts.
% @example [verb:leuchten, subject:[and:['Lampe', 'Diode']]]
joined([First, Last], Block) -->
    !,
    { get_dict(coordinator, Block, Feature),
      coordinator(Feature, Word),
      stressed(Block, [true]-weak, Stress)
    },
    [conjunct-First],
    (   { Feature == but }
    ->  [comma-comma]
    ;   []
    ),
    closed_word(coordinator, 'CCONJ', Word, Stress, coordination),
    [conjunct-Last].
joined([First|Conjuncts], Block) -->
    [conjunct-First, comma-comma],
    joined(Conjuncts, Block).

%!  can_be_stressed(+Filler) is semidet.
%!  holds_emphasis(+Filler) is semidet.
%
%   Whether a word of the filler will be stressable, or emphasised. No block unfolds for this.

can_be_stressed(node(_, Slots)) =>
    once(( member(_-Filler, Slots), can_be_stressed(Filler) )).
can_be_stressed(Block), is_dict(Block, block) =>
    stressable(Block).
can_be_stressed(Leaf) =>
    is_dict(Leaf),
    get_dict(stressable, Leaf, true).

holds_emphasis(node(_, Slots)) =>
    once(( member(_-Filler, Slots), holds_emphasis(Filler) )).
holds_emphasis(Filler) =>
    is_dict(Filler),
    get_dict(emphatic, Filler, true).
