:- module(genie_en_homograph_grammar, [grammar_sense/4]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/word_queries), [has/3]).
:- use_module(genie(syntax/tree), [in_clause/3]).
:- use_module(genie_data(en/homographs),
              [ base_form_reading/2, grammar_words/2, modifier_reading/2, object_reading/3,
                predicate_reading/2, set_phrase/4
              ]).

/** <module> Homographs that the grammar of their clause settles

The fitted weights see two words each way, and come from an encyclopedia, which has few
questions and little talk of habits.
*/

%!  grammar_sense(-Rule, +At, +Senses:list(atom), -Sense) is nondet.

% @set homograph_sense

% @rule homograph_in_set_phrase The homograph is part of a set phrase.
% @example "The day came to a close."
grammar_sense(homograph_in_set_phrase, at(Before, Word, After), _, Sense) :-
    get_dict(key, Word, Key),
    set_phrase(Key, Sense, Left, Right),
    (   Left == any
    ->  true
    ;   Before = [Previous|_],
        has(Previous, key, Left),
        get_dict(after, Previous, [])
    ),
    (   Right == any
    ->  true
    ;   After = [Next|_]
    ->  get_dict(after, Word, []),
        has(Next, key, Right)
    ;   memberchk(end, Right)
    ).
% @rule homograph_in_question In a question, the auxiliary before the subject settles the verb's
%   form.
% @example "Has your sister read it?"
grammar_sense(homograph_in_question, at(Before, Word, _), Senses, Sense) :-
    word{group:verb, opens:[_]} :< Word,
    Before = [Previous|_],
    has(Previous, role, [subject, attribute, adjunct]),
    once(( in_clause(Word, Before, Auxiliary), get_dict(group, Auxiliary, verb) )),
    (   is_a(perfect, Auxiliary)
    ->  Sense = past
    ;   is_a(before_base_form, Auxiliary),
        ( memberchk(present, Senses) -> Sense = present ; base_form_sense(Word, Senses, Sense) )
    ).
% @rule homograph_in_past_form The homograph is a past form after "have", or where the present would
%   end in s.
% @example "She has not read it."
grammar_sense(homograph_in_past_form, at(Before, _, _), Senses, past) :-
    memberchk(past, Senses),
    past_adverbs(Before, [Previous|Earlier]),
    get_dict(after, Previous, []),
    (   is_a(perfect, Previous)
    ->  true
    ;   Earlier == [],
        is_a(third_singular, Previous)
    ).
% @rule homograph_of_habit A clause that tells of a habit, with nothing past in it, is in the
%   present.
% @example "I read every day."
% "I read every day", but "I read every day when I was ill"
grammar_sense(homograph_of_habit, at(Before, Word, After), Senses, present) :-
    memberchk(present, Senses),
    word{group:verb, opens:[_|_]} :< Word,
    once(( in_clause(Word, Before, Subject), word{role:subject, head:true} :< Subject )),
    ( has(Subject, key, [i, you, we, they]) ; has(Subject, tag, ['NNS']) ),
    \+ ( other_word(Before, After, Other), ( has(Other, tag, ['VBD']) ; is_a(past_time, Other) ) ),
    once(( other_word(Before, After, Cue), is_a(habit, Cue) ; each_time([Word|After]) )).
% @rule homograph_as_object The verb before settles which noun this is.
% @example "Take a bow."
grammar_sense(homograph_as_object, at(Before, Word, _), _, Sense) :-
    get_dict(key, Word, Key),
    object_reading(Key, Sense, Verbs),
    once(( member(Verb, Before), \+ has(Verb, pos, ['DET', 'ADJ']) )),
    has(Verb, lemma, Verbs),
    get_dict(after, Verb, []).
% @rule homograph_after_quantifier After a verb and a quantifier comes a noun.
% @example "We sell more produce."
% "We sell more produce", but "They once more produce it"
grammar_sense(homograph_after_quantifier, at([Previous, Head|_], _, _), [noun, verb], noun) :-
    is_a(quantifier, Previous),
    has(Head, pos, ['VERB', 'ADP']),
    get_dict(after, Previous, []).
% @rule homograph_after_subject After a subject and "both", "all" or "each" comes the verb.
% @example "We both live here."
% "We both live here", but "Are they both live?"
grammar_sense(homograph_after_subject, at([Previous, Subject|_], Word, _), Senses, Sense) :-
    has(Previous, key, [both, all, each]),
    word{role:subject, opens:[clause(_)|_]} :< Subject,
    base_form_sense(Word, Senses, Sense).
% @rule homograph_as_command The only verb of a sentence, at its start, is a command.
% @example "Insert coin."
% "Insert coin.", but "Record profits were made."
grammar_sense(homograph_as_command, at([], Word, [_|_]), Senses, Sense) :-
    is_only_verb(Word),
    base_form_sense(Word, Senses, Sense).
% @rule homograph_as_only_verb The clause has no other verb.
% @example "The neighbours object."
grammar_sense(homograph_as_only_verb, at([_|_], Word, _), Senses, Sense) :-
    is_only_verb(Word),
    (   base_form_sense(Word, Senses, Sense)
    ->  true
    ;   Senses == [noun, verb],
        Sense = verb
    ).
% @rule homograph_in_base_form After a modal or "to" comes a base form, and no past tense.
% @example "Words can wound."
grammar_sense(homograph_in_base_form, at([Previous|_], Word, _), _, Sense) :-
    get_dict(key, Word, Key),
    base_form_reading(Key, Sense),
    has(Previous, tag, ['MD', 'TO']).
% @rule homograph_as_predicate At the end, after "be", the homograph is an adjective.
% @example "The difference is minute."
grammar_sense(homograph_as_predicate, at([Previous|_], Word, _), _, Sense) :-
    get_dict(key, Word, Key),
    predicate_reading(Key, Sense),
    get_dict(after, Word, [Mark|_]),
    Mark \== hyphen,
    is_a(before_predicate, Previous).
% @rule homograph_before_noun Before a noun, the homograph has the reading of a modifier.
% @example "We do content marketing."
grammar_sense(homograph_before_noun, at(_, Word, [Next|_]), _, Sense) :-
    get_dict(key, Word, Key),
    modifier_reading(Key, Sense),
    get_dict(after, Word, []),
    has(Next, pos, ['NOUN', 'PROPN']).
% @rule homograph_of_auxiliary "Does" is the verb, unless it is counted.
% @example "He does it."
% @routine
% "Two does grazed", but "Chapter two does" and "Two does not"
grammar_sense(homograph_of_auxiliary, at(Before, Word, After), _, Sense) :-
    get_dict(key, Word, does),
    (   Before = [Previous|Earlier],
        get_dict(after, Previous, []),
        is_a(before_plural, Previous),
        \+ ( Earlier = [Other|_], has(Other, pos, ['NOUN', 'PROPN', 'DET', 'NUM']) ),
        \+ ( After = [Next|_], has(Next, key, [not]) )
    ->  Sense = noun
    ;   Sense = verb
    ).

base_form_sense(Word, Senses, Sense) :-
    get_dict(key, Word, Key),
    (   base_form_reading(Key, Own)
    ->  Sense = Own
    ;   Senses == [noun, verb],
        \+ sub_atom(Key, _, 1, 0, s),
        Sense = verb
    ).

% The clause had no verb until this word was made one.
is_only_verb(Word) :-
    word{group:verb, why:Why} :< Word,
    member(Rule, [clause_needs_verb, sentence_needs_verb, command_without_article,
                  verb_after_plural]),
    memberchk(pos:Rule, Why),
    !.

past_adverbs([Word|Words], Rest), has(Word, pos, ['ADV', 'PART']), \+ has(Word, key, [to]) =>
    past_adverbs(Words, Rest).
past_adverbs(Words, Rest) =>
    Rest = Words.

each_time([Word, Next|Words]) :-
    (   has(Word, key, [every, each, most]),
        is_a(time, Next)
    ->  true
    ;   each_time([Next|Words])
    ).

other_word(Before, After, Word) :-
    ( member(Word, Before) ; member(Word, After) ).

is_a(List, Word) :-
    grammar_words(List, Keys),
    has(Word, key, Keys).
