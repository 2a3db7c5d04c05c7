:- encoding(utf8).
:- use_module('../../prolog/genie', []).
:- use_module(genie(output/acoustics), [allophone_change/6, corrections/3, phone_sound/4]).
:- use_module(genie(phonology/allophone_rules), []).
:- use_module(genie(core/language), [language/1]).
:- use_module(genie(phonology/phones), [is_phone/1]).
:- use_module(genie(api/changing), [add_rule/1, switch_off/1]).
:- use_module(genie(core/rules), [reset_rules/0]).
:- use_module(genie(stage/allophones), [allophones/2]).
:- use_module(genie(core/utterance), [new_syllable/3, new_word/2, word_phones/2]).
:- use_module(genie_data(acoustic_parameters), [parameters/2, parts/2, usual/2]).
:- use_module(genie_data(phones), [consonant/4, diphthong/3, monophthong/5]).

% Each word is a list of Stress-Ipas.
marked(Lang, Transcriptions, Phones) :-
    maplist(transcribed, Transcriptions, Words0),
    allophones(utterance{lang:Lang, words:Words0}, Utterance),
    get_dict(words, Utterance, Words),
    maplist(word_phones, Words, Lists),
    append(Lists, Phones).

transcribed(Transcription, Word) :-
    maplist([Stress-Ipas, Syllable]>>new_syllable(Stress, Ipas, Syllable),
            Transcription, Syllables),
    new_word(word{syllables:Syllables}, Word).

marked_as(Allophone, Lang, Transcriptions, Ipas) :-
    marked(Lang, Transcriptions, Phones),
    findall(Ipa,
            ( member(Phone, Phones),
              phone{ipa:Ipa, allophone:Allophones} :< Phone,
              memberchk(Allophone, Allophones)
            ),
            Ipas).

case(aspirated,   en, [[1-[t, 'ɑ', p]]],                      [t]).
case(aspirated,   en, [[1-[s, t, 'ɑ', p]]],                   []).
case(aspirated,   en, [[1-[j, 'ɛ', s]], [1-[t, 'ɑ', m]]],     [t]).
case(aspirated,   de, [[1-[t, 'aː', k]]],                     [t]).
case(aspirated,   nl, [[1-[t, 'aː', k]]],                     []).
case(unaspirated, de, [[1-['ʃ', p, 'iː', l]]],                [p]).
case(flap,        en, [[1-[w, 'ɔ'], 0-[t, 'ɚ']]],             [t]).
case(flap,        en, [[1-['ɡ', 'ɛ', t]], [1-['ɪ', t]]],      [t]).
case(flap,        en, [[0-['ə'], 1-[t, 'æ', k]]],             []).
case(flap,        de, [[1-[v, 'ɛ'], 0-[t, 'ɐ']]],             []).
case(dark,        en, [[1-[f, i, l]]],                        [l]).
case(dark,        en, [[1-[l, i, f]]],                        []).
case(dark,        de, [[1-[f, 'iː', l]]],                     []).
case(unreleased,  en, [[1-['æ', k, t]]],                      [k]).
case(fronted,     en, [[1-[k, i]], [1-['ɡ', 'ɑ', d]]],        [k]).
case(nasalised,   en, [[1-[m, 'æ', n]], [1-[m, i]]],          ['æ']).
case(devoiced,    en, [[1-[p, l, 'eɪ']]],                     [l]).
case(glottal,     en, [[1-[s, i]], [1-['ɪ', t]], [1-['ɔ', l]]], ['ɪ']).
case(offglide,    de, [[1-['uː', 'ɐ']]],                      ['ɐ']).
case(fading,      en, [[1-[n, 'oʊ']], [1-[m, 'æ', n]]],       ['æ', n]).
case(weak,        en, [[0-[p, s, t]]],                        [p, s, t]).

:- begin_tests(allophones).

test(rule, [forall(case(Allophone, Lang, Words, Expected)), Found == Expected]) :-
    marked_as(Allophone, Lang, Words, Found).

test(why_names_the_rules, Why == [allophone:[aspiration, lip_rounding]]) :-
    marked(en, [[1-[t, u]]], [Phone|_]),
    get_dict(why, Phone, Why).

test(switched_off, [setup(switch_off(flapping)), cleanup(reset_rules), Found == []]) :-
    marked_as(flap, en, [[1-[w, 'ɔ'], 0-[t, 'ɚ']]], Found).

test(added, [cleanup(reset_rules), Found == [l]]) :-
    add_rule(allophone(always_dark, in(_, _, consonant(l, _, _, _, _, _), _), dark)),
    marked_as(dark, en, [[1-[l, i, f]]], Found).

:- end_tests(allophones).

:- begin_tests(acoustics).

test(every_phone_has_every_number, [forall(language(Lang)), Lacking == []]) :-
    aggregate_all(count, (parameters(_, Names), member(Name, Names), \+ usual(Name, _)), Count),
    corrections(Lang, 1, Fitted),
    findall(Ipa,
            ( ( consonant(Ipa, _, _, _) ; monophthong(Ipa, _, _, _, _) ; diphthong(Ipa, _, _) ),
              \+ ( phone_sound(Lang, Fitted, Ipa, Parts),
                   forall(member(_-Numbers, Parts), length(Numbers, Count))
                 )
            ),
            Lacking).

test(a_long_vowel_borrows_from_the_short, Long == Short) :-
    once(phone_sound(en, [], 'yː', Long)),
    once(phone_sound(en, [], y, Short)).

test(changes_name_real_things, [forall(language(Lang)), Faulty == []]) :-
    corrections(Lang, 1, Fitted),
    findall(Allophone-Amounts,
            ( allophone_change(Lang, Fitted, Allophone, Ipas, Part, Amounts),
              \+ ( Ipas = [_|_],
                   maplist(is_phone, Ipas),
                   ( Part == all ; parts(_, Parts), memberchk(Part, Parts) ),
                   forall(member(Name=_, Amounts), (parameters(_, Names), memberchk(Name, Names)))
                 )
            ),
            Faulty).

test(rules_and_changes_name_the_same_allophones, Chosen == Changed) :-
    setof(Allophone, R^S^B^clause(genie_allophone_rules:allophone(R, S, Allophone), B), Chosen),
    setof(Allophone, L^I^P^A^(language(L), allophone_change(L, [], Allophone, I, P, A)), Changed).

:- end_tests(acoustics).
