:- encoding(utf8).
:- use_module('../../prolog/genie').
:- use_module(genie(phonology/phones), [is_phone/1]).
:- use_module(genie(core/utterance), [word_phones/2]).
:- use_module(genie(lang/de/letter_to_sound), [guessed_segments/2]).
:- use_module(genie(lang/de/morphology), [unlisted_segments/4]).
:- use_module(genie(lang/de/sounds), [built_syllables/4, marked_syllables/3]).
:- use_module(genie(lang/de/wiktionary), [entry/2]).
:- use_module(genie(lang/de/words), [connect_words/2, phoneme/1, word_syllables/3]).

/* The German front end: classes, phones and stress. */

:- begin_tests(german).

% With the main stress only, and + where a morpheme starts.
written(Syllables, Text) :-
    maplist(syllable_text, Syllables, Texts),
    atomic_list_concat(Texts, Text).

syllable_text(Syllable, Text) :-
    syllable{stress:Stress, phones:Phones} :< Syllable,
    maplist(get_dict(ipa), Phones, Ipas),
    ( get_dict(morpheme, Syllable, true) -> Start = (+) ; Start = '' ),
    ( Stress =:= 1 -> Mark = 'ˈ' ; Mark = '' ),
    atomic_list_concat([Start, Mark|Ipas], Text).

words(Text, Words) :-
    plan(Text, [model(syrub), stages([tag, pronounce])], Utterance),
    get_dict(words, Utterance, Words).

word(Text, Key, Word) :-
    words(Text, Words),
    once(( member(Word, Words), get_dict(key, Word, Key) )).

test(listed_words, forall(member(Spelling-Wanted,
        [ "Tag"-'ˈtaːk', "Tage"-'ˈtaːɡə', "ich"-'ˈʔɪç', "ach"-'ˈʔax', "Wort"-'ˈvɔɐt',
          "Vater"-'ˈfaːtɐ', "erinnern"-'ʔɛɐ+ˈʔɪnɐn', "Nation"-'naˈtsjoːn', "Weg"-'ˈveːk',
          "weg"-'ˈvɛk', "Häuschen"-'ˈhɔʏs+çən', "daneben"-'daˈneːbən',
          "miteinander"-'mɪt+ʔaɪˈnandɐ', "war's"-'ˈvaːɐs'
        ]))) :-
    word_syllables(Spelling, Syllables, _),
    written(Syllables, Text),
    assertion(Text == Wanted).

test(folded_endings_are_restored, Readings == [["ˈʁoːtəm"], ["ˈʁoːtɐ"], ["ˈʁoːtəs"]]) :-
    findall(Lower, ( member(Key, [rotem, roter, rotes]), entry(Key, entry(Lower, _)) ), Readings).

test(no_ending_is_invented, fail) :-
    entry(heutem, _).

test(analysis, forall(member(Case-Key-Rule-Wanted,
        [ capital-radsportverein-compound-'ˈʁaːt+ʃpɔɐt+fɛɐ+ʔaɪn',
          capital-musikzelt-compound-'muˈziːk+tsɛlt',
          capital-zeitungsregal-compound-'ˈtsaɪtʊŋs+ʁeɡaːl',
          capital-schreibzelt-compound-'ˈʃʁaɪp+tsɛlt',
          capital-zugspitzbahn-compound-'ˈtsuːk+ʃpɪts+baːn',
          capital-quarkstrudelofenfenster-long_compound-'ˈkvaɐk+ʃtʁuːdəl+ʔoːfən+fɛnstɐ',
          lower-entgoogeln-prefix-'ʔɛnt+ˈɡuːɡəln',
          lower-abzugoogeln-prefix-'ˈʔap+tsu+ɡuːɡəln',
          capital-dortmunder-inflection-'ˈdɔɐtmʊndɐ',
          capital-tablettung-suffix-'taˈblɛtʊŋ',
          capital-'fluß'-other_spelling-'ˈflʊs',
          capital-street-english_word-'ˈstʁiːt',
          capital-blorfendorf-known_last_part-'ˈblɔɐfən+dɔɐf',
          lower-bzgr-spelled_out-'beː+tsɛt+ɡeː+ˈʔɛɐ'
        ]))) :-
    unlisted_segments(Case, Key, Found, Segments),
    marked_syllables(Segments, Syllables, _),
    written(Syllables, Text),
    assertion(Found-Text == Rule-Wanted).

test(letter_to_sound, forall(member(Key-Wanted,
        [ blob-'ˈbloːp', blobe-'ˈbloːbə', blobbe-'ˈblɔbə', floch-'ˈflɔx', flech-'ˈflɛç',
          fleuch-'ˈflɔʏç', flauch-'ˈflaʊx', spimmer-'ˈʃpɪmɐ', ulfig-'ˈʔʊlfɪç', brian-'ˈbʁjaːn',
          blorfieren-'blɔɐˈfiːʁən', blorfation-'blɔɐfaˈtsjoːn', 'blorfität'-'blɔɐfiˈtɛːt',
          kowalski-'koˈvalski'
        ]))) :-
    guessed_segments(Key, Segments),
    built_syllables(Key, Segments, Syllables, _),
    written(Syllables, Text),
    assertion(Text == Wanted).

test(verb_prefixes, forall(member(Text-Key-Stress-Rule,
        [ "Die Hunde umstellen den Fuchs."-umstellen-2-unseparated_in_main_clause,
          "Du kannst den Sessel umstellen."-umstellen-1-commoner_sense,
          "Er lacht, wenn sie den Sessel umstellt."-umstellt-1-commoner_sense,
          "Der Fuchs ist umstellt."-umstellt-2-participle_without_ge,
          "Sie versuchen ihn zu umstellen."-umstellen-2-infinitive_after_zu,
          "Die Jäger wollen den Wecker umstellen."-umstellen-1-sense_by_neighbour,
          "Er soll dir die Frage wiederholen."-wiederholen-3-sense_by_neighbour,
          "Er will den Brief übersetzen."-'übersetzen'-3-commoner_sense,
          "Er will mit dem Boot übersetzen."-'übersetzen'-1-sense_by_neighbour
        ]))) :-
    word(Text, Key, Word),
    word{syllables:Syllables, why:Why} :< Word,
    assertion(( nth1(Stress, Syllables, Syllable), get_dict(stress, Syllable, 1) )),
    assertion(memberchk(stress:Rule, Why)).

test(homographs, forall(member(Text-Key-Wanted,
        [ "Der Weg ist weit."-weg-'ˈveːk', "Weg ist er."-weg-'ˈvɛk',
          "Die Blätter modern im Wald."-modern-'ˈmoːdɐn', "Das Haus ist modern."-modern-'moˈdɛɐn',
          "Er sagt: Die Uhr steht."-die-'ˈdiː', "Die Band spielt."-band-'ˈbɛnt',
          "Das Band reißt."-band-'ˈbant', "Die ARD sendet."-r-'ˈʔɛɐ'
        ]))) :-
    word(Text, Key, Word),
    get_dict(syllables, Word, Syllables),
    written(Syllables, Found),
    assertion(Found == Wanted).

test(tags, forall(member(Text-Wanted,
        [ "Anna hat ein Buch gelesen."-['NE', 'VAFIN', 'ART', 'NN', 'VVPP'],
          "Mach die Tür zu."-['VVIMP', 'ART', 'NN', 'PTKVZ'],
          "Was machst du im 4. Monat?"-['PWS', 'VVFIN', 'PPER', 'APPRART', 'ADJA', 'NN'],
          "Schließ bitte ab."-['VVIMP', 'ADV', 'PTKVZ'],
          "Der Mann, der dort steht, will gehen."-
              ['ART', 'NN', 'PRELS', 'ADV', 'VVFIN', 'VMFIN', 'VVINF'],
          "Das weiß ich."-[_, 'VVFIN', 'PPER']
        ]))) :-
    words(Text, Words),
    maplist(get_dict(tag), Words, Tags),
    assertion(Tags = Wanted).

test(forms_share_a_lemma, Lemmas == [der, klein, kind, spielen]) :-
    words("Der kleinen Kinder spielten.", Words),
    maplist(get_dict(lemma), Words, Lemmas).

test(connected_speech, Texts == ['dɛɐ', 'fɐ+ˈzuːx']) :-
    words("der Versuch", Words0),
    connect_words(Words0, Words),
    maplist([Word, Text]>>( get_dict(syllables, Word, Syllables), written(Syllables, Text) ),
            Words, Texts).

test(every_phoneme_is_a_phone) :-
    forall(phoneme(Ipa), assertion(is_phone(Ipa))).

test(any_string_of_letters_is_said) :-
    set_random(seed(5)),
    atom_chars('aaeeeiiouäöüybcchdfgghjkllmnnpqrrsssttvwxzßéñ\'', Letters),
    forall(( between(1, 400, _), random_between(1, 14, Length) ),
           ( length(Chars, Length),
             maplist([Char]>>random_member(Char, Letters), Chars),
             atom_chars(Key, Chars),
             assertion(well_formed(Key))
           )).

well_formed(Key) :-
    word_syllables(Key, Syllables, _),
    include([Syllable]>>get_dict(stress, Syllable, 1), Syllables, [_]),
    word_phones(word{syllables:Syllables}, Phones),
    forall(member(Phone, Phones), ( get_dict(ipa, Phone, Ipa), phoneme(Ipa) )).

test(s_between_parts, forall(member(Key-Wanted,
        [ sitzungstag-'ˈzɪtsʊŋs+taːk', blaustrumpf-'ˈblaʊ+ʃtʁʊmpf',
          aussichtsturm-'ˈʔaʊs+zɪçts+tʊɐm', backsteinbau-'ˈbak+ʃtaɪn+baʊ', papagei-'papaˈɡaɪ'
        ]))) :-
    unlisted_segments(capital, Key, _, Segments),
    marked_syllables(Segments, Syllables, _),
    written(Syllables, Text),
    assertion(Text == Wanted).

:- end_tests(german).
