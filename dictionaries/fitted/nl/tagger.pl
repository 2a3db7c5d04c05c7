:- encoding(utf8).
:- module(genie_nl_tagger_facts, []).

/** <module> Counts and weights for prolog/genie/syntax/tagger.pl

Written by `python -m tools.fit.tagger nl FIT`,
from a Universal Dependencies treebank (see NOTICE).
*/

label('NOUN/N|soort', 'NOUN', 'N|soort').
label('ADP/VZ|init', 'ADP', 'VZ|init').
label('DET/LID|bep', 'DET', 'LID|bep').
label('VERB/WW|pv', 'VERB', 'WW|pv').
label('ADV/BW', 'ADV', 'BW').
label('PROPN/N|eigen', 'PROPN', 'N|eigen').
label('ADJ/ADJ|prenom', 'ADJ', 'ADJ|prenom').
label('AUX/WW|pv', 'AUX', 'WW|pv').
label('PROPN/SPEC|deeleigen', 'PROPN', 'SPEC|deeleigen').
label('CCONJ/VG|neven', 'CCONJ', 'VG|neven').
label('VERB/WW|vd', 'VERB', 'WW|vd').
label('ADJ/ADJ|vrij', 'ADJ', 'ADJ|vrij').
label('VERB/WW|inf', 'VERB', 'WW|inf').
label('PRON/VNW|pers', 'PRON', 'VNW|pers').
label('NUM/TW|hoofd', 'NUM', 'TW|hoofd').
label('DET/LID|onbep', 'DET', 'LID|onbep').
label('SCONJ/VG|onder', 'SCONJ', 'VG|onder').
label('ADP/VZ|fin', 'ADP', 'VZ|fin').
label('PRON/VNW|bez', 'PRON', 'VNW|bez').
label('DET/VNW|onbep', 'DET', 'VNW|onbep').
label('AUX/WW|inf', 'AUX', 'WW|inf').
label('PRON/VNW|betr', 'PRON', 'VNW|betr').
label('DET/VNW|aanw', 'DET', 'VNW|aanw').
label('PRON/VNW|onbep', 'PRON', 'VNW|onbep').
label('VERB/WW|od', 'VERB', 'WW|od').
label('PRON/VNW|aanw', 'PRON', 'VNW|aanw').
label('ADJ/TW|rang', 'ADJ', 'TW|rang').
label('ADV/VNW|aanw', 'ADV', 'VNW|aanw').
label('X/SPEC|vreemd', 'X', 'SPEC|vreemd').
label('ADJ/ADJ|nom', 'ADJ', 'ADJ|nom').
label('ADV/VNW|onbep', 'ADV', 'VNW|onbep').
label('PRON/VNW|refl', 'PRON', 'VNW|refl').
label('PRON/VNW|pr', 'PRON', 'VNW|pr').
label('PRON/VNW|vb', 'PRON', 'VNW|vb').
label('X/SPEC|afk', 'X', 'SPEC|afk').
label('X/SPEC|afgebr', 'X', 'SPEC|afgebr').
label('ADP/VZ|versm', 'ADP', 'VZ|versm').
label('ADV/VNW|vb', 'ADV', 'VNW|vb').
label('PRON/VNW|recip', 'PRON', 'VNW|recip').
label('CCONJ/BW', 'CCONJ', 'BW').
label('INTJ/TSW', 'INTJ', 'TSW').
open_label('NOUN/N|soort').
open_label('VERB/WW|pv').
open_label('ADJ/ADJ|prenom').
open_label('PROPN/SPEC|deeleigen').
open_label('PROPN/N|eigen').
open_label('VERB/WW|vd').
open_label('ADJ/ADJ|vrij').
open_label('VERB/WW|inf').
open_label('ADV/BW').
open_label('VERB/WW|od').
open_label('X/SPEC|vreemd').
open_label('NUM/TW|hoofd').
open_label('ADJ/ADJ|nom').
seen('\'s', ['DET/LID|bep'-1]).
seen('\'t', ['PROPN/SPEC|deeleigen'-7]).
seen(a, ['X/SPEC|vreemd'-3, 'ADJ/ADJ|prenom'-1]).
seen(aan, ['ADP/VZ|init'-73, 'ADP/VZ|fin'-11]).
seen(aanbeland, ['VERB/WW|vd'-1]).
seen(aanbod, ['NOUN/N|soort'-3]).
seen(aandacht, ['NOUN/N|soort'-3]).
seen(aandoening, ['NOUN/N|soort'-1]).
seen(aangeboden, ['VERB/WW|vd'-4]).
seen(aangebracht, ['VERB/WW|vd'-1]).
seen(aangedaan, ['VERB/WW|vd'-1]).
seen(aangeeft, ['VERB/WW|pv'-1]).
seen(aangegeven, ['VERB/WW|vd'-2]).
seen(aangehouden, ['VERB/WW|vd'-2]).
seen(aangelegenheid, ['NOUN/N|soort'-1]).
seen(aangeslagen, ['VERB/WW|vd'-1]).
seen(aangesloten, ['VERB/WW|vd'-1]).
seen(aangeven, ['VERB/WW|inf'-1]).
seen(aangezien, ['SCONJ/VG|onder'-1]).
seen(aangezochte, ['VERB/WW|vd'-1]).
seen(aanhield, ['VERB/WW|pv'-1]).
seen(aankleedkussen, ['NOUN/N|soort'-1]).
seen(aankomend, ['VERB/WW|od'-1]).
seen(aankomende, ['VERB/WW|od'-1]).
seen(aankomst, ['NOUN/N|soort'-1]).
seen(aankunnen, ['VERB/WW|pv'-1]).
seen(aanleiding, ['NOUN/N|soort'-2]).
seen(aanpak, ['NOUN/N|soort'-2]).
seen(aanpakken, ['VERB/WW|inf'-1]).
seen(aanpassen, ['VERB/WW|inf'-1]).
seen(aanspreekt, ['VERB/WW|pv'-1]).
seen(aantal, ['NOUN/N|soort'-8]).
seen(aantrekt, ['VERB/WW|pv'-1]).
seen(aanvaard, ['VERB/WW|vd'-1]).
seen(aanval, ['NOUN/N|soort'-6]).
seen(aanvallend, ['VERB/WW|od'-2]).
seen(aanvaring, ['NOUN/N|soort'-1]).
seen(aanvoerder, ['NOUN/N|soort'-2]).
seen(aanvoering, ['NOUN/N|soort'-1]).
seen(aanwezig, ['ADJ/ADJ|vrij'-2]).
seen(aanwezigen, ['ADJ/ADJ|nom'-1]).
seen(aanwezigheid, ['NOUN/N|soort'-3]).
seen(aanzien, ['NOUN/N|soort'-2]).
seen(aard, ['NOUN/N|soort'-1]).
seen(aarde, ['NOUN/N|soort'-1]).
seen(aardig, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(abe, ['PROPN/SPEC|deeleigen'-1]).
seen(abnormale, ['ADJ/ADJ|prenom'-1]).
seen(absoluut, ['ADJ/ADJ|vrij'-1]).
seen(abstracte, ['ADJ/ADJ|prenom'-1]).
seen(accent, ['NOUN/N|soort'-1]).
seen(accenten, ['NOUN/N|soort'-1]).
seen(accommodaties, ['NOUN/N|soort'-1]).
seen(acellulair, ['ADJ/ADJ|prenom'-1]).
seen(acht, ['NUM/TW|hoofd'-5]).
seen(achtduizend, ['NUM/TW|hoofd'-1]).
seen(achter, ['ADP/VZ|init'-6]).
seen(achteraf, ['ADV/BW'-1]).
seen(achterban, ['NOUN/N|soort'-1]).
seen(achterband, ['NOUN/N|soort'-1]).
seen(achtergrondvariabelen, ['NOUN/N|soort'-1]).
seen(achterhoede, ['NOUN/N|soort'-1]).
seen(achterhoekse, ['ADJ/ADJ|prenom'-1]).
seen(achterlijke, ['ADJ/ADJ|prenom'-1]).
seen(achterstand, ['NOUN/N|soort'-2]).
seen(achttien, ['NUM/TW|hoofd'-2]).
seen(achttienjarige, ['ADJ/ADJ|nom'-1]).
seen(acteur, ['NOUN/N|soort'-3]).
seen(actie, ['NOUN/N|soort'-2]).
seen(actief, ['ADJ/ADJ|vrij'-1]).
seen(actieplan, ['NOUN/N|soort'-1]).
seen('actieprogramma\'s', ['NOUN/N|soort'-1]).
seen(acties, ['NOUN/N|soort'-3]).
seen(activiteit, ['NOUN/N|soort'-4]).
seen(activiteiten, ['NOUN/N|soort'-10]).
seen(activiteitenniveau, ['NOUN/N|soort'-1]).
seen(actualiseren, ['VERB/WW|inf'-2]).
seen(actuele, ['ADJ/ADJ|prenom'-1]).
seen(acute, ['ADJ/ADJ|prenom'-1]).
seen(ad, ['X/SPEC|vreemd'-8, 'PROPN/SPEC|deeleigen'-2]).
seen(adequate, ['ADJ/ADJ|prenom'-1]).
seen(administraties, ['PROPN/SPEC|deeleigen'-1]).
seen(administratieve, ['ADJ/ADJ|prenom'-1]).
seen(adolescenten, ['NOUN/N|soort'-1]).
seen(adres, ['NOUN/N|soort'-1]).
seen(advies, ['NOUN/N|soort'-8]).
seen(adviezen, ['NOUN/N|soort'-1]).
seen(adviseerde, ['VERB/WW|pv'-1]).
seen(aena, ['PROPN/N|eigen'-1]).
seen(af, ['ADP/VZ|fin'-11]).
seen(afgekomen, ['VERB/WW|vd'-1]).
seen(afgelasting, ['NOUN/N|soort'-1]).
seen(afgelegd, ['VERB/WW|vd'-1]).
seen(afgelopen, ['VERB/WW|vd'-6]).
seen(afgelost, ['VERB/WW|vd'-1]).
seen(afgenomen, ['VERB/WW|vd'-1]).
seen(afgereisd, ['VERB/WW|vd'-1]).
seen(afgerekend, ['VERB/WW|vd'-1]).
seen(afgerond, ['VERB/WW|vd'-1]).
seen(afgesloten, ['VERB/WW|vd'-1]).
seen(afgestemd, ['VERB/WW|vd'-2]).
seen(afgestemde, ['VERB/WW|vd'-1]).
seen(afgetreden, ['VERB/WW|vd'-1]).
seen(afgewacht, ['VERB/WW|vd'-1]).
seen(afgod, ['NOUN/N|soort'-1]).
seen(afhaakte, ['VERB/WW|pv'-1]).
seen(afhaken, ['VERB/WW|inf'-2]).
seen(afhankelijk, ['ADJ/ADJ|vrij'-1]).
seen(afhankelijkheid, ['NOUN/N|soort'-1]).
seen(afkomst, ['NOUN/N|soort'-1]).
seen(afleggen, ['VERB/WW|inf'-1]).
seen(afloop, ['NOUN/N|soort'-2]).
seen(afnemen, ['VERB/WW|inf'-2]).
seen(afrika, ['PROPN/N|eigen'-1]).
seen(afrikanen, ['PROPN/N|eigen'-1]).
seen(afschaften, ['VERB/WW|pv'-1]).
seen(afscheid, ['NOUN/N|soort'-1]).
seen(afslagen, ['NOUN/N|soort'-1]).
seen(afsluitende, ['VERB/WW|od'-1]).
seen(afstand, ['NOUN/N|soort'-2]).
seen(afstemmen, ['VERB/WW|inf'-2]).
seen(afstemming, ['NOUN/N|soort'-3]).
seen(afstoten, ['VERB/WW|inf'-1]).
seen(afstuderende, ['VERB/WW|od'-1]).
seen(aftreden, ['VERB/WW|inf'-1]).
seen(afvlagde, ['VERB/WW|pv'-1]).
seen(afwijkende, ['VERB/WW|od'-1]).
seen(afwijkingen, ['NOUN/N|soort'-1]).
seen(afwijkt, ['VERB/WW|pv'-1]).
seen(afwijzing, ['NOUN/N|soort'-1]).
seen(afzienbare, ['ADJ/ADJ|prenom'-1]).
seen(afzwoer, ['VERB/WW|pv'-1]).
seen(agenda, ['NOUN/N|soort'-2]).
seen(agent, ['NOUN/N|soort'-1]).
seen(agenten, ['NOUN/N|soort'-2]).
seen(agressief, ['ADJ/ADJ|prenom'-1]).
seen(agressieve, ['ADJ/ADJ|prenom'-1]).
seen(ags, ['PROPN/N|eigen'-3]).
seen(aidsfonds, ['PROPN/N|eigen'-1]).
seen(aidswezen, ['NOUN/N|soort'-1]).
seen(aires, ['PROPN/SPEC|deeleigen'-2]).
seen(ajacied, ['NOUN/N|soort'-2]).
seen(ak, ['X/SPEC|afk'-1]).
seen(akkoord, ['NOUN/N|soort'-4, 'ADJ/ADJ|vrij'-1]).
seen(akoestische, ['ADJ/ADJ|prenom'-1]).
seen(al, ['ADV/BW'-36, 'ADV/VNW|onbep'-3]).
seen(albanees, ['PROPN/N|eigen'-1]).
seen(albanese, ['ADJ/ADJ|prenom'-2]).
seen(albert, ['PROPN/SPEC|deeleigen'-1]).
seen(alberto, ['PROPN/SPEC|deeleigen'-1]).
seen(albums, ['NOUN/N|soort'-1]).
seen(alcohol, ['NOUN/N|soort'-1]).
seen(alcoholgebruik, ['NOUN/N|soort'-2]).
seen(aldus, ['ADV/BW'-6]).
seen(alebeek, ['PROPN/SPEC|deeleigen'-2]).
seen(alexander, ['PROPN/N|eigen'-1]).
seen(algemeen, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1, 'ADJ/ADJ|nom'-1]).
seen(algemene, ['ADJ/ADJ|prenom'-5]).
seen(all, ['X/SPEC|vreemd'-1]).
seen(alle, ['DET/VNW|onbep'-16]).
seen(alledaags, ['ADJ/ADJ|prenom'-1]).
seen(alleen, ['ADV/BW'-15]).
seen(allemaal, ['ADV/BW'-2]).
seen(allen, ['PRON/VNW|onbep'-1]).
seen(allerarmsten, ['ADJ/ADJ|nom'-1]).
seen(allerlei, ['DET/LID|bep'-2]).
seen(allerminst, ['ADJ/ADJ|vrij'-1]).
seen(alles, ['PRON/VNW|onbep'-5]).
seen(alliston, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(almelo, ['PROPN/N|eigen'-1]).
seen(almost, ['X/SPEC|vreemd'-1]).
seen(alone, ['X/SPEC|vreemd'-1]).
seen(als, ['SCONJ/VG|onder'-62]).
seen(alsnog, ['ADV/BW'-2]).
seen(alsof, ['SCONJ/VG|onder'-1]).
seen(altijd, ['ADV/BW'-9]).
seen(alweer, ['ADV/BW'-2]).
seen(amato, ['PROPN/SPEC|deeleigen'-1]).
seen(ambities, ['NOUN/N|soort'-1]).
seen(amblyopie, ['NOUN/N|soort'-1]).
seen(america, ['PROPN/SPEC|deeleigen'-2]).
seen(amerika, ['PROPN/N|eigen'-1]).
seen(amerikaan, ['PROPN/N|eigen'-2]).
seen(amerikaanse, ['ADJ/ADJ|prenom'-9]).
seen(amerikanen, ['PROPN/N|eigen'-3]).
seen(amersfoort, ['PROPN/N|eigen'-1]).
seen(amersfoortse, ['ADJ/ADJ|prenom'-3]).
seen(amsberg, ['PROPN/SPEC|deeleigen'-1]).
seen(amstelveen, ['PROPN/N|eigen'-1]).
seen(amsterdam, ['PROPN/N|eigen'-9, 'PROPN/SPEC|deeleigen'-1]).
seen(amsterdamse, ['ADJ/ADJ|prenom'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(amuseerde, ['VERB/WW|pv'-1]).
seen(amusementsconcern, ['NOUN/N|soort'-1]).
seen(analisten, ['NOUN/N|soort'-1]).
seen(anamnese, ['NOUN/N|soort'-3]).
seen(and, ['X/SPEC|vreemd'-2]).
seen(ander, ['ADJ/ADJ|nom'-1, 'ADJ/ADJ|prenom'-1]).
seen(andere, ['ADJ/ADJ|prenom'-13, 'ADJ/ADJ|nom'-4]).
seen(anderen, ['ADJ/ADJ|nom'-5]).
seen(anders, ['ADV/BW'-6, 'ADJ/ADJ|prenom'-2]).
seen(anderzijds, ['ADV/BW'-2]).
seen(angelique, ['PROPN/SPEC|deeleigen'-2]).
seen(anglicaanse, ['ADJ/ADJ|prenom'-1]).
seen(angst, ['NOUN/N|soort'-1]).
seen(annaland, ['PROPN/N|eigen'-1]).
seen(annie, ['PROPN/SPEC|deeleigen'-1]).
seen(annuleren, ['VERB/WW|inf'-2]).
seen(anticiperend, ['VERB/WW|od'-1]).
seen(anticiperende, ['VERB/WW|od'-1]).
seen(anticonceptie, ['NOUN/N|soort'-1]).
seen(antilliaan, ['PROPN/N|eigen'-1]).
seen(antilliaanse, ['ADJ/ADJ|prenom'-1]).
seen(antwoord, ['NOUN/N|soort'-2]).
seen(antwoordde, ['VERB/WW|pv'-1]).
seen(apeldoorn, ['PROPN/N|eigen'-1]).
seen(apparaat, ['NOUN/N|soort'-3]).
seen(applaus, ['NOUN/N|soort'-2]).
seen(april, ['PROPN/N|eigen'-3]).
seen(arbeidsverhoudingen, ['NOUN/N|soort'-1]).
seen(argentijn, ['PROPN/N|eigen'-2]).
seen(argentijnen, ['PROPN/N|eigen'-1]).
seen(argentijnse, ['ADJ/ADJ|prenom'-4]).
seen('argentinië', ['PROPN/N|eigen'-5]).
seen(argument, ['NOUN/N|soort'-3]).
seen(arme, ['ADJ/ADJ|prenom'-1]).
seen(armen, ['ADJ/ADJ|nom'-1]).
seen(armoede, ['NOUN/N|soort'-1]).
seen(armste, ['ADJ/ADJ|prenom'-2]).
seen(arresteerde, ['VERB/WW|pv'-1]).
seen(artiesten, ['NOUN/N|soort'-1]).
seen(arts, ['NOUN/N|soort'-2]).
seen(artsen, ['NOUN/N|soort'-1]).
seen(asbak, ['NOUN/N|soort'-1]).
seen(assad, ['PROPN/N|eigen'-1]).
seen('asunción', ['PROPN/N|eigen'-1]).
seen(atkins, ['PROPN/SPEC|deeleigen'-2, 'PROPN/N|eigen'-2, 'X/SPEC|vreemd'-1]).
seen(augustus, ['PROPN/N|eigen'-1]).
seen(autoriteiten, ['NOUN/N|soort'-2]).
seen(avondvluchten, ['NOUN/N|soort'-1]).
seen(b, ['X/SPEC|afk'-1]).
seen(baalde, ['VERB/WW|pv'-1]).
seen(baan, ['NOUN/N|soort'-3]).
seen(baas, ['NOUN/N|soort'-1]).
seen(baby, ['NOUN/N|soort'-2]).
seen(babykamer, ['NOUN/N|soort'-1]).
seen(bal, ['NOUN/N|soort'-1]).
seen(balans, ['NOUN/N|soort'-1]).
seen(balentina, ['PROPN/N|eigen'-2]).
seen(balkbrug, ['PROPN/N|eigen'-2]).
seen(balken, ['NOUN/N|soort'-1]).
seen(balkom, ['PROPN/SPEC|deeleigen'-2]).
seen(ballingschap, ['NOUN/N|soort'-1]).
seen(ballonvaarder, ['NOUN/N|soort'-1]).
seen(ban, ['NOUN/N|soort'-1]).
seen(bandstoten, ['VERB/WW|inf'-1]).
seen(bangheid, ['NOUN/N|soort'-1]).
seen(bankgiroloterij, ['NOUN/N|soort'-1]).
seen(barend, ['PROPN/SPEC|deeleigen'-1]).
seen(barneveld, ['PROPN/N|eigen'-2]).
seen(barneveldse, ['ADJ/ADJ|prenom'-1]).
seen(barrage, ['NOUN/N|soort'-1]).
seen(barrichello, ['PROPN/SPEC|deeleigen'-1]).
seen(barros, ['PROPN/N|eigen'-1]).
seen(baseert, ['VERB/WW|pv'-1]).
seen(baseliner, ['NOUN/N|soort'-1]).
seen(basis, ['NOUN/N|soort'-8]).
seen(basiskwaliteit, ['NOUN/N|soort'-1]).
seen(basisniveau, ['NOUN/N|soort'-1]).
seen(basistakenpakket, ['NOUN/N|soort'-17]).
seen(bcg, ['NOUN/N|soort'-1]).
seen(be, ['X/SPEC|vreemd'-1]).
seen(beantwoordde, ['VERB/WW|pv'-1]).
seen(beantwoorden, ['VERB/WW|inf'-1]).
seen(bediend, ['VERB/WW|vd'-1]).
seen(bedoeld, ['VERB/WW|vd'-1]).
seen(bedoeling, ['NOUN/N|soort'-1]).
seen(bedreigen, ['VERB/WW|pv'-1, 'VERB/WW|inf'-1]).
seen(bedreigende, ['VERB/WW|od'-1]).
seen(bedreigingen, ['NOUN/N|soort'-1]).
seen(bedrijf, ['NOUN/N|soort'-1]).
seen(bedrijfsbreed, ['ADJ/ADJ|vrij'-1]).
seen(bedrijfsleven, ['NOUN/N|soort'-1]).
seen(bedrijfspand, ['NOUN/N|soort'-1]).
seen(bedroevend, ['VERB/WW|od'-1]).
seen(beeld, ['NOUN/N|soort'-7]).
seen(beelden, ['NOUN/N|soort'-1]).
seen(been, ['NOUN/N|soort'-1]).
seen(beerbaum, ['PROPN/N|eigen'-1]).
seen(beetje, ['NOUN/N|soort'-2]).
seen(begeleiden, ['VERB/WW|inf'-1]).
seen(begeleiding, ['NOUN/N|soort'-5]).
seen(begiftigd, ['VERB/WW|vd'-1]).
seen(begin, ['NOUN/N|soort'-4]).
seen(beginnen, ['VERB/WW|inf'-1]).
seen(begint, ['VERB/WW|pv'-2]).
seen(begon, ['VERB/WW|pv'-3]).
seen(begonnen, ['VERB/WW|vd'-1, 'VERB/WW|pv'-1]).
seen(begrepen, ['VERB/WW|vd'-1]).
seen(begrijp, ['VERB/WW|pv'-1]).
seen(begrijpen, ['VERB/WW|inf'-2]).
seen(behaalde, ['VERB/WW|pv'-1]).
seen(behaalden, ['VERB/WW|pv'-1]).
seen(behalve, ['SCONJ/VG|onder'-2]).
seen(behandelingsovereenkomst, ['NOUN/N|soort'-2]).
seen(behaviour, ['X/SPEC|vreemd'-1]).
seen(behelst, ['VERB/WW|pv'-1]).
seen(behoefte, ['NOUN/N|soort'-5]).
seen(behoort, ['VERB/WW|pv'-7]).
seen(behoren, ['VERB/WW|pv'-2]).
seen(behoudende, ['VERB/WW|od'-1]).
seen(behulp, ['NOUN/N|soort'-1]).
seen(beide, ['DET/VNW|onbep'-5]).
seen(beider, ['DET/VNW|onbep'-1]).
seen(beijer, ['PROPN/N|eigen'-1]).
seen(beiroet, ['PROPN/N|eigen'-1]).
seen(bejubelde, ['VERB/WW|vd'-1]).
seen(bekaavallei, ['PROPN/N|eigen'-1]).
seen(bekend, ['ADJ/ADJ|vrij'-5]).
seen(bekende, ['ADJ/ADJ|prenom'-2, 'VERB/WW|pv'-1]).
seen(bekering, ['NOUN/N|soort'-1]).
seen(belachelijk, ['ADJ/ADJ|vrij'-1]).
seen(belang, ['NOUN/N|soort'-4]).
seen(belangen, ['NOUN/N|soort'-1]).
seen(belangrijk, ['ADJ/ADJ|prenom'-2, 'ADJ/ADJ|vrij'-1]).
seen(belangrijke, ['ADJ/ADJ|prenom'-4]).
seen(belangrijkste, ['ADJ/ADJ|prenom'-3, 'ADJ/ADJ|nom'-1]).
seen(belangstellenden, ['VERB/WW|od'-1]).
seen(belast, ['VERB/WW|vd'-1]).
seen(belasting, ['NOUN/N|soort'-1]).
seen(belde, ['VERB/WW|pv'-1]).
seen(beledigend, ['VERB/WW|od'-1]).
seen(belediging, ['NOUN/N|soort'-1]).
seen(beleid, ['NOUN/N|soort'-4]).
seen(beleidsontwikkeling, ['NOUN/N|soort'-1]).
seen(beleidsterreinen, ['NOUN/N|soort'-1]).
seen(beleidsvrijheid, ['NOUN/N|soort'-1]).
seen(belfast, ['PROPN/N|eigen'-1]).
seen(belgian, ['X/SPEC|vreemd'-1]).
seen(belgische, ['ADJ/ADJ|prenom'-2]).
seen('belgië', ['PROPN/N|eigen'-4]).
seen(belichaamde, ['VERB/WW|pv'-1]).
seen(beljaards, ['PROPN/SPEC|deeleigen'-1]).
seen(bellaart, ['PROPN/N|eigen'-5]).
seen(belofte, ['NOUN/N|soort'-1]).
seen(beloften, ['NOUN/N|soort'-1]).
seen(belonen, ['VERB/WW|inf'-1]).
seen(beloning, ['NOUN/N|soort'-1]).
seen(beloofde, ['VERB/WW|pv'-2, 'VERB/WW|vd'-1]).
seen(belovende, ['VERB/WW|od'-2]).
seen(ben, ['AUX/WW|pv'-8, 'PROPN/N|eigen'-1]).
seen(beneden, ['ADP/VZ|fin'-2, 'ADP/VZ|init'-1]).
seen(benedictines, ['NOUN/N|soort'-1]).
seen(benefietdiner, ['NOUN/N|soort'-1]).
seen(benen, ['NOUN/N|soort'-1]).
seen(benjamin, ['PROPN/SPEC|deeleigen'-2]).
seen(benoemd, ['VERB/WW|vd'-1]).
seen(bent, ['VERB/WW|pv'-1]).
seen(benut, ['VERB/WW|vd'-1]).
seen(benzinestations, ['NOUN/N|soort'-1]).
seen(beoogde, ['VERB/WW|vd'-2]).
seen(bepaal, ['VERB/WW|pv'-1]).
seen(bepaalde, ['VERB/WW|vd'-5]).
seen(bepaalt, ['VERB/WW|pv'-1]).
seen(bepalen, ['VERB/WW|inf'-2, 'VERB/WW|pv'-1]).
seen(beperkt, ['VERB/WW|vd'-1]).
seen(beperkte, ['VERB/WW|vd'-1]).
seen(bepleiten, ['VERB/WW|inf'-1]).
seen(bereid, ['ADJ/ADJ|vrij'-1]).
seen(bereidde, ['VERB/WW|pv'-1]).
seen(bereik, ['NOUN/N|soort'-1]).
seen(bereikt, ['VERB/WW|pv'-1, 'VERB/WW|vd'-1]).
seen(bereikte, ['VERB/WW|pv'-2]).
seen(berg, ['PROPN/SPEC|deeleigen'-3]).
seen(bergen, ['PROPN/SPEC|deeleigen'-1]).
seen(beroep, ['NOUN/N|soort'-2]).
seen(bertine, ['PROPN/SPEC|deeleigen'-1]).
seen(beschaafd, ['ADJ/ADJ|vrij'-1]).
seen(beschaamd, ['ADJ/ADJ|vrij'-1]).
seen(beschadigd, ['VERB/WW|vd'-1]).
seen(bescheiden, ['ADJ/ADJ|prenom'-1]).
seen(bescherming, ['NOUN/N|soort'-2]).
seen(beschieting, ['NOUN/N|soort'-1]).
seen(beschikbaar, ['ADJ/ADJ|vrij'-2]).
seen(beschouwd, ['VERB/WW|vd'-2]).
seen(beslissen, ['VERB/WW|inf'-1]).
seen(beslissende, ['VERB/WW|od'-1]).
seen(besloot, ['VERB/WW|pv'-2]).
seen(besloten, ['VERB/WW|vd'-2, 'VERB/WW|pv'-1]).
seen(besluit, ['NOUN/N|soort'-2]).
seen(bespaart, ['VERB/WW|pv'-1]).
seen(besproken, ['VERB/WW|vd'-1]).
seen(best, ['ADJ/ADJ|nom'-2, 'X/SPEC|vreemd'-1]).
seen(bestaat, ['VERB/WW|pv'-6]).
seen(beste, ['ADJ/ADJ|prenom'-6, 'ADJ/ADJ|nom'-2]).
seen(besteden, ['VERB/WW|pv'-1, 'VERB/WW|inf'-1]).
seen(bestemming, ['PROPN/SPEC|deeleigen'-1, 'NOUN/N|soort'-1]).
seen(bestormen, ['VERB/WW|inf'-1]).
seen(bestrijden, ['VERB/WW|inf'-1]).
seen(bestrijding, ['NOUN/N|soort'-1]).
seen(bestrijdt, ['VERB/WW|pv'-1]).
seen(bestrijkt, ['VERB/WW|pv'-1]).
seen(bestuderen, ['VERB/WW|pv'-1]).
seen(besturen, ['NOUN/N|soort'-1]).
seen(bestuur, ['NOUN/N|soort'-1]).
seen(bestuursdienst, ['NOUN/N|soort'-1]).
seen(bestuurslid, ['NOUN/N|soort'-1]).
seen(betalen, ['VERB/WW|inf'-1]).
seen(betaling, ['NOUN/N|soort'-1]).
seen(betalingsverkeer, ['NOUN/N|soort'-1]).
seen(betekende, ['VERB/WW|pv'-2]).
seen(betekent, ['VERB/WW|pv'-5]).
seen(beter, ['ADJ/ADJ|vrij'-7]).
seen(betere, ['ADJ/ADJ|prenom'-2]).
seen(beteugelen, ['VERB/WW|inf'-1]).
seen(betogers, ['NOUN/N|soort'-2]).
seen(betreffende, ['VERB/WW|od'-1]).
seen(betrekking, ['NOUN/N|soort'-1]).
seen(betrof, ['VERB/WW|pv'-1]).
seen(betrokken, ['VERB/WW|vd'-2]).
seen(betrokkenen, ['VERB/WW|vd'-1]).
seen(betrokkenheid, ['NOUN/N|soort'-1]).
seen(betrouwbare, ['ADJ/ADJ|prenom'-1]).
seen(bevestigd, ['VERB/WW|vd'-1]).
seen(bevestigden, ['VERB/WW|pv'-1]).
seen(bevestigt, ['VERB/WW|pv'-1]).
seen(bevorderen, ['VERB/WW|inf'-2, 'VERB/WW|pv'-1]).
seen(bevrijd, ['VERB/WW|vd'-1]).
seen(bevrijding, ['NOUN/N|soort'-1]).
seen(bewaken, ['VERB/WW|inf'-1]).
seen(beweerd, ['VERB/WW|vd'-1]).
seen(beweging, ['NOUN/N|soort'-1]).
seen(bewijsmiddel, ['NOUN/N|soort'-1]).
seen(bewijzen, ['VERB/WW|inf'-1]).
seen(bewoners, ['NOUN/N|soort'-1]).
seen(bewusteloos, ['ADJ/ADJ|vrij'-1]).
seen(bezegeld, ['VERB/WW|vd'-1]).
seen(bezien, ['VERB/WW|inf'-1]).
seen(bezig, ['ADJ/ADJ|vrij'-3]).
seen(bezocht, ['VERB/WW|vd'-1]).
seen(bezoek, ['NOUN/N|soort'-2]).
seen(bezoeken, ['VERB/WW|inf'-1]).
seen(bezoekers, ['NOUN/N|soort'-1]).
seen(bezorgd, ['VERB/WW|vd'-1]).
seen(bezuinigingen, ['NOUN/N|soort'-1]).
seen(bezwaar, ['NOUN/N|soort'-1]).
seen(bezwaren, ['NOUN/N|soort'-1]).
seen('beëindigde', ['VERB/WW|pv'-1]).
seen('beïnvloeden', ['VERB/WW|inf'-1]).
seen(biaggi, ['PROPN/N|eigen'-2]).
seen(bieden, ['VERB/WW|inf'-1, 'VERB/WW|pv'-1]).
seen(bigi, ['PROPN/SPEC|deeleigen'-1]).
seen(bij, ['ADP/VZ|init'-92, 'ADP/VZ|fin'-3]).
seen(bijdrage, ['NOUN/N|soort'-2]).
seen(bijdragen, ['NOUN/N|soort'-1]).
seen(bijeen, ['ADV/BW'-1]).
seen(bijeenkomst, ['NOUN/N|soort'-4]).
seen(bijgenaamd, ['ADJ/ADJ|vrij'-1]).
seen(bijna, ['ADV/BW'-1]).
seen(bijrol, ['NOUN/N|soort'-1]).
seen(bijstaat, ['VERB/WW|pv'-1]).
seen(bijsturen, ['VERB/WW|inf'-1]).
seen(bijtijds, ['ADV/BW'-1]).
seen(bijvoet, ['PROPN/SPEC|deeleigen'-1]).
seen(bijvoorbeeld, ['ADV/BW'-12]).
seen(bijzondere, ['ADJ/ADJ|prenom'-1]).
seen(biljarter, ['NOUN/N|soort'-1]).
seen(bill, ['PROPN/SPEC|deeleigen'-1]).
seen(binnen, ['ADP/VZ|init'-10, 'ADP/VZ|fin'-1, 'X/SPEC|afgebr'-1]).
seen(binnengehaald, ['VERB/WW|vd'-1]).
seen(binnenhalen, ['VERB/WW|inf'-1]).
seen(binnenlandse, ['ADJ/ADJ|prenom'-1]).
seen(biologisch, ['ADJ/ADJ|prenom'-1]).
seen(biometrie, ['NOUN/N|soort'-1]).
seen(bisschop, ['NOUN/N|soort'-1]).
seen(bitter, ['ADJ/ADJ|vrij'-1]).
seen(blanco, ['ADJ/ADJ|vrij'-1]).
seen(blanke, ['ADJ/ADJ|prenom'-1]).
seen(blanken, ['ADJ/ADJ|nom'-1]).
seen(blauwdruk, ['NOUN/N|soort'-1]).
seen(bleef, ['VERB/WW|pv'-2]).
seen(bleken, ['VERB/WW|pv'-1]).
seen(blesseerde, ['VERB/WW|pv'-1]).
seen(blessure, ['NOUN/N|soort'-2]).
seen(blessures, ['NOUN/N|soort'-1]).
seen(bleven, ['VERB/WW|pv'-2]).
seen(blij, ['ADJ/ADJ|vrij'-1]).
seen(blijft, ['VERB/WW|pv'-2]).
seen(blijken, ['VERB/WW|inf'-1]).
seen(blijkt, ['VERB/WW|pv'-1]).
seen(blijlevens, ['PROPN/SPEC|deeleigen'-1]).
seen(blijven, ['VERB/WW|inf'-3]).
seen(blik, ['NOUN/N|soort'-1]).
seen(blikken, ['NOUN/N|soort'-1]).
seen(bliksem, ['NOUN/N|soort'-1]).
seen(blikseminslag, ['NOUN/N|soort'-1]).
seen(bloed, ['NOUN/N|soort'-1]).
seen(bloeddruk, ['NOUN/N|soort'-1]).
seen(bloem, ['PROPN/SPEC|deeleigen'-1]).
seen(blokkeren, ['VERB/WW|inf'-1]).
seen(blondeel, ['PROPN/SPEC|deeleigen'-1]).
seen(blues, ['NOUN/N|soort'-1]).
seen(blunderende, ['VERB/WW|od'-1]).
seen(bocht, ['NOUN/N|soort'-1]).
seen(boeddhisten, ['NOUN/N|soort'-1]).
seen(boeddhistische, ['ADJ/ADJ|prenom'-2]).
seen(boek, ['NOUN/N|soort'-1]).
seen(boeken, ['NOUN/N|soort'-1, 'VERB/WW|inf'-1]).
seen(boekten, ['VERB/WW|pv'-1]).
seen(boer, ['PROPN/SPEC|deeleigen'-1]).
seen(boerderijen, ['NOUN/N|soort'-1]).
seen(boeren, ['NOUN/N|soort'-3]).
seen(boerenvoorman, ['NOUN/N|soort'-1]).
seen(boete, ['NOUN/N|soort'-1]).
seen(boetekleed, ['NOUN/N|soort'-1]).
seen(bof, ['NOUN/N|soort'-1]).
seen(bogota, ['PROPN/N|eigen'-1]).
seen(bolivar, ['PROPN/SPEC|deeleigen'-1]).
seen(bolivia, ['PROPN/N|eigen'-1]).
seen(bommen, ['NOUN/N|soort'-2]).
seen(bon, ['PROPN/SPEC|deeleigen'-1]).
seen(bond, ['NOUN/N|soort'-1]).
seen(bondgenoten, ['PROPN/N|eigen'-1]).
seen(bondscoach, ['NOUN/N|soort'-7]).
seen(bonn, ['PROPN/N|eigen'-1]).
seen(bonus, ['NOUN/N|soort'-1]).
seen(bood, ['VERB/WW|pv'-1]).
seen(boodschap, ['NOUN/N|soort'-1]).
seen(boogerd, ['PROPN/N|eigen'-6, 'PROPN/SPEC|deeleigen'-1]).
seen(book, ['X/SPEC|vreemd'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(boompjes, ['PROPN/N|eigen'-1]).
seen(boos, ['ADJ/ADJ|vrij'-1]).
seen(borculo, ['PROPN/N|eigen'-1]).
seen(boris, ['PROPN/SPEC|deeleigen'-1]).
seen(boven, ['ADP/VZ|init'-2]).
seen(bovenal, ['ADV/BW'-1]).
seen(bovendien, ['ADV/BW'-3]).
seen(boxtel, ['PROPN/SPEC|deeleigen'-2]).
seen(brainstormen, ['VERB/WW|inf'-1]).
seen(brak, ['VERB/WW|pv'-2]).
seen(brand, ['NOUN/N|soort'-2]).
seen(brandende, ['VERB/WW|od'-1]).
seen(braziliaanse, ['ADJ/ADJ|prenom'-2]).
seen(brazilianen, ['PROPN/N|eigen'-1]).
seen('brazilië', ['PROPN/N|eigen'-9]).
seen(brede, ['ADJ/ADJ|prenom'-1]).
seen(breed, ['ADJ/ADJ|vrij'-1]).
seen(breedte, ['NOUN/N|soort'-1]).
seen(brengen, ['VERB/WW|inf'-7, 'VERB/WW|pv'-1]).
seen(brengt, ['VERB/WW|pv'-1]).
seen(bridgers, ['NOUN/N|soort'-1]).
seen(brigade, ['NOUN/N|soort'-1]).
seen(brinkhorst, ['PROPN/N|eigen'-1]).
seen(brinkman, ['PROPN/N|eigen'-1]).
seen(britse, ['ADJ/ADJ|prenom'-5]).
seen(broeders, ['NOUN/N|soort'-1]).
seen(broer, ['NOUN/N|soort'-1]).
seen(bronnen, ['NOUN/N|soort'-2]).
seen(brons, ['NOUN/N|soort'-1]).
seen(bronzen, ['ADJ/ADJ|prenom'-1]).
seen(brood, ['NOUN/N|soort'-1]).
seen(brothers, ['PROPN/SPEC|deeleigen'-1]).
seen(brouwer, ['PROPN/SPEC|deeleigen'-1]).
seen(brugge, ['PROPN/N|eigen'-1]).
seen(bruijn, ['PROPN/SPEC|deeleigen'-2]).
seen(bruikbaar, ['ADJ/ADJ|prenom'-1]).
seen(bruikbaarheid, ['NOUN/N|soort'-1]).
seen(brussel, ['PROPN/N|eigen'-2]).
seen(brusselse, ['ADJ/ADJ|prenom'-1]).
seen(bse, ['NOUN/N|soort'-1]).
seen(buenos, ['PROPN/SPEC|deeleigen'-2]).
seen(buiten, ['ADP/VZ|init'-2]).
seen(buitenland, ['NOUN/N|soort'-1]).
seen(buitenlanden, ['NOUN/N|soort'-1]).
seen(buitenlandse, ['ADJ/ADJ|prenom'-1]).
seen(bulgaars, ['PROPN/N|eigen'-1]).
seen(bulgaarse, ['ADJ/ADJ|prenom'-2]).
seen(bureau, ['NOUN/N|soort'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(burgemeester, ['NOUN/N|soort'-2]).
seen(burgerlijk, ['PROPN/SPEC|deeleigen'-1]).
seen(burgerregime, ['NOUN/N|soort'-1]).
seen(burkina, ['PROPN/SPEC|deeleigen'-1]).
seen(burn, ['NOUN/N|soort'-1]).
seen(buschauffeurs, ['NOUN/N|soort'-1]).
seen(buschman, ['PROPN/SPEC|deeleigen'-2, 'PROPN/N|eigen'-1]).
seen(busje, ['NOUN/N|soort'-3]).
seen(bussen, ['NOUN/N|soort'-1]).
seen(buurland, ['NOUN/N|soort'-1]).
seen(buurt, ['NOUN/N|soort'-4]).
seen(buurtwerk, ['NOUN/N|soort'-1]).
seen(bw, ['X/SPEC|afk'-1]).
seen(cabaretgroep, ['NOUN/N|soort'-1]).
seen(cali, ['PROPN/N|eigen'-1]).
seen(callao, ['PROPN/N|eigen'-1]).
seen(camacho, ['PROPN/SPEC|deeleigen'-1]).
seen(campagne, ['NOUN/N|soort'-2]).
seen(camping, ['PROPN/SPEC|deeleigen'-1, 'NOUN/N|soort'-1]).
seen(campinggasten, ['NOUN/N|soort'-1]).
seen(canadese, ['ADJ/ADJ|prenom'-1]).
seen(canas, ['PROPN/N|eigen'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(capaciteit, ['NOUN/N|soort'-1]).
seen(capas, ['PROPN/N|eigen'-2]).
seen(capirossi, ['PROPN/N|eigen'-1]).
seen(capo, ['PROPN/SPEC|deeleigen'-1]).
seen(capriati, ['PROPN/N|eigen'-1]).
seen(carmen, ['PROPN/SPEC|deeleigen'-1]).
seen(carolijn, ['PROPN/SPEC|deeleigen'-1]).
seen('carrière', ['NOUN/N|soort'-4]).
seen(cbcl, ['PROPN/N|eigen'-1]).
seen(cda, ['PROPN/N|eigen'-1]).
seen(cees, ['PROPN/SPEC|deeleigen'-1]).
seen(cellulair, ['ADJ/ADJ|prenom'-1]).
seen(centrum, ['NOUN/N|soort'-3]).
seen(champions, ['PROPN/SPEC|deeleigen'-1]).
seen(chaotische, ['ADJ/ADJ|prenom'-1]).
seen(charisma, ['NOUN/N|soort'-1]).
seen(chauffeur, ['NOUN/N|soort'-1]).
seen(chauffeurs, ['NOUN/N|soort'-1]).
seen(check, ['X/SPEC|vreemd'-1]).
seen(cheney, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(chet, ['PROPN/SPEC|deeleigen'-2, 'X/SPEC|vreemd'-1]).
seen(child, ['X/SPEC|vreemd'-1]).
seen(chili, ['PROPN/N|eigen'-1]).
seen(chittister, ['PROPN/N|eigen'-3, 'PROPN/SPEC|deeleigen'-1]).
seen(chris, ['PROPN/SPEC|deeleigen'-1]).
seen(christenen, ['NOUN/N|soort'-1]).
seen(christenunie, ['PROPN/N|eigen'-1]).
seen(cht, ['PROPN/N|eigen'-3]).
seen(circa, ['ADV/BW'-1]).
seen(circuit, ['NOUN/N|soort'-1]).
seen(circus, ['NOUN/N|soort'-1]).
seen(clark, ['PROPN/SPEC|deeleigen'-2, 'PROPN/N|eigen'-1]).
seen(claus, ['PROPN/N|eigen'-1]).
seen('cliënt', ['NOUN/N|soort'-2]).
seen(club, ['NOUN/N|soort'-1]).
seen(clubs, ['NOUN/N|soort'-1]).
seen(coach, ['NOUN/N|soort'-3]).
seen(collega, ['NOUN/N|soort'-1]).
seen(colombia, ['PROPN/N|eigen'-8]).
seen(colombiaanse, ['ADJ/ADJ|prenom'-6]).
seen(combinatie, ['NOUN/N|soort'-1]).
seen(combinaties, ['NOUN/N|soort'-1]).
seen(commentaar, ['NOUN/N|soort'-1]).
seen('commerciële', ['ADJ/ADJ|prenom'-1]).
seen(commissie, ['PROPN/SPEC|deeleigen'-2, 'NOUN/N|soort'-1]).
seen(commissiewerk, ['NOUN/N|soort'-1]).
seen(communicatie, ['NOUN/N|soort'-1]).
seen(communistische, ['PROPN/SPEC|deeleigen'-1]).
seen(compacte, ['ADJ/ADJ|prenom'-1]).
seen(compenseerde, ['VERB/WW|pv'-1]).
seen(competitie, ['NOUN/N|soort'-2]).
seen(competitiewedstrijd, ['NOUN/N|soort'-1]).
seen(completeerde, ['VERB/WW|pv'-1]).
seen(componenten, ['NOUN/N|soort'-1]).
seen(computers, ['NOUN/N|soort'-2]).
seen(concentreren, ['VERB/WW|inf'-1]).
seen(concept, ['NOUN/N|soort'-2]).
seen(concern, ['NOUN/N|soort'-4]).
seen(concludeert, ['VERB/WW|pv'-1]).
seen(conclusie, ['NOUN/N|soort'-1]).
seen(concreet, ['ADJ/ADJ|vrij'-1]).
seen(concurrentie, ['NOUN/N|soort'-3]).
seen(conferentie, ['NOUN/N|soort'-3]).
seen(conform, ['ADP/VZ|init'-1]).
seen(confrontatie, ['NOUN/N|soort'-1]).
seen(congenitale, ['ADJ/ADJ|prenom'-1]).
seen(congo, ['PROPN/SPEC|deeleigen'-1]).
seen(congregatie, ['NOUN/N|soort'-2]).
seen(congregaties, ['NOUN/N|soort'-1]).
seen(congres, ['NOUN/N|soort'-2]).
seen(consensus, ['NOUN/N|soort'-3]).
seen(consolata, ['PROPN/SPEC|deeleigen'-1]).
seen(constante, ['ADJ/ADJ|prenom'-1]).
seen(consultant, ['NOUN/N|soort'-1]).
seen(consultatiebureau, ['NOUN/N|soort'-3]).
seen(consultatiebureaus, ['NOUN/N|soort'-1]).
seen(consumenten, ['NOUN/N|soort'-1]).
seen(contact, ['NOUN/N|soort'-3]).
seen(contacten, ['NOUN/N|soort'-1]).
seen(contract, ['NOUN/N|soort'-1]).
seen(converseren, ['VERB/WW|inf'-1]).
seen(cooman, ['PROPN/SPEC|deeleigen'-1]).
seen(copa, ['PROPN/N|eigen'-7, 'PROPN/SPEC|deeleigen'-2]).
seen(cordoba, ['PROPN/N|eigen'-1]).
seen(corina, ['PROPN/SPEC|deeleigen'-2]).
seen(corland, ['PROPN/N|eigen'-3]).
seen(country, ['NOUN/N|soort'-1]).
seen(countrymuziek, ['NOUN/N|soort'-1]).
seen(countrysterren, ['NOUN/N|soort'-1]).
seen(cours, ['PROPN/N|eigen'-1]).
seen('coördinatie', ['NOUN/N|soort'-1]).
seen(cpn, ['PROPN/N|eigen'-2]).
seen(cq, ['X/SPEC|afk'-1]).
seen(cricketteam, ['NOUN/N|soort'-1]).
seen(criminele, ['ADJ/ADJ|prenom'-1]).
seen(crisis, ['NOUN/N|soort'-1]).
seen(criteria, ['NOUN/N|soort'-1]).
seen(csf, ['PROPN/N|eigen'-4, 'NOUN/N|soort'-1]).
seen(cuba, ['PROPN/N|eigen'-3]).
seen(cubanen, ['PROPN/N|eigen'-2]).
seen(culturele, ['ADJ/ADJ|prenom'-1]).
seen(culturen, ['NOUN/N|soort'-1]).
seen(cup, ['PROPN/SPEC|deeleigen'-1]).
seen(d, ['X/SPEC|afk'-1]).
seen('d\'orlando', ['PROPN/SPEC|deeleigen'-1]).
seen(daags, ['ADV/BW'-1]).
seen(daar, ['ADV/VNW|aanw'-5]).
seen(daaraan, ['ADV/BW'-1]).
seen(daarbij, ['ADV/BW'-7]).
seen(daardoor, ['ADV/BW'-5]).
seen(daarin, ['ADV/BW'-3]).
seen(daarmee, ['ADV/BW'-8]).
seen(daarna, ['ADV/BW'-3]).
seen(daarnaast, ['ADV/BW'-4]).
seen(daarom, ['ADV/BW'-6]).
seen(daarop, ['ADV/BW'-3]).
seen(daaropvolgende, ['ADJ/ADJ|prenom'-1]).
seen(daarover, ['ADV/BW'-1]).
seen(daaruit, ['ADV/BW'-1]).
seen(daarvan, ['ADV/BW'-7]).
seen(daarvoor, ['ADV/BW'-6]).
seen(dacht, ['VERB/WW|pv'-3]).
seen(dag, ['NOUN/N|soort'-6]).
seen(dagblad, ['PROPN/SPEC|deeleigen'-1]).
seen(dagen, ['NOUN/N|soort'-4]).
seen(dal, ['PROPN/SPEC|deeleigen'-1]).
seen(damascus, ['PROPN/N|eigen'-1]).
seen(dan, ['SCONJ/VG|onder'-28, 'ADV/BW'-18]).
seen('daniël', ['PROPN/N|eigen'-1]).
seen(dank, ['NOUN/N|soort'-2]).
seen(dankzij, ['ADP/VZ|init'-1]).
seen(dans, ['PROPN/SPEC|deeleigen'-1]).
seen(dansen, ['VERB/WW|inf'-1]).
seen(dat, ['SCONJ/VG|onder'-114, 'PRON/VNW|aanw'-51, 'PRON/VNW|betr'-19, 'DET/VNW|aanw'-14]).
seen(davenport, ['PROPN/N|eigen'-3, 'PROPN/SPEC|deeleigen'-2]).
seen(davenports, ['PROPN/N|eigen'-1]).
seen(david, ['PROPN/SPEC|deeleigen'-1]).
seen(de, ['DET/LID|bep'-1084, 'PROPN/SPEC|deeleigen'-26]).
seen(debat, ['NOUN/N|soort'-2]).
seen(december, ['PROPN/N|eigen'-1]).
seen(deceptie, ['NOUN/N|soort'-1]).
seen(deden, ['VERB/WW|pv'-2]).
seen(deed, ['VERB/WW|pv'-2]).
seen(deel, ['NOUN/N|soort'-15]).
seen(deelnam, ['VERB/WW|pv'-1]).
seen(deelname, ['NOUN/N|soort'-1]).
seen(deelneemster, ['NOUN/N|soort'-1]).
seen(deelnemers, ['NOUN/N|soort'-3]).
seen(deels, ['ADV/BW'-1]).
seen(defensie, ['NOUN/N|soort'-1]).
seen(defensieminister, ['NOUN/N|soort'-1]).
seen(degelijk, ['ADJ/ADJ|vrij'-1]).
seen(degene, ['PRON/VNW|aanw'-2]).
seen(degenen, ['PRON/VNW|aanw'-1]).
seen(dehaene, ['PROPN/SPEC|deeleigen'-1]).
seen(deinsde, ['VERB/WW|pv'-1]).
seen(dekker, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(delmee, ['PROPN/N|eigen'-2]).
seen(delors, ['PROPN/SPEC|deeleigen'-1]).
seen(demarrages, ['NOUN/N|soort'-1]).
seen(democratische, ['PROPN/SPEC|deeleigen'-1]).
seen(demonstreerden, ['VERB/WW|pv'-1]).
seen(den, ['PROPN/SPEC|deeleigen'-9, 'DET/LID|bep'-1]).
seen(denk, ['VERB/WW|pv'-4]).
seen(denkbare, ['ADJ/ADJ|prenom'-1]).
seen(denken, ['VERB/WW|inf'-5, 'VERB/WW|pv'-1]).
seen(denkt, ['VERB/WW|pv'-2]).
seen(denneboom, ['PROPN/N|eigen'-1]).
seen(der, ['PROPN/SPEC|deeleigen'-13, 'DET/LID|bep'-4]).
seen(derde, ['ADJ/TW|rang'-6, 'NOUN/N|soort'-1]).
seen(dergelijk, ['ADJ/ADJ|prenom'-1]).
seen(derhalve, ['ADV/BW'-1]).
seen(dertig, ['NUM/TW|hoofd'-1]).
seen(deskundigheid, ['NOUN/N|soort'-1]).
seen(desondanks, ['ADV/BW'-1]).
seen(detail, ['NOUN/N|soort'-1]).
seen(determinanten, ['NOUN/N|soort'-1]).
seen(deugt, ['VERB/WW|pv'-1]).
seen(deuren, ['NOUN/N|soort'-1]).
seen(deze, ['DET/VNW|aanw'-19, 'PRON/VNW|aanw'-3]).
seen(dezelfde, ['DET/LID|bep'-2, 'ADJ/ADJ|prenom'-1]).
seen(diageo, ['PROPN/N|eigen'-2]).
seen(diaken, ['NOUN/N|soort'-1]).
seen(diakenwijding, ['NOUN/N|soort'-1]).
seen(dicht, ['ADJ/ADJ|vrij'-3]).
seen(dichtbij, ['ADJ/ADJ|vrij'-1]).
seen(dick, ['PROPN/SPEC|deeleigen'-1]).
seen(die, ['PRON/VNW|betr'-72, 'DET/VNW|aanw'-28, 'PRON/VNW|aanw'-9, 'NOUN/N|soort'-1]).
seen(dienaren, ['NOUN/N|soort'-1]).
seen(dienst, ['NOUN/N|soort'-1]).
seen(diensten, ['NOUN/N|soort'-1]).
seen(dienstverlening, ['NOUN/N|soort'-1]).
seen(dient, ['VERB/WW|pv'-2]).
seen(dieper, ['ADJ/ADJ|vrij'-1]).
seen(differentiatie, ['NOUN/N|soort'-1]).
seen(difterie, ['NOUN/N|soort'-2]).
seen(dijk, ['PROPN/SPEC|deeleigen'-1]).
seen(dingen, ['NOUN/N|soort'-1]).
seen(directe, ['ADJ/ADJ|prenom'-4]).
seen(directeur, ['NOUN/N|soort'-4]).
seen(directie, ['NOUN/N|soort'-2]).
seen(directielid, ['NOUN/N|soort'-2]).
seen(dirk, ['PROPN/SPEC|deeleigen'-1]).
seen(disciplines, ['NOUN/N|soort'-1]).
seen(discussie, ['NOUN/N|soort'-2]).
seen(discussies, ['NOUN/N|soort'-1]).
seen(disputen, ['NOUN/N|soort'-1]).
seen(distrifood, ['PROPN/N|eigen'-1]).
seen(dit, ['DET/VNW|aanw'-27, 'PRON/VNW|aanw'-7]).
seen(diverse, ['ADJ/ADJ|prenom'-8]).
seen(dktp, ['NOUN/N|soort'-1]).
seen(docente, ['NOUN/N|soort'-1]).
seen(dochter, ['NOUN/N|soort'-1]).
seen(dodelijke, ['ADJ/ADJ|prenom'-1]).
seen(doe, ['VERB/WW|pv'-1]).
seen(doel, ['NOUN/N|soort'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(doelend, ['VERB/WW|od'-1]).
seen(doelgroep, ['NOUN/N|soort'-3, 'X/SPEC|afgebr'-1]).
seen(doelman, ['NOUN/N|soort'-2]).
seen(doelpunt, ['NOUN/N|soort'-1]).
seen(doelpunten, ['NOUN/N|soort'-2]).
seen(doen, ['VERB/WW|inf'-1, 'VERB/WW|pv'-1]).
seen(doet, ['VERB/WW|pv'-3]).
seen(dokic, ['PROPN/SPEC|deeleigen'-1]).
seen(dolf, ['PROPN/SPEC|deeleigen'-1]).
seen(dolfijn, ['PROPN/SPEC|deeleigen'-1]).
seen(dollar, ['NOUN/N|soort'-2]).
seen(dominante, ['ADJ/ADJ|prenom'-1]).
seen(dominum, ['PROPN/SPEC|deeleigen'-1]).
seen(donderdag, ['PROPN/N|eigen'-6]).
seen(dood, ['NOUN/N|soort'-1]).
seen(doop, ['NOUN/N|soort'-1]).
seen(door, ['ADP/VZ|init'-56, 'ADP/VZ|fin'-1]).
seen(doorbrak, ['VERB/WW|pv'-1]).
seen(doorbroken, ['VERB/WW|vd'-1]).
seen(doordringen, ['VERB/WW|inf'-1]).
seen(doordringende, ['ADJ/ADJ|prenom'-1]).
seen(doordringt, ['VERB/WW|pv'-1]).
seen(doordrongen, ['VERB/WW|pv'-1]).
seen(doorgaan, ['VERB/WW|inf'-1]).
seen(doorgaat, ['VERB/WW|pv'-2]).
seen(doorgeslagen, ['VERB/WW|vd'-1]).
seen(doorgeven, ['VERB/WW|inf'-1]).
seen(doorgevoerd, ['VERB/WW|vd'-1]).
seen(doorheen, ['ADP/VZ|fin'-1]).
seen(dordrecht, ['PROPN/SPEC|deeleigen'-1]).
seen(dorp, ['NOUN/N|soort'-3]).
seen(dorpen, ['NOUN/N|soort'-1]).
seen(dossier, ['NOUN/N|soort'-15]).
seen(dossiervorming, ['NOUN/N|soort'-1]).
seen(douglas, ['PROPN/N|eigen'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(dove, ['PROPN/SPEC|deeleigen'-1]).
seen(dr, ['PROPN/SPEC|deeleigen'-2]).
seen(draagkracht, ['NOUN/N|soort'-2]).
seen(draaglast, ['NOUN/N|soort'-1]).
seen(drachten, ['PROPN/N|eigen'-1]).
seen(dragen, ['VERB/WW|inf'-1, 'VERB/WW|pv'-1]).
seen(dralen, ['VERB/WW|inf'-1]).
seen(drama, ['NOUN/N|soort'-1]).
seen(dramatisch, ['ADJ/ADJ|vrij'-1]).
seen(dramatische, ['ADJ/ADJ|prenom'-1]).
seen(dranken, ['NOUN/N|soort'-1]).
seen(drankenconcern, ['NOUN/N|soort'-1]).
seen(dreef, ['NOUN/N|soort'-1]).
seen(dreigement, ['NOUN/N|soort'-1]).
seen(dreigen, ['VERB/WW|pv'-1]).
seen(drenthe, ['PROPN/N|eigen'-1]).
seen(drie, ['NUM/TW|hoofd'-18]).
seen(driehonkslag, ['NOUN/N|soort'-1]).
seen(driekleur, ['NOUN/N|soort'-1]).
seen(driekwart, ['NUM/TW|hoofd'-1]).
seen(driesprong, ['NOUN/N|soort'-2]).
seen(drievoudig, ['ADJ/ADJ|prenom'-1]).
seen('drieën', ['NUM/TW|hoofd'-1]).
seen(droog, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1]).
seen(droom, ['NOUN/N|soort'-5]).
seen(dropen, ['VERB/WW|pv'-1]).
seen(drugs, ['NOUN/N|soort'-1]).
seen(druk, ['NOUN/N|soort'-3, 'ADJ/ADJ|vrij'-2]).
seen(drukke, ['ADJ/ADJ|prenom'-1]).
seen(drukte, ['VERB/WW|pv'-1]).
seen(dubbeldam, ['PROPN/N|eigen'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(dubbele, ['ADJ/ADJ|prenom'-1]).
seen(dubbelpartner, ['NOUN/N|soort'-1]).
seen(dubben, ['VERB/WW|inf'-1]).
seen(dublin, ['PROPN/N|eigen'-5]).
seen(duel, ['NOUN/N|soort'-4]).
seen(duels, ['NOUN/N|soort'-1]).
seen(duidelijk, ['ADJ/ADJ|vrij'-2, 'ADJ/ADJ|prenom'-1]).
seen(duidelijke, ['ADJ/ADJ|prenom'-1]).
seen(duidelijkheid, ['NOUN/N|soort'-1]).
seen(duigen, ['NOUN/N|soort'-1]).
seen(duisburg, ['PROPN/N|eigen'-1]).
seen(duitse, ['ADJ/ADJ|prenom'-1]).
seen(duitser, ['PROPN/N|eigen'-2]).
seen(duitsers, ['PROPN/N|eigen'-1]).
seen(duivels, ['NOUN/N|soort'-1]).
seen(duiven, ['PROPN/N|eigen'-1]).
seen(duizeligheid, ['NOUN/N|soort'-1]).
seen(duizenden, ['NUM/TW|hoofd'-5]).
seen(dus, ['ADV/BW'-6]).
seen(dusver, ['ADV/BW'-1]).
seen(dusverre, ['ADV/BW'-1]).
seen(duur, ['NOUN/N|soort'-1]).
seen(duurde, ['VERB/WW|pv'-1]).
seen(dwars, ['ADJ/ADJ|prenom'-1]).
seen(dwaze, ['PROPN/SPEC|deeleigen'-1]).
seen(dwk, ['PROPN/N|eigen'-3]).
seen('dwk\'ers', ['NOUN/N|soort'-1]).
seen('dé', ['DET/LID|bep'-1]).
seen(e, ['VERB/WW|pv'-1]).
seen(eastbourne, ['PROPN/N|eigen'-1]).
seen(echec, ['NOUN/N|soort'-1]).
seen(echt, ['ADJ/ADJ|vrij'-4]).
seen(echte, ['ADJ/ADJ|prenom'-3]).
seen(echter, ['ADV/BW'-9]).
seen(economie, ['NOUN/N|soort'-1]).
seen(economisch, ['ADJ/ADJ|prenom'-1]).
seen(economische, ['ADJ/ADJ|prenom'-2]).
seen(ecuador, ['PROPN/N|eigen'-1]).
seen(edah, ['PROPN/N|eigen'-1]).
seen(editie, ['NOUN/N|soort'-1]).
seen(edmonton, ['PROPN/N|eigen'-1]).
seen(eelco, ['PROPN/SPEC|deeleigen'-1]).
seen(een, ['DET/LID|onbep'-334, 'NUM/TW|hoofd'-9]).
seen(eenheid, ['NOUN/N|soort'-1]).
seen(eenhoorn, ['PROPN/N|eigen'-2]).
seen(eenmaal, ['ADV/BW'-3]).
seen(eenmalig, ['ADJ/ADJ|vrij'-1]).
seen(eens, ['ADV/BW'-11]).
seen(eenvoudig, ['ADJ/ADJ|vrij'-1]).
seen(eenvoudiger, ['ADJ/ADJ|vrij'-1]).
seen(eenzaamheid, ['NOUN/N|soort'-1]).
seen(eenzame, ['ADJ/ADJ|prenom'-1]).
seen(eerder, ['ADJ/ADJ|vrij'-4]).
seen(eerst, ['ADJ/TW|rang'-5]).
seen(eerste, ['ADJ/TW|rang'-35]).
seen(eetgedrag, ['NOUN/N|soort'-1]).
seen(eeuw, ['NOUN/N|soort'-1]).
seen(eeuwen, ['NOUN/N|soort'-1]).
seen(effect, ['NOUN/N|soort'-1]).
seen(effecten, ['NOUN/N|soort'-1]).
seen(effectief, ['ADJ/ADJ|vrij'-1]).
seen('efficiënte', ['ADJ/ADJ|prenom'-1]).
seen('efficiëntie', ['NOUN/N|soort'-1]).
seen(egypte, ['PROPN/N|eigen'-4]).
seen(egyptenaren, ['PROPN/N|eigen'-2]).
seen(egyptische, ['ADJ/ADJ|prenom'-1]).
seen(ehbo, ['PROPN/N|eigen'-1]).
seen(eigen, ['ADJ/ADJ|prenom'-11]).
seen(eigenaar, ['NOUN/N|soort'-1]).
seen(eigenlijk, ['ADJ/ADJ|vrij'-3]).
seen(eikelboom, ['PROPN/N|eigen'-1]).
seen(eiland, ['NOUN/N|soort'-1]).
seen(eilanden, ['NOUN/N|soort'-1]).
seen(eind, ['NOUN/N|soort'-4]).
seen(einde, ['NOUN/N|soort'-4]).
seen(eindeloos, ['ADJ/ADJ|vrij'-1]).
seen(eindfase, ['NOUN/N|soort'-1]).
seen(eindhoven, ['PROPN/N|eigen'-2]).
seen(eindigde, ['VERB/WW|pv'-4]).
seen(eindigden, ['VERB/WW|pv'-1]).
seen(eindnoten, ['NOUN/N|soort'-1]).
seen(eindresultaat, ['NOUN/N|soort'-1]).
seen(eindronde, ['NOUN/N|soort'-1]).
seen(eindstrijd, ['NOUN/N|soort'-2]).
seen(eisen, ['VERB/WW|pv'-1]).
seen(eist, ['VERB/WW|pv'-1]).
seen(ek, ['NOUN/N|soort'-4]).
seen(el, ['PROPN/SPEC|deeleigen'-4]).
seen(elders, ['ADV/BW'-1]).
seen(electric, ['PROPN/SPEC|deeleigen'-1]).
seen(elektrische, ['ADJ/ADJ|prenom'-1]).
seen(elektronisch, ['ADJ/ADJ|prenom'-1]).
seen(elektronische, ['ADJ/ADJ|prenom'-1]).
seen(elf, ['NUM/TW|hoofd'-1]).
seen(elftallen, ['NOUN/N|soort'-1]).
seen(eliezer, ['PROPN/N|eigen'-1]).
seen(elk, ['DET/VNW|onbep'-7, 'PRON/VNW|onbep'-1]).
seen(elkaar, ['PRON/VNW|recip'-10]).
seen(elke, ['DET/VNW|onbep'-2]).
seen(eln, ['PROPN/N|eigen'-1]).
seen(elvis, ['PROPN/SPEC|deeleigen'-1]).
seen(elzerman, ['PROPN/SPEC|deeleigen'-1]).
seen(emotioneel, ['ADJ/ADJ|vrij'-1]).
seen(en, ['CCONJ/VG|neven'-357, 'PROPN/SPEC|deeleigen'-3, 'PROPN/N|eigen'-3]).
seen(ene, ['PRON/VNW|onbep'-1]).
seen(energie, ['NOUN/N|soort'-1]).
seen(enerzijds, ['ADV/BW'-1]).
seen(engeland, ['PROPN/N|eigen'-1]).
seen(engelsen, ['PROPN/N|eigen'-1]).
seen(enige, ['PRON/VNW|onbep'-2, 'DET/VNW|onbep'-1]).
seen(enkele, ['DET/VNW|onbep'-9]).
seen(enkeling, ['NOUN/N|soort'-1]).
seen('enquête', ['NOUN/N|soort'-1]).
seen(ent, ['PROPN/SPEC|deeleigen'-1]).
seen(enthousiaste, ['ADJ/ADJ|prenom'-1]).
seen(enzovoort, ['CCONJ/BW'-1]).
seen('epidemieën', ['NOUN/N|soort'-1]).
seen(er, ['ADV/VNW|aanw'-58, 'PRON/VNW|aanw'-5, 'ADV/VNW|onbep'-1]).
seen(eraan, ['ADV/BW'-2]).
seen(ere, ['NOUN/N|soort'-1]).
seen(eredivisie, ['NOUN/N|soort'-1]).
seen(eredivisieclub, ['NOUN/N|soort'-1]).
seen(erfelijke, ['ADJ/ADJ|prenom'-1]).
seen(erg, ['ADJ/ADJ|vrij'-3]).
seen(erik, ['PROPN/SPEC|deeleigen'-2]).
seen(erkennen, ['VERB/WW|inf'-2]).
seen(erkenning, ['NOUN/N|soort'-1]).
seen(erkent, ['VERB/WW|pv'-3]).
seen(ernaar, ['ADV/BW'-1]).
seen(ernstig, ['ADJ/ADJ|vrij'-2]).
seen(erom, ['ADV/BW'-1]).
seen(erop, ['ADV/BW'-2]).
seen(erover, ['ADV/BW'-1]).
seen(ervan, ['ADV/BW'-3]).
seen(ervaren, ['VERB/WW|inf'-1]).
seen(erwin, ['PROPN/SPEC|deeleigen'-1]).
seen(essentieel, ['ADJ/ADJ|vrij'-1]).
seen(eten, ['VERB/WW|inf'-1]).
seen(etniciteit, ['NOUN/N|soort'-1]).
seen(etnisch, ['ADJ/ADJ|prenom'-1]).
seen(eu, ['PROPN/N|eigen'-1]).
seen(euro, ['NOUN/N|soort'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(europa, ['PROPN/N|eigen'-10]).
seen(europe, ['PROPN/N|eigen'-1]).
seen(europeanen, ['PROPN/N|eigen'-1]).
seen(europese, ['ADJ/ADJ|prenom'-11, 'PROPN/SPEC|deeleigen'-4]).
seen(evaluatie, ['NOUN/N|soort'-2]).
seen(evaluaties, ['NOUN/N|soort'-1]).
seen(even, ['ADV/BW'-4]).
seen(evenals, ['SCONJ/VG|onder'-2]).
seen(eveneens, ['ADV/BW'-2]).
seen(evenement, ['NOUN/N|soort'-1]).
seen(evenmin, ['ADV/BW'-1]).
seen(eventueel, ['ADJ/ADJ|vrij'-1]).
seen(eventuele, ['ADJ/ADJ|prenom'-1]).
seen(everly, ['PROPN/SPEC|deeleigen'-1]).
seen(ex, ['NOUN/N|soort'-3]).
seen(experiment, ['NOUN/N|soort'-1]).
seen(extra, ['ADJ/ADJ|prenom'-2]).
seen(extreem, ['ADJ/ADJ|vrij'-1]).
seen('eén', ['NUM/TW|hoofd'-1]).
seen(faalangst, ['NOUN/N|soort'-1]).
seen(faalde, ['VERB/WW|pv'-1]).
seen(faam, ['NOUN/N|soort'-1]).
seen(faber, ['PROPN/SPEC|deeleigen'-1]).
seen(fabian, ['PROPN/SPEC|deeleigen'-1]).
seen(facilitaire, ['ADJ/ADJ|prenom'-1]).
seen(factoren, ['NOUN/N|soort'-2]).
seen(familie, ['NOUN/N|soort'-4]).
seen(fans, ['NOUN/N|soort'-3]).
seen(farc, ['PROPN/N|eigen'-3, 'NOUN/N|soort'-2]).
seen(farm, ['PROPN/SPEC|deeleigen'-1]).
seen(farmfrites, ['PROPN/N|eigen'-1]).
seen(faso, ['PROPN/SPEC|deeleigen'-1]).
seen(fataal, ['ADJ/ADJ|vrij'-1]).
seen(favoriet, ['NOUN/N|soort'-2]).
seen(fbi, ['PROPN/N|eigen'-1]).
seen(februari, ['PROPN/N|eigen'-2]).
seen(feest, ['NOUN/N|soort'-1]).
seen(feestje, ['NOUN/N|soort'-1]).
seen(feesttent, ['NOUN/N|soort'-1]).
seen(feit, ['NOUN/N|soort'-3]).
seen(feite, ['NOUN/N|soort'-2]).
seen(felipe, ['PROPN/SPEC|deeleigen'-1]).
seen(festina, ['PROPN/N|eigen'-1]).
seen(festival, ['NOUN/N|soort'-1]).
seen(feyenoord, ['PROPN/N|eigen'-1]).
seen(fier, ['ADJ/ADJ|vrij'-1]).
seen(filosofie, ['NOUN/N|soort'-1]).
seen(finaal, ['ADJ/ADJ|vrij'-1]).
seen(finale, ['NOUN/N|soort'-10]).
seen(finales, ['NOUN/N|soort'-1]).
seen(finalist, ['NOUN/N|soort'-1]).
seen(financieel, ['ADJ/ADJ|vrij'-1]).
seen(financieele, ['PROPN/SPEC|deeleigen'-1]).
seen('financiële', ['ADJ/ADJ|prenom'-1]).
seen('financiën', ['NOUN/N|soort'-1]).
seen(finish, ['NOUN/N|soort'-1]).
seen(fiorentina, ['PROPN/N|eigen'-1]).
seen(fjg, ['PROPN/SPEC|deeleigen'-1]).
seen(fk, ['PROPN/SPEC|deeleigen'-1]).
seen(flamenco, ['NOUN/N|soort'-1]).
seen(flikkers, ['NOUN/N|soort'-1]).
seen(flink, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1]).
seen(flinke, ['ADJ/ADJ|prenom'-1]).
seen(fnv, ['PROPN/N|eigen'-1]).
seen(fonds, ['NOUN/N|soort'-2]).
seen(forensisch, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1]).
seen(formule, ['PROPN/SPEC|deeleigen'-1, 'NOUN/N|soort'-1]).
seen(foster, ['PROPN/SPEC|deeleigen'-1]).
seen(fotobenodigdheden, ['NOUN/N|soort'-1]).
seen(fout, ['NOUN/N|soort'-2]).
seen(fouten, ['NOUN/N|soort'-2]).
seen(fractie, ['NOUN/N|soort'-1]).
seen(fracties, ['NOUN/N|soort'-4]).
seen(francesco, ['PROPN/SPEC|deeleigen'-1]).
seen(franciscaan, ['NOUN/N|soort'-1]).
seen(francisco, ['PROPN/SPEC|deeleigen'-1]).
seen(frankrijk, ['PROPN/N|eigen'-3]).
seen(frequenter, ['ADJ/ADJ|vrij'-1]).
seen(frequentie, ['NOUN/N|soort'-1]).
seen(frites, ['PROPN/SPEC|deeleigen'-1]).
seen(fukuoka, ['PROPN/N|eigen'-1]).
seen(functie, ['NOUN/N|soort'-1]).
seen(functies, ['NOUN/N|soort'-5]).
seen(functioneren, ['VERB/WW|inf'-2]).
seen(fungeert, ['VERB/WW|pv'-1]).
seen(fusie, ['NOUN/N|soort'-3]).
seen(fusieclub, ['NOUN/N|soort'-1]).
seen(fusieconcern, ['NOUN/N|soort'-1]).
seen(fysiek, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(fysieke, ['ADJ/ADJ|prenom'-2]).
seen(fysiotherapeut, ['NOUN/N|soort'-1]).
seen('fêteren', ['VERB/WW|inf'-1]).
seen(ga, ['VERB/WW|pv'-1]).
seen(gaal, ['PROPN/SPEC|deeleigen'-1]).
seen(gaan, ['VERB/WW|inf'-13, 'VERB/WW|pv'-6]).
seen(gaande, ['VERB/WW|od'-2]).
seen(gaandeweg, ['ADV/BW'-1]).
seen(gaat, ['VERB/WW|pv'-11]).
seen(gaf, ['VERB/WW|pv'-5]).
seen(gallopin, ['PROPN/SPEC|deeleigen'-1]).
seen(games, ['PROPN/SPEC|deeleigen'-1]).
seen(gang, ['NOUN/N|soort'-1]).
seen(garandeerde, ['VERB/WW|pv'-1]).
seen(garros, ['PROPN/SPEC|deeleigen'-1]).
seen(gastheer, ['NOUN/N|soort'-1]).
seen(gastlanden, ['NOUN/N|soort'-1]).
seen(gastvrijheid, ['NOUN/N|soort'-1]).
seen(gat, ['NOUN/N|soort'-1]).
seen(gaven, ['VERB/WW|pv'-2]).
seen(gay, ['PROPN/SPEC|deeleigen'-2]).
seen(ge, ['PROPN/N|eigen'-1, 'NOUN/N|soort'-1]).
seen(geaardheid, ['NOUN/N|soort'-1]).
seen(geaccepteerd, ['VERB/WW|vd'-1]).
seen(geacht, ['VERB/WW|vd'-1]).
seen(geadviseerde, ['VERB/WW|vd'-1]).
seen(geaggregeerd, ['VERB/WW|vd'-1]).
seen(gearresteerd, ['VERB/WW|vd'-2]).
seen(geautomatiseerd, ['VERB/WW|vd'-1]).
seen(gebaald, ['VERB/WW|vd'-1]).
seen(gebedsdag, ['NOUN/N|soort'-2]).
seen(gebeurd, ['VERB/WW|vd'-1]).
seen(gebeurde, ['VERB/WW|pv'-2]).
seen(gebeuren, ['VERB/WW|inf'-2]).
seen(gebeurt, ['VERB/WW|pv'-4]).
seen(gebied, ['NOUN/N|soort'-4]).
seen(gebleken, ['VERB/WW|vd'-1]).
seen(gebleven, ['VERB/WW|vd'-1]).
seen(geboden, ['VERB/WW|vd'-1]).
seen(gebonden, ['VERB/WW|vd'-1]).
seen(gebracht, ['VERB/WW|vd'-2]).
seen(gebroken, ['VERB/WW|vd'-2]).
seen(gebruik, ['NOUN/N|soort'-3]).
seen(gebruiken, ['VERB/WW|inf'-1]).
seen(gebruikershandleiding, ['NOUN/N|soort'-1]).
seen(gebruikt, ['VERB/WW|vd'-2]).
seen(gebruikte, ['VERB/WW|vd'-2]).
seen(geconfronteerd, ['VERB/WW|vd'-1]).
seen(gedaan, ['VERB/WW|vd'-2]).
seen(gedachten, ['NOUN/N|soort'-1]).
seen(gedefinieerd, ['VERB/WW|vd'-1]).
seen(gedemonstreerd, ['VERB/WW|vd'-1]).
seen(gedesillusioneerde, ['VERB/WW|vd'-1]).
seen(gedicht, ['NOUN/N|soort'-1]).
seen(gedood, ['VERB/WW|vd'-1]).
seen(gedrag, ['NOUN/N|soort'-8]).
seen(gedragen, ['VERB/WW|vd'-1]).
seen(gedreigd, ['VERB/WW|vd'-1]).
seen(gedwongen, ['VERB/WW|vd'-2]).
seen(geeft, ['VERB/WW|pv'-4]).
seen(geen, ['DET/VNW|onbep'-32, 'PRON/VNW|onbep'-4, 'NOUN/N|soort'-1]).
seen(geest, ['NOUN/N|soort'-1]).
seen(geestelijk, ['ADJ/ADJ|prenom'-1]).
seen(geestestoestand, ['NOUN/N|soort'-1]).
seen(gefabriceerd, ['VERB/WW|vd'-1]).
seen(gefrustreerd, ['VERB/WW|vd'-1]).
seen(gegaan, ['VERB/WW|vd'-2]).
seen(gegeven, ['VERB/WW|vd'-7]).
seen(gegevens, ['NOUN/N|soort'-7]).
seen(gegijzeld, ['VERB/WW|vd'-1]).
seen(gegokt, ['VERB/WW|vd'-1]).
seen(gegooid, ['VERB/WW|vd'-1]).
seen(gegund, ['VERB/WW|vd'-1]).
seen(gehaald, ['VERB/WW|vd'-1]).
seen(gehad, ['VERB/WW|vd'-4]).
seen(gehecht, ['VERB/WW|vd'-1]).
seen(geheel, ['NOUN/N|soort'-2, 'ADJ/ADJ|vrij'-1]).
seen(gehesen, ['VERB/WW|vd'-1]).
seen(gehinderd, ['VERB/WW|vd'-1]).
seen(gehoor, ['X/SPEC|afgebr'-1]).
seen(gehoorscreening, ['NOUN/N|soort'-1]).
seen(gehoorverlies, ['NOUN/N|soort'-1]).
seen(gehouden, ['VERB/WW|vd'-5]).
seen(geijkte, ['VERB/WW|vd'-1]).
seen(geiser, ['NOUN/N|soort'-1]).
seen(geit, ['NOUN/N|soort'-1]).
seen(gekomen, ['VERB/WW|vd'-4]).
seen(gekozen, ['VERB/WW|vd'-2]).
seen(gekwalificeerd, ['VERB/WW|vd'-1]).
seen(gelanceerd, ['VERB/WW|vd'-1]).
seen(gelaten, ['VERB/WW|vd'-1]).
seen(geld, ['NOUN/N|soort'-5]).
seen(geldschieter, ['NOUN/N|soort'-1]).
seen(geldt, ['VERB/WW|pv'-5]).
seen(geleden, ['ADV/BW'-5, 'VERB/WW|vd'-1]).
seen(geleerd, ['VERB/WW|vd'-1]).
seen(gelegd, ['VERB/WW|vd'-1]).
seen(geleverde, ['VERB/WW|vd'-1]).
seen(gelijk, ['ADJ/ADJ|vrij'-1]).
seen(gelijke, ['ADJ/ADJ|prenom'-2]).
seen(gelijkmaakt, ['VERB/WW|pv'-1]).
seen(gelijknamige, ['ADJ/ADJ|prenom'-1]).
seen(gelijkspel, ['NOUN/N|soort'-1]).
seen(geloof, ['NOUN/N|soort'-1]).
seen(gelopen, ['VERB/WW|vd'-1]).
seen(gelovigen, ['ADJ/ADJ|nom'-1]).
seen(geluid, ['NOUN/N|soort'-1]).
seen(geluiden, ['NOUN/N|soort'-1]).
seen(geluisterd, ['VERB/WW|vd'-1]).
seen(geluk, ['NOUN/N|soort'-2]).
seen(gemaakt, ['VERB/WW|vd'-9]).
seen(gemeenschap, ['NOUN/N|soort'-1]).
seen(gemeente, ['NOUN/N|soort'-9]).
seen(gemeentebestuurder, ['NOUN/N|soort'-1]).
seen(gemeentelijk, ['ADJ/ADJ|prenom'-1]).
seen(gemeentelijke, ['ADJ/ADJ|prenom'-4]).
seen(gemeenten, ['NOUN/N|soort'-6]).
seen(gemeenteraadslid, ['NOUN/N|soort'-1]).
seen(gemeld, ['VERB/WW|vd'-1]).
seen(gemeten, ['VERB/WW|vd'-1]).
seen(gemotiveerde, ['VERB/WW|vd'-1]).
seen(geneeskundige, ['ADJ/ADJ|prenom'-2]).
seen(generaal, ['NOUN/N|soort'-3]).
seen(general, ['PROPN/SPEC|deeleigen'-1]).
seen(genesis, ['PROPN/N|eigen'-1]).
seen(genieten, ['VERB/WW|inf'-1]).
seen(genoeg, ['ADV/BW'-4]).
seen(genoegen, ['NOUN/N|soort'-1]).
seen(genoemd, ['VERB/WW|vd'-2]).
seen(genoemde, ['VERB/WW|vd'-2]).
seen(genomen, ['VERB/WW|vd'-4]).
seen(gent, ['PROPN/SPEC|deeleigen'-1]).
seen(genua, ['PROPN/N|eigen'-2]).
seen(geopereerd, ['VERB/WW|vd'-1]).
seen(georganiseerd, ['VERB/WW|vd'-2]).
seen(geplaagde, ['VERB/WW|vd'-1]).
seen(gepland, ['VERB/WW|vd'-2]).
seen(gepresenteerd, ['VERB/WW|vd'-2]).
seen(geprobeerd, ['VERB/WW|vd'-1]).
seen(geproduceerde, ['VERB/WW|vd'-1]).
seen(geproefd, ['VERB/WW|vd'-1]).
seen(geprolongeerd, ['VERB/WW|vd'-1]).
seen(geraakt, ['VERB/WW|vd'-1]).
seen(gerechtigheid, ['NOUN/N|soort'-1]).
seen(gerecruteerd, ['VERB/WW|vd'-1]).
seen(geregeld, ['VERB/WW|vd'-1]).
seen(geregistreerd, ['VERB/WW|vd'-2]).
seen(gerekend, ['VERB/WW|vd'-3]).
seen(gerenommeerde, ['ADJ/ADJ|prenom'-1]).
seen(gereserveerd, ['VERB/WW|vd'-1]).
seen(gericht, ['VERB/WW|vd'-3]).
seen(gerichte, ['VERB/WW|vd'-2]).
seen(geringere, ['ADJ/ADJ|prenom'-1]).
seen(geruchten, ['NOUN/N|soort'-1]).
seen(geschikt, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(geschikte, ['ADJ/ADJ|prenom'-1]).
seen(geschiktheid, ['NOUN/N|soort'-1]).
seen(geselecteerd, ['VERB/WW|vd'-1]).
seen(geselecteerde, ['VERB/WW|vd'-1]).
seen(geslaagd, ['VERB/WW|vd'-1]).
seen(geslagen, ['VERB/WW|vd'-3]).
seen(gesleept, ['VERB/WW|vd'-1]).
seen(geslingerd, ['VERB/WW|vd'-1]).
seen(gesloten, ['VERB/WW|vd'-3]).
seen(gespeeld, ['VERB/WW|vd'-1]).
seen(gesprek, ['NOUN/N|soort'-1]).
seen(gesprekken, ['NOUN/N|soort'-1]).
seen(gesproken, ['VERB/WW|vd'-1]).
seen(gestandaardiseerd, ['VERB/WW|vd'-2]).
seen(gestandaardiseerde, ['VERB/WW|vd'-3]).
seen(gestart, ['VERB/WW|vd'-1]).
seen(gesteld, ['VERB/WW|vd'-2]).
seen(gesterkt, ['VERB/WW|vd'-1]).
seen(gesteund, ['VERB/WW|vd'-1]).
seen(gestreden, ['VERB/WW|vd'-1]).
seen(gestreken, ['VERB/WW|vd'-2]).
seen(gestuurd, ['VERB/WW|vd'-4]).
seen(getalenteerde, ['ADJ/ADJ|prenom'-1]).
seen(getinte, ['ADJ/ADJ|prenom'-1]).
seen(getroffen, ['VERB/WW|vd'-2]).
seen(getrokken, ['VERB/WW|vd'-1]).
seen(getwijfeld, ['VERB/WW|vd'-1]).
seen(gevaar, ['NOUN/N|soort'-1]).
seen(gevaarlijk, ['ADJ/ADJ|vrij'-1]).
seen(gevaccineerde, ['VERB/WW|vd'-1]).
seen(geval, ['NOUN/N|soort'-8]).
seen(gevallen, ['NOUN/N|soort'-4]).
seen(gevangenis, ['NOUN/N|soort'-1]).
seen(gevat, ['ADJ/ADJ|vrij'-1]).
seen(gevechten, ['NOUN/N|soort'-2]).
seen(geven, ['VERB/WW|inf'-5, 'VERB/WW|pv'-2]).
seen(gevierd, ['VERB/WW|vd'-2]).
seen(gevlucht, ['VERB/WW|vd'-1]).
seen(gevochten, ['VERB/WW|vd'-1]).
seen(gevoel, ['NOUN/N|soort'-1]).
seen(gevoeld, ['VERB/WW|vd'-2]).
seen(gevoelige, ['ADJ/ADJ|prenom'-1]).
seen(gevolg, ['NOUN/N|soort'-3]).
seen(gevolgd, ['VERB/WW|vd'-1]).
seen(gevolge, ['NOUN/N|soort'-1]).
seen(gevolgen, ['NOUN/N|soort'-1]).
seen(gevonden, ['VERB/WW|vd'-1]).
seen(gevormd, ['VERB/WW|vd'-2]).
seen(gevraagd, ['VERB/WW|vd'-2]).
seen(gevreesde, ['VERB/WW|vd'-1]).
seen(gewaardeerd, ['VERB/WW|vd'-1]).
seen(gewacht, ['VERB/WW|vd'-1]).
seen(gewaden, ['NOUN/N|soort'-1]).
seen(geweest, ['AUX/WW|pv'-4]).
seen(geweld, ['NOUN/N|soort'-1]).
seen(geweldloos, ['ADJ/ADJ|prenom'-1]).
seen(gewenst, ['VERB/WW|vd'-1]).
seen(gewerkt, ['VERB/WW|vd'-1]).
seen(gewicht, ['NOUN/N|soort'-2]).
seen(gewijd, ['VERB/WW|vd'-1]).
seen(gewijde, ['VERB/WW|vd'-1]).
seen(gewond, ['ADJ/ADJ|vrij'-3]).
seen(gewone, ['ADJ/ADJ|nom'-1, 'ADJ/ADJ|prenom'-1]).
seen(gewonnen, ['VERB/WW|vd'-4]).
seen(gewoon, ['ADJ/ADJ|vrij'-3]).
seen(geworden, ['VERB/WW|vd'-4]).
seen(geworsteld, ['VERB/WW|vd'-1]).
seen(gewraakte, ['VERB/WW|vd'-1]).
seen(gezaaid, ['VERB/WW|vd'-1]).
seen(gezamenlijk, ['ADJ/ADJ|vrij'-2]).
seen(gezamenlijke, ['ADJ/ADJ|prenom'-1]).
seen(gezegd, ['VERB/WW|vd'-3]).
seen(gezet, ['VERB/WW|vd'-5]).
seen(gezicht, ['NOUN/N|soort'-2]).
seen(gezien, ['VERB/WW|vd'-4]).
seen(gezin, ['NOUN/N|soort'-1]).
seen(gezinssamenstelling, ['NOUN/N|soort'-1]).
seen(gezond, ['ADJ/ADJ|prenom'-2]).
seen(gezonde, ['ADJ/ADJ|prenom'-1]).
seen(gezondheid, ['NOUN/N|soort'-3]).
seen(gezondheidsbedreigingen, ['NOUN/N|soort'-1]).
seen(gezondheidsbeleid, ['NOUN/N|soort'-2]).
seen(gezondheidsbevorderende, ['VERB/WW|od'-1]).
seen(gezondheidsbevordering, ['NOUN/N|soort'-1]).
seen(gezondheidsdiensten, ['NOUN/N|soort'-1]).
seen('gezondheidsnota\'s', ['NOUN/N|soort'-2]).
seen(gezondheidsprofielen, ['NOUN/N|soort'-1]).
seen('gezondheidsrisico\'s', ['NOUN/N|soort'-1]).
seen(gezondheidsschade, ['NOUN/N|soort'-1]).
seen(gezondheidssituatie, ['NOUN/N|soort'-3]).
seen(gezondheidstoestand, ['NOUN/N|soort'-1]).
seen(gezondheidszorg, ['NOUN/N|soort'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(gezorgd, ['VERB/WW|vd'-1]).
seen('geïdentificeerd', ['VERB/WW|vd'-1]).
seen('geïmplementeerd', ['VERB/WW|vd'-2]).
seen('geïnspireerd', ['VERB/WW|vd'-1]).
seen(gfk, ['PROPN/N|eigen'-1]).
seen(ggd, ['PROPN/N|eigen'-3]).
seen(ghana, ['PROPN/N|eigen'-1]).
seen(giants, ['PROPN/SPEC|deeleigen'-1]).
seen(giba, ['PROPN/N|eigen'-1]).
seen(ginanneschi, ['PROPN/N|eigen'-1]).
seen(ging, ['VERB/WW|pv'-2]).
seen(gingen, ['VERB/WW|pv'-2]).
seen(giovanni, ['PROPN/SPEC|deeleigen'-1]).
seen(gisteravond, ['ADV/BW'-6]).
seen(gisteren, ['ADV/BW'-15]).
seen(gistermiddag, ['ADV/BW'-5]).
seen(gisterochtend, ['ADV/BW'-1]).
seen(gitaar, ['NOUN/N|soort'-1]).
seen(gitarist, ['NOUN/N|soort'-2]).
seen(giuliano, ['PROPN/SPEC|deeleigen'-1]).
seen(glamour, ['NOUN/N|soort'-1]).
seen(glinstering, ['NOUN/N|soort'-1]).
seen(globalisering, ['NOUN/N|soort'-3]).
seen(god, ['PROPN/N|eigen'-1]).
seen(goed, ['ADJ/ADJ|vrij'-9]).
seen(goede, ['ADJ/ADJ|prenom'-8, 'PROPN/SPEC|deeleigen'-2]).
seen(goederen, ['NOUN/N|soort'-2]).
seen(goedgekeurd, ['VERB/WW|vd'-1]).
seen(goedkope, ['ADJ/ADJ|prenom'-1]).
seen(goedwillende, ['ADJ/ADJ|prenom'-1]).
seen(gok, ['NOUN/N|soort'-1]).
seen(gokken, ['VERB/WW|inf'-3]).
seen(gokt, ['VERB/WW|pv'-1]).
seen(gooide, ['VERB/WW|pv'-1]).
seen(gooien, ['VERB/WW|inf'-1]).
seen(goorbergh, ['NOUN/N|soort'-1]).
seen(goud, ['NOUN/N|soort'-2]).
seen(gouden, ['ADJ/ADJ|prenom'-1]).
seen(graag, ['ADV/BW'-4]).
seen(grafiekjes, ['NOUN/N|soort'-1]).
seen(grafische, ['ADJ/ADJ|prenom'-1]).
seen(grand, ['X/SPEC|vreemd'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(grap, ['NOUN/N|soort'-1]).
seen(gras, ['NOUN/N|soort'-1]).
seen(grastoernooi, ['NOUN/N|soort'-2]).
seen(grastoernooien, ['NOUN/N|soort'-1]).
seen(gravel, ['NOUN/N|soort'-1]).
seen(gravelbijters, ['NOUN/N|soort'-1]).
seen(great, ['X/SPEC|vreemd'-1]).
seen(grens, ['NOUN/N|soort'-1]).
seen(grievende, ['VERB/WW|od'-1]).
seen(grillig, ['ADJ/ADJ|vrij'-1]).
seen(groei, ['NOUN/N|soort'-5]).
seen(groeiachterstand, ['NOUN/N|soort'-1]).
seen(groeide, ['VERB/WW|pv'-1]).
seen(groeidiagrammen, ['NOUN/N|soort'-2]).
seen(groeiend, ['VERB/WW|od'-3]).
seen(groeistudie, ['NOUN/N|soort'-2]).
seen(groenendaal, ['PROPN/N|eigen'-1]).
seen(groenland, ['PROPN/N|eigen'-1]).
seen(groenlinks, ['PROPN/N|eigen'-2, 'NOUN/N|soort'-1]).
seen(groenvoorzieningen, ['NOUN/N|soort'-1]).
seen(groep, ['NOUN/N|soort'-7]).
seen(groepen, ['NOUN/N|soort'-4]).
seen(groepering, ['NOUN/N|soort'-1]).
seen(groepje, ['NOUN/N|soort'-1]).
seen(grond, ['NOUN/N|soort'-5]).
seen(gronden, ['NOUN/N|soort'-1]).
seen(grondlegger, ['NOUN/N|soort'-1]).
seen(grondwet, ['NOUN/N|soort'-1]).
seen(groningen, ['PROPN/N|eigen'-1]).
seen(groot, ['ADJ/ADJ|vrij'-2, 'ADJ/ADJ|prenom'-2]).
seen(grootheden, ['NOUN/N|soort'-1]).
seen(grootst, ['ADJ/ADJ|vrij'-1]).
seen(grootste, ['ADJ/ADJ|prenom'-5]).
seen(grote, ['ADJ/ADJ|prenom'-14]).
seen(groter, ['ADJ/ADJ|vrij'-1]).
seen(grotere, ['ADJ/ADJ|prenom'-1]).
seen(guerrillabeweging, ['NOUN/N|soort'-1]).
seen(guillermo, ['PROPN/SPEC|deeleigen'-1]).
seen(guinness, ['PROPN/SPEC|deeleigen'-3, 'X/SPEC|vreemd'-2]).
seen(guitar, ['PROPN/SPEC|deeleigen'-2, 'X/SPEC|vreemd'-1]).
seen(gulden, ['NOUN/N|soort'-5]).
seen(guldens, ['NOUN/N|soort'-2]).
seen(gullane, ['PROPN/N|eigen'-1]).
seen(gumbs, ['PROPN/N|eigen'-1]).
seen(gwr, ['PROPN/N|eigen'-2]).
seen(haag, ['PROPN/SPEC|deeleigen'-2]).
seen(haal, ['VERB/WW|pv'-1]).
seen(haalbaar, ['ADJ/ADJ|vrij'-1]).
seen(haalde, ['VERB/WW|pv'-1]).
seen(haar, ['PRON/VNW|bez'-20, 'PRON/VNW|pers'-4]).
seen(haarzelve, ['PRON/VNW|pers'-1]).
seen(hackers, ['NOUN/N|soort'-1]).
seen(had, ['AUX/WW|pv'-20, 'VERB/WW|pv'-11]).
seen(hadden, ['AUX/WW|pv'-6, 'VERB/WW|pv'-1]).
seen(haemophilus, ['PROPN/SPEC|deeleigen'-1]).
seen(hagenaar, ['PROPN/N|eigen'-1]).
seen(halen, ['VERB/WW|inf'-1]).
seen(half, ['ADJ/ADJ|prenom'-2]).
seen(halfjaar, ['NOUN/N|soort'-1]).
seen(halsketting, ['NOUN/N|soort'-1]).
seen(halve, ['ADJ/ADJ|prenom'-4]).
seen(halverwege, ['ADP/VZ|init'-2, 'ADV/BW'-2]).
seen(ham, ['PROPN/SPEC|deeleigen'-1]).
seen(hamburg, ['PROPN/N|eigen'-1]).
seen(hand, ['NOUN/N|soort'-2]).
seen(handeling, ['NOUN/N|soort'-1]).
seen(handen, ['NOUN/N|soort'-6]).
seen(handhaafde, ['VERB/WW|pv'-1]).
seen(handhaafden, ['VERB/WW|pv'-1]).
seen(handicap, ['NOUN/N|soort'-1]).
seen(handjevol, ['NOUN/N|soort'-1]).
seen(handvest, ['NOUN/N|soort'-1]).
seen(hanegem, ['PROPN/SPEC|deeleigen'-3]).
seen(hangt, ['VERB/WW|pv'-1]).
seen(hans, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(haperende, ['VERB/WW|od'-1]).
seen(hard, ['ADJ/ADJ|vrij'-4]).
seen(harde, ['ADJ/ADJ|prenom'-2]).
seen(hardnekkig, ['ADJ/ADJ|vrij'-1]).
seen(harm, ['PROPN/N|eigen'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(hart, ['NOUN/N|soort'-1]).
seen(hartafwijkingen, ['NOUN/N|soort'-1]).
seen(harte, ['NOUN/N|soort'-1]).
seen(hartproblemen, ['NOUN/N|soort'-1]).
seen(hartslag, ['NOUN/N|soort'-3]).
seen(hckz, ['PROPN/N|eigen'-2]).
seen(heb, ['AUX/WW|pv'-6, 'VERB/WW|pv'-5]).
seen(hebben, ['AUX/WW|pv'-22, 'VERB/WW|pv'-15, 'VERB/WW|inf'-7, 'AUX/WW|inf'-2]).
seen(hechting, ['NOUN/N|soort'-1]).
seen(hectare, ['NOUN/N|soort'-1]).
seen(hectische, ['ADJ/ADJ|prenom'-1]).
seen(heden, ['NOUN/N|soort'-1]).
seen(hedendaagse, ['ADJ/ADJ|prenom'-1]).
seen(hedonisme, ['NOUN/N|soort'-1]).
seen(heeft, ['AUX/WW|pv'-43, 'VERB/WW|pv'-16]).
seen(heel, ['ADJ/ADJ|vrij'-11, 'ADJ/ADJ|prenom'-1]).
seen(heen, ['ADP/VZ|fin'-2]).
seen(heerenveen, ['PROPN/N|eigen'-3]).
seen(heeswijk, ['PROPN/SPEC|deeleigen'-1]).
seen(heet, ['VERB/WW|pv'-1]).
seen(heijn, ['PROPN/SPEC|deeleigen'-1]).
seen(heijningen, ['PROPN/SPEC|deeleigen'-1]).
seen(heilige, ['ADJ/ADJ|prenom'-2]).
seen(heitinga, ['PROPN/N|eigen'-2]).
seen(heksenjacht, ['NOUN/N|soort'-1]).
seen(heksenleger, ['NOUN/N|soort'-1]).
seen(hekserij, ['NOUN/N|soort'-1]).
seen(held, ['NOUN/N|soort'-4]).
seen(helder, ['ADJ/ADJ|prenom'-1]).
seen(heldere, ['ADJ/ADJ|prenom'-1]).
seen(hele, ['ADJ/ADJ|prenom'-2]).
seen(helemaal, ['ADV/BW'-4]).
seen(helft, ['NOUN/N|soort'-7]).
seen(hem, ['PRON/VNW|pers'-16]).
seen(hen, ['PRON/VNW|pers'-6]).
seen(hengst, ['NOUN/N|soort'-1]).
seen(henri, ['PROPN/SPEC|deeleigen'-1]).
seen(hepatitis, ['PROPN/SPEC|deeleigen'-3]).
seen(herboren, ['ADJ/ADJ|prenom'-1]).
seen(herdenken, ['VERB/WW|inf'-1]).
seen(herdenking, ['NOUN/N|soort'-1]).
seen(herdenkingsdag, ['NOUN/N|soort'-1]).
seen(hergroepering, ['NOUN/N|soort'-1]).
seen(herinnerd, ['VERB/WW|vd'-1]).
seen(herinnert, ['VERB/WW|pv'-1]).
seen(herkend, ['VERB/WW|vd'-1]).
seen(hernan, ['PROPN/SPEC|deeleigen'-1]).
seen(heropenen, ['VERB/WW|inf'-2]).
seen('heroïsch', ['ADJ/ADJ|vrij'-1]).
seen(herpositioneren, ['VERB/WW|inf'-1]).
seen(herstel, ['NOUN/N|soort'-1]).
seen(het, ['DET/LID|bep'-483, 'PRON/VNW|pers'-96, 'PROPN/SPEC|deeleigen'-2]).
seen(hetgeen, ['PRON/VNW|betr'-1]).
seen(hetzelfde, ['DET/LID|bep'-1, 'ADJ/ADJ|nom'-1]).
seen(heuvel, ['NOUN/N|soort'-1]).
seen(hevig, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(hezbollah, ['PROPN/N|eigen'-2, 'NOUN/N|soort'-1]).
seen(hiaten, ['NOUN/N|soort'-1]).
seen(hib, ['X/SPEC|afk'-1]).
seen(hiel, ['NOUN/N|soort'-1]).
seen(hield, ['VERB/WW|pv'-6]).
seen(hielden, ['VERB/WW|pv'-1]).
seen(hielprik, ['NOUN/N|soort'-1]).
seen(hier, ['ADV/VNW|aanw'-8]).
seen(hierdoor, ['ADV/BW'-1]).
seen(hiermee, ['ADV/BW'-1]).
seen(hierna, ['ADV/BW'-1]).
seen(hieronder, ['ADV/BW'-1]).
seen(hiervoor, ['ADV/BW'-1]).
seen(hij, ['PRON/VNW|pers'-82]).
seen(hillie, ['PROPN/SPEC|deeleigen'-1]).
seen(himalaya, ['PROPN/N|eigen'-1]).
seen(hindernissen, ['NOUN/N|soort'-2]).
seen(hingis, ['PROPN/N|eigen'-1]).
seen(hippische, ['ADJ/ADJ|prenom'-1]).
seen(his, ['X/SPEC|vreemd'-1]).
seen(historisch, ['ADJ/ADJ|vrij'-1]).
seen(historische, ['ADJ/ADJ|prenom'-1]).
seen(hits, ['NOUN/N|soort'-1]).
seen(hoe, ['ADV/BW'-23]).
seen(hoeft, ['VERB/WW|pv'-1]).
seen(hoekje, ['NOUN/N|soort'-1]).
seen(hoeksema, ['PROPN/SPEC|deeleigen'-1]).
seen(hoekslag, ['NOUN/N|soort'-1]).
seen(hoeveel, ['NUM/TW|hoofd'-1]).
seen(hoeven, ['NOUN/N|soort'-1]).
seen(hoeverre, ['ADV/BW'-1]).
seen(hoewel, ['SCONJ/VG|onder'-5]).
seen(hof, ['PROPN/SPEC|deeleigen'-2]).
seen(hoger, ['ADJ/ADJ|vrij'-1]).
seen(hogere, ['ADJ/ADJ|prenom'-1]).
seen(hogeschool, ['PROPN/SPEC|deeleigen'-2]).
seen(holden, ['PROPN/N|eigen'-1]).
seen('homo\'s', ['NOUN/N|soort'-4]).
seen(homobeweging, ['NOUN/N|soort'-1]).
seen(homogemeenschap, ['NOUN/N|soort'-1]).
seen(homohaters, ['NOUN/N|soort'-2]).
seen(homopaar, ['NOUN/N|soort'-1]).
seen(homoseksuele, ['ADJ/ADJ|prenom'-2]).
seen(honderd, ['NUM/TW|hoofd'-2]).
seen(honderdduizend, ['NUM/TW|hoofd'-1]).
seen(honderdduizenden, ['NUM/TW|hoofd'-1]).
seen(honderden, ['NUM/TW|hoofd'-4]).
seen(honeywell, ['PROPN/N|eigen'-1]).
seen(hongaars, ['PROPN/N|eigen'-1]).
seen(honk, ['NOUN/N|soort'-1]).
seen(honkbalploeg, ['NOUN/N|soort'-1]).
seen(honklopen, ['VERB/WW|inf'-1]).
seen(honkslagen, ['NOUN/N|soort'-2]).
seen(hoofd, ['NOUN/N|soort'-2]).
seen(hoofdbehandelaar, ['NOUN/N|soort'-1]).
seen(hoofdpijn, ['NOUN/N|soort'-1]).
seen(hoofdstad, ['NOUN/N|soort'-3]).
seen(hoofdstuk, ['NOUN/N|soort'-1]).
seen(hoog, ['ADJ/ADJ|vrij'-2]).
seen(hoogenband, ['PROPN/SPEC|deeleigen'-2]).
seen(hooggerechtshof, ['NOUN/N|soort'-1]).
seen(hoogheid, ['NOUN/N|soort'-1]).
seen(hoogleraar, ['NOUN/N|soort'-1]).
seen(hoogstaande, ['VERB/WW|od'-1]).
seen(hoogte, ['NOUN/N|soort'-1]).
seen(hoop, ['NOUN/N|soort'-2]).
seen(hoopt, ['VERB/WW|pv'-3]).
seen(hoorde, ['VERB/WW|pv'-1]).
seen(hoorden, ['VERB/WW|pv'-1]).
seen(hoorn, ['PROPN/SPEC|deeleigen'-2]).
seen(hoort, ['VERB/WW|pv'-2]).
seen(hopen, ['VERB/WW|inf'-1]).
seen(horen, ['VERB/WW|inf'-3]).
seen(houden, ['VERB/WW|inf'-8, 'VERB/WW|pv'-1]).
seen(houdt, ['VERB/WW|pv'-2]).
seen(houten, ['ADJ/ADJ|prenom'-1]).
seen(huid, ['NOUN/N|soort'-1]).
seen(huis, ['NOUN/N|soort'-2]).
seen(huishoudelijke, ['X/SPEC|afgebr'-1]).
seen(huisinga, ['PROPN/N|eigen'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(huisvesting, ['NOUN/N|soort'-2]).
seen(huizen, ['NOUN/N|soort'-2]).
seen(hulpverleners, ['NOUN/N|soort'-1]).
seen(human, ['NOUN/N|soort'-1]).
seen(humanitaire, ['ADJ/ADJ|prenom'-1]).
seen(hun, ['PRON/VNW|bez'-34]).
seen('huurauto\'s', ['NOUN/N|soort'-1]).
seen(huwelijk, ['NOUN/N|soort'-2]).
seen(ibiza, ['PROPN/N|eigen'-1]).
seen(icc, ['PROPN/SPEC|deeleigen'-1]).
seen(identiteitscrisis, ['NOUN/N|soort'-1]).
seen(ieder, ['DET/VNW|onbep'-2]).
seen(iedere, ['DET/VNW|onbep'-2]).
seen(iedereen, ['PRON/VNW|onbep'-7]).
seen(iemand, ['PRON/VNW|onbep'-2]).
seen(ieren, ['PROPN/N|eigen'-1]).
seen(iers, ['PROPN/SPEC|deeleigen'-1]).
seen(ierse, ['ADJ/ADJ|prenom'-1]).
seen(iets, ['PRON/VNW|onbep'-8]).
seen(ii, ['PROPN/SPEC|deeleigen'-1]).
seen(ijsland, ['PROPN/N|eigen'-1]).
seen(ijsselburg, ['PROPN/N|eigen'-1]).
seen(ijver, ['NOUN/N|soort'-1]).
seen(ik, ['PRON/VNW|pers'-64]).
seen(illustreren, ['VERB/WW|inf'-1]).
seen(immers, ['ADV/BW'-3]).
seen(improviseren, ['VERB/WW|pv'-1]).
seen(in, ['ADP/VZ|init'-380, 'ADP/VZ|fin'-13]).
seen(inbreng, ['NOUN/N|soort'-1]).
seen(incident, ['NOUN/N|soort'-1]).
seen(incidenten, ['NOUN/N|soort'-2]).
seen(india, ['PROPN/N|eigen'-1]).
seen(indiancurrent, ['PROPN/N|eigen'-1]).
seen(indiase, ['ADJ/ADJ|nom'-1]).
seen(indicatieve, ['ADJ/ADJ|prenom'-1]).
seen(individu, ['NOUN/N|soort'-4]).
seen(individueel, ['ADJ/ADJ|vrij'-4, 'ADJ/ADJ|prenom'-3]).
seen(individuele, ['ADJ/ADJ|prenom'-5]).
seen(industrielanden, ['NOUN/N|soort'-1]).
seen('industriële', ['ADJ/ADJ|prenom'-1]).
seen(ineen, ['ADV/BW'-1]).
seen(ineke, ['PROPN/SPEC|deeleigen'-1]).
seen(influenzae, ['PROPN/SPEC|deeleigen'-1]).
seen(informatie, ['NOUN/N|soort'-4]).
seen(ingaan, ['VERB/WW|inf'-3]).
seen(ingang, ['NOUN/N|soort'-1]).
seen(inge, ['PROPN/SPEC|deeleigen'-1]).
seen(ingebrachte, ['VERB/WW|vd'-1]).
seen(ingecalculeerd, ['VERB/WW|vd'-1]).
seen(ingecalculeerde, ['VERB/WW|vd'-1]).
seen(ingenomen, ['VERB/WW|vd'-1]).
seen(ingerichte, ['VERB/WW|vd'-1]).
seen(ingeschat, ['VERB/WW|vd'-1]).
seen(ingescheurd, ['VERB/WW|vd'-1]).
seen(ingezet, ['VERB/WW|vd'-1]).
seen(ingreep, ['NOUN/N|soort'-1]).
seen(ingrepen, ['NOUN/N|soort'-1]).
seen(inhaalmanoeuvre, ['NOUN/N|soort'-1]).
seen(inherent, ['ADJ/ADJ|vrij'-1]).
seen(inhoud, ['NOUN/N|soort'-2]).
seen(inhoudbepaalde, ['VERB/WW|vd'-1]).
seen(inhoudelijk, ['ADJ/ADJ|vrij'-1]).
seen(inhoudelijke, ['ADJ/ADJ|prenom'-1]).
seen(inhoudt, ['VERB/WW|pv'-2]).
seen(initiatief, ['NOUN/N|soort'-2]).
seen(initiatieven, ['NOUN/N|soort'-1]).
seen(inktvis, ['PROPN/N|eigen'-1]).
seen(inktzwarte, ['ADJ/ADJ|prenom'-1]).
seen(inleveren, ['VERB/WW|inf'-1]).
seen(inmiddels, ['ADV/BW'-2]).
seen(innerlijk, ['NOUN/N|soort'-1]).
seen(innerlijke, ['ADJ/ADJ|prenom'-1]).
seen(inning, ['NOUN/N|soort'-1]).
seen(innings, ['NOUN/N|soort'-1]).
seen(inpassen, ['VERB/WW|inf'-1]).
seen(inrichting, ['NOUN/N|soort'-1]).
seen(inschakelen, ['VERB/WW|inf'-1]).
seen(inschatten, ['VERB/WW|inf'-7]).
seen(inspectie, ['NOUN/N|soort'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(inspiratiebron, ['NOUN/N|soort'-1]).
seen(instelling, ['NOUN/N|soort'-1]).
seen(instellingen, ['NOUN/N|soort'-1]).
seen(instellingsniveau, ['NOUN/N|soort'-1]).
seen(instructie, ['NOUN/N|soort'-2]).
seen(integraal, ['ADJ/ADJ|prenom'-13]).
seen(integrale, ['ADJ/ADJ|prenom'-4]).
seen(integratie, ['NOUN/N|soort'-1]).
seen(integratiezaken, ['NOUN/N|soort'-1]).
seen(intensiever, ['ADJ/ADJ|vrij'-1]).
seen(intensiteit, ['NOUN/N|soort'-1]).
seen(interessanter, ['ADJ/ADJ|vrij'-1]).
seen(interest, ['NOUN/N|soort'-1]).
seen(interland, ['NOUN/N|soort'-2]).
seen(interlands, ['NOUN/N|soort'-1]).
seen(interlandwedstrijd, ['NOUN/N|soort'-1]).
seen(internationaal, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(international, ['NOUN/N|soort'-2]).
seen(internationale, ['ADJ/ADJ|prenom'-3]).
seen(internationals, ['NOUN/N|soort'-2]).
seen(interpay, ['PROPN/N|eigen'-2]).
seen(interpreteert, ['VERB/WW|pv'-1]).
seen(intertoto, ['NOUN/N|soort'-1]).
seen(intertotocompetitie, ['NOUN/N|soort'-1]).
seen('interveniëren', ['VERB/WW|inf'-1]).
seen(interventie, ['NOUN/N|soort'-1]).
seen(interview, ['NOUN/N|soort'-1]).
seen(intik, ['VERB/WW|pv'-1]).
seen(inventariseren, ['VERB/WW|inf'-1]).
seen(investeren, ['VERB/WW|inf'-1]).
seen(invloed, ['NOUN/N|soort'-2]).
seen(invoering, ['NOUN/N|soort'-4]).
seen(invulling, ['NOUN/N|soort'-1]).
seen(inzittenden, ['NOUN/N|soort'-1]).
seen(ira, ['PROPN/N|eigen'-3]).
seen(ironie, ['NOUN/N|soort'-1]).
seen(irritatie, ['NOUN/N|soort'-1]).
seen(is, ['AUX/WW|pv'-160, 'VERB/WW|pv'-22]).
seen(isolement, ['NOUN/N|soort'-1]).
seen('israël', ['PROPN/N|eigen'-2]).
seen('israëlisch', ['ADJ/ADJ|prenom'-1]).
seen('israëlische', ['ADJ/ADJ|prenom'-5]).
seen('it\'s', ['X/SPEC|vreemd'-2]).
seen(italiaans, ['ADJ/ADJ|prenom'-1]).
seen(italiaanse, ['ADJ/ADJ|prenom'-3]).
seen(italianen, ['PROPN/N|eigen'-4]).
seen('italië', ['PROPN/N|eigen'-3, 'PROPN/SPEC|deeleigen'-1]).
seen(ja, ['INTJ/TSW'-3]).
seen(jaar, ['NOUN/N|soort'-35]).
seen(jaarlijks, ['ADJ/ADJ|vrij'-4]).
seen(jaarlijkse, ['ADJ/ADJ|prenom'-4]).
seen(jaarsma, ['PROPN/N|eigen'-1]).
seen(jaarvergadering, ['NOUN/N|soort'-1]).
seen(jacco, ['PROPN/SPEC|deeleigen'-1]).
seen(jachtparcours, ['NOUN/N|soort'-1]).
seen(jack, ['PROPN/SPEC|deeleigen'-1]).
seen(jacques, ['PROPN/SPEC|deeleigen'-1]).
seen(jamaica, ['PROPN/N|eigen'-2]).
seen(jammer, ['ADJ/ADJ|vrij'-3]).
seen(jan, ['PROPN/SPEC|deeleigen'-4, 'PROPN/N|eigen'-1]).
seen(janneke, ['PROPN/SPEC|deeleigen'-1]).
seen(jans, ['PROPN/SPEC|deeleigen'-1]).
seen(jansen, ['PROPN/N|eigen'-4, 'PROPN/SPEC|deeleigen'-1]).
seen(januari, ['PROPN/N|eigen'-3]).
seen(japan, ['PROPN/N|eigen'-2]).
seen(japanse, ['ADJ/ADJ|prenom'-1]).
seen(jaren, ['NOUN/N|soort'-12]).
seen(jarenlang, ['ADJ/ADJ|vrij'-2]).
seen(jarigen, ['ADJ/ADJ|nom'-1]).
seen(jazz, ['NOUN/N|soort'-1]).
seen(je, ['PRON/VNW|pers'-12, 'PRON/VNW|pr'-2, 'PRON/VNW|bez'-1]).
seen(jean, ['PROPN/SPEC|deeleigen'-2]).
seen(jeanne, ['PROPN/SPEC|deeleigen'-3]).
seen(jelena, ['PROPN/SPEC|deeleigen'-1]).
seen(jeroen, ['PROPN/SPEC|deeleigen'-2]).
seen(jeruzalem, ['PROPN/N|eigen'-1]).
seen(jeugd, ['NOUN/N|soort'-2]).
seen(jeugdgezondheidszorg, ['NOUN/N|soort'-20, 'PROPN/SPEC|deeleigen'-4]).
seen(jeugdigen, ['ADJ/ADJ|nom'-5]).
seen(jeugdteam, ['NOUN/N|soort'-1]).
seen(jeugdtoernooi, ['NOUN/N|soort'-1]).
seen(jeugdzorg, ['PROPN/SPEC|deeleigen'-1]).
seen(jezelf, ['PRON/VNW|pr'-1]).
seen(jezus, ['PROPN/N|eigen'-1]).
seen('jezuïet', ['NOUN/N|soort'-3]).
seen(jgz, ['PROPN/N|eigen'-26, 'NOUN/N|soort'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(jim, ['PROPN/SPEC|deeleigen'-1]).
seen(joan, ['PROPN/SPEC|deeleigen'-1]).
seen(joden, ['NOUN/N|soort'-1]).
seen(jodinnen, ['NOUN/N|soort'-1]).
seen(joeg, ['VERB/WW|pv'-1]).
seen(joegoslavische, ['ADJ/ADJ|prenom'-1]).
seen('joegoslavië', ['PROPN/N|eigen'-3]).
seen(johan, ['PROPN/SPEC|deeleigen'-1]).
seen(johnnie, ['PROPN/SPEC|deeleigen'-1]).
seen(jong, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1]).
seen(jongens, ['NOUN/N|soort'-2]).
seen(jongere, ['ADJ/ADJ|nom'-1]).
seen(jongeren, ['ADJ/ADJ|nom'-6]).
seen(journaal, ['NOUN/N|soort'-1]).
seen(journaliste, ['NOUN/N|soort'-1]).
seen(jovink, ['PROPN/SPEC|deeleigen'-1]).
seen(juichen, ['VERB/WW|inf'-1]).
seen(juist, ['ADJ/ADJ|vrij'-6]).
seen(juiste, ['ADJ/ADJ|prenom'-1]).
seen(juli, ['PROPN/N|eigen'-9]).
seen(jullie, ['PRON/VNW|pers'-2]).
seen(jungle, ['NOUN/N|soort'-1]).
seen(jungner, ['PROPN/N|eigen'-1]).
seen(juni, ['PROPN/N|eigen'-3]).
seen(jurgen, ['PROPN/SPEC|deeleigen'-1]).
seen(jury, ['NOUN/N|soort'-1]).
seen(justitie, ['NOUN/N|soort'-1]).
seen(jw, ['PROPN/SPEC|deeleigen'-1]).
seen(k, ['X/SPEC|afk'-1]).
seen(kaagman, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(kaart, ['NOUN/N|soort'-7]).
seen(kaarten, ['NOUN/N|soort'-1]).
seen(kabinet, ['NOUN/N|soort'-2]).
seen(kader, ['NOUN/N|soort'-3]).
seen(kafelnikov, ['PROPN/SPEC|deeleigen'-1]).
seen(kamer, ['PROPN/SPEC|deeleigen'-2, 'NOUN/N|soort'-1]).
seen(kamerlid, ['NOUN/N|soort'-3]).
seen(kameroen, ['PROPN/N|eigen'-1]).
seen(kampioen, ['NOUN/N|soort'-3]).
seen(kampioene, ['NOUN/N|soort'-1]).
seen(kampt, ['VERB/WW|pv'-1]).
seen(kampte, ['VERB/WW|pv'-1]).
seen(kan, ['AUX/WW|pv'-35, 'VERB/WW|pv'-5]).
seen(kandidaat, ['NOUN/N|soort'-3]).
seen(kandidate, ['NOUN/N|soort'-1]).
seen(kanditatuur, ['NOUN/N|soort'-1]).
seen(kanker, ['NOUN/N|soort'-1]).
seen(kans, ['NOUN/N|soort'-5]).
seen(kansloos, ['ADJ/ADJ|vrij'-1]).
seen(kant, ['PROPN/N|eigen'-2, 'NOUN/N|soort'-1]).
seen(karakter, ['NOUN/N|soort'-3]).
seen(karlsruhe, ['PROPN/N|eigen'-1]).
seen(karsten, ['PROPN/SPEC|deeleigen'-1]).
seen('kassa\'s', ['NOUN/N|soort'-1]).
seen(kasteelclub, ['PROPN/N|eigen'-1]).
seen(katholieke, ['ADJ/ADJ|prenom'-2]).
seen(katholieken, ['NOUN/N|soort'-1]).
seen(katowice, ['PROPN/N|eigen'-2]).
seen(keer, ['NOUN/N|soort'-3]).
seen(keerde, ['VERB/WW|pv'-1]).
seen(keert, ['VERB/WW|pv'-1]).
seen(kemna, ['PROPN/N|eigen'-2]).
seen(kende, ['VERB/WW|pv'-1]).
seen(kenmerken, ['NOUN/N|soort'-2, 'VERB/WW|inf'-1]).
seen(kennelijk, ['ADJ/ADJ|vrij'-3]).
seen(kennen, ['VERB/WW|pv'-2, 'VERB/WW|inf'-1]).
seen(kent, ['VERB/WW|pv'-1]).
seen(kerk, ['NOUN/N|soort'-8]).
seen(kerkelijke, ['ADJ/ADJ|prenom'-1]).
seen(kerkleiding, ['NOUN/N|soort'-1]).
seen(kerkplein, ['PROPN/N|eigen'-1]).
seen(kermiscoureur, ['NOUN/N|soort'-1]).
seen(ketenen, ['NOUN/N|soort'-1]).
seen(keti, ['PROPN/SPEC|deeleigen'-2]).
seen(ketters, ['ADJ/ADJ|vrij'-1]).
seen(keurmerkt, ['VERB/WW|pv'-1]).
seen(keus, ['NOUN/N|soort'-1]).
seen(keuzeheer, ['NOUN/N|soort'-1]).
seen(keuzemogelijkheid, ['NOUN/N|soort'-1]).
seen(kfar, ['PROPN/SPEC|deeleigen'-2]).
seen(kickt, ['VERB/WW|pv'-1]).
seen(kies, ['VERB/WW|pv'-1]).
seen(kiest, ['VERB/WW|pv'-1]).
seen(kiezen, ['VERB/WW|pv'-1, 'VERB/WW|inf'-1]).
seen(kijk, ['VERB/WW|pv'-1]).
seen(kijken, ['VERB/WW|inf'-3]).
seen(kijkers, ['NOUN/N|soort'-1]).
seen(kijkt, ['VERB/WW|pv'-2]).
seen(kilometer, ['NOUN/N|soort'-2]).
seen(kilometers, ['NOUN/N|soort'-2]).
seen(kilometerslang, ['ADJ/ADJ|vrij'-1]).
seen(kind, ['NOUN/N|soort'-16, 'PROPN/SPEC|deeleigen'-1]).
seen(kindelan, ['PROPN/N|eigen'-1]).
seen(kinderen, ['NOUN/N|soort'-25]).
seen(kindzorg, ['NOUN/N|soort'-1]).
seen(kinkhoest, ['NOUN/N|soort'-3]).
seen(kinkhoestvaccin, ['NOUN/N|soort'-2]).
seen(kirin, ['PROPN/SPEC|deeleigen'-1]).
seen(kivpa, ['PROPN/N|eigen'-1]).
seen(klaagden, ['VERB/WW|pv'-1]).
seen(klaar, ['ADJ/ADJ|vrij'-1]).
seen(klaarlag, ['VERB/WW|pv'-1]).
seen(klachtenprocedures, ['NOUN/N|soort'-1]).
seen(klant, ['PROPN/SPEC|deeleigen'-1, 'NOUN/N|soort'-1]).
seen(klanten, ['NOUN/N|soort'-1]).
seen(klap, ['NOUN/N|soort'-3]).
seen(klas, ['NOUN/N|soort'-1]).
seen(klasse, ['NOUN/N|soort'-2]).
seen(klassement, ['NOUN/N|soort'-1]).
seen(klassen, ['NOUN/N|soort'-1]).
seen(klassering, ['NOUN/N|soort'-1]).
seen(klassiek, ['ADJ/ADJ|vrij'-1]).
seen(klauwzeercrisis, ['NOUN/N|soort'-1]).
seen(klein, ['ADJ/ADJ|vrij'-2, 'ADJ/ADJ|prenom'-1]).
seen(kleine, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|nom'-1]).
seen(kleur, ['NOUN/N|soort'-1]).
seen(kleurde, ['VERB/WW|pv'-1]).
seen(kleuters, ['NOUN/N|soort'-2]).
seen(kliniek, ['NOUN/N|soort'-1]).
seen(klonk, ['VERB/WW|pv'-1]).
seen(klooster, ['PROPN/SPEC|deeleigen'-5]).
seen(kloosterorden, ['NOUN/N|soort'-1]).
seen(knecht, ['NOUN/N|soort'-2]).
seen(knie, ['NOUN/N|soort'-2]).
seen(knipoog, ['NOUN/N|soort'-1]).
seen(knooppunt, ['NOUN/N|soort'-1]).
seen(knuppel, ['NOUN/N|soort'-1]).
seen(knzb, ['PROPN/N|eigen'-1, 'NOUN/N|soort'-1]).
seen(koers, ['NOUN/N|soort'-4]).
seen(koerts, ['PROPN/N|eigen'-7, 'PROPN/SPEC|deeleigen'-1]).
seen(koesterde, ['VERB/WW|pv'-1]).
seen(kok, ['PROPN/N|eigen'-2]).
seen(komen, ['VERB/WW|inf'-8, 'VERB/WW|pv'-5]).
seen(komende, ['VERB/WW|od'-2]).
seen(komt, ['VERB/WW|pv'-9]).
seen(kon, ['AUX/WW|pv'-5, 'VERB/WW|pv'-1]).
seen(konden, ['AUX/WW|pv'-1]).
seen(kondigde, ['VERB/WW|pv'-2]).
seen(koning, ['NOUN/N|soort'-2]).
seen(koningin, ['NOUN/N|soort'-3]).
seen(koninklijke, ['ADJ/ADJ|prenom'-1]).
seen(konmar, ['PROPN/N|eigen'-5]).
seen(konmarformule, ['NOUN/N|soort'-1]).
seen(konmars, ['PROPN/N|eigen'-1]).
seen(konmarwinkels, ['NOUN/N|soort'-1]).
seen(kool, ['NOUN/N|soort'-1]).
seen(koolmonoxidevergiftiging, ['NOUN/N|soort'-1]).
seen(koopt, ['VERB/WW|pv'-1]).
seen(kop, ['NOUN/N|soort'-3]).
seen(kopbal, ['NOUN/N|soort'-1]).
seen(kopenhagen, ['PROPN/N|eigen'-1]).
seen(kopgroep, ['NOUN/N|soort'-2]).
seen(korea, ['PROPN/N|eigen'-1]).
seen(koren, ['NOUN/N|soort'-1]).
seen(kort, ['ADJ/ADJ|vrij'-3, 'ADJ/ADJ|prenom'-1]).
seen(korte, ['ADJ/ADJ|prenom'-3]).
seen(kortste, ['ADJ/ADJ|prenom'-1]).
seen(kost, ['VERB/WW|pv'-1]).
seen(kosten, ['NOUN/N|soort'-2, 'VERB/WW|pv'-1]).
seen(koti, ['PROPN/SPEC|deeleigen'-2]).
seen(koud, ['ADJ/ADJ|vrij'-1]).
seen(kraakbeen, ['NOUN/N|soort'-1]).
seen(krachtens, ['ADP/VZ|init'-1]).
seen(krachtsverhoudingen, ['NOUN/N|soort'-1]).
seen(kranig, ['ADJ/ADJ|vrij'-1]).
seen(krant, ['NOUN/N|soort'-4]).
seen(kreeg, ['VERB/WW|pv'-3]).
seen(kregen, ['VERB/WW|pv'-3]).
seen(krijgen, ['VERB/WW|pv'-7, 'VERB/WW|inf'-5, 'AUX/WW|pv'-1]).
seen(krijgt, ['VERB/WW|pv'-5]).
seen(kring, ['NOUN/N|soort'-2]).
seen(kritiek, ['NOUN/N|soort'-2]).
seen(kroon, ['NOUN/N|soort'-1, 'PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(kropen, ['VERB/WW|pv'-1]).
seen(kruising, ['NOUN/N|soort'-1]).
seen(kukelde, ['VERB/WW|pv'-1]).
seen(kun, ['AUX/WW|pv'-2]).
seen(kunnen, ['AUX/WW|pv'-16, 'AUX/WW|inf'-10, 'VERB/WW|inf'-1]).
seen(kunst, ['NOUN/N|soort'-1]).
seen(kunsten, ['PROPN/SPEC|deeleigen'-2]).
seen(kunstenaar, ['NOUN/N|soort'-2]).
seen(kussens, ['NOUN/N|soort'-1]).
seen(kwaad, ['ADJ/ADJ|vrij'-1]).
seen(kwalificatiestrijd, ['NOUN/N|soort'-1]).
seen(kwalitatief, ['ADJ/ADJ|vrij'-1]).
seen(kwaliteit, ['NOUN/N|soort'-2]).
seen(kwaliteitsimpuls, ['NOUN/N|soort'-1]).
seen(kwam, ['VERB/WW|pv'-7]).
seen(kwamen, ['VERB/WW|pv'-2]).
seen(kwart, ['NOUN/N|soort'-1]).
seen(kwartaal, ['NOUN/N|soort'-4]).
seen(kwartfinale, ['NOUN/N|soort'-2]).
seen(kwartfinales, ['NOUN/N|soort'-1]).
seen(kwartier, ['NOUN/N|soort'-2]).
seen(kwestie, ['NOUN/N|soort'-1]).
seen(kwijtschelding, ['NOUN/N|soort'-1]).
seen(la, ['PROPN/SPEC|deeleigen'-2]).
seen(laag, ['NOUN/N|soort'-1, 'ADJ/ADJ|prenom'-1]).
seen(laatst, ['ADJ/ADJ|nom'-1, 'ADJ/ADJ|vrij'-1]).
seen(laatste, ['ADJ/ADJ|prenom'-6, 'ADJ/ADJ|nom'-2]).
seen(lachen, ['VERB/WW|inf'-1]).
seen(lag, ['VERB/WW|pv'-3]).
seen(lage, ['ADJ/ADJ|prenom'-1]).
seen(lager, ['ADJ/ADJ|prenom'-1]).
seen(lagere, ['ADJ/ADJ|prenom'-1]).
seen(lahore, ['PROPN/N|eigen'-1]).
seen(laken, ['PROPN/N|eigen'-2]).
seen(lam, ['ADJ/ADJ|vrij'-1]).
seen(land, ['NOUN/N|soort'-7]).
seen(landbouw, ['NOUN/N|soort'-1]).
seen(landbouwbeleid, ['NOUN/N|soort'-1]).
seen(landelijk, ['ADJ/ADJ|prenom'-4, 'ADJ/ADJ|vrij'-3]).
seen(landelijke, ['ADJ/ADJ|prenom'-12]).
seen(landen, ['NOUN/N|soort'-10, 'PROPN/N|eigen'-1, 'VERB/WW|inf'-1]).
seen(landhervormingsproject, ['NOUN/N|soort'-1]).
seen(lang, ['ADJ/ADJ|vrij'-6, 'ADJ/ADJ|prenom'-1]).
seen(langdurig, ['ADJ/ADJ|prenom'-1]).
seen(langdurige, ['ADJ/ADJ|prenom'-2]).
seen(lange, ['ADJ/ADJ|prenom'-2]).
seen(langer, ['ADJ/ADJ|prenom'-1]).
seen(langs, ['ADP/VZ|init'-1]).
seen(langskomt, ['VERB/WW|pv'-1]).
seen(langzamer, ['ADJ/ADJ|vrij'-1]).
seen(lap, ['NOUN/N|soort'-1]).
seen(las, ['VERB/WW|pv'-1]).
seen(last, ['NOUN/N|soort'-2]).
seen(lastig, ['ADJ/ADJ|vrij'-1]).
seen(laten, ['VERB/WW|inf'-4, 'VERB/WW|pv'-2]).
seen(later, ['ADJ/ADJ|vrij'-3]).
seen(latere, ['ADJ/ADJ|prenom'-1]).
seen(laurenskerk, ['PROPN/SPEC|deeleigen'-2]).
seen(laurus, ['PROPN/N|eigen'-2, 'NOUN/N|soort'-1]).
seen(laurusconcern, ['NOUN/N|soort'-1]).
seen(laurusformules, ['NOUN/N|soort'-1]).
seen(lauruswinkels, ['NOUN/N|soort'-1]).
seen(league, ['PROPN/SPEC|deeleigen'-3, 'NOUN/N|soort'-1]).
seen(leden, ['NOUN/N|soort'-1]).
seen(leed, ['VERB/WW|pv'-2, 'NOUN/N|soort'-1]).
seen(leefklimaat, ['NOUN/N|soort'-1]).
seen(leeftijd, ['NOUN/N|soort'-4]).
seen(leeftijdsgenoten, ['NOUN/N|soort'-1]).
seen(leek, ['VERB/WW|pv'-3]).
seen(leer, ['NOUN/N|soort'-1]).
seen(leerlingen, ['NOUN/N|soort'-3]).
seen(leert, ['VERB/WW|pv'-1]).
seen(leeuwenkuil, ['NOUN/N|soort'-1]).
seen(legde, ['VERB/WW|pv'-2]).
seen(legden, ['VERB/WW|pv'-1]).
seen(lege, ['ADJ/ADJ|prenom'-1]).
seen(legendarische, ['ADJ/ADJ|prenom'-1]).
seen(leger, ['NOUN/N|soort'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(leggen, ['VERB/WW|inf'-5]).
seen(legt, ['VERB/WW|pv'-2]).
seen(leidde, ['VERB/WW|pv'-1]).
seen(leiden, ['VERB/WW|inf'-3]).
seen(leidende, ['VERB/WW|od'-1]).
seen(leider, ['NOUN/N|soort'-2]).
seen(leiding, ['NOUN/N|soort'-3]).
seen(leidt, ['VERB/WW|pv'-1]).
seen(lengte, ['NOUN/N|soort'-2]).
seen(lengtegroei, ['NOUN/N|soort'-1]).
seen(lenstra, ['PROPN/SPEC|deeleigen'-1]).
seen(leontien, ['PROPN/SPEC|deeleigen'-1]).
seen(leoz, ['PROPN/N|eigen'-1]).
seen(leren, ['VERB/WW|inf'-1]).
seen(les, ['NOUN/N|soort'-1]).
seen('lesbo\'s', ['NOUN/N|soort'-2]).
seen(lesprogramma, ['NOUN/N|soort'-1]).
seen(letse, ['ADJ/ADJ|prenom'-1]).
seen(letterlijk, ['ADJ/ADJ|vrij'-1]).
seen(letters, ['NOUN/N|soort'-1]).
seen(leugendetector, ['NOUN/N|soort'-4]).
seen(leuk, ['ADJ/ADJ|vrij'-1]).
seen(leukemie, ['NOUN/N|soort'-1]).
seen(leven, ['NOUN/N|soort'-9, 'VERB/WW|inf'-1]).
seen(levend, ['VERB/WW|od'-1]).
seen(levensgroot, ['ADJ/ADJ|vrij'-1]).
seen(levensomstandigheden, ['NOUN/N|soort'-1]).
seen(levensonderhoud, ['NOUN/N|soort'-1]).
seen(levensovertuiging, ['NOUN/N|soort'-1]).
seen(leverde, ['VERB/WW|pv'-3]).
seen(leveren, ['VERB/WW|pv'-3]).
seen(lezing, ['NOUN/N|soort'-1]).
seen(libanese, ['ADJ/ADJ|prenom'-3]).
seen(liberaal, ['NOUN/N|soort'-1]).
seen(lichaam, ['NOUN/N|soort'-1]).
seen(lichamelijk, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1]).
seen(lichamelijke, ['ADJ/ADJ|prenom'-2]).
seen(licht, ['NOUN/N|soort'-1]).
seen(lichte, ['ADJ/ADJ|prenom'-1]).
seen(lichtgewond, ['ADJ/ADJ|vrij'-1]).
seen(lichting, ['NOUN/N|soort'-1]).
seen(lichtinstallatie, ['NOUN/N|soort'-1]).
seen(lidstaten, ['NOUN/N|soort'-1]).
seen(liefdesleven, ['NOUN/N|soort'-1]).
seen(liefhebbers, ['NOUN/N|soort'-1]).
seen(liefst, ['ADV/BW'-1]).
seen(liegt, ['VERB/WW|pv'-1]).
seen(liep, ['VERB/WW|pv'-1]).
seen(liepajas, ['PROPN/SPEC|deeleigen'-1]).
seen(liet, ['VERB/WW|pv'-7]).
seen(lieten, ['VERB/WW|pv'-2]).
seen(liever, ['ADV/BW'-3]).
seen(liga, ['NOUN/N|soort'-1]).
seen(liggen, ['VERB/WW|inf'-2, 'VERB/WW|pv'-2]).
seen(ligt, ['VERB/WW|pv'-6]).
seen(lijkt, ['VERB/WW|pv'-6]).
seen(lijntje, ['NOUN/N|soort'-1]).
seen(lijst, ['NOUN/N|soort'-2]).
seen(limburg, ['PROPN/N|eigen'-1]).
seen(limitatief, ['ADJ/ADJ|vrij'-1]).
seen(limitatieve, ['ADJ/ADJ|prenom'-1]).
seen(linares, ['PROPN/N|eigen'-1]).
seen(lindsay, ['PROPN/SPEC|deeleigen'-1]).
seen(linkerpols, ['NOUN/N|soort'-1]).
seen(linkse, ['ADJ/ADJ|prenom'-2]).
seen(linkshander, ['NOUN/N|soort'-2]).
seen(list, ['X/SPEC|vreemd'-1]).
seen(little, ['X/SPEC|vreemd'-1]).
seen(lode, ['PROPN/N|eigen'-2]).
seen(loek, ['PROPN/SPEC|deeleigen'-1]).
seen(loer, ['NOUN/N|soort'-1]).
seen(logica, ['NOUN/N|soort'-1]).
seen(logisch, ['ADJ/ADJ|vrij'-1]).
seen(logische, ['ADJ/ADJ|prenom'-1]).
seen(logopedist, ['NOUN/N|soort'-1]).
seen(lokaal, ['ADJ/ADJ|prenom'-3]).
seen(lokale, ['ADJ/ADJ|prenom'-1]).
seen(lokalisatie, ['NOUN/N|soort'-1]).
seen(lomans, ['PROPN/N|eigen'-1]).
seen(londen, ['PROPN/N|eigen'-1]).
seen(long, ['X/SPEC|vreemd'-1]).
seen(longitudinaal, ['ADJ/ADJ|vrij'-1]).
seen(lonkend, ['VERB/WW|od'-1]).
seen(loon, ['NOUN/N|soort'-1]).
seen(loonkostensubsidie, ['NOUN/N|soort'-1]).
seen(loop, ['NOUN/N|soort'-1]).
seen(loopt, ['VERB/WW|pv'-1]).
seen(lopende, ['VERB/WW|od'-1]).
seen(los, ['ADJ/ADJ|vrij'-2]).
seen(losliet, ['VERB/WW|pv'-1]).
seen(loste, ['VERB/WW|pv'-1]).
seen(lot, ['NOUN/N|soort'-3]).
seen(louis, ['PROPN/SPEC|deeleigen'-1]).
seen(lsppk, ['PROPN/N|eigen'-1]).
seen(luc, ['PROPN/SPEC|deeleigen'-1]).
seen(lucht, ['NOUN/N|soort'-1]).
seen(luchthaven, ['NOUN/N|soort'-2]).
seen(luchthavenbedrijf, ['NOUN/N|soort'-1]).
seen(luchtvaart, ['NOUN/N|soort'-1]).
seen(luid, ['ADJ/ADJ|vrij'-1]).
seen(luidde, ['VERB/WW|pv'-3]).
seen(luik, ['PROPN/SPEC|deeleigen'-1]).
seen(luisteren, ['VERB/WW|inf'-1]).
seen(luiz, ['PROPN/SPEC|deeleigen'-1]).
seen(lukt, ['VERB/WW|pv'-1]).
seen(lurling, ['PROPN/N|eigen'-1]).
seen(lustrum, ['NOUN/N|soort'-1]).
seen(luttele, ['ADJ/ADJ|prenom'-1]).
seen(lutz, ['PROPN/SPEC|deeleigen'-1]).
seen(luxe, ['NOUN/N|soort'-1]).
seen('löwik', ['PROPN/N|eigen'-1]).
seen(m, ['X/SPEC|afk'-2]).
seen(maakt, ['VERB/WW|pv'-2]).
seen(maakte, ['VERB/WW|pv'-6]).
seen(maand, ['NOUN/N|soort'-6]).
seen(maanden, ['NOUN/N|soort'-3]).
seen(maar, ['CCONJ/VG|neven'-69, 'ADV/BW'-5]).
seen(maat, ['NOUN/N|soort'-4]).
seen(maatregelen, ['NOUN/N|soort'-8]).
seen(maatschappelijk, ['ADJ/ADJ|prenom'-3]).
seen(maatschappelijke, ['ADJ/ADJ|prenom'-1]).
seen(maatschappij, ['NOUN/N|soort'-1]).
seen(maatwerk, ['NOUN/N|soort'-1]).
seen(maatwerkdeel, ['NOUN/N|soort'-3]).
seen(macedonische, ['ADJ/ADJ|prenom'-1]).
seen('macedonië', ['PROPN/N|eigen'-1]).
seen(machine, ['NOUN/N|soort'-1]).
seen(macht, ['NOUN/N|soort'-2]).
seen(machtig, ['ADJ/ADJ|vrij'-2]).
seen(machtige, ['ADJ/ADJ|prenom'-1]).
seen(machtigen, ['ADJ/ADJ|nom'-1]).
seen(machtigste, ['ADJ/ADJ|prenom'-1]).
seen(mag, ['AUX/WW|pv'-1]).
seen(magallanes, ['PROPN/N|eigen'-1]).
seen(magny, ['PROPN/N|eigen'-1]).
seen(maguire, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(mails, ['NOUN/N|soort'-1]).
seen(mailt, ['VERB/WW|pv'-1]).
seen(majesteit, ['NOUN/N|soort'-1]).
seen(majorca, ['PROPN/N|eigen'-2]).
seen(maken, ['VERB/WW|inf'-9]).
seen(makkelijker, ['ADJ/ADJ|vrij'-1]).
seen(maldescensus, ['PROPN/SPEC|deeleigen'-1]).
seen(man, ['NOUN/N|soort'-9, 'X/SPEC|vreemd'-1]).
seen(management, ['NOUN/N|soort'-1]).
seen(manager, ['NOUN/N|soort'-1]).
seen(manche, ['NOUN/N|soort'-1]).
seen(manier, ['NOUN/N|soort'-5]).
seen(manna, ['PROPN/SPEC|deeleigen'-2]).
seen(mannelijke, ['ADJ/ADJ|prenom'-1]).
seen(mannen, ['NOUN/N|soort'-6]).
seen(mantelzorg, ['NOUN/N|soort'-1]).
seen(marathonsessie, ['NOUN/N|soort'-1]).
seen(marcheren, ['VERB/WW|pv'-1]).
seen(mark, ['PROPN/SPEC|deeleigen'-3, 'PROPN/N|eigen'-2]).
seen(markelo, ['PROPN/N|eigen'-1]).
seen(marks, ['PROPN/N|eigen'-1]).
seen(markt, ['NOUN/N|soort'-2]).
seen(marsen, ['NOUN/N|soort'-1]).
seen(marsseizoen, ['NOUN/N|soort'-1]).
seen(martelaarschap, ['NOUN/N|soort'-1]).
seen(martin, ['PROPN/SPEC|deeleigen'-2, 'PROPN/N|eigen'-1]).
seen(masin, ['PROPN/N|eigen'-2]).
seen(massasprint, ['NOUN/N|soort'-1]).
seen(mate, ['NOUN/N|soort'-3]).
seen(matjes, ['ADJ/ADJ|vrij'-1]).
seen(matte, ['VERB/WW|pv'-1]).
seen(max, ['PROPN/SPEC|deeleigen'-1]).
seen(mayo, ['PROPN/SPEC|deeleigen'-1]).
seen(mazelen, ['NOUN/N|soort'-1]).
seen(mc, ['PROPN/SPEC|deeleigen'-1]).
seen(me, ['PRON/VNW|pr'-7]).
seen(mede, ['ADV/BW'-2]).
seen(medellin, ['PROPN/N|eigen'-1]).
seen(medewerker, ['NOUN/N|soort'-1]).
seen(medewerkers, ['NOUN/N|soort'-1]).
seen(medezusters, ['NOUN/N|soort'-1]).
seen(media, ['NOUN/N|soort'-2]).
seen(medisch, ['ADJ/ADJ|prenom'-2]).
seen(medische, ['X/SPEC|afgebr'-1]).
seen(meditatie, ['NOUN/N|soort'-1]).
seen(mee, ['ADP/VZ|fin'-10]).
seen(meedoen, ['VERB/WW|inf'-2]).
seen(meedraaien, ['VERB/WW|inf'-1]).
seen(meegedaan, ['VERB/WW|vd'-1]).
seen(meegemaakt, ['VERB/WW|vd'-1]).
seen(meegesprongen, ['VERB/WW|vd'-1]).
seen(meent, ['VERB/WW|pv'-2]).
seen(meer, ['PRON/VNW|onbep'-18, 'ADV/VNW|onbep'-12, 'DET/VNW|onbep'-5]).
seen(meerdere, ['DET/VNW|onbep'-1, 'ADJ/ADJ|nom'-1]).
seen(meern, ['PROPN/SPEC|deeleigen'-1]).
seen(meest, ['ADV/VNW|onbep'-9]).
seen(meestal, ['ADV/BW'-2]).
seen(meeste, ['ADV/VNW|onbep'-5, 'PRON/VNW|onbep'-1]).
seen(meesterzet, ['NOUN/N|soort'-1]).
seen(meet, ['VERB/WW|pv'-2]).
seen(meetresultaten, ['NOUN/N|soort'-1]).
seen(meevaller, ['NOUN/N|soort'-1]).
seen(meewerken, ['VERB/WW|inf'-1]).
seen(mei, ['PROPN/N|eigen'-1]).
seen(meisje, ['NOUN/N|soort'-1]).
seen(meisjes, ['NOUN/N|soort'-4]).
seen(meisjesnaam, ['NOUN/N|soort'-1]).
seen(mejia, ['PROPN/N|eigen'-4, 'PROPN/SPEC|deeleigen'-1]).
seen(meldde, ['VERB/WW|pv'-3]).
seen(melden, ['VERB/WW|inf'-1]).
seen(meldt, ['VERB/WW|pv'-2]).
seen(men, ['PRON/VNW|pers'-5]).
seen(meneer, ['NOUN/N|soort'-1]).
seen(menen, ['VERB/WW|pv'-1]).
seen(mengen, ['VERB/WW|inf'-1]).
seen(mening, ['NOUN/N|soort'-1]).
seen(meniscus, ['NOUN/N|soort'-1]).
seen(menorca, ['PROPN/N|eigen'-1]).
seen(menselijk, ['ADJ/ADJ|vrij'-1]).
seen(mensen, ['NOUN/N|soort'-13]).
seen(mentaal, ['ADJ/ADJ|vrij'-1]).
seen(merk, ['VERB/WW|pv'-1]).
seen(merkbare, ['ADJ/ADJ|prenom'-1]).
seen(merken, ['VERB/WW|inf'-2, 'NOUN/N|soort'-1]).
seen(merle, ['PROPN/SPEC|deeleigen'-1]).
seen(mesa, ['PROPN/N|eigen'-1]).
seen(messen, ['NOUN/N|soort'-1]).
seen(met, ['ADP/VZ|init'-148]).
seen(metalurgs, ['PROPN/SPEC|deeleigen'-1]).
seen(meteen, ['ADV/BW'-1]).
seen(meter, ['NOUN/N|soort'-7]).
seen(methode, ['NOUN/N|soort'-1]).
seen(meting, ['NOUN/N|soort'-1]).
seen(metingen, ['NOUN/N|soort'-2]).
seen(mevrouw, ['NOUN/N|soort'-1]).
seen(mezelf, ['PRON/VNW|pr'-4]).
seen(mg, ['PROPN/SPEC|deeleigen'-1]).
seen(mgr, ['PROPN/SPEC|deeleigen'-1]).
seen(michael, ['PROPN/SPEC|deeleigen'-2]).
seen(michel, ['PROPN/N|eigen'-2]).
seen(michiel, ['PROPN/SPEC|deeleigen'-1]).
seen(middags, ['NOUN/N|soort'-1]).
seen(middel, ['NOUN/N|soort'-1]).
seen(middelbare, ['ADJ/ADJ|prenom'-1]).
seen(middelengebruik, ['NOUN/N|soort'-1]).
seen(midden, ['ADV/BW'-1, 'X/SPEC|afgebr'-1, 'PROPN/N|eigen'-1]).
seen(middenterrein, ['NOUN/N|soort'-1]).
seen(middenveld, ['NOUN/N|soort'-2]).
seen(middenvelder, ['NOUN/N|soort'-1]).
seen(middernacht, ['NOUN/N|soort'-1]).
seen(mien, ['PROPN/N|eigen'-1]).
seen(mij, ['PRON/VNW|pr'-6]).
seen(mijn, ['PRON/VNW|bez'-12]).
seen(mildred, ['PROPN/SPEC|deeleigen'-2, 'PROPN/N|eigen'-1]).
seen(milieu, ['NOUN/N|soort'-3]).
seen(militair, ['NOUN/N|soort'-1]).
seen(militaire, ['ADJ/ADJ|prenom'-2]).
seen(militairen, ['NOUN/N|soort'-2]).
seen(miljoen, ['NOUN/N|soort'-7]).
seen(miljoenenschade, ['NOUN/N|soort'-1]).
seen(milliard, ['PROPN/N|eigen'-3, 'PROPN/SPEC|deeleigen'-1]).
seen(min, ['ADV/BW'-1]).
seen(minder, ['ADV/VNW|onbep'-5, 'PRON/VNW|onbep'-3]).
seen(minderheden, ['NOUN/N|soort'-2]).
seen(minderheidstalen, ['NOUN/N|soort'-1]).
seen(minderwaardige, ['ADJ/ADJ|prenom'-1]).
seen(mini, ['PROPN/N|eigen'-1]).
seen(minimaal, ['ADJ/ADJ|vrij'-2]).
seen(minister, ['NOUN/N|soort'-5]).
seen(ministerie, ['NOUN/N|soort'-4]).
seen('ministeriële', ['ADJ/ADJ|prenom'-1]).
seen(ministers, ['NOUN/N|soort'-2]).
seen(minivoetbal, ['NOUN/N|soort'-1]).
seen(minste, ['PRON/VNW|onbep'-2]).
seen(minus, ['ADV/BW'-1]).
seen(minuten, ['NOUN/N|soort'-3]).
seen(minuut, ['NOUN/N|soort'-4]).
seen(misbruik, ['NOUN/N|soort'-1]).
seen(misdaad, ['NOUN/N|soort'-1]).
seen(mislukte, ['VERB/WW|vd'-1]).
seen(mislukten, ['VERB/WW|pv'-1]).
seen(misschien, ['ADV/BW'-5]).
seen(missen, ['VERB/WW|pv'-1]).
seen(missie, ['NOUN/N|soort'-1]).
seen(missionaris, ['NOUN/N|soort'-1]).
seen(missionarissen, ['NOUN/N|soort'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(misverstanden, ['NOUN/N|soort'-1]).
seen(mnc, ['PROPN/SPEC|deeleigen'-1]).
seen(mobilisatie, ['NOUN/N|soort'-1]).
seen(mobiliseren, ['VERB/WW|inf'-1]).
seen(mochten, ['AUX/WW|pv'-1]).
seen(moe, ['ADJ/ADJ|vrij'-1]).
seen(moeder, ['NOUN/N|soort'-7]).
seen(moederkerk, ['NOUN/N|soort'-1]).
seen(moeders, ['NOUN/N|soort'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(moeilijk, ['ADJ/ADJ|vrij'-4, 'ADJ/ADJ|prenom'-1]).
seen(moeilijke, ['ADJ/ADJ|prenom'-1]).
seen(moeilijker, ['ADJ/ADJ|vrij'-1]).
seen(moeite, ['NOUN/N|soort'-5]).
seen(moeizaam, ['ADJ/ADJ|vrij'-1]).
seen(moest, ['AUX/WW|pv'-4]).
seen(moesten, ['AUX/WW|pv'-6]).
seen(moet, ['AUX/WW|pv'-34, 'VERB/WW|pv'-1]).
seen(moeten, ['AUX/WW|pv'-14, 'AUX/WW|inf'-11, 'VERB/WW|pv'-1]).
seen(mogelijk, ['ADJ/ADJ|vrij'-5]).
seen(mogelijke, ['ADJ/ADJ|prenom'-3]).
seen(mogelijkheden, ['NOUN/N|soort'-1]).
seen(mogen, ['AUX/WW|inf'-1, 'AUX/WW|pv'-1]).
seen(molen, ['NOUN/N|soort'-1]).
seen(molenaar, ['PROPN/SPEC|deeleigen'-1]).
seen(moment, ['NOUN/N|soort'-2]).
seen(momenteel, ['ADJ/ADJ|vrij'-4]).
seen(momenten, ['NOUN/N|soort'-1]).
seen(mond, ['X/SPEC|afgebr'-1]).
seen(monetaire, ['ADJ/ADJ|prenom'-1]).
seen(monitoren, ['VERB/WW|inf'-4]).
seen(monitoring, ['NOUN/N|soort'-9]).
seen(montesinos, ['PROPN/N|eigen'-1]).
seen(monument, ['NOUN/N|soort'-3]).
seen(mooie, ['ADJ/ADJ|prenom'-1]).
seen(mooier, ['ADJ/ADJ|vrij'-1]).
seen(moordpartij, ['NOUN/N|soort'-1]).
seen(moorsel, ['PROPN/SPEC|deeleigen'-2]).
seen(morariu, ['PROPN/SPEC|deeleigen'-2, 'PROPN/N|eigen'-1]).
seen(morgen, ['ADV/BW'-1]).
seen(morris, ['PROPN/SPEC|deeleigen'-1]).
seen(moskou, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(moslims, ['NOUN/N|soort'-2]).
seen(motivatie, ['NOUN/N|soort'-1]).
seen(motiveerde, ['VERB/WW|pv'-1]).
seen(motor, ['NOUN/N|soort'-1]).
seen(mr, ['PROPN/SPEC|deeleigen'-2]).
seen(muizelaar, ['PROPN/SPEC|deeleigen'-1]).
seen(multireligieuze, ['ADJ/ADJ|prenom'-1]).
seen(munt, ['NOUN/N|soort'-1]).
seen('máxima', ['PROPN/N|eigen'-6]).
seen('méér', ['ADV/VNW|onbep'-1]).
seen('münchen', ['PROPN/SPEC|deeleigen'-1]).
seen(na, ['ADP/VZ|init'-37, 'ADP/VZ|fin'-4]).
seen(naam, ['NOUN/N|soort'-4]).
seen(naar, ['ADP/VZ|init'-38, 'ADP/VZ|fin'-1]).
seen(naartoe, ['ADP/VZ|fin'-1]).
seen(naast, ['ADP/VZ|init'-1]).
seen(nacht, ['NOUN/N|soort'-4]).
seen(nacompetitie, ['NOUN/N|soort'-1]).
seen(nadat, ['SCONJ/VG|onder'-5]).
seen(nadrukkelijk, ['ADJ/ADJ|vrij'-1]).
seen(nahas, ['PROPN/SPEC|deeleigen'-1]).
seen(nakijken, ['VERB/WW|inf'-1]).
seen(nalbert, ['PROPN/N|eigen'-1]).
seen(nam, ['VERB/WW|pv'-4]).
seen(name, ['NOUN/N|soort'-5]).
seen(namen, ['VERB/WW|pv'-2, 'NOUN/N|soort'-1]).
seen(nashville, ['PROPN/N|eigen'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(nasrallah, ['PROPN/N|eigen'-1]).
seen(nassau, ['PROPN/N|eigen'-2]).
seen(natie, ['NOUN/N|soort'-1]).
seen(nationaal, ['ADJ/ADJ|prenom'-1]).
seen(nationale, ['ADJ/ADJ|prenom'-3]).
seen(naturalisatie, ['NOUN/N|soort'-2]).
seen(natuurlijk, ['ADJ/ADJ|vrij'-2]).
seen(nauw, ['ADJ/ADJ|vrij'-1]).
seen(nauwelijks, ['ADV/BW'-3]).
seen(nauwer, ['ADJ/ADJ|vrij'-2]).
seen(navragen, ['VERB/WW|inf'-1]).
seen(navrant, ['ADJ/ADJ|vrij'-1]).
seen(nederlaag, ['NOUN/N|soort'-3]).
seen(nederlagen, ['NOUN/N|soort'-1]).
seen(nederland, ['PROPN/N|eigen'-18, 'PROPN/SPEC|deeleigen'-2]).
seen(nederlanden, ['PROPN/N|eigen'-2]).
seen(nederlanders, ['PROPN/N|eigen'-5]).
seen(nederlands, ['ADJ/ADJ|prenom'-4]).
seen(nederlandse, ['ADJ/ADJ|prenom'-7, 'PROPN/SPEC|deeleigen'-1]).
seen(nee, ['INTJ/TSW'-4]).
seen(neemt, ['VERB/WW|pv'-1]).
seen(neer, ['ADP/VZ|fin'-2]).
seen(negatief, ['ADJ/ADJ|vrij'-1]).
seen(negen, ['NUM/TW|hoofd'-5]).
seen(negende, ['ADJ/TW|rang'-2]).
seen(nelli, ['PROPN/SPEC|deeleigen'-1]).
seen(nemen, ['VERB/WW|inf'-3]).
seen(nemesio, ['PROPN/SPEC|deeleigen'-1]).
seen(neonatale, ['ADJ/ADJ|prenom'-1]).
seen(neptunus, ['PROPN/N|eigen'-1]).
seen(nergens, ['ADV/VNW|onbep'-1]).
seen(nestelde, ['VERB/WW|pv'-1]).
seen(net, ['ADV/BW'-9]).
seen(netelenbos, ['PROPN/N|eigen'-2]).
seen(netwerk, ['NOUN/N|soort'-3]).
seen(netwerken, ['NOUN/N|soort'-1, 'VERB/WW|inf'-1]).
seen(new, ['PROPN/SPEC|deeleigen'-1]).
seen(nice, ['PROPN/SPEC|deeleigen'-1]).
seen(nicht, ['NOUN/N|soort'-1]).
seen(niemand, ['PRON/VNW|onbep'-5]).
seen(niet, ['ADV/BW'-103, 'ADJ/ADJ|vrij'-1, 'VERB/WW|vd'-1, 'DET/LID|bep'-1]).
seen(niets, ['PRON/VNW|onbep'-4]).
seen(nieuw, ['ADJ/ADJ|prenom'-2]).
seen(nieuwe, ['ADJ/ADJ|prenom'-19]).
seen(niveau, ['NOUN/N|soort'-11]).
seen(nk, ['NOUN/N|soort'-4]).
seen(nobelprijswinnaar, ['NOUN/N|soort'-1]).
seen(nodig, ['ADJ/ADJ|vrij'-6]).
seen(noemde, ['VERB/WW|pv'-2]).
seen(noemer, ['NOUN/N|soort'-1]).
seen(nog, ['ADV/BW'-46]).
seen(nogal, ['ADV/BW'-1]).
seen(non, ['NOUN/N|soort'-2, 'ADJ/ADJ|vrij'-1]).
seen(noodlijdende, ['ADJ/ADJ|prenom'-1]).
seen(noodzaak, ['NOUN/N|soort'-2]).
seen(noodzakelijk, ['ADJ/ADJ|vrij'-5, 'ADJ/ADJ|prenom'-1]).
seen(noodzakelijke, ['ADJ/ADJ|prenom'-1]).
seen(nooijer, ['PROPN/SPEC|deeleigen'-1]).
seen(nooit, ['ADV/BW'-4]).
seen(noopte, ['VERB/WW|pv'-1]).
seen(noord, ['ADJ/ADJ|prenom'-1]).
seen(noorden, ['NOUN/N|soort'-2]).
seen(noordeuropese, ['ADJ/ADJ|prenom'-1]).
seen(noordierse, ['ADJ/ADJ|prenom'-1]).
seen(noordoosten, ['NOUN/N|soort'-1]).
seen(noorwegen, ['PROPN/N|eigen'-1]).
seen(norm, ['NOUN/N|soort'-1]).
seen(normaal, ['ADJ/ADJ|vrij'-2, 'ADJ/ADJ|prenom'-1]).
seen(normale, ['ADJ/ADJ|prenom'-1]).
seen(nos, ['NOUN/N|soort'-1]).
seen(noteert, ['VERB/WW|pv'-1]).
seen(nou, ['ADV/BW'-2]).
seen(november, ['PROPN/N|eigen'-3]).
seen(ns, ['PROPN/N|eigen'-4, 'NOUN/N|soort'-3]).
seen(nsdsk, ['PROPN/N|eigen'-1]).
seen(nu, ['ADV/BW'-28, 'SCONJ/VG|onder'-1]).
seen(nuchterheid, ['NOUN/N|soort'-1]).
seen(nul, ['NOUN/N|soort'-1]).
seen(nummer, ['NOUN/N|soort'-4]).
seen(obreno, ['PROPN/SPEC|deeleigen'-1]).
seen(ochtendspits, ['NOUN/N|soort'-1]).
seen(ochtendvluchten, ['NOUN/N|soort'-1]).
seen(oefendrieluik, ['NOUN/N|soort'-1]).
seen(oefenreeks, ['NOUN/N|soort'-1]).
seen(oeganda, ['PROPN/N|eigen'-1]).
seen(of, ['CCONJ/VG|neven'-29, 'SCONJ/VG|onder'-18, 'X/SPEC|vreemd'-2]).
seen(offensief, ['NOUN/N|soort'-1]).
seen(officieel, ['ADJ/ADJ|vrij'-2]).
seen(officieus, ['ADJ/ADJ|vrij'-1]).
seen(oftewel, ['CCONJ/VG|neven'-1]).
seen(ogen, ['NOUN/N|soort'-1]).
seen(ogenschouw, ['NOUN/N|soort'-1]).
seen(oj, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(olivier, ['PROPN/SPEC|deeleigen'-2]).
seen(olympisch, ['ADJ/ADJ|prenom'-3]).
seen(olympische, ['ADJ/ADJ|prenom'-2, 'PROPN/SPEC|deeleigen'-2]).
seen(om, ['ADP/VZ|init'-60, 'ADP/VZ|fin'-3, 'CCONJ/VG|neven'-2]).
seen(omar, ['PROPN/SPEC|deeleigen'-1]).
seen(ombouw, ['NOUN/N|soort'-1]).
seen(ombouwactiviteiten, ['NOUN/N|soort'-1]).
seen(omdat, ['SCONJ/VG|onder'-11]).
seen(omgaan, ['VERB/WW|pv'-1, 'VERB/WW|inf'-1]).
seen(omgebouwd, ['VERB/WW|vd'-2]).
seen(omgegaan, ['VERB/WW|vd'-1]).
seen(omgehangen, ['VERB/WW|vd'-1]).
seen(omgekomen, ['VERB/WW|vd'-2]).
seen(omgeven, ['VERB/WW|vd'-1]).
seen(omgeving, ['NOUN/N|soort'-3]).
seen(omgevingsfactoren, ['NOUN/N|soort'-1]).
seen(omhoog, ['ADV/BW'-1]).
seen(omloop, ['NOUN/N|soort'-1]).
seen(omroepster, ['NOUN/N|soort'-1]).
seen(omstandigheden, ['NOUN/N|soort'-1]).
seen(omvat, ['VERB/WW|pv'-3]).
seen(omvatten, ['VERB/WW|pv'-1]).
seen(omzetstijging, ['NOUN/N|soort'-1]).
seen(on, ['ADJ/ADJ|prenom'-1]).
seen(onaanvaardbare, ['ADJ/ADJ|prenom'-1]).
seen(onacceptabel, ['ADJ/ADJ|vrij'-2]).
seen(onafhankelijk, ['ADJ/ADJ|vrij'-1]).
seen(ondanks, ['ADP/VZ|init'-3]).
seen(onder, ['ADP/VZ|init'-30, 'ADP/VZ|fin'-2, 'X/SPEC|afgebr'-1]).
seen(onderdeel, ['NOUN/N|soort'-4]).
seen(onderdelen, ['NOUN/N|soort'-2]).
seen(ondergaan, ['VERB/WW|vd'-1]).
seen(ondergebracht, ['VERB/WW|vd'-4]).
seen(onderging, ['VERB/WW|pv'-1]).
seen(onderhevig, ['ADJ/ADJ|vrij'-1]).
seen(onderhoud, ['NOUN/N|soort'-1]).
seen(onderkennen, ['VERB/WW|inf'-1]).
seen(onderkenning, ['NOUN/N|soort'-2]).
seen(onderling, ['ADJ/ADJ|vrij'-2]).
seen(onderlinge, ['ADJ/ADJ|prenom'-1]).
seen(ondermeer, ['ADV/BW'-1]).
seen(ondernam, ['VERB/WW|pv'-1]).
seen(ondernemer, ['NOUN/N|soort'-1]).
seen(onderneming, ['NOUN/N|soort'-1]).
seen(ondernemingen, ['NOUN/N|soort'-1]).
seen(onderscheid, ['NOUN/N|soort'-1]).
seen(onderscheiden, ['VERB/WW|inf'-2]).
seen(onderscheidend, ['VERB/WW|od'-1]).
seen(onderscheiding, ['NOUN/N|soort'-1]).
seen(ondersteund, ['VERB/WW|vd'-1]).
seen(ondersteunen, ['VERB/WW|inf'-2]).
seen(ondersteuning, ['NOUN/N|soort'-3]).
seen(ondertussen, ['ADV/BW'-2]).
seen(ondervraagde, ['VERB/WW|vd'-1]).
seen(onderwerp, ['NOUN/N|soort'-1]).
seen(onderwerpen, ['NOUN/N|soort'-2]).
seen(onderwijs, ['NOUN/N|soort'-6]).
seen(onderzocht, ['VERB/WW|vd'-3]).
seen(onderzoek, ['NOUN/N|soort'-10]).
seen(onderzoeken, ['VERB/WW|inf'-2, 'NOUN/N|soort'-2]).
seen(onderzoeker, ['NOUN/N|soort'-1]).
seen(onderzoeksvraag, ['NOUN/N|soort'-1]).
seen(onderzoekt, ['VERB/WW|pv'-2]).
seen(onervaren, ['ADJ/ADJ|prenom'-1]).
seen(onevenwichtige, ['ADJ/ADJ|prenom'-1]).
seen(ongebroken, ['VERB/WW|vd'-1]).
seen(ongedeelde, ['VERB/WW|vd'-1]).
seen(ongelukken, ['NOUN/N|soort'-1]).
seen(ongemakken, ['NOUN/N|soort'-1]).
seen(ongemeen, ['ADJ/ADJ|vrij'-1]).
seen(ongenaakbaar, ['ADJ/ADJ|vrij'-1]).
seen(ongeslagen, ['ADJ/ADJ|prenom'-1]).
seen(ongeveer, ['ADV/BW'-5]).
seen(ongewenst, ['VERB/WW|vd'-2]).
seen(ongewenste, ['VERB/WW|vd'-1]).
seen(ongewijzigd, ['VERB/WW|vd'-1]).
seen(onhandelbaar, ['ADJ/ADJ|vrij'-1]).
seen(onlangs, ['ADV/BW'-3]).
seen(onmiddellijk, ['ADJ/ADJ|vrij'-2]).
seen(ono, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(onontbeerlijk, ['ADJ/ADJ|vrij'-2]).
seen(onopgemerkt, ['VERB/WW|vd'-1]).
seen(ons, ['PRON/VNW|pr'-5, 'PRON/VNW|bez'-3]).
seen(ontbeert, ['VERB/WW|pv'-1]).
seen(ontbreekt, ['VERB/WW|pv'-2]).
seen(onterecht, ['ADJ/ADJ|vrij'-1]).
seen(ontkenning, ['NOUN/N|soort'-1]).
seen(ontkent, ['VERB/WW|pv'-1]).
seen(ontlading, ['NOUN/N|soort'-1]).
seen(ontleent, ['VERB/WW|pv'-1]).
seen(ontluisterende, ['VERB/WW|od'-1]).
seen(ontmantelde, ['VERB/WW|vd'-1]).
seen(ontmantelen, ['VERB/WW|inf'-1]).
seen(ontploften, ['VERB/WW|pv'-1]).
seen(ontruimde, ['VERB/WW|pv'-1]).
seen(ontsnapping, ['NOUN/N|soort'-1]).
seen(ontspanning, ['NOUN/N|soort'-1]).
seen(ontspoorde, ['VERB/WW|pv'-1]).
seen(ontstaan, ['VERB/WW|vd'-1, 'VERB/WW|inf'-1]).
seen(ontstond, ['VERB/WW|pv'-1]).
seen(ontvangen, ['VERB/WW|vd'-1]).
seen(ontvangt, ['VERB/WW|pv'-1]).
seen(ontvluchtten, ['VERB/WW|pv'-1]).
seen(ontvoerd, ['VERB/WW|vd'-1]).
seen(ontvoerde, ['VERB/WW|vd'-1]).
seen(ontvoerders, ['NOUN/N|soort'-1]).
seen(ontvoering, ['NOUN/N|soort'-3]).
seen(ontwaarde, ['VERB/WW|pv'-1]).
seen(ontwapening, ['NOUN/N|soort'-1]).
seen(ontwerp, ['NOUN/N|soort'-1]).
seen(ontwikkeld, ['VERB/WW|vd'-6]).
seen(ontwikkelen, ['VERB/WW|inf'-1]).
seen(ontwikkeling, ['NOUN/N|soort'-6]).
seen(ontwikkelingen, ['NOUN/N|soort'-5]).
seen(ontwikkelingsfasen, ['NOUN/N|soort'-1]).
seen(ontwikkelingsondersteunende, ['VERB/WW|od'-3]).
seen(ontwikkelt, ['VERB/WW|pv'-1]).
seen(onveilig, ['ADJ/ADJ|vrij'-1]).
seen(onveranderlijke, ['ADJ/ADJ|prenom'-1]).
seen(onverdiende, ['VERB/WW|vd'-1]).
seen(onvoldoende, ['DET/LID|bep'-1]).
seen(onweer, ['NOUN/N|soort'-1]).
seen(onwil, ['NOUN/N|soort'-1]).
seen(onze, ['PRON/VNW|bez'-8]).
seen(onzichtbaar, ['ADJ/ADJ|vrij'-1]).
seen(onzichtbare, ['ADJ/ADJ|prenom'-1]).
seen(oogpathologie, ['NOUN/N|soort'-1]).
seen(ooit, ['ADV/BW'-3]).
seen(ook, ['ADV/BW'-59]).
seen(oordeelde, ['VERB/WW|pv'-1]).
seen(oorlog, ['NOUN/N|soort'-1]).
seen(oorzaken, ['NOUN/N|soort'-1]).
seen(oost, ['PROPN/N|eigen'-2]).
seen(oosten, ['PROPN/N|eigen'-1]).
seen(oostenrijk, ['PROPN/N|eigen'-3]).
seen(oostenrijkse, ['ADJ/ADJ|prenom'-1]).
seen(op, ['ADP/VZ|init'-205, 'ADP/VZ|fin'-18, 'PROPN/SPEC|deeleigen'-1]).
seen(opbouwen, ['VERB/WW|inf'-1]).
seen(opdracht, ['NOUN/N|soort'-3]).
seen(open, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1]).
seen(opende, ['VERB/WW|pv'-1]).
seen(openingsstatement, ['NOUN/N|soort'-1]).
seen(openingswedstrijd, ['NOUN/N|soort'-1]).
seen(operatie, ['NOUN/N|soort'-3]).
seen(opgebracht, ['VERB/WW|vd'-1]).
seen(opgekropt, ['VERB/WW|vd'-1]).
seen(opgelaaid, ['VERB/WW|vd'-1]).
seen(opgeleverd, ['VERB/WW|vd'-1]).
seen(opgelopen, ['VERB/WW|vd'-1]).
seen(opgelost, ['VERB/WW|vd'-1]).
seen(opgenomen, ['VERB/WW|vd'-9]).
seen(opgevangen, ['VERB/WW|vd'-1]).
seen(opgevat, ['VERB/WW|vd'-1]).
seen(opgevoed, ['VERB/WW|vd'-1]).
seen(opgezet, ['VERB/WW|vd'-1]).
seen(opknappen, ['VERB/WW|inf'-1]).
seen(opkomst, ['NOUN/N|soort'-1]).
seen(oplage, ['NOUN/N|soort'-1]).
seen(opleidingsploeg, ['NOUN/N|soort'-1]).
seen(opleverde, ['VERB/WW|pv'-1]).
seen(opleveren, ['VERB/WW|inf'-1]).
seen(oplevert, ['VERB/WW|pv'-1]).
seen(oplopende, ['VERB/WW|od'-1]).
seen(oplossing, ['NOUN/N|soort'-1]).
seen(opmerkelijke, ['ADJ/ADJ|prenom'-1]).
seen(opmerking, ['NOUN/N|soort'-2]).
seen(opnames, ['NOUN/N|soort'-1]).
seen(opneming, ['NOUN/N|soort'-1]).
seen(opnieuw, ['ADV/BW'-8]).
seen(oponthoud, ['NOUN/N|soort'-1]).
seen(oppermachtig, ['ADJ/ADJ|vrij'-1]).
seen(opponent, ['NOUN/N|soort'-1]).
seen(opsomming, ['NOUN/N|soort'-1]).
seen(opsporing, ['NOUN/N|soort'-2]).
seen(opstellen, ['VERB/WW|inf'-4]).
seen(opstelt, ['VERB/WW|pv'-1]).
seen(opstelten, ['PROPN/N|eigen'-3]).
seen(optie, ['NOUN/N|soort'-1]).
seen(optimale, ['ADJ/ADJ|prenom'-2]).
seen(optocht, ['NOUN/N|soort'-4]).
seen(optrad, ['VERB/WW|pv'-1]).
seen(optreden, ['NOUN/N|soort'-1]).
seen(optrekken, ['VERB/WW|pv'-1]).
seen(opvallendste, ['ADJ/ADJ|prenom'-1]).
seen(opvattingen, ['NOUN/N|soort'-1]).
seen(opvoeden, ['VERB/WW|inf'-2]).
seen(opvoeding, ['NOUN/N|soort'-2]).
seen(opvolger, ['NOUN/N|soort'-1]).
seen(opvolgster, ['NOUN/N|soort'-1]).
seen(opwinding, ['NOUN/N|soort'-1]).
seen(opzetten, ['VERB/WW|inf'-1]).
seen(opzicht, ['NOUN/N|soort'-1]).
seen(opzichte, ['NOUN/N|soort'-1]).
seen(oranje, ['PROPN/N|eigen'-14, 'NOUN/N|soort'-1]).
seen(oranjemars, ['NOUN/N|soort'-1]).
seen(orbison, ['PROPN/SPEC|deeleigen'-1]).
seen(orde, ['NOUN/N|soort'-4]).
seen(ordination, ['X/SPEC|vreemd'-1]).
seen(organisatie, ['NOUN/N|soort'-6]).
seen(organisaties, ['NOUN/N|soort'-1]).
seen(organisatoren, ['NOUN/N|soort'-1]).
seen(oud, ['NOUN/N|soort'-3, 'ADJ/ADJ|vrij'-1]).
seen(oude, ['ADJ/ADJ|prenom'-3]).
seen(ouder, ['ADJ/ADJ|vrij'-1, 'NOUN/N|soort'-1, 'X/SPEC|afgebr'-1]).
seen(ouders, ['NOUN/N|soort'-14]).
seen(oudsher, ['ADV/BW'-1]).
seen(out, ['NOUN/N|soort'-1]).
seen(over, ['ADP/VZ|init'-49, 'ADP/VZ|fin'-6]).
seen(overal, ['ADV/VNW|onbep'-2]).
seen(overdracht, ['NOUN/N|soort'-2]).
seen(overeenkomstige, ['ADJ/ADJ|prenom'-1]).
seen(overgangen, ['NOUN/N|soort'-1]).
seen(overgenomen, ['VERB/WW|vd'-1]).
seen(overgeplaatst, ['VERB/WW|vd'-1]).
seen(overgewicht, ['NOUN/N|soort'-1]).
seen(overheerste, ['VERB/WW|pv'-1]).
seen(overheid, ['NOUN/N|soort'-1]).
seen(overige, ['ADJ/ADJ|nom'-1, 'ADJ/ADJ|prenom'-1]).
seen(overigens, ['ADV/BW'-2]).
seen(overkomt, ['VERB/WW|pv'-1]).
seen(overlap, ['NOUN/N|soort'-1]).
seen(overleden, ['VERB/WW|vd'-4]).
seen(overleed, ['VERB/WW|pv'-2]).
seen(overleg, ['NOUN/N|soort'-3]).
seen(overleggen, ['VERB/WW|inf'-1]).
seen(overlegvormen, ['NOUN/N|soort'-1]).
seen(overlevering, ['NOUN/N|soort'-1]).
seen(overschreden, ['VERB/WW|vd'-1]).
seen(overstaan, ['NOUN/N|soort'-1]).
seen(overstag, ['ADV/BW'-1]).
seen(overtreding, ['NOUN/N|soort'-1]).
seen(overtuigd, ['VERB/WW|vd'-1]).
seen(overtuigen, ['VERB/WW|inf'-1]).
seen(overtuigend, ['VERB/WW|od'-1]).
seen(overtuigende, ['VERB/WW|od'-1]).
seen(overwinning, ['NOUN/N|soort'-4]).
seen(overwinningen, ['NOUN/N|soort'-2]).
seen(overwogen, ['VERB/WW|vd'-1]).
seen(p, ['X/SPEC|afk'-1]).
seen(paar, ['NOUN/N|soort'-2]).
seen(paard, ['NOUN/N|soort'-3]).
seen(paardenconcours, ['NOUN/N|soort'-1]).
seen(paardensport, ['NOUN/N|soort'-2]).
seen(pacemaker, ['NOUN/N|soort'-1]).
seen(pacheco, ['PROPN/N|eigen'-1]).
seen(paedo, ['ADJ/ADJ|prenom'-1]).
seen(pagina, ['NOUN/N|soort'-2]).
seen(pais, ['PROPN/SPEC|deeleigen'-1]).
seen(pakistan, ['PROPN/N|eigen'-5]).
seen(pakken, ['VERB/WW|inf'-3]).
seen(pakket, ['NOUN/N|soort'-3]).
seen(pakte, ['VERB/WW|pv'-1]).
seen(palma, ['PROPN/N|eigen'-3]).
seen(pandemonium, ['NOUN/N|soort'-1]).
seen(papendal, ['PROPN/N|eigen'-1]).
seen(papier, ['NOUN/N|soort'-1]).
seen(papieren, ['NOUN/N|soort'-1]).
seen(parade, ['PROPN/SPEC|deeleigen'-2]).
seen(paraguay, ['PROPN/N|eigen'-4]).
seen(paraguayaanse, ['ADJ/ADJ|prenom'-1]).
seen(parallel, ['NOUN/N|soort'-1]).
seen(paramedische, ['X/SPEC|afgebr'-1]).
seen(parameters, ['NOUN/N|soort'-1]).
seen(paramilitaire, ['ADJ/ADJ|prenom'-1]).
seen(parcours, ['NOUN/N|soort'-2]).
seen(park, ['NOUN/N|soort'-1]).
seen(parlement, ['NOUN/N|soort'-1]).
seen(parochie, ['NOUN/N|soort'-2]).
seen(parool, ['PROPN/N|eigen'-1]).
seen(partij, ['NOUN/N|soort'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(partijen, ['NOUN/N|soort'-5]).
seen(pas, ['ADV/BW'-3]).
seen(pasgeboren, ['VERB/WW|vd'-1]).
seen(pasini, ['PROPN/SPEC|deeleigen'-1]).
seen(passagiers, ['NOUN/N|soort'-2]).
seen(past, ['VERB/WW|pv'-3]).
seen(pastrana, ['PROPN/N|eigen'-3]).
seen(paters, ['NOUN/N|soort'-1]).
seen('patiënt', ['NOUN/N|soort'-1]).
seen(patrick, ['PROPN/SPEC|deeleigen'-2]).
seen(patrizia, ['PROPN/SPEC|deeleigen'-1]).
seen(patty, ['PROPN/SPEC|deeleigen'-1]).
seen(paul, ['PROPN/SPEC|deeleigen'-1]).
seen(paus, ['NOUN/N|soort'-2]).
seen(pdm, ['PROPN/N|eigen'-1]).
seen('pea\'s', ['PROPN/N|eigen'-1]).
seen(pedagogisch, ['ADJ/ADJ|vrij'-1]).
seen(pedagoog, ['NOUN/N|soort'-1]).
seen(peloton, ['NOUN/N|soort'-4]).
seen(pelt, ['PROPN/SPEC|deeleigen'-1]).
seen(pensioen, ['NOUN/N|soort'-1]).
seen(per, ['ADP/VZ|init'-7]).
seen(percentage, ['NOUN/N|soort'-1]).
seen(perceptief, ['ADJ/ADJ|prenom'-1]).
seen(pereira, ['PROPN/N|eigen'-2]).
seen(periode, ['NOUN/N|soort'-1]).
seen(periodiciteit, ['NOUN/N|soort'-1]).
seen(periodiek, ['ADJ/ADJ|vrij'-3]).
seen(permanent, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1]).
seen(pers, ['NOUN/N|soort'-1]).
seen(persconferentie, ['NOUN/N|soort'-1]).
seen(persconferenties, ['NOUN/N|soort'-1]).
seen(personeel, ['NOUN/N|soort'-3]).
seen(personen, ['NOUN/N|soort'-2]).
seen(personificatie, ['NOUN/N|soort'-1]).
seen(persoon, ['NOUN/N|soort'-2]).
seen(persoonlijk, ['ADJ/ADJ|vrij'-2, 'ADJ/ADJ|prenom'-1]).
seen(perspectief, ['NOUN/N|soort'-1]).
seen(peru, ['PROPN/N|eigen'-2]).
seen(peter, ['PROPN/N|eigen'-1]).
seen(petersburg, ['PROPN/SPEC|deeleigen'-2]).
seen(peuterleeftijd, ['NOUN/N|soort'-1]).
seen(peuters, ['NOUN/N|soort'-2]).
seen(philip, ['PROPN/SPEC|deeleigen'-1]).
seen(philips, ['NOUN/N|soort'-1]).
seen(picks, ['X/SPEC|vreemd'-1]).
seen(pieter, ['PROPN/SPEC|deeleigen'-2]).
seen(pijn, ['NOUN/N|soort'-1]).
seen(pijnlijk, ['ADJ/ADJ|vrij'-1]).
seen(pijnlijke, ['ADJ/ADJ|prenom'-1]).
seen(pijnstillers, ['NOUN/N|soort'-1]).
seen(pioniers, ['NOUN/N|soort'-1]).
seen(piste, ['NOUN/N|soort'-1]).
seen(pistool, ['NOUN/N|soort'-1]).
seen(pitcher, ['NOUN/N|soort'-1]).
seen(pitsbox, ['NOUN/N|soort'-1]).
seen(pku, ['PROPN/N|eigen'-3]).
seen(plaats, ['NOUN/N|soort'-12]).
seen(plaatselijk, ['ADJ/ADJ|vrij'-1]).
seen(plaatsen, ['VERB/WW|pv'-1]).
seen(plaatsingslijst, ['NOUN/N|soort'-1]).
seen(plaatste, ['VERB/WW|pv'-1]).
seen(plaatsvinden, ['VERB/WW|inf'-2]).
seen(plachten, ['VERB/WW|pv'-1]).
seen(plan, ['NOUN/N|soort'-7]).
seen(plannen, ['NOUN/N|soort'-3]).
seen(platen, ['NOUN/N|soort'-2]).
seen(platform, ['NOUN/N|soort'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(plaza, ['PROPN/SPEC|deeleigen'-1]).
seen(pleidooi, ['NOUN/N|soort'-2]).
seen(plein, ['PROPN/SPEC|deeleigen'-1]).
seen(pleit, ['VERB/WW|pv'-2]).
seen(pleitbezorgsters, ['NOUN/N|soort'-1]).
seen(pleiten, ['VERB/WW|pv'-1]).
seen(plek, ['NOUN/N|soort'-1]).
seen(plesch, ['PROPN/SPEC|deeleigen'-1]).
seen(ploeg, ['NOUN/N|soort'-13]).
seen(ploegen, ['NOUN/N|soort'-3]).
seen(ploeggenote, ['NOUN/N|soort'-1]).
seen(ploeggenoten, ['NOUN/N|soort'-1]).
seen(ploegleider, ['NOUN/N|soort'-1]).
seen(ploegleiderswagen, ['NOUN/N|soort'-1]).
seen(plots, ['ADJ/ADJ|vrij'-1]).
seen(plus, ['NOUN/N|soort'-1]).
seen(podium, ['NOUN/N|soort'-1]).
seen(podiumkunsten, ['NOUN/N|soort'-1]).
seen(podiumkunstwerk, ['PROPN/N|eigen'-1]).
seen(podiumplaats, ['NOUN/N|soort'-1]).
seen(podiumplaatsen, ['NOUN/N|soort'-1]).
seen(poging, ['NOUN/N|soort'-1]).
seen(pogingen, ['NOUN/N|soort'-1]).
seen(poker, ['NOUN/N|soort'-1]).
seen(pole, ['X/SPEC|vreemd'-1]).
seen(polen, ['PROPN/N|eigen'-2]).
seen(polio, ['NOUN/N|soort'-1]).
seen(poliomyelitis, ['NOUN/N|soort'-1]).
seen(politici, ['NOUN/N|soort'-1]).
seen(politie, ['NOUN/N|soort'-10]).
seen(politiecommissaris, ['NOUN/N|soort'-1]).
seen(politiek, ['NOUN/N|soort'-2]).
seen(politieke, ['ADJ/ADJ|prenom'-3]).
seen(politiewoordvoerder, ['NOUN/N|soort'-1]).
seen(polygraaf, ['NOUN/N|soort'-3]).
seen(polygraafgegevens, ['NOUN/N|soort'-1]).
seen(pond, ['NOUN/N|soort'-1]).
seen(poole, ['PROPN/N|eigen'-1]).
seen(popgroep, ['NOUN/N|soort'-1]).
seen(populair, ['ADJ/ADJ|vrij'-1]).
seen(populatie, ['NOUN/N|soort'-1]).
seen(populatiegerichte, ['ADJ/ADJ|prenom'-1]).
seen(populatieniveau, ['NOUN/N|soort'-3]).
seen(port, ['X/SPEC|vreemd'-1]).
seen(portugese, ['ADJ/ADJ|prenom'-1]).
seen(positie, ['NOUN/N|soort'-4]).
seen(positief, ['ADJ/ADJ|vrij'-1]).
seen(position, ['X/SPEC|vreemd'-1]).
seen(post, ['NOUN/N|soort'-1]).
seen(potentie, ['NOUN/N|soort'-1]).
seen(potenties, ['NOUN/N|soort'-1]).
seen(poule, ['NOUN/N|soort'-1]).
seen(pr, ['NOUN/N|soort'-1]).
seen(praktisch, ['ADJ/ADJ|vrij'-2]).
seen(praktische, ['ADJ/ADJ|prenom'-1]).
seen(praten, ['VERB/WW|pv'-2, 'VERB/WW|inf'-2]).
seen(precies, ['ADJ/ADJ|vrij'-4]).
seen(preektijger, ['NOUN/N|soort'-1]).
seen(preken, ['VERB/WW|inf'-2]).
seen(premier, ['NOUN/N|soort'-5]).
seen('première', ['NOUN/N|soort'-1]).
seen(president, ['NOUN/N|soort'-3]).
seen(presley, ['PROPN/SPEC|deeleigen'-1]).
seen(prestatiecontract, ['NOUN/N|soort'-1]).
seen(prestatiereeks, ['NOUN/N|soort'-1]).
seen(presteerden, ['VERB/WW|pv'-1]).
seen(presteren, ['VERB/WW|inf'-1]).
seen(preventie, ['NOUN/N|soort'-2]).
seen(preventief, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(preventieve, ['ADJ/ADJ|prenom'-4]).
seen(priemende, ['VERB/WW|od'-1]).
seen(priester, ['NOUN/N|soort'-4]).
seen(priesterambt, ['NOUN/N|soort'-3]).
seen(priesters, ['NOUN/N|soort'-2]).
seen(priesterschap, ['NOUN/N|soort'-2]).
seen(prijs, ['NOUN/N|soort'-3]).
seen(prijzen, ['NOUN/N|soort'-2]).
seen(prikken, ['NOUN/N|soort'-1]).
seen(prima, ['ADJ/ADJ|vrij'-1]).
seen(primair, ['ADJ/ADJ|vrij'-1]).
seen(prins, ['NOUN/N|soort'-2]).
seen(prinses, ['NOUN/N|soort'-7]).
seen(prioriteiten, ['NOUN/N|soort'-2]).
seen(privacyreglementen, ['NOUN/N|soort'-1]).
seen(privilege, ['NOUN/N|soort'-1]).
seen('privé', ['NOUN/N|soort'-1]).
seen(probeerde, ['VERB/WW|pv'-2]).
seen(probeerden, ['VERB/WW|pv'-1]).
seen(probeert, ['VERB/WW|pv'-2]).
seen(probleem, ['NOUN/N|soort'-1]).
seen(problematiek, ['NOUN/N|soort'-1]).
seen(problemen, ['NOUN/N|soort'-8]).
seen(procedures, ['NOUN/N|soort'-2]).
seen(procent, ['NOUN/N|soort'-4]).
seen(proces, ['NOUN/N|soort'-2]).
seen(produceerden, ['VERB/WW|pv'-1]).
seen(product, ['NOUN/N|soort'-15]).
seen(producten, ['NOUN/N|soort'-4]).
seen(productgroep, ['NOUN/N|soort'-2]).
seen(proeven, ['NOUN/N|soort'-1]).
seen(professional, ['NOUN/N|soort'-2]).
seen(professionaliseren, ['VERB/WW|inf'-1]).
seen(professionele, ['ADJ/ADJ|prenom'-3]).
seen('programma\'s', ['NOUN/N|soort'-1]).
seen(project, ['NOUN/N|soort'-1]).
seen(projecten, ['NOUN/N|soort'-2]).
seen(projectielen, ['NOUN/N|soort'-1]).
seen(proloog, ['NOUN/N|soort'-1]).
seen(prominent, ['ADJ/ADJ|prenom'-1]).
seen(promotie, ['NOUN/N|soort'-1]).
seen(prompt, ['ADJ/ADJ|vrij'-1]).
seen(protest, ['NOUN/N|soort'-1]).
seen(protestanten, ['NOUN/N|soort'-1]).
seen(protestants, ['ADJ/ADJ|prenom'-1]).
seen(protestantse, ['ADJ/ADJ|prenom'-2]).
seen(protestbeweging, ['NOUN/N|soort'-1]).
seen(protesteerden, ['VERB/WW|pv'-1]).
seen(protesten, ['NOUN/N|soort'-1]).
seen(protesteren, ['VERB/WW|inf'-2]).
seen(protocol, ['NOUN/N|soort'-4]).
seen(protocollering, ['NOUN/N|soort'-1]).
seen(provily, ['PROPN/SPEC|deeleigen'-2]).
seen(provinciaal, ['ADJ/ADJ|prenom'-1]).
seen(provinciale, ['PROPN/SPEC|deeleigen'-1]).
seen(provincie, ['NOUN/N|soort'-2]).
seen(provincies, ['NOUN/N|soort'-1]).
seen(provocerende, ['VERB/WW|od'-1]).
seen(psv, ['PROPN/N|eigen'-4, 'NOUN/N|soort'-1]).
seen(psychiatrisch, ['ADJ/ADJ|prenom'-2]).
seen(psychisch, ['ADJ/ADJ|vrij'-1]).
seen(psychologie, ['NOUN/N|soort'-1]).
seen(psycholoog, ['NOUN/N|soort'-2]).
seen(psychosociale, ['ADJ/ADJ|prenom'-2]).
seen(pubers, ['NOUN/N|soort'-1]).
seen(publiceert, ['VERB/WW|pv'-1]).
seen(publiciteit, ['NOUN/N|soort'-1]).
seen(publiek, ['NOUN/N|soort'-2]).
seen(publieke, ['ADJ/ADJ|prenom'-1]).
seen(punctualiteit, ['NOUN/N|soort'-1]).
seen(punten, ['NOUN/N|soort'-6]).
seen(pure, ['ADJ/ADJ|prenom'-1]).
seen(pvda, ['NOUN/N|soort'-1, 'PROPN/N|eigen'-1]).
seen(r, ['X/SPEC|afk'-1]).
seen(raak, ['ADJ/ADJ|vrij'-1]).
seen(raakt, ['VERB/WW|pv'-1]).
seen(raakte, ['VERB/WW|pv'-1]).
seen(raakten, ['VERB/WW|pv'-2]).
seen(raam, ['NOUN/N|soort'-1]).
seen(raampje, ['NOUN/N|soort'-1]).
seen(raamwerk, ['NOUN/N|soort'-1]).
seen(raas, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(rabo, ['PROPN/N|eigen'-3, 'NOUN/N|soort'-2]).
seen('rabo\'s', ['PROPN/N|eigen'-2]).
seen(rabobank, ['PROPN/N|eigen'-3]).
seen(race, ['NOUN/N|soort'-4]).
seen(racebanen, ['NOUN/N|soort'-1]).
seen(radarpost, ['NOUN/N|soort'-1]).
seen(radicale, ['ADJ/ADJ|prenom'-1]).
seen(radusa, ['PROPN/N|eigen'-1]).
seen(ralf, ['PROPN/N|eigen'-1]).
seen(ralph, ['PROPN/SPEC|deeleigen'-1]).
seen(rapportage, ['NOUN/N|soort'-1]).
seen(ratio, ['NOUN/N|soort'-1]).
seen(raul, ['PROPN/SPEC|deeleigen'-1]).
seen(reactie, ['NOUN/N|soort'-1]).
seen(reageerden, ['VERB/WW|pv'-1]).
seen(reageert, ['VERB/WW|pv'-1]).
seen(realisatie, ['NOUN/N|soort'-2]).
seen(realiteit, ['NOUN/N|soort'-1]).
seen(reanimeren, ['VERB/WW|inf'-1]).
seen(rebellen, ['NOUN/N|soort'-4]).
seen(recente, ['ADJ/ADJ|prenom'-1]).
seen(receptie, ['NOUN/N|soort'-1]).
seen(recherche, ['NOUN/N|soort'-1]).
seen(recht, ['NOUN/N|soort'-3]).
seen(rechtbanken, ['NOUN/N|soort'-1]).
seen(rechten, ['NOUN/N|soort'-3]).
seen(rechter, ['ADJ/ADJ|prenom'-1]).
seen(rechtvaardigt, ['VERB/WW|pv'-1]).
seen(record, ['NOUN/N|soort'-1]).
seen(recordpoging, ['NOUN/N|soort'-1]).
seen(records, ['PROPN/SPEC|deeleigen'-2, 'X/SPEC|vreemd'-2]).
seen(redden, ['VERB/WW|inf'-2]).
seen(redder, ['NOUN/N|soort'-1]).
seen(redelijk, ['ADJ/ADJ|vrij'-2]).
seen(reden, ['NOUN/N|soort'-2, 'VERB/WW|pv'-1]).
seen(reed, ['VERB/WW|pv'-5]).
seen(reeks, ['NOUN/N|soort'-2]).
seen(regenrace, ['NOUN/N|soort'-1]).
seen(regering, ['NOUN/N|soort'-6]).
seen(regeringen, ['NOUN/N|soort'-1]).
seen(regeringsfractie, ['NOUN/N|soort'-1]).
seen(regeringsleider, ['NOUN/N|soort'-1]).
seen(regeringsleiders, ['NOUN/N|soort'-1]).
seen(regie, ['NOUN/N|soort'-4]).
seen(regieopleiding, ['NOUN/N|soort'-1]).
seen(regierol, ['NOUN/N|soort'-2]).
seen(regiestudent, ['NOUN/N|soort'-1]).
seen(regime, ['NOUN/N|soort'-1]).
seen(regio, ['NOUN/N|soort'-2]).
seen(regionaal, ['ADJ/ADJ|prenom'-2, 'ADJ/ADJ|vrij'-1]).
seen(regionale, ['ADJ/ADJ|prenom'-2]).
seen(regisseur, ['NOUN/N|soort'-2]).
seen(registratie, ['NOUN/N|soort'-2]).
seen(registratieformulier, ['NOUN/N|soort'-1]).
seen(registratiesysteem, ['NOUN/N|soort'-1]).
seen(registreren, ['VERB/WW|inf'-1]).
seen(regulier, ['ADJ/ADJ|prenom'-1]).
seen(reikte, ['VERB/WW|pv'-1]).
seen(reisde, ['VERB/WW|pv'-1]).
seen(reisorganisatie, ['NOUN/N|soort'-1]).
seen(reizen, ['VERB/WW|inf'-2]).
seen(rekende, ['VERB/WW|pv'-1]).
seen(rekenen, ['VERB/WW|inf'-1]).
seen(rekening, ['NOUN/N|soort'-3]).
seen(rekent, ['VERB/WW|pv'-1]).
seen(relaas, ['NOUN/N|soort'-1]).
seen(relatie, ['NOUN/N|soort'-2]).
seen(relaties, ['NOUN/N|soort'-1]).
seen(religies, ['NOUN/N|soort'-1]).
seen(religieuzen, ['ADJ/ADJ|nom'-5]).
seen(rem, ['X/SPEC|vreemd'-1]).
seen(renners, ['NOUN/N|soort'-1]).
seen(rente, ['NOUN/N|soort'-1]).
seen(rentree, ['NOUN/N|soort'-1]).
seen(report, ['X/SPEC|vreemd'-1]).
seen(representeren, ['VERB/WW|pv'-1]).
seen(reprimandes, ['NOUN/N|soort'-1]).
seen(repte, ['VERB/WW|pv'-1]).
seen(republiek, ['PROPN/SPEC|deeleigen'-1]).
seen(republikeins, ['PROPN/SPEC|deeleigen'-1]).
seen(republikeinse, ['ADJ/ADJ|prenom'-1]).
seen(resolutie, ['NOUN/N|soort'-1]).
seen(respect, ['NOUN/N|soort'-1]).
seen(respecteren, ['VERB/WW|inf'-1]).
seen(respectieve, ['ADJ/ADJ|prenom'-1]).
seen(rest, ['NOUN/N|soort'-3]).
seen(resultaat, ['NOUN/N|soort'-1]).
seen(resultaten, ['NOUN/N|soort'-4]).
seen(resulteren, ['VERB/WW|inf'-1]).
seen(retireerde, ['VERB/WW|pv'-1]).
seen(return, ['NOUN/N|soort'-2]).
seen(revanche, ['NOUN/N|soort'-1]).
seen(reyes, ['PROPN/SPEC|deeleigen'-1]).
seen(richting, ['NOUN/N|soort'-3]).
seen(richtprestatie, ['NOUN/N|soort'-1]).
seen(richtten, ['VERB/WW|pv'-1]).
seen(ridderzaal, ['PROPN/N|eigen'-1]).
seen(riep, ['VERB/WW|pv'-1]).
seen(riepen, ['VERB/WW|pv'-1]).
seen(rij, ['NOUN/N|soort'-2]).
seen(rijden, ['VERB/WW|inf'-3]).
seen(rijder, ['NOUN/N|soort'-1]).
seen(rijkaard, ['PROPN/N|eigen'-2]).
seen(rijksluchtvaartdienst, ['PROPN/N|eigen'-1]).
seen(rijksvaccinatieprogramma, ['PROPN/N|eigen'-1]).
seen(rijtje, ['NOUN/N|soort'-1]).
seen(riseth, ['PROPN/SPEC|deeleigen'-1]).
seen(risico, ['NOUN/N|soort'-3]).
seen(risicofactoren, ['NOUN/N|soort'-2]).
seen(risicogroep, ['NOUN/N|soort'-2]).
seen(risicogroepen, ['NOUN/N|soort'-6]).
seen(risicoreducerende, ['VERB/WW|od'-2]).
seen(risicoreductie, ['NOUN/N|soort'-1]).
seen(risicovolle, ['ADJ/ADJ|prenom'-1]).
seen(riskeert, ['VERB/WW|pv'-1]).
seen(ritme, ['NOUN/N|soort'-1]).
seen(ritzege, ['NOUN/N|soort'-1]).
seen(rk, ['X/SPEC|afk'-7]).
seen(robert, ['PROPN/SPEC|deeleigen'-1]).
seen(rock, ['X/SPEC|vreemd'-1]).
seen(rode, ['ADJ/ADJ|prenom'-2]).
seen(rodehond, ['NOUN/N|soort'-1]).
seen(roemeens, ['PROPN/N|eigen'-1]).
seen(roemloos, ['ADJ/ADJ|vrij'-1]).
seen(roepen, ['VERB/WW|inf'-1]).
seen(roeping, ['NOUN/N|soort'-1]).
seen(roepingen, ['NOUN/N|soort'-1]).
seen(roept, ['VERB/WW|pv'-2]).
seen(roken, ['VERB/WW|inf'-5]).
seen(roks, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(rol, ['NOUN/N|soort'-2]).
seen(roland, ['PROPN/SPEC|deeleigen'-1]).
seen(roll, ['X/SPEC|vreemd'-1]).
seen(rome, ['PROPN/N|eigen'-1]).
seen(romp, ['NOUN/N|soort'-1]).
seen(rompslomp, ['NOUN/N|soort'-1]).
seen(rond, ['ADP/VZ|init'-4, 'ADJ/ADJ|vrij'-1]).
seen(ronde, ['NOUN/N|soort'-5, 'PROPN/SPEC|deeleigen'-1]).
seen(rondepartij, ['NOUN/N|soort'-1]).
seen(rondje, ['NOUN/N|soort'-2]).
seen(ronduit, ['ADV/BW'-1]).
seen(rood, ['ADJ/ADJ|nom'-2, 'ADJ/ADJ|vrij'-1]).
seen(roofs, ['PROPN/N|eigen'-2]).
seen(rooij, ['PROPN/SPEC|deeleigen'-4]).
seen(roos, ['PROPN/SPEC|deeleigen'-3, 'PROPN/N|eigen'-1]).
seen(rosario, ['PROPN/N|eigen'-2]).
seen(roskam, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(rossi, ['PROPN/N|eigen'-2]).
seen(rotsituatie, ['NOUN/N|soort'-1]).
seen(rotterdam, ['PROPN/N|eigen'-14]).
seen(rotterdammer, ['PROPN/N|eigen'-2]).
seen(rotterdamse, ['ADJ/ADJ|prenom'-3, 'ADJ/ADJ|nom'-1]).
seen(route, ['NOUN/N|soort'-1]).
seen(rouwden, ['VERB/WW|pv'-1]).
seen(roy, ['PROPN/SPEC|deeleigen'-1]).
seen(royackers, ['PROPN/SPEC|deeleigen'-1]).
seen(roze, ['PROPN/SPEC|deeleigen'-3, 'ADJ/ADJ|prenom'-1]).
seen(rubens, ['PROPN/SPEC|deeleigen'-1]).
seen(ruiken, ['VERB/WW|inf'-1]).
seen(ruim, ['ADJ/ADJ|vrij'-3]).
seen(ruimte, ['NOUN/N|soort'-2]).
seen(ruit, ['NOUN/N|soort'-1]).
seen(ruiter, ['NOUN/N|soort'-1]).
seen(runs, ['NOUN/N|soort'-1]).
seen(rus, ['PROPN/N|eigen'-1]).
seen(rusland, ['PROPN/N|eigen'-1]).
seen(russische, ['ADJ/ADJ|prenom'-1]).
seen(rust, ['NOUN/N|soort'-1, 'VERB/WW|pv'-1]).
seen(rusten, ['VERB/WW|inf'-2]).
seen(rustiger, ['ADJ/ADJ|vrij'-1]).
seen(rutheens, ['PROPN/N|eigen'-1]).
seen(rvp, ['PROPN/N|eigen'-3]).
seen(salzburg, ['PROPN/N|eigen'-1]).
seen(samen, ['ADV/BW'-4]).
seen(samengebracht, ['VERB/WW|vd'-1]).
seen(samengevat, ['VERB/WW|vd'-1]).
seen(samenhang, ['NOUN/N|soort'-1]).
seen(samenhangende, ['VERB/WW|od'-1]).
seen(samenvoegen, ['VERB/WW|inf'-1]).
seen(samenwerken, ['VERB/WW|inf'-5]).
seen(samenwerking, ['NOUN/N|soort'-2]).
seen(san, ['PROPN/SPEC|deeleigen'-1]).
seen(sancties, ['NOUN/N|soort'-1]).
seen(sartid, ['PROPN/SPEC|deeleigen'-1]).
seen(saskia, ['PROPN/SPEC|deeleigen'-1]).
seen(saviola, ['PROPN/N|eigen'-1]).
seen(schaaktitel, ['NOUN/N|soort'-1]).
seen(schaal, ['NOUN/N|soort'-1]).
seen(schade, ['NOUN/N|soort'-1]).
seen(schakelen, ['VERB/WW|inf'-1]).
seen(schans, ['PROPN/SPEC|deeleigen'-8]).
seen(schat, ['VERB/WW|pv'-3]).
seen(schatten, ['VERB/WW|inf'-1]).
seen(scheiden, ['VERB/WW|inf'-1]).
seen(scheidsrechter, ['NOUN/N|soort'-1]).
seen(schelen, ['VERB/WW|inf'-1]).
seen(schema, ['NOUN/N|soort'-1]).
seen(schept, ['VERB/WW|pv'-1]).
seen(schermutselingen, ['NOUN/N|soort'-1]).
seen(scherp, ['ADJ/ADJ|vrij'-1]).
seen(scherpte, ['NOUN/N|soort'-1]).
seen(schietpartij, ['NOUN/N|soort'-1]).
seen(schijven, ['NOUN/N|soort'-1]).
seen(schikte, ['VERB/WW|pv'-1]).
seen(schim, ['NOUN/N|soort'-1]).
seen(schiphol, ['PROPN/N|eigen'-1]).
seen(schmidt, ['PROPN/SPEC|deeleigen'-1]).
seen(schnyder, ['PROPN/SPEC|deeleigen'-1]).
seen(scholarshipprijs, ['NOUN/N|soort'-1]).
seen(scholen, ['NOUN/N|soort'-3]).
seen(school, ['NOUN/N|soort'-2]).
seen(schoolleeftijd, ['NOUN/N|soort'-1]).
seen(schoothondjes, ['NOUN/N|soort'-1]).
seen(schotenwisseling, ['NOUN/N|soort'-1]).
seen(schreef, ['VERB/WW|pv'-1]).
seen(schreuders, ['PROPN/N|eigen'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(schrijft, ['VERB/WW|pv'-2]).
seen(schrikken, ['VERB/WW|pv'-1]).
seen(schuif, ['VERB/WW|pv'-1]).
seen(schulden, ['NOUN/N|soort'-3]).
seen(schuldenlast, ['NOUN/N|soort'-1]).
seen(schuldig, ['ADJ/ADJ|vrij'-1]).
seen(schulp, ['NOUN/N|soort'-1]).
seen(schumacher, ['PROPN/SPEC|deeleigen'-1]).
seen(scolari, ['PROPN/SPEC|deeleigen'-1]).
seen(scoorde, ['VERB/WW|pv'-1]).
seen(scoorden, ['VERB/WW|pv'-1]).
seen(screenen, ['VERB/WW|inf'-1]).
seen(screener, ['NOUN/N|soort'-1]).
seen(screening, ['PROPN/N|eigen'-1, 'NOUN/N|soort'-1]).
seen(screeningen, ['NOUN/N|soort'-6]).
seen(screeningsmethode, ['NOUN/N|soort'-2]).
seen(screeningsprogramma, ['NOUN/N|soort'-1]).
seen(seconden, ['NOUN/N|soort'-3]).
seen(sectoren, ['NOUN/N|soort'-1]).
seen(secundair, ['ADJ/ADJ|vrij'-1]).
seen(seizoen, ['NOUN/N|soort'-2]).
seen(seksegenoten, ['NOUN/N|soort'-1]).
seen(seksuele, ['ADJ/ADJ|prenom'-1]).
seen(selecteerde, ['VERB/WW|pv'-1]).
seen(selectief, ['ADJ/ADJ|vrij'-1]).
seen(self, ['X/SPEC|vreemd'-1]).
seen(september, ['PROPN/N|eigen'-2]).
seen(serieuzer, ['ADJ/ADJ|vrij'-1]).
seen(service, ['NOUN/N|soort'-1]).
seen(servisch, ['PROPN/N|eigen'-1]).
seen('servië', ['PROPN/N|eigen'-1]).
seen(sfeer, ['NOUN/N|soort'-1]).
seen(shinji, ['PROPN/SPEC|deeleigen'-1]).
seen(show, ['NOUN/N|soort'-1]).
seen(sigaret, ['NOUN/N|soort'-1]).
seen(sigarettenlucht, ['NOUN/N|soort'-1]).
seen(signalen, ['NOUN/N|soort'-2]).
seen(signaleren, ['VERB/WW|inf'-2]).
seen(signalering, ['NOUN/N|soort'-1]).
seen(signaleringshulp, ['NOUN/N|soort'-1]).
seen(simeon, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(simpson, ['PROPN/SPEC|deeleigen'-1]).
seen(sinds, ['ADP/VZ|init'-2]).
seen(sint, ['PROPN/SPEC|deeleigen'-2, 'PROPN/N|eigen'-1]).
seen(sist, ['VERB/WW|pv'-1]).
seen(situatie, ['NOUN/N|soort'-2]).
seen(situaties, ['NOUN/N|soort'-1]).
seen(sjaba, ['PROPN/N|eigen'-1]).
seen(sjerp, ['NOUN/N|soort'-1]).
seen(sjiem, ['PROPN/SPEC|deeleigen'-1]).
seen(sjoeba, ['PROPN/SPEC|deeleigen'-2]).
seen(skopje, ['PROPN/N|eigen'-1]).
seen(slaagde, ['VERB/WW|pv'-1]).
seen(slaan, ['VERB/WW|inf'-2]).
seen(slaapgedrag, ['NOUN/N|soort'-1]).
seen(slachtoffer, ['NOUN/N|soort'-2]).
seen(slachtoffers, ['NOUN/N|soort'-1]).
seen(slachtoffertjes, ['NOUN/N|soort'-1]).
seen(slag, ['NOUN/N|soort'-3]).
seen(slam, ['X/SPEC|vreemd'-1, 'NOUN/N|soort'-1]).
seen(slapen, ['VERB/WW|inf'-1]).
seen(slaven, ['NOUN/N|soort'-1]).
seen(slaventijd, ['NOUN/N|soort'-3]).
seen(slavernij, ['NOUN/N|soort'-2]).
seen(slavernijverleden, ['NOUN/N|soort'-1]).
seen(slecht, ['ADJ/ADJ|prenom'-1]).
seen(slechte, ['ADJ/ADJ|prenom'-1]).
seen(slechthorende, ['PROPN/SPEC|deeleigen'-1]).
seen(slechts, ['ADV/BW'-8]).
seen(sleuren, ['VERB/WW|inf'-1]).
seen(sleutelbeen, ['NOUN/N|soort'-1]).
seen(sloeg, ['VERB/WW|pv'-4]).
seen(sloegen, ['VERB/WW|pv'-2]).
seen(sloot, ['VERB/WW|pv'-1]).
seen(slop, ['NOUN/N|soort'-1]).
seen(slopen, ['VERB/WW|inf'-1]).
seen(sloten, ['VERB/WW|pv'-1]).
seen(slotfase, ['NOUN/N|soort'-4]).
seen(slotronde, ['NOUN/N|soort'-1]).
seen(slovaaks, ['PROPN/N|eigen'-1]).
seen(sloven, ['VERB/WW|inf'-1]).
seen(smadelijke, ['ADJ/ADJ|prenom'-1]).
seen(smalle, ['ADJ/ADJ|prenom'-1]).
seen(smederevo, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(smirnoff, ['PROPN/N|eigen'-1]).
seen(snel, ['ADJ/ADJ|vrij'-5]).
seen(snelle, ['ADJ/ADJ|prenom'-2]).
seen(sociaal, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(sociale, ['ADJ/ADJ|prenom'-4]).
seen(socialisten, ['NOUN/N|soort'-1]).
seen(soldaten, ['NOUN/N|soort'-2]).
seen(soline, ['PROPN/SPEC|deeleigen'-1]).
seen(solo, ['NOUN/N|soort'-1]).
seen(solovoorstelling, ['NOUN/N|soort'-1]).
seen(sommige, ['DET/VNW|onbep'-6, 'PRON/VNW|onbep'-1]).
seen(sommigen, ['PRON/VNW|onbep'-2]).
seen(soms, ['ADV/BW'-5]).
seen(soortgelijke, ['ADJ/ADJ|prenom'-1]).
seen(sound, ['PROPN/SPEC|deeleigen'-1]).
seen(sp, ['NOUN/N|soort'-2, 'PROPN/N|eigen'-2]).
seen(spaanse, ['ADJ/ADJ|prenom'-4]).
seen(spanje, ['PROPN/N|eigen'-1]).
seen(spannende, ['ADJ/ADJ|prenom'-1]).
seen(spanningen, ['NOUN/N|soort'-1]).
seen(sparen, ['VERB/WW|inf'-1]).
seen(sparta, ['PROPN/N|eigen'-2, 'NOUN/N|soort'-1]).
seen(spartak, ['PROPN/SPEC|deeleigen'-1]).
seen(speciale, ['ADJ/ADJ|prenom'-1]).
seen(specialisme, ['NOUN/N|soort'-1]).
seen(specialist, ['NOUN/N|soort'-1]).
seen(specifieke, ['ADJ/ADJ|prenom'-2]).
seen(spectaculaire, ['ADJ/ADJ|prenom'-1]).
seen(speculaties, ['NOUN/N|soort'-1]).
seen(speel, ['VERB/WW|pv'-1]).
seen(speelde, ['VERB/WW|pv'-6]).
seen(speelgelegenheden, ['NOUN/N|soort'-1]).
seen(speelgoed, ['NOUN/N|soort'-1]).
seen(speelruimte, ['NOUN/N|soort'-1]).
seen(speelsteden, ['NOUN/N|soort'-2]).
seen(speelt, ['VERB/WW|pv'-2]).
seen(speelwijze, ['NOUN/N|soort'-1]).
seen(spel, ['NOUN/N|soort'-1]).
seen(spelen, ['VERB/WW|inf'-3, 'PROPN/SPEC|deeleigen'-2, 'NOUN/N|soort'-1]).
seen(speler, ['NOUN/N|soort'-1]).
seen(spelers, ['NOUN/N|soort'-5]).
seen(spelletje, ['NOUN/N|soort'-1]).
seen(spelmaker, ['NOUN/N|soort'-1]).
seen(spelopvatting, ['NOUN/N|soort'-1]).
seen(spelsystemen, ['NOUN/N|soort'-1]).
seen(spijkerman, ['PROPN/SPEC|deeleigen'-1]).
seen(spijsvertering, ['NOUN/N|soort'-1]).
seen(spikri, ['PROPN/SPEC|deeleigen'-1]).
seen(spirituele, ['ADJ/ADJ|prenom'-1]).
seen(spits, ['NOUN/N|soort'-1]).
seen(spoor, ['NOUN/N|soort'-1]).
seen(spoorbedrijf, ['NOUN/N|soort'-1]).
seen(spoorde, ['VERB/WW|pv'-1]).
seen(sport, ['NOUN/N|soort'-3]).
seen(sportfondsenbad, ['PROPN/N|eigen'-1]).
seen(sporthallen, ['NOUN/N|soort'-1]).
seen(spraak, ['X/SPEC|afgebr'-4]).
seen(sprak, ['VERB/WW|pv'-1]).
seen(sprake, ['NOUN/N|soort'-2]).
seen(spraken, ['VERB/WW|pv'-1]).
seen(spreekster, ['NOUN/N|soort'-2]).
seen(sprekers, ['NOUN/N|soort'-1]).
seen(springfouten, ['NOUN/N|soort'-1]).
seen(springruiter, ['NOUN/N|soort'-1]).
seen(sprint, ['NOUN/N|soort'-1]).
seen(sprinter, ['NOUN/N|soort'-3]).
seen(sprinters, ['NOUN/N|soort'-1]).
seen(sprongen, ['NOUN/N|soort'-1]).
seen(st, ['PROPN/SPEC|deeleigen'-2]).
seen(sta, ['PROPN/N|eigen'-1]).
seen(staan, ['VERB/WW|inf'-4, 'VERB/WW|pv'-2]).
seen(staat, ['VERB/WW|pv'-6, 'NOUN/N|soort'-1]).
seen(staatssecretaris, ['NOUN/N|soort'-1]).
seen(stabiele, ['ADJ/ADJ|prenom'-1]).
seen(stad, ['NOUN/N|soort'-4]).
seen(stadion, ['NOUN/N|soort'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(stadskanaal, ['PROPN/N|eigen'-1]).
seen(stak, ['VERB/WW|pv'-1]).
seen(stakers, ['NOUN/N|soort'-1]).
seen(staking, ['NOUN/N|soort'-3]).
seen(stal, ['NOUN/N|soort'-1]).
seen(stand, ['NOUN/N|soort'-2]).
seen(standaard, ['NOUN/N|soort'-8, 'PROPN/SPEC|deeleigen'-1, 'ADJ/ADJ|vrij'-1]).
seen(standaardactiviteiten, ['NOUN/N|soort'-1]).
seen(standaardprocedure, ['NOUN/N|soort'-1]).
seen(standard, ['PROPN/SPEC|deeleigen'-1]).
seen(stap, ['NOUN/N|soort'-3]).
seen(stappen, ['VERB/WW|inf'-1]).
seen(stars, ['X/SPEC|vreemd'-1]).
seen(start, ['NOUN/N|soort'-3]).
seen(startbewijs, ['NOUN/N|soort'-1]).
seen(starter, ['NOUN/N|soort'-1]).
seen(staten, ['PROPN/SPEC|deeleigen'-3]).
seen(statenlid, ['NOUN/N|soort'-1]).
seen(status, ['NOUN/N|soort'-1]).
seen(steeds, ['ADV/BW'-5]).
seen(stefaan, ['PROPN/SPEC|deeleigen'-1]).
seen(stegen, ['VERB/WW|pv'-1]).
seen(stelde, ['VERB/WW|pv'-2]).
seen(stellen, ['VERB/WW|inf'-4]).
seen(stelt, ['VERB/WW|pv'-3]).
seen(stem, ['NOUN/N|soort'-1]).
seen(stemmen, ['VERB/WW|inf'-2, 'VERB/WW|pv'-1]).
seen(stemming, ['NOUN/N|soort'-1]).
seen(stempel, ['NOUN/N|soort'-1]).
seen(sterk, ['ADJ/ADJ|vrij'-3]).
seen(sterke, ['ADJ/ADJ|prenom'-1]).
seen(sterker, ['ADJ/ADJ|vrij'-1]).
seen(sterkere, ['ADJ/ADJ|prenom'-1]).
seen(sterren, ['NOUN/N|soort'-1]).
seen(sterry, ['PROPN/N|eigen'-3, 'PROPN/SPEC|deeleigen'-1]).
seen(steun, ['NOUN/N|soort'-1]).
seen(steunden, ['VERB/WW|pv'-1]).
seen(steunen, ['VERB/WW|pv'-1]).
seen(stichting, ['PROPN/SPEC|deeleigen'-4, 'NOUN/N|soort'-1]).
seen(stienstra, ['PROPN/SPEC|deeleigen'-1]).
seen(stijl, ['NOUN/N|soort'-4]).
seen(stijlen, ['NOUN/N|soort'-1]).
seen(stilgelegd, ['VERB/WW|vd'-1]).
seen(stilgelegde, ['VERB/WW|vd'-1]).
seen(stilstaan, ['VERB/WW|inf'-1]).
seen(stimulering, ['NOUN/N|soort'-1]).
seen(stoet, ['NOUN/N|soort'-1]).
seen(stofwisselingsziekten, ['NOUN/N|soort'-1]).
seen(stond, ['VERB/WW|pv'-4]).
seen(stonden, ['VERB/WW|pv'-1]).
seen(stoornissen, ['NOUN/N|soort'-1]).
seen(stoppen, ['VERB/WW|inf'-1]).
seen(stopt, ['VERB/WW|pv'-1]).
seen(storing, ['NOUN/N|soort'-1]).
seen(storingen, ['NOUN/N|soort'-1]).
seen(storten, ['VERB/WW|pv'-1]).
seen(straatbeeld, ['NOUN/N|soort'-1]).
seen(straaten, ['PROPN/SPEC|deeleigen'-1]).
seen(straatnamen, ['NOUN/N|soort'-1]).
seen(straf, ['NOUN/N|soort'-1]).
seen(strafcorner, ['NOUN/N|soort'-2]).
seen(strafcorners, ['NOUN/N|soort'-1]).
seen(strafschop, ['NOUN/N|soort'-1]).
seen(straks, ['ADV/BW'-1]).
seen(strandde, ['VERB/WW|pv'-1]).
seen(stranden, ['VERB/WW|pv'-1]).
seen(strategie, ['NOUN/N|soort'-2]).
seen(streep, ['NOUN/N|soort'-1]).
seen(streepje, ['NOUN/N|soort'-1]).
seen(strekking, ['NOUN/N|soort'-1]).
seen(stress, ['NOUN/N|soort'-1]).
seen(streven, ['VERB/WW|inf'-2]).
seen(strijd, ['NOUN/N|soort'-3]).
seen(strijdbaarheid, ['NOUN/N|soort'-1]).
seen(strikt, ['ADJ/ADJ|vrij'-1]).
seen(strikte, ['ADJ/ADJ|prenom'-1]).
seen(structureel, ['ADJ/ADJ|vrij'-1]).
seen(studente, ['NOUN/N|soort'-1]).
seen(studieboeken, ['NOUN/N|soort'-1]).
seen(stug, ['ADJ/ADJ|vrij'-1]).
seen(stunt, ['NOUN/N|soort'-1]).
seen(sturen, ['VERB/WW|inf'-1]).
seen(stuurde, ['VERB/WW|pv'-2]).
seen(stuyts, ['PROPN/N|eigen'-4, 'PROPN/SPEC|deeleigen'-1]).
seen(subtieler, ['ADJ/ADJ|vrij'-1]).
seen(successen, ['NOUN/N|soort'-1]).
seen(succesvol, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(succesvolle, ['ADJ/ADJ|nom'-1]).
seen(super, ['PROPN/SPEC|deeleigen'-1]).
seen(supermarktconcern, ['NOUN/N|soort'-1]).
seen(supermarktkringen, ['NOUN/N|soort'-1]).
seen(supporters, ['NOUN/N|soort'-1]).
seen(surinaams, ['ADJ/ADJ|prenom'-1]).
seen(surinaamse, ['ADJ/ADJ|prenom'-2]).
seen(suriname, ['PROPN/N|eigen'-1]).
seen(surinamers, ['PROPN/N|eigen'-3]).
seen(susie, ['X/SPEC|vreemd'-1]).
seen(suste, ['VERB/WW|pv'-1]).
seen(sweetenham, ['PROPN/SPEC|deeleigen'-1]).
seen(swingende, ['VERB/WW|od'-1]).
seen(sydney, ['PROPN/N|eigen'-3]).
seen(symbolische, ['ADJ/ADJ|prenom'-1]).
seen(syrische, ['ADJ/ADJ|prenom'-4]).
seen(systeem, ['NOUN/N|soort'-1]).
seen(t, ['X/SPEC|afk'-2]).
seen(taal, ['NOUN/N|soort'-3]).
seen(taalontwikkelingsstoornissen, ['NOUN/N|soort'-1]).
seen(taalontwikkingsstoornissen, ['NOUN/N|soort'-1]).
seen(taalstoornissen, ['NOUN/N|soort'-2]).
seen(tabel, ['NOUN/N|soort'-1]).
seen(tactiek, ['NOUN/N|soort'-1]).
seen(taekema, ['PROPN/N|eigen'-1]).
seen(taiwan, ['PROPN/N|eigen'-1]).
seen(taken, ['NOUN/N|soort'-1]).
seen(tal, ['NOUN/N|soort'-1]).
seen(talen, ['NOUN/N|soort'-1]).
seen(talent, ['NOUN/N|soort'-2]).
seen(talenten, ['NOUN/N|soort'-1]).
seen(talentvolle, ['ADJ/ADJ|prenom'-1]).
seen('taxi\'s', ['NOUN/N|soort'-1]).
seen(tbs, ['NOUN/N|soort'-2]).
seen(te, ['ADP/VZ|init'-135, 'ADV/BW'-11]).
seen(team, ['NOUN/N|soort'-9]).
seen(teams, ['NOUN/N|soort'-1]).
seen(techniek, ['NOUN/N|soort'-1]).
seen(technisch, ['ADJ/ADJ|prenom'-3]).
seen(technische, ['ADJ/ADJ|prenom'-1]).
seen(teensville, ['PROPN/N|eigen'-1]).
seen(tegelijkertijd, ['ADV/BW'-1]).
seen(tegen, ['ADP/VZ|init'-34, 'ADP/VZ|fin'-4]).
seen(tegenover, ['ADP/VZ|init'-3, 'ADP/VZ|fin'-1]).
seen(tegenslag, ['NOUN/N|soort'-1]).
seen(tegenstander, ['NOUN/N|soort'-2]).
seen(tegenstanders, ['NOUN/N|soort'-1]).
seen(tegenstandster, ['NOUN/N|soort'-1]).
seen(tegenstelling, ['NOUN/N|soort'-1]).
seen(tegenstem, ['NOUN/N|soort'-1]).
seen(tegenstemmers, ['NOUN/N|soort'-1]).
seen(tegenvielen, ['VERB/WW|pv'-1]).
seen(teken, ['NOUN/N|soort'-1]).
seen(tekenen, ['VERB/WW|inf'-1]).
seen(tekort, ['NOUN/N|soort'-1]).
seen(tekortkomingen, ['NOUN/N|soort'-1]).
seen(tekst, ['NOUN/N|soort'-1]).
seen(telde, ['VERB/WW|pv'-1]).
seen(telecommunicatie, ['NOUN/N|soort'-1]).
seen(telefoontje, ['NOUN/N|soort'-1]).
seen(teleurgesteld, ['VERB/WW|vd'-2]).
seen(teleurstelling, ['NOUN/N|soort'-2]).
seen(televisie, ['NOUN/N|soort'-2]).
seen(televisiespotje, ['NOUN/N|soort'-1]).
seen(telt, ['VERB/WW|pv'-1]).
seen(ten, ['ADP/VZ|versm'-8]).
seen(tenerife, ['PROPN/N|eigen'-1]).
seen(tennissters, ['NOUN/N|soort'-1]).
seen(tenslotte, ['ADV/BW'-1]).
seen(ter, ['ADP/VZ|versm'-5]).
seen(terechtkwam, ['VERB/WW|pv'-1]).
seen('teringhomo\'s', ['NOUN/N|soort'-1]).
seen(term, ['NOUN/N|soort'-1]).
seen(termijn, ['NOUN/N|soort'-2]).
seen(ternauwernood, ['ADV/BW'-1]).
seen(terrein, ['NOUN/N|soort'-1]).
seen(terreinen, ['NOUN/N|soort'-1]).
seen(terroristen, ['NOUN/N|soort'-1]).
seen(terstond, ['ADV/BW'-2]).
seen(terug, ['ADV/BW'-8]).
seen(teruggevallen, ['VERB/WW|vd'-1]).
seen(terugkeren, ['VERB/WW|inf'-1]).
seen(teruglopend, ['VERB/WW|od'-1]).
seen(terugzien, ['VERB/WW|inf'-1]).
seen(terwijl, ['SCONJ/VG|onder'-4]).
seen(tessa, ['PROPN/SPEC|deeleigen'-1]).
seen('tessa\'s', ['PROPN/N|eigen'-1]).
seen(test, ['NOUN/N|soort'-2]).
seen(testamenticus, ['NOUN/N|soort'-1]).
seen(testen, ['NOUN/N|soort'-2]).
seen(testes, ['NOUN/N|soort'-1]).
seen(testis, ['PROPN/SPEC|deeleigen'-1]).
seen(tetanus, ['NOUN/N|soort'-2]).
seen(teveel, ['ADV/VNW|onbep'-1, 'DET/VNW|onbep'-1]).
seen(tevens, ['ADV/BW'-1]).
seen(tevreden, ['ADJ/ADJ|vrij'-3]).
seen(tevredenheid, ['NOUN/N|soort'-1]).
seen(the, ['X/SPEC|vreemd'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(thema, ['NOUN/N|soort'-1]).
seen(theo, ['PROPN/SPEC|deeleigen'-1]).
seen(therapie, ['NOUN/N|soort'-1]).
seen(thuis, ['ADV/BW'-3]).
seen(thuisclub, ['NOUN/N|soort'-1]).
seen(thuisplaat, ['NOUN/N|soort'-1]).
seen(thuiszorgorganisaties, ['NOUN/N|soort'-3]).
seen(tibet, ['PROPN/N|eigen'-1]).
seen(tiempo, ['PROPN/SPEC|deeleigen'-1]).
seen(tien, ['NUM/TW|hoofd'-3]).
seen(tienerjaren, ['NOUN/N|soort'-1]).
seen(tienkamp, ['NOUN/N|soort'-1]).
seen(tienspeler, ['NOUN/N|soort'-1]).
seen(tientallen, ['NOUN/N|soort'-2]).
seen(tijd, ['NOUN/N|soort'-13]).
seen(tijdens, ['ADP/VZ|init'-13]).
seen(tijdig, ['ADJ/ADJ|vrij'-1]).
seen(tijdrijden, ['VERB/WW|inf'-1]).
seen(tijdrit, ['NOUN/N|soort'-1]).
seen(tijdsbestek, ['NOUN/N|soort'-1]).
seen(ting, ['PROPN/SPEC|deeleigen'-1]).
seen(tipperary, ['X/SPEC|vreemd'-1, 'PROPN/N|eigen'-1]).
seen(titel, ['NOUN/N|soort'-6]).
seen(titels, ['NOUN/N|soort'-2]).
seen(titelverdediger, ['NOUN/N|soort'-1]).
seen(titus, ['PROPN/SPEC|deeleigen'-1]).
seen(to, ['X/SPEC|vreemd'-2]).
seen(toch, ['ADV/BW'-12]).
seen(toe, ['ADP/VZ|fin'-10]).
seen(toegang, ['NOUN/N|soort'-1]).
seen(toegeleefd, ['VERB/WW|vd'-1]).
seen(toegeslagen, ['VERB/WW|vd'-1]).
seen(toegesneden, ['VERB/WW|vd'-1]).
seen(toegestaan, ['VERB/WW|vd'-1]).
seen(toegeven, ['VERB/WW|inf'-1]).
seen(toeklappen, ['VERB/WW|inf'-1]).
seen(toekomst, ['NOUN/N|soort'-5]).
seen(toekomstige, ['ADJ/ADJ|prenom'-1]).
seen(toelaatbaarheid, ['NOUN/N|soort'-1]).
seen(toelichting, ['NOUN/N|soort'-1]).
seen(toen, ['SCONJ/VG|onder'-9, 'ADV/BW'-6]).
seen(toeristen, ['NOUN/N|soort'-1]).
seen(toernooi, ['NOUN/N|soort'-11]).
seen(toernooiverloop, ['NOUN/N|soort'-1]).
seen(toert, ['VERB/WW|pv'-1]).
seen(toeschouwers, ['NOUN/N|soort'-3]).
seen(toespitsen, ['VERB/WW|inf'-1]).
seen(toestemmingswet, ['NOUN/N|soort'-1]).
seen(toevoegt, ['VERB/WW|pv'-1]).
seen(togo, ['PROPN/N|eigen'-1]).
seen(toldo, ['PROPN/SPEC|deeleigen'-1]).
seen(ton, ['PROPN/SPEC|deeleigen'-1]).
seen(toonaangevend, ['ADJ/ADJ|vrij'-1]).
seen(toonde, ['VERB/WW|pv'-2]).
seen(toont, ['VERB/WW|pv'-1]).
seen(top, ['NOUN/N|soort'-7]).
seen(toplanden, ['NOUN/N|soort'-1]).
seen(topman, ['NOUN/N|soort'-3]).
seen(tops, ['PROPN/SPEC|deeleigen'-2, 'PROPN/N|eigen'-1]).
seen(topscorer, ['NOUN/N|soort'-1]).
seen(topsprinter, ['NOUN/N|soort'-1]).
seen(topzwemmen, ['PROPN/SPEC|deeleigen'-2]).
seen(tora, ['NOUN/N|soort'-1]).
seen(tosini, ['PROPN/SPEC|deeleigen'-1]).
seen(tot, ['ADP/VZ|init'-49, 'CCONJ/VG|neven'-9]).
seen(totaal, ['NOUN/N|soort'-3, 'ADJ/ADJ|vrij'-1]).
seen(totale, ['ADJ/ADJ|prenom'-3]).
seen(totdat, ['SCONJ/VG|onder'-1]).
seen(tour, ['PROPN/N|eigen'-1]).
seen(tournament, ['X/SPEC|vreemd'-1]).
seen(traangas, ['NOUN/N|soort'-1]).
seen(traditionele, ['ADJ/ADJ|prenom'-1]).
seen(trainen, ['VERB/WW|inf'-3]).
seen(trainer, ['NOUN/N|soort'-1]).
seen(trainers, ['NOUN/N|soort'-2]).
seen(trainingssessies, ['NOUN/N|soort'-1]).
seen(transacties, ['NOUN/N|soort'-1]).
seen(transpiratie, ['NOUN/N|soort'-2]).
seen(trapte, ['VERB/WW|pv'-1]).
seen(travis, ['PROPN/SPEC|deeleigen'-1]).
seen(treffend, ['ADJ/ADJ|vrij'-1]).
seen(treffers, ['NOUN/N|soort'-2]).
seen(treft, ['VERB/WW|pv'-1]).
seen(treinen, ['NOUN/N|soort'-3]).
seen(trek, ['VERB/WW|pv'-1, 'NOUN/N|soort'-1]).
seen(trekken, ['VERB/WW|pv'-1]).
seen(treure, ['NOUN/N|soort'-1]).
seen(tribune, ['NOUN/N|soort'-1]).
seen(trimble, ['PROPN/N|eigen'-4, 'PROPN/SPEC|deeleigen'-1]).
seen(trimbles, ['PROPN/N|eigen'-1]).
seen(troefden, ['VERB/WW|pv'-1]).
seen(trof, ['VERB/WW|pv'-2]).
seen(trok, ['VERB/WW|pv'-2]).
seen(troonopvolger, ['NOUN/N|soort'-1]).
seen(trophy, ['PROPN/SPEC|deeleigen'-2]).
seen(trots, ['ADJ/ADJ|vrij'-3, 'NOUN/N|soort'-1]).
seen(troy, ['PROPN/SPEC|deeleigen'-1]).
seen(tse, ['PROPN/SPEC|deeleigen'-1]).
seen(tt, ['PROPN/N|eigen'-1]).
seen(tuberculose, ['NOUN/N|soort'-1]).
seen(turkije, ['PROPN/N|eigen'-1]).
seen(tussen, ['ADP/VZ|init'-12]).
seen(tussenklassering, ['NOUN/N|soort'-1]).
seen(tussenstap, ['NOUN/N|soort'-1]).
seen(tv, ['NOUN/N|soort'-2]).
seen(twaalf, ['NUM/TW|hoofd'-2]).
seen(twaalfde, ['ADJ/TW|rang'-1]).
seen(twee, ['NUM/TW|hoofd'-20]).
seen(tweede, ['ADJ/TW|rang'-19, 'PROPN/SPEC|deeleigen'-2, 'NOUN/N|soort'-1]).
seen(tweehonderd, ['NUM/TW|hoofd'-1]).
seen(tweehonkslag, ['NOUN/N|soort'-1]).
seen(tweeledig, ['ADJ/ADJ|vrij'-1]).
seen(tweestrijd, ['NOUN/N|soort'-1]).
seen(tweevoudige, ['ADJ/ADJ|prenom'-1]).
seen(twente, ['PROPN/N|eigen'-1]).
seen(twijfelaar, ['NOUN/N|soort'-1]).
seen(twijfelde, ['VERB/WW|pv'-2]).
seen(twintig, ['NUM/TW|hoofd'-3]).
seen(type, ['NOUN/N|soort'-2]).
seen(typisch, ['ADJ/ADJ|prenom'-1]).
seen(u, ['PRON/VNW|pers'-1]).
seen(uit, ['ADP/VZ|init'-39, 'ADP/VZ|fin'-25]).
seen(uitbreiding, ['NOUN/N|soort'-1]).
seen(uitbundige, ['ADJ/ADJ|prenom'-1]).
seen(uiteindelijk, ['ADJ/ADJ|vrij'-4]).
seen(uiteraard, ['ADV/BW'-1]).
seen(uiterst, ['ADJ/ADJ|vrij'-1]).
seen(uitgang, ['NOUN/N|soort'-1]).
seen(uitgangspunten, ['NOUN/N|soort'-1]).
seen(uitgebloed, ['VERB/WW|vd'-1]).
seen(uitgebreid, ['VERB/WW|vd'-1]).
seen(uitgebreide, ['VERB/WW|vd'-1]).
seen(uitgedrukte, ['VERB/WW|vd'-1]).
seen(uitgekomen, ['VERB/WW|vd'-1]).
seen(uitgelegd, ['VERB/WW|vd'-1]).
seen(uitgeleverd, ['VERB/WW|vd'-1]).
seen(uitgerekend, ['VERB/WW|vd'-1]).
seen(uitgeschakeld, ['VERB/WW|vd'-1]).
seen(uitgevoerd, ['VERB/WW|vd'-4]).
seen(uitje, ['NOUN/N|soort'-1]).
seen(uitnodiging, ['NOUN/N|soort'-1]).
seen(uitproberen, ['VERB/WW|pv'-1]).
seen(uitschakeling, ['NOUN/N|soort'-1]).
seen(uitscheiding, ['NOUN/N|soort'-1]).
seen(uitsloot, ['VERB/WW|pv'-1]).
seen(uitsluitend, ['ADJ/ADJ|vrij'-1]).
seen(uitspraak, ['NOUN/N|soort'-1]).
seen(uitstek, ['NOUN/N|soort'-2]).
seen(uitstekend, ['ADJ/ADJ|vrij'-1]).
seen(uitstraling, ['NOUN/N|soort'-1]).
seen(uitvallende, ['VERB/WW|od'-1]).
seen(uitvergroting, ['NOUN/N|soort'-1]).
seen(uitvoerende, ['VERB/WW|od'-2]).
seen(uitvoering, ['NOUN/N|soort'-3]).
seen(uitwerking, ['NOUN/N|soort'-1]).
seen(uitzetting, ['NOUN/N|soort'-1]).
seen(uitzinnig, ['ADJ/ADJ|vrij'-1]).
seen(uitzonderlijke, ['ADJ/ADJ|prenom'-1]).
seen(ukawa, ['PROPN/N|eigen'-1]).
seen(ulster, ['PROPN/N|eigen'-1]).
seen(unie, ['PROPN/SPEC|deeleigen'-2, 'NOUN/N|soort'-1]).
seen(uniform, ['ADJ/ADJ|prenom'-11]).
seen(uniformering, ['NOUN/N|soort'-1]).
seen(unionisten, ['PROPN/SPEC|deeleigen'-1]).
seen(up, ['X/SPEC|vreemd'-1]).
seen(uren, ['NOUN/N|soort'-1]).
seen(urenlang, ['ADJ/ADJ|vrij'-1]).
seen(uruguay, ['PROPN/N|eigen'-3]).
seen(utrecht, ['PROPN/N|eigen'-5]).
seen(uur, ['NOUN/N|soort'-6]).
seen(vaag, ['ADJ/ADJ|vrij'-1]).
seen(vaak, ['ADJ/ADJ|vrij'-6]).
seen(vaardigheden, ['NOUN/N|soort'-1]).
seen(vaart, ['PROPN/SPEC|deeleigen'-3, 'NOUN/N|soort'-1]).
seen(vaccin, ['NOUN/N|soort'-1]).
seen(vaccinatie, ['NOUN/N|soort'-5]).
seen(vaccinatiegraad, ['NOUN/N|soort'-3]).
seen(vaccinaties, ['NOUN/N|soort'-3]).
seen(vader, ['NOUN/N|soort'-2]).
seen(vakantieverblijf, ['NOUN/N|soort'-1]).
seen(vakantieweekeinde, ['NOUN/N|soort'-1]).
seen(vakblad, ['NOUN/N|soort'-1]).
seen(vakbonden, ['NOUN/N|soort'-1]).
seen(vakbondsbestuurder, ['NOUN/N|soort'-1]).
seen(vaker, ['ADJ/ADJ|vrij'-1]).
seen(vakken, ['NOUN/N|soort'-1]).
seen(valkenburg, ['PROPN/N|eigen'-1]).
seen(vallen, ['VERB/WW|inf'-2, 'VERB/WW|pv'-1]).
seen(valt, ['VERB/WW|pv'-5]).
seen(van, ['ADP/VZ|init'-522, 'PROPN/SPEC|deeleigen'-55, 'ADP/VZ|fin'-2]).
seen(vanaf, ['ADP/VZ|init'-5]).
seen(vandaag, ['ADV/BW'-5]).
seen(vangheluwe, ['PROPN/SPEC|deeleigen'-1]).
seen(vanuit, ['ADP/VZ|init'-3, 'ADP/VZ|fin'-1]).
seen(vanwege, ['ADP/VZ|init'-4]).
seen(vanzelfsprekend, ['ADJ/ADJ|vrij'-1]).
seen(variabel, ['ADJ/ADJ|vrij'-1]).
seen(variatie, ['NOUN/N|soort'-1]).
seen(vascovic, ['PROPN/SPEC|deeleigen'-1]).
seen(vast, ['ADJ/ADJ|vrij'-2]).
seen(vasten, ['VERB/WW|inf'-1]).
seen(vastgelegd, ['VERB/WW|vd'-3]).
seen(vastgesteld, ['VERB/WW|vd'-3]).
seen(vastleggen, ['VERB/WW|inf'-1]).
seen(vaststellen, ['VERB/WW|inf'-2]).
seen(vechten, ['VERB/WW|inf'-1]).
seen(vechtersmentaliteit, ['NOUN/N|soort'-1]).
seen(veel, ['DET/VNW|onbep'-9, 'ADV/VNW|onbep'-6, 'PRON/VNW|onbep'-2]).
seen(veelschrijver, ['NOUN/N|soort'-1]).
seen(veen, ['PROPN/N|eigen'-1]).
seen(veertien, ['NUM/TW|hoofd'-2]).
seen(veertig, ['NUM/TW|hoofd'-1]).
seen(veilig, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(veiligheid, ['NOUN/N|soort'-1]).
seen(veld, ['NOUN/N|soort'-9]).
seen(veldzicht, ['PROPN/N|eigen'-3]).
seen(velen, ['PRON/VNW|onbep'-1]).
seen(veluwse, ['ADJ/ADJ|prenom'-1]).
seen(ven, ['PROPN/SPEC|deeleigen'-1]).
seen(venezuela, ['PROPN/N|eigen'-2]).
seen(venijnige, ['ADJ/ADJ|prenom'-1]).
seen(ventilatie, ['NOUN/N|soort'-1]).
seen(ver, ['ADJ/ADJ|vrij'-2]).
seen(veranderd, ['VERB/WW|vd'-1]).
seen(veranderde, ['VERB/WW|pv'-2]).
seen(verandering, ['NOUN/N|soort'-1]).
seen(veranderingen, ['NOUN/N|soort'-2]).
seen(verantwoordelijke, ['ADJ/ADJ|prenom'-1]).
seen(verantwoordelijkheid, ['NOUN/N|soort'-1]).
seen(verband, ['NOUN/N|soort'-2]).
seen(verbazingwekkend, ['ADJ/ADJ|vrij'-1]).
seen(verbeten, ['ADJ/ADJ|vrij'-1]).
seen(verbetering, ['NOUN/N|soort'-1]).
seen(verbeteringen, ['NOUN/N|soort'-1]).
seen(verbeterplan, ['NOUN/N|soort'-1]).
seen(verbintenis, ['NOUN/N|soort'-1]).
seen(verbleef, ['VERB/WW|pv'-1]).
seen(verblijf, ['NOUN/N|soort'-1]).
seen(verbood, ['VERB/WW|pv'-1]).
seen(verbreken, ['VERB/WW|inf'-1]).
seen(verdedigend, ['VERB/WW|od'-2]).
seen(verdedigende, ['VERB/WW|od'-1]).
seen(verdedigers, ['NOUN/N|soort'-1]).
seen(verdediging, ['NOUN/N|soort'-1]).
seen(verdenking, ['NOUN/N|soort'-1]).
seen(verder, ['ADJ/ADJ|vrij'-12, 'ADJ/ADJ|prenom'-1]).
seen(verdere, ['ADJ/ADJ|prenom'-1]).
seen(verdiend, ['VERB/WW|vd'-1]).
seen(verdienstelijk, ['ADJ/ADJ|vrij'-1]).
seen(verdienstelijke, ['ADJ/ADJ|prenom'-1]).
seen(verdrag, ['PROPN/SPEC|deeleigen'-1]).
seen(verdriet, ['NOUN/N|soort'-1]).
seen(verdwenen, ['VERB/WW|vd'-3, 'VERB/WW|pv'-1]).
seen(verdwijnen, ['VERB/WW|inf'-1]).
seen(veredeld, ['VERB/WW|vd'-1]).
seen(vereist, ['VERB/WW|pv'-1]).
seen(verenigde, ['PROPN/SPEC|deeleigen'-3, 'VERB/WW|vd'-1]).
seen(vereniging, ['NOUN/N|soort'-1]).
seen(verf, ['NOUN/N|soort'-1]).
seen(vergadering, ['NOUN/N|soort'-6]).
seen(vergelijkbare, ['ADJ/ADJ|prenom'-1]).
seen(vergelijkt, ['VERB/WW|pv'-1]).
seen(verginia, ['PROPN/N|eigen'-1]).
seen(verhaal, ['NOUN/N|soort'-2]).
seen(verhaeren, ['PROPN/SPEC|deeleigen'-1]).
seen(verheugend, ['VERB/WW|od'-1]).
seen(verhofstadt, ['PROPN/N|eigen'-2]).
seen(verhogen, ['VERB/WW|inf'-1]).
seen(verhoogd, ['VERB/WW|vd'-1]).
seen(verhouding, ['NOUN/N|soort'-1]).
seen(verhoudingsgewijs, ['ADJ/ADJ|vrij'-1]).
seen(verhuizing, ['NOUN/N|soort'-1]).
seen(verjongde, ['VERB/WW|vd'-1]).
seen(verkeer, ['NOUN/N|soort'-3]).
seen(verkeerd, ['ADJ/ADJ|vrij'-1]).
seen(verkeerde, ['ADJ/ADJ|prenom'-1]).
seen(verkeerssituatie, ['NOUN/N|soort'-1]).
seen(verkeersveiligheid, ['NOUN/N|soort'-1]).
seen(verkenning, ['NOUN/N|soort'-1]).
seen(verkiezingen, ['NOUN/N|soort'-3]).
seen(verkiezingsstrijd, ['NOUN/N|soort'-1]).
seen(verklaarde, ['VERB/WW|pv'-1]).
seen(verklaring, ['NOUN/N|soort'-3]).
seen(verkocht, ['VERB/WW|pv'-1]).
seen(verlaten, ['VERB/WW|inf'-1]).
seen(verleden, ['NOUN/N|soort'-4]).
seen(verleend, ['VERB/WW|vd'-1]).
seen(verlenging, ['NOUN/N|soort'-1]).
seen(verliep, ['VERB/WW|pv'-2]).
seen(verlies, ['NOUN/N|soort'-2]).
seen(verliezen, ['VERB/WW|inf'-2]).
seen(verliezend, ['VERB/WW|od'-1]).
seen(verloor, ['VERB/WW|pv'-3]).
seen(verlopen, ['VERB/WW|inf'-1]).
seen(verlopende, ['VERB/WW|od'-1]).
seen(verloren, ['VERB/WW|vd'-3, 'VERB/WW|pv'-1]).
seen(vermakelijke, ['ADJ/ADJ|prenom'-1]).
seen(vermande, ['VERB/WW|pv'-1]).
seen(vermoedelijk, ['ADJ/ADJ|vrij'-2]).
seen(vermoedelijke, ['ADJ/ADJ|prenom'-1]).
seen(vermoedt, ['VERB/WW|pv'-1]).
seen(vermoeide, ['VERB/WW|vd'-1]).
seen(vermoord, ['VERB/WW|vd'-2]).
seen(vermoorde, ['VERB/WW|vd'-1]).
seen(vernietigd, ['VERB/WW|vd'-2]).
seen(vernieuwde, ['VERB/WW|vd'-2]).
seen(vernieuwen, ['VERB/WW|inf'-1]).
seen(verontrusting, ['NOUN/N|soort'-1]).
seen(veroorzaakt, ['VERB/WW|vd'-1]).
seen(veroverd, ['VERB/WW|vd'-1]).
seen(veroverde, ['VERB/WW|vd'-1]).
seen(verpakking, ['NOUN/N|soort'-1]).
seen(verpleegkundige, ['NOUN/N|soort'-4, 'X/SPEC|afgebr'-1]).
seen(verpleegkundigen, ['NOUN/N|soort'-1]).
seen(verplicht, ['VERB/WW|vd'-1]).
seen(verplichtingen, ['NOUN/N|soort'-1]).
seen(verrassen, ['VERB/WW|inf'-1]).
seen(verrassend, ['VERB/WW|od'-1]).
seen(verrassing, ['NOUN/N|soort'-1]).
seen(verricht, ['VERB/WW|vd'-1]).
seen(verscheen, ['VERB/WW|pv'-1]).
seen(verschijnen, ['VERB/WW|inf'-1]).
seen(verschijning, ['NOUN/N|soort'-2]).
seen(verschijnsel, ['NOUN/N|soort'-1]).
seen(verschijnt, ['VERB/WW|pv'-1]).
seen(verschil, ['NOUN/N|soort'-1]).
seen(verschillen, ['NOUN/N|soort'-2, 'VERB/WW|inf'-1]).
seen(verschillend, ['ADJ/ADJ|vrij'-2]).
seen(verschillende, ['ADJ/ADJ|prenom'-3]).
seen(verser, ['ADJ/ADJ|vrij'-1]).
seen(verslaving, ['NOUN/N|soort'-1]).
seen(versloeg, ['VERB/WW|pv'-2]).
seen(versluis, ['PROPN/SPEC|deeleigen'-1]).
seen(versnellen, ['VERB/WW|inf'-1]).
seen(verspeelde, ['VERB/WW|pv'-1]).
seen(verspreid, ['VERB/WW|vd'-1]).
seen(versterken, ['VERB/WW|inf'-1]).
seen(versterkt, ['VERB/WW|vd'-2]).
seen(verstevigd, ['VERB/WW|vd'-1]).
seen(verstommen, ['VERB/WW|inf'-1]).
seen(vertegenwoordigd, ['VERB/WW|vd'-2]).
seen(vertegenwoordigster, ['NOUN/N|soort'-1]).
seen(verteld, ['VERB/WW|vd'-1]).
seen(vertelde, ['VERB/WW|pv'-1]).
seen(vertellen, ['VERB/WW|pv'-1]).
seen(vertonen, ['VERB/WW|inf'-1]).
seen(vertoont, ['VERB/WW|pv'-1]).
seen(vertraagde, ['VERB/WW|vd'-1]).
seen(vertragen, ['VERB/WW|inf'-1]).
seen(vertragingen, ['NOUN/N|soort'-1]).
seen(vertrek, ['NOUN/N|soort'-2]).
seen(vertrekhal, ['NOUN/N|soort'-1]).
seen(vertrekken, ['VERB/WW|inf'-2]).
seen(vertrouw, ['VERB/WW|pv'-1]).
seen(vertrouwen, ['NOUN/N|soort'-3]).
seen(vervallen, ['VERB/WW|inf'-1]).
seen(vervangen, ['VERB/WW|inf'-2, 'VERB/WW|vd'-1]).
seen(verveling, ['NOUN/N|soort'-1]).
seen(vervoer, ['NOUN/N|soort'-2]).
seen(vervolgens, ['ADV/BW'-5]).
seen(vervoorn, ['PROPN/SPEC|deeleigen'-1]).
seen(vervroegde, ['VERB/WW|vd'-1]).
seen(verwaarlozen, ['VERB/WW|pv'-1]).
seen(verwacht, ['VERB/WW|vd'-1]).
seen(verwachten, ['VERB/WW|pv'-1]).
seen(verwachting, ['NOUN/N|soort'-2]).
seen(verwachtingen, ['NOUN/N|soort'-1]).
seen(verwarmingsmonteur, ['NOUN/N|soort'-1]).
seen(verwarring, ['NOUN/N|soort'-1]).
seen(verwees, ['VERB/WW|pv'-1]).
seen(verwerken, ['VERB/WW|inf'-1]).
seen(verwerpt, ['VERB/WW|pv'-2]).
seen(verwierf, ['VERB/WW|pv'-1]).
seen(verwijt, ['NOUN/N|soort'-1]).
seen(verwijten, ['VERB/WW|inf'-1, 'NOUN/N|soort'-1]).
seen(verwijzingen, ['NOUN/N|soort'-1]).
seen(verwoest, ['VERB/WW|vd'-2]).
seen(verwonderen, ['VERB/WW|pv'-1]).
seen(verwondingen, ['NOUN/N|soort'-1]).
seen(verzamelt, ['VERB/WW|pv'-1]).
seen(verzet, ['NOUN/N|soort'-3, 'VERB/WW|vd'-1]).
seen(verziekt, ['VERB/WW|vd'-1]).
seen(verzin, ['VERB/WW|pv'-1]).
seen(verzoek, ['NOUN/N|soort'-1]).
seen(verzorgers, ['NOUN/N|soort'-4]).
seen(verzorging, ['NOUN/N|soort'-2]).
seen(via, ['ADP/VZ|init'-1]).
seen(viatel, ['PROPN/N|eigen'-1]).
seen(vice, ['NOUN/N|soort'-2]).
seen(vidar, ['PROPN/SPEC|deeleigen'-1]).
seen(videobanden, ['NOUN/N|soort'-2]).
seen(vidimus, ['PROPN/SPEC|deeleigen'-1]).
seen(viel, ['VERB/WW|pv'-7]).
seen(vielen, ['VERB/WW|pv'-1]).
seen(vier, ['NUM/TW|hoofd'-14]).
seen(vierde, ['ADJ/TW|rang'-4, 'VERB/WW|pv'-1]).
seen(vierhouten, ['PROPN/N|eigen'-1]).
seen(viering, ['NOUN/N|soort'-4]).
seen(vierjarige, ['ADJ/ADJ|prenom'-1]).
seen(vierlandentoernooi, ['NOUN/N|soort'-1]).
seen(vijf, ['NUM/TW|hoofd'-4]).
seen(vijfde, ['ADJ/TW|rang'-1]).
seen(vilamoura, ['PROPN/N|eigen'-1]).
seen(vind, ['VERB/WW|pv'-1]).
seen(vinden, ['VERB/WW|pv'-2]).
seen(vindt, ['VERB/WW|pv'-7]).
seen(visie, ['NOUN/N|soort'-1]).
seen(visuele, ['ADJ/ADJ|prenom'-1]).
seen(visusscreeningen, ['NOUN/N|soort'-1]).
seen(vitanel, ['PROPN/SPEC|deeleigen'-1]).
seen(vlaanderen, ['PROPN/N|eigen'-1]).
seen(vlag, ['NOUN/N|soort'-2]).
seen(vlak, ['ADJ/ADJ|vrij'-2, 'NOUN/N|soort'-1]).
seen(vlam, ['NOUN/N|soort'-2]).
seen(vlees, ['NOUN/N|soort'-1]).
seen(vliegtuigen, ['NOUN/N|soort'-2]).
seen(vliegveld, ['NOUN/N|soort'-1]).
seen(vloeiend, ['VERB/WW|od'-1]).
seen(vloeiende, ['VERB/WW|od'-1]).
seen(vloog, ['VERB/WW|pv'-2]).
seen(vluchten, ['VERB/WW|pv'-1]).
seen(voederbietels, ['PROPN/SPEC|deeleigen'-1]).
seen(voeding, ['NOUN/N|soort'-2]).
seen(voedt, ['VERB/WW|pv'-1]).
seen(voel, ['VERB/WW|pv'-1]).
seen(voelde, ['VERB/WW|pv'-2]).
seen(voelen, ['VERB/WW|pv'-2, 'VERB/WW|inf'-1]).
seen(voerde, ['VERB/WW|pv'-1]).
seen(voeren, ['VERB/WW|inf'-1]).
seen(voertuig, ['NOUN/N|soort'-1]).
seen(voetbalbond, ['NOUN/N|soort'-2]).
seen(voetbalbonden, ['NOUN/N|soort'-2]).
seen(voetbalfederatie, ['NOUN/N|soort'-1]).
seen(voetbalfeest, ['NOUN/N|soort'-1]).
seen(voetbalrellen, ['NOUN/N|soort'-1]).
seen(voetbalselectie, ['NOUN/N|soort'-1]).
seen(vol, ['ADJ/ADJ|vrij'-3, 'ADP/VZ|init'-1]).
seen(voldoen, ['VERB/WW|inf'-1]).
seen(voldoet, ['VERB/WW|pv'-1]).
seen(volgde, ['VERB/WW|pv'-2]).
seen(volgden, ['VERB/WW|pv'-1]).
seen(volgen, ['VERB/WW|inf'-3, 'VERB/WW|pv'-1]).
seen(volgend, ['VERB/WW|od'-2]).
seen(volgende, ['VERB/WW|od'-3]).
seen(volgens, ['ADP/VZ|init'-18]).
seen(volgt, ['VERB/WW|pv'-1]).
seen(volhouden, ['VERB/WW|inf'-1]).
seen(volk, ['NOUN/N|soort'-3]).
seen(volksgezondheid, ['NOUN/N|soort'-2]).
seen(volle, ['ADJ/ADJ|prenom'-1]).
seen(volledig, ['ADJ/ADJ|vrij'-2]).
seen(volledige, ['ADJ/ADJ|prenom'-1]).
seen(voller, ['ADJ/ADJ|vrij'-1]).
seen(volstaan, ['VERB/WW|vd'-1]).
seen(voltreffer, ['NOUN/N|soort'-1]).
seen(vond, ['VERB/WW|pv'-5]).
seen(voor, ['ADP/VZ|init'-157, 'ADP/VZ|fin'-5, 'PROPN/SPEC|deeleigen'-4]).
seen(vooraf, ['ADV/BW'-2]).
seen(voorafgegaan, ['VERB/WW|vd'-1]).
seen(vooral, ['ADV/BW'-9]).
seen(vooralsnog, ['ADV/BW'-2]).
seen(voorbaat, ['NOUN/N|soort'-1]).
seen(voorbeeld, ['NOUN/N|soort'-2]).
seen(voorbeelden, ['NOUN/N|soort'-1]).
seen(voorbereiding, ['NOUN/N|soort'-1]).
seen(voorbij, ['ADJ/ADJ|vrij'-3]).
seen(voorbije, ['ADJ/ADJ|prenom'-1]).
seen(voorbleef, ['VERB/WW|pv'-1]).
seen(voorbode, ['NOUN/N|soort'-1]).
seen(voordat, ['SCONJ/VG|onder'-2]).
seen(voordeliger, ['ADJ/ADJ|vrij'-1]).
seen(voorgaande, ['VERB/WW|od'-1]).
seen(voorgenomen, ['VERB/WW|vd'-1]).
seen(voorgeschiedenis, ['NOUN/N|soort'-3]).
seen(voorgoed, ['ADV/BW'-1]).
seen(voorhanden, ['ADJ/ADJ|vrij'-1]).
seen(voorheen, ['ADV/BW'-1]).
seen(voorjaar, ['NOUN/N|soort'-1]).
seen(voorkomen, ['VERB/WW|inf'-3, 'VERB/WW|vd'-2, 'VERB/WW|pv'-1]).
seen(voorkomende, ['VERB/WW|od'-1]).
seen(voorlichting, ['NOUN/N|soort'-19]).
seen(voorlichtingsbehoefte, ['NOUN/N|soort'-2]).
seen(voorliggende, ['VERB/WW|od'-2]).
seen(voorlopig, ['ADJ/ADJ|vrij'-1]).
seen(voormalig, ['ADJ/ADJ|prenom'-1]).
seen(voormalige, ['ADJ/ADJ|prenom'-4]).
seen(vooroordeel, ['NOUN/N|soort'-1]).
seen(voorop, ['ADV/BW'-1]).
seen(voorronde, ['NOUN/N|soort'-1]).
seen(voorspeld, ['VERB/WW|vd'-1]).
seen(voorspellen, ['VERB/WW|inf'-1]).
seen(voorsprong, ['NOUN/N|soort'-7]).
seen(voorstel, ['NOUN/N|soort'-1]).
seen(voorstellen, ['VERB/WW|inf'-1]).
seen(voortvloeiende, ['VERB/WW|od'-1]).
seen(vooruitloopt, ['VERB/WW|pv'-1]).
seen(voorvaderen, ['NOUN/N|soort'-1]).
seen(voorwaarde, ['NOUN/N|soort'-2]).
seen(voorwaarden, ['NOUN/N|soort'-1]).
seen(voorzien, ['VERB/WW|inf'-2]).
seen(voorzieningen, ['NOUN/N|soort'-3]).
seen(voorziet, ['VERB/WW|pv'-1]).
seen(voorzitter, ['NOUN/N|soort'-5]).
seen(voorzitterschap, ['NOUN/N|soort'-2]).
seen(vorig, ['ADJ/ADJ|prenom'-7]).
seen(vorige, ['ADJ/ADJ|prenom'-8]).
seen(vorm, ['NOUN/N|soort'-4]).
seen(vormcrisis, ['NOUN/N|soort'-1]).
seen(vormde, ['VERB/WW|pv'-1]).
seen(vormen, ['VERB/WW|inf'-1, 'VERB/WW|pv'-1, 'NOUN/N|soort'-1]).
seen(vorming, ['NOUN/N|soort'-1]).
seen(vormklachten, ['NOUN/N|soort'-1]).
seen(vormt, ['VERB/WW|pv'-2]).
seen(voskamp, ['PROPN/N|eigen'-1]).
seen(vov, ['NOUN/N|soort'-1, 'PROPN/N|eigen'-1]).
seen(vraag, ['NOUN/N|soort'-1]).
seen(vraagt, ['VERB/WW|pv'-4]).
seen(vragen, ['NOUN/N|soort'-9, 'VERB/WW|inf'-2]).
seen(vragenlijst, ['NOUN/N|soort'-1]).
seen(vredesproces, ['NOUN/N|soort'-2]).
seen(vredeswens, ['NOUN/N|soort'-1]).
seen(vreemde, ['ADJ/ADJ|prenom'-1]).
seen(vrezen, ['VERB/WW|inf'-1]).
seen(vrienden, ['NOUN/N|soort'-2]).
seen(vriendin, ['NOUN/N|soort'-2]).
seen(vries, ['PROPN/SPEC|deeleigen'-5]).
seen(vrij, ['ADJ/ADJ|vrij'-4]).
seen(vrijbuitersgeest, ['NOUN/N|soort'-1]).
seen(vrijdag, ['PROPN/N|eigen'-1, 'PROPN/SPEC|deeleigen'-1, 'NOUN/N|soort'-1]).
seen(vrijdagochtend, ['NOUN/N|soort'-1]).
seen(vrije, ['ADJ/ADJ|prenom'-1]).
seen(vrijen, ['VERB/WW|inf'-1]).
seen(vrijgelaten, ['VERB/WW|vd'-2]).
seen(vrijlating, ['NOUN/N|soort'-1]).
seen(vrijwel, ['ADV/BW'-3]).
seen(vrijwillige, ['ADJ/ADJ|prenom'-1]).
seen(vroeg, ['ADJ/ADJ|vrij'-1]).
seen(vroege, ['ADJ/ADJ|prenom'-1]).
seen(vroeger, ['ADJ/ADJ|vrij'-2, 'ADJ/ADJ|prenom'-1]).
seen(vroegere, ['ADJ/ADJ|prenom'-2]).
seen(vroeghulp, ['PROPN/N|eigen'-1]).
seen(vroegtijdige, ['ADJ/ADJ|prenom'-1]).
seen(vrolijk, ['ADJ/ADJ|vrij'-1]).
seen(vrouw, ['NOUN/N|soort'-5]).
seen(vrouwelijk, ['ADJ/ADJ|prenom'-2]).
seen(vrouwelijke, ['ADJ/ADJ|prenom'-2]).
seen(vrouwen, ['NOUN/N|soort'-13]).
seen(vrouwenmisbruik, ['NOUN/N|soort'-1]).
seen(vrouwensynode, ['NOUN/N|soort'-1]).
seen(vrouwentennis, ['NOUN/N|soort'-1]).
seen(vrouwenwijding, ['NOUN/N|soort'-8]).
seen(vuelta, ['PROPN/N|eigen'-1]).
seen(vuur, ['NOUN/N|soort'-3]).
seen(vuurde, ['VERB/WW|pv'-1]).
seen('vóór', ['ADP/VZ|fin'-2, 'ADP/VZ|init'-1]).
seen('vóórkomen', ['VERB/WW|inf'-1]).
seen(waagde, ['VERB/WW|pv'-1]).
seen(waakzaam, ['ADJ/ADJ|vrij'-1]).
seen(waar, ['ADV/VNW|vb'-11, 'ADJ/ADJ|vrij'-4]).
seen(waaraan, ['ADV/BW'-1]).
seen(waarbij, ['ADV/BW'-2]).
seen(waarde, ['NOUN/N|soort'-1]).
seen(waardigheid, ['NOUN/N|soort'-1]).
seen(waardoor, ['ADV/BW'-3]).
seen(waarheid, ['NOUN/N|soort'-1]).
seen(waarin, ['ADV/BW'-2]).
seen(waarmaken, ['VERB/WW|inf'-1]).
seen(waarmee, ['ADV/BW'-5]).
seen(waarna, ['ADV/BW'-1]).
seen(waaronder, ['ADV/BW'-1]).
seen(waarop, ['ADV/BW'-5]).
seen(waarschijnlijk, ['ADJ/ADJ|vrij'-1]).
seen(waarschijnlijkheid, ['NOUN/N|soort'-1]).
seen(waarschuwde, ['VERB/WW|pv'-1]).
seen(waarschuwende, ['VERB/WW|od'-1]).
seen(waartegen, ['ADV/BW'-1]).
seen(waaruit, ['ADV/BW'-1]).
seen(waarvan, ['ADV/BW'-6]).
seen(waarvoor, ['ADV/BW'-3]).
seen(wacht, ['VERB/WW|pv'-2, 'NOUN/N|soort'-1]).
seen(wachten, ['VERB/WW|inf'-4]).
seen(wachtend, ['VERB/WW|od'-1]).
seen(wachtenden, ['VERB/WW|od'-1]).
seen(wagen, ['VERB/WW|pv'-1]).
seen(wake, ['X/SPEC|vreemd'-1]).
seen(wakker, ['ADJ/ADJ|vrij'-1]).
seen(walker, ['PROPN/SPEC|deeleigen'-1]).
seen('wallonië', ['PROPN/N|eigen'-1]).
seen(wanklanken, ['NOUN/N|soort'-1]).
seen(wanneer, ['ADV/BW'-1, 'SCONJ/VG|onder'-1]).
seen(want, ['CCONJ/VG|neven'-6]).
seen(wapen, ['NOUN/N|soort'-1]).
seen(wapens, ['NOUN/N|soort'-2]).
seen(waren, ['AUX/WW|pv'-8]).
seen(warners, ['PROPN/N|eigen'-2]).
seen(was, ['AUX/WW|pv'-73, 'VERB/WW|pv'-4]).
seen(wassenaar, ['PROPN/N|eigen'-1]).
seen(wat, ['PRON/VNW|vb'-14, 'PRON/VNW|onbep'-10, 'DET/VNW|onbep'-1, 'ADV/VNW|onbep'-1]).
seen(waterkanon, ['NOUN/N|soort'-1]).
seen(waterstaat, ['NOUN/N|soort'-1]).
seen(way, ['X/SPEC|vreemd'-1]).
seen(we, ['PRON/VNW|pers'-22]).
seen(webmagazine, ['NOUN/N|soort'-1]).
seen(website, ['NOUN/N|soort'-1]).
seen(weck, ['PROPN/N|eigen'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(wedstrijd, ['NOUN/N|soort'-5]).
seen(wedstrijden, ['NOUN/N|soort'-1]).
seen(wedstrijdleiding, ['NOUN/N|soort'-1]).
seen(week, ['NOUN/N|soort'-8]).
seen(weekeinde, ['NOUN/N|soort'-6]).
seen(weekend, ['NOUN/N|soort'-1]).
seen(weer, ['ADV/BW'-4, 'NOUN/N|soort'-1]).
seen(weergave, ['NOUN/N|soort'-1]).
seen(weerstand, ['NOUN/N|soort'-1]).
seen(weerzin, ['NOUN/N|soort'-1]).
seen(weet, ['VERB/WW|pv'-3]).
seen(weg, ['ADV/BW'-5, 'NOUN/N|soort'-2]).
seen(wegblijven, ['VERB/WW|inf'-1]).
seen(wegblokkades, ['NOUN/N|soort'-1]).
seen(wegens, ['ADP/VZ|init'-2]).
seen(wegzakte, ['VERB/WW|pv'-1]).
seen(weigerde, ['VERB/WW|pv'-1]).
seen(weinig, ['ADV/VNW|onbep'-4, 'PRON/VNW|onbep'-3]).
seen(weinige, ['ADV/VNW|onbep'-1]).
seen(weken, ['NOUN/N|soort'-9]).
seen(wekken, ['VERB/WW|inf'-1]).
seen(wel, ['ADV/BW'-35]).
seen(welch, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(weliswaar, ['ADV/BW'-3]).
seen(welk, ['PRON/VNW|vb'-1]).
seen(welke, ['DET/LID|bep'-4]).
seen(wellicht, ['ADV/BW'-2]).
seen(welvarende, ['ADJ/ADJ|prenom'-1]).
seen(wely, ['PROPN/SPEC|deeleigen'-2]).
seen(welzijn, ['NOUN/N|soort'-2]).
seen(wending, ['NOUN/N|soort'-1]).
seen(wenken, ['NOUN/N|soort'-1]).
seen(wens, ['NOUN/N|soort'-1]).
seen(wensen, ['VERB/WW|inf'-1, 'VERB/WW|pv'-1]).
seen(werd, ['AUX/WW|pv'-22, 'VERB/WW|pv'-8, 'NOUN/N|soort'-1]).
seen(werden, ['AUX/WW|pv'-10]).
seen(wereld, ['NOUN/N|soort'-4]).
seen(wereldbank, ['PROPN/N|eigen'-3]).
seen(wereldkampioene, ['NOUN/N|soort'-2]).
seen(wereldkampioenschap, ['NOUN/N|soort'-1]).
seen(wereldmarktleider, ['NOUN/N|soort'-1]).
seen(wereldmotorsportbond, ['NOUN/N|soort'-1]).
seen(wereldraad, ['NOUN/N|soort'-1]).
seen(wereldrecord, ['NOUN/N|soort'-1]).
seen(wereldrecordhouder, ['NOUN/N|soort'-1]).
seen(wereldrecords, ['NOUN/N|soort'-1]).
seen(wereldtitel, ['NOUN/N|soort'-1]).
seen(wereldtop, ['NOUN/N|soort'-1]).
seen(werk, ['NOUN/N|soort'-7, 'VERB/WW|pv'-1]).
seen(werkdeel, ['NOUN/N|soort'-1]).
seen(werkelijke, ['ADJ/ADJ|prenom'-1]).
seen(werken, ['VERB/WW|inf'-5, 'VERB/WW|pv'-2]).
seen(werkende, ['VERB/WW|od'-1]).
seen(werkgroep, ['PROPN/SPEC|deeleigen'-4]).
seen(werkmethode, ['NOUN/N|soort'-1]).
seen(werkt, ['VERB/WW|pv'-3]).
seen(werkte, ['VERB/WW|pv'-4]).
seen(werktitel, ['NOUN/N|soort'-1]).
seen(werkveld, ['NOUN/N|soort'-1]).
seen(werper, ['NOUN/N|soort'-1]).
seen(west, ['ADJ/ADJ|prenom'-1]).
seen(wet, ['NOUN/N|soort'-2]).
seen(wetboek, ['PROPN/SPEC|deeleigen'-1]).
seen(weten, ['VERB/WW|inf'-6, 'VERB/WW|pv'-4]).
seen(wetenschap, ['NOUN/N|soort'-1]).
seen(wetenschappelijke, ['ADJ/ADJ|prenom'-1]).
seen(wettelijk, ['ADJ/ADJ|vrij'-1]).
seen(wettelijke, ['ADJ/ADJ|prenom'-1]).
seen(wetten, ['NOUN/N|soort'-1]).
seen(wettische, ['ADJ/ADJ|prenom'-1]).
seen(wezen, ['VERB/WW|pv'-1]).
seen(wgbo, ['PROPN/N|eigen'-2]).
seen(whalley, ['PROPN/N|eigen'-1]).
seen(wie, ['PRON/VNW|vb'-5]).
seen(wiechenonderzoek, ['PROPN/N|eigen'-3]).
seen(wiegendood, ['NOUN/N|soort'-1]).
seen(wiens, ['DET/LID|bep'-2]).
seen(wij, ['PRON/VNW|pers'-6]).
seen(wijden, ['VERB/WW|inf'-1]).
seen(wijdere, ['ADJ/ADJ|prenom'-1]).
seen(wijding, ['NOUN/N|soort'-1]).
seen(wijk, ['NOUN/N|soort'-2]).
seen(wijken, ['NOUN/N|soort'-1]).
seen(wijkverpleegkundige, ['NOUN/N|soort'-1]).
seen(wijngaards, ['PROPN/N|eigen'-4]).
seen(wijst, ['VERB/WW|pv'-1]).
seen(wijze, ['NOUN/N|soort'-5]).
seen(wijzigingen, ['NOUN/N|soort'-1]).
seen(wil, ['VERB/WW|pv'-15]).
seen(wilde, ['VERB/WW|pv'-3, 'ADJ/ADJ|prenom'-1]).
seen(wilden, ['VERB/WW|pv'-2]).
seen(willem, ['PROPN/N|eigen'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(willen, ['VERB/WW|pv'-4, 'VERB/WW|inf'-2]).
seen(williams, ['PROPN/N|eigen'-1]).
seen(wilson, ['PROPN/N|eigen'-1]).
seen(wimbledon, ['PROPN/N|eigen'-3, 'NOUN/N|soort'-1]).
seen(windeieren, ['NOUN/N|soort'-1]).
seen(winkelmanagers, ['NOUN/N|soort'-1]).
seen(winkels, ['NOUN/N|soort'-3]).
seen(winnaar, ['NOUN/N|soort'-3]).
seen(winnares, ['NOUN/N|soort'-1]).
seen(winnend, ['VERB/WW|od'-1]).
seen(winnende, ['VERB/WW|od'-1]).
seen(winst, ['NOUN/N|soort'-2]).
seen(wissel, ['NOUN/N|soort'-1]).
seen(wist, ['VERB/WW|pv'-7]).
seen(wisten, ['VERB/WW|pv'-1]).
seen(wit, ['PROPN/SPEC|deeleigen'-2]).
seen(wk, ['NOUN/N|soort'-8]).
seen(woensdag, ['PROPN/N|eigen'-1]).
seen(woerden, ['PROPN/N|eigen'-1]).
seen('women\'s', ['X/SPEC|vreemd'-1]).
seen(won, ['VERB/WW|pv'-11]).
seen(wonderen, ['NOUN/N|soort'-1]).
seen(wondermiddel, ['NOUN/N|soort'-1]).
seen(wonen, ['VERB/WW|pv'-1]).
seen(woningen, ['NOUN/N|soort'-2]).
seen(wonnen, ['VERB/WW|pv'-2]).
seen(woonplaats, ['NOUN/N|soort'-3]).
seen(woorden, ['NOUN/N|soort'-2]).
seen(woordvoerder, ['NOUN/N|soort'-1]).
seen(woordvoerster, ['NOUN/N|soort'-4]).
seen(word, ['VERB/WW|pv'-2, 'AUX/WW|pv'-1]).
seen(worden, ['AUX/WW|inf'-42, 'AUX/WW|pv'-15, 'VERB/WW|inf'-6]).
seen(wordt, ['AUX/WW|pv'-34, 'VERB/WW|pv'-9]).
seen(world, ['PROPN/SPEC|deeleigen'-6, 'X/SPEC|vreemd'-2]).
seen(worldwide, ['X/SPEC|vreemd'-1]).
seen(worp, ['NOUN/N|soort'-1]).
seen(wout, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(wouw, ['PROPN/N|eigen'-1]).
seen(wow, ['PROPN/N|eigen'-6, 'NOUN/N|soort'-1]).
seen(wraakaanval, ['NOUN/N|soort'-1]).
seen('wél', ['ADV/BW'-2]).
seen(yamani, ['PROPN/SPEC|deeleigen'-1]).
seen(yanasigawa, ['PROPN/N|eigen'-1]).
seen(yen, ['PROPN/N|eigen'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(yens, ['PROPN/N|eigen'-1]).
seen(yevgeny, ['PROPN/SPEC|deeleigen'-1]).
seen(yoesuf, ['PROPN/SPEC|deeleigen'-1]).
seen(york, ['PROPN/SPEC|deeleigen'-1]).
seen(youth, ['X/SPEC|vreemd'-1]).
seen(ysr, ['PROPN/N|eigen'-1]).
seen(yuku, ['PROPN/N|eigen'-1]).
seen('z\'n', ['PRON/VNW|bez'-2]).
seen(zaak, ['NOUN/N|soort'-3]).
seen(zaakjes, ['NOUN/N|soort'-1]).
seen(zag, ['VERB/WW|pv'-5]).
seen(zak, ['NOUN/N|soort'-1]).
seen(zaken, ['NOUN/N|soort'-2]).
seen(zakenlieden, ['NOUN/N|soort'-1]).
seen(zakken, ['NOUN/N|soort'-1]).
seen(zal, ['AUX/WW|pv'-17]).
seen(zanger, ['NOUN/N|soort'-1]).
seen(zat, ['VERB/WW|pv'-2]).
seen(zaten, ['VERB/WW|pv'-3]).
seen(zaterdag, ['PROPN/N|eigen'-26, 'PROPN/SPEC|deeleigen'-3]).
seen(zaterdagavond, ['NOUN/N|soort'-1]).
seen(ze, ['PRON/VNW|pers'-51]).
seen(zedendelinquent, ['NOUN/N|soort'-3]).
seen(zedendelinquenten, ['NOUN/N|soort'-2]).
seen(zeer, ['ADV/BW'-5]).
seen(zeeuwse, ['ADJ/ADJ|prenom'-1]).
seen(zege, ['NOUN/N|soort'-3]).
seen(zegevierde, ['VERB/WW|pv'-1]).
seen(zeggen, ['VERB/WW|inf'-6, 'VERB/WW|pv'-2]).
seen(zegt, ['VERB/WW|pv'-12]).
seen(zei, ['VERB/WW|pv'-10]).
seen(zeilster, ['NOUN/N|soort'-1]).
seen(zeker, ['ADJ/ADJ|vrij'-4, 'ADJ/ADJ|prenom'-1]).
seen(zelden, ['ADV/BW'-1]).
seen(zelf, ['ADV/BW'-8]).
seen(zelfingenomen, ['ADJ/ADJ|vrij'-1]).
seen(zelfs, ['ADV/BW'-8]).
seen(zelfstandig, ['ADJ/ADJ|prenom'-1]).
seen(zenit, ['PROPN/SPEC|deeleigen'-1]).
seen(zenuwen, ['NOUN/N|soort'-2]).
seen(zes, ['NUM/TW|hoofd'-5]).
seen(zeshonderd, ['NUM/TW|hoofd'-1]).
seen(zestien, ['NUM/TW|hoofd'-3]).
seen(zestig, ['NUM/TW|hoofd'-2]).
seen(zet, ['VERB/WW|pv'-2]).
seen(zetels, ['NOUN/N|soort'-1]).
seen(zette, ['VERB/WW|pv'-3]).
seen(zetten, ['VERB/WW|inf'-2]).
seen(zeven, ['NUM/TW|hoofd'-5]).
seen(zeventig, ['NUM/TW|hoofd'-1]).
seen(zich, ['PRON/VNW|refl'-36]).
seen(zicht, ['NOUN/N|soort'-1]).
seen(zichtbaar, ['ADJ/ADJ|vrij'-1]).
seen(zichzelf, ['PRON/VNW|refl'-4]).
seen(zie, ['VERB/WW|pv'-5]).
seen(ziek, ['ADJ/ADJ|vrij'-1]).
seen(ziekbed, ['NOUN/N|soort'-1]).
seen(ziekenhuis, ['NOUN/N|soort'-1]).
seen(ziekenhuisopname, ['NOUN/N|soort'-1]).
seen(ziekte, ['NOUN/N|soort'-2]).
seen(ziekten, ['NOUN/N|soort'-2]).
seen(zien, ['VERB/WW|inf'-5]).
seen(ziet, ['VERB/WW|pv'-3]).
seen(zij, ['PRON/VNW|pers'-17, 'VERB/WW|pv'-1]).
seen(zijlaard, ['PROPN/N|eigen'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(zijn, ['PRON/VNW|bez'-59, 'AUX/WW|pv'-44, 'AUX/WW|inf'-26, 'VERB/WW|pv'-9, 'VERB/WW|inf'-2]).
seen(zijspoor, ['NOUN/N|soort'-1]).
seen(zijzelf, ['PRON/VNW|pers'-1]).
seen(zilver, ['NOUN/N|soort'-1]).
seen(zin, ['NOUN/N|soort'-1]).
seen(zint, ['VERB/WW|pv'-1]).
seen(zit, ['VERB/WW|pv'-2]).
seen(zitten, ['VERB/WW|pv'-2]).
seen(zo, ['ADV/BW'-29]).
seen('zo\'n', ['DET/VNW|aanw'-4, 'ADV/VNW|aanw'-2]).
seen(zoals, ['SCONJ/VG|onder'-10]).
seen(zocht, ['VERB/WW|pv'-1]).
seen(zodanig, ['ADJ/ADJ|vrij'-4]).
seen(zodat, ['SCONJ/VG|onder'-2]).
seen(zodra, ['SCONJ/VG|onder'-1]).
seen(zoet, ['ADJ/ADJ|vrij'-1]).
seen(zogeheten, ['ADJ/ADJ|prenom'-2]).
seen(zogenaamd, ['ADJ/ADJ|prenom'-1]).
seen(zogenaamde, ['ADJ/ADJ|prenom'-1]).
seen(zogenoemde, ['ADJ/ADJ|prenom'-1]).
seen(zomerseizoen, ['NOUN/N|soort'-1]).
seen(zondag, ['PROPN/N|eigen'-5]).
seen(zonder, ['ADP/VZ|init'-5]).
seen(zoom, ['PROPN/SPEC|deeleigen'-1]).
seen(zoon, ['NOUN/N|soort'-1]).
seen(zorg, ['NOUN/N|soort'-15]).
seen(zorgbehoefte, ['NOUN/N|soort'-6]).
seen(zorgbehoeften, ['NOUN/N|soort'-2]).
seen('zorgcoördinatie', ['NOUN/N|soort'-1]).
seen(zorgen, ['NOUN/N|soort'-1]).
seen(zorggerichte, ['ADJ/ADJ|prenom'-1]).
seen(zorgoverdracht, ['NOUN/N|soort'-1]).
seen(zorgplan, ['NOUN/N|soort'-2]).
seen(zorgsysteem, ['NOUN/N|soort'-2]).
seen(zorgverleners, ['NOUN/N|soort'-5]).
seen(zorgverlening, ['NOUN/N|soort'-1]).
seen(zorreguieta, ['PROPN/N|eigen'-1]).
seen(zou, ['AUX/WW|pv'-29]).
seen(zouden, ['AUX/WW|pv'-9]).
seen(zoveel, ['NUM/TW|hoofd'-2]).
seen(zover, ['ADV/BW'-3]).
seen(zowel, ['CCONJ/BW'-6]).
seen(zuid, ['PROPN/N|eigen'-7, 'ADJ/ADJ|prenom'-4, 'PROPN/SPEC|deeleigen'-2]).
seen(zuigelingen, ['X/SPEC|afgebr'-1]).
seen(zuinig, ['ADJ/ADJ|vrij'-1]).
seen(zullen, ['AUX/WW|pv'-9, 'AUX/WW|inf'-1]).
seen(zus, ['NOUN/N|soort'-1]).
seen(zusjes, ['NOUN/N|soort'-1]).
seen(zusters, ['NOUN/N|soort'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(zuur, ['ADJ/ADJ|vrij'-1]).
seen(zwaar, ['ADJ/ADJ|vrij'-1]).
seen(zwangerschapsduur, ['NOUN/N|soort'-1]).
seen(zware, ['ADJ/ADJ|prenom'-1]).
seen(zwart, ['ADJ/ADJ|vrij'-1]).
seen(zwarte, ['ADJ/ADJ|nom'-1]).
seen(zwarten, ['ADJ/ADJ|nom'-1]).
seen(zweedse, ['ADJ/ADJ|prenom'-2]).
seen('zwemcoördinator', ['NOUN/N|soort'-1]).
seen(zwemmen, ['VERB/WW|inf'-1]).
seen(zwemmers, ['NOUN/N|soort'-1]).
seen(zwemproject, ['NOUN/N|soort'-1]).
seen(zwemsters, ['NOUN/N|soort'-1]).
seen(zwemteam, ['NOUN/N|soort'-1]).
seen(zwemverenigingen, ['NOUN/N|soort'-1]).
seen(zwijgen, ['VERB/WW|inf'-1]).
seen(zwolle, ['PROPN/N|eigen'-1]).
seen('één', ['NUM/TW|hoofd'-16]).
seen('óf', ['CCONJ/VG|neven'-1]).
seen('überhaupt', ['ADV/BW'-2]).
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

beginning(aa, w{'VERB/WW|od': 5, 'VERB': 4, 'VERB/WW|vd': 4}).
beginning(aan, w{'VERB': 7, 'VERB/WW|vd': 7, 'VERB/WW|od': 5}).
beginning(ac, w{'PROPN': -5}).
beginning(act, w{'NOUN': 5, 'NOUN/N|soort': 5}).
beginning(af, w{'VERB': 10, 'VERB/WW|inf': 3, 'VERB/WW|vd': 3}).
beginning(afg, w{'VERB/WW|vd': 6, 'VERB': 2}).
beginning(afs, w{'VERB/WW|inf': 3}).
beginning(al, w{'ADJ': 9, 'ADJ/ADJ|nom': 3, 'NOUN': -6, 'NOUN/N|soort': -6}).
beginning(alg, w{'ADJ': 4}).
beginning(all, w{'ADJ': 5, 'ADJ/ADJ|nom': 4, 'NOUN': -5, 'NOUN/N|soort': -5}).
beginning(an, w{'ADJ/ADJ|nom': 6}).
beginning(and, w{'ADJ/ADJ|prenom': 6, 'ADJ': 5, 'ADJ/ADJ|nom': 3}).
beginning(ar, w{'PROPN/N|eigen': 5, 'PROPN/SPEC|deeleigen': -6}).
beginning(arg, w{'PROPN/N|eigen': 5, 'PROPN/SPEC|deeleigen': -6}).
beginning(ba, w{'NOUN': 6, 'NOUN/N|soort': 6}).
beginning(be, w{'VERB': 6, 'VERB/WW|vd': 5, 'ADJ/ADJ|vrij': 3, 'VERB/WW|inf': 3, 'VERB/WW|od': 2, 'NOUN': -2, 'NOUN/N|soort': -2}).
beginning(bel, w{'VERB/WW|od': 5}).
beginning(bes, w{'ADJ': 6, 'ADJ/ADJ|vrij': 4, 'NOUN': 4, 'NOUN/N|soort': 4, 'VERB/WW|pv': -3, 'VERB': -4}).
beginning(bet, w{'VERB/WW|vd': 3}).
beginning(bi, w{'ADV': 4, 'ADV/BW': 4}).
beginning(bl, w{'ADJ': 4}).
beginning(bla, w{'ADJ': 6, 'ADJ/ADJ|nom': 5, 'NOUN': -5, 'NOUN/N|soort': -5}).
beginning(bo, w{'NOUN': 7, 'NOUN/N|soort': 7}).
beginning(boo, w{'PROPN/N|eigen': 6}).
beginning(bov, w{'ADV': 4, 'ADV/BW': 4}).
beginning(br, w{'ADJ/ADJ|prenom': 5}).
beginning(ca, w{'PROPN': 4}).
beginning(ch, w{'PROPN': -6}).
beginning(co, w{'ADJ/ADJ|prenom': 5, 'ADJ': 3}).
beginning(da, w{'ADV': 6, 'ADV/BW': 6}).
beginning(de, w{'PROPN/N|eigen': 7, 'VERB/WW|pv': 5, 'PROPN': 4, 'NOUN': -2, 'NOUN/N|soort': -2, 'VERB/WW|inf': -4, 'ADJ/ADJ|vrij': -5, 'ADJ': -7}).
beginning(doo, w{'VERB/WW|vd': 4}).
beginning(dr, w{'NUM': 5, 'NUM/TW|hoofd': 5, 'VERB/WW|pv': 3}).
beginning(dri, w{'NUM': 7, 'NUM/TW|hoofd': 7, 'NOUN': -4, 'NOUN/N|soort': -4}).
beginning(du, w{'PROPN/N|eigen': 7}).
beginning(dui, w{'PROPN/N|eigen': 8}).
beginning(ee, w{'ADJ/TW|rang': 6, 'ADJ': 5}).
beginning(eg, w{'PROPN/N|eigen': 5}).
beginning(egy, w{'PROPN/N|eigen': 5}).
beginning(eu, w{'PROPN': 3}).
beginning(eur, w{'PROPN': 3}).
beginning(fi, w{'ADJ/ADJ|vrij': 5}).
beginning(fin, w{'ADJ/ADJ|vrij': 5}).
beginning(fo, w{'ADJ/ADJ|vrij': 4}).
beginning(for, w{'ADJ/ADJ|vrij': 4}).
beginning(ge, w{'VERB/WW|vd': 20, 'ADJ/ADJ|prenom': 7, 'NOUN': 4, 'NOUN/N|soort': 4, 'ADJ/ADJ|vrij': -3, 'PROPN/SPEC|deeleigen': -4, 'PROPN': -9, 'VERB/WW|pv': -11}).
beginning(geb, w{'VERB': 7, 'VERB/WW|vd': 6}).
beginning(geh, w{'VERB/WW|vd': 5}).
beginning(gew, w{'NOUN': -6, 'NOUN/N|soort': -6}).
beginning(gi, w{'ADV': 5, 'ADV/BW': 5}).
beginning(gis, w{'ADV': 6, 'ADV/BW': 6}).
beginning(go, w{'ADJ/ADJ|prenom': 3}).
beginning(gr, w{'ADJ/ADJ|vrij': 4, 'NOUN': 3, 'NOUN/N|soort': 3, 'X': 3, 'X/SPEC|vreemd': 3, 'PROPN': -3, 'PROPN/SPEC|deeleigen': -3}).
beginning(ha, w{'PROPN/SPEC|deeleigen': 3, 'PROPN/N|eigen': -7}).
beginning(he, w{'PROPN': 7, 'ADJ/ADJ|prenom': 4, 'ADJ': 3, 'VERB': 3, 'VERB/WW|pv': 2, 'AUX': -4}).
beginning(heb, w{'VERB': 3, 'VERB/WW|pv': 2}).
beginning(hec, w{'NOUN': 6, 'NOUN/N|soort': 6}).
beginning(hee, w{'PROPN/N|eigen': 4}).
beginning(her, w{'ADJ/ADJ|prenom': 4}).
beginning(ho, w{'NUM': 10, 'NUM/TW|hoofd': 10, 'VERB/WW|inf': 3, 'NOUN': -3, 'NOUN/N|soort': -3, 'ADJ': -5}).
beginning(hog, w{'PROPN/SPEC|deeleigen': 5}).
beginning(hon, w{'NUM': 10, 'NUM/TW|hoofd': 10}).
beginning(hoo, w{'NOUN': 4, 'NOUN/N|soort': 4}).
beginning(hou, w{'ADJ/ADJ|prenom': 5, 'NOUN': -5, 'NOUN/N|soort': -5}).
beginning(in, w{'PROPN/SPEC|deeleigen': 5, 'VERB': 4, 'ADJ': 3, 'VERB/WW|vd': 2, 'PROPN/N|eigen': -3}).
beginning(ind, w{'ADJ': 6, 'ADJ/ADJ|nom': 4}).
beginning(ing, w{'VERB/WW|vd': 6}).
beginning(inh, w{'ADJ/ADJ|vrij': 5}).
beginning(ins, w{'PROPN/SPEC|deeleigen': 4, 'NOUN': -3, 'NOUN/N|soort': -3}).
beginning(int, w{'NOUN': 4, 'NOUN/N|soort': 4, 'ADJ': 3, 'PROPN': -4}).
beginning(ja, w{'ADJ': 7}).
beginning(jar, w{'ADJ': 7}).
beginning(je, w{'NOUN': 7, 'NOUN/N|soort': 7}).
beginning(jo, w{'ADJ/ADJ|nom': 5, 'PROPN/SPEC|deeleigen': 4, 'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN/N|eigen': -5}).
beginning(jon, w{'ADJ/ADJ|nom': 6}).
beginning(ki, w{'VERB/WW|pv': 3}).
beginning(kl, w{'VERB/WW|pv': 4, 'PROPN': -4, 'PROPN/N|eigen': -5}).
beginning(kla, w{'VERB/WW|pv': 5}).
beginning(ko, w{'VERB/WW|pv': 8, 'PROPN/N|eigen': 6, 'NOUN': 3, 'NOUN/N|soort': 3, 'VERB/WW|inf': -2}).
beginning(kon, w{'VERB/WW|pv': 5}).
beginning(kos, w{'VERB/WW|pv': 5}).
beginning(kr, w{'VERB/WW|pv': 6}).
beginning(kri, w{'VERB/WW|pv': 5}).
beginning(la, w{'ADJ': 7, 'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN/N|eigen': -4, 'PROPN': -7}).
beginning(laa, w{'ADJ/ADJ|nom': 6}).
beginning(lan, w{'ADJ': 6, 'ADJ/ADJ|prenom': 6}).
beginning(lau, w{'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN': -5, 'PROPN/N|eigen': -5}).
beginning(le, w{'VERB/WW|inf': 5, 'VERB': 2, 'VERB/WW|pv': -4}).
beginning(li, w{'VERB': -5, 'VERB/WW|inf': -5}).
beginning(lu, w{'PROPN': 5, 'PROPN/N|eigen': 5}).
beginning(ma, w{'PROPN': 8, 'PROPN/N|eigen': 7, 'NOUN': 3, 'NOUN/N|soort': 3, 'ADJ': -1, 'VERB/WW|inf': -5}).
beginning(mar, w{'VERB/WW|pv': 4}).
beginning(me, w{'ADV/VNW|onbep': 6}).
beginning(men, w{'ADJ/ADJ|vrij': 6}).
beginning(mi, w{'ADV': 7, 'ADV/BW': 5, 'PROPN/N|eigen': 4, 'NOUN': 2, 'NOUN/N|soort': 2, 'ADJ': -3, 'PROPN/SPEC|deeleigen': -5}).
beginning(min, w{'NOUN': 4, 'NOUN/N|soort': 4}).
beginning(mo, w{'ADJ/ADJ|vrij': 6, 'AUX/WW|inf': 2, 'VERB': -3}).
beginning(moe, w{'AUX/WW|inf': 2}).
beginning(na, w{'ADJ/ADJ|vrij': 6, 'ADJ': 4}).
beginning(no, w{'ADJ': 4, 'ADJ/ADJ|prenom': 4}).
beginning(noo, w{'ADJ/ADJ|prenom': 5}).
beginning(of, w{'ADJ/ADJ|vrij': 4}).
beginning(off, w{'ADJ/ADJ|vrij': 4}).
beginning(om, w{'VERB/WW|inf': -5}).
beginning(omg, w{'VERB/WW|inf': -4}).
beginning(on, w{'VERB/WW|vd': 12, 'ADJ/ADJ|vrij': 6, 'VERB': 3, 'ADJ': 2, 'VERB/WW|inf': -3, 'VERB/WW|pv': -5}).
beginning(ond, w{'ADJ/ADJ|vrij': -5, 'ADJ': -8}).
beginning(ono, w{'VERB/WW|vd': 4}).
beginning(ont, w{'VERB/WW|pv': 4}).
beginning(onv, w{'VERB/WW|vd': 5}).
beginning(op, w{'VERB': 6, 'VERB/WW|inf': 4, 'NOUN': -3, 'NOUN/N|soort': -3}).
beginning(opg, w{'VERB/WW|vd': 9}).
beginning(opl, w{'VERB': 4}).
beginning(opt, w{'VERB/WW|pv': 6}).
beginning(ov, w{'VERB/WW|vd': 6, 'VERB/WW|inf': -4}).
beginning(ove, w{'VERB/WW|vd': 6, 'VERB/WW|inf': -4}).
beginning(pe, w{'ADJ/ADJ|vrij': 7, 'ADJ/ADJ|prenom': -5}).
beginning(pi, w{'PROPN/SPEC|deeleigen': 6}).
beginning(pl, w{'PROPN/SPEC|deeleigen': 9, 'ADJ/ADJ|vrij': 5, 'PROPN/N|eigen': -11}).
beginning(po, w{'NOUN': 5, 'NOUN/N|soort': 5}).
beginning(pod, w{'NOUN': 4, 'NOUN/N|soort': 4}).
beginning(pr, w{'ADJ/ADJ|vrij': 5, 'ADJ': 4, 'NOUN': 2, 'NOUN/N|soort': 2}).
beginning(pre, w{'VERB': 6, 'VERB/WW|inf': 5}).
beginning(pri, w{'ADJ/ADJ|vrij': 4}).
beginning(pro, w{'ADJ/ADJ|prenom': 9, 'ADJ': 5, 'VERB': -4}).
beginning(re, w{'ADJ': 6, 'ADJ/ADJ|prenom': 4}).
beginning(reg, w{'ADJ/ADJ|prenom': 9, 'ADJ': 5}).
beginning(ri, w{'VERB/WW|pv': 3}).
beginning(ric, w{'VERB': 4, 'VERB/WW|pv': 4}).
beginning(ris, w{'NOUN': 3, 'NOUN/N|soort': 3}).
beginning(ro, w{'VERB/WW|inf': 6, 'VERB/WW|pv': -5}).
beginning(sc, w{'VERB/WW|pv': 6}).
beginning(sl, w{'ADJ/ADJ|prenom': 4}).
beginning(sla, w{'NOUN': 5, 'NOUN/N|soort': 5}).
beginning(sle, w{'ADJ/ADJ|prenom': 5}).
beginning(st, w{'VERB/WW|pv': 6, 'ADJ/ADJ|vrij': 5, 'VERB/WW|inf': 3, 'NOUN': -3, 'NOUN/N|soort': -3}).
beginning(sta, w{'NOUN': 3, 'NOUN/N|soort': 3}).
beginning(str, w{'VERB/WW|pv': 3, 'VERB/WW|vd': -6}).
beginning(su, w{'ADJ': 5}).
beginning(sur, w{'ADJ/ADJ|prenom': 4, 'NOUN': -7, 'NOUN/N|soort': -7}).
beginning(te, w{'ADV': 8, 'ADV/BW': 8, 'NOUN': 5, 'NOUN/N|soort': 5, 'VERB': -3, 'ADJ': -5, 'ADJ/ADJ|vrij': -5, 'PROPN/N|eigen': -5}).
beginning(ter, w{'ADJ': -5}).
beginning(tr, w{'PROPN/N|eigen': 4}).
beginning(tra, w{'VERB/WW|inf': 4}).
beginning(tre, w{'ADJ/ADJ|vrij': 4}).
beginning(tri, w{'PROPN/N|eigen': 6}).
beginning(ui, w{'VERB/WW|vd': 9}).
beginning(uit, w{'VERB/WW|vd': 9, 'NOUN': -6, 'NOUN/N|soort': -6}).
beginning(un, w{'PROPN/SPEC|deeleigen': 5}).
beginning(uni, w{'PROPN/SPEC|deeleigen': 5}).
beginning(ve, w{'ADJ/ADJ|vrij': 4, 'VERB/WW|inf': 4, 'VERB': 3, 'VERB/WW|vd': 3, 'NOUN': 2, 'NOUN/N|soort': 2}).
beginning(ver, w{'ADJ/ADJ|vrij': 6, 'VERB': 4, 'VERB/WW|inf': 3, 'VERB/WW|vd': 3, 'NOUN': 1, 'NOUN/N|soort': 1}).
beginning(vo, w{'ADJ/ADJ|prenom': 5, 'VERB/WW|od': 4, 'VERB/WW|inf': -4}).
beginning(voo, w{'ADV': 7, 'ADV/BW': 7, 'VERB/WW|vd': 5, 'ADJ': 3, 'NOUN': -4, 'NOUN/N|soort': -4, 'VERB/WW|inf': -4}).
beginning(vr, w{'NOUN': 4, 'NOUN/N|soort': 4}).
beginning(vri, w{'VERB/WW|vd': 5}).
beginning(wa, w{'VERB/WW|od': 6, 'ADV': 4, 'ADV/BW': 4, 'NOUN': -4, 'NOUN/N|soort': -4}).
beginning(wac, w{'VERB/WW|od': 6}).
beginning(we, w{'NOUN': 7, 'NOUN/N|soort': 7, 'PROPN/N|eigen': -4, 'PROPN': -5}).
beginning(wel, w{'ADJ/ADJ|prenom': 4, 'ADJ': 3, 'VERB': -4}).
beginning(wer, w{'NOUN': 2, 'NOUN/N|soort': 2}).
beginning(wi, w{'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN/N|eigen': 4, 'PROPN/SPEC|deeleigen': -3}).
beginning(wie, w{'PROPN/N|eigen': 6, 'PROPN/SPEC|deeleigen': -6}).
beginning(wij, w{'NOUN': 3, 'NOUN/N|soort': 3}).
beginning(wo, w{'AUX/WW|inf': 4, 'X': 4, 'X/SPEC|vreemd': 4, 'AUX/WW|pv': 1, 'VERB': -1, 'PROPN/SPEC|deeleigen': -4}).
beginning(wor, w{'AUX/WW|inf': 4}).
beginning(ze, w{'NUM': 5, 'NUM/TW|hoofd': 5, 'VERB': -4}).
beginning(zel, w{'ADJ': 5}).
beginning(zo, w{'ADJ': 4, 'ADJ/ADJ|prenom': 4}).
beginning(zog, w{'ADJ/ADJ|prenom': 8, 'ADJ': 7}).
beginning(zw, w{'ADJ/ADJ|nom': 7}).
beginning(zwa, w{'ADJ/ADJ|nom': 7}).
between_classes(',','ADP/VZ|init', w{'VERB/WW|vd': 7, 'AUX': 4, 'AUX/WW|pv': 4, 'VERB/WW|pv': -4}).
between_classes(',','CCONJ/VG|neven', w{'ADJ/ADJ|prenom': 6, 'ADJ': 4}).
between_classes(',','DET/LID|onbep', w{'VERB': 7, 'VERB/WW|pv': 7, 'AUX': -5, 'AUX/WW|pv': -5}).
between_classes(',','NOUN/N|soort', w{'VERB/WW|pv': 6, 'VERB/WW|vd': -4}).
between_classes(',','PRON/VNW|pers', w{'VERB/WW|pv': 9, 'VERB': 5}).
between_classes(',',capital, w{'PROPN/SPEC|deeleigen': 4, 'PROPN': 3, 'NOUN': -7, 'NOUN/N|soort': -7}).
between_classes(',',en, w{'ADJ/ADJ|nom': 4, 'NOUN': 4, 'NOUN/N|soort': 4}).
between_classes('ADJ/ADJ|prenom',',', w{'VERB': 5}).
between_classes('ADJ/ADJ|prenom','ADP/VZ|init', w{'PROPN': 6, 'VERB': -5}).
between_classes('ADJ/ADJ|prenom',-, w{'ADJ/ADJ|prenom': 9, 'ADJ': 8, 'NOUN': -2, 'NOUN/N|soort': -2, 'PROPN': -7, 'PROPN/N|eigen': -7}).
between_classes('ADJ/ADJ|prenom',capital, w{'PROPN': -5}).
between_classes('ADJ/ADJ|prenom',end, w{'VERB/WW|inf': 4}).
between_classes('ADJ/ADJ|vrij','ADP/VZ|init', w{'VERB': 6}).
between_classes('ADJ/ADJ|vrij','NOUN/N|soort', w{'ADJ/ADJ|prenom': 9, 'ADJ': 6, 'VERB': -5}).
between_classes('ADJ/ADJ|vrij',end, w{'VERB/WW|inf': 1}).
between_classes('ADP/VZ|init','ADJ/ADJ|prenom', w{'PROPN': 4, 'DET/LID|bep': -4}).
between_classes('ADP/VZ|init','ADP/VZ|init', w{'PROPN': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'VERB/WW|inf': 2, 'DET': -5}).
between_classes('ADP/VZ|init','CCONJ/VG|neven', w{'NUM': 4, 'NUM/TW|hoofd': 4}).
between_classes('ADP/VZ|init','DET/LID|onbep', w{'ADV': 6, 'ADV/BW': 6}).
between_classes('ADP/VZ|init','VERB/past', w{'ADJ/ADJ|nom': 6}).
between_classes('ADP/VZ|init',-, w{'ADJ': 6, 'ADJ/ADJ|vrij': 5, 'PROPN/N|eigen': 4, 'NOUN': -8, 'NOUN/N|soort': -8}).
between_classes('ADP/VZ|init',capital, w{'PROPN/SPEC|deeleigen': 8}).
between_classes('ADP/VZ|init',en, w{'PROPN/N|eigen': 4, 'PROPN': 3, 'ADJ': 2, 'NOUN': -7, 'NOUN/N|soort': -7}).
between_classes('ADP/VZ|init',end, w{'VERB': -3}).
between_classes('ADP/VZ|init',letter, w{'PROPN/SPEC|deeleigen': 6}).
between_classes('ADP/VZ|init',nd, w{'X': 3, 'X/SPEC|vreemd': 3}).
between_classes('ADV/BW','ADP/VZ|init', w{'VERB/WW|vd': -4}).
between_classes('ADV/BW','NUM/TW|hoofd', w{'ADV': 5}).
between_classes('ADV/BW','PRON/VNW|bez AUX/WW|pv', w{'VERB/WW|vd': 6}).
between_classes('ADV/BW','PRON/VNW|pers', w{'VERB/WW|pv': 8, 'VERB': 7, 'AUX': -4}).
between_classes('ADV/BW','PROPN/N|eigen', w{'ADJ/ADJ|prenom': 5}).
between_classes('ADV/BW',closing, w{'VERB/WW|vd': 5}).
between_classes('ADV/VNW|onbep',end, w{'VERB/WW|pv': 6}).
between_classes('AUX/WW|pv','ADJ/ADJ|vrij', w{'PRON': 8}).
between_classes('AUX/WW|pv','DET/LID|onbep', w{'PRON': 7, 'PRON/VNW|aanw': 7, 'SCONJ': -5, 'SCONJ/VG|onder': -5}).
between_classes('AUX/WW|pv',:, w{'ADJ': 4, 'ADJ/ADJ|vrij': 4, 'VERB/WW|vd': -4}).
between_classes('AUX/WW|pv',capital, w{'NOUN': 4, 'NOUN/N|soort': 4}).
between_classes('AUX/WW|pv',end, w{'VERB': 9, 'VERB/WW|inf': 5, 'VERB/WW|vd': 5, 'NOUN': -7, 'NOUN/N|soort': -7}).
between_classes('CCONJ/VG|neven','ADP/VZ|init', w{'PROPN/N|eigen': -4}).
between_classes('CCONJ/VG|neven',end, w{'VERB/WW|vd': 5}).
between_classes('DET/LID|bep','ADJ/ADJ|prenom', w{'ADJ': 5}).
between_classes('DET/LID|bep','ADP/VZ|fin', w{'ADJ/ADJ|nom': 4, 'ADJ/ADJ|vrij': -4}).
between_classes('DET/LID|bep','ADP/VZ|init ADP/VZ|fin', w{'ADJ/ADJ|prenom': 3}).
between_classes('DET/LID|bep','ADP/VZ|init', w{'VERB/WW|inf': 11, 'ADJ/ADJ|nom': 7, 'VERB': 4}).
between_classes('DET/LID|bep','ADV/BW', w{'NOUN': 7, 'NOUN/N|soort': 7}).
between_classes('DET/LID|bep','NOUN/N|soort', w{'ADJ/ADJ|prenom': 7, 'ADJ': 6, 'PROPN/SPEC|deeleigen': -3, 'NOUN': -4, 'NOUN/N|soort': -4, 'PROPN': -7}).
between_classes('DET/LID|bep','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 4}).
between_classes('DET/LID|bep','VERB/WW|pv', w{'NOUN': 3, 'NOUN/N|soort': 3}).
between_classes('DET/LID|bep',-, w{'X': 5, 'X/SPEC|vreemd': 5, 'NOUN': 3, 'NOUN/N|soort': 3, 'ADJ': -3, 'PROPN/N|eigen': -3, 'PROPN': -4}).
between_classes('DET/LID|bep',capital, w{'PROPN': 6, 'PROPN/N|eigen': 3, 'PROPN/SPEC|deeleigen': 3, 'NOUN': -3, 'NOUN/N|soort': -3, 'X': -4, 'X/SPEC|vreemd': -4}).
between_classes('DET/LID|bep',end, w{'ADJ/ADJ|nom': 1}).
between_classes('DET/LID|bep',er, w{'VERB': 5}).
between_classes('DET/LID|bep',ng, w{'ADJ': 6, 'ADJ/ADJ|prenom': 6}).
between_classes('DET/LID|onbep','ADP/VZ|init', w{'NOUN': 6, 'NOUN/N|soort': 6, 'ADJ/ADJ|nom': 3, 'ADJ/ADJ|prenom': -5}).
between_classes('DET/LID|onbep','NOUN/N|soort', w{'VERB/WW|od': 6, 'NOUN': -3, 'NOUN/N|soort': -3}).
between_classes('DET/LID|onbep',-, w{'ADJ': 6, 'ADJ/ADJ|vrij': 4}).
between_classes('DET/LID|onbep',de, w{'ADJ/ADJ|vrij': 8, 'ADJ/ADJ|prenom': -3}).
between_classes('DET/LID|onbep',end, w{'ADJ/ADJ|nom': 6}).
between_classes('DET/VNW|aanw','AUX/WW|pv', w{'ADJ/ADJ|vrij': -4}).
between_classes('NOUN/N|soort',',', w{'NOUN': 4, 'NOUN/N|soort': 4, 'VERB/WW|od': 4, 'ADJ/ADJ|vrij': 3, 'VERB': 3, 'PROPN': -6}).
between_classes('NOUN/N|soort','ADP/VZ|init ADP/VZ|fin', w{'VERB': 6, 'VERB/WW|inf': 4, 'AUX/WW|pv': -3, 'AUX': -4}).
between_classes('NOUN/N|soort','ADP/VZ|init', w{'VERB/WW|pv': 5, 'ADP/VZ|fin': 4, 'ADV/BW': 4, 'PROPN': 4, 'VERB/WW|vd': 3, 'PROPN/N|eigen': 1, 'VERB': 1, 'AUX/WW|pv': -2, 'ADP/VZ|init': -3, 'NOUN': -4, 'NOUN/N|soort': -4, 'AUX': -7}).
between_classes('NOUN/N|soort','ADV/BW', w{'NOUN': 4, 'NOUN/N|soort': 4}).
between_classes('NOUN/N|soort','ADV/VNW|aanw', w{'VERB': 5, 'VERB/WW|pv': 5}).
between_classes('NOUN/N|soort','CCONJ/VG|neven', w{'PRON/VNW|aanw': 6, 'VERB': 4, 'ADJ/ADJ|vrij': 3, 'VERB/WW|inf': 3}).
between_classes('NOUN/N|soort','DET/LID|bep', w{'AUX': 2, 'AUX/WW|pv': 2}).
between_classes('NOUN/N|soort','DET/LID|onbep', w{'AUX': 5, 'AUX/WW|pv': 5, 'VERB': -6}).
between_classes('NOUN/N|soort','NOUN/N|soort', w{'DET': -8}).
between_classes('NOUN/N|soort','PROPN/N|eigen', w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX': -5, 'AUX/WW|pv': -5}).
between_classes('NOUN/N|soort','VERB/WW|inf VERB/WW|pv', w{'ADP/VZ|fin': 4, 'ADP/VZ|init': -3}).
between_classes('NOUN/N|soort','VERB/WW|vd', w{'VERB': -4}).
between_classes('NOUN/N|soort',-, w{'PROPN/SPEC|deeleigen': 11, 'PROPN': 8, 'VERB/WW|vd': 5, 'PROPN/N|eigen': -3}).
between_classes('NOUN/N|soort',:, w{'VERB/WW|pv': 4, 'VERB/WW|inf': -7}).
between_classes('NOUN/N|soort',capital, w{'PROPN/SPEC|deeleigen': 6, 'ADP': -3}).
between_classes('NOUN/N|soort',en, w{'AUX/WW|pv': 5}).
between_classes('NOUN/N|soort',end, w{'AUX/WW|pv': 6, 'VERB/WW|pv': 3, 'VERB': 2, 'ADJ/ADJ|vrij': -5, 'ADJ': -7}).
between_classes('NUM/TW|hoofd',',', w{'ADJ/ADJ|nom': 4}).
between_classes('NUM/TW|hoofd','ADP/VZ|init', w{'VERB/WW|inf': 5}).
between_classes('NUM/TW|hoofd','NUM/TW|hoofd', w{'CCONJ': 4, 'CCONJ/VG|neven': 4, 'ADP/VZ|init': -2, 'ADP': -4}).
between_classes('NUM/TW|hoofd','VERB/WW|pv', w{'VERB/WW|od': 3}).
between_classes('NUM/TW|hoofd',te, w{'ADP/VZ|fin': 5, 'ADP/VZ|init': -4}).
between_classes('PRON/VNW|aanw','ADP/VZ|init', w{'VERB/WW|pv': 4}).
between_classes('PRON/VNW|betr','ADP/VZ|init', w{'VERB/WW|pv': 8}).
between_classes('PRON/VNW|pers','ADP/VZ|init', w{'VERB': 8, 'VERB/WW|pv': 5, 'VERB/WW|vd': 5, 'AUX': -6, 'AUX/WW|pv': -6}).
between_classes('PRON/VNW|pers','DET/LID|onbep', w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX': -4, 'AUX/WW|pv': -4}).
between_classes('PRON/VNW|pers','SCONJ/VG|onder PRON/VNW|aanw', w{'ADJ/ADJ|vrij': 5}).
between_classes('PROPN/N|eigen',',', w{'AUX': 5, 'AUX/WW|pv': 5, 'PROPN/SPEC|deeleigen': 5, 'VERB': -5}).
between_classes('PROPN/N|eigen','ADP/VZ|init', w{'ADJ/ADJ|vrij': 5, 'ADP/VZ|fin': 5, 'ADJ': 4, 'VERB': -4, 'ADP/VZ|init': -5}).
between_classes('PROPN/N|eigen','DET/VNW|aanw PRON/VNW|aanw', w{'VERB': 4, 'VERB/WW|pv': 4}).
between_classes('PROPN/SPEC|deeleigen','ADP/VZ|init', w{'PROPN': -4}).
between_classes('PROPN/SPEC|deeleigen','NOUN/N|soort', w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5}).
between_classes('PROPN/SPEC|deeleigen',-, w{'NOUN': 10, 'NOUN/N|soort': 10, 'PROPN/SPEC|deeleigen': -7, 'PROPN': -8}).
between_classes('PROPN/SPEC|deeleigen',capital, w{'PROPN': 6, 'PROPN/SPEC|deeleigen': 6}).
between_classes('SCONJ/VG|onder',capital, w{'PROPN/SPEC|deeleigen': 4, 'PROPN': 3}).
between_classes('VERB/WW|pv','ADP/VZ|init', w{'VERB/WW|vd': 5, 'PRON': 3, 'SCONJ': -6, 'SCONJ/VG|onder': -6}).
between_classes('VERB/WW|pv','ADV/BW', w{'ADV': 6, 'ADP/VZ|init': -6}).
between_classes('VERB/WW|pv','DET/VNW|onbep', w{'PRON': 5, 'PRON/VNW|aanw': 5, 'ADV': -5, 'ADV/VNW|aanw': -5}).
between_classes('VERB/WW|pv','NOUN/N|soort', w{'DET': 5}).
between_classes('VERB/WW|pv',adverb, w{'PRON': 6}).
between_classes('VERB/WW|pv',capital, w{'PROPN/SPEC|deeleigen': 6}).
between_classes('VERB/WW|pv',end, w{'NOUN': -3, 'NOUN/N|soort': -3}).
between_classes('VERB/WW|vd',end, w{'AUX/WW|inf': 3}).
between_classes(-,',', w{'NOUN': -5, 'NOUN/N|soort': -5}).
between_classes(start,',', w{'PROPN/N|eigen': 4}).
between_classes(start,'ADP/VZ|init', w{'ADV': 5, 'ADV/BW': 5, 'DET': 4, 'DET/LID|bep': 4, 'PRON': -3, 'PRON/VNW|pers': -4, 'PROPN/N|eigen': -7, 'PROPN': -9}).
between_classes(start,'ADV/BW', w{'VERB/WW|pv': 6, 'VERB': 5}).
between_classes(start,'AUX/WW|pv VERB/WW|pv', w{'PROPN': 6, 'PROPN/N|eigen': 5, 'ADV': 2}).
between_classes(start,'AUX/WW|pv', w{'ADJ/ADJ|vrij': 6, 'ADJ': 5, 'PROPN/N|eigen': 4}).
between_classes(start,'CCONJ/VG|neven', w{'PROPN/N|eigen': 6}).
between_classes(start,'DET/LID|bep', w{'PROPN/SPEC|deeleigen': 5}).
between_classes(start,'NUM/TW|hoofd', w{'ADJ': 5, 'ADJ/ADJ|vrij': 5}).
between_classes(start,'VERB/WW|pv', w{'PRON': 7, 'ADJ/ADJ|vrij': 6, 'PROPN/N|eigen': 5, 'ADJ': 4, 'PRON/VNW|pers': 3, 'DET/LID|bep': -3, 'DET': -4}).
between_classes(start,'VERB/past', w{'DET/VNW|aanw': 5, 'PRON/VNW|aanw': -4}).
between_classes(start,-, w{'NOUN': 5, 'NOUN/N|soort': 5}).
between_classes(start,de, w{'PROPN/N|eigen': 8, 'PRON': 7, 'PRON/VNW|pers': 7, 'DET': -7, 'DET/LID|bep': -7}).
between_classes(start,end, w{'PROPN': -5}).
cue('VERB/inf', w{'VERB/WW|inf': 5, 'VERB/WW|pv': 5, 'VERB': 4, 'AUX': 2, 'AUX/WW|pv': 2, 'AUX/WW|inf': 1}).
cue('VERB/infinitive', w{'VERB/WW|inf': 9, 'VERB': 7, 'VERB/WW|pv': 4, 'VERB/WW|vd': -6}).
cue('VERB/infl', w{'VERB/WW|pv': 11, 'VERB': 3, 'AUX': 2, 'VERB/WW|inf': 2, 'AUX/WW|inf': 1, 'AUX/WW|pv': 1, 'NOUN': -2, 'NOUN/N|soort': -2, 'VERB/WW|vd': -9}).
cue('VERB/participle', w{'VERB/WW|vd': 14, 'VERB': 3, 'VERB/WW|pv': -4, 'NOUN': -6, 'NOUN/N|soort': -6, 'VERB/WW|inf': -9}).
cue('VERB/past', w{'VERB/WW|pv': 11, 'VERB': 5, 'VERB/WW|vd': 2, 'VERB/WW|inf': -5}).
cue('VERB/present', w{'VERB/WW|pv': 9, 'VERB': 4, 'NOUN': -3, 'NOUN/N|soort': -3}).
cue('VERB/weak_participle', w{'VERB/WW|vd': 7, 'VERB': 5, 'ADJ': 3, 'ADJ/ADJ|vrij': 2, 'NOUN': 1, 'NOUN/N|soort': 1}).
cue(adjective, w{'ADJ': 13, 'ADJ/ADJ|vrij': 12, 'ADJ/ADJ|prenom': 7, 'VERB': -8}).
cue(adverb, w{'ADV/VNW|aanw': 9, 'INTJ': 9, 'INTJ/TSW': 9, 'ADV': 7, 'ADV/BW': 7, 'ADJ/ADJ|vrij': 5, 'ADV/VNW|onbep': -3, 'NOUN': -4, 'NOUN/N|soort': -4, 'VERB': -4, 'VERB/WW|pv': -5}).
cue(article, w{'DET': 5, 'DET/LID|bep': 4, 'PROPN': 4, 'PROPN/SPEC|deeleigen': 4, 'PRON': -1, 'PRON/VNW|pers': -1}).
cue(complementizer, w{'ADV': 10, 'PRON': 6, 'PRON/VNW|vb': 5, 'ADP/VZ|init': 4, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'ADV/BW': 3, 'PRON/VNW|aanw': -1, 'ADJ': -3, 'ADP/VZ|fin': -3, 'NOUN': -6, 'NOUN/N|soort': -6, 'VERB': -11}).
cue(conjunction, w{'CCONJ': 12, 'CCONJ/VG|neven': 7, 'PROPN': -1, 'PROPN/SPEC|deeleigen': -3, 'ADV': -5, 'ADV/BW': -5}).
cue(deictic, w{'PRON': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2}).
cue(determiner, w{'DET': 5, 'PRON': 4, 'VERB/WW|pv': 3}).
cue(inflected_adjective, w{'PROPN/SPEC|deeleigen': 8, 'PROPN': 7, 'ADJ/ADJ|prenom': 5, 'ADJ': 4, 'ADJ/ADJ|nom': 3}).
cue(noun, w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/SPEC|deeleigen': 3}).
cue(preposition, w{'ADP': 9, 'ADP/VZ|init': 4, 'ADJ': -3}).
cue(pronoun, w{'PRON': 15, 'ADJ/ADJ|nom': 4, 'PRON/VNW|vb': 3, 'DET': 2, 'DET/LID|bep': 2, 'PRON/VNW|onbep': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'PRON/VNW|pers': 1, 'NOUN': -7, 'NOUN/N|soort': -7}).
cue(quantifier, w{'ADV/VNW|onbep': 4, 'ADV': 3, 'DET': 3, 'PRON': 3, 'PRON/VNW|onbep': 3, 'DET/VNW|onbep': 2, 'ADJ': -4}).
cue(question, w{'PRON/VNW|vb': 5}).
ending('\'s', w{'X': 8, 'X/SPEC|vreemd': 8, 'PROPN': -4, 'PROPN/SPEC|deeleigen': -4}).
ending(a, w{'PROPN': 10, 'PROPN/N|eigen': 8}).
ending(aad, w{'NOUN': 6, 'NOUN/N|soort': 6}).
ending(aal, w{'ADJ': 8, 'ADJ/ADJ|vrij': 6, 'ADJ/ADJ|prenom': 3, 'NOUN': -4, 'NOUN/N|soort': -4}).
ending(aam, w{'ADJ': 6, 'ADJ/ADJ|vrij': 6}).
ending(aan, w{'VERB/WW|vd': 2}).
ending(aar, w{'NOUN': 5, 'NOUN/N|soort': 5}).
ending(ag, w{'PROPN/N|eigen': 6, 'PROPN': 5, 'ADJ': -7}).
ending(agen, w{'NOUN': 6, 'NOUN/N|soort': 6, 'VERB': -4}).
ending(air, w{'ADJ/ADJ|vrij': 4}).
ending(aire, w{'ADJ': 6, 'ADJ/ADJ|prenom': 6}).
ending(al, w{'ADJ/ADJ|prenom': 3, 'ADJ': 2}).
ending(alde, w{'VERB/WW|vd': 6}).
ending(ale, w{'ADJ/ADJ|prenom': 4}).
ending(alen, w{'VERB/WW|inf': 3}).
ending(am, w{'VERB/WW|pv': 5, 'VERB': 4, 'PROPN/SPEC|deeleigen': -6}).
ending(an, w{'VERB/WW|inf': 6, 'ADJ': -6}).
ending(ande, w{'VERB/WW|od': 8}).
ending(anen, w{'PROPN/N|eigen': 7}).
ending(ank, w{'PROPN/N|eigen': 6}).
ending(ar, w{'ADV/BW': -6}).
ending(ard, w{'PROPN/N|eigen': 6}).
ending(as, w{'PROPN/N|eigen': 10, 'PROPN': 4}).
ending(ase, w{'ADJ/ADJ|nom': 4}).
ending(at, w{'VERB/WW|vd': -4}).
ending(au, w{'NOUN': 6, 'NOUN/N|soort': 6}).
ending(b, w{'AUX': -4, 'AUX/WW|pv': -4}).
ending(baar, w{'ADJ': 9, 'ADJ/ADJ|vrij': 7, 'NOUN': -7, 'NOUN/N|soort': -7}).
ending(bank, w{'PROPN/N|eigen': 6}).
ending(bare, w{'ADJ': 4, 'ADJ/ADJ|prenom': 4}).
ending(bben, w{'VERB': 3, 'VERB/WW|pv': 2}).
ending(ben, w{'VERB': 3, 'VERB/WW|pv': 2}).
ending(ber, w{'PROPN/N|eigen': 6, 'PROPN': 5, 'NOUN': -5, 'NOUN/N|soort': -5}).
ending(ch, w{'ADJ': 4, 'ADJ/ADJ|vrij': 4, 'ADJ/ADJ|prenom': 3}).
ending(che, w{'ADJ/ADJ|prenom': 6, 'ADJ': 5, 'PROPN/SPEC|deeleigen': 5}).
ending(chen, w{'PROPN/SPEC|deeleigen': 7}).
ending(cht, w{'ADJ/ADJ|prenom': 5, 'NOUN': 3, 'NOUN/N|soort': 3}).
ending(chte, w{'VERB/WW|vd': 8, 'VERB': 4}).
ending(ck, w{'X': 2, 'X/SPEC|vreemd': 2}).
ending(ct, w{'NOUN': 4, 'NOUN/N|soort': 4}).
ending(ctie, w{'PROPN/SPEC|deeleigen': 5, 'PROPN': 3}).
ending(d, w{'VERB/WW|od': 9, 'VERB/WW|vd': 9, 'ADJ/ADJ|vrij': 8, 'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN/N|eigen': 4, 'PROPN/SPEC|deeleigen': -1, 'ADJ': -2, 'ADJ/ADJ|prenom': -6, 'AUX': -6, 'AUX/WW|pv': -6, 'VERB/WW|inf': -7}).
ending(dag, w{'PROPN/N|eigen': 14, 'PROPN': 10, 'NOUN': -2, 'NOUN/N|soort': -2, 'PROPN/SPEC|deeleigen': -5}).
ending(dde, w{'VERB/WW|pv': 7}).
ending(de, w{'VERB': 10, 'VERB/WW|vd': 10, 'ADJ/TW|rang': 6, 'VERB/WW|od': 5, 'VERB/WW|pv': 4, 'ADJ/ADJ|prenom': -2, 'ADJ': -4}).
ending(den, w{'NUM': 6, 'NUM/TW|hoofd': 6, 'VERB/WW|od': 6, 'ADV': 4, 'ADV/BW': 4, 'AUX/WW|inf': 4, 'VERB': 3, 'VERB/WW|pv': 3, 'NOUN': -2, 'NOUN/N|soort': -2, 'PROPN': -4}).
ending(der, w{'NOUN': 5, 'NOUN/N|soort': 5}).
ending(derd, w{'NUM': 6, 'NUM/TW|hoofd': 6}).
ending(dere, w{'ADJ/ADJ|nom': 3}).
ending(ders, w{'ADJ/ADJ|prenom': 6, 'PROPN/N|eigen': 3}).
ending(dig, w{'ADJ': 6}).
ending(dige, w{'ADJ/ADJ|prenom': 7, 'ADJ': 5}).
ending(dt, w{'VERB/WW|pv': 4}).
ending(e, w{'ADJ': 11, 'ADJ/TW|rang': 10, 'ADJ/ADJ|prenom': 6, 'DET': 5, 'VERB/WW|vd': 5, 'ADJ/ADJ|nom': 3, 'NOUN': -2, 'NOUN/N|soort': -2, 'NUM': -2, 'NUM/TW|hoofd': -2, 'VERB/WW|pv': -3, 'X': -3, 'X/SPEC|vreemd': -3, 'ADV/BW': -6, 'PROPN': -8, 'PROPN/N|eigen': -8, 'ADJ/ADJ|vrij': -21}).
ending(eau, w{'NOUN': 6, 'NOUN/N|soort': 6}).
ending(echt, w{'ADJ': 8, 'ADJ/ADJ|prenom': 5}).
ending(ede, w{'PROPN/SPEC|deeleigen': 5, 'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN': 3, 'VERB': -4}).
ending(eden, w{'NOUN': 5, 'NOUN/N|soort': 5, 'VERB/WW|vd': 4, 'VERB/WW|inf': -2, 'VERB/WW|pv': -3, 'PROPN': -5}).
ending(eekt, w{'VERB/WW|pv': 5}).
ending(eel, w{'ADJ': 5, 'ADJ/ADJ|vrij': 5}).
ending(een, w{'ADV': 7, 'ADV/BW': 7, 'VERB': -6}).
ending(eer, w{'ADV': 4, 'ADV/BW': 4, 'ADJ': -5}).
ending(eert, w{'VERB/WW|pv': 6}).
ending(ef, w{'ADJ': 5, 'ADJ/ADJ|vrij': 5}).
ending(eft, w{'VERB': 3, 'VERB/WW|pv': 3}).
ending(eid, w{'NOUN': 6, 'NOUN/N|soort': 6, 'VERB': -3}).
ending(ek, w{'NOUN': 5, 'NOUN/N|soort': 5, 'ADJ/ADJ|vrij': 4, 'PROPN/SPEC|deeleigen': -5}).
ending(eken, w{'VERB': 5, 'VERB/WW|inf': 2}).
ending(el, w{'ADJ/ADJ|vrij': 6, 'ADV/VNW|onbep': 3, 'ADV': -6}).
ending(eld, w{'VERB/WW|vd': 6}).
ending(ele, w{'ADJ/ADJ|prenom': 6, 'ADJ': 5}).
ending(elen, w{'VERB/WW|inf': 4}).
ending(em, w{'PROPN/SPEC|deeleigen': 4}).
ending(en, w{'VERB/WW|inf': 11, 'ADJ/ADJ|nom': 6, 'ADP/VZ|fin': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'PRON': 2, 'PRON/VNW|onbep': 2, 'AUX/WW|inf': 1, 'VERB': -1, 'VERB/WW|od': -2, 'PROPN': -3, 'PROPN/SPEC|deeleigen': -3, 'PROPN/N|eigen': -4, 'ADV': -5, 'ADV/BW': -5, 'ADJ/ADJ|vrij': -6, 'NUM': -6, 'NUM/TW|hoofd': -6}).
ending(end, w{'VERB/WW|od': 22, 'VERB': 7, 'NUM': 5, 'NUM/TW|hoofd': 5, 'ADJ/ADJ|vrij': 4, 'VERB/WW|vd': -5, 'NOUN': -6, 'NOUN/N|soort': -6}).
ending(ende, w{'VERB/WW|od': 18, 'VERB': 8, 'ADJ/ADJ|prenom': 7, 'ADJ': 6, 'VERB/WW|pv': -3, 'NOUN': -7, 'NOUN/N|soort': -7, 'VERB/WW|vd': -8}).
ending(enen, w{'VERB': 4, 'PROPN': -5}).
ending(ent, w{'ADJ': 5, 'ADJ/ADJ|vrij': 3}).
ending(ente, w{'NOUN': 5, 'NOUN/N|soort': 5}).
ending(epen, w{'NOUN': 4, 'NOUN/N|soort': 4}).
ending(er, w{'ADJ/ADJ|vrij': 9, 'ADP/VZ|fin': 3, 'ADV': 3, 'NOUN': 3, 'NOUN/N|soort': 3, 'ADV/VNW|onbep': 2, 'PROPN/SPEC|deeleigen': -4, 'VERB': -4, 'PROPN': -7}).
ending(erd, w{'NUM': 6, 'NUM/TW|hoofd': 6, 'VERB/WW|vd': 5}).
ending(erde, w{'VERB/WW|pv': 5, 'ADJ': 4, 'VERB': 4, 'VERB/WW|vd': 3, 'NOUN': -4, 'NOUN/N|soort': -4}).
ending(ere, w{'ADJ/ADJ|nom': 4, 'ADJ': 3}).
ending(eren, w{'VERB': 5, 'ADJ/ADJ|nom': 4, 'VERB/WW|inf': 4, 'VERB/WW|pv': 4, 'NOUN': -3, 'NOUN/N|soort': -3}).
ending(erkt, w{'VERB/WW|vd': 5}).
ending(ers, w{'NOUN': 8, 'NOUN/N|soort': 8, 'ADJ/ADJ|prenom': 4, 'PROPN': -2}).
ending(ert, w{'VERB/WW|pv': 8}).
ending(es, w{'NOUN': 7, 'NOUN/N|soort': 7}).
ending(ese, w{'ADJ/ADJ|prenom': 3, 'ADJ': 2, 'PROPN': -4}).
ending(est, w{'NOUN': 4, 'NOUN/N|soort': 4}).
ending(et, w{'VERB/WW|vd': 7, 'VERB': 4, 'AUX': 3, 'AUX/WW|pv': 3}).
ending(eten, w{'ADJ': 5, 'ADJ/ADJ|vrij': 5, 'AUX/WW|inf': 2, 'AUX/WW|pv': -1}).
ending(eter, w{'PROPN/SPEC|deeleigen': 7}).
ending(eur, w{'NOUN': 6, 'NOUN/N|soort': 6}).
ending(eve, w{'ADJ': 5, 'ADJ/ADJ|prenom': 5}).
ending(even, w{'VERB/WW|vd': 7, 'NOUN': 2, 'NOUN/N|soort': 2, 'VERB/WW|inf': -3}).
ending(f, w{'NUM': 3, 'NUM/TW|hoofd': 3, 'VERB': -7}).
ending(fde, w{'ADJ': 5, 'ADJ/ADJ|nom': 3}).
ending(ft, w{'VERB': 3, 'VERB/WW|pv': 3}).
ending(g, w{'ADJ/ADJ|vrij': 6, 'ADV/BW': 4, 'NOUN': 4, 'NOUN/N|soort': 4, 'ADV': 3, 'VERB': -5}).
ending(gd, w{'VERB/WW|vd': 9, 'VERB': 7}).
ending(gde, w{'VERB': 9, 'VERB/WW|vd': 9}).
ending(ge, w{'ADJ': 5, 'ADJ/ADJ|prenom': 4}).
ending(gen, w{'ADJ': 4, 'ADJ/ADJ|nom': 4, 'ADJ/ADJ|prenom': 4, 'PROPN/SPEC|deeleigen': 4, 'VERB/WW|pv': 2}).
ending(gend, w{'VERB/WW|od': 8}).
ending(ger, w{'ADJ': 6}).
ending(ggen, w{'VERB/WW|inf': 9, 'VERB': 5, 'VERB/WW|pv': -3}).
ending(h, w{'ADJ/ADJ|vrij': 3, 'PROPN': -5, 'PROPN/SPEC|deeleigen': -7}).
ending(he, w{'ADJ/ADJ|prenom': 6, 'ADJ': 4}).
ending(heid, w{'NOUN': 6, 'NOUN/N|soort': 6}).
ending(hen, w{'PROPN/SPEC|deeleigen': 7}).
ending(hool, w{'PROPN/SPEC|deeleigen': 5}).
ending(ht, w{'NOUN': 3, 'NOUN/N|soort': 3, 'VERB/WW|pv': -9}).
ending(hte, w{'VERB/WW|vd': 8, 'VERB': 4}).
ending(i, w{'PROPN': 12, 'PROPN/N|eigen': 8}).
ending(iaal, w{'ADJ/ADJ|prenom': 5, 'ADJ/ADJ|vrij': -4}).
ending(id, w{'NOUN': 6, 'NOUN/N|soort': 6, 'ADJ': 3, 'PROPN/N|eigen': -3, 'PROPN': -4, 'VERB': -4}).
ending(ie, w{'NOUN': 10, 'NOUN/N|soort': 10, 'PROPN/SPEC|deeleigen': 5, 'PROPN/N|eigen': -5, 'ADJ': -6}).
ending(ieel, w{'ADJ': 5, 'ADJ/ADJ|vrij': 5}).
ending(ief, w{'ADJ': 5, 'ADJ/ADJ|vrij': 5}).
ending(iek, w{'ADJ': 6, 'ADJ/ADJ|vrij': 5, 'PROPN': -6}).
ending(iet, w{'NOUN': 5, 'NOUN/N|soort': 5}).
ending(ieve, w{'ADJ': 5, 'ADJ/ADJ|prenom': 5}).
ending(ig, w{'ADJ': 13, 'ADJ/ADJ|vrij': 12, 'NUM': 7, 'NUM/TW|hoofd': 7, 'ADJ/ADJ|prenom': 3, 'ADV': -4}).
ending(igde, w{'VERB/WW|pv': 5}).
ending(ige, w{'ADJ': 8, 'ADJ/ADJ|prenom': 6, 'ADJ/ADJ|nom': 3, 'PROPN': -4}).
ending(igen, w{'ADJ/ADJ|nom': 12, 'ADJ': 8, 'VERB/WW|pv': 6, 'VERB/WW|inf': -5, 'NOUN': -6, 'NOUN/N|soort': -6}).
ending(ijds, w{'ADV': 6, 'ADV/BW': 6}).
ending(ijk, w{'ADJ': 8, 'ADJ/ADJ|vrij': 6, 'ADJ/ADJ|prenom': 5}).
ending(ijs, w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN': -5, 'PROPN/SPEC|deeleigen': -5}).
ending(ik, w{'NOUN': 5, 'NOUN/N|soort': 5}).
ending(ikte, w{'ADJ/ADJ|prenom': 4}).
ending(in, w{'PROPN/SPEC|deeleigen': 7, 'ADJ': -3}).
ending(ing, w{'NOUN': 12, 'NOUN/N|soort': 12}).
ending(ink, w{'PROPN/SPEC|deeleigen': 5, 'PROPN/N|eigen': -5}).
ending(ion, w{'X': 8, 'X/SPEC|vreemd': 8, 'NOUN': -6, 'NOUN/N|soort': -6}).
ending(ir, w{'ADJ/ADJ|vrij': 4}).
ending(ire, w{'ADJ': 5, 'ADJ/ADJ|prenom': 5}).
ending(is, w{'PROPN': 8, 'PROPN/SPEC|deeleigen': 8}).
ending(isch, w{'ADJ': 6, 'ADJ/ADJ|prenom': 4, 'ADJ/ADJ|vrij': 4, 'NOUN': -5, 'NOUN/N|soort': -5}).
ending(it, w{'NOUN': 6, 'NOUN/N|soort': 6, 'ADV': 4, 'ADV/BW': 4}).
ending(jds, w{'ADV': 6, 'ADV/BW': 6}).
ending(je, w{'NOUN': 5, 'NOUN/N|soort': 5, 'ADJ/ADJ|prenom': -4, 'ADJ': -6}).
ending(jes, w{'NOUN': -4, 'NOUN/N|soort': -4}).
ending(jgen, w{'VERB': 6}).
ending(jk, w{'ADJ': 7, 'ADJ/ADJ|prenom': 5, 'ADJ/ADJ|vrij': 5, 'PROPN/N|eigen': -5}).
ending(jn, w{'VERB/WW|pv': 3, 'PRON': 1, 'PRON/VNW|bez': 1}).
ending(js, w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN': -5, 'PROPN/SPEC|deeleigen': -5}).
ending(jven, w{'VERB/WW|inf': 4}).
ending(k, w{'X': 11, 'ADJ/ADJ|vrij': 8, 'VERB/WW|pv': 5, 'PROPN/SPEC|deeleigen': 4, 'NOUN': 2, 'NOUN/N|soort': 2, 'ADJ': 1, 'ADJ/ADJ|prenom': -2, 'VERB': -3}).
ending(ke, w{'ADJ/ADJ|prenom': 11, 'X': 6, 'X/SPEC|vreemd': 6}).
ending(ken, w{'VERB/WW|inf': 8, 'VERB': 6, 'VERB/WW|pv': -3}).
ending(kend, w{'ADJ': 4, 'ADJ/ADJ|vrij': 4, 'VERB/WW|vd': 3}).
ending(kt, w{'VERB/WW|pv': 6, 'VERB': 5, 'VERB/WW|vd': 3, 'NOUN': -3, 'NOUN/N|soort': -3}).
ending(kte, w{'VERB': 12, 'VERB/WW|vd': 7, 'NOUN': -6, 'NOUN/N|soort': -6}).
ending(l, w{'ADJ/ADJ|vrij': 5, 'ADV/VNW|onbep': 4, 'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN': -3, 'ADJ': -4, 'ADJ/ADJ|prenom': -4, 'PROPN/SPEC|deeleigen': -4, 'VERB': -8}).
ending(lag, w{'VERB/WW|pv': 4}).
ending(land, w{'PROPN/N|eigen': 3}).
ending(ld, w{'VERB/WW|vd': 6, 'X': 5, 'X/SPEC|vreemd': 5}).
ending(lde, w{'VERB/WW|vd': 6}).
ending(le, w{'ADJ/ADJ|prenom': 5, 'ADJ': 4, 'X': 3, 'X/SPEC|vreemd': 3, 'NOUN': -5, 'NOUN/N|soort': -5}).
ending(len, w{'VERB/WW|inf': 7, 'VERB': 4, 'NOUN': 3, 'NOUN/N|soort': 3}).
ending(lend, w{'VERB/WW|od': 6}).
ending(lfde, w{'ADJ': 5, 'ADJ/ADJ|nom': 4}).
ending(lijk, w{'ADJ': 8, 'ADJ/ADJ|vrij': 7, 'ADJ/ADJ|prenom': 4}).
ending(ling, w{'PROPN': 4, 'PROPN/N|eigen': 4}).
ending(loos, w{'ADJ': 7}).
ending(m, w{'ADJ/ADJ|vrij': 6, 'NOUN': 4, 'NOUN/N|soort': 4}).
ending(mar, w{'PROPN/N|eigen': 7}).
ending(mber, w{'PROPN': 5, 'PROPN/N|eigen': 5, 'NOUN': -5, 'NOUN/N|soort': -5}).
ending(md, w{'ADJ': 8}).
ending(mde, w{'ADJ/ADJ|prenom': 5}).
ending(meen, w{'ADJ': 6, 'ADJ/ADJ|vrij': 5}).
ending(men, w{'VERB/WW|inf': 6, 'VERB/WW|vd': 4, 'VERB/WW|pv': -9}).
ending(ment, w{'NOUN': 6, 'NOUN/N|soort': 6}).
ending(mmen, w{'VERB/WW|inf': 5}).
ending(mp, w{'NOUN': 7, 'NOUN/N|soort': 7, 'PROPN': -5, 'PROPN/N|eigen': -5}).
ending(n, w{'VERB/WW|inf': 11, 'AUX': 3, 'NUM': 3, 'NUM/TW|hoofd': 3, 'ADJ/ADJ|nom': 2, 'AUX/WW|pv': 2, 'PRON': 2, 'PRON/VNW|bez': 2, 'PRON/VNW|onbep': 2, 'AUX/WW|inf': 1, 'NOUN': 1, 'NOUN/N|soort': 1, 'PROPN': -2, 'PROPN/N|eigen': -2, 'VERB': -2, 'VERB/WW|od': -3, 'VERB/WW|pv': -4, 'X/SPEC|vreemd': -4, 'ADJ/ADJ|vrij': -5, 'ADV/BW': -5, 'X': -5, 'ADJ': -7, 'ADJ/ADJ|prenom': -10}).
ending(nal, w{'ADV': 4, 'ADV/BW': 4}).
ending(nd, w{'VERB/WW|od': 16, 'VERB': 4, 'ADJ/ADJ|vrij': 3, 'VERB/WW|pv': -4}).
ending(nde, w{'VERB/WW|od': 21, 'VERB': 6, 'VERB/WW|pv': -2, 'VERB/WW|vd': -11}).
ending(nden, w{'VERB/WW|od': 8, 'ADJ/ADJ|vrij': 5, 'VERB/WW|inf': -7}).
ending(nder, w{'ADV': 5}).
ending(nen, w{'VERB': 6, 'VERB/WW|inf': 6, 'PROPN/N|eigen': 2}).
ending(nent, w{'ADJ/ADJ|prenom': 6}).
ending(ng, w{'NOUN': 7, 'NOUN/N|soort': 7, 'PROPN/N|eigen': -4}).
ending(ngen, w{'NOUN': 9, 'NOUN/N|soort': 9, 'VERB/WW|inf': -5, 'VERB/WW|pv': -5}).
ending(nk, w{'PROPN/SPEC|deeleigen': 4}).
ending(nken, w{'ADJ/ADJ|nom': 5, 'VERB/WW|inf': -4}).
ending(nmar, w{'PROPN/N|eigen': 7}).
ending(ns, w{'NOUN': 6, 'NOUN/N|soort': 6}).
ending(nse, w{'ADJ/ADJ|prenom': 6}).
ending(nsen, w{'VERB': 4}).
ending(nsus, w{'PROPN/SPEC|deeleigen': 5}).
ending(nt, w{'NOUN': 3, 'NOUN/N|soort': 3}).
ending(nte, w{'NOUN': 2, 'NOUN/N|soort': 2}).
ending(nten, w{'NOUN': 7, 'NOUN/N|soort': 7}).
ending(o, w{'PROPN/SPEC|deeleigen': 4}).
ending(od, w{'ADJ/ADJ|nom': 5, 'ADJ/ADJ|vrij': -7}).
ending(oek, w{'PROPN/N|eigen': 6, 'PROPN/SPEC|deeleigen': -6}).
ending(oken, w{'VERB/WW|vd': 7}).
ending(ol, w{'PROPN/SPEC|deeleigen': 5}).
ending(omen, w{'VERB/WW|vd': 7, 'VERB/WW|inf': -2}).
ending(on, w{'X': 7, 'X/SPEC|vreemd': 7}).
ending(ond, w{'VERB': -4}).
ending(ons, w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN': -3, 'PROPN/N|eigen': -5}).
ending(ool, w{'PROPN/SPEC|deeleigen': 5}).
ending(oos, w{'ADJ': 7}).
ending(open, w{'VERB': 6, 'VERB/WW|inf': 4, 'NOUN': -5, 'NOUN/N|soort': -5}).
ending(or, w{'ADP/VZ|init': 3, 'ADP/VZ|fin': -5}).
ending(ord, w{'ADJ': 5}).
ending(oren, w{'VERB/WW|vd': 6, 'NOUN': -4, 'NOUN/N|soort': -4}).
ending(org, w{'NOUN': 4, 'NOUN/N|soort': 4}).
ending(os, w{'ADJ': 6, 'NOUN': -5, 'NOUN/N|soort': -5}).
ending(ots, w{'PROPN': -5, 'PROPN/N|eigen': -5}).
ending(ouw, w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN': -4}).
ending(p, w{'NOUN': 7, 'NOUN/N|soort': 7}).
ending(pe, w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN': -4, 'PROPN/SPEC|deeleigen': -6}).
ending(pen, w{'VERB/WW|inf': 5, 'VERB': 4}).
ending(ppen, w{'VERB/WW|inf': 7}).
ending(pt, w{'VERB': 5}).
ending(r, w{'ADJ/ADJ|vrij': 7, 'ADP/VZ|init': 7, 'ADV/VNW|aanw': 4, 'ADV': 3, 'NOUN': 3, 'NOUN/N|soort': 3, 'ADP': 2, 'ADV/VNW|onbep': 2, 'PROPN/N|eigen': 2, 'ADP/VZ|fin': -4, 'ADV/BW': -6, 'VERB/WW|pv': -6, 'VERB': -10}).
ending(ra, w{'PROPN': 5}).
ending(rd, w{'VERB/WW|vd': 6, 'PROPN/N|eigen': 5, 'VERB': 2, 'AUX': -3, 'AUX/WW|pv': -3, 'PROPN/SPEC|deeleigen': -4, 'NOUN': -5, 'NOUN/N|soort': -5}).
ending(rde, w{'VERB/WW|pv': 5, 'ADJ': 2, 'ADJ/TW|rang': 2}).
ending(rden, w{'AUX/WW|inf': 4, 'VERB': 2, 'VERB/WW|inf': -3}).
ending(re, w{'ADJ/ADJ|prenom': 4, 'ADV': 4, 'ADV/BW': 4, 'ADJ': 3, 'NOUN': -2, 'NOUN/N|soort': -2}).
ending(ren, w{'VERB/WW|inf': 5}).
ending(rg, w{'NOUN': 4, 'NOUN/N|soort': 4}).
ending(rgen, w{'PROPN/SPEC|deeleigen': 6}).
ending(riet, w{'NOUN': 5, 'NOUN/N|soort': 5}).
ending(rige, w{'ADJ/ADJ|nom': 5}).
ending(rken, w{'VERB/WW|inf': 5, 'VERB': 2}).
ending(rkt, w{'VERB/WW|vd': 4}).
ending(rpen, w{'NOUN': 5, 'NOUN/N|soort': 5, 'VERB': -5}).
ending(rs, w{'NOUN': 6, 'NOUN/N|soort': 6, 'ADJ/ADJ|prenom': 4, 'PROPN': 4, 'PROPN/SPEC|deeleigen': 4}).
ending(rt, w{'PROPN': 7, 'VERB/WW|pv': 3, 'VERB/WW|vd': -4}).
ending(ruik, w{'NOUN': 5, 'NOUN/N|soort': 5}).
ending(s, w{'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN/N|eigen': 5, 'AUX': 4, 'AUX/WW|pv': 4, 'ADJ': -2, 'ADJ/ADJ|nom': -4, 'VERB/WW|pv': -9, 'VERB': -15}).
ending(sch, w{'ADJ': 6, 'ADJ/ADJ|vrij': 5, 'ADJ/ADJ|prenom': 4, 'NOUN': -5, 'NOUN/N|soort': -5}).
ending(sche, w{'ADJ/ADJ|prenom': 9, 'ADJ': 7, 'PROPN/SPEC|deeleigen': 5}).
ending(se, w{'ADJ': 13, 'ADJ/ADJ|prenom': 10, 'PROPN/SPEC|deeleigen': -6, 'PROPN': -12}).
ending(sen, w{'VERB': 5}).
ending(ser, w{'PROPN/N|eigen': 6}).
ending(ssen, w{'NOUN': 4, 'NOUN/N|soort': 4}).
ending(st, w{'ADJ': 7, 'ADJ/ADJ|nom': 5, 'ADJ/ADJ|vrij': 3, 'NOUN': -2, 'NOUN/N|soort': -2, 'ADJ/ADJ|prenom': -4, 'PROPN': -8}).
ending(ste, w{'ADJ': 6, 'ADJ/ADJ|nom': 4, 'NOUN': -4, 'NOUN/N|soort': -4}).
ending(sten, w{'ADJ/ADJ|nom': 4, 'PROPN/SPEC|deeleigen': 3, 'PROPN/N|eigen': -7}).
ending(ster, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN/N|eigen': 5, 'PROPN/SPEC|deeleigen': -3}).
ending(sus, w{'PROPN/SPEC|deeleigen': 5}).
ending(t, w{'VERB/WW|pv': 14, 'AUX': 9, 'AUX/WW|pv': 9, 'ADJ/ADJ|vrij': 3, 'ADP': 3, 'PRON': 3, 'PRON/VNW|vb': 3, 'SCONJ': 3, 'SCONJ/VG|onder': 3, 'ADP/VZ|init': 2, 'DET': 2, 'NOUN': 2, 'NOUN/N|soort': 2, 'VERB': 2, 'PRON/VNW|aanw': 1, 'PRON/VNW|pers': -1, 'PROPN/N|eigen': -3, 'ADJ': -4, 'PRON/VNW|betr': -4, 'VERB/WW|vd': -4, 'ADJ/ADJ|prenom': -7, 'VERB/WW|inf': -8, 'ADV/BW': -9, 'PROPN/SPEC|deeleigen': -9, 'PROPN': -12}).
ending(taal, w{'ADJ/ADJ|vrij': 7, 'ADJ': 2}).
ending(te, w{'VERB/WW|vd': 4, 'ADJ': 3, 'ADJ/ADJ|prenom': 2, 'PROPN': -3, 'PROPN/SPEC|deeleigen': -6}).
ending(ten, w{'ADJ': 6, 'ADJ/ADJ|nom': 4, 'NOUN': 4, 'NOUN/N|soort': 4, 'VERB/WW|pv': 4, 'VERB/WW|inf': 3, 'AUX/WW|inf': 2, 'PROPN': -5, 'PROPN/N|eigen': -6}).
ending(ter, w{'NOUN': 3, 'NOUN/N|soort': 3}).
ending(teur, w{'NOUN': 6, 'NOUN/N|soort': 6}).
ending(tie, w{'NOUN': 6, 'NOUN/N|soort': 6}).
ending(tief, w{'ADJ/ADJ|vrij': 6}).
ending(tig, w{'NUM': 11, 'NUM/TW|hoofd': 11, 'ADJ': -6}).
ending(tis, w{'PROPN/SPEC|deeleigen': 9}).
ending(tst, w{'ADJ': 5, 'ADJ/ADJ|vrij': 5, 'NOUN': -5, 'NOUN/N|soort': -5}).
ending(tten, w{'VERB': 8, 'VERB/WW|inf': 7, 'NOUN': -6, 'NOUN/N|soort': -6}).
ending(uden, w{'ADJ/ADJ|prenom': 5, 'VERB/WW|inf': 4, 'NOUN': -3, 'NOUN/N|soort': -3}).
ending(ueel, w{'ADJ': 6, 'ADJ/ADJ|vrij': 4}).
ending(uele, w{'ADJ/ADJ|prenom': 5, 'ADJ': 4}).
ending(uik, w{'NOUN': 5, 'NOUN/N|soort': 5}).
ending(uit, w{'ADV': 4, 'ADV/BW': 4}).
ending(ukte, w{'VERB/WW|vd': 7}).
ending(ur, w{'NOUN': 7, 'NOUN/N|soort': 7}).
ending(us, w{'PROPN': 8, 'PROPN/SPEC|deeleigen': 6}).
ending(ut, w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5}).
ending(uw, w{'PROPN': -5}).
ending(v, w{'PROPN/N|eigen': 5}).
ending(vat, w{'ADJ': 4, 'ADJ/ADJ|vrij': 4, 'VERB': -4}).
ending(ve, w{'ADJ/ADJ|prenom': 5, 'ADJ': 4}).
ending(veen, w{'PROPN/N|eigen': 5}).
ending(ven, w{'VERB/WW|vd': 5, 'VERB': 3, 'VERB/WW|inf': 3}).
ending(w, w{'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN': -4}).
ending(y, w{'PROPN': 5}).
ending(z, w{'NOUN': 6, 'NOUN/N|soort': 6}).
ending(zen, w{'VERB/WW|pv': 7}).
ending(zet, w{'VERB/WW|vd': 8}).
ending(zoek, w{'PROPN/N|eigen': 6, 'PROPN/SPEC|deeleigen': -6}).
ending(zorg, w{'NOUN': 4, 'NOUN/N|soort': 4}).
ending(ën, w{'NUM': 3, 'NUM/TW|hoofd': 3}).
label_with_verb_ahead(',','VERB/WW|inf', w{'ADJ/ADJ|vrij': 6}).
label_with_verb_ahead(',',none, w{'VERB/WW|pv': 6, 'ADV': 2, 'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN': -1, 'AUX': -2, 'AUX/WW|pv': -2, 'VERB/WW|inf': -4, 'ADJ/ADJ|prenom': -6, 'ADJ': -8}).
label_with_verb_ahead('ADJ/ADJ|nom',none, w{'VERB/WW|pv': 5}).
label_with_verb_ahead('ADJ/ADJ|prenom','AUX/WW|pv', w{'NOUN': 3, 'NOUN/N|soort': 3}).
label_with_verb_ahead('ADJ/ADJ|prenom',none, w{'ADJ/ADJ|prenom': 8, 'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN/SPEC|deeleigen': -5}).
label_with_verb_ahead('ADJ/ADJ|vrij',none, w{'VERB': 6, 'VERB/WW|pv': 5, 'NOUN': -3, 'NOUN/N|soort': -3, 'PRON': -5}).
label_with_verb_ahead('ADP/VZ|init','VERB/WW|pv', w{'NOUN': 4, 'NOUN/N|soort': 4}).
label_with_verb_ahead('ADP/VZ|init','VERB/WW|vd', w{'PROPN': 6, 'NOUN': -5, 'NOUN/N|soort': -5}).
label_with_verb_ahead('ADP/VZ|init','VERB/past', w{'ADJ/ADJ|nom': 6}).
label_with_verb_ahead('ADP/VZ|init',none, w{'ADJ/ADJ|prenom': 8, 'AUX/WW|inf': 6, 'PROPN': 6, 'NUM': 5, 'NUM/TW|hoofd': 5, 'PRON': 5, 'PROPN/N|eigen': 5, 'VERB/WW|inf': 5, 'PRON/VNW|bez': 4, 'DET': 1, 'ADJ/ADJ|vrij': -3}).
label_with_verb_ahead('ADV/BW','AUX/WW|pv', w{'ADV': -7}).
label_with_verb_ahead('ADV/BW','VERB/WW|pv', w{'ADP/VZ|fin': 5, 'ADP/VZ|init': -4}).
label_with_verb_ahead('ADV/BW',none, w{'VERB/WW|pv': 4, 'ADJ/ADJ|vrij': 2, 'ADJ': 1, 'AUX': -2, 'VERB/WW|od': -6}).
label_with_verb_ahead('ADV/BW',possible, w{'VERB/WW|vd': 5}).
label_with_verb_ahead('ADV/VNW|onbep','AUX/WW|pv', w{'DET': 8}).
label_with_verb_ahead('ADV/VNW|onbep',none, w{'ADJ': 5, 'ADJ/ADJ|prenom': 5, 'VERB': -3}).
label_with_verb_ahead('AUX/WW|inf',none, w{'VERB/WW|inf': 4}).
label_with_verb_ahead('AUX/WW|pv','VERB/WW|inf', w{'ADJ/ADJ|vrij': 4}).
label_with_verb_ahead('AUX/WW|pv','VERB/weak_participle', w{'ADJ': 4, 'ADJ/ADJ|vrij': 4}).
label_with_verb_ahead('AUX/WW|pv',none, w{'DET/VNW|aanw': 5, 'PRON/VNW|pers': 5, 'VERB': 5, 'VERB/WW|vd': 5, 'ADJ/ADJ|vrij': 4, 'AUX/WW|inf': 4, 'VERB/WW|inf': 3, 'NOUN': -1, 'NOUN/N|soort': -1, 'DET': -2, 'DET/LID|bep': -5}).
label_with_verb_ahead('CCONJ/VG|neven','AUX/WW|pv', w{'VERB/WW|vd': 6, 'ADJ/ADJ|vrij': 3}).
label_with_verb_ahead('CCONJ/VG|neven','VERB/WW|inf', w{'ADJ/ADJ|vrij': 5}).
label_with_verb_ahead('CCONJ/VG|neven',none, w{'VERB/WW|pv': 4, 'VERB/WW|vd': -3}).
label_with_verb_ahead('DET/LID|bep','AUX/WW|pv', w{'PROPN/N|eigen': 5, 'NOUN': 3, 'NOUN/N|soort': 3}).
label_with_verb_ahead('DET/LID|bep','VERB/WW|inf', w{'VERB/WW|inf': 3}).
label_with_verb_ahead('DET/LID|bep','VERB/WW|pv', w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN': 4, 'ADJ': -2, 'VERB': -3}).
label_with_verb_ahead('DET/LID|bep','VERB/WW|vd', w{'PROPN/SPEC|deeleigen': 3}).
label_with_verb_ahead('DET/LID|bep','VERB/past', w{'NOUN': 4, 'NOUN/N|soort': 4}).
label_with_verb_ahead('DET/LID|bep','VERB/present', w{'PROPN': 7, 'PROPN/SPEC|deeleigen': 7, 'NOUN': -5, 'NOUN/N|soort': -5}).
label_with_verb_ahead('DET/LID|bep','VERB/weak_participle', w{'ADJ/ADJ|prenom': 7}).
label_with_verb_ahead('DET/LID|bep',none, w{'VERB': 4, 'ADJ/ADJ|vrij': 3, 'PROPN/N|eigen': 3, 'VERB/WW|inf': 3, 'X': 3, 'X/SPEC|vreemd': 3, 'ADJ': 2, 'NOUN': 2, 'NOUN/N|soort': 2, 'VERB/WW|vd': 2, 'ADJ/ADJ|nom': 1, 'PROPN': -2, 'ADJ/ADJ|prenom': -3, 'PROPN/SPEC|deeleigen': -4}).
label_with_verb_ahead('DET/LID|bep',possible, w{'ADJ/ADJ|prenom': -6}).
label_with_verb_ahead('DET/LID|onbep','AUX/WW|pv', w{'NOUN': 4, 'NOUN/N|soort': 4, 'ADJ': -3}).
label_with_verb_ahead('DET/LID|onbep','VERB/WW|inf', w{'ADJ/ADJ|prenom': 5}).
label_with_verb_ahead('DET/LID|onbep','VERB/WW|vd', w{'ADJ/ADJ|vrij': 5}).
label_with_verb_ahead('DET/LID|onbep',none, w{'VERB/WW|vd': 5, 'ADJ': 2}).
label_with_verb_ahead('DET/VNW|aanw','AUX/WW|pv', w{'ADJ/ADJ|vrij': -4}).
label_with_verb_ahead('NOUN/N|soort','AUX/WW|inf', w{'VERB/WW|pv': 5, 'AUX/WW|pv': -5}).
label_with_verb_ahead('NOUN/N|soort','AUX/WW|pv', w{'ADP/VZ|init': 5, 'VERB': 2, 'NOUN': -4, 'NOUN/N|soort': -4}).
label_with_verb_ahead('NOUN/N|soort','VERB/WW|inf', w{'VERB/WW|pv': 8, 'AUX/WW|pv': 5, 'PROPN/N|eigen': 5, 'ADJ/ADJ|vrij': 4, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'PRON': -8}).
label_with_verb_ahead('NOUN/N|soort','VERB/WW|pv', w{'VERB/WW|inf': 5, 'PRON': 4, 'ADJ/ADJ|vrij': 2, 'ADV/VNW|aanw': -5, 'AUX/WW|pv': -5}).
label_with_verb_ahead('NOUN/N|soort','VERB/WW|vd', w{'AUX': 6, 'AUX/WW|pv': 6, 'VERB': -5, 'VERB/WW|pv': -6}).
label_with_verb_ahead('NOUN/N|soort','VERB/past', w{'PRON': 6, 'PRON/VNW|betr': 6, 'SCONJ': -6, 'SCONJ/VG|onder': -6}).
label_with_verb_ahead('NOUN/N|soort','VERB/weak_participle', w{'AUX': 6, 'AUX/WW|pv': 4, 'PROPN': 4, 'VERB/WW|pv': -5, 'ADP/VZ|init': -6, 'ADP': -7, 'VERB': -7}).
label_with_verb_ahead('NOUN/N|soort',none, w{'VERB/WW|pv': 8, 'VERB': 6, 'VERB/WW|vd': 4, 'ADJ/ADJ|prenom': 3, 'ADP/VZ|init': 1, 'AUX': -2, 'AUX/WW|inf': -2, 'PROPN': -2, 'PRON': -5, 'PROPN/N|eigen': -5}).
label_with_verb_ahead('NUM/TW|hoofd',none, w{'CCONJ': 6, 'CCONJ/VG|neven': 6, 'VERB/WW|vd': 5, 'ADJ': 3, 'PROPN': -3, 'ADP': -5, 'NOUN': -6, 'NOUN/N|soort': -6, 'PROPN/SPEC|deeleigen': -6}).
label_with_verb_ahead('NUM/TW|hoofd',possible, w{'ADP/VZ|fin': 4, 'ADP/VZ|init': -4}).
label_with_verb_ahead('PRON/VNW|aanw',none, w{'VERB/WW|pv': 4}).
label_with_verb_ahead('PRON/VNW|betr','AUX/WW|pv', w{'ADV': 4, 'ADV/BW': 4}).
label_with_verb_ahead('PRON/VNW|betr',none, w{'ADJ/ADJ|nom': 8, 'ADJ': 4}).
label_with_verb_ahead('PRON/VNW|bez','VERB/WW|inf', w{'ADJ': 8}).
label_with_verb_ahead('PRON/VNW|bez',none, w{'NOUN': 5, 'NOUN/N|soort': 5}).
label_with_verb_ahead('PRON/VNW|onbep','AUX/WW|pv', w{'ADJ': 8, 'PRON/VNW|onbep': -5}).
label_with_verb_ahead('PRON/VNW|pers','VERB/WW|inf', w{'ADV': 4, 'ADV/BW': 4}).
label_with_verb_ahead('PRON/VNW|pers',none, w{'ADJ/ADJ|vrij': 6, 'AUX': 3, 'AUX/WW|pv': 3}).
label_with_verb_ahead('PROPN/N|eigen',none, w{'VERB/WW|pv': 6, 'VERB': 5, 'AUX': -6, 'AUX/WW|pv': -6}).
label_with_verb_ahead('PROPN/SPEC|deeleigen','AUX/WW|pv', w{'PROPN/SPEC|deeleigen': 5, 'PROPN': 3}).
label_with_verb_ahead('PROPN/SPEC|deeleigen','VERB/WW|pv', w{'PROPN/SPEC|deeleigen': 5}).
label_with_verb_ahead('PROPN/SPEC|deeleigen','VERB/infinitive', w{'AUX': -5, 'AUX/WW|pv': -5}).
label_with_verb_ahead('PROPN/SPEC|deeleigen',none, w{'PROPN/SPEC|deeleigen': 7, 'VERB/WW|pv': 4, 'PROPN': 2}).
label_with_verb_ahead('SCONJ/VG|onder',none, w{'PRON': 6}).
label_with_verb_ahead('VERB/WW|inf',none, w{'VERB/WW|inf': 6, 'PRON/VNW|betr': 5}).
label_with_verb_ahead('VERB/WW|pv','AUX/WW|inf', w{'VERB/WW|vd': 4}).
label_with_verb_ahead('VERB/WW|pv','AUX/WW|pv', w{'PRON': 4, 'ADV/VNW|aanw': -4}).
label_with_verb_ahead('VERB/WW|pv',none, w{'PRON': 9, 'PRON/VNW|pers': 9, 'ADJ/ADJ|vrij': 4, 'DET/LID|bep': -7}).
label_with_verb_ahead('VERB/WW|vd','AUX/WW|pv', w{'NOUN': 5, 'NOUN/N|soort': 5}).
label_with_verb_ahead('VERB/WW|vd','VERB/WW|pv', w{'ADJ/ADJ|prenom': 4}).
label_with_verb_ahead('VERB/WW|vd',none, w{'VERB/WW|vd': 5, 'AUX/WW|pv': 2, 'NOUN': -4, 'NOUN/N|soort': -4}).
label_with_verb_ahead('VERB/WW|vd',possible, w{'AUX/WW|inf': 4, 'AUX/WW|pv': -4}).
label_with_verb_ahead('X/SPEC|afk',none, w{'PROPN/N|eigen': -4}).
label_with_verb_ahead('X/SPEC|vreemd',none, w{'X': 10, 'X/SPEC|vreemd': 3, 'PROPN': -4, 'PROPN/N|eigen': -4}).
label_with_verb_ahead(-,'VERB/WW|inf', w{'PROPN': 8, 'PROPN/N|eigen': 8}).
label_with_verb_ahead(-,none, w{'PROPN/SPEC|deeleigen': 5}).
label_with_verb_ahead(:,none, w{'VERB/WW|pv': 4}).
label_with_verb_ahead(opening,none, w{'PROPN/N|eigen': 3}).
label_with_verb_ahead(start,'AUX/WW|pv', w{'ADJ/ADJ|vrij': 5, 'ADV': 5, 'ADJ': 3, 'PROPN': -1}).
label_with_verb_ahead(start,'VERB/WW|pv', w{'ADV': 5, 'PRON': 3, 'DET': -3, 'VERB': -4}).
label_with_verb_ahead(start,'VERB/past', w{'PRON': 7, 'NUM': 4, 'NUM/TW|hoofd': 4, 'DET/VNW|aanw': 3}).
label_with_verb_ahead(start,none, w{'PROPN': 3, 'PROPN/N|eigen': 3, 'PROPN/SPEC|deeleigen': 2, 'DET/LID|bep': -2, 'ADJ': -4, 'DET': -4, 'NOUN': -4, 'NOUN/N|soort': -4}).
last_verb('AUX/WW|inf','AUX/WW|inf', w{'VERB/WW|vd': 8, 'VERB/WW|inf': 7, 'AUX/WW|inf': 5}).
last_verb('AUX/WW|pv',',', w{'PROPN': 6, 'PROPN/SPEC|deeleigen': 6}).
last_verb('AUX/WW|pv','ADJ/ADJ|prenom', w{'NOUN': 9, 'NOUN/N|soort': 9, 'ADJ': -2, 'ADJ/ADJ|prenom': -2}).
last_verb('AUX/WW|pv','ADJ/ADJ|vrij', w{'VERB/WW|inf': 10, 'AUX/WW|inf': 5, 'AUX/WW|pv': -7}).
last_verb('AUX/WW|pv','ADP/VZ|init', w{'PRON/VNW|onbep': 4, 'ADJ/ADJ|vrij': 3, 'NOUN': -2, 'NOUN/N|soort': -2}).
last_verb('AUX/WW|pv','ADV/BW', w{'VERB/WW|vd': 7, 'VERB/WW|inf': 4, 'ADJ/ADJ|vrij': 3, 'ADV': 3, 'VERB': 3, 'NOUN': -2, 'NOUN/N|soort': -2, 'DET': -8, 'VERB/WW|pv': -8}).
last_verb('AUX/WW|pv','AUX/WW|pv', w{'AUX/WW|inf': 8, 'PRON/VNW|pers': 6, 'ADJ/ADJ|vrij': 5, 'PRON/VNW|aanw': 5, 'VERB/WW|inf': 5, 'VERB/WW|vd': 5, 'DET': 4, 'PRON': 3, 'DET/VNW|aanw': 2, 'NOUN': -1, 'NOUN/N|soort': -1, 'VERB': -2, 'ADJ': -4}).
last_verb('AUX/WW|pv','CCONJ/VG|neven', w{'VERB/WW|pv': 6}).
last_verb('AUX/WW|pv','DET/LID|bep', w{'NOUN': 5, 'NOUN/N|soort': 5, 'ADJ/ADJ|nom': 4, 'PROPN/SPEC|deeleigen': -2, 'VERB/WW|vd': -3, 'VERB': -5}).
last_verb('AUX/WW|pv','DET/LID|onbep', w{'NOUN': 4, 'NOUN/N|soort': 4}).
last_verb('AUX/WW|pv','NOUN/N|soort', w{'AUX/WW|inf': 12, 'VERB/WW|inf': 10, 'VERB/WW|vd': 8, 'PRON/VNW|onbep': 7, 'ADJ/ADJ|vrij': 6, 'VERB': 4, 'SCONJ': 3, 'SCONJ/VG|onder': 3, 'ADJ': 2, 'NOUN': -2, 'NOUN/N|soort': -2, 'ADP/VZ|init': -4, 'ADP': -7, 'AUX/WW|pv': -11, 'VERB/WW|pv': -12}).
last_verb('AUX/WW|pv','NUM/TW|hoofd', w{'NOUN': 4, 'NOUN/N|soort': 4}).
last_verb('AUX/WW|pv','PRON/VNW|bez', w{'ADJ/ADJ|nom': 6, 'ADJ': 4}).
last_verb('AUX/WW|pv','PRON/VNW|onbep', w{'VERB/WW|inf': 5}).
last_verb('AUX/WW|pv','PRON/VNW|pers', w{'VERB/WW|vd': 4}).
last_verb('AUX/WW|pv',-, w{'PROPN/N|eigen': 5}).
last_verb('SCONJ/VG|onder','ADJ/ADJ|prenom', w{'ADJ/ADJ|prenom': 7, 'ADJ': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN': -6}).
last_verb('SCONJ/VG|onder','ADJ/ADJ|vrij', w{'ADJ': 4, 'VERB/WW|pv': 4, 'AUX': 3, 'AUX/WW|pv': 3}).
last_verb('SCONJ/VG|onder','ADP/VZ|init', w{'PROPN/SPEC|deeleigen': 6}).
last_verb('SCONJ/VG|onder','ADV/BW', w{'VERB/WW|pv': 7}).
last_verb('SCONJ/VG|onder','DET/LID|bep', w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN/N|eigen': -3}).
last_verb('SCONJ/VG|onder','DET/LID|onbep', w{'ADJ/ADJ|vrij': 5, 'ADJ': 4}).
last_verb('SCONJ/VG|onder','DET/VNW|onbep', w{'ADJ/ADJ|prenom': 5}).
last_verb('SCONJ/VG|onder','NOUN/N|soort', w{'VERB/WW|pv': 6, 'PRON': 5, 'AUX/WW|pv': 3, 'AUX': -2, 'VERB': -4, 'VERB/WW|inf': -5}).
last_verb('SCONJ/VG|onder','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 6}).
last_verb('SCONJ/VG|onder','SCONJ/VG|onder', w{'PRON/VNW|aanw': 5, 'PRON/VNW|pers': 5, 'PRON': 3}).
last_verb('VERB/WW|inf',',', w{'VERB/WW|inf': 5, 'VERB/WW|pv': -4}).
last_verb('VERB/WW|inf','CCONJ/VG|neven', w{'ADJ': 3}).
last_verb('VERB/WW|inf','DET/LID|bep', w{'NOUN': 6, 'NOUN/N|soort': 6, 'VERB': 4, 'ADJ': -3, 'PROPN': -6}).
last_verb('VERB/WW|inf','DET/LID|onbep', w{'ADJ/ADJ|prenom': 5, 'ADJ': 4}).
last_verb('VERB/WW|inf','NOUN/N|soort', w{'AUX/WW|pv': 7, 'AUX': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'VERB/WW|inf': -3, 'ADV': -4, 'ADV/BW': -4}).
last_verb('VERB/WW|inf','VERB/WW|inf', w{'VERB/WW|inf': 6, 'AUX/WW|pv': 4}).
last_verb('VERB/WW|inf',opening, w{'NOUN': 4, 'NOUN/N|soort': 4}).
last_verb('VERB/WW|od','ADV/BW', w{'VERB/WW|inf': 3, 'VERB/WW|vd': -5}).
last_verb('VERB/WW|od','DET/LID|bep', w{'PROPN/SPEC|deeleigen': 4, 'PROPN': 3, 'NOUN': -3, 'NOUN/N|soort': -3}).
last_verb('VERB/WW|od','NOUN/N|soort', w{'PRON/VNW|aanw': 6, 'AUX/WW|pv': -9}).
last_verb('VERB/WW|pv',',', w{'VERB/WW|pv': 2}).
last_verb('VERB/WW|pv','ADJ/ADJ|prenom', w{'VERB/WW|inf': 3, 'NOUN': -3, 'NOUN/N|soort': -3}).
last_verb('VERB/WW|pv','ADJ/ADJ|vrij', w{'VERB/WW|vd': 2}).
last_verb('VERB/WW|pv','ADP/VZ|init', w{'VERB/WW|inf': 6, 'ADV': 5, 'VERB': 5, 'AUX/WW|inf': 4, 'ADJ/ADJ|prenom': 3, 'NUM': 3, 'NUM/TW|hoofd': 3, 'ADJ': -3, 'AUX/WW|pv': -3, 'NOUN': -3, 'NOUN/N|soort': -3, 'ADJ/ADJ|vrij': -8}).
last_verb('VERB/WW|pv','ADV/BW', w{'NOUN': 5, 'NOUN/N|soort': 5, 'ADV': 4, 'ADP/VZ|fin': 3, 'ADJ': -4, 'AUX': -4, 'AUX/WW|pv': -4}).
last_verb('VERB/WW|pv','CCONJ/VG|neven', w{'VERB/WW|pv': 8, 'ADJ/ADJ|prenom': 6, 'PROPN': 4, 'PROPN/SPEC|deeleigen': 4, 'VERB': 2, 'ADJ': -2, 'NOUN': -3, 'NOUN/N|soort': -3, 'ADJ/ADJ|vrij': -6}).
last_verb('VERB/WW|pv','DET/LID|bep', w{'NOUN': 5, 'NOUN/N|soort': 5, 'X': 4, 'X/SPEC|vreemd': 4, 'PROPN': -4, 'ADJ': -5, 'PROPN/SPEC|deeleigen': -6}).
last_verb('VERB/WW|pv','DET/LID|onbep', w{'VERB/WW|vd': 6, 'NOUN': 4, 'NOUN/N|soort': 4, 'ADJ/ADJ|vrij': -3}).
last_verb('VERB/WW|pv','DET/VNW|onbep', w{'ADJ/ADJ|nom': 5}).
last_verb('VERB/WW|pv','NOUN/N|soort', w{'VERB/WW|inf': 9, 'ADP/VZ|fin': 7, 'ADJ/ADJ|vrij': 5, 'ADP': 5, 'ADV': 5, 'PRON/VNW|betr': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'PROPN/SPEC|deeleigen': -1, 'ADP/VZ|init': -2, 'VERB/WW|pv': -2, 'PROPN': -3, 'VERB': -6, 'VERB/WW|vd': -8}).
last_verb('VERB/WW|pv','NUM/TW|hoofd', w{'ADJ': 4, 'PROPN': -3, 'VERB': -3, 'PROPN/SPEC|deeleigen': -6}).
last_verb('VERB/WW|pv','PRON/VNW|bez', w{'ADJ/ADJ|prenom': 6}).
last_verb('VERB/WW|pv','PRON/VNW|onbep', w{'ADJ': 5, 'ADJ/ADJ|vrij': 3, 'ADV': -5, 'NOUN': -6, 'NOUN/N|soort': -6}).
last_verb('VERB/WW|pv','PRON/VNW|pers', w{'ADJ/ADJ|vrij': 3}).
last_verb('VERB/WW|pv','PROPN/N|eigen', w{'ADP/VZ|fin': 3}).
last_verb('VERB/WW|pv','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 5, 'PROPN/N|eigen': -5}).
last_verb('VERB/WW|pv','VERB/WW|pv', w{'ADJ/ADJ|vrij': 6, 'PRON': 4, 'ADV/BW': 3, 'DET': 3, 'PRON/VNW|pers': 3, 'ADV': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'ADJ': -2}).
last_verb('VERB/WW|pv','X/SPEC|afk', w{'PROPN/N|eigen': -4}).
last_verb('VERB/WW|pv',-, w{'PROPN/SPEC|deeleigen': 8, 'NOUN': -4, 'NOUN/N|soort': -4, 'PROPN/N|eigen': -6}).
last_verb('VERB/WW|pv',:, w{'VERB/WW|pv': 7, 'VERB': 6, 'NOUN': -3, 'NOUN/N|soort': -3}).
last_verb('VERB/WW|vd',',', w{'VERB/WW|pv': 7, 'ADJ': 5, 'VERB/WW|vd': -4}).
last_verb('VERB/WW|vd','ADJ/ADJ|prenom', w{'NOUN': 2, 'NOUN/N|soort': 2}).
last_verb('VERB/WW|vd','ADP/VZ|init', w{'PROPN': -3}).
last_verb('VERB/WW|vd','CCONJ/VG|neven', w{'ADJ': 8, 'ADJ/ADJ|vrij': 7, 'VERB/WW|vd': 1}).
last_verb('VERB/WW|vd','DET/LID|bep', w{'NOUN': 4, 'NOUN/N|soort': 4, 'ADJ/ADJ|prenom': -4}).
last_verb('VERB/WW|vd','NOUN/N|soort', w{'VERB/WW|pv': 3, 'NOUN': -3, 'NOUN/N|soort': -3, 'PRON': -5}).
last_verb('VERB/WW|vd','PRON/VNW|betr', w{'DET': 5}).
last_verb('VERB/WW|vd','PROPN/SPEC|deeleigen', w{'PROPN': 9, 'PROPN/SPEC|deeleigen': 8, 'ADP': -5, 'ADP/VZ|init': -5}).
last_verb('VERB/WW|vd','VERB/WW|vd', w{'AUX/WW|pv': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'DET': -4, 'VERB': -5, 'VERB/WW|inf': -5}).
last_verb(none,',', w{'NOUN': 4, 'NOUN/N|soort': 4, 'VERB': -7}).
last_verb(none,'ADJ/ADJ|prenom', w{'NOUN': 3, 'NOUN/N|soort': 3}).
last_verb(none,'ADJ/ADJ|vrij', w{'VERB': 6, 'AUX': -6, 'AUX/WW|pv': -6}).
last_verb(none,'ADP/VZ|init', w{'DET': 7, 'ADJ/ADJ|prenom': 4, 'NOUN': 4, 'NOUN/N|soort': 4}).
last_verb(none,'ADV/BW', w{'ADJ': 7, 'AUX/WW|pv': 7, 'VERB/WW|pv': 5, 'AUX': 4, 'VERB/WW|vd': -6, 'NOUN': -8, 'NOUN/N|soort': -8}).
last_verb(none,'ADV/VNW|aanw', w{'VERB': 5, 'VERB/WW|pv': 5}).
last_verb(none,'CCONJ/VG|neven', w{'PROPN/N|eigen': 4}).
last_verb(none,'DET/LID|bep', w{'NOUN': 4, 'NOUN/N|soort': 4, 'VERB/WW|inf': 4, 'ADJ/ADJ|prenom': 2, 'ADJ': -2, 'PROPN/N|eigen': -5}).
last_verb(none,'DET/LID|onbep', w{'ADJ': 4}).
last_verb(none,'DET/VNW|aanw', w{'ADJ/ADJ|vrij': -3}).
last_verb(none,'NOUN/N|soort', w{'AUX/WW|pv': 11, 'VERB/WW|pv': 10, 'ADV/BW': 6, 'ADP/VZ|init': 5, 'PROPN/SPEC|deeleigen': 5, 'AUX': 4, 'PROPN': 4, 'ADJ': -2, 'VERB': -2, 'NOUN': -4, 'NOUN/N|soort': -4, 'VERB/WW|vd': -7, 'VERB/WW|inf': -10}).
last_verb(none,'NUM/TW|hoofd', w{'VERB': 6, 'VERB/WW|inf': 4, 'VERB/WW|pv': 3, 'NOUN': -6, 'NOUN/N|soort': -6}).
last_verb(none,'PRON/VNW|aanw', w{'VERB/WW|pv': 1}).
last_verb(none,'PRON/VNW|onbep', w{'ADJ': -5}).
last_verb(none,'PRON/VNW|pers', w{'AUX': 8, 'AUX/WW|pv': 8, 'VERB/WW|pv': 5}).
last_verb(none,'PROPN/N|eigen', w{'VERB/WW|pv': 9, 'AUX/WW|pv': 6, 'VERB': 6, 'AUX': 4}).
last_verb(none,'PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 5, 'PROPN': 2, 'VERB/WW|pv': 2}).
last_verb(none,-, w{'NOUN': 5, 'NOUN/N|soort': 5}).
last_verb(none,:, w{'NOUN': 5, 'NOUN/N|soort': 5}).
last_verb(none,start, w{'CCONJ': 5, 'DET': 5, 'PRON': 4, 'ADJ/ADJ|vrij': 3, 'ADP/VZ|init': 3, 'PRON/VNW|pers': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'ADV': 1, 'PROPN/N|eigen': 1, 'NOUN': -1, 'NOUN/N|soort': -1, 'ADJ': -2, 'PROPN': -2, 'VERB': -2, 'VERB/WW|pv': -3}).
listed('', w{'PROPN/N|eigen': 11, 'ADJ/TW|rang': 8, 'PROPN': 7, 'X/SPEC|afk': 7, 'PROPN/SPEC|deeleigen': 2, 'ADJ/ADJ|vrij': -1, 'NOUN': -1, 'NOUN/N|soort': -1, 'ADV': -2, 'NUM': -2, 'NUM/TW|hoofd': -2, 'VERB': -2, 'VERB/WW|pv': -3, 'X/SPEC|vreemd': -3, 'ADJ': -4, 'ADJ/ADJ|nom': -4, 'VERB/WW|od': -4, 'ADJ/ADJ|prenom': -5, 'ADV/BW': -5, 'VERB/WW|inf': -6, 'VERB/WW|vd': -10}).
listed('VERB/inf VERB/infl determiner', w{'VERB/WW|pv': 3}).
listed('VERB/inf VERB/infl', w{'VERB/WW|inf': 8, 'AUX': 4, 'AUX/WW|pv': 4, 'VERB': 3, 'AUX/WW|inf': 1, 'VERB/WW|pv': 1}).
listed('VERB/infinitive', w{'VERB': 9, 'VERB/WW|pv': 8, 'VERB/WW|inf': 5, 'VERB/WW|vd': -3}).
listed('VERB/infl', w{'VERB/WW|pv': 9, 'AUX': 5, 'AUX/WW|pv': 5, 'PROPN/N|eigen': 4}).
listed('VERB/participle VERB/past', w{'VERB/WW|vd': 4}).
listed('VERB/participle', w{'VERB/WW|vd': 10}).
listed('VERB/past', w{'VERB/WW|pv': 5, 'NOUN': 2, 'NOUN/N|soort': 2, 'VERB': 2, 'VERB/WW|vd': -3}).
listed('VERB/present VERB/weak_participle', w{'VERB/WW|pv': 5}).
listed('VERB/weak_participle adjective', w{'ADJ/ADJ|prenom': 6}).
listed('VERB/weak_participle', w{'VERB/WW|vd': 8, 'VERB': 4, 'ADJ/ADJ|vrij': 3, 'NOUN': 3, 'NOUN/N|soort': 3, 'VERB/WW|pv': -3}).
listed('article pronoun', w{'DET': 2, 'DET/LID|bep': 2, 'PRON': -1, 'PRON/VNW|pers': -1}).
listed('complementizer deictic pronoun', w{'PRON': 3, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'PRON/VNW|aanw': -1}).
listed('complementizer preposition', w{'ADP/VZ|init': 4, 'ADP/VZ|fin': -3}).
listed('complementizer pronoun question', w{'PRON/VNW|vb': 3}).
listed('complementizer question', w{'ADV': 6}).
listed(adjective, w{'ADJ/ADJ|vrij': 9, 'ADJ': 6}).
listed(adverb, w{'ADV/VNW|aanw': 9, 'INTJ': 9, 'INTJ/TSW': 9, 'ADV': 7, 'ADJ/ADJ|vrij': 6, 'ADJ': 3, 'ADV/BW': 3, 'ADV/VNW|onbep': -3, 'NOUN': -3, 'NOUN/N|soort': -3, 'VERB': -3}).
listed(article, w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 4, 'DET': -5}).
listed(complementizer, w{'SCONJ': 7, 'SCONJ/VG|onder': 7}).
listed(conjunction, w{'CCONJ': 10, 'CCONJ/VG|neven': 5, 'PROPN/SPEC|deeleigen': -3}).
listed(deictic, w{'ADJ/ADJ|nom': 3}).
listed(determiner, w{'PRON': 3}).
listed(inflected_adjective, w{'PROPN/SPEC|deeleigen': 8, 'PROPN': 7, 'ADJ/ADJ|prenom': 5, 'ADJ': 4, 'ADJ/ADJ|nom': 3, 'VERB': -5}).
listed(noun, w{'PROPN': 6, 'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/SPEC|deeleigen': 3}).
listed(preposition, w{'ADP': 11, 'ADP/VZ|init': 6}).
listed(pronoun, w{'PRON': 13, 'ADJ/ADJ|nom': 4, 'NOUN': -5, 'NOUN/N|soort': -5}).
listed(quantifier, w{'ADV/VNW|onbep': 4, 'ADV': 3, 'DET': 3, 'PRON': 3, 'PRON/VNW|onbep': 3, 'DET/VNW|onbep': 2, 'ADJ': -4}).
listed_after_label('',',', w{'VERB/WW|pv': -3}).
listed_after_label('','ADJ/ADJ|nom', w{'VERB/WW|pv': 5}).
listed_after_label('','ADJ/ADJ|prenom', w{'ADJ/ADJ|prenom': 6, 'PROPN/N|eigen': 4}).
listed_after_label('','ADP/VZ|init', w{'X': 7, 'PROPN/SPEC|deeleigen': 5, 'ADV': 4, 'ADV/BW': 4, 'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN': 2, 'ADJ': 1, 'ADJ/ADJ|prenom': 1}).
listed_after_label('','ADV/BW', w{'ADJ/ADJ|vrij': 7, 'VERB/WW|od': -5}).
listed_after_label('','AUX/WW|pv', w{'VERB/WW|inf': 7, 'ADJ/ADJ|vrij': 4}).
listed_after_label('','CCONJ/VG|neven', w{'PROPN/N|eigen': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'VERB/WW|pv': 4, 'VERB/WW|vd': -4}).
listed_after_label('','DET/LID|bep', w{'VERB/WW|vd': 6, 'ADJ': 4, 'PROPN': 4, 'NOUN': 3, 'NOUN/N|soort': 3, 'ADJ/ADJ|prenom': 1, 'PROPN/N|eigen': 1, 'ADJ/ADJ|vrij': -2, 'VERB': -2}).
listed_after_label('','DET/LID|onbep', w{'NOUN': 6, 'NOUN/N|soort': 6, 'VERB': -2, 'ADJ/ADJ|prenom': -4}).
listed_after_label('','DET/VNW|onbep', w{'NOUN': 5, 'NOUN/N|soort': 5, 'ADJ/ADJ|nom': 4, 'ADJ/ADJ|prenom': 4, 'ADJ': 3, 'VERB': -5}).
listed_after_label('','NOUN/N|soort', w{'VERB/WW|inf': 4, 'PROPN/N|eigen': 3, 'ADJ/ADJ|vrij': 2, 'NOUN': 2, 'NOUN/N|soort': 2, 'ADJ': -3, 'VERB/WW|od': -3, 'VERB/WW|pv': -3}).
listed_after_label('','NUM/TW|hoofd', w{'VERB/WW|od': 5, 'NOUN': 2, 'NOUN/N|soort': 2}).
listed_after_label('','PRON/VNW|aanw', w{'VERB/WW|pv': 7}).
listed_after_label('','PRON/VNW|betr', w{'ADV': 1, 'ADV/BW': 1, 'VERB': -5}).
listed_after_label('','PRON/VNW|bez', w{'NOUN': 6, 'NOUN/N|soort': 6}).
listed_after_label('','PRON/VNW|onbep', w{'ADJ/ADJ|vrij': 5, 'PROPN': -8}).
listed_after_label('','PRON/VNW|pers', w{'VERB/WW|pv': 5}).
listed_after_label('','PROPN/N|eigen', w{'ADJ/ADJ|vrij': 5, 'VERB/WW|pv': 3}).
listed_after_label('','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 12, 'VERB/WW|pv': 5, 'PROPN': 2, 'PROPN/N|eigen': -10}).
listed_after_label('','SCONJ/VG|onder', w{'ADJ/ADJ|prenom': -7}).
listed_after_label('','VERB/WW|pv', w{'ADJ/ADJ|vrij': 4, 'NOUN': 3, 'NOUN/N|soort': 3}).
listed_after_label('','VERB/WW|vd', w{'NOUN': 6, 'NOUN/N|soort': 6, 'VERB': -5}).
listed_after_label('','X/SPEC|afk', w{'PROPN/N|eigen': -4}).
listed_after_label('','X/SPEC|vreemd', w{'X': 10, 'X/SPEC|vreemd': 3, 'PROPN': -4, 'PROPN/N|eigen': -4}).
listed_after_label('',:, w{'NOUN': 6, 'NOUN/N|soort': 6}).
listed_after_label('',opening, w{'NOUN': 5, 'NOUN/N|soort': 5}).
listed_after_label('',start, w{'ADJ/ADJ|vrij': 6, 'PROPN': 6, 'PROPN/N|eigen': 6, 'PROPN/SPEC|deeleigen': 2, 'ADJ': -4, 'ADJ/ADJ|prenom': -7}).
listed_after_label('VERB/inf VERB/infl determiner','ADP/VZ|init', w{'PRON': 3, 'PRON/VNW|bez': 3, 'AUX': -3, 'AUX/WW|pv': -4}).
listed_after_label('VERB/inf VERB/infl determiner','NOUN/N|soort', w{'AUX': 3}).
listed_after_label('VERB/inf VERB/infl determiner','VERB/WW|vd', w{'AUX/WW|pv': 4}).
listed_after_label('VERB/inf VERB/infl','ADJ/ADJ|vrij', w{'AUX/WW|inf': -5}).
listed_after_label('VERB/inf VERB/infl','ADP/VZ|init', w{'AUX/WW|inf': 4}).
listed_after_label('VERB/inf VERB/infl','AUX/WW|inf', w{'AUX/WW|inf': 5}).
listed_after_label('VERB/inf VERB/infl','AUX/WW|pv', w{'AUX/WW|inf': 6, 'VERB/WW|inf': 4}).
listed_after_label('VERB/inf VERB/infl','NOUN/N|soort', w{'VERB/WW|inf': 2}).
listed_after_label('VERB/inf VERB/infl','PRON/VNW|pers', w{'VERB/WW|pv': 4}).
listed_after_label('VERB/inf VERB/infl','VERB/WW|vd', w{'AUX/WW|inf': 5, 'AUX/WW|pv': -5}).
listed_after_label('VERB/infinitive','ADJ/ADJ|vrij', w{'VERB/WW|pv': 3}).
listed_after_label('VERB/infinitive','ADV/BW', w{'VERB/WW|pv': 2}).
listed_after_label('VERB/infinitive','CCONJ/VG|neven', w{'VERB/WW|vd': 6}).
listed_after_label('VERB/infinitive','NOUN/N|soort', w{'VERB/WW|pv': 5}).
listed_after_label('VERB/infl',',', w{'AUX': 4, 'AUX/WW|pv': 4, 'VERB': -4, 'VERB/WW|pv': -4}).
listed_after_label('VERB/infl','ADJ/ADJ|vrij', w{'AUX': 4, 'AUX/WW|pv': 4}).
listed_after_label('VERB/infl','ADP/VZ|fin', w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
listed_after_label('VERB/infl','ADV/BW', w{'AUX': 2, 'AUX/WW|pv': 2}).
listed_after_label('VERB/infl','NOUN/N|soort', w{'PROPN/N|eigen': 5, 'VERB/WW|pv': 5, 'VERB': 2, 'AUX': -2, 'AUX/WW|pv': -2}).
listed_after_label('VERB/infl','PRON/VNW|pers', w{'AUX': 5, 'AUX/WW|pv': 5}).
listed_after_label('VERB/infl','PROPN/N|eigen', w{'AUX': 2, 'AUX/WW|pv': 2}).
listed_after_label('VERB/participle VERB/past','AUX/WW|pv', w{'VERB/WW|vd': 5}).
listed_after_label('VERB/participle','ADV/BW', w{'ADJ/ADJ|prenom': 5}).
listed_after_label('VERB/past','DET/LID|bep', w{'VERB': -6}).
listed_after_label('VERB/past','NOUN/N|soort', w{'NOUN': 5, 'NOUN/N|soort': 5, 'VERB/WW|pv': 2}).
listed_after_label('VERB/weak_participle',',', w{'ADJ/ADJ|vrij': 7, 'ADJ': 5}).
listed_after_label('VERB/weak_participle','ADV/BW', w{'VERB/WW|od': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'VERB/WW|vd': -3}).
listed_after_label('VERB/weak_participle','DET/LID|bep', w{'NOUN': 6, 'NOUN/N|soort': 6}).
listed_after_label('VERB/weak_participle','NOUN/N|soort', w{'VERB/WW|vd': 4, 'VERB': 2, 'NOUN': -2, 'NOUN/N|soort': -2}).
listed_after_label('article pronoun','PRON/VNW|pers', w{'PRON': 3, 'PRON/VNW|pers': 3, 'DET': -3, 'DET/LID|bep': -3}).
listed_after_label('complementizer conjunction','VERB/WW|inf', w{'SCONJ': 5, 'SCONJ/VG|onder': 5}).
listed_after_label('complementizer deictic pronoun',',', w{'PRON/VNW|betr': 8}).
listed_after_label('complementizer deictic pronoun','ADP/VZ|init', w{'DET': 6, 'DET/VNW|aanw': 6}).
listed_after_label('complementizer deictic pronoun','AUX/WW|pv', w{'PRON/VNW|aanw': 1}).
listed_after_label('complementizer deictic pronoun','NOUN/N|soort', w{'PRON': 8, 'PRON/VNW|betr': 8}).
listed_after_label('complementizer deictic pronoun','SCONJ/VG|onder', w{'PRON/VNW|aanw': 10}).
listed_after_label('complementizer deictic pronoun','VERB/WW|pv', w{'SCONJ': 4, 'SCONJ/VG|onder': 4, 'PRON': -5}).
listed_after_label('complementizer deictic pronoun',start, w{'DET': 4, 'DET/VNW|aanw': 4, 'PRON/VNW|aanw': 4}).
listed_after_label(adjective,'ADP/VZ|init', w{'NOUN': 3, 'NOUN/N|soort': 3, 'ADJ': -2, 'ADJ/ADJ|vrij': -6}).
listed_after_label(adjective,'DET/LID|onbep', w{'ADJ/ADJ|prenom': 8, 'ADJ/ADJ|vrij': -5}).
listed_after_label(adjective,'NOUN/N|soort', w{'ADJ/ADJ|vrij': 3}).
listed_after_label(adverb,'ADP/VZ|init', w{'ADV/VNW|onbep': 5}).
listed_after_label(adverb,'NOUN/N|soort', w{'ADV/BW': 4, 'VERB/WW|vd': 4}).
listed_after_label(adverb,'PRON/VNW|onbep', w{'ADJ/ADJ|prenom': 8, 'ADJ': 6, 'ADV': -5, 'ADV/BW': -5}).
listed_after_label(adverb,start, w{'ADV': 7, 'ADV/BW': 4}).
listed_after_label(article,'PROPN/SPEC|deeleigen', w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5, 'DET': -4, 'DET/LID|bep': -4}).
listed_after_label(inflected_adjective,'DET/LID|bep', w{'ADJ/ADJ|prenom': 2}).
listed_after_label(preposition,'ADV/BW', w{'ADP/VZ|fin': 1}).
listed_after_label(preposition,'NUM/TW|hoofd', w{'CCONJ': 4, 'CCONJ/VG|neven': 4, 'ADP': -1}).
listed_after_label(preposition,'PROPN/SPEC|deeleigen', w{'PROPN': 2, 'PROPN/SPEC|deeleigen': 2, 'ADP': -2, 'ADP/VZ|init': -2}).
listed_after_label(preposition,'VERB/WW|pv', w{'ADP/VZ|fin': 3}).
listed_after_label(preposition,start, w{'ADJ/ADJ|vrij': 4, 'ADP/VZ|init': 2}).
listed_after_label(pronoun,'ADP/VZ|init', w{'PRON': 4}).
listed_after_label(quantifier,'ADP/VZ|init', w{'PRON': 6, 'PRON/VNW|onbep': 6, 'ADV': -4, 'ADV/VNW|onbep': -4}).
listed_after_label(quantifier,'ADV/BW', w{'ADV/VNW|onbep': 5, 'ADV': 4}).
listed_after_label(quantifier,'NOUN/N|soort', w{'ADV': 3, 'ADV/VNW|onbep': 3, 'PRON': -5, 'PRON/VNW|onbep': -5}).
next_listed('', w{'PRON/VNW|bez': 21, 'DET': 20, 'ADP/VZ|init': 14, 'ADJ/ADJ|prenom': 10, 'X/SPEC|afk': 7, 'ADJ/TW|rang': 6, 'ADP': 5, 'X': 5, 'DET/VNW|aanw': 4, 'DET/VNW|onbep': 4, 'VERB/WW|vd': 4, 'DET/LID|bep': 3, 'PROPN/SPEC|deeleigen': 2, 'CCONJ': 1, 'CCONJ/VG|neven': 1, 'PRON': -2, 'ADV': -3, 'ADV/VNW|onbep': -3, 'PRON/VNW|vb': -4, 'ADV/BW': -5, 'NOUN': -5, 'NOUN/N|soort': -5, 'PROPN': -5, 'AUX/WW|inf': -7, 'VERB': -7, 'ADP/VZ|fin': -8, 'AUX': -8, 'PRON/VNW|aanw': -8, 'VERB/WW|pv': -8, 'VERB/WW|inf': -9, 'ADJ/ADJ|vrij': -11, 'PRON/VNW|pers': -11, 'PROPN/N|eigen': -12, 'ADJ/ADJ|nom': -14}).
next_listed(',', w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/N|eigen': 4, 'VERB/WW|inf': 4, 'PROPN/SPEC|deeleigen': -1, 'VERB/WW|pv': -2}).
next_listed('VERB/inf VERB/infl', w{'AUX': 7, 'AUX/WW|inf': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'ADJ/ADJ|vrij': 3, 'AUX/WW|pv': 3, 'VERB': -4, 'PROPN': -8, 'VERB/WW|pv': -10}).
next_listed('VERB/infinitive', w{'NOUN': 6, 'NOUN/N|soort': 6, 'ADP': 5, 'ADP/VZ|fin': 4, 'VERB/WW|pv': -4, 'VERB': -6}).
next_listed('VERB/infl', w{'PRON': 11, 'PRON/VNW|aanw': 10, 'PRON/VNW|pers': 8, 'ADP/VZ|fin': 7, 'ADV': 6, 'NOUN': 6, 'NOUN/N|soort': 6, 'ADJ/ADJ|vrij': 5, 'ADV/BW': 3, 'PROPN/N|eigen': 3, 'ADJ': -1, 'VERB': -1, 'PROPN/SPEC|deeleigen': -2, 'SCONJ': -6, 'SCONJ/VG|onder': -6, 'ADP/VZ|init': -7, 'DET/LID|bep': -7, 'ADJ/ADJ|prenom': -8, 'PRON/VNW|betr': -8, 'VERB/WW|pv': -8, 'DET': -9}).
next_listed('VERB/part', w{'VERB/WW|vd': 3}).
next_listed('VERB/participle', w{'AUX/WW|inf': 10, 'ADV': 7, 'ADV/BW': 7, 'VERB': -7}).
next_listed('VERB/past', w{'ADJ/ADJ|nom': 6, 'DET/VNW|aanw': 6, 'VERB/WW|od': 6, 'PROPN/N|eigen': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN': 2, 'PRON/VNW|aanw': -4, 'VERB/WW|inf': -6, 'VERB/WW|pv': -7, 'VERB': -8}).
next_listed('VERB/present', w{'VERB': -2}).
next_listed('VERB/weak_participle', w{'ADJ/ADJ|prenom': 9, 'NOUN': 8, 'NOUN/N|soort': 8, 'AUX': 5, 'AUX/WW|inf': 5, 'ADV': 4, 'PROPN/SPEC|deeleigen': -3, 'ADJ/ADJ|vrij': -5, 'PROPN': -6, 'VERB': -7}).
next_listed('adverb infinitive_marker preposition', w{'ADP/VZ|fin': 6, 'PRON/VNW|onbep': 5, 'PRON': 4, 'ADJ': 2, 'ADP/VZ|init': -5}).
next_listed('adverb preposition', w{'PRON': 5, 'PRON/VNW|onbep': 4}).
next_listed('article pronoun', w{'PROPN': 9, 'PRON/VNW|vb': 5, 'SCONJ': 5, 'SCONJ/VG|onder': 5, 'ADP/VZ|init': 3, 'ADP': -6}).
next_listed('complementizer deictic pronoun', w{'NOUN': 6, 'NOUN/N|soort': 6, 'SCONJ': 6, 'SCONJ/VG|onder': 6, 'ADP/VZ|fin': 4, 'VERB/WW|pv': 4, 'ADP/VZ|init': -4, 'ADV/BW': -8}).
next_listed('complementizer preposition', w{'AUX/WW|pv': 5, 'NOUN': 3, 'NOUN/N|soort': 3, 'VERB/WW|vd': -2, 'VERB': -4}).
next_listed('determiner pronoun', w{'VERB/WW|pv': 7}).
next_listed(-, w{'ADJ/ADJ|prenom': 7, 'NOUN': 5, 'NOUN/N|soort': 5, 'VERB': 3, 'ADJ/ADJ|vrij': 2, 'ADJ': 1, 'PROPN/SPEC|deeleigen': -1, 'ADJ/TW|rang': -4, 'ADV': -5, 'ADV/BW': -5, 'PROPN': -5}).
next_listed(:, w{'VERB': -4}).
next_listed(adjective, w{'ADV/BW': 8, 'ADJ/ADJ|vrij': 7, 'ADJ': 4, 'ADP': -11}).
next_listed(adverb, w{'VERB/WW|pv': 10, 'ADP/VZ|fin': 4, 'PRON': 4, 'ADV': 2, 'AUX/WW|pv': 2, 'NOUN': 1, 'NOUN/N|soort': 1, 'ADP/VZ|init': -4, 'PRON/VNW|onbep': -4, 'PRON/VNW|bez': -8}).
next_listed(article, w{'PROPN/SPEC|deeleigen': 13, 'SCONJ': 9, 'SCONJ/VG|onder': 9, 'VERB/WW|pv': 7, 'ADV': 5, 'ADP/VZ|init': 4, 'ADV/BW': 3, 'AUX/WW|pv': 3, 'CCONJ': -3, 'CCONJ/VG|neven': -4, 'VERB': -4, 'ADP': -7, 'ADP/VZ|fin': -9}).
next_listed(closing, w{'PROPN/N|eigen': 5, 'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN': 3}).
next_listed(complementizer, w{'VERB/WW|inf': 5}).
next_listed(conjunction, w{'VERB/WW|inf': 4, 'ADJ/ADJ|prenom': 3, 'VERB': 3, 'NUM': 2, 'NUM/TW|hoofd': 2, 'NOUN': 1, 'NOUN/N|soort': 1, 'AUX/WW|pv': -6}).
next_listed(end, w{'VERB/WW|inf': 6, 'AUX/WW|inf': 5, 'ADJ/ADJ|vrij': 4, 'VERB/WW|pv': 4, 'VERB/WW|vd': 4, 'PROPN/N|eigen': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'ADJ/ADJ|nom': 1, 'AUX/WW|pv': -1, 'ADJ': -2, 'VERB': -2, 'ADJ/ADJ|prenom': -5}).
next_listed(inflected_adjective, w{'DET': 10}).
next_listed(number, w{'ADP/VZ|init': 2}).
next_listed(opening, w{'NOUN': 2, 'NOUN/N|soort': 2}).
next_listed(preposition, w{'VERB/WW|inf': 8, 'ADP/VZ|fin': 6, 'DET/LID|bep': 6, 'NOUN': 5, 'NOUN/N|soort': 5, 'PRON': 4, 'ADJ/ADJ|nom': 2, 'AUX/WW|inf': 2, 'ADV/BW': -1, 'AUX': -1, 'PROPN/N|eigen': -1, 'ADV': -2, 'ADJ': -3, 'ADP/VZ|init': -3, 'VERB': -3, 'AUX/WW|pv': -4, 'ADV/VNW|onbep': -5, 'ADJ/ADJ|prenom': -8, 'DET': -9}).
next_listed(pronoun, w{'ADP/VZ|init': 7, 'VERB/WW|pv': 5, 'ADP/VZ|fin': -5}).
next_listed(quantifier, w{'ADV': 8, 'ADV/BW': 7, 'VERB/WW|pv': 4}).
next_listed(subject, w{'SCONJ': 9, 'SCONJ/VG|onder': 9, 'VERB/WW|pv': 9, 'AUX/WW|pv': 5, 'AUX': 4, 'ADJ': -5, 'PRON': -7}).
next_usual(',', w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/N|eigen': 4, 'VERB/WW|inf': 4, 'PROPN/SPEC|deeleigen': -1, 'VERB/WW|pv': -2}).
next_usual('ADJ/ADJ|prenom', w{'ADJ/ADJ|vrij': 4, 'AUX/WW|pv': 4, 'DET': 4, 'VERB': -4, 'PRON/VNW|pers': -8}).
next_usual('ADJ/ADJ|vrij ADJ/ADJ|prenom', w{'ADV': 5}).
next_usual('ADJ/ADJ|vrij', w{'PRON': 9, 'VERB/WW|pv': 6, 'ADJ/ADJ|vrij': 5, 'NOUN': 5, 'NOUN/N|soort': 5, 'AUX/WW|pv': 3, 'ADV/BW': 2, 'ADP': -6, 'DET': -6, 'DET/LID|bep': -10}).
next_usual('ADP/VZ|fin', w{'ADJ/ADJ|nom': 4}).
next_usual('ADP/VZ|init ADP/VZ|fin', w{'ADJ/ADJ|prenom': 5, 'ADP/VZ|fin': 5, 'VERB/WW|inf': 3, 'NOUN': 1, 'NOUN/N|soort': 1, 'VERB/WW|pv': -5}).
next_usual('ADP/VZ|init', w{'ADP/VZ|fin': 11, 'ADJ/ADJ|vrij': 7, 'CCONJ': 7, 'PRON': 7, 'PRON/VNW|onbep': 6, 'ADJ/ADJ|nom': 5, 'NOUN': 5, 'NOUN/N|soort': 5, 'VERB/WW|pv': 4, 'VERB/WW|vd': 4, 'ADV': 3, 'AUX': -1, 'PROPN/N|eigen': -2, 'AUX/WW|pv': -4, 'VERB': -4, 'ADP/VZ|init': -10, 'DET': -10, 'ADJ/ADJ|prenom': -15}).
next_usual('ADV/BW', w{'PROPN/N|eigen': 8, 'VERB/WW|pv': 8, 'ADV': 5, 'ADP/VZ|fin': 4, 'NOUN': 4, 'NOUN/N|soort': 4, 'PRON/VNW|pers': 4, 'AUX/WW|pv': 3, 'PRON': 2, 'AUX': 1, 'DET': -3, 'DET/LID|bep': -3, 'PRON/VNW|onbep': -4, 'ADP/VZ|init': -5, 'SCONJ': -6, 'SCONJ/VG|onder': -6, 'PRON/VNW|bez': -8}).
next_usual('ADV/VNW|aanw', w{'VERB/WW|pv': 5, 'SCONJ': 3, 'SCONJ/VG|onder': 3, 'VERB': 2}).
next_usual('AUX/WW|pv VERB/WW|pv', w{'PRON': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/N|eigen': 4, 'PROPN': 3, 'PRON/VNW|onbep': -4, 'VERB': -5}).
next_usual('AUX/WW|pv', w{'PRON': 6, 'PRON/VNW|pers': 5, 'ADJ/ADJ|vrij': 4, 'ADP/VZ|fin': 4, 'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN': -1, 'DET': -3, 'DET/LID|bep': -3}).
next_usual('CCONJ/VG|neven', w{'AUX/WW|inf': 6, 'NOUN': 5, 'NOUN/N|soort': 5, 'VERB/WW|inf': 4, 'ADJ/ADJ|prenom': 3, 'AUX/WW|pv': -9}).
next_usual('DET/LID|bep PRON/VNW|pers', w{'ADP/VZ|init': 9, 'PRON/VNW|vb': 5, 'SCONJ': 5, 'SCONJ/VG|onder': 5}).
next_usual('DET/LID|bep', w{'ADP/VZ|init': 8, 'VERB/WW|pv': 6, 'SCONJ': 5, 'SCONJ/VG|onder': 5, 'AUX/WW|pv': 2, 'ADP/VZ|fin': -2, 'PROPN/N|eigen': -3}).
next_usual('DET/VNW|onbep', w{'ADV': -3}).
next_usual('NOUN/N|soort', w{'DET': 11, 'PRON/VNW|bez': 10, 'ADJ/ADJ|prenom': 9, 'DET/VNW|aanw': 7, 'PRON/VNW|onbep': 6, 'VERB/WW|od': 6, 'ADP/VZ|init': 5, 'VERB/WW|vd': 4, 'ADV/BW': -3, 'AUX': -4, 'PROPN': -4, 'ADV': -5, 'NOUN': -6, 'NOUN/N|soort': -6, 'PRON': -8, 'ADJ/ADJ|vrij': -9, 'ADJ/ADJ|nom': -10, 'PRON/VNW|pers': -10}).
next_usual('NUM/TW|hoofd', w{'ADV/VNW|aanw': 7, 'PRON': 7, 'CCONJ': 3, 'CCONJ/VG|neven': 3, 'ADP/VZ|init': 2, 'ADJ': -5, 'DET': -7}).
next_usual('PRON/VNW|betr DET/VNW|aanw', w{'ADV/BW': -7}).
next_usual('PRON/VNW|pers', w{'VERB/WW|pv': 10, 'SCONJ': 7, 'SCONJ/VG|onder': 7, 'AUX/WW|pv': 6, 'AUX': 5, 'VERB': 1, 'ADJ': -6}).
next_usual('PRON/VNW|refl', w{'VERB/WW|pv': 8}).
next_usual('PROPN/N|eigen PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 5, 'PROPN/N|eigen': -3}).
next_usual('PROPN/N|eigen', w{'VERB/WW|pv': 6, 'VERB': 4, 'ADJ/ADJ|prenom': 3}).
next_usual('PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 11, 'PROPN': 5}).
next_usual('SCONJ/VG|onder ADV/BW', w{'PRON': 5, 'PRON/VNW|onbep': 4}).
next_usual('SCONJ/VG|onder PRON/VNW|aanw', w{'ADP/VZ|fin': 6, 'VERB/WW|inf': 3, 'ADP/VZ|init': -6}).
next_usual('SCONJ/VG|onder', w{'ADJ': 5, 'VERB/WW|inf': 3, 'VERB': -2}).
next_usual('VERB/WW|inf VERB/WW|pv', w{'ADP/VZ|fin': 4, 'VERB/WW|pv': -4, 'VERB': -5}).
next_usual('VERB/WW|inf', w{'NOUN': 6, 'NOUN/N|soort': 6, 'ADJ': -4, 'ADJ/ADJ|prenom': -6}).
next_usual('VERB/WW|pv', w{'PROPN/N|eigen': 7, 'PRON': 6, 'PRON/VNW|pers': 5, 'NOUN': 3, 'NOUN/N|soort': 3, 'VERB/WW|pv': -4, 'ADJ': -5, 'PROPN/SPEC|deeleigen': -5, 'DET': -6, 'ADJ/ADJ|prenom': -10}).
next_usual('VERB/WW|vd', w{'AUX/WW|inf': 9, 'ADV/BW': 3, 'PRON/VNW|pers': 3, 'VERB/WW|pv': -6, 'VERB': -8}).
next_usual('VERB/infinitive', w{'NOUN': 6, 'NOUN/N|soort': 6, 'AUX/WW|inf': 4, 'VERB': -4}).
next_usual('VERB/past', w{'DET/VNW|aanw': 5, 'NOUN': 1, 'NOUN/N|soort': 1, 'PRON/VNW|aanw': -4, 'VERB/WW|inf': -5, 'VERB': -6}).
next_usual('VERB/weak_participle', w{'ADJ/ADJ|prenom': 4, 'AUX/WW|inf': 2, 'NOUN': -4, 'NOUN/N|soort': -4}).
next_usual('X/SPEC|vreemd', w{'X': 5, 'X/SPEC|vreemd': 5}).
next_usual(-, w{'ADJ/ADJ|prenom': 7, 'NOUN': 5, 'NOUN/N|soort': 5, 'VERB': 3, 'ADJ/ADJ|vrij': 2, 'ADJ': 1, 'PROPN/SPEC|deeleigen': -1, 'ADJ/TW|rang': -4, 'ADV': -5, 'ADV/BW': -5, 'PROPN': -5}).
next_usual(:, w{'VERB': -4}).
next_usual(adjective, w{'PRON': 4}).
next_usual(adverb, w{'PRON': 6, 'ADV': -6}).
next_usual(capital, w{'PROPN/SPEC|deeleigen': 11, 'PROPN': 6, 'ADP/VZ|init': 3, 'ADJ/ADJ|prenom': 2, 'NOUN': 2, 'NOUN/N|soort': 2, 'ADJ': -3, 'VERB': -3, 'PROPN/N|eigen': -7}).
next_usual(closing, w{'PROPN/N|eigen': 5, 'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN': 3}).
next_usual(de, w{'PROPN/N|eigen': 11, 'ADJ/ADJ|vrij': 4, 'ADV/VNW|onbep': 4, 'PRON/VNW|aanw': 4, 'ADV': 2, 'DET': -3, 'NOUN': -3, 'NOUN/N|soort': -3, 'ADJ/ADJ|prenom': -7}).
next_usual(ef, w{'ADJ/ADJ|vrij': 6}).
next_usual(el, w{'ADJ/ADJ|prenom': 8, 'ADJ': 6, 'NOUN': -6, 'NOUN/N|soort': -6}).
next_usual(en, w{'ADJ/ADJ|nom': 4, 'AUX/WW|pv': 4, 'PRON/VNW|bez': 4, 'PROPN/N|eigen': 4, 'NOUN': 2, 'NOUN/N|soort': 2, 'ADV': -4, 'ADV/BW': -5, 'VERB/WW|pv': -5, 'VERB': -7}).
next_usual(end, w{'VERB/WW|inf': 6, 'AUX/WW|inf': 5, 'ADJ/ADJ|vrij': 4, 'VERB/WW|pv': 4, 'VERB/WW|vd': 4, 'PROPN/N|eigen': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'ADJ/ADJ|nom': 1, 'AUX/WW|pv': -1, 'ADJ': -2, 'VERB': -2, 'ADJ/ADJ|prenom': -5}).
next_usual(er, w{'VERB': 10, 'VERB/WW|pv': 4, 'ADJ/ADJ|prenom': 3}).
next_usual(es, w{'ADJ/ADJ|prenom': 5, 'ADJ': 2}).
next_usual(ge, w{'ADJ/ADJ|vrij': 6, 'ADJ': 5}).
next_usual(id, w{'VERB': 5, 'VERB/WW|vd': 4}).
next_usual(ie, w{'ADJ/ADJ|prenom': 4, 'ADJ': 3}).
next_usual(is, w{'PROPN/SPEC|deeleigen': 5}).
next_usual(letter, w{'PROPN/SPEC|deeleigen': 4, 'NOUN': 3, 'NOUN/N|soort': 3}).
next_usual(nd, w{'AUX': 4}).
next_usual(ng, w{'DET': 8}).
next_usual(opening, w{'NOUN': 2, 'NOUN/N|soort': 2}).
next_usual(rs, w{'NUM': 5, 'NUM/TW|hoofd': 5}).
next_usual(rt, w{'PRON': 8, 'NOUN': 6, 'NOUN/N|soort': 6}).
next_usual(se, w{'ADJ/ADJ|prenom': 4}).
next_usual(te, w{'ADJ/ADJ|vrij': 5, 'NOUN': 5, 'NOUN/N|soort': 5}).
next_usual(upper, w{'PROPN/SPEC|deeleigen': 6}).
next_usuals(',','ADP/VZ|init CCONJ/VG|neven', w{'PROPN/SPEC|deeleigen': 5}).
next_usuals(',','AUX/WW|pv VERB/WW|pv', w{'NOUN': 4, 'NOUN/N|soort': 4}).
next_usuals(',','CCONJ/VG|neven', w{'VERB': 9, 'VERB/WW|od': 9, 'VERB/WW|pv': 3}).
next_usuals(',','NOUN/N|soort', w{'ADJ/ADJ|prenom': 4, 'VERB': -5}).
next_usuals(',','VERB/WW|pv', w{'VERB': 5, 'VERB/WW|pv': 3, 'AUX': -4, 'AUX/WW|pv': -4}).
next_usuals(',',en, w{'VERB/WW|inf': 11, 'VERB': 7, 'NOUN': -4, 'NOUN/N|soort': -4}).
next_usuals('ADJ/ADJ|prenom','NOUN/N|soort', w{'ADJ/ADJ|vrij': 4, 'DET/LID|bep': 4, 'DET': 3}).
next_usuals('ADJ/ADJ|prenom','PROPN/SPEC|deeleigen', w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 4, 'DET': -4, 'DET/LID|bep': -4}).
next_usuals('ADJ/ADJ|vrij',end, w{'ADV': 5, 'ADV/BW': 4}).
next_usuals('ADP/VZ|init ADP/VZ|fin','DET/LID|bep PRON/VNW|pers', w{'VERB': 4}).
next_usuals('ADP/VZ|init ADP/VZ|fin','NOUN/N|soort', w{'ADJ': 8, 'ADJ/ADJ|vrij': 8}).
next_usuals('ADP/VZ|init ADP/VZ|fin','PRON/VNW|bez PRON/VNW|pers', w{'ADJ': 4, 'ADJ/ADJ|prenom': 4}).
next_usuals('ADP/VZ|init','AUX/WW|inf AUX/WW|pv', w{'VERB/WW|vd': 5}).
next_usuals('ADP/VZ|init','DET/LID|bep PRON/VNW|pers', w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN/N|eigen': 5, 'ADJ': -3, 'ADJ/ADJ|vrij': -3}).
next_usuals('ADP/VZ|init','DET/LID|bep', w{'AUX': 7, 'PROPN/SPEC|deeleigen': 7, 'VERB/WW|vd': 6, 'VERB/WW|inf': 2, 'VERB/WW|pv': -3, 'PROPN/N|eigen': -4, 'DET/LID|onbep': -11}).
next_usuals('ADP/VZ|init','DET/LID|onbep', w{'VERB/WW|inf': 6, 'VERB': 5, 'AUX/WW|pv': -4}).
next_usuals('ADP/VZ|init','DET/VNW|onbep', w{'VERB/WW|pv': -5}).
next_usuals('ADP/VZ|init','NOUN/N|soort', w{'VERB/WW|inf': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/SPEC|deeleigen': -5}).
next_usuals('ADP/VZ|init','NUM/TW|hoofd', w{'VERB/WW|pv': 5}).
next_usuals('ADP/VZ|init','PRON/VNW|bez', w{'VERB': 3, 'NOUN': -4, 'NOUN/N|soort': -4}).
next_usuals('ADP/VZ|init','PRON/VNW|recip', w{'ADJ': 6, 'ADJ/ADJ|vrij': 6, 'VERB/WW|pv': 4}).
next_usuals('ADP/VZ|init','PROPN/N|eigen', w{'PROPN/N|eigen': 5, 'PROPN': 4}).
next_usuals('ADP/VZ|init','PROPN/SPEC|deeleigen DET/LID|bep', w{'PROPN/SPEC|deeleigen': 8}).
next_usuals('ADP/VZ|init','VERB/WW|inf VERB/WW|pv', w{'ADP/VZ|fin': 4}).
next_usuals('ADP/VZ|init','VERB/WW|inf', w{'ADJ': 6, 'ADJ/ADJ|vrij': 3}).
next_usuals('ADP/VZ|init',capital, w{'PROPN/SPEC|deeleigen': 9, 'PROPN': 4, 'VERB/WW|vd': 4, 'VERB': 2, 'PROPN/N|eigen': -5}).
next_usuals('ADP/VZ|init',en, w{'VERB': 6, 'VERB/WW|inf': 6}).
next_usuals('ADP/VZ|init',pronoun, w{'VERB': 10, 'VERB/WW|pv': 10, 'AUX': -6, 'AUX/WW|pv': -6}).
next_usuals('ADV/BW','ADP/VZ|init', w{'ADP/VZ|fin': 4, 'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3, 'ADP/VZ|init': -4}).
next_usuals('ADV/BW','ADV/BW', w{'VERB/WW|pv': 2}).
next_usuals('ADV/BW',de, w{'DET': 6}).
next_usuals('ADV/VNW|aanw','NOUN/N|soort', w{'VERB/WW|pv': 6}).
next_usuals('AUX/WW|inf AUX/WW|pv','ADP/VZ|init', w{'AUX/WW|inf': 6, 'AUX/WW|pv': -5}).
next_usuals('AUX/WW|inf AUX/WW|pv',end, w{'AUX/WW|pv': 5, 'AUX/WW|inf': -5}).
next_usuals('AUX/WW|pv VERB/WW|pv','ADV/BW', w{'NOUN': 5, 'NOUN/N|soort': 5}).
next_usuals('AUX/WW|pv VERB/WW|pv','DET/LID|bep', w{'PROPN/SPEC|deeleigen': 4}).
next_usuals('AUX/WW|pv VERB/WW|pv','SCONJ/VG|onder PRON/VNW|aanw', w{'ADJ': 4, 'ADJ/ADJ|vrij': 4}).
next_usuals('AUX/WW|pv','ADV/VNW|aanw', w{'NOUN': 4, 'NOUN/N|soort': 4, 'ADJ': -4, 'ADJ/ADJ|vrij': -4}).
next_usuals('AUX/WW|pv','DET/LID|bep', w{'ADJ': 4}).
next_usuals('CCONJ/VG|neven','DET/LID|bep', w{'PROPN/SPEC|deeleigen': 4}).
next_usuals('CCONJ/VG|neven','NUM/TW|hoofd', w{'NUM': 7, 'NUM/TW|hoofd': 7}).
next_usuals('CCONJ/VG|neven','VERB/WW|pv', w{'ADJ': 4, 'ADJ/ADJ|vrij': 4}).
next_usuals('CCONJ/VG|neven',capital, w{'PROPN': 5}).
next_usuals('DET/LID|bep PRON/VNW|pers','ADJ/ADJ|prenom ADJ/ADJ|nom', w{'PRON': 3, 'PRON/VNW|betr': 3, 'SCONJ': -3, 'SCONJ/VG|onder': -3}).
next_usuals('DET/LID|bep PRON/VNW|pers','NOUN/N|soort', w{'VERB/WW|pv': 6}).
next_usuals('DET/LID|bep','ADJ/ADJ|prenom PROPN/SPEC|deeleigen', w{'ADP/VZ|fin': 5, 'ADP/VZ|init': -5}).
next_usuals('DET/LID|bep','NOUN/N|soort', w{'AUX': -4, 'AUX/WW|pv': -4}).
next_usuals('DET/LID|bep','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 6, 'PROPN/N|eigen': -5}).
next_usuals('DET/LID|bep',capital, w{'PROPN/SPEC|deeleigen': 10, 'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/N|eigen': -8}).
next_usuals('DET/LID|bep',ie, w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
next_usuals('DET/LID|onbep','NOUN/N|soort', w{'SCONJ': 6, 'SCONJ/VG|onder': 6}).
next_usuals('DET/LID|onbep',je, w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX': -5, 'AUX/WW|pv': -5}).
next_usuals('DET/VNW|aanw PRON/VNW|aanw','NOUN/N|soort', w{'VERB/WW|pv': 4}).
next_usuals('NOUN/N|soort','ADP/VZ|init', w{'VERB/WW|od': 5}).
next_usuals('NOUN/N|soort','ADV/BW', w{'DET': 5, 'DET/VNW|aanw': 5}).
next_usuals('NOUN/N|soort','AUX/WW|pv VERB/WW|pv', w{'ADJ/ADJ|prenom': 3, 'NOUN': -3, 'NOUN/N|soort': -3}).
next_usuals('NOUN/N|soort','NUM/TW|hoofd', w{'X': 3, 'X/SPEC|vreemd': 3}).
next_usuals('NOUN/N|soort','PRON/VNW|betr DET/VNW|aanw', w{'PRON/VNW|betr': 5}).
next_usuals('NOUN/N|soort',de, w{'ADJ': -5}).
next_usuals('NOUN/N|soort',end, w{'PRON/VNW|bez': 6, 'ADJ/ADJ|prenom': 2}).
next_usuals('NUM/TW|hoofd','ADP/VZ|init', w{'NUM': 4, 'NUM/TW|hoofd': 4}).
next_usuals('NUM/TW|hoofd','NOUN/N|soort', w{'PRON': 6, 'CCONJ': 4, 'CCONJ/VG|neven': 4}).
next_usuals('NUM/TW|hoofd',rs, w{'ADJ/ADJ|vrij': 6, 'ADJ': 5, 'ADP': -6}).
next_usuals('PRON/VNW|bez AUX/WW|pv','VERB/WW|vd', w{'ADP/VZ|fin': 5, 'ADP/VZ|init': -5}).
next_usuals('PRON/VNW|bez AUX/WW|pv',end, w{'VERB/WW|vd': 5, 'ADP/VZ|fin': 3, 'ADP/VZ|init': -3}).
next_usuals('PRON/VNW|pers','ADV/BW', w{'VERB/WW|pv': 7, 'VERB': 3}).
next_usuals('PROPN/N|eigen',',', w{'ADJ/ADJ|prenom': 4}).
next_usuals('PROPN/SPEC|deeleigen',',', w{'PROPN/SPEC|deeleigen': 7}).
next_usuals('SCONJ/VG|onder PRON/VNW|aanw',capital, w{'VERB/WW|pv': 5}).
next_usuals('VERB/WW|inf VERB/WW|pv',end, w{'ADP/VZ|fin': 4}).
next_usuals('VERB/WW|pv','ADP/VZ|init ADP/VZ|fin', w{'PROPN/N|eigen': -4}).
next_usuals('VERB/WW|pv','ADP/VZ|init', w{'DET': 3, 'DET/LID|bep': 3, 'PRON': -3, 'PRON/VNW|pers': -3}).
next_usuals('VERB/WW|pv','DET/LID|bep PRON/VNW|pers', w{'ADJ/ADJ|vrij': 3}).
next_usuals('VERB/past',',', w{'ADJ/ADJ|nom': 5}).
next_usuals('VERB/past',end, w{'NOUN': 5, 'NOUN/N|soort': 5}).
next_usuals('VERB/weak_participle','AUX/WW|pv', w{'ADV': 3}).
next_usuals('VERB/weak_participle',end, w{'AUX/WW|inf': 8, 'PROPN/SPEC|deeleigen': 3, 'AUX/WW|pv': -6}).
next_usuals(-,'ADJ/ADJ|prenom', w{'ADJ': 5, 'ADJ/ADJ|prenom': 5}).
next_usuals(-,'NOUN/N|soort', w{'NOUN': 10, 'NOUN/N|soort': 10, 'PROPN': -3}).
next_usuals(-,'PROPN/N|eigen', w{'PROPN': 10, 'PROPN/N|eigen': 10, 'ADJ': -4, 'ADJ/ADJ|prenom': -4}).
next_usuals(-,capital, w{'ADJ/ADJ|prenom': 9, 'PROPN': 9, 'PROPN/N|eigen': 7, 'ADJ': 5, 'NOUN': -8, 'NOUN/N|soort': -8}).
next_usuals(:,'DET/LID|bep', w{'VERB/WW|vd': 5}).
next_usuals(:,end, w{'ADP/VZ|init': 11}).
next_usuals(:,upper, w{'VERB/WW|pv': 5}).
next_usuals(capital,',', w{'PROPN/N|eigen': 4}).
next_usuals(capital,'ADP/VZ|init', w{'PROPN/SPEC|deeleigen': 5}).
next_usuals(capital,'NOUN/N|soort', w{'PROPN/N|eigen': 7, 'PROPN': 4, 'CCONJ': -4, 'CCONJ/VG|neven': -4, 'NOUN': -4, 'NOUN/N|soort': -4}).
next_usuals(capital,-, w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5}).
next_usuals(capital,capital, w{'NOUN': 3, 'NOUN/N|soort': 3, 'X': 3, 'X/SPEC|vreemd': 3, 'PROPN': -3, 'PROPN/SPEC|deeleigen': -6}).
next_usuals(capital,opening, w{'PROPN/SPEC|deeleigen': 5}).
next_usuals(closing,end, w{'NOUN': 2, 'NOUN/N|soort': 2}).
next_usuals(en,',', w{'NUM': 4, 'NUM/TW|hoofd': 4}).
next_usuals(en,'NOUN/N|soort', w{'ADJ/ADJ|vrij': 5, 'ADJ/ADJ|prenom': -3}).
next_usuals(en,'PRON/VNW|refl', w{'ADJ/ADJ|nom': 4}).
next_usuals(en,en, w{'PROPN/N|eigen': 7, 'PROPN': 6}).
next_usuals(en,end, w{'AUX/WW|pv': 3}).
next_usuals(end,end, w{'VERB/WW|inf': 6, 'AUX/WW|inf': 5, 'ADJ/ADJ|vrij': 4, 'VERB/WW|pv': 4, 'VERB/WW|vd': 4, 'PROPN/N|eigen': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'ADJ/ADJ|nom': 1, 'AUX/WW|pv': -1, 'ADJ': -2, 'VERB': -2, 'ADJ/ADJ|prenom': -5}).
next_usuals(er,'ADP/VZ|init', w{'ADJ/ADJ|prenom': 5}).
next_usuals(er,'AUX/WW|pv VERB/WW|pv', w{'NUM': 5, 'NUM/TW|hoofd': 5}).
next_usuals(id,'CCONJ/VG|neven', w{'VERB/WW|vd': 5}).
next_usuals(ie,end, w{'ADJ': 2, 'ADJ/ADJ|prenom': 2}).
next_usuals(ng,'VERB/WW|pv', w{'ADJ': 5, 'ADJ/ADJ|prenom': 5}).
next_usuals(te,'NOUN/N|soort', w{'ADP/VZ|fin': 4, 'ADP/VZ|init': -4}).
next_usuals(upper,capital, w{'PROPN/SPEC|deeleigen': 5}).
next_word(#, w{'ADP/VZ|init': 2}).
next_word(',', w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/N|eigen': 4, 'VERB/WW|inf': 4, 'PROPN/SPEC|deeleigen': -1, 'VERB/WW|pv': -2}).
next_word(-, w{'ADJ/ADJ|prenom': 7, 'NOUN': 5, 'NOUN/N|soort': 5, 'VERB': 3, 'ADJ/ADJ|vrij': 2, 'ADJ': 1, 'PROPN/SPEC|deeleigen': -1, 'ADJ/TW|rang': -4, 'ADV': -5, 'ADV/BW': -5, 'PROPN': -5}).
next_word(:, w{'VERB': -4}).
next_word(aan, w{'ADJ/ADJ|prenom': 6, 'VERB/WW|inf': 3, 'VERB': 2, 'ADJ': 1, 'AUX/WW|pv': -3, 'AUX': -6}).
next_word(als, w{'NOUN': 5, 'NOUN/N|soort': 5}).
next_word(b, w{'PROPN/SPEC|deeleigen': 6}).
next_word(beeld, w{'ADJ/ADJ|prenom': 4}).
next_word(bij, w{'ADJ/ADJ|vrij': 5, 'ADJ': 4, 'VERB/WW|pv': 3, 'NOUN': -4, 'NOUN/N|soort': -4, 'PROPN/N|eigen': -5, 'PROPN': -6}).
next_word(closing, w{'PROPN/N|eigen': 5, 'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN': 3}).
next_word(concern, w{'ADJ': 5, 'ADJ/ADJ|prenom': 5, 'VERB': -5}).
next_word(dan, w{'PRON': 5, 'PRON/VNW|onbep': 4}).
next_word(dat, w{'ADP/VZ|fin': 6, 'VERB/WW|inf': 3, 'ADP/VZ|init': -6}).
next_word(de, w{'ADP/VZ|init': 8, 'VERB/WW|pv': 6, 'SCONJ': 5, 'SCONJ/VG|onder': 5, 'AUX/WW|pv': 2, 'ADP/VZ|fin': -2, 'PROPN/N|eigen': -3}).
next_word(die, w{'ADV/BW': -7}).
next_word(door, w{'VERB/WW|vd': 9, 'VERB': 4, 'NOUN': -3, 'NOUN/N|soort': -3, 'VERB/WW|pv': -6}).
next_word(dubbeldam, w{'ADV': 6, 'ADV/BW': 6}).
next_word(echter, w{'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -4, 'AUX/WW|pv': -4}).
next_word(en, w{'VERB/WW|inf': 4, 'ADJ/ADJ|prenom': 3, 'NUM': 2, 'NUM/TW|hoofd': 2, 'VERB': 2, 'NOUN': 1, 'NOUN/N|soort': 1, 'VERB/WW|pv': -6}).
next_word(end, w{'VERB/WW|inf': 6, 'AUX/WW|inf': 5, 'ADJ/ADJ|vrij': 4, 'VERB/WW|pv': 4, 'VERB/WW|vd': 4, 'PROPN/N|eigen': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'ADJ/ADJ|nom': 1, 'AUX/WW|pv': -1, 'ADJ': -2, 'VERB': -2, 'ADJ/ADJ|prenom': -5}).
next_word(er, w{'VERB/WW|pv': 6, 'VERB': 4, 'SCONJ': 3, 'SCONJ/VG|onder': 3, 'AUX': -5, 'AUX/WW|pv': -5}).
next_word(fans, w{'VERB/WW|pv': 4}).
next_word(gaat, w{'ADV': 5, 'ADV/BW': 5}).
next_word(geven, w{'ADP/VZ|fin': 4, 'ADP/VZ|init': -4}).
next_word(heeft, w{'PROPN': 7, 'PROPN/SPEC|deeleigen': 4}).
next_word(het, w{'ADP/VZ|init': 9, 'PRON/VNW|vb': 5, 'SCONJ': 5, 'SCONJ/VG|onder': 5}).
next_word(in, w{'PROPN': 8, 'AUX/WW|pv': 6, 'ADJ/ADJ|nom': 3, 'VERB': -3, 'VERB/WW|pv': -3, 'AUX/WW|inf': -6}).
next_word(is, w{'ADP/VZ|fin': 7, 'PRON': 5, 'PROPN': 5, 'PROPN/N|eigen': 5, 'ADP/VZ|init': -7}).
next_word(met, w{'ADJ/ADJ|vrij': 4, 'VERB/WW|vd': 2, 'NOUN': -2, 'NOUN/N|soort': -2}).
next_word(moet, w{'ADJ': -3}).
next_word(nederlandse, w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 4, 'DET': -4, 'DET/LID|bep': -4}).
next_word(niet, w{'AUX': -5}).
next_word(niveau, w{'ADJ/ADJ|prenom': 6}).
next_word(nog, w{'ADV': 6}).
next_word(om, w{'AUX/WW|pv': 5, 'VERB/WW|pv': 5, 'VERB/WW|vd': -3}).
next_word(ook, w{'VERB': -4}).
next_word(op, w{'AUX': 5, 'AUX/WW|inf': 5, 'VERB': 5, 'ADP/VZ|fin': 4, 'VERB/WW|pv': 2, 'VERB/WW|inf': -3}).
next_word(opening, w{'NOUN': 2, 'NOUN/N|soort': 2}).
next_word(over, w{'NOUN': 5, 'NOUN/N|soort': 5}).
next_word(prinses, w{'ADV': 5, 'ADV/BW': 5}).
next_word(rooij, w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5, 'DET': -5, 'DET/LID|bep': -5}).
next_word(stond, w{'ADJ': 6, 'ADJ/ADJ|vrij': 6}).
next_word(te, w{'ADP/VZ|fin': 6, 'PRON/VNW|onbep': 5, 'PRON': 4, 'ADJ': 2, 'ADP/VZ|init': -5}).
next_word(tien, w{'NUM': 4, 'NUM/TW|hoofd': 4, 'NOUN': -4, 'NOUN/N|soort': -4}).
next_word(toe, w{'ADJ/ADJ|nom': 5, 'ADJ/ADJ|vrij': -4}).
next_word(van, w{'VERB/WW|inf': 15, 'PROPN/SPEC|deeleigen': 14, 'PROPN': 5, 'NOUN': 2, 'NOUN/N|soort': 2, 'ADJ': -3, 'VERB/WW|pv': -3, 'AUX': -4, 'ADJ/ADJ|vrij': -5, 'AUX/WW|pv': -6, 'PROPN/N|eigen': -6, 'ADV': -8, 'DET': -9, 'VERB/WW|vd': -9}).
next_word(vanuit, w{'PRON': 5, 'PRON/VNW|aanw': 5, 'ADV': -5}).
next_word(voor, w{'VERB/WW|pv': 5, 'AUX': -4, 'AUX/WW|pv': -5, 'PROPN/N|eigen': -5}).
next_word(vrouwen, w{'PRON/VNW|betr': 5}).
next_word(was, w{'PROPN/N|eigen': 3, 'ADJ/ADJ|vrij': 2}).
next_word(we, w{'VERB/WW|pv': 5}).
next_word(weer, w{'ADJ/ADJ|prenom': 6}).
next_word(weinig, w{'ADV': 9, 'ADV/BW': 9}).
next_word(winnaar, w{'ADJ/ADJ|vrij': 5}).
next_word(zeggen, w{'ADJ/ADJ|vrij': 5}).
next_word(zich, w{'VERB/WW|pv': 8, 'VERB': 2}).
previous_label(',', w{'PRON': 8, 'PRON/VNW|betr': 8, 'VERB/WW|pv': 2, 'NOUN': -2, 'NOUN/N|soort': -2, 'VERB': -2, 'ADJ/ADJ|prenom': -3, 'VERB/WW|vd': -4}).
previous_label('ADJ/ADJ|nom', w{'VERB/WW|pv': 6}).
previous_label('ADJ/ADJ|prenom', w{'NOUN': 9, 'NOUN/N|soort': 9, 'ADJ/ADJ|prenom': 2, 'ADJ': -2, 'VERB/WW|pv': -4, 'ADV': -5, 'ADV/BW': -5, 'VERB': -7}).
previous_label('ADJ/ADJ|vrij', w{'ADJ/ADJ|vrij': 4, 'AUX/WW|pv': 4, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'ADJ': 3, 'ADJ/ADJ|prenom': 3, 'VERB': 3, 'AUX': 2, 'VERB/WW|inf': -2, 'NOUN': -4, 'NOUN/N|soort': -4}).
previous_label('ADJ/TW|rang', w{'NOUN': 12, 'NOUN/N|soort': 12}).
previous_label('ADP/VZ|fin', w{'VERB': 8, 'VERB/WW|pv': 7}).
previous_label('ADP/VZ|init', w{'DET': 9, 'PRON/VNW|vb': 8, 'AUX/WW|inf': 6, 'DET/LID|bep': 6, 'NOUN': 6, 'NOUN/N|soort': 6, 'DET/VNW|aanw': 5, 'VERB/WW|inf': 5, 'PROPN/N|eigen': 4, 'ADJ/ADJ|prenom': 3, 'PROPN': 3, 'ADV/VNW|onbep': 1, 'PRON': 1, 'ADV/BW': -2, 'ADJ': -3, 'VERB': -5, 'ADJ/ADJ|vrij': -6, 'AUX/WW|pv': -6, 'VERB/WW|pv': -9}).
previous_label('ADP/VZ|versm', w{'ADP/VZ|fin': 5, 'ADP/VZ|init': -5}).
previous_label('ADV/BW', w{'ADJ/ADJ|vrij': 6, 'ADP/VZ|fin': 4, 'ADV': 3, 'ADV/VNW|onbep': 3, 'AUX/WW|pv': 2, 'ADJ/ADJ|prenom': -4}).
previous_label('ADV/VNW|onbep', w{'ADJ': 3, 'ADV': -6, 'ADV/BW': -6}).
previous_label('AUX/WW|inf', w{'VERB/WW|vd': 8, 'VERB/WW|inf': 7, 'AUX/WW|inf': 5}).
previous_label('AUX/WW|pv', w{'AUX/WW|inf': 8, 'PRON/VNW|pers': 6, 'ADJ/ADJ|vrij': 5, 'PRON/VNW|aanw': 5, 'VERB/WW|inf': 5, 'VERB/WW|vd': 5, 'DET': 4, 'PRON': 3, 'DET/VNW|aanw': 2, 'NOUN': -1, 'NOUN/N|soort': -1, 'VERB': -2, 'ADJ': -4}).
previous_label('CCONJ/VG|neven', w{'AUX/WW|pv': 4, 'PRON/VNW|bez': 4, 'PRON': 3, 'VERB/WW|pv': 2}).
previous_label('DET/LID|bep', w{'ADV/VNW|onbep': 8, 'ADJ/TW|rang': 5, 'PROPN': 4, 'ADJ': 3, 'VERB/WW|inf': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'VERB/WW|vd': 2, 'VERB': -3, 'ADJ/ADJ|vrij': -5, 'DET': -7, 'VERB/WW|pv': -10}).
previous_label('DET/LID|onbep', w{'ADJ': 5, 'VERB/WW|vd': 4, 'NOUN': 3, 'NOUN/N|soort': 3, 'ADJ/ADJ|prenom': 2, 'VERB': -3, 'ADJ/ADJ|vrij': -4}).
previous_label('DET/VNW|aanw', w{'NOUN': 7, 'NOUN/N|soort': 7, 'VERB': -2, 'ADJ/ADJ|vrij': -4}).
previous_label('DET/VNW|onbep', w{'NOUN': 8, 'NOUN/N|soort': 8, 'ADJ/ADJ|prenom': 5, 'ADJ': 3, 'VERB': -7}).
previous_label('NOUN/N|soort', w{'PRON/VNW|betr': 8, 'ADJ/ADJ|vrij': 4, 'ADP/VZ|fin': 2, 'ADP/VZ|init': 2, 'AUX': 2, 'AUX/WW|pv': 2, 'PROPN/N|eigen': 2, 'ADV': 1, 'VERB/WW|pv': 1, 'NOUN': -2, 'NOUN/N|soort': -2, 'VERB/WW|inf': -2, 'ADJ': -3, 'VERB/WW|vd': -3, 'ADJ/ADJ|prenom': -4, 'VERB/WW|od': -6}).
previous_label('NUM/TW|hoofd', w{'CCONJ': 4, 'CCONJ/VG|neven': 4, 'NOUN': 4, 'NOUN/N|soort': 4, 'VERB/WW|vd': 3, 'ADP': -1, 'PROPN': -4, 'VERB/WW|inf': -4, 'VERB/WW|pv': -6, 'PROPN/SPEC|deeleigen': -8}).
previous_label('PRON/VNW|aanw', w{'VERB/WW|pv': 7, 'VERB': 3}).
previous_label('PRON/VNW|betr', w{'ADV/BW': 5, 'ADV': 4, 'ADJ/ADJ|nom': 3}).
previous_label('PRON/VNW|bez', w{'NOUN': 7, 'NOUN/N|soort': 7, 'ADJ': 3}).
previous_label('PRON/VNW|onbep', w{'ADJ': 4, 'ADV': -5, 'PROPN': -9}).
previous_label('PRON/VNW|pers', w{'VERB/WW|pv': 7, 'ADJ/ADJ|vrij': 5, 'ADV': 4, 'ADV/BW': 4, 'AUX/WW|pv': 4, 'AUX': 3, 'PRON/VNW|pers': 3, 'VERB': 1, 'NOUN': -3, 'NOUN/N|soort': -3}).
previous_label('PROPN/N|eigen', w{'PRON/VNW|betr': 7, 'ADJ/ADJ|vrij': 6, 'AUX/WW|pv': 6, 'AUX': 5, 'VERB/WW|pv': 3, 'VERB': 1, 'NOUN': -2, 'NOUN/N|soort': -2, 'VERB/WW|inf': -3}).
previous_label('PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 19, 'PROPN': 10, 'VERB/WW|pv': 3, 'ADP': -2, 'ADP/VZ|init': -2, 'NOUN': -2, 'NOUN/N|soort': -2, 'DET': -3, 'DET/LID|bep': -3, 'ADJ/ADJ|prenom': -5, 'PROPN/N|eigen': -11}).
previous_label('SCONJ/VG|onder', w{'PRON/VNW|aanw': 5, 'PRON/VNW|pers': 5, 'PRON': 3}).
previous_label('VERB/WW|inf', w{'VERB/WW|inf': 6, 'AUX/WW|pv': 4}).
previous_label('VERB/WW|pv', w{'ADJ/ADJ|vrij': 6, 'PRON': 4, 'ADV/BW': 3, 'DET': 3, 'PRON/VNW|pers': 3, 'ADV': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'ADJ': -2}).
previous_label('VERB/WW|vd', w{'AUX/WW|pv': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'DET': -4, 'VERB': -5, 'VERB/WW|inf': -5}).
previous_label('X/SPEC|afk', w{'PROPN/N|eigen': -4}).
previous_label('X/SPEC|vreemd', w{'X': 14, 'X/SPEC|vreemd': 8, 'PROPN': -4, 'PROPN/N|eigen': -4}).
previous_label(-, w{'PROPN': 5, 'NOUN': 2, 'NOUN/N|soort': 2}).
previous_label(:, w{'VERB/WW|pv': 5, 'PROPN': -4}).
previous_label(opening, w{'PROPN/N|eigen': 3}).
previous_label(start, w{'CCONJ': 5, 'DET': 5, 'PRON': 4, 'ADJ/ADJ|vrij': 3, 'ADP/VZ|init': 3, 'PRON/VNW|pers': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'ADV': 1, 'PROPN/N|eigen': 1, 'NOUN': -1, 'NOUN/N|soort': -1, 'ADJ': -2, 'PROPN': -2, 'VERB': -2, 'VERB/WW|pv': -3}).
previous_labels(',','ADJ/ADJ|vrij', w{'ADJ': 5, 'ADJ/ADJ|vrij': 5}).
previous_labels(',','ADV/BW', w{'VERB/WW|pv': 4, 'ADJ/ADJ|vrij': 3}).
previous_labels(',','CCONJ/VG|neven', w{'ADJ/ADJ|vrij': 5, 'NOUN': -4, 'NOUN/N|soort': -4}).
previous_labels(',','DET/LID|bep', w{'PROPN/SPEC|deeleigen': -5}).
previous_labels(',','DET/LID|onbep', w{'ADJ': -7}).
previous_labels(',','X/SPEC|afk', w{'PROPN/N|eigen': -4}).
previous_labels('ADJ/ADJ|prenom',',', w{'ADJ/ADJ|prenom': 8}).
previous_labels('ADJ/ADJ|prenom','CCONJ/VG|neven', w{'ADJ/ADJ|prenom': 3}).
previous_labels('ADJ/ADJ|prenom','NOUN/N|soort', w{'VERB/WW|vd': 6, 'AUX': 4, 'AUX/WW|inf': 4, 'NOUN': -2, 'NOUN/N|soort': -2, 'VERB/WW|pv': -2, 'VERB': -3, 'PROPN/N|eigen': -4, 'VERB/WW|inf': -5}).
previous_labels('ADJ/ADJ|prenom','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 6}).
previous_labels('ADJ/ADJ|prenom',-, w{'ADJ/ADJ|prenom': 7, 'ADJ': 6}).
previous_labels('ADJ/ADJ|vrij',',', w{'ADJ/ADJ|vrij': 6}).
previous_labels('ADJ/ADJ|vrij','ADP/VZ|init', w{'NOUN': 5, 'NOUN/N|soort': 5}).
previous_labels('ADJ/ADJ|vrij','ADV/BW', w{'NOUN': 4, 'NOUN/N|soort': 4}).
previous_labels('ADJ/ADJ|vrij','AUX/WW|pv', w{'VERB/WW|inf': 7, 'VERB': 6, 'AUX/WW|inf': -3, 'AUX': -4}).
previous_labels('ADJ/ADJ|vrij','CCONJ/VG|neven', w{'ADJ/ADJ|vrij': 6}).
previous_labels('ADJ/ADJ|vrij','DET/LID|bep', w{'ADJ/ADJ|vrij': 6, 'ADJ': 4, 'NOUN': -4, 'NOUN/N|soort': -4}).
previous_labels('ADJ/ADJ|vrij','DET/LID|onbep', w{'ADJ/ADJ|vrij': 5}).
previous_labels('ADJ/TW|rang','CCONJ/VG|neven', w{'ADJ/ADJ|vrij': 5}).
previous_labels('ADP/VZ|init','ADJ/ADJ|prenom', w{'VERB/WW|inf': 5, 'VERB': 4, 'NOUN': 3, 'NOUN/N|soort': 3}).
previous_labels('ADP/VZ|init','DET/LID|bep', w{'PROPN/SPEC|deeleigen': 5, 'ADJ/TW|rang': 4, 'PROPN': 4, 'ADJ': 3, 'NOUN': 3, 'NOUN/N|soort': 3, 'VERB/WW|inf': 3, 'ADJ/ADJ|prenom': 2, 'ADJ/ADJ|vrij': -5}).
previous_labels('ADP/VZ|init','DET/LID|onbep', w{'ADJ': 4, 'NOUN': -2, 'NOUN/N|soort': -2, 'ADJ/ADJ|prenom': -3}).
previous_labels('ADP/VZ|init','DET/VNW|aanw', w{'NOUN': 4, 'NOUN/N|soort': 4, 'ADJ/ADJ|vrij': -4}).
previous_labels('ADP/VZ|init','NOUN/N|soort', w{'ADV': 6, 'ADV/BW': 6, 'VERB/WW|inf': 3, 'NOUN': -2, 'NOUN/N|soort': -2, 'AUX/WW|pv': -5}).
previous_labels('ADP/VZ|init','NUM/TW|hoofd', w{'VERB/WW|pv': 7, 'PROPN/N|eigen': 5, 'VERB': 2}).
previous_labels('ADP/VZ|init','PRON/VNW|bez', w{'ADJ/ADJ|prenom': 5}).
previous_labels('ADP/VZ|init','PROPN/N|eigen', w{'AUX/WW|pv': 2}).
previous_labels('ADP/VZ|init','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 4, 'PROPN': 3}).
previous_labels('ADP/VZ|init','VERB/WW|vd', w{'NOUN': 4, 'NOUN/N|soort': 4}).
previous_labels('ADV/BW','ADJ/ADJ|vrij', w{'VERB': 6, 'VERB/WW|inf': 6, 'PRON/VNW|onbep': 5, 'AUX': -4}).
previous_labels('ADV/BW','ADP/VZ|init', w{'VERB': 4, 'VERB/WW|inf': 4}).
previous_labels('ADV/BW','ADV/BW', w{'VERB/WW|inf': 5, 'VERB/WW|vd': 3, 'VERB/WW|pv': -9}).
previous_labels('ADV/BW','DET/LID|bep', w{'VERB': 6, 'VERB/WW|vd': 4, 'ADJ': -2}).
previous_labels('ADV/BW','NUM/TW|hoofd', w{'NOUN': 6, 'NOUN/N|soort': 6}).
previous_labels('ADV/BW','VERB/WW|pv', w{'PROPN/SPEC|deeleigen': 6, 'PROPN': 5, 'ADV': -4}).
previous_labels('ADV/BW','VERB/WW|vd', w{'AUX/WW|inf': 3}).
previous_labels('ADV/VNW|aanw','ADV/BW', w{'ADP/VZ|fin': 8, 'ADP/VZ|init': -8}).
previous_labels('ADV/VNW|onbep','ADJ/ADJ|vrij', w{'AUX/WW|pv': 6}).
previous_labels('AUX/WW|pv','ADP/VZ|init', w{'NOUN': 5, 'NOUN/N|soort': 5, 'PRON/VNW|onbep': 4}).
previous_labels('AUX/WW|pv','ADV/BW', w{'VERB': 5, 'VERB/WW|vd': 5, 'PRON/VNW|onbep': -5, 'NOUN': -6, 'NOUN/N|soort': -6}).
previous_labels('AUX/WW|pv','AUX/WW|inf', w{'VERB/WW|vd': 6}).
previous_labels('AUX/WW|pv','DET/LID|bep', w{'NOUN': 1, 'NOUN/N|soort': 1, 'VERB': -2}).
previous_labels('AUX/WW|pv','PRON/VNW|pers', w{'VERB/WW|vd': 5}).
previous_labels('CCONJ/VG|neven','ADJ/ADJ|vrij', w{'VERB/WW|inf': 5, 'VERB/WW|pv': -3}).
previous_labels('CCONJ/VG|neven','ADV/BW', w{'VERB': 4, 'AUX': -6, 'AUX/WW|pv': -6}).
previous_labels('CCONJ/VG|neven','NOUN/N|soort', w{'AUX/WW|pv': 7, 'NOUN': 4, 'NOUN/N|soort': 4, 'VERB': -4}).
previous_labels('CCONJ/VG|neven','PRON/VNW|pers', w{'VERB/WW|pv': 7}).
previous_labels('DET/LID|bep','ADJ/ADJ|prenom', w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN': 5, 'PROPN/N|eigen': 5, 'VERB': -2, 'ADJ': -5}).
previous_labels('DET/LID|bep','NOUN/N|soort', w{'VERB/WW|inf': 7, 'VERB': 6, 'ADJ': 4, 'ADJ/ADJ|prenom': 4, 'PRON/VNW|betr': 4, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'ADJ/ADJ|vrij': 3, 'AUX/WW|pv': 3, 'ADP/VZ|init': 2, 'VERB/WW|pv': 2, 'NOUN': -4, 'NOUN/N|soort': -4, 'AUX/WW|inf': -6, 'PROPN/SPEC|deeleigen': -7, 'PROPN': -8}).
previous_labels('DET/LID|bep','PROPN/N|eigen', w{'PROPN/SPEC|deeleigen': 5, 'NOUN': -6, 'NOUN/N|soort': -6}).
previous_labels('DET/LID|bep','PROPN/SPEC|deeleigen', w{'PROPN': 6}).
previous_labels('DET/LID|bep','VERB/WW|vd', w{'PROPN/N|eigen': 5}).
previous_labels('DET/LID|onbep','NOUN/N|soort', w{'PRON/VNW|betr': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'VERB/WW|pv': 3, 'ADJ/ADJ|vrij': -4, 'VERB/WW|inf': -6}).
previous_labels('DET/VNW|onbep','NOUN/N|soort', w{'VERB/WW|pv': 4}).
previous_labels('NOUN/N|soort',',', w{'NOUN': 4, 'NOUN/N|soort': 4, 'VERB/WW|vd': 4, 'VERB': -4, 'VERB/WW|od': -5, 'ADJ/ADJ|prenom': -6}).
previous_labels('NOUN/N|soort','ADJ/ADJ|vrij', w{'VERB/WW|pv': 4, 'VERB/WW|inf': -5}).
previous_labels('NOUN/N|soort','ADP/VZ|init', w{'ADV/VNW|onbep': 8, 'DET/LID|bep': 6, 'ADJ': 3, 'PROPN/N|eigen': 3, 'NOUN': 1, 'NOUN/N|soort': 1, 'VERB': -3, 'VERB/WW|inf': -4, 'ADV/BW': -9}).
previous_labels('NOUN/N|soort','ADV/BW', w{'VERB/WW|vd': -4, 'ADJ': -6}).
previous_labels('NOUN/N|soort','AUX/WW|pv', w{'ADJ/ADJ|vrij': 4, 'VERB': 4, 'SCONJ': 3, 'SCONJ/VG|onder': 3, 'VERB/WW|inf': 3}).
previous_labels('NOUN/N|soort','CCONJ/VG|neven', w{'NOUN': 8, 'NOUN/N|soort': 8}).
previous_labels('NOUN/N|soort','DET/LID|bep', w{'PROPN': 5, 'ADJ/ADJ|nom': 4}).
previous_labels('NOUN/N|soort','DET/LID|onbep', w{'ADJ': 7, 'NOUN': -7, 'NOUN/N|soort': -7}).
previous_labels('NOUN/N|soort','NOUN/N|soort', w{'ADJ': -4, 'VERB/WW|inf': -4}).
previous_labels('NOUN/N|soort','PRON/VNW|betr', w{'ADJ': 6, 'ADJ/ADJ|nom': 4, 'ADV': 2, 'ADV/BW': 2, 'NOUN': -2, 'NOUN/N|soort': -2}).
previous_labels('NOUN/N|soort','PROPN/N|eigen', w{'VERB/WW|pv': 5}).
previous_labels('NOUN/N|soort','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 5, 'PROPN': 4}).
previous_labels('NOUN/N|soort','SCONJ/VG|onder', w{'X': 5, 'X/SPEC|vreemd': 5}).
previous_labels('NOUN/N|soort','VERB/WW|inf', w{'PRON/VNW|betr': 5}).
previous_labels('NOUN/N|soort','VERB/WW|pv', w{'VERB/WW|inf': 6, 'PRON': 2, 'ADV': -5}).
previous_labels('NOUN/N|soort','VERB/WW|vd', w{'VERB': 5, 'VERB/WW|vd': 5, 'AUX/WW|pv': 4, 'AUX/WW|inf': -3}).
previous_labels('NOUN/N|soort',-, w{'NOUN': 19, 'NOUN/N|soort': 19, 'ADJ': -4}).
previous_labels('NUM/TW|hoofd','NOUN/N|soort', w{'ADJ/ADJ|vrij': 5, 'ADJ': 4, 'NOUN': 2, 'NOUN/N|soort': 2, 'VERB': -5}).
previous_labels('PRON/VNW|aanw','ADV/BW', w{'ADP/VZ|fin': 3, 'ADP/VZ|init': -3}).
previous_labels('PRON/VNW|betr','ADJ/ADJ|prenom', w{'PROPN/N|eigen': 5}).
previous_labels('PRON/VNW|bez','NOUN/N|soort', w{'VERB/WW|pv': 9, 'ADJ/ADJ|vrij': 4}).
previous_labels('PRON/VNW|pers','ADJ/ADJ|vrij', w{'VERB/WW|pv': 5}).
previous_labels('PRON/VNW|pers','ADP/VZ|init', w{'PROPN/SPEC|deeleigen': 8, 'ADJ/ADJ|nom': 5, 'PROPN/N|eigen': -7}).
previous_labels('PRON/VNW|pers','ADV/BW', w{'ADJ': 8}).
previous_labels('PRON/VNW|pers','AUX/WW|pv', w{'VERB': -9}).
previous_labels('PROPN/N|eigen',',', w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 2}).
previous_labels('PROPN/N|eigen','ADP/VZ|init', w{'VERB/WW|inf': 3, 'NOUN': -2, 'NOUN/N|soort': -2}).
previous_labels('PROPN/N|eigen','ADV/BW', w{'ADJ': 4}).
previous_labels('PROPN/N|eigen','AUX/WW|pv', w{'NOUN': -6, 'NOUN/N|soort': -6}).
previous_labels('PROPN/N|eigen','CCONJ/VG|neven', w{'PROPN': 5, 'PROPN/N|eigen': 5}).
previous_labels('PROPN/N|eigen','DET/LID|bep', w{'PROPN/N|eigen': 5}).
previous_labels('PROPN/N|eigen','DET/LID|onbep', w{'ADJ/ADJ|prenom': -5}).
previous_labels('PROPN/N|eigen','VERB/WW|pv', w{'ADV': 7, 'ADV/BW': 5}).
previous_labels('PROPN/N|eigen',-, w{'PROPN/N|eigen': 14, 'PROPN': 11, 'NOUN': -5, 'NOUN/N|soort': -5}).
previous_labels('PROPN/SPEC|deeleigen','AUX/WW|pv', w{'PRON': 7}).
previous_labels('PROPN/SPEC|deeleigen','NOUN/N|soort', w{'NOUN': 6, 'NOUN/N|soort': 6}).
previous_labels('PROPN/SPEC|deeleigen','PROPN/SPEC|deeleigen', w{'CCONJ': 7, 'ADP': 6, 'CCONJ/VG|neven': 6, 'ADP/VZ|init': 5, 'VERB/WW|pv': 3, 'PROPN/SPEC|deeleigen': -6, 'PROPN': -10}).
previous_labels('PROPN/SPEC|deeleigen',-, w{'PROPN/SPEC|deeleigen': 13, 'PROPN/N|eigen': -6}).
previous_labels('SCONJ/VG|onder','DET/LID|bep', w{'VERB/WW|vd': 4, 'ADJ': -5, 'ADJ/ADJ|prenom': -8}).
previous_labels('SCONJ/VG|onder','NOUN/N|soort', w{'PROPN/SPEC|deeleigen': 7, 'ADJ/ADJ|vrij': 5, 'VERB/WW|pv': -6}).
previous_labels('SCONJ/VG|onder','PRON/VNW|pers', w{'ADV': 4}).
previous_labels('VERB/WW|od','NOUN/N|soort', w{'PRON/VNW|aanw': 6, 'AUX/WW|pv': -6}).
previous_labels('VERB/WW|pv','ADP/VZ|init', w{'VERB/WW|inf': 3, 'NOUN': -5, 'NOUN/N|soort': -5}).
previous_labels('VERB/WW|pv','ADV/BW', w{'ADV': 7, 'ADV/BW': 5, 'NOUN': 3, 'NOUN/N|soort': 3, 'VERB/WW|pv': -4}).
previous_labels('VERB/WW|pv','DET/LID|bep', w{'NOUN': 3, 'NOUN/N|soort': 3, 'X': 3, 'X/SPEC|vreemd': 3, 'PROPN': -5, 'PROPN/N|eigen': -6}).
previous_labels('VERB/WW|pv','NOUN/N|soort', w{'PROPN/SPEC|deeleigen': 3}).
previous_labels('VERB/WW|pv','PRON/VNW|pers', w{'ADJ': 4, 'ADJ/ADJ|vrij': 4}).
previous_labels('VERB/WW|pv',:, w{'NOUN': -4, 'NOUN/N|soort': -4}).
previous_labels('VERB/WW|vd',',', w{'VERB/WW|pv': 7, 'VERB/WW|vd': -4}).
previous_labels('VERB/WW|vd','ADP/VZ|init', w{'PROPN/SPEC|deeleigen': 3, 'PROPN': 2, 'VERB/WW|inf': -5, 'DET': -7}).
previous_labels('VERB/WW|vd','AUX/WW|pv', w{'AUX/WW|inf': 7, 'AUX': 6, 'VERB': -6, 'VERB/WW|inf': -6}).
previous_labels('VERB/WW|vd','CCONJ/VG|neven', w{'VERB/WW|vd': 2}).
previous_labels('X/SPEC|afgebr','CCONJ/VG|neven', w{'NOUN': 4, 'NOUN/N|soort': 4}).
previous_labels('X/SPEC|afk','NOUN/N|soort', w{'ADJ': 4, 'ADJ/ADJ|vrij': 4}).
previous_labels('X/SPEC|vreemd','X/SPEC|vreemd', w{'X': 8, 'X/SPEC|vreemd': 8}).
previous_labels(-,'NOUN/N|soort', w{'VERB/WW|pv': 4, 'ADV/VNW|aanw': -5, 'AUX/WW|pv': -5, 'ADV': -6}).
previous_labels(opening,'ADV/BW', w{'VERB/WW|vd': 5}).
previous_labels(start,'ADP/VZ|init', w{'PROPN/N|eigen': 3}).
previous_labels(start,'ADV/BW', w{'AUX/WW|pv': 5, 'AUX': 4, 'VERB/WW|pv': 1}).
previous_labels(start,'ADV/VNW|aanw', w{'VERB/WW|pv': 5, 'VERB': 4}).
previous_labels(start,'DET/LID|bep', w{'ADJ/ADJ|prenom': 5, 'NOUN': -2, 'NOUN/N|soort': -2}).
previous_labels(start,'NOUN/N|soort', w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX/WW|pv': -4, 'AUX': -5}).
previous_labels(start,'NUM/TW|hoofd', w{'VERB/WW|inf': 6}).
previous_labels(start,'PRON/VNW|aanw', w{'AUX': 4, 'AUX/WW|pv': 4, 'VERB/WW|pv': 1}).
previous_labels(start,'PRON/VNW|pers', w{'VERB/WW|pv': 8, 'VERB': 4, 'AUX/WW|pv': 2}).
previous_labels(start,'PROPN/N|eigen', w{'AUX': 4, 'AUX/WW|pv': 4, 'NOUN': 4, 'NOUN/N|soort': 4}).
previous_labels(start,'SCONJ/VG|onder', w{'ADV': 8}).
previous_labels(start,start, w{'CCONJ': 5, 'DET': 5, 'PRON': 4, 'ADJ/ADJ|vrij': 3, 'ADP/VZ|init': 3, 'PRON/VNW|pers': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'ADV': 1, 'PROPN/N|eigen': 1, 'NOUN': -1, 'NOUN/N|soort': -1, 'ADJ': -2, 'PROPN': -2, 'VERB': -2, 'VERB/WW|pv': -3}).
previous_word(#, w{'VERB': 4, 'ADP/VZ|init': 3}).
previous_word(',', w{'PRON': 8, 'PRON/VNW|betr': 8, 'VERB/WW|pv': 2, 'NOUN': -2, 'NOUN/N|soort': -2, 'VERB': -2, 'ADJ/ADJ|prenom': -3, 'VERB/WW|vd': -4}).
previous_word(-, w{'PROPN': 5, 'NOUN': 2, 'NOUN/N|soort': 2}).
previous_word(:, w{'VERB/WW|pv': 5, 'PROPN': -4}).
previous_word(ad, w{'PROPN/SPEC|deeleigen': 4}).
previous_word(al, w{'VERB/WW|vd': 5}).
previous_word(alle, w{'ADJ/ADJ|nom': 6, 'ADJ': 5}).
previous_word(als, w{'X': 4, 'X/SPEC|vreemd': 4}).
previous_word(anders, w{'AUX': 6, 'AUX/WW|pv': 6, 'VERB': -5}).
previous_word(apparaat, w{'PRON/VNW|betr': 6}).
previous_word(bij, w{'ADJ/ADJ|vrij': 5, 'ADJ/ADJ|prenom': -5}).
previous_word(daarmee, w{'AUX': -6, 'AUX/WW|pv': -6}).
previous_word(dagen, w{'ADP/VZ|fin': 3, 'ADP/VZ|init': -3}).
previous_word(dat, w{'PROPN/N|eigen': 8, 'AUX': 5, 'AUX/WW|pv': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'DET': 2, 'ADJ': -4, 'VERB': -5}).
previous_word(de, w{'PROPN': 7, 'VERB/WW|vd': 7, 'ADV/VNW|onbep': 6, 'PROPN/SPEC|deeleigen': 5, 'PROPN/N|eigen': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'ADJ': 1, 'ADJ/ADJ|prenom': 1, 'ADJ/ADJ|nom': -3, 'VERB': -7, 'VERB/WW|inf': -14}).
previous_word(die, w{'VERB/WW|pv': 5, 'ADJ': 4, 'ADJ/ADJ|nom': 3, 'AUX': -5}).
previous_word(door, w{'ADJ/ADJ|prenom': 6, 'PROPN/SPEC|deeleigen': 5, 'PROPN': 3, 'DET/LID|bep': -4}).
previous_word(dublin, w{'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -4, 'AUX/WW|pv': -4}).
previous_word(een, w{'ADJ': 5, 'VERB/WW|vd': 4, 'NOUN': 3, 'NOUN/N|soort': 3, 'ADJ/ADJ|prenom': 2, 'VERB': -3, 'ADJ/ADJ|vrij': -4}).
previous_word(eerder, w{'ADJ': 5, 'ADJ/ADJ|vrij': 5}).
previous_word(eerste, w{'NOUN': 5, 'NOUN/N|soort': 5}).
previous_word(egypte, w{'AUX': 5, 'AUX/WW|pv': 5, 'VERB': -5, 'VERB/WW|pv': -5}).
previous_word(eigenlijk, w{'VERB': 6, 'VERB/WW|pv': 6, 'AUX': -6, 'AUX/WW|pv': -6}).
previous_word(en, w{'AUX/WW|pv': 3, 'ADJ': 1, 'VERB/WW|vd': -1, 'VERB': -7}).
previous_word(finale, w{'VERB/WW|pv': 5}).
previous_word(geen, w{'NOUN': 6, 'NOUN/N|soort': 6}).
previous_word(groep, w{'VERB/WW|vd': 5}).
previous_word(heeft, w{'PRON': 7, 'PRON/VNW|aanw': 6, 'PRON/VNW|bez': 5, 'AUX': -5}).
previous_word(het, w{'VERB/WW|inf': 17, 'VERB': 4, 'ADJ': 3, 'X': -1, 'X/SPEC|vreemd': -1, 'ADJ/ADJ|prenom': -2, 'VERB/WW|pv': -2, 'PROPN/N|eigen': -4, 'PROPN/SPEC|deeleigen': -5, 'DET': -7, 'PROPN': -7}).
previous_word(hij, w{'PRON': 4}).
previous_word(hoe, w{'ADJ/ADJ|vrij': 6, 'ADJ': 5}).
previous_word(hun, w{'ADJ': 4}).
previous_word(ik, w{'VERB/WW|pv': 5, 'VERB': 4}).
previous_word(in, w{'PROPN/N|eigen': 8, 'PROPN': 6, 'ADJ/ADJ|prenom': 5, 'VERB': -6}).
previous_word(is, w{'NOUN': 5, 'NOUN/N|soort': 5, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'VERB/WW|inf': -4, 'PRON': -5, 'PRON/VNW|aanw': -6, 'VERB': -6}).
previous_word(kaart, w{'VERB/WW|inf': -3}).
previous_word(kunnen, w{'VERB/WW|inf': 8}).
previous_word(landelijke, w{'NOUN': 5, 'NOUN/N|soort': 5}).
previous_word(maand, w{'VERB': -6}).
previous_word(maar, w{'ADV/BW': 7, 'ADV': 6, 'PRON': 4, 'VERB': 4, 'DET': -11}).
previous_word(meer, w{'VERB/WW|pv': 5}).
previous_word(met, w{'ADJ/ADJ|prenom': 5}).
previous_word(miljoen, w{'NOUN': 9, 'NOUN/N|soort': 9, 'VERB': -5}).
previous_word(minister, w{'PROPN': 9}).
previous_word(moeten, w{'VERB/WW|inf': 8, 'AUX/WW|inf': 4}).
previous_word(na, w{'VERB': -7}).
previous_word(naar, w{'ADP/VZ|fin': 6, 'ADP/VZ|init': -5}).
previous_word(niet, w{'ADJ/ADJ|vrij': 5, 'ADJ': 4, 'VERB/WW|inf': 4, 'VERB': 3, 'ADV/VNW|onbep': 2, 'NOUN': -6, 'NOUN/N|soort': -6}).
previous_word(niets, w{'ADV': 8}).
previous_word(nieuwe, w{'NOUN': 8, 'NOUN/N|soort': 8}).
previous_word(nog, w{'ADJ': 4, 'VERB': -4}).
previous_word(of, w{'VERB/WW|vd': 5}).
previous_word(onder, w{'NOUN': 8, 'NOUN/N|soort': 8, 'ADJ/ADJ|nom': 7, 'PRON': 5, 'PRON/VNW|onbep': 4, 'ADJ/ADJ|prenom': -6}).
previous_word(onderzoeken, w{'NOUN': 7, 'NOUN/N|soort': 7, 'VERB': -6}).
previous_word(ook, w{'NOUN': 6, 'NOUN/N|soort': 6}).
previous_word(op, w{'DET': 5}).
previous_word(opening, w{'PROPN/N|eigen': 3}).
previous_word(snel, w{'VERB/WW|pv': 4}).
previous_word(start, w{'CCONJ': 5, 'DET': 5, 'PRON': 4, 'ADJ/ADJ|vrij': 3, 'ADP/VZ|init': 3, 'PRON/VNW|pers': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'ADV': 1, 'PROPN/N|eigen': 1, 'NOUN': -1, 'NOUN/N|soort': -1, 'ADJ': -2, 'PROPN': -2, 'VERB': -2, 'VERB/WW|pv': -3}).
previous_word(te, w{'VERB/WW|inf': 22, 'VERB': 16, 'AUX/WW|inf': 9, 'AUX': 7, 'PRON/VNW|bez': -4, 'PRON': -8, 'NOUN': -16, 'NOUN/N|soort': -16}).
previous_word(ten, w{'ADP/VZ|fin': 5, 'ADP/VZ|init': -5}).
previous_word(titel, w{'VERB/WW|pv': 5}).
previous_word(tot, w{'NOUN': -5, 'NOUN/N|soort': -5}).
previous_word(van, w{'X': 13, 'ADV/VNW|onbep': 5, 'ADV': 4, 'PROPN/N|eigen': 4, 'PROPN': 2, 'X/SPEC|vreemd': -1, 'ADV/BW': -4, 'PROPN/SPEC|deeleigen': -4, 'VERB': -4, 'VERB/WW|inf': -6}).
previous_word(verpleegkundige, w{'ADP/VZ|fin': 4, 'ADP/VZ|init': -4}).
previous_word(voor, w{'PROPN/N|eigen': 4, 'PROPN': 3, 'NOUN': -4, 'NOUN/N|soort': -4}).
previous_word(was, w{'ADJ/ADJ|vrij': 7, 'ADJ': 6, 'VERB': -5}).
previous_word(wat, w{'ADJ': 9, 'ADJ/ADJ|vrij': 9, 'ADV/BW': -7}).
previous_word(week, w{'VERB/WW|pv': 6}).
previous_word(wil, w{'PRON': -6}).
previous_word(worden, w{'VERB/WW|vd': 11}).
previous_word(ze, w{'NOUN': 4, 'NOUN/N|soort': 4, 'VERB/WW|pv': -3, 'VERB': -5}).
previous_word(zijn, w{'NOUN': 2, 'NOUN/N|soort': 2}).
previous_word(zo, w{'VERB/WW|pv': 5}).
previous_word(zoals, w{'PRON': 8, 'DET': -7}).
previous_word(zou, w{'VERB/WW|inf': 4}).
previous_word(één, w{'NOUN': 5, 'NOUN/N|soort': 5, 'ADP/VZ|fin': 4, 'ADP/VZ|init': -4}).
second_next_word(#, w{'PROPN/N|eigen': 7, 'PROPN': 4, 'VERB/WW|pv': 4, 'VERB': 3, 'NOUN': -2, 'NOUN/N|soort': -2, 'ADJ': -4}).
second_next_word(',', w{'X/SPEC|afk': 6, 'AUX/WW|inf': 5, 'PROPN/SPEC|deeleigen': 5, 'ADJ/ADJ|prenom': 2, 'VERB/WW|pv': -2, 'VERB/WW|vd': -4, 'DET/LID|bep': -6, 'AUX/WW|pv': -7, 'X/SPEC|vreemd': -7, 'VERB': -8}).
second_next_word(-, w{'DET/LID|bep': 7, 'DET': 6, 'PROPN/SPEC|deeleigen': 6, 'ADJ/ADJ|prenom': 5}).
second_next_word(:, w{'PROPN/SPEC|deeleigen': 6}).
second_next_word(als, w{'VERB': -7}).
second_next_word(amerikaanse, w{'ADJ': 5, 'ADJ/ADJ|prenom': 5}).
second_next_word(behoort, w{'ADJ': 4, 'ADJ/ADJ|prenom': 4}).
second_next_word(beste, w{'PRON': 3, 'PRON/VNW|betr': 3, 'SCONJ': -3, 'SCONJ/VG|onder': -3}).
second_next_word(dat, w{'ADJ/ADJ|vrij': 7, 'PROPN/N|eigen': 7, 'VERB/WW|pv': 5, 'PROPN': 4, 'AUX/WW|pv': -2, 'DET': -6}).
second_next_word(de, w{'ADP/VZ|fin': 11, 'PRON/VNW|pers': 7, 'PRON': 5, 'PRON/VNW|onbep': 5, 'ADV': 4, 'ADV/BW': 4, 'NUM': 4, 'NUM/TW|hoofd': 4, 'AUX': 3, 'NOUN': 1, 'NOUN/N|soort': 1, 'PROPN/SPEC|deeleigen': 1, 'VERB/WW|pv': -2, 'VERB': -6, 'ADP/VZ|init': -10, 'DET': -15}).
second_next_word(den, w{'PROPN/SPEC|deeleigen': 8}).
second_next_word(die, w{'PRON': 5, 'PRON/VNW|betr': 5}).
second_next_word(door, w{'VERB/WW|pv': 3}).
second_next_word(een, w{'VERB': 4, 'VERB/WW|pv': 3, 'PROPN/N|eigen': 2, 'ADP/VZ|init': -5}).
second_next_word(elkaar, w{'ADJ': 6, 'ADJ/ADJ|vrij': 6, 'VERB/WW|pv': 4}).
second_next_word(en, w{'NOUN': -6, 'NOUN/N|soort': -6}).
second_next_word(end, w{'ADP/VZ|fin': 9, 'ADP': 5, 'AUX/WW|inf': 4, 'VERB/WW|vd': 4, 'CCONJ': 3, 'CCONJ/VG|neven': 3, 'DET/VNW|aanw': 3, 'NOUN': 3, 'NOUN/N|soort': 3, 'ADJ': 2, 'ADJ/ADJ|prenom': 2, 'AUX': 2, 'AUX/WW|pv': 2, 'ADP/VZ|init': -5, 'PRON/VNW|betr': -5, 'PRON/VNW|bez': -6, 'SCONJ': -6, 'SCONJ/VG|onder': -6, 'X': -6, 'X/SPEC|vreemd': -6, 'PROPN/N|eigen': -7, 'VERB': -7}).
second_next_word(enkele, w{'VERB/WW|inf': 4}).
second_next_word(er, w{'NOUN': 4, 'NOUN/N|soort': 4}).
second_next_word(geen, w{'VERB/WW|pv': 3}).
second_next_word(haar, w{'ADJ/ADJ|prenom': 5, 'ADJ': 4}).
second_next_word(het, w{'PROPN/N|eigen': 7, 'PROPN': 6, 'SCONJ': 5, 'SCONJ/VG|onder': 5, 'ADJ/ADJ|vrij': 4, 'NOUN': 4, 'NOUN/N|soort': 4, 'VERB/WW|pv': 4, 'ADJ/ADJ|prenom': -6, 'ADP/VZ|init': -6}).
second_next_word(hij, w{'VERB/WW|inf': 6, 'VERB': 4}).
second_next_word(hun, w{'VERB': 4}).
second_next_word(in, w{'PRON/VNW|aanw': 5, 'VERB': 5, 'AUX/WW|inf': 4, 'VERB/WW|od': 4, 'PROPN': 3, 'NOUN': -3, 'NOUN/N|soort': -3, 'AUX/WW|pv': -4, 'PRON': -6}).
second_next_word(is, w{'ADJ/ADJ|vrij': -6}).
second_next_word(jan, w{'PROPN/SPEC|deeleigen': 6}).
second_next_word(kind, w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 4}).
second_next_word(landen, w{'PROPN/N|eigen': 5, 'PROPN': 4, 'VERB': -4}).
second_next_word(liet, w{'ADJ/ADJ|prenom': 5}).
second_next_word(maar, w{'NOUN': 4, 'NOUN/N|soort': 4, 'VERB/WW|od': 4, 'VERB': 3}).
second_next_word(maken, w{'ADJ': 6}).
second_next_word(man, w{'ADP/VZ|fin': 4, 'ADP/VZ|init': -4}).
second_next_word(mee, w{'ADJ/ADJ|nom': 5, 'ADJ/ADJ|vrij': -5}).
second_next_word(meest, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN': -5, 'PROPN/SPEC|deeleigen': -5}).
second_next_word(met, w{'PROPN': 4, 'PROPN/N|eigen': 4, 'ADJ/ADJ|vrij': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
second_next_word(moet, w{'PRON/VNW|aanw': 5}).
second_next_word(naar, w{'SCONJ': 3, 'SCONJ/VG|onder': 3, 'CCONJ': -3, 'CCONJ/VG|neven': -3}).
second_next_word(nederlandse, w{'ADP/VZ|fin': 6, 'ADP/VZ|init': -6}).
second_next_word(niet, w{'DET/VNW|aanw': 4, 'PRON/VNW|pers': 4, 'DET/LID|bep': -4}).
second_next_word(ontwikkeld, w{'NOUN': 5, 'NOUN/N|soort': 5}).
second_next_word(op, w{'PRON': 9, 'VERB': 7, 'VERB/WW|pv': 4, 'ADJ': -4, 'ADJ/ADJ|prenom': -4}).
second_next_word(opening, w{'PROPN/SPEC|deeleigen': 5, 'ADJ/ADJ|prenom': 3}).
second_next_word(ouders, w{'ADJ/ADJ|vrij': 5, 'ADJ/ADJ|prenom': -4}).
second_next_word(te, w{'PROPN/SPEC|deeleigen': -3}).
second_next_word(tot, w{'PRON': 7, 'PROPN/SPEC|deeleigen': 3, 'DET': -6}).
second_next_word(uit, w{'PROPN/SPEC|deeleigen': 5, 'VERB/WW|od': -5}).
second_next_word(van, w{'DET/LID|bep': 10, 'ADV': 5, 'ADV/BW': 4, 'PROPN/SPEC|deeleigen': 4, 'ADJ/ADJ|prenom': 3, 'DET': 3, 'NOUN': -3, 'NOUN/N|soort': -3, 'DET/VNW|aanw': -8, 'PRON': -8, 'PRON/VNW|pers': -9}).
second_next_word(voor, w{'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN': -3, 'ADJ/ADJ|prenom': -4, 'ADJ': -6}).
second_next_word(voorsprong, w{'VERB/WW|vd': 5}).
second_next_word(vraagt, w{'ADJ': 4, 'ADJ/ADJ|vrij': 4}).
second_next_word(vries, w{'PROPN/SPEC|deeleigen': 6}).
second_next_word(was, w{'ADV': 7, 'ADV/BW': 7}).
second_next_word(weekeinde, w{'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -4, 'AUX/WW|pv': -4}).
second_next_word(wel, w{'ADP/VZ|fin': 4, 'VERB/WW|pv': 3, 'ADP/VZ|init': -4}).
second_next_word(werd, w{'DET': 5, 'DET/VNW|aanw': 5, 'PRON/VNW|aanw': -4, 'PRON': -5}).
second_next_word(worden, w{'VERB/WW|vd': 9}).
second_next_word(wordt, w{'ADJ/ADJ|prenom': -6}).
second_next_word(zelf, w{'VERB': 5, 'VERB/WW|pv': 5}).
second_next_word(zich, w{'ADJ/ADJ|nom': 4, 'NOUN': 4, 'NOUN/N|soort': 4}).
second_next_word(één, w{'X': 2, 'X/SPEC|vreemd': 2}).
second_previous_word(#, w{'VERB/WW|vd': 5, 'NOUN': 3, 'NOUN/N|soort': 3}).
second_previous_word(',', w{'PRON/VNW|aanw': 8, 'AUX': 5, 'AUX/WW|pv': 5, 'PROPN/N|eigen': 5, 'VERB/WW|pv': 4, 'ADJ/ADJ|vrij': 3, 'PROPN': 3, 'PRON': 2, 'ADP': -4, 'PRON/VNW|betr': -4, 'VERB/WW|od': -4, 'VERB': -8}).
second_previous_word('zo\'n', w{'VERB/WW|od': 3}).
second_previous_word(-, w{'NOUN': 6, 'NOUN/N|soort': 6, 'VERB': 5, 'VERB/WW|pv': 4, 'PROPN/N|eigen': -4, 'ADV': -5, 'ADV/VNW|aanw': -5, 'AUX': -5, 'AUX/WW|pv': -8}).
second_previous_word(:, w{'VERB/WW|pv': 5, 'VERB': 4}).
second_previous_word(aan, w{'VERB/WW|inf': 6, 'ADJ': -5}).
second_previous_word(als, w{'PROPN/SPEC|deeleigen': 6, 'AUX/WW|inf': 5, 'AUX/WW|pv': -5}).
second_previous_word(altijd, w{'AUX/WW|pv': 7, 'AUX/WW|inf': -5}).
second_previous_word(b, w{'ADJ': 7, 'ADJ/ADJ|vrij': 7}).
second_previous_word(bij, w{'PROPN/SPEC|deeleigen': 4, 'VERB': 4, 'VERB/WW|inf': 3, 'VERB/WW|vd': 3, 'NOUN': -3, 'NOUN/N|soort': -3, 'ADJ': -8}).
second_previous_word(closing, w{'X': 5, 'X/SPEC|vreemd': 5, 'PROPN/SPEC|deeleigen': -7}).
second_previous_word(conferentie, w{'X': 4, 'X/SPEC|vreemd': 4, 'PROPN': -4}).
second_previous_word(dat, w{'ADJ/ADJ|vrij': 4, 'ADJ/ADJ|prenom': -5, 'VERB': -6, 'VERB/WW|pv': -7}).
second_previous_word(de, w{'ADV/BW': 4, 'NOUN': 4, 'NOUN/N|soort': 4, 'ADP/VZ|init': 3, 'ADV': 3, 'PROPN/SPEC|deeleigen': -3, 'VERB': -3, 'ADJ': -4, 'VERB/WW|inf': -6}).
second_previous_word(die, w{'AUX/WW|pv': 7, 'PROPN/N|eigen': 6, 'VERB/WW|pv': 6, 'PROPN': 5, 'NOUN': -8, 'NOUN/N|soort': -8}).
second_previous_word(door, w{'VERB/WW|inf': 4, 'VERB': 3, 'NOUN': -6, 'NOUN/N|soort': -6}).
second_previous_word(dus, w{'VERB': 6}).
second_previous_word(een, w{'ADJ/ADJ|prenom': 7, 'ADJ/ADJ|nom': 5, 'PRON/VNW|betr': 5, 'ADJ': 4, 'NOUN': 2, 'NOUN/N|soort': 2, 'VERB': -3, 'VERB/WW|inf': -6, 'ADJ/ADJ|vrij': -8}).
second_previous_word(eerst, w{'ADJ/ADJ|vrij': 5}).
second_previous_word(eerste, w{'ADJ': 7}).
second_previous_word(en, w{'ADP/VZ|fin': 8, 'PROPN/SPEC|deeleigen': 5, 'VERB': 3, 'VERB/WW|pv': 3, 'AUX/WW|inf': -3, 'AUX/WW|pv': -4, 'ADJ': -5, 'AUX': -6}).
second_previous_word(enkele, w{'ADP/VZ|fin': 3, 'ADP/VZ|init': -3}).
second_previous_word(er, w{'ADP/VZ|fin': 14, 'ADJ/ADJ|prenom': 5, 'DET/VNW|onbep': 5, 'VERB': -8, 'ADP/VZ|init': -14}).
second_previous_word(europese, w{'VERB': 5, 'VERB/WW|pv': 4}).
second_previous_word(had, w{'X': 7, 'X/SPEC|vreemd': 7, 'ADJ': -4}).
second_previous_word(heeft, w{'ADV': 4, 'ADV/BW': 4}).
second_previous_word(helemaal, w{'VERB/WW|vd': 5, 'VERB/WW|pv': -4}).
second_previous_word(het, w{'AUX/WW|pv': 8, 'NOUN': 5, 'NOUN/N|soort': 5, 'PRON/VNW|betr': 5, 'ADJ/ADJ|prenom': 4, 'AUX': 3, 'VERB/WW|inf': 3, 'CCONJ/VG|neven': -2, 'VERB/WW|pv': -3}).
second_previous_word(hij, w{'ADP/VZ|fin': 5, 'AUX/WW|pv': -5}).
second_previous_word(ik, w{'PRON/VNW|aanw': 5, 'NOUN': -4, 'NOUN/N|soort': -4}).
second_previous_word(in, w{'ADJ/ADJ|prenom': 6, 'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN/SPEC|deeleigen': 4, 'PROPN': 3, 'ADJ': -3, 'VERB/WW|inf': -4, 'VERB': -5, 'ADJ/ADJ|nom': -6, 'AUX/WW|pv': -6}).
second_previous_word(is, w{'ADJ': -9}).
second_previous_word(israëlische, w{'PROPN/N|eigen': 5}).
second_previous_word(jgz, w{'ADJ/ADJ|vrij': 4}).
second_previous_word(kan, w{'ADV': 8, 'ADV/BW': 8}).
second_previous_word(kind, w{'ADJ/ADJ|prenom': -4}).
second_previous_word(kinderen, w{'ADJ/ADJ|nom': 3}).
second_previous_word(landelijk, w{'ADJ/ADJ|prenom': 5}).
second_previous_word(ligt, w{'VERB': 6}).
second_previous_word(maand, w{'ADJ/ADJ|vrij': 7, 'ADJ': 6, 'NOUN': -8, 'NOUN/N|soort': -8}).
second_previous_word(maar, w{'VERB': 5, 'ADV': 4, 'AUX/WW|pv': -2, 'NOUN': -5, 'NOUN/N|soort': -5}).
second_previous_word(meer, w{'SCONJ': 5, 'SCONJ/VG|onder': 5, 'ADV': -5, 'ADV/BW': -5}).
second_previous_word(met, w{'ADJ': -5}).
second_previous_word(moet, w{'NOUN': -6, 'NOUN/N|soort': -6}).
second_previous_word(nacht, w{'PROPN': 3, 'PROPN/N|eigen': 3, 'NOUN': -3, 'NOUN/N|soort': -3}).
second_previous_word(niets, w{'PROPN/N|eigen': 4}).
second_previous_word(nog, w{'ADJ/ADJ|vrij': 4, 'ADJ/ADJ|prenom': -6}).
second_previous_word(omgeving, w{'ADJ/ADJ|nom': 6}).
second_previous_word(onder, w{'ADJ/ADJ|nom': 5}).
second_previous_word(ontwikkeld, w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 4, 'DET': -4, 'DET/LID|bep': -4}).
second_previous_word(opening, w{'NOUN': 7, 'NOUN/N|soort': 7, 'VERB/WW|vd': 4}).
second_previous_word(rk, w{'ADJ': 4, 'ADJ/ADJ|vrij': 4}).
second_previous_word(spaanse, w{'NUM': 5, 'NUM/TW|hoofd': 5}).
second_previous_word(start, w{'AUX/WW|pv': 10, 'VERB/WW|pv': 10, 'ADV/VNW|aanw': 8, 'ADJ/ADJ|prenom': 7, 'ADV': 5, 'AUX': 5, 'PRON/VNW|pers': 5, 'DET/VNW|aanw': 4, 'NOUN': 4, 'NOUN/N|soort': 4, 'PRON/VNW|aanw': 4, 'VERB': 4, 'DET': 2, 'X': -2, 'DET/LID|bep': -3, 'VERB/WW|inf': -3, 'ADJ/ADJ|nom': -6, 'ADJ/ADJ|vrij': -6, 'ADV/BW': -6, 'X/SPEC|vreemd': -9, 'PRON/VNW|betr': -11}).
second_previous_word(te, w{'VERB': 7}).
second_previous_word(tegen, w{'PROPN/N|eigen': 5}).
second_previous_word(tijd, w{'PROPN': 4, 'PROPN/N|eigen': 4, 'NOUN': -4, 'NOUN/N|soort': -4}).
second_previous_word(toch, w{'VERB/WW|inf': 4}).
second_previous_word(tops, w{'ADV': 5, 'ADV/BW': 5}).
second_previous_word(tot, w{'ADJ/ADJ|vrij': -5}).
second_previous_word(uit, w{'NOUN': 3, 'NOUN/N|soort': 3}).
second_previous_word(van, w{'AUX': 3, 'PROPN/SPEC|deeleigen': 3, 'ADJ/ADJ|nom': 2, 'ADP': 2, 'ADP/VZ|init': 1, 'ADJ': -2, 'ADJ/ADJ|prenom': -3, 'PROPN/N|eigen': -4, 'ADJ/ADJ|vrij': -5, 'ADV': -5, 'ADV/BW': -6}).
second_previous_word(voor, w{'ADJ': 2, 'NOUN': -2, 'NOUN/N|soort': -2, 'ADJ/ADJ|prenom': -3}).
second_previous_word(vrouwen, w{'ADJ/ADJ|nom': 4}).
second_previous_word(was, w{'ADJ': 4, 'ADJ/ADJ|prenom': 4, 'VERB': -5}).
second_previous_word(wat, w{'VERB/WW|pv': 8, 'VERB/WW|inf': -4}).
second_previous_word(wel, w{'PRON': 6, 'PRON/VNW|onbep': 6, 'AUX/WW|inf': 4, 'AUX/WW|pv': -4, 'ADV': -5, 'ADV/VNW|onbep': -5}).
second_previous_word(zijn, w{'ADJ/ADJ|vrij': 6, 'PRON': 6, 'ADJ': 4}).
second_previous_word(zoals, w{'X': 5, 'X/SPEC|vreemd': 5}).
second_previous_word(zuid, w{'ADJ/ADJ|prenom': 4}).
seen_as('ADJ/ADJ|nom',0, w{'ADJ': 14, 'ADJ/ADJ|nom': 9, 'ADJ/ADJ|vrij': 7, 'NOUN': -6, 'NOUN/N|soort': -6}).
seen_as('ADJ/ADJ|nom',2, w{'ADJ': 7, 'ADJ/ADJ|nom': 6}).
seen_as('ADJ/ADJ|nom',3, w{'ADJ/ADJ|nom': 8, 'ADJ/ADJ|prenom': -4}).
seen_as('ADJ/ADJ|prenom',0, w{'ADJ': 17, 'ADJ/ADJ|prenom': 14, 'PROPN': -3, 'NOUN': -4, 'NOUN/N|soort': -4}).
seen_as('ADJ/ADJ|prenom',1, w{'ADJ': 10, 'ADJ/ADJ|prenom': 8, 'NOUN': -5, 'NOUN/N|soort': -5}).
seen_as('ADJ/ADJ|prenom',2, w{'ADJ': 4, 'ADJ/ADJ|prenom': 4, 'ADJ/ADJ|vrij': 3, 'NOUN': -7, 'NOUN/N|soort': -7}).
seen_as('ADJ/ADJ|vrij',0, w{'ADJ': 16, 'ADJ/ADJ|vrij': 16, 'ADJ/ADJ|prenom': 7, 'NOUN': -1, 'NOUN/N|soort': -1}).
seen_as('ADJ/ADJ|vrij',1, w{'ADJ/ADJ|vrij': 11, 'ADJ': 5}).
seen_as('ADJ/ADJ|vrij',2, w{'NOUN': 4, 'NOUN/N|soort': 4, 'ADJ/ADJ|prenom': -3}).
seen_as('ADJ/ADJ|vrij',3, w{'ADJ/ADJ|vrij': 5, 'ADJ': 4, 'ADV': -3}).
seen_as('ADJ/ADJ|vrij',5, w{'ADV': 4, 'ADV/BW': 4}).
seen_as('ADJ/TW|rang',0, w{'ADJ/TW|rang': 3}).
seen_as('ADJ/TW|rang',1, w{'ADJ/TW|rang': 9, 'ADJ': 8, 'NOUN': -3, 'NOUN/N|soort': -3}).
seen_as('ADP/VZ|fin',2, w{'ADP/VZ|fin': 4}).
seen_as('ADP/VZ|fin',3, w{'ADP/VZ|init': 8, 'ADP/VZ|fin': -7}).
seen_as('ADP/VZ|fin',4, w{'ADP/VZ|init': 4}).
seen_as('ADP/VZ|fin',5, w{'PROPN': 12, 'PROPN/SPEC|deeleigen': 12, 'ADP/VZ|init': 1, 'ADP/VZ|fin': -5}).
seen_as('ADP/VZ|init',1, w{'ADP/VZ|init': 5, 'ADP/VZ|fin': -3}).
seen_as('ADV/BW',0, w{'ADV': 19, 'ADV/BW': 19, 'NOUN': -4, 'NOUN/N|soort': -4, 'ADJ/ADJ|vrij': -8}).
seen_as('ADV/BW',1, w{'ADV/BW': 18, 'ADV': 17, 'VERB': -3, 'ADJ': -6}).
seen_as('ADV/BW',2, w{'ADV': 5, 'ADV/BW': 5}).
seen_as('ADV/BW',4, w{'ADV': -4, 'ADV/BW': -4}).
seen_as('ADV/BW',5, w{'ADV': 5, 'ADV/BW': 5, 'ADP': -2, 'ADP/VZ|init': -2}).
seen_as('ADV/VNW|aanw',1, w{'ADV/VNW|aanw': 4}).
seen_as('ADV/VNW|aanw',3, w{'ADV/VNW|aanw': 6}).
seen_as('ADV/VNW|onbep',0, w{'ADV/VNW|onbep': 6}).
seen_as('ADV/VNW|onbep',1, w{'ADV': 2, 'ADV/VNW|onbep': 2}).
seen_as('ADV/VNW|onbep',2, w{'ADV': 3, 'ADV/VNW|onbep': 3}).
seen_as('ADV/VNW|onbep',5, w{'ADV/VNW|aanw': 9, 'ADV': 5, 'PRON/VNW|vb': 1, 'PRON/VNW|aanw': -5}).
seen_as('ADV/VNW|vb',1, w{'ADJ/ADJ|vrij': 3}).
seen_as('AUX/WW|inf',1, w{'AUX/WW|inf': 4}).
seen_as('AUX/WW|inf',2, w{'AUX/WW|inf': 3}).
seen_as('AUX/WW|inf',3, w{'AUX': 2, 'AUX/WW|pv': 2}).
seen_as('AUX/WW|inf',5, w{'VERB': 3, 'VERB/WW|pv': 2}).
seen_as('AUX/WW|pv',0, w{'AUX': 6, 'AUX/WW|pv': 6, 'PROPN/N|eigen': 5, 'VERB': -5}).
seen_as('AUX/WW|pv',1, w{'AUX': 5, 'VERB/WW|inf': 4, 'AUX/WW|pv': 1, 'VERB/WW|pv': -1, 'VERB': -2}).
seen_as('AUX/WW|pv',2, w{'AUX': 5, 'AUX/WW|pv': 5, 'AUX/WW|inf': 1, 'VERB/WW|pv': -1, 'VERB': -2}).
seen_as('AUX/WW|pv',4, w{'VERB/WW|pv': 6}).
seen_as('CCONJ/VG|neven',2, w{'CCONJ': 4, 'CCONJ/VG|neven': 4}).
seen_as('CCONJ/VG|neven',5, w{'ADP/VZ|init': 4, 'ADP/VZ|fin': -3}).
seen_as('DET/LID|bep',0, w{'ADJ': 3, 'ADJ/ADJ|nom': 3}).
seen_as('DET/LID|bep',1, w{'DET': 4, 'DET/LID|bep': 4, 'PROPN': 3, 'PROPN/SPEC|deeleigen': 3, 'PRON': -1, 'PRON/VNW|pers': -1}).
seen_as('DET/LID|bep',5, w{'ADJ/ADJ|vrij': 4, 'VERB/WW|vd': 4}).
seen_as('DET/VNW|aanw',4, w{'SCONJ': 5, 'SCONJ/VG|onder': 5, 'PRON/VNW|aanw': 3, 'DET': -4, 'DET/VNW|aanw': -4, 'PRON/VNW|betr': -7}).
seen_as('DET/VNW|aanw',5, w{'PRON/VNW|aanw': -2}).
seen_as('DET/VNW|onbep',1, w{'ADV': 5, 'ADV/VNW|onbep': 5, 'DET': 2, 'DET/VNW|onbep': 2, 'PRON': -4, 'PRON/VNW|onbep': -4}).
seen_as('DET/VNW|onbep',3, w{'PRON': 3, 'PRON/VNW|onbep': 3, 'DET': -4, 'DET/VNW|onbep': -4}).
seen_as('DET/VNW|onbep',5, w{'PRON/VNW|onbep': 4}).
seen_as('INTJ/TSW',0, w{'INTJ': 9, 'INTJ/TSW': 9}).
seen_as('NOUN/N|soort',0, w{'NOUN': 14, 'NOUN/N|soort': 14, 'ADJ/ADJ|vrij': 5, 'PROPN': -1, 'VERB/WW|vd': -3, 'ADV': -4, 'ADV/BW': -4, 'PROPN/N|eigen': -4, 'VERB': -4, 'ADJ/ADJ|prenom': -7, 'ADJ': -8}).
seen_as('NOUN/N|soort',1, w{'NOUN': 10, 'NOUN/N|soort': 10, 'VERB/WW|inf': 5}).
seen_as('NOUN/N|soort',2, w{'NOUN': 8, 'NOUN/N|soort': 8, 'PROPN': 5, 'ADJ': -9}).
seen_as('NOUN/N|soort',3, w{'ADJ/TW|rang': 3, 'NOUN': -7, 'NOUN/N|soort': -7}).
seen_as('NOUN/N|soort',4, w{'PROPN/N|eigen': 7}).
seen_as('NOUN/N|soort',5, w{'DET/VNW|onbep': 7, 'DET': 5, 'AUX': 4, 'AUX/WW|pv': 4, 'PRON/VNW|aanw': 3, 'DET/VNW|aanw': -3, 'VERB': -3}).
seen_as('NUM/TW|hoofd',0, w{'NUM': 22, 'NUM/TW|hoofd': 22, 'NOUN': -6, 'NOUN/N|soort': -6}).
seen_as('PRON/VNW|aanw',2, w{'SCONJ': 5, 'SCONJ/VG|onder': 5, 'PRON/VNW|aanw': -3}).
seen_as('PRON/VNW|aanw',3, w{'DET': 4, 'DET/VNW|aanw': 4, 'PRON/VNW|aanw': 2, 'PRON': 1, 'SCONJ': -4, 'SCONJ/VG|onder': -4}).
seen_as('PRON/VNW|aanw',4, w{'ADV/VNW|aanw': 5, 'PRON/VNW|aanw': -6}).
seen_as('PRON/VNW|aanw',5, w{'PRON/VNW|aanw': 5, 'PRON': 4}).
seen_as('PRON/VNW|betr',4, w{'SCONJ': 2, 'SCONJ/VG|onder': 2, 'PRON': 1, 'PRON/VNW|aanw': 1, 'PRON/VNW|betr': -4}).
seen_as('PRON/VNW|bez',2, w{'VERB/WW|pv': 3, 'PRON': 2}).
seen_as('PRON/VNW|onbep',1, w{'ADV': 7, 'ADV/VNW|onbep': 7, 'PRON': -6, 'PRON/VNW|onbep': -6}).
seen_as('PRON/VNW|onbep',2, w{'PRON': 8, 'PRON/VNW|onbep': 7, 'PRON/VNW|vb': 3, 'ADV': -2, 'DET': -3, 'DET/VNW|onbep': -3}).
seen_as('PRON/VNW|onbep',3, w{'PRON': -3, 'PRON/VNW|onbep': -3}).
seen_as('PRON/VNW|pers',0, w{'PRON': 6, 'PRON/VNW|pers': 6}).
seen_as('PRON/VNW|pers',1, w{'PRON/VNW|pers': 7}).
seen_as('PRON/VNW|pers',3, w{'DET': 2, 'DET/LID|bep': 2, 'PRON': -1, 'PRON/VNW|pers': -2}).
seen_as('PRON/VNW|vb',1, w{'PRON/VNW|onbep': 5, 'PRON/VNW|vb': -2}).
seen_as('PRON/VNW|vb',2, w{'PRON/VNW|vb': 6, 'PRON/VNW|onbep': -5}).
seen_as('PROPN/N|eigen',0, w{'PROPN/N|eigen': 18, 'PROPN': 14, 'PROPN/SPEC|deeleigen': -4}).
seen_as('PROPN/N|eigen',1, w{'PROPN': 10, 'PROPN/N|eigen': 10, 'ADJ/ADJ|prenom': 5, 'NOUN': -6, 'NOUN/N|soort': -6}).
seen_as('PROPN/N|eigen',2, w{'PROPN': 10, 'PROPN/N|eigen': 10, 'ADJ': -3, 'NOUN': -7, 'NOUN/N|soort': -7}).
seen_as('PROPN/SPEC|deeleigen',0, w{'PROPN/SPEC|deeleigen': 7, 'PROPN': 6, 'PROPN/N|eigen': -2}).
seen_as('PROPN/SPEC|deeleigen',1, w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 3}).
seen_as('PROPN/SPEC|deeleigen',2, w{'PROPN/SPEC|deeleigen': 4}).
seen_as('PROPN/SPEC|deeleigen',3, w{'PROPN/N|eigen': 3, 'PROPN': 2}).
seen_as('PROPN/SPEC|deeleigen',4, w{'PROPN/SPEC|deeleigen': 7, 'PROPN': 5, 'ADP/VZ|init': 4, 'ADP': -3, 'ADP/VZ|fin': -7}).
seen_as('PROPN/SPEC|deeleigen',5, w{'PRON': 4, 'PRON/VNW|pers': 4, 'PROPN': 4, 'PROPN/N|eigen': 4, 'ADP/VZ|fin': 3, 'DET': 1, 'DET/LID|bep': 1}).
seen_as('SCONJ/VG|onder',0, w{'SCONJ': 9, 'SCONJ/VG|onder': 9}).
seen_as('SCONJ/VG|onder',1, w{'ADV': 4, 'ADV/BW': 4, 'PRON': 1, 'PRON/VNW|aanw': 1, 'PRON/VNW|betr': -4}).
seen_as('VERB/WW|inf',0, w{'VERB/WW|inf': 11, 'VERB': 8, 'NOUN': -2, 'NOUN/N|soort': -2}).
seen_as('VERB/WW|inf',1, w{'VERB/WW|pv': 8, 'VERB': 6, 'VERB/WW|inf': 2, 'NOUN': -2, 'NOUN/N|soort': -2}).
seen_as('VERB/WW|inf',2, w{'VERB/WW|inf': 12, 'VERB': 10, 'NOUN': -5, 'NOUN/N|soort': -5}).
seen_as('VERB/WW|inf',4, w{'VERB': 2, 'VERB/WW|inf': 2, 'AUX': -4}).
seen_as('VERB/WW|inf',5, w{'AUX': 4, 'AUX/WW|pv': 3, 'AUX/WW|inf': 2, 'PRON': 1, 'PRON/VNW|bez': 1, 'VERB': -5}).
seen_as('VERB/WW|od',0, w{'VERB/WW|od': 9, 'VERB': 7}).
seen_as('VERB/WW|pv',0, w{'VERB/WW|pv': 11, 'VERB': 10, 'NOUN': -1, 'NOUN/N|soort': -1}).
seen_as('VERB/WW|pv',1, w{'VERB/WW|inf': 4}).
seen_as('VERB/WW|pv',2, w{'AUX/WW|pv': 7, 'VERB': 7, 'VERB/WW|inf': 7, 'AUX': 4, 'VERB/WW|pv': 4, 'VERB/WW|vd': 3, 'NOUN': -5, 'NOUN/N|soort': -5}).
seen_as('VERB/WW|pv',3, w{'VERB/WW|pv': 6, 'VERB': 3}).
seen_as('VERB/WW|pv',4, w{'AUX/WW|inf': 7, 'VERB/WW|pv': 4, 'VERB': 3, 'AUX/WW|pv': -5}).
seen_as('VERB/WW|pv',5, w{'VERB/WW|pv': 5, 'VERB': 4, 'AUX/WW|inf': -4, 'AUX': -5}).
seen_as('VERB/WW|vd',0, w{'VERB': 12, 'VERB/WW|vd': 10, 'VERB/WW|inf': -4}).
seen_as('VERB/WW|vd',3, w{'VERB/WW|inf': -7}).
seen_as('VERB/WW|vd',5, w{'ADV': 4, 'ADV/BW': 4}).
seen_as('X/SPEC|vreemd',0, w{'PROPN/SPEC|deeleigen': 4, 'X': 4, 'X/SPEC|vreemd': 4, 'PROPN': -3, 'PROPN/N|eigen': -6}).
seen_as('X/SPEC|vreemd',1, w{'X': 9, 'X/SPEC|vreemd': 9}).
seen_as('X/SPEC|vreemd',2, w{'ADJ/ADJ|nom': 6, 'X': 5, 'X/SPEC|vreemd': 5, 'ADJ': 4}).
seen_times(0, w{'X/SPEC|afk': 7, 'PROPN': 5, 'X': 5, 'PROPN/N|eigen': 3, 'PROPN/SPEC|deeleigen': 1, 'VERB/WW|inf': 1, 'ADV': -3, 'ADV/BW': -4, 'VERB': -4, 'ADJ/ADJ|prenom': -5}).
seen_times(1, w{'PRON': 10, 'ADJ/ADJ|nom': 8, 'ADJ': 2, 'VERB/WW|pv': 2, 'ADJ/ADJ|vrij': 1, 'PROPN': -2, 'PROPN/N|eigen': -2, 'VERB/WW|vd': -2, 'VERB': -3}).
seen_times(2, w{'ADV/VNW|aanw': 9, 'ADV': 7, 'AUX': 7, 'AUX/WW|pv': 7, 'CCONJ': 7, 'ADV/VNW|onbep': 6, 'ADJ/TW|rang': 3, 'PRON': 3, 'ADP': 2, 'ADJ/ADJ|vrij': 1, 'PROPN/SPEC|deeleigen': -4, 'PROPN': -6, 'VERB': -6, 'ADV/BW': -10}).
seen_times(3, w{'DET': 7, 'PRON/VNW|pers': 4, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'VERB/WW|pv': -5, 'VERB': -7, 'ADV/BW': -8}).
seen_times(4, w{'ADJ/TW|rang': 7, 'AUX': 7, 'PRON': 7, 'ADP/VZ|init': 4, 'ADV/VNW|onbep': 4, 'AUX/WW|inf': 3, 'PRON/VNW|vb': 3, 'AUX/WW|pv': 2, 'PRON/VNW|onbep': 1, 'DET': -4, 'ADJ': -6, 'VERB': -8}).
seen_times(5, w{'ADP/VZ|init': 6, 'PRON': 6, 'ADP': 5, 'ADV/VNW|aanw': 4, 'AUX/WW|pv': 4, 'PRON/VNW|onbep': 3, 'AUX/WW|inf': 1, 'VERB': -2, 'VERB/WW|pv': -5, 'ADV/VNW|onbep': -6}).
seen_times(6, w{'PRON': 8, 'ADJ/ADJ|vrij': 4, 'CCONJ': 4, 'CCONJ/VG|neven': 4, 'DET': 4, 'VERB/WW|vd': 4, 'ADV': 3, 'ADV/BW': 3, 'DET/LID|bep': 3, 'ADP/VZ|init': 2, 'AUX': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'PRON/VNW|aanw': -1, 'PRON/VNW|pers': -1, 'PROPN': -1, 'VERB': -1, 'PROPN/SPEC|deeleigen': -2, 'VERB/WW|pv': -2, 'ADP/VZ|fin': -5, 'ADP': -7}).
shape(capital, w{'PROPN': 12, 'PROPN/N|eigen': 11, 'PRON': 10, 'PROPN/SPEC|deeleigen': 10, 'X': 7, 'X/SPEC|vreemd': 4, 'ADJ/ADJ|prenom': 1, 'NOUN': 1, 'NOUN/N|soort': 1, 'VERB': -5}).
shape(first, w{'CCONJ': 5, 'DET': 5, 'PRON': 4, 'ADJ/ADJ|vrij': 3, 'ADP/VZ|init': 3, 'PRON/VNW|pers': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'ADV': 1, 'PROPN/N|eigen': 1, 'NOUN': -1, 'NOUN/N|soort': -1, 'ADJ': -2, 'VERB': -2, 'PROPN': -3, 'VERB/WW|pv': -3}).
shape(letter, w{'PROPN': 3}).
shape(lower, w{'ADP': 12, 'PRON': 12, 'DET': 11, 'ADJ/TW|rang': 9, 'ADV/VNW|onbep': 8, 'SCONJ': 7, 'SCONJ/VG|onder': 7, 'VERB/WW|pv': 7, 'ADV/VNW|aanw': 6, 'PRON/VNW|onbep': 6, 'AUX': 5, 'CCONJ': 5, 'DET/VNW|onbep': 5, 'ADP/VZ|init': 4, 'AUX/WW|pv': 4, 'ADP/VZ|fin': 3, 'PRON/VNW|betr': 3, 'ADV': 2, 'AUX/WW|inf': 2, 'PRON/VNW|pers': 2, 'ADJ': 1, 'CCONJ/VG|neven': 1, 'DET/LID|bep': -1, 'VERB/WW|vd': -2, 'ADJ/ADJ|nom': -3, 'ADV/BW': -3, 'PRON/VNW|aanw': -3, 'ADJ/ADJ|prenom': -4, 'NUM': -5, 'NUM/TW|hoofd': -5, 'NOUN': -6, 'NOUN/N|soort': -6, 'ADJ/ADJ|vrij': -7, 'PROPN/N|eigen': -8, 'VERB/WW|od': -8, 'PROPN/SPEC|deeleigen': -10, 'VERB/WW|inf': -12, 'PROPN': -13, 'X/SPEC|vreemd': -13}).
shape(upper, w{'PROPN/N|eigen': 7, 'PROPN': 5}).
shape_after_label(capital,',', w{'PROPN/N|eigen': 6, 'ADJ/ADJ|nom': 4}).
shape_after_label(capital,'ADJ/ADJ|prenom', w{'PROPN': 2}).
shape_after_label(capital,'ADP/VZ|init', w{'PROPN': 3, 'PROPN/N|eigen': 2, 'NOUN': -1, 'NOUN/N|soort': -1}).
shape_after_label(capital,'ADV/BW', w{'PROPN/N|eigen': 6}).
shape_after_label(capital,'DET/LID|bep', w{'PROPN/SPEC|deeleigen': 5, 'X': 5, 'X/SPEC|vreemd': 5, 'ADJ/ADJ|prenom': 4, 'PROPN': 4, 'NOUN': -2, 'NOUN/N|soort': -2}).
shape_after_label(capital,'NOUN/N|soort', w{'PROPN': 8, 'PROPN/N|eigen': 7, 'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/SPEC|deeleigen': 4}).
shape_after_label(capital,'NUM/TW|hoofd', w{'PROPN': -6}).
shape_after_label(capital,'PROPN/N|eigen', w{'PROPN/SPEC|deeleigen': 3}).
shape_after_label(capital,'PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 12, 'PROPN': 4, 'PROPN/N|eigen': -8}).
shape_after_label(capital,'SCONJ/VG|onder', w{'PROPN/N|eigen': 8, 'PROPN': 5}).
shape_after_label(capital,'VERB/WW|pv', w{'PROPN/N|eigen': 10, 'PROPN': 7}).
shape_after_label(capital,'X/SPEC|vreemd', w{'X': 5, 'PROPN': -4, 'PROPN/N|eigen': -4}).
shape_after_label(capital,-, w{'ADJ/ADJ|prenom': 4}).
shape_after_label(first,start, w{'CCONJ': 5, 'DET': 5, 'PRON': 4, 'ADJ/ADJ|vrij': 3, 'ADP/VZ|init': 3, 'PRON/VNW|pers': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'ADV': 1, 'PROPN/N|eigen': 1, 'NOUN': -1, 'NOUN/N|soort': -1, 'ADJ': -2, 'VERB': -2, 'PROPN': -3, 'VERB/WW|pv': -3}).
shape_after_label(lower,',', w{'PRON': 8, 'PRON/VNW|betr': 8, 'ADJ/ADJ|prenom': 2, 'VERB/WW|pv': 2, 'VERB/WW|vd': -4}).
shape_after_label(lower,'ADJ/ADJ|nom', w{'VERB/WW|pv': 6}).
shape_after_label(lower,'ADJ/ADJ|prenom', w{'NOUN': 8, 'NOUN/N|soort': 8, 'PROPN/N|eigen': 5, 'PROPN': 4, 'ADJ': -3, 'VERB/WW|pv': -3, 'ADV': -5, 'ADV/BW': -5, 'VERB': -7}).
shape_after_label(lower,'ADJ/ADJ|vrij', w{'ADJ/ADJ|vrij': 4, 'AUX/WW|pv': 4, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'ADJ': 3, 'ADJ/ADJ|prenom': 3, 'VERB': 3, 'AUX': 2, 'VERB/WW|inf': -2, 'NOUN': -4, 'NOUN/N|soort': -4}).
shape_after_label(lower,'ADJ/TW|rang', w{'NOUN': 6, 'NOUN/N|soort': 6}).
shape_after_label(lower,'ADP/VZ|fin', w{'VERB': 8, 'VERB/WW|pv': 7}).
shape_after_label(lower,'ADP/VZ|init', w{'DET': 10, 'PRON/VNW|vb': 8, 'DET/LID|bep': 7, 'AUX/WW|inf': 6, 'DET/VNW|aanw': 5, 'VERB/WW|inf': 5, 'ADJ/ADJ|prenom': 3, 'NOUN': 3, 'NOUN/N|soort': 3, 'ADV/VNW|onbep': 1, 'PRON': 1, 'ADJ': -2, 'ADJ/ADJ|vrij': -5, 'VERB': -5, 'AUX/WW|pv': -6, 'VERB/WW|pv': -9}).
shape_after_label(lower,'ADP/VZ|versm', w{'ADP/VZ|fin': 5, 'ADP/VZ|init': -5}).
shape_after_label(lower,'ADV/BW', w{'ADJ/ADJ|vrij': 7, 'ADP/VZ|fin': 4, 'ADV': 3, 'ADV/VNW|onbep': 3, 'AUX/WW|pv': 2}).
shape_after_label(lower,'ADV/VNW|onbep', w{'ADJ': 3, 'ADV': -6, 'ADV/BW': -6}).
shape_after_label(lower,'AUX/WW|inf', w{'VERB/WW|vd': 8, 'VERB/WW|inf': 7, 'AUX/WW|inf': 5}).
shape_after_label(lower,'AUX/WW|pv', w{'AUX/WW|inf': 8, 'ADJ/ADJ|vrij': 6, 'ADV': 6, 'PRON/VNW|pers': 6, 'PRON/VNW|aanw': 5, 'VERB/WW|inf': 5, 'VERB/WW|vd': 5, 'DET': 4, 'PRON': 3, 'DET/VNW|aanw': 2, 'VERB': -2}).
shape_after_label(lower,'CCONJ/VG|neven', w{'AUX/WW|pv': 4, 'PRON/VNW|bez': 4, 'PRON': 3, 'VERB/WW|pv': 2, 'VERB': 1}).
shape_after_label(lower,'DET/LID|bep', w{'ADV/VNW|onbep': 8, 'NOUN': 5, 'NOUN/N|soort': 5, 'VERB/WW|inf': 4, 'ADJ': 3, 'ADJ/TW|rang': 2, 'VERB/WW|vd': 2, 'ADJ/ADJ|nom': 1, 'ADJ/ADJ|prenom': -2, 'ADJ/ADJ|vrij': -4, 'DET': -7, 'PROPN': -9, 'VERB/WW|pv': -10}).
shape_after_label(lower,'DET/LID|onbep', w{'ADJ': 6, 'ADJ/ADJ|prenom': 4, 'NOUN': 4, 'NOUN/N|soort': 4, 'VERB/WW|vd': 4, 'ADJ/ADJ|nom': -3, 'ADJ/ADJ|vrij': -3, 'VERB': -3}).
shape_after_label(lower,'DET/VNW|aanw', w{'NOUN': 7, 'NOUN/N|soort': 7, 'VERB': -3, 'ADJ/ADJ|vrij': -4}).
shape_after_label(lower,'DET/VNW|onbep', w{'ADJ/ADJ|prenom': 5, 'NOUN': 5, 'NOUN/N|soort': 5, 'ADJ': 3, 'VERB': -7}).
shape_after_label(lower,'NOUN/N|soort', w{'PRON/VNW|betr': 8, 'ADJ/ADJ|vrij': 7, 'AUX': 4, 'AUX/WW|pv': 4, 'VERB/WW|pv': 4, 'ADP': 3, 'ADP/VZ|init': 3, 'ADV/BW': 3, 'ADP/VZ|fin': 2, 'ADV': 1, 'VERB/WW|inf': -2, 'VERB/WW|vd': -2, 'NOUN': -4, 'NOUN/N|soort': -4, 'PRON/VNW|onbep': -6, 'VERB/WW|od': -6, 'ADJ/ADJ|prenom': -7}).
shape_after_label(lower,'NUM/TW|hoofd', w{'NOUN': 7, 'NOUN/N|soort': 7, 'CCONJ': 4, 'CCONJ/VG|neven': 4, 'VERB/WW|vd': 3, 'ADP': -2, 'VERB/WW|inf': -4, 'VERB/WW|pv': -6}).
shape_after_label(lower,'PRON/VNW|aanw', w{'VERB/WW|pv': 7, 'VERB': 3}).
shape_after_label(lower,'PRON/VNW|betr', w{'ADV/BW': 5, 'ADV': 4, 'ADJ/ADJ|nom': 3, 'VERB/WW|pv': 2}).
shape_after_label(lower,'PRON/VNW|bez', w{'NOUN': 4, 'NOUN/N|soort': 4, 'ADJ': 3}).
shape_after_label(lower,'PRON/VNW|onbep', w{'ADJ': 4, 'ADV': -5, 'NOUN': -7, 'NOUN/N|soort': -7}).
shape_after_label(lower,'PRON/VNW|pers', w{'VERB/WW|pv': 7, 'ADJ/ADJ|vrij': 5, 'ADV': 4, 'ADV/BW': 4, 'AUX/WW|pv': 4, 'AUX': 3, 'PRON/VNW|pers': 3, 'VERB': 1, 'NOUN': -3, 'NOUN/N|soort': -3}).
shape_after_label(lower,'PROPN/N|eigen', w{'PRON/VNW|betr': 7, 'ADJ/ADJ|vrij': 6, 'AUX/WW|pv': 6, 'AUX': 5, 'VERB/WW|pv': 3, 'VERB': 2, 'VERB/WW|inf': -3}).
shape_after_label(lower,'PROPN/SPEC|deeleigen', w{'PROPN': 7, 'PROPN/SPEC|deeleigen': 6, 'VERB/WW|pv': 3, 'ADP': -2, 'ADP/VZ|init': -2, 'DET': -3, 'DET/LID|bep': -3}).
shape_after_label(lower,'SCONJ/VG|onder', w{'NOUN': 6, 'NOUN/N|soort': 6, 'PRON/VNW|aanw': 5, 'PRON/VNW|pers': 5, 'PRON': 3}).
shape_after_label(lower,'VERB/WW|inf', w{'VERB/WW|inf': 6, 'AUX/WW|pv': 4}).
shape_after_label(lower,'VERB/WW|pv', w{'ADJ/ADJ|vrij': 7, 'PRON': 4, 'ADV/BW': 3, 'DET': 3, 'PRON/VNW|pers': 3, 'ADV': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2}).
shape_after_label(lower,'VERB/WW|vd', w{'NOUN': 4, 'NOUN/N|soort': 4, 'AUX/WW|pv': 3, 'DET': -4, 'VERB': -5, 'VERB/WW|inf': -5}).
shape_after_label(lower,'X/SPEC|vreemd', w{'X': 10, 'X/SPEC|vreemd': 9}).
shape_after_label(lower,-, w{'PROPN': 9, 'PROPN/N|eigen': 7}).
shape_after_label(upper,'DET/LID|bep', w{'PROPN/N|eigen': 10, 'PROPN': 5, 'NOUN': -4, 'NOUN/N|soort': -4}).
shapes(capital,capital, w{'PROPN/SPEC|deeleigen': 15, 'PROPN': 7, 'X': 5, 'X/SPEC|vreemd': 5, 'ADJ': -1, 'PROPN/N|eigen': -9}).
shapes(capital,lower, w{'PROPN/N|eigen': 11, 'PROPN': 3, 'ADJ': 2, 'ADJ/ADJ|prenom': 1, 'NOUN': -2, 'NOUN/N|soort': -2, 'PROPN/SPEC|deeleigen': -5}).
shapes(capital,mark, w{'PROPN/N|eigen': 11, 'ADJ/ADJ|prenom': 7, 'PROPN': 4, 'NOUN': 2, 'NOUN/N|soort': 2}).
shapes(capital,upper, w{'PROPN/SPEC|deeleigen': 3}).
shapes(first,capital, w{'SCONJ': 7, 'SCONJ/VG|onder': 7, 'PROPN/SPEC|deeleigen': 6, 'PROPN': 2, 'PROPN/N|eigen': -4, 'PRON': -7}).
shapes(first,lower, w{'PRON': 8, 'ADV': 6, 'CCONJ': 5, 'PRON/VNW|pers': 4, 'VERB/WW|vd': 4, 'ADJ': 2, 'PRON/VNW|aanw': 2, 'NOUN': -4, 'NOUN/N|soort': -4, 'PROPN/SPEC|deeleigen': -6, 'PROPN': -7}).
shapes(first,mark, w{'PROPN/N|eigen': 8, 'PROPN': 2}).
shapes(lower,capital, w{'ADP/VZ|init': 7, 'SCONJ': 7, 'SCONJ/VG|onder': 7, 'ADJ/ADJ|prenom': 5, 'DET/LID|bep': 5, 'NOUN': 5, 'NOUN/N|soort': 5, 'VERB/WW|pv': 4, 'PRON': -3, 'PRON/VNW|aanw': -4, 'PRON/VNW|pers': -4, 'X': -4, 'X/SPEC|vreemd': -4, 'ADJ/ADJ|vrij': -5, 'ADJ': -6}).
shapes(lower,letter, w{'PROPN/SPEC|deeleigen': 4, 'NOUN': 2, 'NOUN/N|soort': 2}).
shapes(lower,lower, w{'DET': 13, 'ADV/VNW|vb': 10, 'ADJ/TW|rang': 9, 'PRON': 9, 'ADP': 8, 'AUX/WW|pv': 8, 'ADV/VNW|onbep': 7, 'AUX': 6, 'DET/VNW|onbep': 6, 'PRON/VNW|pers': 5, 'ADP/VZ|init': 4, 'DET/VNW|aanw': 4, 'ADV/VNW|aanw': 3, 'CCONJ': 3, 'PRON/VNW|onbep': 3, 'PRON/VNW|betr': 2, 'VERB/WW|vd': -1, 'ADP/VZ|fin': -2, 'PRON/VNW|aanw': -2, 'NUM': -3, 'NUM/TW|hoofd': -3, 'VERB': -3, 'VERB/WW|pv': -3, 'X': -3, 'NOUN': -4, 'NOUN/N|soort': -4, 'ADJ/ADJ|prenom': -5, 'ADV/BW': -5, 'VERB/WW|od': -5, 'DET/LID|onbep': -7, 'ADJ': -8, 'VERB/WW|inf': -8, 'PROPN': -10, 'ADJ/ADJ|nom': -11, 'PROPN/SPEC|deeleigen': -11, 'X/SPEC|vreemd': -16}).
shapes(lower,mark, w{'ADP/VZ|fin': 20, 'VERB/WW|vd': 7, 'AUX/WW|inf': 6, 'VERB/WW|inf': 6, 'VERB/WW|pv': 5, 'AUX': 4, 'ADJ/ADJ|nom': 2, 'ADJ/ADJ|vrij': 1, 'AUX/WW|pv': 1, 'NOUN': -1, 'NOUN/N|soort': -1, 'PROPN': -1, 'PROPN/N|eigen': -6, 'DET': -9, 'ADP/VZ|init': -17}).
shapes(lower,number, w{'ADP/VZ|init': 7, 'ADP': 3, 'ADJ': -6}).
shapes(upper,capital, w{'PROPN/SPEC|deeleigen': 5, 'PROPN/N|eigen': -7}).
shapes(upper,lower, w{'PROPN/N|eigen': 8, 'NOUN': -3, 'NOUN/N|soort': -3, 'PROPN/SPEC|deeleigen': -6}).
shapes(upper,mark, w{'PROPN/N|eigen': 6, 'PROPN': 3, 'NOUN': 2, 'NOUN/N|soort': 2}).
unseen('',capital, w{'ADJ': 8, 'ADJ/ADJ|prenom': 8, 'PROPN/N|eigen': 5, 'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN': 2}).
unseen('',first, w{'PROPN': 10, 'PROPN/N|eigen': 5, 'PROPN/SPEC|deeleigen': 5, 'ADJ': -3}).
unseen('',letter, w{'PROPN': 3}).
unseen('',lower, w{'NOUN': 4, 'NOUN/N|soort': 4, 'ADJ/ADJ|prenom': 1, 'VERB/WW|od': -1, 'PROPN/SPEC|deeleigen': -2, 'VERB/WW|pv': -3, 'ADJ': -4, 'X': -4, 'X/SPEC|vreemd': -4, 'ADV': -5, 'ADV/BW': -5, 'VERB/WW|vd': -5, 'NUM': -6, 'NUM/TW|hoofd': -6, 'VERB': -6, 'VERB/WW|inf': -8, 'PROPN/N|eigen': -9, 'ADJ/ADJ|nom': -10, 'PROPN': -12}).
unseen('',upper, w{'PROPN': 6, 'PROPN/N|eigen': 3}).
unseen('VERB/infinitive',lower, w{'NOUN': 3, 'NOUN/N|soort': 3}).
unseen('VERB/participle VERB/past',lower, w{'ADJ/ADJ|vrij': 5}).
unseen('VERB/participle',lower, w{'VERB/WW|vd': 7}).
unseen('VERB/past',lower, w{'VERB/WW|pv': 7, 'VERB': 2}).
unseen('VERB/weak_participle',capital, w{'PROPN/N|eigen': 6}).
unseen('VERB/weak_participle',lower, w{'ADJ/ADJ|vrij': 5, 'VERB': 5, 'VERB/WW|vd': 3, 'ADJ': 2}).
unseen(adjective,lower, w{'ADJ/ADJ|vrij': 5}).
unseen(adverb,lower, w{'ADV': 6, 'ADV/BW': 6}).
unseen(inflected_adjective,lower, w{'ADJ/ADJ|prenom': 6, 'ADJ': 5}).
usual_after_label('ADJ/ADJ|nom','CCONJ/VG|neven', w{'ADJ': 4}).
usual_after_label('ADJ/ADJ|nom','DET/LID|bep', w{'ADJ/ADJ|nom': 4}).
usual_after_label('ADJ/ADJ|prenom ADJ/ADJ|nom','ADP/VZ|init', w{'ADJ/ADJ|nom': 4, 'ADJ/ADJ|prenom': -4}).
usual_after_label('ADJ/ADJ|prenom ADJ/ADJ|nom','DET/LID|bep', w{'ADJ/ADJ|prenom': 7}).
usual_after_label('ADJ/ADJ|prenom PROPN/SPEC|deeleigen','DET/LID|bep', w{'PROPN/SPEC|deeleigen': 4, 'PROPN': 2}).
usual_after_label('ADJ/ADJ|prenom','CCONJ/VG|neven', w{'ADJ/ADJ|vrij': 7}).
usual_after_label('ADJ/ADJ|prenom','DET/LID|bep', w{'ADJ/ADJ|nom': 7, 'ADJ': 4, 'ADJ/ADJ|prenom': -6}).
usual_after_label('ADJ/ADJ|vrij','ADP/VZ|init', w{'ADJ/ADJ|prenom': 7, 'ADJ/ADJ|vrij': -4}).
usual_after_label('ADJ/ADJ|vrij','CCONJ/VG|neven', w{'ADJ/ADJ|prenom': 5, 'ADJ/ADJ|vrij': -5}).
usual_after_label('ADJ/ADJ|vrij','DET/LID|onbep', w{'ADJ/ADJ|prenom': 10, 'ADJ/ADJ|vrij': -11}).
usual_after_label('ADJ/TW|rang','DET/LID|bep', w{'ADJ/TW|rang': 2}).
usual_after_label('ADP/VZ|init','ADV/BW', w{'ADP/VZ|fin': 4, 'ADP/VZ|init': -3}).
usual_after_label('ADP/VZ|init','NOUN/N|soort', w{'ADP/VZ|init': 2}).
usual_after_label('ADP/VZ|init','NUM/TW|hoofd', w{'CCONJ': 2, 'CCONJ/VG|neven': 2}).
usual_after_label('ADP/VZ|init','PROPN/N|eigen', w{'ADP/VZ|fin': 6}).
usual_after_label('ADP/VZ|init','PROPN/SPEC|deeleigen', w{'PROPN': 2, 'PROPN/SPEC|deeleigen': 2, 'ADP': -2, 'ADP/VZ|init': -3}).
usual_after_label('ADP/VZ|init','VERB/WW|pv', w{'ADP/VZ|init': 3}).
usual_after_label('ADP/VZ|init',start, w{'ADJ/ADJ|vrij': 4, 'ADP/VZ|init': 2}).
usual_after_label('ADV/BW','ADP/VZ|init', w{'ADV/VNW|onbep': 5}).
usual_after_label('ADV/BW','NOUN/N|soort', w{'VERB/WW|vd': 4}).
usual_after_label('ADV/BW','PRON/VNW|onbep', w{'ADJ/ADJ|prenom': 8, 'ADJ': 6, 'ADV': -5, 'ADV/BW': -5}).
usual_after_label('AUX/WW|inf AUX/WW|pv','ADJ/ADJ|vrij', w{'AUX/WW|inf': -5}).
usual_after_label('AUX/WW|inf AUX/WW|pv','AUX/WW|inf', w{'AUX/WW|inf': 5}).
usual_after_label('AUX/WW|inf AUX/WW|pv','AUX/WW|pv', w{'AUX/WW|inf': 3}).
usual_after_label('AUX/WW|pv VERB/WW|pv','ADV/BW', w{'AUX': 1, 'AUX/WW|pv': 1}).
usual_after_label('AUX/WW|pv VERB/WW|pv','NOUN/N|soort', w{'VERB/WW|pv': 5, 'VERB': 3, 'AUX/WW|pv': -3}).
usual_after_label('AUX/WW|pv VERB/WW|pv','PRON/VNW|aanw', w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
usual_after_label('AUX/WW|pv VERB/WW|pv','PRON/VNW|pers', w{'VERB/WW|pv': 3}).
usual_after_label('AUX/WW|pv VERB/WW|pv','PROPN/N|eigen', w{'AUX': 1, 'AUX/WW|pv': 1, 'VERB': -1, 'VERB/WW|pv': -1}).
usual_after_label('AUX/WW|pv VERB/WW|pv','PROPN/SPEC|deeleigen', w{'AUX': 3, 'AUX/WW|pv': 3, 'VERB': -3, 'VERB/WW|pv': -3}).
usual_after_label('AUX/WW|pv','ADV/BW', w{'VERB': 2, 'VERB/WW|pv': 2, 'AUX': -2, 'AUX/WW|pv': -2}).
usual_after_label('AUX/WW|pv','NOUN/N|soort', w{'PROPN/N|eigen': 5, 'AUX': 3, 'AUX/WW|pv': 3, 'VERB': -6}).
usual_after_label('CCONJ/VG|neven SCONJ/VG|onder','VERB/WW|inf', w{'SCONJ': 5, 'SCONJ/VG|onder': 5}).
usual_after_label('DET/LID|bep PRON/VNW|pers','PRON/VNW|pers', w{'PRON': 3, 'PRON/VNW|pers': 3, 'DET': -3, 'DET/LID|bep': -3}).
usual_after_label('DET/LID|bep','PRON/VNW|betr', w{'ADJ/ADJ|nom': 4}).
usual_after_label('NOUN/N|soort','ADP/VZ|init', w{'ADJ/ADJ|vrij': 7, 'ADJ': 5, 'VERB/WW|inf': 4, 'VERB': 3, 'NOUN': 1, 'NOUN/N|soort': 1, 'PROPN/N|eigen': -5, 'PROPN': -6}).
usual_after_label('NOUN/N|soort','DET/LID|bep', w{'NOUN': 8, 'NOUN/N|soort': 8, 'PROPN': -1, 'PROPN/N|eigen': -4}).
usual_after_label('NOUN/N|soort','NOUN/N|soort', w{'PROPN/N|eigen': 5, 'NOUN': 3, 'NOUN/N|soort': 3}).
usual_after_label('NOUN/N|soort','PROPN/SPEC|deeleigen', w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 4}).
usual_after_label('NOUN/N|soort',-, w{'PROPN': 11, 'PROPN/N|eigen': 5, 'NOUN': -8, 'NOUN/N|soort': -8}).
usual_after_label('NOUN/N|soort',start, w{'PROPN/N|eigen': 5, 'NOUN': 4, 'NOUN/N|soort': 4}).
usual_after_label('PRON/VNW|betr DET/VNW|aanw','NOUN/N|soort', w{'PRON/VNW|betr': 6}).
usual_after_label('PRON/VNW|betr DET/VNW|aanw','VERB/WW|pv', w{'DET': 4, 'DET/VNW|aanw': 4, 'PRON': -4}).
usual_after_label('PRON/VNW|bez AUX/WW|pv','ADP/VZ|init', w{'PRON': 3, 'PRON/VNW|bez': 3, 'AUX': -3, 'AUX/WW|pv': -4}).
usual_after_label('PRON/VNW|bez AUX/WW|pv','NOUN/N|soort', w{'AUX': 3}).
usual_after_label('PRON/VNW|bez AUX/WW|pv','VERB/WW|vd', w{'AUX/WW|pv': 4}).
usual_after_label('PROPN/N|eigen','ADP/VZ|init', w{'PROPN/N|eigen': 4}).
usual_after_label('PROPN/N|eigen','DET/LID|bep', w{'PROPN/N|eigen': 3}).
usual_after_label('PROPN/N|eigen','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 3}).
usual_after_label('PROPN/N|eigen',start, w{'PROPN/N|eigen': 6}).
usual_after_label('PROPN/SPEC|deeleigen','ADP/VZ|init', w{'PROPN': 6, 'PROPN/SPEC|deeleigen': 2}).
usual_after_label('SCONJ/VG|onder ADV/BW','VERB/WW|pv', w{'ADV': 4, 'ADV/BW': 4}).
usual_after_label('SCONJ/VG|onder ADV/BW',start, w{'ADV': 4, 'ADV/BW': 4}).
usual_after_label('SCONJ/VG|onder PRON/VNW|aanw','AUX/WW|pv', w{'PRON/VNW|aanw': 2}).
usual_after_label('SCONJ/VG|onder PRON/VNW|aanw','NOUN/N|soort', w{'PRON/VNW|betr': 2}).
usual_after_label('SCONJ/VG|onder PRON/VNW|aanw','VERB/WW|pv', w{'SCONJ': 4, 'SCONJ/VG|onder': 4}).
usual_after_label('SCONJ/VG|onder PRON/VNW|aanw',start, w{'PRON/VNW|aanw': 3}).
usual_after_label('VERB/WW|inf','ADV/BW', w{'VERB/WW|pv': 5}).
usual_after_label('VERB/WW|inf','DET/LID|bep', w{'VERB': 6, 'VERB/WW|inf': 6, 'NOUN': -5, 'NOUN/N|soort': -5}).
usual_after_label('VERB/WW|inf','NOUN/N|soort', w{'VERB/WW|pv': 6}).
usual_after_label('VERB/WW|pv VERB/WW|inf','NOUN/N|soort', w{'VERB/WW|pv': 5}).
usual_after_label('VERB/WW|pv','ADV/BW', w{'VERB/WW|vd': 4}).
usual_after_label('VERB/WW|pv','NOUN/N|soort', w{'VERB/WW|pv': 3}).
usual_after_label('VERB/WW|vd','NOUN/N|soort', w{'VERB/WW|vd': 5}).
usual_after_label('VERB/WW|vd','PRON/VNW|betr', w{'VERB/WW|pv': 5}).
usual_after_label('VERB/infinitive','NOUN/N|soort', w{'VERB/WW|inf': 4}).
usual_after_label('VERB/participle','ADV/BW', w{'ADJ/ADJ|prenom': 5}).
usual_after_label('VERB/past','NOUN/N|soort', w{'NOUN': 5, 'NOUN/N|soort': 5, 'VERB/WW|pv': 3}).
usual_after_label('VERB/weak_participle',',', w{'ADJ/ADJ|vrij': 7, 'ADJ': 5}).
usual_after_label('VERB/weak_participle','ADV/BW', w{'NOUN': 5, 'NOUN/N|soort': 5, 'VERB/WW|od': 5}).
usual_after_label('VERB/weak_participle','AUX/WW|pv', w{'ADJ': 4, 'ADJ/ADJ|vrij': 4}).
usual_after_label('VERB/weak_participle','NOUN/N|soort', w{'VERB/WW|vd': 4, 'VERB': 3, 'NOUN': -5, 'NOUN/N|soort': -5}).
usual_after_label('X/SPEC|vreemd PROPN/SPEC|deeleigen',start, w{'X': 5, 'X/SPEC|vreemd': 5}).
usual_after_label('X/SPEC|vreemd','PROPN/SPEC|deeleigen', w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN': -5, 'PROPN/SPEC|deeleigen': -5}).
usual_after_label(al,'DET/LID|bep', w{'ADJ/ADJ|vrij': 7, 'ADJ': 5}).
usual_after_label(am,'NOUN/N|soort', w{'VERB': 5, 'VERB/WW|pv': 5}).
usual_after_label(capital,',', w{'ADJ/ADJ|nom': 4}).
usual_after_label(capital,'ADJ/ADJ|prenom', w{'PROPN': 3, 'PROPN/SPEC|deeleigen': 3}).
usual_after_label(capital,'ADP/VZ|init', w{'PROPN': 3, 'PROPN/SPEC|deeleigen': 2, 'PROPN/N|eigen': 1, 'NOUN': -4, 'NOUN/N|soort': -4}).
usual_after_label(capital,'ADV/BW', w{'PROPN/N|eigen': 5}).
usual_after_label(capital,'DET/LID|bep', w{'PROPN/N|eigen': 4, 'ADJ': 3, 'ADJ/ADJ|prenom': 3, 'PROPN': -3, 'PROPN/SPEC|deeleigen': -8}).
usual_after_label(capital,'NOUN/N|soort', w{'NOUN': 5, 'NOUN/N|soort': 5, 'ADJ/ADJ|prenom': 4, 'PROPN/N|eigen': 2}).
usual_after_label(capital,'NUM/TW|hoofd', w{'PROPN': -6}).
usual_after_label(capital,'PROPN/N|eigen', w{'PROPN/SPEC|deeleigen': 3}).
usual_after_label(capital,'PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 7, 'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/N|eigen': -8}).
usual_after_label(capital,'SCONJ/VG|onder', w{'PROPN/N|eigen': 8, 'X': 4, 'X/SPEC|vreemd': 4}).
usual_after_label(capital,'X/SPEC|vreemd', w{'PROPN': -3, 'PROPN/N|eigen': -4}).
usual_after_label(capital,-, w{'ADJ': 5, 'ADJ/ADJ|prenom': 5}).
usual_after_label(de,'ADP/VZ|init', w{'VERB/WW|od': 6}).
usual_after_label(de,'ADV/BW', w{'VERB/WW|vd': 6}).
usual_after_label(de,'DET/LID|bep', w{'VERB': 5}).
usual_after_label(de,'DET/LID|onbep', w{'VERB': -5}).
usual_after_label(de,'DET/VNW|onbep', w{'ADJ': 5, 'ADJ/ADJ|prenom': 5}).
usual_after_label(de,'NOUN/N|soort', w{'VERB/WW|od': 5, 'VERB/WW|vd': -4}).
usual_after_label(en,'ADJ/ADJ|prenom', w{'VERB/WW|inf': 4, 'VERB': 2}).
usual_after_label(en,'ADP/VZ|init', w{'VERB/WW|inf': 6, 'VERB': 4}).
usual_after_label(en,'AUX/WW|pv', w{'VERB/WW|inf': 6}).
usual_after_label(en,'DET/LID|bep', w{'ADJ': 8, 'VERB/WW|vd': 6, 'ADJ/ADJ|nom': 4, 'VERB': 2, 'NOUN': -5, 'NOUN/N|soort': -5}).
usual_after_label(en,'DET/VNW|onbep', w{'ADJ/ADJ|nom': 5}).
usual_after_label(en,'NOUN/N|soort', w{'VERB': 7, 'VERB/WW|vd': 5, 'VERB/WW|inf': 2, 'NOUN': -3, 'NOUN/N|soort': -3}).
usual_after_label(en,'NUM/TW|hoofd', w{'VERB/WW|od': 8}).
usual_after_label(en,'VERB/WW|pv', w{'VERB/WW|vd': 5}).
usual_after_label(en,start, w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/SPEC|deeleigen': 4, 'PROPN/N|eigen': -3}).
usual_after_label(er,'ADP/VZ|init', w{'ADV': 7, 'ADV/BW': 7}).
usual_after_label(er,'ADV/BW', w{'ADJ/ADJ|vrij': 5, 'ADJ': 4}).
usual_after_label(er,'DET/LID|bep', w{'NOUN': 2, 'NOUN/N|soort': 2}).
usual_after_label(ig,start, w{'ADJ/ADJ|vrij': 4}).
usual_after_label(je,'DET/LID|onbep', w{'NOUN': 7, 'NOUN/N|soort': 7}).
usual_after_label(le,'DET/LID|bep', w{'X': 5, 'X/SPEC|vreemd': 5}).
usual_after_label(nd,'AUX/WW|pv', w{'ADV': 5, 'ADV/BW': 5}).
usual_after_label(re,'ADP/VZ|init', w{'ADV': 6, 'ADV/BW': 6}).
usual_after_label(rs,start, w{'NOUN': 3, 'NOUN/N|soort': 3}).
usual_after_label(te,'ADP/VZ|init', w{'VERB/WW|vd': 8, 'VERB': 7}).
usual_after_label(te,'DET/LID|bep', w{'VERB/WW|vd': 4, 'VERB': 3, 'ADJ': -4}).
usual_after_label(ts,start, w{'ADJ': 5, 'ADJ/ADJ|vrij': 5}).
usual_before_usual('ADJ/ADJ|nom','ADP/VZ|init', w{'ADJ/ADJ|nom': 5}).
usual_before_usual('ADJ/ADJ|nom',end, w{'ADJ/ADJ|vrij': 6}).
usual_before_usual('ADJ/ADJ|prenom','ADJ/ADJ|prenom', w{'ADJ/ADJ|vrij': 5, 'ADJ/ADJ|prenom': -4}).
usual_before_usual('ADJ/ADJ|prenom','NOUN/N|soort', w{'ADJ/ADJ|prenom': 11, 'ADJ': 4, 'NOUN': -2, 'NOUN/N|soort': -2}).
usual_before_usual('ADJ/ADJ|vrij','AUX/WW|pv VERB/WW|pv', w{'NOUN': 5, 'NOUN/N|soort': 5}).
usual_before_usual('ADJ/ADJ|vrij','AUX/WW|pv', w{'NOUN': 3, 'NOUN/N|soort': 3}).
usual_before_usual('ADP/VZ|init ADP/VZ|fin','ADP/VZ|init', w{'ADP/VZ|fin': 7, 'ADP/VZ|init': -7}).
usual_before_usual('ADP/VZ|init','ADJ/ADJ|vrij', w{'ADV': 6, 'ADV/BW': 6, 'ADP/VZ|init': -5, 'ADP': -6}).
usual_before_usual('ADP/VZ|init','ADP/VZ|init', w{'ADP/VZ|fin': 2, 'ADP/VZ|init': -3}).
usual_before_usual('ADP/VZ|init','AUX/WW|pv', w{'ADP/VZ|fin': 4}).
usual_before_usual('ADP/VZ|init','DET/LID|bep PRON/VNW|pers', w{'ADP/VZ|init': 6}).
usual_before_usual('ADP/VZ|init','NUM/TW|hoofd', w{'ADJ': 5, 'ADJ/ADJ|vrij': 5}).
usual_before_usual('ADP/VZ|init','SCONJ/VG|onder PRON/VNW|aanw', w{'ADP/VZ|fin': 3, 'ADP/VZ|init': -3}).
usual_before_usual('ADP/VZ|init','VERB/WW|inf VERB/WW|pv', w{'ADP/VZ|fin': 4}).
usual_before_usual('ADP/VZ|init',capital, w{'PROPN': 3, 'PROPN/SPEC|deeleigen': 3, 'ADP': -1}).
usual_before_usual('ADP/VZ|init',te, w{'ADP/VZ|fin': 3, 'ADP/VZ|init': -3}).
usual_before_usual('ADV/BW','ADP/VZ|init', w{'ADV/BW': 5}).
usual_before_usual('ADV/BW',-, w{'ADJ/ADJ|vrij': 5, 'VERB/WW|vd': 4}).
usual_before_usual('AUX/WW|inf AUX/WW|pv',end, w{'VERB': 4, 'VERB/WW|inf': 4, 'AUX': -4}).
usual_before_usual('AUX/WW|pv VERB/WW|pv','ADJ/ADJ|vrij', w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX': -4, 'AUX/WW|pv': -4}).
usual_before_usual('AUX/WW|pv VERB/WW|pv','ADV/BW', w{'AUX': 3, 'AUX/WW|pv': 3, 'VERB': -3}).
usual_before_usual('AUX/WW|pv VERB/WW|pv','ADV/VNW|aanw', w{'AUX': 5, 'AUX/WW|pv': 5, 'VERB': -5, 'VERB/WW|pv': -5}).
usual_before_usual('AUX/WW|pv VERB/WW|pv','DET/LID|onbep', w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -2, 'AUX/WW|pv': -2}).
usual_before_usual('AUX/WW|pv',',', w{'VERB/WW|pv': 4, 'VERB': 3}).
usual_before_usual('AUX/WW|pv','ADP/VZ|init', w{'VERB/WW|pv': 2}).
usual_before_usual('AUX/WW|pv','ADV/BW', w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
usual_before_usual('AUX/WW|pv',end, w{'VERB/WW|pv': 4}).
usual_before_usual('DET/LID|bep PRON/VNW|pers','ADV/BW', w{'PRON': 3, 'PRON/VNW|pers': 3, 'DET': -3, 'DET/LID|bep': -3}).
usual_before_usual('DET/LID|bep PRON/VNW|pers','AUX/WW|pv', w{'PRON': 3, 'PRON/VNW|pers': 3, 'DET': -3, 'DET/LID|bep': -3}).
usual_before_usual('DET/LID|bep',es, w{'ADJ/ADJ|prenom': 4}).
usual_before_usual('NOUN/N|soort',',', w{'NOUN': -3, 'NOUN/N|soort': -3}).
usual_before_usual('NOUN/N|soort','NOUN/N|soort', w{'NOUN': 5, 'NOUN/N|soort': 5}).
usual_before_usual('NOUN/N|soort','VERB/weak_participle', w{'PROPN/SPEC|deeleigen': 4}).
usual_before_usual('NOUN/N|soort',-, w{'ADJ/ADJ|vrij': 7, 'ADJ': 6, 'NOUN': -5, 'NOUN/N|soort': -5}).
usual_before_usual('NOUN/N|soort',capital, w{'PROPN/N|eigen': 6, 'PROPN/SPEC|deeleigen': -7}).
usual_before_usual('NOUN/N|soort',letter, w{'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN/SPEC|deeleigen': -5, 'PROPN': -6}).
usual_before_usual('NUM/TW|hoofd',end, w{'NUM': 4, 'NUM/TW|hoofd': 4}).
usual_before_usual('PRON/VNW|bez AUX/WW|pv','ADJ/ADJ|prenom', w{'AUX/WW|pv': 3}).
usual_before_usual('PRON/VNW|bez AUX/WW|pv','ADP/VZ|init', w{'AUX/WW|inf': 5}).
usual_before_usual('PRON/VNW|bez AUX/WW|pv','ADV/BW', w{'AUX/WW|pv': 2}).
usual_before_usual('PRON/VNW|bez AUX/WW|pv','CCONJ/VG|neven', w{'AUX/WW|inf': 7}).
usual_before_usual('PRON/VNW|onbep ADV/VNW|onbep','ADP/VZ|init', w{'ADV': 4, 'ADV/VNW|onbep': 4, 'PRON': -4, 'PRON/VNW|onbep': -4}).
usual_before_usual('PRON/VNW|onbep ADV/VNW|onbep','NOUN/N|soort', w{'PRON': 4, 'PRON/VNW|onbep': 4}).
usual_before_usual('PROPN/N|eigen ADJ/ADJ|prenom',-, w{'ADJ': 4, 'ADJ/ADJ|prenom': 4}).
usual_before_usual('PROPN/N|eigen',',', w{'PROPN/N|eigen': 3, 'PROPN': 2}).
usual_before_usual('PROPN/N|eigen',-, w{'PROPN/SPEC|deeleigen': 7, 'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/N|eigen': -8}).
usual_before_usual('PROPN/N|eigen',end, w{'PROPN/N|eigen': 4}).
usual_before_usual('SCONJ/VG|onder PRON/VNW|aanw','NOUN/N|soort', w{'PRON/VNW|betr': 3}).
usual_before_usual('SCONJ/VG|onder PRON/VNW|aanw','VERB/WW|pv', w{'PRON/VNW|aanw': 8}).
usual_before_usual('SCONJ/VG|onder PRON/VNW|aanw',capital, w{'SCONJ': 3, 'SCONJ/VG|onder': 3}).
usual_before_usual('VERB/WW|inf VERB/WW|pv',end, w{'VERB/WW|inf': 4}).
usual_before_usual('VERB/WW|inf','ADP/VZ|init', w{'VERB/WW|inf': 8, 'VERB': 6, 'NOUN': -4, 'NOUN/N|soort': -4, 'VERB/WW|pv': -5}).
usual_before_usual('VERB/WW|inf','VERB/past', w{'NOUN': 5, 'NOUN/N|soort': 5, 'VERB': -5}).
usual_before_usual('VERB/WW|inf',end, w{'VERB/WW|inf': 2, 'VERB': 1, 'NOUN': -1, 'NOUN/N|soort': -1}).
usual_before_usual('VERB/WW|pv','ADP/VZ|init ADP/VZ|fin', w{'VERB/WW|inf': 6}).
usual_before_usual('VERB/WW|pv',end, w{'VERB/WW|vd': 4}).
usual_before_usual('VERB/WW|vd','NOUN/N|soort', w{'VERB/WW|pv': 3}).
usual_before_usual('VERB/infinitive','ADP/VZ|init', w{'VERB': 7}).
usual_before_usual('VERB/infinitive',end, w{'VERB/WW|inf': 6}).
usual_before_usual('VERB/past',end, w{'NOUN': 5, 'NOUN/N|soort': 5, 'VERB/WW|pv': 5}).
usual_before_usual('VERB/weak_participle','ADP/VZ|init', w{'VERB/WW|vd': 4, 'NOUN': 3, 'NOUN/N|soort': 3, 'VERB/WW|pv': -7}).
usual_before_usual('VERB/weak_participle',end, w{'VERB/WW|vd': 6, 'VERB': 4, 'NOUN': -1, 'NOUN/N|soort': -1}).
usual_before_usual(adjective,'ADP/VZ|init', w{'ADJ/ADJ|vrij': 5}).
usual_before_usual(capital,',', w{'PROPN': 5, 'NOUN': -5, 'NOUN/N|soort': -5}).
usual_before_usual(capital,'ADP/VZ|init', w{'PROPN/SPEC|deeleigen': 5, 'PROPN': 2}).
usual_before_usual(capital,'DET/LID|bep', w{'PROPN/SPEC|deeleigen': 3}).
usual_before_usual(capital,'NOUN/N|soort', w{'ADJ': 3, 'ADJ/ADJ|prenom': 3}).
usual_before_usual(capital,'PROPN/N|eigen', w{'PROPN/SPEC|deeleigen': 4}).
usual_before_usual(capital,-, w{'ADJ': 6, 'ADJ/ADJ|prenom': 6, 'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN/SPEC|deeleigen': -3, 'PROPN': -7}).
usual_before_usual(capital,capital, w{'X': 5, 'X/SPEC|vreemd': 5, 'PROPN/SPEC|deeleigen': 2, 'ADJ': -3, 'PROPN/N|eigen': -4}).
usual_before_usual(capital,en, w{'ADJ/ADJ|nom': 4}).
usual_before_usual(capital,end, w{'PROPN/N|eigen': 3, 'PROPN': 2, 'NOUN': -6, 'NOUN/N|soort': -6}).
usual_before_usual(de,',', w{'ADJ/ADJ|prenom': 4, 'VERB/WW|od': 4, 'ADJ': 3, 'NOUN': -4, 'NOUN/N|soort': -4}).
usual_before_usual(de,'CCONJ/VG|neven', w{'VERB/WW|vd': 5}).
usual_before_usual(de,'NOUN/N|soort', w{'VERB/WW|vd': 6, 'VERB/WW|od': 5, 'VERB': 4}).
usual_before_usual(de,end, w{'VERB/WW|pv': 7, 'VERB/WW|vd': -7}).
usual_before_usual(ek,'ADP/VZ|init', w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 4, 'NOUN': -5, 'NOUN/N|soort': -5}).
usual_before_usual(en,',', w{'VERB/WW|inf': 6, 'VERB': 5, 'PROPN': -5}).
usual_before_usual(en,'ADP/VZ|init ADP/VZ|fin', w{'ADJ': 4, 'ADJ/ADJ|prenom': 4}).
usual_before_usual(en,'ADP/VZ|init', w{'VERB': 9, 'VERB/WW|inf': 5, 'ADJ': -3}).
usual_before_usual(en,'AUX/WW|pv VERB/WW|pv', w{'PROPN/SPEC|deeleigen': 4, 'NOUN': -5, 'NOUN/N|soort': -5}).
usual_before_usual(en,'CCONJ/VG|neven', w{'VERB/WW|inf': 4}).
usual_before_usual(en,'NOUN/N|soort', w{'ADJ': 6, 'ADJ/ADJ|prenom': 6}).
usual_before_usual(en,'PRON/VNW|refl', w{'VERB/WW|pv': 4}).
usual_before_usual(en,'VERB/past', w{'ADJ/ADJ|nom': 6}).
usual_before_usual(en,end, w{'VERB': 2}).
usual_before_usual(er,'ADP/VZ|init', w{'PROPN': 7, 'NOUN': -4, 'NOUN/N|soort': -4}).
usual_before_usual(er,'AUX/WW|pv', w{'ADJ': 5, 'ADJ/ADJ|vrij': 5}).
usual_before_usual(er,capital, w{'NOUN': 6, 'NOUN/N|soort': 6}).
usual_before_usual(ig,'VERB/WW|pv', w{'ADJ/ADJ|vrij': 4}).
usual_before_usual(nd,'ADP/VZ|init', w{'VERB': 5, 'VERB/WW|od': 4}).
usual_before_usual(nd,end, w{'VERB/WW|od': 5}).
usual_before_usual(ng,'AUX/WW|pv', w{'PROPN': 5, 'PROPN/N|eigen': 5}).
usual_before_usual(ns,'AUX/WW|pv', w{'NOUN': 3, 'NOUN/N|soort': 3}).
usual_before_usual(st,'AUX/WW|pv VERB/WW|pv', w{'NOUN': 6, 'NOUN/N|soort': 6}).
usual_before_usual(te,'ADP/VZ|init', w{'NOUN': 4, 'NOUN/N|soort': 4}).
usual_before_usual(te,'NOUN/N|soort', w{'ADJ': 6, 'ADJ/ADJ|prenom': 6}).
usual_before_usual(upper,-, w{'NOUN': 8, 'NOUN/N|soort': 8, 'PROPN/N|eigen': -5, 'PROPN': -6}).
usual_before_usual(us,capital, w{'ADV': 5, 'ADV/BW': 5}).
usual_with_shape('ADJ/ADJ|nom',lower, w{'ADJ': 11, 'ADJ/ADJ|nom': 10, 'NOUN': -6, 'NOUN/N|soort': -6}).
usual_with_shape('ADJ/ADJ|prenom ADJ/ADJ|nom',lower, w{'ADJ/ADJ|nom': 3}).
usual_with_shape('ADJ/ADJ|prenom ADJ/ADJ|vrij',lower, w{'ADJ': 4}).
usual_with_shape('ADJ/ADJ|prenom PROPN/SPEC|deeleigen',capital, w{'PROPN/SPEC|deeleigen': 4, 'PROPN': 2}).
usual_with_shape('ADJ/ADJ|prenom',capital, w{'ADJ': 5, 'ADJ/ADJ|prenom': 4}).
usual_with_shape('ADJ/ADJ|prenom',lower, w{'ADJ': 12, 'ADJ/ADJ|prenom': 7, 'ADJ/ADJ|vrij': 6, 'NOUN': -3, 'NOUN/N|soort': -3}).
usual_with_shape('ADJ/ADJ|vrij ADJ/ADJ|prenom',lower, w{'ADJ/ADJ|vrij': 8}).
usual_with_shape('ADJ/ADJ|vrij',lower, w{'ADJ': 11, 'ADJ/ADJ|vrij': 11, 'ADJ/ADJ|prenom': 7}).
usual_with_shape('ADJ/TW|rang NOUN/N|soort',lower, w{'ADJ': 3, 'ADJ/TW|rang': 3}).
usual_with_shape('ADJ/TW|rang',lower, w{'ADJ/TW|rang': 4}).
usual_with_shape('ADP/VZ|init ADP/VZ|fin',lower, w{'ADP/VZ|init': 3}).
usual_with_shape('ADP/VZ|init',first, w{'ADJ/ADJ|vrij': 4, 'ADP/VZ|init': 2}).
usual_with_shape('ADP/VZ|init',lower, w{'ADP': 3, 'ADP/VZ|init': 2, 'ADP/VZ|fin': 1, 'PROPN': -1}).
usual_with_shape('ADV/BW',lower, w{'ADV': 13, 'ADV/BW': 13, 'VERB/WW|vd': 3, 'NOUN': -1, 'NOUN/N|soort': -1, 'VERB': -4}).
usual_with_shape('ADV/VNW|aanw',lower, w{'ADV/VNW|aanw': 5}).
usual_with_shape('ADV/VNW|onbep PRON/VNW|onbep',lower, w{'ADV/VNW|onbep': 3, 'ADV': 2}).
usual_with_shape('ADV/VNW|onbep',lower, w{'ADV/VNW|onbep': 6}).
usual_with_shape('ADV/VNW|vb ADJ/ADJ|vrij',lower, w{'ADJ/ADJ|vrij': 3}).
usual_with_shape('AUX/WW|inf AUX/WW|pv',lower, w{'AUX/WW|pv': 4, 'AUX': 3, 'VERB': -3}).
usual_with_shape('AUX/WW|pv AUX/WW|inf',lower, w{'AUX/WW|inf': 5, 'AUX/WW|pv': -3}).
usual_with_shape('AUX/WW|pv VERB/WW|pv',lower, w{'AUX/WW|pv': 4, 'AUX': 3, 'VERB/WW|pv': 3}).
usual_with_shape('AUX/WW|pv',lower, w{'AUX': 5, 'AUX/WW|pv': 5}).
usual_with_shape('CCONJ/VG|neven SCONJ/VG|onder',lower, w{'CCONJ': 3, 'CCONJ/VG|neven': 3, 'SCONJ': -4, 'SCONJ/VG|onder': -4}).
usual_with_shape('DET/LID|bep PRON/VNW|pers',lower, w{'DET': 1, 'DET/LID|bep': 1}).
usual_with_shape('DET/LID|bep',lower, w{'ADJ': 4, 'ADJ/ADJ|nom': 3, 'PROPN': -3, 'PROPN/SPEC|deeleigen': -3}).
usual_with_shape('DET/VNW|onbep ADV/VNW|onbep',lower, w{'ADV': 5, 'ADV/VNW|onbep': 5}).
usual_with_shape('NOUN/N|soort VERB/WW|pv',lower, w{'NOUN': 4, 'NOUN/N|soort': 4}).
usual_with_shape('NOUN/N|soort',capital, w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5}).
usual_with_shape('NOUN/N|soort',first, w{'PROPN/N|eigen': 5, 'NOUN': 4, 'NOUN/N|soort': 4}).
usual_with_shape('NOUN/N|soort',lower, w{'NOUN': 8, 'NOUN/N|soort': 8, 'VERB/WW|inf': 2, 'VERB': -2, 'VERB/WW|vd': -3, 'ADV': -4, 'ADV/BW': -4, 'ADJ': -6}).
usual_with_shape('NOUN/N|soort',upper, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN': -5}).
usual_with_shape('NUM/TW|hoofd',lower, w{'NUM': 15, 'NUM/TW|hoofd': 15, 'NOUN': -5, 'NOUN/N|soort': -5}).
usual_with_shape('PRON/VNW|betr DET/VNW|aanw',lower, w{'PRON/VNW|betr': 4, 'PRON': 3, 'DET': -3, 'DET/VNW|aanw': -3}).
usual_with_shape('PRON/VNW|bez AUX/WW|pv',lower, w{'VERB/WW|pv': 4, 'AUX': 2, 'AUX/WW|pv': 1}).
usual_with_shape('PRON/VNW|vb PRON/VNW|onbep',lower, w{'PRON/VNW|onbep': 3}).
usual_with_shape('PROPN/N|eigen ADJ/ADJ|prenom',capital, w{'ADJ/ADJ|prenom': 4, 'ADJ': 3}).
usual_with_shape('PROPN/N|eigen',capital, w{'PROPN': 4, 'PROPN/N|eigen': 2, 'NOUN': -2, 'NOUN/N|soort': -2}).
usual_with_shape('PROPN/N|eigen',first, w{'PROPN/N|eigen': 6}).
usual_with_shape('PROPN/N|eigen',lower, w{'PROPN/N|eigen': 8, 'PROPN': 7}).
usual_with_shape('PROPN/N|eigen',upper, w{'PROPN': 3, 'PROPN/N|eigen': 1}).
usual_with_shape('SCONJ/VG|onder ADV/BW',first, w{'ADV': 4, 'ADV/BW': 4}).
usual_with_shape('SCONJ/VG|onder ADV/BW',lower, w{'SCONJ': 3, 'SCONJ/VG|onder': 3}).
usual_with_shape('SCONJ/VG|onder PRON/VNW|aanw',first, w{'PRON/VNW|aanw': 3}).
usual_with_shape('SCONJ/VG|onder PRON/VNW|aanw',lower, w{'SCONJ': 4, 'SCONJ/VG|onder': 4}).
usual_with_shape('VERB/WW|inf VERB/WW|pv',lower, w{'VERB/WW|inf': 8, 'VERB': 4, 'NOUN': -1, 'NOUN/N|soort': -1}).
usual_with_shape('VERB/WW|inf',lower, w{'VERB/WW|inf': 8, 'VERB': 6, 'NOUN': -1, 'NOUN/N|soort': -1}).
usual_with_shape('VERB/WW|od',lower, w{'VERB/WW|od': 9}).
usual_with_shape('VERB/WW|pv AUX/WW|pv',lower, w{'VERB/WW|pv': -4}).
usual_with_shape('VERB/WW|pv',lower, w{'VERB': 12, 'VERB/WW|pv': 12, 'VERB/WW|vd': -4}).
usual_with_shape('VERB/WW|vd VERB/WW|pv',lower, w{'VERB/WW|vd': 7}).
usual_with_shape('VERB/WW|vd',lower, w{'VERB': 12, 'VERB/WW|vd': 10, 'VERB/WW|inf': -4}).
usual_with_shape('VERB/infinitive',lower, w{'NOUN': 3, 'NOUN/N|soort': 3}).
usual_with_shape('VERB/participle VERB/past',lower, w{'ADJ/ADJ|vrij': 5}).
usual_with_shape('VERB/participle',lower, w{'VERB/WW|vd': 7}).
usual_with_shape('VERB/past',lower, w{'VERB/WW|pv': 7, 'VERB': 2}).
usual_with_shape('VERB/weak_participle',lower, w{'ADJ/ADJ|vrij': 5, 'VERB': 5, 'VERB/WW|vd': 3, 'ADJ': 2}).
usual_with_shape('X/SPEC|vreemd PROPN/SPEC|deeleigen',first, w{'X': 5, 'X/SPEC|vreemd': 5}).
usual_with_shape('X/SPEC|vreemd',capital, w{'NOUN': 4, 'NOUN/N|soort': 4}).
usual_with_shape('X/SPEC|vreemd',lower, w{'ADJ': 4, 'ADJ/ADJ|prenom': 4, 'NOUN': -4, 'NOUN/N|soort': -4}).
usual_with_shape(adjective,lower, w{'ADJ/ADJ|vrij': 5}).
usual_with_shape(adverb,lower, w{'ADV': 6, 'ADV/BW': 6}).
usual_with_shape(ag,lower, w{'PROPN/N|eigen': 7, 'PROPN': 5}).
usual_with_shape(al,lower, w{'ADJ': 6, 'ADJ/ADJ|vrij': 6}).
usual_with_shape(am,lower, w{'ADJ': 5, 'ADJ/ADJ|vrij': 5, 'VERB/WW|pv': 4}).
usual_with_shape(capital,capital, w{'PROPN/N|eigen': 7, 'ADJ/ADJ|prenom': 6, 'PROPN': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/SPEC|deeleigen': 1, 'VERB': -6}).
usual_with_shape(ch,lower, w{'ADJ': 6, 'ADJ/ADJ|prenom': 4, 'ADJ/ADJ|vrij': 3}).
usual_with_shape(de,lower, w{'VERB': 11, 'VERB/WW|od': 6, 'VERB/WW|pv': 5, 'VERB/WW|vd': 3, 'ADJ': -3}).
usual_with_shape(ei,lower, w{'PROPN/N|eigen': 4, 'PROPN': 3}).
usual_with_shape(ek,lower, w{'NOUN': 3, 'NOUN/N|soort': 3}).
usual_with_shape(el,lower, w{'ADJ/ADJ|vrij': 5, 'ADJ': 3}).
usual_with_shape(en,first, w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/SPEC|deeleigen': 4, 'PROPN/N|eigen': -3}).
usual_with_shape(en,lower, w{'VERB/WW|inf': 9, 'VERB/WW|pv': 6, 'ADJ/ADJ|nom': 5, 'ADJ': 3, 'VERB': 2, 'ADJ/ADJ|vrij': -3, 'VERB/WW|vd': -3}).
usual_with_shape(er,lower, w{'ADJ/ADJ|vrij': 7, 'ADJ': 2}).
usual_with_shape(es,lower, w{'NOUN': 4, 'NOUN/N|soort': 4}).
usual_with_shape(ge,lower, w{'ADJ': 4}).
usual_with_shape(ie,lower, w{'NOUN': 8, 'NOUN/N|soort': 8}).
usual_with_shape(ig,first, w{'ADJ/ADJ|vrij': 4}).
usual_with_shape(ig,lower, w{'ADJ': 9, 'NUM': 5, 'NUM/TW|hoofd': 5, 'ADJ/ADJ|prenom': 4}).
usual_with_shape(in,lower, w{'NOUN': 5, 'NOUN/N|soort': 5}).
usual_with_shape(inflected_adjective,lower, w{'ADJ/ADJ|prenom': 6, 'ADJ': 5}).
usual_with_shape(ir,lower, w{'ADJ/ADJ|vrij': 4}).
usual_with_shape(is,lower, w{'PROPN/SPEC|deeleigen': 8}).
usual_with_shape(je,lower, w{'NOUN': 5, 'NOUN/N|soort': 5}).
usual_with_shape(jk,lower, w{'ADJ': 6, 'ADJ/ADJ|vrij': 3}).
usual_with_shape(ke,lower, w{'ADJ/ADJ|prenom': 13, 'ADJ': 11}).
usual_with_shape(kt,lower, w{'VERB': 4}).
usual_with_shape(le,lower, w{'ADJ': 4, 'X': 4, 'X/SPEC|vreemd': 4, 'NOUN': -7, 'NOUN/N|soort': -7}).
usual_with_shape(letter,letter, w{'PROPN': 3}).
usual_with_shape(nd,lower, w{'VERB/WW|od': 5, 'NUM': 4, 'NUM/TW|hoofd': 4, 'ADJ': -4}).
usual_with_shape(ng,lower, w{'NOUN': 3, 'NOUN/N|soort': 3}).
usual_with_shape(nt,lower, w{'ADJ': 5, 'ADJ/ADJ|vrij': 3, 'VERB': -5}).
usual_with_shape(ol,lower, w{'NOUN': 6, 'NOUN/N|soort': 6}).
usual_with_shape(os,lower, w{'ADJ': 7}).
usual_with_shape(rd,lower, w{'NUM': 5, 'NUM/TW|hoofd': 5}).
usual_with_shape(re,lower, w{'ADJ/ADJ|prenom': 5, 'ADV': 4, 'ADV/BW': 4}).
usual_with_shape(rs,first, w{'NOUN': 3, 'NOUN/N|soort': 3}).
usual_with_shape(st,lower, w{'ADJ/ADJ|vrij': 6}).
usual_with_shape(te,lower, w{'VERB/WW|pv': 7, 'VERB': 5, 'VERB/WW|vd': 5, 'NOUN': 3, 'NOUN/N|soort': 3, 'ADJ': -5}).
usual_with_shape(ts,first, w{'ADJ': 5, 'ADJ/ADJ|vrij': 5}).
usual_with_shape(upper,upper, w{'PROPN': 7, 'PROPN/N|eigen': 5}).
usual_with_shape(ën,lower, w{'NUM': 3, 'NUM/TW|hoofd': 3}).
verbs_around('AUX/WW|inf',none, w{'NOUN': 3, 'NOUN/N|soort': 3}).
verbs_around('AUX/WW|pv','AUX/WW|pv', w{'AUX/WW|inf': 8, 'VERB/WW|inf': 5, 'ADV/VNW|onbep': 4, 'PRON': -4, 'VERB/WW|pv': -7}).
verbs_around('AUX/WW|pv','VERB/WW|inf', w{'PRON/VNW|onbep': 7, 'ADJ': 6, 'ADJ/ADJ|nom': 6, 'ADJ/ADJ|vrij': 6, 'ADP/VZ|fin': 4, 'DET/VNW|onbep': -4}).
verbs_around('AUX/WW|pv','VERB/WW|pv', w{'VERB/WW|inf': 7}).
verbs_around('AUX/WW|pv','VERB/WW|vd', w{'AUX/WW|inf': 6, 'PRON': 3, 'PROPN/SPEC|deeleigen': -4, 'VERB': -5}).
verbs_around('AUX/WW|pv','VERB/infinitive', w{'AUX/WW|inf': 4, 'NOUN': 4, 'NOUN/N|soort': 4, 'VERB': -4}).
verbs_around('AUX/WW|pv','VERB/part', w{'VERB/WW|vd': 4}).
verbs_around('AUX/WW|pv','VERB/weak_participle', w{'ADJ/ADJ|vrij': 7, 'ADV': 6, 'AUX/WW|inf': 5, 'ADJ': 4, 'ADP/VZ|init': -4, 'VERB': -5, 'ADP': -7}).
verbs_around('AUX/WW|pv',none, w{'VERB/WW|vd': 9, 'VERB/WW|inf': 7, 'DET/VNW|aanw': 5, 'ADJ/ADJ|vrij': 4, 'PRON': 4, 'PRON/VNW|pers': 4, 'PROPN/SPEC|deeleigen': 2, 'NOUN': -2, 'NOUN/N|soort': -2, 'ADV/BW': -3, 'DET/LID|bep': -4, 'PRON/VNW|aanw': -4, 'VERB/WW|pv': -6, 'AUX': -7, 'VERB': -7, 'AUX/WW|pv': -8}).
verbs_around('AUX/WW|pv',possible, w{'VERB/WW|vd': 5}).
verbs_around('SCONJ/VG|onder','AUX/WW|inf', w{'VERB/WW|pv': 3}).
verbs_around('SCONJ/VG|onder','AUX/WW|pv', w{'DET/VNW|onbep': 6, 'PRON': 6, 'PRON/VNW|pers': 6, 'PRON/VNW|onbep': 4, 'ADV': 3, 'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN/SPEC|deeleigen': 3, 'ADJ/ADJ|vrij': 2, 'DET': 1, 'ADV/VNW|onbep': -2, 'ADJ/ADJ|prenom': -4, 'DET/LID|bep': -5, 'VERB/WW|inf': -5}).
verbs_around('SCONJ/VG|onder','VERB/WW|inf', w{'ADV': 4, 'ADV/BW': 4, 'AUX/WW|pv': 4, 'NOUN': -4, 'NOUN/N|soort': -4}).
verbs_around('SCONJ/VG|onder','VERB/WW|pv', w{'ADV/BW': 7, 'ADV': 5, 'PRON': 5, 'SCONJ': -9, 'SCONJ/VG|onder': -9}).
verbs_around('SCONJ/VG|onder','VERB/past', w{'ADJ/ADJ|nom': 5}).
verbs_around('SCONJ/VG|onder','VERB/weak_participle', w{'ADJ': 5, 'AUX/WW|pv': 5, 'AUX/WW|inf': -3, 'PROPN/N|eigen': -4, 'PROPN': -9}).
verbs_around('SCONJ/VG|onder',none, w{'VERB/WW|pv': 17, 'X': 7, 'X/SPEC|vreemd': 7, 'ADJ/ADJ|prenom': 5, 'PRON': 5, 'ADV': 4, 'NOUN': 4, 'NOUN/N|soort': 4, 'VERB': 3, 'ADJ': -3, 'VERB/WW|vd': -4, 'ADJ/ADJ|vrij': -5, 'PROPN/N|eigen': -5, 'AUX': -6, 'PROPN': -6, 'AUX/WW|inf': -7, 'VERB/WW|inf': -7}).
verbs_around('VERB/WW|inf','AUX/WW|pv', w{'ADJ': 4, 'PROPN/N|eigen': -7, 'PROPN': -10}).
verbs_around('VERB/WW|inf','VERB/past', w{'NOUN': 6, 'NOUN/N|soort': 6}).
verbs_around('VERB/WW|inf',none, w{'VERB': 9, 'VERB/WW|inf': 7, 'ADJ': 5, 'CCONJ': 5, 'CCONJ/VG|neven': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'VERB/WW|pv': 4, 'ADJ/ADJ|vrij': 3, 'ADJ/ADJ|nom': 2, 'PROPN': -3, 'VERB/WW|od': -3, 'ADV/BW': -4, 'AUX': -5, 'DET': -7}).
verbs_around('VERB/WW|od','AUX/WW|pv', w{'NOUN': 7, 'NOUN/N|soort': 7, 'PRON/VNW|aanw': 5}).
verbs_around('VERB/WW|od',none, w{'NOUN': 5, 'NOUN/N|soort': 5, 'ADJ': -4, 'AUX/WW|pv': -10}).
verbs_around('VERB/WW|pv','AUX/WW|inf', w{'SCONJ': 6, 'SCONJ/VG|onder': 6, 'VERB/WW|vd': 4}).
verbs_around('VERB/WW|pv','AUX/WW|pv', w{'ADP/VZ|fin': 5, 'ADV/BW': 5, 'CCONJ': 4, 'CCONJ/VG|neven': 4, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'VERB': -2, 'ADV/VNW|aanw': -4, 'PRON/VNW|aanw': -4}).
verbs_around('VERB/WW|pv','VERB/WW|inf', w{'ADP/VZ|fin': 6, 'NOUN': 3, 'NOUN/N|soort': 3, 'ADP/VZ|init': -3, 'VERB': -3, 'VERB/WW|pv': -5}).
verbs_around('VERB/WW|pv','VERB/WW|pv', w{'ADP/VZ|fin': 4, 'ADJ': -5}).
verbs_around('VERB/WW|pv','VERB/infinitive', w{'ADV': 3, 'VERB/WW|inf': -6}).
verbs_around('VERB/WW|pv','VERB/past', w{'NOUN': 4, 'NOUN/N|soort': 4}).
verbs_around('VERB/WW|pv',none, w{'PRON/VNW|aanw': 10, 'DET': 9, 'X': 8, 'PRON': 6, 'ADP/VZ|fin': 5, 'ADV/BW': 4, 'CCONJ': 4, 'PRON/VNW|bez': 3, 'PRON/VNW|pers': 3, 'PROPN/SPEC|deeleigen': 1, 'PROPN/N|eigen': -2, 'VERB/WW|pv': -2, 'VERB': -3, 'ADJ': -5, 'VERB/WW|vd': -7, 'PRON/VNW|betr': -10}).
verbs_around('VERB/WW|pv',possible, w{'X': 4, 'X/SPEC|vreemd': 4}).
verbs_around('VERB/WW|vd','AUX/WW|pv', w{'ADJ': -4}).
verbs_around('VERB/WW|vd','VERB/WW|pv', w{'DET': -7, 'DET/LID|bep': -7}).
verbs_around('VERB/WW|vd','VERB/WW|vd', w{'AUX/WW|pv': 8}).
verbs_around('VERB/WW|vd','VERB/past', w{'NOUN': 7, 'NOUN/N|soort': 7}).
verbs_around('VERB/WW|vd',none, w{'PROPN': 7, 'ADP/VZ|init': 6, 'PRON/VNW|bez': 5, 'ADJ/ADJ|vrij': 4, 'PROPN/SPEC|deeleigen': 4, 'VERB/WW|pv': 4, 'PROPN/N|eigen': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'DET': 1, 'VERB': -3, 'ADJ/ADJ|nom': -4, 'PRON/VNW|aanw': -6, 'VERB/WW|inf': -7, 'ADP/VZ|fin': -10}).
verbs_around('VERB/WW|vd',possible, w{'AUX/WW|inf': 4}).
verbs_around(none,'AUX/WW|pv', w{'ADP/VZ|init': 7, 'DET': 5, 'DET/VNW|aanw': 5, 'PROPN/SPEC|deeleigen': 4, 'VERB/WW|pv': 3, 'NOUN': 1, 'NOUN/N|soort': 1, 'PROPN': 1, 'PROPN/N|eigen': -4, 'CCONJ': -5, 'CCONJ/VG|neven': -5, 'ADJ': -6, 'ADJ/ADJ|vrij': -6, 'VERB': -6, 'ADV/BW': -8}).
verbs_around(none,'VERB/WW|inf', w{'VERB/WW|pv': 7, 'DET': 6, 'ADP/VZ|init': 5, 'AUX/WW|pv': 3, 'PROPN/SPEC|deeleigen': -6}).
verbs_around(none,'VERB/WW|pv', w{'VERB/WW|vd': 7, 'PROPN/SPEC|deeleigen': 6, 'ADJ/ADJ|prenom': 3, 'PROPN': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN/N|eigen': -3}).
verbs_around(none,'VERB/WW|vd', w{'AUX/WW|pv': 10, 'AUX': 8, 'X': 6, 'X/SPEC|vreemd': 6, 'VERB/WW|pv': -3, 'VERB': -4, 'PROPN': -8}).
verbs_around(none,'VERB/infinitive', w{'VERB/WW|pv': 8, 'VERB': 6, 'AUX': -3}).
verbs_around(none,'VERB/participle', w{'AUX/WW|pv': 9, 'AUX': 7, 'PRON': -6, 'VERB': -6, 'VERB/WW|pv': -6}).
verbs_around(none,'VERB/past', w{'PRON': 7, 'DET/VNW|aanw': 3}).
verbs_around(none,'VERB/present', w{'PROPN': 7}).
verbs_around(none,'VERB/weak_participle', w{'AUX/WW|pv': 7, 'AUX': 4, 'PROPN/N|eigen': 3, 'ADJ': -5}).
verbs_around(none,none, w{'VERB/WW|pv': 14, 'PRON/VNW|onbep': 10, 'ADP': 8, 'PRON': 8, 'NOUN': 7, 'NOUN/N|soort': 7, 'ADP/VZ|init': 6, 'PROPN/SPEC|deeleigen': 6, 'VERB': 5, 'PRON/VNW|aanw': 4, 'ADJ/ADJ|prenom': 2, 'PROPN': -1, 'AUX': -2, 'PROPN/N|eigen': -2, 'ADJ/ADJ|nom': -5, 'VERB/WW|inf': -6, 'DET': -7, 'VERB/WW|vd': -8}).
verbs_around(none,possible, w{'VERB/WW|pv': 7, 'ADP/VZ|fin': 4, 'VERB': 2, 'ADP/VZ|init': -4}).
word(a, w{'NOUN': -4, 'NOUN/N|soort': -4}).
word(ad, w{'X': 7, 'X/SPEC|vreemd': 7}).
word(algemeen, w{'ADJ': 4}).
word(anders, w{'ADJ/ADJ|prenom': 7, 'ADJ': 3}).
word(ben, w{'PROPN/N|eigen': 6}).
word(berg, w{'PROPN/SPEC|deeleigen': 5}).
word(best, w{'ADJ/ADJ|nom': 6}).
word(dat, w{'SCONJ': 2, 'SCONJ/VG|onder': 2, 'PRON': 1, 'PRON/VNW|aanw': 1, 'PRON/VNW|betr': -4}).
word(eigen, w{'ADJ/ADJ|prenom': 5}).
word(er, w{'ADV/VNW|aanw': 4}).
word(gaan, w{'VERB/WW|inf': 5}).
word(had, w{'VERB/WW|pv': 4, 'VERB': 3}).
word(heb, w{'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -4, 'AUX/WW|pv': -4}).
word(hebben, w{'VERB': 3, 'VERB/WW|pv': 2}).
word(heerenveen, w{'PROPN/N|eigen': 5}).
word(het, w{'DET': 2, 'DET/LID|bep': 2, 'PRON': -1, 'PRON/VNW|pers': -1}).
word(in, w{'ADP/VZ|init': 4, 'ADP/VZ|fin': -4}).
word(inspectie, w{'PROPN/SPEC|deeleigen': 5, 'PROPN': 4, 'NOUN': -4, 'NOUN/N|soort': -4}).
word(is, w{'AUX': 4, 'AUX/WW|pv': 4, 'VERB': -4, 'VERB/WW|pv': -4}).
word(kan, w{'AUX': 4, 'AUX/WW|pv': 4, 'VERB/WW|pv': -3, 'VERB': -4}).
word(konmar, w{'PROPN/N|eigen': 7}).
word(kosten, w{'VERB/WW|pv': 5}).
word(krijgen, w{'VERB/WW|pv': 5}).
word(moet, w{'AUX': 3, 'AUX/WW|pv': 3, 'VERB': -2, 'VERB/WW|pv': -2}).
word(moeten, w{'AUX/WW|inf': 2, 'AUX/WW|pv': -1}).
word(na, w{'ADP/VZ|fin': 4}).
word(niet, w{'ADJ/ADJ|vrij': 4, 'VERB/WW|vd': 4}).
word(non, w{'ADJ/ADJ|vrij': 5, 'ADJ': 4, 'NOUN': -2, 'NOUN/N|soort': -2}).
word(om, w{'ADP/VZ|init': 4, 'ADP/VZ|fin': -3}).
word(op, w{'ADP/VZ|init': 4}).
word(rond, w{'ADJ': 6, 'ADJ/ADJ|vrij': 6}).
word(rood, w{'ADJ/ADJ|nom': 6}).
word(uit, w{'ADP/VZ|fin': 3, 'ADP/VZ|init': -3}).
word(van, w{'ADP/VZ|init': 4, 'PROPN': 3, 'PROPN/SPEC|deeleigen': 3, 'ADP': -3, 'ADP/VZ|fin': -7}).
word(veel, w{'ADV': 3, 'ADV/VNW|onbep': 3}).
word(verdwenen, w{'VERB/WW|pv': 6}).
word(vier, w{'NUM': 3, 'NUM/TW|hoofd': 3}).
word(voorkomen, w{'VERB/WW|vd': 5}).
word(waar, w{'ADJ/ADJ|vrij': 3}).
word(was, w{'AUX': 4, 'AUX/WW|pv': 4, 'VERB': -4, 'VERB/WW|pv': -4}).
word(wat, w{'PRON/VNW|vb': 3}).
word(werd, w{'VERB/WW|pv': 3, 'AUX': -2, 'AUX/WW|pv': -2}).
word(worden, w{'AUX/WW|inf': 4}).
word(zijn, w{'VERB/WW|pv': 3}).
word(zuid, w{'ADJ/ADJ|prenom': 4, 'ADJ': 3}).
word_after_label(ad,start, w{'X': 5, 'X/SPEC|vreemd': 5}).
word_after_label(andere,'ADP/VZ|init', w{'ADJ/ADJ|nom': 4, 'ADJ/ADJ|prenom': -4}).
word_after_label(dat,'AUX/WW|pv', w{'PRON/VNW|aanw': 2}).
word_after_label(dat,'NOUN/N|soort', w{'PRON/VNW|betr': 2}).
word_after_label(dat,'VERB/WW|pv', w{'SCONJ': 4, 'SCONJ/VG|onder': 4}).
word_after_label(dat,start, w{'PRON/VNW|aanw': 3}).
word_after_label(die,'NOUN/N|soort', w{'PRON/VNW|betr': 6}).
word_after_label(die,'VERB/WW|pv', w{'DET': 4, 'DET/VNW|aanw': 4, 'PRON': -4}).
word_after_label(heerenveen,start, w{'PROPN/N|eigen': 5}).
word_after_label(het,'PRON/VNW|pers', w{'PRON': 3, 'PRON/VNW|pers': 3, 'DET': -3, 'DET/LID|bep': -3}).
word_after_label(is,'ADV/BW', w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX': -5, 'AUX/WW|pv': -5}).
word_after_label(is,'ADV/VNW|aanw', w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX': -5, 'AUX/WW|pv': -5}).
word_after_label(is,'NOUN/N|soort', w{'AUX': 1, 'AUX/WW|pv': 1, 'VERB': -1, 'VERB/WW|pv': -1}).
word_after_label(niet,'NOUN/N|soort', w{'VERB/WW|vd': 5, 'VERB': 3}).
word_after_label(of,'VERB/WW|inf', w{'SCONJ': 5, 'SCONJ/VG|onder': 5}).
word_after_label(tot,'NUM/TW|hoofd', w{'CCONJ': 4, 'CCONJ/VG|neven': 4, 'ADP': -3, 'ADP/VZ|init': -3}).
word_after_label(van,start, w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 4, 'ADP': -4, 'ADP/VZ|init': -4}).
word_after_label(voor,'NOUN/N|soort', w{'ADP/VZ|fin': 4, 'ADP/VZ|init': -4}).
word_after_label(voor,'PROPN/SPEC|deeleigen', w{'PROPN': 8, 'PROPN/SPEC|deeleigen': 8, 'ADP': -8, 'ADP/VZ|init': -8}).
word_after_label(was,'PROPN/N|eigen', w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
word_after_label(worden,'AUX/WW|inf', w{'AUX/WW|inf': 5}).
word_after_label(worden,'AUX/WW|pv', w{'AUX/WW|inf': 3}).
word_after_label(wordt,'PRON/VNW|aanw', w{'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -4, 'AUX/WW|pv': -4}).
word_after_label(zijn,'ADP/VZ|init', w{'PRON': 3, 'PRON/VNW|bez': 3, 'AUX': -3, 'AUX/WW|pv': -4}).
word_after_label(zijn,'NOUN/N|soort', w{'AUX': 3}).
word_after_label(zijn,'VERB/WW|vd', w{'AUX/WW|pv': 4}).
word_after_word(ad,start, w{'X': 5, 'X/SPEC|vreemd': 5}).
word_after_word(andere,onder, w{'ADJ/ADJ|nom': 7, 'ADJ/ADJ|prenom': -7}).
word_after_word(dat,is, w{'PRON/VNW|aanw': -6, 'PRON': -8}).
word_after_word(dat,start, w{'PRON/VNW|aanw': 3}).
word_after_word(de,door, w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 4, 'DET': -4, 'DET/LID|bep': -4}).
word_after_word(europese,de, w{'PROPN/SPEC|deeleigen': 4}).
word_after_word(heerenveen,start, w{'PROPN/N|eigen': 5}).
word_after_word(is,er, w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX': -5, 'AUX/WW|pv': -5}).
word_after_word(meer,onder, w{'PRON': 5, 'PRON/VNW|onbep': 5}).
word_after_word(van,start, w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 4, 'ADP': -4, 'ADP/VZ|init': -4}).
word_after_word(worden,moeten, w{'AUX/WW|inf': 4}).
word_after_word(zijn,te, w{'AUX': 4, 'AUX/WW|inf': 4, 'PRON': -4, 'PRON/VNW|bez': -4}).
word_before_usual(aan,'ADV/BW', w{'ADP/VZ|fin': 7, 'ADP/VZ|init': -7}).
word_before_usual(brengen,end, w{'VERB/WW|pv': 4}).
word_before_usual(dat,'NOUN/N|soort', w{'PRON/VNW|betr': 3}).
word_before_usual(dat,'VERB/WW|pv', w{'PRON/VNW|aanw': 8}).
word_before_usual(dat,capital, w{'SCONJ': 3, 'SCONJ/VG|onder': 3}).
word_before_usual(heeft,'DET/LID|bep', w{'AUX': 5, 'AUX/WW|pv': 5, 'VERB': -5, 'VERB/WW|pv': -5}).
word_before_usual(het,'ADV/BW', w{'PRON': 3, 'PRON/VNW|pers': 3, 'DET': -3, 'DET/LID|bep': -3}).
word_before_usual(het,'AUX/WW|pv', w{'PRON': 3, 'PRON/VNW|pers': 3, 'DET': -3, 'DET/LID|bep': -3}).
word_before_usual(in,'ADP/VZ|init', w{'ADP/VZ|fin': 3, 'ADP/VZ|init': -3}).
word_before_usual(is,'ADV/BW', w{'AUX': 4, 'AUX/WW|pv': 4, 'VERB': -4, 'VERB/WW|pv': -4}).
word_before_usual(kan,'ADV/BW', w{'VERB': 2, 'VERB/WW|pv': 2, 'AUX': -2, 'AUX/WW|pv': -2}).
word_before_usual(meer,'ADP/VZ|init', w{'ADV': 4, 'ADV/VNW|onbep': 4, 'PRON': -4, 'PRON/VNW|onbep': -4}).
word_before_usual(meer,'NOUN/N|soort', w{'PRON': 4, 'PRON/VNW|onbep': 4}).
word_before_usual(om,'ADP/VZ|init', w{'ADP/VZ|init': 5, 'ADP/VZ|fin': -4}).
word_before_usual(op,'ADP/VZ|init', w{'ADP/VZ|fin': 5, 'ADP/VZ|init': -5}).
word_before_usual(te,'ADJ/ADJ|vrij', w{'ADV': 6, 'ADV/BW': 6, 'ADP': -6, 'ADP/VZ|init': -6}).
word_before_usual(tot,'NUM/TW|hoofd', w{'CCONJ': 4, 'CCONJ/VG|neven': 4, 'ADP': -4, 'ADP/VZ|init': -4}).
word_before_usual(van,capital, w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5, 'ADP': -5, 'ADP/VZ|init': -5}).
word_before_usual(was,'ADP/VZ|init', w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
word_before_usual(worden,end, w{'VERB': 4, 'VERB/WW|inf': 4, 'AUX': -4}).
word_before_usual(zijn,'ADJ/ADJ|prenom', w{'AUX/WW|pv': 3}).
word_before_usual(zijn,'ADP/VZ|init', w{'AUX/WW|inf': 5}).
word_before_usual(zijn,'ADV/BW', w{'AUX/WW|pv': 2}).
word_before_usual(zijn,'CCONJ/VG|neven', w{'AUX/WW|inf': 7}).
word_before_usual(zuid,-, w{'ADJ': 4, 'ADJ/ADJ|prenom': 4}).
word_before_word(brengen,end, w{'VERB/WW|pv': 4}).
word_before_word(de,nederlandse, w{'PROPN': 3, 'PROPN/SPEC|deeleigen': 3, 'DET': -3, 'DET/LID|bep': -3}).
word_before_word(de,rooij, w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5, 'DET': -5, 'DET/LID|bep': -5}).
word_before_word(heeft,de, w{'AUX': 5, 'AUX/WW|pv': 5, 'VERB': -5, 'VERB/WW|pv': -5}).
word_before_word(het,in, w{'DET': 6, 'DET/LID|bep': 6, 'PRON': -6, 'PRON/VNW|pers': -6}).
word_before_word(worden,end, w{'VERB': 4, 'VERB/WW|inf': 4, 'AUX': -4}).
word_before_word(zuid,-, w{'ADJ': 4, 'ADJ/ADJ|prenom': 4}).
word_with_verb_ahead(a,none, w{'NOUN': -4, 'NOUN/N|soort': -4}).
word_with_verb_ahead(ben,none, w{'PROPN/N|eigen': 6}).
word_with_verb_ahead(brengen,none, w{'VERB/WW|pv': 4}).
word_with_verb_ahead(dan,none, w{'SCONJ': 4, 'SCONJ/VG|onder': 4}).
word_with_verb_ahead(dat,'VERB/past', w{'PRON/VNW|betr': 5, 'SCONJ': -5, 'SCONJ/VG|onder': -5}).
word_with_verb_ahead(dat,none, w{'PRON': 4, 'SCONJ': -4, 'SCONJ/VG|onder': -4}).
word_with_verb_ahead(denken,none, w{'VERB/WW|pv': 4}).
word_with_verb_ahead(die,none, w{'PRON/VNW|aanw': 4}).
word_with_verb_ahead(had,none, w{'VERB': 2, 'VERB/WW|pv': 2, 'AUX': -2, 'AUX/WW|pv': -2}).
word_with_verb_ahead(hebben,none, w{'VERB/WW|pv': 9, 'VERB': 6, 'AUX/WW|pv': -4, 'AUX': -6}).
word_with_verb_ahead(heeft,'VERB/WW|inf', w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX': -5, 'AUX/WW|pv': -5}).
word_with_verb_ahead(het,'AUX/WW|pv', w{'PRON': 3, 'PRON/VNW|pers': 3}).
word_with_verb_ahead(het,'VERB/WW|pv', w{'PRON': 3, 'PRON/VNW|pers': 3}).
word_with_verb_ahead(het,none, w{'PRON': -1, 'PRON/VNW|pers': -1}).
word_with_verb_ahead(is,none, w{'AUX': 6, 'AUX/WW|pv': 6, 'VERB': -6, 'VERB/WW|pv': -6}).
word_with_verb_ahead(kan,none, w{'VERB/WW|pv': 4, 'VERB': 3}).
word_with_verb_ahead(kan,possible, w{'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -3, 'AUX/WW|pv': -3}).
word_with_verb_ahead(na,possible, w{'ADP/VZ|fin': 4, 'ADP/VZ|init': -4}).
word_with_verb_ahead(niet,none, w{'ADJ/ADJ|vrij': 5, 'VERB/WW|vd': 4}).
word_with_verb_ahead(of,'AUX/WW|pv', w{'SCONJ': 3, 'SCONJ/VG|onder': 3, 'CCONJ': -2, 'CCONJ/VG|neven': -2}).
word_with_verb_ahead(of,'VERB/WW|pv', w{'CCONJ': 4, 'CCONJ/VG|neven': 4}).
word_with_verb_ahead(op,'VERB/WW|pv', w{'ADP/VZ|fin': 6, 'ADP/VZ|init': -4}).
word_with_verb_ahead(op,none, w{'ADP/VZ|init': 2, 'ADP/VZ|fin': -2}).
word_with_verb_ahead(over,none, w{'ADP/VZ|fin': 5, 'ADP/VZ|init': -5}).
word_with_verb_ahead(te,'VERB/WW|inf', w{'ADP': 5, 'ADP/VZ|init': 5, 'ADV': -5, 'ADV/BW': -5}).
word_with_verb_ahead(te,none, w{'ADV': 4, 'ADV/BW': 4, 'ADP': -4, 'ADP/VZ|init': -4}).
word_with_verb_ahead(toen,'AUX/WW|pv', w{'ADV': 3, 'ADV/BW': 3}).
word_with_verb_ahead(tot,none, w{'CCONJ': 4, 'CCONJ/VG|neven': 4, 'ADP': -4, 'ADP/VZ|init': -4}).
word_with_verb_ahead(van,none, w{'ADP/VZ|init': 3}).
word_with_verb_ahead(verdwenen,none, w{'VERB/WW|pv': 6}).
word_with_verb_ahead(voor,'VERB/WW|inf', w{'ADP/VZ|fin': 4, 'ADP/VZ|init': -4}).
word_with_verb_ahead(voor,none, w{'ADP/VZ|fin': -4}).
word_with_verb_ahead(was,none, w{'AUX': 2, 'AUX/WW|pv': 2, 'VERB': -2, 'VERB/WW|pv': -2}).
word_with_verb_ahead(wat,'AUX/WW|pv', w{'PRON/VNW|vb': 2}).
word_with_verb_ahead(werd,'VERB/WW|vd', w{'AUX': 4, 'AUX/WW|pv': 4}).
word_with_verb_ahead(werd,none, w{'VERB/WW|pv': 8, 'VERB': 7, 'AUX': -6, 'AUX/WW|pv': -6}).
word_with_verb_ahead(worden,none, w{'VERB': 3, 'VERB/WW|inf': 3, 'AUX': -3}).
word_with_verb_ahead(zijn,'AUX/WW|pv', w{'AUX/WW|pv': -3}).
word_with_verb_ahead(zijn,'VERB/WW|inf', w{'VERB': 8, 'VERB/WW|pv': 8, 'AUX/WW|pv': -5, 'AUX': -8}).
word_with_verb_ahead(zijn,'VERB/weak_participle', w{'AUX': -4, 'AUX/WW|pv': -4}).
word_with_verb_ahead(zijn,none, w{'AUX': 8, 'AUX/WW|pv': 5, 'AUX/WW|inf': 4, 'VERB/WW|pv': -3, 'VERB': -5}).
word_with_verb_ahead(zuid,none, w{'ADJ': 4, 'ADJ/ADJ|prenom': 4}).
