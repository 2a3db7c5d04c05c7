:- module(genie_natural_moods, [moods/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/2, append/3, last/2, member/2]).
:- use_module(genie(core/language), [language_part/3]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [because/3, followed_by/2, preceded_by/2]).
:- use_module(genie(core/word_queries), [groups/3, has/3]).
:- use_module(genie(syntax/cues), [cued/3, listed/3, pause_mark/2]).

/** <module> Sentence types

A question or an exclamation can stand inside a sentence, in quotes, so each word gets the
`mood` of its own stretch.
*/

%!  moods(+Utterance0, -Utterance) is det.

:- det(moods/2).
moods(Utterance0, Utterance) :-
    utterance{lang:Lang, words:Words0} :< Utterance0,
    language_part(Lang, prosody, Prosody),
    groups(ends_mood, Words0, Stretches0),
    maplist(with_mood(Prosody), Stretches0, Stretches),
    append(Stretches, Words),
    Words = [First|_],
    get_dict(mood, First, Type),
    put_dict([words-Words, type-Type], Utterance0, Utterance).

ends_mood(Word) :-
    has_mark(Word, [question, exclamation, semicolon, colon]).

has_mark(Word, Marks) :-
    get_dict(after, Word, After),
    member(Mark, After),
    memberchk(Mark, Marks),
    !.

with_mood(Prosody, Words0, Words) :-
    groups(ends_clause, Words0, Clauses),
    once(append(Front0, [Last0], Words0)),
    Stretch = stretch{prosody:Prosody, words:Words0, clauses:Clauses, last:Last0},
    (   first_rule(mood_rule, Stretch, Rule, Mood)
    ->  true
    ;   Rule-Mood = no_rule-statement
    ),
    because([sentence_type:Rule], Last0, Last),
    append(Front0, [Last], Words1),
    maplist(in_mood(Mood), Words1, Words).

ends_clause(Word) :-
    pause_mark(Word, _).

in_mood(Mood, Word0, Word) :-
    put_dict(mood, Word0, Mood, Word).

% The first that holds wins.
% "It's late, isn't it?"
mood_rule(tag_question, Stretch, tag_question) :-
    asks(Stretch),
    stretch{prosody:Prosody, clauses:[Main|Clauses]} :< Stretch,
    last(Clauses, Tag),
    question_tag(Tag, [Main|Clauses], Prosody),
    \+ opens_with_wh(Main, Prosody, _),
    % "Are you coming, or not?" offers a choice.
    \+ ( Tag = [Or, _], cued(Prosody, Or, alternative), inverted(Main, Prosody) ).
% "Warum?" asks on, but "Wie bitte?" asks for a repetition.
mood_rule(stock_question, Stretch, Mood) :-
    asks(Stretch),
    stretch{prosody:Prosody, words:Words} :< Stretch,
    Words \= [_, _, _|_],
    maplist(get_dict(key), Words, Keys),
    atomic_list_concat(Keys, ' ', Phrase),
    member(Cue-Mood, [lone_wh-wh_question, pardon-echo_question]),
    listed(Prosody, Phrase, Cue).
% "Where is it, and is it safe?": the end belongs to the second question.
mood_rule(second_question, Stretch, Mood) :-
    asks(Stretch),
    stretch{prosody:Prosody, clauses:[_|Clauses]} :< Stretch,
    last(Clauses, [And, First, Second|Rest]),
    cued(Prosody, And, coordination),
    \+ cued(Prosody, And, alternative),
    (   verb_before_pronoun([First, Second], Prosody)
    ->  Mood = yes_no_question
    ;   cued(Prosody, First, wh),
        verb_before_pronoun([Second|Rest], Prosody),
        Mood = wh_question
    ).
% "When you go will you call?"
mood_rule(question_after_clause, Stretch, yes_no_question) :-
    asks(Stretch),
    stretch{prosody:Prosody, clauses:[[Wh, Subject, _|Words]]} :< Stretch,
    cued(Prosody, Wh, wh),
    cued(Prosody, Subject, tag_subject),
    append(Earlier, Question, Words),
    verb_before_pronoun(Question, Prosody),
    \+ ( member(Word, Earlier), cued(Prosody, Word, wh) ).
% "Which is better, tea or coffee?"
mood_rule(offered_answers, Stretch, alternative_question) :-
    asks(Stretch),
    stretch{prosody:Prosody, clauses:[Main|Clauses]} :< Stretch,
    opens_with_wh(Main, Prosody, _),
    append(Clauses, [_|Answers]),
    once(( member(Or, Answers), cued(Prosody, Or, alternative) )),
    \+ ( member(Clause, Clauses), member(Word, Clause), verbal(Word) ).
% "Where is it?", but not "When it rains, do you stay in?"
mood_rule(wh_question, Stretch, wh_question) :-
    asks(Stretch),
    stretch{prosody:Prosody, clauses:Clauses, words:[_, _|_]} :< Stretch,
    append(Earlier, [Clause|Later], Clauses),
    opens_with_wh(Clause, Prosody, Rest),
    \+ ( member(Other, Earlier), inverted(Other, Prosody), \+ lead_in(Other, Prosody) ),
    (   Rest = [Next|_],
        verbal(Next)
    ->  true
    ;   \+ ( member(Other, Later), inverted(Other, Prosody) )
    ).
% 'She asked "Where is it?"', "If it rains what do we do?"
mood_rule(late_wh_word, Stretch, wh_question) :-
    asks(Stretch),
    stretch{prosody:Prosody, clauses:[[First|Words]]} :< Stretch,
    \+ inverted([First|Words], Prosody),
    append(_, [Wh|Rest], Words),
    cued(Prosody, Wh, wh),
    (   preceded_by(Wh, quote)
    ->  true
    ;   has(First, pos, ['SCONJ']),
        verb_before_pronoun(Rest, Prosody)
    ).
% "Tea or coffee?", but not "Did you see a bus or something?"
mood_rule(alternative_question, Stretch, alternative_question) :-
    asks(Stretch),
    stretch{prosody:Prosody, words:[_|Words], clauses:[_|Clauses]} :< Stretch,
    append(Earlier, [Or, Next|_], Words),
    cued(Prosody, Or, alternative),
    % Not in an indirect question: "Weet je of ...?", "Weißt du, ob ... oder ...?"
    \+ has(Or, pos, ['SCONJ']),
    \+ ( last(Clauses, [Whether|Rest]), cued(Prosody, Whether, whether), memberchk(Or, Rest) ),
    \+ cued(Prosody, Next, vague),
    % "Have you met Ann or Tom before?", but "Was it after or before?"
    \+ ( get_dict(last, Stretch, Last), Last \== Next, cued(Prosody, Last, so_far) ),
    \+ ( last(Earlier, Previous), has(Previous, pos, ['NUM']), has(Next, pos, ['NUM']) ),
    \+ ( member(Word, Earlier), cued(Prosody, Word, any) ).
mood_rule(yes_no_question, Stretch, yes_no_question) :-
    asks(Stretch),
    stretch{prosody:Prosody, clauses:Clauses} :< Stretch,
    member(Clause, Clauses),
    inverted(Clause, Prosody).
% "You sold what?", "Tomorrow?"
mood_rule(echo_question, Stretch, echo_question) :-
    asks(Stretch).
mood_rule(command, Stretch, command) :-
    stretch{prosody:Prosody, words:Words} :< Stretch,
    after_openers(Words, Prosody, [Verb|_]),
    (   cued(Prosody, Verb, imperative)
    ->  true
    ;   verbal(Verb),
        get_dict(tag, Verb, Tag),
        listed(Prosody, Tag, imperative_tag)
    ).
mood_rule(exclamation, Stretch, exclamation) :-
    get_dict(last, Stretch, Last),
    followed_by(Last, exclamation).
mood_rule(statement, _, statement).

asks(Stretch) :-
    get_dict(last, Stretch, Last),
    followed_by(Last, question).

question_tag(Tag, _, Prosody) :-
    maplist(get_dict(key), Tag, Keys),
    atomic_list_concat(Keys, ' ', Phrase),
    listed(Prosody, Phrase, tag).
question_tag([Auxiliary|Rest], Clauses, Prosody) :-
    Rest = [_|_],
    cued(Prosody, Auxiliary, tag_verb),
    forall(member(Word, Rest),
           ( cued(Prosody, Word, tag_subject) ; cued(Prosody, Word, negation) )),
    Clauses = [[_, _|_]|_].

opens_with_wh(Clause, Prosody, Rest) :-
    after_openers(Clause, Prosody, Words),
    (   Words = [Wh|Rest]
    ;   % "In which year", "Exactly how"
        Words = [Small, Wh|Rest],
        (   has(Small, pos, ['ADP'])
        ;   Rest = [_|_],
            has(Small, pos, ['ADV', 'SCONJ'])
        )
    ),
    cued(Prosody, Wh, wh),
    !.

inverted(Clause, Prosody) :-
    after_openers(Clause, Prosody, [Verb, _|_]),
    verbal(Verb).

% "Excuse me," and "Tell me," start with a verb, but ask nothing.
lead_in(Clause, Prosody) :-
    after_openers(Clause, Prosody, [Verb|_]),
    cued(Prosody, Verb, lead_in).

verb_before_pronoun([Verb, Subject|_], Prosody) :-
    cued(Prosody, Verb, tag_verb),
    cued(Prosody, Subject, tag_subject).

after_openers([Word|Words], Prosody, Rest), cued(Prosody, Word, opener) =>
    after_openers(Words, Prosody, Rest).
after_openers(Words, _, Rest) =>
    Rest = Words.

verbal(Word) :-
    has(Word, pos, ['AUX', 'VERB']).
