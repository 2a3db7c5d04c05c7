:- encoding(utf8).
:- module(genie_concept_phrases, [phrase_slots//2]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(concept/agreement),
              [ antecedent/2, case/2, handed_on/4, leads/1, noun_features/3, pronoun_row/3,
                required/4, stressed_pronoun/1
              ]).
:- use_module(genie(concept/fields), [field/4]).
:- use_module(genie(concept/leaves),
              [closed_word//5, leaf//5, numeral//3, ordinal//3, read_leaves//4, stressed/3]).
:- use_module(genie(concept/morphology),
              [adjective_form/4, ending_form/3, noun_form/5, plain_form/2, whole_form/2]).
:- use_module(genie(core/rules), [rule_is_on/1]).
:- use_module(genie_data(concept/inflection),
              [ case_number/2, contraction/3, definite_forms/2, determiner/3, relative_forms/2,
                strong_endings/2, weak_endings/2
              ]).

/** <module> The slots of phrases, with case and agreement

A block hands features down to the blocks in its slots: `governed` (the case that its place
asks for), `ending` (to adjectives) and `antecedent` (to a relative pronoun).
*/

%!  phrase_slots(+Kind, +Block:dict)// is det.

phrase_slots(Kind, Block) -->
    { case(Block, Case) },
    qualifier(Block),
    slots(Kind, Block, Case).

lemma_word(Key, Pos, Block, Usual) -->
    (   { get_dict(Key, Block, Entry) }
    ->  { plain_form(Entry, Form),
          stressed(Block, [Key]-Usual, Stress)
        },
        leaf(Key, Pos, Form, Stress, Key)
    ;   []
    ).

% @set word_form

% @label qualifier A qualifier stands before its phrase.
% @example [verb:leuchten, subject:[noun:'Lampe', qualifier:nur]]
qualifier(Block) -->
    (   { get_dict(preposition, Block, _), get_dict(amount, Block, _) }
    ->  []
    ;   lemma_word(qualifier, 'ADV', Block, stressable)
    ).

% @label preposition A preposition opens its phrase, and governs its case.
% @example [verb:arbeiten, subject:wir, adverbials:[[preposition:mit, noun:'Lampe']]]
preposition(Block) -->
    lemma_word(preposition, 'ADP', Block, weak).

slots(noun, Block, Case) -->
    { block{entry:Entry, at:At, adjectives:Adjectives} :< Block,
      noun_features(Block, Number, Determiner),
      gender_or_plural(Entry, Number, Class),
      determiner(Determiner, Paradigm, _),
      determiner_form(Paradigm, Class, Case, Article, Declension),
      adjective_ending(Declension, Class, Case, Ending)
    },
    (   { get_dict(owner, Block, Owner), leads(Owner) }
    ->  preposition(Block),
        { handed_on([antecedent], Block, Owner, Leading) },
        owner(determiner, Leading)
    ;   determined(Block, Determiner, Article)
    ),
    amount(Block, Paradigm, Class-Case, Ending),
    (   { get_dict(ordinal, Block, Ordinal) }
    ->  { stressed(Block, [ordinal]-stressable, Stress) },
        group(amount, numeral, ordinal(Ordinal-Ending, Stress, [ordinal|At]))
    ;   []
    ),
    foldl(handed(adjective, [ending-Ending]), Adjectives),
    noun(Block, Number, Case),
    (   { get_dict(owner, Block, Owner), \+ leads(Owner) }
    ->  owner(modifier, Owner)
    ;   []
    ),
    modifiers(Block, Case, Class-Number).
% @label name A name is spoken as its entry gives it.
% @example [lexicon:[[name:'Rouge', ipa:'ʁuːʒ']], verb:arbeiten, subject:'Rouge']
slots(name, Block, Case) -->
    { block{entry:Entry, name:Name, at:At} :< Block,
      stressed(Block, [true]-stressable, Stress),
      field(gender, Entry, n, Gender)
    },
    preposition(Block),
    (   { get_dict(ipa, Entry, _) }
    ->  { plain_form(Entry, Form) },
        leaf(head, 'PROPN', Form, Stress, name)
    ;   group(head, words, read_leaves(Name, 'PROPN', Stress, [name|At]))
    ),
    modifiers(Block, Case, Gender-singular).
slots(amount, Block, _) -->
    preposition(Block),
    amount(Block, none, none, '').
% @label pronominal_adverb A preposition and "was", "das" or "es" become one word, such as "damit".
% @example [verb:arbeiten, subject:wir, adverbials:[[preposition:mit, pronoun:das]]]
slots(pronoun, Block, Case) -->
    { pronoun_form(Block, Case, Word),
      (   stressed_pronoun(Block)
      ->  stressed(Block, [true]-stressable, Stress)
      ;   stressed(Block, [true]-weak, Stress)
      )
    },
    (   { pronominal_adverb(Block, Adverb) }
    ->  closed_word(head, 'ADV', Adverb, Stress, pronominal_adverb)
    ;   preposition(Block),
        closed_word(head, 'PRON', Word, Stress, [Case])
    ).
% @label positive The adjective is in its plain degree.
% @example [verb:sein, subject:es, complement:[adjective:kalt]]
% @label comparative The adjective is in the comparative.
% @example [verb:sein, subject:es, complement:[adjective:kalt, degree:comparative]]
% @label superlative The adjective is in the superlative, with "am" unless it stands before a noun.
% @example [verb:sein, subject:es, complement:[adjective:kalt, degree:superlative]]
% @label agreeing_ending An adjective before its noun agrees with it and with the determiner.
% @example [verb:leuchten, subject:[noun:'Lampe', adjectives:[rot]]]
slots(adjective, Block, _) -->
    { block{entry:Entry, degree:Degree, modifiers:Modifiers} :< Block,
      stressed(Block, [true]-stressable, Stress)
    },
    preposition(Block),
    foldl(handed(degree, []), Modifiers),
    (   { get_dict(ending, Block, Ending) }
    ->  { Why = [Degree, agreeing_ending] }
    ;   { Degree == superlative }
    ->  closed_word(particle, 'PART', am, weak, superlative),
        { Ending-Why = en-[Degree] }
    ;   { Ending-Why = ''-[Degree] }
    ),
    { adjective_form(Entry, Degree, Ending, Form) },
    leaf(head, 'ADJ', Form, Stress, Why),
    comparison(Block).
% @label adverb An adverb does not inflect.
% @example [verb:regnen, adverbials:[morgen]]
slots(adverb, Block, _) -->
    { block{entry:Entry, modifiers:Modifiers} :< Block,
      stressed(Block, [true]-stressable, Stress),
      plain_form(Entry, Form)
    },
    preposition(Block),
    foldl(handed(degree, []), Modifiers),
    leaf(head, 'ADV', Form, Stress, adverb).
slots(coordination, Block, Case) -->
    preposition(Block),
    { block{conjuncts:Conjuncts0} :< Block,
      maplist(conjunct(Block, Case), Conjuncts0, Conjuncts)
    },
    [conjuncts-Conjuncts].

conjunct(Block, Case, Conjunct0, Conjunct) :-
    handed_on([ending], Block, Conjunct0, Conjunct1),
    (   ( get_dict(preposition, Block, _) ; get_dict(case, Block, _) ; _{governed:_} :< Block )
    ->  put_dict(governed, Conjunct1, Case, Conjunct)
    ;   Conjunct = Conjunct1
    ).

handed(Role, Features, Block0) -->
    { put_dict(Features, Block0, Block) },
    [Role-Block].

:- meta_predicate group(+, +, //, ?, ?).

group(Role, Category, Body) -->
    { call(Body, Slots, []) },
    [Role-node(Category, Slots)].

% Determiners

gender_or_plural(Entry, Number, Class) :-
    (   Number == plural
    ->  Class = plural
    ;   get_dict(gender, Entry, Class)
    ).

:- meta_predicate cell(2, +, +, -).

cell(Table, Class, Case, Cell) :-
    call(Table, Class, Row),
    case_number(Case, Column),
    arg(Column, Row, Cell).

determiner_form(none, _, _, none, strong).
determiner_form(der, Class, Case, Form, weak) :-
    cell(definite_forms, Class, Case, Word),
    whole_form(Word, Form).
determiner_form(ein(Stem), Class, Case, Form, Declension) :-
    (   memberchk(Class-Case, [m-nominative, n-nominative, n-accusative])
    ->  whole_form(Stem, Form),
        Declension = strong
    ;   determiner_form(weak(Stem), Class, Case, Form, Declension)
    ).
determiner_form(weak(Word), Class, Case, Form, weak) :-
    cell(strong_endings, Class, Case, Ending),
    whole_form(Word, Stem),
    ending_form(Stem, Ending, Form).
determiner_form(strong(Word), Class, Case, Form, strong) :-
    determiner_form(weak(Word), Class, Case, Form, _).

adjective_ending(weak, Class, Case, Ending) :-
    cell(weak_endings, Class, Case, Ending).
adjective_ending(strong, Class, Case, Ending) :-
    (   Case == genitive,
        memberchk(Class, [m, n])
    ->  Ending = en
    ;   cell(strong_endings, Class, Case, Ending)
    ).

% @rule contraction A preposition and the article fuse, as "an dem" to "am", unless the article
%   points to a relative clause.
% @example file('examples/kondensator.pl')
determined(Block, definite, form(Article, _, _)) -->
    { get_dict(preposition, Block, Entry),
      get_dict(lemma, Entry, Preposition),
      contraction(Preposition, Article, Word),
      \+ get_dict(relative, Block, _),
      \+ get_dict(emphasis, Block, determiner),
      rule_is_on(contraction),
      !,
      stressed(Block, [preposition]-weak, Stress)
    },
    closed_word(preposition, 'ADP', Word, Stress, contraction).
% @label determiner A determiner of two words, "wie viele", starts with the one that does not
%   inflect.
% @example [verb:leuchten, type:question, subject:[noun:'Lampe', determiner:'wie viele']]
% @label negated_indefinite "Nicht" and an indefinite article become "kein".
% @example [verb:leuchten, negated:true, subject:[noun:'Lampe', determiner:indefinite]]
% @label agreeing_determiner A determiner agrees with its noun in gender, number and case.
% @example [verb:leuchten, subject:'Lampe']
determined(Block, Determiner, Form) -->
    preposition(Block),
    { determiner(Determiner, _, Features) },
    (   { memberchk(after(Word), Features) }
    ->  closed_word(determiner, 'ADV', Word, weak, determiner)
    ;   []
    ),
    (   { Form == none }
    ->  []
    ;   { (   memberchk(stressed, Features)
          ->  Usual = stressable
          ;   Usual = weak
          ),
          stressed(Block, [determiner, negation]-Usual, Stress),
          (   get_dict(fused, Block, true)
          ->  Why = negated_indefinite
          ;   Why = agreeing_determiner
          )
        },
        leaf(determiner, 'DET', Form, Stress, Why)
    ).

% Amounts

% @label range "Bis", or "und" after "zwischen", joins the ends of a range.
% @example [verb:messen, subject:wir, object:[amount:2, to:5, noun:'Volt']]
amount(Block, Paradigm, Agreement, Ending) -->
    { block{at:At, kind:Kind} :< Block },
    (   { get_dict(amount, Block, Amount) }
    ->  (   { get_dict(preposition, Block, _) }
        ->  lemma_word(qualifier, 'ADV', Block, stressable)
        ;   []
        ),
        { (   Kind == amount
          ->  stressed(Block, [true, amount]-stressable, Stress)
          ;   stressed(Block, [amount]-stressable, Stress)
          ),
          Counting = counted(Paradigm, Agreement, Ending, [amount|At])
        },
        (   { get_dict(to, Block, Last) }
        ->  { range_word(Block, Word) },
            group(amount, numeral, numeral(Amount, stressable, [amount|At])),
            closed_word(conjunction, 'CCONJ', Word, weak, range),
            group(amount, numeral, counting(Last, Counting, Stress))
        ;   group(amount, numeral, counting(Amount, Counting, Stress))
        )
    ;   { required(to, none, "a phrase without an amount", Block) }
    ).

range_word(Block, Word) :-
    (   get_dict(preposition, Block, Entry),
        get_dict(lemma, Entry, zwischen)
    ->  Word = und
    ;   Word = bis
    ).

% @label agreeing_one Before a noun, one is declined: as an article, or after one as an adjective.
% @example [verb:messen, subject:wir, object:[amount:1, noun:'Volt']]
counting(Amount, counted(Paradigm, Class-Case, Ending, _), Stress) -->
    { abs(Amount) =:= 1 },
    !,
    (   { Amount < 0 }
    ->  closed_word(word, 'ADV', minus, stressable, negative_amount)
    ;   []
    ),
    { (   Paradigm == none
      ->  determiner_form(ein(ein), Class, Case, Form, _)
      ;   whole_form(ein, Stem),
          ending_form(Stem, Ending, Form)
      )
    },
    leaf(word, 'NUM', Form, Stress, agreeing_one).
counting(Amount, counted(_, _, _, At), Stress) -->
    numeral(Amount, Stress, At).

% The head and what follows it

% @label unit_after_amount A unit after an amount stays in the singular.
% @example [verb:messen, subject:wir, object:[amount:2, noun:'Volt']]
% @label singular The noun is in the singular, or the verb agrees with a subject that is.
% @example [verb:leuchten, subject:'Lampe']
% @label plural The noun is in the plural, or the verb agrees with a subject that is.
% @example [verb:leuchten, subject:[noun:'Lampe', number:plural]]
noun(Block, Number, Case) -->
    { block{entry:Entry, at:At} :< Block,
      (   get_dict(amount, Block, _),
          get_dict(unit, Entry, true)
      ->  noun_form(Entry, singular, nominative, At, Form),
          Why = unit_after_amount
      ;   noun_form(Entry, Number, Case, At, Form),
          Why = [Case, Number]
      )
    },
    (   { get_dict(label, Block, Label) }
    ->  { stressed(Block, [noun]-stressable, Own),
          stressed(Block, [true]-stressable, Stress)
        },
        leaf(head, 'NOUN', Form, Own, Why),
        group(label, words, read_leaves(Label, 'PROPN', Stress, [label|At]))
    ;   { stressed(Block, [true, noun]-stressable, Stress) },
        leaf(head, 'NOUN', Form, Stress, Why)
    ).

% @label genitive An owner is in the genitive, or takes "von" where no article would show that.
% @example [verb:leuchten, subject:[noun:'Lampe', owner:'Gerät']]
owner(Role, Owner) -->
    (   { get_dict(preposition, Owner, _) }
    ->  [Role-Owner]
    ;   { Role == modifier, \+ shows_genitive(Owner) }
    ->  handed(Role, [preposition-entry{class:preposition, lemma:von, case:dative}], Owner)
    ;   handed(Role, [governed-genitive], Owner)
    ).

shows_genitive(Block), block{kind:noun} :< Block =>
    noun_features(Block, _, Determiner),
    \+ ( Determiner == none, get_dict(adjectives, Block, []) ).
shows_genitive(Block) =>
    get_dict(conjuncts, Block, Conjuncts),
    forall(member(Conjunct, Conjuncts), shows_genitive(Conjunct)).

modifiers(Block, Case, Antecedent) -->
    { get_dict(modifiers, Block, Modifiers) },
    foldl(handed(modifier, [governed-Case]), Modifiers),
    (   { get_dict(relative, Block, Clause) }
    ->  handed(modifier, [place-relative, antecedent-Antecedent], Clause)
    ;   []
    ).

% @label comparison The standard of a comparison follows "als", or "wie" among equals.
% @example [verb:sein, subject:es, complement:[adjective:kalt, degree:comparative, than:'Wind']]
comparison(Block) -->
    (   { get_dict(than, Block, Other) }
    ->  { (   get_dict(ending, Block, _)
          ->  required(than, none, "an adjective before its noun", Block)
          ;   get_dict(degree, Block, positive)
          ->  Word = wie
          ;   Word = als
          )
        },
        closed_word(conjunction, 'ADP', Word, weak, comparison),
        handed(standard, [governed-nominative], Other)
    ;   []
    ).

% Pronouns

pronoun_form(Block, Case, Word), get_dict(pronoun, Block, relative) =>
    antecedent(Block, Class-_),
    cell(relative_forms, Class, Case, Word).
pronoun_form(Block, Case, Word) =>
    pronoun_row(Block, _, Row),
    case_number(Case, Column),
    arg(Column, Row, Word).

% "womit", "daran"
pronominal_adverb(Block, Adverb) :-
    block{pronoun:Lemma, preposition:Entry} :< Block,
    memberchk(Lemma-Start, [was-wo, das-da, es-da]),
    get_dict(lemma, Entry, Preposition),
    \+ get_dict(case, Entry, genitive),
    \+ memberchk(Preposition, [ab, bis, ohne, pro, seit]),
    \+ get_dict(emphasis, Block, preposition),
    (   sub_atom(Preposition, 0, 1, _, First),
        sub_atom('aiuü', _, 1, _, First)
    ->  atomic_list_concat([Start, r, Preposition], Adverb)
    ;   atom_concat(Start, Preposition, Adverb)
    ).
