:- module(genie_clauses,
          [ clauses/3, common_edge//3, group//2, group//3, ahead//1, edge//0, constituent//0,
            attributes//0, adverbials//0, within_reach//1, last_group/2
          ]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(genie(core/rules), [rule_is_on/1]).
:- use_module(genie(syntax/word_lists), [is_a/2]).
:- use_module(genie_data(syntax), [parser_limit/2]).

/** <module> Clauses: where one starts and ends among the groups

A clause is c(Kind, Rule, Items). Before each item, the language's grammar rule
clause_edge(Name, State, Action)// may look ahead and ask to `close` the clause, or to
open(Kind) another inside it; the first that fits wins, and `stay` overrules those after it.
Otherwise the clause takes the item. No decision is undone and no rule looks further than a
fixed number of items, so any input is parsed, in linear time.

State is s(Kind, Phase, Seen, Outer). Seen has the clause's items so far, nearest first. Phase
is `front` before the finite verb, `middle` after it and `end` after a final verb. Outer says
what the clause around it still lacks: `subject`, `verb` or `nothing`.
*/

:- meta_predicate ahead(//, ?, ?), within_reach(//, ?, ?).

%!  clauses(+Grammar:atom, +Items:list, -Clauses:list) is det.

clauses(Grammar, Items0, Clauses) :-
    asides(Items0, Grammar, Items),
    main_clauses(Items, Grammar, sentence, Clauses).

main_clauses([], _, _, []).
main_clauses([Item|Items], Grammar, Rule, [c(main, Rule, Own)|Clauses]) :-
    clause(Grammar, s(main, front, [], nothing), 0, Own, Closer, [Item|Items], Rest),
    main_clauses(Rest, Grammar, Closer, Clauses).

% What stands in brackets, or between two dashes, is parsed by itself.
asides([], _, []).
% @set clause_edge Where a clause opens or closes. The first rule that fits wins.
% @reports clause
% @routine

% @label set_off What stands in brackets, or between two dashes, is parsed by itself.
% @example "Anna (my sister) ran."
asides([Item|Items0], Grammar, Items) :-
    (   (   Item == mark(open)
        ->  until(mark(close), Items0, Inside, Rest, _)
        ;   Item == mark(dash),
            until(mark(dash), Items0, Inside, Rest, true)
        )
    ->  main_clauses(Inside, Grammar, sentence, Clauses),
        Items = [c(parenthesis, set_off, Clauses)|More],
        asides(Rest, Grammar, More)
    ;   Items = [Item|More],
        asides(Items0, Grammar, More)
    ).

until(_, [], [], [], false).
until(Mark, [Item|Items], Inside, Rest, Found) :-
    (   Item == Mark
    ->  Inside-Rest-Found = []-Items-true
    ;   Inside = [Item|More],
        until(Mark, Items, More, Rest, Found)
    ).

clause(_, s(_, _, Seen, _), _, Items, sentence, [], []) :-
    !,
    reverse(Seen, Items).
clause(Grammar, State0, Depth, Items, Closer, Input, Rest) :-
    State0 = s(Kind, Phase0, Seen, Outer),
    action(Grammar, State0, Depth, Input, Rule, Action),
    (   Action == close
    ->  reverse(Seen, Items),
        Closer = Rule,
        Rest = Input
    ;   Action = open(Inner)
    ->  lacks(State0, Lacks),
        Deeper is Depth + 1,
        clause(Grammar, s(Inner, front, [], Lacks), Deeper, Own, _, Input, Later),
        State = s(Kind, Phase0, [c(Inner, Rule, Own)|Seen], Outer),
        clause(Grammar, State, Depth, Items, Closer, Later, Rest)
    ;   Input = [Item|Later],
        (   Grammar:next_phase(Item, State0, Next)
        ->  Phase = Next
        ;   Phase = Phase0
        ),
        clause(Grammar, s(Kind, Phase, [Item|Seen], Outer), Depth, Items, Closer, Later, Rest)
    ).

% A new clause takes at least one item, so the parser always moves on.
action(Grammar, State, Depth, Input, Rule, Action) :-
    State = s(Kind, _, Seen, _),
    (   ( Seen \== [] ; Kind == main ),
        Grammar:clause_edge(Rule, State, Action, Input, _),
        rule_is_on(Rule),
        possible(Action, Seen, Depth)
    ->  true
    ;   Action = stay
    ).

possible(stay, _, _).
possible(close, [_|_], _).
possible(open(_), _, Depth) :-
    parser_limit(depth, Deepest),
    Depth < Deepest.

lacks(s(Kind, front, Seen, _), Lacks), \+ memberchk(Kind, [infinitive, participle]) =>
    (   memberchk(g(noun, _, _, _, _), Seen)
    ->  Lacks = verb
    ;   Lacks = subject
    ).
lacks(s(_, _, _, Outer), Lacks) =>
    Lacks = Outer.

%!  common_edge(-Name, +State, -Action)// is nondet.
%
%   The edges that punctuation and comment clauses make in any language.

% @rule reporting_clause A verb of saying after a quotation opens a reporting clause.
% @example "\"Stop!\" she said."
common_edge(reporting_clause, s(main, _, [mark(unquote)|_], _), open(report)) -->
    comment_core,
    adverbials,
    edge.
% @rule comment_clause A verb of saying or thinking that commas set off opens a comment clause.
% @example "He's a lawyer, I think."
common_edge(comment_clause, s(main, Phase, [mark(comma), _|_], _), open(Kind)) -->
    comment_core(Form),
    (   { Form == pronoun, Kind = comment },
        optional_adverb
    ;   { Kind = report },
        adverbials
    ),
    (   { Phase == front }
    ->  [mark(comma)]
    ;   edge
    ).
% @rule end_of_comment A comment or reporting clause runs to the next mark.
% @example "The dog, I think, barks."
common_edge(end_of_comment, s(Kind, _, _, _), Action) -->
    { memberchk(Kind, [comment, report]) },
    (   edge
    ->  { Action = close }
    ;   { Action = stay }
    ).
% @rule after_strong_mark A clause ends after a semicolon, a colon, a dash or a closing quote.
% @example "Anna ran; Tom stayed."
common_edge(after_strong_mark, s(_, _, [mark(Mark)|_], _), close) -->
    { memberchk(Mark, [stop, dash, unquote]) }.
% @rule before_strong_mark A subordinate clause ends before any mark but a comma.
% @example "I know that he ran."
common_edge(before_strong_mark, s(Kind, _, _, _), Action) -->
    [mark(Mark)],
    { Mark \== comma,
      ( Kind == main -> Action = stay ; Action = close )
    }.
% @rule comma_after_clause A comma ends a subordinate clause that has its verb, unless a list goes
%   on.
% @example "If it rains, we stay."
common_edge(comma_after_clause, s(Kind, Phase, _, _), Action) -->
    [mark(comma)],
    (   { Kind \== main, Phase \== front },
        \+ list_goes_on
    ->  { Action = close }
    ;   { Action = stay }
    ).

comment_core --> comment_core(_).

comment_core(Form) -->
    (   group(noun, Form), attributes, optional_adverb, group(verb, finite, Verb)
    ;   group(verb, finite, Verb), group(noun, Form), attributes
    ;   group(noun, Form), group(verb, finite), group(adjective, _, Verb)
    ),
    { is_a(Verb, saying) },
    (   group(noun, pronoun, Hearer),
        { \+ is_a(Hearer, neuter) }
    ;   group(particle, _)
    ;   []
    ).

optional_adverb --> ( [] ; group(adverb, _) ).

list_goes_on -->
    group(noun, Form),
    { memberchk(Form, [common, name]) },
    (   [mark(comma)], group(noun, _), \+ group(verb, finite)
    ;   ( [] ; [mark(comma)] ), group(conjunction, coordinating), group(noun, _),
        \+ group(verb, finite)
    ).

%!  group(?Kind, ?Form)// is semidet.
%!  group(?Kind, ?Form, -Head:dict)// is semidet.
%!  ahead(:Part)// is semidet.
%!  edge// is semidet.
%
%   ahead//1 and edge//0, which is before punctuation or the end, read nothing.

group(Kind, Form) --> [g(Kind, Form, _, _, _)].

group(Kind, Form, Head) --> [g(Kind, Form, Head, _, _)].

ahead(Part, Items, Items) :-
    \+ \+ phrase(Part, Items, _).

edge([], []).
edge([mark(Mark)|Items], [mark(Mark)|Items]).

%!  constituent// is nondet.
%!  attributes// is multi.
%!  adverbials// is multi.
%
%   A group with what belongs to it; the attributes and conjuncts of a noun; adverbs and
%   prepositional groups. The shortest reading comes first.

constituent -->
    group(Kind, _),
    (   { memberchk(Kind, [noun, prepositional]) }
    ->  attributes
    ;   { memberchk(Kind, [adverb, adjective]) }
    ).

attributes -->
    { parser_limit(attributes, Most) },
    repeated(Most, attribute).

adverbials -->
    { parser_limit(attributes, Most) },
    repeated(Most, adverbial).

repeated(_, _) --> [].
repeated(Most, Part) -->
    { Most > 0, Fewer is Most - 1 },
    call(Part),
    !,
    repeated(Fewer, Part).

attribute --> group(prepositional, Form), { \+ memberchk(Form, [wh, relative]) }.
attribute --> [g(noun, _, _, [First, _|_], _)], { is_a(First, genitive) }.
attribute --> [c(parenthesis, _, _)].
attribute --> group(conjunction, _, And), { is_a(And, coordination) }, group(noun, Form),
    { Form \== pronoun }.

adverbial --> group(Kind, Form), { memberchk(Kind, [adverb, prepositional]), Form \== wh }.
adverbial --> group(noun, _, Head), { is_a(Head, time) }.

%!  within_reach(:Part)// is semidet.
%
%   Part comes before any other verb, mark or start of a clause. Nothing is read.

within_reach(Part, Items, Items) :-
    parser_limit(search, Most),
    reached(Most, Part, Items).

reached(Most, Part, Items) :-
    (   phrase(Part, Items, _)
    ->  true
    ;   Most > 0,
        Items = [Item|Later],
        \+ stops_search(Item, Later),
        Fewer is Most - 1,
        reached(Fewer, Part, Later)
    ).

stops_search(mark(Mark), Later) :-
    \+ ( Mark == comma, list_goes_on(Later, _) ).
stops_search(g(verb, finite, _, _, _), _).
stops_search(g(_, Form, _, _, _), _) :-
    memberchk(Form, [subordinating, relative, wh]).

%!  last_group(+Seen:list, -Group) is semidet.
%
%   The nearest group, past a comma or a parenthesis.

last_group([Item|Seen], Group) :-
    (   Item = g(_, _, _, _, _)
    ->  Group = Item
    ;   member(Item, [mark(comma), c(parenthesis, _, _)])
    ->  last_group(Seen, Group)
    ).
