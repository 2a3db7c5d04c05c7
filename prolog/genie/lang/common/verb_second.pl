:- module(genie_verb_second,
          [ group//3, clause_edge//3, next_phase/3, subject_place/3, in_front/1, particle_verb/3,
            adjectives_are_adverbs/0, in_second_place/2
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(syntax/clauses),
              [ common_edge//3, constituent//0, edge//0, group//2,
                last_group/2, within_reach//1
              ]).
:- use_module(genie(syntax/groups), [common_group//3, next//1, token//1]).
:- use_module(genie(syntax/word_lists), [is_a/2, is_any/2]).

/** <module> The grammar that German and Dutch share

A main clause has its finite verb in second place and its other verbs, or a particle, at the end;
a subordinate clause has all its verbs there. The two places are the verb bracket.
*/

%!  adjectives_are_adverbs is det.
%!  particle_verb(+Verb, +Particle, -Whole) is det.

adjectives_are_adverbs.

particle_verb(Verb, Particle, Whole) :-
    atom_concat(Particle, Verb, Whole).

%!  group(-Name, -Kind, -Form)// is nondet.

% @set group

% @rule verb_cluster In German and Dutch, verbs side by side make a group, with their particle and
%   "zu" or "te".
% @example "Er ist gesehen worden.", lang(de)
group(verb_cluster, verb, Form) -->
    (   token(particle), ( next(to) ; next(verb(Later)), { Later \== finite } )
    ;   ( next(to) ; next(verb(_)) )
    ),
    !,
    cluster(none, Form).
group(Name, Kind, Form) -->
    common_group(Name, Kind, Form).

% A cluster has one finite verb at most. After an infinitive with "zu", a finite verb that
% does not end the clause belongs to the next one.
cluster(Form0, Form) -->
    (   token(to)
    ->  { stronger(Form0, infinitive, Form1) },
        cluster(Form1, Form)
    ;   token(verb(Found)),
        { ( Found == imperative -> Own = finite ; Own = Found ),
          \+ ( Own == finite, Form0 == finite )
        },
        (   { Own-Form0 == finite-infinitive }
        ->  \+ ( token(Category), { \+ memberchk(Category, [verb(_), conjunction]) } )
        ;   []
        )
    ->  { stronger(Form0, Own, Form1) },
        cluster(Form1, Form)
    ;   { Form = Form0 }
    ).

stronger(Form0, Own, Form) :-
    once(( member(Form, [finite, infinitive, Own]), ( Form == Form0 ; Form == Own ) )).

%!  next_phase(+Item, +State, -Phase) is semidet.

next_phase(g(verb, Form, _, Words, _), s(Kind, Phase0, Seen, _), Phase) :-
    (   \+ memberchk(Kind, [main, comment, report])
    ->  Phase = end
    ;   Phase0 \== front
    ->  Phase = end
    ;   Form == finite
    ->  (   Words = [First, _|_],
            Seen \== [],
            is_any(First, [auxiliary, modal])
        ->  Phase = end
        ;   Phase = middle
        )
    ).
next_phase(g(particle, plain, _, _, _), s(main, middle, _, _), end).

%!  clause_edge(-Name, +State, -Action)// is nondet.

clause_edge(Name, State, Action) -->
    common_edge(Name, State, Action).
clause_edge(Name, State, Action, Items, Items) :-
    Items = [g(Kind, Form, Head, Words, _)|_],
    (   edge(Kind, Form, Head-Words, Name, State, Action, Items, _)
    ;   after_group(Name, State, Action, Items, _)
    ).

% @set clause_edge

% @rule after_conjunction A conjunction and what it introduces stay together.
% @example "Ich weiß, dass er kommt.", lang(de)
edge(_, _, _, after_conjunction, s(Own, front, [g(conjunction, _, _, _, _)], _), stay) -->
    { Own \== main }.
% @rule coordinated_clause A conjunction before a main clause, or before another verb, starts a
%   clause.
% @example "Anna singt und Tom tanzt.", lang(de)
% @rule coordinated_group Any other conjunction joins two groups of one clause.
% @example "Ich sehe Anna und Tom.", lang(de)
edge(conjunction, coordinating, _, Name, s(Kind, Phase, Seen, _), Action) -->
    [_],
    (   { Phase \== front },
        (   main_clause_start
        ;   group(verb, finite),
            { Kind == main }
        ;   group(conjunction, subordinating)
        ;   { Phase == end },
            within_reach(group(verb, _))
        )
    ->  { Name-Action = coordinated_clause-close }
    ;   { Kind-Phase == main-front, ( Seen = [c(_, _, _)|_] ; Seen = [mark(_), c(_, _, _)|_] ) },
        within_reach(group(verb, _))
    ->  { Name-Action = coordinated_clause-open(coordinate) }
    ;   { Name-Action = coordinated_group-stay }
    ).
% @rule complement_clause "Dass", "ob", "dat" or "of" opens a complement clause.
% @example "Ich weiß, dass er kommt.", lang(de)
% @rule adverbial_clause A subordinator such as "weil" or "omdat" opens an adverbial clause.
% @example "Ich bleibe, weil es regnet.", lang(de)
edge(conjunction, subordinating, Word-_, Name, _, open(Kind)) -->
    [_],
    (   { is_a(Word, infinitive_opener) }
    ->  { Name-Kind = infinitive_clause-infinitive }
    ;   { is_a(Word, complementizer) }
    ->  { Name-Kind = complement_clause-complement }
    ;   within_reach(group(verb, finite))
    ->  { Name-Kind = adverbial_clause-adverbial }
    ;   { \+ is_a(Word, also_without_verb), Name-Kind = adverbial_clause-adverbial }
    ).
% @rule free_relative A question word whose verb comes last, before the main verb, opens a free
%   relative.
% @example "Was er sagt, ist wahr.", lang(de)
% @rule relative_clause A relative pronoun, or a question word after a noun, opens a relative
%   clause.
% @example "Der Mann, der dort steht, lacht.", lang(de)
% @rule indirect_question A question word inside a sentence, with no noun to relate to, opens an
%   indirect question.
% @example "Ich weiß, wo er wohnt.", lang(de)
% A question word before the finite verb opens a direct question.
edge(_, Form, _, Name, s(Kind, Phase, Seen, _), open(Inner)) -->
    { memberchk(Form, [wh, relative]) },
    [_],
    (   { Kind-Phase == main-front, \+ memberchk(g(_, _, _, _, _), Seen) }
    ->  \+ group(verb, finite),
        within_reach(( group(verb, finite), ( [] ; [mark(comma)] ), ( [] ; group(noun, pronoun) ),
                       group(verb, finite) )),
        { Name-Inner = free_relative-complement }
    ;   { Seen = [_|_] },
        \+ ( { Form == wh, Phase == front }, group(verb, finite) ),
        within_reach(group(verb, _)),
        (   { last_group(Seen, g(Host, HostForm, _, _, _)),
              ( Form == relative ; memberchk(Host, [noun, prepositional]), HostForm \== pronoun )
            }
        ->  { Name-Inner = relative_clause-relative }
        ;   { Name-Inner = indirect_question-complement }
        )
    ).
% "um das zu sehen", "ohne Geld zu haben"
edge(Group, _, _-[First|_], infinitive_clause, s(Kind, Phase, _, _), open(infinitive)) -->
    { memberchk(Group, [prepositional, particle]),
      is_a(First, infinitive_opener),
      Kind-Phase \== infinitive-front
    },
    [_],
    within_reach(group(verb, infinitive)).
% @rule second_verb A second finite verb ends the clause before it.
% @example "Wenn es regnet bleiben wir.", lang(de)
edge(verb, finite, _, second_verb, s(_, Phase, _, _), close) -->
    { Phase \== front }.

% @rule infinitive_clause An infinitive with "zu" or "te" has a clause of its own after "um" or
%   "om", a comma, or the last verb.
% @example "Er versucht, das Buch zu lesen.", lang(de)
after_group(infinitive_clause, s(Kind, Phase, Seen, _), open(infinitive)) -->
    { ( Seen = [mark(comma)|_], Kind-Phase \== infinitive-front ; Phase == end ) },
    within_reach(group(verb, infinitive)).
% @rule second_clause A constituent and a finite verb start a new main clause.
% @example "Er sagt, er kommt morgen.", lang(de)
after_group(second_clause, s(_, Phase, Seen, Outer), close) -->
    { Phase \== front, \+ Seen = [g(conjunction, _, _, _, _)|_] },
    (   { Phase == end, Outer \== nothing }
    ->  group(_, Form),
        { memberchk(Form, [pronoun, plain]) },
        group(verb, finite)
    ;   main_clause_start,
        (   { Phase == middle, \+ Seen = [mark(comma)|_] }
        ->  \+ edge
        ;   []
        )
    ).
% @rule after_final_verb Only a prepositional group or a comparison follows the last verb of a
%   subordinate clause.
% @example "Ik heb de man die daar staat een boek gegeven.", lang(nl)
after_group(after_final_verb, s(Kind, end, [g(verb, _, _, _, _)|_], _), close) -->
    { Kind \== main },
    group(Group, _),
    { \+ memberchk(Group, [prepositional, conjunction, verb]) }.

main_clause_start --> constituent, ( [] ; group(adverb, _) ), group(verb, finite).

%!  subject_place(-Rule, +Clause:dict, +At) is nondet.

% @set role_rule

% @rule nominative_pronoun A pronoun in the nominative is the subject, wherever it stands.
% @example "Morgen kommt er.", lang(de)
subject_place(nominative_pronoun, _, at(_, g(_, pronoun, Head, _, _), _)) :-
    is_a(Head, nominative).
% @rule first_noun_group Otherwise the first noun group that can be the subject is.
% @example "Der Hund bellt.", lang(de)
subject_place(first_noun_group, Clause, at(Before, Group, After)) :-
    Group = g(_, Form, Head, [First|_], _),
    \+ get_dict(kind, Clause, infinitive),
    \+ is_a(First, oblique),
    \+ ( Form == pronoun, is_a(Head, reflexive) ),
    \+ ( member(g(noun, pronoun, Other, _, _), After), is_a(Other, nominative) ),
    \+ ( Before == [], fronted_object(Form, Head, After) ),
    once(( member(Items, [Before, After]), memberchk(g(verb, finite, _, _, _), Items) )),
    \+ commands(Before, [Group|After]).

% "Was hat sie gekauft?", "Wie heb je gevraagd?", "Dat weet ze"
fronted_object(Form, Head, [g(verb, _, _, [Verb|_], _), g(noun, Other, Noun, [First|_], _)|_]) :-
    memberchk(Form, [wh, pronoun]),
    \+ is_any(Head, [nominative, often_subject]),
    \+ is_a(First, oblique),
    (   is_a(Head, neuter)
    ->  ( Form == wh ; Other == pronoun, is_a(Noun, often_subject) )
    ;   Form == wh,
        is_a(Noun, often_subject),
        get_dict(key, Verb, Key),
        \+ sub_atom(Key, _, 1, 0, t),
        \+ is_a(Verb, copula)
    ).

% A clause that starts with its verb and asks nothing has no subject of its own.
commands(Before, After) :-
    opens_with(Before, g(verb, finite, _, _, _)),
    \+ ( member(Items, [After, Before]),
         member(g(_, _, _, Words, _), Items),
         member(Word, Words),
         get_dict(after, Word, Marks),
         memberchk(question, Marks) ).

opens_with([Item|Items], Last) :-
    (   ( Items == [] ; Items = [g(conjunction, _, _, _, _)] )
    ->  Item = Last
    ;   opens_with(Items, Last)
    ).

%!  in_front(+At) is semidet.
%
%   Only one constituent stands before the finite verb of a main clause.

in_front(at(Before, _, After)) :-
    \+ ( member(g(Kind, Form, _, _, _), Before),
         ( Kind == verb ; memberchk(Form, [subordinating, relative, wh]) ) ),
    memberchk(g(verb, finite, _, _, _), After).

%!  in_second_place(+Earlier:list(dict), +Word:dict) is semidet.
%
%   The parsed word, after those Earlier in its clause, is the finite verb of a main clause.

in_second_place(Earlier, Word) :-
    word{group:verb, clause_kind:main, opens:[_|_]} :< Word,
    \+ ( member(Other, Earlier), ( get_dict(group, Other, verb) ; is_a(Other, final_comment) ) ),
    \+ ( Earlier = [_, _|_], member(And, Earlier), get_dict(role, And, link),
         get_dict(closes, Word, [_, _|_]) ),
    ( get_dict(form, Word, finite) ; get_dict(closes, Word, [_]) ; Earlier = [_] ).
