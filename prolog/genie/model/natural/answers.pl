:- module(genie_natural_answers, [open_question/2, answered/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [overrule/5]).
:- use_module(genie(core/word_queries), [has/3]).
:- use_module(genie(model/natural/clause_queries), [verb_is/2]).
:- use_module(genie(syntax/word_lists), [is_a/2, is_any/2]).

/** <module> The word that answers the question before it

What the question said is given, so a new content word takes the accent by itself. These rules
find the answers that would be passed over: a subject, a pronoun, a determiner, a light adverb.
The principle is that of question-answer congruence (Halliday 1967; Rooth 1992).
*/

%!  open_question(+Groups:list(dict), -Question) is det.
%
%   Question is asks(Role, Sought, Keys) for a WH-question, with the keys of its words, or none.
%   Sought is person, owner, choice, time, place or thing.

open_question(Groups, Question) :-
    (   member(Group, Groups),
        has(Group, mood, [wh_question]),
        get_dict(words, Group, Words),
        member(Word, Words),
        is_a(Word, wh)
    ->  get_dict(role, Group, Role),
        (   member(Asking, Words),
            is_a(Asking, asks(Found)),
            ( Found == time ; Asking == Word )
        ->  Sought = Found
        ;   Sought = thing
        ),
        findall(Key, ( member(Other, Groups), get_dict(words, Other, Own), member(One, Own),
                       get_dict(key, One, Key) ),
                Keys),
        Question = asks(Role, Sought, Keys)
    ;   Question = none
    ).

%!  answered(+Question, +Words0:list(dict), -Words:list(dict)) is det.
%
%   The answer gets that `status`.

answered(Question, Words0, Words) :-
    (   Question \== none,
        Words0 = [First|_],
        \+ ( get_dict(mood, First, Mood), \+ memberchk(Mood, [statement, exclamation, command]) ),
        first_rule(answer_rule, Question-Words0, Rule, Answer)
    ->  maplist(marked(Answer, Rule), Words0, Words)
    ;   Words = Words0
    ).

marked(Answer, Rule, Word0, Word) :-
    (   same_term(Answer, Word0)
    ->  overrule(status, answer, Rule, Word0, Word)
    ;   Word = Word0
    ).

% @set answer_rule Which word answers the question before it, where that word would be passed over
%   for the accent. The first rule that holds wins. The subject is asks(Role, Sought, Keys)-Words.
% @reports status
% @values Word

% @rule answering_subject The question asked for the subject, so the subject is the answer.
% @example "Who broke it? The cat did."
answer_rule(answering_subject, asks(subject, Sought, _)-Words, Word) :-
    memberchk(Sought, [person, thing]),
    append(_, [Word|After], Words),
    word{role:subject, head:true} :< Word,
    \+ ( member(Later, After), has(Later, role, [attribute]), is_new(Later) ),
    \+ ( verb_is(Word, copula), member(Later, After), is_new(Later) ),
    (   is_new(Word)
    ->  \+ ( member(Later, After), is_new(Later), \+ has(Later, group, [verb, particle]) )
    ;   ( is_a(Word, personal) ; get_dict(class, Word, content), Sought == person ),
        nothing_new(Words)
    ).
% @rule answering_adverb The question asked when or where, and this adverb says so.
% @example "When did it come? It got here yesterday."
answer_rule(answering_adverb, asks(_, Sought, _)-Words, Word) :-
    memberchk(Sought-Classes, [time-[light_time, time], place-[place_adverb]]),
    append(_, [Word|After], Words),
    get_dict(head, Word, true),
    is_any(Word, Classes),
    \+ has(Word, role, [subject]),
    \+ is_a(Word, empty_noun),
    \+ ( member(Later, After), is_new(Later), \+ has(Later, group, [verb, particle]) ).
% @rule answering_determiner The question asked whose or which, and this determiner says so.
% @example "Whose coat is it? It's my coat."
answer_rule(answering_determiner, asks(_, Sought, Keys)-Words, Word) :-
    memberchk(Sought, [owner, person, choice]),
    member(Word, Words),
    (   is_a(Word, possessive)
    ;   Sought == choice,
        is_a(Word, pointing)
    ),
    get_dict(head, Word, false),
    get_dict(key, Word, Key),
    \+ memberchk(Key, Keys),
    \+ ( member(Other, Words), is_new(Other), \+ has(Other, group, [verb]) ).
% @rule answering_pronoun The question asked for a person, and this pronoun is all that is new.
% @example "Who did you ask? I asked her."
answer_rule(answering_pronoun, asks(Role, Sought, _)-Words, Word) :-
    Role \== subject,
    memberchk(Sought, [person, owner]),
    nothing_new(Words),
    member(Word, Words),
    word{form:pronoun, head:true} :< Word,
    is_a(Word, personal),
    \+ get_dict(role, Word, subject).

nothing_new(Words) :-
    \+ ( member(Word, Words), is_new(Word) ).

is_new(Word) :-
    get_dict(class, Word, content),
    \+ has(Word, status, [given, repeated]),
    \+ has(Word, role, [comment, address, particle]),
    \+ has(Word, clause_kind, [comment, report]),
    \+ is_any(Word, [auxiliary, dummy_auxiliary, modal, empty_noun, modal_particle]).
