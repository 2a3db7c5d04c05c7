:- module(genie_nl_word_classes, [function_pos/1, function_tag/1, lemma_ending/2, adjective/1]).

/** <module> Which Dutch word classes are closed, and how the open ones inflect */

%!  function_pos(?Pos) is nondet.
%!  function_tag(?Tag) is nondet.

function_pos('ADP').
function_pos('AUX').
function_pos('CCONJ').
function_pos('DET').
function_pos('PRON').
function_pos('SCONJ').

function_tag('VNW|aanw').
function_tag('VNW|vb').

%!  lemma_ending(?Pos, ?Endings:list) is nondet.

lemma_ending('NOUN', ['\'s', en, s]).
lemma_ending('ADJ',  [e]).
lemma_ending('VERB', [ende, end, en, de, te, t, d, e]).

%!  adjective(?Key) is nondet.
%
%   Common adjectives, many of which the small treebank lacks. Model-written.

adjective(aardig). adjective(absoluut). adjective(actief). adjective(actueel). adjective(ander).
adjective(apart). adjective(arm). adjective(bang). adjective(bekend). adjective(belangrijk).
adjective(beroemd). adjective(bijzonder). adjective(bitter). adjective(blauw). adjective(bleek).
adjective(blij). adjective(blind). adjective(blond). adjective(bloot). adjective(boos).
adjective(braaf). adjective(breed). adjective(bruin). adjective(centraal). adjective(compleet).
adjective(dapper). adjective(dicht). adjective(diep). adjective(dik). adjective(direct).
adjective(dol). adjective(dom). adjective(donker). adjective(dood). adjective(doof).
adjective(droog). adjective(druk). adjective(dubbel). adjective(duidelijk). adjective(dun).
adjective(duur). adjective(dwaas). adjective(echt). adjective(eenvoudig). adjective(eenzaam).
adjective(eerlijk). adjective(eng). adjective(enorm). adjective(erg). adjective(ernstig).
adjective(extra). adjective(fel). adjective(fijn). adjective(flauw). adjective(flink).
adjective(fors). adjective(fout). adjective(fraai). adjective(fris). adjective(gaar).
adjective(geel). adjective(geheel). adjective(gek). adjective(gelijk). adjective(gelukkig).
adjective(gemakkelijk). adjective(gemeen). adjective(gering). adjective(gevaarlijk).
adjective(gewoon). adjective(gezellig). adjective(gezond). adjective(glad). adjective(goed).
adjective(goedkoop). adjective(grijs). adjective(groen). adjective(grof). adjective(groot).
adjective(half). adjective(hard). adjective(heel). adjective(heerlijk). adjective(heet).
adjective(heilig). adjective(helder). adjective(hol). adjective(hoog). adjective(huidig).
adjective(ideaal). adjective(intens). adjective(interessant). adjective(jong). adjective(juist).
adjective(kaal). adjective(kalm). adjective(kapot). adjective(klaar). adjective(klein).
adjective(knap). adjective(koel). adjective(kort). adjective(koud). adjective(krom).
adjective(kwaad). adjective(laag). adjective(laat). adjective(lang). adjective(langzaam).
adjective(leeg). adjective(lekker). adjective(lelijk). adjective(leuk). adjective(licht).
adjective(lief). adjective(link). adjective(logisch). adjective(lokaal). adjective(los).
adjective(lui). adjective(luid). adjective(mager). adjective(makkelijk). adjective(mild).
adjective(modern). adjective(moe). adjective(moeilijk). adjective(mogelijk). adjective(mooi).
adjective(naakt). adjective(nat). adjective(nationaal). adjective(nauw). adjective(negatief).
adjective(net). adjective(nieuw). adjective(nodig). adjective(normaal). adjective(nuttig).
adjective(oud). adjective(paars). adjective(perfect). adjective(plat). adjective(populair).
adjective(positief). adjective(prachtig). adjective(precies). adjective(prettig). adjective(puur).
adjective(raar). adjective(recent). adjective(recht). adjective(rijk). adjective(rijp).
adjective(rond). adjective(rood). adjective(ruim). adjective(rustig). adjective(ruw).
adjective(saai). adjective(scheef). adjective(scherp). adjective(schoon). adjective(schuin).
adjective(simpel). adjective(slank). adjective(slap). adjective(slecht). adjective(slim).
adjective(smal). adjective(snel). adjective(sociaal). adjective(somber). adjective(speciaal).
adjective(steil). adjective(sterk). adjective(stevig). adjective(stijf). adjective(stil).
adjective(stom). adjective(stout). adjective(strak). adjective(streng). adjective(taai).
adjective(totaal). adjective(traag). adjective(triest). adjective(trots). adjective(trouw).
adjective(tevreden). adjective(uniek). adjective(vaag). adjective(vals). adjective(vast).
adjective(veilig). adjective(ver). adjective(verkeerd). adjective(vers). adjective(vet).
adjective(vies). adjective(vlak). adjective(vlot). adjective(vlug). adjective(vol).
adjective(vorig). adjective(vreemd). adjective(vriendelijk). adjective(vrij). adjective(vroeg).
adjective(vrolijk). adjective(vuil). adjective(waar). adjective(warm). adjective(wijd).
adjective(wijs). adjective(wild). adjective(wit). adjective(woest). adjective(wreed).
adjective(zacht). adjective(zeker). adjective(zeldzaam). adjective(ziek). adjective(zoet).
adjective(zout). adjective(zuiver). adjective(zuur). adjective(zwaar). adjective(zwak).
adjective(zwart).
