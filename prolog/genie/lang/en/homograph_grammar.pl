:- module(genie_en_homograph_grammar, [grammar_sense/4]).
:- use_module(library(lists), [last/2, member/2]).
:- use_module(genie(utterance), [followed_by/2]).
:- use_module(genie_data(en/homographs),
              [ base_form_reading/2, grammar_words/2, modifier_reading/2, predicate_reading/2,
                set_phrase/4
              ]).

/** <module> Homographs that the grammar of their clause settles

The fitted weights see two words each way, and come from an encyclopedia, which has few
questions and little talk of habits.
*/

%!  grammar_sense(-Rule, +At, +Senses:list(atom), -Sense) is nondet.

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
% "Has your sister read it?", "When does the shop close?"
grammar_sense(homograph_in_question, at(Before, Word, After), Senses, Sense) :-
    last([Word|After], Last),
    followed_by(Last, question),
    Before = [Subject|_],
    has(Subject, pos, ['NOUN', 'PROPN', 'PRON', 'ADV']),
    \+ has(Subject, tag, ['PRP$']),
    fronted_auxiliary(Before, Auxiliary),
    (   is_a(perfect, Auxiliary)
    ->  memberchk(past, Senses),
        Sense = past
    ;   is_a(before_base_form, Auxiliary),
        (   memberchk(present, Senses)
        ->  Sense = present
        ;   After == [],
            base_form_sense(Word, Senses, Sense)
        )
    ).
% "I read every day", but "I read every day when I was ill"
grammar_sense(homograph_of_habit, at(Before, Word, After), Senses, present) :-
    memberchk(present, Senses),
    plural_subject(Before),
    \+ ( other_word(Before, After, Other), ( has(Other, tag, ['VBD']) ; is_a(past_time, Other) ) ),
    once(( other_word(Before, After, Cue), is_a(habit, Cue) ; each_time([Word|After]) )).
% "The neighbours object."
grammar_sense(homograph_as_only_verb, at(Before, Word, []), Senses, Sense) :-
    followed_by(Word, full_stop),
    Before = [Subject|_],
    has(Subject, tag, ['NNS']),
    \+ ( member(Other, Before),
         \+ ( has(Other, pos, ['DET', 'PRON', 'ADJ', 'NUM', 'NOUN']), get_dict(after, Other, []) )
       ),
    \+ ( member(Other, Before), ( has(Other, key, [a, an, this]) ; get_dict(clitic, Other, _) ) ),
    base_form_sense(Word, Senses, Sense).
% "Words can wound": the other verb is a past tense.
grammar_sense(homograph_in_base_form, at([Previous|_], Word, _), _, Sense) :-
    get_dict(key, Word, Key),
    base_form_reading(Key, Sense),
    has(Previous, tag, ['MD', 'TO']).
% "The difference is minute."
grammar_sense(homograph_as_predicate, at([Previous|_], Word, _), _, Sense) :-
    get_dict(key, Word, Key),
    predicate_reading(Key, Sense),
    get_dict(after, Word, [Mark|_]),
    Mark \== hyphen,
    is_a(before_predicate, Previous).
% "content marketing"
grammar_sense(homograph_before_noun, at(_, Word, [Next|_]), _, Sense) :-
    get_dict(key, Word, Key),
    modifier_reading(Key, Sense),
    get_dict(after, Word, []),
    has(Next, pos, ['NOUN', 'PROPN']).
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

fronted_auxiliary([Word|Words], Auxiliary) :-
    (   ( is_a(perfect, Word) ; is_a(before_base_form, Word) )
    ->  Auxiliary = Word,
        (   Words = [Left|_],
            get_dict(after, Left, [])
        ->  once(( member(Opener, Words), has(Opener, tag, ['WRB', 'WP', 'WDT']) ))
        ;   true
        )
    ;   get_dict(after, Word, []),
        has(Word, pos, ['NOUN', 'PROPN', 'PRON', 'DET', 'ADJ', 'ADV', 'NUM', 'PART']),
        \+ has(Word, tag, ['TO', 'WP', 'WDT', 'WRB']),
        fronted_auxiliary(Words, Auxiliary)
    ).

base_form_sense(Word, Senses, Sense) :-
    get_dict(key, Word, Key),
    (   base_form_reading(Key, Own)
    ->  Sense = Own
    ;   Senses == [noun, verb],
        \+ sub_atom(Key, _, 1, 0, s),
        Sense = verb
    ).

plural_subject([Word|Words]) :-
    (   has(Word, pos, ['ADV'])
    ->  plural_subject(Words)
    ;   has(Word, key, [i, you, we, they])
    ->  \+ ( Words = [Left|_], is_a(perfect, Left) )
    ;   has(Word, tag, ['NNS']),
        \+ ( member(Left, Words), has(Left, pos, ['VERB', 'AUX']) )
    ).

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

has(Word, Field, Values) :-
    get_dict(Field, Word, Value),
    memberchk(Value, Values).
