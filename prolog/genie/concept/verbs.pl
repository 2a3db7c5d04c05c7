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

% @set word_form

% @label main This is the clause's main verb.
% @example [verb:regnen]
% @label passive "Werden" makes the passive.
% @example [verb:messen, passive:true, subject:'Strom']
% @label modal A modal verb governs an infinitive.
% @example [verb:regnen, modal:'können']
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

% @label perfect "Haben" or "sein" makes the perfect.
% @example [verb:regnen, tense:perfect]
% @label pluperfect The past of "haben" or "sein" makes the pluperfect.
% @example [verb:regnen, tense:pluperfect]
tensed(Tense, Verbs, Chain), memberchk(Tense, [perfect, pluperfect]) =>
    Verbs = [verb(Entry, _, Use)|_],
    field(auxiliary, Entry, haben, Lemma),
    perfect_form(Use, Form),
    auxiliary(Lemma, Form, Tense, Verbs, Chain).
% @label future "Werden" makes the future.
% @example [verb:regnen, tense:future]
tensed(future, Verbs, Chain) =>
    auxiliary(werden, infinitive, future, Verbs, Chain).
tensed(_, Verbs, Chain) =>
    Chain = Verbs.

% @label participle The perfect and the passive take a participle.
% @example [verb:regnen, tense:perfect]
perfect_form(main,    participle).
% @label infinitive A modal and the future take an infinitive, and a modal stays one in the perfect.
% @example [verb:regnen, modal:'können']
perfect_form(modal,   infinitive).
% @label bare_participle In the perfect of the passive, "geworden" loses its ge-.
% @example [verb:messen, passive:true, tense:perfect, subject:'Strom']
perfect_form(passive, bare_participle).

auxiliary(Lemma, Form, Use, Verbs, [verb(Entry, _, Use)|Verbs]) :-
    Verbs = [verb(_, Form, _)|_],
    empty_assoc(Own),
    entry(Own, verb, Lemma, Entry).

%!  finite_form(+Type, +Block:dict, +Agreement:pair, -Form) is det.

% @label imperative The verb of a command is in the imperative.
% @example [verb:messen, type:imperative, object:'Strom']
% @label polite A command to "Sie" or "wir" keeps its pronoun, after the form in -en.
% @example [verb:messen, type:imperative, object:'Strom']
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
% @label present The finite verb is in the present.
% @example [verb:regnen]
% @label past The finite verb is in the past.
% @example [verb:regnen, tense:past]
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

% @label person_1 The verb agrees with a subject in the first person.
% @example [verb:arbeiten, subject:ich]
% @label person_2 The verb agrees with a subject in the second person.
% @example [verb:arbeiten, subject:du]
% @label person_3 The verb agrees with a subject in the third person.
% @example [verb:regnen]
form_names(finite(Tense, Person-Number), Names) =>
    arg(Person, persons(person_1, person_2, person_3), Name),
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

% @label separated_particle In a main clause, the particle of a separable verb goes to the end.
% @example [verb:abschalten, subject:wir, object:'Gerät']
particle(verb(Entry, _, _), Block) -->
    (   { particle_form(Entry, Form) }
    ->  { stressed(Block, [true]-stressable, Stress) },
        leaf(particle, 'ADP', Form, Stress, separated_particle)
    ;   []
    ).
