:- encoding(utf8).
:- use_module('../../prolog/genie').
:- use_module(library(plunit)).
:- use_module(genie(phonology/ipa), [ipa_syllables/3]).
:- use_module(genie(core/catalogue), [can_switch_off/1]).
:- use_module(genie(core/language), [language/1, language_part/3]).
:- use_module(genie(phonology/phones), [is_phone/1]).
:- use_module(genie_data(natural/tones), [accent_shape/3, edge_shape/3]).

column(Key, Text, Options, Values) :-
    plan(Text, Options, Utterance),
    get_dict(words, Utterance, Words),
    maplist(get_dict(Key), Words, Values).

monotone(Utterance, Utterance).

:- begin_tests(steering).

test(added_rule_comes_first, [cleanup(reset_rules), Accents-Why == [none, none]-[accent:hush]]) :-
    add_rule(accent_rule(hush, _, none)),
    column(accent, "Big dogs.", [], Accents),
    column(why, "Dogs.", [], [All]),
    include([Aspect:_]>>(Aspect == accent), All, Why).

test(switched_off_rule_does_not_fire, [cleanup(reset_rules), Last == 'H*']) :-
    switch_off(compound),
    column(accent, "A tennis racket.", [], [_, _, Last]).

test(added_factor_reaches_remembered_phones, [cleanup(reset_rules), true(Slow > Usual * 1.4)]) :-
    length_of("Hello.", Usual),
    add_rule(segment_factor(drawl, _, weight(2))),
    length_of("Hello.", Slow).

test(swapped_stage, Hz == [110.0]) :-
    plan("Is it?", [swap(natural:pitch=monotone)], Utterance),
    three_lists(Utterance, _, All, _),
    maplist([X, Y]>>(Y is float(X)), All, Floats),
    sort(Floats, Hz).

test(unknown_stage, error(genie("there is no stage hum"))) :-
    plan("Is it?", [stages([tag, hum])], _).

test(any_one_rule_can_go, [forall(fired(Rule)), cleanup(reset_rules)]) :-
    switch_off(Rule),
    sample(Text),
    column(spoken, Text, [], [_|_]).

length_of(Text, Ms) :-
    plan(Text, [], Utterance),
    three_lists(Utterance, _, _, Durations),
    sum_list(Durations, Ms).

sample("\"Is it *red*?\" Tom (a tennis coach) asked. Tom had 2 cups, hats, and a map, didn't he?").

fired(Rule) :-
    sample(Text),
    column(why, Text, [], Whys),
    setof(Name, Why^Aspect^( member(Why, Whys), member(Aspect:Name, Why), atom(Name) ), Names),
    member(Rule, Names),
    can_switch_off(Rule).

:- end_tests(steering).

:- begin_tests(ipa).

shape(Lang, Ipa, Shape) :-
    ipa_syllables(Lang, Ipa, Syllables),
    maplist([Syllable, Stress-Ipas]>>( syllable{stress:Stress, phones:Phones} :< Syllable,
                                       maplist(get_dict(ipa), Phones, Ipas) ),
            Syllables, Shape).

test(onsets_are_as_long_as_allowed, Shape == [1-['ɛ', k], 0-[s, t, 'ɹ', 'ə']]) :-
    shape(en, "/ɛkstrə/", Shape).
test(marks_and_variants, Shape == [2-['ɡ', i], 1-['tʃ', 'aɪ'], 0-[t, 'ə', n]]) :-
    shape(en, "ˌgiːˈt͡ʃaɪ̯tn̩", Shape).
test(affricates_are_the_language_s, English-German == [1-[t, s, 'ɑ']]-[1-[ts, a]]) :-
    shape(en, "tsɑ", English),
    shape(de, "tsa", German).
test(no_vowel, Shape == [0-[p, s, t]]) :-
    shape(en, "pst", Shape).

:- end_tests(ipa).

:- begin_tests(language_interface).

test(languages, Langs == [de, en, nl]) :-
    findall(Lang, language(Lang), Langs).

test(exports, [forall(( language(Lang), exported(Part, Predicate) ))]) :-
    language_part(Lang, Part, Module),
    module_property(Module, exports(Exports)),
    memberchk(Predicate, Exports).

test(phonemes_are_known, [forall(language(Lang)), Unknown == []]) :-
    language_part(Lang, words, Module),
    findall(Ipa, ( Module:phoneme(Ipa), \+ is_phone(Ipa) ), Unknown).

test(tunes_can_be_realised, [forall(language(Lang)), Unknown == []]) :-
    language_part(Lang, prosody, Module),
    findall(Type,
            ( Module:tune(Type, Accent, Edge),
              \+ ( accent_shape(Accent, _, _), edge_shape(Edge, _, _) )
            ),
            Unknown).

test(every_phrase_type_has_a_tune, [forall(language(Lang)), Types == English]) :-
    maplist(phrase_types, [Lang, en], [Types, English]).

phrase_types(Lang, Types) :-
    language_part(Lang, prosody, Module),
    findall(Type, Module:tune(Type, _, _), Types).

exported(words, Predicate) :-
    member(Predicate, [tag_words/2, pronounce/3, connect_words/2, phoneme/1, onset/1]).
exported(prosody, Predicate) :-
    member(Predicate, [ tune/3, accent_for/2, unstepped/2, between_highs/1, compression/2,
                        fitted_on/2, accent_rule/3
                      ]).
exported(grammar, Predicate) :-
    member(Predicate,
           [ language/1, tag_category/3, usual_label/3, lexicon_allows/2, revision/3, verb_place/2,
             group/5, clause_edge/5, next_phase/3, subject_place/3, in_front/1, particle_verb/3,
             adjectives_are_adverbs/0
           ]).

:- end_tests(language_interface).

:- begin_tests(lexicon_option).

test(not_a_list_of_pairs, [forall(member(Lexicon, ["words.tsv", [hi], [hi-f(x)]])),
                           error(genie(_))]) :-
    plan("Hi", [lexicon(Lexicon)], _).

:- end_tests(lexicon_option).
