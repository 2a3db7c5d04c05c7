:- module(genie_en_revisions, [revision/3, verb_place/2, lexicon_allows/2]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/word_queries), [has/3]).
:- use_module(genie(lang/en/attributes), [can_be/2]).
:- use_module(genie(syntax/revision), [at_edge/1, could_be/3, finite_ahead/1, nominal/1]).
:- use_module(genie(syntax/word_lists), [is_a/2, is_any/2]).
:- use_module(genie_data(en/grammar), [tag_category/3]).

/** <module> English tags that their sentence rules out */

%!  lexicon_allows(+Word:dict, +Category) is semidet.

lexicon_allows(Word, Category) :-
    get_dict(key, Word, Key),
    (   Category == verb(imperative)
    ->  Tags = ['VB']
    ;   findall(Tag, tag_category(Tag, _, Category), Tags)
    ),
    can_be(Key, Tags).

%!  revision(?Name, +At, -Category) is nondet.

% @set revision

% @rule hyphenated_modifier A hyphenated word before a noun is an adjective, unless it starts with a
%   letter or a name.
% @example "It is a second-hand tractor."
revision(hyphenated_modifier, at(_, t(Old, _, [First, _|_]), After), adjective) :-
    memberchk(Old, [noun, preposition, particle, adverb, verb(_)]),
    get_dict(after, First, [hyphen]),
    \+ get_dict(kind, First, letter),
    \+ get_dict(pos, First, 'PROPN'),
    nominal(After).
revision(Name, at(Before, t(Old, Word, _), After), Category) :-
    revision(Old, Name, Word, Before, After, Category).

% @rule adjective_before_noun An adverb right before a noun is an adjective, if it can be one.
% @example "I hate long films."
revision(adverb, adjective_before_noun, Word, Before, [t(noun, Noun, _)|_], adjective) :-
    \+ is_any(Word, [focus_particle, light_time, place_adverb, particle]),
    \+ is_a(Noun, time),
    \+ Before = [t(noun, _, _)|_],
    lexicon_allows(Word, adjective).
% @rule progressive_after_be An -ing form that ends the sentence after "be" is a verb.
% @example "The baby's crying."
revision(Old, progressive_after_be, Word, [t(verb(_), Be, _)|_], After, verb(gerund)) :-
    memberchk(Old, [adjective, noun]),
    is_a(Be, copula),
    at_edge(After),
    lexicon_allows(Word, verb(gerund)),
    ( Old == noun ; is_a(Word, participle) ).
% @rule owner_before_compound "Her" before an -ing compound is a possessive.
% @example "I took her sleeping bag."
revision(pronoun, owner_before_compound, Word, _, [t(verb(gerund), Verb, _)|After], possessive) :-
    is_a(Word, possessive),
    is_a(Verb, purpose),
    nominal(After).
% @rule colour_after_object A colour that ends the sentence after an object is an adjective.
% @example "They painted the fence green."
revision(noun, colour_after_object, Word, [t(noun, _, _)|Before], After, adjective) :-
    is_a(Word, paint),
    at_edge(After),
    memberchk(t(verb(_), _, _), Before).
% @rule to_without_verb "To" at the end is a preposition.
% @example "Who were you talking to?"
revision(to, to_without_verb, _, _, After, preposition) :-
    at_edge(After).
% @rule adverb_before_subject "There" before a subject pronoun is an adverb.
% @example "There you are."
revision(pronoun, adverb_before_subject, Word, [], [t(pronoun, _, _)|_], adverb) :-
    is_a(Word, place_adverb).
% @rule participle_after_auxiliary A verb after an auxiliary is not finite.
% @example "Had the judge read it?"
revision(verb(finite), participle_after_auxiliary, Word, Before, _, verb(Form)) :-
    (   past_adverbs(Before, [t(verb(_), Auxiliary, _)|Earlier]),
        \+ ( member(t(Wh, _, _), Earlier), memberchk(Wh, [wh_pronoun, relative]) )
    ;   fronted_auxiliary(Before, Auxiliary)
    ),
    form_after(Auxiliary, Form),
    \+ ( is_any(Word, [auxiliary, modal]), \+ fronted_auxiliary(Before, _) ),
    lexicon_allows(Word, verb(Form)).
% @rule verb_after_fronted_auxiliary A question that opens with an auxiliary needs a verb after its
%   subject.
% @example "When does the shop open?"
revision(Old, verb_after_fronted_auxiliary, Word, Before, After, verb(bare)) :-
    memberchk(Old, [noun, adjective, preposition, adverb]),
    Before = [t(Subject, _, _)|_],
    memberchk(Subject, [noun, name, pronoun]),
    fronted_auxiliary(Before, Auxiliary),
    form_after(Auxiliary, bare),
    lexicon_allows(Word, verb(bare)),
    \+ ( member(t(Later, Other, _), After),
         ( Later = verb(_) ; After = [t(noun, Other, _)|_], lexicon_allows(Other, verb(bare)),
                             Subject \== pronoun ) ).
% @rule verb_after_subject A subject pronoun has its verb next.
% @example "When it boils will you tell me?"
revision(noun, verb_after_subject, Word, [t(pronoun, Subject, _)|Before], _, verb(finite)) :-
    is_a(Subject, nominative),
    ( at_edge(Before) ; Before = [t(Link, _, _)|_], memberchk(Link, [subordinator, wh_adverb]) ),
    \+ is_a(Subject, interlocutor),
    lexicon_allows(Word, verb(finite)).
% @rule command_without_article A sentence without a verb that opens with a possible one is a
%   command: a bare singular is not the subject of a base form.
% @example "Resume work at noon."
revision(Old, command_without_article, Word, [], [t(_, Next, _)|After], verb(imperative)) :-
    memberchk(Old, [noun, name, adjective]),
    is_a(Word, seldom_modifier),
    \+ finite_ahead(After),
    lexicon_allows(Next, noun),
    \+ has(Next, tag, ['VBZ', 'VBD']).
% @rule object_of_command What follows a command's verb is its object.
% @example "Resume work at noon."
revision(verb(_), object_of_command, Word, [t(verb(imperative), _, _)], _, noun) :-
    lexicon_allows(Word, noun).
% @rule plural_opens_sentence A first word in -s is a plural, since no command ends in s.
% @example "Clerks record names."
revision(verb(finite), plural_opens_sentence, Word, [], [_|_], noun) :-
    get_dict(tag, Word, 'VBZ'),
    \+ is_any(Word, [auxiliary, modal]),
    lexicon_allows(Word, noun).
% @rule verb_after_plural After such a plural comes its verb.
% @example "Clerks record names."
revision(Old, verb_after_plural, Word, [t(noun, Subject, _)], After, verb(finite)) :-
    memberchk(Old, [noun, adjective]),
    get_dict(why, Subject, Why),
    memberchk(pos:plural_opens_sentence, Why),
    \+ finite_ahead(After),
    agrees(Subject, Word).
% @rule compound_before_verb A verb of position is seldom an object, so the word before it ends a
%   compound.
% @example "The sports record stands."
revision(verb(finite), compound_before_verb, Word, [t(noun, _, _), t(determiner, _, _)|_],
         [t(noun, Last, _), mark(stop)], noun) :-
    get_dict(tag, Word, 'VBP'),
    lexicon_allows(Word, noun),
    get_dict(key, Last, Key),
    can_be(Key, ['VBZ']),
    is_any(Last, [placing, event]).
% @rule verb_after_nouns A verb of position or event after a compound is its verb.
% @example "The sales report stands."
revision(noun, verb_after_nouns, Word, Before, [mark(stop)], verb(finite)) :-
    is_any(Word, [placing, event]),
    Before = [t(noun, _, _), t(noun, _, _), t(determiner, _, _)],
    get_dict(key, Word, Key),
    can_be(Key, ['VBZ']).
% @rule noun_after_determiner What follows an article or a possessive is no verb.
% @example "He gave it a try."
revision(verb(Form), noun_after_determiner, Word, [t(Previous, Article, _)|_], After, noun) :-
    memberchk(Previous, [determiner, possessive]),
    ( Previous == possessive ; is_a(Article, article) ),
    \+ ( memberchk(Form, [participle, gerund]), nominal(After) ),
    could_be(genie_en_grammar, Word, noun).
% @rule subordinator_needs_clause "That" without a clause after it is no subordinator.
% @example "I said that yesterday."
revision(subordinator, subordinator_needs_clause, Word, _, After, Category) :-
    is_a(Word, demonstrative),
    (   After = [t(verb(finite), _, _)|_]
    ->  Category = relative
    ;   \+ finite_ahead(After),
        (   nominal(After)
        ->  Category = determiner
        ;   Category = pronoun
        )
    ).
% @rule preposition_before_clause A preposition before a subject pronoun and its verb is a
%   subordinator.
% @example "I ran home for she was ill."
revision(preposition, preposition_before_clause, Word, _, After, subordinator) :-
    is_a(Word, also_without_verb),
    After = [t(pronoun, Subject, _), t(verb(finite), _, _)|_],
    is_a(Subject, nominative).
% @rule adverb_before_clause "So" or "yet" before a clause is a conjunction.
% @example "It rained so we left."
revision(adverb, adverb_before_clause, Word, [_|_], [t(pronoun, Subject, _)|After], conjunction) :-
    is_a(Word, also_conjunction),
    is_a(Subject, nominative),
    finite_ahead(After).
% @rule particle_after_verb An adverb such as "off" after a verb is its particle.
% @example "She turned the lights off."
% @routine
revision(Old, particle_after_verb, Word, Before, After, particle) :-
    memberchk(Old, [adverb, adjective]),
    is_a(Word, particle),
    \+ Before = [t(determiner, _, _)|_],
    ( at_edge(After) ; \+ nominal(After) ),
    memberchk(t(verb(_), _, _), Before).

form_after(Auxiliary, Form) :-
    (   is_any(Auxiliary, [modal, dummy_auxiliary])
    ->  Form = bare
    ;   is_a(Auxiliary, auxiliary)
    ->  Form = participle
    ).

past_adverbs([t(Category, _, _)|Before], Rest), memberchk(Category, [adverb, negation]) =>
    past_adverbs(Before, Rest).
past_adverbs(Before, Rest) =>
    Rest = Before.

% Before is a subject, after an auxiliary that opens a question.
fronted_auxiliary([t(Category, _, _)|Before], Auxiliary) :-
    in_subject(Category),
    (   Before = [t(verb(finite), Verb, _)|Earlier]
    ->  is_any(Verb, [auxiliary, modal]),
        opens_question(Earlier),
        Auxiliary = Verb
    ;   fronted_auxiliary(Before, Auxiliary)
    ).

in_subject(Category) :-
    memberchk(Category, [noun, name, pronoun, determiner, possessive, owner, adjective, number,
                         adverb, negation]).

opens_question(Earlier), at_edge(Earlier) => true.
opens_question([t(Category, _, _)|_]), memberchk(Category, [wh_adverb, wh_pronoun]) => true.
opens_question([t(conjunction, _, _)]) => true.
opens_question(Earlier) =>
    Earlier \= [_, _, _, _|_],
    member(t(Category, _, _), Earlier),
    memberchk(Category, [wh_determiner, wh_adverb]),
    \+ memberchk(t(pronoun, _, _), Earlier),
    \+ memberchk(t(determiner, _, _), Earlier),
    !.

%!  verb_place(+At, -Category) is semidet.
%
%   The word stands where a clause could have its verb.

verb_place(at([], Word, [Next|After]), verb(imperative)) :-
    Next = t(Category, _, _),
    \+ memberchk(Category, [conjunction, verb(_)]),
    \+ finite_ahead(After),
    \+ get_dict(tag, Word, 'NNS').
verb_place(at(Before, Word, After), verb(finite)) :-
    past_adverbs(Before, [t(Category, Subject, _)|Earlier]),
    \+ After = [t(verb(finite), _, _)|_],
    (   Category == pronoun
    ->  true
    ;   Category == determiner
    ->  is_a(Subject, floating),
        Earlier = [t(pronoun, _, _)|_]
    ;   memberchk(Category, [noun, name]),
        agrees(Subject, Word)
    ),
    \+ ( After = [t(preposition, Of, _)|_], is_a(Of, of) ).

agrees(Subject, Verb) :-
    get_dict(key, Verb, Key),
    (   get_dict(tag, Subject, Tag),
        memberchk(Tag, ['NNS', 'NNPS'])
    ->  can_be(Key, ['VBP', 'VB', 'VBD'])
    ;   can_be(Key, ['VBZ', 'VBD'])
    ).
