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

% @set boundary_index Bierwisch's index at each word boundary.
% @reports index
% @section 4
% @routine

% @label shared_nodes The index counts the significant nodes above both words, so a low index is a
%   strong boundary.
% @example [verb:leuchten, subject:'Lampe']
% @section 4 (4)
marked_leaf(item(Leaf0, Marker-Rule, Index, Notes), Leaf) :-
    noted(comma, Notes, Comma),
    noted(raised, Notes, Raised),
    (   Marker == none
    ->  Stress = Rule
    ;   Stress = by(Marker, Rule)
    ),
    (   Raised == true
    ->  Boundary = by(Index, sentence_level_modifier)
    ;   Boundary = by(Index, shared_nodes)
    ),
    get_dict(why, Leaf0, Why0),
    append(Why0, [marker:Stress, index:Boundary], Why),
    put_dict([marker-Marker, index-Index, comma-Comma, raised-Raised, why-Why], Leaf0, Leaf).

noted(Note, Notes, Truth) :-
    (   memberchk(Note, Notes)
    ->  Truth = true
    ;   Truth = false
    ).

% @set stress_rule Which successor of a node keeps its stress marker. The first rule that holds
%   wins. The subject is node(Category, Slots).
% @reports marker
% @values head, tail
% @section 3

% @label no_stress_rule With both stress rules switched off, the first successor wins.
% @example [verb:leuchten, subject:'Lampe'], without([tail_stress_rule])
% @section ours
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

% @rule head_stress_rule A final object or complement keeps its marker, and the verbs after it are
%   weakened.
% @example [verb:abschalten, subject:wir, object:'Gerät']
% @section 3 (1a)
stress_rule(head_stress_rule, node(predicate, [field-node(_, Slots)|_]), head) :-
    reverse(Slots, Backwards),
    once(( member(Role-Filler, Backwards), can_be_stressed(Filler) )),
    (   Role == complement
    ;   Role \== negation,
        is_nominal(Filler)
    ).
% @rule tail_stress_rule At a node of the tree, the last part keeps its marker, and the parts before
%   it are weakened.
% @example [verb:leuchten, subject:'Lampe']
% @section 3 (1b)
stress_rule(tail_stress_rule, _, tail).

successor(Remedy, Role-Filler, Standing-Filler) :-
    (   \+ can_be_stressed(Filler)
    ->  Standing = weak
    ;   first_rule(standing_rule, slot(Role, Filler, Remedy), _, Found)
    ->  Standing = Found
    ;   Standing = plain
    ).

%!  standing_rule(?Name, +Slot, -Standing) is nondet.

% @set standing_rule Successors that the stress rules treat specially. The first rule that holds
%   wins. The subject is slot(Role, Filler, Remedy).
% @reports marker, index
% @values emphatic, raised, post_head, plain
% @section 7

% @rule emphasis The successor that holds an emphasis wins, wherever it stands.
% @example [verb:leuchten, subject:[noun:'Lampe', emphasis:true]]
% @section 7; the rule is ours
standing_rule(emphasis, slot(_, Filler, _), emphatic) :-
    holds_emphasis(Filler).
% @rule sentence_level_modifier A modifier such as "rechts unten" is set off, as if it belonged to
%   the sentence.
% @example file('examples/circuits/rechts_unten.pl')
standing_rule(sentence_level_modifier, slot(modifier, Filler, true), raised) :-
    block{kind:adverb, modifiers:[_|_]} :< Filler.
% @rule post_head_modifier A modifier after its head counts as a loser, although it stands last.
% @example file('examples/kondensator.pl')
% @section 6
standing_rule(post_head_modifier, slot(modifier, _, _), post_head).
