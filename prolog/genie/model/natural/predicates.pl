:- module(genie_natural_predicates, [predicate_rule/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/word_queries), [has/3]).
:- use_module(genie(model/natural/clause_queries),
              [clause_mate/2, opens_with/2, strong/1, verb_is/2]).
:- use_module(genie(syntax/tree), [in_clause/3]).
:- use_module(genie(syntax/word_lists), [is_a/2, is_any/2]).

/** <module> When a predicate leaves its accent to an argument

By Gussenhoven's Sentence Accent Assignment Rule (1983), a predicate and an accented argument
next to it form one domain, with the accent on the argument. An adjunct forms a domain of its
own, and so does a predicate whose arguments are all pronouns or given.

The subject is at(Before, Group, After), over the groups of the sentence, for a verb group, a
particle or another predicate. The first rule that holds gives the verdict on its head.
*/

%!  predicate_rule(?Name, +At, -Verdict) is nondet.

% @set predicate_rule Whether a verb, particle or other predicate leaves the main accent to an
%   argument. The first rule that holds wins. The subject is at(Before, Group, After).
% @reports accent
% @values sole, focus, accent, open, light, weak, none

% @rule event_sentence When something just appears or happens, the subject takes the accent of its
%   verb.
% @example "Your taxi is waiting."
% @source Schmerling 1976; Gussenhoven 1983
predicate_rule(event_sentence, At, light) :-
    At = at(Before, Group, _),
    in_clause(Group, Before, Subject),
    get_dict(role, Subject, subject),
    strong(Subject),
    happens(At, Subject),
    fits_event(Group),
    \+ is_generic(Subject),
    \+ ( clause_mate(At, Other), \+ fits_event(Other) ).
predicate_rule(Name, At, Verdict) :-
    At = at(_, Group, _),
    get_dict(group, Group, Kind),
    predicate(Kind, Name, At, Verdict).

% @rule stranded_preposition A preposition whose object stands earlier leaves the accent to the
%   verb.
% @example "What are you looking at?"
% @source Wells 2006, ch. 3
predicate(particle, stranded_preposition, At, light) :-
    is_stranded(At).
% @rule particle_after_object An object takes the accent of its verb and particle.
% @example "Turn the lights off."
% @source Gussenhoven 1983
predicate(particle, particle_after_object, At, light) :-
    accented_neighbour(At, argument, _).
% @rule particle_before_object A particle leaves the accent to the object after it.
% @example "She gave up her job."
predicate(particle, particle_before_object, at(_, Group, [Next|_]), light) :-
    in_clause(Group, [Next], _),
    get_dict(role, Next, argument),
    strong(Next).
% @rule final_particle A particle takes the accent of its verb, unless an accented word next to it
%   does.
% @example "Switch it off."
% @source Wells 2006, ch. 3
predicate(particle, final_particle, At, Verdict) :-
    (   takes_verb_accent(At, _)
    ->  Verdict = light
    ;   Verdict = open
    ).
% @rule result_after_object An object takes the accent of the adjective that gives its resulting
%   state.
% @example "Keep the door shut."
% @source Gussenhoven 1992
predicate(adjective, result_after_object, At, light) :-
    At = at(_, Group, _),
    is_a(Group, result),
    \+ verb_is(Group, copula),
    accented_neighbour(At, argument, _).
% @rule auxiliary_verb An auxiliary, modal or copula leaves the accent to what it goes with.
% @example "Where is the station?"
predicate(verb, auxiliary_verb, At, light) :-
    At = at(_, Group, _),
    is_any(Group, [auxiliary, modal, copula]),
    (   is_a(Group, copula)
    ->  true
    ;   At = at(_, _, After),
        in_clause(Group, After, Other),
        get_dict(group, Other, verb)
    ;   clause_mate(At, Other),
        has(Other, role, [argument]),
        strong(Other)
    ).
% @rule infinitive_after_noun A noun takes the accent of a bare infinitive after it.
% @example "I have a train to catch."
% @source Bresnan 1971; Wells 2006, ch. 3
predicate(verb, infinitive_after_noun, At, light) :-
    At = at([Noun|_], Group, _),
    word{clause_kind:infinitive, form:infinitive} :< Group,
    word{group:noun, form:common} :< Noun,
    strong(Noun),
    \+ is_a(Noun, takes_infinitive),
    \+ verb_is(Noun, object_control),
    \+ ( clause_mate(At, Other), ( has(Other, role, [argument, predicate]) ; says_more(Other) ) ).
% @rule short_relative_clause A noun takes the accent of a short relative clause with nothing else
%   new in it.
% @example "Here is the book you wanted."
% @source Bresnan 1971; Wells 2006, ch. 3
predicate(verb, short_relative_clause, At, light) :-
    At = at(Before, Group, _),
    has(Group, clause_kind, [relative, participle]),
    once(( member(Noun, Before), \+ in_clause(Group, [Noun], _) )),
    word{form:common, after:[]} :< Noun,
    strong(Noun),
    (   get_dict(form, Group, gerund)
    ->  ( verb_is(Noun, copula) ; verb_is(Noun, perceiving) )
    ;   once(( clause_mate(At, Subject), word{role:subject, form:pronoun} :< Subject ))
    ),
    \+ ( clause_mate(At, Other), says_more(Other) ).
% @rule questioned_object The noun that is asked for takes the accent of its verb.
% @example "Which train did you take?"
% @source Bresnan 1971; Wells 2006, ch. 3
predicate(verb, questioned_object, At, light) :-
    At = at(Before, Group, _),
    in_clause(Group, Before, Asked),
    word{form:wh, pos:'NOUN'} :< Asked,
    \+ has(Asked, role, [subject, adjunct]),
    \+ is_a(Asked, time),
    strong(Asked),
    \+ ( clause_mate(At, Other), \+ same_term(Other, Asked), says_more(Other) ).
% @rule verb_before_verb A verb leaves the accent to the verb that it leads to.
% @example "I want to go."
predicate(verb, verb_before_verb, at(_, Group, [Next|_]), light) :-
    in_clause(Group, [Next], _),
    get_dict(group, Next, verb),
    strong(Next).
predicate(verb, Name, At, light) :-
    At = at(Before, Group, _),
    once(( in_clause(Group, Before, Earlier),
           ( get_dict(group, Earlier, verb) ; \+ get_dict(clause_kind, Group, main) ) )),
    takes_verb_accent(At, Name).
% @rule verb_second A finite verb leaves the accent to a strong word or particle later in its
%   clause.
% @example "Der Mann liest ein Buch.", lang(de)
% @source Féry 1993
predicate(verb, verb_second, at(Before, Group, After), light) :-
    word{form:finite, clause_kind:main} :< Group,
    \+ ( in_clause(Group, Before, Earlier), get_dict(group, Earlier, verb) ),
    in_clause(Group, After, Later),
    (   get_dict(group, Later, particle)
    ->  \+ is_stranded(at([Group|Before], Later, []))
    ;   \+ has(Later, role, [comment, address]),
        strong(Later)
    ).
% @rule final_verb A verb can have the main accent itself when no argument takes it away.
% @example "Ik heb hem gezien.", lang(nl)
% @source Gussenhoven 1983
predicate(verb, final_verb, _, open).

% @rule verb_after_accented_object An object takes the accent of the verb after it.
% @example "Sie hat einen Roman geschrieben.", lang(de)
% @source Gussenhoven 1983
takes_verb_accent(At, verb_after_accented_object) :-
    accented_neighbour(At, argument, _).
% @rule verb_after_predicate A predicate takes the accent of the verb after it.
% @example "Sie hat die Tür blau gestrichen.", lang(de)
takes_verb_accent(At, verb_after_predicate) :-
    accented_neighbour(At, predicate, _).
% @rule verb_after_place A place takes the accent of the verb after it, unless that is an activity:
%   "im PARK gesehen", but "im Zelt geRAUCHT".
% @example "Ich habe ihn im Park gesehen.", lang(de)
% @source Krifka 1984
takes_verb_accent(At, verb_after_place) :-
    accented_neighbour(At, adjunct, Place),
    word{group:prepositional, pos:Pos} :< Place,
    memberchk(Pos, ['NOUN', 'PROPN']),
    opens_with(Place, place),
    \+ is_any(Place, [time, weekday, month, manner]),
    \+ verb_is(Place, activity).
% @rule verb_after_passive_subject An indefinite or passive subject takes the accent of the verb
%   after it.
% @example "Dort wird ein Haus gebaut.", lang(de)
% @source Féry 1993
takes_verb_accent(At, verb_after_passive_subject) :-
    accented_neighbour(At, subject, Subject),
    At = at(Before, Group, _),
    (   is_a(Subject, person)
    ->  opens_with(Subject, indefinite)
    ;   get_dict(form, Subject, common)
    ),
    Before = [_, Earlier|_],
    in_clause(Group, [Earlier], _),
    (   opens_with(Subject, indefinite)
    ;   clause_mate(At, Verb),
        is_a(Verb, passive_auxiliary)
    ).

% The nearest group before that is no pronoun has this role, with its attributes and conjuncts.
accented_neighbour(at(Before, Group, _), Role, Neighbour) :-
    neighbour(Before, Group, false, Role, Neighbour).

neighbour([Nearest|Before], Group, Strong0, Role, Neighbour) :-
    in_clause(Group, [Nearest], _),
    word{role:Own, form:Form, group:Kind} :< Nearest,
    Kind \== verb,
    (   strong(Nearest),
        Form \== pronoun
    ->  Strong = true
    ;   Strong = Strong0
    ),
    (   (   Own == attribute
        ;   Kind == particle
        ;   Form == pronoun,
            Strong == false
        ;   Own == argument,
            Kind == adverb,
            Strong == false
        )
    ->  neighbour(Before, Group, Strong, Role, Neighbour)
    ;   Own == Role,
        Strong == true,
        Neighbour = Nearest
    ).

% A preposition whose object stands earlier, or is understood.
is_stranded(At) :-
    At = at(_, Group, _),
    (   \+ is_a(Group, particle)
    ->  true
    ;   is_a(Group, strands),
        (   clause_mate(At, Fronted),
            (   is_a(Fronted, leaves_preposition)
            ;   has(Fronted, form, [wh, relative]),
                has(Fronted, group, [noun]),
                \+ has(Fronted, role, [subject]),
                get_dict(key, Group, Key),
                ( verb_is(Group, governs(Key)) ; verb_is(Group, copula) ; is_a(Group, place) )
            )
        ;   has(Group, clause_kind, [relative, infinitive]),
            get_dict(key, Group, Key),
            verb_is(Group, governs(Key))
        )
    ->  true
    ).

says_more(Group) :-
    \+ has(Group, group, [verb, particle]),
    strong(Group).

% Something appears, vanishes, sounds or goes wrong.
happens(At, Subject) :-
    At = at(_, Group, _),
    (   verb_is(Group, copula)
    ->  once(( ( State = Group ; clause_mate(At, State) ), is_a(State, mishap) )),
        \+ is_a(Subject, person)
    ;   verb_is(Group, event)
    ->  true
    ;   verb_is(Group, noise)
    ->  \+ ( is_a(Subject, person), \+ is_a(Subject, infant) ),
        get_dict(form, Subject, common)
    ;   % What befalls one's things is news as a whole.
        opens_with(Subject, possessive),
        \+ is_any(Subject, [person, animal]),
        \+ verb_is(Group, stative)
    ).

% "Penguins SWIM" and "Most of the guests had LEFT" say something about their subject.
is_generic(Subject) :-
    get_dict(words, Subject, [First|_]),
    (   is_any(First, [quantifier, strong_pronoun])
    ;   get_dict(class, First, content),
        \+ get_dict(pos, First, 'NUM'),
        \+ get_dict(clitic, First, _-'POS'),
        \+ ( get_dict(pos, Subject, 'PROPN'), verb_is(Subject, arrival) )
    ),
    !.

fits_event(Group) :-
    word{role:Role, group:Kind} :< Group,
    (   memberchk(Role, [subject, link, particle, comment, address])
    ->  true
    ;   Role == predicate
    ->  ( Kind == verb ; is_a(Group, mishap) )
    ;   Role == adjunct
    ->  \+ strong(Group),
        \+ is_a(Group, presupposes)
    ;   Role == argument
    ->  is_a(Group, reflexive)
    ).
