:- module(genie_genie_sentence_type,
          [classify/2, utterance_type/2, is_auxiliary/1, ends_clause/1]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [because/3, followed_by/2]).
:- use_module(genie_data(genie/prosody), [inner_punctuation/1, skeleton/2]).
:- use_module(genie_data(genie/dictionary), [helping_verb/1, wh_word/2]).

/** <module> Sentence types, from punctuation and a few informal checks (3.1) */

%!  classify(+Utterance0, -Utterance) is det.
%
%   Sets `type`. The reason goes on the last word.

:- det(classify/2).
classify(Utterance0, Utterance) :-
    get_dict(words, Utterance0, Words0),
    (   first_rule(sentence_type_rule, Words0, Rule, Type)
    ->  true
    ;   Rule = default,
        Type = declarative
    ),
    once(append(Front, [Last0], Words0)),
    because([sentence_type:Rule], Last0, Last),
    append(Front, [Last], Words),
    put_dict(utterance{type:Type, words:Words}, Utterance0, Utterance).

%!  utterance_type(+Utterance:dict, -Type:atom) is det.
%
%   A type without a skeleton, as another model's stage may give, counts as declarative.

utterance_type(Utterance, Type) :-
    get_dict(type, Utterance, Given),
    (   skeleton(Given, _)
    ->  Type = Given
    ;   Type = declarative
    ).

% @set sentence_type_rule The type of a sentence, which chooses its slope. The first rule that holds
%   wins. The subject is the list of words.
% @reports sentence_type
% @values declarative, emphatic, wh_question, inversion_question
% @section 3.1

% @rule wh_question A question that opens with a question word is a WH-question.
% @example "Where are the elephants?"
sentence_type_rule(wh_question, Words, wh_question) :-
    ends_in(question, Words),
    once(question_opening(Words, Opening)),
    Opening == wh_word.
% @rule inversion_question A question that opens with an auxiliary is an inversion question.
% @example "Are the elephants charging?"
sentence_type_rule(inversion_question, Words, inversion_question) :-
    ends_in(question, Words),
    once(question_opening(Words, auxiliary)).
% @rule other_question A question in the order of a statement rises as an inversion question does.
% @example "The elephants are charging?"
% @section ours
sentence_type_rule(other_question, Words, inversion_question) :-
    ends_in(question, Words).
% @rule emphatic An exclamation mark makes the sentence emphatic.
% @example "The elephants are charging!"
sentence_type_rule(emphatic, Words, emphatic) :-
    ends_in(exclamation, Words).
% @rule declarative A sentence without a question mark or an exclamation mark is a declarative.
% @example "This is a tricky project."
% @routine
sentence_type_rule(declarative, _, declarative).

ends_in(Punctuation, Words) :-
    last(Words, Last),
    followed_by(Last, Punctuation).

% Any clause may open the question: "If it rains, what then?"
question_opening(Words, Opening) :-
    opening(Words, Opening).
question_opening(Words, Opening) :-
    append(_, [Word|Clause], Words),
    ends_clause(Word),
    opening(Clause, Opening).

opening([Word|Words], Opening) :-
    get_dict(pos, Word, Pos),
    (   is_wh_word(Word, Use)
    ->  \+ ( Use == conjunction, starts_with_subject(Words) ),
        Opening = wh_word
    ;   memberchk(Pos, ['AUX', 'VERB']),
        is_auxiliary(Word)
    ->  Opening = auxiliary
    ;   (   memberchk(Pos, ['CCONJ', 'INTJ', 'ADP'])
        ;   word{pos:'ADV', class:function} :< Word
        )
    ->  opening(Words, Opening)
    ).

starts_with_subject([Word|_]) :-
    get_dict(pos, Word, Pos),
    memberchk(Pos, ['PRON', 'PROPN', 'DET', 'NOUN']).

% Also with a clitic, as in "what's".
is_wh_word(Word, Use) :-
    get_dict(key, Word, Key),
    atomic_list_concat([Host|_], '\'', Key),
    wh_word(Host, Use).

%!  is_auxiliary(+Word:dict) is semidet.
%
%   Word can be an auxiliary, or holds one, as "it's" does.

is_auxiliary(Word) :-
    get_dict(pos, Word, Pos),
    (   Pos == 'AUX'
    ->  true
    ;   Pos == 'VERB'
    ->  get_dict(lemma, Word, Lemma),
        helping_verb(Lemma)
    ;   get_dict(clitic, Word, 'AUX'-_)
    ).

%!  ends_clause(+Word:dict) is semidet.

ends_clause(Word) :-
    get_dict(after, Word, After),
    once(( member(Punctuation, After), inner_punctuation(Punctuation) )).
