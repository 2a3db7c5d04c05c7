:- use_module('../../prolog/genie', []).
:- use_module(genie(phonology/two_level/engine), [compiled/4, transduced/3]).

:- begin_tests(two_level).

surface(Rules, Text, Surface) :-
    atom_chars(Text, Symbols),
    findall(Symbol-features{}, member(Symbol, Symbols), Lexical),
    featured_surface(Rules, Lexical, Surface).

featured_surface(Rules, Lexical, Surface) :-
    pairs(Rules, Lexical, Pairs),
    findall(Symbol, ( member(pair(_, Symbol, _), Pairs), Symbol \== 0 ), Symbols),
    atomic_list_concat(Symbols, Surface).

pairs(Rules, Lexical, Pairs) :-
    compiled([a:a, b:b, c:c, (+):0], [letter-[a, b, c]], Rules, Machine),
    transduced(Machine, Lexical, Pairs).

test(both_ways, Surface == bcaa) :-
    surface([r-rule(a:b, <=>, [['_', c:any]], nothing)], acaa, Surface).

test(restriction_forces_nothing, Surface == ac) :-
    surface([r-rule(a:b, =>, [['_', c:any]], nothing)], ac, Surface).

test(restriction_contradicts_coercion, fail) :-
    surface([ r-rule(a:b, =>, [['_', c:any]], nothing),
              s-rule(a:b, <=, [['_', edge]], nothing)
            ], ca, _).

test(coercion_allows_the_pair_elsewhere, Surface == bcc) :-
    surface([ r-rule(a:b, <=, [[c:any, '_']], nothing),
              s-rule(b:c, <=, [[a:a, '_']], nothing),
              t-rule(b:b, <=, [[a:a, '_']], nothing),
              u-rule(b:c, <=, [[a:b, '_']], nothing)
            ], abc, Surface).

% Ordered rewrites would feed one rule with the other's output.
test(rules_hold_at_once, Surface == ba) :-
    surface([ r-rule(a:b, <=>, [['_', b:any]], nothing),
              s-rule(b:a, <=>, [[a:any, '_']], nothing)
            ], ab, Surface).

test(a_change_spreads_leftwards, Surface == bbbb) :-
    surface([r-rule(a:b, <=>, [['_', any:b]], nothing)], aaab, Surface).

test(ignored_symbols, Surfaces == [ac, bc]) :-
    findall(Surface,
            ( member(Ignored, [nothing, (+):0]),
              surface([r-rule(a:b, <=>, [['_', c:any]], Ignored)], 'a++c', Surface)
            ),
            Surfaces).

test(filter, Surface == ba) :-
    featured_surface([r-rule(a:b, <=>, [['_', filter([acc:true])]], nothing)],
                     [a-features{acc:true}, a-features{acc:false}], Surface).

test(says_which_rules_held, Pairs == [pair(a, b, [before_c]), pair(c, c, [])]) :-
    pairs([ before_c-rule(a:b, <=>, [['_', c:any]], nothing),
            before_b-rule(a:b, <=>, [['_', b:any]], nothing)
          ], [a-features{}, c-features{}], Pairs).

test(unreadable_rule, error(genie(_))) :-
    surface([r-rule(a:b, <=>, [[no_such_name, '_']], nothing)], a, _).

test(a_hopeless_string_fails_in_linear_time, Result == failed) :-
    length(Symbols, 400),
    maplist(=(a), Symbols),
    atomic_list_concat(Symbols, Text),
    Rules = [ free-rule(a:[b, c], =>, [['_']], nothing),
              one-rule(a:b, <=, [['_', edge]], nothing),
              other-rule(a:c, <=, [['_', edge]], nothing)
            ],
    (   call_with_inference_limit(surface(Rules, Text, _), 1 000 000, Outcome)
    ->  Result = Outcome
    ;   Result = failed
    ).

% The definition of the operators, tried on every string of pairs in the order of preference.

by_definition(Rules, Symbols, Surfaces) :-
    findall(Pair, member(_-rule(Pair, _, _, _), Rules), Centres),
    list_to_set([a:a, b:b, c:c, (+):0|Centres], Feasible),
    maplist(realised(Feasible), Symbols, Pairs, Surfaces),
    \+ ( append(Before, [Pair|After], Pairs), breaks_a_rule(Rules, Before, Pair, After) ),
    !.

realised(Feasible, Lexical, Lexical:Surface, Surface) :-
    member(Lexical:Surface, Feasible).

breaks_a_rule(Rules, Before, Lexical:Surface, After) :-
    member(_-Rule, Rules),
    Rule = rule(Lexical:Wanted, Operator, _, _),
    (   Surface == Wanted
    ->  Operator \== (<=),
        \+ ( member(_-Other, Rules),
             Other = rule(Lexical:Wanted, OtherOperator, _, _),
             OtherOperator \== (<=),
             in_context(Other, Before, After)
           )
    ;   Operator \== (=>),
        in_context(Rule, Before, After)
    ).

in_context(rule(_, _, Contexts, Ignored), Before, After) :-
    exclude(==(Ignored), [edge|Before], Earlier),
    append(After, [edge], Closed),
    exclude(==(Ignored), Closed, Later),
    member([Left, '_', Right], Contexts),
    append(_, End, Earlier),
    matches(Left, End, []),
    matches(Right, Later, _).

matches([]) --> [].
matches([First|Rest]) --> matches(First), matches(Rest).
matches(edge) --> [edge].
matches(Upper:Lower) -->
    [Lexical:Surface],
    { memberchk(Upper, [any, Lexical]), memberchk(Lower, [any, Surface]) }.
matches((Either ; Or)) --> matches(Either) ; matches(Or).
matches(star(Pattern)) --> [] ; matches(Pattern), matches(star(Pattern)).

random_pair(Upper:Lower) :-
    random_member(Upper, [a, b, c, any, any]),
    random_member(Lower, [a, b, c, any, any, any]).

random_side(Side) :-
    length(Pairs, 2),
    maplist(random_pair, Pairs),
    Pairs = [One, Two],
    random_member(Side,
                  [[], One, One, edge, Pairs, (One ; Two), [star(One), Two], [One, star(Two)]]).

random_rule(r-rule(Centre, Operator, [[Left, '_', Right]], Ignored)) :-
    random_member(Centre, [a:b, a:c, b:a, b:c, c:a]),
    random_member(Operator, [=>, <=, <=>]),
    random_member(Ignored, [nothing, (+):0]),
    random_side(Left),
    random_side(Right).

test(agrees_with_the_definition, Outcomes == [none, same]) :-
    set_random(seed(7)),
    findall(Outcome,
            ( between(1, 500, _),
              length(Rules, 4),
              maplist(random_rule, Rules),
              findall(Symbol, ( between(1, 5, _), random_member(Symbol, [a, a, b, c, +]) ),
                      Symbols),
              outcome(Rules, Symbols, Outcome)
            ),
            All),
    sort(All, Outcomes).

outcome(Rules, Symbols, Outcome) :-
    findall(Symbol-features{}, member(Symbol, Symbols), Lexical),
    findall(Surfaces, ( pairs(Rules, Lexical, Pairs), maplist(arg(2), Pairs, Surfaces) ), Found),
    findall(Surfaces, by_definition(Rules, Symbols, Surfaces), Wanted),
    (   Found \== Wanted
    ->  Outcome = differs(Rules, Symbols)
    ;   Found == []
    ->  Outcome = none
    ;   Outcome = same
    ).

% The context of every a runs to the end of the string.
test(far_contexts_are_explained_in_linear_time, Names == [[r]]) :-
    Rules = [r-rule(a:b, <=>, [['_', star(any:any), c:any]], nothing)],
    findall(Symbol-features{}, ( between(1, 2000, _), Symbol = a ; Symbol = c ), Lexical),
    call_with_inference_limit(pairs(Rules, Lexical, Pairs), 1 000 000, Outcome),
    Outcome \== inference_limit_exceeded,
    setof(Why, Surface^member(pair(a, Surface, Why), Pairs), Names).

:- end_tests(two_level).
