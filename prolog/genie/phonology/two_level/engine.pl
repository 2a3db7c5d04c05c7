:- module(genie_two_level, [transduced/3]).
:- reexport(genie(phonology/two_level/compile), [compiled/4]).
:- use_module(library(lists), [list_to_set/2, member/2]).
:- use_module(genie(phonology/two_level/compile), [followers/4]).
:- set_prolog_flag(optimise, true).

/** <module> Running two-level rules

All rules see the same string of pairs, and all must hold; their order means nothing. Where
they leave a choice, the leftmost symbol gets its preferred pair. The search never enters the
same state twice at one place, so its time is linear in the length of the string.

A state is state(Left, Banned, Needed): how far each left context has come, the right contexts
that must not be completed, and a list of sets of right contexts of which one must be.
*/

%!  transduced(+Machine, +Lexical:list(pair), -Pairs:list) is semidet.
%
%   Lexical has Symbol-Features, with the features{...} that filters are unified with. Pairs has
%   pair(Symbol, Surface, Rules): the rules with that pair in the centre whose context holds.
%   Fails if the rules allow no surface string.

transduced(Machine, Lexical, Pairs) :-
    Machine = machine(_, step(_, _, Left), _, _),
    setup_call_cleanup(trie_new(Tried),
                       once(( path(Lexical, 0, state(Left, 0, []), Machine, Tried, Path),
                              explained(Path, Machine-Tried, Pairs)
                            )),
                       trie_destroy(Tried)).

path([], _, State, machine(_, Edge, Follow, Accept), _, []) :-
    right_contexts(State, Edge, Follow, Accept, 0, _, []).
path([Symbol-Features|Lexical], Place, State0, Machine, Tried,
     [taken(Place, Symbol, Features, Left0, Move)|Path]) :-
    Machine = machine(Moves, _, Follow, Accept),
    get_dict(Symbol, Moves, Choices),
    State0 = state(Left0, _, _),
    licensed(Choices, Left0, Features, Accept, Older, Licensed),
    (   Licensed = [Move-Unsorted]
    ->  true
    ;   trie_insert(Tried, Place-State0, true),
        member(Move-Unsorted, Licensed)
    ),
    Move = move(_, Step, _, Bans, _),
    opened(Bans, Left0, Features, 0, NewBans),
    right_contexts(State0, Step, Follow, Accept, NewBans, Banned, Older),
    sort(Unsorted, Needed),
    Step = step(_, _, Begun),
    advanced(Left0, Step, Follow, Begun, Left),
    Next is Place + 1,
    path(Lexical, Next, state(Left, Banned, Needed), Machine, Tried, Path).

% Most pairs lack their left context. Without them there is seldom a choice to remember.
licensed([], _, _, _, _, []).
licensed([Move|Moves], Left, Features, Accept, Older, Licensed) :-
    Move = move(_, _, Needs, _, _),
    (   needed(Needs, Left, Features, Accept, Older, Needed)
    ->  Licensed = [Move-Needed|Rest]
    ;   Licensed = Rest
    ),
    licensed(Moves, Left, Features, Accept, Older, Rest).

right_contexts(state(_, Banned0, Needed0), Step, Follow, Accept, NewBans, Banned, Needed) :-
    advanced(Banned0, Step, Follow, NewBans, Banned),
    Banned /\ Accept =:= 0,
    still_needed(Needed0, Step, Follow, Accept, Needed).

advanced(0, _, _, Mask, Mask) :-
    !.
advanced(Positions, step(Match, Keep, _), Follow, Mask0, Mask) :-
    Kept is Mask0 \/ (Positions /\ Keep),
    Matched is Positions /\ Match,
    followers(Matched, Follow, Kept, Mask).

still_needed([], _, _, _, []).
still_needed([Positions0|Needed0], Step, Follow, Accept, Needed) :-
    advanced(Positions0, Step, Follow, 0, Positions),
    pending(Positions, Accept, Rest, Needed),
    still_needed(Needed0, Step, Follow, Accept, Rest).

pending(Positions, Accept, Rest, Needed) :-
    Positions =\= 0,
    (   Positions /\ Accept =:= 0
    ->  Needed = [Positions|Rest]
    ;   Needed = Rest
    ).

needed([], _, _, _, Needed, Needed).
needed([Contexts|Needs], Left, Features, Accept, Needed0, Needed) :-
    opened(Contexts, Left, Features, 0, Positions),
    pending(Positions, Accept, Needed0, Needed1),
    needed(Needs, Left, Features, Accept, Needed1, Needed).

% The right sides of those contexts whose left side and filter hold.
opened([], _, _, Mask, Mask).
opened([context(_, Filter, _, Reached, Opening)|Contexts], Left, Features, Mask0, Mask) :-
    (   getbit(Left, Reached) =:= 1,
        Filter >:< Features
    ->  Mask1 is Mask0 \/ Opening
    ;   Mask1 = Mask0
    ),
    opened(Contexts, Left, Features, Mask1, Mask).

explained([], _, []).
explained([taken(_, Symbol, Features, Left, move(Surface, _, _, _, Contexts))|Path], Search,
          [pair(Symbol, Surface, Rules)|Pairs]) :-
    holding(Contexts, Left, Features, Path, Search, Names),
    (   Names = [_, _|_]
    ->  list_to_set(Names, Rules)
    ;   Rules = Names
    ),
    explained(Path, Search, Pairs).

holding([], _, _, _, _, []).
holding([Context|Contexts], Left, Features, Path, Search, Names) :-
    opened([Context], Left, Features, 0, Positions),
    (   completed(Positions, Path, Search)
    ->  arg(1, Context, Name),
        Names = [Name|Rest]
    ;   Names = Rest
    ),
    holding(Contexts, Left, Features, Path, Search, Rest).

% A context may reach to the end of the string, so outcomes are kept at every 32nd place.
completed(Positions0, Path, Search) :-
    Positions0 =\= 0,
    Search = machine(_, Edge, Follow, Accept)-Tried,
    (   Positions0 /\ Accept =\= 0
    ->  true
    ;   Path = [taken(Place, _, _, _, move(_, Step, _, _, _))|Rest]
    ->  advanced(Positions0, Step, Follow, 0, Positions),
        (   Place mod 32 =\= 0
        ->  completed(Positions, Rest, Search)
        ;   trie_lookup(Tried, completes(Place, Positions), Outcome)
        ->  Outcome == true
        ;   completed(Positions, Rest, Search)
        ->  trie_insert(Tried, completes(Place, Positions), true)
        ;   trie_insert(Tried, completes(Place, Positions), false),
            fail
        )
    ;   advanced(Positions0, Edge, Follow, 0, Positions),
        Positions /\ Accept =\= 0
    ).
