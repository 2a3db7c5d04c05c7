:- encoding(utf8).
:- use_module('../../prolog/genie', [generate/3]).
:- use_module(genie(model/kiparsky/indices), [indexed/3]).

:- begin_tests(kiparsky).

% A tree is word(Stressable) or tree(Rank, Side, Successors), each Standing-Tree.

random_tree(Depth, Tree) :-
    (   ( Depth =:= 0 ; maybe(0.25) )
    ->  random_member(Stressable, [true, true, false]),
        Tree = word(Stressable)
    ;   random_node(Depth, [clause, phrase, phrase, group], Tree)
    ).

random_node(Depth, Ranks, tree(Rank, Side, Successors)) :-
    random_member(Rank, Ranks),
    random_member(Side, [head, tail]),
    random_between(1, 4, Count),
    Lower is Depth - 1,
    findall(Standing-Tree,
            ( between(1, Count, _), random_tree(Lower, Tree), random_standing(Tree, Standing) ),
            Successors).

random_standing(Tree, Standing) :-
    (   sub_term(word(true), Tree)
    ->  random_member(Standing, [plain, plain, plain, plain, post_head, emphatic])
    ;   Standing = weak
    ).

view(word(Stressable), word(Stressable)).
view(tree(Rank, Side, Successors), node(Rank, rule-Side, Successors)).

top_down(Tree, Markers, Indices) :-
    indexed(view, Tree, Items),
    findall(Marker, member(item(_, Marker-_, _, _), Items), Markers),
    findall(Index, member(item(_, _, Index, _), Items), Indices).

% Rules (1) and (2): the winner's 1 stays, and every other stress below the node goes up by one.
bottom_up(word(true), [1]).
bottom_up(word(false), [none]).
bottom_up(tree(_, Side, Successors), Markers) :-
    findall(Own, ( member(_-Tree, Successors), bottom_up(Tree, Own) ), Lists),
    findall(Place, ( nth1(Place, Lists, Own), memberchk(1, Own) ), Stressed),
    (   Stressed = [_, _|_]
    ->  once(( member(Standing, [emphatic, plain, post_head]),
               findall(Place, nth1(Place, Successors, Standing-_), Places),
               ( Side == head -> Places = [Winner|_] ; last(Places, Winner) )
             )),
        findall(Marker,
                ( nth1(Place, Lists, Own),
                  member(Old, Own),
                  ( ( Old == none ; Place-Old == Winner-1 ) -> Marker = Old ; Marker is Old + 1 )
                ),
                Markers)
    ;   append(Lists, Markers)
    ).

% Bierwisch: the significant nodes that dominate both words. A node is named by its path.
ancestors(word(_), _, []).
ancestors(tree(Rank, _, Successors), Path, Nodes) :-
    nth1(Place, Successors, _-Tree),
    ancestors(Tree, [Place|Path], Lower),
    ( Rank == group -> Nodes = Lower ; Nodes = [Path|Lower] ).

shared_nodes(Tree, Indices) :-
    findall(Nodes, ancestors(Tree, [], Nodes), Words),
    findall(Count, ( nextto(A, B, Words), intersection(A, B, Both), length(Both, Count) ), Inner),
    append(Inner, [1], Indices).

test(top_down_equals_bottom_up, Wrong == []) :-
    set_random(seed(3)),
    findall(Tree,
            ( between(1, 600, _),
              random_node(5, [clause], Tree),
              \+ ( top_down(Tree, Markers, Indices),
                   bottom_up(Tree, Markers),
                   shared_nodes(Tree, Indices)
                 )
            ),
            Wrong).

logged(Log, Tree, View) :-
    view(Tree, View),
    arg(1, Log, Seen),
    functor(Tree, Kind, _),
    setarg(1, Log, [Kind|Seen]).

test(blocks_unfold_left_to_right, Order == [tree, word, tree, word, tree, word]) :-
    Phrase = tree(phrase, tail, [plain-word(true)]),
    Log = log([]),
    indexed(logged(Log), tree(clause, tail, [plain-word(true), plain-Phrase, plain-Phrase]), _),
    arg(1, Log, Backwards),
    reverse(Backwards, Order).

test(the_papers_string,
     Marks == "#0 b$tr\"2Egt #1 dI #2 Sp\"3an=N #2 Ham #3 k0nd$ns\"4Aator #1 \c
               ts\"4Een #2 v\"1Olt #1") :-
    generate([ verb(betragen), type(question), object([amount(10), noun('Volt')]),
               subject([noun('Spannung'), modifiers([[preposition(an), noun('Kondensator')]])])
             ], [model(kiparsky)], Utterance),
    get_dict(native, Utterance, Native),
    get_dict(marks, Native, Marks).

:- end_tests(kiparsky).
