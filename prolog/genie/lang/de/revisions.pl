:- module(genie_de_revisions, [revision/3, lexicon_allows/2]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(lang/common/verb_second_revisions), [final_verb_ahead/1, shared_revision/7]).
:- use_module(genie(lang/de/classes), [is_capitalised/1]).
:- use_module(genie(lang/de/tagging), [adjective_stem/2]).
:- use_module(genie(lang/de/verbs), [verb_reading/3]).
:- use_module(genie(syntax/revision), [at_edge/1, finite_ahead/1, nominal/1]).
:- use_module(genie(syntax/word_lists), [is_a/2]).

/** <module> German tags that their sentence rules out */

%!  lexicon_allows(+Word:dict, +Category) is semidet.

lexicon_allows(Word, verb(Form)) :-
    get_dict(key, Word, Key),
    once(verb_reading(Key, Form, _)).
lexicon_allows(Word, adjective) :-
    get_dict(key, Word, Key),
    adjective_stem(Key, Stem),
    Stem \== Key.

%!  revision(?Name, +At, -Category) is nondet.

revision(Name, at(Before, t(Old, Word, Words), After), Category) :-
    (   revision(Old, Name, Word, Words, Before, After, Category)
    ;   shared_revision(Old, Name, genie_de_grammar, Word, Before, After, Category),
        \+ ( Category = verb(_), Before = [t(_, _, _)|_], is_capitalised(Word) ),
        \+ ( Category == noun, \+ is_capitalised(Word) )
    ).

% @set revision

% @rule capital_marks_noun Inside a sentence, a capital marks a noun.
% @example "Er mag das Wenn und Aber nicht."
revision(Old, capital_marks_noun, Word, [Word], [t(_, _, _)|_], After, noun) :-
    memberchk(Old, [verb(_), adverb, adjective]),
    is_capitalised(Word),
    \+ get_dict(before, Word, [_|_]),
    \+ ( Old == adjective, nominal(After) ).
% @rule noun_needs_capital A word without a capital is no noun.
% @example "Zeig mal."
revision(noun, noun_needs_capital, Word, [Word], _, After, Category) :-
    get_dict(kind, Word, word),
    \+ is_capitalised(Word),
    (   nominal(After),
        lexicon_allows(Word, adjective)
    ->  Category = adjective
    ;   is_a(Word, modal_particle)
    ->  Category = adverb
    ;   member(Category, [verb(finite), verb(participle)]),
        lexicon_allows(Word, Category)
    ).
% @rule article_without_noun "Der", "die" or "das" without a noun is a pronoun.
% @example "Das schaffen wir."
revision(determiner, article_without_noun, Word, _, Before, After, Category) :-
    is_a(Word, demonstrative),
    (   at_edge(After)
    ;   After = [t(Next, _, _)|_],
        memberchk(Next, [verb(finite), verb(bare), pronoun, negation, determiner])
    ),
    (   follows_noun(Before),
        final_verb_ahead(After)
    ->  Category = relative
    ;   Category = pronoun
    ).
% @rule relative_without_comma "Der", "die" or "das" after a noun is a relative pronoun if a final
%   verb follows.
% @example "Der Mann der dort steht lacht."
% "der Mann der dort steht": the clause around it has another finite verb.
revision(Old, relative_without_comma, Word, _, Before, After, relative) :-
    memberchk(Old, [determiner, pronoun]),
    is_a(Word, demonstrative),
    follows_noun(Before),
    (   Before = [mark(comma)|_]
    ;   Before = [t(preposition, _, _), mark(comma)|_]
    ;   \+ nominal(After)
    ),
    After = [t(Next, _, _)|_],
    Next \== verb(finite),
    final_verb_ahead(After),
    \+ ( nominal(After), after_noun_group(After, [t(verb(finite), _, _)|Later]),
         \+ at_edge(Later) ),
    \+ in_subordinate_clause(Before).
% @rule demonstrative_before_verb A pronoun right before a verb that does not end its clause is no
%   relative: "die Frau, die Bücher liest", but "Er kam, das war gut".
% @example "Ich sehe die Lampe, die leuchtet und die heiß ist."
revision(relative, demonstrative_before_verb, _, _, _, [t(verb(finite), _, _)|Later], pronoun) :-
    \+ at_edge(Later),
    \+ Later = [t(verb(_), _, _)|_].
% @rule conjunction_before_clause "Bis", "während" and their like are subordinators before a clause.
% @example "Ich warte bis du kommst."
revision(Old, conjunction_before_clause, Word, _, Before, After, subordinator) :-
    memberchk(Old, [preposition, adverb, conjunction]),
    is_a(Word, also_without_verb),
    After = [t(Next, Subject, _)|_],
    (   Next == pronoun,
        is_a(Subject, nominative),
        finite_ahead(After)
    ;   at_edge(Before),
        Next \= verb(_),
        final_verb_ahead(After)
    ).

follows_noun([t(Category, _, _)|Before]), Category == preposition => follows_noun(Before).
follows_noun([mark(comma)|_]) => true.
follows_noun([t(Category, _, _)|_]) => memberchk(Category, [noun, name, verb(participle)]).
follows_noun(_) => fail.

after_noun_group(Tokens, Rest), nominal(Tokens) =>
    Tokens = [_|More],
    after_noun_group(More, Rest).
after_noun_group(Tokens, Rest) =>
    Rest = Tokens.

in_subordinate_clause([t(Category, _, _)|Before]) :-
    (   memberchk(Category, [subordinator, relative])
    ->  true
    ;   Category \== verb(finite),
        in_subordinate_clause(Before)
    ).
