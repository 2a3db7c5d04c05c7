:- module(genie_concept_generation, [prolog_reading/5, concept_reading/6]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3]).
:- use_module(library(assoc), [empty_assoc/1]).
:- use_module(library(error), [must_be/2]).
:- use_module(library(lists), [append/3, member/2, selectchk/3]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(genie(concept/blocks), [sentence_block/3]).
:- use_module(genie(concept/fields), [fault/3, field/4, fields/4, one_or_many/3]).
:- use_module(genie(concept/lexicon), [extended/4, known_entry/5]).
:- use_module(genie(concept/source), [source_data/3]).
:- use_module(genie(concept/writing), [counted_words/4]).
:- use_module(genie(core/models), [model_module/2]).
:- use_module(genie(core/options), [plan_options/3]).
:- use_module(genie(core/paths), [load_part/2]).
:- use_module(genie_data(concept/size_limits), [format_version/1, limit/2]).

/** <module> From a concept to the sentences that a model's stages start from */

%!  prolog_reading(+Concept, +Given:list, -Options:dict, -Reading:dict, -Text:string) is det.
%
%   For generate/3, whose option lexicon is a list of Word-Ipa or else lemma entries.

prolog_reading(Concept, Given0, Options, Reading, Text) :-
    must_be(list, Given0),
    (   selectchk(lexicon(Lexicon), Given0, Given),
        \+ ( is_list(Lexicon), \+ ( member(Entry, Lexicon), Entry \= _-_ ) )
    ->  Lemmas = ["the lexicon"-Lexicon]
    ;   Given-Lemmas = Given0-[]
    ),
    concept_reading("the concept"-Concept, Lemmas, Given, Options, Reading, Text).

%!  concept_reading(+Concept:pair, +Lexicons:list(pair), +Given, -Options, -Reading, -Text) is det.
%
%   The concept and each lexicon are Name-Source. Given are the user's options.

concept_reading(Name-Source, Lexicons, Given, Options,
                reading{sentences:Sentences, warnings:[]}, Text) :-
    plan_options(concept, Given, Options),
    empty_assoc(Empty),
    user_lexicons(Lexicons, Empty, Lexicon),
    source_data(Source, Name, Data),
    concept(Data, [Name], Lexicon, Concept),
    get_dict(model, Options, Model),
    model_module(Model, Module),
    once(Module:generate(Concept, Options, Sentences)),
    maplist(get_dict(text), Sentences, Texts),
    atomic_list_concat(Texts, ' ', Joined),
    atom_string(Joined, Text).

user_lexicons([], Lexicon, Lexicon).
user_lexicons([Name-Source|Lexicons], Lexicon0, Lexicon) :-
    source_data(Source, Name, Data0),
    (   is_dict(Data0),
        ( get_dict(lexicon, Data0, _) ; get_dict(version, Data0, _) )
    ->  versioned(Data0, [Name], Data),
        fields(Data, [lexicon-required(any)], [Name], Fields),
        get_dict(lexicon, Fields, Entries),
        extended(Entries, [lexicon, Name], Lexicon0, Lexicon1)
    ;   extended(Data0, [Name], Lexicon0, Lexicon1)
    ),
    user_lexicons(Lexicons, Lexicon1, Lexicon).

versioned(Data0, At, Data) :-
    format_version(Newest),
    (   del_dict(version, Data0, Version, Rest)
    ->  (   integer(Version),
            Version > Newest
        ->  fault([version|At], "this GENIE reads version ~d, not ~d; update it", [Newest, Version])
        ;   fields(data{version:Version}, [version-integer(1, Newest)], At, _),
            Data = Rest
        )
    ;   Data = Data0
    ).

concept(Data, At, Lexicon, Concept), is_list(Data) =>
    own_plans(Data, At, Plans),
    checked(Plans, [], At, Lexicon, Concept).
concept(Data, At, _, _), \+ is_dict(Data) =>
    fault(At, "expected an object with the feature verb, sentences or forecast", []).
concept(Data0, At, Lexicon0, Concept) =>
    versioned(Data0, At, Data1),
    taken(lexicon, Data1, Entries, Data2),
    extended(Entries, [lexicon|At], Lexicon0, Lexicon),
    taken(topic, Data2, Topic, Data),
    one_or_many(Topic, [topic|At], Placed),
    forall(member(Place-Lemma, Placed), known_entry(Lexicon, [noun], Lemma, Place, _)),
    pairs_values(Placed, Named),
    plans(Data, At, Plans, Implied),
    append(Implied, Named, Topics),
    checked(Plans, Topics, At, Lexicon, Concept).

taken(Key, Data0, Value, Data) :-
    (   del_dict(Key, Data0, Found, Rest)
    ->  Value-Data = Found-Rest
    ;   Value-Data = []-Data0
    ).

plans(Data, At, Plans, Topics), ( get_dict(sentences, Data, _) ; get_dict(forecast, Data, _) ) =>
    fields(Data, [sentences-any, forecast-any], At, _),
    field(sentences, Data, [], Sentences),
    own_plans(Sentences, [sentences|At], Own),
    (   get_dict(forecast, Data, Forecast)
    ->  load_part(genie(concept/text_planner), Planner),
        Planner:report(Forecast, [forecast|At], Report, Topics)
    ;   Report-Topics = []-[]
    ),
    append(Report, Own, Plans).
plans(Clause, At, Plans, Topics) =>
    Plans-Topics = [plan(At, Clause, [])]-[].

own_plans(Data, At, Plans) :-
    one_or_many(Data, At, Items),
    maplist(own_plan, Items, Plans).

own_plan(At-Clause, plan(At, Clause, [])).

checked(Plans, Topics, At, Lexicon, concept{blocks:Blocks, topics:Topics}) :-
    length(Plans, Count),
    limit(sentences, Most),
    (   Count > Most
    ->  fault(At, "there are more than the limit of ~D sentences", [Most])
    ;   foldl(within_limits, Plans, 0, _),
        maplist(planned_block(Lexicon), Plans, Blocks)
    ).

% Each object, and each lemma in a list, is a word at least: so much can be refused at once.
within_limits(plan(At, Clause, _), Earlier, Total) :-
    least_words(Clause, 0, Count),
    counted_words(Count, At, Earlier, Total).

least_words(Data, Count0, Count), is_dict(Data) =>
    dict_pairs(Data, _, Pairs),
    pairs_values(Pairs, Values),
    exclude(atomic, Values, Inner),
    Count1 is Count0 + 1,
    foldl(least_words, Inner, Count1, Count).
least_words(Data, Count0, Count), is_list(Data) =>
    foldl(least_words, Data, Count0, Count).
least_words(_, Count0, Count) =>
    Count is Count0 + 1.

planned_block(Lexicon, plan(At, Clause, Why), Block) :-
    sentence_block(Lexicon, At-Clause, Block0),
    put_dict(why, Block0, Why, Block).
