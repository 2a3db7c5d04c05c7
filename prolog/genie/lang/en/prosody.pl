:- module(genie_en_prosody, [accent_rule/3, fitted_on/2]).
:- reexport(genie_data(en/prosody), [tune/3, realisation/3]).
:- use_module(genie(core/word_queries), [accented/1, ends_phrase/1]).
:- use_module(genie(syntax/word_lists), [is_a/2]).

/** <module> What natural needs to know of English */

%!  fitted_on(?Table, ?Folder) is det.

fitted_on(_, en).

%!  accent_rule(?Name, +At, -Verdict) is nondet.

% "I want to GO": a verb that only leads to its complement (Bolinger 1972)
accent_rule(light_verb, at(_, Word, _), weak) :-
    get_dict(focus, Word, verb_before_verb-light),
    is_a(Word, light_verb).
% "MariANna made the MARmalade" (Gussenhoven 1983)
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
