:- module(genie_kiparsky_generator, [generate/3, stress_rule/3, standing_rule/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(genie(concept/agreement), [is_nominal/1]).
:- use_module(genie(concept/grammar), [can_be_stressed/1, holds_emphasis/1, unfolded/2]).
:- use_module(genie(concept/writing), [written_sentences/3]).
:- use_module(genie(model/kiparsky/indices), [indexed/3]).
:- use_module(genie(core/rules), [first_rule/4]).

/** <module> The surface generator: the grammar's nodes as algorithms (3) and (4) see them */

%!  generate(+Concept:dict, +Options:dict, -Sentences:list(dict)) is det.
%
%   Each word has its stress `marker` (or none) and the boundary `index` after it.

generate(Concept, Options, Sentences) :-
    get_dict(blocks, Concept, Blocks),
    get_dict(remedy, Options, Remedy),
    written_sentences(marked_leaves(Remedy), Blocks, Sentences).

marked_leaves(Remedy, Block, Leaves) :-
    indexed(viewed(Remedy), Block, Items),
    maplist(marked_leaf, Items, Leaves).

marked_leaf(item(Leaf0, Marker-Rule, Index, Notes), Leaf) :-
    noted(comma, Notes, Comma),
    noted(raised, Notes, Raised),
    (   Marker == none
    ->  Stress = Rule
    ;   format(atom(Stress), "~d, by ~w", [Marker, Rule])
    ),
    (   Raised == true
    ->  format(atom(Boundary), "~d, by sentence_level_modifier", [Index])
    ;   format(atom(Boundary), "~d, by shared_nodes", [Index])
    ),
    get_dict(why, Leaf0, Why0),
    append(Why0, [marker:Stress, index:Boundary], Why),
    put_dict([marker-Marker, index-Index, comma-Comma, raised-Raised, why-Why], Leaf0, Leaf).

noted(Note, Notes, Truth) :-
    (   memberchk(Note, Notes)
    ->  Truth = true
    ;   Truth = false
    ).

viewed(Remedy, Filler, View) :-
    unfolded(Filler, Unfolded),
    (   Unfolded = node(Category, Slots)
    ->  rank(Category, Rank),
        (   first_rule(stress_rule, Unfolded, Name, Side)
        ->  true
        ;   Name-Side = no_stress_rule-head
        ),
        maplist(successor(Remedy), Slots, Successors),
        View = node(Rank, Name-Side, Successors)
    ;   View = Unfolded
    ).

% One building block holds the paper's nodes Satz, S and D, but adds only one index.
rank(clause, Rank) =>
    Rank = clause.
rank(Category, Rank), memberchk(Category, [predicate, field, verbs]) =>
    Rank = group.
rank(_, Rank) =>
    Rank = phrase.

%!  stress_rule(?Name, +Node, -Side) is nondet.
%
%   A middle field that ends in a noun phrase or a complement wins over the verbs after it.

stress_rule(head_stress_rule, node(predicate, [field-node(_, Slots)|_]), head) :-
    reverse(Slots, Backwards),
    once(( member(Role-Filler, Backwards), can_be_stressed(Filler) )),
    (   Role == complement
    ;   Role \== negation,
        is_nominal(Filler)
    ).
stress_rule(tail_stress_rule, _, tail).

successor(Remedy, Role-Filler, Standing-Filler) :-
    (   \+ can_be_stressed(Filler)
    ->  Standing = weak
    ;   first_rule(standing_rule, slot(Role, Filler, Remedy), _, Found)
    ->  Standing = Found
    ;   Standing = plain
    ).

%!  standing_rule(?Name, +Slot, -Standing) is nondet.

standing_rule(emphasis, slot(_, Filler, _), emphatic) :-
    holds_emphasis(Filler).
standing_rule(sentence_level_modifier, slot(modifier, Filler, true), raised) :-
    block{kind:adverb, modifiers:[_|_]} :< Filler.
standing_rule(post_head_modifier, slot(modifier, _, _), post_head).
