:- encoding(utf8).
:- module(genie_de_tagger_facts, []).

/** <module> Counts and weights for prolog/genie/syntax/tagger.pl

Written by `python -m tools.fit.tagger de FIT --weights 6000 --least 2`,
from a Universal Dependencies treebank (see NOTICE).
*/

label('NOUN/NN', 'NOUN', 'NN').
label('DET/ART', 'DET', 'ART').
label('ADP/APPR', 'ADP', 'APPR').
label('ADV/ADV', 'ADV', 'ADV').
label('ADJ/ADJA', 'ADJ', 'ADJA').
label('PROPN/NE', 'PROPN', 'NE').
label('VERB/VVFIN', 'VERB', 'VVFIN').
label('AUX/VAFIN', 'AUX', 'VAFIN').
label('CCONJ/KON', 'CCONJ', 'KON').
label('PRON/PPER', 'PRON', 'PPER').
label('ADJ/ADJD', 'ADJ', 'ADJD').
label('VERB/VVPP', 'VERB', 'VVPP').
label('VERB/VVINF', 'VERB', 'VVINF').
label('NUM/CARD', 'NUM', 'CARD').
label('PROPN/NN', 'PROPN', 'NN').
label('AUX/VMFIN', 'AUX', 'VMFIN').
label('DET/PPOSAT', 'DET', 'PPOSAT').
label('SCONJ/KOUS', 'SCONJ', 'KOUS').
label('PART/PTKNEG', 'PART', 'PTKNEG').
label('PRON/PRF', 'PRON', 'PRF').
label('DET/PIAT', 'DET', 'PIAT').
label('PRON/PRELS', 'PRON', 'PRELS').
label('VERB/VAFIN', 'VERB', 'VAFIN').
label('DET/PIS', 'DET', 'PIS').
label('PART/PTKZU', 'PART', 'PTKZU').
label('PRON/PIS', 'PRON', 'PIS').
label('ADV/PAV', 'ADV', 'PAV').
label('ADP/PTKVZ', 'ADP', 'PTKVZ').
label('DET/PDAT', 'DET', 'PDAT').
label('PRON/PDS', 'PRON', 'PDS').
label('ADV/PTKVZ', 'ADV', 'PTKVZ').
label('NOUN/NE', 'NOUN', 'NE').
label('AUX/VAINF', 'AUX', 'VAINF').
label('VERB/VVIZU', 'VERB', 'VVIZU').
label('DET/ADJA', 'DET', 'ADJA').
label('ADJ/VVPP', 'ADJ', 'VVPP').
label('X/FM', 'X', 'FM').
label('NOUN/TRUNC', 'NOUN', 'TRUNC').
label('ADV/PWAV', 'ADV', 'PWAV').
label('PRON/PWS', 'PRON', 'PWS').
label('PROPN/ADJA', 'PROPN', 'ADJA').
label('ADP/KOKOM', 'ADP', 'KOKOM').
label('VERB/ADJD', 'VERB', 'ADJD').
label('DET/PDS', 'DET', 'PDS').
label('AUX/VAPP', 'AUX', 'VAPP').
label('CCONJ/KOKOM', 'CCONJ', 'KOKOM').
label('NOUN/ADJA', 'NOUN', 'ADJA').
label('ADP/KOUI', 'ADP', 'KOUI').
label('AUX/VMINF', 'AUX', 'VMINF').
label('VERB/VMFIN', 'VERB', 'VMFIN').
label('VERB/VAINF', 'VERB', 'VAINF').
label('ADP/ADV', 'ADP', 'ADV').
label('CCONJ/ADV', 'CCONJ', 'ADV').
label('SCONJ/KOKOM', 'SCONJ', 'KOKOM').
label('SCONJ/KON', 'SCONJ', 'KON').
label('ADJ/ADV', 'ADJ', 'ADV').
label('ADV/KON', 'ADV', 'KON').
label('CCONJ/KOUS', 'CCONJ', 'KOUS').
label('ADP/APPO', 'ADP', 'APPO').
label('ADV/PIS', 'ADV', 'PIS').
label('NOUN/ADV', 'NOUN', 'ADV').
label('NUM/NN', 'NUM', 'NN').
label('ADJ/NN', 'ADJ', 'NN').
label('INTJ/ITJ', 'INTJ', 'ITJ').
open_label('NOUN/NN').
open_label('ADJ/ADJA').
open_label('PROPN/NE').
open_label('VERB/VVFIN').
open_label('ADJ/ADJD').
open_label('VERB/VVPP').
open_label('VERB/VVINF').
open_label('PROPN/NN').
open_label('ADV/ADV').
open_label('VERB/VVIZU').
open_label('NOUN/NE').
open_label('X/FM').
seen('\'s', ['PRON/PPER'-1, 'X/FM'-1]).
seen(a, ['X/FM'-1, 'ADP/APPR'-1]).
seen(ab, ['ADP/PTKVZ'-11, 'ADP/APPR'-3]).
seen(abacha, ['PROPN/NE'-2]).
seen(abend, ['NOUN/NN'-4, 'ADV/ADV'-4, 'NOUN/ADV'-1]).
seen(abends, ['ADV/ADV'-4]).
seen(aber, ['CCONJ/KON'-29, 'ADV/ADV'-16, 'CCONJ/ADV'-6, 'SCONJ/KON'-2, 'ADV/KON'-2]).
seen(abgelehnt, ['VERB/VVPP'-2]).
seen(abgeordneten, ['NOUN/NN'-2]).
seen(abgeschlossen, ['VERB/VVPP'-3]).
seen(absolut, ['ADJ/ADJD'-7]).
seen(absolute, ['ADV/ADV'-1, 'ADJ/ADJA'-1]).
seen(abstimmung, ['NOUN/NN'-3]).
seen(abwarten, ['VERB/VVINF'-2]).
seen(acht, ['NUM/CARD'-5]).
seen(afp, ['PROPN/NE'-4]).
seen(all, ['DET/PIAT'-3]).
seen(alle, ['DET/PIAT'-10, 'DET/PIS'-8, 'NOUN/NN'-1]).
seen(allein, ['ADV/ADV'-4, 'ADJ/ADJD'-1]).
seen(allem, ['DET/PIS'-16, 'NOUN/NN'-1, 'NOUN/NE'-1]).
seen(allen, ['DET/PIAT'-3]).
seen(aller, ['DET/PIAT'-2]).
seen(allerdings, ['ADV/ADV'-8, 'CCONJ/ADV'-1]).
seen(alles, ['DET/PIS'-30, 'DET/PIAT'-1]).
seen(als, ['ADP/APPR'-26, 'ADP/KOKOM'-18, 'SCONJ/KOUS'-8, 'SCONJ/KOKOM'-5, 'CCONJ/KOKOM'-4, 'ADV/ADV'-2, 'CCONJ/KON'-1]).
seen(also, ['ADV/ADV'-19]).
seen(alte, ['ADJ/ADJA'-3]).
seen(alten, ['ADJ/ADJA'-4]).
seen(alter, ['ADJ/ADJA'-2]).
seen(alternative, ['NOUN/NN'-4]).
seen(ambiente, ['NOUN/NN'-4]).
seen(amerikaner, ['NOUN/NN'-2]).
seen(amerikanischen, ['ADJ/ADJA'-3]).
seen(amt, ['NOUN/NN'-3]).
seen(amtszeit, ['NOUN/NN'-2]).
seen(an, ['ADP/APPR'-152, 'ADP/PTKVZ'-18, 'ADV/ADV'-1, 'PART/PTKNEG'-1]).
seen(anbieten, ['VERB/VVINF'-2, 'VERB/VVFIN'-1]).
seen(anc, ['PROPN/NE'-3]).
seen(andere, ['DET/ADJA'-9, 'DET/PIS'-3]).
seen(anderem, ['DET/PIS'-4]).
seen(anderen, ['DET/ADJA'-16, 'DET/PIS'-2]).
seen(anderer, ['DET/ADJA'-2]).
seen(anderes, ['DET/PIS'-1, 'DET/ADJA'-1]).
seen(anders, ['DET/ART'-2, 'ADV/ADV'-1]).
seen(anfang, ['NOUN/NN'-5]).
seen(angaben, ['NOUN/NN'-9]).
seen(angeblich, ['ADJ/ADJD'-3]).
seen(angebot, ['NOUN/NN'-7]).
seen(angeboten, ['VERB/VVPP'-2]).
seen(angeklagten, ['NOUN/NN'-2]).
seen(angekommen, ['VERB/VVPP'-2]).
seen('angekündigt', ['VERB/VVPP'-3]).
seen(angelegt, ['VERB/VVPP'-3]).
seen(angenehm, ['ADJ/ADJD'-2]).
seen(angenehmen, ['ADJ/ADJA'-2]).
seen(angeordnet, ['VERB/VVPP'-2]).
seen(angestellten, ['NOUN/NN'-2]).
seen(angola, ['PROPN/NE'-2]).
seen(angst, ['NOUN/NN'-2]).
seen('anhänger', ['NOUN/NN'-2]).
seen(ansicht, ['NOUN/NN'-5]).
seen(ansonsten, ['ADV/ADV'-4]).
seen(anspruch, ['NOUN/NN'-3]).
seen(anstehende, ['ADJ/ADJA'-3]).
seen(anstehenden, ['ADJ/ADJA'-2]).
seen(anteil, ['NOUN/NN'-2]).
seen(antrag, ['NOUN/NN'-2]).
seen(antwort, ['NOUN/NN'-3]).
seen(ap, ['PROPN/NE'-6]).
seen(apple, ['PROPN/NN'-2]).
seen(april, ['PROPN/NN'-2, 'NOUN/NN'-1]).
seen(arabischen, ['ADJ/ADJA'-2]).
seen(arafat, ['PROPN/NE'-2]).
seen(arbeit, ['NOUN/NN'-9, 'PROPN/NN'-1]).
seen(arbeiten, ['VERB/VVINF'-2, 'VERB/VVFIN'-1]).
seen(arbeitet, ['VERB/VVFIN'-2]).
seen(arbeitgeber, ['NOUN/NN'-4]).
seen(arbeitgebers, ['NOUN/NN'-2]).
seen(arbeitnehmer, ['NOUN/NN'-4]).
seen('arbeitsplätze', ['NOUN/NN'-4]).
seen('arbeitsplätzen', ['NOUN/NN'-3]).
seen(argument, ['NOUN/NN'-2]).
seen(argumente, ['NOUN/NN'-2]).
seen(art, ['NOUN/NN'-2]).
seen(arzt, ['NOUN/NN'-5]).
seen(asien, ['PROPN/NN'-1, 'PROPN/NE'-1]).
seen(astreiner, ['ADJ/ADJA'-2]).
seen('atmosphäre', ['NOUN/NN'-5]).
seen('attentäter', ['NOUN/NN'-3]).
seen(auch, ['ADV/ADV'-128]).
seen(auf, ['ADP/APPR'-133, 'ADP/PTKVZ'-5, 'ADJ/ADJA'-1]).
seen(aufbau, ['NOUN/NN'-2]).
seen(auffassung, ['NOUN/NN'-2]).
seen(aufgabe, ['NOUN/NN'-2]).
seen(aufgefordert, ['VERB/VVPP'-2]).
seen(aufgerufen, ['VERB/VVPP'-3]).
seen(aufgrund, ['ADP/APPR'-2]).
seen(aufmerksam, ['ADJ/ADJD'-2]).
seen(aufpassen, ['VERB/VVINF'-1, 'VERB/VVFIN'-1]).
seen(aufsichtsrat, ['NOUN/NN'-2]).
seen(auftritt, ['NOUN/NN'-2]).
seen('aufträge', ['NOUN/NN'-3]).
seen(augen, ['NOUN/NN'-3]).
seen(august, ['PROPN/NN'-2, 'PROPN/NE'-2]).
seen(aus, ['ADP/APPR'-57, 'ADP/PTKVZ'-17]).
seen('ausführlich', ['ADJ/ADJD'-2]).
seen(ausgegeben, ['VERB/VVPP'-2]).
seen(ausgerufen, ['VERB/VVPP'-2]).
seen(ausgesetzt, ['VERB/VVPP'-2]).
seen(ausgesprochen, ['ADJ/ADJD'-2, 'VERB/VVPP'-2]).
seen(ausland, ['NOUN/NN'-2]).
seen('ausländische', ['ADJ/ADJA'-2]).
seen('ausländischen', ['ADJ/ADJA'-2]).
seen(ausprobiert, ['VERB/VVPP'-1, 'VERB/VVFIN'-1]).
seen(ausreichend, ['ADJ/ADJD'-3]).
seen(aussenbereich, ['NOUN/NN'-2]).
seen(ausstattung, ['NOUN/NN'-5]).
seen(ausstellung, ['NOUN/NN'-2]).
seen(auswahl, ['NOUN/NN'-5]).
seen(auto, ['NOUN/NN'-4]).
seen(autobahn, ['NOUN/NN'-1, 'PROPN/NN'-1]).
seen(autonome, ['ADJ/ADJA'-1, 'PROPN/NN'-1]).
seen('außen', ['ADV/ADV'-1, 'NOUN/ADV'-1]).
seen('außenministerium', ['NOUN/NN'-2]).
seen('außerdem', ['ADV/PAV'-4]).
seen('außerhalb', ['ADP/APPR'-2]).
seen(bank, ['NOUN/NN'-2, 'PROPN/NE'-1]).
seen(banken, ['NOUN/NN'-2]).
seen(bar, ['NOUN/NN'-1, 'PROPN/NN'-1]).
seen(basf, ['PROPN/NE'-2]).
seen(basis, ['NOUN/NN'-2]).
seen(bau, ['PROPN/NE'-1, 'NOUN/NN'-1]).
seen(bauch, ['NOUN/NN'-2]).
seen(beamte, ['NOUN/NN'-2]).
seen(beantwortet, ['VERB/VVPP'-2]).
seen(beauty, ['PROPN/NE'-2]).
seen(bedarf, ['NOUN/NN'-2]).
seen(bedeutung, ['NOUN/NN'-2]).
seen(bedienung, ['NOUN/NN'-3]).
seen(bedingungen, ['NOUN/NN'-3]).
seen(befindet, ['VERB/VVFIN'-2]).
seen(befreiung, ['NOUN/NN'-2]).
seen(begeistert, ['ADJ/ADJD'-5]).
seen(beginn, ['NOUN/NN'-2]).
seen(begleitende, ['ADJ/ADJA'-2]).
seen('begrüßt', ['VERB/VVPP'-4]).
seen(behandlung, ['NOUN/NN'-2]).
seen('behörden', ['NOUN/NN'-4]).
seen(bei, ['ADP/APPR'-96]).
seen(beide, ['DET/PIS'-1, 'DET/PIAT'-1]).
seen(beiden, ['DET/PIAT'-3]).
seen(beispiel, ['NOUN/NN'-3]).
seen('beiträge', ['NOUN/NN'-2]).
seen(bekannt, ['ADV/PTKVZ'-2, 'ADJ/ADJD'-1, 'VERB/ADJD'-1]).
seen(bekomme, ['VERB/VVFIN'-4]).
seen(bekommen, ['VERB/VVINF'-5, 'VERB/VVFIN'-3, 'VERB/VVPP'-1]).
seen(bekommt, ['VERB/VVFIN'-4]).
seen('bekämpfen', ['VERB/VVINF'-2]).
seen(belegt, ['VERB/VVPP'-2]).
seen(beliebter, ['ADJ/ADJA'-2]).
seen(ben, ['PROPN/NE'-2]).
seen(beraten, ['VERB/VVPP'-3, 'ADJ/VVPP'-2, 'VERB/VVINF'-1]).
seen(berater, ['NOUN/NN'-2]).
seen(beratung, ['NOUN/NN'-11]).
seen(bereich, ['NOUN/NN'-2]).
seen(bereit, ['ADJ/ADJD'-4, 'ADV/PTKVZ'-1]).
seen(bereits, ['ADV/ADV'-14]).
seen(bereitschaftspolizei, ['NOUN/NN'-2]).
seen(bericht, ['NOUN/NN'-2]).
seen(berichtet, ['VERB/VVFIN'-4]).
seen(berichtete, ['VERB/VVFIN'-2]).
seen(berlin, ['PROPN/NE'-5]).
seen(berliner, ['ADJ/ADJA'-2]).
seen(bernard, ['PROPN/NE'-3]).
seen(bernd, ['PROPN/NE'-1, 'NOUN/NE'-1]).
seen(beschrieb, ['VERB/VVFIN'-3]).
seen('beschäftigte', ['VERB/VVFIN'-2]).
seen('beschäftigten', ['NOUN/NN'-3]).
seen('beschäftigung', ['NOUN/NN'-2]).
seen(besonders, ['ADV/ADV'-7]).
seen(besprochen, ['VERB/VVPP'-1, 'VERB/ADJD'-1]).
seen(besser, ['ADJ/ADJD'-5]).
seen(bessere, ['ADJ/ADJA'-3]).
seen(besseren, ['ADJ/ADJA'-2]).
seen(beste, ['ADJ/ADJA'-3]).
seen(bestehen, ['NOUN/NN'-1, 'VERB/VVFIN'-1]).
seen(besteht, ['VERB/VVFIN'-6]).
seen(bestellen, ['VERB/VVINF'-2]).
seen(bestellt, ['VERB/VVPP'-6, 'VERB/VVFIN'-1]).
seen(besten, ['ADJ/ADJA'-4, 'NOUN/NN'-1, 'ADJ/NN'-1]).
seen(bestens, ['ADJ/ADV'-2]).
seen(bester, ['ADJ/ADJA'-3]).
seen(bestimmt, ['ADV/ADV'-3]).
seen('bestätigen', ['VERB/VVINF'-2]).
seen('bestätigt', ['VERB/VVPP'-3]).
seen('bestätigte', ['VERB/VVFIN'-3]).
seen(besuch, ['NOUN/NN'-9]).
seen(besuchen, ['VERB/VVINF'-2]).
seen(besucht, ['ADJ/VVPP'-1, 'VERB/VVFIN'-1, 'VERB/VVPP'-1]).
seen(beteiligt, ['VERB/VVPP'-2]).
seen(betont, ['VERB/VVFIN'-2, 'ADJ/ADJD'-1]).
seen(betonte, ['VERB/VVFIN'-4]).
seen(betrieb, ['NOUN/NN'-3]).
seen(betroffen, ['VERB/ADJD'-1, 'VERB/VVPP'-1]).
seen(betrug, ['VERB/VVFIN'-1, 'NOUN/NN'-1]).
seen(bevor, ['SCONJ/KOUS'-4, 'ADV/PTKVZ'-1]).
seen('bevölkerung', ['NOUN/NN'-2]).
seen(bezahlen, ['VERB/VVINF'-4]).
seen(bezahlt, ['VERB/VVPP'-2]).
seen(bezahlten, ['VERB/VVFIN'-2]).
seen(bezahlung, ['NOUN/NN'-2]).
seen(biergarten, ['NOUN/NN'-2]).
seen(bieten, ['NOUN/NN'-1, 'VERB/VVINF'-1]).
seen(bietet, ['VERB/VVFIN'-4]).
seen(bilder, ['NOUN/NN'-2]).
seen(bin, ['AUX/VAFIN'-21, 'VERB/VAFIN'-8]).
seen(bis, ['ADP/APPR'-20, 'SCONJ/KOUS'-3]).
seen(bisher, ['ADV/ADV'-7]).
seen(bisherige, ['ADJ/ADJA'-2]).
seen(bislang, ['ADV/ADV'-5]).
seen(bitteren, ['ADJ/ADJA'-2]).
seen(blatt, ['NOUN/NN'-2]).
seen(bleiben, ['VERB/VVINF'-3, 'NOUN/NN'-1]).
seen(bleibt, ['VERB/VVFIN'-4]).
seen(blick, ['NOUN/NN'-3]).
seen(blieb, ['VERB/VVFIN'-3]).
seen(blieben, ['VERB/VVFIN'-2]).
seen(block, ['PROPN/NN'-2, 'NOUN/NN'-2]).
seen(blockaden, ['NOUN/NN'-2]).
seen(bluttaten, ['NOUN/NN'-2]).
seen(boden, ['NOUN/NN'-2]).
seen(bonn, ['PROPN/NE'-2]).
seen(bord, ['NOUN/NN'-3]).
seen(boris, ['PROPN/NE'-2]).
seen(bosnien, ['PROPN/NE'-6]).
seen(bosnische, ['ADJ/ADJA'-2]).
seen(botschaft, ['NOUN/NN'-3]).
seen(boykott, ['NOUN/NN'-2]).
seen(brach, ['VERB/VVFIN'-3]).
seen(brachte, ['VERB/VVFIN'-2]).
seen(brandenburgs, ['PROPN/NE'-2]).
seen(brauchen, ['VERB/VVFIN'-2]).
seen(braucht, ['VERB/VVFIN'-5]).
seen(bremen, ['PROPN/NE'-2]).
seen(bringen, ['VERB/VVFIN'-1, 'VERB/VVINF'-1]).
seen(bringt, ['VERB/VVFIN'-2]).
seen(britische, ['ADJ/ADJA'-2]).
seen(britischen, ['ADJ/ADJA'-2]).
seen(brutal, ['ADJ/ADJD'-2]).
seen(buchen, ['VERB/VVINF'-2]).
seen(bundeskanzler, ['NOUN/NN'-4]).
seen('bundespräsident', ['NOUN/NN'-2]).
seen(bundesregierung, ['NOUN/NN'-4]).
seen(bundesrepublik, ['PROPN/NN'-2]).
seen(bundestag, ['PROPN/NN'-2, 'NOUN/NN'-1]).
seen(bundeswehr, ['PROPN/NN'-2]).
seen(bundeswirtschaftsminister, ['NOUN/NN'-2]).
seen(burger, ['NOUN/NN'-3, 'NOUN/ADJA'-1]).
seen(burtaris, ['PROPN/NE'-2]).
seen(butros, ['PROPN/NE'-2]).
seen('börse', ['NOUN/NN'-3]).
seen('bündnis', ['PROPN/NN'-4, 'NOUN/NN'-1]).
seen('bürger', ['NOUN/NN'-4]).
seen('büro', ['NOUN/NN'-3]).
seen(ca, ['ADV/ADV'-5]).
seen(cdu, ['PROPN/NE'-5, 'PROPN/NN'-3, 'NOUN/NE'-1]).
seen(chamula, ['PROPN/NE'-2]).
seen(chance, ['NOUN/NN'-2]).
seen(chef, ['NOUN/NN'-4]).
seen(chefin, ['NOUN/NN'-2]).
seen(china, ['PROPN/NE'-1, 'PROPN/NN'-1]).
seen(choclet, ['PROPN/NE'-1, 'PROPN/NN'-1]).
seen(christdemokraten, ['PROPN/NN'-2]).
seen(christian, ['PROPN/NE'-2]).
seen(clinton, ['PROPN/NE'-2]).
seen(d, ['X/FM'-2]).
seen(da, ['ADV/ADV'-21, 'SCONJ/KOUS'-11]).
seen(dabei, ['ADV/PAV'-11, 'ADP/APPR'-1]).
seen(dach, ['NOUN/NN'-2]).
seen('dafür', ['ADV/PAV'-8]).
seen(dagegen, ['ADV/PAV'-5]).
seen(daher, ['ADV/PAV'-2]).
seen(damals, ['ADV/ADV'-2]).
seen(damit, ['ADV/PAV'-12, 'SCONJ/KOUS'-4]).
seen(danach, ['ADV/PAV'-4]).
seen(dank, ['NOUN/NN'-3, 'ADP/APPR'-2]).
seen(danke, ['ADV/ADV'-1, 'PART/PTKNEG'-1, 'NOUN/NN'-1]).
seen(dann, ['ADV/ADV'-30, 'SCONJ/KOUS'-1]).
seen(dar, ['ADV/PTKVZ'-2]).
seen(daran, ['ADV/PAV'-3]).
seen(darauf, ['ADV/PAV'-5]).
seen(daraufhin, ['ADV/PAV'-2]).
seen(daraus, ['ADV/PAV'-2]).
seen(darf, ['AUX/VMFIN'-2]).
seen(darin, ['ADV/PAV'-2]).
seen('darüber', ['ADV/PAV'-5]).
seen(das, ['DET/ART'-188, 'PRON/PDS'-54, 'PRON/PRELS'-13, 'SCONJ/KOUS'-5, 'PRON/PPER'-1]).
seen(dass, ['SCONJ/KOUS'-28]).
seen(dauer, ['NOUN/NN'-2]).
seen(dauern, ['VERB/VVINF'-3]).
seen(dauert, ['VERB/VVFIN'-2]).
seen(davon, ['ADV/PAV'-2]).
seen(dazu, ['ADV/PAV'-10, 'ADV/PTKVZ'-2]).
seen('daß', ['SCONJ/KOUS'-47, 'CCONJ/KOUS'-6, 'PROPN/NE'-1]).
seen(ddr, ['PROPN/NN'-2]).
seen(de, ['PROPN/NE'-2]).
seen(delegation, ['NOUN/NN'-2]).
seen(delegierten, ['NOUN/NN'-3]).
seen(dem, ['DET/ART'-398, 'PRON/PRELS'-5]).
seen(demonstranten, ['NOUN/NN'-2]).
seen(den, ['DET/ART'-197, 'PRON/PRELS'-4, 'PROPN/NE'-1]).
seen(denen, ['PRON/PRELS'-3]).
seen(denkmal, ['NOUN/NN'-2]).
seen(denn, ['SCONJ/KON'-6, 'ADV/KON'-4, 'CCONJ/KON'-2, 'ADV/ADV'-2]).
seen(dennoch, ['ADV/ADV'-2]).
seen(der, ['DET/ART'-596, 'PRON/PRELS'-26]).
seen(deren, ['PRON/PPER'-4, 'PRON/PDS'-2]).
seen(derer, ['PRON/PRELS'-1, 'PRON/PDS'-1]).
seen(derzeit, ['ADV/ADV'-3]).
seen(des, ['DET/ART'-100]).
seen(deshalb, ['ADV/PAV'-7, 'SCONJ/KOUS'-1]).
seen(deutlich, ['ADJ/ADJD'-4]).
seen(deutsche, ['ADJ/ADJA'-4, 'NOUN/NN'-1]).
seen(deutschen, ['ADJ/ADJA'-7, 'NOUN/NN'-3]).
seen(deutschland, ['PROPN/NE'-10]).
seen(dezember, ['PROPN/NN'-4, 'NOUN/NN'-2]).
seen(die, ['DET/ART'-590, 'PRON/PRELS'-66, 'PRON/PDS'-10]).
seen(dienstag, ['PROPN/NN'-4]).
seen(dienstleister, ['NOUN/NN'-2]).
seen(dienstleistungssektor, ['NOUN/NN'-2]).
seen(dies, ['DET/PDS'-12]).
seen(diese, ['DET/PDAT'-32, 'DET/PDS'-5]).
seen(diesem, ['DET/PDAT'-11, 'DET/PDS'-1]).
seen(diesen, ['DET/PDAT'-3]).
seen(dieser, ['DET/PDAT'-9]).
seen(dieses, ['DET/PDAT'-16]).
seen(dieter, ['PROPN/NE'-2]).
seen(direkt, ['ADJ/ADJD'-7]).
seen(display, ['NOUN/NN'-2]).
seen(doch, ['CCONJ/KON'-6, 'ADV/ADV'-4, 'ADV/KON'-2]).
seen(doktor, ['NOUN/NE'-1, 'NOUN/NN'-1]).
seen(dollar, ['NOUN/NN'-3]).
seen(donnerstag, ['PROPN/NN'-7]).
seen(dort, ['ADV/ADV'-28]).
seen(dpa, ['PROPN/NE'-6]).
seen(dr, ['NOUN/NN'-5]).
seen(dramatisierung, ['NOUN/NN'-2]).
seen(drauf, ['ADV/PAV'-1, 'ADV/PTKVZ'-1]).
seen(dreck, ['NOUN/NN'-2]).
seen(drei, ['NUM/CARD'-16]).
seen(drittel, ['NOUN/NN'-2]).
seen(droht, ['VERB/VVFIN'-4]).
seen(druck, ['NOUN/NN'-2]).
seen(du, ['PRON/PPER'-4]).
seen(durch, ['ADP/APPR'-27, 'ADP/PTKVZ'-4, 'ADP/ADV'-3]).
seen(durchaus, ['ADV/ADV'-3]).
seen('durchgeführt', ['VERB/VVPP'-2]).
seen(durchschnitt, ['NOUN/NN'-2]).
seen('dänischen', ['ADJ/ADJA'-2]).
seen('dürfen', ['AUX/VMFIN'-1, 'AUX/VMINF'-1]).
seen('dürfte', ['AUX/VMFIN'-2]).
seen('dürften', ['AUX/VMFIN'-2]).
seen(eben, ['ADV/ADV'-5]).
seen(ebenfalls, ['ADV/ADV'-5]).
seen(ebenso, ['ADV/ADV'-2]).
seen(echt, ['ADJ/ADJD'-2]).
seen(ecke, ['NOUN/NN'-3]).
seen(eg, ['PROPN/NN'-2, 'PROPN/NE'-1]).
seen(ehemalige, ['ADJ/ADJA'-2]).
seen(ehemaligen, ['ADJ/ADJA'-2]).
seen(eher, ['ADV/ADV'-9]).
seen(eigenen, ['ADJ/ADJA'-7]).
seen(eigenes, ['ADJ/ADJA'-3]).
seen(eigentlich, ['ADV/ADV'-7]).
seen(ein, ['DET/ART'-122, 'ADV/PTKVZ'-10]).
seen(einbau, ['NOUN/NN'-2]).
seen(eine, ['DET/ART'-114, 'DET/PIS'-2]).
seen(einem, ['DET/ART'-40, 'DET/PIS'-3]).
seen(einen, ['DET/ART'-44, 'DET/PIS'-3]).
seen(einer, ['DET/ART'-63, 'DET/PIS'-4]).
seen(eines, ['DET/ART'-16, 'DET/PIS'-2]).
seen(einfach, ['ADV/ADV'-14, 'ADJ/ADJD'-1]).
seen(eingerichtet, ['VERB/VVPP'-2, 'ADJ/VVPP'-1]).
seen(eingestellt, ['VERB/VVPP'-2]).
seen(einig, ['DET/ART'-2]).
seen(einige, ['DET/PIAT'-9]).
seen(einigen, ['DET/PIAT'-3]).
seen(einiger, ['DET/PIAT'-2]).
seen(einkaufen, ['VERB/VVINF'-1, 'NOUN/NN'-1]).
seen(einkommensteuersatz, ['NOUN/NN'-2]).
seen('einkünfte', ['NOUN/NN'-2]).
seen(einladend, ['ADJ/ADJD'-2]).
seen(einleitung, ['NOUN/NN'-2]).
seen(einmal, ['ADV/ADV'-6]).
seen(einrichtung, ['NOUN/NN'-2]).
seen(eins, ['NUM/CARD'-1, 'DET/PIS'-1]).
seen(einsatz, ['NOUN/NN'-3]).
seen('einschätzung', ['NOUN/NN'-3]).
seen(einspruch, ['NOUN/NN'-2]).
seen(einstellung, ['NOUN/NN'-2]).
seen(eintritt, ['NOUN/NN'-2]).
seen(einwanderer, ['NOUN/NN'-2]).
seen(einweisung, ['NOUN/NN'-3]).
seen(einzelnen, ['ADJ/ADJA'-2]).
seen(einzige, ['ADJ/ADJA'-2, 'NOUN/ADJA'-1]).
seen(elbe, ['PROPN/NE'-2]).
seen(empfehlen, ['VERB/VVINF'-16]).
seen(empfehlenswert, ['ADJ/ADJD'-5]).
seen(empfehlung, ['NOUN/NN'-3]).
seen(empfelen, ['VERB/VVINF'-2]).
seen(ende, ['NOUN/NN'-10]).
seen(engagement, ['NOUN/NN'-2]).
seen(entdeckt, ['VERB/VVPP'-2]).
seen(entscheiden, ['VERB/VVINF'-7, 'VERB/VVFIN'-1]).
seen(entscheidend, ['ADJ/ADJD'-2]).
seen(entscheidung, ['NOUN/NN'-7]).
seen(entschieden, ['VERB/VVPP'-1, 'ADJ/ADJD'-1]).
seen(entsprechend, ['ADJ/ADJD'-2, 'ADP/APPR'-2]).
seen('enttäuscht', ['ADJ/ADJD'-2, 'ADJ/VVPP'-1, 'VERB/VVPP'-1]).
seen(entwickelt, ['VERB/VVPP'-3]).
seen(entwicklung, ['NOUN/NN'-2]).
seen(episodenfilm, ['NOUN/NN'-2]).
seen(er, ['PRON/PPER'-67]).
seen(erbin, ['NOUN/NN'-2]).
seen(erfahrener, ['ADJ/ADJA'-2]).
seen(erfahrungen, ['NOUN/NN'-6]).
seen(erfolglos, ['ADJ/ADJD'-2]).
seen(ergeben, ['VERB/VVPP'-2]).
seen(ergebnis, ['NOUN/NN'-8]).
seen(erhalten, ['VERB/VVFIN'-1, 'VERB/VVINF'-1, 'VERB/VVPP'-1]).
seen(erhielt, ['VERB/VVFIN'-2]).
seen('erhält', ['VERB/VVFIN'-2]).
seen('erhältlich', ['ADJ/ADJD'-2]).
seen(erinnerung, ['NOUN/NN'-4]).
seen('erklärt', ['VERB/VVFIN'-4, 'VERB/VVPP'-1]).
seen('erklärte', ['VERB/VVFIN'-3]).
seen('erklärung', ['NOUN/NN'-3]).
seen(erkunden, ['VERB/VVINF'-2]).
seen(erlebnis, ['NOUN/NN'-3]).
seen(erledigt, ['VERB/VVPP'-2]).
seen(ermittlungen, ['NOUN/NN'-2]).
seen(erneut, ['ADJ/ADJD'-3]).
seen(ernst, ['PROPN/NE'-1, 'NOUN/NN'-1]).
seen(erreichen, ['VERB/VVINF'-5]).
seen(erreicht, ['VERB/VVPP'-3]).
seen(erschienen, ['VERB/VVPP'-2]).
seen(erschossen, ['VERB/VVPP'-1, 'VERB/VVFIN'-1]).
seen(erst, ['ADV/ADV'-12]).
seen(erste, ['ADJ/ADJA'-10, 'ADV/ADV'-1]).
seen(ersten, ['ADJ/ADJA'-15]).
seen(erwarten, ['VERB/VVINF'-1, 'VERB/VVFIN'-1]).
seen(erwartet, ['VERB/VVPP'-3, 'VERB/VVFIN'-1]).
seen(erwerben, ['VERB/VVINF'-3]).
seen('erzählt', ['VERB/VVFIN'-2]).
seen(es, ['PRON/PPER'-141]).
seen(essen, ['NOUN/NN'-13, 'VERB/VVINF'-4, 'NOUN/NE'-1]).
seen(ethik, ['NOUN/NN'-2]).
seen(etlichen, ['DET/PIAT'-1, 'DET/ADJA'-1]).
seen(etwa, ['ADV/ADV'-8]).
seen(etwas, ['ADV/ADV'-8, 'PRON/PIS'-2, 'ADV/PIS'-1, 'PRON/PPER'-1]).
seen(eu, ['PROPN/NN'-3, 'PROPN/NE'-2]).
seen(euch, ['PRON/PRF'-2]).
seen(eur, ['PROPN/NE'-2, 'PROPN/NN'-1]).
seen(euro, ['NOUN/NN'-4, 'PROPN/NN'-2]).
seen(europaparlament, ['PROPN/NN'-1, 'NOUN/NN'-1]).
seen('europäischen', ['PROPN/ADJA'-4, 'ADJ/ADJA'-4]).
seen(ews, ['PROPN/NE'-2]).
seen(ex, ['ADV/ADV'-1, 'NOUN/NN'-1]).
seen(experte, ['NOUN/NN'-2]).
seen(extra, ['ADV/ADV'-2]).
seen(extrem, ['ADJ/ADJD'-2]).
seen(fahren, ['VERB/VVINF'-2]).
seen(fahrer, ['NOUN/NN'-2]).
seen(fahrschule, ['NOUN/NN'-2]).
seen(fahrt, ['NOUN/NN'-2]).
seen(fahrzeuge, ['NOUN/NN'-2]).
seen(faktoren, ['NOUN/NN'-2]).
seen(fall, ['NOUN/NN'-7]).
seen(fallen, ['NOUN/NN'-2]).
seen(falls, ['SCONJ/KOUS'-2]).
seen(familie, ['NOUN/NN'-3]).
seen(familien, ['NOUN/NN'-2]).
seen(fand, ['VERB/VVFIN'-5]).
seen(fanden, ['VERB/VVFIN'-2]).
seen(farben, ['NOUN/NN'-2]).
seen(fast, ['ADV/ADV'-13]).
seen(fax, ['NOUN/NN'-2]).
seen(fdp, ['PROPN/NE'-5, 'PROPN/NN'-1]).
seen(fehlen, ['VERB/VVINF'-1, 'VERB/VVFIN'-1]).
seen(fehlt, ['VERB/VVFIN'-3]).
seen(feine, ['ADJ/ADJA'-2]).
seen(feldkamp, ['PROPN/NE'-2]).
seen(fern, ['ADV/PTKVZ'-2]).
seen(fernsehen, ['NOUN/NN'-2]).
seen(fertig, ['ADJ/ADJA'-1, 'ADJ/ADJD'-1]).
seen(fest, ['ADV/PTKVZ'-4, 'NOUN/NN'-1]).
seen(festgenommen, ['VERB/VVPP'-3]).
seen(festspiele, ['PROPN/NN'-1, 'NOUN/NN'-1]).
seen(festzustellen, ['VERB/VVIZU'-2]).
seen(fettabsaugung, ['NOUN/NN'-2]).
seen(fiel, ['VERB/VVFIN'-2]).
seen(films, ['NOUN/NN'-2, 'X/FM'-1]).
seen(finanzminister, ['NOUN/NN'-4]).
seen(finden, ['VERB/VVINF'-2, 'VERB/VVFIN'-1]).
seen(findet, ['VERB/VVFIN'-5]).
seen(firma, ['NOUN/NN'-16]).
seen(fisch, ['NOUN/NN'-2]).
seen('flüchtlinge', ['NOUN/NN'-3]).
seen(folgen, ['NOUN/NN'-4, 'VERB/VVINF'-1]).
seen(folgenden, ['ADJ/ADJA'-2]).
seen(fordert, ['VERB/VVFIN'-2]).
seen(forderte, ['VERB/VVFIN'-3]).
seen(formen, ['NOUN/NN'-2]).
seen(fort, ['ADV/PTKVZ'-1, 'PROPN/NN'-1]).
seen(fr, ['PROPN/NE'-2, 'NOUN/NN'-1]).
seen(frage, ['NOUN/NN'-4, 'VERB/VVFIN'-1, 'VERB/VVINF'-1]).
seen(fragen, ['NOUN/NN'-4, 'VERB/VVINF'-1]).
seen(frankfurter, ['NOUN/NN'-1, 'ADJ/ADJA'-1]).
seen(frankreich, ['PROPN/NE'-3]).
seen('französische', ['ADJ/ADJA'-2]).
seen(frau, ['NOUN/NN'-12]).
seen(frauen, ['NOUN/NN'-9]).
seen(frei, ['ADV/PTKVZ'-1, 'ADJ/ADJD'-1]).
seen(freien, ['ADJ/ADJA'-3]).
seen(freilich, ['ADV/ADV'-3]).
seen(freitag, ['PROPN/NN'-4]).
seen(freude, ['NOUN/NN'-2]).
seen(freunde, ['NOUN/NN'-3]).
seen(freunden, ['NOUN/NN'-2]).
seen(freundlich, ['ADJ/ADJD'-15]).
seen(freundliche, ['ADJ/ADJA'-2]).
seen(frieden, ['NOUN/NN'-4]).
seen(friedens, ['NOUN/NN'-2]).
seen('friedenslösung', ['NOUN/NN'-2]).
seen('friedensprozeß', ['NOUN/NN'-3]).
seen(frisch, ['ADJ/ADJD'-2]).
seen(frische, ['ADJ/NN'-1, 'NOUN/NN'-1]).
seen(froh, ['ADJ/ADJD'-2]).
seen('früher', ['ADV/ADV'-2, 'ADJ/ADJD'-1]).
seen('frühstück', ['NOUN/NN'-4]).
seen(fuer, ['ADP/ADV'-1, 'ADP/APPR'-1]).
seen(funktioniert, ['VERB/VVPP'-1, 'VERB/VVFIN'-1]).
seen(furcht, ['NOUN/NN'-2]).
seen('fälle', ['NOUN/NN'-2]).
seen('fällen', ['NOUN/NN'-3]).
seen('förderung', ['NOUN/NN'-2]).
seen('fühle', ['VERB/VVFIN'-2]).
seen('fühlt', ['VERB/VVFIN'-2]).
seen('fühlte', ['VERB/VVFIN'-3]).
seen('führen', ['VERB/VVFIN'-2, 'VERB/VVINF'-1]).
seen('führenden', ['ADJ/ADJA'-2]).
seen('führer', ['NOUN/NN'-2]).
seen('fünf', ['NUM/CARD'-5, 'NUM/NN'-1]).
seen('für', ['ADP/APPR'-163]).
seen(gab, ['VERB/VVFIN'-10]).
seen(ganz, ['ADV/ADV'-14]).
seen(ganzen, ['ADJ/ADJA'-4]).
seen(gar, ['ADV/ADV'-6]).
seen(gast, ['NOUN/NN'-5]).
seen(gastgeber, ['NOUN/NN'-2]).
seen(gaza, ['PROPN/NE'-2]).
seen(gebauer, ['NOUN/ADJA'-1, 'PROPN/ADJA'-1]).
seen(gebe, ['VERB/VVFIN'-3]).
seen(geben, ['VERB/VVINF'-6, 'VERB/VVFIN'-2]).
seen(gebeten, ['VERB/VVPP'-2]).
seen(gebiete, ['NOUN/NN'-2]).
seen(gebracht, ['VERB/VVPP'-2]).
seen(gedauert, ['VERB/VVPP'-2]).
seen(gefahr, ['NOUN/NN'-2]).
seen(gefallen, ['VERB/VVPP'-2, 'VERB/VVINF'-1]).
seen(gefragt, ['VERB/VVPP'-2]).
seen('gefährdet', ['VERB/VVPP'-1, 'VERB/VVFIN'-1]).
seen('gefällt', ['VERB/VVFIN'-4]).
seen('gefängnis', ['NOUN/NN'-2]).
seen('gefühl', ['NOUN/NN'-3]).
seen('geführt', ['VERB/VVPP'-3]).
seen(gegeben, ['VERB/VVPP'-4]).
seen(gegen, ['ADP/APPR'-21]).
seen(gegensatz, ['NOUN/NN'-2]).
seen(gegenteil, ['NOUN/NN'-2]).
seen(gegessen, ['VERB/VVPP'-3]).
seen(gegner, ['NOUN/NN'-3]).
seen('gegründet', ['VERB/VVPP'-2]).
seen(gehalten, ['VERB/VVPP'-2]).
seen(gehandelt, ['VERB/VVPP'-2]).
seen(gehe, ['VERB/VVFIN'-4]).
seen(gehen, ['VERB/VVINF'-7, 'VERB/VVFIN'-1]).
seen(gehofft, ['VERB/VVPP'-3]).
seen(geht, ['VERB/VVFIN'-10]).
seen('gehört', ['VERB/VVFIN'-3, 'VERB/VVPP'-1]).
seen(gekauft, ['VERB/VVPP'-4]).
seen(gekommen, ['VERB/VVPP'-4]).
seen(gelang, ['VERB/VVFIN'-3]).
seen(geld, ['NOUN/NN'-4]).
seen(geldanlage, ['NOUN/NN'-2]).
seen(gelegen, ['VERB/ADJD'-2]).
seen(gelegenheit, ['NOUN/NN'-2]).
seen(gelegt, ['VERB/VVPP'-4]).
seen(geleitet, ['VERB/VVPP'-2]).
seen(geliefert, ['VERB/VVPP'-2]).
seen(gelten, ['VERB/VVFIN'-1, 'VERB/VVINF'-1]).
seen('gelände', ['NOUN/NN'-3]).
seen(gemacht, ['VERB/VVPP'-8]).
seen(gemeinde, ['NOUN/NN'-2]).
seen(gemeinsame, ['ADJ/ADJA'-2]).
seen(gemeinsamen, ['ADJ/ADJA'-2]).
seen(gemeinschaft, ['NOUN/NN'-2, 'PROPN/NN'-2]).
seen('gemüse', ['NOUN/NN'-2]).
seen('gemütlich', ['ADJ/ADJD'-4]).
seen('generalsekretär', ['NOUN/NN'-2]).
seen(geniale, ['ADJ/ADJA'-2]).
seen('genießbar', ['ADJ/ADJD'-2]).
seen('genießen', ['VERB/VVINF'-2]).
seen(genossen, ['VERB/VVPP'-3, 'NOUN/NN'-2]).
seen(genug, ['ADV/PIS'-1, 'ADV/ADV'-1]).
seen(genutzt, ['VERB/VVPP'-3]).
seen(geplant, ['VERB/VVPP'-2, 'ADV/ADV'-1]).
seen(geplanten, ['ADJ/ADJA'-6]).
seen('geprügelt', ['VERB/VVPP'-2]).
seen(gerade, ['ADV/ADV'-6, 'ADV/PTKVZ'-1]).
seen(gericht, ['NOUN/NN'-4]).
seen(gerichte, ['NOUN/NN'-2]).
seen(gern, ['ADV/ADV'-3]).
seen(gerne, ['ADV/ADV'-7]).
seen(gesagt, ['VERB/VVPP'-2]).
seen(gesamten, ['ADJ/ADJA'-2]).
seen(geschaffen, ['VERB/VVPP'-2]).
seen(geschenke, ['NOUN/NN'-2]).
seen(geschichte, ['NOUN/NN'-7]).
seen(geschickt, ['VERB/VVPP'-2]).
seen(geschlossen, ['ADJ/VVPP'-1, 'VERB/VVPP'-1]).
seen(geschrieben, ['VERB/VVPP'-4]).
seen('geschäft', ['NOUN/NN'-4]).
seen(gesehen, ['VERB/VVPP'-2]).
seen(gesellschaft, ['NOUN/NN'-6, 'PROPN/NN'-1]).
seen(gesetz, ['NOUN/NN'-2]).
seen('gespräch', ['NOUN/NN'-3]).
seen('gespräche', ['NOUN/NN'-3]).
seen('gesprächen', ['NOUN/NN'-2]).
seen(gestaltung, ['NOUN/NN'-3]).
seen(gestellt, ['VERB/VVPP'-3]).
seen('gestoßen', ['VERB/VVPP'-2]).
seen(gesundheit, ['NOUN/NN'-2]).
seen(getroffen, ['VERB/VVPP'-4]).
seen('getränke', ['NOUN/NN'-2]).
seen(gewalt, ['NOUN/NN'-2]).
seen(gewaltformen, ['NOUN/NN'-2]).
seen(gewartet, ['VERB/VVPP'-2]).
seen(gewerkschaften, ['NOUN/NN'-3]).
seen(gewesen, ['AUX/VAPP'-4]).
seen(gewinn, ['NOUN/NN'-2]).
seen(gewinnen, ['VERB/VVINF'-2]).
seen(gewissen, ['NOUN/NN'-1, 'ADJ/ADJA'-1]).
seen(gewohnt, ['VERB/VVPP'-1, 'ADJ/ADJD'-1]).
seen(geworden, ['AUX/VAPP'-2, 'VERB/VVFIN'-2]).
seen(gezogen, ['VERB/VVPP'-2]).
seen(ghali, ['PROPN/NE'-2]).
seen(gibt, ['VERB/VVFIN'-29]).
seen(gilt, ['VERB/VVFIN'-2]).
seen(ging, ['VERB/VVFIN'-5]).
seen(gingen, ['VERB/VVFIN'-3]).
seen(gipfels, ['NOUN/NN'-2]).
seen(glas, ['NOUN/NN'-2]).
seen(glaubt, ['VERB/VVFIN'-2]).
seen(gleich, ['ADV/ADV'-4]).
seen(gleichen, ['ADJ/ADJA'-5]).
seen(gleichzeitig, ['ADJ/ADJD'-3]).
seen(globalisierung, ['NOUN/NN'-2]).
seen('gläser', ['NOUN/NN'-4]).
seen('gläubigen', ['ADJ/ADJA'-1, 'NOUN/NN'-1]).
seen(gottes, ['NOUN/NE'-1, 'NOUN/NN'-1]).
seen(gratschow, ['PROPN/NE'-2]).
seen(grenzen, ['NOUN/NN'-2]).
seen(grosse, ['ADJ/ADJA'-2]).
seen(grossen, ['ADJ/ADJA'-2]).
seen('großbauern', ['NOUN/NN'-2]).
seen('große', ['ADJ/ADJA'-9, 'PROPN/ADJA'-1]).
seen('großem', ['ADJ/ADJA'-3]).
seen('großen', ['ADJ/ADJA'-10]).
seen('großteil', ['NOUN/NN'-2]).
seen(grund, ['NOUN/NN'-5]).
seen(grundgesetz, ['NOUN/NN'-2]).
seen(grundlage, ['NOUN/NN'-2]).
seen('grundsätzlich', ['ADJ/ADJD'-2]).
seen(gruppe, ['NOUN/NN'-5]).
seen(gruppen, ['NOUN/NN'-2]).
seen('größer', ['ADJ/ADJD'-2]).
seen('größere', ['ADJ/ADJA'-2]).
seen('größte', ['ADJ/ADJA'-2]).
seen('größten', ['ADJ/ADJA'-2]).
seen('grünen', ['PROPN/NN'-2, 'ADJ/ADJA'-1]).
seen('grüße', ['NOUN/NN'-3]).
seen(gut, ['ADJ/ADJD'-32]).
seen(gute, ['ADJ/ADJA'-16]).
seen(gutem, ['ADJ/ADJA'-2]).
seen(guten, ['ADJ/ADJA'-4]).
seen(guter, ['ADJ/ADJA'-4]).
seen(gutes, ['ADJ/ADJA'-7]).
seen('gäste', ['NOUN/NN'-9]).
seen('günstig', ['ADJ/ADJD'-5]).
seen('günstigen', ['ADJ/ADJA'-2]).
seen('günstiger', ['ADJ/ADJD'-2]).
seen('günter', ['PROPN/NE'-2]).
seen(haare, ['NOUN/NN'-2]).
seen(haarteil, ['NOUN/NN'-3, 'PROPN/NN'-1]).
seen(hab, ['AUX/VAFIN'-5]).
seen(habe, ['AUX/VAFIN'-45, 'VERB/VAFIN'-3]).
seen(haben, ['AUX/VAFIN'-40, 'VERB/VAFIN'-12, 'VERB/VAINF'-6, 'AUX/VAINF'-3, 'VERB/VVINF'-1]).
seen(hafnia, ['PROPN/NE'-2, 'PROPN/NN'-1]).
seen(haft, ['NOUN/NN'-2]).
seen(halle, ['NOUN/NN'-2]).
seen(hallo, ['INTJ/ITJ'-2, 'PART/PTKNEG'-1]).
seen(halten, ['VERB/VVFIN'-2, 'VERB/VVINF'-1]).
seen(hand, ['NOUN/NN'-3]).
seen(handel, ['NOUN/NN'-2]).
seen(handelnden, ['NOUN/NN'-1, 'ADJ/ADJA'-1]).
seen(handelsbeauftragte, ['NOUN/NN'-2]).
seen(handelt, ['VERB/VVFIN'-2]).
seen(handvoll, ['NOUN/NN'-2]).
seen(handwerker, ['NOUN/NN'-2]).
seen(hannover, ['PROPN/NE'-4]).
seen(harten, ['ADJ/ADJA'-2]).
seen(hat, ['AUX/VAFIN'-68, 'VERB/VAFIN'-16]).
seen(hatte, ['AUX/VAFIN'-33, 'VERB/VAFIN'-6]).
seen(hatten, ['AUX/VAFIN'-9, 'VERB/VAFIN'-6]).
seen(hauptstadt, ['NOUN/NN'-2]).
seen(hauptverhandlung, ['NOUN/NN'-2]).
seen(haus, ['NOUN/NN'-2]).
seen(hausarzt, ['NOUN/NN'-2]).
seen(hause, ['NOUN/NN'-6]).
seen(hebamme, ['NOUN/NN'-2]).
seen(heitmeyer, ['PROPN/NE'-2]).
seen('heißt', ['VERB/VVFIN'-6]).
seen(hektar, ['NOUN/NN'-2]).
seen(helfen, ['VERB/VVINF'-3]).
seen(helmut, ['PROPN/NE'-5]).
seen(her, ['ADV/ADV'-2]).
seen(heraus, ['ADV/PTKVZ'-4]).
seen(herausspringen, ['VERB/VVINF'-1, 'VERB/VVFIN'-1]).
seen(herr, ['NOUN/NN'-6]).
seen(herrn, ['NOUN/NN'-5]).
seen(herrscht, ['VERB/VVFIN'-3]).
seen(hertz, ['PROPN/NN'-1, 'PROPN/NE'-1]).
seen(hervorzuheben, ['VERB/VVPP'-2]).
seen(herz, ['NOUN/NN'-3]).
seen(herzegowina, ['PROPN/NE'-4]).
seen(herzog, ['PROPN/NE'-2, 'NOUN/NN'-1]).
seen(heute, ['ADV/ADV'-12]).
seen(heutigen, ['ADJ/ADJA'-3]).
seen(hielt, ['VERB/VVFIN'-2]).
seen(hier, ['ADV/ADV'-35]).
seen('hieß', ['VERB/VVFIN'-8]).
seen(highlight, ['NOUN/NN'-2]).
seen(hilfe, ['NOUN/NN'-5]).
seen(hilfen, ['NOUN/NN'-2]).
seen(hilfreich, ['ADJ/ADJD'-2]).
seen(hin, ['ADV/PTKVZ'-2]).
seen(hingehen, ['VERB/VVINF'-2]).
seen(hinten, ['ADV/ADV'-2]).
seen(hinter, ['ADP/APPR'-4]).
seen(hoch, ['ADJ/ADJD'-2]).
seen(hochburg, ['NOUN/NN'-2]).
seen(hoffe, ['VERB/VVFIN'-3]).
seen(hoffnung, ['NOUN/NN'-4]).
seen(hohen, ['ADJ/ADJA'-4]).
seen(holzfachmarkt, ['NOUN/NN'-2]).
seen(horn, ['PROPN/NE'-2]).
seen(horst, ['PROPN/NE'-2]).
seen(hotel, ['NOUN/NN'-11, 'PROPN/NN'-1]).
seen(hotels, ['NOUN/NN'-2]).
seen(hund, ['NOUN/NN'-8]).
seen(hunde, ['NOUN/NN'-2]).
seen(hundert, ['NUM/CARD'-2]).
seen(hundeschule, ['NOUN/NN'-3]).
seen(hundeschulen, ['NOUN/NN'-2]).
seen(hundezentrum, ['NOUN/NN'-3]).
seen('hälfte', ['NOUN/NN'-7]).
seen('hält', ['VERB/VVFIN'-3]).
seen('händen', ['NOUN/NN'-2]).
seen('hätte', ['AUX/VAFIN'-7]).
seen('hätten', ['AUX/VAFIN'-7]).
seen('häuser', ['NOUN/NN'-3]).
seen('hörten', ['VERB/VVFIN'-2]).
seen(ich, ['PRON/PPER'-163]).
seen(icn, ['PROPN/NE'-2]).
seen(ideal, ['ADJ/ADJD'-2, 'NOUN/NN'-1]).
seen(ifo, ['PROPN/NN'-2]).
seen(ig, ['PROPN/NN'-3, 'NOUN/NN'-1]).
seen(ihm, ['PRON/PPER'-3]).
seen(ihn, ['PRON/PPER'-4]).
seen(ihnen, ['PRON/PPER'-6]).
seen(ihr, ['DET/PPOSAT'-8, 'PRON/PPER'-7]).
seen(ihre, ['DET/PPOSAT'-19]).
seen(ihrem, ['DET/PPOSAT'-8]).
seen(ihren, ['DET/PPOSAT'-13]).
seen(ihrer, ['DET/PPOSAT'-5]).
seen(ihres, ['DET/PPOSAT'-3]).
seen(immer, ['ADV/ADV'-43]).
seen(in, ['ADP/APPR'-469]).
seen(indessen, ['ADV/ADV'-2]).
seen(industrie, ['NOUN/TRUNC'-1, 'NOUN/NN'-1]).
seen(industrieparks, ['NOUN/NN'-2]).
seen(informationen, ['NOUN/NN'-2]).
seen(informiert, ['VERB/VVPP'-1, 'ADJ/VVPP'-1]).
seen(inhaber, ['NOUN/NN'-3]).
seen(innerhalb, ['ADP/APPR'-4]).
seen(insbesondere, ['ADV/ADV'-2]).
seen(insgesamt, ['ADV/ADV'-4]).
seen(institut, ['NOUN/NN'-3]).
seen(instituts, ['PROPN/NN'-1, 'NOUN/NN'-1]).
seen(interesse, ['NOUN/NN'-2]).
seen(interessierte, ['ADJ/ADJA'-1, 'VERB/VVFIN'-1]).
seen(international, ['ADJ/ADJD'-2]).
seen(internationale, ['ADJ/ADJA'-3]).
seen(internationalen, ['ADJ/ADJA'-3]).
seen(internet, ['NOUN/NN'-4]).
seen(intervention, ['NOUN/NN'-2]).
seen(investieren, ['VERB/VVINF'-2]).
seen(investitionen, ['NOUN/NN'-2]).
seen(investoren, ['NOUN/NN'-2]).
seen(inzwischen, ['ADV/ADV'-6]).
seen(irakische, ['ADJ/ADJA'-2]).
seen(israel, ['PROPN/NE'-3]).
seen(israelische, ['ADJ/ADJA'-2]).
seen(israels, ['PROPN/NE'-5]).
seen(ist, ['AUX/VAFIN'-170, 'VERB/VAFIN'-18]).
seen(ja, ['ADV/ADV'-6, 'PART/PTKNEG'-2]).
seen(jaffna, ['PROPN/NE'-2]).
seen(jahr, ['NOUN/NN'-14]).
seen(jahre, ['NOUN/NN'-12]).
seen(jahren, ['NOUN/NN'-19]).
seen(jahres, ['NOUN/NN'-4]).
seen(jahrhundert, ['NOUN/NN'-2]).
seen(januar, ['PROPN/NN'-2, 'NOUN/NN'-1]).
seen(japanischen, ['ADJ/ADJA'-2]).
seen(japans, ['PROPN/NE'-2]).
seen(je, ['ADV/ADV'-3, 'SCONJ/KOUS'-1]).
seen(jede, ['DET/PIAT'-2]).
seen(jedem, ['DET/PIAT'-3]).
seen(jeden, ['DET/PIAT'-3, 'DET/PIS'-2]).
seen(jedenfalls, ['ADV/ADV'-3]).
seen(jeder, ['DET/PIAT'-3, 'DET/PIS'-2]).
seen(jedesmal, ['ADV/ADV'-2]).
seen(jedoch, ['ADV/ADV'-8, 'CCONJ/ADV'-2, 'CCONJ/KON'-1, 'SCONJ/KOUS'-1]).
seen(jelzin, ['PROPN/NE'-3]).
seen(jelzins, ['PROPN/NE'-2]).
seen(jenseits, ['ADP/APPR'-1, 'PROPN/NE'-1]).
seen(jetzt, ['ADV/ADV'-22]).
seen(jim, ['PROPN/NE'-2]).
seen(juden, ['NOUN/NN'-3]).
seen(juli, ['PROPN/NN'-9]).
seen(jungen, ['ADJ/ADJA'-2]).
seen(junta, ['NOUN/NN'-2, 'PROPN/NN'-1]).
seen('jüdische', ['ADJ/ADJA'-2]).
seen('jürgen', ['PROPN/NE'-3]).
seen(kaffee, ['NOUN/NN'-5]).
seen(kam, ['VERB/VVFIN'-6, 'NOUN/NN'-1]).
seen(kamen, ['VERB/VVFIN'-4]).
seen(kammer, ['NOUN/NN'-2]).
seen(kampf, ['NOUN/NN'-2]).
seen(kandidaten, ['NOUN/NN'-2]).
seen(kandidieren, ['VERB/VVINF'-2]).
seen(kann, ['AUX/VMFIN'-51, 'VERB/VMFIN'-1]).
seen(kantor, ['PROPN/NE'-2]).
seen(kanzler, ['NOUN/NN'-2]).
seen(karte, ['NOUN/NN'-4]).
seen(kartellamt, ['NOUN/NN'-2]).
seen(kaufe, ['VERB/VVFIN'-2]).
seen(kaufen, ['VERB/VVINF'-2, 'VERB/VVFIN'-1]).
seen(kaum, ['ADV/ADV'-8]).
seen(kein, ['DET/PIAT'-13]).
seen(keine, ['DET/PIAT'-30]).
seen(keinen, ['DET/PIAT'-2]).
seen(keines, ['DET/PIAT'-1, 'DET/PIS'-1]).
seen(kenne, ['VERB/VVFIN'-2]).
seen(kiel, ['PROPN/NE'-2]).
seen(kind, ['NOUN/NN'-4]).
seen(kinder, ['NOUN/NN'-6]).
seen(kindern, ['NOUN/NN'-3]).
seen(klar, ['ADJ/ADJD'-2]).
seen(klare, ['ADJ/ADJA'-2]).
seen(klarheit, ['NOUN/NN'-4]).
seen(klasse, ['ADJ/ADJD'-3, 'NOUN/NN'-1]).
seen(klaus, ['PROPN/NE'-5]).
seen(kleine, ['ADJ/ADJA'-7]).
seen(kleinen, ['ADJ/ADJA'-2, 'NOUN/ADJA'-1]).
seen(klimmet, ['PROPN/NE'-2]).
seen(knapp, ['ADJ/ADJD'-3]).
seen(koalition, ['NOUN/NN'-2]).
seen(koch, ['NOUN/NE'-1, 'NOUN/NN'-1]).
seen(kochen, ['VERB/VVINF'-2, 'NOUN/NN'-1, 'VERB/VVFIN'-1]).
seen(kohl, ['PROPN/NE'-9]).
seen(kohle, ['NOUN/NN'-2]).
seen(kollegen, ['NOUN/NN'-4]).
seen(komisch, ['ADJ/ADJD'-2]).
seen(kommen, ['VERB/VVFIN'-8, 'VERB/VVINF'-3]).
seen(kommission, ['NOUN/NN'-3]).
seen(kommst, ['VERB/VVFIN'-2]).
seen(kommt, ['VERB/VVFIN'-5]).
seen(kompetent, ['ADJ/ADJD'-2]).
seen(kompetenz, ['NOUN/NN'-3]).
seen('kompromiß', ['NOUN/NN'-3]).
seen(konflikt, ['NOUN/NN'-2]).
seen(konflikts, ['NOUN/NN'-2]).
seen(konjunktur, ['NOUN/NN'-2]).
seen(konnte, ['AUX/VMFIN'-9]).
seen(konnten, ['AUX/VMFIN'-9]).
seen(konsequenz, ['NOUN/NN'-2]).
seen(konsequenzen, ['NOUN/NN'-4]).
seen(konten, ['NOUN/NE'-2]).
seen(kontrolle, ['NOUN/NN'-3]).
seen(kontrollieren, ['VERB/VVFIN'-1, 'VERB/VVINF'-1]).
seen(korruption, ['NOUN/NN'-2]).
seen(kosten, ['NOUN/NN'-5, 'VERB/VVINF'-1]).
seen(kostet, ['VERB/VVFIN'-2]).
seen(kredit, ['NOUN/NE'-1, 'NOUN/TRUNC'-1]).
seen(krise, ['NOUN/NN'-3]).
seen(kritik, ['NOUN/NN'-2]).
seen(kritisiert, ['VERB/VVPP'-2, 'VERB/VVFIN'-1]).
seen(kroatien, ['PROPN/NE'-2]).
seen(kroatische, ['ADJ/ADJA'-3]).
seen(krone, ['NOUN/NN'-2]).
seen('kräfte', ['NOUN/NN'-2]).
seen(kultur, ['NOUN/NN'-2]).
seen(kunde, ['NOUN/NN'-2]).
seen(kunden, ['NOUN/NN'-10]).
seen(kurs, ['NOUN/NN'-2, 'NOUN/NE'-1]).
seen(kurz, ['ADJ/ADJD'-3]).
seen(kurzem, ['NOUN/NN'-1, 'NOUN/ADJA'-1]).
seen(kurzer, ['ADJ/ADJA'-3]).
seen(kwasniewski, ['PROPN/NE'-3]).
seen('kämpfe', ['NOUN/NN'-2]).
seen('käse', ['NOUN/NN'-2]).
seen('kölner', ['ADJ/ADJA'-2]).
seen('könne', ['AUX/VMFIN'-4]).
seen('können', ['AUX/VMFIN'-17, 'AUX/VMINF'-11, 'NOUN/NN'-1]).
seen('könnte', ['AUX/VMFIN'-6]).
seen('könnten', ['AUX/VMFIN'-4]).
seen('körper', ['NOUN/NN'-2]).
seen('küche', ['NOUN/NN'-9]).
seen('kündigte', ['VERB/VVFIN'-4]).
seen('künftig', ['ADJ/ADJD'-4]).
seen('künftigen', ['ADJ/ADJA'-2]).
seen('künstler', ['NOUN/NN'-2]).
seen(laden, ['NOUN/NN'-6, 'NOUN/NE'-1]).
seen(lafontaine, ['PROPN/NE'-3]).
seen(lag, ['VERB/VVFIN'-3]).
seen(lage, ['NOUN/NN'-10]).
seen(land, ['NOUN/NN'-8]).
seen(lande, ['NOUN/NN'-2]).
seen(landes, ['NOUN/NN'-3]).
seen(lange, ['ADV/ADV'-6, 'ADJ/ADV'-1]).
seen(lanka, ['PROPN/NE'-2]).
seen(lansky, ['PROPN/NE'-2]).
seen(lasse, ['VERB/VVFIN'-2]).
seen(lassen, ['VERB/VVINF'-15, 'VERB/VVFIN'-4]).
seen(lasting, ['PROPN/NN'-1, 'PROPN/NE'-1]).
seen(laufen, ['VERB/VVINF'-1, 'VERB/VVFIN'-1]).
seen(laut, ['ADP/APPR'-6, 'ADJ/ADJD'-1, 'ADJ/ADJA'-1]).
seen(leben, ['NOUN/NN'-4, 'VERB/VVFIN'-2]).
seen(lecker, ['ADJ/ADJD'-5]).
seen(leckere, ['ADJ/ADJA'-3]).
seen(leicht, ['ADJ/ADJD'-3]).
seen(leider, ['ADV/ADV'-20]).
seen(leisten, ['VERB/VVINF'-3]).
seen(leistung, ['NOUN/NN'-2]).
seen(leistungen, ['NOUN/NN'-2]).
seen(leistungs, ['NOUN/NN'-2]).
seen(lernen, ['VERB/VVFIN'-2, 'VERB/VVINF'-1]).
seen(lesen, ['NOUN/NN'-1, 'VERB/VVINF'-1]).
seen(letzte, ['ADJ/ADJA'-3, 'ADJ/NN'-1]).
seen(letzten, ['ADJ/ADJA'-6]).
seen(letzter, ['ADJ/ADJA'-2]).
seen(letztlich, ['ADV/ADV'-2]).
seen(leute, ['NOUN/NN'-3]).
seen(lichtmaschine, ['NOUN/NN'-2]).
seen(liebe, ['NOUN/NN'-3]).
seen(lieben, ['ADJ/ADJA'-1, 'VERB/VVFIN'-1]).
seen(lieber, ['ADV/ADV'-3]).
seen(liebevoll, ['ADJ/ADJD'-2]).
seen(lief, ['VERB/VVFIN'-2]).
seen(liefern, ['VERB/VVINF'-3]).
seen(liegt, ['VERB/VVFIN'-2]).
seen(lira, ['NOUN/NN'-1, 'PROPN/NN'-1]).
seen(live, ['NOUN/ADJA'-1, 'ADJ/ADJD'-1]).
seen(lkw, ['NOUN/NN'-3]).
seen(lockt, ['VERB/VVFIN'-2]).
seen(lokal, ['NOUN/NN'-2]).
seen(london, ['PROPN/NE'-3]).
seen(luft, ['NOUN/NN'-4]).
seen(luftwaffe, ['NOUN/NN'-2]).
seen('läd', ['VERB/VVFIN'-2]).
seen('länder', ['NOUN/NN'-5]).
seen('ländern', ['NOUN/NN'-4]).
seen('länger', ['ADJ/ADJD'-2]).
seen('lärm', ['NOUN/NN'-2]).
seen('lässt', ['VERB/VVFIN'-2]).
seen('läuft', ['VERB/VVFIN'-2]).
seen('läßt', ['VERB/VVFIN'-3]).
seen('lösung', ['NOUN/NN'-3]).
seen(machen, ['VERB/VVINF'-13, 'VERB/VVFIN'-2]).
seen(macht, ['VERB/VVFIN'-9, 'NOUN/NN'-2]).
seen(machte, ['VERB/VVFIN'-3]).
seen(machtkampf, ['NOUN/NN'-2]).
seen(madrid, ['PROPN/NE'-2]).
seen(mag, ['AUX/VMFIN'-2, 'VERB/VMFIN'-1]).
seen(mai, ['PROPN/NN'-4]).
seen(mail, ['NOUN/NN'-2]).
seen(make, ['PROPN/NE'-1, 'NOUN/NN'-1]).
seen(mal, ['ADV/ADV'-16, 'NOUN/NN'-7, 'NOUN/ADV'-2]).
seen(man, ['PRON/PIS'-77]).
seen(manchmal, ['ADV/ADV'-2]).
seen(mandela, ['PROPN/NE'-2]).
seen(manfred, ['PROPN/NE'-3]).
seen(mann, ['NOUN/NN'-4, 'PROPN/NN'-1]).
seen(mannesmann, ['PROPN/NE'-1, 'PROPN/NN'-1]).
seen(mark, ['NOUN/NN'-17, 'PROPN/NN'-5, 'PROPN/NE'-1]).
seen(markt, ['NOUN/NN'-6]).
seen(marktwirtschaft, ['NOUN/NN'-2]).
seen(massagen, ['NOUN/NN'-2]).
seen(maximal, ['ADV/ADV'-2, 'ADJ/ADJD'-1]).
seen(may, ['PROPN/NE'-2, 'PROPN/NN'-1]).
seen('maßnahmen', ['NOUN/NN'-2]).
seen(mccartney, ['PROPN/NE'-2]).
seen(mecklenburg, ['PROPN/NE'-2]).
seen(mehr, ['ADV/ADV'-33, 'DET/PIAT'-8, 'DET/PIS'-3, 'DET/ART'-3, 'ADV/PIS'-1]).
seen(mehrere, ['DET/PIAT'-9]).
seen(mehreren, ['DET/PIAT'-2]).
seen(mehrfach, ['ADJ/ADJD'-2]).
seen(mehrheit, ['NOUN/NN'-4]).
seen(mein, ['DET/PPOSAT'-14]).
seen(meine, ['DET/PPOSAT'-24]).
seen(meinem, ['DET/PPOSAT'-6]).
seen(meinen, ['DET/PPOSAT'-6, 'VERB/VVFIN'-1]).
seen(meiner, ['DET/PPOSAT'-12]).
seen(meines, ['DET/PPOSAT'-4]).
seen(meint, ['VERB/VVFIN'-3]).
seen(meinte, ['VERB/VVFIN'-3]).
seen(meinung, ['NOUN/NN'-5]).
seen(meisten, ['DET/PIS'-2, 'DET/ART'-1, 'DET/PIAT'-1]).
seen(melatonin, ['NOUN/NE'-2]).
seen(menge, ['NOUN/NN'-2]).
seen(menschen, ['NOUN/NN'-14]).
seen(menschlichen, ['ADJ/ADJA'-2]).
seen(metall, ['PROPN/NN'-3]).
seen(mich, ['PRON/PPER'-18, 'PRON/PRF'-15]).
seen(michael, ['PROPN/NE'-2]).
seen(mickey, ['PROPN/NE'-2]).
seen('militäraktionen', ['NOUN/NN'-2]).
seen('militärische', ['ADJ/ADJA'-2]).
seen(milliarde, ['NUM/NN'-1, 'NOUN/NN'-1]).
seen(milliarden, ['NOUN/NN'-8, 'NUM/NN'-1, 'ADJ/ADJA'-1]).
seen(millionen, ['NOUN/NN'-14, 'NUM/NN'-1]).
seen(minderheiten, ['NOUN/NN'-2]).
seen(mindestens, ['ADV/ADV'-4]).
seen(minister, ['NOUN/NN'-4]).
seen('ministerpräsident', ['NOUN/NN'-11]).
seen('ministerpräsidenten', ['NOUN/NN'-3]).
seen(minuten, ['NOUN/NN'-6]).
seen(mir, ['PRON/PPER'-22, 'PRON/PRF'-9]).
seen(mit, ['ADP/APPR'-176, 'ADP/PTKVZ'-7, 'ADP/ADV'-1]).
seen(mitarbeiter, ['NOUN/NN'-6]).
seen(mitbringen, ['VERB/VVINF'-2]).
seen(mitglieder, ['NOUN/NN'-2]).
seen(mitgliedschaft, ['NOUN/NN'-2]).
seen(mithalten, ['VERB/VVINF'-2]).
seen(mittag, ['NOUN/NN'-2, 'ADV/ADV'-1]).
seen(mitte, ['NOUN/NN'-3, 'NOUN/ADV'-1, 'NOUN/NE'-1]).
seen(mittel, ['NOUN/NN'-3, 'NOUN/TRUNC'-2]).
seen(mitten, ['ADV/ADV'-4, 'NOUN/ADV'-1]).
seen(mittlerweile, ['ADV/ADV'-3]).
seen(mittwoch, ['PROPN/NN'-6]).
seen(monaco, ['PROPN/NE'-1, 'PROPN/NN'-1]).
seen(monate, ['NOUN/NN'-2]).
seen(monaten, ['NOUN/NN'-4]).
seen(montag, ['PROPN/NN'-12]).
seen(mordes, ['NOUN/NN'-3]).
seen(morgen, ['ADV/ADV'-1, 'NOUN/ADV'-1, 'NOUN/NN'-1]).
seen(moskau, ['PROPN/NE'-2]).
seen(movie, ['NOUN/NN'-2]).
seen(mund, ['NOUN/NN'-2]).
seen(musik, ['NOUN/NN'-2]).
seen(musil, ['PROPN/NE'-1, 'NOUN/NN'-1]).
seen(muss, ['AUX/VMFIN'-8, 'VERB/VMFIN'-1]).
seen(musste, ['AUX/VMFIN'-5]).
seen(mut, ['NOUN/NN'-2]).
seen(mutter, ['NOUN/NN'-3]).
seen('muß', ['AUX/VMFIN'-12, 'VERB/VMFIN'-1]).
seen('mußten', ['AUX/VMFIN'-3]).
seen('mängel', ['NOUN/NN'-2]).
seen('männer', ['NOUN/NN'-2]).
seen('männern', ['NOUN/NN'-2]).
seen('märz', ['PROPN/NN'-3, 'PROPN/NE'-1]).
seen('möbel', ['NOUN/NN'-1, 'PROPN/NN'-1]).
seen('möchte', ['AUX/VMFIN'-5, 'VERB/VMFIN'-1]).
seen('möglich', ['ADJ/ADJD'-5]).
seen('mögliche', ['ADJ/ADJA'-2]).
seen('möglichkeit', ['NOUN/NN'-4]).
seen('müller', ['PROPN/NE'-2]).
seen('münchen', ['PROPN/NE'-4]).
seen('münchner', ['ADJ/ADJA'-5, 'PROPN/ADJA'-1]).
seen('müsse', ['AUX/VMFIN'-2]).
seen('müssen', ['AUX/VMFIN'-6, 'AUX/VMINF'-4]).
seen(nach, ['ADP/APPR'-66, 'ADP/ADV'-4, 'ADP/PTKVZ'-3, 'ADP/APPO'-2]).
seen(nachdem, ['SCONJ/KOUS'-7]).
seen(nachteil, ['NOUN/NN'-2]).
seen(nahen, ['PROPN/ADJA'-2]).
seen(namen, ['NOUN/NN'-6]).
seen(natur, ['NOUN/NN'-1, 'PROPN/NN'-1]).
seen('natürlich', ['ADV/ADV'-4]).
seen(neben, ['ADP/APPR'-2]).
seen(negativen, ['ADJ/ADJA'-2]).
seen(nehmen, ['VERB/VVINF'-2, 'VERB/VVFIN'-1]).
seen(neigung, ['NOUN/NN'-2]).
seen(nein, ['PART/PTKNEG'-2]).
seen(nennt, ['VERB/VVFIN'-2]).
seen(nett, ['ADJ/ADJD'-9]).
seen(nette, ['ADJ/ADJA'-4]).
seen(neu, ['ADJ/ADJD'-4, 'PROPN/NE'-2]).
seen(neue, ['ADJ/ADJA'-7]).
seen(neuen, ['ADJ/ADJA'-12]).
seen(neuer, ['ADJ/ADJA'-2]).
seen(neues, ['ADJ/ADJA'-3]).
seen(neuesten, ['ADJ/ADJA'-2]).
seen(neun, ['NUM/CARD'-4]).
seen(nicht, ['PART/PTKNEG'-188]).
seen(nichts, ['PRON/PIS'-16]).
seen(nie, ['ADV/ADV'-5]).
seen(niemand, ['PRON/PIS'-3]).
seen(nigeria, ['PROPN/NE'-2]).
seen(nigerias, ['PROPN/NE'-3]).
seen(nimmt, ['VERB/VVFIN'-4]).
seen(niveau, ['NOUN/NN'-2]).
seen(nlp, ['PROPN/NE'-2]).
seen(noch, ['ADV/ADV'-64, 'CCONJ/KON'-3, 'ADV/KON'-1]).
seen(nord, ['NOUN/TRUNC'-1, 'PROPN/NE'-1]).
seen(norden, ['NOUN/NN'-4]).
seen(nordzypern, ['PROPN/NE'-2]).
seen(not, ['NOUN/NN'-1, 'ADV/PTKVZ'-1]).
seen(november, ['PROPN/NN'-6, 'NOUN/NN'-1]).
seen(nun, ['ADV/ADV'-12]).
seen(nunmehr, ['ADV/ADV'-2]).
seen(nur, ['ADV/ADV'-64]).
seen(nutzen, ['VERB/VVINF'-4]).
seen('nächste', ['ADJ/ADJA'-2]).
seen('nächsten', ['ADJ/ADJA'-6]).
seen('nähe', ['NOUN/NN'-4]).
seen(ob, ['SCONJ/KOUS'-8, 'CCONJ/KOUS'-1]).
seen(obwohl, ['SCONJ/KOUS'-2]).
seen(oder, ['CCONJ/KON'-28, 'PROPN/NE'-1]).
seen(offen, ['ADJ/ADJD'-3]).
seen(offenbar, ['ADJ/ADJD'-3, 'ADV/ADV'-1]).
seen(offene, ['ADJ/ADJA'-3]).
seen(offiziell, ['ADJ/ADJD'-2]).
seen(oft, ['ADV/ADV'-2]).
seen(ohne, ['ADP/APPR'-21, 'ADP/KOUI'-2, 'CCONJ/KON'-1]).
seen(ok, ['ADJ/ADJD'-2, 'INTJ/ITJ'-1]).
seen(oktober, ['PROPN/NN'-4]).
seen(online, ['ADJ/ADJD'-1, 'NOUN/NN'-1]).
seen(operieren, ['VERB/VVINF'-2]).
seen(opfer, ['NOUN/NN'-2]).
seen(opposition, ['NOUN/NN'-5]).
seen(optiker, ['NOUN/NN'-2]).
seen(ordentlich, ['ADJ/ADJD'-2]).
seen(ordnung, ['NOUN/NN'-4]).
seen(organisation, ['NOUN/NN'-2]).
seen(ort, ['NOUN/NN'-6]).
seen(orte, ['NOUN/NN'-2]).
seen(orten, ['NOUN/NN'-2]).
seen(oskar, ['PROPN/NE'-2]).
seen(ostdeutschland, ['PROPN/NE'-2, 'PROPN/NN'-1]).
seen(osten, ['PROPN/NN'-2, 'NOUN/NN'-1]).
seen(otto, ['PROPN/NE'-2]).
seen(paar, ['ADJ/ADJA'-4]).
seen(panzer, ['NOUN/NN'-2]).
seen(paris, ['PROPN/NE'-3]).
seen(park, ['NOUN/NN'-2]).
seen(parlament, ['NOUN/NN'-2]).
seen(partei, ['NOUN/NN'-8]).
seen(parteichef, ['NOUN/NN'-2]).
seen(parteien, ['NOUN/NN'-6]).
seen(parteitag, ['NOUN/NN'-3]).
seen(passiert, ['VERB/VVPP'-2]).
seen(patienten, ['NOUN/NN'-3]).
seen(paul, ['PROPN/NE'-2]).
seen(pds, ['PROPN/NN'-1, 'PROPN/NE'-1]).
seen(peking, ['PROPN/NE'-3]).
seen(per, ['ADP/APPR'-3]).
seen(perfekt, ['ADJ/ADJD'-2]).
seen(person, ['NOUN/NN'-2]).
seen(personal, ['NOUN/NN'-13]).
seen(personelle, ['ADJ/ADJA'-2]).
seen(personen, ['NOUN/NN'-3]).
seen('persönlich', ['ADJ/ADJD'-4]).
seen('persönlichen', ['ADJ/ADJA'-2]).
seen(peter, ['PROPN/NE'-2]).
seen(pfarrer, ['NOUN/NN'-2]).
seen(pflanzen, ['NOUN/NN'-2]).
seen(pflegeversicherung, ['NOUN/NN'-2]).
seen(pizza, ['NOUN/NN'-2]).
seen(pizzeria, ['NOUN/NE'-1, 'PROPN/NE'-1]).
seen(platz, ['NOUN/NN'-7]).
seen('plötzlich', ['ADJ/ADJD'-2]).
seen(polen, ['PROPN/NE'-4]).
seen(politik, ['NOUN/NN'-4]).
seen(politiker, ['NOUN/NN'-5, 'NOUN/TRUNC'-1]).
seen(politikerin, ['NOUN/NN'-2]).
seen(politische, ['ADJ/ADJA'-3]).
seen(politischen, ['ADJ/ADJA'-4]).
seen(polizei, ['NOUN/NN'-8]).
seen(position, ['NOUN/NN'-3]).
seen(positiv, ['ADJ/ADJD'-4]).
seen(positives, ['ADJ/ADJA'-2]).
seen(post, ['X/FM'-1, 'NOUN/NN'-1]).
seen(praxis, ['NOUN/NN'-5]).
seen(preis, ['NOUN/NN'-17]).
seen(preise, ['NOUN/NN'-10]).
seen(preisen, ['NOUN/NN'-4]).
seen(pro, ['ADP/APPR'-2]).
seen(problem, ['NOUN/NN'-4, 'NOUN/ADJA'-1]).
seen(probleme, ['NOUN/NN'-3]).
seen(produktion, ['NOUN/NN'-3]).
seen(professionell, ['ADJ/ADJD'-2]).
seen(professor, ['NOUN/NN'-3]).
seen(projekt, ['NOUN/NN'-3]).
seen(prozent, ['NOUN/NN'-19]).
seen('prozeß', ['NOUN/NN'-4]).
seen('präparate', ['NOUN/NN'-2]).
seen('präsentiert', ['ADJ/VVPP'-1, 'VERB/ADJD'-1]).
seen('präsident', ['NOUN/NN'-10, 'PROPN/NN'-1]).
seen('präsidenten', ['NOUN/NN'-5]).
seen('prüfen', ['VERB/VVINF'-2, 'VERB/VVFIN'-1]).
seen(psychiatrie, ['PROPN/NN'-1, 'NOUN/NN'-1]).
seen('qualität', ['NOUN/NN'-11]).
seen(queen, ['PROPN/NE'-1, 'PROPN/NN'-1]).
seen(rabin, ['PROPN/NE'-6]).
seen(rabins, ['PROPN/NE'-3, 'NOUN/NE'-1]).
seen(rangun, ['PROPN/NE'-2]).
seen(rao, ['PROPN/NE'-2]).
seen(rau, ['PROPN/NE'-2]).
seen(rauschgold, ['PROPN/NN'-2]).
seen('rausschmiß', ['NOUN/NN'-2]).
seen(reagierte, ['VERB/VVFIN'-2]).
seen(rechnung, ['NOUN/NN'-2]).
seen(recht, ['NOUN/NN'-5, 'ADJ/ADJD'-1]).
seen(rechten, ['NOUN/NN'-1, 'ADJ/ADJA'-1]).
seen('rechtmäßig', ['ADJ/ADJD'-3]).
seen(rechtsradikalen, ['ADJ/ADJA'-1, 'NOUN/NN'-1]).
seen(rede, ['NOUN/NE'-1, 'NOUN/NN'-1]).
seen(reden, ['VERB/VVINF'-2]).
seen(regeln, ['NOUN/NN'-2]).
seen(regierung, ['NOUN/NN'-15]).
seen(regierungschef, ['NOUN/NN'-2]).
seen(regierungschefs, ['NOUN/NN'-2]).
seen(regionale, ['ADJ/ADJA'-2]).
seen(rein, ['ADV/ADV'-1, 'ADJ/ADJD'-1]).
seen(reisen, ['NOUN/NN'-1, 'VERB/VVINF'-1]).
seen(religion, ['NOUN/NN'-3]).
seen(rennen, ['NOUN/NN'-2]).
seen(renoviert, ['VERB/VVPP'-2]).
seen(reparatur, ['NOUN/NN'-2]).
seen(republik, ['NOUN/NN'-3, 'PROPN/NN'-1]).
seen(rest, ['NOUN/NN'-2, 'PROPN/NE'-1]).
seen(restaurant, ['NOUN/NN'-8]).
seen(restaurants, ['NOUN/NN'-3]).
seen(reuter, ['PROPN/NE'-3]).
seen(rexrodt, ['PROPN/NE'-2]).
seen(richter, ['NOUN/NN'-3, 'NOUN/NE'-1]).
seen(richtige, ['ADJ/ADJA'-3]).
seen(richtigen, ['ADJ/ADJA'-3]).
seen(road, ['NOUN/TRUNC'-2]).
seen(roman, ['PROPN/NE'-2]).
seen(rosemarie, ['PROPN/NE'-1, 'PROPN/NN'-1]).
seen(rosenheim, ['PROPN/NE'-2]).
seen(ruhig, ['ADJ/ADJD'-3]).
seen(rund, ['ADJ/ADJD'-15, 'ADV/ADV'-6]).
seen('rußland', ['PROPN/NE'-4]).
seen('räumlichkeiten', ['NOUN/NN'-2]).
seen('räumte', ['VERB/VVFIN'-2]).
seen('rücken', ['NOUN/NN'-1, 'VERB/VVFIN'-1]).
seen('rühe', ['PROPN/NE'-2]).
seen('rüttgers', ['PROPN/NE'-2]).
seen(sache, ['NOUN/NN'-4]).
seen(sachsen, ['PROPN/NE'-2]).
seen(sagen, ['VERB/VVINF'-5, 'VERB/VVFIN'-2]).
seen(sagt, ['VERB/VVFIN'-8]).
seen(sagte, ['VERB/VVFIN'-18]).
seen(sah, ['VERB/VVFIN'-4]).
seen(samstag, ['PROPN/NN'-12]).
seen(san, ['PROPN/NE'-2]).
seen(sand, ['NOUN/NN'-2]).
seen(sani, ['PROPN/NE'-2]).
seen(sanierung, ['NOUN/NN'-2]).
seen(sarajewo, ['PROPN/NE'-3]).
seen(sauber, ['ADJ/ADJD'-7]).
seen(saubere, ['ADJ/ADJA'-2]).
seen(sauna, ['NOUN/NN'-3]).
seen(schade, ['NOUN/NN'-1, 'ADJ/ADJD'-1]).
seen(schaffen, ['VERB/VVINF'-1, 'VERB/VVFIN'-1]).
seen(schafft, ['VERB/VVFIN'-3]).
seen(scharfe, ['ADJ/ADJA'-2]).
seen(scharping, ['PROPN/NE'-3]).
seen(schauen, ['NOUN/NN'-2]).
seen(scheint, ['VERB/VVFIN'-6]).
seen(schering, ['PROPN/NE'-2]).
seen(schicht, ['NOUN/NN'-2]).
seen(schien, ['VERB/VVFIN'-2]).
seen(schlecht, ['ADJ/ADJD'-3]).
seen(schlechten, ['ADJ/ADJA'-2]).
seen(schlechter, ['ADJ/ADJD'-2]).
seen('schließen', ['VERB/VVINF'-2]).
seen('schließlich', ['ADV/ADV'-4]).
seen('schloß', ['VERB/VVFIN'-2]).
seen(schnell, ['ADJ/ADJD'-11]).
seen(schnelle, ['ADJ/ADJA'-2]).
seen(schon, ['ADV/ADV'-35]).
seen(schreiben, ['VERB/VVINF'-2]).
seen(schrift, ['NOUN/NN'-2]).
seen(schritt, ['NOUN/NN'-6]).
seen(schuhe, ['NOUN/NN'-2, 'NOUN/NE'-1]).
seen(schutz, ['NOUN/NN'-2]).
seen(schwarze, ['ADJ/ADJA'-2, 'NOUN/NN'-2]).
seen(schwarzen, ['NOUN/NN'-2]).
seen(schweiz, ['PROPN/NE'-3]).
seen(schwer, ['ADJ/ADJD'-5]).
seen(schwere, ['ADJ/ADJA'-2]).
seen(schweren, ['ADJ/ADJA'-2]).
seen(schwierigkeiten, ['NOUN/NN'-4]).
seen('schäfer', ['PROPN/NE'-2]).
seen('schön', ['ADJ/ADJD'-6, 'ADV/ADV'-1]).
seen('schönbohm', ['PROPN/NE'-2]).
seen('schöne', ['ADJ/ADJA'-7]).
seen('schönem', ['ADJ/ADJA'-2]).
seen('schönen', ['ADJ/ADJA'-3]).
seen('schöner', ['ADJ/ADJD'-1, 'ADJ/ADJA'-1]).
seen(sechs, ['NUM/CARD'-6]).
seen(segeln, ['VERB/VVINF'-1, 'NOUN/NN'-1]).
seen(sehen, ['VERB/VVFIN'-2]).
seen(sehr, ['ADV/ADV'-86]).
seen(sei, ['AUX/VAFIN'-19, 'VERB/VAFIN'-5]).
seen(seien, ['AUX/VAFIN'-8]).
seen(sein, ['AUX/VAINF'-13, 'DET/PPOSAT'-13, 'VERB/VAINF'-5]).
seen(seine, ['DET/PPOSAT'-17]).
seen(seinem, ['DET/PPOSAT'-6]).
seen(seinen, ['DET/PPOSAT'-10]).
seen(seiner, ['DET/PPOSAT'-10]).
seen(seines, ['DET/PPOSAT'-4]).
seen(seit, ['ADP/APPR'-28, 'SCONJ/KOUS'-1]).
seen(seite, ['NOUN/NN'-10]).
seen(seiten, ['NOUN/NN'-2]).
seen(selben, ['DET/PDAT'-2]).
seen(selbst, ['ADV/ADV'-15]).
seen('selbstverständlich', ['ADJ/ADJD'-3]).
seen(selten, ['ADJ/ADJD'-2]).
seen(senat, ['NOUN/NN'-2]).
seen(senken, ['VERB/VVINF'-2]).
seen(september, ['PROPN/NN'-2, 'NOUN/NN'-1]).
seen(serben, ['PROPN/NN'-3]).
seen(serbien, ['PROPN/NE'-2]).
seen(serbische, ['PROPN/ADJA'-1, 'ADJ/ADJA'-1]).
seen(service, ['NOUN/NN'-20]).
seen(setzen, ['VERB/VVINF'-2]).
seen(setzt, ['VERB/VVFIN'-2]).
seen(setzte, ['VERB/VVFIN'-2]).
seen(shirt, ['NOUN/NN'-2]).
seen(shop, ['NOUN/NN'-2]).
seen(sich, ['PRON/PRF'-128]).
seen(sicher, ['ADJ/ADJD'-2]).
seen('sicherheitsgründen', ['NOUN/NN'-2]).
seen('sicherheitskräfte', ['NOUN/NN'-2]).
seen(sicherlich, ['ADV/ADV'-4]).
seen(sicherung, ['NOUN/NN'-2]).
seen(sichtlich, ['ADJ/ADJD'-2]).
seen(sie, ['PRON/PPER'-63]).
seen(sieben, ['NUM/CARD'-4, 'PROPN/NE'-3]).
seen(siedler, ['NOUN/NN'-2]).
seen(sieht, ['VERB/VVFIN'-7]).
seen(sind, ['AUX/VAFIN'-59, 'VERB/VAFIN'-8]).
seen(situation, ['NOUN/NN'-2]).
seen(sitzen, ['VERB/VVINF'-1, 'VERB/VVFIN'-1]).
seen(sni, ['PROPN/NE'-2]).
seen(so, ['ADV/ADV'-62, 'SCONJ/KOUS'-1, 'CCONJ/ADV'-1]).
seen(sofern, ['SCONJ/KOUS'-2]).
seen(sofort, ['ADV/ADV'-8]).
seen(sogar, ['ADV/ADV'-4]).
seen(solche, ['DET/PIAT'-3, 'ADV/PIS'-1]).
seen(soldaten, ['NOUN/NN'-4]).
seen(soll, ['AUX/VMFIN'-16]).
seen(solle, ['AUX/VMFIN'-2]).
seen(sollen, ['AUX/VMFIN'-9]).
seen(sollte, ['AUX/VMFIN'-8, 'VERB/VMFIN'-1]).
seen(sollten, ['AUX/VMFIN'-9]).
seen(somit, ['ADV/ADV'-2]).
seen(sommer, ['NOUN/NN'-5, 'PROPN/NE'-1]).
seen(sondern, ['CCONJ/KON'-14]).
seen(sonne, ['NOUN/NN'-2]).
seen(sonntag, ['PROPN/NN'-7]).
seen(sonst, ['ADV/ADV'-7, 'SCONJ/KOUS'-1]).
seen(sowie, ['CCONJ/KON'-7]).
seen(sowieso, ['ADV/ADV'-3]).
seen(sozial, ['ADJ/ADJD'-2]).
seen(sozialdemokraten, ['NOUN/NN'-3, 'PROPN/NN'-1]).
seen(soziale, ['ADJ/ADJA'-6, 'PROPN/ADJA'-1]).
seen(sozialen, ['ADJ/ADJA'-3]).
seen(spart, ['VERB/VVFIN'-2]).
seen(spass, ['NOUN/NE'-2, 'NOUN/NN'-1]).
seen('spaß', ['NOUN/NN'-4]).
seen(spd, ['PROPN/NE'-11, 'PROPN/NN'-9]).
seen(speisen, ['NOUN/NN'-2]).
seen(spieler, ['NOUN/NN'-2]).
seen(spitze, ['NOUN/NN'-2]).
seen(spitzen, ['ADJ/ADJA'-1, 'NOUN/NN'-1]).
seen(sprach, ['VERB/VVFIN'-6]).
seen(sprache, ['NOUN/NN'-3]).
seen(sprecher, ['NOUN/NN'-8]).
seen(spricht, ['VERB/VVFIN'-3]).
seen('spät', ['ADJ/ADJD'-2]).
seen('später', ['ADJ/ADJD'-8]).
seen(sri, ['PROPN/NE'-3]).
seen(st, ['NOUN/ADJA'-4, 'PROPN/NE'-1]).
seen(staat, ['NOUN/NN'-3]).
seen(staaten, ['NOUN/NN'-5]).
seen(staats, ['NOUN/TRUNC'-2]).
seen(staatsanwaltschaft, ['NOUN/NN'-2]).
seen('staatssekretär', ['NOUN/NN'-3]).
seen(stadt, ['NOUN/NN'-8]).
seen(starb, ['VERB/VVFIN'-2]).
seen(stark, ['ADJ/ADJD'-2, 'PROPN/NE'-1]).
seen(stationierten, ['ADJ/ADJA'-2]).
seen(statt, ['ADP/PTKVZ'-3, 'ADP/APPR'-2, 'CCONJ/KON'-1, 'SCONJ/KOUS'-1]).
seen(staus, ['NOUN/NN'-2]).
seen(stecken, ['VERB/VVFIN'-2, 'VERB/VVINF'-1]).
seen(stehen, ['VERB/VVFIN'-5]).
seen(steht, ['VERB/VVFIN'-4]).
seen(steigen, ['VERB/VVINF'-2]).
seen(stellen, ['NOUN/NN'-2, 'VERB/VVINF'-1, 'VERB/VVFIN'-1]).
seen(stellt, ['VERB/VVFIN'-5]).
seen(stellte, ['VERB/VVFIN'-4]).
seen(stellungnahme, ['NOUN/NN'-2]).
seen(sterne, ['NOUN/NN'-6, 'NOUN/ADJA'-1]).
seen(stets, ['ADV/ADV'-3]).
seen(steuern, ['NOUN/NN'-4]).
seen(stil, ['NOUN/NN'-2]).
seen(stimme, ['NOUN/NN'-3]).
seen(stimmen, ['NOUN/NN'-4, 'VERB/VVINF'-1]).
seen(stimmt, ['VERB/VVFIN'-3]).
seen(stimmten, ['VERB/VVFIN'-2]).
seen(stolpe, ['PROPN/NE'-3]).
seen(store, ['PROPN/NE'-1, 'NOUN/NN'-1]).
seen('stoße', ['VERB/VVFIN'-2]).
seen('straße', ['NOUN/NN'-2]).
seen('straßen', ['NOUN/NN'-2]).
seen(strecke, ['NOUN/NN'-2]).
seen(streichen, ['VERB/VVFIN'-2, 'VERB/VVINF'-1]).
seen(studenten, ['NOUN/NN'-4]).
seen(studio, ['NOUN/NN'-4]).
seen(stunde, ['NOUN/NN'-3]).
seen(stunden, ['NOUN/NN'-7]).
seen('stärker', ['ADJ/ADJD'-3]).
seen('stößt', ['VERB/VVFIN'-2]).
seen('stück', ['NOUN/NN'-2]).
seen(suchen, ['VERB/VVFIN'-3, 'VERB/VVINF'-1]).
seen(super, ['ADJ/ADJA'-11, 'ADJ/ADJD'-9]).
seen(symbole, ['NOUN/NN'-3]).
seen(system, ['NOUN/NN'-2]).
seen(systems, ['PROPN/NE'-1, 'NOUN/NN'-1]).
seen(tag, ['NOUN/NN'-4]).
seen(tage, ['NOUN/NN'-9]).
seen(tagen, ['NOUN/NN'-7]).
seen(tages, ['NOUN/TRUNC'-1, 'NOUN/NN'-1]).
seen(tageszeitung, ['NOUN/NN'-2]).
seen(tagung, ['NOUN/NN'-2]).
seen(taktik, ['NOUN/NN'-2]).
seen(tamilen, ['PROPN/NN'-2]).
seen(tapie, ['PROPN/NE'-2]).
seen(tat, ['NOUN/NN'-5]).
seen('tatsächlich', ['ADV/ADV'-2, 'ADJ/ADJD'-1]).
seen(team, ['NOUN/NN'-5, 'PROPN/NE'-1]).
seen(technik, ['NOUN/NN'-2]).
seen(teil, ['NOUN/NN'-7, 'ADV/PTKVZ'-1]).
seen(teils, ['ADV/ADV'-2]).
seen(teilte, ['VERB/VVFIN'-4]).
seen(teilweise, ['ADV/ADV'-2]).
seen(tel, ['PROPN/NE'-2, 'NOUN/NE'-1]).
seen(telefon, ['NOUN/NN'-2]).
seen(telefonisch, ['ADJ/ADJD'-2]).
seen(telekom, ['PROPN/NE'-2]).
seen(termin, ['NOUN/NN'-6]).
seen(termine, ['NOUN/NN'-2]).
seen(terrain, ['NOUN/NN'-2]).
seen(teuer, ['ADJ/ADJD'-2]).
seen(thema, ['NOUN/NN'-2]).
seen(thomann, ['PROPN/NE'-2]).
seen(thomas, ['PROPN/NE'-2]).
seen(thyssen, ['PROPN/NE'-2]).
seen(tiefer, ['ADJ/ADJA'-2, 'ADJ/ADJD'-1]).
seen('tiefkühlkost', ['NOUN/NN'-1, 'NOUN/NE'-1]).
seen(tiere, ['NOUN/NN'-2]).
seen(tipps, ['NOUN/NN'-2]).
seen(tochter, ['NOUN/NN'-3]).
seen(tod, ['NOUN/NN'-2]).
seen(todesurteile, ['NOUN/NN'-2]).
seen(tokio, ['PROPN/NE'-3]).
seen(tolle, ['ADJ/ADJA'-2]).
seen(tollen, ['ADJ/ADJA'-2]).
seen(toller, ['ADJ/ADJA'-2]).
seen(tolles, ['ADJ/ADJA'-1, 'ADJ/NN'-1]).
seen(ton, ['NOUN/NN'-3]).
seen(top, ['ADJ/ADJD'-2, 'ADJ/NN'-1, 'ADJ/ADJA'-1, 'PROPN/NE'-1]).
seen(tot, ['ADJ/ADJD'-2]).
seen(total, ['ADJ/ADJD'-2]).
seen(traditionellen, ['ADJ/ADJA'-2]).
seen(trauer, ['NOUN/NN'-2]).
seen(traurig, ['ADJ/ADJD'-3]).
seen(trifft, ['VERB/VVFIN'-3]).
seen(tritt, ['NOUN/NN'-1, 'VERB/VVFIN'-1]).
seen(trotz, ['ADP/APPR'-2]).
seen(tun, ['VERB/VVINF'-2, 'VERB/VVFIN'-1]).
seen(tv, ['NOUN/NN'-4, 'PROPN/NN'-1]).
seen('täglich', ['ADJ/ADJD'-3]).
seen('tür', ['NOUN/NN'-3]).
seen('türen', ['NOUN/NN'-2]).
seen('türkei', ['PROPN/NE'-2]).
seen('türkischen', ['ADJ/ADJA'-2]).
seen(uhr, ['NOUN/NN'-9]).
seen(ukraine, ['PROPN/NE'-2]).
seen(um, ['ADP/APPR'-37, 'ADP/KOUI'-15, 'ADV/ADV'-1, 'ADP/PTKVZ'-1]).
seen(umfang, ['NOUN/NN'-2]).
seen(umgang, ['NOUN/NN'-2]).
seen(umgebung, ['NOUN/NN'-2]).
seen(umgehend, ['ADJ/ADJD'-2]).
seen(umgerechnet, ['ADJ/ADJD'-2]).
seen(umsetzen, ['VERB/VVINF'-2]).
seen(umsetzung, ['NOUN/NN'-2]).
seen(un, ['PROPN/NN'-2, 'NOUN/NN'-1, 'PROPN/NE'-1]).
seen(und, ['CCONJ/KON'-551]).
seen('unglück', ['NOUN/NN'-2]).
seen(union, ['PROPN/NN'-3, 'NOUN/NN'-2]).
seen('universität', ['NOUN/NN'-2, 'PROPN/NN'-1]).
seen(unmittelbar, ['ADJ/ADJD'-4]).
seen(unruhen, ['NOUN/NN'-2]).
seen(uns, ['PRON/PPER'-23, 'PRON/PRF'-9]).
seen(unser, ['DET/PPOSAT'-3]).
seen(unsere, ['DET/PPOSAT'-17]).
seen(unserem, ['DET/PPOSAT'-5]).
seen(unseren, ['DET/PPOSAT'-4]).
seen(unserer, ['DET/PPOSAT'-4]).
seen(unter, ['ADP/APPR'-20, 'ADP/ADV'-2, 'ADV/ADV'-1, 'ADV/PTKVZ'-1]).
seen(unternehmen, ['NOUN/NN'-5]).
seen(unternehmens, ['NOUN/NN'-2]).
seen(unternehmer, ['NOUN/NN'-2]).
seen(unterricht, ['NOUN/NN'-2]).
seen(unterscheiden, ['VERB/VVINF'-2]).
seen('unterstützen', ['VERB/VVINF'-3]).
seen('unterstützung', ['NOUN/NN'-3]).
seen(unverletzt, ['ADJ/ADJD'-2]).
seen(urlaub, ['NOUN/NN'-2]).
seen(urteil, ['NOUN/NN'-4]).
seen(us, ['PROPN/NN'-9, 'PROPN/ADJA'-1]).
seen(usa, ['PROPN/NE'-10]).
seen(vater, ['NOUN/NN'-4]).
seen(vaters, ['NOUN/NN'-2]).
seen(verantwortlich, ['ADJ/ADJD'-3]).
seen(verantwortung, ['NOUN/NN'-2]).
seen(verbesserung, ['NOUN/NN'-2]).
seen(verbracht, ['VERB/VVPP'-2]).
seen(verbrannte, ['ADJ/ADJA'-1, 'NOUN/NN'-1]).
seen(verbunden, ['VERB/VVPP'-2]).
seen(verdienen, ['VERB/VVFIN'-2]).
seen(vereinbarung, ['NOUN/NN'-2]).
seen(vereinigung, ['NOUN/NN'-2]).
seen(verfahren, ['NOUN/NN'-2]).
seen(verfassung, ['NOUN/NN'-2]).
seen(verfolgen, ['VERB/VVINF'-1, 'VERB/VVFIN'-1]).
seen('verfügen', ['VERB/VVFIN'-3]).
seen(vergangenen, ['ADJ/ADJA'-6]).
seen(verhandlungen, ['NOUN/NN'-2]).
seen('verhältnis', ['NOUN/NN'-3]).
seen(verkauf, ['NOUN/NN'-2]).
seen('verkäufer', ['NOUN/NN'-2]).
seen(verlangt, ['VERB/VVPP'-1, 'VERB/VVFIN'-1]).
seen(verletzt, ['VERB/VVPP'-2]).
seen(verlieren, ['VERB/VVINF'-1, 'VERB/VVFIN'-1]).
seen(verloren, ['VERB/VVPP'-1, 'ADV/ADV'-1, 'VERB/VVFIN'-1]).
seen('verlängerung', ['NOUN/NN'-2]).
seen(vermutet, ['VERB/VVFIN'-2]).
seen('vermächtnis', ['NOUN/NN'-2]).
seen('vermögen', ['NOUN/NN'-4]).
seen(vernunft, ['NOUN/NN'-2]).
seen(verschiedene, ['ADJ/ADJA'-3]).
seen(verschiedenen, ['ADJ/ADJA'-3]).
seen(verschlossenen, ['ADJ/ADJA'-2]).
seen(versichert, ['VERB/VVFIN'-2]).
seen(versorgung, ['NOUN/NN'-2]).
seen(verspricht, ['VERB/VVFIN'-2]).
seen(verstehen, ['VERB/VVINF'-2, 'VERB/VVFIN'-1]).
seen('verständnis', ['NOUN/NN'-3]).
seen(versucht, ['VERB/VVPP'-3, 'VERB/VVFIN'-1]).
seen(versuchte, ['VERB/VVFIN'-2]).
seen(verteidigung, ['NOUN/NN'-3]).
seen(verteidigungsminister, ['NOUN/NN'-4]).
seen(vertrag, ['NOUN/NN'-5]).
seen(vertreten, ['ADJ/VVPP'-2]).
seen(verursacht, ['VERB/VVPP'-2]).
seen(verwaltung, ['NOUN/NN'-3]).
seen(verweigert, ['VERB/VVFIN'-1, 'VERB/VVPP'-1]).
seen(verweilen, ['NOUN/NN'-2, 'VERB/VVINF'-1]).
seen(verwirklichung, ['NOUN/NN'-2]).
seen('veräußern', ['VERB/VVFIN'-1, 'VERB/VVINF'-1]).
seen(vespa, ['PROPN/NN'-2]).
seen(video, ['NOUN/NN'-3]).
seen(viel, ['DET/PIAT'-10, 'DET/PIS'-3, 'ADV/ADV'-1, 'ADV/PIS'-1]).
seen(viele, ['DET/PIAT'-12, 'DET/PIS'-5]).
seen(vielen, ['DET/PIAT'-6]).
seen(vieler, ['DET/PIAT'-2]).
seen(vielleicht, ['ADV/ADV'-3]).
seen(vielmehr, ['ADV/ADV'-4]).
seen(vier, ['NUM/CARD'-7]).
seen(viertel, ['NUM/CARD'-1, 'NOUN/NN'-1]).
seen(volk, ['NOUN/NN'-3]).
seen(volksentscheid, ['NOUN/NN'-2]).
seen(voll, ['ADJ/ADJD'-3]).
seen('vollständig', ['ADJ/ADJD'-2]).
seen(von, ['ADP/APPR'-184]).
seen(vor, ['ADP/APPR'-45, 'ADP/PTKVZ'-9, 'ADP/ADV'-2]).
seen(vorbei, ['ADV/ADV'-1, 'ADV/PTKVZ'-1]).
seen(vorbereitung, ['NOUN/NN'-3]).
seen(vorgesehen, ['ADJ/VVPP'-1, 'VERB/VVPP'-1]).
seen(vorher, ['ADV/ADV'-3]).
seen(vorletzten, ['ADJ/ADJA'-2]).
seen('vorschlägen', ['NOUN/NN'-2]).
seen(vorsichtig, ['ADJ/ADJD'-2]).
seen(vorsitzende, ['NOUN/NN'-4]).
seen(vorsitzenden, ['NOUN/NN'-2]).
seen(vorteile, ['NOUN/NN'-3]).
seen('vorzüge', ['NOUN/NN'-2]).
seen('völlig', ['ADJ/ADJD'-4]).
seen(wachsenden, ['ADJ/ADJA'-2]).
seen(waffen, ['NOUN/NN'-2]).
seen(wahl, ['NOUN/NN'-5]).
seen(wahlen, ['NOUN/NN'-2]).
seen(wahrscheinlich, ['ADJ/ADJD'-2, 'ADV/ADV'-1]).
seen(waigel, ['PROPN/NE'-2]).
seen(wald, ['NOUN/NN'-2]).
seen(walesa, ['PROPN/NE'-3]).
seen(walther, ['PROPN/NE'-2]).
seen(war, ['AUX/VAFIN'-76, 'VERB/VAFIN'-19, 'NOUN/NN'-1]).
seen(ware, ['NOUN/NN'-4]).
seen(waren, ['AUX/VAFIN'-22, 'VERB/VAFIN'-6, 'NOUN/NN'-1]).
seen(warf, ['VERB/VVFIN'-2]).
seen(warm, ['ADJ/ADJD'-2]).
seen(warten, ['VERB/VVINF'-7]).
seen(warum, ['ADV/PWAV'-3]).
seen(was, ['PRON/PWS'-13, 'PRON/PRELS'-10, 'PRON/PIS'-6, 'PRON/PPER'-3]).
seen(wasser, ['NOUN/NN'-3]).
seen(website, ['NOUN/NN'-2]).
seen(wechsel, ['NOUN/NN'-2]).
seen(weder, ['CCONJ/KON'-4]).
seen(weg, ['NOUN/NN'-5, 'ADV/PTKVZ'-1, 'ADJ/ADJD'-1]).
seen(wegen, ['ADP/APPR'-10]).
seen(weil, ['SCONJ/KOUS'-13]).
seen(wein, ['NOUN/NN'-4]).
seen(weise, ['NOUN/NN'-2]).
seen(weit, ['ADJ/ADJD'-4]).
seen(weiter, ['ADV/ADV'-15, 'ADJ/ADJA'-1, 'ADJ/ADV'-1, 'ADV/PTKVZ'-1]).
seen(weiterbildung, ['NOUN/NN'-2]).
seen(weitere, ['ADJ/ADJA'-5]).
seen(weiterempfehlen, ['VERB/VVINF'-5]).
seen(weiteren, ['ADJ/ADJA'-4]).
seen(weiterhin, ['ADV/ADV'-5]).
seen('weiß', ['VERB/VVFIN'-4, 'NOUN/NN'-1]).
seen(welcher, ['DET/ART'-3]).
seen(wellness, ['NOUN/NN'-1, 'NOUN/NE'-1]).
seen(welt, ['NOUN/NN'-4]).
seen(wenig, ['DET/PIS'-2, 'DET/ART'-1, 'DET/PIAT'-1]).
seen(wenige, ['DET/PIAT'-3, 'ADV/ADV'-1]).
seen(weniger, ['CCONJ/ADV'-1, 'ADV/ADV'-1]).
seen(wenn, ['SCONJ/KOUS'-36, 'CCONJ/KOUS'-1, 'SCONJ/KON'-1]).
seen(wer, ['PRON/PWS'-10]).
seen(werde, ['AUX/VAFIN'-20, 'VERB/VAFIN'-1]).
seen(werden, ['AUX/VAINF'-27, 'AUX/VAFIN'-27, 'VERB/VAINF'-4, 'VERB/VAFIN'-1]).
seen(werk, ['NOUN/NN'-2]).
seen(werkstatt, ['NOUN/NN'-6]).
seen(werte, ['NOUN/NN'-2]).
seen(westen, ['NOUN/NN'-4]).
seen(wettbewerb, ['NOUN/NN'-2]).
seen(wetter, ['NOUN/NN'-3]).
seen(wichtig, ['ADJ/ADJD'-3]).
seen(wichtigen, ['ADJ/ADJA'-2]).
seen(widerstand, ['NOUN/NN'-2]).
seen(wie, ['CCONJ/KOKOM'-14, 'SCONJ/KOUS'-8, 'SCONJ/KOKOM'-6, 'ADV/PWAV'-6, 'ADV/ADV'-5, 'ADP/KOKOM'-5, 'SCONJ/KON'-2, 'CCONJ/KON'-1, 'PART/PTKNEG'-1]).
seen(wieder, ['ADV/ADV'-26, 'ADV/PTKVZ'-3]).
seen(wiederaufnahme, ['NOUN/NN'-2]).
seen(wilhelm, ['PROPN/NE'-2]).
seen(will, ['AUX/VMFIN'-12, 'VERB/VMFIN'-2]).
seen(wille, ['NOUN/NN'-2]).
seen(willi, ['PROPN/NE'-2]).
seen(willkommen, ['ADJ/ADJD'-2]).
seen(winter, ['NOUN/NN'-2]).
seen(wintergartenbau, ['PROPN/NE'-1, 'PROPN/NN'-1]).
seen(wir, ['PRON/PPER'-107]).
seen(wird, ['AUX/VAFIN'-40, 'VERB/VAFIN'-3]).
seen(wirft, ['VERB/VVFIN'-2]).
seen(wirklich, ['ADV/ADV'-19, 'ADJ/ADJD'-2, 'ADJ/ADV'-1]).
seen(wirkt, ['VERB/VVFIN'-3]).
seen(wirkten, ['VERB/VVFIN'-2]).
seen(wirt, ['NOUN/NN'-2]).
seen(wirtschaft, ['NOUN/NN'-9]).
seen(wissen, ['VERB/VVINF'-3, 'VERB/VVFIN'-2, 'NOUN/NN'-1]).
seen(witz, ['NOUN/NN'-2]).
seen(wo, ['ADV/PWAV'-11]).
seen(woche, ['NOUN/NN'-13]).
seen(wochen, ['NOUN/NN'-4]).
seen(wochenende, ['NOUN/NN'-6]).
seen(wohl, ['ADV/ADV'-3, 'ADJ/ADV'-2]).
seen(wohnen, ['VERB/VVFIN'-3, 'VERB/VVINF'-1]).
seen(wohnung, ['NOUN/NN'-2]).
seen(wolle, ['AUX/VMFIN'-2, 'VERB/VMFIN'-2]).
seen(wollen, ['AUX/VMFIN'-6]).
seen(wollte, ['AUX/VMFIN'-9, 'VERB/VMFIN'-2]).
seen(wollten, ['AUX/VMFIN'-5, 'VERB/VMFIN'-2]).
seen(worden, ['AUX/VAPP'-14]).
seen(worte, ['NOUN/NN'-2]).
seen(worten, ['NOUN/NN'-3]).
seen(wunderbar, ['ADJ/ADJD'-5]).
seen(wurde, ['AUX/VAFIN'-42, 'VERB/VAFIN'-3]).
seen(wurden, ['AUX/VAFIN'-14]).
seen('während', ['ADP/APPR'-5, 'SCONJ/KOUS'-5]).
seen('währung', ['NOUN/NN'-2]).
seen('währungsunion', ['NOUN/NN'-2]).
seen('wäre', ['AUX/VAFIN'-4]).
seen('wären', ['AUX/VAFIN'-3]).
seen('wärmstens', ['ADV/ADV'-2]).
seen('wünsche', ['VERB/VVFIN'-2]).
seen('wünschen', ['VERB/VVINF'-1, 'NOUN/NN'-1]).
seen('würde', ['AUX/VAFIN'-8, 'NOUN/NN'-1]).
seen('würden', ['AUX/VAFIN'-4, 'VERB/VAFIN'-1]).
seen(yitzhak, ['PROPN/NE'-3]).
seen(yoga, ['NOUN/NN'-2, 'PROPN/NN'-1, 'PROPN/NE'-1]).
seen(zahl, ['NOUN/NN'-4]).
seen(zahlen, ['VERB/VVINF'-4, 'VERB/VVFIN'-1, 'NOUN/NN'-1]).
seen(zehn, ['NUM/CARD'-4]).
seen(zeigt, ['VERB/VVFIN'-2]).
seen(zeit, ['NOUN/NN'-16]).
seen(zeiten, ['NOUN/NN'-2]).
seen(zeitpunkt, ['NOUN/NN'-3]).
seen(zentralen, ['ADJ/ADJA'-2]).
seen('zerstört', ['VERB/VVPP'-3]).
seen(zieht, ['VERB/VVFIN'-3]).
seen(ziel, ['NOUN/NN'-6]).
seen(zimmer, ['NOUN/NN'-10]).
seen(zinsen, ['NOUN/NN'-2]).
seen(zog, ['VERB/VVFIN'-3]).
seen(zogen, ['VERB/VVFIN'-2]).
seen(zollunion, ['NOUN/NN'-2]).
seen(zu, ['ADP/APPR'-161, 'PART/PTKZU'-105, 'ADV/ADV'-6, 'ADP/PTKVZ'-3]).
seen(zudem, ['ADV/PAV'-2, 'ADV/ADV'-1]).
seen(zufolge, ['ADP/APPO'-5]).
seen(zufrieden, ['ADJ/ADJD'-10, 'VERB/ADJD'-1]).
seen(zugang, ['NOUN/NN'-2]).
seen(zugestimmt, ['VERB/VVPP'-2]).
seen(zugleich, ['ADV/ADV'-2]).
seen(zukunft, ['NOUN/NN'-3]).
seen(zumindest, ['ADV/ADV'-2]).
seen('zunächst', ['ADV/ADV'-5]).
seen('zurück', ['ADV/PTKVZ'-2, 'ADV/ADV'-1]).
seen(zusage, ['NOUN/NN'-2]).
seen(zusammen, ['ADV/ADV'-4, 'ADV/PTKVZ'-3]).
seen(zusammenarbeit, ['NOUN/NN'-3]).
seen('zusätzlich', ['ADJ/ADJD'-2]).
seen('zusätzliche', ['ADJ/ADJA'-3]).
seen(zuvor, ['ADV/ADV'-3]).
seen(zuvorkommend, ['ADJ/ADJD'-2]).
seen(zwar, ['ADV/ADV'-8]).
seen(zwei, ['NUM/CARD'-15]).
seen(zweifel, ['NOUN/NN'-2]).
seen(zweiten, ['ADJ/ADJA'-3]).
seen(zwickel, ['PROPN/NE'-2]).
seen(zwingen, ['VERB/VVINF'-2]).
seen(zwischen, ['ADP/APPR'-12, 'ADV/ADV'-1]).
seen(zyprioten, ['NOUN/NN'-1, 'PROPN/NN'-1]).
seen('ähnliche', ['ADJ/ADJA'-2]).
seen('älterer', ['ADJ/ADJA'-2]).
seen('äußerst', ['ADV/ADV'-3]).
seen('äußerte', ['VERB/VVFIN'-6]).
seen('öffentlich', ['ADJ/ADJD'-2]).
seen('öffentlichkeit', ['NOUN/NN'-2]).
seen('ökonomischen', ['ADJ/ADJA'-2]).
seen('öl', ['NOUN/NN'-2]).
seen('österreichischen', ['ADJ/ADJA'-2]).
seen('über', ['ADP/APPR'-60, 'ADV/ADV'-4, 'ADP/ADV'-1]).
seen('überall', ['ADV/ADV'-3]).
seen('überfordert', ['ADJ/ADJD'-1, 'VERB/ADJD'-1]).
seen('überfüllten', ['ADJ/ADJA'-2]).
seen('übergang', ['NOUN/NN'-2]).
seen('überhaupt', ['ADV/ADV'-6]).
seen('übernehmen', ['VERB/VVINF'-3]).
seen('übernommen', ['VERB/VVPP'-2]).
seen('überrascht', ['ADJ/ADJD'-2, 'ADJ/VVPP'-1]).
seen('überraschung', ['NOUN/NN'-3]).
seen('überzeugt', ['VERB/VVFIN'-2, 'VERB/ADJD'-1]).
seen('üblichen', ['ADJ/ADJA'-2]).
:- discontiguous beginning/2.
:- discontiguous between_classes/3.
:- discontiguous cue/2.
:- discontiguous ending/2.
:- discontiguous label_with_verb_ahead/3.
:- discontiguous last_verb/3.
:- discontiguous listed/2.
:- discontiguous listed_after_label/3.
:- discontiguous next_listed/2.
:- discontiguous next_usual/2.
:- discontiguous next_usuals/3.
:- discontiguous next_word/2.
:- discontiguous previous_label/2.
:- discontiguous previous_labels/3.
:- discontiguous previous_word/2.
:- discontiguous second_next_word/2.
:- discontiguous second_previous_word/2.
:- discontiguous seen_as/3.
:- discontiguous seen_times/2.
:- discontiguous shape/2.
:- discontiguous shape_after_label/3.
:- discontiguous shapes/3.
:- discontiguous unseen/3.
:- discontiguous usual_after_label/3.
:- discontiguous usual_before_usual/3.
:- discontiguous usual_with_shape/3.
:- discontiguous verbs_around/3.
:- discontiguous word/2.
:- discontiguous word_after_label/3.
:- discontiguous word_after_word/3.
:- discontiguous word_before_usual/3.
:- discontiguous word_before_word/3.
:- discontiguous word_with_verb_ahead/3.

beginning(ab, w{'ADV': 4, 'ADV/ADV': 4, 'VERB/VVFIN': -7}).
beginning(al, w{'PROPN/NE': 7}).
beginning(an, w{'NOUN/NN': 6}).
beginning(ang, w{'ADJ/ADJD': 8, 'VERB': -6}).
beginning(ans, w{'PROPN': -5}).
beginning(ap, w{'PROPN/NN': 7, 'NOUN/NN': -5}).
beginning(au, w{'VERB': 7, 'PROPN/NN': 4, 'PROPN/NE': -9}).
beginning(auf, w{'NOUN/NN': 6}).
beginning(aut, w{'PROPN/NN': 8}).
beginning(ba, w{'NOUN': 11, 'NOUN/NE': 11, 'PROPN': -6, 'PROPN/NE': -6}).
beginning(be, w{'NOUN': 5, 'NOUN/NN': 5, 'ADJ': 4, 'PROPN': -5}).
beginning(beg, w{'ADJ': 11}).
beginning(bek, w{'VERB/VVPP': -5}).
beginning(ber, w{'ADJ': 9, 'PROPN/NE': 3, 'NOUN': -4, 'NOUN/NN': -4}).
beginning(bes, w{'ADJ/ADJA': 7, 'VERB/VVPP': 5}).
beginning(bet, w{'NOUN': 5, 'NOUN/NN': 5, 'PROPN': -5}).
beginning(bie, w{'PROPN': 5, 'PROPN/NN': 4, 'NOUN': -5}).
beginning(bl, w{'PROPN/NE': -7}).
beginning(bo, w{'PROPN/NE': 9, 'NOUN': -5}).
beginning(bos, w{'PROPN/NE': 7}).
beginning(br, w{'VERB/VVFIN': 10, 'VERB': 8, 'PROPN/NE': 6, 'NOUN/NN': -7}).
beginning(bu, w{'PROPN': 5, 'NOUN/NN': -4}).
beginning(bun, w{'PROPN/NN': 7, 'NOUN/NE': 5, 'PROPN': 3, 'NOUN/NN': -4, 'PROPN/NE': -5}).
beginning(bur, w{'PROPN/NE': 6}).
beginning(bü, w{'NOUN/NN': 4}).
beginning(bün, w{'PROPN/NN': 4}).
beginning(ce, w{'PROPN/NE': 8, 'PROPN': 6, 'NOUN': -4, 'NOUN/NN': -4}).
beginning(ch, w{'PROPN': 8, 'PROPN/NN': 5, 'NOUN/NN': -5, 'NOUN': -6}).
beginning(chr, w{'PROPN': 4, 'PROPN/NN': 3, 'NOUN': -4, 'NOUN/NN': -4}).
beginning(co, w{'ADJ/ADJA': 5}).
beginning(da, w{'ADV/PAV': 6, 'ADV': 4}).
beginning(de, w{'ADV': 8, 'NOUN/NN': 6, 'NOUN': 4, 'ADJ/ADJA': -6, 'PROPN': -6}).
beginning(deu, w{'ADJ/ADJD': 9, 'ADJ/ADJA': -6}).
beginning(di, w{'DET/PDAT': 4}).
beginning(dok, w{'NOUN/NE': 4}).
beginning(dr, w{'NOUN': -6}).
beginning(ei, w{'NOUN/NN': 7, 'NOUN': 6, 'PROPN': -8}).
beginning(ein, w{'NOUN/NN': 5, 'NOUN': 4, 'PROPN': -5}).
beginning(er, w{'PROPN/NE': 5, 'VERB': 3, 'VERB/VVFIN': 3, 'PROPN/NN': -7}).
beginning(ers, w{'VERB/VVFIN': 8, 'VERB': -3, 'VERB/VVPP': -10}).
beginning(es, w{'PROPN': 6, 'PROPN/NN': 6, 'NOUN/NN': -6}).
beginning(eu, w{'PROPN': 11, 'PROPN/ADJA': 4, 'NOUN': -7, 'NOUN/NN': -7}).
beginning(eur, w{'PROPN': 11, 'PROPN/ADJA': 4, 'NOUN': -7, 'NOUN/NN': -7}).
beginning(ext, w{'ADJ/ADJD': 7}).
beginning(fa, w{'NOUN/NN': 6}).
beginning(fal, w{'PROPN': 6, 'NOUN': -6, 'NOUN/NN': -6}).
beginning(fe, w{'NOUN/NN': 5, 'PROPN': -6, 'PROPN/NE': -7}).
beginning(fi, w{'PROPN/NE': -8}).
beginning(fl, w{'NOUN': 8, 'NOUN/NN': 8, 'PROPN': -7}).
beginning(fr, w{'ADJ': 9, 'PROPN/NE': 4, 'NOUN': -5}).
beginning(fra, w{'PROPN/NE': 6}).
beginning(fu, w{'PROPN/NN': 8}).
beginning(ge, w{'VERB/VVPP': 11, 'NOUN/NN': 5, 'ADV/ADV': 4, 'VERB': 4, 'PROPN': -2, 'PROPN/NE': -6, 'ADJ': -7, 'ADJ/ADJD': -7}).
beginning(geh, w{'VERB/VVFIN': 4, 'VERB/VVPP': -6}).
beginning(gem, w{'VERB': -6}).
beginning(ger, w{'ADJ/ADJA': -6}).
beginning(ges, w{'NOUN/NN': 3, 'PROPN': -2, 'PROPN/NE': -6}).
beginning(gew, w{'VERB/VVFIN': 5, 'VERB/VVPP': -9}).
beginning(gi, w{'NOUN': 7, 'NOUN/NN': 7}).
beginning(gip, w{'NOUN': 7, 'NOUN/NN': 7}).
beginning(gl, w{'VERB/VVINF': 6, 'VERB/VVIZU': -6}).
beginning(gle, w{'VERB/VVINF': 8, 'VERB/VVIZU': -6}).
beginning(go, w{'NOUN/NN': -5}).
beginning(gr, w{'ADJ': 10, 'ADJ/ADJA': 6}).
beginning(gro, w{'ADJ/ADJA': 6}).
beginning(gru, w{'NOUN': 5, 'NOUN/NN': 5, 'PROPN': -5}).
beginning(grü, w{'PROPN/NN': 7}).
beginning(ha, w{'VERB/VAFIN': 10, 'VERB': 6, 'NOUN/NN': 5, 'NOUN': 3, 'AUX/VAFIN': -3, 'AUX': -5}).
beginning(hat, w{'VERB/VAFIN': 4}).
beginning(he, w{'PROPN': 4, 'PROPN/NE': 4, 'VERB/VVPP': 4, 'NOUN': -3}).
beginning(hei, w{'PROPN/NE': 5}).
beginning(her, w{'VERB/VVPP': 5}).
beginning(ho, w{'NOUN/NN': 5}).
beginning(hun, w{'NOUN/NN': 7}).
beginning(id, w{'NOUN/NN': 6}).
beginning(in, w{'PROPN/NE': -9}).
beginning(inf, w{'PROPN/NN': 6}).
beginning(ins, w{'NOUN/NE': 4, 'NOUN/NN': -9}).
beginning(je, w{'NOUN/NN': -5, 'NOUN': -6}).
beginning(jed, w{'ADV': 7, 'ADV/ADV': 7}).
beginning(ju, w{'NOUN/NN': 7, 'NOUN': 5, 'PROPN': -5, 'PROPN/NE': -6}).
beginning(ki, w{'PROPN/NE': -6}).
beginning(ko, w{'NOUN/NN': -3, 'PROPN': -4, 'PROPN/NN': -7}).
beginning(kon, w{'NOUN/NE': 9}).
beginning(kr, w{'NOUN/NE': 6}).
beginning(kro, w{'PROPN': 7, 'PROPN/NN': 7, 'NOUN': -6, 'NOUN/NN': -6}).
beginning(ku, w{'PROPN': 6, 'PROPN/NN': 6}).
beginning(kö, w{'AUX/VMFIN': 5}).
beginning(kön, w{'AUX/VMFIN': 2}).
beginning(la, w{'NOUN': 5, 'NOUN/NE': 5, 'VERB/VVFIN': 2, 'PROPN': -3}).
beginning(lan, w{'NOUN': 5}).
beginning(le, w{'PROPN/NE': 8, 'VERB/VVFIN': 7, 'NOUN': -5}).
beginning(lo, w{'PROPN/NE': 7}).
beginning(lon, w{'NOUN': -4, 'NOUN/NN': -4}).
beginning(lä, w{'VERB/VVFIN': 7}).
beginning(ma, w{'NOUN/NN': 6, 'PROPN': 4}).
beginning(man, w{'PROPN/NN': 5}).
beginning(me, w{'NOUN/NE': 8, 'VERB/VVFIN': 6, 'ADJ': -7}).
beginning(mel, w{'NOUN/NE': 10}).
beginning(mi, w{'NOUN': 4, 'NOUN/NN': 3, 'PROPN': -7}).
beginning(mit, w{'ADV': 6, 'ADV/ADV': 6}).
beginning(mo, w{'NOUN/NN': 5}).
beginning(mu, w{'NOUN/NN': 5, 'NOUN': 4, 'PROPN': -4}).
beginning(mö, w{'PROPN/NE': -8}).
beginning(mü, w{'PROPN/NE': 9}).
beginning(na, w{'NOUN/NN': 6, 'NOUN': 3, 'PROPN/NE': -6}).
beginning(nac, w{'NOUN/NN': 5, 'PROPN': -6}).
beginning(nat, w{'NOUN': 5, 'NOUN/NN': 5}).
beginning(ni, w{'PROPN': 5, 'PROPN/NE': 4, 'NOUN': -5}).
beginning(nic, w{'PROPN/NN': 6, 'PROPN/NE': -7}).
beginning(no, w{'PROPN/NN': -4, 'NOUN/NN': -6}).
beginning(nor, w{'PROPN/NE': 10, 'NOUN/NE': 5, 'NOUN/NN': -10}).
beginning(not, w{'NOUN/NN': 5, 'NOUN': 4, 'PROPN': -5}).
beginning(nov, w{'PROPN/NN': 6}).
beginning(ob, w{'NOUN/NE': 5}).
beginning(obe, w{'NOUN/NE': 5, 'NOUN/NN': -4}).
beginning(op, w{'PROPN/NE': -8}).
beginning(os, w{'NOUN/NE': 10, 'PROPN/NE': -3, 'NOUN/NN': -8}).
beginning(ost, w{'NOUN/NE': 11, 'NOUN': 6, 'PROPN/NN': 4, 'PROPN': -5, 'PROPN/NE': -9}).
beginning(pa, w{'PROPN/NE': -4}).
beginning(pap, w{'PROPN/NN': 8, 'PROPN': 4, 'NOUN/NN': -3, 'NOUN': -4}).
beginning(par, w{'NOUN/NN': 5, 'PROPN': -7}).
beginning(pf, w{'NOUN/NN': 9, 'NOUN': 8}).
beginning(pi, w{'NOUN/NE': 4}).
beginning(pl, w{'PROPN/NN': 7}).
beginning(pla, w{'PROPN/NN': 7}).
beginning(po, w{'NOUN/NN': 6}).
beginning(pr, w{'NOUN/NN': 8, 'NOUN': 6, 'PROPN': -6}).
beginning(pro, w{'NOUN/NN': 5, 'PROPN': -5}).
beginning(prä, w{'PROPN/NN': 4}).
beginning(qu, w{'PROPN': 10, 'PROPN/NN': 5, 'NOUN': -6}).
beginning(ra, w{'PROPN': 7, 'PROPN/NE': 4, 'NOUN/NN': -7}).
beginning(rab, w{'NOUN/NE': 6}).
beginning(rau, w{'PROPN/NN': 5}).
beginning(re, w{'NOUN': 5, 'NOUN/NN': 3, 'PROPN/NN': -4}).
beginning(rh, w{'PROPN/NE': 8}).
beginning(ro, w{'PROPN/NN': 8, 'PROPN': 5, 'NOUN': -3}).
beginning(sa, w{'PROPN/NE': 3, 'NOUN': -3}).
beginning(sc, w{'VERB/VVFIN': 5, 'ADJ': 4, 'ADJ/ADJD': 4}).
beginning(sch, w{'ADJ': 7, 'ADJ/ADJD': 6, 'VERB/VVFIN': 6}).
beginning(se, w{'PROPN': 5}).
beginning(seg, w{'PROPN/NE': 7, 'PROPN': 6}).
beginning(si, w{'VERB/VVINF': -7}).
beginning(so, w{'PROPN/NN': 6, 'NOUN': 5, 'PROPN/NE': -6}).
beginning(son, w{'PROPN/NN': 7}).
beginning(sp, w{'NOUN/NE': 8, 'X': 7, 'X/FM': 7, 'NOUN': 4, 'PROPN': -7, 'ADJ/ADJA': -8}).
beginning(spa, w{'NOUN/NE': 6, 'NOUN/NN': -4}).
beginning(st, w{'ADJ/ADJA': 7, 'NOUN/NN': 6, 'VERB/VVFIN': 6, 'PROPN/NE': 4, 'PROPN/NN': -6}).
beginning(sta, w{'ADJ/ADJA': 7}).
beginning(ste, w{'PROPN/NN': -5}).
beginning(str, w{'NOUN/NN': 6, 'NOUN': 5}).
beginning(sy, w{'PROPN/NE': 7}).
beginning(te, w{'PROPN': 5}).
beginning(tei, w{'ADV': 7, 'ADV/ADV': 7, 'ADJ': -6}).
beginning(ter, w{'NOUN': 6, 'NOUN/NN': 6}).
beginning(th, w{'PROPN/NE': 7}).
beginning(to, w{'NOUN/NE': 5, 'NOUN/NN': -9}).
beginning(tr, w{'VERB/VVFIN': 9}).
beginning(tra, w{'ADJ': -6}).
beginning(tri, w{'PROPN/NN': 6, 'PROPN': 5, 'NOUN': -5}).
beginning(un, w{'NOUN/NN': 5, 'PROPN': -5, 'ADP/APPR': -6, 'VERB': -6}).
beginning(une, w{'ADJ/ADJA': 6}).
beginning(ve, w{'PROPN/NN': 8, 'VERB/VVFIN': 5, 'VERB/VVINF': 5, 'VERB/VVPP': 4}).
beginning(ver, w{'NOUN': 11, 'NOUN/NN': 9, 'VERB/VVFIN': 5, 'VERB/VVINF': 5, 'VERB/VVPP': 4, 'PROPN': -11}).
beginning(vi, w{'DET/PIAT': 5, 'NOUN': 5, 'NOUN/NE': 3, 'PROPN': -6, 'PROPN/NE': -7}).
beginning(vo, w{'VERB/VVPP': 8, 'NOUN/NN': 4, 'VERB/VVFIN': -5}).
beginning(wa, w{'PROPN/NE': 6, 'NOUN/NN': 5, 'VERB/VAFIN': 2, 'AUX': -2, 'AUX/VAFIN': -2}).
beginning(wah, w{'PROPN': -8}).
beginning(we, w{'PROPN/NE': 5, 'NOUN': 1}).
beginning(wel, w{'NOUN': 5, 'PROPN': -3, 'PROPN/NN': -5}).
beginning(wen, w{'ADV': 8, 'ADV/ADV': 8}).
beginning(wes, w{'PROPN/NE': 8}).
beginning(wi, w{'ADJ/ADJD': 6, 'PROPN/NE': -4}).
beginning(win, w{'PROPN/NN': 3, 'PROPN/NE': -7}).
beginning(wo, w{'VERB/VMFIN': 8}).
beginning(wol, w{'VERB/VMFIN': 8, 'PROPN': 6, 'PROPN/NN': 5, 'NOUN': -6, 'NOUN/NN': -6}).
beginning(ze, w{'NOUN': 6, 'NOUN/NN': 6, 'PROPN': -6}).
beginning(zi, w{'PROPN/NE': 5}).
beginning(zu, w{'VERB/VVINF': 5, 'NOUN/NN': 4, 'ADV/ADV': 3}).
beginning(zug, w{'VERB/VVINF': 5}).
beginning(zw, w{'NOUN/NN': 7, 'NOUN': 6, 'PROPN': -9}).
beginning(üb, w{'ADJ': 5, 'VERB': -5}).
beginning(übe, w{'ADJ': 5, 'VERB': -5}).
between_classes(',',',', w{'NOUN/NN': 5, 'NOUN': 3, 'PROPN': -3, 'PROPN/NE': -7}).
between_classes(',','ADP/APPR', w{'PRON/PWS': 6, 'VERB/VAFIN': 4, 'PRON': 3, 'AUX': -4, 'AUX/VAFIN': -4}).
between_classes(',','CCONJ/KON', w{'NOUN': 7, 'NOUN/NE': 5, 'PROPN': -2}).
between_classes(',','DET/ART', w{'PRON/PRELS': 4, 'AUX/VAFIN': 2}).
between_classes(',','PRON/PPER', w{'SCONJ': 3, 'SCONJ/KOUS': -5}).
between_classes(',',adjective, w{'ADV/KON': 6}).
between_classes(',',capital, w{'PROPN/NE': 8, 'VERB/VVFIN': 8}).
between_classes(',',end, w{'PROPN/NE': 8, 'PROPN': 5, 'NOUN': -5, 'NOUN/NN': -5}).
between_classes(',',opening, w{'PROPN/NN': 5}).
between_classes('ADJ/ADJA',',', w{'PROPN/NN': 5}).
between_classes('ADJ/ADJA','ADP/APPR', w{'PROPN': 4, 'NOUN': -3, 'NOUN/NN': -5}).
between_classes('ADJ/ADJA','CCONJ/KON', w{'NOUN/NE': 5}).
between_classes('ADJ/ADJA','VERB/-en noun', w{'PROPN': 5, 'PROPN/NN': 5}).
between_classes('ADJ/ADJA',capital, w{'NOUN/NN': 5}).
between_classes('ADJ/ADJA',end, w{'NOUN/NN': 4, 'PROPN/NN': 4}).
between_classes('ADJ/ADJA',opening, w{'NOUN/NE': 7, 'NOUN/NN': -7}).
between_classes('ADJ/ADJD','CCONJ/KON', w{'ADJ': 7, 'VERB/VVPP': -5}).
between_classes('ADJ/ADJD','DET/ART', w{'ADP/KOKOM': 8}).
between_classes('ADJ/ADJD','PRON/PPER', w{'VERB/VAFIN': 7, 'VERB': 6, 'AUX': -6, 'AUX/VAFIN': -6}).
between_classes('ADJ/ADJD',end, w{'VERB/VVFIN': 4, 'VERB/VVPP': 3, 'VERB': 2}).
between_classes('ADP/APPR','ADP/APPR ADP/PTKVZ', w{'NOUN/NE': 5}).
between_classes('ADP/APPR','ADP/APPR', w{'PROPN/NE': 4}).
between_classes('ADP/APPR','AUX/VAFIN VERB/VAFIN', w{'NOUN/NN': 5}).
between_classes('ADP/APPR','CCONJ/KON', w{'NOUN/NN': 3, 'PROPN/NN': -4}).
between_classes('ADP/APPR','NUM/CARD', w{'ADV': 5, 'ADV/ADV': 5, 'NOUN/NN': 5}).
between_classes('ADP/APPR','VERB/participle', w{'NOUN/NN': 4, 'NOUN': 3, 'PROPN': -4}).
between_classes('ADP/APPR',:, w{'PROPN/NE': -3}).
between_classes('ADP/APPR',adjective, w{'NOUN/NE': 5}).
between_classes('ADP/APPR',capital, w{'PROPN/NN': 6, 'ADJ/ADJA': 4, 'NOUN/NN': -2, 'PROPN/NE': -3, 'NOUN': -5}).
between_classes('ADP/APPR',end, w{'NOUN/NN': 3}).
between_classes('ADV/ADV','ADP/APPR', w{'NOUN/NN': 5, 'ADV/ADV': 4}).
between_classes('ADV/ADV','AUX/VAFIN VERB/VAFIN', w{'ADJ/ADJA': 5}).
between_classes('ADV/ADV','CCONJ/KON', w{'VERB': 7}).
between_classes('ADV/ADV','uninflected noun', w{'NOUN/NE': 7}).
between_classes('ADV/ADV',end, w{'ADJ': 7, 'ADJ/ADJA': 5, 'VERB': 3}).
between_classes('ADV/ADV',inflected, w{'PRON/PPER': 6}).
between_classes('AUX/VMFIN','DET/ART', w{'ADP/KOUI': 7}).
between_classes('CCONJ/KON','ADP/APPR', w{'VERB/VVFIN': 8, 'ADJ': -8}).
between_classes('CCONJ/KON','ADV/ADV', w{'ADJ/ADJD': 6, 'PRON/PPER': -6}).
between_classes('DET/ART',',', w{'NOUN/NE': 4, 'NOUN': 2, 'PROPN': -4, 'PROPN/NE': -4}).
between_classes('DET/ART','ADP/APPR PART/PTKZU', w{'PROPN/NN': 5, 'NOUN/NN': -5}).
between_classes('DET/ART','ADP/APPR', w{'PROPN': 6, 'PROPN/NN': 2, 'NOUN/NN': 1}).
between_classes('DET/ART','AUX/VAFIN VERB/VAFIN', w{'NOUN': 4, 'PROPN': -4}).
between_classes('DET/ART','CCONJ/KON', w{'PROPN/NN': 6, 'PROPN': 2, 'PROPN/NE': -4}).
between_classes('DET/ART','DET/ART', w{'NOUN': 7, 'PROPN/NN': 3}).
between_classes('DET/ART','NOUN/NN', w{'NOUN/NN': -4, 'NOUN': -5}).
between_classes('DET/ART','NUM/CARD', w{'PROPN/NN': 4}).
between_classes('DET/ART','PART/PTKNEG', w{'PROPN/NN': 4, 'PROPN/NE': -5}).
between_classes('DET/ART','VERB/-t', w{'PROPN': 4}).
between_classes('DET/ART','VERB/participle', w{'NOUN/NN': 3}).
between_classes('DET/ART','VERB/past noun', w{'PROPN/NE': 5}).
between_classes('DET/ART',:, w{'ADJ/ADJA': 8, 'ADV': 4, 'ADV/ADV': 4, 'NOUN': 2, 'PROPN/NE': -8, 'PROPN': -10}).
between_classes('DET/ART',capital, w{'ADJ/ADJA': 4, 'PROPN/NN': 2, 'PROPN': -3, 'PROPN/NE': -4, 'NOUN': -5, 'NOUN/NN': -5}).
between_classes('DET/ART',end, w{'NOUN/NE': 8, 'PROPN/NE': 4, 'NOUN': 3, 'PROPN': 2, 'PROPN/NN': -4}).
between_classes('DET/ART',opening, w{'PROPN/NE': 8}).
between_classes('DET/ART',te, w{'PROPN/NN': 7}).
between_classes('NOUN/NN',',', w{'ADJ': 5, 'VERB/VVPP': -2, 'VERB/VVFIN': -3, 'VERB': -4, 'NOUN/NN': -7}).
between_classes('NOUN/NN','ADJ/ADJD ADV/PTKVZ', w{'PROPN/NN': 6}).
between_classes('NOUN/NN','ADP/APPR PART/PTKZU', w{'ADV': 4}).
between_classes('NOUN/NN','ADP/APPR', w{'VERB/VVFIN': 6, 'PROPN/NE': 4, 'NOUN/NN': -3, 'VERB/VVINF': -5, 'ADJ/ADJD': -6, 'ADJ': -7}).
between_classes('NOUN/NN','ADV/ADV', w{'PRON/PRELS': 8}).
between_classes('NOUN/NN','CCONJ/KON', w{'NOUN/NN': 6, 'VERB': 6, 'VERB/VVINF': 3, 'ADP/APPR': -9}).
between_classes('NOUN/NN','DET/ART', w{'VERB': -6}).
between_classes('NOUN/NN','VERB/VVFIN', w{'ADV/ADV': -7}).
between_classes('NOUN/NN','VERB/participle', w{'PROPN/NN': 8}).
between_classes('NOUN/NN',capital, w{'CCONJ': 11, 'NOUN/NE': 6, 'PROPN': 6, 'DET': 5, 'DET/ART': 5, 'PROPN/NE': 5, 'NOUN': -3, 'PRON': -4, 'ADV/ADV': -8, 'ADV': -9, 'NOUN/NN': -9}).
between_classes('NOUN/NN',end, w{'VERB/VVFIN': 8, 'AUX': -4, 'ADJ/ADJD': -7}).
between_classes('NUM/CARD','AUX/VAFIN VERB/VAFIN', w{'PROPN/NN': 5}).
between_classes('NUM/CARD',end, w{'PROPN/NN': 6}).
between_classes('PART/PTKNEG',end, w{'VERB/VVINF': 6}).
between_classes('PART/PTKZU',end, w{'AUX/VAINF': 3}).
between_classes('PRON/PPER','ADP/APPR ADP/PTKVZ', w{'AUX': 6, 'AUX/VAFIN': 6, 'VERB': -6, 'VERB/VAFIN': -6}).
between_classes('PRON/PPER','ADP/APPR', w{'PRON/PRF': 6, 'VERB': 5, 'PRON/PPER': -6}).
between_classes('PRON/PPER','ADV/ADV', w{'ADV/ADV': 6, 'AUX': 2, 'AUX/VAFIN': 2, 'VERB': -5}).
between_classes('PRON/PPER','PRON/PPER PRON/PRF', w{'AUX': 6, 'AUX/VAFIN': 6}).
between_classes('PRON/PPER',capital, w{'VERB/VAFIN': 6}).
between_classes('PRON/PRF',adjective, w{'PROPN/NE': 8}).
between_classes('PROPN/NE',',', w{'PROPN/NE': 7, 'PROPN': 5, 'VERB/VVFIN': 4, 'NOUN/NN': -8}).
between_classes('PROPN/NE','ADP/APPR PART/PTKZU', w{'PROPN/NN': 5}).
between_classes('PROPN/NE','ADP/APPR', w{'PROPN': -3, 'PROPN/NE': -3}).
between_classes('PROPN/NE','DET/ART', w{'NOUN/NN': 12, 'NOUN': 11}).
between_classes('PROPN/NE',capital, w{'ADJ/ADJA': 7, 'NOUN/NN': 6, 'NOUN': 4, 'PROPN': -6}).
between_classes('PROPN/NN','ADP/APPR', w{'PROPN/NN': 5, 'PROPN/NE': -6}).
between_classes('PROPN/NN','CCONJ/KON', w{'PROPN/NN': 8}).
between_classes('PROPN/NN',end, w{'VERB/VVFIN': 5}).
between_classes('VERB/VAFIN','ADP/APPR', w{'ADJ': 8, 'ADJ/ADJD': 8, 'ADV/ADV': -9}).
between_classes('VERB/VVFIN','ADV/ADV', w{'ADJ/ADJD': 6, 'ADJ': 5}).
between_classes('VERB/VVFIN','DET/ART', w{'ADV': 5}).
between_classes('VERB/VVFIN','DET/PPOSAT', w{'CCONJ': 7, 'CCONJ/KOKOM': 7}).
between_classes('VERB/VVFIN',capital, w{'ADV/ADV': 5, 'ADV': 3}).
between_classes('VERB/VVPP',',', w{'AUX/VAFIN': -6}).
between_classes('VERB/VVPP',end, w{'AUX': 5, 'AUX/VAFIN': 5, 'VERB': -4, 'VERB/VAFIN': -4}).
between_classes(:,'ADP/APPR', w{'PROPN/NN': 6, 'PROPN': 4, 'NOUN': -4}).
between_classes(:,'AUX/VAFIN VERB/VAFIN', w{'PROPN/NN': 5}).
between_classes(:,:, w{'NOUN/NN': 6, 'NOUN': 4, 'PROPN': -4}).
between_classes(:,capital, w{'NOUN': 11, 'NOUN/NE': 5, 'NOUN/NN': 5, 'PROPN/NE': -6, 'PROPN': -7}).
between_classes(opening,closing, w{'PROPN/NE': 6, 'NOUN/NE': 5, 'NOUN/NN': -3}).
between_classes(start,'ADP/APPR', w{'NOUN/NN': 8, 'NOUN': 6}).
between_classes(start,'ADV/ADV', w{'VERB': 9, 'VERB/VVFIN': 6}).
between_classes(start,'AUX/VAFIN VERB/VAFIN', w{'ADV': 5, 'ADV/ADV': 5, 'ADJ/ADJD': -4, 'ADJ': -6, 'DET': -10}).
between_classes(start,'AUX/VAFIN', w{'PROPN': -6, 'PROPN/NE': -8}).
between_classes(start,'DET/ART PRON/PDS', w{'ADJ/ADJD': 7, 'ADJ': 6, 'ADP/KOUI': 5, 'SCONJ': 5, 'SCONJ/KON': 5}).
between_classes(start,'DET/ART', w{'ADV': 2}).
between_classes(start,'PRON/PPER', w{'VERB/VVFIN': 7, 'VERB': 6, 'X': 6, 'X/FM': 6}).
between_classes(start,:, w{'PROPN/NN': 5, 'PROPN': 4}).
between_classes(start,capital, w{'DET': 5, 'PROPN/NE': 4}).
between_classes(start,end, w{'X': 9, 'X/FM': 9, 'NOUN/NN': 6, 'PROPN/NE': -5, 'PROPN': -6}).
cue('VERB/-', w{'ADJ/ADJD': 7, 'NOUN': 5, 'ADV/ADV': 4, 'AUX': 2, 'ADJ': 1, 'ADV': 1, 'DET': 1, 'PROPN': -1, 'PROPN/NN': -1, 'VERB': -5}).
cue('VERB/-e', w{'VERB/VVFIN': 9, 'AUX': 6, 'PROPN': -9}).
cue('VERB/-en', w{'VERB/VVINF': 12, 'VERB': 7, 'AUX': 5, 'AUX/VMFIN': 3, 'VERB/VAINF': 3, 'AUX/VAFIN': 2, 'VERB/VVFIN': 2, 'VERB/VVPP': -3, 'ADJ': -6, 'ADJ/ADJD': -9}).
cue('VERB/-et', w{'VERB': 5, 'VERB/VVFIN': 4}).
cue('VERB/-n', w{'VERB/VVINF': 8, 'VERB': 3}).
cue('VERB/-t', w{'NOUN/NN': 11, 'VERB/VVFIN': 4, 'VERB/VVPP': 3, 'ADJ/ADJD': 2, 'VERB': 2, 'ADJ': -3, 'ADJ/ADJA': -6}).
cue('VERB/-te', w{'VERB': 4, 'VERB/VVFIN': 3}).
cue('VERB/-ten', w{'VERB/VVFIN': 4, 'VERB': 3}).
cue('VERB/participle', w{'VERB/VVPP': 14, 'ADJ/ADJD': 8, 'ADJ': 6, 'VERB': 1, 'NOUN/NN': -7, 'ADJ/ADJA': -8, 'NOUN': -8, 'VERB/VVFIN': -9, 'VERB/VVINF': -12}).
cue('VERB/past', w{'NUM/CARD': 11, 'VERB/VVFIN': 6, 'ADP/APPR': 5, 'VERB': 5, 'SCONJ': 4, 'VERB/VAFIN': 4, 'ADP': 3, 'AUX': 2, 'AUX/VAFIN': 1, 'PROPN': -6, 'PROPN/NE': -9}).
cue(adjective, w{'ADJ/ADJD': 11, 'ADJ': 10, 'DET': 6, 'ADV': 4, 'PRON': 4, 'ADP': 3, 'ADP/APPR': 3, 'PART': 3, 'PART/PTKZU': 3, 'PROPN/NE': -2, 'PROPN/NN': -3, 'ADJ/ADJA': -4, 'NOUN/NN': -4, 'PROPN': -5, 'VERB': -8, 'NOUN': -12, 'VERB/VVFIN': -12}).
cue(inflected, w{'ADJ/ADJA': 13, 'DET/ART': 9, 'ADJ': 8, 'DET': 7, 'DET/PDAT': 5, 'DET/PPOSAT': 5, 'ADJ/ADJD': -3, 'VERB/VVINF': -4, 'NOUN': -5, 'PROPN': -5, 'PROPN/NE': -8, 'VERB': -11}).
cue(inner_zu, w{'VERB/VVIZU': 29, 'VERB': 11}).
cue(noun, w{'DET': 10, 'NOUN/NN': 8, 'NUM/CARD': 8, 'VERB/VAINF': 7, 'NOUN': 6, 'AUX/VAFIN': 5, 'CCONJ/KOKOM': 5, 'AUX': 4, 'AUX/VMFIN': 4, 'PRON': 4, 'SCONJ/KOUS': 4, 'ADP': 2, 'ADP/KOKOM': 2, 'PROPN/NN': 1, 'ADJ/ADJA': -1, 'VERB/VAFIN': -1, 'X': -1, 'X/FM': -1, 'ADV/ADV': -2, 'ADJ/ADJD': -3, 'ADV': -3, 'PROPN': -3, 'ADJ': -6, 'VERB/VVFIN': -6, 'VERB/VVPP': -6, 'VERB': -7, 'NOUN/NE': -10}).
cue(particle, w{'ADP': 6, 'ADV/ADV': 6, 'ADP/APPR': 3, 'PART/PTKZU': 3}).
cue(uninflected, w{'ADV/PAV': 9, 'ADP': 7, 'PRON': 7, 'VERB/VAFIN': 6, 'ADV': 5, 'PRON/PDS': 5, 'ADP/KOKOM': 3, 'CCONJ/KON': 3, 'ADP/APPR': 1, 'PRON/PRELS': -4, 'PROPN/NE': -4, 'ADJ/ADJA': -5, 'ADJ': -7, 'VERB/VVINF': -7, 'PROPN/NN': -8, 'VERB': -10, 'NOUN': -11, 'PROPN': -11, 'VERB/VVFIN': -11}).
ending(a, w{'PROPN/NE': 13, 'PROPN': 10, 'NOUN/NN': -5}).
ending(ade, w{'NOUN/NE': 6, 'ADJ/ADJD': 5, 'NOUN/NN': -4}).
ending(aft, w{'PROPN/NN': 6}).
ending(ag, w{'PROPN/NN': 3}).
ending(agen, w{'VERB/VVINF': 5}).
ending(aine, w{'PROPN/NE': 9, 'PROPN': 8, 'NOUN': -8, 'NOUN/NN': -8}).
ending(al, w{'NOUN': 5, 'ADJ/ADJD': 4, 'ADJ': 3, 'NOUN/NN': 3, 'PROPN': -4}).
ending(ald, w{'PROPN/NN': 5}).
ending(ale, w{'PROPN': -6}).
ending(alt, w{'NOUN': 4, 'NOUN/NN': 4, 'PROPN': -4}).
ending(an, w{'NOUN/NE': 11, 'NOUN/NN': -9}).
ending(and, w{'PROPN': 6, 'PROPN/NE': 3, 'PROPN/NN': 2, 'NOUN': -6}).
ending(ang, w{'NOUN/NN': 8}).
ending(ant, w{'VERB': -9}).
ending(ar, w{'PROPN/NE': 7, 'PROPN': 5, 'NOUN/NN': -5, 'NOUN': -6}).
ending(as, w{'PROPN/NE': 8, 'PROPN': 7, 'NOUN/NN': -7}).
ending(asse, w{'NOUN/NE': 5, 'PROPN/NN': 5, 'NOUN/NN': -7}).
ending(aten, w{'PROPN/NN': 10}).
ending(att, w{'PROPN/NN': 6, 'PROPN': 5, 'NOUN': -5, 'NOUN/NN': -5}).
ending(auen, w{'NOUN': 6, 'NOUN/NN': 6}).
ending(b, w{'PROPN/NE': 7}).
ending(bau, w{'PROPN/NN': 3}).
ending(be, w{'PROPN/NE': 10, 'PROPN': 8, 'NOUN/NN': -2, 'NOUN': -3}).
ending(bel, w{'PROPN/NE': -5}).
ending(ben, w{'VERB/VVPP': 8, 'PROPN': 7, 'VERB': 2, 'NOUN': -5}).
ending(ber, w{'PROPN/NN': 10, 'NOUN/NN': 3, 'PROPN/NE': -9, 'ADJ': -11}).
ending(bins, w{'NOUN/NE': 6}).
ending(bt, w{'VERB/VVFIN': 8, 'VERB/VVPP': -6}).
ending(c, w{'PROPN': 5, 'NOUN': -5, 'NOUN/NN': -5}).
ending(ch, w{'ADJ/ADJD': 3, 'ADP/ADV': 3, 'ADV/ADV': 1, 'PROPN': -4, 'PROPN/NN': -6}).
ending(che, w{'NOUN/NN': 5}).
ending(chef, w{'NOUN/NN': 7}).
ending(chen, w{'PROPN/ADJA': 4, 'VERB/VVINF': 4, 'VERB/VVFIN': -6}).
ending(cht, w{'VERB/VVPP': 7, 'VERB': 5, 'ADJ/ADJD': 2, 'PROPN/NN': -4}).
ending(ck, w{'NOUN/NN': 7, 'PROPN/NN': 5, 'PROPN/NE': -6}).
ending(cken, w{'VERB/VVINF': 3}).
ending(d, w{'PROPN': 6, 'ADJ/ADJD': 4, 'VERB/VAFIN': 2, 'ADJ/ADJA': -8}).
ending(de, w{'NOUN/NE': 5, 'NOUN': 3, 'VERB': -7}).
ending(del, w{'PROPN/NN': 5}).
ending(den, w{'AUX': 5, 'AUX/VAFIN': 2, 'VERB/VVPP': -5, 'PROPN': -6, 'PROPN/NN': -6}).
ending(der, w{'ADV/ADV': 7, 'NOUN': -7}).
ending(din, w{'PROPN/NN': 6}).
ending(dnis, w{'PROPN/NN': 3}).
ending(dorf, w{'PROPN': 9}).
ending(dt, w{'PROPN/NE': 9}).
ending(e, w{'AUX': 11, 'ADJ/ADJA': 8, 'AUX/VAFIN': 6, 'VERB/VVFIN': 5, 'DET/ART': 4, 'NOUN': 4, 'PROPN/NN': 4, 'ADP': 3, 'DET': 2, 'PROPN/NE': -3, 'PROPN': -4, 'VERB': -4, 'ADV': -5, 'ADV/ADV': -5, 'NOUN/NE': -5, 'X': -6, 'X/FM': -6, 'ADJ/ADJD': -7, 'DET/PIS': -9}).
ending(eben, w{'VERB/VVPP': 6}).
ending(ed, w{'X': 7, 'X/FM': 7}).
ending(ee, w{'NOUN/NE': 7, 'PROPN/NN': 7, 'NOUN/NN': -9}).
ending(een, w{'PROPN': 8}).
ending(ef, w{'NOUN/NN': 7, 'NOUN': 6, 'PROPN': -8}).
ending(eg, w{'PROPN/NN': 7, 'PROPN': 5, 'NOUN': -5, 'NOUN/NN': -5}).
ending(ehr, w{'PROPN/NN': 6}).
ending(ei, w{'NOUN/NN': 5}).
ending(eich, w{'ADV': 7, 'ADV/ADV': 7, 'ADJ': -7}).
ending(ein, w{'ADJ': 9}).
ending(eise, w{'ADV': 7, 'ADV/ADV': 7, 'ADJ': -6}).
ending(eit, w{'NOUN/NN': 9, 'NOUN': 5, 'PROPN': -5}).
ending(el, w{'PROPN/NN': 6, 'PROPN/NE': -2}).
ending(eln, w{'NOUN': 8, 'NOUN/NE': 5}).
ending(elt, w{'VERB/VVPP': 6, 'VERB/VVFIN': -5}).
ending(ems, w{'NOUN/NN': 6}).
ending(en, w{'ADJ/ADJA': 6, 'PRON/PPER': 6, 'VERB/VAFIN': 5, 'VERB/VVINF': 5, 'PROPN/ADJA': 4, 'AUX': 3, 'AUX/VMFIN': 3, 'DET/PIS': 3, 'NOUN/NN': 3, 'VERB/VAINF': 3, 'PROPN': -4, 'ADV/ADV': -6, 'NOUN/NE': -6, 'PROPN/NE': -6, 'ADV': -8, 'ADJ/ADJD': -9}).
ending(end, w{'NOUN/NN': 5}).
ending(ener, w{'PROPN/NN': 5, 'PROPN': 4, 'NOUN': -4, 'NOUN/NN': -4}).
ending(ens, w{'PROPN': -5}).
ending(ent, w{'PROPN/NN': 7, 'NOUN/NN': 4, 'NOUN': 3}).
ending(enz, w{'PROPN/NE': 6}).
ending(er, w{'ADJ': 11, 'ADJ/ADJD': 7, 'ADJ/ADJA': 6, 'CCONJ': 5, 'PROPN/NE': 4, 'NOUN': -4, 'PROPN': -4, 'PROPN/NN': -4, 'NOUN/NE': -6, 'VERB': -7}).
ending(eres, w{'NOUN/NN': 7}).
ending(eria, w{'NOUN/NE': 8}).
ending(ern, w{'VERB/VVINF': 7, 'NOUN/NN': 6, 'PROPN': -7}).
ending(ers, w{'PROPN/NN': 4, 'NOUN': -4}).
ending(ert, w{'ADJ': 3, 'ADJ/ADJD': 3, 'VERB/VVPP': 1}).
ending(es, w{'ADJ/ADJA': 15, 'DET/PIS': 9, 'NOUN/NE': 6, 'NOUN': 4, 'PROPN': -4}).
ending(et, w{'VERB/VVPP': 4, 'VERB': 3}).
ending(f, w{'PROPN': -1, 'PROPN/NN': -3}).
ending(fe, w{'NOUN/NN': 3}).
ending(fen, w{'VERB/VVINF': -5}).
ending(fs, w{'PROPN/NN': 5}).
ending(ft, w{'NOUN/NN': 6, 'NOUN': 4, 'PROPN': -4}).
ending(g, w{'ADJ': 4, 'PROPN': 2, 'NOUN/NE': -7}).
ending(ge, w{'ADV': 5, 'ADV/ADV': 5}).
ending(gen, w{'NOUN/NN': 6, 'VERB/VVFIN': 6, 'PROPN': -7}).
ending(ger, w{'PROPN/NE': 4, 'NOUN': -3}).
ending(gers, w{'PROPN/NN': 7, 'PROPN': 6, 'NOUN': -6, 'NOUN/NN': -6}).
ending(gs, w{'NOUN/NN': 8}).
ending(gt, w{'VERB': 7, 'VERB/VVPP': 5, 'ADJ/ADJD': -7, 'ADJ': -8}).
ending(h, w{'PROPN/NE': 8, 'ADJ/ADJD': 4, 'ADP/ADV': 3, 'NOUN': -2, 'NOUN/NN': -4}).
ending(haft, w{'PROPN/NN': 6}).
ending(he, w{'ADJ/ADJA': 7, 'NOUN': 5, 'PROPN': -7}).
ending(hef, w{'NOUN/NN': 7}).
ending(hen, w{'VERB': 6, 'PROPN/ADJA': 4, 'PROPN': -3}).
ending(her, w{'ADJ/ADJA': -4}).
ending(hr, w{'ADV/ADV': 7, 'ADV': 5}).
ending(hrer, w{'NOUN': 7, 'NOUN/NN': 7}).
ending(hsen, w{'NOUN/NE': 7}).
ending(ht, w{'VERB': 7, 'VERB/VVFIN': 5, 'VERB/VVPP': 5, 'ADJ/ADJD': 3, 'NOUN': -3, 'PROPN/NN': -4}).
ending(hter, w{'NOUN/NE': 6}).
ending(htet, w{'VERB/VVFIN': 6}).
ending(hört, w{'ADJ/ADJA': 6, 'ADJ/ADJD': -6}).
ending(i, w{'PROPN': 8, 'PROPN/NE': 6, 'PROPN/NN': 3, 'NOUN': -6}).
ending(ia, w{'NOUN/NE': 7}).
ending(ich, w{'ADV': 7, 'ADV/ADV': 7, 'ADJ/ADJD': 3}).
ending(iche, w{'NOUN': 7, 'NOUN/NN': 7}).
ending(icht, w{'PROPN/NE': 4, 'PROPN': 3, 'NOUN/NN': -3, 'NOUN': -6}).
ending(ien, w{'PROPN/NE': 12, 'PROPN': 8, 'NOUN/NN': -6, 'NOUN': -8}).
ending(ier, w{'PROPN': 8, 'PROPN/NN': 6}).
ending(iert, w{'VERB': 9, 'VERB/VVPP': 6}).
ending(ies, w{'NOUN/NE': 5, 'NOUN/NN': -7}).
ending(ig, w{'ADJ': 6}).
ending(ige, w{'ADJ/ADJA': 6}).
ending(iger, w{'PROPN/NN': 5, 'NOUN': -4, 'NOUN/NN': -4}).
ending(ik, w{'PROPN/NN': 7, 'NOUN/NN': 5, 'PROPN/NE': -10}).
ending(iken, w{'PROPN/NN': 7, 'PROPN': 4, 'NOUN': -4, 'NOUN/NN': -4}).
ending(il, w{'PROPN/NN': 6}).
ending(ilen, w{'PROPN/NN': 8, 'PROPN': 7, 'NOUN': -3, 'NOUN/NN': -3}).
ending(in, w{'VERB': -2, 'PROPN/NE': -5}).
ending(ina, w{'PROPN/NE': 5}).
ending(ine, w{'PROPN/NE': 7, 'PROPN': 5}).
ending(ing, w{'PROPN': 6, 'PROPN/NE': 5, 'NOUN': -5, 'NOUN/NN': -8}).
ending(ins, w{'NOUN/NE': 5}).
ending(ion, w{'NOUN/NN': 10, 'NOUN': 6, 'PROPN': -5}).
ending(is, w{'PROPN': 3, 'NOUN': -4}).
ending(isch, w{'ADJ': 10, 'ADJ/ADJA': 7}).
ending(ise, w{'ADV': 7, 'ADV/ADV': 7, 'ADJ': -6}).
ending(isen, w{'VERB/VVINF': 5}).
ending(it, w{'NOUN': 4}).
ending(itt, w{'VERB/VVFIN': 9}).
ending(itz, w{'PROPN/NE': 7, 'NOUN/NN': -5}).
ending(ium, w{'PROPN/NN': 5, 'NOUN/NN': -4}).
ending(ius, w{'PROPN': 7, 'NOUN': -7, 'NOUN/NN': -7}).
ending(iv, w{'ADJ/ADJD': 7}).
ending(k, w{'PROPN': 8, 'NOUN/NN': 1}).
ending(ke, w{'NOUN/NN': -7}).
ending(kel, w{'NOUN/NE': 3, 'NOUN/NN': -6}).
ending(ken, w{'PROPN/NN': 9, 'PROPN/NE': -4}).
ending(kt, w{'NOUN/NN': 7}).
ending(kte, w{'NOUN/NN': 4, 'PROPN': -3}).
ending(ktor, w{'NOUN': 7, 'PROPN': -6}).
ending(l, w{'PROPN/NE': 7, 'PROPN': 5, 'VERB/VMFIN': 4, 'ADJ/ADJD': 3, 'NOUN/NE': 3, 'PROPN/NN': -3}).
ending(land, w{'PROPN': 7, 'PROPN/NE': 4, 'PROPN/NN': 4, 'NOUN/NN': -6, 'NOUN': -7}).
ending(ld, w{'PROPN/NN': 7, 'PROPN/NE': -4}).
ending(lder, w{'PROPN/NN': 5}).
ending(le, w{'PROPN': 7, 'PROPN/NN': 5, 'NOUN': -5}).
ending(len, w{'PROPN/NN': 5, 'PROPN': 3}).
ending(lich, w{'ADJ/ADJD': 8, 'ADJ': 3, 'ADV': 1, 'ADV/ADV': 1}).
ending(lien, w{'NOUN/NN': 6, 'NOUN': 5}).
ending(ll, w{'VERB/VMFIN': 4}).
ending(llen, w{'VERB/VVINF': -6}).
ending(ller, w{'PROPN': 6, 'PROPN/NE': 5}).
ending(llt, w{'VERB/VVFIN': 4}).
ending(ln, w{'NOUN/NE': 5, 'NOUN': 4}).
ending(los, w{'ADJ/ADJD': 6}).
ending(lt, w{'VERB': 9, 'VERB/VVFIN': 8, 'NOUN/NN': 4, 'VERB/VVPP': 4, 'PROPN': -4, 'ADJ': -6, 'ADJ/ADJD': -6}).
ending(lung, w{'NOUN/NN': 5}).
ending(m, w{'PROPN/NE': 6, 'ADJ/ADJD': 5, 'NOUN/NE': 4, 'ADV/ADV': -7}).
ending(ma, w{'NOUN/NN': 6, 'NOUN': 5, 'PROPN': -5}).
ending(mal, w{'ADV': 6, 'ADV/ADV': 6}).
ending(mber, w{'PROPN/NN': 8}).
ending(me, w{'X': 6, 'X/FM': 6, 'NOUN/NN': 5, 'PROPN/NN': 4, 'PROPN': -7, 'PROPN/NE': -11}).
ending(men, w{'VERB': 8}).
ending(mer, w{'ADJ/ADJA': 7, 'ADJ': 6}).
ending(mmer, w{'NOUN/NN': 4}).
ending(n, w{'VERB/VAFIN': 8, 'VERB/VAINF': 7, 'DET': 6, 'PRON/PPER': 6, 'VERB/VVINF': 6, 'PRON': 5, 'AUX': 4, 'AUX/VMFIN': 4, 'PROPN/ADJA': 4, 'DET/PIS': 3, 'ADJ': -3, 'PROPN/NN': -3, 'ADV': -4, 'NOUN': -4, 'VERB/VVPP': -5, 'VERB/VVFIN': -6, 'ADJ/ADJD': -7, 'X': -10, 'X/FM': -10}).
ending(na, w{'PROPN/NE': 2}).
ending(nbau, w{'PROPN/NN': 4}).
ending(nd, w{'ADJ/ADJD': 7, 'ADJ': 4, 'NOUN': 4, 'VERB/VAFIN': 3, 'AUX': -3, 'AUX/VAFIN': -3, 'PROPN/NN': -4, 'PROPN/NE': -7, 'PROPN': -9}).
ending(nde, w{'NOUN/NN': 4, 'NOUN': 3}).
ending(nden, w{'VERB/VVFIN': -6}).
ending(nder, w{'NOUN/NN': 6, 'PROPN': -6}).
ending(ne, w{'NOUN/NN': 4}).
ending(nen, w{'NOUN/NN': 4, 'PROPN/NN': 4, 'PROPN': -4, 'PROPN/NE': -8}).
ending(ner, w{'ADJ': 4, 'PROPN': -3, 'NOUN/NN': -5, 'NOUN': -6}).
ending(ng, w{'NOUN/NN': 5, 'NOUN': 4, 'PROPN': -2}).
ending(nien, w{'PROPN/NE': 8}).
ending(nis, w{'NOUN/NN': 4}).
ending(nkel, w{'NOUN/NE': 4, 'NOUN/NN': -6}).
ending(nn, w{'PROPN': 8, 'PROPN/NE': 4, 'NOUN/NN': -6, 'NOUN': -9}).
ending(nnen, w{'VERB/VVFIN': -8}).
ending(ns, w{'PROPN/NE': 8}).
ending(nt, w{'PROPN/NN': 12, 'NOUN/NN': 6, 'NOUN': 5, 'ADJ/ADJD': 3, 'PROPN': 3, 'VERB/VVFIN': -3, 'PROPN/NE': -7, 'VERB': -9}).
ending(nta, w{'PROPN/NN': 5}).
ending(nte, w{'PROPN/NE': 5}).
ending(nten, w{'NOUN/NE': 9}).
ending(nz, w{'NOUN/NN': 6}).
ending(o, w{'PROPN/NE': 6, 'PROPN': 4, 'NOUN/NN': -3, 'NOUN': -7}).
ending(ock, w{'PROPN/NN': 7}).
ending(og, w{'NOUN/NN': 7, 'NOUN': 6}).
ending(on, w{'NOUN/NN': 5, 'PROPN/NE': 5, 'PROPN/NN': -5}).
ending(onte, w{'PROPN/NE': 6, 'PROPN': 5, 'NOUN': -5, 'NOUN/NN': -5}).
ending(orf, w{'PROPN': 9}).
ending(os, w{'ADJ/ADJD': 6}).
ending(ost, w{'PROPN/NN': 5}).
ending(oten, w{'PROPN/NN': 9}).
ending(ow, w{'X': 6, 'X/FM': 6}).
ending(p, w{'ADJ': 9, 'ADJ/ADJD': 8, 'PROPN': 7, 'NOUN/NN': -5, 'NOUN': -6}).
ending(pa, w{'PROPN/NN': 5, 'PROPN': 4, 'NOUN': -4, 'NOUN/NN': -8}).
ending(pf, w{'NOUN/NN': 2}).
ending(ppe, w{'PROPN/NE': 4}).
ending(r, w{'DET': 9, 'PRON': 7, 'PRON/PPER': 7, 'CCONJ': 5, 'DET/PIAT': 5, 'PROPN/NN': 5, 'ADJ/ADJA': 4, 'ADJ': 3, 'ADP/APPR': 3, 'DET/ART': 1, 'NOUN/NN': 1, 'NOUN': -2, 'VERB/VAFIN': -3, 'PROPN/NE': -5, 'PROPN': -6, 'X': -6, 'X/FM': -6, 'NOUN/NE': -8, 'VERB': -10}).
ending(rben, w{'PROPN/NN': 9}).
ending(rch, w{'PROPN': 6, 'PROPN/NE': 6}).
ending(rd, w{'AUX': 5, 'AUX/VAFIN': 5}).
ending(rde, w{'VERB': -5}).
ending(rden, w{'VERB/VVFIN': 7, 'AUX': 5, 'AUX/VAFIN': 2}).
ending(re, w{'PROPN/NN': -4}).
ending(rem, w{'ADJ/ADJD': 7}).
ending(ren, w{'NOUN/NN': 7, 'VERB/VAFIN': 2}).
ending(rer, w{'NOUN/NN': 8, 'NOUN': 7}).
ending(res, w{'NOUN/NN': 7}).
ending(rg, w{'PROPN/NE': 6, 'PROPN': 4, 'NOUN': -3, 'NOUN/NN': -3}).
ending(rger, w{'PROPN/NE': 6, 'NOUN': -2}).
ending(ria, w{'NOUN/NE': 7}).
ending(rie, w{'PROPN': 7, 'NOUN/NN': -6, 'NOUN': -7}).
ending(ril, w{'PROPN/NN': 4}).
ending(ring, w{'PROPN/NE': 8}).
ending(ris, w{'PROPN/NE': 5, 'PROPN': 4, 'NOUN': -4, 'NOUN/NN': -4}).
ending(rk, w{'PROPN': 10, 'PROPN/NN': 3}).
ending(rn, w{'NOUN/NN': 7, 'VERB/VVINF': 7, 'PROPN': -8}).
ending(rry, w{'NOUN/NN': 6, 'NOUN': 5}).
ending(rs, w{'NOUN': 3, 'PROPN': -4}).
ending(rt, w{'VERB/VVFIN': 3, 'ADJ/ADJD': -4}).
ending(rter, w{'ADJ': 6}).
ending(rum, w{'NOUN/NN': 5}).
ending(ry, w{'NOUN/NN': 6, 'NOUN': 5}).
ending(s, w{'DET/PIS': 9, 'DET': 6, 'PRON/PDS': 5, 'ADP/KOKOM': 3, 'PRON': 2, 'SCONJ': 2, 'SCONJ/KOUS': 2, 'NOUN': 1, 'PROPN/NE': 1, 'PROPN': -1, 'PROPN/NN': -3, 'X': -3, 'X/FM': -3, 'ADJ': -4, 'ADJ/ADJD': -8, 'VERB': -15}).
ending(sas, w{'PROPN/NN': 7, 'PROPN/NE': -6}).
ending(sch, w{'ADJ': 7, 'NOUN/NN': 4}).
ending(sche, w{'ADJ/ADJA': 6}).
ending(se, w{'NOUN': 5, 'PROPN/NE': -3, 'ADJ/ADJA': -9}).
ending(see, w{'NOUN/NE': 9}).
ending(sel, w{'NOUN/NN': 7}).
ending(sen, w{'NOUN/NE': 5, 'ADJ': 4, 'NOUN/NN': -7, 'VERB': -8}).
ending(ss, w{'NOUN/NE': 10}).
ending(sse, w{'NOUN/NN': -4}).
ending(st, w{'ADV': 7, 'ADV/ADV': 6, 'VERB/VVFIN': 5, 'PROPN/NE': 3, 'NOUN/NN': -5, 'ADJ/ADJD': -6, 'ADJ': -10}).
ending(stag, w{'PROPN/NN': 2, 'PROPN': 1, 'NOUN': -1, 'NOUN/NN': -1}).
ending(sten, w{'NOUN/NN': 4}).
ending(ster, w{'NOUN/NN': 7, 'NOUN': 6}).
ending(t, w{'ADP': 8, 'ADP/APPR': 8, 'VERB/VVFIN': 8, 'VERB/VVPP': 5, 'VERB': 4, 'ADJ': 3, 'AUX': 3, 'AUX/VAFIN': 3, 'PROPN/NN': -2, 'NOUN/NE': -3, 'VERB/VAFIN': -3, 'ADV/ADV': -5, 'PROPN/NE': -5, 'VERB/VVIZU': -8, 'VERB/VVINF': -10}).
ending(ta, w{'NOUN/NN': 6, 'NOUN': 5}).
ending(tag, w{'PROPN/NN': 5}).
ending(tal, w{'PROPN/NE': 8, 'PROPN': 7, 'NOUN': -7}).
ending(te, w{'VERB/VVFIN': 10, 'ADJ/ADJA': 5, 'AUX': 5, 'NOUN/NN': 2, 'PROPN/NE': -2, 'ADJ': -4, 'PROPN/NN': -8, 'PROPN': -12}).
ending(tems, w{'NOUN/NN': 6}).
ending(ten, w{'VERB/VVFIN': 5, 'VERB': 4, 'VERB/VAFIN': 4, 'PROPN': -6, 'PROPN/NE': -9}).
ending(ter, w{'NOUN': 6, 'NOUN/NE': 6, 'NOUN/NN': 1, 'PROPN': -7}).
ending(tes, w{'NOUN/NE': 7, 'PROPN': -5, 'NOUN/NN': -6}).
ending(tet, w{'VERB': 6, 'VERB/VVPP': 4, 'ADJ': -4}).
ending(tig, w{'ADJ': 9}).
ending(tik, w{'PROPN/NE': -7}).
ending(tin, w{'PROPN/NN': 6}).
ending(tion, w{'NOUN/NN': 8, 'NOUN': 4, 'PROPN': -4}).
ending(to, w{'PROPN/NE': 6}).
ending(tor, w{'NOUN': 7, 'PROPN': -6}).
ending(trum, w{'NOUN/NN': 6}).
ending(tt, w{'VERB/VVFIN': 8, 'NOUN': 6, 'PROPN/NN': 3, 'PROPN/NE': -7}).
ending(tte, w{'NOUN/NE': 4}).
ending(tten, w{'PROPN/NE': 6, 'VERB/VAFIN': 4}).
ending(u, w{'NOUN/NN': 4, 'PROPN': 3}).
ending(uch, w{'NOUN/NN': 7}).
ending(uen, w{'NOUN': 6, 'NOUN/NN': 6}).
ending(um, w{'NOUN': 6}).
ending(ung, w{'NOUN/NN': 10, 'NOUN': 7, 'PROPN/NE': -6, 'PROPN': -7}).
ending(us, w{'PROPN/NN': 8, 'NOUN/NN': 2, 'PROPN/NE': -3}).
ending(ut, w{'ADJ': 11, 'PROPN/NE': 8}).
ending(v, w{'ADJ/ADJD': 7}).
ending(wald, w{'PROPN': 5, 'PROPN/NN': 5}).
ending(wehr, w{'PROPN/NN': 6}).
ending(x, w{'PROPN': 8, 'NOUN': -7, 'NOUN/NN': -7}).
ending(y, w{'PROPN': 11, 'PROPN/NN': 5, 'NOUN': -5}).
ending(z, w{'PROPN/NE': 6}).
ending(za, w{'PROPN/NE': 4, 'PROPN/NN': -7}).
ending(zen, w{'NOUN/NN': 6}).
ending(ß, w{'NOUN/NN': 11, 'VERB/VVFIN': 9, 'NOUN': 8, 'PROPN': -6, 'ADJ': -7, 'ADJ/ADJD': -7}).
ending(ßt, w{'VERB/VVPP': 6, 'VERB': 5}).
ending(ört, w{'ADJ/ADJA': 6, 'ADJ/ADJD': -7}).
ending(ünen, w{'PROPN/NN': 8}).
label_with_verb_ahead(',','AUX/VMFIN', w{'SCONJ': 8, 'DET': 4, 'DET/ART': 4, 'PRON': -4, 'PRON/PRELS': -8}).
label_with_verb_ahead(',','VERB/VVFIN', w{'NOUN/NE': 6}).
label_with_verb_ahead(',','VERB/VVINF', w{'DET/ART': 4}).
label_with_verb_ahead(',','VERB/participle', w{'PRON/PRELS': 5}).
label_with_verb_ahead(',','VERB/past', w{'PRON/PRELS': 8}).
label_with_verb_ahead(',',none, w{'ADP/KOKOM': 7, 'VERB/VVFIN': 6, 'SCONJ/KOUS': -5, 'SCONJ': -10}).
label_with_verb_ahead(',',possible, w{'PRON/PRELS': 7, 'CCONJ': 5, 'PRON': 5}).
label_with_verb_ahead('ADJ/ADJA','VERB/VVPP', w{'PROPN/NE': 5}).
label_with_verb_ahead('ADJ/ADJA','VERB/participle', w{'NOUN/NE': 5}).
label_with_verb_ahead('ADJ/ADJA',none, w{'ADJ/ADJA': 5, 'PROPN/NN': 3, 'NOUN': 1}).
label_with_verb_ahead('ADJ/ADJA',possible, w{'PROPN/NN': 8}).
label_with_verb_ahead('ADJ/ADJD','AUX/VAFIN', w{'VERB/VVPP': 5}).
label_with_verb_ahead('ADJ/ADJD',none, w{'VERB/VVFIN': 9, 'ADJ/ADJD': 7, 'AUX': 4, 'AUX/VAFIN': 3, 'VERB/VAFIN': -2, 'NOUN/NN': -6}).
label_with_verb_ahead('ADP/APPR','AUX/VAFIN', w{'NOUN/NN': 8, 'PRON/PRELS': 8, 'NOUN': 5}).
label_with_verb_ahead('ADP/APPR','VERB/-en', w{'PROPN/NE': 5}).
label_with_verb_ahead('ADP/APPR','VERB/VVFIN', w{'PROPN': 6}).
label_with_verb_ahead('ADP/APPR','VERB/VVINF', w{'NOUN/NN': 7, 'NOUN': 6, 'PROPN': -7}).
label_with_verb_ahead('ADP/APPR','VERB/participle', w{'NOUN/NN': 3, 'PROPN/NE': -3}).
label_with_verb_ahead('ADP/APPR','VERB/past', w{'NOUN/NE': 4, 'NOUN/NN': -5}).
label_with_verb_ahead('ADP/APPR',none, w{'DET/ART': 6, 'NOUN/NE': 4, 'PROPN/NN': 3, 'PROPN': 2, 'NOUN': -1, 'ADV': -7, 'ADV/ADV': -7}).
label_with_verb_ahead('ADV/ADV','AUX/VAFIN', w{'VERB/VVPP': 5, 'ADJ/ADJD': -7}).
label_with_verb_ahead('ADV/ADV','VERB/-en', w{'ADJ/ADJD': 6, 'ADJ': 5}).
label_with_verb_ahead('ADV/ADV','VERB/VVINF', w{'ADV/ADV': 6}).
label_with_verb_ahead('ADV/ADV','VERB/participle', w{'PRON/PPER': 5}).
label_with_verb_ahead('ADV/ADV',none, w{'PRON': 8, 'SCONJ/KOKOM': 7, 'VERB/VAFIN': 7, 'ADP': 4, 'VERB/VVFIN': 3, 'VERB/VVPP': -2}).
label_with_verb_ahead('ADV/PAV',none, w{'VERB': 9, 'AUX': -8}).
label_with_verb_ahead('AUX/VAFIN',none, w{'PROPN/NE': 8, 'NOUN': -6}).
label_with_verb_ahead('AUX/VAFIN',possible, w{'ADV/ADV': 5, 'ADV': 4}).
label_with_verb_ahead('CCONJ/KON','VERB/-t', w{'PROPN': 6, 'NOUN': -6, 'NOUN/NN': -6}).
label_with_verb_ahead('CCONJ/KON',none, w{'ADP/ADV': 4, 'VERB/VAFIN': 2, 'AUX': -2}).
label_with_verb_ahead('DET/ART','AUX/VAFIN', w{'ADJ': 5, 'NOUN': 3, 'PROPN/NE': -4}).
label_with_verb_ahead('DET/ART','AUX/VAPP', w{'PROPN/NN': 4}).
label_with_verb_ahead('DET/ART','VERB/-en', w{'NOUN/NN': 5, 'NOUN': 3}).
label_with_verb_ahead('DET/ART','VERB/VVFIN', w{'PROPN/NN': -3}).
label_with_verb_ahead('DET/ART','VERB/VVINF', w{'NOUN/NN': 3, 'NOUN': 2}).
label_with_verb_ahead('DET/ART','VERB/VVPP', w{'NOUN/NN': 5}).
label_with_verb_ahead('DET/ART','VERB/participle', w{'NOUN/NN': 5}).
label_with_verb_ahead('DET/ART','VERB/past', w{'NOUN/NN': 4}).
label_with_verb_ahead('DET/ART',none, w{'ADJ/ADJA': 6, 'ADV/ADV': 6, 'ADV': 5, 'NOUN/NE': 4, 'NOUN': 2, 'PROPN/NN': 1, 'PROPN': -1, 'PROPN/ADJA': -2, 'NOUN/NN': -3, 'VERB': -4, 'ADJ/ADJD': -7}).
label_with_verb_ahead('DET/PIAT',none, w{'NOUN/NN': 7, 'PROPN/NN': 3}).
label_with_verb_ahead('DET/PIS',none, w{'ADJ/ADJD': 7}).
label_with_verb_ahead('NOUN/NE',none, w{'NOUN/NN': -12}).
label_with_verb_ahead('NOUN/NN','AUX/VAFIN', w{'NOUN/NN': 5, 'ADJ/ADJD': 4, 'PROPN/NE': 4, 'ADV/ADV': -5}).
label_with_verb_ahead('NOUN/NN','AUX/VMFIN', w{'VERB/VVINF': 9, 'VERB/VAINF': 8, 'VERB': 7}).
label_with_verb_ahead('NOUN/NN','VERB/-en', w{'VERB/VAFIN': 5}).
label_with_verb_ahead('NOUN/NN','VERB/-n', w{'NOUN/NN': -6}).
label_with_verb_ahead('NOUN/NN','VERB/VVFIN', w{'ADV/ADV': -7, 'VERB': -8}).
label_with_verb_ahead('NOUN/NN','VERB/VVINF', w{'ADV': 3, 'ADV/ADV': 3, 'ADJ': -6}).
label_with_verb_ahead('NOUN/NN','VERB/participle', w{'AUX/VAFIN': 7, 'AUX': 6, 'PROPN/NN': 4, 'ADV/ADV': 1, 'VERB/VAFIN': -5, 'VERB': -7}).
label_with_verb_ahead('NOUN/NN','VERB/past', w{'X': 5, 'X/FM': 5}).
label_with_verb_ahead('NOUN/NN',none, w{'NOUN/NE': 4, 'VERB/VAFIN': 4, 'ADP/APPR': 3, 'AUX/VAFIN': -3, 'PROPN/NN': -4, 'VERB/VVPP': -4, 'NOUN/NN': -5, 'PROPN': -5, 'VERB/VVINF': -10}).
label_with_verb_ahead('NUM/CARD',none, w{'PROPN': 4, 'X': 4, 'X/FM': 4, 'NOUN/NN': -4}).
label_with_verb_ahead('PART/PTKNEG',possible, w{'ADV': 6, 'ADV/ADV': 4, 'ADJ/ADJD': -6, 'ADJ': -7}).
label_with_verb_ahead('PART/PTKZU',none, w{'AUX/VMINF': 8, 'VERB/VVINF': 5, 'AUX/VAINF': 3}).
label_with_verb_ahead('PRON/PDS',none, w{'VERB': 6, 'ADV': 5, 'VERB/VAFIN': 5, 'AUX': -6}).
label_with_verb_ahead('PRON/PPER','AUX/VAFIN', w{'VERB/VAFIN': 8, 'VERB': 7, 'AUX': -8, 'AUX/VAFIN': -8}).
label_with_verb_ahead('PRON/PPER','AUX/VMFIN', w{'ADJ/ADJD': -5}).
label_with_verb_ahead('PRON/PPER','VERB/VVFIN', w{'PRON/PPER': 8, 'PRON/PRF': -8}).
label_with_verb_ahead('PRON/PPER',none, w{'VERB': 10, 'VERB/VAFIN': 9, 'AUX/VAFIN': -3, 'AUX': -4}).
label_with_verb_ahead('PRON/PPER',possible, w{'VERB': 5, 'VERB/VAFIN': 5, 'AUX/VAFIN': -4, 'AUX': -5}).
label_with_verb_ahead('PROPN/NE','AUX/VAFIN', w{'PROPN': -4}).
label_with_verb_ahead('PROPN/NE','VERB/VVFIN', w{'PROPN/NE': -6}).
label_with_verb_ahead('PROPN/NE','VERB/participle', w{'PROPN/NE': 8}).
label_with_verb_ahead('PROPN/NE',none, w{'PROPN': 8, 'PROPN/NN': 5, 'PROPN/NE': 4, 'VERB': 4, 'VERB/VAFIN': 3, 'NOUN/NN': -2, 'VERB/VVINF': -4, 'AUX': -7}).
label_with_verb_ahead('PROPN/NN',none, w{'VERB/VVFIN': 8}).
label_with_verb_ahead('VERB/VAFIN',none, w{'ADV': 6, 'NOUN/NN': 6, 'ADV/ADV': 5, 'ADJ': -5}).
label_with_verb_ahead('VERB/VVFIN',none, w{'PRON/PDS': 4, 'PRON': 3, 'ADJ/ADJD': -3, 'ADJ': -6}).
label_with_verb_ahead('VERB/VVINF',none, w{'AUX': 4, 'VERB/VVFIN': 4, 'AUX/VMFIN': 3}).
label_with_verb_ahead('VERB/VVPP',none, w{'AUX': 4, 'AUX/VAFIN': 4, 'VERB': -2}).
label_with_verb_ahead('X/FM',none, w{'NOUN/NN': 7, 'NOUN': 6}).
label_with_verb_ahead(:,'AUX/VAFIN', w{'PROPN': 6, 'NOUN': -7}).
label_with_verb_ahead(:,none, w{'PROPN': 4, 'PROPN/NN': 4, 'ADJ/ADJD': 3}).
label_with_verb_ahead(opening,none, w{'PROPN/NE': 6, 'X': 4, 'X/FM': 4}).
label_with_verb_ahead(start,'AUX/VAFIN', w{'ADP': 7, 'VERB/VAFIN': 6, 'VERB': 4, 'PRON/PDS': 1, 'AUX': -5, 'CCONJ': -5, 'PROPN/NE': -6, 'PROPN': -7}).
label_with_verb_ahead(start,'VERB/-', w{'X': 8, 'X/FM': 8}).
label_with_verb_ahead(start,'VERB/-n', w{'ADP/KOUI': 5}).
label_with_verb_ahead(start,'VERB/VVFIN', w{'ADV': 7, 'ADJ': -7, 'ADJ/ADJD': -7}).
label_with_verb_ahead(start,'VERB/participle', w{'NOUN': -7}).
label_with_verb_ahead(start,none, w{'VERB': 6, 'VERB/VAFIN': 6, 'ADV/ADV': 3, 'NOUN': -5}).
label_with_verb_ahead(start,possible, w{'NOUN/NE': 5, 'ADV': -7}).
last_verb('AUX/VAFIN',',', w{'PROPN/NN': 7, 'SCONJ': 7, 'PROPN/NE': -4, 'NOUN/NN': -6}).
last_verb('AUX/VAFIN','ADJ/ADJA', w{'NOUN/NN': 3}).
last_verb('AUX/VAFIN','ADJ/ADJD', w{'ADJ/ADJD': 8, 'VERB/VAFIN': 5, 'VERB/VVPP': 4, 'ADJ': 3, 'VERB/VVFIN': -3, 'AUX': -4, 'AUX/VAFIN': -5}).
last_verb('AUX/VAFIN','ADP/APPR', w{'PROPN/NN': 5, 'NOUN/NE': 4, 'PROPN': 3, 'ADV': -4, 'ADV/ADV': -4, 'PROPN/NE': -4}).
last_verb('AUX/VAFIN','ADV/ADV', w{'VERB/VVPP': 7, 'VERB/VVINF': 3, 'ADJ/ADJD': -3, 'ADJ': -5}).
last_verb('AUX/VAFIN','AUX/VAFIN', w{'ADJ/ADJD': 5, 'ADP/APPR': 5, 'PROPN/NE': 4, 'PRON/PPER': 3, 'VERB/VVPP': 3}).
last_verb('AUX/VAFIN','CCONJ/KON', w{'VERB/VVFIN': 6}).
last_verb('AUX/VAFIN','DET/ART', w{'PROPN/NN': 4, 'NOUN': 2, 'NOUN/NN': 1}).
last_verb('AUX/VAFIN','NOUN/NN', w{'VERB/VVPP': 7, 'AUX/VAINF': 6, 'PROPN': 6, 'ADP/APPR': 5, 'AUX': 5, 'PROPN/NE': 4, 'NOUN': -5}).
last_verb('AUX/VAFIN','PART/PTKNEG', w{'DET/ART': 8}).
last_verb('AUX/VAFIN','PROPN/NE', w{'ADJ': -8}).
last_verb('AUX/VMFIN','ADP/APPR', w{'NOUN/NN': 5, 'PROPN/NE': 4}).
last_verb('AUX/VMFIN','ADV/ADV', w{'ADJ/ADJA': 4, 'ADJ': 3}).
last_verb('AUX/VMFIN','CCONJ/KON', w{'PRON/PRELS': 6}).
last_verb('AUX/VMFIN','DET/ART', w{'PROPN': 4}).
last_verb('AUX/VMFIN','NOUN/NN', w{'VERB/VVINF': 12, 'VERB/VVFIN': -4}).
last_verb('SCONJ/KOUS','ADJ/ADJA', w{'NOUN/NN': 5}).
last_verb('SCONJ/KOUS','ADV/ADV', w{'VERB': 6, 'VERB/VAFIN': 6, 'VERB/VVFIN': 5, 'AUX': -6, 'AUX/VAFIN': -6}).
last_verb('SCONJ/KOUS','DET/ART', w{'PROPN': 9, 'PROPN/NE': 6, 'NOUN/NN': 3}).
last_verb('SCONJ/KOUS','NOUN/NN', w{'ADJ/ADJD': 3, 'VERB': 2, 'VERB/VAFIN': 2, 'NOUN/NN': -5, 'NOUN': -6}).
last_verb('SCONJ/KOUS','PRON/PPER', w{'VERB/VVFIN': -7}).
last_verb('SCONJ/KOUS','SCONJ/KOUS', w{'NOUN/NN': -4}).
last_verb('VERB/VAFIN','DET/ART', w{'PROPN/NN': 10, 'NOUN/NE': 5, 'PROPN': 5}).
last_verb('VERB/VAFIN','NOUN/NN', w{'NOUN': 5, 'VERB/VVINF': 5, 'VERB/VVIZU': -4, 'VERB/VVFIN': -5}).
last_verb('VERB/VVFIN',',', w{'PRON': 7, 'PROPN/NE': 7, 'ADP/KOKOM': 6, 'NOUN': 6, 'SCONJ': 3, 'VERB/VAFIN': 3, 'SCONJ/KOUS': 1, 'DET': -4}).
last_verb('VERB/VVFIN','ADJ/ADJA', w{'PROPN/NN': 4, 'PROPN': 2, 'NOUN': -5}).
last_verb('VERB/VVFIN','ADJ/ADJD', w{'ADV': 6, 'VERB/VVFIN': 4, 'ADP/APPR': -10}).
last_verb('VERB/VVFIN','ADP/APPR', w{'ADJ/ADJD': 5, 'PROPN/NE': 2}).
last_verb('VERB/VVFIN','ADV/ADV', w{'ADV/ADV': 6, 'ADP/KOKOM': -7, 'ADJ/ADJA': -8}).
last_verb('VERB/VVFIN','CCONJ/KON', w{'DET': 5, 'VERB/VVFIN': 5}).
last_verb('VERB/VVFIN','DET/ART', w{'PROPN/NN': 2, 'NOUN': -4, 'NOUN/NE': -4}).
last_verb('VERB/VVFIN','NOUN/NN', w{'ADP/PTKVZ': 9, 'PRON/PRELS': 9, 'ADV/PTKVZ': 8, 'PROPN/NE': 6, 'PRON': 4, 'ADV': 3, 'NOUN/NN': -4, 'DET/ART': -5, 'DET': -6, 'VERB': -6, 'VERB/VVINF': -6, 'ADJ': -7, 'ADP/KOKOM': -9}).
last_verb('VERB/VVFIN','NUM/CARD', w{'NOUN/NN': 7, 'NOUN': 5, 'X': 5, 'X/FM': 5, 'PROPN/NN': -3, 'PROPN': -7}).
last_verb('VERB/VVFIN','PART/PTKNEG', w{'VERB/VVINF': 6}).
last_verb('VERB/VVFIN','PRON/PPER', w{'VERB/VVFIN': -4}).
last_verb('VERB/VVFIN','PRON/PRF', w{'NOUN': -8}).
last_verb('VERB/VVFIN','PROPN/ADJA', w{'NOUN/NN': 6}).
last_verb('VERB/VVFIN','PROPN/NE', w{'PROPN/NE': 7}).
last_verb('VERB/VVFIN','PROPN/NN', w{'PROPN/NN': 8, 'PROPN/NE': -5}).
last_verb('VERB/VVFIN','VERB/VVFIN', w{'PROPN/NE': 3}).
last_verb('VERB/VVFIN',:, w{'PROPN/NN': 3, 'PROPN/NE': -4, 'NOUN': -5, 'NOUN/NN': -6}).
last_verb('VERB/VVINF','DET/ART', w{'NOUN/NN': 5, 'NOUN': 4, 'PROPN/NN': -2, 'PROPN': -4}).
last_verb('VERB/VVINF','NOUN/NN', w{'VERB/VVINF': 5}).
last_verb('VERB/VVINF','PART/PTKZU', w{'VERB/VAINF': 5}).
last_verb('VERB/VVINF','VERB/VVINF', w{'AUX/VMINF': 5, 'AUX': 4, 'ADV': -4, 'ADV/ADV': -5}).
last_verb('VERB/VVPP',',', w{'PRON/PRELS': 7}).
last_verb('VERB/VVPP','DET/ART', w{'ADV': 5, 'ADV/ADV': 5, 'PROPN': -4}).
last_verb('VERB/VVPP','VERB/VVPP', w{'AUX/VAINF': 5, 'AUX': 4, 'VERB': -2, 'ADP/APPR': -7}).
last_verb(none,',', w{'PRON/PRELS': 8, 'ADJ/ADJD': 7, 'AUX': 7, 'AUX/VAFIN': 7, 'PROPN': 5, 'VERB': -6, 'VERB/VAFIN': -7}).
last_verb(none,'ADJ/ADJA', w{'NOUN/NE': 6, 'NOUN': 2, 'PROPN': -3, 'PROPN/NN': -5}).
last_verb(none,'ADJ/ADJD', w{'SCONJ': 6}).
last_verb(none,'ADP/APPR', w{'PROPN/NE': 5, 'NOUN/NE': 3, 'PROPN': 2, 'PROPN/NN': -4, 'ADJ/ADJD': -7}).
last_verb(none,'ADV/ADV', w{'PROPN': 6, 'PROPN/NE': 5, 'NOUN': -6}).
last_verb(none,'CCONJ/KON', w{'ADV': 8, 'PROPN/NE': 7}).
last_verb(none,'DET/ART', w{'NOUN/NN': -4}).
last_verb(none,'NOUN/ADJA', w{'PRON/PIS': 6}).
last_verb(none,'NOUN/NN', w{'ADV': 7, 'ADP/APPR': 5, 'AUX': 4, 'AUX/VAFIN': 4, 'VERB/VVFIN': 4, 'PROPN': 3, 'VERB/VAFIN': 3, 'ADJ': -4, 'VERB/VVINF': -4, 'NOUN/NN': -5, 'NOUN': -6, 'NOUN/NE': -6}).
last_verb(none,'NUM/CARD', w{'PROPN/NN': 4}).
last_verb(none,'PART/PTKNEG', w{'ADV/ADV': 9}).
last_verb(none,'PRON/PPER', w{'VERB/VVFIN': 11, 'AUX': 8, 'AUX/VAFIN': 5, 'VERB': 3, 'ADJ': -6, 'ADJ/ADJD': -7}).
last_verb(none,'PROPN/ADJA', w{'PROPN/NN': 10}).
last_verb(none,'PROPN/NE', w{'VERB/VVFIN': 11, 'AUX': 5, 'AUX/VAFIN': 3, 'PROPN/NE': 2, 'VERB/VAFIN': -2, 'VERB': -3, 'ADJ/ADJA': -7}).
last_verb(none,:, w{'NOUN': 4, 'NOUN/NN': 4}).
last_verb(none,opening, w{'PROPN/NE': 4}).
last_verb(none,start, w{'CCONJ/KON': 5, 'DET/ART': 5, 'ADV': 3, 'PROPN/NE': 3, 'DET': 2, 'NOUN/NN': 2, 'ADV/ADV': -2, 'NOUN': -3, 'PROPN': -3, 'VERB': -3}).
listed('', w{'NOUN': 7, 'PROPN/NE': 7, 'X': 3, 'X/FM': 3, 'PROPN/NN': 2, 'NOUN/NN': 1, 'PROPN': 1, 'ADV': -2, 'ADV/ADV': -2, 'ADJ/ADJA': -4, 'ADJ': -5, 'NOUN/NE': -6, 'VERB/VVFIN': -6, 'ADJ/ADJD': -7, 'VERB': -11}).
listed('VERB/- noun', w{'NOUN': 5, 'ADV/ADV': 2, 'ADJ': -11}).
listed('VERB/-e noun', w{'NOUN/NN': 4}).
listed('VERB/-e', w{'VERB/VVFIN': 10}).
listed('VERB/-en noun', w{'PROPN/NE': 6, 'VERB/VVFIN': 6, 'VERB/VVINF': 6, 'VERB/VAINF': 3}).
listed('VERB/-en', w{'VERB/VVINF': 11, 'VERB/VVFIN': 2}).
listed('VERB/-t', w{'VERB/VVFIN': 7}).
listed('VERB/-te', w{'VERB': 2}).
listed('VERB/participle VERB/-en', w{'VERB/VVPP': 6}).
listed('VERB/participle VERB/-et', w{'VERB/VVPP': 4}).
listed('VERB/participle VERB/-t', w{'ADJ/ADJD': 6, 'VERB/VVPP': 5, 'ADJ': 4}).
listed('VERB/participle noun', w{'VERB/VVPP': 10}).
listed('VERB/participle', w{'ADV': 7, 'ADJ/ADJD': 6, 'VERB/VVPP': 6, 'ADV/ADV': 4, 'ADJ': 2, 'VERB/VVFIN': -4, 'VERB/VVINF': -5}).
listed('VERB/past noun', w{'ADV/ADV': 5, 'ADV': 4, 'VERB/VAFIN': 2, 'AUX': 1, 'PROPN/NE': -7}).
listed('VERB/past', w{'AUX': 4, 'AUX/VAFIN': 3, 'VERB/VAFIN': 3, 'VERB': 2, 'ADV': -2, 'ADV/ADV': -2}).
listed('adjective VERB/- noun', w{'ADJ': 2, 'ADV/ADV': -5}).
listed('adjective VERB/-', w{'ADJ': 3}).
listed('adjective noun', w{'ADJ': 5, 'PRON': 4, 'ADP/APPR': -6}).
listed('inflected VERB/-e noun', w{'NOUN': 6}).
listed('inflected VERB/-en noun', w{'PROPN/NN': 7}).
listed('inflected VERB/-en', w{'VERB/VVINF': 6, 'VERB/VVFIN': 3}).
listed('inflected VERB/-te', w{'ADJ/ADJA': 4}).
listed('inflected noun', w{'DET': 7, 'ADJ': 5, 'DET/ART': 5, 'ADV': 4, 'ADV/ADV': 4, 'PRON': -2, 'NOUN': -6}).
listed('uninflected noun', w{'SCONJ/KOUS': 7, 'ADJ/ADJD': 5, 'PRON/PDS': 5, 'ADP': 4, 'ADP/APPR': 3, 'ADP/KOKOM': 3, 'SCONJ': 3, 'PRON/PRELS': -2, 'VERB': -3, 'NOUN': -6, 'PROPN': -6}).
listed(adjective, w{'ADJ/ADJD': 8, 'ADP/APPR': 5, 'ADJ': 3, 'ADP': 3, 'PART': 3, 'PART/PTKZU': 3, 'ADJ/ADJA': -5, 'VERB/VVFIN': -5, 'VERB': -6}).
listed(inflected, w{'DET': 6, 'DET/PDAT': 5, 'DET/PIS': 3, 'ADJ': -2, 'ADV/ADV': -5, 'PROPN': -5, 'VERB/VVFIN': -9, 'VERB': -14}).
listed(noun, w{'PROPN/NN': 9, 'PROPN/NE': 7, 'PROPN': 6, 'NOUN': 3, 'NOUN/NN': 3, 'VERB': -8}).
listed(uninflected, w{'ADV/PAV': 9, 'PRON': 9, 'PRON/PPER': 8, 'ADV': 7, 'CCONJ/KON': 5, 'ADP': 4, 'AUX/VAFIN': 4, 'VERB/VAFIN': 4, 'VERB/VVIZU': 4, 'ADP/APPR': 2, 'ADJ/ADJD': -2, 'X': -2, 'X/FM': -2, 'ADP/PTKVZ': -4, 'NOUN': -6, 'VERB/VVINF': -6, 'VERB': -7, 'ADJ': -9, 'VERB/VVFIN': -9}).
listed_after_label('','ADJ/ADJA', w{'NOUN': 5, 'NOUN/NN': 4}).
listed_after_label('','ADP/APPR', w{'NOUN/NN': 4, 'PROPN': 3, 'PROPN/NE': 3, 'PROPN/NN': -6}).
listed_after_label('','ADV/ADV', w{'NOUN/NN': -9}).
listed_after_label('','CCONJ/KON', w{'NOUN/NN': 4, 'PROPN': -5}).
listed_after_label('','DET/ART', w{'PROPN/NN': 4, 'NOUN/NN': 3, 'PROPN': 2, 'NOUN': 1}).
listed_after_label('','DET/PIS', w{'ADJ/ADJD': 6}).
listed_after_label('','DET/PPOSAT', w{'PROPN/NN': 6}).
listed_after_label('','NOUN/NN', w{'VERB/VVPP': 5, 'PROPN': 2, 'NOUN/NN': -5, 'NOUN': -7, 'VERB/VVFIN': -8}).
listed_after_label('','PROPN/NE', w{'PROPN/NE': 8, 'X': 5, 'X/FM': 5, 'PROPN/NN': -4}).
listed_after_label('','X/FM', w{'NOUN/NN': 5, 'NOUN': 4}).
listed_after_label('',:, w{'NOUN': 5, 'NOUN/NN': 4, 'PROPN': -5}).
listed_after_label('',start, w{'NOUN': 7}).
listed_after_label('VERB/- noun',',', w{'CCONJ/KON': 6}).
listed_after_label('VERB/- noun','ADJ/ADJA', w{'NOUN/NN': 10}).
listed_after_label('VERB/- noun','ADP/APPR', w{'NOUN/NE': 7}).
listed_after_label('VERB/- noun','DET/ART', w{'PROPN': 3, 'NOUN': -3, 'NOUN/NN': -6}).
listed_after_label('VERB/- noun','PROPN/NE', w{'PROPN': 8, 'PROPN/NN': 7, 'NOUN': -8}).
listed_after_label('VERB/- noun','PROPN/NN', w{'PROPN': 7, 'NOUN': -6, 'NOUN/NN': -6}).
listed_after_label('VERB/- noun',start, w{'ADV/ADV': -6, 'ADV': -11}).
listed_after_label('VERB/-e noun',start, w{'ADV': 6, 'ADV/ADV': 6}).
listed_after_label('VERB/-en noun',',', w{'NOUN/NN': 7, 'NOUN': 6}).
listed_after_label('VERB/-en noun','ADV/ADV', w{'VERB/VVFIN': 8}).
listed_after_label('VERB/-en noun','DET/ART', w{'NOUN/NN': 5, 'NOUN': 3}).
listed_after_label('VERB/-en noun','NOUN/NN', w{'PROPN/NE': 9, 'VERB': 5, 'VERB/VVINF': 2, 'AUX': -4, 'AUX/VAFIN': -5}).
listed_after_label('VERB/-en noun','PART/PTKZU', w{'VERB/VAINF': 8}).
listed_after_label('VERB/-en noun','VERB/VVINF', w{'AUX/VMINF': 4}).
listed_after_label('VERB/-en noun','VERB/VVPP', w{'AUX/VAINF': 5, 'AUX/VAFIN': -3}).
listed_after_label('VERB/-en noun',:, w{'NOUN/NN': -9}).
listed_after_label('VERB/-en','DET/ART', w{'NOUN/NN': 6, 'NOUN': 5}).
listed_after_label('VERB/-en','NOUN/NN', w{'VERB/VVINF': 2}).
listed_after_label('VERB/-n noun','NOUN/NN', w{'VERB/VVINF': 7}).
listed_after_label('VERB/participle VERB/-en','NOUN/NN', w{'VERB/VVINF': 4}).
listed_after_label('VERB/participle VERB/-t','ADJ/ADJD', w{'VERB/VVPP': 7}).
listed_after_label('VERB/participle VERB/-t','CCONJ/KON', w{'ADJ': 6, 'ADJ/ADJD': 6, 'VERB': -6}).
listed_after_label('VERB/participle VERB/-t','NOUN/NN', w{'VERB/VVFIN': 2}).
listed_after_label('VERB/participle VERB/-t','PART/PTKNEG', w{'VERB/VVPP': 9}).
listed_after_label('VERB/participle','ADJ/ADJD', w{'VERB/VVFIN': 9}).
listed_after_label('VERB/participle','NOUN/NN', w{'ADV/ADV': 6, 'ADV': 3, 'VERB': -5}).
listed_after_label('VERB/participle',start, w{'ADJ/ADJD': 4}).
listed_after_label('VERB/past noun',',', w{'SCONJ/KOUS': 4}).
listed_after_label('VERB/past noun','ADV/ADV', w{'VERB/VAFIN': 4}).
listed_after_label('VERB/past noun','CCONJ/KON', w{'ADV/PWAV': 6}).
listed_after_label('VERB/past noun','DET/ART', w{'PROPN': 4, 'PROPN/NN': 4}).
listed_after_label('VERB/past noun','NOUN/NN', w{'ADV/ADV': 5, 'VERB': 2}).
listed_after_label('VERB/past noun','PRON/PPER', w{'VERB': 5, 'VERB/VAFIN': 5, 'AUX': -5, 'AUX/VAFIN': -5}).
listed_after_label('VERB/past',',', w{'AUX': 4, 'AUX/VAFIN': 4, 'VERB/VAFIN': -4, 'VERB': -5}).
listed_after_label('VERB/past','NOUN/NN', w{'VERB': 2, 'VERB/VAFIN': 2}).
listed_after_label('VERB/past',start, w{'VERB/VAFIN': 8, 'VERB': 5, 'AUX': -6, 'AUX/VAFIN': -6}).
listed_after_label('adjective VERB/- noun','ADV/ADV', w{'ADJ/ADJA': 4, 'ADJ/ADJD': -8}).
listed_after_label('adjective VERB/- noun','NOUN/NN', w{'ADV': 6, 'ADJ': -6}).
listed_after_label('inflected VERB/-en noun','DET/ART', w{'NOUN': -7, 'NOUN/NN': -7}).
listed_after_label('inflected noun',',', w{'PRON': 2, 'PRON/PRELS': 2, 'DET': -2}).
listed_after_label('inflected noun','ADJ/ADJA', w{'PROPN': 4, 'PROPN/NN': 4}).
listed_after_label('inflected noun','DET/ART', w{'ADJ/ADJA': 7}).
listed_after_label('uninflected noun',',', w{'VERB/VAFIN': 5, 'VERB': 4, 'PRON/PRELS': 3, 'AUX': -5, 'AUX/VAFIN': -5}).
listed_after_label('uninflected noun','DET/ART', w{'NOUN/NN': 7}).
listed_after_label('uninflected noun','NOUN/NN', w{'ADJ/ADJA': 5, 'PRON/PRELS': 5, 'ADP/APPR': 3}).
listed_after_label('uninflected noun','VERB/VVPP', w{'VERB': 4, 'VERB/VAFIN': 4, 'AUX': -4, 'AUX/VAFIN': -4}).
listed_after_label('uninflected noun',start, w{'ADP/APPR': 8, 'DET': 4, 'DET/ART': 4}).
listed_after_label(adjective,'ADV/ADV', w{'ADJ': 5}).
listed_after_label(adjective,'AUX/VAFIN', w{'ADV': 6, 'ADV/ADV': 6}).
listed_after_label(adjective,'DET/ART', w{'ADV': 5, 'ADV/ADV': 5}).
listed_after_label(adjective,'VERB/VVFIN', w{'ADV': 3, 'ADV/ADV': 3, 'ADJ': -7}).
listed_after_label(inflected,'ADV/ADV', w{'ADJ/ADJD': 4}).
listed_after_label(inflected,'CCONJ/KON', w{'DET/PIAT': 7}).
listed_after_label(inflected,'DET/ART', w{'PROPN/ADJA': 4, 'ADJ': -5}).
listed_after_label(inflected,'VERB/VVFIN', w{'ADV/ADV': -7}).
listed_after_label(inflected,start, w{'ADV': 4, 'DET/PIAT': -4}).
listed_after_label(noun,',', w{'PROPN': 8, 'PROPN/NN': 4, 'PROPN/NE': 3, 'NOUN': -4}).
listed_after_label(noun,'ADJ/ADJA', w{'PROPN/NN': 5, 'PROPN': 4, 'NOUN': -2}).
listed_after_label(noun,'ADP/APPR', w{'PROPN/NE': 8, 'PROPN': 6, 'PROPN/NN': 3}).
listed_after_label(noun,'ADV/ADV', w{'NOUN/NN': 6}).
listed_after_label(noun,'CCONJ/KON', w{'PROPN': 4, 'PROPN/NE': 3}).
listed_after_label(noun,'DET/ART', w{'ADJ/ADJA': 5, 'PROPN/NN': 5, 'NOUN': 3, 'PROPN/NE': 3, 'PROPN': 1, 'NOUN/NN': -4}).
listed_after_label(noun,'DET/PPOSAT', w{'NOUN/NN': 7}).
listed_after_label(noun,'NOUN/NN', w{'NOUN/NE': 5, 'NOUN': 1, 'PROPN': 1}).
listed_after_label(noun,'PRON/PRF', w{'PROPN': 7, 'PROPN/NE': 7}).
listed_after_label(noun,'PROPN/ADJA', w{'PROPN/NN': 12, 'PROPN': 9, 'NOUN': -9, 'NOUN/NN': -9}).
listed_after_label(noun,'PROPN/NE', w{'NOUN/NE': 5, 'PROPN/NN': 3, 'PROPN/NE': -3}).
listed_after_label(noun,:, w{'NOUN/NN': 3, 'NOUN': 1}).
listed_after_label(noun,start, w{'PROPN/NE': 12, 'PROPN': 8, 'NOUN/NN': 3, 'PROPN/NN': -4}).
listed_after_label(uninflected,',', w{'ADP/KOUI': 9, 'SCONJ': 8, 'ADP/APPR': -6}).
listed_after_label(uninflected,'ADJ/ADJD', w{'ADV': 6}).
listed_after_label(uninflected,'ADP/APPR', w{'PRON/PPER': 9}).
listed_after_label(uninflected,'ADV/ADV', w{'PRON/PIS': 7}).
listed_after_label(uninflected,'AUX/VAFIN', w{'PRON/PPER': 4}).
listed_after_label(uninflected,'CCONJ/KON', w{'ADP/ADV': 5}).
listed_after_label(uninflected,'NOUN/NN', w{'ADP/APPO': 6}).
listed_after_label(uninflected,'PRON/PPER', w{'PRON/PRF': 4, 'PRON/PPER': -3, 'VERB': -5}).
listed_after_label(uninflected,'VERB/VAFIN', w{'ADV/ADV': -8}).
listed_after_label(uninflected,start, w{'ADV': 7}).
next_listed('', w{'ADP/APPR': 8, 'DET': 5, 'PROPN': 3, 'PROPN/NE': 3, 'ADJ': -4, 'ADJ/ADJD': -4, 'NOUN/NN': -4, 'VERB/VVPP': -7}).
next_listed(',', w{'PROPN/NE': 5, 'ADV': 4, 'AUX': 4, 'ADJ/ADJD': 3, 'VERB': 3, 'ADJ': -3}).
next_listed('VERB/- noun', w{'ADP': 11, 'DET': 8, 'DET/ART': 5, 'ADV/ADV': -3, 'PRON': -3, 'SCONJ': -6}).
next_listed('VERB/-e noun', w{'DET/PIAT': 5, 'DET': 4}).
next_listed('VERB/-en noun', w{'PART': 10, 'PART/PTKZU': 10, 'VERB/VVPP': 8, 'PROPN/NN': 6, 'NOUN/NN': 2, 'PROPN/NE': -7, 'VERB/VVFIN': -7}).
next_listed('VERB/-en', w{'PART': 9, 'PART/PTKZU': 9, 'X': 7, 'X/FM': 7, 'PROPN': -4, 'VERB/VVPP': -5, 'PROPN/NE': -6, 'ADP': -7, 'ADP/APPR': -7, 'VERB': -9}).
next_listed('VERB/-t', w{'PRON': 9, 'PRON/PIS': 6, 'PROPN/NN': 6, 'PROPN': 4, 'NOUN/NN': 2, 'DET/ART': -10}).
next_listed('VERB/-te', w{'PROPN/NE': 5, 'PROPN': 4}).
next_listed('VERB/participle VERB/-t', w{'ADJ/ADJD': 5, 'PROPN/NE': 5}).
next_listed('VERB/participle', w{'ADJ/ADJD': 7, 'PROPN/NN': 7, 'PROPN/NE': 3, 'VERB': -10}).
next_listed('VERB/past noun', w{'DET/PDS': 9, 'PRON/PDS': 8, 'ADP/ADV': 5, 'PROPN': 4, 'VERB/VVPP': 4, 'VERB/VVFIN': -5, 'PRON/PRELS': -6, 'VERB/VVINF': -7}).
next_listed('VERB/past', w{'AUX': 8, 'VERB/VVPP': 7, 'SCONJ': 4, 'ADV': 3, 'ADJ': -4, 'PROPN/NN': -4, 'ADV/ADV': -5, 'VERB': -5, 'VERB/VAFIN': -5, 'DET/ART': -9}).
next_listed('adjective VERB/- noun', w{'PROPN': 7, 'NOUN': -6}).
next_listed('adjective VERB/-', w{'PROPN': 6, 'ADP/KOKOM': 4, 'NOUN/NN': -6}).
next_listed('adjective VERB/-n noun', w{'VERB/VVPP': 6}).
next_listed('adjective noun', w{'AUX': 8, 'AUX/VAFIN': 7, 'VERB/VVFIN': 7, 'VERB': -5, 'VERB/VAFIN': -7}).
next_listed('inflected VERB/-e', w{'PROPN': 4, 'NOUN': -4}).
next_listed('inflected VERB/-en noun', w{'DET/ART': 7}).
next_listed('inflected VERB/-en', w{'VERB/VVINF': 8, 'AUX/VAFIN': -6}).
next_listed('inflected VERB/-ten', w{'PROPN/NE': 4}).
next_listed('inflected noun', w{'ADP/APPR': 16, 'DET/PIAT': 13, 'DET': 12, 'DET/ART': 9, 'VERB/VVFIN': 9, 'NOUN/NN': 5, 'AUX': 4, 'AUX/VAFIN': 4, 'PROPN': -1, 'PROPN/NE': -4, 'VERB': -4, 'ADJ/ADJD': -5, 'PART': -7, 'PART/PTKZU': -7, 'PRON/PRELS': -7, 'PRON': -9}).
next_listed('uninflected noun', w{'PRON/PWS': 12, 'VERB/VVFIN': 11, 'DET/PIS': 8, 'SCONJ/KOUS': 8, 'SCONJ': 7, 'CCONJ/KON': 6, 'CCONJ/KOUS': 6, 'PRON': 6, 'PRON/PRELS': 5, 'VERB/VAFIN': 5, 'AUX': 3, 'AUX/VAFIN': 3, 'ADJ/ADJD': 2, 'PROPN/NE': -1, 'PROPN/NN': -1, 'ADJ': -2, 'ADV/ADV': -4, 'PROPN': -4, 'ADJ/ADJA': -5, 'PRON/PDS': -6, 'DET': -7, 'VERB/VVINF': -7}).
next_listed(:, w{'CCONJ/ADV': 6, 'PROPN/NN': 4, 'PROPN': 3, 'X': 3, 'X/FM': 3, 'NOUN/NN': -1, 'VERB/VVPP': -5}).
next_listed(adjective, w{'PRON/PRELS': 6, 'AUX': 5, 'AUX/VAFIN': 5, 'DET/ART': 5, 'NOUN': 4, 'NOUN/NN': 4, 'VERB/VVFIN': 2, 'VERB': -3, 'CCONJ': -5, 'PROPN/NN': -5, 'VERB/VAFIN': -5, 'ADJ': -7}).
next_listed(closing, w{'PROPN/NE': 6, 'NOUN': 5}).
next_listed(end, w{'ADJ/ADV': 6, 'VERB/VAINF': 4, 'VERB/VAFIN': 3, 'AUX/VMFIN': 2, 'AUX/VMINF': 2, 'VERB/VVFIN': 2, 'AUX': 1, 'AUX/VAFIN': 1, 'ADJ/ADJA': -3, 'ADV/ADV': -3, 'NOUN/NN': -4}).
next_listed(inflected, w{'ADP/APPR': 12, 'ADP': 8, 'ADP/KOUI': 7, 'VERB/VVFIN': 7, 'AUX': 5, 'AUX/VAFIN': 5, 'DET/ART': 5, 'DET': 2, 'PRON': -3, 'ADP/ADV': -4, 'DET/PIS': -4, 'PROPN': -4, 'PROPN/NN': -5, 'NOUN': -6, 'VERB': -6, 'PART': -8, 'PART/PTKZU': -8, 'PRON/PDS': -9}).
next_listed(noun, w{'DET/PDAT': 11, 'ADP/KOKOM': 9, 'ADP/APPR': 7, 'VERB/VVFIN': 7, 'ADP': 6, 'VERB/VAFIN': 5, 'ADJ/ADJA': 4, 'DET': 4, 'DET/PIAT': 3, 'DET/ART': 2, 'NOUN/NN': -1, 'ADV': -2, 'AUX': -3, 'PRON': -3, 'PROPN/NE': -4, 'SCONJ': -4, 'VERB': -4, 'NOUN': -5, 'DET/PIS': -7, 'ADJ/ADJD': -9}).
next_listed(number, w{'ADV/ADV': 3, 'ADV': 1, 'NOUN': -4, 'VERB': -6}).
next_listed(opening, w{'NOUN/NE': 5, 'PROPN': 2}).
next_listed(uninflected, w{'PRON': 11, 'PRON/PRF': 7, 'VERB/VAFIN': 6, 'AUX/VAFIN': 4, 'PROPN/NE': 3, 'VERB': 3, 'VERB/VVFIN': 3, 'ADJ': -3, 'DET': -4, 'PRON/PPER': -5, 'ADJ/ADJA': -8, 'VERB/VVINF': -10}).
next_usual(',', w{'PROPN/NE': 5, 'ADV': 4, 'AUX': 4, 'ADJ/ADJD': 3, 'VERB': 3, 'ADJ': -3}).
next_usual('ADJ/ADJA', w{'DET/ART': 8, 'DET': 7, 'PRON/PDS': -4, 'PRON': -6}).
next_usual('ADJ/ADJD', w{'ADV/ADV': 8}).
next_usual('ADP/APPO', w{'PROPN/NE': 6}).
next_usual('ADP/APPR ADP/KOKOM', w{'ADV': -8}).
next_usual('ADP/APPR ADP/PTKVZ', w{'PROPN': -4, 'VERB': -4}).
next_usual('ADP/APPR PART/PTKZU', w{'PROPN/NN': 3, 'DET/ART': 2}).
next_usual('ADP/APPR', w{'ADV/ADV': 6, 'AUX/VAFIN': 6, 'PROPN/NN': 6, 'VERB/VVFIN': 5, 'ADJ/ADJD': 4, 'AUX': 4, 'NOUN/NN': 3, 'VERB': -2, 'ADJ': -3, 'X': -4, 'X/FM': -4, 'NOUN/NE': -5, 'ADJ/ADJA': -6, 'VERB/VVINF': -6, 'SCONJ': -7}).
next_usual('ADP/PTKVZ ADP/APPR', w{'NOUN/NE': 7, 'NOUN/NN': -6}).
next_usual('ADV/ADV', w{'ADV/ADV': 6, 'VERB/VVFIN': 5, 'AUX': 4, 'CCONJ/KOKOM': 4, 'AUX/VAFIN': 3, 'VERB': 2, 'VERB/VAFIN': 2, 'PROPN/NE': -5}).
next_usual('ADV/PAV ADV/PTKVZ', w{'NOUN/NE': 6}).
next_usual('AUX/VAFIN VERB/VAFIN', w{'PRON/PDS': 12, 'VERB/VVPP': 11, 'DET/PDS': 9, 'NOUN': 3, 'NOUN/NN': 3, 'PROPN/NN': 2, 'ADJ': -5, 'ADJ/ADJD': -6, 'DET': -9}).
next_usual('AUX/VAFIN', w{'VERB/VVPP': 13, 'PRON/PDS': 9}).
next_usual('AUX/VAPP', w{'VERB/VVPP': 13}).
next_usual('AUX/VMFIN VERB/VMFIN', w{'VERB/VVINF': 7, 'PROPN/NE': 5}).
next_usual('AUX/VMFIN', w{'AUX/VAINF': 11, 'VERB/VVINF': 10, 'PRON/PDS': 9, 'DET': -8}).
next_usual('CCONJ/KOKOM SCONJ/KOUS', w{'ADP/ADV': 7, 'ADP/APPR': -6}).
next_usual('CCONJ/KON', w{'ADV/PTKVZ': 10, 'ADP/PTKVZ': 7, 'ADJ': 5, 'ADJ/ADJA': 5, 'PROPN/NN': 4, 'VERB': 4, 'VERB/VVPP': 4, 'NOUN/NN': 2, 'ADV/ADV': -4, 'VERB/VVFIN': -8, 'ADP/APPR': -12}).
next_usual('DET/ART PRON/PDS', w{'AUX': 7, 'CCONJ': -5}).
next_usual('DET/ART', w{'ADP': 14, 'DET/PIS': 12, 'ADP/APPR': 9, 'ADP/KOKOM': 4, 'SCONJ': 4, 'VERB/VAFIN': 4, 'VERB/VVFIN': 4, 'VERB': -3, 'ADJ': -5, 'PROPN': -5, 'ADJ/ADJA': -8, 'DET': -8, 'DET/ART': -9}).
next_usual('DET/PPOSAT AUX/VAINF', w{'VERB/VVPP': 6}).
next_usual('DET/PPOSAT', w{'PRON/PRELS': 8, 'DET/PIS': 7, 'CCONJ': 6, 'CCONJ/KOKOM': 6, 'ADP/APPR': 4, 'DET/ART': -8}).
next_usual('NOUN/NN VERB/VVINF', w{'DET': 7, 'ADJ': 6}).
next_usual('NOUN/NN', w{'ADP/APPR': 13, 'ADJ/ADJA': 5, 'DET': 5, 'ADV': 3, 'ADV/ADV': 3, 'DET/ART': 2, 'DET/PIAT': 2, 'PROPN/NE': -2, 'ADJ/ADJD': -5, 'VERB': -6, 'NOUN/NN': -7, 'PRON': -7, 'DET/PIS': -8, 'NOUN': -9}).
next_usual('NUM/CARD', w{'ADP/APPR': 8, 'NOUN/NN': 4, 'ADV/ADV': 3, 'ADV': 2, 'PROPN': -6, 'PROPN/NE': -9}).
next_usual('PRON/PIS', w{'SCONJ': 8, 'SCONJ/KOUS': 6}).
next_usual('PRON/PPER PRON/PRF', w{'AUX': 9, 'AUX/VAFIN': 9, 'VERB/VVFIN': 7, 'VERB/VAFIN': -8}).
next_usual('PRON/PPER', w{'SCONJ': 12, 'VERB/VVFIN': 12, 'SCONJ/KOUS': 9, 'PRON/PRELS': 8, 'AUX/VMFIN': 7, 'AUX': 5, 'VERB': 5, 'X': 5, 'X/FM': 5, 'PRON/PWS': 4, 'VERB/VAFIN': 4, 'AUX/VAFIN': 3, 'PRON/PDS': -8, 'ADV/ADV': -9, 'DET': -9}).
next_usual('PRON/PRF', w{'VERB/VVFIN': 10}).
next_usual('PROPN/NE PROPN/NN', w{'PROPN/NE': 6}).
next_usual('PROPN/NE', w{'NOUN/NN': 9}).
next_usual('VERB/-en noun', w{'NOUN/NN': 5}).
next_usual('VERB/-en', w{'NOUN': -4, 'VERB': -5, 'ADV': -6, 'ADV/ADV': -7}).
next_usual('VERB/-t', w{'NOUN/NN': 3}).
next_usual('VERB/VVFIN', w{'PRON': 9, 'DET/PIS': 8, 'PROPN/NE': 3, 'NOUN': 2, 'ADV/ADV': -3}).
next_usual('VERB/VVINF VERB/VVFIN', w{'VERB/VVINF': 7}).
next_usual('VERB/VVPP', w{'NOUN/NE': 6, 'PROPN/NE': -5}).
next_usual('VERB/participle VERB/-t', w{'PROPN/NE': 4}).
next_usual('VERB/participle', w{'PROPN/NE': 6, 'NOUN/NN': 4}).
next_usual('VERB/past noun', w{'PROPN/NE': 5}).
next_usual('VERB/past', w{'PROPN/NE': 4, 'NOUN': -3}).
next_usual('adjective VERB/- noun', w{'ADV': 4, 'ADV/ADV': 4}).
next_usual('inflected VERB/-ten', w{'PROPN/NE': 4}).
next_usual(:, w{'CCONJ/ADV': 6, 'PROPN/NN': 4, 'PROPN': 3, 'X': 3, 'X/FM': 3, 'NOUN/NN': -1, 'VERB/VVPP': -5}).
next_usual(adjective, w{'ADV': 9, 'ADV/KON': 5, 'ADV/ADV': 3}).
next_usual(capital, w{'DET/PIAT': 12, 'DET': 7, 'SCONJ/KOUS': 7, 'ADP/APPR': 6, 'VERB/VAFIN': 5, 'PROPN/NE': 3, 'DET/ART': 2, 'PRON/PRELS': 2, 'ADJ/ADJA': 1, 'PRON': -1, 'ADJ': -2, 'ADV': -3, 'NOUN/NE': -3, 'NOUN/NN': -3, 'X': -3, 'X/FM': -3, 'ADV/ADV': -4, 'AUX': -5, 'PROPN/NN': -6, 'NOUN': -8, 'VERB': -8, 'VERB/VVPP': -8, 'DET/PIS': -9, 'ADJ/ADJD': -12}).
next_usual(closing, w{'PROPN/NE': 6, 'NOUN': 5}).
next_usual(end, w{'ADJ/ADV': 6, 'VERB/VAINF': 4, 'VERB/VAFIN': 3, 'AUX/VMFIN': 2, 'AUX/VMINF': 2, 'VERB/VVFIN': 2, 'AUX': 1, 'AUX/VAFIN': 1, 'ADJ/ADJA': -3, 'ADV/ADV': -3, 'NOUN/NN': -4}).
next_usual(inflected, w{'ADJ/ADJA': 7, 'ADP': 7, 'DET/ART': 7, 'ADJ': 6, 'ADV/ADV': 5, 'DET': 4, 'ADP/APPR': 3, 'PRON': -4, 'PRON/PDS': -4, 'DET/PIS': -10}).
next_usual(opening, w{'NOUN/NE': 5, 'PROPN': 2}).
next_usual(te, w{'NOUN/NE': 6, 'PROPN/NN': 6, 'PROPN/NE': -7}).
next_usual(uninflected, w{'PROPN/NN': 4, 'PROPN/NE': -4}).
next_usual(upper, w{'PROPN/NE': 6, 'NOUN/NN': 2}).
next_usuals(',','ADP/APPR ADP/KOUI', w{'AUX/VMFIN': 4, 'AUX/VMINF': -4}).
next_usuals(',','ADV/ADV SCONJ/KOUS', w{'ADJ': 6, 'ADJ/ADJD': 6}).
next_usuals(',','ADV/ADV', w{'ADJ/ADJD': 6, 'VERB/VVPP': -5}).
next_usuals(',','ADV/PWAV', w{'PROPN/NE': 5}).
next_usuals(',','AUX/VAFIN', w{'ADV': 6, 'ADV/ADV': 6}).
next_usuals(',','CCONJ/KON', w{'VERB/VVINF': -6}).
next_usuals(',','DET/ART', w{'VERB/VVPP': 12, 'NOUN/NN': 4, 'VERB': 4, 'VERB/VAFIN': 3, 'AUX/VAFIN': -3}).
next_usuals(',','PRON/PPER', w{'PROPN/NE': 4, 'PROPN': 3}).
next_usuals(',','PROPN/NN', w{'PROPN/NE': 6}).
next_usuals(',','SCONJ/KOUS', w{'VERB/VVFIN': 5}).
next_usuals(',','VERB/-t', w{'NOUN/NN': 5, 'VERB/VVFIN': 4, 'VERB/VVINF': -5}).
next_usuals(',','VERB/VVFIN', w{'VERB/VVINF': 3, 'VERB/VVPP': -4}).
next_usuals(',','VERB/past noun', w{'PROPN/NN': 9, 'PROPN': 8, 'NOUN': -8, 'NOUN/NN': -8}).
next_usuals(',',capital, w{'NOUN/NE': 9, 'NOUN': 5}).
next_usuals('ADP/APPR ADP/PTKVZ','DET/ART', w{'VERB': 7, 'VERB/VAFIN': 7, 'AUX': -6, 'AUX/VAFIN': -6}).
next_usuals('ADP/APPR ADP/PTKVZ','NOUN/NN', w{'NOUN/NE': 5}).
next_usuals('ADP/APPR ADP/PTKVZ',end, w{'PROPN/NE': 6}).
next_usuals('ADP/APPR PART/PTKZU',capital, w{'PROPN/NN': 7}).
next_usuals('ADP/APPR','ADJ/ADJA', w{'PROPN': 8}).
next_usuals('ADP/APPR','DET/ART', w{'AUX/VAFIN': 7, 'PRON/PWS': 6, 'ADV/ADV': 3, 'NOUN/NN': 1, 'PROPN': -1, 'VERB': -6, 'PROPN/NN': -7}).
next_usuals('ADP/APPR','DET/PPOSAT', w{'NOUN': 4, 'PROPN': -4}).
next_usuals('ADP/APPR','NOUN/NN', w{'NOUN': 5, 'NOUN/NN': 5, 'PROPN/NN': -4, 'PROPN': -5}).
next_usuals('ADP/APPR','NUM/CARD', w{'PROPN': 3, 'PROPN/NN': 3, 'NOUN/NN': -4, 'NOUN': -5}).
next_usuals('ADP/APPR','PROPN/NE', w{'PROPN/NE': 7, 'PROPN/NN': -6}).
next_usuals('ADP/APPR',capital, w{'ADJ/ADJD': 7, 'PROPN': 4, 'NOUN/NN': 2, 'PRON': -4}).
next_usuals('ADP/APPR',inflected, w{'VERB/VVFIN': 10, 'ADV/ADV': 7}).
next_usuals('ADP/PTKVZ ADP/APPR',end, w{'NOUN/NE': 10, 'NOUN/NN': -7}).
next_usuals('ADV/ADV','ADJ/ADJD', w{'AUX': 5, 'AUX/VAFIN': 5, 'VERB': -5}).
next_usuals('ADV/ADV','ADP/APPR ADP/KOKOM', w{'VERB': 7, 'VERB/VAFIN': 6, 'AUX': -6, 'AUX/VAFIN': -6}).
next_usuals('ADV/ADV','ADV/ADV NOUN/NN', w{'VERB': 6, 'VERB/VAFIN': 6, 'AUX': -6, 'AUX/VAFIN': -6}).
next_usuals('ADV/ADV','DET/ART', w{'VERB/VVFIN': 5}).
next_usuals('ADV/ADV','NUM/CARD', w{'ADV': 3, 'ADV/ADV': 3}).
next_usuals('ADV/ADV',adjective, w{'AUX': 6, 'AUX/VAFIN': 6, 'VERB/VAFIN': -6}).
next_usuals('ADV/ADV',end, w{'NOUN': -5}).
next_usuals('ADV/ADV',uninflected, w{'PROPN/NE': 5}).
next_usuals('AUX/VAFIN VERB/VAFIN',',', w{'VERB/VVPP': 6}).
next_usuals('AUX/VAFIN VERB/VAFIN','ADV/ADV', w{'NOUN': 10, 'DET': -10}).
next_usuals('AUX/VAFIN VERB/VAFIN','PART/PTKNEG', w{'PROPN/NN': 6}).
next_usuals('AUX/VAFIN VERB/VAFIN','PRON/PRF', w{'PROPN': 8}).
next_usuals('AUX/VAFIN VERB/VAFIN',end, w{'ADJ': 7, 'ADV': -5, 'ADV/ADV': -5}).
next_usuals('AUX/VAFIN',',', w{'VERB/VVPP': 6}).
next_usuals('AUX/VAFIN','ADV/ADV', w{'NOUN/NN': -4}).
next_usuals('AUX/VAFIN','DET/ART', w{'PROPN': 10, 'PROPN/NN': 6, 'NOUN': -6}).
next_usuals('AUX/VAFIN',adjective, w{'PROPN/NN': 5, 'PROPN': 3, 'NOUN': -3}).
next_usuals('AUX/VAFIN',end, w{'VERB/VVPP': 10, 'VERB': 6}).
next_usuals('CCONJ/KON','DET/ART', w{'NOUN/NE': 5, 'NOUN/NN': -4}).
next_usuals('CCONJ/KON','NOUN/NN', w{'NOUN/NN': 6, 'NOUN': 5}).
next_usuals('CCONJ/KON','PRON/PPER', w{'VERB/VVFIN': 4, 'VERB/VVPP': -4}).
next_usuals('CCONJ/KON','PROPN/NE', w{'PROPN/NE': 7}).
next_usuals('CCONJ/KON',capital, w{'NOUN': 4, 'NOUN/NN': 3, 'PROPN': 3}).
next_usuals('CCONJ/KON',inflected, w{'ADJ/ADJA': 5}).
next_usuals('DET/ART PRON/PDS','NOUN/NN', w{'SCONJ': 6}).
next_usuals('DET/ART PRON/PDS',capital, w{'NOUN/NE': 5}).
next_usuals('DET/ART','ADJ/ADJA NOUN/NN', w{'SCONJ': -8, 'SCONJ/KOUS': -8}).
next_usuals('DET/ART','ADJ/ADJA', w{'PROPN/NE': 10}).
next_usuals('DET/ART','NOUN/NN', w{'SCONJ': 7, 'SCONJ/KOUS': 6, 'ADV': 4}).
next_usuals('DET/ART',capital, w{'VERB/VVFIN': 9, 'ADP/KOUI': 6, 'CCONJ': 6, 'SCONJ/KOUS': 6, 'ADP': 4, 'AUX': 3}).
next_usuals('DET/PPOSAT',capital, w{'DET/ART': -7}).
next_usuals('NOUN/NN VERB/VVINF',end, w{'PROPN/NN': 6}).
next_usuals('NUM/CARD','NOUN/NN', w{'ADJ': 7, 'ADJ/ADJD': 7, 'ADP/APPR': 7, 'ADV': -4, 'ADV/ADV': -4}).
next_usuals('PART/PTKNEG',end, w{'PROPN/NN': 6}).
next_usuals('PRON/PPER','ADP/APPR', w{'AUX/VAFIN': 9}).
next_usuals('PRON/PPER','ADV/ADV', w{'VERB/VAFIN': 7, 'VERB': 5}).
next_usuals('PRON/PRF','DET/ART', w{'ADV': 10}).
next_usuals('PROPN/NE PROPN/NN',:, w{'PROPN/NE': 6}).
next_usuals('VERB/-en noun','ADP/APPR PART/PTKZU', w{'PROPN': 5, 'PROPN/NN': 5, 'NOUN': -5, 'NOUN/NN': -5}).
next_usuals('VERB/-en','CCONJ/KON', w{'PROPN/NE': 5}).
next_usuals('VERB/-en',end, w{'PROPN/NN': 5}).
next_usuals('VERB/-t','DET/ART', w{'PROPN/NE': -5}).
next_usuals('VERB/-t','PRON/PRF', w{'PROPN/NN': 6, 'PROPN': 4, 'NOUN': -4, 'NOUN/NN': -4}).
next_usuals('VERB/VVFIN','ADP/APPR', w{'PROPN/NE': 6, 'PROPN': 4, 'NOUN': -3, 'NOUN/NN': -3}).
next_usuals('VERB/VVFIN','PRON/PPER', w{'ADV/ADV': 5, 'ADV': 4}).
next_usuals('VERB/VVFIN','PRON/PRF', w{'NOUN/NN': -7}).
next_usuals('VERB/VVPP','AUX/VAFIN', w{'NOUN/NE': 11}).
next_usuals('VERB/participle VERB/-t','AUX/VAPP', w{'PROPN': 6, 'NOUN': -6}).
next_usuals('VERB/participle','AUX/VAFIN', w{'PROPN/NE': 7, 'PROPN': 5, 'NOUN': -5, 'NOUN/NN': -5}).
next_usuals('VERB/participle',end, w{'NOUN/NN': 5, 'NOUN': 4}).
next_usuals('uninflected noun',uninflected, w{'NOUN/NE': 8}).
next_usuals(:,'DET/ART PRON/PDS', w{'NOUN': -5}).
next_usuals(:,'NOUN/NN', w{'PROPN/NN': 9}).
next_usuals(:,'PRON/PPER', w{'NOUN': 8, 'NOUN/NN': 8, 'PROPN/NN': -9}).
next_usuals(:,'inflected noun', w{'ADJ/ADJA': 8}).
next_usuals(:,capital, w{'PROPN/NN': 9, 'ADV': 6, 'ADV/ADV': 6, 'PROPN': 5, 'NOUN/NN': 4, 'PROPN/NE': -5}).
next_usuals(:,inflected, w{'PROPN/NE': 8}).
next_usuals(adjective,',', w{'NOUN/NE': 5, 'NOUN/NN': -5}).
next_usuals(adjective,'ADP/APPR', w{'ADV/KON': 5}).
next_usuals(adjective,end, w{'VERB/VAFIN': 3}).
next_usuals(capital,',', w{'PROPN/NE': 12, 'PROPN': 6, 'VERB/VAFIN': 5, 'NOUN/NN': -4, 'NOUN': -6}).
next_usuals(capital,'ADP/APPR', w{'DET': 2}).
next_usuals(capital,'AUX/VAFIN', w{'NOUN/NE': 7, 'PROPN/NE': -5, 'PROPN': -7}).
next_usuals(capital,'AUX/VMFIN VERB/VMFIN', w{'PROPN/NN': 6}).
next_usuals(capital,'CCONJ/KON', w{'NOUN/NN': 8, 'PRON': 5, 'PRON/PRELS': 5, 'PROPN/NE': -3, 'DET': -5, 'DET/ART': -5}).
next_usuals(capital,'DET/ART PRON/PDS', w{'PROPN/NE': 8}).
next_usuals(capital,'PART/PTKNEG', w{'PRON/PRELS': 6}).
next_usuals(capital,'VERB/-t', w{'NOUN': 6, 'NOUN/NN': 6}).
next_usuals(capital,'VERB/VVFIN', w{'PROPN': -4}).
next_usuals(capital,:, w{'NOUN/NN': 5}).
next_usuals(capital,capital, w{'NOUN/NN': 7, 'VERB/VVFIN': 7, 'NOUN': 6, 'PROPN': -4}).
next_usuals(capital,end, w{'ADV/ADV': 5, 'ADV': 4, 'NOUN/NN': -4, 'ADJ/ADJD': -5}).
next_usuals(capital,inflected, w{'ADV': 8, 'ADV/ADV': 8}).
next_usuals(capital,opening, w{'PROPN/NE': 7}).
next_usuals(closing,end, w{'PROPN': 8, 'PROPN/NE': 8, 'NOUN/NN': -5, 'NOUN': -6}).
next_usuals(end,end, w{'ADJ/ADV': 6, 'VERB/VAINF': 4, 'VERB/VAFIN': 3, 'AUX/VMFIN': 2, 'AUX/VMINF': 2, 'VERB/VVFIN': 2, 'AUX': 1, 'AUX/VAFIN': 1, 'ADJ/ADJA': -3, 'ADV/ADV': -3, 'NOUN/NN': -4}).
next_usuals(inflected,capital, w{'DET': 5, 'ADJ/ADJA': 4, 'DET/ART': 2, 'PRON': -2}).
next_usuals(opening,'PROPN/NE', w{'PROPN/NN': 2}).
next_usuals(opening,capital, w{'PROPN/NE': 6, 'PROPN': 4, 'NOUN': -3, 'NOUN/NN': -8}).
next_usuals(opening,upper, w{'PROPN': 5, 'NOUN': -5, 'NOUN/NN': -7}).
next_usuals(uninflected,end, w{'PROPN': 4, 'NOUN': -5, 'NOUN/NN': -5}).
next_word(#, w{'ADV/ADV': 3, 'ADV': 1, 'NOUN': -4, 'VERB': -6}).
next_word(',', w{'PROPN/NE': 5, 'ADV': 4, 'AUX': 4, 'ADJ/ADJD': 3, 'VERB': 3, 'ADJ': -3}).
next_word(:, w{'CCONJ/ADV': 6, 'PROPN/NN': 4, 'PROPN': 3, 'X': 3, 'X/FM': 3, 'NOUN/NN': -1, 'VERB/VVPP': -5}).
next_word(aber, w{'PROPN/NE': 7}).
next_word(als, w{'ADV': -8}).
next_word(an, w{'PROPN/NE': 5}).
next_word(auf, w{'PROPN': -5}).
next_word(bei, w{'SCONJ/KOKOM': 5}).
next_word(besteht, w{'NOUN/NN': 5, 'PROPN': -5}).
next_word(bisher, w{'VERB': -8}).
next_word(closing, w{'PROPN/NE': 6, 'NOUN': 5}).
next_word(dann, w{'VERB/VAFIN': 8, 'VERB': 7, 'AUX': -7, 'AUX/VAFIN': -8}).
next_word(das, w{'AUX': 7, 'CCONJ': -5}).
next_word(dazu, w{'NOUN/NE': 6}).
next_word(den, w{'ADJ/ADJD': 8}).
next_word(der, w{'DET/PIS': 9, 'NOUN/NN': 8, 'NOUN': 5}).
next_word(des, w{'NOUN/NN': 8, 'NOUN': 7, 'PROPN': -6}).
next_word(deshalb, w{'VERB': 7}).
next_word(die, w{'VERB': -3, 'NOUN': -4, 'NOUN/NN': -8}).
next_word(dr, w{'NOUN': 7, 'NOUN/NN': 7, 'PROPN': -6, 'PROPN/NE': -6}).
next_word(eine, w{'PROPN': 4, 'NOUN': -5}).
next_word(einen, w{'VERB': 6}).
next_word(end, w{'ADJ/ADV': 6, 'VERB/VAINF': 4, 'VERB/VAFIN': 3, 'AUX/VMFIN': 2, 'AUX/VMINF': 2, 'VERB/VVFIN': 2, 'AUX': 1, 'AUX/VAFIN': 1, 'ADJ/ADJA': -3, 'ADV/ADV': -3, 'NOUN/NN': -4}).
next_word(er, w{'SCONJ': 9, 'VERB/VAFIN': 4}).
next_word(essen, w{'DET': 7}).
next_word(etwa, w{'ADJ': 7, 'ADJ/ADJD': 7}).
next_word(für, w{'ADV': 8, 'ADV/ADV': 8, 'PROPN/NN': 7}).
next_word(gut, w{'ADJ': -7, 'ADJ/ADJD': -7}).
next_word(hat, w{'PROPN': 7, 'NOUN': -6, 'NOUN/NN': -7}).
next_word(hatte, w{'PROPN/NE': 5}).
next_word(hier, w{'NOUN/ADV': 7}).
next_word(ich, w{'VERB/VAFIN': 7, 'X': 7, 'X/FM': 7, 'VERB': 4}).
next_word(in, w{'CCONJ': 13, 'VERB/VAFIN': 7, 'ADJ/ADJD': 6, 'PROPN': 5, 'PROPN/NN': 4, 'NOUN': 3, 'NOUN/NN': 2, 'PROPN/NE': 2, 'ADV': -4, 'AUX': -5, 'AUX/VAFIN': -5, 'ADV/ADV': -7}).
next_word(ist, w{'NOUN/NE': 6, 'PROPN/NN': 4, 'PROPN': 2, 'NOUN/NN': -3}).
next_word(kann, w{'PROPN/NE': 7, 'PROPN': 5, 'NOUN': -5, 'NOUN/NN': -5}).
next_word(lassen, w{'VERB/VVINF': 8}).
next_word(man, w{'SCONJ/KOUS': 9, 'SCONJ': 7}).
next_word(mehrheit, w{'ADJ/ADJD': 6}).
next_word(mit, w{'NOUN/NN': 3, 'VERB': -5, 'VERB/VVINF': -5}).
next_word(nach, w{'PROPN': 6, 'PROPN/NE': 5, 'NOUN': -6, 'NOUN/NN': -6}).
next_word(nimmt, w{'NOUN/NE': 8}).
next_word(nur, w{'ADJ/ADJD': 6}).
next_word(oder, w{'VERB/VVINF': 6}).
next_word(opening, w{'NOUN/NE': 5, 'PROPN': 2}).
next_word(richter, w{'NOUN/NE': 7}).
next_word(scheint, w{'PROPN/NN': 8}).
next_word(sehr, w{'AUX': 9, 'AUX/VAFIN': 9, 'VERB': -7, 'VERB/VAFIN': -9}).
next_word(sein, w{'VERB/VVPP': 6}).
next_word(sich, w{'VERB/VVFIN': 10}).
next_word(sie, w{'VERB/VVFIN': 9}).
next_word(sind, w{'ADJ': 6}).
next_word(so, w{'ADV': 6, 'VERB': -5}).
next_word(sofort, w{'PROPN/NE': 6, 'PROPN': 5, 'NOUN': -5, 'NOUN/NN': -5}).
next_word(sogar, w{'VERB': 5, 'VERB/VAFIN': 5, 'AUX': -5, 'AUX/VAFIN': -5}).
next_word(sowieso, w{'PROPN': 5, 'PROPN/NN': 5, 'NOUN': -5, 'NOUN/NN': -5}).
next_word(spd, w{'PROPN/NE': 6}).
next_word(und, w{'ADV/PTKVZ': 10, 'ADP/PTKVZ': 7, 'ADJ': 4, 'VERB/VVPP': 4, 'PROPN/NN': 3, 'NOUN/NN': 2, 'VERB/VVFIN': -3, 'ADP/APPR': -12}).
next_word(viele, w{'ADV': 8}).
next_word(von, w{'DET': 8, 'DET/ART': 6, 'PRON': -5, 'PROPN': -5}).
next_word(war, w{'ADJ/ADJD': 8, 'NOUN/NN': -5, 'PROPN/NE': -6, 'VERB': -8}).
next_word(werden, w{'VERB/VVPP': 10}).
next_word(wie, w{'ADP/ADV': 7, 'ADP/APPR': -6}).
next_word(wir, w{'SCONJ': 8}).
next_word(wochen, w{'ADV': 7, 'ADV/ADV': 7}).
next_word(worden, w{'VERB/VVPP': 12}).
next_word(zu, w{'PROPN/NN': 3, 'DET/ART': 2}).
next_word(zufolge, w{'PROPN/NE': 6}).
next_word(über, w{'NOUN': 4, 'PROPN': -3}).
previous_label(',', w{'PRON/PRELS': 10, 'ADP/KOUI': 9, 'VERB/VVFIN': 6, 'CCONJ/KON': 4, 'PRON': 4, 'SCONJ': 4, 'AUX': 2, 'AUX/VAFIN': 2, 'PRON/PWS': 2, 'SCONJ/KOUS': 2, 'ADV/ADV': -2, 'VERB': -3, 'NOUN': -4, 'PROPN/NN': -4, 'ADJ': -5, 'NOUN/NN': -5}).
previous_label('ADJ/ADJA', w{'NOUN/NN': 8, 'ADJ/ADJA': 7, 'NOUN': 6, 'NOUN/NE': -5, 'PROPN/NE': -5}).
previous_label('ADJ/ADJD', w{'VERB/VVPP': 4, 'ADJ': 2, 'AUX/VAFIN': 2}).
previous_label('ADJ/NN', w{'NOUN/ADV': 7}).
previous_label('ADP/APPR', w{'PRON/PPER': 8, 'DET': 5, 'NOUN/NN': 5, 'NOUN': 3, 'PROPN/NE': 2, 'PROPN/NN': 2, 'ADJ/ADJD': -2, 'VERB': -7}).
previous_label('ADV/ADV', w{'PRON/PIS': 6, 'ADV/ADV': 3, 'ADJ': 2, 'NOUN': -3, 'NOUN/NN': -3, 'CCONJ': -5}).
previous_label('ADV/PAV', w{'VERB': 5}).
previous_label('AUX/VAFIN', w{'ADJ/ADJD': 5, 'ADP/APPR': 5, 'PROPN/NE': 4, 'PRON/PPER': 3, 'VERB/VVPP': 3}).
previous_label('CCONJ/KON', w{'ADV/PWAV': 6, 'ADP/ADV': 5, 'DET': 3}).
previous_label('DET/ADJA', w{'NOUN/NN': 10, 'NOUN': 9}).
previous_label('DET/ART', w{'NOUN': 7, 'NOUN/NN': 4, 'ADV/ADV': -2, 'ADV': -3, 'PROPN/NE': -3, 'NOUN/NE': -8, 'VERB': -9}).
previous_label('DET/PDAT', w{'NOUN/NN': 6}).
previous_label('DET/PIAT', w{'NOUN/NN': 8, 'ADJ/ADJA': 6, 'PROPN/NN': 5, 'NOUN': 4, 'PROPN/NE': -7}).
previous_label('DET/PIS', w{'SCONJ/KOKOM': 6}).
previous_label('DET/PPOSAT', w{'NOUN/NN': 6}).
previous_label('NOUN/ADJA', w{'PRON/PIS': 6}).
previous_label('NOUN/NE', w{'NOUN/NN': -12}).
previous_label('NOUN/NN', w{'ADP/APPO': 6, 'VERB/VAINF': 6, 'AUX': 5, 'ADP': 4, 'ADP/PTKVZ': 4, 'PROPN/NE': 4, 'ADP/APPR': 3, 'VERB': 2, 'VERB/VVFIN': 1, 'VERB/VVPP': -1, 'PROPN': -2, 'ADJ': -4, 'NOUN/NN': -4, 'NOUN/NE': -5, 'PROPN/NN': -7}).
previous_label('PART/PTKNEG', w{'ADV': 3, 'ADV/ADV': 3, 'NOUN': -8}).
previous_label('PART/PTKZU', w{'VERB/VVINF': 10, 'AUX/VMINF': 8, 'AUX/VAINF': 3}).
previous_label('PRON/PPER', w{'VERB/VAFIN': 6, 'PRON/PRF': 4, 'VERB/VVFIN': 3, 'VERB': 2, 'AUX': 1, 'AUX/VAFIN': 1, 'PRON/PPER': -3, 'ADJ': -4}).
previous_label('PRON/PRELS', w{'ADP': 5}).
previous_label('PROPN/ADJA', w{'PROPN/NN': 8, 'PROPN': 4, 'NOUN': -3, 'NOUN/NN': -3}).
previous_label('PROPN/NE', w{'NOUN/NE': 6, 'PROPN/NE': 4, 'PROPN': 2, 'NOUN/NN': -3, 'ADJ/ADJD': -5, 'VERB/VVINF': -6}).
previous_label('PROPN/NN', w{'PROPN': 6, 'PROPN/NE': 6, 'VERB/VVFIN': 4, 'NOUN/NN': -9, 'NOUN': -11}).
previous_label('SCONJ/KOUS', w{'NOUN/NN': -4}).
previous_label('VERB/VVFIN', w{'PROPN/NE': 3}).
previous_label('VERB/VVINF', w{'AUX/VMINF': 5, 'AUX': 4, 'ADV': -4, 'ADV/ADV': -5}).
previous_label('VERB/VVPP', w{'AUX/VAINF': 5, 'AUX': 4, 'VERB': -2, 'ADP/APPR': -7}).
previous_label('X/FM', w{'X': 9, 'X/FM': 9}).
previous_label(:, w{'ADV/ADV': -5}).
previous_label(opening, w{'PROPN/NE': 5, 'X': 4, 'X/FM': 4}).
previous_label(start, w{'CCONJ/KON': 5, 'DET/ART': 5, 'ADV': 3, 'PROPN/NE': 3, 'DET': 2, 'NOUN/NN': 2, 'ADV/ADV': -2, 'NOUN': -3, 'PROPN': -3, 'VERB': -3}).
previous_labels(',','ADP/APPR', w{'PRON/PRELS': 15, 'PRON': 12, 'NOUN/NN': 5, 'PROPN': -5, 'DET': -8, 'DET/ART': -12}).
previous_labels(',','ADV/ADV', w{'SCONJ': 7, 'SCONJ/KOKOM': 7, 'ADJ': -6}).
previous_labels(',','DET/ART', w{'ADV': 4, 'ADV/ADV': 4, 'PROPN': -5}).
previous_labels(',','PRON/PRELS', w{'ADP': 5}).
previous_labels(',','VERB/VVFIN', w{'PROPN/NE': 2}).
previous_labels('ADJ/ADJA',',', w{'ADJ/ADJA': 7, 'ADV/KON': 5}).
previous_labels('ADJ/ADJA','NOUN/NN', w{'ADP': 5, 'ADP/KOKOM': 5, 'VERB/VVPP': 5, 'PROPN': 4, 'PROPN/NE': 4, 'VERB': 4, 'ADP/APPR': 3, 'NOUN': -5, 'VERB/VVINF': -5, 'NOUN/NN': -7}).
previous_labels('ADJ/ADJD','ADJ/ADJA', w{'NOUN/NN': -6, 'NOUN': -7}).
previous_labels('ADJ/ADJD','ADP/APPR', w{'PROPN/NE': 5}).
previous_labels('ADJ/ADJD','ADV/ADV', w{'VERB/VVINF': 5}).
previous_labels('ADJ/ADJD','CCONJ/KON', w{'ADJ': 7, 'VERB': -5}).
previous_labels('ADJ/ADJD','VERB/VVFIN', w{'CCONJ/KOKOM': 6}).
previous_labels('ADJ/ADJD','VERB/VVPP', w{'AUX/VAFIN': 4, 'AUX/VAINF': -4}).
previous_labels('ADP/APPR','DET/ART', w{'NOUN': 5, 'PROPN/NE': 5, 'ADJ': 4, 'ADJ/ADJA': 1, 'PROPN': -3, 'NOUN/NN': -5, 'ADV': -6, 'ADV/ADV': -6}).
previous_labels('ADP/APPR','DET/PIAT', w{'ADV': 6, 'ADV/ADV': 6}).
previous_labels('ADP/APPR','NOUN/NN', w{'PROPN/NE': 6, 'ADP/APPR': 5, 'PROPN': 4, 'NOUN': -3, 'VERB/VAFIN': -5, 'NOUN/NN': -6}).
previous_labels('ADP/APPR','PROPN/NE', w{'VERB/VAFIN': 6, 'PROPN': -3, 'AUX/VAFIN': -6, 'PROPN/NE': -6, 'VERB/VVFIN': -7}).
previous_labels('ADP/KOKOM','NOUN/NN', w{'VERB/VVFIN': 5, 'VERB/VVPP': -5}).
previous_labels('ADP/PTKVZ',',', w{'CCONJ': 7, 'CCONJ/KOUS': 7, 'SCONJ': -6, 'SCONJ/KOUS': -6}).
previous_labels('ADV/ADV',',', w{'SCONJ': 9, 'SCONJ/KOUS': 9}).
previous_labels('ADV/ADV','ADJ/ADJD', w{'ADJ/ADJD': 6, 'ADJ': 5, 'ADV': -4, 'ADV/ADV': -4, 'VERB': -5, 'VERB/VVPP': -5}).
previous_labels('ADV/ADV','ADP/APPR', w{'NOUN/NE': 4, 'NOUN/NN': -3, 'PROPN/NE': -3}).
previous_labels('ADV/ADV','ADV/ADV', w{'ADJ/ADJD': 6, 'VERB': 5, 'VERB/VVPP': 4, 'ADJ/ADJA': -5}).
previous_labels('ADV/ADV','DET/ART', w{'NOUN/NE': 4}).
previous_labels('ADV/ADV','DET/PIAT', w{'PROPN/NN': 6, 'PROPN': 5}).
previous_labels('ADV/ADV','PART/PTKNEG', w{'ADV': 2}).
previous_labels('ADV/ADV','VERB/VVFIN', w{'NOUN': 9, 'ADJ/ADJD': 8, 'NOUN/NE': 5}).
previous_labels('ADV/ADV','VERB/VVINF', w{'AUX/VMINF': 7, 'AUX/VMFIN': -6}).
previous_labels('ADV/PAV','DET/ART', w{'PROPN/NN': 6}).
previous_labels('AUX/VAFIN','ADV/ADV', w{'ADJ/ADJD': 5, 'VERB': -4}).
previous_labels('AUX/VMFIN','VERB/VVPP', w{'AUX/VAINF': 5, 'AUX/VAFIN': -5}).
previous_labels('CCONJ/KON','ADV/ADV', w{'ADJ/ADJA': 7, 'ADJ/ADJD': -6}).
previous_labels('CCONJ/KON','DET/ART', w{'PROPN/NN': 3}).
previous_labels('CCONJ/KON','NOUN/NN', w{'VERB/VVINF': -5, 'ADP/APPR': -7}).
previous_labels('CCONJ/KON','VERB/VVFIN', w{'ADJ/ADJD': 7}).
previous_labels('DET/ART','ADJ/ADJA', w{'PROPN/NE': 9, 'PROPN': 8, 'NOUN/NE': -4, 'ADJ/ADJD': -6}).
previous_labels('DET/ART','ADP/APPR', w{'PROPN/NN': 6, 'NOUN/NN': -8}).
previous_labels('DET/ART','ADV/ADV', w{'ADJ/ADJA': 7, 'NOUN/NN': 5}).
previous_labels('DET/ART','NOUN/NN', w{'PROPN/NN': 6, 'VERB': 2, 'ADV': -4, 'PROPN/NE': -4, 'ADV/ADV': -5, 'ADJ/ADJD': -7}).
previous_labels('DET/ART','PROPN/ADJA', w{'PROPN/NN': 6}).
previous_labels('DET/ART','PROPN/NE', w{'VERB/VVFIN': 4}).
previous_labels('DET/PDAT','NOUN/NN', w{'VERB/VAFIN': 5, 'VERB': 3}).
previous_labels('DET/PIAT','ADJ/ADJA', w{'PROPN/NN': 4}).
previous_labels('DET/PIAT','NOUN/NN', w{'VERB/VVFIN': 5}).
previous_labels('DET/PIS','ADP/APPR', w{'NOUN': 8}).
previous_labels('DET/PIS','DET/ART', w{'PROPN/NE': 7}).
previous_labels('DET/PPOSAT','NOUN/NN', w{'ADP/APPO': 9, 'VERB/VVINF': 6, 'ADP/APPR': -5}).
previous_labels('NOUN/NE',',', w{'NOUN/NE': 6, 'PROPN/NE': 3, 'NOUN/NN': -9}).
previous_labels('NOUN/NN',',', w{'PRON/PRELS': 10, 'NOUN/NN': 9, 'ADJ/ADJD': 7, 'CCONJ/KON': 7, 'NOUN': 6, 'SCONJ': 6, 'PRON': 4, 'DET': -2, 'CCONJ': -4, 'NOUN/NE': -4, 'PROPN': -4, 'VERB': -7}).
previous_labels('NOUN/NN','ADJ/ADJD', w{'VERB': 7, 'VERB/VVFIN': 3, 'ADJ/ADJD': -10, 'ADJ': -11}).
previous_labels('NOUN/NN','ADP/APPR', w{'ADV': 7, 'ADV/ADV': 7, 'DET/ART': 4, 'PROPN': 3, 'NOUN/NN': 2, 'PROPN/NE': 2, 'NOUN/NE': -5}).
previous_labels('NOUN/NN','CCONJ/KON', w{'NOUN/NN': 11, 'NOUN': 8, 'PRON': 7, 'PROPN': -7}).
previous_labels('NOUN/NN','DET/ART', w{'PROPN': 7, 'PROPN/NE': 2, 'PROPN/NN': 2}).
previous_labels('NOUN/NN','PART/PTKNEG', w{'VERB/VVFIN': 7}).
previous_labels('NOUN/NN','PART/PTKZU', w{'VERB/VVINF': 4}).
previous_labels('NOUN/NN','PROPN/NE', w{'PROPN/NE': 11, 'NOUN/NE': 8, 'NOUN/NN': -10}).
previous_labels('NOUN/NN','PROPN/NN', w{'VERB/VVPP': 6}).
previous_labels('NOUN/NN','VERB/VVFIN', w{'NOUN/NN': 5}).
previous_labels('NOUN/NN','VERB/VVINF', w{'AUX/VMFIN': 7, 'AUX/VMINF': -6}).
previous_labels('NOUN/NN','VERB/VVPP', w{'AUX/VAFIN': 8, 'AUX': 5, 'AUX/VAINF': -2, 'VERB': -4, 'VERB/VAFIN': -5}).
previous_labels('NOUN/NN',:, w{'NOUN/NN': 10, 'NOUN': 3, 'PROPN/NE': -6, 'PROPN': -7}).
previous_labels('NUM/CARD','NOUN/NN', w{'NOUN/NN': 7, 'VERB': 5, 'NOUN': 2, 'PROPN': -10, 'PROPN/NE': -10}).
previous_labels('PART/PTKNEG','ADP/APPR', w{'NOUN/NN': 5, 'PROPN': -5}).
previous_labels('PRON/PIS','DET/ART', w{'NOUN/NN': 6}).
previous_labels('PRON/PPER','ADP/APPR', w{'NOUN': -7}).
previous_labels('PRON/PPER','AUX/VAFIN', w{'PRON/PRF': 4}).
previous_labels('PRON/PPER','NOUN/NN', w{'VERB/VVFIN': 6, 'VERB/VVPP': -8}).
previous_labels('PRON/PPER','PART/PTKNEG', w{'VERB/VVINF': 5}).
previous_labels('PRON/PPER','VERB/VVFIN', w{'PRON/PRF': 8, 'PRON': 6, 'ADV': 4, 'PRON/PPER': -6}).
previous_labels('PRON/PRELS','ADP/APPR', w{'NOUN/NE': 5}).
previous_labels('PRON/PRELS','ADV/ADV', w{'ADJ/ADJA': 5}).
previous_labels('PROPN/NE',',', w{'VERB/VVPP': 6, 'PRON': 4, 'PRON/PRELS': 4, 'DET': -4, 'DET/ART': -4}).
previous_labels('PROPN/NE','ADJ/ADJD', w{'VERB/VVFIN': 10}).
previous_labels('PROPN/NE','ADP/APPR', w{'PROPN/NE': 10, 'PROPN': 7, 'NOUN': -5}).
previous_labels('PROPN/NE','CCONJ/KON', w{'PROPN/NE': 15, 'PROPN': 11, 'NOUN': -7, 'NOUN/NN': -7}).
previous_labels('PROPN/NE','DET/ART', w{'NOUN': -5, 'NOUN/NN': -5}).
previous_labels('PROPN/NE','PROPN/NE', w{'AUX': 3, 'AUX/VAFIN': 3}).
previous_labels('PROPN/NE',:, w{'PROPN/NE': 18, 'PROPN': 10, 'NOUN/NE': 6, 'NOUN': -8, 'NOUN/NN': -13}).
previous_labels('PROPN/NE',opening, w{'NOUN/NE': 6, 'PROPN/NE': 6, 'NOUN/NN': -8}).
previous_labels('PROPN/NN',',', w{'PROPN/NN': 9, 'PROPN': 8, 'NOUN': -8, 'NOUN/NN': -8}).
previous_labels('PROPN/NN','ADP/APPR', w{'PROPN/NN': 8, 'PROPN': 6, 'NOUN/NN': -5, 'NOUN': -6}).
previous_labels('PROPN/NN','CCONJ/KON', w{'PROPN/NN': 11, 'PROPN': 8, 'NOUN/NN': -7, 'NOUN': -8}).
previous_labels('PROPN/NN',:, w{'PROPN/NN': 13, 'NOUN': 5, 'NOUN/NN': 5, 'PROPN/NE': -9}).
previous_labels('VERB/VVFIN',',', w{'VERB': 7, 'SCONJ/KOUS': 6, 'VERB/VAFIN': 6, 'AUX': -4, 'AUX/VAFIN': -5, 'PRON/PRELS': -7}).
previous_labels('VERB/VVFIN','ADJ/ADJD', w{'ADV/ADV': -7}).
previous_labels('VERB/VVFIN','ADV/ADV', w{'ADV/ADV': 7}).
previous_labels('VERB/VVFIN','DET/ART', w{'NOUN/NE': 5, 'NOUN/NN': -7}).
previous_labels('VERB/VVFIN','PRON/PRF', w{'NOUN': -8}).
previous_labels('VERB/VVINF','PART/PTKZU', w{'VERB/VAINF': 5}).
previous_labels('VERB/VVPP',',', w{'PRON/PRELS': 7}).
previous_labels('VERB/VVPP','AUX/VAPP', w{'AUX': 9}).
previous_labels(:,'CCONJ/KON', w{'NOUN': 8, 'PROPN': -6}).
previous_labels(:,'DET/ART', w{'NOUN/NE': 6}).
previous_labels(:,'NOUN/NN', w{'ADJ/ADJD': 8, 'PROPN/NE': 6, 'ADP/APPR': -4, 'NOUN/NN': -5}).
previous_labels(start,'ADJ/ADJA', w{'NOUN/NE': 8, 'NOUN/NN': -13}).
previous_labels(start,'ADP/APPR', w{'PROPN/NE': 2}).
previous_labels(start,'ADV/ADV', w{'PROPN': 6, 'VERB/VAFIN': 5, 'NOUN': -6}).
previous_labels(start,'CCONJ/KON', w{'ADP': -5, 'NOUN/NN': -7, 'NOUN': -8}).
previous_labels(start,'DET/ART', w{'ADJ/ADJA': 3, 'NOUN/NN': 1, 'PROPN': -1, 'NOUN/NE': -4}).
previous_labels(start,'NOUN/NN', w{'NOUN/NN': 5, 'PROPN/NE': 3}).
previous_labels(start,'PART/PTKNEG', w{'PROPN/NN': 7}).
previous_labels(start,'PRON/PPER', w{'AUX': 6, 'VERB/VVFIN': 4, 'AUX/VAFIN': 3, 'VERB': 3}).
previous_labels(start,'PROPN/NE', w{'NOUN': 6, 'NOUN/NN': 5, 'PROPN': -3}).
previous_labels(start,'VERB/VVPP', w{'VERB': 6, 'VERB/VAFIN': 6, 'AUX': -6, 'AUX/VAFIN': -6}).
previous_labels(start,start, w{'CCONJ/KON': 5, 'DET/ART': 5, 'ADV': 3, 'PROPN/NE': 3, 'DET': 2, 'NOUN/NN': 2, 'ADV/ADV': -2, 'NOUN': -3, 'PROPN': -3, 'VERB': -3}).
previous_word(#, w{'PROPN/NN': 3}).
previous_word(',', w{'PRON/PRELS': 10, 'ADP/KOUI': 9, 'VERB/VVFIN': 6, 'CCONJ/KON': 4, 'PRON': 4, 'SCONJ': 4, 'AUX': 2, 'AUX/VAFIN': 2, 'PRON/PWS': 2, 'SCONJ/KOUS': 2, 'ADV/ADV': -2, 'VERB': -3, 'NOUN': -4, 'PROPN/NN': -4, 'ADJ': -5, 'NOUN/NN': -5}).
previous_word(:, w{'ADV/ADV': -5}).
previous_word(aber, w{'ADV': 5, 'ADV/ADV': 5}).
previous_word(als, w{'NOUN/NN': 7, 'NOUN': 5, 'PROPN': -4}).
previous_word(anderen, w{'NOUN/NN': 9}).
previous_word(aus, w{'PROPN/NE': 11}).
previous_word(bei, w{'PROPN': 4, 'NOUN/NN': -7}).
previous_word(bis, w{'PROPN/NN': 6}).
previous_word(bündnis, w{'PROPN/NN': 7}).
previous_word(dann, w{'VERB/VVFIN': 7, 'ADJ': -9}).
previous_word(das, w{'PROPN': 7, 'ADV': 6, 'VERB/VVFIN': 6, 'AUX/VAFIN': 5, 'NOUN/NN': 1, 'VERB': -4, 'VERB/VAFIN': -5, 'ADJ': -8}).
previous_word(dem, w{'PROPN/NN': 7, 'ADV': 4, 'ADV/ADV': 4, 'PROPN': 4, 'PROPN/NE': -3}).
previous_word(den, w{'PROPN/NN': 6, 'NOUN': 2, 'PROPN/NE': -3}).
previous_word(der, w{'PROPN/NE': 5, 'NOUN/NE': 4, 'PROPN': 4, 'ADJ/ADJA': 2, 'NOUN': -2}).
previous_word(des, w{'PROPN/NE': 8, 'PROPN': 5, 'PROPN/NN': -2}).
previous_word(deutsche, w{'PROPN': 8, 'PROPN/NN': 8, 'NOUN/NN': -7, 'NOUN': -8}).
previous_word(die, w{'VERB/VAFIN': 6, 'AUX': -5, 'AUX/VAFIN': -6, 'NOUN/NN': -7}).
previous_word(ein, w{'PROPN': 7}).
previous_word(eine, w{'ADJ': 7, 'NOUN/NN': 4, 'ADJ/ADJA': 3}).
previous_word(einer, w{'NOUN/NN': 5, 'NOUN': 4, 'PROPN': -4}).
previous_word(erste, w{'NOUN/NN': 5}).
previous_word(europäischen, w{'PROPN/NN': 8, 'PROPN': 4, 'NOUN': -4, 'NOUN/NN': -4}).
previous_word(firma, w{'PROPN/NN': 3}).
previous_word(frau, w{'NOUN/NE': 4}).
previous_word(frauen, w{'VERB/VAFIN': 7, 'VERB': 6, 'AUX': -6, 'AUX/VAFIN': -6}).
previous_word(für, w{'PRON/PRELS': 8, 'NOUN': 5, 'ADV': 4, 'ADV/ADV': 4, 'PROPN': -5, 'PROPN/NE': -6}).
previous_word(gerne, w{'PRON/PPER': 6}).
previous_word(gut, w{'SCONJ/KOKOM': 4}).
previous_word(hotel, w{'ADJ': 6, 'ADJ/ADJD': 6, 'VERB': -6}).
previous_word(hund, w{'VERB': 7, 'VERB/VAFIN': 7, 'AUX': -7, 'AUX/VAFIN': -7}).
previous_word(ich, w{'PRON/PRF': 9, 'PRON/PPER': -8}).
previous_word(in, w{'PROPN/NE': 13, 'PROPN': 7, 'NOUN': -3, 'NOUN/NN': -4, 'PROPN/NN': -5}).
previous_word(jedem, w{'ADV': 6, 'ADV/ADV': 6}).
previous_word(kohl, w{'VERB/VAFIN': 6}).
previous_word(laut, w{'PROPN/NE': 9}).
previous_word(mehr, w{'SCONJ/KOKOM': 8, 'SCONJ': 4, 'ADP': -8}).
previous_word(meinung, w{'ADP/APPO': 10, 'ADP/APPR': -8}).
previous_word(millionen, w{'PROPN/NN': 8, 'PROPN': 2, 'NOUN': -2, 'PROPN/NE': -5}).
previous_word(mit, w{'ADJ': 6, 'PROPN': -7}).
previous_word(münchner, w{'PROPN/NN': 7}).
previous_word(nach, w{'PROPN/NE': 4}).
previous_word(nicht, w{'ADJ/ADJD': 5, 'VERB/VVFIN': -5}).
previous_word(nun, w{'ADJ/ADJD': 6}).
previous_word(oder, w{'NOUN/NN': 6, 'NOUN': 5}).
previous_word(opening, w{'PROPN/NE': 5, 'X': 4, 'X/FM': 4}).
previous_word(preis, w{'ADJ/ADJA': 6}).
previous_word(rabins, w{'NOUN/NN': 6, 'NOUN': 5, 'PROPN': -6, 'PROPN/NE': -6}).
previous_word(schwarze, w{'VERB/VVFIN': 5}).
previous_word(sehr, w{'ADJ': 9, 'ADJ/ADJD': 6, 'VERB': -7}).
previous_word(st, w{'PROPN/NE': 9, 'PROPN': 7, 'NOUN': -7, 'NOUN/NN': -7}).
previous_word(start, w{'CCONJ/KON': 5, 'DET/ART': 5, 'ADV': 3, 'PROPN/NE': 3, 'DET': 2, 'NOUN/NN': 2, 'ADV/ADV': -2, 'NOUN': -3, 'PROPN': -3, 'VERB': -3}).
previous_word(stimme, w{'NOUN': 6, 'NOUN/NE': 6, 'PROPN/NE': -5, 'PROPN': -6}).
previous_word(super, w{'NOUN/NE': 6}).
previous_word(uhr, w{'X': 8, 'X/FM': 8}).
previous_word(um, w{'DET/ART': -4}).
previous_word(und, w{'VERB/VVFIN': 8, 'ADJ/ADJD': 7, 'ADV/PWAV': 6, 'ADP/ADV': 5, 'DET': 2, 'ADV/ADV': -6, 'VERB/VVINF': -7}).
previous_word(viele, w{'NOUN/NN': -8, 'NOUN': -9}).
previous_word(von, w{'ADJ/ADJD': 5, 'PROPN': 3, 'PROPN/NE': 1, 'NOUN': -2, 'NOUN/NN': -4}).
previous_word(vor, w{'NOUN/NN': 5}).
previous_word(war, w{'ADV': 5, 'ADV/ADV': 5}).
previous_word(wieder, w{'VERB/VVINF': 5, 'VERB/VVPP': -6}).
previous_word(wirklich, w{'ADJ/ADJD': 8}).
previous_word(wollen, w{'ADP/KOUI': 7, 'ADP/APPR': -7}).
previous_word(worden, w{'AUX': 9}).
previous_word(wurde, w{'ADV': -11}).
previous_word(zu, w{'VERB/VVINF': 10, 'AUX/VMINF': 8, 'AUX/VAINF': 3, 'NOUN': -3}).
previous_word(über, w{'NOUN': 6, 'PROPN': -7}).
second_next_word(#, w{'DET': 9, 'DET/ART': 8, 'X': 4, 'X/FM': 4, 'PROPN': -4, 'ADP': -7}).
second_next_word(',', w{'VERB/VVINF': 9, 'VERB/VVPP': 8, 'CCONJ': 7, 'PART': 4, 'PART/PTKZU': 4, 'PROPN/NE': 2, 'PROPN': -1, 'PROPN/NN': -1, 'VERB/VVFIN': -5, 'ADP': -10}).
second_next_word(:, w{'ADJ/ADJA': 5, 'NOUN/NN': 4, 'PROPN': -5}).
second_next_word(aber, w{'ADJ': 8}).
second_next_word(also, w{'PROPN': 6}).
second_next_word(an, w{'NOUN/NN': -4, 'ADJ/ADJD': -7}).
second_next_word(auch, w{'NOUN': 7, 'PROPN': -7}).
second_next_word(auf, w{'ADV/KON': 5}).
second_next_word(aus, w{'ADJ': 7, 'PROPN': 6, 'DET': 5, 'NOUN/NN': -8, 'NOUN': -9}).
second_next_word(da, w{'PROPN/NN': 8, 'ADJ/ADJD': 6}).
second_next_word(das, w{'ADV/ADV': 6, 'ADV': 3}).
second_next_word(dass, w{'NOUN': 6, 'NOUN/NN': 6}).
second_next_word(daß, w{'VERB/VVFIN': 6}).
second_next_word(dem, w{'AUX': 4, 'AUX/VAFIN': 4, 'NOUN/NN': -4, 'VERB': -5}).
second_next_word(den, w{'VERB': 2, 'NOUN/NN': -6, 'ADJ': -7}).
second_next_word(der, w{'PROPN/NE': 6, 'DET': 4, 'NOUN/NN': 4, 'NOUN': 2, 'PROPN/NN': -7}).
second_next_word(die, w{'ADV': 5, 'NOUN/NN': 2, 'PROPN': -4, 'ADJ': -5, 'ADJ/ADJD': -5}).
second_next_word(dpa, w{'PROPN/NN': -4}).
second_next_word(durch, w{'ADV/ADV': 7}).
second_next_word(ein, w{'PROPN/NE': 7, 'PROPN': 6, 'NOUN': -6}).
second_next_word(eine, w{'NOUN/NN': 6}).
second_next_word(einen, w{'NOUN': 9, 'NOUN/NN': 6, 'ADJ': -6, 'PROPN': -12}).
second_next_word(einer, w{'PROPN/NN': 9, 'PROPN': 5, 'NOUN/NN': -4, 'NOUN': -5, 'PROPN/NE': -5}).
second_next_word(einfach, w{'NOUN/NE': 6}).
second_next_word(end, w{'VERB/VAINF': 11, 'AUX/VAINF': 8, 'PART/PTKZU': 7, 'PRON/PDS': 7, 'ADJ/ADV': 6, 'ADJ/ADJD': 5, 'CCONJ': 5, 'VERB/VVINF': 5, 'NOUN': 4, 'PART': 4, 'PRON': 4, 'AUX/VMFIN': 3, 'AUX/VMINF': 2, 'PROPN/NE': 2, 'NOUN/NN': 1, 'VERB/VAFIN': 1, 'PROPN': -1, 'VERB': -1, 'ADJ': -2, 'ADJ/ADJA': -4, 'ADP/KOKOM': -4, 'VERB/VVIZU': -4, 'DET/ART': -5, 'NOUN/NE': -5, 'AUX/VAFIN': -6, 'ADP': -7, 'DET/PIAT': -7, 'X': -7, 'X/FM': -7, 'ADP/APPR': -9, 'VERB/VVFIN': -9}).
second_next_word(er, w{'NOUN': 6, 'NOUN/NN': 6}).
second_next_word(erste, w{'PROPN/NE': 6}).
second_next_word(es, w{'ADV': 12, 'ADV/ADV': 4}).
second_next_word(films, w{'X': 6, 'X/FM': 6}).
second_next_word(für, w{'NOUN/NN': 6, 'NOUN': 4, 'PROPN': -5}).
second_next_word(gericht, w{'SCONJ': 5, 'SCONJ/KON': 5}).
second_next_word(geworden, w{'PROPN': 6, 'NOUN': -6, 'NOUN/NN': -6}).
second_next_word(gruppe, w{'PROPN': 8, 'PROPN/NN': 8}).
second_next_word(habe, w{'NOUN': 8, 'NOUN/NE': 7}).
second_next_word(hannover, w{'PROPN': 5, 'PROPN/NE': 5, 'NOUN': -5, 'NOUN/NN': -5}).
second_next_word(hat, w{'ADJ': 9}).
second_next_word(ich, w{'VERB/VVFIN': 8, 'PRON/PDS': 6, 'VERB/VVPP': -6}).
second_next_word(in, w{'ADV': 8, 'ADV/ADV': 5, 'VERB': -3, 'ADJ/ADJA': -4, 'ADJ': -7}).
second_next_word(ist, w{'NOUN/NE': 5, 'VERB': -6}).
second_next_word(jahren, w{'NOUN/NE': 6}).
second_next_word(laden, w{'NOUN': 6, 'NOUN/NE': 6}).
second_next_word(mal, w{'VERB/VAFIN': 6, 'VERB': 5, 'AUX': -5, 'AUX/VAFIN': -5}).
second_next_word(man, w{'VERB': 10, 'AUX': -7}).
second_next_word(mit, w{'PROPN/NE': 5}).
second_next_word(nicht, w{'PRON': 6, 'NOUN': -5}).
second_next_word(oktober, w{'PROPN/NN': 7}).
second_next_word(opening, w{'PROPN/NE': 9}).
second_next_word(prozent, w{'ADJ/ADJD': 4, 'ADJ': 3}).
second_next_word(sagte, w{'VERB/VVPP': -6}).
second_next_word(schnell, w{'VERB/VVFIN': 5}).
second_next_word(sehr, w{'AUX': 8, 'AUX/VAFIN': 8, 'VERB': -5, 'VERB/VAFIN': -8}).
second_next_word(sich, w{'PROPN': 6, 'PROPN/NE': 5, 'NOUN': -2, 'NOUN/NN': -6}).
second_next_word(sie, w{'ADV': 5}).
second_next_word(sozialdemokraten, w{'PROPN/NN': 6}).
second_next_word(super, w{'NOUN': 6}).
second_next_word(um, w{'AUX/VMFIN': 4, 'AUX/VMINF': -4}).
second_next_word(und, w{'DET': 7, 'PROPN': 5, 'PROPN/NN': 5, 'PROPN/NE': -1, 'VERB': -3, 'VERB/VVINF': -6}).
second_next_word(unter, w{'VERB': 10}).
second_next_word(von, w{'PROPN/NE': 9, 'PROPN': 7, 'NOUN': -6}).
second_next_word(vor, w{'ADP/ADV': 7, 'ADP/APPR': -6}).
second_next_word(war, w{'NOUN': 6, 'NOUN/NN': 6}).
second_next_word(weil, w{'PROPN/NE': 7, 'VERB/VVFIN': 5}).
second_next_word(will, w{'PROPN/NN': 5}).
second_next_word(wir, w{'PROPN/NE': 3, 'PROPN/NN': -8}).
second_next_word(wo, w{'PROPN/NE': 5}).
second_next_word(wurde, w{'PROPN/NE': 10}).
second_next_word(zu, w{'PRON': 6, 'ADP/KOUI': 5, 'DET/ART': -6}).
second_previous_word(#, w{'PROPN/NN': 4, 'NOUN': -6, 'VERB': -8}).
second_previous_word(',', w{'CCONJ/ADV': 9, 'PRON': 6, 'PROPN/NE': 6, 'AUX/VAFIN': 5, 'PRON/PRELS': 5, 'CCONJ': 4, 'PRON/PDS': 4, 'AUX': 3, 'ADJ/ADJA': -4, 'ADV': -4, 'ADV/ADV': -4, 'NOUN/NN': -4, 'PROPN/NN': -4, 'NOUN': -5, 'ADJ': -7, 'DET/ART': -8, 'PRON/PRF': -8}).
second_previous_word(:, w{'NOUN': 7, 'VERB/VVFIN': 7, 'NOUN/NE': 5, 'PROPN': -3}).
second_previous_word(aber, w{'VERB': -7}).
second_previous_word(allerdings, w{'ADJ/ADJD': 6}).
second_previous_word(als, w{'VERB/VVFIN': 3, 'VERB/VVPP': -3}).
second_previous_word(an, w{'NOUN/NE': 6, 'PROPN': 5, 'PROPN/NN': 3, 'NOUN': -5, 'ADJ/ADJA': -6, 'NOUN/NN': -9}).
second_previous_word(anderem, w{'PROPN/NE': 7}).
second_previous_word(arbeit, w{'PROPN/NN': 6, 'PROPN': 5, 'NOUN': -5, 'NOUN/NN': -5}).
second_previous_word(auch, w{'PROPN': 5, 'ADJ': 4, 'VERB': -5}).
second_previous_word(auf, w{'NOUN/NN': 7, 'ADV': 6, 'ADV/ADV': 6}).
second_previous_word(aus, w{'PROPN/NN': 4, 'NOUN': -4}).
second_previous_word(bei, w{'NOUN/NE': 5, 'PROPN': -3, 'NOUN/NN': -4}).
second_previous_word(bleibt, w{'ADV/ADV': 5}).
second_previous_word(damit, w{'PROPN/NN': 6}).
second_previous_word(dann, w{'NOUN/NE': 5}).
second_previous_word(das, w{'PROPN/NE': 6, 'ADJ': 5, 'AUX': -5}).
second_previous_word(dem, w{'ADV': 5, 'ADV/ADV': 5, 'PROPN/NN': 4, 'NOUN/NN': 2, 'VERB/VVFIN': -7}).
second_previous_word(den, w{'VERB/VAFIN': 6, 'ADJ/ADJA': 5, 'VERB/VVFIN': 3, 'AUX': -6, 'AUX/VAFIN': -6, 'NOUN/NN': -7}).
second_previous_word(der, w{'VERB/VVFIN': 8, 'PROPN': 6, 'NOUN/NE': 3, 'VERB/VVINF': 3, 'PROPN/NN': 2, 'NOUN': -4, 'VERB/VVPP': -5, 'ADJ/ADJD': -6, 'NOUN/NN': -6, 'VERB': -6, 'ADV': -7, 'ADV/ADV': -8}).
second_previous_word(des, w{'PROPN/NN': 7, 'PROPN': 4, 'NOUN': -2, 'NOUN/NN': -2}).
second_previous_word(die, w{'VERB/VVFIN': 7, 'AUX': 4, 'AUX/VAFIN': 3, 'VERB': -7, 'VERB/VVINF': -9}).
second_previous_word(durch, w{'PROPN/NN': 4}).
second_previous_word(ein, w{'ADJ/ADJA': 8}).
second_previous_word(es, w{'ADV/ADV': 5, 'ADV': 4, 'PROPN': -3}).
second_previous_word(fast, w{'PROPN/NN': 5}).
second_previous_word(für, w{'PROPN/NN': 4}).
second_previous_word(gegen, w{'NOUN/NN': 4}).
second_previous_word(gute, w{'VERB/VVPP': 8}).
second_previous_word(hatte, w{'PRON/PRF': 7}).
second_previous_word(hätten, w{'PRON/PPER': 6}).
second_previous_word(ich, w{'PRON/PRF': 14, 'ADV': 6, 'ADV/ADV': 6, 'ADJ/ADJD': 5, 'ADJ/ADJA': -6, 'PRON/PPER': -12}).
second_previous_word(in, w{'PROPN': 4, 'PROPN/NE': 4, 'VERB/VAFIN': 4, 'AUX': -4, 'AUX/VAFIN': -4, 'NOUN/NN': -5, 'VERB/VVFIN': -5}).
second_previous_word(ist, w{'ADV': 6, 'ADV/ADV': 6}).
second_previous_word(jahres, w{'ADJ/ADJD': 7, 'ADJ/ADJA': -6}).
second_previous_word(jetzt, w{'PROPN/NN': 7}).
second_previous_word(kann, w{'ADJ/ADJD': 8, 'PRON/PRELS': 6}).
second_previous_word(karte, w{'PROPN/NN': 7}).
second_previous_word(kunden, w{'VERB/VVFIN': 6, 'VERB/VVINF': -6}).
second_previous_word(leider, w{'ADV': -8, 'ADV/ADV': -8}).
second_previous_word(macht, w{'NOUN/NN': 8}).
second_previous_word(mehr, w{'VERB/VVFIN': 5, 'VERB/VVINF': -4}).
second_previous_word(mit, w{'NOUN/NE': 5, 'NOUN': 3, 'PROPN': -4, 'PROPN/NN': -8}).
second_previous_word(nach, w{'ADP/ADV': 11, 'ADP/APPR': -11}).
second_previous_word(nicht, w{'AUX': 6, 'PROPN': -5, 'VERB/VAFIN': -6}).
second_previous_word(nur, w{'VERB/VVINF': 8, 'NOUN/NE': 5, 'PROPN': -7}).
second_previous_word(schnell, w{'VERB/VVINF': 5}).
second_previous_word(schon, w{'ADV': -9, 'ADV/ADV': -9}).
second_previous_word(schwer, w{'PROPN/NN': 6}).
second_previous_word(sechs, w{'VERB/VVFIN': 5}).
second_previous_word(sollte, w{'AUX/VAINF': 4, 'AUX/VAFIN': -4}).
second_previous_word(start, w{'SCONJ/KOUS': 13, 'PRON/PWS': 12, 'ADP/APPR': 7, 'ADV/PWAV': 7, 'SCONJ': 7, 'VERB/VVFIN': 7, 'VERB/VMFIN': 6, 'AUX/VAFIN': 5, 'CCONJ/KON': 5, 'DET/PDAT': 5, 'DET/PIS': 5, 'PRON': 5, 'PRON/PDS': 5, 'PROPN/NE': 4, 'ADJ/ADJD': 2, 'AUX': 2, 'PROPN': -1, 'NOUN/NE': -3, 'PROPN/NN': -3, 'VERB': -3, 'VERB/VVPP': -4, 'ADV/ADV': -6, 'PRON/PRELS': -6, 'X': -6, 'X/FM': -6, 'ADV/PTKVZ': -9}).
second_previous_word(stellt, w{'NOUN/NE': 5, 'NOUN/NN': -11}).
second_previous_word(um, w{'ADJ/ADJA': -6}).
second_previous_word(und, w{'PRON': 9, 'ADJ/ADJA': 4, 'AUX': 4, 'AUX/VAFIN': 4, 'ADJ/ADJD': -5}).
second_previous_word(urteil, w{'X': 7, 'X/FM': 7}).
second_previous_word(viele, w{'PROPN': 5, 'PROPN/NN': 5, 'NOUN': -6, 'NOUN/NN': -6}).
second_previous_word(von, w{'PROPN': 7, 'ADJ/ADJA': 6, 'PROPN/NN': 5}).
second_previous_word(war, w{'ADJ/ADJD': 10}).
second_previous_word(waren, w{'ADJ/ADJD': 6}).
second_previous_word(was, w{'VERB/VVFIN': 11, 'VERB/VVPP': -8}).
second_previous_word(wenn, w{'PROPN/NE': 9}).
second_previous_word(wie, w{'VERB/VAFIN': 6}).
second_previous_word(wieder, w{'ADV/PTKVZ': 7}).
second_previous_word(wir, w{'PRON/PRF': 8, 'PRON/PPER': -7}).
second_previous_word(wo, w{'ADV/ADV': 8}).
second_previous_word(zu, w{'PROPN/NE': 7, 'NOUN/NN': 4, 'NOUN': 3, 'PROPN/NN': -6}).
second_previous_word(über, w{'PROPN/NN': 8, 'PROPN': 6, 'NOUN/NN': -3, 'NOUN': -5}).
seen_as('ADJ/ADJA',0, w{'ADJ/ADJA': 15, 'ADJ': 10}).
seen_as('ADJ/ADJA',1, w{'ADJ': 8, 'ADJ/ADJA': 7}).
seen_as('ADJ/ADJA',2, w{'ADJ/ADJA': 13, 'ADJ': 8}).
seen_as('ADJ/ADJD',0, w{'ADJ/ADJD': 10, 'ADJ': 4}).
seen_as('ADJ/ADJD',1, w{'ADJ': 12, 'ADJ/ADJD': 11, 'PROPN/NE': 7, 'ADV/ADV': -4, 'ADV': -6}).
seen_as('ADJ/ADJD',2, w{'ADJ': 12, 'ADJ/ADJD': 9, 'VERB': -5, 'VERB/VVPP': -5}).
seen_as('ADJ/ADJD',5, w{'ADJ': 6, 'ADJ/ADJD': 6, 'ADV': -6, 'ADV/ADV': -6}).
seen_as('ADJ/VVPP',2, w{'VERB/VVPP': 3}).
seen_as('ADP/ADV',4, w{'ADP/APPR': 5, 'ADP/ADV': -8}).
seen_as('ADP/ADV',5, w{'ADP': 6, 'ADP/ADV': 4}).
seen_as('ADP/APPR',0, w{'ADJ/ADJD': -5}).
seen_as('ADP/APPR',1, w{'SCONJ': 5, 'SCONJ/KOUS': 5, 'ADP': 4, 'ADP/APPR': 4, 'PART/PTKZU': 3, 'ADP/PTKVZ': -3}).
seen_as('ADP/APPR',2, w{'ADP/KOKOM': 3}).
seen_as('ADP/KOKOM',2, w{'ADP/APPR': 5, 'ADP': -5, 'ADP/KOKOM': -7}).
seen_as('ADP/KOKOM',3, w{'ADP/KOKOM': 10, 'ADP/APPR': -7}).
seen_as('ADP/KOKOM',4, w{'ADV/ADV': 3, 'ADV': 2}).
seen_as('ADP/KOUI',4, w{'ADP/APPR': 9}).
seen_as('ADP/PTKVZ',5, w{'ADP/APPR': 7, 'ADP/KOUI': 6, 'PART': 3, 'PART/PTKZU': 3, 'ADP': 2}).
seen_as('ADV/ADV',0, w{'ADV': 18, 'ADV/ADV': 18, 'NOUN': -6}).
seen_as('ADV/ADV',1, w{'ADV/ADV': 22, 'ADV': 15, 'ADJ': -2, 'ADJ/ADJD': -5, 'SCONJ': -5, 'SCONJ/KOUS': -5, 'VERB': -7}).
seen_as('ADV/ADV',2, w{'ADV/ADV': 10, 'ADV': 3}).
seen_as('ADV/ADV',3, w{'ADV/KON': 5, 'SCONJ/KOUS': -2, 'ADJ/ADJD': -6, 'ADJ': -7}).
seen_as('ADV/ADV',4, w{'ADV/ADV': 4, 'ADP/KOKOM': -5}).
seen_as('ADV/ADV',5, w{'ADP/KOUI': 6, 'ADP/KOKOM': 3, 'PART/PTKZU': 3, 'PART': 1}).
seen_as('ADV/KON',5, w{'CCONJ': 5}).
seen_as('ADV/PAV',1, w{'ADV/PAV': 4}).
seen_as('ADV/PIS',4, w{'ADV/ADV': 13, 'ADV': 10}).
seen_as('ADV/PTKVZ',3, w{'ADV/PTKVZ': -11}).
seen_as('ADV/PWAV',3, w{'ADV/ADV': 5, 'CCONJ/KOKOM': 5, 'CCONJ': 3, 'ADP': -4, 'ADP/KOKOM': -4}).
seen_as('ADV/PWAV',4, w{'ADV/PWAV': 5, 'ADV': 1}).
seen_as('AUX/VAFIN',0, w{'AUX': 5, 'AUX/VAFIN': 5, 'VERB': -5}).
seen_as('AUX/VAFIN',1, w{'VERB/VAFIN': 10, 'VERB': 6, 'AUX/VAFIN': -1, 'VERB/VVFIN': -8}).
seen_as('AUX/VAFIN',2, w{'AUX': 8, 'AUX/VAFIN': 6, 'VERB': -8, 'VERB/VAFIN': -8}).
seen_as('AUX/VAINF',2, w{'AUX/VAINF': 4, 'VERB/VAINF': 3}).
seen_as('AUX/VAINF',5, w{'VERB/VAFIN': 1}).
seen_as('AUX/VMFIN',1, w{'VERB/VMFIN': 8, 'AUX/VMINF': 3, 'AUX/VMFIN': 2}).
seen_as('AUX/VMINF',2, w{'AUX/VMFIN': 2}).
seen_as('CCONJ/ADV',3, w{'CCONJ': -4}).
seen_as('CCONJ/ADV',4, w{'ADV/ADV': 5}).
seen_as('CCONJ/KOKOM',2, w{'ADV': 3, 'ADV/ADV': 2}).
seen_as('CCONJ/KOKOM',4, w{'SCONJ': 5, 'CCONJ': -8}).
seen_as('CCONJ/KOKOM',5, w{'CCONJ/KOKOM': 5, 'CCONJ': 3, 'ADP/APPR': -5}).
seen_as('CCONJ/KON',1, w{'ADV/KON': 5}).
seen_as('CCONJ/KON',2, w{'CCONJ': 11, 'CCONJ/KON': 10, 'ADV': -5}).
seen_as('CCONJ/KON',3, w{'ADV': 6}).
seen_as('CCONJ/KON',5, w{'ADP/KOKOM': 5, 'CCONJ/KOKOM': 3, 'SCONJ/KOKOM': 3, 'CCONJ': 2, 'SCONJ': 2}).
seen_as('CCONJ/KOUS',4, w{'CCONJ': 7, 'CCONJ/KOUS': 7, 'SCONJ': -7, 'SCONJ/KOUS': -7}).
seen_as('DET/ART',1, w{'DET/ART': 2, 'DET/PIS': -9}).
seen_as('DET/ART',4, w{'ADV/ADV': 4, 'ADV': 3, 'DET/PIS': 3, 'DET': -3}).
seen_as('DET/ART',5, w{'DET/ART': 4, 'DET': 3}).
seen_as('DET/PIAT',2, w{'DET/PIAT': 4}).
seen_as('DET/PIAT',3, w{'ADV/ADV': 3}).
seen_as('DET/PIS',4, w{'DET/PIAT': 6, 'DET/ART': 5, 'ADV/ADV': 3, 'ADV': 2, 'DET/PIS': -13}).
seen_as('DET/PIS',5, w{'DET/PIS': 6, 'DET': 3}).
seen_as('DET/PPOSAT',0, w{'DET': 7, 'DET/PPOSAT': 7}).
seen_as('DET/PPOSAT',1, w{'PRON': 7, 'PRON/PPER': 7}).
seen_as('NOUN/ADV',3, w{'NOUN/NE': 6}).
seen_as('NOUN/ADV',5, w{'NOUN/ADV': 7}).
seen_as('NOUN/NN',0, w{'NOUN/NN': 13, 'NOUN': 11, 'PROPN': -3, 'PROPN/NE': -4}).
seen_as('NOUN/NN',1, w{'NOUN': 9, 'NOUN/NN': 5, 'PROPN/NN': -5, 'PROPN/NE': -7, 'PROPN': -10}).
seen_as('NOUN/NN',2, w{'PROPN/NE': -7}).
seen_as('NOUN/NN',5, w{'AUX': 4, 'AUX/VMINF': 4, 'AUX/VAFIN': 3, 'VERB': -2}).
seen_as('NUM/CARD',0, w{'NUM': 7, 'NUM/CARD': 7}).
seen_as('PART/PTKNEG',2, w{'ADV': 5, 'ADV/ADV': 5}).
seen_as('PART/PTKZU',2, w{'ADV': 4, 'ADV/ADV': 4, 'PART': 3, 'PART/PTKZU': 3, 'ADP/APPR': 2}).
seen_as('PRON/PDS',3, w{'PRON/PDS': 5}).
seen_as('PRON/PDS',5, w{'PRON/PRELS': 2, 'PRON/PDS': -3}).
seen_as('PRON/PIS',3, w{'PRON/PIS': -8}).
seen_as('PRON/PPER',1, w{'PRON/PPER': 10}).
seen_as('PRON/PPER',4, w{'PRON/PIS': 3, 'PRON/PWS': 3, 'PRON/PPER': -6}).
seen_as('PRON/PPER',5, w{'DET': 7, 'DET/ART': 7, 'PRON': -4, 'PRON/PRELS': -4, 'SCONJ': -4, 'SCONJ/KOUS': -4}).
seen_as('PRON/PRELS',2, w{'PRON/PWS': 7, 'PRON/PRELS': -6}).
seen_as('PRON/PRELS',5, w{'DET': 2, 'DET/ART': 2}).
seen_as('PRON/PRF',2, w{'PRON/PPER': 7, 'PRON/PRF': -2}).
seen_as('PRON/PRF',3, w{'PRON/PRF': 4, 'PRON/PPER': -4}).
seen_as('PROPN/NE',0, w{'PROPN/NE': 17, 'PROPN': 12, 'NOUN': -4}).
seen_as('PROPN/NE',2, w{'PROPN/NE': 8, 'PROPN': 3, 'NOUN': -2}).
seen_as('PROPN/NE',5, w{'PROPN/NN': 6, 'SCONJ': 3, 'SCONJ/KOUS': 3}).
seen_as('PROPN/NN',0, w{'PROPN/NN': 12, 'PROPN': 4, 'NOUN': -2, 'PROPN/NE': -8}).
seen_as('PROPN/NN',1, w{'PROPN/NN': 11, 'PROPN': 7, 'PROPN/NE': -4}).
seen_as('PROPN/NN',2, w{'PROPN': 6, 'PROPN/NE': 4, 'PROPN/NN': 2, 'NOUN': -3, 'NOUN/NN': -5}).
seen_as('PROPN/NN',3, w{'NOUN/NN': 6, 'NOUN': 3, 'PROPN/NN': -5}).
seen_as('PROPN/NN',4, w{'PROPN/NN': 4, 'PROPN': 3}).
seen_as('SCONJ/KOKOM',3, w{'ADV': 2}).
seen_as('SCONJ/KOKOM',4, w{'ADV': 7, 'SCONJ/KOKOM': 7, 'ADP/KOKOM': 4, 'CCONJ/KOKOM': 2, 'SCONJ': 1}).
seen_as('SCONJ/KON',5, w{'SCONJ': 5, 'SCONJ/KOUS': 4, 'ADV': 3, 'ADV/ADV': 3, 'CCONJ/KON': -5}).
seen_as('SCONJ/KOUS',1, w{'SCONJ/KOUS': 7, 'SCONJ': 4}).
seen_as('SCONJ/KOUS',2, w{'ADV': 6, 'ADV/ADV': 1}).
seen_as('SCONJ/KOUS',3, w{'ADP/APPR': 11, 'ADP': 9, 'CCONJ/KOKOM': 6, 'SCONJ/KOKOM': 2, 'SCONJ/KOUS': -10}).
seen_as('SCONJ/KOUS',4, w{'ADV': 9, 'ADV/ADV': 9}).
seen_as('SCONJ/KOUS',5, w{'PRON/PDS': 5}).
seen_as('VERB/VAFIN',2, w{'AUX': 8, 'AUX/VAFIN': 8, 'VERB': -5}).
seen_as('VERB/VAFIN',3, w{'AUX/VAFIN': 5, 'AUX': 3, 'VERB': -2}).
seen_as('VERB/VAFIN',4, w{'VERB/VAFIN': 4, 'VERB': 3}).
seen_as('VERB/VAFIN',5, w{'VERB/VAFIN': 9, 'VERB': 7, 'AUX/VAFIN': -5, 'AUX': -6}).
seen_as('VERB/VAINF',3, w{'AUX': 4, 'AUX/VAINF': 4}).
seen_as('VERB/VAINF',5, w{'AUX/VAINF': -4}).
seen_as('VERB/VMFIN',3, w{'VERB/VMFIN': 4}).
seen_as('VERB/VMFIN',4, w{'VERB/VMFIN': 6}).
seen_as('VERB/VVFIN',0, w{'VERB/VVFIN': 9, 'VERB': 7}).
seen_as('VERB/VVFIN',1, w{'VERB/VVFIN': 18, 'VERB/VVINF': -6}).
seen_as('VERB/VVFIN',2, w{'VERB': 9, 'VERB/VVINF': 7, 'ADJ': -7}).
seen_as('VERB/VVFIN',3, w{'VERB': 10, 'VERB/VVINF': 8}).
seen_as('VERB/VVFIN',4, w{'VERB/VVFIN': 5, 'VERB/VVINF': -3}).
seen_as('VERB/VVINF',0, w{'VERB/VVFIN': 4, 'VERB/VVINF': 3}).
seen_as('VERB/VVINF',1, w{'VERB/VVFIN': 9}).
seen_as('VERB/VVINF',5, w{'VERB/VAFIN': 3, 'VERB/VAINF': -3}).
seen_as('VERB/VVPP',0, w{'VERB/VVPP': 7}).
seen_as('VERB/VVPP',1, w{'ADJ/ADJD': 3}).
seen_as('VERB/VVPP',2, w{'VERB/VVPP': 5}).
seen_as('VERB/VVPP',3, w{'VERB/VVFIN': 6}).
seen_times(1, w{'AUX': 10, 'PRON': 8, 'DET': 7, 'ADV': 2, 'NOUN/NN': 2, 'PROPN/NE': -1, 'PROPN/NN': -1, 'NOUN/NE': -2, 'VERB/VVPP': -3, 'PROPN': -4, 'ADJ/ADJA': -5, 'ADV/ADV': -6, 'ADJ': -9, 'VERB': -9}).
seen_times(2, w{'NUM/CARD': 9, 'VERB/VMFIN': 7, 'AUX': 6, 'PRON/PPER': 6, 'SCONJ': 6, 'SCONJ/KOUS': 6, 'AUX/VMFIN': 4, 'PROPN/NN': -3, 'ADJ': -4, 'ADV/ADV': -4, 'VERB/VVPP': -4, 'ADJ/ADJD': -5, 'NOUN/NE': -5, 'VERB': -5, 'NOUN/NN': -7, 'VERB/VVFIN': -7}).
seen_times(3, w{'SCONJ': 8, 'DET': 7, 'PRON': 7, 'ADV': 4, 'VERB/VAFIN': 4, 'AUX': 3, 'ADV/ADV': -3, 'NOUN/NN': -5, 'ADJ/ADJA': -6, 'PROPN/NE': -7, 'VERB': -8, 'VERB/VVFIN': -9, 'ADJ': -11}).
seen_times(4, w{'ADP': 11, 'ADP/APPR': 7, 'ADP/ADV': 6, 'AUX': 5, 'PRON/PPER': 5, 'VERB/VAFIN': 5, 'AUX/VAFIN': 4, 'DET': 4, 'PRON/PRF': 3, 'ADJ/ADJD': -4, 'VERB': -7, 'VERB/VVFIN': -9, 'ADJ': -11}).
seen_times(5, w{'AUX/VAFIN': 11, 'AUX': 10, 'ADV/ADV': 8, 'ADP/APPR': 5, 'ADV': 5, 'CCONJ/KOKOM': 5, 'CCONJ': 4, 'ADP': 3, 'DET': 3, 'VERB/VAINF': 3, 'ADP/KOKOM': 2, 'SCONJ': 1, 'CCONJ/KON': -3, 'DET/ART': -3, 'ADP/ADV': -6, 'VERB': -8}).
seen_times(6, w{'ADP/APPR': 9, 'ADV/ADV': 6, 'ADV': 5, 'PART/PTKZU': 3, 'DET/ART': 2, 'VERB': -2, 'ADP/ADV': -5}).
shape(capital, w{'NOUN/NN': 9, 'NOUN': 8, 'PROPN/NE': 4, 'PROPN': 3, 'PROPN/NN': 1, 'ADJ/ADJA': -1, 'ADJ': -3, 'ADJ/ADJD': -4, 'NOUN/NE': -4, 'VERB': -4, 'ADV': -5}).
shape(first, w{'CCONJ/KON': 5, 'DET/ART': 5, 'ADV': 3, 'PROPN/NE': 3, 'DET': 2, 'NOUN/NN': 2, 'ADV/ADV': -2, 'NOUN': -3, 'PROPN': -3, 'VERB': -3}).
shape(letter, w{'NOUN/NN': 11}).
shape(lower, w{'AUX/VMFIN': 14, 'DET': 14, 'NUM/CARD': 12, 'NUM': 11, 'CCONJ': 8, 'VERB/VAINF': 8, 'VERB/VMFIN': 8, 'ADV/PWAV': 7, 'SCONJ': 7, 'VERB/VVFIN': 7, 'ADV/PAV': 6, 'CCONJ/KOKOM': 6, 'ADP': 5, 'PART': 5, 'VERB/VAFIN': 5, 'AUX': 4, 'PRON': 4, 'ADV/PTKVZ': 3, 'AUX/VAFIN': 3, 'PART/PTKZU': 3, 'PRON/PIS': 3, 'AUX/VMINF': 2, 'DET/PIAT': 2, 'DET/PIS': 2, 'SCONJ/KOUS': 2, 'VERB': 2, 'ADP/APPR': 1, 'ADV/ADV': -3, 'PRON/PPER': -4, 'NOUN/NN': -6, 'VERB/VVINF': -7, 'X': -7, 'X/FM': -7, 'PROPN/NE': -8, 'VERB/VVPP': -8, 'NOUN': -12, 'PROPN/NN': -13, 'VERB/VVIZU': -16, 'NOUN/NE': -17, 'PROPN': -18}).
shape(upper, w{'PROPN': 7, 'PROPN/NE': 6, 'ADJ/ADJA': 5, 'PROPN/NN': 5, 'NOUN/NE': 3, 'X': 2, 'X/FM': 2, 'ADJ/ADJD': -7}).
shape_after_label(capital,',', w{'PROPN': 3, 'NOUN': 2, 'NOUN/NE': 2, 'NOUN/NN': -2}).
shape_after_label(capital,'ADJ/ADJA', w{'NOUN': 4, 'NOUN/NN': 4, 'PROPN/NN': 4, 'PROPN/NE': -5}).
shape_after_label(capital,'ADP/APPR', w{'NOUN/NN': 4, 'PROPN/NN': 4, 'NOUN': 3, 'NOUN/NE': 3, 'PROPN': 2, 'PROPN/NE': 2}).
shape_after_label(capital,'ADV/ADV', w{'NOUN': 5}).
shape_after_label(capital,'AUX/VAFIN', w{'PROPN/NE': 5}).
shape_after_label(capital,'CCONJ/KON', w{'PROPN': 7, 'NOUN/NN': 3, 'PROPN/NE': 3, 'NOUN': 1}).
shape_after_label(capital,'DET/ART', w{'NOUN': 6, 'NOUN/NN': 5, 'PROPN/NN': 2, 'NOUN/NE': -5, 'PROPN/NE': -5}).
shape_after_label(capital,'DET/PDAT', w{'NOUN/NN': 8, 'NOUN': 5, 'PROPN': -5}).
shape_after_label(capital,'DET/PIAT', w{'NOUN/NN': 5, 'PROPN/NN': 5}).
shape_after_label(capital,'DET/PPOSAT', w{'NOUN/NN': 9, 'NOUN': 7, 'PROPN': -5}).
shape_after_label(capital,'NOUN/NE', w{'PROPN/NE': 8}).
shape_after_label(capital,'NOUN/NN', w{'NOUN': 5, 'PROPN': 5, 'PROPN/NE': 5, 'NOUN/NN': 1}).
shape_after_label(capital,'NUM/CARD', w{'NOUN/NN': 10, 'NOUN': 6, 'PROPN': -4}).
shape_after_label(capital,'PROPN/ADJA', w{'PROPN/NN': 8, 'PROPN': 4, 'NOUN': -3, 'NOUN/NN': -3}).
shape_after_label(capital,'PROPN/NE', w{'PROPN/NE': 6, 'PROPN': 4, 'NOUN': -2, 'NOUN/NN': -4}).
shape_after_label(capital,'PROPN/NN', w{'PROPN': 9, 'PROPN/NE': 7, 'NOUN': -7, 'NOUN/NN': -7}).
shape_after_label(capital,'SCONJ/KOUS', w{'NOUN/NN': -4}).
shape_after_label(capital,'VERB/VVFIN', w{'PROPN/NE': 5, 'PROPN': 4}).
shape_after_label(capital,'X/FM', w{'X': 10, 'X/FM': 10}).
shape_after_label(capital,:, w{'NOUN/NE': 5, 'PROPN': 2, 'NOUN/NN': -5}).
shape_after_label(first,start, w{'CCONJ/KON': 5, 'DET/ART': 5, 'ADV': 3, 'PROPN/NE': 3, 'DET': 2, 'NOUN/NN': 2, 'ADV/ADV': -2, 'NOUN': -3, 'PROPN': -3, 'VERB': -3}).
shape_after_label(lower,',', w{'PRON/PRELS': 10, 'ADP/KOUI': 9, 'VERB/VVFIN': 6, 'CCONJ/KON': 4, 'PRON': 4, 'SCONJ': 4, 'AUX': 2, 'AUX/VAFIN': 2, 'PRON/PWS': 2, 'SCONJ/KOUS': 2, 'ADV/ADV': -2}).
shape_after_label(lower,'ADJ/ADJA', w{'ADJ/ADJA': 4}).
shape_after_label(lower,'ADJ/ADJD', w{'VERB/VVPP': 4, 'AUX/VAFIN': 2}).
shape_after_label(lower,'ADP/APPR', w{'DET': 5, 'VERB': -7}).
shape_after_label(lower,'ADV/ADV', w{'PRON/PIS': 6, 'ADV/ADV': 4, 'ADJ/ADJD': 3, 'ADJ': 1, 'ADV': -3, 'CCONJ': -5, 'NOUN': -5}).
shape_after_label(lower,'ADV/PAV', w{'VERB': 5}).
shape_after_label(lower,'AUX/VAFIN', w{'ADP/APPR': 5, 'VERB/VVPP': 3}).
shape_after_label(lower,'CCONJ/KON', w{'AUX/VAFIN': 7, 'ADV/PWAV': 6, 'ADP/ADV': 5, 'DET': 3, 'VERB/VVFIN': 3}).
shape_after_label(lower,'DET/ART', w{'ADJ/ADJA': 6, 'ADJ': 4, 'ADV': -7, 'ADV/ADV': -7, 'VERB': -11}).
shape_after_label(lower,'DET/PIAT', w{'ADJ/ADJA': 5}).
shape_after_label(lower,'DET/PIS', w{'SCONJ/KOKOM': 6}).
shape_after_label(lower,'NOUN/NN', w{'ADP/APPO': 6, 'VERB/VAINF': 6, 'AUX': 5, 'VERB': 5, 'ADP': 4, 'ADP/PTKVZ': 4, 'ADP/APPR': 3, 'VERB/VVFIN': 3, 'ADJ/ADJD': 2, 'ADJ': -1, 'ADJ/ADJA': -3, 'PROPN': -6}).
shape_after_label(lower,'PART/PTKNEG', w{'ADV': 3, 'ADV/ADV': 3}).
shape_after_label(lower,'PART/PTKZU', w{'VERB/VVINF': 10, 'AUX/VMINF': 8, 'AUX/VAINF': 3}).
shape_after_label(lower,'PRON/PPER', w{'VERB/VAFIN': 6, 'ADV/ADV': 5, 'PRON/PRF': 4, 'VERB': 3, 'VERB/VVFIN': 3, 'AUX': 1, 'AUX/VAFIN': 1, 'PRON/PPER': -3}).
shape_after_label(lower,'PRON/PRELS', w{'ADP': 5}).
shape_after_label(lower,'PROPN/NE', w{'VERB/VVFIN': 5, 'ADJ/ADJD': -5, 'VERB/VVINF': -6}).
shape_after_label(lower,'PROPN/NN', w{'VERB/VVFIN': 4}).
shape_after_label(lower,'VERB/VVFIN', w{'DET': 6, 'ADJ/ADJD': 4}).
shape_after_label(lower,'VERB/VVINF', w{'AUX/VMINF': 5, 'AUX': 4, 'ADV': -4, 'ADV/ADV': -5}).
shape_after_label(lower,'VERB/VVPP', w{'AUX/VAINF': 5, 'AUX': 4, 'VERB': -2, 'ADP/APPR': -7}).
shape_after_label(lower,'X/FM', w{'NOUN/NN': 6, 'NOUN': 5}).
shape_after_label(lower,:, w{'ADJ/ADJD': 5, 'ADV': -6, 'ADV/ADV': -7}).
shape_after_label(upper,'ADV/ADV', w{'ADJ/ADJA': 5}).
shape_after_label(upper,'DET/ART', w{'PROPN/NE': 10, 'PROPN': 6, 'NOUN/NE': 3}).
shape_after_label(upper,'NOUN/NN', w{'ADJ/ADJA': 6}).
shape_after_label(upper,opening, w{'NOUN': 6}).
shapes(capital,capital, w{'ADJ/ADJA': 9, 'ADJ': 5, 'NOUN/NN': 1, 'PROPN/NN': -3}).
shapes(capital,lower, w{'PROPN/NE': 8, 'PROPN/NN': 5, 'NOUN': 4, 'NOUN/NN': 3, 'VERB': -8, 'ADJ': -10, 'ADJ/ADJA': -10}).
shapes(capital,mark, w{'VERB/VVINF': 9, 'NOUN': 5, 'NOUN/NN': 5, 'PROPN/NE': 3, 'ADJ': -3}).
shapes(capital,number, w{'PROPN/NN': 7, 'PROPN': 4, 'NOUN': -3}).
shapes(first,capital, w{'ADP': 7, 'DET/ART': 6, 'VERB/VVFIN': 5, 'DET/PIAT': 4, 'DET': 3, 'PROPN/NE': 3, 'NOUN': -2, 'PRON': -7, 'ADJ/ADJD': -8}).
shapes(first,lower, w{'PRON': 11, 'DET/PIS': 10, 'SCONJ/KOUS': 9, 'PRON/PDS': 8, 'VERB/VAFIN': 7, 'SCONJ': 6, 'ADV': 5, 'ADV/PWAV': 5, 'NOUN/NE': 4, 'CCONJ/KON': 3, 'ADJ/ADJD': 2, 'DET/ART': -4, 'PROPN': -5, 'ADJ': -6, 'ADJ/ADJA': -9}).
shapes(first,mark, w{'NOUN/NN': 8, 'X': 6, 'X/FM': 6, 'NOUN': 4}).
shapes(lower,capital, w{'ADP/APPR': 15, 'DET': 12, 'DET/PIAT': 12, 'DET/PDAT': 11, 'DET/ART': 5, 'ADP': 4, 'ADJ/ADJA': 3, 'AUX/VAFIN': 2, 'PRON/PRELS': -1, 'ADV': -4, 'PRON': -4, 'ADV/ADV': -5, 'ADJ/ADJD': -7, 'NOUN/NN': -7, 'VERB': -7, 'PRON/PDS': -8, 'PROPN': -8, 'VERB/VVPP': -8, 'NOUN': -9, 'DET/PIS': -14}).
shapes(lower,lower, w{'DET/PDS': 13, 'PART': 11, 'PRON': 11, 'AUX/VMFIN': 9, 'DET/PIS': 7, 'PART/PTKZU': 7, 'SCONJ': 7, 'AUX': 6, 'PRON/PRELS': 6, 'VERB/VAFIN': 5, 'VERB/VAINF': 5, 'ADP/APPR': 4, 'CCONJ': 4, 'PRON/PIS': 4, 'PRON/PRF': 4, 'PRON/PWS': 4, 'ADV/ADV': 3, 'ADV/PAV': 3, 'PRON/PDS': 3, 'ADJ/ADJD': 2, 'ADV': 2, 'DET': 2, 'AUX/VAFIN': 1, 'DET/ART': -1, 'VERB': -1, 'VERB/VVFIN': -1, 'ADJ': -2, 'NOUN/NN': -3, 'PROPN/NE': -3, 'CCONJ/ADV': -5, 'VERB/VVINF': -5, 'ADV/PTKVZ': -6, 'DET/ADJA': -6, 'DET/PIAT': -6, 'X': -6, 'X/FM': -6, 'VERB/VVPP': -7, 'NOUN': -9, 'VERB/VVIZU': -9, 'DET/PDAT': -11, 'ADP/PTKVZ': -12, 'PROPN': -12, 'ADJ/ADJA': -22}).
shapes(lower,mark, w{'ADP/PTKVZ': 27, 'ADV/PTKVZ': 10, 'PRON': 8, 'PRON/PDS': 8, 'CCONJ/ADV': 6, 'ADJ/ADJD': 5, 'AUX': 5, 'VERB': 5, 'AUX/VMINF': 4, 'ADV': 3, 'VERB/VAINF': 3, 'VERB/VVPP': 3, 'AUX/VAFIN': 2, 'AUX/VMFIN': 2, 'VERB/VVINF': 2, 'ADJ': 1, 'NOUN': -2, 'VERB/VVFIN': -3, 'ADJ/ADJA': -5, 'ADV/ADV': -6, 'DET': -10, 'DET/ART': -14, 'ADP/APPR': -21}).
shapes(lower,number, w{'ADP': 5, 'ADP/APPR': 5, 'ADV/ADV': 5, 'ADV': 3, 'ADJ': -4}).
shapes(lower,upper, w{'DET': 8, 'DET/ART': 7, 'PRON/PRELS': -6, 'PRON': -7}).
shapes(upper,capital, w{'PROPN/NN': 4}).
shapes(upper,lower, w{'NOUN/NN': 8, 'PROPN/NE': 6, 'PROPN/NN': -5}).
shapes(upper,mark, w{'ADJ/ADJA': 9, 'NOUN/NE': 6, 'PROPN/NN': 6, 'PROPN/NE': -4}).
unseen('',capital, w{'PROPN/NE': 6, 'PROPN/NN': 6, 'NOUN': 5, 'PROPN': 2, 'ADJ': -2, 'NOUN/NN': -3}).
unseen('',first, w{'PROPN': 8, 'X': 4, 'X/FM': 4, 'NOUN/NE': 2, 'NOUN': -4, 'NOUN/NN': -8}).
unseen('',lower, w{'ADJ': 6, 'ADJ/ADJA': 5, 'X': 5, 'X/FM': 5, 'ADJ/ADJD': -3, 'NOUN': -3, 'PROPN': -3, 'VERB/VVFIN': -5, 'VERB': -7}).
unseen('',upper, w{'PROPN': 7, 'PROPN/NE': 5}).
unseen('VERB/- noun',capital, w{'ADV': 5, 'ADV/ADV': 5, 'NOUN/NE': 4, 'NOUN': 2, 'PROPN': -1}).
unseen('VERB/-e noun',capital, w{'NOUN/NN': 5}).
unseen('VERB/-en noun',capital, w{'PROPN/NN': 7, 'PROPN': 6}).
unseen('VERB/-en noun',lower, w{'VERB/VVINF': 5}).
unseen('VERB/-en',lower, w{'VERB/VVINF': 7, 'VERB/VVFIN': 4}).
unseen('VERB/-te noun',capital, w{'NOUN/NN': 4}).
unseen('VERB/participle VERB/-t',lower, w{'VERB/VVPP': 3, 'ADJ/ADJD': 2, 'VERB': 2}).
unseen('VERB/participle noun',lower, w{'VERB/VVPP': 8}).
unseen('VERB/participle',first, w{'ADJ/ADJD': 4}).
unseen('VERB/participle',lower, w{'VERB/VVPP': 9, 'ADJ/ADJD': 3, 'VERB/VVFIN': -5}).
unseen('VERB/past noun',capital, w{'PROPN/NN': 4, 'PROPN': 3}).
unseen('VERB/past',lower, w{'VERB/VVFIN': 10}).
unseen('adjective noun',capital, w{'PROPN': 4}).
unseen('adjective noun',lower, w{'ADJ': 7}).
unseen('inflected VERB/-en noun',lower, w{'NOUN/NN': 5, 'NOUN': 4}).
unseen('inflected VERB/-te',lower, w{'VERB/VVFIN': 3}).
unseen('inflected noun',lower, w{'ADJ/ADJA': 5}).
unseen('uninflected noun',lower, w{'ADJ/ADJD': 3}).
unseen('uninflected noun',upper, w{'X': 7, 'X/FM': 7}).
unseen(adjective,lower, w{'ADJ': 6, 'ADJ/ADJD': 3}).
unseen(inflected,lower, w{'ADJ': 5, 'ADJ/ADJA': 2}).
unseen(noun,capital, w{'NOUN/NE': 9, 'PROPN/NE': 7, 'X': 6, 'X/FM': 6, 'ADJ/ADJA': 5, 'NOUN': 3, 'NOUN/NN': 2, 'PROPN': -1, 'PROPN/NN': -2}).
unseen(noun,first, w{'NOUN/NN': 4, 'PROPN/NE': 4, 'NOUN': 3}).
unseen(noun,lower, w{'NOUN/NN': 7, 'NOUN': 6}).
unseen(noun,upper, w{'PROPN/NN': 6, 'PROPN': 2}).
unseen(uninflected,lower, w{'VERB/VVIZU': 7}).
usual_after_label('ADJ/ADJA PROPN/ADJA','DET/ART', w{'PROPN/ADJA': 7}).
usual_after_label('ADP/APPR ADP/KOKOM','NOUN/NN', w{'ADP/APPR': 3}).
usual_after_label('ADP/APPR PART/PTKZU','NOUN/NN', w{'ADP/APPR': -5, 'ADP': -6}).
usual_after_label('ADV/ADV','ADP/APPR', w{'ADJ': 4, 'ADJ/ADJD': 4, 'ADV': -3, 'ADV/ADV': -3}).
usual_after_label('ADV/ADV','ADV/ADV', w{'ADV/ADV': 4}).
usual_after_label('ADV/ADV','DET/ART', w{'ADV/ADV': 6, 'ADV': 5}).
usual_after_label('ADV/ADV','PART/PTKNEG', w{'ADV/ADV': -8}).
usual_after_label('ADV/ADV',start, w{'ADV/ADV': 8}).
usual_after_label('AUX/VAFIN AUX/VAINF','VERB/VVPP', w{'AUX/VAINF': 5, 'AUX/VAFIN': -5}).
usual_after_label('AUX/VAFIN VERB/VAFIN','NOUN/NN', w{'AUX': 5, 'AUX/VAFIN': 5}).
usual_after_label('AUX/VAFIN VERB/VAFIN','PRON/PPER', w{'AUX/VAFIN': 3, 'VERB/VAFIN': 2}).
usual_after_label('AUX/VAFIN VERB/VAFIN','PROPN/NE', w{'AUX': 4, 'AUX/VAFIN': 4, 'VERB/VAFIN': -3, 'VERB': -4}).
usual_after_label('AUX/VAFIN VERB/VAFIN','VERB/VVPP', w{'AUX/VAFIN': 5, 'AUX': 4, 'VERB': -4}).
usual_after_label('AUX/VAFIN','NOUN/NN', w{'VERB/VAFIN': 5, 'VERB': 2, 'AUX': -2, 'AUX/VAFIN': -2}).
usual_after_label('AUX/VAFIN','PRON/PPER', w{'VERB/VAFIN': 6, 'VERB': 5}).
usual_after_label('AUX/VMFIN AUX/VMINF','PART/PTKZU', w{'AUX/VMINF': 8}).
usual_after_label('AUX/VMFIN AUX/VMINF','VERB/VVINF', w{'AUX/VMINF': 5, 'AUX/VMFIN': -4}).
usual_after_label('CCONJ/KOKOM SCONJ/KOUS',',', w{'ADV/ADV': 7}).
usual_after_label('CCONJ/KOKOM SCONJ/KOUS','NOUN/NN', w{'ADV/ADV': 7}).
usual_after_label('CCONJ/KOKOM SCONJ/KOUS',start, w{'ADV/PWAV': 5}).
usual_after_label('CCONJ/KON ADV/ADV',',', w{'CCONJ': 7, 'CCONJ/KON': 7, 'ADV/ADV': -11}).
usual_after_label('DET/ART PRON/PDS',',', w{'PRON/PRELS': 4}).
usual_after_label('DET/ART PRON/PDS','CCONJ/KON', w{'PRON/PDS': 4}).
usual_after_label('DET/ART PRON/PDS',start, w{'PRON/PDS': 1}).
usual_after_label('DET/ART',',', w{'PRON/PRELS': 3}).
usual_after_label('DET/ART','NOUN/NN', w{'PRON/PRELS': 4}).
usual_after_label('NOUN/NN PROPN/NN','NOUN/NN', w{'NOUN/NN': 5, 'NOUN': 4, 'PROPN': -4}).
usual_after_label('NOUN/NN PROPN/NN','NUM/CARD', w{'NOUN': 6, 'NOUN/NN': 6, 'PROPN/NN': -5, 'PROPN': -6}).
usual_after_label('NOUN/NN','ADJ/ADJA', w{'NOUN/NN': 3}).
usual_after_label('NOUN/NN','ADP/APPR', w{'NOUN/NN': 8, 'NOUN': 7, 'PROPN': -7}).
usual_after_label('NOUN/NN','DET/ART', w{'PROPN/NN': 6, 'NOUN/NN': 5, 'PROPN': 4}).
usual_after_label('NOUN/NN','NUM/CARD', w{'PROPN/NN': 7, 'PROPN': 6, 'NOUN/NN': -4, 'NOUN': -5}).
usual_after_label('NOUN/NN','PROPN/NN', w{'PROPN': 7, 'NOUN': -7, 'NOUN/NN': -7}).
usual_after_label('PRON/PPER PRON/PRF','PRON/PPER', w{'PRON/PRF': 4, 'PRON/PPER': -3}).
usual_after_label('PRON/PWS PRON/PRELS',',', w{'PRON/PWS': 2}).
usual_after_label('PRON/PWS PRON/PRELS','ADV/ADV', w{'PRON/PIS': 6}).
usual_after_label('PROPN/NE','ADP/APPR', w{'PROPN/NN': 4}).
usual_after_label('PROPN/NE','PROPN/NE', w{'NOUN': 6, 'NOUN/NN': 6}).
usual_after_label('PROPN/NE',start, w{'NOUN/NN': 5}).
usual_after_label('PROPN/NN NOUN/NN','DET/ART', w{'PROPN/NN': 4}).
usual_after_label('PROPN/NN','DET/ART', w{'PROPN/NN': 2}).
usual_after_label('SCONJ/KOUS',',', w{'CCONJ': 3, 'CCONJ/KOUS': 3}).
usual_after_label('VERB/-en noun','NOUN/NN', w{'VERB/VVFIN': 5}).
usual_after_label('VERB/-en','NOUN/NN', w{'VERB/VVFIN': 4}).
usual_after_label('VERB/VVINF VERB/VVFIN','VERB/VVINF', w{'VERB/VVINF': 8}).
usual_after_label('VERB/participle',start, w{'ADJ/ADJD': 4}).
usual_after_label(adjective,'ADV/ADV', w{'ADJ/ADJD': -4}).
usual_after_label(adjective,'VERB/VVFIN', w{'ADV': 3, 'ADV/ADV': 3}).
usual_after_label(capital,',', w{'NOUN': 3, 'NOUN/NE': 3}).
usual_after_label(capital,'ADJ/ADJA', w{'NOUN': 5, 'NOUN/NN': 1, 'PROPN/NN': -3, 'PROPN': -4, 'PROPN/NE': -4}).
usual_after_label(capital,'ADP/APPR', w{'PROPN/NN': 7, 'PROPN': 4, 'PROPN/NE': 2, 'NOUN/NN': 1}).
usual_after_label(capital,'AUX/VAFIN', w{'PROPN/NE': 6}).
usual_after_label(capital,'AUX/VMFIN', w{'PROPN/NE': 10}).
usual_after_label(capital,'CCONJ/KON', w{'NOUN/NN': 2, 'PROPN/NE': -3}).
usual_after_label(capital,'DET/ART', w{'PROPN/NN': 7, 'ADJ/ADJA': 5, 'ADJ': 4, 'NOUN': 2, 'NOUN/NN': 2, 'NOUN/NE': -6}).
usual_after_label(capital,'DET/PDAT', w{'NOUN/NN': 6, 'NOUN': 5}).
usual_after_label(capital,'DET/PIAT', w{'PROPN/NN': 6}).
usual_after_label(capital,'DET/PPOSAT', w{'NOUN/NN': 6}).
usual_after_label(capital,'NOUN/NE', w{'PROPN/NE': 8}).
usual_after_label(capital,'NOUN/NN', w{'PROPN': 6, 'PROPN/NE': 3, 'NOUN/NN': -4}).
usual_after_label(capital,'NUM/CARD', w{'NOUN/NN': 4}).
usual_after_label(capital,'PROPN/ADJA', w{'PROPN/NN': 8}).
usual_after_label(capital,'PROPN/NE', w{'PROPN/NE': 8, 'PROPN': 6, 'NOUN/NN': -3, 'NOUN': -5}).
usual_after_label(capital,'SCONJ/KOUS', w{'NOUN/NN': -5}).
usual_after_label(capital,'VERB/VVFIN', w{'NOUN/NE': 6, 'PROPN/NE': 6, 'NOUN/NN': -6}).
usual_after_label(capital,'X/FM', w{'X': 10, 'X/FM': 10}).
usual_after_label(capital,:, w{'PROPN': 4, 'PROPN/NN': 4, 'NOUN': 3, 'NOUN/NN': 2}).
usual_after_label(noun,start, w{'NOUN/NN': 4, 'PROPN/NE': 4, 'NOUN': 3}).
usual_after_label(uninflected,:, w{'ADJ/ADJD': 4}).
usual_after_label(upper,'DET/ART', w{'NOUN/NE': 9, 'NOUN/NN': -4}).
usual_after_label(upper,'NOUN/NN', w{'PROPN/NE': 6}).
usual_after_label(upper,opening, w{'PROPN': -3}).
usual_before_usual('ADP/APPR','DET/ART', w{'ADP/APPR': 8}).
usual_before_usual('ADP/APPR','NUM/CARD', w{'ADV': 6, 'ADV/ADV': 6}).
usual_before_usual('ADP/APPR',end, w{'ADJ/ADJA': 5}).
usual_before_usual('ADV/ADV','NUM/CARD', w{'ADJ': 5, 'ADJ/ADJD': 5, 'ADV': -4, 'ADV/ADV': -4}).
usual_before_usual('AUX/VAFIN VERB/VAFIN',',', w{'VERB/VAFIN': 6}).
usual_before_usual('AUX/VAFIN VERB/VAFIN','ADV/ADV', w{'VERB/VAFIN': 1}).
usual_before_usual('AUX/VAFIN VERB/VAFIN','PRON/PPER', w{'AUX/VAFIN': 4, 'AUX': 3}).
usual_before_usual('AUX/VAFIN VERB/VAFIN',end, w{'AUX': 5, 'AUX/VAINF': 5, 'VERB': -5}).
usual_before_usual('AUX/VAFIN',',', w{'AUX': 5, 'AUX/VAFIN': 5, 'VERB': -5, 'VERB/VAFIN': -5}).
usual_before_usual('AUX/VAFIN','ADP/APPR', w{'VERB/VAFIN': 5}).
usual_before_usual('AUX/VAFIN',capital, w{'VERB/VAFIN': 7}).
usual_before_usual('AUX/VAINF AUX/VAFIN',end, w{'AUX/VAINF': -3}).
usual_before_usual('AUX/VMFIN AUX/VMINF',end, w{'AUX/VMINF': 2}).
usual_before_usual('CCONJ/KOKOM SCONJ/KOUS','ADP/APPR', w{'CCONJ/KOKOM': 6, 'CCONJ': 5}).
usual_before_usual('CCONJ/KON ADV/ADV','ADV/ADV', w{'ADV/ADV': 6}).
usual_before_usual('DET/ART PRON/PDS','AUX/VAFIN VERB/VAFIN', w{'PRON/PDS': 7}).
usual_before_usual('DET/ART PRON/PDS','AUX/VAFIN', w{'PRON/PDS': 9}).
usual_before_usual('DET/ART PRON/PDS',inflected, w{'DET': 3, 'DET/ART': 3}).
usual_before_usual('DET/ART','ADJ/ADJA', w{'DET/ART': 5}).
usual_before_usual('DET/ART','ADP/APPR', w{'DET': 5, 'DET/ART': 2, 'PRON': -4}).
usual_before_usual('DET/ART','AUX/VMFIN', w{'PRON/PDS': 8}).
usual_before_usual('DET/ART','DET/ART', w{'DET/PIS': 6, 'DET/ART': -8}).
usual_before_usual('DET/ART','DET/PPOSAT', w{'PRON/PRELS': 5, 'DET/ART': -8}).
usual_before_usual('DET/ART','NOUN/NN', w{'DET/ART': 7, 'DET': 6, 'PRON': -6, 'PRON/PRELS': -6}).
usual_before_usual('DET/ART',capital, w{'PRON/PRELS': 3, 'DET': 1, 'DET/ART': 1}).
usual_before_usual('DET/ART',inflected, w{'DET/ART': 2}).
usual_before_usual('DET/PIAT','NOUN/NN', w{'ADV': 7, 'ADV/ADV': 7}).
usual_before_usual('NOUN/NN','AUX/VAFIN VERB/VAFIN', w{'PROPN/NN': 6, 'PROPN': 5, 'NOUN': -4}).
usual_before_usual('NOUN/NN',:, w{'PROPN/NE': 8, 'PROPN': 7}).
usual_before_usual('NOUN/NN',capital, w{'PROPN/NN': 10, 'NOUN/NN': 5, 'NOUN': 4, 'PROPN/NE': -6}).
usual_before_usual('NOUN/NN',end, w{'PROPN/NN': 4}).
usual_before_usual('PRON/PWS PRON/PRELS','PRON/PPER', w{'PRON/PWS': 4}).
usual_before_usual('PROPN/NE','ADP/APPR', w{'NOUN': 5, 'NOUN/NN': 5, 'PROPN': -5}).
usual_before_usual('PROPN/NN NOUN/NN','ADP/APPR', w{'PROPN': 3}).
usual_before_usual('PROPN/NN PROPN/NE',:, w{'NOUN': 3, 'NOUN/NN': 3, 'PROPN': -3}).
usual_before_usual('SCONJ/KOUS','DET/ART', w{'CCONJ': 7, 'CCONJ/KOUS': 7, 'SCONJ': -6}).
usual_before_usual('VERB/-en noun','ADP/APPR', w{'VERB/VVFIN': 6}).
usual_before_usual('VERB/-en',end, w{'VERB/VVFIN': 5}).
usual_before_usual('VERB/-t',end, w{'VERB/VVPP': 5}).
usual_before_usual('VERB/VVINF VERB/VVFIN',end, w{'VERB/VVFIN': 3}).
usual_before_usual('VERB/participle VERB/-t','ADP/APPR', w{'ADJ': 5, 'ADJ/ADJD': 5, 'VERB': -4}).
usual_before_usual('VERB/participle VERB/-t',end, w{'ADJ/ADJD': 4, 'ADJ': 3, 'VERB': -3}).
usual_before_usual('VERB/participle',end, w{'VERB': 6, 'VERB/VVPP': 6, 'VERB/VVFIN': 4, 'ADJ': -5}).
usual_before_usual('VERB/past noun','ADP/APPR', w{'ADV': 6, 'ADV/ADV': 6}).
usual_before_usual(adjective,capital, w{'ADJ/ADJD': 5}).
usual_before_usual(adjective,end, w{'ADJ/ADJA': 5}).
usual_before_usual(capital,',', w{'PROPN/NN': 6, 'PROPN': 3}).
usual_before_usual(capital,'ADP/APPR ADP/PTKVZ', w{'NOUN': 4}).
usual_before_usual(capital,'ADP/APPR PART/PTKZU', w{'PROPN': 4}).
usual_before_usual(capital,'ADP/APPR', w{'PROPN/NN': 4, 'PROPN': 3, 'NOUN/NN': 2, 'NOUN': 1}).
usual_before_usual(capital,'ADP/PTKVZ ADP/APPR', w{'NOUN/NE': 7, 'NOUN/NN': -6}).
usual_before_usual(capital,'ADV/PAV ADV/PTKVZ', w{'NOUN/NE': 6}).
usual_before_usual(capital,'AUX/VAFIN VERB/VAFIN', w{'NOUN/NN': 4}).
usual_before_usual(capital,'AUX/VAFIN', w{'PROPN/NN': 3}).
usual_before_usual(capital,'CCONJ/KON', w{'NOUN/NE': 3, 'NOUN': 2}).
usual_before_usual(capital,'DET/ART', w{'PROPN/NE': 5, 'PROPN': 3, 'NOUN': -5}).
usual_before_usual(capital,'NOUN/NN VERB/VVINF', w{'PROPN/NN': 6}).
usual_before_usual(capital,'NOUN/NN', w{'ADJ': 5, 'ADJ/ADJA': 5, 'PROPN/NN': -5}).
usual_before_usual(capital,'NUM/CARD', w{'PROPN/NN': 5}).
usual_before_usual(capital,'PART/PTKNEG', w{'PROPN/NE': 8}).
usual_before_usual(capital,'VERB/-en', w{'PROPN/NE': 6}).
usual_before_usual(capital,'VERB/-n', w{'PROPN/NN': 6, 'PROPN': 5, 'NOUN': -5, 'NOUN/NN': -5}).
usual_before_usual(capital,'VERB/-t', w{'PROPN/NN': 5}).
usual_before_usual(capital,'VERB/VVFIN', w{'PROPN': 5}).
usual_before_usual(capital,'VERB/VVPP', w{'NOUN/NE': 7, 'NOUN': 4, 'PROPN': -4}).
usual_before_usual(capital,'VERB/participle', w{'PROPN/NE': 3}).
usual_before_usual(capital,'VERB/past noun', w{'PROPN/NE': 5}).
usual_before_usual(capital,'VERB/past', w{'NOUN/NN': 4}).
usual_before_usual(capital,'inflected VERB/-ten', w{'PROPN/NE': 5, 'PROPN': 4}).
usual_before_usual(capital,'inflected noun', w{'PROPN': 6}).
usual_before_usual(capital,:, w{'ADV': 6, 'ADV/ADV': 6, 'PROPN': 6, 'PROPN/NE': 5, 'PROPN/NN': 3, 'NOUN/NN': -5, 'NOUN': -9}).
usual_before_usual(capital,capital, w{'PROPN': 2, 'ADJ/ADJA': 1, 'NOUN': -1, 'PROPN/NN': -3}).
usual_before_usual(capital,closing, w{'PROPN': 4, 'PROPN/NE': 4, 'NOUN': -4}).
usual_before_usual(capital,end, w{'PROPN': 4, 'PROPN/NN': 3, 'NOUN': 2, 'NOUN/NE': -5}).
usual_before_usual(capital,opening, w{'PROPN/NE': 7, 'PROPN': 6, 'NOUN/NN': -5}).
usual_before_usual(capital,te, w{'NOUN/NE': 6, 'PROPN/NE': -7}).
usual_before_usual(capital,uninflected, w{'NOUN/NN': 6, 'PROPN/NE': -4}).
usual_before_usual(capital,upper, w{'PROPN/NE': 5}).
usual_before_usual(inflected,',', w{'ADJ/ADJA': 6}).
usual_before_usual(inflected,'ADP/APPR', w{'ADJ': -10}).
usual_before_usual(inflected,'CCONJ/KON', w{'ADJ/ADJA': 7}).
usual_before_usual(inflected,capital, w{'ADJ/ADJA': 8, 'ADJ': 6}).
usual_before_usual(noun,',', w{'PROPN': 5, 'PROPN/NE': 5, 'NOUN': -5, 'NOUN/NN': -5}).
usual_before_usual(noun,:, w{'PROPN/NE': 4}).
usual_before_usual(noun,capital, w{'NOUN': 5, 'NOUN/NN': 5}).
usual_before_usual(uninflected,',', w{'NOUN': 5, 'NOUN/NN': 5}).
usual_before_usual(uninflected,'ADP/APPR PART/PTKZU', w{'VERB/VVFIN': 6}).
usual_before_usual(uninflected,end, w{'VERB/VVIZU': 4}).
usual_before_usual(upper,'ADP/APPR', w{'PROPN/NE': 5, 'X': 4, 'X/FM': 4}).
usual_before_usual(upper,'VERB/participle', w{'NOUN': 4, 'NOUN/NN': 4}).
usual_before_usual(upper,:, w{'PROPN/NN': 5, 'PROPN/NE': -7}).
usual_with_shape('ADJ/ADJA PROPN/ADJA',capital, w{'PROPN/ADJA': 7}).
usual_with_shape('ADJ/ADJA',lower, w{'ADJ/ADJA': 9, 'ADJ': 5}).
usual_with_shape('ADJ/ADJD ADV/ADV',lower, w{'ADV': 3, 'ADV/ADV': 3}).
usual_with_shape('ADJ/ADJD',lower, w{'ADJ/ADJD': 14, 'ADJ': 8}).
usual_with_shape('ADP/APPR ADP/KOKOM',lower, w{'ADP/KOKOM': 7, 'ADP/APPR': -7}).
usual_with_shape('ADP/APPR PART/PTKZU',lower, w{'ADV': 5, 'ADV/ADV': 5, 'PART': 3, 'PART/PTKZU': 3}).
usual_with_shape('ADP/APPR',lower, w{'ADP': 4, 'ADP/APPR': 1}).
usual_with_shape('ADV/ADV ADJ/ADJD',lower, w{'ADV': 6, 'ADV/ADV': 6, 'ADJ/ADJD': -5, 'ADJ': -6}).
usual_with_shape('ADV/ADV ADV/PTKVZ',lower, w{'ADV/ADV': 7, 'ADV/PTKVZ': -5}).
usual_with_shape('ADV/ADV DET/PIAT',lower, w{'ADV/ADV': 5, 'ADV': 4}).
usual_with_shape('ADV/ADV SCONJ/KOUS',lower, w{'ADV': 6, 'ADV/ADV': 6}).
usual_with_shape('ADV/ADV',first, w{'ADV/ADV': 8}).
usual_with_shape('ADV/ADV',lower, w{'ADV/ADV': 13, 'ADJ/ADJD': 10, 'ADV': 10, 'CCONJ/KON': 6}).
usual_with_shape('ADV/PAV',lower, w{'ADV/PAV': 4}).
usual_with_shape('AUX/VAFIN AUX/VAINF',lower, w{'AUX/VAINF': 4}).
usual_with_shape('AUX/VAFIN VERB/VAFIN',lower, w{'VERB/VAFIN': 5, 'AUX/VAFIN': 3, 'AUX': 1}).
usual_with_shape('AUX/VAFIN',lower, w{'AUX': 4, 'AUX/VAFIN': 4, 'VERB/VAFIN': 3, 'VERB': -2, 'VERB/VVFIN': -6}).
usual_with_shape('AUX/VAINF AUX/VAFIN',lower, w{'AUX/VAINF': -3}).
usual_with_shape('AUX/VMFIN AUX/VMINF',lower, w{'AUX/VMINF': 3, 'AUX/VMFIN': 2}).
usual_with_shape('AUX/VMFIN VERB/VMFIN',lower, w{'AUX': 5, 'AUX/VMFIN': 5}).
usual_with_shape('AUX/VMFIN',lower, w{'VERB/VMFIN': 6, 'AUX': 4, 'AUX/VMFIN': 4}).
usual_with_shape('CCONJ/KOKOM SCONJ/KOUS',first, w{'ADV/PWAV': 5}).
usual_with_shape('CCONJ/KOKOM SCONJ/KOUS',lower, w{'ADV/ADV': 3, 'SCONJ/KOUS': -6}).
usual_with_shape('CCONJ/KON ADV/ADV',lower, w{'ADV': 7, 'ADV/ADV': 7, 'CCONJ/ADV': 2, 'CCONJ': -3, 'SCONJ': -4, 'SCONJ/KON': -4, 'CCONJ/KON': -5}).
usual_with_shape('CCONJ/KON',lower, w{'CCONJ': 11, 'CCONJ/KON': 11}).
usual_with_shape('DET/ADJA DET/PIS',lower, w{'DET/ADJA': 8, 'DET/PIS': -6}).
usual_with_shape('DET/ART PRON/PDS',first, w{'PRON/PDS': 1}).
usual_with_shape('DET/ART PRON/PDS',lower, w{'PRON/PDS': 3}).
usual_with_shape('DET/ART',lower, w{'DET/ART': 3, 'DET': 2, 'PRON': -1, 'PRON/PDS': -3, 'DET/PIS': -6}).
usual_with_shape('DET/PIAT DET/PIS',lower, w{'DET/PIS': 3}).
usual_with_shape('NOUN/NN PROPN/NE',capital, w{'NOUN/NN': 10}).
usual_with_shape('NOUN/NN PROPN/NN',capital, w{'NOUN/NN': 3}).
usual_with_shape('NOUN/NN',capital, w{'NOUN/NN': 6, 'PROPN/NN': 6, 'NOUN': 5, 'PROPN/NE': -5}).
usual_with_shape('NOUN/NN',lower, w{'VERB/VVINF': 9}).
usual_with_shape('PRON/PPER PRON/PRF',lower, w{'PRON/PPER': 3}).
usual_with_shape('PROPN/NE',capital, w{'PROPN/NE': 7, 'PROPN': 6, 'NOUN/NN': -4, 'NOUN': -6}).
usual_with_shape('PROPN/NE',first, w{'NOUN/NN': 5}).
usual_with_shape('PROPN/NN NOUN/NN',capital, w{'PROPN/NN': 4}).
usual_with_shape('PROPN/NN',capital, w{'PROPN/NN': 12, 'PROPN': 4, 'NOUN/NN': -3, 'NOUN': -4}).
usual_with_shape('SCONJ/KOUS CCONJ/KOUS',lower, w{'SCONJ': 3, 'SCONJ/KOUS': 3, 'CCONJ': -3, 'CCONJ/KOUS': -3}).
usual_with_shape('SCONJ/KOUS',lower, w{'SCONJ/KOUS': 7, 'SCONJ': 4, 'CCONJ': 2, 'CCONJ/KOUS': 2}).
usual_with_shape('VERB/-en noun',lower, w{'VERB/VVINF': 5}).
usual_with_shape('VERB/-en',lower, w{'VERB/VVINF': 7, 'VERB/VVFIN': 4}).
usual_with_shape('VERB/VVFIN VERB/VVPP',lower, w{'VERB/VVPP': -7}).
usual_with_shape('VERB/VVFIN',lower, w{'VERB/VVFIN': 7, 'VERB': 6}).
usual_with_shape('VERB/VVINF VERB/VVFIN',lower, w{'VERB/VVINF': 5}).
usual_with_shape('VERB/VVINF',lower, w{'VERB/VVFIN': 5, 'VERB/VVINF': 3}).
usual_with_shape('VERB/VVPP',lower, w{'VERB/VVPP': 8}).
usual_with_shape('VERB/participle VERB/-t',lower, w{'VERB/VVPP': 3, 'ADJ/ADJD': 2, 'VERB': 2}).
usual_with_shape('VERB/participle noun',lower, w{'VERB/VVPP': 8}).
usual_with_shape('VERB/participle',first, w{'ADJ/ADJD': 4}).
usual_with_shape('VERB/participle',lower, w{'VERB/VVPP': 9, 'ADJ/ADJD': 3, 'VERB/VVFIN': -5}).
usual_with_shape('VERB/past',lower, w{'VERB/VVFIN': 10}).
usual_with_shape('adjective noun',lower, w{'ADJ': 7}).
usual_with_shape('inflected VERB/-en noun',lower, w{'NOUN/NN': 5, 'NOUN': 4}).
usual_with_shape('inflected VERB/-te',lower, w{'VERB/VVFIN': 3}).
usual_with_shape('inflected noun',lower, w{'ADJ/ADJA': 5}).
usual_with_shape('uninflected noun',lower, w{'ADJ/ADJD': 3}).
usual_with_shape(adjective,lower, w{'ADJ': 6, 'ADJ/ADJD': 3}).
usual_with_shape(capital,capital, w{'NOUN/NN': 8, 'NOUN': 7, 'PROPN/NE': 5, 'PROPN': 2, 'ADJ': -1, 'VERB': -6}).
usual_with_shape(en,lower, w{'VERB': 8, 'VERB/VVIZU': 7}).
usual_with_shape(er,lower, w{'ADJ/ADJA': 9}).
usual_with_shape(inflected,lower, w{'ADJ': 5, 'ADJ/ADJA': 2}).
usual_with_shape(letter,letter, w{'NOUN/NN': 11}).
usual_with_shape(noun,first, w{'NOUN/NN': 4, 'PROPN/NE': 4, 'NOUN': 3}).
usual_with_shape(noun,lower, w{'NOUN/NN': 7, 'NOUN': 6}).
usual_with_shape(uninflected,lower, w{'VERB/VVIZU': 7}).
usual_with_shape(upper,upper, w{'NOUN/NE': 6, 'X': 6, 'X/FM': 6}).
verbs_around('AUX/VAFIN','AUX/VAPP', w{'PROPN/NN': 8, 'PROPN': 4, 'NOUN': -4, 'NOUN/NN': -4, 'PROPN/NE': -5}).
verbs_around('AUX/VAFIN','VERB/-en', w{'DET/ART': 8, 'NOUN/NN': 5, 'NOUN': 4}).
verbs_around('AUX/VAFIN','VERB/VVINF', w{'VERB/VVINF': 5}).
verbs_around('AUX/VAFIN','VERB/VVPP', w{'NOUN/NN': 2, 'PROPN/NE': -4, 'PROPN': -5}).
verbs_around('AUX/VAFIN','VERB/participle', w{'DET': 9, 'PRON/PPER': 6, 'PROPN': 6, 'DET/ART': 5, 'NOUN/NN': 5, 'PROPN/NN': 5, 'PROPN/NE': 3, 'PRON': -3, 'ADJ': -4, 'SCONJ/KOUS': -6, 'VERB/VVFIN': -7}).
verbs_around('AUX/VAFIN',none, w{'VERB/VVPP': 11, 'VERB/VAFIN': 8, 'PRON/PDS': 6, 'VERB/VVINF': 4, 'ADJ': 3, 'PROPN/NN': 3, 'VERB': 3, 'ADJ/ADJD': 2, 'ADV/ADV': 2, 'NOUN': 2, 'NOUN/NN': 1, 'VERB/VVFIN': -4, 'AUX/VAFIN': -8}).
verbs_around('AUX/VAFIN',possible, w{'PROPN/NN': 6}).
verbs_around('AUX/VMFIN','AUX/VAFIN', w{'PRON/PRELS': 6}).
verbs_around('AUX/VMFIN','VERB/-en', w{'ADJ/ADJD': 8, 'VERB/VVINF': 7, 'ADJ': 5, 'NOUN/NN': 4}).
verbs_around('AUX/VMFIN','VERB/VVINF', w{'PROPN/NE': 10, 'PROPN': 6, 'NOUN/NN': -3, 'PROPN/NN': -4, 'ADJ/ADJA': -7, 'NOUN': -7}).
verbs_around('AUX/VMFIN',none, w{'VERB/VVINF': 16, 'VERB': 10, 'ADP/APPR': 9, 'VERB/VAINF': 9, 'DET/ART': 6, 'DET': 5, 'ADJ': -4, 'AUX/VAINF': -5, 'PRON': -5, 'VERB/VVFIN': -5, 'NOUN': -6, 'ADJ/ADJD': -8}).
verbs_around('SCONJ/KOKOM',none, w{'NOUN/NN': 6, 'NOUN': 5}).
verbs_around('SCONJ/KOUS','AUX/VAFIN', w{'VERB/VVPP': 6, 'ADJ/ADJD': 5, 'ADV/ADV': -3, 'ADV': -4}).
verbs_around('SCONJ/KOUS','AUX/VMFIN', w{'VERB/VVINF': 8}).
verbs_around('SCONJ/KOUS','VERB/-e', w{'NOUN/NN': 4, 'NOUN': 3, 'PROPN': -3}).
verbs_around('SCONJ/KOUS','VERB/-en', w{'NOUN/NE': 7, 'VERB/VVFIN': 5, 'NOUN/NN': -7, 'VERB/VVINF': -7}).
verbs_around('SCONJ/KOUS','VERB/VVFIN', w{'VERB': -7}).
verbs_around('SCONJ/KOUS','VERB/participle', w{'NOUN/NN': 3, 'PROPN': -3}).
verbs_around('SCONJ/KOUS',none, w{'VERB/VVFIN': 21, 'PROPN': 6, 'PROPN/NE': 5, 'VERB/VAFIN': 1, 'NOUN': -5, 'VERB/VVINF': -10}).
verbs_around('SCONJ/KOUS',possible, w{'NOUN': -5}).
verbs_around('VERB/VAFIN','AUX/VMFIN', w{'VERB/VAINF': 7}).
verbs_around('VERB/VAFIN',none, w{'VERB/VVFIN': 9, 'NOUN': 7, 'PROPN/NN': 6, 'ADV/ADV': 3, 'PROPN/NE': -3, 'ADJ': -6, 'ADJ/ADJA': -8}).
verbs_around('VERB/VAFIN',possible, w{'ADV': -8, 'ADV/ADV': -8}).
verbs_around('VERB/VVFIN','AUX/VMFIN', w{'PROPN': -6}).
verbs_around('VERB/VVFIN','VERB/-e', w{'PROPN/NN': 8}).
verbs_around('VERB/VVFIN','VERB/VVFIN', w{'NOUN/NE': 5}).
verbs_around('VERB/VVFIN','VERB/VVPP', w{'PRON/PRELS': 6}).
verbs_around('VERB/VVFIN','VERB/participle', w{'PRON/PRELS': 6}).
verbs_around('VERB/VVFIN','VERB/past', w{'ADV/ADV': 5, 'ADV': 4}).
verbs_around('VERB/VVFIN',none, w{'ADP/PTKVZ': 14, 'ADP': 13, 'ADV/PTKVZ': 12, 'VERB/VMFIN': 11, 'ADP/APPR': 6, 'DET': 6, 'VERB/VAFIN': 6, 'ADJ/ADV': 5, 'DET/ART': 5, 'PRON/PRF': 5, 'VERB/VVFIN': 5, 'ADV': 4, 'ADV/PAV': 4, 'NOUN': 3, 'NOUN/NN': 3, 'X': 3, 'X/FM': 3, 'PROPN': 1, 'ADJ/ADJA': -1, 'ADJ/ADJD': -2, 'ADV/ADV': -3, 'PRON/PRELS': -4, 'ADP/KOKOM': -5, 'SCONJ/KOUS': -7, 'VERB': -7, 'AUX/VMFIN': -9, 'AUX': -11, 'VERB/VVINF': -12, 'VERB/VVPP': -16}).
verbs_around('VERB/VVFIN',possible, w{'DET/ART': 8, 'PROPN/NE': 5, 'PROPN/NN': -3, 'SCONJ/KOUS': -6, 'SCONJ': -7}).
verbs_around('VERB/VVINF','AUX/VAFIN', w{'PROPN/NN': -7}).
verbs_around('VERB/VVINF',none, w{'AUX/VMINF': 6, 'NOUN/NN': 3, 'VERB/VVPP': -7}).
verbs_around('VERB/VVPP','VERB/VVINF', w{'PROPN/NN': 4}).
verbs_around('VERB/VVPP','VERB/participle', w{'PRON/PRELS': 4}).
verbs_around('VERB/VVPP',none, w{'AUX/VAINF': 9, 'VERB/VVPP': 7, 'AUX': 3, 'AUX/VAFIN': 2, 'NOUN': -3, 'VERB/VAFIN': -3, 'VERB/VVINF': -7}).
verbs_around(none,'AUX/VAFIN', w{'ADP': 7, 'VERB/VAFIN': 6, 'DET': 5, 'PROPN/NE': 3, 'PROPN/NN': 2, 'PROPN': 1, 'NOUN/NN': -3, 'AUX': -6, 'AUX/VAFIN': -6, 'CCONJ': -6}).
verbs_around(none,'AUX/VMFIN', w{'CCONJ/KON': 9, 'ADV': 3, 'PROPN/NN': -3, 'PRON/PRELS': -5, 'ADJ/ADJD': -6, 'ADJ': -8}).
verbs_around(none,'VERB/-', w{'X': 7, 'X/FM': 7}).
verbs_around(none,'VERB/-en', w{'VERB/VVFIN': 5, 'ADJ': -7}).
verbs_around(none,'VERB/-et', w{'NOUN': 8, 'NOUN/NN': 8, 'PROPN': -8, 'PROPN/NE': -8}).
verbs_around(none,'VERB/-n', w{'PROPN/NN': 6, 'ADP/KOUI': 5}).
verbs_around(none,'VERB/-t', w{'NOUN/NN': 4, 'NOUN': 2}).
verbs_around(none,'VERB/-te', w{'PROPN': 5}).
verbs_around(none,'VERB/VVFIN', w{'ADV/KON': 9, 'DET': 6, 'ADJ/ADJA': 5, 'ADV': 4, 'PROPN/NE': 4, 'PROPN': 2, 'ADJ/ADJD': -5, 'ADV/ADV': -7}).
verbs_around(none,'VERB/VVINF', w{'PRON/PRELS': 6, 'VERB': -10}).
verbs_around(none,'VERB/VVPP', w{'AUX/VAFIN': 6, 'PROPN/NE': 6, 'AUX': 5, 'PROPN': 5, 'VERB/VAFIN': -4, 'NOUN': -5, 'VERB': -5}).
verbs_around(none,'VERB/participle', w{'AUX/VAFIN': 12, 'AUX': 11, 'SCONJ/KOUS': 11, 'SCONJ': 8, 'ADJ': 4, 'ADV/ADV': 4, 'VERB': -10, 'VERB/VAFIN': -10}).
verbs_around(none,'VERB/past', w{'X': 5, 'X/FM': 5, 'NOUN/NN': -2, 'PROPN': -3}).
verbs_around(none,none, w{'VERB/VVFIN': 12, 'VERB/VAFIN': 8, 'ADP/KOKOM': 6, 'VERB/VMFIN': 6, 'NOUN': 5, 'ADP': 4, 'NOUN/NE': 4, 'PROPN/NN': 2, 'AUX/VAFIN': 1, 'ADJ': -1, 'PROPN/NE': -1, 'AUX': -2, 'DET': -3, 'PROPN': -3, 'ADV': -4, 'CCONJ': -7, 'VERB/VVPP': -9, 'VERB/VVINF': -14}).
verbs_around(none,possible, w{'SCONJ/KOUS': 8, 'ADP': 6, 'PRON/PRELS': 6, 'NOUN': -5, 'NOUN/NN': -6}).
word(als, w{'ADP/KOKOM': 3}).
word(april, w{'PROPN/NN': 4}).
word(bin, w{'VERB': 6, 'VERB/VAFIN': 6}).
word(block, w{'PROPN/NN': 5}).
word(bündnis, w{'PROPN/NN': 4}).
word(da, w{'ADV': 3, 'ADV/ADV': 3}).
word(das, w{'PRON/PDS': 5}).
word(der, w{'DET': 2, 'DET/ART': 2, 'PRON': -2}).
word(dr, w{'NOUN/NN': 11, 'NOUN': 9, 'PROPN': -9}).
word(europäischen, w{'PROPN/ADJA': 4}).
word(fr, w{'NOUN/NN': 6, 'NOUN': 5}).
word(geben, w{'VERB/VVFIN': 6}).
word(geworden, w{'VERB/VVFIN': 8}).
word(grünen, w{'PROPN/NN': 8}).
word(haben, w{'VERB/VAFIN': 1}).
word(hatten, w{'VERB/VAFIN': 4}).
word(hundezentrum, w{'NOUN/NN': 6}).
word(ig, w{'NOUN': 4, 'NOUN/NN': 4}).
word(ist, w{'AUX': 5, 'AUX/VAFIN': 5, 'VERB': -5, 'VERB/VAFIN': -5}).
word(junta, w{'PROPN/NN': 5}).
word(mai, w{'PROPN/NN': 13, 'PROPN/NE': -6}).
word(mal, w{'NOUN': 4}).
word(mann, w{'PROPN/NN': 6, 'PROPN': 5, 'NOUN': -5, 'NOUN/NN': -5}).
word(mark, w{'PROPN/NN': 6, 'PROPN': 5}).
word(mehr, w{'ADV/ADV': 3}).
word(mir, w{'PRON/PPER': 4}).
word(mitte, w{'NOUN/NE': 6}).
word(neu, w{'PROPN/NE': 7}).
word(noch, w{'CCONJ': 5, 'CCONJ/KON': 5}).
word(november, w{'PROPN/NN': 6}).
word(präsident, w{'PROPN/NN': 4}).
word(rabins, w{'NOUN/NE': 6}).
word(rest, w{'PROPN/NE': 7, 'PROPN': 6, 'NOUN': -6, 'NOUN/NN': -6}).
word(richter, w{'NOUN/NE': 6}).
word(serben, w{'PROPN/NN': 10}).
word(tel, w{'NOUN/NE': 7}).
word(universität, w{'PROPN/NN': 3}).
word(uns, w{'PRON/PPER': 4}).
word(unter, w{'ADP/APPR': -6}).
word(war, w{'VERB': -3, 'VERB/VAFIN': -3}).
word(waren, w{'VERB/VAFIN': 2, 'VERB': 1, 'AUX': -2, 'AUX/VAFIN': -2}).
word(wie, w{'ADV/ADV': 3, 'ADV': 2}).
word(will, w{'VERB': 4, 'VERB/VMFIN': 4}).
word(zu, w{'ADV': 4, 'ADV/ADV': 4, 'PART': 3, 'PART/PTKZU': 3, 'ADP/APPR': 2}).
word(über, w{'ADP/APPR': 8}).
word_after_label(aber,',', w{'CCONJ/KON': 6}).
word_after_label(als,'NOUN/NN', w{'ADP/APPR': 3}).
word_after_label(das,',', w{'PRON/PRELS': 4}).
word_after_label(das,'CCONJ/KON', w{'PRON/PDS': 4}).
word_after_label(das,start, w{'PRON/PDS': 1}).
word_after_label(der,',', w{'PRON': 2, 'PRON/PRELS': 2, 'DET': -2, 'DET/ART': -2}).
word_after_label(die,'NOUN/NN', w{'PRON/PRELS': 6}).
word_after_label(durch,'CCONJ/KON', w{'ADP/ADV': 7}).
word_after_label(europäischen,'DET/ART', w{'PROPN/ADJA': 4}).
word_after_label(gehen,'NOUN/NN', w{'VERB/VVFIN': 5}).
word_after_label(können,'VERB/VVINF', w{'AUX/VMINF': 4}).
word_after_label(mann,'DET/ART', w{'PROPN/NN': 6, 'PROPN': 5, 'NOUN': -5, 'NOUN/NN': -5}).
word_after_label(mir,'AUX/VAFIN', w{'PRON/PRF': 5, 'PRON/PPER': -5}).
word_after_label(nach,'NOUN/NN', w{'ADP/APPO': 5}).
word_after_label(präsident,'DET/ART', w{'PROPN': 5, 'PROPN/NN': 5, 'NOUN': -5, 'NOUN/NN': -5}).
word_after_label(serben,'DET/ART', w{'PROPN/NN': 10}).
word_after_label(sind,'VERB/VVPP', w{'VERB': 4, 'VERB/VAFIN': 4, 'AUX': -4, 'AUX/VAFIN': -4}).
word_after_label(war,'ADV/ADV', w{'VERB': 4, 'VERB/VAFIN': 4, 'AUX': -4, 'AUX/VAFIN': -4}).
word_after_label(was,',', w{'PRON/PWS': 2}).
word_after_label(was,'ADV/ADV', w{'PRON/PIS': 6}).
word_after_label(werden,'VERB/VVPP', w{'AUX/VAINF': 6, 'AUX/VAFIN': -5}).
word_after_label(wie,',', w{'SCONJ/KOUS': 4}).
word_after_label(wie,'NOUN/NN', w{'ADV/ADV': 7}).
word_after_label(zu,'NOUN/NN', w{'ADP/APPR': -5, 'ADP': -6}).
word_after_word(aber,',', w{'CCONJ/KON': 6}).
word_after_word(als,mehr, w{'SCONJ/KOKOM': 13, 'SCONJ': 10, 'ADP': -8}).
word_after_word(das,',', w{'PRON/PRELS': 4}).
word_after_word(das,start, w{'PRON/PDS': 1}).
word_after_word(das,und, w{'PRON/PDS': 3}).
word_after_word(der,',', w{'PRON': 2, 'PRON/PRELS': 2, 'DET': -2, 'DET/ART': -2}).
word_after_word(der,in, w{'PRON/PRELS': 9}).
word_after_word(die,für, w{'PRON/PRELS': 5}).
word_after_word(die,und, w{'PRON/PRELS': 6}).
word_after_word(europäischen,der, w{'PROPN/ADJA': 5}).
word_after_word(mark,millionen, w{'PROPN/NN': 5, 'PROPN': 3, 'NOUN': -3, 'NOUN/NN': -3}).
word_after_word(präsident,der, w{'PROPN': 5, 'PROPN/NN': 5, 'NOUN': -5, 'NOUN/NN': -5}).
word_after_word(war,ich, w{'VERB': 8, 'VERB/VAFIN': 8, 'AUX': -7, 'AUX/VAFIN': -7}).
word_after_word(was,',', w{'PRON/PWS': 2}).
word_after_word(wie,',', w{'SCONJ/KOUS': 4}).
word_before_usual(aber,'PRON/PPER', w{'CCONJ/KON': 5}).
word_before_usual(bin,'ADV/ADV', w{'VERB': 4, 'VERB/VAFIN': 4}).
word_before_usual(cdu,closing, w{'NOUN/NE': 7}).
word_before_usual(das,'AUX/VAFIN VERB/VAFIN', w{'PRON/PDS': 7}).
word_before_usual(das,'AUX/VAFIN', w{'PRON/PDS': 9}).
word_before_usual(das,inflected, w{'DET': 3, 'DET/ART': 3}).
word_before_usual(die,capital, w{'DET': 3, 'DET/ART': 3, 'PRON': -3}).
word_before_usual(haben,end, w{'AUX/VAINF': 5}).
word_before_usual(hat,'DET/ART', w{'VERB': 5, 'VERB/VAFIN': 5, 'AUX': -5, 'AUX/VAFIN': -5}).
word_before_usual(hatte,capital, w{'VERB/VAFIN': 7, 'VERB': 6, 'AUX': -6, 'AUX/VAFIN': -6}).
word_before_usual(mark,',', w{'PROPN': 7}).
word_before_usual(mark,'ADP/APPR', w{'PROPN': 3, 'PROPN/NN': 3, 'NOUN': -3, 'NOUN/NN': -3}).
word_before_usual(präsident,capital, w{'PROPN': 4, 'PROPN/NN': 4}).
word_before_usual(sein,end, w{'AUX': 4, 'AUX/VAINF': 4}).
word_before_usual(sind,',', w{'VERB': 5, 'VERB/VAFIN': 5, 'AUX': -5, 'AUX/VAFIN': -5}).
word_before_usual(sind,'ADP/APPR', w{'VERB': 4, 'VERB/VAFIN': 4, 'AUX': -4, 'AUX/VAFIN': -4}).
word_before_usual(unter,'NUM/CARD', w{'ADP/APPR': -5}).
word_before_usual(was,'PRON/PPER', w{'PRON/PWS': 4}).
word_before_usual(werden,end, w{'AUX/VAINF': -5}).
word_before_usual(wie,'ADP/APPR', w{'CCONJ/KOKOM': 5}).
word_before_usual(wie,'ADV/ADV', w{'CCONJ/KOKOM': 6, 'CCONJ': 5}).
word_before_usual(wie,'DET/ART', w{'ADV': 7, 'SCONJ': -4}).
word_before_usual(wie,capital, w{'ADP': -7, 'ADP/KOKOM': -7}).
word_before_usual(über,'NUM/CARD', w{'ADV': 5, 'ADV/ADV': 5, 'ADP/APPR': -4, 'ADP': -5}).
word_before_word(bin,immer, w{'VERB/VAFIN': 4}).
word_before_word(cdu,closing, w{'NOUN/NE': 7}).
word_before_word(das,die, w{'SCONJ': 5, 'SCONJ/KOUS': 5}).
word_before_word(haben,end, w{'AUX/VAINF': 5}).
word_before_word(mark,',', w{'PROPN': 7}).
word_before_word(rund,#, w{'ADV': 2, 'ADV/ADV': 2}).
word_before_word(sein,end, w{'AUX': 4, 'AUX/VAINF': 4}).
word_before_word(sind,',', w{'VERB': 5, 'VERB/VAFIN': 5, 'AUX': -5, 'AUX/VAFIN': -5}).
word_before_word(unter,#, w{'ADP/APPR': -5}).
word_before_word(werden,end, w{'AUX/VAINF': -5}).
word_before_word(wie,bei, w{'SCONJ/KOKOM': 6}).
word_before_word(über,#, w{'ADV': 5, 'ADV/ADV': 5, 'ADP/APPR': -4, 'ADP': -5}).
word_with_verb_ahead(aber,'AUX/VAFIN', w{'CCONJ': 5}).
word_with_verb_ahead(aber,'VERB/participle', w{'CCONJ/ADV': 3}).
word_with_verb_ahead(als,none, w{'CCONJ/KOKOM': 4, 'CCONJ': 3, 'ADP/APPR': -5}).
word_with_verb_ahead(bin,none, w{'VERB': 3, 'VERB/VAFIN': 3}).
word_with_verb_ahead(das,'VERB/participle', w{'PRON/PRELS': 7}).
word_with_verb_ahead(das,none, w{'PRON/PDS': 4, 'PRON/PRELS': -4}).
word_with_verb_ahead(der,'AUX/VAFIN', w{'PRON/PRELS': 4, 'PRON': 3, 'DET': -3, 'DET/ART': -3}).
word_with_verb_ahead(die,'AUX/VAFIN', w{'PRON/PRELS': 5}).
word_with_verb_ahead(die,'AUX/VMFIN', w{'PRON/PDS': 12, 'PRON/PRELS': -9}).
word_with_verb_ahead(die,'VERB/VVINF', w{'DET': 3, 'DET/ART': 3, 'PRON': -3, 'PRON/PRELS': -5}).
word_with_verb_ahead(die,none, w{'DET': 6, 'DET/ART': 6, 'PRON/PRELS': -4, 'PRON': -6}).
word_with_verb_ahead(durch,none, w{'ADP/ADV': 5}).
word_with_verb_ahead(geworden,none, w{'VERB/VVFIN': 9}).
word_with_verb_ahead(habe,none, w{'VERB/VAFIN': 6, 'VERB': 5, 'AUX': -5, 'AUX/VAFIN': -5}).
word_with_verb_ahead(haben,'AUX/VMFIN', w{'VERB/VAINF': 10, 'AUX/VAFIN': -10}).
word_with_verb_ahead(haben,none, w{'VERB/VAFIN': 6, 'VERB': 3, 'AUX': -3, 'AUX/VAINF': -4}).
word_with_verb_ahead(hat,'VERB/participle', w{'AUX': 8, 'AUX/VAFIN': 8, 'VERB': -8, 'VERB/VAFIN': -8}).
word_with_verb_ahead(hat,none, w{'VERB': 3, 'VERB/VAFIN': 3, 'AUX': -3, 'AUX/VAFIN': -3}).
word_with_verb_ahead(hatten,none, w{'VERB': 3, 'VERB/VAFIN': 3}).
word_with_verb_ahead(ist,none, w{'AUX': 4, 'AUX/VAFIN': 4, 'VERB': -4, 'VERB/VAFIN': -4}).
word_with_verb_ahead(lassen,none, w{'VERB/VVFIN': 3}).
word_with_verb_ahead(mal,none, w{'NOUN/NN': 6, 'NOUN': 5}).
word_with_verb_ahead(mark,none, w{'PROPN': 7, 'PROPN/NN': 7, 'NOUN/NN': -6, 'NOUN': -7}).
word_with_verb_ahead(mehr,'VERB/-en', w{'DET/ART': 6}).
word_with_verb_ahead(mehr,none, w{'ADV': 6, 'ADV/ADV': 6, 'DET': -6}).
word_with_verb_ahead(nach,none, w{'ADP/APPR': -4}).
word_with_verb_ahead(neu,none, w{'PROPN/NE': 7}).
word_with_verb_ahead(november,none, w{'PROPN/NN': 6}).
word_with_verb_ahead(präsident,'VERB/VVFIN', w{'PROPN': 5, 'PROPN/NN': 5, 'NOUN': -5, 'NOUN/NN': -5}).
word_with_verb_ahead(rund,none, w{'ADV': 6, 'ADV/ADV': 6, 'ADJ': -4, 'ADJ/ADJD': -4}).
word_with_verb_ahead(sei,none, w{'VERB/VAFIN': 4}).
word_with_verb_ahead(sein,'AUX/VMFIN', w{'VERB/VAINF': 4, 'VERB': 3}).
word_with_verb_ahead(sind,none, w{'VERB': 1, 'VERB/VAFIN': 1, 'AUX': -1, 'AUX/VAFIN': -1}).
word_with_verb_ahead(tv,none, w{'NOUN/NN': 7}).
word_with_verb_ahead(war,'VERB/VVPP', w{'VERB': 5, 'VERB/VAFIN': 5, 'AUX': -5, 'AUX/VAFIN': -5}).
word_with_verb_ahead(war,none, w{'AUX': 2, 'AUX/VAFIN': 2}).
word_with_verb_ahead(waren,none, w{'AUX': 3, 'AUX/VAFIN': 3, 'VERB': -3}).
word_with_verb_ahead(was,'AUX/VMFIN', w{'PRON/PWS': 3}).
word_with_verb_ahead(werden,none, w{'AUX/VAFIN': -5}).
word_with_verb_ahead(wie,'VERB/VVFIN', w{'SCONJ/KOUS': 7}).
word_with_verb_ahead(wie,none, w{'ADV/ADV': 1, 'SCONJ/KOUS': -6}).
word_with_verb_ahead(wie,possible, w{'SCONJ/KOUS': 6}).
word_with_verb_ahead(will,none, w{'VERB': 5, 'VERB/VMFIN': 5}).
word_with_verb_ahead(wird,none, w{'VERB': 5, 'VERB/VAFIN': 5}).
word_with_verb_ahead(wohnen,none, w{'VERB/VVFIN': 9, 'VERB/VVINF': -8}).
word_with_verb_ahead(zu,'VERB/participle', w{'ADV': 6, 'ADV/ADV': 6}).
word_with_verb_ahead(zu,none, w{'ADP/APPR': 9, 'ADP': 7, 'PART': -8, 'PART/PTKZU': -8}).
