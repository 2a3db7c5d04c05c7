:- module(genie_nl_revisions, [revision/3, lexicon_allows/2]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/utterance), [followed_by/2]).
:- use_module(genie(lang/common/verb_second_revisions), [final_verb_ahead/1, shared_revision/7]).
:- use_module(genie(lang/nl/lemmas), [adjective_reading/3, is_lemma/2, noun_reading/3]).
:- use_module(genie(lang/nl/verbs), [verb_reading/3]).
:- use_module(genie(syntax/revision), [at_edge/1, could_be/3, finite_ahead/1, nominal/1]).
:- use_module(genie(syntax/word_lists), [is_a/2, is_any/2]).
:- use_module(genie_data(fitted/nl/tagger), []).

/** <module> Dutch tags that their sentence rules out */

%!  lexicon_allows(+Word:dict, +Category) is semidet.

lexicon_allows(Word, verb(Form)) :-
    get_dict(key, Word, Key),
    once(verb_reading(Key, Form, _)).
lexicon_allows(Word, noun) :-
    get_dict(key, Word, Key),
    once(noun_reading(Key, _, _)).
lexicon_allows(Word, adjective) :-
    get_dict(key, Word, Key),
    (   adjective_reading(Key, _, _)
    ;   atom_concat(Participle, e, Key),
        verb_reading(Participle, participle, _)
    ),
    !.

%!  revision(?Name, +At, -Category) is nondet.

revision(Name, at(Before, t(Old, Word, _), After), Category) :-
    (   revision(Old, Name, Word, Before, After, Category)
    ;   shared_revision(Old, Name, genie_nl_grammar, Word, Before, After, Category)
    ).

% @set revision

% @rule capital_makes_name Inside a sentence, a capital makes a name of a verb or adverb.
% @example "Ik wil naar Leiden."
revision(Old, capital_makes_name, Word, [t(_, _, _)|_], _, name) :-
    memberchk(Old, [verb(_), adverb]),
    word{kind:word, before:[], key:Key, spoken:Spoken} :< Word,
    Key \== Spoken,
    \+ upcase_atom(Key, Spoken).
% @rule infinitive_marker "Te" before a verb marks an infinitive, though the treebank calls it a
%   preposition.
% @example "Hij probeert te slapen."
% @routine
revision(Old, infinitive_marker, Word, _, [t(Next, Verb, _)|_], to) :-
    is_a(Word, infinitive_marker),
    Old \== to,
    (   Next = verb(_)
    ;   Next == noun,
        lexicon_allows(Verb, verb(bare))
    ).
% @rule verb_after_te After "te" comes an infinitive.
% @example "Hij begint te vissen in de tuin."
revision(Old, verb_after_te, _, [t(to, _, _)|_], _, verb(bare)) :-
    Old \== verb(bare).
% @rule whether_before_final_verb "Of" before a clause with its verb last means "whether".
% @example "Weet je of ze thuis is?"
% "Weet je of ze thuis is?", but "Hij komt of hij belt."
revision(conjunction, whether_before_final_verb, Word, Before, After, subordinator) :-
    is_a(Word, complementizer),
    memberchk(t(verb(finite), _, _), Before),
    \+ ( member(t(Category, _, _), Before), memberchk(Category, [subordinator, relative]) ),
    After = [t(First, _, _), t(Second, Verb, _)|_],
    memberchk(First, [pronoun, determiner, possessive, name, adverb]),
    ( Second \= verb(_) ; followed_by(Verb, question), First == pronoun ),
    final_verb_ahead(After).
% @rule subordinator_needs_clause "Dat" or "die" without a clause after it points.
% @example "Maar dat avontuur."
revision(Old, subordinator_needs_clause, Word, Before, After, Category) :-
    memberchk(Old, [subordinator, relative]),
    is_a(Word, demonstrative),
    (   After = [t(verb(finite), _, _)|Later]
    ->  \+ ( Before = [t(_, _, _)|_] ; Before = [mark(comma)|_], Old == relative,
                                       \+ Later = [t(pronoun, _, _)|_] ),
        Category = pronoun
    ;   \+ finite_ahead(After),
        \+ ( has_verb(After), \+ after_auxiliary(Before) ),
        (   nominal(After)
        ->  Category = determiner
        ;   Category = pronoun
        )
    ).
% @rule relative_after_noun "Dat" or "die" after a noun is a relative pronoun if a final verb
%   follows.
% @example "Het kind dat speelt lacht."
revision(Old, relative_after_noun, Word, [t(Host, _, _)|_], After, relative) :-
    memberchk(Old, [pronoun, determiner]),
    is_a(Word, relative_pronoun),
    memberchk(Host, [noun, name]),
    \+ nominal(After),
    final_verb_ahead(After).
% @rule article_before_noun "Het" before a noun is the article.
% @example "Hij doet het licht uit."
revision(pronoun, article_before_noun, Word, Before, [t(Next, Noun, _)|Later], determiner) :-
    is_a(Word, article),
    (   Next == noun
    ;   Next == adjective,
        is_a(Noun, also_noun),
        \+ at_edge(Later)
    ;   Next = verb(_),
        Before == [],
        Later = [t(verb(finite), _, _)|_],
        lexicon_allows(Noun, noun)
    ).
% @rule noun_after_determiner An adjective after a determiner is a noun, if none follows.
% @example "Ze heeft na het eten gerust."
revision(adjective, noun_after_determiner, Word, [t(determiner, _, _)|_], After, noun) :-
    \+ nominal(After),
    (   is_a(Word, also_noun)
    ;   \+ get_dict(tag, Word, 'ADJ|nom'),
        could_be(genie_nl_grammar, Word, noun)
    ).
% @rule adjective_before_noun Of two nouns, the first is an adjective, since Dutch writes a compound
%   as one word.
% @example "Ik wil geen zout water."
revision(noun, adjective_before_noun, Word, [t(determiner, _, _)|_], [t(noun, _, _)|_],
         adjective) :-
    is_a(Word, also_noun).
% @rule plural_without_auxiliary An infinitive needs a verb or "te" to lean on; without one it is a
%   plural noun.
% @example "Ze gaf me rozen."
revision(verb(bare), plural_without_auxiliary, Word, Before, After, noun) :-
    lexicon_allows(Word, noun),
    \+ Before = [t(to, _, _)|_],
    \+ After = [t(verb(_), _, _)|_],
    memberchk(t(verb(finite), _, _), Before),
    \+ ( member(t(Category, Other, _), Before),
         (   memberchk(Category, [subordinator, relative, wh_pronoun, wh_adverb, to])
         ;   Category = verb(_),
             is_any(Other, [modal, semi_auxiliary, auxiliary, perception])
         ) ).
% @rule noun_by_lexicon A word that the tagger never saw, and that the lexicon has only as a noun,
%   is one.
% @example "Ik weet dat hij piano speelt."
revision(Old, noun_by_lexicon, Word, _, After, noun) :-
    ( Old == adverb ; Old == adjective, \+ nominal(After) ),
    word{key:Key, classes:Classes} :< Word,
    \+ ( member(Class, Classes), Class \= kind_of(_) ),
    \+ genie_nl_tagger_facts:seen(Key, _),
    lexicon_allows(Word, noun),
    \+ lexicon_allows(Word, adjective).
% @rule noun_like_comparative A noun in -er is no comparative.
% @example "Ik wil donker bier."
revision(adjective, noun_like_comparative, Word, [t(adjective, _, _)|_], After, noun) :-
    \+ nominal(After),
    get_dict(key, Word, Key),
    sub_atom(Key, _, _, 0, er),
    is_lemma(Key, "noun"),
    \+ is_lemma(Key, "adj").
% @rule owner_before_noun "Je" or "haar" before a noun is a possessive, unless it is the subject.
% @example "Ik zie je fiets."
revision(pronoun, owner_before_noun, Word, Before, [t(noun, _, _)|_], possessive) :-
    is_a(Word, possessive),
    \+ ( is_a(Word, often_subject), Before = [t(Previous, _, _)|Earlier],
         ( Previous == subordinator
         ; Previous == verb(finite), \+ ( memberchk(t(pronoun, Subject, _), Earlier),
                                          is_any(Subject, [nominative, often_subject]) ) ) ).

has_verb(Tokens) :-
    memberchk(t(verb(_), _, _), Tokens).

after_auxiliary([t(Category, Word, _)|Before]) :-
    (   Category == verb(finite)
    ->  is_any(Word, [auxiliary, modal])
    ;   after_auxiliary(Before)
    ).
