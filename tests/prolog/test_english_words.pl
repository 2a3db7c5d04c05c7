:- encoding(utf8).
:- use_module('../../prolog/genie').
:- use_module(genie(lang/en/homographs), [homograph/2]).
:- use_module(genie(lang/en/words)).
:- use_module(genie(phonology/phones), [is_phone/1]).
:- use_module(genie(core/utterance), [new_word/2, word_phones/2]).
:- use_module(genie_data(en/homographs)).

words(Text, Words) :-
    plan(Text, [lang(en), stages([tag, pronounce])], Utterance),
    get_dict(words, Utterance, Words).

values(Key, Text, Values) :-
    words(Text, Words),
    maplist(get_dict(Key), Words, Values).

% The word's phones, with a mark before the syllable that has the main stress.
ipa(Word, Ipa) :-
    get_dict(syllables, Word, Syllables),
    findall(Sign,
            ( member(Syllable, Syllables),
              syllable{stress:Stress, phones:Phones} :< Syllable,
              (   Stress == 1,
                  Sign = 'ˈ'
              ;   member(Phone, Phones),
                  get_dict(ipa, Phone, Sign)
              )
            ),
            Signs),
    atomic_list_concat(Signs, Ipa).

readings(Text, Key, Ipas) :-
    words(Text, Words),
    findall(Ipa, ( member(Word, Words), get_dict(key, Word, Key), ipa(Word, Ipa) ), Ipas).

alone(Key, Kind, Word, Why) :-
    new_word(word{key:Key, spoken:Key, kind:Kind}, Plain),
    pronounce(at([], Plain, []), Syllables, Why),
    put_dict(syllables, Plain, Syllables, Word).

% Changes has Key-Keys for the words that differ from unaccented ones inside a phrase.
connected(Text, Changes, Ipas) :-
    words(Text, Words0),
    maplist(changed(Changes), Words0, Words1),
    connect_words(Words1, Words),
    maplist(ipa, Words, Ipas).

changed(Changes, Word0, Word) :-
    get_dict(key, Word0, Key),
    (   memberchk(Key-Keys, Changes)
    ->  put_dict(Keys, Word0, Word)
    ;   Word = Word0
    ).

random_key(Key) :-
    random_between(1, 14, Length),
    length(Letters, Length),
    atom_chars('aaeeiioouybcdfghjklmnpqrsttvwxzéñß\'', Alphabet),
    maplist([Letter]>>random_member(Letter, Alphabet), Letters),
    atom_chars(Key, Letters).

:- begin_tests(english_classes).

test(pos, [forall(member(Text-Expected,
        [ "Open the gate."-['VERB', 'DET', 'NOUN'],
          "Does she have a car?"-['AUX', 'PRON', 'VERB', 'DET', 'NOUN'],
          "They have gone."-['PRON', 'AUX', 'VERB'],
          "We water the plants with water."-['PRON', 'VERB', 'DET', 'NOUN', 'ADP', 'NOUN'],
          "She glorped the snarfs."-['PRON', 'VERB', 'DET', 'NOUN'],
          "I saw 42 geese."-['PRON', 'VERB', 'NUM', 'NUM', 'NOUN']
        ])), Found == Expected]) :-
    values(pos, Text, Found).

test(lemma, Lemmas == [the, child, be, carry, goose]) :-
    values(lemma, "The children were carrying geese.", Lemmas).

test(class, Classes == [function, function, function, content, content]) :-
    values(class, "Where did the cat hide?", Classes).

test(clitics, Clitics == ['AUX'-'VBZ', 'PART'-'POS']) :-
    words("She's found Anna's hat.", Words),
    convlist(get_dict(clitic), Words, Clitics).

test(sentence_needs_verb, Tags == ['DT', 'JJ', 'NN', 'VBD', 'IN', 'DT', 'NN']) :-
    values(tag, "The old kettle rattled on the stove.", Tags).

test(asked_pos, Pos-Ipa == 'VERB'-'ɹɪˈkɔɹd') :-
    new_word(word{key:record, spoken:record, asked:asked{pos:'VERB'}}, Asked),
    new_word(word{key:the, spoken:the}, The),
    tag_words([The, Asked], [Article, Tagged]),
    pronounce(at([Article], Tagged, []), Syllables, _),
    put_dict(syllables, Tagged, Syllables, Word),
    get_dict(pos, Word, Pos),
    ipa(Word, Ipa).

:- end_tests(english_classes).

:- begin_tests(english_homographs).

test(in_context, [forall(member(Text-Key-Expected,
        [ "You should read what she has read."-read-['ˈɹid', 'ˈɹɛd'],
          "We live for live music."-live-['ˈlɪv', 'ˈlaɪv'],
          "I object to that object."-object-['əbˈdʒɛkt', 'ˈɑbdʒɛkt'],
          "He records old records."-records-['ɹɪˈkɔɹdz', 'ˈɹɛkɚdz'],
          "We must upgrade the upgrade."-upgrade-['ʌpˈɡɹeɪd', 'ˈʌpɡɹeɪd'],
          "They estimate an estimate."-estimate-['ˈɛstəmeɪt', 'ˈɛstəmət'],
          "We lead the search for zinc and lead."-lead-['ˈlid', 'ˈlɛd'],
          "Had the judge read it?"-read-['ˈɹɛd'],
          "Do they still read?"-read-['ˈɹid'],
          "We read each night."-read-['ˈɹid'],
          "We read each night until it ended."-read-['ˈɹɛd'],
          "When will the gate close?"-close-['ˈkloʊz'],
          "The day came to a close."-close-['ˈkloʊz'],
          "It is a close-run race."-close-['ˈkloʊs'],
          "The tenants object."-object-['əbˈdʒɛkt'],
          "Gases contract if chilled."-contract-['kənˈtɹækt'],
          "Clerks record names."-record-['ɹɪˈkɔɹd'],
          "The schools record stands."-record-['ˈɹɛkɚd'],
          "My niece rebels often."-rebels-['ɹɪˈbɛlz'],
          "Insert key here."-insert-['ɪnˈsɝt'],
          "Resume work after lunch."-resume-['ɹɪˈzum'],
          "Live jazz starts at ten."-live-['ˈlaɪv'],
          "The choir performs live at ten."-live-['ˈlaɪv'],
          "Stand close, and close the lid."-close-['ˈkloʊs', 'ˈkloʊz'],
          "They sell less produce."-produce-['ˈpɹoʊdus'],
          "She took a low bow."-bow-['ˈbaʊ'],
          "She has not read it."-read-['ˈɹɛd'],
          "Somebody read the list."-read-['ˈɹɛd'],
          "They set some content limits."-content-['ˈkɑntɛnt'],
          "The vote was close."-close-['ˈkloʊs'],
          "The yarn is wound by hand."-wound-['ˈwaʊnd'],
          "They both live there."-live-['ˈlɪv'],
          "A joke may wound."-wound-['ˈwund'],
          "The risk was minute."-minute-['maɪˈnut'],
          "Three does stood where he does."-does-['ˈdoʊz', 'ˈdʌz'],
          "Part three does work."-does-['ˈdʌz'],
          "It caused a row over pay."-row-['ˈɹaʊ'],
          "I am content with the content."-content-['kənˈtɛnt', 'ˈkɑntɛnt']
        ])), Found == Expected]) :-
    readings(Text, Key, Found).

test(readings_differ_and_are_english, Wrong == []) :-
    findall(Key,
            ( ( noun_verb(Key, _, _) ; senses(Key, _) ; full_ending_verb(Key) ),
              \+ ( homograph(Key, Readings),
                   pairs_values(Readings, All),
                   is_set(All),
                   forall(( member(Segments, All), member(Segment, Segments) ),
                          ( Segment = Ipa-_ -> phoneme(Ipa) ; Segment == '.' ; phoneme(Segment) ))
                 )
            ),
            Wrong).

test(cues_name_real_senses, Wrong == []) :-
    findall(Key-Sense,
            ( ( sense_cues(Key, Sense, _) ; class_reading(Key, _, Sense) ),
              \+ ( homograph(Key, Readings), memberchk(Sense-_, Readings) )
            ),
            Wrong).

:- end_tests(english_homographs).

:- begin_tests(english_pronunciation).

test(word, [forall(member(Key-Expected,
        [ tricky-(lexicon-'ˈtɹɪki'),
          engineer-(lexicon-'ɛndʒəˈnɪɹ'),
          baseball-(lexicon-'ˈbeɪsbɔl'),
          contracted-(verb_stress-'kənˈtɹæktɪd'),
          'walrus\'s'-(word_and_clitic-'ˈwɔlɹəsəz'),
          'teapot\'ll'-(word_and_clitic-'ˈtipɑtəl'),
          emailable-(stem_and_suffix-'iˈmeɪləbəl'),
          wombatted-(stem_and_suffix-'ˈwɑmbætɪd'),
          unzoom-(prefix_and_stem-'ənˈzum'),
          frogpond-(compound_word-'ˈfɹɑɡpɑnd'),
          vaporise-(british_spelling-'ˈveɪpɚaɪz'),
          'résumé'-(final_acute-'ˈɹɛzəmeɪ'),
          'naïve'-(plain_spelling-'naɪˈiv'),
          splame-(letter_to_sound-'ˈspleɪm'),
          xkq-(spelled_out-'ɛkskeɪˈkju')
        ])), Rule-Ipa == Expected]) :-
    alone(Key, word, Word, [phones:Rule|_]),
    ipa(Word, Ipa).

test(stress_of_new_words, [forall(member(Key-Expected,
        [florpation-2, glimbology-2, trandify-1, snorpetic-2])), Place == Expected]) :-
    alone(Key, word, Word, _),
    get_dict(syllables, Word, Syllables),
    once(( nth1(Place, Syllables, Syllable), get_dict(stress, Syllable, 1) )).

test(letters, Ipas == ['ˈeɪ', 'ˈdʌbəlju', 'ˈɛksəz', 'ˈɛs']) :-
    findall(Ipa, ( member(Key, [a, w, 'x\'s', s]), alone(Key, letter, Word, _), ipa(Word, Ipa) ),
            Ipas).

test(syllables, Sizes == [2, 4]) :-
    alone(extra, word, Word, _),
    get_dict(syllables, Word, Syllables),
    maplist([Syllable, Size]>>( get_dict(phones, Syllable, Phones), length(Phones, Size) ),
            Syllables, Sizes).

test(any_key_is_said, Wrong == []) :-
    set_random(seed(1)),
    findall(Key,
            ( between(1, 400, _),
              random_key(Key),
              \+ ( alone(Key, word, Word, _),
                   word_phones(Word, [First|Phones]),
                   forall(member(Phone, [First|Phones]),
                          ( get_dict(ipa, Phone, Ipa), phoneme(Ipa), is_phone(Ipa) )),
                   get_dict(syllables, Word, Syllables),
                   aggregate_all(count, ( member(S, Syllables), get_dict(stress, S, 1) ), Mains),
                   Mains =< 1
                 )
            ),
            Wrong).

test(work_is_linear) :-
    findall(Work,
            ( member(Count, [10, 100, 400]),
              findall(bato, between(1, Count, _), Parts),
              atomic_list_concat(Parts, Key),
              statistics(inferences, Before),
              alone(Key, word, _, _),
              statistics(inferences, After),
              Work is After - Before
            ),
            [_, Short, Long]),
    assertion(Long < 5 * Short).

test(any_rule_can_be_off, [ forall(member(Rule,
        [ lexicon, letter_to_sound, letter_name, stem_and_suffix, homograph_in_context,
          closed_class, sentence_needs_verb
        ])), cleanup(reset_rules) ]) :-
    switch_off(Rule),
    values(why, "The kettle rattled by splame, wombats and record B.", Whys),
    assertion(\+ ( member(Why, Whys), memberchk(_:Rule, Why) )).

:- end_tests(english_pronunciation).

:- begin_tests(english_weak_forms).

test(weak, Ipas == ['ə', 'ˈkʌp', 'əv', 'ˈti', 'fɚ', 'ðə', 'ˈkʊk']) :-
    connected("A cup of tea for the cook.", [], Ipas).

test(before_vowel, Ipas == ['tu', 'ˈit', 'ði', 'ˈɛɡ']) :-
    connected("To eat the egg.", [], Ipas).

test(stranded, Ipas == ['ˈwʌt', 'ˈfɔɹ']) :-
    connected("What for?", [], Ipas).

test(accented, Ipas == ['ˈði', 'ˈpleɪs']) :-
    connected("The place.", [the-[accent-'H*']], Ipas).

test(before_break, Ipas == ['ˈfɔɹ', 'ˈmi']) :-
    connected("For me.", [for-[break-3]], Ipas).

test(transcribed, Ipas == ['ˈfɔɹ', 'ˈmi']) :-
    connected("For me.", [for-[transcribed-true]], Ipas).

test(used_for_a_purpose, [forall(member(Text-Expected,
        [ "Wax is used to seal jars."-'ˈjuzd', "It's used to store rice."-'ˈjuzd',
          "We are used to rain."-'ˈjust', "There used to be a mill."-'ˈjust',
          "They are used to cold nights."-'ˈjust', "They are used to long trips."-'ˈjust'
        ]))]) :-
    connected(Text, [], Ipas),
    memberchk(Expected, Ipas).

test(used_to, Ipas == ['ˈaɪ', 'ˈjust', 'tə', 'ˈswɪm']) :-
    connected("I used to swim.", [], Ipas).

:- end_tests(english_weak_forms).
