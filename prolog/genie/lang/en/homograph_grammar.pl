:- module(genie_en_homograph_grammar, [grammar_sense/4]).
:- use_module(library(lists), [last/2, member/2]).
:- use_module(genie(core/utterance), [followed_by/2]).
:- use_module(genie(lang/en/attributes), [can_be/2]).
:- use_module(genie_data(en/homographs),
              [ base_form_reading/2, grammar_words/2, modifier_reading/2, object_reading/3,
                predicate_reading/2, set_phrase/4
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
% "She has not read it", "Nobody read it": the present would end in s.
grammar_sense(homograph_in_past_form, at(Before, _, _), Senses, past) :-
    memberchk(past, Senses),
    past_adverbs(Before, [Previous|Earlier]),
    get_dict(after, Previous, []),
    (   is_a(perfect, Previous)
    ->  true
    ;   Earlier == [],
        is_a(third_singular, Previous)
    ).
% "I read every day", but "I read every day when I was ill"
grammar_sense(homograph_of_habit, at(Before, Word, After), Senses, present) :-
    memberchk(present, Senses),
    plural_subject(Before),
    \+ ( other_word(Before, After, Other), ( has(Other, tag, ['VBD']) ; is_a(past_time, Other) ) ),
    once(( other_word(Before, After, Cue), is_a(habit, Cue) ; each_time([Word|After]) )).
% "Take a bow"
grammar_sense(homograph_as_object, at(Before, Word, _), _, Sense) :-
    get_dict(key, Word, Key),
    object_reading(Key, Sense, Verbs),
    once(( member(Verb, Before), \+ has(Verb, pos, ['DET', 'ADJ']) )),
    has(Verb, lemma, Verbs),
    get_dict(after, Verb, []).
% "We sell more produce", but "They once more produce it"
grammar_sense(homograph_after_quantifier, at([Previous, Head|_], _, _), [noun, verb], noun) :-
    is_a(quantifier, Previous),
    has(Head, pos, ['VERB', 'ADP']),
    get_dict(after, Previous, []).
% "We both live here", but "Are they both live?"
grammar_sense(homograph_after_subject, at([Previous, Subject], Word, _), Senses, Sense) :-
    has(Previous, key, [both, all, each]),
    has(Subject, key, [we, you, they]),
    base_form_sense(Word, Senses, Sense).
% "Insert coin.", but "Record profits were made."
grammar_sense(homograph_as_command, at([], Word, [Next|After]), Senses, Sense) :-
    get_dict(after, Word, []),
    base_form_sense(Word, Senses, Sense),
    command_rest(Word, Next, After, Rest),
    verbless_to_clause_end(Word, Rest).
% "The neighbours object.", "Metals contract when cooled.", "My son rebels often."
grammar_sense(homograph_as_only_verb, at([Subject|Before], Word, After), Senses, Sense) :-
    get_dict(after, Subject, []),
    \+ get_dict(clitic, Subject, _),
    (   base_form_sense(Word, Senses, Sense)
    ->  plural_noun(Subject, Before),
        % "The sports record stands."
        \+ ( Before = [_|_], After = [Next|_], can_be_tagged(Next, ['VBZ', 'VBD']) ),
        \+ ( member(Other, Before), has(Other, key, [a, an, this]) )
    ;   Senses == [noun, verb],
        Sense = verb,
        has(Subject, tag, ['NN', 'NNP']),
        After = [Next|_],
        has(Next, pos, ['ADV', 'DET'])
    ),
    \+ ( member(Other, Before), \+ in_noun_phrase(Other) ),
    verbless_to_clause_end(Word, After).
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

% The word can open a command, if Rest has no verb.
command_rest(Word, Next, After, Rest) :-
    (   % "Separate eggs carefully."
        has(Next, pos, ['NOUN']),
        last(After, Last),
        has(Last, pos, ['ADV']),
        get_dict(key, Last, Adverb),
        ( sub_atom(Adverb, _, _, 0, ly) ; is_a(command_end, Last) )
    ->  Rest = After
    ;   is_a(seldom_modifier, Word)
    ->  % A singular is not the subject of a base form: "Resume work at noon."
        ( has(Next, tag, ['VB', 'VBP']) -> Rest = After ; Rest = [Next|After] )
    ;   has(Word, tag, ['VB'])
    ->  % "Live music starts at nine."
        \+ ( get_dict(key, Word, Key), predicate_reading(Key, _), has(Next, pos, ['NOUN']) ),
        Rest = [Next|After]
    ;   After = [_|_],
        has(Next, pos, ['SCONJ']),
        Rest = [Next|After]
    ).

% The tagger takes a plural for a command where the verb looks like a noun.
plural_noun(Word, Before) :-
    (   has(Word, tag, ['NNS'])
    ->  true
    ;   Before == [],
        has(Word, pos, ['VERB']),
        can_be_tagged(Word, ['NNS'])
    ).

can_be_tagged(Word, Tags) :-
    get_dict(key, Word, Key),
    can_be(Key, Tags).

past_adverbs([Word|Words], Rest), has(Word, pos, ['ADV', 'PART']), \+ has(Word, key, [to]) =>
    past_adverbs(Words, Rest).
past_adverbs(Words, Rest) =>
    Rest = Words.

in_noun_phrase(Word) :-
    has(Word, pos, ['DET', 'PRON', 'ADJ', 'NUM', 'NOUN']),
    \+ has(Word, tag, ['PRP', 'WP']),
    get_dict(after, Word, []),
    \+ get_dict(clitic, Word, _).

% A line without a final mark may be a heading, which needs no verb.
verbless_to_clause_end(Last, []) :-
    once(( followed_by(Last, full_stop) ; followed_by(Last, exclamation) )).
verbless_to_clause_end(Previous, [Word|Words]) :-
    (   is_a(subordinator, Word)
    ->  true
    ;   get_dict(after, Previous, [_|_])
    ->  has(Word, pos, ['CCONJ'])
    ;   \+ has(Word, pos, ['VERB', 'AUX']),
        \+ get_dict(clitic, Word, 'AUX'-_),
        verbless_to_clause_end(Word, Words)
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
