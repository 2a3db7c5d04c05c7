:- module(genie_two_level_compile, [compiled/4, followers/4]).
:- use_module(library(apply), [foldl/4, foldl/5, include/3, maplist/3]).
:- use_module(library(lists), [append/2, append/3, list_to_set/2, member/2, nth1/3]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_keys/2, pairs_values/2]).
:- use_module(genie(core/errors), [refuse/2]).
:- set_prolog_flag(optimise, true).

/** <module> Two-level rules, compiled to automata that run side by side

A rule is rule(Centre, Operator, Contexts, Ignored). docs/models/viectos.md has the notation.

Each context becomes two position automata, one for either side. The positions of all rules
are the bits of one integer, so one step moves every automaton at once. A set of pairs is an
integer too: bit N is the Nth feasible pair, and bit 0 is the edge of the string.
*/

%!  compiled(+Defaults:list, +Definitions:list(pair), +Rules:list(pair), -Machine) is det.
%
%   Defaults are the Lexical:Surface pairs that need no rule, the preferred first. The centres
%   of the Name-Rule pairs add theirs. Definitions name sets of symbols and parts of contexts.

compiled(Defaults, Definitions, Rules, machine(Moves, Edge, Follow, Accept)) :-
    maplist(centred(Definitions), Rules, Centred),
    findall(Pairs, member(rule(_, Pairs, _, _, _), Centred), Centres),
    append([Defaults|Centres], Listed),
    list_to_set(Listed, Feasible),
    alphabet(Feasible, Definitions, Alphabet),
    foldl(automata(Alphabet), Centred, Automata, 1-Positions, _-[]),
    tables(Positions, Automata, Tables),
    Tables = tables(Follow, Accept, _, _, _),
    step(Tables, 0, Edge),
    findall(Lexical-move(Surface, Step, Needs, Bans, Reasons),
            ( nth1(Number, Feasible, Lexical:Surface),
              step(Tables, Number, Step),
              duties(Automata, Lexical:Surface, Needs, Bans, Reasons)
            ),
            Keyed),
    grouped(Keyed, Groups),
    dict_pairs(Moves, moves, Groups).

centred(Definitions, Name-Rule, rule(Name, Pairs, Operator, Contexts, Ignored)) :-
    (   Rule = rule(Centre, Operator, Contexts, Ignored),
        ground(Rule),
        memberchk(Operator, [=>, <=, <=>]),
        is_list(Contexts),
        findall(Pair, centre_pair(Centre, Definitions, Pair), Pairs),
        Pairs \== []
    ->  true
    ;   refuse("the two-level rule ~q is not rule(Centre, Operator, Contexts, Ignored)", [Name])
    ).

centre_pair(Lexicals:Surfaces, Definitions, Lexical:Surface) :-
    symbol(Lexicals, Definitions, Lexical),
    symbol(Surfaces, Definitions, Surface).
centre_pair([First|Rest], Definitions, Pair) :-
    member(Centre, [First|Rest]),
    centre_pair(Centre, Definitions, Pair).

symbol(Side, Definitions, Symbol), is_list(Side) =>
    member(Part, Side),
    symbol(Part, Definitions, Symbol).
symbol(Side, Definitions, Symbol), memberchk(Side-Members, Definitions) =>
    symbol(Members, Definitions, Symbol).
symbol(Side, _, Symbol) =>
    Symbol = Side.

grouped(Keyed, Groups) :-
    sort(1, @=<, Keyed, Sorted),
    group_pairs_by_key(Sorted, Groups).

merged(Keyed, Merged) :-
    grouped(Keyed, Groups),
    maplist(merged_group, Groups, Merged).

merged_group(Key-Masks, Key-Mask) :-
    foldl(union, Masks, 0, Mask).

union(Mask, Union0, Union) :-
    Union is Union0 \/ Mask.

% Sets of pairs

alphabet(Feasible, Definitions, alphabet(All, Lexical, Surface, Definitions)) :-
    length(Feasible, Count),
    All is (1 << (Count + 1)) - 2,
    side_index(Feasible, 1, Definitions, Lexical),
    side_index(Feasible, 2, Definitions, Surface).

% For each symbol and each named set, the pairs that have it on that side.
side_index(Feasible, Side, Definitions, Index) :-
    findall(Symbol-Bit,
            ( nth1(Number, Feasible, Pair),
              arg(Side, Pair, Symbol),
              Bit is 1 << Number
            ),
            Bits),
    merged(Bits, BySymbol),
    dict_pairs(Symbols, side, BySymbol),
    foldl(index_set, Definitions, Symbols, Index).

index_set(Name-Members, Index0, Index) :-
    (   is_list(Members),
        maplist(atomic, Members)
    ->  side_set(Members, Index0, 0, Set),
        put_dict(Name, Index0, Set, Index)
    ;   Index = Index0
    ).

side_set(any, _, All, Set) =>
    Set = All.
side_set([Symbol|Symbols], Index, All, Set) =>
    side_set(Symbol, Index, All, First),
    side_set(Symbols, Index, All, Rest),
    Set is First \/ Rest.
side_set(Symbol, Index, _, Set), get_dict(Symbol, Index, Known) =>
    Set = Known.
side_set(_, _, _, Set) =>
    Set = 0.

% Fails for a pattern that is not one pair long.
pair_set(Lexicals:Surfaces, alphabet(All, Lexical, Surface, _), Set) =>
    side_set(Lexicals, Lexical, All, Upper),
    side_set(Surfaces, Surface, All, Lower),
    Set is Upper /\ Lower.
pair_set((Either ; Or), Alphabet, Set) =>
    pair_set(Either, Alphabet, First),
    pair_set(Or, Alphabet, Second),
    Set is First \/ Second.
pair_set(not(Pattern), Alphabet, Set) =>
    pair_set(Pattern, Alphabet, Excluded),
    arg(1, Alphabet, All),
    Set is All /\ \Excluded.
pair_set(edge, _, Set) =>
    Set = 1.
pair_set(nothing, _, Set) =>
    Set = 0.
pair_set(Name, Alphabet, Set) =>
    defined(Name, Alphabet, Pattern),
    pair_set(Pattern, Alphabet, Set).

defined(Name, alphabet(_, _, _, Definitions), Pattern) :-
    memberchk(Name-Pattern, Definitions).

% Automata

automata(Alphabet, rule(Name, Pairs, Operator, Contexts, Ignored),
         automata(Pairs, Operator, Compiled, Skipped-Own), First-Positions, Next-Rest) :-
    (   pair_set(Ignored, Alphabet, Skipped),
        foldl(context(Name, Alphabet-Skipped), Contexts, Compiled, First-Positions, Next-Rest)
    ->  Own is (1 << Next) - (1 << First)
    ;   refuse("the two-level rule ~q has a context or an ignored set that cannot be read", [Name])
    ).

context(Name, Scope, Context, context(Name, Filter, Start, Reached, Opening)) -->
    { once(append(Left, ['_'|After], Context)),
      (   append(Right, [filter(Features)], After)
      ->  dict_create(Filter, features, Features)
      ;   Right = After,
          Filter = features{}
      )
    },
    position(0, 0, End),
    { Reached is lsb(End) },
    pattern(Left, Scope, End, Start),
    position(accept, 0, Accepted),
    pattern(Right, Scope, Accepted, Opening).

% pattern(+Pattern, +Scope, +Next, -First): First are the positions that can begin Pattern,
% when Next are those that can follow it.
pattern([], _, Next, Next) -->
    !.
pattern([Pattern|Patterns], Scope, Next, First) -->
    !,
    pattern(Patterns, Scope, Next, Middle),
    pattern(Pattern, Scope, Middle, First).
pattern(Pattern, Alphabet-Skipped, Next, First) -->
    { pair_set(Pattern, Alphabet, Set) },
    !,
    { Seen is Set /\ \Skipped },
    position(Seen, Next, First).
pattern((Either ; Or), Scope, Next, First) -->
    !,
    pattern(Either, Scope, Next, One),
    pattern(Or, Scope, Next, Other),
    { First is One \/ Other }.
pattern(optional(Pattern), Scope, Next, First) -->
    !,
    pattern((Pattern ; []), Scope, Next, First).
pattern(plus(Pattern), Scope, Next, First) -->
    !,
    pattern([Pattern, star(Pattern)], Scope, Next, First).
pattern(star(Pattern), Scope, Next, First, Number-Positions, State) :-
    !,
    pattern(Pattern, Scope, 0, Again, Number-_, _),
    First is Again \/ Next,
    pattern(Pattern, Scope, First, _, Number-Positions, State).
pattern(Name, Alphabet-Skipped, Next, First) -->
    { defined(Name, Alphabet, Pattern) },
    pattern(Pattern, Alphabet-Skipped, Next, First).

position(Set, Next, Bit, Number-[(Set-Bit)-Next|Positions], Later-Positions) :-
    Bit is 1 << Number,
    Later is Number + 1.

tables(Positions, Automata, tables(Follow, Accept, Start, Matching, Keeping)) :-
    pairs_values(Positions, Followers),
    Follow =.. [follow|Followers],
    pairs_keys(Positions, Sets),
    merged(Sets, BySet),
    (   append(Matching, [accept-Accept], BySet)
    ->  true
    ;   Matching = [],
        Accept = 0
    ),
    findall(Mask,
            ( member(automata(_, _, Contexts, _), Automata),
              member(context(_, _, Mask, _, _), Contexts)
            ),
            Starts),
    foldl(union, Starts, 0, Start),
    maplist(arg(4), Automata, Skipping),
    merged(Skipping, Keeping).

% A left context can begin anywhere, so where its first positions lead is known beforehand.
step(tables(Follow, _, Start, Matching, Keeping), Number, step(Match, Keep, Begun)) :-
    holding(Matching, Number, 0, Matched),
    holding(Keeping, Number, 0, Keep),
    Match is Matched /\ \Start,
    Opened is Matched /\ Start,
    followers(Opened, Follow, Start, Begun).

holding([], _, Mask, Mask).
holding([Set-Bits|Sets], Number, Mask0, Mask) :-
    (   getbit(Set, Number) =:= 1
    ->  Mask1 is Mask0 \/ Bits,
        holding(Sets, Number, Mask1, Mask)
    ;   holding(Sets, Number, Mask0, Mask)
    ).

%!  followers(+Positions:integer, +Follow, +Mask0:integer, -Mask:integer) is det.
%
%   Adds the positions that can come after any of Positions.

followers(0, _, Mask, Mask) :-
    !.
followers(Positions, Follow, Mask0, Mask) :-
    Number is lsb(Positions),
    arg(Number, Follow, Next),
    Mask1 is Mask0 \/ Next,
    Rest is Positions /\ (Positions - 1),
    followers(Rest, Follow, Mask1, Mask).

% A pair needs one context from each => rule with it in the centre; rules with the very same
% centre pool theirs. It is banned from the contexts of a <= rule that asks for another surface.
duties(Automata, Lexical:Surface, Needs, Bans, Reasons) :-
    include(concerns(Lexical), Automata, Concerned),
    findall(Pairs-Context,
            ( rule_context(Concerned, Pairs, Operator, Context),
              Operator \== (<=),
              memberchk(Lexical:Surface, Pairs)
            ),
            Licences),
    grouped(Licences, ByCentre),
    pairs_values(ByCentre, Needs),
    findall(Context,
            ( rule_context(Concerned, Pairs, Operator, Context),
              Operator \== (=>),
              \+ memberchk(Lexical:Surface, Pairs)
            ),
            Bans),
    findall(Context,
            ( rule_context(Concerned, Pairs, _, Context),
              memberchk(Lexical:Surface, Pairs)
            ),
            Reasons).

concerns(Lexical, automata(Pairs, _, _, _)) :-
    memberchk(Lexical:_, Pairs).

rule_context(Automata, Pairs, Operator, Context) :-
    member(automata(Pairs, Operator, Contexts, _), Automata),
    member(Context, Contexts).
