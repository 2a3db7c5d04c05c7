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

% @set group

% @rule infinitive_group "To" and its verb make a group, with any adverbs between them.
% @example "I want to go."
group(infinitive_group, verb, infinitive) -->
    token(to),
    optional(inner_adverbs),
    optional(verbs(_)).
% @rule verb_group Auxiliaries and their verb make a group, with any adverbs between them.
% @example "It has not been seen."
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

% @set clause_edge

% @rule after_conjunction A conjunction and what it introduces stay together.
% @example "I know that he ran."
edge(Kind, _, _, after_conjunction, s(Own, _, [g(conjunction, _, _, _, _)], _), stay) -->
    { Own \== main, Kind \== conjunction }.
% @rule coordinated_clause A conjunction before a subject and its verb, or a second verb, starts a
%   clause.
% @example "Anna ran and Tom stayed."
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
% @rule complement_clause "That" or "whether" opens a complement clause.
% @example "I know that he ran."
% @rule adverbial_clause A subordinator such as "if" or "when" opens an adverbial clause.
% @example "We stay if it rains."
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
% @rule question_after_clause A question word and an inverted verb end the adverbial clause before
%   them.
% @example "If it rains what do we do?"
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
% @rule free_relative A question word with its own subject and verb, before the main verb, opens a
%   free relative.
% @example "What he said was true."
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
% @rule infinitive_clause An infinitive that does not follow a verb opens a clause.
% @example "I have a train to catch."
% "He wants to leave" is one clause.
edge(verb, infinitive, _, infinitive_clause, s(_, _, Seen, _), open(infinitive)) -->
    { \+ Seen = [g(verb, _, _, _, _)|_],
      \+ ( Seen = [g(_, _, Word, _, _)|_], is_a(Word, before_infinitive) )
    }.
% @rule gerund_clause A preposition and an -ing form open a clause.
% @example "Thank you for coming."
edge(particle, preposition, _, gerund_clause, _, open(participle)) -->
    [_],
    group(verb, gerund).
% @rule participle_clause A participle that no auxiliary governs opens a clause.
% @example "I saw a man walking down the road."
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
% @rule second_verb A second finite verb ends the clause before it.
% @example "It's late, isn't it?"
edge(verb, finite, Verb, second_verb, s(_, Phase, Seen, _), close) -->
    { Phase \== front,
      \+ ( Phase == inverted, \+ is_any(Verb, [auxiliary, modal]), Seen \= [mark(_)|_] )
    }.
% @rule contact_clause A subject pronoun right after a noun opens a relative clause.
% @example "The book I read was good."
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

% @rule clause_without_that A subject and its verb after a verb such as "think" open a complement
%   clause.
% @example "I think he ran."
new_subject(_, g(Group, _, Word, _, _), _, _, Name, Action),
        memberchk(Group, [verb, adjective]), is_a(Word, takes_clause) =>
    Name-Action = clause_without_that-open(complement).
new_subject(_, g(Group, Form, _, _, _), Subject, nothing, Name, Action),
        memberchk(Group, [noun, prepositional]), Form == common, is_a(Subject, nominative) =>
    Name-Action = contact_clause-open(relative).
% @rule second_subject A new subject with its own verb starts a new clause.
% @example "When the dog barks the cat runs."
new_subject(_, _, _, _, Name, Action) =>
    Name-Action = second_subject-close.

% @rule relative_clause A relative or question word after a noun opens a relative clause.
% @example "The man who ran fell."
embedded_kind(Seen, _, Name, Kind),
        last_group(Seen, g(Host, Form, Head, _, _)), memberchk(Host, [noun, prepositional]),
        \+ ( Form == pronoun, is_a(Head, personal) ) =>
    Name-Kind = relative_clause-relative.
% @rule indirect_question A question word inside a sentence, with no noun to relate to, opens an
%   indirect question.
% @example "I know where he is."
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

% @set role_rule

% @rule subject_before_verb The first noun group before the finite verb is the subject.
% @example "Dogs bark."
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
% @rule subject_after_auxiliary A noun group right after a fronted auxiliary is the subject.
% @example "Did Anna run?"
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
