:- encoding(utf8).
:- module(genie_en_tagger_facts, []).

/** <module> Counts and weights for prolog/genie/syntax/tagger.pl

Written by `python -m tools.fit.tagger en FIT --weights 24000 --least 3`,
from a Universal Dependencies treebank (see NOTICE).
*/

label('NOUN/NN', 'NOUN', 'NN').
label('ADP/IN', 'ADP', 'IN').
label('DET/DT', 'DET', 'DT').
label('PRON/PRP', 'PRON', 'PRP').
label('PROPN/NNP', 'PROPN', 'NNP').
label('ADJ/JJ', 'ADJ', 'JJ').
label('ADV/RB', 'ADV', 'RB').
label('VERB/VB', 'VERB', 'VB').
label('NOUN/NNS', 'NOUN', 'NNS').
label('CCONJ/CC', 'CCONJ', 'CC').
label('NUM/CD', 'NUM', 'CD').
label('SCONJ/IN', 'SCONJ', 'IN').
label('VERB/VBN', 'VERB', 'VBN').
label('VERB/VBD', 'VERB', 'VBD').
label('AUX/MD', 'AUX', 'MD').
label('PART/TO', 'PART', 'TO').
label('VERB/VBG', 'VERB', 'VBG').
label('AUX/VBZ', 'AUX', 'VBZ').
label('PRON/PRP$', 'PRON', 'PRP$').
label('AUX/VBP', 'AUX', 'VBP').
label('VERB/VBP', 'VERB', 'VBP').
label('AUX/VBD', 'AUX', 'VBD').
label('PART/RB', 'PART', 'RB').
label('VERB/VBZ', 'VERB', 'VBZ').
label('AUX/VB', 'AUX', 'VB').
label('PRON/WDT', 'PRON', 'WDT').
label('ADV/WRB', 'ADV', 'WRB').
label('PRON/DT', 'PRON', 'DT').
label('PRON/WP', 'PRON', 'WP').
label('INTJ/UH', 'INTJ', 'UH').
label('ADP/RP', 'ADP', 'RP').
label('PART/POS', 'PART', 'POS').
label('ADJ/NNP', 'ADJ', 'NNP').
label('PRON/NN', 'PRON', 'NN').
label('PROPN/NNPS', 'PROPN', 'NNPS').
label('ADJ/JJS', 'ADJ', 'JJS').
label('ADJ/JJR', 'ADJ', 'JJR').
label('PRON/EX', 'PRON', 'EX').
label('AUX/VBN', 'AUX', 'VBN').
label('X/GW', 'X', 'GW').
label('ADV/RBR', 'ADV', 'RBR').
label('DET/PDT', 'DET', 'PDT').
label('AUX/VBG', 'AUX', 'VBG').
label('ADV/RBS', 'ADV', 'RBS').
label('DET/WDT', 'DET', 'WDT').
label('NUM/LS', 'NUM', 'LS').
open_label('PROPN/NNP').
open_label('NOUN/NN').
open_label('NOUN/NNS').
open_label('ADJ/JJ').
open_label('VERB/VBG').
open_label('VERB/VB').
open_label('VERB/VBN').
open_label('ADV/RB').
open_label('VERB/VBD').
open_label('VERB/VBZ').
open_label('PROPN/NNPS').
open_label('VERB/VBP').
open_label('INTJ/UH').
open_label('X/GW').
seen('\'', ['PART/POS'-28]).
seen('\'d', ['AUX/MD'-44, 'AUX/VBD'-11]).
seen('\'ll', ['AUX/MD'-156]).
seen('\'m', ['AUX/VBP'-211]).
seen('\'re', ['AUX/VBP'-106]).
seen('\'s', ['PART/POS'-544, 'AUX/VBZ'-335, 'VERB/VBZ'-35, 'PRON/PRP'-11]).
seen('\'ve', ['AUX/VBP'-124, 'AUX/VB'-1]).
seen(a, ['DET/DT'-3777]).
seen(aa, ['NOUN/NN'-5, 'DET/DT'-1]).
seen(aafia, ['PROPN/NNP'-8]).
seen(abandoning, ['VERB/VBG'-3]).
seen(abbas, ['PROPN/NNP'-5]).
seen(abby, ['PROPN/NNP'-7]).
seen(abdel, ['PROPN/NNP'-3]).
seen(abdul, ['PROPN/NNP'-10]).
seen(ability, ['NOUN/NN'-15]).
seen(able, ['ADJ/JJ'-82]).
seen(aboard, ['ADV/RB'-4, 'ADP/IN'-1]).
seen(about, ['ADP/IN'-297, 'ADV/RB'-83, 'SCONJ/IN'-55, 'ADJ/JJ'-8]).
seen(above, ['ADV/RB'-18, 'ADP/IN'-15, 'ADJ/JJ'-12, 'NOUN/NN'-1]).
seen(abroad, ['ADV/RB'-6]).
seen(absolute, ['ADJ/JJ'-4, 'ADV/RB'-1]).
seen(absolutely, ['ADV/RB'-23]).
seen(absorbing, ['VERB/VBG'-2, 'ADJ/JJ'-1]).
seen(abu, ['PROPN/NNP'-3]).
seen(abundantly, ['ADV/RB'-3]).
seen(abuse, ['NOUN/NN'-5, 'VERB/VB'-1]).
seen(academic, ['ADJ/JJ'-3]).
seen(accent, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(accept, ['VERB/VB'-11]).
seen(acceptable, ['ADJ/JJ'-4]).
seen(acceptance, ['NOUN/NN'-4]).
seen(accepted, ['VERB/VBN'-7, 'VERB/VBD'-5]).
seen(accepting, ['VERB/VBG'-4]).
seen(access, ['NOUN/NN'-23, 'VERB/VB'-5, 'X/GW'-5]).
seen(accessibility, ['NOUN/NN'-4]).
seen(accessible, ['ADJ/JJ'-3]).
seen(accident, ['NOUN/NN'-11, 'PROPN/NNP'-1]).
seen(accommodation, ['NOUN/NN'-5]).
seen(accomodating, ['ADJ/JJ'-3]).
seen(accompanied, ['VERB/VBN'-3]).
seen(accord, ['NOUN/NN'-4, 'PROPN/NNP'-3]).
seen(according, ['VERB/VBG'-37]).
seen(accordingly, ['ADV/RB'-6]).
seen(account, ['NOUN/NN'-18, 'VERB/VB'-2]).
seen(accounting, ['NOUN/NN'-5]).
seen(accounts, ['NOUN/NNS'-5]).
seen(accurate, ['ADJ/JJ'-8]).
seen(accused, ['VERB/VBN'-4]).
seen(achieve, ['VERB/VB'-11]).
seen(achieving, ['VERB/VBG'-4]).
seen(acquire, ['VERB/VB'-3]).
seen(acquired, ['VERB/VBN'-4, 'VERB/VBD'-1]).
seen(acquiring, ['VERB/VBG'-7]).
seen(acquisition, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(acronym, ['NOUN/NN'-4]).
seen(across, ['ADP/IN'-26, 'ADV/RB'-4]).
seen(act, ['NOUN/NN'-13, 'PROPN/NNP'-5, 'VERB/VB'-3, 'VERB/VBP'-2]).
seen(acted, ['VERB/VBD'-2, 'VERB/VBN'-1]).
seen(acting, ['VERB/VBG'-9]).
seen(action, ['NOUN/NN'-24, 'PROPN/NNP'-4]).
seen(actions, ['NOUN/NNS'-13]).
seen(active, ['ADJ/JJ'-12]).
seen(activities, ['NOUN/NNS'-23]).
seen(activity, ['NOUN/NN'-13]).
seen(acts, ['NOUN/NNS'-7, 'VERB/VBZ'-2]).
seen(actual, ['ADJ/JJ'-7]).
seen(actually, ['ADV/RB'-61]).
seen(acupuncture, ['NOUN/NN'-3]).
seen(add, ['VERB/VB'-38, 'VERB/VBP'-2]).
seen(added, ['VERB/VBN'-15, 'VERB/VBD'-10]).
seen(adding, ['VERB/VBG'-9]).
seen(addition, ['NOUN/NN'-15, 'PROPN/NNP'-1]).
seen(additional, ['ADJ/JJ'-26]).
seen(additionally, ['ADV/RB'-3]).
seen(address, ['NOUN/NN'-30, 'VERB/VB'-7, 'VERB/VBP'-2]).
seen(addressed, ['VERB/VBN'-5, 'VERB/VBD'-3]).
seen(addresses, ['NOUN/NNS'-10, 'VERB/VBZ'-1]).
seen(adds, ['VERB/VBZ'-6]).
seen(adequate, ['ADJ/JJ'-3]).
seen(adhering, ['VERB/VBG'-3]).
seen(adjust, ['VERB/VB'-7, 'VERB/VBP'-1]).
seen(adjusted, ['VERB/VBN'-4]).
seen(adjustment, ['NOUN/NN'-3]).
seen(adjustments, ['NOUN/NNS'-6]).
seen(administration, ['NOUN/NN'-34, 'PROPN/NNP'-3]).
seen(administrative, ['ADJ/JJ'-6]).
seen(admissions, ['NOUN/NNS'-3]).
seen(admit, ['VERB/VBP'-2, 'VERB/VB'-1]).
seen(admitted, ['VERB/VBD'-9]).
seen(adn, ['CCONJ/CC'-2, 'NOUN/NN'-1]).
seen(adnan, ['PROPN/NNP'-4]).
seen(adopted, ['VERB/VBD'-3, 'VERB/VBN'-1]).
seen(adult, ['NOUN/NN'-4, 'ADJ/JJ'-1]).
seen(adults, ['NOUN/NNS'-15]).
seen(advance, ['NOUN/NN'-7, 'PROPN/NNP'-1, 'ADJ/JJ'-1, 'VERB/VB'-1]).
seen(advanced, ['ADJ/JJ'-5]).
seen(advancement, ['NOUN/NN'-3]).
seen(advantage, ['NOUN/NN'-3]).
seen(adventure, ['NOUN/NN'-4]).
seen(advice, ['NOUN/NN'-20, 'VERB/VB'-2]).
seen(advise, ['VERB/VB'-14, 'VERB/VBP'-1]).
seen(advised, ['VERB/VBN'-7]).
seen(advisory, ['NOUN/NN'-2, 'ADJ/JJ'-1, 'ADJ/NNP'-1]).
seen(affair, ['NOUN/NN'-8]).
seen(affairs, ['NOUN/NNS'-5]).
seen(affect, ['VERB/VB'-4, 'VERB/VBP'-1]).
seen(affected, ['VERB/VBN'-5, 'ADJ/JJ'-1]).
seen(affliction, ['NOUN/NN'-4]).
seen(affluent, ['ADJ/JJ'-3]).
seen(afford, ['VERB/VB'-13]).
seen(affordable, ['ADJ/JJ'-13, 'ADJ/NNP'-1]).
seen(afghan, ['ADJ/JJ'-12]).
seen(afghanistan, ['PROPN/NNP'-36]).
seen(afraid, ['ADJ/JJ'-14]).
seen(africa, ['PROPN/NNP'-7]).
seen(african, ['ADJ/JJ'-4, 'PROPN/NNP'-1]).
seen(afshari, ['PROPN/NNP'-3]).
seen(after, ['ADP/IN'-130, 'SCONJ/IN'-86, 'ADV/RB'-4]).
seen(aftermath, ['NOUN/NN'-4]).
seen(afternoon, ['NOUN/NN'-25]).
seen(again, ['ADV/RB'-127]).
seen(against, ['ADP/IN'-75]).
seen(age, ['NOUN/NN'-19]).
seen(aged, ['ADJ/JJ'-3, 'VERB/VBN'-1]).
seen(agel, ['PROPN/NNP'-8]).
seen(agencies, ['NOUN/NNS'-4]).
seen(agency, ['NOUN/NN'-11, 'PROPN/NNP'-4]).
seen(agenda, ['NOUN/NN'-4]).
seen(agent, ['NOUN/NN'-11]).
seen(agents, ['NOUN/NNS'-15, 'PROPN/NNPS'-1]).
seen(aggravated, ['VERB/VBN'-3]).
seen(aggressive, ['ADJ/JJ'-5]).
seen(ago, ['ADV/RB'-44]).
seen(agra, ['PROPN/NNP'-4]).
seen(agree, ['VERB/VBP'-16, 'VERB/VB'-5]).
seen(agreeable, ['ADJ/JJ'-3]).
seen(agreed, ['VERB/VBN'-12, 'VERB/VBD'-7]).
seen(agreement, ['NOUN/NN'-63, 'X/GW'-3, 'PROPN/NNP'-2]).
seen(agreements, ['NOUN/NNS'-7]).
seen(agrees, ['VERB/VBZ'-4]).
seen(ahead, ['ADV/RB'-16, 'ADP/IN'-1]).
seen(ahmed, ['PROPN/NNP'-12]).
seen(aid, ['NOUN/NN'-7, 'VERB/VB'-3, 'PROPN/NNP'-1]).
seen(aim, ['NOUN/NN'-3]).
seen(air, ['NOUN/NN'-29, 'PROPN/NNP'-21]).
seen(aircraft, ['NOUN/NN'-3, 'NOUN/NNS'-1]).
seen(aires, ['PROPN/NNP'-7]).
seen(airfare, ['NOUN/NN'-6]).
seen(airline, ['NOUN/NN'-5]).
seen(airlines, ['NOUN/NNS'-5]).
seen(airplane, ['NOUN/NN'-3]).
seen(airport, ['NOUN/NN'-9, 'PROPN/NNP'-3]).
seen(ak, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(aka, ['ADV/RB'-4]).
seen(al, ['PROPN/NNP'-121, 'X/GW'-2]).
seen(alabama, ['PROPN/NNP'-10]).
seen(alan, ['PROPN/NNP'-5]).
seen(alberta, ['X/GW'-6, 'PROPN/NNP'-1]).
seen(album, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(alcohol, ['NOUN/NN'-5, 'PROPN/NNP'-1]).
seen(alexandria, ['PROPN/NNP'-3]).
seen(ali, ['PROPN/NNP'-6]).
seen(alibek, ['PROPN/NNP'-3]).
seen(alike, ['ADJ/JJ'-6, 'ADV/RB'-1]).
seen(alito, ['PROPN/NNP'-7]).
seen(all, ['DET/DT'-322, 'DET/PDT'-125, 'ADV/RB'-68, 'NOUN/NN'-3]).
seen(allawi, ['PROPN/NNP'-10]).
seen(allegations, ['NOUN/NNS'-3]).
seen(alleged, ['ADJ/JJ'-4, 'VERB/VBN'-3, 'VERB/VBD'-3]).
seen(allegedly, ['ADV/RB'-5]).
seen(allen, ['PROPN/NNP'-4]).
seen(alliance, ['NOUN/NN'-4, 'PROPN/NNP'-4]).
seen(allies, ['NOUN/NNS'-7]).
seen(allocated, ['VERB/VBN'-5, 'VERB/VBD'-1]).
seen(allocation, ['NOUN/NN'-3]).
seen(allow, ['VERB/VB'-10, 'VERB/VBP'-4]).
seen(allowance, ['PROPN/NNP'-3, 'NOUN/NN'-1]).
seen(allowed, ['VERB/VBN'-17, 'VERB/VBD'-3]).
seen(ally, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(almost, ['ADV/RB'-40]).
seen(alone, ['ADV/RB'-13, 'ADJ/JJ'-7]).
seen(along, ['ADP/IN'-26, 'ADV/RB'-15, 'ADP/RP'-1]).
seen(already, ['ADV/RB'-85]).
seen(alright, ['ADJ/JJ'-3, 'INTJ/UH'-1]).
seen(also, ['ADV/RB'-324]).
seen(altanimalscat, ['NOUN/NN'-7]).
seen(alternates, ['NOUN/NNS'-4]).
seen(alternative, ['ADJ/JJ'-8, 'NOUN/NN'-7, 'ADJ/NNP'-1]).
seen(alternatives, ['NOUN/NNS'-5]).
seen(although, ['SCONJ/IN'-44, 'ADV/RB'-1]).
seen(always, ['ADV/RB'-113]).
seen(am, ['AUX/VBP'-232, 'NOUN/NN'-114]).
seen(amazing, ['ADJ/JJ'-43]).
seen(amazingly, ['ADV/RB'-5]).
seen(ambitious, ['ADJ/JJ'-5]).
seen(amend, ['VERB/VB'-3]).
seen(amendment, ['NOUN/NN'-7]).
seen(america, ['PROPN/NNP'-24]).
seen(american, ['ADJ/JJ'-62, 'ADJ/NNP'-9, 'PROPN/NNP'-2]).
seen(americans, ['PROPN/NNPS'-35]).
seen(ames, ['PROPN/NNP'-8]).
seen(ammunition, ['NOUN/NN'-5]).
seen(among, ['ADP/IN'-29]).
seen(amount, ['NOUN/NN'-61, 'PROPN/NNP'-1]).
seen(amounts, ['NOUN/NNS'-5]).
seen(amsterdam, ['PROPN/NNP'-3]).
seen(an, ['DET/DT'-512]).
seen(ana, ['PROPN/NNP'-4]).
seen(analyses, ['NOUN/NNS'-4]).
seen(analysis, ['NOUN/NN'-11]).
seen(analyst, ['NOUN/NN'-17]).
seen(analysts, ['NOUN/NNS'-6]).
seen(anbar, ['PROPN/NNP'-3]).
seen(and, ['CCONJ/CC'-4886]).
seen(andaman, ['PROPN/NNP'-18]).
seen(andamans, ['PROPN/NNPS'-4]).
seen(andre, ['PROPN/NNP'-3]).
seen(andrew, ['PROPN/NNP'-3]).
seen(angeles, ['PROPN/NNP'-5]).
seen(anger, ['NOUN/NN'-4, 'VERB/VB'-1]).
seen(angle, ['NOUN/NN'-3]).
seen(angry, ['ADJ/JJ'-5]).
seen(animal, ['NOUN/NN'-14, 'PROPN/NNP'-3]).
seen(animals, ['NOUN/NNS'-33, 'PROPN/NNP'-1]).
seen(anne, ['PROPN/NNP'-3]).
seen(annex, ['NOUN/NN'-3]).
seen(anniversary, ['NOUN/NN'-4]).
seen(announced, ['VERB/VBN'-8, 'VERB/VBD'-6]).
seen(announcement, ['NOUN/NN'-4]).
seen(annoying, ['ADJ/JJ'-4]).
seen(annual, ['ADJ/JJ'-5]).
seen(another, ['DET/DT'-109]).
seen(answer, ['NOUN/NN'-26, 'VERB/VB'-6, 'VERB/VBP'-1]).
seen(answered, ['VERB/VBD'-3, 'VERB/VBN'-3]).
seen(answering, ['VERB/VBG'-4]).
seen(answers, ['NOUN/NNS'-14, 'VERB/VB'-1, 'VERB/VBZ'-1]).
seen(anthony, ['PROPN/NNP'-6]).
seen(anthrax, ['NOUN/NN'-28, 'PROPN/NNP'-1]).
seen(anti, ['ADJ/JJ'-12, 'NOUN/NN'-4, 'PROPN/NNP'-1, 'X/GW'-1]).
seen(antibiotics, ['NOUN/NNS'-3]).
seen(antichrist, ['PROPN/NNP'-3]).
seen(anticipated, ['VERB/VBN'-3]).
seen(antonio, ['PROPN/NNP'-9]).
seen(any, ['DET/DT'-326, 'ADV/RB'-10]).
seen(anybody, ['PRON/NN'-7]).
seen(anymore, ['ADV/RB'-6]).
seen(anyone, ['PRON/NN'-102]).
seen(anything, ['PRON/NN'-78]).
seen(anytime, ['ADV/RB'-7]).
seen(anyway, ['INTJ/UH'-13, 'ADV/RB'-13]).
seen(anyways, ['INTJ/UH'-4, 'ADV/RB'-2]).
seen(anywhere, ['ADV/RB'-23]).
seen(ap, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(apart, ['ADV/RB'-8]).
seen(apartment, ['NOUN/NN'-13]).
seen(apartments, ['NOUN/NNS'-5, 'PROPN/NNPS'-2]).
seen(aperture, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(apologize, ['VERB/VBP'-5]).
seen(apparent, ['ADJ/JJ'-3]).
seen(apparently, ['ADV/RB'-9]).
seen(appear, ['VERB/VB'-2, 'VERB/VBP'-1]).
seen(appeared, ['VERB/VBD'-6, 'VERB/VBN'-2]).
seen(appears, ['VERB/VBZ'-10]).
seen(appetite, ['NOUN/NN'-4]).
seen(applause, ['NOUN/NN'-4]).
seen(apple, ['PROPN/NNP'-4, 'NOUN/NN'-1]).
seen(application, ['NOUN/NN'-20]).
seen(applications, ['NOUN/NNS'-4]).
seen(applied, ['VERB/VBD'-4, 'VERB/VBN'-2, 'VERB/VB'-1]).
seen(applies, ['VERB/VBZ'-4]).
seen(apply, ['VERB/VB'-15, 'VERB/VBP'-2]).
seen(appointees, ['NOUN/NNS'-3]).
seen(appointment, ['NOUN/NN'-14]).
seen(appreciate, ['VERB/VBP'-8, 'VERB/VB'-6]).
seen(appreciated, ['VERB/VBN'-14, 'VERB/VBD'-2]).
seen(approach, ['NOUN/NN'-6, 'VERB/VB'-1]).
seen(approached, ['VERB/VBD'-3]).
seen(appropriate, ['ADJ/JJ'-11]).
seen(appropriations, ['PROPN/NNPS'-3, 'NOUN/NNS'-3]).
seen(approval, ['NOUN/NN'-12]).
seen(approve, ['VERB/VB'-6, 'VERB/VBP'-1]).
seen(approved, ['VERB/VBN'-13, 'VERB/VBD'-7, 'ADJ/JJ'-1]).
seen(approximate, ['ADJ/JJ'-3]).
seen(approximately, ['ADV/RB'-6]).
seen(april, ['PROPN/NNP'-40]).
seen(aquarium, ['NOUN/NN'-3, 'PROPN/NNP'-2]).
seen(arab, ['ADJ/JJ'-21, 'ADJ/NNP'-3, 'PROPN/NNP'-1]).
seen(arabia, ['PROPN/NNP'-8]).
seen(arabic, ['PROPN/NNP'-3]).
seen(arabs, ['PROPN/NNPS'-4]).
seen(arafat, ['PROPN/NNP'-9]).
seen(arakan, ['ADJ/JJ'-2, 'ADJ/NNP'-1]).
seen(arbitration, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(archibald, ['PROPN/NNP'-14]).
seen(archive, ['NOUN/NN'-3]).
seen(arctic, ['PROPN/NNP'-3, 'ADJ/NNP'-2, 'ADJ/JJ'-2]).
seen(are, ['AUX/VBP'-1030, 'VERB/VBP'-110]).
seen(area, ['NOUN/NN'-74, 'PROPN/NNP'-4]).
seen(areas, ['NOUN/NNS'-23]).
seen(argentina, ['PROPN/NNP'-14]).
seen(argue, ['VERB/VB'-7, 'VERB/VBP'-1]).
seen(argued, ['VERB/VBN'-3, 'VERB/VBD'-3]).
seen(argument, ['NOUN/NN'-7]).
seen(arguments, ['NOUN/NNS'-3]).
seen(ariel, ['PROPN/NNP'-3]).
seen(arm, ['NOUN/NN'-6, 'PROPN/NNP'-1, 'VERB/VBP'-1, 'VERB/VB'-1]).
seen(armed, ['ADJ/JJ'-5, 'VERB/VBN'-1]).
seen(arms, ['NOUN/NNS'-21]).
seen(army, ['NOUN/NN'-23, 'PROPN/NNP'-7, 'ADJ/JJ'-1]).
seen(around, ['ADP/IN'-67, 'ADV/RB'-53, 'ADP/RP'-1, 'NOUN/NN'-1]).
seen(arrange, ['VERB/VB'-4]).
seen(arrangement, ['NOUN/NN'-4]).
seen(arrest, ['NOUN/NN'-5, 'VERB/VB'-2, 'ADJ/JJ'-1]).
seen(arrested, ['VERB/VBN'-11, 'VERB/VBD'-1]).
seen(arrive, ['VERB/VBP'-4, 'VERB/VB'-2]).
seen(arrived, ['VERB/VBD'-10, 'VERB/VBN'-1]).
seen(arriving, ['VERB/VBG'-5]).
seen(arrv, ['VERB/VB'-3]).
seen(art, ['NOUN/NN'-22, 'PROPN/NNP'-5]).
seen(article, ['NOUN/NN'-31]).
seen(articles, ['NOUN/NNS'-5]).
seen(articulating, ['VERB/VBG'-2, 'NOUN/NN'-1]).
seen(artist, ['NOUN/NN'-4]).
seen(artistic, ['ADJ/JJ'-4]).
seen(artists, ['NOUN/NNS'-3]).
seen(arts, ['NOUN/NNS'-3, 'PROPN/NNPS'-2]).
seen(arvn, ['PROPN/NNP'-7]).
seen(as, ['ADP/IN'-369, 'SCONJ/IN'-331, 'ADV/RB'-189]).
seen(asap, ['ADV/RB'-10]).
seen(asia, ['PROPN/NNP'-15]).
seen(asian, ['ADJ/JJ'-11, 'ADJ/NNP'-1]).
seen(aside, ['ADV/RB'-5, 'ADP/RP'-1, 'ADP/IN'-1]).
seen(ask, ['VERB/VB'-48, 'VERB/VBP'-9, 'SCONJ/IN'-1]).
seen(asked, ['VERB/VBD'-54, 'VERB/VBN'-15]).
seen(asking, ['VERB/VBG'-13]).
seen(asks, ['VERB/VBZ'-3]).
seen(aspect, ['NOUN/NN'-4]).
seen(aspects, ['NOUN/NNS'-6]).
seen(ass, ['NOUN/NN'-3]).
seen(assassinated, ['VERB/VBN'-3]).
seen(assassination, ['NOUN/NN'-7]).
seen(assault, ['NOUN/NN'-8]).
seen(assembly, ['PROPN/NNP'-3, 'NOUN/NN'-2]).
seen(assessment, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(asset, ['NOUN/NN'-5]).
seen(assets, ['NOUN/NNS'-7]).
seen(assigned, ['VERB/VBN'-11]).
seen(assist, ['VERB/VB'-7]).
seen(assistance, ['NOUN/NN'-10, 'PROPN/NNP'-1]).
seen(assistant, ['NOUN/NN'-7, 'ADJ/JJ'-1]).
seen(assisting, ['VERB/VBG'-3]).
seen(associate, ['NOUN/NN'-10, 'VERB/VB'-2, 'ADJ/JJ'-2, 'PROPN/NNP'-1]).
seen(associated, ['VERB/VBN'-6, 'ADJ/NNP'-1]).
seen(associates, ['NOUN/NNS'-4, 'PROPN/NNPS'-1]).
seen(association, ['PROPN/NNP'-5, 'NOUN/NN'-1]).
seen(assume, ['VERB/VB'-6, 'VERB/VBP'-6]).
seen(assuming, ['VERB/VBG'-7]).
seen(assurance, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(assured, ['VERB/VBN'-4, 'VERB/VBD'-1]).
seen(astronauts, ['NOUN/NNS'-7]).
seen(asymmetrical, ['ADJ/JJ'-6]).
seen(at, ['ADP/IN'-795, 'SCONJ/IN'-11]).
seen(ate, ['VERB/VBD'-4, 'VERB/VBN'-1]).
seen(atlanta, ['PROPN/NNP'-6]).
seen(atlantic, ['PROPN/NNP'-3, 'ADJ/NNP'-1]).
seen(atmosphere, ['NOUN/NN'-23]).
seen(atrocities, ['NOUN/NNS'-3]).
seen(atrophy, ['NOUN/NN'-3]).
seen(atta, ['PROPN/NNP'-6]).
seen(attach, ['VERB/VB'-4, 'VERB/VBP'-2]).
seen(attached, ['VERB/VBN'-92, 'ADJ/JJ'-2, 'VERB/VBD'-1]).
seen(attachment, ['NOUN/NN'-9]).
seen(attachments, ['NOUN/NNS'-7]).
seen(attack, ['NOUN/NN'-28, 'VERB/VB'-4, 'VERB/VBP'-3]).
seen(attacked, ['VERB/VBN'-3, 'VERB/VBD'-1]).
seen(attacks, ['NOUN/NNS'-20, 'VERB/VBZ'-3]).
seen(attempt, ['NOUN/NN'-12, 'VERB/VB'-1, 'VERB/VBP'-1]).
seen(attempted, ['VERB/VBD'-3, 'VERB/VBN'-2]).
seen(attempting, ['VERB/VBG'-4]).
seen(attempts, ['NOUN/NNS'-7]).
seen(attend, ['VERB/VB'-22]).
seen(attended, ['VERB/VBN'-9, 'VERB/VBD'-1]).
seen(attending, ['VERB/VBG'-4]).
seen(attention, ['NOUN/NN'-29]).
seen(attentive, ['ADJ/JJ'-4]).
seen(attitude, ['NOUN/NN'-4]).
seen(attorney, ['NOUN/NN'-12, 'PROPN/NNP'-3]).
seen(attorneys, ['NOUN/NNS'-4]).
seen(attract, ['VERB/VB'-4]).
seen(auckland, ['PROPN/NNP'-4]).
seen(audience, ['NOUN/NN'-3]).
seen(audit, ['NOUN/NN'-14, 'VERB/VB'-1]).
seen(august, ['PROPN/NNP'-25]).
seen(aunt, ['NOUN/NN'-4]).
seen(austin, ['PROPN/NNP'-7]).
seen(australia, ['PROPN/NNP'-7]).
seen(authentic, ['ADJ/JJ'-6]).
seen(author, ['NOUN/NN'-7]).
seen(authorities, ['NOUN/NNS'-9]).
seen(authority, ['NOUN/NN'-10, 'PROPN/NNP'-3]).
seen(authorization, ['NOUN/NN'-3]).
seen(auto, ['NOUN/NN'-7, 'PROPN/NNP'-4]).
seen(automatic, ['ADJ/JJ'-3]).
seen(automatically, ['ADV/RB'-3]).
seen(autos, ['PROPN/NNPS'-3]).
seen(autumn, ['NOUN/NN'-2, 'PROPN/NNP'-2]).
seen(availability, ['NOUN/NN'-4]).
seen(available, ['ADJ/JJ'-50]).
seen(ave, ['PROPN/NNP'-4, 'NOUN/NN'-1]).
seen(avenue, ['PROPN/NNP'-4]).
seen(average, ['ADJ/JJ'-12, 'NOUN/NN'-2]).
seen(avoid, ['VERB/VB'-12]).
seen(avoiding, ['VERB/VBG'-3]).
seen(award, ['NOUN/NN'-5, 'PROPN/NNP'-1]).
seen(awarded, ['VERB/VBN'-4]).
seen(awards, ['NOUN/NNS'-3]).
seen(aware, ['ADJ/JJ'-15]).
seen(away, ['ADV/RB'-63, 'ADP/RP'-10, 'NOUN/NN'-1]).
seen(awesome, ['ADJ/JJ'-32]).
seen(awful, ['ADJ/JJ'-5]).
seen(aye, ['INTJ/UH'-3]).
seen(ayman, ['PROPN/NNP'-6]).
seen(b, ['NUM/CD'-9, 'NUM/LS'-5, 'ADJ/JJ'-4, 'AUX/VB'-1, 'VERB/VBN'-1]).
seen(baath, ['PROPN/NNP'-3]).
seen(baba, ['X/GW'-2, 'NOUN/NN'-2, 'PROPN/NNP'-2]).
seen(babies, ['NOUN/NNS'-7]).
seen(baby, ['NOUN/NN'-21, 'ADJ/JJ'-3, 'PROPN/NNP'-1]).
seen(back, ['ADV/RB'-180, 'NOUN/NN'-30, 'ADP/RP'-17, 'ADJ/JJ'-5, 'VERB/VB'-3, 'VERB/VBP'-2, 'X/GW'-1]).
seen(backed, ['VERB/VBN'-6, 'VERB/VBD'-1]).
seen(background, ['NOUN/NN'-9]).
seen(backup, ['NOUN/NN'-3]).
seen(bacon, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(bad, ['ADJ/JJ'-66, 'ADV/RB'-3, 'NOUN/NN'-1, 'ADJ/NNP'-1]).
seen(badly, ['ADV/RB'-3]).
seen(bag, ['NOUN/NN'-8, 'PROPN/NNP'-1]).
seen(bagels, ['NOUN/NNS'-3, 'PROPN/NNPS'-2]).
seen(bagh, ['PROPN/NNP'-3]).
seen(baghdad, ['PROPN/NNP'-11]).
seen(bags, ['NOUN/NNS'-4]).
seen(bait, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(balance, ['NOUN/NN'-17, 'PROPN/NNP'-2, 'VERB/VB'-1]).
seen(balances, ['NOUN/NNS'-7]).
seen(balcony, ['NOUN/NN'-4]).
seen(ball, ['NOUN/NN'-9, 'PROPN/NNP'-2]).
seen(baltimore, ['PROPN/NNP'-3]).
seen(baluchistan, ['PROPN/NNP'-3]).
seen(ban, ['VERB/VB'-2, 'VERB/VBP'-1, 'PROPN/NNP'-1]).
seen(band, ['NOUN/NN'-15, 'PROPN/NNP'-1]).
seen(bands, ['NOUN/NNS'-4]).
seen(bang, ['NOUN/NN'-3, 'VERB/VB'-1]).
seen(bangladesh, ['PROPN/NNP'-6]).
seen(bangs, ['PROPN/NNP'-6]).
seen(bank, ['PROPN/NNP'-12, 'NOUN/NN'-4]).
seen(bankrupt, ['ADJ/JJ'-3]).
seen(banks, ['NOUN/NNS'-7]).
seen(banner, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(banners, ['NOUN/NNS'-3]).
seen(bar, ['NOUN/NN'-11, 'X/GW'-1, 'VERB/VB'-1]).
seen(barbara, ['PROPN/NNP'-4]).
seen(barclays, ['PROPN/NNP'-5]).
seen(bare, ['ADJ/JJ'-2, 'VERB/VB'-1]).
seen(barely, ['ADV/RB'-9]).
seen(barn, ['NOUN/NN'-4]).
seen(barno, ['PROPN/NNP'-3]).
seen(barrel, ['NOUN/NN'-3, 'PROPN/NNP'-2]).
seen(barrels, ['NOUN/NNS'-4]).
seen(barrett, ['PROPN/NNP'-3]).
seen(barrier, ['NOUN/NN'-3]).
seen(base, ['NOUN/NN'-19, 'PROPN/NNP'-1, 'VERB/VB'-1]).
seen(based, ['VERB/VBN'-47, 'ADJ/JJ'-1]).
seen(bases, ['NOUN/NNS'-3]).
seen(basic, ['ADJ/JJ'-9, 'ADJ/NNP'-1]).
seen(basically, ['ADV/RB'-12]).
seen(basis, ['NOUN/NN'-20, 'ADJ/JJ'-1]).
seen(basking, ['NOUN/NN'-2, 'VERB/VBG'-1]).
seen(bass, ['NOUN/NN'-2, 'ADJ/JJ'-1]).
seen(bathroom, ['NOUN/NN'-13]).
seen(battery, ['NOUN/NN'-3, 'ADJ/JJ'-1, 'PROPN/NNP'-1]).
seen(battle, ['NOUN/NN'-3, 'VERB/VB'-1]).
seen(bay, ['PROPN/NNP'-17, 'NOUN/NN'-1]).
seen(bbc, ['PROPN/NNP'-10]).
seen(bbq, ['NOUN/NN'-4]).
seen(bc, ['PROPN/NNP'-4, 'SCONJ/IN'-1, 'NOUN/NN'-1]).
seen(be, ['AUX/VB'-1111, 'VERB/VB'-31]).
seen(beach, ['NOUN/NN'-11, 'PROPN/NNP'-1]).
seen(bear, ['NOUN/NN'-15, 'VERB/VB'-2]).
seen(beard, ['NOUN/NN'-4]).
seen(bearded, ['ADJ/JJ'-5, 'VERB/VBN'-1]).
seen(bears, ['NOUN/NNS'-5, 'VERB/VBZ'-1]).
seen(beast, ['PROPN/NNP'-3]).
seen(beat, ['VERB/VB'-5, 'VERB/VBD'-2, 'NOUN/NN'-2, 'VERB/VBN'-2, 'VERB/VBP'-1]).
seen(beating, ['NOUN/NN'-2, 'VERB/VBG'-1]).
seen(beatles, ['PROPN/NNPS'-10]).
seen(beautiful, ['ADJ/JJ'-24]).
seen(beauty, ['NOUN/NN'-4]).
seen(became, ['VERB/VBD'-12]).
seen(because, ['SCONJ/IN'-166, 'ADP/IN'-37]).
seen(becky, ['PROPN/NNP'-3]).
seen(become, ['VERB/VBN'-25, 'VERB/VB'-18, 'VERB/VBP'-4]).
seen(becomes, ['VERB/VBZ'-3]).
seen(becoming, ['VERB/VBG'-5]).
seen(bed, ['NOUN/NN'-11]).
seen(bedding, ['NOUN/NN'-5]).
seen(bedroom, ['NOUN/NN'-5]).
seen(beef, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(been, ['AUX/VBN'-320, 'VERB/VBN'-13]).
seen(beer, ['NOUN/NN'-8]).
seen(beers, ['NOUN/NNS'-5]).
seen(before, ['SCONJ/IN'-89, 'ADP/IN'-48, 'ADV/RB'-35]).
seen(began, ['VERB/VBD'-14]).
seen(begin, ['VERB/VB'-10, 'VERB/VBP'-5]).
seen(beginner, ['NOUN/NN'-3]).
seen(beginning, ['NOUN/NN'-9, 'VERB/VBG'-8]).
seen(begins, ['VERB/VBZ'-4]).
seen(begun, ['VERB/VBN'-8]).
seen(behalf, ['NOUN/NN'-5]).
seen(behavior, ['NOUN/NN'-11]).
seen(behaviour, ['NOUN/NN'-3]).
seen(behind, ['ADP/IN'-27, 'ADV/RB'-1]).
seen(being, ['AUX/VBG'-126, 'NOUN/NN'-6]).
seen(beings, ['NOUN/NNS'-4]).
seen(belief, ['NOUN/NN'-5]).
seen(believe, ['VERB/VBP'-34, 'VERB/VB'-22]).
seen(believed, ['VERB/VBD'-6, 'VERB/VBN'-5]).
seen(believes, ['VERB/VBZ'-10]).
seen(bell, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(belly, ['NOUN/NN'-3]).
seen(belonged, ['VERB/VBD'-3]).
seen(beloved, ['ADJ/JJ'-3]).
seen(below, ['ADV/RB'-41, 'ADP/IN'-13, 'ADJ/JJ'-1]).
seen(belt, ['NOUN/NN'-4]).
seen(ben, ['PROPN/NNP'-16]).
seen(bending, ['VERB/VBG'-3]).
seen(beneficial, ['ADJ/JJ'-3]).
seen(benefit, ['NOUN/NN'-13, 'VERB/VB'-4, 'PROPN/NNP'-1]).
seen(benefits, ['NOUN/NNS'-7]).
seen(bernard, ['PROPN/NNP'-3]).
seen(besides, ['ADP/IN'-7, 'SCONJ/IN'-2, 'ADV/RB'-1]).
seen(best, ['ADJ/JJS'-226, 'ADV/RBS'-22, 'ADJ/NNP'-2]).
seen(bet, ['NOUN/NN'-6, 'VERB/VBP'-3, 'VERB/VB'-2]).
seen(better, ['ADJ/JJR'-95, 'ADV/RBR'-27]).
seen(between, ['ADP/IN'-96]).
seen(beware, ['VERB/VB'-7]).
seen(beyond, ['ADP/IN'-10, 'PROPN/NNP'-5, 'ADV/RB'-4]).
seen(bhutan, ['PROPN/NNP'-3]).
seen(bid, ['NOUN/NN'-4, 'VERB/VBN'-1, 'VERB/VBD'-1]).
seen(big, ['ADJ/JJ'-63, 'ADJ/NNP'-6]).
seen(bigger, ['ADJ/JJR'-12]).
seen(biggest, ['ADJ/JJS'-4]).
seen(bike, ['NOUN/NN'-5]).
seen(bill, ['PROPN/NNP'-21, 'NOUN/NN'-11, 'VERB/VBP'-1]).
seen(billing, ['NOUN/NN'-3]).
seen(billion, ['NUM/CD'-19]).
seen(billions, ['NOUN/NNS'-4]).
seen(bills, ['NOUN/NNS'-3]).
seen(bin, ['PROPN/NNP'-21]).
seen(biochemical, ['ADJ/JJ'-4]).
seen(biological, ['ADJ/JJ'-12]).
seen(bird, ['NOUN/NN'-18, 'PROPN/NNP'-1]).
seen(birds, ['NOUN/NNS'-9]).
seen(birmingham, ['PROPN/NNP'-3]).
seen(birth, ['NOUN/NN'-20]).
seen(birthday, ['NOUN/NN'-15]).
seen(bit, ['NOUN/NN'-52]).
seen(bite, ['VERB/VB'-7, 'NOUN/NN'-3]).
seen(bites, ['VERB/VBZ'-3, 'NOUN/NNS'-1]).
seen(biting, ['VERB/VBG'-8, 'NOUN/NN'-1]).
seen(bitmap, ['NOUN/NN'-3]).
seen(biz, ['NOUN/NN'-3]).
seen(black, ['ADJ/JJ'-26, 'NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(blacklined, ['VERB/VBN'-5]).
seen(blair, ['PROPN/NNP'-3]).
seen(blame, ['VERB/VBP'-2, 'VERB/VB'-1, 'NOUN/NN'-1]).
seen(bland, ['ADJ/JJ'-6]).
seen(blank, ['ADJ/JJ'-5]).
seen(blanket, ['NOUN/NN'-5]).
seen(blast, ['NOUN/NN'-3]).
seen(blended, ['VERB/VBD'-3]).
seen(bless, ['VERB/VB'-3, 'VERB/VBP'-1]).
seen(blessed, ['VERB/VBN'-2, 'ADJ/JJ'-1]).
seen(blessings, ['NOUN/NNS'-3]).
seen(blew, ['VERB/VBD'-3]).
seen(blind, ['ADJ/JJ'-7]).
seen(block, ['NOUN/NN'-5]).
seen(blocks, ['NOUN/NNS'-6, 'PROPN/NNPS'-1]).
seen(blog, ['NOUN/NN'-8, 'VERB/VB'-1]).
seen(blood, ['NOUN/NN'-20, 'PROPN/NNP'-1]).
seen(bloody, ['ADJ/JJ'-6]).
seen(blount, ['PROPN/NNP'-12]).
seen(blow, ['VERB/VB'-3, 'NOUN/NN'-2, 'VERB/VBP'-2]).
seen(blowing, ['VERB/VBG'-5, 'ADJ/JJ'-1, 'NOUN/NN'-1]).
seen(blown, ['VERB/VBN'-8]).
seen(blows, ['VERB/VBZ'-2, 'NOUN/NNS'-1]).
seen(blue, ['ADJ/JJ'-6, 'ADJ/NNP'-5, 'NOUN/NN'-2]).
seen(bn, ['NUM/CD'-3]).
seen(bna, ['PROPN/NNP'-3]).
seen(board, ['NOUN/NN'-21, 'VERB/VB'-3, 'PROPN/NNP'-2, 'ADP/IN'-1, 'VERB/VBP'-1]).
seen(boasts, ['VERB/VBZ'-2, 'NOUN/NNS'-1]).
seen(boat, ['NOUN/NN'-9, 'PROPN/NNP'-2]).
seen(bob, ['PROPN/NNP'-15]).
seen(bobby, ['PROPN/NNP'-6]).
seen(bodies, ['NOUN/NNS'-4]).
seen(body, ['NOUN/NN'-25]).
seen(boiled, ['VERB/VBN'-3]).
seen(bojinka, ['PROPN/NNP'-3]).
seen(bomb, ['NOUN/NN'-5, 'VERB/VB'-1]).
seen(bombing, ['NOUN/NN'-6]).
seen(bombings, ['NOUN/NNS'-8]).
seen(bombs, ['NOUN/NNS'-10]).
seen(bond, ['NOUN/NN'-5]).
seen(bondad, ['PROPN/NNP'-9]).
seen(bonus, ['NOUN/NN'-4]).
seen(boob, ['VERB/VB'-2, 'NOUN/NN'-1]).
seen(book, ['NOUN/NN'-26, 'VERB/VB'-9, 'VERB/VBP'-2]).
seen(booked, ['VERB/VBN'-10, 'VERB/VBD'-3]).
seen(booking, ['NOUN/NN'-3, 'VERB/VBG'-2]).
seen(books, ['NOUN/NNS'-9, 'PROPN/NNPS'-1]).
seen(boot, ['NOUN/NN'-2, 'VERB/VB'-2]).
seen(boots, ['NOUN/NNS'-4]).
seen(border, ['NOUN/NN'-11]).
seen(borders, ['NOUN/NNS'-4]).
seen(born, ['VERB/VBN'-19, 'ADJ/JJ'-1]).
seen(bose, ['PROPN/NNP'-3]).
seen(boss, ['NOUN/NN'-3]).
seen(boston, ['PROPN/NNP'-7]).
seen(both, ['CCONJ/CC'-48, 'DET/DT'-40, 'ADV/RB'-11, 'DET/PDT'-4]).
seen(bother, ['VERB/VB'-8]).
seen(bottle, ['NOUN/NN'-4]).
seen(bottles, ['NOUN/NNS'-4]).
seen(bottom, ['NOUN/NN'-8, 'ADJ/JJ'-1]).
seen(bought, ['VERB/VBD'-10, 'VERB/VBN'-3]).
seen(bout, ['PROPN/NNP'-3, 'NOUN/NN'-1]).
seen(bowl, ['NOUN/NN'-7, 'PROPN/NNP'-2]).
seen(bowtie, ['PROPN/NNP'-3]).
seen(box, ['NOUN/NN'-19, 'PROPN/NNP'-2, 'VERB/VB'-1, 'VERB/VBP'-1]).
seen(boxes, ['NOUN/NNS'-3]).
seen(boy, ['NOUN/NN'-6, 'PROPN/NNP'-2]).
seen(boycott, ['NOUN/NN'-3]).
seen(boyfriend, ['NOUN/NN'-5]).
seen(boys, ['NOUN/NNS'-10]).
seen(bpd, ['NOUN/NN'-3]).
seen(bradley, ['PROPN/NNP'-5]).
seen(brain, ['NOUN/NN'-8, 'PROPN/NNP'-1]).
seen(branch, ['NOUN/NN'-7, 'VERB/VB'-1]).
seen(branches, ['NOUN/NNS'-4]).
seen(brand, ['NOUN/NN'-3, 'ADV/RB'-2]).
seen(brass, ['NOUN/NN'-5]).
seen(brave, ['ADJ/JJ'-3]).
seen(brazil, ['PROPN/NNP'-9]).
seen(bread, ['NOUN/NN'-4]).
seen(break, ['NOUN/NN'-6, 'VERB/VB'-5]).
seen(breakfast, ['NOUN/NN'-15, 'PROPN/NNP'-3]).
seen(breakfasts, ['NOUN/NNS'-3]).
seen(breaking, ['VERB/VBG'-3, 'NOUN/NN'-2, 'VERB/VB'-2]).
seen(breaks, ['NOUN/NNS'-3, 'VERB/VBZ'-2]).
seen(breast, ['NOUN/NN'-3]).
seen(breathe, ['VERB/VB'-6]).
seen(breed, ['VERB/VB'-2, 'NOUN/NN'-2]).
seen(breeding, ['NOUN/NN'-4, 'VERB/VBG'-2]).
seen(breeze, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(breyer, ['NOUN/NN'-2, 'NOUN/NNS'-1, 'PROPN/NNP'-1]).
seen(brian, ['PROPN/NNP'-8]).
seen(bridge, ['NOUN/NN'-2, 'PROPN/NNP'-2]).
seen(bridget, ['PROPN/NNP'-3]).
seen(brief, ['ADJ/JJ'-4, 'VERB/VB'-2, 'NOUN/NN'-1]).
seen(briefing, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(brigade, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(brigades, ['NOUN/NNS'-2, 'PROPN/NNPS'-1]).
seen(bright, ['ADJ/JJ'-3, 'ADJ/NNP'-2]).
seen(bring, ['VERB/VB'-33, 'VERB/VBP'-1]).
seen(bringing, ['VERB/VBG'-9]).
seen(brings, ['VERB/VBZ'-5]).
seen(britain, ['PROPN/NNP'-5]).
seen(british, ['ADJ/JJ'-7, 'ADJ/NNP'-4]).
seen(broad, ['PROPN/NNP'-4, 'ADJ/JJ'-2]).
seen(broke, ['VERB/VBD'-6, 'ADJ/JJ'-1]).
seen(broken, ['ADJ/JJ'-5, 'VERB/VBN'-3]).
seen(broker, ['NOUN/NN'-4]).
seen(bronze, ['NOUN/NN'-6]).
seen(brooklyn, ['PROPN/NNP'-5]).
seen(brother, ['NOUN/NN'-7]).
seen(brought, ['VERB/VBD'-19, 'VERB/VBN'-7]).
seen(brown, ['PROPN/NNP'-5, 'ADJ/JJ'-4, 'NOUN/NN'-1]).
seen(browse, ['VERB/VB'-3]).
seen(browser, ['NOUN/NN'-4]).
seen(bruce, ['PROPN/NNP'-3]).
seen(bryan, ['PROPN/NNP'-3]).
seen(bs, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(bta, ['PROPN/NNP'-5]).
seen(btw, ['ADV/RB'-5]).
seen(buck, ['NOUN/NN'-3, 'PROPN/NNP'-2]).
seen(bucks, ['NOUN/NNS'-5]).
seen(budget, ['NOUN/NN'-20]).
seen(buenos, ['PROPN/NNP'-7]).
seen(buffet, ['PROPN/NNP'-2, 'NOUN/NN'-2]).
seen(bugs, ['NOUN/NNS'-4]).
seen(build, ['VERB/VB'-15]).
seen(building, ['NOUN/NN'-12, 'VERB/VBG'-5, 'PROPN/NNP'-3]).
seen(built, ['VERB/VBN'-4, 'VERB/VBD'-3]).
seen(bulb, ['NOUN/NN'-5]).
seen(bulbs, ['NOUN/NNS'-3]).
seen(bunch, ['NOUN/NN'-6]).
seen(burger, ['NOUN/NN'-9, 'PROPN/NNP'-3]).
seen(burn, ['VERB/VB'-4]).
seen(burst, ['NOUN/NN'-2, 'VERB/VBD'-1]).
seen(bus, ['NOUN/NN'-24, 'PROPN/NNP'-1]).
seen(buses, ['NOUN/NNS'-4, 'PROPN/NNPS'-1]).
seen(bush, ['PROPN/NNP'-193]).
seen(business, ['NOUN/NN'-93, 'PROPN/NNP'-7]).
seen(businesses, ['NOUN/NNS'-8]).
seen(busy, ['ADJ/JJ'-21]).
seen(but, ['CCONJ/CC'-707, 'ADP/IN'-12, 'SCONJ/IN'-3]).
seen(butcher, ['PROPN/NNP'-2, 'VERB/VB'-1]).
seen(butt, ['NOUN/NN'-4]).
seen(button, ['NOUN/NN'-6]).
seen(buy, ['VERB/VB'-41, 'VERB/VBP'-6, 'PROPN/NNP'-1, 'X/GW'-1, 'NOUN/NN'-1]).
seen(buyer, ['NOUN/NN'-4]).
seen(buying, ['VERB/VBG'-15, 'NOUN/NN'-3]).
seen(by, ['ADP/IN'-561, 'SCONJ/IN'-56, 'ADV/RB'-8]).
seen(c, ['NUM/LS'-2, 'X/GW'-1]).
seen(ca, ['AUX/MD'-80, 'PROPN/NNP'-12, 'NOUN/NN'-2]).
seen(cabin, ['NOUN/NN'-5]).
seen(cabinet, ['NOUN/NN'-6]).
seen(cabins, ['NOUN/NNS'-4]).
seen(cafe, ['PROPN/NNP'-6, 'NOUN/NN'-4]).
seen(cafes, ['NOUN/NNS'-3]).
seen(cafeteria, ['NOUN/NN'-5]).
seen(cage, ['NOUN/NN'-28]).
seen(cages, ['NOUN/NNS'-7]).
seen(cake, ['NOUN/NN'-11]).
seen(cal, ['PROPN/NNP'-3]).
seen(calcium, ['NOUN/NN'-3]).
seen(calculating, ['VERB/VBG'-4]).
seen(calculation, ['NOUN/NN'-5]).
seen(calendar, ['NOUN/NN'-4, 'VERB/VB'-1]).
seen(calgary, ['PROPN/NNP'-5]).
seen(california, ['PROPN/NNP'-23]).
seen(call, ['VERB/VB'-84, 'NOUN/NN'-73, 'VERB/VBP'-9, 'PROPN/NNP'-1]).
seen(called, ['VERB/VBD'-64, 'VERB/VBN'-51]).
seen(calligraphy, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(calling, ['VERB/VBG'-13]).
seen(calls, ['NOUN/NNS'-9, 'VERB/VBZ'-5]).
seen(calm, ['ADJ/JJ'-5, 'VERB/VB'-1]).
seen(cambodia, ['PROPN/NNP'-3]).
seen(came, ['VERB/VBD'-70]).
seen(camera, ['NOUN/NN'-20]).
seen(camp, ['NOUN/NN'-3, 'PROPN/NNP'-2, 'VERB/VB'-1]).
seen(campaign, ['NOUN/NN'-30]).
seen(campaigning, ['NOUN/NN'-2, 'VERB/VBG'-1]).
seen(campus, ['NOUN/NN'-4]).
seen(can, ['AUX/MD'-632, 'NOUN/NN'-3]).
seen(canada, ['PROPN/NNP'-36]).
seen(canadian, ['ADJ/JJ'-11, 'ADJ/NNP'-3, 'PROPN/NNP'-1]).
seen(canal, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(cancel, ['VERB/VB'-11]).
seen(cancer, ['NOUN/NN'-5, 'PROPN/NNP'-1]).
seen(candidate, ['NOUN/NN'-9]).
seen(candidates, ['NOUN/NNS'-4]).
seen(canned, ['VERB/VBN'-3]).
seen(canon, ['PROPN/NNP'-7]).
seen(cap, ['NOUN/NN'-10, 'X/GW'-3]).
seen(capabilities, ['NOUN/NNS'-5]).
seen(capability, ['NOUN/NN'-7]).
seen(capable, ['ADJ/JJ'-8]).
seen(capacity, ['NOUN/NN'-5]).
seen(capital, ['NOUN/NN'-17, 'ADJ/JJ'-3, 'PROPN/NNP'-1]).
seen(caps, ['NOUN/NNS'-6]).
seen(capture, ['VERB/VB'-2, 'NOUN/NN'-1]).
seen(captured, ['VERB/VBN'-4, 'VERB/VBD'-1]).
seen(car, ['NOUN/NN'-94, 'PROPN/NNP'-1]).
seen(carbon, ['NOUN/NN'-7]).
seen(card, ['NOUN/NN'-16, 'PROPN/NNP'-1]).
seen(cards, ['NOUN/NNS'-9]).
seen(care, ['NOUN/NN'-52, 'VERB/VB'-11, 'VERB/VBP'-4, 'PROPN/NNP'-3]).
seen(cared, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(career, ['NOUN/NN'-10, 'ADV/RB'-1]).
seen(careful, ['ADJ/JJ'-5]).
seen(carefully, ['ADV/RB'-6]).
seen(cares, ['VERB/VBZ'-5]).
seen(cargill, ['PROPN/NNP'-18]).
seen(cargo, ['NOUN/NN'-6]).
seen(caribbean, ['PROPN/NNP'-6, 'ADJ/NNP'-1, 'ADJ/JJ'-1]).
seen(caring, ['ADJ/JJ'-4, 'VERB/VBG'-1, 'NOUN/NN'-1]).
seen(carnival, ['PROPN/NNP'-7, 'NOUN/NN'-1]).
seen(carol, ['PROPN/NNP'-19]).
seen(carolina, ['PROPN/NNP'-6]).
seen(carried, ['VERB/VBD'-5, 'VERB/VBN'-2]).
seen(carry, ['VERB/VB'-5, 'VERB/VBP'-4]).
seen(carrying, ['VERB/VBG'-10]).
seen(cars, ['NOUN/NNS'-7, 'PROPN/NNPS'-1]).
seen(cartoon, ['NOUN/NN'-3]).
seen(cartoons, ['NOUN/NNS'-4]).
seen(case, ['NOUN/NN'-52, 'VERB/VB'-1]).
seen(cases, ['NOUN/NNS'-10]).
seen(cash, ['NOUN/NN'-21, 'PROPN/NNP'-2]).
seen(cashout, ['NOUN/NN'-3]).
seen(cast, ['VERB/VB'-3, 'NOUN/NN'-3, 'VERB/VBN'-2, 'VERB/VBP'-1]).
seen(casual, ['NOUN/NN'-2, 'ADJ/JJ'-2]).
seen(casualties, ['NOUN/NNS'-4]).
seen(cat, ['NOUN/NN'-39, 'PROPN/NNP'-2]).
seen(catalog, ['NOUN/NN'-3]).
seen(catch, ['VERB/VB'-7, 'VERB/VBP'-1, 'NOUN/NN'-1]).
seen(category, ['NOUN/NN'-9]).
seen(cats, ['NOUN/NNS'-34]).
seen(caucasian, ['ADJ/JJ'-3]).
seen(caucasians, ['PROPN/NNPS'-2, 'NOUN/NNS'-1]).
seen(caught, ['VERB/VBD'-4, 'VERB/VBN'-3]).
seen(cause, ['SCONJ/IN'-7, 'VERB/VB'-6, 'NOUN/NN'-5, 'VERB/VBP'-1]).
seen(caused, ['VERB/VBD'-7, 'VERB/VBN'-5]).
seen(causing, ['VERB/VBG'-4]).
seen(cc, ['NOUN/NN'-4, 'VERB/VB'-2]).
seen(cd, ['PROPN/NNP'-2, 'NOUN/NN'-2]).
seen(cdec, ['PROPN/NNP'-5]).
seen(cease, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(ceiling, ['NOUN/NN'-3]).
seen(cell, ['NOUN/NN'-13]).
seen(cells, ['NOUN/NNS'-3]).
seen(cent, ['NOUN/NN'-6, 'X/GW'-1]).
seen(center, ['PROPN/NNP'-16, 'NOUN/NN'-9]).
seen(central, ['ADJ/JJ'-8, 'ADJ/NNP'-4, 'PROPN/NNP'-1]).
seen(centre, ['NOUN/NN'-4, 'PROPN/NNP'-4]).
seen(century, ['NOUN/NN'-12, 'PROPN/NNP'-1]).
seen(ceo, ['NOUN/NN'-8]).
seen(certain, ['ADJ/JJ'-25]).
seen(certainly, ['ADV/RB'-25]).
seen(certificate, ['NOUN/NN'-12]).
seen(chain, ['NOUN/NN'-8]).
seen(chains, ['NOUN/NNS'-3]).
seen(chair, ['NOUN/NN'-11]).
seen(chairman, ['NOUN/NN'-5, 'PROPN/NNP'-5]).
seen(chairs, ['NOUN/NNS'-2, 'VERB/VBZ'-1]).
seen(chalabi, ['PROPN/NNP'-6]).
seen(challenges, ['NOUN/NNS'-6, 'PROPN/NNPS'-1]).
seen(challenging, ['ADJ/JJ'-5, 'VERB/VBG'-2]).
seen(chameleon, ['NOUN/NN'-3]).
seen(champagne, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(chance, ['NOUN/NN'-26]).
seen(chances, ['NOUN/NNS'-5]).
seen(change, ['NOUN/NN'-44, 'VERB/VB'-39, 'PROPN/NNP'-2]).
seen(changed, ['VERB/VBN'-11, 'VERB/VBD'-7]).
seen(changes, ['NOUN/NNS'-35, 'VERB/VBZ'-1]).
seen(changing, ['VERB/VBG'-7, 'NOUN/NN'-4]).
seen(channel, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(chaos, ['NOUN/NN'-3]).
seen(chapter, ['NOUN/NN'-4]).
seen(characters, ['NOUN/NNS'-3]).
seen(charcoal, ['NOUN/NN'-3]).
seen(charge, ['NOUN/NN'-16, 'VERB/VB'-15, 'VERB/VBP'-5, 'PROPN/NNP'-3, 'VERB/VBN'-1]).
seen(charged, ['VERB/VBN'-10, 'VERB/VBD'-5, 'X/GW'-1]).
seen(charges, ['NOUN/NNS'-6, 'VERB/VBZ'-3]).
seen(charging, ['VERB/VBG'-3]).
seen(charity, ['NOUN/NN'-5, 'PROPN/NNP'-1]).
seen(charles, ['PROPN/NNP'-6]).
seen(chart, ['NOUN/NN'-3]).
seen(chase, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(chasing, ['VERB/VBG'-3]).
seen(chatting, ['VERB/VBG'-3]).
seen(chavez, ['PROPN/NNP'-2, 'ADJ/JJ'-1]).
seen(cheap, ['ADJ/JJ'-31, 'ADJ/NNP'-1]).
seen(cheaper, ['ADJ/JJR'-6]).
seen(cheapest, ['ADJ/JJS'-12]).
seen(cheaply, ['ADV/RB'-4]).
seen(check, ['VERB/VB'-47, 'NOUN/NN'-9, 'VERB/VBP'-2]).
seen(checked, ['VERB/VBN'-5, 'VERB/VBD'-3]).
seen(checking, ['VERB/VBG'-10]).
seen(checks, ['NOUN/NNS'-8, 'VERB/VBZ'-1]).
seen(cheek, ['NOUN/NN'-4]).
seen(cheese, ['NOUN/NN'-9]).
seen(chef, ['NOUN/NN'-6, 'VERB/VB'-1]).
seen(chefs, ['NOUN/NNS'-3]).
seen(chemical, ['ADJ/JJ'-9, 'ADJ/NNP'-2, 'NOUN/NN'-1]).
seen(cheney, ['PROPN/NNP'-14]).
seen(chernobyl, ['PROPN/NNP'-13]).
seen(chess, ['NOUN/NN'-14]).
seen(chest, ['NOUN/NN'-4]).
seen(chew, ['VERB/VB'-2, 'NOUN/NN'-1]).
seen(chicago, ['PROPN/NNP'-22]).
seen(chick, ['NOUN/NN'-3]).
seen(chicken, ['NOUN/NN'-14, 'PROPN/NNP'-3, 'NOUN/NNS'-2]).
seen(chickens, ['NOUN/NNS'-9]).
seen(chicks, ['NOUN/NNS'-4, 'PROPN/NNPS'-1]).
seen(chief, ['ADJ/JJ'-6, 'NOUN/NN'-6, 'PROPN/NNP'-3]).
seen(chiefs, ['PROPN/NNPS'-2, 'NOUN/NNS'-1]).
seen(child, ['NOUN/NN'-18]).
seen(children, ['NOUN/NNS'-39, 'PROPN/NNP'-1]).
seen(china, ['PROPN/NNP'-66]).
seen(chinatown, ['PROPN/NNP'-4]).
seen(chinese, ['ADJ/JJ'-21, 'PROPN/NNPS'-1, 'ADJ/NNP'-1]).
seen(chips, ['NOUN/NNS'-3]).
seen(chiro, ['NOUN/NN'-4]).
seen(chocolate, ['NOUN/NN'-7]).
seen(choice, ['NOUN/NN'-18, 'ADJ/JJ'-1]).
seen(choices, ['NOUN/NNS'-4]).
seen(choose, ['VERB/VB'-12, 'VERB/VBP'-3]).
seen(chose, ['VERB/VBD'-5, 'VERB/VB'-1]).
seen(chosen, ['VERB/VBN'-3]).
seen(chris, ['PROPN/NNP'-27]).
seen(christ, ['PROPN/NNP'-2, 'INTJ/UH'-1]).
seen(christchurch, ['PROPN/NNP'-4]).
seen(christian, ['PROPN/NNP'-2, 'ADJ/JJ'-2, 'ADJ/NNP'-2]).
seen(christianity, ['PROPN/NNP'-3]).
seen(christians, ['PROPN/NNPS'-4]).
seen(christmas, ['PROPN/NNP'-10]).
seen(christopher, ['PROPN/NNP'-3]).
seen(chronic, ['ADJ/JJ'-4]).
seen(chuck, ['PROPN/NNP'-3]).
seen(church, ['NOUN/NN'-14, 'PROPN/NNP'-3]).
seen(cia, ['PROPN/NNP'-22]).
seen(ciac, ['NOUN/NN'-4]).
seen(cindy, ['PROPN/NNP'-9]).
seen(cinema, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(circle, ['NOUN/NN'-18, 'PROPN/NNP'-3, 'VERB/VB'-1]).
seen(circles, ['NOUN/NNS'-10]).
seen(circularisation, ['NOUN/NN'-4]).
seen(circulate, ['VERB/VB'-4]).
seen(circumstances, ['NOUN/NNS'-3]).
seen(cited, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(cities, ['NOUN/NNS'-15]).
seen(citizen, ['NOUN/NN'-4]).
seen(citizens, ['NOUN/NNS'-9]).
seen(citizenship, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(city, ['NOUN/NN'-34, 'PROPN/NNP'-16]).
seen(civet, ['NOUN/NN'-7]).
seen(civil, ['ADJ/JJ'-14, 'ADJ/NNP'-1]).
seen(civilized, ['ADJ/JJ'-5]).
seen(claim, ['NOUN/NN'-6, 'VERB/VBP'-6, 'VERB/VB'-3]).
seen(claimed, ['VERB/VBD'-8]).
seen(claiming, ['VERB/VBG'-3]).
seen(claims, ['NOUN/NNS'-4, 'VERB/VBZ'-3]).
seen(clair, ['PROPN/NNP'-13]).
seen(clan, ['NOUN/NN'-5]).
seen(clarify, ['VERB/VB'-3]).
seen(clashes, ['NOUN/NNS'-2, 'VERB/VBZ'-1]).
seen(class, ['NOUN/NN'-17, 'PROPN/NNP'-1]).
seen(clause, ['NOUN/NN'-4]).
seen(clay, ['NOUN/NN'-5]).
seen(clean, ['ADJ/JJ'-47, 'VERB/VB'-4, 'NOUN/NN'-2, 'ADJ/NNP'-1]).
seen(cleaned, ['VERB/VBN'-8, 'VERB/VBD'-2]).
seen(cleaner, ['NOUN/NN'-2, 'ADJ/JJR'-2]).
seen(cleaning, ['VERB/VBG'-5, 'NOUN/NN'-4]).
seen(clear, ['ADJ/JJ'-24, 'VERB/VB'-3, 'ADJ/NNP'-1, 'ADV/RB'-1]).
seen(clearly, ['ADV/RB'-19]).
seen(cleric, ['NOUN/NN'-3]).
seen(clerics, ['NOUN/NNS'-3]).
seen(click, ['VERB/VB'-11, 'NOUN/NN'-1]).
seen(client, ['NOUN/NN'-14]).
seen(clients, ['NOUN/NNS'-6]).
seen(climate, ['NOUN/NN'-13, 'PROPN/NNP'-4]).
seen(climb, ['VERB/VB'-6]).
seen(clinic, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(clinton, ['PROPN/NNP'-7]).
seen(close, ['ADJ/JJ'-34, 'VERB/VB'-6, 'ADV/RB'-5, 'NOUN/NN'-5, 'VERB/VBP'-4]).
seen(closed, ['VERB/VBN'-6, 'VERB/VBD'-5, 'ADJ/JJ'-3]).
seen(closely, ['ADV/RB'-10]).
seen(closer, ['ADJ/JJR'-5, 'ADV/RBR'-1]).
seen(closing, ['VERB/VBG'-6, 'NOUN/NN'-4]).
seen(cloth, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(clothes, ['NOUN/NNS'-7]).
seen(clothing, ['NOUN/NN'-10]).
seen(cloud, ['PROPN/NNP'-2, 'VERB/VB'-1]).
seen(club, ['PROPN/NNP'-7, 'NOUN/NN'-5]).
seen(clue, ['NOUN/NN'-3]).
seen(cm, ['NOUN/NNS'-3]).
seen(co, ['NOUN/NN'-5, 'PROPN/NNP'-4, 'NOUN/NNS'-3, 'VERB/VBG'-1, 'VERB/VB'-1, 'X/GW'-1]).
seen(coach, ['NOUN/NN'-3]).
seen(coal, ['NOUN/NN'-4]).
seen(coalition, ['PROPN/NNP'-6, 'NOUN/NN'-3]).
seen(coast, ['NOUN/NN'-12, 'PROPN/NNP'-4]).
seen(coat, ['NOUN/NN'-3]).
seen(code, ['NOUN/NN'-11]).
seen(coffee, ['NOUN/NN'-17]).
seen(cola, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(cold, ['ADJ/JJ'-15, 'AUX/MD'-1, 'NOUN/NN'-1]).
seen(colin, ['PROPN/NNP'-5]).
seen(collapse, ['NOUN/NN'-2, 'VERB/VB'-2]).
seen(collateral, ['NOUN/NN'-4]).
seen(colleagues, ['NOUN/NNS'-4]).
seen(collected, ['VERB/VBN'-5]).
seen(collection, ['NOUN/NN'-7]).
seen(collective, ['ADJ/JJ'-4]).
seen(college, ['NOUN/NN'-12, 'PROPN/NNP'-4]).
seen(colonization, ['NOUN/NN'-3]).
seen(color, ['NOUN/NN'-12, 'PROPN/NNP'-6, 'VERB/VB'-1]).
seen(colors, ['NOUN/NNS'-6]).
seen(columbia, ['PROPN/NNP'-12]).
seen(column, ['NOUN/NN'-3]).
seen(combat, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(combo, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(come, ['VERB/VB'-87, 'VERB/VBP'-14, 'VERB/VBN'-12]).
seen(comes, ['VERB/VBZ'-31]).
seen(comets, ['PROPN/NNPS'-4]).
seen(comfort, ['NOUN/NN'-2, 'PROPN/NNP'-2]).
seen(comfortable, ['ADJ/JJ'-18]).
seen(comfortably, ['ADV/RB'-4]).
seen(coming, ['VERB/VBG'-40]).
seen(command, ['NOUN/NN'-6, 'VERB/VB'-1]).
seen(commander, ['NOUN/NN'-3]).
seen(commanders, ['NOUN/NNS'-3]).
seen(comment, ['NOUN/NN'-10, 'VERB/VB'-3]).
seen(comments, ['NOUN/NNS'-42]).
seen(commerce, ['NOUN/NN'-3]).
seen(commercial, ['ADJ/JJ'-11, 'NOUN/NN'-1]).
seen(commission, ['NOUN/NN'-12, 'PROPN/NNP'-8]).
seen(commissioners, ['NOUN/NNS'-3]).
seen(commit, ['VERB/VB'-3, 'VERB/VBP'-1]).
seen(commitment, ['NOUN/NN'-4]).
seen(commitments, ['NOUN/NNS'-4]).
seen(committed, ['ADJ/JJ'-4, 'VERB/VBN'-2, 'VERB/VBD'-1]).
seen(committee, ['NOUN/NN'-14, 'PROPN/NNP'-7]).
seen(commodity, ['NOUN/NN'-4]).
seen(common, ['ADJ/JJ'-11]).
seen(communicated, ['VERB/VBD'-2, 'VERB/VBN'-1]).
seen(communication, ['NOUN/NN'-10]).
seen(communications, ['X/GW'-6, 'NOUN/NNS'-3, 'PROPN/NNPS'-1]).
seen(communicative, ['ADJ/JJ'-4]).
seen(communist, ['ADJ/JJ'-3, 'PROPN/NNP'-2, 'ADJ/NNP'-2]).
seen(communists, ['PROPN/NNPS'-5]).
seen(communities, ['NOUN/NNS'-7]).
seen(community, ['NOUN/NN'-14]).
seen(compact, ['ADJ/JJ'-5, 'PROPN/NNP'-1]).
seen(companies, ['NOUN/NNS'-19]).
seen(company, ['NOUN/NN'-85, 'PROPN/NNP'-3, 'NOUN/NNS'-1]).
seen(compaq, ['PROPN/NNP'-3]).
seen(compare, ['VERB/VB'-7, 'VERB/VBN'-1]).
seen(compared, ['VERB/VBN'-10, 'VERB/VBD'-2]).
seen(comparing, ['VERB/VBG'-4]).
seen(comparison, ['NOUN/NN'-9]).
seen(compassionate, ['ADJ/JJ'-3]).
seen(compatible, ['ADJ/JJ'-3]).
seen(compensate, ['VERB/VB'-4]).
seen(compensation, ['NOUN/NN'-7]).
seen(compete, ['VERB/VB'-4]).
seen(competition, ['NOUN/NN'-4]).
seen(competitive, ['ADJ/JJ'-7]).
seen(complained, ['VERB/VBD'-5]).
seen(complaining, ['VERB/VBG'-5]).
seen(complaint, ['NOUN/NN'-7]).
seen(complaints, ['NOUN/NNS'-5]).
seen(complete, ['ADJ/JJ'-14, 'VERB/VB'-5]).
seen(completed, ['VERB/VBN'-8, 'VERB/VBD'-1]).
seen(completely, ['ADV/RB'-21]).
seen(completing, ['VERB/VBG'-5]).
seen(complex, ['ADJ/JJ'-3, 'NOUN/NN'-3]).
seen(complicated, ['ADJ/JJ'-3]).
seen(compliments, ['NOUN/NNS'-3]).
seen(comprehensive, ['ADJ/JJ'-7, 'ADJ/NNP'-1]).
seen(compressor, ['NOUN/NN'-5]).
seen(compsourcesunix, ['NOUN/NN'-4]).
seen(computer, ['NOUN/NN'-23, 'PROPN/NNP'-1]).
seen(computers, ['NOUN/NNS'-3, 'PROPN/NNPS'-3]).
seen(concept, ['NOUN/NN'-6]).
seen(concern, ['NOUN/NN'-17, 'VERB/VB'-1, 'VERB/VBP'-1]).
seen(concerned, ['ADJ/JJ'-15]).
seen(concerning, ['VERB/VBG'-7, 'ADJ/JJ'-1]).
seen(concerns, ['NOUN/NNS'-12]).
seen(concluded, ['VERB/VBD'-6]).
seen(conclusion, ['NOUN/NN'-4]).
seen(concur, ['VERB/VB'-2, 'VERB/VBP'-1]).
seen(condemn, ['VERB/VBP'-3, 'VERB/VB'-1]).
seen(condition, ['NOUN/NN'-7, 'VERB/VB'-2]).
seen(conditions, ['NOUN/NNS'-8]).
seen(condo, ['NOUN/NN'-3]).
seen(conduct, ['VERB/VB'-1, 'VERB/VBP'-1, 'NOUN/NN'-1]).
seen(conference, ['NOUN/NN'-23, 'PROPN/NNP'-6, 'VERB/VB'-1]).
seen(conferences, ['NOUN/NNS'-6]).
seen(confidence, ['NOUN/NN'-8]).
seen(confident, ['ADJ/JJ'-7]).
seen(confidential, ['ADJ/JJ'-17]).
seen(confidentiality, ['NOUN/NN'-8]).
seen(confirm, ['VERB/VB'-13, 'NOUN/NN'-4]).
seen(confirmation, ['NOUN/NN'-3]).
seen(confirmed, ['VERB/VBN'-10, 'VERB/VBD'-3]).
seen(confirming, ['VERB/VBG'-5]).
seen(conflict, ['NOUN/NN'-16, 'X/GW'-1, 'PROPN/NNP'-1]).
seen(conflicts, ['NOUN/NNS'-2, 'VERB/VBZ'-1]).
seen(confused, ['ADJ/JJ'-6, 'VERB/VBN'-2]).
seen(confusion, ['NOUN/NN'-3]).
seen(congratulations, ['NOUN/NNS'-7]).
seen(congregation, ['NOUN/NN'-3]).
seen(congress, ['PROPN/NNP'-7, 'NOUN/NN'-2]).
seen(connection, ['NOUN/NN'-25]).
seen(connections, ['NOUN/NNS'-6]).
seen(conquest, ['PROPN/NNP'-3]).
seen(cons, ['NOUN/NNS'-3]).
seen(consciousness, ['NOUN/NN'-6]).
seen(consequences, ['NOUN/NNS'-5]).
seen(conservative, ['ADJ/JJ'-3, 'NOUN/NN'-1, 'PROPN/NNP'-1]).
seen(consider, ['VERB/VB'-14, 'VERB/VBP'-5]).
seen(considerable, ['ADJ/JJ'-6]).
seen(consideration, ['NOUN/NN'-5]).
seen(considered, ['VERB/VBN'-12, 'VERB/VBD'-4]).
seen(considering, ['VERB/VBG'-10]).
seen(consistent, ['ADJ/JJ'-5]).
seen(consolidation, ['NOUN/NN'-3]).
seen(conspiracy, ['NOUN/NN'-3]).
seen(constantly, ['ADV/RB'-5]).
seen(constitution, ['NOUN/NN'-6, 'PROPN/NNP'-3]).
seen(construction, ['NOUN/NN'-5]).
seen(consultants, ['PROPN/NNPS'-2, 'NOUN/NNS'-1]).
seen(consulting, ['NOUN/NN'-4, 'VERB/VBG'-1]).
seen(consumer, ['NOUN/NN'-3]).
seen(contact, ['VERB/VB'-24, 'NOUN/NN'-17]).
seen(contacted, ['VERB/VBN'-3]).
seen(contacts, ['NOUN/NNS'-8]).
seen(contain, ['VERB/VB'-4]).
seen(contained, ['VERB/VBN'-5]).
seen(container, ['NOUN/NN'-3]).
seen(contemporary, ['ADJ/JJ'-3, 'ADJ/NNP'-1]).
seen(content, ['NOUN/NN'-7, 'ADJ/JJ'-1]).
seen(contents, ['NOUN/NNS'-5]).
seen(contest, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(context, ['NOUN/NN'-4]).
seen(continue, ['VERB/VB'-27, 'VERB/VBP'-10]).
seen(continued, ['VERB/VBD'-6, 'VERB/VBN'-5]).
seen(continues, ['VERB/VBZ'-9]).
seen(continuing, ['VERB/VBG'-3]).
seen(contra, ['PROPN/NNP'-3]).
seen(contract, ['NOUN/NN'-26, 'X/GW'-1]).
seen(contracted, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(contractor, ['NOUN/NN'-4]).
seen(contracts, ['NOUN/NNS'-14, 'VERB/VBZ'-1]).
seen(contradict, ['VERB/VB'-2, 'VERB/VBP'-1]).
seen(contrast, ['NOUN/NN'-3]).
seen(contributions, ['NOUN/NNS'-3]).
seen(control, ['NOUN/NN'-20, 'PROPN/NNP'-7, 'VERB/VB'-5, 'VERB/VBP'-2]).
seen(controlling, ['VERB/VBG'-3]).
seen(controls, ['NOUN/NNS'-2, 'NOUN/NN'-1]).
seen(controversial, ['ADJ/JJ'-3]).
seen(convenience, ['NOUN/NN'-3]).
seen(convenient, ['ADJ/JJ'-7]).
seen(convention, ['NOUN/NN'-3]).
seen(conventional, ['ADJ/JJ'-5]).
seen(conversation, ['NOUN/NN'-11]).
seen(conversations, ['NOUN/NNS'-5]).
seen(conviction, ['NOUN/NN'-3]).
seen(convince, ['VERB/VB'-4, 'VERB/VBP'-1]).
seen(convinced, ['ADJ/JJ'-2, 'VERB/VBD'-1]).
seen(cook, ['VERB/VB'-3, 'VERB/VBP'-1]).
seen(cooked, ['VERB/VBN'-10, 'X/GW'-1]).
seen(cool, ['ADJ/JJ'-18, 'ADV/RB'-1]).
seen(cooperation, ['NOUN/NN'-7, 'PROPN/NNP'-1]).
seen(coordinator, ['NOUN/NN'-10]).
seen(cop, ['NOUN/NN'-3]).
seen(copies, ['NOUN/NNS'-12]).
seen(copy, ['NOUN/NN'-29, 'VERB/VB'-9]).
seen(copying, ['NOUN/NN'-3, 'VERB/VBG'-1]).
seen(core, ['NOUN/NN'-4, 'ADJ/JJ'-1]).
seen(corn, ['NOUN/NN'-3]).
seen(corner, ['NOUN/NN'-14]).
seen(corners, ['NOUN/NNS'-4]).
seen(corp, ['PROPN/NNP'-8]).
seen(corporate, ['ADJ/JJ'-16, 'NOUN/NN'-2]).
seen(corporation, ['NOUN/NN'-5, 'PROPN/NNP'-4]).
seen(corps, ['PROPN/NNP'-3, 'NOUN/NN'-2]).
seen(correct, ['ADJ/JJ'-21, 'VERB/VB'-2]).
seen(correction, ['NOUN/NN'-4]).
seen(correctly, ['ADV/RB'-8]).
seen(correlation, ['NOUN/NN'-7]).
seen(correspondence, ['NOUN/NN'-3]).
seen(corrupt, ['ADJ/JJ'-3]).
seen(cost, ['NOUN/NN'-34, 'VERB/VB'-11, 'VERB/VBD'-1]).
seen(costly, ['ADJ/JJ'-3]).
seen(costs, ['NOUN/NNS'-11, 'VERB/VBZ'-5]).
seen(cottage, ['NOUN/NN'-4]).
seen(couch, ['NOUN/NN'-5, 'PROPN/NNP'-1]).
seen(could, ['AUX/MD'-299]).
seen(council, ['PROPN/NNP'-9, 'NOUN/NN'-2]).
seen(counsel, ['NOUN/NN'-7]).
seen(count, ['VERB/VB'-4, 'NOUN/NN'-4, 'VERB/VBP'-2]).
seen(counted, ['VERB/VBN'-3]).
seen(counter, ['NOUN/NN'-9, 'X/GW'-3, 'VERB/VB'-1, 'ADJ/JJ'-1]).
seen(counterparty, ['NOUN/NN'-29, 'PROPN/NNP'-2]).
seen(counties, ['NOUN/NNS'-3]).
seen(countries, ['NOUN/NNS'-28]).
seen(country, ['NOUN/NN'-70]).
seen(countryside, ['NOUN/NN'-4]).
seen(county, ['PROPN/NNP'-9, 'NOUN/NN'-3]).
seen(coup, ['NOUN/NN'-10]).
seen(couple, ['NOUN/NN'-47, 'ADJ/JJ'-1]).
seen(coupled, ['VERB/VBN'-2, 'ADJ/JJ'-1]).
seen(couples, ['NOUN/NNS'-3]).
seen(coupons, ['NOUN/NNS'-5]).
seen(course, ['NOUN/NN'-37]).
seen(courses, ['NOUN/NNS'-4]).
seen(court, ['PROPN/NNP'-15, 'NOUN/NN'-8, 'VERB/VB'-1]).
seen(courteous, ['ADJ/JJ'-5]).
seen(courtesy, ['NOUN/NN'-4]).
seen(courtney, ['PROPN/NNP'-3]).
seen(cousin, ['NOUN/NN'-4]).
seen(cover, ['NOUN/NN'-12, 'VERB/VB'-8]).
seen(coverage, ['NOUN/NN'-4]).
seen(covered, ['VERB/VBN'-4, 'ADJ/JJ'-1]).
seen(covering, ['VERB/VBG'-3]).
seen(covers, ['VERB/VBZ'-3, 'NOUN/NNS'-1]).
seen(covert, ['ADJ/JJ'-3]).
seen(cox, ['PROPN/NNP'-3]).
seen(cozy, ['ADJ/JJ'-5]).
seen(cp, ['NOUN/NN'-3]).
seen(cpa, ['PROPN/NNP'-6, 'NOUN/NN'-3]).
seen(cpi, ['NOUN/NN'-4]).
seen(cps, ['NOUN/NN'-1, 'PROPN/NNP'-1, 'X/GW'-1]).
seen(cpuc, ['PROPN/NNP'-3]).
seen(crab, ['NOUN/NN'-3]).
seen(crack, ['PROPN/NNP'-1, 'NOUN/NN'-1, 'VERB/VB'-1]).
seen(craft, ['NOUN/NN'-4]).
seen(craig, ['PROPN/NNP'-7]).
seen(crap, ['NOUN/NN'-9, 'ADJ/JJ'-1]).
seen(crappy, ['ADJ/JJ'-4]).
seen(crate, ['NOUN/NN'-6]).
seen(crazy, ['ADJ/JJ'-4, 'ADJ/NNP'-2]).
seen(cream, ['NOUN/NN'-5]).
seen(create, ['VERB/VB'-9, 'VERB/VBP'-2]).
seen(created, ['VERB/VBN'-7, 'VERB/VBD'-5]).
seen(creates, ['VERB/VBZ'-5]).
seen(creating, ['VERB/VBG'-10]).
seen(creation, ['NOUN/NN'-3]).
seen(creative, ['ADJ/JJ'-9, 'ADJ/NNP'-1]).
seen(creativity, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(credit, ['NOUN/NN'-38, 'VERB/VB'-1]).
seen(creek, ['PROPN/NNP'-3]).
seen(crew, ['NOUN/NN'-9]).
seen(crime, ['NOUN/NN'-11]).
seen(crimes, ['NOUN/NNS'-7]).
seen(criminal, ['ADJ/JJ'-4, 'NOUN/NN'-3, 'ADJ/NNP'-1]).
seen(crisis, ['NOUN/NN'-6]).
seen(critical, ['ADJ/JJ'-5]).
seen(critters, ['NOUN/NNS'-3]).
seen(crop, ['NOUN/NN'-3]).
seen(cropdusters, ['NOUN/NNS'-3]).
seen(cross, ['PROPN/NNP'-5, 'NOUN/NN'-4, 'VERB/VB'-3, 'VERB/VBP'-1, 'ADJ/JJ'-1, 'ADV/RB'-1]).
seen(crossed, ['VERB/VBN'-4]).
seen(crossing, ['NOUN/NN'-2, 'VERB/VBG'-1]).
seen(crowd, ['NOUN/NN'-5]).
seen(crowds, ['NOUN/NNS'-4]).
seen(crra, ['PROPN/NNP'-3]).
seen(crucial, ['ADJ/JJ'-4]).
seen(crude, ['NOUN/NN'-4, 'ADJ/JJ'-2]).
seen(cruel, ['ADJ/JJ'-5]).
seen(cruise, ['NOUN/NN'-25]).
seen(cruises, ['NOUN/NNS'-5, 'PROPN/NNPS'-1]).
seen(cst, ['PROPN/NNP'-3]).
seen(cuban, ['ADJ/JJ'-4]).
seen(cubism, ['NOUN/NN'-3]).
seen(cuisine, ['NOUN/NN'-3]).
seen(cultural, ['ADJ/JJ'-8]).
seen(culture, ['NOUN/NN'-11]).
seen(cultures, ['NOUN/NNS'-4]).
seen(cup, ['NOUN/NN'-6]).
seen(curb, ['NOUN/NN'-2, 'VERB/VB'-2]).
seen(cure, ['NOUN/NN'-4, 'VERB/VB'-2]).
seen(cures, ['VERB/VBZ'-2, 'PROPN/NNPS'-1]).
seen(currency, ['NOUN/NN'-16]).
seen(current, ['ADJ/JJ'-21, 'NOUN/NN'-1]).
seen(currently, ['ADV/RB'-31]).
seen(curry, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(curse, ['NOUN/NN'-6]).
seen(cursor, ['NOUN/NN'-3]).
seen(curves, ['NOUN/NNS'-7]).
seen(custom, ['NOUN/NN'-5, 'ADJ/JJ'-3]).
seen(customer, ['NOUN/NN'-55]).
seen(customers, ['NOUN/NNS'-31]).
seen(customize, ['VERB/VB'-3]).
seen(customs, ['NOUN/NNS'-4]).
seen(cut, ['VERB/VBN'-9, 'NOUN/NN'-5, 'VERB/VBD'-4, 'VERB/VB'-3, 'VERB/VBP'-1, 'ADJ/JJ'-1]).
seen(cute, ['ADJ/JJ'-9]).
seen(cuts, ['NOUN/NNS'-6, 'VERB/VBZ'-2]).
seen(cutting, ['VERB/VBG'-4]).
seen(cycle, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(d, ['AUX/MD'-3, 'X/GW'-3, 'ADJ/JJ'-1]).
seen(dad, ['NOUN/NN'-17, 'PROPN/NNP'-1]).
seen(daily, ['ADJ/JJ'-17, 'ADV/RB'-6, 'ADJ/NNP'-3, 'NOUN/NN'-2]).
seen(dale, ['PROPN/NNP'-5, 'NOUN/NN'-1]).
seen(dallas, ['PROPN/NNP'-8]).
seen(damage, ['NOUN/NN'-6]).
seen(damn, ['ADV/RB'-3]).
seen(damp, ['ADJ/JJ'-3]).
seen(dan, ['PROPN/NNP'-12]).
seen(dance, ['NOUN/NN'-10, 'PROPN/NNP'-2]).
seen(dancers, ['NOUN/NNS'-3]).
seen(dancing, ['VERB/VBG'-2, 'NOUN/NN'-1]).
seen(danger, ['NOUN/NN'-4]).
seen(dangerous, ['ADJ/JJ'-19]).
seen(daniel, ['PROPN/NNP'-4]).
seen(danny, ['PROPN/NNP'-3]).
seen(daren, ['PROPN/NNP'-3]).
seen(darfur, ['PROPN/NNP'-4]).
seen(darin, ['PROPN/NNP'-5]).
seen(dark, ['ADJ/JJ'-10, 'ADJ/NNP'-1, 'NOUN/NN'-1]).
seen(darla, ['PROPN/NNP'-4]).
seen(darrell, ['PROPN/NNP'-3]).
seen(dasovich, ['PROPN/NNP'-6]).
seen(data, ['NOUN/NN'-23]).
seen(database, ['NOUN/NN'-4]).
seen(date, ['NOUN/NN'-61]).
seen(dated, ['VERB/VBN'-11, 'ADJ/JJ'-1, 'VERB/VBD'-1]).
seen(dates, ['NOUN/NNS'-12, 'VERB/VBZ'-1]).
seen(dating, ['NOUN/NN'-10, 'VERB/VBG'-2]).
seen(daughter, ['NOUN/NN'-14]).
seen(daughters, ['NOUN/NNS'-3]).
seen(dave, ['PROPN/NNP'-11]).
seen(david, ['PROPN/NNP'-32]).
seen(davis, ['PROPN/NNP'-7]).
seen(day, ['NOUN/NN'-160, 'PROPN/NNP'-6, 'X/GW'-3, 'ADJ/JJ'-1]).
seen(days, ['NOUN/NNS'-92, 'PROPN/NNPS'-1]).
seen(db, ['PROPN/NNP'-4]).
seen(dc, ['PROPN/NNP'-10]).
seen(de, ['PROPN/NNP'-7, 'X/GW'-3]).
seen(dead, ['ADJ/JJ'-31]).
seen(deadline, ['NOUN/NN'-3]).
seen(deal, ['NOUN/NN'-57, 'VERB/VB'-17, 'VERB/VBP'-1]).
seen(dealer, ['NOUN/NN'-7, 'PROPN/NNP'-1]).
seen(dealership, ['NOUN/NN'-7]).
seen(dealing, ['VERB/VBG'-9, 'NOUN/NN'-1]).
seen(deals, ['NOUN/NNS'-17, 'VERB/VBZ'-2]).
seen(dealt, ['VERB/VBN'-4, 'VERB/VBD'-2]).
seen(dean, ['PROPN/NNP'-5, 'NOUN/NN'-1]).
seen(dear, ['ADJ/JJ'-13]).
seen(death, ['NOUN/NN'-28]).
seen(deaths, ['NOUN/NNS'-6]).
seen(deb, ['PROPN/NNP'-5]).
seen(debate, ['NOUN/NN'-5]).
seen(debra, ['PROPN/NNP'-20]).
seen(debt, ['NOUN/NN'-4]).
seen(debtors, ['NOUN/NNS'-3]).
seen(dec, ['PROPN/NNP'-9]).
seen(decade, ['NOUN/NN'-12]).
seen(decades, ['NOUN/NNS'-8]).
seen(december, ['PROPN/NNP'-21]).
seen(decent, ['ADJ/JJ'-12]).
seen(decide, ['VERB/VB'-8, 'VERB/VBP'-6]).
seen(decided, ['VERB/VBD'-18, 'VERB/VBN'-7, 'NOUN/NN'-1]).
seen(decision, ['NOUN/NN'-16]).
seen(decisions, ['NOUN/NNS'-8]).
seen(declaration, ['NOUN/NN'-7, 'PROPN/NNP'-2]).
seen(declarations, ['NOUN/NNS'-3]).
seen(declared, ['VERB/VBD'-3, 'VERB/VBN'-2]).
seen(decline, ['VERB/VB'-5, 'NOUN/NN'-5]).
seen(declined, ['VERB/VBN'-3]).
seen(decor, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(decrease, ['NOUN/NN'-2, 'VERB/VBP'-1]).
seen(deed, ['NOUN/NN'-2, 'X/GW'-1]).
seen(deemed, ['VERB/VB'-2, 'VERB/VBN'-1]).
seen(deep, ['ADJ/JJ'-10, 'ADV/RB'-1]).
seen(deeply, ['ADV/RB'-4]).
seen(default, ['NOUN/NN'-6]).
seen(defeat, ['VERB/VB'-2, 'NOUN/NN'-1]).
seen(defeated, ['VERB/VBN'-3]).
seen(defeats, ['VERB/VBZ'-3]).
seen(defence, ['PROPN/NNP'-5, 'NOUN/NN'-4]).
seen(defend, ['VERB/VB'-4]).
seen(defense, ['NOUN/NN'-16, 'PROPN/NNP'-4]).
seen(defensive, ['ADJ/JJ'-4]).
seen(definately, ['ADV/RB'-4]).
seen(define, ['VERB/VB'-3, 'VERB/VBP'-1]).
seen(defined, ['VERB/VBN'-4]).
seen(defining, ['VERB/VBG'-2, 'ADJ/JJ'-1]).
seen(definitely, ['ADV/RB'-34]).
seen(definition, ['NOUN/NN'-3]).
seen(degenerate, ['ADJ/JJ'-3, 'ADJ/NNP'-1, 'NOUN/NN'-1]).
seen(degree, ['NOUN/NN'-9, 'PROPN/NNP'-1]).
seen(degrees, ['NOUN/NNS'-6]).
seen(dehydrated, ['ADJ/JJ'-3]).
seen(del, ['PROPN/NNP'-4, 'X/GW'-2]).
seen(delay, ['NOUN/NN'-4, 'VERB/VB'-1]).
seen(delete, ['VERB/VB'-11]).
seen(delhi, ['PROPN/NNP'-22]).
seen(deli, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(deliberately, ['ADV/RB'-3]).
seen(delicious, ['ADJ/JJ'-14]).
seen(delight, ['NOUN/NN'-2, 'PROPN/NNP'-2]).
seen(delighted, ['ADJ/JJ'-3]).
seen(deliver, ['VERB/VB'-10, 'VERB/VBP'-1]).
seen(delivered, ['VERB/VBN'-11, 'VERB/VBD'-1]).
seen(delivery, ['NOUN/NN'-25, 'PROPN/NNP'-3]).
seen(delta, ['PROPN/NNP'-5, 'NOUN/NN'-2]).
seen(demand, ['NOUN/NN'-6, 'VERB/VBP'-2, 'VERB/VB'-1]).
seen(demanding, ['VERB/VBG'-5]).
seen(democracy, ['NOUN/NN'-11]).
seen(democratic, ['ADJ/JJ'-4, 'ADJ/NNP'-1]).
seen(demonstrate, ['VERB/VB'-2, 'VERB/VBP'-2]).
seen(demonstrates, ['VERB/VBZ'-3]).
seen(demonstration, ['NOUN/NN'-3]).
seen(denial, ['NOUN/NN'-3]).
seen(denied, ['VERB/VBD'-2, 'VERB/VBN'-1]).
seen(dental, ['ADJ/JJ'-5, 'ADJ/NNP'-2]).
seen(dentist, ['NOUN/NN'-10]).
seen(denton, ['PROPN/NNP'-4]).
seen(deny, ['VERB/VB'-3, 'VERB/VBP'-2]).
seen(department, ['NOUN/NN'-14, 'PROPN/NNP'-14]).
seen(dependent, ['ADJ/JJ'-4]).
seen(depending, ['VERB/VBG'-9]).
seen(depends, ['VERB/VBZ'-11]).
seen(deployed, ['VERB/VBN'-6, 'VERB/VBD'-1]).
seen(deposit, ['NOUN/NN'-6]).
seen(deposition, ['NOUN/NN'-3]).
seen(depot, ['PROPN/NNP'-4, 'NOUN/NN'-1]).
seen(depression, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(derivatives, ['NOUN/NNS'-5, 'PROPN/NNPS'-1]).
seen(derived, ['VERB/VBN'-3]).
seen(describe, ['VERB/VB'-2, 'VERB/VBP'-1]).
seen(described, ['VERB/VBN'-11, 'VERB/VBD'-4]).
seen(describing, ['VERB/VBG'-3]).
seen(description, ['NOUN/NN'-8]).
seen(deserve, ['VERB/VB'-2, 'VERB/VBP'-2]).
seen(deserves, ['VERB/VBZ'-4]).
seen(design, ['NOUN/NN'-17, 'PROPN/NNP'-3, 'VERB/VB'-1]).
seen(designated, ['VERB/VBN'-3]).
seen(designed, ['VERB/VBN'-11]).
seen(desired, ['VERB/VBN'-3]).
seen(desk, ['NOUN/NN'-20]).
seen(desperate, ['ADJ/JJ'-3]).
seen(despite, ['ADP/IN'-12, 'SCONJ/IN'-2]).
seen(dessert, ['NOUN/NN'-5]).
seen(destination, ['NOUN/NN'-5]).
seen(destinations, ['NOUN/NNS'-3]).
seen(destiny, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(destroy, ['VERB/VB'-9]).
seen(destroyed, ['VERB/VBN'-6]).
seen(destruction, ['NOUN/NN'-7]).
seen(detail, ['NOUN/NN'-7]).
seen(detailed, ['ADJ/JJ'-8]).
seen(details, ['NOUN/NNS'-19, 'VERB/VBZ'-2]).
seen(detained, ['VERB/VBN'-3]).
seen(deterioration, ['NOUN/NN'-3]).
seen(determine, ['VERB/VB'-7]).
seen(determined, ['ADJ/JJ'-9, 'VERB/VBN'-4, 'VERB/VBD'-2]).
seen(develop, ['VERB/VB'-17, 'VERB/VBP'-1]).
seen(developed, ['VERB/VBN'-6, 'VERB/VBD'-3]).
seen(developer, ['NOUN/NN'-4]).
seen(developing, ['VERB/VBG'-6]).
seen(development, ['NOUN/NN'-17, 'PROPN/NNP'-5]).
seen(developments, ['NOUN/NNS'-8]).
seen(device, ['NOUN/NN'-6]).
seen(devil, ['PROPN/NNP'-10, 'NOUN/NN'-1]).
seen(devoted, ['ADJ/JJ'-4, 'VERB/VBN'-2]).
seen(df, ['PROPN/NNP'-6]).
seen(dhin, ['INTJ/UH'-4]).
seen(diagnosed, ['VERB/VBN'-3]).
seen(dial, ['VERB/VB'-3, 'NOUN/NN'-1]).
seen(diarrhea, ['NOUN/NN'-3]).
seen(dick, ['PROPN/NNP'-4]).
seen(dictatorship, ['NOUN/NN'-4]).
seen(did, ['AUX/VBD'-212, 'VERB/VBD'-62]).
seen(die, ['VERB/VB'-9, 'VERB/VBP'-2]).
seen(died, ['VERB/VBD'-10, 'VERB/VBN'-1]).
seen(diego, ['PROPN/NNP'-4]).
seen(dies, ['VERB/VBZ'-8]).
seen(differ, ['VERB/VB'-3]).
seen(difference, ['NOUN/NN'-19]).
seen(differences, ['NOUN/NNS'-8]).
seen(different, ['ADJ/JJ'-67]).
seen(differential, ['NOUN/NN'-4]).
seen(difficult, ['ADJ/JJ'-15]).
seen(difficulties, ['NOUN/NNS'-3]).
seen(difficulty, ['NOUN/NN'-7]).
seen(digital, ['ADJ/JJ'-5]).
seen(dilemmas, ['NOUN/NNS'-3]).
seen(dine, ['VERB/VB'-5]).
seen(dining, ['NOUN/NN'-10, 'VERB/VBG'-3]).
seen(dinner, ['NOUN/NN'-34]).
seen(dinners, ['NOUN/NNS'-2, 'PROPN/NNPS'-1]).
seen(dioxide, ['NOUN/NN'-4]).
seen(diplomacy, ['NOUN/NN'-6]).
seen(diplomats, ['NOUN/NNS'-3]).
seen(dire, ['ADJ/JJ'-3]).
seen(direct, ['ADJ/JJ'-13, 'VERB/VB'-1, 'VERB/VBP'-1]).
seen(directed, ['VERB/VBN'-4]).
seen(direction, ['NOUN/NN'-8]).
seen(directions, ['NOUN/NNS'-7]).
seen(directly, ['ADV/RB'-18]).
seen(director, ['NOUN/NN'-9, 'PROPN/NNP'-3]).
seen(dirt, ['NOUN/NN'-5]).
seen(dirty, ['ADJ/JJ'-9]).
seen(disability, ['NOUN/NN'-7]).
seen(disappeared, ['VERB/VBD'-3, 'VERB/VBN'-1, 'ADJ/JJ'-1]).
seen(disappointed, ['ADJ/JJ'-7, 'VERB/VBN'-4]).
seen(disaster, ['NOUN/NN'-16]).
seen(disasters, ['NOUN/NNS'-3, 'PROPN/NNPS'-1]).
seen(disclose, ['VERB/VB'-3, 'VERB/VBP'-1]).
seen(disco, ['PROPN/NNP'-4, 'NOUN/NN'-1]).
seen(discomfort, ['NOUN/NN'-3]).
seen(discount, ['NOUN/NN'-6, 'ADJ/JJ'-2, 'PROPN/NNP'-1]).
seen(discouraged, ['VERB/VBN'-2, 'ADJ/JJ'-1]).
seen(discover, ['VERB/VB'-4]).
seen(discovered, ['VERB/VBD'-6, 'VERB/VBN'-2]).
seen(discrepancy, ['NOUN/NN'-3]).
seen(discuss, ['VERB/VB'-40, 'VERB/VBP'-1]).
seen(discussed, ['VERB/VBD'-9, 'VERB/VBN'-7]).
seen(discussion, ['NOUN/NN'-15]).
seen(discussions, ['NOUN/NNS'-3]).
seen(disease, ['NOUN/NN'-5, 'PROPN/NNP'-1]).
seen(diseases, ['NOUN/NNS'-3]).
seen(dish, ['NOUN/NN'-4]).
seen(dishes, ['NOUN/NNS'-6]).
seen(dislike, ['VERB/VBP'-2, 'NOUN/NN'-1]).
seen(disney, ['PROPN/NNP'-12]).
seen(dispatch, ['NOUN/NN'-2, 'VERB/VBP'-1]).
seen(displaced, ['VERB/VBN'-3]).
seen(display, ['NOUN/NN'-3]).
seen(dispute, ['NOUN/NN'-3]).
seen(dissemination, ['NOUN/NN'-4]).
seen(dissenting, ['VERB/VBG'-3]).
seen(distance, ['NOUN/NN'-3]).
seen(distinction, ['NOUN/NN'-3]).
seen(distracting, ['ADJ/JJ'-2, 'VERB/VBG'-1]).
seen(distribute, ['VERB/VB'-4]).
seen(distribution, ['NOUN/NN'-7]).
seen(district, ['PROPN/NNP'-7, 'NOUN/NN'-3]).
seen(diversity, ['NOUN/NN'-3]).
seen(divided, ['VERB/VBN'-3]).
seen(dividends, ['NOUN/NNS'-3]).
seen(division, ['NOUN/NN'-8]).
seen(divisions, ['NOUN/NNS'-4]).
seen(do, ['AUX/VBP'-489, 'VERB/VB'-224, 'AUX/VB'-102, 'VERB/VBP'-30]).
seen(doc, ['X/GW'-11, 'NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(doctor, ['NOUN/NN'-29, 'PROPN/NNP'-7]).
seen(doctors, ['NOUN/NNS'-4]).
seen(document, ['NOUN/NN'-12]).
seen(documentation, ['NOUN/NN'-9]).
seen(documents, ['NOUN/NNS'-11]).
seen(does, ['AUX/VBZ'-135, 'VERB/VBZ'-16]).
seen(dog, ['NOUN/NN'-44]).
seen(dogs, ['NOUN/NNS'-20, 'NOUN/NN'-1]).
seen(doing, ['VERB/VBG'-83]).
seen(dollar, ['NOUN/NN'-9]).
seen(dollars, ['NOUN/NNS'-28]).
seen(domain, ['NOUN/NN'-4]).
seen(domestic, ['ADJ/JJ'-4, 'NOUN/NN'-1]).
seen(dominant, ['ADJ/JJ'-3]).
seen(dominate, ['ADJ/JJ'-6]).
seen(dominated, ['VERB/VBN'-3]).
seen(dominos, ['PROPN/NNP'-3]).
seen(don, ['PROPN/NNP'-4]).
seen(donald, ['PROPN/NNP'-3]).
seen(donate, ['VERB/VB'-3]).
seen(donating, ['VERB/VBG'-3]).
seen(donations, ['NOUN/NNS'-4]).
seen(done, ['VERB/VBN'-71, 'ADJ/JJ'-14]).
seen(dongle, ['NOUN/NN'-3]).
seen(donuts, ['NOUN/NNS'-3]).
seen(door, ['NOUN/NN'-33, 'PROPN/NNP'-1]).
seen(doors, ['NOUN/NNS'-8, 'PROPN/NNPS'-1]).
seen(double, ['ADJ/JJ'-6, 'NOUN/NN'-1, 'VERB/VB'-1, 'ADV/RB'-1]).
seen(doubt, ['NOUN/NN'-6, 'VERB/VBP'-5, 'ADV/RB'-1]).
seen(doubts, ['NOUN/NNS'-3]).
seen(doug, ['PROPN/NNP'-6]).
seen(dow, ['PROPN/NNP'-10]).
seen(down, ['ADP/RP'-50, 'ADV/RB'-46, 'ADP/IN'-8, 'NOUN/NN'-4, 'ADJ/JJ'-3]).
seen(download, ['NOUN/NN'-7, 'VERB/VB'-2]).
seen(downstream, ['ADJ/JJ'-3]).
seen(downtown, ['NOUN/NN'-5, 'PROPN/NNP'-3, 'ADV/RB'-1, 'ADJ/JJ'-1]).
seen(doyon, ['PROPN/NNP'-3]).
seen(dp, ['PROPN/NNP'-5]).
seen(dpr, ['NOUN/NN'-5]).
seen(dr, ['PROPN/NNP'-56]).
seen(draft, ['NOUN/NN'-41, 'VERB/VBP'-1, 'VERB/VB'-1, 'X/GW'-1]).
seen(drafted, ['VERB/VBD'-2, 'VERB/VBN'-1]).
seen(drafts, ['NOUN/NNS'-4]).
seen(drag, ['VERB/VB'-2, 'NOUN/NN'-1]).
seen(dragged, ['VERB/VBN'-3]).
seen(dragon, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(dramatic, ['ADJ/JJ'-4, 'X/GW'-1]).
seen(draw, ['VERB/VB'-2, 'NOUN/NN'-1]).
seen(drawn, ['VERB/VBN'-3]).
seen(dreams, ['NOUN/NNS'-3]).
seen(dress, ['NOUN/NN'-12]).
seen(dresser, ['NOUN/NN'-3]).
seen(dresses, ['NOUN/NNS'-4]).
seen(drew, ['PROPN/NNP'-2, 'VERB/VBD'-1]).
seen(dried, ['VERB/VBN'-2, 'VERB/VBD'-1, 'ADJ/JJ'-1]).
seen(drill, ['NOUN/NN'-6]).
seen(drilling, ['NOUN/NN'-3, 'VERB/VBG'-1]).
seen(drink, ['VERB/VB'-8, 'NOUN/NN'-5, 'VERB/VBP'-1]).
seen(drinking, ['VERB/VBG'-11, 'NOUN/NN'-2]).
seen(drinks, ['NOUN/NNS'-9]).
seen(drive, ['VERB/VB'-22, 'NOUN/NN'-3, 'PROPN/NNP'-1, 'VERB/VBP'-1, 'VERB/VBG'-1]).
seen(driven, ['VERB/VBN'-3]).
seen(driver, ['NOUN/NN'-12]).
seen(driving, ['VERB/VBG'-14, 'NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(drop, ['VERB/VB'-6, 'NOUN/NN'-2, 'VERB/VBP'-1, 'PROPN/NNP'-1]).
seen(dropped, ['VERB/VBD'-3, 'VERB/VBN'-2]).
seen(drove, ['VERB/VBD'-8]).
seen(drug, ['NOUN/NN'-15]).
seen(drugs, ['NOUN/NNS'-8, 'PROPN/NNPS'-1]).
seen(dry, ['ADJ/JJ'-9, 'NOUN/NN'-4, 'VERB/VBP'-1]).
seen(dsl, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(dslr, ['NOUN/NN'-3]).
seen(dubai, ['PROPN/NNP'-5]).
seen(dublin, ['PROPN/NNP'-3]).
seen(duck, ['NOUN/NN'-3]).
seen(dude, ['NOUN/NN'-4]).
seen(due, ['ADJ/JJ'-53, 'VERB/VB'-1]).
seen(duke, ['PROPN/NNP'-6]).
seen(dulaim, ['PROPN/NNP'-3]).
seen(dumb, ['ADJ/JJ'-6, 'ADJ/NNP'-1]).
seen(dunn, ['PROPN/NNP'-7]).
seen(duration, ['NOUN/NN'-4]).
seen(during, ['ADP/IN'-71]).
seen(duty, ['NOUN/NN'-9, 'PROPN/NNP'-1]).
seen(dwarf, ['ADJ/JJ'-5]).
seen(dying, ['VERB/VBG'-2, 'ADJ/JJ'-1]).
seen(e, ['VERB/VB'-3, 'X/GW'-2, 'VERB/VBN'-1]).
seen(each, ['DET/DT'-71]).
seen(eager, ['ADJ/JJ'-5]).
seen(eagle, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(earl, ['PROPN/NNP'-4]).
seen(earlier, ['ADV/RBR'-24, 'ADJ/JJR'-15]).
seen(early, ['ADJ/JJ'-32, 'ADV/RB'-16]).
seen(earned, ['VERB/VBD'-7, 'VERB/VBN'-3]).
seen(earth, ['PROPN/NNP'-9, 'NOUN/NN'-8]).
seen(earthquake, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(earthquakes, ['NOUN/NNS'-4]).
seen(earthworms, ['NOUN/NNS'-3]).
seen(ease, ['NOUN/NN'-3]).
seen(easier, ['ADJ/JJR'-8, 'ADV/RBR'-1]).
seen(easiest, ['ADJ/JJS'-6]).
seen(easily, ['ADV/RB'-14]).
seen(east, ['PROPN/NNP'-14, 'ADJ/JJ'-5, 'NOUN/NN'-2]).
seen(easter, ['PROPN/NNP'-3]).
seen(eastern, ['ADJ/JJ'-5, 'PROPN/NNP'-1, 'ADJ/NNP'-1]).
seen(easy, ['ADJ/JJ'-34]).
seen(eat, ['VERB/VB'-46, 'VERB/VBP'-7]).
seen(eaten, ['VERB/VBN'-8]).
seen(eating, ['VERB/VBG'-15, 'NOUN/NN'-2, 'VERB/VB'-1]).
seen(eb, ['PROPN/NNP'-19]).
seen(ebs, ['PROPN/NNP'-3]).
seen(eco, ['PROPN/NNP'-2, 'X/GW'-1]).
seen(ecommerce, ['NOUN/NN'-3]).
seen(economic, ['ADJ/JJ'-20, 'ADJ/NNP'-2]).
seen(economics, ['NOUN/NNS'-2, 'PROPN/NNP'-1]).
seen(economy, ['NOUN/NN'-10]).
seen(ecp, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(ecs, ['PROPN/NNP'-7]).
seen(ect, ['X/GW'-3, 'NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(ed, ['PROPN/NNP'-13, 'NOUN/NN'-2]).
seen(edge, ['NOUN/NN'-3]).
seen(edible, ['ADJ/JJ'-3]).
seen(edison, ['PROPN/NNP'-5]).
seen(edit, ['NOUN/NN'-8, 'VERB/VB'-1, 'PROPN/NNP'-1]).
seen(editor, ['NOUN/NN'-3]).
seen(education, ['NOUN/NN'-19, 'PROPN/NNP'-1]).
seen(educational, ['ADJ/JJ'-4]).
seen(edwards, ['PROPN/NNP'-6]).
seen(eeftl, ['PROPN/NNP'-3]).
seen(eei, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(eerie, ['ADJ/JJ'-4]).
seen(effect, ['NOUN/NN'-7]).
seen(effected, ['VERB/VBN'-3, 'VERB/VBD'-1]).
seen(effective, ['ADJ/JJ'-14]).
seen(effects, ['NOUN/NNS'-7, 'PROPN/NNPS'-1]).
seen(efficient, ['ADJ/JJ'-9]).
seen(effort, ['NOUN/NN'-22]).
seen(efforts, ['NOUN/NNS'-12]).
seen(eg, ['ADV/RB'-5, 'X/GW'-1]).
seen(egg, ['NOUN/NN'-4, 'PROPN/NNP'-2, 'VERB/VBP'-1]).
seen(eggs, ['NOUN/NNS'-37]).
seen(egm, ['PROPN/NNP'-4]).
seen(ego, ['NOUN/NN'-3]).
seen(egypt, ['PROPN/NNP'-10]).
seen(egyptian, ['ADJ/JJ'-14, 'ADJ/NNP'-5]).
seen(either, ['CCONJ/CC'-27, 'ADV/RB'-11, 'DET/DT'-8]).
seen(el, ['PROPN/NNP'-5]).
seen(elbertson, ['PROPN/NNP'-5]).
seen(elder, ['NOUN/NN'-3, 'ADJ/JJ'-1]).
seen(elected, ['VERB/VBN'-6, 'VERB/VBD'-2]).
seen(election, ['NOUN/NN'-9, 'ADJ/JJ'-1]).
seen(elections, ['NOUN/NNS'-25]).
seen(electoral, ['ADJ/JJ'-2, 'ADJ/NNP'-2]).
seen(electric, ['ADJ/JJ'-4, 'PROPN/NNP'-3, 'NOUN/NN'-1]).
seen(electrical, ['ADJ/JJ'-6]).
seen(electricity, ['NOUN/NN'-10, 'PROPN/NNP'-2]).
seen(electronic, ['ADJ/JJ'-3]).
seen(elements, ['NOUN/NNS'-10]).
seen(elena, ['PROPN/NNP'-6]).
seen(elevator, ['NOUN/NN'-3]).
seen(eligible, ['ADJ/JJ'-3]).
seen(eliminate, ['VERB/VB'-4]).
seen(elite, ['ADJ/JJ'-2, 'ADJ/NNP'-1]).
seen(elizabeth, ['PROPN/NNP'-5]).
seen(elk, ['NOUN/NNS'-3, 'NOUN/NN'-1]).
seen(elpaso, ['PROPN/NNP'-4]).
seen(else, ['ADV/RB'-65]).
seen(elsewhere, ['ADV/RB'-8]).
seen(email, ['NOUN/NN'-78, 'VERB/VB'-11]).
seen(emailed, ['VERB/VBD'-4, 'VERB/VBN'-1]).
seen(emails, ['NOUN/NNS'-9]).
seen(embarrassed, ['ADJ/JJ'-2, 'VERB/VBD'-1]).
seen(embarrassment, ['NOUN/NN'-3]).
seen(embedded, ['VERB/VBN'-3]).
seen(emergency, ['NOUN/NN'-13]).
seen(emerging, ['VERB/VBG'-3]).
seen(emissions, ['NOUN/NNS'-5]).
seen(empanadas, ['NOUN/NNS'-4]).
seen(employed, ['VERB/VBN'-5]).
seen(employee, ['NOUN/NN'-3]).
seen(employees, ['NOUN/NNS'-27]).
seen(employment, ['NOUN/NN'-6]).
seen(empty, ['ADJ/JJ'-3]).
seen(ena, ['PROPN/NNP'-21, 'NOUN/NN'-2]).
seen(enable, ['VERB/VB'-4]).
seen(encourage, ['VERB/VB'-7, 'VERB/VBP'-1]).
seen(encouraged, ['VERB/VBD'-3, 'VERB/VBN'-1]).
seen(end, ['NOUN/NN'-65, 'VERB/VB'-11, 'VERB/VBP'-2]).
seen(endangered, ['ADJ/JJ'-4, 'NOUN/NN'-1]).
seen(ended, ['VERB/VBD'-8, 'VERB/VBN'-1, 'ADJ/JJ'-1]).
seen(ending, ['VERB/VBG'-3]).
seen(ends, ['NOUN/NNS'-2, 'VERB/VBZ'-1]).
seen(ene, ['PROPN/NNP'-4]).
seen(enemy, ['NOUN/NN'-8, 'PROPN/NNP'-1]).
seen(energy, ['NOUN/NN'-27, 'PROPN/NNP'-16]).
seen(enforcement, ['NOUN/NN'-8]).
seen(engage, ['VERB/VB'-3, 'VERB/VBP'-1]).
seen(engagement, ['NOUN/NN'-3]).
seen(engine, ['NOUN/NN'-16]).
seen(england, ['PROPN/NNP'-16]).
seen(english, ['PROPN/NNP'-10, 'ADJ/JJ'-4, 'ADJ/NNP'-1]).
seen(enjoy, ['VERB/VB'-18, 'VERB/VBP'-7]).
seen(enjoyable, ['ADJ/JJ'-5]).
seen(enjoyed, ['VERB/VBD'-18, 'VERB/VBN'-1]).
seen(enjoying, ['VERB/VBG'-8]).
seen(enjoyment, ['NOUN/NN'-3]).
seen(enjoys, ['VERB/VBZ'-4]).
seen(enormous, ['ADJ/JJ'-6]).
seen(enough, ['ADV/RB'-39, 'ADJ/JJ'-25]).
seen(enovate, ['NOUN/NN'-5]).
seen(enpower, ['PROPN/NNP'-3]).
seen(enron, ['PROPN/NNP'-108, 'X/GW'-5]).
seen(enrongssxls, ['NOUN/NN'-6]).
seen(enrononline, ['PROPN/NNP'-10]).
seen(enronxls, ['NOUN/NN'-6]).
seen(ensure, ['VERB/VB'-10, 'VERB/VBP'-1]).
seen(ensuring, ['VERB/VBG'-3]).
seen(enter, ['VERB/VB'-5, 'VERB/VBP'-1]).
seen(entered, ['VERB/VBN'-3, 'VERB/VBD'-1]).
seen(entering, ['VERB/VBG'-8, 'NOUN/NN'-1]).
seen(entertainment, ['NOUN/NN'-6]).
seen(entire, ['ADJ/JJ'-27, 'NOUN/NN'-1]).
seen(entirely, ['ADV/RB'-8]).
seen(entities, ['NOUN/NNS'-7]).
seen(entity, ['NOUN/NN'-10]).
seen(entree, ['NOUN/NN'-5]).
seen(entry, ['NOUN/NN'-5]).
seen(envelopes, ['NOUN/NNS'-4]).
seen(environment, ['NOUN/NN'-17]).
seen(environmental, ['ADJ/JJ'-3]).
seen(envoy, ['NOUN/NN'-3]).
seen(eol, ['PROPN/NNP'-8, 'NOUN/NN'-6]).
seen(epa, ['PROPN/NNP'-3]).
seen(epc, ['NOUN/NN'-6]).
seen(episode, ['NOUN/NN'-3]).
seen(epm, ['NOUN/NN'-17]).
seen(epstein, ['PROPN/NNP'-3]).
seen(equal, ['ADJ/JJ'-5, 'VERB/VB'-2]).
seen(equality, ['NOUN/NN'-2, 'PROPN/NNP'-2]).
seen(equally, ['ADV/RB'-3]).
seen(equine, ['ADJ/JJ'-4]).
seen(equipment, ['NOUN/NN'-11]).
seen(equipped, ['VERB/VBN'-3]).
seen(equity, ['NOUN/NN'-4]).
seen(equivalent, ['ADJ/JJ'-4, 'NOUN/NN'-2]).
seen(er, ['NOUN/NN'-3, 'PROPN/NNP'-1, 'INTJ/UH'-1]).
seen(era, ['NOUN/NN'-3]).
seen(ercot, ['PROPN/NNP'-6]).
seen(eric, ['PROPN/NNP'-4]).
seen(error, ['NOUN/NN'-10]).
seen(escape, ['VERB/VB'-11, 'NOUN/NN'-1]).
seen(espeak, ['PROPN/NNP'-3]).
seen(especially, ['ADV/RB'-35]).
seen(essence, ['NOUN/NN'-4]).
seen(essential, ['ADJ/JJ'-5]).
seen(essentially, ['ADV/RB'-7]).
seen(essie, ['PROPN/NNP'-6]).
seen(establish, ['VERB/VB'-7]).
seen(established, ['VERB/VBN'-8]).
seen(establishment, ['NOUN/NN'-6]).
seen(estate, ['NOUN/NN'-3]).
seen(estimate, ['NOUN/NN'-6, 'VERB/VB'-2]).
seen(estimated, ['VERB/VBN'-13]).
seen(et, ['X/GW'-2, 'PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(etc, ['NOUN/NN'-54]).
seen(ethnic, ['ADJ/JJ'-7]).
seen(eu, ['PROPN/NNP'-4]).
seen(euro, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(europe, ['PROPN/NNP'-19]).
seen(european, ['ADJ/JJ'-5, 'PROPN/NNP'-1]).
seen(euros, ['NOUN/NNS'-3]).
seen(eurostar, ['PROPN/NNP'-6]).
seen(evacuated, ['VERB/VBN'-2, 'VERB/VBD'-2]).
seen(evacuation, ['NOUN/NN'-3]).
seen(evaluate, ['VERB/VB'-3, 'VERB/VBP'-1]).
seen(evaluation, ['NOUN/NN'-4]).
seen(even, ['ADV/RB'-212, 'VERB/VB'-1]).
seen(evening, ['NOUN/NN'-13]).
seen(evenings, ['NOUN/NNS'-3]).
seen(event, ['NOUN/NN'-18]).
seen(events, ['NOUN/NNS'-19]).
seen(eventually, ['ADV/RB'-10, 'ADJ/JJ'-1]).
seen(ever, ['ADV/RB'-96, 'X/GW'-3, 'ADV/WRB'-1]).
seen(everland, ['PROPN/NNP'-3]).
seen(every, ['DET/DT'-88, 'ADV/RB'-3, 'ADJ/JJ'-1, 'PRON/PRP'-1]).
seen(everybody, ['PRON/NN'-10]).
seen(everyday, ['NOUN/NN'-2, 'ADV/RB'-1]).
seen(everyone, ['PRON/NN'-50]).
seen(everything, ['PRON/NN'-59]).
seen(evidence, ['NOUN/NN'-16]).
seen(evident, ['ADJ/JJ'-3]).
seen(evil, ['NOUN/NN'-3, 'ADJ/JJ'-2]).
seen(evolution, ['NOUN/NN'-3]).
seen(ews, ['PROPN/NNP'-3]).
seen(ex, ['NOUN/NNS'-2, 'NOUN/NN'-1, 'X/GW'-1]).
seen(exact, ['ADJ/JJ'-7, 'ADV/RB'-2]).
seen(exactly, ['ADV/RB'-18]).
seen(exam, ['NOUN/NN'-4]).
seen(example, ['NOUN/NN'-25]).
seen(examples, ['NOUN/NNS'-4]).
seen(exceed, ['VERB/VB'-4]).
seen(excel, ['PROPN/NNP'-4, 'VERB/VB'-1]).
seen(excellence, ['NOUN/NN'-3]).
seen(excellent, ['ADJ/JJ'-70]).
seen(except, ['ADP/IN'-20]).
seen(exception, ['NOUN/NN'-6]).
seen(exceptional, ['ADJ/JJ'-5]).
seen(exchange, ['NOUN/NN'-4, 'PROPN/NNP'-2, 'VERB/VB'-1]).
seen(excited, ['ADJ/JJ'-7, 'VERB/VBN'-1]).
seen(excluded, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(execute, ['VERB/VB'-9]).
seen(executed, ['VERB/VBN'-11, 'VERB/VBD'-2]).
seen(execution, ['NOUN/NN'-11]).
seen(executive, ['ADJ/JJ'-16, 'ADJ/NNP'-5, 'NOUN/NN'-1]).
seen(exhibit, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(exhibition, ['NOUN/NN'-3]).
seen(exist, ['VERB/VBP'-4]).
seen(existed, ['VERB/VBD'-3, 'VERB/VBN'-3]).
seen(existence, ['NOUN/NN'-3]).
seen(exists, ['VERB/VBZ'-5]).
seen(expand, ['VERB/VB'-5]).
seen(expanded, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(expanding, ['VERB/VBG'-4]).
seen(expansion, ['NOUN/NN'-7, 'PROPN/NNP'-1]).
seen(expect, ['VERB/VB'-25, 'VERB/VBP'-7]).
seen(expectations, ['NOUN/NNS'-8]).
seen(expected, ['VERB/VBD'-6, 'VERB/VBN'-5]).
seen(expecting, ['VERB/VBG'-8]).
seen(expense, ['NOUN/NN'-5]).
seen(expenses, ['NOUN/NNS'-4]).
seen(expensive, ['ADJ/JJ'-32]).
seen(experience, ['NOUN/NN'-81, 'VERB/VB'-2, 'VERB/VBP'-1]).
seen(experienced, ['ADJ/JJ'-6, 'VERB/VBN'-5, 'VERB/VBD'-1]).
seen(experiences, ['NOUN/NNS'-7]).
seen(experiencing, ['VERB/VBG'-3]).
seen(expert, ['NOUN/NN'-5, 'ADJ/JJ'-1]).
seen(experts, ['NOUN/NNS'-9]).
seen(expired, ['ADJ/JJ'-2, 'VERB/VBN'-1, 'VERB/VBD'-1]).
seen(explain, ['VERB/VB'-9, 'VERB/VBP'-1]).
seen(explained, ['VERB/VBD'-14, 'VERB/VBN'-2]).
seen(explaining, ['VERB/VBG'-4]).
seen(explains, ['VERB/VBZ'-3]).
seen(explanation, ['NOUN/NN'-4]).
seen(explode, ['VERB/VB'-3]).
seen(exploration, ['NOUN/NN'-6]).
seen(explore, ['VERB/VB'-9]).
seen(explosives, ['NOUN/NNS'-4]).
seen(exposed, ['VERB/VBN'-6, 'ADJ/JJ'-1]).
seen(exposure, ['NOUN/NN'-9]).
seen(express, ['ADJ/JJ'-2, 'PROPN/NNP'-2, 'ADJ/NNP'-1, 'VERB/VB'-1]).
seen(expressed, ['VERB/VBN'-5, 'VERB/VBD'-2]).
seen(expression, ['NOUN/NN'-3]).
seen(extend, ['VERB/VB'-7, 'VERB/VBP'-2]).
seen(extended, ['VERB/VBN'-3, 'ADJ/JJ'-1]).
seen(extensive, ['ADJ/JJ'-4]).
seen(extent, ['NOUN/NN'-5]).
seen(external, ['ADJ/JJ'-5]).
seen(extra, ['ADJ/JJ'-17]).
seen(extract, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(extradited, ['VERB/VBN'-3]).
seen(extradition, ['NOUN/NN'-3]).
seen(extraordinary, ['ADJ/JJ'-4]).
seen(extreme, ['ADJ/JJ'-5, 'ADJ/NNP'-1]).
seen(extremely, ['ADV/RB'-33]).
seen(extremist, ['NOUN/NN'-5]).
seen(extremists, ['NOUN/NNS'-4]).
seen(eye, ['NOUN/NN'-10, 'PROPN/NNP'-2]).
seen(eyes, ['NOUN/NNS'-8]).
seen(f, ['ADP/IN'-3]).
seen(fab, ['ADJ/JJ'-3]).
seen(fabio, ['PROPN/NNP'-5]).
seen(fabric, ['NOUN/NN'-4]).
seen(fabulous, ['ADJ/JJ'-7]).
seen(face, ['NOUN/NN'-18, 'VERB/VB'-12, 'VERB/VBP'-2]).
seen(faced, ['VERB/VBD'-2, 'VERB/VBN'-2, 'ADJ/JJ'-1]).
seen(faces, ['VERB/VBZ'-2, 'NOUN/NNS'-1]).
seen(facilities, ['NOUN/NNS'-13]).
seen(facility, ['NOUN/NN'-11]).
seen(facing, ['VERB/VBG'-6]).
seen(facsimile, ['NOUN/NN'-5]).
seen(fact, ['NOUN/NN'-52]).
seen(factions, ['NOUN/NNS'-4]).
seen(factor, ['NOUN/NN'-5]).
seen(factors, ['NOUN/NNS'-3]).
seen(facts, ['NOUN/NNS'-8]).
seen(failed, ['VERB/VBD'-7, 'VERB/VBN'-3]).
seen(failure, ['NOUN/NN'-5]).
seen(fair, ['ADJ/JJ'-18, 'ADJ/NNP'-1, 'PROPN/NNP'-1, 'NOUN/NN'-1]).
seen(fairly, ['ADV/RB'-10]).
seen(faith, ['NOUN/NN'-12]).
seen(fake, ['ADJ/JJ'-5]).
seen(fall, ['NOUN/NN'-15, 'VERB/VB'-11, 'VERB/VBP'-2, 'X/GW'-1]).
seen(fallen, ['VERB/VBN'-6]).
seen(falling, ['VERB/VBG'-3, 'NOUN/NN'-1]).
seen(fallout, ['NOUN/NN'-3]).
seen(falls, ['PROPN/NNPS'-3, 'NOUN/NN'-2, 'NOUN/NNS'-2, 'VERB/VBZ'-2, 'PROPN/NNP'-1]).
seen(fallujah, ['PROPN/NNP'-26]).
seen(false, ['ADJ/JJ'-5]).
seen(familiar, ['ADJ/JJ'-9]).
seen(families, ['NOUN/NNS'-15]).
seen(family, ['NOUN/NN'-81, 'PROPN/NNP'-4]).
seen(famous, ['ADJ/JJ'-6]).
seen(fan, ['NOUN/NN'-9]).
seen(fanatic, ['ADJ/JJ'-3]).
seen(fancy, ['ADJ/JJ'-3, 'NOUN/NN'-1]).
seen(fans, ['NOUN/NNS'-3]).
seen(fantastic, ['ADJ/JJ'-24]).
seen(far, ['ADV/RB'-71, 'ADJ/JJ'-5, 'ADJ/NNP'-2]).
seen(farce, ['NOUN/NN'-3]).
seen(fare, ['NOUN/NN'-4]).
seen(farrier, ['NOUN/NN'-7]).
seen(fascinating, ['ADJ/JJ'-4]).
seen(fascist, ['ADJ/JJ'-2, 'NOUN/NN'-1]).
seen(fashioned, ['ADJ/JJ'-3]).
seen(fast, ['ADJ/JJ'-24, 'ADV/RB'-3]).
seen(faster, ['ADJ/JJR'-5, 'ADV/RBR'-2]).
seen(fat, ['ADJ/JJ'-10, 'NOUN/NN'-2]).
seen(father, ['NOUN/NN'-16, 'PROPN/NNP'-1]).
seen(fault, ['NOUN/NN'-5]).
seen(favor, ['NOUN/NN'-14, 'VERB/VBP'-1]).
seen(favorite, ['ADJ/JJ'-15, 'NOUN/NN'-8]).
seen(fax, ['NOUN/NN'-40, 'VERB/VB'-5]).
seen(faxed, ['VERB/VBN'-4, 'VERB/VBD'-3]).
seen(fbi, ['PROPN/NNP'-15]).
seen(fe, ['PROPN/NNP'-4]).
seen(fear, ['NOUN/NN'-10, 'VERB/VB'-1, 'VERB/VBP'-1]).
seen(feared, ['VERB/VBN'-3, 'VERB/VBD'-1]).
seen(feather, ['NOUN/NN'-3]).
seen(feathered, ['ADJ/JJ'-3]).
seen(feathers, ['NOUN/NNS'-11]).
seen(feature, ['VERB/VB'-2, 'VERB/VBP'-1]).
seen(features, ['NOUN/NNS'-3]).
seen(feb, ['PROPN/NNP'-10]).
seen(february, ['PROPN/NNP'-17]).
seen(fed, ['ADJ/JJ'-2, 'VERB/VBN'-1]).
seen(federal, ['ADJ/JJ'-21, 'ADJ/NNP'-7]).
seen(fee, ['NOUN/NN'-10, 'PROPN/NNP'-1]).
seen(feed, ['VERB/VB'-15, 'VERB/VBP'-7, 'NOUN/NN'-6]).
seen(feedback, ['NOUN/NN'-6]).
seen(feeding, ['NOUN/NN'-5, 'VERB/VBG'-3]).
seen(feel, ['VERB/VB'-66, 'VERB/VBP'-26, 'NOUN/NN'-3]).
seen(feeling, ['NOUN/NN'-8, 'VERB/VBG'-6]).
seen(feels, ['VERB/VBZ'-12]).
seen(fees, ['NOUN/NNS'-5]).
seen(feet, ['NOUN/NNS'-14, 'NOUN/NN'-2]).
seen(fellow, ['ADJ/JJ'-6, 'NOUN/NN'-1]).
seen(felt, ['VERB/VBD'-25, 'VERB/VBN'-3]).
seen(female, ['NOUN/NN'-10, 'ADJ/JJ'-6]).
seen(females, ['NOUN/NNS'-6]).
seen(fence, ['NOUN/NN'-5]).
seen(ferc, ['PROPN/NNP'-7, 'NOUN/NN'-1]).
seen(ferrous, ['ADJ/NNP'-8]).
seen(fever, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(few, ['ADJ/JJ'-100]).
seen(fiction, ['NOUN/NN'-5]).
seen(field, ['NOUN/NN'-11]).
seen(fifty, ['NUM/CD'-4]).
seen(fight, ['VERB/VB'-9, 'NOUN/NN'-7, 'VERB/VBP'-3]).
seen(fighter, ['NOUN/NN'-8]).
seen(fighting, ['VERB/VBG'-13, 'NOUN/NN'-6]).
seen(figure, ['VERB/VB'-12, 'VERB/VBP'-2, 'NOUN/NN'-1]).
seen(figured, ['VERB/VBD'-6]).
seen(figures, ['NOUN/NNS'-5, 'VERB/VBZ'-2]).
seen(fiji, ['PROPN/NNP'-4]).
seen(file, ['NOUN/NN'-46, 'VERB/VB'-4]).
seen(filed, ['VERB/VBD'-9, 'VERB/VBN'-8]).
seen(files, ['NOUN/NNS'-9]).
seen(filing, ['NOUN/NN'-5, 'VERB/VBG'-1]).
seen(fill, ['VERB/VB'-11]).
seen(filled, ['VERB/VBN'-13]).
seen(filling, ['VERB/VBG'-3]).
seen(film, ['NOUN/NN'-14]).
seen(filter, ['NOUN/NN'-9]).
seen(filters, ['NOUN/NNS'-4, 'VERB/VBZ'-2]).
seen(final, ['ADJ/JJ'-26]).
seen(finally, ['ADV/RB'-33]).
seen(finance, ['NOUN/NN'-11, 'PROPN/NNP'-3, 'VERB/VBP'-1]).
seen(financed, ['VERB/VBN'-4]).
seen(finances, ['NOUN/NNS'-3]).
seen(financial, ['ADJ/JJ'-20, 'ADJ/NNP'-2]).
seen(financially, ['ADV/RB'-3]).
seen(financing, ['NOUN/NN'-2, 'VERB/VBG'-1]).
seen(find, ['VERB/VB'-123, 'VERB/VBP'-16, 'NOUN/NN'-1]).
seen(finding, ['VERB/VBG'-12, 'NOUN/NN'-2]).
seen(findings, ['NOUN/NNS'-3]).
seen(fine, ['ADJ/JJ'-40, 'ADV/RB'-5, 'ADJ/NNP'-2, 'INTJ/UH'-1]).
seen(finger, ['NOUN/NN'-7, 'VERB/VB'-1]).
seen(fingers, ['NOUN/NNS'-3]).
seen(finish, ['VERB/VB'-5, 'NOUN/NN'-4, 'VERB/VBP'-1]).
seen(finished, ['VERB/VBN'-8, 'ADJ/JJ'-5, 'VERB/VBD'-2]).
seen(fire, ['NOUN/NN'-12, 'PROPN/NNP'-3]).
seen(fired, ['VERB/VBN'-3, 'VERB/VBD'-1]).
seen(firefox, ['PROPN/NNP'-9]).
seen(firing, ['VERB/VBG'-3]).
seen(firm, ['NOUN/NN'-19]).
seen(firmly, ['ADV/RB'-4]).
seen(firms, ['NOUN/NNS'-3]).
seen(first, ['ADJ/JJ'-112, 'ADV/RB'-54, 'ADJ/NNP'-6, 'NOUN/NN'-2]).
seen(fiscal, ['ADJ/JJ'-3]).
seen(fish, ['NOUN/NN'-17, 'NOUN/NNS'-8, 'PROPN/NNP'-4]).
seen(fit, ['VERB/VB'-12, 'VERB/VBP'-2, 'NOUN/NN'-2, 'ADJ/JJ'-1, 'VERB/VBD'-1]).
seen(fitness, ['PROPN/NNP'-3, 'NOUN/NN'-1]).
seen(five, ['NUM/CD'-24, 'PROPN/NNP'-1]).
seen(fix, ['VERB/VB'-16, 'NOUN/NN'-1, 'PROPN/NNP'-1]).
seen(fixed, ['VERB/VBN'-12, 'VERB/VBD'-9]).
seen(fixing, ['VERB/VBG'-6, 'NOUN/NN'-1]).
seen(flag, ['NOUN/NN'-3]).
seen(flakes, ['NOUN/NNS'-3]).
seen(flat, ['ADJ/JJ'-4, 'ADJ/NNP'-1, 'ADV/RB'-1, 'NOUN/NN'-1]).
seen(flavor, ['NOUN/NN'-5]).
seen(fleeing, ['NOUN/NN'-2, 'VERB/VBG'-1]).
seen(flew, ['VERB/VBD'-4]).
seen(flexibility, ['NOUN/NN'-3]).
seen(flight, ['NOUN/NN'-20]).
seen(flights, ['NOUN/NNS'-6]).
seen(floating, ['VERB/VBG'-12]).
seen(flood, ['NOUN/NN'-3]).
seen(flooding, ['NOUN/NN'-4]).
seen(floor, ['NOUN/NN'-8]).
seen(florida, ['PROPN/NNP'-17]).
seen(flowers, ['NOUN/NNS'-11]).
seen(flows, ['VERB/VBZ'-4, 'NOUN/NNS'-1]).
seen(fluid, ['ADJ/JJ'-2, 'NOUN/NN'-2]).
seen(fluids, ['NOUN/NNS'-3]).
seen(fly, ['VERB/VB'-9, 'VERB/VBP'-3, 'PROPN/NNP'-1, 'NOUN/NN'-1]).
seen(flying, ['VERB/VBG'-6]).
seen(focus, ['NOUN/NN'-6, 'VERB/VB'-5]).
seen(focused, ['VERB/VBN'-6, 'ADJ/JJ'-2, 'VERB/VBD'-1]).
seen(focusing, ['VERB/VBG'-3]).
seen(fold, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(folks, ['NOUN/NNS'-14]).
seen(follow, ['VERB/VB'-17, 'VERB/VBP'-3, 'NOUN/NN'-1]).
seen(followed, ['VERB/VBN'-8, 'VERB/VBD'-4]).
seen(following, ['VERB/VBG'-45]).
seen(follows, ['VERB/VBZ'-9]).
seen(food, ['NOUN/NN'-197, 'PROPN/NNP'-1]).
seen(foods, ['NOUN/NNS'-9, 'PROPN/NNP'-1]).
seen(fool, ['VERB/VB'-4, 'NOUN/NN'-2]).
seen(foot, ['NOUN/NN'-10]).
seen(football, ['NOUN/NN'-4]).
seen(for, ['ADP/IN'-1690, 'SCONJ/IN'-140]).
seen(forbidding, ['VERB/VBG'-3]).
seen(force, ['NOUN/NN'-17, 'VERB/VB'-6, 'PROPN/NNP'-5]).
seen(forced, ['VERB/VBN'-6]).
seen(forces, ['NOUN/NNS'-33, 'PROPN/NNPS'-1]).
seen(forecast, ['NOUN/NN'-1, 'VERB/VBD'-1, 'VERB/VBN'-1]).
seen(foreign, ['ADJ/JJ'-12, 'ADJ/NNP'-1]).
seen(foreigners, ['NOUN/NNS'-7]).
seen(forest, ['PROPN/NNP'-3, 'NOUN/NN'-2]).
seen(forever, ['ADV/RB'-7]).
seen(forget, ['VERB/VB'-14]).
seen(forgot, ['VERB/VBD'-9]).
seen(form, ['NOUN/NN'-43, 'ADP/IN'-1, 'VERB/VB'-1]).
seen(formal, ['ADJ/JJ'-11]).
seen(format, ['NOUN/NN'-9]).
seen(formed, ['VERB/VBN'-5]).
seen(former, ['ADJ/JJ'-36]).
seen(forms, ['NOUN/NNS'-7]).
seen(fort, ['PROPN/NNP'-3]).
seen(forth, ['ADV/RB'-5]).
seen(fortier, ['PROPN/NNP'-10]).
seen(forum, ['NOUN/NN'-7, 'PROPN/NNP'-5]).
seen(forward, ['ADV/RB'-35, 'VERB/VB'-19, 'ADJ/JJ'-4, 'VERB/VBP'-1]).
seen(forwarded, ['VERB/VBN'-5, 'VERB/VBD'-1]).
seen(forwarding, ['VERB/VBG'-2, 'NOUN/NN'-1]).
seen(fought, ['VERB/VBN'-3, 'VERB/VBD'-1, 'VERB/VB'-1]).
seen(found, ['VERB/VBD'-47, 'VERB/VBN'-29, 'NOUN/NN'-1]).
seen(foundation, ['PROPN/NNP'-4, 'NOUN/NN'-2]).
seen(founded, ['VERB/VBN'-3, 'VERB/VBD'-1]).
seen(founder, ['NOUN/NN'-7]).
seen(fountain, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(four, ['NUM/CD'-38]).
seen(fourth, ['ADJ/JJ'-3, 'NOUN/NN'-1, 'ADJ/NNP'-1]).
seen(frame, ['NOUN/NN'-3]).
seen(france, ['PROPN/NNP'-17]).
seen(francisco, ['PROPN/NNP'-20]).
seen(frank, ['PROPN/NNP'-6]).
seen(fred, ['PROPN/NNP'-4]).
seen(free, ['ADJ/JJ'-69, 'PROPN/NNP'-2]).
seen(freedom, ['NOUN/NN'-12]).
seen(freely, ['ADV/RB'-3]).
seen(freeman, ['PROPN/NNP'-4]).
seen(freese, ['PROPN/NNP'-3]).
seen(freeze, ['NOUN/NN'-3, 'VERB/VB'-2, 'ADJ/JJ'-1]).
seen(french, ['ADJ/JJ'-16, 'PROPN/NNP'-3, 'PROPN/NNPS'-1]).
seen(frequent, ['ADJ/JJ'-5, 'VERB/VBP'-3]).
seen(frequently, ['ADV/RB'-5]).
seen(fresh, ['ADJ/JJ'-31, 'ADV/RB'-2, 'ADJ/NNP'-1]).
seen(fri, ['PROPN/NNP'-4]).
seen(friday, ['PROPN/NNP'-50]).
seen(fridays, ['PROPN/NNPS'-3]).
seen(fried, ['VERB/VBN'-6]).
seen(friend, ['NOUN/NN'-46]).
seen(friendly, ['ADJ/JJ'-72, 'ADV/RB'-1, 'PROPN/NNP'-1]).
seen(friends, ['NOUN/NNS'-52, 'PROPN/NNPS'-1]).
seen(fries, ['NOUN/NNS'-9]).
seen(frisco, ['PROPN/NNP'-3]).
seen(from, ['ADP/IN'-612, 'SCONJ/IN'-32]).
seen(front, ['NOUN/NN'-27, 'ADJ/JJ'-15, 'PROPN/NNP'-5, 'ADV/RB'-4]).
seen(frontier, ['PROPN/NNP'-3]).
seen(frozen, ['VERB/VBN'-3]).
seen(fruit, ['NOUN/NN'-3]).
seen(frustrated, ['ADJ/JJ'-3, 'VERB/VBN'-1]).
seen(frustrating, ['ADJ/JJ'-3]).
seen(fry, ['NOUN/NN'-2, 'NOUN/NNS'-2]).
seen(ft, ['PROPN/NNP'-7, 'NOUN/NNS'-2, 'NOUN/NN'-1]).
seen(fucking, ['VERB/VBG'-2, 'ADV/RB'-1, 'ADJ/JJ'-1]).
seen(fuel, ['NOUN/NN'-7, 'PROPN/NNP'-1, 'VERB/VB'-1]).
seen(fujairah, ['PROPN/NNP'-9]).
seen(full, ['ADJ/JJ'-46, 'ADV/RB'-2, 'X/GW'-1]).
seen(fully, ['ADV/RB'-18]).
seen(fun, ['NOUN/NN'-27, 'ADJ/JJ'-21, 'PROPN/NNP'-1]).
seen(function, ['NOUN/NN'-3, 'VERB/VB'-1]).
seen(functional, ['ADJ/JJ'-3]).
seen(functions, ['NOUN/NNS'-3]).
seen(fund, ['NOUN/NN'-14, 'PROPN/NNP'-3, 'VERB/VB'-1]).
seen(fundamental, ['ADJ/JJ'-4]).
seen(fundamentalist, ['ADJ/JJ'-4, 'ADJ/NNP'-1]).
seen(fundamentalists, ['NOUN/NNS'-3]).
seen(funded, ['VERB/VBN'-11]).
seen(funding, ['NOUN/NN'-7, 'VERB/VBG'-2]).
seen(funds, ['NOUN/NNS'-7, 'VERB/VBZ'-1]).
seen(funeral, ['NOUN/NN'-3]).
seen(fungus, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(funny, ['ADJ/JJ'-4]).
seen(furniture, ['NOUN/NN'-10, 'PROPN/NNP'-2]).
seen(further, ['ADV/RB'-14, 'ADJ/JJ'-11, 'ADV/RBR'-7, 'VERB/VB'-4]).
seen(fusionretail, ['PROPN/NNP'-3]).
seen(fuss, ['NOUN/NN'-2, 'VERB/VBP'-1]).
seen(future, ['NOUN/NN'-23, 'ADJ/JJ'-7, 'PROPN/NNP'-2]).
seen(futures, ['PROPN/NNPS'-3]).
seen(fx, ['NOUN/NN'-3]).
seen(fyi, ['ADV/RB'-15]).
seen(ga, ['PROPN/NNP'-4, 'NOUN/NN'-2]).
seen(gain, ['VERB/VB'-6]).
seen(gained, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(gaining, ['VERB/VBG'-3]).
seen(gains, ['NOUN/NNS'-4]).
seen(gallery, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(gallon, ['NOUN/NN'-6]).
seen(game, ['NOUN/NN'-46, 'VERB/VB'-1]).
seen(games, ['NOUN/NNS'-14]).
seen(gaming, ['NOUN/NN'-1, 'VERB/VBG'-1, 'PROPN/NNP'-1]).
seen(gang, ['NOUN/NN'-3]).
seen(garage, ['NOUN/NN'-10, 'PROPN/NNP'-2]).
seen(garden, ['PROPN/NNP'-7]).
seen(gary, ['PROPN/NNP'-3]).
seen(gas, ['NOUN/NN'-51, 'PROPN/NNP'-10]).
seen(gastroenteritis, ['NOUN/NN'-3]).
seen(gate, ['NOUN/NN'-3]).
seen(gates, ['PROPN/NNP'-3, 'NOUN/NNS'-1]).
seen(gathering, ['VERB/VBG'-3]).
seen(gave, ['VERB/VBD'-46]).
seen(gay, ['ADJ/JJ'-8, 'NOUN/NN'-1]).
seen(gaza, ['PROPN/NNP'-4]).
seen(gcp, ['NOUN/NN'-7]).
seen(gdp, ['NOUN/NN'-8, 'PROPN/NNP'-1]).
seen(gem, ['NOUN/NN'-5]).
seen(gen, ['PROPN/NNP'-3]).
seen(gender, ['NOUN/NN'-11]).
seen(gene, ['NOUN/NN'-5]).
seen(general, ['ADJ/JJ'-19, 'PROPN/NNP'-8, 'ADJ/NNP'-8, 'NOUN/NN'-4]).
seen(generally, ['ADV/RB'-4]).
seen(generate, ['VERB/VB'-2, 'VERB/VBP'-1]).
seen(generated, ['VERB/VBN'-4]).
seen(generating, ['NOUN/NN'-2, 'VERB/VBG'-1]).
seen(generation, ['NOUN/NN'-8]).
seen(generators, ['NOUN/NNS'-10]).
seen(generic, ['ADJ/JJ'-3]).
seen(gentle, ['ADJ/JJ'-4, 'PROPN/NNP'-1, 'ADJ/NNP'-1]).
seen(george, ['PROPN/NNP'-54]).
seen(georgia, ['PROPN/NNP'-5]).
seen(german, ['ADJ/JJ'-9, 'PROPN/NNP'-1]).
seen(germany, ['PROPN/NNP'-10]).
seen(gerry, ['PROPN/NNP'-5]).
seen(get, ['VERB/VB'-330, 'VERB/VBP'-63, 'AUX/VB'-14, 'AUX/VBP'-2]).
seen(gets, ['VERB/VBZ'-14, 'AUX/VBZ'-2]).
seen(getting, ['VERB/VBG'-64, 'AUX/VBG'-8]).
seen(giant, ['ADJ/JJ'-3, 'NOUN/NN'-3]).
seen(gift, ['NOUN/NN'-13]).
seen(gifts, ['NOUN/NNS'-8]).
seen(gimp, ['PROPN/NNP'-5]).
seen(girl, ['NOUN/NN'-33]).
seen(girlfriend, ['NOUN/NN'-7]).
seen(girls, ['NOUN/NNS'-19]).
seen(gisb, ['NOUN/NN'-3, 'X/GW'-2]).
seen(give, ['VERB/VB'-116, 'VERB/VBP'-11]).
seen(given, ['VERB/VBN'-33, 'NOUN/NN'-1]).
seen(gives, ['VERB/VBZ'-17]).
seen(giving, ['VERB/VBG'-23]).
seen(glad, ['ADJ/JJ'-16]).
seen(glass, ['NOUN/NN'-8, 'PROPN/NNP'-1]).
seen(glen, ['PROPN/NNP'-3]).
seen(global, ['ADJ/JJ'-30, 'PROPN/NNP'-4, 'ADJ/NNP'-3]).
seen(globe, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(gmail, ['PROPN/NNP'-3]).
seen(gmat, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(go, ['VERB/VB'-248, 'VERB/VBP'-38, 'NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(goal, ['NOUN/NN'-10]).
seen(goals, ['NOUN/NNS'-8]).
seen(god, ['PROPN/NNP'-23, 'NOUN/NN'-1]).
seen(goes, ['VERB/VBZ'-24]).
seen(going, ['VERB/VBG'-198, 'X/GW'-1]).
seen(gold, ['NOUN/NN'-2, 'ADJ/JJ'-1]).
seen(golden, ['ADJ/JJ'-7, 'NOUN/NN'-1]).
seen(goldman, ['PROPN/NNP'-3]).
seen(golf, ['NOUN/NN'-3]).
seen(gon, ['VERB/VBG'-7]).
seen(gone, ['VERB/VBN'-23, 'ADJ/JJ'-6]).
seen(gonzales, ['PROPN/NNP'-3]).
seen(good, ['ADJ/JJ'-361, 'NOUN/NN'-5, 'ADJ/NNP'-3, 'ADV/RB'-2]).
seen(goodwyn, ['PROPN/NNP'-8]).
seen(google, ['PROPN/NNP'-39, 'VERB/VB'-3]).
seen(got, ['VERB/VBD'-95, 'VERB/VBN'-19, 'AUX/VBD'-7]).
seen(gotten, ['VERB/VBN'-8]).
seen(government, ['NOUN/NN'-63, 'PROPN/NNP'-1]).
seen(governmental, ['ADJ/JJ'-3]).
seen(governments, ['NOUN/NNS'-4]).
seen(governor, ['NOUN/NN'-9, 'PROPN/NNP'-7]).
seen(gpsa, ['X/GW'-2, 'PROPN/NNP'-1]).
seen(grab, ['VERB/VB'-6, 'VERB/VBP'-1]).
seen(grace, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(gracee, ['PROPN/NNP'-3]).
seen(grades, ['NOUN/NNS'-3]).
seen(graduate, ['NOUN/NN'-6, 'PROPN/NNP'-4, 'VERB/VB'-3, 'VERB/VBP'-2]).
seen(graduated, ['VERB/VBD'-3, 'VERB/VBN'-1]).
seen(grain, ['NOUN/NN'-3]).
seen(grand, ['ADJ/NNP'-4, 'ADJ/JJ'-3]).
seen(grant, ['NOUN/NN'-3, 'VERB/VB'-1, 'VERB/VBP'-1]).
seen(granted, ['VERB/VBN'-6]).
seen(graphic, ['ADJ/JJ'-2, 'NOUN/NN'-1]).
seen(grateful, ['ADJ/JJ'-5]).
seen(gravity, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(gray, ['PROPN/NNP'-3, 'ADJ/NNP'-1, 'NOUN/NN'-1, 'ADJ/JJ'-1]).
seen(grease, ['NOUN/NN'-3]).
seen(great, ['ADJ/JJ'-274, 'ADJ/NNP'-4, 'ADV/RB'-2, 'INTJ/UH'-1]).
seen(greater, ['ADJ/JJR'-7, 'ADJ/NNP'-3]).
seen(greatest, ['ADJ/JJS'-4]).
seen(greatly, ['ADV/RB'-7]).
seen(green, ['ADJ/JJ'-17, 'ADJ/NNP'-4, 'NOUN/NN'-3, 'PROPN/NNP'-2]).
seen(greendale, ['PROPN/NNP'-3]).
seen(greeted, ['VERB/VBN'-4, 'VERB/VBD'-1]).
seen(greetings, ['NOUN/NNS'-4, 'INTJ/UH'-1]).
seen(greg, ['PROPN/NNP'-4]).
seen(gregg, ['PROPN/NNP'-8]).
seen(grew, ['VERB/VBD'-7]).
seen(grey, ['ADJ/JJ'-2, 'NOUN/NN'-1]).
seen(grid, ['NOUN/NN'-3]).
seen(griffin, ['PROPN/NNP'-4]).
seen(grill, ['PROPN/NNP'-5, 'NOUN/NN'-5]).
seen(grip, ['NOUN/NN'-3]).
seen(grocery, ['NOUN/NN'-3]).
seen(groom, ['PROPN/NNP'-4, 'VERB/VB'-3]).
seen(gross, ['ADJ/JJ'-7, 'NOUN/NN'-2]).
seen(ground, ['NOUN/NN'-13, 'PROPN/NNP'-3]).
seen(grounds, ['NOUN/NNS'-4]).
seen(group, ['NOUN/NN'-75, 'PROPN/NNP'-13]).
seen(groups, ['NOUN/NNS'-39]).
seen(grow, ['VERB/VB'-11, 'VERB/VBP'-1]).
seen(growing, ['VERB/VBG'-9]).
seen(grown, ['VERB/VBN'-4]).
seen(growth, ['NOUN/NN'-3]).
seen('gu\'ud', ['PROPN/NNP'-3]).
seen(guantanamo, ['PROPN/NNP'-3]).
seen(guarantee, ['NOUN/NN'-4, 'VERB/VBP'-2]).
seen(guaranteed, ['VERB/VBN'-6, 'ADJ/JJ'-1]).
seen(guaranties, ['NOUN/NNS'-3]).
seen(guaranty, ['NOUN/NN'-12]).
seen(guarantydoc, ['X/GW'-3]).
seen(guard, ['PROPN/NNP'-13, 'NOUN/NN'-3, 'VERB/VB'-1]).
seen(guards, ['NOUN/NNS'-5, 'PROPN/NNPS'-2]).
seen(guardsmen, ['NOUN/NNS'-3]).
seen(guerrillas, ['NOUN/NNS'-9]).
seen(guess, ['VERB/VBP'-20, 'VERB/VB'-5, 'NOUN/NN'-1]).
seen(guest, ['NOUN/NN'-2, 'NOUN/NNS'-1]).
seen(guests, ['NOUN/NNS'-7]).
seen(guidance, ['NOUN/NN'-4]).
seen(guide, ['NOUN/NN'-9]).
seen(guidelines, ['NOUN/NNS'-8]).
seen(guild, ['PROPN/NNP'-4, 'NOUN/NN'-1]).
seen(guilds, ['NOUN/NNS'-2, 'PROPN/NNPS'-1]).
seen(guilty, ['ADJ/JJ'-2, 'NOUN/NN'-2]).
seen(guinea, ['NOUN/NN'-6]).
seen(guitar, ['NOUN/NN'-3]).
seen(gulf, ['PROPN/NNP'-16, 'NOUN/NN'-9]).
seen(gun, ['NOUN/NN'-3]).
seen(guns, ['NOUN/NNS'-9]).
seen(guy, ['NOUN/NN'-37, 'PROPN/NNP'-1]).
seen(guys, ['NOUN/NNS'-54, 'PROPN/NNPS'-1]).
seen(gw, ['PROPN/NNP'-3]).
seen(gym, ['NOUN/NN'-5]).
seen(h, ['X/GW'-3]).
seen(ha, ['PROPN/NNP'-2, 'INTJ/UH'-1]).
seen(habitat, ['NOUN/NN'-6]).
seen(had, ['VERB/VBD'-235, 'AUX/VBD'-144, 'VERB/VBN'-95]).
seen(hair, ['NOUN/NN'-36]).
seen(haircut, ['NOUN/NN'-6]).
seen(halal, ['ADJ/JJ'-7]).
seen(half, ['NOUN/NN'-16, 'DET/PDT'-8, 'ADJ/JJ'-4, 'ADV/RB'-3]).
seen(hall, ['NOUN/NN'-6, 'PROPN/NNP'-5]).
seen(ham, ['NOUN/NN'-3, 'PROPN/NNP'-2]).
seen(hamas, ['PROPN/NNP'-20]).
seen(hambali, ['PROPN/NNP'-5]).
seen(hamster, ['NOUN/NN'-17]).
seen(hamsters, ['NOUN/NNS'-3]).
seen(hand, ['NOUN/NN'-46, 'VERB/VB'-1, 'PROPN/NNP'-1]).
seen(handed, ['VERB/VBD'-2, 'VERB/VBN'-2]).
seen(handle, ['VERB/VB'-20, 'NOUN/NN'-2, 'VERB/VBP'-1]).
seen(handled, ['VERB/VBN'-4, 'VERB/VBD'-1]).
seen(handling, ['VERB/VBG'-7, 'NOUN/NN'-1]).
seen(hands, ['NOUN/NNS'-25]).
seen(handy, ['ADJ/JJ'-4]).
seen(hang, ['VERB/VB'-5]).
seen(hanging, ['VERB/VBG'-4, 'NOUN/NN'-1]).
seen(hank, ['PROPN/NNP'-3]).
seen(hano, ['PROPN/NNP'-6]).
seen(happen, ['VERB/VB'-12, 'VERB/VBP'-3]).
seen(happened, ['VERB/VBD'-19, 'VERB/VBN'-4]).
seen(happening, ['VERB/VBG'-5]).
seen(happens, ['VERB/VBZ'-15]).
seen(happier, ['ADJ/JJR'-6]).
seen(happiness, ['NOUN/NN'-10]).
seen(happy, ['ADJ/JJ'-50]).
seen(hard, ['ADJ/JJ'-36, 'ADV/RB'-21]).
seen(hardest, ['ADJ/JJS'-3]).
seen(hardness, ['NOUN/NN'-3]).
seen(harm, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(harmless, ['ADJ/JJ'-3]).
seen(harness, ['NOUN/NN'-3]).
seen(harris, ['PROPN/NNP'-4]).
seen(harrison, ['PROPN/NNP'-8]).
seen(harry, ['PROPN/NNP'-6]).
seen(has, ['AUX/VBZ'-351, 'VERB/VBZ'-160]).
seen(hassle, ['NOUN/NN'-5, 'VERB/VB'-1]).
seen(hatch, ['VERB/VB'-3]).
seen(hate, ['VERB/VBP'-7, 'VERB/VB'-1, 'NOUN/NN'-1]).
seen(hatfill, ['PROPN/NNP'-6]).
seen(hatred, ['NOUN/NN'-3]).
seen(hav, ['VERB/VB'-2, 'VERB/VBP'-1, 'AUX/VBP'-1]).
seen(have, ['AUX/VBP'-500, 'VERB/VBP'-448, 'VERB/VB'-333, 'AUX/VB'-118]).
seen(haven, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(having, ['VERB/VBG'-61, 'AUX/VBG'-7, 'VERB/VBP'-1]).
seen(hay, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(he, ['PRON/PRP'-752]).
seen(head, ['NOUN/NN'-28, 'VERB/VB'-1]).
seen(headed, ['VERB/VBN'-4, 'VERB/VBD'-2]).
seen(heading, ['VERB/VBG'-6, 'NOUN/NN'-1]).
seen(headlines, ['NOUN/NNS'-3]).
seen(headquarters, ['NOUN/NNS'-3]).
seen(heads, ['NOUN/NNS'-9, 'VERB/VBZ'-2]).
seen(healing, ['VERB/VBG'-3, 'NOUN/NN'-1]).
seen(health, ['NOUN/NN'-21, 'PROPN/NNP'-3]).
seen(healthy, ['ADJ/JJ'-16]).
seen(hear, ['VERB/VB'-28, 'VERB/VBP'-5, 'NOUN/NN'-1, 'VERB/VBN'-1, 'ADV/RB'-1]).
seen(heard, ['VERB/VBN'-18, 'VERB/VBD'-13, 'PROPN/NNP'-3]).
seen(hearing, ['NOUN/NN'-10, 'VERB/VBG'-6]).
seen(hearings, ['NOUN/NNS'-8]).
seen(heart, ['NOUN/NN'-13]).
seen(heat, ['NOUN/NN'-15, 'VERB/VBP'-1, 'VERB/VB'-1]).
seen(heater, ['NOUN/NN'-3]).
seen(heather, ['PROPN/NNP'-4, 'NOUN/NN'-1]).
seen(heating, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(heaven, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(heavily, ['ADV/RB'-4]).
seen(heavy, ['ADJ/JJ'-7]).
seen(hedge, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(heel, ['NOUN/NN'-4, 'VERB/VB'-1]).
seen(heels, ['NOUN/NNS'-3]).
seen(held, ['VERB/VBN'-15, 'VERB/VBD'-4]).
seen(hell, ['NOUN/NN'-8, 'INTJ/UH'-2]).
seen(hello, ['INTJ/UH'-10]).
seen(help, ['VERB/VB'-106, 'NOUN/NN'-51, 'VERB/VBP'-2]).
seen(helped, ['VERB/VBD'-17, 'VERB/VBN'-2]).
seen(helpful, ['ADJ/JJ'-45]).
seen(helping, ['VERB/VBG'-10]).
seen(helps, ['VERB/VBZ'-14]).
seen(hence, ['ADV/RB'-4]).
seen(hens, ['NOUN/NNS'-5]).
seen(her, ['PRON/PRP'-114, 'PRON/PRP$'-102]).
seen(here, ['ADV/RB'-193, 'VERB/VB'-1]).
seen(hereby, ['ADV/RB'-3]).
seen(herein, ['ADV/RB'-3]).
seen(herself, ['PRON/PRP'-6]).
seen(hesitate, ['VERB/VB'-7]).
seen(hey, ['INTJ/UH'-20]).
seen(hezbollah, ['PROPN/NNP'-6]).
seen(hh, ['NOUN/NNS'-2, 'PROPN/NNP'-1]).
seen(hi, ['INTJ/UH'-29]).
seen(hidden, ['ADJ/NNP'-16, 'ADJ/JJ'-3, 'VERB/VBN'-1]).
seen(hide, ['VERB/VB'-4, 'NOUN/NN'-3, 'VERB/VBP'-2]).
seen(hiding, ['VERB/VBG'-3, 'NOUN/NN'-1]).
seen(high, ['ADJ/JJ'-62, 'ADJ/NNP'-6, 'ADV/RB'-5, 'NOUN/NN'-5, 'INTJ/UH'-1]).
seen(higher, ['ADJ/JJR'-9, 'ADV/RBR'-3]).
seen(highest, ['ADJ/JJS'-4]).
seen(highlighting, ['VERB/VBG'-3]).
seen(highly, ['ADV/RB'-60]).
seen(highway, ['NOUN/NN'-7]).
seen(hijackers, ['NOUN/NNS'-4]).
seen(hill, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(hiller, ['PROPN/NNP'-4]).
seen(hilton, ['PROPN/NNP'-4]).
seen(him, ['PRON/PRP'-270]).
seen(himself, ['PRON/PRP'-13]).
seen(hindu, ['ADJ/JJ'-2, 'PROPN/NNP'-1]).
seen(hino, ['PROPN/NNP'-3]).
seen(hints, ['NOUN/NNS'-3]).
seen(hire, ['VERB/VB'-7]).
seen(hiring, ['VERB/VBG'-3]).
seen(his, ['PRON/PRP$'-355, 'PRON/PRP'-4]).
seen(hissed, ['VERB/VBD'-3]).
seen(historians, ['NOUN/NNS'-3]).
seen(historic, ['ADJ/JJ'-3]).
seen(historical, ['ADJ/JJ'-6]).
seen(history, ['NOUN/NN'-26]).
seen(hit, ['VERB/VB'-8, 'VERB/VBN'-4, 'NOUN/NN'-2, 'VERB/VBD'-2, 'VERB/VBP'-1]).
seen(hitch, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(hoax, ['NOUN/NN'-5]).
seen(hobby, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(hodge, ['PROPN/NNP'-6]).
seen(hoecker, ['PROPN/NNP'-3]).
seen(hold, ['VERB/VB'-16, 'NOUN/NN'-4, 'VERB/VBP'-3]).
seen(holding, ['VERB/VBG'-12, 'NOUN/NN'-1]).
seen(holdings, ['NOUN/NNS'-2, 'PROPN/NNPS'-1]).
seen(holds, ['VERB/VBZ'-5]).
seen(hole, ['NOUN/NN'-3]).
seen(holiday, ['NOUN/NN'-8, 'VERB/VB'-1]).
seen(holidays, ['NOUN/NNS'-5]).
seen(holly, ['PROPN/NNP'-4]).
seen(holocaust, ['PROPN/NNP'-4, 'NOUN/NN'-1, 'ADJ/JJ'-1]).
seen(holy, ['ADJ/NNP'-7, 'ADJ/JJ'-3]).
seen(home, ['NOUN/NN'-55, 'ADV/RB'-28, 'PROPN/NNP'-10]).
seen(homeland, ['NOUN/NN'-7]).
seen(homes, ['NOUN/NNS'-6, 'PROPN/NNPS'-1]).
seen(honda, ['PROPN/NNP'-5]).
seen(honest, ['ADJ/JJ'-14]).
seen(honestly, ['ADV/RB'-7]).
seen(honesty, ['NOUN/NN'-5]).
seen(honorable, ['ADJ/JJ'-4]).
seen(hood, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(hook, ['VERB/VB'-3]).
seen(hop, ['VERB/VB'-4, 'PROPN/NNP'-1]).
seen(hope, ['VERB/VBP'-63, 'NOUN/NN'-8, 'VERB/VB'-4, 'PROPN/NNP'-3]).
seen(hoped, ['VERB/VBD'-3]).
seen(hopeful, ['ADJ/JJ'-4]).
seen(hopefully, ['ADV/RB'-11]).
seen(hopes, ['VERB/VBZ'-4, 'NOUN/NNS'-2]).
seen(hoping, ['VERB/VBG'-10]).
seen(horrible, ['ADJ/JJ'-24]).
seen(horror, ['NOUN/NN'-3]).
seen(horse, ['NOUN/NN'-50, 'PROPN/NNP'-3, 'ADJ/JJ'-1]).
seen(horses, ['NOUN/NNS'-16]).
seen(hose, ['NOUN/NN'-3]).
seen(hospitable, ['ADJ/JJ'-3]).
seen(hospital, ['NOUN/NN'-15, 'PROPN/NNP'-5]).
seen(hospitality, ['NOUN/NN'-4]).
seen(hospitals, ['NOUN/NNS'-6, 'PROPN/NNPS'-1]).
seen(host, ['VERB/VB'-4, 'NOUN/NN'-4]).
seen(hosted, ['VERB/VBN'-4]).
seen(hosting, ['VERB/VBG'-5]).
seen(hosts, ['NOUN/NNS'-4]).
seen(hot, ['ADJ/JJ'-18, 'ADJ/NNP'-2]).
seen(hotel, ['NOUN/NN'-35, 'PROPN/NNP'-5]).
seen(hotels, ['NOUN/NNS'-9]).
seen(hotline, ['NOUN/NN'-4]).
seen(hour, ['NOUN/NN'-30]).
seen(hours, ['NOUN/NNS'-50]).
seen(house, ['NOUN/NN'-50, 'PROPN/NNP'-18, 'VERB/VBP'-1]).
seen(household, ['NOUN/NN'-4]).
seen(houses, ['NOUN/NNS'-4]).
seen(housing, ['NOUN/NN'-8, 'PROPN/NNP'-5]).
seen(houston, ['PROPN/NNP'-45]).
seen(how, ['ADV/WRB'-256, 'NOUN/NN'-1]).
seen(however, ['ADV/RB'-90, 'ADV/WRB'-3]).
seen(hpl, ['PROPN/NNP'-3, 'NOUN/NN'-1]).
seen(hr, ['NOUN/NN'-9, 'PROPN/NNP'-2]).
seen(hu, ['PROPN/NNP'-5]).
seen(hub, ['NOUN/NN'-2, 'PROPN/NNP'-1, 'X/GW'-1]).
seen(hubbard, ['PROPN/NNP'-3]).
seen(huge, ['ADJ/JJ'-31]).
seen(hughes, ['PROPN/NNP'-3]).
seen(huh, ['INTJ/UH'-4]).
seen(hull, ['PROPN/NNP'-3, 'NOUN/NN'-1]).
seen(human, ['ADJ/JJ'-30, 'NOUN/NN'-2, 'ADJ/NNP'-1]).
seen(humane, ['ADJ/JJ'-3]).
seen(humanity, ['NOUN/NN'-4]).
seen(humans, ['NOUN/NNS'-10]).
seen(humble, ['ADJ/JJ'-3]).
seen(hundred, ['NUM/CD'-4]).
seen(hundreds, ['NOUN/NNS'-13]).
seen(hung, ['VERB/VBD'-3, 'VERB/VBN'-1]).
seen(hunger, ['NOUN/NN'-2, 'VERB/VBP'-1, 'PROPN/NNP'-1]).
seen(hungry, ['ADJ/JJ'-7]).
seen(hunt, ['NOUN/NN'-3]).
seen(hunting, ['NOUN/NN'-3, 'VERB/VBG'-2]).
seen(hurricane, ['PROPN/NNP'-7]).
seen(hurry, ['NOUN/NN'-4, 'VERB/VB'-1]).
seen(hurt, ['VERB/VB'-8, 'VERB/VBD'-4, 'NOUN/NN'-1, 'VERB/VBN'-1]).
seen(hurting, ['VERB/VBG'-4]).
seen(husband, ['NOUN/NN'-12]).
seen(hussein, ['PROPN/NNP'-6]).
seen(hutch, ['NOUN/NN'-3]).
seen(hyatt, ['PROPN/NNP'-6]).
seen(hymn, ['NOUN/NN'-5]).
seen(i, ['PRON/PRP'-3431]).
seen(iaea, ['PROPN/NNP'-3]).
seen(ibm, ['PROPN/NNP'-3]).
seen(ice, ['NOUN/NN'-10, 'PROPN/NNP'-1, 'ADJ/JJ'-1]).
seen(id, ['NOUN/NN'-11]).
seen(idea, ['NOUN/NN'-32]).
seen(ideas, ['NOUN/NNS'-19]).
seen(ideation, ['NOUN/NN'-5]).
seen(identical, ['ADJ/JJ'-3]).
seen(identity, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(idk, ['VERB/VBP'-3]).
seen(ie, ['ADV/RB'-10]).
seen(if, ['SCONJ/IN'-738]).
seen(ignorant, ['ADJ/JJ'-3]).
seen(ignore, ['VERB/VB'-5]).
seen(ignored, ['VERB/VBN'-4, 'VERB/VBD'-1]).
seen(iguazu, ['PROPN/NNP'-11]).
seen(ii, ['NUM/CD'-15, 'NUM/LS'-1]).
seen(iii, ['NUM/CD'-4, 'NUM/LS'-1]).
seen(il, ['PROPN/NNP'-3]).
seen(ill, ['ADJ/JJ'-3, 'ADV/RB'-2, 'PROPN/NNP'-1]).
seen(illegal, ['ADJ/JJ'-6]).
seen(image, ['NOUN/NN'-8]).
seen(images, ['NOUN/NNS'-6]).
seen(imaginary, ['ADJ/JJ'-3]).
seen(imagination, ['NOUN/NN'-3]).
seen(imagine, ['VERB/VB'-18, 'VERB/VBP'-2]).
seen(immediate, ['ADJ/JJ'-9]).
seen(immediately, ['ADV/RB'-20]).
seen(immigrants, ['NOUN/NNS'-4]).
seen(immigration, ['PROPN/NNP'-6, 'NOUN/NN'-1]).
seen(immunity, ['NOUN/NN'-4]).
seen(impact, ['NOUN/NN'-6, 'PROPN/NNP'-1]).
seen(impacts, ['NOUN/NNS'-3, 'PROPN/NNPS'-1]).
seen(impeccable, ['ADJ/JJ'-3]).
seen(implement, ['VERB/VB'-5]).
seen(implementation, ['NOUN/NN'-4]).
seen(implemented, ['VERB/VBN'-5]).
seen(implicated, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(implications, ['NOUN/NNS'-4]).
seen(important, ['ADJ/JJ'-40, 'ADV/RB'-1]).
seen(importantly, ['ADV/RB'-3]).
seen(imposing, ['ADJ/JJ'-2, 'VERB/VBG'-1]).
seen(impossible, ['ADJ/JJ'-9]).
seen(impressed, ['ADJ/JJ'-8, 'VERB/VBN'-3]).
seen(impressive, ['ADJ/JJ'-6]).
seen(imprisoned, ['VERB/VBN'-6]).
seen(improve, ['VERB/VB'-2, 'VERB/VBP'-1]).
seen(improved, ['VERB/VBN'-3, 'VERB/VBD'-1]).
seen(in, ['ADP/IN'-2854, 'ADV/RB'-116, 'SCONJ/IN'-78, 'ADP/RP'-37]).
seen(inc, ['PROPN/NNP'-25]).
seen(incentive, ['NOUN/NN'-4]).
seen(incident, ['NOUN/NN'-7]).
seen(incitement, ['NOUN/NN'-8]).
seen(include, ['VERB/VB'-14, 'VERB/VBP'-13]).
seen(included, ['VERB/VBN'-8, 'VERB/VBD'-7]).
seen(includes, ['VERB/VBZ'-11]).
seen(including, ['VERB/VBG'-44]).
seen(income, ['NOUN/NN'-7]).
seen(incompetence, ['NOUN/NN'-3]).
seen(incomplete, ['ADV/RB'-3]).
seen(incorporated, ['VERB/VBN'-3, 'PROPN/NNP'-1]).
seen(increase, ['NOUN/NN'-17, 'VERB/VB'-5]).
seen(increased, ['VERB/VBN'-5, 'VERB/VBD'-1]).
seen(increases, ['VERB/VBZ'-3, 'NOUN/NNS'-2]).
seen(increasing, ['VERB/VBG'-3]).
seen(increasingly, ['ADV/RB'-6]).
seen(incredible, ['ADJ/JJ'-4]).
seen(incredibly, ['ADV/RB'-10]).
seen(incubation, ['NOUN/NN'-3]).
seen(indeed, ['ADV/RB'-6]).
seen(indefinitely, ['ADV/RB'-3]).
seen(independent, ['ADJ/JJ'-13, 'ADJ/NNP'-2]).
seen(index, ['NOUN/NN'-4]).
seen(india, ['PROPN/NNP'-53, 'ADJ/JJ'-1]).
seen(indian, ['ADJ/JJ'-33, 'ADJ/NNP'-2]).
seen(indicate, ['VERB/VBP'-3, 'VERB/VB'-1]).
seen(indicated, ['VERB/VBN'-3, 'VERB/VBD'-3]).
seen(indicates, ['VERB/VBZ'-3]).
seen(indicating, ['VERB/VBG'-4]).
seen(indication, ['NOUN/NN'-5]).
seen(individual, ['NOUN/NN'-7, 'ADJ/JJ'-3]).
seen(individuals, ['NOUN/NNS'-6]).
seen(indo, ['X/GW'-3]).
seen(indonesia, ['PROPN/NNP'-3]).
seen(indoor, ['ADJ/JJ'-3]).
seen(indoors, ['ADV/RB'-3]).
seen(industrial, ['ADJ/NNP'-2, 'ADJ/JJ'-2]).
seen(industry, ['NOUN/NN'-20, 'PROPN/NNP'-2]).
seen(inevitable, ['ADJ/JJ'-4]).
seen(inevitably, ['ADV/RB'-3]).
seen(inexpensive, ['ADJ/JJ'-5]).
seen(infinite, ['ADJ/JJ'-6]).
seen(inflation, ['NOUN/NN'-6]).
seen(influence, ['NOUN/NN'-6]).
seen(influenced, ['VERB/VBD'-2, 'VERB/VBN'-2]).
seen(info, ['NOUN/NN'-24]).
seen(inform, ['VERB/VB'-4]).
seen(information, ['NOUN/NN'-76, 'PROPN/NNP'-1]).
seen(informative, ['ADJ/JJ'-5]).
seen(informed, ['VERB/VBN'-10, 'VERB/VBD'-3, 'ADJ/JJ'-1, 'X/GW'-1]).
seen(infrastructure, ['NOUN/NN'-4]).
seen(ingredient, ['NOUN/NN'-3]).
seen(ingredients, ['NOUN/NNS'-7]).
seen(inhibitory, ['ADJ/JJ'-3]).
seen(initial, ['ADJ/JJ'-11, 'VERB/VB'-7, 'NOUN/NN'-1]).
seen(initially, ['ADV/RB'-8]).
seen(initials, ['NOUN/NNS'-2, 'VERB/VBZ'-1]).
seen(initiated, ['VERB/VBN'-5]).
seen(initiative, ['NOUN/NN'-5]).
seen(injured, ['ADJ/JJ'-2, 'VERB/VBN'-2]).
seen(injuries, ['NOUN/NNS'-3]).
seen(injury, ['NOUN/NN'-5]).
seen(injustice, ['NOUN/NN'-3]).
seen(inn, ['PROPN/NNP'-5, 'NOUN/NN'-2]).
seen(inner, ['ADJ/JJ'-7]).
seen(innocent, ['ADJ/JJ'-7]).
seen(inquiries, ['NOUN/NNS'-3]).
seen(ins, ['PROPN/NNP'-2, 'NOUN/NNS'-1]).
seen(insects, ['NOUN/NNS'-3]).
seen(inside, ['ADV/RB'-12, 'ADP/IN'-8, 'NOUN/NN'-5, 'ADJ/JJ'-3]).
seen(inspection, ['NOUN/NN'-7]).
seen(inspector, ['NOUN/NN'-3]).
seen(inspired, ['VERB/VBN'-5, 'ADJ/JJ'-2]).
seen(installed, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(installing, ['VERB/VBG'-4]).
seen(instance, ['NOUN/NN'-6]).
seen(instead, ['ADV/RB'-34]).
seen(institute, ['PROPN/NNP'-3]).
seen(institutions, ['NOUN/NNS'-3]).
seen(instructed, ['VERB/VBN'-3, 'VERB/VBD'-1]).
seen(instructions, ['NOUN/NNS'-14]).
seen(instructor, ['NOUN/NN'-5]).
seen(insulting, ['ADJ/JJ'-3, 'VERB/VBG'-1]).
seen(insurance, ['NOUN/NN'-13, 'PROPN/NNP'-2]).
seen(insurgency, ['NOUN/NN'-4]).
seen(insurgents, ['NOUN/NNS'-4]).
seen(integrity, ['NOUN/NN'-5]).
seen(intellectual, ['ADJ/JJ'-4, 'NOUN/NN'-1]).
seen(intelligence, ['NOUN/NN'-24, 'PROPN/NNP'-4]).
seen(intend, ['VERB/VBP'-4, 'VERB/VB'-4]).
seen(intended, ['VERB/VBN'-17, 'VERB/VBD'-1]).
seen(intends, ['VERB/VBZ'-5]).
seen(interceptor, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(interconnect, ['NOUN/NN'-11, 'X/GW'-1]).
seen(interest, ['NOUN/NN'-20]).
seen(interested, ['ADJ/JJ'-33]).
seen(interesting, ['ADJ/JJ'-12, 'NOUN/NN'-1]).
seen(interests, ['NOUN/NNS'-5]).
seen(interference, ['NOUN/NN'-4]).
seen(interior, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(internal, ['ADJ/JJ'-8, 'ADJ/NNP'-1]).
seen(international, ['ADJ/JJ'-36, 'PROPN/NNP'-12, 'ADJ/NNP'-10]).
seen(internet, ['NOUN/NN'-25, 'PROPN/NNP'-1]).
seen(interview, ['NOUN/NN'-11, 'VERB/VB'-1]).
seen(interviewed, ['VERB/VBD'-3, 'VERB/VBN'-1]).
seen(interviewers, ['NOUN/NNS'-4]).
seen(interviews, ['NOUN/NNS'-8]).
seen(into, ['ADP/IN'-184, 'SCONJ/IN'-12]).
seen(introduce, ['VERB/VB'-4]).
seen(introduced, ['VERB/VBD'-3, 'VERB/VBN'-3]).
seen(invasion, ['NOUN/NN'-6]).
seen(invented, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(inventory, ['NOUN/NN'-5]).
seen(inversion, ['NOUN/NN'-3]).
seen(investigating, ['VERB/VBG'-3]).
seen(investigation, ['NOUN/NN'-5]).
seen(investment, ['NOUN/NN'-11, 'PROPN/NNP'-1]).
seen(investors, ['NOUN/NNS'-6]).
seen(invitation, ['NOUN/NN'-9]).
seen(invite, ['VERB/VB'-3]).
seen(invited, ['VERB/VBN'-4, 'VERB/VBD'-1]).
seen(inviting, ['VERB/VBG'-3]).
seen(invoice, ['NOUN/NN'-3]).
seen(invoices, ['NOUN/NNS'-4]).
seen(invoicing, ['VERB/VBG'-2, 'NOUN/NN'-1]).
seen(involved, ['ADJ/JJ'-21, 'VERB/VBN'-6]).
seen(involvement, ['NOUN/NN'-8]).
seen(involving, ['VERB/VBG'-5]).
seen(ip, ['NOUN/NN'-4]).
seen(iphone, ['PROPN/NNP'-4, 'NOUN/NN'-2]).
seen(ipn, ['PROPN/NNP'-3]).
seen(iran, ['PROPN/NNP'-73]).
seen(iranian, ['ADJ/JJ'-12, 'ADJ/NNP'-2]).
seen(iraq, ['PROPN/NNP'-106]).
seen(iraqi, ['ADJ/JJ'-36, 'ADJ/NNP'-6, 'PROPN/NNP'-2]).
seen(iraqis, ['PROPN/NNPS'-14]).
seen(ireland, ['PROPN/NNP'-17]).
seen(irish, ['ADJ/JJ'-11]).
seen(iron, ['ADJ/JJ'-2, 'NOUN/NN'-1, 'PROPN/NNP'-1]).
seen(ironically, ['ADV/RB'-6]).
seen(irs, ['PROPN/NNP'-3]).
seen(is, ['AUX/VBZ'-2150, 'VERB/VBZ'-126]).
seen(isda, ['NOUN/NN'-8, 'PROPN/NNP'-4]).
seen(isi, ['PROPN/NNP'-4]).
seen(islam, ['PROPN/NNP'-5]).
seen(islamabad, ['PROPN/NNP'-4]).
seen(islamic, ['ADJ/NNP'-24, 'ADJ/JJ'-7]).
seen(islamist, ['PROPN/NNP'-3, 'NOUN/NN'-3, 'ADJ/JJ'-1]).
seen(islamists, ['NOUN/NNS'-12, 'PROPN/NNPS'-1]).
seen(island, ['NOUN/NN'-13, 'PROPN/NNP'-11]).
seen(islands, ['NOUN/NNS'-11, 'PROPN/NNPS'-9]).
seen(iso, ['PROPN/NNP'-14, 'NOUN/NN'-2]).
seen(isolated, ['VERB/VBN'-2, 'ADJ/JJ'-1, 'VERB/VBD'-1]).
seen(israel, ['PROPN/NNP'-51]).
seen(israeli, ['ADJ/JJ'-10, 'ADJ/NNP'-1]).
seen(iss, ['PROPN/NNP'-4]).
seen(issue, ['NOUN/NN'-46, 'VERB/VB'-1]).
seen(issued, ['VERB/VBN'-11, 'VERB/VBD'-1]).
seen(issues, ['NOUN/NNS'-41, 'VERB/VBZ'-1]).
seen(it, ['PRON/PRP'-1848, 'NOUN/NN'-7]).
seen('it\'s', ['PRON/PRP$'-13]).
seen(italian, ['ADJ/JJ'-11, 'ADJ/NNP'-1, 'PROPN/NNP'-1]).
seen(italy, ['PROPN/NNP'-6]).
seen(item, ['NOUN/NN'-8]).
seen(items, ['NOUN/NNS'-17]).
seen(itinerary, ['NOUN/NN'-3]).
seen(its, ['PRON/PRP$'-161]).
seen(itself, ['PRON/PRP'-22]).
seen(iv, ['NOUN/NN'-3, 'NUM/CD'-1]).
seen(jack, ['PROPN/NNP'-7, 'NOUN/NN'-2, 'VERB/VBN'-1]).
seen(jacket, ['NOUN/NN'-3]).
seen(jaffna, ['PROPN/NNP'-3]).
seen(jalalabad, ['PROPN/NNP'-3]).
seen(jamaican, ['ADJ/JJ'-4]).
seen(james, ['PROPN/NNP'-9]).
seen(jan, ['PROPN/NNP'-10]).
seen(jana, ['PROPN/NNP'-5]).
seen(jane, ['PROPN/NNP'-6]).
seen(janet, ['PROPN/NNP'-3]).
seen(janette, ['PROPN/NNP'-5]).
seen(janice, ['PROPN/NNP'-5]).
seen(january, ['PROPN/NNP'-30]).
seen(japan, ['PROPN/NNP'-11]).
seen(japanese, ['ADJ/JJ'-9, 'PROPN/NNP'-1]).
seen(jar, ['NOUN/NN'-3]).
seen(jason, ['PROPN/NNP'-10]).
seen(jazeera, ['PROPN/NNP'-3]).
seen(jean, ['PROPN/NNP'-3]).
seen(jeff, ['PROPN/NNP'-38]).
seen(jeffs, ['PROPN/NNP'-6]).
seen(jemison, ['PROPN/NNP'-3]).
seen(jen, ['PROPN/NNP'-5]).
seen(jeopardy, ['PROPN/NNP'-3]).
seen(jerk, ['NOUN/NN'-4]).
seen(jerry, ['PROPN/NNP'-4]).
seen(jesus, ['PROPN/NNP'-4]).
seen(jets, ['NOUN/NNS'-3, 'PROPN/NNPS'-1]).
seen(jewish, ['ADJ/JJ'-5]).
seen(jews, ['PROPN/NNPS'-5]).
seen(jihad, ['PROPN/NNP'-15, 'NOUN/NN'-5]).
seen(jihadis, ['NOUN/NNS'-3]).
seen(jill, ['PROPN/NNP'-3]).
seen(jim, ['PROPN/NNP'-13]).
seen(jintao, ['PROPN/NNP'-4]).
seen(job, ['NOUN/NN'-107, 'PROPN/NNP'-3]).
seen(jobs, ['NOUN/NNS'-12, 'PROPN/NNP'-1]).
seen(joe, ['PROPN/NNP'-14, 'NOUN/NN'-1]).
seen(john, ['PROPN/NNP'-66]).
seen(johnson, ['PROPN/NNP'-11]).
seen(join, ['VERB/VB'-15]).
seen(joined, ['VERB/VBD'-9, 'VERB/VBN'-3]).
seen(joining, ['VERB/VBG'-4]).
seen(joint, ['ADJ/JJ'-3, 'ADJ/NNP'-1]).
seen(joke, ['NOUN/NN'-7, 'PROPN/NNP'-1]).
seen(joking, ['VERB/VBG'-3]).
seen(jones, ['PROPN/NNP'-11]).
seen(jordan, ['PROPN/NNP'-7]).
seen(jose, ['PROPN/NNP'-5]).
seen(joseph, ['PROPN/NNP'-4]).
seen(journalist, ['NOUN/NN'-4]).
seen(joy, ['PROPN/NNP'-3, 'NOUN/NN'-1]).
seen(jr, ['PROPN/NNP'-4]).
seen(judge, ['NOUN/NN'-15, 'PROPN/NNP'-4, 'VERB/VB'-2]).
seen(judges, ['NOUN/NNS'-5]).
seen(judicial, ['ADJ/JJ'-3]).
seen(juice, ['NOUN/NN'-3]).
seen(julie, ['PROPN/NNP'-3]).
seen(july, ['PROPN/NNP'-42]).
seen(jump, ['VERB/VB'-8, 'NOUN/NN'-3]).
seen(june, ['PROPN/NNP'-30]).
seen(jury, ['NOUN/NN'-3]).
seen(just, ['ADV/RB'-386]).
seen(justice, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(justification, ['NOUN/NN'-3]).
seen(justify, ['VERB/VB'-3]).
seen(justin, ['PROPN/NNP'-5]).
seen(k, ['NUM/CD'-21]).
seen(kabul, ['PROPN/NNP'-7]).
seen(kalkat, ['PROPN/NNP'-6]).
seen(kam, ['PROPN/NNP'-4]).
seen(kaminski, ['PROPN/NNP'-6]).
seen(kandahar, ['PROPN/NNP'-4]).
seen(kaoshikii, ['NOUN/NN'-5]).
seen(kaplan, ['PROPN/NNP'-3]).
seen(karachi, ['PROPN/NNP'-4]).
seen(karen, ['PROPN/NNP'-3]).
seen(karim, ['PROPN/NNP'-6]).
seen(karla, ['PROPN/NNP'-3]).
seen(karol, ['PROPN/NNP'-4]).
seen(karzai, ['PROPN/NNP'-16]).
seen(kashmir, ['PROPN/NNP'-14]).
seen(kathleen, ['PROPN/NNP'-5]).
seen(kathy, ['PROPN/NNP'-5]).
seen(katrina, ['PROPN/NNP'-11]).
seen(kaufman, ['PROPN/NNP'-3]).
seen(kay, ['PROPN/NNP'-25]).
seen(kedne, ['X/GW'-3]).
seen(keen, ['ADJ/JJ'-3]).
seen(keep, ['VERB/VB'-76, 'VERB/VBP'-11, 'NOUN/NN'-1]).
seen(keeping, ['VERB/VBG'-13, 'NOUN/NN'-1]).
seen(keeps, ['VERB/VBZ'-7]).
seen(ken, ['PROPN/NNP'-16]).
seen(kennedy, ['PROPN/NNP'-5]).
seen(kenneth, ['PROPN/NNP'-3]).
seen(kent, ['PROPN/NNP'-3]).
seen(kept, ['VERB/VBD'-14, 'VERB/VBN'-12]).
seen(kerala, ['PROPN/NNP'-4]).
seen(kerry, ['PROPN/NNP'-10]).
seen(kevalam, ['X/GW'-2, 'NOUN/NN'-2]).
seen(kevin, ['PROPN/NNP'-10]).
seen(key, ['ADJ/JJ'-17, 'NOUN/NN'-7, 'PROPN/NNP'-2]).
seen(keys, ['NOUN/NNS'-2, 'PROPN/NNPS'-1]).
seen(khalid, ['PROPN/NNP'-7]).
seen(khan, ['PROPN/NNP'-6]).
seen(kick, ['VERB/VB'-5, 'NOUN/NN'-1]).
seen(kicked, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(kid, ['NOUN/NN'-4]).
seen(kidding, ['VERB/VBG'-4]).
seen(kidney, ['NOUN/NN'-6]).
seen(kids, ['NOUN/NNS'-40, 'PROPN/NNPS'-1]).
seen(kill, ['VERB/VB'-13, 'NOUN/NN'-2, 'VERB/VBP'-1]).
seen(killed, ['VERB/VBN'-13, 'VERB/VBD'-7, 'ADJ/JJ'-1]).
seen(killers, ['NOUN/NNS'-3]).
seen(killing, ['VERB/VBG'-13, 'NOUN/NN'-2]).
seen(kim, ['PROPN/NNP'-14]).
seen(kind, ['NOUN/NN'-40, 'ADJ/JJ'-7]).
seen(kinda, ['ADV/RB'-5]).
seen(kindly, ['ADV/RB'-3, 'ADJ/JJ'-1]).
seen(kinds, ['NOUN/NNS'-7]).
seen(king, ['NOUN/NN'-8, 'PROPN/NNP'-6]).
seen(kingston, ['PROPN/NNP'-3]).
seen(kistler, ['PROPN/NNP'-3]).
seen(kitchen, ['NOUN/NN'-9, 'PROPN/NNP'-1]).
seen(kitten, ['NOUN/NN'-10]).
seen(kittens, ['NOUN/NNS'-9]).
seen(kitty, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(knew, ['VERB/VBD'-22]).
seen(knife, ['NOUN/NN'-3]).
seen(knock, ['VERB/VB'-3]).
seen(know, ['VERB/VB'-254, 'VERB/VBP'-101]).
seen(knowing, ['VERB/VBG'-3]).
seen(knowledge, ['NOUN/NN'-10, 'ADJ/JJ'-1]).
seen(knowledgeable, ['ADJ/JJ'-9]).
seen(known, ['VERB/VBN'-31, 'ADJ/JJ'-3]).
seen(knows, ['VERB/VBZ'-20]).
seen(kodak, ['PROPN/NNP'-4]).
seen(korea, ['PROPN/NNP'-12]).
seen(kowalke, ['PROPN/NNP'-3]).
seen(ksm, ['PROPN/NNP'-4]).
seen(kumaratunga, ['PROPN/NNP'-4]).
seen(kurds, ['PROPN/NNPS'-3]).
seen(kuwait, ['PROPN/NNP'-4]).
seen(kyle, ['PROPN/NNP'-4]).
seen(la, ['PROPN/NNP'-7, 'X/GW'-1]).
seen(lab, ['NOUN/NN'-9, 'PROPN/NNP'-1]).
seen(labels, ['NOUN/NNS'-3]).
seen(labor, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(lack, ['NOUN/NN'-20, 'VERB/VBP'-1]).
seen(lacked, ['VERB/VBD'-3]).
seen(laden, ['PROPN/NNP'-21]).
seen(ladies, ['NOUN/NNS'-6]).
seen(lady, ['NOUN/NN'-7, 'PROPN/NNP'-1]).
seen(laid, ['ADJ/JJ'-2, 'VERB/VBD'-1]).
seen(lake, ['PROPN/NNP'-9]).
seen(lamp, ['NOUN/NN'-3]).
seen(land, ['NOUN/NN'-13, 'VERB/VB'-1, 'VERB/VBP'-1, 'PROPN/NNP'-1]).
seen(landing, ['NOUN/NN'-4]).
seen(language, ['NOUN/NN'-28, 'PROPN/NNP'-1]).
seen(lanka, ['PROPN/NNP'-14]).
seen(lap, ['NOUN/NN'-5]).
seen(laptop, ['NOUN/NN'-7]).
seen(large, ['ADJ/JJ'-42]).
seen(largely, ['ADV/RB'-8]).
seen(larger, ['ADJ/JJR'-16]).
seen(largest, ['ADJ/JJS'-12]).
seen(larry, ['PROPN/NNP'-5]).
seen(laser, ['NOUN/NN'-7]).
seen(last, ['ADJ/JJ'-127, 'VERB/VB'-6, 'ADJ/NNP'-1, 'VERB/VBP'-1, 'ADV/RB'-1]).
seen(lasted, ['VERB/VBD'-5, 'VERB/VBN'-1]).
seen(lasts, ['VERB/VBZ'-4]).
seen(late, ['ADJ/JJ'-25, 'ADV/RB'-10]).
seen(lately, ['ADV/RB'-3]).
seen(later, ['ADV/RBR'-51, 'ADJ/JJR'-4, 'NOUN/NN'-1, 'ADJ/JJ'-1]).
seen(latest, ['ADJ/JJS'-7]).
seen(latter, ['ADJ/JJ'-6, 'ADJ/NNP'-1]).
seen(laugh, ['VERB/VBP'-2, 'VERB/VB'-1]).
seen(laughing, ['VERB/VBG'-3]).
seen(laughter, ['NOUN/NN'-3]).
seen(launch, ['VERB/VB'-11, 'NOUN/NN'-5, 'PROPN/NNP'-1]).
seen(launched, ['VERB/VBD'-5, 'VERB/VBN'-2]).
seen(launcher, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(launchers, ['NOUN/NNS'-3]).
seen(launching, ['VERB/VBG'-3, 'NOUN/NN'-2]).
seen(laundry, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(laura, ['PROPN/NNP'-6]).
seen(law, ['NOUN/NN'-32, 'PROPN/NNP'-4]).
seen(laws, ['NOUN/NNS'-12]).
seen(lawsuit, ['NOUN/NN'-3]).
seen(lawyer, ['NOUN/NN'-8]).
seen(lawyers, ['NOUN/NNS'-8, 'PROPN/NNPS'-1]).
seen(lay, ['PROPN/NNP'-9, 'VERB/VB'-7, 'VERB/VBP'-1, 'VERB/VBD'-1]).
seen(lazy, ['ADJ/JJ'-3]).
seen(lbs, ['NOUN/NNS'-3]).
seen(leach, ['PROPN/NNP'-3]).
seen(lead, ['VERB/VB'-7, 'NOUN/NN'-6, 'ADJ/JJ'-3]).
seen(leader, ['NOUN/NN'-22]).
seen(leaders, ['NOUN/NNS'-30]).
seen(leadership, ['NOUN/NN'-8]).
seen(leading, ['VERB/VBG'-10]).
seen(leads, ['VERB/VBZ'-4]).
seen(league, ['PROPN/NNP'-5]).
seen(leahy, ['PROPN/NNP'-4]).
seen(learn, ['VERB/VB'-18, 'VERB/VBP'-2]).
seen(learned, ['VERB/VBD'-7, 'VERB/VBN'-2]).
seen(learning, ['VERB/VBG'-8, 'NOUN/NN'-1]).
seen(lease, ['NOUN/NN'-4]).
seen(leash, ['NOUN/NN'-10]).
seen(least, ['ADJ/JJS'-58, 'ADV/RBS'-3]).
seen(leather, ['NOUN/NN'-3]).
seen(leave, ['VERB/VB'-39, 'VERB/VBP'-8, 'NOUN/NN'-2]).
seen(leaves, ['VERB/VBZ'-5]).
seen(leaving, ['VERB/VBG'-20]).
seen(lebanese, ['ADJ/JJ'-6]).
seen(lebanon, ['PROPN/NNP'-6]).
seen(led, ['VERB/VBD'-8, 'VERB/VBN'-6]).
seen(lee, ['PROPN/NNP'-8]).
seen(left, ['VERB/VBD'-38, 'VERB/VBN'-20, 'ADJ/JJ'-5, 'NOUN/NN'-4]).
seen(leg, ['NOUN/NN'-13]).
seen(legal, ['ADJ/JJ'-33, 'PROPN/NNP'-4, 'NOUN/NN'-2, 'ADJ/NNP'-1]).
seen(legislative, ['ADJ/JJ'-4]).
seen(legitimate, ['ADJ/JJ'-5]).
seen(legs, ['NOUN/NNS'-15]).
seen(leisure, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(length, ['NOUN/NN'-3]).
seen(lengthy, ['ADJ/JJ'-3]).
seen(lennon, ['PROPN/NNP'-13]).
seen(lens, ['NOUN/NN'-4]).
seen(leon, ['PROPN/NNP'-5]).
seen(leonardo, ['PROPN/NNP'-4]).
seen(leopold, ['PROPN/NNP'-5]).
seen(less, ['ADJ/JJR'-22, 'ADV/RBR'-19]).
seen(lesson, ['NOUN/NN'-10]).
seen(lessons, ['NOUN/NNS'-4, 'PROPN/NNPS'-2]).
seen(let, ['VERB/VB'-168, 'VERB/VBD'-7, 'NOUN/NN'-1, 'PROPN/NNP'-1, 'VERB/VBN'-1]).
seen(letter, ['NOUN/NN'-42, 'X/GW'-3, 'PROPN/NNP'-1]).
seen(letters, ['NOUN/NNS'-11]).
seen(letting, ['VERB/VBG'-4]).
seen(level, ['NOUN/NN'-30, 'VERB/VBP'-1]).
seen(levels, ['NOUN/NNS'-8]).
seen(leverage, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(lewis, ['PROPN/NNP'-3]).
seen(liberal, ['ADJ/JJ'-3, 'X/GW'-1]).
seen(liberation, ['PROPN/NNP'-3, 'NOUN/NN'-1]).
seen(liberty, ['PROPN/NNP'-7, 'NOUN/NN'-5]).
seen(library, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(libya, ['PROPN/NNP'-4]).
seen(license, ['NOUN/NN'-3]).
seen(licensed, ['VERB/VBN'-4]).
seen(lie, ['VERB/VB'-4, 'NOUN/NN'-3, 'VERB/VBP'-2]).
seen(lied, ['VERB/VBD'-2, 'VERB/VBN'-1]).
seen(lies, ['VERB/VBZ'-6, 'NOUN/NNS'-5]).
seen(lieutenant, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(life, ['NOUN/NN'-76]).
seen(lifeboats, ['NOUN/NNS'-4]).
seen(lifetime, ['NOUN/NN'-4]).
seen(lift, ['VERB/VB'-3]).
seen(light, ['NOUN/NN'-25, 'ADJ/JJ'-8, 'PROPN/NNP'-1]).
seen(lighter, ['ADJ/JJR'-3]).
seen(lighting, ['NOUN/NN'-8]).
seen(lights, ['NOUN/NNS'-6, 'PROPN/NNPS'-1]).
seen(like, ['ADP/IN'-168, 'VERB/VB'-100, 'SCONJ/IN'-82, 'VERB/VBP'-40, 'INTJ/UH'-20, 'ADJ/JJ'-8, 'ADP/RP'-4]).
seen(liked, ['VERB/VBD'-13, 'VERB/VBN'-2]).
seen(likely, ['ADJ/JJ'-28, 'ADV/RB'-16]).
seen(likes, ['VERB/VBZ'-4, 'NOUN/NNS'-1, 'NOUN/NN'-1]).
seen(likewise, ['ADV/RB'-4]).
seen(limerick, ['PROPN/NNP'-5]).
seen(limit, ['VERB/VB'-3]).
seen(limited, ['ADJ/JJ'-6, 'VERB/VBN'-5, 'PROPN/NNP'-2]).
seen(linda, ['PROPN/NNP'-9]).
seen(line, ['NOUN/NN'-49, 'X/GW'-2, 'PROPN/NNP'-2, 'VERB/VBP'-1]).
seen(lineatus, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(linens, ['NOUN/NNS'-3]).
seen(lines, ['NOUN/NNS'-17]).
seen(link, ['NOUN/NN'-27, 'VERB/VBP'-2, 'PROPN/NNP'-1]).
seen(linked, ['VERB/VBN'-5]).
seen(links, ['NOUN/NNS'-14]).
seen(lions, ['NOUN/NNS'-3]).
seen(liq, ['NOUN/NN'-3]).
seen(liquidation, ['NOUN/NN'-8]).
seen(liquidwebcom, ['PROPN/NNP'-3]).
seen(list, ['NOUN/NN'-52, 'VERB/VB'-3, 'PROPN/NNP'-1]).
seen(listed, ['VERB/VBN'-10, 'VERB/VBD'-3]).
seen(listen, ['VERB/VB'-11, 'VERB/VBP'-1]).
seen(listened, ['VERB/VBN'-3, 'VERB/VBD'-3]).
seen(listening, ['VERB/VBG'-4, 'NOUN/NN'-1]).
seen(listens, ['VERB/VBZ'-3]).
seen(listing, ['VERB/VBG'-3, 'NOUN/NN'-1]).
seen(lists, ['NOUN/NNS'-7, 'VERB/VBZ'-5]).
seen(literally, ['ADV/RB'-7]).
seen(litter, ['NOUN/NN'-6]).
seen(little, ['ADJ/JJ'-118, 'ADV/RB'-6, 'ADJ/NNP'-3, 'PROPN/NNP'-1]).
seen(live, ['VERB/VBP'-24, 'VERB/VB'-22, 'ADJ/JJ'-9, 'VERB/VBD'-1, 'PROPN/NNP'-1, 'ADV/RB'-1]).
seen(lived, ['VERB/VBD'-5, 'VERB/VBN'-3]).
seen(lives, ['NOUN/NNS'-17, 'VERB/VBZ'-3]).
seen(living, ['VERB/VBG'-27, 'NOUN/NN'-6, 'PROPN/NNP'-1]).
seen(liz, ['PROPN/NNP'-4]).
seen(llc, ['NOUN/NN'-4, 'PROPN/NNP'-3]).
seen(lme, ['PROPN/NNP'-3, 'NOUN/NN'-1]).
seen(lo, ['INTJ/UH'-2, 'ADJ/JJ'-1, 'NOUN/NN'-1]).
seen(load, ['NOUN/NN'-7, 'VERB/VB'-2]).
seen(loan, ['NOUN/NN'-5]).
seen(lobby, ['NOUN/NN'-3, 'VERB/VB'-1, 'PROPN/NNP'-1]).
seen(lobster, ['NOUN/NN'-3]).
seen(loc, ['NOUN/NN'-3]).
seen(local, ['ADJ/JJ'-47, 'ADV/RB'-2]).
seen(locally, ['ADV/RB'-5]).
seen(located, ['VERB/VBN'-19]).
seen(location, ['NOUN/NN'-32]).
seen(locations, ['NOUN/NNS'-8]).
seen(lock, ['NOUN/NN'-3, 'VERB/VB'-2]).
seen(locked, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(locust, ['PROPN/NNP'-3]).
seen(lodge, ['PROPN/NNP'-1, 'NOUN/NN'-1, 'VERB/VB'-1]).
seen(log, ['VERB/VB'-3, 'PROPN/NNP'-1]).
seen(logic, ['NOUN/NN'-5]).
seen(logo, ['NOUN/NN'-3]).
seen(loi, ['NOUN/NN'-3]).
seen(lol, ['INTJ/UH'-15]).
seen(london, ['PROPN/NNP'-35]).
seen(lone, ['PROPN/NNP'-2, 'ADJ/NNP'-1]).
seen(lonely, ['ADJ/JJ'-2, 'ADJ/NNP'-2]).
seen(long, ['ADJ/JJ'-55, 'ADV/RB'-41, 'NOUN/NN'-1, 'ADJ/NNP'-1]).
seen(longer, ['ADV/RBR'-22, 'ADJ/JJR'-3]).
seen(longest, ['ADJ/JJS'-3]).
seen(look, ['VERB/VB'-63, 'VERB/VBP'-32, 'NOUN/NN'-20]).
seen(looked, ['VERB/VBD'-20, 'VERB/VBN'-2]).
seen(looking, ['VERB/VBG'-91, 'ADJ/JJ'-1]).
seen(looks, ['VERB/VBZ'-38]).
seen(looming, ['VERB/VBG'-3]).
seen(loop, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(loose, ['ADJ/JJ'-3, 'ADV/RB'-3, 'VERB/VB'-2, 'VERB/VBP'-1, 'ADJ/NNP'-1]).
seen(lope, ['VERB/VB'-3, 'NOUN/NN'-1]).
seen(lopez, ['PROPN/NNP'-17]).
seen(los, ['PROPN/NNP'-5]).
seen(lose, ['VERB/VBP'-2, 'VERB/VB'-2]).
seen(losing, ['VERB/VBG'-8]).
seen(loss, ['NOUN/NN'-13, 'VERB/VBD'-1]).
seen(lost, ['VERB/VBN'-14, 'VERB/VBD'-8, 'ADJ/JJ'-2, 'NOUN/NN'-1]).
seen(lot, ['NOUN/NN'-93]).
seen(lots, ['NOUN/NNS'-35]).
seen(lottery, ['NOUN/NN'-3]).
seen(loud, ['ADJ/JJ'-2, 'ADV/RB'-1]).
seen(louis, ['PROPN/NNP'-3]).
seen(louisiana, ['PROPN/NNP'-6]).
seen(lounge, ['NOUN/NN'-2, 'PROPN/NNP'-2]).
seen(love, ['VERB/VBP'-64, 'NOUN/NN'-22, 'VERB/VB'-19, 'PROPN/NNP'-3]).
seen(loved, ['VERB/VBD'-13, 'VERB/VBN'-1]).
seen(lovely, ['ADJ/JJ'-10, 'ADJ/NNP'-2]).
seen(lover, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(loves, ['VERB/VBZ'-8]).
seen(loving, ['ADJ/JJ'-9, 'VERB/VBG'-3]).
seen(low, ['ADJ/JJ'-11, 'NOUN/NN'-2, 'ADV/RB'-2]).
seen(lower, ['ADJ/JJR'-9, 'VERB/VB'-1]).
seen(loyal, ['ADJ/JJ'-3]).
seen(lt, ['PROPN/NNP'-3]).
seen(ltd, ['PROPN/NNP'-4]).
seen(lts, ['PROPN/NNP'-3]).
seen(ltte, ['PROPN/NNP'-20]).
seen(luck, ['NOUN/NN'-18]).
seen(lucky, ['ADJ/JJ'-8, 'ADJ/NNP'-1]).
seen(luna, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(lunar, ['ADJ/JJ'-4, 'ADJ/NNP'-2]).
seen(lunch, ['NOUN/NN'-32]).
seen(lying, ['VERB/VBG'-5]).
seen(lyrics, ['NOUN/NNS'-4]).
seen(m, ['NUM/CD'-36, 'AUX/VBP'-19]).
seen(ma, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(mac, ['PROPN/NNP'-4, 'NOUN/NN'-2]).
seen(machine, ['NOUN/NN'-4]).
seen(machines, ['NOUN/NNS'-3]).
seen(mad, ['ADJ/JJ'-9, 'NOUN/NN'-2]).
seen(made, ['VERB/VBN'-75, 'VERB/VBD'-62, 'AUX/MD'-1, 'PROPN/NNP'-1]).
seen(madrid, ['PROPN/NNP'-3]).
seen(magazine, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(magic, ['NOUN/NN'-6, 'PROPN/NNP'-1, 'ADJ/JJ'-1]).
seen(mail, ['NOUN/NN'-54, 'VERB/VB'-5, 'X/GW'-3, 'PROPN/NNP'-2]).
seen(mailed, ['VERB/VBN'-4]).
seen(mailing, ['NOUN/NN'-2, 'VERB/VBG'-1]).
seen(mailings, ['NOUN/NNS'-8]).
seen(mails, ['NOUN/NNS'-4]).
seen(main, ['ADJ/JJ'-29, 'ADJ/NNP'-1]).
seen(mainly, ['ADV/RB'-7]).
seen(mainstream, ['ADJ/JJ'-4, 'NOUN/NN'-1]).
seen(maintain, ['VERB/VB'-4]).
seen(maintained, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(maintaining, ['VERB/VBG'-4]).
seen(maintenance, ['NOUN/NN'-7]).
seen(major, ['ADJ/JJ'-35]).
seen(majority, ['NOUN/NN'-10]).
seen(make, ['VERB/VB'-167, 'VERB/VBP'-14]).
seen(maker, ['NOUN/NN'-3]).
seen(makes, ['VERB/VBZ'-40]).
seen(making, ['VERB/VBG'-45, 'NOUN/NN'-7]).
seen(malaysia, ['PROPN/NNP'-4]).
seen(male, ['NOUN/NN'-15, 'ADJ/JJ'-5]).
seen(males, ['NOUN/NNS'-5]).
seen(mall, ['NOUN/NN'-2, 'PROPN/NNP'-2]).
seen(mama, ['NOUN/NN'-9, 'PROPN/NNP'-1]).
seen(man, ['NOUN/NN'-38]).
seen(manage, ['VERB/VB'-6, 'VERB/VBP'-1]).
seen(managed, ['VERB/VBD'-2, 'VERB/VBN'-1]).
seen(management, ['NOUN/NN'-27, 'PROPN/NNP'-2]).
seen(manager, ['NOUN/NN'-28]).
seen(managers, ['NOUN/NNS'-4, 'PROPN/NNPS'-1]).
seen(manicure, ['NOUN/NN'-3]).
seen(mann, ['PROPN/NNP'-10]).
seen(manned, ['ADJ/JJ'-3]).
seen(manner, ['NOUN/NN'-6]).
seen(manners, ['NOUN/NNS'-4]).
seen(manson, ['PROPN/NNP'-3]).
seen(mantra, ['NOUN/NN'-3]).
seen(manual, ['ADJ/JJ'-4, 'NOUN/NN'-3]).
seen(manufacturer, ['NOUN/NN'-5]).
seen(many, ['ADJ/JJ'-170, 'DET/PDT'-2]).
seen(map, ['NOUN/NN'-7]).
seen(mar, ['PROPN/NNP'-4]).
seen(march, ['PROPN/NNP'-32]).
seen(marianne, ['PROPN/NNP'-4]).
seen(marie, ['PROPN/NNP'-13]).
seen(mariner, ['PROPN/NNP'-7]).
seen(marines, ['PROPN/NNPS'-4]).
seen(mark, ['PROPN/NNP'-30, 'NOUN/NN'-10, 'VERB/VB'-6]).
seen(marked, ['VERB/VBN'-3]).
seen(market, ['NOUN/NN'-41, 'PROPN/NNP'-4]).
seen(marketers, ['NOUN/NNS'-3]).
seen(marketing, ['PROPN/NNP'-4, 'NOUN/NN'-4]).
seen(markets, ['NOUN/NNS'-6, 'PROPN/NNPS'-1]).
seen(marriage, ['NOUN/NN'-19, 'PROPN/NNP'-2]).
seen(marriages, ['NOUN/NNS'-3]).
seen(married, ['VERB/VBN'-6, 'ADJ/JJ'-3]).
seen(marry, ['VERB/VB'-6, 'VERB/VBP'-1]).
seen(mars, ['PROPN/NNP'-3]).
seen(mart, ['PROPN/NNP'-4]).
seen(martin, ['PROPN/NNP'-10]).
seen(martyrs, ['NOUN/NNS'-3, 'PROPN/NNPS'-1]).
seen(marvelous, ['ADJ/JJ'-4]).
seen(mary, ['PROPN/NNP'-14, 'NOUN/NN'-2]).
seen(mass, ['ADJ/JJ'-6, 'PROPN/NNP'-1]).
seen(massage, ['NOUN/NN'-5, 'VERB/VB'-1]).
seen(massive, ['ADJ/JJ'-6]).
seen(master, ['NOUN/NN'-19, 'X/GW'-1]).
seen(match, ['NOUN/NN'-3]).
seen(matching, ['VERB/VBG'-2, 'NOUN/NN'-1]).
seen(mate, ['VERB/VB'-3, 'NOUN/NN'-1]).
seen(material, ['NOUN/NN'-6, 'ADJ/JJ'-1]).
seen(materials, ['NOUN/NNS'-9]).
seen(mathematical, ['ADJ/JJ'-4, 'ADJ/NNP'-1]).
seen(matt, ['PROPN/NNP'-4]).
seen(matter, ['NOUN/NN'-18, 'VERB/VB'-6]).
seen(matters, ['NOUN/NNS'-6, 'VERB/VBZ'-3]).
seen(mature, ['ADJ/JJ'-2, 'VERB/VB'-1]).
seen(maviglio, ['PROPN/NNP'-3]).
seen(max, ['PROPN/NNP'-3, 'ADJ/JJ'-1, 'NOUN/NN'-1]).
seen(maximum, ['ADJ/JJ'-3, 'NOUN/NN'-1]).
seen(may, ['AUX/MD'-181, 'PROPN/NNP'-43]).
seen(maybe, ['ADV/RB'-47]).
seen(mayko, ['PROPN/NNP'-3]).
seen(mccartney, ['PROPN/NNP'-7]).
seen(mcdonald, ['PROPN/NNP'-5]).
seen(mcginnis, ['PROPN/NNP'-4]).
seen(me, ['PRON/PRP'-602]).
seen(meal, ['NOUN/NN'-26, 'PROPN/NNP'-1]).
seen(meals, ['NOUN/NNS'-5]).
seen(mean, ['VERB/VBP'-24, 'VERB/VB'-13, 'NOUN/NN'-5, 'ADJ/JJ'-3]).
seen(meaning, ['NOUN/NN'-5, 'VERB/VBG'-3]).
seen(means, ['VERB/VBZ'-32, 'NOUN/NNS'-9, 'NOUN/NN'-2]).
seen(meant, ['VERB/VBD'-4, 'VERB/VBN'-2]).
seen(meantime, ['NOUN/NN'-4]).
seen(meanwhile, ['ADV/RB'-5, 'NOUN/NN'-1]).
seen(measure, ['NOUN/NN'-5, 'VERB/VBP'-3, 'VERB/VB'-3]).
seen(measures, ['NOUN/NNS'-3]).
seen(meat, ['NOUN/NN'-19]).
seen(mechanic, ['NOUN/NN'-8]).
seen(mechanics, ['NOUN/NNS'-4, 'NOUN/NN'-1]).
seen(mechanism, ['NOUN/NN'-6]).
seen(medal, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(media, ['NOUN/NN'-28, 'PROPN/NNP'-2]).
seen(medical, ['ADJ/JJ'-16, 'ADJ/NNP'-4]).
seen(medicine, ['NOUN/NN'-3, 'PROPN/NNP'-3]).
seen(mediocre, ['ADJ/JJ'-3]).
seen(medium, ['NOUN/NN'-4, 'ADJ/JJ'-2]).
seen(meet, ['VERB/VB'-34, 'VERB/VBP'-1]).
seen(meeting, ['NOUN/NN'-57, 'VERB/VBG'-9, 'ADJ/JJ'-1]).
seen(meetings, ['NOUN/NNS'-10]).
seen(megawatt, ['NOUN/NN'-4]).
seen(meh, ['X/GW'-4, 'ADJ/JJ'-1]).
seen(meiring, ['PROPN/NNP'-5]).
seen(melinda, ['PROPN/NNP'-3]).
seen(melting, ['VERB/VBG'-2, 'NOUN/NN'-2]).
seen(member, ['NOUN/NN'-23]).
seen(members, ['NOUN/NNS'-37]).
seen(membership, ['NOUN/NN'-3]).
seen(memo, ['NOUN/NN'-8]).
seen(memorable, ['ADJ/JJ'-4]).
seen(memorial, ['NOUN/NN'-2, 'ADJ/JJ'-1]).
seen(memory, ['NOUN/NN'-7]).
seen(men, ['NOUN/NNS'-18]).
seen(mental, ['ADJ/JJ'-5]).
seen(mention, ['VERB/VB'-10, 'VERB/VBP'-1]).
seen(mentioned, ['VERB/VBD'-20, 'VERB/VBN'-4]).
seen(menu, ['NOUN/NN'-19]).
seen(merchant, ['NOUN/NN'-3]).
seen(merchanting, ['PROPN/NNP'-3]).
seen(mercury, ['PROPN/NNP'-4, 'NOUN/NN'-1]).
seen(mere, ['ADJ/JJ'-3]).
seen(merely, ['ADV/RB'-7]).
seen(merit, ['NOUN/NN'-4]).
seen(mess, ['NOUN/NN'-5]).
seen(message, ['NOUN/NN'-53]).
seen(messages, ['NOUN/NNS'-5]).
seen(messed, ['VERB/VBN'-4, 'VERB/VBD'-1]).
seen(messy, ['ADJ/JJ'-3]).
seen(met, ['VERB/VBD'-12, 'VERB/VBN'-9, 'PROPN/NNP'-1]).
seen(metal, ['NOUN/NN'-23, 'PROPN/NNP'-1]).
seen(metals, ['PROPN/NNPS'-3]).
seen(meter, ['NOUN/NN'-4]).
seen(metering, ['NOUN/NN'-3]).
seen(method, ['NOUN/NN'-6]).
seen(metro, ['PROPN/NNP'-7, 'NOUN/NN'-2, 'ADJ/JJ'-2]).
seen(mexican, ['ADJ/JJ'-7]).
seen(mexico, ['PROPN/NNP'-13]).
seen(mezza, ['NOUN/NN'-4]).
seen(mhc, ['PROPN/NNP'-4]).
seen(miami, ['PROPN/NNP'-9]).
seen(mice, ['NOUN/NNS'-5]).
seen(michael, ['PROPN/NNP'-20]).
seen(michelle, ['PROPN/NNP'-12]).
seen(microsoft, ['PROPN/NNP'-4, 'ADJ/JJ'-1]).
seen(mid, ['PROPN/NNP'-9, 'X/GW'-4, 'NOUN/NN'-4, 'NOUN/NNS'-3, 'ADJ/JJ'-1, 'ADV/RB'-1]).
seen(midas, ['PROPN/NNP'-4]).
seen(middle, ['NOUN/NN'-8, 'ADJ/NNP'-7, 'ADJ/JJ'-2]).
seen(midst, ['NOUN/NN'-3]).
seen(might, ['AUX/MD'-67]).
seen(mike, ['PROPN/NNP'-29]).
seen(mild, ['ADJ/JJ'-3]).
seen(mile, ['NOUN/NN'-8]).
seen(miles, ['NOUN/NNS'-7]).
seen(militant, ['ADJ/JJ'-16]).
seen(militants, ['NOUN/NNS'-3]).
seen(military, ['ADJ/JJ'-48, 'NOUN/NN'-18, 'ADJ/NNP'-1]).
seen(militias, ['NOUN/NNS'-4]).
seen(milk, ['NOUN/NN'-4]).
seen(miller, ['PROPN/NNP'-4]).
seen(million, ['NUM/CD'-30, 'NOUN/NN'-1]).
seen(millions, ['NOUN/NNS'-6]).
seen(mind, ['NOUN/NN'-34, 'VERB/VB'-7]).
seen(minded, ['ADJ/JJ'-4]).
seen(mine, ['PRON/PRP'-18, 'NOUN/NN'-2]).
seen(minerals, ['NOUN/NNS'-4]).
seen(mines, ['NOUN/NNS'-2, 'PRON/PRP'-1]).
seen(minimal, ['ADJ/JJ'-5]).
seen(minimum, ['NOUN/NN'-7, 'ADJ/JJ'-6]).
seen(minister, ['PROPN/NNP'-8, 'NOUN/NN'-5]).
seen(ministry, ['PROPN/NNP'-3]).
seen(minor, ['ADJ/JJ'-6]).
seen(mins, ['NOUN/NNS'-8]).
seen(minute, ['NOUN/NN'-9]).
seen(minutes, ['NOUN/NNS'-37, 'PROPN/NNPS'-1]).
seen(miracle, ['PROPN/NNP'-2, 'NOUN/NN'-2]).
seen(miramar, ['PROPN/NNP'-18]).
seen(miss, ['VERB/VB'-7, 'VERB/VBP'-1, 'NOUN/NN'-1, 'ADJ/JJ'-1]).
seen(missed, ['VERB/VBD'-7, 'VERB/VBN'-2]).
seen(missile, ['NOUN/NN'-8]).
seen(missiles, ['NOUN/NNS'-6]).
seen(missing, ['VERB/VBG'-8, 'ADJ/JJ'-6]).
seen(mission, ['NOUN/NN'-8]).
seen(mississauga, ['PROPN/NNP'-5]).
seen(mississippi, ['PROPN/NNP'-10]).
seen(mistake, ['NOUN/NN'-8]).
seen(mix, ['VERB/VB'-2, 'NOUN/NN'-1]).
seen(mixed, ['VERB/VBN'-6, 'ADJ/JJ'-1]).
seen(mkm, ['PROPN/NNP'-3]).
seen(mm, ['NOUN/NN'-2, 'NUM/CD'-2, 'INTJ/UH'-1]).
seen(mma, ['PROPN/NNP'-3, 'NOUN/NN'-2]).
seen(mmbtu, ['NOUN/NNS'-6, 'NOUN/NN'-1]).
seen(mo, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(mobile, ['ADJ/JJ'-5, 'ADJ/NNP'-1]).
seen(mod, ['PROPN/NNP'-3, 'ADJ/JJ'-1]).
seen(mode, ['NOUN/NN'-3]).
seen(model, ['NOUN/NN'-17]).
seen(modeling, ['NOUN/NN'-3, 'VERB/VBG'-1]).
seen(models, ['NOUN/NNS'-7]).
seen(modem, ['NOUN/NN'-6]).
seen(moderate, ['ADJ/JJ'-5]).
seen(modern, ['ADJ/JJ'-20, 'ADJ/NNP'-1]).
seen(modified, ['VERB/VBN'-3]).
seen(mohammed, ['PROPN/NNP'-15]).
seen(mohawk, ['PROPN/NNP'-3]).
seen(mold, ['NOUN/NN'-6, 'VERB/VB'-1]).
seen(molly, ['PROPN/NNP'-7]).
seen(mom, ['NOUN/NN'-15, 'PROPN/NNP'-2]).
seen(moment, ['NOUN/NN'-13]).
seen(monday, ['PROPN/NNP'-39]).
seen(money, ['NOUN/NN'-91]).
seen(monitor, ['VERB/VB'-5]).
seen(monkey, ['NOUN/NN'-4]).
seen(monotheism, ['PROPN/NNP'-4]).
seen(montgomery, ['PROPN/NNP'-3]).
seen(month, ['NOUN/NN'-51]).
seen(monthly, ['ADJ/JJ'-7, 'ADV/RB'-1]).
seen(months, ['NOUN/NNS'-58]).
seen(montparnasse, ['PROPN/NNP'-6]).
seen(monumental, ['ADJ/JJ'-4]).
seen(moon, ['NOUN/NN'-13, 'PROPN/NNP'-8]).
seen(moore, ['PROPN/NNP'-4]).
seen(moors, ['NOUN/NNS'-3]).
seen(mop, ['NOUN/NN'-3]).
seen(moral, ['ADJ/JJ'-5, 'ADJ/NNP'-1, 'NOUN/NN'-1]).
seen(morality, ['NOUN/NN'-9]).
seen(morcillas, ['NOUN/NNS'-4]).
seen(more, ['ADJ/JJR'-178, 'ADV/RBR'-128]).
seen(morgan, ['PROPN/NNP'-4]).
seen(morning, ['NOUN/NN'-35, 'X/GW'-1, 'PROPN/NNP'-1]).
seen(moslem, ['ADJ/JJ'-6]).
seen(mosques, ['NOUN/NNS'-5]).
seen(most, ['ADV/RBS'-75, 'ADJ/JJS'-70, 'AUX/MD'-1, 'ADV/RB'-1]).
seen(mostly, ['ADV/RB'-15]).
seen(mosul, ['PROPN/NNP'-3]).
seen(motel, ['NOUN/NN'-3]).
seen(mother, ['NOUN/NN'-12, 'PROPN/NNP'-1]).
seen(motion, ['NOUN/NN'-3]).
seen(motive, ['NOUN/NN'-3]).
seen(motor, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(mount, ['VERB/VB'-2, 'VERB/VBP'-1, 'PROPN/NNP'-1]).
seen(mountain, ['NOUN/NN'-6, 'PROPN/NNP'-3]).
seen(mountains, ['NOUN/NNS'-7, 'PROPN/NNPS'-1]).
seen(mouse, ['NOUN/NN'-10]).
seen(moussaoui, ['PROPN/NNP'-8]).
seen(mouth, ['NOUN/NN'-9]).
seen(move, ['VERB/VB'-16, 'NOUN/NN'-10, 'VERB/VBP'-5]).
seen(moved, ['VERB/VBD'-17, 'VERB/VBN'-9]).
seen(movement, ['NOUN/NN'-12, 'PROPN/NNP'-1]).
seen(movements, ['NOUN/NNS'-7]).
seen(moves, ['NOUN/NNS'-2, 'VERB/VBZ'-1]).
seen(movie, ['NOUN/NN'-6]).
seen(movies, ['NOUN/NNS'-8]).
seen(moving, ['VERB/VBG'-21, 'NOUN/NN'-3]).
seen(mozilla, ['PROPN/NNP'-7]).
seen(mr, ['PROPN/NNP'-42]).
seen(ms, ['PROPN/NNP'-8]).
seen(much, ['ADJ/JJ'-93, 'ADV/RB'-88]).
seen(muhammad, ['PROPN/NNP'-3]).
seen(mujahedeen, ['PROPN/NNP'-7]).
seen(mullah, ['PROPN/NNP'-3, 'NOUN/NN'-1]).
seen(multi, ['ADJ/JJ'-4, 'NOUN/NNS'-1]).
seen(multiple, ['ADJ/JJ'-5]).
seen(muni, ['PROPN/NNP'-3, 'NOUN/NN'-1]).
seen(municipal, ['ADJ/JJ'-3]).
seen(muqtada, ['PROPN/NNP'-3]).
seen(murder, ['NOUN/NN'-10, 'VERB/VB'-1]).
seen(murdered, ['VERB/VBD'-2, 'VERB/VBN'-1]).
seen(murderer, ['NOUN/NN'-5]).
seen(murderers, ['NOUN/NNS'-6]).
seen(murders, ['NOUN/NNS'-8]).
seen(murfreesboro, ['PROPN/NNP'-3]).
seen(murillo, ['PROPN/NNP'-3]).
seen(murph, ['PROPN/NNP'-4]).
seen(murphy, ['PROPN/NNP'-4]).
seen(muscle, ['NOUN/NN'-7]).
seen(muscles, ['NOUN/NNS'-4]).
seen(museum, ['PROPN/NNP'-3, 'NOUN/NN'-2]).
seen(musharraf, ['PROPN/NNP'-20]).
seen(music, ['NOUN/NN'-13]).
seen(musicians, ['NOUN/NNS'-4]).
seen(muslim, ['ADJ/JJ'-7, 'ADJ/NNP'-4]).
seen(muslims, ['PROPN/NNPS'-5]).
seen(must, ['AUX/MD'-63, 'NOUN/NN'-2]).
seen(mutual, ['ADJ/JJ'-6]).
seen(my, ['PRON/PRP$'-885]).
seen(myanmar, ['PROPN/NNP'-6]).
seen(myself, ['PRON/PRP'-21]).
seen(mystery, ['NOUN/NN'-3]).
seen(n, ['CCONJ/CC'-5, 'PART/RB'-2]).
seen('n\'t', ['PART/RB'-666]).
seen(na, ['PART/TO'-11]).
seen(naha, ['PROPN/NNP'-3]).
seen(nail, ['NOUN/NN'-12]).
seen(nails, ['NOUN/NNS'-8, 'PROPN/NNP'-2]).
seen(najaf, ['PROPN/NNP'-3]).
seen(naked, ['ADJ/JJ'-5]).
seen(nam, ['X/GW'-2, 'NOUN/NN'-2]).
seen(name, ['NOUN/NN'-85, 'VERB/VB'-6, 'VERB/VBP'-2]).
seen(named, ['VERB/VBN'-20, 'VERB/VBD'-1]).
seen(names, ['NOUN/NNS'-14]).
seen(nancy, ['PROPN/NNP'-4]).
seen(nano, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(narrow, ['ADJ/JJ'-3]).
seen(nasa, ['PROPN/NNP'-44]).
seen(nasim, ['PROPN/NNP'-3]).
seen(nation, ['NOUN/NN'-17, 'ADJ/JJ'-1, 'PROPN/NNP'-1]).
seen(national, ['ADJ/NNP'-36, 'ADJ/JJ'-20]).
seen(nations, ['NOUN/NNS'-8, 'PROPN/NNPS'-8]).
seen(native, ['ADJ/JJ'-2, 'NOUN/NN'-1]).
seen(nato, ['PROPN/NNP'-6]).
seen(natural, ['ADJ/JJ'-28, 'ADJ/NNP'-2]).
seen(nature, ['NOUN/NN'-10, 'PROPN/NNP'-1]).
seen(naval, ['ADJ/JJ'-4, 'ADJ/NNP'-2]).
seen(navy, ['NOUN/NN'-4]).
seen(nazi, ['PROPN/NNP'-3, 'ADJ/JJ'-1]).
seen(nc, ['PROPN/NNP'-3]).
seen(neal, ['PROPN/NNP'-6]).
seen(near, ['ADP/IN'-20, 'ADV/RB'-5, 'ADJ/JJ'-4]).
seen(nearby, ['ADJ/JJ'-2, 'ADV/RB'-2]).
seen(nearest, ['ADJ/JJS'-4]).
seen(nearly, ['ADV/RB'-21]).
seen(neat, ['ADJ/JJ'-4]).
seen(neatly, ['ADV/RB'-3]).
seen(necessarily, ['ADV/RB'-5]).
seen(necessary, ['ADJ/JJ'-22]).
seen(neck, ['NOUN/NN'-8]).
seen(need, ['VERB/VBP'-130, 'VERB/VB'-58, 'NOUN/NN'-16]).
seen(needed, ['VERB/VBD'-21, 'VERB/VBN'-16]).
seen(needing, ['VERB/VBG'-3]).
seen(needs, ['VERB/VBZ'-42, 'NOUN/NNS'-16]).
seen(negative, ['ADJ/JJ'-5, 'NOUN/NN'-3]).
seen(negotiated, ['VERB/VBN'-6, 'VERB/VBD'-1]).
seen(negotiating, ['VERB/VBG'-3]).
seen(negotiations, ['NOUN/NNS'-3]).
seen(neighbor, ['NOUN/NN'-5]).
seen(neighborhood, ['NOUN/NN'-7, 'PROPN/NNP'-1]).
seen(neighboring, ['VERB/VBG'-3]).
seen(neighbors, ['NOUN/NNS'-4]).
seen(neighbours, ['NOUN/NNS'-6]).
seen(neil, ['PROPN/NNP'-3]).
seen(neither, ['CCONJ/CC'-6, 'DET/DT'-2, 'ADV/RB'-2]).
seen(nelson, ['PROPN/NNP'-3]).
seen(nephew, ['NOUN/NN'-4]).
seen(nerve, ['NOUN/NN'-3]).
seen(nervous, ['ADJ/JJ'-5]).
seen(nest, ['NOUN/NN'-7]).
seen(net, ['NOUN/NN'-9, 'PROPN/NNP'-5, 'ADJ/JJ'-4]).
seen(netherlands, ['PROPN/NNP'-2, 'PROPN/NNPS'-1]).
seen(network, ['NOUN/NN'-11, 'PROPN/NNP'-6]).
seen(networks, ['NOUN/NNS'-5, 'PROPN/NNPS'-2]).
seen(neurological, ['ADJ/JJ'-3]).
seen(never, ['ADV/RB'-142]).
seen(new, ['ADJ/JJ'-216, 'ADJ/NNP'-67, 'VERB/VBD'-3, 'NOUN/NN'-1]).
seen(newborn, ['ADJ/JJ'-2, 'NOUN/NN'-1]).
seen(newer, ['ADJ/JJR'-3]).
seen(newly, ['ADV/RB'-7]).
seen(news, ['NOUN/NN'-38, 'PROPN/NNP'-8]).
seen(newsgroup, ['NOUN/NN'-3]).
seen(newsgroups, ['NOUN/NNS'-3]).
seen(newspaper, ['NOUN/NN'-7]).
seen(next, ['ADJ/JJ'-91, 'ADV/RB'-11, 'ADP/IN'-3]).
seen(nguyen, ['PROPN/NNP'-7]).
seen(niagara, ['PROPN/NNP'-3]).
seen(nice, ['ADJ/JJ'-82, 'PROPN/NNP'-4, 'NOUN/NN'-3]).
seen(nicer, ['ADJ/JJR'-3]).
seen(nicest, ['ADJ/JJS'-3]).
seen(nick, ['PROPN/NNP'-6]).
seen(nicobar, ['PROPN/NNP'-4]).
seen(night, ['NOUN/NN'-81, 'X/GW'-1]).
seen(nightmare, ['NOUN/NN'-3]).
seen(nights, ['NOUN/NNS'-4]).
seen(nimo, ['PROPN/NNP'-4]).
seen(nina, ['PROPN/NNP'-3]).
seen(nine, ['NUM/CD'-8]).
seen(nixon, ['PROPN/NNP'-3]).
seen(nj, ['PROPN/NNP'-6]).
seen(no, ['DET/DT'-253, 'INTJ/UH'-46, 'ADV/RB'-23, 'PROPN/NNP'-4, 'NOUN/NN'-4, 'VERB/VB'-2]).
seen(noble, ['PROPN/NNP'-3, 'ADJ/JJ'-2]).
seen(nobody, ['PRON/NN'-7]).
seen(noel, ['PROPN/NNP'-3]).
seen(noida, ['PROPN/NNP'-4]).
seen(noise, ['NOUN/NN'-8]).
seen(nominated, ['VERB/VBD'-3, 'VERB/VBN'-1]).
seen(non, ['ADJ/JJ'-11, 'PROPN/NNP'-4, 'X/GW'-2, 'ADV/RB'-2, 'NOUN/NN'-2, 'PROPN/NNPS'-1]).
seen(none, ['PRON/NN'-17]).
seen(nook, ['PROPN/NNP'-26]).
seen(noon, ['NOUN/NN'-8]).
seen(nope, ['INTJ/UH'-4]).
seen(nor, ['CCONJ/CC'-17]).
seen(normal, ['ADJ/JJ'-18, 'NOUN/NN'-1]).
seen(normally, ['ADV/RB'-6]).
seen(north, ['PROPN/NNP'-25, 'NOUN/NN'-6, 'ADV/RB'-5, 'ADJ/NNP'-2, 'ADJ/JJ'-2]).
seen(northeastern, ['ADJ/JJ'-4]).
seen(northern, ['ADJ/JJ'-11, 'ADJ/NNP'-3]).
seen(northwest, ['ADJ/JJ'-2, 'NOUN/NN'-1, 'PROPN/NNP'-1]).
seen(norway, ['PROPN/NNP'-3]).
seen(norwegian, ['ADJ/JJ'-4]).
seen(nose, ['NOUN/NN'-3]).
seen(not, ['PART/RB'-980]).
seen(notch, ['NOUN/NN'-12]).
seen(note, ['NOUN/NN'-24, 'VERB/VB'-12]).
seen(noted, ['VERB/VBD'-6, 'VERB/VBN'-3]).
seen(notepad, ['NOUN/NN'-3]).
seen(notes, ['NOUN/NNS'-3, 'VERB/VBZ'-2, 'PROPN/NNPS'-1]).
seen(nothing, ['PRON/NN'-67, 'PROPN/NNP'-1]).
seen(notice, ['NOUN/NN'-15, 'VERB/VB'-10, 'VERB/VBP'-2]).
seen(noticed, ['VERB/VBD'-8, 'VERB/VBN'-1]).
seen(notification, ['NOUN/NN'-5]).
seen(notified, ['VERB/VBN'-5]).
seen(notify, ['VERB/VB'-7]).
seen(notional, ['ADJ/JJ'-3]).
seen(nov, ['PROPN/NNP'-8]).
seen(november, ['PROPN/NNP'-17]).
seen(now, ['ADV/RB'-248]).
seen(nowhere, ['ADV/RB'-3]).
seen(nt, ['PART/RB'-75, 'NOUN/NN'-1]).
seen(nuclear, ['ADJ/JJ'-29]).
seen(number, ['NOUN/NN'-155, 'PROPN/NNP'-1]).
seen(numbers, ['NOUN/NNS'-24]).
seen(numerous, ['ADJ/JJ'-9]).
seen(nutritional, ['ADJ/JJ'-3]).
seen(nw, ['PROPN/NNP'-3]).
seen(ny, ['PROPN/NNP'-9]).
seen(nyc, ['PROPN/NNP'-7]).
seen(nymex, ['PROPN/NNP'-3, 'NOUN/NN'-1]).
seen(nz, ['PROPN/NNP'-4]).
seen(o, ['ADP/IN'-5, 'INTJ/UH'-2, 'X/GW'-1]).
seen(oasis, ['PROPN/NNP'-3]).
seen(object, ['NOUN/NN'-3, 'VERB/VBP'-1]).
seen(objections, ['NOUN/NNS'-3]).
seen(obligation, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(obligations, ['NOUN/NNS'-3]).
seen(observers, ['NOUN/NNS'-3]).
seen(obsf, ['NOUN/NN'-10]).
seen(obtain, ['VERB/VB'-4]).
seen(obvious, ['ADJ/JJ'-6]).
seen(obviously, ['ADV/RB'-16]).
seen(occasion, ['NOUN/NN'-3]).
seen(occasions, ['NOUN/NNS'-7]).
seen(occupation, ['NOUN/NN'-10]).
seen(occupied, ['VERB/VBN'-2, 'ADJ/JJ'-1]).
seen(occur, ['VERB/VB'-5, 'VERB/VBP'-1]).
seen(occurred, ['VERB/VBD'-6, 'VERB/VBN'-2]).
seen(oct, ['PROPN/NNP'-13, 'X/GW'-4]).
seen(october, ['PROPN/NNP'-20]).
seen(of, ['ADP/IN'-3340, 'SCONJ/IN'-125]).
seen(off, ['ADP/RP'-58, 'ADP/IN'-41, 'ADV/RB'-16, 'NOUN/NN'-3, 'ADJ/JJ'-1]).
seen(offensive, ['ADJ/JJ'-3, 'PROPN/NNP'-2, 'NOUN/NN'-2]).
seen(offer, ['NOUN/NN'-12, 'VERB/VBP'-11, 'VERB/VB'-11]).
seen(offered, ['VERB/VBD'-9, 'VERB/VBN'-7]).
seen(offering, ['VERB/VBG'-4, 'NOUN/NN'-1]).
seen(offers, ['VERB/VBZ'-7, 'NOUN/NNS'-1]).
seen(office, ['NOUN/NN'-71, 'PROPN/NNP'-10]).
seen(officer, ['NOUN/NN'-8]).
seen(officers, ['NOUN/NNS'-12]).
seen(offices, ['NOUN/NNS'-12, 'PROPN/NNPS'-2]).
seen(official, ['ADJ/JJ'-10, 'NOUN/NN'-6]).
seen(officially, ['ADV/RB'-4]).
seen(officials, ['NOUN/NNS'-26]).
seen(often, ['ADV/RB'-37]).
seen(oh, ['INTJ/UH'-13, 'PROPN/NNP'-1]).
seen(oil, ['NOUN/NN'-55, 'PROPN/NNP'-1]).
seen(ok, ['ADJ/JJ'-33, 'INTJ/UH'-19, 'ADV/RB'-3, 'PROPN/NNP'-1]).
seen(okay, ['INTJ/UH'-10, 'ADJ/JJ'-10]).
seen(okinawa, ['PROPN/NNP'-3]).
seen(old, ['ADJ/JJ'-79, 'NOUN/NN'-3]).
seen(older, ['ADJ/JJR'-13]).
seen(oldest, ['ADJ/JJS'-7]).
seen(olds, ['NOUN/NNS'-3]).
seen(ole, ['ADJ/JJ'-2, 'NOUN/NN'-1]).
seen(olympus, ['PROPN/NNP'-4]).
seen(on, ['ADP/IN'-1109, 'SCONJ/IN'-63, 'ADV/RB'-50, 'ADP/RP'-36, 'ADJ/JJ'-7]).
seen(onboard, ['ADV/RB'-3]).
seen(once, ['ADV/RB'-43, 'SCONJ/IN'-27, 'NOUN/NN'-1]).
seen(one, ['NUM/CD'-345, 'NOUN/NN'-91, 'PRON/PRP'-23, 'PRON/NN'-19, 'X/GW'-3]).
seen(ones, ['NOUN/NNS'-35]).
seen(ongoing, ['ADJ/JJ'-7]).
seen(onion, ['NOUN/NN'-3]).
seen(online, ['ADJ/JJ'-12, 'ADV/RB'-6, 'PROPN/NNP'-4, 'NOUN/NN'-3, 'ADJ/NNP'-1]).
seen(only, ['ADV/RB'-220, 'ADJ/JJ'-62]).
seen(ono, ['PROPN/NNP'-4]).
seen(ontario, ['PROPN/NNP'-5]).
seen(onto, ['ADP/IN'-10]).
seen(open, ['ADJ/JJ'-35, 'VERB/VB'-12, 'VERB/VBP'-1, 'NOUN/NN'-1, 'PROPN/NNP'-1]).
seen(opened, ['VERB/VBN'-4, 'VERB/VBD'-4]).
seen(opening, ['VERB/VBG'-9, 'NOUN/NN'-5, 'ADJ/JJ'-1]).
seen(openly, ['ADV/RB'-5]).
seen(opera, ['PROPN/NNP'-4]).
seen(operate, ['VERB/VB'-7, 'VERB/VBP'-1]).
seen(operating, ['NOUN/NN'-7, 'VERB/VBG'-5]).
seen(operation, ['NOUN/NN'-10]).
seen(operational, ['ADJ/JJ'-4]).
seen(operations, ['NOUN/NNS'-17, 'PROPN/NNPS'-1]).
seen(operative, ['NOUN/NN'-4]).
seen(operator, ['NOUN/NN'-5, 'PROPN/NNP'-1]).
seen(opinion, ['NOUN/NN'-23]).
seen(opinions, ['NOUN/NNS'-5]).
seen(opportunities, ['NOUN/NNS'-8]).
seen(opportunity, ['NOUN/NN'-18]).
seen(oppose, ['VERB/VB'-3, 'VERB/VBP'-2]).
seen(opposed, ['VERB/VBN'-8, 'ADJ/JJ'-2, 'VERB/VBD'-1]).
seen(opposite, ['ADJ/JJ'-2, 'NOUN/NN'-1]).
seen(opposition, ['NOUN/NN'-3]).
seen(ops, ['NOUN/NNS'-3]).
seen(optical, ['ADJ/JJ'-3]).
seen(optimization, ['NOUN/NN'-3]).
seen(option, ['NOUN/NN'-27]).
seen(options, ['NOUN/NNS'-29]).
seen(or, ['CCONJ/CC'-708]).
seen(oracle, ['PROPN/NNP'-3]).
seen(orange, ['ADJ/NNP'-2, 'ADJ/JJ'-2, 'NOUN/NN'-1]).
seen(orbit, ['NOUN/NN'-3]).
seen(orchestra, ['PROPN/NNP'-2, 'NOUN/NN'-2]).
seen(order, ['NOUN/NN'-50, 'VERB/VB'-11, 'VERB/VBP'-5, 'PROPN/NNP'-3, 'X/GW'-1]).
seen(ordered, ['VERB/VBD'-11, 'VERB/VBN'-6, 'VERB/VBG'-1]).
seen(ordering, ['NOUN/NN'-2, 'VERB/VBG'-1]).
seen(orders, ['NOUN/NNS'-18]).
seen(ordinary, ['ADJ/JJ'-3]).
seen(organization, ['NOUN/NN'-17, 'PROPN/NNP'-1]).
seen(organizations, ['NOUN/NNS'-10]).
seen(organize, ['VERB/VB'-3]).
seen(organized, ['ADJ/JJ'-5, 'VERB/VBN'-1]).
seen(origin, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(original, ['ADJ/JJ'-14, 'NOUN/NN'-3]).
seen(originally, ['ADV/RB'-8]).
seen(origins, ['NOUN/NNS'-3]).
seen(orleans, ['PROPN/NNP'-15]).
seen(osama, ['PROPN/NNP'-8]).
seen(other, ['ADJ/JJ'-261, 'ADV/RB'-3, 'NOUN/NN'-1]).
seen(others, ['NOUN/NNS'-36]).
seen(otherwise, ['ADV/RB'-18]).
seen(ounces, ['NOUN/NNS'-3]).
seen(our, ['PRON/PRP$'-359]).
seen(ours, ['PRON/PRP'-4]).
seen(ourselves, ['PRON/PRP'-6]).
seen(out, ['ADP/RP'-222, 'ADV/RB'-123, 'ADP/IN'-91, 'NOUN/NN'-8, 'PROPN/NNP'-3, 'PRON/PRP$'-3, 'X/GW'-2, 'ADJ/JJ'-2]).
seen(outcome, ['NOUN/NN'-5]).
seen(outer, ['ADJ/JJ'-8]).
seen(outlets, ['NOUN/NNS'-3]).
seen(outside, ['ADP/IN'-15, 'ADV/RB'-15, 'ADJ/JJ'-9, 'NOUN/NN'-1]).
seen(outstanding, ['ADJ/JJ'-10]).
seen(oval, ['PROPN/NNP'-3]).
seen(over, ['ADP/IN'-98, 'ADV/RB'-69, 'ADP/RP'-14, 'ADJ/JJ'-6, 'SCONJ/IN'-5, 'VERB/VB'-3, 'NOUN/NN'-2, 'VERB/VBG'-1, 'X/GW'-1, 'NOUN/NNS'-1]).
seen(overall, ['ADV/RB'-14, 'ADJ/JJ'-6]).
seen(overcharges, ['NOUN/NNS'-3]).
seen(overcome, ['VERB/VB'-3]).
seen(overcooked, ['ADJ/JJ'-2, 'VERB/VBN'-1]).
seen(overpriced, ['ADJ/JJ'-8]).
seen(overseas, ['ADV/RB'-4, 'ADJ/JJ'-1]).
seen(overthrow, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(overview, ['NOUN/NN'-4]).
seen(overwhelming, ['ADJ/JJ'-6]).
seen(owe, ['VERB/VB'-3]).
seen(own, ['ADJ/JJ'-76, 'VERB/VBP'-6, 'VERB/VB'-3]).
seen(owned, ['VERB/VBN'-12, 'VERB/VBD'-3, 'ADJ/JJ'-2]).
seen(owner, ['NOUN/NN'-28]).
seen(owners, ['NOUN/NNS'-13]).
seen(pa, ['PROPN/NNP'-4, 'NOUN/NN'-1]).
seen(pacific, ['PROPN/NNP'-5]).
seen(pack, ['NOUN/NN'-2, 'VERB/VB'-2]).
seen(package, ['NOUN/NN'-8, 'PROPN/NNP'-1]).
seen(packages, ['NOUN/NNS'-3]).
seen(packed, ['VERB/VBN'-2, 'VERB/VBD'-1, 'ADJ/JJ'-1]).
seen(pact, ['NOUN/NN'-3]).
seen(pad, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(page, ['NOUN/NN'-23, 'PROPN/NNP'-1]).
seen(pager, ['NOUN/NN'-4]).
seen(pages, ['NOUN/NNS'-11]).
seen(paid, ['VERB/VBN'-16, 'VERB/VBD'-9]).
seen(pain, ['NOUN/NN'-16]).
seen(painewebber, ['PROPN/NNP'-12]).
seen(painful, ['ADJ/JJ'-5]).
seen(paint, ['NOUN/NN'-3, 'VERB/VB'-3]).
seen(painting, ['NOUN/NN'-8, 'VERB/VBG'-1]).
seen(pair, ['NOUN/NN'-13, 'VERB/VB'-1]).
seen(pairs, ['NOUN/NNS'-3]).
seen(pakistan, ['PROPN/NNP'-44]).
seen(pakistani, ['ADJ/JJ'-18, 'ADJ/NNP'-1]).
seen(palace, ['NOUN/NN'-3, 'PROPN/NNP'-2]).
seen(palestine, ['PROPN/NNP'-3]).
seen(palestinian, ['ADJ/JJ'-19, 'ADJ/NNP'-2]).
seen(palestinians, ['PROPN/NNPS'-14]).
seen(pam, ['PROPN/NNP'-3]).
seen(pan, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(panel, ['NOUN/NN'-11, 'PROPN/NNP'-1]).
seen(paper, ['NOUN/NN'-22]).
seen(papers, ['NOUN/NNS'-9]).
seen(paperwork, ['NOUN/NN'-8]).
seen(par, ['ADJ/JJ'-2, 'NOUN/NN'-1]).
seen(para, ['NOUN/NN'-3]).
seen(paradise, ['NOUN/NN'-3]).
seen(paragraph, ['NOUN/NN'-4]).
seen(parakeet, ['NOUN/NN'-6]).
seen(parakeets, ['NOUN/NNS'-4]).
seen(parent, ['NOUN/NN'-7]).
seen(parenteau, ['PROPN/NNP'-6]).
seen(parents, ['NOUN/NNS'-27]).
seen(paris, ['PROPN/NNP'-17]).
seen(parisians, ['PROPN/NNPS'-4]).
seen(park, ['PROPN/NNP'-9, 'NOUN/NN'-5, 'VERB/VB'-4]).
seen(parking, ['NOUN/NN'-15]).
seen(parks, ['NOUN/NNS'-4, 'PROPN/NNP'-1]).
seen(parmesan, ['PROPN/NNP'-3, 'NOUN/NN'-1]).
seen(part, ['NOUN/NN'-53]).
seen(partial, ['ADJ/JJ'-3]).
seen(participants, ['NOUN/NNS'-9]).
seen(participate, ['VERB/VB'-12]).
seen(participated, ['VERB/VBD'-2, 'VERB/VBN'-1]).
seen(participating, ['VERB/VBG'-3]).
seen(participation, ['NOUN/NN'-7]).
seen(particular, ['ADJ/JJ'-16]).
seen(particularly, ['ADV/RB'-12]).
seen(parties, ['NOUN/NNS'-16]).
seen(partner, ['NOUN/NN'-3]).
seen(partners, ['NOUN/NNS'-6, 'PROPN/NNPS'-1]).
seen(parts, ['NOUN/NNS'-23]).
seen(party, ['NOUN/NN'-24, 'PROPN/NNP'-10, 'VERB/VB'-3]).
seen(pass, ['VERB/VB'-15, 'NOUN/NN'-1, 'VERB/VBP'-1]).
seen(passcode, ['NOUN/NN'-3]).
seen(passed, ['VERB/VBD'-5, 'VERB/VBN'-4]).
seen(passing, ['VERB/VBG'-6, 'NOUN/NN'-3]).
seen(passport, ['NOUN/NN'-8]).
seen(password, ['NOUN/NN'-10]).
seen(past, ['ADJ/JJ'-18, 'NOUN/NN'-10, 'ADP/IN'-5, 'SCONJ/IN'-1]).
seen(paste, ['VERB/VBP'-1, 'VERB/VB'-1, 'NOUN/NN'-1]).
seen(pasted, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(pastor, ['NOUN/NN'-4]).
seen(pasture, ['NOUN/NN'-3]).
seen(pat, ['PROPN/NNP'-7, 'NOUN/NN'-2]).
seen(patel, ['PROPN/NNP'-3]).
seen(path, ['NOUN/NN'-7]).
seen(patience, ['NOUN/NN'-8]).
seen(patient, ['NOUN/NN'-8, 'ADJ/JJ'-3]).
seen(patients, ['NOUN/NNS'-3, 'NOUN/NN'-1]).
seen(pattern, ['NOUN/NN'-6]).
seen(patty, ['PROPN/NNP'-5]).
seen(paul, ['PROPN/NNP'-24]).
seen(paula, ['PROPN/NNP'-6]).
seen(paulo, ['PROPN/NNP'-8]).
seen(pause, ['VERB/VB'-2, 'NOUN/NN'-1]).
seen(pay, ['VERB/VB'-52, 'VERB/VBP'-9]).
seen(payable, ['ADJ/JJ'-3]).
seen(paying, ['VERB/VBG'-13]).
seen(payment, ['NOUN/NN'-21]).
seen(payments, ['NOUN/NNS'-3]).
seen(pays, ['VERB/VBZ'-4]).
seen(pc, ['NOUN/NN'-2, 'PROPN/NNP'-2]).
seen(pdt, ['NOUN/NN'-3]).
seen(peace, ['NOUN/NN'-42, 'PROPN/NNP'-1]).
seen(peaceful, ['ADJ/JJ'-3]).
seen(peak, ['NOUN/NN'-3, 'ADJ/JJ'-1, 'PROPN/NNP'-1]).
seen(pedicure, ['NOUN/NN'-4]).
seen(peeing, ['VERB/VBG'-3]).
seen(pending, ['VERB/VBG'-2, 'ADJ/JJ'-1]).
seen(penines, ['PROPN/NNPS'-3]).
seen(peninsula, ['NOUN/NN'-4, 'PROPN/NNP'-2]).
seen(penny, ['NOUN/NN'-7]).
seen(pentagon, ['PROPN/NNP'-6]).
seen(people, ['NOUN/NNS'-259, 'PROPN/NNPS'-2, 'NOUN/NN'-1]).
seen(peoples, ['NOUN/NNS'-6]).
seen(pepper, ['NOUN/NN'-3]).
seen(per, ['ADP/IN'-47, 'NOUN/NN'-6, 'PROPN/NNP'-5]).
seen(percell, ['PROPN/NNP'-3]).
seen(percent, ['NOUN/NN'-8]).
seen(percentage, ['NOUN/NN'-48]).
seen(perez, ['PROPN/NNP'-6]).
seen(perfect, ['ADJ/JJ'-27]).
seen(perfection, ['NOUN/NN'-4]).
seen(perfectly, ['ADV/RB'-9]).
seen(perform, ['VERB/VB'-2, 'VERB/VBP'-1]).
seen(performance, ['NOUN/NN'-16, 'VERB/VBP'-1]).
seen(performed, ['VERB/VBN'-2, 'VERB/VBD'-2]).
seen(perhaps, ['ADV/RB'-25]).
seen(period, ['NOUN/NN'-30]).
seen(periods, ['NOUN/NNS'-4]).
seen(perlingiere, ['PROPN/NNP'-19]).
seen(permanent, ['ADJ/JJ'-5]).
seen(permission, ['NOUN/NN'-5]).
seen(permit, ['NOUN/NN'-5, 'VERB/VB'-2]).
seen(persian, ['PROPN/NNP'-5]).
seen(person, ['NOUN/NN'-73]).
seen(personable, ['ADJ/JJ'-3]).
seen(personal, ['ADJ/JJ'-22, 'ADJ/NNP'-1]).
seen(personality, ['NOUN/NN'-5]).
seen(personally, ['ADV/RB'-13]).
seen(persons, ['NOUN/NNS'-4]).
seen(perspective, ['NOUN/NN'-3]).
seen(pervez, ['PROPN/NNP'-3]).
seen(pet, ['NOUN/NN'-28, 'PROPN/NNP'-3, 'VERB/VB'-2]).
seen(peter, ['PROPN/NNP'-11, 'X/GW'-2]).
seen(peters, ['PROPN/NNP'-3]).
seen(petroleum, ['NOUN/NN'-6, 'PROPN/NNP'-1]).
seen(pets, ['NOUN/NNS'-8, 'PROPN/NNPS'-1]).
seen(petsmart, ['PROPN/NNP'-5]).
seen(pew, ['PROPN/NNP'-4]).
seen(pewter, ['NOUN/NN'-3]).
seen(ph, ['NOUN/NN'-3]).
seen(pharmacy, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(phase, ['NOUN/NN'-6]).
seen(phenomenon, ['NOUN/NN'-3]).
seen(philadelphia, ['PROPN/NNP'-7]).
seen(philip, ['PROPN/NNP'-6]).
seen(philippine, ['ADJ/JJ'-3]).
seen(philippines, ['PROPN/NNPS'-6, 'PROPN/NNP'-3]).
seen(phillip, ['PROPN/NNP'-8]).
seen(philly, ['PROPN/NNP'-6]).
seen(pho, ['NOUN/NN'-6, 'PROPN/NNP'-1]).
seen(phoenix, ['PROPN/NNP'-4]).
seen(phone, ['NOUN/NN'-72, 'PROPN/NNP'-1]).
seen(phones, ['NOUN/NNS'-8]).
seen(photo, ['NOUN/NN'-7]).
seen(photographer, ['NOUN/NN'-5]).
seen(photographers, ['NOUN/NNS'-3]).
seen(photography, ['NOUN/NN'-11]).
seen(photos, ['NOUN/NNS'-8]).
seen(phrase, ['NOUN/NN'-3]).
seen(phuket, ['PROPN/NNP'-3]).
seen(phyllis, ['PROPN/NNP'-4]).
seen(physical, ['ADJ/JJ'-13]).
seen(pick, ['VERB/VB'-18, 'VERB/VBP'-3]).
seen(picked, ['VERB/VBN'-4, 'VERB/VBD'-3]).
seen(picket, ['VERB/VB'-2, 'NOUN/NN'-1]).
seen(picking, ['VERB/VBG'-7]).
seen(pics, ['NOUN/NNS'-3]).
seen(picture, ['NOUN/NN'-13, 'VERB/VB'-1]).
seen(pictures, ['NOUN/NNS'-27]).
seen(pie, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(piece, ['NOUN/NN'-21]).
seen(pieces, ['NOUN/NNS'-12]).
seen(pies, ['NOUN/NNS'-3, 'PROPN/NNPS'-1]).
seen(pig, ['NOUN/NN'-4]).
seen(pigs, ['NOUN/NNS'-2, 'PROPN/NNPS'-2]).
seen(pike, ['PROPN/NNP'-3]).
seen(pilot, ['NOUN/NN'-9, 'PROPN/NNP'-1]).
seen(pinky, ['NOUN/NN'-3]).
seen(pint, ['NOUN/NN'-4]).
seen(pints, ['NOUN/NNS'-3]).
seen(pioneer, ['PROPN/NNP'-2, 'NOUN/NN'-2]).
seen(pioneers, ['PROPN/NNPS'-2, 'NOUN/NNS'-2]).
seen(pipeline, ['NOUN/NN'-7]).
seen(pixel, ['NOUN/NN'-3, 'X/GW'-1]).
seen(pizza, ['NOUN/NN'-32, 'PROPN/NNP'-3]).
seen(pizzas, ['NOUN/NNS'-3]).
seen(place, ['NOUN/NN'-227, 'VERB/VB'-11, 'PROPN/NNP'-2, 'VERB/VBD'-1]).
seen(placed, ['VERB/VBN'-6, 'VERB/VBD'-2]).
seen(places, ['NOUN/NNS'-50]).
seen(plain, ['ADJ/JJ'-5, 'NOUN/NN'-1]).
seen(plan, ['NOUN/NN'-25, 'VERB/VBP'-12, 'VERB/VB'-3]).
seen(plane, ['NOUN/NN'-6]).
seen(planes, ['NOUN/NNS'-4]).
seen(planet, ['NOUN/NN'-5, 'PROPN/NNP'-3]).
seen(planned, ['VERB/VBN'-7, 'VERB/VBD'-2]).
seen(planning, ['VERB/VBG'-19, 'NOUN/NN'-6, 'PROPN/NNP'-1]).
seen(plans, ['NOUN/NNS'-16, 'VERB/VBZ'-2]).
seen(plant, ['NOUN/NN'-4, 'VERB/VB'-2]).
seen(plants, ['NOUN/NNS'-13]).
seen(plaster, ['NOUN/NN'-8]).
seen(plastic, ['NOUN/NN'-3, 'ADJ/JJ'-2]).
seen(plate, ['NOUN/NN'-4]).
seen(platform, ['NOUN/NN'-3]).
seen(play, ['VERB/VB'-13, 'VERB/VBP'-7, 'NOUN/NN'-5]).
seen(played, ['VERB/VBD'-3, 'VERB/VBN'-2]).
seen(player, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(players, ['NOUN/NNS'-3]).
seen(playing, ['VERB/VBG'-16, 'NOUN/NN'-1]).
seen(plays, ['VERB/VBZ'-6, 'NOUN/NNS'-1]).
seen(pleasant, ['ADJ/JJ'-15]).
seen(pleasantly, ['ADV/RB'-4]).
seen(please, ['INTJ/UH'-284, 'ADJ/JJ'-1, 'VERB/VBP'-1]).
seen(pleased, ['ADJ/JJ'-19]).
seen(pleasure, ['NOUN/NN'-8]).
seen(pledge, ['NOUN/NN'-2, 'PROPN/NNP'-2, 'VERB/VB'-1]).
seen(pledged, ['VERB/VBD'-4, 'VERB/VBN'-1]).
seen(plenty, ['NOUN/NN'-17, 'PROPN/NNP'-1, 'X/GW'-1]).
seen(plot, ['NOUN/NN'-6]).
seen(plumbing, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(plus, ['CCONJ/CC'-14, 'NOUN/NN'-2, 'PROPN/NNP'-2, 'ADV/RB'-1]).
seen(pm, ['NOUN/NN'-149]).
seen(po, ['NOUN/NN'-4]).
seen(poa, ['NOUN/NN'-3]).
seen(pocket, ['NOUN/NN'-3]).
seen(pockets, ['NOUN/NNS'-5]).
seen(point, ['NOUN/NN'-57, 'PROPN/NNP'-1, 'VERB/VB'-1]).
seen(pointed, ['VERB/VBD'-5, 'ADJ/JJ'-1]).
seen(pointing, ['VERB/VBG'-3]).
seen(points, ['NOUN/NNS'-27, 'VERB/VBZ'-1]).
seen(poison, ['NOUN/NN'-3, 'VERB/VB'-1, 'ADJ/JJ'-1]).
seen(polar, ['ADJ/JJ'-6]).
seen(police, ['NOUN/NN'-10, 'NOUN/NNS'-9, 'PROPN/NNP'-2]).
seen(policies, ['NOUN/NNS'-5]).
seen(policy, ['NOUN/NN'-27, 'PROPN/NNP'-2]).
seen(polite, ['ADJ/JJ'-3]).
seen(political, ['ADJ/JJ'-40]).
seen(politicians, ['NOUN/NNS'-3]).
seen(politics, ['NOUN/NNS'-9, 'PROPN/NNP'-1]).
seen(poll, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(polygamous, ['ADJ/JJ'-3]).
seen(pool, ['NOUN/NN'-10, 'PROPN/NNP'-2]).
seen(pools, ['NOUN/NNS'-4]).
seen(poor, ['ADJ/JJ'-29]).
seen(poorly, ['ADV/RB'-3]).
seen(pop, ['NOUN/NN'-7, 'VERB/VBP'-1]).
seen(popular, ['ADJ/JJ'-11]).
seen(popularity, ['NOUN/NN'-3]).
seen(populated, ['VERB/VBN'-4]).
seen(population, ['NOUN/NN'-15]).
seen(popup, ['NOUN/NN'-3]).
seen(pork, ['NOUN/NN'-3]).
seen(port, ['NOUN/NN'-7, 'PROPN/NNP'-3]).
seen(portion, ['NOUN/NN'-9]).
seen(portions, ['NOUN/NNS'-3]).
seen(portland, ['PROPN/NNP'-7]).
seen(ports, ['NOUN/NNS'-5]).
seen(pos, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(posada, ['PROPN/NNP'-13]).
seen(posed, ['VERB/VBN'-4, 'VERB/VBD'-3]).
seen(poses, ['VERB/VBZ'-3, 'NOUN/NNS'-2]).
seen(position, ['NOUN/NN'-34]).
seen(positions, ['NOUN/NNS'-11]).
seen(positive, ['ADJ/JJ'-11]).
seen(possibilities, ['NOUN/NNS'-5]).
seen(possibility, ['NOUN/NN'-8]).
seen(possible, ['ADJ/JJ'-57, 'ADV/RB'-1]).
seen(possibly, ['ADV/RB'-14]).
seen(post, ['NOUN/NN'-16, 'VERB/VB'-11, 'PROPN/NNP'-6, 'ADJ/JJ'-4, 'X/GW'-3, 'VERB/VBP'-1, 'ADV/RB'-1]).
seen(posted, ['VERB/VBN'-24, 'ADJ/JJ'-3, 'VERB/VBD'-2]).
seen(poster, ['NOUN/NN'-3]).
seen(posters, ['NOUN/NNS'-4]).
seen(posting, ['VERB/VBG'-3, 'NOUN/NN'-2]).
seen(potato, ['NOUN/NN'-3]).
seen(potential, ['ADJ/JJ'-9, 'NOUN/NN'-3]).
seen(potentially, ['ADV/RB'-3]).
seen(potty, ['NOUN/NN'-3]).
seen(pounds, ['NOUN/NNS'-4]).
seen(poverty, ['NOUN/NN'-6, 'PROPN/NNP'-1]).
seen(powell, ['PROPN/NNP'-7]).
seen(power, ['NOUN/NN'-63, 'PROPN/NNP'-3, 'X/GW'-2]).
seen(powerful, ['ADJ/JJ'-9]).
seen(ppa, ['PROPN/NNP'-4, 'X/GW'-1]).
seen(ppl, ['NOUN/NNS'-3]).
seen(pr, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(practical, ['ADJ/JJ'-3]).
seen(practice, ['NOUN/NN'-12, 'VERB/VBP'-1, 'VERB/VB'-1, 'PROPN/NNP'-1]).
seen(practices, ['NOUN/NNS'-4]).
seen(pray, ['VERB/VB'-2, 'VERB/VBP'-1]).
seen(prc, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(pre, ['ADJ/JJ'-9, 'NOUN/NN'-3, 'VERB/VBN'-2, 'ADV/RB'-1, 'VERB/VBD'-1]).
seen(precisely, ['ADV/RB'-5]).
seen(predators, ['NOUN/NNS'-4]).
seen(predicted, ['VERB/VBN'-3]).
seen(predicting, ['VERB/VBG'-3]).
seen(prefer, ['VERB/VBP'-8, 'VERB/VB'-5]).
seen(preferably, ['ADV/RB'-3]).
seen(preference, ['NOUN/NN'-4]).
seen(premium, ['NOUN/NN'-7, 'PROPN/NNP'-1]).
seen(preorder, ['NOUN/NN'-3, 'VERB/VBP'-1]).
seen(preparation, ['NOUN/NN'-4]).
seen(prepare, ['VERB/VB'-11]).
seen(prepared, ['VERB/VBN'-10, 'ADJ/JJ'-3]).
seen(preparedness, ['NOUN/NN'-3]).
seen(preparing, ['VERB/VBG'-5]).
seen(presence, ['NOUN/NN'-11]).
seen(present, ['ADJ/JJ'-8, 'VERB/VB'-6, 'VERB/VBP'-2, 'NOUN/NN'-2]).
seen(presentation, ['NOUN/NN'-10, 'PROPN/NNP'-1]).
seen(presented, ['VERB/VBN'-4, 'VERB/VBD'-2]).
seen(preserve, ['VERB/VB'-3]).
seen(president, ['PROPN/NNP'-43, 'NOUN/NN'-31]).
seen(presidential, ['ADJ/JJ'-8, 'ADJ/NNP'-2]).
seen(press, ['NOUN/NN'-21, 'PROPN/NNP'-5, 'VERB/VB'-3, 'VERB/VBP'-1]).
seen(pressure, ['NOUN/NN'-11, 'VERB/VB'-2]).
seen(prestige, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(pretty, ['ADV/RB'-53, 'ADJ/JJ'-3]).
seen(prevent, ['VERB/VB'-5, 'VERB/VBP'-1]).
seen(prevented, ['VERB/VBD'-3, 'VERB/VBN'-1]).
seen(previous, ['ADJ/JJ'-11]).
seen(previously, ['ADV/RB'-6]).
seen(price, ['NOUN/NN'-108, 'VERB/VB'-1, 'PROPN/NNP'-1]).
seen(priced, ['X/GW'-3, 'ADJ/JJ'-1, 'VERB/VBN'-1]).
seen(prices, ['NOUN/NNS'-45]).
seen(pricey, ['ADJ/JJ'-4]).
seen(pricing, ['NOUN/NN'-12, 'X/GW'-5, 'VERB/VBG'-2]).
seen(pride, ['NOUN/NN'-2, 'VERB/VBP'-1]).
seen(priest, ['NOUN/NN'-3]).
seen(primarily, ['ADV/RB'-5]).
seen(primary, ['ADJ/JJ'-4, 'X/GW'-1]).
seen(prime, ['ADJ/NNP'-8, 'ADJ/JJ'-5, 'PROPN/NNP'-1]).
seen(prince, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(principle, ['NOUN/NN'-4, 'ADJ/JJ'-1]).
seen(principles, ['NOUN/NNS'-3]).
seen(print, ['VERB/VB'-9, 'VERB/VBP'-1]).
seen(printed, ['VERB/VBN'-5, 'VERB/VBD'-3]).
seen(printing, ['NOUN/NN'-5]).
seen(prior, ['ADJ/JJ'-15]).
seen(priorities, ['NOUN/NNS'-4]).
seen(priority, ['NOUN/NN'-5]).
seen(prisoners, ['NOUN/NNS'-3]).
seen(privacy, ['NOUN/NN'-5]).
seen(private, ['ADJ/JJ'-21]).
seen(privileged, ['ADJ/JJ'-10]).
seen(prize, ['NOUN/NN'-4, 'PROPN/NNP'-1, 'VERB/VB'-1]).
seen(pro, ['ADJ/JJ'-3, 'X/GW'-1]).
seen(probably, ['ADV/RB'-57]).
seen(problem, ['NOUN/NN'-71]).
seen(problems, ['NOUN/NNS'-42, 'PROPN/NNP'-1]).
seen(procedure, ['NOUN/NN'-8]).
seen(procedures, ['NOUN/NNS'-5]).
seen(proceed, ['VERB/VB'-5]).
seen(proceeded, ['VERB/VBN'-3, 'VERB/VBD'-1]).
seen(proceeding, ['NOUN/NN'-2, 'VERB/VBG'-1]).
seen(proceedings, ['NOUN/NNS'-2, 'PROPN/NNPS'-1]).
seen(process, ['NOUN/NN'-55]).
seen(processes, ['NOUN/NNS'-4]).
seen(processing, ['NOUN/NN'-2, 'VERB/VBG'-2]).
seen(processor, ['NOUN/NN'-4]).
seen(produce, ['VERB/VB'-5, 'VERB/VBP'-1]).
seen(producers, ['NOUN/NNS'-6, 'PROPN/NNPS'-1]).
seen(product, ['NOUN/NN'-25]).
seen(production, ['NOUN/NN'-8, 'PROPN/NNP'-1]).
seen(products, ['NOUN/NNS'-16, 'PROPN/NNPS'-1]).
seen(professional, ['ADJ/JJ'-46, 'ADV/RB'-1, 'ADJ/NNP'-1]).
seen(professionalism, ['NOUN/NN'-5]).
seen(professionally, ['ADV/RB'-3]).
seen(professor, ['PROPN/NNP'-3, 'NOUN/NN'-2]).
seen(professors, ['PROPN/NNPS'-3, 'NOUN/NNS'-3]).
seen(profit, ['NOUN/NN'-3]).
seen(profitable, ['ADJ/JJ'-3]).
seen(program, ['NOUN/NN'-34]).
seen(programme, ['NOUN/NN'-4]).
seen(programs, ['NOUN/NNS'-7]).
seen(progress, ['NOUN/NN'-13, 'VERB/VB'-1]).
seen(prohibited, ['VERB/VBN'-7]).
seen(project, ['NOUN/NN'-38, 'PROPN/NNP'-3, 'VERB/VBP'-1, 'VERB/VB'-1]).
seen(projected, ['VERB/VBN'-5]).
seen(projects, ['NOUN/NNS'-9, 'VERB/VBZ'-1]).
seen(promise, ['NOUN/NN'-4, 'VERB/VBP'-3]).
seen(promised, ['VERB/VBN'-7, 'VERB/VBD'-2]).
seen(promises, ['VERB/VBZ'-2, 'NOUN/NNS'-1]).
seen(promotion, ['NOUN/NN'-3]).
seen(prompt, ['ADJ/JJ'-4]).
seen(proof, ['NOUN/NN'-9]).
seen(propaganda, ['NOUN/NN'-3]).
seen(propane, ['NOUN/NN'-3]).
seen(proper, ['ADJ/JJ'-8, 'ADV/RB'-1]).
seen(properly, ['ADV/RB'-17]).
seen(properties, ['NOUN/NNS'-4]).
seen(property, ['NOUN/NN'-7]).
seen(prophet, ['PROPN/NNP'-6, 'NOUN/NN'-2]).
seen(proposal, ['NOUN/NN'-8]).
seen(propose, ['VERB/VBP'-4, 'VERB/VB'-1]).
seen(proposed, ['VERB/VBN'-14, 'VERB/VBD'-1]).
seen(pros, ['NOUN/NNS'-4, 'PROPN/NNPS'-2]).
seen(prosecution, ['NOUN/NN'-4]).
seen(prosecutors, ['NOUN/NNS'-3]).
seen(prospect, ['NOUN/NN'-3]).
seen(protect, ['VERB/VB'-6]).
seen(protected, ['VERB/VBN'-4]).
seen(protection, ['NOUN/NN'-8]).
seen(protein, ['NOUN/NN'-3]).
seen(protest, ['VERB/VB'-1, 'NOUN/NN'-1, 'VERB/VBP'-1]).
seen(protocol, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(proud, ['ADJ/JJ'-8]).
seen(prove, ['VERB/VB'-11]).
seen(proven, ['VERB/VBN'-4]).
seen(provide, ['VERB/VB'-33, 'VERB/VBP'-8]).
seen(provided, ['VERB/VBN'-13, 'VERB/VBD'-12]).
seen(providers, ['NOUN/NNS'-4]).
seen(provides, ['VERB/VBZ'-12]).
seen(providing, ['VERB/VBG'-7]).
seen(province, ['PROPN/NNP'-6, 'NOUN/NN'-1]).
seen(provision, ['NOUN/NN'-4]).
seen(provisions, ['NOUN/NNS'-6]).
seen(provoked, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(ps, ['NOUN/NN'-13]).
seen(pst, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(pub, ['NOUN/NN'-8]).
seen(public, ['ADJ/JJ'-31, 'NOUN/NN'-5, 'ADJ/NNP'-1]).
seen(publication, ['NOUN/NN'-3]).
seen(publications, ['NOUN/NNS'-2, 'PROPN/NNPS'-1]).
seen(publicly, ['ADV/RB'-6]).
seen(published, ['VERB/VBN'-5, 'VERB/VBD'-3]).
seen(puct, ['PROPN/NNP'-3]).
seen(pull, ['VERB/VB'-11, 'VERB/VBP'-1, 'NOUN/NN'-1]).
seen(pulled, ['VERB/VBD'-4, 'VERB/VBN'-4]).
seen(punishment, ['NOUN/NN'-3]).
seen(pup, ['NOUN/NN'-4]).
seen(puppy, ['NOUN/NN'-6]).
seen(purchase, ['NOUN/NN'-12, 'VERB/VB'-11, 'PROPN/NNP'-1]).
seen(purchased, ['VERB/VBN'-7, 'VERB/VBD'-3]).
seen(purchasing, ['VERB/VBG'-5]).
seen(pure, ['ADJ/JJ'-8]).
seen(purple, ['ADJ/JJ'-2, 'ADJ/NNP'-1]).
seen(purpose, ['NOUN/NN'-9]).
seen(purposes, ['NOUN/NNS'-4]).
seen(pursue, ['VERB/VB'-3]).
seen(pursuit, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(push, ['VERB/VB'-6, 'VERB/VBP'-1, 'NOUN/NN'-1]).
seen(pushed, ['VERB/VBN'-6, 'VERB/VBD'-2]).
seen(pushing, ['VERB/VBG'-4]).
seen(put, ['VERB/VB'-72, 'VERB/VBD'-19, 'VERB/VBN'-16, 'VERB/VBP'-5, 'ADP/RP'-1]).
seen(puts, ['NOUN/NNS'-6, 'VERB/VBZ'-5]).
seen(putting, ['VERB/VBG'-16]).
seen(px, ['NOUN/NN'-3]).
seen(python, ['NOUN/NN'-3]).
seen('qa\'ida', ['PROPN/NNP'-3]).
seen(qadoos, ['PROPN/NNP'-4]).
seen(qaeda, ['PROPN/NNP'-61]).
seen(qanooni, ['PROPN/NNP'-3]).
seen(qualified, ['ADJ/JJ'-6]).
seen(quality, ['NOUN/NN'-50, 'ADJ/JJ'-5]).
seen(quantity, ['NOUN/NN'-5]).
seen(quarter, ['NOUN/NN'-2, 'ADJ/JJ'-2]).
seen(queen, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(queso, ['NOUN/NN'-3]).
seen(questar, ['PROPN/NNP'-10, 'X/GW'-1]).
seen(question, ['NOUN/NN'-40, 'VERB/VBP'-1, 'VERB/VB'-1]).
seen(questioned, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(questions, ['NOUN/NNS'-77]).
seen(quick, ['ADJ/JJ'-26, 'ADV/RB'-5, 'PROPN/NNP'-1]).
seen(quickly, ['ADV/RB'-26]).
seen(quiet, ['ADJ/JJ'-5, 'NOUN/NN'-1, 'VERB/VB'-1]).
seen(quietly, ['ADV/RB'-4]).
seen(quite, ['ADV/RB'-29, 'DET/PDT'-13]).
seen(quiz, ['NOUN/NN'-3]).
seen(quote, ['NOUN/NN'-11, 'VERB/VB'-5]).
seen(quoted, ['VERB/VBN'-8, 'VERB/VBD'-3]).
seen(quotes, ['NOUN/NNS'-4]).
seen(r, ['AUX/VBP'-18, 'X/GW'-2]).
seen(rabbit, ['NOUN/NN'-13]).
seen(rabbits, ['NOUN/NNS'-10]).
seen(race, ['NOUN/NN'-5, 'VERB/VB'-1]).
seen(rachels, ['PROPN/NNP'-3]).
seen(racial, ['ADJ/JJ'-4]).
seen(radiation, ['NOUN/NN'-9, 'PROPN/NNP'-1]).
seen(radical, ['ADJ/JJ'-13]).
seen(radicals, ['NOUN/NNS'-4]).
seen(radio, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(rahman, ['PROPN/NNP'-5]).
seen(rahu, ['PROPN/NNP'-5]).
seen(rail, ['NOUN/NN'-3, 'PROPN/NNP'-2]).
seen(rain, ['NOUN/NN'-7]).
seen(raise, ['VERB/VB'-5]).
seen(raised, ['VERB/VBN'-10, 'VERB/VBD'-2]).
seen(raises, ['VERB/VBZ'-4]).
seen(raising, ['VERB/VBG'-3, 'NOUN/NN'-2]).
seen(raleigh, ['PROPN/NNP'-4]).
seen(rally, ['VERB/VB'-2, 'NOUN/NN'-2]).
seen(ralph, ['PROPN/NNP'-3]).
seen(ramadi, ['PROPN/NNP'-4]).
seen(ran, ['VERB/VBD'-10, 'VERB/VBN'-2]).
seen(rang, ['VERB/VBD'-3]).
seen(range, ['NOUN/NN'-21, 'VERB/VB'-1, 'PROPN/NNP'-1]).
seen(ranger, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(ranging, ['VERB/VBG'-4]).
seen(rank, ['NOUN/NN'-3]).
seen(ranks, ['NOUN/NNS'-2, 'VERB/VBZ'-1]).
seen(rape, ['NOUN/NN'-4]).
seen(raphael, ['PROPN/NNP'-5]).
seen(rare, ['ADJ/JJ'-4]).
seen(rarely, ['ADV/RB'-6]).
seen(rat, ['NOUN/NN'-14, 'PROPN/NNP'-1]).
seen(rate, ['NOUN/NN'-31, 'VERB/VB'-4]).
seen(rated, ['VERB/VBN'-3, 'ADJ/JJ'-1]).
seen(rates, ['NOUN/NNS'-19]).
seen(rather, ['ADV/RB'-27, 'PROPN/NNP'-1]).
seen(rating, ['NOUN/NN'-4, 'VERB/VBG'-1]).
seen(rats, ['NOUN/NNS'-7]).
seen(raw, ['ADJ/JJ'-4, 'PROPN/NNP'-2, 'ADJ/NNP'-1]).
seen(ray, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(rays, ['NOUN/NNS'-7]).
seen(re, ['ADP/IN'-11, 'NOUN/NN'-7, 'AUX/VBP'-5, 'X/GW'-3, 'VERB/VBD'-3, 'VERB/VB'-2, 'VERB/VBN'-2, 'VERB/VBG'-1]).
seen(reach, ['VERB/VB'-13, 'NOUN/NN'-1, 'VERB/VBP'-1]).
seen(reached, ['VERB/VBN'-2, 'VERB/VBD'-2]).
seen(reaching, ['VERB/VBG'-3]).
seen(react, ['VERB/VB'-3, 'VERB/VBP'-2]).
seen(reaction, ['NOUN/NN'-3]).
seen(read, ['VERB/VB'-38, 'VERB/VBD'-15, 'VERB/VBN'-11, 'VERB/VBP'-2]).
seen(reader, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(reading, ['VERB/VBG'-11, 'NOUN/NN'-2]).
seen(ready, ['ADJ/JJ'-27]).
seen(real, ['ADJ/JJ'-48, 'ADV/RB'-3, 'ADJ/NNP'-1]).
seen(reality, ['NOUN/NN'-8]).
seen(realize, ['VERB/VBP'-5, 'VERB/VB'-4]).
seen(realized, ['VERB/VBD'-6]).
seen(really, ['ADV/RB'-166]).
seen(rear, ['ADJ/JJ'-3, 'NOUN/NN'-1]).
seen(reason, ['NOUN/NN'-38]).
seen(reasonable, ['ADJ/JJ'-29]).
seen(reasons, ['NOUN/NNS'-17]).
seen(rebels, ['NOUN/NNS'-5]).
seen(recall, ['VERB/VB'-5, 'NOUN/NN'-2, 'VERB/VBP'-1]).
seen(receipt, ['NOUN/NN'-8]).
seen(receive, ['VERB/VB'-19, 'VERB/VBP'-4]).
seen(received, ['VERB/VBN'-29, 'VERB/VBD'-25]).
seen(receives, ['VERB/VBZ'-6]).
seen(receiving, ['VERB/VBG'-10]).
seen(recent, ['ADJ/JJ'-22]).
seen(recently, ['ADV/RB'-33]).
seen(reception, ['NOUN/NN'-4]).
seen(receptionist, ['NOUN/NN'-5]).
seen(recessive, ['ADJ/JJ'-3]).
seen(recieved, ['VERB/VBD'-3, 'VERB/VBN'-1]).
seen(recipient, ['NOUN/NN'-12]).
seen(recomend, ['VERB/VB'-2, 'VERB/VBP'-1]).
seen(recommend, ['VERB/VB'-60, 'VERB/VBP'-32]).
seen(recommendation, ['NOUN/NN'-4]).
seen(recommendations, ['NOUN/NNS'-4]).
seen(recommended, ['VERB/VBN'-15, 'VERB/VBD'-3]).
seen(reconciliation, ['NOUN/NN'-9]).
seen(reconciling, ['NOUN/NN'-2, 'VERB/VBG'-1]).
seen(record, ['NOUN/NN'-16, 'ADJ/JJ'-3]).
seen(recorded, ['VERB/VBN'-4]).
seen(recording, ['NOUN/NN'-4, 'VERB/VBG'-3]).
seen(records, ['NOUN/NNS'-6]).
seen(recover, ['VERB/VB'-3]).
seen(recovery, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(recruiting, ['NOUN/NN'-8, 'X/GW'-1]).
seen(red, ['ADJ/JJ'-12, 'ADJ/NNP'-9, 'PROPN/NNP'-7, 'VERB/VBD'-1]).
seen(redlined, ['VERB/VBN'-2, 'X/GW'-2]).
seen(reduce, ['VERB/VB'-5]).
seen(reduced, ['VERB/VBN'-7]).
seen(reduction, ['NOUN/NN'-3]).
seen(reel, ['NOUN/NN'-3]).
seen(refer, ['VERB/VB'-9, 'VERB/VBP'-5]).
seen(reference, ['NOUN/NN'-6, 'VERB/VB'-5, 'VERB/VBP'-2]).
seen(referenced, ['VERB/VBN'-5]).
seen(references, ['NOUN/NNS'-3]).
seen(referred, ['VERB/VBN'-5, 'VERB/VBD'-2]).
seen(referring, ['VERB/VBG'-5]).
seen(refers, ['VERB/VBZ'-6]).
seen(refinery, ['NOUN/NN'-3]).
seen(reflect, ['VERB/VB'-5, 'VERB/VBP'-1]).
seen(reflecting, ['VERB/VBG'-4]).
seen(reflects, ['VERB/VBZ'-5]).
seen(refund, ['NOUN/NN'-4, 'VERB/VB'-1]).
seen(refunds, ['NOUN/NNS'-3]).
seen(refuse, ['VERB/VBP'-3, 'VERB/VB'-1]).
seen(refused, ['VERB/VBD'-16, 'VERB/VBN'-1]).
seen(refusing, ['VERB/VBG'-3]).
seen(regard, ['NOUN/NN'-9, 'VERB/VB'-1, 'VERB/VBP'-1]).
seen(regarding, ['VERB/VBG'-41]).
seen(regardless, ['ADV/RB'-5]).
seen(regards, ['NOUN/NNS'-38, 'VERB/VBZ'-1]).
seen(regency, ['PROPN/NNP'-3]).
seen(regime, ['NOUN/NN'-13]).
seen(region, ['NOUN/NN'-25]).
seen(regional, ['ADJ/JJ'-9]).
seen(regions, ['NOUN/NNS'-4]).
seen(register, ['VERB/VB'-3, 'PROPN/NNP'-1, 'NOUN/NN'-1]).
seen(registered, ['VERB/VBN'-5, 'VERB/VBD'-1]).
seen(registration, ['NOUN/NN'-6]).
seen(regret, ['VERB/VB'-4]).
seen(regular, ['ADJ/JJ'-10, 'NOUN/NN'-1]).
seen(regularly, ['ADV/RB'-7]).
seen(regulated, ['VERB/VBN'-2, 'ADJ/JJ'-1]).
seen(regulation, ['NOUN/NN'-4]).
seen(regulations, ['NOUN/NNS'-3]).
seen(regulatory, ['ADJ/JJ'-3, 'ADJ/NNP'-2]).
seen(reins, ['NOUN/NNS'-4]).
seen(reintroduced, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(reintroduction, ['NOUN/NN'-4]).
seen(rejection, ['NOUN/NN'-3]).
seen(relate, ['VERB/VB'-2, 'VERB/VBP'-2]).
seen(related, ['ADJ/JJ'-17, 'VERB/VBN'-2]).
seen(relations, ['NOUN/NNS'-5, 'PROPN/NNPS'-1]).
seen(relationship, ['NOUN/NN'-8]).
seen(relationships, ['NOUN/NNS'-6]).
seen(relatively, ['ADV/RB'-6]).
seen(relatives, ['NOUN/NNS'-4]).
seen(relax, ['VERB/VB'-6, 'VERB/VBP'-1]).
seen(relaxed, ['ADJ/JJ'-9]).
seen(relaxing, ['VERB/VBG'-2, 'ADJ/JJ'-1]).
seen(release, ['NOUN/NN'-7, 'VERB/VB'-5]).
seen(released, ['VERB/VBN'-14, 'VERB/VBD'-8]).
seen(releases, ['X/GW'-3, 'VERB/VBZ'-1, 'NOUN/NNS'-1]).
seen(releasing, ['VERB/VBG'-3]).
seen(reliable, ['ADJ/JJ'-14]).
seen(relief, ['NOUN/NN'-4]).
seen(religion, ['NOUN/NN'-5]).
seen(religions, ['NOUN/NNS'-3]).
seen(religious, ['ADJ/JJ'-18, 'ADJ/NNP'-2]).
seen(relying, ['VERB/VBG'-3]).
seen(remain, ['VERB/VBP'-12, 'VERB/VB'-11]).
seen(remainder, ['NOUN/NN'-3]).
seen(remained, ['VERB/VBD'-4, 'VERB/VBN'-1]).
seen(remaining, ['VERB/VBG'-5, 'ADJ/JJ'-1]).
seen(remains, ['VERB/VBZ'-10, 'NOUN/NNS'-1]).
seen(remarks, ['NOUN/NNS'-3]).
seen(remember, ['VERB/VB'-32, 'VERB/VBP'-4]).
seen(remembers, ['VERB/VBZ'-3]).
seen(reminder, ['NOUN/NN'-7]).
seen(remote, ['ADJ/JJ'-5]).
seen(remove, ['VERB/VB'-6, 'VERB/VBP'-1]).
seen(removed, ['VERB/VBN'-7, 'VERB/VBD'-1]).
seen(removing, ['VERB/VBG'-4]).
seen(renaissance, ['PROPN/NNP'-10]).
seen(renee, ['PROPN/NNP'-4]).
seen(renewed, ['VERB/VBN'-3, 'VERB/VBD'-2]).
seen(rent, ['VERB/VB'-2, 'PROPN/NNP'-1, 'NOUN/NN'-1]).
seen(rental, ['ADJ/JJ'-2, 'NOUN/NN'-1]).
seen(rep, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(repair, ['NOUN/NN'-13, 'VERB/VB'-1]).
seen(repaired, ['VERB/VBN'-3]).
seen(repairs, ['NOUN/NNS'-5]).
seen(repeat, ['VERB/VB'-4, 'VERB/VBP'-2, 'ADJ/JJ'-1, 'NOUN/NN'-1]).
seen(repeated, ['VERB/VBN'-3]).
seen(repeatedly, ['ADV/RB'-4]).
seen(replace, ['VERB/VB'-12]).
seen(replaced, ['VERB/VBN'-7, 'VERB/VBD'-2]).
seen(replacement, ['NOUN/NN'-8]).
seen(replacing, ['VERB/VBG'-3]).
seen(reply, ['NOUN/NN'-9, 'VERB/VB'-6]).
seen(report, ['NOUN/NN'-45, 'VERB/VB'-4]).
seen(reported, ['VERB/VBD'-10, 'VERB/VBN'-7]).
seen(reportedly, ['ADV/RB'-8]).
seen(reporter, ['NOUN/NN'-6]).
seen(reporters, ['NOUN/NNS'-2, 'PROPN/NNPS'-1]).
seen(reporting, ['VERB/VBG'-3, 'NOUN/NN'-1]).
seen(reports, ['NOUN/NNS'-18, 'VERB/VBZ'-7]).
seen(represent, ['VERB/VB'-4, 'VERB/VBP'-2]).
seen(representative, ['NOUN/NN'-6, 'PROPN/NNP'-2, 'ADJ/JJ'-2]).
seen(representatives, ['NOUN/NNS'-2, 'PROPN/NNPS'-1]).
seen(representing, ['VERB/VBG'-3]).
seen(reptile, ['NOUN/NN'-3]).
seen(reptiles, ['NOUN/NNS'-3]).
seen(republic, ['PROPN/NNP'-5, 'NOUN/NN'-2]).
seen(republican, ['ADJ/NNP'-3, 'ADJ/JJ'-3, 'PROPN/NNP'-2]).
seen(reputation, ['NOUN/NN'-5]).
seen(request, ['NOUN/NN'-31, 'VERB/VB'-5, 'VERB/VBP'-2]).
seen(requested, ['VERB/VBN'-9, 'VERB/VBD'-8]).
seen(requests, ['NOUN/NNS'-11]).
seen(require, ['VERB/VBP'-9, 'VERB/VB'-4]).
seen(required, ['VERB/VBN'-14]).
seen(requirement, ['NOUN/NN'-7]).
seen(requirements, ['NOUN/NNS'-13]).
seen(requiring, ['VERB/VBG'-5]).
seen(rescue, ['NOUN/NN'-8, 'VERB/VB'-1]).
seen(research, ['NOUN/NN'-22, 'VERB/VB'-2, 'VERB/VBP'-1]).
seen(reservation, ['NOUN/NN'-4]).
seen(reserve, ['NOUN/NN'-3, 'PROPN/NNP'-2, 'VERB/VB'-1]).
seen(reserved, ['VERB/VBN'-3]).
seen(reserves, ['NOUN/NNS'-6, 'VERB/VBZ'-2]).
seen(residents, ['NOUN/NNS'-4]).
seen(resistance, ['NOUN/NN'-7]).
seen(resolution, ['NOUN/NN'-2, 'PROPN/NNP'-2]).
seen(resolutions, ['NOUN/NNS'-3]).
seen(resolved, ['VERB/VBN'-4]).
seen(resort, ['NOUN/NN'-3, 'VERB/VB'-2, 'PROPN/NNP'-1]).
seen(resorts, ['NOUN/NNS'-2, 'PROPN/NNPS'-1]).
seen(resource, ['NOUN/NN'-4]).
seen(resources, ['NOUN/NNS'-6]).
seen(respect, ['NOUN/NN'-11, 'VERB/VBP'-1, 'X/GW'-1, 'VERB/VB'-1]).
seen(respectfully, ['ADV/RB'-3]).
seen(respects, ['NOUN/NNS'-3]).
seen(respond, ['VERB/VB'-16, 'VERB/VBP'-2]).
seen(responded, ['VERB/VBN'-2, 'VERB/VBD'-2]).
seen(response, ['NOUN/NN'-33, 'VERB/VBD'-1]).
seen(responses, ['NOUN/NNS'-8]).
seen(responsibilities, ['NOUN/NNS'-6]).
seen(responsibility, ['NOUN/NN'-9]).
seen(responsible, ['ADJ/JJ'-16]).
seen(rest, ['NOUN/NN'-23, 'VERB/VB'-2, 'ADJ/JJ'-2]).
seen(restaurant, ['NOUN/NN'-49, 'PROPN/NNP'-2]).
seen(restaurants, ['NOUN/NNS'-18]).
seen(restored, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(restrictions, ['NOUN/NNS'-4]).
seen(resturant, ['NOUN/NN'-3]).
seen(result, ['NOUN/NN'-19, 'VERB/VB'-1]).
seen(resulted, ['VERB/VBN'-6, 'VERB/VBD'-1]).
seen(resulting, ['VERB/VBG'-5]).
seen(results, ['NOUN/NNS'-19]).
seen(resume, ['NOUN/NN'-10, 'X/GW'-1]).
seen(retail, ['NOUN/NN'-3]).
seen(retaliation, ['NOUN/NN'-3]).
seen(retarded, ['ADJ/JJ'-3]).
seen(retired, ['VERB/VBN'-3, 'VERB/VBD'-3, 'ADJ/JJ'-2]).
seen(retiring, ['VERB/VBG'-3]).
seen(return, ['VERB/VB'-22, 'NOUN/NN'-20, 'VERB/VBP'-3]).
seen(returned, ['VERB/VBD'-9, 'VERB/VBN'-7]).
seen(returning, ['VERB/VBG'-8]).
seen(returns, ['NOUN/NNS'-2, 'VERB/VBZ'-2]).
seen(reuters, ['PROPN/NNP'-4]).
seen(rev, ['PROPN/NNP'-3]).
seen(revenue, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(revenues, ['NOUN/NNS'-3]).
seen(reversal, ['NOUN/NN'-3]).
seen(review, ['NOUN/NN'-34, 'VERB/VB'-21, 'VERB/VBP'-2, 'PROPN/NNP'-1]).
seen(reviewed, ['VERB/VBN'-3]).
seen(reviewers, ['NOUN/NNS'-3]).
seen(reviewing, ['VERB/VBG'-8]).
seen(reviews, ['NOUN/NNS'-23]).
seen(revise, ['VERB/VB'-3]).
seen(revised, ['VERB/VBN'-15, 'VERB/VBD'-1]).
seen(revision, ['NOUN/NN'-5]).
seen(revisions, ['NOUN/NNS'-3]).
seen(revolution, ['NOUN/NN'-2, 'PROPN/NNP'-2]).
seen(revolutionary, ['ADJ/JJ'-3, 'ADJ/NNP'-3]).
seen(reward, ['NOUN/NN'-4, 'VERB/VB'-2]).
seen(rewards, ['NOUN/NNS'-4]).
seen(rfp, ['NOUN/NN'-3]).
seen(rgds, ['NOUN/NNS'-3]).
seen(rhonda, ['PROPN/NNP'-5]).
seen(ri, ['PROPN/NNP'-4]).
seen(rib, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(rice, ['NOUN/NN'-5, 'PROPN/NNP'-3]).
seen(rich, ['ADJ/JJ'-7, 'PROPN/NNP'-3]).
seen(richard, ['PROPN/NNP'-24]).
seen(richmond, ['PROPN/NNP'-5]).
seen(rick, ['PROPN/NNP'-6]).
seen(rid, ['ADJ/JJ'-5]).
seen(ride, ['NOUN/NN'-12, 'VERB/VBP'-3, 'VERB/VB'-3]).
seen(ridiculous, ['ADJ/JJ'-5]).
seen(riding, ['NOUN/NN'-6, 'VERB/VBG'-3, 'PROPN/NNP'-2]).
seen(right, ['ADV/RB'-68, 'ADJ/JJ'-40, 'NOUN/NN'-16, 'INTJ/UH'-4, 'PROPN/NNP'-1]).
seen(rights, ['NOUN/NNS'-22, 'X/GW'-1, 'PROPN/NNPS'-1]).
seen(ring, ['NOUN/NN'-3, 'VERB/VB'-1]).
seen(rip, ['NOUN/NN'-2, 'INTJ/UH'-1, 'VERB/VB'-1]).
seen(ripped, ['VERB/VBD'-2, 'VERB/VBN'-2]).
seen(ripple, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(rise, ['VERB/VB'-3, 'NOUN/NN'-3]).
seen(risk, ['NOUN/NN'-33, 'PROPN/NNP'-5, 'VERB/VB'-4, 'X/GW'-4, 'VERB/VBP'-1]).
seen(risks, ['NOUN/NNS'-4, 'VERB/VBZ'-2]).
seen(rita, ['PROPN/NNP'-3]).
seen(river, ['PROPN/NNP'-9, 'NOUN/NN'-3]).
seen(road, ['NOUN/NN'-18, 'PROPN/NNP'-9]).
seen(roadhouse, ['PROPN/NNP'-3]).
seen(rob, ['PROPN/NNP'-3]).
seen(robert, ['PROPN/NNP'-11]).
seen(roberts, ['PROPN/NNP'-3, 'PROPN/NNPS'-1]).
seen(robinson, ['PROPN/NNP'-8]).
seen(rock, ['NOUN/NN'-9, 'VERB/VB'-1]).
seen(rocket, ['NOUN/NN'-6]).
seen(rockets, ['NOUN/NNS'-5]).
seen(rockies, ['PROPN/NNPS'-4]).
seen(rocks, ['NOUN/NNS'-2, 'VERB/VBZ'-1]).
seen(rocky, ['ADJ/NNP'-1, 'PROPN/NNP'-1, 'ADJ/JJ'-1]).
seen(rod, ['PROPN/NNP'-7]).
seen(rodents, ['NOUN/NNS'-3]).
seen(rogers, ['PROPN/NNP'-4]).
seen(role, ['NOUN/NN'-12]).
seen(roll, ['NOUN/NN'-6, 'VERB/VB'-3, 'PROPN/NNP'-1]).
seen(rolling, ['VERB/VB'-6, 'VERB/VBG'-2]).
seen(rolls, ['NOUN/NNS'-6, 'VERB/VBZ'-1]).
seen(romantic, ['ADJ/JJ'-5]).
seen(rome, ['PROPN/NNP'-7]).
seen(ronn, ['PROPN/NNP'-3]).
seen(roof, ['NOUN/NN'-6]).
seen(room, ['NOUN/NN'-77, 'PROPN/NNP'-1]).
seen(rooms, ['NOUN/NNS'-18]).
seen(roosters, ['NOUN/NNS'-3]).
seen(root, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(rosalee, ['PROPN/NNP'-4]).
seen(rose, ['VERB/VBD'-4, 'NOUN/NN'-1]).
seen(rot, ['NOUN/NN'-1, 'VERB/VB'-1, 'VERB/VBP'-1]).
seen(rough, ['ADJ/JJ'-6, 'ADV/RB'-1]).
seen(roughly, ['ADV/RB'-4]).
seen(round, ['ADV/RB'-4, 'ADJ/JJ'-3, 'ADP/IN'-2, 'NOUN/NN'-2]).
seen(rounds, ['NOUN/NNS'-3]).
seen(route, ['NOUN/NN'-9]).
seen(routine, ['ADJ/JJ'-3, 'NOUN/NN'-2]).
seen(routinely, ['ADV/RB'-3]).
seen(row, ['NOUN/NN'-8]).
seen(royal, ['ADJ/NNP'-6, 'PROPN/NNP'-2]).
seen(rude, ['ADJ/JJ'-27]).
seen(rudeness, ['NOUN/NN'-3]).
seen(rule, ['NOUN/NN'-9, 'VERB/VBP'-3, 'VERB/VB'-3]).
seen(rulers, ['NOUN/NNS'-3]).
seen(rules, ['NOUN/NNS'-16]).
seen(ruling, ['VERB/VBG'-3, 'NOUN/NN'-2]).
seen(rumsfeld, ['PROPN/NNP'-8]).
seen(run, ['VERB/VB'-16, 'VERB/VBN'-13, 'NOUN/NN'-10, 'VERB/VBP'-5, 'ADJ/JJ'-1, 'PROPN/NNP'-1]).
seen(running, ['VERB/VBG'-24, 'NOUN/NN'-2]).
seen(runs, ['VERB/VBZ'-5]).
seen(rush, ['VERB/VB'-5, 'VERB/VBP'-1]).
seen(russell, ['PROPN/NNP'-4]).
seen(russia, ['PROPN/NNP'-15]).
seen(russian, ['ADJ/JJ'-3, 'ADJ/NNP'-1, 'PROPN/NNP'-1]).
seen(russians, ['PROPN/NNPS'-3]).
seen(ruth, ['PROPN/NNP'-7]).
seen(ruy, ['PROPN/NNP'-7]).
seen(ryan, ['PROPN/NNP'-7]).
seen(s, ['AUX/VBZ'-89, 'PART/POS'-75, 'X/GW'-9, 'PRON/PRP'-7, 'VERB/VBZ'-5]).
seen(sacramento, ['PROPN/NNP'-3]).
seen(sad, ['ADJ/JJ'-4]).
seen(saddam, ['PROPN/NNP'-14, 'ADJ/JJ'-1]).
seen(saddle, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(sadr, ['PROPN/NNP'-7]).
seen(safe, ['ADJ/JJ'-18]).
seen(safer, ['ADJ/JJR'-6]).
seen(safety, ['NOUN/NN'-7]).
seen(said, ['VERB/VBD'-205, 'VERB/VBN'-30, 'PROPN/NNP'-1]).
seen(sail, ['VERB/VB'-3]).
seen(sake, ['NOUN/NN'-8]).
seen(salad, ['NOUN/NN'-8]).
seen(salads, ['NOUN/NNS'-3]).
seen(salary, ['NOUN/NN'-6]).
seen(sale, ['NOUN/NN'-5, 'VERB/VB'-1]).
seen(sales, ['NOUN/NNS'-17, 'NOUN/NN'-2]).
seen(salesman, ['NOUN/NN'-3]).
seen(salon, ['NOUN/NN'-13]).
seen(salsa, ['NOUN/NN'-5]).
seen(salt, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(sam, ['PROPN/NNP'-8]).
seen(same, ['ADJ/JJ'-130]).
seen(sample, ['NOUN/NN'-7, 'ADJ/JJ'-1]).
seen(samuel, ['PROPN/NNP'-13]).
seen(san, ['PROPN/NNP'-34]).
seen(sanctuary, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(sand, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(sanders, ['PROPN/NNP'-6, 'X/GW'-2]).
seen(sandwich, ['NOUN/NN'-6]).
seen(sandwiches, ['NOUN/NNS'-3, 'PROPN/NNPS'-1]).
seen(santa, ['PROPN/NNP'-7]).
seen(santiago, ['PROPN/NNP'-4]).
seen(sao, ['PROPN/NNP'-8]).
seen(sap, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(sara, ['PROPN/NNP'-33]).
seen(saratoga, ['PROPN/NNP'-3]).
seen(sat, ['VERB/VBD'-7, 'PROPN/NNP'-5]).
seen(satan, ['PROPN/NNP'-6]).
seen(satanism, ['PROPN/NNP'-7]).
seen(satellite, ['NOUN/NN'-5, 'PROPN/NNP'-1]).
seen(satisfaction, ['NOUN/NN'-3]).
seen(satisfactory, ['ADJ/JJ'-6]).
seen(satisfied, ['ADJ/JJ'-8]).
seen(satisfy, ['VERB/VB'-5]).
seen(saturday, ['PROPN/NNP'-18]).
seen(saturn, ['PROPN/NNP'-3]).
seen(sauce, ['NOUN/NN'-4]).
seen(saudi, ['ADJ/NNP'-8, 'ADJ/JJ'-4]).
seen(sausages, ['NOUN/NNS'-5]).
seen(save, ['VERB/VB'-23, 'ADP/IN'-2, 'VERB/VBP'-1, 'SCONJ/IN'-1]).
seen(saved, ['VERB/VBN'-2, 'VERB/VBD'-2]).
seen(saving, ['VERB/VBG'-5, 'NOUN/NN'-1]).
seen(saw, ['VERB/VBD'-25]).
seen(say, ['VERB/VB'-80, 'VERB/VBP'-43, 'INTJ/UH'-4]).
seen(saying, ['VERB/VBG'-28, 'NOUN/NN'-1]).
seen(says, ['VERB/VBZ'-57]).
seen(scale, ['NOUN/NN'-5]).
seen(scam, ['NOUN/NN'-3]).
seen(scammers, ['NOUN/NNS'-3]).
seen(scare, ['VERB/VB'-2, 'NOUN/NN'-1]).
seen(scared, ['ADJ/JJ'-5, 'VERB/VBD'-1]).
seen(scary, ['ADJ/JJ'-3]).
seen(scenario, ['NOUN/NN'-5]).
seen(scene, ['NOUN/NN'-5]).
seen(scent, ['NOUN/NN'-3]).
seen(schedule, ['NOUN/NN'-14, 'VERB/VB'-4, 'X/GW'-2, 'VERB/VBP'-1]).
seen(scheduled, ['VERB/VBN'-13, 'VERB/VBD'-2, 'NOUN/NN'-1]).
seen(scholars, ['PROPN/NNPS'-2, 'PROPN/NNP'-1]).
seen(scholarship, ['NOUN/NN'-3]).
seen(school, ['NOUN/NN'-55, 'PROPN/NNP'-15]).
seen(schools, ['NOUN/NNS'-4]).
seen(schott, ['PROPN/NNP'-3]).
seen(science, ['NOUN/NN'-7, 'PROPN/NNP'-2]).
seen(scientific, ['ADJ/JJ'-3, 'ADJ/NNP'-1]).
seen(scientist, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(scientists, ['NOUN/NNS'-3]).
seen(score, ['NOUN/NN'-7, 'VERB/VBP'-1, 'VERB/VB'-1]).
seen(scott, ['PROPN/NNP'-13]).
seen(screaming, ['VERB/VBG'-3]).
seen(screen, ['NOUN/NN'-15]).
seen(screw, ['NOUN/NN'-2, 'VERB/VBP'-1, 'VERB/VB'-1]).
seen(screws, ['NOUN/NNS'-3]).
seen(sculpture, ['NOUN/NN'-3]).
seen(sd, ['PROPN/NNP'-3]).
seen(sea, ['NOUN/NN'-16, 'PROPN/NNP'-9]).
seen(seafood, ['NOUN/NN'-3]).
seen(sealed, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(sean, ['PROPN/NNP'-3]).
seen(search, ['NOUN/NN'-19, 'VERB/VB'-7, 'VERB/VBP'-1]).
seen(searching, ['VERB/VBG'-6, 'NOUN/NN'-1]).
seen(seas, ['PROPN/NNPS'-6, 'NOUN/NN'-1]).
seen(season, ['NOUN/NN'-9]).
seen(seat, ['NOUN/NN'-3, 'VERB/VB'-1]).
seen(seating, ['NOUN/NN'-3]).
seen(seats, ['NOUN/NNS'-3]).
seen(seattle, ['PROPN/NNP'-4]).
seen(second, ['ADJ/JJ'-34, 'ADV/RB'-5, 'ADJ/NNP'-2]).
seen(secondly, ['ADV/RB'-3]).
seen(seconds, ['NOUN/NNS'-4]).
seen(secret, ['ADJ/JJ'-4, 'NOUN/NN'-3]).
seen(secretary, ['PROPN/NNP'-5, 'NOUN/NN'-3]).
seen(secretive, ['ADJ/JJ'-3]).
seen(sect, ['NOUN/NN'-3]).
seen(section, ['NOUN/NN'-18]).
seen(sections, ['NOUN/NNS'-5]).
seen(sector, ['NOUN/NN'-11, 'PROPN/NNP'-2]).
seen(secular, ['ADJ/JJ'-3]).
seen(secure, ['VERB/VB'-7, 'ADJ/JJ'-6]).
seen(securities, ['PROPN/NNPS'-7, 'NOUN/NNS'-2]).
seen(security, ['NOUN/NN'-36, 'PROPN/NNP'-9]).
seen(see, ['VERB/VB'-183, 'VERB/VBP'-27, 'VERB/VBN'-1, 'NOUN/NN'-1]).
seen(seed, ['NOUN/NN'-4]).
seen(seeing, ['VERB/VBG'-22]).
seen(seek, ['VERB/VB'-7, 'VERB/VBP'-3]).
seen(seeking, ['VERB/VBG'-11]).
seen(seem, ['VERB/VBP'-18, 'VERB/VB'-13]).
seen(seemed, ['VERB/VBD'-10, 'VERB/VBN'-1]).
seen(seems, ['VERB/VBZ'-35]).
seen(seen, ['VERB/VBN'-37]).
seen(sees, ['VERB/VBZ'-3]).
seen(seized, ['VERB/VBN'-2, 'VERB/VBD'-2]).
seen(selah, ['PROPN/NNP'-5]).
seen(select, ['VERB/VB'-7, 'ADJ/JJ'-2, 'ADJ/NNP'-1]).
seen(selection, ['NOUN/NN'-12]).
seen(self, ['NOUN/NN'-15, 'X/GW'-3]).
seen(sell, ['VERB/VB'-12, 'VERB/VBP'-4]).
seen(seller, ['NOUN/NN'-4]).
seen(selling, ['VERB/VBG'-5, 'NOUN/NN'-1]).
seen(semi, ['ADJ/JJ'-2, 'NOUN/NN'-1]).
seen(senate, ['PROPN/NNP'-10, 'NOUN/NN'-1]).
seen(senator, ['NOUN/NN'-2, 'PROPN/NNP'-2]).
seen(send, ['VERB/VB'-65, 'VERB/VBP'-5, 'NOUN/NN'-1]).
seen(sender, ['NOUN/NN'-7]).
seen(sending, ['VERB/VBG'-17]).
seen(sends, ['VERB/VBZ'-3]).
seen(senior, ['ADJ/JJ'-22, 'ADJ/NNP'-1]).
seen(sense, ['NOUN/NN'-15, 'VERB/VB'-1]).
seen(sensor, ['NOUN/NN'-3]).
seen(sent, ['VERB/VBN'-38, 'VERB/VBD'-27, 'NOUN/NN'-1]).
seen(sentence, ['NOUN/NN'-4]).
seen(seo, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(seoul, ['PROPN/NNP'-4]).
seen(separate, ['ADJ/JJ'-12, 'VERB/VB'-3, 'VERB/VBP'-1]).
seen(separated, ['VERB/VBD'-2, 'VERB/VBN'-2]).
seen(separately, ['ADV/RB'-3]).
seen(seperate, ['ADJ/JJ'-3]).
seen(sept, ['PROPN/NNP'-19]).
seen(september, ['PROPN/NNP'-50]).
seen(series, ['NOUN/NN'-9, 'PROPN/NNP'-2]).
seen(serious, ['ADJ/JJ'-19]).
seen(seriously, ['ADV/RB'-15]).
seen(serve, ['VERB/VB'-11, 'VERB/VBP'-4]).
seen(served, ['VERB/VBN'-7, 'VERB/VBD'-6]).
seen(server, ['NOUN/NN'-13]).
seen(servers, ['NOUN/NNS'-6]).
seen(serves, ['VERB/VBZ'-5]).
seen(service, ['NOUN/NN'-231, 'PROPN/NNP'-8]).
seen(services, ['NOUN/NNS'-45, 'PROPN/NNPS'-2, 'PROPN/NNP'-1]).
seen(serving, ['VERB/VBG'-7, 'NOUN/NN'-3]).
seen(session, ['NOUN/NN'-6]).
seen(sessions, ['NOUN/NNS'-3]).
seen(set, ['VERB/VBN'-19, 'VERB/VB'-15, 'NOUN/NN'-9, 'ADJ/JJ'-9, 'VERB/VBD'-1]).
seen(seth, ['PROPN/NNP'-3]).
seen(setoff, ['NOUN/NN'-3]).
seen(sets, ['VERB/VBZ'-3, 'NOUN/NNS'-2]).
seen(setting, ['VERB/VBG'-5, 'NOUN/NN'-1]).
seen(settle, ['VERB/VB'-4, 'VERB/VBP'-1, 'NOUN/NN'-1]).
seen(settled, ['VERB/VBN'-5, 'VERB/VBD'-2, 'ADJ/JJ'-1]).
seen(settlement, ['NOUN/NN'-23]).
seen(seven, ['NUM/CD'-5]).
seen(several, ['ADJ/JJ'-50]).
seen(severe, ['ADJ/JJ'-8]).
seen(sex, ['NOUN/NN'-5]).
seen(sexual, ['ADJ/JJ'-7]).
seen(sf, ['PROPN/NNP'-6]).
seen('sha\'lan', ['PROPN/NNP'-4]).
seen(shackleton, ['PROPN/NNP'-6]).
seen(shady, ['PROPN/NNP'-4, 'ADJ/JJ'-1]).
seen(shaikh, ['PROPN/NNP'-4]).
seen(shall, ['AUX/MD'-26]).
seen(shame, ['NOUN/NN'-4]).
seen(shanna, ['PROPN/NNP'-5]).
seen(shape, ['NOUN/NN'-7, 'VERB/VB'-1]).
seen(share, ['VERB/VB'-8, 'NOUN/NN'-2, 'VERB/VBP'-1]).
seen(shared, ['VERB/VBN'-3]).
seen(shares, ['NOUN/NNS'-9]).
seen(sharing, ['VERB/VBG'-4, 'PROPN/NNP'-1, 'NOUN/NN'-1]).
seen(sharon, ['PROPN/NNP'-16]).
seen(she, ['PRON/PRP'-244]).
seen(shed, ['VERB/VB'-3, 'NOUN/NN'-1]).
seen(sheds, ['NOUN/NNS'-3]).
seen(sheep, ['NOUN/NNS'-2, 'NOUN/NN'-1]).
seen(sheet, ['NOUN/NN'-13]).
seen(sheik, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(sheikh, ['PROPN/NNP'-6, 'NOUN/NN'-2]).
seen(shepherd, ['NOUN/NN'-3]).
seen(sheridan, ['PROPN/NNP'-5]).
seen('shi\'ite', ['ADJ/JJ'-3]).
seen(shia, ['PROPN/NNPS'-3, 'ADJ/JJ'-1]).
seen(shiite, ['ADJ/JJ'-14]).
seen(shiites, ['PROPN/NNPS'-10]).
seen(shindand, ['PROPN/NNP'-4]).
seen(shine, ['NOUN/NN'-2, 'VERB/VBP'-1]).
seen(ship, ['NOUN/NN'-11, 'ADJ/JJ'-2, 'X/GW'-1, 'VERB/VB'-1]).
seen(shipment, ['NOUN/NN'-3]).
seen(shipped, ['VERB/VBN'-5, 'VERB/VBD'-1]).
seen(ships, ['NOUN/NNS'-11]).
seen(shirt, ['NOUN/NN'-3]).
seen(shit, ['NOUN/NN'-5]).
seen(shocked, ['ADJ/JJ'-6]).
seen(shoe, ['NOUN/NN'-4]).
seen(shoes, ['NOUN/NNS'-2, 'VERB/VBZ'-1]).
seen(shoot, ['VERB/VB'-6, 'VERB/VBP'-1, 'NOUN/NN'-1]).
seen(shooting, ['VERB/VBG'-4, 'NOUN/NN'-1]).
seen(shop, ['NOUN/NN'-28, 'VERB/VB'-3, 'VERB/VBP'-1]).
seen(shopping, ['NOUN/NN'-5, 'VERB/VBG'-2, 'PROPN/NNP'-1]).
seen(shops, ['NOUN/NNS'-6]).
seen(short, ['ADJ/JJ'-36, 'ADV/RB'-1, 'ADJ/NNP'-1]).
seen(shortly, ['ADV/RB'-5]).
seen(shot, ['NOUN/NN'-5, 'VERB/VBN'-1]).
seen(shots, ['NOUN/NNS'-3]).
seen(should, ['AUX/MD'-257]).
seen(shoulder, ['NOUN/NN'-5, 'VERB/VB'-1]).
seen(show, ['VERB/VB'-28, 'NOUN/NN'-15, 'VERB/VBP'-9]).
seen(showed, ['VERB/VBD'-15]).
seen(shower, ['NOUN/NN'-6, 'VERB/VB'-1]).
seen(showing, ['VERB/VBG'-12]).
seen(shown, ['VERB/VBN'-5]).
seen(shows, ['VERB/VBZ'-13, 'NOUN/NNS'-10]).
seen(shrimp, ['NOUN/NN'-5, 'NOUN/NNS'-1]).
seen(shut, ['VERB/VBN'-3, 'ADJ/JJ'-2, 'VERB/VB'-2, 'VERB/VBP'-1]).
seen(shuttle, ['NOUN/NN'-12]).
seen(shuttles, ['NOUN/NNS'-3]).
seen(sick, ['ADJ/JJ'-11]).
seen(siddiqui, ['PROPN/NNP'-4]).
seen(side, ['NOUN/NN'-30, 'PROPN/NNP'-2, 'ADJ/JJ'-1, 'X/GW'-1, 'VERB/VB'-1]).
seen(sides, ['NOUN/NNS'-6]).
seen(sights, ['NOUN/NNS'-6]).
seen(sign, ['NOUN/NN'-11, 'VERB/VB'-9]).
seen(signal, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(signature, ['NOUN/NN'-5]).
seen(signed, ['VERB/VBN'-14, 'VERB/VBD'-3]).
seen(significant, ['ADJ/JJ'-16]).
seen(significantly, ['ADV/RB'-7]).
seen(signing, ['VERB/VBG'-5, 'NOUN/NN'-3]).
seen(signoff, ['NOUN/NN'-6]).
seen(signs, ['NOUN/NNS'-11, 'PROPN/NNPS'-2, 'VERB/VBZ'-1]).
seen(silent, ['ADJ/JJ'-4, 'ADJ/NNP'-1]).
seen(silk, ['NOUN/NN'-3]).
seen(silkie, ['NOUN/NN'-6]).
seen(silkies, ['NOUN/NNS'-5]).
seen(silver, ['ADJ/JJ'-2, 'NOUN/NN'-1]).
seen(similar, ['ADJ/JJ'-15]).
seen(simple, ['ADJ/JJ'-22]).
seen(simply, ['ADV/RB'-28]).
seen(simulation, ['NOUN/NN'-3]).
seen(simultaneously, ['ADV/RB'-6]).
seen(sin, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(since, ['SCONJ/IN'-89, 'ADP/IN'-31, 'ADV/RB'-2]).
seen(sincerely, ['ADV/RB'-6]).
seen(singapore, ['PROPN/NNP'-3]).
seen(single, ['ADJ/JJ'-22, 'NOUN/NN'-1, 'VERB/VB'-1]).
seen(sinh, ['PROPN/NNP'-3]).
seen(sink, ['NOUN/NN'-3, 'VERB/VB'-2, 'VERB/VBP'-2]).
seen(sinking, ['VERB/VBG'-3, 'NOUN/NN'-2]).
seen(sir, ['PROPN/NNP'-3]).
seen(sistani, ['PROPN/NNP'-4]).
seen(sister, ['NOUN/NN'-4]).
seen(sit, ['VERB/VB'-13, 'VERB/VBP'-4, 'NOUN/NN'-1]).
seen(sitara, ['PROPN/NNP'-6, 'NOUN/NN'-1]).
seen(site, ['NOUN/NN'-46]).
seen(sites, ['NOUN/NNS'-11]).
seen(sitting, ['VERB/VBG'-10, 'NOUN/NN'-1, 'PROPN/NNP'-1]).
seen(situation, ['NOUN/NN'-31]).
seen(six, ['NUM/CD'-22]).
seen(size, ['NOUN/NN'-16]).
seen(sized, ['VERB/VBN'-2, 'ADJ/JJ'-1]).
seen(sj, ['PROPN/NNP'-8]).
seen(skies, ['NOUN/NNS'-2, 'PROPN/NNPS'-1]).
seen(skilled, ['ADJ/JJ'-3, 'ADJ/NNP'-2]).
seen(skills, ['NOUN/NNS'-10]).
seen(skimmer, ['NOUN/NN'-3]).
seen(skin, ['NOUN/NN'-6]).
seen(skip, ['VERB/VB'-3]).
seen(sky, ['NOUN/NN'-6]).
seen(sleep, ['NOUN/NN'-9, 'VERB/VB'-5, 'VERB/VBP'-3]).
seen(sleeping, ['NOUN/NN'-2, 'VERB/VBG'-2]).
seen(slice, ['NOUN/NN'-6, 'PROPN/NNP'-1]).
seen(slight, ['ADJ/JJ'-5]).
seen(slightly, ['ADV/RB'-9]).
seen(slogans, ['NOUN/NNS'-3]).
seen(slow, ['ADJ/JJ'-11, 'VERB/VB'-4, 'ADV/RB'-1]).
seen(slowly, ['ADV/RB'-5]).
seen(small, ['ADJ/JJ'-63]).
seen(smaller, ['ADJ/JJR'-12]).
seen(smallest, ['ADJ/JJS'-3]).
seen(smart, ['ADJ/JJ'-9, 'PROPN/NNP'-1]).
seen(smell, ['VERB/VB'-3]).
seen(smells, ['VERB/VBZ'-3, 'NOUN/NNS'-1]).
seen(smile, ['VERB/VB'-3]).
seen(smith, ['PROPN/NNP'-8]).
seen(smoke, ['NOUN/NN'-8, 'VERB/VB'-1]).
seen(smoker, ['NOUN/NN'-3]).
seen(smoking, ['NOUN/NN'-2, 'VERB/VBG'-1]).
seen(smooth, ['ADJ/JJ'-6, 'ADV/RB'-1]).
seen(smoothly, ['ADV/RB'-4]).
seen(smuggling, ['NOUN/NN'-3, 'VERB/VBG'-1]).
seen(snack, ['NOUN/NN'-5]).
seen(snake, ['NOUN/NN'-21, 'PROPN/NNP'-1]).
seen(snakes, ['NOUN/NNS'-10]).
seen(snap, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(snow, ['NOUN/NN'-4]).
seen(so, ['ADV/RB'-470, 'SCONJ/IN'-62, 'ADJ/JJ'-2]).
seen(social, ['ADJ/JJ'-21, 'PROPN/NNP'-1, 'ADJ/NNP'-1]).
seen(society, ['NOUN/NN'-13]).
seen(soft, ['ADJ/JJ'-6, 'PROPN/NNP'-1]).
seen(software, ['NOUN/NN'-8]).
seen(soil, ['NOUN/NN'-9]).
seen(solar, ['ADJ/JJ'-3]).
seen(sold, ['VERB/VBN'-7, 'VERB/VBD'-3]).
seen(soldier, ['NOUN/NN'-3]).
seen(soldiers, ['NOUN/NNS'-16, 'PROPN/NNPS'-1]).
seen(solely, ['ADV/RB'-4]).
seen(solid, ['ADJ/JJ'-4]).
seen(solution, ['NOUN/NN'-19]).
seen(solutions, ['NOUN/NNS'-3]).
seen(solve, ['VERB/VB'-3, 'VERB/VBP'-1]).
seen(solved, ['VERB/VBN'-3]).
seen(some, ['DET/DT'-337, 'ADV/RB'-2]).
seen(somebody, ['PRON/NN'-7]).
seen(somehow, ['ADV/RB'-7]).
seen(someone, ['PRON/NN'-69]).
seen(someplace, ['ADV/RB'-3]).
seen(something, ['PRON/NN'-94]).
seen(sometime, ['ADV/RB'-6]).
seen(sometimes, ['ADV/RB'-24]).
seen(somewhat, ['ADV/RB'-13]).
seen(somewhere, ['ADV/RB'-19]).
seen(sommer, ['PROPN/NNP'-3]).
seen(son, ['NOUN/NN'-17]).
seen(song, ['NOUN/NN'-8]).
seen(songs, ['NOUN/NNS'-3]).
seen(sons, ['NOUN/NNS'-3]).
seen(sony, ['PROPN/NNP'-5]).
seen(soon, ['ADV/RB'-56]).
seen(sooner, ['ADV/RBR'-4, 'ADJ/JJR'-1]).
seen(sooners, ['PROPN/NNPS'-3]).
seen(sooooo, ['ADV/RB'-3]).
seen(sorry, ['ADJ/JJ'-24, 'INTJ/UH'-7]).
seen(sort, ['NOUN/NN'-20, 'VERB/VB'-2]).
seen(sorts, ['NOUN/NNS'-5]).
seen(sought, ['VERB/VBD'-4, 'VERB/VBN'-4]).
seen(soul, ['NOUN/NN'-5]).
seen(souls, ['NOUN/NNS'-3]).
seen(sound, ['VERB/VB'-9, 'NOUN/NN'-6, 'PROPN/NNP'-2, 'VERB/VBP'-2]).
seen(sounded, ['VERB/VBD'-3, 'VERB/VBN'-1]).
seen(sounds, ['VERB/VBZ'-18, 'NOUN/NNS'-3]).
seen(source, ['NOUN/NN'-20, 'PROPN/NNP'-1]).
seen(sources, ['NOUN/NNS'-10, 'PROPN/NNPS'-1]).
seen(south, ['PROPN/NNP'-22, 'NOUN/NN'-7, 'ADV/RB'-5, 'ADJ/JJ'-4]).
seen(southeast, ['PROPN/NNP'-3, 'NOUN/NN'-2]).
seen(southern, ['ADJ/JJ'-7, 'ADJ/NNP'-2]).
seen(southwest, ['PROPN/NNP'-4]).
seen(sovereignty, ['NOUN/NN'-3]).
seen(soviet, ['PROPN/NNP'-3]).
seen(spa, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(space, ['NOUN/NN'-54, 'PROPN/NNP'-7]).
seen(spacecraft, ['NOUN/NN'-3]).
seen(spain, ['PROPN/NNP'-9]).
seen(spanish, ['ADJ/JJ'-8, 'PROPN/NNP'-1]).
seen(spawn, ['VERB/VB'-3]).
seen(spawning, ['VERB/VBG'-2, 'NOUN/NN'-1]).
seen(speak, ['VERB/VB'-14, 'VERB/VBP'-3, 'NOUN/NN'-1]).
seen(speakers, ['NOUN/NNS'-3]).
seen(speaking, ['VERB/VBG'-7]).
seen(speaks, ['VERB/VBZ'-3]).
seen(special, ['ADJ/JJ'-29]).
seen(specialist, ['NOUN/NN'-8, 'ADJ/JJ'-1]).
seen(specialists, ['NOUN/NNS'-3]).
seen(specials, ['NOUN/NNS'-5]).
seen(species, ['NOUN/NNS'-17, 'NOUN/NN'-3]).
seen(specific, ['ADJ/JJ'-18]).
seen(specifically, ['ADV/RB'-6]).
seen(specifications, ['NOUN/NNS'-3]).
seen(specified, ['VERB/VBN'-3]).
seen(spectacular, ['ADJ/JJ'-3]).
seen(speech, ['NOUN/NN'-7]).
seen(speed, ['NOUN/NN'-9, 'VERB/VB'-2, 'VERB/VBP'-1]).
seen(spelling, ['NOUN/NN'-3]).
seen(spend, ['VERB/VB'-14, 'VERB/VBP'-3]).
seen(spending, ['VERB/VBG'-6, 'NOUN/NN'-5]).
seen(spent, ['VERB/VBD'-17, 'VERB/VBN'-9]).
seen(spicy, ['ADJ/JJ'-3]).
seen(spin, ['NOUN/NN'-3, 'VERB/VBP'-1]).
seen(spirit, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(spiritual, ['ADJ/JJ'-10]).
seen(spite, ['NOUN/NN'-4]).
seen(split, ['VERB/VB'-2, 'VERB/VBN'-2, 'VERB/VBD'-1, 'PROPN/NNP'-1]).
seen(spoke, ['VERB/VBD'-14]).
seen(spoken, ['VERB/VBN'-6]).
seen(spokesman, ['NOUN/NN'-6]).
seen(sponsored, ['VERB/VBN'-4]).
seen(spoon, ['NOUN/NN'-3]).
seen(spore, ['NOUN/NN'-3]).
seen(sport, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(sports, ['NOUN/NNS'-5, 'PROPN/NNPS'-1]).
seen(spot, ['NOUN/NN'-16, 'ADJ/JJ'-2, 'ADV/RB'-1, 'VERB/VB'-1, 'PROPN/NNP'-1]).
seen(spots, ['NOUN/NNS'-3]).
seen(spotted, ['VERB/VBN'-3]).
seen(spray, ['NOUN/NN'-4, 'VERB/VB'-2]).
seen(spread, ['VERB/VB'-4, 'NOUN/NN'-4, 'VERB/VBN'-2, 'VERB/VBP'-1]).
seen(spreadsheet, ['NOUN/NN'-8]).
seen(spring, ['NOUN/NN'-12, 'PROPN/NNP'-1]).
seen(springs, ['NOUN/NNS'-3, 'PROPN/NNPS'-1]).
seen(square, ['NOUN/NN'-3, 'PROPN/NNP'-2, 'ADJ/JJ'-2]).
seen(sr, ['ADJ/JJ'-3, 'NOUN/NN'-1]).
seen(sri, ['PROPN/NNP'-14, 'ADJ/JJ'-1]).
seen(ss, ['NOUN/NN'-4]).
seen(st, ['PROPN/NNP'-37]).
seen(stability, ['NOUN/NN'-7]).
seen(stable, ['ADJ/JJ'-3, 'NOUN/NN'-1]).
seen(stacey, ['PROPN/NNP'-3]).
seen(staff, ['NOUN/NN'-70, 'NOUN/NNS'-16, 'PROPN/NNP'-2]).
seen(staffed, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(stage, ['NOUN/NN'-7, 'VERB/VB'-1]).
seen(stages, ['NOUN/NNS'-3]).
seen(stan, ['PROPN/NNP'-5]).
seen(stand, ['VERB/VB'-8, 'NOUN/NN'-3, 'VERB/VBP'-1]).
seen(standard, ['ADJ/JJ'-8, 'NOUN/NN'-6, 'PROPN/NNP'-1]).
seen(standards, ['NOUN/NNS'-15]).
seen(standing, ['VERB/VBG'-7, 'NOUN/NN'-4, 'X/GW'-1]).
seen(stands, ['VERB/VBZ'-7, 'NOUN/NNS'-1]).
seen(stanford, ['PROPN/NNP'-4]).
seen(staple, ['NOUN/NN'-3]).
seen(star, ['NOUN/NN'-12, 'PROPN/NNP'-5]).
seen(starbucks, ['PROPN/NNP'-3]).
seen(stark, ['PROPN/NNP'-3]).
seen(stars, ['NOUN/NNS'-9]).
seen(start, ['VERB/VB'-35, 'NOUN/NN'-16, 'VERB/VBP'-10]).
seen(started, ['VERB/VBD'-26, 'VERB/VBN'-8]).
seen(starting, ['VERB/VBG'-17, 'NOUN/NN'-2]).
seen(starts, ['VERB/VBZ'-4, 'NOUN/NNS'-1]).
seen(state, ['NOUN/NN'-51, 'PROPN/NNP'-14, 'VERB/VB'-2]).
seen(stated, ['VERB/VBD'-9, 'VERB/VBN'-6]).
seen(statement, ['NOUN/NN'-19]).
seen(statements, ['NOUN/NNS'-9]).
seen(states, ['PROPN/NNPS'-61, 'NOUN/NNS'-7, 'VERB/VBZ'-4, 'PROPN/NNP'-3]).
seen(station, ['NOUN/NN'-15, 'PROPN/NNP'-3]).
seen(statue, ['NOUN/NN'-5]).
seen(statues, ['NOUN/NNS'-4]).
seen(status, ['NOUN/NN'-15]).
seen(stay, ['VERB/VB'-42, 'NOUN/NN'-8, 'VERB/VBP'-3]).
seen(stayed, ['VERB/VBN'-10, 'VERB/VBD'-6]).
seen(staying, ['VERB/VBG'-8]).
seen(steak, ['NOUN/NN'-8, 'PROPN/NNP'-1]).
seen(step, ['NOUN/NN'-14, 'VERB/VB'-5]).
seen(stephanie, ['PROPN/NNP'-9]).
seen(stepped, ['VERB/VBN'-3, 'VERB/VBD'-2]).
seen(stepping, ['VERB/VBG'-3]).
seen(steps, ['NOUN/NNS'-14]).
seen(stereo, ['NOUN/NN'-2, 'ADJ/JJ'-1]).
seen(steve, ['PROPN/NNP'-14]).
seen(steven, ['PROPN/NNP'-5]).
seen(stick, ['NOUN/NN'-4, 'VERB/VB'-4]).
seen(sticks, ['VERB/VBZ'-2, 'NOUN/NNS'-1]).
seen(still, ['ADV/RB'-143]).
seen(stipulation, ['X/GW'-2, 'NOUN/NN'-1]).
seen(stock, ['NOUN/NN'-21, 'VERB/VBP'-1]).
seen(stolen, ['VERB/VBN'-6]).
seen(stomach, ['NOUN/NN'-3]).
seen(stone, ['NOUN/NN'-2, 'PROPN/NNP'-2]).
seen(stones, ['PROPN/NNPS'-4, 'NOUN/NNS'-1]).
seen(stood, ['VERB/VBD'-3]).
seen(stop, ['VERB/VB'-28, 'NOUN/NN'-8, 'VERB/VBP'-4]).
seen(stopped, ['VERB/VBD'-7, 'VERB/VBN'-6]).
seen(stops, ['VERB/VBZ'-3, 'NOUN/NNS'-2, 'PROPN/NNPS'-1]).
seen(storage, ['NOUN/NN'-9, 'PROPN/NNP'-1]).
seen(store, ['NOUN/NN'-52, 'VERB/VB'-2, 'NOUN/NNS'-1]).
seen(stores, ['NOUN/NNS'-7]).
seen(stories, ['NOUN/NNS'-13]).
seen(storm, ['NOUN/NN'-9, 'PROPN/NNP'-2, 'VERB/VB'-1]).
seen(story, ['NOUN/NN'-19, 'PROPN/NNP'-1]).
seen(stout, ['PROPN/NNP'-3]).
seen(straight, ['ADV/RB'-4, 'ADJ/JJ'-4]).
seen(strain, ['NOUN/NN'-10, 'VERB/VB'-1]).
seen(strait, ['PROPN/NNP'-3]).
seen(strange, ['ADJ/JJ'-4]).
seen(strategic, ['ADJ/JJ'-2, 'ADJ/NNP'-1]).
seen(strategies, ['NOUN/NNS'-3]).
seen(strategy, ['NOUN/NN'-12, 'PROPN/NNP'-1]).
seen(stream, ['NOUN/NN'-4]).
seen(streamside, ['ADJ/JJ'-2, 'NOUN/NN'-1]).
seen(street, ['NOUN/NN'-19, 'PROPN/NNP'-17]).
seen(strength, ['NOUN/NN'-6]).
seen(strengthen, ['VERB/VB'-5]).
seen(stress, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(stressed, ['VERB/VBN'-3, 'VERB/VBD'-1]).
seen(stretch, ['NOUN/NN'-2, 'VERB/VB'-1]).
seen(strictly, ['ADV/RB'-4]).
seen(strike, ['NOUN/NN'-4, 'VERB/VB'-3]).
seen(striking, ['NOUN/NN'-2, 'VERB/VBG'-1]).
seen(strip, ['NOUN/NN'-3, 'PROPN/NNP'-3, 'VERB/VB'-1]).
seen(strong, ['ADJ/JJ'-29]).
seen(stronger, ['ADJ/JJR'-4, 'ADV/RBR'-1]).
seen(strongest, ['ADJ/JJS'-4]).
seen(strongly, ['ADV/RB'-8]).
seen(struck, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(structure, ['NOUN/NN'-10, 'VERB/VB'-1, 'X/GW'-1]).
seen(struggle, ['NOUN/NN'-6]).
seen(stuart, ['PROPN/NNP'-3]).
seen(stuck, ['ADJ/JJ'-5, 'VERB/VBN'-4, 'VERB/VBD'-1]).
seen(student, ['NOUN/NN'-9, 'PROPN/NNP'-1]).
seen(students, ['NOUN/NNS'-8]).
seen(studies, ['NOUN/NNS'-6, 'VERB/VBZ'-1, 'PROPN/NNPS'-1]).
seen(studio, ['NOUN/NN'-5, 'PROPN/NNP'-1]).
seen(study, ['NOUN/NN'-6, 'VERB/VB'-4]).
seen(studying, ['VERB/VBG'-6]).
seen(stuff, ['NOUN/NN'-30]).
seen(stupid, ['ADJ/JJ'-7]).
seen(style, ['NOUN/NN'-18, 'VERB/VB'-2]).
seen(sub, ['NOUN/NN'-2, 'ADJ/JJ'-1, 'ADV/RB'-1, 'NOUN/NNS'-1]).
seen(subject, ['NOUN/NN'-18, 'ADJ/JJ'-9]).
seen(submit, ['VERB/VB'-4]).
seen(submitted, ['VERB/VBN'-4, 'VERB/VBD'-1]).
seen(subsequent, ['ADJ/JJ'-5]).
seen(substantial, ['ADJ/JJ'-5]).
seen(substantially, ['ADV/RB'-4]).
seen(substantiation, ['NOUN/NN'-3]).
seen(subtle, ['ADJ/JJ'-3]).
seen(suburbs, ['NOUN/NNS'-4]).
seen(succeeded, ['VERB/VBD'-2, 'VERB/VBN'-2]).
seen(success, ['NOUN/NN'-9]).
seen(successful, ['ADJ/JJ'-13]).
seen(successfully, ['ADV/RB'-7]).
seen(such, ['ADJ/JJ'-62, 'DET/PDT'-18]).
seen(suck, ['VERB/VBP'-4, 'VERB/VB'-1]).
seen(sucked, ['VERB/VBD'-2, 'VERB/VBN'-1]).
seen(sucks, ['VERB/VBZ'-3]).
seen(sudan, ['PROPN/NNP'-5]).
seen(sudden, ['ADV/RB'-2, 'ADJ/JJ'-1]).
seen(suddenly, ['ADV/RB'-6]).
seen(sue, ['PROPN/NNP'-4, 'NOUN/NN'-1]).
seen(sufaat, ['PROPN/NNP'-12]).
seen(suffer, ['VERB/VB'-6, 'VERB/VBP'-4]).
seen(suffering, ['VERB/VBG'-4, 'NOUN/NN'-1]).
seen(sufficient, ['ADJ/JJ'-4]).
seen(suggest, ['VERB/VB'-12, 'VERB/VBP'-7]).
seen(suggested, ['VERB/VBD'-3, 'VERB/VBN'-3]).
seen(suggesting, ['VERB/VBG'-7]).
seen(suggestion, ['NOUN/NN'-10]).
seen(suggestions, ['NOUN/NNS'-19]).
seen(suggests, ['VERB/VBZ'-4]).
seen(suicide, ['NOUN/NN'-21]).
seen(suit, ['NOUN/NN'-5, 'VERB/VB'-2]).
seen(suitable, ['ADJ/JJ'-3]).
seen(suite, ['NOUN/NN'-5, 'PROPN/NNP'-1]).
seen(sullivan, ['PROPN/NNP'-3]).
seen(sum, ['NOUN/NN'-4, 'VERB/VB'-1]).
seen(summary, ['NOUN/NN'-8]).
seen(summer, ['NOUN/NN'-24]).
seen(sump, ['NOUN/NN'-5]).
seen(sun, ['NOUN/NN'-11, 'PROPN/NNP'-11]).
seen(sunburn, ['PROPN/NNP'-4]).
seen(sunday, ['PROPN/NNP'-23]).
seen(sundays, ['PROPN/NNPS'-3]).
seen(sunni, ['ADJ/JJ'-21]).
seen(sunnis, ['PROPN/NNPS'-6]).
seen(sunny, ['ADJ/JJ'-3]).
seen(super, ['ADV/RB'-14, 'ADJ/NNP'-2]).
seen(superb, ['ADJ/JJ'-6]).
seen(superfund, ['PROPN/NNP'-3]).
seen(superior, ['ADJ/JJ'-5, 'ADJ/NNP'-1]).
seen(supplement, ['NOUN/NN'-4, 'VERB/VB'-1]).
seen(supplier, ['NOUN/NN'-4]).
seen(supplies, ['NOUN/NNS'-11, 'VERB/VBZ'-1]).
seen(support, ['NOUN/NN'-30, 'VERB/VB'-12, 'VERB/VBP'-1]).
seen(supported, ['VERB/VBN'-3]).
seen(supporter, ['NOUN/NN'-4]).
seen(supporters, ['NOUN/NNS'-9]).
seen(supporting, ['VERB/VBG'-7]).
seen(supports, ['VERB/VBZ'-3]).
seen(suppose, ['VERB/VBN'-1, 'ADJ/JJ'-1, 'VERB/VB'-1, 'VERB/VBP'-1]).
seen(supposed, ['VERB/VBN'-19]).
seen(supposedly, ['ADV/RB'-4]).
seen(supreme, ['ADJ/NNP'-11, 'ADJ/JJ'-5]).
seen(sure, ['ADJ/JJ'-116, 'INTJ/UH'-4, 'ADV/RB'-4]).
seen(surface, ['NOUN/NN'-5]).
seen(surgeon, ['NOUN/NN'-5]).
seen(surgeons, ['NOUN/NNS'-3]).
seen(surgery, ['NOUN/NN'-15]).
seen(surprise, ['NOUN/NN'-8, 'VERB/VB'-3]).
seen(surprised, ['ADJ/JJ'-6, 'VERB/VBN'-5, 'VERB/VBD'-1]).
seen(surprises, ['NOUN/NNS'-3]).
seen(surprisingly, ['ADV/RB'-6]).
seen(surrender, ['VERB/VB'-3, 'NOUN/NN'-2, 'VERB/VBP'-1]).
seen(surrounded, ['VERB/VBN'-6]).
seen(surrounding, ['VERB/VBG'-6]).
seen(surveillance, ['NOUN/NN'-3]).
seen(survey, ['NOUN/NN'-3]).
seen(survive, ['VERB/VB'-3]).
seen(survived, ['VERB/VBD'-6, 'VERB/VBN'-1]).
seen(survivors, ['NOUN/NNS'-2, 'PROPN/NNPS'-1]).
seen(susan, ['PROPN/NNP'-11]).
seen(sushi, ['NOUN/NN'-9, 'PROPN/NNP'-4]).
seen(suspect, ['NOUN/NN'-4, 'VERB/VBP'-3, 'ADJ/JJ'-1, 'VERB/VB'-1]).
seen(suspected, ['VERB/VBN'-9]).
seen(suspension, ['NOUN/NN'-3]).
seen(suspicion, ['NOUN/NN'-4]).
seen(suspicious, ['ADJ/JJ'-5]).
seen(sussex, ['NOUN/NN'-7]).
seen(suv, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(swap, ['NOUN/NN'-8]).
seen(sweden, ['PROPN/NNP'-4]).
seen(sweet, ['ADJ/JJ'-12]).
seen(swg, ['PROPN/NNP'-3]).
seen(swing, ['NOUN/NN'-3]).
seen(switch, ['NOUN/NN'-2, 'VERB/VBP'-1]).
seen(switched, ['VERB/VBN'-3, 'VERB/VBD'-2]).
seen(switzerland, ['PROPN/NNP'-3]).
seen(sydney, ['PROPN/NNP'-3]).
seen(sympathy, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(symptoms, ['NOUN/NNS'-3]).
seen(syria, ['PROPN/NNP'-18]).
seen(syrian, ['ADJ/JJ'-9]).
seen(system, ['NOUN/NN'-59, 'PROPN/NNP'-2]).
seen(systems, ['NOUN/NNS'-13, 'PROPN/NNPS'-4, 'PROPN/NNP'-1]).
seen(t, ['X/GW'-3, 'ADP/IN'-2, 'NUM/CD'-2]).
seen(ta, ['ADP/IN'-4, 'PART/TO'-3]).
seen(table, ['NOUN/NN'-17]).
seen(tables, ['NOUN/NNS'-3]).
seen(tablet, ['PROPN/NNP'-6, 'NOUN/NN'-3]).
seen(tacos, ['NOUN/NNS'-3]).
seen(tactic, ['NOUN/NN'-3]).
seen(tactics, ['NOUN/NNS'-3]).
seen(tail, ['NOUN/NN'-3]).
seen(taiwan, ['PROPN/NNP'-6]).
seen(take, ['VERB/VB'-177, 'VERB/VBP'-20, 'NOUN/NN'-6, 'VERB/VBZ'-1]).
seen(taken, ['VERB/VBN'-28]).
seen(takes, ['VERB/VBZ'-20]).
seen(taking, ['VERB/VBG'-49, 'NOUN/NN'-2]).
seen(tale, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(talent, ['NOUN/NN'-7]).
seen(talented, ['ADJ/JJ'-6]).
seen(taliban, ['PROPN/NNP'-25, 'PROPN/NNPS'-2]).
seen(talk, ['VERB/VB'-42, 'NOUN/NN'-7, 'VERB/VBP'-3]).
seen(talked, ['VERB/VBD'-6, 'VERB/VBN'-5, 'VERB/VB'-1]).
seen(talking, ['VERB/VBG'-27, 'NOUN/NN'-4]).
seen(talks, ['NOUN/NNS'-7, 'VERB/VBZ'-4]).
seen(tame, ['ADJ/JJ'-2, 'VERB/VB'-2]).
seen(tamil, ['ADJ/NNP'-8, 'ADJ/JJ'-1, 'PROPN/NNP'-1]).
seen(tamils, ['PROPN/NNPS'-5]).
seen(tampa, ['PROPN/NNP'-5]).
seen(tana, ['PROPN/NNP'-6]).
seen(tank, ['NOUN/NN'-38]).
seen(tap, ['NOUN/NN'-5, 'PROPN/NNP'-2]).
seen(target, ['NOUN/NN'-6, 'VERB/VB'-1]).
seen(targeted, ['VERB/VBN'-3, 'VERB/VBD'-1]).
seen(targets, ['NOUN/NNS'-11]).
seen(tariff, ['NOUN/NN'-4]).
seen(task, ['NOUN/NN'-9, 'PROPN/NNP'-2]).
seen(taste, ['NOUN/NN'-7, 'VERB/VBP'-4, 'VERB/VB'-2]).
seen(tasted, ['VERB/VBD'-4, 'VERB/VBN'-4]).
seen(tasting, ['VERB/VBG'-3, 'NOUN/NN'-2]).
seen(tasty, ['ADJ/JJ'-4]).
seen(tattoo, ['NOUN/NN'-4]).
seen(tattoos, ['NOUN/NNS'-3]).
seen(taught, ['VERB/VBN'-4, 'VERB/VBD'-1]).
seen(tax, ['NOUN/NN'-27, 'PROPN/NNP'-2]).
seen(taxes, ['NOUN/NNS'-6]).
seen(taxi, ['NOUN/NN'-5, 'VERB/VB'-1]).
seen(taylor, ['PROPN/NNP'-5]).
seen(tea, ['NOUN/NN'-7]).
seen(teacher, ['NOUN/NN'-10]).
seen(teachers, ['NOUN/NNS'-6]).
seen(teaching, ['NOUN/NN'-2, 'VERB/VBG'-1]).
seen(team, ['NOUN/NN'-40]).
seen(teams, ['NOUN/NNS'-4]).
seen(tech, ['PROPN/NNP'-3, 'NOUN/NN'-1]).
seen(technical, ['ADJ/JJ'-9]).
seen(technically, ['ADV/RB'-4]).
seen(technological, ['ADJ/JJ'-3]).
seen(technologies, ['NOUN/NNS'-3, 'PROPN/NNPS'-1]).
seen(technology, ['NOUN/NN'-11, 'PROPN/NNP'-1]).
seen(ted, ['PROPN/NNP'-8]).
seen(teenager, ['NOUN/NN'-3]).
seen(teeth, ['NOUN/NNS'-4, 'NOUN/NN'-4]).
seen(teething, ['VERB/VBG'-3]).
seen(tehran, ['PROPN/NNP'-6]).
seen(tel, ['NOUN/NN'-3]).
seen(telephone, ['NOUN/NN'-9]).
seen(tell, ['VERB/VB'-51, 'VERB/VBP'-9]).
seen(telling, ['VERB/VBG'-14]).
seen(tells, ['VERB/VBZ'-5]).
seen(temp, ['NOUN/NN'-3]).
seen(temperature, ['NOUN/NN'-9]).
seen(temporary, ['ADJ/JJ'-4]).
seen(ten, ['NUM/CD'-15, 'PROPN/NNP'-1]).
seen(tend, ['VERB/VBP'-5, 'VERB/VB'-1]).
seen(tennessee, ['X/GW'-2, 'PROPN/NNP'-1]).
seen(tens, ['NOUN/NNS'-5]).
seen(tension, ['NOUN/NN'-3]).
seen(tensions, ['NOUN/NNS'-5]).
seen(tent, ['NOUN/NN'-4]).
seen(term, ['NOUN/NN'-25]).
seen(termination, ['NOUN/NN'-4]).
seen(terms, ['NOUN/NNS'-10]).
seen(terrell, ['PROPN/NNP'-5]).
seen(terrible, ['ADJ/JJ'-16, 'PROPN/NNP'-1]).
seen(territory, ['NOUN/NN'-14]).
seen(terror, ['NOUN/NN'-17]).
seen(terrorism, ['NOUN/NN'-16, 'ADJ/JJ'-1]).
seen(terrorist, ['ADJ/JJ'-15, 'NOUN/NN'-9]).
seen(terrorists, ['NOUN/NNS'-13]).
seen(terry, ['PROPN/NNP'-9]).
seen(test, ['NOUN/NN'-35, 'VERB/VB'-5, 'PROPN/NNP'-1]).
seen(tested, ['VERB/VBN'-3, 'VERB/VBD'-2]).
seen(testimony, ['NOUN/NN'-6]).
seen(testing, ['NOUN/NN'-3, 'PROPN/NNP'-2, 'VERB/VBG'-1]).
seen(tests, ['NOUN/NNS'-5]).
seen(tet, ['PROPN/NNP'-4]).
seen(texas, ['PROPN/NNP'-42]).
seen(text, ['NOUN/NN'-12, 'VERB/VB'-3]).
seen(texts, ['NOUN/NNS'-3]).
seen(thai, ['ADJ/JJ'-7, 'PROPN/NNP'-1, 'NOUN/NN'-1]).
seen(thailand, ['PROPN/NNP'-5]).
seen(than, ['ADP/IN'-159, 'SCONJ/IN'-36, 'ADV/RB'-3, 'PROPN/NNP'-1]).
seen(thane, ['PROPN/NNP'-6]).
seen(thank, ['VERB/VBP'-72, 'VERB/VB'-7, 'NOUN/NN'-1]).
seen(thankfully, ['ADV/RB'-3]).
seen(thanks, ['NOUN/NN'-213, 'NOUN/NNS'-8]).
seen(thanksgiving, ['PROPN/NNP'-5]).
seen(that, ['SCONJ/IN'-945, 'PRON/WDT'-531, 'PRON/DT'-298, 'DET/DT'-172, 'ADV/RB'-12]).
seen(thawed, ['VERB/VBN'-2, 'NOUN/NN'-1, 'VERB/VBD'-1]).
seen(the, ['DET/DT'-8748]).
seen(theater, ['NOUN/NN'-3]).
seen(their, ['PRON/PRP$'-399, 'PRON/EX'-6]).
seen(them, ['PRON/PRP'-352]).
seen(theme, ['NOUN/NN'-3]).
seen(themselves, ['PRON/PRP'-22]).
seen(then, ['ADV/RB'-225, 'ADP/IN'-3, 'SCONJ/IN'-2, 'DET/DT'-1, 'PRON/PRP'-1]).
seen(theory, ['NOUN/NN'-11, 'PROPN/NNP'-3]).
seen(therapist, ['NOUN/NN'-4]).
seen(therapy, ['NOUN/NN'-3]).
seen(there, ['PRON/EX'-379, 'ADV/RB'-210, 'PRON/PRP$'-10]).
seen(thereafter, ['ADV/RB'-3]).
seen(thereby, ['ADV/RB'-3]).
seen(therefore, ['ADV/RB'-12]).
seen(these, ['DET/DT'-163, 'PRON/DT'-35]).
seen(they, ['PRON/PRP'-1067]).
seen(thin, ['ADJ/JJ'-3]).
seen(thing, ['NOUN/NN'-77]).
seen(things, ['NOUN/NNS'-79, 'PROPN/NNPS'-2]).
seen(think, ['VERB/VBP'-107, 'VERB/VB'-73, 'NOUN/NN'-2]).
seen(thinking, ['VERB/VBG'-23, 'NOUN/NN'-4]).
seen(thinks, ['VERB/VBZ'-6]).
seen(third, ['ADJ/JJ'-13, 'NOUN/NN'-2, 'ADJ/NNP'-1, 'ADV/RB'-1]).
seen(thirty, ['NUM/CD'-3]).
seen(this, ['DET/DT'-727, 'PRON/DT'-423, 'ADV/RB'-5]).
seen(tho, ['PROPN/NNP'-3, 'SCONJ/IN'-1]).
seen(thomas, ['PROPN/NNP'-11]).
seen(thorough, ['ADJ/JJ'-5]).
seen(those, ['DET/DT'-53, 'PRON/DT'-50]).
seen(though, ['ADV/RB'-35, 'SCONJ/IN'-32, 'ADP/IN'-1]).
seen(thought, ['VERB/VBD'-44, 'VERB/VBN'-10, 'NOUN/NN'-9]).
seen(thoughts, ['NOUN/NNS'-11]).
seen(thousands, ['NOUN/NNS'-15]).
seen(thread, ['NOUN/NN'-3]).
seen(threat, ['NOUN/NN'-26]).
seen(threatened, ['VERB/VBD'-6, 'ADJ/JJ'-1, 'NOUN/NN'-1, 'VERB/VBN'-1]).
seen(threatening, ['VERB/VBG'-3]).
seen(threats, ['NOUN/NNS'-4]).
seen(three, ['NUM/CD'-59, 'PROPN/NNP'-2]).
seen(threw, ['VERB/VBD'-5, 'VERB/VBN'-1]).
seen(thrive, ['VERB/VBP'-2, 'VERB/VB'-2]).
seen(throat, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(through, ['ADP/IN'-88, 'ADP/RP'-5, 'ADV/RB'-4, 'VERB/VB'-1, 'ADJ/JJ'-1]).
seen(throughout, ['ADP/IN'-10]).
seen(throw, ['VERB/VB'-12, 'VERB/VBP'-2]).
seen(thrown, ['VERB/VBN'-4]).
seen(thru, ['ADP/IN'-3]).
seen(thumbs, ['NOUN/NNS'-4]).
seen(thursday, ['PROPN/NNP'-32]).
seen(thus, ['ADV/RB'-11]).
seen(thy, ['PRON/PRP$'-3]).
seen(ticket, ['NOUN/NN'-9]).
seen(tickets, ['NOUN/NNS'-13]).
seen(tie, ['NOUN/NN'-1, 'VERB/VBP'-1, 'VERB/VB'-1]).
seen(tied, ['VERB/VBN'-3]).
seen(tiger, ['PROPN/NNP'-4]).
seen(tigers, ['PROPN/NNPS'-10]).
seen(tight, ['ADJ/JJ'-4, 'ADV/RB'-1]).
seen(tighten, ['VERB/VB'-3]).
seen(tile, ['NOUN/NN'-3]).
seen(till, ['SCONJ/IN'-3, 'ADP/IN'-1, 'VERB/VBP'-1]).
seen(time, ['NOUN/NN'-383, 'PROPN/NNP'-3]).
seen(timely, ['ADJ/JJ'-5]).
seen(times, ['NOUN/NNS'-67, 'PROPN/NNP'-7]).
seen(timing, ['NOUN/NN'-6]).
seen(tiny, ['ADJ/JJ'-4]).
seen(tip, ['NOUN/NN'-7, 'ADJ/JJ'-1]).
seen(tips, ['NOUN/NNS'-4]).
seen(tire, ['NOUN/NN'-10, 'PROPN/NNP'-2]).
seen(tired, ['ADJ/JJ'-4]).
seen(tires, ['NOUN/NNS'-6]).
seen(titanic, ['PROPN/NNP'-3]).
seen(title, ['NOUN/NN'-9]).
seen(titles, ['NOUN/NNS'-3]).
seen(titman, ['PROPN/NNP'-6]).
seen(tmobile, ['PROPN/NNP'-4]).
seen(to, ['PART/TO'-3248, 'ADP/IN'-1804, 'SCONJ/IN'-55]).
seen(today, ['NOUN/NN'-83]).
seen(todd, ['PROPN/NNP'-3]).
seen(toe, ['NOUN/NN'-3]).
seen(toes, ['NOUN/NNS'-8]).
seen(together, ['ADV/RB'-37, 'X/GW'-2, 'ADP/RP'-1, 'ADJ/JJ'-1]).
seen(told, ['VERB/VBD'-72, 'VERB/VBN'-33]).
seen(toll, ['NOUN/NN'-4]).
seen(tollis, ['PROPN/NNP'-3]).
seen(tom, ['PROPN/NNP'-16, 'NOUN/NN'-1]).
seen(tomorrow, ['NOUN/NN'-22]).
seen(ton, ['NOUN/NN'-4]).
seen(tonight, ['NOUN/NN'-12]).
seen(tons, ['NOUN/NNS'-3]).
seen(too, ['ADV/RB'-125, 'PART/TO'-2, 'ADP/IN'-1]).
seen(took, ['VERB/VBD'-96, 'VERB/VBN'-1]).
seen(tool, ['NOUN/NN'-7]).
seen(tools, ['NOUN/NNS'-3]).
seen(top, ['ADJ/JJ'-27, 'NOUN/NN'-19, 'ADJ/NNP'-1, 'VERB/VB'-1]).
seen(topic, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(toronto, ['PROPN/NNP'-13]).
seen(total, ['ADJ/JJ'-13, 'NOUN/NN'-4]).
seen(totally, ['ADV/RB'-12]).
seen(tots, ['PROPN/NNPS'-3]).
seen(touch, ['NOUN/NN'-12, 'VERB/VB'-4, 'VERB/VBP'-1]).
seen(tough, ['ADJ/JJ'-10]).
seen(tour, ['NOUN/NN'-10, 'PROPN/NNP'-2, 'VERB/VB'-1]).
seen(tourism, ['NOUN/NN'-3]).
seen(tourist, ['NOUN/NN'-9, 'PROPN/NNP'-2]).
seen(tourists, ['NOUN/NNS'-5]).
seen(tours, ['NOUN/NNS'-6, 'PROPN/NNPS'-2]).
seen(toward, ['ADP/IN'-10, 'SCONJ/IN'-1]).
seen(towards, ['ADP/IN'-9, 'SCONJ/IN'-2]).
seen(towed, ['VERB/VBD'-2, 'VERB/VBN'-2]).
seen(towels, ['NOUN/NNS'-3]).
seen(towing, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(town, ['NOUN/NN'-47, 'PROPN/NNP'-1]).
seen(towns, ['NOUN/NNS'-9]).
seen(toxic, ['ADJ/JJ'-5]).
seen(toyota, ['PROPN/NNP'-3]).
seen(toys, ['NOUN/NNS'-6]).
seen(traci, ['PROPN/NNP'-5]).
seen(track, ['NOUN/NN'-7, 'VERB/VB'-5]).
seen(tracked, ['VERB/VBD'-2, 'VERB/VBN'-1]).
seen(tracking, ['VERB/VBG'-2, 'NOUN/NN'-2]).
seen(tracks, ['NOUN/NNS'-4]).
seen(tractor, ['NOUN/NN'-3]).
seen(trade, ['NOUN/NN'-8, 'VERB/VB'-5, 'PROPN/NNP'-3, 'VERB/VBP'-1]).
seen(trader, ['NOUN/NN'-6, 'PROPN/NNP'-1]).
seen(traders, ['NOUN/NNS'-11, 'PROPN/NNPS'-1]).
seen(trading, ['NOUN/NN'-15, 'VERB/VBG'-4, 'PROPN/NNP'-2]).
seen(tradition, ['NOUN/NN'-3]).
seen(traffic, ['NOUN/NN'-7]).
seen(tragedy, ['NOUN/NN'-5]).
seen(trail, ['NOUN/NN'-6]).
seen(train, ['NOUN/NN'-13, 'VERB/VB'-7]).
seen(trained, ['VERB/VBN'-12, 'ADJ/JJ'-1, 'VERB/VBD'-1]).
seen(training, ['NOUN/NN'-19, 'VERB/VBG'-3]).
seen(transaction, ['NOUN/NN'-15]).
seen(transactions, ['NOUN/NNS'-9]).
seen(transfer, ['NOUN/NN'-6, 'VERB/VB'-2, 'VERB/VBP'-1]).
seen(transferred, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(transit, ['NOUN/NN'-4, 'ADJ/JJ'-3]).
seen(transition, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(transmission, ['X/GW'-5, 'NOUN/NN'-3, 'PROPN/NNP'-3]).
seen(transmittal, ['NOUN/NN'-4]).
seen(transmitted, ['VERB/VBN'-7]).
seen(transparent, ['ADJ/JJ'-3]).
seen(transport, ['NOUN/NN'-4, 'PROPN/NNP'-2, 'VERB/VB'-2]).
seen(transportation, ['NOUN/NN'-12, 'PROPN/NNP'-2]).
seen(transported, ['VERB/VBN'-4]).
seen(transwestern, ['PROPN/NNP'-6]).
seen(trapped, ['VERB/VBN'-3]).
seen(trash, ['NOUN/NN'-5, 'VERB/VB'-1]).
seen(trauma, ['NOUN/NN'-3]).
seen(travel, ['NOUN/NN'-17, 'VERB/VB'-5, 'PROPN/NNP'-2, 'VERB/VBP'-1]).
seen(traveled, ['VERB/VBD'-4, 'VERB/VBN'-2]).
seen(traveler, ['NOUN/NN'-4]).
seen(traveling, ['VERB/VBG'-9, 'NOUN/NN'-1]).
seen(traveller, ['PROPN/NNP'-3]).
seen(travelling, ['VERB/VBG'-5, 'NOUN/NN'-4]).
seen(travels, ['NOUN/NNS'-1, 'PROPN/NNPS'-1, 'VERB/VBZ'-1]).
seen(travis, ['PROPN/NNP'-6]).
seen(treat, ['VERB/VB'-7, 'VERB/VBP'-7, 'NOUN/NN'-5, 'ADJ/JJ'-1]).
seen(treated, ['VERB/VBN'-17, 'ADJ/JJ'-1, 'VERB/VBD'-1]).
seen(treating, ['VERB/VBG'-3]).
seen(treatment, ['NOUN/NN'-22]).
seen(treatments, ['NOUN/NNS'-8]).
seen(treaty, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(tree, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(trees, ['NOUN/NNS'-5]).
seen(tremendous, ['ADJ/JJ'-4]).
seen(trial, ['NOUN/NN'-7]).
seen(tribe, ['NOUN/NN'-4]).
seen(tricks, ['NOUN/NNS'-3]).
seen(tricky, ['ADJ/JJ'-4]).
seen(tried, ['VERB/VBD'-24, 'VERB/VBN'-14]).
seen(tries, ['NOUN/NNS'-2, 'VERB/VBZ'-1]).
seen(trillion, ['NUM/CD'-4]).
seen(trip, ['NOUN/NN'-29]).
seen(trips, ['NOUN/NNS'-4]).
seen(trivia, ['NOUN/NN'-3]).
seen(troops, ['NOUN/NNS'-14]).
seen(trot, ['NOUN/NN'-4, 'VERB/VB'-2]).
seen(trouble, ['NOUN/NN'-17]).
seen(truck, ['NOUN/NN'-9]).
seen(true, ['ADJ/JJ'-25]).
seen(truly, ['ADV/RB'-9]).
seen(trust, ['VERB/VB'-9, 'NOUN/NN'-7, 'VERB/VBP'-7, 'ADJ/JJ'-1]).
seen(trusted, ['VERB/VBD'-2, 'VERB/VBN'-1]).
seen(trustee, ['NOUN/NN'-4]).
seen(truth, ['NOUN/NN'-14]).
seen(try, ['VERB/VB'-96, 'VERB/VBP'-4, 'NOUN/NN'-3]).
seen(trying, ['VERB/VBG'-55, 'ADJ/JJ'-1]).
seen(tuesday, ['PROPN/NNP'-19]).
seen(tumor, ['NOUN/NN'-4]).
seen(turbine, ['NOUN/NN'-5]).
seen(turkey, ['PROPN/NNP'-3]).
seen(turn, ['VERB/VB'-19, 'VERB/VBP'-7, 'NOUN/NN'-2]).
seen(turned, ['VERB/VBD'-15, 'VERB/VBN'-3]).
seen(turning, ['VERB/VBG'-5]).
seen(tv, ['NOUN/NN'-21, 'PROPN/NNP'-4]).
seen(tw, ['PROPN/NNP'-9]).
seen(twenty, ['NUM/CD'-4]).
seen(twice, ['ADV/RB'-17]).
seen(two, ['NUM/CD'-179, 'PROPN/NNP'-2]).
seen(tx, ['PROPN/NNP'-6]).
seen(type, ['NOUN/NN'-29, 'VERB/VB'-3, 'VERB/VBP'-2]).
seen(types, ['NOUN/NNS'-11]).
seen(typical, ['ADJ/JJ'-6]).
seen(typically, ['ADV/RB'-8]).
seen(u, ['PRON/PRP'-11, 'X/GW'-2, 'VERB/VB'-1]).
seen(uecomm, ['PROPN/NNP'-4]).
seen(ugly, ['ADJ/JJ'-3]).
seen(uh, ['INTJ/UH'-4]).
seen(uk, ['PROPN/NNP'-13]).
seen(ulterior, ['ADJ/JJ'-3]).
seen(ultimate, ['ADJ/JJ'-5]).
seen(ultimately, ['ADV/RB'-5]).
seen(un, ['PROPN/NNP'-12]).
seen(unable, ['ADJ/JJ'-8]).
seen(unbelievable, ['ADJ/JJ'-3]).
seen(uncensored, ['ADJ/JJ'-3]).
seen(under, ['ADP/IN'-82, 'ADJ/JJ'-1]).
seen(underground, ['ADJ/JJ'-2, 'NOUN/NN'-1]).
seen(understand, ['VERB/VB'-27, 'VERB/VBP'-17]).
seen(understanding, ['NOUN/NN'-7, 'ADJ/JJ'-2]).
seen(understands, ['VERB/VBZ'-5]).
seen(understood, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(unemployed, ['ADJ/JJ'-4]).
seen(unfortunately, ['ADV/RB'-14]).
seen(unhappy, ['ADJ/JJ'-3]).
seen(uniforms, ['NOUN/NNS'-3]).
seen(union, ['PROPN/NNP'-8, 'NOUN/NN'-6]).
seen(unique, ['ADJ/JJ'-14]).
seen(uniquely, ['ADV/RB'-3]).
seen(unit, ['NOUN/NN'-14]).
seen(unitary, ['ADJ/NNP'-3]).
seen(united, ['ADJ/NNP'-76, 'ADJ/JJ'-1]).
seen(units, ['NOUN/NNS'-8]).
seen(unity, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(universal, ['ADJ/JJ'-3]).
seen(university, ['PROPN/NNP'-15, 'NOUN/NN'-5, 'ADJ/JJ'-1]).
seen(unknown, ['ADJ/JJ'-4]).
seen(unless, ['SCONJ/IN'-28]).
seen(unlike, ['ADP/IN'-4]).
seen(unlikely, ['ADJ/JJ'-3]).
seen(unlimited, ['ADJ/JJ'-7, 'PROPN/NNP'-2]).
seen(unloading, ['VERB/VBG'-2, 'NOUN/NN'-1]).
seen(unnamed, ['ADJ/JJ'-3]).
seen(unnecessary, ['ADJ/JJ'-3]).
seen(uno, ['PROPN/NNP'-2, 'NOUN/NN'-2]).
seen(unsure, ['ADJ/JJ'-5]).
seen(until, ['SCONJ/IN'-38, 'ADP/IN'-29]).
seen(unusual, ['ADJ/JJ'-7]).
seen(up, ['ADP/RP'-279, 'ADV/RB'-56, 'ADP/IN'-25, 'NOUN/NN'-18, 'ADJ/JJ'-5, 'PROPN/NNP'-2]).
seen(upcoming, ['ADJ/JJ'-7]).
seen(update, ['NOUN/NN'-8, 'VERB/VB'-7]).
seen(updated, ['VERB/VBN'-6, 'ADJ/JJ'-1]).
seen(updates, ['NOUN/NNS'-4]).
seen(upgrade, ['NOUN/NN'-3]).
seen(upi, ['PROPN/NNP'-7]).
seen(upon, ['ADP/IN'-36, 'SCONJ/IN'-5]).
seen(upper, ['ADJ/JJ'-6, 'ADJ/NNP'-1]).
seen(ups, ['NOUN/NNS'-4]).
seen(upstairs, ['ADV/RB'-2, 'ADJ/JJ'-1]).
seen(ur, ['PRON/PRP$'-5]).
seen(urban, ['ADJ/JJ'-4, 'ADJ/NNP'-2]).
seen(urge, ['NOUN/NN'-2, 'VERB/VB'-1, 'VERB/VBP'-1]).
seen(urged, ['VERB/VBD'-2, 'VERB/VBN'-1]).
seen(urgent, ['ADJ/JJ'-4]).
seen(urine, ['NOUN/NN'-3]).
seen(us, ['PROPN/NNP'-204, 'PRON/PRP'-158]).
seen(usa, ['PROPN/NNP'-17]).
seen(usage, ['NOUN/NN'-3]).
seen(usb, ['NOUN/NN'-5]).
seen(usd, ['NOUN/NN'-3, 'NOUN/NNS'-1]).
seen(use, ['VERB/VB'-98, 'VERB/VBP'-27, 'NOUN/NN'-21, 'ADJ/JJ'-1, 'PRON/PRP'-1, 'VERB/VBN'-1, 'VERB/VBD'-1]).
seen(used, ['VERB/VBN'-54, 'VERB/VBD'-35, 'ADJ/JJ'-3, 'VERB/VB'-1]).
seen(useful, ['ADJ/JJ'-10]).
seen(useless, ['ADJ/JJ'-3]).
seen(usenet, ['NOUN/NN'-3, 'PROPN/NNP'-1]).
seen(user, ['NOUN/NN'-4]).
seen(users, ['NOUN/NNS'-8]).
seen(uses, ['VERB/VBZ'-5]).
seen(using, ['VERB/VBG'-51]).
seen(usual, ['ADJ/JJ'-11]).
seen(usually, ['ADV/RB'-28]).
seen(ut, ['PROPN/NNP'-8]).
seen(utilities, ['NOUN/NNS'-3]).
seen(utility, ['NOUN/NN'-3]).
seen(uva, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(uvb, ['NOUN/NN'-10, 'PROPN/NNP'-2]).
seen(v, ['NUM/CD'-1, 'AUX/VBP'-1, 'ADP/IN'-1]).
seen(vacation, ['NOUN/NN'-16]).
seen(valid, ['ADJ/JJ'-4]).
seen(valley, ['NOUN/NN'-7, 'PROPN/NNP'-5]).
seen(valuable, ['ADJ/JJ'-3]).
seen(valuation, ['NOUN/NN'-4]).
seen(value, ['NOUN/NN'-27, 'VERB/VB'-3]).
seen(values, ['NOUN/NNS'-15]).
seen(valuing, ['VERB/VBG'-3]).
seen(van, ['PROPN/NNP'-2, 'NOUN/NN'-2]).
seen(vanguards, ['PROPN/NNPS'-3]).
seen(variety, ['NOUN/NN'-11]).
seen(various, ['ADJ/JJ'-12]).
seen(vast, ['ADJ/JJ'-11]).
seen(vcu, ['PROPN/NNP'-5]).
seen(ve, ['AUX/VBP'-10]).
seen(vegan, ['ADJ/JJ'-3]).
seen(vegetarian, ['ADJ/JJ'-3, 'NOUN/NN'-1]).
seen(veggies, ['NOUN/NNS'-4]).
seen(vehicle, ['NOUN/NN'-8]).
seen(vehicles, ['NOUN/NNS'-4]).
seen(vendors, ['NOUN/NNS'-4]).
seen(venezuela, ['PROPN/NNP'-4]).
seen(venture, ['NOUN/NN'-4, 'VERB/VB'-2, 'VERB/VBP'-1]).
seen(venus, ['PROPN/NNP'-5]).
seen(verify, ['VERB/VB'-5]).
seen(version, ['NOUN/NN'-24]).
seen(versions, ['NOUN/NNS'-3]).
seen(very, ['ADV/RB'-357, 'ADJ/JJ'-4]).
seen(vestry, ['PROPN/NNP'-3]).
seen(vet, ['NOUN/NN'-29]).
seen(veterans, ['NOUN/NNS'-2, 'PROPN/NNPS'-1]).
seen(vets, ['NOUN/NNS'-3]).
seen(via, ['ADP/IN'-22]).
seen(viable, ['ADJ/JJ'-4]).
seen(vice, ['NOUN/NN'-8, 'PROPN/NNP'-2, 'ADV/RB'-1]).
seen(victim, ['NOUN/NN'-4]).
seen(victims, ['NOUN/NNS'-3]).
seen(victory, ['NOUN/NN'-5]).
seen(video, ['NOUN/NN'-18]).
seen(videos, ['NOUN/NNS'-5]).
seen(vietnam, ['PROPN/NNP'-19]).
seen(vietnamese, ['ADJ/JJ'-7, 'ADJ/NNP'-1]).
seen(view, ['NOUN/NN'-18, 'VERB/VB'-5, 'PROPN/NNP'-3, 'VERB/VBP'-2]).
seen(views, ['NOUN/NNS'-9, 'NOUN/NN'-1]).
seen(village, ['NOUN/NN'-4]).
seen(vince, ['PROPN/NNP'-38]).
seen(vincent, ['PROPN/NNP'-3]).
seen(vintage, ['ADJ/JJ'-1, 'NOUN/NN'-1, 'PROPN/NNP'-1]).
seen(violence, ['NOUN/NN'-10]).
seen(violent, ['ADJ/JJ'-5]).
seen(virginia, ['PROPN/NNP'-4]).
seen(virtually, ['ADV/RB'-5]).
seen(visa, ['NOUN/NN'-13, 'PROPN/NNP'-2, 'ADV/RB'-1]).
seen(visible, ['ADJ/JJ'-7]).
seen(vision, ['NOUN/NN'-4]).
seen(visit, ['VERB/VB'-30, 'NOUN/NN'-11, 'PROPN/NNP'-3, 'VERB/VBP'-3]).
seen(visited, ['VERB/VBD'-10, 'VERB/VBN'-4]).
seen(visiting, ['VERB/VBG'-11]).
seen(visitors, ['NOUN/NNS'-6]).
seen(visits, ['NOUN/NNS'-7, 'VERB/VBZ'-1]).
seen(visual, ['ADJ/JJ'-3]).
seen(vital, ['ADJ/JJ'-5]).
seen(voice, ['NOUN/NN'-9, 'VERB/VB'-1]).
seen(voicemail, ['NOUN/NN'-4]).
seen(volatilities, ['NOUN/NNS'-3]).
seen(volume, ['NOUN/NN'-4]).
seen(volunteered, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(vomiting, ['VERB/VBG'-3]).
seen(vote, ['VERB/VB'-10, 'NOUN/NN'-7]).
seen(voted, ['VERB/VBD'-7, 'VERB/VBN'-2]).
seen(voters, ['NOUN/NNS'-3]).
seen(voting, ['NOUN/NN'-3]).
seen(vs, ['ADP/IN'-17]).
seen(vulnerable, ['ADJ/JJ'-4]).
seen(w, ['ADJ/JJ'-4, 'ADP/IN'-4, 'X/GW'-1]).
seen(wa, ['PROPN/NNP'-4]).
seen(wait, ['VERB/VB'-33, 'NOUN/NN'-9, 'VERB/VBP'-5]).
seen(waited, ['VERB/VBD'-9, 'VERB/VBN'-1]).
seen(waiting, ['VERB/VBG'-16, 'NOUN/NN'-6]).
seen(waitress, ['NOUN/NN'-5]).
seen(wake, ['NOUN/NN'-4, 'VERB/VB'-1]).
seen(walk, ['VERB/VB'-24, 'NOUN/NN'-7, 'VERB/VBP'-3, 'PROPN/NNP'-2]).
seen(walked, ['VERB/VBD'-13]).
seen(walker, ['PROPN/NNP'-6]).
seen(walking, ['VERB/VBG'-6, 'NOUN/NN'-2]).
seen(wall, ['NOUN/NN'-12, 'PROPN/NNP'-4]).
seen(wallet, ['NOUN/NN'-3]).
seen(walmart, ['PROPN/NNP'-5]).
seen(wan, ['VERB/VBP'-4, 'VERB/VB'-1]).
seen(wang, ['NOUN/NN'-4]).
seen(wangs, ['NOUN/NNS'-3]).
seen(want, ['VERB/VBP'-134, 'VERB/VB'-94]).
seen(wanted, ['VERB/VBD'-57, 'VERB/VBN'-3]).
seen(wanting, ['VERB/VBG'-9]).
seen(wants, ['VERB/VBZ'-30]).
seen(war, ['NOUN/NN'-51, 'PROPN/NNP'-14, 'ADJ/JJ'-3]).
seen(ward, ['NOUN/NN'-2, 'VERB/VB'-1, 'X/GW'-1]).
seen(warehouse, ['NOUN/NN'-3]).
seen(warfare, ['NOUN/NN'-4]).
seen(warm, ['ADJ/JJ'-17, 'VERB/VB'-1]).
seen(warmer, ['ADJ/JJR'-3]).
seen(warming, ['NOUN/NN'-9, 'VERB/VBG'-2]).
seen(warmth, ['NOUN/NN'-4]).
seen(warn, ['VERB/VB'-4]).
seen(warned, ['VERB/VBN'-4, 'VERB/VBD'-3]).
seen(warning, ['NOUN/NN'-4]).
seen(warranty, ['NOUN/NN'-5]).
seen(wars, ['PROPN/NNPS'-5, 'NOUN/NNS'-4]).
seen(warwick, ['PROPN/NNP'-7]).
seen(wary, ['ADJ/JJ'-3]).
seen(was, ['AUX/VBD'-1140, 'VERB/VBD'-43]).
seen(wash, ['VERB/VBP'-3, 'VERB/VB'-2, 'PROPN/NNP'-1, 'NOUN/NN'-1]).
seen(washington, ['PROPN/NNP'-26]).
seen(waste, ['VERB/VB'-10, 'NOUN/NN'-9]).
seen(wasted, ['VERB/VBN'-4, 'ADJ/JJ'-2]).
seen(watch, ['VERB/VB'-14, 'VERB/VBP'-2, 'PROPN/NNP'-1]).
seen(watched, ['VERB/VBD'-6, 'VERB/VBN'-1]).
seen(watching, ['VERB/VBG'-13, 'NOUN/NN'-1]).
seen(water, ['NOUN/NN'-68, 'PROPN/NNP'-2]).
seen(waterproof, ['ADJ/JJ'-4]).
seen(waters, ['NOUN/NNS'-5, 'PROPN/NNP'-1]).
seen(wave, ['NOUN/NN'-4]).
seen(way, ['NOUN/NN'-172, 'ADV/RB'-13, 'PROPN/NNP'-5, 'X/GW'-2]).
seen(ways, ['NOUN/NNS'-15]).
seen(we, ['PRON/PRP'-906]).
seen(wealth, ['NOUN/NN'-8]).
seen(weapon, ['NOUN/NN'-11]).
seen(weaponize, ['VERB/VB'-3]).
seen(weapons, ['NOUN/NNS'-40]).
seen(wear, ['VERB/VB'-9, 'VERB/VBP'-1]).
seen(wearing, ['VERB/VBG'-9]).
seen(weather, ['NOUN/NN'-18, 'VERB/VB'-1]).
seen(web, ['NOUN/NN'-26, 'PROPN/NNP'-2]).
seen(website, ['NOUN/NN'-44]).
seen(websites, ['NOUN/NNS'-8]).
seen(wed, ['PROPN/NNP'-3]).
seen(wedding, ['NOUN/NN'-17]).
seen(wednesday, ['PROPN/NNP'-17]).
seen(week, ['NOUN/NN'-90]).
seen(weekend, ['NOUN/NN'-28]).
seen(weekends, ['NOUN/NNS'-8]).
seen(weekly, ['ADJ/JJ'-10, 'ADV/RB'-1]).
seen(weeks, ['NOUN/NNS'-39]).
seen(wei, ['PROPN/NNP'-4]).
seen(weight, ['NOUN/NN'-12]).
seen(weird, ['ADJ/JJ'-4]).
seen(welcome, ['ADJ/JJ'-5, 'INTJ/UH'-1, 'NOUN/NN'-1]).
seen(welcomed, ['VERB/VBN'-2, 'VERB/VBD'-1]).
seen(welcoming, ['ADJ/JJ'-4]).
seen(welfare, ['NOUN/NN'-4, 'PROPN/NNP'-1]).
seen(well, ['ADV/RB'-152, 'INTJ/UH'-45, 'ADJ/JJ'-6, 'NOUN/NN'-2]).
seen(went, ['VERB/VBD'-74]).
seen(were, ['AUX/VBD'-363, 'VERB/VBD'-23, 'ADV/WRB'-3, 'X/GW'-2]).
seen(west, ['PROPN/NNP'-14, 'ADJ/JJ'-7, 'ADV/RB'-4, 'NOUN/NN'-3]).
seen(western, ['ADJ/JJ'-18, 'ADJ/NNP'-4]).
seen(wet, ['ADJ/JJ'-4, 'VERB/VB'-1]).
seen(what, ['PRON/WP'-392, 'DET/WDT'-68, 'PRON/WDT'-4]).
seen(whatever, ['PRON/WP'-18, 'DET/WDT'-5, 'INTJ/UH'-1]).
seen(wheel, ['NOUN/NN'-11, 'PROPN/NNP'-1]).
seen(wheels, ['NOUN/NNS'-5]).
seen(when, ['ADV/WRB'-370]).
seen(whenever, ['ADV/WRB'-12]).
seen(where, ['ADV/WRB'-118, 'AUX/VBD'-3, 'NOUN/NN'-1, 'ADV/RB'-1, 'X/GW'-1]).
seen(whereabouts, ['NOUN/NNS'-3]).
seen(whereas, ['SCONJ/IN'-2, 'ADV/RB'-1]).
seen(whether, ['SCONJ/IN'-43]).
seen(which, ['PRON/WDT'-313, 'DET/WDT'-26]).
seen(while, ['SCONJ/IN'-84, 'NOUN/NN'-20]).
seen(whilst, ['SCONJ/IN'-3]).
seen(white, ['ADJ/JJ'-18, 'ADJ/NNP'-9, 'PROPN/NNP'-2]).
seen(who, ['PRON/WP'-348]).
seen('who\'s', ['PRON/PRP'-3]).
seen(whole, ['ADJ/JJ'-38, 'NOUN/NN'-1, 'ADV/RB'-1, 'ADJ/NNP'-1]).
seen(wholesale, ['ADJ/JJ'-5, 'PROPN/NNP'-1]).
seen(whom, ['PRON/WP'-17]).
seen(whose, ['PRON/PRP'-10]).
seen(why, ['ADV/WRB'-75]).
seen(wide, ['ADJ/JJ'-7, 'ADV/RB'-2]).
seen(wider, ['ADJ/JJR'-3, 'ADV/RBR'-1]).
seen(wife, ['NOUN/NN'-34]).
seen(wifi, ['NOUN/NN'-3]).
seen(wii, ['PROPN/NNP'-4]).
seen(wikipedia, ['PROPN/NNP'-3]).
seen(wild, ['ADJ/JJ'-3, 'NOUN/NN'-3, 'ADJ/NNP'-1]).
seen(wildlife, ['NOUN/NN'-3, 'PROPN/NNP'-3]).
seen(wildwood, ['PROPN/NNP'-3]).
seen(will, ['AUX/MD'-812, 'NOUN/NN'-5]).
seen(william, ['PROPN/NNP'-8]).
seen(willing, ['ADJ/JJ'-21]).
seen(willow, ['NOUN/NN'-3, 'PROPN/NNP'-2]).
seen(wilson, ['PROPN/NNP'-7]).
seen(win, ['VERB/VB'-7, 'ADP/IN'-1]).
seen(wind, ['NOUN/NN'-2, 'PROPN/NNP'-1]).
seen(window, ['NOUN/NN'-13, 'PROPN/NNP'-1]).
seen(windows, ['NOUN/NNS'-8]).
seen(wine, ['NOUN/NN'-12]).
seen(wing, ['NOUN/NN'-5]).
seen(wings, ['NOUN/NNS'-5]).
seen(winning, ['VERB/VBG'-5]).
seen(winston, ['PROPN/NNP'-7]).
seen(winter, ['NOUN/NN'-15, 'PROPN/NNP'-10]).
seen(wire, ['NOUN/NN'-3, 'PROPN/NNP'-2]).
seen(wisconsin, ['PROPN/NNP'-3]).
seen(wise, ['ADJ/JJ'-7, 'ADV/RB'-2]).
seen(wish, ['VERB/VBP'-18, 'VERB/VB'-3, 'NOUN/NN'-2]).
seen(wishes, ['NOUN/NNS'-3]).
seen(with, ['ADP/IN'-1105, 'SCONJ/IN'-77]).
seen(withdraw, ['VERB/VB'-3]).
seen(within, ['ADP/IN'-48]).
seen(without, ['ADP/IN'-39, 'SCONJ/IN'-20]).
seen(witnesses, ['NOUN/NNS'-3]).
seen(wives, ['NOUN/NNS'-3]).
seen(wo, ['AUX/MD'-43]).
seen(wobblers, ['NOUN/NNS'-3]).
seen(wolf, ['NOUN/NN'-13, 'PROPN/NNP'-1]).
seen(wolfowitz, ['PROPN/NNP'-5]).
seen(wolves, ['NOUN/NNS'-14]).
seen(woman, ['NOUN/NN'-12]).
seen(women, ['NOUN/NNS'-23]).
seen(won, ['VERB/VBD'-5, 'VERB/VBN'-1]).
seen(wonder, ['VERB/VBP'-7, 'NOUN/NN'-3, 'VERB/VB'-3, 'PROPN/NNP'-1]).
seen(wonderful, ['ADJ/JJ'-40]).
seen(wondering, ['VERB/VBG'-19]).
seen(wonders, ['NOUN/NNS'-3]).
seen(wood, ['NOUN/NN'-9, 'PROPN/NNP'-5]).
seen(word, ['NOUN/NN'-26, 'PROPN/NNP'-3]).
seen(wording, ['NOUN/NN'-4]).
seen(words, ['NOUN/NNS'-17]).
seen(work, ['NOUN/NN'-107, 'VERB/VB'-91, 'VERB/VBP'-23]).
seen(worked, ['VERB/VBD'-22, 'VERB/VBN'-16]).
seen(worker, ['NOUN/NN'-3, 'PROPN/NNP'-2]).
seen(workers, ['NOUN/NNS'-11]).
seen(workforce, ['NOUN/NN'-5]).
seen(working, ['VERB/VBG'-62, 'NOUN/NN'-5]).
seen(workmanship, ['NOUN/NN'-3]).
seen(works, ['VERB/VBZ'-21, 'NOUN/NNS'-10, 'PROPN/NNPS'-4]).
seen(worksheet, ['NOUN/NN'-3]).
seen(world, ['NOUN/NN'-115, 'PROPN/NNP'-22]).
seen(worldwide, ['ADV/RB'-5, 'ADJ/JJ'-2]).
seen(worms, ['NOUN/NNS'-7]).
seen(worried, ['ADJ/JJ'-11]).
seen(worries, ['NOUN/NNS'-3, 'VERB/VBZ'-1]).
seen(worry, ['VERB/VB'-11, 'NOUN/NN'-1]).
seen(worrying, ['VERB/VBG'-2, 'ADJ/JJ'-1]).
seen(worse, ['ADJ/JJR'-12, 'ADV/RBR'-1]).
seen(worst, ['ADJ/JJS'-24, 'ADV/RBS'-4]).
seen(worth, ['ADJ/JJ'-25, 'PROPN/NNP'-10, 'NOUN/NN'-3, 'ADP/IN'-1]).
seen(worthy, ['ADJ/JJ'-3, 'PROPN/NNP'-1]).
seen(would, ['AUX/MD'-595]).
seen(wow, ['INTJ/UH'-12]).
seen(wrap, ['VERB/VB'-3, 'NOUN/NN'-1]).
seen(write, ['VERB/VB'-6, 'VERB/VBP'-3]).
seen(writing, ['VERB/VBG'-9, 'NOUN/NN'-5]).
seen(written, ['VERB/VBN'-16]).
seen(wrong, ['ADJ/JJ'-33, 'ADV/RB'-4, 'NOUN/NN'-1]).
seen(wrote, ['VERB/VBD'-12]).
seen(wtc, ['PROPN/NNP'-5]).
seen(wycombe, ['PROPN/NNP'-4]).
seen(wyndham, ['PROPN/NNP'-4]).
seen(wyoming, ['PROPN/NNP'-3]).
seen(xbox, ['PROPN/NNP'-3]).
seen(xf, ['PROPN/NNP'-3]).
seen(xmas, ['PROPN/NNP'-3]).
seen(ya, ['PRON/PRP'-2, 'INTJ/UH'-1]).
seen(yale, ['PROPN/NNP'-4]).
seen(yang, ['PROPN/NNP'-3]).
seen(yazid, ['PROPN/NNP'-4]).
seen(ye, ['PRON/PRP'-2, 'NOUN/NN'-1]).
seen(yeah, ['INTJ/UH'-10]).
seen(year, ['NOUN/NN'-170, 'PROPN/NNP'-4]).
seen(yearly, ['ADJ/JJ'-4, 'ADV/RB'-1]).
seen(years, ['NOUN/NNS'-152, 'PROPN/NNPS'-1]).
seen(yelled, ['VERB/VBN'-3]).
seen(yellow, ['ADJ/JJ'-6]).
seen(yellowstone, ['PROPN/NNP'-8]).
seen(yep, ['INTJ/UH'-4]).
seen(yes, ['INTJ/UH'-67, 'NOUN/NN'-1]).
seen(yesterday, ['NOUN/NN'-24]).
seen(yet, ['ADV/RB'-42, 'CCONJ/CC'-20]).
seen(yo, ['PRON/PRP$'-8, 'PRON/PRP'-1, 'INTJ/UH'-1]).
seen(yoga, ['NOUN/NN'-9]).
seen(yoko, ['PROPN/NNP'-6]).
seen(york, ['PROPN/NNP'-22]).
seen(yorkshire, ['PROPN/NNP'-3]).
seen(you, ['PRON/PRP'-2251, 'PRON/PRP$'-18]).
seen(young, ['ADJ/JJ'-35, 'PROPN/NNP'-1, 'ADV/RB'-1]).
seen(younger, ['ADJ/JJR'-4]).
seen(youngest, ['ADJ/JJS'-5]).
seen(your, ['PRON/PRP$'-644]).
seen(yours, ['PRON/PRP'-3]).
seen(yourself, ['PRON/PRP'-30]).
seen(youth, ['NOUN/NN'-3, 'NOUN/NNS'-1]).
seen(youtube, ['PROPN/NNP'-6]).
seen(yum, ['INTJ/UH'-3]).
seen(yummy, ['ADJ/JJ'-3, 'PROPN/NNP'-1]).
seen(zacarias, ['PROPN/NNP'-5]).
seen(zaman, ['PROPN/NNP'-6]).
seen(zarqawi, ['PROPN/NNP'-3]).
seen(zawahiri, ['PROPN/NNP'-32]).
seen(zealand, ['PROPN/NNP'-7]).
seen(zero, ['PROPN/NNP'-3, 'NUM/CD'-1]).
seen(zinc, ['NOUN/NN'-3]).
seen(zone, ['PROPN/NNP'-2, 'NOUN/NN'-1]).
seen(zoom, ['NOUN/NN'-3, 'VERB/VBP'-1]).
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

beginning(ab, w{'ADP': 4, 'ADP/IN': 4, 'SCONJ': 4, 'SCONJ/IN': 4, 'ADV': 3, 'ADV/RB': 3, 'NOUN': -8, 'NOUN/NN': -8}).
beginning(ac, w{'ADJ': 5, 'ADJ/JJ': 5, 'NOUN/NN': -4}).
beginning(acc, w{'VERB/VBN': 6}).
beginning(ad, w{'VERB': 9, 'VERB/VBN': 5}).
beginning(adm, w{'PROPN': -10}).
beginning(adv, w{'VERB/VB': 7, 'ADJ': 3, 'ADJ/JJ': 3}).
beginning(af, w{'ADJ': 3, 'ADJ/JJ': 3, 'SCONJ': 3, 'SCONJ/IN': 3, 'ADP': 2, 'ADP/IN': 2, 'PROPN/NNP': -13, 'PROPN': -14}).
beginning(ag, w{'NOUN': -4, 'NOUN/NN': -5}).
beginning(ai, w{'NOUN/NNS': 5}).
beginning(air, w{'NOUN/NNS': 5}).
beginning(al, w{'ADJ': 5, 'ADJ/JJ': 5, 'PROPN/NNP': -3, 'VERB': -3, 'VERB/VBD': -5}).
beginning(alt, w{'NOUN/NN': 14, 'NOUN': 9, 'NOUN/NNS': -6}).
beginning(am, w{'PROPN': 10, 'ADJ': 6, 'PROPN/NNPS': 5, 'VERB': -10}).
beginning(ame, w{'PROPN/NNPS': 7, 'PROPN/NNP': -9}).
beginning(ana, w{'NOUN': 13}).
beginning(and, w{'PROPN': 11}).
beginning(ani, w{'PROPN/NNP': 6, 'PROPN': 5}).
beginning(ann, w{'ADJ': 9, 'ADJ/JJ': 9, 'VERB': -10}).
beginning(ans, w{'VERB': 10}).
beginning(any, w{'ADV': 8, 'ADV/RB': 8, 'INTJ': 8, 'INTJ/UH': 8}).
beginning(ap, w{'VERB/VBN': -7, 'NOUN': -11}).
beginning(app, w{'VERB': 5, 'VERB/VBN': -6, 'PROPN': -11, 'PROPN/NNP': -14}).
beginning(ar, w{'ADJ': 5, 'ADJ/JJ': 5, 'PROPN/NNP': 3, 'ADP': -2}).
beginning(ara, w{'NOUN/NN': 7, 'NOUN': 6}).
beginning(arc, w{'PROPN/NNP': 9, 'PROPN': 8}).
beginning(aro, w{'ADV': 2, 'ADV/RB': 2, 'ADP': -2}).
beginning(as, w{'NOUN': 5, 'ADJ/JJ': 4, 'ADJ': 3, 'NOUN/NN': 2, 'PROPN': -4, 'PROPN/NNP': -4, 'VERB': -4, 'VERB/VBG': -4}).
beginning(ass, w{'VERB': 6, 'VERB/VBN': 6, 'ADJ': -4, 'ADJ/JJ': -4, 'NOUN/NN': -9}).
beginning(ast, w{'ADJ': 10, 'ADJ/JJ': 10, 'VERB/VBG': -8, 'VERB': -10}).
beginning(at, w{'NOUN': 3}).
beginning(att, w{'NOUN': 4, 'PROPN': -4, 'PROPN/NNP': -4}).
beginning(au, w{'PROPN': 5}).
beginning(aw, w{'ADJ': 6, 'ADJ/JJ': 6, 'PROPN': -5}).
beginning(ba, w{'VERB/VB': 9, 'PROPN': 4, 'VERB/VBD': -6}).
beginning(bal, w{'NOUN': -5, 'NOUN/NN': -5}).
beginning(ban, w{'PROPN/NNP': -9}).
beginning(bar, w{'NOUN': 8, 'PROPN/NNP': 5}).
beginning(bas, w{'NOUN': 8, 'PROPN': -6}).
beginning(be, w{'SCONJ': -1, 'SCONJ/IN': -1, 'NOUN': -3, 'PROPN/NNP': -5, 'NOUN/NN': -8}).
beginning(bea, w{'NOUN/NNS': 10, 'PROPN/NNPS': 9, 'VERB': -4}).
beginning(beh, w{'VERB': -13}).
beginning(bel, w{'NOUN': -8}).
beginning(bio, w{'NOUN/NN': 7}).
beginning(bl, w{'VERB/VBN': 13, 'PROPN': -5, 'PROPN/NNP': -6, 'NOUN/NN': -8}).
beginning(blo, w{'NOUN': -4}).
beginning(bo, w{'ADJ': 6, 'ADJ/JJ': 6, 'VERB': -4, 'VERB/VBG': -9}).
beginning(br, w{'ADJ': 4, 'PROPN/NNP': 4, 'NOUN/NN': -3, 'VERB/VBG': -5, 'VERB/VBN': -5}).
beginning(bre, w{'NOUN/NNS': 9, 'VERB': 7, 'NOUN': 4, 'PROPN': -6}).
beginning(bri, w{'ADJ': 8, 'NOUN': -5, 'NOUN/NN': -5}).
beginning(bro, w{'NOUN': 8, 'NOUN/NN': 8, 'VERB': -3}).
beginning(bu, w{'NOUN': 4}).
beginning(bul, w{'NOUN': 6, 'NOUN/NN': 6}).
beginning(ca, w{'NOUN/NNS': 6, 'PROPN': 4, 'NOUN': 3, 'VERB/VBD': 3, 'NOUN/NN': 2, 'PROPN/NNP': 2, 'ADJ': -3, 'ADJ/JJ': -5}).
beginning(cal, w{'NOUN': 6, 'NOUN/NN': 6, 'VERB/VBN': 4, 'VERB/VBD': -3}).
beginning(cam, w{'NOUN/NN': 9, 'NOUN': 8, 'PROPN': -10, 'PROPN/NNP': -10}).
beginning(can, w{'PROPN/NNP': 5, 'NOUN': -5, 'NOUN/NN': -5}).
beginning(cap, w{'PROPN': 8, 'PROPN/NNP': 8}).
beginning(car, w{'PROPN/NNP': 5, 'PROPN': 3, 'NOUN/NN': -6, 'NOUN': -9}).
beginning(cas, w{'NOUN': 9}).
beginning(ce, w{'PROPN': 6, 'ADJ/JJ': -9}).
beginning(cen, w{'ADJ/JJ': -10}).
beginning(ch, w{'PROPN': 5, 'VERB/VB': 5, 'NOUN/NN': 4, 'PROPN/NNP': 3}).
beginning(cha, w{'VERB/VBD': 3, 'NOUN': -6, 'NOUN/NN': -6}).
beginning(che, w{'ADJ/JJ': -11}).
beginning(chi, w{'NOUN/NNS': 6, 'PROPN/NNPS': 6, 'NOUN': 4}).
beginning(chr, w{'PROPN': 4, 'NOUN': -5, 'ADJ': -6}).
beginning(ci, w{'NOUN': 6, 'PROPN': -6}).
beginning(cl, w{'VERB/VB': 5, 'PROPN': 4, 'PROPN/NNP': 3, 'ADV': -1, 'ADJ': -4, 'VERB/VBN': -4, 'ADJ/JJ': -5}).
beginning(cle, w{'NOUN': 9}).
beginning(cli, w{'NOUN/NN': 6, 'NOUN': 5}).
beginning(clo, w{'ADJ': 5}).
beginning(co, w{'NOUN/NN': 7, 'VERB/VBG': 7, 'PROPN': 2, 'VERB': 2, 'PROPN/NNP': -3, 'VERB/VBP': -5}).
beginning(coa, w{'VERB': -11}).
beginning(col, w{'PROPN/NNP': 5}).
beginning(com, w{'VERB/VBN': 10, 'ADJ/JJ': 7, 'ADJ': 4, 'NOUN/NN': -4, 'PROPN/NNP': -4, 'NOUN': -7}).
beginning(con, w{'VERB': 6, 'VERB/VBN': 5, 'ADJ/JJ': 4, 'ADJ': 3, 'NOUN/NN': -6, 'PROPN/NNP': -6}).
beginning(coo, w{'VERB/VBG': 7}).
beginning(cor, w{'NOUN/NN': 3}).
beginning(cou, w{'PROPN': -14}).
beginning(cov, w{'ADJ': 7, 'ADJ/JJ': 7, 'NOUN/NN': -7}).
beginning(cr, w{'NOUN/NN': 8, 'ADJ/JJ': 5, 'NOUN': 2, 'PROPN/NNP': -4}).
beginning(cri, w{'ADJ/JJ': 5}).
beginning(cro, w{'VERB/VBN': 7, 'VERB': 3, 'PROPN': -6}).
beginning(cru, w{'NOUN': 8}).
beginning(cu, w{'NOUN/NN': 5, 'NOUN': 4, 'ADJ': 3, 'ADJ/JJ': 3, 'PROPN': -5, 'PROPN/NNP': -6}).
beginning(cus, w{'NOUN': 6}).
beginning(da, w{'ADJ': 7, 'PROPN': 4, 'PROPN/NNP': 4}).
beginning(de, w{'VERB/VB': 7, 'NOUN': -4, 'NOUN/NNS': -4, 'VERB/VBN': -7}).
beginning(dec, w{'NOUN': 5, 'NOUN/NN': 4}).
beginning(dee, w{'VERB/VB': 9}).
beginning(def, w{'VERB': 6}).
beginning(del, w{'ADJ': 6, 'ADJ/JJ': 6, 'VERB/VBN': -6}).
beginning(der, w{'ADJ': -7, 'ADJ/JJ': -7}).
beginning(des, w{'VERB/VBN': 10, 'NOUN/NN': 5, 'PROPN': -6, 'PROPN/NNP': -6}).
beginning(dev, w{'ADJ': 6, 'ADJ/JJ': 6, 'NOUN': -4}).
beginning(di, w{'VERB/VBP': 7, 'NOUN': 6, 'NOUN/NN': 3, 'PROPN/NNP': -3, 'PROPN': -4}).
beginning(dis, w{'VERB/VBD': 6, 'ADJ': 5, 'ADJ/JJ': 5, 'VERB/VBN': -2, 'NOUN': -3, 'VERB': -3, 'NOUN/NN': -6}).
beginning(do, w{'VERB/VBG': 12, 'ADV': 5, 'ADV/RB': 5}).
beginning(dol, w{'NOUN': 9, 'PROPN': -7}).
beginning(dom, w{'PROPN': 7, 'PROPN/NNP': 7, 'NOUN/NNS': -8}).
beginning(don, w{'NOUN': 11}).
beginning(dr, w{'VERB': 6, 'ADJ': -9, 'ADJ/JJ': -9}).
beginning(dri, w{'NOUN': 7}).
beginning(du, w{'PROPN/NNP': 10, 'PROPN': 9}).
beginning(ea, w{'PROPN/NNP': 5, 'ADJ/JJ': -6}).
beginning(eas, w{'PROPN': 9, 'PROPN/NNP': 9}).
beginning(el, w{'PROPN/NNP': 6, 'PROPN': 4, 'NOUN': -5, 'NOUN/NN': -7}).
beginning(emb, w{'ADJ': 7, 'ADJ/JJ': 7, 'VERB': -7}).
beginning(en, w{'ADJ/JJ': 3, 'PROPN/NNP': 3, 'VERB/VBN': -10}).
beginning(ent, w{'VERB/VBD': -5, 'VERB': -6}).
beginning(eq, w{'NOUN': -10}).
beginning(es, w{'NOUN': -9}).
beginning(eu, w{'PROPN/NNP': 7}).
beginning(eur, w{'PROPN/NNP': 10, 'PROPN': 7}).
beginning(ex, w{'VERB/VBG': 7, 'ADJ/JJ': 3, 'VERB': 2, 'NOUN/NN': -3, 'NOUN': -7}).
beginning(exc, w{'ADJ': 6, 'ADJ/JJ': 6}).
beginning(exi, w{'VERB': 9}).
beginning(exp, w{'PROPN': -6}).
beginning(ext, w{'NOUN': 8, 'NOUN/NN': 8}).
beginning(fa, w{'NOUN/NNS': -6}).
beginning(fam, w{'PROPN/NNP': 3}).
beginning(fas, w{'ADJ': 8, 'ADJ/JJ': 7}).
beginning(fe, w{'VERB/VBG': 5}).
beginning(fed, w{'PROPN': -9, 'PROPN/NNP': -9}).
beginning(fee, w{'VERB': 4, 'VERB/VBG': 4}).
beginning(fi, w{'ADJ/JJ': 7, 'ADJ': 6, 'VERB/VBN': 6, 'ADV': 5, 'ADV/RB': 5, 'NOUN/NN': -3, 'PROPN': -3}).
beginning(fig, w{'NOUN': 6}).
beginning(fil, w{'PROPN/NNP': -7}).
beginning(fin, w{'NOUN': 7, 'ADJ/JJ': 3, 'VERB/VBN': -5, 'VERB': -8}).
beginning(fit, w{'PROPN': 5, 'PROPN/NNP': 5}).
beginning(fl, w{'VERB': 10}).
beginning(fla, w{'NOUN/NNS': 11, 'NOUN': 8}).
beginning(flo, w{'NOUN': 2, 'NOUN/NN': 1, 'VERB': -5, 'VERB/VBG': -5}).
beginning(fo, w{'VERB': 6, 'VERB/VBN': 3, 'NOUN/NN': -5, 'VERB/VBP': -12}).
beginning(fol, w{'VERB': 10}).
beginning(for, w{'ADJ/JJ': 4, 'VERB/VBN': 4}).
beginning(fos, w{'NOUN': 5, 'NOUN/NN': 5, 'ADJ': -6, 'ADJ/JJ': -6}).
beginning(fr, w{'ADV': 8, 'ADV/RB': 8, 'VERB/VBN': 6, 'ADJ': 4, 'ADJ/JJ': 4}).
beginning(fre, w{'VERB/VB': 5, 'ADJ': 4, 'ADJ/JJ': 4, 'PROPN/NNP': -5}).
beginning(fri, w{'PROPN': 8}).
beginning(fro, w{'VERB': 6, 'VERB/VBN': 6}).
beginning(fru, w{'ADJ': 12, 'ADJ/JJ': 12}).
beginning(fu, w{'ADV/RB': 9, 'ADV': 5, 'VERB': 5, 'ADJ': 4, 'ADJ/JJ': 4, 'NOUN/NN': -3, 'NOUN': -6}).
beginning(fun, w{'ADJ': 5, 'ADJ/JJ': 5, 'NOUN': -7}).
beginning(fur, w{'ADV/RB': 5}).
beginning(gal, w{'PROPN/NNPS': 6}).
beginning(gar, w{'PROPN': -6, 'PROPN/NNP': -6}).
beginning(ge, w{'NOUN/NNS': 8, 'ADJ/JJ': 6, 'PROPN': 3, 'ADJ/NNP': -3}).
beginning(gel, w{'NOUN': 7}).
beginning(gen, w{'PROPN/NNP': 7, 'PROPN': 5, 'NOUN': 4, 'ADJ': -2, 'ADJ/NNP': -3}).
beginning(gir, w{'NOUN/NN': 5}).
beginning(gl, w{'ADJ/JJ': 7, 'PROPN': 6, 'PROPN/NNP': 6}).
beginning(glo, w{'PROPN': 6, 'PROPN/NNP': 6}).
beginning(go, w{'VERB/VBG': 5, 'VERB': 4}).
beginning(goo, w{'PROPN/NNP': 12, 'PROPN': 11, 'NOUN/NN': -7, 'NOUN': -8}).
beginning(gr, w{'PROPN/NNP': 5, 'ADJ/NNP': 4, 'INTJ': 4, 'INTJ/UH': 4, 'NOUN': -2, 'VERB/VB': -8}).
beginning(gro, w{'NOUN/NNS': 8}).
beginning(gu, w{'NOUN': 9, 'ADJ': -5, 'ADJ/JJ': -5}).
beginning(gua, w{'PROPN': -6, 'PROPN/NNP': -7}).
beginning(gue, w{'NOUN': 7, 'ADJ': -7, 'ADJ/JJ': -7}).
beginning(ha, w{'PROPN/NNP': 4}).
beginning(han, w{'NOUN/NN': 7, 'VERB/VBN': 4}).
beginning(he, w{'NOUN': 4, 'VERB': -7}).
beginning(hea, w{'NOUN': 10}).
beginning(hi, w{'VERB': 7, 'ADJ': -6, 'VERB/VBN': -9}).
beginning(his, w{'VERB': 6}).
beginning(ho, w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB': -5}).
beginning(hom, w{'NOUN/NN': 7}).
beginning(hou, w{'NOUN': 10, 'NOUN/NN': 10}).
beginning(how, w{'ADV/RB': 3}).
beginning(hus, w{'PROPN/NNPS': 6}).
beginning(hy, w{'NOUN': 5, 'NOUN/NN': 5}).
beginning(im, w{'ADJ': 4, 'ADJ/JJ': 4, 'PROPN/NNP': -4}).
beginning(imp, w{'ADJ': 5, 'ADJ/JJ': 5}).
beginning(in, w{'VERB/VBG': 7, 'ADV': 6, 'ADV/RB': 6, 'ADJ': 4, 'PROPN': -6}).
beginning(inc, w{'VERB/VBG': 8, 'VERB': 4, 'VERB/VBN': -4, 'ADJ': -7, 'ADJ/JJ': -7}).
beginning(ins, w{'NOUN': -4, 'NOUN/NN': -5}).
beginning(int, w{'NOUN': 5, 'NOUN/NN': 3}).
beginning(ip, w{'PROPN': 7, 'PROPN/NNP': 7}).
beginning(ir, w{'ADJ/JJ': 3, 'PROPN/NNP': -17}).
beginning(irr, w{'ADV': 7, 'ADV/RB': 7}).
beginning(is, w{'NOUN/NNS': 4, 'PROPN/NNP': -5}).
beginning(ja, w{'PROPN/NNP': 5}).
beginning(je, w{'PROPN/NNP': 8, 'NOUN/NN': -8}).
beginning(ji, w{'NOUN': 8}).
beginning(jih, w{'NOUN/NNS': 8}).
beginning(jo, w{'PROPN/NNP': 6, 'PROPN': 5}).
beginning(ju, w{'PROPN/NNP': 8, 'NOUN/NN': 7, 'PROPN': 5}).
beginning(ka, w{'PROPN/NNP': 10, 'PROPN': 7, 'NOUN/NN': 5}).
beginning(kao, w{'NOUN': 8, 'NOUN/NN': 8}).
beginning(ke, w{'X': 9, 'X/GW': 9, 'PROPN': 6, 'PROPN/NNP': 6}).
beginning(ko, w{'PROPN': 10, 'PROPN/NNP': 6}).
beginning(kor, w{'PROPN': 9}).
beginning(ku, w{'PROPN/NNP': -12}).
beginning(la, w{'VERB/VBD': 9, 'ADJ/JJ': 4, 'VERB/VBN': -6}).
beginning(lan, w{'NOUN': 6}).
beginning(lat, w{'ADJ': 8, 'ADJ/JJ': 8}).
beginning(le, w{'VERB': 7, 'VERB/VBN': 6, 'NOUN/NN': 5, 'ADJ/JJ': 3, 'ADV': -5, 'VERB/VBD': -5, 'NOUN/NNS': -8}).
beginning(li, w{'VERB/VBN': 6, 'PROPN': 5, 'PROPN/NNP': 5, 'X': 4, 'X/GW': 4, 'NOUN': -3}).
beginning(lib, w{'NOUN/NN': -8}).
beginning(lik, w{'ADV': 2, 'ADV/RB': 2}).
beginning(lim, w{'PROPN/NNP': 6, 'PROPN': 4}).
beginning(lit, w{'ADJ': 7}).
beginning(lo, w{'ADV': 7, 'VERB/VBG': 6, 'NOUN/NN': 4, 'VERB': 4}).
beginning(lon, w{'ADV': 5, 'ADJ': -5}).
beginning(loo, w{'VERB': 7, 'VERB/VBG': 7}).
beginning(lov, w{'ADJ/JJ': 7, 'ADJ': 5}).
beginning(ma, w{'VERB/VBD': 9, 'PROPN/NNPS': 7, 'PROPN': 3, 'VERB': 3}).
beginning(mar, w{'PROPN': 11, 'VERB/VBN': 7, 'VERB': -3}).
beginning(mas, w{'PROPN': -10, 'PROPN/NNP': -11}).
beginning(mat, w{'NOUN/NN': 11, 'NOUN/NNS': -4}).
beginning(mc, w{'PROPN': 10}).
beginning(me, w{'NOUN/NN': 8, 'NOUN': 3, 'ADJ/JJ': -3, 'PROPN': -5}).
beginning(mea, w{'VERB': 11}).
beginning(med, w{'ADJ': 8, 'NOUN/NN': -3, 'NOUN': -4}).
beginning(mee, w{'VERB': -7}).
beginning(mer, w{'PROPN': 9, 'PROPN/NNP': 9}).
beginning(mi, w{'PROPN/NNP': 8, 'NOUN/NN': 5, 'PROPN': 5, 'NOUN': 3, 'PROPN/NNPS': -5, 'VERB': -5}).
beginning(mic, w{'PROPN': -5, 'PROPN/NNP': -11}).
beginning(mid, w{'ADJ': 7}).
beginning(mig, w{'VERB/VBD': 7}).
beginning(mil, w{'NOUN': 5}).
beginning(min, w{'PROPN': 6, 'VERB': -6}).
beginning(mm, w{'NOUN/NNS': 5}).
beginning(mo, w{'VERB/VBD': 13, 'NOUN': 4, 'PROPN/NNP': -4, 'VERB/VBN': -5}).
beginning(mon, w{'PROPN': 12, 'PROPN/NNP': 5, 'NOUN': -6}).
beginning(mor, w{'VERB/VBD': 6}).
beginning(mos, w{'ADJ': 14, 'ADJ/JJ': 14}).
beginning(mot, w{'NOUN/NN': 7, 'NOUN': 6}).
beginning(mu, w{'NOUN/NNS': 8, 'NOUN/NN': -4}).
beginning(na, w{'ADJ/NNP': 8, 'PROPN/NNP': 6, 'ADJ/JJ': -4, 'NOUN': -6, 'NOUN/NN': -6}).
beginning(nam, w{'INTJ': 7, 'INTJ/UH': 7, 'PROPN': -4, 'PROPN/NNP': -4}).
beginning(nat, w{'NOUN/NN': -3, 'NOUN': -4}).
beginning(ne, w{'ADV': 7, 'ADV/RB': 7, 'NOUN/NNS': 4, 'NOUN/NN': -2, 'PROPN': -5, 'ADJ': -6, 'ADJ/JJ': -6}).
beginning(nee, w{'VERB/VBN': 6}).
beginning(nei, w{'VERB/VBG': 8}).
beginning(neo, w{'NOUN/NNS': 8, 'NOUN': 7, 'PROPN': -11}).
beginning(nep, w{'PROPN/NNP': -9, 'PROPN': -10}).
beginning(no, w{'NOUN': -10}).
beginning(nor, w{'NOUN': 6, 'NOUN/NN': 6, 'ADJ/JJ': 5, 'ADJ': 4, 'PROPN': -3, 'PROPN/NNP': -3}).
beginning(nu, w{'NOUN': 7, 'NOUN/NN': 5}).
beginning(num, w{'NOUN': 5, 'NOUN/NN': 5}).
beginning(obs, w{'ADJ': 6, 'ADJ/JJ': 6}).
beginning(off, w{'PROPN': 5}).
beginning(ol, w{'PROPN/NNP': 12, 'PROPN': 11}).
beginning(on, w{'ADV': 8, 'ADV/RB': 8}).
beginning(op, w{'NOUN/NN': 3, 'NOUN': 2}).
beginning(ope, w{'NOUN/NN': 5, 'NOUN': 4}).
beginning(or, w{'PROPN/NNP': 11, 'VERB/VBG': 10, 'ADJ': 2, 'NOUN/NN': -4, 'VERB': -4, 'VERB/VBN': -7}).
beginning(org, w{'ADJ': 4, 'ADJ/JJ': 4, 'VERB': -7, 'VERB/VBN': -8}).
beginning(ot, w{'ADJ': 10, 'ADJ/JJ': 10}).
beginning(ou, w{'NOUN': -5}).
beginning(ov, w{'ADV': 4, 'ADV/RB': 4, 'VERB': -9}).
beginning(ove, w{'ADV': 4, 'ADV/RB': 4, 'VERB': -8}).
beginning(pa, w{'PROPN/NNP': 6, 'NOUN': 5, 'NOUN/NN': 5, 'VERB/VBN': -13}).
beginning(pan, w{'PROPN': -6}).
beginning(par, w{'NOUN': 5, 'PROPN': -6, 'PROPN/NNP': -7}).
beginning(pas, w{'NOUN/NN': 5, 'PROPN': -4, 'PROPN/NNP': -9}).
beginning(pat, w{'NOUN/NN': 10, 'NOUN/NNS': -6}).
beginning(pe, w{'PROPN': 4, 'ADJ/JJ': -4, 'ADJ': -6}).
beginning(pen, w{'PROPN': 9, 'PROPN/NNPS': 9, 'NOUN': -9}).
beginning(peo, w{'NOUN/NNS': 16, 'NOUN': 8, 'NOUN/NN': -8}).
beginning(per, w{'NOUN/NN': 8, 'ADJ/JJ': 7}).
beginning(pet, w{'PROPN/NNP': 9, 'NOUN/NN': 6}).
beginning(ph, w{'NOUN': 5, 'NOUN/NN': 4, 'PROPN': -6, 'PROPN/NNPS': -6}).
beginning(phi, w{'NOUN': -10}).
beginning(pho, w{'PROPN': 6, 'PROPN/NNP': 6}).
beginning(pi, w{'PROPN/NNP': 7, 'NOUN/NN': 5, 'PROPN': 4, 'PROPN/NNPS': -3}).
beginning(pil, w{'NOUN/NN': 8}).
beginning(pio, w{'PROPN': 9, 'NOUN': -6}).
beginning(pl, w{'INTJ': 6, 'INTJ/UH': 6, 'VERB/VBD': 5, 'PROPN/NNP': 3, 'VERB': -2, 'VERB/VBG': -5}).
beginning(pla, w{'NOUN': 9, 'PROPN': -6}).
beginning(ple, w{'INTJ': 6, 'INTJ/UH': 6, 'NOUN': -7, 'NOUN/NN': -7, 'VERB/VB': -7}).
beginning(po, w{'NOUN': 5, 'VERB/VBN': -6}).
beginning(poi, w{'NOUN': -12}).
beginning(pol, w{'NOUN/NNS': 9}).
beginning(pos, w{'NOUN': -7}).
beginning(pr, w{'VERB/VBD': -3, 'PROPN/NNP': -4}).
beginning(pra, w{'VERB': 4}).
beginning(pre, w{'ADJ/JJ': 6, 'VERB': 2, 'PROPN': -5}).
beginning(pri, w{'X': 9, 'X/GW': 9, 'VERB': -7}).
beginning(pro, w{'ADV': 7, 'ADV/RB': 7, 'NOUN': -6}).
beginning(pu, w{'VERB': 8, 'VERB/VBN': 6, 'ADJ/JJ': -4, 'ADJ': -5, 'NOUN': -6}).
beginning(pub, w{'NOUN/NN': 4}).
beginning(pur, w{'ADV': 5, 'ADV/RB': 5}).
beginning(qu, w{'ADJ': 3, 'ADJ/JJ': 3, 'NOUN/NN': -3}).
beginning(qua, w{'ADJ': 11, 'ADJ/JJ': 11}).
beginning(que, w{'NOUN/NN': -10}).
beginning(ra, w{'VERB/VBN': 7, 'PROPN/NNP': 6, 'PROPN': 5}).
beginning(re, w{'VERB': 8, 'VERB/VBG': 5, 'VERB/VBN': 3, 'ADJ': 2, 'VERB/VBD': 2, 'PROPN': -7, 'VERB/VBZ': -9}).
beginning(rec, w{'VERB/VBP': 7, 'NOUN': 3, 'ADJ': -4, 'ADJ/JJ': -4, 'VERB/VBG': -5}).
beginning(red, w{'VERB/VBN': 8}).
beginning(ref, w{'VERB': 10, 'VERB/VBP': 10}).
beginning(reg, w{'VERB': 3}).
beginning(rel, w{'VERB': -8, 'VERB/VBN': -9}).
beginning(ren, w{'PROPN': 7, 'PROPN/NNP': 7, 'NOUN/NN': -15, 'NOUN': -16}).
beginning(rep, w{'VERB/VBN': 7, 'VERB': 5, 'VERB/VB': 5, 'ADJ': -3, 'ADJ/JJ': -3}).
beginning(res, w{'VERB/VBD': 8, 'NOUN/NN': -5, 'VERB/VB': -6}).
beginning(ret, w{'NOUN/NN': 6, 'NOUN': 4, 'VERB/VBN': -4}).
beginning(ri, w{'PROPN/NNP': 13, 'PROPN': 6, 'INTJ': 4, 'INTJ/UH': 4, 'NOUN': -2}).
beginning(rid, w{'VERB': -12}).
beginning(ro, w{'VERB/VB': 6, 'VERB': 3, 'ADJ': -4, 'ADJ/JJ': -4, 'NOUN/NN': -9}).
beginning(rol, w{'VERB/VB': 9}).
beginning(ru, w{'NOUN': 7, 'PROPN/NNP': 6, 'VERB': 6, 'NOUN/NN': 5, 'VERB/VBG': 5}).
beginning(run, w{'NOUN': 6}).
beginning(sa, w{'NOUN/NN': 11, 'PROPN': 4, 'PROPN/NNP': 3, 'NOUN/NNS': -9}).
beginning(san, w{'PROPN/NNP': 13, 'PROPN/NNPS': -9}).
beginning(sat, w{'PROPN': 10, 'PROPN/NNP': 10, 'NOUN': -4}).
beginning(sau, w{'PROPN/NNP': -11}).
beginning(sc, w{'NOUN': 4, 'NOUN/NN': 3}).
beginning(sca, w{'VERB': -10}).
beginning(sce, w{'VERB/VBN': 7}).
beginning(sch, w{'NOUN': 5}).
beginning(sci, w{'PROPN': 6, 'NOUN': -6}).
beginning(scr, w{'NOUN/NN': -7}).
beginning(scu, w{'NOUN/NN': 8}).
beginning(se, w{'ADJ/JJ': 8, 'NOUN': -2, 'VERB/VBN': -3, 'PROPN': -4, 'NOUN/NNS': -8}).
beginning(sea, w{'VERB': 8, 'NOUN/NN': 6, 'VERB/VB': 6, 'NOUN': 5}).
beginning(sec, w{'ADJ/JJ': 6, 'ADV': 6, 'ADV/RB': 6, 'ADJ': 3, 'NOUN': -7, 'NOUN/NN': -7}).
beginning(sel, w{'PROPN': -8, 'PROPN/NNP': -8}).
beginning(ser, w{'NOUN/NN': 14, 'NOUN': 6, 'PROPN': 6, 'PROPN/NNP': 4}).
beginning(set, w{'NOUN': 9}).
beginning(sh, w{'PROPN/NNP': -4, 'VERB': -5, 'NOUN/NN': -10}).
beginning(she, w{'VERB/VBG': 7}).
beginning(shi, w{'ADJ': 6, 'ADJ/JJ': 6, 'PROPN/NNP': -10}).
beginning(si, w{'VERB/VBN': 6}).
beginning(sil, w{'NOUN': 16}).
beginning(sin, w{'ADJ': 7, 'ADJ/JJ': 7}).
beginning(sl, w{'NOUN': -4, 'NOUN/NN': -5}).
beginning(sm, w{'NOUN/NN': 5, 'ADJ': 4, 'ADJ/JJ': 4}).
beginning(sn, w{'NOUN/NN': -5}).
beginning(so, w{'ADV': 7, 'PROPN': 5, 'VERB/VB': 4, 'NOUN/NN': -4, 'VERB': -4, 'NOUN': -7}).
beginning(soa, w{'ADJ': 6, 'ADJ/JJ': 6}).
beginning(sol, w{'NOUN': 8, 'NOUN/NN': 7, 'PROPN/NNP': -8}).
beginning(soo, w{'ADV': 12, 'PROPN/NNP': -11}).
beginning(sou, w{'ADJ/JJ': -12}).
beginning(sp, w{'VERB/VBN': 9, 'VERB': 4, 'NOUN/NN': 1, 'PROPN/NNP': -3, 'PROPN': -4, 'VERB/VB': -6, 'VERB/VBG': -6}).
beginning(spa, w{'ADV': 5, 'ADV/RB': 5}).
beginning(spe, w{'NOUN/NN': 2}).
beginning(st, w{'X': 6, 'X/GW': 6, 'PROPN': 4, 'NOUN/NNS': 3, 'VERB/VBZ': 3, 'NOUN': 2, 'VERB/VB': -4, 'ADJ/JJ': -5, 'VERB/VBP': -6}).
beginning(sta, w{'PROPN/NNPS': 4, 'ADJ': -3, 'ADJ/JJ': -3, 'NOUN/NNS': -4}).
beginning(str, w{'ADJ': 6, 'VERB/VBN': 5, 'VERB/VBD': -8}).
beginning(su, w{'NOUN/NN': 6, 'VERB/VBN': 2, 'PROPN/NNP': -5}).
beginning(sub, w{'NOUN/NN': 8}).
beginning(sud, w{'ADV': 7, 'ADV/RB': 7}).
beginning(sun, w{'PROPN': 10, 'NOUN': -9, 'NOUN/NN': -9}).
beginning(sup, w{'VERB': 12, 'VERB/VBN': 11, 'PROPN/NNP': 7, 'NOUN': -5}).
beginning(sur, w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB/VBN': -11}).
beginning(sw, w{'VERB/VBP': 6, 'VERB/VB': -6}).
beginning(swi, w{'VERB/VBP': 6, 'VERB/VB': -6}).
beginning(ta, w{'NOUN/NN': 3, 'NOUN': 2, 'ADJ': -4, 'ADJ/JJ': -4}).
beginning(tak, w{'VERB/VBG': 3}).
beginning(tal, w{'PROPN': 8, 'NOUN/NN': 6}).
beginning(te, w{'NOUN': 7, 'NOUN/NN': 5, 'PROPN/NNP': 5}).
beginning(ter, w{'ADJ': 4, 'ADJ/JJ': 4, 'NOUN/NN': -4}).
beginning(th, w{'NOUN/NNS': 8, 'NOUN': 6, 'PRON': 4, 'PRON/EX': -2, 'VERB': -6, 'VERB/VBP': -6, 'VERB/VBZ': -6}).
beginning(tha, w{'NOUN/NN': 4, 'NOUN/NNS': -8}).
beginning(tho, w{'VERB/VBD': 8}).
beginning(thr, w{'ADP': 4, 'ADV': -4, 'ADV/RB': -4, 'VERB/VBN': -7}).
beginning(thu, w{'PROPN/NNP': 9, 'PROPN': 8, 'NOUN/NN': -8}).
beginning(ti, w{'PROPN/NNP': 6, 'NOUN': 4, 'PROPN': 4}).
beginning(to, w{'VERB/VBG': 8, 'NOUN': 7, 'NOUN/NN': 2, 'ADV': -8, 'ADV/RB': -8, 'ADP': -10}).
beginning(tol, w{'PROPN/NNP': -5, 'PROPN': -7}).
beginning(tr, w{'PROPN/NNPS': 7, 'NOUN/NN': 6, 'VERB/VBG': -6}).
beginning(tri, w{'PROPN': 4, 'NOUN': -5}).
beginning(tro, w{'ADJ': 9, 'ADJ/JJ': 9, 'PROPN': 7, 'NOUN': -6, 'VERB': -8}).
beginning(tu, w{'NOUN/NN': 7}).
beginning(tw, w{'VERB/VB': 8}).
beginning(twi, w{'VERB/VB': 8}).
beginning(ul, w{'ADV': 7, 'ADV/RB': 7, 'PROPN': 7, 'PROPN/NNP': 7, 'ADJ': -6, 'ADJ/JJ': -6}).
beginning(ult, w{'PROPN/NNP': 6, 'PROPN': 5}).
beginning(un, w{'ADJ': 9, 'SCONJ': 6, 'SCONJ/IN': 6, 'VERB': -9, 'PROPN/NNP': -10, 'PROPN': -12}).
beginning(una, w{'ADV': 7, 'ADV/RB': 7}).
beginning(und, w{'VERB/VBN': 9, 'ADJ': 3, 'ADJ/JJ': 3}).
beginning(unf, w{'ADV': 8, 'ADV/RB': 8}).
beginning(uni, w{'PROPN/NNP': 9, 'NOUN/NN': -7, 'ADJ/JJ': -13}).
beginning(up, w{'ADJ/JJ': 8}).
beginning(us, w{'VERB/VBG': 9}).
beginning(va, w{'PROPN/NNPS': 6}).
beginning(val, w{'PROPN/NNPS': 6}).
beginning(van, w{'NOUN': -8}).
beginning(ve, w{'ADV': 7, 'ADV/RB': 7}).
beginning(veg, w{'NOUN': 9, 'NOUN/NN': 8, 'ADJ': -9, 'ADJ/JJ': -9}).
beginning(ver, w{'ADV': 8, 'ADV/RB': 8}).
beginning(vi, w{'PROPN/NNP': 6, 'ADJ': 5, 'ADJ/JJ': 5}).
beginning(wa, w{'NOUN/NN': 6, 'PROPN/NNP': 4}).
beginning(war, w{'NOUN/NN': 5}).
beginning(we, w{'PROPN/NNP': 5, 'PROPN': 3, 'ADJ/JJ': -2}).
beginning(wea, w{'PROPN/NNPS': 6}).
beginning(web, w{'NOUN': 7, 'NOUN/NN': 5}).
beginning(wh, w{'ADV/WRB': 9, 'ADV': 8, 'SCONJ': 8, 'SCONJ/IN': 8, 'PRON': 4, 'PROPN/NNP': -5, 'NOUN/NN': -6, 'PROPN': -6, 'NOUN': -7}).
beginning(wha, w{'INTJ': 8, 'INTJ/UH': 8}).
beginning(whe, w{'ADV': 7, 'PROPN': -6}).
beginning(whi, w{'PROPN/NNP': 7}).
beginning(wi, w{'PROPN/NNP': 9}).
beginning(wo, w{'ADJ': 8, 'NOUN/NNS': 6, 'PROPN': 5, 'ADJ/JJ': 4, 'PROPN/NNP': 1, 'VERB': -2, 'NOUN/NN': -4}).
beginning(wr, w{'ADV': -5, 'ADV/RB': -5}).
beginning(ww, w{'PROPN': 11, 'PROPN/NNP': 11}).
beginning(www, w{'PROPN': 11, 'PROPN/NNP': 11}).
beginning(ya, w{'PROPN/NNP': 9, 'PROPN': 7}).
beginning(yo, w{'PROPN/NNP': 6, 'PROPN': 5, 'NOUN/NN': -10}).
beginning(zi, w{'ADJ': 7, 'ADJ/JJ': 7}).
between_classes(',',',', w{'NOUN': 8, 'NOUN/NN': 8, 'ADJ/JJ': 3, 'PROPN/NNP': 3, 'VERB': -4}).
between_classes(',','ADP/IN SCONJ/IN', w{'ADJ': -5, 'ADJ/JJ': -5}).
between_classes(',','ADP/IN', w{'VERB/VBN': 6, 'VERB': 2, 'NOUN': -3}).
between_classes(',','AUX/VBD', w{'PROPN': 9, 'PROPN/NNP': 9}).
between_classes(',','CCONJ/CC', w{'VERB/VBP': 10, 'ADJ/JJ': 6, 'VERB': -5, 'VERB/VBG': -8}).
between_classes(',','DET/DT', w{'VERB/VBP': 11, 'VERB': 8}).
between_classes(',','JJ', w{'ADV/RB': -13}).
between_classes(',','NNS VERB/VBZ', w{'NOUN': 7}).
between_classes(',','NOUN/NN', w{'NOUN': 6, 'NOUN/NN': 6, 'PROPN': 6, 'VERB': -4}).
between_classes(',','NOUN/NNS', w{'NOUN/NN': 7, 'NOUN': 5}).
between_classes(',','NUM/CD', w{'NOUN': 1, 'PROPN': -1}).
between_classes(',','PART/RB', w{'AUX/VB': 11, 'AUX/VBP': -11}).
between_classes(',','PRON/PRP', w{'PRON/WDT': 11, 'PRON': 7, 'ADV/RB': -3, 'ADV': -5}).
between_classes(',','PROPN/NNP', w{'ADJ': 6}).
between_classes(',',:, w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN/NN': -5, 'NOUN': -6}).
between_classes(',',capital, w{'DET/DT': 6, 'NOUN/NN': 5, 'NOUN': 4, 'PROPN/NNP': -4}).
between_classes('ADJ/JJ',',', w{'VERB/VBG': 6, 'NOUN/NN': 5, 'ADJ': -10}).
between_classes('ADJ/JJ','ADJ/JJ', w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': -4, 'ADP/IN': -4}).
between_classes('ADJ/JJ','ADP/IN ADV/RB', w{'NOUN/NNS': 6}).
between_classes('ADJ/JJ','ADP/IN', w{'NOUN': 3, 'VERB': -4, 'ADJ': -6, 'ADJ/JJ': -6}).
between_classes('ADJ/JJ','CCONJ/CC', w{'ADP/IN': 9, 'ADP': 7, 'NOUN': 7, 'PROPN': -7}).
between_classes('ADJ/JJ','JJ NN', w{'NOUN': -7, 'NOUN/NN': -7}).
between_classes('ADJ/JJ','NN VERB/VB', w{'NOUN': -9}).
between_classes('ADJ/JJ','NN', w{'PROPN/NNP': 7, 'ADJ': 6, 'ADJ/JJ': 6, 'NOUN': -4, 'NOUN/NN': -4}).
between_classes('ADJ/JJ','NNS', w{'NOUN': -7}).
between_classes('ADJ/JJ','NOUN/NN PROPN/NNP', w{'ADJ': 9, 'SCONJ': 6, 'SCONJ/IN': 6, 'PROPN': -4, 'PROPN/NNP': -4, 'ADP': -7, 'ADP/IN': -7}).
between_classes('ADJ/JJ','NOUN/NN', w{'PROPN/NNP': 6, 'NOUN/NN': -4}).
between_classes('ADJ/JJ','NOUN/NNS', w{'X': 9, 'X/GW': 9, 'ADV/RB': 3, 'NOUN': 2, 'PROPN': -3, 'ADP': -5, 'ADP/IN': -5}).
between_classes('ADJ/JJ','NUM/CD', w{'NOUN/NN': 6}).
between_classes('ADJ/JJ','PART/TO ADP/IN', w{'PROPN': 4, 'ADJ': -7, 'ADJ/JJ': -7}).
between_classes('ADJ/JJ','PRON/PRP', w{'SCONJ': -3, 'SCONJ/IN': -3}).
between_classes('ADJ/JJ','PROPN/NNP', w{'PROPN': 4, 'PROPN/NNP': 4, 'SCONJ': -9, 'SCONJ/IN': -9}).
between_classes('ADJ/JJ','VERB/VBD VERB/VBN', w{'ADJ/JJ': 6}).
between_classes('ADJ/JJ','VERB/VBG NOUN/NN', w{'ADJ': -6, 'ADJ/JJ': -6}).
between_classes('ADJ/JJ',-, w{'VERB/VB': 5, 'ADJ': 3, 'ADJ/JJ': 3, 'VERB': 3, 'NOUN/NN': -7}).
between_classes('ADJ/JJ',?, w{'NOUN': 5, 'NOUN/NN': 5, 'ADJ': -8, 'ADJ/JJ': -8}).
between_classes('ADJ/JJ',capital, w{'PROPN': -10}).
between_classes('ADJ/JJ',closing, w{'NOUN/NN': 7, 'NOUN': 6}).
between_classes('ADJ/JJ',end, w{'ADV': 7, 'NOUN/NNS': 4, 'ADJ/JJ': -1, 'ADJ': -6, 'PROPN/NNP': -6}).
between_classes('ADJ/JJ',opening, w{'PROPN': 5, 'PROPN/NNP': 5, 'ADJ/JJ': 4, 'NOUN': -8, 'NOUN/NN': -8}).
between_classes('ADJ/JJS',-, w{'NOUN': -8}).
between_classes('ADP/IN',',', w{'DET/DT': 8, 'DET': 7, 'NOUN/NN': 3, 'ADJ/JJ': 2, 'PROPN': 2, 'PROPN/NNP': 2, 'VERB': -8}).
between_classes('ADP/IN','ADJ/JJ', w{'ADJ': 6, 'ADP': -8, 'ADP/IN': -8}).
between_classes('ADP/IN','ADP/IN ADV/RB', w{'PROPN': 6, 'PROPN/NNPS': 5, 'ADJ': -6, 'ADJ/JJ': -6}).
between_classes('ADP/IN','ADP/IN SCONJ/IN', w{'ADJ': -6, 'ADJ/JJ': -7}).
between_classes('ADP/IN','ADP/IN', w{'PRON/DT': 9, 'PROPN': 6, 'NOUN/NN': 5, 'PROPN/NNPS': 5, 'PROPN/NNP': 2, 'ADJ/JJ': -5, 'ADJ': -6}).
between_classes('ADP/IN','ADV/RB ADJ/JJ', w{'NOUN/NN': 7}).
between_classes('ADP/IN','ADV/RB', w{'NOUN/NN': -5}).
between_classes('ADP/IN','CCONJ/CC', w{'PROPN/NNP': 7, 'NOUN/NN': 4, 'NOUN': 3, 'ADJ/JJ': -3, 'VERB': -5}).
between_classes('ADP/IN','DET/DT', w{'PRON': 7, 'PRON/PRP': 7, 'VERB': -7}).
between_classes('ADP/IN','JJ VERB/VBD VERB/VBN', w{'ADJ': 6, 'ADJ/JJ': 6}).
between_classes('ADP/IN','NOUN/NN', w{'VERB/VBG': 15, 'PRON/PRP$': 7, 'VERB': 7, 'ADJ': 6, 'ADJ/NNP': 4, 'NOUN': -2, 'PROPN/NNP': -4}).
between_classes('ADP/IN','NOUN/NNS PROPN/NNPS', w{'ADJ': 8, 'ADJ/JJ': 6, 'PROPN': -5, 'PROPN/NNP': -5}).
between_classes('ADP/IN','NOUN/NNS VERB/VBZ', w{'ADJ': 6, 'ADJ/JJ': 6}).
between_classes('ADP/IN','NOUN/NNS', w{'ADJ/JJ': 4, 'NOUN/NN': 3, 'ADJ': 2}).
between_classes('ADP/IN','NUM/CD', w{'PROPN/NNP': -9}).
between_classes('ADP/IN','PART/TO ADP/IN', w{'NOUN': 4, 'NOUN/NN': 4, 'ADJ/JJ': -12, 'ADJ': -13}).
between_classes('ADP/IN','PRON/PRP', w{'ADJ': -7, 'ADJ/JJ': -8}).
between_classes('ADP/IN','PROPN/NNP', w{'NOUN': -2}).
between_classes('ADP/IN','PROPN/NNPS NOUN/NNS', w{'NOUN/NN': -10, 'NOUN': -11}).
between_classes('ADP/IN','SCONJ/IN', w{'PROPN/NNP': 5}).
between_classes('ADP/IN','VERB/VBP VERB/VB', w{'NOUN/NN': -8}).
between_classes('ADP/IN',-, w{'ADV/RBR': 8, 'PROPN/NNPS': 6, 'VERB/VB': 6, 'PROPN': 5, 'NOUN': -3, 'NOUN/NN': -9}).
between_classes('ADP/IN',?, w{'PROPN/NNP': 7}).
between_classes('ADP/IN',capital, w{'NOUN/NNS': 5, 'PROPN': -2, 'NOUN/NN': -8}).
between_classes('ADP/IN',end, w{'NOUN': 5, 'PROPN/NNP': 5, 'NOUN/NN': 3, 'PROPN': 3, 'ADJ/JJ': -3, 'ADJ': -4}).
between_classes('ADP/IN',opening, w{'NOUN': 5, 'NOUN/NNS': 5, 'PROPN': -5, 'PROPN/NNP': -5}).
between_classes('ADP/IN',upper, w{'NOUN/NN': 8, 'PROPN': 7, 'ADJ/JJ': -8}).
between_classes('ADV/RB',',', w{'ADV': 9, 'ADJ/JJ': 8, 'ADV/RB': 4, 'ADJ': 3, 'VERB/VBN': -6}).
between_classes('ADV/RB','ADP/IN SCONJ/IN', w{'VERB/VBN': 5, 'ADJ': 4}).
between_classes('ADV/RB','ADP/IN', w{'VERB/VBG': 7, 'ADV/RB': 6, 'VERB/VBN': -3}).
between_classes('ADV/RB','ADP/RP ADV/RB', w{'VERB/VBN': -7}).
between_classes('ADV/RB','ADV/RB', w{'ADP/IN': 7, 'ADP': 6, 'VERB/VBN': -8}).
between_classes('ADV/RB','DET/DT', w{'ADP/IN': 2, 'VERB/VBP': -4, 'VERB/VB': -5, 'AUX/VBN': -6}).
between_classes('ADV/RB','NN VERB/VB', w{'VERB/VB': 11}).
between_classes('ADV/RB','NNS', w{'VERB': 6, 'VERB/VB': 6}).
between_classes('ADV/RB','NOUN/NN ADJ/JJ', w{'ADJ': 9}).
between_classes('ADV/RB','NOUN/NN', w{'VERB': 10, 'VERB/VBD': 5, 'ADV': -4, 'AUX': -8}).
between_classes('ADV/RB','NOUN/NNS', w{'VERB/VBP': 6, 'ADJ/JJ': -8, 'VERB/VB': -9}).
between_classes('ADV/RB','NUM/CD', w{'VERB': 7, 'VERB/VBD': 7}).
between_classes('ADV/RB','PART/TO ADP/IN', w{'ADJ': 6, 'VERB/VB': 3}).
between_classes('ADV/RB','PRON/EX ADV/RB', w{'AUX': 5, 'ADV/RB': -6, 'VERB': -6}).
between_classes('ADV/RB','PRON/PRP$', w{'VERB/VBP': 5}).
between_classes('ADV/RB','PRON/PRP', w{'VERB/VB': -1, 'VERB': -9}).
between_classes('ADV/RB','VERB/VB', w{'ADV': 8, 'ADJ': -8}).
between_classes('ADV/RB',:, w{'ADJ/JJ': 6, 'ADV/RB': -7}).
between_classes('ADV/RB',capital, w{'PROPN': 8, 'PROPN/NNP': 8, 'VERB/VB': 7, 'ADJ': -5}).
between_classes('ADV/RB',end, w{'NOUN/NNS': 11, 'VERB/VBN': 5, 'ADV/RB': 3, 'ADV': 2, 'ADJ': -3, 'VERB/VBZ': -11}).
between_classes('ADV/RBR',?, w{'ADJ': 8, 'ADJ/JJ': 8}).
between_classes('ADV/WRB','NOUN/NN VERB/VB', w{'NOUN/NNS': 6}).
between_classes('AUX/MD','ADP/IN', w{'VERB/VB': 7}).
between_classes('AUX/MD','NOUN/NN VERB/VB', w{'ADV': 10, 'ADV/RB': 10}).
between_classes('AUX/MD','PART/TO ADP/IN', w{'VERB/VB': 8, 'VERB': 7}).
between_classes('AUX/VB','ADP/IN', w{'VERB': 6, 'VERB/VBN': 5, 'ADV': -6}).
between_classes('AUX/VB','NUM/CD', w{'ADJ': 8, 'ADJ/JJ': 8}).
between_classes('AUX/VB','VERB/VBD VERB/VBN', w{'ADJ/JJ': -8, 'ADJ': -9}).
between_classes('AUX/VB','VERB/VBN VERB/VBD', w{'ADJ': 6, 'ADJ/JJ': 6}).
between_classes('AUX/VB',-, w{'ADJ': -7, 'ADJ/JJ': -7}).
between_classes('AUX/VB',end, w{'VERB/VBN': 10}).
between_classes('AUX/VBD',',', w{'VERB': -3}).
between_classes('AUX/VBD','ADJ/JJ', w{'ADV': 7, 'ADV/RB': 7}).
between_classes('AUX/VBD','ADP/IN', w{'ADJ': 6, 'VERB/VBN': 6, 'ADJ/JJ': 4}).
between_classes('AUX/VBD','CCONJ/CC', w{'NOUN/NN': 6}).
between_classes('AUX/VBD','DET/DT', w{'ADV': 4, 'ADV/RB': 4}).
between_classes('AUX/VBD','NUM/CD NOUN/NN', w{'NOUN': 7, 'NOUN/NN': 7}).
between_classes('AUX/VBD','NUM/CD', w{'ADV': 7, 'ADV/RB': 7, 'ADP': -6, 'ADP/IN': -6}).
between_classes('AUX/VBD','PART/TO ADP/IN', w{'VERB/VBN': 8}).
between_classes('AUX/VBD','SCONJ/IN PRON/WDT', w{'DET/DT': 6}).
between_classes('AUX/VBD',end, w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB': -3, 'VERB/VBN': -5}).
between_classes('AUX/VBP',',', w{'VERB': 9, 'ADJ': 5}).
between_classes('AUX/VBP','ADP/IN', w{'VERB/VBN': 7, 'ADJ': 5, 'ADJ/JJ': 5}).
between_classes('AUX/VBP','NNS', w{'NOUN': 7, 'NOUN/NN': 7}).
between_classes('AUX/VBP','NOUN/NN', w{'ADV/RB': 6, 'ADV': 5}).
between_classes('AUX/VBP','PART/TO ADP/IN', w{'ADP/IN': 8, 'ADP': 7, 'ADJ': 5, 'ADJ/JJ': 5, 'VERB': -9}).
between_classes('AUX/VBZ',',', w{'ADJ': 7, 'ADJ/JJ': 7}).
between_classes('AUX/VBZ','ADP/IN', w{'ADJ': 7, 'VERB': 7, 'VERB/VBN': 6, 'ADJ/JJ': 4, 'ADV/RB': -10, 'ADV': -12}).
between_classes('AUX/VBZ','CCONJ/CC', w{'ADJ': 11, 'ADJ/JJ': 10, 'VERB': -6}).
between_classes('AUX/VBZ','DET/DT', w{'ADV': 6, 'ADV/RB': 6, 'DET/PDT': 6}).
between_classes('AUX/VBZ','NOUN/NN', w{'ADV/RB': 6, 'ADV': 5}).
between_classes('AUX/VBZ','NOUN/NNS', w{'VERB/VBG': 6}).
between_classes('AUX/VBZ','PART/TO ADP/IN', w{'ADJ': 9, 'ADJ/JJ': 6, 'VERB/VBN': 5}).
between_classes('AUX/VBZ',end, w{'VERB': 6, 'VERB/VBG': 6, 'ADJ': 4, 'ADJ/JJ': 3, 'VERB/VBN': 2, 'ADV/RB': -5, 'ADV': -6}).
between_classes('AUX/VBZ',opening, w{'ADJ': 6, 'ADJ/JJ': 5, 'VERB': -5}).
between_classes('CCONJ/CC',',', w{'ADJ': 4, 'NOUN/NNS': 4, 'ADV': -3, 'ADV/RB': -7}).
between_classes('CCONJ/CC','ADJ/JJ', w{'VERB/VBD': 9}).
between_classes('CCONJ/CC','ADP/IN SCONJ/IN', w{'ADJ': 8}).
between_classes('CCONJ/CC','ADP/IN', w{'VERB/VBP': 10, 'ADV': 5, 'ADV/RB': 3, 'DET': -5, 'DET/DT': -5, 'PROPN': -5, 'VERB/VBG': -6}).
between_classes('CCONJ/CC','ADP/RP ADV/RB', w{'VERB': 10}).
between_classes('CCONJ/CC','CCONJ/CC', w{'VERB/VBN': 8, 'PROPN': 5}).
between_classes('CCONJ/CC','DET/DT', w{'PRON/WDT': 5}).
between_classes('CCONJ/CC','NNS VERB/VBZ', w{'ADJ': 4, 'ADJ/JJ': 4}).
between_classes('CCONJ/CC','NNS', w{'NOUN': 13, 'NOUN/NN': 8, 'NOUN/NNS': 5, 'PROPN': -7}).
between_classes('CCONJ/CC','NOUN/NN', w{'NOUN': 5, 'NOUN/NN': 4}).
between_classes('CCONJ/CC','NOUN/NNS', w{'NOUN/NN': 7}).
between_classes('CCONJ/CC','NUM/CD', w{'DET/PDT': 10, 'DET/DT': -9}).
between_classes('CCONJ/CC','PART/RB', w{'AUX/VB': 4, 'AUX/VBP': -2}).
between_classes('CCONJ/CC','PART/TO ADP/IN', w{'NOUN/NN': 8, 'VERB': 7, 'VERB/VBP': 7, 'NOUN': 5, 'ADV': -10, 'ADV/RB': -10}).
between_classes('CCONJ/CC','PRON/PRP', w{'PROPN': 6, 'VERB/VB': 3, 'VERB/VBP': 3}).
between_classes('CCONJ/CC','VERB/VBG', w{'SCONJ': -6, 'SCONJ/IN': -6}).
between_classes('CCONJ/CC','VERB/VBN', w{'VERB/VB': 6}).
between_classes('CCONJ/CC',:, w{'PROPN/NNP': 7, 'PROPN': 6}).
between_classes('CCONJ/CC',?, w{'PROPN': 7}).
between_classes('CCONJ/CC',capital, w{'VERB': 8, 'NOUN/NN': -7, 'NOUN': -8}).
between_classes('CCONJ/CC',closing, w{'PROPN': -6}).
between_classes('CCONJ/CC',end, w{'NOUN': 8, 'ADJ': 6, 'NOUN/NN': 4, 'ADV': -9}).
between_classes('DET/DT',',', w{'NOUN/NN': 6, 'NOUN': 2, 'PROPN/NNP': -5}).
between_classes('DET/DT','ADJ/JJ ADJ/NNP', w{'ADV': 7, 'NOUN': -9, 'NOUN/NN': -9}).
between_classes('DET/DT','ADJ/JJ NOUN/NN', w{'ADJ': 8, 'ADJ/JJ': 6}).
between_classes('DET/DT','ADJ/JJ', w{'ADJ/JJ': 9, 'ADV': 9, 'ADV/RB': 5, 'VERB': -10}).
between_classes('DET/DT','ADP/IN ADV/RB', w{'NOUN': 6, 'ADJ': -6, 'ADJ/JJ': -8}).
between_classes('DET/DT','ADP/IN', w{'NOUN': 11, 'VERB/VBP': 9, 'NOUN/NN': 7, 'NOUN/NNS': 7, 'PROPN': 6, 'PROPN/NNP': 6, 'PROPN/NNPS': 6, 'ADJ': -7, 'ADJ/JJ': -9}).
between_classes('DET/DT','ADP/RP ADV/RB', w{'VERB/VBG': 6}).
between_classes('DET/DT','ADV/RB', w{'NOUN': 6, 'NOUN/NN': 5, 'PROPN': 5, 'PROPN/NNP': 4}).
between_classes('DET/DT','AUX/MD', w{'NOUN': -3, 'NOUN/NN': -8}).
between_classes('DET/DT','AUX/VBD', w{'ADJ': 5}).
between_classes('DET/DT','AUX/VBP VERB/VB', w{'PROPN/NNPS': 7}).
between_classes('DET/DT','AUX/VBP', w{'NOUN/NNS': -5}).
between_classes('DET/DT','AUX/VBZ VERB/VBZ', w{'NOUN': 6, 'NOUN/NN': 6}).
between_classes('DET/DT','CCONJ/CC', w{'NOUN/NNS': 7, 'NOUN': 5, 'VERB/VB': 5, 'PROPN': 4}).
between_classes('DET/DT','DET/DT', w{'NOUN': 9, 'ADV/RB': 7, 'ADJ/JJR': 6, 'NOUN/NN': 6}).
between_classes('DET/DT','JJ NN', w{'NOUN': -4, 'NOUN/NN': -4}).
between_classes('DET/DT','JJ', w{'ADJ/JJ': 5}).
between_classes('DET/DT','NN VERB/VB', w{'NOUN/NN': -2, 'NOUN': -4}).
between_classes('DET/DT','NN', w{'ADV/RB': 9, 'ADV': 7, 'ADJ': 4, 'ADJ/JJ': 3, 'PROPN': -4, 'VERB': -4}).
between_classes('DET/DT','NNS VERB/VBZ', w{'NOUN/NN': 9, 'PROPN': -3, 'PROPN/NNP': -3}).
between_classes('DET/DT','NNS', w{'PROPN': 8, 'PROPN/NNP': 6, 'NOUN/NNS': 5, 'ADJ': -5, 'NOUN': -5, 'NOUN/NN': -10}).
between_classes('DET/DT','NOUN/NN ADJ/JJ', w{'PROPN': -7}).
between_classes('DET/DT','NOUN/NN PROPN/NNP', w{'VERB/VBG': 8, 'ADJ': 5, 'PROPN/NNP': 3, 'NOUN/NN': -2, 'NOUN': -3}).
between_classes('DET/DT','NOUN/NN VERB/VB', w{'ADJ/JJ': 4, 'ADJ': 3, 'PROPN': -7}).
between_classes('DET/DT','NOUN/NN VERB/VBG', w{'ADJ/JJ': 5}).
between_classes('DET/DT','NOUN/NN', w{'VERB/VBN': 7, 'PROPN/NNP': 6, 'VERB': 5, 'ADJ': 4, 'ADJ/JJ': 4, 'NOUN/NN': 3, 'ADJ/NNP': -5, 'NOUN': -6, 'NOUN/NNS': -6}).
between_classes('DET/DT','NOUN/NNS PROPN/NNPS', w{'NOUN': -5, 'NOUN/NN': -5}).
between_classes('DET/DT','NOUN/NNS', w{'ADJ/JJ': 5, 'ADJ': 2, 'NOUN/NN': -2}).
between_classes('DET/DT','NUM/CD NOUN/NN', w{'ADJ/JJ': 8}).
between_classes('DET/DT','PART/POS AUX/VBZ', w{'NOUN': 6, 'NOUN/NN': 6, 'PROPN/NNP': -4, 'PROPN': -5}).
between_classes('DET/DT','PART/TO ADP/IN', w{'NOUN': 14, 'NOUN/NN': 12, 'PROPN/NNP': 4, 'ADJ/JJ': -8}).
between_classes('DET/DT','PRON/PRP', w{'NOUN': 12, 'NOUN/NN': 10}).
between_classes('DET/DT','PRON/WP', w{'NOUN/NN': 8}).
between_classes('DET/DT','PROPN/NNP ADJ/JJ', w{'ADJ': 7}).
between_classes('DET/DT','PROPN/NNP NOUN/NN', w{'ADJ/NNP': 4, 'ADJ/JJ': -4, 'NOUN/NNS': -7}).
between_classes('DET/DT','PROPN/NNP', w{'ADJ/JJ': 5, 'ADV': 5, 'ADV/RB': 5, 'NOUN/NN': -6, 'PROPN/NNP': -7, 'PROPN': -9}).
between_classes('DET/DT','SCONJ/IN PRON/WDT', w{'NOUN': 7, 'NOUN/NN': 4}).
between_classes('DET/DT','VERB/VB NOUN/NN', w{'ADJ/JJ': 6}).
between_classes('DET/DT','VERB/VB VERB/VBP', w{'VERB/VBN': 8, 'ADJ/JJ': 2}).
between_classes('DET/DT','VERB/VBD VERB/VBN', w{'PROPN/NNPS': 8, 'ADV': 6, 'ADV/RB': 6}).
between_classes('DET/DT','VERB/VBG NOUN/NN', w{'ADJ': 6, 'ADJ/JJ': 5}).
between_classes('DET/DT','VERB/VBG', w{'NOUN/NN': 7}).
between_classes('DET/DT','VERB/VBZ', w{'NOUN/NN': 2, 'PROPN/NNP': -4}).
between_classes('DET/DT',-, w{'VERB/VB': 13, 'ADV/RB': 11, 'ADV': 7, 'VERB': 2, 'ADJ': -4, 'NOUN': -8, 'ADJ/JJ': -9, 'NOUN/NN': -9, 'PROPN/NNP': -11, 'PROPN': -13}).
between_classes('DET/DT',?, w{'NOUN': 7}).
between_classes('DET/DT',capital, w{'ADJ/JJ': 5, 'ADJ': 2}).
between_classes('DET/DT',closing, w{'NOUN': 5}).
between_classes('DET/DT',end, w{'NOUN/NN': 9, 'NOUN': 8, 'VERB': -7}).
between_classes('DET/DT',er, w{'ADJ': 5, 'ADJ/JJ': 5}).
between_classes('DET/DT',opening, w{'NOUN': 8, 'NOUN/NN': 6}).
between_classes('DET/DT',upper, w{'ADJ/JJ': 9, 'ADJ': 4}).
between_classes('INTJ/UH',end, w{'VERB': 5, 'NOUN/NN': -5}).
between_classes('NOUN/NN',',', w{'ADJ': 9, 'VERB/VB': 6, 'PROPN/NNP': 5, 'PROPN': 4, 'ADV': -5, 'NOUN': -5, 'ADP': -6}).
between_classes('NOUN/NN','ADJ/JJ', w{'PART': 7, 'PART/TO': 6, 'SCONJ': 6, 'SCONJ/IN': 6, 'ADV/RB': -9}).
between_classes('NOUN/NN','ADP/IN ADV/RB', w{'ADP/RP': 6}).
between_classes('NOUN/NN','ADP/IN SCONJ/IN', w{'ADV/RBR': 6, 'ADJ/JJR': -6}).
between_classes('NOUN/NN','ADP/IN', w{'VERB/VBN': 7, 'PROPN/NNP': 4, 'ADJ': 3, 'ADJ/JJ': 1, 'VERB/VBD': -2, 'ADP/RP': -4, 'NOUN': -4, 'ADP': -5}).
between_classes('NOUN/NN','ADV/RB', w{'AUX': 5, 'ADV': 3, 'ADP/RP': -6, 'ADP': -7}).
between_classes('NOUN/NN','ADV/WRB', w{'SCONJ': 7, 'SCONJ/IN': 7}).
between_classes('NOUN/NN','AUX/VBD', w{'NOUN/NN': 8, 'ADP': -6}).
between_classes('NOUN/NN','AUX/VBP', w{'NOUN/NNS': 5}).
between_classes('NOUN/NN','CCONJ/CC', w{'ADV/RB': 9, 'ADV': 7, 'ADJ': 6, 'NOUN': 5, 'ADJ/JJ': 4, 'CCONJ': -4, 'CCONJ/CC': -4, 'ADP/IN': -9}).
between_classes('NOUN/NN','DET/DT DET/PDT', w{'VERB/VBN': 5}).
between_classes('NOUN/NN','DET/DT INTJ/UH', w{'INTJ': 7, 'INTJ/UH': 7, 'SCONJ': 5, 'SCONJ/IN': 5, 'ADP': -6, 'ADP/IN': -6}).
between_classes('NOUN/NN','DET/DT', w{'VERB': 6, 'VERB/VB': 5, 'ADP/IN': 2, 'ADV': -4, 'ADV/RB': -4}).
between_classes('NOUN/NN','NN', w{'X': 5, 'X/GW': 5}).
between_classes('NOUN/NN','NNS', w{'ADJ': 4, 'ADJ/JJ': 4}).
between_classes('NOUN/NN','NOUN/NN ADJ/JJ', w{'ADP/IN': 5, 'ADV': 4, 'ADV/RB': 4}).
between_classes('NOUN/NN','NOUN/NN PROPN/NNP', w{'VERB/VB': 9, 'NOUN/NN': 7, 'NOUN': 6, 'SCONJ': -4, 'SCONJ/IN': -4}).
between_classes('NOUN/NN','NOUN/NN VERB/VB', w{'ADP': 4, 'ADP/IN': 4, 'VERB': -9}).
between_classes('NOUN/NN','NOUN/NN', w{'NOUN': 8, 'DET': 6, 'DET/DT': 6, 'ADP/IN': 4, 'NOUN/NN': 4, 'ADP': 3, 'VERB': -1, 'PROPN': -3}).
between_classes('NOUN/NN','NOUN/NNS', w{'ADJ/JJ': 11, 'ADJ': 10, 'ADP/IN': 6, 'PROPN': 6, 'PROPN/NNP': 6, 'NOUN/NN': -5, 'SCONJ': -8, 'SCONJ/IN': -8, 'VERB': -8, 'VERB/VBG': -9}).
between_classes('NOUN/NN','NUM/CD', w{'ADP/IN': 6}).
between_classes('NOUN/NN','PART/TO ADP/IN', w{'ADP/RP': 7, 'VERB/VBZ': 6, 'ADV/RB': 4, 'VERB/VBN': 4, 'VERB': 3, 'ADP/IN': -4, 'NOUN': -5, 'VERB/VBD': -5, 'NOUN/NN': -6}).
between_classes('NOUN/NN','PRON/EX ADV/RB', w{'ADV': 7, 'ADV/RB': 7}).
between_classes('NOUN/NN','PRON/PRP$', w{'VERB/VBP': 9, 'ADP': 7, 'ADP/IN': 7}).
between_classes('NOUN/NN','PRON/PRP', w{'PRON/WDT': 1, 'SCONJ': -3, 'SCONJ/IN': -3}).
between_classes('NOUN/NN','PRON/WP', w{'ADP': -8}).
between_classes('NOUN/NN','PROPN/NNP', w{'PRON/WDT': 2}).
between_classes('NOUN/NN','SCONJ/IN PRON/WDT', w{'NOUN': 8, 'ADP': 4}).
between_classes('NOUN/NN','SCONJ/IN', w{'SCONJ': 8, 'SCONJ/IN': 8}).
between_classes('NOUN/NN','VERB/VB', w{'NOUN': 7}).
between_classes('NOUN/NN','VERB/VBN ADJ/JJ', w{'ADP': 5, 'ADP/IN': 5}).
between_classes('NOUN/NN',-, w{'PROPN': 9, 'PROPN/NNP': 9, 'NOUN': 7, 'NOUN/NN': 6}).
between_classes('NOUN/NN',:, w{'ADV': 6, 'ADV/RB': 6, 'NOUN/NN': -5}).
between_classes('NOUN/NN',capital, w{'PROPN/NNP': 7, 'ADJ/JJ': 6}).
between_classes('NOUN/NN',end, w{'VERB/VBD': 7, 'VERB/VBN': 6, 'ADP/RP': 5, 'ADV': 2, 'PROPN/NNP': -4, 'NOUN/NN': -5, 'PROPN': -5}).
between_classes('NOUN/NN',opening, w{'PROPN/NNP': 6, 'PROPN': 5, 'NOUN/NN': -5}).
between_classes('NOUN/NN',upper, w{'ADP': 5, 'ADP/IN': 5}).
between_classes('NOUN/NNS',',', w{'ADV': 8, 'ADV/RB': 7, 'ADJ': 5, 'ADJ/JJ': 5, 'VERB/VBD': 4, 'VERB': -4, 'VERB/VBN': -10}).
between_classes('NOUN/NNS','ADJ/JJ VERB/VB', w{'ADP': 7, 'ADP/IN': 7}).
between_classes('NOUN/NNS','ADP/IN', w{'ADP/RP': 11, 'VERB/VBN': 5, 'ADP/IN': -5, 'VERB/VBD': -9}).
between_classes('NOUN/NNS','ADV/RB', w{'ADV': 6, 'ADV/RB': 6}).
between_classes('NOUN/NNS','CCONJ/CC', w{'VERB/VBN': 8, 'ADV': 6, 'ADV/RB': 4}).
between_classes('NOUN/NNS','DET/DT', w{'VERB/VBP': 5, 'ADP/IN': 4, 'SCONJ': 4, 'SCONJ/IN': 4}).
between_classes('NOUN/NNS','NOUN/NN', w{'ADP': -8, 'ADP/IN': -8}).
between_classes('NOUN/NNS','NUM/CD', w{'ADP/IN': 8, 'ADP': 7, 'VERB/VBN': 6, 'ADV': -5, 'ADV/RB': -5}).
between_classes('NOUN/NNS','PART/TO ADP/IN', w{'VERB/VBN': 9, 'ADJ': 4, 'ADJ/JJ': 4, 'ADP/RP': 4, 'ADP/IN': -8, 'VERB/VBD': -10}).
between_classes('NOUN/NNS','PRON/PRP', w{'VERB/VBP': 7, 'VERB/VB': -6}).
between_classes('NOUN/NNS','PROPN/NNP', w{'SCONJ': 4, 'SCONJ/IN': 4}).
between_classes('NOUN/NNS','SCONJ/IN PRON/WDT', w{'VERB/VB': 7, 'VERB/VBP': -7}).
between_classes('NOUN/NNS','VERB/VBG', w{'SCONJ': 7, 'SCONJ/IN': 7}).
between_classes('NOUN/NNS',end, w{'VERB/VBD': 9, 'NOUN/NN': 7, 'VERB/VBP': 7, 'NOUN': 6, 'VERB': 5, 'ADV/RB': 2, 'ADP/IN': -3, 'ADP': -11}).
between_classes('NUM/CD',',', w{'PROPN/NNP': 6}).
between_classes('NUM/CD','NOUN/NN', w{'NOUN': 4, 'NOUN/NN': 3}).
between_classes('NUM/CD','NOUN/NNS', w{'PROPN/NNP': 8, 'NOUN': -7}).
between_classes('NUM/CD','NUM/CD', w{'NOUN': 5, 'PROPN/NNP': -5}).
between_classes('NUM/CD','PART/TO ADP/IN', w{'VERB': 7, 'NOUN': -5}).
between_classes('NUM/CD','PROPN/NNP', w{'NOUN/NN': 8}).
between_classes('NUM/CD',-, w{'VERB/VBN': 9, 'NOUN/NN': 3}).
between_classes('NUM/CD',capital, w{'PROPN': 4, 'NOUN': -6}).
between_classes('NUM/CD',closing, w{'NOUN/NN': -5}).
between_classes('NUM/CD',end, w{'VERB/VBD': 7, 'NOUN': 4, 'NOUN/NNS': 4}).
between_classes('NUM/CD',opening, w{'NOUN': 8, 'NOUN/NN': 8, 'PROPN': -7}).
between_classes('NUM/LS',capital, w{'NOUN/NN': 6}).
between_classes('PART/POS','NOUN/NN VERB/VB', w{'NOUN/NN': 9}).
between_classes('PART/POS',:, w{'PROPN': 6, 'PROPN/NNP': 6}).
between_classes('PART/POS',?, w{'NOUN/NNS': 7}).
between_classes('PART/POS',end, w{'NOUN/NN': 6, 'NOUN': 5}).
between_classes('PART/RB',',', w{'ADJ': 11, 'ADJ/JJ': 11, 'NOUN/NNS': 5}).
between_classes('PART/RB','ADP/IN', w{'VERB/VB': -6}).
between_classes('PART/RB','CCONJ/CC', w{'PROPN': 9}).
between_classes('PART/RB','PART/TO ADP/IN', w{'ADJ': 7, 'ADJ/JJ': 7}).
between_classes('PART/RB','PRON/PRP', w{'VERB/VBN': 7}).
between_classes('PART/RB','SCONJ/IN PRON/WDT', w{'VERB/VB': -7}).
between_classes('PART/RB',end, w{'ADJ': 10, 'ADJ/JJ': 10}).
between_classes('PART/TO','ADJ/JJ', w{'VERB': 5, 'VERB/VB': 5, 'AUX/VB': -4, 'AUX': -5}).
between_classes('PART/TO','DET/DT', w{'VERB/VB': 11, 'VERB': 6}).
between_classes('PART/TO','NOUN/NN VERB/VB', w{'VERB': -5}).
between_classes('PART/TO',-, w{'NOUN': 11, 'NOUN/NN': 11}).
between_classes('PRON/DT',',', w{'VERB/VBN': 14}).
between_classes('PRON/NN','DET/DT', w{'PRON/WP': 8}).
between_classes('PRON/PRP$',',', w{'NOUN': 6, 'NOUN/NN': 5}).
between_classes('PRON/PRP$','ADP/IN', w{'NOUN/NN': 4, 'NOUN': 3}).
between_classes('PRON/PRP$','NN', w{'ADJ': 3, 'ADJ/JJ': 3}).
between_classes('PRON/PRP$','NOUN/NN PROPN/NNP', w{'NOUN': 5, 'NOUN/NN': 5}).
between_classes('PRON/PRP$','NOUN/NN', w{'NOUN': -5, 'NOUN/NN': -5, 'VERB/VBG': -6}).
between_classes('PRON/PRP$','PROPN/NNP NOUN/NN', w{'NOUN': -11, 'NOUN/NN': -11}).
between_classes('PRON/PRP$',-, w{'ADV': 7, 'ADV/RB': 7}).
between_classes('PRON/PRP$',closing, w{'PROPN': 5, 'PROPN/NNP': 5, 'NOUN/NN': -5}).
between_classes('PRON/PRP$',end, w{'NOUN/NN': 7, 'NOUN': 3}).
between_classes('PRON/PRP','ADJ/JJR', w{'VERB/VBN': 6, 'VERB/VBD': -6}).
between_classes('PRON/PRP','ADP/IN SCONJ/IN', w{'ADV': 7, 'ADV/RB': 7}).
between_classes('PRON/PRP','ADP/IN', w{'VERB/VBP': 7, 'ADJ': 2, 'ADJ/JJ': 2}).
between_classes('PRON/PRP','ADV/RB', w{'AUX/VBP': 4}).
between_classes('PRON/PRP','CCONJ/CC', w{'ADP/RP': 8, 'VERB': 6, 'VERB/VBD': 6, 'ADP': 3}).
between_classes('PRON/PRP','DET/DT DET/PDT', w{'AUX/VBP': 6}).
between_classes('PRON/PRP','DET/DT PRON/DT', w{'VERB/VB': 8}).
between_classes('PRON/PRP','DET/DT', w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB': 4, 'VERB/VBN': 4, 'VERB/VBP': 2, 'ADP': -2, 'AUX/VBP': -5, 'AUX': -6, 'VERB/VB': -6, 'ADP/RP': -8}).
between_classes('PRON/PRP','NOUN/NN VERB/VB', w{'VERB/VBP': -6}).
between_classes('PRON/PRP','NOUN/NN', w{'ADP/IN': -4, 'ADP': -5, 'ADV': -9, 'ADV/RB': -9}).
between_classes('PRON/PRP','NUM/CD', w{'VERB/VBD': -8}).
between_classes('PRON/PRP','PART/RB', w{'AUX/VBP': 10, 'AUX': 6, 'VERB/VBP': -1, 'VERB': -6}).
between_classes('PRON/PRP','PART/TO ADP/IN', w{'VERB/VBD': 5, 'VERB/VBN': -5}).
between_classes('PRON/PRP','PRON/PRP$', w{'VERB/VBP': -5}).
between_classes('PRON/PRP','PRON/PRP', w{'X': 10, 'X/GW': 10, 'VERB/VBP': 4}).
between_classes('PRON/PRP','PRON/WP DET/WDT', w{'SCONJ': 6, 'SCONJ/IN': 6, 'VERB': 6, 'ADP': -6, 'ADP/IN': -6}).
between_classes('PRON/PRP',?, w{'ADP': -6}).
between_classes('PRON/PRP',end, w{'ADP/RP': 5, 'ADP': 1, 'ADV': -4, 'ADV/RB': -4, 'ADP/IN': -5, 'VERB/VBD': -5, 'ADJ': -6, 'ADJ/JJ': -6}).
between_classes('PROPN/NNP',',', w{'PROPN/NNP': 6, 'NOUN': 3}).
between_classes('PROPN/NNP','ADJ/JJ NOUN/NN', w{'PROPN/NNP': 7}).
between_classes('PROPN/NNP','ADP/IN', w{'VERB': 8, 'ADV': 7, 'ADV/RB': 7, 'VERB/VBD': 7, 'NOUN/NN': 5, 'NOUN/NNS': -4, 'ADP': -7}).
between_classes('PROPN/NNP','ADP/RP ADV/RB', w{'VERB': 8, 'NOUN': -8, 'NOUN/NN': -8}).
between_classes('PROPN/NNP','ADV/RB', w{'NOUN': -5}).
between_classes('PROPN/NNP','AUX/MD', w{'PROPN': 9, 'PROPN/NNP': 5}).
between_classes('PROPN/NNP','AUX/VBD', w{'PROPN/NNP': 10, 'PROPN': 4}).
between_classes('PROPN/NNP','AUX/VBZ', w{'NOUN/NN': -5}).
between_classes('PROPN/NNP','CCONJ/CC', w{'PROPN': 10, 'PROPN/NNPS': 9}).
between_classes('PROPN/NNP','DET/DT', w{'VERB': 5, 'ADP': 4, 'ADP/IN': 4, 'ADV': -6, 'ADV/RB': -6}).
between_classes('PROPN/NNP','NN', w{'PROPN': 7}).
between_classes('PROPN/NNP','NNS VERB/VBZ', w{'PROPN': 4, 'PROPN/NNP': 4, 'NOUN': -6, 'NOUN/NN': -6}).
between_classes('PROPN/NNP','NOUN/NN VERB/VBG', w{'PROPN/NNP': -7}).
between_classes('PROPN/NNP','NOUN/NN', w{'ADJ': 8, 'PROPN/NNP': -5}).
between_classes('PROPN/NNP','NOUN/NNS', w{'ADJ': 9}).
between_classes('PROPN/NNP','NUM/CD', w{'ADJ/JJ': 8, 'PROPN': 3, 'PROPN/NNP': 3}).
between_classes('PROPN/NNP','PART/TO ADP/IN', w{'ADV': 10, 'ADV/RB': 10, 'PROPN': -1}).
between_classes('PROPN/NNP','PRON/EX ADV/RB', w{'NOUN': 5}).
between_classes('PROPN/NNP','PRON/PRP', w{'ADJ/JJ': 5, 'PRON': 5, 'PRON/WDT': 5, 'ADJ': 4, 'SCONJ': -4, 'SCONJ/IN': -4, 'PROPN': -7}).
between_classes('PROPN/NNP','PROPN/NNP', w{'NOUN/NN': 5}).
between_classes('PROPN/NNP','VERB/VBD', w{'NOUN/NNS': 8, 'PROPN/NNP': 7, 'PROPN': 3, 'NOUN/NN': -10}).
between_classes('PROPN/NNP','VERB/VBG', w{'PROPN/NNP': 9}).
between_classes('PROPN/NNP','VERB/VBN VERB/VBD', w{'AUX': 4}).
between_classes('PROPN/NNP','VERB/VBZ', w{'NOUN': 6, 'NOUN/NN': 6, 'PROPN': -6}).
between_classes('PROPN/NNP',-, w{'NOUN': 5, 'PROPN': -7}).
between_classes('PROPN/NNP',?, w{'PROPN': 5, 'PROPN/NNP': 4, 'NOUN/NN': -4, 'NOUN': -6}).
between_classes('PROPN/NNP',capital, w{'PART': 7, 'NOUN/NN': 6, 'NOUN': 5, 'PROPN': -7}).
between_classes('PROPN/NNP',closing, w{'NOUN': 5}).
between_classes('PROPN/NNP',end, w{'X': 7, 'X/GW': 7, 'PROPN/NNPS': 5, 'NOUN/NN': -5}).
between_classes('PROPN/NNP',opening, w{'PROPN/NNPS': 8}).
between_classes('SCONJ/IN','AUX/VBD', w{'PROPN/NNPS': 7}).
between_classes('VERB/VB',',', w{'ADJ': -6, 'PROPN/NNP': -7}).
between_classes('VERB/VB','ADP/IN SCONJ/IN', w{'ADP/IN': 8}).
between_classes('VERB/VB','ADP/IN', w{'ADV/RBR': 7, 'NOUN/NN': 7, 'ADP/RP': 4, 'NOUN': 1, 'ADP': -4, 'VERB': -4, 'ADP/IN': -9}).
between_classes('VERB/VB','ADV/WRB', w{'ADP/IN': -4}).
between_classes('VERB/VB','AUX/VBP VERB/VB', w{'NOUN': 8, 'NOUN/NN': 8}).
between_classes('VERB/VB','CCONJ/CC', w{'PRON': 7, 'PRON/DT': 6, 'ADP/IN': 5, 'ADV/RB': 5, 'ADV': 3, 'PROPN': -5, 'ADP/RP': -7}).
between_classes('VERB/VB','DET/DT', w{'ADP/RP': 8, 'ADP/IN': -7}).
between_classes('VERB/VB','NN VERB/VB', w{'PRON/PRP$': 7}).
between_classes('VERB/VB','NOUN/NN ADJ/JJ', w{'NOUN': 7, 'NOUN/NN': 7, 'VERB': -6}).
between_classes('VERB/VB','NOUN/NN VERB/VB', w{'ADJ': 5, 'ADP': 5, 'ADP/IN': 5}).
between_classes('VERB/VB','NOUN/NN', w{'VERB/VBN': 9, 'DET': 4}).
between_classes('VERB/VB','PART/TO ADP/IN', w{'SCONJ': 10, 'SCONJ/IN': 10, 'PROPN': 5, 'PROPN/NNP': 5}).
between_classes('VERB/VB','PRON/PRP$', w{'ADP/RP': 4, 'ADP/IN': -6}).
between_classes('VERB/VB','PRON/PRP', w{'PRON/WDT': 5, 'ADV/RB': -9}).
between_classes('VERB/VB','PRON/WP DET/WDT', w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP/IN': -7}).
between_classes('VERB/VB','RB', w{'ADP/RP': 8}).
between_classes('VERB/VB','SCONJ/IN ADP/IN', w{'VERB': 7, 'VERB/VB': 7}).
between_classes('VERB/VB',?, w{'ADP/IN': 9}).
between_classes('VERB/VB',capital, w{'NOUN': 7, 'ADV': 5, 'ADV/RB': 5}).
between_classes('VERB/VB',end, w{'ADP/IN': 13, 'ADP': 7, 'ADJ': -5, 'NOUN': -5}).
between_classes('VERB/VBD','ADP/IN SCONJ/IN', w{'ADV': 7, 'ADP/RP': 4}).
between_classes('VERB/VBD','ADP/IN', w{'ADV/RB': 9, 'PROPN/NNP': 9, 'ADV': 8, 'ADP/RP': 4, 'ADP/IN': -6, 'VERB': -13}).
between_classes('VERB/VBD','ADV/RB', w{'ADV': -5, 'ADV/RB': -5}).
between_classes('VERB/VBD','AUX/VBD', w{'PRON/WDT': 4}).
between_classes('VERB/VBD','CCONJ/CC', w{'ADV': 7, 'ADV/RB': 5, 'ADP': -4, 'ADJ': -9}).
between_classes('VERB/VBD','DET/DT', w{'VERB/VB': 5, 'ADP': 4, 'SCONJ': 4, 'SCONJ/IN': 4, 'ADV': -6, 'ADV/RB': -6}).
between_classes('VERB/VBD','NOUN/NN', w{'PRON/PRP$': 8, 'PRON/PRP': -8}).
between_classes('VERB/VBD','NOUN/NNS', w{'PROPN': -7, 'PROPN/NNP': -7}).
between_classes('VERB/VBD','PART/TO ADP/IN', w{'ADP': 4, 'ADV': -4, 'ADV/RB': -4}).
between_classes('VERB/VBD',end, w{'ADV': 7}).
between_classes('VERB/VBG',',', w{'NOUN': 3, 'NOUN/NN': 3, 'PROPN': -5, 'PROPN/NNP': -5}).
between_classes('VERB/VBG','ADP/IN SCONJ/IN', w{'SCONJ': 7, 'SCONJ/IN': 7, 'NOUN': -8}).
between_classes('VERB/VBG','ADP/IN', w{'ADP': -4}).
between_classes('VERB/VBG','DET/DT', w{'ADP': 5, 'ADP/RP': 5, 'ADP/IN': 1}).
between_classes('VERB/VBG','NOUN/NN', w{'PRON': 10, 'ADJ': 5, 'ADJ/JJ': 5, 'NOUN': -6, 'NOUN/NN': -6}).
between_classes('VERB/VBG','PART/TO ADP/IN', w{'ADV': 5, 'ADV/RB': 5, 'NOUN': 5}).
between_classes('VERB/VBG',end, w{'ADV/RB': 7, 'ADV': 4, 'VERB': -6}).
between_classes('VERB/VBN',',', w{'ADP/RP': 9}).
between_classes('VERB/VBN','ADJ/JJ', w{'ADP': 10}).
between_classes('VERB/VBN','ADP/IN', w{'NOUN/NNS': 5, 'ADP': 4, 'ADV': 4, 'ADV/RB': 4}).
between_classes('VERB/VBN','CCONJ/CC', w{'ADP/RP': 8, 'ADP': 5}).
between_classes('VERB/VBN','NN VERB/VB', w{'ADP/RP': 6, 'ADP/IN': -7}).
between_classes('VERB/VBN','NNS', w{'ADJ/NNP': 8, 'ADJ/JJ': -10}).
between_classes('VERB/VBN','NOUN/NN', w{'PROPN': -10, 'PROPN/NNP': -10}).
between_classes('VERB/VBN','PART/TO ADP/IN', w{'ADP/RP': 5, 'ADV/RB': 5}).
between_classes('VERB/VBN','PRON/PRP$', w{'ADV': 7, 'ADV/RB': 7}).
between_classes('VERB/VBN','PRON/PRP', w{'SCONJ': 7, 'SCONJ/IN': 7, 'VERB': -8}).
between_classes('VERB/VBN','RB', w{'ADP': -7}).
between_classes('VERB/VBN','SCONJ/IN ADP/IN', w{'ADP': -7}).
between_classes('VERB/VBN','VERB/VB', w{'ADV': -8, 'ADV/RB': -8}).
between_classes('VERB/VBN','VERB/VBG', w{'ADP/RP': 6}).
between_classes('VERB/VBN',-, w{'ADV': 6, 'ADV/RB': 6, 'ADP/IN': -6, 'ADP': -8}).
between_classes('VERB/VBN',capital, w{'PROPN/NNP': 5}).
between_classes('VERB/VBN',end, w{'ADP/RP': 4, 'ADV': 2, 'ADV/RB': 2, 'ADP/IN': -7}).
between_classes('VERB/VBP',',', w{'ADV/RB': 6, 'ADJ/JJ': -4, 'NOUN/NN': -6}).
between_classes('VERB/VBP','ADP/IN ADV/RB', w{'ADV': 6}).
between_classes('VERB/VBP','DET/DT', w{'ADP/RP': 6}).
between_classes('VERB/VBP','NOUN/NN', w{'ADP/IN': 9}).
between_classes('VERB/VBP','NOUN/NNS', w{'NOUN/NN': 6}).
between_classes('VERB/VBP','PART/TO ADP/IN', w{'ADV': 6, 'ADV/RB': 6}).
between_classes('VERB/VBP','PRON/PRP$', w{'ADP/RP': 7}).
between_classes('VERB/VBP','PROPN/NNP', w{'SCONJ': 7, 'SCONJ/IN': 7}).
between_classes('VERB/VBP',-, w{'NOUN': 6, 'NOUN/NN': 6}).
between_classes('VERB/VBZ','ADP/IN', w{'VERB': 8, 'ADJ': -11}).
between_classes('VERB/VBZ',end, w{'NOUN': -7}).
between_classes(-,'ADP/IN', w{'NOUN': 8, 'NOUN/NN': 4, 'VERB': -7}).
between_classes(-,'JJ NN', w{'NOUN': 6, 'NOUN/NN': 6}).
between_classes(-,'NN VERB/VB', w{'ADP': 10}).
between_classes(-,'NN', w{'VERB/VBN': 5}).
between_classes(-,'NNS', w{'VERB': 10}).
between_classes(-,'NOUN/NN', w{'VERB': 5}).
between_classes(-,'NOUN/NNS', w{'NOUN': -8, 'NOUN/NN': -8}).
between_classes(-,'PART/TO ADP/IN', w{'ADP/RP': -5}).
between_classes(-,'PRON/PRP', w{'NOUN/NN': -4}).
between_classes(-,-, w{'ADP/IN': 9, 'ADP': 7}).
between_classes(-,end, w{'PROPN': 12, 'PROPN/NNP': 7, 'NOUN': -6}).
between_classes(:,'ADP/IN', w{'INTJ': 10, 'INTJ/UH': 10, 'VERB': 8, 'NOUN': -4, 'NOUN/NN': -4}).
between_classes(:,:, w{'PROPN/NNP': -4, 'PROPN': -5}).
between_classes(:,end, w{'PROPN/NNP': 11, 'PROPN': 10, 'NOUN/NN': 9}).
between_classes(closing,'ADP/IN', w{'NOUN': 10}).
between_classes(opening,-, w{'NOUN/NN': 8}).
between_classes(opening,capital, w{'ADV': 9, 'ADV/RB': 9}).
between_classes(opening,closing, w{'X': 9, 'X/GW': 9, 'INTJ': 8, 'INTJ/UH': 8, 'NOUN/NN': -5, 'NOUN': -10}).
between_classes(start,',', w{'ADV/RB': 7, 'NOUN/NNS': 3, 'ADV': 2, 'NOUN': -2, 'ADJ/JJ': -4, 'NOUN/NN': -4}).
between_classes(start,'ADJ/JJ', w{'ADJ': 9, 'ADJ/JJ': 3}).
between_classes(start,'ADP/IN SCONJ/IN', w{'ADV': 9, 'ADJ': -7}).
between_classes(start,'ADP/IN', w{'ADV/RBS': 5, 'ADJ/JJS': -5, 'NOUN/NNS': -8}).
between_classes(start,'ADV/RB ADP/IN', w{'ADV': -7}).
between_classes(start,'ADV/RB', w{'NOUN': 5, 'NOUN/NN': 5}).
between_classes(start,'AUX/MD', w{'PRON': 5, 'NOUN/NN': 3}).
between_classes(start,'AUX/VBD', w{'PROPN/NNP': 4}).
between_classes(start,'AUX/VBZ', w{'PRON': 5, 'PROPN/NNP': 2, 'NOUN': -4}).
between_classes(start,'CCONJ/CC', w{'INTJ': 9, 'INTJ/UH': 9, 'PROPN/NNP': 7, 'NOUN': 5, 'NOUN/NN': -5}).
between_classes(start,'DET/DT', w{'PRON/WDT': 6, 'PROPN': 5, 'PROPN/NNP': 5, 'DET/WDT': 4, 'ADP/IN': -5, 'PRON': -5, 'ADP': -6, 'VERB/VBZ': -6, 'PRON/WP': -10}).
between_classes(start,'JJ', w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -6, 'ADP/IN': -6}).
between_classes(start,'NN', w{'NOUN/NN': 7, 'NOUN': 4, 'ADJ': 3, 'ADJ/JJ': 3}).
between_classes(start,'NNS VERB/VBZ', w{'NOUN/NN': 7, 'PROPN/NNP': 4, 'PROPN': 3}).
between_classes(start,'NOUN/NN PROPN/NNP', w{'X': 13, 'X/GW': 13}).
between_classes(start,'NOUN/NN VERB/VB', w{'PROPN/NNP': -6, 'ADJ': -7}).
between_classes(start,'NOUN/NN', w{'ADJ/JJ': 10, 'VERB/VBD': 7, 'VERB/VB': 5}).
between_classes(start,'NOUN/NNS', w{'ADJ': 6, 'ADJ/JJ': 4}).
between_classes(start,'NUM/CD', w{'ADV': 8, 'ADV/RB': 8}).
between_classes(start,'PART/POS AUX/VBZ', w{'PROPN': 10, 'PROPN/NNP': 10}).
between_classes(start,'PART/RB', w{'AUX/VB': 5}).
between_classes(start,'PART/TO ADP/IN', w{'VERB': 2, 'NOUN': -6, 'VERB/VBP': -9}).
between_classes(start,'PRON/EX ADV/RB', w{'VERB': 6, 'AUX': -5}).
between_classes(start,'PRON/PRP', w{'AUX': 7, 'INTJ': 5, 'INTJ/UH': 5, 'AUX/VBP': 4, 'PROPN': -7, 'PROPN/NNP': -7}).
between_classes(start,'PROPN/NNP NOUN/NN', w{'NOUN': 9, 'NOUN/NN': 9, 'PROPN': -7}).
between_classes(start,'SCONJ/IN PRON/WDT', w{'VERB/VBP': 4}).
between_classes(start,'VERB/VBD VERB/VBN', w{'ADJ': 10, 'ADJ/JJ': 10, 'PROPN/NNP': 7, 'PROPN': 4}).
between_classes(start,'VERB/VBG', w{'ADV': 10, 'ADV/RB': 8}).
between_classes(start,'VERB/VBP VERB/VB', w{'NOUN/NN': 7, 'SCONJ': 7, 'SCONJ/IN': 7, 'NOUN': 6, 'ADP': -7, 'ADP/IN': -7}).
between_classes(start,'VERB/VBZ NOUN/NNS', w{'NOUN': 5, 'NOUN/NN': 5}).
between_classes(start,'VERB/VBZ', w{'PROPN': 6, 'PROPN/NNP': 6}).
between_classes(start,-, w{'X': 11, 'X/GW': 11, 'NOUN/NN': -11}).
between_classes(start,:, w{'NOUN': 5, 'ADV': 4, 'PROPN': 4, 'PROPN/NNPS': 4}).
between_classes(start,capital, w{'ADJ': 7, 'ADJ/NNP': 7, 'NOUN': -2, 'ADJ/JJ': -3, 'NOUN/NN': -5}).
between_classes(start,end, w{'PROPN/NNP': 7, 'ADJ': 6, 'ADJ/JJ': 6, 'PROPN': 6, 'INTJ': 4, 'INTJ/UH': 4}).
cue('JJ', w{'ADJ': 10, 'ADJ/JJ': 9, 'ADV': 6, 'ADV/RB': 6, 'PRON/EX': 4, 'ADP/RP': 3, 'NUM': 3, 'NUM/CD': 3, 'SCONJ': 3, 'SCONJ/IN': 3, 'ADP/IN': 2, 'VERB/VB': -1, 'ADP': -2, 'VERB': -3, 'VERB/VBN': -3, 'PROPN': -4, 'NOUN': -8, 'NOUN/NNS': -11}).
cue('JJR', w{'ADJ/JJR': 12, 'ADJ': 9, 'ADV/RBR': 4, 'ADV': 2, 'ADV/RB': -4, 'NOUN/NN': -5, 'NOUN': -6, 'ADJ/JJ': -7}).
cue('JJS', w{'ADJ/JJS': 13, 'ADJ': 10, 'ADV/RBS': 7}).
cue('NN', w{'NOUN': 11, 'VERB/VB': 11, 'PRON': 9, 'ADV/WRB': 8, 'PROPN/NNP': 7, 'AUX': 6, 'ADP/RP': 5, 'AUX/MD': 5, 'NOUN/NN': 5, 'NUM': 5, 'NUM/CD': 5, 'VERB/VBP': 5, 'INTJ': 3, 'INTJ/UH': 3, 'ADJ/JJ': 2, 'ADV': -1, 'ADV/RB': -2, 'PROPN': -2, 'ADP': -3, 'VERB': -4, 'PROPN/NNPS': -11, 'NOUN/NNS': -13}).
cue('NNS', w{'VERB/VBG': 8, 'NOUN': 6, 'PROPN/NNPS': 5, 'VERB/VBZ': 4, 'NOUN/NNS': 3, 'PROPN': 2, 'ADJ': -2, 'ADV/RB': -3, 'PROPN/NNP': -4, 'ADJ/JJ': -6, 'ADP': -6, 'ADP/IN': -6, 'ADV': -6, 'VERB/VB': -6, 'NOUN/NN': -7}).
cue('RB', w{'ADV/RB': 13, 'ADV': 11, 'ADJ/JJ': 9, 'VERB/VB': 7, 'ADV/WRB': 6, 'ADV/RBS': 5, 'DET': 5, 'PART': 4, 'PART/TO': 4, 'PRON/EX': 4, 'CCONJ': 3, 'CCONJ/CC': 3, 'PRON': 3, 'ADV/RBR': 2, 'NOUN/NN': 1, 'ADP/IN': -1, 'VERB': -1, 'ADJ/NNP': -2, 'PROPN/NNP': -2, 'ADP': -3, 'ADP/RP': -3, 'VERB/VBD': -3, 'NOUN': -4, 'PROPN': -5, 'VERB/VBN': -7}).
cue('RBR', w{'ADJ/JJR': 9, 'ADJ': 4, 'ADV/RBR': 4, 'ADV': 2, 'ADJ/JJ': -8}).
cue('RBS', w{'ADV/RBS': 7, 'ADJ': 3, 'ADJ/JJS': 3}).
cue('VERB/VB', w{'VERB/VB': 12, 'VERB/VBP': 9, 'ADJ/JJR': 6, 'ADP/RP': 4, 'AUX': 4, 'NOUN': 1, 'INTJ': -1, 'INTJ/UH': -1, 'ADV/RB': -2, 'ADV': -3, 'SCONJ': -3, 'SCONJ/IN': -3, 'ADP': -5, 'ADV/RBR': -5, 'ADJ': -6, 'VERB/VBD': -6, 'NOUN/NNS': -7, 'ADJ/JJ': -8, 'VERB/VBZ': -9, 'VERB/VBN': -11, 'VERB/VBG': -18}).
cue('VERB/VBD', w{'VERB/VBD': 21, 'VERB/VBN': 8, 'VERB': 4, 'AUX/VBD': 3, 'ADJ': -1, 'NOUN': -2, 'ADJ/JJ': -3, 'X': -3, 'X/GW': -3, 'VERB/VBG': -5, 'VERB/VB': -6, 'VERB/VBP': -15}).
cue('VERB/VBG', w{'VERB/VBG': 9, 'NOUN/NN': 8, 'NOUN': 4, 'VERB/VB': -5, 'ADV': -11, 'ADV/RB': -11}).
cue('VERB/VBN', w{'VERB/VBN': 15, 'ADJ': 7, 'ADJ/JJ': 5, 'VERB': 4, 'VERB/VBD': 4, 'PROPN/NNP': -3, 'NOUN/NN': -5, 'PROPN': -6, 'VERB/VBP': -6, 'NOUN': -9, 'VERB/VBG': -10, 'ADV': -14, 'ADV/RB': -14}).
cue('VERB/VBZ', w{'VERB/VBZ': 21, 'AUX': 4, 'AUX/VBZ': 4, 'VERB': 3, 'NOUN': 2, 'NOUN/NNS': 1, 'PROPN/NNP': -4, 'NOUN/NN': -5, 'PROPN': -6}).
ending('\'', w{'VERB/VBG': 6}).
ending('\'s', w{'NOUN/NNS': 14, 'NOUN': 9, 'NOUN/NN': -5, 'PROPN/NNP': -5, 'PROPN': -6}).
ending('a\'s', w{'NOUN/NNS': 8}).
ending('ay\'s', w{'PROPN/NNPS': 13}).
ending('y\'s', w{'PROPN/NNPS': 13}).
ending(a, w{'NOUN/NN': 10, 'PROPN/NNP': 8, 'ADV': 7, 'ADV/RB': 7, 'PROPN': 6, 'X': 6, 'X/GW': 6, 'INTJ': -2, 'INTJ/UH': -2, 'ADJ': -4, 'ADJ/JJ': -4, 'VERB': -4}).
ending(able, w{'ADJ': 10, 'ADJ/JJ': 10}).
ending(ac, w{'NOUN': 7, 'NOUN/NN': 7}).
ending(aced, w{'VERB/VBN': 9}).
ending(ach, w{'NOUN/NN': 8, 'NOUN': 7}).
ending(ad, w{'PROPN/NNP': 9, 'PROPN': 8, 'VERB/VB': 5, 'NOUN': -4}).
ending(aded, w{'VERB/VBD': -6}).
ending(adis, w{'NOUN/NNS': 7}).
ending(af, w{'PROPN/NNP': 11}).
ending(aff, w{'NOUN/NNS': 11, 'NOUN/NN': -3}).
ending(aft, w{'NOUN/NNS': 5}).
ending(age, w{'NOUN/NN': 6, 'NOUN': 4, 'PROPN/NNP': -2, 'PROPN': -3}).
ending(ager, w{'NOUN': 7, 'NOUN/NN': 7, 'PROPN': -7, 'PROPN/NNP': -7}).
ending(ah, w{'PROPN/NNP': 10, 'PROPN': 8}).
ending(ail, w{'NOUN/NN': 5, 'NOUN': 2}).
ending(ain, w{'NOUN/NN': 6}).
ending(ak, w{'VERB/VB': 6}).
ending(ake, w{'NOUN/NN': 4, 'NOUN': 3, 'PROPN': -3, 'PROPN/NNP': -3}).
ending(aks, w{'NOUN/NN': 8}).
ending(al, w{'ADJ': 5, 'ADJ/JJ': 4, 'ADJ/NNP': 3}).
ending(all, w{'ADJ': 4, 'ADJ/JJ': 4}).
ending(ally, w{'ADV': 5, 'ADV/RB': 5}).
ending(als, w{'PROPN/NNPS': 6, 'PROPN/NNP': -6}).
ending(ama, w{'NOUN': 5, 'NOUN/NN': 5}).
ending(ame, w{'NOUN': 7, 'NOUN/NN': 7}).
ending(an, w{'ADJ': 12, 'ADJ/JJ': 8, 'SCONJ': 2, 'SCONJ/IN': 2, 'NOUN': -2, 'PROPN': -3, 'ADV': -5, 'ADV/RB': -5, 'VERB': -5, 'ADP': -6, 'ADP/IN': -6}).
ending(ance, w{'PROPN': -8}).
ending(and, w{'NOUN/NN': -5}).
ending(ani, w{'ADJ': 7, 'ADJ/JJ': 7}).
ending(ank, w{'VERB/VBP': 7, 'VERB/VB': -10}).
ending(anks, w{'NOUN/NN': 8}).
ending(ans, w{'PROPN/NNPS': 10, 'PROPN': 4, 'PROPN/NNP': -6}).
ending(ant, w{'ADV': 7, 'ADV/RB': 7}).
ending(ants, w{'PROPN/NNPS': 8, 'PROPN': 7}).
ending(any, w{'NOUN/NN': -5}).
ending(ao, w{'INTJ': 6, 'INTJ/UH': 6, 'PROPN': -5, 'PROPN/NNP': -5}).
ending(aqi, w{'ADJ/JJ': 6}).
ending(ar, w{'ADV': 4, 'ADV/RB': 4, 'ADJ/JJ': 3, 'ADJ': 2, 'NOUN': -8}).
ending(arch, w{'VERB/VB': 5}).
ending(ard, w{'ADV': 6, 'ADV/RB': 6, 'PROPN/NNP': 3, 'NOUN/NN': -2, 'NOUN': -3}).
ending(are, w{'NOUN/NN': 6, 'VERB/VB': 6, 'NOUN': 5, 'VERB/VBP': -8}).
ending(ared, w{'VERB/VBN': -7}).
ending(arly, w{'ADV': 10, 'ADV/RB': 10}).
ending(ars, w{'PROPN/NNP': 5, 'PROPN/NNPS': -6}).
ending(ary, w{'ADJ': 7, 'ADJ/JJ': 6}).
ending(ase, w{'VERB': -6}).
ending(ason, w{'NOUN': 8, 'NOUN/NN': 8}).
ending(ass, w{'NOUN/NN': 10, 'NOUN': 8}).
ending(ast, w{'PROPN': 6, 'PROPN/NNP': 6, 'ADJ': -7}).
ending(at, w{'PROPN/NNP': 3, 'ADV': 2, 'ADV/RB': 2, 'PRON/WP': 2, 'PRON': 1, 'DET': -3, 'DET/DT': -3, 'NOUN': -4, 'PRON/WDT': -4, 'VERB/VB': -4}).
ending(ate, w{'VERB/VBP': 13, 'ADJ': 11, 'ADJ/JJ': 11}).
ending(ated, w{'VERB/VBN': 3, 'VERB/VBD': -2}).
ending(ater, w{'NOUN': 8, 'NOUN/NN': 8}).
ending(ates, w{'NOUN/NN': 5}).
ending(awi, w{'PROPN/NNP': 8}).
ending(ay, w{'ADP': 5, 'ADP/RP': 5, 'INTJ': 5, 'INTJ/UH': 5, 'NOUN/NN': 5, 'PROPN/NNP': 4, 'NOUN': 3, 'PROPN': 3, 'VERB/VB': 3, 'ADV': -4, 'ADV/RB': -4, 'ADJ': -6, 'ADJ/JJ': -6}).
ending(ays, w{'ADV': 6, 'ADV/RB': 6, 'NOUN/NNS': -4, 'NOUN': -9}).
ending(b, w{'NOUN': 7, 'NOUN/NN': 6, 'PROPN/NNP': 5, 'ADJ/JJ': 4, 'PROPN': 4}).
ending(bes, w{'NOUN/NN': 8}).
ending(bile, w{'PROPN': 18, 'PROPN/NNP': 18}).
ending(bing, w{'NOUN/NN': -4, 'NOUN': -5}).
ending(ble, w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB': -7}).
ending(bles, w{'PROPN/NNP': 9}).
ending(bs, w{'NOUN/NNS': 9, 'PROPN': 7}).
ending(btu, w{'NOUN/NNS': 5}).
ending(by, w{'PROPN': 7, 'PROPN/NNP': 7, 'NOUN/NN': -6, 'NOUN': -7}).
ending(c, w{'NOUN/NN': 8, 'NOUN': 6, 'PROPN': 6, 'PROPN/NNP': 4, 'ADJ': 1, 'ADV': -7, 'ADV/RB': -7}).
ending(ca, w{'PROPN': 8, 'PROPN/NNP': 8}).
ending(cal, w{'ADJ': 6}).
ending(can, w{'ADJ/NNP': 2}).
ending(ce, w{'PROPN/NNP': 4, 'SCONJ': 4, 'SCONJ/IN': 4, 'NOUN': 3, 'ADJ': -4, 'ADJ/JJ': -4}).
ending(ced, w{'VERB': 4, 'VERB/VBN': 4}).
ending(ces, w{'NOUN/NNS': 7, 'PROPN': 7}).
ending(ch, w{'NOUN/NN': 5, 'PROPN': 5, 'VERB/VB': 5, 'ADJ': 3, 'ADJ/JJ': 3, 'NOUN': 3, 'PROPN/NNP': 3, 'ADV': -5, 'ADV/RB': -5}).
ending(ched, w{'VERB': 3, 'VERB/VBN': 2}).
ending(cher, w{'PROPN': 6, 'PROPN/NNP': 6}).
ending(ches, w{'PROPN/NNP': -7}).
ending(cial, w{'ADJ/JJ': 8}).
ending(cing, w{'VERB/VBG': 7}).
ending(ck, w{'VERB/VBN': 10, 'NOUN/NN': 5, 'INTJ': 4, 'INTJ/UH': 4}).
ending(cks, w{'PROPN/NNPS': -10}).
ending(cle, w{'PROPN': 4, 'PROPN/NNP': 4}).
ending(co, w{'PROPN/NNP': 7, 'PROPN': 6}).
ending(com, w{'PROPN': 9, 'PROPN/NNP': 9, 'NOUN': -4}).
ending(come, w{'INTJ': 6, 'INTJ/UH': 6}).
ending(cond, w{'ADV': 8, 'ADV/RB': 8}).
ending(cs, w{'NOUN/NNS': 16, 'NOUN': 7, 'PROPN': -6, 'NOUN/NN': -8, 'PROPN/NNP': -9}).
ending(cted, w{'VERB': 9, 'VERB/VBN': 8, 'ADJ': -6, 'ADJ/JJ': -6}).
ending(ctor, w{'PROPN': 3, 'PROPN/NNP': 3}).
ending(cy, w{'NOUN/NN': 8, 'NOUN': 7}).
ending(d, w{'VERB/VBN': 8, 'ADJ/NNP': 6, 'AUX': 6, 'AUX/VBD': 6, 'PROPN/NNP': 6, 'VERB/VBD': 4, 'NOUN': 2, 'NOUN/NN': 2, 'ADJ': 1, 'VERB/VB': -2, 'NOUN/NNS': -3, 'ADP': -4, 'INTJ': -5, 'INTJ/UH': -5, 'VERB/VBP': -5, 'VERB/VBG': -6, 'ADV': -7, 'ADV/RB': -7}).
ending(da, w{'PROPN/NNP': 5, 'NOUN/NN': 3}).
ending(dard, w{'ADJ': 5, 'ADJ/JJ': 5}).
ending(das, w{'NOUN/NNS': 12}).
ending(date, w{'VERB/VB': 6}).
ending(day, w{'NOUN/NN': 6, 'NOUN': 5}).
ending(days, w{'PROPN/NNPS': 9}).
ending(de, w{'VERB/VBP': 8, 'ADV': 6, 'ADV/RB': 6, 'NOUN': -4, 'VERB/VB': -4, 'PROPN': -5}).
ending(ded, w{'NOUN': 7, 'VERB/VBN': 3}).
ending(dent, w{'ADJ/JJ': 7, 'PROPN': 4, 'PROPN/NNP': 4, 'NOUN': -5, 'NOUN/NN': -5}).
ending(der, w{'ADJ/JJ': -5}).
ending(ders, w{'PROPN/NNPS': -10}).
ending(des, w{'NOUN': -6}).
ending(df, w{'NOUN': 9, 'NOUN/NN': 9}).
ending(di, w{'ADJ/JJ': 5}).
ending(ding, w{'VERB/VBG': 7, 'NOUN/NN': 5, 'NOUN': 4, 'VERB': 3}).
ending(dis, w{'NOUN/NNS': 8}).
ending(dit, w{'NOUN/NN': 18}).
ending(do, w{'PROPN': 4, 'PROPN/NNP': 4}).
ending(doc, w{'NOUN': 12, 'NOUN/NN': 12}).
ending(dra, w{'NOUN': 8, 'NOUN/NN': 8}).
ending(ds, w{'NOUN/NNS': 9, 'VERB/VBZ': 9, 'NOUN/NN': -5}).
ending(e, w{'ADJ/JJR': 7, 'VERB/VBN': 7, 'DET': 6, 'SCONJ': 6, 'SCONJ/IN': 6, 'VERB/VBD': 6, 'ADJ/NNP': 5, 'AUX/VBP': 5, 'ADV/WRB': 4, 'AUX/VBD': 4, 'PRON/EX': 4, 'PROPN/NNP': 4, 'ADP/IN': 3, 'AUX': 3, 'NOUN/NN': 3, 'NUM': 2, 'NUM/CD': 2, 'NOUN': 1, 'VERB/VB': 1, 'ADP': -1, 'VERB': -2, 'ADV': -3, 'INTJ': -3, 'INTJ/UH': -3, 'X': -3, 'X/GW': -3, 'ADV/RB': -4, 'VERB/VBG': -4, 'ADP/RP': -9, 'NOUN/NNS': -9}).
ending(ea, w{'VERB/VBD': 6}).
ending(ead, w{'NOUN/NN': 7, 'NOUN': 6}).
ending(ean, w{'ADJ/JJ': 7}).
ending(ear, w{'VERB/VB': 7}).
ending(east, w{'NOUN/NN': 7, 'NOUN': 6}).
ending(eat, w{'ADJ/JJ': 12, 'ADJ': 9}).
ending(eate, w{'VERB/VBP': 4}).
ending(ec, w{'NOUN/NNS': 6, 'NOUN/NN': -11}).
ending(eck, w{'VERB/VB': 8, 'VERB/VBP': -6}).
ending(ect, w{'ADJ/JJ': 4, 'NOUN': -4}).
ending(ed, w{'VERB': 7, 'VERB/VBN': 7, 'VERB/VBD': 2, 'ADJ/JJ': -2, 'NOUN/NN': -2, 'VERB/VB': -3, 'VERB/VBP': -4, 'NOUN': -7, 'PROPN/NNP': -7, 'PROPN': -9}).
ending(eded, w{'VERB/VBD': 4}).
ending(edge, w{'PROPN': 6, 'PROPN/NNP': 6}).
ending(eed, w{'VERB/VB': -5}).
ending(eek, w{'ADJ': 6, 'ADJ/JJ': 6}).
ending(een, w{'NOUN': 7}).
ending(eeze, w{'VERB/VB': 5}).
ending(ef, w{'NOUN/NN': -6, 'NOUN': -7}).
ending(ek, w{'ADJ': 5, 'ADJ/JJ': 5, 'NOUN': -7}).
ending(el, w{'NOUN': 6, 'PROPN/NNP': 6, 'NOUN/NN': 5, 'VERB': -8}).
ending(els, w{'NOUN/NNS': 5}).
ending(ely, w{'ADJ/JJ': 3}).
ending(eme, w{'ADJ/JJ': 9, 'ADJ': 6}).
ending(emed, w{'VERB/VB': 9, 'VERB/VBN': -6}).
ending(en, w{'NOUN/NNS': 14, 'VERB/VBN': 11, 'AUX/VBN': 6, 'AUX': 4, 'ADV': 3, 'ADV/RB': 3, 'ADJ/JJ': -3, 'NOUN/NN': -4, 'ADJ': -8}).
ending(ence, w{'NOUN/NN': 7, 'NOUN': 6}).
ending(ench, w{'ADJ': 4, 'ADJ/JJ': 4}).
ending(end, w{'VERB': 12, 'VERB/VB': 9, 'VERB/VBP': 9}).
ending(ens, w{'PROPN/NNP': 6}).
ending(ent, w{'ADJ/JJ': 6, 'NOUN/NN': 5, 'NOUN': 3, 'VERB': -6}).
ending(ents, w{'NOUN': 9, 'NOUN/NNS': 5}).
ending(eo, w{'NOUN': 9, 'NOUN/NN': 9}).
ending(er, w{'ADJ/NNP': 9, 'ADV/RBR': 9, 'NOUN': 5, 'ADJ/JJR': 4, 'ADP/IN': 3, 'SCONJ': 2, 'SCONJ/IN': 2, 'PROPN/NNP': 1, 'VERB': -2, 'PROPN': -4, 'INTJ': -7, 'INTJ/UH': -7, 'ADJ/JJ': -12}).
ending(eral, w{'NOUN': 3, 'NOUN/NN': 3, 'ADJ': -3, 'ADJ/JJ': -3}).
ending(ere, w{'ADV': 4, 'PRON/EX': 4, 'ADV/RB': -1}).
ending(ern, w{'ADJ': 8, 'ADJ/JJ': 8}).
ending(ers, w{'NOUN/NNS': 4}).
ending(ery, w{'NOUN/NN': 3}).
ending(es, w{'VERB/VBZ': 10, 'NOUN/NNS': 9, 'NOUN': 3, 'PROPN/NNPS': 1, 'VERB': -3, 'PROPN/NNP': -6, 'NOUN/NN': -10}).
ending(ese, w{'ADJ/JJ': 17, 'ADJ': 13, 'PROPN': -5, 'PROPN/NNP': -11}).
ending(ess, w{'NOUN/NN': 6, 'PROPN/NNP': 5, 'VERB/VB': -4}).
ending(est, w{'VERB': -5, 'ADJ/JJ': -9}).
ending(et, w{'NOUN': 7, 'NOUN/NN': 4, 'PROPN/NNP': 4, 'PROPN': 3}).
ending(eum, w{'NOUN/NN': 7}).
ending(ever, w{'ADV': 8, 'ADV/WRB': 5, 'ADV/RB': 3}).
ending(ew, w{'NOUN': 7, 'NOUN/NN': 7, 'PROPN/NNP': 5, 'PROPN': 4}).
ending(ex, w{'NOUN/NN': 8}).
ending(ey, w{'PROPN/NNP': 10, 'PROPN': 9, 'NOUN/NN': 7, 'NOUN': 5, 'VERB': -7}).
ending(eze, w{'VERB/VB': 5, 'NOUN': -7}).
ending(f, w{'NOUN': 10, 'NOUN/NN': 8, 'ADP/RP': 2, 'PROPN/NNP': -4, 'PROPN': -5, 'INTJ': -6, 'INTJ/UH': -6, 'VERB': -7}).
ending(fer, w{'NOUN': -8, 'NOUN/NN': -8}).
ending(ff, w{'NOUN/NNS': 6, 'PROPN/NNP': 6, 'NOUN': 5}).
ending(ffy, w{'PROPN': 7, 'PROPN/NNP': 7}).
ending(fi, w{'NOUN': 12, 'NOUN/NN': 12}).
ending(fied, w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB': -4}).
ending(fish, w{'NOUN': 8, 'NOUN/NNS': 5}).
ending(form, w{'NOUN/NN': 6}).
ending(ft, w{'NOUN/NNS': 5}).
ending(fted, w{'VERB/VBN': 7, 'VERB/VBD': -6}).
ending(ful, w{'ADJ': 11, 'ADJ/JJ': 11}).
ending(g, w{'VERB/VBG': 12, 'AUX': 4, 'AUX/VBG': 4, 'VERB': 3, 'NOUN/NN': 2, 'VERB/VB': -2, 'X': -3, 'X/GW': -3, 'ADJ/JJ': -4, 'VERB/VBD': -7, 'VERB/VBN': -8, 'VERB/VBP': -8, 'NOUN/NNS': -13}).
ending(ga, w{'ADV': 6, 'ADV/RB': 6}).
ending(gal, w{'NOUN': 7, 'NOUN/NN': 7}).
ending(ge, w{'NOUN/NN': 5, 'PROPN/NNP': 4, 'PROPN': 3}).
ending(ged, w{'VERB/VBD': 5}).
ending(ger, w{'ADJ/JJR': 6, 'NOUN/NN': 4}).
ending(gh, w{'SCONJ': 8, 'SCONJ/IN': 8}).
ending(ght, w{'INTJ': 5, 'INTJ/UH': 5, 'NOUN/NN': 3, 'PROPN': -5, 'PROPN/NNP': -5}).
ending(ghts, w{'PROPN/NNPS': 7}).
ending(ging, w{'VERB/VBG': 6, 'ADJ': 5, 'ADJ/JJ': 5, 'PROPN': -8, 'PROPN/NNP': -8}).
ending(gn, w{'VERB/VB': 9, 'VERB': 7}).
ending(gned, w{'VERB/VBN': 11}).
ending(gs, w{'NOUN/NNS': 6}).
ending(gus, w{'PROPN/NNP': -6, 'PROPN': -7}).
ending(h, w{'INTJ': 7, 'INTJ/UH': 7, 'VERB/VBP': 7, 'DET/DT': 5, 'NOUN/NN': 3, 'PROPN/NNP': 3, 'SCONJ': 3, 'SCONJ/IN': 3, 'PROPN': 1, 'VERB': -2, 'ADJ': -3, 'VERB/VB': -3, 'ADP': -4, 'ADP/IN': -5}).
ending(ha, w{'INTJ': 5, 'INTJ/UH': 5}).
ending(had, w{'NOUN/NN': 11, 'NOUN': 10, 'PROPN': -10, 'PROPN/NNP': -10}).
ending(he, w{'INTJ': 8, 'INTJ/UH': 8}).
ending(hed, w{'VERB/VBN': 6, 'VERB': 4}).
ending(her, w{'ADJ/JJ': 6, 'ADV/RB': 5, 'ADJ': 4, 'NOUN/NN': -5, 'NOUN': -6}).
ending(hes, w{'VERB': 6, 'VERB/VBZ': 6}).
ending(hing, w{'VERB/VBG': 5, 'VERB': 4}).
ending(hool, w{'NOUN': 5, 'NOUN/NN': 5}).
ending(hs, w{'NOUN/NNS': 8}).
ending(ht, w{'INTJ': 5, 'INTJ/UH': 5, 'NOUN/NN': 3, 'PROPN': -5}).
ending(hts, w{'PROPN/NNPS': 7}).
ending(hy, w{'ADJ': 5, 'ADJ/JJ': 5}).
ending(i, w{'ADJ/JJ': 9, 'PROPN/NNP': 8, 'NOUN': 2, 'NOUN/NN': 2, 'ADJ/NNP': -7}).
ending(ia, w{'PROPN/NNPS': 8}).
ending(ial, w{'NOUN/NN': 3, 'NOUN': 2, 'PROPN': -8, 'PROPN/NNP': -8}).
ending(ian, w{'ADJ': 8, 'ADJ/JJ': 5, 'PROPN/NNP': -7, 'PROPN': -9}).
ending(ians, w{'PROPN/NNPS': 11}).
ending(iate, w{'VERB/VB': -9}).
ending(iban, w{'PROPN': 9}).
ending(ible, w{'ADJ': 3, 'ADJ/JJ': 3, 'NOUN/NN': -9, 'NOUN': -10}).
ending(ic, w{'ADJ': 6, 'ADJ/JJ': 6, 'NOUN': -2}).
ending(ical, w{'ADJ': 10}).
ending(ican, w{'ADJ': 5, 'ADJ/NNP': 2}).
ending(ice, w{'NOUN/NNS': 6, 'NOUN': 5, 'VERB': -6, 'VERB/VB': -7}).
ending(ics, w{'PROPN/NNPS': 8, 'PROPN': 6, 'NOUN': -5, 'NOUN/NN': -6}).
ending(id, w{'PROPN': -5}).
ending(ide, w{'ADV': 6, 'ADV/RB': 6}).
ending(ided, w{'VERB/VBN': 5}).
ending(ie, w{'PROPN/NNP': 6, 'NOUN/NN': 4}).
ending(ied, w{'VERB/VBN': 6, 'VERB': 5, 'ADJ': 2, 'ADJ/JJ': 2}).
ending(ier, w{'ADJ/JJR': 4}).
ending(ies, w{'NOUN/NNS': 5, 'PROPN': 5, 'PROPN/NNPS': 5, 'NOUN/NN': -6}).
ending(iew, w{'NOUN/NN': 9, 'NOUN': 8}).
ending(ige, w{'PROPN': 9, 'PROPN/NNP': 9}).
ending(ight, w{'ADJ/JJ': -5}).
ending(ikii, w{'NOUN': 8, 'NOUN/NN': 8}).
ending(il, w{'PROPN/NNP': 4, 'PROPN': 3, 'NOUN/NN': 2, 'ADJ': -6}).
ending(ile, w{'NOUN': -6}).
ending(iled, w{'VERB/VBD': -8}).
ending(illy, w{'ADJ': -8, 'ADJ/JJ': -8}).
ending(ilty, w{'NOUN': 4, 'NOUN/NN': 4}).
ending(ily, w{'NOUN': 8, 'NOUN/NN': 8, 'ADJ/JJ': -7}).
ending(im, w{'ADJ': 10, 'ADJ/JJ': 10, 'NOUN/NNS': 7, 'NOUN': 5, 'PROPN': -4}).
ending(ime, w{'ADV': 7, 'ADV/RB': 7, 'ADJ/JJ': -5}).
ending(in, w{'VERB/VBG': 11, 'NOUN/NN': 4, 'PROPN': -5}).
ending(inal, w{'NOUN': 10, 'NOUN/NN': 10, 'ADJ': -8}).
ending(ine, w{'NOUN/NN': 3}).
ending(ines, w{'PROPN': 11, 'PROPN/NNPS': 5}).
ending(ing, w{'VERB/VBG': 14, 'AUX': 4, 'AUX/VBG': 4, 'VERB': 3, 'NOUN/NN': 1, 'NOUN': -4, 'PROPN': -4, 'ADV': -5, 'ADV/RB': -5, 'VERB/VB': -5, 'VERB/VBP': -5}).
ending(ings, w{'NOUN/NNS': 11}).
ending(ink, w{'VERB/VB': 9}).
ending(ino, w{'ADJ': 9, 'ADJ/JJ': 9, 'PROPN': -1}).
ending(inos, w{'PROPN': 7}).
ending(ion, w{'NOUN/NN': 7, 'NOUN': 3, 'PROPN/NNP': -4, 'PROPN': -6}).
ending(ions, w{'NOUN/NNS': 10, 'PROPN': -7}).
ending(ior, w{'ADJ/JJ': 13}).
ending(ired, w{'VERB/VBD': 4, 'VERB/VBN': -5}).
ending(ires, w{'VERB': 6, 'VERB/VBZ': 6}).
ending(is, w{'PROPN': 9, 'PROPN/NNPS': 5, 'PRON': 3, 'PRON/DT': 3, 'DET': 1, 'DET/DT': 1, 'NOUN': -7, 'NOUN/NNS': -12}).
ending(ised, w{'VERB': 3, 'VERB/VBN': 3, 'ADJ': -2, 'ADJ/JJ': -2}).
ending(ises, w{'VERB': -7}).
ending(ish, w{'ADJ': 16, 'ADJ/JJ': 13, 'PROPN/NNP': -5, 'PROPN': -6}).
ending(ism, w{'PROPN/NNP': 4}).
ending(isor, w{'PROPN': 7, 'PROPN/NNP': 7}).
ending(ist, w{'NOUN/NN': 6, 'NOUN': 4, 'PROPN/NNP': -4, 'PROPN': -5}).
ending(ists, w{'NOUN/NNS': 7}).
ending(it, w{'VERB/VB': 6}).
ending(itch, w{'VERB/VBP': 6, 'VERB/VB': -6}).
ending(ite, w{'ADJ': 7, 'ADJ/JJ': 5, 'PROPN': -8, 'PROPN/NNP': -8}).
ending(ited, w{'VERB/VBN': 4, 'ADJ/JJ': -11}).
ending(itis, w{'NOUN/NN': 13}).
ending(its, w{'NOUN': 8}).
ending(ity, w{'NOUN/NN': 4, 'NOUN': 1}).
ending(ive, w{'ADJ/JJ': 9, 'VERB/VBG': 6, 'ADJ': 3, 'ADJ/NNP': -5}).
ending(ived, w{'VERB/VBD': 8}).
ending(ives, w{'NOUN/NNS': 7}).
ending(k, w{'PROPN/NNP': 7, 'VERB/VBP': 7, 'VERB': 6, 'PROPN': 4, 'NOUN': 3, 'NOUN/NN': 2, 'ADV': -2, 'ADV/RB': -2}).
ending(ke, w{'VERB/VBD': 7, 'VERB/VBZ': 7, 'PROPN': 3, 'PROPN/NNP': 3, 'NOUN': -4, 'NOUN/NN': -4}).
ending(ked, w{'VERB/VB': 8, 'VERB': 6, 'VERB/VBD': 1}).
ending(kely, w{'ADJ': 5, 'ADJ/JJ': 5}).
ending(kes, w{'INTJ': 6, 'INTJ/UH': 6, 'NOUN': 6, 'PROPN': -7}).
ending(kie, w{'NOUN/NN': 12}).
ending(kii, w{'NOUN': 8, 'NOUN/NN': 8}).
ending(king, w{'ADV': 11, 'ADV/RB': 11, 'VERB': 2, 'VERB/VBG': 2, 'PROPN': -6}).
ending(kle, w{'VERB': 9, 'VERB/VB': 9}).
ending(ks, w{'VERB/VBZ': 7, 'NOUN': 4, 'NOUN/NNS': 3, 'PROPN/NNP': -3}).
ending(l, w{'PROPN/NNP': 7, 'VERB/VB': 7, 'SCONJ': 4, 'SCONJ/IN': 4, 'NOUN/NN': 3, 'DET/DT': 1, 'VERB/VBP': -3, 'DET/PDT': -4}).
ending(la, w{'ADJ': 6, 'ADJ/JJ': 6, 'PROPN/NNP': 4}).
ending(lal, w{'ADJ': 10, 'ADJ/JJ': 10}).
ending(land, w{'PROPN/NNP': 7, 'PROPN': 6}).
ending(lant, w{'NOUN': -7, 'NOUN/NN': -7}).
ending(lar, w{'ADJ': 5, 'ADJ/JJ': 5, 'PROPN': -6, 'PROPN/NNP': -6}).
ending(las, w{'NOUN/NN': -6}).
ending(late, w{'NOUN': 8, 'NOUN/NN': 8}).
ending(lays, w{'PROPN/NNP': 8}).
ending(ld, w{'VERB/VBP': 6, 'VERB/VBN': 4, 'PROPN/NNP': 1, 'VERB/VBD': -4}).
ending(lden, w{'NOUN/NN': 6}).
ending(lds, w{'VERB': 6, 'VERB/VBZ': 6, 'NOUN': -5, 'NOUN/NNS': -5}).
ending(le, w{'NOUN/NNS': 6, 'VERB/VB': 4, 'NOUN': -1, 'ADJ': -2, 'PROPN/NNP': -2}).
ending(led, w{'ADJ/JJ': 4, 'VERB/VBN': 4, 'ADJ': 3}).
ending(les, w{'NOUN/NNS': 6, 'NOUN': 5}).
ending(less, w{'ADJ': 8, 'ADJ/JJ': 8, 'NOUN/NN': -8, 'NOUN': -9}).
ending(lf, w{'PROPN/NNP': 2}).
ending(lic, w{'ADJ/JJ': 4}).
ending(lice, w{'NOUN/NNS': 8}).
ending(line, w{'NOUN/NN': 9, 'X': 9, 'X/GW': 9, 'NOUN': 8, 'ADJ': -7}).
ending(ling, w{'VERB/VB': 6, 'ADJ': 5, 'ADJ/JJ': 5, 'NOUN/NN': 3}).
ending(lish, w{'PROPN': 12, 'PROPN/NNP': 12}).
ending(list, w{'ADJ': 4, 'ADJ/JJ': 4, 'NOUN': -4, 'NOUN/NN': -4}).
ending(lity, w{'ADJ': 3, 'ADJ/JJ': 3}).
ending(lk, w{'NOUN/NN': 4, 'NOUN': 3, 'VERB/VBP': -9}).
ending(lks, w{'NOUN/NNS': 7}).
ending(ll, w{'NOUN/NN': -3, 'NOUN': -8}).
ending(lla, w{'ADJ': 3, 'ADJ/JJ': 3}).
ending(lled, w{'VERB/VBN': 3}).
ending(llow, w{'NOUN': -6}).
ending(lls, w{'PROPN/NNP': 5, 'VERB/VBZ': 4, 'NOUN/NNS': -5}).
ending(lly, w{'PROPN': 5, 'PROPN/NNP': 5, 'ADV': 3, 'ADV/RB': 3}).
ending(lo, w{'NOUN/NN': -5, 'NOUN': -6}).
ending(logy, w{'NOUN/NN': 7}).
ending(lor, w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN/NN': -5, 'NOUN': -6}).
ending(low, w{'ADV': 6, 'ADV/RB': 6}).
ending(lp, w{'NOUN': 6, 'NOUN/NN': 6}).
ending(ls, w{'NOUN': 11, 'NOUN/NNS': 3, 'VERB/VBZ': 3}).
ending(lt, w{'ADJ': -7, 'ADJ/JJ': -7}).
ending(lved, w{'VERB/VBN': 7, 'ADJ': 4, 'ADJ/JJ': 4, 'VERB': -2}).
ending(ly, w{'ADV': 12, 'ADV/RB': 12, 'ADJ': 3, 'ADJ/JJ': -1, 'PROPN': -1, 'NOUN/NN': -3, 'VERB': -3, 'NOUN': -5}).
ending(m, w{'PRON': 9, 'NOUN/NN': 5, 'PROPN/NNP': 4, 'VERB': -4, 'ADV': -6, 'ADV/RB': -6, 'NOUN/NNS': -6}).
ending(ma, w{'NOUN/NN': 10, 'NOUN': 8}).
ending(mals, w{'NOUN/NNS': -6}).
ending(man, w{'NOUN/NN': 9, 'NOUN': 8, 'ADJ/JJ': -7, 'ADJ': -8}).
ending(mary, w{'ADJ': -7, 'ADJ/JJ': -7}).
ending(mate, w{'PROPN': 4, 'PROPN/NNP': 4, 'NOUN': -8, 'NOUN/NN': -8}).
ending(mb, w{'VERB': 7, 'VERB/VB': 7}).
ending(me, w{'NOUN/NN': 3, 'VERB/VB': 3, 'PROPN': -4, 'PROPN/NNP': -4, 'ADJ/JJ': -5}).
ending(med, w{'VERB/VB': 7, 'VERB/VBN': 5, 'VERB/VBD': -6}).
ending(men, w{'PROPN/NNP': -8}).
ending(mend, w{'VERB/VBP': 8, 'VERB/VB': 4}).
ending(ment, w{'NOUN/NN': 3, 'NOUN': 2}).
ending(mes, w{'PROPN/NNP': 9, 'PROPN/NNPS': -8}).
ending(mex, w{'PROPN': 8, 'PROPN/NNP': 8}).
ending(mic, w{'ADJ/NNP': 5}).
ending(ming, w{'VERB/VBG': 6}).
ending(mist, w{'NOUN/NN': 6, 'NOUN': 4, 'ADJ': -9, 'ADJ/JJ': -9}).
ending(mm, w{'INTJ': 19, 'INTJ/UH': 19}).
ending(mp, w{'NOUN': 7}).
ending(mps, w{'VERB': 5, 'VERB/VBZ': 5, 'NOUN/NNS': -5, 'NOUN': -6}).
ending(ms, w{'NOUN/NNS': 8, 'PROPN/NNPS': 8, 'PROPN': 6, 'PROPN/NNP': -3, 'VERB': -5}).
ending(n, w{'VERB/VBG': 10, 'VERB/VBN': 10, 'AUX': 7, 'AUX/VBN': 6, 'NUM': 6, 'NUM/CD': 6, 'PROPN/NNP': 5, 'ADJ/JJ': 4, 'VERB': 4, 'PROPN': 3, 'SCONJ': 2, 'SCONJ/IN': 2, 'X': -2, 'X/GW': -2, 'INTJ': -3, 'INTJ/UH': -3, 'NOUN/NNS': -4, 'ADJ/NNP': -5, 'VERB/VB': -6, 'ADP/IN': -7}).
ending(nal, w{'ADJ': 6, 'ADJ/JJ': 6, 'PROPN': -2, 'PROPN/NNP': -2}).
ending(nate, w{'ADJ': 10, 'ADJ/JJ': 10, 'NOUN': -6, 'NOUN/NN': -6}).
ending(nce, w{'VERB/VBP': 6, 'NOUN/NN': 3, 'PROPN/NNP': 3, 'PROPN': 2, 'NOUN': -2}).
ending(nces, w{'NOUN/NNS': 6}).
ending(nd, w{'VERB/VBP': 9, 'ADV': 6, 'ADV/RB': 6, 'VERB/VB': 5, 'PROPN/NNP': 4, 'ADP/IN': 3, 'ADJ': -4, 'ADJ/JJ': -5}).
ending(nder, w{'NOUN/NN': 5, 'NOUN': 4}).
ending(nds, w{'NOUN/NNS': 7, 'NOUN': 5}).
ending(ne, w{'X': 10, 'X/GW': 10, 'PRON': 7, 'VERB/VBN': 5, 'NOUN/NN': -3, 'VERB': -4}).
ending(ned, w{'ADJ': 4, 'ADJ/JJ': 4, 'VERB/VBN': 3}).
ending(ner, w{'PROPN': 5, 'PROPN/NNP': 5, 'ADJ': -8}).
ending(nes, w{'PROPN': 6, 'PROPN/NNPS': 4}).
ending(nese, w{'ADJ/JJ': 10, 'ADJ': 5, 'PROPN/NNPS': 5, 'PROPN/NNP': -4}).
ending(ness, w{'NOUN/NN': 10, 'PROPN/NNP': 6, 'PROPN': 5, 'NOUN': 3}).
ending(ng, w{'VERB/VBG': 13, 'VERB': 5, 'AUX': 4, 'AUX/VBG': 4, 'NOUN/NN': 1, 'ADJ/JJ': -1, 'ADJ': -2, 'PROPN': -3, 'VERB/VBP': -6, 'VERB/VBD': -7, 'VERB/VBN': -8}).
ending(ngle, w{'NOUN/NN': 7, 'NOUN': 6}).
ending(ngs, w{'NOUN/NNS': 7}).
ending(ni, w{'ADJ': 4, 'ADJ/JJ': 4}).
ending(nian, w{'ADJ': 2}).
ending(nic, w{'PROPN': 4, 'PROPN/NNP': 4, 'ADJ': -4, 'ADJ/JJ': -4}).
ending(ning, w{'VERB/VBG': 4, 'VERB': 2, 'NOUN/NN': -3, 'NOUN': -4}).
ending(nism, w{'PROPN': 5, 'PROPN/NNP': 5, 'NOUN': -4, 'NOUN/NN': -4}).
ending(nist, w{'ADJ/JJ': 4}).
ending(nk, w{'VERB/VBD': 5, 'VERB/VBP': 5, 'NOUN/NN': 4, 'VERB/VB': -5, 'PROPN': -6, 'PROPN/NNP': -6}).
ending(nks, w{'NOUN/NN': 6}).
ending(nni, w{'ADJ': 11, 'ADJ/JJ': 11}).
ending(non, w{'PROPN': 8, 'PROPN/NNP': 8}).
ending(nos, w{'PROPN': 7}).
ending(ns, w{'PROPN/NNPS': 8, 'NOUN/NNS': 7, 'PROPN': 5, 'VERB/VBZ': 4, 'PROPN/NNP': -4, 'NOUN/NN': -6}).
ending(nt, w{'VERB': 9, 'VERB/VBP': 9, 'ADJ/JJ': 4, 'NOUN/NN': -2, 'PROPN/NNP': -5, 'PROPN': -6}).
ending(nted, w{'VERB/VBD': 3}).
ending(nter, w{'NOUN/NN': -11, 'NOUN': -12}).
ending(nts, w{'PROPN/NNPS': 6}).
ending(nty, w{'NOUN/NN': 2}).
ending(ny, w{'ADJ': 7, 'ADJ/JJ': 7, 'PROPN': 5, 'PROPN/NNP': 5}).
ending(o, w{'NOUN/NN': 8, 'X': 8, 'X/GW': 8, 'PROPN/NNP': 6, 'ADV': 5, 'ADV/RB': 5, 'PROPN': 2, 'NOUN': 1, 'ADJ': -4, 'ADJ/JJ': -4, 'NOUN/NNS': -5, 'VERB': -10}).
ending(oc, w{'NOUN': 11, 'NOUN/NN': 11}).
ending(ock, w{'NOUN/NN': 12}).
ending(od, w{'NOUN/NN': 6, 'NOUN': 5, 'ADV': -4, 'ADV/RB': -4}).
ending(ogy, w{'NOUN/NN': 7}).
ending(ok, w{'VERB': 5, 'NOUN': -4}).
ending(oke, w{'VERB/VBD': 8}).
ending(ol, w{'NOUN': -6}).
ending(ole, w{'PROPN': 6, 'PROPN/NNP': 6}).
ending(olf, w{'PROPN': 7, 'PROPN/NNP': 7, 'NOUN': -6, 'NOUN/NN': -6}).
ending(ols, w{'NOUN/NN': 5}).
ending(om, w{'NOUN/NN': 5, 'NOUN': 3, 'PROPN/NNP': 3, 'PROPN': 2}).
ending(on, w{'PROPN/NNP': 6, 'X': 5, 'X/GW': 5, 'NOUN/NN': 4, 'PROPN': 4}).
ending(onal, w{'ADJ': 8}).
ending(ond, w{'ADJ': -6}).
ending(one, w{'NOUN/NN': 6, 'NOUN': 5}).
ending(ones, w{'NOUN/NNS': 7}).
ending(onic, w{'ADJ': 9, 'ADJ/JJ': 9}).
ending(ons, w{'NOUN/NNS': 11, 'PROPN/NNPS': 4, 'PROPN/NNP': -9}).
ending(ont, w{'ADJ': -4, 'ADJ/JJ': -4}).
ending(oo, w{'ADV': 11, 'ADV/RB': 11}).
ending(ood, w{'NOUN/NN': 5}).
ending(ook, w{'PROPN': 5, 'PROPN/NNP': 5}).
ending(op, w{'PROPN': 10, 'PROPN/NNP': 10, 'NOUN/NN': -3, 'NOUN': -4}).
ending(ople, w{'NOUN': 9, 'NOUN/NNS': 9}).
ending(ops, w{'NOUN': -7}).
ending(or, w{'ADJ/JJ': 8, 'NOUN/NN': 6, 'NOUN': 3}).
ending(ord, w{'NOUN/NN': 5, 'NOUN': 4}).
ending(ore, w{'PROPN/NNP': 9, 'ADV': 7, 'ADV/RB': 7, 'NOUN/NN': -6}).
ending(ors, w{'NOUN/NNS': 10, 'PROPN/NNPS': 7}).
ending(ort, w{'PROPN': -4}).
ending(orts, w{'PROPN/NNPS': 9}).
ending(ory, w{'ADJ': 5, 'ADJ/JJ': 5, 'PROPN': -9, 'PROPN/NNP': -9}).
ending(os, w{'NOUN/NNS': 8, 'NOUN': 7}).
ending(ose, w{'PRON': 12, 'VERB/VBP': 8, 'NOUN/NNS': 6, 'NOUN': -4, 'NOUN/NN': -10}).
ending(osed, w{'VERB/VBD': 3}).
ending(oso, w{'NOUN': -8, 'NOUN/NN': -8}).
ending(oss, w{'PROPN/NNP': 10}).
ending(ot, w{'ADV': 7, 'ADV/RB': 7}).
ending(ough, w{'SCONJ': 8, 'SCONJ/IN': 8}).
ending(ound, w{'ADP': -2}).
ending(ount, w{'NOUN': 7, 'NOUN/NN': 7}).
ending(ous, w{'ADJ': 13, 'ADJ/JJ': 13}).
ending(out, w{'SCONJ': 2, 'SCONJ/IN': 2, 'ADV': -5, 'ADV/RB': -5}).
ending(ove, w{'ADV': 5, 'ADV/RB': 5, 'ADJ': -6, 'ADJ/JJ': -6}).
ending(over, w{'NOUN': 7, 'NOUN/NN': 7}).
ending(ow, w{'NOUN/NN': 9, 'VERB/VB': 4, 'VERB/VBP': 2}).
ending(own, w{'PROPN/NNP': 6, 'VERB/VBN': 6, 'PROPN': 5}).
ending(ox, w{'PROPN/NNP': 9, 'PROPN': 8, 'ADV': 7, 'ADV/RB': 7}).
ending(ozen, w{'VERB': 6, 'VERB/VBN': 6}).
ending(p, w{'NOUN/NN': 3, 'VERB/VB': 3, 'NOUN': 1, 'PROPN/NNP': -1, 'NOUN/NNS': -2, 'ADJ': -7}).
ending(pdf, w{'NOUN': 9, 'NOUN/NN': 9}).
ending(pe, w{'INTJ': 8, 'INTJ/UH': 8, 'VERB': 2}).
ending(peat, w{'VERB': -6}).
ending(per, w{'ADV': 6, 'ADV/RB': 6}).
ending(pers, w{'PROPN/NNP': 7}).
ending(pes, w{'NOUN/NN': 7}).
ending(ple, w{'NOUN/NNS': 8, 'ADJ': 7, 'ADJ/JJ': 7, 'NOUN/NN': -4, 'PROPN/NNP': -8}).
ending(ply, w{'VERB/VB': 9}).
ending(port, w{'VERB/VB': 6}).
ending(ppy, w{'NOUN': 5, 'NOUN/NN': 5}).
ending(ps, w{'INTJ': 7, 'INTJ/UH': 7, 'VERB/VBZ': 2, 'PROPN': -4, 'NOUN/NN': -5, 'PROPN/NNP': -7}).
ending(pt, w{'ADJ': 6, 'ADJ/JJ': 6, 'NOUN/NN': 1, 'PROPN': -1, 'PROPN/NNP': -1}).
ending(py, w{'NOUN': 5, 'NOUN/NN': 5}).
ending(q, w{'NOUN/NN': 12, 'NOUN': 11, 'PROPN': -5}).
ending(qi, w{'ADJ/JJ': 6}).
ending(r, w{'ADV/RBR': 9, 'PROPN/NNP': 7, 'SCONJ': 6, 'SCONJ/IN': 6, 'ADJ': 5, 'ADJ/JJR': 4, 'NOUN/NN': 4, 'CCONJ': 3, 'CCONJ/CC': 3, 'PRON/PRP$': 3, 'PROPN': 3, 'NOUN': 2, 'ADP/IN': 1, 'NOUN/NNS': -3, 'VERB': -3, 'ADV/RB': -6}).
ending(ra, w{'PROPN/NNP': 4, 'NOUN/NN': 3, 'NOUN': 2}).
ending(raf, w{'PROPN/NNP': 11}).
ending(raft, w{'NOUN/NNS': 5}).
ending(rage, w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN': -3, 'NOUN/NN': -3}).
ending(ral, w{'ADJ/NNP': 4, 'ADJ': 2, 'NOUN': -1, 'NOUN/NN': -1}).
ending(rant, w{'NOUN': 5, 'NOUN/NN': 5}).
ending(rary, w{'ADJ/JJ': 7, 'ADJ': 6, 'PROPN': -8, 'PROPN/NNP': -8}).
ending(rate, w{'VERB': 10, 'NOUN': -2}).
ending(ray, w{'INTJ': 12, 'INTJ/UH': 12}).
ending(rc, w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN': -6, 'NOUN/NN': -6}).
ending(rch, w{'VERB/VB': 5}).
ending(rd, w{'ADV': 10, 'ADV/RB': 10, 'NOUN': -6}).
ending(rded, w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB': -4}).
ending(rds, w{'NOUN/NNS': 8}).
ending(rdy, w{'ADV': 6, 'ADV/RB': 6}).
ending(re, w{'VERB': 7, 'ADV/WRB': 4, 'AUX': 4, 'AUX/VBD': 4, 'PRON/EX': 4, 'PROPN/NNP': 4, 'ADV/RB': -4, 'NOUN': -6}).
ending(read, w{'NOUN/NN': 8, 'NOUN': 7}).
ending(red, w{'VERB': 4, 'ADJ': 1, 'ADJ/JJ': 1, 'VERB/VBN': 1}).
ending(ress, w{'PROPN/NNP': 8}).
ending(ri, w{'PROPN/NNP': 9}).
ending(rial, w{'ADJ/NNP': 7, 'ADJ': 3, 'PROPN': -10, 'PROPN/NNP': -10}).
ending(ric, w{'NOUN/NN': 7}).
ending(rick, w{'PROPN': 8, 'PROPN/NNP': 8}).
ending(ried, w{'ADJ': 4, 'ADJ/JJ': 4, 'VERB': -4, 'VERB/VBN': -6}).
ending(rim, w{'ADJ': 6, 'ADJ/JJ': 6}).
ending(ring, w{'VERB/VBG': 6, 'PROPN': 5, 'PROPN/NNP': 5, 'VERB': 2}).
ending(rist, w{'ADJ': 4, 'ADJ/JJ': 4, 'NOUN': -6, 'NOUN/NN': -6}).
ending(rity, w{'NOUN': 6, 'NOUN/NN': 6}).
ending(rk, w{'PROPN/NNP': 9, 'PROPN': 8, 'NOUN/NN': 5, 'VERB/VB': 4, 'NOUN': 3}).
ending(rked, w{'VERB/VBD': 8}).
ending(rks, w{'PROPN': 6, 'PROPN/NNPS': 5}).
ending(rld, w{'PROPN': 3, 'PROPN/NNP': 3}).
ending(rly, w{'ADV': 1, 'ADV/RB': 1}).
ending(rman, w{'NOUN/NN': 5, 'NOUN': 4, 'PROPN': -4}).
ending(rmed, w{'VERB/VBN': 4}).
ending(rms, w{'NOUN/NNS': 10, 'NOUN': 8}).
ending(rn, w{'NOUN/NN': 2}).
ending(rol, w{'PROPN': 7, 'PROPN/NNP': 7, 'NOUN/NN': -4, 'NOUN': -6}).
ending(rols, w{'NOUN/NN': 7}).
ending(ron, w{'PROPN': 6, 'PROPN/NNP': 6}).
ending(rry, w{'INTJ': 3, 'INTJ/UH': 3}).
ending(rs, w{'NOUN/NNS': 13, 'PROPN/NNPS': 4, 'PROPN/NNP': -3, 'NOUN/NN': -14}).
ending(rse, w{'ADJ': 6}).
ending(rst, w{'ADV': 7, 'ADV/RB': 3}).
ending(rt, w{'VERB': -5}).
ending(rted, w{'ADJ': 4, 'ADJ/JJ': 4, 'VERB/VBN': -6}).
ending(rth, w{'PROPN': 9, 'PROPN/NNP': 9, 'ADJ/JJ': 5}).
ending(rv, w{'VERB/VB': 10}).
ending(ry, w{'NOUN/NN': 5, 'PROPN/NNP': 5}).
ending(s, w{'PROPN/NNPS': 23, 'VERB/VBZ': 18, 'NOUN/NNS': 13, 'NOUN': 10, 'PROPN': 9, 'SCONJ': 9, 'SCONJ/IN': 9, 'PRON': 5, 'AUX/VBZ': 4, 'AUX': 3, 'PRON/DT': 3, 'DET': 1, 'DET/DT': 1, 'VERB': -5, 'INTJ': -6, 'INTJ/UH': -6, 'ADV': -7, 'VERB/VB': -7, 'VERB/VBP': -8, 'X': -8, 'X/GW': -8, 'VERB/VBG': -10, 'ADJ': -11, 'ADJ/JJ': -12, 'ADV/RB': -12, 'VERB/VBD': -13, 'PROPN/NNP': -18, 'NOUN/NN': -23}).
ending(sage, w{'PROPN': -7, 'PROPN/NNP': -7}).
ending(se, w{'SCONJ': 11, 'SCONJ/IN': 11, 'ADV/RB': 7, 'VERB/VBP': 4, 'NOUN': 3, 'PROPN': -1, 'ADJ/JJ': -2, 'PROPN/NNP': -4}).
ending(sed, w{'VERB/VBN': 10, 'VERB': 5, 'ADJ': 4, 'ADJ/JJ': 4}).
ending(ses, w{'PROPN/NNPS': 7, 'NOUN/NNS': 5}).
ending(sh, w{'NOUN/NNS': 10, 'NOUN/NN': -5}).
ending(shed, w{'ADJ': 4, 'ADJ/JJ': 4}).
ending(shes, w{'VERB': 6, 'VERB/VBZ': 6}).
ending(sic, w{'NOUN/NN': 6}).
ending(sing, w{'VERB/VBG': 4, 'NOUN/NN': -4, 'NOUN': -5}).
ending(sion, w{'NOUN/NN': 6, 'NOUN': 5}).
ending(sit, w{'NOUN': -7, 'NOUN/NN': -7}).
ending(sm, w{'NOUN/NN': 4}).
ending(so, w{'ADV': 5, 'ADV/RB': 5}).
ending(some, w{'ADJ': 10, 'ADJ/JJ': 10, 'PROPN': -7}).
ending(sor, w{'PROPN/NNP': 4}).
ending(ss, w{'NOUN/NN': 10, 'ADJ': 9, 'ADJ/JJ': 7, 'PROPN/NNP': 6, 'PROPN': -3, 'PROPN/NNPS': -9, 'NOUN/NNS': -18}).
ending(ssed, w{'ADJ': 7, 'ADJ/JJ': 7, 'VERB': -5}).
ending(ssor, w{'NOUN': 5, 'NOUN/NN': 5}).
ending(st, w{'ADJ/JJS': 13, 'ADV': 8, 'ADJ': 7, 'ADV/RBS': 7, 'ADP': 5, 'ADP/IN': 5, 'NOUN': -2, 'NOUN/NN': -2, 'PROPN': -3, 'VERB': -5}).
ending(stal, w{'NOUN/NN': 8, 'NOUN': 7}).
ending(sted, w{'ADJ': 5, 'ADJ/JJ': 5}).
ending(ster, w{'NOUN/NN': 8, 'NOUN': 7}).
ending(sts, w{'VERB': 5, 'VERB/VBZ': 5, 'NOUN/NNS': 3}).
ending(sume, w{'VERB/VB': 6, 'VERB/VBP': -6}).
ending(t, w{'ADJ/JJS': 12, 'PROPN/NNP': 9, 'VERB/VBN': 9, 'CCONJ': 8, 'CCONJ/CC': 8, 'VERB/VBD': 7, 'ADJ': 6, 'ADV/RBS': 6, 'NOUN/NN': 6, 'ADP': 5, 'AUX/VB': 4, 'VERB/VB': 4, 'ADP/RP': 2, 'NOUN': 2, 'PRON/WP': 2, 'ADV': -1, 'SCONJ': -2, 'SCONJ/IN': -2, 'VERB': -2, 'AUX': -3, 'DET': -3, 'DET/DT': -3, 'PRON/WDT': -4, 'INTJ': -5, 'INTJ/UH': -5, 'ADJ/JJ': -8, 'NOUN/NNS': -8}).
ending(ta, w{'PROPN/NNP': -3, 'PROPN': -5, 'NOUN/NN': -6, 'NOUN': -7}).
ending(tact, w{'VERB/VB': 4, 'VERB/VBP': -7}).
ending(tage, w{'NOUN': 4, 'NOUN/NN': 4, 'PROPN': -7, 'PROPN/NNP': -7}).
ending(tal, w{'ADJ': 8, 'ADJ/JJ': 8, 'NOUN/NN': -2, 'NOUN': -3}).
ending(tan, w{'PROPN/NNP': 8, 'PROPN': 7, 'ADJ': -4, 'ADJ/JJ': -4}).
ending(tani, w{'ADJ': 7, 'ADJ/JJ': 7}).
ending(tant, w{'PROPN': -5, 'PROPN/NNP': -5}).
ending(tary, w{'ADJ/JJ': 5, 'ADJ': 4}).
ending(tch, w{'VERB': 7, 'VERB/VBP': 6}).
ending(te, w{'ADV': 8, 'ADV/RB': 8, 'NOUN/NN': 6, 'VERB/VB': 6, 'PROPN': -2}).
ending(ted, w{'ADJ': 6, 'VERB/VBN': 5, 'VERB': 2, 'NOUN': -8}).
ending(tee, w{'NOUN': 8, 'NOUN/NN': 8}).
ending(tems, w{'PROPN/NNPS': 8}).
ending(ten, w{'VERB': 7}).
ending(tend, w{'VERB/VB': 8}).
ending(ter, w{'X': 6, 'X/GW': 6, 'ADV/RBR': 5, 'SCONJ': 3, 'SCONJ/IN': 3, 'ADP': 2, 'ADP/IN': 2, 'NOUN/NN': 2}).
ending(tern, w{'ADJ': 7, 'ADJ/JJ': 4}).
ending(tes, w{'PROPN': 8}).
ending(th, w{'ADV': 8, 'ADV/RB': 8, 'ADJ/JJ': 7, 'DET/DT': 5, 'DET': 3, 'NOUN/NN': 3, 'PROPN/NNP': 3, 'ADP': -4, 'ADP/IN': -4}).
ending(ther, w{'VERB/VB': 5, 'ADV/RB': 3}).
ending(ti, w{'NOUN/NNS': 9, 'NOUN': 7}).
ending(tic, w{'ADJ': 1, 'ADJ/JJ': 1}).
ending(tice, w{'NOUN': 7, 'NOUN/NN': 7}).
ending(tics, w{'PROPN/NNPS': 8, 'PROPN/NNP': -5}).
ending(tie, w{'ADJ': 5, 'ADJ/JJ': 5}).
ending(ties, w{'NOUN/NNS': 7, 'NOUN': 5}).
ending(tim, w{'NOUN/NNS': 9, 'NOUN': 7}).
ending(time, w{'ADV': 8, 'ADV/RB': 8}).
ending(tine, w{'PROPN': 10, 'PROPN/NNP': 10}).
ending(ting, w{'VERB/VBG': 7, 'ADJ': 5, 'ADJ/JJ': 5, 'NOUN/NN': 3, 'NOUN': 1}).
ending(tion, w{'NOUN/NN': 8, 'NOUN': 5, 'PROPN': -2}).
ending(tis, w{'NOUN/NN': 13}).
ending(tive, w{'ADV': 8, 'ADV/RB': 8, 'ADJ/JJ': 7, 'NOUN': 5, 'NOUN/NN': 5}).
ending(tle, w{'NOUN/NNS': 4}).
ending(tles, w{'PROPN/NNPS': 10}).
ending(to, w{'NOUN/NN': 6, 'NOUN': 5, 'PROPN': 3, 'PROPN/NNP': 3}).
ending(tom, w{'ADJ': 6, 'ADJ/JJ': 6}).
ending(ton, w{'PROPN/NNP': 9, 'PROPN': 8}).
ending(tor, w{'PROPN/NNP': 5, 'PROPN': 4, 'NOUN': 3, 'NOUN/NN': 3}).
ending(tory, w{'ADJ': 7, 'ADJ/JJ': 7}).
ending(tos, w{'PROPN/NNPS': 6}).
ending(tra, w{'NOUN': -7}).
ending(tro, w{'ADJ': 5, 'ADJ/JJ': 5, 'PROPN': 5, 'PROPN/NNP': 5, 'NOUN': -8, 'NOUN/NN': -8}).
ending(ts, w{'PROPN/NNPS': 12, 'NOUN/NNS': 11, 'NOUN': 10, 'VERB/VBZ': 6, 'NOUN/NN': -10, 'PROPN/NNP': -15}).
ending(tt, w{'PROPN': 3, 'PROPN/NNP': 3}).
ending(tter, w{'ADJ': 7}).
ending(ttle, w{'NOUN/NNS': 5}).
ending(tty, w{'PROPN': 11, 'PROPN/NNP': 11}).
ending(tu, w{'NOUN': 9, 'NOUN/NNS': 5, 'NOUN/NN': 4, 'PROPN': -8, 'PROPN/NNP': -8}).
ending(ture, w{'NOUN/NN': 5, 'NOUN': 4}).
ending(tus, w{'NOUN/NN': 9, 'NOUN': 4}).
ending(ty, w{'NOUN/NN': 8, 'NOUN': 4}).
ending(u, w{'PROPN/NNP': 10, 'PRON/PRP': 8, 'PROPN': 7, 'NOUN': 4, 'NOUN/NN': 3, 'PRON/PRP$': -8}).
ending(ual, w{'NOUN/NN': 8}).
ending(uck, w{'VERB/VBN': 9}).
ending(ue, w{'NOUN/NN': 6, 'ADJ': 5, 'NOUN': 5}).
ending(ugh, w{'SCONJ': 8, 'SCONJ/IN': 8}).
ending(um, w{'ADJ': 3, 'ADJ/JJ': 3}).
ending(ume, w{'VERB/VB': 6, 'VERB/VBP': -6}).
ending(und, w{'NOUN': -5}).
ending(unk, w{'VERB/VBD': 6}).
ending(up, w{'NOUN/NN': 10, 'VERB/VB': 6, 'PROPN/NNP': -7, 'PROPN': -8}).
ending(ure, w{'PROPN': -3}).
ending(urn, w{'PROPN/NNP': 10, 'PROPN': 9}).
ending(us, w{'PROPN/NNP': 6, 'NOUN/NN': 5, 'PROPN': -6, 'PROPN/NNPS': -13, 'NOUN/NNS': -14}).
ending(use, w{'SCONJ': 11, 'SCONJ/IN': 11, 'NOUN/NN': 5, 'NOUN': 4}).
ending(used, w{'ADJ': 6, 'ADJ/JJ': 6, 'VERB': -5}).
ending(ust, w{'PROPN': 3, 'PROPN/NNP': 3, 'NOUN/NN': -7, 'NOUN': -8}).
ending(ut, w{'SCONJ': 2, 'SCONJ/IN': 2, 'ADV': -5, 'ADV/RB': -5}).
ending(uts, w{'PROPN/NNP': 6}).
ending(v, w{'VERB/VB': 9}).
ending(ve, w{'ADP': 8, 'ADP/IN': 8, 'VERB': 5, 'PROPN/NNP': 4, 'VERB/VB': 4, 'AUX/VBP': 3, 'ADJ/JJ': 2, 'VERB/VBP': 2, 'AUX': 1, 'ADJ/NNP': -5}).
ending(ved, w{'VERB/VBN': 8, 'ADJ': 5, 'ADJ/JJ': 5}).
ending(ven, w{'VERB/VBN': 8}).
ending(ver, w{'ADV': 7, 'ADV/WRB': 5, 'PROPN': -3, 'PROPN/NNP': -3, 'ADJ': -6, 'ADJ/JJ': -6}).
ending(ves, w{'VERB/VBZ': 4}).
ending(vies, w{'PROPN/NNPS': 6, 'PROPN/NNP': -6}).
ending(vil, w{'PROPN': 4, 'PROPN/NNP': 4, 'NOUN': -4, 'NOUN/NN': -4}).
ending(ving, w{'VERB': 4, 'VERB/VBG': 4, 'ADJ': -8, 'ADJ/JJ': -8}).
ending(w, w{'VERB/VBD': 8, 'ADV': 6, 'ADV/RB': 3, 'VERB/VBP': 3, 'ADJ': -2, 'PROPN': -2, 'NOUN': -3}).
ending(wer, w{'PROPN': 5, 'PROPN/NNP': 5, 'NOUN': -4}).
ending(wi, w{'PROPN/NNP': 8}).
ending(wing, w{'VERB/VBG': 10, 'VERB': 8, 'NOUN': -10, 'NOUN/NN': -10}).
ending(wn, w{'VERB/VBN': 6, 'VERB': 2}).
ending(ws, w{'NOUN/NN': 6, 'PROPN/NNP': -8}).
ending(x, w{'NOUN': 11, 'NOUN/NN': 6, 'NOUN/NNS': 5, 'VERB/VB': 5, 'PROPN/NNP': -3}).
ending(xed, w{'VERB/VBN': 10, 'VERB': 5}).
ending(xel, w{'X': 7, 'X/GW': 7}).
ending(xing, w{'PROPN': 6, 'PROPN/NNP': 6}).
ending(xls, w{'NOUN/NN': 17}).
ending(y, w{'PROPN/NNP': 10, 'VERB/VB': 7, 'ADJ': 5, 'ADP': 5, 'ADP/RP': 5, 'ADJ/JJ': 3, 'NOUN/NN': 3, 'ADV': 2, 'ADV/RB': 2, 'NOUN': 2, 'X': -1, 'X/GW': -1, 'INTJ': -2, 'INTJ/UH': -2}).
ending(yan, w{'ADJ': 9, 'ADJ/JJ': 9, 'PROPN': -5, 'PROPN/NNP': -5}).
ending(yer, w{'NOUN': 11}).
ending(ying, w{'ADJ': 7, 'ADJ/JJ': 7, 'VERB/VBG': 4, 'NOUN': -5, 'NOUN/NN': -5}).
ending(ys, w{'NOUN/NNS': 7, 'PROPN/NNPS': 5, 'PROPN/NNP': -6, 'VERB': -8, 'NOUN/NN': -10}).
ending(yy, w{'ADV': 8, 'ADV/RB': 8}).
ending(z, w{'PROPN': 8, 'INTJ': 6, 'INTJ/UH': 6, 'PROPN/NNPS': 4, 'NOUN': -4}).
ending(za, w{'NOUN/NN': 5, 'NOUN': 4}).
ending(ze, w{'VERB/VB': 11, 'VERB': 7, 'NOUN': -5}).
ending(zed, w{'ADJ': 3, 'ADJ/JJ': 3}).
ending(zen, w{'VERB/VBN': 6}).
ending(zing, w{'ADJ': 6, 'ADJ/JJ': 6}).
ending(zz, w{'PROPN/NNPS': 8, 'PROPN/NNP': -7}).
ending(zza, w{'NOUN': 5, 'NOUN/NN': 5}).
label_with_verb_ahead(',','AUX/MD', w{'DET': 5, 'SCONJ': -6, 'SCONJ/IN': -6, 'NOUN': -8}).
label_with_verb_ahead(',','AUX/VBD', w{'PROPN': 7, 'PROPN/NNP': 7}).
label_with_verb_ahead(',','AUX/VBP', w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADV/RB': -3, 'ADV': -11}).
label_with_verb_ahead(',','AUX/VBZ', w{'PROPN/NNP': 5, 'VERB/VB': -5, 'SCONJ': -6, 'SCONJ/IN': -6}).
label_with_verb_ahead(',','VERB/VBD', w{'PROPN/NNP': 10, 'ADP': 5, 'ADP/IN': 5}).
label_with_verb_ahead(',','VERB/VBG', w{'NOUN': 6}).
label_with_verb_ahead(',','VERB/VBN', w{'VERB/VBD': 10}).
label_with_verb_ahead(',','VERB/VBP', w{'AUX/VBP': -9}).
label_with_verb_ahead(',',none, w{'VERB/VB': 8, 'ADP/IN': 7, 'ADV': 4, 'INTJ': 4, 'INTJ/UH': 4, 'ADP': 1, 'NOUN/NN': -2, 'PROPN': -2, 'PROPN/NNP': -3, 'VERB/VBN': -4, 'VERB/VBP': -4}).
label_with_verb_ahead(',',possible, w{'VERB/VB': 12, 'AUX': 6, 'ADV': 5, 'ADJ/JJ': 2, 'NOUN': -5, 'PROPN': -6, 'VERB/VBP': -7}).
label_with_verb_ahead('ADJ/JJ','AUX/MD', w{'NOUN/NN': 3}).
label_with_verb_ahead('ADJ/JJ','AUX/VBD', w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADJ/JJ': -5}).
label_with_verb_ahead('ADJ/JJ','AUX/VBP', w{'SCONJ': -6, 'SCONJ/IN': -6}).
label_with_verb_ahead('ADJ/JJ','AUX/VBZ', w{'NOUN/NN': 6, 'NOUN': 4}).
label_with_verb_ahead('ADJ/JJ','VERB/VBD', w{'PROPN/NNPS': 8, 'PROPN/NNP': -3}).
label_with_verb_ahead('ADJ/JJ','VERB/VBG', w{'PROPN/NNP': 6, 'SCONJ': 5, 'SCONJ/IN': 5}).
label_with_verb_ahead('ADJ/JJ','VERB/VBN', w{'ADJ/JJ': 6, 'ADJ': 5, 'PROPN/NNP': -5, 'PROPN': -6}).
label_with_verb_ahead('ADJ/JJ','VERB/VBP', w{'VERB': 7, 'NOUN/NN': 5}).
label_with_verb_ahead('ADJ/JJ','VERB/VBZ', w{'SCONJ': 6, 'SCONJ/IN': 6}).
label_with_verb_ahead('ADJ/JJ',none, w{'VERB/VB': 9, 'ADJ/JJ': 7, 'X': 7, 'X/GW': 7, 'ADJ': 4, 'ADP': 2, 'NOUN': 2, 'NOUN/NNS': 2, 'PROPN/NNPS': -1, 'VERB': -1, 'PROPN': -2, 'SCONJ': -4, 'SCONJ/IN': -4}).
label_with_verb_ahead('ADJ/JJ',possible, w{'ADJ': 7, 'VERB/VBD': 7, 'ADV/RB': 5, 'ADP/IN': 4, 'PROPN': -6}).
label_with_verb_ahead('ADJ/JJR','AUX/MD', w{'SCONJ': 12, 'SCONJ/IN': 12, 'ADP': -12, 'ADP/IN': -12}).
label_with_verb_ahead('ADJ/JJR',none, w{'NOUN': 9}).
label_with_verb_ahead('ADJ/NNP',none, w{'ADJ/NNP': 8, 'PROPN/NNP': 7, 'PROPN': 6}).
label_with_verb_ahead('ADP/IN','AUX/MD', w{'NOUN/NN': 2, 'VERB': -5}).
label_with_verb_ahead('ADP/IN','AUX/VBD', w{'PROPN/NNP': 5}).
label_with_verb_ahead('ADP/IN','AUX/VBP', w{'PRON': 11, 'PROPN': 8, 'ADJ/JJ': -6}).
label_with_verb_ahead('ADP/IN','AUX/VBZ', w{'PROPN': 7, 'PROPN/NNP': 4, 'NOUN/NN': -3, 'NOUN': -5}).
label_with_verb_ahead('ADP/IN','VERB/VB', w{'PROPN/NNP': 6, 'NOUN': 5, 'PROPN': 4, 'NOUN/NN': 3}).
label_with_verb_ahead('ADP/IN','VERB/VBD', w{'ADJ/JJ': 5, 'NOUN/NNS': -5, 'NOUN': -7}).
label_with_verb_ahead('ADP/IN','VERB/VBG', w{'VERB/VBD': 9}).
label_with_verb_ahead('ADP/IN','VERB/VBN', w{'PROPN': 6, 'NOUN': -3, 'VERB': -4}).
label_with_verb_ahead('ADP/IN','VERB/VBP', w{'NOUN': 5, 'NOUN/NNS': 5}).
label_with_verb_ahead('ADP/IN',none, w{'VERB/VBG': 10, 'DET/PDT': 7, 'PRON/PRP$': 7, 'PRON': 6, 'VERB': 6, 'ADJ': 3, 'DET': 2, 'NOUN': 2, 'NOUN/NN': 1}).
label_with_verb_ahead('ADP/IN',possible, w{'VERB/VBN': 6, 'NOUN': -2, 'ADV': -4, 'ADJ/NNP': -5}).
label_with_verb_ahead('ADP/RP',none, w{'NOUN': 6, 'ADP/IN': 4, 'ADJ': -6, 'ADJ/JJ': -6}).
label_with_verb_ahead('ADP/RP',possible, w{'ADJ': 6, 'ADP/IN': 5, 'ADV': -7}).
label_with_verb_ahead('ADV/RB','AUX/MD', w{'ADP/RP': 7}).
label_with_verb_ahead('ADV/RB','AUX/VB', w{'VERB/VB': 9}).
label_with_verb_ahead('ADV/RB','AUX/VBD', w{'VERB/VBN': 6, 'ADV/RB': 3, 'ADP': -5}).
label_with_verb_ahead('ADV/RB','AUX/VBP', w{'ADV/RB': 7, 'VERB/VBN': -5}).
label_with_verb_ahead('ADV/RB','AUX/VBZ', w{'PRON/WDT': 10, 'NOUN': 8, 'NOUN/NN': 8, 'PRON': 6}).
label_with_verb_ahead('ADV/RB','VERB/VB', w{'VERB/VBN': -3, 'ADV/RB': -6, 'VERB/VBD': -6}).
label_with_verb_ahead('ADV/RB','VERB/VBD', w{'ADV/RB': 2}).
label_with_verb_ahead('ADV/RB','VERB/VBG', w{'VERB/VBP': 9, 'ADJ': 3, 'VERB/VBN': -5}).
label_with_verb_ahead('ADV/RB','VERB/VBN', w{'VERB': -10}).
label_with_verb_ahead('ADV/RB','VERB/VBP', w{'ADJ/JJ': 8}).
label_with_verb_ahead('ADV/RB',none, w{'DET': 8, 'DET/DT': 8, 'ADJ/JJ': 6, 'VERB': 6, 'ADJ': 5, 'ADV': 5, 'VERB/VBN': 5, 'ADP/IN': 4, 'ADV/RBR': 3, 'AUX': -4, 'PART': -5, 'PROPN': -6, 'PART/TO': -7, 'CCONJ': -8, 'CCONJ/CC': -8}).
label_with_verb_ahead('ADV/RB',possible, w{'VERB': 7, 'NOUN': -3, 'ADV': -4}).
label_with_verb_ahead('ADV/RBR',none, w{'ADJ': 4, 'ADJ/JJ': 4, 'VERB/VBG': -9}).
label_with_verb_ahead('ADV/WRB','AUX/MD', w{'ADV': 4, 'ADV/RB': 4, 'ADJ': -4, 'ADJ/JJ': -4}).
label_with_verb_ahead('ADV/WRB',none, w{'VERB/VBG': 6}).
label_with_verb_ahead('AUX/MD','AUX/VBZ', w{'ADP': -8, 'ADP/IN': -8}).
label_with_verb_ahead('AUX/MD','VERB/VB', w{'ADV': 7, 'ADV/RB': 7}).
label_with_verb_ahead('AUX/MD',none, w{'VERB/VB': 3, 'ADV': -7, 'ADV/RB': -7}).
label_with_verb_ahead('AUX/VB',none, w{'VERB/VBG': 7, 'VERB/VBN': 4, 'ADJ/JJ': 3, 'ADV/RB': -4}).
label_with_verb_ahead('AUX/VB',possible, w{'ADJ/JJ': -3}).
label_with_verb_ahead('AUX/VBD','AUX/VBD', w{'NOUN/NN': 7, 'NOUN': 6}).
label_with_verb_ahead('AUX/VBD','AUX/VBP', w{'ADJ': -9, 'ADJ/JJ': -9}).
label_with_verb_ahead('AUX/VBD','VERB/VB', w{'VERB/VBN': 4}).
label_with_verb_ahead('AUX/VBD','VERB/VBD', w{'ADJ': 7}).
label_with_verb_ahead('AUX/VBD','VERB/VBG', w{'ADV': 7, 'ADV/RB': 7}).
label_with_verb_ahead('AUX/VBD',none, w{'ADV': 4, 'VERB/VBN': 2}).
label_with_verb_ahead('AUX/VBN',none, w{'ADP': 14, 'ADP/IN': 14, 'VERB': 4}).
label_with_verb_ahead('AUX/VBP','VERB/VBN', w{'NOUN/NN': 9, 'ADV': 5, 'ADJ': -9}).
label_with_verb_ahead('AUX/VBP',none, w{'ADJ': 6, 'ADJ/JJ': 4, 'ADP/IN': 4, 'ADV/RB': 4, 'VERB/VBG': 3, 'VERB': -3}).
label_with_verb_ahead('AUX/VBP',possible, w{'VERB/VB': 7, 'NOUN': -8, 'NOUN/NN': -8}).
label_with_verb_ahead('AUX/VBZ','AUX/VBP', w{'ADJ/JJ': -8}).
label_with_verb_ahead('AUX/VBZ','VERB/VB', w{'ADJ': 9, 'ADJ/JJ': 8}).
label_with_verb_ahead('AUX/VBZ',none, w{'ADJ/JJ': 5, 'ADJ': 3, 'ADP/IN': -4, 'PROPN': -5, 'ADP': -7}).
label_with_verb_ahead('AUX/VBZ',possible, w{'VERB/VBG': 8, 'ADJ/JJ': -5}).
label_with_verb_ahead('CCONJ/CC','AUX/MD', w{'VERB/VBP': -5}).
label_with_verb_ahead('CCONJ/CC','AUX/VB', w{'ADV': 6, 'ADV/RB': 6, 'ADJ': -6, 'ADJ/JJ': -6}).
label_with_verb_ahead('CCONJ/CC','AUX/VBD', w{'VERB/VBP': 5, 'VERB/VB': -11}).
label_with_verb_ahead('CCONJ/CC','AUX/VBP', w{'VERB/VB': 9}).
label_with_verb_ahead('CCONJ/CC','AUX/VBZ', w{'ADJ/JJ': -5}).
label_with_verb_ahead('CCONJ/CC','VERB/VB', w{'AUX': 8, 'NOUN/NNS': 8, 'PRON/WDT': 5, 'VERB': 5, 'VERB/VBP': 5, 'ADJ': -6, 'NOUN/NN': -6, 'VERB/VBN': -8}).
label_with_verb_ahead('CCONJ/CC','VERB/VBD', w{'VERB': -5}).
label_with_verb_ahead('CCONJ/CC',none, w{'ADV/RB': 4, 'NOUN/NN': 3, 'ADJ': 2, 'VERB/VBP': 2, 'VERB/VBN': -3}).
label_with_verb_ahead('CCONJ/CC',possible, w{'ADP/IN': 8, 'NOUN/NN': 6, 'ADP': 5, 'ADJ/JJ': -5, 'VERB/VB': -5}).
label_with_verb_ahead('DET/DT','AUX/MD', w{'NOUN': 11, 'NOUN/NNS': 9, 'ADV/RBS': 6, 'ADV': 5, 'ADJ/JJ': 2, 'NOUN/NN': 2, 'PROPN': -4, 'ADJ/JJS': -6}).
label_with_verb_ahead('DET/DT','AUX/VB', w{'NOUN': 10, 'NOUN/NN': 10}).
label_with_verb_ahead('DET/DT','AUX/VBD', w{'ADJ/NNP': 6, 'NOUN/NN': 4, 'ADJ/JJ': -5, 'PROPN/NNP': -7}).
label_with_verb_ahead('DET/DT','AUX/VBP', w{'VERB/VBN': 7, 'NOUN': 5, 'NOUN/NN': 5, 'NOUN/NNS': 2, 'VERB/VBG': -4}).
label_with_verb_ahead('DET/DT','AUX/VBZ', w{'VERB/VB': 12, 'NOUN/NN': 7, 'ADV/RB': 4, 'NOUN': 2}).
label_with_verb_ahead('DET/DT','VERB/VB', w{'NOUN': 7, 'ADJ/JJ': 4, 'PROPN': 4, 'PROPN/NNP': 4, 'NOUN/NN': 2, 'VERB/VBG': -5}).
label_with_verb_ahead('DET/DT','VERB/VBD', w{'NOUN': 3, 'PROPN/NNP': -4, 'ADV': -5, 'ADV/RB': -5}).
label_with_verb_ahead('DET/DT','VERB/VBG', w{'NOUN/NN': 4}).
label_with_verb_ahead('DET/DT','VERB/VBN', w{'NOUN/NN': 6}).
label_with_verb_ahead('DET/DT','VERB/VBP', w{'ADJ': 6, 'PROPN/NNP': -7}).
label_with_verb_ahead('DET/DT','VERB/VBZ', w{'PROPN/NNP': 6, 'NOUN': 4, 'NOUN/NN': 4, 'ADJ': 3, 'ADJ/JJ': -3}).
label_with_verb_ahead('DET/DT',none, w{'ADJ/JJS': 6, 'ADP/IN': 6, 'VERB/VBP': 6, 'ADP': 4, 'NOUN/NN': 2, 'VERB': 2, 'NOUN': 1, 'ADJ/NNP': -3, 'PROPN': -3, 'X': -3, 'X/GW': -3, 'ADV': -6, 'VERB/VB': -6}).
label_with_verb_ahead('DET/DT',possible, w{'NUM': 8, 'NUM/CD': 8, 'VERB/VBN': 7, 'ADJ/NNP': 5, 'NOUN/NN': 3, 'PROPN/NNP': 2, 'ADJ/JJ': -2}).
label_with_verb_ahead('INTJ/UH',none, w{'VERB/VB': 6, 'PROPN': 5, 'PROPN/NNP': 5, 'NOUN/NN': -6}).
label_with_verb_ahead('NOUN/NN','AUX/MD', w{'PART': 9, 'PROPN': 6, 'PROPN/NNP': 6, 'ADP/IN': 4, 'NOUN': 3}).
label_with_verb_ahead('NOUN/NN','AUX/VB', w{'ADP': -8, 'ADP/IN': -8, 'VERB/VBD': -8}).
label_with_verb_ahead('NOUN/NN','AUX/VBD', w{'ADJ/JJ': 7, 'PROPN/NNP': 7, 'PROPN': 6, 'ADJ': 5, 'ADP/IN': -5, 'VERB/VBZ': -9}).
label_with_verb_ahead('NOUN/NN','AUX/VBP', w{'NOUN': 5, 'ADV': -8}).
label_with_verb_ahead('NOUN/NN','AUX/VBZ', w{'ADV': 12, 'VERB/VBZ': 5, 'X': 5, 'X/GW': 5, 'VERB/VBN': 2, 'PRON': -5, 'ADP': -7, 'VERB/VBD': -7}).
label_with_verb_ahead('NOUN/NN','VERB/VB', w{'ADP/RP': 8, 'X': 7, 'X/GW': 7, 'SCONJ': 3, 'SCONJ/IN': 3, 'VERB/VBD': 3, 'ADV': -3, 'PROPN/NNP': -7, 'PROPN': -8}).
label_with_verb_ahead('NOUN/NN','VERB/VBD', w{'VERB/VBD': 8, 'ADP': 4}).
label_with_verb_ahead('NOUN/NN','VERB/VBG', w{'SCONJ': 3, 'SCONJ/IN': 3}).
label_with_verb_ahead('NOUN/NN','VERB/VBN', w{'ADJ/JJ': 7, 'VERB/VB': 7, 'PROPN': 6, 'PROPN/NNP': 6, 'NOUN/NN': 5, 'PRON/WDT': 4, 'PRON': 3, 'VERB': -4, 'ADV/RB': -6}).
label_with_verb_ahead('NOUN/NN','VERB/VBP', w{'ADP': 4, 'NOUN/NNS': -5, 'NOUN': -8}).
label_with_verb_ahead('NOUN/NN',none, w{'VERB/VBG': 7, 'VERB/VBP': 6, 'ADP/RP': 5, 'CCONJ': 5, 'CCONJ/CC': 5, 'NOUN': 4, 'PART/POS': 4, 'NOUN/NN': 1, 'ADP': -1, 'ADV': -2, 'PROPN/NNP': -2, 'PRON/WDT': -4, 'SCONJ': -4, 'SCONJ/IN': -4, 'VERB/VBN': -4, 'PROPN': -6, 'NOUN/NNS': -8, 'PRON': -9}).
label_with_verb_ahead('NOUN/NN',possible, w{'PRON': 8, 'PRON/WDT': 7, 'ADJ': 4, 'ADJ/JJ': 3, 'ADP': -4, 'VERB/VBP': -6}).
label_with_verb_ahead('NOUN/NNS','AUX/MD', w{'SCONJ': 2, 'SCONJ/IN': 2}).
label_with_verb_ahead('NOUN/NNS','AUX/VBD', w{'ADV/RB': -6}).
label_with_verb_ahead('NOUN/NNS','AUX/VBG', w{'ADJ': 7, 'ADJ/JJ': 7, 'VERB': -8}).
label_with_verb_ahead('NOUN/NNS','AUX/VBP', w{'VERB/VBP': 10, 'ADP/IN': 7, 'VERB': 7}).
label_with_verb_ahead('NOUN/NNS','AUX/VBZ', w{'ADP/IN': -5}).
label_with_verb_ahead('NOUN/NNS','VERB/VB', w{'SCONJ': 9, 'SCONJ/IN': 9, 'VERB/VB': 5, 'PRON': -2, 'ADP': -5}).
label_with_verb_ahead('NOUN/NNS','VERB/VBD', w{'ADP': -5, 'ADP/IN': -5}).
label_with_verb_ahead('NOUN/NNS','VERB/VBG', w{'VERB/VBP': -8}).
label_with_verb_ahead('NOUN/NNS','VERB/VBN', w{'VERB/VBP': -6}).
label_with_verb_ahead('NOUN/NNS',none, w{'ADJ/JJ': 7, 'NOUN/NN': 7, 'SCONJ': 5, 'SCONJ/IN': 5, 'ADJ': 4, 'VERB': 3, 'VERB/VBP': 3, 'VERB/VB': -3, 'ADV/RB': -4, 'NOUN/NNS': -4, 'PROPN/NNP': -4, 'PROPN': -7}).
label_with_verb_ahead('NOUN/NNS',possible, w{'SCONJ': -4, 'SCONJ/IN': -4, 'VERB/VB': -5}).
label_with_verb_ahead('NUM/CD','VERB/VB', w{'NOUN/NNS': 7}).
label_with_verb_ahead('NUM/CD','VERB/VBD', w{'NOUN': 4, 'NOUN/NN': 3}).
label_with_verb_ahead('NUM/CD','VERB/VBN', w{'PROPN': 8, 'VERB/VBN': 7, 'NOUN': -8}).
label_with_verb_ahead('NUM/CD',none, w{'ADP': 7, 'NOUN/NN': 6, 'PROPN/NNP': 5, 'NOUN': 3}).
label_with_verb_ahead('NUM/CD',possible, w{'PROPN/NNP': 8}).
label_with_verb_ahead('PART/RB','AUX/MD', w{'VERB': 9}).
label_with_verb_ahead('PART/RB','AUX/VBZ', w{'VERB/VB': 11}).
label_with_verb_ahead('PART/RB',none, w{'VERB/VBN': 7, 'VERB/VBP': 6, 'VERB': 3, 'ADP/IN': -6, 'ADP': -8}).
label_with_verb_ahead('PART/TO','AUX/MD', w{'VERB/VB': 7, 'VERB': 6}).
label_with_verb_ahead('PART/TO','AUX/VBD', w{'VERB': -8}).
label_with_verb_ahead('PART/TO','VERB/VBD', w{'AUX/VB': 5}).
label_with_verb_ahead('PART/TO','VERB/VBN', w{'VERB': 4, 'VERB/VB': 4, 'AUX/VB': -5, 'AUX': -6}).
label_with_verb_ahead('PART/TO',none, w{'VERB/VB': 11, 'AUX': 4, 'AUX/VB': 4, 'VERB': 3}).
label_with_verb_ahead('PART/TO',possible, w{'VERB/VB': 8}).
label_with_verb_ahead('PRON/EX','AUX/VBN', w{'AUX': 10, 'VERB': -10}).
label_with_verb_ahead('PRON/NN',none, w{'PART': 8}).
label_with_verb_ahead('PRON/PRP$','AUX/VBD', w{'PROPN': -9, 'PROPN/NNP': -9}).
label_with_verb_ahead('PRON/PRP$','AUX/VBP', w{'NOUN/NN': 10, 'NOUN/NNS': -5}).
label_with_verb_ahead('PRON/PRP$','AUX/VBZ', w{'NOUN': 9, 'ADJ': 5, 'ADJ/JJ': 5}).
label_with_verb_ahead('PRON/PRP$','VERB/VB', w{'NOUN/NN': 5}).
label_with_verb_ahead('PRON/PRP$','VERB/VBD', w{'PROPN': 2, 'PROPN/NNP': 2}).
label_with_verb_ahead('PRON/PRP$','VERB/VBG', w{'NOUN': -8}).
label_with_verb_ahead('PRON/PRP$','VERB/VBN', w{'PROPN': 10, 'PROPN/NNP': 10}).
label_with_verb_ahead('PRON/PRP$',none, w{'VERB/VBN': 8, 'VERB/VBG': 6, 'NOUN/NNS': 5, 'PROPN/NNP': 4, 'ADJ/JJ': -1, 'ADJ': -2}).
label_with_verb_ahead('PRON/PRP','AUX/MD', w{'VERB': 5, 'VERB/VBP': 4}).
label_with_verb_ahead('PRON/PRP','AUX/VBD', w{'VERB': 5, 'VERB/VBD': 4}).
label_with_verb_ahead('PRON/PRP','AUX/VBP', w{'VERB': 5, 'VERB/VBP': 5}).
label_with_verb_ahead('PRON/PRP','AUX/VBZ', w{'VERB': 9, 'VERB/VBP': 9}).
label_with_verb_ahead('PRON/PRP','VERB/VB', w{'VERB/VB': 4, 'AUX/VBD': -6}).
label_with_verb_ahead('PRON/PRP','VERB/VBD', w{'AUX/VBD': 10, 'AUX': 4, 'ADV/RB': 3, 'VERB': -1, 'AUX/MD': -12}).
label_with_verb_ahead('PRON/PRP','VERB/VBG', w{'VERB': 9, 'ADV/RB': 7, 'ADV': 5, 'VERB/VBN': 4, 'ADP': -5}).
label_with_verb_ahead('PRON/PRP','VERB/VBN', w{'AUX': 11, 'AUX/VBD': 11, 'ADP/IN': 5, 'VERB': -4}).
label_with_verb_ahead('PRON/PRP','VERB/VBP', w{'VERB/VBD': -6}).
label_with_verb_ahead('PRON/PRP',none, w{'PRON/DT': 9, 'VERB/VBP': 5, 'VERB': 4, 'ADJ/JJ': 3, 'AUX/VBD': 3, 'ADV': 1, 'NOUN': -5, 'VERB/VBN': -5, 'ADP/RP': -6, 'AUX/VB': -8}).
label_with_verb_ahead('PRON/PRP',possible, w{'VERB/VB': 9, 'AUX/VBP': 6, 'VERB/VBD': 5, 'VERB/VBN': -4, 'PART': -5}).
label_with_verb_ahead('PRON/WDT',possible, w{'VERB/VBP': 8}).
label_with_verb_ahead('PRON/WP',none, w{'VERB/VBZ': 7, 'VERB': 5}).
label_with_verb_ahead('PROPN/NNP','AUX/MD', w{'PRON/WDT': 8, 'PRON': 7, 'SCONJ': -4, 'SCONJ/IN': -4, 'VERB/VBD': -7}).
label_with_verb_ahead('PROPN/NNP','AUX/VBD', w{'NOUN/NN': 10}).
label_with_verb_ahead('PROPN/NNP','AUX/VBP', w{'PROPN/NNP': 5, 'NOUN': -3}).
label_with_verb_ahead('PROPN/NNP','AUX/VBZ', w{'PROPN': 5, 'PROPN/NNP': 3, 'ADJ': -10}).
label_with_verb_ahead('PROPN/NNP','VERB/VB', w{'PROPN/NNP': 5, 'SCONJ': -7, 'SCONJ/IN': -7}).
label_with_verb_ahead('PROPN/NNP','VERB/VBD', w{'NOUN/NNS': 8, 'NOUN': 3, 'PROPN': -2, 'NOUN/NN': -3, 'VERB/VBZ': -7}).
label_with_verb_ahead('PROPN/NNP','VERB/VBG', w{'PROPN/NNP': 7, 'NOUN/NN': -1}).
label_with_verb_ahead('PROPN/NNP','VERB/VBN', w{'AUX': 8, 'VERB/VBD': -5, 'VERB': -6}).
label_with_verb_ahead('PROPN/NNP','VERB/VBP', w{'PROPN/NNP': 7, 'NOUN/NN': -7}).
label_with_verb_ahead('PROPN/NNP','VERB/VBZ', w{'PROPN/NNP': 7, 'NOUN': -5}).
label_with_verb_ahead('PROPN/NNP',none, w{'PROPN/NNPS': 10, 'ADJ/NNP': 8, 'VERB/VB': 7, 'PROPN': 6, 'ADJ': 5, 'X': 5, 'X/GW': 5, 'NOUN/NN': 3, 'NOUN/NNS': -3, 'VERB': -3, 'VERB/VBN': -3, 'VERB/VBG': -6}).
label_with_verb_ahead('PROPN/NNP',possible, w{'ADJ': 7, 'ADJ/JJ': 6, 'PROPN': 6, 'NOUN': -5, 'PART/TO': -9}).
label_with_verb_ahead('PROPN/NNPS',none, w{'PROPN': 7, 'NOUN/NN': 6}).
label_with_verb_ahead('SCONJ/IN','AUX/VBD', w{'PROPN/NNPS': 6, 'PROPN/NNP': -4}).
label_with_verb_ahead('SCONJ/IN','AUX/VBZ', w{'SCONJ': 11, 'SCONJ/IN': 11, 'VERB': -7}).
label_with_verb_ahead('SCONJ/IN',none, w{'VERB/VBG': 3}).
label_with_verb_ahead('VERB/VB','AUX/MD', w{'NOUN/NN': 8, 'NOUN': 6, 'PRON/WDT': 6, 'DET/DT': -6}).
label_with_verb_ahead('VERB/VB','AUX/VBD', w{'ADP/IN': 7}).
label_with_verb_ahead('VERB/VB','AUX/VBP', w{'ADJ': 11, 'PRON': -3, 'ADV': -5, 'VERB': -7}).
label_with_verb_ahead('VERB/VB','AUX/VBZ', w{'PRON/WP': 4, 'ADV': -5, 'ADV/RB': -5}).
label_with_verb_ahead('VERB/VB','VERB/VB', w{'PRON/PRP$': 6, 'NOUN/NN': 4, 'ADP/RP': 2, 'ADV/RB': -4, 'NOUN/NNS': -8}).
label_with_verb_ahead('VERB/VB','VERB/VBD', w{'PROPN/NNP': 8, 'ADP/IN': -5, 'ADP': -9}).
label_with_verb_ahead('VERB/VB','VERB/VBG', w{'ADV': 4, 'ADJ': -5}).
label_with_verb_ahead('VERB/VB','VERB/VBN', w{'ADP/RP': 7}).
label_with_verb_ahead('VERB/VB','VERB/VBP', w{'ADP/IN': -5}).
label_with_verb_ahead('VERB/VB',none, w{'X': 5, 'X/GW': 5, 'ADP/IN': 4, 'NOUN': 2, 'PRON/DT': 2, 'ADV': 1, 'PROPN': 1, 'SCONJ': -2, 'SCONJ/IN': -2, 'VERB': -11}).
label_with_verb_ahead('VERB/VB',possible, w{'X': 7, 'X/GW': 7, 'ADP/RP': 5, 'ADP': 4, 'ADV/RB': -4, 'SCONJ': -6, 'SCONJ/IN': -6, 'PRON': -9}).
label_with_verb_ahead('VERB/VBD','AUX/MD', w{'SCONJ': -5, 'SCONJ/IN': -5}).
label_with_verb_ahead('VERB/VBD','AUX/VBD', w{'ADV/RB': 6, 'PRON': 5, 'ADP/IN': -4}).
label_with_verb_ahead('VERB/VBD','VERB/VBD', w{'ADP/IN': 6, 'ADP/RP': -7}).
label_with_verb_ahead('VERB/VBD','VERB/VBG', w{'SCONJ': 5, 'SCONJ/IN': 5}).
label_with_verb_ahead('VERB/VBD',none, w{'PRON': 7, 'ADV/RBR': 5, 'ADP': 3, 'PROPN/NNP': 3, 'ADV/RB': -3, 'ADJ/JJR': -5}).
label_with_verb_ahead('VERB/VBD',possible, w{'NOUN/NN': 8, 'ADP/IN': 5, 'ADV/RB': 5, 'ADV': 3}).
label_with_verb_ahead('VERB/VBG','AUX/MD', w{'NOUN/NN': 9, 'ADP/RP': 5}).
label_with_verb_ahead('VERB/VBG','VERB/VBD', w{'ADP/RP': 7, 'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': 4, 'ADV': -9}).
label_with_verb_ahead('VERB/VBG',none, w{'NOUN/NN': 4, 'NOUN': 2, 'PRON/DT': -5}).
label_with_verb_ahead('VERB/VBG',possible, w{'ADV': 7, 'ADV/RB': 7, 'DET': 7, 'ADP/RP': 5, 'NOUN': -4}).
label_with_verb_ahead('VERB/VBN','VERB/VB', w{'NOUN': 7, 'ADP': -7, 'DET/DT': -7}).
label_with_verb_ahead('VERB/VBN','VERB/VBD', w{'ADV': 4, 'ADV/RB': 4, 'ADJ/JJ': -5}).
label_with_verb_ahead('VERB/VBN','VERB/VBG', w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP/RP': 5, 'ADP/IN': -4}).
label_with_verb_ahead('VERB/VBN',none, w{'VERB/VBG': 7, 'ADP': 6, 'NOUN': 3, 'ADP/IN': 1}).
label_with_verb_ahead('VERB/VBN',possible, w{'ADP': 6, 'ADP/IN': 3, 'ADJ': -8}).
label_with_verb_ahead('VERB/VBP','AUX/MD', w{'SCONJ': -5, 'SCONJ/IN': -5}).
label_with_verb_ahead('VERB/VBP','AUX/VBZ', w{'PRON': -6}).
label_with_verb_ahead('VERB/VBP',none, w{'PART': 6, 'PART/TO': 6, 'PROPN/NNP': 4, 'NOUN': -3, 'ADJ': -4, 'ADV/RB': -5, 'ADV': -7}).
label_with_verb_ahead('VERB/VBP',possible, w{'VERB': -6}).
label_with_verb_ahead('VERB/VBZ','AUX/VBZ', w{'ADP/IN': 7}).
label_with_verb_ahead('VERB/VBZ',none, w{'ADP/RP': 5, 'VERB': -6, 'ADJ/JJ': -7, 'ADJ': -8}).
label_with_verb_ahead('X/GW','AUX/VBZ', w{'ADJ': 6, 'ADJ/JJ': 6}).
label_with_verb_ahead('X/GW',none, w{'NOUN/NN': 10, 'NOUN': 8, 'X': 6, 'X/GW': 6, 'PROPN': -5}).
label_with_verb_ahead(-,none, w{'VERB/VBG': 8, 'VERB': 6, 'VERB/VBN': 3, 'NOUN/NN': -4}).
label_with_verb_ahead(-,possible, w{'ADP/RP': 6, 'NOUN': 3, 'NOUN/NN': 3}).
label_with_verb_ahead(:,none, w{'PROPN/NNP': -2, 'PROPN': -6, 'NOUN/NNS': -8}).
label_with_verb_ahead(:,possible, w{'VERB/VB': 9, 'VERB': 8, 'NOUN': 5}).
label_with_verb_ahead(closing,none, w{'ADJ': 5, 'PROPN/NNP': 3, 'NOUN': -5, 'NOUN/NN': -6}).
label_with_verb_ahead(opening,none, w{'VERB/VB': 9, 'NOUN/NN': 4, 'NOUN': 3}).
label_with_verb_ahead(start,'AUX/MD', w{'PROPN/NNP': 7, 'ADV/RB': -6, 'SCONJ': -8, 'SCONJ/IN': -8}).
label_with_verb_ahead(start,'AUX/VB', w{'AUX/VBP': 5, 'AUX/VB': -5}).
label_with_verb_ahead(start,'AUX/VBD', w{'VERB/VBP': 7, 'PROPN/NNP': 4, 'VERB/VB': -7}).
label_with_verb_ahead(start,'AUX/VBG', w{'ADV': 7, 'ADV/RB': 7, 'ADP': -6, 'ADP/IN': -6}).
label_with_verb_ahead(start,'AUX/VBP', w{'VERB/VB': 9, 'NOUN/NNS': 8}).
label_with_verb_ahead(start,'AUX/VBZ', w{'VERB/VBN': 7, 'PROPN/NNP': 2, 'NOUN': -4, 'VERB': -4, 'VERB/VBG': -5, 'VERB/VB': -8, 'ADJ/JJ': -9}).
label_with_verb_ahead(start,'VERB/VB', w{'NOUN': 5, 'PRON': 5, 'AUX/VB': 4, 'VERB/VB': 2, 'VERB': 1, 'AUX/VBP': -4, 'PROPN/NNP': -6, 'SCONJ': -6, 'SCONJ/IN': -6, 'DET': -12}).
label_with_verb_ahead(start,'VERB/VBD', w{'ADJ/JJ': 9, 'NOUN/NNS': 7, 'PROPN/NNP': 6, 'PRON': -4}).
label_with_verb_ahead(start,'VERB/VBG', w{'PROPN': -4, 'PROPN/NNP': -4}).
label_with_verb_ahead(start,'VERB/VBN', w{'NOUN/NNS': 7, 'VERB/VB': 7, 'NOUN': 5}).
label_with_verb_ahead(start,'VERB/VBZ', w{'PROPN/NNP': 3, 'NOUN': -3, 'NOUN/NN': -3}).
label_with_verb_ahead(start,none, w{'ADJ': 6, 'VERB/VB': 6, 'X': 6, 'X/GW': 6, 'ADP/IN': 5, 'DET/DT': 5, 'INTJ': 5, 'INTJ/UH': 5, 'VERB/VBD': 5, 'ADV': 4, 'NOUN/NN': 4, 'ADP': 3, 'NOUN': 3, 'ADJ/JJ': 2, 'PROPN/NNP': 2, 'NOUN/NNS': -1, 'AUX': -6}).
label_with_verb_ahead(start,possible, w{'ADV': 9, 'AUX/VB': 5, 'ADP': -3, 'ADP/IN': -3, 'PROPN/NNP': -3, 'VERB/VBD': -4, 'AUX/VBP': -5, 'NOUN/NNS': -5, 'VERB': -6}).
last_verb('AUX/MD','ADV/RB', w{'VERB/VB': 18, 'VERB': 8, 'VERB/VBP': -6}).
last_verb('AUX/MD','AUX/MD', w{'VERB/VB': 15, 'AUX/VB': 12, 'VERB': 5, 'ADJ': -7}).
last_verb('AUX/MD','NOUN/NN', w{'VERB': 8}).
last_verb('AUX/MD','NOUN/NNS', w{'VERB/VB': 11}).
last_verb('AUX/MD','PART/RB', w{'VERB/VB': 7, 'VERB': 3}).
last_verb('AUX/MD','PRON/PRP', w{'VERB/VB': 17, 'AUX/VB': 8, 'AUX/VBP': -10, 'VERB/VBP': -11}).
last_verb('AUX/VB','ADP/IN', w{'VERB/VBG': 6}).
last_verb('AUX/VB','ADV/RB', w{'ADJ/JJ': 7, 'VERB/VBN': 3}).
last_verb('AUX/VB','AUX/VB', w{'VERB/VBN': 12, 'ADJ/JJ': 3, 'ADV': 3, 'ADP/IN': 2, 'NOUN/NN': -4}).
last_verb('AUX/VB','DET/DT', w{'NOUN/NN': 5, 'VERB/VB': 5}).
last_verb('AUX/VB','PART/RB', w{'NOUN/NNS': 7}).
last_verb('AUX/VBD','ADJ/JJ', w{'X': 5, 'X/GW': 5, 'ADP': -3}).
last_verb('AUX/VBD','ADV/RB', w{'ADV': 8, 'ADJ/JJ': 5, 'VERB/VBD': 5, 'ADV/RB': 3, 'ADP': -6, 'ADP/IN': -6, 'NOUN/NN': -6, 'VERB/VBP': -9}).
last_verb('AUX/VBD','AUX/VBD', w{'VERB/VBN': 10, 'VERB/VBG': 8, 'ADV': 4, 'ADP/IN': 3, 'VERB': 2, 'VERB/VBD': -9}).
last_verb('AUX/VBD','CCONJ/CC', w{'VERB/VBD': 11, 'ADJ/JJ': -6, 'VERB/VBN': -7}).
last_verb('AUX/VBD','DET/DT', w{'ADJ': 4}).
last_verb('AUX/VBD','NOUN/NN', w{'SCONJ': -3, 'SCONJ/IN': -3, 'VERB/VBN': -4, 'NOUN': -6}).
last_verb('AUX/VBD','PART/RB', w{'VERB': 5}).
last_verb('AUX/VBD','PRON/WDT', w{'VERB/VBD': 7}).
last_verb('AUX/VBD','PROPN/NNP', w{'PROPN': 9, 'PROPN/NNP': 5}).
last_verb('AUX/VBD',-, w{'ADJ': 6, 'ADJ/JJ': 6, 'VERB': -5}).
last_verb('AUX/VBG','ADJ/JJ', w{'ADP': 7, 'ADP/IN': 7}).
last_verb('AUX/VBG','AUX/VBG', w{'VERB/VBN': 8}).
last_verb('AUX/VBN','ADV/RB', w{'ADP/IN': 9, 'ADP': 8, 'VERB': -5}).
last_verb('AUX/VBN','AUX/VBN', w{'VERB/VBN': 4, 'VERB': 3}).
last_verb('AUX/VBP','ADJ/JJ', w{'ADP/IN': 4, 'ADP': 3, 'NOUN': -8}).
last_verb('AUX/VBP','ADP/IN', w{'PROPN': 5, 'PROPN/NNP': 4, 'NOUN/NN': 3, 'VERB': -7}).
last_verb('AUX/VBP','ADV/RB', w{'VERB/VBN': 16, 'ADJ': 9, 'ADJ/JJ': 9, 'VERB/VB': 8, 'VERB/VBG': 6, 'VERB': 5, 'VERB/VBP': -11, 'VERB/VBD': -13}).
last_verb('AUX/VBP','AUX/VBP', w{'VERB/VBN': 12, 'NOUN/NNS': 8, 'PART': 8, 'ADP/IN': 7, 'VERB/VBG': 6, 'ADJ/JJ': 3, 'ADV': 3, 'VERB': 3, 'ADV/RB': 1}).
last_verb('AUX/VBP','CCONJ/CC', w{'VERB/VBP': 8, 'VERB/VB': -2, 'ADJ/JJ': -3, 'ADJ': -4}).
last_verb('AUX/VBP','DET/DT', w{'ADJ': 4, 'VERB': -5}).
last_verb('AUX/VBP','NOUN/NN', w{'VERB/VBN': 6, 'ADV': 5, 'ADV/RB': 5, 'NOUN/NN': -7}).
last_verb('AUX/VBP','NOUN/NNS', w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB/VB': 5, 'AUX/VBP': -6, 'AUX': -8}).
last_verb('AUX/VBP','PART/RB', w{'VERB': 6, 'VERB/VBN': 5}).
last_verb('AUX/VBP','PRON/PRP', w{'VERB/VBN': 8, 'VERB/VBP': -9}).
last_verb('AUX/VBP',-, w{'VERB': 7}).
last_verb('AUX/VBZ',',', w{'PROPN/NNPS': 7, 'NOUN': -3}).
last_verb('AUX/VBZ','ADJ/JJ', w{'VERB/VBG': 7, 'SCONJ': 5, 'SCONJ/IN': 5, 'PART': 3, 'PART/TO': 3}).
last_verb('AUX/VBZ','ADJ/JJS', w{'ADV': 7, 'ADV/RB': 7, 'NOUN/NN': 7}).
last_verb('AUX/VBZ','ADP/IN', w{'ADJ/NNP': 5, 'PROPN': 4, 'PROPN/NNP': 2, 'ADJ/JJ': -5, 'ADJ': -6, 'NUM/CD': -8, 'NUM': -10}).
last_verb('AUX/VBZ','ADV/RB', w{'VERB/VBN': 7, 'ADJ': 4, 'ADV/RB': 4, 'ADJ/JJ': 2, 'VERB/VBD': -8}).
last_verb('AUX/VBZ','ADV/RBR', w{'VERB': -8}).
last_verb('AUX/VBZ','AUX/VBZ', w{'VERB/VBN': 12, 'VERB/VBG': 5, 'ADV': 4, 'NOUN': -2, 'ADJ': -3}).
last_verb('AUX/VBZ','CCONJ/CC', w{'ADV/RB': 6, 'DET': -7, 'DET/DT': -7}).
last_verb('AUX/VBZ','DET/DT', w{'VERB/VB': 7, 'ADP/IN': 6, 'NOUN/NN': 6, 'ADJ': 3, 'NOUN': 3, 'ADJ/JJ': 2, 'PROPN': -2, 'PROPN/NNPS': -3, 'VERB': -3, 'VERB/VBG': -7}).
last_verb('AUX/VBZ','NOUN/NN', w{'VERB/VB': 6, 'ADV/RB': -5, 'ADP/IN': -8, 'ADV': -9}).
last_verb('AUX/VBZ','NOUN/NNS', w{'NOUN': -9}).
last_verb('AUX/VBZ','NUM/CD', w{'NOUN/NNS': 8, 'NOUN/NN': -10}).
last_verb('AUX/VBZ','PART/RB', w{'PROPN': 6, 'PROPN/NNP': 6, 'ADJ': 4, 'ADJ/JJ': 4}).
last_verb('AUX/VBZ','PRON/PRP$', w{'NOUN': 7}).
last_verb('AUX/VBZ','PRON/PRP', w{'VERB': 7}).
last_verb('AUX/VBZ','PRON/WP', w{'VERB/VBP': 8}).
last_verb('AUX/VBZ','PROPN/NNP', w{'VERB/VBN': 11, 'VERB': 10, 'VERB/VB': 7, 'NOUN': -4}).
last_verb('AUX/VBZ',-, w{'VERB': 8, 'VERB/VBN': 5, 'ADJ': -9, 'ADJ/JJ': -9}).
last_verb('SCONJ/IN','ADJ/JJ', w{'X': 6, 'X/GW': 6, 'NOUN/NNS': -5, 'PROPN/NNP': -5}).
last_verb('SCONJ/IN','ADV/RB', w{'VERB/VBD': 6, 'VERB/VBP': 4, 'NOUN': -6}).
last_verb('SCONJ/IN','CCONJ/CC', w{'PROPN': 11, 'PROPN/NNP': 8}).
last_verb('SCONJ/IN','DET/DT', w{'NOUN': 7, 'ADJ': 3, 'NOUN/NN': 3}).
last_verb('SCONJ/IN','NOUN/NN', w{'VERB/VBD': 7, 'AUX': 6, 'VERB': 4, 'ADP': -6, 'VERB/VBN': -7}).
last_verb('SCONJ/IN','NOUN/NNS', w{'VERB/VBP': 6, 'VERB/VB': -4}).
last_verb('SCONJ/IN','PART/POS', w{'NOUN': 7, 'NOUN/NN': 6}).
last_verb('SCONJ/IN','PRON/PRP$', w{'VERB/VBG': 6}).
last_verb('SCONJ/IN','PRON/PRP', w{'AUX': 10, 'VERB/VBP': 7, 'AUX/VBP': 6, 'VERB': 4}).
last_verb('SCONJ/IN','PROPN/NNP', w{'AUX': 9, 'VERB': 9, 'NOUN/NN': -4, 'NOUN/NNS': -6, 'NOUN': -9}).
last_verb('SCONJ/IN','SCONJ/IN', w{'VERB/VBG': 12, 'PROPN/NNP': 5, 'ADV': -4, 'VERB/VBD': -8}).
last_verb('SCONJ/IN',-, w{'NOUN': -5, 'NOUN/NN': -5}).
last_verb('VERB/VB',',', w{'VERB/VB': 7, 'ADJ': 6, 'SCONJ': 5, 'SCONJ/IN': 5, 'NOUN/NNS': 4, 'NOUN/NN': -6, 'PROPN': -6, 'VERB/VBN': -7}).
last_verb('VERB/VB','ADJ/JJ', w{'VERB/VBN': 9, 'NOUN': 6, 'NOUN/NNS': 6, 'ADJ/JJ': 5, 'ADV': 4, 'NOUN/NN': 2, 'PROPN': -4, 'SCONJ': -4, 'SCONJ/IN': -4, 'PROPN/NNP': -5, 'ADJ': -6}).
last_verb('VERB/VB','ADJ/NNP', w{'PROPN/NNP': 6, 'PROPN/NNPS': -6}).
last_verb('VERB/VB','ADP/IN', w{'DET/DT': 7, 'PRON/PRP': 6, 'ADJ': 4, 'PROPN/NNP': 4, 'PROPN': 3, 'ADJ/JJ': -3, 'NOUN/NNS': -7, 'VERB': -8}).
last_verb('VERB/VB','ADP/RP', w{'ADP': -4}).
last_verb('VERB/VB','ADV/RB', w{'ADV/RBR': 7, 'VERB/VB': 6, 'X': 3, 'X/GW': 3, 'ADP/IN': 2, 'ADJ': -6, 'ADJ/JJ': -11, 'VERB/VBN': -13}).
last_verb('VERB/VB','CCONJ/CC', w{'VERB/VB': 19, 'VERB': 6, 'VERB/VBP': -5, 'PROPN/NNP': -6, 'VERB/VBG': -6, 'VERB/VBN': -6, 'ADJ/NNP': -8}).
last_verb('VERB/VB','DET/DT', w{'ADJ': 9, 'ADV/RBS': 8, 'NOUN': 7, 'VERB': 6, 'ADJ/JJ': 4, 'NOUN/NN': 4, 'PROPN/NNP': 1}).
last_verb('VERB/VB','INTJ/UH', w{'VERB/VBP': 7}).
last_verb('VERB/VB','NOUN/NN', w{'VERB/VBG': 9, 'ADP/RP': 7, 'ADJ': 5, 'PART': 4, 'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': 2, 'PROPN': -4, 'PROPN/NNP': -4, 'VERB': -4, 'VERB/VBP': -4, 'VERB/VBD': -5}).
last_verb('VERB/VB','NOUN/NNS', w{'ADJ/JJ': 4, 'ADV': 4, 'PRON/WDT': 2, 'VERB/VBD': -4}).
last_verb('VERB/VB','NUM/CD', w{'VERB/VBN': 7, 'PROPN': -5}).
last_verb('VERB/VB','PART/TO', w{'AUX/VB': 7, 'AUX': 6, 'ADV/RB': 4}).
last_verb('VERB/VB','PRON/DT', w{'ADP/RP': 6}).
last_verb('VERB/VB','PRON/PRP$', w{'VERB/VBN': 7, 'NOUN/NN': 4, 'PROPN': 4, 'PROPN/NNP': 4, 'VERB': -7}).
last_verb('VERB/VB','PRON/PRP', w{'AUX/VBD': 7, 'SCONJ': 5, 'SCONJ/IN': 5, 'VERB/VBP': 5, 'VERB/VBZ': 5, 'ADP/RP': 4, 'VERB': 3, 'VERB/VBN': -4, 'VERB/VB': -5}).
last_verb('VERB/VB','PROPN/NNP', w{'PROPN/NNP': 6, 'VERB/VBD': 6}).
last_verb('VERB/VB','VERB/VB', w{'ADP/RP': 9, 'PRON/PRP': 7, 'ADV': 5, 'PRON/PRP$': 5, 'PROPN/NNP': 5, 'VERB/VBG': 5, 'ADV/RBR': 4, 'CCONJ': 4, 'CCONJ/CC': 4, 'NOUN/NN': 4, 'SCONJ': 4, 'SCONJ/IN': 4, 'ADP/IN': 3, 'DET': 2, 'NOUN': 2, 'ADV/RB': 1, 'VERB': -3, 'PRON/WDT': -7}).
last_verb('VERB/VB',-, w{'VERB/VB': 11, 'ADP/RP': 5, 'VERB': 4, 'ADJ': 3, 'ADJ/JJ': 3, 'NOUN/NN': -4}).
last_verb('VERB/VB',:, w{'ADJ/JJ': -6}).
last_verb('VERB/VB',opening, w{'NOUN/NN': -8, 'NOUN': -10}).
last_verb('VERB/VBD',',', w{'VERB/VBN': -7}).
last_verb('VERB/VBD','ADJ/JJ', w{'VERB/VBD': 7, 'ADP': 6, 'ADP/IN': 6, 'NOUN/NN': 6, 'ADJ': 4, 'ADJ/JJ': 4, 'NOUN': 3}).
last_verb('VERB/VBD','ADP/IN', w{'VERB/VBD': 9, 'ADJ': 8, 'PROPN/NNP': 4, 'NOUN': 3, 'NOUN/NN': 2, 'PROPN/NNPS': -5}).
last_verb('VERB/VBD','ADV/RB', w{'VERB/VBP': 10, 'ADJ': 8, 'ADV/RB': 5, 'ADP/IN': -4, 'ADP': -5, 'VERB/VB': -6, 'VERB/VBN': -11}).
last_verb('VERB/VBD','CCONJ/CC', w{'VERB/VBD': 15, 'DET/DT': 7, 'NOUN': 7, 'VERB': -7, 'VERB/VB': -8, 'VERB/VBN': -11}).
last_verb('VERB/VBD','DET/DT', w{'VERB/VB': 7}).
last_verb('VERB/VBD','NOUN/NN', w{'VERB/VBG': 7, 'NOUN': 2, 'PRON': 2, 'VERB': -1, 'VERB/VBD': -3, 'PRON/WDT': -5}).
last_verb('VERB/VBD','NOUN/NNS', w{'PRON/WDT': 3, 'VERB/VBN': -2, 'VERB': -5}).
last_verb('VERB/VBD','NUM/CD', w{'PROPN': 5, 'NOUN/NNS': -5}).
last_verb('VERB/VBD','PART/TO', w{'VERB/VB': 1}).
last_verb('VERB/VBD','PRON/DT', w{'PART': -6, 'PART/TO': -6}).
last_verb('VERB/VBD','PRON/PRP$', w{'NOUN': 3}).
last_verb('VERB/VBD','PRON/PRP', w{'AUX': -9}).
last_verb('VERB/VBD','PROPN/NNP', w{'SCONJ': 9, 'SCONJ/IN': 9, 'PROPN/NNP': 7, 'PROPN': 2, 'PRON/WDT': -7}).
last_verb('VERB/VBD','VERB/VBD', w{'PROPN/NNP': 5, 'ADP/RP': 4, 'ADV/RB': 4, 'DET': 4, 'ADP': 2, 'ADV': 2, 'ADP/IN': -2, 'VERB': -3}).
last_verb('VERB/VBD',-, w{'VERB/VBD': 8, 'NOUN': -7, 'NOUN/NN': -7}).
last_verb('VERB/VBG',',', w{'ADV/RB': -4, 'ADV': -5, 'NOUN/NN': -5, 'NOUN': -7}).
last_verb('VERB/VBG','ADJ/JJ', w{'NOUN/NNS': 8, 'VERB/VB': 8, 'ADP': -5, 'ADV': -5}).
last_verb('VERB/VBG','ADP/IN', w{'ADJ/NNP': 10, 'PROPN/NNP': 7, 'PROPN': 5, 'ADJ': 4, 'NOUN': 2, 'VERB': -3, 'X': -3, 'X/GW': -3, 'VERB/VBG': -9}).
last_verb('VERB/VBG','ADV/RB', w{'PRON': 8, 'VERB/VBD': 4, 'ADJ/JJ': -4, 'VERB/VBN': -4, 'VERB/VB': -6, 'ADJ': -7, 'VERB': -7}).
last_verb('VERB/VBG','CCONJ/CC', w{'VERB/VBG': 13, 'VERB/VBD': 6, 'VERB': 4, 'PROPN/NNP': -4, 'VERB/VBN': -4, 'VERB/VBP': -4, 'VERB/VB': -5, 'PROPN': -6, 'NOUN/NN': -8}).
last_verb('VERB/VBG','DET/DT', w{'ADJ/JJ': 5, 'ADJ': 4, 'ADV/RB': 4, 'PROPN': 2, 'NOUN/NNS': -3, 'NOUN/NN': -4, 'VERB': -4}).
last_verb('VERB/VBG','NOUN/NN', w{'VERB/VBD': 7, 'PRON': 6, 'ADP': 3, 'PRON/WDT': 3, 'ADV': 2, 'NOUN/NN': 1, 'SCONJ': -2, 'SCONJ/IN': -2, 'PROPN': -4, 'ADJ': -12}).
last_verb('VERB/VBG','NOUN/NNS', w{'SCONJ': 2, 'SCONJ/IN': 2, 'VERB/VBP': -5, 'VERB': -8, 'VERB/VBD': -8}).
last_verb('VERB/VBG','PART/TO', w{'VERB/VB': 6}).
last_verb('VERB/VBG','PRON/PRP$', w{'NOUN/NN': 4}).
last_verb('VERB/VBG','PRON/PRP', w{'AUX/VBP': 6, 'ADP': 4, 'VERB/VBP': 4}).
last_verb('VERB/VBG','PROPN/NNP', w{'ADP': 10, 'ADJ/NNP': 8, 'PROPN/NNP': 5, 'NOUN/NN': -5, 'PROPN/NNPS': -5, 'ADJ/JJ': -8}).
last_verb('VERB/VBG','VERB/VBG', w{'ADP/RP': 4, 'ADP': 3, 'SCONJ': 3, 'SCONJ/IN': 3, 'VERB/VBZ': -5, 'VERB': -6}).
last_verb('VERB/VBN',',', w{'VERB/VBN': 7, 'VERB/VBP': 7, 'X': 5, 'X/GW': 5, 'SCONJ': -3, 'SCONJ/IN': -3, 'VERB/VBD': -6}).
last_verb('VERB/VBN','ADJ/JJ', w{'NOUN': 7, 'VERB': -6}).
last_verb('VERB/VBN','ADJ/NNP', w{'PROPN/NNP': 5}).
last_verb('VERB/VBN','ADP/IN', w{'NOUN': 5, 'PROPN': 2, 'PROPN/NNP': 2}).
last_verb('VERB/VBN','ADP/RP', w{'PRON/WDT': 7}).
last_verb('VERB/VBN','ADV/RB', w{'ADP': 6, 'ADP/IN': 6, 'VERB/VBP': 4, 'ADV/RB': -4, 'VERB/VB': -7, 'ADJ': -9}).
last_verb('VERB/VBN','CCONJ/CC', w{'VERB/VBN': 13, 'ADJ': 6, 'NOUN/NN': 6, 'ADV': -4, 'SCONJ': -4, 'SCONJ/IN': -4, 'ADV/RB': -5, 'VERB/VBD': -7, 'VERB/VBP': -8}).
last_verb('VERB/VBN','DET/DT', w{'ADJ': 6, 'ADV/RB': 6, 'NOUN/NN': 6, 'ADJ/JJ': 5, 'NOUN': 2, 'ADJ/NNP': -4, 'VERB': -5}).
last_verb('VERB/VBN','NOUN/NN', w{'SCONJ': 5, 'SCONJ/IN': 5, 'ADP/IN': 2, 'NOUN': 1, 'PROPN': -3, 'PRON': -4, 'PRON/WDT': -4, 'ADJ': -7, 'VERB/VBG': -7, 'VERB/VB': -10}).
last_verb('VERB/VBN','NOUN/NNS', w{'NOUN': 7, 'VERB': 6, 'ADJ/JJ': -3, 'ADJ': -5, 'VERB/VBP': -7}).
last_verb('VERB/VBN','NUM/CD', w{'ADV/RB': 7, 'PROPN/NNP': 7}).
last_verb('VERB/VBN','PART/TO', w{'AUX/VB': 5}).
last_verb('VERB/VBN','PRON/PRP$', w{'PROPN/NNP': 7, 'ADV': 4, 'ADV/RB': 4, 'NOUN/NN': -6, 'NOUN': -8}).
last_verb('VERB/VBN','PRON/PRP', w{'VERB/VBP': 10, 'SCONJ': -6, 'SCONJ/IN': -6}).
last_verb('VERB/VBN','PROPN/NNP', w{'ADJ/NNP': 7, 'VERB/VBN': 6, 'SCONJ': 4, 'SCONJ/IN': 4, 'NOUN/NN': -2, 'ADP/IN': -3, 'ADP': -4, 'NOUN': -4, 'VERB/VBD': -5}).
last_verb('VERB/VBN','VERB/VBN', w{'ADP/RP': 8, 'ADP': 5, 'NOUN': 5, 'ADJ/JJ': -2, 'PROPN': -4, 'VERB': -5}).
last_verb('VERB/VBN',-, w{'ADJ/JJ': 5, 'ADJ': 4}).
last_verb('VERB/VBN',:, w{'PROPN': -5, 'VERB/VB': -5}).
last_verb('VERB/VBN',closing, w{'NOUN/NN': 9}).
last_verb('VERB/VBP',',', w{'VERB/VBP': 9, 'ADJ/JJ': 6, 'NOUN/NN': 6, 'VERB/VB': -3, 'NOUN/NNS': -5, 'PROPN/NNP': -6}).
last_verb('VERB/VBP','ADJ/JJ', w{'NOUN': 5, 'ADV': 4, 'ADV/RB': 4}).
last_verb('VERB/VBP','ADP/IN', w{'ADV': 7, 'PRON': 7, 'ADJ/JJ': 3, 'NOUN/NN': -4}).
last_verb('VERB/VBP','ADV/RB', w{'X': 9, 'X/GW': 9, 'ADV': 6, 'VERB/VBP': 5, 'ADP': 3, 'ADP/IN': 3, 'ADV/RB': 3, 'DET': -8}).
last_verb('VERB/VBP','ADV/WRB', w{'ADJ': 6, 'ADJ/JJ': 6}).
last_verb('VERB/VBP','CCONJ/CC', w{'VERB/VBP': 20, 'NOUN': 8, 'AUX/VBP': 7, 'ADP/IN': 6, 'NOUN/NN': 5, 'VERB': 3, 'VERB/VB': -2, 'PROPN/NNP': -3, 'PROPN': -4, 'AUX/VB': -7}).
last_verb('VERB/VBP','DET/DT', w{'NOUN': 6, 'NOUN/NN': 4, 'ADJ': 2, 'PROPN/NNP': -2, 'VERB/VB': -5}).
last_verb('VERB/VBP','NOUN/NN', w{'INTJ': 8, 'INTJ/UH': 8, 'ADP/RP': 5, 'VERB/VBN': 5, 'NOUN/NN': 4, 'ADV/RB': -3, 'ADV': -4, 'VERB/VBG': -6}).
last_verb('VERB/VBP','NOUN/NNS', w{'ADP': 8, 'SCONJ': 7, 'SCONJ/IN': 7, 'VERB/VBP': 7, 'ADP/IN': 4, 'PRON/WDT': -3, 'ADJ/JJ': -4}).
last_verb('VERB/VBP','NUM/CD', w{'PROPN/NNP': 7}).
last_verb('VERB/VBP','PART/RB', w{'VERB/VB': -7}).
last_verb('VERB/VBP','PRON/PRP$', w{'ADJ': 4, 'ADJ/JJ': 4}).
last_verb('VERB/VBP','PRON/PRP', w{'ADJ': 9, 'VERB/VBD': 8, 'ADJ/JJ': 7, 'VERB/VBP': 4, 'ADV': -5, 'VERB/VBG': -10}).
last_verb('VERB/VBP','PROPN/NNP', w{'PROPN': 10, 'ADJ/JJ': 4, 'PROPN/NNP': 4, 'NOUN': -6}).
last_verb('VERB/VBP','VERB/VBP', w{'ADP/RP': 4, 'DET/DT': 4, 'ADP': 1, 'PROPN': -3, 'ADJ': -4, 'VERB': -6}).
last_verb('VERB/VBP',closing, w{'PRON/WDT': 6}).
last_verb('VERB/VBZ',',', w{'VERB': 8}).
last_verb('VERB/VBZ','ADJ/JJ', w{'SCONJ': 7, 'SCONJ/IN': 7, 'NOUN/NN': 4}).
last_verb('VERB/VBZ','ADP/IN', w{'DET/DT': 4, 'PRON': -6, 'ADJ': -10}).
last_verb('VERB/VBZ','ADV/RB', w{'SCONJ': 5, 'SCONJ/IN': 5, 'ADJ': 4}).
last_verb('VERB/VBZ','CCONJ/CC', w{'VERB/VBZ': 7, 'VERB': 5, 'ADJ': 4, 'ADJ/JJ': 3, 'NOUN/NNS': -2, 'NOUN': -6, 'VERB/VBP': -7, 'ADP/IN': -8, 'VERB/VBD': -8, 'ADP': -9}).
last_verb('VERB/VBZ','DET/DT', w{'VERB/VBP': 7, 'ADJ/JJ': 4, 'NOUN': 4, 'VERB': 4, 'ADV/RB': -9}).
last_verb('VERB/VBZ','NOUN/NN', w{'VERB/VB': 6, 'NOUN': 3, 'VERB': -1, 'ADP/IN': -3, 'ADP': -9}).
last_verb('VERB/VBZ','PART/POS', w{'NOUN/NNS': 8, 'NOUN/NN': -7}).
last_verb('VERB/VBZ','PART/RB', w{'VERB/VB': -8}).
last_verb('VERB/VBZ','PRON/PRP$', w{'NOUN/NN': -6}).
last_verb('VERB/VBZ','PRON/PRP', w{'ADJ/JJ': 8, 'AUX': -5}).
last_verb('VERB/VBZ','PROPN/NNP', w{'PROPN': 3}).
last_verb('VERB/VBZ','VERB/VBZ', w{'ADP/RP': 7, 'ADP': 2, 'VERB': -5, 'ADV/RB': -6}).
last_verb('VERB/VBZ',-, w{'NOUN/NN': 9}).
last_verb('VERB/VBZ',closing, w{'VERB/VBD': -7, 'VERB': -8}).
last_verb(none,',', w{'ADJ/NNP': 7, 'ADJ': 5, 'SCONJ': 5, 'SCONJ/IN': 5, 'ADV/RB': -7}).
last_verb(none,'ADJ/JJ', w{'NOUN/NNS': 5, 'NOUN': 4, 'NOUN/NN': 2, 'VERB': -3, 'ADP/IN': -4, 'SCONJ': -4, 'SCONJ/IN': -4, 'ADP': -5}).
last_verb(none,'ADJ/JJS', w{'NOUN': 6}).
last_verb(none,'ADJ/NNP', w{'PROPN': 8, 'PROPN/NNP': 3}).
last_verb(none,'ADP/IN', w{'PROPN': 6, 'PRON/DT': 5, 'NOUN': 3, 'PROPN/NNP': 3, 'NOUN/NN': 2, 'PRON': 1, 'ADJ/NNP': -5}).
last_verb(none,'ADV/RB', w{'VERB/VBD': 8, 'AUX': 7, 'VERB/VBP': 7, 'VERB': 6, 'PROPN/NNP': 4, 'ADP': -3, 'ADP/IN': -3, 'VERB/VBN': -4, 'VERB/VB': -6}).
last_verb(none,'ADV/WRB', w{'PROPN': -7}).
last_verb(none,'CCONJ/CC', w{'INTJ': 7, 'INTJ/UH': 7, 'NOUN': 7, 'PROPN/NNP': 6, 'NOUN/NN': 5, 'VERB/VBN': 5, 'VERB/VBP': -10, 'VERB': -11}).
last_verb(none,'DET/DT', w{'NOUN': 6, 'NOUN/NN': 5, 'PROPN/NNP': 5, 'ADJ/NNP': 3, 'ADV': -6}).
last_verb(none,'INTJ/UH', w{'INTJ': 6, 'INTJ/UH': 6, 'PROPN/NNP': 6}).
last_verb(none,'NOUN/NN', w{'PROPN/NNP': 7, 'VERB': 7, 'PRON/WDT': 6, 'ADJ/JJ': 5, 'VERB/VBP': 5, 'NOUN/NN': 4, 'VERB/VBD': 4, 'ADP/IN': 1, 'VERB/VBN': -4, 'VERB/VB': -6}).
last_verb(none,'NOUN/NNS', w{'VERB/VBD': 10, 'ADP/IN': 7, 'VERB/VBP': 6, 'VERB/VBN': -1, 'ADJ': -4, 'ADJ/JJ': -4, 'VERB/VB': -11}).
last_verb(none,'NUM/CD', w{'VERB/VBP': 9, 'VERB/VBN': 6, 'PROPN': 3, 'VERB/VB': -10}).
last_verb(none,'PART/POS', w{'ADJ': 3, 'PROPN/NNP': -6}).
last_verb(none,'PART/RB', w{'AUX': -6}).
last_verb(none,'PART/TO', w{'VERB/VB': 8, 'VERB': 7}).
last_verb(none,'PRON/EX', w{'VERB': 6}).
last_verb(none,'PRON/PRP$', w{'ADJ': 4, 'ADJ/JJ': 4}).
last_verb(none,'PRON/PRP', w{'VERB/VBP': 9, 'AUX': 8, 'AUX/VBP': 7, 'VERB': 5, 'VERB/VBD': 5, 'PART': -4, 'ADJ': -10, 'VERB/VB': -11}).
last_verb(none,'PROPN/NNP', w{'VERB/VBP': 14, 'VERB/VBZ': 11, 'ADV/RB': 5, 'AUX': 5, 'AUX/VBZ': 4, 'NOUN/NN': 3, 'PROPN/NNP': 3, 'PROPN': 2, 'PROPN/NNPS': -2, 'ADJ': -3, 'NOUN/NNS': -4, 'VERB/VBN': -8, 'VERB/VB': -15}).
last_verb(none,'PROPN/NNPS', w{'VERB/VBP': 8, 'NOUN/NN': -6}).
last_verb(none,'X/GW', w{'X': 13, 'X/GW': 13, 'NOUN': -5}).
last_verb(none,-, w{'X': 9, 'X/GW': 9, 'ADJ/JJ': -6, 'ADJ': -8, 'VERB': -12}).
last_verb(none,:, w{'X': 6, 'X/GW': 6, 'ADJ/JJ': 4, 'NOUN/NN': 4, 'NOUN': 1, 'PROPN/NNP': -2, 'PROPN': -9}).
last_verb(none,closing, w{'VERB': 9}).
last_verb(none,opening, w{'PROPN': 5, 'NOUN': -5}).
last_verb(none,start, w{'AUX': 5, 'ADV': 4, 'CCONJ': 4, 'CCONJ/CC': 4, 'NOUN/NN': 4, 'ADJ': 3, 'ADP/IN': 3, 'AUX/VBZ': 3, 'DET': 3, 'PRON': 3, 'PROPN/NNP': 3, 'INTJ': 2, 'INTJ/UH': 2, 'SCONJ': 2, 'SCONJ/IN': 2, 'VERB/VB': 2}).
listed('', w{'NUM': 14, 'PART': 11, 'CCONJ': 10, 'CCONJ/CC': 10, 'PRON': 8, 'AUX/VBN': 6, 'PRON/PRP': 6, 'PRON/WP': 6, 'PART/POS': 5, 'PRON/PRP$': 5, 'ADP': 3, 'ADP/IN': 3, 'AUX/MD': 3, 'DET': 3, 'AUX/VBP': 2, 'NOUN/NN': 2, 'DET/DT': 1, 'ADJ/JJ': -1, 'ADJ': -2, 'DET/PDT': -2, 'ADV': -3, 'ADV/RB': -3, 'NOUN/NNS': -3, 'PROPN/NNP': -4, 'SCONJ': -4, 'SCONJ/IN': -4, 'ADJ/NNP': -5, 'VERB/VBZ': -5, 'PROPN': -6, 'VERB/VBP': -6, 'VERB': -8, 'VERB/VBD': -8, 'VERB/VB': -9, 'PROPN/NNPS': -12, 'NOUN': -16}).
listed('JJ JJR RB RBR VERB/VB', w{'ADV/RB': 4}).
listed('JJ NN NNS RB VERB/VB', w{'ADJ/JJ': 7, 'ADJ': 6, 'ADV': 4, 'ADV/RB': 4}).
listed('JJ NN NNS RB', w{'ADV': 5, 'ADV/RB': 5, 'PROPN': 4, 'PROPN/NNP': 4, 'NOUN/NN': -2, 'NOUN': -5}).
listed('JJ NN NNS VERB/VB', w{'ADJ': 5, 'ADJ/JJ': 5, 'NOUN/NN': -6, 'NOUN': -7}).
listed('JJ NN NNS', w{'ADJ': 9, 'ADJ/JJ': 9}).
listed('JJ NN RB VERB/VB', w{'ADP/RP': 8, 'INTJ': 6, 'INTJ/UH': 6, 'NOUN/NN': 6, 'ADP': 5, 'PROPN': 5, 'ADJ/JJ': 4, 'VERB/VB': 4, 'ADJ': 2, 'VERB': 2, 'VERB/VBP': 2}).
listed('JJ NN RB', w{'NOUN': 5, 'NOUN/NN': 5, 'ADJ/NNP': 4, 'ADP/RP': 4, 'ADJ': 3, 'ADV': 2, 'ADV/RB': 2, 'ADJ/JJ': -2}).
listed('JJ NN VERB/VB VERB/VBD', w{'VERB': 9}).
listed('JJ NN VERB/VB', w{'VERB/VB': 12, 'ADJ': 8, 'ADJ/JJ': 6, 'ADJ/NNP': 6}).
listed('JJ NN VERB/VBD VERB/VBN', w{'VERB/VBN': 5}).
listed('JJ NN VERB/VBG', w{'VERB/VBG': 6}).
listed('JJ NN VERB/VBN', w{'VERB/VBN': 7}).
listed('JJ NN', w{'PRON/PRP': 5, 'NOUN/NN': 3, 'ADJ/JJ': 2, 'NUM': 2, 'NUM/CD': 2, 'ADJ/NNP': -5, 'PROPN': -5, 'VERB': -11}).
listed('JJ RB VERB/VB', w{'VERB/VB': 10, 'ADJ/JJ': 9, 'ADJ': 8, 'ADP': -5, 'ADP/IN': -6}).
listed('JJ RB', w{'ADP': 8, 'ADP/RP': 5, 'ADV': 5, 'ADV/RB': 5, 'ADJ/JJ': 4, 'PRON/EX': 4, 'ADJ': 3, 'ADP/IN': 3, 'PRON': 2, 'VERB': -5}).
listed('JJ VERB/VB', w{'ADJ': 9, 'ADJ/JJ': 9, 'VERB/VBP': 6, 'INTJ': 3, 'INTJ/UH': 3, 'VERB': 3, 'NOUN': -5}).
listed('JJ VERB/VBD VERB/VBN', w{'VERB/VBN': 6, 'X': 6, 'X/GW': 6, 'VERB': 4, 'ADJ': 2, 'VERB/VBD': -2}).
listed('JJ VERB/VBG', w{'VERB/VBG': 4, 'ADJ': 3, 'ADJ/JJ': 3}).
listed('JJ VERB/VBN', w{'VERB/VBN': 14, 'VERB': 10, 'ADJ': -2, 'ADJ/JJ': -2}).
listed('JJ', w{'ADJ/JJ': 6, 'ADJ': 3, 'NOUN/NN': -3, 'ADJ/NNP': -4, 'ADV': -6, 'ADV/RB': -6, 'VERB': -12}).
listed('JJR RBR', w{'ADJ/JJR': 4, 'ADV/RBR': 4, 'ADJ': 3}).
listed('JJS RB RBS', w{'ADV/RBS': 5}).
listed('NN NNS RB', w{'NOUN': -5}).
listed('NN NNS VERB/VB', w{'VERB/VBP': 10, 'VERB/VB': 9, 'VERB': 5, 'NOUN': 2, 'PROPN/NNP': -9}).
listed('NN NNS VERB/VBD VERB/VBN', w{'VERB/VBN': 9}).
listed('NN NNS VERB/VBG', w{'NOUN/NN': 6, 'NOUN': 5, 'VERB/VBG': 4}).
listed('NN NNS VERB/VBZ', w{'NOUN/NNS': 9, 'VERB/VBZ': 9, 'NOUN/NN': -8}).
listed('NN NNS', w{'NOUN/NN': 10, 'PROPN': 9, 'PROPN/NNP': 8, 'NOUN': 7, 'NOUN/NNS': -3}).
listed('NN RB VERB/VB', w{'NOUN/NN': 4, 'NOUN': 3}).
listed('NN RB', w{'ADV/WRB': 8, 'ADV': 7, 'INTJ': 5, 'INTJ/UH': 5, 'PROPN': -4, 'PROPN/NNP': -4}).
listed('NN VERB/VB VERB/VBD VERB/VBN', w{'NOUN/NN': 10, 'NOUN': 9, 'VERB/VBD': -8}).
listed('NN VERB/VB VERB/VBD', w{'VERB/VBD': 10}).
listed('NN VERB/VB', w{'VERB/VB': 12, 'VERB/VBP': 9, 'NOUN': 4, 'SCONJ': 4, 'SCONJ/IN': 4, 'ADJ': 3, 'ADJ/JJ': 3, 'PROPN/NNP': 3, 'NOUN/NN': -1, 'VERB/VBD': -3}).
listed('NN VERB/VBD VERB/VBN', w{'NOUN/NN': 9, 'VERB': 5, 'VERB/VBN': 5}).
listed('NN VERB/VBD', w{'VERB/VBD': 11}).
listed('NN VERB/VBG', w{'VERB/VBG': 12, 'VERB': 4, 'PROPN/NNP': 3}).
listed('NN', w{'NOUN/NN': 5, 'PROPN/NNP': 4, 'NOUN': 3, 'ADJ': -4, 'ADJ/JJ': -4, 'NOUN/NNS': -4, 'PROPN': -4, 'ADV': -6, 'ADV/RB': -6, 'VERB': -9}).
listed('NNS VERB/VBZ', w{'VERB/VBZ': 10, 'NOUN/NNS': 5, 'NOUN': 3, 'NOUN/NN': -5}).
listed('NNS', w{'NOUN/NNS': 12, 'NOUN': 8, 'X': 8, 'X/GW': 8, 'PROPN/NNP': -2, 'NOUN/NN': -9}).
listed('RB', w{'DET': 7, 'PART': 4, 'PART/TO': 4, 'SCONJ': 4, 'SCONJ/IN': 4, 'CCONJ': 3, 'CCONJ/CC': 3, 'DET/DT': 2, 'ADV/RB': 1, 'ADP': -2, 'ADP/RP': -4, 'PROPN/NNP': -5, 'ADJ': -6, 'ADJ/JJ': -6, 'PROPN': -6, 'NOUN/NN': -7, 'VERB': -11, 'NOUN': -12}).
listed('VERB/VB VERB/VBD VERB/VBN', w{'VERB/VB': 7, 'VERB/VBP': -4, 'VERB/VBD': -6}).
listed('VERB/VB VERB/VBN', w{'VERB/VBP': 7}).
listed('VERB/VB', w{'VERB/VB': 10, 'VERB/VBP': 8, 'VERB': 4, 'AUX': 2, 'NOUN/NN': -3, 'PROPN': -4, 'ADV': -5, 'ADV/RB': -5, 'NOUN': -10, 'VERB/VBD': -13}).
listed('VERB/VBD VERB/VBN', w{'VERB/VBN': 6, 'VERB/VBD': 4, 'VERB': 1, 'ADJ': -2, 'ADJ/JJ': -2, 'NOUN/NN': -2, 'NOUN': -3}).
listed('VERB/VBD', w{'VERB/VBD': 11, 'AUX': 4, 'AUX/VBD': 4}).
listed('VERB/VBG', w{'NOUN/NN': 7, 'VERB/VBG': 7, 'NOUN': 2, 'VERB': 2, 'PROPN/NNP': -3, 'PROPN': -4}).
listed('VERB/VBN', w{'VERB/VBN': 16, 'VERB': 11}).
listed('VERB/VBZ', w{'VERB/VBZ': 21, 'VERB': 9, 'NOUN/NN': 7, 'NOUN/NNS': 1, 'PROPN/NNPS': -4}).
listed_after_label('',',', w{'VERB/VBN': 8, 'PRON': 7, 'NOUN': 4, 'DET/DT': 3, 'ADJ/JJ': -4, 'ADJ': -5, 'ADP': -6, 'ADP/IN': -6, 'AUX': -9}).
listed_after_label('','ADJ/JJ', w{'PROPN': 11, 'PROPN/NNPS': 6, 'PROPN/NNP': 4, 'SCONJ': 2, 'SCONJ/IN': 2, 'NOUN': -2, 'NOUN/NNS': -2, 'PRON': -5, 'DET/DT': -8}).
listed_after_label('','ADJ/JJR', w{'NOUN/NN': -8}).
listed_after_label('','ADJ/JJS', w{'NOUN/NN': 6}).
listed_after_label('','ADJ/NNP', w{'PROPN/NNP': 5}).
listed_after_label('','ADP/IN', w{'CCONJ': 8, 'CCONJ/CC': 8, 'PRON': 7, 'DET/DT': 5, 'PRON/PRP$': 4, 'PRON/DT': 3, 'PROPN/NNP': 3, 'DET': 2, 'PROPN': 2, 'ADJ/JJ': 1, 'NOUN': -4, 'NOUN/NN': -6}).
listed_after_label('','ADV/RB', w{'VERB/VBG': 7, 'AUX': 4, 'VERB/VB': -2, 'ADV/RB': -3, 'ADV': -4, 'ADP': -7, 'ADP/IN': -7, 'NOUN': -7}).
listed_after_label('','AUX/MD', w{'ADV': 7, 'ADV/RB': 7, 'X': 7, 'X/GW': 7}).
listed_after_label('','AUX/VBD', w{'NOUN': 6, 'ADV': 5, 'ADV/RB': 5}).
listed_after_label('','AUX/VBP', w{'ADV': 9, 'ADV/RB': 9}).
listed_after_label('','AUX/VBZ', w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADJ': -6}).
listed_after_label('','CCONJ/CC', w{'SCONJ': 7, 'SCONJ/IN': 7, 'VERB/VBN': 6, 'ADJ/JJ': 3, 'PRON/DT': 3, 'ADJ': -2, 'NOUN': -3, 'PRON/WDT': -3, 'NOUN/NNS': -5}).
listed_after_label('','DET/DT', w{'ADP': 9, 'ADP/IN': 9, 'X': 8, 'X/GW': 8, 'PROPN/NNPS': 6, 'PROPN': 5, 'PROPN/NNP': 4, 'ADJ/JJ': 2, 'ADJ/NNP': -5, 'VERB': -6}).
listed_after_label('','INTJ/UH', w{'NOUN': 8, 'NOUN/NN': 6, 'VERB/VBP': 6, 'PROPN/NNP': -3, 'PROPN': -4}).
listed_after_label('','NOUN/NN', w{'PART/POS': 7, 'PART': 6, 'PRON/WDT': 6, 'SCONJ': 6, 'SCONJ/IN': 6, 'PRON': 4, 'PROPN/NNP': 2, 'NOUN': -2, 'ADJ/JJ': -3, 'NOUN/NNS': -3, 'PRON/DT': -7, 'VERB': -8}).
listed_after_label('','NOUN/NNS', w{'PRON/WDT': 10, 'NOUN/NN': 9, 'AUX': 5, 'VERB': -6}).
listed_after_label('','NUM/CD', w{'VERB/VBN': 9, 'PRON/WDT': 8, 'NOUN/NNS': 7, 'NOUN': 5, 'NOUN/NN': 5, 'PROPN': 4, 'PROPN/NNP': 4, 'ADJ': -7, 'ADJ/JJ': -9}).
listed_after_label('','PART/RB', w{'VERB/VB': -1}).
listed_after_label('','PRON/DT', w{'AUX': 9, 'PRON': 8, 'PRON/DT': 4}).
listed_after_label('','PRON/EX', w{'VERB': 34, 'VERB/VBZ': 6, 'AUX': -23}).
listed_after_label('','PRON/NN', w{'ADP': 10, 'ADP/IN': 10, 'PRON/WDT': 9, 'CCONJ': -10, 'CCONJ/CC': -10}).
listed_after_label('','PRON/PRP$', w{'NOUN/NN': 1}).
listed_after_label('','PRON/PRP', w{'AUX': 16, 'AUX/VBP': 11, 'AUX/VBZ': 11, 'DET': 10, 'DET/DT': 10, 'PROPN': -4, 'PROPN/NNP': -4, 'VERB': -10}).
listed_after_label('','PRON/WP', w{'AUX': 9}).
listed_after_label('','PROPN/NNP', w{'PART/POS': 10, 'PART': 9, 'VERB/VBN': 6, 'AUX': 5, 'NOUN': 4, 'PRON': 4, 'PRON/WDT': 4, 'SCONJ': 4, 'SCONJ/IN': 4, 'NOUN/NN': 2, 'ADP': -4, 'ADP/IN': -4, 'PROPN/NNPS': -9}).
listed_after_label('','SCONJ/IN', w{'PROPN': 4}).
listed_after_label('','VERB/VB', w{'PRON/PRP': 15, 'PRON': 8, 'DET': 7, 'DET/DT': 5, 'PROPN': 5, 'PRON/PRP$': 2, 'PRON/WDT': -7, 'ADV/RB': -8}).
listed_after_label('','VERB/VBD', w{'SCONJ': 3, 'SCONJ/IN': 3}).
listed_after_label('','VERB/VBG', w{'PRON/PRP': 8, 'NOUN': 5, 'NOUN/NN': 4, 'PROPN/NNP': 4, 'SCONJ': -2, 'SCONJ/IN': -2, 'ADJ': -7, 'ADJ/JJ': -7}).
listed_after_label('','VERB/VBN', w{'PROPN/NNP': 8, 'SCONJ': 7, 'SCONJ/IN': 7, 'NOUN': -3}).
listed_after_label('','VERB/VBP', w{'SCONJ': 10, 'SCONJ/IN': 10, 'NOUN/NN': 4, 'PROPN/NNP': 4, 'PRON/PRP$': -10}).
listed_after_label('','VERB/VBZ', w{'PROPN/NNP': 8}).
listed_after_label('','X/GW', w{'X': 13, 'X/GW': 13}).
listed_after_label('',:, w{'NOUN/NN': 11, 'PROPN/NNP': 11, 'PROPN': 7, 'ADJ': -5}).
listed_after_label('',closing, w{'PRON/WDT': 4}).
listed_after_label('',opening, w{'ADV': 6, 'ADV/RB': 6, 'DET': -6, 'DET/DT': -6}).
listed_after_label('',start, w{'DET': 7, 'PROPN': 6, 'PROPN/NNP': 5, 'PRON/PRP$': 3, 'NOUN/NN': 2, 'ADJ/JJ': -4, 'ADJ': -6, 'PRON/PRP': -10}).
listed_after_label('JJ NN NNS RB VERB/VB','ADJ/JJ', w{'ADJ': -5, 'ADJ/JJ': -5}).
listed_after_label('JJ NN NNS RB VERB/VB','ADV/RB', w{'ADV': 4, 'ADV/RB': 4, 'ADJ': -4}).
listed_after_label('JJ NN NNS RB','ADV/RB', w{'ADJ': -9, 'ADJ/JJ': -9}).
listed_after_label('JJ NN NNS RB','DET/DT', w{'ADJ/JJ': 6, 'NOUN': 6, 'NOUN/NN': 6, 'ADJ': 5}).
listed_after_label('JJ NN NNS','DET/DT', w{'ADJ': 2, 'ADJ/JJ': 2, 'NOUN': -4, 'NOUN/NN': -4}).
listed_after_label('JJ NN NNS','VERB/VB', w{'NOUN/NN': 9}).
listed_after_label('JJ NN RB VERB/VB','ADJ/JJ', w{'ADJ': -7, 'ADJ/JJ': -7}).
listed_after_label('JJ NN RB VERB/VB','ADJ/JJS', w{'NOUN': -7, 'NOUN/NN': -7}).
listed_after_label('JJ NN RB VERB/VB','ADP/IN', w{'ADJ': -4, 'ADJ/JJ': -5}).
listed_after_label('JJ NN RB VERB/VB','DET/DT', w{'NOUN': 2, 'NOUN/NN': 2}).
listed_after_label('JJ NN RB VERB/VB','NOUN/NN', w{'X': 4, 'X/GW': 4, 'ADP/IN': -6}).
listed_after_label('JJ NN RB VERB/VB','PRON/PRP$', w{'NOUN': 7, 'NOUN/NN': 7}).
listed_after_label('JJ NN RB VERB/VB','VERB/VB', w{'ADP/RP': 7, 'ADP': 6, 'ADV': 6, 'ADV/RB': 6, 'NOUN': -4, 'NOUN/NN': -4}).
listed_after_label('JJ NN RB VERB/VB','VERB/VBD', w{'ADP/RP': 6, 'ADP': 3}).
listed_after_label('JJ NN RB VERB/VB','VERB/VBG', w{'ADV': 9, 'ADV/RB': 9}).
listed_after_label('JJ NN RB VERB/VB','VERB/VBN', w{'ADV': 3, 'ADV/RB': 3}).
listed_after_label('JJ NN RB VERB/VB','VERB/VBZ', w{'ADP/IN': 7, 'ADV': 6, 'ADV/RB': 6}).
listed_after_label('JJ NN RB VERB/VB',-, w{'NOUN': 6, 'NOUN/NN': 6}).
listed_after_label('JJ NN RB VERB/VB',:, w{'INTJ': 9, 'INTJ/UH': 9}).
listed_after_label('JJ NN RB','ADJ/JJ', w{'ADJ/JJ': 6, 'ADJ/NNP': -5}).
listed_after_label('JJ NN RB','ADP/IN', w{'ADJ/JJ': -4}).
listed_after_label('JJ NN RB','DET/DT', w{'NOUN': 10, 'NOUN/NN': 10, 'ADJ/JJ': 4}).
listed_after_label('JJ NN RB','NOUN/NN', w{'ADJ': 4, 'ADJ/JJ': 4}).
listed_after_label('JJ NN RB','NOUN/NNS', w{'ADP': 8}).
listed_after_label('JJ NN RB','NUM/CD', w{'ADJ': 9, 'ADJ/JJ': 9}).
listed_after_label('JJ NN RB','VERB/VB', w{'VERB': 7, 'VERB/VB': 7, 'ADP/RP': 3, 'ADJ/JJ': -5, 'ADP/IN': -5, 'ADV': -5, 'ADV/RB': -5}).
listed_after_label('JJ NN RB','VERB/VBD', w{'ADP/RP': 4}).
listed_after_label('JJ NN RB','VERB/VBN', w{'ADV': 3, 'ADV/RB': 3}).
listed_after_label('JJ NN RB','VERB/VBP', w{'ADP': -7}).
listed_after_label('JJ NN RB','VERB/VBZ', w{'INTJ': 6, 'INTJ/UH': 6}).
listed_after_label('JJ NN RB',start, w{'ADJ': 7}).
listed_after_label('JJ NN VERB/VB',',', w{'NOUN': -4, 'NOUN/NN': -4}).
listed_after_label('JJ NN VERB/VB','ADJ/JJ', w{'ADJ': 8}).
listed_after_label('JJ NN VERB/VB','ADP/IN', w{'NOUN': -4, 'NOUN/NN': -4, 'PROPN/NNP': -4, 'PROPN': -5}).
listed_after_label('JJ NN VERB/VB','AUX/VBP', w{'NOUN': 5, 'NOUN/NN': 5}).
listed_after_label('JJ NN VERB/VB','CCONJ/CC', w{'VERB/VB': 6}).
listed_after_label('JJ NN VERB/VB','DET/DT', w{'ADJ/JJ': -4}).
listed_after_label('JJ NN VERB/VB','NOUN/NN', w{'NOUN': 5, 'NOUN/NN': 5}).
listed_after_label('JJ NN VERB/VB','NOUN/NNS', w{'VERB/VB': 8}).
listed_after_label('JJ NN VERB/VB','PRON/PRP', w{'VERB/VBP': 6}).
listed_after_label('JJ NN VERB/VB','PROPN/NNP', w{'PROPN': 3, 'PROPN/NNP': 3}).
listed_after_label('JJ NN VERB/VB','VERB/VBN', w{'ADJ/JJ': 7}).
listed_after_label('JJ NN VERB/VB',-, w{'NOUN': 8, 'NOUN/NN': 8}).
listed_after_label('JJ NN VERB/VB',start, w{'ADV': 6, 'ADV/RB': 6, 'PROPN/NNP': -4, 'PROPN': -5}).
listed_after_label('JJ NN',',', w{'NOUN/NN': 5, 'NOUN': 4, 'ADJ/NNP': -7}).
listed_after_label('JJ NN','ADJ/JJ', w{'ADV': 5, 'ADV/RB': 5, 'NOUN': 5, 'NOUN/NN': 5, 'ADJ/NNP': 4, 'ADJ/JJ': -4}).
listed_after_label('JJ NN','ADP/IN', w{'ADJ/JJ': 6, 'NUM': 6, 'NUM/CD': 6, 'ADJ': 4}).
listed_after_label('JJ NN','ADV/RB', w{'ADV': -3, 'ADV/RB': -3}).
listed_after_label('JJ NN','AUX/VBD', w{'ADJ/JJ': -5}).
listed_after_label('JJ NN','CCONJ/CC', w{'NOUN': -5, 'NOUN/NN': -5}).
listed_after_label('JJ NN','DET/DT', w{'NOUN/NN': 6, 'PRON/NN': 6, 'NOUN': 5, 'PROPN': 5, 'PROPN/NNP': 5, 'ADJ/NNP': 4, 'ADJ': 3, 'NUM': -2, 'NUM/CD': -2}).
listed_after_label('JJ NN','DET/WDT', w{'NOUN/NN': 6}).
listed_after_label('JJ NN','NOUN/NN', w{'ADJ/JJ': 4, 'NOUN': 4, 'NOUN/NN': 4, 'ADJ': -4}).
listed_after_label('JJ NN','NOUN/NNS', w{'ADV': -10, 'ADV/RB': -10}).
listed_after_label('JJ NN','PART/POS', w{'ADJ': 6, 'ADJ/JJ': 5, 'NOUN': -5}).
listed_after_label('JJ NN','PRON/PRP$', w{'ADJ': 3, 'ADJ/JJ': 3}).
listed_after_label('JJ NN','PROPN/NNP', w{'ADJ/NNP': 8, 'ADJ/JJ': -3}).
listed_after_label('JJ NN','SCONJ/IN', w{'PRON/PRP': 6}).
listed_after_label('JJ NN','VERB/VBG', w{'ADJ': -5}).
listed_after_label('JJ NN',-, w{'ADJ/JJ': 10, 'ADJ': 8, 'NOUN': -5, 'NOUN/NN': -5}).
listed_after_label('JJ RB VERB/VB','ADP/IN', w{'ADP': 5, 'ADP/IN': 5}).
listed_after_label('JJ RB VERB/VB','ADV/RB', w{'ADV': -5, 'ADV/RB': -5}).
listed_after_label('JJ RB VERB/VB','CCONJ/CC', w{'ADJ': 4, 'ADJ/JJ': 4}).
listed_after_label('JJ RB VERB/VB','NOUN/NN', w{'ADP': -5}).
listed_after_label('JJ RB VERB/VB','VERB/VB', w{'ADP/RP': 4}).
listed_after_label('JJ RB VERB/VB','VERB/VBG', w{'ADP/IN': -3}).
listed_after_label('JJ RB',',', w{'SCONJ': -5, 'SCONJ/IN': -5}).
listed_after_label('JJ RB','ADJ/JJ', w{'ADV': 2, 'ADV/RB': 2}).
listed_after_label('JJ RB','ADJ/JJR', w{'ADV': -6, 'ADV/RB': -6}).
listed_after_label('JJ RB','ADP/IN', w{'ADV': 9, 'ADV/RB': 9, 'ADJ': 6, 'ADJ/JJ': 6}).
listed_after_label('JJ RB','ADV/RB', w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADP/IN': -6, 'ADP': -7}).
listed_after_label('JJ RB','AUX/VBD', w{'ADJ': 3, 'ADJ/JJ': 3}).
listed_after_label('JJ RB','AUX/VBZ', w{'ADJ': 4, 'ADJ/JJ': 4}).
listed_after_label('JJ RB','NOUN/NN', w{'SCONJ': 1, 'SCONJ/IN': 1, 'ADJ': -5, 'ADJ/JJ': -5}).
listed_after_label('JJ RB','NOUN/NNS', w{'ADP/IN': 8, 'ADP': 6, 'SCONJ': 6, 'SCONJ/IN': 6}).
listed_after_label('JJ RB','PART/RB', w{'ADV': -5, 'ADV/RB': -5}).
listed_after_label('JJ RB','PROPN/NNP', w{'ADJ/JJ': 5}).
listed_after_label('JJ RB','SCONJ/IN', w{'SCONJ': -11, 'SCONJ/IN': -11}).
listed_after_label('JJ RB','VERB/VB', w{'ADP/RP': 4}).
listed_after_label('JJ RB','VERB/VBN', w{'ADP/RP': 2, 'ADP': -6, 'ADP/IN': -8}).
listed_after_label('JJ RB','VERB/VBP', w{'ADP': 7}).
listed_after_label('JJ RB',-, w{'NOUN': 7, 'NOUN/NN': 7}).
listed_after_label('JJ RB',start, w{'INTJ': 6, 'INTJ/UH': 6, 'SCONJ': -6, 'SCONJ/IN': -6}).
listed_after_label('JJ VERB/VB','ADP/IN', w{'ADJ': 7, 'ADJ/NNP': 4}).
listed_after_label('JJ VERB/VB','ADV/RB', w{'ADP/RP': 7, 'VERB': 7, 'ADJ': -5}).
listed_after_label('JJ VERB/VB','DET/DT', w{'ADJ/JJ': 5, 'ADJ': 4}).
listed_after_label('JJ VERB/VB','NOUN/NN', w{'ADJ/JJ': 8, 'ADJ': 5}).
listed_after_label('JJ VERB/VB','NOUN/NNS', w{'ADP/IN': 6}).
listed_after_label('JJ VERB/VB','PRON/PRP', w{'VERB/VBP': 10, 'VERB': 8}).
listed_after_label('JJ VERB/VB',-, w{'ADV': 8, 'ADV/RB': 8}).
listed_after_label('JJ VERB/VB',start, w{'PROPN': 6, 'PROPN/NNP': 6, 'ADJ/JJ': -6}).
listed_after_label('JJ VERB/VBD VERB/VBN',',', w{'VERB/VB': 6}).
listed_after_label('JJ VERB/VBD VERB/VBN','ADJ/JJ', w{'X': 6, 'X/GW': 6}).
listed_after_label('JJ VERB/VBD VERB/VBN','AUX/VB', w{'VERB/VBN': 6}).
listed_after_label('JJ VERB/VBD VERB/VBN','CCONJ/CC', w{'VERB/VBD': 5}).
listed_after_label('JJ VERB/VBD VERB/VBN','DET/DT', w{'VERB/VBN': 3, 'ADJ/JJ': -4}).
listed_after_label('JJ VERB/VBD VERB/VBN','NOUN/NN', w{'VERB/VBN': 2, 'VERB/VBD': -5}).
listed_after_label('JJ VERB/VBD VERB/VBN','NOUN/NNS', w{'VERB': 8}).
listed_after_label('JJ VERB/VBD VERB/VBN','NUM/CD', w{'VERB/VBD': 7}).
listed_after_label('JJ VERB/VBD VERB/VBN','PRON/PRP$', w{'VERB/VBN': 7}).
listed_after_label('JJ VERB/VBD VERB/VBN','PRON/PRP', w{'VERB/VBN': -8}).
listed_after_label('JJ VERB/VBD VERB/VBN',-, w{'ADJ': 5, 'ADJ/JJ': 5}).
listed_after_label('JJ VERB/VBG','ADP/IN', w{'VERB': 4, 'VERB/VBG': 4}).
listed_after_label('JJ VERB/VBG','DET/DT', w{'VERB': 5, 'VERB/VBG': 5}).
listed_after_label('JJ VERB/VBN','ADV/RB', w{'VERB/VBN': 7}).
listed_after_label('JJ',',', w{'ADJ/JJ': -8}).
listed_after_label('JJ','ADJ/JJ', w{'ADV': 5, 'ADV/RB': 5, 'ADJ/JJ': 2, 'NOUN': -4}).
listed_after_label('JJ','ADP/IN', w{'NOUN': 5}).
listed_after_label('JJ','ADV/RB', w{'NOUN': 13, 'NOUN/NN': 13, 'ADJ': 4, 'ADJ/JJ': 4}).
listed_after_label('JJ','DET/DT', w{'ADJ': 1}).
listed_after_label('JJ','NOUN/NN', w{'ADV': 5, 'ADV/RB': 5, 'ADJ': -3, 'ADJ/JJ': -3}).
listed_after_label('JJ','PROPN/NNP', w{'ADJ': 4, 'ADJ/JJ': 4}).
listed_after_label('JJ',start, w{'INTJ': -10, 'INTJ/UH': -10}).
listed_after_label('JJR NN NNS RB RBR','DET/DT', w{'ADV': 6, 'ADV/RBR': 6, 'ADJ': -6, 'ADJ/JJR': -6}).
listed_after_label('JJR NN NNS RB RBR','VERB/VB', w{'ADJ': 3, 'ADJ/JJR': 3, 'ADV': -3, 'ADV/RBR': -3}).
listed_after_label('JJR NN RBR VERB/VB','ADV/RB', w{'ADJ': 3, 'ADJ/JJR': 3, 'ADV': -3, 'ADV/RBR': -3}).
listed_after_label('JJS NN RBS VERB/VB','ADP/IN', w{'ADJ/JJS': -12}).
listed_after_label('JJS NN RBS VERB/VB','CCONJ/CC', w{'ADJ/JJS': -6}).
listed_after_label('JJS NN RBS VERB/VB','DET/DT', w{'ADJ/JJS': 7}).
listed_after_label('JJS NN RBS VERB/VB',start, w{'ADJ/JJS': 5}).
listed_after_label('JJS RB RBS','DET/DT', w{'ADV/RBS': 8}).
listed_after_label('NN NNS RB','ADJ/JJ', w{'X': 7, 'X/GW': 7, 'NOUN': -7, 'NOUN/NN': -7}).
listed_after_label('NN NNS VERB/VB','ADP/IN', w{'INTJ': 8, 'INTJ/UH': 8, 'PROPN': -5, 'PROPN/NNP': -5}).
listed_after_label('NN NNS VERB/VB','ADV/RB', w{'VERB/VBP': 3, 'VERB/VB': -4}).
listed_after_label('NN NNS VERB/VB','CCONJ/CC', w{'VERB/VBP': 5}).
listed_after_label('NN NNS VERB/VB','NOUN/NN', w{'NOUN/NN': -8}).
listed_after_label('NN NNS VERB/VB','NOUN/NNS', w{'VERB/VBP': 9, 'VERB': 8}).
listed_after_label('NN NNS VERB/VB','PART/RB', w{'VERB/VB': 7}).
listed_after_label('NN NNS VERB/VB','PROPN/NNP', w{'PROPN/NNP': -7}).
listed_after_label('NN NNS VERB/VB','VERB/VB', w{'VERB/VB': -10}).
listed_after_label('NN NNS VERB/VBG','NOUN/NN', w{'NOUN': 5, 'NOUN/NN': 5, 'VERB': -5, 'VERB/VBG': -5}).
listed_after_label('NN NNS','ADP/IN', w{'NOUN/NN': 3, 'PROPN/NNP': -5}).
listed_after_label('NN NNS','DET/DT', w{'NOUN': -9}).
listed_after_label('NN NNS','PRON/PRP$', w{'NOUN': -8, 'NOUN/NN': -10}).
listed_after_label('NN NNS','VERB/VBN', w{'PROPN': 5, 'PROPN/NNP': 5, 'NOUN': -4}).
listed_after_label('NN NNS',start, w{'PROPN/NNP': 7, 'NOUN/NN': 6}).
listed_after_label('NN RB VERB/VB','VERB/VBG', w{'ADP/IN': 7, 'ADP/RP': -7}).
listed_after_label('NN RB','ADV/RB', w{'NOUN/NN': 16}).
listed_after_label('NN RB','PROPN/NNP', w{'ADJ': 8, 'ADJ/JJ': 8}).
listed_after_label('NN RB',start, w{'INTJ': 5, 'INTJ/UH': 5, 'ADV/RB': -8}).
listed_after_label('NN VERB/VB VERB/VBD VERB/VBN','NOUN/NN', w{'NOUN': -7, 'NOUN/NN': -7}).
listed_after_label('NN VERB/VB VERB/VBD VERB/VBN',start, w{'VERB/VB': 16, 'VERB': 11}).
listed_after_label('NN VERB/VB',',', w{'VERB': 12, 'VERB/VB': 5, 'VERB/VBP': 4}).
listed_after_label('NN VERB/VB','ADJ/JJ', w{'NOUN/NN': 7, 'NOUN': 4, 'VERB': -3, 'NOUN/NNS': -4, 'VERB/VB': -5}).
listed_after_label('NN VERB/VB','ADJ/JJR', w{'NOUN/NN': 8, 'NOUN': 7}).
listed_after_label('NN VERB/VB','ADP/IN', w{'ADJ': 5, 'ADJ/JJ': 5, 'NOUN': 4, 'NOUN/NN': 2, 'PROPN': -3}).
listed_after_label('NN VERB/VB','ADV/RB', w{'VERB/VBP': 5, 'X': 5, 'X/GW': 5, 'NOUN': -6, 'NOUN/NN': -6}).
listed_after_label('NN VERB/VB','AUX/MD', w{'NOUN': -6, 'NOUN/NN': -6}).
listed_after_label('NN VERB/VB','CCONJ/CC', w{'VERB': 2, 'VERB/VBP': 2, 'NOUN': -1}).
listed_after_label('NN VERB/VB','DET/DT', w{'ADV': 9, 'ADV/RB': 9, 'NOUN/NN': 5, 'NOUN': 4, 'PROPN': -1, 'VERB/VB': -4, 'VERB': -5}).
listed_after_label('NN VERB/VB','INTJ/UH', w{'VERB/VB': 8}).
listed_after_label('NN VERB/VB','NOUN/NN', w{'X': 7, 'X/GW': 7, 'VERB/VB': -6}).
listed_after_label('NN VERB/VB','NOUN/NNS', w{'VERB/VBP': 10, 'VERB': 6}).
listed_after_label('NN VERB/VB','NUM/CD', w{'NOUN/NN': 9, 'NOUN': 6}).
listed_after_label('NN VERB/VB','PART/RB', w{'VERB': 8}).
listed_after_label('NN VERB/VB','PART/TO', w{'VERB/VB': 7, 'VERB': 6}).
listed_after_label('NN VERB/VB','PRON/PRP$', w{'ADJ': 7, 'ADJ/JJ': 7, 'NOUN/NN': 5, 'PROPN': -9, 'PROPN/NNP': -9}).
listed_after_label('NN VERB/VB','PRON/PRP', w{'VERB/VBZ': 6, 'VERB/VBP': 5, 'VERB': 4, 'NOUN/NN': -5, 'NOUN': -6}).
listed_after_label('NN VERB/VB','PRON/WP', w{'VERB/VBP': 9}).
listed_after_label('NN VERB/VB','PROPN/NNP', w{'NOUN': 4, 'PROPN/NNP': 1, 'NOUN/NN': -1, 'VERB': -4}).
listed_after_label('NN VERB/VB','PROPN/NNPS', w{'VERB/VBP': 12}).
listed_after_label('NN VERB/VB','SCONJ/IN', w{'NOUN/NN': 9}).
listed_after_label('NN VERB/VB','VERB/VBG', w{'NOUN/NN': 8}).
listed_after_label('NN VERB/VB','VERB/VBN', w{'NOUN': 9, 'NOUN/NN': 5, 'PROPN': -5, 'PROPN/NNP': -5}).
listed_after_label('NN VERB/VB','VERB/VBP', w{'NOUN/NN': 7, 'PROPN': 6, 'PROPN/NNP': 6}).
listed_after_label('NN VERB/VB','X/GW', w{'NOUN': -4, 'NOUN/NN': -4}).
listed_after_label('NN VERB/VB',closing, w{'VERB': 6, 'VERB/VB': 5}).
listed_after_label('NN VERB/VB',opening, w{'INTJ': 6, 'INTJ/UH': 6}).
listed_after_label('NN VERB/VB',start, w{'VERB': 9}).
listed_after_label('NN VERB/VBG','ADJ/JJ', w{'ADV': 5, 'ADV/RB': 5}).
listed_after_label('NN VERB/VBG','PRON/PRP$', w{'NOUN': 5, 'NOUN/NN': 5}).
listed_after_label('NN VERB/VBG','PROPN/NNP', w{'PROPN': 8, 'PROPN/NNP': 8, 'VERB/VBG': -7, 'VERB': -8}).
listed_after_label('NN VERB/VBG',-, w{'ADJ': 12, 'ADJ/JJ': 12, 'VERB': -4, 'VERB/VBG': -4}).
listed_after_label('NN',',', w{'ADV': 6, 'ADV/RB': 6, 'PROPN': 6, 'PROPN/NNP': 6}).
listed_after_label('NN','ADJ/JJ', w{'NOUN/NN': 5, 'PROPN': 5, 'PROPN/NNP': 5, 'NOUN': 4}).
listed_after_label('NN','ADP/IN', w{'ADJ': 6, 'ADJ/JJ': 6, 'PROPN/NNP': 4, 'NOUN/NN': 2, 'PROPN': 2, 'NOUN': 1}).
listed_after_label('NN','ADV/RB', w{'X': 8, 'X/GW': 8, 'VERB/VBD': 7}).
listed_after_label('NN','ADV/WRB', w{'NOUN/NNS': 6}).
listed_after_label('NN','CCONJ/CC', w{'PROPN/NNP': 5, 'PROPN': 4}).
listed_after_label('NN','DET/DT', w{'PROPN/NNP': 7, 'NOUN/NN': 3}).
listed_after_label('NN','NOUN/NN', w{'X': 5, 'X/GW': 5, 'NOUN/NN': 1, 'PROPN': -1}).
listed_after_label('NN','PART/POS', w{'PROPN/NNP': 7, 'PROPN': 6}).
listed_after_label('NN','PRON/PRP$', w{'NOUN/NN': 5, 'PROPN': 4, 'PROPN/NNP': 4, 'NOUN': 3}).
listed_after_label('NN','PROPN/NNP', w{'PROPN/NNP': 2}).
listed_after_label('NN','SCONJ/IN', w{'NOUN': 5, 'NOUN/NN': 5}).
listed_after_label('NN','VERB/VBN', w{'NOUN/NN': 8}).
listed_after_label('NN','VERB/VBZ', w{'NOUN/NN': 6, 'NOUN': 5}).
listed_after_label('NN',-, w{'NOUN': 4, 'NOUN/NN': 4}).
listed_after_label('NN',:, w{'X': 9, 'X/GW': 9, 'PROPN': -4, 'PROPN/NNP': -4}).
listed_after_label('NN',start, w{'NOUN/NN': 4, 'PROPN': 2, 'PROPN/NNP': 2, 'ADJ': -8, 'ADJ/JJ': -8}).
listed_after_label('NNS VERB/VBZ','ADJ/JJ', w{'NOUN': 7, 'NOUN/NNS': 7}).
listed_after_label('NNS VERB/VBZ','ADP/IN', w{'NOUN': 6, 'NOUN/NNS': 4}).
listed_after_label('NNS VERB/VBZ','ADV/RB', w{'VERB/VBZ': 6}).
listed_after_label('NNS VERB/VBZ','CCONJ/CC', w{'PROPN/NNPS': 6, 'VERB': -2}).
listed_after_label('NNS VERB/VBZ','DET/DT', w{'NOUN/NNS': 6, 'PROPN': 6, 'PROPN/NNP': 5}).
listed_after_label('NNS VERB/VBZ','NOUN/NN', w{'VERB/VBZ': 7, 'NOUN/NNS': 4, 'NOUN': 3, 'VERB': 3}).
listed_after_label('NNS VERB/VBZ','NUM/CD', w{'NOUN/NNS': 9}).
listed_after_label('NNS VERB/VBZ','PRON/PRP$', w{'NOUN/NNS': 7}).
listed_after_label('NNS VERB/VBZ','PRON/PRP', w{'VERB/VBZ': 9}).
listed_after_label('NNS VERB/VBZ','PRON/WDT', w{'VERB/VBZ': 5, 'VERB': 4, 'NOUN': -5, 'NOUN/NNS': -5}).
listed_after_label('NNS VERB/VBZ','PRON/WP', w{'VERB/VBZ': 11, 'VERB': 10}).
listed_after_label('NNS VERB/VBZ','PROPN/NNP', w{'PROPN': 7, 'PROPN/NNPS': 6, 'VERB/VBZ': 6, 'VERB': 5, 'NOUN/NNS': -3, 'NOUN': -4}).
listed_after_label('NNS VERB/VBZ','VERB/VB', w{'NOUN/NN': 6}).
listed_after_label('NNS VERB/VBZ',start, w{'VERB/VBZ': -1, 'NOUN': -4}).
listed_after_label('NNS','ADJ/JJ', w{'NOUN/NNS': 3}).
listed_after_label('NNS','ADJ/NNP', w{'PROPN/NNPS': 4}).
listed_after_label('NNS','CCONJ/CC', w{'NOUN/NNS': 6}).
listed_after_label('NNS','DET/DT', w{'NOUN': 1}).
listed_after_label('NNS','PROPN/NNP', w{'PROPN/NNPS': 7, 'NOUN': -5, 'PROPN/NNP': -7}).
listed_after_label('NNS','VERB/VB', w{'NOUN/NN': 5, 'PROPN/NNP': 5, 'NOUN/NNS': -9}).
listed_after_label('NNS','VERB/VBD', w{'PROPN/NNP': 7}).
listed_after_label('RB VERB/VB','DET/DT', w{'ADJ/JJ': 6}).
listed_after_label('RB',',', w{'ADP/IN': 5}).
listed_after_label('RB','ADJ/JJ', w{'ADJ': 10, 'ADJ/JJ': 10}).
listed_after_label('RB','ADP/IN', w{'ADV': 5, 'ADV/RB': 5}).
listed_after_label('RB','ADP/RP', w{'ADP': 8, 'ADP/IN': 8}).
listed_after_label('RB','ADV/RB', w{'X': 9, 'X/GW': 9, 'SCONJ': 3, 'SCONJ/IN': 3}).
listed_after_label('RB','AUX/VB', w{'ADP/IN': 3}).
listed_after_label('RB','NOUN/NN', w{'ADV': 6, 'ADV/RB': 5, 'ADP': 4, 'ADP/IN': 3}).
listed_after_label('RB','NOUN/NNS', w{'ADP': 4, 'ADP/IN': 2, 'SCONJ': -3, 'SCONJ/IN': -3, 'ADV/RB': -4}).
listed_after_label('RB','NUM/CD', w{'ADP': 6, 'ADP/IN': 6}).
listed_after_label('RB','PART/RB', w{'ADV': 9, 'ADV/RB': 9}).
listed_after_label('RB','PRON/DT', w{'ADV': 8, 'ADV/RB': 8}).
listed_after_label('RB','PRON/PRP', w{'ADJ': 11, 'ADJ/JJ': 11, 'ADV': 2, 'ADV/RB': 2, 'ADP/RP': -6}).
listed_after_label('RB','PROPN/NNP', w{'ADP/IN': 6, 'ADP': 4}).
listed_after_label('RB','VERB/VB', w{'ADP/RP': 4, 'ADV': 1, 'ADV/RB': 1, 'ADP/IN': -2, 'SCONJ': -8, 'SCONJ/IN': -8}).
listed_after_label('RB','VERB/VBD', w{'ADV': 3, 'ADV/RB': 3, 'ADP': -6, 'SCONJ': -7, 'SCONJ/IN': -7}).
listed_after_label('RB','VERB/VBG', w{'ADV': 4, 'ADV/RB': 4}).
listed_after_label('RB','VERB/VBN', w{'ADP/IN': 5, 'ADP': 2, 'ADP/RP': -5}).
listed_after_label('RB',start, w{'ADP/IN': 4, 'ADP': 3, 'INTJ': 3, 'INTJ/UH': 3}).
listed_after_label('VERB/VB VERB/VBD VERB/VBN','CCONJ/CC', w{'VERB/VBP': 5}).
listed_after_label('VERB/VB VERB/VBD VERB/VBN','NOUN/NN', w{'ADJ': 10, 'ADJ/JJ': 10}).
listed_after_label('VERB/VB VERB/VBD VERB/VBN','NOUN/NNS', w{'VERB/VBN': 6}).
listed_after_label('VERB/VB VERB/VBD VERB/VBN','PRON/PRP', w{'VERB/VBD': 9}).
listed_after_label('VERB/VB','ADV/RB', w{'VERB/VBP': 6}).
listed_after_label('VERB/VB','ADV/RBR', w{'VERB/VB': 6}).
listed_after_label('VERB/VB','AUX/MD', w{'VERB/VB': 9, 'AUX/VB': 4}).
listed_after_label('VERB/VB','CCONJ/CC', w{'VERB/VBP': 3}).
listed_after_label('VERB/VB','DET/DT', w{'NOUN/NN': 5}).
listed_after_label('VERB/VB','NOUN/NN', w{'VERB/VBP': 14, 'NOUN/NN': 4, 'NOUN': 3}).
listed_after_label('VERB/VB','NOUN/NNS', w{'AUX/VBP': 8, 'VERB/VBP': 8}).
listed_after_label('VERB/VB','PART/RB', w{'AUX/VB': 15}).
listed_after_label('VERB/VB','PART/TO', w{'AUX/VB': 10, 'VERB/VB': 5}).
listed_after_label('VERB/VB','PRON/PRP', w{'VERB/VBP': 4, 'VERB': 2, 'AUX/VBP': 1}).
listed_after_label('VERB/VB','PRON/WDT', w{'VERB/VBP': 6}).
listed_after_label('VERB/VB','PRON/WP', w{'AUX/VBP': 6}).
listed_after_label('VERB/VB','PROPN/NNP', w{'VERB/VBP': 7}).
listed_after_label('VERB/VB',closing, w{'VERB/VBP': 7}).
listed_after_label('VERB/VBD VERB/VBN',',', w{'VERB': 6, 'VERB/VBD': 5, 'VERB/VBN': 4}).
listed_after_label('VERB/VBD VERB/VBN','ADP/IN', w{'NOUN/NN': 4, 'VERB/VBN': 4}).
listed_after_label('VERB/VBD VERB/VBN','ADV/RB', w{'VERB/VBN': 4}).
listed_after_label('VERB/VBD VERB/VBN','AUX/VB', w{'ADJ': 4, 'ADJ/JJ': 4, 'VERB/VBN': 4}).
listed_after_label('VERB/VBD VERB/VBN','AUX/VBD', w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB/VBN': 2}).
listed_after_label('VERB/VBD VERB/VBN','AUX/VBG', w{'VERB/VBN': 12}).
listed_after_label('VERB/VBD VERB/VBN','AUX/VBN', w{'VERB/VBN': 7}).
listed_after_label('VERB/VBD VERB/VBN','AUX/VBP', w{'VERB/VBN': 11, 'ADJ': 7, 'ADJ/JJ': 7}).
listed_after_label('VERB/VBD VERB/VBN','AUX/VBZ', w{'VERB/VBN': 7}).
listed_after_label('VERB/VBD VERB/VBN','CCONJ/CC', w{'VERB/VBD': 4, 'VERB': 3, 'VERB/VBN': -3}).
listed_after_label('VERB/VBD VERB/VBN','DET/DT', w{'VERB': 4, 'VERB/VBN': 2}).
listed_after_label('VERB/VBD VERB/VBN','NOUN/NN', w{'VERB/VBN': 5}).
listed_after_label('VERB/VBD VERB/VBN','NOUN/NNS', w{'VERB/VBD': 5}).
listed_after_label('VERB/VBD VERB/VBN','NUM/CD', w{'VERB/VBN': -6}).
listed_after_label('VERB/VBD VERB/VBN','PART/RB', w{'VERB/VBN': 11}).
listed_after_label('VERB/VBD VERB/VBN','PRON/NN', w{'VERB/VBD': 5}).
listed_after_label('VERB/VBD VERB/VBN','PRON/PRP', w{'ADJ': 8, 'ADJ/JJ': 8, 'VERB/VBD': 2}).
listed_after_label('VERB/VBD VERB/VBN','PRON/WDT', w{'VERB/VBD': 7}).
listed_after_label('VERB/VBD VERB/VBN','PROPN/NNP', w{'VERB/VBD': 2, 'VERB/VBN': -6}).
listed_after_label('VERB/VBD VERB/VBN','PROPN/NNPS', w{'VERB/VBD': 8, 'VERB/VBN': -7}).
listed_after_label('VERB/VBD VERB/VBN','SCONJ/IN', w{'VERB/VBN': 5}).
listed_after_label('VERB/VBD VERB/VBN','VERB/VB', w{'ADJ': 6, 'ADJ/JJ': 6}).
listed_after_label('VERB/VBD VERB/VBN','VERB/VBD', w{'VERB/VBN': -6}).
listed_after_label('VERB/VBD VERB/VBN',-, w{'VERB/VBN': 8}).
listed_after_label('VERB/VBD VERB/VBN',closing, w{'VERB/VBD': 8, 'VERB/VBN': -10}).
listed_after_label('VERB/VBD VERB/VBN',start, w{'VERB/VBD': 4, 'VERB/VBN': 3}).
listed_after_label('VERB/VBD','NOUN/NN', w{'VERB/VBD': 7}).
listed_after_label('VERB/VBD','PRON/PRP', w{'VERB/VBD': 6}).
listed_after_label('VERB/VBD','PROPN/NNPS', w{'VERB/VBN': 7}).
listed_after_label('VERB/VBG','ADJ/JJ', w{'VERB/VBG': 6, 'VERB': 5, 'NOUN/NN': 3}).
listed_after_label('VERB/VBG','ADP/IN', w{'ADJ': -5, 'ADJ/JJ': -5}).
listed_after_label('VERB/VBG','ADV/RB', w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB/VBG': 5}).
listed_after_label('VERB/VBG','ADV/RBR', w{'ADJ': 8, 'ADJ/JJ': 8}).
listed_after_label('VERB/VBG','CCONJ/CC', w{'ADJ': 7, 'ADJ/JJ': 7, 'NOUN': 4, 'NOUN/NN': 4, 'VERB/VBG': -3, 'VERB': -4}).
listed_after_label('VERB/VBG','DET/DT', w{'PROPN': -9}).
listed_after_label('VERB/VBG','NOUN/NN', w{'VERB/VBG': 5, 'NOUN': 4, 'NOUN/NN': 4}).
listed_after_label('VERB/VBG','VERB/VB', w{'VERB': 5, 'VERB/VBG': 5}).
listed_after_label('VERB/VBG',-, w{'VERB': 6, 'VERB/VBG': 6}).
listed_after_label('VERB/VBG',start, w{'VERB/VBG': 5}).
listed_after_label('VERB/VBN',start, w{'ADJ/JJ': 7}).
listed_after_label('VERB/VBZ','ADJ/JJ', w{'NOUN/NNS': 5, 'NOUN/NN': -9}).
listed_after_label('VERB/VBZ','ADP/IN', w{'PROPN/NNP': 7}).
listed_after_label('VERB/VBZ','NOUN/NN', w{'VERB/VBZ': 7, 'NOUN': -4}).
listed_after_label('VERB/VBZ','PRON/PRP', w{'VERB/VBZ': 7}).
listed_after_label('VERB/VBZ',start, w{'NOUN/NN': 7}).
next_listed('', w{'DET/PDT': 23, 'ADP/IN': 10, 'PRON/DT': 10, 'PRON/WP': 10, 'ADJ/JJS': 9, 'ADJ/JJR': 7, 'VERB/VB': 7, 'ADJ/NNP': 6, 'AUX/VBZ': 5, 'ADP/RP': 4, 'PROPN': 4, 'X': 4, 'X/GW': 4, 'ADJ': 3, 'PRON/EX': 3, 'SCONJ': 3, 'SCONJ/IN': 3, 'VERB/VBP': 2, 'AUX/VB': -2, 'NUM/CD': -2, 'ADJ/JJ': -3, 'ADV': -3, 'ADV/RB': -3, 'INTJ': -3, 'INTJ/UH': -3, 'PROPN/NNPS': -4, 'VERB': -4, 'VERB/VBN': -4, 'ADV/RBS': -5, 'AUX/VBG': -6, 'NUM': -6, 'PART/TO': -6, 'NOUN': -7, 'PART': -7, 'AUX': -8, 'DET/WDT': -8, 'AUX/VBD': -9, 'PRON/PRP$': -10}).
next_listed(',', w{'INTJ': 5, 'INTJ/UH': 5, 'PRON': 5, 'PROPN/NNP': 5, 'NOUN': 4, 'PROPN': 4, 'ADJ/JJ': 3, 'NOUN/NN': 3, 'NOUN/NNS': 3, 'PRON/DT': 3, 'ADV': 2, 'ADV/RB': 2, 'VERB': 2, 'ADJ': 1, 'VERB/VBN': -2}).
next_listed('JJ JJR RB RBR VERB/VB', w{'ADV': 8, 'ADV/RB': 8}).
next_listed('JJ NN NNS RB VERB/VB', w{'VERB/VB': 7, 'VERB/VBP': -6}).
next_listed('JJ NN NNS', w{'VERB/VB': 10, 'ADJ/JJ': 7, 'VERB': 7, 'ADJ': 6, 'ADV/RB': -3, 'NOUN/NN': -5, 'VERB/VBP': -6}).
next_listed('JJ NN RB VERB/VB', w{'PART/TO': 10, 'AUX/VBZ': 7, 'VERB': 7, 'AUX': 6, 'ADV/RB': 5, 'PART': 4, 'NOUN': -3, 'ADJ/JJ': -4, 'PART/POS': -6, 'NOUN/NNS': -8, 'SCONJ': -11, 'SCONJ/IN': -11}).
next_listed('JJ NN RB', w{'VERB/VBG': 8, 'ADP': 5, 'ADP/IN': 5, 'ADJ': -5, 'NOUN/NN': -5}).
next_listed('JJ NN VERB/VB', w{'PART': 11, 'VERB/VBG': 11, 'VERB/VBN': 11, 'ADP/IN': 10, 'PRON/PRP$': 9, 'ADJ/NNP': 8, 'PART/TO': 8, 'PROPN': 7, 'PRON/DT': 4, 'PROPN/NNP': 2, 'ADP/RP': -6, 'NOUN/NNS': -7, 'ADV/RB': -8, 'SCONJ': -8, 'SCONJ/IN': -8, 'PRON/PRP': -10}).
next_listed('JJ NN VERB/VBG', w{'SCONJ': 7, 'SCONJ/IN': 7}).
next_listed('JJ NN', w{'ADV/RBR': 12, 'DET': 8, 'ADJ/NNP': 6, 'DET/WDT': 5, 'ADP/IN': 4, 'DET/DT': 4, 'VERB/VBP': 4, 'ADP': 2, 'PROPN': 2, 'PROPN/NNP': 2, 'NOUN/NN': -3, 'ADV': -4, 'PART': -7, 'PRON': -7, 'NOUN/NNS': -10, 'ADV/RB': -11, 'NOUN': -11, 'AUX': -12, 'PART/TO': -13}).
next_listed('JJ RB VERB/VB', w{'VERB/VBN': 11, 'VERB': 7, 'ADV': 4, 'ADJ': -5, 'ADJ/JJ': -7, 'ADP': -7, 'ADP/IN': -7, 'DET': -9}).
next_listed('JJ RB', w{'VERB': 10, 'ADP': 7, 'PROPN': 6, 'ADJ/JJR': 5, 'VERB/VB': 5, 'ADP/RP': 4, 'ADV': 4, 'VERB/VBD': 4, 'PROPN/NNP': 3, 'ADV/RB': 1, 'AUX': -3, 'ADJ': -4, 'AUX/VBP': -4, 'SCONJ': -5, 'SCONJ/IN': -5, 'DET/DT': -6, 'PART/TO': -6, 'PART': -9, 'PRON/WDT': -9, 'DET': -10}).
next_listed('JJ VERB/VB', w{'ADV/RBR': 7, 'PART': 6, 'PART/TO': 6, 'VERB': 5, 'ADJ/JJR': -6, 'ADJ': -8}).
next_listed('JJ VERB/VBD VERB/VBN', w{'ADV/RBR': 8, 'AUX': 8, 'AUX/VBD': 7, 'ADP/IN': 5, 'ADP': 4, 'AUX/VBP': 4, 'NOUN': -5, 'ADJ': -6, 'VERB': -7, 'ADJ/JJR': -8}).
next_listed('JJ VERB/VBG', w{'SCONJ': 15, 'SCONJ/IN': 15, 'DET': 9, 'VERB/VBP': 8, 'ADJ/JJ': 6, 'ADP': -7, 'ADP/IN': -7, 'PART': -10}).
next_listed('JJ VERB/VBN', w{'AUX': 8, 'AUX/VBP': 5, 'VERB/VBP': -4, 'VERB': -8}).
next_listed('JJ', w{'ADP/IN': 15, 'ADP': 14, 'DET/DT': 11, 'ADV/RBS': 9, 'ADV/RBR': 8, 'DET': 8, 'ADV': 7, 'AUX/VBD': 7, 'ADJ/JJ': 6, 'VERB/VBD': 5, 'VERB/VBP': 5, 'VERB': 3, 'NOUN/NN': -3, 'PRON/DT': -3, 'NOUN': -4, 'PROPN': -4, 'VERB/VBN': -4, 'ADJ/JJS': -5, 'AUX': -5, 'AUX/VB': -5, 'ADJ/JJR': -6, 'PROPN/NNPS': -6, 'ADJ': -7, 'PRON': -8}).
next_listed('JJR NN NNS RB RBR', w{'ADV/RB': 5}).
next_listed('JJR NN RBR VERB/VB', w{'ADV': 6, 'ADV/RB': 6}).
next_listed('JJR RBR', w{'ADV': 5, 'ADV/RB': 5}).
next_listed('JJR', w{'VERB': 11, 'ADV': 9, 'ADV/RB': 8, 'ADJ/JJ': -7, 'ADJ': -8}).
next_listed('NN NNS RB', w{'NOUN/NN': 6, 'ADV': 5, 'ADV/RB': 5}).
next_listed('NN NNS VERB/VB', w{'VERB/VBG': 9, 'PART': 6, 'PART/TO': 6, 'ADJ': 3, 'PROPN/NNP': -4, 'SCONJ': -4, 'SCONJ/IN': -4, 'PROPN': -6, 'NOUN/NN': -9}).
next_listed('NN NNS VERB/VBG', w{'SCONJ': 8, 'SCONJ/IN': 8, 'ADP': -5}).
next_listed('NN NNS', w{'ADJ': 9, 'ADP/IN': 8, 'PRON/PRP$': 6, 'PROPN/NNP': 3, 'ADP/RP': -4, 'ADV/RB': -7, 'PART/TO': -7, 'PRON/PRP': -7}).
next_listed('NN RB VERB/VB', w{'VERB': 3, 'VERB/VBN': 3, 'ADV': -7, 'NOUN/NN': -8}).
next_listed('NN RB', w{'SCONJ': 10, 'SCONJ/IN': 10, 'VERB/VBP': 10, 'PRON/DT': 9, 'VERB': 8, 'ADV': 7, 'ADV/RB': 5, 'ADJ/JJ': -5, 'DET': -10, 'DET/DT': -10}).
next_listed('NN VERB/VB VERB/VBD VERB/VBN', w{'AUX': 11, 'ADV': 6}).
next_listed('NN VERB/VB', w{'PART/TO': 13, 'DET/WDT': 11, 'PART': 10, 'VERB/VBN': 10, 'DET': 8, 'PRON/PRP$': 6, 'ADJ/NNP': 5, 'PROPN/NNP': 4, 'DET/DT': 2, 'VERB/VBG': -1, 'PROPN': -2, 'X': -2, 'X/GW': -2, 'NOUN': -3, 'PRON': -4, 'ADV/RB': -5, 'ADV/RBR': -5, 'NOUN/NNS': -5, 'VERB/VB': -5, 'VERB/VBP': -5, 'SCONJ': -6, 'SCONJ/IN': -6, 'VERB': -7, 'ADP/RP': -8, 'VERB/VBZ': -8, 'ADV': -9, 'AUX/VBD': -9, 'PRON/DT': -11}).
next_listed('NN VERB/VBG', w{'SCONJ': 18, 'SCONJ/IN': 18, 'DET': 7, 'DET/DT': 7, 'ADJ/JJ': 4, 'ADJ': 3, 'NOUN': 3, 'ADP/IN': -2, 'ADV': -4, 'ADP': -5, 'NOUN/NN': -5, 'PART': -10, 'PART/TO': -12}).
next_listed('NN', w{'PRON/PRP$': 14, 'DET': 9, 'DET/DT': 9, 'ADP/IN': 8, 'NUM/CD': 7, 'PROPN/NNP': 7, 'ADJ/JJR': 6, 'NUM': 6, 'ADJ': 5, 'ADP': 5, 'ADJ/NNP': 4, 'VERB/VBG': 4, 'PROPN': 2, 'NOUN/NN': -2, 'ADV/RB': -4, 'NOUN': -4, 'AUX/VBZ': -6, 'PART': -7, 'VERB/VB': -7, 'NOUN/NNS': -8, 'PRON/DT': -9, 'PRON/PRP': -9, 'PROPN/NNPS': -9, 'ADV': -12, 'AUX': -12, 'PART/TO': -13}).
next_listed('NNS VERB/VBZ', w{'PRON/PRP$': 12, 'VERB/VBN': 12, 'PROPN/NNP': 10, 'PRON': 8, 'DET': 7, 'ADJ': 6, 'ADP/RP': 6, 'VERB': 6, 'ADP': 5, 'DET/DT': 4, 'SCONJ': 4, 'SCONJ/IN': 4, 'NOUN/NN': 3, 'VERB/VBG': -3, 'NOUN/NNS': -6, 'ADV/RBR': -7, 'AUX/VB': -8, 'ADV': -13, 'AUX': -15}).
next_listed('NNS', w{'PRON/PRP$': 17, 'ADP/IN': 10, 'VERB/VBN': 10, 'DET': 8, 'DET/DT': 7, 'ADJ': 6, 'PROPN/NNP': 4, 'ADJ/JJ': 1, 'ADV/RB': -3, 'NOUN': -4, 'PRON/WP': -4, 'VERB/VB': -4, 'VERB/VBP': -4, 'PRON': -5, 'AUX': -7, 'PRON/PRP': -9, 'PART/TO': -10, 'ADV': -12}).
next_listed('RB', w{'PRON/PRP': 10, 'ADP': 8, 'VERB/VB': 8, 'ADP/RP': 7, 'PRON/DT': 5, 'VERB/VBG': 5, 'PROPN/NNP': 2, 'VERB/VBN': 2, 'NOUN/NN': 1, 'PROPN': -1, 'ADJ/JJ': -2, 'ADJ': -3, 'ADP/IN': -3, 'AUX': -3, 'NOUN': -3, 'VERB': -3, 'X': -3, 'X/GW': -3, 'PART/POS': -6, 'AUX/VBP': -8, 'DET/DT': -8, 'PROPN/NNPS': -9, 'PRON/PRP$': -11, 'DET': -14}).
next_listed('VERB/VB VERB/VBD VERB/VBN', w{'AUX': 10, 'ADP': -10, 'ADP/IN': -10, 'VERB': -10}).
next_listed('VERB/VB VERB/VBN', w{'AUX': 14, 'VERB': -15}).
next_listed('VERB/VB', w{'PART/TO': 14, 'PART': 13, 'PROPN/NNPS': 11, 'PRON': 10, 'ADJ/JJ': -2, 'ADJ': -5, 'ADP/IN': -7, 'ADP': -9, 'VERB': -9}).
next_listed('VERB/VBD VERB/VBN', w{'AUX': 18, 'PRON': 11, 'PRON/WDT': 10, 'AUX/VBD': 8, 'PROPN/NNP': 8, 'NOUN': 6, 'PROPN': 6, 'AUX/VBZ': 5, 'AUX/VBP': 3, 'NOUN/NNS': 2, 'DET/DT': -3, 'SCONJ': -3, 'SCONJ/IN': -3, 'VERB/VBP': -3, 'VERB/VB': -5, 'ADJ': -6, 'ADJ/JJ': -6, 'DET': -7, 'VERB/VBG': -7, 'VERB': -11}).
next_listed('VERB/VBD', w{'PRON': 12, 'PROPN': 8, 'PROPN/NNP': 5, 'SCONJ': -9, 'SCONJ/IN': -9}).
next_listed('VERB/VBG', w{'SCONJ': 18, 'SCONJ/IN': 18, 'ADJ/JJ': 7, 'DET/DT': 6, 'DET': 5, 'ADP/RP': 4, 'NOUN/NN': 2, 'ADP': -2, 'ADJ': -3, 'VERB/VBN': -5, 'ADP/IN': -7, 'PART': -7, 'PART/TO': -8, 'ADV/RB': -9}).
next_listed('VERB/VBN', w{'AUX': 12, 'AUX/VBD': 7, 'SCONJ': 6, 'SCONJ/IN': 6, 'VERB': -6, 'NOUN': -8}).
next_listed('VERB/VBZ', w{'PRON': 15, 'PRON/DT': 7, 'PROPN': 5, 'PROPN/NNP': 2}).
next_listed(-, w{'ADJ/JJ': 3, 'ADP/IN': 3, 'VERB/VBN': 3, 'NOUN': 2, 'PROPN/NNP': 2, 'ADV/RB': -5, 'VERB/VBP': -7}).
next_listed(:, w{'NOUN': 3, 'PROPN/NNP': 3, 'NOUN/NN': 2}).
next_listed(?, w{'PROPN/NNP': 5, 'VERB/VB': 4, 'NOUN': 2, 'PROPN': 1, 'ADV': -3, 'ADP/IN': -4}).
next_listed(closing, w{'NOUN': 4, 'NOUN/NN': 3, 'PROPN': 3, 'PROPN/NNP': 3, 'VERB': -6}).
next_listed(end, w{'NOUN': 4, 'PRON': 4, 'PROPN': 3, 'ADP/RP': 2, 'INTJ': 2, 'INTJ/UH': 2, 'PROPN/NNP': 2, 'NOUN/NNS': -1, 'VERB/VBN': -1, 'ADP': -2, 'ADP/IN': -3}).
next_listed(number, w{'ADP/IN': 8, 'ADP': 4, 'NOUN': 4, 'PROPN': 3, 'NOUN/NNS': 2, 'PROPN/NNP': 2, 'DET/DT': -6}).
next_listed(opening, w{'NOUN': 5, 'PROPN': 4, 'PROPN/NNP': 4, 'NOUN/NN': 2, 'VERB': -3}).
next_usual(',', w{'INTJ': 5, 'INTJ/UH': 5, 'PRON': 5, 'PROPN/NNP': 5, 'NOUN': 4, 'PROPN': 4, 'ADJ/JJ': 3, 'NOUN/NN': 3, 'NOUN/NNS': 3, 'PRON/DT': 3, 'ADV': 2, 'ADV/RB': 2, 'VERB': 2, 'ADJ': 1, 'VERB/VBN': -2}).
next_usual('ADJ/JJ ADJ/NNP', w{'ADJ/NNP': 7, 'ADP/IN': 7, 'ADV': 5, 'ADJ': 4, 'ADJ/JJ': 2, 'NOUN': -8, 'NOUN/NN': -8}).
next_usual('ADJ/JJ ADV/RB', w{'ADV': 9, 'NOUN/NNS': 8, 'ADP/RP': 7, 'PROPN': 7, 'PROPN/NNP': 7, 'ADP': 4, 'ADJ': -4, 'PRON': -9, 'SCONJ': -9, 'SCONJ/IN': -9}).
next_usual('ADJ/JJ INTJ/UH', w{'AUX': 5, 'AUX/VBZ': 5, 'PART': -6, 'PART/POS': -6}).
next_usual('ADJ/JJ NOUN/NN', w{'ADP/IN': 9, 'ADJ': 5, 'NOUN/NN': 2, 'PRON': -11}).
next_usual('ADJ/JJ PROPN/NNP', w{'ADP': 9, 'ADP/IN': 8, 'NOUN/NNS': 5, 'PROPN': 5, 'NOUN': -4, 'NOUN/NN': -10}).
next_usual('ADJ/JJ VERB/VB', w{'ADV': 6}).
next_usual('ADJ/JJ VERB/VBN', w{'SCONJ': -7, 'SCONJ/IN': -7}).
next_usual('ADJ/JJ', w{'PRON/PRP$': 12, 'ADP/IN': 7, 'VERB/VBP': 5, 'ADV': 4, 'VERB': 4, 'ADP': 3, 'ADV/RB': 1, 'PROPN': -2, 'NOUN': -3, 'NOUN/NN': -3, 'PRON/DT': -4, 'VERB/VB': -4, 'PRON': -5, 'PRON/PRP': -5}).
next_usual('ADJ/JJR ADV/RBR', w{'VERB': 13, 'ADP/IN': 6, 'ADV/RB': 6, 'ADV': 5, 'AUX': -5, 'DET/DT': -5, 'DET': -7}).
next_usual('ADJ/JJR', w{'VERB': 10}).
next_usual('ADJ/NNP ADJ/JJ', w{'ADJ': 6, 'ADJ/JJ': 6}).
next_usual('ADP/IN ADV/RB', w{'VERB/VBG': 5, 'VERB': 4, 'ADP/RP': 2, 'NOUN': 2, 'ADP/IN': -7, 'DET/DT': -11, 'DET': -14}).
next_usual('ADP/IN NOUN/NN', w{'ADP': -6, 'ADP/IN': -6, 'PROPN/NNP': -8, 'PROPN': -10}).
next_usual('ADP/IN SCONJ/IN', w{'SCONJ': 10, 'SCONJ/IN': 10, 'ADJ/JJR': 4, 'ADV': 4, 'NOUN': 4, 'NOUN/NN': 4, 'ADJ/JJ': -4, 'ADP/IN': -7}).
next_usual('ADP/IN', w{'PRON/DT': 20, 'VERB/VBN': 8, 'NOUN/NNS': 4, 'PROPN/NNP': 3, 'VERB/VBG': 3, 'ADP/IN': 1, 'ADV': -1, 'NOUN/NN': -1, 'VERB': -3, 'VERB/VBZ': -3, 'X': -3, 'X/GW': -3, 'AUX': -6, 'DET': -9, 'PRON/PRP$': -10}).
next_usual('ADP/RP ADP/IN', w{'NOUN/NN': 6, 'VERB/VBN': 6}).
next_usual('ADP/RP ADV/RB', w{'PRON/DT': 11, 'PRON': 10, 'VERB/VB': 7, 'VERB': 5, 'VERB/VBD': -4, 'ADJ/JJ': -7, 'ADJ': -8, 'ADP/IN': -10}).
next_usual('ADV/RB ADJ/JJ', w{'ADV/RB': 3, 'ADP/IN': -6, 'NOUN/NNS': -6, 'VERB/VBD': -8}).
next_usual('ADV/RB ADP/RP', w{'VERB': 8}).
next_usual('ADV/RB INTJ/UH', w{'ADV': 17}).
next_usual('ADV/RB NOUN/NN', w{'VERB/VB': 7}).
next_usual('ADV/RB SCONJ/IN', w{'NOUN/NN': 4, 'VERB': -5, 'NOUN/NNS': -7}).
next_usual('ADV/RB', w{'AUX': 15, 'AUX/VBZ': 10, 'PART/TO': 8, 'PRON': 4, 'PROPN/NNP': 4, 'ADP': -3, 'ADP/IN': -3, 'VERB/VB': -4, 'ADJ/JJ': -5, 'VERB/VBP': -5, 'VERB/VBZ': -6, 'PART/POS': -7, 'ADJ': -11}).
next_usual('ADV/RBR ADJ/JJR', w{'ADV': 7, 'ADV/RB': 7}).
next_usual('ADV/WRB', w{'PROPN/NNP': 8, 'ADP': 7, 'SCONJ': 7, 'SCONJ/IN': 7, 'NOUN': 6, 'VERB/VBN': -11}).
next_usual('AUX/MD', w{'PRON': 27, 'NOUN': 14, 'PRON/DT': 12, 'PRON/PRP': 11, 'NOUN/NNS': 9, 'PRON/WDT': 7, 'PROPN/NNP': 5, 'PROPN': 4, 'NOUN/NN': 3, 'VERB': -6, 'ADJ/JJ': -7, 'DET': -9}).
next_usual('AUX/VB', w{'PART': 3, 'PART/TO': 3, 'ADP': -5, 'ADP/IN': -5, 'VERB': -8, 'VERB/VB': -8, 'ADJ': -11}).
next_usual('AUX/VBD', w{'PRON': 17, 'NOUN': 10, 'PRON/WDT': 7, 'PRON/EX': 6, 'NOUN/NN': 5, 'NOUN/NNS': 5, 'PRON/DT': 5, 'PROPN/NNP': 4, 'PROPN': 2, 'ADJ/JJ': -5, 'DET': -5, 'VERB': -7}).
next_usual('AUX/VBG', w{'SCONJ': 10, 'SCONJ/IN': 10, 'PRON': 8, 'PRON/DT': 8, 'ADP': -4, 'ADP/IN': -7}).
next_usual('AUX/VBN', w{'AUX': 16, 'VERB': -16}).
next_usual('AUX/VBP VERB/VB', w{'NOUN/NN': 6, 'PROPN/NNPS': 4}).
next_usual('AUX/VBP VERB/VBP', w{'NOUN': 5}).
next_usual('AUX/VBP', w{'PRON': 14, 'PRON/EX': 9, 'NOUN': 6, 'PROPN/NNPS': 6, 'NOUN/NNS': 4, 'NOUN/NN': 3, 'VERB': -5}).
next_usual('AUX/VBZ PART/POS', w{'PRON': 14, 'NOUN/NN': 7, 'PROPN': 5, 'PROPN/NNP': 5, 'ADJ': -6, 'ADJ/JJ': -6}).
next_usual('AUX/VBZ VERB/VBZ', w{'PRON': 9, 'ADV': 7, 'ADV/RB': 7, 'NOUN': 6, 'PRON/DT': 6, 'PROPN': 5, 'PROPN/NNP': 5, 'NOUN/NN': 2}).
next_usual('AUX/VBZ', w{'PRON': 14, 'PRON/EX': 12, 'PROPN/NNP': 11, 'PROPN': 10, 'NOUN/NN': 9, 'PRON/DT': 9, 'NOUN': 7, 'ADJ': -2, 'ADJ/JJ': -5, 'DET': -5, 'VERB': -6, 'ADP': -7, 'ADP/IN': -7}).
next_usual('CCONJ/CC', w{'PRON/DT': 12, 'NOUN/NNS': 8, 'NOUN': 6, 'NOUN/NN': 5, 'PROPN/NNP': 5, 'ADV': 4, 'PROPN': 4, 'VERB/VBN': 4, 'ADP/RP': 1, 'ADJ': -2, 'ADP/IN': -4, 'VERB/VBZ': -4, 'DET': -8, 'PRON/PRP$': -8, 'SCONJ': -8, 'SCONJ/IN': -8}).
next_usual('DET/DT DET/PDT', w{'VERB': 6, 'VERB/VBD': 6, 'ADP/IN': 4, 'ADP': 3, 'PRON': -6}).
next_usual('DET/DT INTJ/UH', w{'VERB': 11, 'INTJ': 9, 'INTJ/UH': 9, 'ADP': 6, 'ADP/IN': 6, 'AUX': -8}).
next_usual('DET/DT PRON/DT', w{'ADP/IN': 10, 'VERB': 9, 'DET/PDT': 8, 'SCONJ': 8, 'SCONJ/IN': 8, 'ADP': 7, 'VERB/VBD': 6, 'VERB/VB': 4, 'ADJ': -5, 'ADJ/JJ': -7, 'NOUN/NN': -7, 'DET/DT': -8}).
next_usual('DET/DT', w{'DET/PDT': 17, 'ADP/IN': 9, 'VERB': 9, 'VERB/VBD': 9, 'VERB/VBZ': 9, 'ADP': 8, 'PRON/PRP': 7, 'PRON/WDT': 7, 'VERB/VBG': 5, 'VERB/VB': 4, 'ADP/RP': -1, 'PROPN/NNP': -3, 'X': -3, 'X/GW': -3, 'ADV/RB': -4, 'PROPN': -4, 'ADV': -5, 'AUX/VBD': -5, 'PRON/WP': -5, 'AUX': -6, 'NOUN': -6, 'NOUN/NN': -7, 'ADJ/JJ': -10, 'ADJ': -11, 'PART': -16, 'DET/DT': -19}).
next_usual('JJ NN', w{'ADJ': -4}).
next_usual('JJ RB', w{'VERB': 12}).
next_usual('JJ VERB/VBD VERB/VBN', w{'AUX': 4}).
next_usual('JJ VERB/VBG', w{'DET': 12, 'ADV': 3, 'ADJ': -9}).
next_usual('JJ', w{'ADJ/JJ': 7, 'ADJ': 5, 'ADP/IN': 5, 'ADV': 5}).
next_usual('NN NNS VERB/VBZ', w{'NOUN/NN': -10, 'NOUN': -11}).
next_usual('NN NNS', w{'ADP/IN': 10, 'ADJ': 5, 'ADV': -6, 'PRON': -13}).
next_usual('NN VERB/VB', w{'ADJ/JJ': 12, 'DET/DT': 11, 'VERB/VB': 10, 'PRON/PRP$': 8, 'ADP/RP': 7, 'DET': 7, 'PROPN': 7, 'PROPN/NNP': 5, 'ADJ': 4, 'PART': 4, 'PART/TO': 4, 'ADP': 3, 'NOUN/NN': 3, 'VERB': -2, 'ADV': -4, 'VERB/VBP': -5, 'ADV/RB': -7, 'PRON/PRP': -7, 'AUX/VB': -9, 'VERB/VBG': -12, 'AUX': -14}).
next_usual('NN VERB/VBG', w{'NOUN': 7, 'SCONJ': 2, 'SCONJ/IN': 2}).
next_usual('NN', w{'NOUN/NN': 8, 'VERB/VBN': 8, 'PART': 7, 'VERB/VBG': 6, 'ADJ': 3, 'ADV/RB': 3, 'ADJ/JJ': 2, 'PROPN/NNP': -1, 'PROPN': -4, 'SCONJ': -7, 'SCONJ/IN': -7, 'PRON': -9}).
next_usual('NNS VERB/VBZ', w{'DET': 13, 'ADP': 8, 'ADJ': 6, 'PROPN/NNP': 5, 'SCONJ': 5, 'SCONJ/IN': 5, 'VERB/VBG': 5, 'ADP/IN': 4, 'NOUN/NN': 4, 'ADV': -6, 'PRON': -14}).
next_usual('NNS', w{'ADJ': 10, 'VERB': 10, 'ADP/IN': 5, 'ADJ/JJ': 4, 'NOUN/NNS': 4, 'ADV': -4, 'PRON': -12}).
next_usual('NOUN/NN ADJ/JJ', w{'DET': 13, 'DET/DT': 9, 'ADJ/JJ': 4, 'ADP': -2, 'VERB/VBP': -6, 'PRON': -8, 'ADP/RP': -9}).
next_usual('NOUN/NN ADV/RB', w{'NOUN/NN': -10}).
next_usual('NOUN/NN PROPN/NNP', w{'ADJ': 10, 'ADJ/NNP': 9, 'DET': 9, 'ADP/IN': 8, 'PRON/PRP$': 8, 'VERB/VBG': 5, 'PART': 4, 'ADP': 3, 'PART/TO': 3, 'SCONJ': 3, 'SCONJ/IN': 3, 'PROPN/NNP': 2, 'VERB': -1, 'VERB/VB': -3, 'ADV/RB': -4, 'ADV': -7, 'PRON': -13}).
next_usual('NOUN/NN VERB/VB', w{'DET': 11, 'PRON/PRP$': 10, 'ADP/IN': 5, 'DET/DT': 5, 'PROPN/NNP': 5, 'VERB/VBN': 5, 'ADP': 4, 'ADJ/JJ': 3, 'PART': 2, 'PART/TO': 2, 'NOUN': -2, 'NOUN/NNS': -4, 'VERB': -4, 'VERB/VBP': -5, 'ADV': -6, 'ADV/RB': -9}).
next_usual('NOUN/NN VERB/VBD', w{'ADJ': 6, 'ADJ/JJ': 6}).
next_usual('NOUN/NN VERB/VBG', w{'DET': 8, 'DET/DT': 8, 'NOUN/NN': 7, 'NOUN': 5, 'ADV/RB': -10}).
next_usual('NOUN/NN VERB/VBP', w{'ADJ': 8, 'ADJ/JJ': 7}).
next_usual('NOUN/NN X/GW', w{'ADJ': 8}).
next_usual('NOUN/NN', w{'PRON/PRP$': 21, 'DET/WDT': 14, 'ADJ/JJR': 10, 'DET': 10, 'VERB/VB': 7, 'ADJ': 4, 'ADP': 4, 'ADP/IN': 4, 'DET/DT': 4, 'VERB/VBN': 4, 'VERB': 3, 'X': 3, 'X/GW': 3, 'NOUN/NN': 1, 'ADV/RB': -2, 'PROPN/NNPS': -4, 'INTJ': -7, 'INTJ/UH': -7, 'PRON/DT': -8, 'NOUN/NNS': -9, 'AUX/VB': -10, 'ADV': -11, 'PRON/PRP': -11, 'AUX': -14, 'PRON': -16}).
next_usual('NOUN/NNS NOUN/NN', w{'ADJ': 12, 'ADJ/JJ': 12}).
next_usual('NOUN/NNS PROPN/NNP', w{'VERB': 8, 'ADJ/NNP': -8}).
next_usual('NOUN/NNS PROPN/NNPS', w{'VERB': 11}).
next_usual('NOUN/NNS', w{'PRON/PRP$': 12, 'ADP/IN': 10, 'DET/DT': 10, 'PRON/WDT': 9, 'DET': 7, 'NUM': 7, 'NUM/CD': 7, 'SCONJ': 7, 'SCONJ/IN': 7, 'ADJ': 5, 'VERB/VBN': 3, 'ADJ/JJ': 2, 'NOUN': -1, 'ADV/RB': -2, 'VERB/VBG': -4, 'PROPN': -5, 'AUX': -6, 'PRON': -6, 'ADJ/NNP': -7, 'ADV': -13}).
next_usual('NUM/CD NOUN/NN', w{'DET': 9, 'VERB/VBD': 7, 'NOUN/NN': 6, 'VERB': 5}).
next_usual('NUM/CD', w{'ADP/IN': 7, 'DET': 7, 'VERB': 7, 'ADJ/JJ': 6, 'ADJ': 5, 'DET/PDT': 5, 'VERB/VBD': 5, 'NOUN': 4, 'PROPN': 3, 'ADV/RB': -3, 'ADV': -4, 'VERB/VBN': -4, 'ADP/RP': -6, 'PRON/DT': -6, 'AUX': -7, 'PRON': -8}).
next_usual('PART/POS AUX/VBZ', w{'PRON': 20, 'PROPN': 7, 'PROPN/NNP': 2, 'ADJ': -7, 'ADJ/JJ': -7}).
next_usual('PART/RB', w{'AUX': 13, 'INTJ': 6, 'INTJ/UH': 6, 'SCONJ': 6, 'SCONJ/IN': 6, 'AUX/VB': 5, 'AUX/VBP': 4, 'VERB': -8}).
next_usual('PART/TO ADP/IN', w{'PRON': 9, 'ADJ': 7, 'ADP/IN': 6, 'PRON/PRP': 6, 'VERB/VBD': 5, 'PROPN/NNP': 4, 'VERB/VBP': 3, 'ADV/RB': 2, 'NOUN/NN': 2, 'VERB/VB': 2, 'ADP': 1, 'PROPN': -2, 'SCONJ': -2, 'SCONJ/IN': -2, 'AUX': -14}).
next_usual('PRON/EX ADV/RB', w{'SCONJ': 10, 'SCONJ/IN': 10, 'INTJ': 8, 'INTJ/UH': 8, 'VERB/VBP': 8, 'VERB': 6, 'ADV': -2, 'AUX/VBZ': -5, 'AUX': -9}).
next_usual('PRON/NN', w{'VERB': 14, 'ADP': 13, 'SCONJ': 11, 'SCONJ/IN': 11, 'VERB/VBD': 8, 'VERB/VBP': 7, 'ADP/RP': 6, 'VERB/VB': 3, 'ADV/RB': -5, 'ADV': -6, 'ADJ': -7, 'ADJ/JJ': -7}).
next_usual('PRON/PRP PRON/PRP$', w{'VERB': 8, 'NOUN': -7}).
next_usual('PRON/PRP$ PRON/PRP', w{'VERB/VB': 7}).
next_usual('PRON/PRP$', w{'VERB': 23, 'DET/PDT': 20, 'ADP': 12, 'ADP/IN': 10, 'VERB/VBD': 9, 'VERB/VB': 8, 'SCONJ': 5, 'SCONJ/IN': 5, 'VERB/VBP': 5, 'ADV/RB': -1, 'ADV': -2, 'PROPN': -6, 'PROPN/NNP': -6, 'NOUN': -8, 'DET/DT': -10, 'VERB/VBN': -10}).
next_usual('PRON/PRP', w{'VERB': 13, 'SCONJ': 12, 'SCONJ/IN': 12, 'AUX': 8, 'ADV/WRB': 7, 'ADP/IN': 4, 'AUX/VBP': 4, 'INTJ': 4, 'INTJ/UH': 4, 'PRON/WDT': 4, 'VERB/VB': 4, 'ADP': 2, 'ADV': 2, 'VERB/VBD': 2, 'VERB/VBP': 2, 'PRON': -1, 'NOUN': -5, 'ADV/RB': -6, 'PROPN/NNP': -6, 'ADJ/JJ': -7, 'NUM': -7, 'NUM/CD': -7, 'PROPN': -7, 'PRON/PRP$': -9, 'VERB/VBN': -10, 'ADJ': -11, 'DET': -17}).
next_usual('PRON/WDT', w{'NOUN': 10, 'ADP/IN': 8, 'ADP': 7}).
next_usual('PRON/WP DET/WDT', w{'VERB': 12, 'ADP': 8, 'VERB/VB': 7, 'VERB/VBD': 7, 'ADP/IN': 6, 'SCONJ': 5, 'SCONJ/IN': 5}).
next_usual('PRON/WP', w{'NOUN/NNS': 7}).
next_usual('PROPN/NNP ADJ/JJ', w{'ADJ': 10, 'ADJ/JJ': 3, 'PROPN': -7, 'PROPN/NNP': -7}).
next_usual('PROPN/NNP NOUN/NN', w{'ADJ/NNP': 8, 'PART': 7, 'PART/TO': 7, 'PROPN': 6, 'ADJ': 5, 'PROPN/NNP': 5, 'ADJ/JJ': -4, 'NOUN': -7, 'NOUN/NNS': -7, 'VERB/VB': -8, 'ADV': -10}).
next_usual('PROPN/NNP PRON/PRP', w{'VERB': 7}).
next_usual('PROPN/NNP', w{'ADP/IN': 9, 'CCONJ': 7, 'CCONJ/CC': 7, 'ADP': 6, 'PROPN/NNP': 6, 'SCONJ': 4, 'SCONJ/IN': 4, 'VERB/VBD': 4, 'PROPN': 2, 'ADV': -4, 'ADV/RB': -5, 'PRON/DT': -6, 'NOUN': -7, 'NOUN/NN': -7, 'VERB/VBP': -7, 'PRON': -11}).
next_usual('PROPN/NNPS', w{'NOUN': -6, 'NOUN/NN': -6}).
next_usual('RB', w{'AUX': 7, 'VERB/VBP': 7, 'ADV/RB': -5, 'ADP/IN': -7, 'VERB/VBD': -7, 'ADJ': -9, 'VERB': -9}).
next_usual('SCONJ/IN ADP/IN', w{'ADV/RB': 8, 'NOUN/NNS': 8, 'VERB/VBP': 8, 'INTJ': 7, 'INTJ/UH': 7, 'ADV': 3, 'ADP': -7, 'DET': -8}).
next_usual('SCONJ/IN PRON/WDT', w{'ADP': 8, 'PRON/DT': 6, 'NOUN': 4, 'VERB': 4, 'VERB/VBD': 4, 'ADP/IN': 2, 'SCONJ': 2, 'SCONJ/IN': 2, 'VERB/VBP': 2, 'ADJ': -3, 'PROPN/NNP': -3, 'VERB/VBN': -3, 'ADV': -4, 'ADV/RB': -5, 'DET': -6, 'DET/DT': -11}).
next_usual('SCONJ/IN', w{'SCONJ': 14, 'SCONJ/IN': 14, 'ADP/IN': -11}).
next_usual('VERB/VB NOUN/NN', w{'INTJ': 7, 'INTJ/UH': 7, 'NOUN/NNS': 6, 'VERB/VBG': 5, 'PART/TO': 3, 'ADP': -3, 'NOUN/NN': -9, 'VERB': -9, 'VERB/VBZ': -10}).
next_usual('VERB/VB VERB/VBD', w{'AUX': 11, 'VERB': -10}).
next_usual('VERB/VB VERB/VBP', w{'PRON': 19, 'VERB/VBN': 9, 'PART': 6, 'PART/TO': 6, 'ADJ': -5, 'ADP': -5, 'NOUN/NN': -6, 'VERB': -10}).
next_usual('VERB/VB', w{'PRON/PRP': 8, 'ADV/RB': 7, 'ADV': 5, 'NOUN/NNS': 5, 'PART/TO': 4, 'PART': 2, 'ADP/IN': -2, 'ADP': -3, 'NOUN/NN': -6, 'VERB': -7}).
next_usual('VERB/VBD AUX/VBD', w{'PROPN': 7}).
next_usual('VERB/VBD VERB/VBN', w{'AUX': 11, 'AUX/VBD': 8, 'PRON/DT': 6, 'PRON': 5, 'ADJ/JJ': -1, 'VERB/VBP': -3, 'ADJ': -6, 'VERB': -9}).
next_usual('VERB/VBD', w{'ADV': 6, 'ADV/RB': 6, 'PROPN': 4, 'VERB': -10}).
next_usual('VERB/VBG NOUN/NN', w{'SCONJ': 10, 'SCONJ/IN': 10, 'NOUN/NN': -5}).
next_usual('VERB/VBG', w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': 4, 'ADP/RP': 4, 'ADV/RB': 4, 'NOUN': 2, 'ADJ': -5, 'PROPN': -5, 'VERB/VBP': -5, 'PART': -7}).
next_usual('VERB/VBN ADJ/JJ', w{'AUX': 14, 'AUX/VB': 5, 'VERB': -16}).
next_usual('VERB/VBN VERB/VBD', w{'AUX': 9, 'NOUN': -3, 'PART': -4, 'VERB': -4, 'NOUN/NN': -5}).
next_usual('VERB/VBN', w{'AUX': 9, 'PROPN/NNP': 9, 'VERB/VBN': 9, 'AUX/VBD': 7, 'VERB': -5}).
next_usual('VERB/VBP VERB/VB', w{'NOUN/NNS': 8, 'ADJ/JJ': -4, 'ADJ': -5, 'ADP': -9, 'ADP/IN': -9, 'NOUN/NN': -10}).
next_usual('VERB/VBZ NOUN/NNS', w{'PRON': 15, 'PRON/DT': 9, 'NOUN/NN': 3}).
next_usual('VERB/VBZ', w{'PRON': 17, 'NOUN/NN': 7, 'PRON/DT': 7, 'PROPN/NNP': 6, 'NOUN': 5, 'PROPN': 5, 'ADJ/JJ': -10, 'VERB': -11, 'ADJ': -12}).
next_usual('X/GW NOUN/NN', w{'X': 5, 'X/GW': 5}).
next_usual(-, w{'ADJ/JJ': 3, 'ADP/IN': 3, 'VERB/VBN': 3, 'NOUN': 2, 'PROPN/NNP': 2, 'ADV/RB': -5, 'VERB/VBP': -7}).
next_usual(:, w{'NOUN': 3, 'PROPN/NNP': 3, 'NOUN/NN': 2}).
next_usual(?, w{'PROPN/NNP': 5, 'VERB/VB': 4, 'NOUN': 2, 'PROPN': 1, 'ADV': -3, 'ADP/IN': -4}).
next_usual(ad, w{'DET': 8, 'PRON': -8}).
next_usual(as, w{'NOUN/NN': 8}).
next_usual(bs, w{'NOUN': 7, 'NOUN/NN': 7}).
next_usual(capital, w{'DET/DT': 8, 'AUX': 6, 'ADJ': 5, 'VERB/VB': 4, 'ADP/IN': 3, 'PROPN/NNP': 3, 'PROPN': 1, 'ADJ/NNP': -3, 'NOUN/NNS': -3, 'VERB': -3, 'X': -4, 'X/GW': -4, 'NOUN': -5, 'PROPN/NNPS': -5, 'VERB/VBP': -6, 'PRON/DT': -11}).
next_usual(closing, w{'NOUN': 4, 'NOUN/NN': 3, 'PROPN': 3, 'PROPN/NNP': 3, 'VERB': -6}).
next_usual(en, w{'ADP': 5, 'ADP/IN': 5}).
next_usual(end, w{'NOUN': 4, 'PRON': 4, 'PROPN': 3, 'ADP/RP': 2, 'INTJ': 2, 'INTJ/UH': 2, 'PROPN/NNP': 2, 'NOUN/NNS': -1, 'VERB/VBN': -1, 'ADP': -2, 'ADP/IN': -3}).
next_usual(er, w{'ADJ': 6, 'ADJ/JJ': 6, 'ADP/IN': -12}).
next_usual(fi, w{'X': 8, 'X/GW': 8}).
next_usual(in, w{'NOUN': 6, 'NOUN/NN': 6}).
next_usual(it, w{'INTJ': 7, 'INTJ/UH': 7}).
next_usual(le, w{'ADV': 8, 'ADJ': -4, 'NOUN': -7}).
next_usual(letter, w{'PROPN/NNP': 8, 'ADP/IN': 6, 'PROPN': 2, 'ADJ/JJ': -6, 'NOUN/NNS': -6}).
next_usual(od, w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN': -6, 'NOUN/NN': -6}).
next_usual(on, w{'PRON': -12}).
next_usual(opening, w{'NOUN': 5, 'PROPN': 4, 'PROPN/NNP': 4, 'NOUN/NN': 2, 'VERB': -3}).
next_usual(sa, w{'ADV/RB': 11, 'ADV': 9}).
next_usual(ss, w{'NOUN': 7, 'NOUN/NN': 7, 'ADJ': -7, 'ADJ/JJ': -7}).
next_usual(ts, w{'ADJ/JJ': 10, 'ADJ': 8}).
next_usual(upper, w{'ADP/IN': 5, 'PROPN/NNP': 5, 'VERB/VBP': 5, 'ADJ': 3, 'X': -4, 'X/GW': -4, 'PRON': -10}).
next_usual(ur, w{'VERB/VBP': 7}).
next_usual(us, w{'NOUN/NN': 8, 'NOUN': 7}).
next_usuals(',','ADJ/JJ ADJ/NNP', w{'ADJ': 10, 'ADJ/JJ': 10}).
next_usuals(',','ADJ/JJ', w{'ADJ': 8, 'ADJ/JJ': 8, 'NOUN/NN': -5}).
next_usuals(',','ADP/IN SCONJ/IN', w{'PROPN/NNP': -6}).
next_usuals(',','ADP/IN', w{'VERB': -3, 'VERB/VBN': -5}).
next_usuals(',','ADV/RB', w{'ADJ/JJ': -4, 'NOUN/NN': -6, 'ADJ': -7}).
next_usuals(',','ADV/RBS ADJ/JJS', w{'PROPN': -11}).
next_usuals(',','AUX/MD', w{'PROPN/NNP': 5}).
next_usuals(',','CCONJ/CC', w{'ADP/RP': 7, 'VERB/VB': 6, 'NOUN': 5, 'VERB': 5, 'ADV': 4, 'NOUN/NN': 1, 'ADJ': -2}).
next_usuals(',','DET/DT', w{'ADV': 5, 'PROPN': 4, 'PROPN/NNP': 3, 'VERB': -3, 'NOUN': -6, 'VERB/VBD': -7}).
next_usuals(',','INTJ/UH', w{'ADP': 9}).
next_usuals(',','NOUN/NN ADJ/JJ', w{'ADJ': 7, 'ADJ/JJ': 7}).
next_usuals(',','NOUN/NN', w{'VERB': -4, 'NOUN/NN': -7}).
next_usuals(',','NOUN/NNS', w{'NOUN/NNS': 7, 'NOUN/NN': -6}).
next_usuals(',','PRON/EX ADV/RB', w{'ADJ': 5}).
next_usuals(',','PRON/NN', w{'ADP/IN': 8}).
next_usuals(',','PRON/PRP$', w{'NOUN': 9, 'NOUN/NN': 9}).
next_usuals(',','PRON/PRP', w{'ADP/RP': 9, 'INTJ': 3, 'INTJ/UH': 3, 'PROPN/NNP': 3, 'ADJ/JJ': -3, 'VERB/VBN': -4}).
next_usuals(',','PRON/WDT', w{'VERB/VBG': 9, 'VERB': 6, 'ADJ': -6, 'ADJ/JJ': -6}).
next_usuals(',','PRON/WP DET/WDT', w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN': -5, 'NOUN/NN': -5}).
next_usuals(',','PRON/WP', w{'PROPN': 7}).
next_usuals(',','PROPN/NNP', w{'PROPN': 11, 'PROPN/NNP': 8}).
next_usuals(',','RB', w{'ADJ': 6, 'ADJ/JJ': 6, 'NOUN': -6, 'NOUN/NN': -6}).
next_usuals(',','SCONJ/IN', w{'ADJ': 9, 'ADJ/JJ': 9, 'ADV': -5, 'ADV/RB': -5}).
next_usuals(',','VERB/VB VERB/VBP', w{'VERB/VB': 7, 'NOUN': -5}).
next_usuals(',','VERB/VBD', w{'X': 8, 'X/GW': 8, 'NOUN': -7}).
next_usuals(',','VERB/VBG', w{'VERB': 7}).
next_usuals(',',capital, w{'PROPN': 8, 'PROPN/NNP': 8, 'NOUN/NN': 6, 'NOUN': 5}).
next_usuals(',',end, w{'NOUN': 9, 'NOUN/NNS': 9, 'PROPN': 8, 'PROPN/NNP': 8}).
next_usuals(',',in, w{'NOUN/NN': -9}).
next_usuals('ADJ/JJ ADJ/NNP','NOUN/NN', w{'ADV': 6, 'ADV/RB': 6, 'NOUN/NN': -8}).
next_usuals('ADJ/JJ NOUN/NN','NOUN/NN', w{'PROPN/NNP': 8}).
next_usuals('ADJ/JJ',',', w{'ADV/RB': 5, 'ADV': 4, 'ADP/IN': -7, 'ADP': -8}).
next_usuals('ADJ/JJ','ADP/IN', w{'PRON': 8, 'ADP': 4, 'ADP/IN': 4, 'DET/DT': -7, 'DET': -8}).
next_usuals('ADJ/JJ','CCONJ/CC', w{'ADV/RB': 5}).
next_usuals('ADJ/JJ','NN NNS', w{'ADJ': -8, 'ADJ/JJ': -8}).
next_usuals('ADJ/JJ','NN', w{'ADJ': 7, 'ADJ/JJ': 7}).
next_usuals('ADJ/JJ','NOUN/NN PROPN/NNP', w{'NOUN/NN': -7, 'NOUN': -8}).
next_usuals('ADJ/JJ','NOUN/NN', w{'ADV/RB': 10, 'DET': 9, 'DET/DT': 9, 'ADJ/JJ': 7, 'ADV': 2, 'PROPN': -4, 'VERB/VB': -5, 'PROPN/NNP': -7, 'AUX': -10}).
next_usuals('ADJ/JJ','NOUN/NNS', w{'ADJ': 10, 'ADJ/JJ': 7, 'ADV': -4}).
next_usuals('ADJ/JJ','PART/TO ADP/IN', w{'VERB': -9}).
next_usuals('ADJ/JJ','PRON/NN', w{'NOUN': 6, 'NOUN/NN': 6, 'ADJ': -6, 'ADJ/JJ': -6}).
next_usuals('ADJ/JJ',end, w{'ADJ/JJ': -5, 'DET/DT': -7, 'DET': -8, 'ADJ': -9}).
next_usuals('ADJ/JJR ADV/RBR','ADP/IN', w{'VERB': 7}).
next_usuals('ADJ/JJR ADV/RBR',end, w{'VERB/VB': 7}).
next_usuals('ADJ/NNP ADJ/JJ',capital, w{'PROPN/NNP': 5}).
next_usuals('ADP/IN ADV/RB','ADP/IN', w{'PROPN': 6, 'PROPN/NNPS': 6, 'ADJ': -6, 'ADJ/JJ': -6}).
next_usuals('ADP/IN ADV/RB','DET/DT', w{'NOUN/NNS': 9, 'ADJ': 6, 'NOUN/NN': -5, 'VERB': -8}).
next_usuals('ADP/IN ADV/RB','NUM/CD', w{'ADP/RP': 7, 'ADP/IN': -4}).
next_usuals('ADP/IN ADV/RB','PRON/PRP$', w{'ADJ': 6}).
next_usuals('ADP/IN ADV/RB','PROPN/NNP', w{'VERB/VB': 15, 'VERB/VBP': -7}).
next_usuals('ADP/IN ADV/RB',capital, w{'NOUN': 6, 'VERB': -7}).
next_usuals('ADP/IN NOUN/NN',-, w{'ADP': -7, 'ADP/IN': -7}).
next_usuals('ADP/IN SCONJ/IN','ADJ/JJ ADV/RB', w{'ADP/IN': 6}).
next_usuals('ADP/IN SCONJ/IN','DET/DT', w{'VERB': 5, 'VERB/VBZ': 5, 'ADJ/JJR': 3, 'VERB/VBG': -5, 'NOUN/NNS': -8}).
next_usuals('ADP/IN SCONJ/IN','NUM/CD', w{'ADJ': 8, 'ADJ/JJ': 6, 'ADV/RB': -7, 'ADV': -8}).
next_usuals('ADP/IN SCONJ/IN','PART/TO ADP/IN', w{'SCONJ': 8, 'SCONJ/IN': 8}).
next_usuals('ADP/IN SCONJ/IN',capital, w{'ADP/RP': 6}).
next_usuals('ADP/IN','ADJ/JJ ADJ/NNP', w{'PROPN': 5, 'PROPN/NNP': 5}).
next_usuals('ADP/IN','ADJ/JJ ADV/RB', w{'NOUN/NN': 7, 'ADV': -8, 'ADV/RB': -8}).
next_usuals('ADP/IN','ADJ/JJ', w{'NOUN/NN': 4, 'NOUN': 2, 'ADJ': -3, 'ADP/IN': -3, 'ADJ/JJ': -4}).
next_usuals('ADP/IN','ADP/IN ADV/RB', w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB': -5, 'VERB/VBN': -5}).
next_usuals('ADP/IN','ADP/IN', w{'NOUN/NN': -8}).
next_usuals('ADP/IN','DET/DT DET/PDT', w{'ADV/RBS': 9, 'ADV': 6, 'ADJ': -9, 'ADJ/JJS': -9}).
next_usuals('ADP/IN','DET/DT PRON/DT', w{'VERB/VBP': 6}).
next_usuals('ADP/IN','DET/DT', w{'VERB/VBD': 4, 'PROPN': 3, 'ADV/RB': 2, 'VERB/VBG': 1, 'NOUN/NNS': -2, 'ADP/RP': -3, 'PROPN/NNP': -3, 'ADV': -5, 'SCONJ': -5, 'SCONJ/IN': -5, 'DET': -6, 'INTJ': -9, 'INTJ/UH': -9}).
next_usuals('ADP/IN','JJ NN', w{'ADV': -8}).
next_usuals('ADP/IN','NN NNS', w{'VERB': 8}).
next_usuals('ADP/IN','NN', w{'NOUN/NNS': 8, 'NOUN': 5}).
next_usuals('ADP/IN','NNS', w{'VERB/VBN': -8}).
next_usuals('ADP/IN','NOUN/NN', w{'PROPN/NNP': 5, 'ADV/RB': 4, 'NOUN': -7}).
next_usuals('ADP/IN','NOUN/NNS', w{'PROPN/NNP': 7, 'ADP/RP': 6}).
next_usuals('ADP/IN','NUM/CD NOUN/NN', w{'ADV': 8, 'ADV/RB': 8}).
next_usuals('ADP/IN','NUM/CD', w{'PROPN': 8, 'PROPN/NNP': 6, 'VERB/VBD': 6, 'NOUN': -3}).
next_usuals('ADP/IN','PRON/NN', w{'VERB': 7, 'NOUN': -8}).
next_usuals('ADP/IN','PRON/PRP$', w{'ADP': 12, 'NOUN/NN': 7, 'ADP/IN': 6, 'NOUN': 4, 'PROPN/NNP': -3}).
next_usuals('ADP/IN','PRON/PRP', w{'VERB': 5, 'ADV': -2, 'NOUN/NN': -2, 'ADV/RB': -3, 'NOUN': -3}).
next_usuals('ADP/IN','PROPN/NNP PRON/PRP', w{'NOUN': 9, 'NOUN/NN': 7}).
next_usuals('ADP/IN','PROPN/NNP', w{'AUX': 10, 'VERB/VBD': 9, 'ADV/RB': 7, 'PROPN/NNP': 6, 'PROPN': 3, 'NOUN': 2, 'VERB': -4, 'ADJ/JJ': -6}).
next_usuals('ADP/IN','VERB/VBG', w{'ADP': 10, 'ADP/RP': 6, 'NOUN/NN': 5, 'ADV': -5}).
next_usuals('ADP/IN',capital, w{'PROPN': 10, 'PROPN/NNPS': 10, 'ADP/IN': 7, 'ADV/RB': 5, 'ADV': 3, 'PROPN/NNP': 1, 'ADJ/JJ': -4, 'ADP/RP': -6}).
next_usuals('ADP/IN',ce, w{'ADP/RP': 8}).
next_usuals('ADP/IN',upper, w{'VERB/VBD': 10, 'VERB': 8}).
next_usuals('ADP/RP ADV/RB',',', w{'VERB/VBN': 6}).
next_usuals('ADP/RP ADV/RB','ADP/IN', w{'NOUN/NN': 12, 'NOUN': 10}).
next_usuals('ADP/RP ADV/RB','CCONJ/CC', w{'VERB': -4, 'VERB/VBP': -7}).
next_usuals('ADP/RP ADV/RB','DET/DT PRON/DT', w{'VERB/VB': 9, 'VERB': 6}).
next_usuals('ADP/RP ADV/RB','DET/DT', w{'VERB': 5}).
next_usuals('ADV/RB',',', w{'NOUN/NN': -6, 'VERB/VBN': -7}).
next_usuals('ADV/RB','ADJ/JJ', w{'ADP': 8, 'VERB': 7, 'NOUN': -5, 'AUX': -10, 'NOUN/NN': -12}).
next_usuals('ADV/RB','ADP/IN', w{'VERB': 7}).
next_usuals('ADV/RB','ADV/RB', w{'ADV': 8, 'ADV/RB': 8, 'ADP/RP': -8}).
next_usuals('ADV/RB','DET/DT', w{'VERB': 10}).
next_usuals('ADV/RB','NUM/CD', w{'VERB/VB': 6}).
next_usuals('ADV/RB','PRON/PRP', w{'NOUN/NN': 12, 'NOUN': 6}).
next_usuals('ADV/RB','VERB/VBD VERB/VBN', w{'VERB': -11}).
next_usuals('ADV/RB','VERB/VBG', w{'SCONJ': 10, 'SCONJ/IN': 10}).
next_usuals('ADV/RB','VERB/VBN ADJ/JJ', w{'AUX': 10, 'VERB': -10}).
next_usuals('ADV/RB','VERB/VBN', w{'AUX': 8}).
next_usuals('ADV/RB','VERB/VBZ', w{'PRON/WDT': 4}).
next_usuals('ADV/RB',end, w{'VERB': 4}).
next_usuals('ADV/WRB','ADJ/JJ', w{'ADP': 3, 'ADP/IN': 3, 'ADV/RB': -7}).
next_usuals('ADV/WRB','PRON/PRP', w{'VERB': 8, 'NOUN/NNS': 6, 'ADP': 4, 'ADP/IN': 1}).
next_usuals('AUX/MD','ADV/RB', w{'ADJ': 7, 'ADJ/JJ': 7}).
next_usuals('AUX/MD','AUX/VB', w{'PRON/DT': 9, 'NOUN': 6, 'NOUN/NN': 4, 'PROPN': 2, 'PROPN/NNP': 2}).
next_usuals('AUX/MD','NN VERB/VB', w{'NOUN/NNS': 8, 'NOUN/NN': -7}).
next_usuals('AUX/MD','PRON/PRP', w{'ADJ': 6}).
next_usuals('AUX/MD','VERB/VB VERB/VBP', w{'NOUN': 10}).
next_usuals('AUX/MD','VERB/VB', w{'NOUN/NN': 6}).
next_usuals('AUX/VBD VERB/VBD','DET/DT', w{'PROPN': 6}).
next_usuals('AUX/VBD','ADP/IN', w{'NOUN': -8, 'NOUN/NN': -8}).
next_usuals('AUX/VBD','ADV/RB', w{'PROPN/NNP': 5, 'NOUN': 4}).
next_usuals('AUX/VBD','DET/DT', w{'PROPN/NNP': 3}).
next_usuals('AUX/VBD','JJ VERB/VBG', w{'PROPN/NNPS': 8}).
next_usuals('AUX/VBD','VERB/VBG', w{'PROPN/NNP': 7}).
next_usuals('AUX/VBD','VERB/VBN', w{'NOUN': 6, 'PROPN': -5}).
next_usuals('AUX/VBP VERB/VB','PART/RB', w{'PROPN/NNPS': 6}).
next_usuals('AUX/VBP','ADJ/JJ', w{'PROPN/NNP': 8}).
next_usuals('AUX/VBP','ADV/RB', w{'PROPN/NNP': 7, 'NOUN/NN': -5}).
next_usuals('AUX/VBP','VERB/VBG', w{'NOUN': 7}).
next_usuals('AUX/VBZ PART/POS','ADP/IN', w{'PROPN': 8, 'PROPN/NNP': 8}).
next_usuals('AUX/VBZ VERB/VBZ','VERB/VBN', w{'NOUN': 5, 'NOUN/NN': 5}).
next_usuals('AUX/VBZ','ADJ/JJ', w{'NOUN/NN': 6, 'NOUN/NNS': -6}).
next_usuals('AUX/VBZ','ADV/RB', w{'NOUN': 9, 'PROPN/NNP': 5}).
next_usuals('AUX/VBZ','DET/DT', w{'ADV/RB': 5, 'NOUN/NN': -5, 'PROPN': -10}).
next_usuals('CCONJ/CC','ADJ/JJ ADJ/NNP', w{'ADJ': 8, 'ADJ/JJ': 8}).
next_usuals('CCONJ/CC','ADJ/JJ ADV/RB', w{'NOUN': 7, 'NOUN/NN': 7}).
next_usuals('CCONJ/CC','ADJ/JJ', w{'ADJ/JJ': 12, 'ADJ': 10, 'NOUN': -6}).
next_usuals('CCONJ/CC','ADP/IN', w{'NOUN': -7}).
next_usuals('CCONJ/CC','ADV/RB ADJ/JJ', w{'NOUN/NNS': 6, 'NOUN/NN': -6}).
next_usuals('CCONJ/CC','ADV/RB', w{'ADP/RP': 14, 'ADP': 6, 'NOUN/NN': -3, 'PROPN': -4}).
next_usuals('CCONJ/CC','CCONJ/CC', w{'ADJ': 8, 'ADJ/JJ': 8}).
next_usuals('CCONJ/CC','DET/DT', w{'NOUN': 2}).
next_usuals('CCONJ/CC','JJ', w{'ADJ': 6, 'ADJ/JJ': 6}).
next_usuals('CCONJ/CC','NN NNS', w{'NOUN/NNS': 6}).
next_usuals('CCONJ/CC','NN VERB/VB', w{'ADV': 7, 'ADV/RB': 7, 'VERB/VB': 6}).
next_usuals('CCONJ/CC','NN', w{'NOUN/NN': 3}).
next_usuals('CCONJ/CC','NNS VERB/VBZ', w{'NOUN/NNS': 8, 'ADJ': -9, 'ADJ/JJ': -9}).
next_usuals('CCONJ/CC','NNS', w{'NOUN/NNS': 9}).
next_usuals('CCONJ/CC','NOUN/NN ADJ/JJ', w{'ADJ': 9, 'ADJ/JJ': 9, 'VERB': -8}).
next_usuals('CCONJ/CC','NOUN/NN', w{'NOUN': 8, 'NOUN/NNS': 6}).
next_usuals('CCONJ/CC','NOUN/NNS', w{'NOUN/NNS': 10}).
next_usuals('CCONJ/CC','PART/RB', w{'NOUN/NN': 7, 'NOUN/NNS': -4}).
next_usuals('CCONJ/CC','PRON/PRP', w{'ADP/IN': 6, 'ADV/RB': 6, 'ADP': 4, 'ADV': 3, 'PROPN': 3, 'NOUN/NN': -2, 'NOUN': -8}).
next_usuals('CCONJ/CC','PROPN/NNP', w{'PROPN': 7, 'PROPN/NNP': 6}).
next_usuals('CCONJ/CC','VERB/VB VERB/VBP', w{'VERB/VB': 6, 'VERB': 5, 'NOUN/NNS': -4}).
next_usuals('CCONJ/CC','VERB/VB', w{'ADV/RB': 5, 'VERB/VB': 5, 'NOUN': -10}).
next_usuals('CCONJ/CC','VERB/VBD VERB/VBN', w{'VERB': 9, 'NOUN/NN': 8, 'VERB/VBN': 7}).
next_usuals('CCONJ/CC','VERB/VBD', w{'ADP/RP': 7}).
next_usuals('CCONJ/CC','VERB/VBG', w{'PROPN': 9, 'ADV': 7, 'ADV/RB': 7, 'VERB/VBG': 6}).
next_usuals('CCONJ/CC','VERB/VBN', w{'VERB/VBN': 9, 'VERB/VBD': -8}).
next_usuals('CCONJ/CC','VERB/VBZ', w{'VERB/VBN': 9}).
next_usuals('CCONJ/CC',capital, w{'VERB': 7, 'PROPN/NNP': 4, 'PROPN': 1, 'NOUN/NN': -4, 'PROPN/NNPS': -4, 'ADJ': -5}).
next_usuals('DET/DT DET/PDT','DET/DT', w{'ADP': 4, 'ADP/IN': 3}).
next_usuals('DET/DT DET/PDT','NOUN/NN', w{'ADV': 11, 'ADV/RB': 11}).
next_usuals('DET/DT DET/PDT','NOUN/NNS', w{'DET': 10, 'PRON': -10}).
next_usuals('DET/DT PRON/DT','NOUN/NN', w{'ADP/IN': 5, 'NOUN': 4}).
next_usuals('DET/DT','ADJ/JJ NOUN/NN', w{'VERB/VBP': 8, 'VERB/VB': -6}).
next_usuals('DET/DT','ADJ/JJ', w{'AUX/VB': 6, 'PRON/DT': 6, 'ADJ': 5, 'ADJ/JJ': 5, 'ADV/RB': 4, 'VERB/VBP': 2, 'AUX/VBN': -5, 'VERB/VB': -5, 'ADP': -6, 'ADP/RP': -6}).
next_usuals('DET/DT','ADJ/JJS', w{'ADV': 6, 'ADV/RB': 6}).
next_usuals('DET/DT','ADV/RB', w{'VERB/VBP': 6, 'VERB/VB': -7}).
next_usuals('DET/DT','JJ VERB/VB', w{'ADP/IN': 9, 'ADP/RP': -9}).
next_usuals('DET/DT','NN VERB/VB', w{'VERB/VB': 9}).
next_usuals('DET/DT','NN', w{'SCONJ': 4, 'SCONJ/IN': 4, 'VERB': -5, 'VERB/VB': -5}).
next_usuals('DET/DT','NNS VERB/VBZ', w{'ADP': -5}).
next_usuals('DET/DT','NNS', w{'SCONJ': 3, 'SCONJ/IN': 3, 'ADP': -7, 'ADP/RP': -7}).
next_usuals('DET/DT','NOUN/NN ADJ/JJ', w{'ADP/RP': 10}).
next_usuals('DET/DT','NOUN/NN PROPN/NNP', w{'PRON/WDT': 11, 'VERB': 7, 'VERB/VB': -4}).
next_usuals('DET/DT','NOUN/NN VERB/VB', w{'ADP/RP': 8}).
next_usuals('DET/DT','NOUN/NN', w{'DET/PDT': 5, 'DET': 4, 'NOUN': 4, 'PRON': 3, 'PRON/WDT': 3, 'AUX': -2, 'ADP/RP': -4, 'ADP': -5, 'AUX/VB': -8, 'PROPN': -8, 'PROPN/NNP': -8}).
next_usuals('DET/DT','NOUN/NNS', w{'VERB/VB': 6, 'ADP/IN': -3, 'NOUN': -5}).
next_usuals('DET/DT','NUM/CD NOUN/NN', w{'ADP/IN': 6, 'ADP': 5}).
next_usuals('DET/DT','PROPN/NNP NOUN/NN', w{'SCONJ': 4, 'SCONJ/IN': 4}).
next_usuals('DET/DT','VERB/VB VERB/VBP', w{'VERB/VB': 9, 'VERB/VBP': -9}).
next_usuals('DET/DT','VERB/VBG', w{'ADP/RP': 6}).
next_usuals('DET/DT','VERB/VBN VERB/VBD', w{'VERB/VB': 8, 'VERB/VBP': -8}).
next_usuals('DET/DT',capital, w{'ADP/RP': 7, 'ADP': 4, 'ADP/IN': -4, 'VERB/VB': -4, 'VERB': -5}).
next_usuals('JJ NN',end, w{'ADJ': -9}).
next_usuals('JJ VERB/VBD VERB/VBN','NN', w{'AUX': -6}).
next_usuals('JJ',capital, w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -6}).
next_usuals('NN NNS VERB/VBZ','ADP/IN', w{'NOUN': -8, 'NOUN/NN': -8}).
next_usuals('NN NNS','CCONJ/CC', w{'NOUN/NN': 7}).
next_usuals('NN VERB/VB',',', w{'VERB/VB': 8, 'ADV': 6, 'ADV/RB': 6, 'ADJ': -4, 'ADJ/JJ': -4}).
next_usuals('NN VERB/VB','ADP/IN', w{'VERB': 12, 'PROPN': 6}).
next_usuals('NN VERB/VB','NOUN/NN PROPN/NNP', w{'ADP/RP': 6}).
next_usuals('NN VERB/VB','NOUN/NN VERB/VB', w{'NOUN': -7, 'NOUN/NN': -7}).
next_usuals('NN VERB/VB','NOUN/NN', w{'PROPN': 10, 'PROPN/NNP': 10}).
next_usuals('NN VERB/VB',-, w{'ADP': 7, 'ADP/IN': 7, 'PART': -7, 'PART/TO': -7}).
next_usuals('NN',',', w{'NOUN': -5}).
next_usuals('NN','ADP/IN', w{'VERB/VBG': -4}).
next_usuals('NN','AUX/MD', w{'ADJ': 7, 'ADJ/JJ': 7}).
next_usuals('NN','AUX/VBD', w{'SCONJ': 7, 'SCONJ/IN': 7}).
next_usuals('NN','NOUN/NN', w{'ADV': 5, 'ADJ': 4, 'ADJ/JJ': 4, 'NOUN/NN': -6, 'NOUN': -8}).
next_usuals('NN','NOUN/NNS', w{'NOUN': -6, 'NOUN/NN': -6}).
next_usuals('NN','PROPN/NNP', w{'NOUN': 5, 'NOUN/NN': 5}).
next_usuals('NN',end, w{'VERB': 11, 'VERB/VBN': 5, 'NOUN/NN': -2, 'NOUN': -3, 'ADJ': -4}).
next_usuals('NNS VERB/VBZ',',', w{'NOUN': -5}).
next_usuals('NNS VERB/VBZ','ADP/IN', w{'ADP': 8, 'ADP/IN': 5}).
next_usuals('NNS VERB/VBZ','DET/DT', w{'ADV': 7, 'ADV/RB': 7, 'NOUN': 5, 'NOUN/NN': 5, 'PROPN': -6, 'PROPN/NNP': -6}).
next_usuals('NNS VERB/VBZ',?, w{'NOUN': -7}).
next_usuals('NNS VERB/VBZ',end, w{'NOUN': -3, 'NOUN/NN': -3}).
next_usuals('NNS',',', w{'NOUN': 11, 'NOUN/NN': 9}).
next_usuals('NNS','ADP/IN', w{'NOUN/NN': 8, 'NOUN': 6, 'ADJ/JJ': -7}).
next_usuals('NNS','ADV/RB NOUN/NN', w{'PROPN/NNPS': 6}).
next_usuals('NNS','AUX/VBP', w{'NOUN/NNS': 8, 'NOUN/NN': -5}).
next_usuals('NNS','CCONJ/CC', w{'ADJ': 6, 'ADJ/JJ': 6}).
next_usuals('NNS',end, w{'NOUN/NN': 5, 'VERB': 4, 'PROPN': -6}).
next_usuals('NNS',opening, w{'PROPN': 6, 'PROPN/NNP': 6}).
next_usuals('NOUN/NN ADJ/JJ','ADP/IN', w{'NOUN/NN': -5, 'NOUN': -6}).
next_usuals('NOUN/NN ADJ/JJ',end, w{'ADP': -5}).
next_usuals('NOUN/NN PROPN/NNP',',', w{'NOUN': 3, 'NOUN/NN': 3, 'ADJ/JJ': -7}).
next_usuals('NOUN/NN PROPN/NNP','ADP/IN', w{'VERB/VB': 8, 'PROPN/NNP': -3, 'PART': -8, 'PART/TO': -8}).
next_usuals('NOUN/NN PROPN/NNP','AUX/VBZ', w{'NOUN': -5, 'NOUN/NN': -5}).
next_usuals('NOUN/NN PROPN/NNP','CCONJ/CC', w{'ADJ': -9}).
next_usuals('NOUN/NN PROPN/NNP','NOUN/NN', w{'ADJ/JJ': -5, 'ADJ': -7}).
next_usuals('NOUN/NN PROPN/NNP','NOUN/NNS', w{'PROPN': -6, 'PROPN/NNP': -6}).
next_usuals('NOUN/NN PROPN/NNP',-, w{'ADP': -8, 'ADP/IN': -8}).
next_usuals('NOUN/NN PROPN/NNP',capital, w{'PROPN': 7, 'PROPN/NNP': 7}).
next_usuals('NOUN/NN PROPN/NNP',end, w{'NOUN': 6, 'NOUN/NN': 6, 'ADJ/NNP': 5}).
next_usuals('NOUN/NN VERB/VB',',', w{'ADJ': 8, 'ADJ/JJ': 6, 'VERB/VB': 6, 'VERB/VBP': -7}).
next_usuals('NOUN/NN VERB/VB','ADP/IN', w{'VERB/VBN': 7, 'ADJ': -6}).
next_usuals('NOUN/NN VERB/VB','AUX/MD', w{'ADJ': 8, 'ADJ/JJ': 7, 'NOUN': -4, 'NOUN/NN': -4}).
next_usuals('NOUN/NN VERB/VB','DET/DT', w{'VERB': -9}).
next_usuals('NOUN/NN VERB/VB','NOUN/NN', w{'ADJ/JJ': 5}).
next_usuals('NOUN/NN VERB/VB','PART/TO ADP/IN', w{'ADJ': 10, 'ADJ/JJ': 8, 'ADP': 7, 'ADP/IN': 7}).
next_usuals('NOUN/NN VERB/VB','VERB/VB VERB/VBP', w{'NOUN': 7, 'NOUN/NN': 7}).
next_usuals('NOUN/NN VERB/VB',:, w{'ADJ/JJ': 8}).
next_usuals('NOUN/NN VERB/VB',?, w{'ADV': 7, 'ADV/RB': 7}).
next_usuals('NOUN/NN VERB/VB',end, w{'ADJ': 5}).
next_usuals('NOUN/NN VERB/VBG','ADP/IN', w{'ADJ': 6, 'ADJ/JJ': 6}).
next_usuals('NOUN/NN VERB/VBG','DET/DT', w{'SCONJ': 9, 'SCONJ/IN': 9}).
next_usuals('NOUN/NN VERB/VBG','NOUN/NN', w{'ADJ/JJ': 9}).
next_usuals('NOUN/NN VERB/VBP','NOUN/NN', w{'VERB': 7}).
next_usuals('NOUN/NN X/GW',-, w{'ADP/IN': 11}).
next_usuals('NOUN/NN',',', w{'PART': 8, 'PART/TO': 8, 'ADJ': 5, 'VERB/VBP': 5, 'PROPN': -6, 'VERB/VB': -6, 'ADV': -7}).
next_usuals('NOUN/NN','ADP/IN', w{'ADP': 6, 'ADP/IN': 5, 'ADJ': 4, 'ADJ/JJ': 4, 'PART/TO': 3, 'VERB': -4}).
next_usuals('NOUN/NN','ADV/RB SCONJ/IN', w{'PROPN/NNP': -10}).
next_usuals('NOUN/NN','ADV/RB', w{'NOUN': 7, 'NOUN/NN': 6, 'ADJ/JJ': -7}).
next_usuals('NOUN/NN','ADV/WRB', w{'PROPN/NNP': 7}).
next_usuals('NOUN/NN','AUX/MD', w{'VERB': -7}).
next_usuals('NOUN/NN','AUX/VBD', w{'ADJ': -8, 'ADJ/JJ': -8}).
next_usuals('NOUN/NN','AUX/VBZ', w{'SCONJ': 8, 'SCONJ/IN': 8, 'ADJ': 4, 'ADJ/JJ': 4, 'DET': -6, 'DET/DT': -6}).
next_usuals('NOUN/NN','CCONJ/CC', w{'ADJ': 7, 'NOUN': 3, 'NOUN/NN': 3, 'ADJ/JJ': 1, 'PROPN/NNP': -6, 'PROPN': -7, 'VERB/VBN': -8, 'VERB': -10}).
next_usuals('NOUN/NN','DET/DT', w{'ADP': -6}).
next_usuals('NOUN/NN','NNS', w{'VERB': 7}).
next_usuals('NOUN/NN','NOUN/NN ADJ/JJ', w{'VERB/VB': 7}).
next_usuals('NOUN/NN','NOUN/NN PROPN/NNP', w{'PROPN': 5, 'PROPN/NNP': 5, 'X': 5, 'X/GW': 5, 'ADJ/JJ': -4}).
next_usuals('NOUN/NN','NOUN/NN', w{'SCONJ': 10, 'SCONJ/IN': 10, 'ADJ/JJ': 3, 'VERB': -5}).
next_usuals('NOUN/NN','NOUN/NNS', w{'NOUN/NN': -8, 'PART': -11, 'PART/TO': -12}).
next_usuals('NOUN/NN','NUM/CD', w{'NOUN': 5}).
next_usuals('NOUN/NN','PART/TO ADP/IN', w{'ADJ': 6, 'PROPN/NNP': 6, 'NOUN': -4, 'NOUN/NN': -4}).
next_usuals('NOUN/NN','PRON/PRP', w{'ADJ': 8, 'DET': 6, 'NOUN/NN': 5}).
next_usuals('NOUN/NN','SCONJ/IN NOUN/NN', w{'ADJ': 7, 'ADJ/JJ': 7}).
next_usuals('NOUN/NN',:, w{'NOUN/NN': 7}).
next_usuals('NOUN/NN',?, w{'PROPN/NNP': 10, 'PROPN': 8, 'ADP/IN': -4, 'NOUN': -6, 'NOUN/NN': -6}).
next_usuals('NOUN/NN',capital, w{'NOUN': -3, 'NOUN/NN': -3}).
next_usuals('NOUN/NN',closing, w{'PROPN': -6, 'NOUN': -8}).
next_usuals('NOUN/NN',end, w{'PRON/PRP$': 12, 'VERB/VBG': 10, 'NOUN/NN': 5, 'PROPN/NNP': -3, 'VERB/VBN': -3, 'PROPN': -4, 'VERB': -6, 'ADP': -7}).
next_usuals('NOUN/NN',opening, w{'ADJ/JJ': -7}).
next_usuals('NOUN/NNS PROPN/NNPS','ADP/IN', w{'NOUN/NN': 6}).
next_usuals('NOUN/NNS PROPN/NNPS',end, w{'NOUN/NN': 10}).
next_usuals('NOUN/NNS VERB/VBZ','ADP/IN', w{'ADJ': 6}).
next_usuals('NOUN/NNS',',', w{'ADJ/JJ': 4}).
next_usuals('NOUN/NNS','ADP/IN', w{'VERB/VB': 14, 'ADP': 6, 'ADP/IN': 6, 'ADJ': 3, 'NOUN/NN': 3, 'VERB/VBN': -7}).
next_usuals('NOUN/NNS','ADV/RB', w{'NOUN': -4, 'NOUN/NN': -4}).
next_usuals('NOUN/NNS','AUX/MD', w{'VERB/VB': -7}).
next_usuals('NOUN/NNS','AUX/VBP', w{'PROPN': 6, 'PROPN/NNP': 6}).
next_usuals('NOUN/NNS','CCONJ/CC', w{'ADP': -7, 'ADP/IN': -7}).
next_usuals('NOUN/NNS','NOUN/NN PROPN/NNP', w{'PROPN/NNP': 8, 'PROPN': 7}).
next_usuals('NOUN/NNS','PART/TO ADP/IN', w{'ADJ': 7, 'ADJ/JJ': 6}).
next_usuals('NOUN/NNS','PRON/PRP', w{'VERB': 6}).
next_usuals('NOUN/NNS','SCONJ/IN PRON/WDT', w{'VERB': 11, 'VERB/VBN': 6}).
next_usuals('NOUN/NNS',closing, w{'NOUN': -8, 'NOUN/NN': -8}).
next_usuals('NOUN/NNS',end, w{'NOUN/NNS': 6, 'NOUN': 5, 'PROPN': 5, 'VERB/VB': 5, 'PROPN/NNP': 4, 'ADP': -4, 'VERB/VBN': -7}).
next_usuals('NUM/CD NOUN/NN','ADP/IN', w{'VERB/VB': 7, 'VERB': 6}).
next_usuals('NUM/CD NOUN/NN',end, w{'ADJ': 6, 'ADJ/JJ': 6}).
next_usuals('NUM/CD',',', w{'NOUN': 8}).
next_usuals('NUM/CD','DET/DT', w{'ADP': 11, 'ADP/IN': 11}).
next_usuals('NUM/CD','NN', w{'ADJ': -5, 'ADJ/JJ': -5}).
next_usuals('NUM/CD','NOUN/NN', w{'NOUN': 5, 'ADV': -5, 'ADV/RB': -5, 'PROPN': -5, 'PROPN/NNP': -6}).
next_usuals('NUM/CD','NOUN/NNS', w{'DET/PDT': 7, 'ADV/RB': 5, 'INTJ': 5, 'INTJ/UH': 5, 'VERB/VBN': -6}).
next_usuals('NUM/CD','NUM/CD', w{'PROPN': 7}).
next_usuals('NUM/CD','PROPN/NNP', w{'PROPN/NNP': 8, 'PROPN': 7}).
next_usuals('NUM/CD',:, w{'NOUN': 10, 'NOUN/NNS': 7, 'ADP': -8, 'ADP/IN': -8}).
next_usuals('NUM/CD',end, w{'NOUN/NN': 4}).
next_usuals('NUM/CD',upper, w{'NOUN/NN': 5, 'NOUN': 4, 'PROPN': -4, 'PROPN/NNP': -4}).
next_usuals('PART/POS AUX/VBZ',capital, w{'PROPN': 10, 'PROPN/NNP': 10}).
next_usuals('PART/POS AUX/VBZ',end, w{'NOUN': 5, 'NOUN/NN': 5}).
next_usuals('PART/RB','ADP/IN VERB/VB', w{'AUX/VBP': 6, 'AUX/VB': -6}).
next_usuals('PART/RB','ADV/RB', w{'VERB/VBD': 9, 'AUX/VBP': 5}).
next_usuals('PART/RB','DET/DT', w{'VERB': 9, 'VERB/VBP': 5, 'AUX/VBP': -5, 'AUX': -9}).
next_usuals('PART/RB','PRON/PRP', w{'AUX/VBP': 8, 'AUX/VB': -8}).
next_usuals('PART/RB','VERB/VB NOUN/NN', w{'AUX/VB': 10, 'AUX/VBP': -10}).
next_usuals('PART/RB','VERB/VB VERB/VBP', w{'AUX': 4, 'AUX/VBP': 1, 'VERB': -4}).
next_usuals('PART/RB','VERB/VB', w{'AUX/VB': 9, 'AUX/VBP': -7}).
next_usuals('PART/RB','VERB/VBG', w{'SCONJ': 8, 'SCONJ/IN': 8}).
next_usuals('PART/RB','VERB/VBP VERB/VB', w{'AUX/VBP': 6, 'AUX/VB': -5}).
next_usuals('PART/TO ADP/IN','ADJ/JJ', w{'VERB/VBN': 5}).
next_usuals('PART/TO ADP/IN','AUX/VB', w{'VERB': 14}).
next_usuals('PART/TO ADP/IN','AUX/VBP VERB/VBP', w{'ADJ': 5}).
next_usuals('PART/TO ADP/IN','DET/DT PRON/DT', w{'ADP/IN': 16, 'ADP/RP': -7}).
next_usuals('PART/TO ADP/IN','DET/DT', w{'ADP': 11, 'ADP/IN': 6, 'ADV/RB': 5, 'PROPN': -9, 'PROPN/NNP': -9}).
next_usuals('PART/TO ADP/IN','NOUN/NN PROPN/NNP', w{'NOUN/NN': -6, 'NOUN': -7}).
next_usuals('PART/TO ADP/IN','NOUN/NN VERB/VB', w{'ADV/RB': -10}).
next_usuals('PART/TO ADP/IN','NOUN/NN', w{'ADP/IN': 9, 'VERB/VB': 6, 'ADP/RP': -7, 'VERB/VBP': -7}).
next_usuals('PART/TO ADP/IN','PRON/PRP$', w{'ADV/RB': 6, 'NOUN': 6, 'NOUN/NN': 6}).
next_usuals('PART/TO ADP/IN','PRON/PRP', w{'ADP/IN': 6, 'ADP': 4, 'VERB': -4}).
next_usuals('PART/TO ADP/IN','VERB/VB NOUN/NN', w{'NOUN': 6, 'VERB': -7}).
next_usuals('PART/TO ADP/IN','VERB/VB VERB/VBP', w{'VERB/VBP': 10, 'VERB': 9, 'ADJ': 4, 'ADJ/JJ': 4, 'VERB/VBN': -8, 'ADP/IN': -9, 'ADP': -10}).
next_usuals('PART/TO ADP/IN','VERB/VB', w{'VERB/VBP': 7, 'VERB/VBD': 6, 'VERB': 5, 'NOUN/NN': 2, 'ADP/IN': -11, 'ADP': -12}).
next_usuals('PART/TO ADP/IN','VERB/VBG', w{'VERB/VBN': -6, 'VERB': -7}).
next_usuals('PART/TO ADP/IN','VERB/VBP AUX/VBP', w{'VERB/VBN': 7}).
next_usuals('PART/TO ADP/IN',capital, w{'ADJ': -4, 'ADJ/JJ': -4, 'NOUN': -5}).
next_usuals('PRON/EX ADV/RB','DET/DT', w{'VERB': 15, 'AUX': -13}).
next_usuals('PRON/EX ADV/RB','NUM/CD', w{'VERB': 11, 'AUX': -11}).
next_usuals('PRON/PRP$','ADJ/JJ', w{'ADV': 9, 'ADV/RB': 9, 'VERB/VB': 6, 'ADP': -4, 'ADP/RP': -11}).
next_usuals('PRON/PRP$','NN', w{'ADP': 4, 'ADP/IN': 4}).
next_usuals('PRON/PRP$','NNS', w{'NOUN/NN': 7}).
next_usuals('PRON/PRP$','NOUN/NN', w{'ADP': 7, 'SCONJ': 4, 'SCONJ/IN': 4}).
next_usuals('PRON/PRP$','NOUN/NNS', w{'VERB': 6, 'ADP/IN': -6}).
next_usuals('PRON/PRP$','VERB/VBG', w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -4, 'ADP/IN': -4}).
next_usuals('PRON/PRP','ADJ/JJ', w{'VERB/VBD': 8}).
next_usuals('PRON/PRP','ADP/IN', w{'VERB/VBN': 6, 'VERB/VBP': 5}).
next_usuals('PRON/PRP','ADP/RP ADV/RB', w{'VERB': 9}).
next_usuals('PRON/PRP','ADV/RB', w{'VERB/VB': 6}).
next_usuals('PRON/PRP','AUX/MD', w{'PRON': 8, 'PRON/WDT': 6, 'ADV': 4, 'ADV/RB': 4, 'ADJ': -3, 'ADJ/JJ': -4}).
next_usuals('PRON/PRP','AUX/VBD', w{'PRON/DT': 5, 'SCONJ': -3, 'SCONJ/IN': -3}).
next_usuals('PRON/PRP','AUX/VBP NOUN/NN', w{'SCONJ': 5, 'SCONJ/IN': 5, 'PRON': -5}).
next_usuals('PRON/PRP','AUX/VBP VERB/VB', w{'VERB/VBP': -8}).
next_usuals('PRON/PRP','AUX/VBP VERB/VBP', w{'PRON/WDT': 4}).
next_usuals('PRON/PRP','AUX/VBP', w{'NOUN': 8, 'PRON/WDT': 4, 'ADV': 2}).
next_usuals('PRON/PRP','CCONJ/CC', w{'ADP': 7, 'ADP/IN': 7, 'SCONJ': -9, 'SCONJ/IN': -9}).
next_usuals('PRON/PRP','DET/DT', w{'VERB': 8, 'VERB/VB': 5, 'AUX/VBP': -7, 'AUX': -8}).
next_usuals('PRON/PRP','NUM/CD', w{'VERB': 5}).
next_usuals('PRON/PRP','PART/POS AUX/VBZ', w{'SCONJ': 8, 'SCONJ/IN': 8, 'ADV/RB': -6}).
next_usuals('PRON/PRP','PART/TO ADP/IN', w{'SCONJ': 3, 'SCONJ/IN': 3, 'ADP': -3, 'ADP/IN': -3}).
next_usuals('PRON/PRP','PRON/EX ADV/RB', w{'VERB': 8, 'VERB/VB': 7}).
next_usuals('PRON/PRP','PRON/PRP', w{'SCONJ': -5, 'SCONJ/IN': -5}).
next_usuals('PRON/PRP','VERB/VBD VERB/VBN', w{'PRON/WDT': 6, 'PRON': 5, 'NOUN': 3, 'SCONJ': 3, 'SCONJ/IN': 3}).
next_usuals('PRON/PRP','VERB/VBP VERB/VB', w{'VERB': -9}).
next_usuals('PRON/PRP',capital, w{'ADJ': 6, 'ADJ/JJ': 6}).
next_usuals('PRON/PRP',end, w{'VERB': 16, 'ADP/IN': 9, 'ADP': 7, 'VERB/VB': 3, 'SCONJ': -2, 'SCONJ/IN': -2}).
next_usuals('PRON/WDT','AUX/VBZ', w{'NOUN/NN': -4}).
next_usuals('PRON/WP DET/WDT','AUX/VBZ', w{'ADP': 5}).
next_usuals('PRON/WP DET/WDT','PART/POS AUX/VBZ', w{'SCONJ': 7, 'SCONJ/IN': 7, 'ADP': -6, 'ADP/IN': -6}).
next_usuals('PRON/WP DET/WDT','PRON/PRP', w{'VERB': 8, 'VERB/VBD': 7, 'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': -4, 'ADP/IN': -4}).
next_usuals('PROPN/NNP ADJ/JJ',capital, w{'ADJ': -9}).
next_usuals('PROPN/NNP NOUN/NN',',', w{'PROPN': -6, 'PROPN/NNP': -6}).
next_usuals('PROPN/NNP NOUN/NN','ADP/IN', w{'ADJ': 7, 'ADJ/NNP': 5}).
next_usuals('PROPN/NNP NOUN/NN','AUX/VBD', w{'PROPN': 5}).
next_usuals('PROPN/NNP NOUN/NN','CCONJ/CC', w{'PROPN/NNP': 8}).
next_usuals('PROPN/NNP NOUN/NN',end, w{'NOUN/NN': -8}).
next_usuals('PROPN/NNP',',', w{'NOUN': -6}).
next_usuals('PROPN/NNP','ADJ/JJ ADJ/NNP', w{'ADV': 6, 'ADV/RB': 6}).
next_usuals('PROPN/NNP','ADP/IN', w{'ADJ': 5, 'NOUN': -8}).
next_usuals('PROPN/NNP','CCONJ/CC', w{'NOUN/NN': -6, 'NOUN': -8}).
next_usuals('PROPN/NNP','NOUN/NNS', w{'PROPN': -7, 'PROPN/NNP': -7}).
next_usuals('PROPN/NNP','PROPN/NNP', w{'ADV': 6, 'ADV/RB': 6, 'ADJ': -7}).
next_usuals('PROPN/NNP','VERB/VBG', w{'SCONJ': 7, 'SCONJ/IN': 7, 'ADP': -7, 'ADP/IN': -7}).
next_usuals('PROPN/NNP',:, w{'NOUN': -7}).
next_usuals('PROPN/NNP',capital, w{'NOUN': 10, 'NOUN/NN': 9, 'ADJ': -7, 'ADJ/JJ': -9}).
next_usuals('PROPN/NNP',end, w{'X': 3, 'X/GW': 3, 'PROPN/NNP': -3}).
next_usuals('PROPN/NNP',opening, w{'NOUN': 6, 'NOUN/NN': 6, 'PROPN': -5, 'PROPN/NNP': -5}).
next_usuals('RB',',', w{'ADP/RP': 8}).
next_usuals('RB','ADP/IN SCONJ/IN', w{'ADV': 7, 'ADV/RB': 7}).
next_usuals('RB','VERB/VBG', w{'SCONJ': 10, 'SCONJ/IN': 10, 'ADP': -8}).
next_usuals('SCONJ/IN ADP/IN','PRON/PRP', w{'ADV/RB': 5, 'DET': -7}).
next_usuals('SCONJ/IN PRON/WDT','AUX/VBD', w{'PROPN/NNP': 5}).
next_usuals('SCONJ/IN PRON/WDT','AUX/VBZ', w{'PROPN/NNPS': 7, 'NOUN/NNS': -7}).
next_usuals('SCONJ/IN PRON/WDT','DET/DT', w{'ADV': -8, 'ADV/RB': -8, 'NOUN': -10}).
next_usuals('SCONJ/IN PRON/WDT','PRON/EX ADV/RB', w{'VERB/VBP': 7, 'VERB/VB': -7}).
next_usuals('SCONJ/IN PRON/WDT','PRON/PRP', w{'SCONJ': 7, 'SCONJ/IN': 7, 'ADP': -4, 'ADP/IN': -4, 'ADV': -4, 'ADV/RB': -4, 'VERB/VBD': -4, 'PROPN/NNP': -5, 'PROPN': -6}).
next_usuals('SCONJ/IN PRON/WDT',capital, w{'VERB': 11, 'NOUN': -9}).
next_usuals('SCONJ/IN','PRON/PRP', w{'ADV': -5}).
next_usuals('VERB/VB NOUN/NN',capital, w{'NOUN': -7}).
next_usuals('VERB/VB VERB/VBP','CCONJ/CC', w{'VERB/VBN': 6, 'ADJ': -7, 'ADJ/JJ': -7}).
next_usuals('VERB/VB','PRON/PRP$', w{'NOUN/NN': 7}).
next_usuals('VERB/VB','PRON/PRP', w{'ADP': -7, 'ADP/IN': -7}).
next_usuals('VERB/VBD VERB/VBN','ADJ/JJ ADJ/NNP', w{'VERB': 7, 'VERB/VBP': 7, 'AUX': -7, 'AUX/VBP': -7}).
next_usuals('VERB/VBD VERB/VBN','ADP/IN', w{'NOUN': 6, 'PROPN': -5}).
next_usuals('VERB/VBD VERB/VBN','NUM/CD NOUN/NN', w{'NOUN/NN': 7, 'NOUN': 6}).
next_usuals('VERB/VBD VERB/VBN','PART/TO ADP/IN', w{'VERB/VBD': 6, 'AUX/VBD': -6}).
next_usuals('VERB/VBD VERB/VBN',end, w{'PROPN': 7, 'NOUN': -8}).
next_usuals('VERB/VBG NOUN/NN','ADP/IN', w{'SCONJ': 9, 'SCONJ/IN': 9}).
next_usuals('VERB/VBG NOUN/NN','DET/DT', w{'SCONJ': 8, 'SCONJ/IN': 8, 'ADP/IN': -8, 'ADP': -9}).
next_usuals('VERB/VBG NOUN/NN','NOUN/NNS', w{'ADJ': -6, 'ADJ/JJ': -6}).
next_usuals('VERB/VBG','CCONJ/CC', w{'NOUN': 7, 'NOUN/NN': 5, 'PROPN': -7, 'PROPN/NNP': -7}).
next_usuals('VERB/VBG','DET/DT', w{'ADP/RP': 7, 'SCONJ': 3, 'SCONJ/IN': 3, 'ADP': -3, 'ADP/IN': -9}).
next_usuals('VERB/VBG','NOUN/NN', w{'ADP/IN': 5, 'ADP': 3, 'SCONJ': -3, 'SCONJ/IN': -3}).
next_usuals('VERB/VBG','NOUN/NNS PROPN/NNPS', w{'ADP': 8, 'ADP/IN': 8, 'SCONJ': -8, 'SCONJ/IN': -8}).
next_usuals('VERB/VBG','NOUN/NNS', w{'SCONJ': -5, 'SCONJ/IN': -5}).
next_usuals('VERB/VBG','PART/TO ADP/IN', w{'AUX': 12, 'VERB': -7}).
next_usuals('VERB/VBG','PRON/PRP', w{'ADJ': -8, 'ADJ/JJ': -8}).
next_usuals('VERB/VBG','VERB/VB VERB/VBP', w{'ADP/IN': 13}).
next_usuals('VERB/VBN ADJ/JJ',end, w{'ADV': 6}).
next_usuals('VERB/VBN VERB/VBD','ADP/IN', w{'NOUN': 7, 'PROPN': -6, 'PROPN/NNP': -8}).
next_usuals('VERB/VBN VERB/VBD','DET/DT', w{'NOUN/NNS': 7, 'PROPN/NNP': 4}).
next_usuals('VERB/VBN VERB/VBD',end, w{'VERB/VB': 7, 'VERB': 6}).
next_usuals('VERB/VBN','ADP/IN', w{'VERB': -8}).
next_usuals('VERB/VBN','NOUN/NN', w{'NOUN': -6, 'NOUN/NN': -6}).
next_usuals('VERB/VBP VERB/VB','PART/TO ADP/IN', w{'NOUN/NNS': 6, 'NOUN/NN': -6}).
next_usuals('VERB/VBP VERB/VB',capital, w{'NOUN/NN': 6}).
next_usuals('VERB/VBZ NOUN/NNS','JJ', w{'ADJ': -8, 'ADJ/JJ': -8}).
next_usuals('VERB/VBZ NOUN/NNS',end, w{'ADJ': 4, 'ADJ/JJ': 4, 'NOUN': -4, 'NOUN/NN': -4}).
next_usuals('VERB/VBZ','PRON/PRP', w{'PROPN': 6, 'ADJ': -8, 'ADJ/JJ': -8}).
next_usuals(-,'ADJ/JJ NOUN/NN', w{'ADJ': 16, 'ADJ/JJ': 16, 'NOUN': -13, 'NOUN/NN': -13}).
next_usuals(-,'ADJ/JJ', w{'ADV': 8, 'ADJ': 5, 'ADJ/JJ': 5, 'NOUN/NN': -5, 'NOUN': -6, 'PROPN/NNP': -7, 'PROPN': -8}).
next_usuals(-,'ADP/IN VERB/VB', w{'PROPN': 8, 'PROPN/NNP': 8}).
next_usuals(-,'ADP/IN', w{'ADP/IN': 9, 'VERB/VB': 6, 'VERB': 5}).
next_usuals(-,'ADP/RP ADV/RB', w{'NOUN': 5, 'NOUN/NN': 5}).
next_usuals(-,'CCONJ/CC', w{'VERB': 7, 'VERB/VB': 7, 'NOUN': -9}).
next_usuals(-,'NN VERB/VB', w{'ADJ': 6, 'ADJ/JJ': 6}).
next_usuals(-,'NN', w{'NOUN': 8, 'NOUN/NN': 8, 'ADJ/JJ': -3}).
next_usuals(-,'NNS', w{'NOUN/NNS': 12}).
next_usuals(-,'NOUN/NN PROPN/NNP', w{'ADJ': 10, 'ADJ/JJ': 10}).
next_usuals(-,'NOUN/NN', w{'ADJ/JJ': 7, 'ADJ': 6, 'NOUN/NN': 4}).
next_usuals(-,'NOUN/NNS', w{'NOUN/NNS': 20, 'NOUN': 8, 'NOUN/NN': -12}).
next_usuals(-,'NUM/CD', w{'PROPN': 3, 'PROPN/NNP': 3}).
next_usuals(-,'PART/TO ADP/IN', w{'VERB/VB': 9, 'VERB': 7}).
next_usuals(-,'PROPN/NNP', w{'PROPN/NNP': 10, 'PROPN': 9, 'ADJ': 8, 'ADJ/JJ': 8, 'NOUN': -8}).
next_usuals(-,'VERB/VBD VERB/VBN', w{'VERB/VBD': 8, 'ADV': 7, 'ADV/RB': 7, 'VERB': 6}).
next_usuals(-,'VERB/VBG', w{'NOUN/NN': 5, 'NOUN': 4}).
next_usuals(-,'VERB/VBN', w{'ADV': 11, 'ADV/RB': 11, 'ADJ': -10, 'ADJ/JJ': -10}).
next_usuals(-,capital, w{'PROPN': 9, 'PROPN/NNP': 5, 'ADJ': -7, 'ADJ/JJ': -7}).
next_usuals(-,letter, w{'PROPN': 13, 'PROPN/NNP': 13}).
next_usuals(:,'CCONJ/CC', w{'PROPN/NNP': 6, 'PROPN': 5, 'NOUN/NN': -5, 'ADJ': -9}).
next_usuals(:,'DET/DT', w{'PROPN': 7, 'PROPN/NNP': 7}).
next_usuals(:,'NUM/CD', w{'NOUN/NN': 7, 'NOUN': 5, 'PROPN/NNP': -2, 'PROPN': -3}).
next_usuals(:,'PRON/PRP$', w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN': -6, 'NOUN/NN': -6}).
next_usuals(:,'PRON/PRP', w{'ADV': -6, 'ADV/RB': -6}).
next_usuals(:,capital, w{'X': -9, 'X/GW': -9}).
next_usuals(:,end, w{'VERB': 10, 'PROPN/NNP': 8, 'PROPN': 4}).
next_usuals(?,end, w{'PROPN/NNP': 4, 'VERB/VB': 4, 'NOUN': 3, 'PROPN': 1, 'ADV': -3, 'ADP/IN': -4, 'VERB': -7}).
next_usuals(capital,',', w{'PROPN': 3, 'PROPN/NNP': 2, 'ADJ': -4}).
next_usuals(capital,'ADP/IN', w{'VERB/VBD': 6, 'PROPN/NNP': 2, 'NOUN/NN': -6, 'NOUN': -8}).
next_usuals(capital,'CCONJ/CC', w{'NOUN': 6, 'NOUN/NN': 2, 'PROPN/NNP': -4, 'ADJ/JJ': -6}).
next_usuals(capital,'NOUN/NN PROPN/NNP', w{'ADJ/NNP': 8, 'NOUN': -5, 'NOUN/NN': -5}).
next_usuals(capital,'NOUN/NN', w{'NOUN/NN': 7, 'ADJ/JJ': 6, 'NOUN': 4, 'SCONJ': 4, 'SCONJ/IN': 4, 'ADJ': 2, 'ADP': -4, 'ADP/IN': -4}).
next_usuals(capital,'PART/TO ADP/IN', w{'SCONJ': 8, 'SCONJ/IN': 8, 'PROPN': 5, 'PROPN/NNP': 5, 'ADP': -8, 'ADP/IN': -8}).
next_usuals(capital,'PROPN/NNP', w{'VERB': -4}).
next_usuals(capital,'VERB/VB NOUN/NN', w{'PROPN/NNP': -11}).
next_usuals(capital,'VERB/VBD VERB/VBN', w{'SCONJ': 8, 'SCONJ/IN': 8, 'ADJ': 6, 'ADJ/JJ': 6, 'ADP': -7, 'ADP/IN': -7}).
next_usuals(capital,capital, w{'VERB/VBD': 6, 'NOUN': 2, 'NOUN/NN': 2, 'ADJ/NNP': -8, 'VERB/VBN': -8, 'ADJ': -10}).
next_usuals(capital,closing, w{'PROPN': 5, 'PROPN/NNP': 5}).
next_usuals(capital,end, w{'PROPN/NNP': 3, 'ADJ/JJ': -4}).
next_usuals(capital,upper, w{'NOUN': 7, 'NOUN/NN': 7}).
next_usuals(closing,'ADP/IN', w{'X': 8, 'X/GW': 8, 'NOUN/NNS': 5}).
next_usuals(closing,'PART/TO ADP/IN', w{'NOUN/NN': 10}).
next_usuals(closing,end, w{'ADV': 7, 'NOUN': -6}).
next_usuals(end,end, w{'NOUN': 4, 'PRON': 4, 'PROPN': 3, 'ADP/RP': 2, 'INTJ': 2, 'INTJ/UH': 2, 'PROPN/NNP': 2, 'NOUN/NNS': -1, 'VERB/VBN': -1, 'ADP': -2, 'ADP/IN': -3}).
next_usuals(letter,capital, w{'PROPN/NNP': 11, 'PROPN': 10, 'NOUN': -6}).
next_usuals(opening,'ADJ/JJ', w{'PROPN/NNP': -11}).
next_usuals(opening,'ADP/IN', w{'VERB/VBN': -6, 'VERB': -7}).
next_usuals(opening,'ADV/RB', w{'NOUN': -4}).
next_usuals(opening,'CCONJ/CC', w{'NOUN/NN': 7}).
next_usuals(opening,'DET/DT', w{'NOUN/NNS': 7}).
next_usuals(opening,'PART/RB', w{'NOUN': -11, 'NOUN/NN': -12}).
next_usuals(opening,capital, w{'PROPN': 5, 'PROPN/NNP': 5}).
next_usuals(sa,end, w{'ADV': 12, 'ADV/RB': 12}).
next_usuals(upper,'ADP/IN', w{'ADJ': 6, 'ADJ/JJ': 6}).
next_usuals(upper,'CCONJ/CC', w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -6, 'ADP/IN': -6}).
next_usuals(upper,'NOUN/NN', w{'PROPN/NNP': -5, 'PROPN': -6}).
next_usuals(upper,end, w{'DET': 6, 'DET/DT': 6}).
next_usuals(upper,upper, w{'NOUN': 6, 'NOUN/NN': 6, 'PROPN/NNP': 5}).
next_word(#, w{'ADP/IN': 8, 'ADP': 4, 'NOUN': 4, 'PROPN': 3, 'NOUN/NNS': 2, 'PROPN/NNP': 2, 'DET/DT': -6}).
next_word(',', w{'INTJ': 5, 'INTJ/UH': 5, 'PRON': 5, 'PROPN/NNP': 5, 'NOUN': 4, 'PROPN': 4, 'ADJ/JJ': 3, 'NOUN/NN': 3, 'NOUN/NNS': 3, 'PRON/DT': 3, 'ADV': 2, 'ADV/RB': 2, 'VERB': 2, 'ADJ': 1, 'VERB/VBN': -2}).
next_word('\'s', w{'PRON': 20, 'PROPN': 7, 'PROPN/NNP': 2, 'ADJ': -7, 'ADJ/JJ': -7}).
next_word('n\'t', w{'AUX': 4, 'AUX/VBP': 2, 'VERB': -4}).
next_word(-, w{'ADJ/JJ': 3, 'ADP/IN': 3, 'VERB/VBN': 3, 'NOUN': 2, 'PROPN/NNP': 2, 'ADV/RB': -5, 'VERB/VBP': -7}).
next_word(:, w{'NOUN': 3, 'PROPN/NNP': 3, 'NOUN/NN': 2}).
next_word(?, w{'PROPN/NNP': 5, 'VERB/VB': 4, 'NOUN': 2, 'PROPN': 1, 'ADV': -3, 'ADP/IN': -4}).
next_word(a, w{'PRON/WDT': 8, 'VERB': 6, 'DET/PDT': 4, 'ADP/IN': 3, 'DET/WDT': 3, 'DET': 2, 'VERB/VB': 2, 'VERB/VBP': -4, 'SCONJ': -5, 'SCONJ/IN': -5, 'ADJ': -6, 'ADJ/JJ': -7, 'PRON/WP': -7, 'PROPN': -8, 'PART': -15}).
next_word(about, w{'ADJ': 9, 'ADJ/JJ': 6, 'ADV': -4, 'VERB/VBN': -10}).
next_word(actually, w{'PRON/WDT': 6}).
next_word(added, w{'ADJ': 6, 'ADJ/JJ': 6}).
next_word(address, w{'ADJ': 6, 'ADJ/JJ': 6, 'VERB': -6, 'VERB/VBN': -6}).
next_word(after, w{'ADV': 6}).
next_word(again, w{'PROPN/NNP': 8, 'ADJ': 5, 'ADJ/JJ': 5, 'VERB/VBN': -7}).
next_word(agreement, w{'NOUN/NN': 9, 'NOUN': 8, 'PROPN': -4, 'PROPN/NNP': -7}).
next_word(air, w{'PROPN/NNP': 11, 'PROPN': 10}).
next_word(airfare, w{'ADJ': 12, 'ADJ/JJ': 12, 'NOUN': -11, 'NOUN/NN': -11}).
next_word(all, w{'VERB': 6, 'VERB/VBD': 6, 'ADP/IN': 4, 'ADP': 3, 'PRON': -6}).
next_word(also, w{'PROPN/NNP': 7}).
next_word(amendment, w{'ADJ/JJ': 6}).
next_word(an, w{'PRON/WDT': 7, 'ADP/RP': 4, 'VERB': 4, 'SCONJ': -5, 'SCONJ/IN': -5}).
next_word(and, w{'ADV/RBR': 8, 'ADP/RP': 7, 'PRON/DT': 7, 'ADJ/JJ': 6, 'NOUN/NNS': 5, 'ADJ': 4, 'NOUN/NN': 4, 'NOUN': 3, 'ADV': 2, 'PROPN': 2, 'PROPN/NNP': 1, 'VERB/VBG': -4, 'VERB/VBN': -4, 'ADP/IN': -7, 'PRON/PRP$': -7, 'AUX': -9}).
next_word(any, w{'VERB': 6, 'ADP/IN': 5, 'ADP': 4, 'AUX': -10}).
next_word(apple, w{'NOUN': 7, 'NOUN/NN': 7}).
next_word(approved, w{'NOUN': -7, 'NOUN/NN': -8}).
next_word(are, w{'PRON': 14, 'PRON/EX': 9, 'PROPN/NNPS': 6, 'NOUN': 5, 'NOUN/NNS': 4, 'VERB': -5}).
next_word(areas, w{'ADJ': -7, 'ADJ/JJ': -7}).
next_word(around, w{'VERB': 10, 'VERB/VBZ': 7, 'NOUN': -9}).
next_word(article, w{'VERB': 8}).
next_word(as, w{'ADJ/JJ': 7, 'PROPN/NNP': 7, 'PRON/DT': 6, 'ADP': 5, 'ADV': -3, 'VERB/VBG': -4}).
next_word(at, w{'NOUN/NN': 6, 'NOUN': 5, 'ADJ': -5, 'ADJ/JJ': -5}).
next_word(atlantic, w{'ADV': 6, 'ADV/RB': 6}).
next_word(atmosphere, w{'ADJ/JJ': 9, 'ADJ': 8}).
next_word(attack, w{'ADJ/JJ': -7}).
next_word(attorney, w{'ADJ/JJ': 3}).
next_word(away, w{'ADV': 6, 'ADV/RB': 6}).
next_word(awesome, w{'VERB': 8, 'VERB/VB': 8, 'AUX': -7, 'AUX/VB': -8}).
next_word(back, w{'VERB/VB': 7}).
next_word(based, w{'PROPN': 6, 'PROPN/NNP': 6}).
next_word(bay, w{'PROPN': 6}).
next_word(be, w{'PART': 3, 'PART/TO': 3, 'ADP': -5, 'ADP/IN': -5, 'VERB': -8, 'VERB/VB': -8, 'ADJ': -11}).
next_word(because, w{'ADJ': 6, 'ADV/RB': 3, 'ADP': -7, 'DET': -7}).
next_word(bed, w{'ADP': 10, 'ADP/IN': 10}).
next_word(been, w{'AUX': 16, 'VERB': -16}).
next_word(being, w{'SCONJ': 10, 'SCONJ/IN': 10, 'PRON': 8, 'PRON/DT': 8, 'ADP': -4, 'ADP/IN': -7}).
next_word(ben, w{'NOUN': 8, 'NOUN/NN': 8, 'PROPN': -6, 'PROPN/NNP': -6}).
next_word(better, w{'ADV': 6, 'ADV/RB': 6}).
next_word(blount, w{'PROPN': 7, 'PROPN/NNP': 7, 'ADJ': -7}).
next_word(board, w{'NOUN': -9, 'NOUN/NN': -9}).
next_word(book, w{'ADV': 8, 'ADV/RB': 8}).
next_word(bowl, w{'ADJ/JJ': -8}).
next_word(box, w{'NOUN': 12, 'NOUN/NN': 12}).
next_word(bush, w{'PRON': 7, 'PRON/WDT': 7, 'VERB/VBN': -7}).
next_word(business, w{'NOUN': -9, 'NOUN/NN': -10}).
next_word(busy, w{'ADV': 6, 'ADV/RB': 6}).
next_word(but, w{'VERB': 5, 'NOUN/NN': 3, 'PROPN': 2}).
next_word(by, w{'VERB/VBN': 24, 'VERB': 8, 'ADP/IN': -4, 'NOUN': -5, 'NOUN/NN': -5, 'VERB/VBD': -6, 'PROPN': -7}).
next_word(camera, w{'X': 6, 'X/GW': 6}).
next_word(can, w{'NOUN/NNS': 8, 'PRON': 8}).
next_word(capital, w{'NOUN': 9, 'NOUN/NN': 9}).
next_word(care, w{'NOUN/NNS': 6, 'NOUN/NN': -10}).
next_word(case, w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -4, 'ADP/IN': -4}).
next_word(cat, w{'PROPN': -9, 'PROPN/NNP': -9}).
next_word(causing, w{'ADP': 5, 'ADP/RP': 5, 'SCONJ': -5, 'SCONJ/IN': -5}).
next_word(check, w{'ADV': 11, 'ADV/RB': 11}).
next_word(chicken, w{'NOUN': 7, 'NOUN/NN': 7, 'ADJ': -7, 'ADJ/JJ': -7}).
next_word(christian, w{'ADV': 7, 'ADV/RB': 7}).
next_word(clay, w{'NOUN': 8, 'NOUN/NN': 8, 'ADJ': -7, 'ADJ/JJ': -7}).
next_word(cleric, w{'ADJ': 7, 'ADJ/JJ': 7}).
next_word(close, w{'ADV': 6, 'ADV/RB': 6}).
next_word(closing, w{'NOUN': 4, 'NOUN/NN': 3, 'PROPN': 3, 'PROPN/NNP': 3, 'ADP/IN': 2, 'ADV/RB': -4, 'ADJ': -5, 'VERB': -6}).
next_word(command, w{'ADP': 7, 'ADP/IN': 7, 'PART': -7, 'PART/TO': -7}).
next_word(company, w{'VERB': -10, 'VERB/VBG': -10}).
next_word(conflicts, w{'NOUN/NN': 9}).
next_word(contract, w{'NOUN': 7, 'NOUN/NN': 7}).
next_word(control, w{'PROPN': 5, 'PROPN/NNP': 5}).
next_word(coordinator, w{'ADJ': 8, 'ADJ/JJ': 8}).
next_word(could, w{'PRON': -5}).
next_word(counterparty, w{'ADJ/NNP': -7}).
next_word(cross, w{'ADJ/JJ': -7}).
next_word(customers, w{'VERB': -7, 'VERB/VB': -7}).
next_word(d, w{'ADJ/JJ': -10}).
next_word(dance, w{'X': 7, 'X/GW': 7}).
next_word(darin, w{'INTJ': 7, 'INTJ/UH': 7}).
next_word(date, w{'NOUN': 8, 'NOUN/NN': 8}).
next_word(david, w{'PROPN/NNP': 7}).
next_word(day, w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN/NN': -4}).
next_word(deal, w{'ADJ': -5, 'ADJ/JJ': -5}).
next_word(dean, w{'ADJ': 7, 'ADJ/JJ': 7}).
next_word(defense, w{'NOUN': 11, 'NOUN/NN': 11}).
next_word(depot, w{'PROPN/NNP': 7}).
next_word(died, w{'PROPN': 8, 'PROPN/NNP': 8}).
next_word(dies, w{'PROPN': 9, 'PROPN/NNP': 9}).
next_word(do, w{'NOUN/NN': 6, 'PROPN/NNPS': 4}).
next_word(doc, w{'X': 9, 'X/GW': 9}).
next_word(down, w{'VERB/VBN': 4, 'NOUN/NN': -6}).
next_word(dried, w{'NOUN': -8, 'NOUN/NN': -8}).
next_word(drinking, w{'SCONJ': -10, 'SCONJ/IN': -10}).
next_word(each, w{'ADP/IN': 10}).
next_word(east, w{'ADJ': 7}).
next_word(ed, w{'NOUN': 6, 'NOUN/NN': 6}).
next_word(employees, w{'NOUN': -6, 'NOUN/NN': -6}).
next_word(end, w{'ADJ/JJ': 4, 'PRON': 4, 'NOUN': 3, 'PROPN': 3, 'ADP/RP': 2, 'INTJ': 2, 'INTJ/UH': 2, 'PROPN/NNP': 2, 'VERB/VBN': -1, 'ADP/IN': -2, 'NOUN/NNS': -3}).
next_word(enron, w{'NOUN': 8}).
next_word(even, w{'SCONJ': 9, 'SCONJ/IN': 9, 'VERB/VB': 7}).
next_word(every, w{'ADJ': 8, 'ADJ/JJ': 8, 'ADP/IN': -8}).
next_word(except, w{'ADJ': 7, 'ADJ/JJ': 7}).
next_word(experience, w{'ADJ': 5, 'ADJ/JJ': 5}).
next_word(extremely, w{'AUX': 6, 'AUX/VB': 6, 'VERB': -6, 'VERB/VB': -6}).
next_word(facility, w{'NOUN': 8, 'NOUN/NN': 8}).
next_word(family, w{'ADP': -7, 'ADP/IN': -7}).
next_word(fight, w{'VERB/VB': 7, 'VERB/VBP': -7}).
next_word(fighter, w{'PROPN': 8, 'PROPN/NNP': 8}).
next_word(file, w{'NOUN/NN': 11, 'NOUN': 10, 'ADJ': 5, 'ADJ/JJ': 5}).
next_word(filed, w{'NOUN/NNS': 7}).
next_word(financial, w{'PROPN': 6, 'PROPN/NNP': 6}).
next_word(five, w{'ADP': 6, 'ADP/IN': 6}).
next_word(fixed, w{'VERB/VB': 6}).
next_word(food, w{'ADJ/JJ': 5}).
next_word(for, w{'INTJ': 9, 'INTJ/UH': 9, 'NOUN': 7, 'NOUN/NN': 6, 'PROPN/NNP': 4, 'ADP/RP': 3, 'ADP/IN': -5, 'PROPN': -5, 'PROPN/NNPS': -5, 'VERB': -5, 'VERB/VBP': -10}).
next_word(force, w{'NOUN': -8, 'NOUN/NN': -8}).
next_word(friday, w{'NOUN': 7, 'NOUN/NN': 7}).
next_word(friendly, w{'NOUN/NN': 7, 'NOUN': 5, 'ADJ': -7, 'ADJ/JJ': -7}).
next_word(from, w{'NOUN': 8, 'VERB/VBD': 4, 'NOUN/NN': 3, 'PROPN/NNP': 3, 'ADP': -7}).
next_word(front, w{'ADP/IN': 6}).
next_word(further, w{'ADV': 8, 'ADV/RB': 8}).
next_word(game, w{'NOUN/NN': 6}).
next_word(gas, w{'ADJ/JJ': 8, 'ADJ': 6}).
next_word(going, w{'ADJ': 7, 'ADJ/JJ': 7, 'VERB': -5}).
next_word(good, w{'ADV/RB': 11, 'ADV': 10, 'VERB/VBP': 5}).
next_word(great, w{'ADV/RB': 14, 'ADV': 12}).
next_word(group, w{'NOUN': 5, 'ADJ/JJ': -6}).
next_word(growing, w{'ADP': 10, 'ADP/IN': 10, 'SCONJ': -10, 'SCONJ/IN': -10}).
next_word(guy, w{'NOUN/NN': 4, 'NOUN/NNS': -7}).
next_word(guys, w{'PROPN': 7, 'PROPN/NNP': 7}).
next_word(had, w{'PROPN': 7}).
next_word(has, w{'PRON': 7, 'PROPN': 7, 'PROPN/NNP': 6, 'NOUN': 5}).
next_word(he, w{'NOUN': 8, 'SCONJ': 6, 'SCONJ/IN': 6, 'PRON': -5, 'ADJ': -10, 'ADJ/JJ': -12}).
next_word(her, w{'VERB': 14, 'VERB/VBD': 11, 'ADP/IN': 8, 'ADP': 5, 'NOUN': -9, 'VERB/VBN': -9}).
next_word(here, w{'ADP': 7}).
next_word(him, w{'VERB/VB': 10, 'VERB': 8, 'ADP': 5, 'ADP/IN': 5}).
next_word(his, w{'ADP/IN': 8, 'ADP': 7}).
next_word(how, w{'SCONJ': 10, 'SCONJ/IN': 10, 'VERB/VB': 8, 'VERB': 6, 'ADP': -5, 'ADP/IN': -6, 'ADV': -6, 'ADV/RB': -6}).
next_word(i, w{'NOUN': 7, 'PROPN': 7, 'PRON': 5, 'NOUN/NNS': 4, 'PRON/DT': 4, 'PROPN/NNP': 4, 'NOUN/NN': 3, 'VERB/VB': -6, 'ADP': -8, 'ADP/IN': -11, 'VERB': -13}).
next_word(if, w{'SCONJ': 3, 'SCONJ/IN': 3, 'VERB': -10}).
next_word(ii, w{'NOUN/NN': 8}).
next_word(in, w{'AUX': 7, 'PROPN/NNPS': 7, 'VERB/VBP': 5, 'ADJ': 3, 'VERB': 3, 'NOUN/NNS': 2, 'VERB/VBD': 2, 'PROPN': -1, 'VERB/VBN': -2, 'X': -6, 'X/GW': -6, 'ADV': -9}).
next_word(information, w{'VERB': -10}).
next_word(inn, w{'PROPN/NNPS': 7, 'NOUN/NNS': -7}).
next_word(inside, w{'VERB': -10}).
next_word(into, w{'VERB': 8, 'VERB/VBP': 8, 'ADV': 5, 'NOUN/NN': -4, 'NOUN': -5}).
next_word(iraq, w{'VERB': 7, 'VERB/VB': 7, 'NOUN': -7, 'NOUN/NN': -7}).
next_word(ireland, w{'PROPN': 8, 'PROPN/NNP': 8}).
next_word(is, w{'NOUN/NN': 14, 'PRON': 13, 'NOUN': 12, 'PRON/EX': 12, 'PRON/WDT': 9, 'PRON/DT': 7, 'PROPN/NNP': 6, 'PROPN': 5, 'ADJ': -3, 'ADJ/JJ': -5, 'DET': -5, 'ADP/IN': -6, 'ADP': -7}).
next_word(issue, w{'ADJ': -6, 'ADJ/JJ': -6}).
next_word(issues, w{'PROPN': 7, 'PROPN/NNP': 7, 'NOUN': 4, 'NOUN/NN': 4}).
next_word(it, w{'VERB': 11, 'ADJ/JJ': 8, 'VERB/VBP': 8, 'VERB/VBD': 4, 'ADJ': 3, 'SCONJ': 3, 'SCONJ/IN': 3, 'PROPN': -6, 'PROPN/NNP': -6, 'PRON': -7, 'AUX/VBP': -10}).
next_word(judge, w{'ADJ/JJ': 7}).
next_word(just, w{'SCONJ': 6, 'SCONJ/IN': 6, 'VERB': -6}).
next_word(landing, w{'NOUN': 7, 'NOUN/NN': 7}).
next_word(last, w{'ADP': 7, 'ADV': -8, 'ADV/RB': -8}).
next_word(launcher, w{'PROPN': 8, 'PROPN/NNP': 8}).
next_word(legs, w{'VERB/VBP': 7, 'VERB/VB': -7}).
next_word(level, w{'ADJ': 6, 'ADJ/JJ': 6, 'NOUN': -6, 'NOUN/NN': -6}).
next_word(lighting, w{'NOUN': -9, 'NOUN/NN': -9}).
next_word(line, w{'ADJ': 11}).
next_word(local, w{'VERB/VB': 8, 'VERB': 7}).
next_word(london, w{'VERB/VB': 8}).
next_word(longer, w{'ADV': 9, 'ADV/RB': 9}).
next_word(loss, w{'ADJ': 5, 'ADJ/JJ': 5}).
next_word(lots, w{'VERB/VBG': 6, 'SCONJ': 4, 'SCONJ/IN': 4}).
next_word(love, w{'ADP': -8}).
next_word(lunch, w{'ADP/IN': 7, 'ADP': 6}).
next_word(mac, w{'ADJ/NNP': 7, 'ADJ/JJ': -7}).
next_word(manager, w{'NOUN': 9}).
next_word(many, w{'ADP': -6, 'ADP/IN': -6}).
next_word(me, w{'VERB': 16, 'VERB/VB': 10, 'VERB/VBD': 9, 'ADP': 6, 'ADP/IN': 6, 'VERB/VBN': -6}).
next_word(meal, w{'NOUN': -9, 'NOUN/NN': -9}).
next_word(means, w{'PRON/DT': 10, 'NOUN': 6, 'NOUN/NN': 6}).
next_word(meat, w{'VERB': 7, 'ADJ': -7, 'ADJ/JJ': -7}).
next_word(message, w{'VERB': 7, 'VERB/VB': 7}).
next_word(meter, w{'PROPN': 6, 'PROPN/NNP': 6, 'ADJ': -6, 'ADJ/JJ': -6}).
next_word(morality, w{'INTJ': 6, 'INTJ/UH': 6}).
next_word(more, w{'ADV/RB': 5}).
next_word(much, w{'ADV': 11, 'ADV/RB': 11}).
next_word(my, w{'DET/PDT': 18, 'ADP/RP': 7, 'VERB': 6, 'ADP': 5, 'VERB/VB': 3}).
next_word(nam, w{'X': 5, 'X/GW': 5, 'PROPN': -7, 'PROPN/NNP': -7}).
next_word(natural, w{'X': 12, 'X/GW': 12, 'ADJ': -7, 'ADJ/JJ': -7}).
next_word(new, w{'ADV': 4, 'ADV/RB': 4}).
next_word(news, w{'VERB/VB': 9}).
next_word(no, w{'VERB': 11, 'INTJ': 10, 'INTJ/UH': 10, 'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': 5, 'ADP/IN': 5, 'AUX': -8}).
next_word(not, w{'AUX': 9, 'INTJ': 6, 'INTJ/UH': 6, 'SCONJ': 6, 'SCONJ/IN': 6, 'VERB/VBD': 5, 'AUX/VBP': 3, 'VERB': -3}).
next_word(nothing, w{'VERB': 10, 'VERB/VBP': 7}).
next_word(now, w{'ADV': 4, 'ADV/RB': 4}).
next_word(of, w{'ADP/IN': 23, 'DET/DT': 14, 'NOUN': 13, 'NOUN/NN': 12, 'ADP': 11, 'NUM': 11, 'NUM/CD': 11, 'PROPN': 7, 'PROPN/NNP': 7, 'PROPN/NNPS': 7, 'NOUN/NNS': 6, 'DET': 3, 'ADJ/JJ': -3, 'VERB/VB': -3, 'ADJ': -6, 'ADV': -6, 'ADV/RB': -6, 'VERB/VBP': -6, 'SCONJ': -7, 'SCONJ/IN': -7, 'ADP/RP': -11, 'CCONJ': -11, 'CCONJ/CC': -11, 'VERB': -15}).
next_word(off, w{'NOUN/NN': 6, 'VERB/VBN': 6}).
next_word(offer, w{'NOUN': 8}).
next_word(on, w{'VERB': 5, 'VERB/VB': 5, 'ADV/RB': 4, 'NOUN/NN': 4, 'VERB/VBD': 4, 'PROPN/NNPS': -4, 'VERB/VBN': -6, 'PROPN': -7}).
next_word(one, w{'DET': 9, 'VERB/VBD': 7, 'NOUN/NN': 6, 'VERB': 5}).
next_word(ones, w{'NOUN': 8, 'NOUN/NN': 8}).
next_word(onto, w{'VERB/VB': 6}).
next_word(opening, w{'NOUN': 5, 'PROPN': 4, 'PROPN/NNP': 4, 'NOUN/NN': 2, 'VERB': -3}).
next_word(operating, w{'ADJ': 9, 'ADJ/JJ': 9}).
next_word(or, w{'PROPN/NNP': 8, 'NOUN/NNS': 7, 'PROPN': 3}).
next_word(order, w{'ADJ/JJ': -9}).
next_word(out, w{'VERB': 11, 'PRON/DT': 10, 'ADV': 7, 'ADV/RB': 7, 'VERB/VB': 6, 'NOUN': -2, 'ADJ': -5}).
next_word(outside, w{'PROPN/NNPS': 6}).
next_word(p, w{'VERB': 8, 'VERB/VB': 8}).
next_word(past, w{'ADP': 10, 'ADP/IN': 10}).
next_word(per, w{'NOUN/NN': 10}).
next_word(philly, w{'PROPN': 7, 'PROPN/NNP': 7}).
next_word(picture, w{'VERB': 6}).
next_word(place, w{'ADJ': 6, 'PROPN': 6, 'PROPN/NNP': 6}).
next_word(planning, w{'ADJ': 5, 'ADJ/JJ': 5, 'NOUN/NN': -6, 'NOUN': -7}).
next_word(population, w{'VERB': 8, 'VERB/VBG': 8, 'NOUN': -6, 'NOUN/NN': -6, 'PROPN': -9, 'PROPN/NNP': -9}).
next_word(position, w{'NOUN': 7, 'NOUN/NN': 7, 'PROPN': -10, 'PROPN/NNP': -10}).
next_word(positions, w{'VERB': -8}).
next_word(possible, w{'SCONJ': 10, 'SCONJ/IN': 10, 'ADP': -5, 'ADP/IN': -5}).
next_word(post, w{'NOUN': 5, 'NOUN/NN': 5}).
next_word(power, w{'ADP': 11, 'ADP/IN': 11, 'NOUN': -11, 'NOUN/NN': -11}).
next_word(president, w{'ADJ/JJ': 10, 'PROPN': -8, 'PROPN/NNP': -8}).
next_word(price, w{'VERB': 14, 'VERB/VBN': 7}).
next_word(priced, w{'ADJ': 7, 'ADJ/JJ': 7}).
next_word(problem, w{'NOUN': -7, 'NOUN/NN': -7}).
next_word(problems, w{'NOUN/NNS': 8}).
next_word(r, w{'PROPN/NNP': 6}).
next_word(rahu, w{'NOUN/NNS': 9, 'NOUN': 5, 'PROPN/NNP': -8, 'PROPN': -9}).
next_word(rate, w{'ADJ': 5, 'ADJ/JJ': 5}).
next_word(re, w{'ADP': -7, 'ADP/IN': -7}).
next_word(really, w{'ADV': -8, 'ADV/RB': -8}).
next_word(region, w{'ADJ': 7}).
next_word(richmond, w{'NOUN': 8, 'NOUN/NN': 8, 'PROPN': -6, 'PROPN/NNP': -6}).
next_word(right, w{'PRON/DT': 6, 'NOUN': -8}).
next_word(risk, w{'NOUN': 10, 'NOUN/NN': 10}).
next_word(road, w{'PROPN': 7, 'PROPN/NNP': 7, 'NOUN': -6, 'NOUN/NN': -6}).
next_word(roof, w{'ADJ': 6, 'ADJ/JJ': 6}).
next_word(room, w{'NOUN': 6, 'NOUN/NN': 6, 'PROPN': -5, 'PROPN/NNP': -5}).
next_word(rule, w{'NOUN': -9}).
next_word(run, w{'ADV': 6}).
next_word(s, w{'PRON': 14, 'PROPN': 7, 'PROPN/NNP': 7, 'ADJ': -6, 'ADJ/JJ': -6}).
next_word(said, w{'PROPN/NNP': 8, 'NOUN/NN': 6}).
next_word(same, w{'ADJ': -6, 'ADJ/JJ': -6}).
next_word(sauce, w{'NOUN': 10, 'NOUN/NN': 10, 'ADJ': -7, 'ADJ/JJ': -7}).
next_word(school, w{'ADJ': 5, 'ADJ/JJ': 4, 'PART': -12}).
next_word(see, w{'NOUN': 7, 'NOUN/NN': 7}).
next_word(sent, w{'ADJ': 5, 'ADJ/JJ': 5}).
next_word(series, w{'PROPN': 9, 'PROPN/NNP': 9, 'NOUN': -9, 'NOUN/NN': -9}).
next_word(serious, w{'ADV': 8, 'ADV/RB': 8}).
next_word(server, w{'NOUN': 6, 'NOUN/NN': 6}).
next_word(services, w{'NOUN': 6, 'NOUN/NN': 4}).
next_word(sheet, w{'NOUN': 7, 'NOUN/NN': 7, 'PROPN': -6, 'PROPN/NNP': -6}).
next_word(should, w{'NOUN/NN': 8, 'NOUN': 6}).
next_word(since, w{'AUX': 9}).
next_word(smaller, w{'VERB/VBN': 6, 'VERB/VBD': -6}).
next_word(snake, w{'VERB/VB': 7}).
next_word(snow, w{'VERB': 9}).
next_word(so, w{'NOUN/NN': 5, 'NOUN/NNS': -6, 'VERB': -8}).
next_word(some, w{'ADP/IN': -6, 'ADP': -7}).
next_word(something, w{'VERB/VB': 6}).
next_word(staff, w{'PROPN': 9}).
next_word(states, w{'ADJ/JJ': -6}).
next_word(stolen, w{'VERB/VBN': 7}).
next_word(street, w{'PROPN/NNP': 8}).
next_word(stuff, w{'NOUN': 6, 'NOUN/NN': 6}).
next_word(superior, w{'PROPN/NNPS': 7, 'PROPN/NNP': -7}).
next_word(supporting, w{'ADP': 6, 'ADP/IN': 6, 'SCONJ': -6, 'SCONJ/IN': -6}).
next_word(system, w{'ADJ': 5, 'ADJ/JJ': 5}).
next_word(ta, w{'VERB/VBN': 13, 'ADP/IN': 7, 'VERB/VBD': -13}).
next_word(tax, w{'PROPN': -7, 'PROPN/NNP': -7}).
next_word(technology, w{'NOUN': 8, 'NOUN/NN': 8}).
next_word(terrorism, w{'X': 7, 'X/GW': 7, 'NOUN': -7, 'NOUN/NN': -7}).
next_word(than, w{'ADJ/JJR': 7, 'ADJ': 1, 'ADJ/JJ': -6}).
next_word(that, w{'ADP': 8, 'PRON/DT': 6, 'NOUN': 4, 'VERB': 4, 'VERB/VBD': 4, 'ADP/IN': 2, 'SCONJ': 2, 'SCONJ/IN': 2, 'VERB/VBP': 2, 'ADJ': -3, 'PROPN/NNP': -3, 'VERB/VBN': -3, 'ADV': -4, 'ADV/RB': -5, 'DET': -6, 'DET/DT': -11}).
next_word(the, w{'ADP/IN': 10, 'AUX': 10, 'ADP': 9, 'SCONJ': 6, 'SCONJ/IN': 6, 'DET/PDT': 5, 'VERB/VB': 5, 'VERB/VBD': 4, 'VERB/VBP': 4, 'VERB': 3, 'ADV': -2, 'VERB/VBN': -2, 'ADP/RP': -4, 'ADV/RB': -4, 'NOUN': -4, 'ADJ/JJ': -7, 'ADJ': -8, 'DET': -8, 'DET/DT': -11}).
next_word(their, w{'VERB/VBP': 12, 'VERB': 10, 'ADP': 1, 'VERB/VB': -5}).
next_word(them, w{'VERB': 9, 'ADP': 4, 'ADP/IN': 4}).
next_word(then, w{'ADJ': 10, 'ADJ/JJR': 6, 'ADV/RBR': -6, 'SCONJ': -7, 'SCONJ/IN': -7, 'ADV': -9}).
next_word(there, w{'SCONJ': 10, 'SCONJ/IN': 10, 'INTJ': 8, 'INTJ/UH': 8, 'VERB/VBP': 8, 'VERB': 6, 'ADV': -2, 'AUX/VBZ': -5, 'AUX': -9}).
next_word(these, w{'SCONJ': 5, 'SCONJ/IN': 5}).
next_word(they, w{'SCONJ': 12, 'SCONJ/IN': 12}).
next_word(thing, w{'ADV/RB': 8, 'ADV': 7}).
next_word(this, w{'ADP/IN': 8, 'VERB/VBP': 8, 'SCONJ': 7, 'SCONJ/IN': 7, 'VERB': 7, 'VERB/VB': 5, 'ADP': 3, 'ADJ': -5, 'ADJ/JJ': -7}).
next_word(those, w{'DET/PDT': 12, 'DET/DT': -11}).
next_word(to, w{'PRON': 9, 'ADJ': 7, 'PRON/PRP': 6, 'ADV/RB': 5, 'VERB/VBD': 5, 'PROPN/NNP': 4, 'VERB/VBP': 3, 'NOUN/NN': 2, 'VERB/VB': 2, 'PROPN': -2, 'SCONJ': -2, 'SCONJ/IN': -2, 'AUX': -14}).
next_word(today, w{'ADV': 7}).
next_word(toe, w{'ADJ': 8, 'ADJ/JJ': 8}).
next_word(together, w{'VERB/VB': 9}).
next_word(top, w{'ADJ': 4, 'ADJ/JJ': 4}).
next_word(toward, w{'VERB': 9, 'NOUN': -7}).
next_word(towns, w{'ADV': 6, 'ADV/RB': 6, 'ADP': -6, 'ADP/IN': -6}).
next_word(two, w{'ADP': -6}).
next_word(uno, w{'NOUN': 9, 'NOUN/NN': 9}).
next_word(until, w{'ADP': 7}).
next_word(up, w{'VERB/VB': 6, 'VERB/VBN': 5, 'NOUN/NN': 4}).
next_word(us, w{'VERB/VB': 8, 'VERB': 7, 'NOUN': -6, 'NOUN/NN': -6}).
next_word(vietnamese, w{'ADJ': 10, 'ADJ/JJ': 10}).
next_word(want, w{'NOUN/NNS': 5}).
next_word(war, w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN': -7, 'NOUN/NN': -7}).
next_word(was, w{'PRON': 10, 'PROPN/NNP': 9, 'PRON/DT': 8, 'NOUN/NN': 7, 'PROPN': 6, 'ADV': 5, 'ADV/RB': 5, 'NOUN': 2, 'ADJ/JJ': -5}).
next_word(water, w{'VERB/VBG': 8, 'VERB': 5, 'NOUN': -5, 'NOUN/NN': -5}).
next_word(way, w{'DET/DT': 9, 'ADV/RB': 7, 'ADV': 6}).
next_word(we, w{'SCONJ': 6, 'SCONJ/IN': 6, 'PRON/WDT': 5, 'PRON': 4, 'ADV/RB': -3, 'VERB/VB': -6, 'VERB': -12}).
next_word(website, w{'PROPN': 6}).
next_word(well, w{'ADV': 17}).
next_word(were, w{'NOUN/NNS': 11, 'PRON': 7, 'NOUN/NN': -4}).
next_word(what, w{'ADP': 6, 'SCONJ': 5, 'SCONJ/IN': 5, 'ADP/IN': 4}).
next_word(when, w{'ADV': 7, 'VERB/VB': 4}).
next_word(where, w{'ADP': 9, 'ADP/IN': 7}).
next_word(whether, w{'SCONJ': 10, 'SCONJ/IN': 10}).
next_word(which, w{'NOUN': 10, 'ADP/IN': 8, 'ADP': 7}).
next_word(who, w{'NOUN/NNS': 7, 'SCONJ': 5, 'SCONJ/IN': 5, 'ADP/IN': -6, 'ADP': -7}).
next_word(whom, w{'ADP': 11, 'ADP/IN': 11}).
next_word(will, w{'PRON/DT': 9, 'PROPN/NNP': 8, 'PRON': 7, 'PROPN': 3, 'ADJ': -6, 'ADJ/JJ': -8}).
next_word(winter, w{'VERB/VBD': 6, 'VERB/VBN': -6}).
next_word(with, w{'ADJ/JJ': 9, 'ADP/RP': 8, 'ADV': 6, 'VERB': 5, 'VERB/VBZ': 5, 'ADP': 4, 'ADJ': 2, 'VERB/VBD': -5, 'VERB/VBN': -5, 'NOUN/NNS': -6, 'PROPN/NNP': -6, 'PROPN': -7}).
next_word(wonder, w{'NOUN/NN': 6}).
next_word(work, w{'ADP': 6, 'ADP/IN': 6}).
next_word(worked, w{'NOUN/NNS': 8}).
next_word(working, w{'ADV': 8, 'ADV/RB': 8}).
next_word(world, w{'ADJ': 10, 'ADJ/JJ': 7}).
next_word(worms, w{'PROPN': 9, 'PROPN/NNP': 9, 'NOUN': -7, 'NOUN/NN': -7}).
next_word(year, w{'ADJ': 5}).
next_word(you, w{'AUX/VBP': 11, 'AUX': 8, 'ADP/IN': 7, 'VERB/VBP': 7, 'ADP': 5, 'PRON/WDT': 5, 'SCONJ': 4, 'SCONJ/IN': 4, 'VERB/VB': -4, 'NOUN': -9}).
next_word(young, w{'ADV': -7, 'ADV/RB': -7}).
next_word(your, w{'VERB/VB': 8, 'SCONJ': 5, 'SCONJ/IN': 5, 'VERB/VBP': -4, 'VERB/VBD': -7}).
next_word(yourself, w{'VERB/VB': 6, 'VERB': 5, 'AUX': -5, 'AUX/VBP': -5}).
previous_label(',', w{'CCONJ': 4, 'CCONJ/CC': 4, 'PROPN/NNP': 1, 'SCONJ': 1, 'SCONJ/IN': 1, 'VERB/VBN': -3, 'ADV/RB': -4, 'PROPN/NNPS': -4, 'ADJ/JJ': -6}).
previous_label('ADJ/JJ', w{'CCONJ': 6, 'CCONJ/CC': 6, 'NOUN/NN': 6, 'ADP/IN': 5, 'NOUN': 5, 'NOUN/NNS': 5, 'SCONJ': 5, 'SCONJ/IN': 5, 'PROPN': -1, 'PROPN/NNP': -1, 'VERB/VBN': -1, 'ADV/RB': -5, 'VERB': -5, 'VERB/VB': -5, 'VERB/VBZ': -6, 'VERB/VBG': -7}).
previous_label('ADJ/JJR', w{'NOUN': 8, 'NOUN/NN': 6, 'ADP': 3, 'ADP/IN': 3}).
previous_label('ADJ/JJS', w{'NOUN': 7, 'NOUN/NN': 2, 'VERB': -5}).
previous_label('ADJ/NNP', w{'PROPN': 24, 'PROPN/NNP': 15, 'PROPN/NNPS': 13, 'ADJ/NNP': 8, 'NOUN/NN': -9, 'ADJ/JJ': -10, 'NOUN': -15}).
previous_label('ADP/IN', w{'PRON/PRP$': 9, 'PRON': 8, 'DET/DT': 6, 'ADJ': 5, 'NOUN/NN': 5, 'DET': 4, 'NOUN': 4, 'PRON/PRP': 4, 'PRON/DT': 3, 'NOUN/NNS': 1, 'PROPN/NNPS': -3, 'VERB/VBG': -4, 'VERB': -6, 'ADV': -7, 'PRON/EX': -8, 'AUX': -10, 'VERB/VB': -10}).
previous_label('ADP/RP', w{'ADP': 4, 'ADP/IN': 2}).
previous_label('ADV/RB', w{'ADP/IN': 6, 'AUX': 5, 'SCONJ': 4, 'SCONJ/IN': 4, 'VERB': 3, 'VERB/VB': 3, 'ADP': 2, 'ADV': 2, 'ADV/RBR': 2, 'VERB/VBN': 2, 'VERB/VBP': 2, 'ADJ/JJ': 1, 'NOUN/NN': -2, 'ADV/RB': -3, 'VERB/VBD': -3, 'ADP/RP': -6, 'NOUN': -7, 'NOUN/NNS': -8}).
previous_label('ADV/RBR', w{'VERB/VB': 5, 'ADJ': 4, 'ADJ/JJ': 4, 'NOUN': -5}).
previous_label('ADV/RBS', w{'ADV': 6, 'ADV/RB': 6}).
previous_label('ADV/WRB', w{'NOUN/NNS': 7, 'ADJ': 5, 'ADJ/JJ': 5, 'VERB': -4, 'NOUN/NN': -6}).
previous_label('AUX/MD', w{'VERB/VB': 15, 'AUX/VB': 12, 'VERB': 5, 'ADJ': -7}).
previous_label('AUX/VB', w{'VERB/VBN': 12, 'ADJ/JJ': 3, 'ADV': 3, 'ADP/IN': 2, 'NOUN/NN': -4}).
previous_label('AUX/VBD', w{'VERB/VBN': 10, 'VERB/VBG': 8, 'ADV': 4, 'ADP/IN': 3, 'VERB': 2, 'VERB/VBD': -9}).
previous_label('AUX/VBG', w{'VERB/VBN': 8}).
previous_label('AUX/VBN', w{'VERB/VBN': 4, 'VERB': 3}).
previous_label('AUX/VBP', w{'VERB/VBN': 12, 'NOUN/NNS': 8, 'PART': 8, 'ADP/IN': 7, 'VERB/VBG': 6, 'ADJ/JJ': 3, 'ADV': 3, 'VERB': 3, 'ADV/RB': 1}).
previous_label('AUX/VBZ', w{'VERB/VBN': 12, 'VERB/VBG': 5, 'ADV': 4, 'NOUN': -2, 'ADJ': -3}).
previous_label('CCONJ/CC', w{'ADJ/NNP': 9, 'AUX/VBP': 6, 'DET/DT': 4, 'PRON': 4, 'PROPN': 4, 'PRON/DT': 3, 'PROPN/NNP': 3, 'VERB': 3, 'VERB/VBP': 3, 'ADJ': -2, 'PRON/WDT': -3, 'VERB/VBN': -3, 'ADP': -4, 'NOUN/NNS': -4, 'VERB/VBZ': -4, 'ADJ/JJS': -6, 'ADV/RB': -6}).
previous_label('DET/DT', w{'PROPN/NNP': 14, 'PROPN': 11, 'ADV/RBS': 9, 'ADJ/JJR': 8, 'PRON/NN': 6, 'NOUN/NN': 4, 'ADJ/JJS': 3, 'ADJ/NNP': 2, 'NOUN': 1, 'ADV/RB': -3, 'ADP': -4, 'VERB': -4, 'INTJ': -7, 'INTJ/UH': -7}).
previous_label('DET/WDT', w{'NOUN': 11, 'NOUN/NN': 8}).
previous_label('INTJ/UH', w{'INTJ': 8, 'INTJ/UH': 8, 'VERB/VB': 7, 'VERB': 5, 'NOUN/NN': -6, 'ADJ': -10}).
previous_label('NOUN/NN', w{'PART/POS': 7, 'ADP/IN': 6, 'PRON/WDT': 6, 'PART': 5, 'VERB/VBD': 5, 'NOUN': 4, 'ADP': 3, 'NOUN/NN': 3, 'ADV': 2, 'ADV/RB': -2, 'PROPN': -2, 'VERB/VBP': -2, 'VERB': -3, 'ADJ/NNP': -4, 'NUM': -4, 'ADJ/JJ': -5, 'PRON': -5, 'PRON/DT': -7, 'ADJ': -8, 'PROPN/NNPS': -10}).
previous_label('NOUN/NNS', w{'PRON/WDT': 10, 'VERB/VBP': 10, 'AUX/VBP': 9, 'PART': 9, 'ADP/IN': 4, 'VERB/VBD': 4, 'ADP': 2, 'ADV': 2, 'AUX': 2, 'NOUN': -1, 'VERB/VB': -3, 'ADJ': -7}).
previous_label('NUM/CD', w{'NOUN/NNS': 9, 'PRON/WDT': 8, 'VERB/VBD': 6, 'NUM': 4, 'NUM/CD': 4, 'ADP': 3, 'NOUN': -1, 'VERB': -5, 'AUX/VBP': -8}).
previous_label('PART/POS', w{'NOUN': 7, 'NOUN/NN': 3, 'ADV': -8}).
previous_label('PART/RB', w{'VERB/VB': 8, 'AUX/VB': 5}).
previous_label('PART/TO', w{'VERB/VB': 24, 'AUX/VB': 11, 'VERB': 10, 'AUX': 3, 'NOUN': -2, 'PROPN': -8, 'PROPN/NNP': -8, 'ADJ': -11}).
previous_label('PRON/DT', w{'AUX': 9, 'VERB': 9, 'ADP/RP': 5, 'PRON/DT': 4, 'NOUN': -7, 'PART': -8}).
previous_label('PRON/EX', w{'VERB': 20, 'AUX': -8}).
previous_label('PRON/NN', w{'PRON/WDT': 9, 'ADP/IN': 7, 'VERB/VBD': 7, 'ADP': 6, 'PART': 5, 'ADJ': 3, 'CCONJ': -10, 'CCONJ/CC': -10, 'NOUN': -16}).
previous_label('PRON/PRP$', w{'NOUN': 13, 'NOUN/NN': 9, 'NOUN/NNS': 5, 'ADJ': 3, 'ADJ/JJ': 3, 'PROPN/NNP': 2, 'VERB': -2, 'ADV/RB': -5, 'ADV': -7}).
previous_label('PRON/PRP', w{'ADP/RP': 14, 'VERB/VBD': 9, 'AUX/VBP': 7, 'ADP': 5, 'AUX': 5, 'VERB/VBP': 5, 'AUX/VBD': 4, 'DET': 3, 'DET/DT': 3, 'VERB': 1, 'SCONJ': -2, 'SCONJ/IN': -2, 'ADJ': -4, 'NOUN/NN': -4, 'PROPN': -4, 'VERB/VB': -4, 'VERB/VBN': -6, 'NOUN': -7, 'AUX/VB': -9}).
previous_label('PRON/WDT', w{'VERB/VBP': 16, 'AUX/VBP': 11, 'AUX': 8, 'VERB/VBD': 8, 'VERB': 7, 'VERB/VBZ': 6, 'NOUN': -5, 'ADJ': -6, 'ADV': -6, 'ADJ/JJ': -7, 'NOUN/NN': -7, 'VERB/VB': -10, 'VERB/VBN': -12}).
previous_label('PRON/WP', w{'VERB/VBD': 18, 'VERB/VBP': 12, 'AUX': 10, 'PROPN/NNP': 9, 'AUX/VBP': 8, 'AUX/VBD': 7, 'VERB/VBZ': 7, 'VERB': 5, 'ADJ': -8, 'ADJ/JJ': -8, 'NOUN': -8, 'VERB/VB': -8}).
previous_label('PROPN/NNP', w{'PART/POS': 10, 'PROPN/NNP': 9, 'PART': 7, 'PROPN': 6, 'VERB/VBD': 6, 'ADP/IN': 4, 'PRON/WDT': 4, 'ADJ/NNP': 3, 'NOUN/NN': 3, 'NOUN': 2, 'ADV': -2, 'PROPN/NNPS': -2, 'ADV/RB': -3, 'NOUN/NNS': -4, 'VERB/VBN': -6, 'ADJ': -8, 'ADJ/JJ': -8}).
previous_label('PROPN/NNPS', w{'VERB/VBP': 11, 'PROPN': 8, 'PROPN/NNP': 5, 'VERB/VB': -5, 'ADJ': -8, 'ADJ/JJ': -8, 'NOUN': -9}).
previous_label('SCONJ/IN', w{'VERB/VBG': 12, 'PROPN/NNP': 5, 'ADV': -4, 'VERB/VBD': -8}).
previous_label('VERB/VB', w{'ADP/RP': 9, 'PRON/PRP': 7, 'ADV': 5, 'PRON/PRP$': 5, 'PROPN/NNP': 5, 'VERB/VBG': 5, 'ADV/RBR': 4, 'CCONJ': 4, 'CCONJ/CC': 4, 'NOUN/NN': 4, 'SCONJ': 4, 'SCONJ/IN': 4, 'ADP/IN': 3, 'DET': 2, 'NOUN': 2, 'ADV/RB': 1, 'VERB': -3, 'PRON/WDT': -7}).
previous_label('VERB/VBD', w{'PROPN/NNP': 5, 'ADP/RP': 4, 'ADV/RB': 4, 'DET': 4, 'ADP': 2, 'ADV': 2, 'ADP/IN': -2, 'VERB': -3}).
previous_label('VERB/VBG', w{'ADP/RP': 4, 'ADP': 3, 'SCONJ': 3, 'SCONJ/IN': 3, 'VERB/VBZ': -5, 'VERB': -6}).
previous_label('VERB/VBN', w{'ADP/RP': 8, 'ADP': 5, 'NOUN': 5, 'ADJ/JJ': -2, 'PROPN': -4, 'VERB': -5}).
previous_label('VERB/VBP', w{'ADP/RP': 4, 'DET/DT': 4, 'ADP': 1, 'PROPN': -3, 'ADJ': -4, 'VERB': -6}).
previous_label('VERB/VBZ', w{'ADP/RP': 7, 'ADP': 2, 'VERB': -5, 'ADV/RB': -6}).
previous_label('X/GW', w{'X': 17, 'X/GW': 17, 'PROPN': -5, 'NOUN': -7, 'ADV': -8, 'ADV/RB': -8}).
previous_label(-, w{'NOUN': 6, 'ADP/RP': 5, 'VERB/VBN': 3, 'ADJ': 2, 'ADJ/JJ': 2, 'NOUN/NN': 2}).
previous_label(:, w{'ADP/IN': 5, 'PROPN/NNP': 5, 'INTJ': 4, 'INTJ/UH': 4, 'ADJ': -3, 'NOUN': -3, 'PROPN': -3}).
previous_label(closing, w{'PRON/WDT': 4, 'VERB/VBN': -5}).
previous_label(opening, w{'VERB/VB': 6, 'NOUN/NN': 5, 'NOUN': 3, 'PROPN': -3}).
previous_label(start, w{'AUX': 5, 'ADV': 4, 'CCONJ': 4, 'CCONJ/CC': 4, 'NOUN/NN': 4, 'ADJ': 3, 'ADP/IN': 3, 'AUX/VBZ': 3, 'DET': 3, 'PRON': 3, 'PROPN/NNP': 3, 'INTJ': 2, 'INTJ/UH': 2, 'SCONJ': 2, 'SCONJ/IN': 2, 'VERB/VB': 2}).
previous_labels(',','ADJ/JJ', w{'NOUN': 5, 'NOUN/NN': 5}).
previous_labels(',','ADV/RB', w{'VERB/VB': 7, 'PRON/DT': 6, 'VERB': -7, 'VERB/VBZ': -7}).
previous_labels(',','AUX/VBZ', w{'PRON': 13}).
previous_labels(',','CCONJ/CC', w{'VERB/VBN': 8, 'NOUN': 6, 'ADP': 4, 'ADP/IN': 4, 'NOUN/NN': 4, 'ADV/RB': 3, 'PROPN': -4, 'VERB': -4, 'VERB/VB': -4, 'VERB/VBG': -5, 'AUX': -6, 'VERB/VBD': -6}).
previous_labels(',','DET/DT', w{'ADJ': 5, 'PROPN/NNP': -5}).
previous_labels(',','INTJ/UH', w{'VERB/VB': 7, 'VERB': 6}).
previous_labels(',','NOUN/NN', w{'X': 8, 'X/GW': 8, 'PROPN': -5, 'PROPN/NNP': -5, 'VERB': -7}).
previous_labels(',','PRON/PRP', w{'VERB/VBD': 9, 'VERB/VBP': 6, 'VERB': 5, 'VERB/VB': -9}).
previous_labels(',','PROPN/NNP', w{'ADJ': 8, 'VERB/VBN': -5}).
previous_labels(',','VERB/VBG', w{'ADP': -6}).
previous_labels(',','VERB/VBN', w{'ADJ': 6, 'ADJ/JJ': 6}).
previous_labels('ADJ/JJ',',', w{'ADJ/JJ': 13, 'ADJ': 11, 'ADP/IN': 5, 'NOUN': 3, 'PROPN/NNP': -3, 'PROPN': -4, 'DET/DT': -7, 'VERB/VB': -7}).
previous_labels('ADJ/JJ','ADJ/JJ', w{'NOUN': 8, 'NOUN/NN': 5, 'ADJ': -5}).
previous_labels('ADJ/JJ','ADP/IN', w{'NOUN/NN': -4}).
previous_labels('ADJ/JJ','ADV/RB', w{'ADP': -9, 'ADP/IN': -9}).
previous_labels('ADJ/JJ','CCONJ/CC', w{'ADJ/JJ': 16, 'VERB/VBP': 10, 'ADJ': 9, 'VERB/VBN': 6, 'PROPN': -4, 'PROPN/NNP': -4, 'VERB': -4, 'VERB/VB': -8}).
previous_labels('ADJ/JJ','DET/DT', w{'NOUN/NN': 8}).
previous_labels('ADJ/JJ','NOUN/NN', w{'ADV/RBR': 6, 'PRON/WDT': 6, 'PART': 5, 'PART/TO': 5, 'VERB/VBP': 4, 'NOUN': 3, 'NOUN/NN': 3, 'PROPN/NNP': 3, 'VERB': -1, 'ADP': -2, 'ADV/RB': -4, 'VERB/VBZ': -4, 'ADJ/JJR': -5, 'ADP/IN': -5, 'INTJ': -5, 'INTJ/UH': -5, 'VERB/VB': -6, 'DET': -8}).
previous_labels('ADJ/JJ','NOUN/NNS', w{'VERB/VBP': 5, 'PRON/WDT': 4, 'SCONJ': 3, 'SCONJ/IN': 3, 'VERB/VBN': 3, 'ADP/IN': -2, 'ADV/RB': -6}).
previous_labels('ADJ/JJ','NUM/CD', w{'NOUN/NN': -6}).
previous_labels('ADJ/JJ','PART/TO', w{'VERB/VB': 4}).
previous_labels('ADJ/JJ','PRON/PRP', w{'VERB/VBP': 9}).
previous_labels('ADJ/JJ','PROPN/NNP', w{'NOUN': 8, 'PROPN/NNP': 7, 'NOUN/NN': 5}).
previous_labels('ADJ/JJ','SCONJ/IN', w{'VERB': 8}).
previous_labels('ADJ/JJ',-, w{'ADJ': 18, 'ADJ/JJ': 18, 'NOUN/NN': 8, 'NOUN': 6, 'VERB': -5, 'PROPN': -11, 'PROPN/NNP': -11}).
previous_labels('ADJ/JJ',opening, w{'PROPN': -9, 'PROPN/NNP': -9}).
previous_labels('ADJ/JJS','ADP/IN', w{'PROPN/NNP': 5}).
previous_labels('ADJ/JJS','NOUN/NN', w{'NOUN/NN': 6, 'VERB': -8}).
previous_labels('ADJ/NNP','PROPN/NNP', w{'PROPN': 8, 'PROPN/NNPS': 7}).
previous_labels('ADP/IN','ADJ/JJ', w{'ADJ': 7, 'ADJ/JJ': 5, 'PROPN': 4, 'NOUN': 3, 'NOUN/NN': 3, 'PROPN/NNP': 3, 'VERB': -9, 'ADP/IN': -10, 'ADP': -11}).
previous_labels('ADP/IN','ADJ/JJS', w{'VERB': 5, 'VERB/VB': 5}).
previous_labels('ADP/IN','ADJ/NNP', w{'PROPN/NNP': 6, 'PROPN/NNPS': -4}).
previous_labels('ADP/IN','ADV/RB', w{'ADJ': 4, 'ADJ/JJ': 4}).
previous_labels('ADP/IN','DET/DT', w{'ADP/IN': 8, 'VERB/VB': 6, 'ADJ/NNP': 5, 'ADJ': 4, 'NOUN/NN': 3, 'NOUN': 2, 'PROPN/NNPS': 2, 'PROPN/NNP': 1, 'ADV': -2, 'PROPN': -2, 'VERB': -3, 'NOUN/NNS': -8}).
previous_labels('ADP/IN','NOUN/NN', w{'PRON/DT': 8, 'ADP/IN': 5, 'PRON': 5, 'NOUN': 4, 'PRON/WDT': -5, 'PROPN/NNP': -5, 'PROPN': -6, 'VERB/VBG': -8, 'VERB/VBZ': -8, 'VERB': -13}).
previous_labels('ADP/IN','NOUN/NNS', w{'PRON/WDT': 6, 'VERB/VBN': 3, 'VERB': -6, 'VERB/VBD': -6}).
previous_labels('ADP/IN','PRON/PRP$', w{'NOUN/NN': 6, 'ADJ/JJ': 4, 'ADJ': 2, 'NOUN/NNS': -3, 'VERB': -4, 'VERB/VBG': -9}).
previous_labels('ADP/IN','PRON/PRP', w{'PRON/WDT': 10, 'ADV': 5, 'PART': 5, 'ADP/IN': 3, 'ADV/RB': 3, 'VERB/VBD': -6}).
previous_labels('ADP/IN','PROPN/NNP', w{'PROPN': 6, 'NOUN/NNS': 4, 'PROPN/NNP': 3, 'ADP': -2, 'ADJ': -4, 'ADJ/JJ': -4, 'VERB/VB': -5, 'VERB/VBZ': -5, 'AUX': -6, 'VERB': -6, 'VERB/VBD': -6}).
previous_labels('ADP/IN','VERB/VBN', w{'NOUN': 7, 'ADJ': -8}).
previous_labels('ADP/RP','ADJ/JJ', w{'NOUN/NNS': 6}).
previous_labels('ADP/RP','ADP/IN', w{'NOUN': 5}).
previous_labels('ADP/RP','ADV/RB', w{'X': 10, 'X/GW': 10}).
previous_labels('ADP/RP','DET/DT', w{'PROPN': 5, 'PROPN/NNP': 4, 'ADJ': -8}).
previous_labels('ADV/RB',',', w{'PROPN': 5, 'SCONJ': 4, 'SCONJ/IN': 4, 'NOUN/NN': -3}).
previous_labels('ADV/RB','ADJ/JJ', w{'VERB/VBP': 7, 'ADP': 5, 'PROPN/NNP': 4, 'NOUN/NN': 2, 'ADJ': -3, 'NOUN': -7, 'NOUN/NNS': -7, 'ADJ/JJ': -8}).
previous_labels('ADV/RB','ADP/IN', w{'X': 11, 'X/GW': 11, 'PRON': 7, 'PRON/DT': 6, 'PROPN': 6, 'NOUN/NN': 4, 'NOUN': -3, 'NOUN/NNS': -7}).
previous_labels('ADV/RB','ADV/RB', w{'SCONJ': 7, 'SCONJ/IN': 7, 'ADJ/JJ': 6, 'ADV': 4, 'ADV/RBR': 4, 'ADJ/JJR': -4, 'VERB': -4, 'VERB/VB': -4}).
previous_labels('ADV/RB','ADV/WRB', w{'NOUN/NNS': 6}).
previous_labels('ADV/RB','AUX/MD', w{'AUX/VB': 9}).
previous_labels('ADV/RB','AUX/VBN', w{'VERB/VBN': 9}).
previous_labels('ADV/RB','CCONJ/CC', w{'ADV/RB': 10, 'ADV': 9, 'NOUN/NN': 5, 'ADP': -9}).
previous_labels('ADV/RB','DET/DT', w{'PROPN/NNP': -10}).
previous_labels('ADV/RB','NUM/CD', w{'NOUN/NNS': 7, 'NOUN/NN': -9}).
previous_labels('ADV/RB','PRON/PRP$', w{'NOUN': -11, 'NOUN/NN': -12}).
previous_labels('ADV/RB','PRON/PRP', w{'VERB/VBP': 10, 'VERB/VB': -8}).
previous_labels('ADV/RB','VERB/VB', w{'PROPN/NNP': 6, 'ADP/IN': 5, 'ADV': -6, 'ADV/RB': -8}).
previous_labels('ADV/RB','VERB/VBD', w{'ADP/RP': 6}).
previous_labels('ADV/RB','VERB/VBG', w{'PRON/DT': 7, 'ADV': -6, 'ADV/RB': -6, 'NOUN/NN': -10}).
previous_labels('ADV/RB','VERB/VBN', w{'ADP/RP': 8, 'NOUN/NN': 5, 'ADP/IN': -6}).
previous_labels('ADV/RB','VERB/VBP', w{'ADP': -5, 'ADP/IN': -5}).
previous_labels('ADV/RB','VERB/VBZ', w{'ADP': 10, 'ADP/RP': 7, 'ADV/RB': 6}).
previous_labels('ADV/WRB','ADP/IN', w{'PROPN/NNP': -10}).
previous_labels('ADV/WRB','DET/DT', w{'PROPN/NNP': -7}).
previous_labels('ADV/WRB','NOUN/NNS', w{'VERB/VBP': 8, 'VERB/VB': -8}).
previous_labels('ADV/WRB','PRON/EX', w{'AUX': 9}).
previous_labels('ADV/WRB','PRON/PRP', w{'VERB/VBP': 10, 'VERB': 7, 'VERB/VB': -5}).
previous_labels('AUX/MD','ADV/RB', w{'VERB/VB': 15, 'VERB': 5}).
previous_labels('AUX/MD','AUX/VB', w{'ADV': 3, 'VERB/VBN': 3, 'ADJ/JJ': 2, 'ADP/IN': -4, 'ADP': -7}).
previous_labels('AUX/MD','PART/RB', w{'VERB/VB': 7, 'VERB': 3}).
previous_labels('AUX/MD','PRON/PRP', w{'VERB/VB': 18, 'AUX/VB': 8, 'AUX/VBP': -10, 'VERB/VBP': -12}).
previous_labels('AUX/MD','VERB/VB', w{'ADJ/JJ': 7, 'PART': 7, 'PART/TO': 7, 'ADP/IN': 4, 'PRON': 3, 'PRON/PRP$': 3, 'ADP': 2, 'ADV/RBR': 1, 'SCONJ': -3, 'SCONJ/IN': -3, 'NOUN/NN': -4, 'VERB': -7}).
previous_labels('AUX/VB','ADV/RB', w{'VERB/VBN': 9}).
previous_labels('AUX/VB','DET/DT', w{'NOUN': 3, 'NOUN/NN': 3, 'PROPN/NNP': 2}).
previous_labels('AUX/VB','VERB/VBG', w{'ADJ': 7, 'ADJ/JJ': 5, 'NOUN': -5}).
previous_labels('AUX/VB','VERB/VBN', w{'SCONJ': 6, 'SCONJ/IN': 6, 'NOUN': -6, 'ADP/IN': -7}).
previous_labels('AUX/VBD','ADJ/JJ', w{'ADP': -7, 'ADP/IN': -7}).
previous_labels('AUX/VBD','ADV/RB', w{'VERB/VBN': 13, 'ADJ': 5, 'ADJ/JJ': 5, 'VERB/VBD': -9}).
previous_labels('AUX/VBD','DET/DT', w{'NOUN': 7, 'NOUN/NN': 7}).
previous_labels('AUX/VBD','PRON/PRP', w{'VERB/VBN': 8, 'VERB/VB': 7, 'VERB/VBP': -11}).
previous_labels('AUX/VBD','VERB/VBN', w{'ADV/RB': 4, 'ADV': 3, 'NOUN/NN': -9, 'NOUN': -10}).
previous_labels('AUX/VBN','ADV/RB', w{'VERB': -5}).
previous_labels('AUX/VBP','ADJ/JJ', w{'ADP/IN': -4, 'ADP': -5}).
previous_labels('AUX/VBP','ADV/RB', w{'VERB/VBG': 9, 'VERB/VBN': 9, 'VERB': 6, 'VERB/VB': -4}).
previous_labels('AUX/VBP','AUX/VBN', w{'VERB/VBN': -5}).
previous_labels('AUX/VBP','DET/DT', w{'NOUN': 6, 'ADJ/NNP': 4, 'NOUN/NN': 4, 'ADJ/JJ': -3}).
previous_labels('AUX/VBP','PART/RB', w{'VERB': 5, 'VERB/VBN': 5}).
previous_labels('AUX/VBP','PRON/PRP', w{'VERB/VB': 15, 'VERB/VBN': 11, 'VERB/VBD': -10, 'VERB/VBP': -15}).
previous_labels('AUX/VBP','VERB/VBG', w{'PART': 5, 'PART/TO': 5, 'ADP/RP': -7, 'ADJ': -9}).
previous_labels('AUX/VBP','VERB/VBN', w{'PART': 9, 'PART/TO': 9, 'VERB/VBG': 6, 'ADV/RB': 3, 'ADP/RP': -4, 'NOUN': -5, 'SCONJ': -5, 'SCONJ/IN': -5}).
previous_labels('AUX/VBZ','ADJ/JJ', w{'PART': 5, 'PART/TO': 5, 'NOUN': -7, 'ADJ': -9}).
previous_labels('AUX/VBZ','ADV/RB', w{'ADP': 8, 'VERB/VBN': 7, 'VERB/VBG': 6, 'ADJ/JJ': 4, 'ADJ': 2}).
previous_labels('AUX/VBZ','ADV/RBR', w{'ADV': 6, 'ADV/RB': 6}).
previous_labels('AUX/VBZ','DET/DT', w{'ADV': 6, 'ADV/RB': 6, 'ADJ': 4, 'PROPN': -6}).
previous_labels('AUX/VBZ','VERB/VBG', w{'ADP/RP': 5}).
previous_labels('AUX/VBZ','VERB/VBN', w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADV': -4, 'ADV/RB': -4, 'ADP': -5}).
previous_labels('CCONJ/CC','ADJ/JJ', w{'ADJ': 4, 'NOUN/NN': -4}).
previous_labels('CCONJ/CC','ADV/RB', w{'VERB/VBD': 8, 'NOUN/NN': 4, 'VERB/VBP': 4, 'ADJ/JJ': -6, 'ADV': -6}).
previous_labels('CCONJ/CC','DET/DT', w{'VERB': 15, 'VERB/VBN': 6, 'NOUN/NN': 3, 'ADV/RB': -4}).
previous_labels('CCONJ/CC','NOUN/NN', w{'NOUN': 10, 'VERB/VBP': 4, 'ADP': -4, 'VERB/VBG': -12}).
previous_labels('CCONJ/CC','NOUN/NNS', w{'NOUN': 7, 'ADP': 5, 'ADP/IN': 5, 'NOUN/NN': 5, 'VERB/VBP': 3, 'VERB/VBG': -7, 'SCONJ': -8, 'SCONJ/IN': -8}).
previous_labels('CCONJ/CC','NUM/CD', w{'ADJ/JJ': 6}).
previous_labels('CCONJ/CC','PART/RB', w{'ADV': 7, 'ADV/RB': 7, 'NOUN/NNS': 7, 'VERB/VB': 7, 'AUX': -6}).
previous_labels('CCONJ/CC','PRON/PRP$', w{'ADJ': 3, 'ADJ/JJ': 3}).
previous_labels('CCONJ/CC','PRON/PRP', w{'VERB/VBD': 7, 'AUX': 6, 'AUX/VBP': 5, 'VERB': 5, 'VERB/VB': -9}).
previous_labels('CCONJ/CC','PROPN/NNP', w{'VERB/VBP': 5, 'NOUN/NN': -6, 'NOUN': -9}).
previous_labels('CCONJ/CC','VERB/VB', w{'PROPN': 6, 'PROPN/NNP': 5, 'NOUN/NN': -5, 'ADP/IN': -6, 'NOUN': -7}).
previous_labels('CCONJ/CC','VERB/VBD', w{'ADP': -5, 'ADP/IN': -10}).
previous_labels('CCONJ/CC','VERB/VBG', w{'ADV/RB': 6, 'ADV': 4}).
previous_labels('CCONJ/CC','VERB/VBN', w{'ADP': 12, 'NOUN/NN': -6}).
previous_labels('CCONJ/CC','VERB/VBP', w{'ADP/RP': 5, 'ADP/IN': -7}).
previous_labels('DET/DT','ADJ/JJ', w{'PRON/WDT': 6, 'NOUN/NN': 4, 'ADJ/JJ': 3, 'NOUN': 3, 'PROPN': -1, 'NOUN/NNS': -2, 'ADV/RB': -6, 'PROPN/NNPS': -6, 'VERB/VBG': -9}).
previous_labels('DET/DT','ADJ/JJR', w{'PROPN/NNP': 10, 'NOUN': 7}).
previous_labels('DET/DT','ADJ/JJS', w{'PROPN/NNP': 7, 'PROPN': 6, 'NOUN': 4, 'VERB': -6}).
previous_labels('DET/DT','ADJ/NNP', w{'ADJ/NNP': 9}).
previous_labels('DET/DT','ADP/IN', w{'ADJ': 9, 'ADJ/JJ': 9, 'PROPN': -7}).
previous_labels('DET/DT','ADV/RB', w{'VERB/VBN': 11, 'ADJ': 5, 'ADJ/JJ': 5, 'ADV': 5, 'VERB': -9, 'VERB/VBD': -9}).
previous_labels('DET/DT','NOUN/NN', w{'VERB/VBG': 9, 'SCONJ': 8, 'SCONJ/IN': 8, 'ADP/RP': 7, 'PRON/WDT': 7, 'ADP': 5, 'VERB/VBZ': 4, 'PART': 3, 'PART/TO': 3, 'ADV': 2, 'VERB': 1, 'PRON': -1, 'PROPN': -4, 'X': -6, 'X/GW': -6}).
previous_labels('DET/DT','NOUN/NNS', w{'PRON/WDT': 8, 'VERB': 5, 'ADP': -4}).
previous_labels('DET/DT','NUM/CD', w{'PROPN/NNP': -5}).
previous_labels('DET/DT','PROPN/NNP', w{'NOUN/NN': 6, 'NOUN': 4, 'VERB': -7}).
previous_labels('DET/DT','VERB/VB', w{'ADV': 6, 'ADV/RB': 6, 'NOUN/NN': -7, 'NOUN': -8}).
previous_labels('DET/DT','VERB/VBD', w{'ADP': 9, 'ADP/IN': 9, 'ADV': 7}).
previous_labels('DET/DT','VERB/VBG', w{'NOUN': 9, 'NOUN/NN': 8}).
previous_labels('DET/DT','VERB/VBN', w{'NOUN/NN': 10, 'NOUN': 6, 'PROPN': 6, 'PROPN/NNP': 6, 'ADP/IN': -6}).
previous_labels('DET/DT',opening, w{'NOUN': -6, 'NOUN/NN': -6}).
previous_labels('DET/PDT','DET/DT', w{'ADJ': -4, 'ADJ/JJ': -5, 'NOUN/NN': -8}).
previous_labels('INTJ/UH',',', w{'INTJ': 8, 'INTJ/UH': 8, 'SCONJ': -7, 'SCONJ/IN': -7}).
previous_labels('NOUN/NN',',', w{'NOUN/NN': 10, 'PRON/WDT': 9, 'NOUN': 3, 'VERB/VB': 3, 'PROPN/NNP': -1, 'ADJ': -2, 'PROPN': -4, 'ADV/RB': -5, 'NOUN/NNS': -6, 'ADJ/JJ': -7, 'VERB': -7, 'VERB/VBP': -7}).
previous_labels('NOUN/NN','ADJ/JJ', w{'ADP/IN': 7, 'NOUN': 6, 'PROPN/NNP': -6, 'PROPN': -7}).
previous_labels('NOUN/NN','ADP/IN', w{'PRON/PRP$': 9, 'PRON/WDT': 7, 'ADJ/NNP': 6, 'NOUN/NNS': 6, 'ADJ': 3, 'NOUN': 1, 'PRON/PRP': -3, 'VERB': -4, 'DET/WDT': -6}).
previous_labels('NOUN/NN','ADV/RB', w{'VERB/VBD': 13, 'X': 10, 'X/GW': 10, 'ADP': 2, 'ADP/IN': 2, 'ADJ/JJ': -3, 'ADV/RB': -4, 'ADJ': -5, 'NOUN': -6, 'VERB/VBN': -7}).
previous_labels('NOUN/NN','AUX/VBD', w{'ADJ/JJ': 6, 'VERB/VB': 5, 'VERB': -3, 'VERB/VBN': -5}).
previous_labels('NOUN/NN','AUX/VBZ', w{'VERB': -5}).
previous_labels('NOUN/NN','CCONJ/CC', w{'NOUN': 16, 'NOUN/NN': 11, 'DET/DT': 5, 'PRON/DT': 5, 'ADJ/JJ': -1, 'VERB': -1, 'SCONJ': -3, 'SCONJ/IN': -3, 'PROPN/NNP': -4, 'PROPN': -7, 'ADJ': -8, 'VERB/VB': -8, 'ADJ/NNP': -9}).
previous_labels('NOUN/NN','DET/DT', w{'PROPN/NNP': 6, 'PROPN': 5}).
previous_labels('NOUN/NN','NOUN/NN', w{'PRON/WDT': 9, 'PRON': 8, 'NOUN': 6, 'VERB/VB': 5, 'ADV': 2, 'NOUN/NN': 1, 'ADP/IN': -1, 'PROPN': -1, 'ADJ': -4, 'ADJ/JJ': -4, 'PART': -12, 'PART/TO': -13}).
previous_labels('NOUN/NN','NOUN/NNS', w{'VERB': 5, 'NOUN': -5}).
previous_labels('NOUN/NN','NUM/CD', w{'ADV': 8, 'ADV/RB': 8, 'NOUN/NN': 5, 'PROPN/NNP': -4, 'PROPN': -5}).
previous_labels('NOUN/NN','PART/POS', w{'NOUN': 8, 'NOUN/NN': 3, 'PROPN': -9, 'PROPN/NNP': -9}).
previous_labels('NOUN/NN','PART/RB', w{'VERB/VB': -6}).
previous_labels('NOUN/NN','PART/TO', w{'ADV': 6, 'ADV/RB': 6}).
previous_labels('NOUN/NN','PRON/PRP', w{'VERB/VBD': 8, 'VERB/VBP': 7, 'VERB/VBZ': 7, 'VERB': 6, 'ADV': -9, 'VERB/VB': -13}).
previous_labels('NOUN/NN','PRON/WDT', w{'VERB/VBD': 9}).
previous_labels('NOUN/NN','PROPN/NNP', w{'VERB/VBN': 6, 'PROPN/NNP': 4}).
previous_labels('NOUN/NN','VERB/VB', w{'ADV/RB': 10, 'ADV': 8}).
previous_labels('NOUN/NN','VERB/VBD', w{'ADP': 9, 'ADV': 9, 'ADV/RB': 9, 'ADP/RP': 6}).
previous_labels('NOUN/NN','VERB/VBG', w{'ADV': -4, 'ADV/RB': -4}).
previous_labels('NOUN/NN','VERB/VBN', w{'PROPN': 8, 'PROPN/NNP': 7, 'ADP/RP': -4, 'ADP': -5, 'NOUN/NN': -6, 'NOUN': -8}).
previous_labels('NOUN/NN','VERB/VBZ', w{'ADP/IN': 6}).
previous_labels('NOUN/NN',-, w{'NOUN': 15, 'NOUN/NN': 11, 'ADJ': -5, 'ADV': -6, 'ADV/RB': -6, 'ADP': -9, 'ADP/RP': -12}).
previous_labels('NOUN/NN',:, w{'SCONJ': 9, 'SCONJ/IN': 9, 'X': 4, 'X/GW': 4, 'PROPN/NNP': 1, 'ADP': -1, 'ADP/IN': -1, 'VERB': -4}).
previous_labels('NOUN/NN',closing, w{'NOUN': 8}).
previous_labels('NOUN/NN',opening, w{'SCONJ': 5, 'SCONJ/IN': 5, 'NOUN': 3, 'NOUN/NN': 3}).
previous_labels('NOUN/NNS',',', w{'NOUN': 8, 'ADJ/JJ': 5, 'NOUN/NN': 2, 'VERB/VB': -4, 'ADV/RB': -5, 'VERB': -6, 'VERB/VBD': -6}).
previous_labels('NOUN/NNS','ADJ/JJ', w{'ADP': 9, 'ADP/IN': 9}).
previous_labels('NOUN/NNS','ADP/IN', w{'DET': 7, 'NOUN/NNS': 7, 'PROPN/NNP': 3, 'NOUN': 2, 'NOUN/NN': -3, 'PROPN': -4}).
previous_labels('NOUN/NNS','ADV/RB', w{'VERB/VBP': 11, 'VERB/VBD': 10, 'SCONJ': 5, 'SCONJ/IN': 5, 'VERB/VB': -4, 'VERB/VBN': -10}).
previous_labels('NOUN/NNS','AUX/MD', w{'VERB/VB': 5}).
previous_labels('NOUN/NNS','AUX/VBD', w{'NOUN': -7}).
previous_labels('NOUN/NNS','AUX/VBP', w{'VERB/VBN': 6, 'VERB': 4}).
previous_labels('NOUN/NNS','CCONJ/CC', w{'NOUN': 20, 'NOUN/NNS': 15, 'ADJ/JJ': 7, 'NOUN/NN': 5, 'PROPN': -2, 'VERB/VB': -3, 'VERB/VBZ': -6, 'VERB': -11}).
previous_labels('NOUN/NNS','DET/DT', w{'ADJ': -4}).
previous_labels('NOUN/NNS','PRON/PRP', w{'VERB/VBD': 11, 'VERB': 7, 'VERB/VBP': 5}).
previous_labels('NOUN/NNS','PRON/WDT', w{'VERB/VBP': 16, 'VERB': 5}).
previous_labels('NOUN/NNS','PRON/WP', w{'VERB/VBP': 7}).
previous_labels('NOUN/NNS','VERB/VBD', w{'ADP': -7}).
previous_labels('NOUN/NNS','VERB/VBN', w{'ADP/RP': 5}).
previous_labels('NOUN/NNS','VERB/VBP', w{'ADP/IN': 6, 'ADP': 5, 'ADJ': -7, 'PRON/PRP$': -8}).
previous_labels('NOUN/NNS',:, w{'NOUN/NN': 6}).
previous_labels('NOUN/NNS',closing, w{'VERB/VBD': 8}).
previous_labels('NOUN/NNS',opening, w{'NOUN/NN': 7, 'ADV': -8}).
previous_labels('NUM/CD','ADJ/JJ', w{'PROPN': 8, 'PROPN/NNPS': 8}).
previous_labels('NUM/CD','ADP/IN', w{'PROPN/NNP': 4}).
previous_labels('NUM/CD','NOUN/NN', w{'PROPN/NNP': 8, 'PROPN': 7, 'NOUN': -3}).
previous_labels('NUM/CD','NOUN/NNS', w{'VERB': -7, 'VERB/VBD': -10}).
previous_labels('NUM/CD','NUM/CD', w{'NOUN/NN': 9, 'VERB': 9, 'VERB/VBN': 8, 'PROPN': -4, 'PROPN/NNP': -4}).
previous_labels('NUM/CD',-, w{'NOUN': 8, 'NOUN/NN': 8}).
previous_labels('NUM/CD',:, w{'NOUN/NN': 5, 'NOUN': 4}).
previous_labels('NUM/CD',closing, w{'PRON/WDT': 7}).
previous_labels('NUM/CD',opening, w{'PROPN': -5, 'PROPN/NNP': -5}).
previous_labels('NUM/LS','ADP/IN', w{'NOUN': 12, 'NOUN/NN': 11, 'PROPN': -8, 'PROPN/NNP': -8}).
previous_labels('NUM/LS',closing, w{'PRON': -8}).
previous_labels('PART/POS','ADJ/JJ', w{'NOUN': 7}).
previous_labels('PART/POS','NOUN/NN', w{'VERB/VBD': 9, 'NOUN/NN': -3, 'NOUN': -6}).
previous_labels('PART/RB','ADV/RB', w{'AUX': 9, 'VERB/VB': 5}).
previous_labels('PART/RB','AUX/VB', w{'VERB/VBN': 4}).
previous_labels('PART/RB','PRON/PRP', w{'VERB/VB': 9, 'VERB/VBP': -9}).
previous_labels('PART/RB','VERB/VB', w{'PART': 10, 'PART/TO': 10, 'ADP': 5, 'PROPN': -5}).
previous_labels('PART/RB','VERB/VBN', w{'PART': -5, 'PART/TO': -5}).
previous_labels('PART/TO','ADV/RB', w{'VERB/VB': 13}).
previous_labels('PART/TO','AUX/VB', w{'VERB/VBN': 8, 'VERB': 3}).
previous_labels('PART/TO','CCONJ/CC', w{'VERB/VB': 8}).
previous_labels('PART/TO','VERB/VB', w{'ADP/RP': 6, 'ADP/IN': 5, 'ADJ/JJR': 4, 'PRON': 4, 'VERB': 4, 'NOUN/NN': 3, 'ADV/RB': 2, 'NOUN': 2, 'ADJ': 1, 'ADP': 1, 'ADV/RBR': -5}).
previous_labels('PRON/DT','PRON/WP', w{'VERB/VBP': 7}).
previous_labels('PRON/EX','ADV/RB', w{'VERB': 8, 'AUX': -8}).
previous_labels('PRON/EX','AUX/MD', w{'VERB': 8, 'VERB/VB': 8, 'AUX': -8, 'AUX/VB': -8}).
previous_labels('PRON/EX','AUX/VBZ', w{'VERB': 6, 'VERB/VBN': 6, 'AUX': -6, 'AUX/VBN': -6}).
previous_labels('PRON/NN','INTJ/UH', w{'VERB/VBP': 7}).
previous_labels('PRON/PRP$','ADJ/JJ', w{'ADJ': 8, 'ADJ/JJ': 8, 'X': 5, 'X/GW': 5, 'NOUN': 4, 'NOUN/NN': 4, 'PROPN': -5, 'VERB': -8}).
previous_labels('PRON/PRP$','ADV/RB', w{'VERB/VBN': 9}).
previous_labels('PRON/PRP$','NOUN/NN', w{'ADP/RP': 8, 'AUX': 7, 'VERB/VBD': 7, 'PART': 6, 'ADJ': 5, 'PROPN/NNP': 5, 'ADV/RB': 4, 'PART/TO': 4, 'ADJ/JJ': -3, 'NOUN/NN': -3, 'ADV': -4, 'ADP/IN': -5, 'VERB/VB': -5, 'NOUN': -6}).
previous_labels('PRON/PRP$','NOUN/NNS', w{'ADV': 7}).
previous_labels('PRON/PRP$','NUM/CD', w{'NOUN/NN': 9}).
previous_labels('PRON/PRP$','PROPN/NNP', w{'PROPN/NNP': 6, 'VERB': -8}).
previous_labels('PRON/PRP',',', w{'VERB/VBP': 7, 'VERB/VB': -9}).
previous_labels('PRON/PRP','ADP/IN', w{'VERB/VBN': 6, 'NOUN': 3, 'NOUN/NN': 3, 'ADJ/JJ': -6}).
previous_labels('PRON/PRP','ADV/RB', w{'VERB/VBD': 21, 'AUX/VBP': 14, 'VERB/VBP': 13, 'VERB': 9, 'ADV/RB': 5, 'ADV': 4, 'ADJ': -7, 'ADJ/JJ': -8, 'AUX/VB': -12, 'VERB/VBN': -12, 'VERB/VB': -15}).
previous_labels('PRON/PRP','AUX/MD', w{'AUX/VB': 12, 'AUX': 9, 'VERB/VB': 9, 'ADV': 6, 'ADV/RB': 6}).
previous_labels('PRON/PRP','AUX/VBD', w{'NOUN/NN': 7, 'ADV/RB': 6, 'NOUN': 6, 'ADJ': 4, 'ADV': 3, 'ADJ/JJ': 2, 'DET': -6}).
previous_labels('PRON/PRP','AUX/VBP', w{'VERB/VBG': 10, 'PART': 8, 'ADJ/JJ': 4, 'VERB': -5}).
previous_labels('PRON/PRP','AUX/VBZ', w{'ADV': 5, 'ADV/RB': 3, 'VERB': -5}).
previous_labels('PRON/PRP','CCONJ/CC', w{'VERB/VBP': 6}).
previous_labels('PRON/PRP','DET/DT', w{'VERB/VBP': 8, 'ADJ': 5, 'ADJ/JJ': 4}).
previous_labels('PRON/PRP','NOUN/NNS', w{'ADP/RP': 7, 'VERB/VB': 7, 'VERB/VBP': -5}).
previous_labels('PRON/PRP','VERB/VB', w{'ADV': -5, 'PROPN': -8, 'PROPN/NNP': -8, 'ADV/RB': -11}).
previous_labels('PRON/PRP','VERB/VBD', w{'PROPN/NNP': 6, 'PRON': 3, 'ADV/RB': -2, 'SCONJ': -2, 'SCONJ/IN': -2, 'NOUN/NN': -4, 'ADV': -7, 'PRON/PRP$': -7, 'ADJ/JJ': -11}).
previous_labels('PRON/PRP','VERB/VBN', w{'ADP': -5}).
previous_labels('PRON/PRP','VERB/VBP', w{'NOUN/NN': 6, 'VERB/VBG': 4, 'ADP': -1, 'ADJ/JJ': -2}).
previous_labels('PRON/WDT','ADV/RB', w{'VERB/VBP': 7, 'VERB/VB': -7}).
previous_labels('PRON/WDT','AUX/VBD', w{'ADJ/JJ': 7, 'VERB': -6}).
previous_labels('PRON/WDT','DET/DT', w{'NOUN': 6, 'NOUN/NN': 6, 'PROPN': -6, 'PROPN/NNP': -7}).
previous_labels('PRON/WDT','PRON/PRP', w{'VERB/VBP': 9, 'VERB/VBD': 7}).
previous_labels('PRON/WDT','VERB/VBD', w{'SCONJ': 8, 'SCONJ/IN': 8, 'ADP/IN': -6}).
previous_labels('PRON/WDT','VERB/VBP', w{'ADV': 11}).
previous_labels('PRON/WP','ADV/RB', w{'VERB/VBD': 8, 'VERB/VBP': 6, 'VERB/VB': -7}).
previous_labels('PRON/WP','DET/DT', w{'PROPN': -8, 'PROPN/NNP': -8}).
previous_labels('PRON/WP','PRON/PRP', w{'VERB/VBP': 11, 'VERB': 6}).
previous_labels('PRON/WP','VERB/VBZ', w{'ADJ/JJ': 7}).
previous_labels('PROPN/NNP',',', w{'PROPN': 16, 'PROPN/NNP': 8, 'PROPN/NNPS': 7, 'VERB/VBD': 7, 'NOUN': -2, 'SCONJ': -5, 'SCONJ/IN': -5, 'AUX': -7, 'VERB/VBN': -9}).
previous_labels('PROPN/NNP','ADP/IN', w{'PROPN': 13, 'ADJ/NNP': 11, 'PROPN/NNP': 8, 'PROPN/NNPS': 5, 'NOUN/NN': -4, 'ADJ/JJ': -8, 'NOUN/NNS': -8, 'NOUN': -12}).
previous_labels('PROPN/NNP','ADV/RB', w{'VERB/VBD': 17, 'VERB': 11, 'ADP/IN': 6, 'VERB/VBN': -12}).
previous_labels('PROPN/NNP','AUX/VBZ', w{'VERB/VBN': 5}).
previous_labels('PROPN/NNP','CCONJ/CC', w{'PROPN/NNP': 16, 'PROPN': 13, 'ADJ/NNP': 11, 'PRON/DT': 6, 'VERB': -5, 'VERB/VBN': -5, 'NOUN': -11}).
previous_labels('PROPN/NNP','DET/DT', w{'PROPN': 8, 'PROPN/NNP': 8}).
previous_labels('PROPN/NNP','NOUN/NN', w{'NOUN/NN': 7, 'VERB/VBD': 5, 'ADV': 4, 'ADV/RB': 4, 'ADJ': -5, 'PROPN/NNP': -7, 'VERB/VBN': -7}).
previous_labels('PROPN/NNP','NOUN/NNS', w{'VERB/VBD': 10, 'VERB/VBN': -9}).
previous_labels('PROPN/NNP','NUM/CD', w{'PROPN/NNP': 6, 'PROPN': 5, 'NOUN': -6, 'NOUN/NNS': -8}).
previous_labels('PROPN/NNP','PART/POS', w{'PROPN': 11, 'PROPN/NNP': 9, 'ADJ/JJ': -4, 'NOUN': -5}).
previous_labels('PROPN/NNP','PROPN/NNP', w{'VERB/VBD': 8, 'ADJ/JJ': 7, 'NOUN/NN': 5, 'ADJ': 4, 'PROPN': 4, 'NOUN/NNS': -5, 'SCONJ': -5, 'SCONJ/IN': -5, 'ADP': -6, 'VERB': -6, 'PRON': -9}).
previous_labels('PROPN/NNP','VERB/VBD', w{'ADP/IN': 10}).
previous_labels('PROPN/NNP','VERB/VBZ', w{'INTJ': 6, 'INTJ/UH': 6, 'ADP/IN': -7}).
previous_labels('PROPN/NNP',-, w{'PROPN/NNP': 21, 'PROPN': 19, 'NOUN': -7, 'NOUN/NN': -8}).
previous_labels('PROPN/NNP',closing, w{'VERB': -6}).
previous_labels('PROPN/NNP',opening, w{'PROPN': 4}).
previous_labels('PROPN/NNPS','ADP/IN', w{'PROPN/NNP': 8, 'PROPN': 7, 'NOUN': -7}).
previous_labels('PROPN/NNPS','CCONJ/CC', w{'PROPN/NNPS': 10, 'PROPN': 7, 'NOUN': -12}).
previous_labels('SCONJ/IN','ADV/RB', w{'VERB/VBD': -7}).
previous_labels('SCONJ/IN','DET/DT', w{'ADJ/JJ': 4, 'ADJ': 3, 'VERB': -7}).
previous_labels('SCONJ/IN','NOUN/NN', w{'VERB/VBG': 8}).
previous_labels('SCONJ/IN','PRON/PRP$', w{'VERB': 6, 'VERB/VBG': 6}).
previous_labels('SCONJ/IN','PRON/PRP', w{'AUX': 7, 'VERB/VB': 7, 'VERB': 6, 'VERB/VBP': 6}).
previous_labels('SCONJ/IN','VERB/VBG', w{'ADP/RP': 8, 'SCONJ': -5, 'SCONJ/IN': -5, 'ADP/IN': -7}).
previous_labels('VERB/VB','ADJ/JJ', w{'PROPN/NNP': 7, 'ADP': 5, 'ADP/IN': 5, 'SCONJ': -4, 'SCONJ/IN': -4}).
previous_labels('VERB/VB','ADP/IN', w{'PRON/DT': 9, 'PROPN/NNP': 6, 'NOUN': 5, 'PRON/PRP': 5, 'PROPN': 5, 'NOUN/NN': 4, 'PRON/PRP$': -5}).
previous_labels('VERB/VB','ADV/RB', w{'ADJ': 11, 'ADJ/JJR': 5, 'ADV': 4, 'ADV/RB': 4, 'VERB': -7}).
previous_labels('VERB/VB','CCONJ/CC', w{'VERB': 5, 'VERB/VB': 4}).
previous_labels('VERB/VB','DET/DT', w{'VERB/VBN': 7, 'ADJ': 5, 'NOUN': 5, 'PROPN/NNP': 4, 'NOUN/NN': 2, 'VERB/VBG': -3}).
previous_labels('VERB/VB','NOUN/NN', w{'NOUN': 11, 'NOUN/NN': 6, 'NOUN/NNS': 6, 'ADP/IN': 5, 'VERB/VB': -6, 'PART/TO': -7}).
previous_labels('VERB/VB','NOUN/NNS', w{'ADP/RP': 10, 'ADP': 6}).
previous_labels('VERB/VB','PART/TO', w{'VERB/VB': 7}).
previous_labels('VERB/VB','PRON/DT', w{'ADP/RP': 6}).
previous_labels('VERB/VB','PRON/PRP$', w{'NOUN': 3}).
previous_labels('VERB/VB','PRON/PRP', w{'VERB/VB': 14, 'NOUN': 9, 'ADP': 6, 'ADP/RP': 6, 'ADV': 5, 'VERB/VBG': 5, 'VERB/VBN': 5, 'ADV/RB': 3, 'ADJ/JJ': 2, 'AUX': -9, 'VERB/VBD': -11, 'VERB/VBP': -17}).
previous_labels('VERB/VB','PROPN/NNP', w{'PROPN': 6}).
previous_labels('VERB/VB','SCONJ/IN', w{'PROPN': -10}).
previous_labels('VERB/VB','VERB/VB', w{'VERB/VB': 6}).
previous_labels('VERB/VB','VERB/VBG', w{'ADP/IN': -7, 'ADP': -9}).
previous_labels('VERB/VB','VERB/VBP', w{'NOUN/NNS': 8}).
previous_labels('VERB/VB',-, w{'ADP/RP': 13, 'ADP': 11, 'ADP/IN': -2}).
previous_labels('VERB/VBD','ADP/IN', w{'PROPN/NNP': 6, 'NOUN': -6}).
previous_labels('VERB/VBD','ADV/RB', w{'ADP/IN': 6, 'ADP': 5}).
previous_labels('VERB/VBD','NOUN/NN', w{'SCONJ': -7, 'SCONJ/IN': -7}).
previous_labels('VERB/VBD','PRON/PRP$', w{'PROPN': 7, 'PROPN/NNP': 7}).
previous_labels('VERB/VBD','PRON/PRP', w{'ADV': 3, 'ADV/RB': 3, 'VERB/VBD': -6}).
previous_labels('VERB/VBD','SCONJ/IN', w{'PROPN/NNPS': 7, 'PROPN/NNP': -5}).
previous_labels('VERB/VBD',-, w{'VERB/VBD': 12}).
previous_labels('VERB/VBG',',', w{'SCONJ': 6, 'SCONJ/IN': 6}).
previous_labels('VERB/VBG','ADJ/JJ', w{'ADV': -8}).
previous_labels('VERB/VBG','ADV/RB', w{'ADV/RB': 12, 'PRON': 7, 'ADJ': -3, 'SCONJ': -5, 'SCONJ/IN': -5, 'ADJ/JJ': -6}).
previous_labels('VERB/VBG','DET/DT', w{'NOUN': 10, 'NOUN/NN': 10, 'PROPN/NNP': 4, 'VERB': -12}).
previous_labels('VERB/VBG','NOUN/NN', w{'NOUN/NN': 8}).
previous_labels('VERB/VBG','NUM/CD', w{'ADP': 7}).
previous_labels('VERB/VBG','PRON/PRP', w{'VERB/VBN': 7, 'SCONJ': 6, 'SCONJ/IN': 6, 'VERB/VB': 5, 'VERB/VBD': -7}).
previous_labels('VERB/VBG','PROPN/NNP', w{'PROPN': 4, 'PROPN/NNP': 4, 'NOUN': -6, 'NOUN/NN': -6}).
previous_labels('VERB/VBN','ADP/IN', w{'NOUN/NN': 4, 'NOUN': 1}).
previous_labels('VERB/VBN','ADP/RP', w{'PRON/WDT': 7}).
previous_labels('VERB/VBN','CCONJ/CC', w{'VERB/VBN': 13, 'VERB/VBD': -6}).
previous_labels('VERB/VBN','NOUN/NN', w{'VERB': 7, 'VERB/VBZ': 7, 'NOUN': 6, 'PROPN': -7}).
previous_labels('VERB/VBN','NOUN/NNS', w{'PRON/WDT': -5, 'PRON': -6}).
previous_labels('VERB/VBN','PART/TO', w{'AUX/VB': 4}).
previous_labels('VERB/VBN','PRON/PRP', w{'ADP': 7, 'VERB/VBN': 6}).
previous_labels('VERB/VBN','PROPN/NNP', w{'PROPN/NNP': -4, 'PROPN': -8}).
previous_labels('VERB/VBP',',', w{'VERB': 6, 'VERB/VBP': 2, 'NOUN': -7}).
previous_labels('VERB/VBP','ADP/IN', w{'VERB': -7}).
previous_labels('VERB/VBP','CCONJ/CC', w{'VERB/VBP': 5}).
previous_labels('VERB/VBP','DET/DT', w{'ADJ/JJ': 8, 'ADJ': 6, 'NOUN': 5}).
previous_labels('VERB/VBP','NOUN/NN', w{'ADP/RP': 5}).
previous_labels('VERB/VBP','NOUN/NNS', w{'PRON/WDT': -6, 'PRON': -7}).
previous_labels('VERB/VBP','PRON/PRP$', w{'NOUN': 9, 'NOUN/NN': 6}).
previous_labels('VERB/VBP','PRON/PRP', w{'VERB/VB': 6, 'VERB': -5, 'VERB/VBP': -10}).
previous_labels('VERB/VBP','PROPN/NNP', w{'ADJ': 7, 'ADJ/JJ': 7, 'NOUN': -12}).
previous_labels('VERB/VBZ','ADP/IN', w{'NOUN': 7, 'PROPN': -5}).
previous_labels('VERB/VBZ','ADV/RB', w{'ADJ/JJR': 7, 'ADJ': 6, 'ADV/RB': 5, 'ADV/RBR': -7, 'ADP/IN': -8, 'ADP': -9}).
previous_labels('VERB/VBZ','DET/DT', w{'NOUN': 4, 'NOUN/NN': 1, 'PROPN': -5, 'PROPN/NNP': -5}).
previous_labels('VERB/VBZ','PRON/PRP', w{'ADP': 9, 'VERB/VBP': -11}).
previous_labels('X/GW','X/GW', w{'X': 7, 'X/GW': 7}).
previous_labels('X/GW',-, w{'X': 10, 'X/GW': 10, 'NOUN': -10}).
previous_labels('X/GW',:, w{'X': 9, 'X/GW': 9, 'NOUN': -7, 'NOUN/NN': -7}).
previous_labels(-,'ADJ/JJ', w{'PROPN/NNP': 8, 'PROPN': 7, 'NOUN/NN': -4}).
previous_labels(-,'NOUN/NN', w{'ADJ/JJ': 6, 'NOUN/NN': 6, 'VERB/VB': 6, 'NOUN': 5, 'VERB': -3}).
previous_labels(-,'PROPN/NNP', w{'PROPN': -4, 'PROPN/NNP': -4}).
previous_labels(:,'NOUN/NN', w{'VERB/VBN': 9, 'VERB/VBG': 8}).
previous_labels(:,'NUM/CD', w{'NOUN': 5}).
previous_labels(:,'PROPN/NNP', w{'PROPN/NNP': 6}).
previous_labels(:,'X/GW', w{'X': 8, 'X/GW': 8}).
previous_labels(opening,'ADP/IN', w{'PROPN': 7, 'PROPN/NNP': 7}).
previous_labels(opening,'DET/DT', w{'ADJ': 6}).
previous_labels(opening,'NUM/CD', w{'NOUN/NN': 4, 'NOUN/NNS': -8}).
previous_labels(start,'ADJ/JJ', w{'NOUN/NNS': 9, 'NOUN': 7, 'ADJ/JJ': 6, 'VERB/VBN': 6, 'PROPN': -3, 'ADP': -11, 'ADP/IN': -11}).
previous_labels(start,'ADV/RB', w{'VERB/VB': 13, 'ADP': 10, 'ADP/IN': 10, 'ADV': 6, 'ADV/RB': 4, 'ADJ/JJ': 3, 'VERB/VBD': -8, 'AUX/VBP': -9, 'VERB/VBP': -11, 'PRON/DT': -13}).
previous_labels(start,'AUX/MD', w{'VERB/VB': -8, 'VERB': -9}).
previous_labels(start,'AUX/VBZ', w{'PROPN': 11, 'PROPN/NNP': 11, 'PRON': 8, 'PRON/DT': 6, 'SCONJ': -10, 'SCONJ/IN': -10}).
previous_labels(start,'CCONJ/CC', w{'VERB/VB': 8, 'AUX/VBP': -8}).
previous_labels(start,'DET/DT', w{'VERB/VBN': 7, 'PROPN/NNPS': 6, 'ADJ/JJ': 5, 'ADJ': 3, 'ADJ/NNP': -4, 'PROPN/NNP': -4}).
previous_labels(start,'INTJ/UH', w{'PROPN/NNP': 7, 'PROPN': 6}).
previous_labels(start,'NOUN/NN', w{'NOUN/NN': 7, 'X': 7, 'X/GW': 7, 'NOUN': 3, 'VERB/VBD': -9}).
previous_labels(start,'NOUN/NNS', w{'VERB/VBN': 5, 'NOUN/NN': -11}).
previous_labels(start,'PART/RB', w{'VERB': -6}).
previous_labels(start,'PRON/DT', w{'VERB': 7}).
previous_labels(start,'PRON/PRP$', w{'NOUN': 9, 'NOUN/NN': 3, 'ADJ': -4, 'ADJ/JJ': -4}).
previous_labels(start,'PRON/PRP', w{'VERB/VBP': 11, 'AUX/VBP': 7, 'VERB': 7, 'VERB/VBD': 6, 'ADV': 4, 'ADV/RB': 3, 'AUX': 1}).
previous_labels(start,'PROPN/NNP', w{'VERB/VBZ': 8, 'VERB/VBD': 6, 'ADJ/NNP': 5, 'X': 4, 'X/GW': 4, 'NOUN/NN': -4, 'PROPN/NNPS': -4, 'NOUN': -11}).
previous_labels(start,'PROPN/NNPS', w{'VERB/VBP': 9}).
previous_labels(start,'SCONJ/IN', w{'VERB': -9}).
previous_labels(start,'VERB/VB', w{'VERB/VB': 7, 'ADP/RP': 3, 'NOUN': -4, 'VERB/VBN': -4, 'NOUN/NN': -6, 'ADP/IN': -8}).
previous_labels(start,'VERB/VBD', w{'PART': 5, 'PART/TO': 5}).
previous_labels(start,'VERB/VBG', w{'ADV': 5, 'ADV/RB': 5}).
previous_labels(start,'VERB/VBZ', w{'SCONJ': 4, 'SCONJ/IN': 4}).
previous_labels(start,start, w{'AUX': 5, 'ADV': 4, 'CCONJ': 4, 'CCONJ/CC': 4, 'NOUN/NN': 4, 'ADJ': 3, 'ADP/IN': 3, 'AUX/VBZ': 3, 'DET': 3, 'PRON': 3, 'PROPN/NNP': 3, 'INTJ': 2, 'INTJ/UH': 2, 'SCONJ': 2, 'SCONJ/IN': 2, 'VERB/VB': 2}).
previous_word(#, w{'NOUN/NNS': 5, 'NUM': 4, 'NUM/CD': 4, 'AUX/VBP': -6}).
previous_word(',', w{'CCONJ': 4, 'CCONJ/CC': 4, 'PROPN/NNP': 1, 'SCONJ': 1, 'SCONJ/IN': 1, 'VERB/VBN': -3, 'ADV/RB': -4, 'PROPN/NNPS': -4, 'ADJ/JJ': -6}).
previous_word('\'m', w{'ADJ': 7, 'ADJ/JJ': 7, 'VERB': -7, 'VERB/VBN': -7}).
previous_word('\'re', w{'VERB/VBN': -7, 'VERB': -8}).
previous_word('\'s', w{'ADJ': 7, 'NOUN': 7, 'NOUN/NN': 2, 'VERB': -4}).
previous_word('\'ve', w{'VERB/VBN': 15}).
previous_word('n\'t', w{'VERB/VB': 7, 'AUX/VB': 5}).
previous_word(-, w{'NOUN': 6, 'ADP/RP': 5, 'VERB/VBN': 3, 'ADJ': 2, 'ADJ/JJ': 2, 'NOUN/NN': 2}).
previous_word(:, w{'ADP/IN': 5, 'PROPN/NNP': 5, 'INTJ': 4, 'INTJ/UH': 4, 'ADJ': -3, 'NOUN': -3, 'PROPN': -3}).
previous_word(a, w{'VERB/VB': 11, 'PROPN/NNP': 9, 'ADJ': 7, 'ADV': 6, 'NOUN/NN': 6, 'ADJ/JJ': 1, 'PROPN/NNPS': -7, 'NOUN/NNS': -16}).
previous_word(able, w{'PART': 7, 'PART/TO': 7, 'ADP': -7, 'ADP/IN': -7}).
previous_word(about, w{'PROPN': 5, 'PROPN/NNP': 4}).
previous_word(across, w{'VERB/VBP': 7}).
previous_word(actually, w{'VERB/VBP': 5, 'VERB/VB': -6}).
previous_word(add, w{'NOUN': 10, 'NOUN/NN': 10, 'PRON/PRP$': 8, 'PRON/PRP': -8}).
previous_word(after, w{'DET': 8}).
previous_word(air, w{'NOUN/NN': -4}).
previous_word(all, w{'VERB/VBD': 12, 'VERB/VBP': 12, 'ADP': 8, 'ADP/IN': 5, 'ADV': 5, 'ADV/RB': 5, 'NOUN/NNS': 3, 'VERB/VBN': -4, 'NOUN': -9, 'NOUN/NN': -13}).
previous_word(already, w{'VERB/VB': -5}).
previous_word(also, w{'SCONJ': 6, 'SCONJ/IN': 6, 'VERB/VBD': 6, 'VERB': 5, 'ADJ/JJ': -5, 'VERB/VBN': -5}).
previous_word(always, w{'ADP/RP': 7, 'VERB/VBN': 5}).
previous_word(am, w{'ADP/IN': 7, 'VERB/VBN': -8, 'VERB': -11}).
previous_word(american, w{'NOUN': 7, 'NOUN/NN': 7}).
previous_word(an, w{'PROPN/NNP': 7, 'ADJ/JJ': 3, 'NOUN': -6}).
previous_word(and, w{'ADJ/NNP': 9, 'VERB': 8, 'ADV/RBR': 6, 'PROPN': 4, 'VERB/VBD': 3, 'VERB/VBP': 1, 'ADP': -3, 'VERB/VBG': -4, 'AUX': -5, 'ADJ/JJR': -6, 'ADJ/JJS': -8}).
previous_word(another, w{'NOUN/NN': 5}).
previous_word(any, w{'ADV/RBR': -7}).
previous_word(appropriations, w{'VERB/VBN': 8}).
previous_word(are, w{'PRON/EX': 11, 'SCONJ': 6, 'SCONJ/IN': 6, 'DET/DT': 4, 'ADJ/JJ': 2, 'ADV': -3, 'ADV/RB': -6, 'VERB': -6}).
previous_word(army, w{'VERB/VBD': 5, 'VERB/VBN': -7}).
previous_word(around, w{'SCONJ': 9, 'SCONJ/IN': 9, 'ADV': 7, 'ADV/RB': 6}).
previous_word(as, w{'VERB/VBN': 13, 'SCONJ': 11, 'SCONJ/IN': 11, 'ADJ/JJ': 8, 'ADJ': 5}).
previous_word(at, w{'DET/DT': 9, 'ADV/RB': 4, 'PROPN/NNP': 4, 'ADJ/JJ': -7}).
previous_word(authentic, w{'ADJ': 6, 'ADJ/JJ': 6}).
previous_word(awesome, w{'NOUN/NN': -7}).
previous_word(baby, w{'AUX': 6, 'AUX/VBZ': 6, 'VERB': -6, 'VERB/VBZ': -6}).
previous_word(back, w{'ADP/IN': 5, 'ADP': 4, 'PART': -5, 'PART/TO': -5}).
previous_word(band, w{'VERB': 8, 'VERB/VB': 8, 'NOUN/NN': -7, 'NOUN': -8}).
previous_word(bay, w{'PROPN/NNP': 6, 'NOUN/NN': -6}).
previous_word(bbc, w{'VERB/VB': 9}).
previous_word(be, w{'VERB/VBG': 10, 'ADJ/JJ': 6, 'ADJ': 3, 'ADP/IN': 2, 'ADV': 2, 'VERB': -5}).
previous_word(become, w{'ADJ/JJ': 10, 'ADJ': 9}).
previous_word(been, w{'VERB/VBN': 4}).
previous_word(besides, w{'PROPN': 7, 'PROPN/NNP': 7}).
previous_word(best, w{'NOUN': 8, 'PROPN': -9}).
previous_word(between, w{'PROPN': -3, 'PROPN/NNP': -3}).
previous_word(big, w{'NOUN': 6, 'NOUN/NN': 6, 'VERB': -7}).
previous_word(bit, w{'ADJ': 7}).
previous_word(bite, w{'ADV': 7, 'ADV/RB': 7}).
previous_word(bloody, w{'NOUN': 8, 'NOUN/NN': 8, 'PROPN': -8, 'PROPN/NNP': -8}).
previous_word(bob, w{'PROPN/NNP': 8}).
previous_word(bondad, w{'NOUN': 9, 'NOUN/NN': 9}).
previous_word(book, w{'X': 7, 'X/GW': 7}).
previous_word(border, w{'NOUN/NN': 8, 'NOUN/NNS': -7}).
previous_word(bought, w{'ADV': 6, 'ADV/RB': 6, 'ADP': -6, 'ADP/IN': -6}).
previous_word(bradley, w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN': -6, 'NOUN/NN': -6}).
previous_word(bring, w{'ADP/IN': -12}).
previous_word(built, w{'ADP/RP': 6, 'ADP/IN': -6}).
previous_word(bush, w{'PROPN': -10}).
previous_word(business, w{'ADV': 5, 'ADV/RB': 5}).
previous_word(but, w{'VERB/VBD': 5, 'SCONJ': 4, 'SCONJ/IN': 4, 'VERB': 4, 'NOUN': -4, 'ADJ': -5, 'ADP': -5, 'VERB/VBN': -6, 'NOUN/NN': -8}).
previous_word(buy, w{'NOUN': -11, 'NOUN/NN': -11}).
previous_word(by, w{'NOUN/NNS': 4, 'NOUN/NN': -3, 'VERB': -7, 'DET': -10}).
previous_word(call, w{'ADP/RP': 15, 'ADP': 7, 'ADP/IN': -8}).
previous_word(called, w{'ADP/RP': 9, 'PROPN/NNP': 6, 'ADP': 5, 'ADV': -5, 'ADV/RB': -5}).
previous_word(calling, w{'PROPN': 8, 'NOUN': -7}).
previous_word(came, w{'ADV': 14, 'ADV/RB': 14, 'ADP/IN': 8, 'ADP': -4, 'ADP/RP': -11}).
previous_word(canadian, w{'PROPN/NNPS': -5}).
previous_word(car, w{'ADV': 10, 'ADV/RB': 10, 'VERB/VBN': 9, 'ADP/IN': -5, 'ADP': -7, 'VERB/VBD': -9}).
previous_word(case, w{'SCONJ': 8, 'SCONJ/IN': 8}).
previous_word(cats, w{'VERB/VBP': 5, 'VERB/VB': -7}).
previous_word(center, w{'NOUN': 6, 'NOUN/NN': 6, 'PROPN': -6, 'PROPN/NNP': -6}).
previous_word(check, w{'ADP/RP': 8, 'ADP/IN': -5, 'ADV': -7, 'ADV/RB': -7}).
previous_word(chicken, w{'NOUN/NN': 11, 'NOUN': 10, 'PROPN/NNP': -12}).
previous_word(christmas, w{'NOUN': 10, 'NOUN/NN': 6}).
previous_word(closing, w{'PRON/WDT': 4, 'VERB/VBN': -5}).
previous_word(clothes, w{'ADP': -7}).
previous_word(come, w{'ADV': 13, 'ADV/RB': 13, 'ADP': -8, 'ADP/RP': -10}).
previous_word(comes, w{'ADV': 8, 'ADV/RB': 8}).
previous_word(coming, w{'ADV': 10, 'ADV/RB': 10, 'ADP': -6}).
previous_word(confidence, w{'PRON/DT': 6, 'PRON/WDT': -6}).
previous_word(cost, w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': -5, 'ADP/IN': -5}).
previous_word(course, w{'PRON/DT': 6, 'PRON/WDT': -5}).
previous_word(cover, w{'VERB/VBP': 6}).
previous_word(current, w{'NOUN': 8}).
previous_word(dallas, w{'ADJ/JJ': 6}).
previous_word(day, w{'VERB/VBG': 9, 'ADV': 5, 'ADP': -6}).
previous_word(deal, w{'ADP': 8}).
previous_word(deemed, w{'PROPN': 7}).
previous_word(did, w{'VERB/VB': 18, 'DET/DT': 9, 'PRON': 7, 'PRON/DT': 6, 'SCONJ': -9, 'SCONJ/IN': -9}).
previous_word(disney, w{'PROPN/NNP': 8, 'NOUN/NNS': 7, 'PROPN': 7}).
previous_word(do, w{'VERB/VB': 27, 'NOUN': 15, 'VERB': 3, 'ADP': -3}).
previous_word(does, w{'VERB/VB': 16}).
previous_word(dog, w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB': -7}).
previous_word(doing, w{'ADV/RB': 5}).
previous_word(door, w{'ADJ': 6, 'ADJ/JJ': 6}).
previous_word(down, w{'NOUN': -7, 'NOUN/NN': -7}).
previous_word(draft, w{'NOUN/NN': 7}).
previous_word(dropped, w{'ADP/RP': 7}).
previous_word(due, w{'SCONJ': 5, 'SCONJ/IN': 5, 'PART': -8, 'PART/TO': -8}).
previous_word(each, w{'VERB': 8, 'NOUN': -9, 'NOUN/NN': -9}).
previous_word(eating, w{'ADP/RP': -8}).
previous_word(eggs, w{'ADV': -6, 'ADV/RB': -6}).
previous_word(enough, w{'VERB/VBN': 6}).
previous_word(enron, w{'NOUN': 3, 'PROPN': -5, 'ADJ': -8}).
previous_word(epm, w{'ADP': -6, 'ADP/IN': -6}).
previous_word(even, w{'VERB/VB': 9, 'VERB': 5, 'ADV': -4, 'ADJ/JJ': -6, 'ADJ': -10}).
previous_word(everything, w{'PRON/WP': 8}).
previous_word(excellent, w{'NOUN': 5, 'NOUN/NN': 5}).
previous_word(except, w{'NOUN/NNS': 7, 'NOUN': 6, 'PROPN': -6}).
previous_word(experience, w{'PART': 7, 'PART/TO': 7}).
previous_word(fact, w{'SCONJ': 8, 'SCONJ/IN': 8, 'PRON': -8, 'PRON/WDT': -8}).
previous_word(fantastic, w{'PROPN': 7, 'PROPN/NNP': 7, 'NOUN': -6, 'NOUN/NN': -6}).
previous_word(far, w{'ADV': -7}).
previous_word(feed, w{'X': 8, 'X/GW': 8}).
previous_word(feel, w{'ADJ': 8}).
previous_word(feeling, w{'SCONJ': 10, 'SCONJ/IN': 10, 'PRON': -10, 'PRON/WDT': -10}).
previous_word(few, w{'PRON/WDT': 6, 'PRON': 5, 'SCONJ': -5, 'SCONJ/IN': -5}).
previous_word(fight, w{'NOUN/NN': 8}).
previous_word(fighting, w{'ADP/RP': 5, 'ADP/IN': -5}).
previous_word(fill, w{'ADP/RP': 8, 'ADP/IN': -7}).
previous_word(finance, w{'PROPN': 8, 'PROPN/NNP': 8, 'NOUN': -9, 'NOUN/NN': -9}).
previous_word(find, w{'ADP': 10, 'PROPN': -6, 'PROPN/NNP': -6}).
previous_word(first, w{'ADV': 6, 'ADV/RB': 6}).
previous_word(fit, w{'SCONJ': 8, 'SCONJ/IN': 8}).
previous_word(for, w{'NOUN/NNS': 9, 'X': 6, 'X/GW': 6, 'NOUN': 3, 'PROPN': -3, 'NOUN/NN': -5, 'ADP': -6, 'VERB': -6}).
previous_word(former, w{'PROPN/NNP': 8, 'PROPN': 7, 'NOUN/NN': -7, 'NOUN': -9}).
previous_word(found, w{'PRON/WDT': 5}).
previous_word(friendly, w{'INTJ': 8, 'INTJ/UH': 8}).
previous_word(from, w{'ADJ/NNP': 10, 'NOUN/NN': 7, 'PROPN/NNP': 5, 'PROPN': 2, 'ADJ/JJ': -4, 'NOUN/NNS': -5}).
previous_word(fully, w{'ADJ': 5, 'ADJ/JJ': 5}).
previous_word(gaza, w{'PROPN': 5, 'PROPN/NNP': 5}).
previous_word(get, w{'ADJ': 8, 'ADJ/JJ': 8, 'NOUN/NNS': 8, 'ADV': 5, 'ADV/RB': 5, 'ADP': -3, 'NOUN/NN': -6, 'PROPN/NNP': -7, 'ADP/RP': -11}).
previous_word(getting, w{'SCONJ': -8, 'SCONJ/IN': -8}).
previous_word(gimp, w{'VERB': 7, 'VERB/VB': 7}).
previous_word(girl, w{'PROPN': 7, 'PROPN/NNP': 7}).
previous_word(go, w{'ADV': 12, 'VERB': 12, 'ADV/RB': 9, 'ADP/IN': 7, 'ADJ/JJ': 3, 'NOUN': -4, 'NOUN/NN': -4, 'PART': -5, 'PART/TO': -5, 'ADP/RP': -8}).
previous_word(goes, w{'ADV': 7, 'ADV/RB': 7}).
previous_word(going, w{'ADV': 8, 'ADV/RB': 8, 'ADP': -5}).
previous_word(gone, w{'ADP': 6}).
previous_word(good, w{'ADV': 9, 'ADV/RB': 9, 'NOUN/NN': 6, 'PROPN': -5}).
previous_word(got, w{'ADJ': 10, 'ADJ/JJ': 10}).
previous_word(government, w{'VERB': 6, 'VERB/VBD': 4, 'NOUN': -8}).
previous_word(great, w{'NOUN': 5}).
previous_word(green, w{'NOUN/NN': 8}).
previous_word(grow, w{'ADP/IN': 9}).
previous_word(guys, w{'ADP/RP': 7, 'VERB/VB': 7, 'VERB/VBP': -5}).
previous_word(had, w{'VERB/VBN': 18, 'DET': 7, 'NOUN/NN': 7, 'ADJ/JJ': -3}).
previous_word(hair, w{'VERB/VBN': 8}).
previous_word(hands, w{'ADV': 9, 'ADV/RB': 9}).
previous_word(happened, w{'ADP/IN': 4}).
previous_word(has, w{'VERB/VBN': 22, 'VERB': 4, 'PROPN/NNP': -8, 'PROPN': -9}).
previous_word(have, w{'VERB/VBN': 23, 'PART': 11, 'PART/TO': 11, 'NOUN': 5, 'PRON/PRP$': 5, 'NOUN/NN': 4, 'ADV': -6, 'PRON/PRP': -6}).
previous_word(he, w{'VERB/VBZ': 14, 'VERB/VBD': 13, 'NOUN': -6, 'VERB/VBP': -6, 'VERB/VBN': -9}).
previous_word(heard, w{'SCONJ': 10, 'SCONJ/IN': 10, 'ADP': -6, 'ADP/IN': -6}).
previous_word(heart, w{'VERB': 6, 'VERB/VBZ': 6, 'NOUN': -5, 'NOUN/NNS': -6}).
previous_word(help, w{'VERB/VB': 13, 'VERB': 11}).
previous_word(helped, w{'VERB/VB': 5}).
previous_word(hey, w{'NOUN': 7, 'NOUN/NN': 5}).
previous_word(high, w{'NOUN/NN': 8, 'PROPN': 6, 'PROPN/NNP': 6}).
previous_word(him, w{'ADP': 8, 'ADP/IN': 2}).
previous_word(hop, w{'ADV': 6, 'ADV/RB': 6}).
previous_word(horse, w{'ADP/RP': 12}).
previous_word(hot, w{'ADV': 5, 'ADV/RB': 5}).
previous_word(how, w{'AUX': 11, 'ADV': 3, 'ADV/RB': 3, 'VERB': -8}).
previous_word(hurt, w{'ADV': 7, 'ADV/RB': 7, 'DET': -7, 'DET/DT': -7}).
previous_word(i, w{'VERB/VBP': 24, 'VERB/VBD': 12, 'AUX': 8, 'AUX/VBP': 7, 'VERB': 7, 'ADJ': -5, 'ADJ/JJ': -5, 'VERB/VB': -6, 'VERB/VBG': -8, 'VERB/VBN': -10}).
previous_word(if, w{'PRON/PRP': 9}).
previous_word(ill, w{'ADJ': 7, 'ADJ/JJ': 7, 'PROPN': -7, 'PROPN/NNP': -7}).
previous_word(in, w{'PROPN/NNP': 5, 'ADJ/JJ': 3, 'NOUN': 3, 'PROPN': 2, 'VERB': -4, 'PRON/DT': -9, 'PRON': -10}).
previous_word(increasingly, w{'ADV': -7, 'ADV/RB': -7}).
previous_word(information, w{'ADP/IN': 6}).
previous_word(international, w{'NOUN': 8, 'NOUN/NN': 8, 'PROPN/NNP': -6}).
previous_word(into, w{'NOUN/NN': 8, 'NOUN': 6}).
previous_word(investment, w{'NOUN/NN': 7}).
previous_word(involvement, w{'VERB': 8, 'NOUN': -8}).
previous_word(iraq, w{'NOUN': 9, 'PROPN': -8}).
previous_word(iraqi, w{'PROPN': 6, 'NOUN': -10}).
previous_word(is, w{'PRON/EX': 9, 'ADJ': 2, 'ADJ/JJ': 2, 'VERB/VBN': -4, 'ADV': -5, 'VERB': -13}).
previous_word(isda, w{'NOUN/NN': 8}).
previous_word(issues, w{'VERB/VBN': 5}).
previous_word(it, w{'VERB/VBN': 10, 'VERB/VBZ': 10, 'AUX/VBZ': 7, 'VERB/VB': 6, 'ADJ': 4, 'ADJ/JJ': 4, 'ADV': 4, 'AUX': 4, 'ADV/RB': 3, 'ADP/RP': 2, 'ADP/IN': -2, 'PART': -10, 'VERB/VBP': -11}).
previous_word(jump, w{'ADV': 11, 'ADV/RB': 11, 'ADP': -10}).
previous_word(just, w{'VERB/VB': 10, 'VERB/VBD': 8, 'VERB/VBP': -4, 'ADP/IN': -5, 'ADP': -6, 'ADJ': -7, 'VERB/VBN': -7, 'ADJ/JJ': -8}).
previous_word(k, w{'VERB/VBN': 7}).
previous_word(keep, w{'VERB/VBG': 9}).
previous_word(know, w{'ADP': 5, 'ADP/IN': 5, 'SCONJ': 4, 'SCONJ/IN': 4, 'ADV/RB': -10}).
previous_word(later, w{'ADP': -11}).
previous_word(leader, w{'VERB/VBD': 6, 'VERB/VBN': -6}).
previous_word(least, w{'VERB': 5, 'VERB/VB': 5}).
previous_word(leave, w{'NOUN/NNS': 6}).
previous_word(lee, w{'ADJ': 7, 'ADJ/JJ': 7}).
previous_word(leg, w{'VERB/VBG': -8}).
previous_word(lessons, w{'VERB/VBN': 8, 'VERB/VBD': -7}).
previous_word(let, w{'PRON': 17, 'PRON/PRP': 16}).
previous_word(liberal, w{'PROPN': 13, 'NOUN': -10}).
previous_word(life, w{'VERB': 15, 'NOUN/NN': -6, 'ADP': -7, 'ADP/IN': -7, 'NOUN': -16}).
previous_word(lights, w{'ADJ': 8, 'ADJ/JJ': 8}).
previous_word(like, w{'PRON/DT': 8, 'NOUN/NN': 6, 'ADP/IN': -6, 'ADP': -7, 'PROPN': -11}).
previous_word(lines, w{'SCONJ': 7, 'SCONJ/IN': 7, 'ADP': -7, 'ADP/IN': -7}).
previous_word(little, w{'ADJ/JJ': 14, 'ADJ': 5, 'NOUN/NN': -6, 'NOUN': -7}).
previous_word(live, w{'ADP/IN': 8}).
previous_word(look, w{'ADP/IN': 10, 'ADJ': 9}).
previous_word(looked, w{'ADP/IN': 7, 'ADP': 6}).
previous_word(looks, w{'ADJ': 6, 'ADJ/JJ': 6, 'SCONJ': 5, 'SCONJ/IN': 5}).
previous_word(lot, w{'ADJ': 6}).
previous_word(love, w{'NOUN': -7}).
previous_word(made, w{'PROPN': 8, 'PROPN/NNP': 8, 'ADP/IN': -9}).
previous_word(make, w{'NOUN/NN': 11, 'NOUN': 10, 'VERB/VB': 4, 'ADV': -6, 'ADV/RB': -6}).
previous_word(making, w{'SCONJ': -5, 'SCONJ/IN': -5}).
previous_word(many, w{'ADJ': 8, 'ADJ/JJ': 8, 'NOUN/NNS': 6, 'NOUN/NN': -7, 'PROPN/NNP': -7}).
previous_word(marketing, w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN': -6, 'NOUN/NN': -6}).
previous_word(massive, w{'ADJ': -10, 'ADJ/JJ': -10}).
previous_word(me, w{'VERB/VB': 13, 'ADJ/JJ': 9, 'ADJ': 5, 'SCONJ': 3, 'SCONJ/IN': 3, 'AUX': -6, 'VERB': -7, 'DET/DT': -8}).
previous_word(mean, w{'X': 7, 'X/GW': 7, 'NOUN': -6, 'NOUN/NN': -6}).
previous_word(means, w{'ADP/IN': 5}).
previous_word(meeting, w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -7, 'ADP/IN': -7}).
previous_word(message, w{'SCONJ': 6, 'SCONJ/IN': 6}).
previous_word(mezza, w{'NOUN': 9}).
previous_word(mid, w{'X': 8, 'X/GW': 8, 'NOUN': -7, 'NOUN/NN': -7}).
previous_word(more, w{'ADP/IN': 6, 'ADJ': 3, 'ADJ/JJ': 3, 'NOUN': -2, 'VERB': -9}).
previous_word(most, w{'ADV': 6, 'ADV/RB': 6, 'ADJ': 5, 'ADJ/JJ': 5}).
previous_word(mouse, w{'ADP': 6, 'ADP/IN': 6, 'PART': -6, 'PART/TO': -6}).
previous_word(mouth, w{'ADJ': 10, 'ADJ/JJ': 10}).
previous_word(move, w{'ADP/RP': -9}).
previous_word(much, w{'ADJ/JJR': 7, 'PROPN': 3, 'PROPN/NNP': 3, 'ADJ': -4, 'ADV': -6}).
previous_word(my, w{'PROPN/NNP': 5, 'PROPN': 4, 'ADJ': 3, 'NOUN/NN': 1, 'VERB': -5}).
previous_word(nail, w{'ADV': 7, 'ADV/RB': 7, 'ADP': -6}).
previous_word(name, w{'ADP/RP': 6}).
previous_word(nasa, w{'NOUN': 13, 'NOUN/NN': 12}).
previous_word(natural, w{'NOUN/NN': 5}).
previous_word(near, w{'VERB': -9}).
previous_word(need, w{'PRON/WDT': 6, 'ADP': -7, 'ADP/IN': -7}).
previous_word(neil, w{'PROPN/NNPS': 6, 'PROPN/NNP': -6}).
previous_word(never, w{'VERB/VBN': -8}).
previous_word(new, w{'PROPN/NNP': 16, 'ADJ/JJ': 7, 'PROPN': 5, 'NOUN/NN': -2}).
previous_word(no, w{'PRON/NN': 17, 'PRON': 13, 'NOUN/NNS': 8, 'NOUN': 5, 'NOUN/NN': -3, 'VERB': -6}).
previous_word(non, w{'NOUN': -10}).
previous_word(north, w{'ADJ': 8}).
previous_word(not, w{'ADP/IN': 4, 'AUX': -4}).
previous_word(notice, w{'PRON': -8}).
previous_word(now, w{'SCONJ': 7, 'SCONJ/IN': 7, 'DET': -7}).
previous_word(of, w{'ADV/RBR': 8, 'PROPN/NNPS': 6, 'PROPN/NNP': -1, 'ADV/RB': -8}).
previous_word(often, w{'VERB': -7}).
previous_word(oil, w{'NOUN': 10}).
previous_word(ok, w{'ADP': -6, 'ADP/IN': -6}).
previous_word(old, w{'NOUN': -3}).
previous_word(on, w{'X': 9, 'X/GW': 9, 'NOUN/NN': 7, 'PRON': 5, 'ADJ/JJ': -3, 'NOUN/NNS': -5, 'ADV': -8, 'ADV/RB': -8, 'PRON/DT': -8}).
previous_word(one, w{'NOUN/NN': 6}).
previous_word(only, w{'VERB/VBG': 8}).
previous_word(opening, w{'ADP/IN': 9, 'VERB/VB': 6, 'NOUN/NN': 5, 'NOUN': 3, 'PROPN': -3}).
previous_word(opinions, w{'ADP': 7, 'ADP/IN': 7, 'SCONJ': -7, 'SCONJ/IN': -7}).
previous_word(or, w{'VERB/VBG': 8, 'ADJ/JJR': 7, 'AUX': 6, 'AUX/VBP': 6, 'PRON/WDT': 5, 'VERB': -2, 'ADV': -4, 'VERB/VBP': -4, 'VERB/VBD': -5}).
previous_word(originally, w{'VERB/VBN': 6, 'VERB/VBD': -5}).
previous_word(other, w{'ADP': 10, 'ADP/IN': 6, 'NOUN/NN': -7}).
previous_word(our, w{'ADJ/JJ': 9, 'VERB': 6, 'NOUN': -2}).
previous_word(out, w{'X': 8, 'X/GW': 8, 'SCONJ': 6, 'SCONJ/IN': 6, 'NOUN': -6, 'PRON': -9}).
previous_word(over, w{'X': 17, 'X/GW': 17, 'NOUN/NN': -8, 'VERB': -11}).
previous_word(own, w{'NOUN': -6}).
previous_word(party, w{'ADV': 9, 'ADV/RB': 9}).
previous_word(pat, w{'VERB/VBN': 6, 'VERB/VBD': -6}).
previous_word(peace, w{'NOUN': 8, 'VERB': -9}).
previous_word(people, w{'ADV': 4, 'ADV/RB': 4, 'SCONJ': -5, 'SCONJ/IN': -5}).
previous_word(per, w{'NOUN/NN': 9, 'NOUN': 4}).
previous_word(performance, w{'PROPN': 7, 'PROPN/NNP': 7, 'NOUN/NN': -6, 'NOUN': -7}).
previous_word(please, w{'VERB/VB': 14, 'VERB': 10, 'NOUN': -8, 'NOUN/NN': -8}).
previous_word(pm, w{'PROPN': 9, 'PROPN/NNP': 9}).
previous_word(pop, w{'ADP/RP': 7, 'ADP/IN': -6}).
previous_word(positions, w{'ADP': 7, 'ADP/IN': 7}).
previous_word(possibility, w{'SCONJ': 8, 'SCONJ/IN': 8}).
previous_word(post, w{'ADJ': 10, 'ADJ/JJ': 10}).
previous_word(premium, w{'ADP': 10, 'ADP/RP': 8, 'ADV': -8, 'ADV/RB': -8}).
previous_word(price, w{'ADP/IN': 7}).
previous_word(problem, w{'SCONJ': 7, 'SCONJ/IN': 7}).
previous_word(procedure, w{'SCONJ': 6, 'SCONJ/IN': 6}).
previous_word(process, w{'VERB': 6, 'ADP/IN': -9}).
previous_word(project, w{'ADP/IN': 4, 'ADV': -5, 'ADV/RB': -5}).
previous_word(proposed, w{'NOUN': -4, 'NOUN/NN': -5}).
previous_word(pull, w{'ADP/RP': 5, 'ADP/IN': -8}).
previous_word(pulled, w{'ADV': 5, 'ADV/RB': 5}).
previous_word(pure, w{'NOUN/NN': 8}).
previous_word(push, w{'PRON/PRP$': 10, 'PRON/PRP': -10}).
previous_word(pushed, w{'ADP': 5, 'ADP/RP': 5}).
previous_word(put, w{'ADP/RP': 5, 'ADP/IN': -6}).
previous_word(qaeda, w{'NOUN': 9}).
previous_word(questions, w{'SCONJ': 5, 'SCONJ/IN': 5}).
previous_word(quite, w{'ADV/RB': 5, 'ADV': 4}).
previous_word(radical, w{'NOUN': -5, 'NOUN/NN': -5}).
previous_word(rat, w{'ADP': 9}).
previous_word(rather, w{'ADP': 8, 'ADP/IN': 8}).
previous_word(real, w{'NOUN': 3, 'NOUN/NN': 3}).
previous_word(really, w{'VERB/VB': 8, 'ADJ/JJ': 7, 'ADJ': 5, 'VERB': 4, 'VERB/VBP': -6}).
previous_word(recommend, w{'PROPN': 9, 'PROPN/NNP': 9}).
previous_word(reportedly, w{'VERB/VBD': 8}).
previous_word(required, w{'ADP': -7}).
previous_word(requiring, w{'ADJ': 9, 'ADJ/JJ': 9}).
previous_word(ride, w{'ADV/RB': 7}).
previous_word(right, w{'ADP/IN': 8, 'ADP': 7, 'ADJ': -6, 'ADJ/JJ': -6}).
previous_word(risk, w{'PROPN': -8}).
previous_word(rooms, w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -6, 'ADP/IN': -6}).
previous_word(run, w{'ADP': 6}).
previous_word(ruy, w{'VERB/VBN': 7, 'VERB': 6}).
previous_word(s, w{'PROPN': 9, 'PROPN/NNP': 7, 'NOUN': -4}).
previous_word(said, w{'INTJ': 12, 'INTJ/UH': 12}).
previous_word(say, w{'INTJ': 14, 'INTJ/UH': 14, 'VERB/VB': 9, 'ADJ': 7, 'ADJ/JJ': 7, 'ADP/RP': -8, 'ADP': -9}).
previous_word(says, w{'INTJ': 8, 'INTJ/UH': 8}).
previous_word(second, w{'VERB': -7}).
previous_word(see, w{'VERB/VBN': 3}).
previous_word(sell, w{'ADP/IN': -9}).
previous_word(sending, w{'ADV': 7, 'ADV/RB': 7}).
previous_word(set, w{'ADP': 6, 'SCONJ': -6, 'SCONJ/IN': -6}).
previous_word(several, w{'NOUN/NNS': 7, 'NOUN/NN': -11}).
previous_word(she, w{'VERB': 9, 'VERB/VBD': 5}).
previous_word(shop, w{'ADV': 7}).
previous_word(sit, w{'ADP': -12}).
previous_word(small, w{'NOUN': -5}).
previous_word(so, w{'ADJ/JJ': 11, 'ADJ': 9, 'ADV': 4, 'VERB': -19}).
previous_word(some, w{'VERB/VBP': 7, 'NOUN': -8, 'NOUN/NN': -8}).
previous_word(someone, w{'PART': 8}).
previous_word(speaking, w{'PROPN': 7, 'PROPN/NNP': 7}).
previous_word(special, w{'NOUN/NN': -7}).
previous_word(spoke, w{'ADP': 9, 'ADP/IN': 9}).
previous_word(star, w{'X': 7, 'X/GW': 7}).
previous_word(start, w{'VERB/VBG': 6, 'AUX': 5, 'CCONJ': 4, 'CCONJ/CC': 4, 'ADJ': 3, 'AUX/VBZ': 3, 'DET': 3, 'PRON': 3, 'PROPN/NNP': 3, 'INTJ': 2, 'INTJ/UH': 2, 'VERB/VB': 2, 'ADV/RB': -4}).
previous_word(stepped, w{'ADP/RP': 5}).
previous_word(still, w{'VERB/VBP': 9, 'VERB': 8}).
previous_word(stuff, w{'ADP': 8, 'ADP/RP': 7}).
previous_word(subject, w{'ADP': 7, 'ADP/IN': 7, 'PART': -7, 'PART/TO': -7}).
previous_word(such, w{'NOUN/NN': -8}).
previous_word(take, w{'ADP/RP': 15, 'NOUN': 11, 'NOUN/NN': 9, 'ADV/RB': -5, 'ADV': -6, 'ADP/IN': -18}).
previous_word(taken, w{'ADP/RP': -4}).
previous_word(taking, w{'ADP/RP': 10, 'ADP/IN': -15}).
previous_word(tank, w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': -5, 'ADP/IN': -5}).
previous_word(target, w{'ADP': 7, 'ADP/IN': 7, 'SCONJ': -7, 'SCONJ/IN': -7}).
previous_word(teacher, w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN': -6, 'NOUN/NN': -6}).
previous_word(test, w{'VERB/VBG': 7}).
previous_word(texas, w{'NOUN/NNS': 7, 'ADJ': -6, 'ADJ/JJ': -6}).
previous_word(than, w{'NOUN': -9}).
previous_word(thanks, w{'PROPN': 14, 'PROPN/NNP': 14, 'NOUN': -9, 'NOUN/NN': -9}).
previous_word(that, w{'VERB/VBD': 9, 'AUX': 8, 'VERB': 6, 'AUX/VBZ': 5, 'VERB/VBZ': 5, 'VERB/VB': -6, 'ADV/RB': -8, 'PART': -8}).
previous_word(the, w{'ADJ/NNP': 10, 'PROPN': 9, 'PROPN/NNPS': 9, 'ADV/RBS': 6, 'NOUN/NNS': 5, 'ADJ': 4, 'ADJ/JJS': 4, 'PROPN/NNP': 4, 'X': 4, 'X/GW': 4, 'ADJ/JJ': 1, 'NOUN': -1, 'NOUN/NN': -1, 'ADP': -9, 'ADV/RB': -9}).
previous_word(their, w{'NOUN': 6, 'NOUN/NNS': 5}).
previous_word(them, w{'ADP/RP': 6, 'VERB/VBN': 6, 'ADP': 5, 'VERB/VB': 5, 'VERB/VBD': -5, 'VERB/VBP': -6}).
previous_word(then, w{'VERB/VB': 13, 'VERB': 8, 'VERB/VBP': -5, 'VERB/VBN': -7}).
previous_word(there, w{'VERB': 14, 'AUX': -3}).
previous_word(these, w{'NOUN/NNS': 9}).
previous_word(they, w{'VERB/VBP': 18, 'VERB/VBD': 12, 'VERB': 11, 'AUX/VBD': 6, 'ADV': -10, 'VERB/VB': -10}).
previous_word(this, w{'PROPN/NNP': 12, 'NOUN/NN': 10, 'ADJ/JJ': 9, 'ADP': 8, 'ADP/RP': 4, 'NOUN/NNS': -10}).
previous_word(those, w{'VERB': 12, 'PROPN': -6, 'PROPN/NNP': -6}).
previous_word(throw, w{'ADV': 4, 'ADV/RB': 4, 'ADP': -4}).
previous_word(thrown, w{'ADV': 10, 'ADV/RB': 10, 'ADP/IN': -9, 'ADP': -10}).
previous_word(time, w{'VERB': 10, 'VERB/VBG': 9, 'VERB/VBN': 8, 'SCONJ': -5, 'SCONJ/IN': -5, 'VERB/VBD': -8}).
previous_word(times, w{'ADV': -8}).
previous_word(to, w{'VERB/VB': 22, 'AUX/VB': 11, 'PRON/PRP': 8, 'NOUN/NN': 5, 'AUX': 4, 'PRON': 4, 'VERB': 3, 'PROPN/NNPS': -5, 'VERB/VBD': -7, 'PRON/PRP$': -8}).
previous_word(too, w{'ADJ': 15, 'ADJ/JJ': 15, 'ADV': -3, 'ADV/RB': -3, 'VERB': -7}).
previous_word(tour, w{'ADP': 5, 'ADP/IN': 5, 'PART': -5, 'PART/TO': -5}).
previous_word(transit, w{'PROPN/NNP': 8}).
previous_word(traveling, w{'ADP/IN': 7}).
previous_word(travelling, w{'VERB': 8}).
previous_word(troops, w{'ADV': 8, 'ADV/RB': 8}).
previous_word(turn, w{'ADP/RP': 13, 'ADP': 8, 'ADP/IN': -5}).
previous_word(turned, w{'ADP/RP': 12}).
previous_word(tw, w{'NOUN': 9, 'NOUN/NN': 9, 'PROPN': -8, 'PROPN/NNP': -8}).
previous_word(type, w{'ADP/IN': -8}).
previous_word(under, w{'ADJ/JJ': -6, 'ADJ': -8}).
previous_word(up, w{'ADV/RB': 7, 'ADJ/JJ': -4}).
previous_word(us, w{'NOUN': 7, 'NOUN/NNS': 7, 'ADJ/JJ': 6, 'ADJ': 5, 'PROPN': -6}).
previous_word(use, w{'ADJ': 7, 'ADJ/JJ': 7, 'DET/DT': 7, 'PROPN/NNP': 7, 'NOUN/NN': -3}).
previous_word(used, w{'PROPN/NNP': 7}).
previous_word(usually, w{'VERB/VBP': 10, 'VERB/VB': -8}).
previous_word(vehicle, w{'PRON': 6, 'PRON/WDT': 6, 'SCONJ': -6, 'SCONJ/IN': -6}).
previous_word(very, w{'ADJ': 17, 'ADJ/JJ': 13, 'ADV/RB': 11, 'ADV': 7, 'VERB': -16}).
previous_word(walk, w{'ADP/IN': 1, 'ADP/RP': -9}).
previous_word(walked, w{'ADP/RP': -11}).
previous_word(warm, w{'NOUN': 7, 'NOUN/NN': 7}).
previous_word(was, w{'VERB/VBG': 9, 'ADJ': 7, 'ADV/RB': -4, 'NOUN': -5, 'VERB': -7, 'VERB/VB': -8, 'ADV': -9}).
previous_word(water, w{'VERB/VBN': 7}).
previous_word(way, w{'ADV': 6, 'ADV/RB': 6, 'ADJ/JJ': 5, 'PRON': 4, 'PRON/WDT': 4, 'NOUN/NN': -4, 'NOUN': -5, 'ADP': -8}).
previous_word(we, w{'VERB/VBP': 15, 'VERB': 9, 'AUX/VBP': 4, 'AUX': 3, 'VERB/VBN': -6, 'VERB/VB': -12}).
previous_word(web, w{'NOUN': 10}).
previous_word(website, w{'PROPN': 7, 'PROPN/NNP': 7}).
previous_word(weekly, w{'VERB': 5, 'VERB/VB': 5}).
previous_word(well, w{'VERB/VBN': 16, 'ADP': 11, 'ADP/IN': 11, 'ADJ': -4, 'ADJ/JJ': -4}).
previous_word(went, w{'ADP/IN': 8, 'ADV': 6, 'ADV/RB': 6, 'ADP': 5}).
previous_word(were, w{'ADJ/JJ': 9, 'ADJ': 5, 'VERB': -9}).
previous_word(what, w{'NOUN/NN': 9, 'NOUN': 4, 'VERB/VBP': -7, 'ADV/RB': -17, 'ADV': -22}).
previous_word(when, w{'VERB/VBG': 9, 'VERB': 5, 'NOUN/NN': -7}).
previous_word(which, w{'PROPN': 6, 'PROPN/NNP': 6, 'ADJ': 5}).
previous_word(while, w{'ADP/IN': -8, 'ADP': -9}).
previous_word(who, w{'VERB/VBP': 16, 'VERB/VBD': 12, 'VERB': 8, 'AUX/VBD': 7, 'VERB/VB': -7}).
previous_word(wife, w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN': -6, 'NOUN/NN': -6}).
previous_word(wild, w{'NOUN/NNS': 7, 'NOUN/NN': -8}).
previous_word(will, w{'ADV': 6, 'ADV/RB': 6, 'VERB/VB': 4, 'VERB': 3}).
previous_word(with, w{'NOUN': 8, 'PRON/PRP': 8, 'X': 7, 'X/GW': 7, 'DET': 6, 'NOUN/NN': 4, 'ADJ': -4}).
previous_word(word, w{'NOUN': 9, 'NOUN/NN': 9}).
previous_word(work, w{'ADP': 12, 'ADP/IN': 10, 'ADV': 8, 'VERB': -4, 'ADJ': -5, 'PRON/EX': -13}).
previous_word(working, w{'ADP': 6}).
previous_word(works, w{'ADV': 6, 'ADJ': -6}).
previous_word(world, w{'PROPN': 9, 'ADJ/JJ': 5, 'NOUN': -5, 'ADV/RB': -6}).
previous_word(worried, w{'SCONJ': 6, 'SCONJ/IN': 6}).
previous_word(worth, w{'NOUN': 7, 'NOUN/NN': 7, 'PROPN/NNP': -7, 'PROPN': -8}).
previous_word(would, w{'AUX/VB': 5, 'VERB': -5}).
previous_word(year, w{'ADV': 4, 'ADV/RB': 4}).
previous_word(you, w{'VERB/VBP': 16, 'PROPN/NNP': 8, 'VERB': 4, 'AUX/VBP': 2, 'VERB/VB': -4, 'AUX/VBD': -10}).
previous_word(your, w{'PROPN/NNP': 7, 'PROPN': 5, 'NOUN/NNS': 4}).
second_next_word(#, w{'PRON/PRP': 7, 'NOUN': 6, 'PROPN/NNP': 4, 'VERB/VB': 4, 'ADP': 3, 'ADP/IN': 3, 'NOUN/NN': 3, 'PROPN': 2, 'PROPN/NNPS': -4, 'ADJ/JJ': -5, 'SCONJ': -6, 'SCONJ/IN': -6}).
second_next_word(',', w{'ADP': 9, 'ADV': 8, 'NOUN/NNS': 8, 'CCONJ': 7, 'CCONJ/CC': 7, 'ADP/IN': 4, 'ADP/RP': 4, 'PROPN': 4, 'VERB': 3, 'PART/TO': 2, 'DET/DT': -5, 'PRON': -6, 'X': -6, 'X/GW': -6, 'DET': -8, 'SCONJ': -8, 'SCONJ/IN': -8, 'VERB/VBD': -8}).
second_next_word('\'m', w{'SCONJ': -3, 'SCONJ/IN': -3}).
second_next_word('\'s', w{'ADP/IN': 8, 'ADP': 7, 'VERB': -6}).
second_next_word('n\'t', w{'PRON': 7}).
second_next_word(-, w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADP/IN': 1, 'PART/TO': -2, 'NOUN': -6, 'NOUN/NN': -6, 'AUX': -10}).
second_next_word(:, w{'NOUN': 8, 'ADJ/NNP': 6, 'PROPN/NNP': 6, 'ADJ': 5, 'NOUN/NN': 4, 'VERB': -3, 'VERB/VBD': -9}).
second_next_word(?, w{'PRON': 11, 'NOUN/NN': 8, 'VERB/VB': 6, 'PROPN/NNP': 5, 'NOUN/NNS': -5, 'VERB/VBP': -7}).
second_next_word(a, w{'AUX/VB': 8, 'VERB/VBD': 6, 'AUX/VBZ': 5, 'PART/TO': 5, 'PART': 4, 'PRON': 4, 'VERB/VBZ': 4, 'NOUN': -2, 'PROPN': -2, 'NOUN/NNS': -3, 'VERB/VB': -3, 'ADJ/JJ': -4, 'SCONJ': -4, 'SCONJ/IN': -4, 'ADP/IN': -5, 'DET/DT': -9, 'DET': -10, 'VERB/VBP': -12}).
second_next_word(about, w{'PROPN/NNP': 5, 'NOUN': -6, 'ADP': -7}).
second_next_word(above, w{'ADP/IN': 7}).
second_next_word(activities, w{'NOUN': 9, 'NOUN/NN': 9, 'PROPN': -7, 'PROPN/NNP': -7}).
second_next_word(africa, w{'NOUN/NN': 8}).
second_next_word(after, w{'ADP': 7, 'ADP/IN': 6, 'ADV': -7, 'ADV/RB': -7}).
second_next_word(afternoon, w{'NOUN/NN': 8, 'ADP/RP': 7}).
second_next_word(again, w{'PROPN/NNP': 9, 'PROPN': 8, 'NOUN/NN': -5, 'NOUN': -6}).
second_next_word(against, w{'ADJ/JJ': 5, 'ADJ': 4}).
second_next_word(air, w{'SCONJ': 7, 'SCONJ/IN': 7}).
second_next_word(all, w{'ADV/RBS': 9, 'ADJ/JJ': 5, 'ADJ': -4, 'ADJ/JJS': -9}).
second_next_word(allowed, w{'NOUN/NNS': 7}).
second_next_word(almost, w{'NOUN': 7}).
second_next_word(along, w{'VERB': 7}).
second_next_word(also, w{'NOUN': 11, 'ADJ/JJ': -9}).
second_next_word(always, w{'PROPN/NNPS': 6, 'PROPN/NNP': -7}).
second_next_word(am, w{'NOUN': 7, 'NOUN/NN': 6, 'PRON': -5}).
second_next_word(amazing, w{'PRON/WDT': 9, 'NOUN/NN': -7}).
second_next_word(an, w{'VERB/VBD': 8}).
second_next_word(and, w{'PRON/PRP$': 14, 'CCONJ': 13, 'CCONJ/CC': 13, 'ADP/IN': 9, 'ADP': 7, 'VERB': 5, 'VERB/VB': 5, 'ADV/RB': 4, 'NOUN/NNS': 4, 'PROPN': 4, 'PROPN/NNP': 3, 'VERB/VBN': -2, 'SCONJ': -5, 'SCONJ/IN': -5, 'DET/DT': -7, 'PRON/PRP': -7, 'PRON': -8, 'PRON/WDT': -9, 'DET': -10}).
second_next_word(any, w{'VERB': 6}).
second_next_word(anything, w{'ADJ': 5, 'ADJ/JJ': 5}).
second_next_word(application, w{'ADP': -6, 'ADP/IN': -6}).
second_next_word(are, w{'DET/DT': 8, 'NOUN': 7, 'SCONJ': 7, 'SCONJ/IN': 7, 'VERB/VB': -9}).
second_next_word(arvn, w{'SCONJ': 7, 'SCONJ/IN': 7, 'ADP': -7, 'ADP/IN': -7}).
second_next_word(as, w{'ADV': 14, 'ADV/RB': 11, 'PRON': 8, 'VERB/VBG': -6, 'ADP/IN': -9, 'ADP': -10, 'SCONJ': -10, 'SCONJ/IN': -10, 'PART': -11, 'PART/TO': -11}).
second_next_word(at, w{'ADP/IN': 6, 'ADJ/JJ': 4, 'PROPN/NNP': 3, 'VERB': -6, 'VERB/VB': -6, 'NOUN/NN': -7}).
second_next_word(attacks, w{'ADP': 9, 'ADP/IN': 9}).
second_next_word(attend, w{'VERB/VBD': -7}).
second_next_word(august, w{'VERB': -8}).
second_next_word(back, w{'VERB': 7, 'PROPN/NNP': -6}).
second_next_word(based, w{'PROPN': 8, 'PROPN/NNP': 8}).
second_next_word(be, w{'PRON/DT': 15, 'AUX': 6, 'ADJ/JJ': -3, 'ADP/IN': -7}).
second_next_word(because, w{'AUX': 7, 'PROPN/NNP': -7, 'NOUN': -10, 'SCONJ': -10, 'SCONJ/IN': -10}).
second_next_word(been, w{'PRON': 13}).
second_next_word(before, w{'ADP/IN': 8, 'ADP': 7, 'NOUN/NN': -6}).
second_next_word(beginning, w{'PROPN/NNP': -9}).
second_next_word(being, w{'SCONJ': 11, 'SCONJ/IN': 11, 'NOUN/NN': 6, 'ADJ': 5, 'ADJ/JJ': 5, 'ADP': -7, 'ADP/IN': -11}).
second_next_word(big, w{'VERB/VBG': -7}).
second_next_word(bin, w{'ADV': 7, 'ADV/RB': 7}).
second_next_word(body, w{'NOUN': 9, 'NOUN/NN': 9}).
second_next_word(box, w{'PROPN/NNP': 9, 'PROPN': 8, 'ADP/RP': 6, 'ADP/IN': -6, 'NOUN/NN': -8, 'NOUN': -9}).
second_next_word(bush, w{'ADP/IN': -5, 'ADP': -7}).
second_next_word(business, w{'PROPN': -7}).
second_next_word(but, w{'ADJ/JJ': 8, 'ADP': 7, 'ADP/IN': 6, 'ADJ': 4, 'NOUN': -1, 'PROPN': -6, 'NOUN/NN': -7, 'SCONJ': -7, 'SCONJ/IN': -7}).
second_next_word(button, w{'VERB': 7, 'VERB/VB': 7}).
second_next_word(buying, w{'SCONJ': 10, 'SCONJ/IN': 10}).
second_next_word(by, w{'VERB/VBN': 8, 'VERB': 7, 'ADP': 6, 'VERB/VBD': -6}).
second_next_word(cafe, w{'PROPN': 8, 'PROPN/NNP': 8, 'NOUN': -4, 'NOUN/NN': -4}).
second_next_word(came, w{'PROPN': 6, 'PROPN/NNP': 6}).
second_next_word(can, w{'SCONJ': 9, 'SCONJ/IN': 9, 'ADJ': 4, 'PRON': 4, 'ADJ/JJ': 3, 'ADV': -5, 'NOUN': -5, 'ADV/RB': -6, 'NOUN/NN': -6, 'VERB': -8, 'VERB/VB': -8}).
second_next_word(capability, w{'NOUN': 6, 'NOUN/NN': 6, 'PROPN': -6, 'PROPN/NNP': -6}).
second_next_word(cat, w{'ADJ': 3, 'ADJ/JJ': 3}).
second_next_word(centre, w{'X': 7, 'X/GW': 7}).
second_next_word(cheap, w{'NOUN/NN': 10}).
second_next_word(choice, w{'VERB/VBP': 7}).
second_next_word(cities, w{'ADV': 6, 'ADV/RB': 6}).
second_next_word(city, w{'ADV': 5, 'ADV/RB': 5}).
second_next_word(closing, w{'DET/DT': 6, 'ADP': 5, 'ADV/RB': 5, 'X': 5, 'X/GW': 5, 'ADJ/JJ': 4, 'ADV': 3, 'NOUN/NN': 3, 'VERB': -3, 'PRON': -7}).
second_next_word(co, w{'PROPN/NNP': 12}).
second_next_word(companies, w{'NOUN': 7, 'NOUN/NN': 7}).
second_next_word(company, w{'ADJ/NNP': 7, 'ADJ/JJ': -8}).
second_next_word(comparison, w{'NOUN': 4, 'NOUN/NN': 4, 'PROPN': -8, 'PROPN/NNP': -8}).
second_next_word(concluded, w{'PROPN': 7, 'PROPN/NNP': 6, 'NOUN': -7, 'NOUN/NN': -7}).
second_next_word(conference, w{'VERB/VB': 6}).
second_next_word(controlling, w{'PROPN/NNPS': 8, 'PROPN/NNP': -7}).
second_next_word(could, w{'ADJ/JJ': 8, 'VERB/VBN': 8, 'PRON/WDT': 7, 'SCONJ': 6, 'SCONJ/IN': 6, 'ADJ': 4, 'DET': 4, 'DET/DT': 4, 'VERB/VBD': -6, 'ADV': -9, 'ADV/RB': -9}).
second_next_word(couple, w{'VERB/VB': -6}).
second_next_word(cultural, w{'ADJ': 7, 'ADJ/JJ': 7, 'NOUN': -6, 'NOUN/NN': -6}).
second_next_word(culture, w{'ADV': 6, 'ADV/RB': 6}).
second_next_word(customers, w{'DET/PDT': -5, 'DET': -6}).
second_next_word(d, w{'VERB': 7, 'VERB/VB': 7}).
second_next_word(dad, w{'SCONJ': 8, 'SCONJ/IN': 8, 'ADP': -8, 'ADP/IN': -8}).
second_next_word(day, w{'VERB/VBP': 7, 'SCONJ': -7, 'SCONJ/IN': -7, 'VERB/VB': -8}).
second_next_word(days, w{'ADP': 7, 'ADP/IN': 7}).
second_next_word(defend, w{'VERB': 6, 'VERB/VB': 6}).
second_next_word(destroy, w{'VERB': 6, 'VERB/VB': 6}).
second_next_word(developer, w{'ADJ': 6, 'ADJ/JJ': 6}).
second_next_word(devoted, w{'AUX': 7, 'AUX/VBP': 7, 'VERB': -7, 'VERB/VBP': -7}).
second_next_word(do, w{'SCONJ': 8, 'SCONJ/IN': 8, 'NOUN/NNS': -6, 'VERB/VBN': -7, 'VERB': -8}).
second_next_word(doc, w{'X': 15, 'X/GW': 15, 'ADJ': -8, 'ADJ/JJ': -8}).
second_next_word(does, w{'SCONJ': -7, 'SCONJ/IN': -7}).
second_next_word(doing, w{'VERB': 9}).
second_next_word(dollar, w{'NOUN': 7, 'NOUN/NN': 7, 'ADV': 4, 'ADV/RB': 4, 'ADP': -3}).
second_next_word(door, w{'ADP/IN': 11}).
second_next_word(dr, w{'VERB': -7}).
second_next_word(drugs, w{'NOUN': -7, 'NOUN/NN': -7}).
second_next_word(dry, w{'PROPN': -10, 'PROPN/NNP': -10}).
second_next_word(during, w{'ADJ/JJ': -5}).
second_next_word(e, w{'NOUN/NN': 6}).
second_next_word(earth, w{'PROPN': 7, 'PROPN/NNP': 7}).
second_next_word(economic, w{'ADP': 6, 'ADP/IN': 6}).
second_next_word(eggs, w{'ADV': 6, 'ADV/RB': 6, 'NOUN/NNS': 6, 'ADP': -7}).
second_next_word(ena, w{'NOUN/NN': -8}).
second_next_word(end, w{'PART/POS': 8, 'PRON/DT': 7, 'PRON/PRP': 6, 'ADJ/JJR': 4, 'ADV': 4, 'PROPN': 3, 'VERB/VB': 3, 'VERB/VBG': 3, 'ADJ/JJ': 2, 'ADP': 2, 'ADP/RP': 2, 'ADV/RB': 2, 'DET/DT': 2, 'INTJ': 2, 'INTJ/UH': 2, 'NOUN': 2, 'X': 2, 'X/GW': 2, 'VERB': -2, 'VERB/VBD': -2, 'ADJ/NNP': -3, 'PROPN/NNP': -3, 'ADV/RBR': -4, 'PROPN/NNPS': -5, 'PRON/EX': -9, 'CCONJ': -10, 'CCONJ/CC': -10, 'PART/TO': -10, 'SCONJ': -10, 'SCONJ/IN': -10}).
second_next_word(equal, w{'VERB/VB': 7}).
second_next_word(especially, w{'NOUN': 6, 'NOUN/NN': 6}).
second_next_word(etc, w{'NOUN/NN': 9, 'NOUN': 8, 'PROPN': -9, 'PROPN/NNP': -9}).
second_next_word(ever, w{'ADV/RBR': 7, 'ADJ/JJR': -7}).
second_next_word(every, w{'ADV': 5, 'ADV/RB': 5}).
second_next_word(everything, w{'NOUN/NN': 6, 'ADJ': -6, 'ADJ/JJ': -6}).
second_next_word(fallujah, w{'ADJ': 6, 'ADJ/JJ': 6}).
second_next_word(fan, w{'ADJ/NNP': 7}).
second_next_word(far, w{'PROPN': 6}).
second_next_word(fat, w{'VERB/VBN': 6, 'VERB/VBD': -6}).
second_next_word(female, w{'ADJ': 4, 'ADJ/JJ': 4, 'NOUN': -4, 'NOUN/NN': -4}).
second_next_word(few, w{'VERB/VB': -7}).
second_next_word(finance, w{'NOUN': 9, 'NOUN/NN': 9}).
second_next_word(food, w{'ADV/RB': 9, 'ADV': 6}).
second_next_word(for, w{'PRON': 5, 'ADJ': 3, 'PROPN/NNP': -2, 'VERB': -2, 'PROPN': -3, 'VERB/VBN': -5}).
second_next_word(foreigners, w{'ADP/RP': 6, 'ADP/IN': -6}).
second_next_word(found, w{'NOUN': 7, 'NOUN/NN': 7}).
second_next_word(free, w{'NOUN': 5, 'NOUN/NN': 5}).
second_next_word(friday, w{'NOUN': 8, 'NOUN/NN': 7, 'PROPN': -7, 'PROPN/NNP': -7}).
second_next_word(friend, w{'PRON/WDT': 5}).
second_next_word(from, w{'VERB/VB': 7, 'ADJ/JJ': 6, 'NOUN/NN': 6, 'ADJ': 4, 'PROPN': -6}).
second_next_word(full, w{'ADP': -6, 'ADP/IN': -6}).
second_next_word(gallery, w{'PRON/WDT': 7}).
second_next_word(get, w{'AUX/VB': 6, 'AUX/VBP': -5}).
second_next_word(global, w{'VERB': 8, 'VERB/VBN': 7}).
second_next_word(go, w{'AUX/VB': 5, 'NOUN': 3, 'AUX/VBP': -5}).
second_next_word(going, w{'PROPN': 6, 'PROPN/NNP': 6}).
second_next_word(good, w{'ADP/IN': 7, 'ADV': 7, 'ADP': 6, 'VERB': 6, 'ADV/RB': 5, 'PRON': -8}).
second_next_word(government, w{'PROPN': -3, 'PROPN/NNP': -3}).
second_next_word(great, w{'PROPN/NNP': -8, 'PROPN': -11}).
second_next_word(green, w{'NOUN': 10, 'NOUN/NN': 8}).
second_next_word(group, w{'PRON/WDT': 9, 'PRON': 8, 'PROPN': 5}).
second_next_word(has, w{'PRON/WDT': 11, 'PRON': 10}).
second_next_word(have, w{'PROPN': 7, 'AUX/VBP': 6, 'SCONJ': 5, 'SCONJ/IN': 5, 'PRON/WDT': 1, 'ADJ/JJ': -7, 'VERB/VBD': -7, 'VERB': -8}).
second_next_word(he, w{'VERB/VBN': 6, 'SCONJ': 5, 'SCONJ/IN': 5, 'ADV/RB': 4, 'PROPN': -8}).
second_next_word(hear, w{'VERB': -4, 'VERB/VBN': -4}).
second_next_word(help, w{'VERB/VBP': 4}).
second_next_word(her, w{'VERB': 10, 'ADJ': -6, 'ADJ/JJ': -6}).
second_next_word(his, w{'VERB/VBN': -6, 'ADJ/JJ': -7, 'NOUN': -7}).
second_next_word(hoax, w{'NOUN': 7, 'NOUN/NN': 7}).
second_next_word(horses, w{'NOUN/NNS': 6, 'NOUN/NN': -6}).
second_next_word(hours, w{'ADV': 9, 'ADV/RB': 9}).
second_next_word(how, w{'VERB/VB': -4}).
second_next_word(however, w{'NOUN/NN': 8}).
second_next_word(huh, w{'ADP': 9}).
second_next_word(hungry, w{'VERB/VBP': 6}).
second_next_word(i, w{'ADP': 8, 'INTJ': 6, 'INTJ/UH': 6, 'NOUN/NN': 6, 'ADJ/JJR': 5, 'PROPN/NNP': 5, 'VERB/VBP': 5, 'ADV/RB': 2, 'ADV': -3, 'PRON': -5, 'ADV/RBR': -6, 'AUX/VBD': -9, 'ADJ/JJ': -10}).
second_next_word(if, w{'ADJ': 8, 'VERB/VB': 7, 'VERB': 6, 'NOUN/NN': -9}).
second_next_word(in, w{'ADJ/NNP': 6, 'DET/DT': 6, 'PRON/WDT': 6, 'ADJ': 5, 'NOUN': 4, 'VERB/VBN': 4, 'ADP/IN': -2, 'ADJ/JJ': -3, 'ADP': -4, 'VERB/VBG': -4}).
second_next_word(industry, w{'PROPN': 5, 'PROPN/NNP': 5, 'NOUN': -5, 'NOUN/NN': -5}).
second_next_word(interference, w{'NOUN': 6, 'NOUN/NN': 6}).
second_next_word(into, w{'ADJ/JJ': 7, 'NOUN': -7}).
second_next_word(introduce, w{'ADP': 5, 'ADP/RP': 5}).
second_next_word(iran, w{'VERB': -8}).
second_next_word(ireland, w{'VERB/VB': 8}).
second_next_word(is, w{'PRON/PRP$': 16, 'ADP': 9, 'VERB/VBN': 9, 'SCONJ': 6, 'SCONJ/IN': 6, 'NOUN': 4, 'ADJ/JJ': 3, 'NOUN/NN': 2, 'PRON': -5, 'DET': -6, 'ADV/RB': -7, 'PRON/PRP': -9, 'PRON/DT': -10, 'PRON/WDT': -10, 'VERB': -10}).
second_next_word(islam, w{'NOUN': 10, 'NOUN/NN': 10}).
second_next_word(it, w{'ADP/RP': 9, 'PART/TO': 9, 'VERB/VB': 7, 'ADJ/JJR': 5, 'PROPN/NNP': 2, 'ADP': -3, 'ADJ/JJ': -4, 'X': -5, 'X/GW': -5, 'ADP/IN': -10, 'VERB/VBP': -10}).
second_next_word(its, w{'PROPN': 7}).
second_next_word(job, w{'VERB/VBD': 8, 'VERB/VBP': 6, 'VERB/VB': -7}).
second_next_word(john, w{'PROPN': 8, 'PROPN/NNP': 8}).
second_next_word(judge, w{'SCONJ': 5, 'SCONJ/IN': 5, 'ADP': -5, 'ADP/IN': -5}).
second_next_word(just, w{'PROPN': 6, 'ADV': -5, 'ADJ/JJ': -9}).
second_next_word(keeping, w{'VERB': 6}).
second_next_word(kill, w{'ADP': -7}).
second_next_word(kind, w{'ADJ': 7, 'ADJ/JJ': 7}).
second_next_word(know, w{'AUX/VBP': 8, 'AUX/VB': -8}).
second_next_word(la, w{'X': 8, 'X/GW': 8, 'PROPN': -6, 'PROPN/NNP': -6}).
second_next_word(last, w{'VERB/VBN': 8, 'VERB/VB': -11}).
second_next_word(leader, w{'ADJ': 7, 'ADJ/JJ': 7}).
second_next_word(leadership, w{'ADJ': 8, 'ADJ/JJ': 8}).
second_next_word(learn, w{'ADV': 8, 'ADV/RB': 8}).
second_next_word(light, w{'VERB/VB': 7}).
second_next_word(like, w{'AUX/VBP': 6, 'AUX/VB': -6}).
second_next_word(liked, w{'PRON/WDT': 7, 'PRON': 6, 'SCONJ': -6, 'SCONJ/IN': -6}).
second_next_word(limerick, w{'NOUN/NNS': 7}).
second_next_word(little, w{'INTJ': 7, 'INTJ/UH': 7, 'ADP': -12}).
second_next_word(local, w{'VERB': -9}).
second_next_word(location, w{'AUX': 5, 'AUX/VBZ': 5, 'VERB': -5, 'VERB/VBZ': -5}).
second_next_word(look, w{'NOUN': -5}).
second_next_word(lot, w{'ADV': 4, 'ADV/RB': 4, 'ADP/IN': -7, 'VERB/VB': -8, 'ADP': -9}).
second_next_word(mail, w{'NOUN/NN': 13}).
second_next_word(mails, w{'NOUN/NNS': 9}).
second_next_word(make, w{'NOUN/NN': 6, 'NOUN/NNS': -6}).
second_next_word(many, w{'PROPN': 7, 'PROPN/NNP': 7, 'ADJ': 5, 'VERB/VBN': -6}).
second_next_word(mark, w{'NOUN': 7, 'NOUN/NN': 7}).
second_next_word(market, w{'NOUN': 6, 'NOUN/NN': 6}).
second_next_word(may, w{'PRON': -9}).
second_next_word(me, w{'ADV': 8, 'ADJ/JJ': 4, 'ADV/RB': 2, 'ADP': -7, 'ADP/IN': -7}).
second_next_word(meeting, w{'ADP': 6, 'ADP/IN': 6, 'INTJ': 6, 'INTJ/UH': 6}).
second_next_word(men, w{'ADJ': 9, 'ADJ/JJ': 9, 'ADV': -9, 'ADV/RB': -9}).
second_next_word(mexican, w{'VERB': 6, 'VERB/VBN': 6, 'AUX': -6, 'AUX/VBN': -6}).
second_next_word(might, w{'NOUN': 6, 'NOUN/NN': 6}).
second_next_word(mm, w{'ADJ': 7, 'ADJ/JJ': 7}).
second_next_word(more, w{'NOUN/NNS': 7, 'NOUN/NN': -5}).
second_next_word(most, w{'PRON/WDT': 7, 'PROPN': -5}).
second_next_word(my, w{'PART': 8, 'PART/TO': 8, 'SCONJ': 7, 'SCONJ/IN': 7, 'ADV/RB': 6, 'PROPN/NNPS': 5, 'ADV': 4, 'PROPN': 2, 'NOUN': -6, 'ADP': -7, 'NOUN/NNS': -9}).
second_next_word(n, w{'X': 7, 'X/GW': 7, 'NOUN': -6, 'NOUN/NN': -6}).
second_next_word(naked, w{'ADV': 8, 'ADV/RB': 8, 'ADJ': -6, 'ADJ/JJ': -6}).
second_next_word(national, w{'NOUN': 9, 'NOUN/NN': 7, 'PROPN': -9}).
second_next_word(nazi, w{'ADJ': 7, 'ADJ/JJ': 6}).
second_next_word(never, w{'NOUN/NN': 4, 'NOUN/NNS': -6}).
second_next_word(new, w{'SCONJ': 6, 'SCONJ/IN': 6}).
second_next_word(night, w{'NOUN': 9, 'ADJ/JJ': 8, 'ADP': -8, 'ADP/IN': -8, 'VERB': -8}).
second_next_word(no, w{'PRON/EX': 12, 'NOUN/NN': 6, 'NOUN': 5}).
second_next_word(noon, w{'VERB/VBD': 5}).
second_next_word(not, w{'NOUN': -4, 'PROPN/NNP': -8, 'DET': -9}).
second_next_word(number, w{'ADP': -5, 'NOUN': -5, 'NOUN/NN': -5, 'ADP/IN': -6}).
second_next_word(of, w{'AUX/VB': 12, 'ADP/IN': 9, 'ADP': 6, 'VERB': 6, 'ADJ/JJ': 4, 'ADV/RB': 4, 'ADJ': 3, 'NOUN': -2, 'NOUN/NN': -2, 'PROPN/NNP': -4, 'PART/TO': -5, 'PART': -6, 'PRON/WP': -9, 'PRON': -10}).
second_next_word(off, w{'ADP': -5, 'ADP/IN': -5}).
second_next_word(okay, w{'PRON/DT': 6, 'PRON/WDT': -6}).
second_next_word(on, w{'ADV': 11, 'VERB': 7, 'AUX/VBZ': 6, 'ADJ/JJ': 5, 'AUX': 5, 'PROPN/NNP': -5, 'ADP': -6, 'VERB/VBN': -8}).
second_next_word(once, w{'ADJ': 5, 'ADJ/JJ': 5}).
second_next_word(one, w{'NOUN/NN': 7, 'VERB/VBP': 6, 'PRON': -6, 'NOUN/NNS': -8}).
second_next_word(only, w{'NOUN/NN': -7}).
second_next_word(opening, w{'NOUN/NN': 7, 'VERB/VBN': 7, 'ADJ/NNP': 6, 'NOUN': 3, 'NOUN/NNS': -6}).
second_next_word(operations, w{'ADJ/JJ': 8, 'ADJ': 7}).
second_next_word(or, w{'CCONJ': 8, 'CCONJ/CC': 8, 'PROPN/NNP': 7, 'PROPN': 5, 'ADV': -5, 'DET': -5}).
second_next_word(other, w{'ADP': 5}).
second_next_word(our, w{'ADP/RP': 11, 'VERB/VBD': 8, 'NOUN/NN': 6, 'PROPN/NNP': 3, 'ADP/IN': -4}).
second_next_word(out, w{'PRON/PRP$': 10, 'NOUN': 4, 'NOUN/NN': 3, 'ADP/IN': -6, 'ADP': -7, 'PRON/PRP': -9}).
second_next_word(own, w{'VERB/VB': 6}).
second_next_word(owner, w{'VERB': -7}).
second_next_word(pa, w{'NOUN': 6, 'NOUN/NN': 6, 'PROPN': -6, 'PROPN/NNP': -6}).
second_next_word(pakistan, w{'PRON': 7, 'SCONJ': -8, 'SCONJ/IN': -8}).
second_next_word(participate, w{'PROPN/NNP': -9}).
second_next_word(paul, w{'NOUN': 4, 'NOUN/NN': 4, 'PROPN': -3, 'PROPN/NNP': -3}).
second_next_word(peace, w{'ADV': 5, 'ADV/RB': 5}).
second_next_word(people, w{'SCONJ': 9, 'SCONJ/IN': 9}).
second_next_word(person, w{'SCONJ': 6, 'SCONJ/IN': 6}).
second_next_word(peter, w{'ADJ/JJ': 6}).
second_next_word(pies, w{'PROPN': 9, 'PROPN/NNP': 9, 'NOUN': -9, 'NOUN/NN': -9}).
second_next_word(place, w{'ADP/IN': 7}).
second_next_word(plan, w{'NOUN': 4, 'NOUN/NN': 4, 'PROPN': -6}).
second_next_word(positions, w{'ADV': 7, 'ADV/RB': 7, 'ADJ': -7, 'ADJ/JJ': -7}).
second_next_word(power, w{'SCONJ': 5, 'SCONJ/IN': 5, 'ADP': -5, 'NOUN/NN': -7, 'NOUN': -8}).
second_next_word(pretty, w{'VERB/VBP': 7, 'VERB/VB': -7}).
second_next_word(price, w{'ADP/IN': -7}).
second_next_word(probably, w{'ADJ': 5, 'ADJ/JJ': 5}).
second_next_word(problem, w{'VERB/VB': 8}).
second_next_word(process, w{'VERB/VBN': 7, 'VERB/VBD': -7}).
second_next_word(rating, w{'NOUN': 7, 'NOUN/NN': 7}).
second_next_word(red, w{'VERB/VBP': 7, 'VERB': 6, 'AUX': -7, 'AUX/VBP': -7}).
second_next_word(region, w{'NOUN': 9, 'NOUN/NN': 9}).
second_next_word(rep, w{'SCONJ': 7, 'SCONJ/IN': 7, 'ADP': -7, 'ADP/IN': -7}).
second_next_word(risk, w{'X': 15, 'X/GW': 15, 'NOUN': 8, 'PROPN': -8, 'PROPN/NNP': -8}).
second_next_word(rough, w{'ADJ': -7, 'ADJ/JJ': -7}).
second_next_word(rude, w{'NOUN/NN': 6, 'NOUN/NNS': -6}).
second_next_word(running, w{'ADV': 5}).
second_next_word(s, w{'ADP/IN': 6, 'ADP': 5, 'ADJ': -7, 'ADJ/JJ': -7}).
second_next_word(said, w{'PROPN/NNP': 7, 'PROPN': 3}).
second_next_word(same, w{'VERB/VB': 8, 'ADV': 6, 'ADV/RB': 6}).
second_next_word(saturday, w{'VERB/VBN': 8, 'VERB/VBD': -7}).
second_next_word(saw, w{'X': 7, 'X/GW': 7, 'NOUN': -8, 'NOUN/NN': -8}).
second_next_word(say, w{'NOUN/NNS': -6}).
second_next_word(sea, w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -6, 'ADP/IN': -6}).
second_next_word(seen, w{'AUX': 6}).
second_next_word(service, w{'ADV/RB': 6, 'VERB/VBP': 6, 'ADV': 3, 'VERB/VB': -6}).
second_next_word(shop, w{'SCONJ': 8, 'SCONJ/IN': 8, 'ADP': -7, 'ADP/IN': -7}).
second_next_word(should, w{'ADV': 8, 'ADV/RB': 8, 'NOUN': 6, 'NOUN/NN': 6, 'PRON': -8}).
second_next_word(since, w{'ADP': 8, 'ADP/IN': 8}).
second_next_word(small, w{'SCONJ': 5, 'SCONJ/IN': 5}).
second_next_word(so, w{'PROPN/NNPS': 9, 'ADV': 6, 'ADV/RB': 6, 'NOUN': -4, 'ADP': -8}).
second_next_word(some, w{'ADP/IN': -4}).
second_next_word(state, w{'PROPN/NNP': 8, 'NOUN/NN': -9}).
second_next_word(still, w{'PROPN/NNP': 9}).
second_next_word(stories, w{'VERB/VB': 9}).
second_next_word(strategy, w{'NOUN': 11, 'NOUN/NN': 11, 'AUX': -6}).
second_next_word(subject, w{'ADP/RP': 6, 'ADP/IN': -6}).
second_next_word(sunday, w{'VERB/VBP': 6, 'VERB/VB': -6}).
second_next_word(sushi, w{'VERB/VBP': 7}).
second_next_word(system, w{'X': 7, 'X/GW': 7}).
second_next_word(take, w{'VERB/VBP': -6}).
second_next_word(taking, w{'NOUN': 8, 'NOUN/NN': 7, 'SCONJ': 7, 'SCONJ/IN': 7, 'ADP': -7, 'ADP/IN': -7}).
second_next_word(tell, w{'ADP/RP': 6, 'ADV': -6, 'ADV/RB': -6}).
second_next_word(terrorist, w{'ADJ': 6, 'ADJ/JJ': 6, 'NOUN': -6, 'NOUN/NN': -6}).
second_next_word(than, w{'ADV': 12, 'ADV/RB': 8, 'VERB/VBD': 7}).
second_next_word(that, w{'VERB/VBD': 8, 'VERB/VBP': 7, 'ADP/IN': 5, 'ADV/RB': 3, 'VERB/VBN': -2, 'NOUN': -3}).
second_next_word(the, w{'AUX/VBD': 7, 'PRON/DT': 7, 'PART/TO': 6, 'VERB/VBZ': 5, 'NOUN/NNS': 2, 'PART': 2, 'ADV': -1, 'ADJ': -3, 'ADJ/JJ': -3, 'ADP': -4, 'ADP/IN': -4, 'AUX': -4, 'NOUN': -4, 'DET': -5, 'DET/DT': -6, 'VERB/VBP': -6, 'VERB/VB': -7, 'AUX/MD': -12}).
second_next_word(their, w{'ADJ': 8, 'SCONJ': 6, 'SCONJ/IN': 6, 'VERB/VBP': 6, 'ADP/IN': -7, 'VERB': -7, 'ADP': -12}).
second_next_word(them, w{'VERB/VB': 9, 'ADP': -9}).
second_next_word(then, w{'NOUN/NN': 6, 'ADJ': 5, 'ADJ/JJ': 5}).
second_next_word(there, w{'VERB/VBP': 7, 'VERB/VB': -3}).
second_next_word(these, w{'ADV': 3, 'ADV/RB': 3, 'ADP/RP': -6}).
second_next_word(they, w{'ADP': 11, 'VERB/VBP': 8, 'VERB': 6, 'SCONJ': 5, 'SCONJ/IN': 5, 'ADP/IN': 4, 'NOUN': 3, 'ADJ/JJ': -5, 'DET': -6, 'ADJ': -7, 'VERB/VBD': -7, 'AUX': -8, 'DET/DT': -10}).
second_next_word(things, w{'VERB/VBP': -7}).
second_next_word(this, w{'SCONJ': 8, 'SCONJ/IN': 8, 'ADV/RB': 6, 'VERB/VB': 6, 'VERB': -3, 'ADP/IN': -4, 'NOUN/NN': -4, 'PROPN': -4, 'ADP': -6}).
second_next_word(through, w{'ADJ': -6}).
second_next_word(tile, w{'ADP': -10}).
second_next_word(to, w{'VERB/VBD': 9, 'PRON/DT': 7, 'AUX': 6, 'VERB': 5, 'ADJ/JJ': 4, 'SCONJ': 3, 'SCONJ/IN': 3, 'PROPN': -2, 'ADP': -3, 'ADJ': -4, 'ADJ/NNP': -8, 'AUX/VBD': -8}).
second_next_word(told, w{'VERB/VB': 6, 'VERB': 5, 'AUX/VB': -6, 'AUX': -7}).
second_next_word(ton, w{'SCONJ': 7, 'SCONJ/IN': 7, 'ADP': -7, 'ADP/IN': -7}).
second_next_word(tool, w{'NOUN': 7, 'NOUN/NNS': 7, 'VERB': -6, 'VERB/VBZ': -6}).
second_next_word(town, w{'ADP/IN': 8}).
second_next_word(transactions, w{'ADJ': -7, 'ADJ/JJ': -7}).
second_next_word(troops, w{'ADV': 7, 'ADV/RB': 7, 'ADP': -6, 'ADP/IN': -6}).
second_next_word(trying, w{'ADV': 6, 'ADV/RB': 6}).
second_next_word(unless, w{'PROPN': 7, 'PROPN/NNP': 7}).
second_next_word(up, w{'VERB': 7, 'ADJ': -6, 'ADJ/JJ': -6}).
second_next_word(us, w{'AUX/VB': 13, 'ADP': -9}).
second_next_word(used, w{'NOUN/NN': 8, 'PROPN': -8, 'PROPN/NNP': -11}).
second_next_word(value, w{'NOUN': 8, 'NOUN/NN': 8, 'PROPN': -8, 'PROPN/NNP': -8}).
second_next_word(very, w{'PROPN': 6, 'NOUN': -8}).
second_next_word(wait, w{'VERB/VB': 5}).
second_next_word(wanting, w{'SCONJ': 8, 'SCONJ/IN': 8}).
second_next_word(was, w{'ADJ': 4, 'ADJ/JJ': 4, 'NOUN/NN': 4, 'PRON/DT': 4, 'PROPN': 4, 'PRON/WDT': -7, 'VERB': -8}).
second_next_word(waste, w{'AUX/VB': 8}).
second_next_word(watch, w{'VERB/VB': 8, 'VERB/VBP': -8}).
second_next_word(we, w{'ADP': 7, 'ADP/IN': 4}).
second_next_word(weeks, w{'ADP': -6, 'ADP/IN': -6}).
second_next_word(went, w{'ADV': 5, 'ADV/RB': 5}).
second_next_word(were, w{'NOUN': 5, 'VERB': -9}).
second_next_word(what, w{'VERB/VBD': 6, 'VERB/VBN': -6, 'ADJ': -7}).
second_next_word(when, w{'PROPN/NNP': 6, 'VERB/VBP': 6}).
second_next_word(which, w{'VERB/VBG': 11, 'NOUN/NN': 2, 'ADJ': -8}).
second_next_word(while, w{'NOUN': -7, 'NOUN/NN': -7}).
second_next_word(who, w{'ADJ/JJ': 8, 'ADJ': 7, 'PROPN': 6, 'ADP': 5, 'NOUN': -4}).
second_next_word(whole, w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -6, 'ADP/IN': -6}).
second_next_word(why, w{'ADV': 10, 'ADJ': -9}).
second_next_word(will, w{'NOUN/NN': 5, 'PROPN/NNP': 5, 'PRON/DT': -7, 'PROPN/NNPS': -7}).
second_next_word(with, w{'VERB/VBD': 7, 'PART/TO': 6, 'NOUN/NN': 1, 'ADJ': -1, 'VERB/VB': -5, 'VERB/VBN': -5, 'NOUN/NNS': -7}).
second_next_word(wo, w{'PRON/WDT': 6}).
second_next_word(wolves, w{'SCONJ': 8, 'SCONJ/IN': 8, 'ADP': -6, 'ADP/IN': -6}).
second_next_word(work, w{'VERB/VBD': 6, 'VERB': 4, 'PROPN/NNP': -4, 'VERB/VB': -7}).
second_next_word(worked, w{'SCONJ': 6, 'SCONJ/IN': 6, 'PART': -6, 'PART/TO': -6}).
second_next_word(working, w{'PROPN/NNP': 11, 'ADP': -7}).
second_next_word(works, w{'VERB/VBN': 7}).
second_next_word(would, w{'ADJ': 6, 'PRON/DT': -7}).
second_next_word(wrong, w{'NOUN': 6, 'NOUN/NN': 6}).
second_next_word(year, w{'NOUN': 8, 'VERB': -13}).
second_next_word(years, w{'ADV': -3, 'ADV/RB': -3}).
second_next_word(yet, w{'PROPN': 6, 'PROPN/NNP': 6}).
second_next_word(you, w{'ADV/RB': 8, 'PRON/DT': 8, 'NOUN/NN': 7, 'INTJ': 6, 'INTJ/UH': 6, 'VERB/VB': 5, 'ADJ': 4, 'NOUN': 4, 'DET/DT': -6, 'VERB/VBD': -6}).
second_next_word(young, w{'ADP/RP': 7, 'ADP/IN': -9}).
second_next_word(your, w{'ADP/RP': 7, 'VERB/VB': 7, 'NOUN/NN': -4, 'VERB/VBN': -10, 'ADP/IN': -15}).
second_previous_word(#, w{'DET/DT': 7, 'DET': 6, 'NOUN/NN': 4, 'SCONJ': 3, 'SCONJ/IN': 3, 'NOUN': 2, 'PROPN': -6}).
second_previous_word(',', w{'PRON/DT': 9, 'AUX': 8, 'DET/DT': 8, 'DET/WDT': 7, 'AUX/VBP': 5, 'PROPN/NNP': 5, 'VERB/VBD': 5, 'VERB/VBP': 4, 'VERB': 3, 'VERB/VBN': 3, 'NOUN/NNS': -3, 'VERB/VBG': -4, 'PART/POS': -6, 'PROPN/NNPS': -6, 'DET/PDT': -8}).
second_previous_word('\'ll', w{'ADV/RB': 6, 'PRON/WDT': 6, 'SCONJ': -6, 'SCONJ/IN': -6}).
second_previous_word('\'m', w{'NOUN': 8, 'NOUN/NN': 8, 'ADJ/NNP': 6, 'ADJ': 4, 'VERB': -4, 'ADP/RP': -6, 'VERB/VBN': -6, 'ADP': -7}).
second_previous_word('\'re', w{'ADJ/JJ': 6, 'VERB': -6, 'VERB/VBN': -6}).
second_previous_word('\'s', w{'ADJ/NNP': 9, 'ADP/RP': 7, 'NOUN/NN': 7, 'VERB/VBD': 5, 'NOUN': -4, 'ADP/IN': -5, 'VERB/VB': -6}).
second_previous_word('\'ve', w{'VERB/VBN': 6}).
second_previous_word('n\'t', w{'VERB/VB': 10, 'NOUN': -7, 'VERB/VBP': -9}).
second_previous_word(-, w{'VERB/VBD': 9, 'NOUN': 6, 'PROPN': 4, 'NOUN/NN': 3, 'PROPN/NNP': 2, 'ADP': -3, 'SCONJ': -3, 'SCONJ/IN': -3, 'VERB': -6}).
second_previous_word(:, w{'VERB': 8, 'VERB/VBN': 6, 'NOUN/NNS': 5, 'X': 5, 'X/GW': 5, 'NOUN': 4, 'PROPN': -4, 'VERB/VBD': -4, 'SCONJ': -7, 'SCONJ/IN': -7}).
second_previous_word(a, w{'NOUN/NN': 8, 'VERB/VBG': 8, 'VERB/VBN': 8, 'ADV': 6, 'ADJ/JJ': 5, 'NOUN': 3, 'ADJ': 2, 'VERB/VB': -3, 'NOUN/NNS': -6, 'SCONJ': -6, 'SCONJ/IN': -6, 'VERB/VBD': -10}).
second_previous_word(about, w{'ADP/RP': 8, 'VERB': -4}).
second_previous_word(actually, w{'ADJ': 5, 'ADJ/JJ': 5}).
second_previous_word(administration, w{'NOUN/NN': 8, 'NOUN': 7}).
second_previous_word(affliction, w{'ADJ': 13, 'ADJ/JJ': 13}).
second_previous_word(after, w{'NOUN/NN': 6, 'ADV': 5, 'ADV/RB': 5, 'ADJ/JJ': -3, 'VERB/VBG': -8}).
second_previous_word(against, w{'PROPN': 7, 'PROPN/NNP': 7, 'ADJ': 5, 'ADJ/JJ': 5, 'VERB/VBN': -7, 'VERB': -8}).
second_previous_word(airplane, w{'VERB/VBN': 8}).
second_previous_word(all, w{'ADV': 5, 'VERB/VBN': 5, 'ADJ/JJ': 4, 'PROPN/NNP': -4, 'PROPN': -5}).
second_previous_word(along, w{'NOUN/NN': -8}).
second_previous_word(already, w{'NOUN': 6, 'PROPN': -5}).
second_previous_word(also, w{'ADJ': 8, 'ADJ/JJ': 5, 'ADV': -7}).
second_previous_word(although, w{'ADJ': 7, 'ADJ/JJ': 7, 'NOUN': -7, 'NOUN/NN': -7}).
second_previous_word(always, w{'VERB/VB': 10, 'VERB': 8, 'ADP/IN': -7}).
second_previous_word(am, w{'ADJ': 7, 'ADJ/JJ': 5, 'ADP/IN': 4, 'NOUN': -4, 'VERB': -5}).
second_previous_word(an, w{'NOUN/NN': 7, 'NOUN': 3, 'ADJ': -4, 'VERB/VBD': -7, 'VERB': -10}).
second_previous_word(and, w{'VERB/VBP': 9, 'DET/WDT': 7, 'DET': 5, 'ADV/RB': 4, 'NOUN/NN': 3, 'NOUN/NNS': 3, 'VERB': 3, 'VERB/VBD': 3, 'ADJ': 2, 'NOUN': 2, 'SCONJ': -3, 'SCONJ/IN': -3, 'VERB/VB': -3, 'PART': -5, 'ADV/RBR': -6, 'NUM/CD': -7}).
second_previous_word(anti, w{'ADJ': 10, 'ADJ/JJ': 10}).
second_previous_word(apply, w{'NOUN': 7, 'NOUN/NN': 7, 'PROPN': -7, 'PROPN/NNP': -7}).
second_previous_word(are, w{'VERB/VBG': 10, 'ADJ': 5, 'ADJ/JJ': 4, 'SCONJ': 3, 'SCONJ/IN': 3, 'PART': 2, 'PART/TO': 2, 'VERB': -8}).
second_previous_word(area, w{'PROPN': 5, 'PROPN/NNP': 5}).
second_previous_word(around, w{'VERB/VBG': 7}).
second_previous_word(as, w{'PROPN/NNP': 7, 'SCONJ': 6, 'SCONJ/IN': 6, 'ADP/IN': 5, 'AUX': 5, 'ADP': 4, 'PROPN': 3, 'VERB': -6, 'ADV': -7, 'ADJ': -8, 'ADJ/NNP': -8, 'VERB/VB': -13}).
second_previous_word(ask, w{'ADP': -8}).
second_previous_word(at, w{'PROPN': 6, 'ADJ': 4, 'PROPN/NNP': 3, 'ADV': -6, 'ADJ/JJ': -7, 'VERB': -7, 'NOUN': -8, 'NOUN/NNS': -10}).
second_previous_word(attended, w{'X': 7, 'X/GW': 7}).
second_previous_word(bare, w{'VERB': 9, 'VERB/VBP': 9, 'NOUN': -5, 'NOUN/NN': -5}).
second_previous_word(be, w{'ADJ': 9, 'PROPN': 5, 'ADJ/JJ': 2, 'NOUN': -4, 'ADV': -6}).
second_previous_word(became, w{'PROPN': 8, 'PROPN/NNP': 8, 'ADJ': -7, 'ADJ/JJ': -7}).
second_previous_word(because, w{'VERB/VBD': 7}).
second_previous_word(been, w{'VERB/VBN': 9, 'SCONJ': -6, 'SCONJ/IN': -6}).
second_previous_word(began, w{'ADJ': 7, 'ADJ/JJ': 7}).
second_previous_word(being, w{'ADV': 7, 'ADV/RB': 7}).
second_previous_word(between, w{'NOUN/NN': 8, 'PROPN/NNP': -13}).
second_previous_word(bit, w{'SCONJ': 8, 'SCONJ/IN': 8, 'ADP/IN': -8}).
second_previous_word(born, w{'ADJ/JJ': 6}).
second_previous_word(both, w{'VERB': 6}).
second_previous_word(bus, w{'ADP': 5, 'ADP/IN': 5, 'PART': -5, 'PART/TO': -5}).
second_previous_word(bush, w{'NOUN': 9, 'SCONJ': 6, 'SCONJ/IN': 6, 'PRON': -7, 'PRON/WDT': -7}).
second_previous_word(but, w{'AUX': 9, 'VERB/VBN': 7, 'ADJ/JJ': 4, 'NOUN': -5}).
second_previous_word(buy, w{'PROPN': 8, 'PROPN/NNP': 8}).
second_previous_word(by, w{'ADP/RP': 4, 'SCONJ': -7, 'SCONJ/IN': -7}).
second_previous_word(ca, w{'VERB/VB': 5}).
second_previous_word(call, w{'ADP': 4, 'NOUN': -6, 'NOUN/NN': -8}).
second_previous_word(called, w{'PROPN': 10, 'PRON': 8, 'PRON/DT': 8, 'PROPN/NNP': 7}).
second_previous_word(can, w{'VERB/VB': 16, 'X': 8, 'X/GW': 8, 'ADP': 4, 'ADV/RB': -5, 'PROPN': -6, 'PROPN/NNP': -6, 'ADJ': -8, 'NOUN': -8, 'NOUN/NN': -8}).
second_previous_word(ceo, w{'ADJ/NNP': 6}).
second_previous_word(check, w{'ADP/RP': 10}).
second_previous_word(china, w{'ADJ/JJ': -7}).
second_previous_word(clean, w{'VERB/VBN': 5}).
second_previous_word(click, w{'VERB': 7, 'VERB/VB': 7}).
second_previous_word(closing, w{'VERB/VB': 8, 'VERB/VBD': 7, 'VERB/VBP': -5, 'VERB/VBN': -7}).
second_previous_word(clothing, w{'ADJ/NNP': 8, 'ADJ/JJ': -7}).
second_previous_word(college, w{'INTJ': 6, 'INTJ/UH': 6}).
second_previous_word(could, w{'NOUN/NN': 9, 'AUX/VB': 8, 'NOUN': 8, 'ADP': 7, 'AUX/VBP': -7}).
second_previous_word(county, w{'VERB/VBD': 7, 'VERB/VBN': -7}).
second_previous_word(critical, w{'NOUN/NN': 10, 'NOUN': 7}).
second_previous_word(cup, w{'NOUN': 6, 'NOUN/NN': 6, 'PROPN': -6, 'PROPN/NNP': -6}).
second_previous_word(custom, w{'ADV': 7, 'ADV/RB': 7}).
second_previous_word(d, w{'VERB/VBG': 6}).
second_previous_word(days, w{'VERB': -7, 'VERB/VB': -7}).
second_previous_word(decline, w{'NOUN/NNS': 8, 'NOUN/NN': -9}).
second_previous_word(did, w{'VERB/VB': 23, 'VERB/VBP': -12}).
second_previous_word(die, w{'NOUN/NN': 6}).
second_previous_word(dinner, w{'NOUN': 7, 'NOUN/NN': 6}).
second_previous_word(do, w{'VERB/VB': 23, 'AUX/VB': 12, 'NOUN/NN': 5, 'NOUN': 4, 'ADJ': -7, 'ADJ/JJ': -10, 'VERB/VBP': -15}).
second_previous_word(does, w{'VERB/VB': 21, 'VERB': 9, 'NOUN': -6, 'NOUN/NN': -6, 'ADJ': -7, 'ADJ/JJ': -7}).
second_previous_word(dog, w{'NOUN/NN': 10, 'NOUN': 9}).
second_previous_word(doing, w{'NOUN': -8}).
second_previous_word(drop, w{'PROPN': 7, 'PROPN/NNP': 7}).
second_previous_word(during, w{'PROPN': 9, 'PROPN/NNP': 9}).
second_previous_word(either, w{'ADJ': 7, 'ADJ/JJ': 7}).
second_previous_word(email, w{'PROPN/NNP': 5}).
second_previous_word(endangered, w{'NOUN/NN': 9}).
second_previous_word(enron, w{'PROPN/NNPS': 7, 'PROPN/NNP': -4}).
second_previous_word(even, w{'NOUN': 4, 'NOUN/NN': 4}).
second_previous_word(ever, w{'ADJ': 6, 'ADJ/JJ': 6, 'ADV': -5, 'ADV/RB': -5}).
second_previous_word(everyone, w{'VERB/VBP': 8}).
second_previous_word(excellence, w{'PROPN': 11, 'PROPN/NNP': 11}).
second_previous_word(family, w{'VERB/VB': -6}).
second_previous_word(far, w{'ADJ': -6}).
second_previous_word(feeling, w{'X': 8, 'X/GW': 8, 'PROPN': -7, 'PROPN/NNP': -7}).
second_previous_word(file, w{'X': 15, 'X/GW': 15, 'PROPN/NNP': -9, 'PROPN': -10}).
second_previous_word(finance, w{'VERB/VBP': 7}).
second_previous_word(find, w{'VERB/VBN': 7, 'VERB/VBD': -7}).
second_previous_word(first, w{'VERB/VBD': 8}).
second_previous_word(flowers, w{'DET/DT': 6}).
second_previous_word(food, w{'ADJ': 5, 'ADJ/JJ': 3, 'NOUN': -7, 'NOUN/NN': -9}).
second_previous_word(for, w{'PRON': 12, 'PRON/WDT': 11, 'PART': 10, 'PART/TO': 10, 'ADJ': 4, 'PROPN': 2, 'ADJ/JJ': -4, 'ADP/IN': -8, 'VERB': -11}).
second_previous_word(from, w{'ADP/IN': 11, 'ADP': 9, 'PROPN/NNP': 7, 'NOUN/NNS': -6, 'PART': -13, 'PART/TO': -14}).
second_previous_word(full, w{'NOUN': 8, 'NOUN/NN': 7, 'ADJ': -5, 'ADJ/JJ': -5}).
second_previous_word(fully, w{'ADP/RP': 6}).
second_previous_word(get, w{'PART/TO': 9, 'VERB/VBN': 9, 'PART': 8, 'ADV/RB': 7, 'ADJ': 5, 'PROPN/NNP': 5, 'PROPN': 4, 'ADJ/JJ': 3, 'VERB/VBD': -8}).
second_previous_word(getting, w{'ADJ': 6, 'ADJ/JJ': 6}).
second_previous_word(give, w{'NOUN': 5, 'VERB': -7}).
second_previous_word(giving, w{'ADP': 6, 'ADP/RP': 6}).
second_previous_word(go, w{'PART': -11, 'PART/TO': -11}).
second_previous_word(goes, w{'ADP': -9, 'ADP/IN': -9}).
second_previous_word(good, w{'PART': 5, 'SCONJ': -4, 'SCONJ/IN': -4, 'ADJ': -7, 'ADJ/JJ': -7, 'VERB/VBD': -7}).
second_previous_word(got, w{'ADV/RB': 5, 'PROPN': 3, 'PROPN/NNP': 3, 'ADJ/JJ': -5, 'ADP': -7}).
second_previous_word(group, w{'NOUN': 8}).
second_previous_word(groups, w{'NOUN/NN': 8}).
second_previous_word(guys, w{'PROPN/NNP': 8, 'PROPN': 7}).
second_previous_word(habitat, w{'NOUN/NNS': 7, 'NOUN/NN': -7}).
second_previous_word(had, w{'VERB/VBN': 12, 'ADJ/JJ': 6, 'ADV': 6, 'NOUN': 4, 'NOUN/NN': 4, 'PROPN/NNP': -3, 'ADP/RP': -4, 'ADP': -5, 'PROPN': -5, 'VERB/VBD': -11}).
second_previous_word(has, w{'VERB/VBN': 26, 'VERB': 5, 'ADP': -2, 'ADP/IN': -2, 'VERB/VBD': -14}).
second_previous_word(have, w{'VERB/VBN': 24, 'AUX/VB': 8, 'VERB': 6, 'ADJ': 3, 'PROPN': 3, 'PROPN/NNP': 2, 'NOUN': -2, 'NOUN/NN': -3, 'SCONJ': -4, 'SCONJ/IN': -4, 'VERB/VB': -4, 'ADP': -5, 'PRON': -9, 'VERB/VBD': -10}).
second_previous_word(having, w{'NOUN/NN': 8, 'VERB': -5}).
second_previous_word(he, w{'ADJ': 6, 'ADJ/JJ': 4, 'NOUN': -6, 'NOUN/NN': -6}).
second_previous_word(help, w{'VERB/VB': 13, 'VERB': 11, 'ADJ': -7}).
second_previous_word(high, w{'NOUN': 6, 'NOUN/NN': 5}).
second_previous_word(him, w{'ADJ': 6, 'ADJ/JJ': 6, 'ADV': 6, 'ADV/RB': 5, 'PROPN/NNP': -9, 'PROPN': -10}).
second_previous_word(his, w{'NOUN/NN': 9, 'VERB/VBD': 8, 'ADV': 4, 'SCONJ': -6, 'SCONJ/IN': -6, 'VERB/VB': -9}).
second_previous_word(hope, w{'VERB/VBP': 8}).
second_previous_word(hr, w{'NOUN': 7, 'NOUN/NN': 7, 'PROPN': -7, 'PROPN/NNP': -7}).
second_previous_word(hurt, w{'ADV': 9, 'ADJ': -9}).
second_previous_word(i, w{'VERB/VBG': 10, 'PROPN/NNP': 8, 'PART': 7, 'DET/DT': 5, 'ADV/RB': 4, 'VERB': 4, 'VERB/VBP': 3, 'ADV': 2, 'NOUN': -2, 'SCONJ': -2, 'SCONJ/IN': -2, 'NOUN/NN': -5, 'VERB/VBN': -5, 'X': -6, 'X/GW': -6, 'ADP/IN': -8, 'VERB/VB': -8}).
second_previous_word(if, w{'DET': 9, 'VERB/VBP': 9, 'DET/DT': 8, 'AUX': 4, 'ADV': -6, 'VERB/VB': -13}).
second_previous_word(in, w{'DET': 10, 'DET/DT': 6, 'ADV/RB': -3, 'VERB/VBG': -3, 'PRON': -4, 'ADV': -5, 'ADP': -6, 'PROPN/NNPS': -8}).
second_previous_word(include, w{'NOUN': 10, 'NOUN/NN': 10}).
second_previous_word(into, w{'ADJ/JJ': 4, 'VERB': -8}).
second_previous_word(iran, w{'VERB/VBP': 5, 'VERB/VB': -5}).
second_previous_word(iraq, w{'ADJ/JJ': 7, 'ADJ': 6, 'VERB/VBN': -8}).
second_previous_word(is, w{'ADJ': 6, 'VERB/VBG': 6, 'PRON/PRP': 5, 'ADP': 4, 'ADP/IN': 4, 'PROPN/NNP': 4, 'VERB/VBN': 4, 'PART': 3, 'PART/TO': 3, 'SCONJ': 2, 'SCONJ/IN': 2, 'ADJ/JJ': 1, 'ADV/RB': -1, 'PRON': -3, 'ADV': -5, 'VERB': -7}).
second_previous_word(it, w{'SCONJ': 10, 'SCONJ/IN': 10, 'ADV/RB': 5, 'ADP': -2, 'NOUN': -3}).
second_previous_word(just, w{'ADP/IN': -4, 'ADP': -7}).
second_previous_word(keep, w{'ADJ': 12, 'ADJ/JJ': 12, 'VERB/VBN': -9, 'VERB': -13}).
second_previous_word(kind, w{'VERB/VBP': 7}).
second_previous_word(know, w{'SCONJ': 6, 'SCONJ/IN': 6}).
second_previous_word(l, w{'ADJ/JJ': 10, 'ADJ': 7}).
second_previous_word(lady, w{'PROPN': 9, 'PROPN/NNP': 9}).
second_previous_word(later, w{'NOUN': 8, 'NOUN/NN': 8}).
second_previous_word(leave, w{'ADJ': 8, 'VERB': 7, 'ADJ/JJ': 6, 'ADP/IN': -7, 'ADP': -8}).
second_previous_word(let, w{'VERB/VB': 27, 'VERB': 13}).
second_previous_word(like, w{'ADJ/JJ': -6, 'NOUN': -6, 'ADJ': -9}).
second_previous_word(link, w{'NOUN': 5, 'NOUN/NN': 5}).
second_previous_word(listened, w{'NOUN': 8, 'NOUN/NN': 8, 'PROPN': -7, 'PROPN/NNP': -7}).
second_previous_word(little, w{'ADJ/JJ': -6}).
second_previous_word(long, w{'NOUN': 8, 'NOUN/NN': 8}).
second_previous_word(look, w{'NOUN': 8, 'NOUN/NN': 7, 'ADV/RB': -4}).
second_previous_word(looking, w{'ADJ': 8}).
second_previous_word(looks, w{'ADJ': 5}).
second_previous_word(lots, w{'NOUN/NN': 4, 'NOUN/NNS': -5}).
second_previous_word(made, w{'VERB/VB': 7}).
second_previous_word(main, w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -6, 'ADP/IN': -6}).
second_previous_word(make, w{'VERB/VB': 8, 'VERB': 6, 'VERB/VBP': -10}).
second_previous_word(makes, w{'VERB/VB': 11, 'VERB/VBP': -10}).
second_previous_word(mass, w{'PROPN': 6, 'PROPN/NNP': 6}).
second_previous_word(may, w{'PRON/PRP$': 8, 'VERB/VB': 8, 'PRON/PRP': -8}).
second_previous_word(me, w{'PROPN/NNP': 7, 'PROPN': 6, 'ADJ/JJ': -9}).
second_previous_word(merchanting, w{'ADV': 7, 'ADV/RB': 7}).
second_previous_word(message, w{'ADP': 7, 'NOUN/NN': 7, 'PROPN': -6}).
second_previous_word(minutes, w{'NOUN': 5, 'NOUN/NN': 5}).
second_previous_word(more, w{'NOUN': 13, 'SCONJ': 9, 'SCONJ/IN': 9, 'ADP/IN': 5}).
second_previous_word(most, w{'PROPN': -7}).
second_previous_word(must, w{'ADP/IN': 7, 'VERB': -9}).
second_previous_word(my, w{'AUX': 9, 'VERB': 7, 'VERB/VBD': 4, 'NOUN': 3, 'PROPN/NNP': -1, 'PROPN': -4, 'ADJ/JJ': -6}).
second_previous_word(name, w{'PROPN': 8, 'PROPN/NNP': 8, 'ADJ': -6}).
second_previous_word(nation, w{'NOUN/NNS': 7}).
second_previous_word(nature, w{'NOUN': -8, 'NOUN/NN': -8}).
second_previous_word(needed, w{'VERB/VB': 6, 'VERB': 4, 'AUX': -6, 'AUX/VB': -6}).
second_previous_word(never, w{'VERB/VBN': 10, 'ADP/IN': -4, 'ADP': -9}).
second_previous_word(new, w{'ADV': 10, 'ADV/RB': 10, 'ADP/IN': 7, 'ADJ': 6, 'ADP': 6, 'ADJ/JJ': 5, 'SCONJ': -5, 'SCONJ/IN': -5, 'PRON': -7, 'PROPN': -12}).
second_previous_word(nj, w{'ADP/IN': 7}).
second_previous_word(no, w{'DET/DT': 10, 'VERB/VBN': 9, 'VERB': 8, 'NOUN': -4, 'VERB/VBD': -9}).
second_previous_word(non, w{'ADJ': 7, 'ADJ/JJ': 7}).
second_previous_word(not, w{'VERB/VB': 7, 'VERB/VBN': 6, 'PRON/DT': 5, 'ADV/RB': 3, 'ADV': 2, 'PROPN/NNP': -3, 'PROPN': -5, 'SCONJ': -5, 'SCONJ/IN': -5, 'VERB/VBP': -6}).
second_previous_word(now, w{'PRON/DT': -9}).
second_previous_word(number, w{'ADJ': -5, 'ADJ/JJ': -5}).
second_previous_word(of, w{'PRON/WDT': 7, 'NOUN/NNS': 5, 'VERB/VBP': 5, 'VERB/VBG': 4, 'VERB': 3, 'PROPN/NNP': 2, 'NOUN/NN': -2, 'ADV': -3, 'ADP': -5, 'PART/TO': -6, 'VERB/VBD': -6}).
second_previous_word(off, w{'PROPN': -4}).
second_previous_word(offered, w{'NOUN/NN': -9, 'NOUN': -10}).
second_previous_word(ok, w{'INTJ': 7, 'INTJ/UH': 7}).
second_previous_word(old, w{'PRON/WDT': -5, 'PRON': -6, 'NOUN': -9, 'NOUN/NN': -9}).
second_previous_word(on, w{'VERB/VBN': 7, 'INTJ': 6, 'INTJ/UH': 6, 'NOUN/NNS': 3, 'ADP/IN': -4, 'NOUN/NN': -6, 'VERB/VBP': -7}).
second_previous_word(one, w{'NOUN/NN': 10, 'NOUN/NNS': -8}).
second_previous_word(onto, w{'VERB': 9}).
second_previous_word(open, w{'PROPN': 7, 'PROPN/NNP': 7}).
second_previous_word(opening, w{'ADJ/JJR': 6, 'NOUN/NN': 6, 'ADV': -5, 'VERB/VBD': -6}).
second_previous_word(opportunity, w{'X': 7, 'X/GW': 7, 'NOUN': -7, 'NOUN/NN': -7}).
second_previous_word(or, w{'ADJ': 5, 'ADJ/JJ': 4, 'ADV/RB': 4, 'NOUN/NNS': 4, 'PROPN/NNP': 2, 'VERB': -3, 'NOUN/NN': -4}).
second_previous_word(other, w{'NOUN/NNS': 11}).
second_previous_word(out, w{'ADV': 5, 'NOUN/NN': -4, 'NOUN': -7}).
second_previous_word(over, w{'ADJ': -3, 'VERB': -7}).
second_previous_word(particular, w{'PRON': 6, 'PRON/WDT': 6}).
second_previous_word(pay, w{'ADJ/JJR': 6, 'ADV/RBR': -6}).
second_previous_word(paying, w{'ADP': 8, 'ADP/RP': 8, 'ADV/RB': -7, 'ADV': -11}).
second_previous_word(people, w{'ADV': 11, 'ADV/RB': 11, 'ADP/IN': -6, 'NOUN': -7, 'NOUN/NN': -7, 'ADP': -11}).
second_previous_word(per, w{'NOUN': 7, 'PROPN': -8, 'PROPN/NNP': -8}).
second_previous_word(pets, w{'NOUN/NNS': 6}).
second_previous_word(place, w{'VERB/VBN': -6, 'VERB': -8}).
second_previous_word(please, w{'VERB/VB': 5, 'VERB/VBP': -7}).
second_previous_word(point, w{'ADJ': 6, 'ADJ/JJ': 6}).
second_previous_word(political, w{'VERB/VBP': 6, 'VERB/VBN': -7}).
second_previous_word(population, w{'PROPN': 6, 'PROPN/NNPS': 6, 'ADJ': -6, 'ADJ/JJ': -6}).
second_previous_word(post, w{'ADJ': 6, 'ADJ/JJ': 6, 'NOUN/NNS': 6, 'NOUN/NN': -4}).
second_previous_word(powerful, w{'SCONJ': 7, 'SCONJ/IN': 7}).
second_previous_word(pre, w{'ADJ': 12, 'ADJ/JJ': 12}).
second_previous_word(proceed, w{'AUX': 7, 'AUX/VB': 7, 'VERB': -7, 'VERB/VB': -7}).
second_previous_word(process, w{'NOUN/NNS': 8}).
second_previous_word(product, w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -6, 'ADP/IN': -6}).
second_previous_word(propose, w{'VERB/VB': 7, 'VERB/VBP': -7}).
second_previous_word(provide, w{'ADJ': 6, 'ADJ/JJ': 6}).
second_previous_word(quick, w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP/IN': -6, 'ADV': -6, 'ADV/RB': -6, 'ADP': -8}).
second_previous_word(quoted, w{'NOUN/NNS': 8}).
second_previous_word(rather, w{'ADV': 8, 'ADV/RB': 8}).
second_previous_word(re, w{'VERB/VBD': 8}).
second_previous_word(really, w{'NOUN': -5}).
second_previous_word(received, w{'NOUN/NN': 6}).
second_previous_word(recommend, w{'VERB/VB': 7, 'VERB/VBP': -7}).
second_previous_word(reflect, w{'NOUN': 7, 'NOUN/NN': 7, 'ADJ': -7, 'ADJ/JJ': -7}).
second_previous_word(repairs, w{'VERB/VBP': 7}).
second_previous_word(report, w{'VERB': 9}).
second_previous_word(resources, w{'NOUN/NN': -6, 'NOUN': -7}).
second_previous_word(responsibility, w{'ADV': 6, 'ADV/RB': 6, 'DET': -6, 'DET/DT': -6}).
second_previous_word(risk, w{'NOUN/NN': -6, 'ADJ': -7}).
second_previous_word(running, w{'ADV': 6, 'ADV/RB': 6}).
second_previous_word(s, w{'NOUN': 9, 'NOUN/NNS': 7, 'ADJ/JJ': 5, 'ADJ': 4, 'VERB': -8}).
second_previous_word(said, w{'PROPN/NNPS': 5, 'VERB/VB': 5, 'NOUN': -7, 'PROPN/NNP': -7, 'NOUN/NN': -8}).
second_previous_word(same, w{'SCONJ': -13, 'SCONJ/IN': -13}).
second_previous_word(say, w{'NOUN': -5, 'NOUN/NN': -5}).
second_previous_word(saying, w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -5, 'ADP/IN': -5}).
second_previous_word(school, w{'PROPN/NNP': 11}).
second_previous_word(secure, w{'PROPN/NNP': 7}).
second_previous_word(see, w{'VERB/VBN': 10, 'NOUN': 6, 'NOUN/NN': 4, 'VERB': -5}).
second_previous_word(service, w{'ADJ': 6, 'ADJ/JJ': 6, 'ADV': -8, 'ADV/RB': -8}).
second_previous_word(she, w{'VERB': 4}).
second_previous_word(sheep, w{'NOUN/NNS': 6, 'NOUN/NN': -6}).
second_previous_word(shooting, w{'NOUN/NN': 6}).
second_previous_word(should, w{'ADJ/JJ': 6, 'ADJ': 5, 'PRON/PRP$': 5, 'VERB/VBN': -4, 'PRON/PRP': -5}).
second_previous_word(siddiqui, w{'NOUN/NN': 7}).
second_previous_word(sin, w{'ADJ': 7, 'ADJ/JJ': 7, 'VERB': -7}).
second_previous_word(site, w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -6, 'ADP/IN': -6}).
second_previous_word(slice, w{'SCONJ': 7, 'SCONJ/IN': 7, 'ADP': -7, 'ADP/IN': -7}).
second_previous_word(so, w{'ADJ/JJ': 3, 'ADJ': 2, 'ADP': -6, 'ADP/IN': -7, 'NOUN/NN': -7, 'VERB/VBN': -7, 'VERB': -10}).
second_previous_word(some, w{'NOUN/NNS': 7, 'NOUN': 2}).
second_previous_word(someone, w{'NOUN': 7, 'NOUN/NN': 6, 'PRON/DT': -7, 'VERB': -7}).
second_previous_word(something, w{'VERB/VBP': 7, 'NOUN/NN': -9, 'NOUN': -11}).
second_previous_word(source, w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN': -6, 'NOUN/NN': -6}).
second_previous_word(start, w{'AUX/VBZ': 12, 'DET': 12, 'NUM': 10, 'PRON/DT': 10, 'PRON': 9, 'ADJ/JJS': 8, 'ADV/RBR': 7, 'PART/TO': 7, 'PRON/EX': 7, 'AUX/VB': 6, 'NUM/CD': 6, 'AUX/MD': 5, 'ADP/IN': 3, 'DET/DT': 3, 'X': 3, 'X/GW': 3, 'ADJ': 2, 'PROPN': -1, 'SCONJ': -1, 'SCONJ/IN': -1, 'VERB': -1, 'VERB/VBD': -1, 'PROPN/NNP': -2, 'ADV/RB': -3, 'INTJ': -3, 'INTJ/UH': -3, 'VERB/VBP': -3, 'ADJ/NNP': -4, 'VERB/VBG': -4, 'PROPN/NNPS': -6, 'PRON/WDT': -11}).
second_previous_word(statements, w{'ADJ/JJ': 6}).
second_previous_word(step, w{'VERB/VBZ': 7, 'VERB/VBP': -6}).
second_previous_word(still, w{'ADP/RP': 8, 'ADP/IN': -8}).
second_previous_word(store, w{'ADJ': -8, 'ADJ/JJ': -8}).
second_previous_word(support, w{'VERB': 7}).
second_previous_word(sure, w{'VERB/VBP': 6}).
second_previous_word(take, w{'NOUN': 10, 'NOUN/NN': 5, 'ADP': -7, 'ADP/RP': -9}).
second_previous_word(terrorist, w{'ADP': 8, 'ADP/IN': 8}).
second_previous_word(test, w{'NOUN': -7, 'NOUN/NN': -7}).
second_previous_word(than, w{'AUX': 7, 'PROPN': 7, 'NOUN': -6, 'NOUN/NN': -7, 'VERB': -8}).
second_previous_word(thank, w{'PROPN': 6, 'PROPN/NNP': 6}).
second_previous_word(that, w{'DET/DT': 9, 'VERB/VBD': 9, 'DET': 6, 'VERB': 6, 'PROPN': 5, 'VERB/VB': 5, 'ADP': -4, 'VERB/VBN': -4, 'ADP/IN': -5, 'AUX/VBP': -8}).
second_previous_word(the, w{'PRON/WDT': 13, 'ADJ/NNP': 9, 'AUX': 8, 'VERB/VBD': 7, 'ADJ': 6, 'VERB/VBP': 6, 'ADP/RP': 4, 'PROPN': 4, 'AUX/VBZ': 3, 'NOUN/NN': 3, 'PART': 3, 'VERB': 3, 'PRON': 2, 'ADP': -2, 'SCONJ': -3, 'SCONJ/IN': -3, 'NOUN/NNS': -4, 'NUM/CD': -4, 'VERB/VBN': -4, 'NUM': -5, 'ADP/IN': -6, 'PRON/EX': -7, 'VERB/VBG': -8}).
second_previous_word(their, w{'ADP/RP': 6, 'X': 6, 'X/GW': 6}).
second_previous_word(them, w{'ADV': 5}).
second_previous_word(there, w{'VERB': 16, 'VERB/VBN': 8, 'NOUN/NNS': 7, 'DET/DT': 6, 'VERB/VB': 6, 'ADP': -4, 'AUX/VB': -6, 'AUX/VBN': -10, 'AUX': -28}).
second_previous_word(these, w{'VERB/VBD': 7, 'ADV/RB': 5, 'VERB/VBN': -6}).
second_previous_word(they, w{'VERB/VBP': 15, 'AUX/VBP': 10, 'AUX': 6, 'VERB': 6, 'ADJ': -2, 'VERB/VB': -3, 'ADJ/JJ': -4, 'DET': -8, 'ADP/IN': -9}).
second_previous_word(things, w{'ADJ': 5, 'ADJ/JJ': 5, 'NOUN': -4, 'NOUN/NN': -4}).
second_previous_word(this, w{'VERB/VBP': 9, 'ADV': 4, 'VERB': 4, 'NOUN': -4}).
second_previous_word(tickets, w{'NOUN': 8, 'NOUN/NN': 8}).
second_previous_word(time, w{'ADJ': -6}).
second_previous_word(to, w{'VERB/VB': 13, 'PROPN/NNP': 8, 'ADJ': 6, 'NOUN': 5, 'ADP/IN': 4, 'VERB/VBG': 4, 'NOUN/NNS': 3, 'PROPN': 3, 'SCONJ': 3, 'SCONJ/IN': 3, 'VERB': 2, 'PRON/DT': 1, 'ADV': -1, 'ADJ/JJ': -2, 'ADV/RBR': -3, 'VERB/VBP': -6}).
second_previous_word(too, w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN': -8, 'NOUN/NN': -9}).
second_previous_word(took, w{'ADV': 11, 'ADV/RB': 11, 'NOUN/NN': -5, 'NOUN': -6}).
second_previous_word(top, w{'NOUN': 11, 'VERB': -8}).
second_previous_word(toward, w{'PROPN': -7, 'PROPN/NNP': -7}).
second_previous_word(traveling, w{'PROPN/NNP': 8, 'PROPN': 7, 'NOUN': -7}).
second_previous_word(turn, w{'ADP/RP': 8}).
second_previous_word(two, w{'PROPN/NNPS': 6, 'NOUN': -5}).
second_previous_word(university, w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -6, 'ADP/IN': -6}).
second_previous_word(until, w{'ADJ': 5, 'ADJ/JJ': 5, 'NOUN': -7}).
second_previous_word(up, w{'X': 7, 'X/GW': 7}).
second_previous_word(upon, w{'NOUN/NN': 6, 'NOUN': 5}).
second_previous_word(us, w{'NOUN': 3, 'PROPN': -6}).
second_previous_word(use, w{'ADJ': 3}).
second_previous_word(using, w{'NOUN': 3, 'NOUN/NN': 3, 'PROPN/NNP': -7, 'PROPN': -8}).
second_previous_word(very, w{'NOUN/NN': 7, 'VERB': -9}).
second_previous_word(video, w{'ADJ': 7}).
second_previous_word(videos, w{'ADJ': 7, 'ADJ/JJ': 7}).
second_previous_word(visit, w{'PROPN': 7, 'PROPN/NNP': 7, 'ADJ/JJ': -5, 'ADJ': -6}).
second_previous_word(vs, w{'PROPN/NNPS': 8}).
second_previous_word(walk, w{'ADP/RP': -6}).
second_previous_word(want, w{'VERB/VB': 8}).
second_previous_word(wanted, w{'PART': 6, 'PART/TO': 6, 'ADP': -6, 'ADP/IN': -6}).
second_previous_word(was, w{'VERB/VBN': 11, 'VERB/VBG': 7, 'ADJ': 6, 'ADJ/JJ': 2, 'NOUN': -3, 'ADV': -4, 'DET/DT': -9, 'VERB/VBD': -12}).
second_previous_word(water, w{'ADP/RP': 7}).
second_previous_word(way, w{'VERB': -8}).
second_previous_word(we, w{'PRON': 10, 'PROPN/NNP': 6, 'VERB': 6, 'ADV/RB': 4, 'VERB/VBP': 4, 'ADV': 3, 'NOUN': -3, 'ADJ/JJ': -4, 'VERB/VB': -5, 'DET': -7, 'DET/DT': -7}).
second_previous_word(well, w{'NOUN/NN': 7, 'NOUN': 5}).
second_previous_word(were, w{'VERB/VBN': 8, 'SCONJ': -10, 'SCONJ/IN': -10}).
second_previous_word(what, w{'VERB/VBD': 14, 'VERB': 5, 'VERB/VBP': 3}).
second_previous_word(when, w{'VERB/VBD': 7, 'AUX': 6, 'VERB/VBP': 4, 'PROPN/NNP': -3, 'VERB/VB': -6, 'VERB/VBN': -8}).
second_previous_word(where, w{'AUX': 9, 'VERB/VBP': 8}).
second_previous_word(which, w{'VERB/VBD': 4, 'PROPN': -5, 'PROPN/NNP': -5, 'ADJ': -7}).
second_previous_word(while, w{'VERB/VBG': 8}).
second_previous_word(who, w{'VERB': 13, 'VERB/VBP': 11, 'VERB/VBD': 10, 'ADJ/JJ': -4, 'ADJ': -5, 'VERB/VB': -6, 'VERB/VBN': -6}).
second_previous_word(wide, w{'VERB': 6}).
second_previous_word(will, w{'ADP/IN': 9, 'VERB/VB': 9, 'PART': 7, 'PART/TO': 7, 'VERB': 5, 'ADP': 3, 'NOUN/NN': -6, 'ADP/RP': -7, 'AUX': -8}).
second_previous_word(with, w{'ADP/IN': 8, 'ADV': 6, 'PRON/DT': 6, 'VERB/VBN': 6, 'ADJ': 5, 'NOUN': 4, 'NOUN/NN': 3, 'PRON/WDT': -6}).
second_previous_word(wolves, w{'NOUN/NNS': 6, 'NOUN/NN': -6}).
second_previous_word(wonderful, w{'VERB': 6, 'VERB/VBZ': 6}).
second_previous_word(work, w{'VERB': 7, 'PROPN': -8}).
second_previous_word(working, w{'PROPN/NNP': 7}).
second_previous_word(world, w{'ADJ': -6, 'NOUN': -7, 'NOUN/NN': -7}).
second_previous_word(worth, w{'NOUN/NNS': 7, 'NOUN/NN': -6}).
second_previous_word(would, w{'AUX/VB': 13, 'VERB/VB': 7, 'PROPN': 5, 'PROPN/NNP': 5, 'ADP': -3, 'ADP/IN': -7}).
second_previous_word(writing, w{'NOUN/NN': 6}).
second_previous_word(year, w{'NOUN/NN': -5}).
second_previous_word(you, w{'PART/TO': 10, 'PART': 8, 'PRON': 6, 'PRON/WDT': 6, 'VERB/VB': 6, 'SCONJ': 5, 'SCONJ/IN': 5, 'ADP/IN': 3, 'VERB/VBP': -2, 'VERB/VBN': -5, 'DET/DT': -6}).
second_previous_word(your, w{'VERB/VB': 8, 'VERB/VBN': 5, 'VERB/VBP': -5, 'ADV': -6, 'ADV/RB': -6, 'VERB/VBG': -9}).
seen_as('ADJ/JJ',0, w{'ADJ': 11, 'ADJ/JJ': 11, 'NOUN': -2, 'PROPN/NNP': -2, 'ADV': -4, 'ADV/RB': -4, 'PROPN': -4, 'NOUN/NN': -5, 'VERB': -11}).
seen_as('ADJ/JJ',1, w{'ADJ': 15, 'ADJ/JJ': 8, 'VERB/VBP': 5, 'VERB/VB': -1, 'NOUN': -3, 'PROPN': -4, 'PROPN/NNP': -6, 'ADJ/NNP': -7}).
seen_as('ADJ/JJ',2, w{'ADJ': 10, 'ADJ/JJ': 8, 'ADV/RB': 2, 'ADJ/NNP': 1, 'NOUN': -1, 'VERB': -1, 'VERB/VBG': -4}).
seen_as('ADJ/JJ',3, w{'ADJ': 8, 'ADJ/JJ': 7, 'VERB/VBN': 6, 'ADV': 2, 'ADV/RB': 2, 'VERB/VB': -4}).
seen_as('ADJ/JJ',4, w{'ADV': 6, 'ADV/RB': 6, 'ADJ/JJ': 4, 'VERB/VBN': 2, 'NOUN': -4, 'PROPN/NNP': -4, 'VERB/VBP': -4, 'ADJ/NNP': -5, 'PROPN': -5}).
seen_as('ADJ/JJ',5, w{'ADP/RP': 10, 'INTJ': 10, 'INTJ/UH': 10, 'VERB/VBN': 7, 'ADV': 5, 'ADP/IN': 4, 'ADV/RB': 4, 'NOUN': 3, 'SCONJ': 2, 'SCONJ/IN': 2, 'ADP': 1, 'ADJ': -1, 'VERB/VBP': -2, 'ADJ/JJ': -3, 'VERB': -4, 'VERB/VBD': -4, 'VERB/VB': -6}).
seen_as('ADJ/JJR',0, w{'ADJ/JJR': 8, 'ADJ': 6}).
seen_as('ADJ/JJR',1, w{'ADV/RBR': 3, 'ADJ': 2, 'ADJ/JJR': 2}).
seen_as('ADJ/JJR',2, w{'ADJ/JJR': 5}).
seen_as('ADJ/JJR',3, w{'ADV/RBR': 9}).
seen_as('ADJ/JJS',1, w{'ADJ/JJS': 2}).
seen_as('ADJ/JJS',2, w{'ADV/RBS': 4}).
seen_as('ADJ/NNP',1, w{'ADJ': 18, 'ADJ/JJ': 10, 'ADJ/NNP': 9}).
seen_as('ADJ/NNP',2, w{'ADJ/JJ': 7, 'ADJ': 5, 'NOUN': -7, 'NOUN/NN': -7}).
seen_as('ADJ/NNP',3, w{'VERB/VBD': 9, 'ADJ/JJ': 6, 'VERB': 6, 'ADJ': 5, 'PROPN/NNP': -4, 'PROPN': -6}).
seen_as('ADJ/NNP',4, w{'ADJ': 5, 'ADJ/JJ': 1, 'PROPN/NNP': -7, 'PROPN': -8}).
seen_as('ADJ/NNP',5, w{'ADJ': 7, 'INTJ': 4, 'INTJ/UH': 4, 'ADV/RB': 3, 'NOUN/NN': 3, 'ADJ/NNP': -6}).
seen_as('ADP/IN',0, w{'ADP': 7, 'ADP/IN': 7}).
seen_as('ADP/IN',1, w{'ADP/IN': 9, 'ADP': 4, 'ADV': 2, 'ADV/RB': 2, 'SCONJ': 1, 'SCONJ/IN': 1, 'ADP/RP': -6, 'NOUN': -13}).
seen_as('ADP/IN',2, w{'ADP/RP': 6, 'INTJ': 3, 'INTJ/UH': 3, 'PART': 2, 'PART/TO': 2, 'ADP/IN': -1, 'ADJ': -4, 'ADJ/JJ': -4, 'ADV': -4, 'ADV/RB': -4, 'PROPN': -9}).
seen_as('ADP/IN',3, w{'SCONJ': 8, 'SCONJ/IN': 8, 'ADP': 7, 'ADP/RP': 4, 'ADJ': -2, 'ADJ/JJ': -2}).
seen_as('ADP/IN',4, w{'ADP/RP': 8, 'ADP/IN': -12}).
seen_as('ADP/IN',5, w{'ADP/RP': 7, 'NOUN/NN': 6, 'CCONJ': 5, 'CCONJ/CC': 5, 'NOUN': 5, 'ADV': 2, 'ADV/RB': 2, 'SCONJ': -6, 'SCONJ/IN': -6}).
seen_as('ADP/RP',1, w{'ADP/RP': 4, 'ADV': -3, 'ADV/RB': -3}).
seen_as('ADP/RP',2, w{'ADP/RP': 8, 'ADP': 2, 'ADV': -2, 'ADV/RB': -2, 'ADJ': -5, 'ADJ/JJ': -5}).
seen_as('ADP/RP',3, w{'ADV': 7, 'ADV/RB': 7, 'ADP/RP': -8, 'ADP': -9}).
seen_as('ADP/RP',4, w{'VERB': 6, 'VERB/VBP': 3, 'ADP/RP': -3, 'ADP': -4}).
seen_as('ADP/RP',5, w{'INTJ': 2, 'INTJ/UH': 2, 'ADV': -4, 'ADV/RB': -4}).
seen_as('ADV/RB',0, w{'ADV': 22, 'ADV/RB': 22, 'VERB': -2, 'PROPN': -6, 'PROPN/NNP': -6}).
seen_as('ADV/RB',1, w{'ADV/RB': 12, 'ADV': 11, 'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': -1, 'NOUN': -3, 'NOUN/NN': -3, 'INTJ': -4, 'INTJ/UH': -4, 'ADV/WRB': -6, 'VERB/VB': -6, 'PROPN': -10, 'PROPN/NNP': -10, 'VERB': -10}).
seen_as('ADV/RB',2, w{'ADV/RB': 7, 'PROPN/NNP': 6, 'ADP/RP': 5, 'ADV': 5, 'CCONJ': 4, 'CCONJ/CC': 4, 'PRON/EX': 4, 'PRON': 3, 'ADP/IN': -4, 'SCONJ': -5, 'SCONJ/IN': -5}).
seen_as('ADV/RB',3, w{'ADP/IN': 6, 'SCONJ': 6, 'SCONJ/IN': 6, 'DET/DT': 5, 'ADP': 4, 'ADP/RP': 4, 'ADV': 3, 'ADV/RB': 3, 'DET/PDT': -3}).
seen_as('ADV/RB',4, w{'ADV': 6, 'ADV/RB': 6, 'ADJ': 5, 'ADJ/JJ': 5, 'INTJ': 5, 'INTJ/UH': 5, 'PROPN/NNPS': 5, 'X': 5, 'X/GW': 5, 'ADP/RP': 2, 'NOUN': -1, 'NOUN/NN': -2, 'VERB': -2, 'DET/PDT': -3, 'ADP/IN': -4, 'PROPN/NNP': -7, 'VERB/VB': -7}).
seen_as('ADV/RB',5, w{'ADV/WRB': 6, 'ADP/RP': 5, 'ADP/IN': 3, 'ADP': 2, 'DET': 2, 'DET/DT': 2, 'PRON/WDT': 2, 'SCONJ': 2, 'SCONJ/IN': 2, 'ADV/RBS': 1, 'PROPN': -2, 'ADJ/JJ': -3, 'ADV': -4, 'PRON': -4, 'VERB/VB': -6, 'NOUN': -9, 'VERB': -9, 'ADJ/NNP': -11, 'NOUN/NN': -11}).
seen_as('ADV/RBR',1, w{'ADV/RBR': 9, 'ADV': 8}).
seen_as('ADV/RBR',2, w{'ADJ/JJR': 3, 'ADV/RBR': 3}).
seen_as('ADV/RBR',3, w{'ADV/RB': 4, 'ADV/RBR': -2}).
seen_as('ADV/RBS',1, w{'ADJ': 3, 'ADJ/JJS': 3}).
seen_as('ADV/RBS',2, w{'ADV/RBS': 3}).
seen_as('ADV/RBS',4, w{'ADV': 5, 'ADV/RBS': 5, 'ADJ': -5, 'ADJ/JJS': -6}).
seen_as('ADV/WRB',1, w{'ADV/WRB': 8}).
seen_as('ADV/WRB',5, w{'AUX': 4, 'AUX/VBD': 4, 'ADV/RB': 3, 'ADV/WRB': -7}).
seen_as('AUX/MD',0, w{'AUX': 8, 'AUX/MD': 8}).
seen_as('AUX/MD',1, w{'AUX': 4, 'AUX/MD': 3, 'NOUN': -6, 'NOUN/NN': -6}).
seen_as('AUX/VB',1, w{'AUX': 4, 'AUX/VB': 4, 'VERB': -4, 'VERB/VB': -4}).
seen_as('AUX/VB',3, w{'AUX/VBP': 5, 'VERB/VB': 5, 'VERB/VBP': -4, 'AUX/VB': -8}).
seen_as('AUX/VB',4, w{'AUX': 4, 'VERB/VBP': 4, 'AUX/VB': 3, 'VERB/VB': -3}).
seen_as('AUX/VB',5, w{'VERB/VBN': 5}).
seen_as('AUX/VBD',1, w{'AUX': 3, 'AUX/VBD': 3, 'VERB': -1, 'VERB/VBD': -1}).
seen_as('AUX/VBD',2, w{'VERB': 6, 'VERB/VBD': 4}).
seen_as('AUX/VBD',5, w{'VERB/VBN': 9}).
seen_as('AUX/VBG',4, w{'AUX': 4, 'AUX/VBG': 4}).
seen_as('AUX/VBG',5, w{'AUX/VBN': 9}).
seen_as('AUX/VBN',1, w{'AUX/VBN': 6, 'AUX': 4, 'VERB': -4, 'VERB/VBN': -4}).
seen_as('AUX/VBP',1, w{'AUX/VBP': 3, 'AUX/VB': -4}).
seen_as('AUX/VBP',2, w{'VERB/VBP': 5, 'AUX/VBP': 2, 'VERB': 2}).
seen_as('AUX/VBP',5, w{'VERB/VB': 1}).
seen_as('AUX/VBZ',1, w{'AUX': 3, 'AUX/VBZ': 3, 'VERB': -3, 'VERB/VBZ': -3}).
seen_as('CCONJ/CC',1, w{'CCONJ': 8, 'CCONJ/CC': 8, 'DET/DT': 8, 'DET': 7, 'ADV': 6, 'ADV/RB': 6, 'ADP': -3, 'ADP/IN': -3}).
seen_as('CCONJ/CC',2, w{'CCONJ': 7, 'CCONJ/CC': 7, 'ADV': 4, 'ADV/RB': 4}).
seen_as('CCONJ/CC',3, w{'CCONJ': 7, 'CCONJ/CC': 7, 'ADV': -7, 'ADV/RB': -7}).
seen_as('DET/DT',1, w{'DET/DT': 7, 'DET': 6, 'INTJ': 3, 'INTJ/UH': 3, 'DET/PDT': -4}).
seen_as('DET/DT',2, w{'DET/DT': 8, 'DET': 6, 'CCONJ': -1, 'CCONJ/CC': -1}).
seen_as('DET/DT',3, w{'CCONJ': 5, 'CCONJ/CC': 5, 'DET': -3, 'DET/DT': -3}).
seen_as('DET/DT',4, w{'PRON/WDT': 2, 'PRON': -1, 'ADV': -5, 'ADV/RB': -5}).
seen_as('DET/PDT',2, w{'DET/DT': 9}).
seen_as('DET/PDT',3, w{'DET': 6, 'ADV': 3, 'ADV/RB': 3}).
seen_as('DET/PDT',5, w{'DET/DT': 5, 'DET/PDT': -7}).
seen_as('DET/WDT',3, w{'DET': 3, 'DET/WDT': 3, 'PRON/WP': 2, 'PRON/WDT': -4}).
seen_as('DET/WDT',4, w{'PRON': 5, 'PRON/WDT': 5, 'DET': -5, 'DET/WDT': -5}).
seen_as('INTJ/UH',0, w{'INTJ': 19, 'INTJ/UH': 19}).
seen_as('INTJ/UH',1, w{'INTJ': 14, 'INTJ/UH': 14}).
seen_as('INTJ/UH',2, w{'INTJ': 13, 'INTJ/UH': 13, 'NOUN': 13, 'ADJ': 5, 'ADJ/JJ': 5, 'VERB': -9}).
seen_as('INTJ/UH',3, w{'INTJ': 11, 'INTJ/UH': 11, 'DET': 2, 'DET/DT': 2}).
seen_as('INTJ/UH',4, w{'INTJ': 18, 'INTJ/UH': 18}).
seen_as('INTJ/UH',5, w{'INTJ': 10, 'INTJ/UH': 10, 'VERB/VBP': 5, 'ADJ': 4, 'ADJ/JJ': 4, 'VERB/VB': -3}).
seen_as('NOUN/NN',0, w{'NOUN/NN': 13, 'NOUN': 12, 'VERB/VBP': 5, 'PROPN/NNP': 1, 'X': -4, 'X/GW': -4, 'ADJ': -5, 'ADJ/JJ': -5, 'NOUN/NNS': -6}).
seen_as('NOUN/NN',1, w{'NOUN/NN': 12, 'NOUN': 11, 'VERB/VBG': 10, 'PROPN/NNP': 7, 'PROPN': 3, 'ADV': -2, 'ADV/RB': -2, 'ADJ': -4, 'ADJ/JJ': -4, 'NOUN/NNS': -4, 'VERB': -4, 'INTJ': -5, 'INTJ/UH': -5}).
seen_as('NOUN/NN',2, w{'NOUN/NN': 7, 'NOUN': 6, 'VERB/VBN': 6, 'PROPN/NNP': 5, 'VERB/VBG': 5, 'ADJ/JJ': 2, 'PROPN': 2, 'VERB/VB': -4, 'VERB/VBD': -4, 'ADJ': -6, 'ADJ/NNP': -8}).
seen_as('NOUN/NN',3, w{'VERB/VBN': 7, 'NOUN/NN': 5, 'ADJ/JJ': 4, 'PRON/PRP': 4, 'ADV': 3, 'ADV/RB': 3, 'NOUN': 3, 'ADJ': 2, 'PROPN/NNP': 2, 'NUM': 1, 'NUM/CD': 1, 'PROPN': -3, 'INTJ': -7, 'INTJ/UH': -7}).
seen_as('NOUN/NN',4, w{'NOUN/NN': 7, 'VERB/VBG': 5, 'X': 4, 'X/GW': 4, 'VERB': 3, 'NOUN': 2, 'ADJ/NNP': -1, 'ADJ': -4, 'VERB/VB': -4, 'VERB/VBP': -4, 'PROPN': -5, 'NOUN/NNS': -6}).
seen_as('NOUN/NN',5, w{'ADP/RP': 9, 'ADP': 7, 'AUX': 5, 'VERB/VBZ': 5, 'ADV': 3, 'VERB/VBN': 3, 'DET/DT': 2, 'VERB/VB': 2, 'ADP/IN': 1, 'DET': 1, 'ADJ/JJ': -2, 'VERB/VBP': -2, 'ADV/RB': -3, 'NOUN': -4, 'NOUN/NN': -4, 'X': -6, 'X/GW': -6, 'VERB/VBG': -8}).
seen_as('NOUN/NNS',0, w{'NOUN': 9, 'NOUN/NNS': 9, 'VERB': -1, 'NOUN/NN': -4, 'PROPN/NNP': -6}).
seen_as('NOUN/NNS',1, w{'NOUN/NNS': 12, 'NOUN': 11, 'X': 6, 'X/GW': 6, 'VERB/VBZ': 3, 'VERB': -2, 'PROPN': -3, 'NOUN/NN': -7}).
seen_as('NOUN/NNS',2, w{'NOUN/NNS': 8, 'VERB/VBZ': 7, 'NOUN': 4, 'NOUN/NN': -4}).
seen_as('NOUN/NNS',3, w{'X': 6, 'X/GW': 6, 'NOUN/NNS': 5, 'NOUN': 4, 'VERB/VBZ': 3, 'PROPN/NNP': -5, 'ADJ': -7, 'ADJ/JJ': -7, 'PROPN': -7}).
seen_as('NOUN/NNS',4, w{'NOUN/NNS': 7, 'NOUN/NN': -10}).
seen_as('NOUN/NNS',5, w{'NOUN': 16, 'NOUN/NNS': 11, 'NOUN/NN': 6, 'ADP': 5, 'ADP/IN': 2, 'ADV': -4, 'ADV/RB': -4, 'PROPN': -7, 'PROPN/NNP': -7}).
seen_as('NUM/CD',0, w{'NUM': 9, 'NUM/CD': 9}).
seen_as('NUM/CD',1, w{'NUM': 6, 'PRON/PRP': 5, 'NUM/CD': 1, 'PROPN': -13, 'PROPN/NNP': -13}).
seen_as('NUM/CD',2, w{'VERB/VBN': 6}).
seen_as('NUM/LS',2, w{'VERB/VBN': 6}).
seen_as('PART/TO',1, w{'ADP': 4, 'ADP/IN': 4, 'PART': 3, 'PART/TO': 3}).
seen_as('PRON/DT',2, w{'DET': -3, 'DET/DT': -3}).
seen_as('PRON/DT',3, w{'PRON/WDT': 2, 'DET': -2, 'DET/DT': -2, 'ADV': -4, 'ADV/RB': -4, 'PRON': -4}).
seen_as('PRON/EX',1, w{'PRON/EX': 4}).
seen_as('PRON/NN',0, w{'PRON': 12, 'PRON/NN': 12}).
seen_as('PRON/NN',5, w{'PRON/PRP': 5, 'NUM': 1, 'NUM/CD': 1}).
seen_as('PRON/PRP$',1, w{'PRON/PRP$': 10, 'PRON/PRP': -5}).
seen_as('PRON/PRP$',2, w{'PRON/PRP$': 5, 'PRON/PRP': -5}).
seen_as('PRON/PRP$',5, w{'PRON/PRP': 8, 'ADP/RP': 4, 'PRON/EX': 4, 'PRON': 3, 'PRON/PRP$': -8}).
seen_as('PRON/PRP',1, w{'PRON/PRP': 13, 'PRON': 9, 'VERB': 5, 'VERB/VB': 5, 'PRON/PRP$': -5}).
seen_as('PRON/PRP',2, w{'PRON/PRP': 14, 'PROPN/NNP': 6, 'PRON': 5, 'PROPN': 5}).
seen_as('PRON/PRP',5, w{'ADV': 5, 'ADV/RB': 5, 'DET': 5, 'DET/DT': 5, 'NUM': 1, 'NUM/CD': 1, 'NOUN/NN': -5, 'PRON': -17, 'PRON/PRP': -22}).
seen_as('PRON/WDT',2, w{'PRON/DT': 7, 'PRON/WDT': -2, 'PRON': -4}).
seen_as('PRON/WDT',3, w{'PRON': 6, 'PRON/WDT': 5}).
seen_as('PRON/WDT',5, w{'PRON/WP': 2, 'PRON/WDT': -4}).
seen_as('PRON/WP',1, w{'DET': 3, 'DET/WDT': 3, 'PRON/WP': 2, 'PRON/WDT': -4}).
seen_as('PROPN/NNP',0, w{'PROPN/NNP': 22, 'PROPN': 13, 'ADJ': -5, 'ADJ/JJ': -5}).
seen_as('PROPN/NNP',1, w{'PROPN/NNP': 13, 'PROPN': 8, 'NOUN/NN': 5, 'PRON': 5, 'PRON/PRP': 5, 'NOUN': 4, 'ADJ/JJ': -2, 'ADV': -6, 'ADV/RB': -6, 'VERB': -6, 'ADJ': -7}).
seen_as('PROPN/NNP',2, w{'PROPN': 13, 'PROPN/NNP': 7, 'ADJ/NNP': 6, 'NOUN/NNS': 6, 'PROPN/NNPS': 6, 'NOUN': 1, 'ADJ/JJ': -5, 'VERB': -6, 'PRON': -8, 'PRON/PRP': -8}).
seen_as('PROPN/NNP',3, w{'PROPN/NNP': 9, 'PROPN': 8, 'ADJ/NNP': 5, 'AUX': 4, 'AUX/MD': 4, 'NOUN/NNS': -3, 'VERB/VBG': -6, 'VERB': -7, 'VERB/VBN': -7}).
seen_as('PROPN/NNP',4, w{'VERB/VBN': 7, 'PROPN': 5, 'PROPN/NNP': 5, 'NOUN': 1, 'NOUN/NN': 1, 'ADJ': -3, 'VERB/VB': -3, 'ADJ/NNP': -7}).
seen_as('PROPN/NNP',5, w{'PRON': 12, 'X': 6, 'X/GW': 6, 'NOUN': 3, 'PROPN': 1, 'ADJ': -1, 'VERB/VB': -1, 'VERB/VBP': -3, 'VERB/VBN': -5}).
seen_as('PROPN/NNPS',0, w{'NOUN/NNS': -10}).
seen_as('PROPN/NNPS',1, w{'PROPN/NNPS': 10, 'PROPN': 5, 'PROPN/NNP': -5}).
seen_as('PROPN/NNPS',3, w{'PROPN/NNPS': 6}).
seen_as('PROPN/NNPS',4, w{'PROPN': 5}).
seen_as('PROPN/NNPS',5, w{'NOUN/NNS': 12, 'ADJ/JJ': 6, 'X': 6, 'X/GW': 6, 'PROPN': -4, 'PROPN/NNPS': -6, 'VERB': -6, 'NOUN/NN': -9}).
seen_as('SCONJ/IN',0, w{'SCONJ': 7, 'SCONJ/IN': 7}).
seen_as('SCONJ/IN',1, w{'PRON': 7, 'PRON/DT': 7, 'SCONJ': 2, 'SCONJ/IN': 2, 'ADP': -6, 'ADP/IN': -6}).
seen_as('SCONJ/IN',2, w{'SCONJ': 5, 'SCONJ/IN': 5, 'PRON/DT': 1, 'PRON/WDT': 1, 'ADV': -2, 'ADV/RB': -2, 'DET': -3, 'DET/DT': -3, 'PRON': -4}).
seen_as('SCONJ/IN',3, w{'ADP/IN': 9, 'ADP': 5, 'INTJ': 3, 'INTJ/UH': 3, 'SCONJ': -3, 'SCONJ/IN': -3}).
seen_as('SCONJ/IN',4, w{'ADP': 8, 'ADP/IN': 8, 'ADV': 3, 'ADV/RB': 3}).
seen_as('SCONJ/IN',5, w{'VERB/VB': 9, 'ADP': 6, 'ADJ': 5, 'ADJ/JJ': 5, 'ADP/IN': 5, 'ADP/RP': 5, 'PART': 3, 'PART/TO': 3, 'ADV': 1, 'ADV/RB': 1}).
seen_as('VERB/VB',0, w{'VERB/VB': 9, 'VERB': 7, 'NOUN/NN': -4, 'NOUN': -5}).
seen_as('VERB/VB',1, w{'VERB/VB': 15, 'VERB/VBP': 11, 'VERB': 9, 'NOUN/NN': 6, 'AUX/VB': 4, 'NOUN': -1, 'PROPN': -2, 'ADJ': -3, 'ADJ/JJ': -3, 'VERB/VBN': -3, 'VERB/VBD': -4, 'ADV': -8, 'ADV/RB': -8}).
seen_as('VERB/VB',2, w{'VERB': 8, 'VERB/VB': 7, 'VERB/VBP': 6, 'VERB/VBN': 2, 'ADJ': -2, 'ADJ/JJ': -2, 'NOUN': -3, 'PROPN/NNP': -3, 'PROPN': -4, 'VERB/VBD': -7, 'ADV': -9, 'ADV/RB': -9}).
seen_as('VERB/VB',3, w{'VERB/VB': 10, 'VERB/VBP': 9, 'VERB': 7, 'NOUN/NN': 4, 'AUX/VBP': 1, 'ADV/RB': -2, 'ADJ/JJ': -3, 'ADJ': -4, 'AUX': -4, 'AUX/VB': -4, 'INTJ': -7, 'INTJ/UH': -7, 'VERB/VBD': -8}).
seen_as('VERB/VB',4, w{'VERB/VBP': 9, 'VERB': 7, 'X': 7, 'X/GW': 7, 'VERB/VB': 4, 'NOUN/NN': 1, 'PROPN/NNP': -4, 'ADV/RBR': -6, 'PROPN': -6, 'ADV': -8, 'VERB/VBN': -9}).
seen_as('VERB/VB',5, w{'VERB': 13, 'ADP': 7, 'ADP/IN': 5, 'AUX/VB': 4, 'NOUN': 4, 'VERB/VBP': 4, 'AUX': 3, 'NOUN/NN': 3, 'VERB/VB': 3, 'INTJ': -4, 'INTJ/UH': -4, 'PROPN': -5, 'PROPN/NNP': -5, 'VERB/VBN': -6}).
seen_as('VERB/VBD',0, w{'VERB/VBD': 17, 'VERB': 10}).
seen_as('VERB/VBD',1, w{'VERB/VBD': 15, 'AUX': 6, 'AUX/VBD': 6, 'VERB': 4, 'VERB/VBN': 1, 'VERB/VB': -4, 'ADJ': -6, 'ADJ/JJ': -6}).
seen_as('VERB/VBD',2, w{'VERB/VBD': 12, 'VERB/VBN': 3, 'VERB': 1, 'ADJ': -3, 'ADJ/JJ': -3}).
seen_as('VERB/VBD',3, w{'VERB': 10, 'VERB/VBD': 3, 'VERB/VBN': 3, 'AUX': -5, 'AUX/VBD': -5}).
seen_as('VERB/VBD',4, w{'AUX/VBD': 8, 'VERB/VBD': 6, 'VERB': 5, 'VERB/VBN': 1}).
seen_as('VERB/VBD',5, w{'ADJ/NNP': 8, 'VERB/VBN': 3, 'VERB/VB': 1, 'ADJ/JJ': -7}).
seen_as('VERB/VBG',0, w{'VERB/VBG': 14, 'VERB': 5, 'ADJ': -5, 'ADJ/JJ': -5}).
seen_as('VERB/VBG',1, w{'VERB/VBG': 9, 'VERB': 7, 'NOUN/NN': -1, 'NOUN': -4, 'ADJ': -5, 'ADJ/JJ': -5}).
seen_as('VERB/VBG',2, w{'VERB/VBG': 8, 'VERB': 6, 'NOUN': -1, 'NOUN/NN': -1}).
seen_as('VERB/VBG',3, w{'VERB/VBG': 5}).
seen_as('VERB/VBG',4, w{'VERB': 5, 'VERB/VBG': 5, 'NOUN': -4, 'NOUN/NN': -9}).
seen_as('VERB/VBG',5, w{'VERB': 7, 'VERB/VBD': 5}).
seen_as('VERB/VBN',0, w{'VERB/VBN': 10, 'VERB': 6}).
seen_as('VERB/VBN',1, w{'VERB/VBN': 18, 'VERB': 10, 'ADJ': -2, 'ADJ/JJ': -2}).
seen_as('VERB/VBN',2, w{'VERB/VBN': 7, 'VERB': 6, 'VERB/VBD': -3}).
seen_as('VERB/VBN',3, w{'VERB/VBD': 9, 'VERB/VBN': 7, 'VERB': 6, 'PROPN': -6}).
seen_as('VERB/VBN',4, w{'VERB/VBN': 8, 'VERB': 6, 'VERB/VBD': 4, 'NOUN': -6, 'VERB/VB': -6}).
seen_as('VERB/VBN',5, w{'VERB/VBD': 8, 'AUX/VBN': 6, 'VERB/VB': 2, 'VERB/VBP': -7}).
seen_as('VERB/VBP',1, w{'VERB/VBP': 21, 'VERB': 8, 'ADJ': -7, 'ADJ/JJ': -7}).
seen_as('VERB/VBP',2, w{'VERB/VBP': 7, 'AUX/VBP': 3, 'VERB/VB': 3, 'AUX': 1, 'VERB': 1, 'ADV': -1, 'ADV/RB': -1, 'ADJ': -4, 'ADJ/JJ': -4}).
seen_as('VERB/VBP',3, w{'VERB': 10, 'VERB/VBN': 6, 'VERB/VBP': 6, 'AUX/VB': 4, 'VERB/VB': 3, 'NOUN/NN': 2, 'ADJ': -5, 'ADJ/JJ': -5}).
seen_as('VERB/VBP',4, w{'VERB/VBN': 5, 'NOUN/NN': 3, 'VERB': 3, 'VERB/VB': 1, 'NOUN': -2, 'PROPN/NNP': -4, 'PROPN': -5, 'VERB/VBD': -10}).
seen_as('VERB/VBP',5, w{'AUX/VBP': 4, 'VERB/VB': 4, 'NOUN/NN': 2, 'VERB/VBP': 2, 'ADJ/JJ': -3, 'PROPN': -3, 'ADJ': -5, 'ADV': -7, 'ADV/RB': -7}).
seen_as('VERB/VBZ',0, w{'VERB/VBZ': 18, 'VERB': 10, 'NOUN': -5}).
seen_as('VERB/VBZ',1, w{'VERB/VBZ': 10, 'PROPN/NNPS': 5, 'VERB': 5}).
seen_as('VERB/VBZ',2, w{'VERB/VBZ': 9, 'VERB': 7, 'NOUN/NNS': -3, 'NOUN': -4}).
seen_as('VERB/VBZ',3, w{'VERB': 4, 'VERB/VBZ': 4, 'NOUN/NNS': -8, 'NOUN': -9}).
seen_as('VERB/VBZ',4, w{'VERB': -1, 'NOUN': -11}).
seen_as('VERB/VBZ',5, w{'PROPN/NNP': 7, 'VERB/VBZ': 3}).
seen_as('X/GW',1, w{'PROPN': 7, 'PROPN/NNP': 5}).
seen_as('X/GW',3, w{'ADV': 5, 'ADV/RB': 5, 'NOUN/NN': 1, 'VERB': -7}).
seen_as('X/GW',4, w{'ADV': 6, 'ADV/RB': 6, 'VERB/VB': 5, 'PROPN/NNPS': 4, 'NOUN': 2, 'NOUN/NN': 2, 'X': -5, 'X/GW': -5, 'PROPN/NNP': -6}).
seen_as('X/GW',5, w{'X': 10, 'X/GW': 10, 'VERB/VBG': 7, 'VERB/VBP': 6, 'ADP/RP': 3, 'ADV/RB': 3, 'NUM': 2, 'NUM/CD': 2, 'ADV': 1, 'ADP': -1, 'PROPN': -3, 'ADP/IN': -4}).
seen_times(1, w{'VERB/VB': 4, 'VERB/VBD': 2, 'PROPN/NNP': -1, 'VERB/VBG': -1, 'NOUN/NNS': -2, 'ADJ': -3, 'NOUN/NN': -3, 'ADJ/JJ': -5, 'INTJ': -6, 'INTJ/UH': -6, 'NOUN': -8}).
seen_times(2, w{'ADJ/JJR': 10, 'PRON': 8, 'VERB/VB': 6, 'VERB/VBN': 3, 'VERB/VBZ': -2, 'ADJ': -3, 'ADV': -4, 'VERB': -4, 'PROPN/NNPS': -5, 'NOUN/NN': -6, 'NOUN/NNS': -6}).
seen_times(3, w{'PRON': 8, 'ADJ/NNP': 5, 'VERB/VB': 5, 'ADV': 3, 'VERB': -1, 'VERB/VBZ': -2, 'VERB/VBD': -3, 'VERB/VBN': -3, 'NOUN/NN': -5, 'PROPN/NNPS': -8}).
seen_times(4, w{'NUM': 17, 'PRON': 10, 'ADV/RBR': 9, 'ADP': 7, 'ADP/IN': 7, 'PRON/PRP': 7, 'ADV': 6, 'PROPN/NNP': 4, 'PROPN': 2, 'NOUN/NN': -1, 'VERB/VBD': -2, 'ADJ': -3, 'VERB/VBZ': -3, 'NOUN': -4, 'PROPN/NNPS': -4, 'VERB/VBP': -4, 'NUM/CD': -8}).
seen_times(5, w{'AUX': 11, 'SCONJ': 8, 'SCONJ/IN': 8, 'ADP/IN': 7, 'AUX/MD': 7, 'DET': 7, 'ADV/RBR': 6, 'CCONJ': 3, 'CCONJ/CC': 3, 'PROPN/NNP': 3, 'VERB/VBG': 2, 'VERB/VBN': 2, 'ADJ/JJ': -2, 'ADJ/NNP': -2, 'PROPN': -2, 'VERB': -2, 'ADJ': -3, 'NOUN/NN': -3, 'X': -3, 'X/GW': -3, 'VERB/VBP': -5, 'NOUN/NNS': -8}).
seen_times(6, w{'AUX': 10, 'ADV': 9, 'ADV/RB': 9, 'SCONJ': 9, 'SCONJ/IN': 9, 'VERB/VB': 8, 'VERB/VBN': 7, 'ADJ/NNP': 6, 'ADP/IN': 6, 'AUX/VBN': 6, 'VERB/VBG': 6, 'AUX/VBD': 5, 'CCONJ': 5, 'CCONJ/CC': 5, 'PRON/PRP$': 5, 'DET': 4, 'PART/TO': 4, 'VERB/VBP': 4, 'ADV/RBS': 3, 'ADJ/JJS': 2, 'ADP': 2, 'DET/DT': 2, 'NUM': 2, 'NUM/CD': 2, 'PART': 2, 'PRON': 2, 'PRON/WP': 2, 'PROPN/NNP': -1, 'DET/PDT': -2, 'NOUN/NN': -2, 'PRON/EX': -2, 'PROPN': -2, 'ADJ': -3, 'DET/WDT': -3, 'VERB/VBZ': -3, 'ADP/RP': -4, 'NOUN': -5, 'NOUN/NNS': -5, 'VERB': -6}).
shape(capital, w{'ADJ/NNP': 10, 'PRON': 10, 'ADJ': 7, 'NOUN/NN': 7, 'VERB/VB': 5, 'PROPN/NNP': 4, 'PROPN': 3, 'ADJ/JJ': 2, 'NOUN/NNS': -2, 'VERB/VBG': -2, 'INTJ': -4, 'INTJ/UH': -4, 'X': -5, 'X/GW': -5, 'ADV': -6, 'VERB/VBP': -8, 'VERB/VBZ': -8, 'SCONJ': -9, 'SCONJ/IN': -9, 'ADP/RP': -11, 'VERB/VBD': -15, 'VERB': -18}).
shape(first, w{'AUX': 5, 'ADV': 4, 'CCONJ': 4, 'CCONJ/CC': 4, 'PROPN/NNP': 4, 'ADJ': 3, 'ADP/IN': 3, 'AUX/VBZ': 3, 'DET': 3, 'NOUN/NN': 3, 'PRON': 3, 'INTJ': 2, 'INTJ/UH': 2, 'SCONJ': 2, 'SCONJ/IN': 2, 'VERB/VB': 2, 'PROPN': 1}).
shape(letter, w{'PROPN/NNP': 10, 'NOUN': 9, 'PROPN': 8, 'NOUN/NN': 4}).
shape(lower, w{'ADP/IN': 13, 'AUX': 9, 'PRON/PRP': 9, 'ADV/RBR': 8, 'CCONJ': 8, 'CCONJ/CC': 8, 'ADJ/JJ': 7, 'ADJ/JJR': 7, 'ADJ/JJS': 7, 'ADV/RBS': 7, 'NUM': 7, 'PRON': 7, 'PRON/WP': 7, 'ADJ': 6, 'AUX/VBN': 6, 'PART': 6, 'AUX/VBD': 5, 'PART/POS': 5, 'PART/TO': 5, 'PRON/NN': 5, 'ADV': 4, 'ADV/WRB': 4, 'DET': 4, 'ADV/RB': 3, 'DET/DT': 3, 'PRON/WDT': 3, 'AUX/VB': 1, 'NUM/CD': 1, 'PROPN': -1, 'PROPN/NNP': -1, 'SCONJ': -1, 'SCONJ/IN': -1, 'VERB/VBZ': -1, 'NOUN': -2, 'PRON/EX': -2, 'VERB/VBD': -2, 'VERB/VBG': -2, 'VERB/VBN': -2, 'ADP/RP': -3, 'NOUN/NN': -3, 'NOUN/NNS': -3, 'VERB/VB': -3, 'VERB/VBP': -3, 'INTJ': -4, 'INTJ/UH': -4, 'VERB': -8, 'PROPN/NNPS': -9, 'ADJ/NNP': -14}).
shape(upper, w{'NUM/CD': 10, 'DET/DT': 9, 'NUM': 8, 'NOUN/NN': 7, 'NOUN': 4, 'PROPN/NNP': 4, 'VERB/VBG': -5, 'X': -6, 'X/GW': -6, 'NOUN/NNS': -8, 'PRON': -8, 'VERB/VBD': -9, 'PROPN/NNPS': -11, 'VERB': -15}).
shape_after_label(capital,',', w{'ADJ': 6, 'PROPN': 3, 'PROPN/NNP': 3, 'VERB': -9}).
shape_after_label(capital,'ADJ/JJ', w{'PROPN': 6, 'ADJ/NNP': 4, 'NOUN': 4, 'PROPN/NNP': 4, 'NOUN/NN': 2}).
shape_after_label(capital,'ADJ/NNP', w{'PROPN': 12, 'ADJ/NNP': 8, 'PROPN/NNP': 7, 'PROPN/NNPS': 6}).
shape_after_label(capital,'ADP/IN', w{'PROPN': 8, 'PROPN/NNP': 5, 'NOUN/NN': -3, 'NOUN': -4, 'ADJ/JJ': -5, 'VERB': -5}).
shape_after_label(capital,'ADV/RB', w{'PROPN/NNP': 10, 'PROPN': 8}).
shape_after_label(capital,'AUX/VBP', w{'NOUN': 8}).
shape_after_label(capital,'AUX/VBZ', w{'NOUN': 6, 'NOUN/NN': 6}).
shape_after_label(capital,'CCONJ/CC', w{'ADJ/JJ': 7, 'ADJ': 6, 'PROPN/NNP': 5, 'PROPN': 4, 'NOUN/NN': 2, 'VERB': -6}).
shape_after_label(capital,'DET/DT', w{'ADJ/NNP': 7, 'PROPN/NNPS': 7, 'VERB/VB': 4, 'PROPN': -1, 'NOUN/NNS': -3, 'PROPN/NNP': -5}).
shape_after_label(capital,'NOUN/NN', w{'NOUN': 7, 'PROPN/NNP': 5, 'ADJ/JJ': 4, 'NOUN/NN': 4}).
shape_after_label(capital,'NOUN/NNS', w{'NOUN': 2}).
shape_after_label(capital,'NUM/CD', w{'PROPN': 7, 'NOUN': -4}).
shape_after_label(capital,'PART/POS', w{'PROPN': 7, 'NOUN/NN': -4, 'NOUN': -6}).
shape_after_label(capital,'PRON/PRP$', w{'PROPN/NNP': 7}).
shape_after_label(capital,'PRON/WP', w{'PROPN/NNP': 8}).
shape_after_label(capital,'PROPN/NNP', w{'PROPN/NNP': 9, 'PROPN': 8, 'NOUN/NN': -1, 'NOUN': -2, 'PROPN/NNPS': -4}).
shape_after_label(capital,'PROPN/NNPS', w{'PROPN': 10, 'NOUN': -7}).
shape_after_label(capital,'SCONJ/IN', w{'PROPN/NNP': 11, 'NOUN/NN': -9}).
shape_after_label(capital,'VERB/VB', w{'ADV/RB': 7, 'ADJ/NNP': 6, 'PROPN': 3, 'NOUN/NN': 2, 'ADJ/JJ': -5, 'NOUN/NNS': -5}).
shape_after_label(capital,'VERB/VBG', w{'PROPN/NNP': 5, 'NOUN/NN': 3, 'PROPN': 3}).
shape_after_label(capital,'VERB/VBN', w{'PROPN/NNP': 9, 'ADJ': 6, 'NOUN/NN': -4}).
shape_after_label(capital,'VERB/VBP', w{'NOUN': 7, 'NOUN/NN': 6, 'PROPN': -3}).
shape_after_label(capital,'X/GW', w{'X': 9, 'X/GW': 9, 'NOUN': -3}).
shape_after_label(capital,-, w{'NOUN': 6}).
shape_after_label(capital,:, w{'VERB': -4, 'PROPN': -5}).
shape_after_label(capital,closing, w{'VERB/VB': 8}).
shape_after_label(capital,opening, w{'NOUN/NN': -9}).
shape_after_label(first,start, w{'AUX': 5, 'ADV': 4, 'CCONJ': 4, 'CCONJ/CC': 4, 'PROPN/NNP': 4, 'ADJ': 3, 'ADP/IN': 3, 'AUX/VBZ': 3, 'DET': 3, 'NOUN/NN': 3, 'PRON': 3, 'INTJ': 2, 'INTJ/UH': 2, 'SCONJ': 2, 'SCONJ/IN': 2, 'VERB/VB': 2, 'PROPN': 1}).
shape_after_label(letter,'ADP/IN', w{'NOUN/NN': 7}).
shape_after_label(letter,'DET/DT', w{'NOUN/NN': 12}).
shape_after_label(letter,'PROPN/NNP', w{'PROPN': 5, 'PROPN/NNP': 5}).
shape_after_label(lower,',', w{'VERB/VBD': 5, 'DET/DT': 4, 'INTJ': 4, 'INTJ/UH': 4, 'VERB/VBP': 2, 'ADV': -3, 'NOUN': -4, 'VERB/VB': -4, 'VERB/VBN': -5, 'PROPN/NNP': -7, 'PROPN': -8}).
shape_after_label(lower,'ADJ/JJ', w{'NOUN': 7, 'NOUN/NN': 7, 'ADP/IN': 6, 'CCONJ': 6, 'CCONJ/CC': 6, 'SCONJ': 5, 'SCONJ/IN': 5, 'X': 4, 'X/GW': 4, 'VERB': -3, 'VERB/VBG': -3, 'PROPN/NNP': -4, 'PROPN': -5, 'VERB/VB': -5, 'VERB/VBN': -5, 'ADJ': -7}).
shape_after_label(lower,'ADJ/JJR', w{'NOUN': 9, 'NOUN/NN': 7, 'ADP': 3, 'ADP/IN': 3}).
shape_after_label(lower,'ADJ/JJS', w{'NOUN': 8, 'NOUN/NN': 7, 'VERB': -3}).
shape_after_label(lower,'ADJ/NNP', w{'PROPN': 8, 'PROPN/NNP': 7}).
shape_after_label(lower,'ADP/IN', w{'ADP/IN': 10, 'NOUN': 10, 'PRON/PRP$': 10, 'NOUN/NN': 9, 'DET/DT': 8, 'PRON/PRP': 8, 'DET/PDT': 7, 'PROPN': 7, 'DET': 6, 'PRON': 6, 'PROPN/NNP': 6, 'NOUN/NNS': 3, 'ADJ': 1, 'ADV': -2, 'VERB': -2, 'VERB/VB': -5, 'PRON/EX': -8, 'VERB/VBG': -8}).
shape_after_label(lower,'ADP/RP', w{'NOUN/NN': 8, 'ADP': 4, 'ADP/IN': 2}).
shape_after_label(lower,'ADV/RB', w{'ADP/IN': 7, 'ADV': 6, 'VERB/VBP': 6, 'AUX': 5, 'ADP': 4, 'AUX/VB': 3, 'ADV/RBR': 2, 'VERB': 2, 'ADV/RB': 1, 'NOUN': -2, 'ADJ': -3, 'ADP/RP': -5, 'PROPN': -6}).
shape_after_label(lower,'ADV/RBR', w{'VERB/VB': 5, 'ADJ': 3, 'ADJ/JJ': 3}).
shape_after_label(lower,'ADV/RBS', w{'ADV': 6, 'ADV/RB': 6}).
shape_after_label(lower,'ADV/WRB', w{'NOUN/NNS': 11, 'VERB': -3, 'NOUN/NN': -6}).
shape_after_label(lower,'AUX/MD', w{'VERB/VB': 14, 'AUX/VB': 12, 'VERB': 4, 'ADJ': -7}).
shape_after_label(lower,'AUX/VB', w{'VERB/VBN': 12, 'ADJ/JJ': 5, 'ADP/IN': 2, 'ADV': 2}).
shape_after_label(lower,'AUX/VBD', w{'VERB/VBN': 11, 'VERB/VBG': 9, 'ADV': 4, 'VERB': 4, 'ADP/IN': 3, 'ADJ': -2, 'VERB/VBD': -9}).
shape_after_label(lower,'AUX/VBG', w{'VERB/VBN': 8}).
shape_after_label(lower,'AUX/VBN', w{'VERB/VBN': 4, 'VERB': 3}).
shape_after_label(lower,'AUX/VBP', w{'VERB/VBN': 12, 'PART': 8, 'VERB/VBG': 6, 'ADJ/JJ': 5, 'ADP/IN': 5, 'ADV': 4, 'ADJ': 3, 'ADV/RB': 3, 'VERB': 3, 'NOUN/NN': -3}).
shape_after_label(lower,'AUX/VBZ', w{'VERB/VBN': 7, 'VERB/VBG': 5, 'ADP/IN': 3, 'SCONJ': 3, 'SCONJ/IN': 3, 'ADV': 2, 'INTJ': -6, 'INTJ/UH': -6, 'PROPN': -8}).
shape_after_label(lower,'CCONJ/CC', w{'VERB': 7, 'AUX/VBP': 6, 'ADP/IN': 5, 'PRON': 5, 'DET/DT': 4, 'INTJ': 4, 'INTJ/UH': 4, 'AUX': 3, 'PRON/DT': 2, 'VERB/VBP': 2, 'ADP': -3, 'NOUN': -3, 'NOUN/NN': -4, 'VERB/VBZ': -4, 'PROPN': -5, 'PROPN/NNP': -6}).
shape_after_label(lower,'DET/DT', w{'NOUN': 12, 'NOUN/NN': 11, 'ADV/RBS': 9, 'ADJ/JJR': 8, 'NOUN/NNS': 7, 'VERB/VBN': 7, 'PRON/NN': 6, 'VERB/VBP': 6, 'NUM': 3, 'NUM/CD': 3, 'VERB/VB': -1, 'ADJ/JJ': -2, 'ADP/IN': -2, 'ADV/RB': -2, 'VERB': -2, 'ADJ/NNP': -5, 'ADP': -8, 'PROPN/NNP': -9, 'PROPN': -12}).
shape_after_label(lower,'DET/WDT', w{'NOUN': 12, 'NOUN/NN': 9}).
shape_after_label(lower,'INTJ/UH', w{'VERB/VB': 7, 'VERB': 6, 'INTJ': 5, 'INTJ/UH': 5}).
shape_after_label(lower,'NOUN/NN', w{'CCONJ': 7, 'CCONJ/CC': 7, 'VERB/VBD': 7, 'PART/POS': 6, 'PART': 5, 'PRON/WDT': 5, 'ADP/IN': 4, 'NOUN/NN': 3, 'ADP': 2, 'ADV': 1, 'VERB/VB': -1, 'VERB/VBP': -1, 'ADV/RB': -3, 'VERB': -4, 'ADJ/JJ': -5, 'ADJ': -6, 'NUM': -6, 'NUM/CD': -6, 'PRON/DT': -6, 'AUX/VB': -7, 'PROPN/NNP': -8, 'PROPN': -11}).
shape_after_label(lower,'NOUN/NNS', w{'AUX/VBP': 10, 'PRON/WDT': 10, 'PART': 9, 'VERB/VBP': 8, 'ADP/IN': 4, 'VERB/VBD': 4, 'ADP': 2, 'AUX': 2, 'ADV/RB': -2, 'NOUN': -3, 'NOUN/NN': -3, 'ADJ': -7, 'PROPN': -8}).
shape_after_label(lower,'NUM/CD', w{'NOUN/NN': 11, 'NOUN': 9, 'PRON/WDT': 8, 'VERB/VBD': 7, 'ADP': 3, 'NOUN/NNS': 3, 'VERB': -3, 'PROPN/NNP': -5, 'PROPN': -7}).
shape_after_label(lower,'PART/POS', w{'NOUN': 11, 'NOUN/NN': 6, 'VERB': -4, 'ADV': -6}).
shape_after_label(lower,'PART/RB', w{'VERB/VB': 14, 'VERB/VBG': 10, 'AUX/VB': 5, 'VERB': 5, 'VERB/VBP': -9}).
shape_after_label(lower,'PART/TO', w{'VERB/VB': 17, 'AUX/VB': 11, 'AUX': 3, 'VERB': 3, 'ADJ': -11}).
shape_after_label(lower,'PRON/DT', w{'AUX': 8, 'ADP/RP': 5, 'PRON/DT': 4, 'PART': -8}).
shape_after_label(lower,'PRON/EX', w{'VERB': 19, 'AUX': -8}).
shape_after_label(lower,'PRON/NN', w{'PRON/WDT': 9, 'VERB/VBD': 8, 'PART': 5, 'ADP/IN': 4, 'ADP': 3, 'CCONJ': -10, 'CCONJ/CC': -10, 'NOUN': -13}).
shape_after_label(lower,'PRON/PRP$', w{'NOUN/NN': 14, 'NOUN': 13, 'ADJ': 7, 'NOUN/NNS': 3, 'VERB': -3, 'ADV/RB': -5, 'ADV': -6}).
shape_after_label(lower,'PRON/PRP', w{'ADP/RP': 13, 'VERB/VBD': 8, 'AUX/VBP': 7, 'AUX': 6, 'ADP': 4, 'AUX/VBD': 4, 'VERB/VBP': 4, 'VERB': 3, 'DET/DT': 2, 'VERB/VB': -1, 'ADJ/JJ': -2, 'NOUN/NN': -2, 'ADJ': -6, 'PROPN': -6, 'VERB/VBN': -6, 'NOUN': -7}).
shape_after_label(lower,'PRON/WDT', w{'VERB/VBP': 13, 'AUX/VBP': 11, 'AUX': 8, 'VERB': 8, 'VERB/VBD': 8, 'VERB/VBZ': 6, 'ADJ/JJ': -6, 'ADV': -6, 'VERB/VB': -7, 'VERB/VBN': -12}).
shape_after_label(lower,'PRON/WP', w{'VERB/VBD': 18, 'VERB/VBP': 11, 'AUX': 10, 'AUX/VBP': 8, 'AUX/VBD': 7, 'VERB/VBZ': 7, 'VERB': 5, 'VERB/VB': -8}).
shape_after_label(lower,'PROPN/NNP', w{'PART/POS': 10, 'NOUN': 9, 'PART': 7, 'VERB/VBD': 7, 'VERB': 6, 'VERB/VBZ': 5, 'ADP/IN': 4, 'PRON/WDT': 4, 'NOUN/NNS': 1, 'VERB/VB': -2, 'VERB/VBN': -4, 'X': -4, 'X/GW': -4, 'ADJ': -5, 'ADJ/JJ': -7, 'NUM/CD': -9, 'NUM': -10}).
shape_after_label(lower,'PROPN/NNPS', w{'VERB/VBP': 13, 'VERB/VBD': 7, 'VERB/VB': -5, 'ADJ': -9, 'ADJ/JJ': -9}).
shape_after_label(lower,'SCONJ/IN', w{'VERB/VBG': 10, 'SCONJ': 4, 'SCONJ/IN': 4, 'ADV': -4, 'VERB': -4, 'VERB/VBD': -8}).
shape_after_label(lower,'VERB/VB', w{'ADP/RP': 11, 'PRON/PRP$': 7, 'ADP/IN': 5, 'ADV/RBR': 5, 'NOUN': 5, 'PRON/PRP': 5, 'VERB/VBG': 5, 'CCONJ': 4, 'CCONJ/CC': 4, 'SCONJ': 4, 'SCONJ/IN': 4, 'X': 4, 'X/GW': 4, 'DET': 3, 'NOUN/NNS': 3, 'ADP': 2, 'PART/TO': 2, 'PROPN/NNP': 2, 'ADV': 1, 'PRON/WDT': -7}).
shape_after_label(lower,'VERB/VBD', w{'NOUN': 6, 'NOUN/NNS': 6, 'ADP/RP': 5, 'VERB/VB': 5, 'ADV/RB': 3, 'ADP': 2, 'ADV': 2, 'PROPN/NNP': -4, 'PROPN': -6}).
shape_after_label(lower,'VERB/VBG', w{'ADP/RP': 9, 'ADP': 8, 'SCONJ': 3, 'SCONJ/IN': 3, 'VERB': -4, 'PROPN': -6, 'PROPN/NNP': -6}).
shape_after_label(lower,'VERB/VBN', w{'ADP/RP': 6, 'NOUN': 6, 'ADP': 5, 'ADV/RB': 4, 'NOUN/NN': 3, 'ADV': 2, 'ADJ': -2, 'VERB': -4}).
shape_after_label(lower,'VERB/VBP', w{'ADP/RP': 4, 'ADP': 3, 'VERB': -6}).
shape_after_label(lower,'VERB/VBZ', w{'ADP/RP': 6, 'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': 2, 'VERB': -5}).
shape_after_label(lower,-, w{'NOUN': 6, 'ADJ': 5, 'ADJ/JJ': 5, 'ADP/RP': 5, 'NOUN/NN': 4, 'VERB/VBN': 4, 'ADP': -2, 'ADP/IN': -7}).
shape_after_label(lower,:, w{'VERB': 9, 'VERB/VB': -5, 'ADV': -8, 'ADV/RB': -8}).
shape_after_label(lower,closing, w{'VERB/VBP': 7, 'PRON/WDT': 4}).
shape_after_label(lower,opening, w{'VERB/VBN': 7, 'INTJ': 5, 'INTJ/UH': 5, 'ADJ': -5}).
shape_after_label(upper,',', w{'PROPN/NNP': 9, 'PROPN': 7, 'NOUN/NNS': 4, 'NOUN/NN': -8}).
shape_after_label(upper,'ADJ/JJ', w{'ADJ/JJ': 14, 'PROPN/NNP': 6, 'PROPN': 4}).
shape_after_label(upper,'ADP/IN', w{'PROPN/NNP': 7, 'ADJ/JJ': 6, 'PROPN': 5, 'NOUN': 4, 'NOUN/NN': 3}).
shape_after_label(upper,'ADV/RB', w{'ADJ/JJ': 8, 'ADJ': 7}).
shape_after_label(upper,'CCONJ/CC', w{'NOUN': 4, 'ADJ/JJ': -9}).
shape_after_label(upper,'DET/DT', w{'NOUN/NN': 8, 'NOUN': 7, 'PROPN/NNP': 2, 'PROPN': -1}).
shape_after_label(upper,'NOUN/NN', w{'NOUN/NN': 4}).
shape_after_label(upper,'NOUN/NNS', w{'ADV': 5, 'ADV/RB': 5}).
shape_after_label(upper,'NUM/CD', w{'NOUN': 6, 'NOUN/NN': 5, 'PROPN': -5, 'PROPN/NNP': -5}).
shape_after_label(upper,'PART/RB', w{'NOUN/NNS': 7, 'VERB/VB': -5}).
shape_after_label(upper,'PROPN/NNP', w{'NUM/CD': 9, 'X': 4, 'X/GW': 4, 'PROPN': -1, 'PROPN/NNP': -4, 'NOUN': -6}).
shape_after_label(upper,'SCONJ/IN', w{'PROPN/NNPS': 5}).
shape_after_label(upper,'VERB/VB', w{'NOUN': -4, 'NOUN/NN': -4}).
shape_after_label(upper,opening, w{'PROPN/NNP': 9, 'PROPN': 8}).
shapes(capital,capital, w{'ADJ/NNP': 17, 'ADJ': 5, 'PROPN/NNP': 5, 'PROPN': 4, 'VERB/VB': 4, 'NOUN/NN': 2, 'VERB': -1, 'VERB/VBG': -3, 'ADV': -4, 'ADJ/JJ': -5, 'NOUN': -5, 'PROPN/NNPS': -5, 'NOUN/NNS': -6, 'VERB/VBD': -6}).
shapes(capital,lower, w{'AUX/VB': 9, 'PROPN': 8, 'ADJ/JJ': 7, 'VERB/VB': 5, 'PROPN/NNP': 4, 'NOUN/NN': 3, 'ADJ': -3, 'ADJ/NNP': -8}).
shapes(capital,mark, w{'PROPN/NNP': 6, 'PROPN': 4, 'VERB/VB': 2, 'ADJ': -2, 'ADV': -6, 'VERB/VBN': -7, 'AUX': -8}).
shapes(capital,number, w{'PROPN': 11, 'PROPN/NNP': 8, 'NOUN/NN': 5}).
shapes(capital,upper, w{'PROPN': 8, 'PROPN/NNPS': 5, 'NOUN/NN': 4, 'PROPN/NNP': 3, 'NOUN': -3, 'NOUN/NNS': -6, 'VERB': -9}).
shapes(first,capital, w{'ADJ/NNP': 12, 'SCONJ': 6, 'SCONJ/IN': 6, 'PROPN/NNP': 4, 'PROPN': 1, 'ADV': -4, 'VERB/VB': -4, 'VERB/VBD': -4, 'INTJ': -5, 'INTJ/UH': -5, 'ADV/RB': -8, 'VERB': -8, 'ADJ/JJ': -9}).
shapes(first,lower, w{'PRON': 9, 'DET': 8, 'AUX/VBP': 7, 'ADP/IN': 6, 'PRON/DT': 6, 'ADJ/JJ': 5, 'ADV': 5, 'ADP': 4, 'ADV/RBS': 4, 'AUX': 4, 'DET/DT': 4, 'PROPN/NNP': -4, 'SCONJ': -4, 'SCONJ/IN': -4, 'AUX/VB': -6, 'PROPN': -6, 'X': -6, 'X/GW': -6}).
shapes(first,mark, w{'NOUN/NNS': 9, 'INTJ': 6, 'INTJ/UH': 6, 'PRON': 6, 'PROPN': 1, 'PROPN/NNP': 1, 'DET': -12}).
shapes(first,number, w{'ADV': 4, 'ADV/RB': 4}).
shapes(first,upper, w{'X': 6, 'X/GW': 6}).
shapes(letter,capital, w{'PROPN': 7, 'PROPN/NNP': 7}).
shapes(letter,letter, w{'PROPN/NNP': 4}).
shapes(letter,lower, w{'NOUN/NN': 13, 'NOUN': 4}).
shapes(letter,mark, w{'NOUN': 10, 'NOUN/NN': 6, 'PROPN/NNP': 1}).
shapes(letter,number, w{'NOUN': 5, 'PROPN': -4, 'PROPN/NNP': -4}).
shapes(lower,capital, w{'ADP/IN': 14, 'ADP': 10, 'CCONJ': 7, 'CCONJ/CC': 7, 'NOUN': 7, 'SCONJ': 7, 'SCONJ/IN': 7, 'AUX': 5, 'DET/DT': 4, 'VERB': 4, 'VERB/VBN': 4, 'ADV/RB': -3, 'NOUN/NNS': -5, 'X': -5, 'X/GW': -5, 'ADP/RP': -6, 'PART/TO': -6, 'VERB/VBP': -6, 'ADV': -8, 'PROPN/NNP': -10, 'PRON/DT': -14, 'PROPN': -14}).
shapes(lower,letter, w{'ADP/IN': 10}).
shapes(lower,lower, w{'PRON/PRP$': 13, 'PART': 10, 'ADV/RBS': 9, 'PART/TO': 9, 'ADV/WRB': 8, 'AUX': 8, 'DET/WDT': 8, 'PART/RB': 8, 'PRON/EX': 7, 'NOUN': 6, 'NOUN/NN': 6, 'ADJ/JJ': 5, 'ADP/IN': 5, 'ADV/RBR': 5, 'CCONJ': 5, 'CCONJ/CC': 5, 'DET': 5, 'NUM/CD': 5, 'PART/POS': 5, 'PRON/NN': 5, 'ADJ': 4, 'ADJ/JJR': 4, 'AUX/MD': 4, 'AUX/VBN': 4, 'AUX/VBZ': 4, 'NUM': 4, 'PRON': 4, 'PRON/PRP': 4, 'ADJ/JJS': 2, 'ADV': 2, 'ADV/RB': 2, 'VERB/VBN': 1, 'AUX/VBP': -1, 'VERB/VBD': -1, 'VERB/VBP': -1, 'PRON/DT': -3, 'INTJ': -4, 'INTJ/UH': -4, 'NOUN/NNS': -4, 'X': -4, 'X/GW': -4, 'ADJ/NNP': -5, 'PROPN/NNP': -6, 'PROPN/NNPS': -6, 'VERB': -7, 'PROPN': -10}).
shapes(lower,mark, w{'PRON/DT': 20, 'NUM': 17, 'PRON': 9, 'NOUN': 8, 'PRON/PRP': 8, 'ADV': 6, 'ADJ/JJ': 5, 'ADJ/JJR': 5, 'ADP/RP': 5, 'AUX/VBP': 5, 'ADJ': 4, 'NOUN/NN': 4, 'ADV/RBR': 3, 'NUM/CD': 3, 'ADP': -3, 'VERB/VBP': -3, 'DET': -4, 'PART/TO': -4, 'VERB/VBD': -4, 'VERB/VBG': -4, 'CCONJ': -5, 'CCONJ/CC': -5, 'SCONJ': -5, 'SCONJ/IN': -5, 'PROPN': -6, 'ADP/IN': -7, 'PRON/EX': -7, 'PROPN/NNP': -7, 'PROPN/NNPS': -7, 'VERB': -7, 'PRON/PRP$': -14}).
shapes(lower,number, w{'ADP/IN': 6, 'ADV': -3, 'DET/DT': -4, 'VERB/VB': -4, 'PROPN': -10}).
shapes(lower,upper, w{'ADJ': 6, 'ADJ/JJ': 5, 'VERB/VBN': 4, 'ADP/IN': 3, 'PRON': 1, 'NOUN/NNS': -5}).
shapes(upper,capital, w{'PROPN/NNP': 8, 'PROPN': 6}).
shapes(upper,lower, w{'PROPN/NNP': 9, 'NOUN/NN': 8, 'PROPN': 7, 'NOUN': 4, 'PROPN/NNPS': -5, 'VERB': -8, 'NOUN/NNS': -9}).
shapes(upper,mark, w{'ADJ/JJ': 8, 'NUM/CD': 7, 'NOUN/NNS': 6, 'ADJ': 5, 'NOUN': -6}).
shapes(upper,number, w{'PROPN': 5, 'PROPN/NNP': 5, 'NOUN': -7}).
shapes(upper,upper, w{'ADJ': 12, 'ADJ/NNP': 9, 'ADV/RB': 4, 'ADJ/JJ': 2, 'NOUN': -3, 'PROPN': -4}).
unseen('',capital, w{'NOUN/NNS': 7, 'PROPN': 4, 'ADJ': 3, 'ADJ/JJ': 3, 'NOUN': 3, 'X': 2, 'X/GW': 2, 'PROPN/NNP': 1, 'PROPN/NNPS': -3}).
unseen('',first, w{'PROPN/NNP': 8, 'NOUN/NNS': 7, 'PROPN': 7, 'NOUN': 3, 'NOUN/NN': 2, 'INTJ': -2, 'INTJ/UH': -2, 'VERB': -3, 'ADJ': -4, 'ADJ/JJ': -4, 'X': -4, 'X/GW': -4}).
unseen('',letter, w{'NOUN': 15, 'NOUN/NN': 10, 'PROPN/NNP': 4}).
unseen('',lower, w{'PROPN': 14, 'PROPN/NNP': 9, 'VERB/VB': 9, 'NOUN/NNS': 8, 'NOUN/NN': 7, 'INTJ': 5, 'INTJ/UH': 5, 'NOUN': 5, 'ADV': -1, 'ADV/RB': -1, 'PROPN/NNPS': -2, 'ADJ': -4, 'ADJ/JJ': -4, 'X': -4, 'X/GW': -4}).
unseen('',upper, w{'PROPN/NNP': 8, 'NOUN': 6, 'NOUN/NN': 6, 'PROPN': 6, 'PROPN/NNPS': -6, 'VERB': -7, 'ADJ': -8, 'ADJ/JJ': -8}).
unseen('JJ NN NNS VERB/VB',lower, w{'ADJ': 5, 'ADJ/JJ': 5, 'NOUN': -5}).
unseen('JJ NN NNS',lower, w{'ADJ': -8, 'ADJ/JJ': -8}).
unseen('JJ NN VERB/VBD VERB/VBN',lower, w{'VERB/VBN': 7}).
unseen('JJ NN',capital, w{'NOUN': -5, 'NOUN/NN': -5}).
unseen('JJ NN',lower, w{'ADJ': 3, 'ADJ/JJ': 3, 'NOUN/NN': 2}).
unseen('JJ VERB/VBD VERB/VBN',first, w{'VERB/VBN': 6}).
unseen('JJ VERB/VBD VERB/VBN',lower, w{'VERB/VBN': 4, 'VERB': 3}).
unseen('JJ VERB/VBG',lower, w{'VERB/VBG': 7, 'ADJ': 3, 'ADJ/JJ': 3}).
unseen('JJ',capital, w{'ADJ': 6, 'ADJ/JJ': 6}).
unseen('JJ',lower, w{'ADJ': 2, 'ADJ/JJ': 2, 'NOUN': -4}).
unseen('NN NNS VERB/VB',capital, w{'NOUN': 7, 'NOUN/NN': 7}).
unseen('NN NNS VERB/VB',lower, w{'NOUN/NN': 7}).
unseen('NN NNS VERB/VBD VERB/VBN',lower, w{'VERB/VBN': 9}).
unseen('NN NNS VERB/VBG',lower, w{'VERB/VBG': 5}).
unseen('NN NNS',capital, w{'NOUN': 5, 'NOUN/NN': 3, 'PROPN/NNP': -2}).
unseen('NN NNS',lower, w{'NOUN': 8, 'NOUN/NNS': 5, 'ADJ': -6, 'ADJ/JJ': -6}).
unseen('NN VERB/VB',capital, w{'NOUN/NN': 3, 'NOUN': 2, 'PROPN/NNP': 2}).
unseen('NN VERB/VB',first, w{'NOUN/NN': 3, 'PROPN': 3, 'PROPN/NNP': 3, 'NOUN': 2}).
unseen('NN VERB/VB',lower, w{'VERB/VB': 7, 'NOUN/NN': 5, 'NOUN': 4, 'VERB/VBP': 3}).
unseen('NN VERB/VBG',lower, w{'VERB/VBG': 4}).
unseen('NN',capital, w{'NOUN/NN': 6, 'PROPN/NNP': 6, 'NOUN': 4, 'PROPN': 3}).
unseen('NN',first, w{'NOUN/NN': 1}).
unseen('NN',lower, w{'NOUN/NN': 4, 'NOUN': 3, 'PROPN/NNP': 3, 'PROPN': 2, 'NOUN/NNS': -3, 'VERB': -5}).
unseen('NN',upper, w{'PROPN': 4, 'PROPN/NNP': 4, 'NOUN': -3, 'NOUN/NN': -3}).
unseen('NNS VERB/VBZ',capital, w{'NOUN/NNS': -5}).
unseen('NNS VERB/VBZ',lower, w{'NOUN/NNS': 5, 'VERB/VBZ': 5, 'NOUN': 1, 'VERB': -2}).
unseen('NNS',capital, w{'PROPN/NNPS': 6, 'NOUN/NNS': 5, 'PROPN/NNP': -3}).
unseen('NNS',lower, w{'NOUN/NNS': 8, 'NOUN': 4, 'PROPN/NNP': 4, 'PROPN': 3}).
unseen('RB',first, w{'ADV': 5, 'ADV/RB': 5}).
unseen('RB',lower, w{'ADV': 10, 'ADV/RB': 10}).
unseen('VERB/VB',first, w{'PROPN': 9, 'PROPN/NNP': 9, 'NOUN/NN': 5, 'NOUN': 4, 'VERB': -8}).
unseen('VERB/VB',lower, w{'VERB/VB': 15, 'NOUN/NN': 3}).
unseen('VERB/VBD VERB/VBN',capital, w{'VERB': 7, 'VERB/VBN': 5, 'ADJ': 4, 'ADJ/JJ': 4, 'PROPN/NNP': -8, 'PROPN': -9}).
unseen('VERB/VBD VERB/VBN',first, w{'VERB/VBN': 8}).
unseen('VERB/VBD VERB/VBN',lower, w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB/VBN': 3, 'VERB': 1, 'VERB/VBD': -8}).
unseen('VERB/VBG',capital, w{'VERB/VB': 9, 'VERB': 8}).
unseen('VERB/VBG',first, w{'NOUN/NN': 8, 'NOUN': 7}).
unseen('VERB/VBG',lower, w{'ADJ': 7, 'ADJ/JJ': 7, 'VERB/VBG': 7, 'PROPN/NNP': 5, 'PROPN': 4}).
unseen('VERB/VBN',lower, w{'VERB': 6, 'VERB/VBD': 5}).
unseen('VERB/VBZ',capital, w{'PROPN/NNP': 7}).
unseen('VERB/VBZ',lower, w{'VERB/VBZ': 4}).
usual_after_label('ADJ/JJ ADJ/NNP',',', w{'ADJ': -10}).
usual_after_label('ADJ/JJ ADJ/NNP','ADJ/JJ', w{'PROPN': 6, 'PROPN/NNP': 6}).
usual_after_label('ADJ/JJ ADJ/NNP','DET/DT', w{'NOUN': 4, 'NOUN/NN': 4, 'ADJ/JJ': 2, 'ADJ/NNP': -6}).
usual_after_label('ADJ/JJ ADJ/NNP','NOUN/NN', w{'PROPN': 7, 'PROPN/NNP': 7}).
usual_after_label('ADJ/JJ ADJ/NNP',start, w{'NOUN': 5, 'NOUN/NN': 5}).
usual_after_label('ADJ/JJ ADV/RB',',', w{'ADJ': -9, 'ADJ/JJ': -9}).
usual_after_label('ADJ/JJ ADV/RB','ADJ/JJ', w{'ADJ/JJ': 5, 'ADJ': 4}).
usual_after_label('ADJ/JJ ADV/RB','ADV/RB', w{'ADV': 4, 'ADV/RB': 4}).
usual_after_label('ADJ/JJ ADV/RB','ADV/WRB', w{'ADV': 6, 'ADV/RB': 6, 'ADJ': -6, 'ADJ/JJ': -6}).
usual_after_label('ADJ/JJ ADV/RB','DET/DT', w{'ADJ': 4, 'ADJ/JJ': 3, 'NOUN/NN': 2, 'ADV': -3, 'ADV/RB': -3}).
usual_after_label('ADJ/JJ ADV/RB','NOUN/NNS', w{'VERB/VBP': 9, 'VERB': 5}).
usual_after_label('ADJ/JJ ADV/RB','PROPN/NNP', w{'ADV': -10, 'ADV/RB': -10}).
usual_after_label('ADJ/JJ ADV/RB','VERB/VB', w{'ADV/RB': -6, 'ADV': -8}).
usual_after_label('ADJ/JJ NOUN/NN','ADJ/JJ', w{'ADJ/JJ': 3, 'NOUN/NN': 3, 'NOUN': 2}).
usual_after_label('ADJ/JJ NOUN/NN','DET/DT', w{'PROPN': 5, 'PROPN/NNP': 5, 'NOUN/NN': 4, 'NOUN': 3}).
usual_after_label('ADJ/JJ NOUN/NN','NOUN/NN', w{'NOUN': 3, 'NOUN/NN': 3, 'ADJ': -9, 'ADJ/JJ': -9}).
usual_after_label('ADJ/JJ NOUN/NN','PROPN/NNP', w{'ADJ': -6}).
usual_after_label('ADJ/JJ PROPN/NNP','ADP/IN', w{'ADJ/JJ': 7, 'PROPN/NNPS': 7, 'PROPN': 5}).
usual_after_label('ADJ/JJ PROPN/NNP','DET/DT', w{'NOUN': -3, 'NOUN/NN': -3, 'PROPN/NNP': -5}).
usual_after_label('ADJ/JJ PROPN/NNP','PROPN/NNP', w{'ADJ/NNP': 7, 'ADJ/JJ': -6}).
usual_after_label('ADJ/JJ VERB/VB','ADP/IN', w{'ADJ': -7, 'ADJ/JJ': -7}).
usual_after_label('ADJ/JJ VERB/VBN','ADP/IN', w{'NOUN': 6, 'NOUN/NN': 6}).
usual_after_label('ADJ/JJ','ADJ/JJ', w{'X': 7, 'X/GW': 7}).
usual_after_label('ADJ/JJ','ADJ/JJR', w{'ADJ': -10, 'ADJ/JJ': -10}).
usual_after_label('ADJ/JJ','ADP/IN', w{'PROPN': 9, 'NOUN/NN': -3, 'NOUN': -4}).
usual_after_label('ADJ/JJ','ADV/WRB', w{'ADV': 5, 'ADV/RB': 5, 'ADJ': -5}).
usual_after_label('ADJ/JJ','AUX/VBZ', w{'ADJ': 8, 'ADJ/JJ': 8}).
usual_after_label('ADJ/JJ','CCONJ/CC', w{'ADJ': 5}).
usual_after_label('ADJ/JJ','DET/DT', w{'ADV': 4, 'ADV/RB': 4, 'ADJ': 3, 'ADJ/JJ': 3, 'NOUN/NN': 2, 'PROPN/NNP': -4, 'PROPN': -5}).
usual_after_label('ADJ/JJ','NOUN/NN', w{'ADJ/JJ': 6, 'NOUN': 5, 'NOUN/NN': 5, 'ADV': -9, 'ADV/RB': -9}).
usual_after_label('ADJ/JJ','NOUN/NNS', w{'VERB/VBN': 13, 'VERB': 7}).
usual_after_label('ADJ/JJ','NUM/CD', w{'PROPN/NNP': 5}).
usual_after_label('ADJ/JJ','PRON/PRP$', w{'ADJ': 5, 'ADJ/JJ': 5}).
usual_after_label('ADJ/JJ','PROPN/NNP', w{'ADJ': 8, 'NOUN/NNS': 7, 'PROPN/NNP': 5, 'PROPN': 4}).
usual_after_label('ADJ/JJ','VERB/VB', w{'VERB': 6, 'VERB/VB': 6, 'ADJ': 4, 'ADJ/JJ': 3}).
usual_after_label('ADJ/JJ','VERB/VBG', w{'PROPN/NNP': 7, 'ADV': 4, 'ADV/RB': 4, 'ADJ': -4, 'ADJ/JJ': -4}).
usual_after_label('ADJ/JJ',start, w{'NOUN/NN': 4, 'ADV': 3, 'ADV/RB': 3, 'NOUN': 3}).
usual_after_label('ADJ/JJR ADV/RBR',',', w{'ADV': 9, 'ADV/RBR': 9, 'ADJ': -9, 'ADJ/JJR': -9}).
usual_after_label('ADJ/JJS','DET/DT', w{'ADJ/JJS': 5, 'ADV': 2, 'ADV/RBS': 2}).
usual_after_label('ADJ/NNP ADJ/JJ','ADP/IN', w{'ADJ/JJ': 8}).
usual_after_label('ADJ/NNP ADJ/JJ','CCONJ/CC', w{'ADJ/JJ': 6}).
usual_after_label('ADJ/NNP ADJ/JJ','DET/DT', w{'PROPN': 6, 'PROPN/NNP': 6}).
usual_after_label('ADJ/NNP ADJ/JJ','PROPN/NNP', w{'ADJ': 6, 'ADJ/JJ': 6}).
usual_after_label('ADP/IN ADV/RB','ADP/IN', w{'ADV': 5, 'ADV/RB': 5, 'ADP': -8, 'ADP/IN': -8}).
usual_after_label('ADP/IN ADV/RB','ADV/RB', w{'ADV': 2, 'ADV/RB': 2}).
usual_after_label('ADP/IN ADV/RB','AUX/VBZ', w{'ADV': 6, 'ADV/RB': 6}).
usual_after_label('ADP/IN ADV/RB','DET/DT', w{'ADJ': 7, 'ADJ/JJ': 7}).
usual_after_label('ADP/IN ADV/RB','NOUN/NN', w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP/IN': 3}).
usual_after_label('ADP/IN ADV/RB','VERB/VBD', w{'ADP': 6, 'ADP/IN': 4}).
usual_after_label('ADP/IN ADV/RB','VERB/VBN', w{'ADP/IN': 6, 'ADP': 2}).
usual_after_label('ADP/IN ADV/RB','VERB/VBZ', w{'ADV': 5, 'ADV/RB': 5, 'ADP/IN': -7, 'ADP': -8}).
usual_after_label('ADP/IN SCONJ/IN','ADJ/JJ', w{'ADP': 8, 'ADP/IN': 8}).
usual_after_label('ADP/IN SCONJ/IN','ADP/IN', w{'SCONJ': -5, 'SCONJ/IN': -5}).
usual_after_label('ADP/IN SCONJ/IN','CCONJ/CC', w{'ADP': 4, 'ADP/IN': 4}).
usual_after_label('ADP/IN SCONJ/IN','NOUN/NN', w{'SCONJ': 5, 'SCONJ/IN': 5}).
usual_after_label('ADP/IN SCONJ/IN','NOUN/NNS', w{'ADP': -7, 'ADP/IN': -7}).
usual_after_label('ADP/IN SCONJ/IN','PART/RB', w{'ADV': 5, 'ADV/RB': 5}).
usual_after_label('ADP/IN SCONJ/IN','VERB/VBN', w{'SCONJ': 5, 'SCONJ/IN': 5}).
usual_after_label('ADP/IN VERB/VB','ADV/RB', w{'ADP/RP': 7}).
usual_after_label('ADP/IN VERB/VB','NOUN/NNS', w{'ADP/IN': 6}).
usual_after_label('ADP/IN',',', w{'ADP/IN': 3, 'ADP': 2}).
usual_after_label('ADP/IN','ADV/RB', w{'SCONJ': 1, 'SCONJ/IN': 1, 'ADP': -6}).
usual_after_label('ADP/IN','AUX/VBD', w{'ADP': 4, 'ADP/IN': 4, 'ADV': -5, 'ADV/RB': -5}).
usual_after_label('ADP/IN','AUX/VBZ', w{'ADP': 10, 'ADP/IN': 10}).
usual_after_label('ADP/IN','NOUN/NN', w{'ADP': 6, 'ADP/IN': 3, 'SCONJ': 3, 'SCONJ/IN': 3}).
usual_after_label('ADP/IN','NOUN/NNS', w{'ADV': -2, 'ADV/RB': -2}).
usual_after_label('ADP/IN','PART/RB', w{'ADP': 5, 'ADP/IN': 5}).
usual_after_label('ADP/IN','PRON/PRP', w{'ADV': -1, 'ADV/RB': -1, 'ADP/RP': -6}).
usual_after_label('ADP/IN','VERB/VB', w{'ADP/RP': 7, 'ADP': 5, 'ADV': 2, 'ADV/RB': 2}).
usual_after_label('ADP/IN','VERB/VBD', w{'ADV': 3, 'ADV/RB': 3}).
usual_after_label('ADP/IN','VERB/VBN', w{'SCONJ': -5, 'SCONJ/IN': -5}).
usual_after_label('ADP/IN','VERB/VBP', w{'ADP/RP': 4}).
usual_after_label('ADP/IN','VERB/VBZ', w{'ADP': 10}).
usual_after_label('ADP/IN',start, w{'ADP': 5, 'ADP/IN': 5}).
usual_after_label('ADP/RP ADV/RB','ADJ/JJ', w{'ADP/IN': 5}).
usual_after_label('ADP/RP ADV/RB','ADV/RB', w{'ADV': 4, 'ADV/RB': 4}).
usual_after_label('ADP/RP ADV/RB','AUX/VBZ', w{'ADV': 11, 'ADV/RB': 11}).
usual_after_label('ADP/RP ADV/RB','DET/DT', w{'ADJ': 4, 'ADJ/JJ': 4}).
usual_after_label('ADP/RP ADV/RB','NOUN/NN', w{'NOUN': 9, 'NOUN/NN': 9, 'ADP/IN': -3, 'ADP': -7}).
usual_after_label('ADP/RP ADV/RB','NOUN/NNS', w{'ADP/RP': 3, 'ADP/IN': -3}).
usual_after_label('ADP/RP ADV/RB','VERB/VBD', w{'ADP/RP': 9, 'ADP': 4, 'ADP/IN': -6}).
usual_after_label('ADP/RP ADV/RB','VERB/VBP', w{'ADP/RP': 9, 'ADV': -4, 'ADV/RB': -4}).
usual_after_label('ADP/RP ADV/RB',-, w{'ADP/RP': 10, 'NOUN': 9, 'NOUN/NN': 9}).
usual_after_label('ADV/RB ADJ/JJ',',', w{'ADJ': 4, 'ADJ/JJ': 4}).
usual_after_label('ADV/RB ADJ/JJ','ADV/RB', w{'ADV/RB': -10}).
usual_after_label('ADV/RB ADJ/JJ','DET/DT', w{'ADV': -4}).
usual_after_label('ADV/RB ADJ/JJ','VERB/VB', w{'ADV/RB': -5, 'ADV': -9}).
usual_after_label('ADV/RB ADJ/JJ','VERB/VBN', w{'ADJ': 7, 'ADJ/JJ': 7, 'ADV': -5, 'ADV/RB': -5}).
usual_after_label('ADV/RB ADP/IN','DET/DT', w{'ADJ': 4, 'ADJ/JJ': 4}).
usual_after_label('ADV/RB ADP/IN','NOUN/NN', w{'ADJ': 5, 'ADJ/JJ': 5}).
usual_after_label('ADV/RB INTJ/UH','AUX/VBZ', w{'ADV': -7, 'ADV/RB': -7}).
usual_after_label('ADV/RB INTJ/UH','NOUN/NN', w{'NOUN': 7, 'NOUN/NN': 7}).
usual_after_label('ADV/RB INTJ/UH',start, w{'INTJ': 8, 'INTJ/UH': 8}).
usual_after_label('ADV/RB NOUN/NN','NOUN/NN', w{'ADP': 4, 'ADP/RP': 4}).
usual_after_label('ADV/RB SCONJ/IN',',', w{'ADV': 5, 'ADV/RB': 5}).
usual_after_label('ADV/RB SCONJ/IN','NOUN/NN', w{'ADV': 4, 'ADV/RB': 4}).
usual_after_label('ADV/RB',',', w{'ADV': 5, 'ADV/RB': 5}).
usual_after_label('ADV/RB','ADJ/JJR', w{'ADV': -12, 'ADV/RB': -12}).
usual_after_label('ADV/RB','ADV/RB', w{'X': 9, 'X/GW': 9}).
usual_after_label('ADV/RB','NOUN/NN', w{'ADV/RB': 4}).
usual_after_label('ADV/RB','SCONJ/IN', w{'ADV': 9, 'ADV/RB': 9}).
usual_after_label('ADV/RB',start, w{'ADV/RB': 9, 'ADV': 7, 'X': 4, 'X/GW': 4}).
usual_after_label('AUX/MD AUX/VBD','PRON/PRP', w{'AUX/MD': 4, 'AUX/VBD': -4}).
usual_after_label('AUX/VBP VERB/VB','PRON/WP', w{'VERB/VBP': 5}).
usual_after_label('AUX/VBP VERB/VBP','AUX/MD', w{'AUX/VB': 5}).
usual_after_label('AUX/VBP VERB/VBP','PART/RB', w{'AUX/VB': 6}).
usual_after_label('AUX/VBP VERB/VBP','PRON/PRP', w{'VERB/VBP': 1}).
usual_after_label('AUX/VBP','PRON/PRP', w{'AUX/VBP': 5}).
usual_after_label('DET/DT DET/PDT','PRON/PRP', w{'DET/DT': 9}).
usual_after_label('DET/DT DET/PDT','VERB/VBD', w{'DET/DT': 5}).
usual_after_label('DET/DT PRON/DT','VERB/VB', w{'PRON': 3, 'PRON/DT': 3}).
usual_after_label('INTJ/UH',start, w{'INTJ': 11, 'INTJ/UH': 11}).
usual_after_label('JJ NN VERB/VB','ADP/IN', w{'ADJ': 7, 'ADJ/JJ': 7}).
usual_after_label('JJ NN VERB/VB','DET/DT', w{'NOUN': -6, 'NOUN/NN': -6}).
usual_after_label('JJ NN','ADJ/JJ', w{'NOUN': -3, 'NOUN/NN': -3}).
usual_after_label('JJ NN','ADP/IN', w{'ADJ': 3, 'ADJ/JJ': 3}).
usual_after_label('JJ NN','DET/DT', w{'ADJ': 3, 'ADJ/JJ': 3}).
usual_after_label('JJ NN','PROPN/NNP', w{'X': 7, 'X/GW': 7}).
usual_after_label('JJ NN','VERB/VB', w{'NOUN': 4, 'NOUN/NN': 4}).
usual_after_label('JJ VERB/VBD VERB/VBN','ADV/RB', w{'VERB': 4, 'ADJ': -4, 'ADJ/JJ': -4}).
usual_after_label('JJ VERB/VBD VERB/VBN',start, w{'VERB/VBN': 6}).
usual_after_label('JJ VERB/VBG','ADP/IN', w{'VERB': 7, 'VERB/VBG': 7}).
usual_after_label('JJ','ADJ/JJ', w{'ADV': 6, 'ADV/RB': 6, 'NOUN/NN': 5, 'NOUN': 4, 'ADJ': -8, 'ADJ/JJ': -8}).
usual_after_label('JJ','CCONJ/CC', w{'ADJ': -6, 'ADJ/JJ': -6}).
usual_after_label('JJ','DET/DT', w{'NOUN/NN': -6, 'NOUN': -7}).
usual_after_label('JJ','NOUN/NN', w{'ADJ': 4, 'ADJ/JJ': 4}).
usual_after_label('NN NNS','PRON/PRP$', w{'NOUN/NN': -6}).
usual_after_label('NN VERB/VB',',', w{'NOUN/NN': 6}).
usual_after_label('NN VERB/VB','ADV/RB', w{'VERB/VBP': 7, 'VERB/VB': -4}).
usual_after_label('NN VERB/VB','CCONJ/CC', w{'VERB/VB': 4}).
usual_after_label('NN VERB/VB','NOUN/NN', w{'VERB': 9}).
usual_after_label('NN VERB/VB','PROPN/NNP', w{'NOUN/NN': -7, 'NOUN': -8}).
usual_after_label('NN VERB/VB','VERB/VB', w{'NOUN/NN': -7}).
usual_after_label('NN VERB/VB',start, w{'NOUN/NN': 3, 'PROPN': 3, 'PROPN/NNP': 3, 'NOUN': 2}).
usual_after_label('NN VERB/VBG','ADJ/JJ', w{'ADV': 6, 'ADV/RB': 6}).
usual_after_label('NN','ADJ/JJ', w{'PROPN': 4, 'PROPN/NNP': 4, 'ADJ': 2, 'ADJ/JJ': 2, 'NOUN/NN': -4, 'NOUN': -8}).
usual_after_label('NN','ADP/IN', w{'NOUN/NN': 5}).
usual_after_label('NN','DET/DT', w{'PROPN': 3, 'PROPN/NNP': 3}).
usual_after_label('NN','PART/POS', w{'NOUN/NN': -10}).
usual_after_label('NN','PRON/PRP$', w{'PROPN': 8, 'PROPN/NNP': 8}).
usual_after_label('NN','PRON/PRP', w{'NOUN': 8, 'NOUN/NN': 8}).
usual_after_label('NN','PROPN/NNP', w{'NOUN': 3, 'NOUN/NN': 3}).
usual_after_label('NN',start, w{'NOUN/NN': 1}).
usual_after_label('NNS VERB/VBZ','NOUN/NN', w{'NOUN/NN': 3}).
usual_after_label('NNS VERB/VBZ','PROPN/NNP', w{'VERB': 4, 'VERB/VBZ': 4}).
usual_after_label('NNS','DET/DT', w{'NOUN/NN': 5}).
usual_after_label('NNS','VERB/VB', w{'PROPN/NNP': 6, 'NOUN/NN': 5, 'NOUN/NNS': -10}).
usual_after_label('NOUN/NN ADJ/JJ','ADJ/JJ', w{'NOUN': 5, 'NOUN/NN': 5}).
usual_after_label('NOUN/NN ADJ/JJ','ADP/IN', w{'NOUN': 7, 'NOUN/NN': 7}).
usual_after_label('NOUN/NN ADJ/JJ','DET/DT', w{'ADJ': 3, 'ADJ/JJ': 3}).
usual_after_label('NOUN/NN ADJ/JJ',start, w{'NOUN': 4}).
usual_after_label('NOUN/NN ADV/RB','DET/DT', w{'NOUN': -6, 'NOUN/NN': -6}).
usual_after_label('NOUN/NN NOUN/NNS','ADJ/JJ', w{'NOUN/NN': 2}).
usual_after_label('NOUN/NN NOUN/NNS','NOUN/NN', w{'NOUN/NNS': 5, 'NOUN/NN': -5}).
usual_after_label('NOUN/NN NOUN/NNS',start, w{'NOUN/NNS': 8}).
usual_after_label('NOUN/NN PROPN/NNP',',', w{'INTJ': 5, 'INTJ/UH': 5}).
usual_after_label('NOUN/NN PROPN/NNP','ADJ/JJ', w{'ADJ': 5, 'ADJ/JJ': 5, 'NOUN/NNS': -6}).
usual_after_label('NOUN/NN PROPN/NNP','ADP/IN', w{'NOUN/NN': 7, 'NOUN': 3, 'PROPN/NNP': -2, 'PROPN': -3}).
usual_after_label('NOUN/NN PROPN/NNP','CCONJ/CC', w{'ADV': 9, 'ADV/RB': 9}).
usual_after_label('NOUN/NN PROPN/NNP','DET/DT', w{'NOUN': 6, 'NOUN/NN': 4, 'ADJ': -6, 'ADJ/JJ': -6}).
usual_after_label('NOUN/NN PROPN/NNP','NOUN/NN', w{'NOUN': 7, 'NOUN/NN': 5}).
usual_after_label('NOUN/NN PROPN/NNP','NUM/CD', w{'NOUN': 5, 'NOUN/NN': 5}).
usual_after_label('NOUN/NN PROPN/NNP','PART/POS', w{'PROPN': -8, 'PROPN/NNP': -8}).
usual_after_label('NOUN/NN PROPN/NNP','PROPN/NNP', w{'PROPN/NNP': 6, 'PROPN': 4}).
usual_after_label('NOUN/NN PROPN/NNP',start, w{'NOUN': 4, 'NOUN/NN': 2}).
usual_after_label('NOUN/NN VERB/VB','ADP/IN', w{'NOUN/NN': 5, 'NOUN': 4}).
usual_after_label('NOUN/NN VERB/VB','ADV/RB', w{'VERB/VB': 6}).
usual_after_label('NOUN/NN VERB/VB','CCONJ/CC', w{'VERB': 7, 'VERB/VBP': 4}).
usual_after_label('NOUN/NN VERB/VB','NOUN/NN', w{'NOUN/NN': 3}).
usual_after_label('NOUN/NN VERB/VB','PRON/PRP', w{'VERB/VBP': 5}).
usual_after_label('NOUN/NN VERB/VB',start, w{'NOUN': 4, 'NOUN/NN': 4}).
usual_after_label('NOUN/NN VERB/VBG','PROPN/NNP', w{'PROPN': 8, 'PROPN/NNP': 8}).
usual_after_label('NOUN/NN VERB/VBP','CCONJ/CC', w{'VERB/VBP': 7}).
usual_after_label('NOUN/NN X/GW','PRON/PRP', w{'X': 11, 'X/GW': 11}).
usual_after_label('NOUN/NN',',', w{'NOUN/NN': 7, 'NOUN': 4}).
usual_after_label('NOUN/NN','ADJ/JJ', w{'X': 6, 'X/GW': 6, 'NOUN': 3, 'NOUN/NN': -5}).
usual_after_label('NOUN/NN','ADV/RB', w{'VERB/VBD': 9, 'X': 7, 'X/GW': 7, 'VERB': 6, 'NOUN': 4, 'NOUN/NN': 4, 'ADJ': -2, 'ADJ/JJ': -2}).
usual_after_label('NOUN/NN','AUX/VB', w{'NOUN/NN': 8}).
usual_after_label('NOUN/NN','CCONJ/CC', w{'VERB': 8, 'NOUN': -6}).
usual_after_label('NOUN/NN','DET/DT', w{'ADJ': 10, 'ADJ/JJ': 10, 'NOUN/NN': 5, 'PROPN/NNP': 2}).
usual_after_label('NOUN/NN','NOUN/NN', w{'X': 12, 'X/GW': 12, 'VERB': 9, 'NOUN/NN': 7, 'NOUN': 5}).
usual_after_label('NOUN/NN','PART/POS', w{'PROPN': 7, 'PROPN/NNP': 7}).
usual_after_label('NOUN/NN','PRON/PRP$', w{'ADJ': 7, 'ADJ/JJ': 7}).
usual_after_label('NOUN/NN','PRON/PRP', w{'NOUN/NN': 8, 'NOUN': 5}).
usual_after_label('NOUN/NN','PROPN/NNP', w{'PROPN/NNP': 8, 'PROPN': 7, 'NOUN': -2}).
usual_after_label('NOUN/NN','PROPN/NNPS', w{'NOUN': 6, 'NOUN/NN': 6, 'PROPN': -6, 'PROPN/NNP': -6}).
usual_after_label('NOUN/NN','VERB/VB', w{'PROPN/NNP': 6, 'PROPN': 5, 'NOUN/NN': -3, 'NOUN': -4}).
usual_after_label('NOUN/NN','VERB/VBD', w{'NOUN/NN': 5, 'NOUN': 4}).
usual_after_label('NOUN/NN','VERB/VBP', w{'NOUN/NN': -8}).
usual_after_label('NOUN/NN',-, w{'PROPN': 5, 'PROPN/NNP': 5, 'NOUN': -7}).
usual_after_label('NOUN/NN',start, w{'NOUN/NN': 7, 'ADJ': 6, 'ADJ/JJ': 6, 'PROPN': 5, 'NOUN': 1}).
usual_after_label('NOUN/NNS PROPN/NNPS','PROPN/NNP', w{'NOUN': 5, 'NOUN/NNS': 5, 'PROPN/NNPS': 5}).
usual_after_label('NOUN/NNS VERB/VBZ','PROPN/NNP', w{'NOUN': 8, 'NOUN/NNS': 8}).
usual_after_label('NOUN/NNS','ADJ/JJ', w{'NOUN/NNS': 5}).
usual_after_label('NOUN/NNS','ADJ/NNP', w{'PROPN/NNP': 5}).
usual_after_label('NOUN/NNS','ADP/IN', w{'PROPN/NNPS': 9, 'NOUN/NNS': -5}).
usual_after_label('NOUN/NNS','NOUN/NN', w{'NOUN/NNS': 4}).
usual_after_label('NOUN/NNS','PROPN/NNP', w{'PROPN/NNP': 7, 'PROPN': 4}).
usual_after_label('NOUN/NNS',start, w{'NOUN/NNS': 7}).
usual_after_label('NUM/CD NOUN/NN','ADJ/JJ', w{'NOUN': 6, 'NOUN/NN': 6}).
usual_after_label('NUM/CD NOUN/NN','ADP/IN', w{'NUM': 6, 'NUM/CD': 6}).
usual_after_label('NUM/CD NOUN/NN','DET/DT', w{'PRON/NN': 6, 'NUM': -3, 'NUM/CD': -3}).
usual_after_label('NUM/CD NOUN/NN','SCONJ/IN', w{'PRON/PRP': 6}).
usual_after_label('NUM/CD NUM/LS','PROPN/NNP', w{'VERB/VBN': 7, 'VERB': 6}).
usual_after_label('NUM/CD','DET/DT', w{'NUM': 4, 'NUM/CD': 4}).
usual_after_label('PART/TO ADP/IN','NOUN/NN', w{'ADP': 1, 'ADP/IN': 1}).
usual_after_label('PART/TO ADP/IN','NOUN/NNS', w{'ADP': 3, 'ADP/IN': 3}).
usual_after_label('PART/TO ADP/IN','VERB/VBP', w{'ADP': 3, 'ADP/IN': 3}).
usual_after_label('PRON/PRP PRON/PRP$','ADP/IN', w{'PRON/PRP': 5, 'PRON/PRP$': -5}).
usual_after_label('PRON/PRP PRON/PRP$','VERB/VBD', w{'PRON/PRP': 5, 'PRON/PRP$': -5}).
usual_after_label('PRON/PRP','VERB/VB', w{'PRON/PRP$': 6}).
usual_after_label('PROPN/NNP ADJ/JJ','DET/DT', w{'ADJ/JJ': 5, 'ADJ': 4, 'PROPN': -5, 'PROPN/NNP': -5}).
usual_after_label('PROPN/NNP ADV/RB','DET/DT', w{'PROPN': -14}).
usual_after_label('PROPN/NNP NOUN/NN','DET/DT', w{'NOUN/NN': 7, 'NOUN': 5}).
usual_after_label('PROPN/NNP NOUN/NN','NOUN/NN', w{'NOUN': 4, 'NOUN/NN': 4, 'PROPN': -6, 'PROPN/NNP': -6}).
usual_after_label('PROPN/NNP NOUN/NN','PROPN/NNP', w{'PROPN/NNP': 4}).
usual_after_label('PROPN/NNP NOUN/NN',start, w{'PROPN': 6, 'PROPN/NNP': 6}).
usual_after_label('PROPN/NNP X/GW','ADP/IN', w{'X': 6, 'X/GW': 6}).
usual_after_label('PROPN/NNP','ADJ/JJ', w{'PROPN/NNP': 5, 'PROPN': 4}).
usual_after_label('PROPN/NNP','ADP/IN', w{'PROPN/NNP': 6, 'NOUN/NN': 3, 'PROPN': 3}).
usual_after_label('PROPN/NNP','CCONJ/CC', w{'PROPN': -5}).
usual_after_label('PROPN/NNP','DET/DT', w{'NOUN/NN': 8, 'NOUN': 7}).
usual_after_label('PROPN/NNP','NOUN/NN', w{'PROPN/NNP': 5}).
usual_after_label('PROPN/NNP',-, w{'ADJ': 8, 'ADJ/JJ': 8}).
usual_after_label('PROPN/NNP',start, w{'PROPN/NNP': 5, 'X': 5, 'X/GW': 5, 'PROPN': 3}).
usual_after_label('PROPN/NNPS','DET/DT', w{'PROPN': 7, 'NOUN': -7}).
usual_after_label('RB',start, w{'ADV': 5, 'ADV/RB': 5}).
usual_after_label('SCONJ/IN ADP/IN','ADJ/JJ', w{'ADP': 5, 'ADP/IN': 5, 'SCONJ': -5, 'SCONJ/IN': -5}).
usual_after_label('SCONJ/IN ADP/IN','ADV/RB', w{'ADP': -4, 'ADP/IN': -4}).
usual_after_label('SCONJ/IN ADP/IN',start, w{'SCONJ': 2, 'SCONJ/IN': 2}).
usual_after_label('SCONJ/IN PRON/WDT',',', w{'PRON/DT': 3}).
usual_after_label('SCONJ/IN PRON/WDT','ADJ/JJ', w{'SCONJ': 4, 'SCONJ/IN': 4}).
usual_after_label('SCONJ/IN PRON/WDT','ADP/IN', w{'DET': 8, 'DET/DT': 8, 'PRON/DT': 8}).
usual_after_label('SCONJ/IN PRON/WDT','AUX/VBZ', w{'PRON/DT': 6}).
usual_after_label('SCONJ/IN PRON/WDT','NOUN/NN', w{'PRON/WDT': 7, 'PRON': 4, 'SCONJ': -2, 'SCONJ/IN': -2, 'PRON/DT': -5}).
usual_after_label('SCONJ/IN PRON/WDT','NOUN/NNS', w{'PRON/WDT': 10, 'PRON': 2}).
usual_after_label('SCONJ/IN PRON/WDT','NUM/CD', w{'PRON/WDT': 8}).
usual_after_label('SCONJ/IN PRON/WDT','PRON/NN', w{'PRON/WDT': 15}).
usual_after_label('SCONJ/IN PRON/WDT','PROPN/NNP', w{'PRON/WDT': 4}).
usual_after_label('SCONJ/IN PRON/WDT','VERB/VB', w{'ADV': 6, 'ADV/RB': 6}).
usual_after_label('SCONJ/IN PRON/WDT','VERB/VBD', w{'SCONJ': 4, 'SCONJ/IN': 4}).
usual_after_label('SCONJ/IN PRON/WDT','VERB/VBG', w{'PRON': -4}).
usual_after_label('SCONJ/IN PRON/WDT','VERB/VBZ', w{'PRON': -7}).
usual_after_label('SCONJ/IN PRON/WDT',closing, w{'PRON/WDT': 4}).
usual_after_label('VERB/VB NOUN/NN',',', w{'VERB/VBP': 8}).
usual_after_label('VERB/VB NOUN/NN','ADP/IN', w{'NOUN': 7, 'NOUN/NN': 7}).
usual_after_label('VERB/VB NOUN/NN','ADV/RB', w{'VERB/VB': -4}).
usual_after_label('VERB/VB NOUN/NN','DET/DT', w{'VERB': -6}).
usual_after_label('VERB/VB NOUN/NN','NOUN/NN', w{'VERB/VBG': 6, 'NOUN': 4, 'NOUN/NN': 4}).
usual_after_label('VERB/VB NOUN/NN','NOUN/NNS', w{'VERB/VBP': 6}).
usual_after_label('VERB/VB NOUN/NN','PRON/PRP$', w{'NOUN': 9, 'NOUN/NN': 9}).
usual_after_label('VERB/VB NOUN/NN','PRON/PRP', w{'VERB/VBP': 7}).
usual_after_label('VERB/VB NOUN/NN','PROPN/NNP', w{'VERB/VBP': 4}).
usual_after_label('VERB/VB VERB/VBN','CCONJ/CC', w{'VERB/VB': 6, 'VERB/VBP': 5}).
usual_after_label('VERB/VB VERB/VBN','PRON/PRP', w{'VERB/VBP': -5}).
usual_after_label('VERB/VB VERB/VBN',-, w{'NOUN': 9, 'NOUN/NN': 9}).
usual_after_label('VERB/VB VERB/VBP','ADJ/JJ', w{'VERB': 9, 'VERB/VBP': 4, 'NOUN': -6, 'NOUN/NN': -6}).
usual_after_label('VERB/VB VERB/VBP','ADP/IN', w{'INTJ': 8, 'INTJ/UH': 8, 'VERB': -9}).
usual_after_label('VERB/VB VERB/VBP','ADV/RB', w{'VERB/VBP': 2}).
usual_after_label('VERB/VB VERB/VBP','AUX/MD', w{'VERB/VB': 9}).
usual_after_label('VERB/VB VERB/VBP','CCONJ/CC', w{'VERB': -3, 'VERB/VBP': -3}).
usual_after_label('VERB/VB VERB/VBP','DET/DT', w{'VERB/VB': 3}).
usual_after_label('VERB/VB VERB/VBP','NOUN/NN', w{'NOUN': 5, 'NOUN/NN': 5}).
usual_after_label('VERB/VB VERB/VBP','NOUN/NNS', w{'VERB/VB': 5, 'VERB/VBP': 3}).
usual_after_label('VERB/VB VERB/VBP','PART/RB', w{'VERB/VBN': 8, 'VERB/VB': -15}).
usual_after_label('VERB/VB VERB/VBP','PRON/PRP', w{'VERB/VB': 5, 'VERB/VBP': 5}).
usual_after_label('VERB/VB VERB/VBP','PRON/WDT', w{'VERB/VBD': 11}).
usual_after_label('VERB/VB VERB/VBP','PROPN/NNP', w{'VERB/VB': 5}).
usual_after_label('VERB/VB VERB/VBP',start, w{'VERB/VBP': 3, 'VERB/VB': 2}).
usual_after_label('VERB/VB',',', w{'VERB/VB': 6, 'VERB/VBP': 5}).
usual_after_label('VERB/VB','ADV/RB', w{'VERB/VB': 4}).
usual_after_label('VERB/VB','CCONJ/CC', w{'VERB/VB': 4, 'VERB/VBP': -5}).
usual_after_label('VERB/VB','DET/DT', w{'VERB/VBP': 9, 'PROPN': 4, 'PROPN/NNP': 4, 'VERB/VB': -5}).
usual_after_label('VERB/VB','NOUN/NN', w{'VERB/VB': 7, 'NOUN': 6, 'NOUN/NN': 6}).
usual_after_label('VERB/VB','PRON/PRP', w{'VERB/VBZ': 6, 'VERB/VB': -6}).
usual_after_label('VERB/VB',start, w{'VERB/VB': 5}).
usual_after_label('VERB/VBD AUX/VBD','NOUN/NN', w{'VERB/VBD': 6}).
usual_after_label('VERB/VBD VERB/VBN','ADJ/JJ', w{'VERB/VBD': -7}).
usual_after_label('VERB/VBD VERB/VBN','ADP/IN', w{'NOUN/NN': 6, 'NOUN': 5, 'VERB/VBN': 5, 'ADJ': -5, 'ADJ/JJ': -5}).
usual_after_label('VERB/VBD VERB/VBN','ADV/RB', w{'VERB/VBD': 6, 'VERB': 2}).
usual_after_label('VERB/VBD VERB/VBN','AUX/VB', w{'VERB/VBN': 9}).
usual_after_label('VERB/VBD VERB/VBN','AUX/VBD', w{'VERB/VBN': 1}).
usual_after_label('VERB/VBD VERB/VBN','AUX/VBN', w{'VERB/VBN': 6}).
usual_after_label('VERB/VBD VERB/VBN','AUX/VBZ', w{'VERB/VBN': 5}).
usual_after_label('VERB/VBD VERB/VBN','CCONJ/CC', w{'VERB/VBD': 4, 'VERB/VBN': -3}).
usual_after_label('VERB/VBD VERB/VBN','DET/DT', w{'NOUN': 6, 'NOUN/NN': 6, 'VERB/VBN': 3}).
usual_after_label('VERB/VBD VERB/VBN','NOUN/NN', w{'VERB/VBD': 4}).
usual_after_label('VERB/VBD VERB/VBN','NOUN/NNS', w{'ADJ': 4, 'ADJ/JJ': 4}).
usual_after_label('VERB/VBD VERB/VBN','NUM/CD', w{'VERB': -7, 'VERB/VBN': -10}).
usual_after_label('VERB/VBD VERB/VBN','PART/RB', w{'VERB/VBN': 4}).
usual_after_label('VERB/VBD VERB/VBN','PRON/NN', w{'VERB/VBD': 7}).
usual_after_label('VERB/VBD VERB/VBN','PRON/PRP', w{'VERB/VBD': 6, 'VERB': 5}).
usual_after_label('VERB/VBD VERB/VBN','PROPN/NNP', w{'VERB/VBD': 9, 'VERB/VBN': -5}).
usual_after_label('VERB/VBD VERB/VBN','PROPN/NNPS', w{'VERB/VBD': 9}).
usual_after_label('VERB/VBD VERB/VBN','VERB/VBD', w{'VERB/VBN': 12}).
usual_after_label('VERB/VBD VERB/VBN',closing, w{'VERB/VBN': -10}).
usual_after_label('VERB/VBD','ADV/RB', w{'VERB/VBN': 9}).
usual_after_label('VERB/VBD','CCONJ/CC', w{'VERB/VBN': 7}).
usual_after_label('VERB/VBD','PROPN/NNPS', w{'VERB/VBN': 7, 'VERB/VBD': -6}).
usual_after_label('VERB/VBG NOUN/NN','ADP/IN', w{'NOUN': 5, 'NOUN/NN': 5, 'VERB': -4}).
usual_after_label('VERB/VBG NOUN/NN','DET/DT', w{'NOUN/NN': 4}).
usual_after_label('VERB/VBG NOUN/NN','PROPN/NNP', w{'VERB/VB': 8}).
usual_after_label('VERB/VBG','ADP/IN', w{'NOUN/NN': 2}).
usual_after_label('VERB/VBG','ADV/RB', w{'VERB/VBG': 8}).
usual_after_label('VERB/VBG','ADV/RBR', w{'ADJ': 8, 'ADJ/JJ': 8}).
usual_after_label('VERB/VBG','AUX/VB', w{'VERB/VBG': 2}).
usual_after_label('VERB/VBG','AUX/VBZ', w{'VERB': 4, 'VERB/VBG': 4, 'ADJ': -6, 'ADJ/JJ': -6}).
usual_after_label('VERB/VBG','NOUN/NN', w{'NOUN/NN': 5, 'NOUN': 4, 'VERB/VBG': 3}).
usual_after_label('VERB/VBG','PRON/PRP$', w{'VERB': 4, 'VERB/VBG': 4}).
usual_after_label('VERB/VBG','PROPN/NNP', w{'PROPN/NNP': 7}).
usual_after_label('VERB/VBG','VERB/VB', w{'NOUN': 5, 'NOUN/NN': 5}).
usual_after_label('VERB/VBG',-, w{'NOUN': 6, 'NOUN/NN': 6}).
usual_after_label('VERB/VBN ADJ/JJ','AUX/VBD', w{'ADJ': 3, 'ADJ/JJ': 3, 'VERB': -2, 'VERB/VBN': -10}).
usual_after_label('VERB/VBN ADJ/JJ','NOUN/NN', w{'VERB/VBN': 7}).
usual_after_label('VERB/VBN VERB/VB','AUX/VB', w{'ADJ': 8, 'ADJ/JJ': 8, 'VERB/VBN': -7, 'VERB': -8}).
usual_after_label('VERB/VBN VERB/VB','NOUN/NN', w{'VERB': -16}).
usual_after_label('VERB/VBN VERB/VBD',',', w{'VERB/VBD': 7}).
usual_after_label('VERB/VBN VERB/VBD','ADP/IN', w{'ADJ': 6, 'ADJ/JJ': 6, 'VERB/VBN': -8}).
usual_after_label('VERB/VBN VERB/VBD','ADV/RB', w{'VERB/VBD': 5}).
usual_after_label('VERB/VBN VERB/VBD','AUX/VB', w{'VERB/VBN': 7}).
usual_after_label('VERB/VBN VERB/VBD','DET/DT', w{'VERB/VBN': 8}).
usual_after_label('VERB/VBN VERB/VBD','NOUN/NN', w{'VERB/VBD': 4, 'VERB/VBN': 3}).
usual_after_label('VERB/VBN VERB/VBD','NOUN/NNS', w{'VERB/VBN': 5, 'VERB/VBD': -3}).
usual_after_label('VERB/VBN VERB/VBD','PRON/PRP', w{'VERB/VBD': 3, 'VERB/VBN': -10}).
usual_after_label('VERB/VBN VERB/VBD','PROPN/NNP', w{'VERB/VBN': -4}).
usual_after_label('VERB/VBN VERB/VBD','VERB/VB', w{'VERB/VBN': 8}).
usual_after_label('VERB/VBN VERB/VBD','VERB/VBD', w{'VERB/VBN': -12}).
usual_after_label('VERB/VBN VERB/VBD',start, w{'VERB/VBD': 6, 'VERB/VBN': -4}).
usual_after_label('VERB/VBN','ADP/IN', w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB': -4}).
usual_after_label('VERB/VBN','ADV/RB', w{'ADJ': 6, 'ADJ/JJ': 6, 'VERB': -5}).
usual_after_label('VERB/VBN','CCONJ/CC', w{'VERB/VBD': 4, 'VERB/VBN': -4}).
usual_after_label('VERB/VBN','DET/DT', w{'ADJ': -8, 'ADJ/JJ': -8}).
usual_after_label('VERB/VBN','NOUN/NN', w{'VERB/VBN': 10, 'VERB': 7}).
usual_after_label('VERB/VBN','PRON/PRP', w{'ADJ': 5, 'ADJ/JJ': 5}).
usual_after_label('VERB/VBP AUX/VBP','AUX/MD', w{'AUX/VB': 6}).
usual_after_label('VERB/VBP NOUN/NN',start, w{'VERB/VBP': 7}).
usual_after_label('VERB/VBP VERB/VB','ADV/RB', w{'VERB': 10}).
usual_after_label('VERB/VBP VERB/VB','CCONJ/CC', w{'VERB/VBP': 8, 'VERB/VB': -8}).
usual_after_label('VERB/VBP VERB/VB','NOUN/NNS', w{'VERB/VB': 3}).
usual_after_label('VERB/VBZ NOUN/NNS','DET/DT', w{'NOUN/NN': 9}).
usual_after_label('VERB/VBZ NOUN/NNS','NOUN/NN', w{'VERB/VBZ': 3}).
usual_after_label('VERB/VBZ PROPN/NNP','DET/DT', w{'NOUN/NN': 5}).
usual_after_label('VERB/VBZ','NOUN/NN', w{'AUX': 6, 'AUX/VBZ': 6}).
usual_after_label(capital,',', w{'ADJ': 5, 'ADJ/JJ': 5, 'PROPN': 5, 'PROPN/NNP': 2, 'NOUN': -3}).
usual_after_label(capital,'ADJ/JJ', w{'PROPN/NNPS': 8, 'NOUN': -3, 'PROPN/NNP': -7}).
usual_after_label(capital,'ADP/IN', w{'NOUN/NNS': 5, 'ADJ': -3, 'ADJ/JJ': -3}).
usual_after_label(capital,'ADV/RB', w{'PROPN': 4}).
usual_after_label(capital,'AUX/VBP', w{'NOUN/NN': 7}).
usual_after_label(capital,'CCONJ/CC', w{'NOUN/NN': -4}).
usual_after_label(capital,'DET/DT', w{'NOUN/NN': 7, 'VERB/VB': 5, 'ADJ': 2, 'ADJ/JJ': 2, 'PROPN': -5}).
usual_after_label(capital,'NOUN/NN', w{'X': 7, 'X/GW': 7, 'NOUN/NNS': 5, 'PROPN/NNP': 4}).
usual_after_label(capital,'NUM/CD', w{'NOUN/NN': 8, 'NOUN': 6, 'PROPN/NNP': -7}).
usual_after_label(capital,'PRON/PRP$', w{'NOUN': 6}).
usual_after_label(capital,'PRON/PRP', w{'ADJ': 5, 'ADJ/JJ': 5}).
usual_after_label(capital,'PROPN/NNP', w{'NOUN': 2, 'NOUN/NN': 1, 'PROPN/NNP': -2, 'PROPN/NNPS': -3}).
usual_after_label(capital,'SCONJ/IN', w{'PROPN/NNP': 9}).
usual_after_label(capital,'VERB/VB', w{'ADJ': 5, 'ADJ/JJ': 5, 'PROPN': 4, 'NOUN/NN': 2, 'NOUN/NNS': -5}).
usual_after_label(capital,'VERB/VBD', w{'PROPN': 10, 'PROPN/NNP': 4}).
usual_after_label(capital,'X/GW', w{'NOUN/NN': 8}).
usual_after_label(capital,-, w{'PROPN/NNP': 10, 'NOUN': 6}).
usual_after_label(capital,opening, w{'PROPN/NNP': 7, 'NOUN/NN': -7}).
usual_after_label(ed,'ADP/IN', w{'VERB': 5}).
usual_after_label(er,start, w{'NOUN/NNS': 6}).
usual_after_label(in,'NOUN/NN', w{'VERB/VBG': 10}).
usual_after_label(le,'ADJ/JJ', w{'NOUN/NN': -10, 'NOUN': -11}).
usual_after_label(le,'CCONJ/CC', w{'ADV': 6, 'ADV/RB': 6}).
usual_after_label(le,start, w{'NOUN': 5, 'NOUN/NN': 5}).
usual_after_label(letter,'ADP/IN', w{'NOUN/NN': 7}).
usual_after_label(letter,'DET/DT', w{'NOUN/NN': 12}).
usual_after_label(letter,'PROPN/NNP', w{'PROPN': 5, 'PROPN/NNP': 5}).
usual_after_label(ll,start, w{'ADJ': 5, 'ADJ/JJ': 5}).
usual_after_label(om,start, w{'NOUN': 5, 'NOUN/NN': 5}).
usual_after_label(op,'DET/DT', w{'NOUN/NN': 7}).
usual_after_label(rs,'DET/DT', w{'PROPN/NNP': 7, 'PROPN': 5}).
usual_after_label(rs,start, w{'PROPN/NNPS': 7}).
usual_after_label(ts,'ADP/IN', w{'PROPN/NNP': 6}).
usual_after_label(upper,',', w{'NOUN': 4, 'NOUN/NNS': 4}).
usual_after_label(upper,'ADJ/JJ', w{'NOUN/NN': 4}).
usual_after_label(upper,'ADP/IN', w{'NOUN': 4, 'NOUN/NN': 4, 'PROPN/NNP': 1}).
usual_after_label(upper,'DET/DT', w{'NOUN/NN': 9, 'NOUN': 8}).
usual_after_label(upper,'NOUN/NN', w{'ADV': 10, 'ADV/RB': 10, 'NOUN/NN': -3, 'NOUN': -4}).
usual_after_label(upper,'NUM/CD', w{'PROPN/NNP': 6, 'PROPN': 5, 'NOUN': -3, 'NOUN/NN': -5}).
usual_after_label(upper,'PART/RB', w{'NOUN/NNS': 7}).
usual_after_label(upper,'PROPN/NNP', w{'PROPN/NNPS': 4, 'NOUN/NN': -3, 'PROPN/NNP': -4}).
usual_after_label(upper,'SCONJ/IN', w{'PROPN/NNPS': 5}).
usual_after_label(upper,'VERB/VB', w{'PROPN': -5, 'PROPN/NNP': -5}).
usual_after_label(upper,'VERB/VBN', w{'NOUN/NN': 6, 'NOUN': 5}).
usual_after_label(upper,'VERB/VBP', w{'NOUN': 6, 'NOUN/NN': 6}).
usual_after_label(upper,:, w{'NOUN/NN': 5, 'NOUN': 4}).
usual_after_label(upper,opening, w{'PROPN/NNP': 5, 'PROPN': 4, 'NOUN/NN': 3}).
usual_before_usual('ADJ/JJ ADJ/NNP','ADP/IN', w{'ADJ': -4}).
usual_before_usual('ADJ/JJ ADJ/NNP','NNS VERB/VBZ', w{'ADJ/JJ': -8}).
usual_before_usual('ADJ/JJ ADJ/NNP','NOUN/NN VERB/VB', w{'ADJ/NNP': 8}).
usual_before_usual('ADJ/JJ ADJ/NNP','PROPN/NNP', w{'ADJ/NNP': 7, 'ADJ/JJ': -7}).
usual_before_usual('ADJ/JJ ADV/RB',',', w{'NOUN': 9, 'NOUN/NN': 9}).
usual_before_usual('ADJ/JJ ADV/RB','ADJ/JJ', w{'ADJ/JJ': 5, 'ADJ': 4}).
usual_before_usual('ADJ/JJ ADV/RB','ADP/IN', w{'ADJ': -7, 'ADJ/JJ': -7}).
usual_before_usual('ADJ/JJ ADV/RB','DET/DT', w{'ADJ/JJ': -8, 'ADJ': -9}).
usual_before_usual('ADJ/JJ ADV/RB','NOUN/NN PROPN/NNP', w{'ADJ/NNP': 5}).
usual_before_usual('ADJ/JJ ADV/RB','NOUN/NN', w{'ADJ/JJ': 7, 'ADJ': 5}).
usual_before_usual('ADJ/JJ ADV/RB','PART/TO ADP/IN', w{'ADV': -10}).
usual_before_usual('ADJ/JJ ADV/RB',-, w{'ADV': 8, 'ADV/RB': 8}).
usual_before_usual('ADJ/JJ ADV/RB',end, w{'NOUN': 9, 'NOUN/NN': 9, 'ADV': -2, 'ADV/RB': -2}).
usual_before_usual('ADJ/JJ INTJ/UH',',', w{'INTJ': 5, 'INTJ/UH': 5}).
usual_before_usual('ADJ/JJ NOUN/NN','ADP/IN', w{'ADJ': -8, 'ADJ/JJ': -8}).
usual_before_usual('ADJ/JJ NOUN/NN','NN', w{'NOUN': -12, 'NOUN/NN': -12}).
usual_before_usual('ADJ/JJ NOUN/NN','NOUN/NN', w{'ADJ/JJ': 11, 'ADJ': 9}).
usual_before_usual('ADJ/JJ NOUN/NN','NUM/CD', w{'ADJ/JJ': 13, 'ADJ': 10}).
usual_before_usual('ADJ/JJ NOUN/NN','PART/TO ADP/IN', w{'NOUN': 8, 'NOUN/NN': 8}).
usual_before_usual('ADJ/JJ NOUN/NN','PROPN/NNP', w{'ADJ': 7, 'ADJ/JJ': 7}).
usual_before_usual('ADJ/JJ NOUN/NN',-, w{'NOUN/NN': -4, 'NOUN': -5}).
usual_before_usual('ADJ/JJ NOUN/NN',end, w{'NOUN': 9, 'NOUN/NN': 9}).
usual_before_usual('ADJ/JJ PROPN/NNP',',', w{'X': 7, 'X/GW': 7, 'ADJ': -5, 'ADJ/JJ': -5}).
usual_before_usual('ADJ/JJ PROPN/NNP','ADP/IN', w{'NOUN': 8, 'NOUN/NN': 8}).
usual_before_usual('ADJ/JJ PROPN/NNP','NOUN/NN PROPN/NNP', w{'ADJ': 9}).
usual_before_usual('ADJ/JJ PROPN/NNP','NOUN/NNS', w{'ADJ/JJ': 8, 'ADJ/NNP': -5}).
usual_before_usual('ADJ/JJ PROPN/NNP','PROPN/NNP', w{'PROPN': 5, 'PROPN/NNP': 5, 'ADJ': -5}).
usual_before_usual('ADJ/JJ PROPN/NNP',-, w{'PROPN/NNPS': 6}).
usual_before_usual('ADJ/JJ PROPN/NNP',capital, w{'ADJ/NNP': 5}).
usual_before_usual('ADJ/JJ PROPN/NNP',end, w{'PROPN': 7, 'PROPN/NNP': 7, 'ADJ': -4, 'ADJ/JJ': -8}).
usual_before_usual('ADJ/JJ VERB/VB','PART/TO ADP/IN', w{'ADJ': 4, 'ADJ/JJ': 4}).
usual_before_usual('ADJ/JJ VERB/VB','PRON/PRP$', w{'VERB/VB': 6}).
usual_before_usual('ADJ/JJ VERB/VBN','ADP/IN', w{'VERB/VBN': 2}).
usual_before_usual('ADJ/JJ',',', w{'NOUN': -4}).
usual_before_usual('ADJ/JJ','ADP/IN ADV/RB', w{'PROPN': 6, 'PROPN/NNPS': 6, 'NOUN/NN': 5, 'ADJ/JJ': -7, 'ADJ': -8}).
usual_before_usual('ADJ/JJ','ADP/IN', w{'ADV': 8, 'ADV/RB': 8, 'NOUN/NN': 7, 'ADJ/JJ': 6, 'NOUN': 6, 'ADJ': 5, 'VERB/VBN': -4, 'VERB': -5}).
usual_before_usual('ADJ/JJ','CCONJ/CC', w{'VERB': 11, 'ADJ': -7}).
usual_before_usual('ADJ/JJ','NOUN/NN PROPN/NNP', w{'ADJ': 9, 'ADJ/JJ': 6}).
usual_before_usual('ADJ/JJ','NOUN/NN VERB/VB', w{'ADJ/JJ': 9, 'ADV': 6, 'ADV/RB': 6, 'ADJ/NNP': -9}).
usual_before_usual('ADJ/JJ','NOUN/NN', w{'ADJ': 12, 'ADJ/JJ': 10}).
usual_before_usual('ADJ/JJ','NOUN/NNS', w{'X': 8, 'X/GW': 8, 'ADJ/JJ': 4, 'ADJ': 3}).
usual_before_usual('ADJ/JJ','NUM/CD', w{'VERB/VBN': 6}).
usual_before_usual('ADJ/JJ','PART/TO ADP/IN', w{'ADJ': 2, 'ADJ/JJ': 2}).
usual_before_usual('ADJ/JJ','PRON/PRP', w{'VERB/VB': 12, 'VERB': 7, 'ADV': -8, 'ADV/RB': -8}).
usual_before_usual('ADJ/JJ','PROPN/NNP', w{'ADJ/JJ': 11, 'ADJ': 8}).
usual_before_usual('ADJ/JJ','SCONJ/IN ADP/IN', w{'VERB': 7, 'VERB/VB': 7, 'ADJ': -6, 'ADJ/JJ': -6}).
usual_before_usual('ADJ/JJ','VERB/VB VERB/VBP', w{'ADJ/JJ': 6}).
usual_before_usual('ADJ/JJ','VERB/VBP VERB/VB', w{'NOUN': 8, 'NOUN/NN': 8}).
usual_before_usual('ADJ/JJ',-, w{'NOUN': 10, 'ADJ': -6, 'ADJ/JJ': -11}).
usual_before_usual('ADJ/JJ',capital, w{'NOUN': 6, 'NOUN/NN': 6, 'ADJ': 5, 'ADJ/NNP': 5}).
usual_before_usual('ADJ/JJ',end, w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN': 5, 'NOUN/NN': 5}).
usual_before_usual('ADJ/JJ',upper, w{'ADJ/JJ': -8}).
usual_before_usual('ADJ/JJR ADV/RBR','ADP/IN SCONJ/IN', w{'ADJ': 4, 'ADJ/JJR': 4}).
usual_before_usual('ADJ/JJR ADV/RBR',end, w{'ADJ': 3, 'ADJ/JJR': 3, 'ADV/RBR': -2, 'ADV': -3}).
usual_before_usual('ADJ/NNP ADJ/JJ',capital, w{'ADJ/JJ': 6}).
usual_before_usual('ADP/IN ADV/RB','ADV/WRB', w{'SCONJ': 5, 'SCONJ/IN': 5}).
usual_before_usual('ADP/IN ADV/RB','DET/DT PRON/DT', w{'ADP': 8}).
usual_before_usual('ADP/IN ADV/RB','DET/DT', w{'ADP/IN': 2}).
usual_before_usual('ADP/IN ADV/RB','NUM/CD NOUN/NN', w{'ADV': 12, 'ADV/RB': 12, 'ADP': -11}).
usual_before_usual('ADP/IN ADV/RB','NUM/CD', w{'ADV': 12, 'ADV/RB': 12, 'ADP/IN': -4, 'ADP': -5}).
usual_before_usual('ADP/IN ADV/RB','PART/TO ADP/IN', w{'ADP/RP': 6, 'ADP': -4, 'ADP/IN': -9}).
usual_before_usual('ADP/IN ADV/RB','PRON/NN', w{'ADV': 6, 'ADV/RB': 6, 'ADP/IN': -7}).
usual_before_usual('ADP/IN ADV/RB','PRON/PRP', w{'ADP/IN': 7, 'ADP': 6}).
usual_before_usual('ADP/IN ADV/RB','PRON/WP DET/WDT', w{'SCONJ': 12, 'SCONJ/IN': 12, 'ADP': -5, 'ADP/IN': -5}).
usual_before_usual('ADP/IN ADV/RB',capital, w{'ADP/IN': 5, 'ADP': 3}).
usual_before_usual('ADP/IN ADV/RB',upper, w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -7, 'ADP/IN': -7}).
usual_before_usual('ADP/IN SCONJ/IN','ADJ/JJ', w{'ADP': -4, 'ADP/IN': -4}).
usual_before_usual('ADP/IN SCONJ/IN','DET/DT', w{'ADP': 1, 'ADP/IN': 1}).
usual_before_usual('ADP/IN SCONJ/IN','NOUN/NN', w{'ADP': 6, 'ADP/IN': 6, 'SCONJ': -5, 'SCONJ/IN': -5}).
usual_before_usual('ADP/IN SCONJ/IN','PART/TO ADP/IN', w{'SCONJ': 8, 'SCONJ/IN': 8}).
usual_before_usual('ADP/IN SCONJ/IN','PRON/PRP', w{'SCONJ': 5, 'SCONJ/IN': 5, 'ADP': -4, 'ADP/IN': -4}).
usual_before_usual('ADP/IN SCONJ/IN','PROPN/NNP', w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -5, 'ADP/IN': -5}).
usual_before_usual('ADP/IN SCONJ/IN','VERB/VBN VERB/VBD', w{'SCONJ': 11, 'SCONJ/IN': 11}).
usual_before_usual('ADP/IN VERB/VB','NUM/CD', w{'INTJ': 5, 'INTJ/UH': 5}).
usual_before_usual('ADP/IN VERB/VB','PART/TO ADP/IN', w{'VERB': 6}).
usual_before_usual('ADP/IN VERB/VB','PRON/PRP', w{'ADP': -6}).
usual_before_usual('ADP/IN',',', w{'ADV': 10, 'ADV/RB': 10, 'ADP': -6}).
usual_before_usual('ADP/IN','ADJ/JJR ADV/RBR', w{'ADP/IN': 9, 'ADP': 8}).
usual_before_usual('ADP/IN','ADP/IN ADV/RB', w{'ADP/IN': -7}).
usual_before_usual('ADP/IN','ADP/IN SCONJ/IN', w{'ADV': 5, 'ADV/RB': 5}).
usual_before_usual('ADP/IN','ADP/IN', w{'ADP/RP': 9, 'ADV': 5, 'ADV/RB': 5, 'ADP/IN': -5}).
usual_before_usual('ADP/IN','ADV/RB', w{'SCONJ': 5, 'SCONJ/IN': 5}).
usual_before_usual('ADP/IN','ADV/WRB', w{'SCONJ': 2, 'SCONJ/IN': 2, 'ADP': -4, 'ADP/IN': -7}).
usual_before_usual('ADP/IN','AUX/VBG', w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -5, 'ADP/IN': -5}).
usual_before_usual('ADP/IN','CCONJ/CC', w{'ADV': 9, 'ADV/RB': 9, 'ADP/IN': -7}).
usual_before_usual('ADP/IN','DET/DT DET/PDT', w{'ADP': -5}).
usual_before_usual('ADP/IN','DET/DT INTJ/UH', w{'ADP/IN': 4}).
usual_before_usual('ADP/IN','DET/DT PRON/DT', w{'ADP/IN': 6}).
usual_before_usual('ADP/IN','DET/DT', w{'ADJ': 7, 'ADJ/JJ': 7, 'ADP/RP': 5, 'ADP': 4, 'ADP/IN': 2, 'SCONJ': -2, 'SCONJ/IN': -2}).
usual_before_usual('ADP/IN','NN VERB/VBG', w{'SCONJ': 5, 'SCONJ/IN': 5, 'ADP': -4}).
usual_before_usual('ADP/IN','NNS', w{'ADP/IN': 5}).
usual_before_usual('ADP/IN','NOUN/NN ADJ/JJ', w{'SCONJ': 5, 'SCONJ/IN': 5}).
usual_before_usual('ADP/IN','NOUN/NN VERB/VB', w{'ADP/IN': 3}).
usual_before_usual('ADP/IN','NOUN/NN VERB/VBG', w{'SCONJ': 5, 'SCONJ/IN': 5}).
usual_before_usual('ADP/IN','NOUN/NN', w{'ADV': 6, 'ADV/RB': 6, 'ADP': -3}).
usual_before_usual('ADP/IN','NOUN/NNS', w{'ADV': 6, 'ADV/RB': 6, 'ADP': -3}).
usual_before_usual('ADP/IN','NUM/CD', w{'ADP': -5}).
usual_before_usual('ADP/IN','PART/TO ADP/IN', w{'ADP/RP': 6, 'ADP/IN': -7}).
usual_before_usual('ADP/IN','PRON/EX ADV/RB', w{'ADP/IN': 12}).
usual_before_usual('ADP/IN','PRON/PRP$', w{'ADP/IN': 3}).
usual_before_usual('ADP/IN','PRON/PRP', w{'ADV': 9, 'ADV/RB': 9, 'SCONJ': -8, 'SCONJ/IN': -8}).
usual_before_usual('ADP/IN','PRON/WP DET/WDT', w{'SCONJ': 7, 'SCONJ/IN': 7, 'ADP/IN': -4, 'ADP': -5}).
usual_before_usual('ADP/IN','PROPN/NNP', w{'ADP/IN': 6, 'ADP': 3}).
usual_before_usual('ADP/IN','RB', w{'ADP/RP': 5}).
usual_before_usual('ADP/IN','VERB/VBG NOUN/NN', w{'SCONJ': 4, 'SCONJ/IN': 4}).
usual_before_usual('ADP/IN','VERB/VBG', w{'SCONJ': 5, 'SCONJ/IN': 5, 'ADP/RP': 3, 'ADP': -1, 'ADP/IN': -3}).
usual_before_usual('ADP/IN',-, w{'ADP/IN': 8}).
usual_before_usual('ADP/IN',capital, w{'ADP/IN': 3}).
usual_before_usual('ADP/RP ADP/IN','ADP/IN', w{'ADP': -5, 'ADP/IN': -6}).
usual_before_usual('ADP/RP ADP/IN',end, w{'ADP': -3}).
usual_before_usual('ADP/RP ADV/RB',',', w{'ADP': 7, 'ADV': -3, 'ADV/RB': -3}).
usual_before_usual('ADP/RP ADV/RB','ADP/IN', w{'ADP/RP': -3}).
usual_before_usual('ADP/RP ADV/RB','CCONJ/CC', w{'ADP': -4, 'ADP/RP': -7}).
usual_before_usual('ADP/RP ADV/RB','DET/DT', w{'ADV': 6, 'ADV/RB': 6, 'ADP/RP': -3}).
usual_before_usual('ADP/RP ADV/RB','NOUN/NN ADJ/JJ', w{'ADP/IN': 6, 'ADV': 6, 'ADV/RB': 6}).
usual_before_usual('ADP/RP ADV/RB','PART/TO ADP/IN', w{'ADP/IN': 9, 'ADP/RP': -11}).
usual_before_usual('ADP/RP ADV/RB',-, w{'ADP/IN': 8}).
usual_before_usual('ADV/RB ADJ/JJ','ADP/IN', w{'ADV/RB': 5, 'ADJ': -5, 'ADJ/JJ': -5}).
usual_before_usual('ADV/RB ADJ/JJ','NN VERB/VB', w{'ADV': 8, 'ADV/RB': 8}).
usual_before_usual('ADV/RB ADJ/JJ',?, w{'INTJ': 8, 'INTJ/UH': 8}).
usual_before_usual('ADV/RB ADJ/JJ',end, w{'ADV/RB': 4, 'ADJ': -3, 'ADJ/JJ': -3}).
usual_before_usual('ADV/RB ADP/RP',',', w{'ADP': 5, 'ADP/RP': 5, 'ADV': -5, 'ADV/RB': -5}).
usual_before_usual('ADV/RB ADP/RP','ADP/IN', w{'ADV': 4, 'ADV/RB': 4}).
usual_before_usual('ADV/RB NOUN/NN','DET/DT', w{'ADV': 6, 'ADV/RB': 6}).
usual_before_usual('ADV/RB NOUN/NN',end, w{'X': 5, 'X/GW': 5}).
usual_before_usual('ADV/RB SCONJ/IN','SCONJ/IN PRON/WDT', w{'SCONJ': 5, 'SCONJ/IN': 5}).
usual_before_usual('ADV/RB VERB/VB','PART/TO ADP/IN', w{'VERB/VB': 7}).
usual_before_usual('ADV/RB',',', w{'ADV/RB': 5}).
usual_before_usual('ADV/RB','ADP/IN', w{'ADV': 9, 'ADV/RB': 9}).
usual_before_usual('ADV/RB','NOUN/NN PROPN/NNP', w{'ADJ': 8}).
usual_before_usual('ADV/RB',end, w{'X': 9, 'X/GW': 9}).
usual_before_usual('AUX/VBP VERB/VB','DET/DT', w{'VERB/VB': 6}).
usual_before_usual('AUX/VBP VERB/VB','NOUN/NNS', w{'AUX/VBP': 10}).
usual_before_usual('AUX/VBP VERB/VB','PART/RB', w{'AUX/VB': 8, 'AUX': 3, 'VERB': -3}).
usual_before_usual('AUX/VBP VERB/VB','PRON/PRP$', w{'VERB/VB': -7}).
usual_before_usual('AUX/VBP VERB/VB','PRON/PRP', w{'AUX/VBP': 6}).
usual_before_usual('AUX/VBP VERB/VBP','ADV/RB', w{'AUX/VBP': 5}).
usual_before_usual('AUX/VBP VERB/VBP','DET/DT DET/PDT', w{'AUX': 6, 'AUX/VBP': 6, 'VERB': -6, 'VERB/VBP': -6}).
usual_before_usual('AUX/VBP VERB/VBP','DET/DT', w{'VERB/VB': 5, 'VERB/VBP': 4}).
usual_before_usual('AUX/VBP VERB/VBP','PART/RB', w{'AUX/VBP': 5}).
usual_before_usual('AUX/VBP VERB/VBP','VERB/VBN', w{'AUX/VB': 4}).
usual_before_usual('AUX/VBZ','PRON/EX ADV/RB', w{'VERB': 5, 'VERB/VBZ': 5, 'AUX': -5, 'AUX/VBZ': -5}).
usual_before_usual('DET/DT DET/PDT','ADP/IN', w{'DET/DT': 7, 'ADV': 3, 'ADV/RB': 3}).
usual_before_usual('DET/DT DET/PDT','DET/DT PRON/DT', w{'DET/PDT': 7, 'DET/DT': -4}).
usual_before_usual('DET/DT DET/PDT','NUM/CD', w{'DET/PDT': 5}).
usual_before_usual('DET/DT DET/PDT','PRON/PRP$', w{'DET/PDT': 3, 'DET/DT': -6}).
usual_before_usual('DET/DT DET/PDT','PRON/PRP', w{'DET/DT': 10}).
usual_before_usual('DET/DT','AUX/VBD', w{'ADV': 8, 'ADV/RB': 8}).
usual_before_usual('JJ NN VERB/VB','ADP/IN', w{'NOUN': -5}).
usual_before_usual('JJ NN','ADP/IN', w{'NOUN': 6, 'NOUN/NN': 6}).
usual_before_usual('JJ NN','JJ NN', w{'ADV': 7, 'ADV/RB': 7}).
usual_before_usual('JJ NN','NOUN/NNS', w{'ADJ': 4, 'ADJ/JJ': 4}).
usual_before_usual('JJ NN','PART/TO ADP/IN', w{'NOUN': 4, 'NOUN/NN': 4, 'ADJ': -9, 'ADJ/JJ': -9}).
usual_before_usual('JJ NN',end, w{'NOUN': 10, 'NOUN/NN': 10}).
usual_before_usual('JJ VERB/VBD VERB/VBN','NN', w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB': -5}).
usual_before_usual('JJ','AUX/VBZ', w{'PROPN': 7, 'PROPN/NNP': 7}).
usual_before_usual('JJ','NN', w{'NOUN': 5, 'NOUN/NN': 5}).
usual_before_usual('JJ','NOUN/NN', w{'ADJ': 6, 'ADJ/JJ': 6}).
usual_before_usual('JJ',:, w{'NOUN': 7, 'NOUN/NN': 7}).
usual_before_usual('NN NNS VERB/VBG',end, w{'VERB': 5, 'VERB/VBG': 5, 'NOUN': -5}).
usual_before_usual('NN NNS',',', w{'NOUN/NN': 10, 'NOUN/NNS': -7}).
usual_before_usual('NN NNS','NNS', w{'NOUN/NNS': 5}).
usual_before_usual('NN VERB/VB','NN', w{'ADJ': 4, 'ADJ/JJ': 4}).
usual_before_usual('NN VERB/VB','NOUN/NN PROPN/NNP', w{'NOUN/NN': 10}).
usual_before_usual('NN VERB/VB','NOUN/NNS', w{'NOUN/NN': 6, 'VERB': 6}).
usual_before_usual('NN VERB/VB',-, w{'NOUN/NN': -5, 'NOUN': -6}).
usual_before_usual('NN VERB/VB',capital, w{'NOUN': 1, 'NOUN/NN': 1, 'VERB/VB': -6, 'PROPN': -7, 'PROPN/NNP': -7}).
usual_before_usual('NN VERB/VB',closing, w{'INTJ': 6, 'INTJ/UH': 6}).
usual_before_usual('NN VERB/VB',end, w{'VERB/VB': 8, 'VERB': 5, 'NOUN': -5}).
usual_before_usual('NN VERB/VB',opening, w{'ADJ': 5, 'ADJ/JJ': 5}).
usual_before_usual('NN VERB/VBG',end, w{'NOUN/NN': 11}).
usual_before_usual('NN',',', w{'PROPN': 5, 'PROPN/NNP': 5}).
usual_before_usual('NN','ADJ/JJ PROPN/NNP', w{'PROPN': 8, 'PROPN/NNP': 8, 'NOUN': -7, 'NOUN/NN': -7}).
usual_before_usual('NN','ADP/IN', w{'PROPN': -5, 'PROPN/NNP': -5}).
usual_before_usual('NN','NNS', w{'NOUN/NN': 7}).
usual_before_usual('NN','NOUN/NN', w{'NOUN': -6}).
usual_before_usual('NN','NOUN/NNS', w{'NOUN/NN': 7, 'NOUN': 6}).
usual_before_usual('NN','VERB/VBN', w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN': -5}).
usual_before_usual('NN',-, w{'NOUN': -11, 'NOUN/NN': -11}).
usual_before_usual('NN',?, w{'NOUN/NNS': 7, 'NOUN/NN': -10}).
usual_before_usual('NN',end, w{'INTJ': 11, 'INTJ/UH': 11, 'PROPN/NNP': 5, 'PROPN': 4, 'NOUN': -4}).
usual_before_usual('NN',opening, w{'PROPN': 6, 'PROPN/NNP': 6}).
usual_before_usual('NNS VERB/VBZ',',', w{'VERB': -3}).
usual_before_usual('NNS VERB/VBZ','ADP/IN', w{'NOUN/NNS': 6}).
usual_before_usual('NNS VERB/VBZ','CCONJ/CC', w{'NOUN/NN': 4, 'NOUN/NNS': -6}).
usual_before_usual('NNS VERB/VBZ','VERB/VBD VERB/VBN', w{'PROPN/NNP': 15}).
usual_before_usual('NNS VERB/VBZ',?, w{'PROPN/NNPS': 6, 'PROPN': 5, 'NOUN': -5, 'NOUN/NNS': -5}).
usual_before_usual('NNS VERB/VBZ',end, w{'NOUN/NNS': 4, 'NOUN': 2, 'VERB/VBZ': 2}).
usual_before_usual('NNS','ADP/IN', w{'NOUN/NNS': 4, 'PROPN/NNP': 4}).
usual_before_usual('NNS','AUX/VBP', w{'NOUN/NN': 6, 'NOUN/NNS': -4}).
usual_before_usual('NNS','PART/TO ADP/IN', w{'NOUN/NN': 7}).
usual_before_usual('NOUN/NN ADJ/JJ','ADJ/JJ', w{'ADJ': 11, 'ADJ/JJ': 11}).
usual_before_usual('NOUN/NN ADJ/JJ','ADP/IN', w{'NOUN': 8, 'NOUN/NN': 8}).
usual_before_usual('NOUN/NN ADJ/JJ','CCONJ/CC', w{'NOUN': 4, 'NOUN/NN': 4, 'ADJ': -3, 'ADJ/JJ': -3}).
usual_before_usual('NOUN/NN ADJ/JJ','NOUN/NNS VERB/VBZ', w{'ADJ': 4, 'ADJ/JJ': 4}).
usual_before_usual('NOUN/NN ADJ/JJ','NOUN/NNS', w{'ADJ': 4, 'ADJ/JJ': 4, 'NOUN': -4, 'NOUN/NN': -4}).
usual_before_usual('NOUN/NN ADJ/JJ',end, w{'NOUN/NN': 5, 'NOUN': 4}).
usual_before_usual('NOUN/NN ADV/RB',-, w{'ADJ': 8, 'ADJ/JJ': 8, 'NOUN': -9, 'NOUN/NN': -9}).
usual_before_usual('NOUN/NN NOUN/NNS','ADP/IN', w{'NOUN/NNS': 9, 'NOUN/NN': -7}).
usual_before_usual('NOUN/NN NOUN/NNS','CCONJ/CC', w{'NOUN/NN': -5}).
usual_before_usual('NOUN/NN NOUN/NNS',end, w{'NOUN/NNS': 9}).
usual_before_usual('NOUN/NN PROPN/NNP',',', w{'PROPN/NNP': 6, 'PROPN': 5}).
usual_before_usual('NOUN/NN PROPN/NNP','ADP/IN', w{'PROPN/NNP': 4, 'PROPN': 2, 'NOUN': -4}).
usual_before_usual('NOUN/NN PROPN/NNP','CCONJ/CC', w{'VERB/VBP': 6, 'PROPN/NNP': -3, 'PROPN': -4}).
usual_before_usual('NOUN/NN PROPN/NNP','NN', w{'INTJ': 6, 'INTJ/UH': 6}).
usual_before_usual('NOUN/NN PROPN/NNP','NNS', w{'NOUN/NN': 7}).
usual_before_usual('NOUN/NN PROPN/NNP','NOUN/NN PROPN/NNP', w{'PROPN/NNP': 8, 'PROPN': 7}).
usual_before_usual('NOUN/NN PROPN/NNP','NOUN/NNS', w{'NOUN/NN': 8, 'NOUN': 7}).
usual_before_usual('NOUN/NN PROPN/NNP','NUM/CD', w{'NOUN': 7, 'NOUN/NN': 7, 'PROPN': -7, 'PROPN/NNP': -7}).
usual_before_usual('NOUN/NN PROPN/NNP','SCONJ/IN PRON/WDT', w{'NOUN/NN': -9}).
usual_before_usual('NOUN/NN PROPN/NNP',-, w{'NOUN': 10, 'NOUN/NN': 4, 'PROPN': -5, 'PROPN/NNP': -5}).
usual_before_usual('NOUN/NN PROPN/NNP',:, w{'NOUN/NN': 8, 'NOUN': 7}).
usual_before_usual('NOUN/NN PROPN/NNP',capital, w{'PROPN': 5, 'PROPN/NNP': 5}).
usual_before_usual('NOUN/NN PROPN/NNP',end, w{'NOUN/NNS': 11, 'NOUN': 3}).
usual_before_usual('NOUN/NN VERB/VB',',', w{'VERB': 11, 'NOUN': -7}).
usual_before_usual('NOUN/NN VERB/VB','ADP/IN', w{'VERB': 4, 'PROPN': 3, 'PROPN/NNP': 3, 'VERB/VBP': 3, 'NOUN/NN': -2, 'NOUN': -4}).
usual_before_usual('NOUN/NN VERB/VB','AUX/VBD', w{'PROPN': 7, 'PROPN/NNP': 7}).
usual_before_usual('NOUN/NN VERB/VB','CCONJ/CC', w{'VERB': 5, 'VERB/VB': 5}).
usual_before_usual('NOUN/NN VERB/VB','NN', w{'ADV': 7, 'ADV/RB': 7}).
usual_before_usual('NOUN/NN VERB/VB','NOUN/NN PROPN/NNP', w{'ADJ': 8, 'ADJ/JJ': 8, 'PROPN': -8, 'PROPN/NNP': -8}).
usual_before_usual('NOUN/NN VERB/VB','NOUN/NN VERB/VB', w{'NOUN': 7, 'NOUN/NN': 7, 'VERB': -7, 'VERB/VB': -7}).
usual_before_usual('NOUN/NN VERB/VB','NOUN/NN', w{'X': 6, 'X/GW': 6, 'VERB/VB': 5}).
usual_before_usual('NOUN/NN VERB/VB','NOUN/NNS', w{'NOUN': 6, 'NOUN/NN': 6}).
usual_before_usual('NOUN/NN VERB/VB','NUM/CD NOUN/NN', w{'NOUN': 8, 'NOUN/NN': 8}).
usual_before_usual('NOUN/NN VERB/VB','PART/TO ADP/IN', w{'NOUN': 5, 'NOUN/NN': 5}).
usual_before_usual('NOUN/NN VERB/VB','SCONJ/IN PRON/WDT', w{'VERB': 6, 'VERB/VB': 6, 'NOUN': -6, 'NOUN/NN': -6}).
usual_before_usual('NOUN/NN VERB/VB',-, w{'NOUN': 5, 'NOUN/NN': 5, 'VERB': -5}).
usual_before_usual('NOUN/NN VERB/VB',:, w{'NOUN': 6, 'NOUN/NN': 6}).
usual_before_usual('NOUN/NN VERB/VB',end, w{'VERB': 10, 'VERB/VB': 9}).
usual_before_usual('NOUN/NN VERB/VBG','ADP/RP ADV/RB', w{'VERB': 6, 'VERB/VBG': 6, 'NOUN': -6, 'NOUN/NN': -6}).
usual_before_usual('NOUN/NN VERB/VBG','CCONJ/CC', w{'PROPN': 8, 'PROPN/NNP': 8}).
usual_before_usual('NOUN/NN',',', w{'X': 9, 'X/GW': 9, 'ADJ': 4, 'ADJ/JJ': 4}).
usual_before_usual('NOUN/NN','ADJ/JJ ADJ/NNP', w{'NOUN': 11, 'NOUN/NN': 11}).
usual_before_usual('NOUN/NN','ADJ/JJ', w{'NOUN': 4, 'NOUN/NN': 4}).
usual_before_usual('NOUN/NN','ADP/IN ADV/RB', w{'NOUN/NNS': 6}).
usual_before_usual('NOUN/NN','ADP/IN', w{'VERB': 10, 'NOUN/NN': 7, 'VERB/VBG': 6, 'X': 6, 'X/GW': 6, 'PROPN': -5, 'PROPN/NNP': -5}).
usual_before_usual('NOUN/NN','ADV/RB SCONJ/IN', w{'NOUN': -6, 'NOUN/NN': -6}).
usual_before_usual('NOUN/NN','AUX/MD', w{'ADJ': 5, 'ADJ/JJ': 5, 'NOUN/NN': -4, 'NOUN': -7}).
usual_before_usual('NOUN/NN','CCONJ/CC', w{'NOUN/NN': 5, 'NOUN': 2}).
usual_before_usual('NOUN/NN','NNS VERB/VBZ', w{'NOUN/NN': 7}).
usual_before_usual('NOUN/NN','NOUN/NN PROPN/NNP', w{'PROPN': 9, 'PROPN/NNP': 9}).
usual_before_usual('NOUN/NN','NOUN/NN VERB/VB', w{'NOUN/NNS': 6, 'NOUN': 4}).
usual_before_usual('NOUN/NN','NOUN/NN', w{'X': 7, 'X/GW': 7, 'NOUN': 4, 'NOUN/NN': 4, 'PROPN': -2}).
usual_before_usual('NOUN/NN','NOUN/NNS PROPN/NNPS', w{'PROPN': 10, 'PROPN/NNP': 10}).
usual_before_usual('NOUN/NN','NOUN/NNS', w{'NOUN/NN': 5, 'NOUN': 4}).
usual_before_usual('NOUN/NN','PART/POS AUX/VBZ', w{'NOUN': 8, 'NOUN/NN': 8}).
usual_before_usual('NOUN/NN','PART/TO ADP/IN', w{'NOUN/NN': 8, 'NOUN': 4}).
usual_before_usual('NOUN/NN','PRON/PRP', w{'VERB': 5}).
usual_before_usual('NOUN/NN','PROPN/NNP NOUN/NN', w{'ADJ': 9, 'ADJ/JJ': 9}).
usual_before_usual('NOUN/NN','PROPN/NNP', w{'PROPN': -5, 'PROPN/NNP': -5}).
usual_before_usual('NOUN/NN','VERB/VBN', w{'VERB': 7, 'VERB/VB': 7, 'NOUN': -11, 'NOUN/NN': -11}).
usual_before_usual('NOUN/NN','VERB/VBP VERB/VB', w{'NOUN/NNS': 6, 'NOUN/NN': -9}).
usual_before_usual('NOUN/NN','VERB/VBZ', w{'NOUN': 7, 'NOUN/NN': 7}).
usual_before_usual('NOUN/NN',:, w{'NOUN/NN': 6, 'NOUN': 5, 'PROPN': 4, 'PROPN/NNP': 4}).
usual_before_usual('NOUN/NN',capital, w{'NOUN': -4}).
usual_before_usual('NOUN/NN',end, w{'PROPN/NNP': 7, 'NOUN': 5, 'NOUN/NN': 4, 'VERB/VBP': 4}).
usual_before_usual('NOUN/NNS NOUN/NN','NOUN/NN', w{'NOUN/NN': 6}).
usual_before_usual('NOUN/NNS NOUN/NN',end, w{'NOUN/NN': 7}).
usual_before_usual('NOUN/NNS VERB/VBZ',',', w{'VERB/VBZ': 7, 'VERB': 6}).
usual_before_usual('NOUN/NNS','ADP/IN SCONJ/IN', w{'VERB': 6, 'VERB/VBZ': 6, 'NOUN/NNS': -5, 'NOUN': -6}).
usual_before_usual('NOUN/NNS','ADP/IN', w{'NOUN/NNS': 10}).
usual_before_usual('NOUN/NNS','CCONJ/CC', w{'PROPN/NNPS': 3, 'PROPN': 2}).
usual_before_usual('NOUN/NNS','PART/POS AUX/VBZ', w{'PROPN/NNP': -11}).
usual_before_usual('NOUN/NNS','PRON/PRP', w{'NOUN/NNS': 6}).
usual_before_usual('NOUN/NNS',closing, w{'NOUN/NN': 6}).
usual_before_usual('NOUN/NNS',end, w{'PROPN/NNP': 7, 'INTJ': 5, 'INTJ/UH': 5, 'NOUN': 2, 'NOUN/NNS': 1, 'PROPN/NNPS': -11}).
usual_before_usual('NUM/CD NOUN/NN','ADP/IN', w{'NOUN': 3, 'NOUN/NN': 3}).
usual_before_usual('NUM/CD NOUN/NN','AUX/MD', w{'PRON/PRP': 6, 'PRON': 3}).
usual_before_usual('NUM/CD NOUN/NN','NNS VERB/VBZ', w{'PRON': 8, 'PRON/PRP': 6}).
usual_before_usual('NUM/CD NOUN/NN','NOUN/NN', w{'NUM': 6, 'NUM/CD': 6}).
usual_before_usual('PART/TO ADP/IN','AUX/VB', w{'PART': 3, 'PART/TO': 3, 'ADP': -5, 'ADP/IN': -5}).
usual_before_usual('PART/TO ADP/IN','CCONJ/CC ADV/RB', w{'PART': 6, 'PART/TO': 6}).
usual_before_usual('PART/TO ADP/IN','DET/DT', w{'ADP': 3, 'ADP/IN': 3}).
usual_before_usual('PART/TO ADP/IN','NOUN/NN PROPN/NNP', w{'PART': 3, 'PART/TO': 3}).
usual_before_usual('PART/TO ADP/IN','NOUN/NN VERB/VB', w{'PART': 2, 'PART/TO': 2, 'ADP': -2, 'ADP/IN': -2}).
usual_before_usual('PART/TO ADP/IN','PRON/PRP', w{'ADP': 5, 'ADP/IN': 5}).
usual_before_usual('PART/TO ADP/IN','VERB/VB NOUN/NN', w{'PART': 3, 'PART/TO': 3}).
usual_before_usual('PART/TO ADP/IN','VERB/VB', w{'PART': 3, 'PART/TO': 3, 'ADP': -3, 'ADP/IN': -3}).
usual_before_usual('PRON/EX ADV/RB','AUX/VBD', w{'PRON/EX': 6}).
usual_before_usual('PRON/EX ADV/RB','NOUN/NNS', w{'PRON/PRP$': 9}).
usual_before_usual('PRON/PRP','NOUN/NN', w{'PRON': 7}).
usual_before_usual('PRON/WP DET/WDT','DET/DT', w{'PRON/WDT': 6, 'PRON/WP': -5}).
usual_before_usual('PROPN/NNP ADJ/JJ','ADP/IN', w{'ADV': 9, 'ADV/RB': 9}).
usual_before_usual('PROPN/NNP ADJ/JJ','PROPN/NNP', w{'PROPN': 9, 'PROPN/NNP': 9, 'ADJ': -5, 'ADJ/JJ': -5}).
usual_before_usual('PROPN/NNP NOUN/NN',',', w{'NOUN': 6, 'NOUN/NN': 6}).
usual_before_usual('PROPN/NNP NOUN/NN','ADP/IN', w{'NOUN': -1, 'NOUN/NN': -5}).
usual_before_usual('PROPN/NNP NOUN/NN','CCONJ/CC', w{'NOUN/NN': 8, 'NOUN': 7}).
usual_before_usual('PROPN/NNP NOUN/NN','DET/DT', w{'PROPN': -8, 'PROPN/NNP': -8}).
usual_before_usual('PROPN/NNP NOUN/NN','NNS VERB/VBZ', w{'PROPN': -9, 'PROPN/NNP': -9}).
usual_before_usual('PROPN/NNP NOUN/NN','NOUN/NN PROPN/NNP', w{'PROPN': 8, 'PROPN/NNP': 8}).
usual_before_usual('PROPN/NNP NOUN/NN','NOUN/NN VERB/VB', w{'ADJ': 6, 'ADJ/JJ': 6}).
usual_before_usual('PROPN/NNP NOUN/NN','NOUN/NN VERB/VBG', w{'PROPN': 8, 'PROPN/NNP': 8}).
usual_before_usual('PROPN/NNP NOUN/NN','NOUN/NN', w{'PROPN': -5, 'PROPN/NNP': -5}).
usual_before_usual('PROPN/NNP NOUN/NN','NOUN/NNS', w{'NOUN': 6, 'NOUN/NN': 6}).
usual_before_usual('PROPN/NNP NOUN/NN','PROPN/NNP', w{'PROPN': 4, 'PROPN/NNP': 4}).
usual_before_usual('PROPN/NNP NOUN/NN',end, w{'NOUN/NN': 5}).
usual_before_usual('PROPN/NNP X/GW','NOUN/NN', w{'NOUN': 8, 'NOUN/NN': 8}).
usual_before_usual('PROPN/NNP X/GW','PROPN/NNP', w{'ADV': 6, 'ADV/RB': 6, 'PROPN': -6, 'PROPN/NNP': -6}).
usual_before_usual('PROPN/NNP X/GW',-, w{'PROPN/NNP': 8, 'PROPN': 7}).
usual_before_usual('PROPN/NNP X/GW',capital, w{'PROPN': 7, 'PROPN/NNP': 7}).
usual_before_usual('PROPN/NNP X/GW',end, w{'ADJ': 8, 'ADJ/JJ': 8, 'NOUN': -6}).
usual_before_usual('PROPN/NNP',',', w{'PROPN/NNP': 8, 'PROPN': 7}).
usual_before_usual('PROPN/NNP','ADP/IN', w{'NOUN': 6, 'NOUN/NN': 6, 'PROPN/NNP': -6}).
usual_before_usual('PROPN/NNP','AUX/VBZ VERB/VBZ', w{'NOUN': 7, 'NOUN/NN': 7}).
usual_before_usual('PROPN/NNP','CCONJ/CC', w{'NOUN/NN': 1}).
usual_before_usual('PROPN/NNP','NOUN/NN PROPN/NNP', w{'NOUN/NN': 8, 'NOUN': 7}).
usual_before_usual('PROPN/NNP','NOUN/NN', w{'PROPN/NNP': 3}).
usual_before_usual('PROPN/NNP','SCONJ/IN PRON/WDT', w{'NOUN': 5, 'NOUN/NN': 5, 'PROPN': -5, 'PROPN/NNP': -5}).
usual_before_usual('PROPN/NNP','VERB/VBD VERB/VBN', w{'NOUN/NNS': 8}).
usual_before_usual('PROPN/NNP','VERB/VBG', w{'NOUN': 5, 'NOUN/NN': 5}).
usual_before_usual('PROPN/NNP',-, w{'ADJ': 5, 'ADJ/JJ': 5, 'PROPN/NNP': -6, 'PROPN': -7}).
usual_before_usual('PROPN/NNP',end, w{'PROPN/NNP': 7, 'PROPN': 6}).
usual_before_usual('PROPN/NNPS','NOUN/NN', w{'PROPN/NNP': 8}).
usual_before_usual('SCONJ/IN ADP/IN','ADP/IN', w{'SCONJ': -7, 'SCONJ/IN': -7}).
usual_before_usual('SCONJ/IN ADP/IN','ADV/RB', w{'ADP': 10, 'ADP/IN': 10}).
usual_before_usual('SCONJ/IN ADP/IN','DET/DT', w{'SCONJ': 4, 'SCONJ/IN': 4}).
usual_before_usual('SCONJ/IN ADP/IN','PRON/PRP$', w{'SCONJ': 9, 'SCONJ/IN': 9}).
usual_before_usual('SCONJ/IN ADP/IN','PRON/PRP', w{'SCONJ': 9, 'SCONJ/IN': 9}).
usual_before_usual('SCONJ/IN PRON/WDT',',', w{'SCONJ': 7, 'SCONJ/IN': 7}).
usual_before_usual('SCONJ/IN PRON/WDT','ADJ/JJ', w{'ADV': 4, 'ADV/RB': 4, 'PRON': -7}).
usual_before_usual('SCONJ/IN PRON/WDT','ADP/IN', w{'SCONJ': 7, 'SCONJ/IN': 7}).
usual_before_usual('SCONJ/IN PRON/WDT','AUX/MD', w{'PRON/WDT': 8, 'PRON/DT': 5}).
usual_before_usual('SCONJ/IN PRON/WDT','AUX/VBD', w{'PRON/WDT': 7}).
usual_before_usual('SCONJ/IN PRON/WDT','AUX/VBZ', w{'PRON/DT': 3}).
usual_before_usual('SCONJ/IN PRON/WDT','DET/DT', w{'SCONJ': 6, 'SCONJ/IN': 6, 'PRON': -4}).
usual_before_usual('SCONJ/IN PRON/WDT','NNS', w{'SCONJ': 6, 'SCONJ/IN': 6}).
usual_before_usual('SCONJ/IN PRON/WDT','NOUN/NN PROPN/NNP', w{'SCONJ': 6, 'SCONJ/IN': 6}).
usual_before_usual('SCONJ/IN PRON/WDT','NOUN/NN', w{'DET': 2, 'DET/DT': 2}).
usual_before_usual('SCONJ/IN PRON/WDT','PRON/PRP$', w{'SCONJ': 3, 'SCONJ/IN': 3}).
usual_before_usual('SCONJ/IN PRON/WDT','PRON/PRP', w{'PRON/WDT': 3, 'PRON/DT': -5}).
usual_before_usual('SCONJ/IN PRON/WDT',upper, w{'PRON': -5}).
usual_before_usual('VERB/VB NOUN/NN','ADP/IN', w{'VERB/VB': 6}).
usual_before_usual('VERB/VB NOUN/NN','ADV/RB', w{'VERB': 7}).
usual_before_usual('VERB/VB NOUN/NN','DET/DT', w{'VERB/VBP': 4, 'VERB/VB': -6}).
usual_before_usual('VERB/VB NOUN/NN','NOUN/NN', w{'NOUN': 3, 'NOUN/NN': 3, 'VERB/VB': -5}).
usual_before_usual('VERB/VB NOUN/NN','PART/TO ADP/IN', w{'NOUN/NN': -7, 'NOUN': -8}).
usual_before_usual('VERB/VB NOUN/NN',end, w{'VERB/VBG': 7}).
usual_before_usual('VERB/VB VERB/VBD','ADP/IN', w{'VERB/VBN': 7}).
usual_before_usual('VERB/VB VERB/VBN','DET/DT', w{'VERB/VB': 5}).
usual_before_usual('VERB/VB VERB/VBP','ADJ/JJR ADV/RBR', w{'VERB/VB': 8}).
usual_before_usual('VERB/VB VERB/VBP','ADP/IN', w{'NOUN/NN': 8, 'VERB': 4}).
usual_before_usual('VERB/VB VERB/VBP','NOUN/NN VERB/VB', w{'VERB/VB': 7, 'VERB/VBP': -7}).
usual_before_usual('VERB/VB VERB/VBP','NOUN/NNS', w{'ADJ': 6, 'ADJ/JJ': 6, 'VERB/VBP': -7}).
usual_before_usual('VERB/VB VERB/VBP','PRON/PRP$', w{'VERB/VBP': -4}).
usual_before_usual('VERB/VB VERB/VBP','PRON/PRP', w{'VERB/VBN': 8}).
usual_before_usual('VERB/VB VERB/VBP','SCONJ/IN PRON/WDT', w{'VERB/VB': 4}).
usual_before_usual('VERB/VB VERB/VBP',-, w{'PROPN/NNP': 7, 'PROPN': 6, 'NOUN/NN': 5, 'NOUN': 4, 'VERB': -6}).
usual_before_usual('VERB/VB',',', w{'VERB/VB': -7}).
usual_before_usual('VERB/VB','ADJ/JJ', w{'VERB/VB': 6}).
usual_before_usual('VERB/VB','ADP/IN', w{'VERB/VBP': 10}).
usual_before_usual('VERB/VB','ADP/RP ADV/RB', w{'NOUN': 9, 'NOUN/NN': 9, 'VERB': -8, 'VERB/VB': -8}).
usual_before_usual('VERB/VB','DET/DT', w{'VERB/VB': 3}).
usual_before_usual('VERB/VB','NN', w{'VERB/VB': 7, 'VERB/VBP': -7}).
usual_before_usual('VERB/VB','NOUN/NNS', w{'VERB/VBP': 9}).
usual_before_usual('VERB/VB','PART/TO ADP/IN', w{'VERB/VBN': 8, 'VERB/VB': -8}).
usual_before_usual('VERB/VB','PRON/PRP', w{'VERB/VB': 6}).
usual_before_usual('VERB/VB',?, w{'VERB/VB': 8}).
usual_before_usual('VERB/VB',end, w{'VERB': 9, 'VERB/VBZ': 7}).
usual_before_usual('VERB/VBD VERB/VBN',',', w{'VERB/VBN': 10, 'VERB': 6}).
usual_before_usual('VERB/VBD VERB/VBN','ADP/IN ADV/RB', w{'VERB/VBN': -5}).
usual_before_usual('VERB/VBD VERB/VBN','ADP/IN', w{'VERB/VBN': 3, 'VERB/VBD': -3}).
usual_before_usual('VERB/VBD VERB/VBN','ADV/RB', w{'VERB/VBD': 6, 'VERB/VBN': -3}).
usual_before_usual('VERB/VBD VERB/VBN','ADV/WRB', w{'ADJ': 7, 'ADJ/JJ': 7, 'VERB': -7, 'VERB/VBN': -9}).
usual_before_usual('VERB/VBD VERB/VBN','DET/DT DET/PDT', w{'VERB/VBN': 6, 'VERB/VBD': -6}).
usual_before_usual('VERB/VBD VERB/VBN','NN', w{'ADJ': 5, 'ADJ/JJ': 5}).
usual_before_usual('VERB/VBD VERB/VBN','NOUN/NN', w{'VERB/VB': 4}).
usual_before_usual('VERB/VBD VERB/VBN','NOUN/NNS', w{'ADJ': 5, 'ADJ/JJ': 5}).
usual_before_usual('VERB/VBD VERB/VBN','PART/TO ADP/IN', w{'NOUN': 7, 'NOUN/NN': 7}).
usual_before_usual('VERB/VBD VERB/VBN','PRON/PRP$', w{'VERB/VBD': 8}).
usual_before_usual('VERB/VBD VERB/VBN','PRON/PRP', w{'VERB/VBD': 12}).
usual_before_usual('VERB/VBD VERB/VBN','PROPN/NNP', w{'VERB/VBD': 8}).
usual_before_usual('VERB/VBD VERB/VBN','RB', w{'VERB/VBD': -6}).
usual_before_usual('VERB/VBD VERB/VBN','SCONJ/IN PRON/WDT', w{'VERB/VBD': 4}).
usual_before_usual('VERB/VBD VERB/VBN','VERB/VBD VERB/VBN', w{'VERB/VBD': 4}).
usual_before_usual('VERB/VBD VERB/VBN',capital, w{'VERB/VBN': -10}).
usual_before_usual('VERB/VBD VERB/VBN',end, w{'ADJ': 4, 'ADJ/JJ': 4, 'VERB/VBN': 2}).
usual_before_usual('VERB/VBG NOUN/NN','ADP/IN', w{'VERB/VBG': 6}).
usual_before_usual('VERB/VBG NOUN/NN','NOUN/NN', w{'VERB/VB': 8}).
usual_before_usual('VERB/VBG',',', w{'NOUN/NN': 5, 'NOUN': 4}).
usual_before_usual('VERB/VBG','ADJ/JJ NOUN/NN', w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB': -10, 'VERB/VBG': -10}).
usual_before_usual('VERB/VBG','ADP/IN SCONJ/IN', w{'VERB': -5, 'VERB/VBG': -5}).
usual_before_usual('VERB/VBG','ADP/IN', w{'VERB/VBG': 7, 'VERB': 5}).
usual_before_usual('VERB/VBG','CCONJ/CC', w{'ADJ': 4, 'ADJ/JJ': 4}).
usual_before_usual('VERB/VBG','NOUN/NN PROPN/NNP', w{'VERB/VBG': 4}).
usual_before_usual('VERB/VBG','NOUN/NN VERB/VB', w{'NOUN': 8, 'NOUN/NN': 8}).
usual_before_usual('VERB/VBG','NOUN/NN', w{'VERB/VBG': -2, 'VERB': -4}).
usual_before_usual('VERB/VBG','PART/TO ADP/IN', w{'VERB/VBG': 6, 'VERB': 4}).
usual_before_usual('VERB/VBG',end, w{'PROPN': 8, 'PROPN/NNP': 8, 'ADJ': 5, 'ADJ/JJ': 5, 'VERB/VBG': -2, 'VERB': -3}).
usual_before_usual('VERB/VBN ADJ/JJ',',', w{'ADJ': 3, 'ADJ/JJ': 3}).
usual_before_usual('VERB/VBN ADJ/JJ','ADP/IN', w{'ADJ': 5, 'ADJ/JJ': 5}).
usual_before_usual('VERB/VBN ADJ/JJ',end, w{'ADJ': 3, 'ADJ/JJ': 3}).
usual_before_usual('VERB/VBN VERB/VBD',',', w{'VERB/VBN': 5, 'VERB/VBD': -8}).
usual_before_usual('VERB/VBN VERB/VBD','ADP/IN', w{'VERB/VBN': 2, 'VERB/VBD': -8}).
usual_before_usual('VERB/VBN VERB/VBD','ADV/RB SCONJ/IN', w{'ADJ': 9, 'ADJ/JJ': 9, 'VERB': -8}).
usual_before_usual('VERB/VBN VERB/VBD','CCONJ/CC', w{'VERB/VBD': -10}).
usual_before_usual('VERB/VBN VERB/VBD','DET/DT', w{'VERB/VBD': 6, 'VERB/VBN': -3}).
usual_before_usual('VERB/VBN VERB/VBD','NN', w{'VERB/VBN': -8}).
usual_before_usual('VERB/VBN VERB/VBD','NUM/CD', w{'VERB/VBN': -9}).
usual_before_usual('VERB/VBN VERB/VBD','PART/TO ADP/IN', w{'VERB/VBN': 7}).
usual_before_usual('VERB/VBN VERB/VBD','PRON/PRP', w{'VERB/VBD': 8, 'VERB/VBN': -6}).
usual_before_usual('VERB/VBN VERB/VBD',opening, w{'ADJ': 6, 'ADJ/JJ': 6, 'VERB/VBN': -5, 'VERB': -6}).
usual_before_usual('VERB/VBN','ADP/IN', w{'VERB/VBN': 2}).
usual_before_usual('VERB/VBN','CCONJ/CC', w{'VERB': -5}).
usual_before_usual('VERB/VBN','DET/DT', w{'VERB/VBD': 7}).
usual_before_usual('VERB/VBN','NOUN/NN VERB/VB', w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB': -4}).
usual_before_usual('VERB/VBN','PART/TO ADP/IN', w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB/VBN': 4, 'VERB': -4, 'VERB/VBD': -7}).
usual_before_usual('VERB/VBN',end, w{'ADJ': 5, 'ADJ/JJ': 5}).
usual_before_usual('VERB/VBN',upper, w{'ADJ': 6, 'ADJ/JJ': 6, 'VERB': -6}).
usual_before_usual('VERB/VBP VERB/VB','DET/DT', w{'VERB/VBP': 5}).
usual_before_usual('VERB/VBP VERB/VB','NOUN/NN', w{'PROPN': 7, 'PROPN/NNP': 7, 'ADJ': -9, 'ADJ/JJ': -9}).
usual_before_usual('VERB/VBP VERB/VB','NUM/CD', w{'VERB/VBP': 6}).
usual_before_usual('VERB/VBP VERB/VB','PART/TO ADP/IN', w{'VERB/VBP': 5}).
usual_before_usual('VERB/VBP VERB/VB','PRON/PRP', w{'VERB/VB': 6}).
usual_before_usual('VERB/VBP','ADP/IN', w{'NOUN': 7, 'NOUN/NN': 7}).
usual_before_usual('VERB/VBZ NOUN/NNS','ADP/IN', w{'NOUN/NNS': -6}).
usual_before_usual('VERB/VBZ',end, w{'NOUN': 5, 'VERB': -4}).
usual_before_usual(an,end, w{'PROPN': 7, 'PROPN/NNP': 7}).
usual_before_usual(ar,end, w{'ADJ': 5, 'ADJ/JJ': 5, 'PROPN': -6, 'PROPN/NNP': -6}).
usual_before_usual(as,',', w{'ADV': 8, 'ADV/RB': 8}).
usual_before_usual(capital,',', w{'PROPN/NNPS': 13, 'PROPN': 6, 'NOUN/NN': -4, 'PROPN/NNP': -4}).
usual_before_usual(capital,'ADJ/JJ PROPN/NNP', w{'NOUN/NNS': 8, 'NOUN': 7}).
usual_before_usual(capital,'ADJ/JJ', w{'PROPN': -6}).
usual_before_usual(capital,'ADP/IN', w{'PROPN/NNPS': 8, 'VERB': 8, 'VERB/VB': 6}).
usual_before_usual(capital,'AUX/VBD', w{'PROPN/NNP': 6}).
usual_before_usual(capital,'AUX/VBP', w{'PROPN/NNPS': 5}).
usual_before_usual(capital,'AUX/VBZ VERB/VBZ', w{'PROPN': 8}).
usual_before_usual(capital,'AUX/VBZ', w{'NOUN/NNS': 8, 'NOUN': 4, 'PROPN': -3}).
usual_before_usual(capital,'CCONJ/CC', w{'PROPN/NNPS': 6, 'PROPN': 2, 'NOUN/NN': -2}).
usual_before_usual(capital,'DET/DT', w{'PROPN/NNP': 9}).
usual_before_usual(capital,'NN VERB/VB', w{'PROPN/NNP': -3, 'PROPN': -4}).
usual_before_usual(capital,'NN', w{'NOUN/NN': 7}).
usual_before_usual(capital,'NNS', w{'ADJ': 4, 'ADJ/JJ': 4}).
usual_before_usual(capital,'NOUN/NN PROPN/NNP', w{'PROPN/NNP': 2}).
usual_before_usual(capital,'NOUN/NN VERB/VB', w{'PROPN/NNP': 9}).
usual_before_usual(capital,'NOUN/NNS', w{'PROPN/NNP': 6, 'ADJ': 4, 'ADJ/JJ': 4, 'PROPN': 4}).
usual_before_usual(capital,'NUM/CD', w{'NOUN/NN': 8, 'NOUN': 5, 'PROPN/NNP': -3}).
usual_before_usual(capital,'PART/POS AUX/VBZ', w{'PROPN/NNP': 5}).
usual_before_usual(capital,'PART/TO ADP/IN', w{'NOUN': 5, 'NOUN/NN': 4}).
usual_before_usual(capital,'PRON/PRP', w{'PROPN': 8, 'PROPN/NNP': 5, 'NOUN': -9}).
usual_before_usual(capital,'PROPN/NNP NOUN/NN', w{'PROPN/NNP': 8, 'PROPN': 3}).
usual_before_usual(capital,'PROPN/NNP', w{'VERB': 8, 'NOUN': 4, 'NOUN/NN': 3}).
usual_before_usual(capital,'VERB/VB', w{'NOUN/NN': 5}).
usual_before_usual(capital,'VERB/VBD VERB/VBN', w{'PROPN': 7}).
usual_before_usual(capital,'VERB/VBG', w{'PROPN/NNP': 8}).
usual_before_usual(capital,-, w{'PROPN/NNP': 4}).
usual_before_usual(capital,:, w{'NOUN': 6, 'ADJ': 4, 'ADJ/JJ': 4, 'PROPN': -6}).
usual_before_usual(capital,capital, w{'VERB/VB': 7, 'NOUN/NN': 6, 'PROPN/NNP': 3}).
usual_before_usual(capital,closing, w{'X': 5, 'X/GW': 5, 'PROPN/NNP': -6, 'PROPN': -10}).
usual_before_usual(capital,end, w{'VERB': 7, 'PROPN/NNPS': 6, 'NOUN/NN': 1, 'NOUN/NNS': -3}).
usual_before_usual(capital,opening, w{'NOUN': 7}).
usual_before_usual(capital,upper, w{'NOUN/NN': 11, 'NOUN': 6}).
usual_before_usual(ed,'ADP/IN', w{'VERB': 8}).
usual_before_usual(en,end, w{'INTJ': 6, 'INTJ/UH': 6}).
usual_before_usual(er,'NN', w{'PROPN': 7, 'PROPN/NNP': 7}).
usual_before_usual(ey,',', w{'ADJ': 9, 'ADJ/JJ': 9}).
usual_before_usual(gh,end, w{'INTJ': 7, 'INTJ/UH': 7}).
usual_before_usual(letter,'ADP/IN', w{'PROPN/NNP': 6}).
usual_before_usual(letter,'NUM/CD', w{'NOUN': 5, 'PROPN': -4, 'PROPN/NNP': -4}).
usual_before_usual(letter,-, w{'NOUN/NN': 2}).
usual_before_usual(letter,:, w{'NOUN/NN': 3, 'NOUN': 2}).
usual_before_usual(letter,closing, w{'NOUN/NNS': 5}).
usual_before_usual(letter,end, w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN/NN': -6}).
usual_before_usual(letter,letter, w{'PROPN/NNP': 4}).
usual_before_usual(ll,end, w{'ADJ': 8, 'ADJ/JJ': 8, 'PROPN': -4, 'PROPN/NNP': -4}).
usual_before_usual(me,end, w{'ADJ': 10, 'ADJ/JJ': 10}).
usual_before_usual(od,end, w{'PROPN': 6, 'PROPN/NNP': 6}).
usual_before_usual(rs,end, w{'PROPN/NNP': 7}).
usual_before_usual(upper,',', w{'NOUN': 5, 'NOUN/NN': 2, 'PROPN/NNP': 2}).
usual_before_usual(upper,'ADJ/JJ', w{'PROPN/NNP': 6, 'PROPN': 5}).
usual_before_usual(upper,'AUX/VBD', w{'PROPN/NNPS': 7}).
usual_before_usual(upper,'NNS', w{'NOUN/NN': 8}).
usual_before_usual(upper,'NOUN/NN VERB/VB', w{'NOUN': 5, 'NOUN/NN': 5}).
usual_before_usual(upper,'NOUN/NN', w{'NOUN': 6, 'NOUN/NN': 6}).
usual_before_usual(upper,'NOUN/NNS', w{'NOUN/NN': 7, 'NOUN': 5}).
usual_before_usual(upper,'NUM/CD', w{'PROPN/NNP': 3, 'NOUN': -7}).
usual_before_usual(upper,'PART/TO ADP/IN', w{'PROPN/NNP': 5, 'PROPN': 4, 'NOUN': -3}).
usual_before_usual(upper,-, w{'PROPN': 8, 'PROPN/NNP': 8, 'NOUN/NN': -5, 'NOUN': -6}).
usual_before_usual(upper,:, w{'PROPN/NNP': 3, 'PROPN': 2, 'NOUN': -8}).
usual_before_usual(upper,?, w{'NOUN/NN': 6, 'NOUN': 5, 'PROPN': -5, 'PROPN/NNP': -5}).
usual_before_usual(upper,capital, w{'NOUN/NN': 5, 'NOUN': 3, 'PROPN/NNP': -4, 'PROPN': -5}).
usual_before_usual(upper,closing, w{'PROPN': 4, 'PROPN/NNP': 3}).
usual_before_usual(upper,end, w{'PROPN/NNPS': 4, 'NOUN': -4, 'PROPN/NNP': -4, 'NOUN/NN': -6}).
usual_before_usual(upper,opening, w{'NOUN/NNS': 6}).
usual_before_usual(upper,upper, w{'NOUN/NN': 4, 'NOUN': 3}).
usual_with_shape('ADJ/JJ ADJ/NNP',capital, w{'PROPN/NNP': 7, 'PROPN': 5, 'ADJ': 3, 'ADJ/JJ': 3}).
usual_with_shape('ADJ/JJ ADJ/NNP',first, w{'NOUN': 5, 'NOUN/NN': 5}).
usual_with_shape('ADJ/JJ ADJ/NNP',lower, w{'VERB/VBD': 9, 'ADJ/JJ': 6, 'ADJ': 2, 'ADV': -4, 'ADV/RB': -4, 'ADJ/NNP': -6}).
usual_with_shape('ADJ/JJ ADV/RB',lower, w{'ADJ/JJ': 6, 'ADJ': 3, 'ADV/RB': 3, 'ADV': 2}).
usual_with_shape('ADJ/JJ ADV/RB',upper, w{'ADV': -6, 'ADV/RB': -6}).
usual_with_shape('ADJ/JJ DET/PDT',lower, w{'ADJ': 9, 'ADJ/JJ': 9}).
usual_with_shape('ADJ/JJ INTJ/UH',upper, w{'ADJ': 8, 'ADJ/JJ': 8}).
usual_with_shape('ADJ/JJ NOUN/NN',capital, w{'PROPN/NNP': 7, 'ADJ/JJ': 2}).
usual_with_shape('ADJ/JJ NOUN/NN',lower, w{'ADJ': 4, 'ADJ/JJ': 4, 'NOUN/NN': 2, 'NOUN': 1, 'VERB/VB': -6}).
usual_with_shape('ADJ/JJ PROPN/NNP',capital, w{'ADJ': 9, 'ADJ/NNP': 6, 'ADJ/JJ': 3, 'PROPN/NNP': -4}).
usual_with_shape('ADJ/JJ PROPN/NNP',lower, w{'PROPN': 9, 'NOUN/NN': 8, 'PROPN/NNPS': 6}).
usual_with_shape('ADJ/JJ VERB/VB',lower, w{'ADJ': 5, 'ADJ/JJ': 5}).
usual_with_shape('ADJ/JJ VERB/VBG',lower, w{'ADJ': 6, 'ADJ/JJ': 6}).
usual_with_shape('ADJ/JJ VERB/VBN',lower, w{'VERB/VBN': 6}).
usual_with_shape('ADJ/JJ',first, w{'NOUN/NN': 4, 'ADV': 3, 'ADV/RB': 3, 'NOUN': 3}).
usual_with_shape('ADJ/JJ',lower, w{'ADV': 6, 'ADV/RB': 6, 'ADJ/JJ': 5, 'PROPN/NNPS': 5, 'ADJ': 4, 'NOUN/NN': -1, 'PROPN/NNP': -4}).
usual_with_shape('ADJ/JJR ADV/RBR',lower, w{'ADV/RBR': 6, 'ADV': 3, 'ADJ': -2}).
usual_with_shape('ADJ/JJR',lower, w{'ADJ/JJR': 6}).
usual_with_shape('ADJ/JJS',lower, w{'ADJ': 5, 'ADJ/JJS': 3, 'ADV/RBS': 3}).
usual_with_shape('ADJ/NNP ADJ/JJ',capital, w{'ADJ/NNP': 9}).
usual_with_shape('ADJ/NNP ADJ/JJ',lower, w{'ADJ/JJ': 6}).
usual_with_shape('ADP/IN ADV/RB',lower, w{'ADV': 5, 'ADV/RB': 5, 'ADP': 4, 'ADP/IN': 4, 'SCONJ': 2, 'SCONJ/IN': 2, 'ADP/RP': -4}).
usual_with_shape('ADP/IN SCONJ/IN',lower, w{'ADP': 4, 'ADP/IN': 4, 'SCONJ': 2, 'SCONJ/IN': 2}).
usual_with_shape('ADP/IN VERB/VB',lower, w{'VERB/VB': 11, 'SCONJ': 7, 'SCONJ/IN': 7}).
usual_with_shape('ADP/IN',first, w{'ADP': 5, 'ADP/IN': 5}).
usual_with_shape('ADP/IN',lower, w{'ADP/RP': 5, 'ADP/IN': 4, 'ADP': 2, 'ADV': -2, 'ADV/RB': -2}).
usual_with_shape('ADP/IN',upper, w{'ADP': 6, 'ADP/IN': 6}).
usual_with_shape('ADP/RP ADP/IN',lower, w{'ADP': 4, 'ADP/RP': 4, 'ADV': -5, 'ADV/RB': -5}).
usual_with_shape('ADP/RP ADV/RB',lower, w{'ADP/RP': 4, 'NOUN': 3, 'NOUN/NN': 3, 'ADV': 1, 'ADV/RB': 1}).
usual_with_shape('ADV/RB ADJ/JJ',lower, w{'ADJ': 7, 'ADJ/JJ': 7, 'ADV': 2, 'NOUN': -3}).
usual_with_shape('ADV/RB ADP/IN',lower, w{'ADP': 8, 'ADP/IN': 8, 'ADJ': 2, 'ADJ/JJ': 2}).
usual_with_shape('ADV/RB ADP/RP',lower, w{'ADP/RP': 3}).
usual_with_shape('ADV/RB CCONJ/CC',lower, w{'ADV': 10, 'ADV/RB': 10}).
usual_with_shape('ADV/RB INTJ/UH',first, w{'INTJ': 8, 'INTJ/UH': 8}).
usual_with_shape('ADV/RB INTJ/UH',lower, w{'ADV': -2, 'ADV/RB': -2}).
usual_with_shape('ADV/RB SCONJ/IN',lower, w{'ADV': 7, 'ADV/RB': 7}).
usual_with_shape('ADV/RB X/GW',lower, w{'ADV': 7, 'ADV/RB': 7}).
usual_with_shape('ADV/RB',first, w{'ADV/RB': 9, 'ADV': 7, 'X': 4, 'X/GW': 4}).
usual_with_shape('ADV/RB',lower, w{'ADV': 8, 'ADV/RB': 8, 'SCONJ': 8, 'SCONJ/IN': 8, 'VERB': -7}).
usual_with_shape('ADV/RB',upper, w{'ADV': 9, 'ADV/RB': 9}).
usual_with_shape('ADV/RBR ADJ/JJR',lower, w{'ADV/RBR': 6, 'ADV': 5}).
usual_with_shape('AUX/MD',lower, w{'AUX': 7, 'AUX/MD': 7}).
usual_with_shape('AUX/VB',lower, w{'AUX': 7, 'AUX/VB': 7, 'VERB': -7, 'VERB/VB': -7}).
usual_with_shape('AUX/VBD',lower, w{'AUX': 1, 'AUX/VBD': 1}).
usual_with_shape('AUX/VBN',lower, w{'AUX/VBN': 6}).
usual_with_shape('AUX/VBP VERB/VB',lower, w{'AUX/VBP': 3, 'AUX/VB': -9}).
usual_with_shape('AUX/VBP VERB/VBP',lower, w{'VERB/VB': 10, 'VERB': 5, 'VERB/VBP': 1, 'AUX': -5}).
usual_with_shape('AUX/VBP',lower, w{'VERB': -5, 'VERB/VBP': -5}).
usual_with_shape('CCONJ/CC',lower, w{'CCONJ': 4, 'CCONJ/CC': 4}).
usual_with_shape('DET/DT DET/PDT',lower, w{'DET/PDT': -3}).
usual_with_shape('DET/DT INTJ/UH',lower, w{'INTJ': 5, 'INTJ/UH': 5, 'ADV': -8, 'ADV/RB': -8}).
usual_with_shape('DET/DT',lower, w{'INTJ': 10, 'INTJ/UH': 10, 'DET': 9, 'DET/DT': 9}).
usual_with_shape('INTJ/UH ADV/RB',lower, w{'ADV': 10, 'ADV/RB': 10}).
usual_with_shape('INTJ/UH',first, w{'INTJ': 11, 'INTJ/UH': 11}).
usual_with_shape('INTJ/UH',lower, w{'INTJ': 14, 'INTJ/UH': 14}).
usual_with_shape('JJ NN NNS VERB/VB',lower, w{'ADJ': 5, 'ADJ/JJ': 5, 'NOUN': -5}).
usual_with_shape('JJ NN NNS',lower, w{'ADJ': -8, 'ADJ/JJ': -8}).
usual_with_shape('JJ NN VERB/VBD VERB/VBN',lower, w{'VERB/VBN': 7}).
usual_with_shape('JJ NN',lower, w{'ADJ': 3, 'ADJ/JJ': 3, 'NOUN/NN': 2}).
usual_with_shape('JJ VERB/VBD VERB/VBN',first, w{'VERB/VBN': 6}).
usual_with_shape('JJ VERB/VBD VERB/VBN',lower, w{'VERB/VBN': 4, 'VERB': 3}).
usual_with_shape('JJ VERB/VBG',lower, w{'VERB/VBG': 7, 'ADJ': 3, 'ADJ/JJ': 3}).
usual_with_shape('JJ',lower, w{'ADJ': 2, 'ADJ/JJ': 2, 'NOUN': -4}).
usual_with_shape('NN NNS VERB/VB',lower, w{'NOUN/NN': 7}).
usual_with_shape('NN NNS VERB/VBD VERB/VBN',lower, w{'VERB/VBN': 9}).
usual_with_shape('NN NNS VERB/VBG',lower, w{'VERB/VBG': 5}).
usual_with_shape('NN NNS',lower, w{'NOUN': 8, 'NOUN/NNS': 5, 'ADJ': -6, 'ADJ/JJ': -6}).
usual_with_shape('NN VERB/VB',first, w{'NOUN/NN': 3, 'PROPN': 3, 'PROPN/NNP': 3, 'NOUN': 2}).
usual_with_shape('NN VERB/VB',lower, w{'VERB/VB': 7, 'NOUN/NN': 5, 'NOUN': 4, 'VERB/VBP': 3}).
usual_with_shape('NN VERB/VBG',lower, w{'VERB/VBG': 4}).
usual_with_shape('NN',first, w{'NOUN/NN': 1}).
usual_with_shape('NN',lower, w{'NOUN/NN': 4, 'NOUN': 3, 'PROPN/NNP': 3, 'PROPN': 2, 'NOUN/NNS': -3, 'VERB': -5}).
usual_with_shape('NNS VERB/VBZ',lower, w{'NOUN/NNS': 5, 'VERB/VBZ': 5, 'NOUN': 1, 'VERB': -2}).
usual_with_shape('NNS',lower, w{'NOUN/NNS': 8, 'NOUN': 4, 'PROPN/NNP': 4, 'PROPN': 3}).
usual_with_shape('NOUN/NN ADJ/JJ',capital, w{'PROPN': 8, 'PROPN/NNP': 8}).
usual_with_shape('NOUN/NN ADJ/JJ',first, w{'NOUN': 4}).
usual_with_shape('NOUN/NN ADJ/JJ',lower, w{'ADJ/JJ': 8, 'ADJ': 7, 'NOUN': 3, 'NOUN/NN': 3}).
usual_with_shape('NOUN/NN ADV/RB',lower, w{'ADV': 3, 'ADV/RB': 3, 'NOUN': -5, 'NOUN/NN': -5}).
usual_with_shape('NOUN/NN NOUN/NNS',capital, w{'NOUN/NNS': 8, 'NOUN/NN': -6}).
usual_with_shape('NOUN/NN NOUN/NNS',first, w{'NOUN/NNS': 8}).
usual_with_shape('NOUN/NN NOUN/NNS',lower, w{'NOUN': 8, 'NOUN/NNS': 6, 'NOUN/NN': 5}).
usual_with_shape('NOUN/NN PROPN/NNP',capital, w{'NOUN/NN': 7, 'NOUN': 6}).
usual_with_shape('NOUN/NN PROPN/NNP',first, w{'NOUN': 4, 'NOUN/NN': 2}).
usual_with_shape('NOUN/NN PROPN/NNP',lower, w{'NOUN': 1, 'NOUN/NN': 1, 'VERB/VB': -3, 'ADJ': -5, 'ADJ/JJ': -5, 'NOUN/NNS': -5, 'PROPN/NNP': -9, 'PROPN': -10}).
usual_with_shape('NOUN/NN PROPN/NNP',upper, w{'NOUN/NN': 9, 'NOUN': 8, 'PROPN/NNP': -4, 'PROPN': -5}).
usual_with_shape('NOUN/NN VERB/VB',capital, w{'X': 7, 'X/GW': 7, 'NOUN': 5, 'NOUN/NN': 5, 'PROPN/NNP': 3, 'VERB': -6, 'VERB/VB': -6}).
usual_with_shape('NOUN/NN VERB/VB',first, w{'NOUN': 4, 'NOUN/NN': 4}).
usual_with_shape('NOUN/NN VERB/VB',lower, w{'NOUN/NN': 5, 'VERB/VB': 4, 'VERB/VBP': 4, 'X': 4, 'X/GW': 4, 'VERB': 1, 'PROPN': -6, 'PROPN/NNP': -6}).
usual_with_shape('NOUN/NN VERB/VB',upper, w{'VERB': 6}).
usual_with_shape('NOUN/NN VERB/VBG',lower, w{'NOUN/NN': 3, 'VERB/VBG': 3}).
usual_with_shape('NOUN/NN VERB/VBP',capital, w{'NOUN': 6, 'NOUN/NN': 6, 'PROPN': -4, 'PROPN/NNP': -4}).
usual_with_shape('NOUN/NN X/GW',lower, w{'X': 9, 'X/GW': 9, 'NOUN': 7, 'NOUN/NN': 6, 'VERB': -7}).
usual_with_shape('NOUN/NN',capital, w{'PROPN/NNP': 9, 'NOUN/NN': 7, 'NOUN': 6, 'PROPN': 6}).
usual_with_shape('NOUN/NN',first, w{'NOUN/NN': 7, 'ADJ': 6, 'ADJ/JJ': 6, 'PROPN': 5, 'NOUN': 1}).
usual_with_shape('NOUN/NN',lower, w{'VERB/VB': 8, 'NOUN/NN': 7, 'NOUN': 5, 'ADJ': 4, 'ADJ/JJ': 4, 'PROPN': -2, 'NOUN/NNS': -3}).
usual_with_shape('NOUN/NN',upper, w{'NOUN': 6, 'PROPN': 3, 'PROPN/NNP': 3}).
usual_with_shape('NOUN/NNS PROPN/NNP',lower, w{'NOUN/NNS': 7}).
usual_with_shape('NOUN/NNS PROPN/NNPS',capital, w{'PROPN/NNPS': 7}).
usual_with_shape('NOUN/NNS PROPN/NNPS',lower, w{'NOUN/NNS': 5}).
usual_with_shape('NOUN/NNS VERB/VBZ',lower, w{'NOUN/NNS': 7, 'VERB/VBZ': 6, 'VERB': 2}).
usual_with_shape('NOUN/NNS',capital, w{'PROPN': 3, 'PROPN/NNPS': 3, 'NOUN': -4}).
usual_with_shape('NOUN/NNS',first, w{'NOUN/NNS': 7}).
usual_with_shape('NOUN/NNS',lower, w{'NOUN': 8, 'NOUN/NNS': 7, 'PROPN': -5}).
usual_with_shape('NUM/CD NOUN/NN',lower, w{'NUM': 3, 'NUM/CD': 3}).
usual_with_shape('NUM/CD',lower, w{'NUM': 15, 'NUM/CD': 15, 'NOUN/NN': -6, 'NOUN': -7}).
usual_with_shape('NUM/CD',upper, w{'NUM/CD': 14}).
usual_with_shape('PART/TO ADP/IN',lower, w{'ADP': 7, 'ADP/IN': 7, 'PART': 3, 'PART/TO': 3}).
usual_with_shape('PRON/EX ADV/RB',lower, w{'ADV': 2, 'ADV/RB': 2, 'PRON': -2, 'PRON/EX': -3}).
usual_with_shape('PRON/PRP PRON/PRP$',lower, w{'PRON/PRP$': 3, 'PRON/PRP': -3}).
usual_with_shape('PRON/PRP$',lower, w{'PRON/PRP$': 8}).
usual_with_shape('PRON/PRP',lower, w{'PRON': 12, 'PRON/PRP': 7, 'PRON/PRP$': 7}).
usual_with_shape('PRON/WP DET/WDT',lower, w{'DET': 5, 'DET/WDT': 5, 'PRON/WP': 4, 'PRON/WDT': -7}).
usual_with_shape('PROPN/NNP ADJ/JJ',capital, w{'PROPN/NNP': 5, 'ADJ/JJ': 3}).
usual_with_shape('PROPN/NNP ADV/RB',lower, w{'ADJ': -6, 'ADJ/JJ': -6}).
usual_with_shape('PROPN/NNP NOUN/NN',capital, w{'PROPN/NNP': 4, 'PROPN': 3, 'NOUN': -2, 'NOUN/NN': -2}).
usual_with_shape('PROPN/NNP NOUN/NN',first, w{'PROPN': 6, 'PROPN/NNP': 6}).
usual_with_shape('PROPN/NNP NOUN/NN',lower, w{'PROPN': -2, 'PROPN/NNP': -2, 'NOUN': -3, 'NOUN/NN': -4}).
usual_with_shape('PROPN/NNP VERB/VB',lower, w{'NOUN': 9, 'NOUN/NN': 9}).
usual_with_shape('PROPN/NNP X/GW',capital, w{'ADV': 6, 'ADV/RB': 6}).
usual_with_shape('PROPN/NNP X/GW',lower, w{'X': 6, 'X/GW': 6, 'PROPN/NNP': 5, 'PROPN': 4, 'ADJ': -5, 'ADJ/JJ': -5}).
usual_with_shape('PROPN/NNP',capital, w{'PROPN/NNP': 13, 'PROPN': 4}).
usual_with_shape('PROPN/NNP',first, w{'PROPN/NNP': 5, 'X': 5, 'X/GW': 5, 'PROPN': 3}).
usual_with_shape('PROPN/NNP',lower, w{'PROPN/NNP': 12, 'NOUN/NN': 10, 'PROPN': 10, 'NOUN': 6}).
usual_with_shape('PROPN/NNP',upper, w{'NOUN/NN': 5, 'NOUN': 4}).
usual_with_shape('PROPN/NNPS',capital, w{'PROPN/NNPS': 8}).
usual_with_shape('PROPN/NNPS',lower, w{'PROPN/NNP': 11, 'PROPN/NNPS': -8, 'NOUN/NNS': -10}).
usual_with_shape('RB',first, w{'ADV': 5, 'ADV/RB': 5}).
usual_with_shape('RB',lower, w{'ADV': 10, 'ADV/RB': 10}).
usual_with_shape('SCONJ/IN ADP/IN',first, w{'SCONJ': 2, 'SCONJ/IN': 2}).
usual_with_shape('SCONJ/IN ADV/RB',lower, w{'ADV': 8, 'ADV/RB': 8}).
usual_with_shape('SCONJ/IN PRON/WDT',lower, w{'PRON/WDT': 6, 'PRON/DT': 3, 'DET': -2, 'DET/DT': -2, 'ADV': -4, 'ADV/RB': -4}).
usual_with_shape('SCONJ/IN',lower, w{'SCONJ': 6, 'SCONJ/IN': 6}).
usual_with_shape('VERB/VB NOUN/NN',lower, w{'VERB': 10, 'VERB/VBP': 9, 'VERB/VB': 6, 'NOUN/NN': 5, 'NOUN': 3}).
usual_with_shape('VERB/VB VERB/VBD',lower, w{'VERB/VBN': 9, 'VERB': 4, 'VERB/VB': -4}).
usual_with_shape('VERB/VB VERB/VBN',lower, w{'VERB/VBD': 6, 'VERB/VBP': 5, 'VERB': 2, 'ADJ': -4, 'ADJ/JJ': -4}).
usual_with_shape('VERB/VB VERB/VBP',capital, w{'VERB/VB': 5}).
usual_with_shape('VERB/VB VERB/VBP',first, w{'VERB/VBP': 3, 'VERB/VB': 2}).
usual_with_shape('VERB/VB VERB/VBP',lower, w{'VERB/VB': 6, 'VERB/VBP': 5, 'VERB': 4, 'NOUN': -4}).
usual_with_shape('VERB/VB',first, w{'VERB/VB': 5}).
usual_with_shape('VERB/VB',lower, w{'VERB/VBP': 11, 'VERB/VB': 6, 'NOUN/NN': 4, 'VERB': 4, 'ADJ': -3, 'ADJ/JJ': -3, 'VERB/VBD': -5}).
usual_with_shape('VERB/VBD ADJ/JJ',lower, w{'VERB/VBD': 4}).
usual_with_shape('VERB/VBD AUX/VBD',lower, w{'AUX': 4, 'AUX/VBD': 4}).
usual_with_shape('VERB/VBD VERB/VBN',capital, w{'VERB/VB': 7}).
usual_with_shape('VERB/VBD VERB/VBN',lower, w{'VERB': 11, 'VERB/VBN': 6, 'VERB/VBD': 4, 'VERB/VB': -5}).
usual_with_shape('VERB/VBD',lower, w{'VERB': 14, 'VERB/VBD': 10, 'NOUN': -10}).
usual_with_shape('VERB/VBG ADJ/JJ',lower, w{'ADJ': 5, 'ADJ/JJ': 5}).
usual_with_shape('VERB/VBG AUX/VBG',lower, w{'VERB': 8}).
usual_with_shape('VERB/VBG NOUN/NN',capital, w{'VERB/VBG': -10}).
usual_with_shape('VERB/VBG NOUN/NN',lower, w{'VERB/VBG': 6, 'NOUN/NN': 4}).
usual_with_shape('VERB/VBG',lower, w{'AUX': 8, 'AUX/VBG': 8, 'VERB/VBG': 8, 'NOUN/NN': 3, 'ADJ': -4, 'ADJ/JJ': -4, 'NOUN': -4}).
usual_with_shape('VERB/VBN ADJ/JJ',lower, w{'VERB': 5, 'VERB/VBN': 5, 'VERB/VBD': -7}).
usual_with_shape('VERB/VBN NOUN/NN',lower, w{'NOUN': -9, 'NOUN/NN': -9}).
usual_with_shape('VERB/VBN VERB/VBD',first, w{'VERB/VBD': 6, 'VERB/VBN': -4}).
usual_with_shape('VERB/VBN VERB/VBD',lower, w{'VERB/VBD': 8}).
usual_with_shape('VERB/VBN',lower, w{'VERB/VBN': 10, 'VERB': 5}).
usual_with_shape('VERB/VBP AUX/VBP',lower, w{'AUX/VBP': 6}).
usual_with_shape('VERB/VBP NOUN/NN',first, w{'VERB/VBP': 7}).
usual_with_shape('VERB/VBP VERB/VB',lower, w{'VERB/VB': 7, 'VERB': 2, 'VERB/VBP': 2}).
usual_with_shape('VERB/VBP',lower, w{'NOUN': 7, 'NOUN/NN': 7, 'VERB/VB': 7}).
usual_with_shape('VERB/VBZ NOUN/NNS',lower, w{'VERB/VBZ': 8, 'VERB': 5}).
usual_with_shape('VERB/VBZ PROPN/NNP',lower, w{'NOUN/NN': 5}).
usual_with_shape('VERB/VBZ',lower, w{'VERB/VBZ': 10}).
usual_with_shape(ad,lower, w{'NOUN/NN': 5}).
usual_with_shape(al,lower, w{'ADJ': 6, 'ADJ/JJ': 6, 'NOUN': -5}).
usual_with_shape(an,lower, w{'PROPN': 10, 'PROPN/NNP': 10, 'NOUN': -2}).
usual_with_shape(as,lower, w{'NOUN': 10, 'NOUN/NNS': 5}).
usual_with_shape(capital,capital, w{'PROPN': 8, 'PROPN/NNP': 4, 'VERB/VB': 4, 'NOUN/NN': 2, 'NOUN': 1, 'PROPN/NNPS': -7}).
usual_with_shape(ce,lower, w{'NOUN/NN': 7}).
usual_with_shape(do,lower, w{'NOUN': 7, 'NOUN/NN': 7}).
usual_with_shape(ed,lower, w{'VERB/VBN': 13, 'VERB': 12, 'VERB/VBD': 12, 'NOUN/NN': -9, 'NOUN': -11}).
usual_with_shape(eh,lower, w{'INTJ': 8, 'INTJ/UH': 8}).
usual_with_shape(er,first, w{'NOUN/NNS': 6}).
usual_with_shape(er,lower, w{'NOUN/NN': 5, 'PROPN': 5, 'PROPN/NNP': 5}).
usual_with_shape(es,lower, w{'VERB/VBZ': 10, 'NOUN/NN': -6}).
usual_with_shape(fi,lower, w{'NOUN/NN': 12, 'NOUN': 11}).
usual_with_shape(gy,lower, w{'ADJ': 3, 'ADJ/JJ': 3, 'NOUN/NN': -4, 'NOUN': -5}).
usual_with_shape(ha,lower, w{'INTJ': 10, 'INTJ/UH': 10}).
usual_with_shape(hh,lower, w{'INTJ': 8, 'INTJ/UH': 8}).
usual_with_shape(ic,lower, w{'ADJ': 7, 'ADJ/JJ': 7}).
usual_with_shape(ie,lower, w{'NOUN/NN': 7, 'NOUN': 6}).
usual_with_shape(il,lower, w{'NOUN/NN': -7, 'NOUN': -8}).
usual_with_shape(in,lower, w{'VERB/VBG': 13, 'NOUN/NN': -7}).
usual_with_shape(ke,lower, w{'NOUN': 4, 'NOUN/NN': 4, 'PROPN': -8, 'PROPN/NNP': -8}).
usual_with_shape(ks,lower, w{'NOUN': 10, 'NOUN/NNS': 6}).
usual_with_shape(le,first, w{'NOUN': 5, 'NOUN/NN': 5}).
usual_with_shape(le,lower, w{'ADJ': 4, 'ADJ/JJ': 4, 'NOUN/NN': -5}).
usual_with_shape(letter,letter, w{'PROPN/NNP': 10, 'NOUN': 9, 'PROPN': 8, 'NOUN/NN': 4}).
usual_with_shape(ll,first, w{'ADJ': 5, 'ADJ/JJ': 5}).
usual_with_shape(ll,lower, w{'ADJ': 7, 'ADJ/JJ': 7}).
usual_with_shape(lo,lower, w{'X': 9, 'X/GW': 9}).
usual_with_shape(ly,lower, w{'ADV': 15, 'ADV/RB': 15}).
usual_with_shape(nd,lower, w{'VERB/VB': 8, 'NOUN/NN': -4}).
usual_with_shape(ng,lower, w{'NOUN/NN': 9, 'NOUN': 8}).
usual_with_shape(ni,lower, w{'NOUN/NN': 11}).
usual_with_shape(no,lower, w{'NOUN/NN': 8}).
usual_with_shape(nt,lower, w{'NOUN/NN': 8, 'ADJ': 6, 'ADJ/JJ': 6}).
usual_with_shape(od,lower, w{'PROPN': 8, 'PROPN/NNP': 8}).
usual_with_shape(om,first, w{'NOUN': 5, 'NOUN/NN': 5}).
usual_with_shape(om,lower, w{'PROPN': 6, 'PROPN/NNP': 6}).
usual_with_shape(op,lower, w{'NOUN/NN': 6}).
usual_with_shape(os,lower, w{'PROPN/NNPS': 8, 'NOUN/NNS': 6}).
usual_with_shape(ot,lower, w{'NOUN/NN': 8}).
usual_with_shape(rs,first, w{'PROPN/NNPS': 7}).
usual_with_shape(rs,lower, w{'NOUN/NNS': 10, 'PROPN/NNP': 6}).
usual_with_shape(se,lower, w{'PROPN': 4, 'PROPN/NNP': 4}).
usual_with_shape(te,lower, w{'VERB/VB': 6}).
usual_with_shape(ts,lower, w{'NOUN/NNS': 3}).
usual_with_shape(upper,upper, w{'PROPN/NNP': 5, 'NOUN': 3, 'NOUN/NN': 3, 'PROPN': 3, 'PROPN/NNPS': -4}).
usual_with_shape(us,lower, w{'ADJ': 6, 'ADJ/JJ': 6}).
verbs_around('AUX/MD','AUX/MD', w{'VERB/VB': 14, 'VERB': 9}).
verbs_around('AUX/MD','AUX/VBN', w{'AUX/VB': 8, 'AUX/VBP': -7}).
verbs_around('AUX/MD','AUX/VBP', w{'VERB/VB': 11, 'ADV/RB': 5, 'VERB': 5}).
verbs_around('AUX/MD','AUX/VBZ', w{'VERB/VB': 9, 'VERB': 7, 'ADP': -8, 'ADP/IN': -8}).
verbs_around('AUX/MD','VERB/VB', w{'VERB/VB': 9, 'VERB': -6}).
verbs_around('AUX/MD','VERB/VBD', w{'AUX/VB': 9}).
verbs_around('AUX/MD','VERB/VBG', w{'VERB/VB': 13, 'VERB': 6}).
verbs_around('AUX/MD',none, w{'VERB/VB': 20, 'AUX/VB': 8, 'ADV': 5, 'ADV/RB': 5, 'VERB': 4, 'NOUN/NN': -5, 'NOUN': -6, 'VERB/VBP': -7}).
verbs_around('AUX/MD',possible, w{'VERB/VB': 11, 'AUX/VB': 6, 'VERB': 3}).
verbs_around('AUX/VB','AUX/MD', w{'ADJ/JJ': -8}).
verbs_around('AUX/VB','AUX/VB', w{'ADJ': -5, 'ADJ/JJ': -5}).
verbs_around('AUX/VB','AUX/VBZ', w{'NOUN/NN': 11, 'NOUN': 10}).
verbs_around('AUX/VB','VERB/VB', w{'VERB': -4}).
verbs_around('AUX/VB',none, w{'NOUN': 8, 'PROPN/NNP': 8, 'VERB/VBN': 8, 'NOUN/NNS': 7, 'VERB/VBG': 6, 'VERB': 5}).
verbs_around('AUX/VBD','AUX/VBD', w{'ADJ': 6, 'ADP/IN': 4}).
verbs_around('AUX/VBD','AUX/VBP', w{'NOUN': 10, 'ADJ': -8, 'ADJ/JJ': -8}).
verbs_around('AUX/VBD','VERB/VB', w{'NOUN': 6, 'VERB/VBN': -5}).
verbs_around('AUX/VBD','VERB/VBD', w{'VERB/VB': 7, 'VERB/VBN': 4, 'ADV/RB': 2, 'PRON': -8}).
verbs_around('AUX/VBD','VERB/VBN', w{'PRON/WDT': 10, 'AUX/VB': 6}).
verbs_around('AUX/VBD',none, w{'VERB/VB': 7, 'ADJ/NNP': 6, 'PROPN': 6, 'VERB/VBN': 6, 'ADJ/JJ': 5, 'PROPN/NNP': 4, 'ADJ': 3, 'VERB/VBD': 3, 'VERB': 2, 'ADP': -2, 'SCONJ': -6, 'SCONJ/IN': -6, 'VERB/VBP': -9, 'ADV/RB': -10}).
verbs_around('AUX/VBD',possible, w{'VERB/VBD': 9, 'ADV': 2, 'ADP': -4, 'ADP/IN': -4, 'VERB/VBP': -4, 'VERB/VBN': -6, 'VERB/VB': -7}).
verbs_around('AUX/VBG','VERB/VBD', w{'ADV/RB': 9}).
verbs_around('AUX/VBN','AUX/MD', w{'NOUN': -9}).
verbs_around('AUX/VBN','VERB/VB', w{'VERB/VBN': 7}).
verbs_around('AUX/VBN','VERB/VBG', w{'ADJ': -10, 'ADJ/JJ': -10}).
verbs_around('AUX/VBN',none, w{'ADJ': 3, 'ADJ/JJ': 3}).
verbs_around('AUX/VBP','AUX/MD', w{'ADJ': -4}).
verbs_around('AUX/VBP','AUX/VBD', w{'ADJ/NNP': 6, 'SCONJ': -7, 'SCONJ/IN': -7, 'PROPN/NNP': -9}).
verbs_around('AUX/VBP','AUX/VBP', w{'VERB/VB': 12, 'VERB': 6}).
verbs_around('AUX/VBP','AUX/VBZ', w{'ADJ': 5, 'VERB': -5}).
verbs_around('AUX/VBP','VERB/VB', w{'VERB/VB': 7, 'VERB/VBG': 6, 'NOUN/NN': -7}).
verbs_around('AUX/VBP','VERB/VBD', w{'ADV': 7, 'ADV/RB': 6, 'DET': -7, 'DET/DT': -7}).
verbs_around('AUX/VBP','VERB/VBG', w{'VERB/VBN': 6, 'ADP/IN': -4, 'ADP': -5, 'PROPN/NNP': -8}).
verbs_around('AUX/VBP','VERB/VBN', w{'VERB/VBN': 8, 'ADV': 5}).
verbs_around('AUX/VBP','VERB/VBP', w{'AUX/VBP': -5}).
verbs_around('AUX/VBP','VERB/VBZ', w{'ADJ': 7, 'ADJ/JJ': 7}).
verbs_around('AUX/VBP',none, w{'VERB/VB': 5, 'ADP/IN': 4, 'PROPN/NNP': 4, 'VERB/VBG': 4, 'ADV/RB': 3, 'ADJ': 2, 'VERB': 2, 'VERB/VBN': 2, 'ADJ/JJ': 1, 'VERB/VBD': -5}).
verbs_around('AUX/VBP',possible, w{'VERB/VB': 8, 'PROPN/NNP': 4, 'VERB/VBD': -8}).
verbs_around('AUX/VBZ','AUX/MD', w{'ADP': 9, 'ADJ/JJ': 6, 'ADP/RP': 6, 'ADV': 4, 'SCONJ': -5, 'SCONJ/IN': -5, 'PRON': -13}).
verbs_around('AUX/VBZ','AUX/VB', w{'VERB/VBN': 6, 'VERB/VBP': -9}).
verbs_around('AUX/VBZ','AUX/VBP', w{'ADP': 12, 'PRON': 8, 'ADJ': 7, 'PRON/DT': 5}).
verbs_around('AUX/VBZ','AUX/VBZ', w{'DET': -6}).
verbs_around('AUX/VBZ','VERB/VB', w{'VERB/VBN': 7, 'NOUN': 6, 'VERB/VB': 6}).
verbs_around('AUX/VBZ','VERB/VBD', w{'SCONJ': -4, 'SCONJ/IN': -4}).
verbs_around('AUX/VBZ','VERB/VBG', w{'ADP/IN': 4, 'SCONJ': 2, 'SCONJ/IN': 2}).
verbs_around('AUX/VBZ','VERB/VBN', w{'VERB/VB': 9, 'ADJ': -10}).
verbs_around('AUX/VBZ','VERB/VBP', w{'VERB': -7}).
verbs_around('AUX/VBZ',none, w{'ADP/IN': 7, 'DET/PDT': 7, 'ADJ': 6, 'ADP': 6, 'VERB/VBN': 6, 'ADV/RB': 5, 'NOUN/NN': 5, 'PROPN/NNP': 5, 'PRON/DT': 4, 'PROPN': 4, 'PRON': 3, 'ADJ/JJ': 1, 'NOUN': 1, 'VERB/VBG': -2, 'DET/DT': -6, 'NOUN/NNS': -7, 'SCONJ': -7, 'SCONJ/IN': -7, 'VERB/VBD': -7, 'AUX': -10}).
verbs_around('AUX/VBZ',possible, w{'PRON': 9, 'VERB/VBG': 7, 'NOUN/NN': 4, 'ADJ': 3, 'ADV': -3, 'VERB/VBP': -5, 'VERB/VBD': -7}).
verbs_around('SCONJ/IN','AUX/MD', w{'SCONJ': 6, 'SCONJ/IN': 6, 'PRON/WDT': -9}).
verbs_around('SCONJ/IN','AUX/VB', w{'AUX': 6, 'AUX/VBD': 6}).
verbs_around('SCONJ/IN','AUX/VBP', w{'ADJ': -4, 'PROPN/NNP': -6}).
verbs_around('SCONJ/IN','AUX/VBZ', w{'NOUN': 7, 'ADJ/JJ': -5}).
verbs_around('SCONJ/IN','VERB/VB', w{'NOUN/NNS': 6, 'VERB/VBD': 4, 'VERB/VBP': 3, 'VERB/VBN': -7}).
verbs_around('SCONJ/IN','VERB/VBD', w{'VERB/VBD': 9, 'PROPN': 6, 'PROPN/NNPS': 4, 'PROPN/NNP': 1, 'VERB': -4, 'NOUN': -5, 'NOUN/NN': -5}).
verbs_around('SCONJ/IN','VERB/VBG', w{'VERB/VBD': 11, 'VERB': 7, 'VERB/VBG': 6, 'NOUN/NN': -4}).
verbs_around('SCONJ/IN','VERB/VBN', w{'NOUN/NNS': 7, 'AUX': 6, 'VERB/VBP': -6}).
verbs_around('SCONJ/IN','VERB/VBP', w{'VERB/VB': -7}).
verbs_around('SCONJ/IN','VERB/VBZ', w{'NOUN/NN': 3}).
verbs_around('SCONJ/IN',none, w{'AUX': 10, 'PART': 10, 'ADP/IN': 8, 'VERB': 8, 'PART/TO': 7, 'VERB/VBD': 6, 'VERB/VBG': 5, 'VERB/VBP': 5, 'AUX/VBP': 4, 'AUX/VBD': 3, 'ADJ': -3, 'ADJ/JJ': -3, 'PROPN/NNP': -4, 'VERB/VB': -4, 'VERB/VBN': -8, 'PROPN': -9, 'NOUN/NNS': -10, 'NOUN': -11}).
verbs_around('SCONJ/IN',possible, w{'VERB': 9, 'VERB/VBP': 4, 'SCONJ': -8, 'SCONJ/IN': -8}).
verbs_around('VERB/VB','AUX/MD', w{'DET/WDT': 9, 'NOUN': 4, 'SCONJ': 4, 'SCONJ/IN': 4, 'VERB/VB': 4, 'PROPN': -6, 'AUX': -7, 'DET/DT': -7, 'PRON': -7}).
verbs_around('VERB/VB','AUX/VB', w{'NOUN/NNS': 6, 'ADP/IN': -4}).
verbs_around('VERB/VB','AUX/VBD', w{'PROPN': 9, 'ADV': 8, 'NOUN/NN': 7, 'ADV/RB': 3, 'NOUN': 3, 'ADJ/JJ': -2, 'ADJ': -4, 'VERB/VB': -5, 'VERB': -10}).
verbs_around('VERB/VB','AUX/VBG', w{'VERB': -7}).
verbs_around('VERB/VB','AUX/VBP', w{'ADV/RB': 6, 'NOUN': 3, 'NOUN/NN': 3, 'PRON/WDT': 3, 'ADP': -4, 'PROPN/NNP': -4, 'VERB/VBN': -5, 'ADJ/JJ': -6, 'VERB/VBP': -6, 'ADP/IN': -9, 'DET/DT': -9}).
verbs_around('VERB/VB','AUX/VBZ', w{'PRON/WP': 5, 'NOUN/NN': 2, 'ADJ': -4, 'ADJ/JJ': -6, 'PRON/DT': -6, 'VERB': -10}).
verbs_around('VERB/VB','VERB/VB', w{'AUX': 11, 'ADP/IN': 4, 'ADP': 3, 'VERB/VB': 3, 'ADP/RP': 2, 'SCONJ': 2, 'SCONJ/IN': 2, 'ADJ': -2, 'PROPN': -4}).
verbs_around('VERB/VB','VERB/VBD', w{'NOUN/NNS': 4, 'VERB/VB': 3, 'SCONJ': 1, 'SCONJ/IN': 1, 'VERB': -3, 'DET': -5, 'ADJ': -6, 'ADJ/JJ': -6, 'DET/DT': -6, 'PRON/WDT': -6, 'NOUN/NN': -7}).
verbs_around('VERB/VB','VERB/VBG', w{'DET': 10, 'AUX': 9, 'PRON/PRP$': 8, 'PROPN/NNP': 6, 'PART/TO': 4, 'NOUN': 3, 'ADV': -4, 'ADV/RB': -4, 'ADP/IN': -5, 'VERB': -5, 'VERB/VBP': -5}).
verbs_around('VERB/VB','VERB/VBN', w{'NOUN/NN': 6, 'NOUN': 3, 'VERB': -2, 'VERB/VBN': -5}).
verbs_around('VERB/VB','VERB/VBP', w{'ADV': 5, 'ADV/RB': 5}).
verbs_around('VERB/VB','VERB/VBZ', w{'ADJ/JJ': -6, 'ADV/RB': -6, 'ADV': -7}).
verbs_around('VERB/VB',none, w{'ADJ/JJR': 9, 'VERB/VB': 8, 'ADP/IN': 7, 'VERB/VBN': 7, 'PRON/PRP$': 6, 'ADV': 5, 'ADP': 4, 'ADV/RBR': 4, 'PROPN/NNP': 4, 'ADP/RP': 3, 'NOUN': 2, 'NOUN/NN': 1, 'INTJ': -1, 'INTJ/UH': -1, 'PROPN': -1, 'PART/TO': -2, 'VERB/VBD': -2, 'ADJ': -3, 'ADV/RB': -3, 'PROPN/NNPS': -3, 'SCONJ': -3, 'SCONJ/IN': -3, 'VERB/VBZ': -5, 'PRON/PRP': -6, 'AUX': -8}).
verbs_around('VERB/VB',possible, w{'ADV': 6, 'ADV/RBR': 6, 'VERB/VB': 6, 'ADP/IN': 5, 'NOUN': 4, 'PRON': 4, 'PROPN/NNP': 4, 'AUX/VB': 3, 'ADP': 2, 'VERB': -2, 'PART': -3, 'PART/TO': -3, 'PROPN': -3, 'VERB/VBN': -6, 'ADJ/JJR': -9}).
verbs_around('VERB/VBD','AUX/MD', w{'ADJ/JJ': 3, 'ADV': -4, 'ADV/RB': -5}).
verbs_around('VERB/VBD','AUX/VB', w{'SCONJ': 9, 'SCONJ/IN': 9}).
verbs_around('VERB/VBD','AUX/VBD', w{'NOUN': 6, 'PRON/DT': 6, 'PROPN/NNP': 6, 'PRON': 5, 'NOUN/NN': 4, 'PROPN': 4, 'SCONJ': 4, 'SCONJ/IN': 4, 'ADV/RB': -3, 'ADJ/JJ': -4, 'ADV': -4, 'PART': -5, 'PRON/WDT': -5, 'PART/TO': -6, 'VERB/VBN': -6, 'VERB': -7}).
verbs_around('VERB/VBD','AUX/VBP', w{'NOUN': 4, 'PROPN': -7, 'PROPN/NNP': -7}).
verbs_around('VERB/VBD','AUX/VBZ', w{'ADP/IN': 7, 'NOUN': -3, 'NOUN/NN': -3, 'ADJ/JJ': -8}).
verbs_around('VERB/VBD','VERB/VBD', w{'VERB/VBD': 11, 'NOUN/NN': 6, 'ADP/IN': 5, 'SCONJ': 4, 'SCONJ/IN': 4, 'ADV': -5, 'ADV/RB': -5, 'VERB': -5}).
verbs_around('VERB/VBD','VERB/VBG', w{'PRON': 9, 'VERB/VBD': 7, 'SCONJ': 4, 'SCONJ/IN': 4}).
verbs_around('VERB/VBD','VERB/VBN', w{'NOUN/NN': 9, 'VERB': -5}).
verbs_around('VERB/VBD','VERB/VBZ', w{'PROPN/NNP': 8, 'PROPN': 7, 'NOUN': -4, 'NOUN/NN': -5}).
verbs_around('VERB/VBD',none, w{'VERB/VBD': 10, 'ADP': 7, 'ADP/RP': 4, 'DET/DT': 4, 'PROPN': 4, 'NOUN': 2, 'NOUN/NN': 2, 'ADP/IN': 1, 'ADJ/JJ': -2, 'SCONJ': -4, 'SCONJ/IN': -4, 'VERB/VB': -5, 'VERB/VBZ': -7, 'VERB/VBP': -8}).
verbs_around('VERB/VBD',possible, w{'ADP': 7, 'DET/DT': 7, 'VERB/VBD': 6, 'ADP/IN': 5, 'PRON/PRP': 4, 'PROPN/NNP': 2, 'PRON': -7, 'ADV': -8, 'VERB/VBN': -8, 'PRON/WDT': -10}).
verbs_around('VERB/VBG','AUX/MD', w{'ADP/RP': 8, 'NOUN': 8, 'ADP/IN': -4}).
verbs_around('VERB/VBG','AUX/VBD', w{'SCONJ': 6, 'SCONJ/IN': 6, 'PRON': -12}).
verbs_around('VERB/VBG','AUX/VBP', w{'PROPN/NNP': 8, 'ADJ/JJ': 4, 'ADP': -6, 'VERB/VB': -7}).
verbs_around('VERB/VBG','AUX/VBZ', w{'NOUN/NN': 6, 'PRON/DT': 4, 'SCONJ': -5, 'SCONJ/IN': -5}).
verbs_around('VERB/VBG','VERB/VB', w{'VERB/VBD': 6, 'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': -4, 'VERB/VBN': -8}).
verbs_around('VERB/VBG','VERB/VBD', w{'SCONJ': 5, 'SCONJ/IN': 5, 'ADV/RB': 4, 'PROPN/NNP': 4, 'PROPN': 2, 'VERB': -3, 'ADP/IN': -4}).
verbs_around('VERB/VBG','VERB/VBG', w{'VERB': -3, 'ADJ/JJ': -4, 'ADP': -4, 'ADP/IN': -8}).
verbs_around('VERB/VBG','VERB/VBZ', w{'ADP': 8}).
verbs_around('VERB/VBG',none, w{'VERB/VBG': 8, 'ADP/IN': 7, 'ADP': 6, 'NOUN/NN': 4, 'VERB/VB': 4, 'PROPN': 2, 'NOUN': 1, 'VERB': -2, 'AUX': -3, 'NOUN/NNS': -3, 'SCONJ': -5, 'SCONJ/IN': -5, 'VERB/VBP': -8}).
verbs_around('VERB/VBG',possible, w{'DET': 9, 'ADP': 8, 'VERB/VBG': 7, 'ADP/IN': 5, 'ADJ/JJ': -3, 'PROPN/NNP': -3, 'ADV': -5, 'ADV/RB': -5, 'NOUN/NNS': -5}).
verbs_around('VERB/VBN','AUX/MD', w{'VERB/VBP': 7, 'VERB/VBN': 6, 'ADJ': 1, 'VERB/VBD': -9}).
verbs_around('VERB/VBN','AUX/VBD', w{'VERB/VBD': 10, 'PRON/WDT': 7, 'ADP': 5, 'ADP/IN': 3, 'SCONJ': 3, 'SCONJ/IN': 3, 'ADV': -4, 'ADV/RB': -4, 'VERB/VB': -7, 'PRON/DT': -8, 'VERB/VBN': -8}).
verbs_around('VERB/VBN','AUX/VBP', w{'VERB/VBP': 9, 'ADP': 7, 'ADP/IN': 4, 'NOUN/NN': 4, 'SCONJ': -4, 'SCONJ/IN': -4, 'NOUN/NNS': -5, 'VERB/VB': -5, 'ADV': -9}).
verbs_around('VERB/VBN','AUX/VBZ', w{'ADJ/JJ': 3, 'ADP/IN': -2}).
verbs_around('VERB/VBN','VERB/VB', w{'NOUN': 8, 'PROPN/NNP': 6, 'VERB/VBP': 4, 'SCONJ': -5, 'SCONJ/IN': -5, 'VERB/VBD': -5, 'PRON': -6, 'ADJ/JJ': -7}).
verbs_around('VERB/VBN','VERB/VBD', w{'VERB/VBD': 9, 'VERB': 6, 'NOUN/NN': 2, 'ADJ/JJ': -4, 'ADP': -4, 'PROPN': -4, 'NOUN/NNS': -7}).
verbs_around('VERB/VBN','VERB/VBG', w{'VERB/VBD': 10, 'ADJ': 3, 'ADJ/JJ': 3, 'SCONJ': 2, 'SCONJ/IN': 2, 'ADV/RB': -3, 'ADV': -4, 'VERB/VBG': -6, 'VERB/VB': -7}).
verbs_around('VERB/VBN','VERB/VBN', w{'AUX/VBZ': 8, 'AUX': 7, 'SCONJ': 6, 'SCONJ/IN': 6, 'NOUN/NN': 5, 'VERB/VBN': 5, 'AUX/VB': -6}).
verbs_around('VERB/VBN','VERB/VBP', w{'PROPN/NNP': -6}).
verbs_around('VERB/VBN','VERB/VBZ', w{'VERB/VBN': 7, 'ADJ': -6, 'ADJ/JJ': -6, 'PROPN/NNP': -7, 'PROPN': -8}).
verbs_around('VERB/VBN',none, w{'ADP': 5, 'ADP/IN': 5, 'VERB/VBP': 5, 'ADJ/NNP': 4, 'NOUN/NNS': 4, 'PROPN': 2, 'VERB/VBN': 2, 'PROPN/NNP': 1, 'VERB/VBD': -1, 'NOUN/NN': -2, 'PART/TO': -2, 'PROPN/NNPS': -2, 'VERB': -2, 'VERB/VBG': -2, 'PART': -3, 'ADJ/JJ': -4, 'SCONJ': -4, 'SCONJ/IN': -4, 'AUX': -6}).
verbs_around('VERB/VBN',possible, w{'ADP': 10, 'VERB/VBN': 4, 'VERB': -1, 'ADJ': -3, 'VERB/VBP': -7}).
verbs_around('VERB/VBP','AUX/MD', w{'ADJ/JJ': 11, 'ADV': 6, 'DET/DT': 6, 'ADJ': 5, 'PRON/WDT': 2, 'DET/PDT': -8}).
verbs_around('VERB/VBP','AUX/VBP', w{'VERB/VBP': 8, 'PROPN/NNP': 7, 'INTJ': 6, 'INTJ/UH': 6, 'NOUN/NN': -4, 'DET': -6, 'DET/DT': -8}).
verbs_around('VERB/VBP','AUX/VBZ', w{'PROPN': 3, 'PROPN/NNP': 3, 'NOUN': -4, 'NOUN/NN': -6}).
verbs_around('VERB/VBP','VERB/VB', w{'ADJ/JJ': 7, 'VERB/VBP': 7, 'NOUN': 5, 'ADP': 4, 'ADV/RB': -3, 'VERB': -4, 'VERB/VB': -4}).
verbs_around('VERB/VBP','VERB/VBD', w{'PRON': 10, 'NOUN/NN': 9, 'ADJ': 8, 'ADJ/JJ': 8, 'NOUN': 5, 'ADP': -4, 'VERB': -6}).
verbs_around('VERB/VBP','VERB/VBG', w{'NOUN/NN': 5, 'SCONJ': 5, 'SCONJ/IN': 5, 'VERB/VBP': 4, 'VERB/VBN': -7}).
verbs_around('VERB/VBP','VERB/VBN', w{'PART': 7, 'NOUN/NN': 6, 'ADJ': -4, 'ADV': -9, 'SCONJ': -9, 'SCONJ/IN': -9, 'ADJ/JJ': -10}).
verbs_around('VERB/VBP','VERB/VBP', w{'VERB/VBP': 10, 'NOUN': 8, 'NOUN/NN': 7, 'VERB/VBD': -10}).
verbs_around('VERB/VBP','VERB/VBZ', w{'ADV': 11, 'ADV/RB': 11}).
verbs_around('VERB/VBP',none, w{'AUX/VBP': 9, 'PART/TO': 8, 'PRON/PRP': 7, 'ADP': 6, 'PART': 6, 'ADJ/JJR': 5, 'ADV/RB': 5, 'ADP/IN': 3, 'VERB/VBP': 3, 'ADV': 2, 'ADV/RBR': -3, 'PRON/DT': -3, 'VERB/VBN': -3, 'SCONJ': -7, 'SCONJ/IN': -7, 'VERB/VB': -8}).
verbs_around('VERB/VBP',possible, w{'VERB/VBP': 15, 'AUX/VBP': 8, 'PRON/WP': 8, 'ADP/RP': 6, 'NOUN': 3, 'ADP': -3, 'ADJ': -4, 'SCONJ': -5, 'SCONJ/IN': -5, 'ADP/IN': -6, 'PART': -7, 'PART/TO': -8, 'VERB/VBD': -10}).
verbs_around('VERB/VBZ','AUX/MD', w{'VERB': 9, 'VERB/VBZ': 8, 'ADV': 6, 'ADP/IN': -6, 'ADJ': -9}).
verbs_around('VERB/VBZ','AUX/VBP', w{'NOUN/NN': 7, 'NOUN': 5, 'ADV': -11}).
verbs_around('VERB/VBZ','AUX/VBZ', w{'ADP/IN': 6, 'PROPN/NNP': 6, 'ADV/RB': -5}).
verbs_around('VERB/VBZ','VERB/VB', w{'NOUN': 8, 'NOUN/NN': 3, 'ADJ/JJ': -5, 'ADP/IN': -5, 'ADV': -5}).
verbs_around('VERB/VBZ','VERB/VBG', w{'ADV': 7}).
verbs_around('VERB/VBZ','VERB/VBN', w{'ADP': -9}).
verbs_around('VERB/VBZ','VERB/VBP', w{'PRON': 6}).
verbs_around('VERB/VBZ','VERB/VBZ', w{'ADP': 8, 'ADP/IN': 5}).
verbs_around('VERB/VBZ',none, w{'VERB/VBP': 5, 'ADP': 4, 'ADP/IN': 3, 'ADV': 2, 'VERB/VBN': -3, 'ADJ/JJR': -5, 'SCONJ': -5, 'SCONJ/IN': -5, 'VERB': -5, 'PROPN/NNPS': -6, 'VERB/VBD': -6, 'AUX': -8}).
verbs_around('VERB/VBZ',possible, w{'ADP/IN': 12, 'DET/DT': 8, 'VERB/VBN': 5, 'ADJ': 3, 'ADV': -5}).
verbs_around(none,'AUX/MD', w{'VERB/VBD': 9, 'INTJ': 6, 'INTJ/UH': 6, 'ADV': 5, 'NOUN': 4, 'PROPN': -3, 'SCONJ': -4, 'SCONJ/IN': -4, 'VERB/VBN': -5, 'PRON/WDT': -8}).
verbs_around(none,'AUX/VB', w{'AUX/MD': 10, 'AUX': 8, 'VERB/VBP': 7, 'VERB/VB': -11}).
verbs_around(none,'AUX/VBD', w{'NUM': 8, 'NUM/CD': 8, 'VERB/VBD': 5, 'PROPN/NNP': 3, 'ADJ': -2, 'ADJ/JJ': -8, 'CCONJ': -10, 'CCONJ/CC': -10, 'VERB/VB': -11}).
verbs_around(none,'AUX/VBN', w{'AUX': 11, 'AUX/VBP': 7, 'VERB': -11}).
verbs_around(none,'AUX/VBP', w{'PRON/DT': 10, 'ADP/IN': 8, 'NOUN': 5, 'ADJ': 4, 'NOUN/NNS': 3, 'VERB/VBN': 3, 'VERB': -2, 'VERB/VB': -2, 'PROPN/NNPS': -4, 'PROPN': -7}).
verbs_around(none,'AUX/VBZ', w{'VERB/VBN': 9, 'DET': 7, 'VERB/VBZ': 6, 'ADJ/JJ': 5, 'PROPN/NNP': 5, 'ADJ': 4, 'PRON/WDT': 4, 'DET/DT': 3, 'PROPN': 1, 'VERB': -1, 'NOUN/NNS': -4, 'PROPN/NNPS': -4, 'SCONJ': -6, 'SCONJ/IN': -6, 'VERB/VB': -6, 'AUX': -7, 'PRON/DT': -8, 'VERB/VBG': -11}).
verbs_around(none,'VERB/VB', w{'AUX': 12, 'INTJ': 5, 'INTJ/UH': 5, 'AUX/VBP': 4, 'AUX/VB': 2, 'NOUN/NN': -3, 'ADJ/JJ': -4, 'ADV': -4, 'SCONJ': -4, 'SCONJ/IN': -4, 'ADV/RB': -5, 'NOUN/NNS': -5, 'VERB/VBN': -6, 'ADJ': -7, 'PROPN/NNP': -7, 'NOUN': -9}).
verbs_around(none,'VERB/VBD', w{'VERB/VBD': 11, 'PRON/WDT': 8, 'VERB/VBP': 6, 'AUX': 5, 'DET/DT': 5, 'PROPN': 5, 'ADP/IN': 4, 'AUX/VBP': 4, 'PROPN/NNPS': 4, 'DET': 3, 'ADJ/JJ': -4, 'PRON/DT': -4, 'VERB': -4, 'VERB/VBN': -4, 'VERB/VB': -8, 'VERB/VBG': -9}).
verbs_around(none,'VERB/VBG', w{'VERB/VBD': 11, 'SCONJ': 5, 'SCONJ/IN': 5, 'VERB/VBZ': 5, 'AUX': 4, 'VERB': 2, 'DET': -4, 'DET/DT': -4, 'NOUN': -5}).
verbs_around(none,'VERB/VBN', w{'AUX/VBP': 8, 'VERB/VBD': 8, 'VERB/VBP': 7, 'VERB': 5, 'ADJ/JJ': 4, 'ADJ': 2, 'VERB/VB': -1, 'NOUN': -5, 'ADV': -7}).
verbs_around(none,'VERB/VBP', w{'VERB/VBP': 5, 'NOUN/NNS': 4, 'NOUN/NN': -4, 'VERB': -4}).
verbs_around(none,'VERB/VBZ', w{'NOUN/NN': 7, 'PRON': 7, 'PROPN/NNP': 7, 'ADJ': -2, 'NOUN/NNS': -8}).
verbs_around(none,none, w{'ADP/IN': 9, 'NUM': 9, 'CCONJ': 8, 'CCONJ/CC': 8, 'VERB/VBP': 7, 'DET/DT': 6, 'VERB/VBD': 6, 'ADJ/JJS': 5, 'NUM/CD': 5, 'AUX': 3, 'DET': 3, 'AUX/VBZ': 2, 'ADJ': 1, 'ADJ/JJ': 1, 'PROPN/NNP': 1, 'X': 1, 'X/GW': 1, 'ADV': -2, 'SCONJ': -2, 'SCONJ/IN': -2, 'VERB/VB': -2, 'PRON': -4, 'PROPN/NNPS': -5, 'PART': -8}).
verbs_around(none,possible, w{'VERB/VBD': 11, 'ADP/IN': 8, 'ADP': 7, 'VERB/VBP': 6, 'NOUN/NN': 5, 'VERB': 5, 'AUX': 4, 'VERB/VBZ': 4, 'AUX/VBZ': 3, 'NOUN': 1, 'PROPN/NNP': -2, 'ADJ': -3, 'INTJ': -4, 'INTJ/UH': -4, 'PROPN': -4, 'VERB/VBN': -7}).
word(a, w{'NOUN/NN': 4}).
word(aa, w{'NOUN': 8, 'NOUN/NN': 8, 'PROPN': -8, 'PROPN/NNP': -8}).
word(about, w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADV': -5, 'ADV/RB': -5}).
word(above, w{'ADV': 5, 'ADV/RB': 5}).
word(accused, w{'VERB/VBN': 9}).
word(act, w{'PROPN': -4, 'PROPN/NNP': -4}).
word(advance, w{'ADJ': 7, 'ADJ/JJ': 7, 'NOUN': -7, 'NOUN/NN': -7}).
word(advised, w{'VERB': 7, 'VERB/VBN': 7, 'ADJ': -7, 'ADJ/JJ': -7}).
word(after, w{'SCONJ': 3, 'SCONJ/IN': 3, 'ADP': 2, 'ADP/IN': 2}).
word(air, w{'PROPN': 5, 'PROPN/NNP': 5}).
word(aircraft, w{'NOUN/NNS': 5}).
word(al, w{'PROPN/NNP': 14, 'PROPN': 13}).
word(all, w{'DET/DT': 1, 'DET/PDT': -4}).
word(along, w{'ADV': 3, 'ADV/RB': 3}).
word(american, w{'ADJ': 3}).
word(ames, w{'PROPN/NNP': 14}).
word(animals, w{'PROPN/NNP': 6}).
word(anti, w{'ADJ': -3, 'ADJ/JJ': -3}).
word(apple, w{'PROPN': 8, 'PROPN/NNP': 8}).
word(arab, w{'ADJ/JJ': 9, 'ADJ': 6}).
word(arm, w{'VERB/VBP': 7}).
word(armed, w{'ADJ': 7, 'ADJ/JJ': 7, 'VERB': -7}).
word(army, w{'NOUN': 5, 'NOUN/NN': 5}).
word(around, w{'ADV': 2, 'ADV/RB': 2, 'ADP': -2}).
word(as, w{'SCONJ': 4, 'SCONJ/IN': 4}).
word(ask, w{'VERB/VB': 8}).
word(attached, w{'VERB/VBN': 4}).
word(away, w{'ADP': 5, 'ADP/RP': 5}).
word(b, w{'VERB/VBN': 6}).
word(baby, w{'ADJ': 5, 'ADJ/JJ': 5, 'NOUN/NN': -4, 'NOUN': -5}).
word(bad, w{'NOUN': 7, 'NOUN/NN': 7}).
word(bangs, w{'PROPN/NNP': 19}).
word(barclays, w{'PROPN/NNP': 9}).
word(bay, w{'PROPN': 7, 'PROPN/NNP': 7}).
word(be, w{'AUX': 4, 'AUX/VB': 4, 'VERB': -4, 'VERB/VB': -4}).
word(been, w{'AUX/VBN': 6, 'AUX': 4, 'VERB': -4, 'VERB/VBN': -4}).
word(big, w{'ADJ/NNP': 3}).
word(blowing, w{'VERB': -8}).
word(board, w{'NOUN': 10, 'NOUN/NN': 10}).
word(boat, w{'PROPN': 9, 'PROPN/NNP': 9, 'NOUN': -8, 'NOUN/NN': -8}).
word(born, w{'VERB': 6, 'VERB/VBN': 6, 'ADJ': -5, 'ADJ/JJ': -5}).
word(both, w{'DET/DT': 5, 'DET': 3}).
word(box, w{'VERB': 7, 'VERB/VBP': 5, 'NOUN/NN': -5, 'NOUN': -6}).
word(brave, w{'ADJ': 6, 'ADJ/JJ': 6}).
word(breaking, w{'VERB/VB': 8}).
word(bta, w{'PROPN': 8, 'PROPN/NNP': 8}).
word(btw, w{'ADV': 11, 'ADV/RB': 11}).
word(but, w{'CCONJ': 5, 'CCONJ/CC': 5, 'ADP': -3, 'ADP/IN': -3}).
word(by, w{'ADP': 2, 'ADP/IN': 2, 'ADV': -7, 'ADV/RB': -7}).
word(call, w{'NOUN/NN': 5, 'VERB/VB': 2}).
word(called, w{'VERB/VBN': 4, 'VERB/VBD': -3}).
word(cancer, w{'PROPN': 5, 'PROPN/NNP': 5}).
word(canon, w{'PROPN': 8, 'PROPN/NNP': 8, 'NOUN': -8, 'NOUN/NN': -8}).
word(ceo, w{'NOUN': 11, 'NOUN/NN': 11, 'PROPN': -10, 'PROPN/NNP': -10}).
word(check, w{'VERB/VB': 8, 'VERB/VBP': -6}).
word(chef, w{'VERB': 6, 'VERB/VB': 6}).
word(chicken, w{'NOUN': 6, 'NOUN/NNS': 3}).
word(chinese, w{'PROPN/NNPS': 5}).
word(chocolate, w{'NOUN': 9, 'NOUN/NN': 9}).
word(christian, w{'PROPN': 6, 'PROPN/NNP': 6}).
word(click, w{'VERB/VB': 9}).
word(climate, w{'PROPN': 5, 'PROPN/NNP': 5}).
word(closed, w{'VERB/VBN': -5}).
word(collateral, w{'NOUN': 9, 'NOUN/NN': 9}).
word(color, w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN': -8, 'NOUN/NN': -8}).
word(come, w{'VERB/VB': 4}).
word(communications, w{'X': 7, 'X/GW': 7}).
word(communist, w{'PROPN': 5, 'PROPN/NNP': 5, 'ADJ': -5}).
word(company, w{'NOUN': 6}).
word(complete, w{'ADJ': 8, 'ADJ/JJ': 8}).
word(conference, w{'PROPN': 6, 'PROPN/NNP': 6}).
word(congress, w{'PROPN': 9, 'PROPN/NNP': 9, 'NOUN': -9}).
word(contact, w{'VERB/VB': 4, 'VERB/VBP': -7}).
word(controls, w{'NOUN/NN': 7}).
word(corporate, w{'NOUN': 9, 'NOUN/NN': 9}).
word(cpi, w{'NOUN': 10, 'NOUN/NN': 10, 'PROPN': -9, 'PROPN/NNP': -9}).
word(create, w{'VERB/VBP': 4}).
word(cross, w{'VERB/VB': 4, 'NOUN': -3, 'NOUN/NN': -3}).
word(dead, w{'ADJ': 7, 'ADJ/JJ': 7}).
word(deli, w{'PROPN': 5, 'PROPN/NNP': 5, 'NOUN': -4, 'NOUN/NN': -4}).
word(devil, w{'PROPN': 4, 'PROPN/NNP': 4, 'NOUN': -4, 'NOUN/NN': -4}).
word(dial, w{'VERB': 7, 'VERB/VB': 7, 'NOUN': -6, 'NOUN/NN': -6}).
word(did, w{'AUX': 4, 'AUX/VBD': 4, 'VERB': -4, 'VERB/VBD': -4}).
word(discount, w{'NOUN': -4, 'NOUN/NN': -4}).
word(do, w{'AUX/VBP': 4}).
word(dogs, w{'NOUN/NN': 6}).
word(dominos, w{'PROPN/NNP': 9, 'PROPN': 8, 'NOUN': -8}).
word(done, w{'VERB/VBN': 4, 'ADJ': 1, 'ADJ/JJ': 1}).
word(down, w{'ADJ': 5, 'ADJ/JJ': 5, 'NOUN': -5, 'NOUN/NN': -5}).
word(downtown, w{'NOUN': 6, 'NOUN/NN': 6}).
word(drive, w{'VERB/VBG': 6}).
word(dry, w{'NOUN': 6, 'NOUN/NN': 6}).
word(due, w{'ADJ': 12, 'ADJ/JJ': 12, 'VERB/VB': 7, 'VERB': 6}).
word(early, w{'ADJ': 5, 'ADJ/JJ': 5}).
word(earth, w{'PROPN': 3, 'PROPN/NNP': 3, 'NOUN': -3, 'NOUN/NN': -3}).
word(east, w{'ADJ': 9, 'ADJ/JJ': 9, 'PROPN': 6, 'PROPN/NNP': 6}).
word(eei, w{'NOUN': 8, 'NOUN/NN': 8, 'PROPN': -8, 'PROPN/NNP': -8}).
word(eg, w{'X': 6, 'X/GW': 6}).
word(electric, w{'ADJ': -7, 'ADJ/JJ': -7}).
word(elk, w{'NOUN/NNS': 16, 'NOUN/NN': -14}).
word(embarrassed, w{'ADJ': 7, 'ADJ/JJ': 7, 'VERB': -7, 'VERB/VBN': -7}).
word(endangered, w{'VERB': -10}).
word(ended, w{'VERB/VBN': -7}).
word(eol, w{'PROPN': 6, 'PROPN/NNP': 6}).
word(epm, w{'NOUN': 14, 'NOUN/NN': 14, 'PROPN': -10, 'PROPN/NNP': -10}).
word(et, w{'X': 5, 'X/GW': 5}).
word(even, w{'ADV': 6, 'ADV/RB': 6}).
word(ever, w{'X': 7, 'X/GW': 7, 'ADV/RB': 4}).
word(every, w{'ADV': 7, 'ADV/RB': 7}).
word(exact, w{'ADV': 5, 'ADV/RB': 5}).
word(expired, w{'VERB/VBN': -11}).
word(extremist, w{'NOUN': 9, 'NOUN/NN': 9}).
word(f, w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN': -5}).
word(fab, w{'ADJ': 7, 'ADJ/JJ': 7}).
word(falls, w{'NOUN/NN': 5, 'NOUN/NNS': -7}).
word(fat, w{'NOUN': 6, 'NOUN/NN': 6}).
word(feathered, w{'ADJ': 9, 'ADJ/JJ': 9, 'VERB': -9}).
word(feed, w{'VERB/VBP': 8}).
word(feet, w{'NOUN/NNS': 5, 'NOUN/NN': -4}).
word(fill, w{'VERB/VB': 8, 'VERB/VBP': -8}).
word(finished, w{'ADJ': 6, 'ADJ/JJ': 6, 'VERB': -6, 'VERB/VBN': -7}).
word(first, w{'ADV': 3, 'ADV/RB': 3}).
word(fish, w{'NOUN/NNS': 11, 'NOUN/NN': -8}).
word(fitness, w{'PROPN': 5, 'PROPN/NNP': 5}).
word(free, w{'ADJ': 12, 'ADJ/JJ': 12}).
word(freeze, w{'VERB/VB': 5}).
word(french, w{'ADJ': 4, 'ADJ/JJ': 4}).
word(front, w{'ADJ': -4, 'ADJ/JJ': -4, 'NOUN': -5}).
word(frozen, w{'VERB': 6, 'VERB/VBN': 6}).
word(fruit, w{'NOUN': 7, 'NOUN/NN': 7}).
word(fry, w{'NOUN/NNS': 11}).
word(fun, w{'NOUN': 7, 'NOUN/NN': 7}).
word(fundamentalist, w{'ADJ': 10, 'ADJ/JJ': 10, 'NOUN': -10, 'NOUN/NN': -10}).
word(further, w{'ADV/RB': 4}).
word(gas, w{'NOUN/NN': 9, 'NOUN': 6, 'PROPN/NNP': -4, 'PROPN': -6}).
word(gates, w{'PROPN/NNP': 4}).
word(gcp, w{'NOUN': 10, 'NOUN/NN': 10, 'PROPN': -10, 'PROPN/NNP': -10}).
word(general, w{'PROPN': 2, 'PROPN/NNP': 2, 'ADJ/NNP': -2}).
word(get, w{'AUX/VB': 4}).
word(gets, w{'VERB/VBZ': 4}).
word(gimp, w{'PROPN': 12, 'PROPN/NNP': 12}).
word(given, w{'VERB/VBN': 7}).
word(go, w{'VERB/VB': 6}).
word(going, w{'VERB/VBG': 5, 'VERB': 4}).
word(golden, w{'NOUN/NN': 6}).
word(gone, w{'ADJ': 6, 'ADJ/JJ': 6}).
word(good, w{'ADJ/JJ': 7}).
word(got, w{'VERB/VBN': 11}).
word(great, w{'ADJ/JJ': 2}).
word(greetings, w{'INTJ': 5, 'INTJ/UH': 5}).
word(guilty, w{'NOUN': 4, 'NOUN/NN': 4}).
word(had, w{'AUX': 3, 'AUX/VBD': 3}).
word(halal, w{'ADJ': 10, 'ADJ/JJ': 10}).
word(ham, w{'PROPN': 7, 'PROPN/NNP': 7}).
word(hang, w{'VERB/VB': 11}).
word(hard, w{'ADV': 6, 'ADV/RB': 6}).
word(have, w{'VERB/VBP': 5, 'AUX/VBP': 3, 'VERB': 2, 'AUX': 1}).
word(head, w{'NOUN': 5, 'NOUN/NN': 5}).
word(hear, w{'VERB/VB': -7}).
word(help, w{'NOUN': 6, 'NOUN/NN': 6}).
word(high, w{'NOUN': 6, 'NOUN/NN': 6, 'ADV': -5, 'ADV/RB': -5}).
word(hold, w{'VERB/VBP': 7, 'VERB/VB': -9}).
word(holocaust, w{'PROPN': -5}).
word(home, w{'NOUN': 4, 'NOUN/NN': 4}).
word(hop, w{'VERB/VB': 9, 'VERB': 8, 'NOUN': -9, 'NOUN/NN': -9}).
word(hope, w{'VERB/VBP': 10, 'NOUN/NN': -7, 'NOUN': -8, 'VERB/VB': -8}).
word(house, w{'PROPN/NNP': 6, 'PROPN': 5}).
word(however, w{'ADV/RB': 3}).
word(hr, w{'NOUN': 7, 'NOUN/NN': 7, 'PROPN': -7, 'PROPN/NNP': -7}).
word(ice, w{'NOUN': -9, 'NOUN/NN': -9}).
word(idk, w{'VERB/VBP': 19, 'VERB': 10}).
word(in, w{'ADP': 2, 'ADP/IN': 2, 'ADV': -2, 'ADV/RB': -2, 'SCONJ': -5, 'SCONJ/IN': -5}).
word(include, w{'VERB/VBP': 11}).
word(independent, w{'ADJ/JJ': 10}).
word(indo, w{'X': 9, 'X/GW': 9}).
word(industrial, w{'ADJ/NNP': 7}).
word(inhibitory, w{'ADJ': 8, 'ADJ/JJ': 8}).
word(inside, w{'ADJ': -4, 'ADJ/JJ': -4}).
word(insulting, w{'ADJ': 8, 'ADJ/JJ': 8, 'VERB': -8, 'VERB/VBG': -8}).
word(interior, w{'PROPN': 9, 'PROPN/NNP': 9}).
word(international, w{'PROPN/NNP': 8, 'PROPN': 7}).
word(involved, w{'ADJ': 8, 'ADJ/JJ': 8, 'VERB': -6}).
word(iraqi, w{'ADJ/JJ': 6}).
word(irish, w{'ADJ': 8, 'ADJ/JJ': 8}).
word(iron, w{'ADJ': 8, 'ADJ/JJ': 8, 'NOUN': -6, 'NOUN/NN': -6}).
word(isda, w{'NOUN': 7, 'NOUN/NN': 7}).
word(iso, w{'PROPN': 5, 'PROPN/NNP': 5, 'NOUN': -4, 'NOUN/NN': -4}).
word(jews, w{'PROPN/NNPS': 9}).
word(jihad, w{'NOUN/NN': 11, 'NOUN': 10, 'PROPN': -10, 'PROPN/NNP': -10}).
word(job, w{'NOUN/NN': 5}).
word(judge, w{'PROPN': -7, 'PROPN/NNP': -7}).
word(kaoshikii, w{'NOUN': 8, 'NOUN/NN': 8}).
word(key, w{'ADJ': 13, 'ADJ/JJ': 13, 'NOUN': -7, 'NOUN/NN': -7}).
word(know, w{'VERB/VB': 2, 'VERB/VBP': 2}).
word(laid, w{'ADJ': 7, 'ADJ/JJ': 7, 'VERB': -7}).
word(last, w{'VERB': 7, 'ADJ/JJ': 6}).
word(lead, w{'ADJ': 10, 'ADJ/JJ': 10}).
word(learned, w{'VERB/VBN': 5}).
word(legal, w{'ADJ/JJ': 6, 'NOUN': 4, 'NOUN/NN': 4}).
word(let, w{'VERB/VB': 9}).
word(light, w{'ADJ': 7, 'ADJ/JJ': 7}).
word(like, w{'INTJ': 5, 'INTJ/UH': 5}).
word(limerick, w{'PROPN': 7, 'PROPN/NNP': 7}).
word(lists, w{'NOUN': 6, 'NOUN/NNS': 6, 'VERB': -6}).
word(little, w{'ADJ': 9, 'ADJ/JJ': 3}).
word(lives, w{'VERB': 6, 'VERB/VBZ': 6, 'NOUN': -6, 'NOUN/NNS': -6}).
word(long, w{'ADV': 7, 'ADV/RB': 7, 'ADJ': -4}).
word(look, w{'VERB/VB': -2}).
word(looking, w{'VERB': 4, 'VERB/VBG': 4}).
word(lost, w{'ADJ': 7, 'ADJ/JJ': 7}).
word(love, w{'NOUN': 5, 'NOUN/NN': 5, 'VERB/VBP': 5, 'VERB/VB': -6}).
word(ltte, w{'PROPN': 10, 'PROPN/NNP': 10, 'NOUN': -9, 'NOUN/NN': -9}).
word(ma, w{'NOUN': 11, 'NOUN/NN': 11, 'PROPN': -8, 'PROPN/NNP': -8}).
word(mad, w{'NOUN': 7, 'NOUN/NN': 7}).
word(made, w{'VERB/VBN': 7}).
word(mail, w{'NOUN': -7, 'NOUN/NN': -7}).
word(mails, w{'NOUN/NNS': 11}).
word(make, w{'VERB/VB': 8}).
word(male, w{'ADJ': 7, 'ADJ/JJ': 7}).
word(many, w{'ADJ': 15, 'ADJ/JJ': 15}).
word(mark, w{'NOUN': -10, 'NOUN/NN': -10}).
word(mary, w{'NOUN': 6, 'NOUN/NN': 6}).
word(mean, w{'NOUN': 8, 'NOUN/NN': 8}).
word(meeting, w{'VERB': -7}).
word(men, w{'NOUN/NNS': 8}).
word(metro, w{'ADJ': 5, 'ADJ/JJ': 5, 'PROPN': 5, 'PROPN/NNP': 5, 'NOUN': -8, 'NOUN/NN': -8}).
word(mid, w{'X': 4, 'X/GW': 4, 'NOUN/NN': -4, 'ADJ': -5, 'ADJ/JJ': -5}).
word(military, w{'NOUN': 4, 'NOUN/NN': 4}).
word(mmbtu, w{'NOUN/NNS': 5}).
word(most, w{'ADV/RBS': 5}).
word(much, w{'ADJ': 2, 'ADJ/JJ': 2, 'ADV': 2, 'ADV/RB': 2}).
word(nails, w{'PROPN/NNP': 7, 'PROPN/NNPS': -7}).
word(near, w{'ADV': 3, 'ADV/RB': 3}).
word(need, w{'VERB/VBP': 6}).
word(needed, w{'VERB/VBN': 6}).
word(net, w{'ADJ': 7, 'ADJ/JJ': 7}).
word(netherlands, w{'PROPN/NNP': 6}).
word(new, w{'VERB/VBD': 9, 'VERB': 6}).
word(news, w{'NOUN/NN': 6}).
word(nice, w{'NOUN': 7, 'NOUN/NN': 7}).
word(no, w{'NOUN': 5, 'NOUN/NN': 5, 'INTJ': 3, 'INTJ/UH': 3, 'ADV': -7, 'ADV/RB': -7}).
word(non, w{'X': 7, 'X/GW': 7, 'PROPN/NNPS': 5, 'ADJ': -8, 'ADJ/JJ': -8}).
word(north, w{'ADJ': -7}).
word(of, w{'SCONJ': 2, 'SCONJ/IN': 2, 'ADP': -2, 'ADP/IN': -2}).
word(off, w{'ADP/RP': 2}).
word(okay, w{'INTJ': 6, 'INTJ/UH': 6}).
word(old, w{'ADJ': 8, 'ADJ/JJ': 8}).
word(ole, w{'ADJ': 9, 'ADJ/JJ': 9}).
word(on, w{'ADP/IN': 3, 'ADV': -3, 'ADV/RB': -3}).
word(once, w{'ADV': 6, 'ADV/RB': 6}).
word(one, w{'PRON/PRP': 5, 'NUM': 1, 'NUM/CD': 1}).
word(only, w{'ADV': 7, 'ADV/RB': 7, 'ADJ': -6, 'ADJ/JJ': -6}).
word(open, w{'ADV': -7, 'ADV/RB': -7}).
word(ops, w{'NOUN/NNS': 11}).
word(other, w{'ADJ': 10, 'ADJ/JJ': 10}).
word(out, w{'ADP/RP': 4}).
word(over, w{'ADV': 6, 'ADV/RB': 6, 'ADJ': 3, 'ADJ/JJ': 3}).
word(overcooked, w{'ADJ': 6, 'ADJ/JJ': 6}).
word(p, w{'PROPN': -3, 'PROPN/NNP': -3}).
word(pakistan, w{'PROPN': 5, 'PROPN/NNP': 5}).
word(pakistani, w{'ADJ': 9, 'ADJ/JJ': 9, 'PROPN': -8, 'PROPN/NNP': -8}).
word(para, w{'NOUN/NN': 10}).
word(patients, w{'NOUN/NN': 7, 'NOUN/NNS': -7}).
word(pay, w{'VERB': 8, 'NOUN': -8, 'NOUN/NN': -8}).
word(people, w{'NOUN/NNS': 10, 'NOUN/NN': -8}).
word(pet, w{'PROPN': 7, 'PROPN/NNP': 7, 'NOUN': -11, 'NOUN/NN': -11}).
word(philippines, w{'PROPN/NNPS': 2}).
word(pho, w{'NOUN': 9, 'NOUN/NN': 9, 'PROPN/NNP': -7, 'PROPN': -8}).
word(pixel, w{'X': 7, 'X/GW': 7}).
word(place, w{'VERB': 8, 'NOUN': -6, 'NOUN/NN': -6}).
word(plan, w{'VERB/VBP': 11}).
word(pledge, w{'PROPN': 7, 'PROPN/NNP': 7}).
word(police, w{'NOUN/NNS': 8}).
word(port, w{'PROPN': 7, 'PROPN/NNP': 7, 'NOUN': -7, 'NOUN/NN': -7}).
word(post, w{'X': 6, 'X/GW': 6}).
word(ppl, w{'NOUN/NNS': 16, 'NOUN': 7}).
word(pre, w{'ADJ': -10, 'ADJ/JJ': -10}).
word(provided, w{'VERB/VBN': 5}).
word(ps, w{'NOUN': 8, 'NOUN/NN': 8}).
word(put, w{'VERB/VB': 5}).
word(puts, w{'NOUN/NNS': 7, 'NOUN': 6}).
word(quality, w{'ADJ': 6, 'ADJ/JJ': 6, 'NOUN': -4, 'NOUN/NN': -4}).
word(real, w{'ADV': 8, 'ADV/RB': 8, 'ADJ/JJ': -5, 'ADJ': -6}).
word(rear, w{'ADJ': 8, 'ADJ/JJ': 8, 'NOUN': -7, 'NOUN/NN': -7}).
word(recommend, w{'VERB/VBP': 5, 'VERB/VB': -5}).
word(reconciling, w{'NOUN': 7, 'NOUN/NN': 7}).
word(red, w{'ADJ/NNP': 7}).
word(related, w{'ADJ': 4, 'ADJ/JJ': 4, 'VERB/VBN': -3, 'VERB': -4}).
word(renaissance, w{'PROPN': 10, 'PROPN/NNP': 10, 'NOUN': -10, 'NOUN/NN': -10}).
word(repeat, w{'VERB': -6}).
word(report, w{'NOUN': 8, 'NOUN/NN': 8}).
word(republican, w{'PROPN': 4, 'PROPN/NNP': 4, 'ADJ/JJ': -4}).
word(rest, w{'ADJ': 6, 'ADJ/JJ': 6}).
word(right, w{'NOUN/NN': 6}).
word(risk, w{'PROPN': 1, 'PROPN/NNP': 1}).
word(rocks, w{'PROPN': -7}).
word(rolling, w{'VERB/VB': 9}).
word(ruling, w{'VERB/VBG': 5, 'VERB': 4, 'NOUN': -4, 'NOUN/NN': -4}).
word(run, w{'VERB/VBN': 9, 'VERB': 4, 'NOUN/NN': -5, 'NOUN': -6}).
word(said, w{'VERB/VBN': 5}).
word(sanders, w{'PROPN/NNP': 12}).
word(satanism, w{'PROPN': 10, 'PROPN/NNP': 10, 'NOUN': -10, 'NOUN/NN': -10}).
word(say, w{'INTJ': 10, 'INTJ/UH': 10, 'VERB/VBP': 6}).
word(search, w{'VERB': 6, 'VERB/VB': 6}).
word(second, w{'ADV': 8, 'ADV/RB': 8}).
word(seed, w{'NOUN': 7, 'NOUN/NN': 7}).
word(self, w{'X': 10, 'X/GW': 10}).
word(senator, w{'PROPN': 4, 'PROPN/NNP': 4, 'NOUN': -4, 'NOUN/NN': -4}).
word(shia, w{'PROPN/NNPS': 14, 'PROPN/NNP': -15}).
word(show, w{'VERB/VBP': 7}).
word(sign, w{'VERB/VB': 9, 'VERB': 7}).
word(slice, w{'PROPN': 7, 'PROPN/NNP': 7}).
word(so, w{'ADV': 4, 'ADV/RB': 4}).
word(sorry, w{'INTJ': 7, 'INTJ/UH': 7}).
word(sound, w{'VERB/VB': 5}).
word(speed, w{'VERB/VB': -7}).
word(spot, w{'ADJ': 7, 'ADJ/JJ': 7}).
word(sr, w{'ADJ': 4, 'ADJ/JJ': 4, 'PROPN/NNP': -7, 'PROPN': -8}).
word(staff, w{'NOUN/NNS': 13, 'NOUN/NN': -7}).
word(standard, w{'ADJ': 5, 'ADJ/JJ': 5}).
word(standing, w{'NOUN': -5, 'NOUN/NN': -5}).
word(state, w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN': -4, 'NOUN/NN': -4}).
word(stay, w{'VERB/VB': 8}).
word(sub, w{'NOUN/NN': -7}).
word(such, w{'ADJ': 9, 'ADJ/JJ': 9}).
word(sudden, w{'ADV': 7, 'ADV/RB': 7}).
word(sunni, w{'ADJ': 12, 'ADJ/JJ': 12}).
word(sure, w{'ADV': -7, 'ADV/RB': -7}).
word(surprised, w{'ADJ': 7, 'ADJ/JJ': 7, 'VERB/VBN': -6, 'VERB': -7}).
word(switch, w{'VERB/VBP': 6, 'VERB/VB': -6}).
word(take, w{'VERB/VBZ': 7}).
word(taking, w{'VERB/VBG': 3}).
word(taliban, w{'PROPN': 9}).
word(talk, w{'NOUN': 5, 'NOUN/NN': 5}).
word(teeth, w{'NOUN/NN': 5, 'NOUN/NNS': -3}).
word(terrorist, w{'ADJ': 7, 'ADJ/JJ': 7, 'NOUN': -4, 'NOUN/NN': -4}).
word(than, w{'SCONJ': 2, 'SCONJ/IN': 2, 'ADP': -6, 'ADP/IN': -6}).
word(thank, w{'VERB/VBP': 7, 'VERB/VB': -9}).
word(thanks, w{'NOUN/NN': 8}).
word(that, w{'PRON/WDT': 2, 'PRON': -1, 'DET': -3, 'DET/DT': -3, 'ADV': -4, 'ADV/RB': -4}).
word(then, w{'ADV': 7, 'ADV/RB': 7}).
word(there, w{'PRON/EX': 4}).
word(think, w{'VERB/VB': 8}).
word(this, w{'PRON': 3, 'PRON/DT': 3, 'DET': 1, 'DET/DT': 1}).
word(though, w{'ADV': 3, 'ADV/RB': 3}).
word(through, w{'ADP': 4, 'ADV': -4, 'ADV/RB': -4}).
word(tied, w{'VERB/VBN': 8}).
word(time, w{'NOUN': 5, 'NOUN/NN': 5}).
word(times, w{'PROPN/NNP': 9, 'PROPN/NNPS': -9}).
word(to, w{'ADP': 4, 'ADP/IN': 4, 'PART': 3, 'PART/TO': 3}).
word(told, w{'VERB/VBD': 4}).
word(top, w{'NOUN': 6, 'NOUN/NN': 6}).
word(train, w{'VERB/VB': 7}).
word(transmission, w{'NOUN': -6, 'NOUN/NN': -6}).
word(treat, w{'VERB/VBP': 9, 'NOUN': -8, 'NOUN/NN': -8}).
word(try, w{'VERB/VB': 9}).
word(tv, w{'NOUN/NN': 7, 'NOUN': 6}).
word(u, w{'VERB': 5, 'VERB/VB': 5, 'NOUN': -8, 'NOUN/NN': -8}).
word(uh, w{'INTJ': 10, 'INTJ/UH': 10}).
word(understanding, w{'ADJ': 6, 'ADJ/JJ': 6}).
word(up, w{'ADP/RP': 7, 'ADP': 5, 'ADV': -4, 'ADV/RB': -4}).
word(us, w{'PROPN': 13, 'PROPN/NNP': 13}).
word(usd, w{'NOUN': 11, 'NOUN/NNS': 6, 'NOUN/NN': 5, 'PROPN': -11, 'PROPN/NNP': -11}).
word(used, w{'ADJ': 4, 'ADJ/JJ': 4}).
word(ut, w{'PROPN/NNP': 12}).
word(uvb, w{'NOUN': 7, 'NOUN/NN': 7, 'PROPN': -5, 'PROPN/NNP': -5}).
word(vegan, w{'ADJ': 8, 'ADJ/JJ': 8}).
word(vet, w{'NOUN': 8, 'NOUN/NN': 8}).
word(wait, w{'VERB/VB': 7}).
word(walk, w{'VERB/VB': 3, 'NOUN': -6, 'NOUN/NN': -6}).
word(want, w{'VERB/VBP': 5}).
word(ward, w{'X': 7, 'X/GW': 7}).
word(way, w{'ADV': 14, 'ADV/RB': 14}).
word(web, w{'NOUN': 7, 'NOUN/NN': 7, 'PROPN': -6, 'PROPN/NNP': -6}).
word(welcome, w{'INTJ': 6, 'INTJ/UH': 6}).
word(were, w{'AUX': 4, 'AUX/VBD': 4}).
word(west, w{'ADJ': -4, 'ADJ/JJ': -4}).
word(what, w{'PRON/WP': 2, 'PRON/WDT': -4}).
word(wide, w{'ADV': 5, 'ADV/RB': 5}).
word(wise, w{'ADV': 7, 'ADV/RB': 7}).
word(word, w{'PROPN': 5, 'PROPN/NNP': 5, 'NOUN': -4, 'NOUN/NN': -4}).
word(working, w{'VERB/VBG': 4}).
word(world, w{'PROPN': 3, 'PROPN/NNP': 3}).
word(worth, w{'ADJ': 6, 'ADJ/JJ': 6}).
word(wrong, w{'ADJ': 7, 'ADJ/JJ': 7, 'ADV': -5, 'ADV/RB': -5}).
word(year, w{'NOUN': 7, 'NOUN/NN': 7, 'PROPN': -3, 'PROPN/NNP': -3}).
word(yes, w{'INTJ': 6, 'INTJ/UH': 6}).
word(yet, w{'ADV': 2, 'ADV/RB': 2}).
word(you, w{'PRON/PRP': 8, 'PRON/PRP$': -8}).
word_after_label('\'d','PRON/PRP', w{'AUX/MD': 4, 'AUX/VBD': -4}).
word_after_label(a,'NOUN/NN', w{'NOUN/NN': 5, 'NOUN': 4}).
word_after_label(about,'ADP/IN', w{'ADV': 9, 'ADV/RB': 9}).
word_after_label(about,'ADV/RB', w{'ADV': 9, 'ADV/RB': 9, 'ADP': -7, 'ADP/IN': -7}).
word_after_label(about,'VERB/VB', w{'ADP': 4, 'ADP/IN': 4}).
word_after_label(about,'VERB/VBG', w{'ADP': 5, 'ADP/IN': 5}).
word_after_label(all,'PRON/PRP', w{'DET/DT': 9}).
word_after_label(all,'VERB/VBD', w{'DET/DT': 5}).
word_after_label(anti,'DET/DT', w{'ADJ': -4, 'ADJ/JJ': -4}).
word_after_label(around,'VERB/VB', w{'ADP/IN': 5}).
word_after_label(as,',', w{'ADP': -3, 'ADP/IN': -3}).
word_after_label(as,'ADJ/JJ', w{'SCONJ': 3, 'SCONJ/IN': 3}).
word_after_label(as,'ADP/IN', w{'SCONJ': -5, 'SCONJ/IN': -5}).
word_after_label(as,'ADV/RB', w{'SCONJ': -7, 'SCONJ/IN': -7}).
word_after_label(as,'NOUN/NN', w{'SCONJ': 4, 'SCONJ/IN': 4}).
word_after_label(as,'VERB/VB', w{'ADP': 3, 'ADP/IN': 3, 'SCONJ': -3, 'SCONJ/IN': -3}).
word_after_label(as,'VERB/VBN', w{'ADP': 4, 'ADP/IN': 4}).
word_after_label(away,'VERB/VB', w{'ADP': 5, 'ADP/RP': 5}).
word_after_label(b,'ADP/IN', w{'NOUN': 9, 'NOUN/NN': 9, 'PROPN/NNP': -9, 'PROPN': -10}).
word_after_label(b,'PROPN/NNP', w{'VERB/VBN': 7, 'VERB': 6, 'NOUN/NN': -2, 'NOUN': -3}).
word_after_label(back,'NOUN/NN', w{'ADP': 4, 'ADP/RP': 4}).
word_after_label(before,'ADV/RB', w{'SCONJ': -10, 'SCONJ/IN': -10}).
word_after_label(before,'NOUN/NNS', w{'SCONJ': 3, 'SCONJ/IN': 3}).
word_after_label(before,'VERB/VBN', w{'ADP': -7, 'ADP/IN': -7}).
word_after_label(best,'ADP/IN', w{'ADJ/JJS': -12}).
word_after_label(best,'CCONJ/CC', w{'ADJ/JJS': -6}).
word_after_label(best,'DET/DT', w{'ADJ/JJS': 7}).
word_after_label(best,start, w{'ADJ/JJS': 5}).
word_after_label(better,'ADV/RB', w{'ADJ': 3, 'ADJ/JJR': 3, 'ADV': -3, 'ADV/RBR': -3}).
word_after_label(blue,'DET/DT', w{'NOUN': 6, 'NOUN/NN': 6, 'ADJ/JJ': -5, 'ADJ': -6}).
word_after_label(both,'ADP/IN', w{'CCONJ': 8, 'CCONJ/CC': 8, 'DET': -7}).
word_after_label(both,'VERB/VB', w{'DET/DT': 6}).
word_after_label(box,'NOUN/NN', w{'VERB': 8, 'VERB/VBP': 5, 'NOUN': -5, 'NOUN/NN': -5}).
word_after_label(brave,'DET/DT', w{'ADJ': 6, 'ADJ/JJ': 6}).
word_after_label(bta,'DET/DT', w{'PROPN/NNP': 8}).
word_after_label(by,'ADJ/JJ', w{'ADV': 5, 'ADV/RB': 5}).
word_after_label(by,'VERB/VB', w{'ADP': -11, 'ADP/IN': -11}).
word_after_label(c,'NUM/CD', w{'NOUN/NN': -11}).
word_after_label(call,'NOUN/NN', w{'NOUN': 10, 'NOUN/NN': 10}).
word_after_label(called,'PROPN/NNP', w{'VERB/VBN': 10, 'VERB/VBD': -10}).
word_after_label(check,'DET/DT', w{'VERB/VB': 8}).
word_after_label(chinese,'ADP/IN', w{'PROPN/NNPS': 6}).
word_after_label(choice,'ADJ/JJ', w{'ADJ': 8, 'ADJ/JJ': 8, 'NOUN': -8, 'NOUN/NN': -8}).
word_after_label(close,'ADV/RB', w{'ADV': 5, 'ADV/RB': 5}).
word_after_label(closed,'NOUN/NN', w{'VERB/VBD': 5}).
word_after_label(commission,'NUM/CD', w{'PROPN': 5, 'PROPN/NNP': 5}).
word_after_label(communications,'PROPN/NNP', w{'X': 8, 'X/GW': 8}).
word_after_label(communist,'DET/DT', w{'PROPN': 5, 'PROPN/NNP': 5, 'ADJ': -5}).
word_after_label(crap,'DET/DT', w{'ADJ': 5, 'ADJ/JJ': 5}).
word_after_label(cruises,'PROPN/NNP', w{'PROPN': 6, 'PROPN/NNPS': 6}).
word_after_label(cut,'ADJ/JJ', w{'ADJ': 6, 'ADJ/JJ': 6}).
word_after_label(daily,'PROPN/NNP', w{'NOUN': 11, 'NOUN/NN': 11}).
word_after_label(dark,'DET/DT', w{'NOUN': 5, 'NOUN/NN': 5, 'ADJ': -5}).
word_after_label(decide,'PRON/PRP', w{'VERB/VB': 4}).
word_after_label(delta,'DET/DT', w{'PROPN': 6, 'PROPN/NNP': 6}).
word_after_label(devil,'DET/DT', w{'PROPN': 4, 'PROPN/NNP': 4, 'NOUN': -4, 'NOUN/NN': -4}).
word_after_label(do,'PRON/WP', w{'VERB/VBP': 5}).
word_after_label(dogs,'ADJ/JJ', w{'NOUN/NN': 6, 'NOUN/NNS': -6}).
word_after_label(done,'AUX/VBD', w{'ADJ': 3, 'ADJ/JJ': 3, 'VERB': -2, 'VERB/VBN': -2}).
word_after_label(down,'VERB/VBG', w{'ADP/IN': 7, 'ADP/RP': -7}).
word_after_label(drive,'NOUN/NN', w{'VERB/VBG': 7}).
word_after_label(east,'ADJ/JJ', w{'PROPN': 5, 'PROPN/NNP': 5}).
word_after_label(english,'DET/DT', w{'ADJ/JJ': 7, 'ADJ': 6, 'PROPN': -6, 'PROPN/NNP': -6}).
word_after_label(enough,'ADJ/JJ', w{'ADV': 9, 'ADV/RB': 9, 'ADJ': -8, 'ADJ/JJ': -8}).
word_after_label(ever,'ADV/RB', w{'X': 4, 'X/GW': 4, 'ADV': -4}).
word_after_label(exact,'DET/DT', w{'ADV': 6, 'ADV/RB': 6}).
word_after_label(falls,'DET/DT', w{'NOUN/NN': 5}).
word_after_label(feel,start, w{'VERB/VBP': 5}).
word_after_label(ferc,'ADP/IN', w{'NOUN': 5, 'NOUN/NN': 5, 'PROPN': -5, 'PROPN/NNP': -5}).
word_after_label(first,'DET/DT', w{'ADJ/JJ': 9}).
word_after_label(five,'ADP/IN', w{'PROPN': 7, 'PROPN/NNP': 7}).
word_after_label(for,'NOUN/NNS', w{'SCONJ': 3, 'SCONJ/IN': 3, 'ADP': -3, 'ADP/IN': -3}).
word_after_label(for,'VERB/VB', w{'SCONJ': 3, 'SCONJ/IN': 3, 'ADP': -3, 'ADP/IN': -3}).
word_after_label(gdp,'PROPN/NNP', w{'NOUN': 9, 'NOUN/NN': 9}).
word_after_label(general,'PROPN/NNP', w{'ADJ/NNP': 8, 'PROPN': -7, 'PROPN/NNP': -7}).
word_after_label(get,'CCONJ/CC', w{'VERB/VB': 8}).
word_after_label(go,'VERB/VB', w{'VERB/VB': -10}).
word_after_label(got,'NOUN/NN', w{'VERB/VBN': -8}).
word_after_label(got,'PRON/PRP', w{'VERB/VBN': 13}).
word_after_label(greetings,start, w{'INTJ': 5, 'INTJ/UH': 5}).
word_after_label(had,'NOUN/NN', w{'VERB/VBD': 6}).
word_after_label(have,'AUX/MD', w{'AUX/VB': 11, 'AUX': 3, 'VERB': -3}).
word_after_label(have,'NOUN/NNS', w{'VERB/VBP': 5}).
word_after_label(have,'PART/RB', w{'AUX/VB': 6}).
word_after_label(have,'PART/TO', w{'AUX/VB': 8}).
word_after_label(have,'PRON/PRP', w{'VERB/VBP': 2}).
word_after_label(have,'PRON/WP', w{'AUX': 6, 'AUX/VBP': 6, 'VERB': -6}).
word_after_label(her,'VERB/VB', w{'PRON/PRP': 8, 'PRON/PRP$': -8}).
word_after_label(her,'VERB/VBD', w{'PRON/PRP': 3, 'PRON/PRP$': -3}).
word_after_label(holocaust,'DET/DT', w{'ADJ': 5, 'ADJ/JJ': 5, 'NOUN': -8, 'NOUN/NN': -8}).
word_after_label(home,'NOUN/NN', w{'ADV': 5, 'ADV/RB': 5}).
word_after_label(hope,start, w{'VERB/VBP': 4}).
word_after_label(hot,'ADP/IN', w{'ADJ/NNP': 5, 'ADJ/JJ': -5}).
word_after_label(in,'ADJ/JJ', w{'SCONJ': 5, 'SCONJ/IN': 5}).
word_after_label(in,'AUX/VB', w{'ADP/IN': 3}).
word_after_label(in,'AUX/VBD', w{'ADP/IN': 5, 'ADP': 4}).
word_after_label(in,'NOUN/NN', w{'ADP/IN': -5}).
word_after_label(in,'NOUN/NNS', w{'ADP': 8, 'ADP/IN': 3}).
word_after_label(in,'PRON/PRP', w{'ADP/IN': -1, 'ADP': -5}).
word_after_label(in,'VERB/VB', w{'ADV': 5, 'ADV/RB': 5, 'ADP/IN': -4, 'ADP': -5}).
word_after_label(in,'VERB/VBG', w{'ADV': 7, 'ADV/RB': 7, 'ADP/IN': -4, 'ADP': -8}).
word_after_label(in,'VERB/VBN', w{'ADV': 5, 'ADV/RB': 5, 'ADP': -3, 'ADP/IN': -6}).
word_after_label(in,'VERB/VBP', w{'ADP/RP': 8}).
word_after_label(in,-, w{'ADP/IN': -8}).
word_after_label(into,'VERB/VBD', w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': -4, 'ADP/IN': -4}).
word_after_label(involved,'NOUN/NN', w{'VERB/VBN': 9, 'VERB': 7}).
word_after_label(iphone,'DET/DT', w{'PROPN/NNP': 8, 'PROPN': 7, 'NOUN': -7, 'NOUN/NN': -7}).
word_after_label(is,'PROPN/NNP', w{'AUX': 3, 'AUX/VBZ': 3, 'VERB': -3, 'VERB/VBZ': -3}).
word_after_label(job,'ADJ/JJ', w{'PROPN': 4, 'PROPN/NNP': 4, 'NOUN': -4}).
word_after_label(know,'CCONJ/CC', w{'VERB/VB': -7}).
word_after_label(know,'NOUN/NN', w{'VERB/VBP': 8}).
word_after_label(know,'NOUN/NNS', w{'VERB/VB': 7, 'VERB/VBP': -6}).
word_after_label(like,'ADV/RB', w{'ADP/RP': 7}).
word_after_label(like,'NOUN/NNS', w{'ADP/IN': 6}).
word_after_label(local,'VERB/VB', w{'ADV': 8, 'ADV/RB': 8}).
word_after_label(metro,'DET/DT', w{'PROPN': 9, 'PROPN/NNP': 9}).
word_after_label(metro,'PROPN/NNP', w{'PROPN': -12, 'PROPN/NNP': -12}).
word_after_label(mid,'DET/DT', w{'ADV': 5, 'ADV/RB': 5}).
word_after_label(mmbtu,'NUM/CD', w{'NOUN/NNS': 5}).
word_after_label(moon,'DET/DT', w{'PROPN': 7, 'PROPN/NNP': 7, 'NOUN': -7, 'NOUN/NN': -7}).
word_after_label(more,'DET/DT', w{'ADV': 6, 'ADV/RBR': 6, 'ADJ': -6, 'ADJ/JJR': -6}).
word_after_label(more,'VERB/VB', w{'ADJ': 3, 'ADJ/JJR': 3, 'ADV': -3, 'ADV/RBR': -3}).
word_after_label(morning,'NOUN/NN', w{'X': 7, 'X/GW': 7, 'NOUN': -7, 'NOUN/NN': -7}).
word_after_label(most,'DET/DT', w{'ADV/RBS': 8}).
word_after_label(much,'ADV/RB', w{'ADV': 5, 'ADV/RB': 5, 'ADJ': -5, 'ADJ/JJ': -5}).
word_after_label(much,'ADV/WRB', w{'ADJ': 4, 'ADJ/JJ': 4, 'ADV': -4, 'ADV/RB': -4}).
word_after_label(neither,start, w{'ADV': 8, 'ADV/RB': 8}).
word_after_label(nice,'ADV/RB', w{'NOUN': 6, 'NOUN/NN': 6}).
word_after_label(nice,'DET/DT', w{'NOUN': 6, 'NOUN/NN': 6}).
word_after_label(of,'NOUN/NN', w{'ADP': 5, 'ADP/IN': 5, 'SCONJ': -5, 'SCONJ/IN': -5}).
word_after_label(on,'NOUN/NNS', w{'ADP/IN': -5, 'ADP': -7}).
word_after_label(on,'VERB/VB', w{'ADP': 6, 'ADP/IN': 5}).
word_after_label(on,'VERB/VBG', w{'ADP/RP': 9, 'ADP/IN': -3}).
word_after_label(one,'ADJ/JJ', w{'NOUN': 6, 'NOUN/NN': 6}).
word_after_label(one,'ADP/IN', w{'NUM': 6, 'NUM/CD': 6}).
word_after_label(one,'DET/DT', w{'PRON/NN': 6, 'NUM': -3, 'NUM/CD': -3}).
word_after_label(one,'SCONJ/IN', w{'PRON/PRP': 6}).
word_after_label(only,'DET/DT', w{'ADJ': 6, 'ADJ/JJ': 6, 'ADV': -6, 'ADV/RB': -6}).
word_after_label(ops,'ADJ/JJ', w{'NOUN/NNS': 11}).
word_after_label(out,'NOUN/NN', w{'ADV': 3, 'ADV/RB': 3}).
word_after_label(out,'PRON/PRP', w{'ADP': 10}).
word_after_label(out,'VERB/VB', w{'ADP/RP': 3}).
word_after_label(out,'VERB/VBD', w{'ADP/RP': 4}).
word_after_label(out,'VERB/VBG', w{'ADP/RP': 3}).
word_after_label(out,'VERB/VBP', w{'ADP': -6}).
word_after_label(outside,'NOUN/NN', w{'ADJ': 6, 'ADJ/JJ': 6}).
word_after_label(over,'ADP/IN', w{'ADP': 5, 'ADP/IN': 5}).
word_after_label(over,'ADV/RB', w{'ADV': -5, 'ADV/RB': -5}).
word_after_label(over,'VERB/VB', w{'ADP/RP': 4, 'ADP/IN': -6}).
word_after_label(over,'VERB/VBG', w{'ADP/IN': -4}).
word_after_label(over,'VERB/VBN', w{'ADV': 5, 'ADV/RB': 5}).
word_after_label(pho,'DET/DT', w{'NOUN': 8, 'NOUN/NN': 8}).
word_after_label(post,'DET/DT', w{'NOUN': -11, 'NOUN/NN': -11}).
word_after_label(posted,'PRON/PRP', w{'VERB/VBN': -10}).
word_after_label(provided,'ADV/RB', w{'VERB/VBD': 8, 'VERB/VBN': -8}).
word_after_label(ps,start, w{'NOUN': 8, 'NOUN/NN': 8}).
word_after_label(put,'CCONJ/CC', w{'VERB/VBP': 6}).
word_after_label(put,'PRON/PRP', w{'VERB/VBD': 5}).
word_after_label(read,'PRON/PRP', w{'VERB/VBD': 5}).
word_after_label(remaining,'DET/DT', w{'ADJ': 5, 'ADJ/JJ': 5}).
word_after_label(rest,'DET/DT', w{'ADJ': 6, 'ADJ/JJ': 6, 'NOUN': -6, 'NOUN/NN': -6}).
word_after_label(right,'DET/DT', w{'NOUN': 5, 'NOUN/NN': 5}).
word_after_label(search,'DET/DT', w{'VERB': 6, 'VERB/VB': 6}).
word_after_label(self,'PRON/PRP', w{'X': 11, 'X/GW': 11}).
word_after_label(sent,'CCONJ/CC', w{'VERB/VBN': 7, 'VERB/VBD': -7}).
word_after_label(since,'CCONJ/CC', w{'ADP': 5, 'ADP/IN': 5}).
word_after_label(so,'ADV/RB', w{'SCONJ': 5, 'SCONJ/IN': 5, 'ADV': -5, 'ADV/RB': -5}).
word_after_label(speak,'PRON/PRP', w{'VERB/VB': 6, 'VERB/VBP': -6}).
word_after_label(staff,'ADP/IN', w{'NOUN/NN': -7}).
word_after_label(staff,'PROPN/NNP', w{'NOUN/NNS': 8}).
word_after_label(states,'DET/DT', w{'PROPN/NNPS': 7}).
word_after_label(strip,'PROPN/NNP', w{'PROPN': 5, 'PROPN/NNP': 5}).
word_after_label(sub,'DET/DT', w{'ADJ': 4, 'ADJ/JJ': 4}).
word_after_label(sure,start, w{'ADJ': -8, 'ADJ/JJ': -8}).
word_after_label(take,'PRON/PRP', w{'VERB/VBZ': 7}).
word_after_label(test,'NOUN/NN', w{'VERB/VB': 9, 'VERB': 8, 'NOUN': -6, 'NOUN/NN': -6}).
word_after_label(than,'NOUN/NN', w{'SCONJ': 6, 'SCONJ/IN': 6}).
word_after_label(thanks,'ADJ/JJ', w{'NOUN/NNS': 8, 'NOUN/NN': -8}).
word_after_label(thanks,start, w{'NOUN/NN': 8}).
word_after_label(that,',', w{'PRON/DT': 3}).
word_after_label(that,'ADJ/JJ', w{'SCONJ': 4, 'SCONJ/IN': 4}).
word_after_label(that,'ADP/IN', w{'DET': 8, 'DET/DT': 8, 'PRON/DT': 8}).
word_after_label(that,'AUX/VBZ', w{'PRON/DT': 6}).
word_after_label(that,'NOUN/NN', w{'PRON/WDT': 7, 'PRON': 4, 'SCONJ': -2, 'SCONJ/IN': -2, 'PRON/DT': -5}).
word_after_label(that,'NOUN/NNS', w{'PRON/WDT': 10, 'PRON': 2}).
word_after_label(that,'NUM/CD', w{'PRON/WDT': 8}).
word_after_label(that,'PRON/NN', w{'PRON/WDT': 15}).
word_after_label(that,'PROPN/NNP', w{'PRON/WDT': 4}).
word_after_label(that,'VERB/VB', w{'ADV': 6, 'ADV/RB': 6}).
word_after_label(that,'VERB/VBD', w{'SCONJ': 4, 'SCONJ/IN': 4}).
word_after_label(that,'VERB/VBG', w{'PRON': -4}).
word_after_label(that,'VERB/VBZ', w{'PRON': -7}).
word_after_label(that,closing, w{'PRON/WDT': 4}).
word_after_label(then,'ADJ/JJR', w{'ADV': -12, 'ADV/RB': -12}).
word_after_label(third,'DET/DT', w{'ADJ/JJ': 6}).
word_after_label(this,'VERB/VB', w{'PRON': 4, 'PRON/DT': 4}).
word_after_label(this,'VERB/VBG', w{'PRON': 4, 'PRON/DT': 4}).
word_after_label(to,'ADV/RB', w{'ADP': -7, 'ADP/IN': -7}).
word_after_label(to,'NOUN/NN', w{'ADP': 1, 'ADP/IN': 1}).
word_after_label(to,'NOUN/NNS', w{'ADP': 3, 'ADP/IN': 3}).
word_after_label(to,'VERB/VBP', w{'ADP': 3, 'ADP/IN': 3}).
word_after_label(up,'NOUN/NN', w{'ADP': -7}).
word_after_label(up,'NOUN/NNS', w{'NOUN': 6, 'NOUN/NN': 6}).
word_after_label(up,'VERB/VB', w{'ADP/RP': 6, 'ADP': 3}).
word_after_label(up,'VERB/VBD', w{'ADP/RP': 6}).
word_after_label(up,'VERB/VBZ', w{'ADP/IN': 7}).
word_after_label(used,'NOUN/NN', w{'VERB/VBN': 4, 'VERB/VBD': -7}).
word_after_label(want,'NOUN/NNS', w{'VERB/VB': 5, 'VERB/VBP': -5}).
word_after_label(well,'AUX/VBZ', w{'ADV': -7, 'ADV/RB': -7}).
word_after_label(well,'NOUN/NN', w{'NOUN': 7, 'NOUN/NN': 7}).
word_after_label(west,'DET/DT', w{'NOUN': 4, 'NOUN/NN': 4}).
word_after_label(with,',', w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': -4, 'ADP/IN': -4}).
word_after_label(with,'NOUN/NN', w{'SCONJ': 2, 'SCONJ/IN': 2, 'ADP': -2, 'ADP/IN': -2}).
word_after_label(with,'NOUN/NNS', w{'SCONJ': 3, 'SCONJ/IN': 3, 'ADP': -3, 'ADP/IN': -3}).
word_after_label(with,'PRON/PRP', w{'ADP': 7, 'ADP/IN': 7, 'SCONJ': -7, 'SCONJ/IN': -7}).
word_after_label(with,start, w{'SCONJ': 8, 'SCONJ/IN': 8, 'ADP': -8, 'ADP/IN': -8}).
word_after_label(word,'DET/DT', w{'PROPN': 5, 'PROPN/NNP': 5}).
word_after_label(you,'VERB/VB', w{'PRON/PRP$': 6, 'PRON/PRP': -6}).
word_after_word(all,and, w{'DET/DT': -5}).
word_after_word(american,the, w{'ADJ/NNP': 5}).
word_after_word(area,bay, w{'PROPN': 6, 'PROPN/NNP': 6, 'NOUN': -6, 'NOUN/NN': -6}).
word_after_word(as,',', w{'ADP': -3, 'ADP/IN': -3}).
word_after_word(best,and, w{'ADJ/JJS': -7}).
word_after_word(best,at, w{'ADJ/JJS': -15}).
word_after_word(best,start, w{'ADJ/JJS': 5}).
word_after_word(best,the, w{'ADJ/JJS': 7}).
word_after_word(better,much, w{'ADV': 4, 'ADV/RBR': 4, 'ADJ': -4, 'ADJ/JJR': -4}).
word_after_word(big,a, w{'ADJ/NNP': 6, 'ADJ/JJ': -6}).
word_after_word(c,#, w{'NOUN/NN': -11}).
word_after_word(call,the, w{'VERB': 7, 'VERB/VB': 7, 'NOUN/NN': -6, 'NOUN': -7}).
word_after_word(check,the, w{'VERB/VB': 8}).
word_after_word(commission,#, w{'PROPN': 5, 'PROPN/NNP': 5}).
word_after_word(cpa,the, w{'PROPN': 7, 'PROPN/NNP': 7, 'NOUN': -7, 'NOUN/NN': -7}).
word_after_word(crap,a, w{'ADJ': 6, 'ADJ/JJ': 6, 'NOUN': -6, 'NOUN/NN': -6}).
word_after_word(decide,you, w{'VERB/VB': 5, 'VERB/VBP': -4}).
word_after_word(delta,the, w{'PROPN': 6, 'PROPN/NNP': 6}).
word_after_word(devil,the, w{'PROPN': 4, 'PROPN/NNP': 4, 'NOUN': -4, 'NOUN/NN': -4}).
word_after_word(do,and, w{'VERB/VB': 9, 'AUX/VBP': -7}).
word_after_word(do,but, w{'AUX/VB': 8, 'AUX/VBP': -5}).
word_after_word(do,i, w{'AUX/VBP': 5, 'VERB/VBP': -4}).
word_after_word(do,or, w{'AUX/VBP': 8}).
word_after_word(do,who, w{'VERB': 8, 'VERB/VBP': 8, 'AUX/VBP': -5, 'AUX': -8}).
word_after_word(drive,test, w{'VERB/VBG': 7}).
word_after_word(exact,the, w{'ADV': 6, 'ADV/RB': 6}).
word_after_word(falls,the, w{'NOUN/NN': 5}).
word_after_word(feel,start, w{'VERB/VBP': 5}).
word_after_word(first,the, w{'ADJ/JJ': 7}).
word_after_word(gdp,bondad, w{'NOUN': 9, 'NOUN/NN': 9}).
word_after_word(general,in, w{'ADJ': 11, 'ADJ/JJ': 11}).
word_after_word(good,that, w{'ADV': 8, 'ADV/RB': 8, 'ADJ': -7, 'ADJ/JJ': -7}).
word_after_word(greetings,start, w{'INTJ': 5, 'INTJ/UH': 5}).
word_after_word(have,and, w{'VERB/VBP': -6}).
word_after_word(have,i, w{'AUX/VBP': 3}).
word_after_word(have,not, w{'AUX/VB': 7}).
word_after_word(have,they, w{'AUX/VBP': -6}).
word_after_word(have,to, w{'AUX/VB': 8}).
word_after_word(have,we, w{'AUX/VBP': 3, 'AUX': 2, 'VERB': -2, 'VERB/VBP': -6}).
word_after_word(have,who, w{'AUX': 6, 'AUX/VBP': 6, 'VERB': -6}).
word_after_word(have,would, w{'AUX/VB': 7, 'AUX': 5, 'VERB': -5, 'VERB/VB': -5}).
word_after_word(have,you, w{'VERB/VBP': 3}).
word_after_word(holocaust,the, w{'PROPN': 7, 'PROPN/NNP': 7}).
word_after_word(home,the, w{'NOUN': 6, 'NOUN/NN': 6}).
word_after_word(hope,start, w{'VERB/VBP': 4}).
word_after_word(in,-, w{'ADP/IN': -8}).
word_after_word(in,be, w{'ADP/IN': 3}).
word_after_word(in,bring, w{'ADP/IN': -12}).
word_after_word(in,call, w{'ADP/RP': 12}).
word_after_word(in,check, w{'ADP/RP': 7}).
word_after_word(in,live, w{'ADP/IN': 9}).
word_after_word(in,put, w{'ADP/RP': 5}).
word_after_word(in,thrown, w{'ADV': 12, 'ADV/RB': 12, 'ADP': -11, 'ADP/IN': -11}).
word_after_word(in,type, w{'ADP/IN': -8}).
word_after_word(job,great, w{'PROPN': 5, 'PROPN/NNP': 5, 'NOUN': -5, 'NOUN/NN': -5}).
word_after_word(know,and, w{'VERB/VB': -7}).
word_after_word(like,is, w{'INTJ': 6, 'INTJ/UH': 6}).
word_after_word(like,looks, w{'SCONJ': 5, 'SCONJ/IN': 5}).
word_after_word(like,really, w{'VERB': 7}).
word_after_word(little,a, w{'ADJ/JJ': 8, 'ADJ': 7}).
word_after_word(male,old, w{'ADJ': 6, 'ADJ/JJ': 6, 'NOUN': -5, 'NOUN/NN': -5}).
word_after_word(metro,the, w{'PROPN': 9, 'PROPN/NNP': 9}).
word_after_word(mid,the, w{'ADJ': 6, 'ADJ/JJ': 6, 'ADV': 6, 'ADV/RB': 6, 'NOUN/NN': -8}).
word_after_word(military,the, w{'NOUN': 8, 'NOUN/NN': 8}).
word_after_word(mmbtu,#, w{'NOUN/NNS': 5}).
word_after_word(moon,the, w{'PROPN': 7, 'PROPN/NNP': 7, 'NOUN': -7, 'NOUN/NN': -7}).
word_after_word(much,as, w{'ADJ': 10, 'ADJ/JJ': 10, 'ADV': -10, 'ADV/RB': -10}).
word_after_word(much,how, w{'ADJ': 4, 'ADJ/JJ': 4, 'ADV': -4, 'ADV/RB': -4}).
word_after_word(much,pretty, w{'ADV': 9, 'ADV/RB': 9, 'ADJ': -8, 'ADJ/JJ': -8}).
word_after_word(neither,start, w{'ADV': 8, 'ADV/RB': 8}).
word_after_word(new,the, w{'NOUN': 5, 'NOUN/NN': 5}).
word_after_word(nice,a, w{'NOUN': 6, 'NOUN/NN': 6}).
word_after_word(old,year, w{'NOUN': 6, 'NOUN/NN': 6}).
word_after_word(on,going, w{'ADP/RP': 18, 'ADP/IN': -7}).
word_after_word(on,it, w{'ADJ': 5, 'ADJ/JJ': 5}).
word_after_word(on,me, w{'ADP/IN': 7}).
word_after_word(one,no, w{'PRON/NN': 17, 'PRON': 13}).
word_after_word(online,an, w{'NOUN': 6, 'NOUN/NN': 6, 'ADJ': -4, 'ADJ/JJ': -4}).
word_after_word(only,the, w{'ADJ': 6, 'ADJ/JJ': 6, 'ADV': -6, 'ADV/RB': -6}).
word_after_word(out,come, w{'ADP/RP': -7}).
word_after_word(out,grow, w{'ADP/IN': 9}).
word_after_word(over,for, w{'ADP': 6, 'ADP/IN': 6}).
word_after_word(over,sent, w{'ADV': 7, 'ADV/RB': 7, 'ADP': -6}).
word_after_word(play,they, w{'VERB/VB': 5}).
word_after_word(post,a, w{'ADJ': 7, 'ADJ/JJ': 7}).
word_after_word(post,the, w{'ADV': 7, 'ADV/RB': 7, 'VERB/VB': 6, 'NOUN': -7, 'NOUN/NN': -7}).
word_after_word(president,the, w{'PROPN/NNP': 9}).
word_after_word(ps,start, w{'NOUN': 8, 'NOUN/NN': 8}).
word_after_word(put,and, w{'VERB/VBP': 6}).
word_after_word(rest,the, w{'ADJ': 7, 'ADJ/JJ': 7, 'NOUN': -7, 'NOUN/NN': -7}).
word_after_word(sales,the, w{'NOUN/NN': 7}).
word_after_word(sent,and, w{'VERB/VBN': 7, 'VERB/VBD': -7}).
word_after_word(staff,of, w{'NOUN/NN': -7}).
word_after_word(states,the, w{'PROPN/NNPS': 7}).
word_after_word(strip,gaza, w{'PROPN': 5, 'PROPN/NNP': 5}).
word_after_word(sure,start, w{'ADJ': -8, 'ADJ/JJ': -8}).
word_after_word(than,rather, w{'ADP': 8, 'ADP/IN': 8}).
word_after_word(thanks,start, w{'NOUN/NN': 8}).
word_after_word(that,',', w{'PRON/DT': 3}).
word_after_word(that,and, w{'PRON': -5, 'PRON/DT': -6}).
word_after_word(that,closing, w{'PRON/WDT': 4}).
word_after_word(that,fact, w{'SCONJ': 9, 'SCONJ/IN': 9, 'PRON': -8, 'PRON/WDT': -8}).
word_after_word(that,found, w{'PRON/WDT': 5}).
word_after_word(that,is, w{'SCONJ': 6, 'SCONJ/IN': 6, 'PRON': -5}).
word_after_word(that,know, w{'SCONJ': 5, 'SCONJ/IN': 5}).
word_after_word(that,on, w{'PRON/DT': -10}).
word_after_word(that,way, w{'PRON': 4, 'PRON/WDT': 4, 'SCONJ': -7, 'SCONJ/IN': -7}).
word_after_word(there,is, w{'PRON/EX': 9, 'PRON': 8, 'ADV': -8, 'ADV/RB': -8}).
word_after_word(third,the, w{'ADJ/JJ': 6}).
word_after_word(through,go, w{'ADP/RP': 5}).
word_after_word(to,able, w{'PART': 7, 'PART/TO': 7, 'ADP': -7, 'ADP/IN': -7}).
word_after_word(to,back, w{'ADP': 6, 'ADP/IN': 6}).
word_after_word(to,due, w{'SCONJ': 5, 'SCONJ/IN': 5, 'PART': -8, 'PART/TO': -8}).
word_after_word(to,go, w{'ADP': 6, 'ADP/IN': 6, 'PART': -5, 'PART/TO': -5}).
word_after_word(to,subject, w{'ADP': 8, 'ADP/IN': 8, 'PART': -8, 'PART/TO': -8}).
word_after_word(up,say, w{'ADV': 8, 'ADV/RB': 8, 'ADP': -8, 'ADP/RP': -8}).
word_after_word(well,is, w{'ADV': -7, 'ADV/RB': -7}).
word_after_word(west,the, w{'NOUN': 4, 'NOUN/NN': 4}).
word_after_word(with,',', w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': -4, 'ADP/IN': -4}).
word_after_word(with,start, w{'SCONJ': 5, 'SCONJ/IN': 5, 'ADP': -5, 'ADP/IN': -5}).
word_after_word(word,a, w{'PROPN': 8, 'PROPN/NNP': 8, 'NOUN': -8, 'NOUN/NN': -8}).
word_after_word(you,have, w{'PRON/PRP$': 5, 'PRON/PRP': -5}).
word_before_usual(about,'DET/DT', w{'ADV': 10, 'ADV/RB': 10, 'ADP': -8, 'ADP/IN': -8}).
word_before_usual(about,'NOUN/NN', w{'ADV': 8, 'ADV/RB': 8, 'ADP': -8, 'ADP/IN': -8}).
word_before_usual(about,'NUM/CD', w{'ADV': 13, 'ADV/RB': 13, 'ADP': -9, 'ADP/IN': -9}).
word_before_usual(about,'PART/TO ADP/IN', w{'ADJ': 10, 'ADJ/JJ': 10}).
word_before_usual(about,'PRON/NN', w{'ADV': 8, 'ADV/RB': 8}).
word_before_usual(above,'VERB/VBD VERB/VBN', w{'ADV': 6, 'ADV/RB': 6}).
word_before_usual(air,'PROPN/NNP', w{'PROPN': 8, 'PROPN/NNP': 8, 'NOUN': -8, 'NOUN/NN': -8}).
word_before_usual(all,'ADP/IN', w{'DET/DT': 7, 'ADV': 3, 'ADV/RB': 3}).
word_before_usual(all,'DET/DT PRON/DT', w{'DET/PDT': 7, 'DET/DT': -4}).
word_before_usual(all,'NUM/CD', w{'DET/PDT': 5}).
word_before_usual(all,'PRON/PRP$', w{'DET/PDT': 3, 'DET/DT': -6}).
word_before_usual(all,'PRON/PRP', w{'DET/DT': 10}).
word_before_usual(around,'ADP/IN', w{'ADV': 9, 'ADV/RB': 9, 'ADP': -9}).
word_before_usual(as,'ADJ/JJ', w{'ADV': 2, 'ADV/RB': 2}).
word_before_usual(as,'ADP/IN', w{'ADP': 9, 'ADP/IN': 9}).
word_before_usual(as,'ADV/RB', w{'ADV': 4, 'ADV/RB': 4}).
word_before_usual(as,'DET/DT', w{'ADP': 6, 'ADP/IN': 6}).
word_before_usual(as,'PART/TO ADP/IN', w{'ADP': 5, 'ADP/IN': 5}).
word_before_usual(as,'PRON/PRP', w{'SCONJ': 6, 'SCONJ/IN': 6}).
word_before_usual(as,'VERB/VBD VERB/VBN', w{'SCONJ': 13, 'SCONJ/IN': 13}).
word_before_usual(associate,'NOUN/NN PROPN/NNP', w{'NOUN': -11, 'NOUN/NN': -11}).
word_before_usual(back,'DET/DT', w{'ADV': 6, 'ADV/RB': 6}).
word_before_usual(back,end, w{'X': 5, 'X/GW': 5}).
word_before_usual(bad,'NOUN/NN', w{'ADV': 8, 'ADV/RB': 8, 'ADJ/JJ': -7, 'ADJ': -8}).
word_before_usual(bad,end, w{'NOUN': 7, 'NOUN/NN': 7}).
word_before_usual(both,'ADV/RB', w{'DET': 10, 'DET/DT': 10}).
word_before_usual(box,'ADP/IN', w{'VERB/VB': 7, 'VERB': 6, 'NOUN': -6, 'NOUN/NN': -6}).
word_before_usual(by,'NOUN/NNS', w{'ADV': 5, 'ADV/RB': 5}).
word_before_usual(called,'ADP/IN', w{'VERB/VBD': 9, 'VERB/VBN': -9}).
word_before_usual(canadian,capital, w{'ADJ/NNP': 8}).
word_before_usual(cent,'ADP/IN', w{'X': 7, 'X/GW': 7, 'NOUN': -6, 'NOUN/NN': -6}).
word_before_usual(close,'PART/TO ADP/IN', w{'ADJ': 4, 'ADJ/JJ': 4}).
word_before_usual(closed,'ADP/IN', w{'VERB/VBD': 5, 'VERB/VBN': -13}).
word_before_usual(counter,'NOUN/NN', w{'X': 7, 'X/GW': 7}).
word_before_usual(create,'DET/DT', w{'VERB/VBP': 5}).
word_before_usual(do,'DET/DT', w{'VERB/VB': 6}).
word_before_usual(do,'NOUN/NNS', w{'AUX/VBP': 10}).
word_before_usual(do,'PART/RB', w{'AUX/VB': 8, 'AUX': 3, 'VERB': -3}).
word_before_usual(do,'PRON/PRP$', w{'VERB/VB': -7}).
word_before_usual(do,'PRON/PRP', w{'AUX/VBP': 6}).
word_before_usual(down,'DET/DT', w{'ADP/IN': 5}).
word_before_usual(downtown,capital, w{'ADJ': 5, 'ADJ/JJ': 5}).
word_before_usual(drink,end, w{'NOUN': 5, 'NOUN/NN': 5}).
word_before_usual(east,'PROPN/NNP', w{'PROPN': 5, 'PROPN/NNP': 5}).
word_before_usual(electric,'NOUN/NNS', w{'ADJ': -8, 'ADJ/JJ': -8}).
word_before_usual(exact,'ADJ/JJ', w{'ADV': 6, 'ADV/RB': 6, 'ADJ': -6, 'ADJ/JJ': -6}).
word_before_usual(feel,'ADJ/JJ', w{'VERB/VB': 5}).
word_before_usual(fine,end, w{'ADJ': -5, 'ADJ/JJ': -5}).
word_before_usual(focused,'ADP/IN', w{'ADJ': 9, 'ADJ/JJ': 9, 'VERB': -8}).
word_before_usual(food,'CCONJ/CC', w{'PROPN': 6, 'PROPN/NNP': 6}).
word_before_usual(for,'DET/DT', w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': -4, 'ADP/IN': -4}).
word_before_usual(for,'PRON/PRP', w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -6, 'ADP/IN': -6}).
word_before_usual(for,'PRON/WP DET/WDT', w{'ADP': 4, 'ADP/IN': 4, 'SCONJ': -4, 'SCONJ/IN': -4}).
word_before_usual(forward,'PART/TO ADP/IN', w{'VERB/VB': 7}).
word_before_usual(general,'PROPN/NNP', w{'PROPN': 6, 'PROPN/NNP': 6, 'ADJ': -5}).
word_before_usual(general,capital, w{'PROPN': 7, 'PROPN/NNP': 7, 'ADJ': -6}).
word_before_usual(get,'DET/DT', w{'VERB/VB': 4}).
word_before_usual(good,',', w{'NOUN': 5, 'NOUN/NN': 5}).
word_before_usual(good,end, w{'ADJ': -5, 'ADJ/JJ': -5}).
word_before_usual(great,',', w{'ADJ': -6, 'ADJ/JJ': -6}).
word_before_usual(have,'ADJ/JJ', w{'VERB/VBP': 8}).
word_before_usual(have,'ADV/RB', w{'AUX/VBP': 7, 'AUX': 4, 'VERB': -4}).
word_before_usual(have,'DET/DT', w{'VERB/VB': 7, 'VERB': 6, 'VERB/VBP': 4, 'AUX/VBP': -5, 'AUX': -6}).
word_before_usual(have,'PART/RB', w{'AUX/VBP': 6}).
word_before_usual(have,'VERB/VBN ADJ/JJ', w{'AUX': 5, 'VERB': -5}).
word_before_usual(have,end, w{'AUX': 5, 'VERB': -5}).
word_before_usual(hear,'PRON/PRP', w{'ADV': 7, 'ADV/RB': 7}).
word_before_usual(her,'NOUN/NN VERB/VB', w{'PRON/PRP$': 9, 'PRON/PRP': -9}).
word_before_usual(high,'ADP/IN', w{'ADJ': -7, 'ADJ/JJ': -7}).
word_before_usual(however,',', w{'ADV/RB': 6}).
word_before_usual(in,'ADP/IN ADV/RB', w{'ADP/IN': -9}).
word_before_usual(in,'ADP/IN SCONJ/IN', w{'ADP/RP': 9, 'ADP/IN': -6}).
word_before_usual(in,'ADP/IN', w{'ADV': 7, 'ADV/RB': 7, 'ADP': -6, 'ADP/IN': -6}).
word_before_usual(in,'CCONJ/CC', w{'ADP/IN': -5}).
word_before_usual(in,'DET/DT', w{'ADV': 5, 'ADV/RB': 5, 'ADP/RP': 3, 'ADP/IN': -4}).
word_before_usual(in,'NOUN/NN', w{'SCONJ': 3, 'SCONJ/IN': 3, 'ADP': -6}).
word_before_usual(in,'NUM/CD', w{'ADP': -6}).
word_before_usual(in,'PART/TO ADP/IN', w{'ADP/RP': 5}).
word_before_usual(in,'VERB/VBG NOUN/NN', w{'ADP/IN': 6, 'ADP': 5}).
word_before_usual(in,'VERB/VBG', w{'SCONJ': 3, 'SCONJ/IN': 3}).
word_before_usual(in,end, w{'ADP/IN': 3}).
word_before_usual(indo,-, w{'X': 9, 'X/GW': 9}).
word_before_usual(into,'DET/DT', w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': -4, 'ADP/IN': -4}).
word_before_usual(involved,'ADP/IN', w{'ADJ': 6, 'ADJ/JJ': 6, 'VERB': -6}).
word_before_usual(involved,end, w{'VERB/VBN': 5}).
word_before_usual(is,'DET/DT', w{'AUX': 3, 'AUX/VBZ': 3, 'VERB': -3, 'VERB/VBZ': -3}).
word_before_usual(is,'PART/RB', w{'VERB': 8, 'VERB/VBZ': 8, 'AUX': -8, 'AUX/VBZ': -8}).
word_before_usual(is,'PRON/EX ADV/RB', w{'VERB': 5, 'VERB/VBZ': 5, 'AUX': -5, 'AUX/VBZ': -5}).
word_before_usual(jack,capital, w{'NOUN': 8, 'NOUN/NN': 8}).
word_before_usual(job,end, w{'PROPN': 5, 'PROPN/NNP': 5, 'NOUN': -5, 'NOUN/NN': -5}).
word_before_usual(know,'SCONJ/IN PRON/WDT', w{'VERB/VB': 5}).
word_before_usual(like,'NUM/CD', w{'INTJ': 5, 'INTJ/UH': 5}).
word_before_usual(like,'PART/TO ADP/IN', w{'VERB': 6}).
word_before_usual(like,'PRON/PRP', w{'ADP': -6}).
word_before_usual(little,-, w{'ADV': 6, 'ADV/RB': 6, 'ADJ': -6, 'ADJ/JJ': -6}).
word_before_usual(mid,'NOUN/NN', w{'NOUN': 5, 'NOUN/NN': 5}).
word_before_usual(mid,-, w{'NOUN': 6, 'NOUN/NNS': 6, 'PROPN': 3, 'PROPN/NNP': 3}).
word_before_usual(moon,'ADP/IN', w{'NOUN': 7, 'NOUN/NN': 7, 'PROPN': -7, 'PROPN/NNP': -7}).
word_before_usual(more,'ADP/IN', w{'ADJ': 4, 'ADJ/JJR': 4, 'ADV': -4, 'ADV/RBR': -4}).
word_before_usual(most,'ADP/IN', w{'ADJ': 8, 'ADJ/JJS': 8, 'ADV': -8, 'ADV/RBS': -8}).
word_before_usual(much,'ADJ/JJR ADV/RBR', w{'ADV': 10, 'ADV/RB': 10, 'ADJ': -9, 'ADJ/JJ': -9}).
word_before_usual(much,'ADP/IN', w{'ADJ': 5, 'ADJ/JJ': 5}).
word_before_usual(new,capital, w{'ADJ/NNP': 10}).
word_before_usual(next,'PART/TO ADP/IN', w{'ADP': 5, 'ADP/IN': 5}).
word_before_usual(nice,end, w{'ADJ': -4, 'ADJ/JJ': -4}).
word_before_usual(non,-, w{'ADJ': 6, 'ADJ/JJ': 6, 'PROPN/NNPS': 5}).
word_before_usual(of,'PRON/WP DET/WDT', w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': -4, 'ADP/IN': -4}).
word_before_usual(of,'PRON/WP', w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -6, 'ADP/IN': -6}).
word_before_usual(of,'VERB/VBG', w{'ADP': 7, 'ADP/IN': 7, 'SCONJ': -7, 'SCONJ/IN': -7}).
word_before_usual(off,'ADP/IN', w{'ADP': -5, 'ADP/IN': -6}).
word_before_usual(off,end, w{'ADP': -3}).
word_before_usual(on,'ADP/IN', w{'ADP/IN': -3}).
word_before_usual(on,'ADV/RB', w{'ADP/IN': -10}).
word_before_usual(on,'DET/DT', w{'ADJ': 7, 'ADJ/JJ': 7}).
word_before_usual(on,'NOUN/NN', w{'ADV': 4, 'ADV/RB': 4}).
word_before_usual(on,'NOUN/NNS', w{'ADP/IN': 10}).
word_before_usual(on,'PART/TO ADP/IN', w{'ADP/IN': -6}).
word_before_usual(on,'PRON/PRP', w{'ADV': 6, 'ADV/RB': 6}).
word_before_usual(on,'PRON/WP DET/WDT', w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -6}).
word_before_usual(one,'ADP/IN', w{'NOUN': 3, 'NOUN/NN': 3}).
word_before_usual(one,'AUX/MD', w{'PRON/PRP': 6, 'PRON': 3}).
word_before_usual(one,'NNS VERB/VBZ', w{'PRON': 8, 'PRON/PRP': 6}).
word_before_usual(one,'NOUN/NN', w{'NUM': 6, 'NUM/CD': 6}).
word_before_usual(original,capital, w{'NOUN': 6, 'NOUN/NN': 6, 'ADJ': -6, 'ADJ/JJ': -6}).
word_before_usual(other,'ADP/IN SCONJ/IN', w{'ADV': 6, 'ADV/RB': 6}).
word_before_usual(out,',', w{'ADP/IN': 4}).
word_before_usual(out,'ADP/IN', w{'ADP/IN': 7, 'ADP/RP': -5}).
word_before_usual(out,'CCONJ/CC', w{'ADP': -5}).
word_before_usual(out,'PRON/EX ADV/RB', w{'ADV': 7, 'ADV/RB': 7, 'ADP': -7}).
word_before_usual(out,-, w{'ADP/IN': 9}).
word_before_usual(out,end, w{'ADP/RP': 3, 'ADP': 2}).
word_before_usual(over,'DET/DT', w{'ADP/IN': 8, 'ADP': 6}).
word_before_usual(over,'NOUN/NN', w{'ADP/IN': 9, 'ADP': 6}).
word_before_usual(over,'PART/TO ADP/IN', w{'ADP/RP': 6}).
word_before_usual(p,:, w{'PROPN': 4, 'PROPN/NNP': 4, 'NOUN': -4, 'NOUN/NN': -4}).
word_before_usual(para,'NUM/CD', w{'NOUN/NN': 10}).
word_before_usual(port,capital, w{'PROPN': 9, 'PROPN/NNP': 9, 'NOUN': -9, 'NOUN/NN': -9}).
word_before_usual(post,'NOUN/NN', w{'VERB/VB': 6, 'VERB': 5}).
word_before_usual(post,-, w{'ADJ': 7, 'ADJ/JJ': 7}).
word_before_usual(put,'DET/DT', w{'VERB/VB': 5}).
word_before_usual(put,'PRON/PRP', w{'VERB/VBP': 3}).
word_before_usual(re,-, w{'NOUN/NN': 11, 'NOUN': 10, 'VERB': 9, 'VERB/VBD': 8}).
word_before_usual(read,'ADP/IN', w{'VERB/VB': 6}).
word_before_usual(rear,'NOUN/NN', w{'ADJ': 8, 'ADJ/JJ': 8, 'NOUN': -7, 'NOUN/NN': -7}).
word_before_usual(red,capital, w{'PROPN': 4, 'PROPN/NNP': 4, 'ADJ': -4}).
word_before_usual(rest,'ADP/IN', w{'ADJ': 5, 'ADJ/JJ': 5}).
word_before_usual(restaurant,',', w{'PROPN': 7, 'PROPN/NNP': 7, 'NOUN': -7, 'NOUN/NN': -7}).
word_before_usual(right,'ADP/IN', w{'NOUN': 5, 'NOUN/NN': 5, 'ADJ': -8, 'ADJ/JJ': -8}).
word_before_usual(right,?, w{'INTJ': 8, 'INTJ/UH': 8}).
word_before_usual(right,end, w{'ADV': -6, 'ADV/RB': -6}).
word_before_usual(rolling,capital, w{'VERB/VB': 10}).
word_before_usual(see,'PRON/PRP', w{'VERB/VBN': 5, 'VERB/VB': -7}).
word_before_usual(sent,'PRON/PRP', w{'VERB/VBN': 6, 'VERB/VBD': -6}).
word_before_usual(short,'ADP/IN', w{'ADV': 7, 'ADV/RB': 7}).
word_before_usual(since,'DET/DT', w{'ADP': 8, 'ADP/IN': 8}).
word_before_usual(so,'PRON/PRP', w{'ADV': 3, 'ADV/RB': 3}).
word_before_usual(so,'SCONJ/IN PRON/WDT', w{'SCONJ': 5, 'SCONJ/IN': 5, 'ADV': -5, 'ADV/RB': -5}).
word_before_usual(speak,'PART/TO ADP/IN', w{'VERB/VB': 5, 'VERB/VBP': -5}).
word_before_usual(species,'NOUN/NN', w{'NOUN/NN': 8}).
word_before_usual(staff,end, w{'NOUN/NNS': 6}).
word_before_usual(standard,end, w{'NOUN': 3, 'NOUN/NN': 3}).
word_before_usual(started,'DET/DT', w{'VERB/VBN': 7, 'VERB/VBD': -7}).
word_before_usual(tax,end, w{'PROPN': 6, 'PROPN/NNP': 6}).
word_before_usual(terrorist,'NOUN/NN', w{'ADJ': 5, 'ADJ/JJ': 5, 'NOUN': -5, 'NOUN/NN': -5}).
word_before_usual(terrorist,'NOUN/NNS VERB/VBZ', w{'ADJ': 6, 'ADJ/JJ': 6, 'NOUN': -6, 'NOUN/NN': -6}).
word_before_usual(than,'DET/DT', w{'ADV': 7, 'ADV/RB': 7}).
word_before_usual(than,'PRON/PRP', w{'SCONJ': 7, 'SCONJ/IN': 7}).
word_before_usual(that,',', w{'SCONJ': 7, 'SCONJ/IN': 7}).
word_before_usual(that,'ADJ/JJ', w{'ADV': 4, 'ADV/RB': 4, 'PRON': -7}).
word_before_usual(that,'ADP/IN', w{'SCONJ': 7, 'SCONJ/IN': 7}).
word_before_usual(that,'AUX/MD', w{'PRON/WDT': 8, 'PRON/DT': 5}).
word_before_usual(that,'AUX/VBD', w{'PRON/WDT': 7}).
word_before_usual(that,'AUX/VBZ', w{'PRON/DT': 3}).
word_before_usual(that,'DET/DT', w{'SCONJ': 6, 'SCONJ/IN': 6, 'PRON': -4}).
word_before_usual(that,'NNS', w{'SCONJ': 6, 'SCONJ/IN': 6}).
word_before_usual(that,'NOUN/NN PROPN/NNP', w{'SCONJ': 6, 'SCONJ/IN': 6}).
word_before_usual(that,'NOUN/NN', w{'DET': 2, 'DET/DT': 2}).
word_before_usual(that,'PRON/PRP$', w{'SCONJ': 3, 'SCONJ/IN': 3}).
word_before_usual(that,'PRON/PRP', w{'PRON/WDT': 3, 'PRON/DT': -5}).
word_before_usual(that,upper, w{'PRON': -5}).
word_before_usual(there,'AUX/VBD', w{'PRON/EX': 6}).
word_before_usual(there,'NOUN/NNS', w{'PRON/PRP$': 9}).
word_before_usual(this,'ADJ/JJ', w{'PRON': -4, 'PRON/DT': -4}).
word_before_usual(through,end, w{'ADP/RP': 4}).
word_before_usual(to,'AUX/VB', w{'PART': 3, 'PART/TO': 3, 'ADP': -5, 'ADP/IN': -5}).
word_before_usual(to,'CCONJ/CC ADV/RB', w{'PART': 6, 'PART/TO': 6}).
word_before_usual(to,'DET/DT', w{'ADP': 3, 'ADP/IN': 3}).
word_before_usual(to,'NOUN/NN PROPN/NNP', w{'PART': 3, 'PART/TO': 3}).
word_before_usual(to,'NOUN/NN VERB/VB', w{'PART': 2, 'PART/TO': 2, 'ADP': -2, 'ADP/IN': -2}).
word_before_usual(to,'PRON/PRP', w{'ADP': 5, 'ADP/IN': 5}).
word_before_usual(to,'VERB/VB NOUN/NN', w{'PART': 3, 'PART/TO': 3}).
word_before_usual(to,'VERB/VB', w{'PART': 3, 'PART/TO': 3, 'ADP': -3, 'ADP/IN': -3}).
word_before_usual(try,'PART/TO ADP/IN', w{'VERB/VB': 5}).
word_before_usual(turn,'PRON/PRP', w{'VERB/VBP': 7, 'VERB/VB': -7}).
word_before_usual(up,'ADP/IN', w{'ADP': -7}).
word_before_usual(up,'DET/DT', w{'ADP/IN': -4}).
word_before_usual(up,'NOUN/NN ADJ/JJ', w{'ADP/IN': 6}).
word_before_usual(up,'PART/TO ADP/IN', w{'ADP/IN': 9, 'ADP': 5, 'ADP/RP': -3}).
word_before_usual(up,end, w{'ADP': 3, 'ADP/RP': 3}).
word_before_usual(use,'PART/TO ADP/IN', w{'ADJ': 6, 'ADJ/JJ': 6}).
word_before_usual(used,'PART/TO ADP/IN', w{'ADJ': 3, 'ADJ/JJ': 3, 'VERB/VBN': -6}).
word_before_usual(vice,'PROPN/NNP NOUN/NN', w{'NOUN/NN': 8, 'NOUN': 7, 'PROPN': -7, 'PROPN/NNP': -7}).
word_before_usual(want,'PART/TO ADP/IN', w{'VERB/VB': 7}).
word_before_usual(well,',', w{'INTJ': 6, 'INTJ/UH': 6}).
word_before_usual(what,'DET/DT', w{'PRON/WDT': 6, 'PRON/WP': -5}).
word_before_usual(with,'DET/DT DET/PDT', w{'SCONJ': 3, 'SCONJ/IN': 3, 'ADP': -3, 'ADP/IN': -3}).
word_before_usual(with,'DET/DT', w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': -4, 'ADP/IN': -4}).
word_before_usual(with,'NOUN/NN ADJ/JJ', w{'SCONJ': 7, 'SCONJ/IN': 7, 'ADP': -7, 'ADP/IN': -7}).
word_before_usual(with,'NOUN/NN PROPN/NNP', w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -6, 'ADP/IN': -6}).
word_before_usual(with,'PROPN/NNP', w{'SCONJ': 3, 'SCONJ/IN': 3, 'ADP': -3, 'ADP/IN': -3}).
word_before_usual(with,'VERB/VBG', w{'ADP': 9, 'ADP/IN': 9, 'SCONJ': -9, 'SCONJ/IN': -9}).
word_before_usual(word,'NOUN/NN', w{'PROPN': 8, 'PROPN/NNP': 8, 'NOUN': -8, 'NOUN/NN': -8}).
word_before_usual(wrong,',', w{'ADJ': -6, 'ADJ/JJ': -6}).
word_before_usual(year,end, w{'PROPN': 5, 'PROPN/NNP': 5, 'NOUN': -5}).
word_before_word(about,#, w{'ADV': 9, 'ADV/RB': 9, 'ADP': -6, 'ADP/IN': -6}).
word_before_word(about,to, w{'ADJ': 10, 'ADJ/JJ': 10}).
word_before_word(after,a, w{'SCONJ': 3, 'SCONJ/IN': 3, 'ADP': -2, 'ADP/IN': -2}).
word_before_word(all,#, w{'DET/PDT': 7}).
word_before_word(all,of, w{'DET/DT': 4}).
word_before_word(all,the, w{'DET/PDT': 9, 'DET/DT': -7}).
word_before_word(along,with, w{'ADP/IN': 10, 'ADP': 9}).
word_before_word(around,a, w{'ADV': 6, 'ADV/RB': 6, 'ADP': -6, 'ADP/IN': -6}).
word_before_word(as,a, w{'ADP': 7, 'ADP/IN': 7, 'SCONJ': -5, 'SCONJ/IN': -5}).
word_before_word(as,many, w{'ADV': 7, 'ADV/RB': 7}).
word_before_word(as,possible, w{'SCONJ': 12, 'SCONJ/IN': 12, 'ADP': -8, 'ADP/IN': -8}).
word_before_word(as,the, w{'SCONJ': 7, 'SCONJ/IN': 7, 'ADP': -7, 'ADP/IN': -7}).
word_before_word(as,to, w{'ADP': 5, 'ADP/IN': 5}).
word_before_word(away,with, w{'ADP': 8, 'ADP/RP': 8, 'ADV': -6, 'ADV/RB': -6}).
word_before_word(baba,nam, w{'X': 5, 'X/GW': 5, 'PROPN': -7, 'PROPN/NNP': -7}).
word_before_word(back,end, w{'X': 5, 'X/GW': 5}).
word_before_word(bad,end, w{'NOUN': 7, 'NOUN/NN': 7}).
word_before_word(because,of, w{'ADP': 8, 'ADP/IN': 8, 'SCONJ': -8, 'SCONJ/IN': -8}).
word_before_word(call,in, w{'VERB/VB': 9}).
word_before_word(cent,of, w{'X': 7, 'X/GW': 7, 'NOUN': -6, 'NOUN/NN': -6}).
word_before_word(close,to, w{'ADJ': 4, 'ADJ/JJ': 4}).
word_before_word(counter,terrorism, w{'X': 7, 'X/GW': 7}).
word_before_word(create,a, w{'VERB/VBP': 5}).
word_before_word(do,'n\'t', w{'AUX/VB': 2, 'AUX/VBP': 1}).
word_before_word(do,not, w{'AUX/VB': 4}).
word_before_word(drink,end, w{'NOUN': 5, 'NOUN/NN': 5}).
word_before_word(dry,clay, w{'NOUN': 8, 'NOUN/NN': 8, 'ADJ': -8, 'ADJ/JJ': -8}).
word_before_word(exact,same, w{'ADV': 6, 'ADV/RB': 6, 'ADJ': -6, 'ADJ/JJ': -6}).
word_before_word(feel,good, w{'VERB/VBP': 5, 'VERB/VB': -5}).
word_before_word(fine,end, w{'ADJ': -5, 'ADJ/JJ': -5}).
word_before_word(food,and, w{'PROPN': 6, 'PROPN/NNP': 6}).
word_before_word(for,me, w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': -4, 'ADP/IN': -4}).
word_before_word(for,the, w{'SCONJ': 2, 'SCONJ/IN': 2, 'ADP': -2, 'ADP/IN': -2}).
word_before_word(for,you, w{'SCONJ': 8, 'SCONJ/IN': 8, 'ADP': -8, 'ADP/IN': -8}).
word_before_word(forward,to, w{'VERB/VB': 7}).
word_before_word(get,the, w{'VERB/VBP': 6}).
word_before_word(good,',', w{'NOUN': 5, 'NOUN/NN': 5}).
word_before_word(good,end, w{'ADJ': -5, 'ADJ/JJ': -5}).
word_before_word(great,',', w{'ADJ': -6, 'ADJ/JJ': -6}).
word_before_word(have,a, w{'VERB/VBP': 3}).
word_before_word(have,done, w{'AUX': 4, 'VERB': -4}).
word_before_word(have,end, w{'AUX': 5, 'VERB': -5}).
word_before_word(have,no, w{'VERB/VBP': 8}).
word_before_word(have,the, w{'VERB/VB': 6, 'VERB/VBP': -5}).
word_before_word(however,',', w{'ADV/RB': 6}).
word_before_word(in,a, w{'ADV': 4, 'ADV/RB': 4, 'ADP': -4}).
word_before_word(in,after, w{'ADP/RP': 6}).
word_before_word(in,case, w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP/IN': -3, 'ADP': -4}).
word_before_word(in,end, w{'ADP/IN': 3}).
word_before_word(in,some, w{'ADP/RP': 6}).
word_before_word(in,to, w{'ADP/RP': 5}).
word_before_word(in,two, w{'ADV': 6, 'ADV/RB': 6}).
word_before_word(in,writing, w{'ADP': 7, 'ADP/IN': 7}).
word_before_word(indo,-, w{'X': 9, 'X/GW': 9}).
word_before_word(into,the, w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': -4, 'ADP/IN': -4}).
word_before_word(involved,end, w{'VERB/VBN': 5}).
word_before_word(involved,in, w{'ADJ': 4, 'ADJ/JJ': 4, 'VERB': -4}).
word_before_word(is,'n\'t', w{'VERB': 8, 'VERB/VBZ': 8, 'AUX': -8, 'AUX/VBZ': -8}).
word_before_word(is,there, w{'VERB': 5, 'VERB/VBZ': 5, 'AUX': -5, 'AUX/VBZ': -5}).
word_before_word(job,end, w{'PROPN': 5, 'PROPN/NNP': 5, 'NOUN': -5, 'NOUN/NN': -5}).
word_before_word(know,that, w{'VERB/VB': 5}).
word_before_word(like,#, w{'INTJ': 5, 'INTJ/UH': 5}).
word_before_word(like,a, w{'ADP/IN': 7, 'ADP': 6}).
word_before_word(like,the, w{'VERB/VBP': 10, 'VERB': 9, 'SCONJ': 3, 'SCONJ/IN': 3, 'ADP/IN': -8, 'ADP': -9}).
word_before_word(like,this, w{'ADP': -5}).
word_before_word(like,to, w{'VERB': 6}).
word_before_word(little,-, w{'ADV': 6, 'ADV/RB': 6, 'ADJ': -6, 'ADJ/JJ': -6}).
word_before_word(make,sure, w{'VERB/VB': 8}).
word_before_word(mid,-, w{'NOUN': 6, 'NOUN/NNS': 6, 'PROPN': 3, 'PROPN/NNP': 3}).
word_before_word(moon,landing, w{'NOUN': 7, 'NOUN/NN': 7}).
word_before_word(much,of, w{'ADJ': 5, 'ADJ/JJ': 5, 'ADV': -4, 'ADV/RB': -4}).
word_before_word(next,to, w{'ADP': 5, 'ADP/IN': 5}).
word_before_word(nice,end, w{'ADJ': -4, 'ADJ/JJ': -4}).
word_before_word(non,-, w{'ADJ': 6, 'ADJ/JJ': 6, 'PROPN/NNPS': 5}).
word_before_word(of,what, w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': -4, 'ADP/IN': -4}).
word_before_word(of,who, w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -6, 'ADP/IN': -6}).
word_before_word(off,end, w{'ADP': -3}).
word_before_word(off,of, w{'ADP/RP': -7}).
word_before_word(off,the, w{'ADP/IN': 8, 'ADP/RP': -8}).
word_before_word(on,a, w{'ADJ': 7, 'ADJ/JJ': 7}).
word_before_word(on,line, w{'ADV': 10, 'ADV/RB': 10, 'ADP/IN': -8, 'ADP': -9}).
word_before_word(on,to, w{'ADP/IN': -6}).
word_before_word(on,what, w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -6}).
word_before_word(one,of, w{'NUM': 9, 'NUM/CD': 9}).
word_before_word(other,than, w{'ADV': 6, 'ADV/RB': 6}).
word_before_word(out,',', w{'ADP/IN': 4}).
word_before_word(out,-, w{'ADP/IN': 9}).
word_before_word(out,end, w{'ADP/RP': 3, 'ADP': 2}).
word_before_word(out,for, w{'ADV': 5, 'ADV/RB': 5}).
word_before_word(out,in, w{'ADV': 5, 'ADV/RB': 5, 'ADP': -5}).
word_before_word(out,of, w{'ADP/IN': 22, 'ADP': 17, 'ADP/RP': -4}).
word_before_word(out,ta, w{'ADP/IN': 8}).
word_before_word(out,there, w{'ADV': 7, 'ADV/RB': 7, 'ADP': -7}).
word_before_word(out,with, w{'ADV': 6, 'ADV/RB': 6, 'ADP/RP': -6, 'ADP': -9}).
word_before_word(over,#, w{'ADV': 8, 'ADV/RB': 8, 'ADP': -6}).
word_before_word(over,a, w{'ADV': 5, 'ADV/RB': 5}).
word_before_word(over,priced, w{'ADJ': 7, 'ADJ/JJ': 7}).
word_before_word(over,the, w{'ADP/IN': 7}).
word_before_word(over,to, w{'ADP/RP': 6}).
word_before_word(p,:, w{'PROPN': 4, 'PROPN/NNP': 4, 'NOUN': -4, 'NOUN/NN': -4}).
word_before_word(para,#, w{'NOUN/NN': 10}).
word_before_word(post,-, w{'ADJ': 7, 'ADJ/JJ': 7}).
word_before_word(re,-, w{'NOUN/NN': 11, 'NOUN': 10, 'VERB': 9, 'VERB/VBD': 8}).
word_before_word(red,blount, w{'PROPN': 7, 'PROPN/NNP': 7, 'ADJ': -7}).
word_before_word(rest,of, w{'ADJ': 5, 'ADJ/JJ': 5}).
word_before_word(restaurant,',', w{'PROPN': 7, 'PROPN/NNP': 7, 'NOUN': -7, 'NOUN/NN': -7}).
word_before_word(right,?, w{'INTJ': 8, 'INTJ/UH': 8}).
word_before_word(right,end, w{'ADV': -6, 'ADV/RB': -6}).
word_before_word(run,down, w{'VERB/VBN': 5}).
word_before_word(sales,guy, w{'NOUN/NN': 8, 'NOUN/NNS': -7}).
word_before_word(see,him, w{'VERB/VBN': 6, 'VERB/VB': -10}).
word_before_word(set,for, w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB': -5}).
word_before_word(so,i, w{'ADV': 3, 'ADV/RB': 3, 'SCONJ': -1, 'SCONJ/IN': -1}).
word_before_word(so,that, w{'SCONJ': 5, 'SCONJ/IN': 5, 'ADV': -5, 'ADV/RB': -5}).
word_before_word(so,the, w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADV': -2, 'ADV/RB': -2}).
word_before_word(south,vietnamese, w{'ADJ': 13, 'ADJ/JJ': 13}).
word_before_word(speak,to, w{'VERB/VB': 5, 'VERB/VBP': -5}).
word_before_word(staff,end, w{'NOUN/NNS': 6}).
word_before_word(standard,end, w{'NOUN': 3, 'NOUN/NN': 3}).
word_before_word(tax,end, w{'PROPN': 6, 'PROPN/NNP': 6}).
word_before_word(than,the, w{'ADV': 7, 'ADV/RB': 7}).
word_before_word(that,',', w{'SCONJ': 7, 'SCONJ/IN': 7}).
word_before_word(that,bush, w{'PRON': 7, 'PRON/WDT': 7}).
word_before_word(that,he, w{'SCONJ': 5, 'SCONJ/IN': 5, 'PRON': -5}).
word_before_word(that,i, w{'PRON': 3, 'PRON/WDT': 2, 'SCONJ': -2, 'SCONJ/IN': -2}).
word_before_word(that,is, w{'PRON/WDT': 9}).
word_before_word(that,it, w{'SCONJ': 6, 'SCONJ/IN': 6, 'PRON': -5}).
word_before_word(that,the, w{'SCONJ': 1, 'SCONJ/IN': 1, 'PRON': -1}).
word_before_word(that,was, w{'PRON/DT': 7}).
word_before_word(that,we, w{'PRON/WDT': 5, 'PRON': 3, 'SCONJ': -3, 'SCONJ/IN': -3}).
word_before_word(that,you, w{'PRON/WDT': 4}).
word_before_word(through,end, w{'ADP/RP': 4}).
word_before_word(to,be, w{'PART': 3, 'PART/TO': 3, 'ADP': -5, 'ADP/IN': -5}).
word_before_word(to,either, w{'PART': 6, 'PART/TO': 6}).
word_before_word(try,to, w{'VERB/VB': 5}).
word_before_word(up,and, w{'ADP': 7}).
word_before_word(up,by, w{'ADV': 6, 'ADV/RB': 6}).
word_before_word(up,end, w{'ADP': 3, 'ADP/RP': 3}).
word_before_word(up,for, w{'ADJ': 9, 'ADJ/JJ': 9}).
word_before_word(up,front, w{'ADP/IN': 6}).
word_before_word(up,on, w{'ADP': 7, 'ADP/IN': 6}).
word_before_word(up,to, w{'ADP/IN': 9, 'ADP': 5, 'ADP/RP': -3}).
word_before_word(use,to, w{'ADJ': 6, 'ADJ/JJ': 6}).
word_before_word(used,to, w{'ADJ': 3, 'ADJ/JJ': 3, 'VERB/VBN': -6}).
word_before_word(vice,president, w{'NOUN/NN': 8, 'NOUN': 7, 'PROPN': -7, 'PROPN/NNP': -7}).
word_before_word(want,to, w{'VERB/VB': 7}).
word_before_word(well,',', w{'INTJ': 6, 'INTJ/UH': 6}).
word_before_word(what,a, w{'DET': 3, 'DET/WDT': 3, 'PRON': -3, 'PRON/WP': -8}).
word_before_word(with,a, w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': -4, 'ADP/IN': -4}).
word_before_word(with,all, w{'SCONJ': 3, 'SCONJ/IN': 3, 'ADP': -3, 'ADP/IN': -3}).
word_before_word(with,the, w{'SCONJ': 3, 'SCONJ/IN': 3, 'ADP': -3, 'ADP/IN': -3}).
word_before_word(wrong,',', w{'ADJ': -6, 'ADJ/JJ': -6}).
word_with_verb_ahead(about,'AUX/VBP', w{'SCONJ': 7, 'SCONJ/IN': 7}).
word_with_verb_ahead(about,'VERB/VB', w{'ADP': -7, 'ADP/IN': -7}).
word_with_verb_ahead(about,'VERB/VBG', w{'SCONJ': 10, 'SCONJ/IN': 10}).
word_with_verb_ahead(about,'VERB/VBP', w{'ADV': 8, 'ADV/RB': 8}).
word_with_verb_ahead(about,none, w{'ADV': 6, 'ADV/RB': 6, 'ADP': 5, 'ADP/IN': 5}).
word_with_verb_ahead(above,none, w{'ADV': 4, 'ADV/RB': 4}).
word_with_verb_ahead(above,possible, w{'ADJ': -7, 'ADJ/JJ': -7}).
word_with_verb_ahead(act,none, w{'PROPN': -4, 'PROPN/NNP': -4}).
word_with_verb_ahead(after,'AUX/VBD', w{'SCONJ': 9, 'SCONJ/IN': 9}).
word_with_verb_ahead(after,'VERB/VBD', w{'SCONJ': 3, 'SCONJ/IN': 3}).
word_with_verb_ahead(after,'VERB/VBG', w{'ADP': 7, 'ADP/IN': 7}).
word_with_verb_ahead(after,none, w{'ADP': 7, 'ADP/IN': 7}).
word_with_verb_ahead(agreement,none, w{'X': 6, 'X/GW': 6}).
word_with_verb_ahead(all,'AUX/MD', w{'DET/PDT': -7}).
word_with_verb_ahead(all,'AUX/VBP', w{'NOUN': 6, 'NOUN/NN': 6}).
word_with_verb_ahead(all,'VERB/VBD', w{'DET/DT': 8}).
word_with_verb_ahead(all,'VERB/VBG', w{'DET/DT': -7}).
word_with_verb_ahead(all,'VERB/VBZ', w{'DET/DT': 11, 'DET/PDT': -13}).
word_with_verb_ahead(all,none, w{'DET': 6}).
word_with_verb_ahead(all,possible, w{'DET/PDT': 7}).
word_with_verb_ahead(along,none, w{'ADV': 6, 'ADV/RB': 6}).
word_with_verb_ahead(american,none, w{'ADJ/NNP': 4}).
word_with_verb_ahead(animals,none, w{'PROPN/NNP': 6}).
word_with_verb_ahead(anti,none, w{'ADJ': -3, 'ADJ/JJ': -3}).
word_with_verb_ahead(any,'AUX/VBD', w{'ADV': 7, 'ADV/RB': 7}).
word_with_verb_ahead(arab,none, w{'ADJ/JJ': 9}).
word_with_verb_ahead(around,none, w{'ADP/IN': 6, 'ADP': 5, 'ADV': -5, 'ADV/RB': -5}).
word_with_verb_ahead(as,'AUX/MD', w{'SCONJ': -4, 'SCONJ/IN': -4}).
word_with_verb_ahead(as,'AUX/VBP', w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': -2, 'ADP/IN': -2}).
word_with_verb_ahead(as,'AUX/VBZ', w{'SCONJ': 6, 'SCONJ/IN': 6}).
word_with_verb_ahead(as,'VERB/VBG', w{'SCONJ': -12, 'SCONJ/IN': -12}).
word_with_verb_ahead(as,'VERB/VBN', w{'SCONJ': 5, 'SCONJ/IN': 5}).
word_with_verb_ahead(as,'VERB/VBZ', w{'SCONJ': 8, 'SCONJ/IN': 8}).
word_with_verb_ahead(as,none, w{'ADP': 1, 'ADP/IN': 1, 'SCONJ': -7, 'SCONJ/IN': -7}).
word_with_verb_ahead(as,possible, w{'SCONJ': -5, 'SCONJ/IN': -5}).
word_with_verb_ahead(b,none, w{'VERB/VBN': 6, 'NOUN/NN': -2, 'NOUN': -3}).
word_with_verb_ahead(baba,none, w{'X': 5, 'X/GW': 5, 'PROPN': -7, 'PROPN/NNP': -7}).
word_with_verb_ahead(baby,none, w{'ADJ': 4, 'ADJ/JJ': 4}).
word_with_verb_ahead(back,'AUX/VBP', w{'ADP': 5, 'ADP/RP': 5}).
word_with_verb_ahead(back,'VERB/VBD', w{'ADV': 6, 'ADV/RB': 6}).
word_with_verb_ahead(back,none, w{'ADV': 6, 'ADV/RB': 6, 'ADP': -2, 'ADP/RP': -2}).
word_with_verb_ahead(bad,none, w{'NOUN': 7, 'NOUN/NN': 7}).
word_with_verb_ahead(bc,none, w{'NOUN/NN': 6}).
word_with_verb_ahead(be,none, w{'AUX': 3, 'AUX/VB': 3, 'VERB': -3, 'VERB/VB': -3}).
word_with_verb_ahead(been,none, w{'AUX/VBN': 6}).
word_with_verb_ahead(before,'VERB/VBD', w{'ADP': -5, 'ADP/IN': -5}).
word_with_verb_ahead(before,none, w{'ADP': 8, 'ADP/IN': 8}).
word_with_verb_ahead(below,none, w{'ADP': 4, 'ADP/IN': 4}).
word_with_verb_ahead(big,none, w{'ADJ/NNP': 5}).
word_with_verb_ahead(blowing,none, w{'VERB': -9}).
word_with_verb_ahead(blue,none, w{'NOUN': 6, 'NOUN/NN': 6}).
word_with_verb_ahead(both,'AUX/VBP', w{'DET/DT': 10}).
word_with_verb_ahead(both,'VERB/VBD', w{'ADV': 5, 'ADV/RB': 5}).
word_with_verb_ahead(both,none, w{'DET/DT': 4}).
word_with_verb_ahead(box,none, w{'VERB': 8, 'VERB/VBP': 5, 'NOUN': -5, 'NOUN/NN': -5}).
word_with_verb_ahead(brave,none, w{'ADJ': 6, 'ADJ/JJ': 6}).
word_with_verb_ahead(buy,none, w{'VERB': -6}).
word_with_verb_ahead(by,'VERB/VBG', w{'SCONJ': 7, 'SCONJ/IN': 7, 'ADP': -7, 'ADP/IN': -7}).
word_with_verb_ahead(by,possible, w{'SCONJ': 9, 'SCONJ/IN': 9}).
word_with_verb_ahead(call,'AUX/VBZ', w{'VERB/VB': 6, 'VERB': 5, 'NOUN': -5, 'NOUN/NN': -5}).
word_with_verb_ahead(call,none, w{'VERB': 5, 'VERB/VBP': 5}).
word_with_verb_ahead(called,none, w{'VERB/VBN': 4, 'VERB/VBD': -3}).
word_with_verb_ahead(cancer,none, w{'PROPN': 5, 'PROPN/NNP': 5, 'NOUN/NN': -4, 'NOUN': -5}).
word_with_verb_ahead(cent,none, w{'X': 7, 'X/GW': 7, 'NOUN': -7, 'NOUN/NN': -7}).
word_with_verb_ahead(challenging,none, w{'ADJ': 8, 'ADJ/JJ': 8}).
word_with_verb_ahead(chicken,none, w{'NOUN/NNS': 9, 'NOUN/NN': -9}).
word_with_verb_ahead(chinese,none, w{'PROPN': 6, 'PROPN/NNPS': 6, 'ADJ': -4}).
word_with_verb_ahead(christian,none, w{'PROPN': 6, 'PROPN/NNP': 6}).
word_with_verb_ahead(close,possible, w{'ADV': 10, 'ADV/RB': 10}).
word_with_verb_ahead(closed,none, w{'ADJ': 5, 'ADJ/JJ': 5, 'VERB/VBN': -4, 'VERB': -5}).
word_with_verb_ahead(come,none, w{'VERB/VB': 6}).
word_with_verb_ahead(communications,none, w{'X': 7, 'X/GW': 7}).
word_with_verb_ahead(company,possible, w{'NOUN/NNS': 7}).
word_with_verb_ahead(contact,possible, w{'VERB/VB': 7, 'VERB/VBP': -7}).
word_with_verb_ahead(corporate,none, w{'NOUN': 6, 'NOUN/NN': 6}).
word_with_verb_ahead(couple,'AUX/MD', w{'ADJ': 6, 'ADJ/JJ': 6, 'NOUN': -6, 'NOUN/NN': -6}).
word_with_verb_ahead(crap,none, w{'ADJ': 5, 'ADJ/JJ': 5}).
word_with_verb_ahead(cut,none, w{'ADJ': 5, 'ADJ/JJ': 5}).
word_with_verb_ahead(delta,none, w{'PROPN': 8, 'PROPN/NNP': 8, 'NOUN': -8, 'NOUN/NN': -8}).
word_with_verb_ahead(dial,none, w{'VERB': 7, 'VERB/VB': 7, 'NOUN': -6, 'NOUN/NN': -6}).
word_with_verb_ahead(disco,none, w{'PROPN': 9, 'PROPN/NNP': 9, 'NOUN': -9, 'NOUN/NN': -9}).
word_with_verb_ahead(discount,none, w{'ADJ': 6, 'ADJ/JJ': 6, 'NOUN': -9, 'NOUN/NN': -9}).
word_with_verb_ahead(do,'AUX/VB', w{'AUX/VB': 10, 'AUX/VBP': -7}).
word_with_verb_ahead(do,'AUX/VBD', w{'AUX/VB': 7}).
word_with_verb_ahead(do,'AUX/VBP', w{'AUX/VBP': 7}).
word_with_verb_ahead(do,'VERB/VB', w{'AUX/VBP': 3, 'AUX': 2, 'AUX/VB': 2, 'VERB': -2, 'VERB/VB': -4}).
word_with_verb_ahead(do,'VERB/VBP', w{'AUX/VBP': 9, 'AUX/VB': -6}).
word_with_verb_ahead(do,none, w{'VERB': 5, 'VERB/VB': 4, 'AUX': -5}).
word_with_verb_ahead(do,possible, w{'AUX/VBP': 5}).
word_with_verb_ahead(dominos,none, w{'PROPN/NNP': 9, 'PROPN': 8, 'NOUN': -8}).
word_with_verb_ahead(down,none, w{'ADP/RP': -9}).
word_with_verb_ahead(drive,none, w{'VERB/VBG': 7}).
word_with_verb_ahead(dry,none, w{'ADJ': 6, 'ADJ/JJ': 6}).
word_with_verb_ahead(due,'VERB/VBD', w{'VERB': 8, 'VERB/VB': 8}).
word_with_verb_ahead(earlier,none, w{'ADV': 7, 'ADV/RBR': 7}).
word_with_verb_ahead(earth,none, w{'PROPN': 7, 'PROPN/NNP': 7, 'NOUN/NN': -6, 'NOUN': -7}).
word_with_verb_ahead(edit,none, w{'NOUN': 9, 'NOUN/NN': 9}).
word_with_verb_ahead(eg,none, w{'X': 5, 'X/GW': 5}).
word_with_verb_ahead(electric,none, w{'ADJ': -8, 'ADJ/JJ': -8}).
word_with_verb_ahead(enron,none, w{'X': 4, 'X/GW': 4}).
word_with_verb_ahead(et,none, w{'X': 5, 'X/GW': 5}).
word_with_verb_ahead(f,none, w{'PROPN': 5, 'PROPN/NNP': 5, 'NOUN/NN': -3, 'NOUN': -5}).
word_with_verb_ahead(fall,'AUX/VBZ', w{'NOUN': -9, 'NOUN/NN': -9}).
word_with_verb_ahead(far,none, w{'ADJ': 5, 'ADV': -5, 'ADV/RB': -5}).
word_with_verb_ahead(favorite,none, w{'NOUN': 7, 'NOUN/NN': 7, 'ADJ': -6, 'ADJ/JJ': -6}).
word_with_verb_ahead(feel,none, w{'VERB/VB': -6}).
word_with_verb_ahead(feel,possible, w{'VERB/VB': 8, 'VERB/VBP': -7}).
word_with_verb_ahead(feeling,none, w{'VERB': 8, 'VERB/VBG': 8}).
word_with_verb_ahead(first,none, w{'ADJ/JJ': -7}).
word_with_verb_ahead(first,possible, w{'ADJ/JJ': 6}).
word_with_verb_ahead(fish,'VERB/VB', w{'NOUN/NNS': 8, 'NOUN/NN': -7}).
word_with_verb_ahead(for,'AUX/MD', w{'ADP': 7, 'ADP/IN': 7, 'SCONJ': -7, 'SCONJ/IN': -7}).
word_with_verb_ahead(for,'AUX/VB', w{'SCONJ': 9, 'SCONJ/IN': 9, 'ADP': -9, 'ADP/IN': -9}).
word_with_verb_ahead(for,'AUX/VBD', w{'ADP': 6, 'ADP/IN': 6, 'SCONJ': -6, 'SCONJ/IN': -6}).
word_with_verb_ahead(for,'VERB/VB', w{'SCONJ': 9, 'SCONJ/IN': 9, 'ADP': -9, 'ADP/IN': -9}).
word_with_verb_ahead(for,'VERB/VBN', w{'SCONJ': 7, 'SCONJ/IN': 7, 'ADP': -7, 'ADP/IN': -7}).
word_with_verb_ahead(for,possible, w{'SCONJ': 3, 'SCONJ/IN': 3, 'ADP': -3, 'ADP/IN': -3}).
word_with_verb_ahead(front,none, w{'NOUN': -6, 'NOUN/NN': -6}).
word_with_verb_ahead(gas,none, w{'NOUN/NN': 4}).
word_with_verb_ahead(gcp,none, w{'NOUN/NN': 6}).
word_with_verb_ahead(get,'VERB/VBD', w{'VERB/VB': -9}).
word_with_verb_ahead(get,none, w{'VERB/VBP': -3, 'VERB': -5, 'AUX': -8}).
word_with_verb_ahead(global,none, w{'ADJ/JJ': 6}).
word_with_verb_ahead(go,none, w{'VERB/VB': 8}).
word_with_verb_ahead(gone,none, w{'ADJ': 8, 'ADJ/JJ': 8, 'VERB': -6}).
word_with_verb_ahead(got,'VERB/VBG', w{'VERB/VBN': 6}).
word_with_verb_ahead(got,none, w{'VERB/VBD': 9, 'VERB/VBN': -8}).
word_with_verb_ahead(got,possible, w{'VERB/VBN': 10, 'VERB/VBD': -9}).
word_with_verb_ahead(greetings,none, w{'INTJ': 5, 'INTJ/UH': 5}).
word_with_verb_ahead(guaranteed,none, w{'ADJ': 7, 'ADJ/JJ': 7}).
word_with_verb_ahead(gulf,none, w{'PROPN': 4, 'PROPN/NNP': 4, 'NOUN': -4, 'NOUN/NN': -4}).
word_with_verb_ahead(had,'VERB/VBN', w{'VERB/VBD': -5}).
word_with_verb_ahead(had,none, w{'VERB/VBD': 6}).
word_with_verb_ahead(had,possible, w{'VERB/VBD': 9}).
word_with_verb_ahead(halal,none, w{'ADJ': 7, 'ADJ/JJ': 7}).
word_with_verb_ahead(half,none, w{'ADJ': 5, 'ADJ/JJ': 5}).
word_with_verb_ahead(has,none, w{'VERB': 7, 'VERB/VBZ': 7, 'AUX': -7, 'AUX/VBZ': -7}).
word_with_verb_ahead(have,'AUX/VB', w{'VERB/VB': 6}).
word_with_verb_ahead(have,'AUX/VBN', w{'AUX/VBP': 10, 'AUX': 9, 'VERB': -9}).
word_with_verb_ahead(have,'VERB/VB', w{'VERB/VB': 4, 'VERB/VBP': -2}).
word_with_verb_ahead(have,'VERB/VBD', w{'AUX/VBP': 7, 'AUX': 3, 'VERB': -2, 'AUX/VB': -3, 'VERB/VBP': -4}).
word_with_verb_ahead(have,'VERB/VBN', w{'AUX': 8, 'AUX/VBP': 8, 'VERB/VBP': -7, 'VERB': -8}).
word_with_verb_ahead(have,'VERB/VBP', w{'VERB/VBP': 8}).
word_with_verb_ahead(have,none, w{'VERB': 5, 'VERB/VBP': 5, 'VERB/VB': 3, 'AUX': -5, 'AUX/VBP': -6}).
word_with_verb_ahead(have,possible, w{'VERB/VBP': 7, 'VERB/VB': -5}).
word_with_verb_ahead(hear,'AUX/VBP', w{'ADV': 7, 'ADV/RB': 7}).
word_with_verb_ahead(her,possible, w{'PRON/PRP$': 7, 'PRON/PRP': -7}).
word_with_verb_ahead(high,none, w{'ADJ': -6, 'ADJ/JJ': -8}).
word_with_verb_ahead(higher,none, w{'ADV': 6, 'ADV/RBR': 6}).
word_with_verb_ahead(holocaust,none, w{'ADJ': 5, 'ADJ/JJ': 5, 'PROPN': -11, 'PROPN/NNP': -11}).
word_with_verb_ahead(home,none, w{'NOUN': 4, 'NOUN/NN': 4}).
word_with_verb_ahead(however,none, w{'ADV/WRB': 9, 'ADV/RB': -5}).
word_with_verb_ahead(ice,none, w{'ADJ': 7, 'ADJ/JJ': 7}).
word_with_verb_ahead(in,'AUX/MD', w{'ADP': 7, 'ADP/IN': 5}).
word_with_verb_ahead(in,'AUX/VBD', w{'ADP/IN': 8, 'SCONJ': -6, 'SCONJ/IN': -6}).
word_with_verb_ahead(in,'AUX/VBP', w{'ADP/IN': 7, 'ADV': 7, 'ADV/RB': 7}).
word_with_verb_ahead(in,'VERB/VBD', w{'ADP/RP': 6, 'ADP/IN': -4, 'ADV': -7, 'ADV/RB': -7}).
word_with_verb_ahead(in,'VERB/VBG', w{'ADP/RP': 6}).
word_with_verb_ahead(in,possible, w{'ADV': 1, 'ADV/RB': 1, 'ADP/RP': -5}).
word_with_verb_ahead(indo,none, w{'X': 9, 'X/GW': 9}).
word_with_verb_ahead(industrial,none, w{'ADJ/NNP': 7}).
word_with_verb_ahead(international,none, w{'PROPN': 8, 'PROPN/NNP': 8, 'ADJ/JJ': -5}).
word_with_verb_ahead(into,none, w{'SCONJ': 5, 'SCONJ/IN': 5, 'ADP': -5, 'ADP/IN': -5}).
word_with_verb_ahead(know,none, w{'VERB/VB': -6}).
word_with_verb_ahead(last,none, w{'VERB': 8}).
word_with_verb_ahead(legal,none, w{'NOUN': 6, 'NOUN/NN': 6}).
word_with_verb_ahead(like,'AUX/MD', w{'ADP/RP': 6, 'ADP/IN': -5}).
word_with_verb_ahead(like,'AUX/VBD', w{'SCONJ': 4, 'SCONJ/IN': 4}).
word_with_verb_ahead(like,'AUX/VBP', w{'INTJ': 4, 'INTJ/UH': 4}).
word_with_verb_ahead(like,'AUX/VBZ', w{'ADP': -6, 'ADP/IN': -6}).
word_with_verb_ahead(like,'VERB/VBG', w{'SCONJ': -6, 'SCONJ/IN': -6}).
word_with_verb_ahead(like,'VERB/VBP', w{'ADP': 7, 'ADP/IN': 7}).
word_with_verb_ahead(like,none, w{'ADP/IN': 6, 'VERB': 5, 'VERB/VBP': 5, 'SCONJ': -6, 'SCONJ/IN': -6}).
word_with_verb_ahead(like,possible, w{'VERB': 9, 'ADP/IN': 5}).
word_with_verb_ahead(local,none, w{'ADV': 7, 'ADV/RB': 7}).
word_with_verb_ahead(long,none, w{'ADJ': 7, 'ADJ/JJ': 7, 'ADV': -7, 'ADV/RB': -7}).
word_with_verb_ahead(look,'VERB/VB', w{'VERB/VB': 7, 'VERB/VBP': -8}).
word_with_verb_ahead(love,none, w{'VERB/VBP': 7, 'VERB': -6, 'VERB/VB': -13}).
word_with_verb_ahead(loving,none, w{'ADJ': 7, 'ADJ/JJ': 7}).
word_with_verb_ahead(made,none, w{'VERB/VBN': 7, 'VERB/VBD': -8}).
word_with_verb_ahead(make,none, w{'VERB/VBP': 9, 'VERB/VB': -7}).
word_with_verb_ahead(make,possible, w{'VERB/VB': 5}).
word_with_verb_ahead(male,none, w{'NOUN': 3, 'NOUN/NN': 3}).
word_with_verb_ahead(mary,none, w{'NOUN': 6, 'NOUN/NN': 6}).
word_with_verb_ahead(metro,none, w{'ADJ': 5, 'ADJ/JJ': 5}).
word_with_verb_ahead(mid,none, w{'ADJ': -4, 'ADJ/JJ': -4}).
word_with_verb_ahead(mountain,none, w{'NOUN': 4, 'NOUN/NN': 4, 'PROPN': -4, 'PROPN/NNP': -4}).
word_with_verb_ahead(near,none, w{'ADV': 7, 'ADV/RB': 7}).
word_with_verb_ahead(need,possible, w{'VERB/VBP': 6}).
word_with_verb_ahead(new,none, w{'NOUN': 5, 'NOUN/NN': 5}).
word_with_verb_ahead(nice,none, w{'NOUN': 5, 'NOUN/NN': 5}).
word_with_verb_ahead(no,none, w{'NOUN': 7, 'NOUN/NN': 7, 'ADV': -5, 'ADV/RB': -5}).
word_with_verb_ahead(non,none, w{'NOUN/NN': 10, 'NOUN': 9, 'PROPN/NNPS': 5}).
word_with_verb_ahead(of,'VERB/VBG', w{'SCONJ': 6, 'SCONJ/IN': 6, 'ADP': -6, 'ADP/IN': -6}).
word_with_verb_ahead(off,none, w{'NOUN': 6, 'NOUN/NN': 6, 'ADP/IN': 4, 'ADP/RP': -3}).
word_with_verb_ahead(on,'AUX/VBZ', w{'ADP': 5}).
word_with_verb_ahead(on,none, w{'ADP/RP': 2}).
word_with_verb_ahead(on,possible, w{'ADP/IN': 3}).
word_with_verb_ahead(one,'AUX/MD', w{'X': 7, 'X/GW': 7}).
word_with_verb_ahead(one,'VERB/VBD', w{'NUM': 4, 'NUM/CD': 4}).
word_with_verb_ahead(one,'VERB/VBZ', w{'NUM': -9, 'NUM/CD': -9}).
word_with_verb_ahead(one,none, w{'PRON/PRP': -7}).
word_with_verb_ahead(one,possible, w{'PRON/PRP': 8, 'PRON': 6}).
word_with_verb_ahead(opening,none, w{'NOUN': -7, 'NOUN/NN': -7}).
word_with_verb_ahead(other,none, w{'ADJ': 4, 'ADJ/JJ': 4}).
word_with_verb_ahead(out,'AUX/VBD', w{'ADP/RP': 11}).
word_with_verb_ahead(out,'AUX/VBP', w{'ADV': 5, 'ADV/RB': 5, 'ADP': -7}).
word_with_verb_ahead(out,'VERB/VBD', w{'ADP/RP': -8}).
word_with_verb_ahead(out,'VERB/VBN', w{'ADP/RP': -8}).
word_with_verb_ahead(out,none, w{'ADP/RP': 4, 'ADV': 3, 'ADV/RB': 3}).
word_with_verb_ahead(out,possible, w{'ADP/RP': 1}).
word_with_verb_ahead(over,'VERB/VBD', w{'ADP': 8, 'ADP/RP': 5, 'ADV': -6, 'ADV/RB': -6}).
word_with_verb_ahead(over,'VERB/VBN', w{'VERB': 6, 'VERB/VB': 6, 'ADV': -7, 'ADV/RB': -7}).
word_with_verb_ahead(over,none, w{'ADP/IN': 4}).
word_with_verb_ahead(over,possible, w{'ADP/IN': 3}).
word_with_verb_ahead(patients,none, w{'NOUN/NN': 8, 'NOUN/NNS': -7}).
word_with_verb_ahead(peter,none, w{'X': 9, 'X/GW': 9, 'PROPN': -7, 'PROPN/NNP': -7}).
word_with_verb_ahead(philippines,none, w{'PROPN/NNPS': 5, 'PROPN/NNP': -5}).
word_with_verb_ahead(play,none, w{'VERB/VBP': 8}).
word_with_verb_ahead(play,possible, w{'VERB/VB': 6, 'VERB/VBP': -6}).
word_with_verb_ahead(plenty,none, w{'X': 6, 'X/GW': 6}).
word_with_verb_ahead(plus,none, w{'CCONJ': 12, 'CCONJ/CC': 12}).
word_with_verb_ahead(post,none, w{'NOUN': -3, 'NOUN/NN': -3}).
word_with_verb_ahead(president,'VERB/VBD', w{'NOUN': 9, 'NOUN/NN': 9}).
word_with_verb_ahead(processing,none, w{'VERB': 6, 'VERB/VBG': 6, 'NOUN': -6}).
word_with_verb_ahead(project,none, w{'PROPN': 3, 'PROPN/NNP': 3}).
word_with_verb_ahead(put,none, w{'VERB/VBP': 6}).
word_with_verb_ahead(quality,possible, w{'ADJ': 6, 'ADJ/JJ': 6, 'NOUN': -6, 'NOUN/NN': -6}).
word_with_verb_ahead(real,none, w{'ADV': 6, 'ADV/RB': 6}).
word_with_verb_ahead(recommended,none, w{'VERB/VBN': 9}).
word_with_verb_ahead(remaining,none, w{'ADJ': 5, 'ADJ/JJ': 5}).
word_with_verb_ahead(repeat,none, w{'VERB/VB': 8}).
word_with_verb_ahead(republican,none, w{'PROPN': 5, 'PROPN/NNP': 5, 'ADJ/JJ': -3, 'ADJ': -4}).
word_with_verb_ahead(rest,'AUX/VBD', w{'ADJ': 7, 'ADJ/JJ': 7, 'NOUN': -5, 'NOUN/NN': -5}).
word_with_verb_ahead(risk,none, w{'PROPN': 4, 'PROPN/NNP': 4, 'NOUN': -5, 'NOUN/NN': -5}).
word_with_verb_ahead(run,none, w{'VERB/VBN': 5}).
word_with_verb_ahead(run,possible, w{'VERB/VBN': 9, 'VERB': 7}).
word_with_verb_ahead(s,none, w{'X': 4, 'X/GW': 4}).
word_with_verb_ahead(save,none, w{'ADP': 5, 'ADP/IN': 5}).
word_with_verb_ahead(say,none, w{'VERB/VBP': 4}).
word_with_verb_ahead(search,'VERB/VB', w{'VERB': 7, 'VERB/VB': 7}).
word_with_verb_ahead(sent,none, w{'VERB/VBN': 6}).
word_with_verb_ahead(sent,possible, w{'VERB/VBD': 5}).
word_with_verb_ahead(set,none, w{'VERB/VBN': 5, 'VERB': 2, 'ADJ': -8, 'ADJ/JJ': -8}).
word_with_verb_ahead(shop,none, w{'VERB/VB': 7}).
word_with_verb_ahead(short,none, w{'ADV': 5, 'ADV/RB': 5}).
word_with_verb_ahead(side,possible, w{'NOUN': -8, 'NOUN/NN': -8}).
word_with_verb_ahead(signs,none, w{'PROPN': 8, 'PROPN/NNPS': 8, 'NOUN': -8, 'NOUN/NNS': -8}).
word_with_verb_ahead(since,'AUX/VBZ', w{'SCONJ': 7, 'SCONJ/IN': 7, 'ADP': -5, 'ADP/IN': -5}).
word_with_verb_ahead(since,none, w{'ADP': 6, 'ADP/IN': 6, 'SCONJ': -5, 'SCONJ/IN': -5}).
word_with_verb_ahead(so,'AUX/MD', w{'SCONJ': 11, 'SCONJ/IN': 11, 'ADV': -7, 'ADV/RB': -7}).
word_with_verb_ahead(so,'VERB/VB', w{'SCONJ': 7, 'SCONJ/IN': 7, 'ADV': -5, 'ADV/RB': -5}).
word_with_verb_ahead(sorry,none, w{'INTJ': 6, 'INTJ/UH': 6}).
word_with_verb_ahead(sorry,possible, w{'INTJ': 7, 'INTJ/UH': 7, 'ADJ': -5, 'ADJ/JJ': -5}).
word_with_verb_ahead(spanish,none, w{'PROPN': 6, 'PROPN/NNP': 6}).
word_with_verb_ahead(spot,none, w{'ADJ': 7, 'ADJ/JJ': 7, 'NOUN': -6, 'NOUN/NN': -6}).
word_with_verb_ahead(staff,'AUX/VBP', w{'NOUN/NNS': 6, 'NOUN/NN': -6}).
word_with_verb_ahead(staff,none, w{'NOUN/NN': 3, 'NOUN/NNS': -3}).
word_with_verb_ahead(standard,none, w{'NOUN': 4, 'NOUN/NN': 4, 'ADJ': -4, 'ADJ/JJ': -4}).
word_with_verb_ahead(started,'VERB/VBG', w{'VERB/VBN': 7, 'VERB/VBD': -7}).
word_with_verb_ahead(store,'VERB/VBP', w{'NOUN/NNS': 6, 'NOUN/NN': -6}).
word_with_verb_ahead(sub,none, w{'NOUN/NN': -7}).
word_with_verb_ahead(sure,none, w{'INTJ': 8, 'INTJ/UH': 8}).
word_with_verb_ahead(take,none, w{'VERB/VBZ': 7}).
word_with_verb_ahead(terrorist,possible, w{'NOUN': 8, 'NOUN/NN': 8, 'ADJ': -6, 'ADJ/JJ': -6}).
word_with_verb_ahead(than,none, w{'ADP': 5, 'ADP/IN': 5}).
word_with_verb_ahead(thanks,none, w{'NOUN/NN': 4}).
word_with_verb_ahead(that,'AUX/MD', w{'SCONJ': 4, 'SCONJ/IN': 4, 'PRON/WDT': -3}).
word_with_verb_ahead(that,'AUX/VBD', w{'SCONJ': 3, 'SCONJ/IN': 3, 'PRON': -3, 'PRON/WDT': -7}).
word_with_verb_ahead(that,'AUX/VBP', w{'SCONJ': 4, 'SCONJ/IN': 4}).
word_with_verb_ahead(that,'VERB/VB', w{'PRON/DT': -5}).
word_with_verb_ahead(that,'VERB/VBD', w{'PRON': -2}).
word_with_verb_ahead(that,'VERB/VBZ', w{'PRON/WDT': 9, 'PRON/DT': -5, 'SCONJ': -5, 'SCONJ/IN': -5}).
word_with_verb_ahead(that,none, w{'PRON/DT': 5, 'SCONJ': 1, 'SCONJ/IN': 1, 'PRON': -7, 'PRON/WDT': -15}).
word_with_verb_ahead(that,possible, w{'PRON/DT': 6, 'DET': 5, 'DET/DT': 5, 'SCONJ': -6, 'SCONJ/IN': -6, 'PRON/WDT': -8}).
word_with_verb_ahead(there,'AUX/MD', w{'PRON/EX': 6}).
word_with_verb_ahead(there,'AUX/VBD', w{'PRON/EX': 5}).
word_with_verb_ahead(there,none, w{'ADV': 2, 'ADV/RB': 2, 'PRON': -2, 'PRON/EX': -4}).
word_with_verb_ahead(this,none, w{'PRON': -2, 'PRON/DT': -2}).
word_with_verb_ahead(through,none, w{'ADP/RP': 6}).
word_with_verb_ahead(to,'AUX/VB', w{'PART': 4, 'PART/TO': 4}).
word_with_verb_ahead(to,'VERB/VB', w{'PART': 8, 'PART/TO': 8}).
word_with_verb_ahead(to,'VERB/VBD', w{'ADP': 3, 'ADP/IN': 3}).
word_with_verb_ahead(to,'VERB/VBG', w{'ADP': 1, 'ADP/IN': 1, 'PART': -8, 'PART/TO': -8}).
word_with_verb_ahead(to,'VERB/VBZ', w{'ADP': 6, 'ADP/IN': 6}).
word_with_verb_ahead(to,none, w{'ADP': 2, 'ADP/IN': 2}).
word_with_verb_ahead(to,possible, w{'SCONJ': 4, 'SCONJ/IN': 4, 'ADP': -3, 'ADP/IN': -3}).
word_with_verb_ahead(told,'VERB/VBD', w{'VERB/VBN': 7, 'VERB/VBD': -7}).
word_with_verb_ahead(try,'VERB/VB', w{'VERB/VBP': 6}).
word_with_verb_ahead(tv,none, w{'NOUN/NN': 5}).
word_with_verb_ahead(up,'AUX/MD', w{'ADP': 9, 'ADP/IN': 7}).
word_with_verb_ahead(up,'VERB/VBD', w{'ADP': -7, 'ADP/IN': -7}).
word_with_verb_ahead(up,'VERB/VBG', w{'ADP/IN': 6}).
word_with_verb_ahead(up,none, w{'NOUN': 4, 'NOUN/NN': 4, 'ADP/IN': -1, 'ADP': -6}).
word_with_verb_ahead(up,possible, w{'ADP/RP': 4, 'ADV': 4, 'ADV/RB': 4}).
word_with_verb_ahead(usd,none, w{'NOUN/NNS': 6}).
word_with_verb_ahead(used,'VERB/VBG', w{'ADJ': 6, 'ADJ/JJ': 6, 'VERB': -6, 'VERB/VBN': -6}).
word_with_verb_ahead(vegan,none, w{'ADJ': 8, 'ADJ/JJ': 8}).
word_with_verb_ahead(visit,none, w{'PROPN': 7, 'PROPN/NNP': 7}).
word_with_verb_ahead(walk,none, w{'NOUN': -8, 'NOUN/NN': -8}).
word_with_verb_ahead(want,'VERB/VB', w{'VERB/VBP': 2}).
word_with_verb_ahead(war,none, w{'NOUN': -6, 'NOUN/NN': -6}).
word_with_verb_ahead(welcome,none, w{'INTJ': 6, 'INTJ/UH': 6}).
word_with_verb_ahead(what,none, w{'PRON/WDT': 10}).
word_with_verb_ahead(whole,none, w{'ADJ': -8, 'ADJ/JJ': -8}).
word_with_verb_ahead(wise,none, w{'ADV': 9, 'ADV/RB': 9, 'ADJ': -7, 'ADJ/JJ': -7}).
word_with_verb_ahead(with,none, w{'SCONJ': 2, 'SCONJ/IN': 2, 'ADP': -2, 'ADP/IN': -2}).
word_with_verb_ahead(work,none, w{'VERB': 5, 'VERB/VB': 5}).
word_with_verb_ahead(work,possible, w{'VERB/VB': 6}).
word_with_verb_ahead(works,none, w{'VERB': 4, 'VERB/VBZ': 4, 'NOUN': -6, 'NOUN/NNS': -6}).
word_with_verb_ahead(yet,possible, w{'ADV': 7, 'ADV/RB': 7}).
word_with_verb_ahead(you,none, w{'PRON/PRP$': 6, 'PRON/PRP': -6}).
