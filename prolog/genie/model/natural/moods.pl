:- module(genie_natural_moods, [moods/2]).
:- use_module(library(apply), [exclude/3, include/3, maplist/3]).
:- use_module(library(lists), [append/2, append/3, last/2, member/2]).
:- use_module(genie(core/language), [language_part/3]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [because/3, followed_by/2, preceded_by/2]).
:- use_module(genie(core/word_queries), [groups/3, has/3]).
:- use_module(genie(model/natural/punctuation), [pause_mark/2]).
:- use_module(genie(stage/parse), [parse/2]).
:- use_module(genie(syntax/word_lists), [is_a/2, is_any/2, listed_run/3]).

/** <module> Sentence types

A question or an exclamation can stand inside a sentence, in quotes, so each word gets the
`mood` of its own stretch. The subject of the rules is stretch{lang, prosody, words, last,
clauses, openings}: `clauses` are the runs of words between marks, and `openings` has wh(Word)
or inverted(Word) for each main clause that opens as a question does.
*/

%!  moods(+Utterance0, -Utterance) is det.

:- det(moods/2).
moods(Unparsed, Utterance) :-
    parse(Unparsed, Utterance0),
    utterance{lang:Lang, words:Words0} :< Utterance0,
    groups(ends_mood, Words0, Stretches0),
    maplist(with_mood(Lang), Stretches0, Stretches),
    append(Stretches, Words),
    Words = [First|_],
    get_dict(mood, First, Type),
    put_dict([words-Words, type-Type], Utterance0, Utterance).

ends_mood(Word) :-
    get_dict(after, Word, After),
    member(Mark, After),
    memberchk(Mark, [question, exclamation, semicolon, colon]),
    !.

with_mood(Lang, Words0, Words) :-
    language_part(Lang, prosody, Prosody),
    groups(is_marked, Words0, Clauses),
    once(append(Front0, [Last0], Words0)),
    (   followed_by(Last0, question)
    ->  findall(Opening, opening(Words0, Opening), Openings)
    ;   Openings = []
    ),
    Stretch = stretch{lang:Lang, prosody:Prosody, words:Words0, clauses:Clauses, last:Last0,
                      openings:Openings},
    (   first_rule(mood_rule, Stretch, Rule, Mood)
    ->  true
    ;   Rule-Mood = no_rule-statement
    ),
    because([sentence_type:Rule], Last0, Last),
    append(Front0, [Last], Words1),
    maplist(put_dict(word{mood:Mood}), Words1, Words).

is_marked(Word) :-
    pause_mark(Word, _).

% A clause may open after a mark, a quote, another clause or a small word that leads in.
opening(Words, Opening) :-
    (   Words = [Word|After]
    ;   append(_, [Previous, Word|After], Words),
        once(( is_marked(Previous)
             ; preceded_by(Word, quote)
             ; get_dict(closes, Previous, [_, clause(_)|_])
             ; Words = [Previous|_], is_a(Previous, opener)
             ; has(Previous, role, [link]), get_dict(opens, Previous, [clause(_)|_])
             ))
    ),
    opens_question(Word, After, Opening).

opens_question(Word, After, wh(Word)) :-
    (   has(Word, form, [wh])
    ;   is_a(Word, wh)
    ;   % "Exactly how"
        After = [Next, _|_],
        has(Word, pos, ['ADV']),
        get_dict(after, Word, []),
        is_a(Next, wh)
    ),
    \+ has(Word, clause_kind, [adverbial, relative]),
    !.
opens_question(Word, [_|_], inverted(Word)) :-
    has(Word, pos, ['AUX', 'VERB']),
    \+ has(Word, form, [participle, gerund, infinitive]),
    \+ is_a(Word, lead_in).

mood_rule(Name, Stretch, Mood) :-
    get_dict(last, Stretch, Last),
    followed_by(Last, question),
    question(Name, Stretch, Mood).

% @set mood_rule The type of a sentence, which chooses its tune. The first rule that holds wins. The
%   subject is stretch{lang, prosody, words, last, clauses, openings}.
% @reports sentence_type
% @values statement, command, exclamation, wh_question, yes_no_question, alternative_question,
%   tag_question, echo_question

% @rule command A sentence that opens with a verb and has no subject is a command.
% @example "Close the door."
mood_rule(command, Stretch, command) :-
    get_dict(words, Stretch, Words),
    once(( member(Verb, Words), \+ is_a(Verb, opener), \+ has(Verb, role, [address]) )),
    (   is_a(Verb, imperative)
    ->  true
    ;   get_dict(group, Verb, verb),
        has(Verb, form, [finite, bare]),
        get_dict(clause, Verb, Clause),
        \+ ( member(Other, Words), word{clause:Clause, role:subject} :< Other,
             \+ is_a(Other, polite_you) ),
        \+ has(Verb, tag, ['VBD', 'VBZ', 'MD'])
    ).
% @rule exclamation An exclamation mark makes an exclamation.
% @example "What a day!"
mood_rule(exclamation, Stretch, exclamation) :-
    get_dict(last, Stretch, Last),
    followed_by(Last, exclamation).
% @rule statement A sentence that neither asks, commands nor exclaims is a statement.
% @example "Anna ran."
% @routine
mood_rule(statement, _, statement).

% @rule tag_question A statement with a short question after it is a tag question.
% @example "It's late, isn't it?"
question(tag_question, Stretch, tag_question) :-
    stretch{lang:Lang, clauses:[Main|Clauses], openings:Openings, words:[First|_]} :< Stretch,
    last(Clauses, Tag),
    (   listed_run(Lang, Tag, tag)
    ;   Main = [_, _|_],
        Tag = [Auxiliary, _|_],
        is_a(Auxiliary, tag_verb),
        exclude(is_tag_word, Tag, [_])
    ),
    \+ Openings = [wh(First)|_],
    % "Are you coming, or not?" offers a choice.
    \+ ( Tag = [Or, _], is_a(Or, alternative), Openings = [inverted(First)|_] ).
% @rule stock_question A lone "why?" asks on, like a WH-question, but "pardon?" asks for a
%   repetition.
% @example "Wie bitte?", lang(de)
question(stock_question, Stretch, Mood) :-
    stretch{lang:Lang, words:Words} :< Stretch,
    Words \= [_, _, _|_],
    member(Class-Mood, [lone_wh-wh_question, pardon-echo_question]),
    listed_run(Lang, Words, Class).
% @rule second_question Of two questions in one sentence, the second gives the end its tune.
% @example "Where is it, and is it safe?"
question(second_question, Stretch, Mood) :-
    stretch{clauses:[_|Clauses], openings:[_|Openings]} :< Stretch,
    last(Clauses, [And, First|_]),
    is_a(And, coordination),
    \+ is_a(And, alternative),
    member(Opening-Mood, [inverted(First)-yes_no_question, wh(First)-wh_question]),
    memberchk(Opening, Openings).
% @rule question_after_clause A yes-no question may start after a subordinate clause.
% @example "When you go will you call?"
question(question_after_clause, Stretch, yes_no_question) :-
    stretch{clauses:[[First|_]], openings:[inverted(_)|_]} :< Stretch,
    \+ get_dict(clause_kind, First, main).
% @rule offered_answers A WH-question that offers its answers is a choice between them.
% @example "Which is better, tea or coffee?"
question(offered_answers, Stretch, alternative_question) :-
    stretch{clauses:[_|Clauses], openings:[wh(_)|_]} :< Stretch,
    append(Clauses, [_|Answers]),
    include(is_alternative, Answers, [_|_]),
    \+ ( member(Clause, Clauses), member(Word, Clause), get_dict(group, Word, verb) ).
% @rule late_wh_word A WH-question may start after a subordinate clause, or inside quotes.
% @example "If it rains what do we do?"
question(late_wh_word, Stretch, wh_question) :-
    stretch{clauses:[[First|_]], openings:[wh(Wh)|_]} :< Stretch,
    Wh \== First,
    ( preceded_by(Wh, quote) ; \+ get_dict(clause_kind, First, main) ).
% @rule wh_question A question whose main clause opens with a question word is a WH-question.
% @example "Where is it?"
question(wh_question, Stretch, wh_question) :-
    stretch{words:[First, _|_], openings:Openings} :< Stretch,
    (   Openings = [wh(_)|_]
    ;   Openings == [],
        is_a(First, wh)
    ).
% @rule alternative_question A question with "or" offers a choice, unless it is vague, as in "a bus
%   or something".
% @example "Tea or coffee?"
question(alternative_question, Stretch, alternative_question) :-
    stretch{words:[_|Words], last:Last} :< Stretch,
    append(Earlier, [Or, Next|_], Words),
    is_alternative(Or),
    % Not in an indirect question: "Weißt du, ob ... oder ...?"
    \+ ( member(Whether, Earlier), is_a(Whether, whether), get_dict(form, Whether, subordinating) ),
    \+ is_a(Next, vague),
    % "Have you met Ann or Tom before?", but "Was it after or before?"
    \+ ( Last \== Next, is_a(Last, so_far) ),
    \+ ( last(Earlier, Previous), has(Previous, pos, ['NUM']), has(Next, pos, ['NUM']) ),
    \+ ( member(Word, Earlier), is_a(Word, any) ).
% @rule yes_no_question A question that opens with its verb asks for yes or no.
% @example "Is it late?"
question(yes_no_question, Stretch, yes_no_question) :-
    get_dict(openings, Stretch, Openings),
    memberchk(inverted(_), Openings).
% @rule echo_question A question with the word order of a statement echoes what was heard.
% @example "You sold what?"
question(echo_question, _, echo_question).

is_tag_word(Word) :-
    is_any(Word, [tag_subject, negation]),
    \+ is_a(Word, tag_verb).

is_alternative(Word) :-
    is_a(Word, alternative),
    \+ get_dict(pos, Word, 'SCONJ').
