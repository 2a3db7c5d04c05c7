:- module(genie_kiparsky_indices, [indexed/3]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [last/2, member/2, nth1/3, reverse/2]).

/** <module> Algorithms (3) and (4): stress markers and boundary indices, top down

The walk is depth first and left to right. It asks for one node at a time, and writes each word
before anything to its right has unfolded. Only the index that was written last ever changes.
*/

:- meta_predicate indexed(2, +, -).

%!  indexed(:Unfold, +Root, -Items:list) is det.
%
%   Unfold relates a tree to word(Word), comma, or node(Rank, Name-Side, Successors):
%
%     - Rank is clause or phrase for a significant node, and group for one that adds no index;
%     - Side is head or tail, by the stress rule Name;
%     - a successor is Standing-Tree. It is weak if it holds no stressable word; else plain,
%       emphatic, post_head (never the tail) or raised (post_head, but on the clause's level).
%
%   Each item is item(Word, Marker-Why, Index, Notes). Marker is none for a weak word. Notes
%   may hold comma, and raised at either edge of a raised phrase.

% @set stress_marker Markers that no stress rule gives.
% @reports marker
% @section 3 (3)

% @label strongest The word that wins at every node keeps the marker 1.
% @example [verb:regnen]
indexed(Unfold, Root, Items) :-
    walk(Unfold, Root, pair(1, 1, strongest), 0, level(1, 2), [], Written),
    reverse(Written, Items).

% Level has the index of the nearest clause, and the marker of a loser among its parts.
walk(Unfold, Tree, Pair, Index, Level, Written0, Written) :-
    call(Unfold, Tree, Unfolded),
    visit(Unfolded, Unfold, Pair, Index, Level, Written0, Written).

% @label unstressable A word that cannot be stressed has no marker.
% @example [verb:regnen]
% @routine
visit(word(Word), _, Pair, Index, _, Written, [item(Word, Marker, Index, [])|Written]) :-
    (   Pair = pair(N, _, Why)
    ->  Marker = N-Why
    ;   Marker = none-unstressable
    ).
visit(comma, _, _, Index, _, Written0, Written) :-
    overwritten(Index, [comma], Written0, Written).
visit(node(Rank, Rule, Successors), Unfold, Pair, Outer, Level0, Written0, Written) :-
    (   Rank == group
    ->  Index = Outer
    ;   Index is Outer + 1
    ),
    (   Rank \== phrase,
        Pair = pair(N, M, _)
    ->  Loser is N + M,
        Level = level(Index, Loser)
    ;   Level = Level0
    ),
    contest(Successors, Rule, Contest),
    foldl(successor(Unfold, Contest, Pair, Index, Level), Successors, 1-Written0, _-Written).

successor(Unfold, Contest, Pair0, Index, Level, Standing-Tree, Place-Written0, Next-Written) :-
    successor_pair(Standing, Place, Contest, Pair0, Level, Pair),
    (   Standing == raised
    ->  Level = level(ClauseIndex, _),
        overwritten(ClauseIndex, [raised], Written0, Written1),
        walk(Unfold, Tree, Pair, ClauseIndex, Level, Written1, Written2),
        overwritten(ClauseIndex, [raised], Written2, Written)
    ;   walk(Unfold, Tree, Pair, Index, Level, Written0, Written1),
        (   Written1 == Written0
        ->  Written = Written0
        ;   overwritten(Index, [], Written1, Written)
        )
    ),
    Next is Place + 1.

overwritten(_, _, [], []).
overwritten(Index, New, [item(Word, Marker, Old, Notes0)|Written],
            [item(Word, Marker, Lower, Notes)|Written]) :-
    Lower is min(Old, Index),
    (   New = [Note]
    ->  Notes = [Note|Notes0]
    ;   Notes = Notes0
    ).

% @label emphasis_elsewhere A word is weakened where its sister holds an emphasis.
% @example [verb:leuchten, subject:[noun:'Lampe', emphasis:true]]
% @section 7; the rule is ours
contest(Successors, Name-Side, Contest) :-
    findall(Place-Standing, ( nth1(Place, Successors, Standing-_), Standing \== weak ), Rivals),
    (   Rivals = [_, _|_]
    ->  once(( member(Wanted-Why, [emphatic-emphasis_elsewhere, plain-Name, _-Name]),
               findall(Place, member(Place-Wanted, Rivals), [First|Others])
             )),
        (   Side == head
        ->  Contest = won(First, Why)
        ;   last([First|Others], Last),
            Contest = won(Last, Why)
        )
    ;   Contest = none
    ).

successor_pair(weak, _, _, _, _, Pair) =>
    Pair = none.
successor_pair(_, Place, won(Place, _), pair(N, M, Why), _, Pair) =>
    Wins is M + 1,
    Pair = pair(N, Wins, Why).
successor_pair(raised, _, won(_, _), _, level(_, Loser), Pair) =>
    Pair = pair(Loser, 1, sentence_level_modifier).
successor_pair(Standing, _, won(_, Rule), pair(N, M, _), _, Pair) =>
    Marker is N + M,
    (   Standing == post_head
    ->  Pair = pair(Marker, 1, post_head_modifier)
    ;   Pair = pair(Marker, 1, Rule)
    ).
successor_pair(_, _, _, Pair0, _, Pair) =>
    Pair = Pair0.
