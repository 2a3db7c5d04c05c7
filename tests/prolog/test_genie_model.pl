:- encoding(utf8).
:- use_module('../../prolog/genie').
:- use_module('../../tools/measure/sonance_accuracy', [right_shares/2]).
:- use_module(genie(model/genie/alphabet), [elements_phones/2, ipa_elements/2]).
:- use_module(genie(model/genie/conversion), [element_ms/3, pitch_hz/2]).
:- use_module(genie(model/genie/peaks), [interpolated/3]).
:- use_module(genie(phonology/phones), [is_vowel/1]).
:- use_module(genie(core/utterance), [word_phones/2]).
:- use_module(genie_data(genie/alphabet), [element/3, spelling/2]).
:- use_module(genie_data(genie/dictionary), [entry/2]).
:- use_module(genie_data(phones), [consonant/4, diphthong/3, monophthong/5]).

/* What the genie model does beyond the paper's examples. */

% Inside the test, since plunit puts first a hook of its own that fails a test that warns.
:- meta_predicate without_warnings(0).
without_warnings(Goal) :-
    setup_call_cleanup(asserta(user:thread_message_hook(genie(_), warning, _), Hook),
                       once(Goal),
                       erase(Hook)).

% A stage that stands in for markup.
ask(Key, Asked, Utterance0, Utterance) :-
    get_dict(words, Utterance0, Words0),
    once(( select(Word0, Words0, Word, Words), get_dict(key, Word0, Key) )),
    put_dict(asked, Word0, Asked, Word),
    put_dict(words, Utterance0, Words, Utterance).

:- begin_tests(genie_model).

words(Text, Options, Words) :-
    plan(Text, [model(genie)|Options], Utterance),
    get_dict(words, Utterance, Words).

column(Text, Options, Key, Values) :-
    words(Text, Options, Words),
    maplist(get_dict(Key), Words, Values).

asking(Key, Asked, [stages([ask(Key, Asked)|Stages])]) :-
    model_stages(genie, Stages).

ipas(Word, Ipas) :-
    word_phones(Word, Phones),
    maplist(get_dict(ipa), Phones, Ipas).

stresses(Word, Stresses) :-
    get_dict(syllables, Word, Syllables),
    maplist(get_dict(stress), Syllables, Stresses).

% In semitones, from the first target of the last word's last vowel to its last target.
last_movement(Text, Options, Semitones) :-
    words(Text, Options, Words),
    last(Words, Word),
    word_phones(Word, Phones),
    findall(Hz, ( member(Phone, Phones), get_dict(f0, Phone, Own), member(_-Hz, Own) ), All),
    once(append(_, [From, To], All)),
    Semitones is 12 * log(To/From) / log(2).

native_lists(Utterance, Phones, F0s, Durations) :-
    get_dict(native, Utterance, Native),
    native{phones:Phones, f0:F0s, durations:Durations} :< Native.

well_formed(Text) :-
    plan(Text, [model(genie)], Utterance),
    native_lists(Utterance, Phones, F0s, Durations),
    same_length(Phones, F0s),
    same_length(Phones, Durations),
    three_lists(Utterance, _, Pitches, Times),
    forall(member(Hz, Pitches), ( Hz > 60, Hz < 220 )),
    forall(member(Ms, Times), Ms > 0).

test(every_phone_can_be_written,
     forall(( consonant(Ipa, _, _, _) ; monophthong(Ipa, _, _, _, _) ; diphthong(Ipa, _, _) ))) :-
    ipa_elements(Ipa, [First|Later]),
    forall(member(Element, [First|Later]), element(Element, _, _)),
    elements_phones([First|Later], [Read-_|_]),
    (   is_vowel(Ipa)
    ->  is_vowel(Read)
    ;   \+ is_vowel(Read)
    ).
test(the_alphabet_reads_back, [forall(spelling(Ipa, Elements)), Phones == [Ipa-Elements]]) :-
    elements_phones(Elements, Phones).
test(unknown_element, error(genie(_))) :-
    sonance([p, xx], _).
test(irregular_entry, Ipas == [p, 'ɹ', 'ɒ', 'dʒ', 'ɛ', k, t]) :-
    words("project", [], [Word]),
    ipas(Word, Ipas).
test(from_cmudict, Elements == [v,qq,v,er,rr,b,by,bz,z,qq,zz]) :-
    dictionary(verbs, Elements).
test(american_vowels_stay, Ipas == ['oʊ', v, 'ɚ']) :-
    words("over", [], [Word]),
    ipas(Word, Ipas).
test(by_letter_to_sound, Elements = [b,by,bz,l|_]) :-
    dictionary(blorfle, Elements).
test(dictionary_backwards, all(Word == [tricky])) :-
    dictionary(Word, [ch|_]).
test(user_pronunciation_wins, Ipas-Stresses == [p, 'ɹ', 'oʊ', 'ɡ', 'ɹ', 'ɪ', m]-[0, 1]) :-
    words("program", [lexicon([program-'pɹoʊˈɡɹɪm'])], [Word]),
    ipas(Word, Ipas),
    stresses(Word, Stresses).
test(no_vowel) :-
    plan("Say psst.", [model(genie), lexicon([psst-pst])], Utterance),
    get_dict(native, Utterance, Native),
    get_dict(marks, Native, "[s,ai,aj,*,py,pz,s,t,ty,tz,.]").

test(stress_backwards, all(Word == [proposal, plasticity])) :-
    word_stress(Word, noun, 2).
test(outranks_backwards, all(Group == [vvson, vvc, vson])) :-
    outranks(Group, vc).
test(sonance_is_wrong_where_the_paper_would_be, Syllable == 2) :-
    word_stress(window, noun, Syllable).
test(neutral_suffix, Syllable == 1) :-
    word_stress(sitting, verb, Syllable).
test(noun_verb_pair_from_cmudict, all(Syllable == [1, 2])) :-
    word_stress(insult, _, Syllable).
test(measured, Result == 3-[first_syllable-Third, first_full_vowel-Two, sonance_alone-Two,
                            sonance_without_schwa-Two, all_rules-1.0]) :-
    right_shares([cat, rabbit, proposal, activity], Result),
    Third is 1/3.0,
    Two is 2/3.0.

test(type, [forall(member(Text-Wanted,
                          [ "No full stop"-declarative,
                            "What a day!"-emphatic,
                            "Where is it?"-wh_question,
                            "What's the time?"-wh_question,
                            "And to whom did you write?"-wh_question,
                            "If it rains, what do we do?"-wh_question,
                            "Is it?"-inversion_question,
                            "Do you know where it is?"-inversion_question,
                            "When you arrive, will you call?"-inversion_question,
                            "You saw it?"-inversion_question
                          ])),
            Types == [Wanted]]) :-
    findall(Type, sentence_type(Text, Type), Types).

test(short_slopes, Slopes == [[], [12], [12,6], [12,9,6], [12,11,10,8,7,6]]) :-
    maplist(fitted_slope(declarative), [0, 1, 2, 3, 6], Slopes).
test(slope_fits_any_length, forall(( between(0, 50, Length), fitted_slope(_, Length, Slope) ))) :-
    length(Slope, Length).
test(slope_backwards, all(Type-Length == [declarative-8])) :-
    fitted_slope(Type, Length, [12,11,10,9,8,7,6,6]).

test(stressed, [forall(member(Text-Wanted,
                              [ "The committee scrutinised every budget."-[budget],
                                "The farmers have not been selling milk."-[milk],
                                "This is a plan that works."-[plan, works],
                                "Is this a tricky project?"-[tricky, project],
                                "Is it?"-[is],
                                "It's a plan that works."-[plan, works],
                                "Good morning."-[good, morning],
                                "Of *the*."-[the]
                              ])),
                Words == Wanted]) :-
    stressed_words(Text, Words).
test(plain_slope_with_a_warning, F0s == Slope) :-
    without_warnings(plan("Of the.", [model(genie)], Utterance)),
    get_dict(warnings, Utterance, [_]),
    native_lists(Utterance, Phones, F0s, _),
    length(Phones, Length),
    fitted_slope(declarative, Length, Slope).
test(no_words, error(genie(_))) :-
    genie("", _, _, _).

test(between_two_peaks, F0s == [15,11,13,9]) :-
    interpolated([15,6,13,6], [1-[left, right], 3-[left, right]], F0s).
test(neighbouring_peaks_stay, F0s == [10,15,13]) :-
    interpolated([6,15,13], [2-[left, right], 3-[left, right]], F0s).
test(units, [Hz, Value, Standard, Given] == [110, 9, 60, 30]) :-
    pitch_hz(9, Hz),
    pitch_hz(Value, 110),
    element_ms(a, -1, Standard),
    element_ms(a, 3, Given).
test(a_stop_lasts_as_long_as_its_elements, Times == [70, 170, 90, 70, 120]) :-
    words("Rabbit.", [], [Word]),
    word_phones(Word, Phones),
    maplist(get_dict(ms), Phones, Times).

test(questions_rise,
     forall(member(Text, ["Is it?", "Did you see?", "Is that a cat?", "Is this a tricky project?",
                          "Could the people at the back of the hall all hear us?"]))) :-
    last_movement(Text, [], Semitones),
    Semitones > 3.
test(statements_fall, forall(member(Text, ["I see.", "That is a cat.", "Who can see?"]))) :-
    last_movement(Text, [], Semitones),
    Semitones < -3.
test(breaks, Breaks-Pauses == [3, 1, 4, 4]-[150, 0, 450, 100]) :-
    Text = "Well, we won. Good.",
    column(Text, [], break, Breaks),
    column(Text, [], pause_ms, Pauses).
test(asked_accent, Accents == ['L*', none, 'H*']) :-
    asking(we, asked{accent:'L*'}, Options),
    column("We sell milk.", Options, accent, Accents).
test(asked_no_accent, Accents == [none, 'H*', none]) :-
    asking(milk, asked{accent:none}, Options),
    column("We sell milk.", Options, accent, Accents).
test(asked_break, Pauses = [0, 150, _]) :-
    asking(sell, asked{break:3}, Options),
    column("We sell milk.", Options, pause_ms, Pauses).
test(asked_tone) :-
    asking(milk, asked{boundary_tone:'H-H%'}, Options),
    last_movement("We sell milk.", Options, Semitones),
    Semitones > 3.

test(reasons, Why == [phones:genie_dictionary, sentence_type:declarative, stress:[noun_verb_pair],
                      accent:content_after_verb, peak:reduced_peak, interpolation:both_sides,
                      break:sentence_end, boundary_tone:final_fall]) :-
    column("this is a tricky project.", [], why, Reasons),
    last(Reasons, All),
    once(append(_, [phones:Source|Later], All)),
    Why = [phones:Source|Later].

own_rule(Name) :-
    member(Module:Set,
           [ genie_genie_dictionary:entry_rule, genie_genie_stress:syllable_rule,
             genie_genie_stress:sonance_rule, genie_genie_sentence_type:sentence_type_rule,
             genie_genie_accents:stressed_word_rule, genie_genie_peaks:peak_rule,
             genie_genie_peaks:interpolation_rule, genie_genie_durations:element_duration_rule,
             genie_genie_breaks:sentence_break_rule, genie_genie_breaks:end_tone_rule
           ]),
    Head =.. [Set, Name, _, _],
    clause(Module:Head, _).

test(any_rule_can_be_off,
     [forall(own_rule(Name)), setup(switch_off(Name)), cleanup(reset_rules)]) :-
    well_formed("Well, is this a tricky project? Who sold *it*? We balance plasticity! Go on.").
test(any_entry_can_be_spoken, forall(entry(Word, _))) :-
    without_warnings(well_formed(Word)).

:- end_tests(genie_model).
