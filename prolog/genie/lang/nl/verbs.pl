:- module(genie_nl_verbs, [strong_form/3, verb_form/2]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(phonology/lexicon), [lexicon_entry/3]).
:- use_module(genie(lang/nl/stems), [bound_form/2]).
:- use_module(genie_data(nl/affixes), [prefix/3]).
:- use_module(genie_data(nl/strong_verbs), [strong_verb/4]).

/** <module> Which forms of a verb a Dutch word can be */

%!  verb_form(+Key:atom, -Form) is nondet.
%
%   Form is infinitive, present, past, participle or weak_participle. The lexicon has no
%   classes, so a plural noun passes for an infinitive.

verb_form(Key, Form) :-
    strong_form(Key, Form, _).
verb_form(Key, Form) :-
    member(Ending-Form, [t-present, de-past, te-past, den-past, ten-past]),
    atom_concat(Stem, Ending, Key),
    once(( bound_form(Stem, Bound),
           atom_concat(Bound, en, Infinitive),
           ( strong_verb(Infinitive, _, _, _) ; lexicon_entry(nl, Infinitive, [_]) )
         )).
verb_form(Key, weak_participle) :-
    sub_atom(Key, _, 1, 0, Last),
    memberchk(Last, [d, t]),
    once(( without_prefix(Key, Kind, Rest),
           ( Kind == unstressed ; sub_atom(Rest, 0, _, _, ge) )
         )).

%!  strong_form(+Key:atom, -Form, -Infinitive:atom) is nondet.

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
