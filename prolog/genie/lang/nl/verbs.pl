:- module(genie_nl_verbs, [verb_reading/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(lang/nl/lemmas), [is_lemma/2]).
:- use_module(genie(lang/nl/stems), [bound_form/2]).
:- use_module(genie_data(nl/affixes), [prefix/3]).
:- use_module(genie_data(nl/strong_verbs), [irregular_present/2, strong_verb/4]).

/** <module> Which forms of a verb a Dutch word can be */

%!  verb_reading(+Key:atom, ?Form, -Infinitive:atom) is nondet.
%
%   Form is finite, bare or participle. The surest reading comes first.

verb_reading(Key, finite, Infinitive) :-
    with_particle(Key, Particle, Rest),
    irregular_present(Simple, Forms),
    memberchk(Rest, Forms),
    atom_concat(Particle, Simple, Infinitive).
verb_reading(Key, Form, Infinitive) :-
    strong_form(Key, Strong, Infinitive),
    member(Strong-Form, [infinitive-bare, infinitive-finite, past-finite, participle-participle]).
verb_reading(Key, participle, Infinitive) :-
    with_particle(Key, Particle, Rest),
    (   atom_concat(ge, Form, Rest)
    ;   once(without_prefix(Rest, unstressed, _)),
        Form = Rest
    ),
    sub_atom(Form, _, 1, 0, Last),
    memberchk(Last, [d, t]),
    ( atom_concat(Stem, Last, Form) ; Stem = Form ),
    infinitive(Stem, Simple),
    atom_concat(Particle, Simple, Infinitive).
verb_reading(Key, Form, Key) :-
    sub_atom(Key, _, 2, 0, en),
    is_lemma(Key, "verb"),
    member(Form, [bare, finite]).
verb_reading(Key, finite, Infinitive) :-
    with_particle(Key, Particle, Rest),
    member(Ending, ['', t, de, te, den, ten]),
    atom_concat(Stem, Ending, Rest),
    infinitive(Stem, Simple),
    atom_concat(Particle, Simple, Infinitive).

infinitive(Stem, Infinitive) :-
    once(( bound_form(Stem, Bound),
           atom_concat(Bound, en, Infinitive),
           is_lemma(Infinitive, "verb")
         )).

with_particle(Key, '', Key).
with_particle(Key, Particle, Rest) :-
    without_prefix(Key, Kind, Rest),
    memberchk(Kind, [particle, either]),
    atom_concat(Particle, Rest, Key).

strong_form(Key, Form, Infinitive) :-
    simple_form(Key, Form, Infinitive).
strong_form(Key, Form, Infinitive) :-
    without_prefix(Key, Kind, Rest),
    atom_concat(Prefix, Rest, Key),
    Prefix \== ge,
    (   simple_form(Rest, Form, Simple)
    ;   Kind \== particle,
        atom_concat(ge, Rest, Participle),
        strong_verb(Simple, _, _, Participle),
        Form = participle
    ),
    atom_concat(Prefix, Simple, Infinitive).

simple_form(Key, infinitive, Key) :- strong_verb(Key, _, _, _).
simple_form(Key, past, Infinitive) :- strong_verb(Infinitive, Key, _, _).
simple_form(Key, past, Infinitive) :- strong_verb(Infinitive, _, Key, _).
simple_form(Key, participle, Infinitive) :- strong_verb(Infinitive, _, _, Key).

without_prefix(Key, Kind, Rest) :-
    between(2, 6, Length),
    sub_atom(Key, 0, Length, After, Prefix),
    prefix(Prefix, Kind, _),
    After >= 3,
    sub_atom(Key, Length, _, 0, Rest).
