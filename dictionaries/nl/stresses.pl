:- encoding(utf8).
:- module(genie_nl_stresses, [root/2, prefix_verb/2, either_verb/1, participial_adjective/1]).

/** <module> Dutch words whose spelling gives their sounds but not their stress.

A language model wrote the lists.
*/

%!  root(?Key, ?Syllable) is nondet.
%
%   Common words without parts that the lexicon lacks or has wrong, and their stressed syllable.
%   A listed root also shows where its compounds divide.

root(aardbei, 1).  root(accent, 2).  root(activeren, 3).  root(activiteit, 4).  root(adem, 1).
root(advocaat, 3).  root(alarm, 2).  root(album, 1).  root(alibi, 1).  root(alkmaar, 1).
root(almelo, 1).  root(almere, 2).  root(altaar, 1).  root(amandel, 2).  root(ambacht, 1).
root(ananas, 1).  root(anker, 1).  root(apart, 2).  root(apeldoorn, 1).  root(apparaat, 3).
root(appartement, 4).  root(archief, 2).  root(arm, 1).  root(arriveren, 3).  root(artiest, 2).
root(asiel, 2).  root(atleet, 2).  root(auteur, 2).  root(automaat, 3).  root(avontuur, 3).
root(bakker, 1).  root(bakkerij, 3).  root(balie, 1).  root(barones, 3).  root(baseren, 2).
root(berm, 1).  root(bever, 1).  root(bizar, 2).  root(bliksem, 1).  root(bloesem, 1).
root(blokkeren, 2).  root(bodem, 1).  root(boerderij, 3).  root(boerin, 2).  root(boon, 1).
root(borrel, 1).  root(brabant, 1).  root(breda, 2).  root(breedte, 1).  root(broeder, 1).
root(buis, 1).  root(casino, 2).  root(categorie, 4).  root(centrum, 1).  root(citeren, 2).
root(civiel, 2).  root(compleet, 2).  root(conflict, 2).  root(consultatie, 3).  root(container, 2).
root(continent, 3).  root(corona, 2).  root(correct, 2).  root(crisis, 1).  root(croissant, 2).
root(dateren, 2).  root(defensie, 2).  root(deken, 1).  root(deksel, 1).  root(diamant, 3).
root(dijk, 1).  root(diploma, 2).  root(discotheek, 3).  root(discussie, 2).  root(docent, 2).
root(domein, 2).  root(donder, 1).  root(drama, 1).  root(drempel, 1).  root(druif, 1).
root(drukkerij, 3).  root(edam, 2).  root(eiland, 1).  root(elektra, 2).  root(element, 3).
root(ellende, 2).  root(emmen, 1).  root(engel, 1).  root(episode, 3).  root(evenement, 4).
root(eventueel, 4).  root(experiment, 4).  root(expres, 2).  root(fabrikant, 3).  root(fantasie, 3).
root(fataal, 2).  root(firma, 1).  root(flankeren, 2).  root(forel, 2).  root(formeren, 2).
root(fornuis, 2).  root(framboos, 2).  root(frankeren, 2).  root(frituur, 2).  root(funderen, 2).
root(galerij, 3).  root(garanderen, 3).  root(garnaal, 2).  root(gorilla, 2).  root(gouda, 1).
root(graat, 1).  root(grammatica, 2).  root(gravin, 2).  root(groente, 1).  root(gymnasium, 2).
root(haarlem, 1).  root(hanteren, 2).  root(haven, 1).  root(heerenveen, 3).  root(heldin, 2).
root(hengelo, 1).  root(hok, 1).  root(hoogte, 1).  root(horizon, 1).  root(hypotheek, 3).
root(identiteit, 4).  root(ijmuiden, 2).  root(industrie, 3).  root(informeren, 3).
root(instrument, 3).  root(jaloers, 2).  root(jubileum, 3).  root(justitie, 2).  root(kabel, 1).
root(kabeljauw, 3).  root(kabinet, 3).  root(kabouter, 2).  root(kade, 1).  root(kalender, 2).
root(kalkoen, 2).  root(kamperen, 2).  root(kampioen, 3).  root(kanarie, 2).  root(kangoeroe, 1).
root(kantine, 2).  root(kantoor, 2).  root(kapitaal, 3).  root(kasteel, 2).  root(kazerne, 2).
root(keizerin, 3).  root(klasse, 1).  root(klavier, 2).  root(klimaat, 2).  root(koffer, 1).
root(kogel, 1).  root(kompas, 2).  root(koninkje, 1).  root(kool, 1).  root(korrel, 1).
root(kozijn, 2).  root(kroket, 2).  root(kudde, 1).  root(kwekerij, 3).  root(laan, 1).
root(lamel, 2).  root(lanceren, 2).  root(lantaarn, 2).  root(leeuwin, 2).  root(leraar, 1).
root(lerares, 3).  root(letter, 1).  root(limonade, 3).  root(liter, 1).  root(literatuur, 4).
root(loket, 2).  root(loterij, 3).  root(lucifer, 1).  root(madrid, 2).  root(magazijn, 3).
root(magneet, 2).  root(makreel, 2).  root(mandarijn, 3).  root(mankeren, 2).  root(mantel, 1).
root(marcheren, 2).  root(margarine, 3).  root(markeren, 2).  root(materiaal, 4).  root(matras, 2).
root(matroos, 2).  root(mechelen, 1).  root(melodie, 3).  root(meloen, 2).  root(metro, 1).
root(meubel, 1).  root(migrant, 2).  root(minuut, 2).  root(moeras, 2).  root(mol, 1).
root(molen, 1).  root(monteren, 2).  root(monteur, 2).  root(monument, 3).  root(moskee, 2).
root(mossel, 1).  root(mosterd, 1).  root(motief, 2).  root(motiveren, 3).  root(nagel, 1).
root(noteren, 2).  root(oceaan, 3).  root(offer, 1).  root(olie, 1).  root(orde, 1).
root(orgaan, 2).  root(paleis, 2).  root(paniek, 2).  root(papegaai, 3).  root(parijs, 2).
root(parkeren, 2).  root(passeren, 2).  root(pasta, 1).  root(patroon, 2).  root(pedaal, 2).
root(penseel, 2).  root(pensioen, 3).  root(personeel, 3).  root(persoon, 2).  root(pilaar, 2).
root(piloot, 2).  root(pistool, 2).  root(planeet, 2).  root(podium, 1).  root(polder, 1).
root(politiek, 3).  root(pompoen, 2).  root(portier, 2).  root(portret, 2).  root(premie, 1).
root(product, 2).  root(puree, 2).  root(pyjama, 2).  root(raadsel, 1).  root(rabarber, 2).
root(ravijn, 2).  root(recept, 2).  root(reclame, 2).  root(redactie, 2).  root(regeren, 2).
root(rek, 1).  root(relatie, 2).  root('rem', 1).  root(renoveren, 3).  root(reserveren, 3).
root(reservering, 3).  root('reünie', 3).  root(riskeren, 2).  root(roermond, 2).  root(rok, 1).
root(ronde, 1).  root(rubber, 1).  root(rug, 1).  root(salade, 2).  root(sap, 1).  root(sardine, 2).
root(schandaal, 2).  root(schiedam, 2).  root(schotel, 1).  root(schouder, 1).  root(semester, 2).
root(serie, 1).  root(serveren, 2).  root(sigaar, 2).  root(sinaasappel, 1).  root(slagerij, 3).
root(sorteren, 2).  root(spiegel, 1).  root(spinazie, 2).  root(spion, 2).  root(stadion, 1).
root(stagneren, 2).  root(stelsel, 1).  root(struik, 1).  root(studeren, 2).  root(studio, 1).
root(subsidie, 2).  root(suiker, 1).  root(symbool, 2).  root(tapijt, 2).  root(taxi, 1).
root(techniek, 2).  root(televisie, 3).  root(temperatuur, 4).  root(tennis, 1).  root(tetanus, 1).
root(tijger, 1).  root(tilburg, 1).  root(toets, 1).  root(tomaat, 2).  root(toren, 1).
root(trakteren, 2).  root(trofee, 2).  root(tunnel, 1).  root(universiteit, 5).
root(vaccinatie, 3).  root(venlo, 1).  root(venster, 1).  root(villa, 1).  root(virus, 1).
root(visserij, 3).  root(vitamine, 3).  root(vlissingen, 1).  root(vocabulaire, 4).
root(volendam, 3).  root(voogdij, 2).  root(vorstin, 2).  root(vulkaan, 2).  root(waarde, 1).
root(warmte, 1).  root(web, 1).  root(weide, 1).  root(winter, 1).  root(wiskunde, 1).
root(woestijn, 2).  root(zaandam, 2).  root(zetel, 1).  root(ziekte, 1).  root(zierikzee, 3).
root(zilver, 1).  root(zoetermeer, 3).  root(zomer, 1).  root(zwolle, 1).

%!  prefix_verb(?Infinitive, ?Kind) is nondet.
%
%   Verbs that go against the habit of their prefix.

prefix_verb(doorboren, inseparable).  prefix_verb(doordrenken, inseparable).
prefix_verb(doorkruisen, inseparable).  prefix_verb(doorsnuffelen, inseparable).
prefix_verb(doorspekken, inseparable).  prefix_verb(doorweken, inseparable).
prefix_verb(misgaan, separable).  prefix_verb(omcirkelen, inseparable).
prefix_verb(omheinen, inseparable).  prefix_verb(omhullen, inseparable).
prefix_verb(omklemmen, inseparable).  prefix_verb(omlijnen, inseparable).
prefix_verb(omlijsten, inseparable).  prefix_verb(omranden, inseparable).
prefix_verb(omsluiten, inseparable).  prefix_verb(omstrengelen, inseparable).
prefix_verb(onderbrengen, separable).  prefix_verb(onderdompelen, separable).
prefix_verb(onderduiken, separable).  prefix_verb(onderhouden, inseparable).
prefix_verb(onderlopen, separable).  prefix_verb(overboeken, separable).
prefix_verb(overgieten, separable).  prefix_verb(overhevelen, separable).
prefix_verb(overkoken, separable).  prefix_verb(overkomen, separable).
prefix_verb(overlezen, separable).  prefix_verb(overplaatsen, separable).
prefix_verb(overschakelen, separable).  prefix_verb(overschrijven, separable).
prefix_verb(overspringen, separable).  prefix_verb(overtikken, separable).
prefix_verb(overtrekken, separable).  prefix_verb(overtypen, separable).
prefix_verb(overwaaien, separable).  prefix_verb(overzetten, separable).
prefix_verb(volgieten, separable).  prefix_verb(vollopen, separable).
prefix_verb(volmaken, separable).  prefix_verb(volschenken, separable).
prefix_verb(volstoppen, separable).  prefix_verb(voltanken, separable).
prefix_verb(voorvoelen, inseparable).

%!  either_verb(?Infinitive) is nondet.
%
%   Verbs that are inseparable with an object, and separable without one.

either_verb(voorkomen).  either_verb(doorlopen).  either_verb(ondergaan).  either_verb(doorbreken).
either_verb(doordringen).  either_verb(doorsnijden).

%!  participial_adjective(?Key) is nondet.
%
%   Present participles of separable verbs that are mostly adjectives, and so stress their stem.

participial_adjective(aanhoudend).  participial_adjective(aanmatigend).
participial_adjective(aanmoedigend).  participial_adjective(aansprekend).
participial_adjective(aanvallend).  participial_adjective(aanvullend).
participial_adjective(afkeurend).  participial_adjective(afstotend).
participial_adjective(afwachtend).  participial_adjective(afwijzend).
participial_adjective(afwisselend).  participial_adjective(doordringend).
participial_adjective(doorlopend).  participial_adjective(meelevend).
participial_adjective(meevoelend).  participial_adjective(nadenkend).
participial_adjective(neerbuigend).  participial_adjective(opbeurend).
participial_adjective(opbouwend).  participial_adjective(opruiend).
participial_adjective(opvliegend).  participial_adjective(opwekkend).
participial_adjective(toegevend).  participial_adjective(uitnodigend).
participial_adjective(uitputtend).  participial_adjective(uitsluitend).
