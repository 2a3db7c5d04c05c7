:- module(genie_roles, [with_roles/3]).
:- use_module(library(apply), [include/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2, subtract/3]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [followed_by/2]).
:- use_module(genie(syntax/word_lists), [is_a/2, is_any/2, listed_classes/3]).

/** <module> The role of each group in its clause

The subject of role_rule is Clause-at(Before, Group, After), over the items of one clause,
where Before has its roles. Clause is clause{grammar, kind, verb}, and `verb` holds the classes
of the main verb with its particle. A role is subject, predicate, argument, adjunct, particle,
attribute, apposition, address, comment or link.
*/

%!  with_roles(+Grammar:atom, +Clause, -Verb:list) is det.
%
%   Binds the Role of each of the clause's own groups to Role-Rule.

with_roles(Grammar, c(Kind, _, Items), Verb) :-
    verb_classes(Grammar, Items, Verb),
    assigned(Items, [], clause{grammar:Grammar, kind:Kind, verb:Verb}).

assigned([], _, _).

% @set role_rule The role of a group in its clause. The first rule that holds wins. The subject is
%   Clause-at(Before, Group, After).
% @reports role
% @values subject, predicate, argument, adjunct, particle, attribute, apposition, address, comment,
%   link
% @routine

% @label no_rule With the other rules switched off, a group is an adjunct.
% @example "She ran quickly.", without([adverbial])
assigned([Item|After], Before, Clause) :-
    (   Item = g(_, _, _, _, Role-Rule)
    ->  (   first_rule(role_rule, Clause-at(Before, Item, After), Rule, Role)
        ->  true
        ;   Role-Rule = adjunct-no_rule
        )
    ;   true
    ),
    assigned(After, [Item|Before], Clause).

% A verb with a particle is another verb: "break down", "geht ... kaputt".
verb_classes(Grammar, Items, Classes) :-
    include(is_verb, Items, Verbs),
    reverse(Verbs, LastFirst),
    (   (   member(g(_, _, Verb, _, _), LastFirst),
            \+ is_any(Verb, [auxiliary, modal])
        ;   LastFirst = [g(_, _, Verb, _, _)|_]
        )
    ->  get_dict(classes, Verb, Own),
        (   member(g(Kind, _, Particle, [_], _), Items),
            ( Kind == particle ; is_any(Particle, [particle, result]) ),
            get_dict(lemma, Verb, Lemma),
            get_dict(key, Particle, Key),
            Grammar:particle_verb(Lemma, Key, Whole),
            Grammar:language(Lang),
            listed_classes(Lang, Whole, [First|More])
        ->  Classes = [First|More]
        ;   memberchk(g(particle, _, _, _, _), Items),
            \+ memberchk(placing, Own)
        ->  subtract(Own, [event, noise, arrival], Classes)
        ;   Classes = Own
        )
    ;   Classes = [none]
    ).

is_verb(g(verb, _, _, _, _)).

role_rule(Name, Clause-At, Role) :-
    At = at(_, g(Kind, _, _, _, _), _),
    role(Kind, Name, Clause, At, Role).

% @rule conjunction A conjunction is a link.
% @example "Anna ran and Tom stayed."
role(conjunction, conjunction, _, _, link).
% @rule interjection An interjection is a comment.
% @example "Oh, it rains."
role(interjection, interjection, _, _, comment).
% @rule verb_particle A particle belongs to its verb.
% @example "Turn the lights off."
role(particle, verb_particle, _, _, particle).
% @rule form_of_address A name or title that a comma sets off is a form of address.
% @example "Dinner is ready, Peter."
role(Kind, form_of_address, Clause, at(Before, Group, After), address) :-
    memberchk(Kind, [noun, adjective]),
    get_dict(kind, Clause, main),
    set_off(Before, After),
    addresses(Group, Before, After).
% @rule set_off_comment A word such as "though" after a comma is a comment.
% @example "It was late, though."
role(_, set_off_comment, _, at([mark(comma)|_], g(_, _, Head, [First|_], _), After), comment) :-
    is_a(Head, comment),
    is_a(First, comment),
    ends(After).
% @rule verb_group A verb group is the predicate.
% @example "Dogs bark."
role(verb, verb_group, _, _, predicate).
% @rule conjunct A conjunct has the role of the one before it.
% @example "We need cups and plates."
role(Kind, conjunct, _, at([Link|Before], g(_, _, _, _, _), After), Role) :-
    (   Link = g(conjunction, coordinating, _, _, _)
    ->  true
    ;   Link == mark(comma),
        list_continues(After, Kind)
    ),
    past_comma(Before, [g(Other, _, _, _, Role-_)|_]),
    ( Other == Kind ; Other-Kind == prepositional-noun ),
    Role \== address.
% @rule apposition A noun group after another and a comma is its apposition.
% @example "Anna, my neighbour, sings."
role(noun, apposition, Clause, at([mark(comma), Host|Before], Group, After), apposition) :-
    Host = g(Kind, _, _, _, HostRole-_),
    memberchk(Kind, [noun, prepositional]),
    Group = g(_, Form, _, _, _),
    memberchk(Form, [common, name, number]),
    \+ ( HostRole == adjunct, get_dict(grammar, Clause, Grammar),
         Grammar:subject_place(_, Clause, at([mark(comma), Host|Before], Group, After)) ).
% @rule attribute_of_noun A genitive or an "of" group belongs to the noun before it, as does any
%   prepositional group before the verb.
% @example "This is the end of the road."
role(Kind, attribute_of_noun, Clause, At, attribute) :-
    At = at([g(Host, HostForm, _, _, _)|_], g(_, Form, _, [First|More], _), _),
    memberchk(Host, [noun, prepositional]),
    memberchk(Kind, [noun, prepositional]),
    (   HostForm == opening
    ->  true
    ;   \+ memberchk(HostForm, [wh, relative]),
        \+ memberchk(Form, [wh, relative]),
        (   Kind == noun
        ->  More = [_|_],
            HostForm \== pronoun,
            is_a(First, genitive)
        ;   is_a(First, of)
        ->  ( HostForm \== pronoun ; get_dict(grammar, Clause, Grammar), Grammar:in_front(At) )
        ;   get_dict(grammar, Clause, Grammar),
            Grammar:in_front(At)
        )
    ).
% @rule noun_after_long_attribute An adjective and noun after a long attribute close the group that
%   the article opened.
% @example "Die von uns geplante Reise war schön.", lang(de)
role(noun, noun_after_long_attribute, _, at([Host|Before], g(_, _, _, [First|_], _), _),
     attribute) :-
    get_dict(pos, First, 'ADJ'),
    Host = g(_, _, _, _, attribute-_),
    memberchk(g(_, opening, _, _, _), Before).
% @rule time_adverbial A noun group of time is an adjunct.
% @example "She came last week."
role(noun, time_adverbial, Clause, At, adjunct) :-
    At = at(Before, g(_, _, Head, [First|More], _), After),
    is_a(Head, time),
    (   once(( member(Word, [First|More]), is_a(Word, time_modifier) ))
    ;   More == [],
        is_a(Head, weekday)
    ;   get_dict(pos, First, 'NUM'),
        \+ verb_is(Clause, takes_time)
    ),
    \+ ( Before == [], After = [g(verb, finite, _, _, _)|Later],
         \+ memberchk(g(noun, _, _, _, _), Later) ).
role(noun, Name, Clause, At, subject) :-
    \+ ( At = at(Before, _, _), memberchk(g(_, _, _, _, subject-_), Before) ),
    get_dict(grammar, Clause, Grammar),
    Grammar:subject_place(Name, Clause, At).
% @rule after_copula A noun or adjective after a copula is the predicate.
% @example "The house is old."
role(Kind, after_copula, Clause, at(Before, _, _), predicate) :-
    memberchk(Kind, [noun, adjective]),
    verb_is(Clause, copula),
    \+ ( Kind == noun, memberchk(g(_, _, _, _, predicate-after_copula), Before) ).
% @rule object A noun group with no other role is an object.
% @example "Anna found a lemon."
role(noun, object, _, _, argument).
% @rule secondary_predicate An adjective that says how the object ends up is a predicate, unlike one
%   that is an adverb.
% @example "She painted it red."
role(adjective, secondary_predicate, Clause, at(_, g(_, _, Head, _, _), _), predicate) :-
    (   verb_is(Clause, takes_adjective)
    ;   is_a(Head, result)
    ;   get_dict(grammar, Clause, Grammar),
        \+ Grammar:adjectives_are_adverbs
    ).
% @rule circumstance A prepositional group of time, manner or cause is an adjunct.
% @example "She sang during the storm."
role(prepositional, circumstance, Clause, at(_, g(_, _, Head, [First|_], _), _), adjunct) :-
    (   is_a(First, circumstance)
    ;   is_any(Head, [time, weekday, month, manner])
    ;   is_a(First, temporal),
        is_a(Head, occasion)
    ;   get_dict(kind, Head, number)
    ),
    \+ governed(Clause, First),
    \+ verb_is(Clause, copula).
% @rule place_of_being A place after a copula is the predicate.
% @example "The cat is in the garden."
role(Kind, place_of_being, Clause, at(Before, g(_, _, Head, _, _), After), predicate) :-
    (   Kind == prepositional
    ;   Kind == adverb,
        is_any(Head, [place_adverb, light_time])
    ),
    verb_is(Clause, copula),
    \+ memberchk(g(_, _, _, _, predicate-after_copula), Before),
    \+ memberchk(g(_, _, _, _, predicate-place_of_being), Before),
    \+ ( member(g(Later, _, Other, _, _), After),
         (   memberchk(Later, [adjective, noun]), \+ is_a(Other, time)
         ;   Later == prepositional, Kind == adverb, \+ is_a(Other, time)
         ) ).
% @rule prepositional_object A group whose preposition the verb governs is an object.
% @example "She waited for the bus."
role(prepositional, prepositional_object, Clause, at(_, g(_, _, _, [First|_], _), _), argument) :-
    governed(Clause, First).
% @rule direction A direction is an argument of its verb.
% @example "She ran into the garden."
role(prepositional, direction, _, at(_, g(_, _, _, [First|_], _), _), argument) :-
    is_a(First, direction).
% @rule place_of_verb A place is an argument of a verb of placing.
% @example "She put it on the table."
role(Kind, place_of_verb, Clause, at(_, g(_, _, Head, [First|_], _), _), argument) :-
    (   Kind == prepositional
    ->  is_a(First, place)
    ;   is_a(Head, place_adverb)
    ),
    verb_is(Clause, placing).
% @rule adverbial A group with no other role is an adjunct.
% @example "She ran quickly."
role(_, adverbial, _, _, adjunct).

verb_is(Clause, Class) :-
    get_dict(verb, Clause, Classes),
    memberchk(Class, Classes).

governed(Clause, Preposition) :-
    get_dict(key, Preposition, Key),
    verb_is(Clause, governs(Key)).

set_off(Before, After) :-
    (   Before = [mark(comma)|_]
    ->  ends(After)
    ;   Before == [],
        After = [mark(comma)|Later],
        % "Anna, my neighbour, sings" and "Anna, Tom and I" address nobody.
        \+ ( Later = [g(noun, Form, _, _, _)|_], memberchk(Form, [common, name, number]),
             \+ Later = [_, g(verb, finite, _, _, _)|_] ),
        \+ Later = [c(relative, _, _)|_],
        \+ Later = [c(participle, _, _)|_]
    ).

ends([]).
ends([mark(_)|_]).

addresses(g(_, Form, Head, Words, _), Before, After) :-
    Words = [First|_],
    \+ is_a(First, article),
    (   is_a(Head, address)
    ->  ( Words = [_] ; is_any(First, [address, title, own]) )
    ;   Form == name
    ->  Words \= [_, _, _, _|_],
        \+ ( get_dict(kind, Head, Kind), Kind \== word ),
        \+ ( Before = [_, Host|_], could_be_named(Host, Head) )
    ;   is_a(First, title)
    ),
    \+ ( Before = [_|_], After = [mark(comma)|_], list_continues(After, noun) ),
    \+ ( Before = [_, g(Kind, _, _, _, Role-_), mark(comma)|_],
         Kind == noun, Role \== address ),
    !.

% "my sister, Anna" and "Paris, Texas", unless the sentence asks.
could_be_named(g(Kind, Form, Host, _, _), Name) :-
    memberchk(Kind, [noun, prepositional]),
    ( Form == name ; is_any(Host, [person, named]) ),
    \+ followed_by(Name, question).

past_comma([mark(comma)|Before], Rest) => Rest = Before.
past_comma(Before, Rest) => Rest = Before.

list_continues(After, Kind) :-
    once(( append(Attributes, Rest, After),
           \+ Rest = [g(prepositional, _, _, _, _)|_] )),
    Attributes \= [_, _, _|_],
    (   Rest = [mark(comma), g(Kind, _, _, _, _)|_]
    ->  Rest = [_, _|Later],
        list_continues(Later, Kind)
    ;   past_comma(Rest, [g(conjunction, coordinating, _, _, _), g(Kind, _, _, _, _)|_])
    ).
