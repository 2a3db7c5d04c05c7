:- encoding(utf8).
:- use_module('../../prolog/genie').
:- use_module(genie(core/catalogue), [can_switch_off/1]).
:- use_module(genie(core/utterance), [word_phones/2]).
:- use_module(genie_data(pros/nl), [function_words/2]).

/* Numbers are those of the examples in Quené and Kager's paper. */

% A stage that stands in for markup.
ask_of(Key, Asked, Utterance0, Utterance) :-
    get_dict(words, Utterance0, Words0),
    once(( select(Word0, Words0, Word, Words), get_dict(key, Word0, Key) )),
    put_dict(asked, Word0, Asked, Word),
    put_dict(words, Utterance0, Words, Utterance).

:- begin_tests(pros).

marks(Text, Options, Marks) :-
    plan(Text, [model(pros)|Options], Utterance),
    get_dict(native, Utterance, Native),
    get_dict(marks, Native, Marks).

word(Text, Options, Key, Word) :-
    plan(Text, [model(pros)|Options], Utterance),
    get_dict(words, Utterance, Words),
    once(( member(Word, Words), get_dict(key, Word, Key) )).

values(Text, Options, Key, Fields, Values) :-
    word(Text, Options, Key, Word),
    maplist([Field, Value]>>get_dict(Field, Word, Value), Fields, Values).

asking(Key, Asked, [stages([ask_of(Key, Asked)|Stages])]) :-
    model_stages(pros, Stages).

pitches(Word, Hertz) :-
    word_phones(Word, Phones),
    findall(Hz, ( member(Phone, Phones), get_dict(f0, Phone, Own), member(_-Hz, Own) ), Hertz).

% The text is the marks without their signs and capitals.
plain(Marks, Text) :-
    split_string(Marks, " ", "()#", Parts),
    atomic_list_concat(Parts, ' ', Joined),
    string_lower(Joined, Text).

example(1-2, en,
        "(this sentence) (is divided) (into INT'S) ## (which are divided) (into PHI'S)").
example('3b'-'12b', nl, "ik heb (het GAZON) (met de MACHINE) (GEMAAID)").
example(7, en, "(he left) (his CAR) ## (because it BROKE down)").
example(8, en, "(he has SUCCEEDED) ## (to REPRESENT) (this CORRECTLY)").
example(8, nl, "(hij is erin GESLAAGD) ## (dit GOED) (weer te GEVEN)").
example(9, nl, "omdat het (geen HAAST had) ## (deed ik het LATER)").
example(10, en, "(she likes) (the RED ROSES) (in her GARDEN)").
example(11.1-15.1, en, "(he came) (by CAR)").
% The algorithm sees one sentence, so it accents more than the theory of (11) and (13) does.
example(11.2, en, "(his CAR) (was BLUE)").
example(13, nl, "hij heeft (de HELE NACHT) (GELEZEN)").
example('14a', nl, "dat is (een HEEL mooie TUIN)").
example('14a', nl, "(hij kocht) (DRIE grote HUIZEN)").
example('14b'-'14c', nl, "hij heeft (dit boek) (GELEZEN)").
example(15.2, en, "(he has BORROWED) (this vehicle) (from a FRIEND)").
example(16, nl, "ik heb (het GAZON) (VANDAAG) (GEMAAID)").

% New sentences, each of the same build as an example.
example(like(7), nl, "(hij bleef THUIS) ## (omdat hij ZIEK was)").
example(like(8), nl, "(zij heeft BESLOTEN) ## (een NIEUWE FIETS) (te kopen)").
example(like(8), nl, "(ze is VERGETEN) ## (de DEUR) (te sluiten)").
example(like(8), en, "(she has PROMISED) ## (to write) (a LETTER)").
example(like(9), nl, "(omdat het REGENDE) ## (bleef ik THUIS)").
example(like(9), nl, "(omdat de KINDEREN) (sliepen) ## gingen (de OUDERS) (wandelen)").
example(like(10), nl, "(de KAT) (slaapt) (op de BANK) (in de KAMER)").
example(like(12), nl, "wij hebben (de AUTO) (gewassen)").
example(like(12), nl, "zij heeft (de BRIEF) (met een POTLOOD) (GESCHREVEN)").
example(like(14), nl, "(wij zagen) (ZEER hoge BERGEN)").
example(like(14), nl, "(ik heb hem GEZIEN)").
example(like(14), en, "(he bought) (THREE big HOUSES) (and a VERY old CAR)").
example(like(15), nl, "hij heeft (zo'n mooie fiets) (GEKOCHT)").
example(like(15), en, "(she has BOUGHT) (these shoes) (in a SHOP)").
example(like(16), nl, "zij heeft (de BRIEF) (SNEL) (GESCHREVEN)").
example(idiosyncratic_and_empty, nl, "(hij heeft NOOIT TIEN gulden) (betaald)").
example(complex_initial_constituent, nl,
        "(de OUDE MAN) (met de GRIJZE HOED) ## (loopt) (naar het STATION)").

test(examples, [forall(example(_, Lang, Expected)), true(Marks == Expected)]) :-
    plain(Expected, Text),
    marks(Text, [lang(Lang)], Marks).

% The signs give the tagger other neighbours, so only the domains are sure to come back.
test(marks_can_be_fed_back, [forall(example(_, nl, Given)), true(Domains == Expected)]) :-
    marks(Given, [brackets(phi)], Marks),
    maplist(string_lower, [Given, Marks], [Expected, Domains]).

test('3a and 12a', Marks == "ik heb (het GAZON met de BLOEMEN) (gemaaid)") :-
    marks("ik heb (het gazon met de bloemen) (gemaaid)", [brackets(phi)], Marks).

test(parentheses_are_otherwise_punctuation, Marks == "(JAN) ## (de BAKKER) ## (LACHT)") :-
    marks("Jan (de bakker) lacht.", [], Marks).

test('4', [forall(member(Key-Expected,
                         [ brandt-[verb(infl)], fietsen-[noun, verb(infl), verb(inf)],
                           vrolijk-[adverb], haastig-[adverb], langzaam-[adverb]
                         ])), true(Labels == Expected)]) :-
    values(Key, [], Key, [labels], [Labels]).

test(spelling, Labels == [name, numeral, noun]) :-
    findall(Label,
            ( member(Key, [brandt, drie, vertrekken]),
              values("Toen zag Brandt 3 privé-vertrekken.", [], Key, [label], [Label])
            ),
            Labels).

% The last is the paper's own example of the rule going wrong.
test('5 and 6', [forall(member(Text-Key-Rule,
                               [ "de bakken"-bakken-no_verb_after_article,
                                 "vogels broeden in nesten"-nesten-noun_after_preposition,
                                 "hij wil zich daar in mengen"-mengen-noun_after_preposition
                               ])), true(Label == noun)]) :-
    values(Text, [], Key, [label, why], [Label, Why]),
    memberchk(label:Rule, Why).

test('9 is not English', Labels-Break == [verb(infl), verb(infl)]-1) :-
    Text = "What it was is clear.",
    values(Text, [lang(en)], was, [label, break], [First, Break]),
    values(Text, [lang(en)], is, [label], [Second]),
    Labels = [First, Second].

test(lexicon_size) :-
    setof(Word, Label^Words^( function_words(Label, Words), member(Word, Words) ), All),
    length(All, Count),
    between(530, 560, Count).

test(phrasing, [forall(member(Text-Options-Expected,
        [ "Hij zegt dat het regent."-[]-[4, 250],
          "Hij zegt dat het regent."-[restructure(true)]-[2, 0],
          "Hij zegt dat het regent."-[boundaries(graded)]-[3, 0],
          "Hij zegt, dat het regent."-[restructure(true), boundaries(graded)]-[4, 250],
          "De oude bakker zegt dat het morgen regent."-[restructure(true)]-[4, 250],
          "De oude bakker zegt dat het morgen regent."-[boundaries(graded)]-[4, 100]
        ])), true(Values == Expected)]) :-
    values(Text, Options, zegt, [break, pause_ms], Values).

test(long_int_is_divided, Counts == [0, 1]) :-
    Text = "Wij wandelen iedere zondag met de kinderen van de buren door het donkere bos \c
            naar de molen aan de rivier.",
    findall(Count,
            ( member(Restructure, [false, true]),
              marks(Text, [restructure(Restructure)], Marks),
              aggregate_all(count, sub_string(Marks, _, _, _, "##"), Count)
            ),
            Counts).

test(hat_patterns, Movements == [['1', 'B'], ['1'], ['A']]) :-
    findall(Own,
            ( member(Key, [gazon, vandaag, gemaaid]),
              values("Ik heb het gazon vandaag gemaaid.", [], Key, [movements], [Own])
            ),
            Movements).

test(final_movement_is_heard, [forall(member(Text-Expected,
        [ "Hij mist de bus."-fall, "Mist hij de bus?"-rise, "Wie mist de bus?"-fall
        ])), true(Tune == Expected)]) :-
    word(Text, [], bus, Word),
    pitches(Word, Hertz),
    last(Hertz, End),
    max_list(Hertz, Highest),
    min_list(Hertz, Lowest),
    (   End / Lowest > 1.25
    ->  Tune = rise
    ;   Highest / End > 1.25,
        Tune = fall
    ).

test(markup, [forall(member(Asked-Fields-Expected,
        [ asked{accent:'L*+H'}-[accent, movements]-['L*+H', ['3', 'B']],
          asked{accent:none}-[accent]-[none],
          asked{emphasis:reduced}-[accent]-[none],
          asked{emphasis:strong}-[accent]-['L+H*'],
          asked{break:1}-[break]-[1],
          asked{break:3}-[break, pause_ms]-[3, 0],
          asked{boundary_tone:'H-H%'}-[break, boundary_tone]-[4, 'H-H%']
        ])), true(Values == Expected)]) :-
    asking(kat, Asked, Options),
    values("De kat ligt op de bank.", Options, kat, Fields, Values).

test(emphasis_overrides_givenness, Marks == "hij heeft (dit BOEK) (gelezen)") :-
    marks("Hij heeft dit *boek* gelezen.", [], Marks).

test(stages_combine_with_natural, [forall(member(Model-Swap,
        [ natural-(natural:accents=pros:accents), natural-(natural:pitch=pros:contour),
          pros-(pros:contour=natural:pitch)
        ]))]) :-
    plan("Zij heeft een brief geschreven.", [model(Model), lang(nl), swap(Swap)], Utterance),
    get_dict(words, Utterance, [_, _, _, Word, _]),
    \+ get_dict(accent, Word, none),
    pitches(Word, [_|_]).

test(any_rule_can_be_switched_off, [cleanup(reset_rules)]) :-
    Text = "Omdat 't geen haast had deed Jan dit klusje later, pst, met 3 heel oude schoffels?",
    plan(Text, [model(pros)], Utterance),
    get_dict(words, Utterance, Words),
    setof(Rule, Word^Why^Aspect^( member(Word, Words), get_dict(why, Word, Why),
                                  member(Aspect:Rule, Why), Aspect \== reading, atom(Rule) ),
          Rules),
    forall(( member(Rule, Rules), can_switch_off(Rule) ),
           ( reset_rules,
             switch_off(Rule),
             assertion(plan(Text, [model(pros)], _))
           )).

:- end_tests(pros).
