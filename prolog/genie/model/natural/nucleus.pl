:- module(genie_natural_nucleus, [nucleus/3]).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [asked/3]).
:- use_module(genie(core/word_queries), [emphasised/1]).
:- use_module(genie(model/natural/clause_queries), [can_be_nucleus/1]).
:- use_module(genie(syntax/word_lists), [is_a/2, is_any/2]).

/** <module> The main accent of a phrase */

%!  nucleus(+Phrase:list(dict), -Rule:atom, -Word:dict) is semidet.
%
%   Fails for a phrase that takes no accent, such as a form of address at the end.

nucleus(Phrase, Rule, Word) :-
    exclude(stays_unaccented, Phrase, Words),
    reverse(Words, LastFirst),
    first_rule(nucleus_rule, LastFirst, Rule, Word).

stays_unaccented(Word) :-
    (   asked(Word, accent, Accent)
    ->  Accent == none
    ;   asked(Word, emphasis, _)
    ->  \+ emphasised(Word)
    ;   get_dict(focus, Word, _-none)
    ).

% @set nucleus_rule Which word of a phrase has the main accent. The first rule that holds wins. The
%   subject is the list of the phrase's words, last first.
% @reports accent
% @values Word

% @rule echoed_wh_word In an echo question, the question word is what the speaker wants repeated.
% @example "You sold what?"
nucleus_rule(echoed_wh_word, Words, Word) :-
    member(Word, Words),
    get_dict(mood, Word, echo_question),
    is_a(Word, wh).
% @rule last_new_word The main accent falls on the last word of the phrase that brings something
%   new.
% @example "The children walked to the river."
% @source Halliday 1967
% @routine
% A rule that made the word strong is named.
nucleus_rule(Name, Words, Word) :-
    once(( member(Word, Words), can_be_nucleus(Word) )),
    get_dict(focus, Word, Rule-_),
    (   memberchk(Rule, [content_word, no_rule])
    ->  Name = last_new_word
    ;   Name = Rule
    ).
% @rule nothing_new Where nothing in the phrase is new, the accent falls back on the verb, or else
%   on the last content word.
% @example "Have a biscuit. I had a biscuit."
% @source Ladd 1980: the default accent
nucleus_rule(nothing_new, Words, Word) :-
    (   member(Word, Words),
        word{group:verb, head:true, pos:'VERB', clause_kind:Kind} :< Word,
        \+ is_a(Word, copula),
        Kind \== report,
        \+ ( member(Particle, Words), get_dict(role, Particle, particle),
             \+ get_dict(focus, Particle, stranded_preposition-_) )
    ;   member(Word, Words),
        get_dict(class, Word, content),
        \+ is_any(Word, [modal_particle, small_adverb, copula, negation]),
        \+ get_dict(focus, Word, light_adverbial-_),
        \+ ( is_a(Word, place_adverb), member(Verb, Words), get_dict(group, Verb, verb) )
    ).
% @rule preposition_without_verb In a phrase of small words, a particle or stranded preposition
%   takes the accent.
% @example "What's it for?"
% @source Wells 2006, ch. 3
nucleus_rule(preposition_without_verb, Words, Word) :-
    member(Word, Words),
    get_dict(role, Word, particle).
% @rule small_verb In a phrase of small words, the verb or its negation takes the accent.
% @example "Who is he?"
% @source Wells 2006, ch. 3
nucleus_rule(small_verb, Words, Word) :-
    member(Word, Words),
    get_dict(group, Word, verb),
    ( get_dict(head, Word, true) ; is_a(Word, negation) ).
% @rule phrase_needs_accent Every phrase has an accent, so the best word that it has takes it.
% @example "And you?"
nucleus_rule(phrase_needs_accent, Words, Word) :-
    (   member(Word, Words),
        get_dict(class, Word, content)
    ;   member(Word, Words),
        \+ is_a(Word, neuter)
    ;   Words = [Word|_]
    ).
