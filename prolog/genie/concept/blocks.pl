:- module(genie_concept_blocks, [sentence_block/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(concept/fields), [fault/3, field/4, fields/4, one_or_many/3, shown/2]).
:- use_module(genie(concept/lexicon), [entry/4, known_entry/5, roles/1]).
:- use_module(genie_data(concept/inflection),
              [case_number/2, coordinator/2, determiner/3, pronoun/3]).

/** <module> From data to the deep structure: an unordered hierarchy of building blocks

A block is a dict with the features that the concept gave, their defaults, and:

  - kind: verb (a clause), noun, pronoun, name, amount, adjective, adverb or coordination;
  - entry: the lexicon's entry for its head;
  - at: its place in the concept;
  - emphatic: whether it holds an emphasised word.
*/

%!  sentence_block(+Lexicon, +Placed:pair, -Block:dict) is det.

sentence_block(Lexicon, Placed, Block) :-
    block(Lexicon, [verb], Placed, Block).

block(Lexicon, Kinds, At-Data0, Block) :-
    spelled_out(Data0, Lexicon, Kinds, At, Data),
    head(Data, Kinds, At, Head, Kind),
    schema(Kind, Head, Own),
    roles(Roles),
    findall(Case, case_number(Case, _), Cases),
    append(Own,
           [ emphasis-(any=false), given-boolean, front-boolean, role-oneof(Roles),
             preposition-text, case-oneof(Cases)
           ],
           Schema0),
    allowed(Kind, Schema0, Schema),
    fields(Data, Schema, At, Fields),
    dict_pairs(Fields, _, Pairs0),
    maplist(resolved(Lexicon, Kind-Kinds, At), Pairs0, Pairs),
    head_features(Kind, Head, Fields, Pairs, Lexicon, At, Features),
    emphatic(Fields, Pairs, Emphatic),
    append([kind-Kind, at-At, emphatic-Emphatic|Features], Pairs, All),
    dict_pairs(Block, block, All),
    check_emphasis(Block).

allowed(verb, Schema0, Schema) =>
    once(append(Schema, [preposition-_, case-_], Schema0)).
allowed(_, Schema0, Schema) =>
    Schema = Schema0.

% A bare lemma or number stands for a phrase of that one word.
spelled_out(Data, _, _, _, Object), is_dict(Data) =>
    Object = Data.
spelled_out(Data, _, Kinds, _, Object), number(Data), memberchk(amount, Kinds) =>
    Object = data{amount:Data}.
spelled_out(Lemma, _, Kinds, _, Object), is_pronoun(Lemma), memberchk(pronoun, Kinds) =>
    Object = data{pronoun:Lemma}.
spelled_out(Lemma, Lexicon, Kinds, At, Object), atom(Lemma), Kinds \== [verb] =>
    findall(Class,
            ( member(Class, [noun, adverb, adjective, name]), memberchk(Class, Kinds) ),
            Classes),
    known_entry(Lexicon, Classes, Lemma, At, Entry),
    get_dict(class, Entry, Kind),
    dict_pairs(Object, data, [Kind-Lemma]).
spelled_out(Data, _, Kinds, At, _) =>
    shown(Data, Shown),
    atomic_list_concat(Kinds, ', ', Choice),
    (   is_list(Data)
    ->  Hint = "; join several with the feature \"and\""
    ;   Hint = ""
    ),
    fault(At, "expected an object with the feature ~w, not ~w~w", [Choice, Shown, Hint]).

is_pronoun(Lemma) :-
    (   Lemma == relative
    ->  true
    ;   once(pronoun(Lemma, _, _))
    ).

head(Data, Kinds, At, Head, Kind) :-
    findall(Key-Found, ( head_kind(Key, Found), get_dict(Key, Data, _) ), Heads0),
    (   Heads0 == [],
        get_dict(amount, Data, _)
    ->  Heads = [amount-amount]
    ;   Heads = Heads0
    ),
    atomic_list_concat(Kinds, ', ', Choice),
    (   Heads = [First-_, Second-_|_]
    ->  fault(At, "~w and ~w conflict: a clause or phrase has one head", [First, Second])
    ;   Heads = [Head-Kind]
    ->  (   memberchk(Kind, [coordination|Kinds])
        ->  true
        ;   fault(At, "a head ~w cannot stand here, only ~w", [Head, Choice])
        )
    ;   fault(At, "the head is missing: give the feature ~w", [Choice])
    ).

head_kind(Kind, Kind) :-
    member(Kind, [verb, noun, pronoun, name, adjective, adverb]).
head_kind(Key, coordination) :-
    coordinator(Key, _).

schema(verb, _,
       [ verb-text, type-oneof([statement, question, imperative]),
         tense-(oneof([present, past, perfect, pluperfect, future])=present), modal-text,
         passive-(boolean=false), negated-(boolean=false), conjunction-text, subject-any,
         object-any, indirect-any, complement-any, adverbials-(any=[])
       ]).
schema(noun, _,
       [ noun-text, number-oneof([singular, plural]), determiner-oneof(Names), amount-amount,
         to-amount, ordinal-integer(1, 999), label-any, adjectives-(any=[]), owner-any,
         modifiers-(any=[]), relative-any, qualifier-text
       ]) :-
    findall(Name, determiner(Name, _, _), Names).
schema(pronoun, _, [pronoun-text, number-oneof([singular, plural]), qualifier-text]).
schema(name, _, [name-text, modifiers-(any=[]), relative-any, qualifier-text]).
schema(amount, _, [amount-amount, to-amount, qualifier-text]).
schema(adjective, _,
       [ adjective-text, degree-(oneof([positive, comparative, superlative])=positive),
         modifiers-(any=[]), than-any, qualifier-text
       ]).
schema(adverb, _, [adverb-text, modifiers-(any=[]), qualifier-text]).
schema(coordination, Head,
       [Head-any, type-oneof([statement, question, imperative]), conjunction-text]).

% Lemmas become entries, and objects become blocks.
resolved(Lexicon, _, At, Key-Lemma, Pair), word_classes(Key, Classes) =>
    known_entry(Lexicon, Classes, Lemma, [Key|At], Entry),
    Pair = Key-Entry.
resolved(Lexicon, _-Kinds, At, Key-Data, Pair), coordinator(Key, _) =>
    (   Data = [_, _|_]
    ->  blocks(Lexicon, Kinds, Data, [Key|At], Blocks),
        Pair = conjuncts-Blocks
    ;   fault([Key|At], "expected a list of two or more", [])
    ).
resolved(Lexicon, Kind-_, At, Key-Data, Pair), many(Key, Kind, Kinds) =>
    blocks(Lexicon, Kinds, Data, [Key|At], Blocks),
    Pair = Key-Blocks.
resolved(Lexicon, _, At, Key-Data, Pair), one(Key, Kinds) =>
    block(Lexicon, Kinds, [Key|At]-Data, Block),
    Pair = Key-Block.
resolved(_, _, At, label-Data, Pair) =>
    (   integer(Data)
    ->  format(atom(Label), "~d", [Data])
    ;   Label = Data
    ),
    fields(data{label:Label}, [label-text], At, _),
    Pair = label-Label.
resolved(_, _, _, Pair0, Pair) =>
    Pair = Pair0.

blocks(Lexicon, Kinds, Data, At, Blocks) :-
    one_or_many(Data, At, Items),
    maplist(block(Lexicon, Kinds), Items, Blocks).

word_classes(modal,       [verb]).
word_classes(conjunction, [conjunction]).
word_classes(preposition, [preposition]).
word_classes(qualifier,   [adverb, adjective]).

one(subject,    [noun, pronoun, name, amount, verb]).
one(object,     [noun, pronoun, name, amount, verb]).
one(indirect,   [noun, pronoun, name]).
one(complement, [noun, pronoun, name, amount, adjective, adverb, verb]).
one(owner,      [noun, pronoun, name]).
one(than,       [noun, pronoun, name, amount, adjective, adverb]).
one(relative,   [verb]).

many(adverbials, _, [noun, pronoun, name, amount, adjective, adverb, verb]).
many(adjectives, _, [adjective]).
many(modifiers, Kind, Kinds) :-
    (   memberchk(Kind, [noun, name])
    ->  Kinds = [noun, pronoun, name, amount, adverb]
    ;   Kinds = [noun, amount, adjective, adverb]
    ).

head_features(coordination, Head, _, Pairs, _, _, Features) =>
    memberchk(conjuncts-[First|Others], Pairs),
    sort_of(First, Sort),
    forall(( member(Other, Others), sort_of(Other, OtherSort), OtherSort \== Sort ),
           ( get_dict(at, Other, At),
             fault(At, "a ~w cannot be joined to a ~w", [OtherSort, Sort])
           )),
    Features = [coordinator-Head, sort-Sort].
head_features(amount, _, _, _, _, _, Features) =>
    Features = [sort-phrase].
head_features(pronoun, _, Fields, _, _, At, Features) =>
    get_dict(pronoun, Fields, Lemma),
    (   is_pronoun(Lemma)
    ->  Features = [sort-phrase]
    ;   setof(Known, Agreement^Row^pronoun(Known, Agreement, Row), Lemmas),
        atomic_list_concat([relative|Lemmas], ', ', Choice),
        fault([pronoun|At], "there is no pronoun \"~w\"; there are ~w", [Lemma, Choice])
    ).
head_features(name, _, Fields, _, Lexicon, _, Features) =>
    get_dict(name, Fields, Name),
    (   entry(Lexicon, name, Name, Entry)
    ->  true
    ;   Entry = entry{class:name, lemma:Name}
    ),
    Features = [entry-Entry, sort-phrase].
head_features(verb, _, Fields, _, Lexicon, At, Features) =>
    get_dict(verb, Fields, Lemma),
    known_entry(Lexicon, [verb], Lemma, [verb|At], Entry),
    Features = [entry-Entry, sort-clause].
head_features(Kind, _, Fields, _, Lexicon, At, Features) =>
    get_dict(Kind, Fields, Lemma),
    known_entry(Lexicon, [Kind], Lemma, [Kind|At], Entry),
    Features = [entry-Entry, sort-phrase].

sort_of(Block, Sort) :-
    get_dict(sort, Block, Sort).

emphatic(Fields, Pairs, Emphatic) :-
    (   (   \+ get_dict(emphasis, Fields, false)
        ;   member(_-Value, Pairs),
            (   is_list(Value)
            ->  member(Block, Value)
            ;   Block = Value
            ),
            is_dict(Block, block),
            get_dict(emphatic, Block, true)
        )
    ->  Emphatic = true
    ;   Emphatic = false
    ).

check_emphasis(Block) :-
    block{emphasis:Emphasis, at:At} :< Block,
    findall(Word, emphasisable(Block, Word), Words),
    (   memberchk(Emphasis, [true, false|Words])
    ->  true
    ;   atomic_list_concat([true, false|Words], ', ', Choice),
        shown(Emphasis, Shown),
        fault([emphasis|At], "expected one of ~w, not ~w", [Choice, Shown])
    ).

emphasisable(Block, Word) :-
    member(Word, [preposition, qualifier, amount, ordinal, modal, conjunction]),
    get_dict(Word, Block, _).
emphasisable(Block, noun) :-
    get_dict(kind, Block, noun).
emphasisable(Block, determiner) :-
    field(determiner, Block, none, Determiner),
    Determiner \== none.
emphasisable(Block, negation) :-
    get_dict(negated, Block, true).
