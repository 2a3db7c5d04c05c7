:- encoding(utf8).
:- use_module('../../prolog/genie').
:- use_module(genie(model/genie/peaks), [marked/3]).
:- use_module(genie(model/genie/sonance), [sonance_peak/2, vowel_groups/2]).
:- use_module(genie(model/genie/stress), [stressed_syllable/5]).
:- use_module(genie_data(genie/prosody), [skeleton/2]).

/* Every example of Gillott's paper, by section. */

:- begin_tests(genie_paper).

groups(Word, Key, Values) :-
    dictionary(Word, Elements),
    vowel_groups(Elements, Groups),
    maplist(get_dict(Key), Groups, Values).

stress_and_rules(Word, Syllable-Rules) :-
    dictionary(Word, Elements),
    stressed_syllable(Word, 'NOUN', Elements, Syllable, Rules).

marks(Text, Marks) :-
    plan(Text, [model(genie)], Utterance),
    get_dict(native, Utterance, Native),
    get_dict(marks, Native, Marks).

test('1.1 the elephants are doing something', Words == [charging]) :-
    stressed_words("The elephants are charging.", Words).
test('1.1 the same, marked', Words == [charging]) :-
    stressed_words("The elephants are *charging*.", Words).
test('1.1 it is the elephants', Words == [elephants]) :-
    stressed_words("The *elephants* are charging.", Words).
test('1.1 elephant', Syllable == 1) :-
    word_stress(elephant, noun, Syllable).
test('1.1 project', all(Class-Syllable == [noun-1, verb-2])) :-
    word_stress(project, Class, Syllable).
test('1.1 go on', Marks == "[g,gy,gz,oa,ob,*,n,.]") :-
    marks("Go *on*.", Marks).
test('1.1 go on ends lower than it starts') :-
    genie("Go *on*.", _, [First|F0s], _),
    last(F0s, Last),
    Last < First.

test('2.1.2 the hierarchy',
     all(Pair == [vvson-vvc, vvson-vson, vvson-vc, vvc-vson, vvc-vc, vson-vc])) :-
    outranks(Higher, Lower),
    Pair = Higher-Lower.
test('2.1.2 proposal', Names-Stress == [vc, vvc, vc]-(2-[sonance_hierarchy])) :-
    groups(proposal, name, Names),
    stress_and_rules(proposal, Stress).
test('2.1.2 rabbit', Names-Syllable == [vc, vc]-1) :-
    groups(rabbit, name, Names),
    groups(rabbit, vowel, [Open, Close]),
    Open > Close,
    word_stress(rabbit, noun, Syllable).
test('2.1.2 (1) object', all(Class-Syllable == [noun-1, verb-2])) :-
    groups(object, name, [vc, vc]),
    word_stress(object, Class, Syllable).
test('2.1.2 (2) balance and valance',
     [ forall(member(Word, [balance, valance])),
       Names-Stress == [vson, vson]-(1-[liquid_over_nasal])
     ]) :-
    groups(Word, name, Names),
    stress_and_rules(Word, Stress).
test('2.1.2 (2) the liquid wins wherever it stands', Syllable == 2) :-
    stressed_syllable(nanal, 'NOUN', [n,aa,n,aa,l], Syllable, _).
test('2.1.2 (3) plastic', Stress == 1-[stress_suffix]) :-
    stress_and_rules(plastic, Stress).
test('2.1.2 (3) plasticity', Stress == 2-[stress_suffix]) :-
    stress_and_rules(plasticity, Stress).
test('2.1.2 (3) plasticity is a counter-example', Position == 5) :-
    dictionary(plasticity, Elements),
    sonance_peak(Elements, Position).

test('3.1 the list form', Keys == [this, is, a, tricky, project]) :-
    plan("this is a tricky project.", [model(genie)], Utterance),
    get_dict(words, Utterance, Words),
    maplist(get_dict(key), Words, Keys).
test('3.1 the phonetic form',
     Phones == [dh,qq,i,s,i,z,qq,zz,a,ch,ci,rr,i,k,ky,kz,i,p,py,pz,rr,o,j,jy,e,k,k,ky,kz,t]) :-
    genie("this is a tricky project.", Phones, _, _).
test('3.1 the type', all(Type == [declarative])) :-
    sentence_type("this is a tricky project.", Type).

test('3.2.1 the skeleton', Slope == [12,11,10,9,8,7,6]) :-
    skeleton(declarative, Slope).
test('3.2.1 fitted to 30 elements',
     Slope == [12,12,12,12,11,11,11,11,10,10,10,10,9,9,9,9,8,8,8,8,7,7,7,7,6,6,6,6,6,6]) :-
    fitted_slope(declarative, 30, Slope).

test('3.2.3 content words after the verb',
     [ forall(member(Text, ["Farmers sell fresh milk.", "Farmers sell fresh milk!",
                            "Who sells fresh milk?", "Do farmers sell fresh milk?"])),
       Words == [fresh, milk]
     ]) :-
    stressed_words(Text, Words).
test('3.2.3 else the main verb',
     [ forall(member(Text, ["The farmers sold it.", "Have the farmers sold it?"])),
       Words == [sold]
     ]) :-
    stressed_words(Text, Words).
test('3.2.4 neither verb nor content word', error(genie(_))) :-
    genie("Of the.", _, _, _).

test('3.2.4.1 program', Elements == [p,py,pz,rr,oa,ob,g,gy,gz,rr,aa,m]) :-
    dictionary(program, Elements).
test('3.2.4.1 its weights', Weights == [1,-1,-1,1,9,-1,1,-1,-1,1,8,1]) :-
    sonance([p,py,pz,rr,oa,ob,g,gy,gz,rr,aa,m], Weights).
test('3.2.4.1 the special symbol', Marked == [1,-1,-1,1,*,-1,1,-1,-1,1,8,1]) :-
    dictionary(program, Elements),
    sonance(Elements, Weights),
    sonance_peak(Elements, Position),
    marked(Weights, [Position], Marked).
test('3.2.4.1 the ends of the scale', Weights == [1,-1,-1,11,-1,1]) :-
    sonance([t,ty,tz,oa,ob,n], Weights).
test('3.2.4.1 the symbol in the main list',
     Marks == "[dh,qq,i,s,i,z,qq,zz,a,ch,ci,rr,*,k,ky,kz,i,p,py,pz,rr,*,j,jy,e,k,k,ky,kz,t,.]") :-
    marks("this is a tricky project.", Marks).

test('3.2.5 two peaks, the second reduced, both interpolated',
     F0s == [12,12,12,12,11,11,11,11,10,10,10,12,15,12,9,9,8,8,8,8,10,13,10,7,6,6,6,6,6,6]) :-
    genie("this is a tricky project.", _, F0s, _).
test('3.2.5 no interpolation after a peak on the last syllable', F0s == [12,11,10,9,11,15,6]) :-
    genie("Go *on*.", _, F0s, _).

test('3.3 durations',
     Durations == [-1,-1,7,11,7,-1,-1,-1,-1,-1,-1,-1,11,-1,2,2,7,
                   -1,2,2,-1,14,-1,-1,8,-1,-1,2,2,-1]) :-
    genie("this is a tricky project.", _, _, Durations).
test('3.3 a final release is tripled', Durations == [-1,17,-1,2,2,7,-1,3,3]) :-
    genie("Rabbit.", _, _, Durations).

:- end_tests(genie_paper).
