:- encoding(utf8).
:- module(genie_concept_morphology,
          [ plain_form/2, whole_form/2, noun_form/5, adjective_form/4, ending_form/3,
            verb_form/4, separable_form/3, particle_form/2
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2, nth1/3]).
:- use_module(genie(concept/lexicon), [needed/4]).
:- use_module(genie(concept/fields), [field/4]).
:- use_module(genie(concept/sounds), [starts_unstressed/1]).
:- use_module(genie(text/characters), [lower_case/2]).
:- use_module(genie_data(concept/inflection), [person_endings/2, plural_ending/1, umlaut/2]).

/** <module> Inflection: which stem and which endings, and how they are spelled

A form is form(Written, Parts, Change). A compound has several parts, each Stress-Morphs. A
morph is affix(Letters) or stem(Word, Ending, Ipa): the sound of Word without its Ending, where
Ipa is the entry's transcription of Word, or none. Change is none, umlaut or vowel. How the
morphs sound together is left to the two-level rules.
*/

%!  plain_form(+Entry:dict, -Form) is det.
%!  whole_form(+Word:atom, -Form) is det.
%
%   A lemma as it stands, and a word of a closed class.

plain_form(Entry, Form) :-
    get_dict(lemma, Entry, Lemma),
    stem(Entry, Lemma, '', Form).

whole_form(Word, Form) :-
    stem(entry{}, Word, '', Form).

stem(Entry, Word, Ending0, form(Written, [1-[stem(Word, Ending, Ipa)]], none)) :-
    (   atom_concat(Written, Ending0, Word),
        Written \== ''
    ->  Ending = Ending0
    ;   Written-Ending = Word-''
    ),
    (   get_dict(ipa, Entry, Given),
        (   is_dict(Given)
        ->  get_dict(Word, Given, Found)
        ;   get_dict(lemma, Entry, Word),
            Found = Given
        )
    ->  Ipa = Found
    ;   Ipa = none
    ).

suffixed(Form0, '', Form) =>
    Form = Form0.
suffixed(Form0, Ending, Form) =>
    Form0 = form(Stem, _, _),
    (   ends_in(Stem, [e]),
        atom_concat(e, Rest, Ending)
    ->  atom_concat(Stem, Rest, Written)
    ;   atom_concat(Stem, Ending, Written)
    ),
    respelled(Form0, Ending, Written, Form).

respelled(form(_, Parts0, Change), Ending, Written, form(Written, Parts, Change)) :-
    once(append(Front, [Stress-Morphs0], Parts0)),
    append(Morphs0, [affix(Ending)], Morphs),
    append(Front, [Stress-Morphs], Parts).

% The stem, or the stem with an umlaut on its last full vowel.
gradation(Form, Form).
gradation(form(Plain, Parts, _), form(Changed, Parts, umlaut)) :-
    umlaut(From, To),
    sub_atom(Plain, Before, _, After, From),
    sub_atom(Plain, _, After, 0, Tail),
    \+ has_letter(Tail, 'aiouäöüy'),
    sub_atom(Plain, 0, Before, _, Head),
    atomic_list_concat([Head, To, Tail], Changed).

ends_in(Word, Endings) :-
    member(Ending, Endings),
    sub_atom(Word, _, _, 0, Ending),
    !.

has_letter(Word, Letters) :-
    sub_atom(Word, _, 1, _, Letter),
    sub_atom(Letters, _, 1, _, Letter),
    !.

hisses(Word) :-
    ends_in(Word, [s, 'ß', z, x]).

one_syllable(Word) :-
    lower_case(Word, Lower),
    split_string(Lower, "aeiouäöüy", "", [_|Gaps]),
    \+ ( append(_, [Gap, _|_], Gaps), Gap \== "" ).

% Nouns

%!  noun_form(+Entry:dict, +Number, +Case, +At:list, -Form) is det.

noun_form(Entry, Number, Case, At, Form), _{lemma:Lemma, fronts:Fronts, base:Base} :< Entry =>
    get_dict(lemma, Base, Last),
    atom_length(Last, Length),
    sub_atom(Lemma, 0, _, Length, Start),
    noun_form(Base, Number, Case, At, form(End, LastParts, Change)),
    (   ends_in(Start, [-])
    ->  Rest = End
    ;   lower_case(End, Rest)
    ),
    atom_concat(Start, Rest, Written),
    maplist(front_parts, Fronts, FrontParts),
    append(FrontParts, [LastParts], Members),
    field(stress, Entry, 1, Main),
    foldl(ranked(Main), Members, Ranked, 1, _),
    append(Ranked, Parts),
    Form = form(Written, Parts, Change).
noun_form(Entry, plural, Case, At, Form) =>
    plural(Entry, At, Plural),
    arg(1, Plural, Written),
    (   Case == dative,
        ends_in(Written, [e, el, er])
    ->  suffixed(Plural, n, Form)
    ;   Form = Plural
    ).
noun_form(Entry, singular, Case, At, Form) =>
    plain_form(Entry, Plain),
    (   Case == genitive,
        get_dict(genitive, Entry, Given)
    ->  analysed(Entry, Plain, Given, [s, es, '', ns, ens], Form)
    ;   Case \== nominative,
        get_dict(weak, Entry, true)
    ->  plural(Entry, At, Form)
    ;   Case == genitive,
        \+ get_dict(gender, Entry, f)
    ->  arg(1, Plain, Lemma),
        (   ends_in(Lemma, [nis])
        ->  atom_concat(Lemma, ses, Doubled),
            stem(Entry, Doubled, '', Form)
        ;   ( hisses(Lemma) ; one_syllable(Lemma), \+ ends_in(Lemma, [e]) )
        ->  suffixed(Plain, es, Form)
        ;   suffixed(Plain, s, Form)
        )
    ;   Form = Plain
    ).

front_parts(Entry, Parts) :-
    plain_form(Entry, form(_, Parts, _)).

ranked(Main, Parts0, Parts, Place, Next) :-
    (   Place == Main
    ->  Parts = Parts0
    ;   maplist(demoted, Parts0, Parts)
    ),
    Next is Place + 1.

demoted(_-Morphs, 2-Morphs).

plural(Entry, At, Form) :-
    plain_form(Entry, Plain),
    arg(1, Plain, Lemma),
    (   \+ get_dict(plural, Entry, _),
        ( get_dict(gender, Entry, f) ; get_dict(weak, Entry, true) )
    ->  (   ends_in(Lemma, [el, er])
        ->  suffixed(Plain, n, Form)
        ;   ends_in(Lemma, [erin, tin])
        ->  suffixed(Plain, en, form(_, Parts, _)),
            atom_concat(Lemma, nen, Written),
            Form = form(Written, Parts, none)
        ;   suffixed(Plain, en, Form)
        )
    ;   \+ get_dict(plural, Entry, _),
        get_dict(unit, Entry, true)
    ->  Form = Plain
    ;   needed(plural, Entry, At, Given),
        findall(Ending, plural_ending(Ending), Endings),
        analysed(Entry, Plain, Given, Endings, Form)
    ).

% A form that the entry spells out is the stem and an ending if it can be, else a stem of its own.
analysed(Entry, Plain, Given, Endings, Form) :-
    stem(Entry, Given, '', Own),
    (   Own = form(_, [_-[stem(_, _, none)]], _),
        \+ ends_in(Given, [oren]),                  % the stress moves: Motor, Motoren
        gradation(Plain, Stem),
        member(Ending, Endings),
        suffixed(Stem, Ending, Found),
        arg(1, Found, Given)
    ->  Form = Found
    ;   Form = Own
    ).

% Adjectives and determiners

%!  adjective_form(+Entry:dict, +Degree, +Ending:atom, -Form) is det.

adjective_form(Entry, positive, '', Form) =>
    plain_form(Entry, Form).
adjective_form(Entry, positive, Ending, Form), get_dict(attributive, Entry, Given) =>
    stem(Entry, Given, e, Stem),
    suffixed(Stem, Ending, Form).
adjective_form(Entry, positive, Ending, Form) =>
    plain_form(Entry, Plain),
    ending_form(Plain, Ending, Form).
adjective_form(Entry, comparative, Ending, Form) =>
    (   get_dict(comparative, Entry, Given)
    ->  plain_form(Entry, Plain),
        analysed(Entry, Plain, Given, [er], Stem)
    ;   adjective_form(Entry, positive, er, Stem)
    ),
    suffixed(Stem, Ending, Form).
adjective_form(Entry, superlative, Ending, Form), get_dict(superlative, Entry, Given) =>
    (   ends_in(Given, [en])
    ->  stem(Entry, Given, en, Stem)
    ;   stem(Entry, Given, e, Stem)
    ),
    suffixed(Stem, Ending, Form).
adjective_form(Entry, superlative, Ending, Form) =>
    plain_form(Entry, Plain),
    (   get_dict(comparative, Entry, Comparative),
        gradation(Plain, Graded),
        suffixed(Graded, er, form(Comparative, _, _))
    ->  true
    ;   Graded = Plain
    ),
    arg(1, Plain, Lemma),
    (   ( hisses(Lemma) ; ends_in(Lemma, [t, d, sch, eu, au]) ),
        \+ ends_in(Lemma, [end, isch, tet])
    ->  suffixed(Graded, est, Stem)
    ;   suffixed(Graded, st, Stem)
    ),
    suffixed(Stem, Ending, Form).

%!  ending_form(+Stem, +Ending:atom, -Form) is det.
%
%   Declines an adjective or a determiner. "dunkel" and "teuer" lose their e.

ending_form(Stem, Ending, Form) :-
    arg(1, Stem, Plain),
    (   Ending \== '',
        ends_in(Plain, [el, euer, auer]),
        \+ ends_in(Plain, [iel, eel, llel]),
        sub_atom(Plain, 0, _, 2, Start),
        sub_atom(Plain, _, 1, 0, Liquid)
    ->  atomic_list_concat([Start, Liquid, Ending], Written),
        respelled(Stem, Ending, Written, Form)
    ;   suffixed(Stem, Ending, Form)
    ).

% Verbs

%!  verb_form(+Entry:dict, +Which, +At:list, -Form) is det.
%
%   Which is infinitive, participle, imperative(Number) or finite(Tense, Person-Number). A
%   separable verb comes without its particle.

verb_form(Entry, Which, At, Form), _{particle:Particle, base:Base0} :< Entry =>
    foldl(own_form(Entry, Particle), [present, past, participle, imperative], Base0, Base),
    verb_form(Base, Which, At, Form).
verb_form(Entry, infinitive, _, Form) =>
    verb_stem(Entry, Stem, Ending),
    suffixed(Stem, Ending, Form).
verb_form(Entry, participle, At, Form), ( get_dict(past, Entry, _) ; _{participle:_} :< Entry ) =>
    needed(participle, Entry, At, Given),
    get_dict(lemma, Entry, Lemma),
    (   Given == Lemma
    ->  verb_form(Entry, infinitive, At, Form)
    ;   stem(Entry, Given, '', Form)
    ).
verb_form(Entry, participle, _, Form) =>
    verb_stem(Entry, Stem, _),
    linked(Stem, t, Bare),
    Bare = form(Written, [Stress-[First|Morphs]], _),
    (   starts_unstressed(First)
    ->  Form = Bare
    ;   atom_concat(ge, Written, Prefixed),
        Form = form(Prefixed, [Stress-[affix(ge), First|Morphs]], none)
    ).
verb_form(Entry, imperative(plural), At, Form) =>
    verb_form(Entry, finite(present, 2-plural), At, Form).
verb_form(Entry, imperative(polite), At, Form) =>
    (   get_dict(imperative, Entry, Given),
        get_dict(present, Entry, [_|_])
    ->  stem(Entry, Given, '', Stem),
        suffixed(Stem, en, Form)
    ;   verb_form(Entry, infinitive, At, Form)
    ).
verb_form(Entry, imperative(singular), _, Form) =>
    (   get_dict(imperative, Entry, Given)
    ->  stem(Entry, Given, '', Form)
    ;   changed_stem(Entry, Stem),
        arg(3, Stem, vowel)
    ->  Form = Stem
    ;   verb_stem(Entry, Stem, _),
        suffixed(Stem, e, Form)
    ).
verb_form(Entry, finite(Tense, Person-Number), At, Form) =>
    (   Number == plural
    ->  Column is Person + 3
    ;   Column = Person
    ),
    person_endings(Tense, Endings),
    arg(Column, Endings, Ending),
    finite(Tense, Column, Ending, Entry, At, Form).

% The user may write "schaltet ab", "abschaltet" or "schaltet".
own_form(Entry, Particle, Key, Base0, Base) :-
    (   get_dict(Key, Entry, Given)
    ->  without_particle(Particle, Given, Form),
        put_dict(Key, Base0, Form, Base)
    ;   Base = Base0
    ).

without_particle(Particle, Given, Form), is_list(Given) =>
    maplist(without_particle(Particle), Given, Form).
without_particle(Particle, Given, Form) =>
    (   atomic_list_concat([Verb, Particle], ' ', Given)
    ->  Form = Verb
    ;   atom_concat(Particle, Verb, Given),
        Verb \== ''
    ->  Form = Verb
    ;   Form = Given
    ).

finite(present, Column, _, Entry, _, Form), get_dict(present, Entry, Forms), is_list(Forms) =>
    nth1(Column, Forms, Given),
    stem(Entry, Given, '', Form).
finite(present, _, en, Entry, At, Form) =>
    verb_form(Entry, infinitive, At, Form).
finite(present, Column, Ending, Entry, _, Form), between(2, 3, Column), changed_stem(Entry, Stem) =>
    merged(Stem, Ending, Form).
finite(present, _, Ending, Entry, _, Form) =>
    verb_stem(Entry, Stem, _),
    linked(Stem, Ending, Form).
finite(past, _, Ending, Entry, _, Form), get_dict(past, Entry, Given) =>
    stem(Entry, Given, '', Stem),
    linked(Stem, Ending, Form).
finite(past, _, _, Entry, At, _), get_dict(participle, Entry, Given), ends_in(Given, [n]) =>
    needed(past, Entry, At, _).
finite(past, _, Ending, Entry, _, Form) =>
    verb_stem(Entry, Stem, _),
    linked(Stem, te, Past),
    suffixed(Past, Ending, Form).

verb_stem(Entry, Stem, Ending) :-
    get_dict(lemma, Entry, Lemma),
    (   ends_in(Lemma, [en])
    ->  Ending = en
    ;   Ending = n
    ),
    stem(Entry, Lemma, Ending, Stem).

% The stem in "du trägst, er trägt" or "du misst, er misst", if the entry gives another.
changed_stem(Entry, Stem) :-
    get_dict(present, Entry, Given),
    atom(Given),
    verb_stem(Entry, Plain, _),
    \+ linked(Plain, t, form(Given, _, _)),
    (   gradation(Plain, Graded),
        merged(Graded, t, form(Given, _, _))
    ->  Stem = Graded
    ;   arg(1, Plain, Written),
        (   ends_in(Written, [t])
        ->  stem(Entry, Given, '', form(Changed, Parts, _))
        ;   stem(Entry, Given, t, form(Changed, Parts, _))
        ),
        Stem = form(Changed, Parts, vowel)
    ).

% An e keeps an ending apart from its stem: "leitet", "regnet".
linked(Stem, Ending, Form) :-
    arg(1, Stem, Plain),
    (   memberchk(Ending, [t, st, te]),
        needs_link(Plain)
    ->  atomic_list_concat([Plain, e, Ending], Written),
        respelled(Stem, Ending, Written, Form)
    ;   merged(Stem, Ending, Form)
    ).

needs_link(Stem) :-
    (   ends_in(Stem, [t, d, chn, chm])
    ->  true
    ;   ends_in(Stem, [m, n]),
        sub_atom(Stem, _, 1, 1, Before),
        has_letter(Before, bdfgkpstz)
    ).

merged(Stem, Ending, Form) :-
    arg(1, Stem, Plain),
    (   Ending == st,
        hisses(Plain)
    ->  atom_concat(Plain, t, Written),
        respelled(Stem, Ending, Written, Form)
    ;   Ending == t,
        ends_in(Plain, [t])
    ->  Form = Stem
    ;   suffixed(Stem, Ending, Form)
    ).

%!  particle_form(+Entry:dict, -Form) is semidet.
%!  separable_form(+Entry:dict, +Verb, -Form) is det.
%
%   The particle of a separable verb, and a form of any verb with its particle in front.

particle_form(Entry, Form) :-
    get_dict(particle, Entry, Particle),
    stem(Entry, Particle, '', Form).

separable_form(Entry, Verb, Form) :-
    (   particle_form(Entry, form(Particle, Front, _))
    ->  Verb = form(Rest, Parts0, Change),
        atom_concat(Particle, Rest, Written),
        maplist(demoted, Parts0, Back),
        append(Front, Back, Parts),
        Form = form(Written, Parts, Change)
    ;   Form = Verb
    ).
