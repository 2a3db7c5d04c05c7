:- module(genie_en_prosody, [accent_rule/3, fitted_on/2]).
:- reexport(genie_data(en/prosody)).
:- use_module(genie(core/word_queries), [accented/1, ends_phrase/1]).
:- use_module(genie(syntax/word_lists), [is_a/2, is_any/2]).

/** <module> What natural needs to know of English */

%!  fitted_on(?Table, ?Folder) is det.

fitted_on(_, en).

%!  accent_rule(?Name, +At, -Verdict) is nondet.

% @set accent_rule

% @rule light_verb A verb that only leads to its complement is unaccented.
% @example "I want to go."
% @source Bolinger 1972
accent_rule(light_verb, at(_, Word, _), weak) :-
    get_dict(focus, Word, verb_before_verb-light),
    is_a(Word, light_verb).
% @rule dummy_subject A subject that refers to nothing is unaccented.
% @example "It's cold."
% @source Wells 2006, ch. 3
accent_rule(dummy_subject, at(_, Word, _), weak) :-
    get_dict(role, Word, subject),
    is_a(Word, neuter),
    \+ is_a(Word, pointing).
% @rule plain_small_word Only contrast accents a personal pronoun, an article, "and" or "to".
% @example "I want the lemon."
% @routine
% @source Wells 2006, ch. 3
accent_rule(plain_small_word, at(_, Word, _), weak) :-
    get_dict(focus, Word, function_word-light),
    get_dict(after, Word, []),
    ( is_any(Word, [personal, article, coordination]) ; get_dict(tag, Word, 'TO') ).
% @rule verb_between_arguments A verb between an accented subject and an accented object needs no
%   accent of its own.
% @example "Marianna made the marmalade."
% @source Gussenhoven 1983
accent_rule(verb_between_arguments, at([Subject|_], Word, After), weak) :-
    get_dict(focus, Word, verb_second-light),
    get_dict(role, Subject, subject),
    accented(Subject),
    \+ ends_phrase(Subject),
    nucleus_in_object(After).

nucleus_in_object([Word|Words]) :-
    word{group:noun, role:argument} :< Word,
    (   get_dict(nucleus, Word, _)
    ->  true
    ;   get_dict(class, Word, function),
        nucleus_in_object(Words)
    ).
