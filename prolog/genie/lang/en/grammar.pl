:- module(genie_en_grammar,
          [ language/1, group//3, clause_edge//3, next_phase/3, subject_place/3, in_front/1,
            particle_verb/3, adjectives_are_adverbs/0
          ]).
:- reexport(genie(lang/en/revisions), [lexicon_allows/2, revision/3, verb_place/2]).
:- reexport(genie_data(en/grammar), [tag_category/3, usual_label/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(syntax/clauses),
              [ adverbials//0, ahead//1, attributes//0, common_edge//3, edge//0, group//2,
                last_group/2, within_reach//1
              ]).
:- use_module(genie(syntax/groups), [common_group//3, next//1, optional//1, token//1, token//2]).
:- use_module(genie(syntax/word_lists), [is_a/2, is_any/2]).

/** <module> The grammar of English: subject, verb, object */

%!  language(-Code) is det.
%!  adjectives_are_adverbs is semidet.
%!  particle_verb(+Verb, +Particle, -Whole) is det.

language(en).

adjectives_are_adverbs :- fail.

particle_verb(Verb, Particle, Whole) :-
    atomic_list_concat([Verb, Particle], '_', Whole).

%!  group(-Name, -Kind, -Form)// is nondet.

% "to boldly go"
group(infinitive_group, verb, infinitive) -->
    token(to),
    optional(inner_adverbs),
    optional(verbs(_)).
% "has not been seen"
group(verb_group, verb, Form) -->
    verbs(First),
    { First == imperative -> Form = finite ; Form = First }.
group(Name, Kind, Form) -->
    common_group(Name, Kind, Form).

verbs(Form) -->
    token(verb(Form), Verb),
    (   { is_any(Verb, [auxiliary, modal]) }
    ->  (   inner_adverbs,
            next(verb(Later)),
            { Later \== finite }
        ->  verbs(_)
        ;   optional(token(negation))
        )
    ;   []
    ).

inner_adverbs -->
    optional(token(negation)),
    optional(( token(adverb) ; token(determiner, All), { is_a(All, floating) } )),
    optional(token(adverb)).

%!  next_phase(+Item, +State, -Phase) is semidet.
%
%   After an auxiliary that stands before its subject, the phase is `inverted`.

next_phase(g(verb, finite, Verb, _, _), s(Kind, front, Seen, _), inverted) :-
    memberchk(Kind, [main, coordinate]),
    is_any(Verb, [auxiliary, modal]),
    \+ ( member(g(noun, Form, _, _, _), Seen), Form \== wh ),
    % "Here is the book" needs no further verb.
    \+ ( Seen = [g(adverb, _, Place, _, _)|_], is_a(Place, place_adverb) ),
    !.
next_phase(g(verb, Form, _, _, _), s(Kind, Phase, Seen, _), middle) :-
    (   ( Form == finite ; Phase == inverted ; memberchk(Kind, [infinitive, participle]) )
    ->  true
    ;   Form == bare
    ->  true
    ;   Kind \== main,
        \+ memberchk(g(noun, _, _, _, _), Seen)
    ).

%!  clause_edge(-Name, +State, -Action)// is nondet.

clause_edge(Name, State, Action) -->
    common_edge(Name, State, Action).
clause_edge(Name, State, Action, Items, Items) :-
    Items = [g(Kind, Form, Head, _, _)|_],
    edge(Kind, Form, Head, Name, State, Action, Items, _).

% A conjunction and what it introduces stay together.
edge(Kind, _, _, after_conjunction, s(Own, _, [g(conjunction, _, _, _, _)], _), stay) -->
    { Own \== main, Kind \== conjunction }.
edge(conjunction, coordinating, _, Name, s(Kind, Phase, Seen, _), Action) -->
    [_],
    (   { Phase \== front },
        (   clause_start
        ;   adverbials,
            group(verb, Form),
            { Form == finite ; memberchk(Kind-Form, [infinitive-infinitive, participle-gerund]) }
        )
    ->  { Name-Action = coordinated_clause-close }
    ;   {   Seen = [c(Previous, _, _)|_], Previous \== parenthesis
        ;   Seen = [mark(comma), c(_, _, _)|_]
        },
        { Phase == front, Kind == main },
        ( clause_start ; group(verb, _) )
    ->  { Name-Action = coordinated_clause-open(coordinate) }
    ).
edge(conjunction, subordinating, Word, Name, s(Kind, Phase, Seen, _), Action) -->
    [_],
    (   { is_a(Word, also_without_verb) }
    ->  ( clause_start ; group(verb, _) ; group(conjunction, subordinating) )
    ;   []
    ),
    (   { is_a(Word, complementizer), Seen \== [] }
    ->  { Name-Action = complement_clause-open(complement) }
    ;   { Kind \== main, Phase \== front, Seen = [mark(comma)|_] }
    ->  { Name-Action = adverbial_clause-close }
    ;   { Name-Action = adverbial_clause-open(adverbial) }
    ).
% "If it rains | what do we do?"
edge(_, wh, _, question_after_clause, s(adverbial, middle, _, subject), close) -->
    [_],
    question_start.
% "When it rains" is a clause of its own, and "When does it rain" is not.
edge(adverb, wh, _, Name, s(Kind, Phase, Seen, _), open(Inner)) -->
    [_],
    (   { Kind-Phase == main-front },
        { \+ memberchk(g(noun, _, _, _, _), Seen) }
    ->  subject,
        group(verb, _),
        { Name-Inner = adverbial_clause-adverbial }
    ;   \+ question_start,
        { embedded_kind(Seen, adverbial, Name, Inner) }
    ).
edge(Group, Form, _, Name, s(Kind, Phase, Seen, _), open(Inner)) -->
    { memberchk(Group, [noun, prepositional]), memberchk(Form, [wh, relative]) },
    [_],
    (   { Kind-Phase == main-front },
        { \+ ( member(g(Other, _, _, _, _), Seen), memberchk(Other, [noun, prepositional]) ) }
    ->  % "What he said was true"
        subject,
        group(verb, finite),
        within_reach(group(verb, finite)),
        { Name-Inner = free_relative-complement }
    ;   { Seen = [_|_] },
        \+ edge,
        \+ ( { Seen = [mark(comma)|_] }, question_start ),
        { embedded_kind(Seen, complement, Name, Inner) }
    ).
% "He wants to leave" is one clause.
edge(verb, infinitive, _, infinitive_clause, s(_, _, Seen, _), open(infinitive)) -->
    { \+ Seen = [g(verb, _, _, _, _)|_],
      \+ ( Seen = [g(_, _, Word, _, _)|_], is_a(Word, before_infinitive) )
    }.
edge(particle, preposition, _, gerund_clause, _, open(participle)) -->
    [_],
    group(verb, gerund).
edge(verb, Form, _, participle_clause, s(Kind, Phase, Seen, _), open(participle)) -->
    { memberchk(Form, [participle, gerund]),
      Phase \== inverted,
      \+ Seen = [g(verb, _, _, _, _)|_],
      \+ Seen = [g(conjunction, _, _, _, _)|_],
      \+ ( Kind == participle, Phase == front ),
      \+ Seen = [g(adverb, _, _, _, _), g(verb, _, _, _, _)|_]
    },
    [_],
    % "I got my bike repaired" has no second clause.
    (   { Seen = [g(noun, _, _, _, _)|_], Phase == middle }
    ->  \+ edge
    ;   []
    ).
edge(verb, finite, Verb, second_verb, s(_, Phase, Seen, _), close) -->
    { Phase \== front,
      \+ ( Phase == inverted, \+ is_any(Verb, [auxiliary, modal]), Seen \= [mark(_)|_] )
    }.
edge(noun, Form, Head, Name, s(Kind, Phase, Seen, Outer), Action) -->
    { Seen = [Previous|_] },
    (   { Phase == front }
    ->  % "The book I read was good"
        { Previous = g(noun, common, Host, _, _), \+ is_a(Host, time), is_a(Head, nominative) },
        [_],
        finite_verb,
        within_reach(group(verb, finite)),
        { Name-Action = contact_clause-open(relative) }
    ;   { Phase == middle ; Previous = mark(comma) ; Previous = c(_, _, _) },
        { \+ ( Previous = g(conjunction, _, _, _, _), \+ is_a(Head, nominative) ) },
        (   { Outer == verb, \+ is_a(Head, nominative) }
        ->  { fail }
        ;   { Previous = g(verb, _, Verb, _, _), Form \== pronoun, \+ is_a(Verb, takes_clause) }
        ->  % "When the dog barks the cat runs", but "He ate the cake left over"
            [_],
            finite_verb
        ;   subject,
            finite_verb
        ),
        { new_subject(Kind, Previous, Head, Outer, Name, Action) }
    ).

new_subject(_, g(Group, _, Word, _, _), _, _, Name, Action),
        memberchk(Group, [verb, adjective]), is_a(Word, takes_clause) =>
    Name-Action = clause_without_that-open(complement).
new_subject(_, g(Group, Form, _, _, _), Subject, nothing, Name, Action),
        memberchk(Group, [noun, prepositional]), Form == common, is_a(Subject, nominative) =>
    Name-Action = contact_clause-open(relative).
new_subject(_, _, _, _, Name, Action) =>
    Name-Action = second_subject-close.

embedded_kind(Seen, _, Name, Kind),
        last_group(Seen, g(Host, Form, Head, _, _)), memberchk(Host, [noun, prepositional]),
        \+ ( Form == pronoun, is_a(Head, personal) ) =>
    Name-Kind = relative_clause-relative.
embedded_kind([g(verb, _, Verb, _, _)|_], _, Name, Kind), is_a(Verb, takes_clause) =>
    Name-Kind = indirect_question-complement.
embedded_kind(_, Otherwise, Name, Kind) =>
    Name-Kind = indirect_question-Otherwise.

subject --> group(noun, _), attributes.

finite_verb --> ( [] ; group(adverb, _) ), group(verb, finite).

clause_start --> adverbials, ( [] ; [mark(comma)] ), subject, finite_verb.
clause_start --> group(conjunction, subordinating).
clause_start --> group(_, wh), group(verb, finite).

question_start -->
    ahead(([g(verb, finite, Verb, _, _)], { is_any(Verb, [auxiliary, modal]) }, group(noun, _),
           asks)).

asks --> question_mark, !.
asks --> [g(_, _, _, _, _)], asks.

question_mark -->
    [g(_, _, _, Words, _), mark(stop)],
    { member(Word, Words), get_dict(after, Word, After), memberchk(question, After) }.

%!  subject_place(-Rule, +Clause:dict, +At) is nondet.

subject_place(subject_before_verb, Clause, at(Before, g(_, Form, _, _, _), After)) :-
    \+ memberchk(g(verb, _, _, _, _), Before),
    \+ get_dict(kind, Clause, infinitive),
    memberchk(g(verb, finite, _, _, _), After),
    % "What did you see", "the man who I saw"
    (   memberchk(Form, [wh, relative])
    ->  \+ After = [g(noun, _, _, _, _)|_],
        \+ ( After = [g(verb, _, Verb, _, _), g(noun, _, _, _, _)|Later],
             is_any(Verb, [auxiliary, modal]),
             ( is_a(Verb, copula) ; memberchk(g(verb, _, _, _, _), Later) ) )
    ;   true
    ).
subject_place(subject_after_auxiliary, Clause, at([g(verb, finite, Verb, Words, _)|_], _, _)) :-
    Words \= [_, _, _|_],
    \+ get_dict(tag, Verb, 'VB'),
    (   is_any(Verb, [auxiliary, modal])
    ;   get_dict(kind, Clause, report)
    ).

%!  in_front(+At) is semidet.
%
%   The group follows the subject, and the verb is still to come.

in_front(at(Before, _, After)) :-
    memberchk(g(_, _, _, _, subject-_), Before),
    \+ memberchk(g(verb, _, _, _, _), Before),
    memberchk(g(verb, _, _, _, _), After).
