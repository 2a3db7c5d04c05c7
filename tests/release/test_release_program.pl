:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/genie.pl').

/* A user's program for the release. test_release_prolog.py runs it in the folder v1. */

values(Key, Utterance, Values) :-
    get_dict(words, Utterance, Words),
    maplist(get_dict(Key), Words, Values).

planned(Text, Options, Key, Values) :-
    plan(Text, Options, Utterance),
    values(Key, Utterance, Values).

phone(Utterance, Phone) :-
    member(Word, Utterance.words),
    member(Syllable, Word.syllables),
    member(Phone, Syllable.phones).

% A reason of a word or a phone names Rule, alone, in a list or with a weight.
names(Utterance, Rule) :-
    (   member(Item, Utterance.words)
    ;   phone(Utterance, Item)
    ),
    get_dict(why, Item, Why),
    member(_:Rules, Why),
    sub_term(Term, Rules),
    Term == Rule,
    !.

total_ms(Utterance, Ms) :-
    three_lists(Utterance, _, _, Durations),
    sum_list(Durations, Ms).

mean_hz(Utterance, Mean) :-
    three_lists(Utterance, _, Hz, _),
    sum_list(Hz, Sum),
    length(Hz, Count),
    Mean is Sum / Count.

marks(Utterance, Utterance.native.marks).

has_keys(Dict, Keys) :-
    forall(member(Key, Keys), assertion(get_dict(Key, Dict, _))).

spoken(Model, Options, Utterance) :-
    sample(Model, Input),
    (   string(Input)
    ->  plan(Input, [model(Model)|Options], Utterance)
    ;   generate(Input, [model(Model)|Options], Utterance)
    ).

sample(natural,  "Is Anna at home?").
sample(genie,    "Cats like milk.").
sample(syrub,    "Der Hund bellt.").
sample(pros,     "Ik heb het gras gemaaid.").
sample(kiparsky, [verb:leuchten, subject:'Lampe']).
sample(viectos,  [verb:leuchten, subject:'Lampe']).

released(natural,
         [ tag, pronounce, natural:moods, natural:givenness, natural:phrases, natural:accents,
           natural:tones, connect, natural:durations, natural:pitch, controls, allophones
         ]).
released(genie,
         [ tag, pronounce, genie:transcribe, genie:classify, genie:slope, genie:stress,
           genie:accents, genie:peaks, genie:interpolate, genie:durations, genie:breaks,
           genie:convert, controls, allophones
         ]).
released(syrub,
         [ tag, pronounce, syrub:syllables, syrub:classes, syrub:phrases, syrub:accents,
           syrub:durations, syrub:pitch, syrub:intensity, syrub:marks, controls, allophones
         ]).
released(pros,
         [ pros:brackets, tag, pronounce, pros:labels, pros:ints, pros:phis, pros:restructure,
           pros:phrasing, pros:accents, pros:marks, pros:tones, connect, natural:durations,
           pros:contour, controls, allophones
         ]).
released(kiparsky,
         [ kiparsky:phonemes, kiparsky:phrases, kiparsky:contours, natural:durations,
           kiparsky:pitch, controls, allophones
         ]).
released(viectos,
         [viectos:phonology, natural:durations, natural:pitch, controls, allophones]).

% The user's own stages.

:- dynamic seen/1.

spy(Utterance, Utterance) :-
    assertz(seen(Utterance)).

unchanged(Utterance, Utterance).

stop(_, _) :-
    throw(reached).

count(Utterance0, Utterance) :-
    (   get_dict(count, Utterance0.discourse, Count0)
    ->  Count is Count0 + 1
    ;   Count = 1
    ),
    Utterance = Utterance0.put(discourse/count, Count).

flat(Ms, Hz, Utterance0, Utterance) :-
    maplist(within(syllables, within(phones, put_dict(_{ms:Ms, f0:[0.5-Hz]}))),
            Utterance0.words, Words),
    Utterance = Utterance0.put(words, Words).

within(Key, Goal, Dict0, Dict) :-
    get_dict(Key, Dict0, Parts0),
    maplist(Goal, Parts0, Parts),
    put_dict(Key, Dict0, Parts, Dict).

% What a stage sees of each sentence, after Stages.
seen_after(Stages0, Text, Options, Utterances) :-
    append(Stages0, [spy], Stages1),
    (   memberchk(allophones, Stages0)
    ->  Stages = Stages1
    ;   released(natural, All),
        append(Stages1, All, Stages)
    ),
    plan(Text, [stages(Stages)|Options], _),
    findall(Utterance, retract(seen(Utterance)), Utterances).


:- begin_tests(release_paper).

test(genie, Lists == [Phones, F0s, Durations]) :-
    Phones = [dh,qq,i,s,i,z,qq,zz,a,ch,ci,rr,i,k,ky,kz,i,p,py,pz,rr,o,j,jy,e,k,k,ky,kz,t],
    F0s = [12,12,12,12,11,11,11,11,10,10,10,12,15,12,9,9,8,8,8,8,10,13,10,7,6,6,6,6,6,6],
    Durations = [-1,-1,7,11,7,-1,-1,-1,-1,-1,-1,-1,11,-1,2,2,7,-1,2,2,-1,14,-1,-1,8,-1,-1,2,2,-1],
    genie("this is a tricky project.", A, B, C),
    Lists = [A, B, C].
test(genie_refuses, error(genie(_))) :-
    genie("Of the.", _, _, _).
test(dictionary, Elements == [e,l,a,f,a,n,t,ty,tz]) :-
    dictionary(elephant, Elements).
test(dictionary_backwards, all(Word == [project, program, proposal, plastic, plasticity])) :-
    dictionary(Word, [p|_]).
test(outranks, all(Group == [vvson, vvc, vson])) :-
    outranks(Group, vc).
test(sonance, Weights == [1,-1,-1,1,9,-1,1,-1,-1,1,8,1]) :-
    sonance([p,py,pz,rr,oa,ob,g,gy,gz,rr,aa,m], Weights).
test(word_stress, all(Class-Syllable == [noun-1, verb-2])) :-
    word_stress(object, Class, Syllable).
test(word_stress_backwards, all(Word == [proposal, plasticity])) :-
    word_stress(Word, noun, 2).
test(sentence_type, all(Type == [inversion_question, wh_question, emphatic, declarative])) :-
    sentence_type("Is it? Who is it? It is! It is.", Type).
test(fitted_slope, Slope == [12,12,11,11,10,10,9,9,8,8,7,7,6,6,6,6]) :-
    fitted_slope(declarative, 16, Slope).
test(fitted_slope_backwards, all(Type-Length == [inversion_question-7])) :-
    fitted_slope(Type, Length, [9,9,8,8,9,10,12]).
test(stressed_words, Plain-Marked == [charging]-[elephants]) :-
    stressed_words("The elephants are charging.", Plain),
    stressed_words("The *elephants* are charging.", Marked).
test(stressed_words_refuses, error(genie(_))) :-
    stressed_words("Of the.", _).

:- end_tests(release_paper).


% The page of the genie model had users load these files by their paths.
:- use_module(genie(model/genie/peaks), [with_peaks/3, interpolated/3]).
:- use_module(genie(model/genie/durations), [element_durations/4]).
:- use_module(genie(model/genie/conversion), [pitch_hz/2, element_ms/3]).

:- begin_tests(release_paper_steps).

test(peaks, Peaked-F0s == [9,9,15,8,7]-[9,12,15,11,7]) :-
    with_peaks([9,9,8,8,7], [3-15], Peaked),
    interpolated(Peaked, [3-[left,right]], F0s).
test(durations, Durations == [-1,2,2,17,-1,3,3]) :-
    element_durations([k,ky,kz,aa,t,ty,tz], [4], Durations, _).
test(conversion, [Hz, Value, Ms] == [131, 9, 160]) :-
    pitch_hz(12, Hz),
    pitch_hz(Value, 110),
    element_ms(aa, -1, Ms).

:- end_tests(release_paper_steps).


:- begin_tests(release_planning).

test(three_lists, Lists == [['_',ɡ,oʊ,ɑ,n,'_'], [100,90,150,170,80,100]]) :-
    plan("Go *on*.", [model(genie)], U),
    three_lists(U, Phones, Hz, Ms),
    same_length(Hz, Ms),
    maplist(number, Hz),
    Lists = [Phones, Ms].
test(any_text, [forall(member(Text, ['Go.', `Go.`, ['G', o, '.']])), Words == ['Go']]) :-
    planned(Text, [], spoken, Words).
test(lang, [forall(member(Lang-Word, [en-three, de-drei, nl-drie])), Words == [Word]]) :-
    planned("3", [lang(Lang)], spoken, Words).
test(rate, true(Fast < Plain)) :-
    spoken(natural, [], U), total_ms(U, Plain),
    spoken(natural, [rate(2)], V), total_ms(V, Fast).
test(higher, [ forall(member(Option, [pitch(200), voice(female), voice('voices/breathy.pl')])),
               true(High > 1.3 * Plain)
             ]) :-
    spoken(natural, [voice(male)], U), mean_hz(U, Plain),
    spoken(natural, [Option], V), mean_hz(V, High).
test(range) :-
    spoken(natural, [range(0)], U),
    three_lists(U, _, Hz, _),
    sort(Hz, [_]).
test(lexicon, Phones == ['_', w, ɪ, n, '_']) :-
    plan("Nguyen", [lexicon(['Nguyen'-'ˈwɪn'])], U),
    three_lists(U, Phones, _, _).
test(own_option, [ forall(member(Model-Option,
                                 [ syrub-seed(3), syrub-durations(isochrony), syrub-foot_ms(500),
                                   syrub-baseline(word), syrub-pattern(hat), syrub-jitter(false),
                                   pros-restructure(true), pros-boundaries(graded),
                                   pros-brackets(phi), kiparsky-remedy(false)
                                 ])),
                   Found == Value
                 ]) :-
    spoken(Model, [Option], U),
    Option =.. [Name, Value],
    get_dict(options, U, Options),
    get_dict(Name, Options, Found).
test(bad_option, error(genie(_))) :-
    plan("Go.", [rate(quick)], _).
test(generate, [ forall(member(Concept, [ [verb:regnen, adverbials:[heute]],
                                          _{verb:regnen, adverbials:[heute]},
                                          "[verb: regnen, adverbials: [heute]].",
                                          "{\"verb\": \"regnen\", \"adverbials\": \"heute\"}",
                                          file('concepts/dict.pl')
                                        ])),
                 Model-Text == viectos-"Es regnet heute."
               ]) :-
    generate(Concept, [], U),
    _{model:Model, text:Text} :< U.
test(lemmas, [ forall(member(Lexicon, [ file('lexicons/lemma_object.json'),
                                        [[noun:'Katze', gender:f], [verb:miauen]]
                                      ])),
               Text == "Die Katze miaut."
             ]) :-
    generate([verb:miauen, subject:'Katze'], [model(kiparsky), lexicon(Lexicon)], U),
    get_dict(text, U, Text).
test(explain) :-
    spoken(genie, [], U),
    with_output_to(string(Text), explain(U)),
    once(sub_string(Text, _, _, _, "accent: content_after_verb")).
test(say_plays) :-
    say("Go.").
test(say_writes, [setup(tmp_file(said, File)), cleanup(delete_file(File)), true(Bytes > 9999)]) :-
    spoken(genie, [], U),
    say(U, File),
    size_file(File, Bytes).

:- end_tests(release_planning).


:- begin_tests(release_stages).

test(released_stages_are_listed_in_order, [forall(released(Model, Then)), Kept == Then]) :-
    findall(Name-Stages, model_stages(Name, Stages), Models),
    memberchk(Model-Now, Models),
    intersection(Now, Then, Kept).
test(released_list_plans, forall(released(Model, Stages))) :-
    spoken(Model, [stages(Stages)], U),
    three_lists(U, _, Hz, Ms),
    forall(member(One, Ms), One > 0),
    sort(Hz, [_, _, _|_]),
    values(accent, U, Accents),
    \+ maplist(==(none), Accents).
test(released_list_in_other_languages,
     forall(member(Lang-Text, [de-"Ein Buch.", nl-"Een boek."]))) :-
    released(natural, Stages),
    planned(Text, [lang(Lang), stages(Stages)], accent, [_, Accent]),
    Accent \== none.
test(each_stage_can_be_swapped, [ forall(( released(Model, Stages), member(Stage, Stages) )),
                                  throws(reached)
                                ]) :-
    spoken(Model, [swap(Stage=stop)], _).
test(monotone) :-
    plan("Is it?", [swap(natural:pitch=unchanged)], U),
    three_lists(U, _, Hz, _),
    sort(Hz, [_]).
test(stage_of_another_model,
     [ forall(member(Options-Rule,
                     [ [lang(nl), swap(natural:accents=pros:accents)]-content_word,
                       [lang(nl), swap(natural:pitch=pros:contour)]-pointed_hat,
                       [model(pros), swap(natural:durations=syrub:durations)]-phrase_final,
                       [swap(natural:durations=syrub:durations(isochrony))]-extrinsic,
                       [swap(natural:pitch=syrub:pitch)]-declination_line,
                       [swap(natural:pitch=syrub:pitch(word))]-word_baseline,
                       [swap(allophones=syrub:intensity)]-follows_f0
                     ]))
     ]) :-
    plan("De man.", Options, U),
    names(U, Rule).
test(marks_of_another_model) :-
    plan("Is it?", [swap(allophones=syrub:marks)], U),
    marks(U, Marks),
    once(sub_string(Marks, _, _, _, "||")).
test(own_stage_sets_durations_and_pitch, Hz-Ms == [150.0, 150.0]-[77, 77]) :-
    plan("Go.", [swap(natural:pitch=flat(77, 150))], U),
    three_lists(U, _, [_, A, B, _], [_, C, D, _]),
    maplist([X, Y]>>(Y is float(X)), [A, B], Hz),
    Ms = [C, D].

test(utterance_keys) :-
    released(natural, Stages),
    seen_after([count|Stages], "Go. Is it?\n\nStop.", [rate(2)], [_, U, Last]),
    utterance{lang:en, model:natural, options:Options, place:Place, discourse:Discourse,
              type:yes_no_question, native:Native, warnings:[], words:[_, _]} :< U,
    _{rate:2, range:1, seed:0, voice:male, pitch:_} :< Options,
    place{sentence:1, in_paragraph:1} :< Place,
    get_dict(count, Discourse, 2),
    is_dict(Native),
    get_dict(place, Last, LastPlace),
    place{sentence:2, in_paragraph:0} :< LastPlace.
test(keys_from_the_reader) :-
    seen_after([], "\"Go,\" (Dr. *Lee*) BBC 7{L* H-H% 4}?", [], [U]),
    get_dict(words, U, [Go, Doctor, Lee, B, _, _, Seven]),
    word{text:"Go", span:1-3, spoken:'Go', key:go, kind:word, before:[quote], after:After,
         why:[reading:as_written|_]} :< Go,
    msort(After, [comma, quote]),
    word{key:doctor, kind:expansion, before:[bracket]} :< Doctor,
    word{asked:Emphasis, after:[bracket]} :< Lee,
    get_dict(emphasis, Emphasis, strong),
    get_dict(kind, B, letter),
    word{text:"7", spoken:seven, kind:number, asked:Asked, after:[question|_]} :< Seven,
    _{accent:'L*', boundary_tone:'H-H%', break:4} :< Asked.
test(punctuation, Marks == [semicolon, colon, dash, ellipsis, hyphen, exclamation, full_stop]) :-
    planned("one; two: three — four… five-star! Six.", [], after, Afters),
    maplist(nth0(0), Afters, Marks).
test(keys_from_the_stages) :-
    released(natural, Stages),
    seen_after(Stages, "It's the *tables*.", [], [U]),
    get_dict(words, U, [Its, The, Tables]),
    get_dict(clitic, Its, 'AUX'-_),
    word{pos:'DET', tag:'DT', class:function, accent:none, boundary_tone:none, pause_ms:0} :< The,
    word{pos:'NOUN', tag:'NNS', class:content, lemma:table, rivals:[Score-_|_], accent:Accent,
         boundary_tone:'L-L%', break:4, pause_ms:Pause, why:Why, syllables:[First, _]} :< Tables,
    number(Score), Accent \== none, Pause > 0,
    memberchk(accent:emphasis, Why),
    syllable{stress:1, phones:[T, Vowel|_]} :< First,
    phone{ipa:t, ms:Ms, allophone:Allophones, why:[_:_|_]} :< T,
    Ms > 0,
    memberchk(aspirated, Allophones),
    get_dict(f0, Vowel, [Position-Hz|_]),
    Position >= 0, Position =< 1, Hz > 40.
test(morpheme_and_gain) :-
    plan("Haustür.", [model(syrub)], U),
    values(syllables, U, [[_, Second]]),
    get_dict(morpheme, Second, true),
    once(( phone(U, Phone), get_dict(gain_db, Phone, _) )).
test(keys_of_pros) :-
    spoken(pros, [], U),
    get_dict(words, U, Words),
    nth1(4, Words, Gras),
    has_keys(Gras, [label, movements]).

:- end_tests(release_stages).


key_at(at(_, Word, _), Key) :-
    get_dict(key, Word, Key).

% effect(Clause, Text, Goal): Goal holds for the plan of Text with the rule, and not without.
effect(mood_rule(mine, _, yes_no_question), "Anna ran.",
       [U]>>( get_dict(type, U, yes_no_question), values(boundary_tone, U, [_, 'H-H%']) )).
effect((mood_rule(mine, Stretch, exclamation) :- _{words:[_, _], last:_, clauses:_} :< Stretch),
       "Anna ran.", [U]>>get_dict(type, U, exclamation)).
effect((status_rule(mine, _-At, contrast) :- key_at(At, anna)), "Anna found a lemon.",
       [U]>>values(accent, U, ['L+H*'|_])).
effect((status_rule(mine, _-At, given) :- key_at(At, lemon)), "Anna found a lemon.",
       [U]>>values(accent, U, [_, _, _, none])).
effect((break_rule(mine, juncture(At, _, _, _), break(4, 333)) :- key_at(At, a)),
       "Anna found a lemon.",
       [U]>>( values(break, U, [_, _, 4, _]), values(pause_ms, U, [_, _, 333, _]) )).
effect((break_evidence(mine, juncture(At, _, _, _), weight(50)) :- key_at(At, yellow)),
       "Anna found a yellow lemon in the garden.",
       [U]>>( values(break, U, [_, _, _, Break|_]), Break >= 3 )).
effect((accent_rule(mine, at(_, Word, _), focus) :- get_dict(pos, Word, 'DET')),
       "A tennis racket.", [U]>>values(accent, U, ['L+H*'|_])).
effect((accent_rule(mine, at([Previous|_], _, [Next]), accent) :-
            get_dict(key, Previous, found), get_dict(key, Next, lemon)),
       "Anna found a lemon.", [U]>>( \+ values(accent, U, [_, _, none, _]) )).
effect(accent_rule(mine, at(_, _, []), none), "Anna found a lemon.",
       [U]>>values(accent, U, [_, _, _, none])).
effect(accent_rule(mine, at(_, _, []), weak), "Anna found a lemon.",
       [U]>>values(accent, U, [_, _, _, none])).
effect((accent_evidence(mine, At, weight(50)) :- key_at(At, a)), "Anna found a lemon.",
       [U]>>( \+ values(accent, U, [_, _, none, _]) )).
effect((phrase_rule(mine, at([], Phrase, []), yes_no_question) :-
            phrase{words:[_, _], last:_, mood:statement, bracketed:false, quoted:false} :< Phrase),
       "Anna ran.", [U]>>values(boundary_tone, U, [_, 'H-H%'])).
effect((tone_rule(mine, _-At, 'L*+H') :- key_at(At, lemon)), "A lemon.",
       [U]>>values(accent, U, [_, 'L*+H'])).
effect(allophone(mine, in(_, _, consonant(m, voiced, bilabial, nasal, _, _), _), aspirated),
       "A lemon.",
       [U]>>( phone(U, Phone), _{ipa:m, allophone:Marks} :< Phone, memberchk(aspirated, Marks) )).
effect(word_reading(mine, word('SQL', _, _, _), [say(sequel)]), "Use SQL.",
       [U]>>values(spoken, U, [_, sequel])).
effect((sentence_end(mine, Junction, goes_on) :- get_dict(marks, Junction, [exclamation])),
       "Stop! Anna ran.", [U]>>values(sentence, U, [0, 0, 0])).
effect((sentence_end(mine, Junction, ends(full_stop)) :- get_dict(marks, Junction, [semicolon])),
       "Stop; go on.", [U]>>values(sentence, U, [0, 1, 1])).

% raises(Clause, Measure): the rule raises the measure by more than a twentieth.
raises((word_factor(mine, At, weight(3)) :- key_at(At, lemon)), total_ms).
raises(segment_factor(mine, segment(l, ɛ, m, _, _, _), weight(5)), total_ms).
raises(position_factor(mine, position(_, nucleus, _, _, _, _, _), weight(3)), total_ms).
raises(line_rule(mine, syllable(_, _, _, _, _), weight(6)), mean_hz).
raises(register_rule(mine, at(_, _, _), lively), mean_hz).

holds(Goal, Utterance) :-
    \+ \+ call(Goal, Utterance).

% fires(Model or Lang, Input, Rule)
fires(en, "It was in 1805.", year).
fires(en, "Dr. Lee ran.", abbreviation).
fires(en, "A tennis racket.", compound).
fires(en, "Anna found *a* lemon.", after_emphasis).
fires(en, "It is late, isn't it?", tag_question).
fires(en, "A cup of tea.", weak_form).
fires(en, "The walrus's teapot'll do.", word_and_clitic).
fires(en, "Have you read it?", homograph_in_question).
fires(en, "A top.", aspiration).
fires(de, "Sie umstellen den Fuchs.", unseparated_in_main_clause).
fires(de, "Sie hat ein Buch gekauft.", verb_after_accented_object).
fires(de, "Zeitungsregal", compound).
fires(nl, "Op zee.", progressive_devoicing).
fires(nl, "Om het te voorkomen.", infinitive_after_te).
fires(genie, "Cats like milk.", content_after_verb).
fires(genie, "Cats like milk.", peak_lengthened).
fires(syrub, "Der Hund bellt.", jitter).
fires(pros, "Hij zegt dat hij komt.", before_complementizer).
fires(pros, "Een heel mooie tuin.", rhythmic_deaccentuation).
fires(kiparsky, [verb:leuchten, type:question, subject:'Lampe'], question_rises).
fires(viectos, [verb:leuchten, subject:'Wind'], final_devoicing).
fires(viectos, [verb:messen, subject:wir, object:'Strom'], argument_is_stronger).

plan_with(Lang, Text, U), memberchk(Lang, [en, de, nl]) => plan(Text, [lang(Lang)], U).
plan_with(Model, Text, U), string(Text) => plan(Text, [model(Model)], U).
plan_with(Model, Concept, U) => generate(Concept, [model(Model)], U).

:- begin_tests(release_rules).

test(added_rule, [forall(effect(Clause, Text, Goal)), cleanup(reset_rules)]) :-
    plan(Text, [], Before),
    assertion(\+ holds(Goal, Before)),
    add_rule(Clause),
    plan(Text, [], After),
    assertion(holds(Goal, After)),
    assertion(names(After, mine)).
test(added_weight,
     [forall(raises(Clause, Measure)), cleanup(reset_rules), true(New > 1.05 * Old)]) :-
    plan("A lemon.", [], Before),
    call(Measure, Before, Old),
    add_rule(Clause),
    plan("A lemon.", [], After),
    call(Measure, After, New).
test(added_two_level_rule, [cleanup(reset_rules), Marks == "?\"Es R[L*]\"e:.gn@t [L-L%]"]) :-
    add_rule(utterance_rule(low_verbs, de,
                            rule('T':'L*', <=>, [['_', filter([pos:'VERB'])]], nothing))),
    generate([verb:regnen], [], U),
    marks(U, Marks).
test(switch_off, [forall(fires(How, Input, Rule)), cleanup(reset_rules)]) :-
    plan_with(How, Input, Before),
    assertion(names(Before, Rule)),
    switch_off(Rule),
    plan_with(How, Input, After),
    assertion(\+ names(After, Rule)).
test(reset_rules, After =@= Before) :-
    plan("In 1805.", [], Before),
    switch_off(year),
    add_rule(accent_rule(mine, _, focus)),
    reset_rules,
    plan("In 1805.", [], After).

:- end_tests(release_rules).
