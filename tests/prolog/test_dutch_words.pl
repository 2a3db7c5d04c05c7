:- encoding(utf8).
:- use_module('../../prolog/genie').
:- use_module(genie(phonology/ipa), [ipa_segments/3]).
:- use_module(genie(lang/nl/letter_to_sound), [guessed_segments/3]).
:- use_module(genie(lang/nl/sandhi), [assimilated/3]).
:- use_module(genie(lang/nl/words), [phoneme/1]).
:- use_module(genie(phonology/lexicon), [lexicon_entry/3]).
:- use_module(genie(core/utterance), [main_syllable/2, word_phones/2]).
:- use_module(genie_data(nl/pronunciations), [pronunciation/2]).

:- begin_tests(dutch_words).

words(Text, Words) :-
    plan(Text, [model(pros), stages([tag, pronounce, connect])], Utterance),
    get_dict(words, Utterance, Words).

ipa(Word, Ipa) :-
    word_phones(Word, Phones),
    maplist(get_dict(ipa), Phones, Ipas),
    atomic_list_concat(Ipas, Ipa).

column(Text, Key, Values) :-
    words(Text, Words),
    maplist(get_dict(Key), Words, Values).

segment_phone(Vowel-_, Phone) => Phone = Vowel.
segment_phone('.', Phone) => Phone = ''.
segment_phone(Consonant, Phone) => Phone = Consonant.

test(letter_to_sound, [forall(member(Key-Expected,
        [ maken-'maːkən', makken-'mɑkən', lezen-'leːzən', hond-'hɔnt', tijd-'tɛit', klein-'klɛin',
          huis-'hœys', deur-'døːr', vrolijk-'vroːlək', handig-'hɑndəx', natie-'naːtsi',
          actie-'ɑksi', logisch-'loːɣis', 'reünie'-'reːyni', 'ruïne'-'ryinə', bureau-'byroː',
          etage-'eːtaːʒə', schrijven-'sxrɛivən', nieuw-'niʋ', mooi-'moːj', wraak-'vraːk',
          souffleur-'sufløːr', courgette-'kurʒɛtə', bank-'bɑŋk', cirkel-'sɪrkəl'
        ])), true(Ipa == Expected)]) :-
    guessed_segments(Key, Plain, _),
    assimilated(Plain, Segments, _),
    maplist(segment_phone, Segments, Phones),
    atomic_list_concat(Phones, Ipa).

% None of these words is listed, so the named rule has to place the stress.
test(stress_by_rule, [forall(member(Key-Rule-Expected,
        [ wegfietsen-separable_particle-1, verfietsen-unstressed_prefix-2,
          onderbelichten-inseparable_prefix-4, onbreekbare-negative_prefix-2,
          fietsenkelder-compound-1, tuinorganisatie-compound-1, hiertussen-compound_adverb-2,
          robotiseren-stress_bearing_suffix-4, modulariteit-stress_bearing_suffix-5,
          sleepnet-compound_with_short_noun-1, afkeurend-participial_adjective-2,
          piramide-stress_bearing_suffix-3, antenne-stress_bearing_suffix-2,
          robotisatie-stress_attracting_suffix-4, 'radiëren'-stress_bearing_suffix-3
        ])), true(Number == Expected)]) :-
    \+ lexicon_entry(nl, Key, _),
    \+ pronunciation(Key, _),
    words(Key, [Word]),
    get_dict(why, Word, Why),
    memberchk(stress:Rule, Why),
    main_syllable(Word, Number).

test(sounds, [forall(member(Text-Expected,
        [ "hond"-['hɔnt'], "hondje"-['hɔntjə'], "avonden"-['aːvɔndən'], "z'n"-['zən'],
          "'t"-['ət'], "foto's"-['foːtoːs'], "een"-['ən'], "1"-['eːn'], "één"-['eːn'],
          "KLM"-['kaː', 'ɛl', 'ɛm'], "dakbalk"-['dɑɡbɑlk'], "op de"-['ɔb', 'də'],
          "winkelbel"-['ʋɪŋkəlbɛl'], "stampen"-['stɑmpən'], "krabbel"-['krɑbəl'],
          "opknappen"-['ɔpknɑpən'], "uitslapen"-['œytslaːpən'],
          "theeset"-['teːsɛt'], "variabel"-['vaːrijaːbəl'],
          "op zee"-['ɔp', 'seː'], "in paren"-['ɪm', 'paːrən']
        ])), true(Ipas == Expected)]) :-
    words(Text, Words),
    maplist(ipa, Words, Ipas).

test(no_assimilation_across_a_pause, Ipa == 'zeː') :-
    plan("Kijk op, zee!", [model(pros)], Utterance),
    get_dict(words, Utterance, [_, _, Word]),
    ipa(Word, Ipa).

test(classes, Tags-Classes ==
        ['VNW|pers', 'WW|pv', 'VG|onder', 'LID|bep', 'N|soort', 'WW|pv', 'WW|vd']-
        [function, content, function, function, content, function, content]) :-
    Text = "Zij zegt dat de bakker is vertrokken.",
    column(Text, tag, Tags),
    column(Text, class, Classes).

test(forms_share_a_lemma, Lemmas == [lopen, lopen, lopen]) :-
    findall(Lemma,
            ( member(Text, ["Hij loopt.", "Hij liep.", "Wij lopen."]),
              column(Text, lemma, [_, Lemma])
            ),
            Lemmas).

test(listed_words_have_dutch_phones, Foreign == []) :-
    findall(Key,
            ( pronunciation(Key, Ipa),
              ipa_segments(nl, Ipa, Segments),
              member(Segment, Segments),
              segment_phone(Segment, Phone),
              Phone \== '',
              \+ phoneme(Phone)
            ),
            Foreign).

test(any_string_is_said_in_dutch_phones) :-
    set_random(seed(1)),
    Pieces = [ge, be, ver, on, in, en, e, a, o, ij, ui, 'ë', 'é', h, s, t, d, k, ch, ng, lijk, tie,
              eer, huis],
    forall(between(1, 400, _),
           ( random_between(1, 9, Count),
             length(Parts, Count),
             maplist({Pieces}/[Part]>>random_member(Part, Pieces), Parts),
             atomic_list_concat(Parts, Text),
             words(Text, Words),
             forall(member(Word, Words),
                    ( word_phones(Word, Phones),
                      assertion(Phones \== []),
                      forall(member(Phone, Phones),
                             ( get_dict(ipa, Phone, Ipa), assertion(phoneme(Ipa)) ))
                    ))
           )).

:- end_tests(dutch_words).
