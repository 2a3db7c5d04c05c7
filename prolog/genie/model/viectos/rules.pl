:- module(genie_viectos_rules, [utterance_rule/3, definition/2, default_pairs/1]).

/** <module> The two-level rules that need the whole utterance

They hold in parallel with the word rules of concept/phonology.pl, whose definitions they use.
B is a place for a boundary, and a comma before it marks the edge of a clause.
*/

%!  default_pairs(-Pairs:list) is det.
%
%   The preferred come first. With H* before L*+H, a boundary would be made to save an H*.

default_pairs(['T':'L*+H', 'T':'H*', 'T':0, 'B':0, 'B':'L-H%', 'B':'H-L%', ',':0]).

%!  definition(?Name, ?Pattern) is nondet.

definition(rising,        ['H*', 'L+H*', 'L*+H']).
definition(falling,       ['L*', 'H+L*', 'H+!H*']).
definition(boundary_tone, ['L-L%', 'L-H%', 'H-L%', 'H-H%']).
definition(accent,        'T':[rising, falling]).
definition(boundary,      'B':boundary_tone).
definition(main_stress,   any:'"').
definition(toneless,      not(( accent ; boundary ))).
definition(new_syllable,  any:['.', #]).
definition(in_word,       not((#):any)).
definition(in_part,       not([#, '|']:any)).
definition(room_to_rise,  ( ['T':falling, star(new_syllable)]
                          ; ['T':rising, new_syllable, plus(new_syllable)]
                          )).
definition(not_counted,   not(( accent ; boundary ; new_syllable ))).

%!  utterance_rule(?Name, ?Language, -Rule) is nondet.

% Clitics, reduction and assimilation

% @set utterance_rule The two-level rules that need the whole utterance. All hold at once. The
%   subject is de.
% @reports accent, boundary_tone, phones, stress, syllables
% @values rule(Centre, Operator, List, Ignored)
% @section 4.2; the rule is ours

% @rule clitic An unaccented pronoun joins the word before it, and loses its glottal stop.
% @example [verb:regnen, type:question]
% @section 3.1; the rule is ours
utterance_rule(clitic, de,
               rule((#):(~), <=>,
                    [ [ consonant:any, '_', (?):any,
                        filter([pos:'PRON', class:function, acc:false])
                      ]
                    ],
                    'B':0)).
utterance_rule(clitic, de,
               rule((?):0, <=>, [[any:(~), '_']], nothing)).
utterance_rule(clitic, de,
               rule(['"':0, 'E':(@)], <=>,
                    [ [any:(~), (?):0, '_', 'E':any, [s, z]:any],
                      [any:(~), (?):0, '"':0, '_']
                    ],
                    syllabic)).
% @rule weak_form An unaccented article or pronoun shortens its vowel.
% @example [verb:leuchten, subject:'Lampe']
% @section 3.1; the rule is ours
% @routine
utterance_rule(weak_form, de,
               rule(['i:':i, 'e:':e, 'u:':u], <=>,
                    [ ['_', star(consonant:any), word_end,
                       filter([class:function, acc:false, pos:Pos, transcribed:false])]
                    ],
                    within_coda)) :-
    ( Pos = 'DET' ; Pos = 'PRON' ).
% @rule t_elision A function word loses its t between s and a like consonant.
% @example [verb:sein, type:question, subject:'Lampe', complement:[adjective:rot]]
% @section 3.1; the rule is ours
utterance_rule(t_elision, de,
               rule(t:0, <=>,
                    [ [ s:any, '_', (#):(#), [t, d, z, 'S', n]:any,
                        filter([class:function, acc:false, transcribed:false])
                      ]
                    ],
                    ( ($):0 ; 'B':0 ))).
% @rule syllabic_nasal A final -en after an obstruent loses its schwa.
% @example [verb:messen, subject:wir, object:'Strom']
% @section 3.1; the rule is ours
utterance_rule(syllabic_nasal, de,
               rule((@):(=), <=>,
                    [ [ any:obstruent, '_', n:any, ( any:(#) ; edge ),
                        filter([emph:false, transcribed:false])
                      ]
                    ],
                    ( [$, +, @]:0 ; phrasing ))).
% @rule labial_assimilation An n next to a labial becomes m.
% @example [verb:haben, subject:wir, object:'Strom']
% @section 3.1; the rule is ours
utterance_rule(labial_assimilation, de,
               rule(n:m, <=>,
                    [ [any:[p, b], any:(=), '_'],
                      [any:vowel, '_', (#):(#), [p, b, m]:any,
                       filter([pos:'ADP', acc:false, transcribed:false])]
                    ],
                    any:0)).
% @rule velar_assimilation An n next to a velar becomes velar.
% @example [verb:sehen, subject:wir, object:'Regen']
% @section 3.1; the rule is ours
utterance_rule(velar_assimilation, de,
               rule(n:'N', <=>,
                    [ [any:[k, g], any:(=), '_'],
                      [any:vowel, '_', (#):(#), [k, g]:any,
                       filter([pos:'ADP', acc:false, transcribed:false])]
                    ],
                    any:0)).

% Stress shift

% @rule topic_loses_stress The topic of the text loses its stress at the start of a compound.
% @example [topic:'Wetter', verb:sehen, subject:wir, object:'Wetterlage']
% @section 3.1
utterance_rule(topic_loses_stress, de,
               rule('"':'%', <=>,
                    [ [ (#):any, star(in_part), '_', star(in_part), '|':any,
                        filter([exophoric:true])
                      ]
                    ],
                    nothing)).
utterance_rule(topic_loses_stress, de,
               rule('%':'"', <=>,
                    [ [ '"':'%', star(in_part), '|':any, star(not([#, '|', stress]:any)), '_',
                        filter([exophoric:true])
                      ]
                    ],
                    nothing)).
% @rule stress_clash Before an accent on the next syllable, a word's stress moves back.
% @example [verb:messen, subject:wir, object:[qualifier:maximal, amount:6, noun:'Grad']]
% @section 3.1; the rule is ours
utterance_rule(stress_clash, de,
               rule('"':'%', <=>,
                    [ [ '%':any, star(in_word), '_', vowel:any, star(consonant:any), (#):any,
                        star(consonant:any), accent, filter([acc:true, emph:false, exophoric:false])
                      ]
                    ],
                    [$, +, 'B']:0)).
utterance_rule(stress_clash, de,
               rule('%':'"', <=>,
                    [ ['_', star(not([#, stress]:any)), '"':'%', filter([exophoric:false])] ],
                    nothing)).

% Which places get an accent

% @rule unaccented A word that the generator marked as unaccented loses its tone.
% @example [verb:messen, subject:wir, object:'Strom']
% @section 4.2
% @routine
utterance_rule(unaccented, de,
               rule('T':0, <=>, [['_', filter([acc:false])]], nothing)).
% @rule accent_on_main_stress Only a main stress carries a tone.
% @example [verb:sehen, subject:wir, object:'Wetterlage']
% @routine
utterance_rule(accent_on_main_stress, de,
               rule('T':0, <=>, [['_', not(main_stress)]], nothing)).
% @rule three_accents_at_most A phrase has at most three accents; where no boundary can divide four,
%   one in the middle gives way.
% @example [verb:leuchten, subject:[noun:'Lampe', adjectives:[neu, klein, rot]]]
% @section 4.2
utterance_rule(three_accents_at_most, de,
               rule('T':0, <=, [[accent, accent, accent, '_']], toneless)).
% Where no boundary can come between four candidates, those in the middle give way.
utterance_rule(three_accents_at_most, de,
               rule('T':0, <=>, [[accent, accent, '_', accent]], not(( accent ; 'B':any )))).

% Which places get a boundary

% @rule one_accent_at_least A phrase has at least one accent.
% @example [verb:regnen]
% @section 4.2
% @routine
utterance_rule(one_accent_at_least, de,
               rule('B':boundary_tone, =>, [[accent, '_']], toneless)).
% @rule clause_boundary A comma between two accents is a boundary.
% @example [but:[[verb:regnen], [verb:leuchten, subject:'Lampe']]]
utterance_rule(clause_boundary, de,
               rule('B':boundary_tone, <=, [[accent, plus(',':0), '_', star(any:any), accent]],
                    not(( accent ; boundary ; ',':0 )))).
% @rule even_phrases A boundary stands between two accents and two more.
% @example file('examples/circuits/kette.pl')
utterance_rule(even_phrases, de,
               rule('B':boundary_tone, <=,
                    [[accent, accent, '_', star(boundary), accent, star(boundary), accent]],
                    not(( accent ; boundary ; ',':0 )))).

% Which boundary tone

% @rule assertion A statement ends in L-L%.
% @example [verb:regnen]
% @section 4.2
utterance_rule(assertion, de,
               rule('B':'L-L%', <=>, [['_', filter([s_type:statement])]], nothing)).
% @rule wh_question_or_command A WH-question or a command ends in L-L%.
% @example [verb:messen, type:imperative, object:'Strom']
utterance_rule(wh_question_or_command, de,
               rule('B':'L-L%', <=>,
                    [['_', filter([s_type:wh_question])], ['_', filter([s_type:imperative])]],
                    nothing)).
% @rule yes_no_question A yes-no question ends in H-H%.
% @example [verb:regnen, type:question]
utterance_rule(yes_no_question, de,
               rule('B':'H-H%', <=>, [['_', filter([s_type:question])]], nothing)).
% @rule fall_rise_needs_room L-H% needs a falling accent before it, or a rising one and two more
%   syllables.
% @example [but:[[verb:regnen], [verb:leuchten, subject:'Lampe']]]
% @section 4.2
utterance_rule(fall_rise_needs_room, de,
               rule('B':'L-H%', =>, [[room_to_rise, '_']], not_counted)).
% @rule short_plateau H-L% ends an inner phrase only right after a rising accent.
% @example file('examples/circuits/kette.pl')
utterance_rule(short_plateau, de,
               rule('B':'H-L%', =>, [['T':rising, optional(new_syllable), '_']], not_counted)).
% @rule no_long_plateau Where there is room for a fall and a rise, a long high stretch is avoided.
% @example [but:[[verb:regnen], [verb:leuchten, subject:'Lampe']]]
% @section 4.2
utterance_rule(no_long_plateau, de,
               rule('B':[0, 'L-H%'], <=, [[room_to_rise, '_', filter([s_type:continuation])]],
                    not_counted)).

% Which accent; H* where no rule asks for another

% @rule emphatic_accent An emphasised word has L+H*.
% @example [verb:regnen, emphasis:true]
utterance_rule(emphatic_accent, de,
               rule('T':'L+H*', <=>, [['_', main_stress, filter([emph:true, rises:false])]],
                    nothing)).
% @rule emphasis_in_question In a yes-no question, an emphasised word has L*+H.
% @example [verb:regnen, emphasis:true, type:question]
utterance_rule(emphasis_in_question, de,
               rule('T':'L*+H', <=>, [['_', main_stress, filter([emph:true, rises:true])]],
                    nothing)).
% @rule topic_accent A part that was moved to the front has L*+H.
% @example [verb:regnen, adverbials:[[adverb:morgen, front:true]]]
utterance_rule(topic_accent, de,
               rule('T':'L*+H', <=>,
                    [ [ edge, star(toneless), '_', main_stress, star(toneless), accent,
                        filter([fronted:true, acc:true, emph:false])
                      ]
                    ],
                    nothing)).
% @rule low_before_rise The last accent before a question's rise or a comma is L*.
% @example [verb:regnen, type:question]
utterance_rule(low_before_rise, de,
               rule('T':'L*', <=>,
                    [ [ '_', main_stress, star(toneless), ( 'B':'H-H%' ; [',':0, boundary] ),
                        filter([acc:true, emph:false])
                      ]
                    ],
                    nothing)).
% @rule early_peak The last of several accents in a statement is H+!H*.
% @example [verb:leuchten, subject:[noun:'Lampe', adjectives:[rot]]]
utterance_rule(early_peak, de,
               rule('T':'H+!H*', <=>,
                    [ [ accent, star(toneless), '_', main_stress, star(toneless), 'B':'L-L%',
                        filter([acc:true, emph:false, mood:statement])
                      ]
                    ],
                    nothing)).
% @rule commanding_fall The last accent of a command is H+L*.
% @example [verb:messen, type:imperative, object:'Strom']
utterance_rule(commanding_fall, de,
               rule('T':'H+L*', <=>,
                    [ [ '_', main_stress, star(toneless), 'B':'L-L%',
                        filter([acc:true, emph:false, mood:imperative])
                      ]
                    ],
                    nothing)).
