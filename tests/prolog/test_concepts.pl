:- encoding(utf8).
:- use_module('../../prolog/genie', [add_rule/1, generate/3, reset_rules/0, switch_off/1]).
:- use_module(genie(concept/lexicon), [extended/4]).
:- use_module(genie(model/kiparsky/model), []).
:- use_module(genie(model/viectos/model), []).
:- use_module(genie(concept/text_planner), []).
:- use_module(genie_data(concept/lemmas), [lemma/3]).

:- dynamic examples/1.
:- prolog_load_context(directory, Here),
   directory_file_path(Here, '../../examples', Folder),
   assertz(examples(Folder)).

:- begin_tests(concepts).

example(Name, file(Path)) :-
    examples(Folder),
    directory_file_path(Folder, Name, Path).

text(Concept, Options, Text) :-
    generate(Concept, Options, Utterance),
    get_dict(text, Utterance, Text).

test(every_way_to_give_a_concept, Texts == ["Es regnet."]) :-
    setof(Text,
          Concept^( member(Concept, [ [verb:regnen], [verb=regnen], [verb(regnen)], {verb:regnen},
                                      _{verb:"regnen"}, "[verb: regnen]", "{\"verb\": \"regnen\"}"
                                    ]),
                    text(Concept, [], Text)
                  ),
          Texts).

test(lemmas_as_an_option, Text == "Der Hund fehlt.") :-
    text([verb:fehlen, subject:'Hund'], [lexicon([[noun:'Hund', gender:m]])], Text).

test(variable, error(genie("the concept, at subject: a variable is not data"))) :-
    generate([verb:fehlen, subject:_], [], _).

test(cycle, error(genie("the concept is nested deeper than the limit of 200 levels"))) :-
    Concept = [verb:sagen, subject:ich, object:Concept],
    generate(Concept, [], _).

test(own_lemmas_pass_the_checks_of_a_users, true(Count > 250)) :-
    findall(Entry,
            ( lemma(Lemma, Class, Features), dict_create(Entry, data, [Class:Lemma|Features]) ),
            Entries),
    empty_assoc(Empty),
    extended(Entries, ["the lexicon"], Empty, _),
    length(Entries, Count).

test(a_two_level_rule_of_the_users, [cleanup(reset_rules), Accent == 'L*']) :-
    add_rule(utterance_rule(low_verbs, de,
                            rule('T':'L*', <=>, [['_', filter([pos:'VERB'])]], nothing))),
    generate([verb:regnen], [], Utterance),
    get_dict(words, Utterance, [_, Verb]),
    get_dict(accent, Verb, Accent).

test(contradicting_rules,
     [ cleanup(reset_rules),
       error(genie("the two-level rules contradict each other in \"Es regnet.\""))
     ]) :-
    add_rule(utterance_rule(no_tones, de, rule('T':0, <=, [['_']], nothing))),
    generate([verb:regnen], [], _).

rule_name(Model, Name) :-
    member(Model-(Module:Set),
           [ _-(genie_concept_phonology:word_rule),
             kiparsky-(genie_kiparsky_generator:stress_rule),
             kiparsky-(genie_kiparsky_generator:standing_rule),
             kiparsky-(genie_kiparsky_phrases:boundary_rule),
             kiparsky-(genie_kiparsky_contours:contour_rule),
             kiparsky-(genie_kiparsky_contours:prominence_rule),
             viectos-(genie_viectos_rules:utterance_rule),
             viectos-(genie_concept_text_planner:day_rule)
           ]),
    member(Model, [kiparsky, viectos]),
    Head =.. [Set, Name, _, _],
    clause(Module:Head, _).
rule_name(viectos, Name) :-
    genie_viectos_generator:accent_alternative(Name, _).
rule_name(viectos, Name) :-
    genie_viectos_generator:boundary_alternative(Name, _, _).

test(any_one_rule_can_be_switched_off, [cleanup(reset_rules), Failing == []]) :-
    setof(Model-Name, rule_name(Model, Name), Rules),
    Concept = [ forecast:[days:[day:today, sky:fog, wind:[speed:30, gusts:70], warning:storm]],
                sentences:[ verb:messen, type:question, subject:wer,
                            object:[noun:'Draht', adjectives:[lang, rot, neu, kalt]]
                          ]
              ],
    findall(Model-Name,
            ( member(Model-Name, Rules),
              reset_rules,
              switch_off(Name),
              \+ catch(generate(Concept, [model(Model)], _), _, fail)
            ),
            Failing).

test(a_file, Text == "Beträgt die Spannung am Kondensator 10 Volt?") :-
    example('kondensator.pl', Concept),
    text(Concept, [], Text).

:- end_tests(concepts).
