:- encoding(utf8).
:- module(genie_de_verbs, [verb_reading/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(lang/de/tagging), [weak_stem/2]).
:- use_module(genie(syntax/word_lists), [listed_classes/3]).
:- use_module(genie_data(de/strong_verbs), [inseparable_prefix/1, strong_verb/4]).
:- use_module(genie_data(de/word_classes), [particle/1, verb_form/3]).

/** <module> Which form of which verb a German word can be */

%!  verb_reading(+Key:atom, ?Form, -Infinitive:atom) is nondet.
%
%   Form is finite, bare or participle. The surest reading comes first.

verb_reading(Key, finite, Infinitive) :-
    verb_form(Infinitive, _, Keys),
    memberchk(Key, Keys).
verb_reading(Key, Form, Infinitive) :-
    prefixed(Key, Particle, Prefix, Rest),
    strong_reading(Rest, Prefix, Form, Simple),
    atomic_list_concat([Particle, Prefix, Simple], Infinitive).
verb_reading(Key, participle, Infinitive) :-
    sub_atom(Key, _, 1, 0, t),
    particle_of(Key, Particle, Rest),
    atom_concat(ge, Finite, Rest),
    (   weak_stem(Finite, Stem)
    ->  true
    ;   \+ weak_stem(Key, _),
        atom_concat(Stem, t, Finite)
    ),
    infinitive(Stem, Simple),
    atom_concat(Particle, Simple, Infinitive).
verb_reading(Key, Form, Infinitive) :-
    weak_stem(Key, Stem),
    infinitive(Stem, Infinitive),
    (   Form = finite
    ;   Key == Infinitive,
        Form = bare
    ;   sub_atom(Key, _, 1, 0, t),
        once(( sub_atom(Key, _, _, 0, iert) ; prefixed(Key, _, Prefix, _), Prefix \== '' )),
        Form = participle
    ).

infinitive(Stem, Infinitive) :-
    (   ( sub_atom(Stem, _, 2, 0, el) ; sub_atom(Stem, _, 2, 0, er) ),
        \+ ( sub_atom(Stem, _, 2, 1, Vowels), memberchk(Vowels, [ie, ee]) )
    ->  atom_concat(Stem, n, Infinitive)
    ;   atom_concat(Stem, en, Infinitive)
    ).

prefixed(Key, Particle, Prefix, Rest) :-
    particle_of(Key, Particle, Verb),
    (   Prefix-Rest = ''-Verb
    ;   inseparable_prefix(Prefix),
        atom_concat(Prefix, Rest, Verb)
    ).

particle_of(Key, '', Key).
particle_of(Key, Particle, Rest) :-
    between(2, 8, Length),
    sub_atom(Key, 0, Length, After, Particle),
    After > 2,
    once(( particle(Particle) ; listed_classes(de, Particle, Classes), memberchk(result, Classes) )),
    sub_atom(Key, Length, _, 0, Rest).

strong_reading(Key, Prefix, participle, Infinitive) :-
    (   Prefix == ''
    ->  Participle = Key
    ;   atom_concat(ge, Key, Participle)
    ),
    strong_verb(Infinitive, _, _, Participle).
strong_reading(Key, _, Form, Key) :-
    strong_verb(Key, _, _, _),
    member(Form, [bare, finite]).
strong_reading(Key, _, finite, Infinitive) :-
    member(Ending, ['', t, st, en, n, et, est]),
    atom_concat(Stem, Ending, Key),
    (   strong_verb(Infinitive, _, Stem, _)
    ;   memberchk(Ending, ['', t, st]),
        strong_verb(Infinitive, Stem, _, _)
    ).
