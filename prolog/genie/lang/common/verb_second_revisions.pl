:- module(genie_verb_second_revisions, [shared_revision/7, verb_place/2, final_verb_ahead/1]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module(genie(syntax/revision), [at_edge/1, could_be/3, finite_ahead/1, nominal/1]).
:- use_module(genie(syntax/word_lists), [is_a/2, is_any/2]).

/** <module> Tags that the word order of German and Dutch rules out */

%!  shared_revision(+Old, ?Name, +Grammar, +Word:dict, +Before, +After, -Category) is nondet.

% @set revision

% @rule verb_before_subject The word before an inverted subject pronoun is the finite verb.
% @example "Waar kijk je naar?", lang(nl)
shared_revision(Old, verb_before_subject, Grammar, Word, Before, After, verb(finite)) :-
    memberchk(Old, [noun, name, adjective, adverb, verb(bare), verb(participle)]),
    After = [t(pronoun, Subject, _)|Later],
    is_any(Subject, [nominative, often_subject]),
    this_part(Before, Earlier),
    (   Earlier = [t(verb(finite), _, _)|Clause]
    ->  last(Clause, t(subordinator, _, _))
    ;   \+ ( member(t(Category, _, _), Earlier),
             memberchk(Category, [verb(finite), subordinator, relative]) )
    ),
    \+ Earlier = [t(determiner, _, _)|_],
    \+ Earlier = [t(preposition, _, _)|_],
    this_part(Later, Rest),
    \+ memberchk(t(verb(finite), _, _), Rest),
    could_be(Grammar, Word, verb(finite)).
% @rule owner_without_noun A possessive at the start that no noun follows is a verb.
% @example "Zijn er nog vragen?", lang(nl)
shared_revision(possessive, owner_without_noun, Grammar, Word, [], [t(Next, _, _)|_],
                verb(finite)) :-
    memberchk(Next, [pronoun, determiner, possessive, adverb]),
    Grammar:lexicon_allows(Word, verb(finite)).
% @rule verb_after_subject A subject pronoun at the start has its finite verb next.
% @example "Ich meine dich.", lang(de)
shared_revision(Old, verb_after_subject, Grammar, Word, [t(pronoun, Subject, _)|Before], _,
                verb(finite)) :-
    Old \= verb(finite),
    memberchk(Old, [noun, name, adjective, adverb, possessive, verb(_)]),
    is_a(Subject, nominative),
    ( at_edge(Before) ; Before = [t(conjunction, _, _)|Earlier], at_edge(Earlier) ),
    Grammar:lexicon_allows(Word, verb(finite)).
% @rule opening_command A possible verb at the start of a clause that has no other is a command.
% @example "Sta op!", lang(nl)
shared_revision(Old, opening_command, Grammar, Word, [], After, verb(finite)) :-
    memberchk(Old, [noun, name, adjective]),
    this_part(After, [t(Next, Second, _)|Rest]),
    (   memberchk(Next, [particle, pronoun, determiner, possessive, negation])
    ;   is_any(Second, [particle, modal_particle, place_adverb]),
        \+ nominal(Rest),
        \+ Rest = [t(determiner, _, _)|_]
    ),
    \+ memberchk(t(verb(_), _, _), Rest),
    Grammar:lexicon_allows(Word, verb(finite)).
% @rule participle_closes_bracket An adjective at the end, after an auxiliary, is its participle.
% @example "Sie hat in Wien gewohnt.", lang(de)
shared_revision(adjective, participle_closes_bracket, Grammar, Word, Before, After,
                verb(participle)) :-
    at_edge(After),
    open_bracket(Before, Auxiliary),
    ( \+ is_any(Auxiliary, [copula, modal]) ; is_a(Auxiliary, passive_auxiliary) ),
    Grammar:lexicon_allows(Word, verb(participle)).
% @rule particle_closes_bracket A possible particle at the end, after a verb, is one.
% @example "Geef het boek terug.", lang(nl)
% @routine
shared_revision(Old, particle_closes_bracket, _, Word, Before, After, particle) :-
    is_a(Word, particle),
    memberchk(Old, [adverb, adjective, verb(_)]),
    at_edge(After),
    memberchk(t(verb(_), _, _), Before).
% @rule verb_closes_bracket A verb at the end, after an auxiliary or a modal, is not finite.
% @example "Kannst du mir helfen?", lang(de)
shared_revision(verb(finite), verb_closes_bracket, Grammar, Word, Before, After, verb(Form)) :-
    ( at_edge(After) ; After = [t(Next, _, _)|_], memberchk(Next, [conjunction, subordinator]) ),
    open_bracket(Before, Auxiliary),
    (   is_a(Auxiliary, modal)
    ->  Forms = [bare]
    ;   Forms = [participle, bare]
    ),
    member(Form, Forms),
    Grammar:lexicon_allows(Word, verb(Form)).
% @rule subordinate_clause_needs_verb The last verb of a subordinate clause is finite.
% @example "Ich sehe die Hunde, die bellen.", lang(de)
shared_revision(verb(Form), subordinate_clause_needs_verb, Grammar, Word, Before, After,
                verb(finite)) :-
    memberchk(Form, [bare, participle]),
    \+ ( After = [t(Next, Verb, _)|Later], ( Next == to ; Next = verb(_) ),
         \+ ( Next == verb(finite), \+ is_any(Verb, [auxiliary, modal]), \+ at_edge(Later) ) ),
    \+ Before = [t(to, _, _)|_],
    unfinished_clause(Before),
    this_part(After, Rest),
    \+ ( Rest = [t(conjunction, _, _)|_], memberchk(t(verb(finite), _, _), Rest) ),
    Grammar:lexicon_allows(Word, verb(finite)).
% @rule noun_after_determiner A verb form after an article or a possessive is a noun.
% @example "Het eten is klaar.", lang(nl)
shared_revision(Old, noun_after_determiner, _, _, [t(Previous, Article, _)|_], After, noun) :-
    memberchk(Old, [verb(bare), verb(finite), verb(participle)]),
    ( Previous == possessive ; Previous == determiner, is_a(Article, article) ),
    \+ is_a(Article, demonstrative),
    \+ nominal(After),
    ( Old == verb(bare) ; finite_ahead(After) ).
% @rule participle_before_noun A participle between a determiner and its noun is an adjective.
% @example "De gebakken vis.", lang(nl)
shared_revision(verb(_), participle_before_noun, Grammar, Word, [t(Previous, _, _)|_],
                [t(noun, _, _)|_], adjective) :-
    memberchk(Previous, [determiner, possessive, preposition, adjective, number]),
    Grammar:lexicon_allows(Word, adjective).
% @rule conjunction_before_main_clause "Aber", "maar" and their like are conjunctions before a main
%   clause.
% @example "Ich kam aber das Haus war leer.", lang(de)
shared_revision(adverb, conjunction_before_main_clause, _, Word, Before, After, conjunction) :-
    is_a(Word, also_conjunction),
    memberchk(t(verb(finite), _, _), Before),
    (   After = [t(subordinator, _, _)|_]
    ;   After = [t(Next, _, _)|_],
        Next \= verb(_),
        finite_ahead(After),
        \+ final_verb_ahead(After),
        this_part(After, Rest),
        once(append(Front, [t(verb(finite), _, _)|_], Rest)),
        Front \= [_, _, _, _, _|_],
        \+ ( member(t(Category, _, _), Front),
             ( Category == conjunction ; opens_clause(Category) ) )
    ).
% @rule adjective_before_noun An adverb right before a noun is an adjective, if it can be one.
% @example "Ich hasse lange Filme.", lang(de)
shared_revision(adverb, adjective_before_noun, Grammar, Word, _, [t(noun, _, _)|_], adjective) :-
    Grammar:lexicon_allows(Word, adjective).
% @rule preposition_without_object A preposition that no object follows is a particle.
% @example "Wanneer komt de trein aan?", lang(nl)
% @routine
shared_revision(preposition, preposition_without_object, _, Word, Before, After, particle) :-
    is_a(Word, particle),
    (   at_edge(After)
    ;   After = [t(Next, _, _)|_],
        memberchk(Next, [subordinator, verb(finite)])
    ;   After = [t(pronoun, Subject, _)|_],
        is_a(Subject, nominative)
    ),
    Before = [t(_, _, _)|_].

% The tokens up to the nearest mark.
this_part(Tokens, Part) :-
    once(( append(Part, Rest, Tokens), at_edge(Rest) )).

% The clause has a finite auxiliary, and no other verb yet.
open_bracket([t(Category, Word, _)|Before], Auxiliary) :-
    (   Category == verb(finite)
    ->  is_any(Word, [auxiliary, modal]),
        \+ unfinished_clause(Before),
        Auxiliary = Word
    ;   \+ opens_clause(Category),
        Category \= verb(_),
        open_bracket(Before, Auxiliary)
    ).

% A subordinate clause has begun, and has no finite verb yet.
unfinished_clause([t(Category, Word, _)|Before]) :-
    (   opens_clause(Category)
    ->  \+ is_any(Word, [infinitive_opener, also_without_verb]),
        ( Before = [_|_] ; Category == subordinator )
    ;   Category \== verb(finite),
        unfinished_clause(Before)
    ).

opens_clause(Category) :-
    memberchk(Category, [subordinator, relative, wh_pronoun, wh_adverb, wh_determiner]).

%!  final_verb_ahead(+After:list) is semidet.
%
%   The next finite verb stands where a clause ends.

final_verb_ahead([t(Category, _, _)|After]) :-
    (   Category == verb(finite)
    ->  (   at_edge(After)
        ->  true
        ;   After = [t(Next, _, _)|_],
            memberchk(Next, [verb(_), conjunction, subordinator, to])
        )
    ;   \+ opens_clause(Category),
        final_verb_ahead(After)
    ).

%!  verb_place(+At, -Category) is semidet.
%
%   The word stands where a clause could have its verb.

verb_place(at(Before, _, After), verb(finite)) :-
    \+ After = [t(verb(finite), _, _)|_],
    (   Before = [t(Category, _, _)|_]
    ->  memberchk(Category, [noun, name, pronoun, adverb, wh_adverb, wh_pronoun])
    ;   After = [t(Next, _, _)|_],
        memberchk(Next, [determiner, possessive, pronoun, adverb, negation])
    ).
