:- encoding(utf8).
:- use_module('../../prolog/genie').
:- use_module(genie(core/catalogue), [can_switch_off/1]).
:- use_module(genie(core/timeline), [curve_value/3, f0_curve/3, three_lists/4, words_ms/2]).
:- use_module(genie(core/utterance), [main_syllable/2, word_phones/2]).
:- use_module(genie(core/word_queries), [groups/3]).
:- use_module(genie(model/syrub/settings), [draw/3]).
:- use_module(genie(model/syrub/sounds), [consonant_class/2, syllable_parts/4, vowel_class/3]).
:- use_module(genie_data(phones), [consonant/4, diphthong/3, monophthong/5]).
:- use_module(genie_data(syrub/timing)).

/* Each rule and formula of the SYRUB paper, measured in the planned phones and pitch. */

% A stage that stands in for markup.
ask(Key, Asked, Utterance0, Utterance) :-
    get_dict(words, Utterance0, Words0),
    once(( select(Word0, Words0, Word, Words), get_dict(key, Word0, Key) )),
    put_dict(asked, Word0, Asked, Word),
    put_dict(words, Utterance0, Words, Utterance).

:- begin_tests(syrub).

planned(Text, Options, Utterance) :-
    plan(Text, [model(syrub)|Options], Utterance).

words(Text, Options, Words) :-
    planned(Text, Options, Utterance),
    get_dict(words, Utterance, Words).

column(Text, Options, Key, Values) :-
    words(Text, Options, Words),
    maplist(get_dict(Key), Words, Values).

native(Text, Options, Key, Value) :-
    planned(Text, Options, Utterance),
    get_dict(native, Utterance, Native),
    get_dict(Key, Native, Value).

asking(Key, Asked, [stages([ask(Key, Asked)|Stages])]) :-
    model_stages(syrub, Stages).

near(Measured, Wanted, Tolerance) :-
    assertion(abs(Measured - Wanted) =< Tolerance).

long_text("Der alte Lehrer erklärt den neuen Schülern die schwierige Aufgabe mit großer Geduld.").

% --- Syllables

syllables(Word, Divided) :-
    native(Word, [], marks, Marks),
    string_chars(Marks, Chars),
    exclude([Char]>>sub_atom('/\\1| ', _, _, _, Char), Chars, Kept),
    atom_chars(Divided, Kept).

test(syllable_boundaries, forall(member(Word-Wanted-Rule,
        [ "Reklame"-'ʁe-klaː-mə'-before_inseparable,
          "weltlich"-'vɛlt-lɪç'-morpheme_boundary,
          "Bauer"-'baʊ-ɐ'-between_vowels,
          "Name"-'naː-mə'-after_long_vowel,
          "Wasser"-'vas-sɐ'-doubled_after_short_vowel,
          "Fenster"-'fɛns-tɐ'-before_last_consonant,
          "glücklich"-'ɡlʏk-lɪç'-morpheme_boundary,
          "Arbeitsamt"-'ʔaɐ-baɪts-ʔamt'-morpheme_boundary
        ]))) :-
    syllables(Word, Divided),
    assertion(Divided == Wanted),
    column(Word, [], why, [Why]),
    memberchk(syllables:Rules, Why),
    assertion(memberchk(Rule, Rules)).

test(morphemes_outrank_inseparable_sequences,
     [setup(switch_off(morpheme_boundary)), cleanup(reset_rules), Divided == 'ɡlʏ-klɪç']) :-
    syllables("glücklich", Divided).

test(a_doubled_consonant_is_one_phone, Ipas == [v, a, s, 'ɐ']) :-
    words("Wasser", [], [Word]),
    word_phones(Word, Phones),
    maplist(get_dict(ipa), Phones, Ipas).

% --- Classes and phrases

test(word_classes,
     Classes == [article, not_verb, noun, auxiliary, preposition, noun, adjective, verb]) :-
    native("der Blorfer Blorfel ist mit Blorfung blorflich blorfiert", [], classes, Classes).

test(unknown_words_are_verbal, Groups == [verbal]) :-
    column("Blorfen", [], group, Groups).

phrases(Text, Options, Phrases) :-
    words(Text, Options, Words),
    groups([Word]>>( get_dict(break, Word, Break), Break >= 3 ), Words, Groups),
    maplist([Group, Phrase]>>( maplist(get_dict(spoken), Group, Spoken),
                               atomic_list_concat(Spoken, ' ', Phrase) ),
            Groups, Phrases).

test(sentence_plans, forall(member(Text-Wanted,
        [ "Die Lehrerin kauft einen Wagen."-['Die Lehrerin', kauft, 'einen Wagen'],
          "Er wartet auf den letzten Zug."-['Er wartet', 'auf den letzten Zug'],
          "Die Zeitung kommt."-['Die Zeitung', kommt],
          "Der Lehrer bleibt freundlich."-['Der Lehrer', bleibt, freundlich],
          "Das Ende des Tages kam und ging."-['Das Ende des Tages', kam, 'und ging'],
          "Dort kommt er."-['Dort kommt er'],
          "Sie ist in der Stadt."-['Sie ist in der Stadt']
        ]))) :-
    phrases(Text, [], Phrases),
    assertion(Phrases == Wanted).

test(punctuation_makes_sub_sentences, Breaks-Pauses == [1, 4, 1, 4, 4, 4]-[0, 200, 0, 150, 150]) :-
    Text = "Er kommt, weil Anna (leider) geht.",
    column(Text, [], break, Breaks),
    column(Text, [], pause_ms, All),
    once(append(Pauses, [_], All)).

% --- Accents

test(nuclear_stress_rule, Levels == [none, 3, 2, 2, none, 3, 1]) :-
    column("Der alte Lehrer erklärt die schwierige Aufgabe.", [], stress_level, Levels).

test(the_last_content_word_has_the_phrase_accent, Accents == [none, 'H*', none]) :-
    column("Er besucht uns.", [], accent, Accents).

main_vowel(Word, Vowel) :-
    main_syllable(Word, Number),
    get_dict(syllables, Word, Syllables),
    nth1(Number, Syllables, Syllable),
    syllable_parts(Syllable, _, Vowel, _).

test(a_clash_reduces_and_lengthens_the_first,
     [forall(member(Method, [umeda, isochrony])), cleanup(reset_rules)]) :-
    Text = "Der Mann kauft einen Wagen.",
    words(Text, [durations(Method)], [_, First, Second|_]),
    assertion(( get_dict(stress_level, First, 3), get_dict(stress_level, Second, 2) )),
    switch_off(stress_clash),
    words(Text, [durations(Method)], [_, Plain|_]),
    assertion(get_dict(stress_level, Plain, 2)),
    maplist(main_vowel, [First, Plain], Vowels),
    maplist(get_dict(ms), Vowels, [Long, Short]),
    assertion(Long > 1.15 * Short).

% --- Pitch

curve(Words, Curve) :-
    f0_curve(Words, 0, Points),
    maplist([Ms-Hz, Ms-Cents]>>(Cents is 1200 * log(Hz / 110) / log(2)), Points, Curve).

% move(Start, End, Cents) for each stretch that is far steeper than any baseline.
moves(Words, Moves) :-
    curve(Words, Curve),
    findall(move(Start, End, Cents),
            ( nextto(Start-From, End-To, Curve),
              Cents is To - From,
              End - Start > 3,
              abs(Cents) / (End - Start) > 1.2
            ),
            Steps),
    merged(Steps, Moves).

merged([move(A, B, First), move(C, D, Second)|Steps], Moves), C - B =< 3, First * Second > 0 =>
    Cents is First + Second,
    merged([move(A, D, Cents)|Steps], Moves).
merged([Move|Steps], Moves) =>
    Moves = [Move|More],
    merged(Steps, More).
merged([], Moves) =>
    Moves = [].

rate(move(Start, End, Cents), Per100Ms) :-
    Per100Ms is 100 * Cents / (End - Start).

spoken_ms(Words, Ms) :-
    words_ms(Words, All),
    last(Words, Last),
    get_dict(pause_ms, Last, Pause),
    Ms is All - Pause.

% Before the first movement the curve is the baseline.
opening_slope(Words, Per100Ms) :-
    moves(Words, [move(End, _, _)|_]),
    curve(Words, Curve),
    curve_value(Curve, 0, From),
    curve_value(Curve, End, To),
    Per100Ms is 100 * (From - To) / End.

test(declination_of_50_cent_up_to_3_s) :-
    words("Und wenn er dann mit uns verhandelt.", [], Words),
    spoken_ms(Words, Ms),
    assertion(Ms < 3000),
    opening_slope(Words, Slope),
    near(Slope, 50, 1).

test(shallower_beyond_3_s) :-
    words("Und wenn er den neuen Schülern die schwierige Aufgabe mit großer Geduld erklärt.",
          [pattern(pointed)], Words),
    spoken_ms(Words, Ms),
    assertion(Ms > 3500),
    opening_slope(Words, Slope),
    near(Slope, 50 * 3000 / Ms, 1).

test(each_sub_sentence_has_its_own_line) :-
    words("Wenn er dann verhandelt, wenn er dann verhandelt.", [], Words),
    length(First, 4),
    append(First, Second, Words),
    curve(First, [_-Start|_]),
    curve(Second, [_-Restart|_]),
    near(Restart, Start, 10).

stress_span(Words, Key, Start, Vowel, End) :-
    once(( append(Before, [Word|_], Words), get_dict(key, Word, Key) )),
    main_syllable(Word, Number),
    get_dict(syllables, Word, Syllables),
    Count is Number - 1,
    length(Earlier, Count),
    append(Earlier, [Syllable|_], Syllables),
    syllable_parts(Syllable, Onset, _, _),
    maplist([Own, Ms]>>words_ms([_{syllables:Own, pause_ms:0}], Ms),
            [Earlier, [_{phones:Onset}], [Syllable]], [EarlierMs, OnsetMs, OwnMs]),
    words_ms(Before, WordStart),
    Start is WordStart + EarlierMs,
    Vowel is Start + OnsetMs,
    End is Start + OwnMs.

test(the_word_baseline_resets_at_main_stresses) :-
    words("Die gemütliche bewegliche gefährliche Maschine.",
          [baseline(word), pattern(pointed)], Words),
    curve(Words, Curve),
    curve_value(Curve, 0, Top),
    forall(member(Key, ['gemütliche', bewegliche, 'gefährliche']),
           ( stress_span(Words, Key, Start, _, _),
             maplist([Shift, Cents]>>( Ms is Start + Shift, curve_value(Curve, Ms, Cents) ),
                     [-2, 0, 100], [Before, At, After]),
             near(At, Top, 5),
             assertion(Before < At - 50),
             near(At - After, 50, 5)
           )).

test(the_range_narrows_through_a_paragraph) :-
    words("Er verhandelt mit ihnen. Er verhandelt mit ihnen. Er verhandelt mit ihnen.\n\n\c
           Er verhandelt mit ihnen.", [], Words),
    groups([Word]>>get_dict(break, Word, 4), Words, Sentences),
    maplist([Sentence, Range]>>( curve(Sentence, Curve), pairs_values(Curve, Cents),
                                 max_list(Cents, High), min_list(Cents, Low),
                                 Range is High - Low ),
            Sentences, [First, Second, Third, Fresh]),
    assertion(( First > Second + 30, Second > Third + 30 )),
    near(Fresh, First, 2).

test(f0_keeps_its_limits) :-
    words("Und wenn er dann auch noch mit uns und mit euch und mit ihnen da ist, ist es so.",
          [baseline(word)], Words),
    curve(Words, Curve),
    pairs_values(Curve, Cents),
    min_list(Cents, Lowest),
    near(Lowest, -850, 3).

test(one_non_final_fall_fewer_than_phrases, forall(between(0, 7, Seed))) :-
    long_text(Text),
    phrases(Text, [seed(Seed)], Phrases),
    words(Text, [seed(Seed)], Words),
    moves(Words, Moves),
    once(append(NonFinal, [_], Moves)),
    aggregate_all(count, ( member(move(_, _, Cents), NonFinal), Cents < 0 ), Falls),
    length(Phrases, Count),
    assertion(Count > 3),
    assertion(Falls =:= Count - 1).

test(movements_are_500_to_1000_cent, forall(between(0, 7, Seed))) :-
    long_text(Text),
    words(Text, [seed(Seed)], Words),
    moves(Words, Moves),
    forall(member(move(_, _, Cents), Moves), near(abs(Cents), 750, 262)).

test(rates_are_n_times_400_and_stronger_accents_move_more) :-
    words("Und der Lehrer verhandelte mit ihnen.", [pattern(pointed)], Words),
    moves(Words, Moves),
    maplist(rate, Moves, [Rise, Fall, LastRise, LastFall]),
    near(Rise, 0.8 * 400, 5),
    near(Fall, -0.8 * 400, 5),
    near(LastRise, 400, 5),
    near(LastFall, -400, 5),
    Moves = [_, move(_, _, Weaker), _, move(_, _, Stronger)],
    near(Stronger, -1000, 15),
    assertion(Weaker > Stronger + 100).

test(a_pointed_accent_returns_after_its_syllable) :-
    words("Und der Lehrer verhandelte mit ihnen.", [pattern(pointed)], Words),
    moves(Words, [_, move(Start, _, _)|_]),
    stress_span(Words, lehrer, _, _, End),
    near(Start, End, 4).

test(a_hat_is_kept_to_the_next_stress) :-
    words("Und die freundliche Lehrerin.", [pattern(hat)], Words),
    moves(Words, [move(_, Up, Rise), move(Down, _, Fall)]),
    stress_span(Words, freundliche, _, _, FirstEnd),
    stress_span(Words, lehrerin, Second, _, _),
    assertion(( Rise > 0, Fall < 0, Up =< FirstEnd, Down > Second )).

test(a_hat_on_a_lone_accent_is_kept_to_the_next_accent) :-
    words("Und die Lehrerin hat es mit ihnen verhandelt.", [pattern(hat)], Words),
    moves(Words, [move(_, Up, _), move(Down, Low, _), move(Again, _, _)|_]),
    assertion(Down - Up > 400),
    near(Low, Again, 4).

test(the_seed_chooses_the_patterns) :-
    long_text(Text),
    findall(Marks,
            ( member(Seed, [0, 0, 1, 2, 3, 4, 5]), native(Text, [seed(Seed)], marks, Marks) ),
            [First, Again|Others]),
    assertion(First == Again),
    sort([First|Others], Different),
    assertion(Different = [_, _, _|_]).

test(chance_is_the_same_everywhere, Thousandths == [857, 456, 931]) :-
    findall(Value, ( between(1, 3, Index), draw(7, Index, Chance), Value is floor(1000 * Chance) ),
            Thousandths).

test(a_statement_falls_late_in_its_last_stress) :-
    words("Wir bezahlen es.", [], Words),
    moves(Words, Moves),
    last(Moves, move(Start, _, Cents)),
    stress_span(Words, bezahlen, SyllableStart, _, End),
    assertion(( Cents < -500, Start > (SyllableStart + End) / 2, Start < End )).

test(a_question_rises_after_its_last_stress) :-
    words("Wir bezahlen es ihnen?", [], Words),
    moves(Words, [Move]),
    Move = move(Start, _, Cents),
    stress_span(Words, bezahlen, _, _, End),
    near(Start, End, 4),
    near(Cents, 1000, 15),
    rate(Move, Rate),
    near(Rate, 400, 5).

test(one_syllable_has_room_for_its_movement, forall(member(Text-Sign, ["Ja."- -1, "Ja?"-1]))) :-
    words(Text, [], Words),
    moves(Words, Moves),
    last(Moves, move(_, _, Cents)),
    assertion(Sign * Cents >= 490).

% --- Durations

test(umeda_formula, forall(member(Text-Key-Level-Syntactic-Consonantic,
        [ "Wir baden."-baden-1-word_initial-before_voiced,
          "Wir raten."-raten-1-word_initial-before_voiceless,
          "Wir bezahlen."-bezahlen-1-word_medial-before_sonorant,
          "Das Bad."-bad-1-phrase_final-before_voiceless,
          "Die Damen und Herren."-damen-2-word_initial-before_sonorant,
          "Die alten Damen."-alten-3-word_initial-before_cluster,
          "Der See."-see-1-phrase_final-no_consonant,
          "Die Dame."-die-none-function_word-before_voiced
        ]))) :-
    words(Text, [], Words),
    once(( member(Word, Words), get_dict(key, Word, Key) )),
    main_vowel(Word, Vowel),
    phone{ipa:Ipa, ms:Ms} :< Vowel,
    vowel_class(Ipa, Length, Height),
    once(vowel_constants(Length, Height, T0, K1, K2)),
    minimum_factor(Level, Factor),
    syntactic_factor(Syntactic, S),
    consonantic_factor(Consonantic, C),
    near(Ms, T0 * Factor + S * (K1 + C * K2), 0.5).

test(consonants_by_place_and_context, Times == [100, 80, 105, 88]) :-
    findall(Ms,
            ( member(Text-Number, ["Tage"-1, "Bote"-3, "Rat"-3, "Trage"-1]),
              words(Text, [], [Word]),
              word_phones(Word, Phones),
              nth1(Number, Phones, Phone),
              phone{ipa:t, ms:Ms} :< Phone
            ),
            Times).

test(foot_formula, forall(( member(Text-N, ["kleine Leute"-2, "kleinere Leute"-3]),
                            member(T, [340, 400]) ))) :-
    words(Text, [durations(isochrony), foot_ms(T)], [Foot, _]),
    words_ms([Foot], Ms),
    near(Ms, (1 + 0.2 * (N - 1)) * T, 3).

test(a_foot_of_one_syllable_is_the_standard) :-
    words("12 Leute", [durations(isochrony)], [Foot, _]),
    words_ms([Foot], Ms),
    near(Ms, 380, 3).

test(a_foot_is_shared_by_syllable_types) :-
    words("leisere Leute", [durations(isochrony), foot_ms(340)], [Word, _]),
    get_dict(syllables, Word, Syllables),
    maplist([Syllable, Ms]>>words_ms([_{syllables:[Syllable], pause_ms:0}], Ms), Syllables,
            [Heavy, Reduced, _]),
    near(Heavy / Reduced, 1.6 / 0.8, 0.05).

% l and aɪ are an intrinsic and an extrinsic sound, of 55 and 135 ms.
test(isochrony_is_weak, Times == [[44, 74], [69, 243]]) :-
    findall([L, Vowel],
            ( member(T, [150, 1000]),
              words("leisere Leute", [durations(isochrony), foot_ms(T)], [Word, _]),
              word_phones(Word, [First, Second|_]),
              maplist(get_dict(ms), [First, Second], [L, Vowel])
            ),
            Times).

test(the_last_syllable_of_each_phrase_is_lengthened, cleanup(reset_rules)) :-
    Text = "Die Leute bezahlen.",
    column(Text, [durations(isochrony)], syllables, [_, [First, Long], _]),
    switch_off(phrase_final_lengthening),
    column(Text, [durations(isochrony)], syllables, [_, [Same, Plain], _]),
    maplist([Syllable, Ms]>>words_ms([_{syllables:[Syllable], pause_ms:0}], Ms),
            [First, Same, Long, Plain], [A, B, C, D]),
    assertion(A =:= B),
    near(C / D, 1.35, 0.02).

test(every_phone_has_a_duration) :-
    forall(( monophthong(Ipa, _, _, _, _) ; diphthong(Ipa, _, _) ),
           assertion(( vowel_class(Ipa, Length, Height), vowel_constants(Length, Height, _, _, _),
                       sound_ms(Length, _, _) ))),
    forall(consonant(Ipa, _, _, _),
           assertion(( consonant_class(Ipa, Class), consonant_ms(Class, _, _, _),
                       sound_ms(Class, _, _) ))).

% --- Intensity

departures(Options, Departures) :-
    planned("Der Lehrer kommt, und wir gehen. Kommst du?", Options, Utterance),
    three_lists(Utterance, Phones, Pitches, _),
    get_dict(native, Utterance, Native),
    get_dict(intensity, Native, Gains),
    maplist([Phone, Hz, Gain, Off]>>( Phone == '_' -> Off = Gain
                                    ; Off is Gain - 3 * log(Hz / 110) / log(2) ),
            Phones, Pitches, Gains, Departures).

test(intensity_follows_f0) :-
    departures([jitter(false)], Departures),
    forall(member(Off, Departures), near(Off, 0, 0.07)).

test(jitter_goes_both_ways) :-
    departures([], Departures),
    min_list(Departures, Least),
    max_list(Departures, Most),
    near(Least, -0.65, 0.17),
    near(Most, 0.65, 0.17),
    departures([seed(1)], Others),
    assertion(Others \== Departures).

% --- Markup, other models and switches

test(emphasis_takes_the_sentence_accent, Levels == [none, 1, 3, 2]) :-
    column("Der *alte* Lehrer kommt.", [], stress_level, Levels).

test(an_accent_can_be_refused, Accents == [none, 'H*', none]) :-
    asking(lehrer, asked{accent:none}, Options),
    column("Der alte Lehrer.", Options, accent, Accents).

test(a_question_still_rises_when_its_accent_is_refused) :-
    asking(lehrer, asked{accent:none}, Options),
    words("Dieser Lehrer?", Options, Words),
    moves(Words, [move(_, _, Cents)]),
    assertion(Cents >= 490).

test(an_asked_break, Phrases == ['Der alte', 'Lehrer']) :-
    asking(alte, asked{break:3}, Options),
    phrases("Der alte Lehrer.", Options, Phrases).

test(an_asked_tone,
     forall(member(Text-Tone-Sign, ["Er kommt."-'H-H%'-1, "Er kommt?"-'L-L%'- -1]))) :-
    asking(kommt, asked{boundary_tone:Tone}, Options),
    words(Text, Options, Words),
    moves(Words, Moves),
    last(Moves, move(_, _, Cents)),
    assertion(Sign * Cents > 400).

test(after_the_accents_of_another_model) :-
    plan("Is the yellow lemon ready?",
         [ stages([ tag, pronounce, natural:moods, natural:givenness, natural:phrases,
                    natural:accents, natural:tones, syrub:durations(isochrony), syrub:pitch,
                    syrub:intensity, syrub:marks, controls
                  ])
         ],
         Utterance),
    get_dict(words, Utterance, Words),
    moves(Words, Moves),
    last(Moves, move(_, _, Cents)),
    assertion(Cents >= 490).

test(any_one_rule_can_be_switched_off) :-
    Text = "Pst, der *alte* Mann kauft 3 Reklamewasser für die ARD (oder nicht?). Wer ist das?",
    forall(( member(Options, [[], [durations(isochrony), baseline(word)]]),
             words(Text, Options, Words),
             setof(Rule, fired(Words, Rule), Rules),
             member(Rule, Rules),
             can_switch_off(Rule)
           ),
           setup_call_cleanup(switch_off(Rule),
                              assertion(( words(Text, Options, Same), same_length(Words, Same) )),
                              reset_rules)).

fired(Words, Rule) :-
    member(Word, Words),
    word_phones(Word, Phones),
    member(Item, [Word|Phones]),
    get_dict(why, Item, Why),
    member(Aspect:Rules, Why),
    \+ memberchk(Aspect, [reading, allophone]),
    ( is_list(Rules) -> member(Rule, Rules) ; Rule = Rules ).

:- end_tests(syrub).
