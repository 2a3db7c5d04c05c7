:- module(genie_syrub_phrases, [phrases/2]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [asked/3, decide/5, map_words/3, preceded_by/2]).
:- use_module(genie(core/word_queries), [has/3, phrase_before/2]).
:- use_module(genie(model/syrub/classes), [classes/2]).
:- use_module(genie_data(syrub/prosody), [pause_ms/2]).

/** <module> Sub-sentences from punctuation, and phrases from word classes

A sub-sentence ends with break 4 and a pause. A phrase ends with break 3, which the durations
mark by lengthening. The paper has twelve rules for common classes and prints none: ours follow
its four sentence plans.
*/

%!  phrases(+Utterance0, -Utterance) is det.

:- det(phrases/2).
phrases(Utterance0, Utterance) :-
    (   get_dict(words, Utterance0, [First|_]),
        get_dict(word_class, First, _)
    ->  Utterance1 = Utterance0
    ;   classes(Utterance0, Utterance1)
    ),
    map_words(with_break, Utterance1, Utterance).

% @set syrub_grouping Whether two words share a phrase, by their classes. The paper has twelve such
%   rules and prints none. The first rule that holds wins. The subject is at(Before, Word, After).
% @reports break
% @values join, divide
% @section Sentence analysis; the rules are ours

% @label same_phrase Words that no rule divides share a phrase.
% @example "Er liest gern."
with_break(At, Word) :-
    At = at(_, Word0, _),
    (   first_rule(syrub_break, At, Rule, Break)
    ->  true
    ;   first_rule(syrub_grouping, At, Grouping, Verdict)
    ->  grouped(Verdict, Grouping, At, Rule, Break)
    ;   Rule-Break = same_phrase-1
    ),
    decide(break, Break, Rule, Word0, Word1),
    pause(At, Break, Ms),
    put_dict(pause_ms, Word1, Ms, Word).

grouped(divide, Grouping, At, Rule, Break), has_content(At) =>
    Rule-Break = Grouping-3.
% @label no_content_word A division is given up if one side would have no word to accent.
% @example "Er ist in der Stadt."
grouped(divide, _, _, Rule, Break) =>
    Rule-Break = no_content_word-1.
grouped(join, Grouping, _, Rule, Break) =>
    Rule-Break = Grouping-1.

% Both the phrase so far and the rest of the sub-sentence have a word that can take an accent.
has_content(at(Before, Word, After)) :-
    once(( ( Own = Word ; phrase_before(Before, Own) ), get_dict(class, Own, content) )),
    content_ahead(After).

content_ahead([Word|Words]) :-
    (   get_dict(class, Word, content)
    ->  true
    ;   \+ mark(Word, Words, _),
        content_ahead(Words)
    ).

pause(at(_, Word, _), _, Ms), asked(Word, pause_ms, Asked) =>
    Ms = Asked.
pause(at(_, Word, After), 4, Ms) =>
    (   mark(Word, After, Mark)
    ->  true
    ;   Mark = comma
    ),
    pause_ms(Mark, Ms).
pause(_, _, Ms) =>
    Ms = 0.

mark(Word, After, Mark) :-
    (   get_dict(after, Word, Marks),
        Marks \== [],
        pause_ms(Mark, _),
        memberchk(Mark, Marks)
    ->  true
    ;   After = [Next|_]
    ->  once(( member(Mark, [bracket, quote]), preceded_by(Next, Mark) ))
    ;   Mark = full_stop
    ).

% @set syrub_break Breaks from markup and punctuation. The first rule that holds wins. The subject
%   is at(Before, Word, After).
% @reports break
% @values Index
% @section Fundamental frequency

% @rule markup The markup asks for this break, or for a tone or pause that needs one.
% @example "Der alte{3} Hund bellt."
% @section ours
syrub_break(markup, at(_, Word, _), Break) :-
    asked(Word, break, Break).
syrub_break(markup, at(_, Word, _), 4) :-
    asked(Word, boundary_tone, Tone),
    Tone \== none.
% @rule sub_sentence Punctuation ends a sub-sentence, which has a baseline of its own.
% @example "Er kommt, wenn es regnet."
syrub_break(sub_sentence, at(_, Word, After), 4) :-
    mark(Word, After, _).
syrub_break(markup, at(_, Word, _), 3) :-
    asked(Word, pause_ms, Ms),
    Ms > 0.

% @set syrub_grouping

% @rule determiner_binds An article or determiner joins what follows it.
% @example "Das Haus ist alt."
syrub_grouping(determiner_binds, at(_, Word, _), join) :-
    has(Word, word_class, [article, genitive_article, determiner]).
% @rule before_conjunction A phrase starts at a conjunction or a question word.
% @example "Der Mann lachte und ging."
syrub_grouping(before_conjunction, at(_, _, [Next|_]), divide) :-
    has(Next, word_class, [conjunction, subjunction, question_word]).
% @rule preposition_binds A preposition joins what follows it.
% @example "Er wohnt in der Stadt."
syrub_grouping(preposition_binds, at(_, Word, _), join) :-
    get_dict(word_class, Word, preposition).
% @rule opener_binds A conjunction, question word or particle joins what follows it.
% @example "Das Haus ist sehr alt."
syrub_grouping(opener_binds, at(_, Word, _), join) :-
    has(Word, word_class, [conjunction, subjunction, question_word, particle]).
% @rule pronoun_leans_back A pronoun joins the word before it.
% @example "Morgen kommt er."
syrub_grouping(pronoun_leans_back, at(_, _, [Next|_]), join) :-
    get_dict(word_class, Next, pronoun).
% @rule genitive_attribute A genitive joins its noun.
% @example "Das ist die Zeitung des Tages."
syrub_grouping(genitive_attribute, at(_, Word, [Next|_]), join) :-
    get_dict(group, Word, nominal),
    get_dict(word_class, Next, genitive_article).
% @rule before_preposition A phrase starts at a preposition.
% @example "Der Mann wartet auf den Bus."
syrub_grouping(before_preposition, at(_, _, [Next|_]), divide) :-
    get_dict(word_class, Next, preposition).
% @rule before_determiner A phrase starts at an article or determiner.
% @example "Der Mann liest ein Buch."
syrub_grouping(before_determiner, at(_, _, [Next|_]), divide) :-
    has(Next, word_class, [article, genitive_article, determiner]).
% @rule attribute_binds An adjective or numeral joins its noun.
% @example "Ich sehe 3 Wagen."
syrub_grouping(attribute_binds, at(_, Word, [Next|_]), join) :-
    has(Word, word_class, [adjective, numeral, not_verb]),
    get_dict(class, Next, content),
    \+ has(Next, word_class, [verb, adverb]).
% @rule verb_cluster Verbs side by side share a phrase.
% @example "Er wird kommen."
syrub_grouping(verb_cluster, at(Before, Word, [Next|_]), join) :-
    is_verbal(Word),
    is_verbal(Next),
    \+ opens_noun_group(Before).
% @rule before_predicate The subject is divided from its verb.
% @example "Die Zeitung kommt."
syrub_grouping(before_predicate, at(Before, Word, [Next|_]), divide) :-
    is_verbal(Next),
    ( get_dict(group, Word, nominal) ; opens_noun_group(Before) ).
% @rule after_predicate The verb is divided from its complement.
% @example "Die Zeitung bleibt freundlich."
syrub_grouping(after_predicate, at(Before, Word, [Next|_]), divide) :-
    get_dict(group, Word, verbal),
    has(Next, group, [nominal, function]),
    \+ opens_noun_group(Before).

is_verbal(Word) :-
    (   get_dict(group, Word, verbal)
    ->  true
    ;   has(Word, word_class, [auxiliary, modal])
    ).

opens_noun_group([Previous|_]) :-
    has(Previous, word_class, [article, genitive_article, determiner, adjective]).
