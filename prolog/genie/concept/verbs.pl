:- module(genie_concept_verbs, [verb_chain/2, finite_form/4, verb//3, verb_leaf//5, particle//2]).
:- use_module(library(apply), [include/3]).
:- use_module(library(assoc), [empty_assoc/1]).
:- use_module(genie(concept/agreement), [required/4, stressable/1]).
:- use_module(genie(concept/fields), [fault/3, field/4]).
:- use_module(genie(concept/leaves), [leaf//5, stressed/3]).
:- use_module(genie(concept/lexicon), [entry/4]).
:- use_module(genie(concept/morphology),
              [particle_form/2, plain_form/2, separable_form/3, verb_form/4]).

/** <module> The verbs of a clause: passive, modal, tense */

%!  verb_chain(+Block:dict, -Chain:list) is det.
%
%   Each verb(Entry, Form, Use) governs the next. The first one's Form is left to the clause.

verb_chain(Block, Chain) :-
    block{entry:Entry, tense:Tense, passive:Passive, at:At} :< Block,
    Main = [verb(Entry, _, main)],
    (   Passive == true
    ->  auxiliary(werden, participle, passive, Main, Voiced)
    ;   Voiced = Main
    ),
    (   get_dict(modal, Block, Modal)
    ->  (   get_dict(modal, Modal, true)
        ->  Voiced = [verb(_, infinitive, _)|_],
            Modified = [verb(Modal, _, modal)|Voiced]
        ;   get_dict(lemma, Modal, Lemma),
            fault([modal|At], "\"~w\" is not a modal verb", [Lemma])
        )
    ;   Modified = Voiced
    ),
    tensed(Tense, Modified, Chain).

tensed(Tense, Verbs, Chain), memberchk(Tense, [perfect, pluperfect]) =>
    Verbs = [verb(Entry, _, Use)|_],
    field(auxiliary, Entry, haben, Lemma),
    perfect_form(Use, Form),
    auxiliary(Lemma, Form, Tense, Verbs, Chain).
tensed(future, Verbs, Chain) =>
    auxiliary(werden, infinitive, future, Verbs, Chain).
tensed(_, Verbs, Chain) =>
    Chain = Verbs.

perfect_form(main,    participle).
perfect_form(modal,   infinitive).
perfect_form(passive, bare_participle).

auxiliary(Lemma, Form, Use, Verbs, [verb(Entry, _, Use)|Verbs]) :-
    Verbs = [verb(_, Form, _)|_],
    empty_assoc(Own),
    entry(Own, verb, Lemma, Entry).

%!  finite_form(+Type, +Block:dict, +Agreement:pair, -Form) is det.

finite_form(imperative, Block, _, Form) =>
    required(tense, present, "an imperative", Block),
    required(modal, none, "an imperative", Block),
    required(passive, false, "an imperative", Block),
    get_dict(subject, Block, Subject),
    (   get_dict(pronoun, Subject, Lemma),
        memberchk(Lemma-Number, [du-singular, ihr-plural, 'Sie'-polite, wir-polite])
    ->  Form = imperative(Number)
    ;   get_dict(at, Subject, At),
        fault(At, "the subject of an imperative is du, ihr, Sie or wir", [])
    ).
finite_form(_, Block, Agreement, Form) =>
    get_dict(tense, Block, Tense),
    (   memberchk(Tense, [past, pluperfect])
    ->  Form = finite(past, Agreement)
    ;   Form = finite(present, Agreement)
    ).

%!  verb(+Block:dict, +Parts:list, +Verb)// is det.
%!  verb_leaf(+Role, +Block:dict, +Parts:list, +Verb, +Joining)// is det.
%
%   Joining says whether a separable verb is whole or apart.

verb(Block, Parts, Verb) -->
    verb_leaf(verb, Block, Parts, Verb, whole).

verb_leaf(Role0, Block, Parts, verb(Entry, Which, Use), Joining) -->
    { get_dict(at, Block, At),
      (   Which == bare_participle
      ->  verb_form(Entry, participle, At, form(Prefixed, _, _)),
          atom_concat(ge, Word, Prefixed),
          plain_form(entry{lemma:Word}, Plain)
      ;   verb_form(Entry, Which, [verb|At], Plain)
      ),
      (   Joining == whole
      ->  separable_form(Entry, Plain, Form)
      ;   Form = Plain
      ),
      (   Joining == apart,
          get_dict(particle, Entry, _)
      ->  Role = stem
      ;   Role = Role0
      ),
      verb_class(Use, Entry, Role, Block, Parts, Pos, Stress),
      form_names(Which, Names)
    },
    leaf(Role, Pos, Form, Stress, [Use|Names]).

form_names(finite(Tense, Person-Number), Names) =>
    format(atom(Name), "person_~d", [Person]),
    Names = [Tense, Name, Number].
form_names(imperative(Number), Names) =>
    Names = [imperative, Number].
form_names(Which, Names) =>
    Names = [Which].

% A light verb is stressable only when the clause has nothing else that is.
verb_class(main, Entry, Role, Block, Parts, Pos, Stress) =>
    (   get_dict(light, Entry, true),
        include(stressable_part, Parts, [_|_])
    ->  Pos-Usual = 'AUX'-weak
    ;   Pos-Usual = 'VERB'-stressable
    ),
    (   Role == stem
    ->  Stress = Usual
    ;   stressed(Block, [true]-Usual, Stress)
    ).
verb_class(Use, _, _, Block, _, Pos, Stress) =>
    Pos = 'AUX',
    stressed(Block, [Use]-weak, Stress).

stressable_part(_-Part) :-
    is_dict(Part, block),
    \+ get_dict(sort, Part, clause),
    stressable(Part).

%!  particle(+Verb, +Block:dict)// is det.

particle(verb(Entry, _, _), Block) -->
    (   { particle_form(Entry, Form) }
    ->  { stressed(Block, [true]-stressable, Stress) },
        leaf(particle, 'ADP', Form, Stress, separated_particle)
    ;   []
    ).
