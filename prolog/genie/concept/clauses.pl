:- encoding(utf8).
:- module(genie_concept_clauses, [clause_slots//1, sentence_type/2]).
:- use_module(library(apply), [foldl/4, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, member/2, reverse/2, select/4, selectchk/3]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(genie(concept/agreement),
              [ agreement/2, asks/1, handed_on/4, is_definite/1, is_nominal/1, relates/1,
                required/4, stressable/1
              ]).
:- use_module(genie(concept/fields), [fault/3, field/4]).
:- use_module(genie(concept/leaves), [closed_word//5, leaf//5, stressed/3]).
:- use_module(genie(concept/morphology), [plain_form/2]).
:- use_module(genie(concept/verbs),
              [finite_form/4, particle//2, verb//3, verb_chain/2, verb_leaf//5]).
:- use_module(genie_data(concept/inflection), [field_rank/2, reflexive_form/3]).

/** <module> The slots of a clause

    main         front  finite verb   middle field   other verbs   clauses
    subordinate         conjunction   middle field   all verbs     clauses

A clause's `place` is main, argument, adverbial or relative. A part of it is Role-Block.
*/

%!  sentence_type(+Block:dict, -Type) is det.
%
%   statement, question, wh_question or imperative.

sentence_type(Block, Type), get_dict(conjuncts, Block, Conjuncts) =>
    reverse(Conjuncts, [Last0|_]),
    (   get_dict(type, Last0, _)
    ->  Last = Last0
    ;   handed_on([type], Block, Last0, Last)
    ),
    sentence_type(Last, Type).
sentence_type(Block, Type) =>
    field(type, Block, statement, Given),
    (   Given == question,
        given_part(Block, _-Part),
        asks(Part)
    ->  Type = wh_question
    ;   Type = Given
    ).

given_part(Block, Part) :-
    parts(Block, Parts),
    member(Part, Parts).

parts(Block, Parts) :-
    foldl(argument(Block), [subject, indirect, object, complement], Parts, Rest),
    get_dict(adverbials, Block, Adverbials),
    foldl(adverbial, Adverbials, Rest, []).

argument(Block, Role) -->
    (   { get_dict(Role, Block, Part) }
    ->  [Role-Part]
    ;   []
    ).

adverbial(Part) -->
    [adverbial-Part].

%!  clause_slots(+Block:dict)// is det.

clause_slots(Block0) -->
    { field(place, Block0, main, Place),
      sentence_type(Block0, Type),
      with_subject(Place, Type, Block0, Block),
      check_valency(Block),
      parts(Block, Parts0),
      maplist(governed(Block), Parts0, Parts1),
      negation(Block, Parts1, Parts2),
      check_parts(Place, Type, Block, Parts2),
      opening(Place, Type, Block, Parts2, Opening, Parts3),
      append(Opening, Parts3, Placed),
      subject_agreement(Placed, Agreement),
      reflexive(Block, Agreement, Parts3, Parts4),
      partition(is_clause, Parts4, Clauses, Inner),
      middle_field(Inner, Field),
      verb_chain(Block, Chain),
      finite_form(Type, Block, Agreement, Finite)
    },
    (   { Place == main }
    ->  main_clause(Block, Type-Finite, Opening, Field, Chain, Placed)
    ;   subordinate_clause(Block, Place-Type, Finite, Opening, Field, Chain, Placed)
    ),
    foldl(slot(clause), Clauses),
    (   { Place == main ; get_dict(conjoined, Block, _) }
    ->  []
    ;   [comma-comma]
    ).

slot(Role, _-Block) -->
    [Role-Block].

is_clause(_-Block) :-
    get_dict(sort, Block, clause).

main_clause(Block, Type-Finite, Opening, Field0, [Verb|Verbs], Parts) -->
    { required(conjunction, none, "a main clause", Block),
      (   Type == imperative,
          Finite \== imperative(polite),
          selectchk(subject-Subject, Field0, Rest),
          \+ stressable(Subject)
      ->  Field = Rest
      ;   Field = Field0
      ),
      reverse(Verbs, Final),
      phrase(( particle(Verb, Block), foldl(verb(Block, Parts), Final) ), Back),
      Verb = verb(Entry, _, Use)
    },
    foldl(slot(front), Opening),
    verb_leaf(finite, Block, Parts, verb(Entry, Finite, Use), apart),
    predicate(Field, Back).

subordinate_clause(Block, Place-Type, Finite, Opening, Field, [verb(Entry, _, Use)|Verbs],
                   Parts) -->
    (   { get_dict(conjoined, Block, _) }
    ->  []
    ;   [comma-comma]
    ),
    (   { Opening == [] }
    ->  conjunction(Block, Place, Type)
    ;   { required(conjunction, none, "a clause that starts with a pronoun or a WH-word", Block) },
        foldl(slot(front), Opening)
    ),
    { reverse(Verbs, Final),
      % "dass er es hat messen müssen"
      (   Verbs = [verb(_, infinitive, modal), _|_]
      ->  Ordered = [verb(Entry, Finite, Use)|Final]
      ;   append(Final, [verb(Entry, Finite, Use)], Ordered)
      ),
      phrase(foldl(verb(Block, Parts), Ordered), Back)
    },
    predicate(Field, Back).

predicate(Field, Verbs) -->
    [predicate-node(predicate, [field-node(field, Field), verbs-node(verbs, Verbs)])].

% @set word_form

% @label conjunction A subordinate clause opens with its conjunction.
% @example [verb:leuchten, subject:'Lampe', adverbials:[[conjunction:weil, verb:regnen]]]
% @label indirect_question A yes-no question inside a clause opens with "ob".
% @example [verb:sehen, subject:wir, object:[verb:regnen, type:question]]
% @label argument_clause A statement that is an argument opens with "dass".
% @example [verb:sehen, subject:wir, object:[verb:regnen]]
conjunction(Block, Place, Type) -->
    { get_dict(at, Block, At),
      stressed(Block, [conjunction]-weak, Stress)
    },
    (   { get_dict(conjunction, Block, Entry) }
    ->  { plain_form(Entry, Form) },
        leaf(conjunction, 'SCONJ', Form, Stress, conjunction)
    ;   { get_dict(conjoined, Block, shared) }
    ->  []
    ;   { Place == adverbial }
    ->  { fault(At, "the feature conjunction is missing: an adverbial clause needs one", []) }
    ;   { Type == question }
    ->  closed_word(conjunction, 'SCONJ', ob, weak, indirect_question)
    ;   closed_word(conjunction, 'SCONJ', dass, weak, argument_clause)
    ).

% The parts and their cases

with_subject(Place, Type, Block0, Block) :-
    block{entry:Entry, at:At} :< Block0,
    (   get_dict(subject, Block0, _)
    ->  Block = Block0
    ;   implied_subject(Place, Type, Entry, Block0, Lemma)
    ->  put_dict(subject, Block0,
                 block{kind:pronoun, sort:phrase, pronoun:Lemma, at:At, emphasis:false,
                       emphatic:false},
                 Block)
    ;   fault(At, "the feature subject is missing", [])
    ).

implied_subject(_, imperative, _, _, 'Sie').
implied_subject(relative, _, _, Block, relative) :-
    \+ ( given_part(Block, _-Part), relates(Part) ).
implied_subject(_, _, Entry, _, es) :-
    get_dict(impersonal, Entry, true).

check_valency(Block) :-
    get_dict(entry, Block, Entry),
    get_dict(lemma, Entry, Lemma),
    (   get_dict(object, Block, Object),
        \+ get_dict(preposition, Object, _)
    ->  (   get_dict(object, Entry, none)
        ->  format(string(Reason), "\"~w\", which takes none; try complement", [Lemma]),
            required(object, none, Reason, Block)
        ;   get_dict(passive, Block, true)
        ->  required(object, none, "the passive, where it is the subject", Block)
        ;   true
        )
    ;   true
    ),
    get_dict(subject, Block, Subject),
    required(preposition, none, "a subject", Subject).

governed(_, Role-Part0, Role-Part) :-
    get_dict(sort, Part0, clause),
    !,
    (   Role == adverbial
    ->  put_dict(place, Part0, adverbial, Part)
    ;   put_dict(place, Part0, argument, Part)
    ).
governed(Block, Role-Part0, Role-Part) :-
    get_dict(entry, Block, Entry),
    (   role_case(Role, Entry, Case)
    ->  put_dict(governed, Part0, Case, Part)
    ;   Part = Part0
    ).

% @label nominative The subject and a complement are in the nominative.
% @example [verb:leuchten, subject:'Lampe']
role_case(subject, _, nominative).
role_case(complement, _, nominative).
% @label dative An indirect object is in the dative, as is what some verbs and prepositions govern.
% @example [verb:geben, subject:wir, indirect:er, object:'Lampe']
role_case(indirect, _, dative).
% @label accusative An object is in the accusative, as is what some prepositions govern.
% @example [verb:messen, subject:wir, object:'Strom']
role_case(object, Entry, Case) :-
    field(object, Entry, accusative, Case).

% @label negation "Nicht" negates the clause.
% @example [verb:regnen, negated:true]
% "nicht ein" is "kein".
negation(Block, Parts0, Parts), get_dict(negated, Block, true) =>
    stressed(Block, [negation]-stressable, Stress),
    (   member(Role, [object, complement, subject]),
        select(Role-Noun0, Parts0, Role-Noun, Parts),
        takes_kein(Noun0)
    ->  (   Stress == emphatic
        ->  Emphasis = [emphasis-negation, emphatic-true]
        ;   Emphasis = []
        ),
        put_dict([determiner-kein, fused-true|Emphasis], Noun0, Noun)
    ;   phrase(closed_word(negation, 'PART', nicht, Stress, negation), Negation),
        append(Parts0, Negation, Parts)
    ).
negation(_, Parts0, Parts) =>
    Parts = Parts0.

takes_kein(Block) :-
    block{kind:noun, entry:Entry} :< Block,
    \+ get_dict(preposition, Block, _),
    \+ get_dict(amount, Block, _),
    (   get_dict(determiner, Block, Determiner)
    ->  memberchk(Determiner, [indefinite, none])
    ;   get_dict(mass, Entry, true),
        \+ asks(Block),
        \+ relates(Block)
    ).

check_parts(Place, Type, Block, Parts) :-
    get_dict(at, Block, At),
    (   Type \== wh_question,
        member(_-Part, Parts),
        asks(Part)
    ->  get_dict(at, Part, Own),
        fault(Own, "a WH-word conflicts with the type ~w; give the clause the type question",
              [Type])
    ;   Type == imperative,
        Place \== main
    ->  fault([type|At], "only a main clause can be an imperative", [])
    ;   Place == relative
    ->  required(type, statement, "a relative clause", Block)
    ;   true
    ).

% What stands before the finite verb, or in the conjunction's place.
opening(Place, Type, Block, Parts0, Opening, Parts) :-
    (   first_part(Place, Type, Parts0, Part)
    ->  selectchk(Part, Parts0, Parts),
        Part = Role-Phrase0,
        (   Place == relative
        ->  handed_on([antecedent], Block, Phrase0, Phrase)
        ;   Phrase = Phrase0
        ),
        Opening = [Role-Phrase]
    ;   Place == relative
    ->  get_dict(at, Block, At),
        fault(At, "a relative clause needs the pronoun \"relative\", or no subject", [])
    ;   Opening-Parts = []-Parts0
    ),
    forall(member(_-Other, Parts),
           required(front, false, "this clause, which has no free first place", Other)).

first_part(relative, _, Parts, Role-Part) :-
    member(Role-Part, Parts),
    relates(Part).
first_part(_, wh_question, Parts, Role-Part) :-
    member(Role-Part, Parts),
    asks(Part).
first_part(main, Type, Parts, Role-Part) :-
    Type \== question,
    member(Role-Part, Parts),
    get_dict(front, Part, true).
first_part(main, statement, Parts, subject-Part) :-
    memberchk(subject-Part, Parts).

subject_agreement(Parts, Agreement) :-
    memberchk(subject-Subject, Parts),
    agreement(Subject, Agreement).

% @label reflexive A reflexive verb takes a pronoun that agrees with its subject.
% @example [lexicon:[[verb:freuen, reflexive:true]], verb:freuen, subject:wir]
reflexive(Block, Agreement, Parts0, Parts) :-
    get_dict(entry, Block, Entry),
    (   get_dict(reflexive, Entry, true)
    ->  required(passive, false, "a reflexive verb", Block),
        once(reflexive_form(Agreement, Accusative, Dative)),
        (   get_dict(object, Block, Object),
            \+ get_dict(preposition, Object, _)
        ->  Word = Dative
        ;   Word = Accusative
        ),
        phrase(closed_word(reflexive, 'PRON', Word, weak, reflexive), Parts, Parts0)
    ;   Parts = Parts0
    ).

middle_field(Parts, Field) :-
    maplist(ranked, Parts, Ranked),
    keysort(Ranked, Sorted),
    pairs_values(Sorted, Field).

ranked(Part, Rank-Part) :-
    field_kind(Part, Kind),
    once(field_rank(Kind, Rank)).

field_kind(Role-_, Kind), memberchk(Role, [negation, reflexive, complement]) =>
    Kind = Role.
field_kind(adverbial-Part, Kind) =>
    adverbial_role(Part, Kind).
field_kind(_-Part, Kind), get_dict(preposition, Part, _) =>
    Kind = direction.
field_kind(Role-Part, Kind), get_dict(kind, Part, pronoun), \+ stressable(Part) =>
    Kind = pronoun(Role).
field_kind(Role-Part, Kind), is_definite(Part), \+ get_dict(fused, Part, _) =>
    Kind = definite(Role).
field_kind(Role-_, Kind) =>
    Kind = indefinite(Role).

adverbial_role(Part, Role), get_dict(role, Part, Given) =>
    Role = Given.
adverbial_role(Part, Role), \+ get_dict(amount, Part, _), head_role(Part, entry, Found) =>
    Role = Found.
adverbial_role(Part, Role), head_role(Part, preposition, Found) =>
    Role = Found.
adverbial_role(Part, Role), block{case:accusative, preposition:_} :< Part =>
    Role = direction.
adverbial_role(Part, Role), get_dict(conjuncts, Part, [First|_]) =>
    adverbial_role(First, Role).
adverbial_role(Part, Role), is_nominal(Part) =>
    Role = place.
adverbial_role(_, Role) =>
    Role = manner.

head_role(Part, Key, Role) :-
    get_dict(Key, Part, Entry),
    get_dict(role, Entry, Role).
