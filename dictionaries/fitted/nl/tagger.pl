:- encoding(utf8).
:- module(genie_nl_tagger_facts, []).

/** <module> Counts and weights for prolog/genie/syntax/tagger.pl

Written by `python -m tools.fit.tagger nl FIT --weights 9000 --least 1`,
from a Universal Dependencies treebank (see NOTICE).
*/

label('NOUN/N|soort', 'NOUN', 'N|soort').
label('ADP/VZ|init', 'ADP', 'VZ|init').
label('DET/LID|bep', 'DET', 'LID|bep').
label('VERB/WW|pv', 'VERB', 'WW|pv').
label('PROPN/N|eigen', 'PROPN', 'N|eigen').
label('ADV/BW', 'ADV', 'BW').
label('ADJ/ADJ|prenom', 'ADJ', 'ADJ|prenom').
label('AUX/WW|pv', 'AUX', 'WW|pv').
label('PROPN/SPEC|deeleigen', 'PROPN', 'SPEC|deeleigen').
label('CCONJ/VG|neven', 'CCONJ', 'VG|neven').
label('VERB/WW|vd', 'VERB', 'WW|vd').
label('ADJ/ADJ|vrij', 'ADJ', 'ADJ|vrij').
label('DET/LID|onbep', 'DET', 'LID|onbep').
label('PRON/VNW|pers', 'PRON', 'VNW|pers').
label('NUM/TW|hoofd', 'NUM', 'TW|hoofd').
label('VERB/WW|inf', 'VERB', 'WW|inf').
label('SCONJ/VG|onder', 'SCONJ', 'VG|onder').
label('PRON/VNW|bez', 'PRON', 'VNW|bez').
label('ADP/VZ|fin', 'ADP', 'VZ|fin').
label('PRON/VNW|betr', 'PRON', 'VNW|betr').
label('DET/VNW|aanw', 'DET', 'VNW|aanw').
label('DET/VNW|onbep', 'DET', 'VNW|onbep').
label('ADV/VNW|aanw', 'ADV', 'VNW|aanw').
label('PRON/VNW|onbep', 'PRON', 'VNW|onbep').
label('X/SPEC|vreemd', 'X', 'SPEC|vreemd').
label('AUX/WW|inf', 'AUX', 'WW|inf').
label('PRON/VNW|aanw', 'PRON', 'VNW|aanw').
label('VERB/WW|od', 'VERB', 'WW|od').
label('ADJ/TW|rang', 'ADJ', 'TW|rang').
label('ADV/VNW|onbep', 'ADV', 'VNW|onbep').
label('ADJ/ADJ|nom', 'ADJ', 'ADJ|nom').
label('PRON/VNW|refl', 'PRON', 'VNW|refl').
label('PRON/VNW|vb', 'PRON', 'VNW|vb').
label('PRON/VNW|pr', 'PRON', 'VNW|pr').
label('X/SPEC|afgebr', 'X', 'SPEC|afgebr').
label('ADV/VNW|vb', 'ADV', 'VNW|vb').
label('DET/ADJ|prenom', 'DET', 'ADJ|prenom').
label('X/SPEC|afk', 'X', 'SPEC|afk').
label('ADP/VZ|versm', 'ADP', 'VZ|versm').
label('PRON/VNW|recip', 'PRON', 'VNW|recip').
label('INTJ/TSW', 'INTJ', 'TSW').
open_label('NOUN/N|soort').
open_label('VERB/WW|pv').
open_label('ADJ/ADJ|prenom').
open_label('PROPN/N|eigen').
open_label('PROPN/SPEC|deeleigen').
open_label('VERB/WW|vd').
open_label('ADJ/ADJ|vrij').
open_label('VERB/WW|inf').
open_label('VERB/WW|od').
open_label('ADV/BW').
open_label('X/SPEC|vreemd').
seen('\'s', ['DET/LID|bep'-1]).
seen('\'t', ['PROPN/SPEC|deeleigen'-8, 'DET/LID|bep'-2]).
seen(a, ['X/SPEC|vreemd'-4, 'ADJ/ADJ|prenom'-1]).
seen(aalst, ['PROPN/N|eigen'-1]).
seen(aan, ['ADP/VZ|init'-163, 'ADP/VZ|fin'-28]).
seen(aanbeland, ['VERB/WW|vd'-1]).
seen(aanbidding, ['NOUN/N|soort'-1]).
seen(aanbod, ['NOUN/N|soort'-3]).
seen(aanbodeconomie, ['NOUN/N|soort'-1]).
seen(aandacht, ['NOUN/N|soort'-4]).
seen(aandachtspunten, ['NOUN/N|soort'-1]).
seen(aandelen, ['NOUN/N|soort'-1]).
seen(aandoening, ['NOUN/N|soort'-1]).
seen(aandringen, ['VERB/WW|inf'-1]).
seen(aanduiden, ['VERB/WW|inf'-2]).
seen(aanduiding, ['NOUN/N|soort'-1]).
seen(aaneengesloten, ['VERB/WW|vd'-1]).
seen(aangaande, ['VERB/WW|od'-2, 'ADP/VZ|init'-2]).
seen(aangaat, ['VERB/WW|pv'-1]).
seen(aangeboden, ['VERB/WW|vd'-5]).
seen(aangebracht, ['VERB/WW|vd'-1]).
seen(aangedaan, ['VERB/WW|vd'-1]).
seen(aangeeft, ['VERB/WW|pv'-1]).
seen(aangegeven, ['VERB/WW|vd'-2]).
seen(aangehangen, ['VERB/WW|vd'-1]).
seen(aangehouden, ['VERB/WW|vd'-2]).
seen(aangekocht, ['VERB/WW|vd'-2]).
seen(aangelegde, ['VERB/WW|vd'-4]).
seen(aangelegenheden, ['NOUN/N|soort'-1]).
seen(aangelegenheid, ['NOUN/N|soort'-1]).
seen(aangenaam, ['ADJ/ADJ|vrij'-1]).
seen(aangepast, ['VERB/WW|vd'-1]).
seen(aangeraden, ['VERB/WW|vd'-1]).
seen(aangericht, ['VERB/WW|vd'-1]).
seen(aangeslagen, ['VERB/WW|vd'-1]).
seen(aangesloten, ['VERB/WW|vd'-1]).
seen(aangesteld, ['VERB/WW|vd'-2]).
seen(aangetrokken, ['VERB/WW|vd'-1]).
seen(aangevallen, ['VERB/WW|vd'-1]).
seen(aangeven, ['VERB/WW|inf'-1]).
seen(aangevuld, ['VERB/WW|vd'-1]).
seen(aangezet, ['VERB/WW|vd'-1]).
seen(aangezien, ['SCONJ/VG|onder'-2]).
seen(aangezochte, ['VERB/WW|vd'-1]).
seen(aanhield, ['VERB/WW|pv'-1]).
seen(aankleedkussen, ['NOUN/N|soort'-1]).
seen(aankomend, ['VERB/WW|od'-1]).
seen(aankomende, ['VERB/WW|od'-1]).
seen(aankomst, ['NOUN/N|soort'-1]).
seen(aankunnen, ['VERB/WW|pv'-1]).
seen(aankwam, ['VERB/WW|pv'-1]).
seen(aanleg, ['NOUN/N|soort'-1]).
seen(aanleiding, ['NOUN/N|soort'-2]).
seen(aanmeten, ['VERB/WW|inf'-1]).
seen(aanmoedigde, ['VERB/WW|pv'-1]).
seen(aannemen, ['VERB/WW|inf'-1]).
seen(aanpak, ['NOUN/N|soort'-3]).
seen(aanpakken, ['VERB/WW|inf'-1]).
seen(aanpassen, ['VERB/WW|inf'-1]).
seen(aanpassingen, ['NOUN/N|soort'-1]).
seen(aanplantingen, ['NOUN/N|soort'-1]).
seen(aanslaan, ['VERB/WW|inf'-1]).
seen(aansloegen, ['VERB/WW|pv'-1]).
seen(aanspreekt, ['VERB/WW|pv'-1]).
seen(aanstelling, ['NOUN/N|soort'-1]).
seen(aanstellingen, ['NOUN/N|soort'-1]).
seen(aanstipten, ['VERB/WW|pv'-1]).
seen(aantal, ['NOUN/N|soort'-25]).
seen(aantallen, ['NOUN/N|soort'-1]).
seen(aantrekkelijk, ['ADJ/ADJ|vrij'-1]).
seen(aantrekt, ['VERB/WW|pv'-1]).
seen(aanvaard, ['VERB/WW|vd'-2]).
seen(aanval, ['NOUN/N|soort'-7]).
seen(aanvallend, ['VERB/WW|od'-2]).
seen(aanvankelijk, ['ADJ/ADJ|vrij'-3]).
seen(aanvaring, ['NOUN/N|soort'-1]).
seen(aanvoerder, ['NOUN/N|soort'-2]).
seen(aanvoering, ['NOUN/N|soort'-2]).
seen(aanvullen, ['VERB/WW|inf'-1]).
seen(aanvulling, ['NOUN/N|soort'-1]).
seen(aanwezig, ['ADJ/ADJ|vrij'-2]).
seen(aanwezigen, ['ADJ/ADJ|nom'-1]).
seen(aanwezigheid, ['NOUN/N|soort'-4]).
seen(aanwijzingen, ['NOUN/N|soort'-1]).
seen(aanzien, ['NOUN/N|soort'-3]).
seen(aard, ['NOUN/N|soort'-4]).
seen(aarde, ['PROPN/N|eigen'-2, 'NOUN/N|soort'-1]).
seen(aardig, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(abbey, ['PROPN/SPEC|deeleigen'-1]).
seen(abdoel, ['PROPN/SPEC|deeleigen'-1]).
seen(abe, ['PROPN/SPEC|deeleigen'-1]).
seen(abeba, ['PROPN/SPEC|deeleigen'-1]).
seen(abn, ['PROPN/N|eigen'-1]).
seen(abnormale, ['ADJ/ADJ|prenom'-1]).
seen(abonnees, ['NOUN/N|soort'-1]).
seen(abscissa, ['NOUN/N|soort'-1]).
seen(absoluut, ['ADJ/ADJ|vrij'-1]).
seen(abstracte, ['ADJ/ADJ|prenom'-1]).
seen(absurde, ['ADJ/ADJ|prenom'-1]).
seen(academie, ['PROPN/SPEC|deeleigen'-1, 'NOUN/N|soort'-1]).
seen(academietijd, ['NOUN/N|soort'-1]).
seen(accent, ['NOUN/N|soort'-1]).
seen(accenten, ['NOUN/N|soort'-1]).
seen(acceptabel, ['ADJ/ADJ|vrij'-1]).
seen(accommodaties, ['NOUN/N|soort'-1]).
seen(accountants, ['NOUN/N|soort'-1]).
seen(acellulair, ['ADJ/ADJ|prenom'-1]).
seen(acetosal, ['PROPN/N|eigen'-1]).
seen(acetyl, ['NOUN/N|soort'-1]).
seen(acetylering, ['NOUN/N|soort'-1]).
seen(acetylsalicylzuur, ['NOUN/N|soort'-3]).
seen(achilles, ['PROPN/N|eigen'-1]).
seen(acht, ['NUM/TW|hoofd'-5, 'VERB/WW|pv'-1]).
seen(achtduizend, ['NUM/TW|hoofd'-1]).
seen(achter, ['ADP/VZ|init'-8, 'ADP/VZ|fin'-3]).
seen(achteraf, ['ADV/BW'-1]).
seen(achterban, ['NOUN/N|soort'-1]).
seen(achterband, ['NOUN/N|soort'-1]).
seen(achterblijven, ['VERB/WW|pv'-1]).
seen(achtergelaten, ['VERB/WW|vd'-1]).
seen(achtergrond, ['NOUN/N|soort'-2]).
seen(achtergrondvariabelen, ['NOUN/N|soort'-1]).
seen(achterhoede, ['NOUN/N|soort'-1]).
seen(achterhoekse, ['ADJ/ADJ|prenom'-1]).
seen(achterkant, ['NOUN/N|soort'-2]).
seen(achterlijke, ['ADJ/ADJ|prenom'-1]).
seen(achterstand, ['NOUN/N|soort'-2]).
seen(achterstanden, ['NOUN/N|soort'-1]).
seen(achtervolgen, ['VERB/WW|inf'-1]).
seen(achtste, ['NUM/TW|hoofd'-2]).
seen(achtte, ['VERB/WW|pv'-2]).
seen(achttien, ['NUM/TW|hoofd'-2]).
seen(achttienjarige, ['ADJ/ADJ|nom'-1]).
seen(acteur, ['NOUN/N|soort'-3]).
seen(actie, ['NOUN/N|soort'-3, 'PROPN/SPEC|deeleigen'-1]).
seen(actief, ['ADJ/ADJ|vrij'-5]).
seen(actieplan, ['NOUN/N|soort'-1]).
seen('actieprogramma\'s', ['NOUN/N|soort'-1]).
seen(acties, ['NOUN/N|soort'-3]).
seen(activiteit, ['NOUN/N|soort'-4]).
seen(activiteiten, ['NOUN/N|soort'-11]).
seen(activiteitenniveau, ['NOUN/N|soort'-1]).
seen(actualiseren, ['VERB/WW|inf'-2]).
seen(actualiteit, ['NOUN/N|soort'-2]).
seen(actuele, ['ADJ/ADJ|prenom'-1]).
seen(acute, ['ADJ/ADJ|prenom'-1]).
seen(ad, ['X/SPEC|vreemd'-8, 'PROPN/SPEC|deeleigen'-2]).
seen(addis, ['PROPN/SPEC|deeleigen'-1]).
seen(adelstand, ['NOUN/N|soort'-1]).
seen(adequate, ['ADJ/ADJ|prenom'-1]).
seen(administraties, ['PROPN/SPEC|deeleigen'-1]).
seen(administratieve, ['ADJ/ADJ|prenom'-1]).
seen(adolescenten, ['NOUN/N|soort'-1]).
seen(adolf, ['PROPN/SPEC|deeleigen'-1]).
seen(adowa, ['PROPN/N|eigen'-1]).
seen(adres, ['NOUN/N|soort'-1]).
seen(advies, ['NOUN/N|soort'-9]).
seen(adviezen, ['NOUN/N|soort'-1]).
seen(adviseerde, ['VERB/WW|pv'-1]).
seen(advocaten, ['PROPN/SPEC|deeleigen'-1]).
seen(aegypton, ['PROPN/SPEC|deeleigen'-1]).
seen(aena, ['PROPN/N|eigen'-1]).
seen(af, ['ADP/VZ|fin'-22]).
seen(afbeelding, ['NOUN/N|soort'-1]).
seen(afbeeldingen, ['NOUN/N|soort'-1]).
seen(afdelingschef, ['NOUN/N|soort'-1]).
seen(affiniteit, ['NOUN/N|soort'-1]).
seen(afgebroken, ['VERB/WW|vd'-2]).
seen(afgekomen, ['VERB/WW|vd'-1]).
seen(afgelasting, ['NOUN/N|soort'-1]).
seen(afgelegd, ['VERB/WW|vd'-1]).
seen(afgeleid, ['VERB/WW|vd'-1]).
seen(afgeleide, ['VERB/WW|vd'-1]).
seen(afgelopen, ['VERB/WW|vd'-6]).
seen(afgelost, ['VERB/WW|vd'-1]).
seen(afgemaaid, ['VERB/WW|vd'-1]).
seen(afgenomen, ['VERB/WW|vd'-1]).
seen(afgereisd, ['VERB/WW|vd'-1]).
seen(afgerekend, ['VERB/WW|vd'-1]).
seen(afgerond, ['VERB/WW|vd'-1]).
seen(afgeschaft, ['VERB/WW|vd'-1]).
seen(afgesloten, ['VERB/WW|vd'-1]).
seen(afgesneden, ['VERB/WW|vd'-1]).
seen(afgesprongen, ['VERB/WW|vd'-1]).
seen(afgestemd, ['VERB/WW|vd'-2]).
seen(afgestemde, ['VERB/WW|vd'-1]).
seen(afgetreden, ['VERB/WW|vd'-1]).
seen(afgevaardigden, ['VERB/WW|vd'-1]).
seen(afgevallen, ['VERB/WW|vd'-1]).
seen(afgewacht, ['VERB/WW|vd'-1]).
seen(afgewaterde, ['VERB/WW|vd'-1]).
seen(afgewezen, ['VERB/WW|vd'-2]).
seen(afgewisseld, ['VERB/WW|vd'-1]).
seen(afgod, ['NOUN/N|soort'-1]).
seen(afhaakte, ['VERB/WW|pv'-1]).
seen(afhaken, ['VERB/WW|inf'-2]).
seen(afhankelijk, ['ADJ/ADJ|vrij'-3]).
seen(afhankelijkheid, ['NOUN/N|soort'-1]).
seen(afkomst, ['NOUN/N|soort'-1]).
seen(afkomstig, ['ADJ/ADJ|vrij'-1]).
seen(afkortingen, ['NOUN/N|soort'-1]).
seen(afkraken, ['VERB/WW|inf'-1]).
seen(afleggen, ['VERB/WW|inf'-2]).
seen(afloop, ['NOUN/N|soort'-2]).
seen(afnemen, ['VERB/WW|inf'-2]).
seen(afrika, ['PROPN/N|eigen'-5]).
seen(afrikaanse, ['ADJ/ADJ|prenom'-1]).
seen(afrikanen, ['PROPN/N|eigen'-1]).
seen(afschaften, ['VERB/WW|pv'-1]).
seen(afscheid, ['NOUN/N|soort'-1]).
seen(afslagen, ['NOUN/N|soort'-1]).
seen(afsluiten, ['VERB/WW|inf'-1]).
seen(afsluitende, ['VERB/WW|od'-1]).
seen(afspeelde, ['VERB/WW|pv'-1]).
seen(afstand, ['NOUN/N|soort'-4]).
seen(afstemmen, ['VERB/WW|inf'-2]).
seen(afstemming, ['NOUN/N|soort'-3]).
seen(afstoten, ['VERB/WW|inf'-1]).
seen(afstuderende, ['VERB/WW|od'-1]).
seen(aftreden, ['VERB/WW|inf'-2]).
seen(afval, ['NOUN/N|soort'-2]).
seen(afvalligen, ['ADJ/ADJ|nom'-1]).
seen(afvalproducten, ['NOUN/N|soort'-1]).
seen(afvlagde, ['VERB/WW|pv'-1]).
seen(afwachting, ['NOUN/N|soort'-1]).
seen(afwijkende, ['VERB/WW|od'-1]).
seen(afwijkingen, ['NOUN/N|soort'-1]).
seen(afwijkt, ['VERB/WW|pv'-1]).
seen(afwijzing, ['NOUN/N|soort'-1]).
seen(afzienbare, ['ADJ/ADJ|prenom'-1]).
seen(afzwoer, ['VERB/WW|pv'-1]).
seen(agenda, ['NOUN/N|soort'-2]).
seen(agent, ['NOUN/N|soort'-1]).
seen(agenten, ['NOUN/N|soort'-2]).
seen('agrariër', ['NOUN/N|soort'-1]).
seen(agressief, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(agressiepact, ['NOUN/N|soort'-1]).
seen(agressieve, ['ADJ/ADJ|prenom'-1]).
seen(ags, ['PROPN/N|eigen'-3]).
seen(ahmed, ['PROPN/SPEC|deeleigen'-1]).
seen(aidsfonds, ['PROPN/N|eigen'-1]).
seen(aidswezen, ['NOUN/N|soort'-1]).
seen(aires, ['PROPN/SPEC|deeleigen'-2]).
seen(ajacied, ['NOUN/N|soort'-2]).
seen(ak, ['X/SPEC|afk'-1]).
seen(akademie, ['PROPN/SPEC|deeleigen'-1]).
seen(akkerbouw, ['NOUN/N|soort'-1]).
seen(akkerbouwmatig, ['ADJ/ADJ|vrij'-1]).
seen(akkerbouwsysteem, ['NOUN/N|soort'-1]).
seen(akkoord, ['NOUN/N|soort'-4, 'ADJ/ADJ|vrij'-1, 'PROPN/N|eigen'-1]).
seen(akoestische, ['ADJ/ADJ|prenom'-1]).
seen(al, ['ADV/BW'-58, 'ADV/VNW|onbep'-7, 'SCONJ/VG|onder'-4, 'PROPN/SPEC|deeleigen'-2, 'PRON/VNW|onbep'-1, 'PROPN/N|eigen'-1]).
seen(alamein, ['PROPN/N|eigen'-1]).
seen(albanees, ['PROPN/N|eigen'-1]).
seen(albanese, ['ADJ/ADJ|prenom'-3]).
seen('albanië', ['PROPN/N|eigen'-2]).
seen('albanë', ['PROPN/N|eigen'-1]).
seen(albert, ['PROPN/SPEC|deeleigen'-1]).
seen(albertina, ['PROPN/N|eigen'-1]).
seen(alberto, ['PROPN/SPEC|deeleigen'-1]).
seen(album, ['NOUN/N|soort'-3]).
seen(albums, ['NOUN/N|soort'-11]).
seen(alcohol, ['NOUN/N|soort'-2]).
seen(alcoholgebruik, ['NOUN/N|soort'-2]).
seen(alcoholische, ['ADJ/ADJ|prenom'-1]).
seen(aldus, ['ADV/BW'-6]).
seen(alebeek, ['PROPN/SPEC|deeleigen'-2]).
seen(alexander, ['PROPN/SPEC|deeleigen'-2, 'PROPN/N|eigen'-1]).
seen(alexandria, ['PROPN/N|eigen'-5, 'PROPN/SPEC|deeleigen'-1]).
seen(alexandrina, ['PROPN/SPEC|deeleigen'-1]).
seen('alexandrië', ['PROPN/N|eigen'-13]).
seen('alexandriës', ['PROPN/N|eigen'-1]).
seen(algauw, ['ADV/BW'-1]).
seen(algebra, ['NOUN/N|soort'-35, 'X/SPEC|vreemd'-4]).
seen('algebra\'s', ['NOUN/N|soort'-2]).
seen(algebraische, ['ADJ/ADJ|prenom'-1]).
seen('algebraïci', ['NOUN/N|soort'-1]).
seen(algemeen, ['ADJ/ADJ|vrij'-6, 'ADJ/ADJ|nom'-4, 'ADJ/ADJ|prenom'-3]).
seen(algemene, ['ADJ/ADJ|prenom'-12]).
seen(alhoewel, ['SCONJ/VG|onder'-1]).
seen(ali, ['PROPN/SPEC|deeleigen'-1]).
seen(all, ['X/SPEC|vreemd'-2]).
seen(allang, ['ADV/BW'-1]).
seen(alle, ['DET/VNW|onbep'-27]).
seen(allebei, ['PRON/VNW|onbep'-2]).
seen(alledaags, ['ADJ/ADJ|prenom'-1]).
seen(alledaagse, ['ADJ/ADJ|prenom'-1]).
seen(alleen, ['ADV/BW'-25]).
seen(allegorische, ['ADJ/ADJ|prenom'-1]).
seen(allemaal, ['ADV/BW'-8]).
seen(allen, ['PRON/VNW|onbep'-4]).
seen(allerarmsten, ['ADJ/ADJ|nom'-1]).
seen(allereerste, ['ADJ/TW|rang'-1]).
seen(allerlei, ['DET/ADJ|prenom'-5]).
seen(allerminst, ['ADJ/ADJ|vrij'-1]).
seen(alles, ['PRON/VNW|onbep'-8]).
seen(alliston, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(allitererende, ['VERB/WW|od'-1]).
seen(almelo, ['PROPN/N|eigen'-1]).
seen(almost, ['X/SPEC|vreemd'-1]).
seen(alone, ['X/SPEC|vreemd'-1]).
seen(als, ['SCONJ/VG|onder'-179]).
seen(alsnog, ['ADV/BW'-2]).
seen(alsof, ['SCONJ/VG|onder'-1]).
seen(alternatief, ['NOUN/N|soort'-1]).
seen(altijd, ['ADV/BW'-15]).
seen(alumnus, ['NOUN/N|soort'-1]).
seen(alweer, ['ADV/BW'-2]).
seen(alyots, ['X/SPEC|vreemd'-1]).
seen(alzheimer, ['PROPN/N|eigen'-1]).
seen(amandelen, ['NOUN/N|soort'-2]).
seen(amato, ['PROPN/SPEC|deeleigen'-1]).
seen(amazone, ['PROPN/N|eigen'-1]).
seen(ambities, ['NOUN/N|soort'-2]).
seen(amblyopie, ['NOUN/N|soort'-1]).
seen(america, ['PROPN/SPEC|deeleigen'-2]).
seen(american, ['PROPN/SPEC|deeleigen'-1]).
seen(amerika, ['PROPN/N|eigen'-6]).
seen(amerikaan, ['PROPN/N|eigen'-2]).
seen(amerikaans, ['ADJ/ADJ|prenom'-1]).
seen(amerikaanse, ['ADJ/ADJ|prenom'-16]).
seen(amerikanen, ['PROPN/N|eigen'-7]).
seen(amersfoort, ['PROPN/N|eigen'-1]).
seen(amersfoortse, ['ADJ/ADJ|prenom'-3]).
seen(amoras, ['PROPN/N|eigen'-1]).
seen(amper, ['ADV/BW'-1]).
seen(amsberg, ['PROPN/SPEC|deeleigen'-1]).
seen(amstelveen, ['PROPN/N|eigen'-1]).
seen(amsterdam, ['PROPN/N|eigen'-9, 'PROPN/SPEC|deeleigen'-1]).
seen(amsterdamse, ['ADJ/ADJ|prenom'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(amusant, ['ADJ/ADJ|vrij'-1]).
seen(amuseerde, ['VERB/WW|pv'-1]).
seen(amusementsconcern, ['NOUN/N|soort'-1]).
seen(an, ['PROPN/N|eigen'-1]).
seen(analgeticum, ['NOUN/N|soort'-1]).
seen(analisten, ['NOUN/N|soort'-1]).
seen(analyse, ['NOUN/N|soort'-1]).
seen(analytische, ['ADJ/ADJ|prenom'-1]).
seen(anamnese, ['NOUN/N|soort'-3]).
seen(anarchie, ['NOUN/N|soort'-1]).
seen('anatolië', ['PROPN/N|eigen'-1]).
seen(anatomie, ['NOUN/N|soort'-1]).
seen(and, ['X/SPEC|vreemd'-6]).
seen(ander, ['ADJ/ADJ|prenom'-6, 'ADJ/ADJ|nom'-1]).
seen(andere, ['ADJ/ADJ|prenom'-48, 'ADJ/ADJ|nom'-10]).
seen(anderen, ['ADJ/ADJ|nom'-9]).
seen(anders, ['ADV/BW'-9, 'ADJ/ADJ|prenom'-2]).
seen(anderzijds, ['ADV/BW'-2]).
seen(andrew, ['PROPN/SPEC|deeleigen'-1]).
seen(angelique, ['PROPN/SPEC|deeleigen'-2]).
seen(anglicaanse, ['ADJ/ADJ|prenom'-1]).
seen(angst, ['NOUN/N|soort'-1]).
seen(angsthazen, ['NOUN/N|soort'-1]).
seen(animatie, ['NOUN/N|soort'-1]).
seen(annaland, ['PROPN/N|eigen'-1]).
seen(annalen, ['NOUN/N|soort'-1]).
seen(anne, ['PROPN/SPEC|deeleigen'-1]).
seen(annemans, ['PROPN/SPEC|deeleigen'-4, 'PROPN/N|eigen'-3]).
seen(annie, ['PROPN/SPEC|deeleigen'-1]).
seen(annuleren, ['VERB/WW|inf'-2]).
seen(anti, ['NOUN/N|soort'-1]).
seen(anticiperend, ['VERB/WW|od'-1]).
seen(anticiperende, ['VERB/WW|od'-1]).
seen(anticonceptie, ['NOUN/N|soort'-1]).
seen(antiek, ['NOUN/N|soort'-1]).
seen(antigoon, ['PROPN/SPEC|deeleigen'-1]).
seen(antilliaan, ['PROPN/N|eigen'-1]).
seen(antilliaanse, ['ADJ/ADJ|prenom'-1]).
seen(antisemitische, ['ADJ/ADJ|prenom'-1]).
seen(antwerpen, ['PROPN/N|eigen'-13, 'PROPN/SPEC|deeleigen'-1]).
seen(antwerpse, ['ADJ/ADJ|prenom'-4]).
seen(antwoord, ['NOUN/N|soort'-4]).
seen(antwoordde, ['VERB/WW|pv'-2]).
seen(apart, ['ADJ/ADJ|prenom'-1]).
seen(aparte, ['ADJ/ADJ|prenom'-1]).
seen(apeldoorn, ['PROPN/N|eigen'-1]).
seen(apparaat, ['NOUN/N|soort'-3]).
seen(applaus, ['NOUN/N|soort'-2]).
seen(april, ['PROPN/N|eigen'-6]).
seen(aquarellisten, ['NOUN/N|soort'-1]).
seen(aquarellistes, ['PROPN/SPEC|deeleigen'-1]).
seen(arabieren, ['PROPN/N|eigen'-3]).
seen(arabisch, ['ADJ/ADJ|prenom'-1]).
seen('arabië', ['PROPN/N|eigen'-2]).
seen(arachidonzuur, ['NOUN/N|soort'-1]).
seen(arbeid, ['NOUN/N|soort'-3]).
seen(arbeider, ['NOUN/N|soort'-1]).
seen(arbeiders, ['NOUN/N|soort'-1]).
seen(arbeidskracht, ['NOUN/N|soort'-1]).
seen(arbeidsverhoudingen, ['NOUN/N|soort'-1]).
seen(archangelsk, ['PROPN/N|eigen'-1]).
seen(archieven, ['NOUN/N|soort'-1]).
seen(architectuur, ['NOUN/N|soort'-1]).
seen(ardennen, ['PROPN/N|eigen'-1]).
seen(aren, ['NOUN/N|soort'-1]).
seen(argand, ['PROPN/N|eigen'-1]).
seen(argentijn, ['PROPN/N|eigen'-2]).
seen(argentijnen, ['PROPN/N|eigen'-1]).
seen(argentijnse, ['ADJ/ADJ|prenom'-4]).
seen('argentinië', ['PROPN/N|eigen'-5]).
seen(argument, ['NOUN/N|soort'-4]).
seen(argumentatie, ['NOUN/N|soort'-1]).
seen(aristoteliaanse, ['ADJ/ADJ|prenom'-1]).
seen(aristotelianen, ['PROPN/N|eigen'-1]).
seen(arm, ['NOUN/N|soort'-1, 'ADJ/ADJ|vrij'-1]).
seen(arme, ['ADJ/ADJ|prenom'-2]).
seen(armeense, ['ADJ/ADJ|prenom'-1]).
seen(armen, ['ADJ/ADJ|nom'-1]).
seen(armoede, ['NOUN/N|soort'-1]).
seen(armste, ['ADJ/ADJ|prenom'-2]).
seen(arresteerde, ['VERB/WW|pv'-1]).
seen(arrondissement, ['NOUN/N|soort'-3]).
seen(arrondissementen, ['NOUN/N|soort'-2]).
seen(arthur, ['PROPN/SPEC|deeleigen'-1]).
seen(artiesten, ['NOUN/N|soort'-2]).
seen(artikel, ['NOUN/N|soort'-4]).
seen(artistieke, ['ADJ/ADJ|prenom'-1]).
seen(arts, ['PROPN/SPEC|deeleigen'-5, 'NOUN/N|soort'-2]).
seen(artsen, ['NOUN/N|soort'-1]).
seen(as, ['NOUN/N|soort'-2]).
seen(asbak, ['NOUN/N|soort'-1]).
seen(ascal, ['PROPN/N|eigen'-1]).
seen(asfalt, ['NOUN/N|soort'-1]).
seen(aspect, ['NOUN/N|soort'-1]).
seen(aspirine, ['NOUN/N|soort'-21, 'PROPN/N|eigen'-1]).
seen(aspirinetablet, ['NOUN/N|soort'-1]).
seen(aspro, ['PROPN/N|eigen'-2]).
seen(assad, ['PROPN/N|eigen'-1]).
seen(assen, ['NOUN/N|soort'-1]).
seen(association, ['PROPN/SPEC|deeleigen'-1]).
seen(associativiteit, ['NOUN/N|soort'-1]).
seen(astronomie, ['NOUN/N|soort'-1]).
seen('asunción', ['PROPN/N|eigen'-1]).
seen(aswoensdag, ['PROPN/N|eigen'-5]).
seen('atatürk', ['PROPN/N|eigen'-1]).
seen(atelier, ['NOUN/N|soort'-2]).
seen(ath, ['PROPN/N|eigen'-1]).
seen(athene, ['PROPN/N|eigen'-1]).
seen('athenæum', ['NOUN/N|soort'-1]).
seen(atkins, ['PROPN/SPEC|deeleigen'-2, 'PROPN/N|eigen'-2, 'X/SPEC|vreemd'-1]).
seen(atleet, ['NOUN/N|soort'-1]).
seen(august, ['PROPN/SPEC|deeleigen'-1]).
seen(augusta, ['PROPN/SPEC|deeleigen'-1]).
seen(augustus, ['PROPN/N|eigen'-7, 'PROPN/SPEC|deeleigen'-1]).
seen(aureolen, ['NOUN/N|soort'-2]).
seen(australische, ['ADJ/ADJ|prenom'-1]).
seen('australië', ['PROPN/N|eigen'-1]).
seen(auteur, ['NOUN/N|soort'-1]).
seen('auto\'s', ['NOUN/N|soort'-3]).
seen(autochtoon, ['ADJ/ADJ|prenom'-1]).
seen(automaat, ['NOUN/N|soort'-1]).
seen(automatisch, ['ADJ/ADJ|prenom'-1]).
seen(autoritaire, ['ADJ/ADJ|prenom'-1]).
seen(autoriteiten, ['NOUN/N|soort'-3]).
seen(avant, ['NOUN/N|soort'-1]).
seen(avondlessen, ['NOUN/N|soort'-1]).
seen(avondvluchten, ['NOUN/N|soort'-1]).
seen(avonturen, ['NOUN/N|soort'-3]).
seen(avonturenstrip, ['NOUN/N|soort'-1]).
seen('axioma\'s', ['NOUN/N|soort'-1]).
seen(azijnzuuranhydride, ['NOUN/N|soort'-1]).
seen(aziz, ['PROPN/SPEC|deeleigen'-1]).
seen('azië', ['PROPN/N|eigen'-5]).
seen(b, ['X/SPEC|afk'-1]).
seen(baalde, ['VERB/WW|pv'-1]).
seen(baan, ['NOUN/N|soort'-4]).
seen(baas, ['NOUN/N|soort'-1]).
seen(baatte, ['VERB/WW|pv'-1]).
seen(baby, ['NOUN/N|soort'-2]).
seen('baby\'s', ['NOUN/N|soort'-1]).
seen(babykamer, ['NOUN/N|soort'-1]).
seen(bachelor, ['PROPN/SPEC|deeleigen'-1]).
seen(back, ['X/SPEC|vreemd'-1]).
seen(badkoets, ['NOUN/N|soort'-1]).
seen(bagram, ['PROPN/N|eigen'-1]).
seen(bain, ['PROPN/N|eigen'-1]).
seen(bakermat, ['NOUN/N|soort'-1]).
seen(bal, ['NOUN/N|soort'-1]).
seen(balans, ['NOUN/N|soort'-1]).
seen(balentina, ['PROPN/N|eigen'-2]).
seen(balkan, ['PROPN/N|eigen'-7]).
seen(balkbrug, ['PROPN/N|eigen'-2]).
seen(balken, ['NOUN/N|soort'-1]).
seen(balkom, ['PROPN/SPEC|deeleigen'-2]).
seen(ballingschap, ['NOUN/N|soort'-1]).
seen(ballonvaarder, ['NOUN/N|soort'-1]).
seen(baltische, ['ADJ/ADJ|prenom'-1]).
seen(ban, ['NOUN/N|soort'-2]).
seen(banaan, ['NOUN/N|soort'-1]).
seen(bandstoten, ['VERB/WW|inf'-1]).
seen(bandwerk, ['NOUN/N|soort'-1]).
seen(banen, ['NOUN/N|soort'-1]).
seen(bang, ['PROPN/N|eigen'-1, 'ADJ/ADJ|vrij'-1]).
seen(bangheid, ['NOUN/N|soort'-1]).
seen(bangladesh, ['PROPN/N|eigen'-1]).
seen(banken, ['NOUN/N|soort'-1]).
seen(banketbereiding, ['NOUN/N|soort'-1]).
seen(bankgiroloterij, ['NOUN/N|soort'-1]).
seen(barabas, ['PROPN/N|eigen'-2]).
seen(barend, ['PROPN/SPEC|deeleigen'-1]).
seen(barneveld, ['PROPN/N|eigen'-2]).
seen(barneveldse, ['ADJ/ADJ|prenom'-1]).
seen(baron, ['PROPN/SPEC|deeleigen'-2]).
seen(baronnet, ['NOUN/N|soort'-2]).
seen(barrage, ['NOUN/N|soort'-1]).
seen(barrichello, ['PROPN/SPEC|deeleigen'-1]).
seen(barros, ['PROPN/N|eigen'-1]).
seen(bart, ['PROPN/SPEC|deeleigen'-1]).
seen(baseert, ['VERB/WW|pv'-2]).
seen(baseliner, ['NOUN/N|soort'-1]).
seen(basf, ['PROPN/N|eigen'-1]).
seen(basis, ['NOUN/N|soort'-11]).
seen(basiskwaliteit, ['NOUN/N|soort'-1]).
seen(basisniveau, ['NOUN/N|soort'-1]).
seen(basistakenpakket, ['NOUN/N|soort'-17]).
seen(batterijhouders, ['NOUN/N|soort'-1]).
seen(bauknecht, ['PROPN/SPEC|deeleigen'-1]).
seen(bauxietrijke, ['ADJ/ADJ|prenom'-1]).
seen(bayer, ['PROPN/N|eigen'-2]).
seen(bazige, ['ADJ/ADJ|prenom'-1]).
seen(bcg, ['NOUN/N|soort'-1]).
seen(be, ['X/SPEC|vreemd'-1]).
seen(beantwoordde, ['VERB/WW|pv'-1]).
seen(beantwoorden, ['VERB/WW|inf'-1]).
seen(beaux, ['PROPN/SPEC|deeleigen'-2]).
seen(bedaart, ['VERB/WW|pv'-2]).
seen(bedacht, ['VERB/WW|pv'-3, 'VERB/WW|vd'-1]).
seen(bedankte, ['VERB/WW|pv'-1]).
seen(bedekken, ['VERB/WW|inf'-1]).
seen(bedenkt, ['VERB/WW|pv'-1]).
seen(bediend, ['VERB/WW|vd'-1]).
seen(bedoeld, ['VERB/WW|vd'-3]).
seen(bedoelden, ['VERB/WW|pv'-1]).
seen(bedoeling, ['NOUN/N|soort'-2]).
seen(bedoelt, ['VERB/WW|pv'-1]).
seen(bedraagt, ['VERB/WW|pv'-1]).
seen(bedreigen, ['VERB/WW|pv'-1, 'VERB/WW|inf'-1]).
seen(bedreigende, ['VERB/WW|od'-1]).
seen(bedreiging, ['NOUN/N|soort'-1]).
seen(bedreigingen, ['NOUN/N|soort'-1]).
seen(bedrieglijke, ['ADJ/ADJ|prenom'-1]).
seen(bedrijf, ['NOUN/N|soort'-4]).
seen(bedrijfsbreed, ['ADJ/ADJ|vrij'-1]).
seen(bedrijfsleven, ['NOUN/N|soort'-1]).
seen(bedrijfspand, ['NOUN/N|soort'-1]).
seen(bedrijven, ['NOUN/N|soort'-4, 'VERB/WW|inf'-1]).
seen(bedroevend, ['VERB/WW|od'-1]).
seen(bedwongen, ['VERB/WW|vd'-1]).
seen(beeld, ['NOUN/N|soort'-7]).
seen(beeldbuis, ['NOUN/N|soort'-1]).
seen(beelden, ['NOUN/N|soort'-2]).
seen(beeldspraken, ['NOUN/N|soort'-1]).
seen(beeldverhaal, ['NOUN/N|soort'-1]).
seen(been, ['NOUN/N|soort'-2]).
seen(beenderen, ['NOUN/N|soort'-1]).
seen(beerbaum, ['PROPN/N|eigen'-1]).
seen(beersel, ['PROPN/N|eigen'-1]).
seen(beetje, ['NOUN/N|soort'-3]).
seen(begeleid, ['VERB/WW|vd'-1]).
seen(begeleiden, ['VERB/WW|inf'-1]).
seen(begeleiding, ['NOUN/N|soort'-5]).
seen(begenadigd, ['VERB/WW|vd'-1]).
seen(begerig, ['ADJ/ADJ|vrij'-1]).
seen(begiftigd, ['VERB/WW|vd'-1]).
seen(begin, ['NOUN/N|soort'-14]).
seen(beginnen, ['VERB/WW|inf'-5, 'VERB/WW|pv'-1]).
seen(begint, ['VERB/WW|pv'-3]).
seen(begon, ['VERB/WW|pv'-11]).
seen(begonnen, ['VERB/WW|vd'-3, 'VERB/WW|pv'-3]).
seen(begraven, ['VERB/WW|vd'-1]).
seen(begrensd, ['VERB/WW|vd'-1]).
seen(begrepen, ['VERB/WW|vd'-2]).
seen(begrijp, ['VERB/WW|pv'-1]).
seen(begrijpen, ['VERB/WW|inf'-4]).
seen(begrip, ['NOUN/N|soort'-2]).
seen(behaalde, ['VERB/WW|pv'-1]).
seen(behaalden, ['VERB/WW|pv'-1]).
seen(behalve, ['SCONJ/VG|onder'-6]).
seen(behandeld, ['VERB/WW|vd'-3]).
seen(behandeling, ['NOUN/N|soort'-1]).
seen(behandelingsovereenkomst, ['NOUN/N|soort'-2]).
seen(behaviour, ['X/SPEC|vreemd'-1]).
seen(beheer, ['NOUN/N|soort'-1]).
seen(beheersten, ['VERB/WW|pv'-1]).
seen(beheert, ['VERB/WW|pv'-1]).
seen(behelst, ['VERB/WW|pv'-1]).
seen(behield, ['VERB/WW|pv'-2]).
seen(behoedzame, ['ADJ/ADJ|prenom'-1]).
seen(behoefte, ['NOUN/N|soort'-7]).
seen(behoeve, ['NOUN/N|soort'-1]).
seen(behoorde, ['VERB/WW|pv'-2]).
seen(behoorlijk, ['ADJ/ADJ|vrij'-1]).
seen(behoort, ['VERB/WW|pv'-9]).
seen(behoren, ['VERB/WW|pv'-4, 'VERB/WW|inf'-1]).
seen(behorende, ['VERB/WW|od'-1]).
seen(behouden, ['VERB/WW|inf'-1]).
seen(behoudende, ['VERB/WW|od'-1]).
seen(behulp, ['NOUN/N|soort'-3]).
seen(beide, ['DET/VNW|onbep'-6, 'PRON/VNW|onbep'-5]).
seen(beiden, ['PRON/VNW|onbep'-2]).
seen(beider, ['DET/VNW|onbep'-1]).
seen(beijer, ['PROPN/N|eigen'-1]).
seen(beinvloed, ['VERB/WW|vd'-1]).
seen(beiroet, ['PROPN/N|eigen'-1]).
seen(bejubelde, ['VERB/WW|vd'-1]).
seen(bekaavallei, ['PROPN/N|eigen'-1]).
seen(bekeken, ['VERB/WW|vd'-2]).
seen(bekend, ['ADJ/ADJ|vrij'-17]).
seen(bekende, ['ADJ/ADJ|prenom'-8, 'VERB/WW|pv'-1]).
seen(bekendstaan, ['VERB/WW|pv'-1]).
seen(bekendste, ['ADJ/ADJ|prenom'-2]).
seen(bekendwording, ['NOUN/N|soort'-1]).
seen(bekering, ['NOUN/N|soort'-1]).
seen(bekijken, ['VERB/WW|pv'-1, 'VERB/WW|inf'-1]).
seen(bekijkt, ['VERB/WW|pv'-1]).
seen(bekleedde, ['VERB/WW|pv'-1]).
seen(bekomt, ['VERB/WW|pv'-1]).
seen(bekoring, ['NOUN/N|soort'-1]).
seen(bekostigen, ['VERB/WW|inf'-1]).
seen(bekritiseerd, ['VERB/WW|vd'-1]).
seen(belachelijk, ['ADJ/ADJ|vrij'-1]).
seen(belang, ['NOUN/N|soort'-7, 'PROPN/SPEC|deeleigen'-6]).
seen(belangen, ['NOUN/N|soort'-1]).
seen(belangrijk, ['ADJ/ADJ|prenom'-3, 'ADJ/ADJ|vrij'-3]).
seen(belangrijke, ['ADJ/ADJ|prenom'-12]).
seen(belangrijkste, ['ADJ/ADJ|prenom'-10, 'ADJ/ADJ|nom'-2]).
seen(belangstellenden, ['VERB/WW|od'-1]).
seen(belangstelling, ['NOUN/N|soort'-1]).
seen(belast, ['VERB/WW|vd'-1]).
seen(belasting, ['NOUN/N|soort'-3]).
seen(belastingen, ['NOUN/N|soort'-1]).
seen(belastingsstelsel, ['NOUN/N|soort'-1]).
seen(belde, ['VERB/WW|pv'-1]).
seen(beledigd, ['VERB/WW|vd'-1]).
seen(beledigend, ['VERB/WW|od'-1]).
seen(belediging, ['NOUN/N|soort'-1]).
seen(beleggers, ['NOUN/N|soort'-1]).
seen(beleid, ['NOUN/N|soort'-6]).
seen(beleidsontwikkeling, ['NOUN/N|soort'-1]).
seen(beleidsterreinen, ['NOUN/N|soort'-1]).
seen(beleidsvrijheid, ['NOUN/N|soort'-1]).
seen(belemmert, ['VERB/WW|pv'-1]).
seen(belfast, ['PROPN/N|eigen'-1]).
seen(belg, ['PROPN/N|eigen'-2]).
seen(belges, ['PROPN/SPEC|deeleigen'-1]).
seen(belgian, ['X/SPEC|vreemd'-1]).
seen(belgisch, ['ADJ/ADJ|prenom'-1]).
seen(belgische, ['ADJ/ADJ|prenom'-9]).
seen('belgië', ['PROPN/N|eigen'-22]).
seen(belichaamde, ['VERB/WW|pv'-1]).
seen(believen, ['NOUN/N|soort'-1]).
seen(beljaards, ['PROPN/SPEC|deeleigen'-1]).
seen(bellaart, ['PROPN/N|eigen'-5]).
seen(belofte, ['NOUN/N|soort'-1]).
seen(beloften, ['NOUN/N|soort'-1]).
seen(belonen, ['VERB/WW|inf'-1]).
seen(beloning, ['NOUN/N|soort'-2]).
seen(beloofde, ['VERB/WW|pv'-2, 'VERB/WW|vd'-1]).
seen(belovende, ['VERB/WW|od'-2]).
seen(bemaskerd, ['VERB/WW|vd'-1]).
seen(bemestingseffect, ['NOUN/N|soort'-1]).
seen(bemoeien, ['VERB/WW|inf'-1]).
seen(bemoeienis, ['NOUN/N|soort'-1]).
seen(ben, ['AUX/WW|pv'-9, 'PROPN/N|eigen'-1]).
seen(benaderd, ['VERB/WW|vd'-1]).
seen(benadrukt, ['VERB/WW|vd'-1]).
seen(benaming, ['NOUN/N|soort'-1]).
seen(bene, ['X/SPEC|vreemd'-1]).
seen(beneden, ['ADP/VZ|fin'-4, 'ADP/VZ|init'-1]).
seen(benedictines, ['NOUN/N|soort'-1]).
seen(benefietdiner, ['NOUN/N|soort'-1]).
seen(benen, ['NOUN/N|soort'-1]).
seen(bengels, ['NOUN/N|soort'-1]).
seen(benjamin, ['PROPN/SPEC|deeleigen'-2]).
seen(benodigde, ['ADJ/ADJ|prenom'-1]).
seen(benoemd, ['VERB/WW|vd'-1]).
seen(bent, ['VERB/WW|pv'-1]).
seen(benut, ['VERB/WW|vd'-1]).
seen(benzinestations, ['NOUN/N|soort'-1]).
seen(beoogde, ['VERB/WW|vd'-2]).
seen(beoordeeld, ['VERB/WW|vd'-1]).
seen(beoordelen, ['VERB/WW|inf'-1]).
seen(beoordelingen, ['NOUN/N|soort'-1]).
seen(bepaal, ['VERB/WW|pv'-1]).
seen(bepaald, ['VERB/WW|vd'-5]).
seen(bepaalde, ['VERB/WW|vd'-10, 'VERB/WW|pv'-2]).
seen(bepaalden, ['VERB/WW|pv'-1]).
seen(bepaalt, ['VERB/WW|pv'-1]).
seen(bepalen, ['VERB/WW|inf'-2, 'VERB/WW|pv'-2]).
seen(beperkt, ['VERB/WW|vd'-2]).
seen(beperkte, ['VERB/WW|vd'-1]).
seen(bepleiten, ['VERB/WW|inf'-1]).
seen(bereid, ['ADJ/ADJ|vrij'-1]).
seen(bereidde, ['VERB/WW|pv'-2]).
seen(bereiden, ['VERB/WW|inf'-1]).
seen(bereiding, ['NOUN/N|soort'-1]).
seen(bereik, ['NOUN/N|soort'-1]).
seen(bereiken, ['VERB/WW|inf'-1]).
seen(bereikt, ['VERB/WW|pv'-3, 'VERB/WW|vd'-1]).
seen(bereikte, ['VERB/WW|pv'-2]).
seen(berekende, ['VERB/WW|vd'-1]).
seen(berg, ['PROPN/SPEC|deeleigen'-3]).
seen(bergen, ['PROPN/SPEC|deeleigen'-1]).
seen(berispten, ['VERB/WW|pv'-1]).
seen(berlijn, ['PROPN/N|eigen'-1]).
seen(bernie, ['PROPN/SPEC|deeleigen'-1]).
seen(bernoulli, ['PROPN/N|eigen'-1]).
seen(beroemde, ['ADJ/ADJ|prenom'-1]).
seen(beroep, ['NOUN/N|soort'-3]).
seen(beroepen, ['NOUN/N|soort'-1]).
seen(beroerte, ['NOUN/N|soort'-2]).
seen(berooid, ['ADJ/ADJ|vrij'-1]).
seen(bertine, ['PROPN/SPEC|deeleigen'-1]).
seen(bertrand, ['PROPN/N|eigen'-2]).
seen(berust, ['VERB/WW|pv'-1]).
seen(beschaafd, ['ADJ/ADJ|vrij'-1]).
seen(beschaamd, ['ADJ/ADJ|vrij'-1]).
seen(beschadigd, ['VERB/WW|vd'-2]).
seen(beschadigingen, ['NOUN/N|soort'-1]).
seen(bescheiden, ['ADJ/ADJ|prenom'-2]).
seen(bescheidenheid, ['NOUN/N|soort'-1]).
seen(bescherming, ['NOUN/N|soort'-3]).
seen(beschieting, ['NOUN/N|soort'-1]).
seen(beschikbaar, ['ADJ/ADJ|vrij'-3]).
seen(beschikking, ['NOUN/N|soort'-3]).
seen(beschouwd, ['VERB/WW|vd'-3]).
seen(beschouwen, ['VERB/WW|inf'-1]).
seen(beschouwing, ['NOUN/N|soort'-1]).
seen(beschreven, ['VERB/WW|vd'-1]).
seen(beschrijft, ['VERB/WW|pv'-2]).
seen(beschrijven, ['VERB/WW|pv'-2]).
seen(beschuldigde, ['VERB/WW|pv'-1]).
seen(beslaat, ['VERB/WW|pv'-1]).
seen(beslissen, ['VERB/WW|inf'-1]).
seen(beslissende, ['VERB/WW|od'-1]).
seen(beslist, ['VERB/WW|vd'-1]).
seen(besloeg, ['VERB/WW|pv'-1]).
seen(besloegen, ['VERB/WW|pv'-1]).
seen(besloot, ['VERB/WW|pv'-9]).
seen(besloten, ['VERB/WW|vd'-2, 'VERB/WW|pv'-2]).
seen(besluit, ['NOUN/N|soort'-2]).
seen(besmettelijke, ['ADJ/ADJ|prenom'-1]).
seen(bespaart, ['VERB/WW|pv'-1]).
seen(bespeurde, ['VERB/WW|pv'-1]).
seen(bespottelijk, ['ADJ/ADJ|prenom'-1]).
seen(besproken, ['VERB/WW|vd'-2]).
seen(bessy, ['PROPN/N|eigen'-2]).
seen(best, ['ADJ/ADJ|nom'-2, 'X/SPEC|vreemd'-1]).
seen(bestaan, ['VERB/WW|pv'-3, 'NOUN/N|soort'-1]).
seen(bestaande, ['VERB/WW|od'-1]).
seen(bestaat, ['VERB/WW|pv'-13]).
seen(beste, ['ADJ/ADJ|prenom'-9, 'ADJ/ADJ|nom'-4]).
seen(besteden, ['VERB/WW|inf'-2, 'VERB/WW|pv'-1]).
seen(besteedde, ['VERB/WW|pv'-1]).
seen(bestemd, ['VERB/WW|vd'-1]).
seen(bestemming, ['PROPN/SPEC|deeleigen'-1, 'NOUN/N|soort'-1]).
seen(bestendige, ['ADJ/ADJ|prenom'-1]).
seen(bestendigheid, ['NOUN/N|soort'-1]).
seen(bestond, ['VERB/WW|pv'-2]).
seen(bestonden, ['VERB/WW|pv'-3]).
seen(bestormen, ['VERB/WW|inf'-1]).
seen(bestreden, ['VERB/WW|vd'-1]).
seen(bestrijden, ['VERB/WW|inf'-1]).
seen(bestrijding, ['NOUN/N|soort'-1]).
seen(bestrijdt, ['VERB/WW|pv'-1]).
seen(bestrijkt, ['VERB/WW|pv'-1]).
seen(bestuderen, ['VERB/WW|pv'-1, 'VERB/WW|inf'-1]).
seen(besturen, ['NOUN/N|soort'-1]).
seen(bestuur, ['NOUN/N|soort'-5, 'PROPN/SPEC|deeleigen'-2]).
seen(bestuurlijke, ['ADJ/ADJ|prenom'-1]).
seen(bestuursdienst, ['NOUN/N|soort'-1]).
seen(bestuurslid, ['NOUN/N|soort'-1]).
seen(betaald, ['VERB/WW|vd'-1]).
seen(betaalden, ['VERB/WW|pv'-1]).
seen(betalen, ['VERB/WW|inf'-2]).
seen(betaling, ['NOUN/N|soort'-1]).
seen(betalingsverkeer, ['NOUN/N|soort'-1]).
seen(betekende, ['VERB/WW|pv'-2]).
seen(betekenen, ['VERB/WW|pv'-1]).
seen(betekenis, ['NOUN/N|soort'-10]).
seen(betekenissen, ['NOUN/N|soort'-2]).
seen(betekent, ['VERB/WW|pv'-6]).
seen(beter, ['ADJ/ADJ|vrij'-15]).
seen(betere, ['ADJ/ADJ|prenom'-4]).
seen(beteugelen, ['VERB/WW|inf'-1]).
seen(betichten, ['VERB/WW|inf'-1]).
seen(betiteling, ['NOUN/N|soort'-1]).
seen(betogers, ['NOUN/N|soort'-2]).
seen(betreffende, ['VERB/WW|od'-1]).
seen(betreft, ['VERB/WW|pv'-1]).
seen(betrekken, ['VERB/WW|inf'-1]).
seen(betrekking, ['NOUN/N|soort'-1]).
seen(betrof, ['VERB/WW|pv'-1]).
seen(betrokken, ['VERB/WW|vd'-2]).
seen(betrokkenen, ['VERB/WW|vd'-1]).
seen(betrokkenheid, ['NOUN/N|soort'-1]).
seen(betrouwbare, ['ADJ/ADJ|prenom'-1]).
seen(betuigde, ['VERB/WW|pv'-1]).
seen(beu, ['ADJ/ADJ|vrij'-1]).
seen(beurskrach, ['NOUN/N|soort'-1]).
seen(bevallen, ['VERB/WW|inf'-1]).
seen(bevat, ['VERB/WW|pv'-1]).
seen(bevestigd, ['VERB/WW|vd'-2]).
seen(bevestigden, ['VERB/WW|pv'-2]).
seen(bevestigt, ['VERB/WW|pv'-1]).
seen(bevinden, ['VERB/WW|pv'-2]).
seen(bevindt, ['VERB/WW|pv'-1]).
seen(bevloeid, ['VERB/WW|vd'-1]).
seen(bevoegd, ['ADJ/ADJ|vrij'-1]).
seen(bevoegdheden, ['NOUN/N|soort'-2]).
seen(bevolking, ['NOUN/N|soort'-4]).
seen(bevolkingsuitwisseling, ['NOUN/N|soort'-1]).
seen(bevond, ['VERB/WW|pv'-1]).
seen(bevonden, ['VERB/WW|vd'-1]).
seen(bevorderen, ['VERB/WW|inf'-3, 'VERB/WW|pv'-1]).
seen(bevriendde, ['VERB/WW|pv'-1]).
seen(bevrijd, ['VERB/WW|vd'-1]).
seen(bevrijding, ['NOUN/N|soort'-1]).
seen(bewaarbare, ['ADJ/ADJ|prenom'-1]).
seen(bewaard, ['VERB/WW|vd'-2]).
seen(bewaken, ['VERB/WW|inf'-1]).
seen(beweerd, ['VERB/WW|vd'-1]).
seen(beweerde, ['VERB/WW|pv'-1]).
seen(beweert, ['VERB/WW|pv'-1]).
seen(bewegen, ['VERB/WW|inf'-1]).
seen(beweging, ['NOUN/N|soort'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(bewerkt, ['VERB/WW|vd'-1]).
seen(bewerkte, ['VERB/WW|pv'-1]).
seen(bewerkten, ['VERB/WW|pv'-1]).
seen(bewijs, ['NOUN/N|soort'-2]).
seen(bewijsmiddel, ['NOUN/N|soort'-1]).
seen(bewijzen, ['NOUN/N|soort'-2, 'VERB/WW|inf'-1]).
seen(bewonderaar, ['NOUN/N|soort'-1]).
seen(bewondering, ['NOUN/N|soort'-1]).
seen(bewoners, ['NOUN/N|soort'-1]).
seen(bewusteloos, ['ADJ/ADJ|vrij'-1]).
seen(bezat, ['VERB/WW|pv'-1]).
seen(bezegeld, ['VERB/WW|vd'-1]).
seen(bezet, ['VERB/WW|vd'-2]).
seen(bezette, ['VERB/WW|pv'-1]).
seen(bezetten, ['VERB/WW|inf'-4, 'VERB/WW|pv'-1]).
seen(bezetting, ['NOUN/N|soort'-2]).
seen(bezettingszone, ['NOUN/N|soort'-1]).
seen(bezieler, ['NOUN/N|soort'-1]).
seen(bezien, ['VERB/WW|inf'-1]).
seen(bezienswaardigheden, ['NOUN/N|soort'-2]).
seen(bezig, ['ADJ/ADJ|vrij'-3]).
seen(bezinning, ['NOUN/N|soort'-1]).
seen(bezocht, ['VERB/WW|vd'-1, 'VERB/WW|pv'-1]).
seen(bezoek, ['NOUN/N|soort'-2]).
seen(bezoeken, ['VERB/WW|inf'-1]).
seen(bezoekers, ['NOUN/N|soort'-1]).
seen(bezorgd, ['VERB/WW|vd'-1]).
seen(bezorgden, ['VERB/WW|pv'-1]).
seen(bezorgdheid, ['NOUN/N|soort'-1]).
seen(bezuinigingen, ['NOUN/N|soort'-1]).
seen(bezwaar, ['NOUN/N|soort'-4]).
seen(bezwaren, ['NOUN/N|soort'-1]).
seen('beëindigde', ['VERB/WW|pv'-1]).
seen('beïnvloedden', ['VERB/WW|pv'-1]).
seen('beïnvloeden', ['VERB/WW|inf'-1]).
seen(biaggi, ['PROPN/N|eigen'-2]).
seen(bibliografie, ['NOUN/N|soort'-1]).
seen(bibliotheca, ['PROPN/SPEC|deeleigen'-1]).
seen(bibliotheek, ['NOUN/N|soort'-4]).
seen(bibliotheken, ['NOUN/N|soort'-2]).
seen(biddeloo, ['PROPN/SPEC|deeleigen'-1]).
seen(bieden, ['VERB/WW|inf'-2, 'VERB/WW|pv'-1]).
seen(bier, ['NOUN/N|soort'-1]).
seen(biest, ['NOUN/N|soort'-1]).
seen(biggles, ['PROPN/N|eigen'-2]).
seen(bigi, ['PROPN/SPEC|deeleigen'-1]).
seen(bij, ['ADP/VZ|init'-151, 'ADP/VZ|fin'-6]).
seen(bijdrage, ['NOUN/N|soort'-5]).
seen(bijdragen, ['NOUN/N|soort'-1]).
seen(bijdroeg, ['VERB/WW|pv'-1]).
seen(bijeen, ['ADV/BW'-1]).
seen(bijeenkomst, ['NOUN/N|soort'-4]).
seen(bijeenkomsten, ['NOUN/N|soort'-1]).
seen(bijgenaamd, ['ADJ/ADJ|vrij'-1]).
seen(bijgevolg, ['ADV/BW'-2]).
seen(bijna, ['ADV/BW'-7]).
seen(bijrol, ['NOUN/N|soort'-1]).
seen(bijstaat, ['VERB/WW|pv'-1]).
seen(bijsturen, ['VERB/WW|inf'-1]).
seen(bijtijds, ['ADV/BW'-1]).
seen(bijvoet, ['PROPN/SPEC|deeleigen'-1]).
seen(bijvoorbeeld, ['ADV/BW'-17]).
seen(bijwerkingen, ['NOUN/N|soort'-1]).
seen(bijzonder, ['ADJ/ADJ|vrij'-2, 'ADJ/ADJ|prenom'-1, 'ADJ/ADJ|nom'-1]).
seen(bijzondere, ['ADJ/ADJ|prenom'-4]).
seen(biljarter, ['NOUN/N|soort'-1]).
seen(bill, ['PROPN/SPEC|deeleigen'-1]).
seen(binding, ['NOUN/N|soort'-1]).
seen(bindt, ['VERB/WW|pv'-1]).
seen(binnen, ['ADP/VZ|init'-24, 'ADP/VZ|fin'-5, 'X/SPEC|afgebr'-1]).
seen(binnengehaald, ['VERB/WW|vd'-1]).
seen(binnenhalen, ['VERB/WW|inf'-1]).
seen(binnenlandse, ['ADJ/ADJ|prenom'-2]).
seen(binnenverblijf, ['NOUN/N|soort'-1]).
seen(bio, ['NOUN/N|soort'-1]).
seen(biobrandstoffen, ['NOUN/N|soort'-1]).
seen(biodiesel, ['NOUN/N|soort'-1]).
seen(biografie, ['NOUN/N|soort'-2]).
seen(biografist, ['NOUN/N|soort'-1]).
seen(biologisch, ['ADJ/ADJ|prenom'-1]).
seen(biometrie, ['NOUN/N|soort'-1]).
seen(bisschop, ['NOUN/N|soort'-2]).
seen(bitter, ['ADJ/ADJ|vrij'-1]).
seen(blad, ['NOUN/N|soort'-6]).
seen(bladen, ['NOUN/N|soort'-1]).
seen(bladgroenten, ['NOUN/N|soort'-1]).
seen(blanchimont, ['PROPN/N|eigen'-1]).
seen(blanco, ['ADJ/ADJ|vrij'-1]).
seen(blank, ['ADJ/ADJ|prenom'-1]).
seen(blanke, ['ADJ/ADJ|prenom'-1]).
seen(blanken, ['ADJ/ADJ|nom'-1]).
seen(blauwdruk, ['NOUN/N|soort'-2]).
seen(blauwe, ['ADJ/ADJ|prenom'-3, 'PROPN/SPEC|deeleigen'-1]).
seen(blazen, ['VERB/WW|pv'-1]).
seen(blazoen, ['NOUN/N|soort'-1]).
seen(bleef, ['VERB/WW|pv'-10]).
seen(bleek, ['VERB/WW|pv'-3]).
seen(bleken, ['VERB/WW|pv'-1]).
seen(blesseerde, ['VERB/WW|pv'-1]).
seen(blessure, ['NOUN/N|soort'-2]).
seen(blessures, ['NOUN/N|soort'-1]).
seen(bleven, ['VERB/WW|pv'-5]).
seen(blij, ['ADJ/ADJ|vrij'-2]).
seen(blijft, ['VERB/WW|pv'-9]).
seen(blijken, ['VERB/WW|inf'-1]).
seen(blijkt, ['VERB/WW|pv'-3]).
seen(blijlevens, ['PROPN/SPEC|deeleigen'-1]).
seen(blijven, ['VERB/WW|inf'-5, 'VERB/WW|pv'-3]).
seen(blik, ['NOUN/N|soort'-1]).
seen(blikken, ['NOUN/N|soort'-1]).
seen(bliksem, ['NOUN/N|soort'-1]).
seen(blikseminslag, ['NOUN/N|soort'-1]).
seen(bloed, ['NOUN/N|soort'-2]).
seen(bloeddruk, ['NOUN/N|soort'-1]).
seen(bloedige, ['ADJ/ADJ|prenom'-1]).
seen(bloedneus, ['NOUN/N|soort'-1]).
seen(bloedplaatjes, ['NOUN/N|soort'-2]).
seen(bloedverdunner, ['NOUN/N|soort'-1]).
seen(bloem, ['PROPN/SPEC|deeleigen'-1, 'NOUN/N|soort'-1]).
seen(bloemen, ['NOUN/N|soort'-1]).
seen(blok, ['PROPN/SPEC|deeleigen'-11, 'NOUN/N|soort'-2]).
seen(blokkeren, ['VERB/WW|inf'-1]).
seen(blondeel, ['PROPN/SPEC|deeleigen'-1]).
seen(blues, ['NOUN/N|soort'-1]).
seen(bluf, ['NOUN/N|soort'-1]).
seen(blumenstein, ['PROPN/N|eigen'-1]).
seen(blunderende, ['VERB/WW|od'-1]).
seen(bocht, ['NOUN/N|soort'-1]).
seen(bodem, ['NOUN/N|soort'-7]).
seen(bodemerosie, ['NOUN/N|soort'-1]).
seen(bodemgewassen, ['NOUN/N|soort'-1]).
seen(boden, ['VERB/WW|pv'-1]).
seen(boeddhisten, ['NOUN/N|soort'-1]).
seen(boeddhistische, ['ADJ/ADJ|prenom'-2]).
seen(boeide, ['VERB/WW|pv'-1]).
seen(boek, ['NOUN/N|soort'-3]).
seen(boeken, ['NOUN/N|soort'-6, 'VERB/WW|inf'-1]).
seen(boekje, ['NOUN/N|soort'-1]).
seen(boekjes, ['NOUN/N|soort'-1]).
seen(boekrollen, ['NOUN/N|soort'-1]).
seen(boekten, ['VERB/WW|pv'-1]).
seen(boekwerken, ['NOUN/N|soort'-1]).
seen(boer, ['NOUN/N|soort'-8, 'PROPN/SPEC|deeleigen'-1]).
seen(boerderij, ['NOUN/N|soort'-1]).
seen(boerderijen, ['NOUN/N|soort'-2]).
seen(boeren, ['NOUN/N|soort'-14]).
seen(boerenbedrijven, ['NOUN/N|soort'-1]).
seen(boerenbruiloft, ['NOUN/N|soort'-1]).
seen(boerenvoorman, ['NOUN/N|soort'-1]).
seen(boete, ['NOUN/N|soort'-1]).
seen(boetekleed, ['NOUN/N|soort'-1]).
seen(boeten, ['VERB/WW|inf'-1]).
seen(boetvaardigheid, ['NOUN/N|soort'-1]).
seen(bof, ['NOUN/N|soort'-1]).
seen(bogaerts, ['PROPN/SPEC|deeleigen'-1]).
seen(bogota, ['PROPN/N|eigen'-1]).
seen(bohlwinkel, ['PROPN/N|eigen'-1]).
seen(bolivar, ['PROPN/SPEC|deeleigen'-1]).
seen(bolivia, ['PROPN/N|eigen'-1]).
seen(bombardement, ['NOUN/N|soort'-1]).
seen(bomen, ['NOUN/N|soort'-3]).
seen(bommen, ['NOUN/N|soort'-2]).
seen(bon, ['PROPN/SPEC|deeleigen'-1]).
seen(bond, ['NOUN/N|soort'-2]).
seen(bondgenootschappelijke, ['ADJ/ADJ|prenom'-1]).
seen(bondgenootschappen, ['NOUN/N|soort'-1]).
seen(bondgenoten, ['PROPN/N|eigen'-1]).
seen(bondscoach, ['NOUN/N|soort'-7]).
seen(bonn, ['PROPN/N|eigen'-1]).
seen(bont, ['NOUN/N|soort'-1]).
seen(bonte, ['ADJ/ADJ|prenom'-1]).
seen(bonus, ['NOUN/N|soort'-1]).
seen(bood, ['VERB/WW|pv'-1]).
seen(boodschap, ['NOUN/N|soort'-1]).
seen(boodschapper, ['NOUN/N|soort'-1]).
seen(boog, ['NOUN/N|soort'-2]).
seen(boogerd, ['PROPN/N|eigen'-6, 'PROPN/SPEC|deeleigen'-1]).
seen(book, ['X/SPEC|vreemd'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(boole, ['PROPN/SPEC|deeleigen'-1]).
seen(boomgaard, ['NOUN/N|soort'-1]).
seen(boomgaarden, ['NOUN/N|soort'-1]).
seen(boompjes, ['PROPN/N|eigen'-1]).
seen(boomplantage, ['NOUN/N|soort'-1]).
seen(boos, ['ADJ/ADJ|vrij'-2]).
seen(bootst, ['VERB/WW|pv'-1]).
seen(borculo, ['PROPN/N|eigen'-1]).
seen(borgerhout, ['PROPN/N|eigen'-1]).
seen(boris, ['PROPN/SPEC|deeleigen'-1]).
seen(borms, ['PROPN/SPEC|deeleigen'-1]).
seen(borst, ['NOUN/N|soort'-1]).
seen(bos, ['NOUN/N|soort'-5]).
seen(bosbouw, ['NOUN/N|soort'-4]).
seen(bosgebied, ['NOUN/N|soort'-1]).
seen(bosgrond, ['NOUN/N|soort'-1]).
seen(bosschaert, ['PROPN/SPEC|deeleigen'-1]).
seen(bossen, ['NOUN/N|soort'-2]).
seen(boswachter, ['NOUN/N|soort'-1]).
seen(bourgeois, ['PROPN/SPEC|deeleigen'-2]).
seen(bouw, ['NOUN/N|soort'-3]).
seen(bouwers, ['NOUN/N|soort'-2]).
seen(boven, ['ADP/VZ|init'-4, 'ADP/VZ|fin'-2]).
seen(bovenal, ['ADV/BW'-1]).
seen(bovendien, ['ADV/BW'-6]).
seen(bovengenoemde, ['ADJ/ADJ|prenom'-1]).
seen(boxen, ['NOUN/N|soort'-1]).
seen(boxtel, ['PROPN/SPEC|deeleigen'-2]).
seen(brabant, ['PROPN/N|eigen'-13]).
seen(brabants, ['PROPN/N|eigen'-1]).
seen(bracht, ['VERB/WW|pv'-2]).
seen(brainstormen, ['VERB/WW|inf'-1]).
seen(brak, ['VERB/WW|pv'-2]).
seen(brakel, ['PROPN/N|eigen'-1]).
seen(brand, ['NOUN/N|soort'-3]).
seen(brandende, ['VERB/WW|od'-1]).
seen(brandstof, ['NOUN/N|soort'-1]).
seen(brandtechnieken, ['NOUN/N|soort'-1]).
seen(bravo, ['PROPN/N|eigen'-1]).
seen(braziliaanse, ['ADJ/ADJ|prenom'-2]).
seen(brazilianen, ['PROPN/N|eigen'-2]).
seen('brazilië', ['PROPN/N|eigen'-10]).
seen(brede, ['ADJ/ADJ|prenom'-2]).
seen(breed, ['ADJ/ADJ|vrij'-1]).
seen(breedte, ['NOUN/N|soort'-1]).
seen(brein, ['NOUN/N|soort'-1]).
seen(brengen, ['VERB/WW|inf'-9, 'VERB/WW|pv'-1]).
seen(brengt, ['VERB/WW|pv'-3]).
seen(brepoels, ['PROPN/SPEC|deeleigen'-2]).
seen(bridgers, ['NOUN/N|soort'-1]).
seen(brieven, ['NOUN/N|soort'-2]).
seen(brievenwisseling, ['NOUN/N|soort'-1]).
seen(brigade, ['NOUN/N|soort'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(brighton, ['PROPN/N|eigen'-1]).
seen(briljant, ['ADJ/ADJ|prenom'-1]).
seen(brinkhorst, ['PROPN/N|eigen'-1]).
seen(brinkman, ['PROPN/N|eigen'-1]).
seen(brit, ['PROPN/N|eigen'-1]).
seen(british, ['PROPN/SPEC|deeleigen'-1]).
seen(brits, ['ADJ/ADJ|prenom'-1]).
seen(britse, ['ADJ/ADJ|prenom'-11, 'PROPN/SPEC|deeleigen'-1]).
seen('brittannië', ['PROPN/N|eigen'-2]).
seen(britten, ['PROPN/N|eigen'-3]).
seen(brochure, ['NOUN/N|soort'-1]).
seen(brochures, ['NOUN/N|soort'-1]).
seen(broeders, ['NOUN/N|soort'-1]).
seen(broederschap, ['NOUN/N|soort'-1]).
seen(broer, ['NOUN/N|soort'-1]).
seen(bron, ['NOUN/N|soort'-2]).
seen(bronnen, ['NOUN/N|soort'-3]).
seen(brons, ['NOUN/N|soort'-1]).
seen(bronzen, ['ADJ/ADJ|prenom'-2]).
seen(brood, ['NOUN/N|soort'-2, 'X/SPEC|afgebr'-1]).
seen(brothers, ['PROPN/SPEC|deeleigen'-1]).
seen(brougham, ['PROPN/N|eigen'-2]).
seen(brouwer, ['PROPN/SPEC|deeleigen'-1]).
seen(bruegel, ['NOUN/N|soort'-1]).
seen(brueghel, ['PROPN/SPEC|deeleigen'-1]).
seen(brugge, ['PROPN/N|eigen'-4]).
seen(bruggenhoofd, ['NOUN/N|soort'-1]).
seen(bruijn, ['PROPN/SPEC|deeleigen'-2]).
seen(bruikbaar, ['ADJ/ADJ|prenom'-1]).
seen(bruikbaarheid, ['NOUN/N|soort'-1]).
seen(bruikleen, ['NOUN/N|soort'-1]).
seen(brussel, ['PROPN/N|eigen'-25]).
seen(brussels, ['PROPN/SPEC|deeleigen'-3, 'PROPN/N|eigen'-1]).
seen(brusselse, ['ADJ/ADJ|prenom'-3]).
seen(bse, ['NOUN/N|soort'-1]).
seen(budget, ['X/SPEC|vreemd'-3]).
seen(buenos, ['PROPN/SPEC|deeleigen'-2]).
seen(buit, ['NOUN/N|soort'-1]).
seen(buiten, ['ADP/VZ|init'-6, 'ADP/VZ|fin'-1]).
seen(buitenlaag, ['NOUN/N|soort'-1]).
seen(buitenland, ['NOUN/N|soort'-2]).
seen(buitenlanden, ['NOUN/N|soort'-1]).
seen(buitenlanders, ['NOUN/N|soort'-2]).
seen(buitenlandse, ['ADJ/ADJ|prenom'-1]).
seen(buitenwijk, ['NOUN/N|soort'-1]).
seen(bulgaars, ['PROPN/N|eigen'-1]).
seen(bulgaarse, ['ADJ/ADJ|prenom'-2]).
seen(bulgarije, ['PROPN/N|eigen'-2]).
seen(bureau, ['NOUN/N|soort'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(burgemeester, ['NOUN/N|soort'-3]).
seen(burgerij, ['NOUN/N|soort'-1]).
seen(burgerlijk, ['PROPN/SPEC|deeleigen'-1]).
seen(burgermannetje, ['NOUN/N|soort'-1]).
seen(burgeroorlog, ['NOUN/N|soort'-2]).
seen(burgerregime, ['NOUN/N|soort'-1]).
seen(burgers, ['NOUN/N|soort'-1]).
seen(burgersalon, ['NOUN/N|soort'-1]).
seen(burkina, ['PROPN/SPEC|deeleigen'-1]).
seen(burn, ['NOUN/N|soort'-1]).
seen(burnenville, ['PROPN/N|eigen'-1]).
seen(bus, ['NOUN/N|soort'-2]).
seen(buschauffeurs, ['NOUN/N|soort'-1]).
seen(buschman, ['PROPN/SPEC|deeleigen'-2, 'PROPN/N|eigen'-1]).
seen(busje, ['NOUN/N|soort'-3]).
seen(bussen, ['NOUN/N|soort'-1]).
seen(buurkoninkrijken, ['NOUN/N|soort'-1]).
seen(buurland, ['NOUN/N|soort'-1]).
seen(buurt, ['NOUN/N|soort'-5]).
seen(buurtwerk, ['NOUN/N|soort'-1]).
seen(buxustakken, ['NOUN/N|soort'-1]).
seen(bw, ['X/SPEC|afk'-1]).
seen(byzantijnen, ['PROPN/N|eigen'-1]).
seen(ca, ['DET/LID|bep'-1, 'X/SPEC|afk'-1]).
seen(cabaretgroep, ['NOUN/N|soort'-1]).
seen(cacao, ['NOUN/N|soort'-1]).
seen(cairo, ['PROPN/N|eigen'-1]).
seen(calciumzout, ['NOUN/N|soort'-1]).
seen(cali, ['PROPN/N|eigen'-1]).
seen(callao, ['PROPN/N|eigen'-1]).
seen(calvarie, ['NOUN/N|soort'-1]).
seen(camacho, ['PROPN/SPEC|deeleigen'-1]).
seen(cambridge, ['PROPN/N|eigen'-5, 'PROPN/SPEC|deeleigen'-1]).
seen(campagne, ['NOUN/N|soort'-2]).
seen(camping, ['PROPN/SPEC|deeleigen'-1, 'NOUN/N|soort'-1]).
seen(campinggasten, ['NOUN/N|soort'-1]).
seen(canada, ['PROPN/N|eigen'-1]).
seen(canadese, ['ADJ/ADJ|prenom'-1]).
seen(canas, ['PROPN/N|eigen'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(capaciteit, ['NOUN/N|soort'-1]).
seen(capas, ['PROPN/N|eigen'-2]).
seen(capirossi, ['PROPN/N|eigen'-1]).
seen(capo, ['PROPN/SPEC|deeleigen'-1]).
seen(capone, ['PROPN/SPEC|deeleigen'-1]).
seen(capriati, ['PROPN/N|eigen'-1]).
seen(carmen, ['PROPN/SPEC|deeleigen'-1]).
seen(carnaval, ['NOUN/N|soort'-4]).
seen(carnavalvermomming, ['NOUN/N|soort'-1]).
seen(carolijn, ['PROPN/SPEC|deeleigen'-1]).
seen('carrière', ['NOUN/N|soort'-6]).
seen(cases, ['NOUN/N|soort'-1]).
seen(casino, ['NOUN/N|soort'-1]).
seen(casterman, ['PROPN/N|eigen'-1]).
seen(catalogue, ['X/SPEC|vreemd'-1]).
seen(catalogus, ['NOUN/N|soort'-1]).
seen(catharina, ['PROPN/SPEC|deeleigen'-1]).
seen('caïro', ['PROPN/N|eigen'-2]).
seen(cbcl, ['PROPN/N|eigen'-1]).
seen(ccp, ['PROPN/N|eigen'-1]).
seen(cda, ['PROPN/N|eigen'-1]).
seen(cees, ['PROPN/SPEC|deeleigen'-1]).
seen(cellen, ['NOUN/N|soort'-1]).
seen(cellulair, ['ADJ/ADJ|prenom'-1]).
seen(centrale, ['PROPN/SPEC|deeleigen'-1, 'ADJ/ADJ|prenom'-1]).
seen(centralen, ['NOUN/N|soort'-2]).
seen(centrum, ['NOUN/N|soort'-6, 'X/SPEC|afgebr'-1]).
seen(cents, ['PROPN/SPEC|deeleigen'-1]).
seen(cercle, ['PROPN/SPEC|deeleigen'-1]).
seen(cetera, ['X/SPEC|vreemd'-1]).
seen(champions, ['PROPN/SPEC|deeleigen'-1]).
seen(chaos, ['NOUN/N|soort'-3]).
seen(chaotische, ['ADJ/ADJ|prenom'-1]).
seen(charikar, ['PROPN/N|eigen'-1]).
seen(charisma, ['NOUN/N|soort'-1]).
seen(charleroi, ['PROPN/N|eigen'-1]).
seen(charmante, ['ADJ/ADJ|prenom'-1]).
seen(chauffeur, ['NOUN/N|soort'-1]).
seen(chauffeurs, ['NOUN/N|soort'-1]).
seen(check, ['X/SPEC|vreemd'-1]).
seen(chemicus, ['NOUN/N|soort'-1]).
seen(chemisch, ['ADJ/ADJ|vrij'-1]).
seen(cheney, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(chet, ['PROPN/SPEC|deeleigen'-2, 'X/SPEC|vreemd'-1]).
seen(chicago, ['PROPN/N|eigen'-1]).
seen(child, ['X/SPEC|vreemd'-1]).
seen(chili, ['PROPN/N|eigen'-1]).
seen(china, ['PROPN/N|eigen'-11]).
seen(chinees, ['PROPN/N|eigen'-1]).
seen(chinoiserie, ['NOUN/N|soort'-1]).
seen('chinoiserieën', ['NOUN/N|soort'-1]).
seen(chittister, ['PROPN/N|eigen'-3, 'PROPN/SPEC|deeleigen'-1]).
seen(chris, ['PROPN/SPEC|deeleigen'-1]).
seen(christenen, ['NOUN/N|soort'-1]).
seen(christenunie, ['PROPN/N|eigen'-1]).
seen(christus, ['PROPN/N|eigen'-15]).
seen(chronische, ['ADJ/ADJ|prenom'-1]).
seen(chrysalide, ['PROPN/N|eigen'-1]).
seen(cht, ['PROPN/N|eigen'-3]).
seen(church, ['PROPN/SPEC|deeleigen'-1]).
seen(cijfers, ['NOUN/N|soort'-1]).
seen(circa, ['ADV/BW'-1]).
seen(circuit, ['NOUN/N|soort'-7]).
seen(circuits, ['NOUN/N|soort'-1]).
seen(circus, ['NOUN/N|soort'-1]).
seen(cirkel, ['NOUN/N|soort'-2]).
seen(claim, ['NOUN/N|soort'-1]).
seen(claimde, ['VERB/WW|pv'-1]).
seen(clark, ['PROPN/SPEC|deeleigen'-2, 'PROPN/N|eigen'-1]).
seen(classificatie, ['NOUN/N|soort'-1]).
seen(claus, ['PROPN/N|eigen'-1]).
seen(clausule, ['NOUN/N|soort'-1]).
seen(clercq, ['PROPN/SPEC|deeleigen'-1]).
seen('cliënt', ['NOUN/N|soort'-2]).
seen(clownskostuum, ['NOUN/N|soort'-1]).
seen(club, ['NOUN/N|soort'-1, 'PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(clubs, ['NOUN/N|soort'-1]).
seen(coach, ['NOUN/N|soort'-3]).
seen(cokerijen, ['X/SPEC|vreemd'-1]).
seen(collaborateurs, ['NOUN/N|soort'-1]).
seen(collaboratie, ['NOUN/N|soort'-3]).
seen(collectie, ['NOUN/N|soort'-1]).
seen(collega, ['NOUN/N|soort'-1]).
seen('collega\'s', ['NOUN/N|soort'-1]).
seen(college, ['PROPN/SPEC|deeleigen'-7, 'NOUN/N|soort'-2, 'X/SPEC|vreemd'-1]).
seen(collie, ['NOUN/N|soort'-1]).
seen(colombia, ['PROPN/N|eigen'-8]).
seen(colombiaanse, ['ADJ/ADJ|prenom'-6]).
seen(colostrum, ['NOUN/N|soort'-1]).
seen(combes, ['X/SPEC|vreemd'-1]).
seen(combinatie, ['NOUN/N|soort'-5]).
seen(combinaties, ['NOUN/N|soort'-4]).
seen(combineerde, ['VERB/WW|pv'-1]).
seen(combineert, ['VERB/WW|pv'-1]).
seen(commentaar, ['NOUN/N|soort'-1]).
seen('commerciële', ['ADJ/ADJ|prenom'-1]).
seen(commissie, ['PROPN/SPEC|deeleigen'-3, 'NOUN/N|soort'-1]).
seen(commissies, ['NOUN/N|soort'-1]).
seen(commissiewerk, ['NOUN/N|soort'-1]).
seen(commons, ['PROPN/SPEC|deeleigen'-1]).
seen(communicatie, ['NOUN/N|soort'-1]).
seen(communisme, ['NOUN/N|soort'-2]).
seen(communisten, ['NOUN/N|soort'-2]).
seen(communistische, ['PROPN/SPEC|deeleigen'-1, 'ADJ/ADJ|prenom'-1]).
seen(commutativiteit, ['NOUN/N|soort'-2]).
seen(compacte, ['ADJ/ADJ|prenom'-1]).
seen(compagnie, ['PROPN/SPEC|deeleigen'-1]).
seen(compassionate, ['PROPN/SPEC|deeleigen'-1]).
seen(compenseerde, ['VERB/WW|pv'-2]).
seen(competitie, ['NOUN/N|soort'-2]).
seen(competitiewedstrijd, ['NOUN/N|soort'-1]).
seen(complete, ['ADJ/ADJ|prenom'-1]).
seen(completeerde, ['VERB/WW|pv'-1]).
seen(complexe, ['ADJ/ADJ|prenom'-3]).
seen(compliment, ['NOUN/N|soort'-1]).
seen(componenten, ['NOUN/N|soort'-1]).
seen(compromis, ['NOUN/N|soort'-1]).
seen(comptoir, ['PROPN/SPEC|deeleigen'-1]).
seen(computers, ['NOUN/N|soort'-2]).
seen(concentreren, ['VERB/WW|inf'-1]).
seen(concept, ['NOUN/N|soort'-4]).
seen(concepten, ['NOUN/N|soort'-3]).
seen(concern, ['NOUN/N|soort'-4]).
seen(concessies, ['NOUN/N|soort'-2]).
seen(concilie, ['NOUN/N|soort'-1]).
seen(concludeert, ['VERB/WW|pv'-1]).
seen(conclusie, ['NOUN/N|soort'-3]).
seen(concordaat, ['NOUN/N|soort'-1]).
seen(concreet, ['ADJ/ADJ|vrij'-1]).
seen(concurrentie, ['NOUN/N|soort'-3]).
seen(conditie, ['NOUN/N|soort'-1]).
seen(conferentie, ['NOUN/N|soort'-3]).
seen(conflict, ['NOUN/N|soort'-1]).
seen(conflictsituatie, ['NOUN/N|soort'-1]).
seen(conform, ['ADP/VZ|init'-1]).
seen(confrontatie, ['NOUN/N|soort'-1]).
seen(congenitale, ['ADJ/ADJ|prenom'-1]).
seen(congo, ['PROPN/SPEC|deeleigen'-1]).
seen(congregatie, ['NOUN/N|soort'-2]).
seen(congregaties, ['NOUN/N|soort'-1]).
seen(congres, ['NOUN/N|soort'-2]).
seen(consensus, ['NOUN/N|soort'-3]).
seen(conservatieve, ['ADJ/ADJ|prenom'-1]).
seen(conservatism, ['PROPN/SPEC|deeleigen'-1]).
seen(consolata, ['PROPN/SPEC|deeleigen'-1]).
seen(constant, ['ADJ/ADJ|vrij'-1]).
seen(constante, ['ADJ/ADJ|prenom'-1]).
seen(constructieve, ['ADJ/ADJ|prenom'-1]).
seen(consultant, ['NOUN/N|soort'-1]).
seen(consultatiebureau, ['NOUN/N|soort'-3]).
seen(consultatiebureaus, ['NOUN/N|soort'-1]).
seen(consumenten, ['NOUN/N|soort'-1]).
seen(contact, ['NOUN/N|soort'-5]).
seen(contacten, ['NOUN/N|soort'-1]).
seen(context, ['NOUN/N|soort'-1]).
seen('continuïteit', ['NOUN/N|soort'-1]).
seen(contract, ['NOUN/N|soort'-1]).
seen(contracten, ['NOUN/N|soort'-1]).
seen(controverse, ['NOUN/N|soort'-2]).
seen(converseren, ['VERB/WW|inf'-1]).
seen(cooman, ['PROPN/SPEC|deeleigen'-1]).
seen(copa, ['PROPN/N|eigen'-7, 'PROPN/SPEC|deeleigen'-2]).
seen(copernicus, ['PROPN/N|eigen'-1]).
seen(cordoba, ['PROPN/N|eigen'-1]).
seen(corina, ['PROPN/SPEC|deeleigen'-2]).
seen(cork, ['PROPN/N|eigen'-1]).
seen(corland, ['PROPN/N|eigen'-3]).
seen(correspondeerde, ['VERB/WW|pv'-1]).
seen(correspondentie, ['NOUN/N|soort'-4]).
seen(cosanguiniteit, ['NOUN/N|soort'-1]).
seen(country, ['NOUN/N|soort'-1]).
seen(countrymuziek, ['NOUN/N|soort'-1]).
seen(countrysterren, ['NOUN/N|soort'-1]).
seen(cours, ['PROPN/N|eigen'-1]).
seen(cox, ['PROPN/N|eigen'-4]).
seen('coöperatieve', ['ADJ/ADJ|prenom'-1]).
seen('coördinatie', ['NOUN/N|soort'-1]).
seen(cpn, ['PROPN/N|eigen'-2]).
seen(cq, ['X/SPEC|afk'-1]).
seen(creatie, ['NOUN/N|soort'-1]).
seen(creaties, ['NOUN/N|soort'-1]).
seen('creëren', ['VERB/WW|pv'-1]).
seen(cricketteam, ['NOUN/N|soort'-1]).
seen(criminaliteit, ['NOUN/N|soort'-1]).
seen(criminele, ['ADJ/ADJ|prenom'-1]).
seen(criminelen, ['NOUN/N|soort'-1]).
seen(crisis, ['NOUN/N|soort'-4]).
seen(criteria, ['NOUN/N|soort'-1]).
seen(critici, ['NOUN/N|soort'-1]).
seen(criticus, ['NOUN/N|soort'-1]).
seen(csf, ['PROPN/N|eigen'-4, 'NOUN/N|soort'-1]).
seen(cuba, ['PROPN/N|eigen'-3]).
seen(cubanen, ['PROPN/N|eigen'-2]).
seen(culturele, ['ADJ/ADJ|prenom'-2]).
seen(culturen, ['NOUN/N|soort'-2]).
seen(cultuur, ['NOUN/N|soort'-2]).
seen(cup, ['PROPN/SPEC|deeleigen'-1]).
seen(curve, ['PROPN/N|eigen'-1]).
seen(cuyck, ['PROPN/SPEC|deeleigen'-1]).
seen(cuyper, ['PROPN/SPEC|deeleigen'-1]).
seen(cvb, ['PROPN/N|eigen'-1]).
seen(cyclo, ['NOUN/N|soort'-1]).
seen(cyclooxygenase, ['PROPN/N|eigen'-1, 'NOUN/N|soort'-1]).
seen(cyriel, ['PROPN/SPEC|deeleigen'-1]).
seen(cysten, ['NOUN/N|soort'-1]).
seen(d, ['X/SPEC|afk'-1]).
seen('d\'annunzio', ['PROPN/SPEC|deeleigen'-1]).
seen('d\'hondt', ['PROPN/SPEC|deeleigen'-1]).
seen('d\'hooghe', ['PROPN/SPEC|deeleigen'-1]).
seen('d\'orlando', ['PROPN/SPEC|deeleigen'-1]).
seen('d\'ostende', ['PROPN/SPEC|deeleigen'-1]).
seen('d\'un', ['X/SPEC|vreemd'-1]).
seen(daags, ['ADV/BW'-1]).
seen(daar, ['ADV/VNW|aanw'-13]).
seen(daaraan, ['ADV/BW'-1]).
seen(daarbij, ['ADV/BW'-7]).
seen(daarbovenop, ['ADV/BW'-1]).
seen(daardoor, ['ADV/BW'-5]).
seen(daarentegen, ['ADV/BW'-1]).
seen(daarin, ['ADV/BW'-6]).
seen(daarmee, ['ADV/BW'-13]).
seen(daarna, ['ADV/BW'-9]).
seen(daarnaast, ['ADV/BW'-8]).
seen(daarom, ['ADV/BW'-15]).
seen(daarop, ['ADV/BW'-8]).
seen(daaropvolgende, ['ADJ/ADJ|prenom'-2]).
seen(daarover, ['ADV/BW'-1]).
seen(daaruit, ['ADV/BW'-2]).
seen(daarvan, ['ADV/BW'-8]).
seen(daarvoor, ['ADV/BW'-8]).
seen(dacht, ['VERB/WW|pv'-4]).
seen(dachten, ['VERB/WW|pv'-1]).
seen(dafoe, ['PROPN/SPEC|deeleigen'-1]).
seen(dag, ['NOUN/N|soort'-22]).
seen(dagblad, ['PROPN/SPEC|deeleigen'-1]).
seen(dagelijks, ['ADJ/ADJ|prenom'-3]).
seen(dagelijkse, ['ADJ/ADJ|prenom'-1]).
seen(dagen, ['NOUN/N|soort'-6]).
seen(daken, ['NOUN/N|soort'-1]).
seen(dal, ['PROPN/SPEC|deeleigen'-1]).
seen(dalmatische, ['ADJ/ADJ|prenom'-1]).
seen(damascus, ['PROPN/N|eigen'-1]).
seen(dame, ['NOUN/N|soort'-2]).
seen(dammen, ['VERB/WW|inf'-1]).
seen(dan, ['SCONJ/VG|onder'-48, 'ADV/BW'-46]).
seen(daniel, ['PROPN/SPEC|deeleigen'-1]).
seen(danig, ['ADJ/ADJ|vrij'-1]).
seen('daniël', ['PROPN/N|eigen'-1]).
seen(dank, ['NOUN/N|soort'-2]).
seen(danken, ['VERB/WW|inf'-1]).
seen(dankzij, ['ADP/VZ|init'-3]).
seen(dans, ['PROPN/SPEC|deeleigen'-1]).
seen(dansen, ['VERB/WW|inf'-1]).
seen(darm, ['X/SPEC|afgebr'-1]).
seen(darmklachten, ['NOUN/N|soort'-1]).
seen(dat, ['SCONJ/VG|onder'-222, 'PRON/VNW|aanw'-72, 'PRON/VNW|betr'-47, 'DET/VNW|aanw'-18]).
seen(dateert, ['VERB/WW|pv'-1]).
seen(dateren, ['VERB/WW|pv'-1]).
seen(datzelfde, ['DET/ADJ|prenom'-2]).
seen(davenport, ['PROPN/N|eigen'-3, 'PROPN/SPEC|deeleigen'-2]).
seen(davenports, ['PROPN/N|eigen'-1]).
seen(david, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(de, ['DET/LID|bep'-2390, 'PROPN/SPEC|deeleigen'-106]).
seen(deal, ['PROPN/SPEC|deeleigen'-1]).
seen(debat, ['NOUN/N|soort'-2]).
seen(debuut, ['NOUN/N|soort'-1]).
seen(december, ['PROPN/N|eigen'-3]).
seen(decennia, ['NOUN/N|soort'-2]).
seen(deceptie, ['NOUN/N|soort'-1]).
seen(decorateur, ['NOUN/N|soort'-1]).
seen(decors, ['NOUN/N|soort'-1]).
seen(deden, ['VERB/WW|pv'-3]).
seen(deed, ['VERB/WW|pv'-8]).
seen(deel, ['NOUN/N|soort'-33]).
seen(deelde, ['VERB/WW|pv'-1]).
seen(deelnam, ['VERB/WW|pv'-1]).
seen(deelname, ['NOUN/N|soort'-1]).
seen(deelneemster, ['NOUN/N|soort'-1]).
seen(deelnemers, ['NOUN/N|soort'-3]).
seen(deelrepubliek, ['NOUN/N|soort'-1]).
seen(deels, ['ADV/BW'-1]).
seen(deelsectoren, ['NOUN/N|soort'-1]).
seen(deelt, ['VERB/WW|pv'-1]).
seen(deense, ['ADJ/ADJ|prenom'-1]).
seen(defensie, ['NOUN/N|soort'-1]).
seen(defensieminister, ['NOUN/N|soort'-1]).
seen(definities, ['NOUN/N|soort'-2]).
seen(definitieve, ['ADJ/ADJ|prenom'-1]).
seen(degelijk, ['ADJ/ADJ|vrij'-1]).
seen(degene, ['PRON/VNW|aanw'-2]).
seen(degenen, ['PRON/VNW|aanw'-2]).
seen(dehaene, ['PROPN/SPEC|deeleigen'-1]).
seen(deinsde, ['VERB/WW|pv'-1]).
seen(dekker, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(delano, ['PROPN/SPEC|deeleigen'-1]).
seen(delegatie, ['NOUN/N|soort'-2]).
seen(delen, ['NOUN/N|soort'-5, 'VERB/WW|inf'-2]).
seen(delmee, ['PROPN/N|eigen'-2]).
seen(delors, ['PROPN/SPEC|deeleigen'-1]).
seen(demarrages, ['NOUN/N|soort'-1]).
seen(demer, ['PROPN/N|eigen'-1]).
seen(demesmaeker, ['PROPN/SPEC|deeleigen'-2]).
seen(democratie, ['NOUN/N|soort'-2]).
seen(democratische, ['PROPN/SPEC|deeleigen'-1]).
seen(demografisch, ['ADJ/ADJ|vrij'-1]).
seen(demolder, ['PROPN/SPEC|deeleigen'-2, 'PROPN/N|eigen'-1]).
seen(demonen, ['NOUN/N|soort'-1]).
seen(demonstreerden, ['VERB/WW|pv'-1]).
seen(den, ['PROPN/SPEC|deeleigen'-9, 'DET/LID|bep'-1]).
seen(denderstreek, ['PROPN/N|eigen'-1]).
seen(denk, ['VERB/WW|pv'-4]).
seen(denkbare, ['ADJ/ADJ|prenom'-1]).
seen(denkbeeld, ['NOUN/N|soort'-1]).
seen(denkbeelden, ['NOUN/N|soort'-2]).
seen(denken, ['VERB/WW|inf'-9, 'VERB/WW|pv'-2]).
seen(denkproces, ['NOUN/N|soort'-1]).
seen(denkt, ['VERB/WW|pv'-2]).
seen(denneboom, ['PROPN/N|eigen'-1]).
seen(departementsraad, ['NOUN/N|soort'-1]).
seen(depressie, ['NOUN/N|soort'-1]).
seen(deputatie, ['NOUN/N|soort'-1]).
seen(der, ['PROPN/SPEC|deeleigen'-14, 'DET/LID|bep'-14]).
seen(derde, ['ADJ/TW|rang'-7, 'NOUN/N|soort'-1]).
seen(dergelijk, ['ADJ/ADJ|prenom'-2]).
seen(dergelijke, ['ADJ/ADJ|prenom'-2]).
seen(derhalve, ['ADV/BW'-2]).
seen(dertig, ['NUM/TW|hoofd'-2]).
seen(des, ['PROPN/SPEC|deeleigen'-5]).
seen(desgevraagd, ['ADV/BW'-1]).
seen(deskundigheid, ['NOUN/N|soort'-1]).
seen(desondanks, ['ADV/BW'-1]).
seen(destijds, ['ADJ/ADJ|vrij'-2]).
seen(detail, ['NOUN/N|soort'-1]).
seen(detectiveverhalen, ['NOUN/N|soort'-1]).
seen(determinanten, ['NOUN/N|soort'-1]).
seen(deterministisch, ['ADJ/ADJ|vrij'-1]).
seen(deugden, ['NOUN/N|soort'-1]).
seen(deugt, ['VERB/WW|pv'-1]).
seen(deur, ['NOUN/N|soort'-1]).
seen(deuren, ['NOUN/N|soort'-2]).
seen(dewelke, ['PRON/VNW|vb'-1]).
seen(dewinter, ['PROPN/SPEC|deeleigen'-4]).
seen(deze, ['DET/VNW|aanw'-93, 'PRON/VNW|aanw'-16]).
seen(dezelfde, ['DET/ADJ|prenom'-10, 'ADJ/ADJ|prenom'-1]).
seen(diageo, ['PROPN/N|eigen'-2]).
seen(diaken, ['NOUN/N|soort'-1]).
seen(diakenwijding, ['NOUN/N|soort'-1]).
seen(dialect, ['NOUN/N|soort'-1]).
seen(dialecten, ['NOUN/N|soort'-1]).
seen(diamant, ['NOUN/N|soort'-1]).
seen(dicht, ['ADJ/ADJ|vrij'-3]).
seen(dichtbij, ['ADJ/ADJ|vrij'-1]).
seen(dichter, ['ADJ/ADJ|vrij'-1]).
seen(dick, ['PROPN/SPEC|deeleigen'-1]).
seen(dictator, ['NOUN/N|soort'-1]).
seen(dictatuur, ['NOUN/N|soort'-1]).
seen(die, ['PRON/VNW|betr'-215, 'DET/VNW|aanw'-51, 'PRON/VNW|aanw'-12, 'NOUN/N|soort'-1, 'ADV/VNW|aanw'-1]).
seen(dienaren, ['NOUN/N|soort'-1]).
seen(diende, ['VERB/WW|pv'-1]).
seen(dienen, ['VERB/WW|pv'-2]).
seen(diens, ['DET/VNW|aanw'-1]).
seen(dienst, ['NOUN/N|soort'-2]).
seen(diensten, ['NOUN/N|soort'-1]).
seen(dienstverlening, ['NOUN/N|soort'-1]).
seen(dient, ['VERB/WW|pv'-2]).
seen(dieper, ['ADJ/ADJ|vrij'-1]).
seen(diepgaand, ['ADJ/ADJ|prenom'-1]).
seen(diepte, ['NOUN/N|soort'-1]).
seen(dier, ['NOUN/N|soort'-2]).
seen(dieren, ['NOUN/N|soort'-20]).
seen(diergeneesmiddelen, ['NOUN/N|soort'-1]).
seen(dierlijk, ['ADJ/ADJ|prenom'-1]).
seen(dierras, ['NOUN/N|soort'-1]).
seen(diersoorten, ['NOUN/N|soort'-1]).
seen(diervoeding, ['NOUN/N|soort'-2]).
seen(diesel, ['NOUN/N|soort'-1]).
seen(dietsche, ['ADJ/ADJ|prenom'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(differentiatie, ['NOUN/N|soort'-1]).
seen(diffusion, ['PROPN/SPEC|deeleigen'-1]).
seen(difterie, ['NOUN/N|soort'-2]).
seen(dijck, ['PROPN/SPEC|deeleigen'-1]).
seen(dijk, ['PROPN/SPEC|deeleigen'-1]).
seen(dijle, ['PROPN/N|eigen'-1]).
seen(dikwijls, ['ADV/BW'-2]).
seen(dingen, ['NOUN/N|soort'-1]).
seen('diploma\'s', ['NOUN/N|soort'-1]).
seen(diplomatie, ['NOUN/N|soort'-1]).
seen(direct, ['ADJ/ADJ|vrij'-1]).
seen(directe, ['ADJ/ADJ|prenom'-5]).
seen(directeur, ['NOUN/N|soort'-4]).
seen(directie, ['NOUN/N|soort'-2]).
seen(directielid, ['NOUN/N|soort'-2]).
seen(directoraat, ['PROPN/SPEC|deeleigen'-1]).
seen(dirk, ['PROPN/SPEC|deeleigen'-1]).
seen(disciplines, ['NOUN/N|soort'-1]).
seen(discussie, ['NOUN/N|soort'-2]).
seen(discussies, ['NOUN/N|soort'-2]).
seen(disputen, ['NOUN/N|soort'-1]).
seen(distributiviteit, ['NOUN/N|soort'-1]).
seen(district, ['NOUN/N|soort'-1]).
seen(distrifood, ['PROPN/N|eigen'-1]).
seen(dit, ['DET/VNW|aanw'-51, 'PRON/VNW|aanw'-35]).
seen(ditmaal, ['ADV/BW'-1]).
seen(diverse, ['ADJ/ADJ|prenom'-11]).
seen(dktp, ['NOUN/N|soort'-1]).
seen(doceerde, ['VERB/WW|pv'-1]).
seen(docent, ['NOUN/N|soort'-1]).
seen(docente, ['NOUN/N|soort'-1]).
seen(docenten, ['NOUN/N|soort'-1]).
seen(doch, ['CCONJ/VG|neven'-1]).
seen(dochter, ['NOUN/N|soort'-1]).
seen(dochters, ['NOUN/N|soort'-3]).
seen(dock, ['PROPN/SPEC|deeleigen'-1]).
seen(doctrinaires, ['PROPN/SPEC|deeleigen'-1]).
seen(doctrine, ['NOUN/N|soort'-2]).
seen(dode, ['ADJ/ADJ|prenom'-1]).
seen(dodelijk, ['ADJ/ADJ|vrij'-2]).
seen(dodelijke, ['ADJ/ADJ|prenom'-2]).
seen(dodson, ['PROPN/SPEC|deeleigen'-1]).
seen(doe, ['VERB/WW|pv'-1]).
seen(doek, ['NOUN/N|soort'-7]).
seen(doel, ['NOUN/N|soort'-7, 'PROPN/SPEC|deeleigen'-1]).
seen(doeleinden, ['NOUN/N|soort'-1]).
seen(doelend, ['VERB/WW|od'-1]).
seen(doelgroep, ['NOUN/N|soort'-3, 'X/SPEC|afgebr'-1]).
seen(doelman, ['NOUN/N|soort'-2]).
seen(doelpunt, ['NOUN/N|soort'-1]).
seen(doelpunten, ['NOUN/N|soort'-2]).
seen(doelwit, ['NOUN/N|soort'-1]).
seen(doen, ['VERB/WW|inf'-5, 'VERB/WW|pv'-4]).
seen(doet, ['VERB/WW|pv'-6]).
seen(doken, ['VERB/WW|pv'-1]).
seen(dokic, ['PROPN/SPEC|deeleigen'-1]).
seen(dokter, ['NOUN/N|soort'-3]).
seen(dokters, ['NOUN/N|soort'-1]).
seen(dolf, ['PROPN/SPEC|deeleigen'-1]).
seen(dolfijn, ['PROPN/SPEC|deeleigen'-1]).
seen(dollar, ['NOUN/N|soort'-2]).
seen(domesticus, ['X/SPEC|vreemd'-1]).
seen(dominante, ['ADJ/ADJ|prenom'-1]).
seen(dominum, ['PROPN/SPEC|deeleigen'-1]).
seen(donderdag, ['PROPN/N|eigen'-6]).
seen(donkere, ['ADJ/ADJ|prenom'-3]).
seen(dood, ['NOUN/N|soort'-6, 'PROPN/N|eigen'-1]).
seen(doodgeboren, ['ADJ/ADJ|prenom'-1]).
seen(doofheid, ['NOUN/N|soort'-1]).
seen(doop, ['NOUN/N|soort'-2]).
seen(door, ['ADP/VZ|init'-163, 'ADP/VZ|fin'-3, 'NOUN/N|soort'-1]).
seen(doorbrak, ['VERB/WW|pv'-1]).
seen(doorbroken, ['VERB/WW|vd'-1]).
seen(doordat, ['SCONJ/VG|onder'-3]).
seen(doordringen, ['VERB/WW|inf'-1]).
seen(doordringende, ['ADJ/ADJ|prenom'-1]).
seen(doordringt, ['VERB/WW|pv'-1]).
seen(doordrongen, ['VERB/WW|pv'-1]).
seen(doorgaan, ['VERB/WW|inf'-1]).
seen(doorgaat, ['VERB/WW|pv'-2]).
seen(doorgegeven, ['VERB/WW|vd'-1]).
seen(doorgelezen, ['VERB/WW|vd'-1]).
seen(doorgeslagen, ['VERB/WW|vd'-1]).
seen(doorgeven, ['VERB/WW|inf'-1]).
seen(doorgevoerd, ['VERB/WW|vd'-1]).
seen(doorheen, ['ADP/VZ|fin'-1, 'ADP/VZ|init'-1]).
seen(doorlopend, ['VERB/WW|od'-1]).
seen(doorn, ['NOUN/N|soort'-1]).
seen(doornam, ['VERB/WW|pv'-1]).
seen(doorsturen, ['VERB/WW|pv'-1]).
seen(dordrecht, ['PROPN/SPEC|deeleigen'-1]).
seen(dorp, ['NOUN/N|soort'-3]).
seen(dorpen, ['NOUN/N|soort'-1]).
seen(dorsen, ['VERB/WW|inf'-1, 'VERB/WW|pv'-1]).
seen(doseringen, ['NOUN/N|soort'-1]).
seen(dossier, ['NOUN/N|soort'-16]).
seen(dossiervorming, ['NOUN/N|soort'-1]).
seen(double, ['X/SPEC|vreemd'-4]).
seen(douglas, ['PROPN/N|eigen'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(dove, ['PROPN/SPEC|deeleigen'-1]).
seen(dr, ['PROPN/SPEC|deeleigen'-2, 'X/SPEC|vreemd'-1]).
seen(draagkracht, ['NOUN/N|soort'-2]).
seen(draaglast, ['NOUN/N|soort'-1]).
seen(draagt, ['VERB/WW|pv'-2]).
seen(drachten, ['PROPN/N|eigen'-1]).
seen(dragen, ['VERB/WW|inf'-1, 'VERB/WW|pv'-1]).
seen(dralen, ['VERB/WW|inf'-1]).
seen(drama, ['NOUN/N|soort'-1]).
seen(dramatisch, ['ADJ/ADJ|vrij'-1]).
seen(dramatische, ['ADJ/ADJ|prenom'-1]).
seen(drank, ['NOUN/N|soort'-1]).
seen(dranken, ['NOUN/N|soort'-2]).
seen(drankenconcern, ['NOUN/N|soort'-1]).
seen(drastisch, ['ADJ/ADJ|vrij'-1]).
seen(dreef, ['NOUN/N|soort'-1]).
seen(dreigde, ['VERB/WW|pv'-1]).
seen(dreigement, ['NOUN/N|soort'-1]).
seen(dreigen, ['VERB/WW|pv'-2]).
seen(drempels, ['NOUN/N|soort'-1]).
seen(drenthe, ['PROPN/N|eigen'-1]).
seen(dresden, ['PROPN/N|eigen'-1]).
seen(drie, ['NUM/TW|hoofd'-27]).
seen(driedimensionale, ['ADJ/ADJ|prenom'-1]).
seen(driedubbele, ['ADJ/ADJ|prenom'-2]).
seen(driehonkslag, ['NOUN/N|soort'-1]).
seen(driekleur, ['NOUN/N|soort'-1]).
seen(driekwart, ['NUM/TW|hoofd'-1]).
seen(driemaal, ['ADV/BW'-1]).
seen(drieslagstelsel, ['NOUN/N|soort'-1]).
seen(driesprong, ['NOUN/N|soort'-2]).
seen(drievoudig, ['ADJ/ADJ|prenom'-1]).
seen('drieën', ['NUM/TW|hoofd'-1]).
seen(drijft, ['VERB/WW|pv'-1]).
seen(drijvende, ['VERB/WW|od'-1]).
seen(drinken, ['VERB/WW|inf'-3, 'NOUN/N|soort'-1]).
seen(drinkwater, ['NOUN/N|soort'-1]).
seen(droeg, ['VERB/WW|pv'-3]).
seen(droge, ['ADJ/ADJ|prenom'-2]).
seen(drongen, ['VERB/WW|pv'-1]).
seen(dronkaards, ['NOUN/N|soort'-1]).
seen(dronkelap, ['NOUN/N|soort'-1]).
seen(dronken, ['VERB/WW|pv'-1]).
seen(droog, ['ADJ/ADJ|prenom'-3, 'ADJ/ADJ|vrij'-2]).
seen(drooglegging, ['NOUN/N|soort'-1]).
seen(droom, ['NOUN/N|soort'-5]).
seen(droomde, ['VERB/WW|pv'-1]).
seen(dropen, ['VERB/WW|pv'-1]).
seen(drugs, ['NOUN/N|soort'-2]).
seen(druk, ['NOUN/N|soort'-5, 'ADJ/ADJ|vrij'-2]).
seen(drukke, ['ADJ/ADJ|prenom'-1]).
seen(drukken, ['VERB/WW|inf'-1]).
seen(drukker, ['ADJ/ADJ|vrij'-1]).
seen(drukte, ['VERB/WW|pv'-1]).
seen(dubar, ['PROPN/N|eigen'-1]).
seen(dubbel, ['ADJ/ADJ|vrij'-1]).
seen(dubbeldam, ['PROPN/N|eigen'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(dubbele, ['ADJ/ADJ|prenom'-8]).
seen(dubbelpartner, ['NOUN/N|soort'-1]).
seen(dubbelportret, ['NOUN/N|soort'-1]).
seen(dubben, ['VERB/WW|inf'-1]).
seen(dublin, ['PROPN/N|eigen'-5, 'PROPN/SPEC|deeleigen'-1]).
seen(dubois, ['PROPN/SPEC|deeleigen'-1]).
seen(duel, ['NOUN/N|soort'-4]).
seen(duels, ['NOUN/N|soort'-1]).
seen(duffel, ['PROPN/N|eigen'-1]).
seen(duidelijk, ['ADJ/ADJ|vrij'-6, 'ADJ/ADJ|prenom'-1]).
seen(duidelijke, ['ADJ/ADJ|prenom'-2]).
seen(duidelijkheid, ['NOUN/N|soort'-1]).
seen(duigen, ['NOUN/N|soort'-1]).
seen(duim, ['NOUN/N|soort'-1]).
seen(duin, ['X/SPEC|afgebr'-1]).
seen(duinen, ['NOUN/N|soort'-1, 'PROPN/N|eigen'-1]).
seen(duinenkerkje, ['NOUN/N|soort'-1]).
seen(duisburg, ['PROPN/N|eigen'-1]).
seen(duistere, ['ADJ/ADJ|prenom'-1]).
seen(duitse, ['ADJ/ADJ|prenom'-13]).
seen(duitser, ['PROPN/N|eigen'-2]).
seen(duitsers, ['PROPN/N|eigen'-6]).
seen(duitsland, ['PROPN/N|eigen'-13]).
seen(duivel, ['NOUN/N|soort'-1]).
seen(duivels, ['NOUN/N|soort'-1]).
seen(duiven, ['PROPN/N|eigen'-1]).
seen(duizeligheid, ['NOUN/N|soort'-1]).
seen(duizend, ['NUM/TW|hoofd'-1]).
seen(duizenden, ['NUM/TW|hoofd'-10]).
seen(dunk, ['NOUN/N|soort'-1]).
seen(dunner, ['ADJ/ADJ|vrij'-1]).
seen(durende, ['VERB/WW|od'-1]).
seen(durnez, ['PROPN/SPEC|deeleigen'-1]).
seen(dus, ['ADV/BW'-13]).
seen(dusdanig, ['ADJ/ADJ|vrij'-1]).
seen(dusver, ['ADV/BW'-1]).
seen(dusverre, ['ADV/BW'-1]).
seen(duur, ['NOUN/N|soort'-1, 'ADJ/ADJ|vrij'-1]).
seen(duurde, ['VERB/WW|pv'-3]).
seen(dwars, ['ADJ/ADJ|prenom'-1]).
seen(dwaze, ['PROPN/SPEC|deeleigen'-1]).
seen(dwk, ['PROPN/N|eigen'-3]).
seen('dwk\'ers', ['NOUN/N|soort'-1]).
seen(dwong, ['VERB/WW|pv'-1]).
seen(dwz, ['X/SPEC|afk'-2]).
seen(dynastie, ['NOUN/N|soort'-1]).
seen('dé', ['DET/LID|bep'-1]).
seen(e, ['VERB/WW|pv'-1]).
seen(eastbourne, ['PROPN/N|eigen'-1]).
seen(eau, ['PROPN/SPEC|deeleigen'-1]).
seen(ecclestone, ['PROPN/SPEC|deeleigen'-1]).
seen(echec, ['NOUN/N|soort'-1]).
seen(echt, ['ADJ/ADJ|vrij'-6]).
seen(echte, ['ADJ/ADJ|prenom'-4]).
seen(echter, ['ADV/BW'-42]).
seen(economie, ['NOUN/N|soort'-6]).
seen(economisch, ['ADJ/ADJ|prenom'-2, 'ADJ/ADJ|vrij'-1]).
seen(economische, ['ADJ/ADJ|prenom'-6]).
seen(ecuador, ['PROPN/N|eigen'-1]).
seen(ed, ['CCONJ/VG|neven'-1]).
seen(edah, ['PROPN/N|eigen'-1]).
seen(edelherten, ['NOUN/N|soort'-1]).
seen(edinburgh, ['PROPN/N|eigen'-3, 'PROPN/SPEC|deeleigen'-2]).
seen(editie, ['NOUN/N|soort'-1]).
seen(edmonton, ['PROPN/N|eigen'-1]).
seen(eeeuw, ['NOUN/N|soort'-1]).
seen(eelco, ['PROPN/SPEC|deeleigen'-1]).
seen(een, ['DET/LID|onbep'-847, 'NUM/TW|hoofd'-26]).
seen(eend, ['NOUN/N|soort'-1]).
seen(eenden, ['NOUN/N|soort'-2]).
seen(eenheid, ['NOUN/N|soort'-2]).
seen(eenhoorn, ['PROPN/N|eigen'-2]).
seen(eenieder, ['PRON/VNW|onbep'-1]).
seen(eenmaal, ['ADV/BW'-3]).
seen(eenmalig, ['ADJ/ADJ|vrij'-1]).
seen(eenmalige, ['ADJ/ADJ|prenom'-1]).
seen(eens, ['ADV/BW'-17]).
seen(eenvoudig, ['ADJ/ADJ|vrij'-1]).
seen(eenvoudige, ['ADJ/ADJ|prenom'-1]).
seen(eenvoudiger, ['ADJ/ADJ|vrij'-1]).
seen(eenzaamheid, ['NOUN/N|soort'-1]).
seen(eenzame, ['ADJ/ADJ|prenom'-1]).
seen(eenzelfde, ['ADJ/ADJ|prenom'-1]).
seen(eer, ['NOUN/N|soort'-1]).
seen(eerde, ['ADJ/ADJ|vrij'-1]).
seen(eerder, ['ADJ/ADJ|vrij'-11]).
seen(eerst, ['ADJ/TW|rang'-12, 'ADV/BW'-6]).
seen(eerste, ['ADJ/TW|rang'-61, 'PROPN/SPEC|deeleigen'-3, 'X/SPEC|afgebr'-1]).
seen(eersteklas, ['ADJ/ADJ|prenom'-1]).
seen(eetgedrag, ['NOUN/N|soort'-1]).
seen(eetmalen, ['NOUN/N|soort'-1]).
seen(eeuw, ['NOUN/N|soort'-10]).
seen(eeuwen, ['NOUN/N|soort'-1]).
seen(eeuwenoude, ['ADJ/ADJ|prenom'-1]).
seen(eeuwse, ['ADJ/ADJ|prenom'-1]).
seen(effect, ['NOUN/N|soort'-5]).
seen(effecten, ['NOUN/N|soort'-2]).
seen(effectief, ['ADJ/ADJ|vrij'-1]).
seen('efficiënt', ['ADJ/ADJ|vrij'-1]).
seen('efficiënte', ['ADJ/ADJ|prenom'-1]).
seen('efficiëntie', ['NOUN/N|soort'-1]).
seen(egmont, ['PROPN/SPEC|deeleigen'-2]).
seen(egocentrisch, ['ADJ/ADJ|vrij'-1]).
seen(egypte, ['PROPN/N|eigen'-10]).
seen(egyptenaren, ['PROPN/N|eigen'-3]).
seen(egyptisch, ['ADJ/ADJ|vrij'-1]).
seen(egyptische, ['ADJ/ADJ|prenom'-1]).
seen(ehbo, ['PROPN/N|eigen'-1]).
seen('eichengrün', ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(eieren, ['NOUN/N|soort'-11]).
seen(eierschalen, ['NOUN/N|soort'-1]).
seen(eigen, ['ADJ/ADJ|prenom'-34]).
seen(eigenaar, ['NOUN/N|soort'-1]).
seen('eigengrün', ['PROPN/N|eigen'-1]).
seen(eigenlijk, ['ADJ/ADJ|vrij'-3]).
seen(eigenschap, ['NOUN/N|soort'-2]).
seen(eigenschappen, ['NOUN/N|soort'-4]).
seen(eigenshap, ['NOUN/N|soort'-1]).
seen(eikelboom, ['PROPN/N|eigen'-1]).
seen(eikels, ['NOUN/N|soort'-1]).
seen(eiland, ['NOUN/N|soort'-2]).
seen(eilanden, ['NOUN/N|soort'-3]).
seen(eind, ['NOUN/N|soort'-8]).
seen(einde, ['NOUN/N|soort'-5]).
seen(eindeloos, ['ADJ/ADJ|vrij'-1]).
seen(eindes, ['NOUN/N|soort'-1]).
seen(eindfase, ['NOUN/N|soort'-1]).
seen(eindhoven, ['PROPN/N|eigen'-2]).
seen(eindigde, ['VERB/WW|pv'-6]).
seen(eindigden, ['VERB/WW|pv'-2]).
seen(eindnoten, ['NOUN/N|soort'-1]).
seen(eindresultaat, ['NOUN/N|soort'-1]).
seen(eindronde, ['NOUN/N|soort'-1]).
seen(eindstrijd, ['NOUN/N|soort'-2]).
seen(eiproductie, ['NOUN/N|soort'-1]).
seen(eis, ['NOUN/N|soort'-1]).
seen(eisen, ['NOUN/N|soort'-3, 'VERB/WW|pv'-1]).
seen(eist, ['VERB/WW|pv'-1]).
seen(eitjes, ['NOUN/N|soort'-1]).
seen(eiwit, ['NOUN/N|soort'-2]).
seen(eiwitrijke, ['ADJ/ADJ|prenom'-1]).
seen(ek, ['NOUN/N|soort'-4]).
seen(el, ['PROPN/SPEC|deeleigen'-4]).
seen(elberfeld, ['PROPN/N|eigen'-1]).
seen(elders, ['ADV/BW'-1]).
seen(electric, ['PROPN/SPEC|deeleigen'-1]).
seen(elektrische, ['ADJ/ADJ|prenom'-1]).
seen(elektronisch, ['ADJ/ADJ|prenom'-1]).
seen(elektronische, ['ADJ/ADJ|prenom'-1]).
seen(elementaire, ['ADJ/ADJ|prenom'-1]).
seen(elementen, ['NOUN/N|soort'-7]).
seen(elf, ['NUM/TW|hoofd'-1]).
seen(elftallen, ['NOUN/N|soort'-1]).
seen(eliezer, ['PROPN/N|eigen'-1]).
seen(elizabeth, ['PROPN/SPEC|deeleigen'-1]).
seen(elk, ['DET/VNW|onbep'-14, 'PRON/VNW|onbep'-1]).
seen(elkaar, ['PRON/VNW|recip'-15]).
seen(elke, ['DET/VNW|onbep'-6, 'PRON/VNW|onbep'-1]).
seen(ellezelles, ['PROPN/N|eigen'-1]).
seen(eln, ['PROPN/N|eigen'-1]).
seen(elvis, ['PROPN/SPEC|deeleigen'-1]).
seen(elzerman, ['PROPN/SPEC|deeleigen'-1]).
seen(elzestraat, ['PROPN/SPEC|deeleigen'-1]).
seen(embargo, ['NOUN/N|soort'-2]).
seen(emeritaat, ['NOUN/N|soort'-1]).
seen(emile, ['PROPN/SPEC|deeleigen'-1]).
seen(emma, ['PROPN/N|eigen'-1]).
seen(emotioneel, ['ADJ/ADJ|vrij'-1]).
seen(en, ['CCONJ/VG|neven'-952, 'PROPN/SPEC|deeleigen'-6]).
seen(ene, ['PRON/VNW|onbep'-5]).
seen(energie, ['NOUN/N|soort'-5]).
seen(energieopwekkers, ['NOUN/N|soort'-1]).
seen(enerzijds, ['ADV/BW'-1]).
seen(engagement, ['NOUN/N|soort'-2]).
seen(engeland, ['PROPN/N|eigen'-5]).
seen(engels, ['PROPN/N|eigen'-1]).
seen(engelse, ['ADJ/ADJ|prenom'-3]).
seen(engelsen, ['PROPN/N|eigen'-1]).
seen(engelsman, ['PROPN/N|eigen'-1]).
seen(england, ['PROPN/SPEC|deeleigen'-1]).
seen(enig, ['DET/VNW|onbep'-1, 'PRON/VNW|onbep'-1]).
seen(enige, ['PRON/VNW|onbep'-8, 'DET/VNW|onbep'-3]).
seen(enigszins, ['ADV/BW'-3]).
seen(enkel, ['ADV/BW'-8, 'DET/VNW|onbep'-2]).
seen(enkele, ['DET/VNW|onbep'-25, 'PRON/VNW|onbep'-1, 'ADJ/ADJ|prenom'-1]).
seen(enkelen, ['PRON/VNW|onbep'-1]).
seen(enkeling, ['NOUN/N|soort'-1]).
seen(enorm, ['ADJ/ADJ|vrij'-4, 'ADJ/ADJ|prenom'-1]).
seen(enorme, ['ADJ/ADJ|prenom'-4]).
seen('enquête', ['NOUN/N|soort'-1]).
seen(ensor, ['PROPN/N|eigen'-35, 'PROPN/SPEC|deeleigen'-10, 'X/SPEC|vreemd'-1]).
seen(ensoriana, ['PROPN/N|eigen'-1]).
seen(ensors, ['PROPN/N|eigen'-3]).
seen(ent, ['PROPN/SPEC|deeleigen'-1]).
seen(entente, ['NOUN/N|soort'-1]).
seen(enthousiaste, ['ADJ/ADJ|prenom'-1]).
seen(enz, ['CCONJ/VG|neven'-1]).
seen(enzovoort, ['CCONJ/VG|neven'-1]).
seen(enzym, ['NOUN/N|soort'-3]).
seen(enzymen, ['NOUN/N|soort'-1]).
seen('epidemieën', ['NOUN/N|soort'-1]).
seen(equivalente, ['ADJ/ADJ|prenom'-1]).
seen(er, ['ADV/VNW|aanw'-167, 'PRON/VNW|aanw'-10, 'ADV/VNW|onbep'-2]).
seen(eraan, ['ADV/BW'-3]).
seen(erasmus, ['PROPN/N|eigen'-1]).
seen(erasmushogeschool, ['PROPN/N|eigen'-1]).
seen(erdoor, ['ADV/BW'-1]).
seen(ere, ['NOUN/N|soort'-1]).
seen(eredivisie, ['NOUN/N|soort'-1]).
seen(eredivisieclub, ['NOUN/N|soort'-1]).
seen(eredoctoraat, ['NOUN/N|soort'-1]).
seen(erfelijke, ['ADJ/ADJ|prenom'-1]).
seen(erfgenaam, ['NOUN/N|soort'-1]).
seen(erfgoed, ['NOUN/N|soort'-1]).
seen(erftitel, ['NOUN/N|soort'-1]).
seen(erg, ['ADJ/ADJ|vrij'-9]).
seen(erik, ['PROPN/SPEC|deeleigen'-3]).
seen(erkend, ['VERB/WW|vd'-2]).
seen(erkennen, ['VERB/WW|inf'-2]).
seen(erkenning, ['NOUN/N|soort'-1]).
seen(erkent, ['VERB/WW|pv'-3]).
seen(ermee, ['ADV/BW'-2]).
seen(ernaar, ['ADV/BW'-1]).
seen(ernstig, ['ADJ/ADJ|vrij'-2]).
seen(ernstige, ['ADJ/ADJ|prenom'-1]).
seen(erom, ['ADV/BW'-1]).
seen(erop, ['ADV/BW'-3]).
seen(erover, ['ADV/BW'-1]).
seen(ertegen, ['ADV/BW'-1]).
seen(ertoe, ['ADV/BW'-1]).
seen(eruit, ['ADV/BW'-2]).
seen(ervan, ['ADV/BW'-5]).
seen(ervaren, ['VERB/WW|inf'-1]).
seen(ervaring, ['NOUN/N|soort'-1]).
seen(ervaringen, ['NOUN/N|soort'-1]).
seen(ervoor, ['ADV/BW'-1]).
seen(erwin, ['PROPN/SPEC|deeleigen'-1]).
seen(eskimootje, ['NOUN/N|soort'-1]).
seen(essentieel, ['ADJ/ADJ|vrij'-1]).
seen(ester, ['NOUN/N|soort'-1]).
seen('esthétique', ['PROPN/SPEC|deeleigen'-3]).
seen(estland, ['PROPN/N|eigen'-1]).
seen(et, ['X/SPEC|vreemd'-1]).
seen(eten, ['VERB/WW|pv'-3, 'VERB/WW|inf'-2, 'NOUN/N|soort'-1]).
seen(ethanol, ['NOUN/N|soort'-1]).
seen('ethiopië', ['PROPN/N|eigen'-2]).
seen(ethisch, ['ADJ/ADJ|vrij'-1]).
seen(etniciteit, ['NOUN/N|soort'-1]).
seen(etnisch, ['ADJ/ADJ|prenom'-1]).
seen(etnische, ['ADJ/ADJ|prenom'-1]).
seen(ets, ['NOUN/N|soort'-2]).
seen(etser, ['NOUN/N|soort'-1]).
seen(etterbeek, ['PROPN/N|eigen'-1]).
seen(eu, ['PROPN/N|eigen'-1, 'NOUN/N|soort'-1]).
seen(euclides, ['PROPN/N|eigen'-1]).
seen(euclidische, ['ADJ/ADJ|prenom'-1]).
seen('eugène', ['PROPN/SPEC|deeleigen'-2]).
seen(euro, ['NOUN/N|soort'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(europa, ['PROPN/N|eigen'-19]).
seen('europarlementariër', ['NOUN/N|soort'-1]).
seen(europe, ['PROPN/N|eigen'-1]).
seen(europeanen, ['PROPN/N|eigen'-2]).
seen(europees, ['PROPN/SPEC|deeleigen'-1, 'ADJ/ADJ|prenom'-1]).
seen(europese, ['ADJ/ADJ|prenom'-17, 'PROPN/SPEC|deeleigen'-5]).
seen(evaluatie, ['NOUN/N|soort'-2]).
seen(evaluaties, ['NOUN/N|soort'-1]).
seen(even, ['ADV/BW'-7]).
seen(evenals, ['SCONJ/VG|onder'-2]).
seen(eveneens, ['ADV/BW'-3]).
seen(evenement, ['NOUN/N|soort'-1]).
seen(evenmin, ['ADV/BW'-1]).
seen(eventueel, ['ADJ/ADJ|vrij'-2]).
seen(eventuele, ['ADJ/ADJ|prenom'-1]).
seen(everly, ['PROPN/SPEC|deeleigen'-1]).
seen(evolutie, ['NOUN/N|soort'-2]).
seen(ex, ['NOUN/N|soort'-4]).
seen(examen, ['NOUN/N|soort'-2]).
seen(examens, ['NOUN/N|soort'-1]).
seen(excuus, ['NOUN/N|soort'-1]).
seen(experiment, ['NOUN/N|soort'-1]).
seen(exponenten, ['NOUN/N|soort'-1]).
seen(export, ['NOUN/N|soort'-2]).
seen(exporten, ['NOUN/N|soort'-1]).
seen(exporterende, ['VERB/WW|od'-1]).
seen(exportgewassen, ['NOUN/N|soort'-1]).
seen(exposeert, ['VERB/WW|pv'-1]).
seen(expositie, ['NOUN/N|soort'-2]).
seen(exposities, ['NOUN/N|soort'-1]).
seen(exposition, ['PROPN/SPEC|deeleigen'-1]).
seen(externe, ['ADJ/ADJ|prenom'-8]).
seen(extra, ['ADJ/ADJ|prenom'-3]).
seen(extreem, ['ADJ/ADJ|vrij'-1]).
seen(extreme, ['ADJ/ADJ|prenom'-1]).
seen(ezel, ['NOUN/N|soort'-1]).
seen(ezels, ['NOUN/N|soort'-1]).
seen('eén', ['NUM/TW|hoofd'-1]).
seen(faalangst, ['NOUN/N|soort'-1]).
seen(faalde, ['VERB/WW|pv'-1]).
seen(faam, ['NOUN/N|soort'-1]).
seen(faber, ['PROPN/SPEC|deeleigen'-1]).
seen(fabian, ['PROPN/SPEC|deeleigen'-1]).
seen(fabriek, ['NOUN/N|soort'-1]).
seen(facilitaire, ['ADJ/ADJ|prenom'-1]).
seen(faciliteitengemeenten, ['NOUN/N|soort'-1]).
seen(facto, ['X/SPEC|vreemd'-1]).
seen(factor, ['NOUN/N|soort'-1]).
seen(factoren, ['NOUN/N|soort'-3]).
seen(faillissementen, ['NOUN/N|soort'-1]).
seen(familie, ['NOUN/N|soort'-11]).
seen(fanfare, ['NOUN/N|soort'-1]).
seen(fanfares, ['PROPN/SPEC|deeleigen'-1]).
seen(fans, ['NOUN/N|soort'-4]).
seen(fantasie, ['NOUN/N|soort'-1]).
seen(fantastische, ['ADJ/ADJ|prenom'-3]).
seen(faraday, ['PROPN/SPEC|deeleigen'-1]).
seen(farah, ['PROPN/N|eigen'-1]).
seen(farc, ['PROPN/N|eigen'-3, 'NOUN/N|soort'-2]).
seen(farm, ['PROPN/SPEC|deeleigen'-1]).
seen(farmaceutische, ['ADJ/ADJ|prenom'-1]).
seen(farmfrites, ['PROPN/N|eigen'-1]).
seen(fascistische, ['ADJ/ADJ|prenom'-1]).
seen(faso, ['PROPN/SPEC|deeleigen'-1]).
seen(fataal, ['ADJ/ADJ|vrij'-1]).
seen(favoriet, ['NOUN/N|soort'-2]).
seen(favoriete, ['ADJ/ADJ|prenom'-1]).
seen(fbi, ['PROPN/N|eigen'-1]).
seen(februari, ['PROPN/N|eigen'-8]).
seen(federale, ['ADJ/ADJ|prenom'-3]).
seen(feest, ['NOUN/N|soort'-1]).
seen(feestje, ['NOUN/N|soort'-1]).
seen(feesttent, ['NOUN/N|soort'-1]).
seen(feit, ['NOUN/N|soort'-8]).
seen(feite, ['NOUN/N|soort'-4]).
seen(feiten, ['NOUN/N|soort'-2]).
seen(felheid, ['NOUN/N|soort'-1]).
seen(felipe, ['PROPN/SPEC|deeleigen'-1]).
seen(felix, ['PROPN/SPEC|deeleigen'-1]).
seen(fellow, ['X/SPEC|vreemd'-1, 'NOUN/N|soort'-1]).
seen(fernand, ['PROPN/SPEC|deeleigen'-1]).
seen(festina, ['PROPN/N|eigen'-1]).
seen(festival, ['NOUN/N|soort'-1]).
seen(feyenoord, ['PROPN/N|eigen'-1]).
seen(fiction, ['NOUN/N|soort'-1]).
seen(fier, ['ADJ/ADJ|vrij'-1]).
seen(figuren, ['NOUN/N|soort'-4]).
seen(figuur, ['NOUN/N|soort'-4]).
seen(fijnste, ['ADJ/ADJ|prenom'-1]).
seen(fikse, ['ADJ/ADJ|prenom'-1]).
seen(filantropen, ['NOUN/N|soort'-1]).
seen('file\'s', ['NOUN/N|soort'-1]).
seen(filip, ['PROPN/SPEC|deeleigen'-3]).
seen(filistijn, ['NOUN/N|soort'-1]).
seen(filmpjes, ['NOUN/N|soort'-1]).
seen(filosofen, ['NOUN/N|soort'-3]).
seen(filosofie, ['NOUN/N|soort'-3]).
seen(filosofische, ['ADJ/ADJ|prenom'-1]).
seen(filter, ['NOUN/N|soort'-2]).
seen(filtraat, ['NOUN/N|soort'-2]).
seen(filtratie, ['NOUN/N|soort'-1]).
seen(finaal, ['ADJ/ADJ|vrij'-1]).
seen(finale, ['NOUN/N|soort'-10]).
seen(finales, ['NOUN/N|soort'-1]).
seen(finalist, ['NOUN/N|soort'-1]).
seen(financieel, ['ADJ/ADJ|vrij'-2]).
seen(financieele, ['PROPN/SPEC|deeleigen'-1]).
seen('financiële', ['ADJ/ADJ|prenom'-2]).
seen('financiën', ['NOUN/N|soort'-1]).
seen(finish, ['NOUN/N|soort'-1]).
seen(fiorentina, ['PROPN/N|eigen'-1]).
seen(fiume, ['PROPN/N|eigen'-1]).
seen(fjg, ['PROPN/SPEC|deeleigen'-1]).
seen(fk, ['PROPN/SPEC|deeleigen'-1]).
seen(flamenco, ['NOUN/N|soort'-1]).
seen(flamingantische, ['ADJ/ADJ|prenom'-1]).
seen(flarden, ['NOUN/N|soort'-1]).
seen(flikkers, ['NOUN/N|soort'-1]).
seen(flink, ['ADJ/ADJ|prenom'-2, 'ADJ/ADJ|vrij'-1]).
seen(flinke, ['ADJ/ADJ|prenom'-2]).
seen(flupke, ['PROPN/N|eigen'-1]).
seen(fnv, ['PROPN/N|eigen'-1]).
seen(fokken, ['VERB/WW|inf'-6]).
seen(fonds, ['NOUN/N|soort'-2]).
seen(for, ['PROPN/SPEC|deeleigen'-1]).
seen(ford, ['PROPN/N|eigen'-3]).
seen(forellen, ['NOUN/N|soort'-1]).
seen(forensisch, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1]).
seen(formal, ['PROPN/SPEC|deeleigen'-1]).
seen(formalist, ['NOUN/N|soort'-1]).
seen(formalisten, ['NOUN/N|soort'-1]).
seen(formele, ['ADJ/ADJ|prenom'-4]).
seen(formule, ['PROPN/SPEC|deeleigen'-3, 'NOUN/N|soort'-2]).
seen(fosforzuur, ['NOUN/N|soort'-1]).
seen(foster, ['PROPN/SPEC|deeleigen'-1]).
seen(fotobenodigdheden, ['NOUN/N|soort'-1]).
seen(fout, ['NOUN/N|soort'-2]).
seen(fouten, ['NOUN/N|soort'-2]).
seen(fractie, ['NOUN/N|soort'-2]).
seen(fracties, ['NOUN/N|soort'-4]).
seen(fractievoorzitter, ['NOUN/N|soort'-4]).
seen(fractievoorzitters, ['NOUN/N|soort'-1]).
seen(frak, ['NOUN/N|soort'-1]).
seen(francesco, ['PROPN/SPEC|deeleigen'-1]).
seen(franciscaan, ['NOUN/N|soort'-1]).
seen(francisco, ['PROPN/SPEC|deeleigen'-1]).
seen(franciscus, ['PROPN/N|eigen'-2]).
seen(francorchamps, ['PROPN/N|eigen'-7]).
seen(frank, ['NOUN/N|soort'-2]).
seen(franklin, ['PROPN/SPEC|deeleigen'-1]).
seen(frankrijk, ['PROPN/N|eigen'-10]).
seen(franquin, ['PROPN/N|eigen'-1]).
seen(frans, ['PROPN/N|eigen'-2]).
seen(franse, ['ADJ/ADJ|prenom'-1]).
seen(fransen, ['PROPN/N|eigen'-2]).
seen(franstalig, ['ADJ/ADJ|prenom'-1]).
seen(franstalige, ['ADJ/ADJ|prenom'-1]).
seen(franstaligen, ['ADJ/ADJ|nom'-2]).
seen(frappant, ['ADJ/ADJ|prenom'-1]).
seen(frederic, ['PROPN/SPEC|deeleigen'-2]).
seen(frend, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(frends, ['PROPN/N|eigen'-1]).
seen(frequenter, ['ADJ/ADJ|vrij'-1]).
seen(frequentie, ['NOUN/N|soort'-1]).
seen(frieda, ['PROPN/SPEC|deeleigen'-2]).
seen(frites, ['PROPN/SPEC|deeleigen'-1]).
seen(front, ['NOUN/N|soort'-1]).
seen(fronten, ['NOUN/N|soort'-1]).
seen(fruitenborg, ['PROPN/SPEC|deeleigen'-1]).
seen(fukuoka, ['PROPN/N|eigen'-1]).
seen(functie, ['NOUN/N|soort'-3]).
seen(functies, ['NOUN/N|soort'-5]).
seen(functioneert, ['VERB/WW|pv'-1]).
seen(functioneren, ['VERB/WW|inf'-3]).
seen(fundamentele, ['ADJ/ADJ|prenom'-1]).
seen(fungeert, ['VERB/WW|pv'-1]).
seen(fungeren, ['VERB/WW|inf'-1]).
seen(fusie, ['NOUN/N|soort'-3]).
seen(fusieclub, ['NOUN/N|soort'-1]).
seen(fusieconcern, ['NOUN/N|soort'-1]).
seen(fysiek, ['ADJ/ADJ|vrij'-2, 'ADJ/ADJ|prenom'-1]).
seen(fysieke, ['ADJ/ADJ|prenom'-4]).
seen(fysiotherapeut, ['NOUN/N|soort'-1]).
seen(fysische, ['ADJ/ADJ|prenom'-1]).
seen('fêteren', ['VERB/WW|inf'-1]).
seen(ga, ['VERB/WW|pv'-1]).
seen(gaal, ['PROPN/SPEC|deeleigen'-1]).
seen(gaan, ['VERB/WW|inf'-21, 'VERB/WW|pv'-9]).
seen(gaande, ['VERB/WW|od'-2]).
seen(gaandeweg, ['ADV/BW'-1]).
seen(gaat, ['VERB/WW|pv'-17]).
seen(gabriele, ['PROPN/SPEC|deeleigen'-1]).
seen(gaf, ['VERB/WW|pv'-11]).
seen(gagstrips, ['NOUN/N|soort'-1]).
seen(gallopin, ['PROPN/SPEC|deeleigen'-1]).
seen(games, ['PROPN/SPEC|deeleigen'-1]).
seen(gang, ['NOUN/N|soort'-3]).
seen(gans, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1]).
seen(ganzen, ['NOUN/N|soort'-2]).
seen(garandeerde, ['VERB/WW|pv'-1]).
seen(garanderen, ['VERB/WW|inf'-1]).
seen(garde, ['NOUN/N|soort'-1]).
seen(garrigue, ['PROPN/SPEC|deeleigen'-1]).
seen(garros, ['PROPN/SPEC|deeleigen'-1]).
seen(gas, ['NOUN/N|soort'-1]).
seen(gastarbeid, ['NOUN/N|soort'-1]).
seen(gastheer, ['NOUN/N|soort'-1]).
seen(gastlanden, ['NOUN/N|soort'-1]).
seen(gastronomie, ['NOUN/N|soort'-1]).
seen(gastronomische, ['ADJ/ADJ|prenom'-1]).
seen(gastvrijheid, ['NOUN/N|soort'-1]).
seen(gat, ['NOUN/N|soort'-2]).
seen(gaten, ['NOUN/N|soort'-1]).
seen(gaven, ['VERB/WW|pv'-2]).
seen(gay, ['PROPN/SPEC|deeleigen'-2]).
seen(gazhni, ['PROPN/N|eigen'-1]).
seen(ge, ['PROPN/N|eigen'-1, 'NOUN/N|soort'-1]).
seen(geaardheid, ['NOUN/N|soort'-1]).
seen(geaccepteerd, ['VERB/WW|vd'-1]).
seen(geacht, ['VERB/WW|vd'-2]).
seen(geadviseerde, ['VERB/WW|vd'-1]).
seen(geaggregeerd, ['VERB/WW|vd'-1]).
seen(geallieerden, ['ADJ/ADJ|nom'-3]).
seen(geapprecieerd, ['VERB/WW|vd'-1]).
seen(gearresteerd, ['VERB/WW|vd'-2]).
seen(geassocieerd, ['VERB/WW|vd'-1]).
seen(geautomatiseerd, ['VERB/WW|vd'-2]).
seen(geavanceerde, ['VERB/WW|vd'-1]).
seen(gebaald, ['VERB/WW|vd'-1]).
seen(gebak, ['NOUN/N|soort'-1]).
seen(gebakken, ['VERB/WW|vd'-1]).
seen(gebaseerd, ['VERB/WW|vd'-4]).
seen(gebedsdag, ['NOUN/N|soort'-2]).
seen(gebeurd, ['VERB/WW|vd'-2]).
seen(gebeurde, ['VERB/WW|pv'-2]).
seen(gebeuren, ['VERB/WW|inf'-3]).
seen(gebeurt, ['VERB/WW|pv'-5]).
seen(gebied, ['NOUN/N|soort'-11]).
seen(gebieden, ['NOUN/N|soort'-8]).
seen(gebiedsdelen, ['NOUN/N|soort'-1]).
seen(gebleken, ['VERB/WW|vd'-1]).
seen(gebleven, ['VERB/WW|vd'-2]).
seen(geboden, ['VERB/WW|vd'-2]).
seen(geboekt, ['VERB/WW|vd'-1]).
seen(gebonden, ['VERB/WW|vd'-1]).
seen(geboorte, ['NOUN/N|soort'-2]).
seen(geboren, ['VERB/WW|vd'-4]).
seen(geborneerd, ['VERB/WW|vd'-1]).
seen(gebouwen, ['NOUN/N|soort'-2]).
seen(gebracht, ['VERB/WW|vd'-5]).
seen(gebrachte, ['VERB/WW|vd'-1]).
seen(gebrek, ['NOUN/N|soort'-2]).
seen(gebroken, ['VERB/WW|vd'-2]).
seen(gebruik, ['NOUN/N|soort'-16, 'VERB/WW|pv'-1]).
seen(gebruikelijke, ['ADJ/ADJ|prenom'-1]).
seen(gebruiken, ['VERB/WW|inf'-4, 'VERB/WW|pv'-2]).
seen(gebruikershandleiding, ['NOUN/N|soort'-1]).
seen(gebruikgemaakt, ['VERB/WW|vd'-2]).
seen(gebruikt, ['VERB/WW|vd'-23, 'VERB/WW|pv'-1]).
seen(gebruikte, ['VERB/WW|vd'-3, 'VERB/WW|pv'-3]).
seen(gebundeld, ['VERB/WW|vd'-2]).
seen(geconcentreerd, ['VERB/WW|vd'-1]).
seen(geconcentreerde, ['VERB/WW|vd'-2]).
seen(geconfronteerd, ['VERB/WW|vd'-1]).
seen(gecorrigeerde, ['VERB/WW|vd'-1]).
seen(gedaan, ['VERB/WW|vd'-6]).
seen(gedachten, ['NOUN/N|soort'-1]).
seen(gedachtengangen, ['NOUN/N|soort'-1]).
seen(gedachtevorming, ['NOUN/N|soort'-1]).
seen(gedateerd, ['VERB/WW|vd'-1]).
seen(gedecideerd, ['VERB/WW|vd'-1]).
seen(gedeelte, ['NOUN/N|soort'-3]).
seen(gedefinieerd, ['VERB/WW|vd'-1]).
seen(gedegradeerd, ['VERB/WW|vd'-1]).
seen(gedelegeerden, ['VERB/WW|vd'-2]).
seen(gedemonstreerd, ['VERB/WW|vd'-1]).
seen(gedesillusioneerde, ['VERB/WW|vd'-1]).
seen(gedicht, ['NOUN/N|soort'-1]).
seen(gedijen, ['VERB/WW|pv'-1]).
seen(geding, ['NOUN/N|soort'-1]).
seen(gediscrimineerd, ['VERB/WW|vd'-1]).
seen(gedomesticeerde, ['VERB/WW|vd'-1]).
seen(gedood, ['VERB/WW|vd'-1]).
seen(gedorste, ['VERB/WW|vd'-1]).
seen(gedoseerde, ['VERB/WW|vd'-1]).
seen(gedrag, ['NOUN/N|soort'-8]).
seen(gedragen, ['VERB/WW|vd'-1]).
seen(gedreigd, ['VERB/WW|vd'-1]).
seen(gedroogd, ['VERB/WW|vd'-1]).
seen(gedurende, ['ADP/VZ|init'-2]).
seen(gedwongen, ['VERB/WW|vd'-3]).
seen(geeft, ['VERB/WW|pv'-11]).
seen(geel, ['X/SPEC|afgebr'-1]).
seen(geen, ['DET/VNW|onbep'-56, 'PRON/VNW|onbep'-5, 'NOUN/N|soort'-1]).
seen(geert, ['PROPN/SPEC|deeleigen'-2]).
seen(geerts, ['PROPN/SPEC|deeleigen'-1]).
seen(geest, ['NOUN/N|soort'-2]).
seen(geestdriftig, ['ADJ/ADJ|prenom'-1]).
seen(geestelijk, ['ADJ/ADJ|prenom'-1]).
seen(geesten, ['NOUN/N|soort'-1]).
seen(geestestoestand, ['NOUN/N|soort'-1]).
seen(gefabriceerd, ['VERB/WW|vd'-1]).
seen(gefascineerd, ['VERB/WW|vd'-1]).
seen(gefiltreerd, ['VERB/WW|vd'-2]).
seen(gefokt, ['VERB/WW|vd'-2]).
seen(gefrustreerd, ['VERB/WW|vd'-1]).
seen(gegaan, ['VERB/WW|vd'-3]).
seen(gegeten, ['VERB/WW|vd'-4]).
seen(gegeven, ['VERB/WW|vd'-12]).
seen(gegevens, ['NOUN/N|soort'-7]).
seen(gegijzeld, ['VERB/WW|vd'-1]).
seen(gegokt, ['VERB/WW|vd'-1]).
seen(gegooid, ['VERB/WW|vd'-1]).
seen(gegund, ['VERB/WW|vd'-1]).
seen(gehaald, ['VERB/WW|vd'-2]).
seen(gehad, ['VERB/WW|vd'-8]).
seen(gehecht, ['VERB/WW|vd'-1]).
seen(geheel, ['NOUN/N|soort'-4, 'ADJ/ADJ|vrij'-1]).
seen(geheime, ['ADJ/ADJ|prenom'-1]).
seen(geheimzinnige, ['ADJ/ADJ|prenom'-1]).
seen(gehekeld, ['VERB/WW|vd'-1]).
seen(gehele, ['ADJ/ADJ|prenom'-4]).
seen(gehelleniseerd, ['VERB/WW|vd'-1]).
seen(gehesen, ['VERB/WW|vd'-1]).
seen(geheten, ['VERB/WW|vd'-1]).
seen(gehinderd, ['VERB/WW|vd'-1]).
seen(gehoor, ['X/SPEC|afgebr'-1]).
seen(gehoord, ['VERB/WW|vd'-1]).
seen(gehoorscreening, ['NOUN/N|soort'-1]).
seen(gehoorverlies, ['NOUN/N|soort'-1]).
seen(gehouden, ['VERB/WW|vd'-21]).
seen(geijkte, ['VERB/WW|vd'-1]).
seen(geiser, ['NOUN/N|soort'-1]).
seen(geit, ['NOUN/N|soort'-1]).
seen(gek, ['ADJ/ADJ|vrij'-1]).
seen(gekapt, ['VERB/WW|vd'-1]).
seen(gekenmerd, ['VERB/WW|vd'-1]).
seen(gekenmerkt, ['VERB/WW|vd'-1]).
seen(gekibbel, ['NOUN/N|soort'-1]).
seen(gekleurde, ['VERB/WW|vd'-1]).
seen(gekocht, ['VERB/WW|vd'-2]).
seen(gekoeld, ['VERB/WW|vd'-1]).
seen(gekoloniseerd, ['VERB/WW|vd'-1]).
seen(gekomen, ['VERB/WW|vd'-8]).
seen(gekozen, ['VERB/WW|vd'-4]).
seen(gekregen, ['VERB/WW|vd'-1]).
seen(gekruisigde, ['VERB/WW|vd'-2]).
seen(gekscherend, ['VERB/WW|od'-1]).
seen(gekwalificeerd, ['VERB/WW|vd'-1]).
seen(gekwalificeerde, ['VERB/WW|vd'-1]).
seen(gekweekt, ['VERB/WW|vd'-1]).
seen(gelaatstrekken, ['NOUN/N|soort'-1]).
seen(geladen, ['VERB/WW|vd'-2]).
seen(gelanceerd, ['VERB/WW|vd'-1]).
seen(gelaten, ['VERB/WW|vd'-1]).
seen(geld, ['NOUN/N|soort'-7]).
seen(gelden, ['VERB/WW|pv'-1]).
seen(geldschieter, ['NOUN/N|soort'-1]).
seen(geldt, ['VERB/WW|pv'-6]).
seen(geleden, ['ADV/BW'-7, 'VERB/WW|vd'-2]).
seen(geleende, ['VERB/WW|vd'-1]).
seen(geleerd, ['VERB/WW|vd'-3]).
seen(geleerdheid, ['NOUN/N|soort'-1]).
seen(gelegd, ['VERB/WW|vd'-1]).
seen(gelegen, ['VERB/WW|vd'-1]).
seen(gelegenheid, ['NOUN/N|soort'-1]).
seen(geleid, ['VERB/WW|vd'-3]).
seen(geleidelijk, ['ADJ/ADJ|vrij'-1]).
seen(geleidelijke, ['ADJ/ADJ|prenom'-1]).
seen(geleverd, ['VERB/WW|vd'-4]).
seen(geleverde, ['VERB/WW|vd'-1]).
seen(gelezen, ['VERB/WW|vd'-2]).
seen(gelieerd, ['VERB/WW|vd'-1]).
seen(geliefd, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1]).
seen(geliefde, ['ADJ/ADJ|prenom'-2]).
seen(gelijk, ['ADJ/ADJ|vrij'-1, 'NOUN/N|soort'-1]).
seen(gelijkaardige, ['ADJ/ADJ|prenom'-1]).
seen(gelijke, ['ADJ/ADJ|prenom'-2]).
seen(gelijkheid, ['NOUN/N|soort'-1]).
seen(gelijkmaakt, ['VERB/WW|pv'-1]).
seen(gelijknamige, ['ADJ/ADJ|prenom'-1]).
seen(gelijkspel, ['NOUN/N|soort'-1]).
seen(gelijkwaardigheid, ['NOUN/N|soort'-1]).
seen(gelimiteerde, ['VERB/WW|vd'-1]).
seen(geloof, ['NOUN/N|soort'-2, 'VERB/WW|pv'-1]).
seen(gelopen, ['VERB/WW|vd'-1]).
seen(geloven, ['VERB/WW|pv'-1]).
seen(gelovigen, ['ADJ/ADJ|nom'-1]).
seen(geluid, ['NOUN/N|soort'-1]).
seen(geluiden, ['NOUN/N|soort'-1]).
seen(geluisterd, ['VERB/WW|vd'-1]).
seen(geluk, ['NOUN/N|soort'-4]).
seen(gelukkig, ['ADJ/ADJ|vrij'-1]).
seen(gemaakt, ['VERB/WW|vd'-16]).
seen(gemak, ['NOUN/N|soort'-1]).
seen(gemanipuleerde, ['VERB/WW|vd'-1]).
seen(gemaskerde, ['VERB/WW|vd'-1]).
seen(gematigd, ['VERB/WW|vd'-2]).
seen(gematigde, ['VERB/WW|vd'-1]).
seen(gemeenschap, ['NOUN/N|soort'-2]).
seen(gemeenschappen, ['NOUN/N|soort'-1]).
seen(gemeente, ['NOUN/N|soort'-11]).
seen(gemeentebestuurder, ['NOUN/N|soort'-1]).
seen(gemeentelijk, ['ADJ/ADJ|prenom'-1]).
seen(gemeentelijke, ['ADJ/ADJ|prenom'-5]).
seen(gemeenten, ['NOUN/N|soort'-9]).
seen(gemeenteraadslid, ['NOUN/N|soort'-2]).
seen(gemeenteraadsverkiezingen, ['NOUN/N|soort'-1]).
seen(gemeld, ['VERB/WW|vd'-1]).
seen(gemengd, ['VERB/WW|vd'-4]).
seen(gemengde, ['VERB/WW|vd'-2]).
seen(gemest, ['VERB/WW|vd'-1]).
seen(gemeten, ['VERB/WW|vd'-1]).
seen(gemiddeld, ['ADJ/ADJ|vrij'-1]).
seen(gemolken, ['VERB/WW|vd'-1]).
seen(gemotiveerde, ['VERB/WW|vd'-1]).
seen(genaamd, ['ADJ/ADJ|prenom'-1]).
seen(gendarmen, ['NOUN/N|soort'-1]).
seen(geneeskundige, ['ADJ/ADJ|prenom'-2]).
seen(geneesmiddel, ['NOUN/N|soort'-1]).
seen(geneesmiddelen, ['NOUN/N|soort'-2]).
seen(genegeerd, ['VERB/WW|vd'-1]).
seen(generaal, ['NOUN/N|soort'-3, 'PROPN/SPEC|deeleigen'-1]).
seen(general, ['PROPN/SPEC|deeleigen'-1]).
seen(genesis, ['PROPN/N|eigen'-1]).
seen(genetisch, ['ADJ/ADJ|vrij'-1]).
seen(genialiteit, ['NOUN/N|soort'-1]).
seen(genie, ['NOUN/N|soort'-1]).
seen(geniet, ['VERB/WW|pv'-1]).
seen(genieten, ['VERB/WW|inf'-1, 'VERB/WW|pv'-1]).
seen(genk, ['PROPN/N|eigen'-1]).
seen(genoeg, ['ADV/BW'-9, 'DET/LID|bep'-1]).
seen(genoegen, ['NOUN/N|soort'-2]).
seen(genoemd, ['VERB/WW|vd'-10]).
seen(genoemde, ['VERB/WW|vd'-5]).
seen(genomen, ['VERB/WW|vd'-8]).
seen(genomineerd, ['VERB/WW|vd'-2]).
seen(genoot, ['VERB/WW|pv'-1]).
seen(genootschap, ['PROPN/SPEC|deeleigen'-1, 'NOUN/N|soort'-1]).
seen(genoten, ['VERB/WW|pv'-1]).
seen(gent, ['PROPN/N|eigen'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(genua, ['PROPN/N|eigen'-2]).
seen(geoogst, ['VERB/WW|vd'-1]).
seen(geopend, ['VERB/WW|vd'-1]).
seen(geopereerd, ['VERB/WW|vd'-1]).
seen(georganiseerd, ['VERB/WW|vd'-4]).
seen(georganiseerde, ['VERB/WW|vd'-1]).
seen(george, ['PROPN/SPEC|deeleigen'-3, 'PROPN/N|eigen'-2]).
seen(georges, ['PROPN/SPEC|deeleigen'-1]).
seen(gepersifleerd, ['VERB/WW|vd'-1]).
seen(gepest, ['VERB/WW|vd'-1]).
seen(geplaagde, ['VERB/WW|vd'-1]).
seen(geplaatst, ['VERB/WW|vd'-2]).
seen(gepland, ['VERB/WW|vd'-2]).
seen(geplant, ['VERB/WW|vd'-1]).
seen(geplukt, ['VERB/WW|vd'-1]).
seen(gepraktiseerd, ['VERB/WW|vd'-1]).
seen(gepresenteerd, ['VERB/WW|vd'-2]).
seen(geprobeerd, ['VERB/WW|vd'-1]).
seen(geproduceerd, ['VERB/WW|vd'-1]).
seen(geproduceerde, ['VERB/WW|vd'-1]).
seen(geproefd, ['VERB/WW|vd'-1]).
seen(geprolongeerd, ['VERB/WW|vd'-1]).
seen(gepubliceerd, ['VERB/WW|vd'-2]).
seen(geraakt, ['VERB/WW|vd'-1]).
seen(geraamte, ['NOUN/N|soort'-1]).
seen(geraardsbergen, ['PROPN/N|eigen'-3]).
seen(geraardsbergs, ['ADJ/ADJ|prenom'-1]).
seen(geraardsbergse, ['ADJ/ADJ|prenom'-2, 'ADJ/ADJ|nom'-1]).
seen(gerda, ['PROPN/SPEC|deeleigen'-1]).
seen(gerechtelijk, ['ADJ/ADJ|prenom'-1]).
seen(gerechtigheid, ['NOUN/N|soort'-1]).
seen(gerecruteerd, ['VERB/WW|vd'-1]).
seen(gereden, ['VERB/WW|vd'-3]).
seen(gereedschap, ['NOUN/N|soort'-1]).
seen(geregeerd, ['VERB/WW|vd'-1]).
seen(geregeld, ['VERB/WW|vd'-1]).
seen(geregistreerd, ['VERB/WW|vd'-3]).
seen(gerekend, ['VERB/WW|vd'-4]).
seen(gerelateerd, ['VERB/WW|vd'-1]).
seen(gerelateerden, ['VERB/WW|vd'-1]).
seen(geremd, ['VERB/WW|vd'-1]).
seen(gerenommeerde, ['ADJ/ADJ|prenom'-1]).
seen(gereserveerd, ['VERB/WW|vd'-1]).
seen(gericht, ['VERB/WW|vd'-4]).
seen(gerichte, ['VERB/WW|vd'-2]).
seen(geringe, ['ADJ/ADJ|prenom'-1]).
seen(geringere, ['ADJ/ADJ|prenom'-1]).
seen(geringschattende, ['VERB/WW|od'-1]).
seen(gerolf, ['PROPN/SPEC|deeleigen'-4, 'PROPN/N|eigen'-1]).
seen(gerst, ['NOUN/N|soort'-2]).
seen(geruchten, ['NOUN/N|soort'-1]).
seen(geschat, ['VERB/WW|vd'-1]).
seen(geschiedenis, ['NOUN/N|soort'-5]).
seen(geschikt, ['ADJ/ADJ|vrij'-3, 'ADJ/ADJ|prenom'-1]).
seen(geschikte, ['ADJ/ADJ|prenom'-1]).
seen(geschiktheid, ['NOUN/N|soort'-2]).
seen(geschoren, ['VERB/WW|vd'-1]).
seen(geschrapt, ['VERB/WW|vd'-1]).
seen(geschreven, ['VERB/WW|vd'-2]).
seen(geselecteerd, ['VERB/WW|vd'-1]).
seen(geselecteerde, ['VERB/WW|vd'-1]).
seen(geslaagd, ['VERB/WW|vd'-2]).
seen(geslaagde, ['VERB/WW|vd'-1]).
seen(geslagen, ['VERB/WW|vd'-3]).
seen(gesleept, ['VERB/WW|vd'-1]).
seen(geslepen, ['VERB/WW|vd'-1]).
seen(geslingerd, ['VERB/WW|vd'-1]).
seen(gesloten, ['VERB/WW|vd'-3]).
seen(gespecialiseerd, ['VERB/WW|vd'-1]).
seen(gespecialiseerde, ['VERB/WW|vd'-2]).
seen(gespeeld, ['VERB/WW|vd'-1]).
seen(gesprek, ['NOUN/N|soort'-1]).
seen(gesprekken, ['NOUN/N|soort'-4]).
seen(gesproken, ['VERB/WW|vd'-1]).
seen(gestandaardiseerd, ['VERB/WW|vd'-2]).
seen(gestandaardiseerde, ['VERB/WW|vd'-3]).
seen(gestart, ['VERB/WW|vd'-1]).
seen(gesteld, ['VERB/WW|vd'-3]).
seen(gesterkt, ['VERB/WW|vd'-1]).
seen(gesteund, ['VERB/WW|vd'-4]).
seen(gesticht, ['VERB/WW|vd'-1]).
seen(gestichte, ['VERB/WW|vd'-2]).
seen(gestolen, ['VERB/WW|vd'-1]).
seen(gestookt, ['VERB/WW|vd'-1]).
seen(gestreden, ['VERB/WW|vd'-1]).
seen(gestreken, ['VERB/WW|vd'-2]).
seen(gestremde, ['VERB/WW|vd'-1]).
seen(gestroomd, ['VERB/WW|vd'-1]).
seen(gestuurd, ['VERB/WW|vd'-6]).
seen(gesuggereerd, ['VERB/WW|vd'-1]).
seen(getal, ['NOUN/N|soort'-1]).
seen(getalenteerd, ['ADJ/ADJ|vrij'-1]).
seen(getalenteerde, ['ADJ/ADJ|prenom'-1]).
seen(getallen, ['NOUN/N|soort'-4]).
seen(getallenruimte, ['NOUN/N|soort'-1]).
seen(geteeld, ['VERB/WW|vd'-3]).
seen(geteisterd, ['VERB/WW|vd'-1]).
seen(getekend, ['VERB/WW|vd'-5]).
seen(getemd, ['VERB/WW|vd'-1]).
seen(getinte, ['ADJ/ADJ|prenom'-1]).
seen(getiteld, ['VERB/WW|vd'-3]).
seen(getoond, ['VERB/WW|vd'-1]).
seen(getroffen, ['VERB/WW|vd'-2]).
seen(getrokken, ['VERB/WW|vd'-2]).
seen(getrouwd, ['VERB/WW|vd'-3]).
seen(getwijfeld, ['VERB/WW|vd'-1]).
seen(geuzen, ['PROPN/N|eigen'-2]).
seen(gevaar, ['NOUN/N|soort'-2]).
seen(gevaarlijk, ['ADJ/ADJ|vrij'-1]).
seen(gevaccineerde, ['VERB/WW|vd'-1]).
seen(geval, ['NOUN/N|soort'-10]).
seen(gevallen, ['NOUN/N|soort'-4]).
seen(gevallene, ['VERB/WW|vd'-1]).
seen(gevangenis, ['NOUN/N|soort'-1]).
seen(gevat, ['ADJ/ADJ|vrij'-1, 'VERB/WW|vd'-1]).
seen(gevatheid, ['NOUN/N|soort'-1]).
seen(gevechten, ['NOUN/N|soort'-2]).
seen(geveegd, ['VERB/WW|vd'-1]).
seen(gevelbalkon, ['NOUN/N|soort'-1]).
seen(geven, ['VERB/WW|inf'-9, 'VERB/WW|pv'-3]).
seen(gevestigd, ['VERB/WW|vd'-1]).
seen(gevestigde, ['VERB/WW|vd'-1]).
seen(gevierd, ['VERB/WW|vd'-3]).
seen(gevlucht, ['VERB/WW|vd'-1]).
seen(gevochten, ['VERB/WW|vd'-1]).
seen(gevoed, ['VERB/WW|vd'-1]).
seen(gevoel, ['NOUN/N|soort'-1]).
seen(gevoeld, ['VERB/WW|vd'-2]).
seen(gevoelig, ['ADJ/ADJ|vrij'-1]).
seen(gevoelige, ['ADJ/ADJ|prenom'-1]).
seen(gevoeligheden, ['NOUN/N|soort'-1]).
seen(gevolg, ['NOUN/N|soort'-4]).
seen(gevolgd, ['VERB/WW|vd'-2]).
seen(gevolge, ['NOUN/N|soort'-1]).
seen(gevolgen, ['NOUN/N|soort'-1]).
seen(gevonden, ['VERB/WW|vd'-5]).
seen(gevormd, ['VERB/WW|vd'-2]).
seen(gevraagd, ['VERB/WW|vd'-2]).
seen(gevreesde, ['VERB/WW|vd'-1]).
seen(gewaardeerd, ['VERB/WW|vd'-1]).
seen(gewacht, ['VERB/WW|vd'-2]).
seen(gewaden, ['NOUN/N|soort'-1]).
seen(gewas, ['NOUN/N|soort'-1]).
seen(gewassen, ['NOUN/N|soort'-9]).
seen(gewassoorten, ['NOUN/N|soort'-1]).
seen(geweest, ['AUX/WW|pv'-11]).
seen(geweien, ['NOUN/N|soort'-1]).
seen(geweigerd, ['VERB/WW|vd'-1]).
seen(geweld, ['NOUN/N|soort'-1]).
seen(geweldloos, ['ADJ/ADJ|prenom'-1]).
seen(gewenst, ['VERB/WW|vd'-1]).
seen(gewerkt, ['VERB/WW|vd'-2]).
seen(gewest, ['PROPN/SPEC|deeleigen'-9, 'NOUN/N|soort'-3]).
seen(gewesten, ['NOUN/N|soort'-1]).
seen(gewestwegen, ['NOUN/N|soort'-1]).
seen(gewicht, ['NOUN/N|soort'-2]).
seen(gewijd, ['VERB/WW|vd'-1]).
seen(gewijde, ['VERB/WW|vd'-1]).
seen(gewond, ['ADJ/ADJ|vrij'-3]).
seen(gewonde, ['ADJ/ADJ|prenom'-1]).
seen(gewone, ['ADJ/ADJ|prenom'-4, 'ADJ/ADJ|nom'-1]).
seen(gewonnen, ['VERB/WW|vd'-6]).
seen(gewoon, ['ADJ/ADJ|vrij'-5]).
seen(gewoond, ['VERB/WW|vd'-1]).
seen(gewoontes, ['NOUN/N|soort'-1]).
seen(geworden, ['VERB/WW|vd'-10]).
seen(geworpen, ['VERB/WW|vd'-2]).
seen(geworsteld, ['VERB/WW|vd'-1]).
seen(gewraakte, ['VERB/WW|vd'-1]).
seen(gezaaid, ['VERB/WW|vd'-1]).
seen(gezag, ['NOUN/N|soort'-2]).
seen(gezamenlijk, ['ADJ/ADJ|vrij'-2]).
seen(gezamenlijke, ['ADJ/ADJ|prenom'-1]).
seen(gezanten, ['NOUN/N|soort'-1]).
seen(gezegd, ['VERB/WW|vd'-4]).
seen(gezet, ['VERB/WW|vd'-6]).
seen(gezicht, ['NOUN/N|soort'-2]).
seen(gezien, ['VERB/WW|vd'-10]).
seen(gezin, ['NOUN/N|soort'-4]).
seen(gezinspartij, ['NOUN/N|soort'-1]).
seen(gezinssamenstelling, ['NOUN/N|soort'-1]).
seen(gezocht, ['VERB/WW|vd'-2]).
seen(gezogen, ['VERB/WW|vd'-1]).
seen(gezond, ['ADJ/ADJ|prenom'-3]).
seen(gezonde, ['ADJ/ADJ|prenom'-1]).
seen(gezondheid, ['NOUN/N|soort'-5]).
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
seen(gezorgd, ['VERB/WW|vd'-2]).
seen(gezuiverd, ['VERB/WW|vd'-1]).
seen(gezuiverde, ['VERB/WW|vd'-1]).
seen('geëxecuteerd', ['VERB/WW|vd'-1]).
seen('geëxposeerd', ['VERB/WW|vd'-2]).
seen('geïdentificeerd', ['VERB/WW|vd'-2]).
seen('geïmplementeerd', ['VERB/WW|vd'-2]).
seen('geïnitieerde', ['VERB/WW|vd'-1]).
seen('geïnspireerd', ['VERB/WW|vd'-2]).
seen('geïsoleerde', ['VERB/WW|vd'-2]).
seen(gfk, ['PROPN/N|eigen'-1]).
seen(ggd, ['PROPN/N|eigen'-3]).
seen(ghana, ['PROPN/N|eigen'-1]).
seen(giants, ['PROPN/SPEC|deeleigen'-1]).
seen(giba, ['PROPN/N|eigen'-1]).
seen(gierst, ['NOUN/N|soort'-2]).
seen(ginanneschi, ['PROPN/N|eigen'-1]).
seen(ging, ['VERB/WW|pv'-10]).
seen(gingen, ['VERB/WW|pv'-3]).
seen(giovanni, ['PROPN/SPEC|deeleigen'-1]).
seen(gisteravond, ['ADV/BW'-6]).
seen(gisteren, ['ADV/BW'-15]).
seen(gistermiddag, ['ADV/BW'-5]).
seen(gisterochtend, ['ADV/BW'-1]).
seen(gitaar, ['NOUN/N|soort'-1]).
seen(gitarist, ['NOUN/N|soort'-2]).
seen(giuliano, ['PROPN/SPEC|deeleigen'-1]).
seen(gladde, ['ADJ/ADJ|prenom'-1]).
seen(glamour, ['NOUN/N|soort'-1]).
seen(glasgow, ['PROPN/N|eigen'-1]).
seen(glijden, ['VERB/WW|inf'-1]).
seen(glimlach, ['NOUN/N|soort'-1]).
seen(glinstering, ['NOUN/N|soort'-1]).
seen(globaal, ['ADJ/ADJ|vrij'-1]).
seen(globalisering, ['NOUN/N|soort'-3]).
seen(gloednieuwe, ['ADJ/ADJ|prenom'-1]).
seen(gloriejaar, ['NOUN/N|soort'-1]).
seen(god, ['PROPN/N|eigen'-1]).
seen(goed, ['ADJ/ADJ|vrij'-17]).
seen(goede, ['ADJ/ADJ|prenom'-11, 'PROPN/SPEC|deeleigen'-4]).
seen(goederen, ['NOUN/N|soort'-3]).
seen(goedgekeurd, ['VERB/WW|vd'-1]).
seen(goedje, ['NOUN/N|soort'-1]).
seen(goedkeuren, ['VERB/WW|inf'-1]).
seen(goedkeuring, ['NOUN/N|soort'-1]).
seen(goedkoop, ['ADJ/ADJ|vrij'-1]).
seen(goedkope, ['ADJ/ADJ|prenom'-2]).
seen(goedmoedig, ['ADJ/ADJ|vrij'-1]).
seen(goeds, ['ADJ/ADJ|prenom'-1]).
seen(goedwillende, ['ADJ/ADJ|prenom'-1]).
seen(goegemeente, ['NOUN/N|soort'-1]).
seen(gok, ['NOUN/N|soort'-1]).
seen(gokken, ['VERB/WW|inf'-3]).
seen(gokt, ['VERB/WW|pv'-1]).
seen(golfbreker, ['NOUN/N|soort'-1]).
seen(goliath, ['PROPN/N|eigen'-3]).
seen(goochelaar, ['NOUN/N|soort'-1]).
seen(gooide, ['VERB/WW|pv'-1]).
seen(gooien, ['VERB/WW|inf'-1]).
seen(goorbergh, ['NOUN/N|soort'-1]).
seen(goscinny, ['PROPN/N|eigen'-1]).
seen(goud, ['NOUN/N|soort'-3]).
seen(gouden, ['ADJ/ADJ|prenom'-2]).
seen(gouverneurs, ['NOUN/N|soort'-1]).
seen(graag, ['ADV/BW'-9]).
seen(graan, ['NOUN/N|soort'-7]).
seen(graangewassen, ['NOUN/N|soort'-2]).
seen(graankorrels, ['NOUN/N|soort'-1]).
seen(graanoogsten, ['NOUN/N|soort'-1]).
seen(graanplanten, ['NOUN/N|soort'-1]).
seen(grafiek, ['NOUN/N|soort'-1]).
seen(grafiekjes, ['NOUN/N|soort'-1]).
seen(grafische, ['ADJ/ADJ|prenom'-1]).
seen(grammatica, ['NOUN/N|soort'-2]).
seen(grammen, ['NOUN/N|soort'-1]).
seen(grand, ['X/SPEC|vreemd'-4, 'PROPN/SPEC|deeleigen'-3]).
seen(granen, ['NOUN/N|soort'-2]).
seen(grap, ['NOUN/N|soort'-1]).
seen(grappen, ['NOUN/N|soort'-3]).
seen(gras, ['NOUN/N|soort'-2]).
seen(grasland, ['NOUN/N|soort'-1]).
seen(grassen, ['NOUN/N|soort'-1]).
seen(grastoernooi, ['NOUN/N|soort'-2]).
seen(grastoernooien, ['NOUN/N|soort'-1]).
seen(grauwe, ['ADJ/ADJ|prenom'-1]).
seen(gravel, ['NOUN/N|soort'-1]).
seen(gravelbijters, ['NOUN/N|soort'-1]).
seen(gravures, ['NOUN/N|soort'-2]).
seen(grazen, ['VERB/WW|inf'-1, 'VERB/WW|pv'-1]).
seen(grazige, ['ADJ/ADJ|prenom'-1]).
seen(great, ['X/SPEC|vreemd'-1]).
seen(gregory, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(grenen, ['NOUN/N|soort'-1]).
seen(grens, ['NOUN/N|soort'-3]).
seen(grenzen, ['NOUN/N|soort'-1]).
seen(grieken, ['PROPN/N|eigen'-3]).
seen(griekenland, ['PROPN/N|eigen'-4]).
seen(grieks, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(griekse, ['ADJ/ADJ|prenom'-3]).
seen(grievende, ['VERB/WW|od'-1]).
seen(grijnzende, ['VERB/WW|od'-1]).
seen(grijpen, ['VERB/WW|inf'-1]).
seen(grijze, ['ADJ/ADJ|prenom'-1]).
seen(grillig, ['ADJ/ADJ|vrij'-1]).
seen(groei, ['NOUN/N|soort'-6]).
seen(groeiachterstand, ['NOUN/N|soort'-1]).
seen(groeide, ['VERB/WW|pv'-3]).
seen(groeidiagrammen, ['NOUN/N|soort'-2]).
seen(groeien, ['VERB/WW|pv'-2, 'VERB/WW|inf'-2]).
seen(groeiend, ['VERB/WW|od'-3]).
seen(groeistudie, ['NOUN/N|soort'-2]).
seen(groeit, ['VERB/WW|pv'-1]).
seen(groen, ['PROPN/SPEC|deeleigen'-1]).
seen(groene, ['ADJ/ADJ|prenom'-1]).
seen(groenendaal, ['PROPN/N|eigen'-1]).
seen(groenland, ['PROPN/N|eigen'-1]).
seen(groenlinks, ['PROPN/N|eigen'-2, 'NOUN/N|soort'-1]).
seen(groenten, ['NOUN/N|soort'-2]).
seen(groenteteelt, ['NOUN/N|soort'-1]).
seen(groenvoorzieningen, ['NOUN/N|soort'-1]).
seen(groep, ['NOUN/N|soort'-14, 'PROPN/SPEC|deeleigen'-1]).
seen(groepen, ['NOUN/N|soort'-7]).
seen(groepering, ['NOUN/N|soort'-1]).
seen(groepje, ['NOUN/N|soort'-1]).
seen(grond, ['NOUN/N|soort'-19]).
seen(gronden, ['NOUN/N|soort'-1]).
seen(grondlegger, ['NOUN/N|soort'-1]).
seen(grondslag, ['NOUN/N|soort'-2]).
seen(grondslagen, ['NOUN/N|soort'-1]).
seen(grondsoort, ['NOUN/N|soort'-3]).
seen(grondsoorten, ['NOUN/N|soort'-1]).
seen(grondstof, ['NOUN/N|soort'-1]).
seen(grondwet, ['NOUN/N|soort'-1, 'PROPN/N|eigen'-1]).
seen(groningen, ['PROPN/N|eigen'-1]).
seen(groot, ['ADJ/ADJ|prenom'-13, 'ADJ/ADJ|vrij'-4, 'PROPN/N|eigen'-1]).
seen(groote, ['PROPN/SPEC|deeleigen'-1]).
seen(grootheden, ['NOUN/N|soort'-1]).
seen(grootouders, ['NOUN/N|soort'-2]).
seen(grootst, ['ADJ/ADJ|vrij'-1]).
seen(grootste, ['ADJ/ADJ|prenom'-17]).
seen(groottes, ['NOUN/N|soort'-1]).
seen(grootvader, ['NOUN/N|soort'-1]).
seen(grote, ['ADJ/ADJ|prenom'-33, 'PROPN/SPEC|deeleigen'-4]).
seen(groter, ['ADJ/ADJ|vrij'-2]).
seen(grotere, ['ADJ/ADJ|prenom'-2]).
seen(groteske, ['ADJ/ADJ|prenom'-1]).
seen(gruwelen, ['NOUN/N|soort'-1]).
seen(guerrillabeweging, ['NOUN/N|soort'-1]).
seen(guillaume, ['PROPN/SPEC|deeleigen'-2]).
seen(guillermo, ['PROPN/SPEC|deeleigen'-1]).
seen(guinness, ['PROPN/SPEC|deeleigen'-3, 'X/SPEC|vreemd'-2]).
seen(guitar, ['PROPN/SPEC|deeleigen'-2, 'X/SPEC|vreemd'-1]).
seen(gulden, ['NOUN/N|soort'-5]).
seen(guldens, ['NOUN/N|soort'-2]).
seen(gullane, ['PROPN/N|eigen'-1]).
seen(gumbs, ['PROPN/N|eigen'-1]).
seen(gummbah, ['PROPN/N|eigen'-1]).
seen(gunstige, ['ADJ/ADJ|prenom'-1]).
seen(gwr, ['PROPN/N|eigen'-2]).
seen('générale', ['PROPN/SPEC|deeleigen'-1]).
seen('ha\'aretz', ['PROPN/N|eigen'-1]).
seen(haag, ['PROPN/SPEC|deeleigen'-2]).
seen(haal, ['VERB/WW|pv'-1]).
seen(haalbaar, ['ADJ/ADJ|vrij'-1]).
seen(haalde, ['VERB/WW|pv'-5]).
seen(haar, ['PRON/VNW|bez'-26, 'PRON/VNW|pers'-5]).
seen(haarzelve, ['PRON/VNW|pers'-1]).
seen(haast, ['ADV/BW'-1]).
seen(haatcampagne, ['NOUN/N|soort'-1]).
seen(hackers, ['NOUN/N|soort'-1]).
seen(had, ['AUX/WW|pv'-43, 'VERB/WW|pv'-27]).
seen(hadden, ['AUX/WW|pv'-15, 'VERB/WW|pv'-6]).
seen(haegheman, ['PROPN/SPEC|deeleigen'-1]).
seen(haemophilus, ['PROPN/SPEC|deeleigen'-1]).
seen(hagenaar, ['PROPN/N|eigen'-1]).
seen(haile, ['PROPN/SPEC|deeleigen'-1]).
seen(hak, ['X/SPEC|afgebr'-1]).
seen(halen, ['VERB/WW|inf'-2]).
seen(half, ['ADJ/ADJ|prenom'-3, 'ADJ/ADJ|vrij'-1, 'VERB/WW|vd'-1]).
seen(halfjaar, ['NOUN/N|soort'-1]).
seen(halfopen, ['ADJ/ADJ|prenom'-1]).
seen(halle, ['PROPN/N|eigen'-3]).
seen(halsketting, ['NOUN/N|soort'-1]).
seen(halstarrige, ['ADJ/ADJ|prenom'-1]).
seen(halve, ['ADJ/ADJ|prenom'-5]).
seen(halverwege, ['ADP/VZ|init'-3, 'ADV/BW'-2]).
seen(ham, ['PROPN/SPEC|deeleigen'-1]).
seen(hamburg, ['PROPN/N|eigen'-1]).
seen(hamilton, ['PROPN/N|eigen'-4, 'PROPN/SPEC|deeleigen'-3]).
seen(hamiltons, ['PROPN/SPEC|deeleigen'-1]).
seen(hand, ['NOUN/N|soort'-9]).
seen(handelaar, ['NOUN/N|soort'-1]).
seen(handeling, ['NOUN/N|soort'-1]).
seen(handelsschool, ['NOUN/N|soort'-1]).
seen(handelsvrouw, ['NOUN/N|soort'-1]).
seen(handen, ['NOUN/N|soort'-8]).
seen(handhaafde, ['VERB/WW|pv'-1]).
seen(handhaafden, ['VERB/WW|pv'-1]).
seen(handhaven, ['VERB/WW|inf'-1]).
seen(handicap, ['NOUN/N|soort'-2]).
seen(handjevol, ['NOUN/N|soort'-1]).
seen(handvat, ['NOUN/N|soort'-1]).
seen(handvest, ['NOUN/N|soort'-1]).
seen(hanegem, ['PROPN/SPEC|deeleigen'-3]).
seen(hangt, ['VERB/WW|pv'-3]).
seen(hannover, ['PROPN/N|eigen'-1]).
seen(hans, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(hanteerde, ['VERB/WW|pv'-1]).
seen(haperende, ['VERB/WW|od'-1]).
seen(harbor, ['PROPN/SPEC|deeleigen'-2]).
seen(hard, ['ADJ/ADJ|vrij'-6]).
seen(harde, ['ADJ/ADJ|prenom'-4]).
seen(hardnekkig, ['ADJ/ADJ|vrij'-2]).
seen(harm, ['PROPN/N|eigen'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(harmonium, ['NOUN/N|soort'-1]).
seen(hart, ['NOUN/N|soort'-1, 'PROPN/SPEC|deeleigen'-1, 'X/SPEC|afgebr'-1]).
seen(hartaanval, ['NOUN/N|soort'-1]).
seen(hartafwijkingen, ['NOUN/N|soort'-1]).
seen(harte, ['NOUN/N|soort'-1]).
seen(hartproblemen, ['NOUN/N|soort'-1]).
seen(hartslag, ['NOUN/N|soort'-3]).
seen(haven, ['NOUN/N|soort'-1]).
seen(havenstad, ['NOUN/N|soort'-1]).
seen(haver, ['NOUN/N|soort'-1]).
seen(hckz, ['PROPN/N|eigen'-2]).
seen(heb, ['AUX/WW|pv'-10, 'VERB/WW|pv'-5]).
seen(hebben, ['AUX/WW|pv'-34, 'VERB/WW|pv'-19, 'VERB/WW|inf'-11, 'AUX/WW|inf'-3]).
seen(hebt, ['VERB/WW|pv'-1]).
seen(hechting, ['NOUN/N|soort'-1]).
seen(hectare, ['NOUN/N|soort'-2]).
seen(hectische, ['ADJ/ADJ|prenom'-1]).
seen(hector, ['PROPN/N|eigen'-1]).
seen(heden, ['NOUN/N|soort'-2]).
seen(hedendaagse, ['ADJ/ADJ|prenom'-1]).
seen(hedonisme, ['NOUN/N|soort'-1]).
seen(heeft, ['AUX/WW|pv'-55, 'VERB/WW|pv'-31]).
seen(heel, ['ADJ/ADJ|vrij'-16, 'ADJ/ADJ|prenom'-3]).
seen(heen, ['ADP/VZ|fin'-2]).
seen(heer, ['NOUN/N|soort'-2]).
seen(heerenveen, ['PROPN/N|eigen'-3]).
seen(heerste, ['VERB/WW|pv'-1]).
seen(heersten, ['VERB/WW|pv'-1]).
seen(heeswijk, ['PROPN/SPEC|deeleigen'-1]).
seen(heet, ['VERB/WW|pv'-6, 'ADJ/ADJ|vrij'-1]).
seen(heft, ['VERB/WW|pv'-1]).
seen(heftig, ['ADJ/ADJ|vrij'-1]).
seen(heijn, ['PROPN/SPEC|deeleigen'-1]).
seen(heijningen, ['PROPN/SPEC|deeleigen'-1]).
seen(heilig, ['PROPN/SPEC|deeleigen'-1]).
seen(heilige, ['ADJ/ADJ|prenom'-4]).
seen(heisa, ['NOUN/N|soort'-1]).
seen(heitinga, ['PROPN/N|eigen'-2]).
seen(hekel, ['NOUN/N|soort'-1]).
seen(hekelen, ['VERB/WW|inf'-1]).
seen(heksenjacht, ['NOUN/N|soort'-1]).
seen(heksenleger, ['NOUN/N|soort'-1]).
seen(hekserij, ['NOUN/N|soort'-1]).
seen(helaas, ['ADV/BW'-1]).
seen(held, ['NOUN/N|soort'-4]).
seen(helder, ['ADJ/ADJ|prenom'-1]).
seen(heldere, ['ADJ/ADJ|prenom'-3]).
seen(hele, ['ADJ/ADJ|prenom'-12]).
seen(helemaal, ['ADV/BW'-6]).
seen(helft, ['NOUN/N|soort'-11]).
seen(helga, ['PROPN/SPEC|deeleigen'-1]).
seen(hellenistische, ['ADJ/ADJ|prenom'-2]).
seen(helm, ['NOUN/N|soort'-1]).
seen(helpen, ['VERB/WW|inf'-1]).
seen(hem, ['PRON/VNW|pers'-44]).
seen(hemd, ['NOUN/N|soort'-1]).
seen(hemel, ['NOUN/N|soort'-1]).
seen(hemelvaart, ['PROPN/N|eigen'-1]).
seen(hen, ['PRON/VNW|pers'-14]).
seen(henegouwen, ['PROPN/N|eigen'-1]).
seen(hengst, ['NOUN/N|soort'-1]).
seen(henri, ['PROPN/SPEC|deeleigen'-1]).
seen(hepatitis, ['PROPN/SPEC|deeleigen'-3]).
seen(herat, ['PROPN/N|eigen'-1]).
seen(herboren, ['ADJ/ADJ|prenom'-1]).
seen(herdenken, ['VERB/WW|inf'-1]).
seen(herdenking, ['NOUN/N|soort'-1]).
seen(herdenkingsdag, ['NOUN/N|soort'-1]).
seen(herders, ['NOUN/N|soort'-1]).
seen(herenhuis, ['NOUN/N|soort'-1]).
seen(hergroepering, ['NOUN/N|soort'-1]).
seen('hergé', ['PROPN/N|eigen'-14, 'PROPN/SPEC|deeleigen'-1]).
seen(herhaling, ['NOUN/N|soort'-1]).
seen(herinnerd, ['VERB/WW|vd'-1]).
seen(herinnert, ['VERB/WW|pv'-1]).
seen(herinrichting, ['NOUN/N|soort'-1]).
seen(herkenbare, ['ADJ/ADJ|prenom'-1]).
seen(herkend, ['VERB/WW|vd'-1]).
seen(herkozen, ['VERB/WW|vd'-1]).
seen(herkristallisatie, ['NOUN/N|soort'-1]).
seen(hernan, ['PROPN/SPEC|deeleigen'-1]).
seen(hernomen, ['VERB/WW|vd'-1]).
seen(heropenen, ['VERB/WW|inf'-2]).
seen('heroïsch', ['ADJ/ADJ|vrij'-1]).
seen(herpositioneren, ['VERB/WW|inf'-1]).
seen(hersenen, ['NOUN/N|soort'-1]).
seen(herstel, ['NOUN/N|soort'-1]).
seen(herstelbetalingen, ['NOUN/N|soort'-3]).
seen(herstelbetalingsverplichtingen, ['NOUN/N|soort'-1]).
seen(herstellen, ['VERB/WW|inf'-2]).
seen(hervormers, ['NOUN/N|soort'-1]).
seen(hervorming, ['NOUN/N|soort'-1]).
seen(herwerkingen, ['NOUN/N|soort'-1]).
seen(herzien, ['VERB/WW|inf'-2]).
seen(het, ['DET/LID|bep'-943, 'PRON/VNW|pers'-170]).
seen(hete, ['ADJ/ADJ|prenom'-1]).
seen(heterosis, ['NOUN/N|soort'-1]).
seen(hetgeen, ['PRON/VNW|betr'-1]).
seen(hetzelfde, ['DET/ADJ|prenom'-9, 'ADJ/ADJ|nom'-1, 'ADJ/ADJ|vrij'-1]).
seen(hetzij, ['CCONJ/VG|neven'-1]).
seen(heuvel, ['NOUN/N|soort'-1]).
seen(heuvelrug, ['NOUN/N|soort'-1]).
seen(hevig, ['ADJ/ADJ|prenom'-2, 'ADJ/ADJ|vrij'-1]).
seen(hezbollah, ['PROPN/N|eigen'-2, 'NOUN/N|soort'-1]).
seen(hiaten, ['NOUN/N|soort'-1]).
seen(hib, ['X/SPEC|afk'-1]).
seen(hiel, ['NOUN/N|soort'-1]).
seen(hield, ['VERB/WW|pv'-8]).
seen(hielden, ['VERB/WW|pv'-1]).
seen(hielp, ['VERB/WW|pv'-1]).
seen(hielprik, ['NOUN/N|soort'-1]).
seen(hier, ['ADV/VNW|aanw'-20, 'PRON/VNW|aanw'-1]).
seen(hierachter, ['ADV/BW'-1]).
seen(hierbij, ['ADV/BW'-3]).
seen(hierboven, ['ADV/BW'-2]).
seen(hierdoor, ['ADV/BW'-4]).
seen(hierin, ['ADV/BW'-1]).
seen(hiermee, ['ADV/BW'-6]).
seen(hierna, ['ADV/BW'-1]).
seen(hiernaar, ['ADV/BW'-1]).
seen(hierom, ['ADV/BW'-1]).
seen(hieronder, ['ADV/BW'-1]).
seen(hierop, ['ADV/BW'-2]).
seen(hiertegen, ['ADV/BW'-1]).
seen(hiervan, ['ADV/BW'-4]).
seen(hiervoor, ['ADV/BW'-1]).
seen(hij, ['PRON/VNW|pers'-288]).
seen(hillie, ['PROPN/SPEC|deeleigen'-1]).
seen(himalaya, ['PROPN/N|eigen'-1]).
seen(hindernissen, ['NOUN/N|soort'-2]).
seen(hing, ['VERB/WW|pv'-1]).
seen(hingis, ['PROPN/N|eigen'-1]).
seen(hippische, ['ADJ/ADJ|prenom'-1]).
seen(hippocrates, ['PROPN/N|eigen'-1]).
seen(his, ['X/SPEC|vreemd'-1]).
seen(historisch, ['ADJ/ADJ|vrij'-1]).
seen(historische, ['ADJ/ADJ|prenom'-4]).
seen(history, ['X/SPEC|vreemd'-1]).
seen(hitler, ['PROPN/N|eigen'-3, 'PROPN/SPEC|deeleigen'-1]).
seen(hitlers, ['PROPN/N|eigen'-1]).
seen(hits, ['NOUN/N|soort'-1]).
seen(hoe, ['ADV/BW'-29]).
seen(hoeder, ['NOUN/N|soort'-1]).
seen(hoeft, ['VERB/WW|pv'-2]).
seen(hoek, ['NOUN/N|soort'-3]).
seen(hoeken, ['NOUN/N|soort'-1]).
seen(hoekje, ['NOUN/N|soort'-1]).
seen(hoeksema, ['PROPN/SPEC|deeleigen'-1]).
seen(hoekslag, ['NOUN/N|soort'-1]).
seen(hoektrisecties, ['NOUN/N|soort'-1]).
seen(hoessein, ['PROPN/N|eigen'-1]).
seen(hoeve, ['NOUN/N|soort'-1]).
seen(hoeveel, ['NUM/TW|hoofd'-1]).
seen(hoeveelheden, ['NOUN/N|soort'-4]).
seen(hoeveelheid, ['NOUN/N|soort'-3]).
seen(hoeven, ['NOUN/N|soort'-1]).
seen(hoeverre, ['ADV/BW'-1]).
seen(hoewel, ['SCONJ/VG|onder'-11]).
seen(hof, ['PROPN/SPEC|deeleigen'-2]).
seen(hoffmann, ['PROPN/N|eigen'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(hofkens, ['PROPN/SPEC|deeleigen'-1]).
seen(hoge, ['ADJ/ADJ|prenom'-5]).
seen(hoger, ['ADJ/ADJ|vrij'-2]).
seen(hogere, ['ADJ/ADJ|prenom'-6]).
seen(hogeschool, ['PROPN/SPEC|deeleigen'-2]).
seen(hok, ['NOUN/N|soort'-1]).
seen(hokken, ['NOUN/N|soort'-1]).
seen(holbewoner, ['NOUN/N|soort'-1]).
seen(holden, ['PROPN/N|eigen'-1]).
seen(holocaust, ['PROPN/N|eigen'-1]).
seen('homo\'s', ['NOUN/N|soort'-4]).
seen(homobeweging, ['NOUN/N|soort'-1]).
seen(homogemeenschap, ['NOUN/N|soort'-1]).
seen(homohaters, ['NOUN/N|soort'-2]).
seen(homopaar, ['NOUN/N|soort'-1]).
seen(homoseksuele, ['ADJ/ADJ|prenom'-2]).
seen(honderd, ['NUM/TW|hoofd'-5]).
seen(honderdduizend, ['NUM/TW|hoofd'-1]).
seen(honderdduizenden, ['NUM/TW|hoofd'-1]).
seen(honderden, ['NUM/TW|hoofd'-5]).
seen(honeywell, ['PROPN/N|eigen'-1]).
seen(hongaars, ['PROPN/N|eigen'-1]).
seen(hongaarse, ['ADJ/ADJ|prenom'-1]).
seen(hongaren, ['PROPN/N|eigen'-1]).
seen(hongarije, ['PROPN/N|eigen'-1]).
seen(honk, ['NOUN/N|soort'-1]).
seen(honkbalploeg, ['NOUN/N|soort'-1]).
seen(honklopen, ['VERB/WW|inf'-1]).
seen(honkslagen, ['NOUN/N|soort'-2]).
seen(hoofd, ['NOUN/N|soort'-3]).
seen(hoofdbehandelaar, ['NOUN/N|soort'-1]).
seen(hoofddoek, ['NOUN/N|soort'-1]).
seen(hoofdpersonages, ['NOUN/N|soort'-1]).
seen(hoofdpijn, ['NOUN/N|soort'-1]).
seen(hoofdredacteur, ['NOUN/N|soort'-3]).
seen(hoofdstad, ['NOUN/N|soort'-7]).
seen(hoofdstedelijk, ['PROPN/SPEC|deeleigen'-2]).
seen(hoofdstuk, ['NOUN/N|soort'-5]).
seen(hoofdzakelijk, ['ADJ/ADJ|vrij'-1]).
seen(hoog, ['ADJ/ADJ|vrij'-4]).
seen(hoogenband, ['PROPN/SPEC|deeleigen'-2]).
seen(hooggerechtshof, ['NOUN/N|soort'-1]).
seen(hooghartig, ['ADJ/ADJ|vrij'-1]).
seen(hoogheid, ['NOUN/N|soort'-1]).
seen(hoogleraar, ['NOUN/N|soort'-4]).
seen(hoogleraren, ['NOUN/N|soort'-1]).
seen(hoogstaande, ['VERB/WW|od'-1]).
seen(hoogste, ['ADJ/ADJ|nom'-1, 'ADJ/ADJ|prenom'-1]).
seen(hoogstens, ['ADV/BW'-1]).
seen(hoogte, ['NOUN/N|soort'-1]).
seen(hoogtepunt, ['NOUN/N|soort'-1]).
seen(hoop, ['NOUN/N|soort'-3]).
seen(hoopt, ['VERB/WW|pv'-3]).
seen(hoorde, ['VERB/WW|pv'-1]).
seen(hoorden, ['VERB/WW|pv'-1]).
seen(hoorn, ['PROPN/SPEC|deeleigen'-2]).
seen(hoort, ['VERB/WW|pv'-2]).
seen(hooydonck, ['PROPN/SPEC|deeleigen'-1]).
seen(hopen, ['VERB/WW|inf'-1]).
seen(horen, ['VERB/WW|inf'-4]).
seen(hormoon, ['NOUN/N|soort'-1]).
seen(houden, ['VERB/WW|inf'-16, 'VERB/WW|pv'-3]).
seen(houdende, ['VERB/WW|od'-1]).
seen(houding, ['NOUN/N|soort'-3]).
seen(houdt, ['VERB/WW|pv'-4]).
seen(house, ['PROPN/SPEC|deeleigen'-1]).
seen(hout, ['NOUN/N|soort'-6]).
seen(houten, ['ADJ/ADJ|prenom'-2]).
seen(houterig, ['ADJ/ADJ|vrij'-1]).
seen(houtproductie, ['NOUN/N|soort'-1]).
seen(houweel, ['NOUN/N|soort'-1]).
seen(huid, ['NOUN/N|soort'-1]).
seen(huidige, ['ADJ/ADJ|prenom'-1]).
seen(huis, ['NOUN/N|soort'-3]).
seen(huisdieren, ['NOUN/N|soort'-1]).
seen(huishoudelijke, ['X/SPEC|afgebr'-1]).
seen(huisinga, ['PROPN/N|eigen'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(huisvesting, ['NOUN/N|soort'-3]).
seen(huizen, ['NOUN/N|soort'-3]).
seen(hulp, ['NOUN/N|soort'-1]).
seen(hulpverleners, ['NOUN/N|soort'-1]).
seen(human, ['NOUN/N|soort'-1]).
seen(humanitaire, ['ADJ/ADJ|prenom'-1]).
seen(humor, ['NOUN/N|soort'-2]).
seen(humoristische, ['ADJ/ADJ|prenom'-1]).
seen(humus, ['NOUN/N|soort'-1]).
seen(hun, ['PRON/VNW|bez'-75, 'PRON/VNW|pers'-2]).
seen('huurauto\'s', ['NOUN/N|soort'-1]).
seen(huurde, ['VERB/WW|pv'-1]).
seen(huwde, ['VERB/WW|pv'-1]).
seen(huwelijk, ['NOUN/N|soort'-3]).
seen(hyde, ['X/SPEC|vreemd'-1]).
seen(ibiza, ['PROPN/N|eigen'-1]).
seen(icc, ['PROPN/SPEC|deeleigen'-1]).
seen(ide, ['PROPN/SPEC|deeleigen'-1]).
seen(idealistische, ['ADJ/ADJ|prenom'-1]).
seen(idee, ['NOUN/N|soort'-1]).
seen('ideeën', ['NOUN/N|soort'-1]).
seen(identiteit, ['NOUN/N|soort'-1]).
seen(identiteitscrisis, ['NOUN/N|soort'-1]).
seen(ieder, ['DET/VNW|onbep'-6, 'PRON/VNW|onbep'-1]).
seen(iedere, ['DET/VNW|onbep'-6]).
seen(iedereen, ['PRON/VNW|onbep'-11]).
seen(iegen, ['ADJ/ADJ|prenom'-1]).
seen(iemand, ['PRON/VNW|onbep'-4]).
seen(ier, ['PROPN/N|eigen'-4]).
seen(ieren, ['PROPN/N|eigen'-1]).
seen(iers, ['PROPN/SPEC|deeleigen'-1]).
seen(ierse, ['ADJ/ADJ|prenom'-1]).
seen(iets, ['PRON/VNW|onbep'-13, 'ADV/VNW|onbep'-1]).
seen(ii, ['PROPN/SPEC|deeleigen'-1]).
seen(ijsland, ['PROPN/N|eigen'-1]).
seen(ijsselburg, ['PROPN/N|eigen'-1]).
seen(ijver, ['NOUN/N|soort'-1]).
seen(ijzeren, ['ADJ/ADJ|prenom'-1]).
seen(ik, ['PRON/VNW|pers'-86]).
seen(illegaal, ['ADJ/ADJ|vrij'-1]).
seen(illegale, ['ADJ/ADJ|prenom'-1]).
seen(illustratie, ['NOUN/N|soort'-1]).
seen(illustreren, ['VERB/WW|inf'-2]).
seen(im, ['X/SPEC|afgebr'-1]).
seen(immers, ['ADV/BW'-5]).
seen(immigranten, ['NOUN/N|soort'-2]).
seen(immigratie, ['NOUN/N|soort'-1]).
seen(immigratiestromen, ['NOUN/N|soort'-1]).
seen(immuun, ['ADJ/ADJ|vrij'-1]).
seen(implicatie, ['NOUN/N|soort'-1]).
seen(improviseren, ['VERB/WW|pv'-1]).
seen(in, ['ADP/VZ|init'-917, 'ADP/VZ|fin'-20]).
seen(inbezitneming, ['NOUN/N|soort'-1]).
seen(inbreng, ['NOUN/N|soort'-1]).
seen(incident, ['NOUN/N|soort'-2]).
seen(incidenten, ['NOUN/N|soort'-2]).
seen(inclusief, ['SCONJ/VG|onder'-1]).
seen(incongruentie, ['NOUN/N|soort'-1]).
seen(incorrect, ['ADJ/ADJ|vrij'-1]).
seen(indeling, ['NOUN/N|soort'-1]).
seen(inderdaad, ['ADV/BW'-1]).
seen(indexwetten, ['NOUN/N|soort'-1]).
seen(india, ['PROPN/N|eigen'-3]).
seen(indiaantje, ['NOUN/N|soort'-1]).
seen(indiana, ['PROPN/SPEC|deeleigen'-1]).
seen(indiancurrent, ['PROPN/N|eigen'-1]).
seen(indiase, ['ADJ/ADJ|nom'-1]).
seen(indicatieve, ['ADJ/ADJ|prenom'-1]).
seen(indien, ['SCONJ/VG|onder'-1]).
seen(indirect, ['ADJ/ADJ|vrij'-1]).
seen(indische, ['PROPN/SPEC|deeleigen'-1]).
seen(individu, ['NOUN/N|soort'-4]).
seen(individueel, ['ADJ/ADJ|vrij'-4, 'ADJ/ADJ|prenom'-3]).
seen(individuele, ['ADJ/ADJ|prenom'-6]).
seen(indo, ['PROPN/N|eigen'-1]).
seen('indonesië', ['PROPN/N|eigen'-2]).
seen(indringers, ['NOUN/N|soort'-1]).
seen(indrukwekkend, ['ADJ/ADJ|prenom'-1]).
seen(induceerbaar, ['ADJ/ADJ|prenom'-1]).
seen(inductie, ['NOUN/N|soort'-1]).
seen(inductive, ['X/SPEC|vreemd'-2]).
seen(industrie, ['NOUN/N|soort'-2]).
seen(industrielanden, ['NOUN/N|soort'-1]).
seen(industriels, ['PROPN/SPEC|deeleigen'-1]).
seen('industriële', ['ADJ/ADJ|prenom'-1]).
seen(ineen, ['ADV/BW'-1]).
seen(ineke, ['PROPN/SPEC|deeleigen'-1]).
seen(infectie, ['NOUN/N|soort'-1]).
seen(influenzae, ['PROPN/SPEC|deeleigen'-1]).
seen(info, ['NOUN/N|soort'-1]).
seen(informatie, ['NOUN/N|soort'-5]).
seen(ingaan, ['VERB/WW|inf'-3]).
seen(ingang, ['NOUN/N|soort'-1]).
seen(inge, ['PROPN/SPEC|deeleigen'-1]).
seen(ingebrachte, ['VERB/WW|vd'-1]).
seen(ingecalculeerd, ['VERB/WW|vd'-1]).
seen(ingecalculeerde, ['VERB/WW|vd'-1]).
seen(ingekrompen, ['VERB/WW|vd'-1]).
seen(ingekropen, ['VERB/WW|vd'-1]).
seen(ingenomen, ['VERB/WW|vd'-1]).
seen(ingerichte, ['VERB/WW|vd'-1]).
seen(ingeschat, ['VERB/WW|vd'-1]).
seen(ingescheurd, ['VERB/WW|vd'-1]).
seen(ingeschreven, ['VERB/WW|vd'-1]).
seen(ingesteld, ['VERB/WW|vd'-1]).
seen(ingetrokken, ['VERB/WW|vd'-1]).
seen(ingevoerd, ['VERB/WW|vd'-2]).
seen(ingezet, ['VERB/WW|vd'-1]).
seen(ingreep, ['NOUN/N|soort'-1]).
seen(ingrepen, ['NOUN/N|soort'-1]).
seen(inhaalmanoeuvre, ['NOUN/N|soort'-1]).
seen(inherent, ['ADJ/ADJ|vrij'-1]).
seen(inhibitor, ['NOUN/N|soort'-1]).
seen(inhoud, ['NOUN/N|soort'-4]).
seen(inhoudbepaalde, ['VERB/WW|vd'-1]).
seen(inhoudelijk, ['ADJ/ADJ|vrij'-1]).
seen(inhoudelijke, ['ADJ/ADJ|prenom'-1]).
seen(inhoudt, ['VERB/WW|pv'-2]).
seen(initiatief, ['NOUN/N|soort'-3]).
seen(initiatieven, ['NOUN/N|soort'-1]).
seen(initieerde, ['VERB/WW|pv'-1]).
seen(inkomsten, ['NOUN/N|soort'-1]).
seen(inkomstenbron, ['NOUN/N|soort'-1]).
seen(inkrimpen, ['VERB/WW|inf'-1]).
seen(inkte, ['VERB/WW|pv'-1]).
seen(inkten, ['VERB/WW|inf'-1]).
seen(inktvis, ['PROPN/N|eigen'-1]).
seen(inktzwarte, ['ADJ/ADJ|prenom'-1]).
seen(inleidende, ['VERB/WW|od'-1]).
seen(inleveren, ['VERB/WW|inf'-1]).
seen(inmenging, ['NOUN/N|soort'-1]).
seen(inmiddels, ['ADV/BW'-4]).
seen(innemen, ['VERB/WW|pv'-1]).
seen(innerlijk, ['NOUN/N|soort'-1]).
seen(innerlijke, ['ADJ/ADJ|prenom'-1]).
seen(inning, ['NOUN/N|soort'-1]).
seen(innings, ['NOUN/N|soort'-1]).
seen(inpassen, ['VERB/WW|inf'-1]).
seen(inrichting, ['NOUN/N|soort'-1]).
seen(inschakelen, ['VERB/WW|inf'-1]).
seen(inschatten, ['VERB/WW|inf'-7]).
seen(insecten, ['NOUN/N|soort'-1]).
seen(inseminatie, ['NOUN/N|soort'-1]).
seen(inspanning, ['NOUN/N|soort'-1]).
seen(inspectie, ['NOUN/N|soort'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(inspiratiebron, ['NOUN/N|soort'-1]).
seen(instelling, ['NOUN/N|soort'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(instellingen, ['NOUN/N|soort'-3]).
seen(instellingsniveau, ['NOUN/N|soort'-1]).
seen(instructie, ['NOUN/N|soort'-2]).
seen(integraal, ['ADJ/ADJ|prenom'-13]).
seen(integrale, ['ADJ/ADJ|prenom'-4]).
seen(integratie, ['NOUN/N|soort'-1]).
seen(integratiezaken, ['NOUN/N|soort'-1]).
seen(intellectueel, ['ADJ/ADJ|vrij'-1]).
seen(intellectuelen, ['NOUN/N|soort'-1]).
seen(intens, ['ADJ/ADJ|vrij'-1]).
seen(intensieve, ['ADJ/ADJ|prenom'-6]).
seen(intensiever, ['ADJ/ADJ|vrij'-1]).
seen(intensiteit, ['NOUN/N|soort'-1]).
seen(interbellum, ['NOUN/N|soort'-3]).
seen(interessanter, ['ADJ/ADJ|vrij'-1]).
seen(interest, ['NOUN/N|soort'-1]).
seen(interieurs, ['NOUN/N|soort'-1]).
seen(interland, ['NOUN/N|soort'-2]).
seen(interlands, ['NOUN/N|soort'-1]).
seen(interlandwedstrijd, ['NOUN/N|soort'-1]).
seen(internationaal, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(international, ['NOUN/N|soort'-2]).
seen(internationale, ['ADJ/ADJ|prenom'-8]).
seen(internationals, ['NOUN/N|soort'-2]).
seen(interpay, ['PROPN/N|eigen'-2]).
seen(interpretatie, ['NOUN/N|soort'-1]).
seen(interpreteert, ['VERB/WW|pv'-1]).
seen(intertoto, ['NOUN/N|soort'-1]).
seen(intertotocompetitie, ['NOUN/N|soort'-1]).
seen('interveniëren', ['VERB/WW|inf'-1]).
seen(interventie, ['NOUN/N|soort'-1]).
seen(interview, ['NOUN/N|soort'-1]).
seen(intik, ['VERB/WW|pv'-1]).
seen(intolerant, ['ADJ/ADJ|vrij'-1]).
seen(intrede, ['NOUN/N|soort'-6]).
seen(intrige, ['NOUN/N|soort'-1]).
seen(introductie, ['NOUN/N|soort'-1]).
seen(intussen, ['ADV/BW'-2]).
seen('intuïtie', ['NOUN/N|soort'-2]).
seen(inventariseren, ['VERB/WW|inf'-1]).
seen(investeren, ['VERB/WW|inf'-1]).
seen(invloed, ['NOUN/N|soort'-6]).
seen(invoer, ['NOUN/N|soort'-1]).
seen(invoering, ['NOUN/N|soort'-4]).
seen(invulling, ['NOUN/N|soort'-1]).
seen(inwijkelingen, ['NOUN/N|soort'-1]).
seen(inwoneraantal, ['NOUN/N|soort'-1]).
seen(inwoners, ['NOUN/N|soort'-6]).
seen(inwoning, ['NOUN/N|soort'-1]).
seen(inzending, ['NOUN/N|soort'-1]).
seen(inzet, ['NOUN/N|soort'-1]).
seen(inzicht, ['NOUN/N|soort'-2]).
seen(inzittenden, ['NOUN/N|soort'-1]).
seen(ira, ['PROPN/N|eigen'-3]).
seen(irak, ['PROPN/N|eigen'-2]).
seen(irma, ['PROPN/SPEC|deeleigen'-1]).
seen(ironie, ['NOUN/N|soort'-1]).
seen(irreversibel, ['ADJ/ADJ|vrij'-1]).
seen(irreversibele, ['ADJ/ADJ|prenom'-1]).
seen(irritatie, ['NOUN/N|soort'-1]).
seen(is, ['AUX/WW|pv'-321, 'VERB/WW|pv'-45]).
seen(isaac, ['PROPN/SPEC|deeleigen'-1]).
seen(iseghemlaan, ['PROPN/SPEC|deeleigen'-1]).
seen(iskenderiye, ['PROPN/N|eigen'-3]).
seen(iskenderun, ['PROPN/N|eigen'-1]).
seen(islam, ['NOUN/N|soort'-1]).
seen(islamitisch, ['ADJ/ADJ|prenom'-1]).
seen(islamitische, ['ADJ/ADJ|prenom'-1]).
seen(island, ['PROPN/SPEC|deeleigen'-1]).
seen(iso, ['PROPN/SPEC|deeleigen'-1]).
seen(isolationistisch, ['ADJ/ADJ|prenom'-1]).
seen(isolement, ['NOUN/N|soort'-1]).
seen('israël', ['PROPN/N|eigen'-3]).
seen('israëlisch', ['ADJ/ADJ|prenom'-1]).
seen('israëlische', ['ADJ/ADJ|prenom'-5]).
seen(it, ['X/SPEC|vreemd'-1]).
seen('it\'s', ['X/SPEC|vreemd'-2]).
seen(italiaans, ['ADJ/ADJ|prenom'-1]).
seen(italiaanse, ['ADJ/ADJ|prenom'-6]).
seen(italianen, ['PROPN/N|eigen'-5]).
seen('italië', ['PROPN/N|eigen'-12, 'PROPN/SPEC|deeleigen'-1]).
seen('italë', ['PROPN/N|eigen'-2]).
seen(ja, ['INTJ/TSW'-6]).
seen(jaar, ['NOUN/N|soort'-87]).
seen(jaarlijks, ['ADJ/ADJ|vrij'-6]).
seen(jaarlijkse, ['ADJ/ADJ|prenom'-4]).
seen(jaarsma, ['PROPN/N|eigen'-1]).
seen(jaartelling, ['NOUN/N|soort'-2]).
seen(jaarvergadering, ['NOUN/N|soort'-1]).
seen(jacco, ['PROPN/SPEC|deeleigen'-1]).
seen(jachthaven, ['NOUN/N|soort'-1]).
seen(jachtparcours, ['NOUN/N|soort'-1]).
seen(jack, ['PROPN/SPEC|deeleigen'-1]).
seen(jacques, ['PROPN/SPEC|deeleigen'-1]).
seen(jagen, ['VERB/WW|inf'-2]).
seen(jager, ['NOUN/N|soort'-1]).
seen(jaloezie, ['NOUN/N|soort'-1]).
seen(jamaica, ['PROPN/N|eigen'-2]).
seen(james, ['PROPN/SPEC|deeleigen'-15, 'PROPN/N|eigen'-1, 'X/SPEC|vreemd'-1]).
seen(jammer, ['ADJ/ADJ|vrij'-3]).
seen(jan, ['PROPN/SPEC|deeleigen'-9, 'PROPN/N|eigen'-1]).
seen(janneke, ['PROPN/SPEC|deeleigen'-1]).
seen(jans, ['PROPN/SPEC|deeleigen'-1]).
seen(jansen, ['PROPN/N|eigen'-4, 'PROPN/SPEC|deeleigen'-1]).
seen(janssens, ['PROPN/N|eigen'-1]).
seen(janstraat, ['PROPN/N|eigen'-1]).
seen(januari, ['PROPN/N|eigen'-4]).
seen(japan, ['PROPN/N|eigen'-10]).
seen(japanners, ['PROPN/N|eigen'-3]).
seen(japanse, ['ADJ/ADJ|prenom'-2]).
seen(jaren, ['NOUN/N|soort'-35]).
seen(jarenlang, ['ADJ/ADJ|vrij'-2]).
seen(jarigen, ['ADJ/ADJ|nom'-1]).
seen(jazz, ['NOUN/N|soort'-2]).
seen(je, ['PRON/VNW|pers'-16, 'PRON/VNW|pr'-2, 'PRON/VNW|bez'-2]).
seen(jean, ['PROPN/SPEC|deeleigen'-3, 'PROPN/N|eigen'-1]).
seen(jeanne, ['PROPN/SPEC|deeleigen'-3]).
seen(jef, ['PROPN/SPEC|deeleigen'-2]).
seen(jekyll, ['X/SPEC|vreemd'-1]).
seen(jelena, ['PROPN/SPEC|deeleigen'-1]).
seen(jensor, ['PROPN/SPEC|deeleigen'-1]).
seen(jeroen, ['PROPN/SPEC|deeleigen'-2]).
seen(jerom, ['PROPN/N|eigen'-2]).
seen(jeroom, ['PROPN/N|eigen'-3]).
seen(jeruzalem, ['PROPN/N|eigen'-2]).
seen(jeugd, ['NOUN/N|soort'-4]).
seen(jeugdgezondheidszorg, ['NOUN/N|soort'-20, 'PROPN/SPEC|deeleigen'-4]).
seen(jeugdigen, ['ADJ/ADJ|nom'-5]).
seen(jeugdjaren, ['NOUN/N|soort'-1]).
seen(jeugdteam, ['NOUN/N|soort'-1]).
seen(jeugdtoernooi, ['NOUN/N|soort'-1]).
seen(jeugdverhalen, ['NOUN/N|soort'-1]).
seen(jeugdzorg, ['PROPN/SPEC|deeleigen'-1]).
seen(jezelf, ['PRON/VNW|pr'-1]).
seen(jezus, ['PROPN/N|eigen'-1]).
seen('jezuïet', ['NOUN/N|soort'-3]).
seen(jgz, ['PROPN/N|eigen'-26, 'NOUN/N|soort'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(jij, ['PRON/VNW|pers'-3]).
seen(jim, ['PROPN/SPEC|deeleigen'-1]).
seen(jo, ['PROPN/N|eigen'-1]).
seen(joan, ['PROPN/SPEC|deeleigen'-1]).
seen(job, ['NOUN/N|soort'-1]).
seen(joden, ['NOUN/N|soort'-4]).
seen(jodinnen, ['NOUN/N|soort'-1]).
seen(joeg, ['VERB/WW|pv'-1]).
seen(joegoslavische, ['ADJ/ADJ|prenom'-1]).
seen('joegoslavië', ['PROPN/N|eigen'-7]).
seen(johan, ['PROPN/SPEC|deeleigen'-2]).
seen(johnnie, ['PROPN/SPEC|deeleigen'-1]).
seen(jokko, ['PROPN/N|eigen'-1]).
seen(jones, ['PROPN/SPEC|deeleigen'-1]).
seen(jong, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(jonge, ['ADJ/ADJ|prenom'-6]).
seen(jongen, ['NOUN/N|soort'-4]).
seen(jongens, ['NOUN/N|soort'-3]).
seen(jonger, ['ADJ/ADJ|vrij'-2]).
seen(jongere, ['ADJ/ADJ|nom'-1, 'ADJ/ADJ|prenom'-1]).
seen(jongeren, ['ADJ/ADJ|nom'-6]).
seen(jongerenafdeling, ['NOUN/N|soort'-1]).
seen(jongste, ['ADJ/ADJ|nom'-1]).
seen(joods, ['ADJ/ADJ|vrij'-2]).
seen(joodse, ['ADJ/ADJ|prenom'-6]).
seen(jou, ['PRON/VNW|pers'-1]).
seen(journaal, ['NOUN/N|soort'-1]).
seen(journalist, ['NOUN/N|soort'-1]).
seen(journaliste, ['NOUN/N|soort'-1]).
seen(journalistiek, ['NOUN/N|soort'-2]).
seen(jouw, ['PRON/VNW|bez'-1]).
seen(jovink, ['PROPN/SPEC|deeleigen'-1]).
seen(juda, ['PROPN/N|eigen'-1]).
seen(judi, ['PROPN/N|eigen'-1]).
seen(jugendstil, ['PROPN/N|eigen'-1]).
seen(juichen, ['VERB/WW|inf'-1]).
seen(juichende, ['VERB/WW|od'-1]).
seen(juist, ['ADJ/ADJ|vrij'-11]).
seen(juiste, ['ADJ/ADJ|prenom'-2]).
seen(juli, ['PROPN/N|eigen'-11]).
seen(jullie, ['PRON/VNW|pers'-2]).
seen(jungle, ['NOUN/N|soort'-1]).
seen(jungner, ['PROPN/N|eigen'-1]).
seen(juni, ['PROPN/N|eigen'-6]).
seen(jurgen, ['PROPN/SPEC|deeleigen'-1]).
seen(jurist, ['NOUN/N|soort'-1]).
seen(jury, ['NOUN/N|soort'-1]).
seen(justitie, ['NOUN/N|soort'-1]).
seen(juxtaposeert, ['VERB/WW|pv'-1]).
seen(jw, ['PROPN/SPEC|deeleigen'-1]).
seen(k, ['X/SPEC|afk'-1]).
seen(kaagman, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(kaal, ['ADJ/ADJ|vrij'-1]).
seen(kaalslag, ['NOUN/N|soort'-1]).
seen(kaart, ['NOUN/N|soort'-8]).
seen(kaarten, ['NOUN/N|soort'-1]).
seen(kaastaart, ['NOUN/N|soort'-1]).
seen(kaastaarten, ['NOUN/N|soort'-2]).
seen(kabinet, ['NOUN/N|soort'-2]).
seen(kader, ['NOUN/N|soort'-4]).
seen(kaders, ['NOUN/N|soort'-1]).
seen(kaf, ['NOUN/N|soort'-2]).
seen(kafelnikov, ['PROPN/SPEC|deeleigen'-1]).
seen(kafferen, ['VERB/WW|inf'-1]).
seen(kaft, ['NOUN/N|soort'-1]).
seen(kalender, ['NOUN/N|soort'-1]).
seen(kalf, ['NOUN/N|soort'-5]).
seen(kalkoenen, ['NOUN/N|soort'-2]).
seen(kalveren, ['NOUN/N|soort'-1]).
seen(kamagurka, ['PROPN/N|eigen'-2]).
seen(kamelen, ['NOUN/N|soort'-1]).
seen(kamer, ['NOUN/N|soort'-5, 'PROPN/SPEC|deeleigen'-2]).
seen(kamerlid, ['NOUN/N|soort'-4]).
seen(kamerlijst, ['NOUN/N|soort'-1]).
seen(kameroen, ['PROPN/N|eigen'-3]).
seen(kampioen, ['NOUN/N|soort'-3]).
seen(kampioene, ['NOUN/N|soort'-1]).
seen(kampt, ['VERB/WW|pv'-1]).
seen(kampte, ['VERB/WW|pv'-1]).
seen(kan, ['AUX/WW|pv'-65, 'VERB/WW|pv'-6]).
seen(kandahar, ['PROPN/N|eigen'-1]).
seen(kandidaat, ['NOUN/N|soort'-4]).
seen(kandidate, ['NOUN/N|soort'-1]).
seen(kandidatuur, ['NOUN/N|soort'-1]).
seen(kanditatuur, ['NOUN/N|soort'-1]).
seen(kanker, ['NOUN/N|soort'-1]).
seen(kankerpreventie, ['NOUN/N|soort'-1]).
seen(kannibaal, ['NOUN/N|soort'-1]).
seen(kans, ['NOUN/N|soort'-8]).
seen(kanshebbers, ['NOUN/N|soort'-1]).
seen(kansloos, ['ADJ/ADJ|vrij'-1]).
seen(kansmakers, ['NOUN/N|soort'-1]).
seen(kant, ['PROPN/N|eigen'-2, 'NOUN/N|soort'-1]).
seen(kantjes, ['NOUN/N|soort'-1]).
seen(kapitaal, ['NOUN/N|soort'-1]).
seen(kapittel, ['NOUN/N|soort'-1]).
seen(kapittelzitting, ['NOUN/N|soort'-1]).
seen(kapoentje, ['PROPN/SPEC|deeleigen'-1]).
seen(kaproen, ['PROPN/N|eigen'-5]).
seen(kapt, ['VERB/WW|pv'-1]).
seen(karakter, ['NOUN/N|soort'-6]).
seen(karakters, ['NOUN/N|soort'-1]).
seen(karel, ['PROPN/SPEC|deeleigen'-4]).
seen(karl, ['PROPN/SPEC|deeleigen'-3]).
seen(karlsruhe, ['PROPN/N|eigen'-1]).
seen(karnemelk, ['NOUN/N|soort'-1]).
seen(karolien, ['PROPN/N|eigen'-1]).
seen(karpers, ['NOUN/N|soort'-1]).
seen(karsten, ['PROPN/SPEC|deeleigen'-1]).
seen(kartel, ['NOUN/N|soort'-3]).
seen(kartelnaam, ['NOUN/N|soort'-1]).
seen(karton, ['NOUN/N|soort'-1]).
seen('kassa\'s', ['NOUN/N|soort'-1]).
seen(kasteel, ['PROPN/SPEC|deeleigen'-4]).
seen(kasteelclub, ['PROPN/N|eigen'-1]).
seen(kasteelheren, ['NOUN/N|soort'-1]).
seen(kastelen, ['NOUN/N|soort'-1]).
seen(katelijne, ['PROPN/SPEC|deeleigen'-3, 'PROPN/N|eigen'-2]).
seen(katholieke, ['ADJ/ADJ|prenom'-3]).
seen(katholieken, ['NOUN/N|soort'-2]).
seen(katoen, ['NOUN/N|soort'-1]).
seen(katowice, ['PROPN/N|eigen'-2]).
seen(kbvb, ['PROPN/N|eigen'-2]).
seen(keek, ['VERB/WW|pv'-1]).
seen(keer, ['NOUN/N|soort'-8]).
seen(keerde, ['VERB/WW|pv'-4]).
seen(keerpunt, ['NOUN/N|soort'-2]).
seen(keert, ['VERB/WW|pv'-1]).
seen(keizerrijk, ['NOUN/N|soort'-1]).
seen(kemal, ['PROPN/SPEC|deeleigen'-2]).
seen(kemna, ['PROPN/N|eigen'-2]).
seen(kende, ['VERB/WW|pv'-2]).
seen(kenmerken, ['NOUN/N|soort'-4, 'VERB/WW|inf'-1]).
seen(kennelijk, ['ADJ/ADJ|vrij'-4]).
seen(kennen, ['VERB/WW|pv'-3, 'VERB/WW|inf'-2]).
seen(kennis, ['NOUN/N|soort'-9]).
seen(kennisonderwijs, ['NOUN/N|soort'-1]).
seen(kent, ['VERB/WW|pv'-1]).
seen(kentucky, ['PROPN/N|eigen'-1]).
seen(kerk, ['NOUN/N|soort'-9]).
seen(kerkelijke, ['ADJ/ADJ|prenom'-1]).
seen(kerkleiding, ['NOUN/N|soort'-1]).
seen(kerkplein, ['PROPN/N|eigen'-1]).
seen(kermiscoureur, ['NOUN/N|soort'-1]).
seen(kermissen, ['NOUN/N|soort'-1]).
seen(kernpunt, ['NOUN/N|soort'-1]).
seen(ketenen, ['NOUN/N|soort'-1]).
seen(keti, ['PROPN/SPEC|deeleigen'-2]).
seen(ketters, ['ADJ/ADJ|vrij'-1, 'NOUN/N|soort'-1]).
seen(keurmerkt, ['VERB/WW|pv'-1]).
seen(keus, ['NOUN/N|soort'-1]).
seen(keuzeheer, ['NOUN/N|soort'-1]).
seen(keuzemogelijkheid, ['NOUN/N|soort'-1]).
seen(kfar, ['PROPN/SPEC|deeleigen'-2]).
seen(kfc, ['PROPN/SPEC|deeleigen'-1]).
seen(kgr, ['PROPN/SPEC|deeleigen'-1]).
seen(khnopff, ['PROPN/SPEC|deeleigen'-1]).
seen(khujand, ['PROPN/N|eigen'-1]).
seen(kibboetsen, ['NOUN/N|soort'-1]).
seen(kickt, ['VERB/WW|pv'-1]).
seen(kiempje, ['NOUN/N|soort'-1]).
seen(kies, ['VERB/WW|pv'-1]).
seen(kiesdrempel, ['NOUN/N|soort'-3]).
seen(kieskring, ['NOUN/N|soort'-1]).
seen(kiest, ['VERB/WW|pv'-3]).
seen(kiezel, ['NOUN/N|soort'-1]).
seen(kiezels, ['NOUN/N|soort'-1]).
seen(kiezelstenen, ['NOUN/N|soort'-1]).
seen(kiezen, ['VERB/WW|pv'-2, 'VERB/WW|inf'-1]).
seen(kijk, ['VERB/WW|pv'-1, 'NOUN/N|soort'-1]).
seen(kijken, ['VERB/WW|inf'-3]).
seen(kijkers, ['NOUN/N|soort'-1]).
seen(kijkt, ['VERB/WW|pv'-2]).
seen(kilometer, ['NOUN/N|soort'-2]).
seen(kilometers, ['NOUN/N|soort'-2]).
seen(kilometerslang, ['ADJ/ADJ|vrij'-1]).
seen(kind, ['NOUN/N|soort'-17, 'PROPN/SPEC|deeleigen'-1]).
seen(kindelan, ['PROPN/N|eigen'-1]).
seen(kinderen, ['NOUN/N|soort'-27]).
seen(kindertijd, ['NOUN/N|soort'-1]).
seen(kindzorg, ['NOUN/N|soort'-1]).
seen(kinkhoest, ['NOUN/N|soort'-3]).
seen(kinkhoestvaccin, ['NOUN/N|soort'-2]).
seen(kip, ['NOUN/N|soort'-1]).
seen(kippen, ['NOUN/N|soort'-9]).
seen(kippenrassen, ['NOUN/N|soort'-1]).
seen(kirin, ['PROPN/SPEC|deeleigen'-1]).
seen(kivpa, ['PROPN/N|eigen'-1]).
seen(klaagden, ['VERB/WW|pv'-2]).
seen(klaar, ['ADJ/ADJ|vrij'-2]).
seen(klaarlag, ['VERB/WW|pv'-1]).
seen(klachtenprocedures, ['NOUN/N|soort'-1]).
seen(klant, ['PROPN/SPEC|deeleigen'-1, 'NOUN/N|soort'-1]).
seen(klanten, ['NOUN/N|soort'-1]).
seen(klap, ['NOUN/N|soort'-3]).
seen(klare, ['ADJ/ADJ|prenom'-1]).
seen(klas, ['NOUN/N|soort'-1]).
seen(klasse, ['NOUN/N|soort'-4]).
seen(klassement, ['NOUN/N|soort'-1]).
seen(klassen, ['NOUN/N|soort'-2]).
seen(klassering, ['NOUN/N|soort'-1]).
seen(klassiek, ['ADJ/ADJ|prenom'-2, 'ADJ/ADJ|vrij'-1]).
seen(klassieke, ['ADJ/ADJ|prenom'-1]).
seen(klassieken, ['ADJ/ADJ|nom'-1]).
seen(klassiekers, ['NOUN/N|soort'-1]).
seen(klauwzeer, ['NOUN/N|soort'-1]).
seen(klauwzeercrisis, ['NOUN/N|soort'-1]).
seen(klavergroei, ['NOUN/N|soort'-1]).
seen(klein, ['ADJ/ADJ|prenom'-3, 'ADJ/ADJ|vrij'-2]).
seen(kleine, ['ADJ/ADJ|prenom'-10, 'ADJ/ADJ|nom'-1]).
seen(kleinere, ['ADJ/ADJ|prenom'-2]).
seen(kleinste, ['ADJ/ADJ|nom'-1]).
seen(kleur, ['NOUN/N|soort'-3]).
seen(kleurde, ['VERB/WW|pv'-1]).
seen(kleuren, ['NOUN/N|soort'-3]).
seen(kleurenpalet, ['NOUN/N|soort'-1]).
seen(kleurrijke, ['ADJ/ADJ|prenom'-2]).
seen(kleurverlopen, ['NOUN/N|soort'-1]).
seen(kleuters, ['NOUN/N|soort'-2]).
seen(klimaat, ['NOUN/N|soort'-11]).
seen(klimaatfactoren, ['NOUN/N|soort'-1]).
seen(kliniek, ['NOUN/N|soort'-2]).
seen(klinkende, ['VERB/WW|od'-1]).
seen(klonk, ['VERB/WW|pv'-1]).
seen(klonteren, ['VERB/WW|inf'-1]).
seen(klooster, ['PROPN/SPEC|deeleigen'-5]).
seen(kloosterorden, ['NOUN/N|soort'-1]).
seen(klopt, ['VERB/WW|pv'-1]).
seen(kmsk, ['PROPN/N|eigen'-1]).
seen(knecht, ['NOUN/N|soort'-2]).
seen(knie, ['NOUN/N|soort'-2]).
seen(knijpt, ['VERB/WW|pv'-1]).
seen(knipoog, ['NOUN/N|soort'-1]).
seen(knipoogjes, ['NOUN/N|soort'-1]).
seen(knoet, ['NOUN/N|soort'-1]).
seen(knokke, ['PROPN/N|eigen'-1]).
seen(knooppunt, ['NOUN/N|soort'-1]).
seen(knowledge, ['PROPN/SPEC|deeleigen'-1]).
seen(knuppel, ['NOUN/N|soort'-1]).
seen(knwledge, ['PROPN/SPEC|deeleigen'-1]).
seen(knzb, ['PROPN/N|eigen'-1, 'NOUN/N|soort'-1]).
seen(kochten, ['VERB/WW|pv'-1]).
seen(koe, ['NOUN/N|soort'-2]).
seen(koeien, ['NOUN/N|soort'-3]).
seen(koek, ['NOUN/N|soort'-1]).
seen(koers, ['NOUN/N|soort'-4]).
seen(koerts, ['PROPN/N|eigen'-7, 'PROPN/SPEC|deeleigen'-1]).
seen(koesterde, ['VERB/WW|pv'-1]).
seen(kok, ['PROPN/N|eigen'-2]).
seen(kolonel, ['NOUN/N|soort'-2]).
seen(koloriste, ['NOUN/N|soort'-1]).
seen(komen, ['VERB/WW|inf'-12, 'VERB/WW|pv'-12]).
seen(komende, ['VERB/WW|od'-3]).
seen(komi, ['PROPN/N|eigen'-1]).
seen(kompassen, ['NOUN/N|soort'-1]).
seen(komt, ['VERB/WW|pv'-14]).
seen(kon, ['AUX/WW|pv'-21, 'VERB/WW|pv'-1]).
seen(konden, ['AUX/WW|pv'-3]).
seen(kondigde, ['VERB/WW|pv'-3]).
seen(koning, ['NOUN/N|soort'-3]).
seen(koningin, ['NOUN/N|soort'-3]).
seen(koninklijk, ['PROPN/SPEC|deeleigen'-2]).
seen(koninklijke, ['ADJ/ADJ|prenom'-1]).
seen(koninkrijk, ['NOUN/N|soort'-3, 'PROPN/SPEC|deeleigen'-2]).
seen(konmar, ['PROPN/N|eigen'-5]).
seen(konmarformule, ['NOUN/N|soort'-1]).
seen(konmars, ['PROPN/N|eigen'-1]).
seen(konmarwinkels, ['NOUN/N|soort'-1]).
seen(kooien, ['NOUN/N|soort'-1]).
seen(kool, ['NOUN/N|soort'-1]).
seen(koolmonoxidevergiftiging, ['NOUN/N|soort'-1]).
seen(koopman, ['NOUN/N|soort'-1]).
seen(koopt, ['VERB/WW|pv'-3]).
seen(koorts, ['NOUN/N|soort'-1]).
seen(koortsverlagend, ['VERB/WW|od'-1]).
seen(koos, ['VERB/WW|pv'-2]).
seen(kop, ['NOUN/N|soort'-4]).
seen(kopbal, ['NOUN/N|soort'-1]).
seen(kopenhagen, ['PROPN/N|eigen'-1]).
seen(kopgroep, ['NOUN/N|soort'-2]).
seen(kopie, ['NOUN/N|soort'-1]).
seen(koppel, ['NOUN/N|soort'-1]).
seen(koppeltje, ['NOUN/N|soort'-1]).
seen(koppen, ['NOUN/N|soort'-1]).
seen(koppig, ['ADJ/ADJ|vrij'-1]).
seen(korea, ['PROPN/N|eigen'-1]).
seen(koren, ['NOUN/N|soort'-1]).
seen(korrel, ['NOUN/N|soort'-1]).
seen(korrels, ['NOUN/N|soort'-2]).
seen(kort, ['ADJ/ADJ|vrij'-5, 'ADJ/ADJ|prenom'-1]).
seen(korte, ['ADJ/ADJ|prenom'-3]).
seen(kortste, ['ADJ/ADJ|prenom'-1]).
seen(kortstondig, ['ADJ/ADJ|prenom'-1]).
seen(kortstro, ['NOUN/N|soort'-1]).
seen(kost, ['VERB/WW|pv'-2]).
seen(kostbare, ['ADJ/ADJ|prenom'-1]).
seen(kosten, ['NOUN/N|soort'-2, 'VERB/WW|pv'-1]).
seen(koti, ['PROPN/SPEC|deeleigen'-2]).
seen(koud, ['ADJ/ADJ|vrij'-1]).
seen(kraakbeen, ['NOUN/N|soort'-1]).
seen(kracht, ['NOUN/N|soort'-3]).
seen(krachteloos, ['ADJ/ADJ|prenom'-1]).
seen(krachtens, ['ADP/VZ|init'-1]).
seen(krachtige, ['ADJ/ADJ|prenom'-1]).
seen(krachtsverhoudingen, ['NOUN/N|soort'-1]).
seen(krachtvoer, ['NOUN/N|soort'-1]).
seen(kraken, ['VERB/WW|inf'-1]).
seen(krakende, ['VERB/WW|od'-1]).
seen(krampachtige, ['ADJ/ADJ|prenom'-1]).
seen(kranig, ['ADJ/ADJ|vrij'-1]).
seen(krankjorum, ['ADJ/ADJ|vrij'-2]).
seen(krant, ['NOUN/N|soort'-11, 'PROPN/N|eigen'-1]).
seen(kranten, ['NOUN/N|soort'-1]).
seen(krantenstrips, ['NOUN/N|soort'-2]).
seen(krantenverschijning, ['NOUN/N|soort'-1]).
seen(krantenverslaggever, ['NOUN/N|soort'-1]).
seen(kreeg, ['VERB/WW|pv'-8, 'AUX/WW|pv'-1]).
seen(kregen, ['VERB/WW|pv'-5]).
seen(krijgen, ['VERB/WW|pv'-15, 'VERB/WW|inf'-9, 'AUX/WW|pv'-1]).
seen(krijgsheren, ['NOUN/N|soort'-1]).
seen(krijgt, ['VERB/WW|pv'-7]).
seen(kring, ['NOUN/N|soort'-3]).
seen(kris, ['PROPN/SPEC|deeleigen'-1]).
seen(kritiek, ['NOUN/N|soort'-5]).
seen(kritieken, ['NOUN/N|soort'-1]).
seen(kroaten, ['PROPN/N|eigen'-2]).
seen('kroatië', ['PROPN/N|eigen'-1]).
seen(kroegen, ['NOUN/N|soort'-1]).
seen(krom, ['ADJ/ADJ|prenom'-1]).
seen(kroon, ['NOUN/N|soort'-1, 'PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(kroonkolonie, ['NOUN/N|soort'-1]).
seen(kropen, ['VERB/WW|pv'-1]).
seen(kruis, ['NOUN/N|soort'-1]).
seen(kruisafneming, ['NOUN/N|soort'-1]).
seen(kruising, ['NOUN/N|soort'-1]).
seen(kruistochten, ['NOUN/N|soort'-1]).
seen(ksk, ['PROPN/SPEC|deeleigen'-1]).
seen(kubusduplicateurs, ['NOUN/N|soort'-1]).
seen(kuddes, ['NOUN/N|soort'-3]).
seen(kuifje, ['PROPN/N|eigen'-6]).
seen(kukelde, ['VERB/WW|pv'-1]).
seen(kun, ['AUX/WW|pv'-3]).
seen(kunnen, ['AUX/WW|pv'-36, 'AUX/WW|inf'-16, 'VERB/WW|inf'-1]).
seen(kunst, ['NOUN/N|soort'-3]).
seen(kunsten, ['PROPN/SPEC|deeleigen'-9]).
seen(kunstenaar, ['NOUN/N|soort'-2]).
seen(kunstenaarsgroep, ['NOUN/N|soort'-1]).
seen(kunstkenners, ['NOUN/N|soort'-1]).
seen(kunstkring, ['NOUN/N|soort'-3]).
seen(kunstkritiek, ['NOUN/N|soort'-1]).
seen(kunstmatig, ['ADJ/ADJ|vrij'-6]).
seen(kunstmatige, ['ADJ/ADJ|prenom'-1]).
seen(kunstmest, ['NOUN/N|soort'-3]).
seen(kunstschilder, ['NOUN/N|soort'-1]).
seen(kunstwereld, ['NOUN/N|soort'-1]).
seen(kunt, ['VERB/WW|pv'-1]).
seen(kursaal, ['PROPN/N|eigen'-2]).
seen(kussens, ['NOUN/N|soort'-1]).
seen(kust, ['NOUN/N|soort'-1]).
seen(kwaad, ['ADJ/ADJ|vrij'-1]).
seen(kwaal, ['NOUN/N|soort'-1]).
seen(kwadrant, ['NOUN/N|soort'-1]).
seen(kwadrateurs, ['NOUN/N|soort'-1]).
seen(kwalificatiestrijd, ['NOUN/N|soort'-1]).
seen(kwalitatief, ['ADJ/ADJ|vrij'-1]).
seen(kwaliteit, ['NOUN/N|soort'-4]).
seen(kwaliteitsimpuls, ['NOUN/N|soort'-1]).
seen(kwam, ['VERB/WW|pv'-29]).
seen(kwamen, ['VERB/WW|pv'-6]).
seen(kwart, ['NOUN/N|soort'-1]).
seen(kwartaal, ['NOUN/N|soort'-4]).
seen(kwartfinale, ['NOUN/N|soort'-2]).
seen(kwartfinales, ['NOUN/N|soort'-1]).
seen(kwartier, ['NOUN/N|soort'-2]).
seen(kweekt, ['VERB/WW|pv'-1]).
seen(kweken, ['VERB/WW|inf'-1]).
seen(kwestie, ['NOUN/N|soort'-1]).
seen(kwijt, ['ADJ/ADJ|vrij'-1]).
seen(kwijtschelding, ['NOUN/N|soort'-1]).
seen('künsthaus', ['PROPN/N|eigen'-1]).
seen('l\'', ['PROPN/SPEC|deeleigen'-1]).
seen('l\'art', ['X/SPEC|vreemd'-1]).
seen('l\'essor', ['PROPN/N|eigen'-3]).
seen(la, ['PROPN/SPEC|deeleigen'-6]).
seen(laadbak, ['NOUN/N|soort'-1]).
seen(laag, ['ADJ/ADJ|vrij'-2, 'NOUN/N|soort'-1, 'ADJ/ADJ|prenom'-1]).
seen(laat, ['VERB/WW|pv'-5]).
seen(laatst, ['ADJ/ADJ|nom'-1, 'ADJ/ADJ|vrij'-1]).
seen(laatste, ['ADJ/ADJ|prenom'-13, 'ADJ/ADJ|nom'-5]).
seen(laatsten, ['ADJ/ADJ|nom'-1]).
seen(labjournaals, ['NOUN/N|soort'-1]).
seen(laboratorium, ['NOUN/N|soort'-1]).
seen(laboratoriumdagboek, ['NOUN/N|soort'-1]).
seen(lachen, ['VERB/WW|inf'-1]).
seen(lachspieren, ['NOUN/N|soort'-1]).
seen(ladangen, ['X/SPEC|vreemd'-1]).
seen(laffer, ['PROPN/N|eigen'-1]).
seen(lag, ['VERB/WW|pv'-5]).
seen(lage, ['ADJ/ADJ|prenom'-1]).
seen(lagen, ['NOUN/N|soort'-1]).
seen(lager, ['ADJ/ADJ|prenom'-1]).
seen(lagere, ['ADJ/ADJ|prenom'-2]).
seen(lahore, ['PROPN/N|eigen'-1]).
seen(laken, ['PROPN/N|eigen'-2]).
seen(lam, ['ADJ/ADJ|vrij'-1]).
seen(lambermont, ['PROPN/N|eigen'-1]).
seen(lambik, ['PROPN/N|eigen'-2]).
seen(lamp, ['NOUN/N|soort'-1]).
seen(lampenist, ['NOUN/N|soort'-1]).
seen(lancelot, ['PROPN/N|eigen'-1]).
seen(land, ['NOUN/N|soort'-28, 'X/SPEC|afgebr'-2]).
seen(landbouw, ['NOUN/N|soort'-17, 'X/SPEC|afgebr'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(landbouwactiviteiten, ['NOUN/N|soort'-1]).
seen(landbouwbedrijf, ['NOUN/N|soort'-1]).
seen(landbouwbeleid, ['NOUN/N|soort'-1]).
seen(landbouwgebieden, ['NOUN/N|soort'-1]).
seen(landbouwgrond, ['NOUN/N|soort'-3]).
seen(landbouwkunde, ['NOUN/N|soort'-1]).
seen(landbouwmechanisatie, ['NOUN/N|soort'-1]).
seen(landbouwproducten, ['NOUN/N|soort'-1]).
seen(landelijk, ['ADJ/ADJ|prenom'-4, 'ADJ/ADJ|vrij'-3]).
seen(landelijke, ['ADJ/ADJ|prenom'-12]).
seen(landen, ['NOUN/N|soort'-20, 'PROPN/N|eigen'-1, 'VERB/WW|inf'-1]).
seen(landhervormingsproject, ['NOUN/N|soort'-1]).
seen(lang, ['ADJ/ADJ|vrij'-12, 'ADJ/ADJ|prenom'-1]).
seen(langdurig, ['ADJ/ADJ|prenom'-1]).
seen(langdurige, ['ADJ/ADJ|prenom'-2]).
seen(lange, ['ADJ/ADJ|prenom'-4]).
seen(langendonck, ['PROPN/SPEC|deeleigen'-1]).
seen(langer, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(langere, ['ADJ/ADJ|prenom'-1]).
seen(langs, ['ADP/VZ|init'-3]).
seen(langskomt, ['VERB/WW|pv'-1]).
seen(langst, ['ADJ/ADJ|vrij'-1]).
seen(langstro, ['NOUN/N|soort'-1]).
seen(langzaam, ['ADJ/ADJ|vrij'-1]).
seen(langzamer, ['ADJ/ADJ|vrij'-1]).
seen(lap, ['NOUN/N|soort'-1]).
seen(laplasse, ['PROPN/SPEC|deeleigen'-1]).
seen(las, ['VERB/WW|pv'-4]).
seen(lassie, ['PROPN/N|eigen'-1]).
seen(last, ['NOUN/N|soort'-2]).
seen(lastig, ['ADJ/ADJ|vrij'-1]).
seen(laten, ['VERB/WW|inf'-7, 'VERB/WW|pv'-3]).
seen(later, ['ADJ/ADJ|vrij'-30]).
seen(latere, ['ADJ/ADJ|prenom'-1]).
seen(latin, ['PROPN/SPEC|deeleigen'-1]).
seen(laurenskerk, ['PROPN/SPEC|deeleigen'-2]).
seen(laurus, ['PROPN/N|eigen'-2, 'NOUN/N|soort'-1]).
seen(laurusconcern, ['NOUN/N|soort'-1]).
seen(laurusformules, ['NOUN/N|soort'-1]).
seen(lauruswinkels, ['NOUN/N|soort'-1]).
seen(lausanne, ['PROPN/N|eigen'-1]).
seen(le, ['PROPN/SPEC|deeleigen'-3, 'X/SPEC|vreemd'-1]).
seen(league, ['PROPN/SPEC|deeleigen'-3, 'NOUN/N|soort'-1]).
seen(leden, ['NOUN/N|soort'-11]).
seen(leed, ['VERB/WW|pv'-3, 'NOUN/N|soort'-1]).
seen(leefden, ['VERB/WW|pv'-1]).
seen(leefklimaat, ['NOUN/N|soort'-1]).
seen(leeftijd, ['NOUN/N|soort'-8]).
seen(leeftijden, ['NOUN/N|soort'-1]).
seen(leeftijdsgenoten, ['NOUN/N|soort'-2]).
seen(leegkappen, ['VERB/WW|inf'-1]).
seen(leek, ['VERB/WW|pv'-3, 'NOUN/N|soort'-1]).
seen(leenwoorden, ['NOUN/N|soort'-1]).
seen(leer, ['NOUN/N|soort'-4]).
seen(leerling, ['NOUN/N|soort'-1]).
seen(leerlingen, ['NOUN/N|soort'-3]).
seen(leerstoel, ['NOUN/N|soort'-2]).
seen(leert, ['VERB/WW|pv'-1]).
seen(lees, ['VERB/WW|pv'-1]).
seen(leeuw, ['NOUN/N|soort'-1]).
seen(leeuwenkuil, ['NOUN/N|soort'-1]).
seen(legbatterij, ['NOUN/N|soort'-1]).
seen(legbatterijen, ['NOUN/N|soort'-1]).
seen(legcapaciteit, ['NOUN/N|soort'-1]).
seen(legde, ['VERB/WW|pv'-4]).
seen(legden, ['VERB/WW|pv'-1]).
seen(lege, ['ADJ/ADJ|prenom'-1]).
seen(legendarische, ['ADJ/ADJ|prenom'-1]).
seen(legendre, ['PROPN/SPEC|deeleigen'-1]).
seen(leger, ['NOUN/N|soort'-3, 'PROPN/SPEC|deeleigen'-1]).
seen(legers, ['NOUN/N|soort'-3]).
seen(leggen, ['VERB/WW|inf'-8, 'VERB/WW|pv'-1]).
seen(legioenen, ['NOUN/N|soort'-2]).
seen(legnesten, ['NOUN/N|soort'-1]).
seen(legt, ['VERB/WW|pv'-4]).
seen(leidde, ['VERB/WW|pv'-4]).
seen(leidden, ['VERB/WW|pv'-2]).
seen(leiden, ['VERB/WW|inf'-4]).
seen(leidende, ['VERB/WW|od'-1]).
seen(leider, ['NOUN/N|soort'-3]).
seen(leiders, ['NOUN/N|soort'-1]).
seen(leiding, ['NOUN/N|soort'-6]).
seen(leidraad, ['NOUN/N|soort'-1]).
seen(leidt, ['VERB/WW|pv'-2]).
seen(leipzig, ['PROPN/N|eigen'-1]).
seen(lekkernij, ['NOUN/N|soort'-1]).
seen(lenen, ['VERB/WW|inf'-1]).
seen(lengte, ['NOUN/N|soort'-6]).
seen(lengtegroei, ['NOUN/N|soort'-1]).
seen(lenin, ['PROPN/N|eigen'-1]).
seen(lenstra, ['PROPN/SPEC|deeleigen'-1]).
seen(leontien, ['PROPN/SPEC|deeleigen'-1]).
seen(leoz, ['PROPN/N|eigen'-1]).
seen(leraar, ['NOUN/N|soort'-1]).
seen(leraars, ['NOUN/N|soort'-1]).
seen(leraren, ['NOUN/N|soort'-2]).
seen(leren, ['VERB/WW|inf'-3]).
seen(les, ['PROPN/SPEC|deeleigen'-3, 'NOUN/N|soort'-2, 'X/SPEC|vreemd'-1]).
seen('lesbo\'s', ['NOUN/N|soort'-2]).
seen(lesprogramma, ['NOUN/N|soort'-1]).
seen(lessen, ['NOUN/N|soort'-1, 'PROPN/N|eigen'-1]).
seen(letland, ['PROPN/N|eigen'-1]).
seen(letse, ['ADJ/ADJ|prenom'-1]).
seen(letteren, ['NOUN/N|soort'-1]).
seen(lettering, ['NOUN/N|soort'-1]).
seen(letterlijk, ['ADJ/ADJ|vrij'-1]).
seen(letters, ['NOUN/N|soort'-2]).
seen(leugendetector, ['NOUN/N|soort'-4]).
seen(leuk, ['ADJ/ADJ|vrij'-2]).
seen(leukemie, ['NOUN/N|soort'-1]).
seen(leuven, ['PROPN/N|eigen'-3]).
seen(leven, ['NOUN/N|soort'-18, 'VERB/WW|inf'-2]).
seen(levend, ['VERB/WW|od'-2]).
seen(levensgroot, ['ADJ/ADJ|vrij'-1]).
seen(levensjaar, ['NOUN/N|soort'-1]).
seen(levensmiddelenindustrie, ['NOUN/N|soort'-1]).
seen(levensomstandigheden, ['NOUN/N|soort'-1]).
seen(levensonderhoud, ['NOUN/N|soort'-1]).
seen(levensovertuiging, ['NOUN/N|soort'-1]).
seen(levenswijze, ['NOUN/N|soort'-1]).
seen(leverbot, ['NOUN/N|soort'-1]).
seen(leverbotziekte, ['NOUN/N|soort'-1]).
seen(leverde, ['VERB/WW|pv'-3]).
seen(leveren, ['VERB/WW|pv'-7]).
seen(levert, ['VERB/WW|pv'-3]).
seen(lezen, ['VERB/WW|inf'-3]).
seen(lezer, ['NOUN/N|soort'-1]).
seen(lezers, ['NOUN/N|soort'-3]).
seen(lezing, ['NOUN/N|soort'-3]).
seen(libanese, ['ADJ/ADJ|prenom'-3]).
seen(libanon, ['PROPN/N|eigen'-1]).
seen(liberaal, ['NOUN/N|soort'-1, 'ADJ/ADJ|prenom'-1]).
seen(liberia, ['PROPN/N|eigen'-1]).
seen(libre, ['PROPN/SPEC|deeleigen'-3]).
seen(licentiaatsdiploma, ['NOUN/N|soort'-1]).
seen(lichaam, ['NOUN/N|soort'-5]).
seen(lichaamstemperatuur, ['NOUN/N|soort'-1]).
seen(lichamelijk, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1]).
seen(lichamelijke, ['ADJ/ADJ|prenom'-2]).
seen(licht, ['NOUN/N|soort'-6, 'ADJ/ADJ|vrij'-1]).
seen(lichte, ['ADJ/ADJ|prenom'-1]).
seen(lichtgewond, ['ADJ/ADJ|vrij'-1]).
seen(lichting, ['NOUN/N|soort'-1]).
seen(lichtinstallatie, ['NOUN/N|soort'-1]).
seen(lid, ['NOUN/N|soort'-7]).
seen(lidstaten, ['NOUN/N|soort'-1]).
seen(liefdesleven, ['NOUN/N|soort'-1]).
seen(liefhebber, ['NOUN/N|soort'-1]).
seen(liefhebbers, ['NOUN/N|soort'-1]).
seen(liefst, ['ADV/BW'-1, 'ADJ/ADJ|vrij'-1]).
seen(liegt, ['VERB/WW|pv'-1]).
seen(liep, ['VERB/WW|pv'-4]).
seen(liepajas, ['PROPN/SPEC|deeleigen'-1]).
seen(lierde, ['PROPN/N|eigen'-2]).
seen(liet, ['VERB/WW|pv'-12]).
seen(lieten, ['VERB/WW|pv'-2]).
seen(lieve, ['PROPN/N|eigen'-2, 'NOUN/N|soort'-1]).
seen(liever, ['ADV/BW'-6]).
seen(liften, ['VERB/WW|pv'-1]).
seen(liga, ['NOUN/N|soort'-1]).
seen(liggen, ['VERB/WW|inf'-4, 'VERB/WW|pv'-4]).
seen(ligt, ['VERB/WW|pv'-10]).
seen(lijden, ['VERB/WW|inf'-2]).
seen(lijf, ['NOUN/N|soort'-1]).
seen(lijfspreuk, ['NOUN/N|soort'-1]).
seen(lijkt, ['VERB/WW|pv'-6]).
seen(lijn, ['NOUN/N|soort'-4, 'PROPN/SPEC|deeleigen'-1]).
seen(lijnen, ['NOUN/N|soort'-1]).
seen(lijnstuk, ['NOUN/N|soort'-4]).
seen(lijnstukken, ['NOUN/N|soort'-1]).
seen(lijntje, ['NOUN/N|soort'-1]).
seen(lijst, ['NOUN/N|soort'-2]).
seen(limburg, ['PROPN/N|eigen'-3]).
seen(limitatief, ['ADJ/ADJ|vrij'-1]).
seen(limitatieve, ['ADJ/ADJ|prenom'-1]).
seen(linares, ['PROPN/N|eigen'-1]).
seen(lindsay, ['PROPN/SPEC|deeleigen'-1]).
seen(linialen, ['NOUN/N|soort'-1]).
seen(link, ['NOUN/N|soort'-5]).
seen(linken, ['VERB/WW|inf'-1]).
seen(linkerpols, ['NOUN/N|soort'-1]).
seen(links, ['NOUN/N|soort'-3]).
seen(linkse, ['ADJ/ADJ|prenom'-2]).
seen(linkshander, ['NOUN/N|soort'-2]).
seen(linthout, ['PROPN/SPEC|deeleigen'-1]).
seen(list, ['X/SPEC|vreemd'-1]).
seen(literatuur, ['NOUN/N|soort'-1]).
seen(litouwen, ['PROPN/N|eigen'-2]).
seen(litouwse, ['ADJ/ADJ|prenom'-1]).
seen(little, ['X/SPEC|vreemd'-1]).
seen(liverpool, ['PROPN/N|eigen'-1]).
seen(lode, ['PROPN/N|eigen'-2]).
seen(loek, ['PROPN/SPEC|deeleigen'-1]).
seen(loep, ['NOUN/N|soort'-1]).
seen(loer, ['NOUN/N|soort'-1]).
seen(logaritmes, ['NOUN/N|soort'-1]).
seen(logaritmetabel, ['NOUN/N|soort'-1]).
seen(logic, ['PROPN/SPEC|deeleigen'-1]).
seen(logica, ['NOUN/N|soort'-11]).
seen(logicus, ['NOUN/N|soort'-3]).
seen(logisch, ['ADJ/ADJ|vrij'-1]).
seen(logische, ['ADJ/ADJ|prenom'-2]).
seen(logopedist, ['NOUN/N|soort'-1]).
seen(lokaal, ['ADJ/ADJ|prenom'-3]).
seen(lokale, ['ADJ/ADJ|prenom'-2]).
seen(lokalisatie, ['NOUN/N|soort'-1]).
seen(lomans, ['PROPN/N|eigen'-1]).
seen(lombaardstein, ['PROPN/SPEC|deeleigen'-1]).
seen(londen, ['PROPN/N|eigen'-7]).
seen(london, ['PROPN/SPEC|deeleigen'-7]).
seen(lonend, ['VERB/WW|od'-1]).
seen(long, ['X/SPEC|vreemd'-1]).
seen(longitudinaal, ['ADJ/ADJ|vrij'-1]).
seen(lonkend, ['VERB/WW|od'-1]).
seen(loofbossen, ['NOUN/N|soort'-1]).
seen(loofde, ['VERB/WW|pv'-1]).
seen(loon, ['NOUN/N|soort'-1]).
seen(loones, ['PROPN/SPEC|deeleigen'-1]).
seen(loonkostensubsidie, ['NOUN/N|soort'-1]).
seen(loop, ['NOUN/N|soort'-2]).
seen(loopbaan, ['NOUN/N|soort'-1]).
seen(loopt, ['VERB/WW|pv'-2]).
seen(lopende, ['VERB/WW|od'-1]).
seen(lord, ['X/SPEC|vreemd'-2]).
seen(los, ['ADJ/ADJ|vrij'-3]).
seen(losliet, ['VERB/WW|pv'-1]).
seen(losse, ['ADJ/ADJ|prenom'-2]).
seen(lossen, ['VERB/WW|inf'-1]).
seen(losstaande, ['VERB/WW|od'-1]).
seen(loste, ['VERB/WW|pv'-1]).
seen(lot, ['NOUN/N|soort'-3]).
seen(lotus, ['PROPN/SPEC|deeleigen'-1]).
seen(louis, ['PROPN/SPEC|deeleigen'-3]).
seen(louisiana, ['PROPN/N|eigen'-1]).
seen(lsppk, ['PROPN/N|eigen'-1]).
seen(ltd, ['PROPN/SPEC|deeleigen'-1]).
seen(luc, ['PROPN/SPEC|deeleigen'-1]).
seen(luce, ['X/SPEC|vreemd'-1]).
seen(lucht, ['NOUN/N|soort'-2]).
seen(luchtdruk, ['NOUN/N|soort'-1]).
seen(luchthaven, ['NOUN/N|soort'-2]).
seen(luchthavenbedrijf, ['NOUN/N|soort'-1]).
seen(luchtigs, ['ADJ/ADJ|prenom'-1]).
seen(luchtvaart, ['NOUN/N|soort'-1]).
seen(luid, ['ADJ/ADJ|vrij'-1]).
seen(luidde, ['VERB/WW|pv'-4]).
seen(luik, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(luisteren, ['VERB/WW|inf'-1]).
seen(luiz, ['PROPN/SPEC|deeleigen'-1]).
seen(lukken, ['VERB/WW|inf'-1]).
seen(lukt, ['VERB/WW|pv'-1]).
seen(lukte, ['VERB/WW|pv'-1]).
seen(lurling, ['PROPN/N|eigen'-1]).
seen(lustrum, ['NOUN/N|soort'-1]).
seen(lutgarde, ['PROPN/N|eigen'-1]).
seen(luttele, ['ADJ/ADJ|prenom'-1]).
seen(lutz, ['PROPN/SPEC|deeleigen'-1]).
seen(luxe, ['NOUN/N|soort'-1]).
seen('löwik', ['PROPN/N|eigen'-1]).
seen(m, ['X/SPEC|afk'-2]).
seen(maag, ['NOUN/N|soort'-2]).
seen(maagbloedingen, ['NOUN/N|soort'-3]).
seen(maagklachten, ['NOUN/N|soort'-2]).
seen(maagprikkelend, ['ADJ/ADJ|vrij'-1]).
seen(maagprikkelende, ['ADJ/ADJ|prenom'-1]).
seen(maagproblemen, ['NOUN/N|soort'-1]).
seen(maaidorser, ['NOUN/N|soort'-2]).
seen(maaien, ['VERB/WW|pv'-1]).
seen(maakt, ['VERB/WW|pv'-3]).
seen(maakte, ['VERB/WW|pv'-12]).
seen(maakten, ['VERB/WW|pv'-1]).
seen(maal, ['NOUN/N|soort'-3]).
seen(maand, ['NOUN/N|soort'-6]).
seen(maanden, ['NOUN/N|soort'-4]).
seen(maar, ['CCONJ/VG|neven'-139, 'ADV/BW'-12]).
seen(maart, ['PROPN/N|eigen'-6]).
seen(maat, ['NOUN/N|soort'-4]).
seen(maatregelen, ['NOUN/N|soort'-8]).
seen(maatschappelijk, ['ADJ/ADJ|prenom'-3]).
seen(maatschappelijke, ['ADJ/ADJ|prenom'-1]).
seen(maatschappij, ['NOUN/N|soort'-4]).
seen(maatwerk, ['NOUN/N|soort'-1]).
seen(maatwerkdeel, ['NOUN/N|soort'-3]).
seen(macedonische, ['ADJ/ADJ|prenom'-2]).
seen('macedonië', ['PROPN/N|eigen'-1]).
seen(machinaal, ['ADJ/ADJ|vrij'-1]).
seen(machine, ['NOUN/N|soort'-1]).
seen(machines, ['NOUN/N|soort'-2]).
seen(macht, ['NOUN/N|soort'-3]).
seen(machten, ['NOUN/N|soort'-2]).
seen(machtig, ['ADJ/ADJ|vrij'-2]).
seen(machtige, ['ADJ/ADJ|prenom'-1]).
seen(machtigen, ['ADJ/ADJ|nom'-1]).
seen(machtigste, ['ADJ/ADJ|prenom'-1]).
seen(maden, ['NOUN/N|soort'-1]).
seen(madras, ['PROPN/N|eigen'-1]).
seen(madura, ['PROPN/N|eigen'-2]).
seen(madurai, ['PROPN/N|eigen'-1]).
seen(mag, ['AUX/WW|pv'-2]).
seen(magallanes, ['PROPN/N|eigen'-1]).
seen(magazine, ['NOUN/N|soort'-1]).
seen(magistrale, ['ADJ/ADJ|prenom'-1]).
seen(magnificus, ['X/SPEC|vreemd'-1]).
seen(magny, ['PROPN/N|eigen'-1]).
seen(maguire, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(mails, ['NOUN/N|soort'-1]).
seen(mailt, ['VERB/WW|pv'-1]).
seen(majesteit, ['NOUN/N|soort'-1]).
seen(majoor, ['NOUN/N|soort'-1]).
seen(majorca, ['PROPN/N|eigen'-2]).
seen(maken, ['VERB/WW|inf'-19, 'VERB/WW|pv'-1]).
seen(makkelijk, ['ADJ/ADJ|vrij'-2]).
seen(makkelijker, ['ADJ/ADJ|vrij'-1]).
seen(maldescensus, ['PROPN/SPEC|deeleigen'-1]).
seen(malen, ['NOUN/N|soort'-1, 'VERB/WW|inf'-1]).
seen(malmedy, ['PROPN/N|eigen'-1]).
seen(man, ['NOUN/N|soort'-15, 'X/SPEC|vreemd'-1, 'PROPN/N|eigen'-1]).
seen(management, ['NOUN/N|soort'-1]).
seen(manager, ['NOUN/N|soort'-1]).
seen(manche, ['NOUN/N|soort'-1]).
seen(mandaatgebieden, ['NOUN/N|soort'-1]).
seen(mandsjoerije, ['PROPN/N|eigen'-1]).
seen(manier, ['NOUN/N|soort'-14]).
seen(manifesteerde, ['VERB/WW|pv'-1]).
seen(manna, ['PROPN/SPEC|deeleigen'-2]).
seen(mannelijke, ['ADJ/ADJ|prenom'-1]).
seen(mannen, ['NOUN/N|soort'-7]).
seen(mannetjes, ['NOUN/N|soort'-1]).
seen(mannheim, ['PROPN/N|eigen'-1]).
seen(mans, ['PROPN/SPEC|deeleigen'-1]).
seen(mantelzorg, ['NOUN/N|soort'-1]).
seen(marathonsessie, ['NOUN/N|soort'-1]).
seen(marc, ['PROPN/SPEC|deeleigen'-4]).
seen(marcheren, ['VERB/WW|pv'-1]).
seen(marekse, ['ADJ/ADJ|prenom'-1]).
seen(marges, ['NOUN/N|soort'-1]).
seen(maria, ['PROPN/SPEC|deeleigen'-1]).
seen(mariakerke, ['PROPN/N|eigen'-2]).
seen(marie, ['PROPN/SPEC|deeleigen'-1]).
seen(mark, ['PROPN/SPEC|deeleigen'-5, 'PROPN/N|eigen'-2]).
seen(markeert, ['VERB/WW|pv'-1]).
seen(markelo, ['PROPN/N|eigen'-1]).
seen(marks, ['PROPN/N|eigen'-1]).
seen(markt, ['NOUN/N|soort'-5, 'PROPN/SPEC|deeleigen'-1]).
seen(mars, ['PROPN/N|eigen'-1, 'NOUN/N|soort'-1]).
seen(marsen, ['NOUN/N|soort'-1]).
seen(marsseizoen, ['NOUN/N|soort'-1]).
seen(martelaarschap, ['NOUN/N|soort'-1]).
seen(martin, ['PROPN/SPEC|deeleigen'-2, 'PROPN/N|eigen'-1]).
seen(masaryk, ['PROPN/SPEC|deeleigen'-1]).
seen(masin, ['PROPN/N|eigen'-2]).
seen(masker, ['NOUN/N|soort'-2]).
seen(maskeren, ['VERB/WW|inf'-1]).
seen(maskers, ['NOUN/N|soort'-14]).
seen(massaal, ['ADJ/ADJ|vrij'-1]).
seen(massale, ['ADJ/ADJ|prenom'-1]).
seen(massasprint, ['NOUN/N|soort'-1]).
seen(masta, ['PROPN/N|eigen'-1]).
seen(master, ['X/SPEC|vreemd'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(mat, ['NOUN/N|soort'-1]).
seen(mate, ['NOUN/N|soort'-4]).
seen('materiële', ['ADJ/ADJ|prenom'-1]).
seen(mathematical, ['PROPN/SPEC|deeleigen'-1]).
seen(mathematics, ['X/SPEC|vreemd'-1]).
seen(mathematische, ['ADJ/ADJ|prenom'-1]).
seen(matigen, ['VERB/WW|inf'-1]).
seen(matjes, ['ADJ/ADJ|vrij'-1]).
seen(matte, ['VERB/WW|pv'-1]).
seen(matten, ['NOUN/N|soort'-4]).
seen(mattentaart, ['NOUN/N|soort'-11]).
seen(mattentaarten, ['NOUN/N|soort'-2]).
seen(mattentaartengemeente, ['NOUN/N|soort'-1]).
seen(mattentaartenstad, ['NOUN/N|soort'-1]).
seen(maus, ['PROPN/SPEC|deeleigen'-3, 'PROPN/N|eigen'-1]).
seen(max, ['PROPN/SPEC|deeleigen'-1]).
seen(may, ['PROPN/SPEC|deeleigen'-3]).
seen(mayo, ['PROPN/SPEC|deeleigen'-1]).
seen(mazelen, ['NOUN/N|soort'-1]).
seen('maïs', ['NOUN/N|soort'-1]).
seen(mc, ['PROPN/SPEC|deeleigen'-1]).
seen(me, ['PRON/VNW|pr'-8]).
seen(mecenas, ['NOUN/N|soort'-1]).
seen(mechanisatie, ['NOUN/N|soort'-1]).
seen(mechanische, ['ADJ/ADJ|prenom'-1]).
seen(mechelen, ['PROPN/N|eigen'-1]).
seen(mechelse, ['ADJ/ADJ|prenom'-1]).
seen(mede, ['ADV/BW'-5]).
seen(medeauteur, ['NOUN/N|soort'-1]).
seen(medellin, ['PROPN/N|eigen'-1]).
seen(medewerker, ['NOUN/N|soort'-2]).
seen(medewerkers, ['NOUN/N|soort'-4]).
seen(medezusters, ['NOUN/N|soort'-1]).
seen(media, ['NOUN/N|soort'-2]).
seen(medicijn, ['NOUN/N|soort'-1]).
seen(medicijnen, ['NOUN/N|soort'-1]).
seen(medina, ['PROPN/N|eigen'-1]).
seen(medisch, ['ADJ/ADJ|prenom'-2, 'ADJ/ADJ|vrij'-1]).
seen(medische, ['X/SPEC|afgebr'-1]).
seen(meditatie, ['NOUN/N|soort'-1]).
seen(mee, ['ADP/VZ|fin'-18]).
seen(meedeelde, ['VERB/WW|pv'-1]).
seen(meedoen, ['VERB/WW|inf'-3]).
seen(meedraaien, ['VERB/WW|inf'-1]).
seen(meegedaan, ['VERB/WW|vd'-3]).
seen(meegemaakt, ['VERB/WW|vd'-3]).
seen(meegesprongen, ['VERB/WW|vd'-1]).
seen(meegeven, ['VERB/WW|inf'-1]).
seen(meen, ['VERB/WW|pv'-1]).
seen(meenden, ['VERB/WW|pv'-1]).
seen(meent, ['VERB/WW|pv'-3]).
seen(meer, ['PRON/VNW|onbep'-36, 'ADV/VNW|onbep'-34, 'DET/VNW|onbep'-8]).
seen(meerdere, ['DET/VNW|onbep'-4, 'ADJ/ADJ|nom'-1, 'PRON/VNW|onbep'-1]).
seen(meerderheid, ['NOUN/N|soort'-2]).
seen(meermaals, ['ADV/BW'-2]).
seen(meern, ['PROPN/SPEC|deeleigen'-1]).
seen(mees, ['NOUN/N|soort'-1]).
seen(meesleepte, ['VERB/WW|pv'-1]).
seen(meest, ['ADV/VNW|onbep'-13]).
seen(meestal, ['ADV/BW'-11]).
seen(meeste, ['ADV/VNW|onbep'-11, 'PRON/VNW|onbep'-4]).
seen(meesten, ['PRON/VNW|onbep'-1]).
seen(meester, ['NOUN/N|soort'-3]).
seen(meesterstuk, ['NOUN/N|soort'-1]).
seen(meesterstukken, ['NOUN/N|soort'-1]).
seen(meesterzet, ['NOUN/N|soort'-1]).
seen(meet, ['VERB/WW|pv'-2]).
seen(meeting, ['NOUN/N|soort'-1]).
seen(meetresultaten, ['NOUN/N|soort'-1]).
seen(meevaller, ['NOUN/N|soort'-1]).
seen(meewerken, ['VERB/WW|inf'-1]).
seen(mehmed, ['PROPN/SPEC|deeleigen'-1]).
seen(mei, ['PROPN/N|eigen'-3]).
seen(meisje, ['NOUN/N|soort'-2]).
seen(meisjes, ['NOUN/N|soort'-4]).
seen(meisjesnaam, ['NOUN/N|soort'-1]).
seen(mejia, ['PROPN/N|eigen'-4, 'PROPN/SPEC|deeleigen'-1]).
seen(mekka, ['PROPN/N|eigen'-1]).
seen(melbourne, ['PROPN/N|eigen'-1]).
seen(meldde, ['VERB/WW|pv'-3]).
seen(melden, ['VERB/WW|inf'-1]).
seen(meldt, ['VERB/WW|pv'-2]).
seen(melk, ['NOUN/N|soort'-12, 'X/SPEC|afgebr'-1]).
seen(melkbestanddelen, ['NOUN/N|soort'-1]).
seen(melkbuis, ['NOUN/N|soort'-1]).
seen(melken, ['VERB/WW|inf'-2]).
seen(melkkoe, ['NOUN/N|soort'-1]).
seen(melkmachine, ['NOUN/N|soort'-1]).
seen(melkproductie, ['NOUN/N|soort'-1]).
seen(melkstal, ['NOUN/N|soort'-1]).
seen(melktank, ['NOUN/N|soort'-1]).
seen(melkveebedrijven, ['NOUN/N|soort'-3]).
seen(melkwagen, ['NOUN/N|soort'-1]).
seen(memel, ['PROPN/N|eigen'-1]).
seen(memoire, ['NOUN/N|soort'-1]).
seen(men, ['PRON/VNW|pers'-34]).
seen(meneer, ['NOUN/N|soort'-1]).
seen(menen, ['VERB/WW|pv'-1]).
seen(mengelmoes, ['NOUN/N|soort'-1]).
seen(mengen, ['VERB/WW|inf'-1]).
seen(mengsel, ['NOUN/N|soort'-1]).
seen(menigte, ['NOUN/N|soort'-1]).
seen(mening, ['NOUN/N|soort'-4]).
seen(meningen, ['NOUN/N|soort'-1]).
seen(meningsuiting, ['NOUN/N|soort'-1]).
seen(meniscus, ['NOUN/N|soort'-1]).
seen(menorca, ['PROPN/N|eigen'-1]).
seen(menselijk, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1]).
seen(menselijke, ['ADJ/ADJ|prenom'-1]).
seen(mensen, ['NOUN/N|soort'-25]).
seen(mensenrechten, ['NOUN/N|soort'-1]).
seen(mentaal, ['ADJ/ADJ|vrij'-1]).
seen(mentale, ['ADJ/ADJ|prenom'-1]).
seen(menu, ['NOUN/N|soort'-1]).
seen(merchandising, ['NOUN/N|soort'-1]).
seen(merho, ['PROPN/N|eigen'-1]).
seen(merk, ['VERB/WW|pv'-1]).
seen(merkbare, ['ADJ/ADJ|prenom'-1]).
seen(merken, ['VERB/WW|inf'-2, 'NOUN/N|soort'-1]).
seen(merknaam, ['NOUN/N|soort'-1]).
seen(merkte, ['VERB/WW|pv'-2]).
seen(merle, ['PROPN/SPEC|deeleigen'-1]).
seen(mersey, ['PROPN/SPEC|deeleigen'-1]).
seen(mes, ['NOUN/N|soort'-1]).
seen(mesa, ['PROPN/N|eigen'-1]).
seen(messen, ['NOUN/N|soort'-1]).
seen(mest, ['NOUN/N|soort'-3]).
seen(met, ['ADP/VZ|init'-297]).
seen(metafysica, ['NOUN/N|soort'-1]).
seen(metalurgs, ['PROPN/SPEC|deeleigen'-1]).
seen(metaxas, ['PROPN/N|eigen'-1]).
seen(meteen, ['ADV/BW'-2]).
seen(meter, ['NOUN/N|soort'-9]).
seen(methanol, ['NOUN/N|soort'-1]).
seen(methode, ['NOUN/N|soort'-2]).
seen(metier, ['NOUN/N|soort'-1]).
seen(meting, ['NOUN/N|soort'-1]).
seen(metingen, ['NOUN/N|soort'-2]).
seen(metro, ['PROPN/N|eigen'-1]).
seen(meuwissen, ['PROPN/SPEC|deeleigen'-1]).
seen(mevrouw, ['NOUN/N|soort'-2]).
seen(mexico, ['PROPN/N|eigen'-1]).
seen(mezelf, ['PRON/VNW|pr'-4]).
seen(mezen, ['PROPN/N|eigen'-3, 'NOUN/N|soort'-1]).
seen(mg, ['PROPN/SPEC|deeleigen'-1]).
seen(mgr, ['PROPN/SPEC|deeleigen'-1]).
seen(michael, ['PROPN/SPEC|deeleigen'-3]).
seen(michel, ['PROPN/N|eigen'-2]).
seen(michiel, ['PROPN/SPEC|deeleigen'-1]).
seen(michielskasteel, ['PROPN/N|eigen'-1]).
seen(middags, ['NOUN/N|soort'-1]).
seen(middel, ['NOUN/N|soort'-5]).
seen(middelbare, ['ADJ/ADJ|prenom'-2]).
seen(middeleeuwen, ['PROPN/N|eigen'-3]).
seen(middelen, ['NOUN/N|soort'-1]).
seen(middelengebruik, ['NOUN/N|soort'-1]).
seen(middels, ['ADP/VZ|init'-2]).
seen(midden, ['PROPN/N|eigen'-7, 'ADV/BW'-1, 'X/SPEC|afgebr'-1, 'NOUN/N|soort'-1]).
seen(middengang, ['NOUN/N|soort'-1]).
seen(middenterrein, ['NOUN/N|soort'-1]).
seen(middenveld, ['NOUN/N|soort'-2]).
seen(middenvelder, ['NOUN/N|soort'-1]).
seen(middernacht, ['NOUN/N|soort'-1]).
seen(mien, ['PROPN/N|eigen'-1]).
seen(mietje, ['PROPN/N|eigen'-1]).
seen(migratie, ['NOUN/N|soort'-2]).
seen(mij, ['PRON/VNW|pr'-15]).
seen(mijn, ['PRON/VNW|bez'-23]).
seen(mijzelf, ['PRON/VNW|pr'-1]).
seen(mild, ['ADJ/ADJ|vrij'-1]).
seen(mildred, ['PROPN/SPEC|deeleigen'-2, 'PROPN/N|eigen'-1]).
seen(milieu, ['NOUN/N|soort'-6]).
seen(militair, ['NOUN/N|soort'-1]).
seen(militaire, ['ADJ/ADJ|prenom'-4]).
seen(militairen, ['NOUN/N|soort'-3]).
seen(militanten, ['NOUN/N|soort'-1]).
seen(militie, ['PROPN/SPEC|deeleigen'-1]).
seen(miljard, ['NOUN/N|soort'-3]).
seen(miljarden, ['NOUN/N|soort'-1]).
seen(miljoen, ['NOUN/N|soort'-9]).
seen(miljoenenschade, ['NOUN/N|soort'-1]).
seen(milliard, ['PROPN/N|eigen'-3, 'PROPN/SPEC|deeleigen'-1]).
seen(mimi, ['PROPN/N|eigen'-1]).
seen(min, ['ADV/BW'-2]).
seen(minder, ['ADV/VNW|onbep'-8, 'PRON/VNW|onbep'-8, 'DET/VNW|onbep'-1]).
seen(minderheden, ['NOUN/N|soort'-3]).
seen(minderheidstalen, ['NOUN/N|soort'-1]).
seen(minderwaardige, ['ADJ/ADJ|prenom'-1]).
seen(mineralen, ['NOUN/N|soort'-2]).
seen(mini, ['PROPN/N|eigen'-1]).
seen(minimaal, ['ADJ/ADJ|vrij'-2]).
seen(minister, ['NOUN/N|soort'-5]).
seen(ministerie, ['NOUN/N|soort'-5]).
seen('ministeriële', ['ADJ/ADJ|prenom'-1]).
seen(ministers, ['NOUN/N|soort'-2]).
seen(minivoetbal, ['NOUN/N|soort'-1]).
seen(minnesota, ['PROPN/N|eigen'-1]).
seen(minst, ['PRON/VNW|onbep'-1]).
seen(minste, ['PRON/VNW|onbep'-3, 'ADV/VNW|onbep'-1]).
seen(minstens, ['ADV/BW'-1]).
seen(minus, ['ADV/BW'-1]).
seen(minuten, ['NOUN/N|soort'-3]).
seen(minuut, ['NOUN/N|soort'-4]).
seen(misbruik, ['NOUN/N|soort'-1]).
seen(misdaad, ['NOUN/N|soort'-3]).
seen(miskend, ['VERB/WW|vd'-2]).
seen(misleiden, ['VERB/WW|inf'-1]).
seen(mislukking, ['NOUN/N|soort'-2]).
seen(mislukte, ['VERB/WW|vd'-1, 'VERB/WW|pv'-1]).
seen(mislukten, ['VERB/WW|pv'-1]).
seen(misnoegdheid, ['NOUN/N|soort'-1]).
seen(misschien, ['ADV/BW'-5]).
seen(missen, ['VERB/WW|pv'-1]).
seen(missie, ['NOUN/N|soort'-1]).
seen(missionaris, ['NOUN/N|soort'-1]).
seen(missionarissen, ['NOUN/N|soort'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(misverstanden, ['NOUN/N|soort'-1]).
seen(mitche, ['PROPN/N|eigen'-1]).
seen(mnc, ['PROPN/SPEC|deeleigen'-1]).
seen(mobiles, ['X/SPEC|vreemd'-1]).
seen(mobilisatie, ['NOUN/N|soort'-1]).
seen(mobiliseren, ['VERB/WW|inf'-1]).
seen(mocht, ['AUX/WW|pv'-5]).
seen(mochten, ['AUX/WW|pv'-2]).
seen(mode, ['NOUN/N|soort'-1]).
seen(model, ['NOUN/N|soort'-1]).
seen(modellen, ['NOUN/N|soort'-1]).
seen(modern, ['ADJ/ADJ|prenom'-1]).
seen(moderne, ['ADJ/ADJ|prenom'-5, 'X/SPEC|vreemd'-1]).
seen(modernisme, ['NOUN/N|soort'-1]).
seen(moe, ['ADJ/ADJ|vrij'-1]).
seen(moeder, ['NOUN/N|soort'-16]).
seen(moederkerk, ['NOUN/N|soort'-1]).
seen(moeders, ['NOUN/N|soort'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(moedigde, ['VERB/WW|pv'-1]).
seen(moeilijk, ['ADJ/ADJ|vrij'-5, 'ADJ/ADJ|prenom'-1]).
seen(moeilijke, ['ADJ/ADJ|prenom'-1]).
seen(moeilijker, ['ADJ/ADJ|vrij'-1]).
seen(moeilijkheden, ['NOUN/N|soort'-1]).
seen(moeite, ['NOUN/N|soort'-8]).
seen(moeizaam, ['ADJ/ADJ|vrij'-1]).
seen(moeras, ['NOUN/N|soort'-1]).
seen(moerasspirea, ['NOUN/N|soort'-1]).
seen(moest, ['AUX/WW|pv'-14]).
seen(moesten, ['AUX/WW|pv'-9]).
seen(moet, ['AUX/WW|pv'-50, 'VERB/WW|pv'-2]).
seen(moeten, ['AUX/WW|pv'-21, 'AUX/WW|inf'-17, 'VERB/WW|pv'-1]).
seen(mogelijk, ['ADJ/ADJ|vrij'-16]).
seen(mogelijke, ['ADJ/ADJ|prenom'-4]).
seen(mogelijkheden, ['NOUN/N|soort'-1]).
seen(mogelijkheid, ['NOUN/N|soort'-1]).
seen(mogen, ['AUX/WW|inf'-2, 'AUX/WW|pv'-1]).
seen(mogendheden, ['PROPN/SPEC|deeleigen'-1]).
seen(mogendheid, ['NOUN/N|soort'-1]).
seen(mokerslag, ['NOUN/N|soort'-1]).
seen(molen, ['NOUN/N|soort'-1]).
seen(molenaar, ['PROPN/SPEC|deeleigen'-1]).
seen(moment, ['NOUN/N|soort'-4]).
seen(momenteel, ['ADJ/ADJ|vrij'-4]).
seen(momenten, ['NOUN/N|soort'-1]).
seen(mond, ['X/SPEC|afgebr'-1, 'NOUN/N|soort'-1]).
seen(monetaire, ['ADJ/ADJ|prenom'-1]).
seen('mongolië', ['PROPN/N|eigen'-1]).
seen(mongoolse, ['ADJ/ADJ|prenom'-1]).
seen(monika, ['PROPN/SPEC|deeleigen'-1]).
seen(monitoren, ['VERB/WW|inf'-4]).
seen(monitoring, ['NOUN/N|soort'-9]).
seen(monografie, ['NOUN/N|soort'-1]).
seen(monroe, ['NOUN/N|soort'-1]).
seen(montenegro, ['PROPN/N|eigen'-2]).
seen(montesinos, ['PROPN/N|eigen'-1]).
seen(monument, ['NOUN/N|soort'-3]).
seen(mooie, ['ADJ/ADJ|prenom'-1]).
seen(mooier, ['ADJ/ADJ|vrij'-1]).
seen(moordpartij, ['NOUN/N|soort'-1]).
seen(moorsel, ['PROPN/SPEC|deeleigen'-2]).
seen(moraliserende, ['VERB/WW|od'-1]).
seen(morariu, ['PROPN/SPEC|deeleigen'-2, 'PROPN/N|eigen'-1]).
seen(morbide, ['ADJ/ADJ|prenom'-1]).
seen(moreel, ['ADJ/ADJ|vrij'-1]).
seen(morgan, ['PROPN/SPEC|deeleigen'-59]).
seen('morgan\'s', ['PROPN/N|eigen'-6]).
seen(morgans, ['PROPN/N|eigen'-1]).
seen(morgen, ['ADV/BW'-1]).
seen(morris, ['PROPN/SPEC|deeleigen'-1]).
seen(mort, ['X/SPEC|vreemd'-1]).
seen(morte, ['X/SPEC|vreemd'-1]).
seen('moskeeën', ['NOUN/N|soort'-1]).
seen(moskou, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(moslims, ['NOUN/N|soort'-2]).
seen(motivatie, ['NOUN/N|soort'-1]).
seen(motiveerde, ['VERB/WW|pv'-1]).
seen(motor, ['NOUN/N|soort'-2]).
seen(motoren, ['NOUN/N|soort'-1]).
seen(motorfietsen, ['NOUN/N|soort'-1]).
seen(mr, ['PROPN/SPEC|deeleigen'-3, 'X/SPEC|vreemd'-1]).
seen(muizelaar, ['PROPN/SPEC|deeleigen'-1]).
seen(multicriminaliteit, ['NOUN/N|soort'-1]).
seen(multiculturaliteit, ['NOUN/N|soort'-1]).
seen(multicultureel, ['ADJ/ADJ|prenom'-1]).
seen(multireligieuze, ['ADJ/ADJ|prenom'-1]).
seen(munt, ['NOUN/N|soort'-1]).
seen(muren, ['NOUN/N|soort'-1]).
seen(museum, ['PROPN/SPEC|deeleigen'-4, 'NOUN/N|soort'-2]).
seen(musical, ['NOUN/N|soort'-1]).
seen(musicals, ['NOUN/N|soort'-1]).
seen(mussolini, ['PROPN/N|eigen'-10]).
seen(mustafa, ['PROPN/SPEC|deeleigen'-2]).
seen(muur, ['NOUN/N|soort'-1]).
seen(muziek, ['NOUN/N|soort'-1]).
seen(muziekconservatorium, ['NOUN/N|soort'-1]).
seen(muzieksocieteiten, ['NOUN/N|soort'-1]).
seen(muzikanten, ['NOUN/N|soort'-1]).
seen(mystique, ['X/SPEC|vreemd'-1]).
seen('máxima', ['PROPN/N|eigen'-6]).
seen('méér', ['ADV/VNW|onbep'-1]).
seen('münchen', ['PROPN/SPEC|deeleigen'-1]).
seen(na, ['ADP/VZ|init'-64, 'ADP/VZ|fin'-7]).
seen(naakte, ['ADJ/ADJ|prenom'-1]).
seen(naam, ['NOUN/N|soort'-20]).
seen(naar, ['ADP/VZ|init'-103, 'ADP/VZ|fin'-1]).
seen(naarmate, ['SCONJ/VG|onder'-1]).
seen(naartoe, ['ADP/VZ|fin'-1]).
seen(naast, ['ADP/VZ|init'-11, 'ADJ/ADJ|prenom'-1]).
seen(nabijheid, ['NOUN/N|soort'-1]).
seen(naburige, ['ADJ/ADJ|prenom'-1]).
seen(nacht, ['NOUN/N|soort'-4]).
seen(nacompetitie, ['NOUN/N|soort'-1]).
seen(nadat, ['SCONJ/VG|onder'-5]).
seen(nadien, ['ADV/BW'-2]).
seen(nadrogen, ['VERB/WW|pv'-1]).
seen(nadrukkelijk, ['ADJ/ADJ|vrij'-1]).
seen(nadrukkelijker, ['ADJ/ADJ|vrij'-1]).
seen(nadu, ['PROPN/SPEC|deeleigen'-1]).
seen(nagenoeg, ['ADV/BW'-2]).
seen(nageslacht, ['NOUN/N|soort'-1]).
seen(nahas, ['PROPN/SPEC|deeleigen'-1]).
seen(najaar, ['NOUN/N|soort'-2]).
seen(nakijken, ['VERB/WW|inf'-1]).
seen(nalbert, ['PROPN/N|eigen'-1]).
seen(nalezen, ['VERB/WW|inf'-1]).
seen(nam, ['VERB/WW|pv'-8]).
seen(name, ['NOUN/N|soort'-9]).
seen(namelijk, ['ADV/BW'-2]).
seen(namen, ['VERB/WW|pv'-3, 'NOUN/N|soort'-3]).
seen('namibië', ['PROPN/N|eigen'-1]).
seen(namiddag, ['NOUN/N|soort'-2]).
seen(naoorlogse, ['ADJ/ADJ|prenom'-1]).
seen(nashville, ['PROPN/N|eigen'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(naspeelden, ['VERB/WW|pv'-1]).
seen(nasrallah, ['PROPN/N|eigen'-1]).
seen(nassau, ['PROPN/N|eigen'-2]).
seen(nastreeft, ['VERB/WW|pv'-1]).
seen(nat, ['ADJ/ADJ|vrij'-1]).
seen(natie, ['NOUN/N|soort'-1]).
seen(nationaal, ['ADJ/ADJ|nom'-2, 'ADJ/ADJ|prenom'-1, 'NOUN/N|soort'-1]).
seen(nationale, ['ADJ/ADJ|prenom'-3, 'PROPN/SPEC|deeleigen'-1]).
seen(nationalisme, ['NOUN/N|soort'-1]).
seen(nationalisten, ['NOUN/N|soort'-1]).
seen(nationaliteit, ['NOUN/N|soort'-1]).
seen(nationaliteiten, ['NOUN/N|soort'-1]).
seen(natte, ['ADJ/ADJ|prenom'-3]).
seen(naturalisatie, ['NOUN/N|soort'-2]).
seen(nature, ['NOUN/N|soort'-2, 'X/SPEC|vreemd'-1]).
seen(natuur, ['NOUN/N|soort'-2]).
seen(natuurkunde, ['NOUN/N|soort'-1]).
seen(natuurkundig, ['ADJ/ADJ|prenom'-1]).
seen(natuurlijk, ['ADJ/ADJ|vrij'-2, 'ADJ/ADJ|prenom'-1]).
seen(natuurlijke, ['ADJ/ADJ|prenom'-3]).
seen(nauw, ['ADJ/ADJ|vrij'-1]).
seen(nauwelijks, ['ADV/BW'-6]).
seen(nauwer, ['ADJ/ADJ|vrij'-2]).
seen(nauwgezet, ['ADJ/ADJ|prenom'-1]).
seen(navragen, ['VERB/WW|inf'-1]).
seen(navrant, ['ADJ/ADJ|vrij'-1]).
seen('nazi\'s', ['NOUN/N|soort'-2]).
seen(nazihorden, ['NOUN/N|soort'-1]).
seen(nazis, ['NOUN/N|soort'-1]).
seen(nazistische, ['ADJ/ADJ|prenom'-1]).
seen(nederlaag, ['NOUN/N|soort'-4]).
seen(nederlagen, ['NOUN/N|soort'-1]).
seen(nederland, ['PROPN/N|eigen'-21, 'PROPN/SPEC|deeleigen'-2]).
seen(nederlanden, ['PROPN/N|eigen'-2]).
seen(nederlander, ['PROPN/N|eigen'-1]).
seen(nederlanders, ['PROPN/N|eigen'-5]).
seen(nederlands, ['ADJ/ADJ|prenom'-6, 'ADJ/ADJ|vrij'-1, 'PROPN/N|eigen'-1]).
seen(nederlandse, ['ADJ/ADJ|prenom'-7, 'PROPN/SPEC|deeleigen'-1]).
seen(nederlandstalig, ['ADJ/ADJ|prenom'-1]).
seen(nederlandstaligen, ['ADJ/ADJ|nom'-1]).
seen(nee, ['INTJ/TSW'-4]).
seen(neemt, ['VERB/WW|pv'-5]).
seen(neer, ['ADP/VZ|fin'-2]).
seen(neergeslagen, ['VERB/WW|vd'-1]).
seen(neerslag, ['NOUN/N|soort'-1]).
seen(negatief, ['ADJ/ADJ|vrij'-1]).
seen(negatieve, ['ADJ/ADJ|prenom'-1]).
seen(negen, ['NUM/TW|hoofd'-5]).
seen(negende, ['ADJ/TW|rang'-2]).
seen(negentiende, ['ADJ/TW|rang'-1]).
seen(neger, ['NOUN/N|soort'-1]).
seen(negeren, ['VERB/WW|pv'-1]).
seen(negus, ['NOUN/N|soort'-2]).
seen(nelli, ['PROPN/SPEC|deeleigen'-1]).
seen(nemen, ['VERB/WW|inf'-5]).
seen(nemesio, ['PROPN/SPEC|deeleigen'-1]).
seen(neolithicum, ['PROPN/N|eigen'-1]).
seen(neonatale, ['ADJ/ADJ|prenom'-1]).
seen(nep, ['PROPN/N|eigen'-1]).
seen(neptunus, ['PROPN/N|eigen'-1]).
seen(nergens, ['ADV/VNW|onbep'-1]).
seen(nestelde, ['VERB/WW|pv'-1]).
seen(net, ['ADV/BW'-17]).
seen(netelenbos, ['PROPN/N|eigen'-2]).
seen(netwerk, ['NOUN/N|soort'-3]).
seen(netwerken, ['NOUN/N|soort'-1, 'VERB/WW|inf'-1]).
seen(neus, ['NOUN/N|soort'-1]).
seen(neutraliteit, ['NOUN/N|soort'-1]).
seen(nevenfuncties, ['NOUN/N|soort'-1]).
seen(nevenstaande, ['VERB/WW|od'-1]).
seen(new, ['PROPN/SPEC|deeleigen'-3]).
seen(nice, ['PROPN/SPEC|deeleigen'-1]).
seen(nicholas, ['PROPN/SPEC|deeleigen'-2]).
seen(nicht, ['NOUN/N|soort'-1]).
seen(niemand, ['PRON/VNW|onbep'-6]).
seen(niet, ['ADV/BW'-171, 'CCONJ/VG|neven'-3, 'ADJ/ADJ|prenom'-2, 'ADJ/ADJ|vrij'-1, 'VERB/WW|vd'-1, 'DET/LID|bep'-1]).
seen(niets, ['PRON/VNW|onbep'-6]).
seen(niettemin, ['ADV/BW'-1]).
seen(nieuw, ['ADJ/ADJ|prenom'-6]).
seen(nieuwe, ['ADJ/ADJ|prenom'-42]).
seen(nieuws, ['NOUN/N|soort'-1]).
seen(nijldelta, ['NOUN/N|soort'-1]).
seen(nijvel, ['PROPN/N|eigen'-1]).
seen(niveau, ['NOUN/N|soort'-11]).
seen(njsv, ['PROPN/N|eigen'-1]).
seen(nk, ['NOUN/N|soort'-4]).
seen(nobelprijswinnaar, ['NOUN/N|soort'-1]).
seen(noch, ['CCONJ/VG|neven'-5]).
seen(nodig, ['ADJ/ADJ|vrij'-9]).
seen(noemde, ['VERB/WW|pv'-5]).
seen(noemden, ['VERB/WW|pv'-1]).
seen(noemen, ['VERB/WW|inf'-2]).
seen(noemer, ['NOUN/N|soort'-1]).
seen(noemt, ['VERB/WW|pv'-2]).
seen(nog, ['ADV/BW'-79]).
seen(nogal, ['ADV/BW'-2]).
seen(nomaden, ['NOUN/N|soort'-1]).
seen(nomadische, ['ADJ/ADJ|prenom'-1]).
seen(non, ['NOUN/N|soort'-3, 'ADJ/ADJ|vrij'-1]).
seen(nondeterministisch, ['ADJ/ADJ|vrij'-1]).
seen(nood, ['NOUN/N|soort'-1]).
seen(noodlijdende, ['ADJ/ADJ|prenom'-1]).
seen(noodzaak, ['NOUN/N|soort'-3]).
seen(noodzakelijk, ['ADJ/ADJ|vrij'-6, 'ADJ/ADJ|prenom'-1]).
seen(noodzakelijke, ['ADJ/ADJ|prenom'-2]).
seen(nooijer, ['PROPN/SPEC|deeleigen'-1]).
seen(nooit, ['ADV/BW'-14]).
seen(noopte, ['VERB/WW|pv'-1]).
seen(noord, ['ADJ/ADJ|prenom'-3, 'PROPN/N|eigen'-2]).
seen(noordelijk, ['ADJ/ADJ|prenom'-1]).
seen(noorden, ['NOUN/N|soort'-3]).
seen(noordeuropese, ['ADJ/ADJ|prenom'-1]).
seen(noordgrens, ['NOUN/N|soort'-1]).
seen(noordierse, ['ADJ/ADJ|prenom'-1]).
seen(noordoosten, ['NOUN/N|soort'-2]).
seen(noordwestelijke, ['ADJ/ADJ|prenom'-1]).
seen(noordwestpunt, ['NOUN/N|soort'-1]).
seen(noorwegen, ['PROPN/N|eigen'-1]).
seen(noot, ['PROPN/SPEC|deeleigen'-1]).
seen(norm, ['NOUN/N|soort'-1]).
seen(normaal, ['ADJ/ADJ|vrij'-3, 'ADJ/ADJ|prenom'-1]).
seen(normal, ['X/SPEC|vreemd'-1]).
seen(normale, ['ADJ/ADJ|prenom'-2]).
seen(nos, ['NOUN/N|soort'-1]).
seen(nota, ['X/SPEC|vreemd'-1]).
seen(noteert, ['VERB/WW|pv'-1]).
seen(notie, ['NOUN/N|soort'-1]).
seen(noties, ['NOUN/N|soort'-1]).
seen(nou, ['ADV/BW'-2]).
seen(november, ['PROPN/N|eigen'-7]).
seen(nr, ['X/SPEC|afk'-3]).
seen(ns, ['PROPN/N|eigen'-4, 'NOUN/N|soort'-3]).
seen(nsdsk, ['PROPN/N|eigen'-1]).
seen(nu, ['ADV/BW'-42, 'SCONJ/VG|onder'-2]).
seen(nuchter, ['ADJ/ADJ|vrij'-1]).
seen(nuchterheid, ['NOUN/N|soort'-1]).
seen(nuho, ['PROPN/N|eigen'-1]).
seen(nul, ['NOUN/N|soort'-1]).
seen(numerieke, ['ADJ/ADJ|prenom'-2]).
seen(nummer, ['NOUN/N|soort'-4]).
seen(nut, ['NOUN/N|soort'-1]).
seen(nys, ['PROPN/SPEC|deeleigen'-2]).
seen(oa, ['X/SPEC|afk'-3]).
seen(oase, ['NOUN/N|soort'-1]).
seen(oblast, ['NOUN/N|soort'-1]).
seen(obreno, ['PROPN/SPEC|deeleigen'-1]).
seen(ochtendspits, ['NOUN/N|soort'-1]).
seen(ochtendvluchten, ['NOUN/N|soort'-1]).
seen(octave, ['PROPN/SPEC|deeleigen'-3]).
seen(oefendrieluik, ['NOUN/N|soort'-1]).
seen(oefening, ['NOUN/N|soort'-1]).
seen(oefeningen, ['NOUN/N|soort'-2]).
seen(oefenreeks, ['NOUN/N|soort'-1]).
seen(oeganda, ['PROPN/N|eigen'-1]).
seen(oestereetster, ['NOUN/N|soort'-4]).
seen(oeuvre, ['NOUN/N|soort'-1]).
seen(of, ['CCONJ/VG|neven'-91, 'SCONJ/VG|onder'-24, 'PROPN/SPEC|deeleigen'-12, 'X/SPEC|vreemd'-10]).
seen(offensief, ['NOUN/N|soort'-1]).
seen(offers, ['NOUN/N|soort'-1]).
seen(officieel, ['ADJ/ADJ|vrij'-2]).
seen(officieren, ['NOUN/N|soort'-2]).
seen(officieus, ['ADJ/ADJ|vrij'-1]).
seen('officiële', ['ADJ/ADJ|prenom'-5]).
seen(oftewel, ['CCONJ/VG|neven'-1]).
seen(ogen, ['NOUN/N|soort'-4]).
seen(ogenblikkelijk, ['ADJ/ADJ|vrij'-1]).
seen(ogenschijnlijk, ['ADJ/ADJ|vrij'-1]).
seen(ogenschouw, ['NOUN/N|soort'-1]).
seen(oj, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(oktober, ['PROPN/N|eigen'-2]).
seen(old, ['PROPN/SPEC|deeleigen'-2]).
seen(olie, ['NOUN/N|soort'-4]).
seen(olivier, ['PROPN/SPEC|deeleigen'-2]).
seen('oliën', ['NOUN/N|soort'-1]).
seen(olv, ['NOUN/N|soort'-1]).
seen(olympisch, ['ADJ/ADJ|prenom'-3]).
seen(olympische, ['ADJ/ADJ|prenom'-2, 'PROPN/SPEC|deeleigen'-2]).
seen(om, ['ADP/VZ|init'-116, 'ADP/VZ|fin'-4, 'CCONJ/VG|neven'-2, 'X/SPEC|afk'-1]).
seen(omar, ['PROPN/SPEC|deeleigen'-1]).
seen(ombouw, ['NOUN/N|soort'-1]).
seen(ombouwactiviteiten, ['NOUN/N|soort'-1]).
seen(omdat, ['SCONJ/VG|onder'-36]).
seen(omgaan, ['VERB/WW|pv'-1, 'VERB/WW|inf'-1]).
seen(omgangstaal, ['NOUN/N|soort'-1]).
seen(omgebouwd, ['VERB/WW|vd'-2]).
seen(omgedoopt, ['VERB/WW|vd'-2]).
seen(omgegaan, ['VERB/WW|vd'-1]).
seen(omgehakt, ['VERB/WW|vd'-1]).
seen(omgehakte, ['VERB/WW|vd'-1]).
seen(omgehangen, ['VERB/WW|vd'-1]).
seen(omgekomen, ['VERB/WW|vd'-2]).
seen(omgeven, ['VERB/WW|vd'-1]).
seen(omgeving, ['NOUN/N|soort'-3]).
seen(omgevingsfactoren, ['NOUN/N|soort'-1]).
seen(omheinde, ['VERB/WW|od'-1]).
seen(omhoog, ['ADV/BW'-1]).
seen(omloop, ['NOUN/N|soort'-2]).
seen(omringd, ['VERB/WW|vd'-1]).
seen(omroepster, ['NOUN/N|soort'-1]).
seen(omschreven, ['VERB/WW|vd'-1]).
seen(omstandigheden, ['NOUN/N|soort'-1]).
seen(omstreden, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(omstreeks, ['ADP/VZ|init'-1]).
seen(omtrent, ['ADP/VZ|init'-1]).
seen(omvat, ['VERB/WW|pv'-3]).
seen(omvatten, ['VERB/WW|pv'-1]).
seen(omzetstijging, ['NOUN/N|soort'-1]).
seen(omzetter, ['NOUN/N|soort'-1]).
seen(on, ['ADJ/ADJ|prenom'-1, 'X/SPEC|vreemd'-1]).
seen(onaanvaardbare, ['ADJ/ADJ|prenom'-1]).
seen(onacceptabel, ['ADJ/ADJ|vrij'-2]).
seen(onafhankelijk, ['ADJ/ADJ|vrij'-2, 'ADJ/ADJ|prenom'-1]).
seen(onafhankelijke, ['ADJ/ADJ|prenom'-2]).
seen(onafhankelijkheid, ['NOUN/N|soort'-3]).
seen(onbegrip, ['NOUN/N|soort'-1]).
seen(onbeholpen, ['ADJ/ADJ|vrij'-1]).
seen(onbekendere, ['ADJ/ADJ|prenom'-1]).
seen(onbruikbaar, ['ADJ/ADJ|vrij'-1]).
seen(ondanks, ['ADP/VZ|init'-9]).
seen(onder, ['ADP/VZ|init'-57, 'ADP/VZ|fin'-3, 'X/SPEC|afgebr'-1]).
seen(onderdeel, ['NOUN/N|soort'-4]).
seen(onderdelen, ['NOUN/N|soort'-3]).
seen(onderdrukking, ['NOUN/N|soort'-2]).
seen(ondergaan, ['VERB/WW|vd'-1]).
seen(ondergebracht, ['VERB/WW|vd'-4]).
seen(onderging, ['VERB/WW|pv'-2]).
seen(onderhevig, ['ADJ/ADJ|vrij'-1]).
seen(onderhoud, ['NOUN/N|soort'-1]).
seen(onderkennen, ['VERB/WW|inf'-1]).
seen(onderkenning, ['NOUN/N|soort'-2]).
seen(onderkoning, ['NOUN/N|soort'-1]).
seen(onderling, ['ADJ/ADJ|vrij'-2]).
seen(onderlinge, ['ADJ/ADJ|prenom'-1]).
seen(ondermeer, ['ADV/BW'-1]).
seen(ondernam, ['VERB/WW|pv'-1]).
seen(onderneemt, ['VERB/WW|pv'-1]).
seen(ondernemer, ['NOUN/N|soort'-1]).
seen(onderneming, ['NOUN/N|soort'-1]).
seen(ondernemingen, ['NOUN/N|soort'-1]).
seen(onderontwikkeld, ['VERB/WW|vd'-1]).
seen(onderscheid, ['NOUN/N|soort'-3]).
seen(onderscheiden, ['VERB/WW|inf'-4]).
seen(onderscheidend, ['VERB/WW|od'-1]).
seen(onderscheiding, ['NOUN/N|soort'-1]).
seen(onderscheidt, ['VERB/WW|pv'-1]).
seen(onderste, ['ADJ/ADJ|prenom'-1]).
seen(ondersteund, ['VERB/WW|vd'-1]).
seen(ondersteunen, ['VERB/WW|inf'-2]).
seen(ondersteuning, ['NOUN/N|soort'-3]).
seen(onderstroom, ['NOUN/N|soort'-1]).
seen(ondertekenen, ['VERB/WW|inf'-1]).
seen(ondertussen, ['ADV/BW'-4]).
seen(onderverdeeld, ['VERB/WW|vd'-1]).
seen(ondervond, ['VERB/WW|pv'-1]).
seen(ondervoorzitter, ['NOUN/N|soort'-2]).
seen(ondervraagde, ['VERB/WW|vd'-1]).
seen(onderwees, ['VERB/WW|pv'-1]).
seen(onderwerp, ['NOUN/N|soort'-6]).
seen(onderwerpen, ['NOUN/N|soort'-4]).
seen(onderwijs, ['NOUN/N|soort'-8]).
seen(onderwijsschool, ['NOUN/N|soort'-1]).
seen(onderwijzer, ['NOUN/N|soort'-1]).
seen(onderzocht, ['VERB/WW|vd'-3]).
seen(onderzoek, ['NOUN/N|soort'-18]).
seen(onderzoeken, ['VERB/WW|inf'-2, 'NOUN/N|soort'-2]).
seen(onderzoeker, ['NOUN/N|soort'-1]).
seen(onderzoeksvraag, ['NOUN/N|soort'-1]).
seen(onderzoekt, ['VERB/WW|pv'-2]).
seen(oneindig, ['ADJ/ADJ|vrij'-1]).
seen(onenigheid, ['NOUN/N|soort'-1]).
seen(onervaren, ['ADJ/ADJ|prenom'-1]).
seen(onevenwichtige, ['ADJ/ADJ|prenom'-1]).
seen(ongebroken, ['VERB/WW|vd'-1]).
seen(ongedeelde, ['VERB/WW|vd'-1]).
seen(ongedierte, ['NOUN/N|soort'-1]).
seen(ongekende, ['VERB/WW|vd'-1]).
seen(ongelovigen, ['ADJ/ADJ|nom'-1]).
seen(ongelukken, ['NOUN/N|soort'-1]).
seen(ongemakken, ['NOUN/N|soort'-1]).
seen(ongemeen, ['ADJ/ADJ|vrij'-1]).
seen(ongenaakbaar, ['ADJ/ADJ|vrij'-1]).
seen(ongeschonden, ['VERB/WW|vd'-1]).
seen(ongeschoolde, ['VERB/WW|vd'-1]).
seen(ongeslagen, ['ADJ/ADJ|prenom'-1]).
seen(ongetwijfeld, ['ADV/BW'-3]).
seen(ongevallen, ['NOUN/N|soort'-1]).
seen(ongeveer, ['ADV/BW'-13]).
seen(ongewenst, ['VERB/WW|vd'-2]).
seen(ongewenste, ['VERB/WW|vd'-1]).
seen(ongewijzigd, ['VERB/WW|vd'-1]).
seen('ongeïnspireerd', ['VERB/WW|vd'-1]).
seen(onhandelbaar, ['ADJ/ADJ|vrij'-1]).
seen(onjuist, ['ADJ/ADJ|vrij'-1]).
seen(onlangs, ['ADV/BW'-4]).
seen(onmiddellijk, ['ADJ/ADJ|vrij'-3]).
seen(onmisbare, ['ADJ/ADJ|prenom'-1]).
seen(onmogelijk, ['ADJ/ADJ|vrij'-3]).
seen(onmogelijke, ['ADJ/ADJ|nom'-1]).
seen(onnoemelijk, ['ADJ/ADJ|vrij'-1]).
seen(ono, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(onomkeerbaar, ['ADJ/ADJ|prenom'-1]).
seen(onontbeerlijk, ['ADJ/ADJ|vrij'-2]).
seen(onopgemerkt, ['VERB/WW|vd'-2]).
seen(onorthodoxe, ['ADJ/ADJ|prenom'-1]).
seen(onrechtvaardig, ['ADJ/ADJ|vrij'-1]).
seen(ons, ['PRON/VNW|pr'-8, 'PRON/VNW|bez'-4, 'PROPN/SPEC|deeleigen'-2]).
seen(onstuimige, ['ADJ/ADJ|prenom'-1]).
seen(ontaarding, ['NOUN/N|soort'-1]).
seen(ontbeert, ['VERB/WW|pv'-1]).
seen(ontbijt, ['NOUN/N|soort'-1]).
seen(ontbonden, ['VERB/WW|vd'-1]).
seen(ontbreekt, ['VERB/WW|pv'-2]).
seen(ontdekker, ['NOUN/N|soort'-1]).
seen(ontdekkers, ['NOUN/N|soort'-2]).
seen(ontdekking, ['NOUN/N|soort'-2]).
seen(ontdekkingen, ['NOUN/N|soort'-1]).
seen(ontdekt, ['VERB/WW|vd'-2, 'VERB/WW|pv'-1]).
seen(ontdekte, ['VERB/WW|pv'-1]).
seen(ontdoen, ['VERB/WW|inf'-1]).
seen(onterecht, ['ADJ/ADJ|vrij'-1]).
seen(ontevreden, ['ADJ/ADJ|prenom'-1]).
seen(ontgoocheling, ['NOUN/N|soort'-1]).
seen(ontgoochelingen, ['NOUN/N|soort'-1]).
seen(onthulde, ['VERB/WW|pv'-1]).
seen(ontkenning, ['NOUN/N|soort'-1]).
seen(ontkent, ['VERB/WW|pv'-1]).
seen(ontketenend, ['VERB/WW|od'-1]).
seen(ontlading, ['NOUN/N|soort'-1]).
seen(ontleent, ['VERB/WW|pv'-1]).
seen(ontluisterende, ['VERB/WW|od'-1]).
seen(ontmantelde, ['VERB/WW|vd'-1]).
seen(ontmantelen, ['VERB/WW|inf'-1]).
seen(ontnam, ['VERB/WW|pv'-1]).
seen(ontploften, ['VERB/WW|pv'-1]).
seen(ontpopte, ['VERB/WW|pv'-1]).
seen(ontruimde, ['VERB/WW|pv'-1]).
seen(ontsnappen, ['VERB/WW|inf'-1]).
seen(ontsnapping, ['NOUN/N|soort'-1]).
seen(ontsnapte, ['VERB/WW|pv'-1]).
seen(ontspannends, ['ADJ/ADJ|prenom'-1]).
seen(ontspanning, ['NOUN/N|soort'-1]).
seen(ontspoorde, ['VERB/WW|pv'-1]).
seen(ontspringt, ['VERB/WW|pv'-1]).
seen(ontstaan, ['VERB/WW|inf'-3, 'VERB/WW|vd'-2, 'VERB/WW|pv'-2]).
seen(ontstaat, ['VERB/WW|pv'-2]).
seen(ontsteking, ['NOUN/N|soort'-1]).
seen(ontstekingsreactie, ['NOUN/N|soort'-1]).
seen(ontstekingsremmend, ['VERB/WW|od'-1]).
seen(ontstond, ['VERB/WW|pv'-11]).
seen(ontstonden, ['VERB/WW|pv'-1]).
seen(onttrok, ['VERB/WW|pv'-1]).
seen(onttrokken, ['VERB/WW|vd'-1]).
seen(ontvangen, ['VERB/WW|vd'-1]).
seen(ontvanger, ['NOUN/N|soort'-1]).
seen(ontvangst, ['NOUN/N|soort'-1]).
seen(ontvangt, ['VERB/WW|pv'-1]).
seen(ontvluchtten, ['VERB/WW|pv'-1]).
seen(ontvoerd, ['VERB/WW|vd'-1]).
seen(ontvoerde, ['VERB/WW|vd'-1]).
seen(ontvoerders, ['NOUN/N|soort'-1]).
seen(ontvoering, ['NOUN/N|soort'-3]).
seen(ontwaarde, ['VERB/WW|pv'-1]).
seen(ontwapening, ['NOUN/N|soort'-1]).
seen(ontwerp, ['NOUN/N|soort'-1]).
seen(ontwikkeld, ['VERB/WW|vd'-7]).
seen(ontwikkelde, ['VERB/WW|pv'-2, 'VERB/WW|vd'-1]).
seen(ontwikkelen, ['VERB/WW|inf'-2, 'VERB/WW|pv'-1]).
seen(ontwikkeling, ['NOUN/N|soort'-11]).
seen(ontwikkelingen, ['NOUN/N|soort'-5]).
seen(ontwikkelingsfasen, ['NOUN/N|soort'-1]).
seen(ontwikkelingslanden, ['NOUN/N|soort'-6]).
seen(ontwikkelingsondersteunende, ['VERB/WW|od'-3]).
seen(ontwikkelt, ['VERB/WW|pv'-1]).
seen(ontworp, ['VERB/WW|pv'-1]).
seen(ontwrichtte, ['VERB/WW|pv'-1]).
seen(onveilig, ['ADJ/ADJ|vrij'-1]).
seen(onveilige, ['ADJ/ADJ|prenom'-1]).
seen(onveranderlijke, ['ADJ/ADJ|prenom'-1]).
seen(onverdeelde, ['ADJ/ADJ|prenom'-1]).
seen(onverdiende, ['VERB/WW|vd'-1]).
seen(onvoldoende, ['DET/ADJ|prenom'-1]).
seen(onvruchtbaar, ['ADJ/ADJ|prenom'-1]).
seen(onweer, ['NOUN/N|soort'-1]).
seen(onwil, ['NOUN/N|soort'-1]).
seen(onze, ['PRON/VNW|bez'-10, 'PROPN/N|eigen'-2, 'NOUN/N|soort'-1]).
seen(onzichtbaar, ['ADJ/ADJ|vrij'-1]).
seen(onzichtbare, ['ADJ/ADJ|prenom'-1]).
seen(onzin, ['NOUN/N|soort'-2]).
seen(onzinnige, ['ADJ/ADJ|prenom'-2]).
seen(oog, ['NOUN/N|soort'-2]).
seen(oogopslag, ['NOUN/N|soort'-1]).
seen(oogpathologie, ['NOUN/N|soort'-1]).
seen(oogst, ['NOUN/N|soort'-1]).
seen(oogsten, ['VERB/WW|inf'-2]).
seen(ooit, ['ADV/BW'-7]).
seen(ook, ['ADV/BW'-177]).
seen(oordeelde, ['VERB/WW|pv'-1]).
seen(oorlog, ['NOUN/N|soort'-11]).
seen(oorlogen, ['NOUN/N|soort'-1]).
seen(oorlogsbuit, ['NOUN/N|soort'-1]).
seen('oorlogsmisère', ['NOUN/N|soort'-1]).
seen(oorlogsschip, ['NOUN/N|soort'-1]).
seen(oorsprong, ['NOUN/N|soort'-2]).
seen(oorspronkelijk, ['ADJ/ADJ|vrij'-3]).
seen(oorspronkelijke, ['ADJ/ADJ|prenom'-3]).
seen(oorsuizen, ['VERB/WW|inf'-1]).
seen(oorzaken, ['NOUN/N|soort'-2]).
seen(oost, ['PROPN/N|eigen'-8, 'PROPN/SPEC|deeleigen'-1]).
seen(oosten, ['PROPN/N|eigen'-5]).
seen(oostende, ['PROPN/N|eigen'-11]).
seen(oostendse, ['ADJ/ADJ|prenom'-7]).
seen(oostenrijk, ['PROPN/N|eigen'-5]).
seen(oostenrijkse, ['ADJ/ADJ|prenom'-1]).
seen(oosters, ['ADJ/ADJ|prenom'-1]).
seen(op, ['ADP/VZ|init'-364, 'ADP/VZ|fin'-41]).
seen(opbouwen, ['VERB/WW|inf'-1]).
seen(opbrengst, ['NOUN/N|soort'-1]).
seen(opdat, ['SCONJ/VG|onder'-1]).
seen(opdeden, ['VERB/WW|pv'-1]).
seen(opdracht, ['NOUN/N|soort'-4]).
seen(opeens, ['ADV/BW'-1]).
seen(opeet, ['VERB/WW|pv'-1]).
seen(open, ['ADJ/ADJ|vrij'-2, 'ADJ/ADJ|prenom'-1]).
seen(openbare, ['ADJ/ADJ|prenom'-1]).
seen(opende, ['VERB/WW|pv'-1]).
seen(openingsstatement, ['NOUN/N|soort'-1]).
seen(openingswedstrijd, ['NOUN/N|soort'-1]).
seen(openluchtrennen, ['NOUN/N|soort'-1]).
seen(opensteekt, ['VERB/WW|pv'-1]).
seen(operatie, ['NOUN/N|soort'-4]).
seen(operaties, ['NOUN/N|soort'-2]).
seen(opgaf, ['VERB/WW|pv'-1]).
seen(opgaven, ['NOUN/N|soort'-1]).
seen(opgebouwd, ['VERB/WW|vd'-2]).
seen(opgebracht, ['VERB/WW|vd'-1]).
seen(opgedaan, ['VERB/WW|vd'-1]).
seen(opgedragen, ['VERB/WW|vd'-1]).
seen(opgegaan, ['VERB/WW|vd'-1]).
seen(opgejaagd, ['VERB/WW|vd'-2]).
seen(opgekropt, ['VERB/WW|vd'-1]).
seen(opgekweekt, ['VERB/WW|vd'-1]).
seen(opgelaaid, ['VERB/WW|vd'-1]).
seen(opgeld, ['NOUN/N|soort'-1]).
seen(opgelegd, ['VERB/WW|vd'-1]).
seen(opgeleverd, ['VERB/WW|vd'-1]).
seen(opgelopen, ['VERB/WW|vd'-1]).
seen(opgelost, ['VERB/WW|vd'-1]).
seen(opgenomen, ['VERB/WW|vd'-11]).
seen(opgericht, ['VERB/WW|vd'-3]).
seen(opgerold, ['VERB/WW|vd'-2]).
seen(opgeslagen, ['VERB/WW|vd'-1]).
seen(opgesloten, ['VERB/WW|vd'-1]).
seen(opgestapeld, ['VERB/WW|vd'-1]).
seen(opgetekend, ['VERB/WW|vd'-1]).
seen(opgevangen, ['VERB/WW|vd'-1]).
seen(opgevat, ['VERB/WW|vd'-1]).
seen(opgevoed, ['VERB/WW|vd'-1]).
seen(opgezet, ['VERB/WW|vd'-1]).
seen(ophefmakende, ['VERB/WW|od'-1]).
seen(opiniestuk, ['NOUN/N|soort'-1]).
seen(opknappen, ['VERB/WW|inf'-1]).
seen(opkomst, ['NOUN/N|soort'-3]).
seen(oplage, ['NOUN/N|soort'-1]).
seen(opleiding, ['NOUN/N|soort'-6]).
seen(opleidingsploeg, ['NOUN/N|soort'-1]).
seen(opleverde, ['VERB/WW|pv'-1]).
seen(opleveren, ['VERB/WW|inf'-1, 'VERB/WW|pv'-1]).
seen(oplevert, ['VERB/WW|pv'-1]).
seen(oplopende, ['VERB/WW|od'-1]).
seen(oplosbaar, ['ADJ/ADJ|vrij'-1]).
seen(oplossing, ['NOUN/N|soort'-4]).
seen(opmerkelijk, ['ADJ/ADJ|vrij'-2]).
seen(opmerkelijke, ['ADJ/ADJ|prenom'-2]).
seen(opmerking, ['NOUN/N|soort'-2]).
seen(opnam, ['VERB/WW|pv'-1]).
seen(opnames, ['NOUN/N|soort'-1]).
seen(opneming, ['NOUN/N|soort'-1]).
seen(opnieuw, ['ADV/BW'-16]).
seen(oponthoud, ['NOUN/N|soort'-1]).
seen(oppermachtig, ['ADJ/ADJ|vrij'-1]).
seen(oppervlakte, ['NOUN/N|soort'-5]).
seen(oppompen, ['VERB/WW|inf'-1]).
seen(opponent, ['NOUN/N|soort'-1]).
seen(oprichten, ['VERB/WW|inf'-2]).
seen(oprichting, ['NOUN/N|soort'-1]).
seen(opsomming, ['NOUN/N|soort'-2]).
seen(opsomt, ['VERB/WW|pv'-1]).
seen(opspannen, ['VERB/WW|inf'-1]).
seen(opsporing, ['NOUN/N|soort'-2]).
seen(opstand, ['NOUN/N|soort'-1]).
seen(opstanden, ['NOUN/N|soort'-1]).
seen(opstandig, ['ADJ/ADJ|vrij'-1]).
seen(opstapte, ['VERB/WW|pv'-1]).
seen(opstelden, ['VERB/WW|pv'-1]).
seen(opstellen, ['VERB/WW|inf'-5]).
seen(opstelling, ['NOUN/N|soort'-1]).
seen(opstelt, ['VERB/WW|pv'-1]).
seen(opstelten, ['PROPN/N|eigen'-3]).
seen(optelling, ['NOUN/N|soort'-1]).
seen(optie, ['NOUN/N|soort'-1]).
seen(optimale, ['ADJ/ADJ|prenom'-2]).
seen(optimisme, ['NOUN/N|soort'-1]).
seen(optimum, ['NOUN/N|soort'-1]).
seen(optocht, ['NOUN/N|soort'-4]).
seen(optrad, ['VERB/WW|pv'-1]).
seen(optreden, ['VERB/WW|inf'-2, 'NOUN/N|soort'-1]).
seen(optrekken, ['VERB/WW|pv'-1]).
seen(opvallen, ['VERB/WW|inf'-1]).
seen(opvallend, ['VERB/WW|od'-1]).
seen(opvallendste, ['ADJ/ADJ|prenom'-1]).
seen(opvattingen, ['NOUN/N|soort'-5]).
seen(opvoeden, ['VERB/WW|inf'-2]).
seen(opvoeding, ['NOUN/N|soort'-3]).
seen(opvolger, ['NOUN/N|soort'-3]).
seen(opvolgers, ['NOUN/N|soort'-1]).
seen(opvolgster, ['NOUN/N|soort'-1]).
seen(opwachting, ['NOUN/N|soort'-1]).
seen(opwekken, ['VERB/WW|inf'-1]).
seen(opwinding, ['NOUN/N|soort'-1]).
seen(opzetten, ['VERB/WW|inf'-2]).
seen(opzicht, ['NOUN/N|soort'-1]).
seen(opzichte, ['NOUN/N|soort'-3]).
seen(oranje, ['PROPN/N|eigen'-14, 'NOUN/N|soort'-1]).
seen(oranjemars, ['NOUN/N|soort'-1]).
seen(orbison, ['PROPN/SPEC|deeleigen'-1]).
seen(orde, ['NOUN/N|soort'-4, 'PROPN/SPEC|deeleigen'-1]).
seen(ordinaat, ['NOUN/N|soort'-1]).
seen(ordination, ['X/SPEC|vreemd'-1]).
seen(organisatie, ['NOUN/N|soort'-6]).
seen(organisaties, ['NOUN/N|soort'-1]).
seen(organisator, ['NOUN/N|soort'-1]).
seen(organisatoren, ['NOUN/N|soort'-1]).
seen(organiseerde, ['VERB/WW|pv'-2]).
seen(oriel, ['PROPN/SPEC|deeleigen'-1]).
seen(orlando, ['PROPN/N|eigen'-1]).
seen(ornamentkunst, ['NOUN/N|soort'-1]).
seen(orthodoxe, ['ADJ/ADJ|prenom'-1]).
seen(ossen, ['NOUN/N|soort'-1]).
seen(ottomaanse, ['ADJ/ADJ|prenom'-1]).
seen(oud, ['ADJ/ADJ|vrij'-5, 'NOUN/N|soort'-3]).
seen(oude, ['ADJ/ADJ|prenom'-14, 'ADJ/ADJ|nom'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(ouder, ['ADJ/ADJ|vrij'-1, 'NOUN/N|soort'-1, 'X/SPEC|afgebr'-1]).
seen(oudere, ['ADJ/ADJ|prenom'-1]).
seen(ouders, ['NOUN/N|soort'-17]).
seen(oudheid, ['PROPN/N|eigen'-1, 'NOUN/N|soort'-1]).
seen(oudsher, ['ADV/BW'-3]).
seen(oudste, ['ADJ/ADJ|prenom'-1]).
seen(oudwoud, ['NOUN/N|soort'-1]).
seen(out, ['NOUN/N|soort'-1]).
seen(ouwe, ['ADJ/ADJ|prenom'-1]).
seen(oveblijvende, ['VERB/WW|od'-1]).
seen(over, ['ADP/VZ|init'-87, 'ADP/VZ|fin'-8]).
seen(overal, ['ADV/VNW|onbep'-3, 'NOUN/N|soort'-1]).
seen(overbekende, ['ADJ/ADJ|prenom'-2]).
seen(overblijfsel, ['NOUN/N|soort'-1]).
seen(overdag, ['ADV/BW'-1]).
seen(overdracht, ['NOUN/N|soort'-2]).
seen(overeen, ['ADV/BW'-2]).
seen(overeenkomst, ['NOUN/N|soort'-1]).
seen(overeenkomstige, ['ADJ/ADJ|prenom'-1]).
seen(overeenkomt, ['VERB/WW|pv'-2]).
seen(overeind, ['ADV/BW'-1]).
seen(overgang, ['NOUN/N|soort'-2]).
seen(overgangen, ['NOUN/N|soort'-1]).
seen(overgenomen, ['VERB/WW|vd'-2]).
seen(overgeplaatst, ['VERB/WW|vd'-1]).
seen(overgewicht, ['NOUN/N|soort'-1]).
seen(overgrote, ['ADJ/ADJ|prenom'-1]).
seen(overheerste, ['VERB/WW|pv'-1]).
seen(overheid, ['NOUN/N|soort'-2]).
seen(overige, ['ADJ/ADJ|prenom'-3, 'ADJ/ADJ|nom'-1]).
seen(overigens, ['ADV/BW'-6]).
seen(overkomt, ['VERB/WW|pv'-1]).
seen(overlap, ['NOUN/N|soort'-1]).
seen(overleden, ['VERB/WW|vd'-4]).
seen(overleed, ['VERB/WW|pv'-9]).
seen(overleg, ['NOUN/N|soort'-3]).
seen(overleggen, ['VERB/WW|inf'-1]).
seen(overlegvormen, ['NOUN/N|soort'-1]).
seen(overlevering, ['NOUN/N|soort'-1]).
seen(overnamen, ['VERB/WW|pv'-1]).
seen(overneemt, ['VERB/WW|pv'-1]).
seen(overnemen, ['VERB/WW|inf'-2]).
seen(overschat, ['VERB/WW|vd'-1]).
seen(overschilderd, ['VERB/WW|vd'-1]).
seen(overschreden, ['VERB/WW|vd'-1]).
seen(overspoelde, ['VERB/WW|pv'-1]).
seen(overstaan, ['NOUN/N|soort'-1]).
seen(overstag, ['ADV/BW'-1]).
seen(overstapte, ['VERB/WW|pv'-1]).
seen(overtreding, ['NOUN/N|soort'-1]).
seen(overtuigd, ['VERB/WW|vd'-1]).
seen(overtuigen, ['VERB/WW|inf'-1]).
seen(overtuigend, ['VERB/WW|od'-1]).
seen(overtuigende, ['VERB/WW|od'-1]).
seen(overwegend, ['VERB/WW|od'-2]).
seen(overweldigend, ['VERB/WW|od'-1]).
seen(overwinnaar, ['NOUN/N|soort'-1]).
seen(overwinnaars, ['NOUN/N|soort'-1]).
seen(overwinning, ['NOUN/N|soort'-4]).
seen(overwinningen, ['NOUN/N|soort'-2]).
seen(overwogen, ['VERB/WW|vd'-1]).
seen(overzicht, ['NOUN/N|soort'-3]).
seen(oxford, ['PROPN/N|eigen'-3]).
seen(oxygenase, ['NOUN/N|soort'-1]).
seen(p, ['X/SPEC|afk'-1]).
seen(paar, ['NOUN/N|soort'-4]).
seen(paard, ['NOUN/N|soort'-6]).
seen(paarden, ['NOUN/N|soort'-2]).
seen(paardenconcours, ['NOUN/N|soort'-1]).
seen(paardensport, ['NOUN/N|soort'-2]).
seen(paaszaterdag, ['PROPN/N|eigen'-1]).
seen(pacemaker, ['NOUN/N|soort'-1]).
seen(pacheco, ['PROPN/N|eigen'-1]).
seen(paedo, ['ADJ/ADJ|prenom'-1]).
seen(pagina, ['NOUN/N|soort'-3]).
seen(pais, ['PROPN/SPEC|deeleigen'-1]).
seen(pakistan, ['PROPN/N|eigen'-5]).
seen(pakken, ['VERB/WW|inf'-4]).
seen(pakket, ['NOUN/N|soort'-3]).
seen(pakte, ['VERB/WW|pv'-1]).
seen(paleis, ['PROPN/SPEC|deeleigen'-1]).
seen(paleoconservatisme, ['NOUN/N|soort'-1]).
seen(paleolithicum, ['PROPN/N|eigen'-1]).
seen(palestina, ['PROPN/N|eigen'-4]).
seen(pallieterke, ['PROPN/N|eigen'-1]).
seen(palma, ['PROPN/N|eigen'-3]).
seen(palmpasen, ['PROPN/N|eigen'-1]).
seen(palmtakken, ['NOUN/N|soort'-1]).
seen(palmzondag, ['PROPN/N|eigen'-2]).
seen(pandemonium, ['NOUN/N|soort'-1]).
seen(pandora, ['PROPN/N|eigen'-1]).
seen(paneel, ['NOUN/N|soort'-1]).
seen(papendal, ['PROPN/N|eigen'-1]).
seen(papers, ['NOUN/N|soort'-1]).
seen(papier, ['NOUN/N|soort'-3]).
seen(papieren, ['NOUN/N|soort'-1]).
seen(papiergebrek, ['NOUN/N|soort'-1]).
seen(para, ['PROPN/SPEC|deeleigen'-1]).
seen(paracetamol, ['NOUN/N|soort'-1]).
seen(parade, ['PROPN/SPEC|deeleigen'-2]).
seen(paradoci, ['NOUN/N|soort'-1]).
seen(paradocus, ['NOUN/N|soort'-3]).
seen(paradox, ['NOUN/N|soort'-8]).
seen(paradoxale, ['ADJ/ADJ|prenom'-1]).
seen(paradoxen, ['NOUN/N|soort'-1]).
seen(paradoxes, ['X/SPEC|vreemd'-3]).
seen(paraguay, ['PROPN/N|eigen'-4]).
seen(paraguayaanse, ['ADJ/ADJ|prenom'-1]).
seen(parallel, ['NOUN/N|soort'-1]).
seen(paramedische, ['X/SPEC|afgebr'-1]).
seen(parameters, ['NOUN/N|soort'-1]).
seen(paramilitaire, ['ADJ/ADJ|prenom'-1]).
seen(parcours, ['NOUN/N|soort'-2]).
seen(paren, ['VERB/WW|inf'-2]).
seen('paria\'s', ['NOUN/N|soort'-1]).
seen(parijs, ['PROPN/N|eigen'-2]).
seen(park, ['NOUN/N|soort'-1]).
seen(parlement, ['PROPN/SPEC|deeleigen'-3, 'NOUN/N|soort'-2]).
seen(parlementaire, ['ADJ/ADJ|prenom'-1]).
seen(parlementslid, ['NOUN/N|soort'-1]).
seen(parlementsverkiezingen, ['NOUN/N|soort'-2]).
seen(parochie, ['NOUN/N|soort'-2]).
seen(parodie, ['NOUN/N|soort'-2]).
seen(parool, ['PROPN/N|eigen'-1]).
seen(parsons, ['PROPN/N|eigen'-1]).
seen(partij, ['NOUN/N|soort'-13, 'PROPN/SPEC|deeleigen'-1]).
seen(partijbestuurslid, ['NOUN/N|soort'-1]).
seen(partijen, ['NOUN/N|soort'-7]).
seen(partijleiding, ['NOUN/N|soort'-1]).
seen(partijraad, ['NOUN/N|soort'-1]).
seen(pas, ['ADV/BW'-11]).
seen(pasen, ['PROPN/N|eigen'-2]).
seen(pasgeboren, ['VERB/WW|vd'-1]).
seen(pasini, ['PROPN/SPEC|deeleigen'-1]).
seen(passagiers, ['NOUN/N|soort'-4]).
seen(passen, ['VERB/WW|inf'-1]).
seen(past, ['VERB/WW|pv'-6]).
seen(paste, ['VERB/WW|pv'-1]).
seen(pastrana, ['PROPN/N|eigen'-3]).
seen(paters, ['NOUN/N|soort'-1]).
seen('patiënt', ['NOUN/N|soort'-1]).
seen(patriarchaat, ['NOUN/N|soort'-1]).
seen(patrick, ['PROPN/SPEC|deeleigen'-3]).
seen(patrizia, ['PROPN/SPEC|deeleigen'-1]).
seen(pats, ['PROPN/N|eigen'-2]).
seen(patty, ['PROPN/SPEC|deeleigen'-1]).
seen(paul, ['PROPN/SPEC|deeleigen'-2]).
seen(paula, ['PROPN/SPEC|deeleigen'-1]).
seen(paus, ['NOUN/N|soort'-2]).
seen(pdm, ['PROPN/N|eigen'-1]).
seen('pea\'s', ['PROPN/N|eigen'-1]).
seen(peacock, ['PROPN/N|eigen'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(pearl, ['PROPN/SPEC|deeleigen'-2]).
seen(pedagogisch, ['ADJ/ADJ|vrij'-1]).
seen(pedagoog, ['NOUN/N|soort'-1]).
seen(peen, ['NOUN/N|soort'-1]).
seen(peilingen, ['NOUN/N|soort'-1]).
seen(peloton, ['NOUN/N|soort'-4]).
seen(pelt, ['PROPN/SPEC|deeleigen'-1]).
seen(pen, ['PROPN/SPEC|deeleigen'-1]).
seen(pendelde, ['VERB/WW|pv'-1]).
seen(penningmeester, ['NOUN/N|soort'-1]).
seen(pensioen, ['NOUN/N|soort'-3]).
seen(per, ['ADP/VZ|init'-12]).
seen(percentage, ['NOUN/N|soort'-1]).
seen(perceptief, ['ADJ/ADJ|prenom'-1]).
seen(pereira, ['PROPN/N|eigen'-2]).
seen(periode, ['NOUN/N|soort'-8]).
seen(periodiciteit, ['NOUN/N|soort'-1]).
seen(periodiek, ['ADJ/ADJ|vrij'-3]).
seen(permanent, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1]).
seen(permanente, ['ADJ/ADJ|prenom'-1]).
seen(permanentheid, ['NOUN/N|soort'-1]).
seen(perpetua, ['X/SPEC|vreemd'-1]).
seen(pers, ['NOUN/N|soort'-2]).
seen(persconferentie, ['NOUN/N|soort'-1]).
seen(persconferenties, ['NOUN/N|soort'-1]).
seen(personages, ['NOUN/N|soort'-2]).
seen(personeel, ['NOUN/N|soort'-3]).
seen(personen, ['NOUN/N|soort'-4]).
seen(personificatie, ['NOUN/N|soort'-1]).
seen(persoon, ['NOUN/N|soort'-2]).
seen(persoonlijk, ['ADJ/ADJ|vrij'-2, 'ADJ/ADJ|prenom'-1]).
seen(perspectief, ['NOUN/N|soort'-1]).
seen(peru, ['PROPN/N|eigen'-2]).
seen(peter, ['PROPN/N|eigen'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(petersburg, ['PROPN/SPEC|deeleigen'-2]).
seen(petit, ['X/SPEC|vreemd'-1]).
seen(peumans, ['PROPN/SPEC|deeleigen'-1]).
seen(peuterleeftijd, ['NOUN/N|soort'-1]).
seen(peuters, ['NOUN/N|soort'-2]).
seen(philip, ['PROPN/SPEC|deeleigen'-2]).
seen(philips, ['NOUN/N|soort'-1]).
seen(philosophy, ['X/SPEC|vreemd'-1]).
seen(picks, ['X/SPEC|vreemd'-1]).
seen(pierrot, ['PROPN/N|eigen'-1]).
seen(pieter, ['PROPN/SPEC|deeleigen'-3]).
seen(pijn, ['NOUN/N|soort'-3]).
seen(pijnigen, ['VERB/WW|pv'-2]).
seen(pijniging, ['NOUN/N|soort'-1]).
seen(pijnlijk, ['ADJ/ADJ|vrij'-1]).
seen(pijnlijke, ['ADJ/ADJ|prenom'-1]).
seen(pijnreactie, ['NOUN/N|soort'-1]).
seen(pijnsignaal, ['NOUN/N|soort'-2]).
seen(pijnstillend, ['VERB/WW|od'-2]).
seen(pijnstiller, ['NOUN/N|soort'-4]).
seen(pijnstillers, ['NOUN/N|soort'-3]).
seen(pilaar, ['NOUN/N|soort'-1]).
seen(piloten, ['NOUN/N|soort'-1]).
seen(pioniers, ['NOUN/N|soort'-1]).
seen(pisser, ['NOUN/N|soort'-1]).
seen(piste, ['NOUN/N|soort'-1]).
seen(pistool, ['NOUN/N|soort'-1]).
seen(pitcher, ['NOUN/N|soort'-1]).
seen(pitsbox, ['NOUN/N|soort'-1]).
seen(piwo, ['PROPN/N|eigen'-1]).
seen(pku, ['PROPN/N|eigen'-3]).
seen(plaats, ['NOUN/N|soort'-29]).
seen(plaatselijk, ['ADJ/ADJ|vrij'-1]).
seen(plaatsen, ['NOUN/N|soort'-5, 'VERB/WW|pv'-1]).
seen(plaatsingslijst, ['NOUN/N|soort'-1]).
seen(plaatsje, ['NOUN/N|soort'-1]).
seen(plaatste, ['VERB/WW|pv'-1]).
seen(plaatsvinden, ['VERB/WW|inf'-3]).
seen(plaatsvindt, ['VERB/WW|pv'-1]).
seen(plachten, ['VERB/WW|pv'-1]).
seen(plagiaat, ['NOUN/N|soort'-1]).
seen(plan, ['NOUN/N|soort'-7]).
seen(plannen, ['NOUN/N|soort'-3]).
seen(plantage, ['NOUN/N|soort'-1]).
seen(plantages, ['NOUN/N|soort'-2]).
seen(planten, ['NOUN/N|soort'-3]).
seen(plantenveredeling, ['NOUN/N|soort'-1]).
seen(plastisch, ['ADJ/ADJ|vrij'-1]).
seen(platen, ['NOUN/N|soort'-2]).
seen(platform, ['NOUN/N|soort'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(platteland, ['NOUN/N|soort'-2]).
seen(plattelandsnijverheid, ['NOUN/N|soort'-1]).
seen(plattelandsontwikkeling, ['PROPN/SPEC|deeleigen'-1]).
seen(plaza, ['PROPN/SPEC|deeleigen'-1]).
seen(pleidooi, ['NOUN/N|soort'-2]).
seen(plein, ['PROPN/SPEC|deeleigen'-1]).
seen(pleit, ['VERB/WW|pv'-2]).
seen(pleitbezorgsters, ['NOUN/N|soort'-1]).
seen(pleiten, ['VERB/WW|pv'-1]).
seen(plek, ['NOUN/N|soort'-1]).
seen(plesch, ['PROPN/SPEC|deeleigen'-1]).
seen(ploeg, ['NOUN/N|soort'-13]).
seen(ploegen, ['NOUN/N|soort'-3, 'VERB/WW|inf'-1]).
seen(ploeggenote, ['NOUN/N|soort'-1]).
seen(ploeggenoten, ['NOUN/N|soort'-1]).
seen(ploegleider, ['NOUN/N|soort'-1]).
seen(ploegleiderswagen, ['NOUN/N|soort'-1]).
seen(plots, ['ADJ/ADJ|vrij'-2]).
seen(pluimvee, ['NOUN/N|soort'-2]).
seen(pluimveebedrijf, ['NOUN/N|soort'-1]).
seen(pluimveehouders, ['NOUN/N|soort'-2]).
seen(pluimveesector, ['NOUN/N|soort'-1]).
seen(plus, ['ADP/VZ|init'-2, 'NOUN/N|soort'-1]).
seen(podium, ['NOUN/N|soort'-1]).
seen(podiumkunsten, ['NOUN/N|soort'-1]).
seen(podiumkunstwerk, ['PROPN/N|eigen'-1]).
seen(podiumplaats, ['NOUN/N|soort'-1]).
seen(podiumplaatsen, ['NOUN/N|soort'-1]).
seen(poging, ['NOUN/N|soort'-3]).
seen(pogingen, ['NOUN/N|soort'-2]).
seen(poker, ['NOUN/N|soort'-1]).
seen(pol, ['PROPN/N|eigen'-1]).
seen(polderlandschap, ['NOUN/N|soort'-1]).
seen(polderlandschappen, ['NOUN/N|soort'-1]).
seen(pole, ['X/SPEC|vreemd'-1]).
seen(polen, ['PROPN/N|eigen'-6, 'NOUN/N|soort'-1]).
seen(polio, ['NOUN/N|soort'-1]).
seen(poliomyelitis, ['NOUN/N|soort'-1]).
seen(politici, ['NOUN/N|soort'-1]).
seen(politicus, ['NOUN/N|soort'-2]).
seen(politie, ['NOUN/N|soort'-10]).
seen(politiecommissaris, ['NOUN/N|soort'-1]).
seen(politiek, ['NOUN/N|soort'-4, 'ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(politieke, ['ADJ/ADJ|prenom'-7]).
seen(politiewoordvoerder, ['NOUN/N|soort'-1]).
seen(polygraaf, ['NOUN/N|soort'-3]).
seen(polygraafgegevens, ['NOUN/N|soort'-1]).
seen(polynoom, ['NOUN/N|soort'-1]).
seen(pompeius, ['PROPN/N|eigen'-1]).
seen(pompeuze, ['ADJ/ADJ|prenom'-1]).
seen(pond, ['NOUN/N|soort'-1]).
seen(poogde, ['VERB/WW|pv'-1]).
seen(poolbeer, ['NOUN/N|soort'-1]).
seen(poole, ['PROPN/N|eigen'-1]).
seen(poolheer, ['NOUN/N|soort'-1]).
seen(pop, ['NOUN/N|soort'-1]).
seen(popgroep, ['NOUN/N|soort'-1]).
seen(poppenspel, ['NOUN/N|soort'-1]).
seen(poppentheater, ['NOUN/N|soort'-1]).
seen(populair, ['ADJ/ADJ|vrij'-4]).
seen(populaire, ['ADJ/ADJ|prenom'-3]).
seen(populariteit, ['NOUN/N|soort'-2]).
seen(populatie, ['NOUN/N|soort'-1]).
seen(populatiegerichte, ['ADJ/ADJ|prenom'-1]).
seen(populatieniveau, ['NOUN/N|soort'-3]).
seen(port, ['X/SPEC|vreemd'-1]).
seen(portret, ['NOUN/N|soort'-2]).
seen(portugese, ['ADJ/ADJ|prenom'-1]).
seen(positie, ['NOUN/N|soort'-5]).
seen(positief, ['ADJ/ADJ|vrij'-1]).
seen(positieve, ['ADJ/ADJ|prenom'-1]).
seen(position, ['X/SPEC|vreemd'-1]).
seen(post, ['NOUN/N|soort'-1]).
seen(posten, ['NOUN/N|soort'-1]).
seen(potentie, ['NOUN/N|soort'-1]).
seen(potenties, ['NOUN/N|soort'-1]).
seen(potlood, ['NOUN/N|soort'-2]).
seen(poule, ['NOUN/N|soort'-1]).
seen(pr, ['NOUN/N|soort'-1]).
seen(prairies, ['NOUN/N|soort'-1]).
seen(praktijk, ['NOUN/N|soort'-1]).
seen(praktijken, ['NOUN/N|soort'-1]).
seen(praktisch, ['ADJ/ADJ|vrij'-2]).
seen(praktische, ['ADJ/ADJ|prenom'-2]).
seen(praten, ['VERB/WW|pv'-2, 'VERB/WW|inf'-2]).
seen(pratend, ['VERB/WW|od'-1]).
seen(precies, ['ADJ/ADJ|vrij'-6]).
seen(precieze, ['ADJ/ADJ|prenom'-1]).
seen(predicaatquantificatie, ['NOUN/N|soort'-1]).
seen(preektijger, ['NOUN/N|soort'-1]).
seen(preken, ['VERB/WW|inf'-2]).
seen(premier, ['NOUN/N|soort'-6]).
seen(premisse, ['NOUN/N|soort'-1]).
seen(premissen, ['NOUN/N|soort'-1]).
seen('première', ['NOUN/N|soort'-1]).
seen(prentenkabinet, ['PROPN/SPEC|deeleigen'-1]).
seen(president, ['NOUN/N|soort'-5]).
seen(presidium, ['NOUN/N|soort'-1]).
seen(presley, ['PROPN/SPEC|deeleigen'-1]).
seen(prestatiecontract, ['NOUN/N|soort'-1]).
seen(prestatiereeks, ['NOUN/N|soort'-1]).
seen(presteerden, ['VERB/WW|pv'-1]).
seen(presteren, ['VERB/WW|inf'-1]).
seen(prestige, ['NOUN/N|soort'-2]).
seen(pretendeerde, ['VERB/WW|pv'-1]).
seen(preventie, ['NOUN/N|soort'-2]).
seen(preventief, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(preventieve, ['ADJ/ADJ|prenom'-4]).
seen(pricipe, ['NOUN/N|soort'-1]).
seen(priemende, ['VERB/WW|od'-1]).
seen(priester, ['NOUN/N|soort'-4]).
seen(priesterambt, ['NOUN/N|soort'-3]).
seen(priesters, ['NOUN/N|soort'-2]).
seen(priesterschap, ['NOUN/N|soort'-2]).
seen(prijs, ['NOUN/N|soort'-6]).
seen(prijzen, ['NOUN/N|soort'-2]).
seen(prikkels, ['NOUN/N|soort'-1]).
seen(prikken, ['NOUN/N|soort'-1]).
seen(prima, ['ADJ/ADJ|vrij'-2, 'ADJ/ADJ|prenom'-1]).
seen(primaat, ['NOUN/N|soort'-1]).
seen(primair, ['ADJ/ADJ|vrij'-1]).
seen(primitieve, ['ADJ/ADJ|prenom'-3]).
seen(principe, ['NOUN/N|soort'-2]).
seen(principes, ['NOUN/N|soort'-2]).
seen(prins, ['NOUN/N|soort'-2]).
seen(prinses, ['NOUN/N|soort'-7]).
seen(prinske, ['NOUN/N|soort'-1]).
seen(prioriteit, ['NOUN/N|soort'-1]).
seen(prioriteiten, ['NOUN/N|soort'-2]).
seen(privacyreglementen, ['NOUN/N|soort'-1]).
seen(privilege, ['NOUN/N|soort'-1]).
seen('privé', ['NOUN/N|soort'-1]).
seen(prix, ['X/SPEC|vreemd'-3, 'PROPN/SPEC|deeleigen'-2]).
seen(pro, ['X/SPEC|vreemd'-1]).
seen(probeerde, ['VERB/WW|pv'-2]).
seen(probeerden, ['VERB/WW|pv'-1]).
seen(probeert, ['VERB/WW|pv'-2]).
seen(proberen, ['VERB/WW|inf'-1]).
seen(probleem, ['NOUN/N|soort'-5]).
seen(problematiek, ['NOUN/N|soort'-1]).
seen(problematisch, ['ADJ/ADJ|vrij'-1]).
seen(problemen, ['NOUN/N|soort'-8]).
seen(procedures, ['NOUN/N|soort'-2]).
seen(procent, ['NOUN/N|soort'-4]).
seen(proces, ['NOUN/N|soort'-2]).
seen(processen, ['NOUN/N|soort'-1]).
seen(produceerden, ['VERB/WW|pv'-1]).
seen(produceert, ['VERB/WW|pv'-2]).
seen(produceren, ['VERB/WW|inf'-4, 'VERB/WW|pv'-1]).
seen(product, ['NOUN/N|soort'-18]).
seen(producten, ['NOUN/N|soort'-8]).
seen(productgroep, ['NOUN/N|soort'-2]).
seen(productie, ['NOUN/N|soort'-7]).
seen(productiecentrum, ['NOUN/N|soort'-1]).
seen(productief, ['ADJ/ADJ|vrij'-1]).
seen(productieproces, ['NOUN/N|soort'-1]).
seen(productieve, ['ADJ/ADJ|prenom'-1]).
seen(productiviteitsverhoging, ['NOUN/N|soort'-1]).
seen(proeven, ['NOUN/N|soort'-1]).
seen(professional, ['NOUN/N|soort'-2]).
seen(professionaliseren, ['VERB/WW|inf'-1]).
seen(professionele, ['ADJ/ADJ|prenom'-4]).
seen(professor, ['NOUN/N|soort'-2]).
seen(programma, ['NOUN/N|soort'-5]).
seen('programma\'s', ['NOUN/N|soort'-1]).
seen(progressieve, ['ADJ/ADJ|prenom'-1]).
seen(project, ['NOUN/N|soort'-2]).
seen(projecten, ['NOUN/N|soort'-2]).
seen(projectielen, ['NOUN/N|soort'-1]).
seen(proloog, ['NOUN/N|soort'-1]).
seen(prominent, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(promotie, ['NOUN/N|soort'-1]).
seen(prompt, ['ADJ/ADJ|vrij'-2]).
seen(prostaglandine, ['NOUN/N|soort'-8]).
seen(prostaglandines, ['NOUN/N|soort'-1]).
seen(protest, ['NOUN/N|soort'-2]).
seen(protestanten, ['NOUN/N|soort'-1]).
seen(protestants, ['ADJ/ADJ|prenom'-1]).
seen(protestantse, ['ADJ/ADJ|prenom'-2]).
seen(protestbeweging, ['NOUN/N|soort'-1]).
seen(protesteerden, ['VERB/WW|pv'-1]).
seen(protesteert, ['VERB/WW|pv'-1]).
seen(protesten, ['NOUN/N|soort'-2]).
seen(protesteren, ['VERB/WW|inf'-2]).
seen('proteïne', ['NOUN/N|soort'-1]).
seen(protocol, ['NOUN/N|soort'-4]).
seen(protocollering, ['NOUN/N|soort'-1]).
seen(provily, ['PROPN/SPEC|deeleigen'-2]).
seen(provinciaal, ['ADJ/ADJ|prenom'-1]).
seen(provinciale, ['PROPN/SPEC|deeleigen'-1]).
seen(provincie, ['NOUN/N|soort'-8]).
seen(provinciehoofdplaats, ['NOUN/N|soort'-1]).
seen(provincieraad, ['NOUN/N|soort'-2]).
seen(provincieraadslid, ['NOUN/N|soort'-1]).
seen(provincieraadsverkiezingen, ['NOUN/N|soort'-2]).
seen(provincies, ['NOUN/N|soort'-4]).
seen(provocerende, ['VERB/WW|od'-1]).
seen(pseudoniem, ['NOUN/N|soort'-1]).
seen(psv, ['PROPN/N|eigen'-4, 'NOUN/N|soort'-1]).
seen(psychiatrisch, ['ADJ/ADJ|prenom'-2]).
seen(psychisch, ['ADJ/ADJ|vrij'-1]).
seen(psychologen, ['NOUN/N|soort'-1]).
seen(psychologie, ['NOUN/N|soort'-1]).
seen(psycholoog, ['NOUN/N|soort'-2]).
seen(psychosociale, ['ADJ/ADJ|prenom'-2]).
seen('ptolemeën', ['PROPN/N|eigen'-1]).
seen(pubers, ['NOUN/N|soort'-1]).
seen(publicaties, ['NOUN/N|soort'-2]).
seen(publiceerde, ['VERB/WW|pv'-2]).
seen(publiceert, ['VERB/WW|pv'-1]).
seen(publiciteit, ['NOUN/N|soort'-1]).
seen(publiek, ['NOUN/N|soort'-3]).
seen(publieke, ['ADJ/ADJ|prenom'-2]).
seen(pulsator, ['NOUN/N|soort'-1]).
seen(punctualiteit, ['NOUN/N|soort'-1]).
seen(punt, ['NOUN/N|soort'-1]).
seen(punten, ['NOUN/N|soort'-7]).
seen(pure, ['ADJ/ADJ|prenom'-2]).
seen(puriteinse, ['ADJ/ADJ|prenom'-1]).
seen(put, ['NOUN/N|soort'-1]).
seen(putten, ['VERB/WW|pv'-1]).
seen(putzeys, ['PROPN/SPEC|deeleigen'-1]).
seen(puur, ['ADJ/ADJ|vrij'-1]).
seen(pvda, ['NOUN/N|soort'-1, 'PROPN/N|eigen'-1]).
seen(quantificatie, ['NOUN/N|soort'-1]).
seen(quaternionen, ['NOUN/N|soort'-1]).
seen(quick, ['PROPN/N|eigen'-1]).
seen(r, ['X/SPEC|afk'-1]).
seen(raad, ['NOUN/N|soort'-2]).
seen(raadseltje, ['NOUN/N|soort'-2]).
seen(raak, ['ADJ/ADJ|vrij'-1]).
seen(raakt, ['VERB/WW|pv'-2]).
seen(raakte, ['VERB/WW|pv'-2]).
seen(raakten, ['VERB/WW|pv'-3]).
seen(raam, ['NOUN/N|soort'-1]).
seen(raampje, ['NOUN/N|soort'-1]).
seen(raamwerk, ['NOUN/N|soort'-1]).
seen(raas, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(rabo, ['PROPN/N|eigen'-3, 'NOUN/N|soort'-2]).
seen('rabo\'s', ['PROPN/N|eigen'-2]).
seen(rabobank, ['PROPN/N|eigen'-3]).
seen(race, ['NOUN/N|soort'-5, 'X/SPEC|afgebr'-1]).
seen(racebanen, ['NOUN/N|soort'-1]).
seen(racecircuit, ['NOUN/N|soort'-1]).
seen(racen, ['VERB/WW|inf'-1]).
seen(racisme, ['NOUN/N|soort'-1]).
seen(radarpost, ['NOUN/N|soort'-1]).
seen(radenrepublieken, ['NOUN/N|soort'-1]).
seen(radicale, ['ADJ/ADJ|prenom'-1]).
seen(radusa, ['PROPN/N|eigen'-1]).
seen(rainford, ['PROPN/SPEC|deeleigen'-1]).
seen(raisonne, ['X/SPEC|vreemd'-1]).
seen(raken, ['VERB/WW|pv'-1]).
seen(ralf, ['PROPN/N|eigen'-1]).
seen(ralph, ['PROPN/SPEC|deeleigen'-1]).
seen(rapportage, ['NOUN/N|soort'-1]).
seen(rare, ['ADJ/ADJ|prenom'-2]).
seen(ras, ['NOUN/N|soort'-4]).
seen(rassen, ['NOUN/N|soort'-7]).
seen(raszuiver, ['ADJ/ADJ|vrij'-1]).
seen(ratio, ['NOUN/N|soort'-1]).
seen(raul, ['PROPN/SPEC|deeleigen'-1]).
seen(reactie, ['NOUN/N|soort'-3]).
seen(reactiepijl, ['NOUN/N|soort'-1]).
seen(reacties, ['NOUN/N|soort'-1]).
seen(reageerden, ['VERB/WW|pv'-1]).
seen(reageert, ['VERB/WW|pv'-1]).
seen(realisatie, ['NOUN/N|soort'-2]).
seen(realiseer, ['VERB/WW|pv'-1]).
seen(realiseren, ['VERB/WW|inf'-1]).
seen(realistische, ['ADJ/ADJ|prenom'-1]).
seen(realistischer, ['ADJ/ADJ|vrij'-1]).
seen(realiteit, ['NOUN/N|soort'-2]).
seen(reanimeren, ['VERB/WW|inf'-1]).
seen(rebellen, ['NOUN/N|soort'-4]).
seen(recente, ['ADJ/ADJ|prenom'-1]).
seen(recept, ['NOUN/N|soort'-1]).
seen(receptie, ['NOUN/N|soort'-1]).
seen(recherche, ['NOUN/N|soort'-1]).
seen(recht, ['NOUN/N|soort'-7]).
seen(rechtbanken, ['NOUN/N|soort'-1]).
seen(rechten, ['NOUN/N|soort'-6]).
seen(rechter, ['ADJ/ADJ|prenom'-1, 'NOUN/N|soort'-1]).
seen(rechters, ['NOUN/N|soort'-1]).
seen(rechts, ['ADJ/ADJ|vrij'-2]).
seen(rechtse, ['ADJ/ADJ|prenom'-1]).
seen(rechtvaardigt, ['VERB/WW|pv'-1]).
seen(reciprocale, ['ADJ/ADJ|prenom'-1]).
seen(record, ['NOUN/N|soort'-1]).
seen(recordpoging, ['NOUN/N|soort'-1]).
seen(records, ['PROPN/SPEC|deeleigen'-2, 'X/SPEC|vreemd'-2]).
seen(rector, ['X/SPEC|vreemd'-1]).
seen(red, ['PROPN/SPEC|deeleigen'-1]).
seen(redden, ['VERB/WW|inf'-3]).
seen(redder, ['NOUN/N|soort'-1]).
seen(redelijk, ['ADJ/ADJ|vrij'-3]).
seen(reden, ['NOUN/N|soort'-6, 'VERB/WW|pv'-3]).
seen(reductieregels, ['NOUN/N|soort'-1]).
seen(reed, ['VERB/WW|pv'-5]).
seen(reeds, ['ADV/BW'-2]).
seen(reeks, ['NOUN/N|soort'-19]).
seen(reeksen, ['NOUN/N|soort'-5]).
seen(referendum, ['NOUN/N|soort'-1]).
seen(referentiewerken, ['NOUN/N|soort'-1]).
seen(reflux, ['NOUN/N|soort'-1]).
seen(regel, ['NOUN/N|soort'-1]).
seen(regelmatig, ['ADJ/ADJ|vrij'-4]).
seen(regels, ['NOUN/N|soort'-6]).
seen(regen, ['NOUN/N|soort'-2]).
seen(regenachtig, ['ADJ/ADJ|prenom'-1]).
seen(regenrace, ['NOUN/N|soort'-1]).
seen(regentijd, ['NOUN/N|soort'-1]).
seen(regenwoud, ['PROPN/N|eigen'-1, 'NOUN/N|soort'-1]).
seen(regenwouden, ['NOUN/N|soort'-1]).
seen(regering, ['NOUN/N|soort'-10]).
seen(regeringen, ['NOUN/N|soort'-1]).
seen(regeringsfractie, ['NOUN/N|soort'-1]).
seen(regeringsleden, ['NOUN/N|soort'-1]).
seen(regeringsleider, ['NOUN/N|soort'-1]).
seen(regeringsleiders, ['NOUN/N|soort'-1]).
seen(regeringsvorming, ['NOUN/N|soort'-1]).
seen(regie, ['NOUN/N|soort'-4]).
seen(regieopleiding, ['NOUN/N|soort'-1]).
seen(regierol, ['NOUN/N|soort'-2]).
seen(regiestudent, ['NOUN/N|soort'-1]).
seen(regime, ['NOUN/N|soort'-1]).
seen(regio, ['NOUN/N|soort'-3]).
seen('regio\'s', ['NOUN/N|soort'-1]).
seen(regionaal, ['ADJ/ADJ|prenom'-2, 'ADJ/ADJ|vrij'-1]).
seen(regionale, ['ADJ/ADJ|prenom'-2]).
seen(regionen, ['NOUN/N|soort'-1]).
seen(regisseur, ['NOUN/N|soort'-3]).
seen(registratie, ['NOUN/N|soort'-2]).
seen(registratieformulier, ['NOUN/N|soort'-1]).
seen(registratiesysteem, ['NOUN/N|soort'-1]).
seen(registreren, ['VERB/WW|inf'-1]).
seen(reglement, ['NOUN/N|soort'-1]).
seen(regulier, ['ADJ/ADJ|prenom'-1]).
seen(reikte, ['VERB/WW|pv'-1]).
seen(reis, ['NOUN/N|soort'-1]).
seen(reisde, ['VERB/WW|pv'-1]).
seen(reisorganisatie, ['NOUN/N|soort'-1]).
seen(reizen, ['VERB/WW|inf'-2]).
seen(rekende, ['VERB/WW|pv'-1]).
seen(rekenen, ['VERB/WW|inf'-1]).
seen(rekening, ['NOUN/N|soort'-3]).
seen(rekenkunde, ['NOUN/N|soort'-3]).
seen(rekenkundig, ['ADJ/ADJ|prenom'-1]).
seen(rekenkundigen, ['NOUN/N|soort'-1]).
seen(rekenregels, ['NOUN/N|soort'-1]).
seen(rekent, ['VERB/WW|pv'-1]).
seen(relaas, ['NOUN/N|soort'-1]).
seen(relatie, ['NOUN/N|soort'-4]).
seen(relatief, ['ADJ/ADJ|vrij'-2]).
seen(relaties, ['NOUN/N|soort'-3]).
seen(religie, ['NOUN/N|soort'-1]).
seen(religies, ['NOUN/N|soort'-1]).
seen(religieuze, ['ADJ/ADJ|prenom'-3]).
seen(religieuzen, ['ADJ/ADJ|nom'-5]).
seen(rem, ['X/SPEC|vreemd'-1]).
seen(rembrandt, ['PROPN/N|eigen'-1]).
seen(remmen, ['VERB/WW|pv'-1]).
seen(remmers, ['NOUN/N|soort'-1]).
seen(remt, ['VERB/WW|pv'-1]).
seen(renners, ['NOUN/N|soort'-1]).
seen(rente, ['NOUN/N|soort'-1]).
seen(renteniers, ['NOUN/N|soort'-1]).
seen(rentree, ['NOUN/N|soort'-1]).
seen(report, ['X/SPEC|vreemd'-1]).
seen(representeren, ['VERB/WW|pv'-1]).
seen(reprimandes, ['NOUN/N|soort'-1]).
seen(repte, ['VERB/WW|pv'-1]).
seen(republiek, ['PROPN/SPEC|deeleigen'-1]).
seen(republikeins, ['PROPN/SPEC|deeleigen'-1]).
seen(republikeinse, ['ADJ/ADJ|prenom'-1]).
seen(reputatie, ['NOUN/N|soort'-1]).
seen(resolutie, ['NOUN/N|soort'-1]).
seen(resoluties, ['NOUN/N|soort'-1]).
seen(respect, ['NOUN/N|soort'-2]).
seen(respecteren, ['VERB/WW|inf'-2]).
seen(respectieve, ['ADJ/ADJ|prenom'-1]).
seen(responsabiliteit, ['NOUN/N|soort'-1]).
seen(rest, ['NOUN/N|soort'-7]).
seen(resultaat, ['NOUN/N|soort'-4]).
seen(resultaten, ['NOUN/N|soort'-5]).
seen(resulteren, ['VERB/WW|inf'-2]).
seen(retireerde, ['VERB/WW|pv'-1]).
seen(retrospectieve, ['NOUN/N|soort'-1]).
seen(return, ['NOUN/N|soort'-2]).
seen(revanche, ['NOUN/N|soort'-1]).
seen(revisionistische, ['ADJ/ADJ|prenom'-1]).
seen(revolterende, ['VERB/WW|od'-1]).
seen(revolutiepoging, ['NOUN/N|soort'-1]).
seen(reyes, ['PROPN/SPEC|deeleigen'-1]).
seen('reëel', ['ADJ/ADJ|prenom'-1]).
seen('reële', ['ADJ/ADJ|prenom'-1]).
seen(rheumatisch, ['ADJ/ADJ|prenom'-1]).
seen(rhode, ['PROPN/SPEC|deeleigen'-1]).
seen(richt, ['VERB/WW|pv'-2]).
seen(richting, ['NOUN/N|soort'-7]).
seen(richtprestatie, ['NOUN/N|soort'-1]).
seen(richtte, ['VERB/WW|pv'-3]).
seen(richtten, ['VERB/WW|pv'-1]).
seen(ridder, ['NOUN/N|soort'-5, 'PROPN/SPEC|deeleigen'-1]).
seen(ridders, ['NOUN/N|soort'-1]).
seen(ridderstrip, ['NOUN/N|soort'-1]).
seen(riddertje, ['NOUN/N|soort'-1]).
seen(ridderzaal, ['PROPN/N|eigen'-1]).
seen(riep, ['VERB/WW|pv'-2]).
seen(riepen, ['VERB/WW|pv'-1]).
seen(rij, ['NOUN/N|soort'-2]).
seen(rijden, ['VERB/WW|inf'-3, 'VERB/WW|pv'-1]).
seen(rijder, ['NOUN/N|soort'-1]).
seen(rijk, ['ADJ/ADJ|vrij'-3, 'PROPN/SPEC|deeleigen'-1]).
seen(rijkaard, ['PROPN/N|eigen'-2]).
seen(rijke, ['ADJ/ADJ|prenom'-1]).
seen(rijksluchtvaartdienst, ['PROPN/N|eigen'-1]).
seen(rijkste, ['ADJ/ADJ|prenom'-1]).
seen(rijksvaccinatieprogramma, ['PROPN/N|eigen'-1]).
seen(rijkswegen, ['NOUN/N|soort'-1]).
seen(rijp, ['ADJ/ADJ|vrij'-1]).
seen(rijst, ['NOUN/N|soort'-16]).
seen(rijstteelt, ['NOUN/N|soort'-1]).
seen(rijstveld, ['NOUN/N|soort'-1]).
seen(rijstwijn, ['NOUN/N|soort'-1]).
seen(rijtje, ['NOUN/N|soort'-1]).
seen(rikki, ['PROPN/N|eigen'-3]).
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
seen(ritmische, ['ADJ/ADJ|prenom'-1]).
seen(ritueel, ['NOUN/N|soort'-1]).
seen(ritzege, ['NOUN/N|soort'-1]).
seen(rivaal, ['NOUN/N|soort'-1]).
seen(rivier, ['NOUN/N|soort'-4]).
seen(rk, ['X/SPEC|afk'-7]).
seen(robbertje, ['NOUN/N|soort'-1]).
seen(robert, ['PROPN/N|eigen'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(rock, ['X/SPEC|vreemd'-1]).
seen(rode, ['ADJ/ADJ|prenom'-5]).
seen(rodehond, ['NOUN/N|soort'-1]).
seen(roem, ['NOUN/N|soort'-1]).
seen(roemeens, ['PROPN/N|eigen'-1]).
seen('roemenië', ['PROPN/N|eigen'-5]).
seen(roemloos, ['ADJ/ADJ|vrij'-1]).
seen(roepen, ['VERB/WW|inf'-2]).
seen(roeping, ['NOUN/N|soort'-1]).
seen(roepingen, ['NOUN/N|soort'-1]).
seen(roept, ['VERB/WW|pv'-2]).
seen(roken, ['VERB/WW|inf'-5]).
seen(roks, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(rol, ['NOUN/N|soort'-10]).
seen(roland, ['PROPN/SPEC|deeleigen'-1]).
seen(roll, ['X/SPEC|vreemd'-1]).
seen(rollen, ['VERB/WW|inf'-1]).
seen(romans, ['NOUN/N|soort'-2]).
seen(rome, ['PROPN/N|eigen'-4]).
seen(romein, ['PROPN/N|eigen'-1]).
seen(romeins, ['ADJ/ADJ|prenom'-1]).
seen(romeinse, ['PROPN/SPEC|deeleigen'-1]).
seen(romp, ['NOUN/N|soort'-1]).
seen(rompslomp, ['NOUN/N|soort'-1]).
seen(rond, ['ADP/VZ|init'-21, 'ADP/VZ|fin'-2, 'ADJ/ADJ|vrij'-1]).
seen(ronde, ['NOUN/N|soort'-5, 'PROPN/SPEC|deeleigen'-1]).
seen(rondepartij, ['NOUN/N|soort'-1]).
seen(rondje, ['NOUN/N|soort'-2]).
seen(rondtrokken, ['VERB/WW|pv'-1]).
seen(ronduit, ['ADV/BW'-1]).
seen(ronse, ['PROPN/N|eigen'-1]).
seen(ronselden, ['VERB/WW|pv'-1]).
seen(rood, ['ADJ/ADJ|nom'-2, 'ADJ/ADJ|vrij'-1]).
seen(roodachtige, ['ADJ/ADJ|prenom'-1]).
seen(roofs, ['PROPN/N|eigen'-2]).
seen(rooij, ['PROPN/SPEC|deeleigen'-4]).
seen(rookgordijn, ['NOUN/N|soort'-1]).
seen(roos, ['PROPN/SPEC|deeleigen'-3, 'PROPN/N|eigen'-1, 'NOUN/N|soort'-1]).
seen(roosevelt, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(roosters, ['NOUN/N|soort'-1]).
seen(rosario, ['PROPN/N|eigen'-2]).
seen(roskam, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(rossi, ['PROPN/N|eigen'-2]).
seen(rotsituatie, ['NOUN/N|soort'-1]).
seen(rotterdam, ['PROPN/N|eigen'-14]).
seen(rotterdammer, ['PROPN/N|eigen'-2]).
seen(rotterdamse, ['ADJ/ADJ|prenom'-3, 'ADJ/ADJ|nom'-1]).
seen(rouge, ['PROPN/SPEC|deeleigen'-1]).
seen(route, ['NOUN/N|soort'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(rouwden, ['VERB/WW|pv'-1]).
seen(rowan, ['PROPN/SPEC|deeleigen'-2, 'PROPN/N|eigen'-1]).
seen(roy, ['PROPN/SPEC|deeleigen'-1]).
seen(royackers, ['PROPN/SPEC|deeleigen'-1]).
seen(royal, ['PROPN/SPEC|deeleigen'-2]).
seen(royale, ['PROPN/SPEC|deeleigen'-2]).
seen(roze, ['PROPN/SPEC|deeleigen'-3, 'ADJ/ADJ|prenom'-1]).
seen(rozenhout, ['PROPN/SPEC|deeleigen'-1]).
seen(ruanda, ['PROPN/N|eigen'-1]).
seen(rubber, ['NOUN/N|soort'-1]).
seen(rubens, ['PROPN/SPEC|deeleigen'-1]).
seen(rubrieken, ['NOUN/N|soort'-1]).
seen(ruiken, ['VERB/WW|inf'-1]).
seen(ruim, ['ADJ/ADJ|vrij'-5]).
seen(ruimte, ['NOUN/N|soort'-7]).
seen(ruit, ['NOUN/N|soort'-1]).
seen(ruiter, ['NOUN/N|soort'-2]).
seen(runs, ['NOUN/N|soort'-1]).
seen(rus, ['PROPN/N|eigen'-1]).
seen(rusland, ['PROPN/N|eigen'-4]).
seen(russisch, ['ADJ/ADJ|prenom'-1]).
seen(russische, ['ADJ/ADJ|prenom'-4]).
seen(rust, ['NOUN/N|soort'-1, 'VERB/WW|pv'-1]).
seen(rusten, ['VERB/WW|inf'-2]).
seen(rustiger, ['ADJ/ADJ|vrij'-1]).
seen(rutheens, ['PROPN/N|eigen'-1]).
seen(ruwe, ['ADJ/ADJ|prenom'-1]).
seen(ruwvoer, ['NOUN/N|soort'-1]).
seen(ruzie, ['NOUN/N|soort'-2]).
seen(ruziede, ['VERB/WW|pv'-1]).
seen(rvp, ['PROPN/N|eigen'-3]).
seen('rémi', ['PROPN/SPEC|deeleigen'-1]).
seen(saai, ['ADJ/ADJ|prenom'-1]).
seen(saaie, ['ADJ/ADJ|prenom'-1]).
seen(safari, ['PROPN/N|eigen'-1]).
seen(sagen, ['NOUN/N|soort'-1]).
seen(salicylzuur, ['NOUN/N|soort'-5]).
seen(salon, ['NOUN/N|soort'-6, 'PROPN/SPEC|deeleigen'-1]).
seen(salzburg, ['PROPN/N|eigen'-1]).
seen(samen, ['ADV/BW'-11]).
seen(samengebracht, ['VERB/WW|vd'-1]).
seen(samengesteld, ['VERB/WW|vd'-2]).
seen(samengevat, ['VERB/WW|vd'-1]).
seen(samenhang, ['NOUN/N|soort'-1]).
seen(samenhangende, ['VERB/WW|od'-1]).
seen(samenvoegen, ['VERB/WW|inf'-1]).
seen(samenvoeging, ['NOUN/N|soort'-1]).
seen(samenwerken, ['VERB/WW|inf'-5]).
seen(samenwerking, ['NOUN/N|soort'-3]).
seen(san, ['PROPN/SPEC|deeleigen'-1]).
seen(sancties, ['NOUN/N|soort'-1]).
seen(saneringsplan, ['NOUN/N|soort'-1]).
seen(saoed, ['PROPN/SPEC|deeleigen'-1]).
seen(sartid, ['PROPN/SPEC|deeleigen'-1]).
seen(saskia, ['PROPN/SPEC|deeleigen'-1]).
seen(satan, ['PROPN/N|eigen'-2]).
seen(satellietstaten, ['NOUN/N|soort'-1]).
seen(satire, ['NOUN/N|soort'-1]).
seen(saudi, ['PROPN/N|eigen'-1]).
seen(sauzen, ['NOUN/N|soort'-1]).
seen(saviola, ['PROPN/N|eigen'-1]).
seen('scenario\'s', ['NOUN/N|soort'-1]).
seen(schaaktitel, ['NOUN/N|soort'-1]).
seen(schaal, ['NOUN/N|soort'-4]).
seen(schaarden, ['VERB/WW|pv'-1]).
seen(schabolleke, ['PROPN/N|eigen'-1]).
seen(schade, ['NOUN/N|soort'-1]).
seen(schaduwen, ['NOUN/N|soort'-1]).
seen(schakelen, ['VERB/WW|inf'-1]).
seen(schalulleke, ['PROPN/N|eigen'-1]).
seen(schamen, ['VERB/WW|inf'-1]).
seen(schande, ['NOUN/N|soort'-1]).
seen(schans, ['PROPN/SPEC|deeleigen'-8]).
seen(schanulleke, ['PROPN/N|eigen'-2]).
seen(schapen, ['NOUN/N|soort'-2]).
seen(scharreleieren, ['NOUN/N|soort'-1]).
seen(scharrelkip, ['NOUN/N|soort'-1]).
seen(scharrelkippen, ['NOUN/N|soort'-2]).
seen(scharrelsysteem, ['NOUN/N|soort'-1]).
seen(schat, ['VERB/WW|pv'-3, 'NOUN/N|soort'-2]).
seen(schatrijk, ['ADJ/ADJ|vrij'-1]).
seen(schatten, ['VERB/WW|inf'-2]).
seen(schattingen, ['NOUN/N|soort'-1]).
seen(scheen, ['VERB/WW|pv'-1]).
seen(scheiden, ['VERB/WW|inf'-2]).
seen(scheiding, ['NOUN/N|soort'-1]).
seen(scheidsrechter, ['NOUN/N|soort'-1]).
seen(schelen, ['VERB/WW|inf'-1]).
seen(schelpen, ['NOUN/N|soort'-1]).
seen(schema, ['NOUN/N|soort'-1]).
seen(schepen, ['NOUN/N|soort'-1]).
seen(schepenen, ['NOUN/N|soort'-1]).
seen(scheppende, ['VERB/WW|od'-1]).
seen(schepper, ['NOUN/N|soort'-1]).
seen(scheppers, ['NOUN/N|soort'-1]).
seen(schept, ['VERB/WW|pv'-1]).
seen(schermutselingen, ['NOUN/N|soort'-1]).
seen(scherp, ['ADJ/ADJ|vrij'-1]).
seen(scherpte, ['NOUN/N|soort'-1]).
seen(schietpartij, ['NOUN/N|soort'-1]).
seen(schijn, ['NOUN/N|soort'-1]).
seen(schijnbaar, ['ADJ/ADJ|vrij'-1]).
seen(schijnt, ['VERB/WW|pv'-1]).
seen(schijnwaarden, ['NOUN/N|soort'-1]).
seen(schijven, ['NOUN/N|soort'-1]).
seen(schikte, ['VERB/WW|pv'-1]).
seen(schilder, ['X/SPEC|afgebr'-1]).
seen(schilderde, ['VERB/WW|pv'-2]).
seen(schilderij, ['NOUN/N|soort'-4]).
seen(schilderijen, ['NOUN/N|soort'-5]).
seen(schilderijtjes, ['NOUN/N|soort'-1]).
seen(schildersezel, ['NOUN/N|soort'-1]).
seen(schildert, ['VERB/WW|pv'-6]).
seen(schilderwerkjes, ['NOUN/N|soort'-1]).
seen(schim, ['NOUN/N|soort'-1]).
seen(schiphol, ['PROPN/N|eigen'-1]).
seen(schitterend, ['VERB/WW|od'-1]).
seen(schitterende, ['VERB/WW|od'-1]).
seen(schmidt, ['PROPN/SPEC|deeleigen'-1]).
seen(schnyder, ['PROPN/SPEC|deeleigen'-1]).
seen(schoffel, ['NOUN/N|soort'-1]).
seen(scholarshipprijs, ['NOUN/N|soort'-1]).
seen(scholen, ['NOUN/N|soort'-6]).
seen(scholieren, ['PROPN/SPEC|deeleigen'-1]).
seen(scholierentijd, ['NOUN/N|soort'-1]).
seen(scholing, ['NOUN/N|soort'-1]).
seen(schommelingen, ['NOUN/N|soort'-1]).
seen(schone, ['PROPN/SPEC|deeleigen'-7, 'ADJ/ADJ|prenom'-1]).
seen(school, ['NOUN/N|soort'-7]).
seen(schoolleeftijd, ['NOUN/N|soort'-1]).
seen(schoonvader, ['NOUN/N|soort'-1]).
seen(schoot, ['VERB/WW|pv'-1]).
seen(schoothondjes, ['NOUN/N|soort'-1]).
seen(schot, ['PROPN/N|eigen'-3, 'NOUN/N|soort'-2]).
seen(schotenwisseling, ['NOUN/N|soort'-1]).
seen(schotse, ['ADJ/ADJ|prenom'-2]).
seen(schoven, ['NOUN/N|soort'-2]).
seen(schrapnels, ['NOUN/N|soort'-1]).
seen(schreef, ['VERB/WW|pv'-4]).
seen(schreuders, ['PROPN/N|eigen'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(schrijft, ['VERB/WW|pv'-5]).
seen(schrijfwijze, ['NOUN/N|soort'-1]).
seen(schrijven, ['VERB/WW|inf'-3]).
seen(schrijver, ['NOUN/N|soort'-2]).
seen(schrijvers, ['NOUN/N|soort'-2]).
seen(schrikken, ['VERB/WW|pv'-1]).
seen(schromelijk, ['ADJ/ADJ|vrij'-1]).
seen(schuif, ['VERB/WW|pv'-1]).
seen(schuilen, ['VERB/WW|inf'-1]).
seen(schuilnaam, ['NOUN/N|soort'-1]).
seen(schuiven, ['VERB/WW|pv'-1]).
seen(schuld, ['NOUN/N|soort'-2]).
seen(schulden, ['NOUN/N|soort'-3]).
seen(schuldenlast, ['NOUN/N|soort'-1]).
seen(schuldig, ['ADJ/ADJ|vrij'-1]).
seen(schulp, ['NOUN/N|soort'-3, 'VERB/WW|od'-1]).
seen(schumacher, ['PROPN/SPEC|deeleigen'-1]).
seen(schuren, ['NOUN/N|soort'-2]).
seen(schurk, ['NOUN/N|soort'-1]).
seen(schut, ['NOUN/N|soort'-1]).
seen(schuur, ['NOUN/N|soort'-1]).
seen(science, ['NOUN/N|soort'-1]).
seen(sciences, ['X/SPEC|vreemd'-2]).
seen(scolari, ['PROPN/SPEC|deeleigen'-1]).
seen(scoorde, ['VERB/WW|pv'-1]).
seen(scoorden, ['VERB/WW|pv'-1]).
seen(scoutskameraad, ['NOUN/N|soort'-1]).
seen(scoutsvriend, ['NOUN/N|soort'-1]).
seen(screenen, ['VERB/WW|inf'-1]).
seen(screener, ['NOUN/N|soort'-1]).
seen(screening, ['PROPN/N|eigen'-1, 'NOUN/N|soort'-1]).
seen(screeningen, ['NOUN/N|soort'-6]).
seen(screeningsmethode, ['NOUN/N|soort'-2]).
seen(screeningsprogramma, ['NOUN/N|soort'-1]).
seen(scrofa, ['X/SPEC|vreemd'-1]).
seen(seconden, ['NOUN/N|soort'-3]).
seen(secretaris, ['NOUN/N|soort'-1]).
seen(sectoren, ['NOUN/N|soort'-1]).
seen(secundair, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1]).
seen(sedert, ['ADP/VZ|init'-1]).
seen(seizoen, ['NOUN/N|soort'-2]).
seen(seksegenoten, ['NOUN/N|soort'-1]).
seen(seksuele, ['ADJ/ADJ|prenom'-1]).
seen(selassie, ['PROPN/SPEC|deeleigen'-1]).
seen(selecteerde, ['VERB/WW|pv'-1]).
seen(selectie, ['NOUN/N|soort'-1]).
seen(selectief, ['ADJ/ADJ|vrij'-3]).
seen(self, ['X/SPEC|vreemd'-1]).
seen(semi, ['ADJ/ADJ|prenom'-1]).
seen(sen, ['PROPN/SPEC|deeleigen'-1]).
seen(senaat, ['NOUN/N|soort'-5]).
seen(september, ['PROPN/N|eigen'-4]).
seen(serie, ['NOUN/N|soort'-2]).
seen(series, ['NOUN/N|soort'-1]).
seen(serieus, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1]).
seen(serieuze, ['ADJ/ADJ|prenom'-1]).
seen(serieuzer, ['ADJ/ADJ|vrij'-1]).
seen(service, ['NOUN/N|soort'-1]).
seen(servisch, ['PROPN/N|eigen'-1]).
seen('servië', ['PROPN/N|eigen'-4]).
seen('serviërs', ['PROPN/N|eigen'-2]).
seen(sevres, ['PROPN/N|eigen'-1]).
seen(sfeer, ['NOUN/N|soort'-2]).
seen(sharif, ['NOUN/N|soort'-1]).
seen(shatterhand, ['PROPN/SPEC|deeleigen'-2]).
seen(shinji, ['PROPN/SPEC|deeleigen'-1]).
seen('shkodër', ['PROPN/N|eigen'-1]).
seen(show, ['NOUN/N|soort'-1]).
seen(showprocessen, ['NOUN/N|soort'-1]).
seen(sidonia, ['PROPN/N|eigen'-3]).
seen(sidonie, ['PROPN/N|eigen'-2]).
seen(sigaret, ['NOUN/N|soort'-1]).
seen(sigarettenlucht, ['NOUN/N|soort'-1]).
seen(signalen, ['NOUN/N|soort'-2]).
seen(signaleren, ['VERB/WW|inf'-2]).
seen(signalering, ['NOUN/N|soort'-1]).
seen(signaleringshulp, ['NOUN/N|soort'-1]).
seen(significante, ['ADJ/ADJ|prenom'-1]).
seen(sikkel, ['NOUN/N|soort'-3]).
seen(sikkels, ['NOUN/N|soort'-1]).
seen(simeon, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(simpele, ['ADJ/ADJ|prenom'-1]).
seen(simpson, ['PROPN/SPEC|deeleigen'-1]).
seen(sindbad, ['PROPN/N|eigen'-1]).
seen(sinds, ['ADP/VZ|init'-9]).
seen(sindsdien, ['ADV/BW'-1]).
seen(sint, ['PROPN/N|eigen'-6, 'PROPN/SPEC|deeleigen'-2]).
seen(sir, ['PROPN/SPEC|deeleigen'-6]).
seen(sirene, ['NOUN/N|soort'-1]).
seen(sist, ['VERB/WW|pv'-1]).
seen(situatie, ['NOUN/N|soort'-3]).
seen(situaties, ['NOUN/N|soort'-2]).
seen(situeert, ['VERB/WW|pv'-1]).
seen(sjaal, ['NOUN/N|soort'-1]).
seen(sjaba, ['PROPN/N|eigen'-1]).
seen(sjerp, ['NOUN/N|soort'-1]).
seen(sjiem, ['PROPN/SPEC|deeleigen'-1]).
seen(sjoeba, ['PROPN/SPEC|deeleigen'-2]).
seen(skeletten, ['NOUN/N|soort'-2]).
seen(skopje, ['PROPN/N|eigen'-1]).
seen(sks, ['PROPN/N|eigen'-5, 'VERB/WW|vd'-1]).
seen(slaagde, ['VERB/WW|pv'-1]).
seen(slaagden, ['VERB/WW|pv'-1]).
seen(slaan, ['VERB/WW|inf'-2]).
seen(slaapgedrag, ['NOUN/N|soort'-1]).
seen(slachtoffer, ['NOUN/N|soort'-4]).
seen(slachtoffers, ['NOUN/N|soort'-3]).
seen(slachtoffertjes, ['NOUN/N|soort'-1]).
seen(slag, ['NOUN/N|soort'-3]).
seen(slagers, ['NOUN/N|soort'-1]).
seen(slak, ['NOUN/N|soort'-3]).
seen(slakkenhuis, ['NOUN/N|soort'-1]).
seen(slam, ['X/SPEC|vreemd'-1, 'NOUN/N|soort'-1]).
seen(slapen, ['VERB/WW|inf'-1]).
seen(slaven, ['NOUN/N|soort'-2]).
seen(slaventijd, ['NOUN/N|soort'-3]).
seen(slavernij, ['NOUN/N|soort'-2]).
seen(slavernijverleden, ['NOUN/N|soort'-1]).
seen(slecht, ['ADJ/ADJ|vrij'-3, 'ADJ/ADJ|prenom'-1]).
seen(slechte, ['ADJ/ADJ|prenom'-3]).
seen(slechthorende, ['PROPN/SPEC|deeleigen'-1]).
seen(slechts, ['ADV/BW'-12]).
seen(sleen, ['PROPN/SPEC|deeleigen'-2]).
seen(sleepte, ['VERB/WW|pv'-1]).
seen(sleuren, ['VERB/WW|inf'-1]).
seen(sleutel, ['NOUN/N|soort'-1]).
seen(sleutelbeen, ['NOUN/N|soort'-1]).
seen(slijk, ['NOUN/N|soort'-1]).
seen(slinger, ['NOUN/N|soort'-2]).
seen(slingeraar, ['NOUN/N|soort'-1]).
seen(sloeg, ['VERB/WW|pv'-5]).
seen(sloegen, ['VERB/WW|pv'-2]).
seen(slogan, ['NOUN/N|soort'-1]).
seen(sloot, ['VERB/WW|pv'-6]).
seen(slop, ['NOUN/N|soort'-1]).
seen(slopen, ['VERB/WW|inf'-1]).
seen(slot, ['NOUN/N|soort'-1]).
seen(sloten, ['VERB/WW|pv'-1]).
seen(slotfase, ['NOUN/N|soort'-4]).
seen(slotronde, ['NOUN/N|soort'-1]).
seen(slotte, ['NOUN/N|soort'-2]).
seen(slovaaks, ['PROPN/N|eigen'-1]).
seen(sloven, ['VERB/WW|inf'-1]).
seen(slovenen, ['PROPN/N|eigen'-2]).
seen('slovenië', ['PROPN/N|eigen'-1]).
seen(sluitsteen, ['NOUN/N|soort'-2]).
seen(smaak, ['NOUN/N|soort'-1]).
seen(smadelijke, ['ADJ/ADJ|prenom'-1]).
seen(smakelijke, ['ADJ/ADJ|prenom'-1]).
seen(smalle, ['ADJ/ADJ|prenom'-1]).
seen(smarten, ['NOUN/N|soort'-1]).
seen(smederevo, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(smirnoff, ['PROPN/N|eigen'-1]).
seen(smith, ['PROPN/SPEC|deeleigen'-3, 'PROPN/N|eigen'-2]).
seen(sneader, ['PROPN/SPEC|deeleigen'-1]).
seen(snede, ['NOUN/N|soort'-1]).
seen(sneeuw, ['NOUN/N|soort'-1]).
seen(snel, ['ADJ/ADJ|vrij'-7]).
seen(snelgroeiend, ['VERB/WW|od'-1]).
seen(snelle, ['ADJ/ADJ|prenom'-3]).
seen(snijden, ['VERB/WW|inf'-1]).
seen(snoek, ['PROPN/N|eigen'-2]).
seen(snoepwinkel, ['NOUN/N|soort'-1]).
seen(snor, ['NOUN/N|soort'-1]).
seen(sobere, ['ADJ/ADJ|prenom'-1]).
seen(sociaal, ['ADJ/ADJ|prenom'-2, 'ADJ/ADJ|vrij'-1]).
seen(sociale, ['ADJ/ADJ|prenom'-6]).
seen(socialist, ['NOUN/N|soort'-1]).
seen(socialisten, ['NOUN/N|soort'-1]).
seen(society, ['PROPN/SPEC|deeleigen'-5, 'PROPN/N|eigen'-1]).
seen(sociologisch, ['ADJ/ADJ|vrij'-1]).
seen('société', ['PROPN/SPEC|deeleigen'-1]).
seen(socrates, ['PROPN/N|eigen'-1]).
seen(sofia, ['PROPN/N|eigen'-1]).
seen(sofie, ['PROPN/N|eigen'-1]).
seen(soir, ['PROPN/SPEC|deeleigen'-1]).
seen(soja, ['NOUN/N|soort'-1]).
seen(soldaten, ['NOUN/N|soort'-2]).
seen(soliditeit, ['NOUN/N|soort'-1]).
seen(soline, ['PROPN/SPEC|deeleigen'-1]).
seen(solo, ['NOUN/N|soort'-1]).
seen(solovoorstelling, ['NOUN/N|soort'-1]).
seen(sombere, ['ADJ/ADJ|prenom'-2]).
seen(sommige, ['DET/VNW|onbep'-15, 'PRON/VNW|onbep'-2]).
seen(sommigen, ['PRON/VNW|onbep'-3]).
seen(soms, ['ADV/BW'-7]).
seen(soort, ['NOUN/N|soort'-5]).
seen(soorten, ['NOUN/N|soort'-5]).
seen(soortgelijke, ['ADJ/ADJ|prenom'-1]).
seen(sophia, ['PROPN/SPEC|deeleigen'-1]).
seen(sorghum, ['NOUN/N|soort'-2]).
seen(sound, ['PROPN/SPEC|deeleigen'-1]).
seen(souplesse, ['NOUN/N|soort'-1]).
seen(souvenir, ['NOUN/N|soort'-1]).
seen(souvenirs, ['NOUN/N|soort'-1]).
seen(sovjet, ['PROPN/N|eigen'-5, 'X/SPEC|afgebr'-1]).
seen(sovjetunie, ['PROPN/N|eigen'-2]).
seen(sowieso, ['ADV/BW'-1]).
seen(sp, ['NOUN/N|soort'-2, 'PROPN/N|eigen'-2]).
seen(spa, ['PROPN/N|eigen'-3]).
seen(spaanse, ['ADJ/ADJ|prenom'-5]).
seen(spaargeld, ['NOUN/N|soort'-1]).
seen(spanje, ['PROPN/N|eigen'-1]).
seen(spannend, ['ADJ/ADJ|vrij'-1]).
seen(spannende, ['ADJ/ADJ|prenom'-1]).
seen(spanning, ['NOUN/N|soort'-1]).
seen(spanningen, ['NOUN/N|soort'-1]).
seen(sparen, ['VERB/WW|inf'-1]).
seen(sparren, ['NOUN/N|soort'-1]).
seen(sparta, ['PROPN/N|eigen'-2, 'NOUN/N|soort'-1]).
seen(spartak, ['PROPN/SPEC|deeleigen'-1]).
seen(speciaal, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1]).
seen(speciale, ['ADJ/ADJ|prenom'-3]).
seen(specialisme, ['NOUN/N|soort'-1]).
seen(specialist, ['NOUN/N|soort'-1]).
seen(specialiteit, ['NOUN/N|soort'-1]).
seen(specifiek, ['ADJ/ADJ|vrij'-1]).
seen(specifieke, ['ADJ/ADJ|prenom'-5]).
seen(spectaculaire, ['ADJ/ADJ|prenom'-3]).
seen(speculaties, ['NOUN/N|soort'-1]).
seen(speel, ['VERB/WW|pv'-1]).
seen(speelde, ['VERB/WW|pv'-7]).
seen(speelgelegenheden, ['NOUN/N|soort'-1]).
seen(speelgoed, ['NOUN/N|soort'-1]).
seen(speelruimte, ['NOUN/N|soort'-1]).
seen(speelsteden, ['NOUN/N|soort'-2]).
seen(speelt, ['VERB/WW|pv'-9]).
seen(speelwijze, ['NOUN/N|soort'-1]).
seen(spel, ['NOUN/N|soort'-1]).
seen(spelen, ['VERB/WW|inf'-4, 'VERB/WW|pv'-3, 'PROPN/SPEC|deeleigen'-2, 'NOUN/N|soort'-1]).
seen(speler, ['NOUN/N|soort'-1]).
seen(spelers, ['NOUN/N|soort'-5]).
seen(spelletje, ['NOUN/N|soort'-1]).
seen(spelmaker, ['NOUN/N|soort'-1]).
seen(spelopvatting, ['NOUN/N|soort'-1]).
seen(spelsystemen, ['NOUN/N|soort'-1]).
seen(spencer, ['PROPN/N|eigen'-1]).
seen(spielberg, ['PROPN/N|eigen'-1]).
seen(spijkeren, ['VERB/WW|inf'-1]).
seen(spijkerman, ['PROPN/SPEC|deeleigen'-1]).
seen(spijsvertering, ['NOUN/N|soort'-1]).
seen(spikri, ['PROPN/SPEC|deeleigen'-1]).
seen(spir, ['X/SPEC|vreemd'-1]).
seen(spiritualisme, ['NOUN/N|soort'-1]).
seen(spirituele, ['ADJ/ADJ|prenom'-1]).
seen(spits, ['NOUN/N|soort'-1]).
seen(splijtzwam, ['NOUN/N|soort'-1]).
seen(splinter, ['NOUN/N|soort'-1]).
seen(splitsen, ['VERB/WW|inf'-1]).
seen(spoedig, ['ADJ/ADJ|vrij'-1]).
seen(spokenjagers, ['NOUN/N|soort'-1]).
seen(spons, ['X/SPEC|afgebr'-1]).
seen(spook, ['NOUN/N|soort'-2]).
seen(spoor, ['NOUN/N|soort'-1]).
seen(spoorbedrijf, ['NOUN/N|soort'-1]).
seen(spoorde, ['VERB/WW|pv'-1]).
seen(sporadisch, ['ADJ/ADJ|vrij'-1]).
seen(sport, ['NOUN/N|soort'-4]).
seen(sporten, ['NOUN/N|soort'-1]).
seen(sportfondsenbad, ['PROPN/N|eigen'-1]).
seen(sporthallen, ['NOUN/N|soort'-1]).
seen(spot, ['NOUN/N|soort'-1]).
seen(spotprenten, ['NOUN/N|soort'-1]).
seen(spraak, ['X/SPEC|afgebr'-4]).
seen(sprak, ['VERB/WW|pv'-4]).
seen(sprake, ['NOUN/N|soort'-3]).
seen(spraken, ['VERB/WW|pv'-3]).
seen(spreekbuis, ['NOUN/N|soort'-1]).
seen(spreekster, ['NOUN/N|soort'-2]).
seen(spreekt, ['VERB/WW|pv'-1]).
seen(spreken, ['VERB/WW|inf'-1]).
seen(sprekers, ['NOUN/N|soort'-1]).
seen(springen, ['VERB/WW|inf'-1]).
seen(springfouten, ['NOUN/N|soort'-1]).
seen(springplank, ['NOUN/N|soort'-1]).
seen(springruiter, ['NOUN/N|soort'-1]).
seen(sprint, ['NOUN/N|soort'-1]).
seen(sprinter, ['NOUN/N|soort'-3]).
seen(sprinters, ['NOUN/N|soort'-1]).
seen(sprongen, ['NOUN/N|soort'-1]).
seen(spuit, ['VERB/WW|pv'-1]).
seen(st, ['PROPN/SPEC|deeleigen'-2, 'PROPN/N|eigen'-1]).
seen(sta, ['PROPN/N|eigen'-1]).
seen(staan, ['VERB/WW|inf'-7, 'VERB/WW|pv'-5]).
seen(staande, ['VERB/WW|od'-1]).
seen(staat, ['NOUN/N|soort'-14, 'VERB/WW|pv'-10]).
seen(staatshervorming, ['NOUN/N|soort'-2]).
seen(staatssecretaris, ['NOUN/N|soort'-1]).
seen(stabiele, ['ADJ/ADJ|prenom'-1]).
seen(stabiliteit, ['NOUN/N|soort'-2]).
seen(stad, ['NOUN/N|soort'-22]).
seen(stadion, ['NOUN/N|soort'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(stadium, ['NOUN/N|soort'-1]).
seen(stadskanaal, ['PROPN/N|eigen'-1]).
seen(stadstitel, ['NOUN/N|soort'-1]).
seen(staf, ['PROPN/SPEC|deeleigen'-1]).
seen(stak, ['VERB/WW|pv'-1]).
seen(staken, ['VERB/WW|pv'-1]).
seen(stakers, ['NOUN/N|soort'-1]).
seen(staking, ['NOUN/N|soort'-4]).
seen(stal, ['NOUN/N|soort'-2]).
seen(stalin, ['PROPN/N|eigen'-3]).
seen(stamt, ['VERB/WW|pv'-1]).
seen(stand, ['NOUN/N|soort'-6]).
seen(standaard, ['NOUN/N|soort'-8, 'PROPN/SPEC|deeleigen'-5, 'ADJ/ADJ|vrij'-1]).
seen(standaardactiviteiten, ['NOUN/N|soort'-1]).
seen(standaardprocedure, ['NOUN/N|soort'-1]).
seen(standard, ['PROPN/SPEC|deeleigen'-1]).
seen(standbeeld, ['NOUN/N|soort'-2]).
seen(stands, ['NOUN/N|soort'-1]).
seen(stap, ['NOUN/N|soort'-5]).
seen(stappen, ['VERB/WW|inf'-1]).
seen(stars, ['X/SPEC|vreemd'-1]).
seen(start, ['NOUN/N|soort'-4]).
seen(startbewijs, ['NOUN/N|soort'-1]).
seen(starter, ['NOUN/N|soort'-1]).
seen(staten, ['PROPN/SPEC|deeleigen'-6, 'NOUN/N|soort'-2]).
seen(statenlid, ['NOUN/N|soort'-1]).
seen(status, ['NOUN/N|soort'-1]).
seen(stavelot, ['PROPN/N|eigen'-2]).
seen(stedelijk, ['ADJ/ADJ|prenom'-2]).
seen(steden, ['NOUN/N|soort'-3]).
seen(steeds, ['ADV/BW'-16]).
seen(steeg, ['VERB/WW|pv'-2]).
seen(steekt, ['VERB/WW|pv'-1]).
seen(steentijd, ['PROPN/N|eigen'-2]).
seen(stefaan, ['PROPN/SPEC|deeleigen'-1]).
seen(stegen, ['VERB/WW|pv'-1]).
seen(stek, ['NOUN/N|soort'-1]).
seen(stel, ['VERB/WW|pv'-2, 'NOUN/N|soort'-1]).
seen(stelde, ['VERB/WW|pv'-4]).
seen(stellen, ['VERB/WW|inf'-6, 'VERB/WW|pv'-1]).
seen(stelling, ['NOUN/N|soort'-1]).
seen(stellingen, ['NOUN/N|soort'-1]).
seen(stelsel, ['NOUN/N|soort'-1]).
seen(stelt, ['VERB/WW|pv'-6]).
seen(stem, ['NOUN/N|soort'-2]).
seen(stemde, ['VERB/WW|pv'-1]).
seen(stemmen, ['VERB/WW|inf'-3, 'VERB/WW|pv'-1, 'NOUN/N|soort'-1]).
seen(stemming, ['NOUN/N|soort'-1]).
seen(stempel, ['NOUN/N|soort'-1]).
seen(stengels, ['NOUN/N|soort'-2]).
seen(ster, ['NOUN/N|soort'-1]).
seen(stereotypen, ['NOUN/N|soort'-1]).
seen(sterk, ['ADJ/ADJ|vrij'-8, 'ADJ/ADJ|prenom'-1]).
seen(sterke, ['ADJ/ADJ|prenom'-2]).
seen(sterker, ['ADJ/ADJ|vrij'-1]).
seen(sterkere, ['ADJ/ADJ|prenom'-1]).
seen(sterkste, ['ADJ/ADJ|prenom'-2]).
seen(sterren, ['NOUN/N|soort'-1]).
seen(sterry, ['PROPN/N|eigen'-3, 'PROPN/SPEC|deeleigen'-1]).
seen(stervende, ['VERB/WW|od'-1]).
seen(steun, ['NOUN/N|soort'-3]).
seen(steunden, ['VERB/WW|pv'-1]).
seen(steunen, ['VERB/WW|pv'-1, 'VERB/WW|inf'-1]).
seen(stevens, ['PROPN/SPEC|deeleigen'-1]).
seen(stevig, ['ADJ/ADJ|vrij'-1]).
seen(stevige, ['ADJ/ADJ|prenom'-1]).
seen(stichtend, ['VERB/WW|od'-1]).
seen(stichting, ['PROPN/SPEC|deeleigen'-4, 'NOUN/N|soort'-3]).
seen(stichtten, ['VERB/WW|inf'-1, 'VERB/WW|pv'-1]).
seen(stienstra, ['PROPN/SPEC|deeleigen'-1]).
seen(stierf, ['VERB/WW|pv'-3]).
seen(stijgende, ['VERB/WW|od'-2]).
seen(stijl, ['NOUN/N|soort'-10]).
seen(stijlen, ['NOUN/N|soort'-1]).
seen(stil, ['ADJ/ADJ|vrij'-2]).
seen(stilgelegd, ['VERB/WW|vd'-1]).
seen(stilgelegde, ['VERB/WW|vd'-1]).
seen(stille, ['ADJ/ADJ|prenom'-1]).
seen(stilleven, ['NOUN/N|soort'-1]).
seen(stilstaan, ['VERB/WW|inf'-1]).
seen(stilzetters, ['NOUN/N|soort'-1]).
seen(stimuleerden, ['VERB/WW|pv'-1]).
seen(stimuleert, ['VERB/WW|pv'-1]).
seen(stimulering, ['NOUN/N|soort'-1]).
seen(stoep, ['NOUN/N|soort'-1]).
seen(stoet, ['NOUN/N|soort'-2]).
seen(stof, ['NOUN/N|soort'-5]).
seen(stoffen, ['NOUN/N|soort'-3]).
seen(stoffige, ['ADJ/ADJ|prenom'-1]).
seen(stofwisselingsziekten, ['NOUN/N|soort'-1]).
seen(stok, ['NOUN/N|soort'-1]).
seen(stond, ['VERB/WW|pv'-4]).
seen(stonden, ['VERB/WW|pv'-4]).
seen(stoommachines, ['NOUN/N|soort'-1]).
seen(stoornissen, ['NOUN/N|soort'-1]).
seen(stoppen, ['VERB/WW|inf'-1]).
seen(stopt, ['VERB/WW|pv'-2]).
seen(storing, ['NOUN/N|soort'-1]).
seen(storingen, ['NOUN/N|soort'-1]).
seen(storm, ['NOUN/N|soort'-3]).
seen(storten, ['VERB/WW|pv'-2]).
seen(stortkoker, ['NOUN/N|soort'-1]).
seen(stortte, ['VERB/WW|pv'-1]).
seen(straatbeeld, ['NOUN/N|soort'-1]).
seen(straaten, ['PROPN/SPEC|deeleigen'-1]).
seen(straatnamen, ['NOUN/N|soort'-1]).
seen(straf, ['NOUN/N|soort'-2]).
seen(strafcorner, ['NOUN/N|soort'-2]).
seen(strafcorners, ['NOUN/N|soort'-1]).
seen(strafkampen, ['NOUN/N|soort'-1]).
seen(strafschop, ['NOUN/N|soort'-1]).
seen(straks, ['ADV/BW'-1]).
seen(strand, ['NOUN/N|soort'-3]).
seen(strandde, ['VERB/WW|pv'-1]).
seen(stranden, ['VERB/WW|pv'-1]).
seen(strategie, ['NOUN/N|soort'-2]).
seen(straten, ['NOUN/N|soort'-1]).
seen(streek, ['NOUN/N|soort'-1]).
seen(streekgebonden, ['VERB/WW|vd'-1]).
seen(streep, ['NOUN/N|soort'-1]).
seen(streepje, ['NOUN/N|soort'-1]).
seen(streken, ['NOUN/N|soort'-3]).
seen(strekking, ['NOUN/N|soort'-2]).
seen(stress, ['NOUN/N|soort'-1]).
seen(streven, ['VERB/WW|inf'-2]).
seen(strijd, ['NOUN/N|soort'-7]).
seen(strijdbaarheid, ['NOUN/N|soort'-1]).
seen(strijdgroepen, ['NOUN/N|soort'-1]).
seen(strikt, ['ADJ/ADJ|vrij'-1]).
seen(strikte, ['ADJ/ADJ|prenom'-1]).
seen(strip, ['NOUN/N|soort'-2]).
seen(stripalbum, ['NOUN/N|soort'-1]).
seen(stripreeks, ['NOUN/N|soort'-1]).
seen(stripreeksen, ['NOUN/N|soort'-1]).
seen(strips, ['NOUN/N|soort'-13]).
seen(striptekenaar, ['NOUN/N|soort'-5]).
seen(striptekenaars, ['NOUN/N|soort'-1]).
seen(stripverhaal, ['NOUN/N|soort'-1]).
seen(stripwereld, ['NOUN/N|soort'-1]).
seen(stro, ['NOUN/N|soort'-3]).
seen(strookte, ['VERB/WW|pv'-1]).
seen(stroom, ['NOUN/N|soort'-2]).
seen(stroomgebied, ['NOUN/N|soort'-1]).
seen(stroomt, ['VERB/WW|pv'-1]).
seen(structureel, ['ADJ/ADJ|vrij'-1]).
seen(structuur, ['NOUN/N|soort'-1]).
seen(struiken, ['NOUN/N|soort'-1]).
seen(struisvogels, ['NOUN/N|soort'-1]).
seen(studeerde, ['VERB/WW|pv'-1]).
seen(student, ['NOUN/N|soort'-2]).
seen(studente, ['NOUN/N|soort'-1]).
seen(studenten, ['NOUN/N|soort'-1]).
seen(studententijd, ['NOUN/N|soort'-1]).
seen(studentenvereniging, ['NOUN/N|soort'-1]).
seen(studeren, ['VERB/WW|inf'-3]).
seen(studie, ['NOUN/N|soort'-2]).
seen(studieboeken, ['NOUN/N|soort'-1]).
seen(studietijd, ['NOUN/N|soort'-1]).
seen(studio, ['NOUN/N|soort'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(study, ['X/SPEC|vreemd'-1]).
seen(stug, ['ADJ/ADJ|vrij'-1]).
seen(stuitte, ['VERB/WW|pv'-1]).
seen(stuk, ['NOUN/N|soort'-13]).
seen(stukje, ['NOUN/N|soort'-2]).
seen(stukjes, ['NOUN/N|soort'-1]).
seen(stukken, ['NOUN/N|soort'-4]).
seen(stuks, ['NOUN/N|soort'-1]).
seen(stunt, ['NOUN/N|soort'-1]).
seen(sturen, ['VERB/WW|inf'-2]).
seen(stuur, ['VERB/WW|pv'-1]).
seen(stuurde, ['VERB/WW|pv'-3]).
seen(stuurt, ['VERB/WW|pv'-1]).
seen(stuyts, ['PROPN/N|eigen'-4, 'PROPN/SPEC|deeleigen'-1]).
seen(subtieler, ['ADJ/ADJ|vrij'-1]).
seen(succes, ['NOUN/N|soort'-9]).
seen(succesreeksen, ['NOUN/N|soort'-1]).
seen(successen, ['NOUN/N|soort'-1]).
seen(successiestaten, ['NOUN/N|soort'-1]).
seen(succesvol, ['ADJ/ADJ|prenom'-2, 'ADJ/ADJ|vrij'-1]).
seen(succesvolle, ['ADJ/ADJ|nom'-1, 'ADJ/ADJ|prenom'-1]).
seen(sudetenduitsers, ['PROPN/N|eigen'-1]).
seen(suezkanaal, ['PROPN/N|eigen'-1]).
seen(suiker, ['NOUN/N|soort'-1]).
seen(sultan, ['NOUN/N|soort'-1]).
seen(sun, ['PROPN/SPEC|deeleigen'-1]).
seen(super, ['PROPN/SPEC|deeleigen'-1]).
seen(superieur, ['ADJ/ADJ|prenom'-1]).
seen(supermarktconcern, ['NOUN/N|soort'-1]).
seen(supermarktkringen, ['NOUN/N|soort'-1]).
seen(supporters, ['NOUN/N|soort'-1]).
seen(surinaams, ['ADJ/ADJ|prenom'-1]).
seen(surinaamse, ['ADJ/ADJ|prenom'-2]).
seen(suriname, ['PROPN/N|eigen'-2]).
seen(surinamers, ['PROPN/N|eigen'-3]).
seen(sus, ['PROPN/SPEC|deeleigen'-1, 'X/SPEC|vreemd'-1]).
seen(susie, ['X/SPEC|vreemd'-1]).
seen(suske, ['PROPN/N|eigen'-17, 'PROPN/SPEC|deeleigen'-2]).
seen(sussex, ['PROPN/N|eigen'-1]).
seen(suste, ['VERB/WW|pv'-1]).
seen(suus, ['PROPN/N|eigen'-1]).
seen(sw, ['PROPN/N|eigen'-1]).
seen(sweetenham, ['PROPN/SPEC|deeleigen'-1]).
seen(swingende, ['VERB/WW|od'-1]).
seen(sydney, ['PROPN/N|eigen'-3]).
seen(syllogisme, ['NOUN/N|soort'-2]).
seen(symbolen, ['NOUN/N|soort'-13]).
seen(symbolisch, ['ADJ/ADJ|vrij'-2]).
seen(symbolische, ['ADJ/ADJ|prenom'-4]).
seen(symbolist, ['NOUN/N|soort'-1]).
seen(symbool, ['NOUN/N|soort'-5]).
seen(symbooltehorie, ['NOUN/N|soort'-1]).
seen(sympathie, ['NOUN/N|soort'-1]).
seen('sympatieën', ['NOUN/N|soort'-1]).
seen(synthese, ['NOUN/N|soort'-2]).
seen(synthetische, ['ADJ/ADJ|prenom'-1]).
seen(syrische, ['ADJ/ADJ|prenom'-4]).
seen('syrië', ['PROPN/N|eigen'-1]).
seen(systeem, ['NOUN/N|soort'-4]).
seen(systematisch, ['ADJ/ADJ|vrij'-2]).
seen(systemen, ['NOUN/N|soort'-1]).
seen('sécrétaire', ['X/SPEC|vreemd'-1]).
seen(t, ['X/SPEC|afk'-2]).
seen(taak, ['NOUN/N|soort'-2]).
seen(taal, ['NOUN/N|soort'-8]).
seen(taalfaciliteiten, ['NOUN/N|soort'-1]).
seen(taalgebied, ['NOUN/N|soort'-1]).
seen(taalgebruik, ['NOUN/N|soort'-1]).
seen(taalgrens, ['NOUN/N|soort'-2]).
seen(taalontwikkelingsstoornissen, ['NOUN/N|soort'-1]).
seen(taalontwikkingsstoornissen, ['NOUN/N|soort'-1]).
seen(taalstoornissen, ['NOUN/N|soort'-2]).
seen(taarten, ['NOUN/N|soort'-2]).
seen(tabaksreclame, ['NOUN/N|soort'-2]).
seen(tabel, ['NOUN/N|soort'-2]).
seen(tabletten, ['NOUN/N|soort'-2]).
seen(tachtigjarige, ['ADJ/ADJ|prenom'-1]).
seen(tactiek, ['NOUN/N|soort'-1]).
seen(taekema, ['PROPN/N|eigen'-1]).
seen(taiwan, ['PROPN/N|eigen'-1]).
seen(taken, ['NOUN/N|soort'-1]).
seen(takes, ['X/SPEC|vreemd'-1]).
seen(tal, ['NOUN/N|soort'-1]).
seen(talen, ['NOUN/N|soort'-3]).
seen(talent, ['NOUN/N|soort'-4]).
seen(talenten, ['NOUN/N|soort'-1]).
seen(talentvolle, ['ADJ/ADJ|prenom'-1]).
seen(talloze, ['ADJ/ADJ|prenom'-2]).
seen(tamboer, ['NOUN/N|soort'-1]).
seen(tamil, ['PROPN/SPEC|deeleigen'-1]).
seen(tangajika, ['PROPN/N|eigen'-1]).
seen(tank, ['NOUN/N|soort'-1]).
seen(tante, ['NOUN/N|soort'-4]).
seen(tapioca, ['NOUN/N|soort'-1]).
seen(tartaarse, ['ADJ/ADJ|prenom'-1]).
seen(tarten, ['VERB/WW|pv'-1]).
seen(tarwe, ['NOUN/N|soort'-3]).
seen(tarweveld, ['NOUN/N|soort'-1]).
seen(tautologie, ['NOUN/N|soort'-1]).
seen('taxi\'s', ['NOUN/N|soort'-1]).
seen(tbs, ['NOUN/N|soort'-2]).
seen(te, ['ADP/VZ|init'-307, 'ADV/BW'-15]).
seen(team, ['NOUN/N|soort'-9]).
seen(teams, ['NOUN/N|soort'-1]).
seen(techniek, ['NOUN/N|soort'-2]).
seen(technieken, ['NOUN/N|soort'-1]).
seen(technisch, ['ADJ/ADJ|prenom'-3]).
seen(technische, ['ADJ/ADJ|prenom'-2]).
seen(technologie, ['NOUN/N|soort'-1]).
seen(technologische, ['ADJ/ADJ|prenom'-2]).
seen(teelt, ['NOUN/N|soort'-2]).
seen(teensville, ['PROPN/N|eigen'-1]).
seen(teff, ['NOUN/N|soort'-2]).
seen(tegelijkertijd, ['ADV/BW'-4]).
seen(tegemoet, ['ADV/BW'-2]).
seen(tegen, ['ADP/VZ|init'-50, 'ADP/VZ|fin'-4]).
seen(tegengaat, ['VERB/WW|pv'-1]).
seen(tegengewicht, ['NOUN/N|soort'-1]).
seen(tegenover, ['ADP/VZ|init'-4, 'ADP/VZ|fin'-1]).
seen(tegenslag, ['NOUN/N|soort'-1]).
seen(tegenspeler, ['NOUN/N|soort'-1]).
seen(tegenspoed, ['NOUN/N|soort'-1]).
seen(tegenspreken, ['VERB/WW|inf'-1]).
seen(tegenstander, ['NOUN/N|soort'-2]).
seen(tegenstanders, ['NOUN/N|soort'-1]).
seen(tegenstandster, ['NOUN/N|soort'-1]).
seen(tegenstelling, ['NOUN/N|soort'-1]).
seen(tegenstem, ['NOUN/N|soort'-1]).
seen(tegenstemmers, ['NOUN/N|soort'-1]).
seen(tegenvielen, ['VERB/WW|pv'-1]).
seen(tegenwoordig, ['ADJ/ADJ|vrij'-8]).
seen(teken, ['NOUN/N|soort'-2]).
seen(tekenaanleg, ['NOUN/N|soort'-1]).
seen(tekenaar, ['NOUN/N|soort'-1]).
seen(tekende, ['VERB/WW|pv'-5]).
seen(tekenen, ['VERB/WW|inf'-12, 'NOUN/N|soort'-1]).
seen(tekenfilms, ['NOUN/N|soort'-1]).
seen(tekening, ['NOUN/N|soort'-2]).
seen(tekeningen, ['NOUN/N|soort'-5]).
seen(tekenkwaliteiten, ['NOUN/N|soort'-1]).
seen(tekenlessen, ['NOUN/N|soort'-2]).
seen(tekenniveau, ['NOUN/N|soort'-1]).
seen(tekenstijl, ['NOUN/N|soort'-1]).
seen(tekent, ['VERB/WW|pv'-1]).
seen(tekentalent, ['NOUN/N|soort'-1]).
seen(tekentechniek, ['NOUN/N|soort'-1]).
seen(tekenverhaal, ['NOUN/N|soort'-1]).
seen(tekenverhalen, ['NOUN/N|soort'-1]).
seen(tekenwerk, ['NOUN/N|soort'-1]).
seen(tekort, ['NOUN/N|soort'-1]).
seen(tekortkomingen, ['NOUN/N|soort'-1]).
seen(tekst, ['NOUN/N|soort'-2]).
seen(telde, ['VERB/WW|pv'-1]).
seen(telecommunicatie, ['NOUN/N|soort'-1]).
seen(telefoontje, ['NOUN/N|soort'-1]).
seen(telen, ['VERB/WW|inf'-2]).
seen(telergestelde, ['ADJ/ADJ|prenom'-1]).
seen(teletijdmachine, ['NOUN/N|soort'-1]).
seen(teleurgesteld, ['VERB/WW|vd'-2]).
seen(teleurstelling, ['NOUN/N|soort'-2]).
seen(televisie, ['NOUN/N|soort'-2]).
seen(televisiehond, ['NOUN/N|soort'-1]).
seen(televisiespotje, ['NOUN/N|soort'-1]).
seen(telkens, ['ADV/BW'-2]).
seen(telt, ['VERB/WW|pv'-4]).
seen(temidden, ['ADV/BW'-1]).
seen(temperatuur, ['NOUN/N|soort'-1]).
seen(ten, ['ADP/VZ|versm'-17]).
seen(tenerife, ['PROPN/N|eigen'-1]).
seen(tenminste, ['ADV/BW'-1]).
seen(tennissters, ['NOUN/N|soort'-1]).
seen(tenslotte, ['ADV/BW'-3]).
seen(tentoon, ['ADV/BW'-1]).
seen(tentoonstelling, ['NOUN/N|soort'-5]).
seen(tepel, ['NOUN/N|soort'-3]).
seen(tepelhouder, ['NOUN/N|soort'-1]).
seen(ter, ['ADP/VZ|versm'-11, 'PROPN/N|eigen'-1]).
seen(terecht, ['ADJ/ADJ|vrij'-1]).
seen(terechtkwam, ['VERB/WW|pv'-1]).
seen('teringhomo\'s', ['NOUN/N|soort'-1]).
seen(term, ['NOUN/N|soort'-4]).
seen(termen, ['NOUN/N|soort'-1]).
seen(termijn, ['NOUN/N|soort'-3]).
seen(terminologie, ['NOUN/N|soort'-1]).
seen(termiz, ['PROPN/N|eigen'-1]).
seen(ternauwernood, ['ADV/BW'-2]).
seen(terrasheuvels, ['NOUN/N|soort'-1]).
seen(terrein, ['NOUN/N|soort'-1]).
seen(terreinen, ['NOUN/N|soort'-1]).
seen(terreur, ['NOUN/N|soort'-3]).
seen(terreurbeweging, ['NOUN/N|soort'-1]).
seen(terroristen, ['NOUN/N|soort'-1]).
seen(terstond, ['ADV/BW'-2]).
seen(terug, ['ADV/BW'-20]).
seen(teruggaat, ['VERB/WW|pv'-1]).
seen(teruggevallen, ['VERB/WW|vd'-1]).
seen(terugkeercontract, ['NOUN/N|soort'-1]).
seen(terugkeren, ['VERB/WW|inf'-1]).
seen(teruglopend, ['VERB/WW|od'-1]).
seen(terugzien, ['VERB/WW|inf'-1]).
seen(terwijl, ['SCONJ/VG|onder'-20]).
seen(tessa, ['PROPN/SPEC|deeleigen'-1]).
seen('tessa\'s', ['PROPN/N|eigen'-1]).
seen(test, ['NOUN/N|soort'-2]).
seen(testament, ['NOUN/N|soort'-1]).
seen(testamenticus, ['NOUN/N|soort'-1]).
seen(testen, ['NOUN/N|soort'-2]).
seen(testes, ['NOUN/N|soort'-1]).
seen(testis, ['PROPN/SPEC|deeleigen'-1]).
seen(tetanus, ['NOUN/N|soort'-2]).
seen(teveel, ['ADV/VNW|onbep'-2, 'DET/VNW|onbep'-1]).
seen(tevens, ['ADV/BW'-6]).
seen(tevreden, ['ADJ/ADJ|vrij'-5]).
seen(tevredenheid, ['NOUN/N|soort'-1]).
seen(the, ['X/SPEC|vreemd'-6, 'PROPN/SPEC|deeleigen'-2]).
seen(thema, ['NOUN/N|soort'-1]).
seen(theo, ['PROPN/SPEC|deeleigen'-1]).
seen(theologie, ['NOUN/N|soort'-1]).
seen(theologische, ['ADJ/ADJ|prenom'-2]).
seen(theoretische, ['ADJ/ADJ|prenom'-1]).
seen(theorie, ['NOUN/N|soort'-7]).
seen(therapie, ['NOUN/N|soort'-1]).
seen(thomas, ['PROPN/SPEC|deeleigen'-1]).
seen(thor, ['PROPN/N|eigen'-1]).
seen(thuis, ['ADV/BW'-5]).
seen(thuisclub, ['NOUN/N|soort'-1]).
seen(thuisplaat, ['NOUN/N|soort'-1]).
seen(thuiszorgorganisaties, ['NOUN/N|soort'-3]).
seen('théologien', ['X/SPEC|vreemd'-1]).
seen(tibet, ['PROPN/N|eigen'-1]).
seen(tiempo, ['PROPN/SPEC|deeleigen'-1]).
seen(tien, ['NUM/TW|hoofd'-6]).
seen(tienerbroer, ['NOUN/N|soort'-1]).
seen(tienerjaren, ['NOUN/N|soort'-1]).
seen(tienkamp, ['NOUN/N|soort'-1]).
seen(tienspeler, ['NOUN/N|soort'-1]).
seen(tientallen, ['NOUN/N|soort'-2]).
seen(tijd, ['NOUN/N|soort'-32]).
seen(tijdbom, ['NOUN/N|soort'-1]).
seen(tijdelijk, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(tijden, ['NOUN/N|soort'-1]).
seen(tijdens, ['ADP/VZ|init'-31]).
seen(tijdgenoten, ['NOUN/N|soort'-2]).
seen(tijdig, ['ADJ/ADJ|vrij'-1]).
seen(tijdrijden, ['VERB/WW|inf'-1]).
seen(tijdrit, ['NOUN/N|soort'-1]).
seen(tijdsbestek, ['NOUN/N|soort'-1]).
seen(tijdschrift, ['NOUN/N|soort'-1]).
seen(tijdschriften, ['NOUN/N|soort'-1]).
seen(tijdstip, ['NOUN/N|soort'-1]).
seen(tijl, ['PROPN/SPEC|deeleigen'-2]).
seen(tikt, ['VERB/WW|pv'-1]).
seen(timan, ['PROPN/N|eigen'-1]).
seen(timmerhout, ['NOUN/N|soort'-1]).
seen(timmerman, ['NOUN/N|soort'-1]).
seen(ting, ['PROPN/SPEC|deeleigen'-1]).
seen(tintin, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(tipperary, ['X/SPEC|vreemd'-1, 'PROPN/N|eigen'-1]).
seen(tirol, ['PROPN/N|eigen'-1]).
seen(titel, ['NOUN/N|soort'-11]).
seen(titelblad, ['NOUN/N|soort'-1]).
seen(titels, ['NOUN/N|soort'-6]).
seen(titelverdediger, ['NOUN/N|soort'-1]).
seen(tits, ['PROPN/N|eigen'-2]).
seen(titus, ['PROPN/SPEC|deeleigen'-1]).
seen(to, ['X/SPEC|vreemd'-3]).
seen(toch, ['ADV/BW'-22]).
seen(toe, ['ADP/VZ|fin'-21]).
seen(toebehoord, ['VERB/WW|vd'-1]).
seen(toediening, ['NOUN/N|soort'-1]).
seen(toedracht, ['NOUN/N|soort'-2]).
seen(toegang, ['NOUN/N|soort'-1]).
seen(toegankelijke, ['ADJ/ADJ|prenom'-1]).
seen(toegekeken, ['VERB/WW|vd'-1]).
seen(toegeleefd, ['VERB/WW|vd'-1]).
seen(toegelegd, ['VERB/WW|vd'-1]).
seen(toegenomen, ['VERB/WW|vd'-1]).
seen(toegepast, ['VERB/WW|vd'-2]).
seen(toegepaste, ['VERB/WW|vd'-1]).
seen(toegeschoven, ['VERB/WW|vd'-1]).
seen(toegeschreven, ['VERB/WW|vd'-1]).
seen(toegeslagen, ['VERB/WW|vd'-1]).
seen(toegesneden, ['VERB/WW|vd'-1]).
seen(toegestaan, ['VERB/WW|vd'-1]).
seen(toegeven, ['VERB/WW|inf'-1]).
seen(toegewezen, ['VERB/WW|vd'-2]).
seen(toeklappen, ['VERB/WW|inf'-1]).
seen(toekomst, ['NOUN/N|soort'-6]).
seen(toekomstige, ['ADJ/ADJ|prenom'-1]).
seen(toelaatbaarheid, ['NOUN/N|soort'-1]).
seen(toelichting, ['NOUN/N|soort'-1]).
seen(toeliet, ['VERB/WW|pv'-1]).
seen(toen, ['SCONJ/VG|onder'-28, 'ADV/BW'-14]).
seen(toenadering, ['NOUN/N|soort'-1]).
seen(toenemende, ['VERB/WW|od'-1]).
seen(toenmalige, ['ADJ/ADJ|prenom'-1]).
seen(toepassen, ['VERB/WW|pv'-1, 'VERB/WW|inf'-1]).
seen(toepassing, ['NOUN/N|soort'-2]).
seen(toepassingen, ['NOUN/N|soort'-1]).
seen(toerisme, ['NOUN/N|soort'-1]).
seen(toerismewagens, ['NOUN/N|soort'-1]).
seen(toeristen, ['NOUN/N|soort'-2]).
seen(toernooi, ['NOUN/N|soort'-11]).
seen(toernooiverloop, ['NOUN/N|soort'-1]).
seen(toert, ['VERB/WW|pv'-1]).
seen(toeschouwers, ['NOUN/N|soort'-3]).
seen(toeslaat, ['VERB/WW|pv'-1]).
seen(toespitsen, ['VERB/WW|inf'-1]).
seen(toestand, ['NOUN/N|soort'-1]).
seen(toestemmingswet, ['NOUN/N|soort'-1]).
seen(toetrekken, ['VERB/WW|pv'-1]).
seen(toeval, ['NOUN/N|soort'-2]).
seen(toevallig, ['ADJ/ADJ|vrij'-1]).
seen(toevoegt, ['VERB/WW|pv'-1]).
seen(togo, ['PROPN/N|eigen'-2]).
seen(toldo, ['PROPN/SPEC|deeleigen'-1]).
seen(tomas, ['PROPN/SPEC|deeleigen'-1]).
seen(tomeloze, ['ADJ/ADJ|prenom'-1]).
seen(ton, ['PROPN/SPEC|deeleigen'-1, 'NOUN/N|soort'-1]).
seen(toneelstukjes, ['NOUN/N|soort'-1]).
seen(tonele, ['NOUN/N|soort'-1]).
seen(tonen, ['VERB/WW|inf'-1]).
seen(toonaangevend, ['ADJ/ADJ|vrij'-1]).
seen(toonde, ['VERB/WW|pv'-8]).
seen(toont, ['VERB/WW|pv'-1]).
seen(top, ['NOUN/N|soort'-8]).
seen(toplanden, ['NOUN/N|soort'-1]).
seen(topman, ['NOUN/N|soort'-3]).
seen(tops, ['PROPN/SPEC|deeleigen'-2, 'PROPN/N|eigen'-1]).
seen(topscorer, ['NOUN/N|soort'-1]).
seen(topsprinter, ['NOUN/N|soort'-1]).
seen(topzwemmen, ['PROPN/SPEC|deeleigen'-2]).
seen(tora, ['NOUN/N|soort'-1]).
seen(toren, ['NOUN/N|soort'-1]).
seen(torenhoog, ['ADJ/ADJ|vrij'-1]).
seen(tosca, ['PROPN/N|eigen'-1]).
seen(tosini, ['PROPN/SPEC|deeleigen'-1]).
seen(tot, ['ADP/VZ|init'-122, 'CCONJ/VG|neven'-9]).
seen(totaal, ['NOUN/N|soort'-5, 'ADJ/ADJ|vrij'-1]).
seen(totale, ['ADJ/ADJ|prenom'-3]).
seen(totdat, ['SCONJ/VG|onder'-1]).
seen(tour, ['PROPN/N|eigen'-1]).
seen(tournament, ['X/SPEC|vreemd'-1]).
seen(tovenaarshoed, ['NOUN/N|soort'-1]).
seen(tower, ['PROPN/SPEC|deeleigen'-1]).
seen(traag, ['ADJ/ADJ|vrij'-1]).
seen(traangas, ['NOUN/N|soort'-1]).
seen(trachtte, ['VERB/WW|pv'-4]).
seen(trachtten, ['VERB/WW|pv'-1]).
seen(tractaat, ['NOUN/N|soort'-1]).
seen(tractaten, ['NOUN/N|soort'-2]).
seen(tractor, ['NOUN/N|soort'-1]).
seen('tracé', ['NOUN/N|soort'-1]).
seen(trad, ['VERB/WW|pv'-3]).
seen(traditie, ['NOUN/N|soort'-3]).
seen(traditioneel, ['ADJ/ADJ|prenom'-1]).
seen(traditionele, ['ADJ/ADJ|prenom'-1]).
seen(trainen, ['VERB/WW|inf'-3]).
seen(trainer, ['NOUN/N|soort'-1]).
seen(trainers, ['NOUN/N|soort'-2]).
seen(trainingssessies, ['NOUN/N|soort'-1]).
seen(tram, ['NOUN/N|soort'-1]).
seen(transacties, ['NOUN/N|soort'-1]).
seen('transjordanië', ['PROPN/N|eigen'-1]).
seen(transpiratie, ['NOUN/N|soort'-2]).
seen(transport, ['NOUN/N|soort'-1]).
seen(trapte, ['VERB/WW|pv'-1]).
seen(travestie, ['NOUN/N|soort'-1]).
seen(travestieten, ['NOUN/N|soort'-1]).
seen(travis, ['PROPN/SPEC|deeleigen'-1]).
seen(treden, ['VERB/WW|inf'-2, 'VERB/WW|pv'-1]).
seen(treedt, ['VERB/WW|pv'-1]).
seen(treffen, ['VERB/WW|inf'-1]).
seen(treffend, ['ADJ/ADJ|vrij'-1]).
seen(treffers, ['NOUN/N|soort'-2]).
seen(treft, ['VERB/WW|pv'-1]).
seen(trein, ['NOUN/N|soort'-1]).
seen(treinen, ['NOUN/N|soort'-3]).
seen(trek, ['VERB/WW|pv'-1, 'NOUN/N|soort'-1]).
seen(trekdieren, ['NOUN/N|soort'-1]).
seen(trekken, ['VERB/WW|pv'-1, 'VERB/WW|inf'-1]).
seen(trekkende, ['VERB/WW|od'-2]).
seen(trekt, ['VERB/WW|pv'-1]).
seen(treure, ['NOUN/N|soort'-1]).
seen(tribune, ['NOUN/N|soort'-1]).
seen(tricot, ['PROPN/SPEC|deeleigen'-2]).
seen(trigonometrie, ['NOUN/N|soort'-3]).
seen(trigonometry, ['X/SPEC|vreemd'-4]).
seen(trimble, ['PROPN/N|eigen'-4, 'PROPN/SPEC|deeleigen'-1]).
seen(trimbles, ['PROPN/N|eigen'-1]).
seen(trinity, ['X/SPEC|vreemd'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(triomfwagen, ['NOUN/N|soort'-1]).
seen(triplex, ['NOUN/N|soort'-1]).
seen('triënnale', ['ADJ/ADJ|prenom'-1, 'PROPN/N|eigen'-1]).
seen(troef, ['NOUN/N|soort'-1]).
seen(troefden, ['VERB/WW|pv'-1]).
seen(troepen, ['NOUN/N|soort'-1]).
seen(trof, ['VERB/WW|pv'-2]).
seen(troggelen, ['VERB/WW|inf'-1]).
seen(trok, ['VERB/WW|pv'-5]).
seen(trokken, ['VERB/WW|pv'-2]).
seen(trombocytenaggregatieremmer, ['NOUN/N|soort'-1]).
seen(troon, ['NOUN/N|soort'-1]).
seen(troonopvolger, ['NOUN/N|soort'-1]).
seen(troosteloos, ['ADJ/ADJ|prenom'-1]).
seen(tropen, ['NOUN/N|soort'-1]).
seen(trophy, ['PROPN/SPEC|deeleigen'-2]).
seen(tropisch, ['ADJ/ADJ|prenom'-3]).
seen(tropische, ['ADJ/ADJ|prenom'-4]).
seen(trots, ['ADJ/ADJ|vrij'-3, 'NOUN/N|soort'-1]).
seen(trouwde, ['VERB/WW|pv'-1]).
seen(trouwen, ['VERB/WW|inf'-1]).
seen(trouwens, ['ADV/BW'-5]).
seen(troy, ['PROPN/SPEC|deeleigen'-1]).
seen(tse, ['PROPN/SPEC|deeleigen'-1]).
seen(tsetsevlieg, ['NOUN/N|soort'-1]).
seen(tsjechoslowakije, ['PROPN/N|eigen'-2]).
seen(tt, ['PROPN/N|eigen'-1]).
seen(tuberculose, ['NOUN/N|soort'-1]).
seen(tuchtloos, ['ADJ/ADJ|prenom'-1]).
seen(tuf, ['PROPN/N|eigen'-2]).
seen(tuinbouw, ['NOUN/N|soort'-2]).
seen(tumorvorming, ['NOUN/N|soort'-1]).
seen(turck, ['PROPN/SPEC|deeleigen'-1]).
seen(turkestan, ['PROPN/N|eigen'-1]).
seen(turkije, ['PROPN/N|eigen'-2]).
seen(turks, ['PROPN/N|eigen'-1]).
seen(turkse, ['ADJ/ADJ|prenom'-4]).
seen(turner, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(tussen, ['ADP/VZ|init'-32]).
seen(tussenklassering, ['NOUN/N|soort'-1]).
seen(tussenstap, ['NOUN/N|soort'-1]).
seen(tv, ['NOUN/N|soort'-3]).
seen(twaalf, ['NUM/TW|hoofd'-2]).
seen(twaalfde, ['ADJ/TW|rang'-1]).
seen(twee, ['NUM/TW|hoofd'-45]).
seen(tweede, ['ADJ/TW|rang'-25, 'PROPN/SPEC|deeleigen'-11, 'NOUN/N|soort'-1]).
seen(tweedegraads, ['ADJ/ADJ|prenom'-1]).
seen(tweedimensionale, ['ADJ/ADJ|prenom'-1]).
seen(tweehonderd, ['NUM/TW|hoofd'-1]).
seen(tweehonkslag, ['NOUN/N|soort'-1]).
seen(tweeledig, ['ADJ/ADJ|vrij'-1]).
seen(tweemansfractie, ['NOUN/N|soort'-1]).
seen(tweestrijd, ['NOUN/N|soort'-1]).
seen(tweevoudige, ['ADJ/ADJ|prenom'-1]).
seen(twente, ['PROPN/N|eigen'-1]).
seen(twijfel, ['NOUN/N|soort'-2]).
seen(twijfelaar, ['NOUN/N|soort'-1]).
seen(twijfelachtige, ['ADJ/ADJ|prenom'-2]).
seen(twijfelde, ['VERB/WW|pv'-2]).
seen(twintig, ['NUM/TW|hoofd'-3]).
seen(twintigste, ['ADJ/ADJ|prenom'-1]).
seen(twisten, ['NOUN/N|soort'-1]).
seen(type, ['NOUN/N|soort'-4]).
seen(typisch, ['ADJ/ADJ|prenom'-1]).
seen(tyr, ['PROPN/SPEC|deeleigen'-3]).
seen('téméraire', ['PROPN/N|eigen'-1]).
seen(u, ['PRON/VNW|pers'-1]).
seen(uf, ['PROPN/N|eigen'-1]).
seen(ufsia, ['PROPN/N|eigen'-1]).
seen(uierontsteking, ['NOUN/N|soort'-1]).
seen(uilenspiegel, ['PROPN/SPEC|deeleigen'-2]).
seen(uit, ['ADP/VZ|init'-99, 'ADP/VZ|fin'-41]).
seen(uitbrak, ['VERB/WW|pv'-1]).
seen(uitbreiding, ['NOUN/N|soort'-1]).
seen(uitbundige, ['ADJ/ADJ|prenom'-1]).
seen(uitdragen, ['VERB/WW|inf'-1]).
seen(uitdrukking, ['NOUN/N|soort'-5]).
seen(uitdrukt, ['VERB/WW|pv'-1]).
seen(uiteen, ['ADV/BW'-1]).
seen(uiteenlopende, ['VERB/WW|od'-1]).
seen(uiteindelijk, ['ADJ/ADJ|vrij'-11]).
seen(uiteraard, ['ADV/BW'-2]).
seen(uitermate, ['ADV/BW'-1]).
seen(uiterst, ['ADJ/ADJ|vrij'-1]).
seen(uiterste, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|nom'-1]).
seen(uitgaande, ['VERB/WW|od'-1]).
seen(uitgaf, ['VERB/WW|pv'-1]).
seen(uitgang, ['NOUN/N|soort'-1]).
seen(uitgangspunten, ['NOUN/N|soort'-1]).
seen(uitgave, ['NOUN/N|soort'-2]).
seen(uitgebeeld, ['VERB/WW|vd'-1]).
seen(uitgebloed, ['VERB/WW|vd'-1]).
seen(uitgebracht, ['VERB/WW|vd'-1]).
seen(uitgebreid, ['VERB/WW|vd'-2]).
seen(uitgebreide, ['VERB/WW|vd'-2]).
seen(uitgedrukte, ['VERB/WW|vd'-1]).
seen(uitgegeven, ['VERB/WW|vd'-2]).
seen(uitgekomen, ['VERB/WW|vd'-1]).
seen(uitgekristalliseerd, ['VERB/WW|vd'-1]).
seen(uitgelachen, ['VERB/WW|vd'-1]).
seen(uitgelegd, ['VERB/WW|vd'-1]).
seen(uitgeleverd, ['VERB/WW|vd'-1]).
seen(uitgenodigd, ['VERB/WW|vd'-1]).
seen(uitgenodigden, ['VERB/WW|vd'-1]).
seen(uitgeput, ['VERB/WW|vd'-3]).
seen(uitgerekend, ['VERB/WW|vd'-1]).
seen(uitgeroepen, ['VERB/WW|vd'-1]).
seen(uitgeschakeld, ['VERB/WW|vd'-1]).
seen(uitgeschakelde, ['VERB/WW|vd'-1]).
seen(uitgeschopt, ['VERB/WW|vd'-1]).
seen(uitgesproken, ['VERB/WW|vd'-1]).
seen(uitgesteld, ['VERB/WW|vd'-1]).
seen(uitgestoten, ['VERB/WW|vd'-1]).
seen(uitgever, ['NOUN/N|soort'-3]).
seen(uitgeverij, ['PROPN/SPEC|deeleigen'-7]).
seen(uitgevoerd, ['VERB/WW|vd'-8]).
seen(uitgevonden, ['VERB/WW|vd'-2]).
seen(uitgeweken, ['VERB/WW|vd'-1]).
seen(uitgewerkt, ['VERB/WW|vd'-1]).
seen(uitgezonden, ['VERB/WW|vd'-1]).
seen(uitgezonderd, ['VERB/WW|vd'-1]).
seen(uitgroeide, ['VERB/WW|pv'-1]).
seen(uiting, ['NOUN/N|soort'-2]).
seen(uitje, ['NOUN/N|soort'-1]).
seen(uitkomen, ['VERB/WW|pv'-1]).
seen(uitkomt, ['VERB/WW|pv'-1]).
seen(uitkristalliseren, ['VERB/WW|pv'-1]).
seen(uitmaakt, ['VERB/WW|pv'-1]).
seen(uitmaakte, ['VERB/WW|pv'-1]).
seen(uitnodiging, ['NOUN/N|soort'-2]).
seen(uitproberen, ['VERB/WW|pv'-1]).
seen(uitroepen, ['VERB/WW|inf'-1]).
seen(uitschakeling, ['NOUN/N|soort'-1]).
seen(uitscheiding, ['NOUN/N|soort'-1]).
seen(uitslagen, ['NOUN/N|soort'-1]).
seen(uitsloot, ['VERB/WW|pv'-1]).
seen(uitsluitend, ['ADJ/ADJ|vrij'-3]).
seen(uitspraak, ['NOUN/N|soort'-1]).
seen(uitspraken, ['NOUN/N|soort'-1]).
seen(uitsproken, ['VERB/WW|vd'-1]).
seen(uitstek, ['NOUN/N|soort'-3]).
seen(uitstekend, ['ADJ/ADJ|vrij'-1]).
seen(uitstraling, ['NOUN/N|soort'-1]).
seen(uitvallende, ['VERB/WW|od'-1]).
seen(uitvergroting, ['NOUN/N|soort'-1]).
seen(uitverkoren, ['VERB/WW|vd'-1]).
seen(uitvinding, ['NOUN/N|soort'-1]).
seen(uitvoeren, ['VERB/WW|inf'-1]).
seen(uitvoerende, ['VERB/WW|od'-2]).
seen(uitvoering, ['NOUN/N|soort'-3]).
seen(uitwerking, ['NOUN/N|soort'-2]).
seen(uitzaai, ['NOUN/N|soort'-1]).
seen(uitzetting, ['NOUN/N|soort'-1]).
seen(uitzicht, ['NOUN/N|soort'-2]).
seen(uitzinnig, ['ADJ/ADJ|vrij'-1]).
seen(uitzondering, ['NOUN/N|soort'-7]).
seen(uitzonderlijke, ['ADJ/ADJ|prenom'-1]).
seen(uitzwermen, ['VERB/WW|pv'-1]).
seen(ukawa, ['PROPN/N|eigen'-1]).
seen(ulster, ['PROPN/N|eigen'-1]).
seen(ultrasnelle, ['ADJ/ADJ|prenom'-1]).
seen(unie, ['PROPN/N|eigen'-5, 'PROPN/SPEC|deeleigen'-2, 'NOUN/N|soort'-1]).
seen(uniekste, ['ADJ/ADJ|prenom'-1]).
seen(uniform, ['ADJ/ADJ|prenom'-11]).
seen(uniformering, ['NOUN/N|soort'-1]).
seen(unionisten, ['PROPN/SPEC|deeleigen'-1]).
seen('unitariër', ['NOUN/N|soort'-1]).
seen(universele, ['ADJ/ADJ|prenom'-1]).
seen(universitaire, ['ADJ/ADJ|prenom'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(universiteit, ['NOUN/N|soort'-4]).
seen(universiteiten, ['NOUN/N|soort'-2]).
seen(university, ['PROPN/SPEC|deeleigen'-12]).
seen(universum, ['NOUN/N|soort'-1]).
seen(uol, ['PROPN/N|eigen'-1]).
seen(up, ['X/SPEC|vreemd'-1]).
seen(urbanus, ['PROPN/N|eigen'-2]).
seen(uren, ['NOUN/N|soort'-1]).
seen(urenlang, ['ADJ/ADJ|vrij'-1]).
seen(uruguay, ['PROPN/N|eigen'-3]).
seen(urundi, ['PROPN/N|eigen'-1]).
seen(useful, ['PROPN/SPEC|deeleigen'-2]).
seen(ussr, ['PROPN/N|eigen'-3]).
seen(ustace, ['PROPN/N|eigen'-1]).
seen(utrecht, ['PROPN/N|eigen'-5]).
seen(uur, ['NOUN/N|soort'-8]).
seen(va, ['PROPN/N|eigen'-8, 'NOUN/N|soort'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(vaag, ['ADJ/ADJ|vrij'-1]).
seen(vaak, ['ADJ/ADJ|vrij'-22]).
seen(vaardigheden, ['NOUN/N|soort'-1]).
seen(vaart, ['PROPN/SPEC|deeleigen'-3, 'NOUN/N|soort'-1]).
seen(vaatziekten, ['NOUN/N|soort'-1]).
seen(vaccin, ['NOUN/N|soort'-1]).
seen(vaccinatie, ['NOUN/N|soort'-5]).
seen(vaccinatiegraad, ['NOUN/N|soort'-3]).
seen(vaccinaties, ['NOUN/N|soort'-3]).
seen(vader, ['NOUN/N|soort'-12]).
seen(vaders, ['NOUN/N|soort'-1]).
seen(vage, ['ADJ/ADJ|prenom'-1]).
seen(vakantieverblijf, ['NOUN/N|soort'-1]).
seen(vakantieweekeinde, ['NOUN/N|soort'-1]).
seen(vakblad, ['NOUN/N|soort'-2]).
seen(vakbonden, ['NOUN/N|soort'-1]).
seen(vakbondsbestuurder, ['NOUN/N|soort'-1]).
seen(vaker, ['ADJ/ADJ|vrij'-1]).
seen(vakgebied, ['NOUN/N|soort'-2]).
seen(vakken, ['NOUN/N|soort'-1]).
seen(valkenburg, ['PROPN/N|eigen'-1]).
seen(vallen, ['VERB/WW|inf'-4, 'VERB/WW|pv'-1]).
seen(valorisatie, ['NOUN/N|soort'-1]).
seen(valse, ['ADJ/ADJ|prenom'-1]).
seen(valt, ['VERB/WW|pv'-13]).
seen(van, ['ADP/VZ|init'-1161, 'PROPN/SPEC|deeleigen'-67, 'ADP/VZ|fin'-10]).
seen(vanaf, ['ADP/VZ|init'-18]).
seen(vandaag, ['ADV/BW'-10]).
seen(vandaar, ['ADV/BW'-3]).
seen(vandaele, ['PROPN/SPEC|deeleigen'-1]).
seen(vandersteen, ['PROPN/N|eigen'-33, 'PROPN/SPEC|deeleigen'-4, 'NOUN/N|soort'-1]).
seen('vandersteen\'s', ['PROPN/N|eigen'-5]).
seen(vandersteens, ['PROPN/N|eigen'-1]).
seen(vangheluwe, ['PROPN/SPEC|deeleigen'-1]).
seen(vanuit, ['ADP/VZ|init'-4, 'ADP/VZ|fin'-1]).
seen(vanwege, ['ADP/VZ|init'-8]).
seen(vanzelfsprekend, ['ADJ/ADJ|vrij'-1]).
seen(variabel, ['ADJ/ADJ|vrij'-2]).
seen(variabelen, ['NOUN/N|soort'-1]).
seen(variant, ['NOUN/N|soort'-1]).
seen(variatie, ['NOUN/N|soort'-2]).
seen(varieerden, ['VERB/WW|pv'-1]).
seen('variëren', ['VERB/WW|pv'-1]).
seen(varken, ['NOUN/N|soort'-1]).
seen(varkens, ['NOUN/N|soort'-8]).
seen(varkensbesluit, ['NOUN/N|soort'-1]).
seen(varkenshouder, ['NOUN/N|soort'-2]).
seen(varkensmest, ['NOUN/N|soort'-1]).
seen(varkensvlees, ['NOUN/N|soort'-1]).
seen(vascovic, ['PROPN/SPEC|deeleigen'-1]).
seen(vasjka, ['PROPN/N|eigen'-1]).
seen(vast, ['ADJ/ADJ|vrij'-2, 'ADJ/ADJ|prenom'-1]).
seen(vaste, ['ADJ/ADJ|prenom'-1]).
seen(vasten, ['VERB/WW|inf'-1]).
seen(vastenavond, ['NOUN/N|soort'-1]).
seen(vastendag, ['NOUN/N|soort'-1]).
seen(vastentijd, ['NOUN/N|soort'-1]).
seen(vastgelegd, ['VERB/WW|vd'-4]).
seen(vastgesteld, ['VERB/WW|vd'-4]).
seen(vastheid, ['NOUN/N|soort'-1]).
seen(vastleggen, ['VERB/WW|inf'-1]).
seen(vaststellen, ['VERB/WW|inf'-2]).
seen(vaststelt, ['VERB/WW|pv'-1]).
seen(vatbaar, ['ADJ/ADJ|vrij'-1]).
seen(vaticaan, ['PROPN/N|eigen'-1]).
seen(vaticaans, ['ADJ/ADJ|prenom'-1]).
seen(vatten, ['VERB/WW|inf'-1]).
seen(vazalstaat, ['NOUN/N|soort'-1]).
seen(vechten, ['VERB/WW|inf'-2]).
seen(vechtersmentaliteit, ['NOUN/N|soort'-1]).
seen(vee, ['NOUN/N|soort'-5]).
seen(veebedrijven, ['NOUN/N|soort'-1]).
seen(veehouder, ['NOUN/N|soort'-1]).
seen(veehouderij, ['NOUN/N|soort'-3]).
seen(veel, ['DET/VNW|onbep'-26, 'ADV/VNW|onbep'-9, 'PRON/VNW|onbep'-7]).
seen(veeleer, ['ADV/BW'-1]).
seen(veelgehoorde, ['ADJ/ADJ|prenom'-1]).
seen(veelschrijver, ['NOUN/N|soort'-1]).
seen(veelvuldig, ['ADJ/ADJ|vrij'-1]).
seen(veen, ['PROPN/N|eigen'-1]).
seen(veertien, ['NUM/TW|hoofd'-2]).
seen(veertiende, ['ADJ/TW|rang'-1]).
seen(veertig, ['NUM/TW|hoofd'-1]).
seen(veeteelt, ['NOUN/N|soort'-7]).
seen(veeteeltmethoden, ['NOUN/N|soort'-1]).
seen(veeverblijven, ['NOUN/N|soort'-1]).
seen(veevoer, ['NOUN/N|soort'-1]).
seen(vegetatie, ['NOUN/N|soort'-1]).
seen(vehikel, ['NOUN/N|soort'-1]).
seen(veilig, ['ADJ/ADJ|prenom'-1, 'ADJ/ADJ|vrij'-1]).
seen(veiliger, ['ADJ/ADJ|prenom'-1]).
seen(veiligheid, ['NOUN/N|soort'-2]).
seen(veiligheidsmeeting, ['NOUN/N|soort'-1]).
seen(veiling, ['NOUN/N|soort'-1]).
seen(veilingen, ['NOUN/N|soort'-1]).
seen(veld, ['NOUN/N|soort'-11]).
seen(velde, ['NOUN/N|soort'-1]).
seen(velden, ['NOUN/N|soort'-1]).
seen(veldtochten, ['NOUN/N|soort'-1]).
seen(veldzicht, ['PROPN/N|eigen'-3]).
seen(vele, ['ADV/VNW|onbep'-3, 'PRON/VNW|onbep'-2]).
seen(velen, ['PRON/VNW|onbep'-5]).
seen(veluwse, ['ADJ/ADJ|prenom'-1]).
seen(ven, ['PROPN/SPEC|deeleigen'-1]).
seen('venetië', ['PROPN/N|eigen'-1]).
seen(venezuela, ['PROPN/N|eigen'-2]).
seen(venijnige, ['ADJ/ADJ|prenom'-1]).
seen(venster, ['NOUN/N|soort'-1]).
seen(ventilatie, ['NOUN/N|soort'-1]).
seen(ver, ['ADJ/ADJ|vrij'-3, 'ADP/VZ|init'-1]).
seen(verachten, ['VERB/WW|inf'-1, 'VERB/WW|pv'-1]).
seen(veranderd, ['VERB/WW|vd'-2]).
seen(veranderde, ['VERB/WW|pv'-2]).
seen(verandering, ['NOUN/N|soort'-1]).
seen(veranderingen, ['NOUN/N|soort'-2]).
seen(verandert, ['VERB/WW|pv'-1]).
seen(verantwoordelijk, ['ADJ/ADJ|vrij'-1]).
seen(verantwoordelijke, ['ADJ/ADJ|prenom'-1]).
seen(verantwoordelijkheid, ['NOUN/N|soort'-2]).
seen(verband, ['NOUN/N|soort'-3]).
seen(verbazing, ['NOUN/N|soort'-1]).
seen(verbazingwekkend, ['ADJ/ADJ|vrij'-1]).
seen(verbeten, ['ADJ/ADJ|vrij'-1]).
seen(verbeterd, ['VERB/WW|vd'-1]).
seen(verbeterde, ['VERB/WW|vd'-1]).
seen(verbeteren, ['VERB/WW|inf'-1]).
seen(verbetering, ['NOUN/N|soort'-1]).
seen(verbeteringen, ['NOUN/N|soort'-1]).
seen(verbeterplan, ['NOUN/N|soort'-1]).
seen(verbinding, ['NOUN/N|soort'-1]).
seen(verbintenis, ['NOUN/N|soort'-1]).
seen(verbleef, ['VERB/WW|pv'-1]).
seen(verblijf, ['NOUN/N|soort'-1]).
seen(verboden, ['VERB/WW|vd'-1]).
seen(verbood, ['VERB/WW|pv'-1]).
seen(verbouw, ['NOUN/N|soort'-1]).
seen(verbouwd, ['VERB/WW|vd'-8]).
seen(verbouwen, ['VERB/WW|inf'-2]).
seen(verbouwt, ['VERB/WW|pv'-1]).
seen(verbrande, ['VERB/WW|vd'-1]).
seen(verbranding, ['NOUN/N|soort'-2]).
seen(verbreken, ['VERB/WW|inf'-1]).
seen(verdacht, ['VERB/WW|vd'-1, 'ADJ/ADJ|vrij'-1]).
seen(verdedigend, ['VERB/WW|od'-2]).
seen(verdedigende, ['VERB/WW|od'-1]).
seen(verdedigers, ['NOUN/N|soort'-1]).
seen(verdediging, ['NOUN/N|soort'-1]).
seen(verdeeld, ['VERB/WW|vd'-2]).
seen(verdelen, ['VERB/WW|inf'-2]).
seen(verdeling, ['NOUN/N|soort'-1]).
seen(verdenking, ['NOUN/N|soort'-1]).
seen(verder, ['ADJ/ADJ|vrij'-20, 'ADJ/ADJ|prenom'-1]).
seen(verdere, ['ADJ/ADJ|prenom'-3]).
seen(verdiend, ['VERB/WW|vd'-1]).
seen(verdienen, ['VERB/WW|inf'-1]).
seen(verdienstelijk, ['ADJ/ADJ|vrij'-1]).
seen(verdienstelijke, ['ADJ/ADJ|prenom'-1]).
seen(verdoken, ['ADJ/ADJ|vrij'-1]).
seen(verdraaiers, ['NOUN/N|soort'-1]).
seen(verdrag, ['PROPN/SPEC|deeleigen'-3]).
seen(verdragen, ['NOUN/N|soort'-2]).
seen(verdreven, ['VERB/WW|vd'-1]).
seen(verdriet, ['NOUN/N|soort'-1]).
seen(verdrongen, ['VERB/WW|vd'-1]).
seen(verdronken, ['VERB/WW|pv'-2]).
seen(verdubbelen, ['VERB/WW|inf'-1]).
seen(verdween, ['VERB/WW|pv'-2]).
seen(verdwenen, ['VERB/WW|vd'-3, 'VERB/WW|pv'-2]).
seen(verdwijnen, ['VERB/WW|inf'-1]).
seen(verdwijnt, ['VERB/WW|pv'-2]).
seen(veredeld, ['VERB/WW|vd'-1]).
seen(veredeling, ['NOUN/N|soort'-1]).
seen(vereist, ['VERB/WW|pv'-1]).
seen(vereiste, ['NOUN/N|soort'-1]).
seen(veren, ['NOUN/N|soort'-1]).
seen(verenigd, ['PROPN/SPEC|deeleigen'-2]).
seen(verenigde, ['PROPN/SPEC|deeleigen'-6, 'VERB/WW|vd'-1]).
seen(verenigden, ['VERB/WW|pv'-1]).
seen(verenigen, ['VERB/WW|inf'-1]).
seen(vereniging, ['NOUN/N|soort'-3]).
seen(veresterd, ['VERB/WW|vd'-1]).
seen(verf, ['NOUN/N|soort'-1]).
seen(verfilming, ['NOUN/N|soort'-1]).
seen(vergadering, ['NOUN/N|soort'-7]).
seen(vergelijkbare, ['ADJ/ADJ|prenom'-1]).
seen(vergelijkt, ['VERB/WW|pv'-1]).
seen(vergeven, ['VERB/WW|inf'-1]).
seen(verginia, ['PROPN/N|eigen'-1]).
seen(vergissingen, ['NOUN/N|soort'-1]).
seen(vergooide, ['VERB/WW|pv'-1]).
seen(vergrootte, ['VERB/WW|pv'-1]).
seen(vergund, ['VERB/WW|vd'-1]).
seen(verhaal, ['NOUN/N|soort'-5]).
seen(verhaegen, ['PROPN/SPEC|deeleigen'-1]).
seen(verhaeren, ['PROPN/SPEC|deeleigen'-2]).
seen(verhalen, ['NOUN/N|soort'-12]).
seen(verhandeld, ['VERB/WW|vd'-1]).
seen(verheugend, ['VERB/WW|od'-1]).
seen(verhofstadt, ['PROPN/N|eigen'-2]).
seen(verhogen, ['VERB/WW|inf'-3]).
seen(verhoging, ['NOUN/N|soort'-1]).
seen(verhoogd, ['VERB/WW|vd'-1]).
seen(verhouding, ['NOUN/N|soort'-2]).
seen(verhoudingsgewijs, ['ADJ/ADJ|vrij'-1]).
seen(verhuisde, ['VERB/WW|pv'-1]).
seen(verhuizen, ['VERB/WW|inf'-2]).
seen(verhuizing, ['NOUN/N|soort'-1]).
seen(verijdeld, ['VERB/WW|vd'-1]).
seen(verjongde, ['VERB/WW|vd'-1]).
seen(verkeer, ['NOUN/N|soort'-4]).
seen(verkeerd, ['ADJ/ADJ|vrij'-1]).
seen(verkeerde, ['ADJ/ADJ|prenom'-1]).
seen(verkeerssituatie, ['NOUN/N|soort'-1]).
seen(verkeersveiligheid, ['NOUN/N|soort'-1]).
seen(verkenning, ['NOUN/N|soort'-1]).
seen(verkiezingen, ['NOUN/N|soort'-7]).
seen('verkiezingsprogramma\'s', ['NOUN/N|soort'-1]).
seen(verkiezingsstrijd, ['NOUN/N|soort'-1]).
seen(verklaard, ['VERB/WW|vd'-2]).
seen(verklaarde, ['VERB/WW|pv'-5]).
seen(verklaring, ['NOUN/N|soort'-4]).
seen(verkleed, ['VERB/WW|vd'-1]).
seen(verkocht, ['VERB/WW|vd'-2, 'VERB/WW|pv'-1]).
seen(verkopen, ['VERB/WW|pv'-1, 'VERB/WW|inf'-1]).
seen(verkorte, ['VERB/WW|vd'-1]).
seen(verkozen, ['VERB/WW|vd'-2]).
seen(verkreeg, ['VERB/WW|pv'-1]).
seen(verkregen, ['VERB/WW|vd'-2]).
seen(verkrijgbaar, ['ADJ/ADJ|vrij'-1]).
seen(verkrijgen, ['VERB/WW|inf'-2]).
seen(verkwanselde, ['VERB/WW|pv'-1]).
seen(verlaagd, ['VERB/WW|vd'-1]).
seen(verlamming, ['NOUN/N|soort'-1]).
seen(verlangens, ['NOUN/N|soort'-1]).
seen(verlaten, ['VERB/WW|inf'-2, 'VERB/WW|vd'-1]).
seen(verleden, ['NOUN/N|soort'-4]).
seen(verleend, ['VERB/WW|vd'-1]).
seen(verleende, ['VERB/WW|vd'-1]).
seen(verlenging, ['NOUN/N|soort'-1]).
seen(verliefd, ['ADJ/ADJ|prenom'-1]).
seen(verliep, ['VERB/WW|pv'-3]).
seen(verlies, ['NOUN/N|soort'-2]).
seen(verliest, ['VERB/WW|pv'-1]).
seen(verliet, ['VERB/WW|pv'-4]).
seen(verliezen, ['VERB/WW|inf'-2]).
seen(verliezend, ['VERB/WW|od'-1]).
seen(verloop, ['NOUN/N|soort'-1]).
seen(verloor, ['VERB/WW|pv'-3]).
seen(verlopen, ['VERB/WW|inf'-1]).
seen(verlopende, ['VERB/WW|od'-1]).
seen(verloren, ['VERB/WW|vd'-4, 'VERB/WW|pv'-1]).
seen(vermaakte, ['VERB/WW|pv'-1]).
seen(vermakelijk, ['ADJ/ADJ|vrij'-1]).
seen(vermakelijke, ['ADJ/ADJ|prenom'-1]).
seen(vermalen, ['VERB/WW|vd'-1]).
seen(vermande, ['VERB/WW|pv'-1]).
seen(vermeende, ['ADJ/ADJ|prenom'-1]).
seen(vermelde, ['VERB/WW|vd'-1]).
seen(vermijden, ['VERB/WW|inf'-1]).
seen(verminderd, ['VERB/WW|vd'-1]).
seen(vermindert, ['VERB/WW|pv'-1]).
seen(vermoed, ['VERB/WW|pv'-1]).
seen(vermoedelijk, ['ADJ/ADJ|vrij'-3]).
seen(vermoedelijke, ['ADJ/ADJ|prenom'-1]).
seen(vermoedt, ['VERB/WW|pv'-1]).
seen(vermoeide, ['VERB/WW|vd'-1]).
seen(vermoord, ['VERB/WW|vd'-2]).
seen(vermoorde, ['VERB/WW|vd'-1]).
seen(vermorzeld, ['VERB/WW|vd'-1]).
seen(vernietigd, ['VERB/WW|vd'-2]).
seen(vernietigend, ['VERB/WW|od'-1]).
seen(vernieuwd, ['VERB/WW|vd'-1]).
seen(vernieuwde, ['VERB/WW|vd'-2]).
seen(vernieuwen, ['VERB/WW|inf'-1]).
seen(vernieuwer, ['NOUN/N|soort'-2]).
seen(veroniek, ['PROPN/N|eigen'-1]).
seen(verontreinigingen, ['NOUN/N|soort'-2]).
seen(verontrusting, ['NOUN/N|soort'-1]).
seen(veroordeeld, ['VERB/WW|vd'-1]).
seen(veroorzaakt, ['VERB/WW|vd'-5]).
seen(veroorzaken, ['VERB/WW|inf'-2]).
seen(veroveraar, ['NOUN/N|soort'-1]).
seen(veroverd, ['VERB/WW|vd'-1]).
seen(veroverde, ['VERB/WW|vd'-1, 'VERB/WW|pv'-1]).
seen(veroverden, ['VERB/WW|pv'-1]).
seen(veroveringspad, ['NOUN/N|soort'-1]).
seen(verpakking, ['NOUN/N|soort'-2]).
seen(verplaatste, ['VERB/WW|pv'-1]).
seen(verpleegkundige, ['NOUN/N|soort'-4, 'X/SPEC|afgebr'-1]).
seen(verpleegkundigen, ['NOUN/N|soort'-1]).
seen(verplicht, ['VERB/WW|vd'-2]).
seen(verplichte, ['VERB/WW|vd'-1]).
seen(verplichtingen, ['NOUN/N|soort'-2]).
seen(verrassen, ['VERB/WW|inf'-1]).
seen(verrassend, ['VERB/WW|od'-1]).
seen(verrassende, ['VERB/WW|od'-1]).
seen(verrassing, ['NOUN/N|soort'-1]).
seen(verreden, ['VERB/WW|vd'-1]).
seen(verricht, ['VERB/WW|vd'-1]).
seen(verrichtten, ['VERB/WW|pv'-1]).
seen(versailles, ['PROPN/SPEC|deeleigen'-3]).
seen(verschaeve, ['PROPN/SPEC|deeleigen'-1]).
seen(verschafte, ['VERB/WW|pv'-1]).
seen(verscheen, ['VERB/WW|pv'-4]).
seen(verscheidene, ['ADJ/ADJ|prenom'-2]).
seen(verschenen, ['VERB/WW|pv'-6]).
seen(verschijnen, ['VERB/WW|inf'-3, 'VERB/WW|pv'-1]).
seen(verschijning, ['NOUN/N|soort'-2]).
seen(verschijnsel, ['NOUN/N|soort'-1]).
seen(verschijnt, ['VERB/WW|pv'-1]).
seen(verschil, ['NOUN/N|soort'-2]).
seen(verschillen, ['NOUN/N|soort'-3, 'VERB/WW|inf'-1]).
seen(verschillend, ['ADJ/ADJ|vrij'-2, 'ADJ/ADJ|prenom'-1]).
seen(verschillende, ['ADJ/ADJ|prenom'-18]).
seen(verschilt, ['VERB/WW|pv'-2]).
seen(verschuere, ['PROPN/SPEC|deeleigen'-1]).
seen(verser, ['ADJ/ADJ|vrij'-1]).
seen(versie, ['NOUN/N|soort'-2]).
seen(verslagen, ['NOUN/N|soort'-1]).
seen(verslaving, ['NOUN/N|soort'-1]).
seen(versloeg, ['VERB/WW|pv'-2]).
seen(versloegen, ['VERB/WW|pv'-1]).
seen(verslond, ['VERB/WW|pv'-1]).
seen(versluis, ['PROPN/SPEC|deeleigen'-1]).
seen(versnellen, ['VERB/WW|inf'-1]).
seen(verspeelde, ['VERB/WW|pv'-1]).
seen(verspreid, ['VERB/WW|vd'-2]).
seen(verspreiden, ['VERB/WW|inf'-1]).
seen(verspreiding, ['NOUN/N|soort'-1]).
seen(verstand, ['NOUN/N|soort'-1]).
seen(verstandig, ['ADJ/ADJ|prenom'-1]).
seen(versterken, ['VERB/WW|inf'-1]).
seen(versterkt, ['VERB/WW|vd'-2]).
seen(verstevigd, ['VERB/WW|vd'-1]).
seen(verstommen, ['VERB/WW|inf'-1]).
seen(verstrekken, ['VERB/WW|inf'-1]).
seen(vertaald, ['VERB/WW|vd'-1]).
seen(verteerbaar, ['ADJ/ADJ|vrij'-1]).
seen(vertegenwoordigd, ['VERB/WW|vd'-4]).
seen(vertegenwoordigen, ['VERB/WW|inf'-1]).
seen(vertegenwoordigster, ['NOUN/N|soort'-1]).
seen(verteld, ['VERB/WW|vd'-1]).
seen(vertelde, ['VERB/WW|pv'-1]).
seen(vertellen, ['VERB/WW|pv'-1]).
seen(vertellingen, ['NOUN/N|soort'-1]).
seen(vertonen, ['VERB/WW|inf'-2]).
seen(vertoont, ['VERB/WW|pv'-2]).
seen(vertraagde, ['VERB/WW|vd'-1]).
seen(vertragen, ['VERB/WW|inf'-1]).
seen(vertragingen, ['NOUN/N|soort'-1]).
seen(vertrek, ['NOUN/N|soort'-2]).
seen(vertrekhal, ['NOUN/N|soort'-1]).
seen(vertrekken, ['VERB/WW|inf'-2, 'VERB/WW|pv'-1]).
seen(vertrouw, ['VERB/WW|pv'-1]).
seen(vertrouwen, ['NOUN/N|soort'-5]).
seen(vervallen, ['VERB/WW|inf'-1, 'VERB/WW|vd'-1]).
seen(vervangen, ['VERB/WW|inf'-4, 'VERB/WW|vd'-3]).
seen(vervanging, ['NOUN/N|soort'-1]).
seen(verveling, ['NOUN/N|soort'-2]).
seen(vervlakking, ['NOUN/N|soort'-1]).
seen(vervoer, ['NOUN/N|soort'-3]).
seen(vervoermaatschappij, ['NOUN/N|soort'-1]).
seen(vervolg, ['NOUN/N|soort'-1]).
seen(vervolgens, ['ADV/BW'-9]).
seen(vervoorn, ['PROPN/SPEC|deeleigen'-1]).
seen(vervroegde, ['VERB/WW|vd'-1]).
seen(vervullen, ['VERB/WW|inf'-1]).
seen(verwaande, ['ADJ/ADJ|prenom'-1]).
seen(verwaarlozen, ['VERB/WW|pv'-1]).
seen(verwacht, ['VERB/WW|vd'-1, 'VERB/WW|pv'-1]).
seen(verwachte, ['VERB/WW|vd'-1]).
seen(verwachten, ['VERB/WW|pv'-1]).
seen(verwachting, ['NOUN/N|soort'-3]).
seen(verwachtingen, ['NOUN/N|soort'-1]).
seen(verwarmingsmonteur, ['NOUN/N|soort'-1]).
seen(verwarring, ['NOUN/N|soort'-1]).
seen(verwees, ['VERB/WW|pv'-1]).
seen(verweren, ['VERB/WW|pv'-1]).
seen(verwerken, ['VERB/WW|inf'-3]).
seen(verwerking, ['NOUN/N|soort'-1]).
seen(verwerkt, ['VERB/WW|vd'-1]).
seen(verwerping, ['NOUN/N|soort'-1]).
seen(verwerpt, ['VERB/WW|pv'-2]).
seen(verwerven, ['VERB/WW|inf'-1]).
seen(verwezen, ['VERB/WW|vd'-1]).
seen(verwierf, ['VERB/WW|pv'-2]).
seen(verwijt, ['NOUN/N|soort'-1]).
seen(verwijten, ['VERB/WW|inf'-1, 'NOUN/N|soort'-1]).
seen(verwijzing, ['NOUN/N|soort'-2]).
seen(verwijzingen, ['NOUN/N|soort'-1]).
seen(verwoest, ['VERB/WW|vd'-3]).
seen(verwonden, ['VERB/WW|inf'-1]).
seen(verwonderen, ['VERB/WW|pv'-1]).
seen(verwondingen, ['NOUN/N|soort'-1]).
seen(verwrongen, ['VERB/WW|vd'-1]).
seen(verzamelaar, ['NOUN/N|soort'-1]).
seen(verzamelbanden, ['NOUN/N|soort'-1]).
seen(verzamelen, ['VERB/WW|inf'-2]).
seen(verzameling, ['NOUN/N|soort'-1]).
seen(verzamelt, ['VERB/WW|pv'-1]).
seen(verzamelwerk, ['NOUN/N|soort'-1]).
seen(verzeild, ['ADJ/ADJ|vrij'-1]).
seen(verzet, ['NOUN/N|soort'-4, 'VERB/WW|vd'-1]).
seen(verziekt, ['VERB/WW|vd'-1]).
seen(verzin, ['VERB/WW|pv'-1]).
seen(verzoek, ['NOUN/N|soort'-1]).
seen(verzon, ['VERB/WW|pv'-1]).
seen(verzorgde, ['VERB/WW|pv'-1]).
seen(verzorgers, ['NOUN/N|soort'-4]).
seen(verzorging, ['NOUN/N|soort'-2]).
seen(verzwakt, ['VERB/WW|pv'-1]).
seen(vestigde, ['VERB/WW|pv'-1]).
seen(vestigden, ['VERB/WW|pv'-2]).
seen(vestigen, ['VERB/WW|inf'-1]).
seen(veteranen, ['NOUN/N|soort'-2]).
seen(via, ['ADP/VZ|init'-8]).
seen(viatel, ['PROPN/N|eigen'-1]).
seen(vic, ['PROPN/SPEC|deeleigen'-1]).
seen(vice, ['NOUN/N|soort'-2]).
seen(vichy, ['PROPN/N|eigen'-1]).
seen(vidar, ['PROPN/SPEC|deeleigen'-1]).
seen(videobanden, ['NOUN/N|soort'-2]).
seen(vidimus, ['PROPN/SPEC|deeleigen'-1]).
seen(viel, ['VERB/WW|pv'-9]).
seen(vielen, ['VERB/WW|pv'-3]).
seen(vier, ['NUM/TW|hoofd'-19, 'VERB/WW|pv'-1]).
seen(vierde, ['ADJ/TW|rang'-5, 'VERB/WW|pv'-1]).
seen(vierdubbele, ['ADJ/ADJ|prenom'-1]).
seen(vierhouten, ['PROPN/N|eigen'-1]).
seen(viering, ['NOUN/N|soort'-5]).
seen(vierjarige, ['ADJ/ADJ|prenom'-1]).
seen(vierkleurenreeks, ['PROPN/N|eigen'-1]).
seen(vierlandentoernooi, ['NOUN/N|soort'-1]).
seen(vierslagstelsel, ['NOUN/N|soort'-1]).
seen(vies, ['ADJ/ADJ|vrij'-1]).
seen(vietnam, ['PROPN/N|eigen'-1]).
seen(vijanden, ['NOUN/N|soort'-1]).
seen(vijf, ['NUM/TW|hoofd'-8]).
seen(vijfde, ['ADJ/TW|rang'-1]).
seen(vijftigduizend, ['NUM/TW|hoofd'-1]).
seen(vijvers, ['NOUN/N|soort'-1]).
seen(vilamoura, ['PROPN/N|eigen'-1]).
seen(vilnioes, ['PROPN/N|eigen'-1]).
seen(vilvoorde, ['PROPN/N|eigen'-3]).
seen(vind, ['VERB/WW|pv'-1]).
seen(vinden, ['VERB/WW|inf'-6, 'VERB/WW|pv'-2]).
seen(vindt, ['VERB/WW|pv'-11]).
seen(vingt, ['PROPN/SPEC|deeleigen'-2]).
seen(virginia, ['PROPN/N|eigen'-1]).
seen(vis, ['NOUN/N|soort'-2]).
seen(visie, ['NOUN/N|soort'-3]).
seen(vissen, ['NOUN/N|soort'-1]).
seen(vissersdorp, ['NOUN/N|soort'-1]).
seen(vissersvrouwen, ['NOUN/N|soort'-1]).
seen(visteelt, ['NOUN/N|soort'-1]).
seen(visuele, ['ADJ/ADJ|prenom'-1]).
seen(visusscreeningen, ['NOUN/N|soort'-1]).
seen(vitamine, ['NOUN/N|soort'-1]).
seen(vitaminen, ['NOUN/N|soort'-1]).
seen(vitanel, ['PROPN/SPEC|deeleigen'-1]).
seen(vk, ['PROPN/SPEC|deeleigen'-1]).
seen(vlaams, ['PROPN/SPEC|deeleigen'-26, 'ADJ/ADJ|prenom'-10, 'PROPN/N|eigen'-8, 'ADJ/ADJ|nom'-2, 'NOUN/N|soort'-2]).
seen(vlaamse, ['ADJ/ADJ|prenom'-11, 'PROPN/SPEC|deeleigen'-3]).
seen(vlaanderen, ['PROPN/N|eigen'-20]).
seen(vlaanderenramp, ['PROPN/N|eigen'-2]).
seen(vlaanderenstraat, ['PROPN/N|eigen'-2]).
seen(vlag, ['NOUN/N|soort'-2]).
seen(vlaggen, ['NOUN/N|soort'-1]).
seen(vlak, ['NOUN/N|soort'-4, 'ADJ/ADJ|vrij'-2]).
seen(vlakke, ['ADJ/ADJ|prenom'-1]).
seen(vlakken, ['NOUN/N|soort'-2]).
seen(vlam, ['NOUN/N|soort'-2]).
seen(vlaming, ['PROPN/N|eigen'-1]).
seen(vld, ['PROPN/N|eigen'-1]).
seen(vlees, ['NOUN/N|soort'-8, 'X/SPEC|afgebr'-1]).
seen(vleessoorten, ['NOUN/N|soort'-1]).
seen(vleesvarkens, ['NOUN/N|soort'-1]).
seen(vlekkeloos, ['ADJ/ADJ|vrij'-1]).
seen(vlieg, ['NOUN/N|soort'-1]).
seen(vliegtuigen, ['NOUN/N|soort'-2]).
seen(vliegveld, ['NOUN/N|soort'-1]).
seen(vloeiend, ['VERB/WW|od'-1]).
seen(vloeiende, ['VERB/WW|od'-1]).
seen(vloer, ['NOUN/N|soort'-1]).
seen(vloog, ['VERB/WW|pv'-2]).
seen(vloot, ['NOUN/N|soort'-1]).
seen(vlucht, ['NOUN/N|soort'-1]).
seen(vluchten, ['VERB/WW|pv'-1, 'VERB/WW|inf'-1]).
seen(vlug, ['ADJ/ADJ|vrij'-1]).
seen(vmro, ['PROPN/N|eigen'-1]).
seen(vochtig, ['ADJ/ADJ|vrij'-1]).
seen(vochtige, ['ADJ/ADJ|prenom'-1]).
seen(voeden, ['VERB/WW|inf'-4]).
seen(voederbietels, ['PROPN/SPEC|deeleigen'-1]).
seen(voedermachine, ['NOUN/N|soort'-1]).
seen(voeding, ['NOUN/N|soort'-2]).
seen(voedingsbedrijf, ['NOUN/N|soort'-1]).
seen(voedingsstoffen, ['NOUN/N|soort'-2]).
seen(voedsel, ['NOUN/N|soort'-7]).
seen(voedselkwaliteit, ['NOUN/N|soort'-1]).
seen(voedselsoorten, ['NOUN/N|soort'-2]).
seen(voedt, ['VERB/WW|pv'-1]).
seen(voegen, ['VERB/WW|inf'-2]).
seen(voel, ['VERB/WW|pv'-1]).
seen(voelde, ['VERB/WW|pv'-5]).
seen(voeldoet, ['VERB/WW|pv'-1]).
seen(voelen, ['VERB/WW|pv'-2, 'VERB/WW|inf'-1]).
seen(voer, ['NOUN/N|soort'-4]).
seen(voerde, ['VERB/WW|pv'-3]).
seen(voeren, ['VERB/WW|inf'-1]).
seen(voertuig, ['NOUN/N|soort'-1]).
seen(voet, ['NOUN/N|soort'-2]).
seen(voetbalbond, ['NOUN/N|soort'-2]).
seen(voetbalbonden, ['NOUN/N|soort'-2]).
seen(voetbalfederatie, ['NOUN/N|soort'-1]).
seen(voetbalfeest, ['NOUN/N|soort'-1]).
seen(voetbalploegen, ['NOUN/N|soort'-1]).
seen(voetbalrellen, ['NOUN/N|soort'-1]).
seen(voetbalselectie, ['NOUN/N|soort'-1]).
seen(voetsporen, ['NOUN/N|soort'-1]).
seen(vogelperspectief, ['NOUN/N|soort'-1]).
seen(vogelpest, ['NOUN/N|soort'-1]).
seen(vogels, ['PROPN/SPEC|deeleigen'-2]).
seen(vol, ['ADJ/ADJ|vrij'-4, 'ADP/VZ|init'-1]).
seen(voldoen, ['VERB/WW|inf'-4]).
seen(voldoende, ['DET/ADJ|prenom'-3, 'ADJ/ADJ|prenom'-2, 'ADJ/ADJ|vrij'-1]).
seen(voldoet, ['VERB/WW|pv'-2]).
seen(volgde, ['VERB/WW|pv'-6]).
seen(volgden, ['VERB/WW|pv'-4]).
seen(volgeling, ['NOUN/N|soort'-1]).
seen(volgen, ['VERB/WW|inf'-5, 'VERB/WW|pv'-1]).
seen(volgend, ['VERB/WW|od'-2]).
seen(volgende, ['VERB/WW|od'-9]).
seen(volgens, ['ADP/VZ|init'-23]).
seen(volgeschreven, ['VERB/WW|vd'-1]).
seen(volgt, ['VERB/WW|pv'-5]).
seen(volhouden, ['VERB/WW|inf'-1]).
seen(volk, ['NOUN/N|soort'-7, 'PROPN/SPEC|deeleigen'-1]).
seen(volken, ['NOUN/N|soort'-1]).
seen(volkenbond, ['PROPN/N|eigen'-4]).
seen(volkeren, ['NOUN/N|soort'-1]).
seen(volks, ['ADJ/ADJ|vrij'-1]).
seen(volkse, ['ADJ/ADJ|prenom'-1]).
seen(volksgezondheid, ['NOUN/N|soort'-2]).
seen(volkske, ['PROPN/SPEC|deeleigen'-1]).
seen(volkslegenden, ['NOUN/N|soort'-1]).
seen(volksmens, ['NOUN/N|soort'-1]).
seen(volkspartij, ['PROPN/SPEC|deeleigen'-1]).
seen(volksunie, ['PROPN/N|eigen'-3]).
seen(volksvertegenwoordigend, ['VERB/WW|od'-1]).
seen(volksvertegenwoordiger, ['NOUN/N|soort'-2]).
seen(volksvertegenwoordigers, ['NOUN/N|soort'-1]).
seen(volle, ['ADJ/ADJ|prenom'-3]).
seen(volledig, ['ADJ/ADJ|vrij'-4]).
seen(volledige, ['ADJ/ADJ|prenom'-2]).
seen(voller, ['ADJ/ADJ|vrij'-1]).
seen(volstaan, ['VERB/WW|vd'-1]).
seen(voltreffer, ['NOUN/N|soort'-1]).
seen(voltrok, ['VERB/WW|pv'-1]).
seen(voluit, ['ADV/BW'-1]).
seen(vond, ['VERB/WW|pv'-12]).
seen(vonden, ['VERB/WW|pv'-2]).
seen(voor, ['ADP/VZ|init'-303, 'ADP/VZ|fin'-14, 'PROPN/SPEC|deeleigen'-11]).
seen(vooraan, ['ADV/BW'-2]).
seen(vooraanstaand, ['ADJ/ADJ|prenom'-1]).
seen(vooraanstaande, ['ADJ/ADJ|prenom'-1]).
seen(vooraf, ['ADV/BW'-2]).
seen(voorafgegaan, ['VERB/WW|vd'-1]).
seen(vooral, ['ADV/BW'-17]).
seen(vooraleer, ['SCONJ/VG|onder'-1]).
seen(vooralsnog, ['ADV/BW'-2]).
seen(voorbaat, ['NOUN/N|soort'-1]).
seen(voorbeeld, ['NOUN/N|soort'-9]).
seen(voorbeelden, ['NOUN/N|soort'-5]).
seen(voorbehoud, ['NOUN/N|soort'-1]).
seen(voorbereid, ['VERB/WW|vd'-1]).
seen(voorbereiding, ['NOUN/N|soort'-2]).
seen(voorbij, ['ADJ/ADJ|vrij'-3]).
seen(voorbije, ['ADJ/ADJ|prenom'-1]).
seen(voorbijgangers, ['NOUN/N|soort'-1]).
seen(voorbleef, ['VERB/WW|pv'-1]).
seen(voorbode, ['NOUN/N|soort'-1]).
seen(voordat, ['SCONJ/VG|onder'-3]).
seen(voordeel, ['NOUN/N|soort'-2]).
seen(voordeliger, ['ADJ/ADJ|vrij'-1]).
seen(voorgaande, ['VERB/WW|od'-5]).
seen(voorganger, ['NOUN/N|soort'-1]).
seen(voorgangers, ['NOUN/N|soort'-1]).
seen(voorgenomen, ['VERB/WW|vd'-1]).
seen(voorgeschiedenis, ['NOUN/N|soort'-3]).
seen(voorgeschreven, ['VERB/WW|vd'-1]).
seen(voorgesteld, ['VERB/WW|vd'-1]).
seen(voorgoed, ['ADV/BW'-1]).
seen(voorhanden, ['ADJ/ADJ|vrij'-1]).
seen(voorheen, ['ADV/BW'-1]).
seen(voorjaar, ['NOUN/N|soort'-2]).
seen(voorkeur, ['NOUN/N|soort'-1]).
seen(voorkomen, ['VERB/WW|inf'-6, 'VERB/WW|vd'-2, 'VERB/WW|pv'-1]).
seen(voorkomende, ['VERB/WW|od'-1]).
seen(voorkomt, ['VERB/WW|pv'-2]).
seen(voorlichting, ['NOUN/N|soort'-19]).
seen(voorlichtingsbehoefte, ['NOUN/N|soort'-2]).
seen(voorliefde, ['NOUN/N|soort'-2]).
seen(voorliggende, ['VERB/WW|od'-2]).
seen(voorlopig, ['ADJ/ADJ|vrij'-2]).
seen(voormalig, ['ADJ/ADJ|prenom'-1]).
seen(voormalige, ['ADJ/ADJ|prenom'-4]).
seen(voornaam, ['NOUN/N|soort'-2]).
seen(voornaamste, ['ADJ/ADJ|prenom'-2]).
seen(voorname, ['ADJ/ADJ|prenom'-1]).
seen(voornamelijk, ['ADJ/ADJ|vrij'-4]).
seen(vooroordeel, ['NOUN/N|soort'-1]).
seen(voorop, ['ADV/BW'-1]).
seen(voorouders, ['NOUN/N|soort'-1]).
seen(voorprogramma, ['NOUN/N|soort'-1]).
seen(voorronde, ['NOUN/N|soort'-1]).
seen(voorspeld, ['VERB/WW|vd'-1]).
seen(voorspelde, ['VERB/WW|pv'-1]).
seen(voorspellen, ['VERB/WW|inf'-1]).
seen(voorspoed, ['NOUN/N|soort'-1]).
seen(voorsprong, ['NOUN/N|soort'-7]).
seen(voorstel, ['NOUN/N|soort'-1]).
seen(voorstellen, ['VERB/WW|inf'-2]).
seen(voorstelt, ['VERB/WW|pv'-2]).
seen(voort, ['ADV/BW'-1]).
seen(voortbrengsel, ['NOUN/N|soort'-1]).
seen(voortdurend, ['VERB/WW|od'-1]).
seen(voortgezet, ['VERB/WW|vd'-1]).
seen(voortkomen, ['VERB/WW|inf'-1]).
seen(voorts, ['ADV/BW'-1]).
seen(voortuinen, ['NOUN/N|soort'-1]).
seen(voortvloeiende, ['VERB/WW|od'-1]).
seen(voortwoedde, ['VERB/WW|pv'-1]).
seen(voortzetten, ['VERB/WW|inf'-1]).
seen(vooruitloopt, ['VERB/WW|pv'-1]).
seen(voorvaderen, ['NOUN/N|soort'-1]).
seen(voorval, ['NOUN/N|soort'-1]).
seen(voorwaarde, ['NOUN/N|soort'-2]).
seen(voorwaarden, ['NOUN/N|soort'-1]).
seen(voorwaarts, ['ADJ/ADJ|vrij'-1]).
seen(voorwoord, ['NOUN/N|soort'-2]).
seen(voorzichtig, ['ADJ/ADJ|vrij'-1]).
seen(voorzien, ['VERB/WW|inf'-2, 'VERB/WW|vd'-1]).
seen(voorzieningen, ['NOUN/N|soort'-3]).
seen(voorziet, ['VERB/WW|pv'-1]).
seen(voorzitter, ['NOUN/N|soort'-6]).
seen(voorzitterschap, ['NOUN/N|soort'-2]).
seen(voren, ['ADV/BW'-3]).
seen(vorig, ['ADJ/ADJ|prenom'-7]).
seen(vorige, ['ADJ/ADJ|prenom'-11]).
seen(vorm, ['NOUN/N|soort'-11]).
seen(vormcrisis, ['NOUN/N|soort'-1]).
seen(vormde, ['VERB/WW|pv'-2]).
seen(vormden, ['VERB/WW|pv'-1]).
seen(vormen, ['VERB/WW|inf'-3, 'VERB/WW|pv'-2, 'NOUN/N|soort'-2]).
seen(vorming, ['NOUN/N|soort'-3]).
seen(vormklachten, ['NOUN/N|soort'-1]).
seen(vormt, ['VERB/WW|pv'-3]).
seen(voskamp, ['PROPN/N|eigen'-1]).
seen(vov, ['NOUN/N|soort'-1, 'PROPN/N|eigen'-1]).
seen(vraag, ['NOUN/N|soort'-6]).
seen(vraagt, ['VERB/WW|pv'-4]).
seen(vragen, ['NOUN/N|soort'-9, 'VERB/WW|inf'-2, 'VERB/WW|pv'-1]).
seen(vragenlijst, ['NOUN/N|soort'-1]).
seen(vrede, ['NOUN/N|soort'-5, 'PROPN/SPEC|deeleigen'-1]).
seen(vredesconferenties, ['NOUN/N|soort'-2]).
seen(vredesproces, ['NOUN/N|soort'-2]).
seen(vredeswens, ['NOUN/N|soort'-1]).
seen(vreemde, ['ADJ/ADJ|prenom'-1]).
seen(vreemdelingen, ['NOUN/N|soort'-1]).
seen(vreemdelingenlegioen, ['NOUN/N|soort'-1]).
seen(vreten, ['VERB/WW|pv'-1]).
seen(vrezen, ['VERB/WW|inf'-1]).
seen(vriend, ['NOUN/N|soort'-2]).
seen(vrienden, ['NOUN/N|soort'-3]).
seen(vriendin, ['NOUN/N|soort'-3]).
seen(vriendschap, ['NOUN/N|soort'-1]).
seen(vries, ['PROPN/SPEC|deeleigen'-5]).
seen(vrij, ['ADJ/ADJ|vrij'-8]).
seen(vrijbuitersgeest, ['NOUN/N|soort'-1]).
seen(vrijdag, ['PROPN/SPEC|deeleigen'-3, 'PROPN/N|eigen'-1, 'NOUN/N|soort'-1]).
seen(vrijdagochtend, ['NOUN/N|soort'-1]).
seen(vrije, ['ADJ/ADJ|prenom'-3]).
seen(vrijen, ['VERB/WW|inf'-1]).
seen(vrijgelaten, ['VERB/WW|vd'-2]).
seen(vrijkomen, ['VERB/WW|pv'-1]).
seen(vrijlating, ['NOUN/N|soort'-1]).
seen(vrijstaand, ['VERB/WW|od'-1]).
seen(vrijwel, ['ADV/BW'-7]).
seen(vrijwillige, ['ADJ/ADJ|prenom'-1]).
seen(vroeg, ['ADJ/ADJ|vrij'-1, 'VERB/WW|pv'-1]).
seen(vroege, ['ADJ/ADJ|prenom'-5]).
seen(vroeger, ['ADJ/ADJ|vrij'-5, 'ADJ/ADJ|prenom'-1]).
seen(vroegere, ['ADJ/ADJ|prenom'-3]).
seen(vroeghulp, ['PROPN/N|eigen'-1]).
seen(vroegtijdige, ['ADJ/ADJ|prenom'-1]).
seen(vroeten, ['VERB/WW|inf'-1]).
seen(vrolijk, ['ADJ/ADJ|vrij'-1]).
seen(vrolijke, ['ADJ/ADJ|prenom'-1]).
seen(vrouw, ['NOUN/N|soort'-8, 'PROPN/N|eigen'-2]).
seen(vrouwecollege, ['NOUN/N|soort'-1]).
seen(vrouwelijk, ['ADJ/ADJ|prenom'-2]).
seen(vrouwelijke, ['ADJ/ADJ|prenom'-2]).
seen(vrouwen, ['NOUN/N|soort'-13]).
seen(vrouwenmisbruik, ['NOUN/N|soort'-1]).
seen(vrouwensynode, ['NOUN/N|soort'-1]).
seen(vrouwentennis, ['NOUN/N|soort'-1]).
seen(vrouwenwijding, ['NOUN/N|soort'-8]).
seen(vrouwtjes, ['NOUN/N|soort'-1]).
seen(vruchtbaar, ['ADJ/ADJ|vrij'-4]).
seen(vruchtbaarder, ['ADJ/ADJ|vrij'-1]).
seen(vruchtbaarheid, ['NOUN/N|soort'-1]).
seen(vruchtbare, ['ADJ/ADJ|prenom'-2]).
seen(vruchten, ['NOUN/N|soort'-3]).
seen(vruchtwisseling, ['NOUN/N|soort'-1]).
seen(vs, ['PROPN/N|eigen'-5]).
seen(vuelta, ['PROPN/N|eigen'-1]).
seen(vuist, ['NOUN/N|soort'-1]).
seen(vullen, ['VERB/WW|inf'-1]).
seen(vulling, ['NOUN/N|soort'-1]).
seen(vurenhout, ['NOUN/N|soort'-1]).
seen(vuur, ['NOUN/N|soort'-3]).
seen(vuurde, ['VERB/WW|pv'-1]).
seen(vuursteen, ['NOUN/N|soort'-1]).
seen(vuurtoren, ['NOUN/N|soort'-1]).
seen('vóór', ['ADP/VZ|fin'-2, 'ADP/VZ|init'-1]).
seen('vóórkomen', ['VERB/WW|inf'-1]).
seen(waagde, ['VERB/WW|pv'-1]).
seen(waakzaam, ['ADJ/ADJ|vrij'-1]).
seen(waals, ['ADJ/ADJ|prenom'-2, 'PROPN/N|eigen'-2]).
seen(waalse, ['ADJ/ADJ|prenom'-1]).
seen(waar, ['ADV/VNW|vb'-32, 'ADJ/ADJ|vrij'-4]).
seen(waaraan, ['ADV/BW'-3]).
seen(waarbij, ['ADV/BW'-10]).
seen(waard, ['ADJ/ADJ|vrij'-2]).
seen(waarde, ['NOUN/N|soort'-3]).
seen(waardevolle, ['ADJ/ADJ|prenom'-1]).
seen(waardigheid, ['NOUN/N|soort'-1]).
seen(waardoor, ['ADV/BW'-10]).
seen(waarheid, ['NOUN/N|soort'-3]).
seen(waarin, ['ADV/BW'-26]).
seen(waarmaken, ['VERB/WW|inf'-1]).
seen(waarmee, ['ADV/BW'-9]).
seen(waarna, ['ADV/BW'-6]).
seen(waarom, ['ADV/BW'-1]).
seen(waaronder, ['ADV/BW'-3]).
seen(waarop, ['ADV/BW'-10]).
seen(waarschijnlijk, ['ADJ/ADJ|vrij'-5]).
seen(waarschijnlijkheid, ['NOUN/N|soort'-1]).
seen(waarschuwde, ['VERB/WW|pv'-2]).
seen(waarschuwende, ['VERB/WW|od'-1]).
seen(waartegen, ['ADV/BW'-1]).
seen(waartoe, ['ADV/BW'-2]).
seen(waaruit, ['ADV/BW'-2]).
seen(waarvan, ['ADV/BW'-10]).
seen(waarvoor, ['ADV/BW'-5]).
seen(wacht, ['VERB/WW|pv'-2, 'NOUN/N|soort'-1]).
seen(wachten, ['VERB/WW|inf'-4]).
seen(wachtend, ['VERB/WW|od'-1]).
seen(wachtenden, ['VERB/WW|od'-1]).
seen(wagen, ['VERB/WW|pv'-1]).
seen(wagens, ['NOUN/N|soort'-2]).
seen(wake, ['X/SPEC|vreemd'-1]).
seen(wakker, ['ADJ/ADJ|vrij'-1]).
seen(walgelijk, ['ADJ/ADJ|prenom'-1]).
seen(walker, ['PROPN/SPEC|deeleigen'-1]).
seen('wallonië', ['PROPN/N|eigen'-3]).
seen(walter, ['PROPN/SPEC|deeleigen'-1]).
seen(walwal, ['PROPN/N|eigen'-1]).
seen(wanhoop, ['NOUN/N|soort'-1]).
seen(wanklanken, ['NOUN/N|soort'-1]).
seen(wanneer, ['SCONJ/VG|onder'-4, 'ADV/BW'-1]).
seen(wannen, ['VERB/WW|inf'-1]).
seen(want, ['CCONJ/VG|neven'-8]).
seen(wantoestanden, ['NOUN/N|soort'-1]).
seen(wapen, ['NOUN/N|soort'-1]).
seen(wapens, ['NOUN/N|soort'-2]).
seen(ware, ['ADJ/ADJ|prenom'-2]).
seen(waren, ['AUX/WW|pv'-38, 'VERB/WW|pv'-5]).
seen(warlords, ['X/SPEC|vreemd'-1]).
seen(warm, ['ADJ/ADJ|vrij'-3]).
seen(warme, ['ADJ/ADJ|prenom'-2]).
seen(warners, ['PROPN/N|eigen'-2]).
seen(warren, ['PROPN/N|eigen'-1]).
seen(was, ['AUX/WW|pv'-211, 'VERB/WW|pv'-17]).
seen(wassenaar, ['PROPN/N|eigen'-1]).
seen(wat, ['PRON/VNW|vb'-35, 'PRON/VNW|onbep'-12, 'DET/VNW|onbep'-2, 'ADV/VNW|onbep'-1]).
seen(water, ['NOUN/N|soort'-3]).
seen(waterkanon, ['NOUN/N|soort'-1]).
seen(waterlopen, ['NOUN/N|soort'-1]).
seen(waterrad, ['NOUN/N|soort'-1]).
seen(waterstaat, ['NOUN/N|soort'-1]).
seen(watts, ['PROPN/SPEC|deeleigen'-1]).
seen(waver, ['PROPN/N|eigen'-3]).
seen(wavria, ['PROPN/SPEC|deeleigen'-1]).
seen(way, ['X/SPEC|vreemd'-1]).
seen(we, ['PRON/VNW|pers'-36]).
seen(webmagazine, ['NOUN/N|soort'-1]).
seen(website, ['NOUN/N|soort'-3]).
seen(webstek, ['NOUN/N|soort'-2]).
seen(weck, ['PROPN/N|eigen'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(wedstrijd, ['NOUN/N|soort'-7]).
seen(wedstrijddagen, ['NOUN/N|soort'-1]).
seen(wedstrijden, ['NOUN/N|soort'-1]).
seen(wedstrijdleiding, ['NOUN/N|soort'-1]).
seen(week, ['NOUN/N|soort'-10]).
seen(weekblad, ['NOUN/N|soort'-4]).
seen(weekbladen, ['NOUN/N|soort'-1]).
seen(weekdag, ['NOUN/N|soort'-1]).
seen(weekeinde, ['NOUN/N|soort'-6]).
seen(weekend, ['NOUN/N|soort'-1]).
seen(weer, ['ADV/BW'-13, 'NOUN/N|soort'-1]).
seen(weergave, ['NOUN/N|soort'-3]).
seen(weerspiegelen, ['VERB/WW|inf'-1]).
seen(weerstand, ['NOUN/N|soort'-1]).
seen(weerzin, ['NOUN/N|soort'-1]).
seen(weet, ['VERB/WW|pv'-6]).
seen(weg, ['ADV/BW'-10, 'NOUN/N|soort'-6]).
seen(wegblazen, ['VERB/WW|inf'-1]).
seen(wegblijven, ['VERB/WW|inf'-2]).
seen(wegblokkades, ['NOUN/N|soort'-1]).
seen(wegdragen, ['VERB/WW|inf'-1]).
seen(wegen, ['NOUN/N|soort'-1]).
seen(wegens, ['ADP/VZ|init'-5]).
seen(weggehaald, ['VERB/WW|vd'-1]).
seen(wegrace, ['PROPN/SPEC|deeleigen'-1]).
seen(wegzakte, ['VERB/WW|pv'-1]).
seen(weide, ['NOUN/N|soort'-2]).
seen(weiden, ['NOUN/N|soort'-1]).
seen(weigerde, ['VERB/WW|pv'-2]).
seen(weilanden, ['NOUN/N|soort'-1]).
seen(weinig, ['PRON/VNW|onbep'-7, 'ADV/VNW|onbep'-4, 'DET/VNW|onbep'-2]).
seen(weinige, ['ADV/VNW|onbep'-1]).
seen(weinigen, ['PRON/VNW|onbep'-1]).
seen(wekelijks, ['ADJ/ADJ|vrij'-1]).
seen(weken, ['NOUN/N|soort'-10]).
seen(wekken, ['VERB/WW|inf'-1]).
seen(wekte, ['VERB/WW|pv'-2]).
seen(wel, ['ADV/BW'-50]).
seen(welbekende, ['ADJ/ADJ|prenom'-1]).
seen(welch, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(weleer, ['ADV/BW'-1]).
seen(weliswaar, ['ADV/BW'-3]).
seen(welk, ['PRON/VNW|vb'-1, 'DET/LID|bep'-1]).
seen(welke, ['DET/LID|bep'-5]).
seen(wellicht, ['ADV/BW'-4]).
seen(welvarende, ['ADJ/ADJ|prenom'-1]).
seen(wely, ['PROPN/SPEC|deeleigen'-2]).
seen(welzijn, ['NOUN/N|soort'-2]).
seen(wending, ['NOUN/N|soort'-1]).
seen(wenen, ['PROPN/N|eigen'-1]).
seen(wenken, ['NOUN/N|soort'-1]).
seen(wens, ['NOUN/N|soort'-1]).
seen(wensen, ['VERB/WW|inf'-1, 'VERB/WW|pv'-1]).
seen(wentelen, ['VERB/WW|pv'-1]).
seen(werd, ['AUX/WW|pv'-94, 'VERB/WW|pv'-30, 'NOUN/N|soort'-1]).
seen(werden, ['AUX/WW|pv'-45, 'VERB/WW|pv'-7]).
seen(wereld, ['NOUN/N|soort'-22]).
seen(wereldbank, ['PROPN/N|eigen'-3]).
seen(wereldkampioene, ['NOUN/N|soort'-2]).
seen(wereldkampioenschap, ['NOUN/N|soort'-1]).
seen(wereldleider, ['NOUN/N|soort'-1]).
seen(wereldmarktleider, ['NOUN/N|soort'-1]).
seen(wereldmotorsportbond, ['NOUN/N|soort'-1]).
seen(wereldoorlog, ['PROPN/SPEC|deeleigen'-13]).
seen(wereldraad, ['NOUN/N|soort'-1]).
seen(wereldrecord, ['NOUN/N|soort'-1]).
seen(wereldrecordhouder, ['NOUN/N|soort'-1]).
seen(wereldrecords, ['NOUN/N|soort'-1]).
seen(wereldrijk, ['NOUN/N|soort'-1]).
seen(wereldtitel, ['NOUN/N|soort'-1]).
seen(wereldtop, ['NOUN/N|soort'-1]).
seen(wereldverbruik, ['NOUN/N|soort'-1]).
seen(wereldwonderen, ['NOUN/N|soort'-1]).
seen(werk, ['NOUN/N|soort'-35, 'VERB/WW|pv'-1]).
seen(werkatelier, ['NOUN/N|soort'-1]).
seen(werkdeel, ['NOUN/N|soort'-1]).
seen(werkelijk, ['ADJ/ADJ|vrij'-1]).
seen(werkelijke, ['ADJ/ADJ|prenom'-2]).
seen(werken, ['NOUN/N|soort'-12, 'VERB/WW|inf'-8, 'VERB/WW|pv'-3]).
seen(werkende, ['VERB/WW|od'-1]).
seen(werkgang, ['NOUN/N|soort'-1]).
seen(werkgelegenheidsbeleid, ['NOUN/N|soort'-1]).
seen(werkgroep, ['PROPN/SPEC|deeleigen'-4]).
seen(werking, ['NOUN/N|soort'-6]).
seen(werkkampen, ['NOUN/N|soort'-1]).
seen(werkloosheid, ['NOUN/N|soort'-1]).
seen(werkmethode, ['NOUN/N|soort'-1]).
seen(werkt, ['VERB/WW|pv'-6]).
seen(werkte, ['VERB/WW|pv'-6]).
seen(werkten, ['VERB/WW|pv'-1]).
seen(werktitel, ['NOUN/N|soort'-1]).
seen(werkveld, ['NOUN/N|soort'-1]).
seen(werkzaam, ['ADJ/ADJ|vrij'-3]).
seen(werkzaamheden, ['NOUN/N|soort'-1]).
seen(werkzame, ['ADJ/ADJ|prenom'-3]).
seen(werper, ['NOUN/N|soort'-1]).
seen(west, ['PROPN/N|eigen'-2, 'ADJ/ADJ|prenom'-1]).
seen(westelijk, ['ADJ/ADJ|prenom'-1]).
seen(westernstrip, ['NOUN/N|soort'-1]).
seen(westerse, ['ADJ/ADJ|prenom'-3]).
seen(westminster, ['PROPN/SPEC|deeleigen'-1]).
seen(wet, ['NOUN/N|soort'-7]).
seen(wetboek, ['PROPN/SPEC|deeleigen'-1]).
seen(weten, ['VERB/WW|inf'-12, 'VERB/WW|pv'-5]).
seen(wetenschap, ['NOUN/N|soort'-3]).
seen(wetenschappelijke, ['ADJ/ADJ|prenom'-1]).
seen(wetenschappen, ['NOUN/N|soort'-1]).
seen(wetenschapper, ['NOUN/N|soort'-1]).
seen(wetenschappers, ['NOUN/N|soort'-2]).
seen(wettelijk, ['ADJ/ADJ|vrij'-1]).
seen(wettelijke, ['ADJ/ADJ|prenom'-1]).
seen(wetten, ['NOUN/N|soort'-11]).
seen(wettische, ['ADJ/ADJ|prenom'-1]).
seen(wever, ['PROPN/SPEC|deeleigen'-1]).
seen(weyler, ['PROPN/SPEC|deeleigen'-1]).
seen(wezen, ['VERB/WW|pv'-1]).
seen(wgbo, ['PROPN/N|eigen'-2]).
seen(wh, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(whalley, ['PROPN/N|eigen'-1]).
seen(whewell, ['PROPN/N|eigen'-3]).
seen(wie, ['PRON/VNW|vb'-8]).
seen(wiechenonderzoek, ['PROPN/N|eigen'-3]).
seen(wiegendood, ['NOUN/N|soort'-1]).
seen(wielerwedstrijden, ['NOUN/N|soort'-1]).
seen(wiens, ['DET/LID|bep'-3]).
seen(wier, ['DET/LID|bep'-1]).
seen(wij, ['PRON/VNW|pers'-8]).
seen(wijden, ['VERB/WW|inf'-1]).
seen(wijdere, ['ADJ/ADJ|prenom'-1]).
seen(wijding, ['NOUN/N|soort'-1]).
seen(wijk, ['NOUN/N|soort'-3]).
seen(wijken, ['NOUN/N|soort'-1, 'VERB/WW|inf'-1]).
seen(wijkverpleegkundige, ['NOUN/N|soort'-1]).
seen(wijnen, ['NOUN/N|soort'-1]).
seen(wijngaarden, ['NOUN/N|soort'-2]).
seen(wijngaards, ['PROPN/N|eigen'-4]).
seen(wijst, ['VERB/WW|pv'-1]).
seen(wijsvinger, ['NOUN/N|soort'-1]).
seen(wijze, ['NOUN/N|soort'-6]).
seen(wijzigingen, ['NOUN/N|soort'-1]).
seen(wil, ['VERB/WW|pv'-18]).
seen(wild, ['NOUN/N|soort'-1]).
seen(wilde, ['VERB/WW|pv'-7, 'ADJ/ADJ|prenom'-2]).
seen(wilden, ['VERB/WW|pv'-4]).
seen(wilfried, ['PROPN/SPEC|deeleigen'-1]).
seen(wilgenbast, ['NOUN/N|soort'-1]).
seen(willekeur, ['NOUN/N|soort'-1]).
seen(willekeurig, ['ADJ/ADJ|vrij'-1]).
seen(willem, ['PROPN/N|eigen'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(willen, ['VERB/WW|pv'-5, 'VERB/WW|inf'-2]).
seen(william, ['PROPN/SPEC|deeleigen'-7]).
seen(williams, ['PROPN/N|eigen'-1]).
seen(willy, ['PROPN/SPEC|deeleigen'-4]).
seen(wilson, ['PROPN/N|eigen'-5, 'PROPN/SPEC|deeleigen'-1]).
seen(wimbledon, ['PROPN/N|eigen'-3, 'NOUN/N|soort'-1]).
seen(wind, ['NOUN/N|soort'-2]).
seen(windeieren, ['NOUN/N|soort'-1]).
seen(windmolen, ['NOUN/N|soort'-1]).
seen(winkel, ['NOUN/N|soort'-1]).
seen(winkelmanagers, ['NOUN/N|soort'-1]).
seen(winkels, ['NOUN/N|soort'-3]).
seen(winnaar, ['NOUN/N|soort'-3]).
seen(winnares, ['NOUN/N|soort'-1]).
seen(winnend, ['VERB/WW|od'-1]).
seen(winnende, ['VERB/WW|od'-1]).
seen(winner, ['X/SPEC|vreemd'-1]).
seen(winnetou, ['PROPN/N|eigen'-1]).
seen(winst, ['NOUN/N|soort'-2]).
seen(wipneus, ['NOUN/N|soort'-1]).
seen(wirel, ['PROPN/N|eigen'-1]).
seen(wiske, ['PROPN/N|eigen'-18, 'NOUN/N|soort'-1]).
seen('wiske\'s', ['PROPN/N|eigen'-2]).
seen(wiskeverhalen, ['NOUN/N|soort'-1]).
seen(wiskunde, ['NOUN/N|soort'-12]).
seen(wiskundestudie, ['NOUN/N|soort'-1]).
seen(wiskundig, ['ADJ/ADJ|prenom'-1]).
seen(wiskundige, ['ADJ/ADJ|prenom'-6, 'NOUN/N|soort'-2, 'PROPN/N|eigen'-1]).
seen(wiskundigen, ['NOUN/N|soort'-1]).
seen(wissel, ['NOUN/N|soort'-1]).
seen(wisselstromen, ['NOUN/N|soort'-1]).
seen(wist, ['VERB/WW|pv'-14]).
seen(wisten, ['VERB/WW|pv'-1]).
seen(wit, ['PROPN/SPEC|deeleigen'-2, 'NOUN/N|soort'-1]).
seen(witte, ['ADJ/ADJ|prenom'-5]).
seen(wk, ['NOUN/N|soort'-8]).
seen(woede, ['NOUN/N|soort'-2]).
seen(woedende, ['ADJ/ADJ|prenom'-1]).
seen(woensdag, ['PROPN/N|eigen'-1]).
seen(woerden, ['PROPN/N|eigen'-1]).
seen(woestijnachtige, ['ADJ/ADJ|prenom'-1]).
seen(wolkammer, ['NOUN/N|soort'-1]).
seen('women\'s', ['X/SPEC|vreemd'-1]).
seen(won, ['VERB/WW|pv'-11]).
seen(wonderen, ['NOUN/N|soort'-1]).
seen(wondermiddel, ['NOUN/N|soort'-1]).
seen(wonen, ['VERB/WW|inf'-4, 'VERB/WW|pv'-1]).
seen(woning, ['NOUN/N|soort'-1]).
seen(woningen, ['NOUN/N|soort'-2]).
seen(wonnen, ['VERB/WW|pv'-2]).
seen(woodrow, ['PROPN/SPEC|deeleigen'-1]).
seen(woonde, ['VERB/WW|pv'-3]).
seen(woonplaats, ['NOUN/N|soort'-3]).
seen(woord, ['NOUN/N|soort'-7]).
seen(woorden, ['NOUN/N|soort'-6]).
seen(woordgebruik, ['NOUN/N|soort'-2]).
seen(woordvoerder, ['NOUN/N|soort'-1]).
seen(woordvoerster, ['NOUN/N|soort'-4]).
seen(word, ['VERB/WW|pv'-2, 'AUX/WW|pv'-1]).
seen(worden, ['AUX/WW|inf'-77, 'AUX/WW|pv'-64, 'VERB/WW|inf'-14, 'VERB/WW|pv'-3]).
seen(wordt, ['AUX/WW|pv'-98, 'VERB/WW|pv'-13]).
seen(world, ['PROPN/SPEC|deeleigen'-6, 'X/SPEC|vreemd'-2]).
seen(worldwide, ['X/SPEC|vreemd'-1]).
seen(worp, ['NOUN/N|soort'-1]).
seen(wortelgewassen, ['NOUN/N|soort'-1]).
seen(wou, ['VERB/WW|pv'-5]).
seen(wouse, ['PROPN/N|eigen'-1]).
seen(wout, ['PROPN/SPEC|deeleigen'-1, 'PROPN/N|eigen'-1]).
seen(wouw, ['PROPN/N|eigen'-1]).
seen(wow, ['PROPN/N|eigen'-6, 'NOUN/N|soort'-1]).
seen(wraakaanval, ['NOUN/N|soort'-1]).
seen(wreken, ['VERB/WW|inf'-1]).
seen('wél', ['ADV/BW'-2]).
seen(x, ['DET/LID|bep'-1]).
seen(xaveriusinstituut, ['PROPN/N|eigen'-2]).
seen(xavier, ['PROPN/SPEC|deeleigen'-2]).
seen(xx, ['PROPN/SPEC|deeleigen'-1]).
seen(yamani, ['PROPN/SPEC|deeleigen'-1]).
seen(yanasigawa, ['PROPN/N|eigen'-1]).
seen(yat, ['PROPN/SPEC|deeleigen'-1]).
seen(yen, ['PROPN/N|eigen'-2, 'PROPN/SPEC|deeleigen'-1]).
seen(yens, ['PROPN/N|eigen'-1]).
seen(yevgeny, ['PROPN/SPEC|deeleigen'-1]).
seen(yoesuf, ['PROPN/SPEC|deeleigen'-1]).
seen(york, ['PROPN/SPEC|deeleigen'-2]).
seen(youth, ['X/SPEC|vreemd'-1]).
seen(ysr, ['PROPN/N|eigen'-1]).
seen(yuku, ['PROPN/N|eigen'-1]).
seen('z\'n', ['PRON/VNW|bez'-2]).
seen(zaagt, ['VERB/WW|pv'-1]).
seen(zaaien, ['VERB/WW|inf'-1]).
seen(zaaizaad, ['NOUN/N|soort'-1]).
seen(zaak, ['NOUN/N|soort'-4]).
seen(zaakjes, ['NOUN/N|soort'-1]).
seen(zaalvoetbalcompetitie, ['NOUN/N|soort'-1]).
seen(zaalvoetbalploeg, ['NOUN/N|soort'-1]).
seen(zachthout, ['NOUN/N|soort'-1]).
seen(zaden, ['NOUN/N|soort'-1]).
seen(zag, ['VERB/WW|pv'-7]).
seen(zagen, ['VERB/WW|pv'-3]).
seen(zak, ['NOUN/N|soort'-1]).
seen(zaken, ['NOUN/N|soort'-5]).
seen(zakenlieden, ['NOUN/N|soort'-1]).
seen(zakken, ['NOUN/N|soort'-1]).
seen(zal, ['AUX/WW|pv'-23]).
seen(zalf, ['NOUN/N|soort'-1]).
seen(zalmen, ['NOUN/N|soort'-1]).
seen(zanger, ['NOUN/N|soort'-1]).
seen(zangvogel, ['NOUN/N|soort'-1]).
seen(zat, ['VERB/WW|pv'-2]).
seen(zaten, ['VERB/WW|pv'-6]).
seen(zaterdag, ['PROPN/N|eigen'-28, 'PROPN/SPEC|deeleigen'-3]).
seen(zaterdagavond, ['NOUN/N|soort'-1]).
seen(ze, ['PRON/VNW|pers'-100]).
seen(zedendelinquent, ['NOUN/N|soort'-3]).
seen(zedendelinquenten, ['NOUN/N|soort'-2]).
seen(zee, ['NOUN/N|soort'-4]).
seen(zeef, ['NOUN/N|soort'-2]).
seen(zeer, ['ADV/BW'-15]).
seen(zeerover, ['NOUN/N|soort'-1]).
seen(zeerovertje, ['NOUN/N|soort'-1]).
seen(zeeschepen, ['NOUN/N|soort'-1]).
seen(zeeuwse, ['ADJ/ADJ|prenom'-1]).
seen(zege, ['NOUN/N|soort'-3]).
seen(zegenen, ['VERB/WW|inf'-1]).
seen(zegevierde, ['VERB/WW|pv'-1]).
seen(zeggen, ['VERB/WW|inf'-9, 'VERB/WW|pv'-2]).
seen(zegt, ['VERB/WW|pv'-13]).
seen(zei, ['VERB/WW|pv'-12]).
seen(zeilster, ['NOUN/N|soort'-1]).
seen(zeis, ['NOUN/N|soort'-1]).
seen(zeker, ['ADJ/ADJ|vrij'-10, 'ADJ/ADJ|prenom'-1]).
seen(zekere, ['ADJ/ADJ|prenom'-1]).
seen(zelden, ['ADV/BW'-3]).
seen(zelf, ['ADV/BW'-24]).
seen(zelfbeklag, ['NOUN/N|soort'-1]).
seen(zelfbeschikkingsrecht, ['NOUN/N|soort'-1]).
seen(zelfde, ['ADJ/ADJ|prenom'-1]).
seen(zelfingenomen, ['ADJ/ADJ|vrij'-1]).
seen(zelfportret, ['NOUN/N|soort'-4]).
seen(zelfs, ['ADV/BW'-19]).
seen(zelfstandig, ['ADJ/ADJ|prenom'-1]).
seen(zelfvoldane, ['ADJ/ADJ|prenom'-1]).
seen(zenit, ['PROPN/SPEC|deeleigen'-1]).
seen(zenne, ['PROPN/N|eigen'-1]).
seen(zenuwen, ['NOUN/N|soort'-2]).
seen(zenuwuiteinden, ['NOUN/N|soort'-2]).
seen(zerotolerantie, ['NOUN/N|soort'-1]).
seen(zes, ['NUM/TW|hoofd'-7]).
seen(zesde, ['ADJ/TW|rang'-1]).
seen(zeshonderd, ['NUM/TW|hoofd'-1]).
seen(zestien, ['NUM/TW|hoofd'-3]).
seen(zestienjarige, ['ADJ/ADJ|nom'-1, 'ADJ/ADJ|prenom'-1]).
seen(zestig, ['NUM/TW|hoofd'-2]).
seen(zet, ['VERB/WW|pv'-3]).
seen(zetel, ['NOUN/N|soort'-1]).
seen(zetels, ['NOUN/N|soort'-1]).
seen(zetelt, ['VERB/WW|pv'-1]).
seen(zetelverdeling, ['NOUN/N|soort'-1]).
seen(zetmeel, ['NOUN/N|soort'-2]).
seen(zetmeelproductie, ['NOUN/N|soort'-1]).
seen(zette, ['VERB/WW|pv'-3]).
seen(zetten, ['VERB/WW|inf'-4]).
seen(zeven, ['NUM/TW|hoofd'-8]).
seen(zevende, ['ADJ/TW|rang'-1]).
seen(zeventiende, ['ADJ/TW|rang'-1]).
seen(zeventig, ['NUM/TW|hoofd'-1]).
seen(zich, ['PRON/VNW|refl'-88]).
seen(zicht, ['NOUN/N|soort'-2, 'PRON/VNW|refl'-1]).
seen(zichtbaar, ['ADJ/ADJ|vrij'-1]).
seen(zichzelf, ['PRON/VNW|refl'-8]).
seen(zie, ['VERB/WW|pv'-13]).
seen(ziek, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1]).
seen(ziekbed, ['NOUN/N|soort'-1]).
seen(ziekenhuis, ['NOUN/N|soort'-1]).
seen(ziekenhuisopname, ['NOUN/N|soort'-1]).
seen(ziekte, ['NOUN/N|soort'-6]).
seen(ziekten, ['NOUN/N|soort'-5]).
seen(ziektes, ['NOUN/N|soort'-3]).
seen(ziekteverspreider, ['NOUN/N|soort'-1]).
seen(zien, ['VERB/WW|inf'-8, 'VERB/WW|pv'-1]).
seen(ziet, ['VERB/WW|pv'-4]).
seen(zij, ['PRON/VNW|pers'-34, 'VERB/WW|pv'-1]).
seen(zijde, ['NOUN/N|soort'-2]).
seen(zijlaard, ['PROPN/N|eigen'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(zijn, ['PRON/VNW|bez'-226, 'AUX/WW|pv'-92, 'AUX/WW|inf'-46, 'VERB/WW|pv'-22, 'VERB/WW|inf'-3]).
seen(zijnde, ['AUX/WW|pv'-1]).
seen(zijrivier, ['NOUN/N|soort'-1]).
seen(zijspoor, ['NOUN/N|soort'-1]).
seen(zijzelf, ['PRON/VNW|pers'-1]).
seen(zilver, ['NOUN/N|soort'-1]).
seen(zin, ['NOUN/N|soort'-5]).
seen(zingen, ['VERB/WW|inf'-1]).
seen(zinnige, ['ADJ/ADJ|prenom'-1]).
seen(zinsnede, ['NOUN/N|soort'-1]).
seen(zint, ['VERB/WW|pv'-1]).
seen(zionisme, ['NOUN/N|soort'-1]).
seen(zit, ['VERB/WW|pv'-3]).
seen(zitten, ['VERB/WW|pv'-7]).
seen(zittende, ['VERB/WW|od'-1]).
seen(zjoekov, ['PROPN/N|eigen'-1]).
seen(zo, ['ADV/BW'-70]).
seen('zo\'n', ['DET/VNW|aanw'-5, 'ADV/VNW|aanw'-5, 'ADJ/ADJ|prenom'-1]).
seen(zoals, ['SCONJ/VG|onder'-37]).
seen(zocht, ['VERB/WW|pv'-3]).
seen(zodanig, ['ADJ/ADJ|vrij'-4]).
seen(zodat, ['SCONJ/VG|onder'-7]).
seen(zodra, ['SCONJ/VG|onder'-1]).
seen(zoek, ['ADJ/ADJ|vrij'-3]).
seen(zoeken, ['VERB/WW|inf'-3]).
seen(zoet, ['ADJ/ADJ|vrij'-1]).
seen(zogauw, ['SCONJ/VG|onder'-1]).
seen(zogeheten, ['ADJ/ADJ|prenom'-2]).
seen(zogenaamd, ['ADJ/ADJ|prenom'-1]).
seen(zogenaamde, ['ADJ/ADJ|prenom'-2]).
seen(zogenoemde, ['ADJ/ADJ|prenom'-1]).
seen(zogu, ['PROPN/SPEC|deeleigen'-1]).
seen(zolder, ['PROPN/N|eigen'-2, 'NOUN/N|soort'-1]).
seen(zolderatelier, ['NOUN/N|soort'-1]).
seen(zomer, ['NOUN/N|soort'-2]).
seen(zomerseizoen, ['NOUN/N|soort'-1]).
seen(zon, ['NOUN/N|soort'-1]).
seen(zondag, ['PROPN/N|eigen'-6]).
seen(zondagen, ['PROPN/N|eigen'-1]).
seen(zonden, ['NOUN/N|soort'-1]).
seen(zonder, ['ADP/VZ|init'-11]).
seen(zonen, ['NOUN/N|soort'-1]).
seen(zonneklaar, ['ADJ/ADJ|vrij'-1]).
seen(zoo, ['ADV/BW'-5, 'PROPN/N|eigen'-1]).
seen(zoom, ['PROPN/SPEC|deeleigen'-1]).
seen(zoon, ['NOUN/N|soort'-7]).
seen(zorg, ['NOUN/N|soort'-16]).
seen(zorgbehoefte, ['NOUN/N|soort'-6]).
seen(zorgbehoeften, ['NOUN/N|soort'-2]).
seen('zorgcoördinatie', ['NOUN/N|soort'-1]).
seen(zorgde, ['VERB/WW|pv'-1]).
seen(zorgen, ['NOUN/N|soort'-1, 'VERB/WW|inf'-1]).
seen(zorggerichte, ['ADJ/ADJ|prenom'-1]).
seen(zorgoverdracht, ['NOUN/N|soort'-1]).
seen(zorgplan, ['NOUN/N|soort'-2]).
seen(zorgsysteem, ['NOUN/N|soort'-2]).
seen(zorgt, ['VERB/WW|pv'-2]).
seen(zorgverleners, ['NOUN/N|soort'-5]).
seen(zorgverlening, ['NOUN/N|soort'-1]).
seen(zorgvliet, ['PROPN/SPEC|deeleigen'-1]).
seen(zorreguieta, ['PROPN/N|eigen'-1]).
seen(zou, ['AUX/WW|pv'-54]).
seen(zouden, ['AUX/WW|pv'-22]).
seen(zoveel, ['NUM/TW|hoofd'-4, 'ADV/BW'-1]).
seen(zover, ['ADV/BW'-6]).
seen(zowat, ['ADV/BW'-1]).
seen(zowel, ['CCONJ/VG|neven'-8]).
seen(zuid, ['PROPN/N|eigen'-11, 'ADJ/ADJ|prenom'-4, 'PROPN/SPEC|deeleigen'-2]).
seen(zuidwesten, ['NOUN/N|soort'-1]).
seen(zuigelingen, ['X/SPEC|afgebr'-1]).
seen(zuigen, ['VERB/WW|inf'-1]).
seen(zuigt, ['VERB/WW|pv'-1]).
seen(zuigworm, ['NOUN/N|soort'-1]).
seen(zuinig, ['ADJ/ADJ|vrij'-1]).
seen(zuivelproducten, ['NOUN/N|soort'-1]).
seen(zuivelproductie, ['NOUN/N|soort'-1]).
seen(zuiverder, ['ADJ/ADJ|vrij'-1]).
seen(zuivere, ['ADJ/ADJ|prenom'-3]).
seen(zuiveringen, ['NOUN/N|soort'-1]).
seen(zulke, ['DET/VNW|aanw'-1]).
seen(zullen, ['AUX/WW|pv'-11, 'AUX/WW|inf'-1]).
seen(zure, ['ADJ/ADJ|prenom'-1]).
seen(zus, ['NOUN/N|soort'-3]).
seen(zusjes, ['NOUN/N|soort'-1]).
seen(zuster, ['NOUN/N|soort'-1]).
seen(zusters, ['NOUN/N|soort'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(zuur, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1, 'NOUN/N|soort'-1]).
seen(zvk, ['PROPN/SPEC|deeleigen'-1]).
seen(zwaar, ['ADJ/ADJ|vrij'-3]).
seen(zwaarder, ['ADJ/ADJ|prenom'-1]).
seen(zwaartekracht, ['NOUN/N|soort'-1]).
seen(zwaartillende, ['VERB/WW|od'-1]).
seen(zwager, ['NOUN/N|soort'-1]).
seen(zwakke, ['ADJ/ADJ|prenom'-1]).
seen(zwakkere, ['ADJ/ADJ|prenom'-1]).
seen(zwangerschap, ['NOUN/N|soort'-1]).
seen(zwangerschaps, ['X/SPEC|afgebr'-1]).
seen(zwangerschapsduur, ['NOUN/N|soort'-1]).
seen(zware, ['ADJ/ADJ|prenom'-4]).
seen(zwart, ['ADJ/ADJ|vrij'-1, 'ADJ/ADJ|prenom'-1, 'NOUN/N|soort'-1]).
seen(zwarte, ['ADJ/ADJ|nom'-1, 'ADJ/ADJ|prenom'-1, 'PROPN/SPEC|deeleigen'-1]).
seen(zwarten, ['ADJ/ADJ|nom'-1]).
seen(zweedse, ['ADJ/ADJ|prenom'-2]).
seen('zwemcoördinator', ['NOUN/N|soort'-1]).
seen(zwemmen, ['VERB/WW|inf'-1]).
seen(zwemmers, ['NOUN/N|soort'-1]).
seen(zwemproject, ['NOUN/N|soort'-1]).
seen(zwemsters, ['NOUN/N|soort'-1]).
seen(zwemteam, ['NOUN/N|soort'-1]).
seen(zwemverenigingen, ['NOUN/N|soort'-1]).
seen(zwijgen, ['VERB/WW|inf'-3]).
seen(zwijn, ['NOUN/N|soort'-1]).
seen(zwitserland, ['PROPN/N|eigen'-1]).
seen(zwolle, ['PROPN/N|eigen'-1]).
seen('zürich', ['PROPN/N|eigen'-1]).
seen('én', ['CCONJ/VG|neven'-3]).
seen('één', ['NUM/TW|hoofd'-26]).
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

beginning(aa, w{'VERB': 9}).
beginning(aan, w{'VERB': 10}).
beginning(ace, w{'PROPN/N|eigen': 5}).
beginning(af, w{'VERB': 9, 'VERB/WW|vd': 7}).
beginning(afg, w{'VERB/WW|vd': 12, 'VERB': 9}).
beginning(al, w{'X': 4, 'X/SPEC|vreemd': 4, 'PROPN/N|eigen': -6}).
beginning(ale, w{'PROPN/SPEC|deeleigen': 8}).
beginning(an, w{'ADJ/ADJ|nom': 5, 'ADJ/ADJ|prenom': 5}).
beginning(and, w{'ADJ/ADJ|nom': 7, 'ADJ': 6, 'ADJ/ADJ|prenom': 5}).
beginning(ar, w{'PROPN/N|eigen': 11, 'PROPN/SPEC|deeleigen': -9}).
beginning(arg, w{'PROPN/SPEC|deeleigen': -5}).
beginning(as, w{'PROPN/N|eigen': 5}).
beginning(au, w{'ADJ/ADJ|prenom': 6}).
beginning(bas, w{'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN': -2}).
beginning(be, w{'VERB': 10, 'VERB/WW|vd': 8, 'ADJ': 5, 'VERB/WW|od': 3, 'PRON': 2, 'PRON/VNW|onbep': 2, 'PROPN': -1, 'PROPN/N|eigen': -3}).
beginning(bed, w{'VERB/WW|pv': 3, 'VERB/WW|vd': -3}).
beginning(bei, w{'PROPN/N|eigen': 8}).
beginning(bek, w{'VERB/WW|pv': 8, 'ADJ': 6, 'VERB/WW|vd': -5}).
beginning(bep, w{'VERB/WW|vd': 8}).
beginning(ber, w{'PROPN/SPEC|deeleigen': 5}).
beginning(bes, w{'PROPN': -5}).
beginning(bet, w{'VERB': 5}).
beginning(bi, w{'ADV': 5, 'ADV/BW': 5, 'VERB': -7}).
beginning(bij, w{'ADV': 7, 'ADV/BW': 7, 'VERB': -5}).
beginning(bo, w{'NOUN': 4, 'NOUN/N|soort': 4, 'VERB': -3}).
beginning(boe, w{'NOUN': 6, 'NOUN/N|soort': 6}).
beginning(br, w{'ADJ/ADJ|prenom': 6, 'PROPN/N|eigen': 6}).
beginning(ca, w{'PROPN/N|eigen': 3, 'PROPN/SPEC|deeleigen': -5}).
beginning(chi, w{'PROPN/N|eigen': 8}).
beginning(co, w{'PROPN/SPEC|deeleigen': 7, 'PROPN': 5}).
beginning(com, w{'PROPN/SPEC|deeleigen': 5}).
beginning(da, w{'VERB/WW|inf': 6, 'NOUN': -6, 'NOUN/N|soort': -6}).
beginning(de, w{'ADV': 6, 'ADV/BW': 6, 'PROPN/N|eigen': 5, 'PROPN': 4}).
beginning(di, w{'PROPN/SPEC|deeleigen': 5}).
beginning(dir, w{'PROPN/SPEC|deeleigen': 7, 'PROPN': 6, 'NOUN': -5, 'NOUN/N|soort': -5}).
beginning(do, w{'PROPN/N|eigen': 4, 'PROPN/SPEC|deeleigen': -5, 'VERB/WW|inf': -5}).
beginning(doo, w{'ADJ/ADJ|prenom': 4, 'VERB/WW|inf': -5}).
beginning(dr, w{'VERB/WW|pv': 3, 'ADJ': -4, 'ADJ/ADJ|vrij': -5}).
beginning(dri, w{'ADJ': -4, 'ADJ/ADJ|vrij': -5}).
beginning(du, w{'PROPN/N|eigen': 2}).
beginning(dw, w{'PROPN/SPEC|deeleigen': 4}).
beginning(ee, w{'ADJ': 7}).
beginning(en, w{'PROPN/N|eigen': 5, 'ADV': 3, 'ADV/BW': 3}).
beginning(fe, w{'X': 4, 'X/SPEC|vreemd': 4}).
beginning(fel, w{'X': 4, 'X/SPEC|vreemd': 4}).
beginning(fo, w{'VERB/WW|inf': 7}).
beginning(fok, w{'VERB/WW|inf': 7}).
beginning(fr, w{'ADJ/ADJ|prenom': -5}).
beginning(ga, w{'PROPN/N|eigen': -5}).
beginning(ge, w{'VERB/WW|vd': 22, 'VERB': 6, 'ADJ/ADJ|vrij': -3, 'PROPN': -5, 'VERB/WW|od': -5, 'PROPN/SPEC|deeleigen': -6, 'VERB/WW|inf': -7}).
beginning(ged, w{'VERB/WW|vd': 7}).
beginning(gee, w{'ADJ/ADJ|prenom': 6}).
beginning(geh, w{'VERB/WW|vd': 6}).
beginning(gen, w{'VERB/WW|pv': 5, 'VERB/WW|inf': -6}).
beginning(ger, w{'ADJ/ADJ|prenom': 10, 'ADJ': 6, 'VERB': 5, 'VERB/WW|vd': 4}).
beginning(gev, w{'VERB/WW|vd': 4, 'ADJ': -5, 'ADJ/ADJ|prenom': -5}).
beginning(gew, w{'VERB': -8}).
beginning(gez, w{'NOUN': 7, 'NOUN/N|soort': 7}).
beginning(go, w{'ADJ': 6, 'NOUN': -3, 'NOUN/N|soort': -3}).
beginning(gr, w{'ADJ': 2, 'NOUN': 2, 'NOUN/N|soort': 2, 'ADJ/ADJ|prenom': 1, 'VERB': -4, 'VERB/WW|inf': -4}).
beginning(ha, w{'ADV': 7, 'ADV/BW': 7, 'VERB/WW|pv': 6}).
beginning(he, w{'PROPN/SPEC|deeleigen': 7, 'AUX': -3, 'NOUN': -3, 'NOUN/N|soort': -3, 'PROPN/N|eigen': -4}).
beginning(heb, w{'VERB': 3, 'AUX': -3}).
beginning(hel, w{'ADV': 6, 'ADV/BW': 6, 'PROPN': -6}).
beginning(her, w{'PROPN': -6}).
beginning(ho, w{'PROPN/SPEC|deeleigen': 5, 'PROPN': 4}).
beginning(hog, w{'PROPN/SPEC|deeleigen': 5}).
beginning(hol, w{'PROPN': 5, 'PROPN/N|eigen': 5, 'NOUN': -4, 'NOUN/N|soort': -4}).
beginning(hoo, w{'NOUN': 7, 'NOUN/N|soort': 7, 'PROPN': -5}).
beginning(im, w{'VERB/WW|pv': 4, 'VERB/WW|inf': -6}).
beginning(in, w{'ADJ': 5, 'VERB': 4, 'VERB/WW|vd': 4}).
beginning(ind, w{'ADJ': 6}).
beginning(ing, w{'VERB/WW|vd': 7, 'VERB': 6}).
beginning(int, w{'PROPN': -5, 'PROPN/SPEC|deeleigen': -5}).
beginning(ja, w{'ADJ/ADJ|vrij': 8, 'PROPN/N|eigen': 6}).
beginning(jo, w{'PROPN/SPEC|deeleigen': 5, 'PROPN/N|eigen': -7}).
beginning(jou, w{'NOUN': 7, 'NOUN/N|soort': 7}).
beginning(ka, w{'NOUN': 5, 'NOUN/N|soort': 5}).
beginning(kal, w{'NOUN': 5, 'NOUN/N|soort': 5}).
beginning(kap, w{'PROPN/N|eigen': 8}).
beginning(ki, w{'NOUN': 9, 'NOUN/N|soort': 9, 'VERB': -6}).
beginning(kin, w{'NOUN': 6, 'NOUN/N|soort': 6}).
beginning(kl, w{'ADJ/ADJ|prenom': 8, 'NOUN': 6, 'NOUN/N|soort': 6, 'VERB/WW|pv': 4, 'PROPN': -9}).
beginning(kla, w{'VERB': 4, 'VERB/WW|pv': 4}).
beginning(ko, w{'NOUN': 6, 'NOUN/N|soort': 6, 'VERB/WW|pv': 6, 'PROPN/SPEC|deeleigen': -4}).
beginning(kon, w{'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN/N|eigen': 3}).
beginning(kr, w{'VERB/WW|pv': 3}).
beginning(kri, w{'VERB/WW|pv': 2}).
beginning(ku, w{'VERB': -6}).
beginning(kun, w{'VERB': -6}).
beginning(la, w{'ADJ/ADJ|vrij': 5, 'VERB/WW|inf': 4, 'VERB': -3, 'VERB/WW|pv': -3}).
beginning(laa, w{'ADJ/ADJ|prenom': -8}).
beginning(lan, w{'NOUN': 6, 'NOUN/N|soort': 6}).
beginning(lau, w{'NOUN': 8, 'NOUN/N|soort': 8, 'PROPN/N|eigen': -6, 'PROPN': -7}).
beginning(le, w{'VERB/WW|inf': 10}).
beginning(lee, w{'VERB/WW|inf': 4}).
beginning(li, w{'VERB/WW|pv': 4, 'ADJ': -1, 'VERB/WW|inf': -4}).
beginning(lu, w{'NOUN': -5, 'NOUN/N|soort': -5}).
beginning(ma, w{'ADJ': 6, 'VERB/WW|pv': 3, 'VERB': -6, 'VERB/WW|od': -6}).
beginning(maa, w{'ADJ/ADJ|prenom': 6, 'VERB': -6, 'VERB/WW|od': -6}).
beginning(mat, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN': -5, 'PROPN/N|eigen': -5}).
beginning(me, w{'ADV/VNW|onbep': 9, 'ADV': 7, 'PROPN/N|eigen': 5, 'VERB': -2}).
beginning(mee, w{'ADV': 6}).
beginning(mi, w{'VERB/WW|vd': 6, 'PRON': 3, 'PRON/VNW|onbep': 3, 'PROPN': 3}).
beginning(min, w{'PRON': 3, 'PRON/VNW|onbep': 3}).
beginning(mis, w{'VERB/WW|vd': 8}).
beginning(mo, w{'AUX/WW|inf': 4, 'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/SPEC|deeleigen': -6, 'VERB': -7, 'PROPN': -8}).
beginning(moe, w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN': -5, 'PROPN/N|eigen': -7}).
beginning(mor, w{'PROPN/N|eigen': 8, 'PROPN/SPEC|deeleigen': -6, 'NOUN': -8, 'NOUN/N|soort': -8}).
beginning(na, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN': -6, 'PROPN/N|eigen': -6}).
beginning(nat, w{'NOUN': 4, 'NOUN/N|soort': 4}).
beginning(ne, w{'PROPN': 5, 'VERB/WW|inf': 5}).
beginning(ni, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN/N|eigen': -6, 'PROPN': -7}).
beginning(no, w{'ADJ': 10, 'ADJ/ADJ|prenom': 7}).
beginning(noo, w{'ADJ/ADJ|prenom': 8}).
beginning(om, w{'VERB/WW|vd': 10, 'VERB/WW|inf': -6}).
beginning(omg, w{'VERB/WW|vd': 6, 'VERB/WW|inf': -5}).
beginning(on, w{'VERB/WW|vd': 16, 'ADJ/ADJ|prenom': 5, 'VERB': 5, 'VERB/WW|pv': -6}).
beginning(ond, w{'VERB/WW|inf': 6}).
beginning(ong, w{'VERB/WW|vd': 10, 'VERB': 4, 'ADJ': -6}).
beginning(ont, w{'VERB/WW|pv': 3, 'VERB/WW|inf': -4}).
beginning(oo, w{'VERB/WW|inf': 5}).
beginning(op, w{'VERB': 8}).
beginning(ov, w{'VERB/WW|vd': 6, 'ADJ': -6, 'ADJ/ADJ|vrij': -7}).
beginning(ove, w{'VERB/WW|vd': 6, 'ADJ': -6, 'ADJ/ADJ|vrij': -7}).
beginning(par, w{'NOUN': 6, 'NOUN/N|soort': 6}).
beginning(pl, w{'PROPN/SPEC|deeleigen': 8, 'PROPN/N|eigen': -8}).
beginning(po, w{'ADJ': 7, 'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN': -6, 'VERB': -8}).
beginning(pod, w{'NOUN': 5, 'NOUN/N|soort': 5}).
beginning(pol, w{'ADJ': 5}).
beginning(pr, w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN': -9, 'PROPN/N|eigen': -9}).
beginning(pro, w{'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN': -6, 'PROPN/N|eigen': -7}).
beginning(qu, w{'PROPN/N|eigen': 5, 'PROPN/SPEC|deeleigen': -5}).
beginning(ra, w{'VERB': 6, 'NOUN': -6, 'NOUN/N|soort': -6}).
beginning(re, w{'VERB/WW|pv': 6, 'ADJ': 4, 'ADJ/ADJ|prenom': 4, 'NOUN': 3, 'NOUN/N|soort': 3}).
beginning(reg, w{'ADJ/ADJ|prenom': 6}).
beginning(ro, w{'VERB/WW|inf': 9, 'PROPN': 7, 'PROPN/SPEC|deeleigen': 2}).
beginning(sa, w{'NOUN': 2, 'NOUN/N|soort': 2}).
beginning(sc, w{'VERB/WW|od': 6, 'PROPN/N|eigen': 5, 'VERB': 3}).
beginning(sch, w{'VERB/WW|od': 7, 'VERB': 2}).
beginning(se, w{'PROPN/N|eigen': 4}).
beginning(ser, w{'PROPN/N|eigen': 7, 'PROPN': 6}).
beginning(si, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN': -4}).
beginning(sl, w{'VERB': 6, 'VERB/WW|pv': 5}).
beginning(so, w{'PROPN': 8, 'PROPN/N|eigen': 7}).
beginning(sov, w{'PROPN/N|eigen': 10}).
beginning(st, w{'VERB': 3, 'ADJ': -4}).
beginning(ste, w{'PROPN/N|eigen': 6}).
beginning(sti, w{'VERB/WW|inf': 4}).
beginning(str, w{'VERB/WW|inf': -6}).
beginning(su, w{'PROPN': 6, 'PROPN/N|eigen': 3, 'NOUN': -4, 'NOUN/N|soort': -4}).
beginning(ta, w{'NOUN': 9, 'NOUN/N|soort': 9, 'PROPN': -5}).
beginning(te, w{'ADV': 8, 'ADV/BW': 6, 'NOUN': 5, 'NOUN/N|soort': 5, 'VERB': -6}).
beginning(tek, w{'VERB/WW|inf': 4}).
beginning(to, w{'PROPN/SPEC|deeleigen': 6, 'NOUN': 4, 'NOUN/N|soort': 4, 'VERB/WW|vd': 4, 'PROPN/N|eigen': -4}).
beginning(toe, w{'VERB/WW|vd': 5, 'VERB': 4, 'ADJ': -4}).
beginning(tr, w{'ADJ/ADJ|prenom': 6, 'PROPN': -6, 'PROPN/SPEC|deeleigen': -8}).
beginning(tri, w{'PROPN/SPEC|deeleigen': -7}).
beginning(tu, w{'PROPN/N|eigen': 6}).
beginning(ui, w{'VERB': 6, 'VERB/WW|vd': 6, 'ADV': 3, 'ADV/BW': 3, 'ADJ/ADJ|prenom': -4, 'VERB/WW|inf': -6}).
beginning(uit, w{'VERB': 6, 'VERB/WW|vd': 6, 'ADV': 3, 'ADV/BW': 3, 'ADJ/ADJ|prenom': -4, 'VERB/WW|inf': -6}).
beginning(un, w{'PROPN/SPEC|deeleigen': 8}).
beginning(uni, w{'PROPN/SPEC|deeleigen': 8}).
beginning(va, w{'VERB/WW|inf': 4, 'PROPN/SPEC|deeleigen': -5}).
beginning(van, w{'PROPN/N|eigen': 6, 'PROPN': 2}).
beginning(ve, w{'VERB/WW|vd': 5, 'ADJ/ADJ|vrij': 4, 'VERB/WW|inf': 4, 'NOUN': 3, 'NOUN/N|soort': 3, 'VERB/WW|od': -4}).
beginning(ver, w{'VERB/WW|vd': 7, 'ADJ/ADJ|vrij': 5, 'VERB': 5, 'VERB/WW|pv': 3, 'VERB/WW|od': -3}).
beginning(vi, w{'ADJ': 7}).
beginning(vl, w{'PROPN': 4, 'PROPN/N|eigen': 4}).
beginning(vla, w{'PROPN': 5, 'PROPN/N|eigen': 4, 'ADJ/ADJ|prenom': 2}).
beginning(vo, w{'ADV': 6, 'ADV/BW': 6, 'VERB/WW|od': 4, 'PROPN/N|eigen': -3, 'PROPN': -7, 'VERB/WW|pv': -10}).
beginning(vol, w{'PROPN': -5}).
beginning(voo, w{'VERB/WW|vd': 7, 'VERB/WW|od': 6}).
beginning(vr, w{'NOUN': 7, 'NOUN/N|soort': 7, 'VERB': 4, 'PROPN': -6, 'PROPN/SPEC|deeleigen': -12}).
beginning(wa, w{'VERB/WW|od': 5, 'AUX': 4, 'AUX/WW|pv': 4, 'NOUN': -12, 'NOUN/N|soort': -12}).
beginning(waa, w{'ADV': 4, 'ADV/BW': 4}).
beginning(wac, w{'VERB/WW|od': 5}).
beginning(we, w{'NOUN': 4, 'NOUN/N|soort': 4, 'PRON': 1, 'PRON/VNW|onbep': 1, 'PROPN': -2, 'VERB': -2, 'PROPN/N|eigen': -6}).
beginning(wei, w{'PRON': 1, 'PRON/VNW|onbep': 1}).
beginning(wel, w{'ADJ': 6, 'ADJ/ADJ|prenom': 6, 'ADV': 5, 'ADV/BW': 5, 'VERB': -6, 'VERB/WW|od': -6}).
beginning(wer, w{'VERB/WW|pv': 5, 'ADJ/ADJ|prenom': -6}).
beginning(wi, w{'ADJ/ADJ|prenom': 7, 'PROPN/N|eigen': 6, 'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN/SPEC|deeleigen': -8}).
beginning(wil, w{'PROPN/SPEC|deeleigen': 6}).
beginning(wis, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN': -6}).
beginning(wo, w{'VERB/WW|inf': 5, 'X': 5, 'X/SPEC|vreemd': 5, 'AUX/WW|inf': 1}).
beginning(woe, w{'PROPN/N|eigen': 6}).
beginning(wor, w{'AUX/WW|inf': 1}).
beginning(ze, w{'NOUN': 4, 'NOUN/N|soort': 4}).
beginning(zo, w{'PROPN/N|eigen': 2, 'NOUN': -2, 'NOUN/N|soort': -2, 'VERB': -10}).
beginning(zon, w{'PROPN': 5, 'PROPN/N|eigen': 5}).
beginning(zw, w{'ADJ/ADJ|prenom': 5}).
between_classes(',',',', w{'NOUN': 7, 'NOUN/N|soort': 7, 'VERB': -8, 'VERB/WW|pv': -9}).
between_classes(',','ADP/VZ|init', w{'NOUN': 5, 'NOUN/N|soort': 5, 'VERB/WW|pv': -7}).
between_classes(',','CCONJ/VG|neven', w{'ADJ': 6, 'ADJ/ADJ|prenom': 5, 'NOUN': 4, 'NOUN/N|soort': 4}).
between_classes(',','DET/LID|onbep', w{'PRON/VNW|betr': 5}).
between_classes(',','PRON/VNW|pers', w{'SCONJ': 6, 'SCONJ/VG|onder': 6}).
between_classes(',','PROPN/N|eigen', w{'PROPN/SPEC|deeleigen': 6}).
between_classes(',','SCONJ/VG|onder', w{'SCONJ': 4, 'SCONJ/VG|onder': 4, 'PRON': -4}).
between_classes(',','VERB/WW|pv', w{'PRON/VNW|aanw': 5}).
between_classes(',',-, w{'PROPN': 7}).
between_classes('ADJ/ADJ|prenom',',', w{'PROPN/N|eigen': 4, 'PROPN': 3, 'ADJ': -5}).
between_classes('ADJ/ADJ|prenom','ADP/VZ|init', w{'PROPN': 9, 'PROPN/SPEC|deeleigen': 8, 'VERB': -4}).
between_classes('ADJ/ADJ|prenom','CCONJ/VG|neven SCONJ/VG|onder', w{'PROPN/N|eigen': 5}).
between_classes('ADJ/ADJ|prenom','CCONJ/VG|neven', w{'PROPN/N|eigen': 8, 'PROPN': 7}).
between_classes('ADJ/ADJ|prenom',-, w{'ADJ': 8, 'ADJ/ADJ|prenom': 8}).
between_classes('ADJ/ADJ|prenom',capital, w{'PROPN': -6, 'PROPN/SPEC|deeleigen': -7}).
between_classes('ADJ/ADJ|prenom',end, w{'ADV': -4, 'ADV/BW': -4}).
between_classes('ADJ/ADJ|vrij',',', w{'AUX/WW|pv': 8, 'AUX': 7}).
between_classes('ADJ/ADJ|vrij','ADP/VZ|init', w{'VERB': 4}).
between_classes('ADJ/ADJ|vrij','ADV/BW', w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX': -5, 'AUX/WW|pv': -5}).
between_classes('ADJ/ADJ|vrij','NOUN/N|soort', w{'ADJ/ADJ|prenom': 7, 'PRON': 6, 'PRON/VNW|onbep': 6, 'VERB': -4, 'VERB/WW|vd': -6}).
between_classes('ADJ/ADJ|vrij','SCONJ/VG|onder PRON/VNW|aanw', w{'AUX/WW|inf': 4}).
between_classes('ADJ/ADJ|vrij',end, w{'VERB': 3, 'VERB/WW|pv': 3}).
between_classes('ADP/VZ|fin','VERB/WW|pv', w{'VERB': 5, 'VERB/WW|pv': 5}).
between_classes('ADP/VZ|init',',', w{'PROPN/N|eigen': 6}).
between_classes('ADP/VZ|init','ADP/VZ|init', w{'PROPN': 7, 'NOUN': 2, 'NOUN/N|soort': 2, 'VERB': -4}).
between_classes('ADP/VZ|init','CCONJ/VG|neven', w{'ADJ/ADJ|prenom': 5, 'X/SPEC|afgebr': 5}).
between_classes('ADP/VZ|init','NOUN/N|soort', w{'PRON/VNW|bez': 7, 'ADJ/ADJ|prenom': 5, 'PRON': 5, 'ADJ': 3, 'DET': 2}).
between_classes('ADP/VZ|init','PROPN/N|eigen', w{'ADJ/ADJ|prenom': 8}).
between_classes('ADP/VZ|init','SCONJ/VG|onder', w{'VERB/WW|inf': -4, 'VERB': -5}).
between_classes('ADP/VZ|init',-, w{'ADJ/ADJ|vrij': 6, 'PROPN/N|eigen': 5, 'VERB/WW|vd': 4, 'PROPN': 2, 'NOUN': -5, 'NOUN/N|soort': -5, 'ADJ/ADJ|prenom': -6}).
between_classes('ADP/VZ|init',adjective, w{'ADJ/ADJ|vrij': 6, 'ADJ/ADJ|prenom': -6}).
between_classes('ADP/VZ|init',capital, w{'PROPN/SPEC|deeleigen': 10, 'PROPN': 4, 'PROPN/N|eigen': -6}).
between_classes('ADP/VZ|init',end, w{'VERB/WW|inf': 4}).
between_classes('ADP/VZ|init',opening, w{'X': 6, 'X/SPEC|vreemd': 6}).
between_classes('ADP/VZ|init',plural, w{'VERB/WW|vd': 4, 'PROPN': -4}).
between_classes('ADV/BW','ADP/VZ|init', w{'PRON': -7}).
between_classes('ADV/BW','CCONJ/VG|neven SCONJ/VG|onder', w{'NOUN': 5, 'NOUN/N|soort': 5}).
between_classes('ADV/BW','DET/LID|onbep', w{'ADV/BW': -4, 'ADV': -5}).
between_classes('ADV/BW','NOUN/N|soort', w{'ADJ': 6, 'PRON': 5, 'VERB': -2}).
between_classes('ADV/BW','NUM/TW|hoofd', w{'ADV': 6, 'ADV/BW': 5, 'ADJ': -6, 'ADJ/ADJ|vrij': -6}).
between_classes('ADV/BW','PRON/VNW|pers', w{'VERB/WW|pv': 9, 'VERB': 6, 'AUX': -6, 'AUX/WW|pv': -6}).
between_classes('ADV/BW','VERB/WW|pv', w{'ADV': 7}).
between_classes('ADV/BW',end, w{'VERB': 7, 'VERB/WW|inf': 3, 'AUX/WW|pv': -5, 'NOUN': -7, 'NOUN/N|soort': -7}).
between_classes('ADV/VNW|aanw','ADJ/ADJ|prenom', w{'AUX/WW|pv': 5, 'AUX': 4}).
between_classes('ADV/VNW|aanw','ADV/BW', w{'VERB/WW|pv': 5, 'AUX': -5}).
between_classes('ADV/VNW|onbep',',', w{'ADJ': 7, 'ADJ/ADJ|prenom': 7}).
between_classes('ADV/VNW|onbep',end, w{'VERB/WW|pv': 5}).
between_classes('AUX/WW|pv','ADJ/ADJ|vrij', w{'PRON/VNW|aanw': 7, 'PRON': 5}).
between_classes('AUX/WW|pv','ADP/VZ|init', w{'PRON/VNW|aanw': 4}).
between_classes('AUX/WW|pv','ADV/BW', w{'SCONJ': 4, 'SCONJ/VG|onder': 4, 'PRON': -8}).
between_classes('AUX/WW|pv','DET/LID|onbep', w{'PRON': 8, 'PRON/VNW|aanw': 8}).
between_classes('AUX/WW|pv','NUM/TW|hoofd', w{'ADV/VNW|onbep': 5, 'ADV/VNW|aanw': -5}).
between_classes('AUX/WW|pv','VERB/WW|vd', w{'ADJ/ADJ|vrij': 7, 'ADJ': 6}).
between_classes('AUX/WW|pv',:, w{'ADJ': 5, 'ADJ/ADJ|vrij': 5, 'VERB/WW|vd': -4}).
between_classes('AUX/WW|pv',end, w{'VERB/WW|vd': 6, 'VERB': 5, 'AUX/WW|pv': 4}).
between_classes('CCONJ/VG|neven','ADJ/ADJ|prenom', w{'ADV': 5}).
between_classes('CCONJ/VG|neven','ADP/VZ|init', w{'VERB/WW|pv': 5, 'PROPN/N|eigen': -4}).
between_classes('CCONJ/VG|neven','VERB/finite', w{'X': 4, 'X/SPEC|vreemd': 4}).
between_classes('CCONJ/VG|neven',-, w{'NOUN': 7, 'NOUN/N|soort': 7}).
between_classes('CCONJ/VG|neven',capital, w{'VERB': 8, 'ADJ': -8}).
between_classes('CCONJ/VG|neven',end, w{'VERB/WW|vd': 6}).
between_classes('DET/LID|bep',',', w{'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN': -2}).
between_classes('DET/LID|bep','ADJ/ADJ|prenom', w{'ADJ/ADJ|prenom': 5, 'ADJ': 3, 'VERB': -6}).
between_classes('DET/LID|bep','ADJ/ADJ|vrij', w{'NOUN': 5, 'NOUN/N|soort': 5}).
between_classes('DET/LID|bep','ADP/VZ|init ADP/VZ|fin', w{'PROPN': -6}).
between_classes('DET/LID|bep','ADP/VZ|init', w{'VERB/WW|inf': 10, 'X': 5, 'X/SPEC|vreemd': 5, 'PROPN': 2, 'NOUN': 1, 'NOUN/N|soort': 1}).
between_classes('DET/LID|bep','AUX/WW|pv VERB/WW|pv', w{'NOUN': 7, 'NOUN/N|soort': 7, 'PROPN': -6}).
between_classes('DET/LID|bep','CCONJ/VG|neven SCONJ/VG|onder', w{'PROPN/SPEC|deeleigen': 11, 'PROPN/N|eigen': -6}).
between_classes('DET/LID|bep','NOUN/N|soort PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 4, 'PROPN': 3}).
between_classes('DET/LID|bep','NOUN/N|soort', w{'ADV/VNW|onbep': 5, 'VERB': 4, 'VERB/WW|vd': 4, 'ADJ/ADJ|prenom': 2, 'ADJ': 1, 'PROPN/N|eigen': -7}).
between_classes('DET/LID|bep','PROPN/N|eigen', w{'PROPN/N|eigen': 6, 'PROPN': 5, 'ADJ': -4, 'ADJ/ADJ|prenom': -4}).
between_classes('DET/LID|bep','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 4, 'PROPN': 1}).
between_classes('DET/LID|bep','VERB/WW|pv', w{'NOUN': 3, 'NOUN/N|soort': 3}).
between_classes('DET/LID|bep',-, w{'ADJ/ADJ|prenom': 6, 'X': 6, 'X/SPEC|vreemd': 6, 'VERB/WW|od': 4, 'VERB': 3, 'ADJ/TW|rang': -5, 'PROPN': -9}).
between_classes('DET/LID|bep',capital, w{'ADJ': 4, 'ADJ/ADJ|prenom': 1}).
between_classes('DET/LID|bep',end, w{'NOUN': 6, 'NOUN/N|soort': 6}).
between_classes('DET/LID|bep',noun, w{'VERB': 5, 'VERB/WW|vd': 5, 'PROPN/SPEC|deeleigen': -4}).
between_classes('DET/LID|onbep',',', w{'ADJ/ADJ|prenom': 5, 'ADJ/ADJ|vrij': -5}).
between_classes('DET/LID|onbep','ADJ/ADJ|prenom', w{'ADJ/ADJ|prenom': -4}).
between_classes('DET/LID|onbep','ADP/VZ|init', w{'NOUN': 5, 'NOUN/N|soort': 5, 'X': 4, 'X/SPEC|vreemd': 4}).
between_classes('DET/LID|onbep','CCONJ/VG|neven', w{'PROPN/SPEC|deeleigen': 5, 'PROPN/N|eigen': -7}).
between_classes('DET/LID|onbep','NOUN/N|soort', w{'VERB': 8, 'VERB/WW|vd': 5, 'ADJ': -6}).
between_classes('DET/LID|onbep',-, w{'ADJ': 5, 'ADJ/ADJ|vrij': 5, 'NOUN': -5, 'NOUN/N|soort': -5}).
between_classes('DET/LID|onbep',inflected_adjective, w{'ADJ/ADJ|vrij': 8}).
between_classes('NOUN/N|soort',',', w{'VERB/WW|inf': 5, 'VERB': 2, 'AUX': -4, 'AUX/WW|pv': -7}).
between_classes('NOUN/N|soort','ADP/VZ|init ADP/VZ|fin', w{'VERB/WW|inf': 5}).
between_classes('NOUN/N|soort','ADP/VZ|init', w{'PRON': 9, 'ADP/VZ|fin': 7, 'VERB': 7, 'PROPN': 4, 'PROPN/N|eigen': 4, 'VERB/WW|vd': 4, 'ADP/VZ|init': -5}).
between_classes('NOUN/N|soort','ADV/BW', w{'AUX/WW|pv': 3, 'AUX': 2, 'VERB': -2}).
between_classes('NOUN/N|soort','ADV/VNW|aanw', w{'SCONJ': 4, 'SCONJ/VG|onder': 4}).
between_classes('NOUN/N|soort','AUX/WW|pv', w{'VERB/WW|vd': 6}).
between_classes('NOUN/N|soort','CCONJ/VG|neven', w{'PROPN': 8, 'PROPN/SPEC|deeleigen': 7, 'VERB': 3, 'AUX': -5, 'AUX/WW|pv': -5}).
between_classes('NOUN/N|soort','DET/LID|bep', w{'ADP/VZ|init': 10, 'AUX': 6, 'AUX/WW|pv': 6, 'ADP/VZ|fin': -3, 'VERB': -6}).
between_classes('NOUN/N|soort','NOUN/N|soort', w{'ADP/VZ|init': 6, 'AUX/WW|pv': 4, 'PRON': -4}).
between_classes('NOUN/N|soort','PRON/VNW|betr DET/VNW|aanw', w{'VERB/WW|pv': 6}).
between_classes('NOUN/N|soort','PRON/VNW|bez', w{'VERB/WW|pv': 6}).
between_classes('NOUN/N|soort','PRON/VNW|pers', w{'PRON/VNW|betr': 3, 'PRON': 2}).
between_classes('NOUN/N|soort','PROPN/SPEC|deeleigen', w{'ADP/VZ|fin': 5}).
between_classes('NOUN/N|soort','SCONJ/VG|onder PRON/VNW|aanw', w{'VERB': -7}).
between_classes('NOUN/N|soort','SCONJ/VG|onder', w{'VERB/WW|inf': 6, 'VERB/WW|pv': -5}).
between_classes('NOUN/N|soort','VERB/WW|pv', w{'ADJ': 5, 'AUX/WW|pv': 5}).
between_classes('NOUN/N|soort',-, w{'PROPN': 11, 'PROPN/SPEC|deeleigen': 10, 'VERB/WW|vd': 6}).
between_classes('NOUN/N|soort',:, w{'VERB/WW|pv': 7, 'VERB/WW|inf': -12}).
between_classes('NOUN/N|soort',?, w{'VERB/WW|inf': 7}).
between_classes('NOUN/N|soort',adjective, w{'ADJ/ADJ|vrij': -7}).
between_classes('NOUN/N|soort',capital, w{'PROPN/SPEC|deeleigen': 11, 'ADP': -9}).
between_classes('NOUN/N|soort',end, w{'VERB': 6, 'VERB/WW|inf': 5, 'VERB/WW|pv': 4, 'ADV/BW': 3, 'ADP/VZ|fin': 2, 'PROPN': -3, 'AUX': -6}).
between_classes('NOUN/N|soort',it, w{'X': 6, 'X/SPEC|vreemd': 6}).
between_classes('NOUN/N|soort',upper, w{'PROPN/SPEC|deeleigen': 3}).
between_classes('NUM/TW|hoofd',',', w{'VERB/WW|od': 5, 'NOUN': -2, 'NOUN/N|soort': -2}).
between_classes('NUM/TW|hoofd',-, w{'VERB/WW|pv': 6, 'VERB': 5}).
between_classes('PRON/VNW|aanw','ADV/BW', w{'AUX': 5, 'AUX/WW|pv': 5, 'VERB': -4, 'VERB/WW|pv': -4}).
between_classes('PRON/VNW|betr','ADP/VZ|init', w{'VERB/WW|pv': 9}).
between_classes('PRON/VNW|bez',',', w{'ADJ/ADJ|prenom': 6}).
between_classes('PRON/VNW|pers','ADV/BW', w{'PRON/VNW|aanw': 12, 'PRON': 6}).
between_classes('PRON/VNW|pers','DET/LID|onbep', w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
between_classes('PRON/VNW|pers','NOUN/N|soort', w{'VERB': 8}).
between_classes('PROPN/N|eigen','ADP/VZ|init', w{'ADJ': 6, 'ADJ/ADJ|vrij': 6, 'ADP/VZ|fin': 5, 'ADP/VZ|init': -5, 'VERB': -6, 'VERB/WW|pv': -6}).
between_classes('PROPN/N|eigen','CCONJ/VG|neven', w{'VERB': 6, 'VERB/WW|pv': 6}).
between_classes('PROPN/N|eigen','VERB/WW|vd', w{'X': 5, 'X/SPEC|vreemd': 5}).
between_classes('PROPN/SPEC|deeleigen',',', w{'PROPN/SPEC|deeleigen': 5, 'PROPN': 4}).
between_classes('PROPN/SPEC|deeleigen','ADP/VZ|init', w{'PROPN/SPEC|deeleigen': 4, 'PROPN': 2}).
between_classes('PROPN/SPEC|deeleigen','ADV/BW', w{'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -5, 'AUX/WW|pv': -5}).
between_classes('PROPN/SPEC|deeleigen','AUX/WW|pv VERB/WW|pv', w{'PROPN/SPEC|deeleigen': 7, 'PROPN': 4}).
between_classes('PROPN/SPEC|deeleigen','NOUN/N|soort', w{'PROPN': 8, 'PROPN/N|eigen': 7, 'PROPN/SPEC|deeleigen': 1}).
between_classes('PROPN/SPEC|deeleigen','VERB/WW|pv', w{'PROPN/SPEC|deeleigen': 4}).
between_classes('PROPN/SPEC|deeleigen',-, w{'NOUN': 13, 'NOUN/N|soort': 13, 'PROPN/SPEC|deeleigen': -9, 'PROPN': -12}).
between_classes('PROPN/SPEC|deeleigen',capital, w{'ADP': 8, 'ADP/VZ|init': 8, 'PROPN/SPEC|deeleigen': 3, 'PROPN': 2}).
between_classes('PROPN/SPEC|deeleigen',end, w{'PROPN/SPEC|deeleigen': 7, 'PROPN': 4, 'NOUN': -4, 'NOUN/N|soort': -4}).
between_classes('PROPN/SPEC|deeleigen',opening, w{'PROPN/SPEC|deeleigen': 5, 'PROPN': 4, 'NOUN': -4, 'NOUN/N|soort': -4}).
between_classes('SCONJ/VG|onder','ADP/VZ|init', w{'PROPN/N|eigen': 6}).
between_classes('SCONJ/VG|onder','DET/LID|bep', w{'PROPN/SPEC|deeleigen': 5, 'SCONJ': -8, 'SCONJ/VG|onder': -8}).
between_classes('SCONJ/VG|onder',noun, w{'X': 11, 'X/SPEC|vreemd': 11, 'ADJ': -8}).
between_classes('VERB/WW|inf','DET/LID|bep', w{'ADP/VZ|fin': 5, 'ADP/VZ|init': -5}).
between_classes('VERB/WW|inf','NOUN/N|soort', w{'PRON/VNW|betr': 5}).
between_classes('VERB/WW|pv','ADJ/ADJ|vrij', w{'ADV': 6}).
between_classes('VERB/WW|pv','ADP/VZ|init', w{'ADV': 6, 'PRON': 4, 'ADV/VNW|onbep': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'VERB/WW|inf': -5, 'DET': -8}).
between_classes('VERB/WW|pv','ADV/BW', w{'PRON': 8, 'ADV': 6, 'ADP/VZ|init': -9}).
between_classes('VERB/WW|pv','DET/LID|bep PRON/VNW|pers', w{'PRON/VNW|aanw': 5}).
between_classes('VERB/WW|pv','DET/LID|onbep', w{'ADV': 6}).
between_classes('VERB/WW|pv','DET/VNW|onbep', w{'PRON': 9}).
between_classes('VERB/WW|pv','NUM/TW|hoofd', w{'AUX/WW|pv': 6, 'AUX': 5, 'PRON/VNW|bez': -5}).
between_classes('VERB/WW|pv','SCONJ/VG|onder PRON/VNW|aanw', w{'ADP/VZ|fin': 7, 'ADP/VZ|init': -7}).
between_classes('VERB/WW|pv',end, w{'VERB/WW|inf': 8}).
between_classes('VERB/WW|vd','CCONJ/VG|neven', w{'AUX/WW|pv': 6, 'AUX/WW|inf': -4}).
between_classes('VERB/WW|vd',end, w{'AUX/WW|inf': 1}).
between_classes('X/SPEC|vreemd','ADP/VZ|init', w{'X': 3, 'X/SPEC|vreemd': 3}).
between_classes(closing,'ADP/VZ|init', w{'PROPN': 6}).
between_classes(opening,:, w{'VERB/WW|pv': 5}).
between_classes(start,',', w{'NOUN': -4, 'NOUN/N|soort': -4}).
between_classes(start,'ADP/VZ|init', w{'DET/LID|bep': 6, 'NOUN': 6, 'NOUN/N|soort': 6, 'DET': 5, 'PROPN/N|eigen': -6, 'PROPN': -7}).
between_classes(start,'AUX/WW|pv VERB/WW|pv', w{'ADV': 7, 'PROPN': 3, 'ADJ': -4}).
between_classes(start,'AUX/WW|pv', w{'PROPN/N|eigen': 6, 'PROPN': 2}).
between_classes(start,'DET/LID|bep', w{'PROPN/SPEC|deeleigen': 8}).
between_classes(start,'NOUN/N|soort', w{'ADJ/ADJ|prenom': 5, 'ADJ': 4}).
between_classes(start,'VERB/WW|pv', w{'PROPN/N|eigen': 7, 'PRON': 4, 'PRON/VNW|pers': 4, 'DET/LID|bep': -4, 'DET': -5}).
between_classes(start,-, w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/N|eigen': 4}).
between_classes(start,capital, w{'PROPN': -4, 'DET/LID|bep': -5, 'PROPN/SPEC|deeleigen': -5}).
between_classes(start,end, w{'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN': -3}).
cue('VERB/bare', w{'VERB/WW|inf': 14, 'NOUN': 4, 'NOUN/N|soort': 4, 'VERB': 2, 'ADJ': -3, 'VERB/WW|vd': -4}).
cue('VERB/finite', w{'VERB/WW|pv': 18, 'VERB/WW|inf': 5, 'PROPN/SPEC|deeleigen': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN': 1, 'VERB': 1, 'ADJ/ADJ|vrij': -2, 'ADJ/ADJ|prenom': -4, 'VERB/WW|vd': -4, 'X/SPEC|vreemd': -4, 'ADV': -6, 'ADV/BW': -6, 'VERB/WW|od': -8}).
cue('VERB/inf', w{'VERB/WW|inf': 6, 'AUX': 4, 'VERB': 3, 'VERB/WW|pv': 2, 'PRON': 1, 'PRON/VNW|bez': 1}).
cue('VERB/infl', w{'AUX/WW|pv': 9, 'AUX': 3, 'VERB/WW|pv': 3, 'PRON': 1, 'PRON/VNW|bez': 1, 'ADJ': -3, 'PROPN': -3, 'NOUN': -5, 'NOUN/N|soort': -5, 'ADV': -6, 'ADV/BW': -6, 'VERB/WW|vd': -11}).
cue('VERB/participle', w{'VERB/WW|vd': 16, 'VERB': 3, 'ADJ': 2, 'NOUN': -3, 'NOUN/N|soort': -3, 'VERB/WW|inf': -8, 'VERB/WW|pv': -9}).
cue(adjective, w{'ADJ': 15, 'ADJ/ADJ|vrij': 11, 'NUM': 11, 'NUM/TW|hoofd': 11, 'VERB/WW|vd': 6, 'ADJ/ADJ|prenom': 3, 'NOUN': -2, 'NOUN/N|soort': -2, 'ADV': -3, 'ADV/BW': -3, 'VERB': -4, 'PROPN/N|eigen': -5, 'VERB/WW|inf': -5, 'PROPN/SPEC|deeleigen': -6, 'X': -6, 'X/SPEC|vreemd': -6, 'PROPN': -8, 'VERB/WW|pv': -10}).
cue(adverb, w{'INTJ': 10, 'INTJ/TSW': 10, 'ADV/VNW|aanw': 9, 'ADJ/ADJ|vrij': 7, 'ADV': 5, 'PRON/VNW|aanw': -2, 'ADJ/ADJ|prenom': -3, 'PRON': -4, 'PROPN': -4, 'PROPN/N|eigen': -6, 'VERB': -8}).
cue(article, w{'DET': 8, 'DET/LID|bep': 4, 'DET/LID|onbep': 2, 'PROPN': 1, 'NUM': -2, 'NUM/TW|hoofd': -2, 'PRON': -2, 'PRON/VNW|pers': -2}).
cue(complementizer, w{'PRON': 10, 'ADP/VZ|init': 7, 'SCONJ': 6, 'SCONJ/VG|onder': 6, 'PRON/VNW|vb': 4, 'ADV': 3, 'ADV/BW': 3, 'ADV/VNW|vb': 2, 'ADP/VZ|fin': -3, 'CCONJ': -3, 'CCONJ/VG|neven': -3, 'PROPN': -4, 'VERB': -10}).
cue(conjunction, w{'CCONJ': 9, 'CCONJ/VG|neven': 9}).
cue(deictic, w{'PRON': 7, 'ADJ': 6, 'ADJ/ADJ|prenom': 6, 'DET': 3, 'SCONJ': 2, 'SCONJ/VG|onder': 2}).
cue(determiner, w{'DET': 5, 'PRON/VNW|bez': 4, 'VERB': 4, 'PRON': 3, 'AUX/WW|inf': 2, 'DET/VNW|onbep': 2, 'VERB/WW|pv': 2, 'AUX': 1, 'AUX/WW|pv': 1}).
cue(diminutive, w{'NOUN': 9, 'NOUN/N|soort': 9}).
cue(graded_adjective, w{'ADJ': 13, 'ADJ/ADJ|vrij': 13, 'NOUN': -3, 'NOUN/N|soort': -3}).
cue(inflected_adjective, w{'ADJ/ADJ|prenom': 12, 'ADJ': 7, 'VERB/WW|vd': 3, 'ADJ/ADJ|nom': -3, 'VERB/WW|od': -3, 'VERB': -4, 'NOUN': -5, 'NOUN/N|soort': -5, 'ADJ/ADJ|vrij': -7, 'PROPN/N|eigen': -7}).
cue(noun, w{'NUM': 8, 'NUM/TW|hoofd': 8, 'ADJ/TW|rang': 6, 'ADV/VNW|onbep': 6, 'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN': 4, 'ADJ/ADJ|vrij': -1, 'VERB/WW|pv': -1, 'ADJ': -3, 'VERB/WW|vd': -5, 'ADJ/ADJ|prenom': -6, 'ADV/BW': -6, 'VERB': -8}).
cue(plural, w{'ADJ/ADJ|nom': 11, 'NOUN': 8, 'NOUN/N|soort': 8, 'VERB/WW|inf': 7, 'VERB/WW|pv': 3, 'PROPN/SPEC|deeleigen': -2, 'PROPN': -3, 'ADJ': -4, 'ADV': -6, 'ADV/BW': -6, 'ADJ/ADJ|prenom': -7, 'VERB': -8, 'VERB/WW|vd': -9}).
cue(preposition, w{'ADP': 9, 'ADP/VZ|versm': 4, 'ADP/VZ|init': 1, 'SCONJ': 1, 'SCONJ/VG|onder': 1, 'PROPN': -2, 'CCONJ': -3, 'CCONJ/VG|neven': -3, 'VERB': -7}).
cue(pronoun, w{'PRON': 9, 'PROPN/SPEC|deeleigen': 7, 'PRON/VNW|onbep': 6, 'PRON/VNW|pr': 6, 'PRON/VNW|vb': 3, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'DET': -3, 'ADV': -4}).
cue(quantifier, w{'ADV': 7, 'ADV/VNW|onbep': 7, 'DET': 4, 'DET/VNW|onbep': 4, 'PRON': 3, 'PRON/VNW|onbep': 3}).
cue(question, w{'PRON/VNW|vb': 4, 'ADV': 3, 'ADV/VNW|vb': 2}).
ending('\'s', w{'X': 6, 'X/SPEC|vreemd': 6, 'PROPN/N|eigen': 4, 'PROPN': -5, 'PROPN/SPEC|deeleigen': -9}).
ending('an\'s', w{'PROPN/N|eigen': 8}).
ending('n\'s', w{'PROPN/N|eigen': 5, 'PROPN/SPEC|deeleigen': -8}).
ending(a, w{'PROPN': 9, 'PROPN/N|eigen': 4}).
ending(aad, w{'PROPN': -5}).
ending(aal, w{'ADJ': 4, 'ADJ/ADJ|prenom': 3, 'ADJ/ADJ|vrij': 2, 'PROPN': -3}).
ending(aams, w{'ADJ/ADJ|prenom': 6}).
ending(aan, w{'VERB/WW|vd': 4}).
ending(aar, w{'ADJ/ADJ|prenom': 4}).
ending(aat, w{'PROPN/SPEC|deeleigen': 5, 'VERB/WW|pv': 5, 'PROPN/N|eigen': -6}).
ending(ad, w{'PROPN': -4}).
ending(ag, w{'PROPN/N|eigen': 9, 'PROPN': 5}).
ending(agen, w{'VERB': -6}).
ending(ai, w{'ADJ/ADJ|prenom': 7}).
ending(ak, w{'ADJ/ADJ|vrij': 6}).
ending(al, w{'ADV': 5, 'PROPN/N|eigen': 4}).
ending(alde, w{'VERB/WW|vd': 9}).
ending(alen, w{'NOUN': 7, 'NOUN/N|soort': 7, 'PROPN/N|eigen': -6, 'PROPN': -8}).
ending(am, w{'PROPN/N|eigen': 8, 'VERB/WW|pv': 5}).
ending(ams, w{'ADJ/ADJ|prenom': 6}).
ending(amse, w{'PROPN/SPEC|deeleigen': 4}).
ending(an, w{'VERB/WW|inf': 4, 'NOUN': -4, 'NOUN/N|soort': -4}).
ending(and, w{'PROPN': 3}).
ending(ande, w{'VERB': 10, 'VERB/WW|od': 9}).
ending(ans, w{'PROPN/N|eigen': 8, 'PROPN/SPEC|deeleigen': -5}).
ending(ar, w{'ADP/VZ|init': 7, 'PROPN': 3, 'ADV/VNW|vb': 2, 'ADV/BW': -5, 'ADP/VZ|fin': -7}).
ending(art, w{'PROPN/N|eigen': 5}).
ending(as, w{'PROPN/N|eigen': 3, 'PROPN': 2, 'NOUN': -5, 'NOUN/N|soort': -5}).
ending(at, w{'VERB': 4, 'VERB/WW|pv': 4, 'PROPN/N|eigen': -6}).
ending(aten, w{'VERB/WW|vd': 9}).
ending(atig, w{'ADJ/ADJ|vrij': 6}).
ending(b, w{'VERB': 6, 'VERB/WW|pv': 6, 'AUX': -6, 'AUX/WW|pv': -6}).
ending(baar, w{'ADJ': 6, 'ADJ/ADJ|prenom': 6}).
ending(bben, w{'VERB': 3, 'VERB/WW|inf': 3, 'AUX': -3}).
ending(ben, w{'VERB': 3, 'VERB/WW|inf': 3, 'AUX': -3}).
ending(ber, w{'PROPN': 5, 'PROPN/N|eigen': 5}).
ending(c, w{'PROPN/SPEC|deeleigen': 4}).
ending(ch, w{'ADJ/ADJ|vrij': 4, 'ADJ': 3, 'ADJ/ADJ|prenom': 3}).
ending(che, w{'PROPN/SPEC|deeleigen': 5, 'ADJ': 2, 'ADJ/ADJ|prenom': 2}).
ending(chen, w{'PROPN/SPEC|deeleigen': 7}).
ending(cht, w{'NOUN': 4, 'NOUN/N|soort': 4, 'VERB/WW|pv': -6}).
ending(chte, w{'VERB/WW|vd': 8, 'VERB': 5}).
ending(ck, w{'PROPN/N|eigen': 7, 'X': 4, 'X/SPEC|vreemd': 4, 'NOUN': -5, 'NOUN/N|soort': -5}).
ending(d, w{'VERB/WW|vd': 11, 'VERB/WW|od': 9, 'PROPN/N|eigen': 5, 'VERB': 3, 'PROPN/SPEC|deeleigen': -2, 'ADJ/ADJ|prenom': -6, 'VERB/WW|inf': -7, 'VERB/WW|pv': -7, 'AUX': -8, 'AUX/WW|pv': -8}).
ending(dag, w{'PROPN/N|eigen': 15, 'PROPN': 8, 'NOUN': -3, 'NOUN/N|soort': -3}).
ending(dde, w{'VERB/WW|pv': 7}).
ending(dden, w{'ADV': 5, 'ADV/BW': 5, 'NOUN': -4, 'NOUN/N|soort': -4}).
ending(de, w{'VERB/WW|vd': 14, 'VERB': 13, 'ADJ/TW|rang': 11, 'VERB/WW|od': 10, 'PRON': 1, 'PRON/VNW|onbep': 1, 'ADJ': -1, 'NOUN': -5, 'NOUN/N|soort': -5, 'ADJ/ADJ|prenom': -6}).
ending(den, w{'VERB': 9, 'VERB/WW|od': 4, 'VERB/WW|inf': 2, 'AUX/WW|inf': 1, 'VERB/WW|pv': -2, 'AUX/WW|pv': -3, 'PROPN/N|eigen': -3, 'VERB/WW|vd': -4, 'PROPN': -5}).
ending(der, w{'NOUN': 2, 'NOUN/N|soort': 2}).
ending(dere, w{'ADJ/ADJ|nom': 3}).
ending(ders, w{'ADJ/ADJ|prenom': 5, 'PROPN': 5}).
ending(dige, w{'NOUN': 5, 'NOUN/N|soort': 5}).
ending(ds, w{'ADV': 2, 'ADV/BW': 2, 'NOUN': -10, 'NOUN/N|soort': -10}).
ending(e, w{'ADJ/TW|rang': 15, 'DET': 7, 'ADJ/ADJ|prenom': 5, 'DET/VNW|onbep': 4, 'PRON': 4, 'ADJ': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'PRON/VNW|betr': 2, 'VERB/WW|vd': 2, 'PROPN/SPEC|deeleigen': -1, 'ADJ/ADJ|nom': -3, 'ADV': -3, 'PROPN': -5, 'X': -6, 'X/SPEC|vreemd': -6, 'ADV/BW': -7, 'VERB': -7, 'PROPN/N|eigen': -10, 'VERB/WW|inf': -10, 'ADJ/ADJ|vrij': -15}).
ending(ede, w{'ADJ/ADJ|prenom': -8}).
ending(eden, w{'NOUN': 6, 'NOUN/N|soort': 6, 'VERB': -7, 'PROPN/N|eigen': -8, 'PROPN': -9}).
ending(eel, w{'ADJ/ADJ|vrij': 3}).
ending(een, w{'ADJ/ADJ|vrij': 8, 'ADV': 6, 'ADV/BW': 6, 'PROPN/N|eigen': 6, 'NOUN': -4, 'NOUN/N|soort': -4, 'VERB': -6, 'VERB/WW|vd': -6}).
ending(eer, w{'ADV': 5, 'ADV/BW': 5, 'NOUN': -3, 'NOUN/N|soort': -3}).
ending(ef, w{'ADJ/ADJ|vrij': 4}).
ending(efd, w{'ADJ': 4}).
ending(eft, w{'VERB/WW|pv': 6, 'VERB': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
ending(eg, w{'ADV': 6, 'ADV/BW': 6, 'VERB/WW|pv': 6, 'ADJ': -6}).
ending(egde, w{'VERB/WW|vd': 8}).
ending(eid, w{'NOUN': 8, 'NOUN/N|soort': 8, 'PROPN': -5, 'PROPN/N|eigen': -5}).
ending(eit, w{'NOUN': 6, 'NOUN/N|soort': 6}).
ending(ek, w{'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN/SPEC|deeleigen': -10}).
ending(el, w{'ADJ/ADJ|vrij': 3, 'ADJ/ADJ|prenom': -3, 'ADV/BW': -7}).
ending(eld, w{'VERB/WW|vd': 5}).
ending(ele, w{'ADJ/ADJ|prenom': 5, 'ADJ': 4}).
ending(em, w{'PROPN/SPEC|deeleigen': 5}).
ending(en, w{'VERB/WW|vd': 8, 'VERB': 7, 'ADJ/ADJ|nom': 6, 'VERB/WW|inf': 5, 'VERB/WW|pv': 5, 'AUX/WW|inf': 3, 'NOUN': 3, 'NOUN/N|soort': 3, 'DET': 2, 'DET/VNW|onbep': 2, 'ADJ': -2, 'PROPN/N|eigen': -2, 'AUX': -4, 'AUX/WW|pv': -5, 'X': -5, 'ADJ/ADJ|vrij': -7, 'PROPN/SPEC|deeleigen': -7, 'PROPN': -8}).
ending(end, w{'VERB/WW|od': 24, 'VERB': 13, 'VERB/WW|vd': -3}).
ending(ende, w{'VERB/WW|od': 16, 'VERB': 7, 'ADJ': -2, 'VERB/WW|vd': -4, 'ADJ/ADJ|prenom': -5, 'VERB/WW|pv': -7}).
ending(ene, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN': -6}).
ending(enen, w{'VERB': 5}).
ending(ent, w{'NOUN': 6, 'NOUN/N|soort': 6}).
ending(er, w{'ADV': 8, 'NOUN': 5, 'NOUN/N|soort': 5, 'ADV/VNW|onbep': 3, 'ADJ/ADJ|vrij': 2, 'PRON/VNW|onbep': 2, 'PROPN': -3, 'VERB': -3, 'X': -5, 'X/SPEC|vreemd': -5}).
ending(erd, w{'VERB/WW|vd': 8, 'VERB': 5}).
ending(erde, w{'VERB/WW|vd': 8, 'VERB': 2}).
ending(ere, w{'ADJ/ADJ|nom': 2, 'ADJ/ADJ|prenom': 2}).
ending(eren, w{'PROPN/N|eigen': 5, 'VERB/WW|inf': 4}).
ending(ers, w{'NOUN': 6, 'NOUN/N|soort': 6, 'ADJ/ADJ|prenom': 5, 'PROPN': -3}).
ending(est, w{'NOUN': 5, 'NOUN/N|soort': 5}).
ending(et, w{'VERB': 2, 'PROPN/SPEC|deeleigen': -6}).
ending(even, w{'VERB/WW|vd': 6}).
ending(f, w{'ADJ/ADJ|prenom': -2, 'ADJ': -4}).
ending(fd, w{'ADJ': 6, 'VERB': -5, 'VERB/WW|vd': -5}).
ending(fde, w{'ADJ': 4, 'ADJ/ADJ|prenom': 3}).
ending(ft, w{'VERB/WW|pv': 9, 'VERB': 6, 'AUX': -3, 'AUX/WW|pv': -3}).
ending(g, w{'ADJ/ADJ|vrij': 6, 'VERB/WW|pv': 6, 'ADV/BW': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'ADV': 2, 'PRON': 1, 'PRON/VNW|onbep': 1, 'PROPN': -1, 'VERB': -3, 'ADJ/ADJ|prenom': -4, 'PROPN/N|eigen': -7}).
ending(gd, w{'VERB/WW|vd': 9, 'ADJ/ADJ|vrij': -7, 'ADJ': -8}).
ending(gde, w{'VERB/WW|vd': 14, 'VERB': 8}).
ending(ge, w{'ADJ/ADJ|prenom': 4, 'ADJ': 2, 'NOUN': -6, 'NOUN/N|soort': -6}).
ending(gen, w{'ADJ': 7, 'ADJ/ADJ|prenom': 7, 'ADJ/ADJ|nom': 6, 'PROPN/SPEC|deeleigen': 5, 'VERB/WW|inf': 5, 'PROPN': 3, 'VERB': 2}).
ending(gend, w{'VERB/WW|od': 10}).
ending(gers, w{'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN': -5}).
ending(ggen, w{'VERB/WW|inf': 7}).
ending(h, w{'PROPN/N|eigen': 4, 'ADJ/ADJ|vrij': 3, 'ADJ': 2, 'PROPN/SPEC|deeleigen': -5}).
ending(ham, w{'PROPN/N|eigen': 9}).
ending(he, w{'ADJ': 2, 'ADJ/ADJ|prenom': 2}).
ending(hen, w{'PROPN/SPEC|deeleigen': 7}).
ending(ht, w{'NOUN': 3, 'NOUN/N|soort': 3}).
ending(hte, w{'VERB/WW|vd': 8, 'VERB': 5}).
ending(hulp, w{'VERB': 5, 'VERB/WW|od': 5}).
ending(i, w{'PROPN': 10, 'PROPN/N|eigen': 8, 'ADJ/ADJ|prenom': 4, 'NOUN': -4, 'NOUN/N|soort': -4}).
ending(iaal, w{'ADJ/ADJ|prenom': 4}).
ending(id, w{'ADJ': 5, 'VERB/WW|vd': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN': -4, 'PROPN/N|eigen': -5}).
ending(ide, w{'VERB': 9, 'VERB/WW|pv': 6, 'PRON': 1, 'PRON/VNW|onbep': 1}).
ending(ie, w{'NOUN': 8, 'NOUN/N|soort': 8, 'PROPN/N|eigen': -5}).
ending(ief, w{'ADJ/ADJ|vrij': 5}).
ending(iefd, w{'ADJ': 5, 'VERB': -4, 'VERB/WW|vd': -4}).
ending(iek, w{'ADJ/ADJ|prenom': 4, 'NOUN': 3, 'NOUN/N|soort': 3}).
ending(ien, w{'VERB/WW|inf': 5, 'VERB': 3}).
ending(ig, w{'ADJ': 11, 'ADJ/ADJ|vrij': 8, 'ADJ/ADJ|prenom': 5, 'PRON': 1, 'PRON/VNW|onbep': 1, 'ADV/BW': -4, 'ADV': -9}).
ending(igd, w{'VERB/WW|vd': 4}).
ending(ige, w{'ADJ/ADJ|prenom': 4, 'ADJ': 3}).
ending(igen, w{'ADJ/ADJ|nom': 6}).
ending(ij, w{'ADJ/ADJ|vrij': 9}).
ending(ijd, w{'NOUN': 3, 'NOUN/N|soort': 3}).
ending(ijen, w{'X': 6, 'X/SPEC|vreemd': 6}).
ending(ijk, w{'NOUN': 7, 'NOUN/N|soort': 7, 'ADJ': 4}).
ending(ijs, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN/SPEC|deeleigen': -5}).
ending(in, w{'PROPN/SPEC|deeleigen': 4}).
ending(inen, w{'NOUN': 8, 'NOUN/N|soort': 8}).
ending(ing, w{'NOUN': 10, 'NOUN/N|soort': 10}).
ending(inig, w{'PRON': 1, 'PRON/VNW|onbep': 1}).
ending(ink, w{'PROPN/SPEC|deeleigen': 6, 'PROPN/N|eigen': -6}).
ending(ion, w{'X': 6, 'X/SPEC|vreemd': 6}).
ending(ir, w{'NOUN': -6, 'NOUN/N|soort': -6}).
ending(is, w{'PROPN/SPEC|deeleigen': 10, 'PROPN': 8}).
ending(isch, w{'ADJ': 4, 'ADJ/ADJ|vrij': 4, 'ADJ/ADJ|prenom': 3}).
ending(ist, w{'NOUN': 7, 'NOUN/N|soort': 7}).
ending(it, w{'ADV': 5, 'ADV/BW': 5}).
ending(j, w{'ADJ/ADJ|vrij': 5}).
ending(jd, w{'NOUN': 4, 'NOUN/N|soort': 4}).
ending(je, w{'PROPN/N|eigen': 5}).
ending(jen, w{'X': 6, 'X/SPEC|vreemd': 6}).
ending(jgen, w{'VERB/WW|pv': 2}).
ending(jk, w{'ADJ': 4, 'PROPN': -5}).
ending(jken, w{'VERB/WW|inf': 5}).
ending(jn, w{'PRON': 3, 'PRON/VNW|bez': 3, 'VERB/WW|pv': 3, 'AUX/WW|inf': 2, 'AUX': 1, 'AUX/WW|pv': 1}).
ending(js, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN/SPEC|deeleigen': -5}).
ending(jven, w{'VERB/WW|inf': 4, 'VERB/WW|pv': 4}).
ending(k, w{'PROPN/N|eigen': 7, 'ADJ/ADJ|vrij': 6, 'VERB/WW|pv': 4, 'ADJ': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN': 1, 'VERB': -2, 'ADJ/ADJ|prenom': -4}).
ending(ke, w{'ADJ/ADJ|prenom': 7, 'NOUN': -7, 'NOUN/N|soort': -7}).
ending(ken, w{'VERB/WW|inf': 10, 'VERB': 6, 'VERB/WW|pv': -7}).
ending(kend, w{'VERB/WW|vd': 7, 'ADJ': 6, 'ADJ/ADJ|vrij': 6, 'VERB/WW|od': -7}).
ending(ket, w{'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN': -2}).
ending(kket, w{'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN': -2}).
ending(kt, w{'VERB': 6, 'VERB/WW|vd': 6}).
ending(kte, w{'VERB': 10, 'VERB/WW|vd': 7, 'VERB/WW|pv': 6, 'ADJ': -5}).
ending(l, w{'ADJ/ADJ|vrij': 5, 'ADV': 4, 'ADV/VNW|onbep': 4, 'NOUN': 3, 'NOUN/N|soort': 3, 'ADJ/ADJ|prenom': -4, 'VERB': -9}).
ending(lag, w{'VERB': 4, 'VERB/WW|pv': 4}).
ending(lair, w{'ADJ/ADJ|prenom': 9}).
ending(ld, w{'VERB/WW|vd': 4, 'PROPN': -3}).
ending(lde, w{'VERB/WW|vd': 7}).
ending(lden, w{'VERB/WW|pv': 5}).
ending(le, w{'ADJ/ADJ|prenom': 7, 'PROPN': 5, 'PROPN/SPEC|deeleigen': 5, 'ADJ': 4, 'NOUN': -7, 'NOUN/N|soort': -7, 'PRON': -9, 'PRON/VNW|onbep': -9}).
ending(len, w{'VERB/WW|inf': 8, 'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN': -7}).
ending(lend, w{'VERB/WW|od': 4}).
ending(lijk, w{'ADJ': 5}).
ending(llen, w{'VERB/WW|inf': 7}).
ending(lon, w{'NOUN': 5, 'NOUN/N|soort': 5}).
ending(loos, w{'ADJ/ADJ|prenom': 6}).
ending(lp, w{'VERB': 7, 'VERB/WW|od': 5}).
ending(m, w{'ADJ/ADJ|vrij': 8, 'ADJ/ADJ|prenom': -6}).
ending(maal, w{'ADV': 6, 'ADV/BW': 6, 'ADJ': -5}).
ending(man, w{'PROPN/SPEC|deeleigen': -5}).
ending(mar, w{'PROPN/N|eigen': 10}).
ending(mber, w{'PROPN': 5, 'PROPN/N|eigen': 5, 'NOUN': -5, 'NOUN/N|soort': -5}).
ending(me, w{'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN': -5}).
ending(meen, w{'ADJ/ADJ|vrij': 9}).
ending(men, w{'NOUN': 3, 'NOUN/N|soort': 3, 'VERB/WW|inf': 3, 'VERB/WW|pv': -3}).
ending(mers, w{'PROPN/N|eigen': 6}).
ending(ming, w{'PROPN/SPEC|deeleigen': -4}).
ending(mmen, w{'VERB/WW|pv': -5}).
ending(ms, w{'ADJ/ADJ|prenom': 6}).
ending(mse, w{'PROPN/SPEC|deeleigen': 4}).
ending(n, w{'AUX/WW|pv': 8, 'NUM': 8, 'NUM/TW|hoofd': 8, 'PRON/VNW|bez': 7, 'ADJ/ADJ|nom': 6, 'VERB/WW|inf': 6, 'VERB/WW|vd': 6, 'AUX': 4, 'PRON': 4, 'PROPN': 4, 'PROPN/SPEC|deeleigen': 3, 'ADP': 2, 'DET/LID|onbep': 2, 'DET/VNW|onbep': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'ADP/VZ|init': 1, 'VERB/WW|pv': 1, 'DET': -1, 'ADJ/ADJ|prenom': -2, 'ADV/BW': -2, 'NOUN': -2, 'NOUN/N|soort': -2, 'ADJ': -3, 'ADP/VZ|fin': -4, 'VERB/WW|od': -4, 'VERB': -5, 'X/SPEC|vreemd': -5, 'X': -7, 'ADJ/ADJ|vrij': -8}).
ending(nd, w{'VERB/WW|od': 17, 'VERB': 4, 'PROPN/SPEC|deeleigen': 3, 'ADJ': -4, 'VERB/WW|vd': -4}).
ending(nde, w{'VERB/WW|od': 22, 'VERB': 7, 'VERB/WW|pv': -7, 'VERB/WW|vd': -11}).
ending(nden, w{'VERB/WW|od': 8, 'VERB/WW|inf': -5}).
ending(nder, w{'ADV': 4}).
ending(ndig, w{'ADJ/ADJ|prenom': 6, 'ADJ/ADJ|vrij': -5}).
ending(nen, w{'VERB/WW|inf': 6, 'AUX/WW|inf': 1, 'NOUN': 1, 'NOUN/N|soort': 1, 'VERB/WW|pv': -3}).
ending(ng, w{'PROPN': 6, 'NOUN': 4, 'NOUN/N|soort': 4}).
ending(ngen, w{'VERB/WW|vd': 4, 'NOUN': 3, 'NOUN/N|soort': 3, 'VERB/WW|pv': -6}).
ending(nie, w{'PROPN': 7, 'PROPN/N|eigen': 7, 'NOUN': -5, 'NOUN/N|soort': -5}).
ending(nig, w{'PRON': 1, 'PRON/VNW|onbep': 1}).
ending(nk, w{'PROPN/SPEC|deeleigen': 5}).
ending(nken, w{'VERB/WW|pv': 7}).
ending(nmar, w{'PROPN/N|eigen': 10}).
ending(nnen, w{'AUX/WW|inf': 1}).
ending(ns, w{'PROPN/N|eigen': 5, 'PROPN/SPEC|deeleigen': -4}).
ending(nt, w{'PROPN/N|eigen': 11, 'PROPN': 4}).
ending(nte, w{'NOUN': 7, 'NOUN/N|soort': 7}).
ending(nten, w{'NOUN': 7, 'NOUN/N|soort': 7}).
ending(o, w{'ADV': 7, 'ADV/BW': 7, 'PROPN/SPEC|deeleigen': 4, 'PROPN': 1, 'PROPN/N|eigen': -2}).
ending(oen, w{'PROPN/SPEC|deeleigen': 6}).
ending(oken, w{'VERB/WW|vd': 7}).
ending(omen, w{'VERB/WW|vd': 5}).
ending(on, w{'PROPN/SPEC|deeleigen': 2, 'NOUN': -3, 'NOUN/N|soort': -3}).
ending(onde, w{'ADJ': 7, 'ADJ/ADJ|prenom': 7, 'VERB': -6}).
ending(oos, w{'ADJ/ADJ|prenom': 6}).
ending(op, w{'ADV': 5, 'ADV/BW': 5}).
ending(open, w{'VERB': 5}).
ending(oren, w{'VERB/WW|vd': 6, 'ADJ': -3}).
ending(ow, w{'X': 4, 'X/SPEC|vreemd': 4}).
ending(ozen, w{'VERB/WW|inf': -5}).
ending(p, w{'NOUN': 5, 'NOUN/N|soort': 5, 'VERB/WW|od': 5, 'PROPN/N|eigen': -3, 'PROPN': -7}).
ending(pe, w{'PROPN/SPEC|deeleigen': -6}).
ending(pen, w{'VERB/WW|inf': 6, 'VERB': 3, 'VERB/WW|pv': -5}).
ending(pese, w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 4}).
ending(ppen, w{'NOUN': 4, 'NOUN/N|soort': 4, 'VERB': -4}).
ending(r, w{'ADP': 7, 'ADV/VNW|aanw': 7, 'ADP/VZ|init': 4, 'ADV': 4, 'PRON': 4, 'ADJ/ADJ|vrij': 3, 'ADV/VNW|onbep': 3, 'ADV/VNW|vb': 2, 'PRON/VNW|onbep': 2, 'ADP/VZ|fin': -2, 'VERB/WW|pv': -4, 'ADV/BW': -8, 'VERB': -10}).
ending(raad, w{'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN': -5}).
ending(raal, w{'NOUN': 6, 'NOUN/N|soort': 6}).
ending(raat, w{'PROPN/SPEC|deeleigen': 6}).
ending(raf, w{'ADV': 5, 'ADV/BW': 5}).
ending(rd, w{'VERB/WW|vd': 7, 'PROPN/N|eigen': 5, 'X': 5, 'X/SPEC|vreemd': 5, 'VERB': 4, 'PROPN': -1, 'PROPN/SPEC|deeleigen': -5}).
ending(rde, w{'VERB/WW|vd': 7, 'PROPN/N|eigen': 6, 'PROPN/SPEC|deeleigen': -7}).
ending(rden, w{'VERB': 10, 'VERB/WW|vd': 7, 'AUX/WW|inf': 1}).
ending(re, w{'ADJ': 5, 'ADJ/ADJ|prenom': 5, 'ADJ/ADJ|nom': 2, 'NOUN': -5, 'NOUN/N|soort': -5}).
ending(ren, w{'VERB/WW|inf': 6, 'AUX': 4, 'AUX/WW|pv': 4, 'NOUN': 1, 'NOUN/N|soort': 1}).
ending(rgen, w{'PROPN/SPEC|deeleigen': 10, 'PROPN': 6, 'NOUN': -8, 'NOUN/N|soort': -8}).
ending(ria, w{'PROPN/SPEC|deeleigen': 6}).
ending(rijs, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN/SPEC|deeleigen': -5}).
ending(rk, w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 4}).
ending(rken, w{'NOUN': 5, 'NOUN/N|soort': 5, 'VERB': -4}).
ending(ro, w{'PROPN': 6, 'PROPN/N|eigen': 4}).
ending(rs, w{'NOUN': 6, 'NOUN/N|soort': 6, 'ADJ/ADJ|prenom': 5}).
ending(rt, w{'VERB': -4, 'VERB/WW|vd': -6}).
ending(s, w{'ADJ/ADJ|prenom': 3, 'ADV/BW': 3, 'AUX': 2, 'AUX/WW|pv': 2, 'PROPN/N|eigen': 2, 'NOUN': 1, 'NOUN/N|soort': 1, 'PROPN': 1, 'X': 1, 'X/SPEC|vreemd': 1, 'ADJ': -3, 'VERB/WW|pv': -4, 'PROPN/SPEC|deeleigen': -5, 'VERB': -7}).
ending(sch, w{'ADJ': 5, 'ADJ/ADJ|vrij': 5, 'ADJ/ADJ|prenom': 3}).
ending(sche, w{'PROPN/SPEC|deeleigen': 5, 'ADJ/ADJ|prenom': 3, 'ADJ': 2}).
ending(sdag, w{'PROPN/N|eigen': 7, 'PROPN': 5}).
ending(se, w{'ADJ': 11, 'ADJ/ADJ|prenom': 11, 'PROPN/N|eigen': -4, 'PROPN/SPEC|deeleigen': -4, 'PROPN': -9}).
ending(sen, w{'VERB/WW|pv': 5, 'PROPN/N|eigen': 3}).
ending(ser, w{'PROPN/N|eigen': 6}).
ending(sor, w{'PROPN/N|eigen': 5}).
ending(ssen, w{'NOUN': 4, 'NOUN/N|soort': 4}).
ending(st, w{'ADJ': 5, 'ADV': 4, 'PROPN/N|eigen': -4, 'VERB': -7, 'PROPN': -8}).
ending(ste, w{'ADJ': 9, 'PRON': 1, 'PRON/VNW|onbep': 1}).
ending(sten, w{'PROPN/SPEC|deeleigen': 6, 'PROPN/N|eigen': -6}).
ending(ster, w{'PROPN/N|eigen': 3, 'PROPN/SPEC|deeleigen': -4}).
ending(t, w{'VERB/WW|pv': 12, 'AUX': 9, 'AUX/WW|pv': 9, 'VERB': 5, 'VERB/WW|vd': 5, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'PRON/VNW|aanw': 3, 'PRON/VNW|vb': 3, 'ADP/VZ|fin': 2, 'ADV': -1, 'ADJ/ADJ|prenom': -2, 'PRON/VNW|betr': -2, 'PRON/VNW|pers': -2, 'PROPN/N|eigen': -3, 'PROPN': -5, 'PROPN/SPEC|deeleigen': -6, 'VERB/WW|inf': -7}).
ending(ta, w{'X': 5, 'X/SPEC|vreemd': 5, 'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN': -7, 'PROPN/N|eigen': -7}).
ending(taal, w{'ADJ/ADJ|vrij': 5}).
ending(te, w{'VERB': 10, 'VERB/WW|vd': 9, 'VERB/WW|pv': 6, 'ADJ/ADJ|prenom': 1, 'PRON': 1, 'PRON/VNW|onbep': 1, 'PROPN/SPEC|deeleigen': -3, 'PROPN': -7}).
ending(teen, w{'PROPN/N|eigen': 4}).
ending(teit, w{'NOUN': 8, 'NOUN/N|soort': 8}).
ending(ten, w{'NOUN': 5, 'NOUN/N|soort': 5, 'VERB': 4, 'VERB/WW|pv': 4, 'VERB/WW|inf': 3, 'PROPN/N|eigen': -4}).
ending(ter, w{'NOUN': 2, 'NOUN/N|soort': 2}).
ending(tie, w{'PROPN/SPEC|deeleigen': 6, 'NOUN': 3, 'NOUN/N|soort': 3}).
ending(tief, w{'ADJ/ADJ|vrij': 7, 'ADJ': 4, 'ADJ/ADJ|prenom': -3}).
ending(tiek, w{'NOUN': 6, 'NOUN/N|soort': 6, 'ADJ': -4}).
ending(tig, w{'ADJ/ADJ|vrij': 4}).
ending(tion, w{'X': 5, 'X/SPEC|vreemd': 5}).
ending(ts, w{'PROPN/N|eigen': 5}).
ending(tten, w{'VERB': 5, 'VERB/WW|inf': 5}).
ending(ture, w{'X': 4, 'X/SPEC|vreemd': 4}).
ending(ty, w{'PROPN/SPEC|deeleigen': 8}).
ending(uden, w{'VERB/WW|inf': 4}).
ending(ueel, w{'ADJ/ADJ|vrij': 10, 'ADJ': 9}).
ending(uele, w{'ADJ/ADJ|prenom': 6, 'ADJ': 5}).
ending(uit, w{'ADV': 8, 'ADV/BW': 8, 'VERB': -6}).
ending(ulp, w{'VERB': 5, 'VERB/WW|od': 5}).
ending(um, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN/N|eigen': -5}).
ending(unie, w{'PROPN/N|eigen': 7}).
ending(ur, w{'NOUN': 11, 'NOUN/N|soort': 11}).
ending(us, w{'PROPN': 6, 'PROPN/SPEC|deeleigen': 4}).
ending(ust, w{'PROPN': 6, 'PROPN/N|eigen': 5, 'NOUN': -5, 'NOUN/N|soort': -5}).
ending(ut, w{'PROPN/SPEC|deeleigen': 6, 'PROPN/N|eigen': -6}).
ending(uwen, w{'PROPN': 3, 'PROPN/N|eigen': 3}).
ending(vat, w{'ADJ/ADJ|vrij': 5}).
ending(veel, w{'ADV': 7}).
ending(ven, w{'NOUN': 5, 'NOUN/N|soort': 5, 'VERB/WW|vd': 4, 'VERB': 3}).
ending(w, w{'ADJ': -4}).
ending(we, w{'ADJ/ADJ|prenom': 5}).
ending(wen, w{'PROPN': 3, 'PROPN/N|eigen': 3}).
ending(wer, w{'PROPN/SPEC|deeleigen': 6}).
ending(x, w{'NOUN': 5, 'NOUN/N|soort': 5}).
ending(y, w{'PROPN/SPEC|deeleigen': 6, 'PROPN': 5, 'X': 4, 'X/SPEC|vreemd': 4}).
ending(ze, w{'PROPN/SPEC|deeleigen': 8, 'PROPN': 4}).
ending(zen, w{'NOUN': -4, 'NOUN/N|soort': -4}).
ending(zet, w{'VERB/WW|vd': 8}).
ending(ë, w{'PROPN/N|eigen': 8}).
label_with_verb_ahead(',','AUX/WW|pv', w{'PRON': -6}).
label_with_verb_ahead(',','VERB/WW|pv', w{'ADV/BW': -8, 'ADV': -9}).
label_with_verb_ahead(',','VERB/WW|vd', w{'ADV': 5, 'CCONJ': -7, 'CCONJ/VG|neven': -7}).
label_with_verb_ahead(',',none, w{'ADV': 5, 'ADJ/ADJ|prenom': 4, 'PROPN': 4, 'ADV/BW': 2, 'ADJ': -3, 'VERB/WW|pv': -5, 'ADJ/ADJ|vrij': -7}).
label_with_verb_ahead(',',possible, w{'VERB/WW|pv': 9, 'ADJ/ADJ|vrij': 8, 'AUX': -7, 'AUX/WW|pv': -7}).
label_with_verb_ahead('ADJ/ADJ|nom',none, w{'VERB/WW|pv': 7}).
label_with_verb_ahead('ADJ/ADJ|prenom','AUX/WW|pv', w{'PROPN/N|eigen': 5, 'NOUN': 2, 'NOUN/N|soort': 2}).
label_with_verb_ahead('ADJ/ADJ|prenom','VERB/participle', w{'PROPN': 4}).
label_with_verb_ahead('ADJ/ADJ|prenom',none, w{'PROPN/N|eigen': 6, 'ADJ/ADJ|prenom': 5, 'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN/SPEC|deeleigen': -2, 'VERB': -2, 'ADV/BW': -4}).
label_with_verb_ahead('ADJ/ADJ|vrij','VERB/WW|inf', w{'PRON/VNW|onbep': 8, 'AUX': 6}).
label_with_verb_ahead('ADJ/ADJ|vrij','VERB/WW|pv', w{'VERB/WW|vd': 5, 'AUX': -5, 'AUX/WW|pv': -5}).
label_with_verb_ahead('ADJ/ADJ|vrij','VERB/WW|vd', w{'VERB': -7}).
label_with_verb_ahead('ADJ/ADJ|vrij',none, w{'ADJ/ADJ|vrij': 7, 'ADV': 6, 'ADJ': 3, 'NOUN': -1, 'NOUN/N|soort': -1, 'VERB/WW|vd': -5}).
label_with_verb_ahead('ADP/VZ|fin','VERB/WW|pv', w{'VERB': 5, 'VERB/WW|pv': 5}).
label_with_verb_ahead('ADP/VZ|init','AUX/WW|pv', w{'ADJ/ADJ|prenom': -6}).
label_with_verb_ahead('ADP/VZ|init','VERB/WW|pv', w{'VERB/WW|inf': 4, 'ADJ/ADJ|prenom': -3, 'ADJ': -5, 'AUX': -5}).
label_with_verb_ahead('ADP/VZ|init','VERB/finite', w{'PROPN/N|eigen': -4}).
label_with_verb_ahead('ADP/VZ|init','VERB/participle', w{'NOUN': 3, 'NOUN/N|soort': 3}).
label_with_verb_ahead('ADP/VZ|init',none, w{'PRON/VNW|bez': 8, 'AUX/WW|inf': 5, 'NUM': 5, 'NUM/TW|hoofd': 5, 'ADJ': 4, 'ADJ/ADJ|prenom': 4, 'PRON': 3, 'DET': 2, 'PROPN/N|eigen': 1, 'PROPN/SPEC|deeleigen': -3}).
label_with_verb_ahead('ADP/VZ|init',possible, w{'ADJ/ADJ|prenom': 4, 'PRON': -6}).
label_with_verb_ahead('ADV/BW','AUX/WW|pv', w{'NOUN': -5, 'NOUN/N|soort': -5}).
label_with_verb_ahead('ADV/BW','VERB/WW|inf', w{'ADP/VZ|init': 5}).
label_with_verb_ahead('ADV/BW','VERB/WW|pv', w{'ADP/VZ|init': -3}).
label_with_verb_ahead('ADV/BW','VERB/bare', w{'ADP/VZ|fin': 6, 'ADP/VZ|init': -5}).
label_with_verb_ahead('ADV/BW','VERB/finite', w{'PRON': 6}).
label_with_verb_ahead('ADV/BW',none, w{'ADV': 7, 'ADV/BW': 7, 'VERB/WW|pv': 7, 'DET': 5, 'ADJ/ADJ|vrij': 4, 'PRON': -2, 'AUX/WW|pv': -4, 'AUX': -5, 'VERB/WW|od': -9}).
label_with_verb_ahead('ADV/BW',possible, w{'VERB': 3, 'DET': -3, 'ADV/BW': -5}).
label_with_verb_ahead('ADV/VNW|aanw',none, w{'VERB/WW|pv': 6, 'ADJ/ADJ|vrij': 5, 'VERB': 5, 'AUX': -6, 'AUX/WW|pv': -6}).
label_with_verb_ahead('ADV/VNW|onbep',none, w{'ADJ/ADJ|prenom': 6, 'ADJ': 5}).
label_with_verb_ahead('AUX/WW|pv','VERB/WW|inf', w{'PRON': 3}).
label_with_verb_ahead('AUX/WW|pv','VERB/WW|pv', w{'DET': 6, 'DET/LID|bep': 5, 'NOUN': 3, 'NOUN/N|soort': 3, 'PRON': -5, 'PRON/VNW|pers': -5}).
label_with_verb_ahead('AUX/WW|pv','VERB/WW|vd', w{'VERB': -6}).
label_with_verb_ahead('AUX/WW|pv',none, w{'PRON/VNW|pers': 9, 'VERB/WW|inf': 6, 'AUX/WW|pv': 3, 'VERB': 2, 'NOUN': -1, 'NOUN/N|soort': -1}).
label_with_verb_ahead('CCONJ/VG|neven','AUX/WW|pv', w{'VERB': 8, 'ADV': 4, 'ADJ/ADJ|vrij': -4}).
label_with_verb_ahead('CCONJ/VG|neven','VERB/WW|pv', w{'SCONJ': 9, 'SCONJ/VG|onder': 9}).
label_with_verb_ahead('CCONJ/VG|neven','VERB/finite', w{'X': 4, 'X/SPEC|vreemd': 4}).
label_with_verb_ahead('CCONJ/VG|neven',none, w{'PROPN/N|eigen': 8, 'NOUN': 2, 'NOUN/N|soort': 2, 'VERB/WW|inf': -5, 'AUX': -8}).
label_with_verb_ahead('DET/LID|bep','AUX/WW|pv', w{'ADJ/ADJ|nom': 6, 'PROPN': 5, 'VERB/WW|inf': 5, 'PROPN/N|eigen': 4, 'PROPN/SPEC|deeleigen': 3}).
label_with_verb_ahead('DET/LID|bep','VERB/WW|pv', w{'PROPN': 3, 'PROPN/N|eigen': 3}).
label_with_verb_ahead('DET/LID|bep','VERB/WW|vd', w{'VERB/WW|inf': 4, 'PROPN/SPEC|deeleigen': 2, 'PROPN/N|eigen': -5}).
label_with_verb_ahead('DET/LID|bep','VERB/finite', w{'VERB/WW|vd': 6, 'NOUN': 3, 'NOUN/N|soort': 3}).
label_with_verb_ahead('DET/LID|bep','VERB/participle', w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN': -4}).
label_with_verb_ahead('DET/LID|bep',none, w{'VERB/WW|od': 6, 'VERB/WW|vd': 4, 'X/SPEC|vreemd': 4, 'ADJ/ADJ|nom': 3, 'X': 3, 'NOUN': 1, 'NOUN/N|soort': 1, 'ADV': -3, 'DET': -5, 'VERB/WW|inf': -5}).
label_with_verb_ahead('DET/LID|bep',possible, w{'PROPN': -6, 'PROPN/SPEC|deeleigen': -8}).
label_with_verb_ahead('DET/LID|onbep','AUX/WW|pv', w{'NOUN': 7, 'NOUN/N|soort': 7}).
label_with_verb_ahead('DET/LID|onbep','VERB/WW|inf', w{'ADJ/ADJ|prenom': 3}).
label_with_verb_ahead('DET/LID|onbep','VERB/WW|pv', w{'ADJ/ADJ|prenom': 4}).
label_with_verb_ahead('DET/LID|onbep',none, w{'VERB/WW|od': 6, 'VERB/WW|vd': 6, 'ADJ': 4, 'NOUN': -2, 'NOUN/N|soort': -2}).
label_with_verb_ahead('DET/LID|onbep',possible, w{'ADJ/ADJ|prenom': 3}).
label_with_verb_ahead('NOUN/N|soort','AUX/WW|pv', w{'PRON/VNW|betr': 7, 'PROPN/SPEC|deeleigen': 7, 'VERB/WW|inf': 5, 'VERB': 4, 'VERB/WW|vd': 4, 'AUX/WW|pv': -6}).
label_with_verb_ahead('NOUN/N|soort','VERB/WW|inf', w{'AUX/WW|pv': 5, 'ADP/VZ|init': 4, 'VERB': -5, 'VERB/WW|inf': -7}).
label_with_verb_ahead('NOUN/N|soort','VERB/WW|pv', w{'PRON': 6, 'ADJ': 4, 'ADJ/ADJ|vrij': 4, 'VERB/WW|vd': -4, 'AUX': -7}).
label_with_verb_ahead('NOUN/N|soort','VERB/WW|vd', w{'ADJ': 9, 'PRON': 7, 'AUX/WW|pv': 6, 'AUX': 4, 'VERB': -4, 'ADP/VZ|fin': -6, 'ADP/VZ|init': -6, 'ADP': -9}).
label_with_verb_ahead('NOUN/N|soort','VERB/bare', w{'VERB/WW|pv': 5}).
label_with_verb_ahead('NOUN/N|soort','VERB/finite', w{'NOUN': 5, 'NOUN/N|soort': 5, 'VERB/WW|vd': -6}).
label_with_verb_ahead('NOUN/N|soort','VERB/participle', w{'AUX': 7, 'AUX/WW|pv': 6, 'VERB/WW|pv': -4, 'VERB': -6}).
label_with_verb_ahead('NOUN/N|soort',none, w{'VERB/WW|pv': 6, 'VERB/WW|inf': 5, 'ADP/VZ|init': 2, 'AUX/WW|pv': 1, 'PROPN/N|eigen': -2, 'PROPN': -3, 'VERB': -3, 'PROPN/SPEC|deeleigen': -4, 'ADJ/ADJ|vrij': -5}).
label_with_verb_ahead('NOUN/N|soort',possible, w{'ADP/VZ|init': 4, 'AUX': 3, 'VERB': -3, 'VERB/WW|pv': -3, 'PROPN/SPEC|deeleigen': -8}).
label_with_verb_ahead('NUM/TW|hoofd',none, w{'CCONJ': 5, 'CCONJ/VG|neven': 5, 'PROPN/N|eigen': 5, 'VERB': 3, 'AUX': -4, 'AUX/WW|pv': -4}).
label_with_verb_ahead('PRON/VNW|aanw','VERB/WW|vd', w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
label_with_verb_ahead('PRON/VNW|betr',none, w{'VERB/WW|pv': 11}).
label_with_verb_ahead('PRON/VNW|bez','AUX/WW|pv', w{'ADV': 5}).
label_with_verb_ahead('PRON/VNW|bez',none, w{'ADJ/ADJ|prenom': 2}).
label_with_verb_ahead('PRON/VNW|onbep',none, w{'ADJ/ADJ|prenom': 5, 'VERB/WW|pv': 4, 'ADJ': 3, 'ADV': -6}).
label_with_verb_ahead('PRON/VNW|pers','AUX/WW|pv', w{'VERB': -3}).
label_with_verb_ahead('PRON/VNW|pers','VERB/WW|pv', w{'VERB/WW|pv': 3}).
label_with_verb_ahead('PRON/VNW|pers','VERB/WW|vd', w{'VERB/WW|pv': 5}).
label_with_verb_ahead('PRON/VNW|pers',none, w{'AUX': 5, 'AUX/WW|pv': 5, 'VERB/WW|pv': 3}).
label_with_verb_ahead('PRON/VNW|pers',possible, w{'VERB/WW|pv': 4}).
label_with_verb_ahead('PROPN/N|eigen','VERB/WW|inf', w{'ADJ/ADJ|vrij': 7}).
label_with_verb_ahead('PROPN/N|eigen','VERB/WW|vd', w{'X': 5, 'X/SPEC|vreemd': 5, 'AUX/WW|pv': 2, 'NOUN': -6, 'NOUN/N|soort': -6, 'VERB/WW|pv': -6}).
label_with_verb_ahead('PROPN/N|eigen',none, w{'VERB': 3}).
label_with_verb_ahead('PROPN/N|eigen',possible, w{'VERB': 5, 'VERB/WW|pv': 5}).
label_with_verb_ahead('PROPN/SPEC|deeleigen','AUX/WW|pv', w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5, 'NOUN': -3, 'NOUN/N|soort': -3}).
label_with_verb_ahead('PROPN/SPEC|deeleigen','VERB/WW|pv', w{'PROPN/SPEC|deeleigen': 8, 'PROPN': 5}).
label_with_verb_ahead('PROPN/SPEC|deeleigen','VERB/finite', w{'PROPN/SPEC|deeleigen': 4}).
label_with_verb_ahead('PROPN/SPEC|deeleigen',none, w{'PROPN/SPEC|deeleigen': 10, 'PROPN': 7, 'DET': -2, 'ADJ/ADJ|prenom': -3, 'DET/LID|bep': -3, 'ADJ': -4, 'PROPN/N|eigen': -5}).
label_with_verb_ahead('SCONJ/VG|onder','AUX/WW|pv', w{'PROPN/N|eigen': 6}).
label_with_verb_ahead('SCONJ/VG|onder','VERB/finite', w{'PRON/VNW|aanw': 8}).
label_with_verb_ahead('SCONJ/VG|onder',none, w{'ADJ': -5, 'PROPN/N|eigen': -6, 'ADJ/ADJ|prenom': -7}).
label_with_verb_ahead('VERB/WW|inf','VERB/finite', w{'PRON/VNW|betr': 5}).
label_with_verb_ahead('VERB/WW|inf',none, w{'VERB/WW|inf': 6, 'ADP/VZ|init': 5}).
label_with_verb_ahead('VERB/WW|od',none, w{'NOUN': 4, 'NOUN/N|soort': 4}).
label_with_verb_ahead('VERB/WW|pv','VERB/WW|vd', w{'ADV': -5}).
label_with_verb_ahead('VERB/WW|pv',none, w{'ADJ/ADJ|vrij': 7, 'PROPN/N|eigen': 7, 'PRON/VNW|pers': 6, 'VERB/WW|pv': 6, 'VERB': 5, 'ADV/VNW|aanw': 4, 'VERB/WW|inf': 4, 'PRON': 3, 'PRON/VNW|aanw': 2, 'SCONJ': -5, 'SCONJ/VG|onder': -5}).
label_with_verb_ahead('VERB/WW|pv',possible, w{'ADV': 7, 'ADV/VNW|onbep': 6, 'ADV/BW': 4, 'VERB': -3}).
label_with_verb_ahead('VERB/WW|vd',none, w{'AUX/WW|pv': 4, 'AUX/WW|inf': 3, 'VERB/WW|vd': 3, 'NOUN': -3, 'NOUN/N|soort': -3}).
label_with_verb_ahead('X/SPEC|vreemd',none, w{'X': 6, 'X/SPEC|vreemd': 5, 'PROPN': -2}).
label_with_verb_ahead(-,none, w{'PROPN/SPEC|deeleigen': 3, 'PROPN': 2}).
label_with_verb_ahead(:,none, w{'PROPN': 5, 'X': 4, 'PROPN/N|eigen': 3, 'NOUN': -3, 'NOUN/N|soort': -3}).
label_with_verb_ahead(:,possible, w{'VERB/WW|pv': 6, 'VERB': 5}).
label_with_verb_ahead(closing,none, w{'PROPN/SPEC|deeleigen': -3}).
label_with_verb_ahead(opening,none, w{'PROPN/SPEC|deeleigen': -6}).
label_with_verb_ahead(start,'AUX/WW|pv', w{'ADJ/ADJ|vrij': 5, 'DET': 5, 'DET/LID|bep': 5, 'ADV/BW': -4, 'NOUN': -5, 'NOUN/N|soort': -5}).
label_with_verb_ahead(start,'VERB/WW|pv', w{'ADJ/ADJ|vrij': 5, 'ADV': 5, 'PRON': 5, 'DET': -3, 'NOUN': -6, 'NOUN/N|soort': -6}).
label_with_verb_ahead(start,'VERB/finite', w{'PRON': -4, 'PROPN/SPEC|deeleigen': -5}).
label_with_verb_ahead(start,none, w{'PROPN': 3, 'VERB/WW|inf': 3}).
last_verb('AUX/WW|inf','AUX/WW|inf', w{'AUX/WW|inf': 9, 'VERB/WW|vd': 6, 'NOUN': -7, 'NOUN/N|soort': -7}).
last_verb('AUX/WW|pv',',', w{'PROPN/SPEC|deeleigen': 6, 'VERB/WW|pv': 6, 'PROPN': 5}).
last_verb('AUX/WW|pv','ADJ/ADJ|prenom', w{'PROPN/SPEC|deeleigen': 6, 'ADJ': -5, 'ADV': -5}).
last_verb('AUX/WW|pv','ADJ/ADJ|vrij', w{'ADJ/ADJ|vrij': 7, 'VERB/WW|inf': 7, 'VERB/WW|vd': 5, 'AUX/WW|inf': 4, 'AUX/WW|pv': -6, 'VERB/WW|pv': -8}).
last_verb('AUX/WW|pv','ADP/VZ|init', w{'ADJ/ADJ|prenom': 5, 'X': 5, 'DET': 3, 'VERB/WW|inf': -4, 'NOUN': -6, 'NOUN/N|soort': -6, 'VERB': -6}).
last_verb('AUX/WW|pv','ADV/BW', w{'VERB/WW|inf': 8, 'AUX/WW|inf': 6, 'ADV/VNW|onbep': 5, 'VERB/WW|vd': 4, 'ADJ': 3, 'ADJ/ADJ|vrij': 2, 'DET': -4, 'AUX/WW|pv': -8, 'VERB/WW|pv': -10}).
last_verb('AUX/WW|pv','AUX/WW|pv', w{'AUX/WW|inf': 7, 'DET': 6, 'PRON/VNW|pers': 6, 'VERB/WW|inf': 6, 'VERB/WW|vd': 6, 'ADJ/ADJ|vrij': 4, 'PRON': 4, 'PRON/VNW|aanw': 3, 'ADJ': -2, 'NOUN': -2, 'NOUN/N|soort': -2, 'AUX/WW|pv': -4}).
last_verb('AUX/WW|pv','CCONJ/VG|neven', w{'PROPN/N|eigen': 2}).
last_verb('AUX/WW|pv','DET/LID|bep', w{'ADJ/ADJ|nom': 6, 'PROPN': 5, 'ADV': 4, 'PROPN/SPEC|deeleigen': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'ADJ/ADJ|prenom': -2, 'X': -3, 'X/SPEC|vreemd': -3, 'VERB': -5}).
last_verb('AUX/WW|pv','DET/LID|onbep', w{'ADJ/ADJ|vrij': -5, 'VERB/WW|vd': -8}).
last_verb('AUX/WW|pv','NOUN/N|soort', w{'AUX/WW|inf': 14, 'VERB/WW|inf': 9, 'VERB/WW|vd': 7, 'VERB': 6, 'CCONJ': 5, 'CCONJ/VG|neven': 5, 'SCONJ': 3, 'SCONJ/VG|onder': 3, 'ADP/VZ|fin': 2, 'ADP': -1, 'PROPN': -2, 'ADP/VZ|init': -4, 'VERB/WW|pv': -9, 'AUX/WW|pv': -11}).
last_verb('AUX/WW|pv','PRON/VNW|onbep', w{'VERB/WW|inf': 5}).
last_verb('AUX/WW|pv','PRON/VNW|pers', w{'VERB/WW|vd': 8}).
last_verb('AUX/WW|pv','PROPN/N|eigen', w{'AUX/WW|inf': 6, 'X': 4, 'X/SPEC|vreemd': 4, 'NOUN': -4, 'NOUN/N|soort': -4, 'VERB/WW|pv': -5, 'AUX/WW|pv': -6}).
last_verb('AUX/WW|pv','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 7, 'ADP': 6, 'ADP/VZ|init': 6, 'PROPN': 3}).
last_verb('AUX/WW|pv',opening, w{'ADJ/ADJ|prenom': 5}).
last_verb('SCONJ/VG|onder',',', w{'X': 4, 'X/SPEC|vreemd': 4, 'PROPN/SPEC|deeleigen': -6}).
last_verb('SCONJ/VG|onder','ADJ/ADJ|vrij', w{'VERB/WW|pv': 8, 'VERB/WW|vd': -5, 'NOUN': -6, 'NOUN/N|soort': -6}).
last_verb('SCONJ/VG|onder','ADP/VZ|init', w{'PROPN/SPEC|deeleigen': 5, 'VERB': 5, 'PRON': -4, 'PRON/VNW|bez': -5, 'X': -6}).
last_verb('SCONJ/VG|onder','ADV/BW', w{'ADV': 5, 'VERB/WW|pv': 5, 'VERB/WW|vd': 4, 'PRON': -5, 'VERB/WW|inf': -5}).
last_verb('SCONJ/VG|onder','ADV/VNW|onbep', w{'ADJ': 6}).
last_verb('SCONJ/VG|onder','CCONJ/VG|neven', w{'PROPN/N|eigen': 3, 'PROPN/SPEC|deeleigen': -5}).
last_verb('SCONJ/VG|onder','DET/LID|bep', w{'VERB/WW|od': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN/SPEC|deeleigen': -3}).
last_verb('SCONJ/VG|onder','NOUN/N|soort', w{'ADV/BW': 6, 'VERB/WW|pv': 5, 'AUX/WW|pv': 4, 'VERB/WW|vd': 4, 'VERB/WW|inf': -4, 'PRON/VNW|betr': -5}).
last_verb('SCONJ/VG|onder','PRON/VNW|onbep', w{'ADV/VNW|onbep': 5, 'PRON': -5, 'PRON/VNW|onbep': -6}).
last_verb('SCONJ/VG|onder','PRON/VNW|pers', w{'PRON/VNW|aanw': 8, 'VERB': -5}).
last_verb('SCONJ/VG|onder','PROPN/N|eigen', w{'VERB': 6, 'VERB/WW|pv': 5}).
last_verb('SCONJ/VG|onder','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 6}).
last_verb('SCONJ/VG|onder','SCONJ/VG|onder', w{'PRON/VNW|aanw': 4, 'PRON/VNW|pers': 4, 'NOUN': 3, 'NOUN/N|soort': 3}).
last_verb('VERB/WW|inf',',', w{'VERB/WW|inf': 9}).
last_verb('VERB/WW|inf','ADJ/ADJ|vrij', w{'VERB/WW|pv': 4}).
last_verb('VERB/WW|inf','ADP/VZ|fin', w{'VERB/WW|pv': 6}).
last_verb('VERB/WW|inf','ADP/VZ|init', w{'PROPN/N|eigen': 5, 'VERB': -5}).
last_verb('VERB/WW|inf','ADV/BW', w{'PROPN/N|eigen': 7, 'VERB/WW|pv': 4, 'VERB': 3}).
last_verb('VERB/WW|inf','CCONJ/VG|neven', w{'VERB/WW|inf': 6, 'VERB/WW|pv': -6}).
last_verb('VERB/WW|inf','DET/LID|bep', w{'X/SPEC|vreemd': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN': -3, 'PROPN/N|eigen': -4}).
last_verb('VERB/WW|inf','DET/LID|onbep', w{'ADJ/ADJ|prenom': 3}).
last_verb('VERB/WW|inf','NOUN/N|soort', w{'AUX/WW|pv': 8, 'PRON/VNW|betr': 7, 'PRON': 6, 'VERB/WW|inf': 6, 'ADP/VZ|init': 5}).
last_verb('VERB/WW|inf','NUM/TW|hoofd', w{'VERB/WW|vd': 8, 'VERB/WW|pv': -8}).
last_verb('VERB/WW|inf','PROPN/N|eigen', w{'VERB/WW|inf': -6}).
last_verb('VERB/WW|inf','VERB/WW|inf', w{'VERB/WW|inf': 9, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'AUX/WW|pv': 3, 'ADP/VZ|init': 2}).
last_verb('VERB/WW|od',',', w{'ADJ/ADJ|prenom': -5}).
last_verb('VERB/WW|od','NOUN/N|soort', w{'AUX/WW|inf': 7, 'AUX/WW|pv': -9}).
last_verb('VERB/WW|od','VERB/WW|od', w{'NOUN': 5, 'NOUN/N|soort': 5}).
last_verb('VERB/WW|pv',',', w{'VERB/WW|vd': 6, 'PRON': 3, 'NOUN': -4, 'NOUN/N|soort': -4}).
last_verb('VERB/WW|pv','ADJ/ADJ|nom', w{'VERB/WW|pv': 2}).
last_verb('VERB/WW|pv','ADJ/ADJ|prenom', w{'PROPN': 8, 'PROPN/N|eigen': 5, 'ADJ': -3}).
last_verb('VERB/WW|pv','ADJ/ADJ|vrij', w{'VERB/WW|pv': -4}).
last_verb('VERB/WW|pv','ADP/VZ|init', w{'PROPN/N|eigen': 7, 'DET': 6, 'PROPN': 2, 'VERB/WW|inf': 1, 'NOUN': -1, 'NOUN/N|soort': -1, 'ADJ/ADJ|vrij': -4}).
last_verb('VERB/WW|pv','ADV/BW', w{'PRON': 5, 'PRON/VNW|bez': 5, 'ADP/VZ|fin': 4, 'PRON/VNW|onbep': 4, 'ADJ': -3, 'ADJ/ADJ|prenom': -3}).
last_verb('VERB/WW|pv','CCONJ/VG|neven', w{'PRON/VNW|onbep': 9, 'VERB/WW|pv': 9, 'AUX/WW|pv': 7, 'AUX': 5, 'PROPN/SPEC|deeleigen': 5, 'ADV': -4, 'VERB/WW|inf': -6, 'VERB/WW|vd': -6}).
last_verb('VERB/WW|pv','DET/LID|bep', w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN/N|eigen': 4, 'VERB/WW|vd': 3, 'ADJ': 2, 'ADJ/ADJ|prenom': 2, 'PROPN/SPEC|deeleigen': -3}).
last_verb('VERB/WW|pv','DET/LID|onbep', w{'ADJ/ADJ|prenom': 1}).
last_verb('VERB/WW|pv','NOUN/N|soort', w{'PRON/VNW|betr': 6, 'ADP/VZ|fin': 5, 'ADV': 5, 'VERB/WW|inf': 5, 'SCONJ': 3, 'SCONJ/VG|onder': 3, 'ADJ/ADJ|vrij': 2, 'PRON/VNW|onbep': -5, 'AUX/WW|pv': -7, 'PROPN': -7, 'VERB': -7, 'VERB/WW|vd': -8, 'AUX': -12}).
last_verb('VERB/WW|pv','NUM/TW|hoofd', w{'VERB/WW|od': 4}).
last_verb('VERB/WW|pv','PRON/VNW|bez', w{'ADJ/ADJ|prenom': 7}).
last_verb('VERB/WW|pv','PRON/VNW|onbep', w{'ADJ': 6, 'VERB/WW|pv': 6, 'ADJ/ADJ|prenom': 3}).
last_verb('VERB/WW|pv','PRON/VNW|pers', w{'ADP/VZ|fin': 5, 'VERB/WW|pv': 3, 'AUX/WW|pv': -3, 'AUX': -5}).
last_verb('VERB/WW|pv','PROPN/N|eigen', w{'ADP/VZ|fin': 7, 'VERB/WW|inf': 7, 'VERB': 3, 'VERB/WW|pv': -3, 'AUX': -6}).
last_verb('VERB/WW|pv','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 10, 'ADP/VZ|fin': 6, 'CCONJ': 6, 'CCONJ/VG|neven': 6, 'PROPN': 1, 'NOUN': -5, 'NOUN/N|soort': -5, 'VERB': -6}).
last_verb('VERB/WW|pv','VERB/WW|pv', w{'PRON/VNW|pers': 7, 'PROPN/N|eigen': 6, 'PRON/VNW|bez': 5, 'PRON': 2, 'ADV': 1, 'DET': 1, 'DET/VNW|aanw': -4, 'VERB/WW|pv': -4}).
last_verb('VERB/WW|pv','X/SPEC|vreemd', w{'X': 7, 'X/SPEC|vreemd': 7}).
last_verb('VERB/WW|pv',-, w{'PROPN/SPEC|deeleigen': 9, 'PROPN/N|eigen': -5}).
last_verb('VERB/WW|pv',:, w{'VERB/WW|pv': 8, 'VERB': 6}).
last_verb('VERB/WW|vd',',', w{'VERB/WW|pv': 6}).
last_verb('VERB/WW|vd','ADJ/ADJ|prenom', w{'X': 6, 'X/SPEC|vreemd': 6, 'PROPN': -3}).
last_verb('VERB/WW|vd','ADP/VZ|init', w{'PRON': 6, 'VERB': -3, 'DET': -7}).
last_verb('VERB/WW|vd','CCONJ/VG|neven', w{'ADJ': 9, 'ADJ/ADJ|prenom': 8}).
last_verb('VERB/WW|vd','DET/LID|bep', w{'PROPN/N|eigen': 2, 'PROPN/SPEC|deeleigen': -5}).
last_verb('VERB/WW|vd','DET/LID|onbep', w{'VERB/WW|vd': 7, 'PROPN/SPEC|deeleigen': 6, 'PROPN/N|eigen': -5}).
last_verb('VERB/WW|vd','NOUN/N|soort', w{'ADP/VZ|init': 7, 'AUX': 4, 'AUX/WW|pv': 3, 'VERB/WW|pv': 3, 'VERB/WW|inf': -4}).
last_verb('VERB/WW|vd','PROPN/SPEC|deeleigen', w{'PROPN': 9, 'PROPN/SPEC|deeleigen': 6, 'ADP/VZ|init': -6, 'ADP': -7}).
last_verb('VERB/WW|vd','VERB/WW|vd', w{'AUX/WW|pv': 7, 'ADP/VZ|init': 4, 'AUX': 3, 'SCONJ': 3, 'SCONJ/VG|onder': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'DET': -3, 'VERB': -3}).
last_verb(none,',', w{'PRON/VNW|betr': 6, 'VERB': -7}).
last_verb(none,'ADJ/ADJ|prenom', w{'VERB/WW|vd': 8, 'PROPN/SPEC|deeleigen': -4}).
last_verb(none,'ADJ/ADJ|vrij', w{'VERB': 6, 'AUX': -6, 'AUX/WW|pv': -6}).
last_verb(none,'ADP/VZ|fin', w{'VERB/WW|pv': 4}).
last_verb(none,'ADP/VZ|init', w{'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN': -1}).
last_verb(none,'ADV/BW', w{'VERB/WW|pv': 9, 'AUX/WW|pv': 8, 'ADJ': 5, 'AUX': 4, 'VERB': -3, 'VERB/WW|inf': -8}).
last_verb(none,'ADV/VNW|aanw', w{'AUX/WW|pv': 4, 'AUX': 3, 'VERB/WW|pv': 3}).
last_verb(none,'CCONJ/VG|neven', w{'PROPN/SPEC|deeleigen': 6, 'AUX': -5, 'AUX/WW|pv': -5}).
last_verb(none,'DET/LID|bep', w{'VERB/WW|vd': 4, 'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN/N|eigen': -5, 'ADJ': -6}).
last_verb(none,'DET/LID|onbep', w{'ADJ/ADJ|vrij': 5}).
last_verb(none,'NOUN/N|soort', w{'ADP/VZ|init': 10, 'VERB/WW|pv': 10, 'AUX/WW|pv': 8, 'PRON/VNW|betr': 4, 'PROPN': 4, 'AUX': 2, 'ADV': -3, 'VERB/WW|vd': -5, 'ADP/VZ|fin': -6, 'AUX/WW|inf': -7, 'VERB/WW|inf': -11}).
last_verb(none,'NUM/TW|hoofd', w{'ADP': 4, 'VERB': 3, 'VERB/WW|pv': 3}).
last_verb(none,'PRON/VNW|aanw', w{'VERB/WW|pv': 3}).
last_verb(none,'PRON/VNW|pers', w{'VERB/WW|pv': 8, 'AUX/WW|pv': 6, 'AUX': 5, 'VERB': 4}).
last_verb(none,'PROPN/N|eigen', w{'VERB/WW|pv': 14, 'VERB': 8, 'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN': -6}).
last_verb(none,'PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 7, 'VERB/WW|pv': 6, 'PROPN': 5, 'VERB': 3, 'NOUN': -2, 'NOUN/N|soort': -2, 'CCONJ': -4, 'CCONJ/VG|neven': -4}).
last_verb(none,-, w{'PROPN': -6}).
last_verb(none,opening, w{'VERB': -7}).
last_verb(none,start, w{'PROPN/N|eigen': 5, 'DET': 4, 'ADJ/ADJ|vrij': 3, 'ADP/VZ|init': 3, 'PRON': 3, 'PRON/VNW|pers': 2, 'PROPN/SPEC|deeleigen': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'ADJ': -2, 'DET/LID|bep': -2, 'VERB/WW|pv': -2, 'VERB': -4}).
listed('', w{'NOUN': 5, 'NOUN/N|soort': 5, 'X': 4, 'PROPN/N|eigen': -2, 'VERB/WW|vd': -2, 'ADV': -4, 'ADV/BW': -4, 'PROPN': -4, 'VERB/WW|od': -4, 'ADJ/ADJ|prenom': -5, 'VERB/WW|pv': -5, 'VERB': -7, 'ADJ': -8, 'ADJ/ADJ|vrij': -9, 'VERB/WW|inf': -10}).
listed('VERB/bare VERB/finite VERB/participle adjective plural', w{'VERB/WW|inf': 4}).
listed('VERB/bare VERB/finite VERB/participle plural', w{'VERB/WW|vd': 5}).
listed('VERB/bare VERB/finite VERB/participle', w{'VERB/WW|inf': 3}).
listed('VERB/bare VERB/finite noun plural', w{'VERB/WW|inf': 10, 'VERB': 7}).
listed('VERB/bare VERB/finite noun', w{'VERB': 5, 'VERB/WW|inf': 5}).
listed('VERB/bare VERB/finite plural', w{'VERB/WW|inf': 6, 'PROPN': 3, 'VERB': 2, 'VERB/WW|pv': 1}).
listed('VERB/bare VERB/finite', w{'VERB/WW|inf': 12, 'VERB': 6, 'NOUN': -4, 'NOUN/N|soort': -4, 'VERB/WW|vd': -7}).
listed('VERB/finite VERB/participle adjective', w{'VERB/WW|pv': 9, 'ADJ': 4, 'ADJ/ADJ|vrij': 3, 'VERB/WW|inf': -6}).
listed('VERB/finite VERB/participle noun', w{'NOUN': 8, 'NOUN/N|soort': 8}).
listed('VERB/finite VERB/participle', w{'VERB/WW|pv': 8, 'VERB/WW|vd': 6}).
listed('VERB/finite adjective noun plural', w{'NOUN': 6, 'NOUN/N|soort': 6}).
listed('VERB/finite adjective noun', w{'VERB/WW|pv': 6, 'ADJ/ADJ|vrij': 5, 'PROPN/SPEC|deeleigen': 4, 'ADJ': 3, 'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN': 3}).
listed('VERB/finite adjective', w{'ADJ/ADJ|vrij': 8, 'VERB/WW|pv': 5, 'ADJ': 2, 'NOUN': -5, 'NOUN/N|soort': -5}).
listed('VERB/finite graded_adjective', w{'ADJ/ADJ|vrij': 6}).
listed('VERB/finite inflected_adjective noun', w{'ADJ': 7, 'ADJ/ADJ|prenom': 7}).
listed('VERB/finite inflected_adjective', w{'VERB/WW|vd': 5, 'VERB/WW|od': -4}).
listed('VERB/finite noun plural', w{'PROPN/N|eigen': 8, 'PROPN': 5}).
listed('VERB/finite noun', w{'X': 9, 'NOUN': 8, 'NOUN/N|soort': 8, 'VERB/WW|pv': 6, 'X/SPEC|vreemd': 6, 'VERB': -1, 'PROPN': -2, 'ADJ/ADJ|prenom': -3, 'VERB/WW|inf': -4, 'ADJ': -5, 'PROPN/N|eigen': -5}).
listed('VERB/finite', w{'VERB/WW|pv': 12, 'VERB': 3, 'NOUN': -3, 'NOUN/N|soort': -3, 'ADJ/ADJ|prenom': -5, 'ADJ': -6}).
listed('VERB/inf VERB/infl determiner', w{'VERB/WW|pv': 3, 'AUX/WW|inf': 2, 'AUX': 1, 'AUX/WW|pv': 1, 'PRON': 1, 'PRON/VNW|bez': 1}).
listed('VERB/inf VERB/infl', w{'VERB/WW|inf': 6, 'AUX/WW|inf': 3}).
listed('VERB/infl', w{'VERB/WW|pv': 5, 'AUX': 4, 'AUX/WW|pv': 4, 'ADJ': -3}).
listed('VERB/participle adjective', w{'ADJ': 8, 'ADJ/ADJ|vrij': 6, 'VERB/WW|vd': 5}).
listed('VERB/participle', w{'VERB/WW|vd': 7, 'VERB/WW|pv': -8}).
listed('adjective noun plural', w{'ADJ': 7, 'ADJ/ADJ|vrij': 7, 'PROPN': -5}).
listed('adjective noun', w{'ADJ/ADJ|prenom': 6, 'ADJ/ADJ|vrij': 3, 'ADJ': 2, 'NOUN': 1, 'NOUN/N|soort': 1, 'PROPN': -1}).
listed('adjective plural', w{'ADJ/ADJ|prenom': 6, 'ADV': 5, 'ADV/BW': 5, 'ADJ': 4, 'NOUN': -3, 'NOUN/N|soort': -3}).
listed('adverb complementizer', w{'ADV': 1, 'ADV/BW': 1}).
listed('article pronoun', w{'PRON': -2, 'PRON/VNW|pers': -2}).
listed('complementizer conjunction', w{'SCONJ': -3, 'SCONJ/VG|onder': -3}).
listed('complementizer deictic pronoun', w{'PRON': 7, 'SCONJ': 2, 'SCONJ/VG|onder': 2}).
listed('complementizer preposition', w{'ADP/VZ|init': 7, 'ADP/VZ|fin': -3}).
listed('complementizer pronoun question', w{'PRON/VNW|vb': 3}).
listed('complementizer question', w{'ADV': 4, 'ADV/VNW|vb': 2}).
listed('inflected_adjective noun', w{'ADJ/ADJ|prenom': 8, 'VERB': 3}).
listed('noun plural', w{'ADJ/ADJ|vrij': 5, 'PROPN/N|eigen': 2}).
listed(adjective, w{'VERB/WW|od': 8, 'ADV': 7, 'ADV/BW': 7, 'ADJ': 6, 'ADJ/ADJ|vrij': 3, 'PROPN/N|eigen': -3, 'PROPN': -7}).
listed(adverb, w{'ADV': 11, 'INTJ': 10, 'INTJ/TSW': 10, 'ADV/VNW|aanw': 9, 'ADJ/ADJ|vrij': 8, 'ADV/BW': 5, 'ADJ': 4, 'PRON/VNW|aanw': -2, 'PROPN': -3, 'PRON': -4, 'PROPN/N|eigen': -6, 'VERB': -6}).
listed(article, w{'DET': 6, 'DET/LID|bep': 3, 'DET/LID|onbep': 2, 'PROPN/SPEC|deeleigen': -1, 'NUM': -2, 'NUM/TW|hoofd': -2, 'PROPN': -2}).
listed(complementizer, w{'SCONJ': 5, 'SCONJ/VG|onder': 5}).
listed(conjunction, w{'CCONJ': 11, 'CCONJ/VG|neven': 11, 'PROPN/SPEC|deeleigen': -3, 'PROPN': -5}).
listed(deictic, w{'ADJ': 6, 'ADJ/ADJ|prenom': 6}).
listed(determiner, w{'PRON': 3, 'DET': 2, 'DET/VNW|onbep': 2}).
listed(diminutive, w{'NOUN': 8, 'NOUN/N|soort': 8}).
listed(graded_adjective, w{'ADJ/ADJ|vrij': 11, 'ADJ': 10, 'PROPN/N|eigen': 5}).
listed(inflected_adjective, w{'ADJ': 6, 'ADJ/ADJ|prenom': 5, 'PROPN/SPEC|deeleigen': 4, 'VERB/WW|od': 4}).
listed(noun, w{'ADV/VNW|onbep': 6, 'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN': 2, 'ADJ/ADJ|prenom': -8, 'ADJ': -9, 'VERB': -14}).
listed(plural, w{'NOUN': 10, 'NOUN/N|soort': 10, 'ADJ': -3, 'PROPN/N|eigen': -4, 'VERB/WW|inf': -4, 'VERB': -8}).
listed(preposition, w{'ADP': 6, 'ADP/VZ|versm': 4, 'PROPN': -2, 'ADV': -5, 'ADV/BW': -5, 'VERB': -6}).
listed(pronoun, w{'PRON': 18}).
listed(quantifier, w{'ADV': 7, 'ADV/VNW|onbep': 7, 'DET': 4, 'DET/VNW|onbep': 4, 'PRON': 3, 'PRON/VNW|onbep': 3}).
listed_after_label('',',', w{'PROPN/N|eigen': 7, 'PROPN': 4}).
listed_after_label('','ADJ/ADJ|prenom', w{'ADJ': 5, 'ADJ/ADJ|prenom': 5, 'NOUN': -1, 'NOUN/N|soort': -1, 'PROPN': -5}).
listed_after_label('','ADJ/ADJ|vrij', w{'NOUN': 4, 'NOUN/N|soort': 4, 'VERB': -7}).
listed_after_label('','ADP/VZ|init', w{'ADV': 8, 'ADV/BW': 8, 'PROPN': 5, 'PROPN/N|eigen': 4, 'X': 4, 'ADJ': -4, 'ADJ/ADJ|prenom': -4, 'VERB': -9}).
listed_after_label('','ADV/BW', w{'VERB/WW|pv': 5, 'PROPN/N|eigen': 4, 'PROPN': 2}).
listed_after_label('','AUX/WW|pv', w{'PROPN/N|eigen': 7, 'VERB': -4, 'VERB/WW|vd': -4}).
listed_after_label('','CCONJ/VG|neven', w{'PROPN/N|eigen': 4, 'VERB': -6}).
listed_after_label('','DET/LID|bep', w{'ADJ': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'X': 2, 'X/SPEC|vreemd': 2, 'PROPN/SPEC|deeleigen': -5, 'PROPN': -6}).
listed_after_label('','NOUN/N|soort', w{'PROPN': 4, 'ADV': 1, 'ADV/BW': 1, 'PROPN/N|eigen': -1, 'VERB/WW|pv': -3}).
listed_after_label('','NUM/TW|hoofd', w{'VERB/WW|pv': 6, 'VERB': 4}).
listed_after_label('','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 6, 'PROPN': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'VERB': -7}).
listed_after_label('','SCONJ/VG|onder', w{'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN/N|eigen': 6, 'PROPN': 5}).
listed_after_label('','VERB/WW|vd', w{'PROPN': -5}).
listed_after_label('',closing, w{'X': 5, 'X/SPEC|vreemd': 5}).
listed_after_label('',opening, w{'PROPN/N|eigen': 8, 'PROPN': 5}).
listed_after_label('',start, w{'PROPN/N|eigen': 7, 'PROPN/SPEC|deeleigen': -6, 'ADJ': -7}).
listed_after_label('VERB/bare VERB/finite VERB/participle','NOUN/N|soort', w{'VERB/WW|inf': 4}).
listed_after_label('VERB/bare VERB/finite noun plural','NOUN/N|soort', w{'VERB/WW|pv': -4}).
listed_after_label('VERB/bare VERB/finite plural','ADJ/ADJ|vrij', w{'VERB/WW|pv': 4}).
listed_after_label('VERB/bare VERB/finite plural','ADP/VZ|init', w{'VERB/WW|inf': 4, 'VERB': 2}).
listed_after_label('VERB/bare VERB/finite plural','AUX/WW|pv', w{'VERB/WW|inf': 8}).
listed_after_label('VERB/bare VERB/finite plural','CCONJ/VG|neven', w{'PROPN/SPEC|deeleigen': 5, 'VERB/WW|pv': 5, 'VERB': 4}).
listed_after_label('VERB/bare VERB/finite plural','DET/LID|bep', w{'VERB/WW|inf': 8, 'VERB': 7}).
listed_after_label('VERB/bare VERB/finite plural','NOUN/N|soort', w{'VERB': 6, 'VERB/WW|inf': 4, 'VERB/WW|pv': 2}).
listed_after_label('VERB/bare VERB/finite plural','PROPN/N|eigen', w{'VERB/WW|pv': 5, 'VERB/WW|inf': -4}).
listed_after_label('VERB/bare VERB/finite','ADJ/ADJ|vrij', w{'VERB/WW|inf': 2}).
listed_after_label('VERB/bare VERB/finite','NOUN/N|soort', w{'VERB/WW|pv': 4}).
listed_after_label('VERB/finite VERB/participle adjective','AUX/WW|pv', w{'VERB/WW|vd': 6, 'VERB': 3}).
listed_after_label('VERB/finite VERB/participle adjective','NOUN/N|soort', w{'VERB/WW|vd': 3}).
listed_after_label('VERB/finite adjective noun','DET/LID|bep', w{'NOUN': 4, 'NOUN/N|soort': 4}).
listed_after_label('VERB/finite adjective noun',start, w{'PROPN/SPEC|deeleigen': 9}).
listed_after_label('VERB/finite adjective','ADJ/ADJ|vrij', w{'VERB/WW|vd': 6}).
listed_after_label('VERB/finite adjective','ADP/VZ|init', w{'ADJ/ADJ|prenom': 7}).
listed_after_label('VERB/finite adjective','ADV/BW', w{'ADJ/ADJ|vrij': 5, 'ADJ': 4, 'VERB': -4}).
listed_after_label('VERB/finite adjective','DET/LID|onbep', w{'ADJ/ADJ|prenom': 6, 'ADJ/ADJ|vrij': -5}).
listed_after_label('VERB/finite adjective','NOUN/N|soort', w{'ADJ/ADJ|vrij': 8}).
listed_after_label('VERB/finite inflected_adjective','ADV/VNW|onbep', w{'VERB/WW|vd': 6}).
listed_after_label('VERB/finite inflected_adjective','NOUN/N|soort', w{'VERB/WW|pv': 6}).
listed_after_label('VERB/finite noun',',', w{'VERB': 5, 'VERB/WW|pv': 5, 'NOUN': -5, 'NOUN/N|soort': -5}).
listed_after_label('VERB/finite noun','ADP/VZ|init', w{'NOUN': 4, 'NOUN/N|soort': 4, 'X/SPEC|vreemd': 4, 'PROPN': -1, 'PROPN/N|eigen': -3}).
listed_after_label('VERB/finite noun','DET/LID|bep', w{'VERB/WW|od': 5, 'PROPN/N|eigen': 1, 'PROPN/SPEC|deeleigen': -9}).
listed_after_label('VERB/finite noun','DET/LID|onbep', w{'NOUN': 6, 'NOUN/N|soort': 6}).
listed_after_label('VERB/finite noun','NOUN/N|soort', w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN': 4, 'PROPN/SPEC|deeleigen': 4, 'VERB': -7}).
listed_after_label('VERB/finite noun','PROPN/N|eigen', w{'PROPN': -5}).
listed_after_label('VERB/finite noun','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 6}).
listed_after_label('VERB/finite noun','VERB/WW|od', w{'NOUN': 5, 'NOUN/N|soort': 5}).
listed_after_label('VERB/finite noun',:, w{'NOUN': -5, 'NOUN/N|soort': -5}).
listed_after_label('VERB/finite noun',closing, w{'PROPN/SPEC|deeleigen': 5}).
listed_after_label('VERB/finite noun',opening, w{'PROPN': -6}).
listed_after_label('VERB/finite noun',start, w{'VERB/WW|pv': 4, 'VERB': 3, 'NOUN': -2, 'NOUN/N|soort': -2}).
listed_after_label('VERB/finite',',', w{'X': 5, 'X/SPEC|vreemd': 5}).
listed_after_label('VERB/finite','DET/LID|bep', w{'VERB/WW|vd': 6}).
listed_after_label('VERB/finite','DET/LID|onbep', w{'ADJ/ADJ|vrij': 7}).
listed_after_label('VERB/finite','NOUN/N|soort', w{'VERB/WW|pv': 7}).
listed_after_label('VERB/inf VERB/infl determiner','ADJ/ADJ|vrij', w{'AUX/WW|inf': 4, 'AUX': 3}).
listed_after_label('VERB/inf VERB/infl determiner','ADP/VZ|init', w{'PRON': 1, 'PRON/VNW|bez': 1, 'AUX': -4, 'AUX/WW|pv': -8}).
listed_after_label('VERB/inf VERB/infl determiner','ADV/VNW|aanw', w{'VERB': 3, 'VERB/WW|pv': 3}).
listed_after_label('VERB/inf VERB/infl determiner','NOUN/N|soort', w{'PRON': -4, 'PRON/VNW|bez': -4}).
listed_after_label('VERB/inf VERB/infl determiner','PROPN/N|eigen', w{'AUX': 4, 'AUX/WW|pv': 4}).
listed_after_label('VERB/inf VERB/infl','ADJ/ADJ|vrij', w{'AUX/WW|inf': -8}).
listed_after_label('VERB/inf VERB/infl','ADP/VZ|init', w{'AUX/WW|inf': 4}).
listed_after_label('VERB/inf VERB/infl','AUX/WW|pv', w{'AUX/WW|inf': 6}).
listed_after_label('VERB/inf VERB/infl','NOUN/N|soort', w{'VERB/WW|inf': 6}).
listed_after_label('VERB/inf VERB/infl','PRON/VNW|pers', w{'AUX/WW|pv': 3}).
listed_after_label('VERB/inf VERB/infl','VERB/WW|vd', w{'AUX/WW|inf': 6}).
listed_after_label('VERB/infl','ADJ/ADJ|vrij', w{'VERB/WW|pv': 2}).
listed_after_label('VERB/infl','ADV/BW', w{'VERB/WW|pv': 5, 'AUX': 4, 'AUX/WW|pv': 4, 'VERB': 3}).
listed_after_label('VERB/infl','ADV/VNW|aanw', w{'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -4, 'AUX/WW|pv': -4}).
listed_after_label('VERB/infl','CCONJ/VG|neven', w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -2, 'AUX/WW|pv': -2}).
listed_after_label('VERB/infl','NOUN/N|soort', w{'VERB/WW|pv': 7, 'VERB': 5}).
listed_after_label('VERB/infl','PRON/VNW|aanw', w{'VERB': 3, 'VERB/WW|pv': 3}).
listed_after_label('VERB/infl','PRON/VNW|pers', w{'AUX': 3, 'AUX/WW|pv': 3}).
listed_after_label('VERB/infl','PROPN/N|eigen', w{'AUX': 3, 'AUX/WW|pv': 3, 'VERB/WW|pv': -1, 'VERB': -2}).
listed_after_label('VERB/infl',:, w{'VERB/WW|pv': 6, 'VERB': 5}).
listed_after_label('VERB/participle adjective','NOUN/N|soort', w{'VERB/WW|vd': 5}).
listed_after_label('VERB/participle','NOUN/N|soort', w{'VERB': -10}).
listed_after_label('adjective noun','ADP/VZ|init', w{'VERB/WW|vd': 5}).
listed_after_label('adjective noun','DET/LID|bep', w{'NOUN': 5, 'NOUN/N|soort': 5}).
listed_after_label('adjective noun','DET/LID|onbep', w{'X': 4, 'X/SPEC|vreemd': 4}).
listed_after_label('adjective noun','SCONJ/VG|onder', w{'ADJ/ADJ|prenom': 5}).
listed_after_label('adjective plural','ADJ/ADJ|prenom', w{'PROPN/N|eigen': 5}).
listed_after_label('complementizer deictic pronoun',',', w{'PRON': 8, 'PRON/VNW|betr': 7}).
listed_after_label('complementizer deictic pronoun','ADP/VZ|init', w{'DET': 5, 'DET/VNW|aanw': 5, 'PRON/VNW|betr': -4}).
listed_after_label('complementizer deictic pronoun','AUX/WW|pv', w{'PRON/VNW|aanw': 1}).
listed_after_label('complementizer deictic pronoun','NOUN/N|soort', w{'PRON/VNW|betr': 6, 'PRON': 4, 'DET': -3, 'DET/VNW|aanw': -3, 'PRON/VNW|aanw': -4}).
listed_after_label('complementizer deictic pronoun','PROPN/N|eigen', w{'PRON/VNW|betr': 8}).
listed_after_label('complementizer deictic pronoun','VERB/WW|inf', w{'PRON/VNW|betr': 4}).
listed_after_label('complementizer deictic pronoun','VERB/WW|pv', w{'SCONJ': 4, 'SCONJ/VG|onder': 4, 'PRON': -5}).
listed_after_label('complementizer deictic pronoun',start, w{'PRON/VNW|aanw': 7}).
listed_after_label('complementizer pronoun question','ADV/BW', w{'PRON/VNW|onbep': 4}).
listed_after_label('inflected_adjective noun','DET/LID|bep', w{'ADJ/ADJ|prenom': 7, 'VERB': 7, 'VERB/WW|vd': 3, 'ADJ': 1}).
listed_after_label('noun plural','ADP/VZ|init', w{'ADJ/ADJ|vrij': 7, 'ADJ': 6, 'NOUN': -7, 'NOUN/N|soort': -7}).
listed_after_label('noun plural','DET/LID|bep', w{'NOUN': 7, 'NOUN/N|soort': 7, 'PROPN/N|eigen': -5, 'PROPN': -6}).
listed_after_label(adjective,'ADP/VZ|init', w{'ADJ/ADJ|prenom': 6}).
listed_after_label(adjective,'ADV/BW', w{'VERB': 5}).
listed_after_label(adjective,'AUX/WW|pv', w{'ADJ/ADJ|vrij': 4}).
listed_after_label(adjective,'CCONJ/VG|neven', w{'ADJ/ADJ|prenom': -5}).
listed_after_label(adjective,'DET/LID|bep', w{'PROPN/SPEC|deeleigen': 14, 'PROPN': 6, 'ADJ/ADJ|prenom': -5, 'PROPN/N|eigen': -5, 'ADJ': -8}).
listed_after_label(adjective,'DET/LID|onbep', w{'ADJ/ADJ|prenom': 4, 'ADJ': 3, 'ADJ/ADJ|vrij': 3}).
listed_after_label(adjective,'NOUN/N|soort', w{'ADJ': 5, 'ADJ/ADJ|vrij': 5}).
listed_after_label(adjective,opening, w{'ADJ/ADJ|prenom': 4}).
listed_after_label(adjective,start, w{'PROPN/N|eigen': 5}).
listed_after_label(adverb,',', w{'SCONJ': 8, 'SCONJ/VG|onder': 8, 'ADV': -5}).
listed_after_label(adverb,'ADP/VZ|init', w{'ADV/VNW|onbep': 5}).
listed_after_label(adverb,'ADV/BW', w{'ADV/BW': 6}).
listed_after_label(adverb,'AUX/WW|pv', w{'ADV': 5}).
listed_after_label(adverb,'DET/LID|bep', w{'ADJ': 7}).
listed_after_label(adverb,'DET/LID|onbep', w{'ADJ/ADJ|vrij': 6}).
listed_after_label(adverb,'NOUN/N|soort', w{'ADV/BW': 6, 'VERB/WW|vd': 6, 'ADJ': -6}).
listed_after_label(adverb,'PRON/VNW|onbep', w{'ADJ/ADJ|prenom': 6}).
listed_after_label(adverb,'VERB/WW|pv', w{'ADV/VNW|onbep': 5, 'PRON/VNW|aanw': 3}).
listed_after_label(adverb,start, w{'ADV': 10}).
listed_after_label(article,'ADP/VZ|init', w{'PROPN/SPEC|deeleigen': 4, 'PROPN': 3, 'DET/LID|bep': -3}).
listed_after_label(article,'NOUN/N|soort', w{'DET': 4}).
listed_after_label(article,'PROPN/SPEC|deeleigen', w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5, 'DET': -4, 'DET/LID|bep': -4}).
listed_after_label(graded_adjective,'ADV/BW', w{'ADV': 4, 'ADV/BW': 4}).
listed_after_label(graded_adjective,'DET/LID|bep', w{'PROPN/N|eigen': 7}).
listed_after_label(inflected_adjective,'ADP/VZ|init', w{'PROPN': 4}).
listed_after_label(inflected_adjective,'CCONJ/VG|neven', w{'ADJ/ADJ|prenom': 7, 'ADJ': 5}).
listed_after_label(inflected_adjective,'DET/LID|bep', w{'PROPN/SPEC|deeleigen': 6, 'ADJ': 3, 'PROPN': 3, 'ADJ/ADJ|prenom': 2}).
listed_after_label(inflected_adjective,'DET/LID|onbep', w{'VERB/WW|vd': 3}).
listed_after_label(inflected_adjective,'PRON/VNW|bez', w{'VERB/WW|od': 7}).
listed_after_label(noun,',', w{'ADV': 5, 'ADV/BW': 5, 'PROPN/SPEC|deeleigen': 4}).
listed_after_label(noun,'ADP/VZ|init', w{'PROPN/SPEC|deeleigen': 4}).
listed_after_label(noun,'ADV/BW', w{'NOUN': 5, 'NOUN/N|soort': 5}).
listed_after_label(noun,'DET/LID|bep', w{'PROPN/N|eigen': 4, 'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN': 3}).
listed_after_label(noun,'DET/LID|onbep', w{'PROPN/N|eigen': 6}).
listed_after_label(noun,'NOUN/N|soort', w{'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN/SPEC|deeleigen': -2, 'PROPN/N|eigen': -4, 'PROPN': -6}).
listed_after_label(noun,'PRON/VNW|betr', w{'ADV': 6, 'ADV/BW': 6}).
listed_after_label(noun,'PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 4}).
listed_after_label(noun,'VERB/WW|vd', w{'PROPN/N|eigen': 6}).
listed_after_label(noun,'X/SPEC|vreemd', w{'X': 8}).
listed_after_label(noun,-, w{'PROPN/SPEC|deeleigen': 6}).
listed_after_label(noun,:, w{'PROPN': -7}).
listed_after_label(noun,closing, w{'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN': -5}).
listed_after_label(noun,start, w{'NOUN': 2, 'NOUN/N|soort': 2}).
listed_after_label(plural,'ADP/VZ|init', w{'NOUN': 6, 'NOUN/N|soort': 6}).
listed_after_label(plural,'DET/LID|bep', w{'PROPN': 3, 'VERB/WW|vd': 3}).
listed_after_label(plural,'NOUN/N|soort', w{'NOUN': 4, 'NOUN/N|soort': 4}).
listed_after_label(plural,'NUM/TW|hoofd', w{'VERB/WW|od': 5}).
listed_after_label(plural,'PROPN/N|eigen', w{'PROPN/SPEC|deeleigen': 6}).
listed_after_label(plural,'PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 4, 'PROPN': 3}).
listed_after_label(preposition,',', w{'ADP/VZ|init': 7}).
listed_after_label(preposition,'ADP/VZ|init', w{'ADP/VZ|init': -9}).
listed_after_label(preposition,'ADV/BW', w{'ADP/VZ|fin': 2}).
listed_after_label(preposition,'NOUN/N|soort', w{'ADP/VZ|init': -1, 'PROPN': -3, 'PROPN/SPEC|deeleigen': -3}).
listed_after_label(preposition,'NUM/TW|hoofd', w{'CCONJ': 4, 'CCONJ/VG|neven': 4}).
listed_after_label(preposition,'PROPN/SPEC|deeleigen', w{'ADP/VZ|init': -5}).
listed_after_label(preposition,'VERB/WW|inf', w{'ADP/VZ|init': 2}).
listed_after_label(preposition,start, w{'ADP/VZ|init': 2}).
listed_after_label(quantifier,'ADJ/ADJ|vrij', w{'PRON': 5, 'PRON/VNW|onbep': 5}).
listed_after_label(quantifier,'ADP/VZ|init', w{'PRON': 3, 'PRON/VNW|onbep': 3}).
listed_after_label(quantifier,'ADV/BW', w{'ADV/VNW|onbep': 4, 'ADV': 3}).
listed_after_label(quantifier,'CCONJ/VG|neven', w{'PRON': 4, 'PRON/VNW|onbep': 4}).
listed_after_label(quantifier,'DET/LID|bep', w{'ADV': 6, 'ADV/VNW|onbep': 6}).
listed_after_label(quantifier,'NOUN/N|soort', w{'DET': 5}).
listed_after_label(subject,start, w{'NOUN': 6, 'NOUN/N|soort': 6}).
next_listed('', w{'PRON/VNW|bez': 18, 'ADP/VZ|init': 14, 'ADJ/ADJ|prenom': 10, 'DET': 9, 'PROPN/SPEC|deeleigen': 9, 'X': 9, 'ADP': 7, 'X/SPEC|vreemd': 6, 'DET/LID|bep': 5, 'CCONJ': 4, 'CCONJ/VG|neven': 4, 'DET/VNW|aanw': 4, 'VERB/WW|od': 4, 'ADJ': 3, 'PROPN': 1, 'SCONJ': 1, 'SCONJ/VG|onder': 1, 'ADV': -2, 'VERB/WW|pv': -2, 'AUX': -3, 'NOUN': -3, 'NOUN/N|soort': -3, 'PRON/VNW|aanw': -7, 'ADJ/ADJ|vrij': -8, 'PRON/VNW|pers': -8, 'VERB': -8, 'VERB/WW|inf': -9, 'ADP/VZ|fin': -12, 'PROPN/N|eigen': -15}).
next_listed(',', w{'ADP/VZ|fin': 5, 'VERB/WW|inf': 3, 'NOUN': 1, 'NOUN/N|soort': 1, 'ADJ/ADJ|prenom': -3, 'VERB/WW|pv': -3, 'ADP/VZ|init': -4, 'PROPN/SPEC|deeleigen': -5}).
next_listed('VERB/bare VERB/finite noun', w{'PRON': -5}).
next_listed('VERB/bare VERB/finite plural', w{'DET': 11, 'PRON/VNW|bez': 8, 'ADP/VZ|init': 6, 'ADJ/ADJ|prenom': 3, 'DET/VNW|aanw': 3, 'ADV': -4, 'AUX/WW|pv': -4, 'PRON/VNW|betr': -4, 'PROPN': -4, 'ADV/BW': -5, 'PRON': -5, 'PROPN/N|eigen': -5}).
next_listed('VERB/bare VERB/finite', w{'NOUN': 5, 'NOUN/N|soort': 5, 'VERB/WW|inf': 5, 'AUX/WW|pv': 3, 'ADJ/ADJ|prenom': -3, 'VERB': -5, 'ADV': -7, 'VERB/WW|pv': -8}).
next_listed('VERB/finite VERB/participle adjective', w{'AUX/WW|pv': 8, 'NOUN': 7, 'NOUN/N|soort': 7, 'X': 4, 'X/SPEC|vreemd': 4}).
next_listed('VERB/finite VERB/participle', w{'PRON': 8, 'VERB/WW|vd': 6}).
next_listed('VERB/finite adjective noun', w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 3}).
next_listed('VERB/finite adjective', w{'ADJ/ADJ|vrij': 10, 'DET': -7, 'ADP': -10, 'ADP/VZ|init': -12}).
next_listed('VERB/finite inflected_adjective', w{'ADJ/ADJ|prenom': -7}).
next_listed('VERB/finite noun', w{'DET': 11, 'ADP/VZ|init': 9, 'PRON/VNW|bez': 9, 'ADJ/ADJ|prenom': 8, 'DET/VNW|onbep': 8, 'VERB/WW|vd': 7, 'PROPN/SPEC|deeleigen': 5, 'DET/VNW|aanw': 4, 'PROPN/N|eigen': -2, 'PRON': -6, 'VERB/WW|pv': -6, 'ADP/VZ|fin': -7, 'AUX/WW|pv': -7, 'AUX': -8, 'PRON/VNW|pers': -8, 'ADJ/ADJ|vrij': -11}).
next_listed('VERB/finite plural', w{'VERB': -4}).
next_listed('VERB/finite', w{'PRON': 10, 'PRON/VNW|pers': 10, 'PRON/VNW|aanw': 7, 'PROPN': 4, 'PROPN/N|eigen': 2, 'NOUN': 1, 'NOUN/N|soort': 1, 'VERB': -5, 'DET/LID|bep': -6, 'ADP/VZ|init': -7, 'DET': -7, 'ADJ/ADJ|prenom': -8}).
next_listed('VERB/inf VERB/infl determiner', w{'ADJ/ADJ|vrij': 4, 'ADP/VZ|init': 3, 'PROPN': -5, 'DET': -9}).
next_listed('VERB/inf VERB/infl', w{'ADP/VZ|fin': 10, 'VERB/WW|vd': 5, 'AUX/WW|inf': 4, 'NOUN': 3, 'NOUN/N|soort': 3, 'ADV': -3, 'ADV/BW': -3, 'VERB/WW|pv': -13}).
next_listed('VERB/infl', w{'PRON': 18, 'PRON/VNW|aanw': 14, 'PRON/VNW|pers': 13, 'ADP/VZ|fin': 11, 'ADJ/ADJ|vrij': 7, 'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN/N|eigen': 6, 'ADV': 5, 'ADV/VNW|aanw': 5, 'VERB/WW|vd': 3, 'ADV/BW': 1, 'PROPN': -1, 'VERB': -1, 'PROPN/SPEC|deeleigen': -2, 'SCONJ': -5, 'SCONJ/VG|onder': -5, 'VERB/WW|pv': -7, 'PRON/VNW|betr': -8, 'ADP/VZ|init': -10, 'DET/LID|bep': -11, 'ADJ/ADJ|prenom': -14, 'DET': -21}).
next_listed('VERB/participle adjective', w{'AUX/WW|pv': 6, 'ADV': 5}).
next_listed('VERB/participle noun', w{'ADJ/ADJ|prenom': 7}).
next_listed('VERB/participle', w{'ADV': 8, 'AUX': 6, 'AUX/WW|inf': 6, 'ADV/BW': 5, 'PRON/VNW|bez': -6, 'VERB/WW|pv': -6, 'VERB': -10}).
next_listed('adjective noun', w{'PROPN/SPEC|deeleigen': 6, 'ADJ/ADJ|vrij': 4, 'PRON': -3, 'VERB/WW|pv': -3, 'PRON/VNW|pers': -6}).
next_listed('adverb infinitive_marker preposition', w{'ADP/VZ|fin': 6, 'NOUN': 2, 'NOUN/N|soort': 2, 'ADP/VZ|init': -5, 'CCONJ': -5, 'CCONJ/VG|neven': -5}).
next_listed('adverb preposition', w{'PRON': 6}).
next_listed('article pronoun', w{'VERB/WW|pv': 7, 'SCONJ': 6, 'SCONJ/VG|onder': 6, 'ADP/VZ|init': 5, 'AUX': 1, 'AUX/WW|pv': 1, 'ADP/VZ|fin': -4}).
next_listed('complementizer conjunction', w{'PROPN/SPEC|deeleigen': 3, 'X': 3, 'X/SPEC|vreemd': 3, 'PROPN/N|eigen': -3, 'ADJ': -4}).
next_listed('complementizer deictic pronoun', w{'SCONJ': 6, 'SCONJ/VG|onder': 6, 'PRON/VNW|pers': 5, 'ADP/VZ|fin': 3, 'VERB/WW|pv': 1, 'ADP/VZ|init': -1, 'PROPN/SPEC|deeleigen': -4, 'ADJ': -5, 'DET': -5, 'DET/LID|bep': -5, 'ADJ/ADJ|prenom': -9, 'ADV/BW': -9}).
next_listed('complementizer preposition', w{'PROPN/N|eigen': 8, 'NOUN': 4, 'NOUN/N|soort': 4}).
next_listed('deictic pronoun', w{'SCONJ': 8, 'SCONJ/VG|onder': 8, 'ADP/VZ|init': 7, 'VERB/WW|pv': 2}).
next_listed('determiner pronoun', w{'ADP/VZ|init': 9, 'VERB/WW|pv': 4, 'ADP/VZ|fin': -8}).
next_listed('inflected_adjective noun', w{'DET': 8}).
next_listed('noun plural', w{'DET': 7, 'DET/VNW|aanw': 4}).
next_listed(-, w{'VERB': 8, 'ADJ/ADJ|prenom': 7, 'NOUN': 6, 'NOUN/N|soort': 6, 'VERB/WW|vd': 5, 'PROPN/N|eigen': 3, 'PROPN': 2, 'PROPN/SPEC|deeleigen': -2, 'ADJ/TW|rang': -5, 'ADV': -7}).
next_listed(:, w{'ADJ': 7, 'VERB/WW|inf': 3, 'VERB/WW|pv': 2, 'VERB/WW|vd': -4, 'ADJ/ADJ|prenom': -6}).
next_listed(adjective, w{'ADJ/ADJ|vrij': 8, 'AUX/WW|pv': 6, 'PRON/VNW|betr': 6, 'ADV': 5, 'ADV/BW': 5, 'AUX': 4, 'PRON': 3, 'ADP/VZ|fin': -6, 'ADP': -7, 'PROPN/SPEC|deeleigen': -9}).
next_listed(adverb, w{'VERB/WW|pv': 12, 'PRON': 10, 'PRON/VNW|betr': 6, 'PRON/VNW|aanw': 5, 'AUX/WW|pv': 2, 'PROPN': -2, 'DET': -3, 'ADP/VZ|init': -5, 'PRON/VNW|onbep': -6}).
next_listed(article, w{'PRON/VNW|pers': 9, 'SCONJ': 9, 'SCONJ/VG|onder': 9, 'PROPN/SPEC|deeleigen': 8, 'ADV': 5, 'ADV/VNW|aanw': 5, 'VERB/WW|pv': 5, 'ADP/VZ|init': 4, 'AUX/WW|pv': 4, 'PRON/VNW|betr': 3, 'PRON': 1, 'PROPN/N|eigen': -1, 'VERB': -3, 'PRON/VNW|bez': -5, 'ADP/VZ|fin': -6, 'DET': -7, 'VERB/WW|inf': -7}).
next_listed(closing, w{'PROPN/N|eigen': 3}).
next_listed(complementizer, w{'VERB/WW|inf': 6, 'PRON': -4, 'PRON/VNW|betr': -4}).
next_listed(conjunction, w{'X/SPEC|afgebr': 9, 'PRON/VNW|onbep': 7, 'ADP/VZ|fin': 5, 'SCONJ': 5, 'SCONJ/VG|onder': 5, 'VERB/WW|inf': 5, 'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN/N|eigen': 2, 'PRON/VNW|aanw': -4, 'ADP/VZ|init': -5, 'DET': -5, 'ADV': -6}).
next_listed(deictic, w{'ADP/VZ|init': 5, 'ADP/VZ|fin': -4}).
next_listed(determiner, w{'PRON': 4}).
next_listed(end, w{'ADP/VZ|fin': 3, 'ADJ/ADJ|vrij': 2, 'AUX/WW|inf': 2, 'PROPN/N|eigen': 2, 'VERB/WW|inf': 2, 'NOUN': 1, 'NOUN/N|soort': 1, 'VERB/WW|pv': 1, 'VERB/WW|vd': 1, 'AUX': -2, 'PROPN/SPEC|deeleigen': -3, 'ADP/VZ|init': -4, 'ADJ/ADJ|prenom': -5}).
next_listed(graded_adjective, w{'VERB': 6, 'VERB/WW|pv': 6, 'AUX': -7, 'AUX/WW|pv': -7}).
next_listed(inflected_adjective, w{'DET': 13, 'PRON/VNW|bez': 8, 'ADJ/ADJ|vrij': 6, 'ADP/VZ|init': 6, 'VERB/WW|od': 6, 'ADV/VNW|onbep': 5, 'DET/VNW|onbep': 4, 'ADJ': 3, 'DET/LID|bep': 3, 'AUX': -3, 'VERB': -3, 'ADP/VZ|fin': -4, 'NOUN': -5, 'NOUN/N|soort': -5, 'PROPN': -5, 'PROPN/SPEC|deeleigen': -5, 'PRON/VNW|pers': -6, 'PRON': -7}).
next_listed(noun, w{'DET': 17, 'PRON/VNW|bez': 14, 'DET/LID|bep': 10, 'ADP/VZ|init': 9, 'ADJ/ADJ|prenom': 8, 'VERB/WW|od': 7, 'VERB/WW|vd': 6, 'DET/ADJ|prenom': 5, 'PROPN/SPEC|deeleigen': 5, 'DET/VNW|aanw': 3, 'PROPN': -3, 'AUX/WW|pv': -5, 'VERB/WW|pv': -7, 'ADP/VZ|fin': -8, 'ADV': -8, 'NOUN': -8, 'NOUN/N|soort': -8, 'AUX': -9, 'PRON/VNW|pers': -9, 'PROPN/N|eigen': -9, 'ADJ/ADJ|vrij': -10, 'PRON/VNW|aanw': -10}).
next_listed(number, w{'ADP/VZ|init': 5, 'ADV': 4}).
next_listed(opening, w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/N|eigen': 2, 'VERB/WW|vd': -5}).
next_listed(plural, w{'DET': 12, 'ADJ/ADJ|prenom': 11, 'ADP/VZ|init': 10, 'PRON/VNW|bez': 7, 'VERB': -3, 'PRON': -4, 'PROPN/N|eigen': -4, 'ADP/VZ|fin': -6, 'PROPN': -6}).
next_listed(preposition, w{'VERB/WW|inf': 9, 'ADJ/ADJ|nom': 7, 'ADP/VZ|fin': 7, 'NUM': 5, 'NUM/TW|hoofd': 5, 'PRON': 4, 'PRON/VNW|onbep': 4, 'PROPN': 3, 'ADV/BW': 2, 'AUX/WW|inf': 2, 'NOUN': 2, 'NOUN/N|soort': 2, 'VERB/WW|pv': -1, 'AUX/WW|pv': -2, 'PROPN/N|eigen': -2, 'ADJ': -4, 'ADP/VZ|init': -4, 'DET/LID|onbep': -4, 'VERB': -4, 'DET': -5, 'X': -6, 'PRON/VNW|bez': -8, 'ADJ/ADJ|prenom': -11}).
next_listed(pronoun, w{'ADP/VZ|init': 10, 'VERB/WW|pv': 7, 'AUX/WW|pv': 6, 'AUX': 5, 'PRON': 5, 'PRON/VNW|pers': 3, 'CCONJ': -5, 'CCONJ/VG|neven': -5, 'VERB/WW|inf': -6, 'ADP/VZ|fin': -8}).
next_listed(quantifier, w{'VERB/WW|pv': 9, 'PRON/VNW|onbep': 4, 'ADP/VZ|init': 3, 'VERB': -2, 'ADP/VZ|fin': -9, 'VERB/WW|vd': -9}).
next_listed(subject, w{'VERB/WW|pv': 11, 'SCONJ': 8, 'SCONJ/VG|onder': 8, 'AUX/WW|pv': 5, 'PRON/VNW|betr': 4, 'AUX': 3}).
next_usual(',', w{'ADP/VZ|fin': 5, 'VERB/WW|inf': 3, 'NOUN': 1, 'NOUN/N|soort': 1, 'ADJ/ADJ|prenom': -3, 'VERB/WW|pv': -3, 'ADP/VZ|init': -4, 'PROPN/SPEC|deeleigen': -5}).
next_usual('ADJ/ADJ|prenom', w{'DET': 7, 'PRON/VNW|bez': 6, 'ADP/VZ|init': 5, 'ADJ/ADJ|vrij': 3, 'DET/LID|bep': 3, 'VERB': -3, 'ADP/VZ|fin': -4, 'PRON/VNW|pers': -6}).
next_usual('ADJ/ADJ|vrij ADJ/ADJ|prenom', w{'PRON': 5}).
next_usual('ADJ/ADJ|vrij', w{'ADV': 11, 'PRON': 11, 'ADV/BW': 9, 'PRON/VNW|betr': 7, 'PRON/VNW|pers': 7, 'VERB/WW|pv': 3, 'ADJ/ADJ|prenom': -4, 'DET': -6}).
next_usual('ADP/VZ|init ADP/VZ|fin', w{'VERB/WW|inf': 5, 'NOUN': 1, 'NOUN/N|soort': 1}).
next_usual('ADP/VZ|init', w{'ADP/VZ|fin': 12, 'PRON/VNW|onbep': 12, 'ADJ/ADJ|nom': 7, 'ADJ/ADJ|vrij': 7, 'PRON': 6, 'VERB/WW|pv': 6, 'NUM': 5, 'NUM/TW|hoofd': 5, 'AUX/WW|inf': 4, 'PROPN': 4, 'PRON/VNW|aanw': 2, 'ADV/BW': 1, 'VERB': 1, 'ADV': -2, 'AUX/WW|pv': -3, 'DET/VNW|onbep': -3, 'VERB/WW|od': -3, 'ADP/VZ|init': -7, 'DET': -8, 'PRON/VNW|bez': -8, 'ADJ/ADJ|prenom': -14}).
next_usual('ADV/BW SCONJ/VG|onder', w{'PRON': 4, 'PRON/VNW|onbep': 4}).
next_usual('ADV/BW', w{'VERB/WW|pv': 8, 'PROPN/N|eigen': 6, 'ADV': 5, 'PRON/VNW|pers': 4, 'AUX/WW|pv': 3, 'AUX': 1, 'NOUN': 1, 'NOUN/N|soort': 1, 'PRON': 1, 'DET/LID|bep': -2, 'ADP/VZ|init': -3, 'SCONJ': -4, 'SCONJ/VG|onder': -4, 'ADJ/ADJ|prenom': -6, 'PRON/VNW|bez': -6, 'DET': -7}).
next_usual('ADV/VNW|aanw', w{'SCONJ': 6, 'SCONJ/VG|onder': 6, 'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -3, 'ADV/BW': -4}).
next_usual('AUX/WW|inf AUX/WW|pv', w{'VERB/WW|vd': 8, 'AUX/WW|inf': 4}).
next_usual('AUX/WW|pv VERB/WW|pv', w{'PROPN/N|eigen': 5, 'ADP/VZ|fin': 4, 'PROPN': 4, 'ADJ/ADJ|vrij': 3, 'NOUN': 1, 'NOUN/N|soort': 1, 'ADV': -2, 'ADV/BW': -2}).
next_usual('AUX/WW|pv', w{'ADV': 8, 'ADP/VZ|fin': 7, 'PRON': 5, 'PROPN/N|eigen': 5, 'ADJ/ADJ|vrij': 4, 'ADP/VZ|init': -7, 'ADJ/ADJ|prenom': -8}).
next_usual('CCONJ/VG|neven SCONJ/VG|onder', w{'PROPN/SPEC|deeleigen': 3, 'X': 3, 'X/SPEC|vreemd': 3, 'PROPN/N|eigen': -3, 'ADJ': -4}).
next_usual('CCONJ/VG|neven', w{'X/SPEC|afgebr': 9, 'PRON/VNW|onbep': 7, 'ADP/VZ|fin': 5, 'VERB/WW|inf': 5, 'PROPN/N|eigen': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN': 2, 'AUX/WW|pv': -4, 'ADP/VZ|init': -5, 'DET': -5, 'ADV': -6, 'ADV/VNW|onbep': -6}).
next_usual('DET/LID|bep PRON/VNW|pers', w{'ADP/VZ|init': 7, 'VERB/WW|pv': 7, 'SCONJ': 6, 'SCONJ/VG|onder': 6, 'AUX': 1, 'AUX/WW|pv': 1, 'ADP/VZ|fin': -4}).
next_usual('DET/LID|bep', w{'ADP/VZ|init': 8, 'SCONJ': 6, 'SCONJ/VG|onder': 6, 'VERB/WW|pv': 5, 'AUX/WW|pv': 4, 'ADP/VZ|fin': -3, 'PROPN/N|eigen': -3}).
next_usual('DET/LID|onbep', w{'ADP/VZ|init': 5, 'ADV': 4, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'ADP/VZ|fin': -2, 'VERB': -2}).
next_usual('DET/VNW|aanw PRON/VNW|aanw', w{'SCONJ': 8, 'SCONJ/VG|onder': 8, 'ADP/VZ|init': 7, 'VERB/WW|pv': 2}).
next_usual('DET/VNW|onbep PRON/VNW|onbep', w{'SCONJ': 5, 'SCONJ/VG|onder': 5}).
next_usual('DET/VNW|onbep', w{'PRON': 4}).
next_usual('NOUN/N|soort PROPN/SPEC|deeleigen', w{'ADJ/ADJ|prenom': 1}).
next_usual('NOUN/N|soort X/SPEC|vreemd', w{'ADJ': 6, 'ADJ/ADJ|prenom': 6}).
next_usual('NOUN/N|soort', w{'DET': 17, 'ADJ/ADJ|prenom': 12, 'PRON/VNW|bez': 9, 'DET/VNW|aanw': 7, 'PRON/VNW|onbep': 7, 'ADP/VZ|init': 5, 'VERB/WW|od': 5, 'VERB/WW|vd': 5, 'DET/VNW|onbep': 3, 'NOUN': -2, 'NOUN/N|soort': -2, 'PROPN/N|eigen': -2, 'VERB/WW|pv': -2, 'ADV/VNW|onbep': -5, 'ADP/VZ|fin': -6, 'PRON': -6, 'ADV': -8, 'ADV/BW': -8, 'PRON/VNW|pers': -9, 'ADJ/ADJ|nom': -10, 'ADJ/ADJ|vrij': -10, 'PRON/VNW|aanw': -10}).
next_usual('NUM/TW|hoofd', w{'ADP/VZ|init': 9, 'ADV/VNW|aanw': 4, 'PRON': 3, 'DET': -5, 'PRON/VNW|aanw': -7, 'ADP/VZ|fin': -9}).
next_usual('PRON/VNW|betr DET/VNW|aanw', w{'ADV/BW': -5}).
next_usual('PRON/VNW|bez AUX/WW|pv', w{'ADJ/ADJ|vrij': 4, 'ADP/VZ|init': 3, 'PROPN': -5, 'DET': -9}).
next_usual('PRON/VNW|bez', w{'VERB/WW|pv': 5}).
next_usual('PRON/VNW|onbep ADV/VNW|onbep', w{'ADV': 5, 'ADV/BW': 5}).
next_usual('PRON/VNW|onbep', w{'SCONJ': 5, 'SCONJ/VG|onder': 5, 'PRON': -5, 'CCONJ': -6, 'CCONJ/VG|neven': -6}).
next_usual('PRON/VNW|pers', w{'VERB/WW|pv': 10, 'AUX/WW|pv': 8, 'SCONJ': 7, 'SCONJ/VG|onder': 7, 'PRON/VNW|betr': 6, 'AUX': 5}).
next_usual('PRON/VNW|refl', w{'VERB/WW|pv': 5}).
next_usual('PROPN/N|eigen PROPN/SPEC|deeleigen', w{'AUX/WW|pv': 6, 'PROPN/SPEC|deeleigen': 6, 'AUX': 5}).
next_usual('PROPN/N|eigen', w{'VERB/WW|pv': 10, 'ADJ/ADJ|prenom': 7}).
next_usual('PROPN/SPEC|deeleigen DET/LID|bep', w{'PROPN/SPEC|deeleigen': 3, 'PROPN': 2, 'ADP': -4, 'ADP/VZ|init': -4}).
next_usual('PROPN/SPEC|deeleigen NOUN/N|soort', w{'PROPN': 7, 'PROPN/SPEC|deeleigen': 7}).
next_usual('PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 16, 'PROPN': 10, 'PROPN/N|eigen': -7}).
next_usual('SCONJ/VG|onder PRON/VNW|aanw', w{'ADP/VZ|fin': 5, 'VERB': 3, 'ADP/VZ|init': -3}).
next_usual('SCONJ/VG|onder', w{'VERB/WW|inf': 6, 'NOUN': 3, 'NOUN/N|soort': 3}).
next_usual('VERB/WW|inf VERB/WW|pv', w{'ADJ/ADJ|prenom': -6}).
next_usual('VERB/WW|inf', w{'PRON/VNW|onbep': 8, 'DET': 7, 'ADJ/ADJ|prenom': -8}).
next_usual('VERB/WW|pv VERB/WW|inf', w{'NOUN': 5, 'NOUN/N|soort': 5}).
next_usual('VERB/WW|pv', w{'AUX/WW|pv': 7, 'PRON/VNW|pers': 7, 'ADV': 6, 'PRON': 6, 'PRON/VNW|aanw': 4, 'PROPN/N|eigen': 4, 'NOUN': 3, 'NOUN/N|soort': 3, 'DET': -4, 'PROPN/SPEC|deeleigen': -4, 'VERB/WW|pv': -6, 'ADJ/ADJ|prenom': -8}).
next_usual('VERB/WW|vd', w{'AUX': 7, 'ADV/BW': 6, 'AUX/WW|inf': 5, 'AUX/WW|pv': 5, 'ADJ': 4, 'NOUN': 4, 'NOUN/N|soort': 4, 'PRON/VNW|bez': -7, 'PROPN': -9, 'VERB': -11}).
next_usual('VERB/bare VERB/finite', w{'NOUN': 3, 'NOUN/N|soort': 3}).
next_usual('VERB/finite VERB/participle', w{'PRON': 7}).
next_usual('VERB/finite noun', w{'ADJ/ADJ|prenom': 11, 'DET': 8, 'ADJ/ADJ|vrij': -8}).
next_usual('VERB/finite', w{'PRON/VNW|aanw': 8, 'PRON': 7}).
next_usual('VERB/participle noun', w{'ADJ/ADJ|prenom': 7}).
next_usual('VERB/participle', w{'AUX/WW|inf': 6, 'PROPN': 5, 'VERB': -8}).
next_usual('X/SPEC|vreemd', w{'X': 10, 'X/SPEC|vreemd': 10}).
next_usual('adjective noun', w{'PRON': -8}).
next_usual('noun plural', w{'DET': 6, 'DET/VNW|aanw': 3}).
next_usual(-, w{'VERB': 8, 'ADJ/ADJ|prenom': 7, 'NOUN': 6, 'NOUN/N|soort': 6, 'VERB/WW|vd': 5, 'PROPN/N|eigen': 3, 'PROPN': 2, 'PROPN/SPEC|deeleigen': -2, 'ADJ/TW|rang': -5, 'ADV': -7}).
next_usual(:, w{'ADJ': 7, 'VERB/WW|inf': 3, 'VERB/WW|pv': 2, 'VERB/WW|vd': -4, 'ADJ/ADJ|prenom': -6}).
next_usual(adjective, w{'ADV': 6, 'ADV/BW': 6, 'PRON': 5, 'AUX': 4, 'AUX/WW|pv': 4, 'VERB': -3, 'ADP/VZ|init': -7}).
next_usual(adverb, w{'PRON': 5}).
next_usual(an, w{'ADJ/ADJ|vrij': 6}).
next_usual(capital, w{'PROPN/SPEC|deeleigen': 8, 'PROPN': 6, 'ADJ/ADJ|prenom': 4, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'X': 4, 'X/SPEC|vreemd': 4, 'ADP/VZ|init': 3, 'PROPN/N|eigen': -4, 'AUX': -5, 'ADJ/ADJ|vrij': -8}).
next_usual(closing, w{'PROPN/N|eigen': 3}).
next_usual(de, w{'ADJ/ADJ|vrij': 10, 'ADJ/ADJ|prenom': -9}).
next_usual(end, w{'ADP/VZ|fin': 3, 'ADJ/ADJ|vrij': 2, 'AUX/WW|inf': 2, 'PROPN/N|eigen': 2, 'VERB/WW|inf': 2, 'NOUN': 1, 'NOUN/N|soort': 1, 'VERB/WW|pv': 1, 'VERB/WW|vd': 1, 'AUX': -2, 'PROPN/SPEC|deeleigen': -3, 'ADP/VZ|init': -4, 'ADJ/ADJ|prenom': -5}).
next_usual(es, w{'VERB/WW|vd': 7, 'ADJ': 5, 'ADJ/ADJ|prenom': 5}).
next_usual(graded_adjective, w{'VERB': 6, 'VERB/WW|pv': 6, 'AUX': -7, 'AUX/WW|pv': -7}).
next_usual(id, w{'VERB': -6}).
next_usual(ie, w{'PROPN/N|eigen': 5, 'PROPN/SPEC|deeleigen': -7}).
next_usual(inflected_adjective, w{'DET': 8, 'ADJ/ADJ|vrij': 6, 'ADV': 5, 'ADJ/ADJ|prenom': -4, 'VERB': -6}).
next_usual(it, w{'X': 7, 'X/SPEC|vreemd': 7}).
next_usual(letter, w{'PROPN/SPEC|deeleigen': 8, 'PROPN': 5}).
next_usual(ne, w{'X': 5, 'X/SPEC|vreemd': 5}).
next_usual(noun, w{'DET': 12, 'ADJ/ADJ|prenom': 5, 'DET/VNW|onbep': 5, 'PRON/VNW|bez': 5, 'VERB/WW|vd': 5, 'DET/VNW|aanw': 4, 'PROPN/N|eigen': -3, 'PRON': -4, 'AUX/WW|pv': -6, 'ADJ/ADJ|vrij': -7, 'AUX': -8, 'NOUN': -9, 'NOUN/N|soort': -9}).
next_usual(opening, w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/N|eigen': 2, 'VERB/WW|vd': -5}).
next_usual(plural, w{'DET': 14, 'ADJ/ADJ|prenom': 11, 'ADP/VZ|init': 7, 'DET/VNW|onbep': 6, 'PRON/VNW|bez': 6, 'ADV': -2, 'NOUN': -6, 'NOUN/N|soort': -6, 'PROPN': -7, 'VERB/WW|pv': -7, 'PRON': -11}).
next_usual(upper, w{'PROPN/SPEC|deeleigen': 4}).
next_usuals(',','ADP/VZ|init', w{'PROPN': 3, 'VERB/WW|inf': -5, 'VERB': -7}).
next_usuals(',','ADV/BW', w{'VERB/WW|pv': 6, 'PROPN': -5}).
next_usuals(',','CCONJ/VG|neven', w{'VERB/WW|od': 7, 'ADP/VZ|fin': 5, 'AUX/WW|inf': 4, 'VERB': 3, 'ADP/VZ|init': -5}).
next_usuals(',','DET/LID|onbep', w{'ADP/VZ|init': 7, 'ADP/VZ|fin': -7}).
next_usuals(',','PROPN/SPEC|deeleigen PROPN/N|eigen', w{'PROPN': 5, 'PROPN/N|eigen': 5, 'NOUN': -5, 'NOUN/N|soort': -5}).
next_usuals(',','SCONJ/VG|onder', w{'VERB/WW|pv': 9, 'VERB/WW|inf': -7}).
next_usuals(',','VERB/WW|pv', w{'VERB/WW|pv': 6, 'VERB': 4}).
next_usuals(',','VERB/finite VERB/participle', w{'VERB': 5, 'VERB/WW|pv': 5, 'NOUN': -5, 'NOUN/N|soort': -5}).
next_usuals(',',capital, w{'PROPN/N|eigen': 9, 'PROPN': 8}).
next_usuals('ADJ/ADJ|prenom','NOUN/N|soort', w{'DET': 9, 'PROPN/SPEC|deeleigen': -2}).
next_usuals('ADJ/ADJ|prenom',capital, w{'PROPN/SPEC|deeleigen': 3, 'DET': -5, 'DET/LID|bep': -5}).
next_usuals('ADJ/ADJ|prenom',noun, w{'ADJ/ADJ|prenom': 7}).
next_usuals('ADJ/ADJ|vrij','CCONJ/VG|neven', w{'ADP/VZ|fin': 5, 'ADP/VZ|init': -5}).
next_usuals('ADJ/ADJ|vrij','DET/LID|bep PRON/VNW|pers', w{'ADV': 6, 'ADV/BW': 6}).
next_usuals('ADJ/ADJ|vrij','NOUN/N|soort', w{'ADV': -8}).
next_usuals('ADP/VZ|init ADP/VZ|fin','DET/LID|bep PRON/VNW|pers', w{'VERB': 6, 'VERB/WW|pv': 2, 'AUX': -4, 'AUX/WW|pv': -4}).
next_usuals('ADP/VZ|init ADP/VZ|fin','DET/LID|bep', w{'NOUN': 4, 'NOUN/N|soort': 4}).
next_usuals('ADP/VZ|init ADP/VZ|fin','PRON/VNW|bez', w{'ADJ': 7, 'ADJ/ADJ|prenom': 7}).
next_usuals('ADP/VZ|init','ADJ/ADJ|prenom', w{'ADV': 5, 'ADV/BW': 5, 'VERB': -4, 'ADJ': -6}).
next_usuals('ADP/VZ|init','DET/LID|bep PRON/VNW|pers', w{'VERB/WW|inf': 6, 'X': 6, 'X/SPEC|vreemd': 6, 'AUX': 4, 'AUX/WW|pv': 4, 'PROPN': -3}).
next_usuals('ADP/VZ|init','DET/LID|bep', w{'ADP/VZ|fin': 6, 'NOUN': 4, 'NOUN/N|soort': 4, 'ADV/BW': -3, 'DET': -3, 'PRON': -7}).
next_usuals('ADP/VZ|init','DET/LID|onbep', w{'VERB/WW|vd': 4}).
next_usuals('ADP/VZ|init','NOUN/N|soort', w{'VERB': 9, 'NOUN': 4, 'NOUN/N|soort': 4, 'AUX': -4, 'AUX/WW|pv': -4, 'PROPN': -5}).
next_usuals('ADP/VZ|init','NUM/TW|hoofd', w{'VERB/WW|pv': 7}).
next_usuals('ADP/VZ|init','PRON/VNW|bez AUX/WW|pv', w{'ADV/VNW|onbep': 5, 'VERB/WW|pv': -8}).
next_usuals('ADP/VZ|init','PRON/VNW|recip', w{'ADJ': 7, 'ADJ/ADJ|vrij': 7}).
next_usuals('ADP/VZ|init','PROPN/N|eigen', w{'NOUN': 8, 'NOUN/N|soort': 8, 'VERB/WW|pv': -8}).
next_usuals('ADP/VZ|init','PROPN/SPEC|deeleigen ADJ/ADJ|prenom', w{'PROPN/SPEC|deeleigen': 8}).
next_usuals('ADP/VZ|init','PROPN/SPEC|deeleigen DET/LID|bep', w{'PROPN/SPEC|deeleigen': 9, 'PROPN': 5}).
next_usuals('ADP/VZ|init','VERB/WW|inf VERB/WW|pv', w{'ADP/VZ|fin': 10, 'ADP/VZ|init': -9}).
next_usuals('ADP/VZ|init','VERB/WW|inf', w{'ADP/VZ|fin': 3, 'ADP/VZ|init': -3}).
next_usuals('ADP/VZ|init',capital, w{'PROPN/SPEC|deeleigen': 5, 'VERB': 2, 'PROPN/N|eigen': -4}).
next_usuals('ADP/VZ|init',end, w{'VERB': -6}).
next_usuals('ADP/VZ|init',noun, w{'AUX': 5, 'AUX/WW|pv': 5, 'VERB/WW|pv': -5}).
next_usuals('ADV/BW',',', w{'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -3, 'AUX/WW|pv': -3}).
next_usuals('ADV/BW','ADP/VZ|init', w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -5, 'AUX/WW|pv': -5}).
next_usuals('ADV/BW','VERB/WW|vd', w{'ADV': 8, 'ADV/BW': 8}).
next_usuals('ADV/BW',end, w{'VERB/WW|pv': 5}).
next_usuals('ADV/VNW|aanw','ADP/VZ|init', w{'AUX/WW|pv': 7, 'VERB/WW|pv': -6}).
next_usuals('ADV/VNW|aanw','DET/LID|onbep', w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
next_usuals('ADV/VNW|aanw','NOUN/N|soort', w{'VERB/WW|pv': 6}).
next_usuals('AUX/WW|inf AUX/WW|pv','ADP/VZ|init', w{'AUX/WW|inf': 7, 'AUX/WW|pv': -7}).
next_usuals('AUX/WW|inf AUX/WW|pv',end, w{'AUX/WW|pv': 6}).
next_usuals('AUX/WW|pv VERB/WW|pv','ADP/VZ|init ADP/VZ|fin', w{'PROPN': 6, 'PROPN/N|eigen': 6, 'ADJ': -6, 'ADJ/ADJ|vrij': -6}).
next_usuals('AUX/WW|pv VERB/WW|pv','ADP/VZ|init', w{'NOUN': 5, 'NOUN/N|soort': 5}).
next_usuals('AUX/WW|pv VERB/WW|pv','DET/LID|bep', w{'PROPN/SPEC|deeleigen': 4}).
next_usuals('AUX/WW|pv VERB/WW|pv','DET/LID|onbep', w{'PROPN': 5, 'PROPN/N|eigen': 5}).
next_usuals('AUX/WW|pv VERB/WW|pv','DET/VNW|aanw PRON/VNW|aanw', w{'ADV': 6, 'ADV/BW': 6}).
next_usuals('CCONJ/VG|neven SCONJ/VG|onder','X/SPEC|vreemd PROPN/SPEC|deeleigen', w{'X': 5, 'X/SPEC|vreemd': 5, 'PROPN': -5}).
next_usuals('CCONJ/VG|neven SCONJ/VG|onder',capital, w{'X': 7, 'X/SPEC|vreemd': 7, 'PROPN/SPEC|deeleigen': 5, 'NOUN': -7, 'NOUN/N|soort': -7}).
next_usuals('CCONJ/VG|neven SCONJ/VG|onder',noun, w{'NOUN': 9, 'NOUN/N|soort': 9, 'ADJ': -6}).
next_usuals('CCONJ/VG|neven','ADP/VZ|init', w{'VERB/WW|pv': 7}).
next_usuals('CCONJ/VG|neven','ADV/BW', w{'PROPN/SPEC|deeleigen': 6, 'VERB/WW|pv': 5, 'VERB/WW|inf': -9}).
next_usuals('CCONJ/VG|neven','DET/LID|bep', w{'NOUN': 4, 'NOUN/N|soort': 4}).
next_usuals('CCONJ/VG|neven','VERB/WW|pv', w{'VERB/WW|inf': 5}).
next_usuals('CCONJ/VG|neven','VERB/finite', w{'VERB': 9, 'AUX': -7}).
next_usuals('CCONJ/VG|neven',adjective, w{'ADJ/ADJ|prenom': 4}).
next_usuals('CCONJ/VG|neven',capital, w{'PROPN': 5, 'PROPN/N|eigen': 3, 'PROPN/SPEC|deeleigen': 3}).
next_usuals('DET/LID|bep PRON/VNW|pers','ADJ/ADJ|prenom ADJ/ADJ|nom', w{'PRON/VNW|betr': 6, 'PRON': 5, 'SCONJ': -5, 'SCONJ/VG|onder': -5}).
next_usuals('DET/LID|bep PRON/VNW|pers','ADP/VZ|init', w{'VERB/WW|pv': 5}).
next_usuals('DET/LID|bep PRON/VNW|pers','AUX/WW|pv VERB/WW|pv', w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX': -5, 'AUX/WW|pv': -5}).
next_usuals('DET/LID|bep PRON/VNW|pers','NOUN/N|soort', w{'PRON': 8}).
next_usuals('DET/LID|bep','ADJ/ADJ|prenom ADJ/ADJ|nom', w{'ADP/VZ|fin': 6, 'ADP/VZ|init': -6}).
next_usuals('DET/LID|bep','ADJ/ADJ|prenom PROPN/SPEC|deeleigen', w{'ADP/VZ|fin': 5, 'ADP/VZ|init': -5}).
next_usuals('DET/LID|bep','ADJ/ADJ|prenom', w{'VERB': -4}).
next_usuals('DET/LID|bep','NOUN/N|soort PROPN/SPEC|deeleigen', w{'PRON/VNW|betr': 7, 'PRON': 6, 'SCONJ': -6, 'SCONJ/VG|onder': -6}).
next_usuals('DET/LID|bep','NOUN/N|soort', w{'VERB/WW|pv': 7, 'ADP/VZ|init': 6, 'ADP/VZ|fin': -3, 'AUX': -3, 'AUX/WW|pv': -3}).
next_usuals('DET/LID|bep','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 5}).
next_usuals('DET/LID|bep','VERB/finite noun', w{'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -4, 'AUX/WW|pv': -4}).
next_usuals('DET/LID|bep',capital, w{'PROPN/SPEC|deeleigen': 11, 'PROPN': 4, 'PROPN/N|eigen': -8}).
next_usuals('DET/LID|onbep','NOUN/N|soort', w{'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
next_usuals('DET/LID|onbep',noun, w{'PRON': 5, 'PRON/VNW|betr': 5}).
next_usuals('DET/VNW|aanw PRON/VNW|aanw','NOUN/N|soort', w{'VERB/WW|pv': 6}).
next_usuals('DET/VNW|onbep','NOUN/N|soort', w{'PRON': 7}).
next_usuals('NOUN/N|soort PROPN/SPEC|deeleigen','ADP/VZ|init', w{'PROPN/SPEC|deeleigen': 5}).
next_usuals('NOUN/N|soort PROPN/SPEC|deeleigen',end, w{'PROPN': -4}).
next_usuals('NOUN/N|soort',',', w{'VERB': 3, 'ADJ': -4, 'ADJ/ADJ|prenom': -4}).
next_usuals('NOUN/N|soort','ADP/VZ|init', w{'PROPN': 5}).
next_usuals('NOUN/N|soort','ADV/BW DET/VNW|onbep', w{'PRON': -6}).
next_usuals('NOUN/N|soort','AUX/WW|pv VERB/WW|pv', w{'ADJ/ADJ|prenom': 5, 'NOUN': -6, 'NOUN/N|soort': -6}).
next_usuals('NOUN/N|soort','AUX/WW|pv', w{'PROPN/N|eigen': 7, 'PROPN/SPEC|deeleigen': -6}).
next_usuals('NOUN/N|soort','PRON/VNW|betr DET/VNW|aanw', w{'PRON/VNW|betr': 3}).
next_usuals('NOUN/N|soort','PROPN/SPEC|deeleigen', w{'ADJ': 7, 'ADJ/ADJ|prenom': 7}).
next_usuals('NOUN/N|soort',end, w{'PROPN/SPEC|deeleigen': 4, 'ADJ/ADJ|vrij': -8}).
next_usuals('NUM/TW|hoofd',',', w{'AUX/WW|pv': 6, 'AUX': 5, 'PRON': -5, 'PRON/VNW|bez': -5}).
next_usuals('NUM/TW|hoofd','NOUN/N|soort', w{'PRON': 9, 'ADV': 6, 'ADJ/ADJ|vrij': -4, 'DET': -4, 'ADJ': -6, 'AUX': -8}).
next_usuals('NUM/TW|hoofd','VERB/WW|vd', w{'ADV/VNW|onbep': 5}).
next_usuals('NUM/TW|hoofd',plural, w{'ADJ': 6, 'ADJ/ADJ|vrij': 6, 'ADP': -6}).
next_usuals('PRON/VNW|bez AUX/WW|pv',end, w{'ADP/VZ|fin': 5, 'ADP/VZ|init': -5}).
next_usuals('PRON/VNW|pers','ADV/BW', w{'VERB': 5, 'VERB/WW|pv': 5, 'PRON/VNW|betr': 1, 'AUX': -3, 'AUX/WW|pv': -3, 'CCONJ': -7, 'CCONJ/VG|neven': -7}).
next_usuals('PRON/VNW|pers','DET/LID|onbep', w{'VERB/WW|pv': 6, 'VERB': 4, 'AUX': -4, 'AUX/WW|pv': -4}).
next_usuals('PROPN/N|eigen',',', w{'ADJ': 3, 'ADJ/ADJ|prenom': 3}).
next_usuals('PROPN/N|eigen','ADP/VZ|init', w{'AUX': -6, 'AUX/WW|pv': -6}).
next_usuals('PROPN/N|eigen',end, w{'ADJ': 7, 'ADJ/ADJ|prenom': 7, 'PROPN': -5, 'PROPN/SPEC|deeleigen': -5}).
next_usuals('PROPN/SPEC|deeleigen',capital, w{'ADP/VZ|fin': 5}).
next_usuals('SCONJ/VG|onder ADV/BW','ADV/BW', w{'ADV': 6, 'PRON': -5, 'PRON/VNW|onbep': -5}).
next_usuals('SCONJ/VG|onder PRON/VNW|aanw','DET/LID|bep PRON/VNW|pers', w{'VERB': -4}).
next_usuals('SCONJ/VG|onder PRON/VNW|aanw','PRON/VNW|pers', w{'ADP/VZ|fin': 7, 'AUX/WW|inf': 4, 'ADP/VZ|init': -7}).
next_usuals('SCONJ/VG|onder','NOUN/N|soort', w{'VERB/WW|pv': 5}).
next_usuals('SCONJ/VG|onder','PRON/VNW|pers', w{'PRON': -4, 'PRON/VNW|betr': -4}).
next_usuals('VERB/WW|inf','DET/LID|bep', w{'ADV': 4, 'ADV/BW': 4}).
next_usuals('VERB/WW|pv','ADP/VZ|init ADP/VZ|fin', w{'PRON/VNW|betr': 6, 'PROPN/N|eigen': -6}).
next_usuals('VERB/WW|pv','ADV/BW', w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN/N|eigen': 3}).
next_usuals('VERB/WW|pv',end, w{'VERB': -6, 'VERB/WW|vd': -7}).
next_usuals('VERB/WW|vd','ADP/VZ|init', w{'ADJ/ADJ|vrij': 5}).
next_usuals('VERB/WW|vd','AUX/WW|pv', w{'ADV': 5, 'ADV/BW': 5}).
next_usuals('VERB/WW|vd','CCONJ/VG|neven', w{'AUX/WW|pv': 5, 'AUX/WW|inf': -5}).
next_usuals('VERB/WW|vd',end, w{'X/SPEC|vreemd': 4, 'NOUN': -4, 'NOUN/N|soort': -4}).
next_usuals('VERB/finite',end, w{'NOUN': 6, 'NOUN/N|soort': 6}).
next_usuals('VERB/participle',end, w{'AUX/WW|inf': 7, 'AUX/WW|pv': -5}).
next_usuals(-,'ADJ/ADJ|prenom', w{'ADJ/ADJ|prenom': 14, 'ADJ': 13}).
next_usuals(-,'NOUN/N|soort', w{'NOUN': 12, 'NOUN/N|soort': 12, 'PROPN': -4, 'PROPN/N|eigen': -4}).
next_usuals(-,'PROPN/N|eigen', w{'PROPN/N|eigen': 13, 'PROPN': 11, 'NOUN': -2, 'NOUN/N|soort': -2, 'ADJ/ADJ|prenom': -7, 'ADJ': -8}).
next_usuals(-,'PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 6}).
next_usuals(-,capital, w{'PROPN': 8, 'PROPN/N|eigen': 4, 'ADJ/ADJ|prenom': 3}).
next_usuals(-,inflected_adjective, w{'ADJ/ADJ|prenom': 14, 'ADJ': 10, 'VERB/WW|vd': 4, 'NOUN': -3, 'NOUN/N|soort': -3}).
next_usuals(-,noun, w{'NOUN': 10, 'NOUN/N|soort': 10, 'PROPN': -6}).
next_usuals(-,plural, w{'NOUN': 10, 'NOUN/N|soort': 10}).
next_usuals(:,'PROPN/N|eigen', w{'VERB': 6, 'VERB/WW|pv': 6}).
next_usuals(:,end, w{'ADP/VZ|init': 7, 'ADP/VZ|fin': -7}).
next_usuals(adjective,'ADP/VZ|init', w{'ADJ/ADJ|vrij': 7}).
next_usuals(capital,',', w{'DET/LID|bep': 6, 'NOUN': -5, 'NOUN/N|soort': -5, 'PROPN': -5, 'PROPN/SPEC|deeleigen': -5}).
next_usuals(capital,'ADP/VZ|init', w{'PROPN/SPEC|deeleigen': 2}).
next_usuals(capital,'ADV/BW', w{'PROPN/SPEC|deeleigen': -6}).
next_usuals(capital,'AUX/WW|pv VERB/WW|pv', w{'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN/SPEC|deeleigen': 6, 'ADJ': -5, 'ADJ/ADJ|prenom': -8}).
next_usuals(capital,'CCONJ/VG|neven SCONJ/VG|onder', w{'PROPN': -4, 'PROPN/SPEC|deeleigen': -4}).
next_usuals(capital,'DET/LID|bep PRON/VNW|pers', w{'PROPN': 9, 'PROPN/SPEC|deeleigen': 9}).
next_usuals(capital,'DET/LID|bep', w{'PROPN/SPEC|deeleigen': -5, 'PROPN': -6}).
next_usuals(capital,'NOUN/N|soort', w{'PROPN/SPEC|deeleigen': 7, 'PROPN': 6}).
next_usuals(capital,'PROPN/SPEC|deeleigen', w{'X': 4, 'X/SPEC|vreemd': 4, 'PROPN/SPEC|deeleigen': -4, 'PROPN': -5}).
next_usuals(capital,'VERB/WW|pv', w{'PROPN/SPEC|deeleigen': 5}).
next_usuals(capital,capital, w{'PROPN/N|eigen': 6, 'CCONJ': 4, 'CCONJ/VG|neven': 4, 'PROPN': -5, 'PROPN/SPEC|deeleigen': -12}).
next_usuals(capital,end, w{'ADJ/ADJ|prenom': 7, 'PROPN': 1, 'PROPN/SPEC|deeleigen': 1}).
next_usuals(closing,end, w{'NOUN': -3, 'NOUN/N|soort': -3}).
next_usuals(diminutive,'ADP/VZ|init', w{'PRON/VNW|onbep': 5}).
next_usuals(end,end, w{'ADP/VZ|fin': 3, 'ADJ/ADJ|vrij': 2, 'AUX/WW|inf': 2, 'PROPN/N|eigen': 2, 'VERB/WW|inf': 2, 'NOUN': 1, 'NOUN/N|soort': 1, 'VERB/WW|pv': 1, 'VERB/WW|vd': 1, 'AUX': -2, 'PROPN/SPEC|deeleigen': -3, 'ADP/VZ|init': -4, 'ADJ/ADJ|prenom': -5}).
next_usuals(es,end, w{'ADJ': 7, 'ADJ/ADJ|prenom': 7}).
next_usuals(id,end, w{'VERB': -6}).
next_usuals(noun,',', w{'VERB/WW|od': 7, 'PROPN': -3}).
next_usuals(noun,'ADP/VZ|init ADP/VZ|fin', w{'VERB/WW|vd': 6}).
next_usuals(noun,'ADP/VZ|init', w{'NOUN': -5, 'NOUN/N|soort': -5}).
next_usuals(noun,'AUX/WW|pv', w{'DET': 8}).
next_usuals(noun,end, w{'PROPN': 7, 'ADJ': -9}).
next_usuals(plural,opening, w{'VERB/WW|vd': 5}).
next_word(#, w{'ADP/VZ|init': 5, 'ADV': 4}).
next_word(',', w{'ADP/VZ|fin': 5, 'VERB/WW|inf': 3, 'NOUN': 1, 'NOUN/N|soort': 1, 'ADJ/ADJ|prenom': -3, 'VERB/WW|pv': -3, 'ADP/VZ|init': -4, 'PROPN/SPEC|deeleigen': -5}).
next_word('morgan\'s', w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5, 'DET': -5, 'DET/LID|bep': -5}).
next_word(-, w{'VERB': 8, 'ADJ/ADJ|prenom': 7, 'NOUN': 6, 'NOUN/N|soort': 6, 'VERB/WW|vd': 5, 'PROPN/N|eigen': 3, 'PROPN': 2, 'PROPN/SPEC|deeleigen': -2, 'ADJ/TW|rang': -5, 'ADV': -7}).
next_word(:, w{'ADJ': 7, 'VERB/WW|inf': 3, 'VERB/WW|pv': 2, 'VERB/WW|vd': -4, 'ADJ/ADJ|prenom': -6}).
next_word(aan, w{'ADJ': 7, 'VERB': 5, 'ADJ/ADJ|prenom': 4, 'AUX/WW|inf': -4, 'AUX': -6}).
next_word(algebra, w{'ADJ': 6, 'ADJ/ADJ|prenom': 6}).
next_word(bij, w{'ADJ/ADJ|vrij': 6, 'ADJ': 5, 'PROPN': -4}).
next_word(blauwe, w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5, 'DET': -5, 'DET/LID|bep': -5}).
next_word(closing, w{'PROPN/N|eigen': 3}).
next_word(dan, w{'PRON': 6}).
next_word(dat, w{'ADP/VZ|fin': 5, 'VERB': 3, 'ADP/VZ|init': -3}).
next_word(de, w{'ADP/VZ|init': 8, 'SCONJ': 6, 'SCONJ/VG|onder': 6, 'VERB/WW|pv': 6, 'AUX/WW|pv': 4, 'ADP/VZ|fin': -3, 'PROPN/N|eigen': -3}).
next_word(des, w{'PROPN/SPEC|deeleigen': 7}).
next_word(deze, w{'AUX/WW|pv': 7}).
next_word(die, w{'ADV/BW': -5}).
next_word(dit, w{'VERB/WW|pv': 7, 'VERB': 6}).
next_word(diverse, w{'AUX/WW|pv': 5, 'AUX': 4}).
next_word(door, w{'VERB/WW|vd': 11, 'PRON/VNW|betr': 7, 'AUX': 5, 'AUX/WW|inf': 4, 'NOUN': -4, 'NOUN/N|soort': -4, 'VERB/WW|pv': -10}).
next_word(een, w{'ADP/VZ|init': 5, 'ADV': 4, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'ADP/VZ|fin': -2, 'VERB': -2}).
next_word(en, w{'X/SPEC|afgebr': 9, 'PRON/VNW|onbep': 7, 'ADP/VZ|fin': 5, 'SCONJ': 5, 'SCONJ/VG|onder': 5, 'VERB/WW|inf': 5, 'PROPN/N|eigen': 2, 'AUX/WW|pv': -3, 'ADV': -4, 'PRON/VNW|aanw': -4, 'ADP/VZ|init': -5, 'DET': -5}).
next_word(end, w{'ADP/VZ|fin': 3, 'ADJ/ADJ|vrij': 2, 'AUX/WW|inf': 2, 'PROPN/N|eigen': 2, 'VERB/WW|inf': 2, 'NOUN': 1, 'NOUN/N|soort': 1, 'VERB/WW|pv': 1, 'VERB/WW|vd': 1, 'AUX': -2, 'PROPN/SPEC|deeleigen': -3, 'ADP/VZ|init': -4, 'ADJ/ADJ|prenom': -5}).
next_word(er, w{'SCONJ': 6, 'SCONJ/VG|onder': 6, 'VERB': 5, 'VERB/WW|pv': 4, 'AUX': -3, 'ADV': -4, 'ADV/BW': -4}).
next_word(geld, w{'VERB/WW|vd': 6}).
next_word(genoemd, w{'X': 5, 'X/SPEC|vreemd': 5}).
next_word(gewonnen, w{'AUX/WW|pv': 5, 'AUX/WW|inf': -5}).
next_word(heeft, w{'PROPN': 5}).
next_word(heel, w{'AUX': 6, 'AUX/WW|pv': 6}).
next_word(het, w{'ADP/VZ|init': 7, 'VERB/WW|pv': 7, 'SCONJ': 6, 'SCONJ/VG|onder': 6, 'AUX': 1, 'AUX/WW|pv': 1, 'ADP/VZ|fin': -4}).
next_word(hij, w{'SCONJ': 7, 'SCONJ/VG|onder': 7, 'VERB/WW|pv': 7}).
next_word(hoe, w{'ADP/VZ|fin': 5, 'ADP/VZ|init': -5}).
next_word(hun, w{'VERB/WW|pv': 6}).
next_word(in, w{'X': 5, 'X/SPEC|vreemd': 5, 'AUX/WW|pv': 4, 'PROPN': 3, 'VERB/WW|inf': -2, 'ADJ': -4, 'PRON': -5, 'VERB': -9}).
next_word(internationale, w{'ADJ/ADJ|prenom': 5}).
next_word(is, w{'PRON': 7, 'ADP/VZ|fin': 4, 'PROPN/N|eigen': 4, 'PROPN': 2, 'ADJ': -3, 'ADP/VZ|init': -4}).
next_word(krijgen, w{'NOUN': 7, 'NOUN/N|soort': 7}).
next_word(la, w{'ADP/VZ|fin': 6, 'ADP/VZ|init': -5}).
next_word(met, w{'ADV/VNW|onbep': 6, 'ADV': 3}).
next_word(morgan, w{'PROPN': 6, 'PROPN/SPEC|deeleigen': 6, 'DET': -6, 'DET/LID|bep': -6}).
next_word(nederlandse, w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 4, 'DET': -4, 'DET/LID|bep': -4}).
next_word(niet, w{'ADV/BW': 4, 'ADV': 3, 'VERB/WW|pv': 3, 'VERB': 2, 'AUX': -3}).
next_word(nog, w{'ADV': 9, 'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -3}).
next_word(of, w{'PROPN/SPEC|deeleigen': 3, 'X': 3, 'X/SPEC|vreemd': 3, 'PROPN/N|eigen': -3, 'ADJ': -4}).
next_word(om, w{'ADJ/ADJ|vrij': 6}).
next_word(op, w{'ADP/VZ|fin': 5, 'PROPN/SPEC|deeleigen': 4, 'AUX/WW|pv': -4, 'VERB/WW|vd': -4, 'DET': -8}).
next_word(opening, w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/N|eigen': 2, 'VERB/WW|vd': -5}).
next_word(prix, w{'X': 4, 'X/SPEC|vreemd': 4}).
next_word(te, w{'ADP/VZ|fin': 6, 'NOUN': 2, 'NOUN/N|soort': 2, 'ADP/VZ|init': -5, 'CCONJ': -5, 'CCONJ/VG|neven': -5}).
next_word(tegen, w{'NOUN': 9, 'NOUN/N|soort': 9}).
next_word(tot, w{'VERB/WW|vd': 8, 'VERB': 5}).
next_word(van, w{'PROPN/SPEC|deeleigen': 12, 'VERB/WW|inf': 12, 'NUM': 7, 'NUM/TW|hoofd': 7, 'NOUN': 6, 'NOUN/N|soort': 6, 'PRON/VNW|onbep': 4, 'ADJ': -3, 'AUX': -4, 'VERB/WW|pv': -5, 'AUX/WW|pv': -6, 'DET/LID|onbep': -7, 'DET': -8, 'PRON/VNW|betr': -10, 'PROPN/N|eigen': -10}).
next_word(vandersteen, w{'VERB': 6, 'VERB/WW|pv': 6, 'ADJ': -6}).
next_word(voedsel, w{'ADJ/ADJ|prenom': 6}).
next_word(voor, w{'PROPN/SPEC|deeleigen': 9, 'VERB': 4, 'PRON': 3, 'VERB/WW|inf': 1, 'AUX': -6, 'AUX/WW|pv': -8, 'PROPN/N|eigen': -9}).
next_word(vrouwen, w{'PRON/VNW|betr': 5}).
next_word(warm, w{'ADP/VZ|fin': 5, 'ADP/VZ|init': -5}).
next_word(was, w{'PROPN/N|eigen': 3}).
next_word(weinig, w{'ADV': 10, 'ADV/BW': 10}).
next_word(wil, w{'PRON/VNW|aanw': 5}).
next_word(worden, w{'VERB/WW|vd': 8, 'AUX/WW|inf': 4}).
next_word(ze, w{'VERB/WW|pv': 3}).
next_word(zich, w{'VERB/WW|pv': 5}).
next_word(zijn, w{'ADJ/ADJ|vrij': 4, 'ADP/VZ|init': 3, 'PROPN': -5, 'DET': -9}).
previous_label(',', w{'PRON/VNW|betr': 7, 'VERB/WW|pv': 7, 'AUX/WW|pv': 5, 'CCONJ': 4, 'CCONJ/VG|neven': 4, 'PRON': 3, 'AUX': 2, 'ADV': 1, 'SCONJ': 1, 'SCONJ/VG|onder': 1, 'PRON/VNW|aanw': -2, 'PROPN': -2, 'ADJ/ADJ|prenom': -3, 'X/SPEC|vreemd': -3}).
previous_label('ADJ/ADJ|nom', w{'VERB/WW|pv': 11}).
previous_label('ADJ/ADJ|prenom', w{'NOUN': 11, 'NOUN/N|soort': 11, 'ADJ/ADJ|prenom': 3, 'PROPN/SPEC|deeleigen': -2, 'VERB': -3, 'ADJ': -4, 'ADV/BW': -5, 'PROPN': -5, 'ADJ/ADJ|vrij': -8}).
previous_label('ADJ/ADJ|vrij', w{'PRON/VNW|onbep': 7, 'SCONJ': 5, 'SCONJ/VG|onder': 5, 'VERB/WW|vd': 4, 'ADJ/ADJ|vrij': 1, 'VERB/WW|inf': -3, 'AUX/WW|inf': -4, 'NOUN': -6, 'NOUN/N|soort': -6, 'ADJ/ADJ|prenom': -7}).
previous_label('ADJ/TW|rang', w{'NOUN': 6, 'NOUN/N|soort': 6}).
previous_label('ADP/VZ|fin', w{'VERB/WW|pv': 9, 'VERB': 8}).
previous_label('ADP/VZ|init', w{'DET': 8, 'AUX/WW|inf': 7, 'PRON': 4, 'X': 4, 'DET/VNW|aanw': 3, 'VERB/WW|inf': 2, 'VERB': -3, 'ADJ': -4, 'PRON/VNW|betr': -4, 'VERB/WW|vd': -4, 'ADV/BW': -5, 'AUX': -5, 'X/SPEC|vreemd': -5, 'PRON/VNW|pers': -8, 'ADJ/ADJ|vrij': -9, 'AUX/WW|pv': -10, 'VERB/WW|pv': -11}).
previous_label('ADV/BW', w{'ADJ/ADJ|vrij': 6, 'PRON/VNW|onbep': 5, 'SCONJ': 5, 'SCONJ/VG|onder': 5, 'AUX/WW|pv': 4, 'ADP/VZ|fin': 3, 'PROPN/N|eigen': 3, 'ADJ': 2, 'AUX': 1, 'ADJ/ADJ|prenom': -4, 'PRON/VNW|vb': -4, 'X': -4, 'X/SPEC|vreemd': -4, 'PROPN': -5, 'PROPN/SPEC|deeleigen': -7}).
previous_label('ADV/VNW|aanw', w{'VERB/WW|pv': 4}).
previous_label('ADV/VNW|onbep', w{'ADJ': 5}).
previous_label('AUX/WW|inf', w{'AUX/WW|inf': 9, 'VERB/WW|vd': 6, 'NOUN': -7, 'NOUN/N|soort': -7}).
previous_label('AUX/WW|pv', w{'AUX/WW|inf': 7, 'DET': 6, 'PRON/VNW|pers': 6, 'VERB/WW|inf': 6, 'VERB/WW|vd': 6, 'ADJ/ADJ|vrij': 4, 'PRON': 4, 'PRON/VNW|aanw': 3, 'ADJ': -2, 'NOUN': -2, 'NOUN/N|soort': -2, 'AUX/WW|pv': -4}).
previous_label('CCONJ/VG|neven', w{'AUX/WW|pv': 6, 'DET/LID|bep': 5, 'PRON/VNW|bez': 5, 'PRON/VNW|aanw': 3, 'PROPN/N|eigen': 2, 'VERB/WW|pv': 2, 'ADJ': 1, 'PROPN': -1, 'VERB/WW|inf': -1}).
previous_label('DET/ADJ|prenom', w{'NOUN': 6, 'NOUN/N|soort': 6}).
previous_label('DET/LID|bep', w{'ADJ/TW|rang': 9, 'PRON/VNW|onbep': 8, 'ADV/VNW|onbep': 6, 'NUM': 5, 'NUM/TW|hoofd': 5, 'ADJ/ADJ|nom': 4, 'VERB/WW|od': 3, 'VERB/WW|vd': 3, 'PROPN/N|eigen': 1, 'PROPN/SPEC|deeleigen': -2, 'VERB': -2, 'ADV/BW': -5, 'ADJ/ADJ|vrij': -7, 'VERB/WW|pv': -11, 'DET': -15}).
previous_label('DET/LID|onbep', w{'ADJ/ADJ|prenom': 8, 'NOUN': 5, 'NOUN/N|soort': 5, 'ADJ': 3, 'VERB/WW|vd': 3, 'ADJ/ADJ|vrij': -2}).
previous_label('DET/VNW|aanw', w{'NOUN': 6, 'NOUN/N|soort': 6, 'VERB': -4}).
previous_label('DET/VNW|onbep', w{'NOUN': 8, 'NOUN/N|soort': 8, 'VERB': -6, 'ADJ/ADJ|vrij': -7}).
previous_label('NOUN/N|soort', w{'VERB/WW|pv': 9, 'PRON/VNW|betr': 6, 'PROPN/N|eigen': 6, 'PRON': 5, 'ADP': 4, 'CCONJ': 4, 'CCONJ/VG|neven': 4, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'ADJ/ADJ|vrij': 3, 'AUX': 3, 'ADJ': 2, 'ADP/VZ|fin': 2, 'PRON/VNW|onbep': -3, 'PROPN/SPEC|deeleigen': -3, 'ADJ/ADJ|prenom': -4, 'X': -6, 'X/SPEC|vreemd': -6}).
previous_label('NUM/TW|hoofd', w{'PROPN/N|eigen': 7, 'NOUN': 5, 'NOUN/N|soort': 5, 'VERB/WW|od': 5, 'CCONJ': 4, 'CCONJ/VG|neven': 4, 'PROPN/SPEC|deeleigen': -5}).
previous_label('PRON/VNW|aanw', w{'VERB/WW|pv': 6, 'ADV/BW': 4, 'VERB': 2}).
previous_label('PRON/VNW|betr', w{'PRON/VNW|onbep': 6, 'PRON': 1}).
previous_label('PRON/VNW|bez', w{'NOUN': 4, 'NOUN/N|soort': 4, 'ADJ/ADJ|prenom': 2, 'ADJ': 1, 'VERB': -3}).
previous_label('PRON/VNW|onbep', w{'PRON': 5, 'ADJ/ADJ|prenom': 4, 'ADJ': 3}).
previous_label('PRON/VNW|pers', w{'PRON/VNW|pers': 9, 'VERB/WW|pv': 7, 'ADV/BW': 6, 'AUX/WW|pv': 4, 'PRON/VNW|aanw': 4, 'AUX': 1, 'SCONJ': -2, 'SCONJ/VG|onder': -2, 'NOUN': -5, 'NOUN/N|soort': -5}).
previous_label('PROPN/N|eigen', w{'PRON/VNW|betr': 8, 'VERB/WW|pv': 6, 'VERB': 5, 'AUX': 3, 'AUX/WW|pv': 2, 'PROPN/SPEC|deeleigen': -5}).
previous_label('PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 16, 'PROPN': 10, 'VERB/WW|pv': 5, 'ADJ': -1, 'VERB': -1, 'CCONJ': -3, 'CCONJ/VG|neven': -3, 'ADP/VZ|init': -4, 'DET': -4, 'DET/LID|bep': -4, 'NOUN': -4, 'NOUN/N|soort': -4, 'ADJ/ADJ|prenom': -5, 'PROPN/N|eigen': -15}).
previous_label('SCONJ/VG|onder', w{'PRON/VNW|aanw': 4, 'PRON/VNW|pers': 4, 'NOUN': 3, 'NOUN/N|soort': 3}).
previous_label('VERB/WW|inf', w{'VERB/WW|inf': 9, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'AUX/WW|pv': 3, 'ADP/VZ|init': 2}).
previous_label('VERB/WW|od', w{'NOUN': 5, 'NOUN/N|soort': 5}).
previous_label('VERB/WW|pv', w{'PRON/VNW|pers': 7, 'PROPN/N|eigen': 6, 'PRON/VNW|bez': 5, 'PRON': 2, 'ADV': 1, 'DET': 1, 'DET/VNW|aanw': -4, 'VERB/WW|pv': -4}).
previous_label('VERB/WW|vd', w{'AUX/WW|pv': 7, 'ADP/VZ|init': 4, 'AUX': 3, 'SCONJ': 3, 'SCONJ/VG|onder': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'DET': -3, 'VERB': -3}).
previous_label('X/SPEC|afk', w{'PROPN/N|eigen': -5}).
previous_label('X/SPEC|vreemd', w{'X': 18, 'X/SPEC|vreemd': 17, 'NOUN': -2, 'NOUN/N|soort': -2, 'PROPN': -9}).
previous_label(-, w{'PROPN': 5, 'PROPN/N|eigen': 5}).
previous_label(:, w{'VERB/WW|pv': 4, 'PROPN/SPEC|deeleigen': -4}).
previous_label(closing, w{'VERB/WW|pv': 4, 'PROPN/SPEC|deeleigen': -3}).
previous_label(opening, w{'PROPN/SPEC|deeleigen': -6}).
previous_label(start, w{'PROPN/N|eigen': 5, 'DET': 4, 'ADJ/ADJ|vrij': 3, 'ADP/VZ|init': 3, 'PRON': 3, 'PRON/VNW|pers': 2, 'PROPN/SPEC|deeleigen': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'ADJ': -2, 'DET/LID|bep': -2, 'VERB/WW|pv': -2, 'VERB': -4}).
previous_labels(',','ADV/BW', w{'ADJ': 4, 'VERB': -3}).
previous_labels(',','AUX/WW|pv', w{'PRON/VNW|pers': 6}).
previous_labels(',','CCONJ/VG|neven', w{'PROPN/N|eigen': 7, 'VERB/WW|pv': 7, 'ADJ/ADJ|vrij': 6, 'VERB': 5}).
previous_labels(',','DET/LID|bep', w{'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN/SPEC|deeleigen': -4}).
previous_labels(',','DET/LID|onbep', w{'X': 5, 'X/SPEC|vreemd': 5, 'ADJ': -4}).
previous_labels(',','PROPN/N|eigen', w{'VERB': 7, 'VERB/WW|pv': 7, 'AUX': -7, 'AUX/WW|pv': -7}).
previous_labels('ADJ/ADJ|prenom',',', w{'ADJ/ADJ|prenom': 7}).
previous_labels('ADJ/ADJ|prenom','CCONJ/VG|neven', w{'ADJ/ADJ|prenom': 7}).
previous_labels('ADJ/ADJ|prenom','NOUN/N|soort', w{'VERB/WW|vd': 8, 'ADP/VZ|init': 7, 'AUX': 7, 'AUX/WW|pv': 5, 'ADP/VZ|fin': -2, 'ADV': -2, 'VERB': -3, 'ADJ': -5, 'PRON': -5, 'ADJ/ADJ|vrij': -9}).
previous_labels('ADJ/ADJ|prenom','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 8}).
previous_labels('ADJ/ADJ|prenom',-, w{'ADJ/ADJ|prenom': 11, 'ADJ': 7, 'PROPN': -5}).
previous_labels('ADJ/ADJ|vrij','AUX/WW|pv', w{'VERB': 5, 'PRON': -5}).
previous_labels('ADJ/ADJ|vrij','CCONJ/VG|neven', w{'ADJ/ADJ|vrij': 6}).
previous_labels('ADJ/ADJ|vrij','DET/LID|onbep', w{'ADJ/ADJ|vrij': 6}).
previous_labels('ADJ/ADJ|vrij','VERB/WW|pv', w{'SCONJ': 5, 'SCONJ/VG|onder': 5}).
previous_labels('ADJ/TW|rang','NUM/TW|hoofd', w{'NOUN': 4, 'NOUN/N|soort': 4}).
previous_labels('ADP/VZ|fin','ADP/VZ|init', w{'VERB/WW|inf': 5}).
previous_labels('ADP/VZ|init','ADJ/ADJ|prenom', w{'VERB/WW|inf': 5}).
previous_labels('ADP/VZ|init','DET/LID|bep', w{'ADJ/TW|rang': 7, 'PROPN': 7, 'PROPN/SPEC|deeleigen': 6, 'ADJ/ADJ|prenom': 3, 'ADJ': 2, 'NOUN': 1, 'NOUN/N|soort': 1, 'PROPN/N|eigen': 1, 'ADJ/ADJ|vrij': -3}).
previous_labels('ADP/VZ|init','DET/LID|onbep', w{'VERB/WW|od': 5, 'ADJ/ADJ|prenom': -7}).
previous_labels('ADP/VZ|init','NOUN/N|soort', w{'ADP/VZ|init': 8, 'VERB/WW|vd': 7, 'PRON': 5, 'AUX/WW|inf': 4, 'PRON/VNW|bez': 4, 'NOUN': -3, 'NOUN/N|soort': -3, 'VERB': -7, 'AUX/WW|pv': -10}).
previous_labels('ADP/VZ|init','NUM/TW|hoofd', w{'VERB/WW|pv': 8, 'ADP/VZ|fin': 6, 'VERB': 3, 'CCONJ': 2, 'CCONJ/VG|neven': 2, 'ADP/VZ|init': -5}).
previous_labels('ADP/VZ|init','PROPN/N|eigen', w{'X': 6, 'X/SPEC|vreemd': 6, 'ADJ/ADJ|vrij': 5, 'VERB': 5, 'AUX': 2, 'NOUN': -3, 'NOUN/N|soort': -3}).
previous_labels('ADP/VZ|init','PROPN/SPEC|deeleigen', w{'PROPN': 6, 'PROPN/SPEC|deeleigen': 4}).
previous_labels('ADP/VZ|init','VERB/WW|inf', w{'VERB/WW|pv': 10, 'VERB/WW|inf': -4}).
previous_labels('ADV/BW',',', w{'ADJ/ADJ|vrij': 6, 'ADJ/ADJ|prenom': -6}).
previous_labels('ADV/BW','ADJ/ADJ|vrij', w{'VERB': 4, 'ADJ': -3, 'AUX': -5}).
previous_labels('ADV/BW','ADP/VZ|fin', w{'VERB': 5, 'VERB/WW|pv': 3}).
previous_labels('ADV/BW','ADV/BW', w{'PRON/VNW|bez': 8, 'PRON': 5, 'PRON/VNW|onbep': 4, 'VERB/WW|pv': -10}).
previous_labels('ADV/BW','AUX/WW|pv', w{'PRON/VNW|aanw': 4}).
previous_labels('ADV/BW','DET/LID|bep', w{'NOUN': 3, 'NOUN/N|soort': 3}).
previous_labels('ADV/BW','PRON/VNW|onbep', w{'ADJ': 6}).
previous_labels('ADV/BW','VERB/WW|pv', w{'ADV': -4}).
previous_labels('ADV/BW','VERB/WW|vd', w{'AUX/WW|inf': 5, 'AUX/WW|pv': -4}).
previous_labels('ADV/VNW|aanw','ADV/BW', w{'PRON': 7, 'PRON/VNW|onbep': 7, 'DET': -8}).
previous_labels('ADV/VNW|aanw','NOUN/N|soort', w{'VERB': 8}).
previous_labels('ADV/VNW|aanw','NUM/TW|hoofd', w{'PROPN/N|eigen': 4}).
previous_labels('AUX/WW|pv','ADP/VZ|init', w{'PROPN/SPEC|deeleigen': 4}).
previous_labels('AUX/WW|pv','AUX/WW|inf', w{'VERB/WW|vd': 6}).
previous_labels('AUX/WW|pv','DET/LID|bep', w{'PROPN': 2}).
previous_labels('AUX/WW|pv','DET/LID|onbep', w{'ADJ/ADJ|prenom': 7}).
previous_labels('AUX/WW|pv','PRON/VNW|pers', w{'ADV/BW': 4}).
previous_labels('AUX/WW|pv','SCONJ/VG|onder', w{'PROPN/N|eigen': 6, 'NOUN': -5, 'NOUN/N|soort': -5}).
previous_labels('AUX/WW|pv','VERB/WW|vd', w{'AUX/WW|inf': 6, 'VERB': 5, 'AUX/WW|pv': -4}).
previous_labels('CCONJ/VG|neven','ADJ/ADJ|vrij', w{'AUX/WW|pv': 4, 'VERB/WW|pv': -3}).
previous_labels('CCONJ/VG|neven','ADP/VZ|init', w{'ADJ/ADJ|prenom': 6, 'VERB': -5}).
previous_labels('CCONJ/VG|neven','DET/LID|bep', w{'NOUN': 3, 'NOUN/N|soort': 3}).
previous_labels('CCONJ/VG|neven','NOUN/N|soort', w{'AUX/WW|pv': 7}).
previous_labels('CCONJ/VG|neven','VERB/WW|vd', w{'AUX/WW|inf': 4, 'AUX/WW|pv': -4}).
previous_labels('DET/ADJ|prenom','NOUN/N|soort', w{'VERB/WW|pv': 11}).
previous_labels('DET/LID|bep','ADJ/ADJ|prenom', w{'VERB/WW|vd': 6, 'PROPN': 4, 'PROPN/N|eigen': 3, 'ADJ/ADJ|prenom': -3, 'ADJ': -8}).
previous_labels('DET/LID|bep','NOUN/N|soort', w{'VERB/WW|inf': 8, 'ADP/VZ|init': 7, 'ADV': 6, 'AUX/WW|pv': 4, 'PROPN/N|eigen': 4, 'SCONJ': 3, 'SCONJ/VG|onder': 3, 'VERB/WW|pv': 3, 'PRON/VNW|betr': 2, 'VERB': 2, 'NOUN': -3, 'NOUN/N|soort': -3, 'PROPN': -7, 'PROPN/SPEC|deeleigen': -9}).
previous_labels('DET/LID|bep','PROPN/N|eigen', w{'PROPN/SPEC|deeleigen': 5, 'NOUN': -6, 'NOUN/N|soort': -6}).
previous_labels('DET/LID|bep','PROPN/SPEC|deeleigen', w{'PROPN': 7, 'PROPN/SPEC|deeleigen': 3, 'NOUN': -2, 'NOUN/N|soort': -2}).
previous_labels('DET/LID|onbep','ADJ/ADJ|prenom', w{'ADJ/ADJ|prenom': 5, 'ADJ': 4, 'NOUN': -5, 'NOUN/N|soort': -5}).
previous_labels('DET/LID|onbep','NOUN/N|soort', w{'PRON/VNW|betr': 6, 'VERB/WW|pv': 5, 'ADP/VZ|init': 3, 'AUX/WW|pv': -4, 'SCONJ': -5, 'SCONJ/VG|onder': -5, 'VERB/WW|inf': -5}).
previous_labels('DET/VNW|aanw','NOUN/N|soort', w{'AUX/WW|pv': 7, 'DET': 7, 'AUX': 5, 'VERB/WW|inf': -4, 'VERB': -7}).
previous_labels('DET/VNW|onbep','NOUN/N|soort', w{'VERB/WW|pv': 8, 'VERB': 4, 'AUX/WW|pv': 3}).
previous_labels('NOUN/N|soort',',', w{'NOUN': 6, 'NOUN/N|soort': 6, 'ADJ': 4, 'PROPN': -6, 'VERB': -7}).
previous_labels('NOUN/N|soort','ADJ/ADJ|vrij', w{'VERB/WW|pv': 11, 'PRON/VNW|onbep': 4, 'VERB/WW|vd': -4, 'VERB/WW|inf': -8}).
previous_labels('NOUN/N|soort','ADP/VZ|init', w{'X/SPEC|vreemd': 8, 'PROPN/N|eigen': 6, 'X': 6, 'NOUN': 5, 'NOUN/N|soort': 5, 'VERB/WW|inf': 4, 'VERB': 3, 'ADJ/ADJ|vrij': -2, 'PRON': -2, 'ADJ/ADJ|prenom': -5, 'PRON/VNW|bez': -5, 'PROPN/SPEC|deeleigen': -5, 'AUX': -6, 'ADJ': -8, 'ADV/BW': -8}).
previous_labels('NOUN/N|soort','ADV/BW', w{'ADV': 5, 'VERB': 1, 'PRON': -2}).
previous_labels('NOUN/N|soort','ADV/VNW|onbep', w{'VERB/WW|pv': 5}).
previous_labels('NOUN/N|soort','AUX/WW|pv', w{'VERB': 8, 'VERB/WW|inf': 7, 'ADJ/ADJ|vrij': 6, 'ADJ': 3, 'PRON/VNW|aanw': -6}).
previous_labels('NOUN/N|soort','CCONJ/VG|neven', w{'NOUN': 6, 'NOUN/N|soort': 6, 'ADJ/ADJ|vrij': -5, 'ADV': -7, 'ADV/BW': -7, 'VERB': -11}).
previous_labels('NOUN/N|soort','DET/LID|bep', w{'PROPN/N|eigen': 5}).
previous_labels('NOUN/N|soort','NOUN/N|soort', w{'PRON/VNW|betr': 6, 'SCONJ': -5, 'SCONJ/VG|onder': -5}).
previous_labels('NOUN/N|soort','NUM/TW|hoofd', w{'VERB/WW|od': 4}).
previous_labels('NOUN/N|soort','PROPN/N|eigen', w{'VERB': 3}).
previous_labels('NOUN/N|soort','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 13, 'PROPN': 11}).
previous_labels('NOUN/N|soort','VERB/WW|inf', w{'PRON': 5, 'PRON/VNW|betr': 5}).
previous_labels('NOUN/N|soort','VERB/WW|pv', w{'DET': 7, 'PRON/VNW|bez': 7, 'PRON': 4, 'NOUN': 2, 'NOUN/N|soort': 2, 'PRON/VNW|aanw': -5, 'PROPN': -6}).
previous_labels('NOUN/N|soort','VERB/WW|vd', w{'PRON': 11, 'PRON/VNW|betr': 7, 'AUX/WW|pv': -3, 'SCONJ': -5, 'SCONJ/VG|onder': -5, 'PROPN': -6}).
previous_labels('NOUN/N|soort',-, w{'NOUN': 20, 'NOUN/N|soort': 20, 'PROPN/N|eigen': -6, 'PROPN': -8}).
previous_labels('NOUN/N|soort',:, w{'DET/LID|bep': 4}).
previous_labels('NUM/TW|hoofd','AUX/WW|pv', w{'AUX/WW|pv': 7, 'AUX/WW|inf': -7}).
previous_labels('NUM/TW|hoofd','NOUN/N|soort', w{'VERB/WW|pv': -5, 'VERB/WW|vd': -5, 'VERB': -6}).
previous_labels('NUM/TW|hoofd','VERB/WW|pv', w{'PROPN/N|eigen': 7}).
previous_labels('NUM/TW|hoofd',closing, w{'PROPN': -5}).
previous_labels('PRON/VNW|aanw','ADV/BW', w{'ADP/VZ|fin': 4, 'ADP/VZ|init': -4}).
previous_labels('PRON/VNW|betr','NOUN/N|soort', w{'VERB/WW|pv': 7}).
previous_labels('PRON/VNW|bez','NOUN/N|soort', w{'ADJ/ADJ|vrij': 10, 'X': 6, 'X/SPEC|vreemd': 6, 'PROPN/SPEC|deeleigen': -7}).
previous_labels('PRON/VNW|onbep','ADJ/ADJ|vrij', w{'VERB/WW|pv': 4, 'VERB/WW|inf': -4}).
previous_labels('PRON/VNW|pers','ADJ/ADJ|vrij', w{'AUX/WW|inf': 9, 'VERB/WW|pv': 6, 'AUX/WW|pv': -5}).
previous_labels('PRON/VNW|pers','ADP/VZ|init', w{'PROPN/SPEC|deeleigen': 5, 'PROPN/N|eigen': -6}).
previous_labels('PRON/VNW|pers','ADV/BW', w{'PRON/VNW|onbep': 6}).
previous_labels('PRON/VNW|pers','AUX/WW|pv', w{'ADV/VNW|onbep': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'VERB': -6, 'ADV/VNW|aanw': -12}).
previous_labels('PRON/VNW|pers','DET/LID|onbep', w{'ADJ': -5, 'ADJ/ADJ|vrij': -6}).
previous_labels('PRON/VNW|pers','NOUN/N|soort', w{'VERB/WW|inf': 6}).
previous_labels('PRON/VNW|pers','VERB/WW|pv', w{'PRON/VNW|aanw': 5, 'PRON/VNW|bez': -6, 'ADV/VNW|aanw': -7}).
previous_labels('PRON/VNW|pers','VERB/WW|vd', w{'AUX/WW|pv': 7, 'AUX/WW|inf': -7}).
previous_labels('PROPN/N|eigen',',', w{'PRON/VNW|betr': 8, 'PRON': 5, 'PROPN/N|eigen': 5, 'PROPN': 3, 'ADJ': -3, 'SCONJ': -5, 'SCONJ/VG|onder': -5}).
previous_labels('PROPN/N|eigen','ADJ/ADJ|vrij', w{'VERB/WW|vd': 6}).
previous_labels('PROPN/N|eigen','ADP/VZ|init', w{'PROPN/N|eigen': 7}).
previous_labels('PROPN/N|eigen','AUX/WW|pv', w{'ADV/BW': 7, 'ADV': 6, 'PRON/VNW|pers': 5}).
previous_labels('PROPN/N|eigen','CCONJ/VG|neven', w{'PROPN': 12, 'PROPN/N|eigen': 9}).
previous_labels('PROPN/N|eigen','DET/LID|bep', w{'PROPN/N|eigen': 5}).
previous_labels('PROPN/N|eigen','VERB/WW|pv', w{'ADV': 4, 'DET': -5}).
previous_labels('PROPN/N|eigen','VERB/WW|vd', w{'NOUN': -5, 'NOUN/N|soort': -5}).
previous_labels('PROPN/N|eigen',-, w{'PROPN/N|eigen': 24, 'PROPN': 13, 'NOUN': -9, 'NOUN/N|soort': -9}).
previous_labels('PROPN/N|eigen',:, w{'VERB/WW|pv': 5}).
previous_labels('PROPN/SPEC|deeleigen',',', w{'PRON': 8, 'X': 6, 'PROPN': 5, 'ADJ': -5}).
previous_labels('PROPN/SPEC|deeleigen','AUX/WW|pv', w{'PRON': 6, 'PRON/VNW|aanw': 5}).
previous_labels('PROPN/SPEC|deeleigen','CCONJ/VG|neven', w{'PROPN/SPEC|deeleigen': 8}).
previous_labels('PROPN/SPEC|deeleigen','NOUN/N|soort', w{'NOUN': 4, 'NOUN/N|soort': 4}).
previous_labels('PROPN/SPEC|deeleigen','PROPN/SPEC|deeleigen', w{'ADP': 11, 'ADP/VZ|init': 8, 'CCONJ': 6, 'CCONJ/VG|neven': 6, 'VERB/WW|pv': 5, 'ADJ/ADJ|prenom': -6, 'PROPN/SPEC|deeleigen': -6, 'PROPN/N|eigen': -8, 'PROPN': -12}).
previous_labels('PROPN/SPEC|deeleigen','VERB/WW|pv', w{'PRON': 4}).
previous_labels('PROPN/SPEC|deeleigen',-, w{'PROPN/SPEC|deeleigen': 20, 'PROPN': 8, 'PROPN/N|eigen': -12}).
previous_labels('SCONJ/VG|onder','DET/LID|bep', w{'VERB': 7, 'VERB/WW|od': 4, 'PROPN': -4}).
previous_labels('SCONJ/VG|onder','NOUN/N|soort', w{'PROPN/SPEC|deeleigen': 7, 'PROPN': 6, 'VERB/WW|pv': -9}).
previous_labels('VERB/WW|inf',',', w{'VERB/WW|inf': 7}).
previous_labels('VERB/WW|inf','ADP/VZ|init', w{'VERB/WW|vd': 5}).
previous_labels('VERB/WW|inf','AUX/WW|pv', w{'PRON': -6}).
previous_labels('VERB/WW|inf','CCONJ/VG|neven', w{'VERB/WW|inf': 7}).
previous_labels('VERB/WW|od','NOUN/N|soort', w{'AUX/WW|inf': 6, 'AUX/WW|pv': -10}).
previous_labels('VERB/WW|pv',',', w{'X': 4, 'X/SPEC|vreemd': 4}).
previous_labels('VERB/WW|pv','ADP/VZ|init', w{'ADJ/ADJ|prenom': 4, 'VERB/WW|inf': -5, 'VERB': -11}).
previous_labels('VERB/WW|pv','ADV/BW', w{'ADV': 7, 'NOUN': 4, 'NOUN/N|soort': 4, 'ADV/BW': 3, 'PRON': -3}).
previous_labels('VERB/WW|pv','ADV/VNW|aanw', w{'PRON/VNW|onbep': 5}).
previous_labels('VERB/WW|pv','CCONJ/VG|neven', w{'VERB/WW|pv': 6}).
previous_labels('VERB/WW|pv','DET/LID|bep', w{'VERB/WW|vd': 3, 'VERB': 2, 'ADJ/ADJ|prenom': -5, 'PROPN/N|eigen': -5, 'PROPN': -9}).
previous_labels('VERB/WW|pv','NOUN/N|soort', w{'VERB': -5}).
previous_labels('VERB/WW|pv','PRON/VNW|pers', w{'NOUN': 7, 'NOUN/N|soort': 7, 'PRON/VNW|pers': 5, 'VERB/WW|inf': 5, 'ADP/VZ|fin': 4, 'VERB/WW|pv': -7}).
previous_labels('VERB/WW|pv','PROPN/N|eigen', w{'PROPN/N|eigen': 6, 'VERB/WW|inf': 4, 'VERB/WW|pv': -5}).
previous_labels('VERB/WW|pv','VERB/WW|inf', w{'ADP/VZ|fin': 6, 'ADP/VZ|init': -6}).
previous_labels('VERB/WW|vd',',', w{'VERB/WW|pv': 6}).
previous_labels('VERB/WW|vd','ADP/VZ|init', w{'PROPN/SPEC|deeleigen': 5, 'DET': -2, 'VERB/WW|inf': -4}).
previous_labels('VERB/WW|vd','AUX/WW|pv', w{'AUX/WW|inf': 9, 'SCONJ': 9, 'SCONJ/VG|onder': 9, 'AUX': 8, 'VERB': -8, 'VERB/WW|inf': -8}).
previous_labels('VERB/WW|vd','CCONJ/VG|neven', w{'AUX/WW|pv': 7}).
previous_labels('X/SPEC|vreemd','X/SPEC|vreemd', w{'X': 6, 'X/SPEC|vreemd': 6}).
previous_labels(-,'NOUN/N|soort', w{'AUX/WW|inf': 5, 'AUX/WW|pv': -5, 'ADV': -6}).
previous_labels(-,'VERB/WW|vd', w{'ADV': 7, 'ADV/BW': 7}).
previous_labels(:,'DET/LID|bep', w{'VERB': -7}).
previous_labels(:,'PRON/VNW|pers', w{'VERB/WW|pv': 6}).
previous_labels(closing,'VERB/WW|pv', w{'ADV/VNW|onbep': 7}).
previous_labels(opening,'ADJ/ADJ|prenom', w{'PROPN/N|eigen': 6}).
previous_labels(start,'ADJ/ADJ|vrij', w{'VERB/WW|pv': 7, 'VERB': 5}).
previous_labels(start,'ADP/VZ|init', w{'NOUN': 6, 'NOUN/N|soort': 6, 'ADJ': 5, 'ADJ/ADJ|prenom': 2, 'PROPN': -4}).
previous_labels(start,'ADV/BW', w{'VERB/WW|pv': 5, 'AUX/WW|pv': 4, 'AUX': 2}).
previous_labels(start,'ADV/VNW|aanw', w{'AUX/WW|pv': 4, 'AUX': 3, 'VERB/WW|pv': 3}).
previous_labels(start,'CCONJ/VG|neven', w{'AUX': -5, 'AUX/WW|pv': -5}).
previous_labels(start,'DET/LID|bep', w{'VERB': 4, 'ADJ/ADJ|prenom': 3, 'PROPN': -3}).
previous_labels(start,'PRON/VNW|pers', w{'VERB/WW|pv': 9, 'VERB': 5}).
previous_labels(start,'PROPN/N|eigen', w{'NOUN': 6, 'NOUN/N|soort': 6, 'AUX': 5, 'AUX/WW|pv': 5}).
previous_labels(start,'PROPN/SPEC|deeleigen', w{'PROPN': 6, 'PROPN/SPEC|deeleigen': 4}).
previous_labels(start,'X/SPEC|vreemd', w{'X/SPEC|vreemd': -5}).
previous_labels(start,start, w{'PROPN/N|eigen': 5, 'DET': 4, 'ADJ/ADJ|vrij': 3, 'ADP/VZ|init': 3, 'PRON': 3, 'PRON/VNW|pers': 2, 'PROPN/SPEC|deeleigen': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'ADJ': -2, 'DET/LID|bep': -2, 'VERB/WW|pv': -2, 'VERB': -4}).
previous_word(#, w{'ADP/VZ|init': 8, 'ADP': 5, 'VERB/WW|pv': 5, 'ADJ/ADJ|prenom': -6, 'ADJ': -9}).
previous_word(',', w{'PRON/VNW|betr': 7, 'VERB/WW|pv': 7, 'AUX/WW|pv': 5, 'CCONJ': 4, 'CCONJ/VG|neven': 4, 'PRON': 3, 'AUX': 2, 'ADV': 1, 'SCONJ': 1, 'SCONJ/VG|onder': 1, 'PRON/VNW|aanw': -2, 'PROPN': -2, 'ADJ/ADJ|prenom': -3, 'X/SPEC|vreemd': -3}).
previous_word(-, w{'PROPN': 5, 'PROPN/N|eigen': 5}).
previous_word(:, w{'VERB/WW|pv': 4, 'PROPN/SPEC|deeleigen': -4}).
previous_word(aantal, w{'PROPN/SPEC|deeleigen': 4, 'PROPN/N|eigen': -5, 'VERB': -5}).
previous_word(ad, w{'X/SPEC|vreemd': -8}).
previous_word(al, w{'AUX/WW|pv': -4, 'AUX': -6}).
previous_word(aswoensdag, w{'VERB': 6, 'VERB/WW|pv': 6, 'AUX': -6, 'AUX/WW|pv': -6}).
previous_word(bekend, w{'AUX/WW|inf': 4}).
previous_word(belgische, w{'PROPN': 6, 'PROPN/N|eigen': 6, 'NOUN': -5, 'NOUN/N|soort': -5}).
previous_word(britse, w{'PROPN/SPEC|deeleigen': 5}).
previous_word(brussel, w{'VERB/WW|pv': 6, 'VERB/WW|inf': -6}).
previous_word(closing, w{'VERB/WW|pv': 4, 'PROPN/SPEC|deeleigen': -3}).
previous_word(dagen, w{'ADP/VZ|fin': 5, 'ADP/VZ|init': -5}).
previous_word(dat, w{'PROPN/N|eigen': 9, 'ADV': 6, 'PRON/VNW|pers': 5}).
previous_word(de, w{'VERB/WW|od': 8, 'PROPN': 7, 'PROPN/N|eigen': 7, 'VERB/WW|vd': 7, 'ADV/VNW|onbep': 6, 'ADJ/ADJ|prenom': 3, 'X/SPEC|vreemd': 2, 'PROPN/SPEC|deeleigen': -2, 'VERB': -11, 'VERB/WW|inf': -15}).
previous_word(deel, w{'ADP/VZ|fin': 6, 'ADP/VZ|init': -6}).
previous_word(denken, w{'ADP/VZ|init': -5}).
previous_word(die, w{'VERB/WW|pv': 10, 'PRON/VNW|onbep': 7, 'ADP/VZ|init': 4, 'PRON': 2, 'AUX/WW|pv': -6, 'AUX': -7}).
previous_word(door, w{'PROPN/SPEC|deeleigen': 12, 'PROPN': 7}).
previous_word(dus, w{'ADV': -4, 'ADV/BW': -4}).
previous_word(een, w{'ADJ/ADJ|prenom': 8, 'NOUN': 5, 'NOUN/N|soort': 5, 'ADJ': 3, 'VERB/WW|vd': 3, 'ADJ/ADJ|vrij': -2}).
previous_word(eerder, w{'ADJ/ADJ|vrij': 6}).
previous_word(en, w{'AUX/WW|pv': 6, 'DET/LID|bep': 6, 'PRON/VNW|bez': 6, 'PRON/VNW|aanw': 4, 'VERB/WW|pv': 3, 'PROPN/SPEC|deeleigen': -2, 'PROPN': -4, 'VERB/WW|vd': -6, 'ADJ/ADJ|prenom': -8}).
previous_word(ensor, w{'VERB': 4, 'VERB/WW|inf': 4, 'AUX': -3, 'AUX/WW|pv': -3}).
previous_word(er, w{'VERB/WW|pv': 5, 'ADJ/ADJ|vrij': 4, 'VERB': 2, 'AUX/WW|pv': -2, 'AUX': -3}).
previous_word(eten, w{'VERB/WW|pv': 7, 'VERB/WW|inf': -7}).
previous_word(geluk, w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
previous_word(generaal, w{'NOUN': 3, 'NOUN/N|soort': 3}).
previous_word(getallen, w{'VERB/WW|pv': 6, 'VERB': 5, 'AUX': -5, 'AUX/WW|pv': -5}).
previous_word(geval, w{'VERB/WW|pv': 3}).
previous_word(gevonden, w{'AUX/WW|inf': 5, 'AUX/WW|pv': -4}).
previous_word(geweest, w{'AUX/WW|pv': 5, 'AUX/WW|inf': -3}).
previous_word(groep, w{'VERB/WW|vd': 7, 'VERB': 4}).
previous_word(had, w{'VERB/WW|vd': 7, 'ADV/VNW|aanw': -5}).
previous_word(half, w{'PROPN': 4, 'PROPN/N|eigen': 4}).
previous_word(hebben, w{'PRON': 8, 'ADV': -6}).
previous_word(heeft, w{'PRON': 8, 'PRON/VNW|aanw': 7}).
previous_word(heilige, w{'VERB': 6, 'VERB/WW|inf': 6}).
previous_word(het, w{'VERB/WW|inf': 22, 'ADJ': 8, 'ADJ/ADJ|nom': 5, 'VERB': 5, 'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN': -3, 'PROPN/SPEC|deeleigen': -3, 'VERB/WW|pv': -3, 'AUX': -4, 'AUX/WW|pv': -4, 'PROPN/N|eigen': -4, 'X': -4, 'X/SPEC|vreemd': -4, 'VERB/WW|vd': -9}).
previous_word(hij, w{'DET': 4, 'SCONJ': -5, 'SCONJ/VG|onder': -5}).
previous_word(hoeveelheid, w{'NOUN': 7, 'NOUN/N|soort': 7, 'VERB': -7}).
previous_word(hoofd, w{'VERB': 6, 'VERB/WW|pv': 6}).
previous_word(iets, w{'ADJ/ADJ|prenom': 9, 'PRON/VNW|betr': 8, 'ADJ': 6}).
previous_word(ik, w{'VERB': 4}).
previous_word(in, w{'PROPN/N|eigen': 6, 'ADJ/ADJ|prenom': 4, 'PROPN': 3, 'PROPN/SPEC|deeleigen': -5, 'VERB': -5}).
previous_word(is, w{'ADJ/ADJ|vrij': 6, 'ADV': 6, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'PRON/VNW|aanw': -6, 'VERB': -6}).
previous_word(jaar, w{'VERB/WW|pv': 5, 'AUX/WW|pv': -8, 'AUX': -9}).
previous_word(jaren, w{'ADV': 4, 'ADV/BW': 4}).
previous_word(kamerlid, w{'PROPN/SPEC|deeleigen': 4}).
previous_word(koningin, w{'AUX': 3, 'AUX/WW|pv': 3, 'VERB': -3, 'VERB/WW|pv': -3}).
previous_word(kunnen, w{'VERB/WW|inf': 9, 'AUX/WW|inf': 6}).
previous_word(kunstkring, w{'ADP/VZ|fin': 6, 'ADP/VZ|init': -6}).
previous_word(land, w{'VERB/WW|pv': 8, 'VERB': 6}).
previous_word(maar, w{'ADV': 4, 'ADV/BW': 4, 'NOUN': -5, 'NOUN/N|soort': -5, 'DET': -6}).
previous_word(meer, w{'SCONJ': 7, 'SCONJ/VG|onder': 7, 'ADV': -6, 'ADV/BW': -6, 'VERB/WW|inf': -6}).
previous_word(minder, w{'VERB': -6}).
previous_word(minister, w{'PROPN': 7, 'PROPN/N|eigen': 6, 'ADP': -5, 'ADP/VZ|init': -5}).
previous_word(moeten, w{'AUX/WW|inf': 7, 'VERB/WW|inf': 5}).
previous_word(morgan, w{'VERB': 4, 'VERB/WW|pv': 4}).
previous_word(naam, w{'PROPN': 7, 'PROPN/N|eigen': 7}).
previous_word(naar, w{'ADP/VZ|fin': 9, 'ADP/VZ|init': -6}).
previous_word(namen, w{'ADV/VNW|onbep': 7}).
previous_word(net, w{'PRON/VNW|onbep': -8}).
previous_word(niet, w{'ADV/VNW|onbep': 7, 'ADJ/ADJ|vrij': 6, 'VERB/WW|inf': 5}).
previous_word(nog, w{'ADJ/ADJ|prenom': 7}).
previous_word(of, w{'PRON': 5, 'VERB': -6}).
previous_word(om, w{'PROPN/N|eigen': -5}).
previous_word(onder, w{'ADJ/ADJ|nom': 10, 'PRON': 7, 'PRON/VNW|onbep': 7, 'DET/VNW|onbep': -7, 'ADJ/ADJ|prenom': -11}).
previous_word(onderwerp, w{'PRON': 5, 'PRON/VNW|betr': 5, 'SCONJ': -5, 'SCONJ/VG|onder': -5}).
previous_word(op, w{'DET': 7, 'AUX/WW|pv': 5, 'VERB/WW|inf': -5, 'ADV': -6, 'ADV/BW': -6, 'VERB': -8}).
previous_word(opening, w{'PROPN/SPEC|deeleigen': -6}).
previous_word(opvolger, w{'ADP/VZ|fin': 5, 'ADP/VZ|init': -5}).
previous_word(over, w{'VERB': -6}).
previous_word(per, w{'ADJ/ADJ|vrij': 5}).
previous_word(stand, w{'VERB/WW|pv': 5, 'VERB/WW|inf': -5}).
previous_word(start, w{'PROPN/N|eigen': 5, 'DET': 4, 'ADJ/ADJ|vrij': 3, 'ADP/VZ|init': 3, 'PRON': 3, 'PRON/VNW|pers': 2, 'PROPN/SPEC|deeleigen': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'ADJ': -2, 'DET/LID|bep': -2, 'VERB/WW|pv': -2, 'VERB': -4}).
previous_word(stichting, w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5}).
previous_word(te, w{'VERB/WW|inf': 20, 'VERB': 14, 'AUX/WW|inf': 13, 'AUX': 11, 'PRON/VNW|bez': -8, 'VERB/WW|pv': -8, 'PRON': -10, 'NOUN': -18, 'NOUN/N|soort': -18}).
previous_word(titel, w{'VERB': 4, 'VERB/WW|pv': 4}).
previous_word(van, w{'ADJ/ADJ|prenom': 5, 'PROPN/N|eigen': 5, 'X': 5, 'PROPN': 4, 'VERB/WW|vd': 4, 'PROPN/SPEC|deeleigen': 2, 'ADJ/ADJ|vrij': -6, 'VERB/WW|inf': -6}).
previous_word(verkeer, w{'VERB': -6}).
previous_word(vond, w{'PRON/VNW|aanw': 7}).
previous_word(was, w{'ADJ/ADJ|vrij': 6, 'ADJ': 5, 'PRON': 4, 'VERB': -4, 'VERB/WW|vd': -4}).
previous_word(wat, w{'PRON': 9, 'ADJ': 8, 'ADV/BW': -6, 'ADV': -8}).
previous_word(week, w{'AUX': -6, 'AUX/WW|pv': -6}).
previous_word(wel, w{'PRON/VNW|onbep': 7, 'PRON': 5}).
previous_word(weten, w{'SCONJ': 8, 'SCONJ/VG|onder': 8}).
previous_word(wiske, w{'VERB': 8}).
previous_word(worden, w{'VERB/WW|vd': 7, 'ADV': 4}).
previous_word(ze, w{'AUX/WW|pv': 8, 'AUX': 6, 'VERB': -4}).
previous_word(zes, w{'PROPN': 4, 'PROPN/N|eigen': 4}).
previous_word(zij, w{'VERB/WW|pv': 7}).
previous_word(zijn, w{'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN/N|eigen': 5, 'VERB/WW|inf': -3, 'ADJ/ADJ|vrij': -9}).
previous_word(zitten, w{'NOUN': 5, 'NOUN/N|soort': 5}).
previous_word(zo, w{'PRON/VNW|onbep': 8}).
previous_word(zoals, w{'PROPN/SPEC|deeleigen': 5, 'PROPN/N|eigen': -8}).
previous_word(zou, w{'VERB/WW|inf': 10, 'NOUN': 5, 'NOUN/N|soort': 5, 'VERB': 5, 'ADJ/ADJ|vrij': -5, 'ADJ': -6}).
second_next_word(#, w{'VERB/WW|pv': 4, 'PROPN/N|eigen': 3, 'VERB/WW|inf': 3, 'PROPN': 1}).
second_next_word(',', w{'ADP/VZ|init': 8, 'PROPN': 8, 'AUX/WW|inf': 5, 'SCONJ': 5, 'SCONJ/VG|onder': 5, 'VERB/WW|od': 5, 'PRON/VNW|onbep': 4, 'PROPN/SPEC|deeleigen': 4, 'PROPN/N|eigen': 3, 'ADJ/ADJ|prenom': 2, 'ADJ': 1, 'ADV/BW': -3, 'ADV': -4, 'DET/VNW|onbep': -4, 'VERB/WW|pv': -5, 'VERB/WW|vd': -5, 'AUX/WW|pv': -6}).
second_next_word(:, w{'ADP/VZ|init': -6}).
second_next_word(aan, w{'VERB/WW|vd': 6, 'VERB/WW|inf': 5, 'VERB/WW|pv': -4}).
second_next_word(actief, w{'ADJ': 6, 'ADJ/ADJ|vrij': 6, 'NOUN': -5, 'NOUN/N|soort': -5}).
second_next_word(als, w{'ADJ/ADJ|vrij': 6}).
second_next_word(antwerpen, w{'PROPN': 4}).
second_next_word(arts, w{'PROPN/SPEC|deeleigen': 9}).
second_next_word(basis, w{'VERB/WW|pv': 5, 'VERB/WW|inf': -5}).
second_next_word(beste, w{'PRON/VNW|betr': 6, 'PRON': 5, 'SCONJ': -4, 'SCONJ/VG|onder': -4}).
second_next_word(bij, w{'PRON/VNW|onbep': 5}).
second_next_word(blok, w{'NOUN': 9, 'NOUN/N|soort': 9}).
second_next_word(boer, w{'PRON/VNW|betr': 7, 'PRON': 6, 'SCONJ': -6, 'SCONJ/VG|onder': -6}).
second_next_word(brussel, w{'PROPN': -7}).
second_next_word(closing, w{'PROPN/N|eigen': 6, 'ADJ/ADJ|prenom': 4, 'NOUN': -4, 'NOUN/N|soort': -4}).
second_next_word(dat, w{'PROPN/N|eigen': 7, 'VERB': 7, 'VERB/WW|pv': 3}).
second_next_word(de, w{'ADP/VZ|fin': 10, 'AUX': 5, 'CCONJ': 5, 'CCONJ/VG|neven': 5, 'PRON': 4, 'PRON/VNW|pers': 3, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'NOUN': -1, 'NOUN/N|soort': -1, 'PROPN/N|eigen': -2, 'VERB/WW|inf': -2, 'PROPN': -3, 'ADP/VZ|init': -7, 'DET': -7}).
second_next_word(den, w{'PROPN/SPEC|deeleigen': 6}).
second_next_word(deze, w{'ADV': 5, 'ADV/BW': 5, 'PROPN': -6, 'PROPN/N|eigen': -6}).
second_next_word(die, w{'PROPN/N|eigen': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'PRON/VNW|betr': 4, 'VERB': -7}).
second_next_word(dit, w{'PROPN/N|eigen': 3}).
second_next_word(door, w{'VERB/WW|pv': 6, 'X': 4, 'X/SPEC|vreemd': 4, 'AUX': -4, 'AUX/WW|pv': -4, 'NOUN': -4, 'NOUN/N|soort': -4}).
second_next_word(een, w{'VERB/WW|pv': 3, 'PROPN/SPEC|deeleigen': -3, 'AUX/WW|pv': -4, 'VERB/WW|inf': -4, 'ADJ/ADJ|prenom': -5}).
second_next_word(einde, w{'PRON/VNW|aanw': 8}).
second_next_word(elkaar, w{'ADJ': 7, 'ADJ/ADJ|vrij': 7}).
second_next_word(en, w{'ADP/VZ|fin': 8, 'DET/VNW|onbep': 6, 'VERB/WW|pv': 5, 'NUM': 4, 'NUM/TW|hoofd': 4, 'PRON/VNW|betr': 4, 'VERB': 2, 'AUX/WW|pv': -3, 'NOUN': -4, 'NOUN/N|soort': -4, 'AUX/WW|inf': -8, 'AUX': -11}).
second_next_word(end, w{'AUX/WW|inf': 9, 'ADP/VZ|fin': 8, 'ADV/VNW|onbep': 5, 'ADP': 4, 'ADJ': 3, 'VERB/WW|vd': 2, 'AUX': 1, 'AUX/WW|pv': 1, 'PROPN': -1, 'ADV/BW': -2, 'PRON/VNW|onbep': -2, 'VERB/WW|pv': -2, 'ADJ/ADJ|vrij': -3, 'VERB': -3, 'X': -3, 'X/SPEC|vreemd': -7}).
second_next_word(enkel, w{'PRON': -6, 'PRON/VNW|betr': -6}).
second_next_word(er, w{'PRON': 8}).
second_next_word(europa, w{'VERB': 6}).
second_next_word(geen, w{'AUX/WW|pv': -5, 'AUX': -6}).
second_next_word(gemaakt, w{'ADV/VNW|onbep': 5, 'ADV/VNW|aanw': -5}).
second_next_word(generaal, w{'PROPN/SPEC|deeleigen': 7}).
second_next_word(gent, w{'PROPN': 8, 'PROPN/SPEC|deeleigen': 4}).
second_next_word(gezien, w{'ADJ/ADJ|vrij': 8}).
second_next_word(gezondheid, w{'PRON': 4}).
second_next_word(had, w{'PRON': 6, 'PRON/VNW|onbep': 6}).
second_next_word(heeft, w{'NOUN': 4, 'NOUN/N|soort': 4, 'PRON/VNW|pers': 3, 'DET/LID|bep': -3, 'ADJ': -4, 'ADJ/ADJ|prenom': -4}).
second_next_word(het, w{'PROPN': 4, 'NOUN': 3, 'NOUN/N|soort': 3, 'VERB': -2, 'ADV': -4, 'AUX/WW|pv': -4, 'VERB/WW|vd': -4, 'ADP/VZ|init': -6}).
second_next_word(hij, w{'ADP/VZ|fin': 7, 'VERB/WW|inf': 5, 'ADP/VZ|init': -7}).
second_next_word(houding, w{'ADV': 6, 'ADV/BW': 6}).
second_next_word(ik, w{'AUX/WW|inf': 4, 'PRON': -4, 'PRON/VNW|betr': -4}).
second_next_word(in, w{'VERB': 7, 'PRON/VNW|aanw': 6, 'ADP/VZ|fin': 4, 'PRON': 2, 'AUX': -5, 'ADV/VNW|aanw': -7, 'AUX/WW|pv': -7}).
second_next_word(individuele, w{'NOUN': 5, 'NOUN/N|soort': 5}).
second_next_word(is, w{'VERB': 6, 'ADJ/ADJ|nom': 5, 'PROPN/SPEC|deeleigen': 4, 'NOUN': -2, 'NOUN/N|soort': -2, 'AUX': -5}).
second_next_word(jaar, w{'CCONJ': 3, 'CCONJ/VG|neven': 3, 'ADP': -3}).
second_next_word(jan, w{'PROPN/SPEC|deeleigen': 6}).
second_next_word(kan, w{'PROPN/N|eigen': 5, 'ADJ/ADJ|prenom': -6, 'PROPN/SPEC|deeleigen': -6}).
second_next_word(kunsten, w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5, 'ADP': -5, 'ADP/VZ|init': -5}).
second_next_word(laatste, w{'ADP/VZ|fin': 6, 'ADP/VZ|init': -5}).
second_next_word(liet, w{'VERB/WW|inf': 6}).
second_next_word(london, w{'PROPN/SPEC|deeleigen': 6}).
second_next_word(maar, w{'NOUN': 6, 'NOUN/N|soort': 6}).
second_next_word(maken, w{'ADP/VZ|fin': 6, 'ADP/VZ|init': -6}).
second_next_word(meest, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN': -5, 'PROPN/SPEC|deeleigen': -5}).
second_next_word(met, w{'DET': 5, 'PROPN/N|eigen': 4, 'SCONJ': -3, 'SCONJ/VG|onder': -3, 'VERB/WW|pv': -5}).
second_next_word(naar, w{'PROPN': 3}).
second_next_word(nederlandse, w{'ADP/VZ|fin': 6, 'ADP/VZ|init': -6}).
second_next_word(net, w{'X': 7, 'X/SPEC|vreemd': 7, 'PRON/VNW|betr': 5, 'PRON': 4, 'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -4, 'AUX/WW|pv': -4, 'SCONJ': -5, 'SCONJ/VG|onder': -5}).
second_next_word(niet, w{'ADJ/ADJ|vrij': 8, 'DET/VNW|aanw': 5, 'VERB': -5, 'VERB/WW|pv': -5, 'PRON/VNW|betr': -7}).
second_next_word(normaal, w{'ADJ/ADJ|vrij': 6}).
second_next_word(of, w{'X': 7, 'X/SPEC|vreemd': 7, 'PROPN': -8, 'PROPN/SPEC|deeleigen': -8}).
second_next_word(ondergebracht, w{'AUX/WW|inf': 5, 'AUX/WW|pv': -5}).
second_next_word(ons, w{'ADV': 6, 'ADV/BW': 5}).
second_next_word(ontwikkelingen, w{'AUX/WW|pv': 5, 'AUX': 4}).
second_next_word(ooit, w{'ADV': 6, 'ADV/VNW|onbep': 6}).
second_next_word(ook, w{'VERB/WW|pv': 6, 'VERB': 4}).
second_next_word(oostende, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN/N|eigen': -4, 'PROPN': -5}).
second_next_word(op, w{'PRON': 12, 'PROPN/N|eigen': 5, 'PROPN': 3, 'ADJ/ADJ|vrij': -5}).
second_next_word(opening, w{'PROPN/SPEC|deeleigen': 5, 'ADJ/ADJ|prenom': 3, 'ADJ': 2, 'VERB/WW|inf': -6, 'PROPN/N|eigen': -8}).
second_next_word(opgenomen, w{'NOUN': -7, 'NOUN/N|soort': -7}).
second_next_word(plan, w{'VERB/WW|pv': 4}).
second_next_word(regering, w{'ADP/VZ|fin': 8, 'ADP/VZ|init': -8}).
second_next_word(schone, w{'PROPN/SPEC|deeleigen': 12, 'PROPN': 7, 'NOUN': -7, 'NOUN/N|soort': -7}).
second_next_word(stichting, w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5, 'DET': -5, 'DET/LID|bep': -5}).
second_next_word(te, w{'VERB': 6, 'NOUN': 3, 'NOUN/N|soort': 3, 'AUX': -4, 'AUX/WW|pv': -5, 'DET': -9}).
second_next_word(tegen, w{'ADJ/ADJ|prenom': 4}).
second_next_word(ten, w{'AUX/WW|inf': 4, 'AUX/WW|pv': -4}).
second_next_word(the, w{'X': 5, 'X/SPEC|vreemd': 5, 'PROPN': -4, 'PROPN/N|eigen': -6}).
second_next_word(uit, w{'PRON/VNW|betr': 7, 'VERB/WW|pv': 6}).
second_next_word(van, w{'DET/LID|bep': 10, 'ADP/VZ|init': 7, 'PRON/VNW|aanw': 6, 'ADJ/ADJ|prenom': 5, 'DET': 3, 'VERB': -2, 'PRON': -5, 'PRON/VNW|pers': -8}).
second_next_word(vandersteen, w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -6, 'AUX/WW|pv': -6}).
second_next_word(vlaanderen, w{'VERB/WW|pv': 5}).
second_next_word(voor, w{'NOUN': 4, 'NOUN/N|soort': 4, 'ADJ': -4}).
second_next_word(vorm, w{'VERB': 7, 'VERB/WW|pv': 7, 'AUX': -7, 'AUX/WW|pv': -7}).
second_next_word(vries, w{'PROPN/SPEC|deeleigen': 6}).
second_next_word(waarvan, w{'PROPN/N|eigen': 9, 'PROPN': 4}).
second_next_word(was, w{'PROPN': 7, 'ADV': 4}).
second_next_word(wiske, w{'PROPN/N|eigen': 4}).
second_next_word(worden, w{'VERB/WW|vd': 7}).
second_next_word(wordt, w{'NOUN': 6, 'NOUN/N|soort': 6}).
second_next_word(zaterdag, w{'PROPN/N|eigen': 10}).
second_next_word(zelf, w{'VERB/WW|pv': 6}).
second_next_word(zetten, w{'ADP/VZ|fin': 5, 'ADP/VZ|init': -5}).
second_next_word(zijn, w{'VERB/WW|inf': 6, 'ADV/VNW|onbep': 5, 'VERB': 2}).
second_next_word(zo, w{'VERB/WW|pv': 3, 'VERB/WW|inf': -5}).
second_previous_word(#, w{'AUX': -1, 'PROPN': -5, 'PROPN/SPEC|deeleigen': -5, 'VERB': -5}).
second_previous_word(',', w{'PRON/VNW|aanw': 14, 'PROPN/N|eigen': 7, 'PRON': 4, 'ADP/VZ|init': 3, 'DET': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'AUX/WW|pv': 1, 'PROPN/SPEC|deeleigen': -1, 'SCONJ': -4, 'SCONJ/VG|onder': -4, 'VERB': -5, 'VERB/WW|vd': -7, 'ADP/VZ|fin': -8}).
second_previous_word(-, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN/N|eigen': -4, 'AUX/WW|pv': -6}).
second_previous_word(:, w{'VERB/WW|pv': 7, 'PRON': 5, 'PRON/VNW|pers': 4, 'DET/LID|bep': -4, 'AUX': -5, 'VERB/WW|vd': -5}).
second_previous_word(aan, w{'VERB/WW|inf': 7, 'PROPN/SPEC|deeleigen': 4, 'NOUN': -2, 'NOUN/N|soort': -2}).
second_previous_word(alexandrië, w{'VERB/WW|vd': 5}).
second_previous_word(als, w{'VERB/WW|vd': 9, 'VERB': 5, 'PRON': -5}).
second_previous_word(altijd, w{'AUX/WW|pv': 10, 'AUX/WW|inf': -6}).
second_previous_word(bekend, w{'SCONJ': 5, 'SCONJ/VG|onder': 5}).
second_previous_word(belangrijke, w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX': -5, 'AUX/WW|pv': -5}).
second_previous_word(bij, w{'PROPN/SPEC|deeleigen': 7, 'PROPN': 5, 'NOUN': -3, 'NOUN/N|soort': -3}).
second_previous_word(bijvoorbeeld, w{'NOUN': 6, 'NOUN/N|soort': 6}).
second_previous_word(boeken, w{'X': 6, 'X/SPEC|vreemd': 6}).
second_previous_word(closing, w{'ADV/VNW|onbep': 6, 'PROPN/N|eigen': 4, 'PROPN/SPEC|deeleigen': -5}).
second_previous_word(commissie, w{'PROPN/SPEC|deeleigen': 7}).
second_previous_word(dan, w{'PRON': 6, 'PRON/VNW|aanw': 6}).
second_previous_word(dat, w{'ADV': 8, 'ADJ/ADJ|prenom': -6}).
second_previous_word(de, w{'ADP/VZ|init': 5, 'VERB/WW|vd': 5, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'AUX/WW|pv': 2, 'VERB': -2, 'ADJ': -4, 'ADJ/ADJ|prenom': -4, 'PROPN/SPEC|deeleigen': -5, 'VERB/WW|pv': -5, 'DET/LID|bep': -8}).
second_previous_word(deze, w{'AUX/WW|pv': 4, 'VERB': -4, 'VERB/WW|pv': -5}).
second_previous_word(die, w{'VERB/WW|pv': 17, 'ADJ/ADJ|prenom': 9, 'AUX/WW|pv': 9, 'ADJ': 8, 'AUX': 4, 'ADP': -7, 'VERB/WW|inf': -9}).
second_previous_word(doet, w{'ADP/VZ|fin': 6, 'ADP/VZ|init': -6}).
second_previous_word(echter, w{'PRON': 10}).
second_previous_word(een, w{'ADJ/ADJ|prenom': 11, 'PRON/VNW|betr': 7, 'PRON': 4, 'ADP/VZ|init': 3, 'NOUN': 3, 'NOUN/N|soort': 3, 'VERB/WW|vd': 3, 'VERB': -2, 'AUX/WW|pv': -4, 'VERB/WW|inf': -4, 'VERB/WW|pv': -4, 'PROPN/N|eigen': -6, 'SCONJ': -6, 'SCONJ/VG|onder': -6, 'ADJ/ADJ|vrij': -8}).
second_previous_word(eerste, w{'NOUN': 3, 'NOUN/N|soort': 3}).
second_previous_word(elementen, w{'VERB/WW|pv': 6, 'PRON': -9}).
second_previous_word(elkaar, w{'AUX/WW|pv': 5, 'AUX/WW|inf': -5}).
second_previous_word(en, w{'VERB/WW|pv': 6, 'NOUN': 2, 'NOUN/N|soort': 2, 'AUX/WW|pv': -4, 'ADJ': -5, 'AUX': -7}).
second_previous_word(er, w{'ADP/VZ|fin': 13, 'ADJ': 4, 'PRON': 4, 'PRON/VNW|onbep': 4, 'NOUN': -5, 'NOUN/N|soort': -5, 'ADV/VNW|onbep': -6, 'AUX': -7, 'ADV': -8, 'ADP/VZ|init': -12}).
second_previous_word(europese, w{'VERB': 6, 'VERB/WW|pv': 5}).
second_previous_word(gaat, w{'VERB/WW|inf': 4, 'VERB/WW|pv': -4}).
second_previous_word(gehele, w{'ADP/VZ|fin': 6, 'ADP/VZ|init': -6}).
second_previous_word(grond, w{'VERB/WW|vd': -5}).
second_previous_word(had, w{'X': 8, 'X/SPEC|vreemd': 8, 'ADJ': -5}).
second_previous_word(hadden, w{'NOUN': -4, 'NOUN/N|soort': -4}).
second_previous_word(heeft, w{'ADV': 4, 'ADV/BW': 4, 'ADJ/ADJ|vrij': -6}).
second_previous_word(hele, w{'NOUN': 4, 'NOUN/N|soort': 4, 'VERB': -4}).
second_previous_word(het, w{'ADJ/ADJ|prenom': 9, 'PROPN/N|eigen': 6, 'NOUN': 5, 'NOUN/N|soort': 5, 'PRON/VNW|betr': 5, 'AUX': 4, 'AUX/WW|pv': 4, 'ADV': 2, 'SCONJ': -1, 'SCONJ/VG|onder': -1, 'VERB/WW|pv': -3, 'ADJ/ADJ|vrij': -5}).
second_previous_word(hij, w{'ADV/BW': 8, 'ADV': 5, 'AUX': 5, 'AUX/WW|pv': 3}).
second_previous_word(hun, w{'ADJ/ADJ|vrij': 6}).
second_previous_word(ieder, w{'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -4, 'AUX/WW|pv': -4}).
second_previous_word(in, w{'ADJ/ADJ|vrij': 6, 'AUX/WW|inf': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'X': 4, 'X/SPEC|vreemd': 4, 'ADJ': -4, 'ADJ/TW|rang': -4, 'VERB': -4}).
second_previous_word(is, w{'PRON': 7, 'X': 4, 'X/SPEC|vreemd': 4, 'ADJ': -1, 'VERB': -4, 'PRON/VNW|onbep': -6, 'VERB/WW|pv': -7}).
second_previous_word(kan, w{'ADV': 6, 'AUX/WW|inf': 6, 'AUX/WW|pv': -6}).
second_previous_word(kuifje, w{'NOUN': 7, 'NOUN/N|soort': 7}).
second_previous_word(kunnen, w{'AUX/WW|inf': 2}).
second_previous_word(landelijk, w{'ADJ/ADJ|prenom': 4}).
second_previous_word(leven, w{'PRON': 5, 'PRON/VNW|betr': 5}).
second_previous_word(maand, w{'ADJ/ADJ|vrij': 7, 'ADJ': 5, 'NOUN': -6, 'NOUN/N|soort': -6}).
second_previous_word(maar, w{'VERB': 8, 'VERB/WW|pv': 4, 'AUX': -3, 'NOUN': -3, 'NOUN/N|soort': -3, 'AUX/WW|pv': -5}).
second_previous_word(meer, w{'ADV': -8}).
second_previous_word(met, w{'PRON': 6, 'ADJ': -4, 'VERB': -8}).
second_previous_word(moeder, w{'NOUN': -5, 'NOUN/N|soort': -5}).
second_previous_word(moet, w{'VERB': 6, 'ADV': -5, 'ADV/BW': -5, 'AUX/WW|pv': -7}).
second_previous_word(morgan, w{'PRON/VNW|aanw': 8, 'PRON': 7, 'SCONJ': -7, 'SCONJ/VG|onder': -7}).
second_previous_word(naast, w{'ADV': 5, 'ADV/BW': 5}).
second_previous_word(niet, w{'ADJ/ADJ|vrij': 6, 'ADJ': 5, 'ADJ/ADJ|prenom': -3}).
second_previous_word(nieuwe, w{'ADP/VZ|fin': 7, 'ADP/VZ|init': -7}).
second_previous_word(nu, w{'ADJ/ADJ|vrij': 5}).
second_previous_word(of, w{'VERB': -7}).
second_previous_word(om, w{'PRON/VNW|onbep': 10}).
second_previous_word(omdat, w{'DET': 6, 'PROPN': 5, 'PROPN/SPEC|deeleigen': 5, 'ADP': -5}).
second_previous_word(ontwikkeld, w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5, 'DET': -5, 'DET/LID|bep': -5}).
second_previous_word(ook, w{'ADJ/ADJ|prenom': 6, 'X/SPEC|vreemd': -6}).
second_previous_word(op, w{'ADJ/ADJ|prenom': 3, 'PROPN': -3, 'PROPN/SPEC|deeleigen': -10}).
second_previous_word(opening, w{'PROPN/N|eigen': 7, 'VERB/WW|vd': 7, 'DET': -7}).
second_previous_word(problemen, w{'VERB/WW|pv': 5}).
second_previous_word(rond, w{'PROPN': 6, 'PROPN/N|eigen': 5, 'NOUN': -4, 'NOUN/N|soort': -4}).
second_previous_word(start, w{'ADV/VNW|aanw': 11, 'NUM': 6, 'NUM/TW|hoofd': 6, 'PRON/VNW|pers': 6, 'ADP/VZ|init': 5, 'ADV/VNW|onbep': 5, 'AUX/WW|pv': 4, 'DET/VNW|aanw': 4, 'PROPN/SPEC|deeleigen': 4, 'VERB/WW|pv': 4, 'ADP': 3, 'PROPN': 3, 'ADJ/ADJ|prenom': 2, 'DET': 2, 'NOUN': -2, 'NOUN/N|soort': -2, 'PROPN/N|eigen': -2, 'ADJ': -3, 'DET/LID|bep': -4, 'ADP/VZ|fin': -5, 'VERB/WW|vd': -5, 'X/SPEC|vreemd': -6, 'ADV/BW': -7, 'X': -7, 'ADJ/ADJ|vrij': -8, 'PRON/VNW|betr': -10}).
second_previous_word(stuk, w{'ADJ': 7, 'X': 5, 'X/SPEC|vreemd': 5}).
second_previous_word(suske, w{'NOUN': 5, 'NOUN/N|soort': 5}).
second_previous_word(te, w{'VERB/WW|inf': 4, 'VERB/WW|pv': 4}).
second_previous_word(tijdens, w{'PROPN/N|eigen': -8}).
second_previous_word(uit, w{'VERB/WW|pv': 6}).
second_previous_word(vader, w{'ADJ': 6, 'ADJ/ADJ|vrij': 6, 'VERB/WW|vd': -6, 'VERB': -8}).
second_previous_word(van, w{'PROPN': 5, 'CCONJ': 4, 'CCONJ/VG|neven': 4, 'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN/SPEC|deeleigen': 2, 'ADJ': -4, 'ADV': -5, 'ADV/BW': -5, 'ADJ/ADJ|vrij': -11}).
second_previous_word(vandaar, w{'X': 5, 'X/SPEC|vreemd': 5, 'NOUN': -5, 'NOUN/N|soort': -5}).
second_previous_word(vandersteen, w{'ADV/BW': -7}).
second_previous_word(verwachting, w{'SCONJ': 5, 'SCONJ/VG|onder': 5}).
second_previous_word(voor, w{'VERB': 8, 'PRON': 7, 'PROPN': -2, 'ADV': -5}).
second_previous_word(waarvan, w{'ADJ/ADJ|nom': 5, 'ADJ/ADJ|prenom': -5}).
second_previous_word(waren, w{'X': 6, 'X/SPEC|vreemd': 6}).
second_previous_word(was, w{'ADJ': 9, 'ADJ/ADJ|vrij': 4}).
second_previous_word(wat, w{'VERB/WW|pv': 11, 'VERB/WW|inf': -6}).
second_previous_word(wel, w{'ADJ/ADJ|prenom': 6, 'ADJ': 5, 'VERB': -7}).
second_previous_word(werd, w{'VERB/WW|vd': 9}).
second_previous_word(ze, w{'PRON': 6, 'AUX/WW|pv': 5}).
second_previous_word(zijn, w{'ADV/BW': 7, 'ADJ': 6, 'VERB/WW|vd': 5, 'X': 5, 'X/SPEC|vreemd': 5, 'VERB': -1, 'VERB/WW|pv': -4, 'PROPN': -5, 'PROPN/SPEC|deeleigen': -7}).
second_previous_word(zo, w{'PROPN/SPEC|deeleigen': 4, 'PRON': -6}).
second_previous_word(zoals, w{'X': 4, 'X/SPEC|vreemd': 4}).
second_previous_word(zuid, w{'PROPN/N|eigen': -6}).
seen_as('ADJ/ADJ|nom',0, w{'ADJ': 13, 'ADJ/ADJ|vrij': 8, 'ADJ/ADJ|nom': 4, 'NOUN': -6, 'NOUN/N|soort': -6}).
seen_as('ADJ/ADJ|nom',2, w{'ADJ': 8, 'ADJ/ADJ|prenom': 6, 'ADJ/ADJ|vrij': 5, 'NOUN': -6, 'NOUN/N|soort': -6}).
seen_as('ADJ/ADJ|nom',3, w{'ADJ/ADJ|nom': 4}).
seen_as('ADJ/ADJ|nom',4, w{'PROPN/N|eigen': -5, 'PROPN': -7}).
seen_as('ADJ/ADJ|prenom',0, w{'ADJ': 11, 'ADJ/ADJ|prenom': 9, 'PROPN/SPEC|deeleigen': -4, 'VERB': -6}).
seen_as('ADJ/ADJ|prenom',1, w{'ADJ': 13, 'ADJ/ADJ|prenom': 8, 'NOUN': -8, 'NOUN/N|soort': -8}).
seen_as('ADJ/ADJ|prenom',2, w{'ADJ': 9, 'ADJ/ADJ|vrij': 7, 'PROPN/SPEC|deeleigen': 6, 'ADJ/ADJ|prenom': 5}).
seen_as('ADJ/ADJ|prenom',3, w{'ADJ': 9, 'ADJ/ADJ|prenom': 3, 'PROPN/SPEC|deeleigen': 3, 'PROPN': -4, 'PROPN/N|eigen': -6}).
seen_as('ADJ/ADJ|prenom',5, w{'ADJ/ADJ|vrij': 4}).
seen_as('ADJ/ADJ|vrij',0, w{'ADJ': 13, 'ADJ/ADJ|vrij': 12, 'ADV': -5, 'ADV/BW': -5, 'PROPN': -5, 'VERB': -5}).
seen_as('ADJ/ADJ|vrij',1, w{'ADJ/ADJ|vrij': 8, 'ADJ': 7}).
seen_as('ADJ/ADJ|vrij',2, w{'ADJ/ADJ|prenom': 8, 'ADJ': 6, 'ADJ/ADJ|vrij': 3}).
seen_as('ADJ/ADJ|vrij',3, w{'VERB': 3, 'ADJ/ADJ|prenom': -5}).
seen_as('ADJ/ADJ|vrij',5, w{'ADJ/ADJ|prenom': 6}).
seen_as('ADJ/TW|rang',1, w{'ADJ/TW|rang': 14, 'ADJ': 5}).
seen_as('ADP/VZ|fin',3, w{'ADP/VZ|init': 3}).
seen_as('ADP/VZ|fin',5, w{'PROPN': 3, 'PROPN/SPEC|deeleigen': 3, 'ADP/VZ|init': 1, 'ADP/VZ|fin': -7}).
seen_as('ADP/VZ|init',1, w{'PROPN/SPEC|deeleigen': 3, 'ADP': 2, 'PROPN': 2, 'ADP/VZ|fin': -3, 'CCONJ': -3, 'CCONJ/VG|neven': -3}).
seen_as('ADV/BW',0, w{'ADV': 23, 'ADV/BW': 23, 'ADJ': -2, 'ADJ/ADJ|vrij': -5, 'PROPN': -6, 'VERB': -8}).
seen_as('ADV/BW',1, w{'ADV/BW': 18, 'ADV': 17, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'ADJ/ADJ|vrij': -4, 'ADJ': -5, 'DET': -6, 'NOUN': -7, 'NOUN/N|soort': -7, 'VERB': -9}).
seen_as('ADV/BW',2, w{'ADV': 13, 'ADV/BW': 13}).
seen_as('ADV/VNW|aanw',1, w{'ADV/VNW|aanw': 8, 'ADV': 3, 'PRON': -2, 'PRON/VNW|aanw': -2, 'ADV/VNW|onbep': -4}).
seen_as('ADV/VNW|aanw',5, w{'DET': 7, 'DET/VNW|aanw': 7, 'PRON/VNW|betr': -3, 'PRON': -5}).
seen_as('ADV/VNW|onbep',2, w{'PRON': 3, 'PRON/VNW|onbep': 3, 'ADV': 2, 'ADV/VNW|onbep': 2, 'DET': -1, 'DET/VNW|onbep': -1}).
seen_as('ADV/VNW|onbep',5, w{'PRON': 6, 'PRON/VNW|onbep': 3, 'ADV/VNW|aanw': 2, 'ADV': -2, 'ADV/VNW|onbep': -4}).
seen_as('ADV/VNW|vb',1, w{'ADV/VNW|vb': 2}).
seen_as('AUX/WW|inf',1, w{'AUX': 6, 'VERB': -6}).
seen_as('AUX/WW|inf',2, w{'AUX/WW|pv': 1}).
seen_as('AUX/WW|inf',3, w{'AUX/WW|pv': 4, 'AUX/WW|inf': -5}).
seen_as('AUX/WW|inf',4, w{'AUX/WW|inf': 5, 'PRON': 3, 'PRON/VNW|bez': 3, 'VERB': 2}).
seen_as('AUX/WW|inf',5, w{'VERB': 3, 'AUX': -3}).
seen_as('AUX/WW|pv',0, w{'AUX': 9, 'AUX/WW|pv': 9, 'VERB': -8}).
seen_as('AUX/WW|pv',1, w{'AUX': 1, 'VERB/WW|pv': 1}).
seen_as('AUX/WW|pv',2, w{'PRON': 7, 'PRON/VNW|bez': 7, 'AUX/WW|pv': 5, 'AUX': 3, 'VERB/WW|pv': -5, 'VERB': -7}).
seen_as('AUX/WW|pv',3, w{'VERB': 7, 'VERB/WW|pv': 5, 'AUX/WW|pv': 4, 'AUX': 2, 'AUX/WW|inf': 1, 'PRON': -2, 'PRON/VNW|bez': -2}).
seen_as('AUX/WW|pv',5, w{'VERB/WW|pv': 5}).
seen_as('CCONJ/VG|neven',0, w{'CCONJ': 7, 'CCONJ/VG|neven': 7}).
seen_as('CCONJ/VG|neven',1, w{'CCONJ': 5, 'CCONJ/VG|neven': 5, 'SCONJ': -3, 'SCONJ/VG|onder': -3}).
seen_as('CCONJ/VG|neven',4, w{'ADP': 5, 'ADP/VZ|init': 5, 'CCONJ': -5, 'CCONJ/VG|neven': -5}).
seen_as('CCONJ/VG|neven',5, w{'CCONJ': 7, 'CCONJ/VG|neven': 7, 'ADP': -2}).
seen_as('DET/ADJ|prenom',1, w{'ADJ/ADJ|vrij': 7, 'DET': 5, 'DET/ADJ|prenom': 5}).
seen_as('DET/ADJ|prenom',2, w{'ADJ/ADJ|prenom': 3}).
seen_as('DET/LID|bep',1, w{'DET': 3, 'DET/LID|bep': 3, 'PRON': -2, 'PRON/VNW|pers': -2}).
seen_as('DET/LID|bep',5, w{'CCONJ': 5, 'CCONJ/VG|neven': 5}).
seen_as('DET/LID|onbep',1, w{'DET': 2, 'DET/LID|onbep': 2, 'NUM': -2, 'NUM/TW|hoofd': -2}).
seen_as('DET/VNW|aanw',3, w{'PRON/VNW|betr': 2}).
seen_as('DET/VNW|aanw',5, w{'PRON': 3, 'PRON/VNW|aanw': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'PRON/VNW|betr': -2}).
seen_as('DET/VNW|onbep',5, w{'PRON/VNW|vb': 3}).
seen_as('NOUN/N|soort',0, w{'NOUN': 16, 'NOUN/N|soort': 16, 'ADJ/ADJ|vrij': 5, 'VERB': 1, 'PROPN': -1, 'PROPN/N|eigen': -2, 'PROPN/SPEC|deeleigen': -2}).
seen_as('NOUN/N|soort',1, w{'NOUN': 10, 'NOUN/N|soort': 10, 'VERB': -3, 'PROPN/N|eigen': -6}).
seen_as('NOUN/N|soort',2, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN': 5, 'ADV': 2, 'VERB/WW|pv': -5, 'VERB': -6}).
seen_as('NOUN/N|soort',4, w{'ADJ': -3, 'PROPN/SPEC|deeleigen': -5}).
seen_as('NOUN/N|soort',5, w{'DET/VNW|onbep': 5, 'ADP/VZ|init': 3, 'PRON/VNW|betr': 2, 'PRON/VNW|onbep': -4}).
seen_as('NUM/TW|hoofd',0, w{'NUM': 7, 'NUM/TW|hoofd': 7, 'VERB/WW|pv': 6, 'VERB': 4, 'ADJ': -8}).
seen_as('NUM/TW|hoofd',1, w{'NUM': 8, 'NUM/TW|hoofd': 8}).
seen_as('NUM/TW|hoofd',5, w{'DET': 2, 'DET/LID|onbep': 2, 'NUM': -2, 'NUM/TW|hoofd': -2}).
seen_as('PRON/VNW|aanw',3, w{'DET': 5, 'DET/VNW|aanw': 5, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'PRON/VNW|betr': -2}).
seen_as('PRON/VNW|aanw',4, w{'ADV': 6, 'ADV/VNW|aanw': 5}).
seen_as('PRON/VNW|aanw',5, w{'PRON': 6, 'PRON/VNW|betr': 2, 'ADV/VNW|onbep': -5, 'ADV': -6}).
seen_as('PRON/VNW|betr',1, w{'PRON/VNW|betr': 2}).
seen_as('PRON/VNW|betr',3, w{'PRON/VNW|aanw': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'PRON/VNW|betr': -3}).
seen_as('PRON/VNW|betr',4, w{'PRON/VNW|betr': 5, 'PRON/VNW|aanw': -4}).
seen_as('PRON/VNW|bez',1, w{'PRON/VNW|bez': 7, 'VERB/WW|pv': 3, 'AUX/WW|inf': 2, 'PRON': 2, 'AUX': 1, 'AUX/WW|pv': 1, 'PRON/VNW|pers': -13}).
seen_as('PRON/VNW|bez',2, w{'PRON/VNW|bez': -8}).
seen_as('PRON/VNW|onbep',1, w{'ADV/VNW|onbep': 3, 'ADV': 2}).
seen_as('PRON/VNW|onbep',2, w{'ADV/VNW|onbep': 3, 'PRON': 3, 'ADV': 2}).
seen_as('PRON/VNW|onbep',3, w{'PRON/VNW|onbep': 8, 'DET': 5, 'DET/VNW|onbep': 5, 'PRON': 3, 'ADV/VNW|onbep': -3, 'ADV': -4, 'PRON/VNW|vb': -4}).
seen_as('PRON/VNW|onbep',5, w{'ADV/BW': 4}).
seen_as('PRON/VNW|pers',3, w{'DET': 2, 'DET/LID|bep': 2, 'PRON': -1, 'PRON/VNW|pers': -4}).
seen_as('PRON/VNW|vb',1, w{'PRON/VNW|vb': 3}).
seen_as('PROPN/N|eigen',0, w{'PROPN/N|eigen': 17, 'PROPN': 14, 'NOUN': -2, 'NOUN/N|soort': -2, 'ADJ': -5, 'VERB': -7, 'PROPN/SPEC|deeleigen': -8}).
seen_as('PROPN/N|eigen',1, w{'PROPN/N|eigen': 18, 'PROPN': 15, 'NOUN': -6, 'NOUN/N|soort': -6}).
seen_as('PROPN/N|eigen',2, w{'PROPN': 12, 'PROPN/N|eigen': 6, 'PROPN/SPEC|deeleigen': 6}).
seen_as('PROPN/N|eigen',5, w{'ADV': 4, 'ADV/BW': 4, 'CCONJ': 4, 'CCONJ/VG|neven': 4}).
seen_as('PROPN/SPEC|deeleigen',0, w{'PROPN': 6, 'PROPN/SPEC|deeleigen': 4}).
seen_as('PROPN/SPEC|deeleigen',1, w{'PROPN': 9, 'PROPN/SPEC|deeleigen': 9, 'ADJ': -9}).
seen_as('PROPN/SPEC|deeleigen',2, w{'PROPN/SPEC|deeleigen': 5, 'X/SPEC|vreemd': 5, 'X': 4, 'ADJ': 3, 'ADJ/ADJ|prenom': 3, 'PROPN': 2, 'PROPN/N|eigen': -3}).
seen_as('PROPN/SPEC|deeleigen',3, w{'PROPN': 5, 'PROPN/N|eigen': 4, 'ADJ': -8, 'ADJ/ADJ|prenom': -9}).
seen_as('PROPN/SPEC|deeleigen',4, w{'CCONJ': 2, 'CCONJ/VG|neven': 2, 'ADJ/ADJ|prenom': 1, 'SCONJ': 1, 'SCONJ/VG|onder': 1}).
seen_as('PROPN/SPEC|deeleigen',5, w{'PROPN': 3, 'DET': 2, 'DET/LID|bep': 2, 'ADP/VZ|init': -2, 'ADP': -3, 'ADP/VZ|fin': -4, 'SCONJ': -4, 'SCONJ/VG|onder': -4}).
seen_as('SCONJ/VG|onder',0, w{'SCONJ': 9, 'SCONJ/VG|onder': 9}).
seen_as('SCONJ/VG|onder',1, w{'ADV': 4, 'ADV/BW': 4, 'PRON': 3, 'PRON/VNW|aanw': 2, 'PRON/VNW|betr': -2}).
seen_as('SCONJ/VG|onder',2, w{'SCONJ': 3, 'SCONJ/VG|onder': 3}).
seen_as('SCONJ/VG|onder',3, w{'SCONJ': -3, 'SCONJ/VG|onder': -3}).
seen_as('SCONJ/VG|onder',4, w{'ADV/BW': 5}).
seen_as('VERB/WW|inf',0, w{'VERB/WW|inf': 5, 'VERB': 4}).
seen_as('VERB/WW|inf',1, w{'VERB': 11, 'VERB/WW|inf': 10, 'VERB/WW|pv': 1, 'NOUN': -8, 'NOUN/N|soort': -8}).
seen_as('VERB/WW|inf',2, w{'VERB/WW|inf': 14, 'VERB': 9, 'VERB/WW|vd': -4}).
seen_as('VERB/WW|inf',3, w{'VERB/WW|pv': 5, 'VERB': 4, 'AUX': -3}).
seen_as('VERB/WW|inf',4, w{'AUX/WW|inf': 1}).
seen_as('VERB/WW|inf',5, w{'PRON': 5, 'PRON/VNW|bez': 5, 'VERB/WW|pv': 3, 'AUX/WW|inf': 2, 'AUX/WW|pv': -1}).
seen_as('VERB/WW|od',0, w{'VERB/WW|od': 9, 'VERB': 7, 'ADJ': -6, 'ADJ/ADJ|prenom': -6}).
seen_as('VERB/WW|pv',0, w{'VERB': 17, 'VERB/WW|pv': 13, 'ADJ': -5}).
seen_as('VERB/WW|pv',1, w{'VERB': 14, 'VERB/WW|inf': 7, 'VERB/WW|pv': 5}).
seen_as('VERB/WW|pv',2, w{'AUX/WW|pv': 9, 'AUX': 7, 'VERB/WW|inf': 7, 'VERB': 6, 'VERB/WW|pv': 3, 'VERB/WW|vd': -3, 'NOUN': -5, 'NOUN/N|soort': -5}).
seen_as('VERB/WW|pv',3, w{'VERB': 9, 'VERB/WW|pv': 5, 'VERB/WW|inf': 1}).
seen_as('VERB/WW|pv',4, w{'VERB/WW|vd': 9, 'PRON': 3, 'PRON/VNW|bez': 3, 'VERB': 3, 'VERB/WW|pv': 2, 'AUX/WW|inf': -2, 'AUX': -6}).
seen_as('VERB/WW|pv',5, w{'AUX/WW|inf': 7, 'PRON': 6, 'PRON/VNW|bez': 2, 'VERB/WW|inf': 2, 'AUX': -4}).
seen_as('VERB/WW|vd',0, w{'VERB': 11, 'VERB/WW|vd': 10, 'VERB/WW|pv': 9, 'ADJ': -5}).
seen_as('VERB/WW|vd',1, w{'VERB/WW|vd': 7}).
seen_as('VERB/WW|vd',2, w{'VERB/WW|inf': 5, 'VERB/WW|vd': 3}).
seen_as('VERB/WW|vd',3, w{'VERB/WW|pv': 4, 'VERB/WW|inf': -5}).
seen_as('VERB/WW|vd',5, w{'CCONJ': 5, 'CCONJ/VG|neven': 5}).
seen_as('X/SPEC|afk',5, w{'ADP/VZ|init': 4}).
seen_as('X/SPEC|vreemd',0, w{'PROPN/SPEC|deeleigen': 10, 'X': 5, 'X/SPEC|vreemd': 5, 'PROPN': 3, 'NOUN': -7, 'NOUN/N|soort': -7}).
seen_as('X/SPEC|vreemd',1, w{'X': 5, 'X/SPEC|vreemd': 5}).
seen_as('X/SPEC|vreemd',4, w{'CCONJ': 2, 'CCONJ/VG|neven': 2, 'SCONJ': 1, 'SCONJ/VG|onder': 1}).
seen_as('X/SPEC|vreemd',5, w{'PROPN/N|eigen': 6, 'PROPN': 5, 'SCONJ': -4, 'SCONJ/VG|onder': -4}).
seen_times(0, w{'VERB/WW|inf': 5, 'VERB/WW|vd': 3, 'X': 3, 'PROPN': 2, 'ADV': -4, 'VERB/WW|od': -4, 'ADV/BW': -5, 'NOUN': -5, 'NOUN/N|soort': -5, 'ADJ': -6}).
seen_times(1, w{'ADJ/ADJ|nom': 9, 'PRON': 7, 'PRON/VNW|onbep': 7, 'VERB/WW|inf': 7, 'ADJ': 2, 'VERB/WW|vd': -1, 'NOUN': -2, 'NOUN/N|soort': -2, 'PROPN/N|eigen': -2, 'PROPN/SPEC|deeleigen': -2, 'ADJ/ADJ|vrij': -4, 'ADV': -4, 'ADV/BW': -4, 'X/SPEC|vreemd': -4, 'VERB': -5, 'PROPN': -7}).
seen_times(2, w{'PRON': 6, 'VERB/WW|pv': 2, 'VERB/WW|inf': -1, 'PROPN/N|eigen': -2, 'PROPN': -3, 'PROPN/SPEC|deeleigen': -3, 'VERB': -5, 'ADV/BW': -7}).
seen_times(3, w{'PRON': 10, 'AUX/WW|pv': 8, 'PRON/VNW|onbep': 7, 'ADP': 6, 'ADV/VNW|onbep': 6, 'AUX': 6, 'ADV/VNW|aanw': 5, 'ADP/VZ|versm': 4, 'ADV': 4, 'VERB/WW|pv': 4, 'DET/VNW|onbep': 2, 'PROPN/SPEC|deeleigen': -1, 'PROPN': -2, 'VERB': -5}).
seen_times(4, w{'PRON/VNW|pers': 11, 'ADP': 9, 'ADP/VZ|init': 3, 'VERB/WW|inf': 3, 'VERB/WW|pv': 3, 'PROPN': -2, 'ADJ': -3, 'ADJ/ADJ|prenom': -3, 'VERB': -4, 'ADV/BW': -5, 'PROPN/N|eigen': -6, 'VERB/WW|vd': -9}).
seen_times(5, w{'AUX': 5, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'ADJ/ADJ|nom': 3, 'PRON/VNW|vb': 3, 'AUX/WW|pv': 2, 'VERB': -3, 'NOUN': -5, 'NOUN/N|soort': -5, 'PROPN': -6}).
seen_times(6, w{'CCONJ': 6, 'CCONJ/VG|neven': 6, 'DET': 6, 'PRON/VNW|bez': 5, 'PRON/VNW|onbep': 5, 'AUX/WW|inf': 4, 'DET/LID|bep': 3, 'ADP': 2, 'DET/LID|onbep': 2, 'PROPN/SPEC|deeleigen': 2, 'ADV/BW': 1, 'AUX': 1, 'VERB': -1, 'NUM': -2, 'NUM/TW|hoofd': -2, 'PRON': -3, 'VERB/WW|pv': -3, 'ADP/VZ|fin': -4, 'ADV/VNW|onbep': -5, 'PRON/VNW|pers': -6}).
shape(capital, w{'PROPN': 12, 'PROPN/N|eigen': 8, 'PROPN/SPEC|deeleigen': 7, 'X': 3, 'X/SPEC|vreemd': 3, 'DET': -1, 'ADP/VZ|init': -2, 'ADP': -3, 'NOUN': -4, 'NOUN/N|soort': -4, 'VERB/WW|pv': -4, 'AUX': -6, 'AUX/WW|pv': -6, 'ADJ': -7, 'ADJ/ADJ|vrij': -8, 'VERB': -17}).
shape(first, w{'DET': 4, 'PROPN/N|eigen': 4, 'ADJ/ADJ|vrij': 3, 'ADP/VZ|init': 3, 'PRON': 3, 'PRON/VNW|pers': 2, 'PROPN/SPEC|deeleigen': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'ADJ': -2, 'DET/LID|bep': -2, 'VERB/WW|pv': -2, 'VERB': -4}).
shape(letter, w{'PROPN': 9}).
shape(lower, w{'AUX/WW|pv': 12, 'PRON/VNW|pers': 9, 'ADP': 8, 'NUM': 8, 'NUM/TW|hoofd': 8, 'ADJ/TW|rang': 7, 'DET': 7, 'PRON/VNW|pr': 7, 'VERB/WW|pv': 7, 'ADV/VNW|onbep': 6, 'AUX': 6, 'PRON/VNW|onbep': 5, 'ADJ/ADJ|nom': 4, 'ADV': 4, 'AUX/WW|inf': 4, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'PRON/VNW|betr': 3, 'ADV/VNW|aanw': 2, 'ADV/VNW|vb': 2, 'DET/VNW|onbep': 2, 'PRON/VNW|vb': 2, 'ADJ': 1, 'ADP/VZ|init': 1, 'X': 1, 'VERB/WW|vd': -3, 'CCONJ': -4, 'CCONJ/VG|neven': -4, 'DET/VNW|aanw': -4, 'NOUN': -4, 'NOUN/N|soort': -4, 'PROPN/N|eigen': -4, 'PROPN/SPEC|deeleigen': -5, 'ADJ/ADJ|prenom': -6, 'VERB/WW|od': -6, 'ADV/BW': -7, 'ADJ/ADJ|vrij': -8, 'PROPN': -9, 'VERB/WW|inf': -9, 'X/SPEC|vreemd': -12, 'VERB': -13}).
shape(upper, w{'PROPN/N|eigen': 8, 'PROPN': 7, 'VERB': -5}).
shape_after_label(capital,',', w{'PROPN/N|eigen': 3, 'PROPN/SPEC|deeleigen': -6}).
shape_after_label(capital,'ADJ/ADJ|prenom', w{'PROPN/N|eigen': 4, 'NOUN': 3, 'NOUN/N|soort': 3}).
shape_after_label(capital,'ADP/VZ|init', w{'PROPN/N|eigen': 5, 'PROPN': 4, 'ADJ/ADJ|prenom': 2, 'PROPN/SPEC|deeleigen': 2, 'DET': -3, 'DET/LID|bep': -3}).
shape_after_label(capital,'ADV/BW', w{'PROPN/N|eigen': 5, 'PROPN/SPEC|deeleigen': -4}).
shape_after_label(capital,'AUX/WW|pv', w{'PROPN/N|eigen': 7}).
shape_after_label(capital,'CCONJ/VG|neven', w{'X': 3, 'X/SPEC|vreemd': 3, 'PROPN/N|eigen': 2, 'PROPN': 1}).
shape_after_label(capital,'DET/LID|bep', w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 4, 'NOUN': 2, 'NOUN/N|soort': 2, 'X': -2}).
shape_after_label(capital,'DET/LID|onbep', w{'PROPN/N|eigen': 3, 'NOUN': -3, 'NOUN/N|soort': -3}).
shape_after_label(capital,'NOUN/N|soort', w{'PROPN': 6, 'PROPN/N|eigen': 6, 'PROPN/SPEC|deeleigen': 6, 'DET/LID|bep': -2, 'DET': -5}).
shape_after_label(capital,'NUM/TW|hoofd', w{'PROPN/SPEC|deeleigen': -3, 'PROPN': -7}).
shape_after_label(capital,'PRON/VNW|bez', w{'PROPN/N|eigen': 5}).
shape_after_label(capital,'PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 11, 'PROPN': 4, 'NOUN': -1, 'NOUN/N|soort': -1, 'ADJ': -2, 'ADJ/ADJ|prenom': -2, 'PROPN/N|eigen': -13}).
shape_after_label(capital,'SCONJ/VG|onder', w{'PROPN': 5, 'PROPN/N|eigen': 1}).
shape_after_label(capital,'VERB/WW|pv', w{'PROPN/N|eigen': 9, 'PROPN': 7}).
shape_after_label(capital,'X/SPEC|vreemd', w{'X': 7, 'X/SPEC|vreemd': 5, 'PROPN': -8}).
shape_after_label(capital,:, w{'VERB/WW|pv': 5}).
shape_after_label(capital,closing, w{'PROPN/SPEC|deeleigen': -3}).
shape_after_label(capital,opening, w{'PROPN': -3}).
shape_after_label(first,start, w{'DET': 4, 'PROPN/N|eigen': 4, 'ADJ/ADJ|vrij': 3, 'ADP/VZ|init': 3, 'PRON': 3, 'PRON/VNW|pers': 2, 'PROPN/SPEC|deeleigen': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'ADJ': -2, 'DET/LID|bep': -2, 'VERB/WW|pv': -2, 'VERB': -4}).
shape_after_label(lower,',', w{'PRON/VNW|betr': 7, 'VERB/WW|pv': 7, 'AUX/WW|pv': 5, 'CCONJ': 4, 'CCONJ/VG|neven': 4, 'PRON': 4, 'AUX': 2, 'SCONJ': 1, 'SCONJ/VG|onder': 1, 'PRON/VNW|aanw': -2, 'ADJ/ADJ|prenom': -4}).
shape_after_label(lower,'ADJ/ADJ|nom', w{'VERB/WW|pv': 11}).
shape_after_label(lower,'ADJ/ADJ|prenom', w{'NOUN': 10, 'NOUN/N|soort': 10, 'ADJ/ADJ|prenom': 7, 'VERB': -3, 'ADV/BW': -5, 'ADJ/ADJ|vrij': -8}).
shape_after_label(lower,'ADJ/ADJ|vrij', w{'PRON/VNW|onbep': 7, 'SCONJ': 5, 'SCONJ/VG|onder': 5, 'VERB/WW|vd': 4, 'VERB/WW|inf': -3, 'AUX/WW|inf': -4, 'NOUN': -6, 'NOUN/N|soort': -6}).
shape_after_label(lower,'ADP/VZ|fin', w{'VERB/WW|pv': 9, 'VERB': 8}).
shape_after_label(lower,'ADP/VZ|init', w{'DET': 11, 'AUX/WW|inf': 7, 'PRON': 4, 'DET/VNW|aanw': 3, 'VERB/WW|inf': 3, 'PRON/VNW|betr': -4, 'PROPN': -4, 'ADV/BW': -5, 'AUX': -5, 'X/SPEC|vreemd': -6, 'ADJ/ADJ|vrij': -8, 'PRON/VNW|pers': -8, 'AUX/WW|pv': -10, 'VERB/WW|pv': -10}).
shape_after_label(lower,'ADV/BW', w{'VERB': 6, 'PRON/VNW|onbep': 5, 'SCONJ': 5, 'SCONJ/VG|onder': 5, 'ADJ/ADJ|vrij': 4, 'AUX/WW|pv': 4, 'VERB/WW|inf': 4, 'ADP/VZ|fin': 3, 'AUX': 1, 'VERB/WW|vd': 1, 'ADJ/ADJ|prenom': -4, 'PRON/VNW|vb': -4}).
shape_after_label(lower,'ADV/VNW|aanw', w{'VERB/WW|pv': 4}).
shape_after_label(lower,'ADV/VNW|onbep', w{'ADJ': 5}).
shape_after_label(lower,'AUX/WW|inf', w{'AUX/WW|inf': 9, 'VERB/WW|vd': 6, 'NOUN': -7, 'NOUN/N|soort': -7}).
shape_after_label(lower,'AUX/WW|pv', w{'AUX/WW|inf': 7, 'PRON/VNW|pers': 6, 'VERB/WW|inf': 6, 'VERB/WW|vd': 6, 'PRON': 4, 'DET': 3, 'PRON/VNW|aanw': 3, 'AUX/WW|pv': -4, 'ADJ': -5}).
shape_after_label(lower,'CCONJ/VG|neven', w{'ADJ': 6, 'AUX/WW|pv': 6, 'PRON/VNW|bez': 5, 'VERB/WW|pv': 4, 'DET/LID|bep': 3, 'PRON/VNW|aanw': 3, 'VERB': 3}).
shape_after_label(lower,'DET/ADJ|prenom', w{'NOUN': 6, 'NOUN/N|soort': 6}).
shape_after_label(lower,'DET/LID|bep', w{'VERB/WW|inf': 9, 'PRON': 8, 'PRON/VNW|onbep': 8, 'ADJ': 6, 'ADV/VNW|onbep': 6, 'NOUN': 6, 'NOUN/N|soort': 6, 'VERB/WW|vd': 6, 'ADJ/ADJ|nom': 5, 'ADJ/TW|rang': 5, 'VERB/WW|od': 5, 'X': 3, 'X/SPEC|vreemd': 3, 'ADV/BW': -5, 'PROPN/N|eigen': -5, 'ADJ/ADJ|vrij': -7, 'PROPN': -7, 'VERB/WW|pv': -11, 'DET': -15}).
shape_after_label(lower,'DET/LID|onbep', w{'NOUN': 8, 'NOUN/N|soort': 8, 'ADJ/ADJ|prenom': 6, 'VERB/WW|vd': 3}).
shape_after_label(lower,'DET/VNW|aanw', w{'NOUN': 6, 'NOUN/N|soort': 6, 'VERB': -4}).
shape_after_label(lower,'DET/VNW|onbep', w{'NOUN': 6, 'NOUN/N|soort': 6, 'VERB': -6, 'ADJ/ADJ|vrij': -7}).
shape_after_label(lower,'NOUN/N|soort', w{'VERB/WW|pv': 11, 'PRON/VNW|betr': 6, 'AUX': 5, 'ADJ': 4, 'ADJ/ADJ|vrij': 4, 'ADP': 4, 'AUX/WW|pv': 4, 'CCONJ': 4, 'CCONJ/VG|neven': 4, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'PRON': 3, 'ADP/VZ|fin': 2, 'VERB': 2, 'VERB/WW|vd': 1, 'VERB/WW|inf': -1, 'ADJ/ADJ|prenom': -4, 'PROPN/SPEC|deeleigen': -4, 'NOUN': -6, 'NOUN/N|soort': -6, 'PRON/VNW|onbep': -6}).
shape_after_label(lower,'NUM/TW|hoofd', w{'PROPN/N|eigen': 12, 'VERB/WW|od': 5, 'CCONJ': 4, 'CCONJ/VG|neven': 4, 'VERB/WW|vd': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'ADP/VZ|init': -4}).
shape_after_label(lower,'PRON/VNW|aanw', w{'VERB/WW|pv': 6, 'ADV/BW': 4, 'VERB': 2}).
shape_after_label(lower,'PRON/VNW|betr', w{'PRON/VNW|onbep': 6, 'PRON': 1}).
shape_after_label(lower,'PRON/VNW|bez', w{'ADJ': 7, 'ADJ/ADJ|prenom': 7, 'NOUN': 3, 'NOUN/N|soort': 3, 'VERB': -3}).
shape_after_label(lower,'PRON/VNW|onbep', w{'ADJ': 6, 'PRON': 5, 'ADJ/ADJ|prenom': 4, 'NOUN': -4, 'NOUN/N|soort': -4}).
shape_after_label(lower,'PRON/VNW|pers', w{'PRON/VNW|pers': 9, 'VERB/WW|pv': 7, 'ADV/BW': 6, 'AUX/WW|pv': 4, 'PRON/VNW|aanw': 4, 'AUX': 1, 'SCONJ': -2, 'SCONJ/VG|onder': -2}).
shape_after_label(lower,'PROPN/N|eigen', w{'PRON/VNW|betr': 8, 'VERB': 7, 'ADJ/ADJ|vrij': 6, 'VERB/WW|pv': 6, 'AUX': 3, 'AUX/WW|pv': 2}).
shape_after_label(lower,'PROPN/SPEC|deeleigen', w{'PROPN': 9, 'PROPN/SPEC|deeleigen': 8, 'VERB/WW|pv': 6, 'VERB': 2, 'CCONJ': -3, 'CCONJ/VG|neven': -3, 'DET': -4, 'DET/LID|bep': -4, 'NOUN': -5, 'NOUN/N|soort': -5}).
shape_after_label(lower,'SCONJ/VG|onder', w{'ADJ/ADJ|prenom': 6, 'PRON/VNW|aanw': 4, 'PRON/VNW|pers': 4}).
shape_after_label(lower,'VERB/WW|inf', w{'VERB/WW|inf': 9, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'AUX/WW|pv': 3, 'ADP/VZ|init': 2}).
shape_after_label(lower,'VERB/WW|od', w{'VERB/WW|pv': 4}).
shape_after_label(lower,'VERB/WW|pv', w{'PRON/VNW|pers': 7, 'PRON/VNW|bez': 5, 'DET': 3, 'VERB/WW|inf': 3, 'ADV/BW': 2, 'PRON': 2, 'ADV': 1, 'DET/VNW|aanw': -4, 'VERB/WW|pv': -4}).
shape_after_label(lower,'VERB/WW|vd', w{'AUX/WW|pv': 7, 'NOUN': 6, 'NOUN/N|soort': 6, 'ADP/VZ|init': 4, 'AUX': 3, 'SCONJ': 3, 'SCONJ/VG|onder': 3, 'DET': -3, 'VERB': -6}).
shape_after_label(lower,'X/SPEC|vreemd', w{'X': 12, 'X/SPEC|vreemd': 12}).
shape_after_label(lower,-, w{'PROPN/N|eigen': 10, 'PROPN': 9}).
shape_after_label(lower,:, w{'VERB': -4}).
shape_after_label(lower,closing, w{'VERB/WW|pv': 4}).
shape_after_label(upper,'DET/LID|bep', w{'PROPN/N|eigen': 6, 'PROPN': 5}).
shapes(capital,capital, w{'PROPN/SPEC|deeleigen': 15, 'PROPN': 8, 'X': 6, 'X/SPEC|vreemd': 6, 'DET/LID|bep': -1, 'ADJ/ADJ|prenom': -4, 'DET': -6, 'ADJ': -7, 'PROPN/N|eigen': -14}).
shapes(capital,lower, w{'PROPN/N|eigen': 7, 'ADJ': 5, 'ADJ/ADJ|prenom': 5, 'PROPN': 4, 'X': 2, 'X/SPEC|vreemd': 1, 'NOUN': -2, 'NOUN/N|soort': -2, 'VERB': -4, 'PROPN/SPEC|deeleigen': -5}).
shapes(capital,mark, w{'PROPN/N|eigen': 8, 'PROPN': 5, 'VERB': -7}).
shapes(capital,upper, w{'PROPN/SPEC|deeleigen': 8}).
shapes(first,capital, w{'PROPN/SPEC|deeleigen': 9, 'PRON': -7, 'PROPN/N|eigen': -11}).
shapes(first,lower, w{'ADV': 12, 'PRON': 7, 'PRON/VNW|pers': 6, 'DET': 5, 'ADJ/ADJ|prenom': 2, 'NOUN': -6, 'NOUN/N|soort': -6, 'PROPN/SPEC|deeleigen': -9, 'PROPN': -10}).
shapes(first,mark, w{'PROPN/N|eigen': 8, 'PROPN': 4, 'PROPN/SPEC|deeleigen': -6}).
shapes(first,number, w{'ADJ/ADJ|vrij': 6, 'ADJ': 5}).
shapes(letter,mark, w{'PROPN/N|eigen': 4, 'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN': 3}).
shapes(lower,capital, w{'SCONJ': 9, 'SCONJ/VG|onder': 9, 'ADP/VZ|init': 6, 'DET/LID|bep': 6, 'NOUN': 6, 'NOUN/N|soort': 6, 'PRON/VNW|betr': 5, 'ADP': 3, 'AUX/WW|pv': 3, 'ADP/VZ|fin': -3, 'PRON': -3, 'ADJ': -4, 'X': -4, 'VERB': -5, 'PRON/VNW|pers': -6, 'X/SPEC|vreemd': -7}).
shapes(lower,lower, w{'DET': 11, 'PRON/VNW|pers': 11, 'ADV': 8, 'ADV/VNW|vb': 8, 'AUX/WW|pv': 8, 'PRON': 8, 'ADJ/TW|rang': 7, 'ADP': 7, 'ADV/VNW|onbep': 5, 'AUX': 5, 'PRON/VNW|bez': 4, 'DET/VNW|onbep': 3, 'VERB/WW|vd': 3, 'PRON/VNW|vb': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'ADJ/ADJ|vrij': 1, 'ADP/VZ|init': 1, 'PRON/VNW|onbep': 1, 'ADP/VZ|fin': -1, 'VERB/WW|od': -1, 'ADV/BW': -2, 'ADJ': -3, 'X': -3, 'CCONJ': -4, 'CCONJ/VG|neven': -4, 'DET/LID|bep': -4, 'ADJ/ADJ|prenom': -5, 'X/SPEC|vreemd': -6, 'VERB': -7, 'VERB/WW|inf': -7, 'PROPN': -13, 'PROPN/SPEC|deeleigen': -14}).
shapes(lower,mark, w{'ADP/VZ|fin': 13, 'ADJ/ADJ|nom': 9, 'PRON/VNW|pers': 9, 'NUM': 8, 'NUM/TW|hoofd': 8, 'AUX/WW|inf': 4, 'AUX/WW|pv': 4, 'ADJ': 3, 'VERB/WW|inf': 3, 'VERB/WW|vd': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'VERB/WW|pv': 2, 'AUX': 1, 'ADV': -5, 'VERB': -5, 'ADJ/ADJ|prenom': -6, 'DET/LID|onbep': -6, 'DET': -10, 'PRON/VNW|bez': -11, 'ADP/VZ|init': -13}).
shapes(lower,number, w{'ADP/VZ|init': 7, 'ADV': 4, 'ADJ': -5, 'ADJ/ADJ|vrij': -6}).
shapes(upper,capital, w{'PROPN/SPEC|deeleigen': 7}).
shapes(upper,lower, w{'PROPN/N|eigen': 10, 'PROPN': 5, 'PROPN/SPEC|deeleigen': -5}).
shapes(upper,mark, w{'PROPN/N|eigen': 9, 'PROPN': 7}).
unseen('',capital, w{'NOUN': 10, 'NOUN/N|soort': 10, 'PROPN': 4, 'PROPN/N|eigen': 3, 'X': -6, 'X/SPEC|vreemd': -6}).
unseen('',first, w{'PROPN': 9, 'PROPN/SPEC|deeleigen': 7, 'PROPN/N|eigen': 5, 'NOUN': 3, 'NOUN/N|soort': 3}).
unseen('',letter, w{'PROPN': 8}).
unseen('',lower, w{'ADJ/ADJ|prenom': 4, 'VERB': 4, 'NOUN': 3, 'NOUN/N|soort': 3, 'ADJ/ADJ|vrij': -3, 'PROPN': -3, 'PROPN/N|eigen': -8}).
unseen('',upper, w{'PROPN': 7, 'PROPN/SPEC|deeleigen': 5, 'PROPN/N|eigen': 4, 'NOUN': -3, 'NOUN/N|soort': -3}).
unseen('VERB/bare VERB/finite plural',lower, w{'VERB/WW|inf': 6, 'NOUN': 3, 'NOUN/N|soort': 3, 'VERB': 2}).
unseen('VERB/bare VERB/finite',lower, w{'VERB/WW|inf': 7, 'VERB': 3}).
unseen('VERB/finite VERB/participle',lower, w{'VERB/WW|pv': 5, 'VERB/WW|vd': 5}).
unseen('VERB/finite inflected_adjective',lower, w{'ADJ/ADJ|prenom': 5, 'ADJ': 4}).
unseen('VERB/finite noun plural',lower, w{'VERB': 8}).
unseen('VERB/finite noun',capital, w{'PROPN/N|eigen': -6}).
unseen('VERB/finite noun',lower, w{'PROPN/N|eigen': 3, 'NOUN': 2, 'NOUN/N|soort': 2}).
unseen('VERB/finite',capital, w{'PROPN': 4}).
unseen('VERB/finite',first, w{'PROPN': 5}).
unseen('VERB/finite',lower, w{'VERB/WW|pv': 4, 'ADV': 3, 'ADV/BW': 3, 'X': 3, 'X/SPEC|vreemd': 3}).
unseen('VERB/infl',lower, w{'VERB/WW|pv': 7}).
unseen('VERB/participle adjective',lower, w{'VERB/WW|vd': 7}).
unseen('VERB/participle',lower, w{'VERB/WW|vd': 10}).
unseen('adjective noun plural',capital, w{'ADJ/ADJ|vrij': 6, 'ADJ': 5, 'PROPN': -5}).
unseen('adjective noun',lower, w{'ADJ/ADJ|prenom': 4, 'NOUN': 4, 'NOUN/N|soort': 4, 'ADJ': 2}).
unseen('adjective plural',capital, w{'PROPN/N|eigen': 5}).
unseen('adjective plural',lower, w{'ADJ': 4}).
unseen('inflected_adjective noun',capital, w{'X': 6, 'X/SPEC|vreemd': 6}).
unseen('inflected_adjective noun',lower, w{'VERB': 3, 'VERB/WW|vd': 3}).
unseen(adjective,capital, w{'ADJ': 6, 'ADJ/ADJ|prenom': 5, 'PROPN/SPEC|deeleigen': 4}).
unseen(adjective,lower, w{'VERB/WW|od': 7, 'ADJ/ADJ|prenom': 4, 'ADJ/ADJ|vrij': 4, 'ADJ': 3}).
unseen(adverb,lower, w{'ADV': 7, 'ADV/BW': 7}).
unseen(graded_adjective,capital, w{'PROPN/N|eigen': 7}).
unseen(inflected_adjective,capital, w{'ADJ': 7, 'ADJ/ADJ|prenom': 7, 'PROPN': -3}).
unseen(inflected_adjective,lower, w{'VERB/WW|od': 7, 'VERB': 5, 'ADJ/ADJ|prenom': 4, 'VERB/WW|vd': 3}).
unseen(noun,capital, w{'NOUN': 8, 'NOUN/N|soort': 8, 'ADV': 7, 'ADV/BW': 7, 'PROPN/SPEC|deeleigen': 2, 'X': 2, 'X/SPEC|vreemd': 2}).
unseen(noun,first, w{'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN/N|eigen': 1}).
unseen(noun,lower, w{'NOUN': 5, 'NOUN/N|soort': 5}).
unseen(plural,capital, w{'PROPN/SPEC|deeleigen': 9, 'PROPN': 4}).
unseen(plural,lower, w{'NOUN': 3, 'NOUN/N|soort': 3, 'VERB': -1}).
usual_after_label('ADJ/ADJ|prenom ADJ/ADJ|nom','DET/LID|bep', w{'ADJ/ADJ|prenom': 4}).
usual_after_label('ADJ/ADJ|prenom ADJ/ADJ|vrij','ADP/VZ|init', w{'VERB': 5, 'VERB/WW|vd': 5}).
usual_after_label('ADJ/ADJ|prenom','DET/LID|bep', w{'PROPN': 5}).
usual_after_label('ADJ/ADJ|vrij ADJ/ADJ|prenom','ADP/VZ|init', w{'ADJ/ADJ|prenom': 6, 'ADJ/ADJ|vrij': -6}).
usual_after_label('ADJ/ADJ|vrij','ADP/VZ|init', w{'ADJ/ADJ|prenom': 11, 'ADJ': 5, 'ADJ/ADJ|vrij': -7}).
usual_after_label('ADJ/ADJ|vrij','AUX/WW|pv', w{'NOUN': 4, 'NOUN/N|soort': 4}).
usual_after_label('ADJ/ADJ|vrij','CCONJ/VG|neven', w{'VERB': 7, 'ADJ': -4}).
usual_after_label('ADJ/ADJ|vrij','DET/LID|onbep', w{'ADJ/ADJ|prenom': 15, 'ADJ/ADJ|vrij': -11}).
usual_after_label('ADJ/ADJ|vrij',start, w{'ADJ': 10}).
usual_after_label('ADP/VZ|init ADP/VZ|fin','VERB/WW|inf', w{'ADP/VZ|fin': 3, 'ADP/VZ|init': -3}).
usual_after_label('ADP/VZ|init','ADJ/ADJ|vrij', w{'ADP/VZ|fin': 7}).
usual_after_label('ADP/VZ|init','NOUN/N|soort', w{'ADP': 3}).
usual_after_label('ADP/VZ|init','NUM/TW|hoofd', w{'ADP/VZ|fin': 7, 'CCONJ': 4, 'CCONJ/VG|neven': 4, 'ADP/VZ|init': -4}).
usual_after_label('ADP/VZ|init','VERB/WW|inf', w{'ADP/VZ|init': 5}).
usual_after_label('ADP/VZ|init','VERB/WW|vd', w{'ADP/VZ|init': 6}).
usual_after_label('ADV/BW','ADP/VZ|init', w{'ADV/VNW|onbep': 5}).
usual_after_label('ADV/BW','ADV/BW', w{'ADV/BW': 3}).
usual_after_label('ADV/BW','DET/LID|onbep', w{'ADJ/ADJ|vrij': 6, 'ADJ/ADJ|prenom': -6}).
usual_after_label('ADV/BW','NOUN/N|soort', w{'VERB/WW|vd': 6}).
usual_after_label('ADV/BW','PRON/VNW|onbep', w{'ADJ/ADJ|prenom': 6}).
usual_after_label('ADV/BW','VERB/WW|pv', w{'ADV/VNW|onbep': 5}).
usual_after_label('ADV/VNW|aanw','VERB/WW|pv', w{'PRON': 3, 'PRON/VNW|aanw': 3, 'ADV': -3}).
usual_after_label('AUX/WW|inf AUX/WW|pv','ADJ/ADJ|vrij', w{'AUX/WW|inf': -6}).
usual_after_label('AUX/WW|inf AUX/WW|pv','NOUN/N|soort', w{'VERB/WW|inf': 4}).
usual_after_label('AUX/WW|inf AUX/WW|pv','VERB/WW|vd', w{'AUX/WW|inf': 4, 'AUX/WW|pv': -2}).
usual_after_label('AUX/WW|pv AUX/WW|inf','NOUN/N|soort', w{'AUX/WW|pv': 4}).
usual_after_label('AUX/WW|pv VERB/WW|pv',',', w{'VERB': 3, 'VERB/WW|pv': 3}).
usual_after_label('AUX/WW|pv VERB/WW|pv','ADV/BW', w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX/WW|pv': -3, 'AUX': -5}).
usual_after_label('AUX/WW|pv VERB/WW|pv','CCONJ/VG|neven', w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
usual_after_label('AUX/WW|pv VERB/WW|pv','NUM/TW|hoofd', w{'AUX': 7, 'AUX/WW|pv': 7, 'VERB': -7, 'VERB/WW|pv': -7}).
usual_after_label('AUX/WW|pv VERB/WW|pv','PROPN/N|eigen', w{'AUX': 7, 'AUX/WW|pv': 7, 'VERB': -6, 'VERB/WW|pv': -6}).
usual_after_label('AUX/WW|pv VERB/WW|pv','PROPN/SPEC|deeleigen', w{'AUX': 3, 'AUX/WW|pv': 3, 'VERB': -3, 'VERB/WW|pv': -3}).
usual_after_label('AUX/WW|pv','ADV/BW', w{'AUX': 5, 'AUX/WW|pv': 5, 'VERB': -5, 'VERB/WW|pv': -5}).
usual_after_label('AUX/WW|pv','NOUN/N|soort', w{'VERB': -1}).
usual_after_label('AUX/WW|pv','PRON/VNW|onbep', w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX': -5, 'AUX/WW|pv': -5}).
usual_after_label('CCONJ/VG|neven',',', w{'CCONJ': 10, 'CCONJ/VG|neven': 10}).
usual_after_label('NOUN/N|soort PROPN/SPEC|deeleigen','ADP/VZ|init', w{'X': 4, 'X/SPEC|vreemd': 4}).
usual_after_label('NOUN/N|soort VERB/WW|inf','NOUN/N|soort', w{'VERB/WW|pv': 6}).
usual_after_label('NOUN/N|soort','ADP/VZ|init', w{'ADJ/ADJ|vrij': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/N|eigen': -5, 'PROPN': -6}).
usual_after_label('NOUN/N|soort','CCONJ/VG|neven', w{'X': 4, 'X/SPEC|vreemd': 4}).
usual_after_label('NOUN/N|soort','DET/LID|bep', w{'VERB': 6, 'VERB/WW|od': 5, 'PROPN/SPEC|deeleigen': 3, 'PROPN/N|eigen': -4}).
usual_after_label('NOUN/N|soort','NOUN/N|soort', w{'NOUN': 5, 'NOUN/N|soort': 5}).
usual_after_label('NOUN/N|soort','PROPN/SPEC|deeleigen', w{'NOUN': -4, 'NOUN/N|soort': -4}).
usual_after_label('NOUN/N|soort',-, w{'PROPN': 10}).
usual_after_label('NOUN/N|soort',start, w{'VERB': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'VERB/WW|pv': 4, 'PROPN': -7}).
usual_after_label('PRON/VNW|betr DET/VNW|aanw','NOUN/N|soort', w{'PRON/VNW|betr': 5}).
usual_after_label('PRON/VNW|bez AUX/WW|pv','ADJ/ADJ|vrij', w{'AUX/WW|inf': 4, 'AUX': 3}).
usual_after_label('PRON/VNW|bez AUX/WW|pv','ADP/VZ|init', w{'PRON': 1, 'PRON/VNW|bez': 1, 'AUX': -4, 'AUX/WW|pv': -8}).
usual_after_label('PRON/VNW|bez AUX/WW|pv','ADV/VNW|aanw', w{'VERB': 3, 'VERB/WW|pv': 3}).
usual_after_label('PRON/VNW|bez AUX/WW|pv','NOUN/N|soort', w{'PRON': -4, 'PRON/VNW|bez': -4}).
usual_after_label('PRON/VNW|bez AUX/WW|pv','PROPN/N|eigen', w{'AUX': 4, 'AUX/WW|pv': 4}).
usual_after_label('PRON/VNW|onbep ADV/VNW|onbep','ADV/BW', w{'ADV': 5, 'ADV/VNW|onbep': 5}).
usual_after_label('PRON/VNW|vb PRON/VNW|onbep','ADV/BW', w{'PRON/VNW|onbep': 4}).
usual_after_label('PROPN/N|eigen ADJ/ADJ|prenom','ADP/VZ|init', w{'ADJ': 5, 'ADJ/ADJ|prenom': 5, 'PROPN/N|eigen': -4, 'PROPN': -5}).
usual_after_label('PROPN/N|eigen','ADJ/ADJ|prenom', w{'PROPN/N|eigen': 6, 'PROPN': 5}).
usual_after_label('PROPN/N|eigen','ADP/VZ|init', w{'PROPN/N|eigen': 8, 'PROPN': 3}).
usual_after_label('PROPN/N|eigen','DET/LID|bep', w{'PROPN/N|eigen': 4}).
usual_after_label('PROPN/N|eigen','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 5}).
usual_after_label('PROPN/SPEC|deeleigen',',', w{'X': 4, 'X/SPEC|vreemd': 4, 'PROPN/SPEC|deeleigen': -6}).
usual_after_label('PROPN/SPEC|deeleigen','ADP/VZ|init', w{'PROPN/SPEC|deeleigen': 6}).
usual_after_label('PROPN/SPEC|deeleigen','NOUN/N|soort', w{'PROPN/N|eigen': 5}).
usual_after_label('PROPN/SPEC|deeleigen','PROPN/SPEC|deeleigen', w{'PROPN/SPEC|deeleigen': 1}).
usual_after_label('SCONJ/VG|onder PRON/VNW|aanw','AUX/WW|pv', w{'PRON/VNW|aanw': 1}).
usual_after_label('SCONJ/VG|onder PRON/VNW|aanw','NOUN/N|soort', w{'PRON/VNW|betr': 2, 'PRON': 1}).
usual_after_label('SCONJ/VG|onder PRON/VNW|aanw','VERB/WW|pv', w{'SCONJ': 4, 'SCONJ/VG|onder': 4}).
usual_after_label('VERB/WW|inf VERB/WW|pv','VERB/WW|pv', w{'VERB/WW|inf': 6}).
usual_after_label('VERB/WW|inf VERB/WW|vd','AUX/WW|pv', w{'VERB/WW|vd': 7, 'VERB/WW|inf': -7}).
usual_after_label('VERB/WW|inf VERB/WW|vd','NOUN/N|soort', w{'VERB/WW|vd': -8}).
usual_after_label('VERB/WW|inf','ADP/VZ|init', w{'VERB/WW|inf': 4}).
usual_after_label('VERB/WW|inf','CCONJ/VG|neven', w{'VERB/WW|pv': 4}).
usual_after_label('VERB/WW|inf','NOUN/N|soort', w{'VERB/WW|pv': 3}).
usual_after_label('VERB/WW|inf','PROPN/N|eigen', w{'VERB/WW|inf': -5}).
usual_after_label('VERB/WW|od','DET/LID|bep', w{'VERB/WW|od': 6}).
usual_after_label('VERB/WW|pv VERB/WW|inf','NOUN/N|soort', w{'VERB/WW|inf': 3}).
usual_after_label('VERB/WW|pv VERB/WW|inf','VERB/WW|inf', w{'VERB/WW|pv': 4, 'VERB/WW|inf': -4}).
usual_after_label('VERB/WW|pv','ADV/BW', w{'ADJ': 5, 'ADJ/ADJ|vrij': 5}).
usual_after_label('VERB/WW|pv','PROPN/N|eigen', w{'VERB/WW|inf': 6}).
usual_after_label('VERB/WW|vd','NOUN/N|soort', w{'VERB/WW|vd': 3}).
usual_after_label('VERB/bare VERB/finite plural','ADJ/ADJ|vrij', w{'VERB/WW|pv': 2}).
usual_after_label('VERB/bare VERB/finite plural','ADP/VZ|init', w{'NOUN': 1, 'NOUN/N|soort': 1, 'VERB': -1}).
usual_after_label('VERB/bare VERB/finite plural','ADV/BW', w{'NOUN': 4, 'NOUN/N|soort': 4}).
usual_after_label('VERB/bare VERB/finite','VERB/WW|pv', w{'NOUN': 5, 'NOUN/N|soort': 5}).
usual_after_label('VERB/finite VERB/participle adjective','AUX/WW|pv', w{'VERB/WW|vd': 5, 'VERB': 3}).
usual_after_label('VERB/finite VERB/participle','NOUN/N|soort', w{'VERB/WW|vd': 4}).
usual_after_label('VERB/finite noun',',', w{'VERB': 4, 'VERB/WW|pv': 4}).
usual_after_label('VERB/finite noun','DET/LID|bep', w{'PROPN': 4, 'PROPN/N|eigen': 4}).
usual_after_label('VERB/finite',',', w{'X': 5, 'X/SPEC|vreemd': 5}).
usual_after_label('VERB/finite','ADJ/ADJ|vrij', w{'VERB/WW|vd': 5, 'VERB/WW|pv': -7}).
usual_after_label('VERB/finite','DET/LID|onbep', w{'ADJ/ADJ|vrij': 7}).
usual_after_label('VERB/finite',start, w{'PROPN': 5}).
usual_after_label('X/SPEC|vreemd PROPN/SPEC|deeleigen','DET/LID|bep', w{'X': 4, 'X/SPEC|vreemd': 4}).
usual_after_label('X/SPEC|vreemd','DET/LID|bep', w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5}).
usual_after_label('adjective noun',',', w{'ADJ/ADJ|prenom': 4}).
usual_after_label('inflected_adjective noun','DET/LID|bep', w{'VERB': 5, 'VERB/WW|vd': 4}).
usual_after_label(adjective,'ADV/BW', w{'VERB': 5}).
usual_after_label(adjective,'AUX/WW|pv', w{'ADJ/ADJ|vrij': 3}).
usual_after_label(adjective,'DET/LID|bep', w{'ADJ/ADJ|prenom': 6}).
usual_after_label(adjective,'DET/LID|onbep', w{'ADJ/ADJ|vrij': 4, 'ADJ/ADJ|prenom': -3}).
usual_after_label(adjective,'NOUN/N|soort', w{'ADJ/ADJ|vrij': 7, 'ADJ': 5}).
usual_after_label(capital,',', w{'PROPN': 7, 'NOUN': -3, 'NOUN/N|soort': -3}).
usual_after_label(capital,'ADJ/ADJ|prenom', w{'PROPN/SPEC|deeleigen': 4}).
usual_after_label(capital,'ADP/VZ|init', w{'PROPN/N|eigen': 2, 'NOUN': -4, 'NOUN/N|soort': -4}).
usual_after_label(capital,'CCONJ/VG|neven', w{'PROPN/N|eigen': 2, 'PROPN/SPEC|deeleigen': -3}).
usual_after_label(capital,'DET/LID|bep', w{'ADJ': 6, 'PROPN/N|eigen': 6, 'ADJ/ADJ|prenom': 4}).
usual_after_label(capital,'NOUN/N|soort', w{'X': 4, 'X/SPEC|vreemd': 4, 'PROPN/N|eigen': 2}).
usual_after_label(capital,'PRON/VNW|bez', w{'PROPN/N|eigen': 5}).
usual_after_label(capital,'PROPN/SPEC|deeleigen', w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/SPEC|deeleigen': 4, 'PROPN/N|eigen': -5}).
usual_after_label(capital,'SCONJ/VG|onder', w{'PROPN/N|eigen': 6, 'PROPN/SPEC|deeleigen': -5}).
usual_after_label(capital,'VERB/WW|vd', w{'PROPN/N|eigen': 6}).
usual_after_label(capital,:, w{'PROPN/N|eigen': 4}).
usual_after_label(de,start, w{'VERB': 6}).
usual_after_label(en,start, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN/SPEC|deeleigen': 3}).
usual_after_label(inflected_adjective,'ADP/VZ|init', w{'VERB': 3}).
usual_after_label(inflected_adjective,'DET/LID|bep', w{'VERB/WW|vd': 1}).
usual_after_label(inflected_adjective,'DET/LID|onbep', w{'VERB/WW|vd': 5}).
usual_after_label(le,'DET/LID|bep', w{'X': 7, 'X/SPEC|vreemd': 7, 'NOUN': -6, 'NOUN/N|soort': -6}).
usual_after_label(noun,'DET/LID|bep', w{'PROPN': 1}).
usual_after_label(noun,'PROPN/N|eigen', w{'PROPN/N|eigen': 5}).
usual_after_label(noun,start, w{'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN/N|eigen': 1}).
usual_after_label(plural,'DET/LID|bep', w{'VERB/WW|vd': 3}).
usual_after_label(plural,'NUM/TW|hoofd', w{'VERB/WW|od': 5}).
usual_after_label(rs,start, w{'NOUN': 4, 'NOUN/N|soort': 4}).
usual_after_label(te,'DET/LID|bep', w{'VERB/WW|vd': 5, 'VERB': 4}).
usual_after_label(upper,'DET/LID|bep', w{'PROPN': 5, 'PROPN/N|eigen': 4, 'NOUN': -5, 'NOUN/N|soort': -5}).
usual_before_usual('ADJ/ADJ|prenom','ADJ/ADJ|prenom', w{'ADJ/ADJ|prenom': -6}).
usual_before_usual('ADJ/ADJ|prenom','NOUN/N|soort', w{'ADJ/ADJ|prenom': 9, 'PROPN/SPEC|deeleigen': 4, 'ADJ': 3}).
usual_before_usual('ADJ/ADJ|prenom',capital, w{'ADJ/ADJ|prenom': 7, 'NOUN': 5, 'NOUN/N|soort': 5}).
usual_before_usual('ADJ/ADJ|vrij','NOUN/N|soort', w{'ADJ/ADJ|prenom': -4}).
usual_before_usual('ADJ/ADJ|vrij','NUM/TW|hoofd', w{'ADV': 6, 'ADV/BW': 6}).
usual_before_usual('ADP/VZ|init ADP/VZ|fin','ADP/VZ|init', w{'ADP/VZ|fin': 9, 'ADP/VZ|init': -9}).
usual_before_usual('ADP/VZ|init ADP/VZ|fin','ADV/BW', w{'ADP/VZ|fin': 5}).
usual_before_usual('ADP/VZ|init',',', w{'ADP/VZ|fin': 8, 'ADP/VZ|init': -8}).
usual_before_usual('ADP/VZ|init','AUX/WW|pv VERB/WW|pv', w{'ADP/VZ|fin': 4}).
usual_before_usual('ADP/VZ|init','DET/LID|bep PRON/VNW|pers', w{'ADP/VZ|init': 6, 'ADP/VZ|fin': -5}).
usual_before_usual('ADP/VZ|init','DET/LID|bep', w{'ADP/VZ|init': 8, 'ADP/VZ|fin': -2}).
usual_before_usual('ADP/VZ|init','NOUN/N|soort', w{'ADP/VZ|init': 2, 'ADP/VZ|fin': -3}).
usual_before_usual('ADP/VZ|init','NUM/TW|hoofd', w{'ADJ': 5, 'ADJ/ADJ|vrij': 5, 'ADP/VZ|init': 3}).
usual_before_usual('ADP/VZ|init','PRON/VNW|bez AUX/WW|pv', w{'ADP/VZ|init': 4}).
usual_before_usual('ADP/VZ|init','PROPN/SPEC|deeleigen DET/LID|bep', w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 4, 'ADP': -4, 'ADP/VZ|init': -4}).
usual_before_usual('ADP/VZ|init','PROPN/SPEC|deeleigen', w{'ADP/VZ|init': -4}).
usual_before_usual('ADP/VZ|init',capital, w{'ADP/VZ|init': 2}).
usual_before_usual('ADP/VZ|init',end, w{'ADP/VZ|init': -2}).
usual_before_usual('ADV/BW ADV/VNW|onbep','ADP/VZ|init', w{'ADV/BW': 8}).
usual_before_usual('ADV/BW','ADP/VZ|init', w{'ADV/BW': 8}).
usual_before_usual('ADV/BW','DET/LID|onbep', w{'CCONJ': 5, 'CCONJ/VG|neven': 5, 'ADV': -4, 'ADV/BW': -4}).
usual_before_usual('ADV/BW',-, w{'ADJ': 4, 'ADJ/ADJ|vrij': 3, 'ADV': -6}).
usual_before_usual('ADV/VNW|aanw','NUM/TW|hoofd', w{'ADV/VNW|onbep': 5}).
usual_before_usual('AUX/WW|inf AUX/WW|pv','ADP/VZ|init', w{'VERB/WW|inf': 5}).
usual_before_usual('AUX/WW|inf AUX/WW|pv','CCONJ/VG|neven', w{'AUX/WW|inf': -4}).
usual_before_usual('AUX/WW|inf AUX/WW|pv','VERB/WW|vd', w{'AUX/WW|inf': 2}).
usual_before_usual('AUX/WW|inf AUX/WW|pv',end, w{'VERB': 4, 'AUX': -4}).
usual_before_usual('AUX/WW|pv AUX/WW|inf','PRON/VNW|bez AUX/WW|pv', w{'AUX/WW|inf': 6}).
usual_before_usual('AUX/WW|pv AUX/WW|inf','VERB/WW|inf', w{'AUX/WW|inf': 6}).
usual_before_usual('AUX/WW|pv VERB/WW|pv','ADJ/ADJ|vrij ADJ/ADJ|prenom', w{'VERB': 6, 'VERB/WW|pv': 6, 'AUX': -6, 'AUX/WW|pv': -6}).
usual_before_usual('AUX/WW|pv VERB/WW|pv','ADP/VZ|init ADP/VZ|fin', w{'VERB': 7, 'VERB/WW|pv': 7, 'AUX': -7, 'AUX/WW|pv': -7}).
usual_before_usual('AUX/WW|pv VERB/WW|pv','ADP/VZ|init', w{'VERB': 3, 'VERB/WW|inf': 3, 'AUX': -2, 'AUX/WW|pv': -2}).
usual_before_usual('AUX/WW|pv VERB/WW|pv','CCONJ/VG|neven', w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX/WW|pv': -2, 'AUX': -3}).
usual_before_usual('AUX/WW|pv VERB/WW|pv','DET/LID|onbep', w{'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -4, 'AUX/WW|pv': -4}).
usual_before_usual('AUX/WW|pv VERB/WW|pv','DET/VNW|onbep', w{'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -4, 'AUX/WW|pv': -4}).
usual_before_usual('AUX/WW|pv VERB/WW|pv','PROPN/N|eigen', w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX': -5, 'AUX/WW|pv': -5}).
usual_before_usual('AUX/WW|pv VERB/WW|pv','SCONJ/VG|onder', w{'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -4, 'AUX/WW|pv': -4}).
usual_before_usual('AUX/WW|pv VERB/WW|pv',end, w{'VERB/WW|pv': 5, 'VERB': 4}).
usual_before_usual('AUX/WW|pv',',', w{'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -4, 'AUX/WW|pv': -4}).
usual_before_usual('AUX/WW|pv','ADP/VZ|init', w{'AUX': 3, 'AUX/WW|pv': 3}).
usual_before_usual('AUX/WW|pv','ADV/BW', w{'VERB': 2, 'VERB/WW|pv': 2, 'AUX': -2, 'AUX/WW|pv': -2}).
usual_before_usual('AUX/WW|pv',end, w{'VERB/WW|pv': 1}).
usual_before_usual('DET/LID|bep PRON/VNW|pers','ADV/BW', w{'PRON': 2, 'PRON/VNW|pers': 2, 'DET': -2, 'DET/LID|bep': -2}).
usual_before_usual('DET/LID|bep','ADJ/ADJ|prenom', w{'PROPN': 3, 'PROPN/SPEC|deeleigen': 3, 'DET': -3, 'DET/LID|bep': -3}).
usual_before_usual('NOUN/N|soort ADJ/ADJ|vrij','ADP/VZ|init', w{'NOUN': -3, 'NOUN/N|soort': -3}).
usual_before_usual('NOUN/N|soort',',', w{'PROPN/N|eigen': 7, 'PROPN': 6, 'NOUN': -3, 'NOUN/N|soort': -3}).
usual_before_usual('NOUN/N|soort','ADP/VZ|init', w{'VERB/WW|inf': 3}).
usual_before_usual('NOUN/N|soort','AUX/WW|pv VERB/WW|pv', w{'NOUN': 6, 'NOUN/N|soort': 6}).
usual_before_usual('NOUN/N|soort','CCONJ/VG|neven', w{'PROPN/N|eigen': 5, 'X/SPEC|afgebr': 4, 'VERB': -3}).
usual_before_usual('NOUN/N|soort','SCONJ/VG|onder PRON/VNW|aanw', w{'VERB': 7, 'VERB/WW|pv': 7}).
usual_before_usual('NOUN/N|soort','VERB/WW|pv', w{'VERB/WW|pv': 4}).
usual_before_usual('NOUN/N|soort','VERB/finite', w{'X': 4, 'X/SPEC|vreemd': 4}).
usual_before_usual('NOUN/N|soort',-, w{'ADJ': 8, 'ADJ/ADJ|vrij': 6, 'VERB/WW|od': 6, 'VERB': 4, 'NOUN': -12, 'NOUN/N|soort': -12}).
usual_before_usual('NOUN/N|soort',adverb, w{'VERB': 6, 'VERB/WW|pv': 6}).
usual_before_usual('NOUN/N|soort',capital, w{'NOUN': 4, 'NOUN/N|soort': 4}).
usual_before_usual('NOUN/N|soort',end, w{'VERB/WW|inf': 8}).
usual_before_usual('NOUN/N|soort',letter, w{'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN': -6, 'PROPN/SPEC|deeleigen': -6}).
usual_before_usual('PRON/VNW|bez AUX/WW|pv',',', w{'AUX': 6}).
usual_before_usual('PRON/VNW|bez AUX/WW|pv','ADJ/ADJ|prenom', w{'PRON': 4, 'PRON/VNW|bez': 4}).
usual_before_usual('PRON/VNW|bez AUX/WW|pv','ADV/BW', w{'AUX/WW|pv': 3, 'VERB': 3, 'VERB/WW|pv': 3, 'PRON': -4, 'PRON/VNW|bez': -4}).
usual_before_usual('PRON/VNW|bez AUX/WW|pv','ADV/VNW|aanw', w{'VERB': 7, 'VERB/WW|pv': 7}).
usual_before_usual('PRON/VNW|bez AUX/WW|pv','CCONJ/VG|neven', w{'AUX/WW|inf': 6}).
usual_before_usual('PRON/VNW|bez AUX/WW|pv','DET/LID|bep', w{'AUX/WW|pv': 5}).
usual_before_usual('PRON/VNW|bez AUX/WW|pv','NOUN/N|soort', w{'PRON': 4, 'PRON/VNW|bez': 4, 'AUX': -3}).
usual_before_usual('PRON/VNW|bez AUX/WW|pv',end, w{'VERB/WW|pv': 5, 'AUX/WW|inf': 4, 'AUX/WW|pv': -3}).
usual_before_usual('PROPN/N|eigen ADJ/ADJ|prenom',-, w{'ADJ': 6, 'ADJ/ADJ|prenom': 6}).
usual_before_usual('PROPN/N|eigen','ADP/VZ|init', w{'PROPN': 5, 'PROPN/N|eigen': 4, 'NOUN': -2, 'NOUN/N|soort': -2}).
usual_before_usual('PROPN/N|eigen',-, w{'NOUN': 10, 'NOUN/N|soort': 10, 'PROPN': -6, 'PROPN/N|eigen': -10}).
usual_before_usual('PROPN/N|eigen',end, w{'PROPN/N|eigen': 7}).
usual_before_usual('PROPN/SPEC|deeleigen','ADP/VZ|init', w{'PROPN': 3, 'PROPN/SPEC|deeleigen': 3}).
usual_before_usual('PROPN/SPEC|deeleigen',-, w{'PROPN/SPEC|deeleigen': -8}).
usual_before_usual('PROPN/SPEC|deeleigen',capital, w{'PROPN/SPEC|deeleigen': 5}).
usual_before_usual('SCONJ/VG|onder ADV/BW','ADP/VZ|init', w{'SCONJ': 5, 'SCONJ/VG|onder': 5, 'ADV': -3, 'ADV/BW': -3}).
usual_before_usual('SCONJ/VG|onder PRON/VNW|aanw','ADP/VZ|init', w{'PRON/VNW|betr': 5}).
usual_before_usual('SCONJ/VG|onder PRON/VNW|aanw','VERB/WW|pv', w{'PRON': 6, 'PRON/VNW|aanw': 6}).
usual_before_usual('VERB/WW|inf VERB/WW|pv','ADP/VZ|init', w{'VERB/WW|pv': 4, 'VERB/WW|inf': -7}).
usual_before_usual('VERB/WW|inf VERB/WW|pv','CCONJ/VG|neven', w{'NOUN': 7, 'NOUN/N|soort': 7, 'VERB': -7, 'VERB/WW|inf': -7}).
usual_before_usual('VERB/WW|inf VERB/WW|pv',end, w{'VERB/WW|inf': 6}).
usual_before_usual('VERB/WW|inf',',', w{'VERB/WW|inf': 5}).
usual_before_usual('VERB/WW|inf','ADP/VZ|init', w{'VERB/WW|inf': 9, 'VERB': 8, 'NOUN': -8, 'NOUN/N|soort': -8}).
usual_before_usual('VERB/WW|inf','SCONJ/VG|onder PRON/VNW|aanw', w{'NOUN': 4, 'NOUN/N|soort': 4, 'VERB': -4}).
usual_before_usual('VERB/WW|pv VERB/WW|inf',end, w{'VERB/WW|inf': 8}).
usual_before_usual('VERB/WW|pv','ADP/VZ|init', w{'VERB/WW|inf': 5, 'VERB/WW|pv': 4}).
usual_before_usual('VERB/WW|vd',:, w{'ADJ': 5, 'ADJ/ADJ|vrij': 5, 'VERB/WW|vd': -5}).
usual_before_usual('VERB/bare VERB/finite plural',',', w{'VERB/WW|inf': 3}).
usual_before_usual('VERB/bare VERB/finite plural','ADP/VZ|init', w{'VERB/WW|inf': 4}).
usual_before_usual('VERB/bare VERB/finite plural',end, w{'VERB/WW|inf': 5}).
usual_before_usual('VERB/bare VERB/finite',end, w{'VERB/WW|inf': 5}).
usual_before_usual('VERB/finite VERB/participle adjective','ADP/VZ|init', w{'ADJ': 8, 'ADJ/ADJ|vrij': 8}).
usual_before_usual('VERB/finite noun','X/SPEC|vreemd', w{'X': 5, 'X/SPEC|vreemd': 5}).
usual_before_usual('VERB/finite noun',-, w{'PROPN': 9, 'PROPN/N|eigen': 9, 'NOUN': -9, 'NOUN/N|soort': -9}).
usual_before_usual('VERB/finite','ADP/VZ|init', w{'VERB/WW|pv': 3}).
usual_before_usual('VERB/finite','NOUN/N|soort', w{'VERB/WW|vd': 9}).
usual_before_usual('X/SPEC|vreemd PROPN/SPEC|deeleigen',capital, w{'X': 6, 'X/SPEC|vreemd': 6}).
usual_before_usual('adjective noun',',', w{'NOUN': 2, 'NOUN/N|soort': 2}).
usual_before_usual('adjective noun','CCONJ/VG|neven', w{'ADJ/ADJ|prenom': 6, 'ADJ': 5, 'NOUN': -5, 'NOUN/N|soort': -5}).
usual_before_usual('adjective plural','ADP/VZ|init', w{'ADV': 7, 'ADV/BW': 7}).
usual_before_usual(adjective,',', w{'ADJ/ADJ|vrij': 8}).
usual_before_usual(adjective,'AUX/WW|pv VERB/WW|pv', w{'PROPN': 4, 'PROPN/N|eigen': 4}).
usual_before_usual(adjective,'NOUN/N|soort', w{'ADJ/ADJ|prenom': 6, 'ADJ/ADJ|vrij': -7}).
usual_before_usual(adjective,'VERB/participle', w{'ADV': 7, 'ADV/BW': 7, 'ADJ': -7}).
usual_before_usual(adjective,adjective, w{'ADJ/ADJ|vrij': 8}).
usual_before_usual(adjective,inflected_adjective, w{'ADJ/ADJ|vrij': 5}).
usual_before_usual(capital,',', w{'PROPN': 3, 'PROPN/N|eigen': 2}).
usual_before_usual(capital,'ADP/VZ|init', w{'NOUN': 5, 'NOUN/N|soort': 5}).
usual_before_usual(capital,'ADV/BW', w{'PROPN/N|eigen': 3}).
usual_before_usual(capital,'AUX/WW|pv VERB/WW|pv', w{'PROPN': 4, 'PROPN/N|eigen': 3, 'NOUN': -4, 'NOUN/N|soort': -4}).
usual_before_usual(capital,'CCONJ/VG|neven SCONJ/VG|onder', w{'PROPN/SPEC|deeleigen': 6, 'PROPN': 4, 'X': 4, 'X/SPEC|vreemd': 4, 'PROPN/N|eigen': -2}).
usual_before_usual(capital,'CCONJ/VG|neven', w{'NOUN': 2, 'NOUN/N|soort': 2}).
usual_before_usual(capital,'NOUN/N|soort', w{'PROPN/SPEC|deeleigen': -2}).
usual_before_usual(capital,'PROPN/SPEC|deeleigen', w{'ADJ': 7, 'ADJ/ADJ|prenom': 7}).
usual_before_usual(capital,'SCONJ/VG|onder', w{'PROPN/N|eigen': 7}).
usual_before_usual(capital,'VERB/WW|pv', w{'NOUN': -4, 'NOUN/N|soort': -4}).
usual_before_usual(capital,'VERB/finite', w{'NOUN': 6, 'NOUN/N|soort': 6}).
usual_before_usual(capital,'VERB/participle', w{'PROPN': 4}).
usual_before_usual(capital,-, w{'NOUN': -4, 'NOUN/N|soort': -4}).
usual_before_usual(capital,capital, w{'PROPN/SPEC|deeleigen': 3, 'X': 1, 'X/SPEC|vreemd': 1, 'PROPN': -3}).
usual_before_usual(capital,end, w{'PROPN': 2, 'PROPN/N|eigen': 2}).
usual_before_usual(capital,noun, w{'PROPN/SPEC|deeleigen': 5}).
usual_before_usual(capital,opening, w{'PROPN/N|eigen': 8, 'PROPN': 3}).
usual_before_usual(de,'NOUN/N|soort', w{'VERB/WW|od': 7}).
usual_before_usual(en,'ADP/VZ|init', w{'VERB': 9, 'VERB/WW|inf': 7, 'NOUN': -6, 'NOUN/N|soort': -6}).
usual_before_usual(en,'AUX/WW|pv VERB/WW|pv', w{'PROPN/SPEC|deeleigen': 6}).
usual_before_usual(en,'VERB/WW|vd', w{'X': 5, 'X/SPEC|vreemd': 5}).
usual_before_usual(en,end, w{'VERB/WW|vd': 3}).
usual_before_usual(en,opening, w{'X': 6, 'X/SPEC|vreemd': 6, 'NOUN': -5, 'NOUN/N|soort': -5}).
usual_before_usual(inflected_adjective,'NOUN/N|soort', w{'VERB/WW|vd': 4, 'VERB': 3}).
usual_before_usual(letter,-, w{'PROPN/N|eigen': 8, 'PROPN': 7, 'NOUN': -3, 'NOUN/N|soort': -3}).
usual_before_usual(nd,'ADP/VZ|init', w{'NOUN': 3, 'NOUN/N|soort': 3}).
usual_before_usual(noun,',', w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN': -4}).
usual_before_usual(noun,'ADP/VZ|init', w{'NOUN': 2, 'NOUN/N|soort': 2}).
usual_before_usual(noun,'AUX/WW|pv VERB/WW|pv', w{'NOUN': 8, 'NOUN/N|soort': 8, 'PROPN/N|eigen': -6, 'PROPN': -7}).
usual_before_usual(noun,'DET/LID|bep', w{'PROPN/SPEC|deeleigen': 5}).
usual_before_usual(noun,'VERB/WW|inf', w{'ADV': 4, 'ADV/BW': 4, 'NOUN': -5, 'NOUN/N|soort': -5}).
usual_before_usual(noun,-, w{'NOUN': -8, 'NOUN/N|soort': -8}).
usual_before_usual(noun,:, w{'PROPN/N|eigen': 3}).
usual_before_usual(noun,end, w{'NOUN': 3, 'NOUN/N|soort': 3}).
usual_before_usual(plural,',', w{'X': 8, 'X/SPEC|vreemd': 8, 'VERB/WW|od': 5}).
usual_before_usual(plural,'VERB/WW|pv VERB/WW|inf', w{'ADJ/ADJ|prenom': 5}).
usual_before_usual(plural,end, w{'NOUN': 4, 'NOUN/N|soort': 4}).
usual_before_usual(upper,-, w{'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN/N|eigen': -7, 'PROPN': -8}).
usual_before_usual(upper,capital, w{'PROPN/SPEC|deeleigen': 8}).
usual_with_shape('ADJ/ADJ|nom',lower, w{'ADJ': 8, 'ADJ/ADJ|vrij': 8}).
usual_with_shape('ADJ/ADJ|prenom ADJ/ADJ|nom',lower, w{'ADJ/ADJ|prenom': 4}).
usual_with_shape('ADJ/ADJ|prenom PROPN/SPEC|deeleigen',capital, w{'ADJ': 3, 'ADJ/ADJ|prenom': 3}).
usual_with_shape('ADJ/ADJ|prenom',capital, w{'PROPN/SPEC|deeleigen': -2}).
usual_with_shape('ADJ/ADJ|prenom',lower, w{'ADJ': 12, 'ADJ/ADJ|prenom': 5, 'VERB': -6}).
usual_with_shape('ADJ/ADJ|vrij ADJ/ADJ|prenom',lower, w{'ADJ': 8, 'ADJ/ADJ|vrij': 7, 'ADJ/ADJ|prenom': 4}).
usual_with_shape('ADJ/ADJ|vrij',first, w{'ADJ': 10}).
usual_with_shape('ADJ/ADJ|vrij',lower, w{'ADJ/ADJ|vrij': 11, 'ADJ': 8, 'ADV': -4, 'ADV/BW': -4, 'VERB': -5}).
usual_with_shape('ADP/VZ|init ADP/VZ|fin',lower, w{'ADP/VZ|init': 8, 'ADP/VZ|fin': -6}).
usual_with_shape('ADP/VZ|init',capital, w{'PROPN': 3, 'PROPN/SPEC|deeleigen': 3, 'ADP/VZ|init': -2, 'ADP': -3}).
usual_with_shape('ADP/VZ|init',lower, w{'ADP': 4, 'ADP/VZ|init': 4, 'ADP/VZ|fin': -2, 'CCONJ': -2, 'CCONJ/VG|neven': -2, 'PROPN': -2, 'PROPN/SPEC|deeleigen': -2}).
usual_with_shape('ADV/BW ADV/VNW|onbep',lower, w{'ADV/BW': 13, 'ADV/VNW|onbep': -9}).
usual_with_shape('ADV/BW SCONJ/VG|onder',lower, w{'SCONJ': 3, 'SCONJ/VG|onder': 3}).
usual_with_shape('ADV/BW',lower, w{'ADV': 14, 'ADV/BW': 12, 'ADJ': 2, 'ADJ/ADJ|vrij': -2, 'CCONJ': -4, 'CCONJ/VG|neven': -4, 'VERB': -5, 'NOUN': -6, 'NOUN/N|soort': -6}).
usual_with_shape('ADV/VNW|aanw',lower, w{'ADV/VNW|aanw': 2, 'ADV': -3, 'ADV/VNW|onbep': -3}).
usual_with_shape('ADV/VNW|onbep PRON/VNW|onbep',lower, w{'PRON': 5, 'PRON/VNW|onbep': 5}).
usual_with_shape('ADV/VNW|vb',lower, w{'ADJ/ADJ|vrij': 8, 'ADJ': 7}).
usual_with_shape('AUX/WW|inf AUX/WW|pv',lower, w{'AUX/WW|pv': 4}).
usual_with_shape('AUX/WW|pv AUX/WW|inf',lower, w{'AUX/WW|inf': 5}).
usual_with_shape('AUX/WW|pv VERB/WW|pv',lower, w{'AUX/WW|pv': 5, 'AUX': 3, 'VERB': -2, 'VERB/WW|pv': -2}).
usual_with_shape('AUX/WW|pv',lower, w{'VERB/WW|pv': 5, 'AUX/WW|pv': 3, 'AUX': 2}).
usual_with_shape('CCONJ/VG|neven SCONJ/VG|onder',lower, w{'CCONJ': 3, 'CCONJ/VG|neven': 3, 'SCONJ': -8, 'SCONJ/VG|onder': -8}).
usual_with_shape('CCONJ/VG|neven',lower, w{'ADV': 6, 'ADV/BW': 6, 'PROPN': -3}).
usual_with_shape('DET/LID|bep PRON/VNW|pers',lower, w{'PRON': 3, 'PRON/VNW|pers': 3, 'DET': -3, 'DET/LID|bep': -3}).
usual_with_shape('DET/VNW|onbep ADV/VNW|onbep',lower, w{'ADV/VNW|onbep': 4}).
usual_with_shape('DET/VNW|onbep PRON/VNW|onbep',lower, w{'DET': 5, 'DET/VNW|onbep': 5, 'PRON': -4, 'PRON/VNW|onbep': -4}).
usual_with_shape('DET/VNW|onbep',lower, w{'DET': 6, 'DET/VNW|onbep': 6}).
usual_with_shape('NOUN/N|soort ADJ/ADJ|prenom',lower, w{'ADJ/ADJ|vrij': 5}).
usual_with_shape('NOUN/N|soort PROPN/SPEC|deeleigen',capital, w{'PROPN/SPEC|deeleigen': 7, 'PROPN/N|eigen': -12}).
usual_with_shape('NOUN/N|soort VERB/WW|pv',lower, w{'VERB/WW|pv': 7, 'VERB': 5}).
usual_with_shape('NOUN/N|soort',capital, w{'PROPN': 7, 'PROPN/SPEC|deeleigen': 5}).
usual_with_shape('NOUN/N|soort',first, w{'VERB': 5, 'NOUN': 4, 'NOUN/N|soort': 4, 'VERB/WW|pv': 4, 'PROPN': -7}).
usual_with_shape('NOUN/N|soort',lower, w{'ADJ/ADJ|vrij': 8, 'NOUN': 7, 'NOUN/N|soort': 7, 'VERB/WW|inf': 5, 'VERB/WW|od': 4, 'PROPN': -1}).
usual_with_shape('NUM/TW|hoofd',lower, w{'VERB/WW|pv': 7, 'VERB': 5, 'NUM': 3, 'NUM/TW|hoofd': 3, 'ADJ': -7}).
usual_with_shape('PRON/VNW|betr DET/VNW|aanw',lower, w{'PRON/VNW|betr': 6, 'PRON/VNW|aanw': -6}).
usual_with_shape('PRON/VNW|bez AUX/WW|pv',lower, w{'VERB': 5, 'AUX': 4, 'AUX/WW|inf': 4, 'VERB/WW|pv': 3, 'AUX/WW|pv': 2}).
usual_with_shape('PRON/VNW|vb PRON/VNW|onbep',lower, w{'PRON/VNW|vb': 2}).
usual_with_shape('PROPN/N|eigen ADJ/ADJ|prenom',capital, w{'ADJ/ADJ|prenom': 5}).
usual_with_shape('PROPN/N|eigen PROPN/SPEC|deeleigen',lower, w{'PROPN/N|eigen': 8}).
usual_with_shape('PROPN/N|eigen',capital, w{'PROPN/N|eigen': 9, 'PROPN': 7}).
usual_with_shape('PROPN/N|eigen',lower, w{'PROPN/N|eigen': 11, 'PROPN': 9}).
usual_with_shape('PROPN/N|eigen',upper, w{'PROPN': 3, 'PROPN/N|eigen': 3}).
usual_with_shape('PROPN/SPEC|deeleigen PROPN/N|eigen',capital, w{'PROPN/SPEC|deeleigen': 9, 'ADJ/ADJ|prenom': -6, 'ADJ': -8}).
usual_with_shape('PROPN/SPEC|deeleigen',capital, w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 3}).
usual_with_shape('SCONJ/VG|onder ADV/BW',lower, w{'ADV': 2, 'ADV/BW': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2}).
usual_with_shape('SCONJ/VG|onder PRON/VNW|aanw',lower, w{'SCONJ': 3, 'SCONJ/VG|onder': 3, 'PRON/VNW|betr': -1}).
usual_with_shape('SCONJ/VG|onder',lower, w{'SCONJ': 6, 'SCONJ/VG|onder': 6}).
usual_with_shape('VERB/WW|inf VERB/WW|pv',lower, w{'VERB/WW|inf': 8, 'VERB': 5, 'VERB/WW|pv': 1}).
usual_with_shape('VERB/WW|inf VERB/WW|vd',lower, w{'VERB': 7, 'VERB/WW|vd': 4}).
usual_with_shape('VERB/WW|inf',lower, w{'VERB': 3, 'VERB/WW|inf': 2}).
usual_with_shape('VERB/WW|od',lower, w{'VERB/WW|od': 9}).
usual_with_shape('VERB/WW|pv VERB/WW|inf',lower, w{'VERB': 8, 'VERB/WW|pv': 7, 'VERB/WW|inf': 3}).
usual_with_shape('VERB/WW|pv',lower, w{'VERB': 10, 'VERB/WW|pv': 6}).
usual_with_shape('VERB/WW|vd VERB/WW|pv',lower, w{'VERB/WW|vd': 6, 'VERB/WW|pv': 4}).
usual_with_shape('VERB/WW|vd',lower, w{'VERB/WW|vd': 10, 'VERB': 9, 'ADJ': -5}).
usual_with_shape('VERB/bare VERB/finite plural',lower, w{'VERB/WW|inf': 6, 'NOUN': 3, 'NOUN/N|soort': 3, 'VERB': 2}).
usual_with_shape('VERB/bare VERB/finite',lower, w{'VERB/WW|inf': 7, 'VERB': 3}).
usual_with_shape('VERB/finite VERB/participle',lower, w{'VERB/WW|pv': 5, 'VERB/WW|vd': 5}).
usual_with_shape('VERB/finite inflected_adjective',lower, w{'ADJ/ADJ|prenom': 5, 'ADJ': 4}).
usual_with_shape('VERB/finite noun plural',lower, w{'VERB': 8}).
usual_with_shape('VERB/finite noun',lower, w{'PROPN/N|eigen': 3, 'NOUN': 2, 'NOUN/N|soort': 2}).
usual_with_shape('VERB/finite',first, w{'PROPN': 5}).
usual_with_shape('VERB/finite',lower, w{'VERB/WW|pv': 4, 'ADV': 3, 'ADV/BW': 3, 'X': 3, 'X/SPEC|vreemd': 3}).
usual_with_shape('VERB/infl',lower, w{'VERB/WW|pv': 7}).
usual_with_shape('VERB/participle adjective',lower, w{'VERB/WW|vd': 7}).
usual_with_shape('VERB/participle',lower, w{'VERB/WW|vd': 10}).
usual_with_shape('X/SPEC|vreemd PROPN/SPEC|deeleigen',capital, w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5}).
usual_with_shape('X/SPEC|vreemd',lower, w{'PROPN/SPEC|deeleigen': 8, 'PROPN': 7, 'ADJ/ADJ|prenom': 6, 'NOUN': -7, 'NOUN/N|soort': -7}).
usual_with_shape('adjective noun',lower, w{'ADJ/ADJ|prenom': 4, 'NOUN': 4, 'NOUN/N|soort': 4, 'ADJ': 2}).
usual_with_shape('adjective plural',lower, w{'ADJ': 4}).
usual_with_shape('inflected_adjective noun',lower, w{'VERB': 3, 'VERB/WW|vd': 3}).
usual_with_shape(adjective,lower, w{'VERB/WW|od': 7, 'ADJ/ADJ|prenom': 4, 'ADJ/ADJ|vrij': 4, 'ADJ': 3}).
usual_with_shape(adverb,lower, w{'ADV': 7, 'ADV/BW': 7}).
usual_with_shape(ag,lower, w{'VERB/WW|pv': 4, 'VERB': 3}).
usual_with_shape(al,lower, w{'PROPN': 8, 'PROPN/N|eigen': 8, 'NOUN': -6, 'NOUN/N|soort': -6}).
usual_with_shape(am,lower, w{'VERB': 6, 'VERB/WW|pv': 6}).
usual_with_shape(an,lower, w{'VERB/WW|inf': 6}).
usual_with_shape(capital,capital, w{'PROPN/N|eigen': 9, 'PROPN': 8, 'ADJ': 5, 'ADJ/ADJ|prenom': 5, 'PROPN/SPEC|deeleigen': -2, 'NOUN': -3, 'NOUN/N|soort': -3, 'VERB': -10}).
usual_with_shape(de,first, w{'VERB': 6}).
usual_with_shape(de,lower, w{'VERB': 9, 'NOUN': -5, 'NOUN/N|soort': -5}).
usual_with_shape(en,first, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN/SPEC|deeleigen': 3}).
usual_with_shape(en,lower, w{'NOUN': 6, 'NOUN/N|soort': 6, 'VERB/WW|vd': 4, 'VERB': -2, 'VERB/WW|pv': -7}).
usual_with_shape(er,lower, w{'NOUN': 4, 'NOUN/N|soort': 4}).
usual_with_shape(inflected_adjective,lower, w{'VERB/WW|od': 7, 'VERB': 5, 'ADJ/ADJ|prenom': 4, 'VERB/WW|vd': 3}).
usual_with_shape(le,lower, w{'ADJ/ADJ|prenom': 6, 'ADJ': 5, 'X': 4, 'X/SPEC|vreemd': 4, 'NOUN': -5, 'NOUN/N|soort': -5}).
usual_with_shape(letter,letter, w{'PROPN': 9}).
usual_with_shape(nd,lower, w{'VERB/WW|od': 8, 'VERB/WW|vd': -5}).
usual_with_shape(noun,first, w{'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN/N|eigen': 1}).
usual_with_shape(noun,lower, w{'NOUN': 5, 'NOUN/N|soort': 5}).
usual_with_shape(op,lower, w{'ADV': 5, 'ADV/BW': 5}).
usual_with_shape(plural,lower, w{'NOUN': 3, 'NOUN/N|soort': 3, 'VERB': -1}).
usual_with_shape(rd,lower, w{'VERB/WW|vd': 7}).
usual_with_shape(re,lower, w{'ADV': 6, 'ADV/BW': 6}).
usual_with_shape(rs,first, w{'NOUN': 4, 'NOUN/N|soort': 4}).
usual_with_shape(st,lower, w{'NOUN': 8, 'NOUN/N|soort': 8}).
usual_with_shape(te,lower, w{'VERB': 6}).
usual_with_shape(ts,lower, w{'X': 6, 'X/SPEC|vreemd': 6}).
usual_with_shape(upper,upper, w{'PROPN': 9, 'PROPN/SPEC|deeleigen': 6, 'PROPN/N|eigen': 5, 'NOUN': -4, 'NOUN/N|soort': -4}).
verbs_around('AUX/WW|inf',none, w{'PRON': 5, 'PRON/VNW|onbep': 5}).
verbs_around('AUX/WW|pv','AUX/WW|pv', w{'ADV/VNW|onbep': 6, 'AUX/WW|inf': 6, 'VERB/WW|inf': 6, 'SCONJ': 4, 'SCONJ/VG|onder': 4, 'PRON': -2, 'VERB': -5, 'VERB/WW|pv': -10}).
verbs_around('AUX/WW|pv','VERB/WW|inf', w{'AUX/WW|inf': 12, 'VERB/WW|inf': 7, 'AUX/WW|pv': -9, 'VERB/WW|pv': -11}).
verbs_around('AUX/WW|pv','VERB/WW|pv', w{'PRON/VNW|betr': 7, 'ADJ': 6, 'DET/LID|bep': 5, 'ADJ/ADJ|vrij': 4, 'VERB': -3, 'VERB/WW|pv': -5, 'PRON/VNW|pers': -6, 'VERB/WW|vd': -6}).
verbs_around('AUX/WW|pv','VERB/WW|vd', w{'AUX/WW|inf': 6, 'ADJ/ADJ|vrij': 5, 'PRON': 4, 'PROPN/N|eigen': 4, 'PRON/VNW|bez': 3, 'PROPN': 3, 'ADP/VZ|fin': -3, 'ADJ/ADJ|prenom': -4, 'VERB': -4, 'ADP': -7, 'AUX/WW|pv': -9}).
verbs_around('AUX/WW|pv','VERB/bare', w{'AUX/WW|inf': 6, 'AUX/WW|pv': -7}).
verbs_around('AUX/WW|pv','VERB/finite', w{'NOUN': 4, 'NOUN/N|soort': 4, 'PROPN/SPEC|deeleigen': 3, 'ADV': -3}).
verbs_around('AUX/WW|pv','VERB/participle', w{'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN': -3, 'PROPN/SPEC|deeleigen': -4, 'AUX/WW|pv': -9}).
verbs_around('AUX/WW|pv',none, w{'VERB/WW|vd': 11, 'ADP': 7, 'ADJ/ADJ|nom': 6, 'VERB/WW|inf': 6, 'ADP/VZ|init': 5, 'ADJ/ADJ|vrij': 4, 'PROPN/N|eigen': 4, 'ADJ': 3, 'AUX/WW|inf': 3, 'DET/VNW|aanw': 3, 'ADV/BW': -1, 'ADV': -3, 'X': -3, 'X/SPEC|vreemd': -3, 'PRON/VNW|aanw': -6, 'AUX': -7, 'AUX/WW|pv': -8, 'VERB/WW|pv': -8}).
verbs_around('AUX/WW|pv',possible, w{'PRON/VNW|onbep': 7, 'PROPN/N|eigen': 6, 'ADV/BW': -3, 'ADV': -4, 'SCONJ': -5, 'SCONJ/VG|onder': -5}).
verbs_around('SCONJ/VG|onder','AUX/WW|pv', w{'PRON': 6, 'PRON/VNW|pers': 6, 'DET/VNW|onbep': 5, 'PRON/VNW|aanw': 5, 'DET': 4, 'PROPN/N|eigen': 4, 'ADV': 2, 'VERB/WW|vd': 2, 'VERB/WW|pv': -5, 'DET/LID|bep': -6, 'ADP/VZ|fin': -7, 'PRON/VNW|vb': -7, 'SCONJ': -7, 'SCONJ/VG|onder': -7}).
verbs_around('SCONJ/VG|onder','VERB/WW|inf', w{'NOUN': -5, 'NOUN/N|soort': -5, 'VERB': -6}).
verbs_around('SCONJ/VG|onder','VERB/WW|pv', w{'ADV/BW': 10, 'ADJ/ADJ|nom': 5, 'PRON': 5, 'PRON/VNW|aanw': 4, 'PRON/VNW|pers': 4, 'ADJ': 2, 'VERB': -5}).
verbs_around('SCONJ/VG|onder','VERB/WW|vd', w{'ADJ': 4, 'ADJ/ADJ|prenom': 4, 'VERB': -4, 'PRON': -6}).
verbs_around('SCONJ/VG|onder','VERB/bare', w{'VERB': 4, 'AUX/WW|pv': -6}).
verbs_around('SCONJ/VG|onder','VERB/finite', w{'PRON/VNW|aanw': 8, 'VERB/WW|pv': 7, 'PROPN/N|eigen': 4}).
verbs_around('SCONJ/VG|onder','VERB/participle', w{'VERB': -6}).
verbs_around('SCONJ/VG|onder',none, w{'VERB/WW|pv': 14, 'X': 4, 'X/SPEC|vreemd': 4, 'VERB': 2, 'ADJ': -2, 'PROPN': -2, 'PROPN/N|eigen': -3, 'PROPN/SPEC|deeleigen': -3, 'ADP': -6, 'ADJ/ADJ|vrij': -7, 'AUX': -7, 'ADP/VZ|fin': -8, 'VERB/WW|inf': -10}).
verbs_around('SCONJ/VG|onder',possible, w{'VERB': 6, 'ADJ/ADJ|prenom': 5, 'VERB/WW|pv': 5, 'VERB/WW|vd': 4}).
verbs_around('VERB/WW|inf','AUX/WW|pv', w{'ADJ': 4, 'SCONJ': 1, 'SCONJ/VG|onder': 1}).
verbs_around('VERB/WW|inf','VERB/WW|inf', w{'SCONJ': -6, 'SCONJ/VG|onder': -6}).
verbs_around('VERB/WW|inf','VERB/WW|pv', w{'NOUN': -3, 'NOUN/N|soort': -3}).
verbs_around('VERB/WW|inf','VERB/WW|vd', w{'CCONJ': -6, 'CCONJ/VG|neven': -6}).
verbs_around('VERB/WW|inf','VERB/finite', w{'PRON': 7, 'AUX/WW|pv': 5, 'PRON/VNW|betr': 3}).
verbs_around('VERB/WW|inf',none, w{'VERB': 5, 'VERB/WW|pv': 4, 'VERB/WW|vd': 4, 'VERB/WW|inf': 3, 'X': 3, 'X/SPEC|vreemd': 3, 'PROPN/N|eigen': 2, 'ADP/VZ|fin': -4, 'AUX/WW|pv': -5, 'ADJ': -6, 'ADV': -6, 'AUX': -8}).
verbs_around('VERB/WW|inf',possible, w{'PROPN': -6}).
verbs_around('VERB/WW|od','AUX/WW|pv', w{'PRON/VNW|betr': -5}).
verbs_around('VERB/WW|od',none, w{'VERB': 5, 'PROPN/SPEC|deeleigen': 3, 'VERB/WW|pv': 3, 'ADJ/ADJ|prenom': -4, 'AUX/WW|pv': -6}).
verbs_around('VERB/WW|pv','AUX/WW|inf', w{'SCONJ': 3, 'SCONJ/VG|onder': 3}).
verbs_around('VERB/WW|pv','AUX/WW|pv', w{'ADP': 6, 'ADP/VZ|fin': 5, 'PRON': 5, 'SCONJ': 5, 'SCONJ/VG|onder': 5, 'ADJ/ADJ|nom': 4, 'ADJ/ADJ|prenom': -6, 'AUX': -6, 'PROPN/N|eigen': -6, 'PROPN/SPEC|deeleigen': -6, 'PRON/VNW|aanw': -7, 'PROPN': -12}).
verbs_around('VERB/WW|pv','VERB/WW|inf', w{'PRON/VNW|bez': 5, 'PROPN/N|eigen': 5, 'DET': 4, 'PRON': 4, 'VERB': -4, 'VERB/WW|inf': -5, 'ADV': -7}).
verbs_around('VERB/WW|pv','VERB/WW|pv', w{'PRON/VNW|betr': 9, 'DET': 5, 'ADV/VNW|onbep': 4, 'ADJ/ADJ|vrij': 3, 'SCONJ': 1, 'SCONJ/VG|onder': 1, 'PRON/VNW|aanw': -3, 'VERB/WW|vd': -4, 'ADV/BW': -5, 'AUX/WW|pv': -7, 'PRON/VNW|onbep': -7, 'AUX': -12}).
verbs_around('VERB/WW|pv','VERB/WW|vd', w{'AUX': 8, 'ADP/VZ|fin': 5, 'VERB': -5, 'ADP/VZ|init': -6}).
verbs_around('VERB/WW|pv','VERB/bare', w{'AUX/WW|pv': 6, 'PROPN/N|eigen': 6, 'ADJ': -7}).
verbs_around('VERB/WW|pv','VERB/finite', w{'PRON': 6, 'ADJ/ADJ|prenom': 4, 'ADP/VZ|fin': 4, 'PRON/VNW|betr': 4, 'ADJ': 3, 'ADV': -3, 'ADP/VZ|init': -4, 'ADV/BW': -4, 'DET/VNW|aanw': -7, 'DET': -11}).
verbs_around('VERB/WW|pv',none, w{'DET': 7, 'PRON/VNW|aanw': 7, 'PRON/VNW|bez': 6, 'ADV/VNW|aanw': 5, 'PRON/VNW|pers': 5, 'X': 5, 'CCONJ': 4, 'CCONJ/VG|neven': 4, 'DET/VNW|onbep': 4, 'PRON': 3, 'ADP/VZ|init': 2, 'ADJ': -1, 'VERB': -1, 'NOUN': -2, 'NOUN/N|soort': -2, 'PROPN': -2, 'VERB/WW|vd': -2, 'VERB/WW|od': -3, 'X/SPEC|vreemd': -3, 'PROPN/N|eigen': -5, 'PRON/VNW|betr': -9, 'AUX': -10, 'AUX/WW|pv': -10}).
verbs_around('VERB/WW|pv',possible, w{'ADJ/ADJ|vrij': 6, 'ADV/VNW|onbep': 6, 'ADP/VZ|init': 4, 'DET': 4, 'VERB/WW|pv': 4, 'DET/LID|bep': 3, 'VERB': 3, 'ADJ': 2, 'NOUN': -2, 'NOUN/N|soort': -2, 'AUX/WW|pv': -4, 'ADP/VZ|fin': -5, 'AUX': -5, 'VERB/WW|inf': -5}).
verbs_around('VERB/WW|vd','AUX/WW|pv', w{'PRON/VNW|betr': 9, 'VERB': 8, 'VERB/WW|inf': 7, 'PRON': 5, 'ADJ/ADJ|prenom': 4, 'PROPN/N|eigen': 4, 'NOUN': -4, 'NOUN/N|soort': -4, 'ADJ/ADJ|vrij': -9}).
verbs_around('VERB/WW|vd','VERB/WW|inf', w{'AUX/WW|pv': 7, 'DET': -10}).
verbs_around('VERB/WW|vd','VERB/WW|pv', w{'NOUN': 3, 'NOUN/N|soort': 3, 'VERB/WW|inf': -4}).
verbs_around('VERB/WW|vd','VERB/WW|vd', w{'AUX/WW|pv': 11, 'VERB': -9}).
verbs_around('VERB/WW|vd','VERB/finite', w{'PRON': 5, 'X': 4, 'X/SPEC|vreemd': 4}).
verbs_around('VERB/WW|vd',none, w{'VERB/WW|od': 6, 'ADP/VZ|init': 5, 'NUM': 5, 'NUM/TW|hoofd': 5, 'PROPN': 3, 'PROPN/SPEC|deeleigen': 3, 'AUX/WW|inf': 1, 'ADP': -1, 'VERB': -1, 'DET': -2, 'ADJ/ADJ|vrij': -3, 'ADV': -3, 'ADV/BW': -4, 'DET/LID|onbep': -5, 'ADP/VZ|fin': -6, 'VERB/WW|inf': -6}).
verbs_around('VERB/WW|vd',possible, w{'AUX/WW|inf': 6, 'VERB/WW|pv': 4, 'AUX/WW|pv': -5, 'PROPN': -6, 'PROPN/SPEC|deeleigen': -7}).
verbs_around(none,'AUX/WW|pv', w{'ADP/VZ|init': 5, 'DET/VNW|aanw': 5, 'ADV': 4, 'DET': 3, 'AUX/WW|pv': 2, 'PROPN/SPEC|deeleigen': 2, 'VERB/WW|pv': 2, 'PRON': -2, 'ADP/VZ|fin': -5, 'PRON/VNW|pers': -5, 'ADJ/ADJ|vrij': -6, 'PROPN/N|eigen': -6, 'PROPN': -7}).
verbs_around(none,'VERB/WW|inf', w{'VERB/WW|pv': 7, 'ADJ/ADJ|vrij': 5, 'DET': 5, 'AUX': 4}).
verbs_around(none,'VERB/WW|pv', w{'VERB/WW|pv': 5, 'ADJ': -2, 'VERB/WW|inf': -5, 'AUX': -6, 'SCONJ': -7, 'SCONJ/VG|onder': -7}).
verbs_around(none,'VERB/WW|vd', w{'AUX/WW|pv': 12, 'AUX': 7, 'VERB/WW|pv': -3, 'PROPN': -5, 'VERB': -5}).
verbs_around(none,'VERB/bare', w{'VERB/WW|pv': 7, 'PRON/VNW|onbep': 5, 'VERB': 2}).
verbs_around(none,'VERB/finite', w{'PROPN/N|eigen': 8, 'SCONJ': 6, 'SCONJ/VG|onder': 6, 'DET/LID|bep': 4, 'VERB/WW|pv': 3, 'PROPN/SPEC|deeleigen': -4}).
verbs_around(none,'VERB/participle', w{'AUX/WW|pv': 6, 'AUX': 4, 'VERB': -4}).
verbs_around(none,none, w{'VERB/WW|pv': 13, 'ADJ/ADJ|prenom': 10, 'ADP': 4, 'PRON/VNW|betr': 3, 'NOUN': 2, 'NOUN/N|soort': 2, 'PROPN/SPEC|deeleigen': 2, 'VERB': 2, 'PROPN': -2, 'SCONJ': -3, 'SCONJ/VG|onder': -3, 'ADJ/ADJ|vrij': -4, 'AUX': -4, 'PROPN/N|eigen': -5}).
verbs_around(none,possible, w{'VERB/WW|pv': 10, 'PRON': 6, 'AUX/WW|pv': 5, 'AUX': 4, 'NOUN': -3, 'NOUN/N|soort': -3, 'VERB/WW|vd': -5, 'PROPN/SPEC|deeleigen': -6}).
word('morgan\'s', w{'PROPN/N|eigen': 8}).
word(aan, w{'ADP/VZ|fin': 3, 'ADP/VZ|init': -3}).
word(aarde, w{'PROPN/N|eigen': 4}).
word(ad, w{'X': 14, 'X/SPEC|vreemd': 14}).
word(algemeen, w{'ADJ/ADJ|vrij': 7}).
word(andere, w{'ADJ/ADJ|nom': 3}).
word(anders, w{'ADJ/ADJ|prenom': 6}).
word(basistakenpakket, w{'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN': -2}).
word(bedacht, w{'VERB/WW|pv': 5}).
word(beide, w{'PRON': 1, 'PRON/VNW|onbep': 1}).
word(dat, w{'PRON': 3, 'PRON/VNW|aanw': 2, 'SCONJ': 2, 'SCONJ/VG|onder': 2, 'PRON/VNW|betr': -2}).
word(de, w{'DET': 2, 'DET/LID|bep': 2, 'PROPN': -2, 'PROPN/SPEC|deeleigen': -2}).
word(die, w{'PRON/VNW|betr': 2}).
word(door, w{'ADP/VZ|init': 5, 'ADP/VZ|fin': -4}).
word(dr, w{'PROPN': 3, 'PROPN/SPEC|deeleigen': 3}).
word(een, w{'DET': 2, 'DET/LID|onbep': 2, 'NUM': -2, 'NUM/TW|hoofd': -2}).
word(en, w{'CCONJ': 3, 'CCONJ/VG|neven': 3, 'PROPN': -3}).
word(ensor, w{'PROPN/N|eigen': 5}).
word(er, w{'ADV/VNW|aanw': 2, 'ADV/VNW|onbep': -4}).
word(eten, w{'VERB/WW|inf': -4}).
word(europese, w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 4}).
word(fokken, w{'VERB/WW|inf': 7}).
word(gedrag, w{'NOUN': 6, 'NOUN/N|soort': 6}).
word(geen, w{'DET': 2, 'DET/VNW|onbep': 2}).
word(grand, w{'X': 2, 'X/SPEC|vreemd': 2}).
word(had, w{'VERB': 7, 'VERB/WW|pv': 7, 'AUX': -7, 'AUX/WW|pv': -7}).
word(half, w{'VERB': 5, 'VERB/WW|vd': 5}).
word(heb, w{'VERB': 6, 'VERB/WW|pv': 6, 'AUX': -6, 'AUX/WW|pv': -6}).
word(hebben, w{'VERB': 3, 'AUX': -3}).
word(heeft, w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
word(het, w{'DET': 2, 'DET/LID|bep': 2, 'PRON': -2, 'PRON/VNW|pers': -2}).
word(in, w{'ADP/VZ|init': 9, 'ADP/VZ|fin': -9}).
word(is, w{'AUX': 1, 'AUX/WW|pv': 1, 'VERB': -1, 'VERB/WW|pv': -1}).
word(kan, w{'AUX': 3, 'AUX/WW|pv': 3, 'VERB': -3, 'VERB/WW|pv': -3}).
word(kaproen, w{'PROPN/N|eigen': 8}).
word(konmar, w{'PROPN/N|eigen': 10}).
word(krijgen, w{'VERB/WW|pv': 2}).
word(kunnen, w{'AUX/WW|inf': 1}).
word(maart, w{'PROPN/N|eigen': 9, 'PROPN': 8}).
word(mattentaart, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN': -5, 'PROPN/N|eigen': -5}).
word(meer, w{'PRON': 5, 'PRON/VNW|onbep': 5}).
word(nature, w{'X': 4, 'X/SPEC|vreemd': 4}).
word(non, w{'ADJ/ADJ|vrij': 7, 'ADJ': 5}).
word(of, w{'SCONJ': -3, 'SCONJ/VG|onder': -3}).
word(om, w{'ADP/VZ|init': 6, 'ADP/VZ|fin': -3}).
word(politiek, w{'ADJ': 6, 'NOUN': -6, 'NOUN/N|soort': -6}).
word(roken, w{'VERB/WW|inf': 8}).
word(salon, w{'NOUN': 5, 'NOUN/N|soort': 5, 'PROPN': -4}).
word(schulp, w{'VERB/WW|od': 6, 'VERB': 5, 'NOUN': -5, 'NOUN/N|soort': -5}).
word(sks, w{'VERB/WW|vd': 6, 'VERB': 5}).
word(stel, w{'VERB/WW|pv': 6, 'VERB': 5, 'NOUN': -5, 'NOUN/N|soort': -5}).
word(surinamers, w{'PROPN/N|eigen': 6}).
word(tekenen, w{'VERB/WW|inf': 4}).
word(toen, w{'ADV': 1, 'ADV/BW': 1}).
word(type, w{'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN': -5, 'PROPN/SPEC|deeleigen': -5}).
word(uit, w{'ADP/VZ|fin': 3, 'ADP/VZ|init': -3}).
word(van, w{'PROPN': 3, 'PROPN/SPEC|deeleigen': 3, 'ADP/VZ|init': 2, 'ADP': -3, 'ADP/VZ|fin': -9}).
word(vandersteen, w{'PROPN/N|eigen': 5}).
word(verpleegkundige, w{'NOUN': 8, 'NOUN/N|soort': 8, 'ADJ': -6}).
word(verschenen, w{'VERB/WW|pv': 9}).
word(voldoende, w{'ADJ': 5}).
word(voor, w{'ADP/VZ|fin': 1, 'ADP/VZ|init': -1}).
word(waar, w{'ADV/VNW|vb': 2}).
word(waren, w{'AUX': 4, 'AUX/WW|pv': 4}).
word(was, w{'AUX': 2, 'AUX/WW|pv': 2, 'VERB': -2, 'VERB/WW|pv': -2}).
word(wat, w{'PRON/VNW|vb': 3}).
word(weg, w{'ADV': 4, 'ADV/BW': 4}).
word(weinig, w{'PRON': 1, 'PRON/VNW|onbep': 1}).
word(werden, w{'VERB/WW|pv': 4, 'VERB': 3}).
word(weten, w{'VERB/WW|inf': 7, 'VERB/WW|pv': -4}).
word(wiske, w{'PROPN/N|eigen': 3}).
word(wk, w{'NOUN': 5, 'NOUN/N|soort': 5}).
word(worden, w{'AUX/WW|inf': 1}).
word(zijn, w{'VERB/WW|pv': 3, 'AUX/WW|inf': 2, 'AUX': 1, 'AUX/WW|pv': 1, 'PRON': 1, 'PRON/VNW|bez': 1}).
word(zoo, w{'ADV': 13, 'ADV/BW': 13, 'PROPN/N|eigen': -5, 'PROPN': -6}).
word(zuid, w{'PROPN': 3}).
word_after_label('morgan\'s','PROPN/SPEC|deeleigen', w{'PROPN/N|eigen': 8}).
word_after_label(aan,'VERB/WW|inf', w{'ADP/VZ|fin': 4, 'ADP/VZ|init': -4}).
word_after_label(aarde,'DET/LID|bep', w{'PROPN/N|eigen': 4}).
word_after_label(al,',', w{'SCONJ': 8, 'SCONJ/VG|onder': 8, 'ADV': -7}).
word_after_label(al,'ADP/VZ|init', w{'ADV/VNW|onbep': 5, 'ADV/BW': -5}).
word_after_label(basistakenpakket,'DET/LID|bep', w{'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN': -2}).
word_after_label(dat,'AUX/WW|pv', w{'PRON/VNW|aanw': 1}).
word_after_label(dat,'NOUN/N|soort', w{'PRON/VNW|betr': 2, 'PRON': 1}).
word_after_label(dat,'VERB/WW|pv', w{'SCONJ': 4, 'SCONJ/VG|onder': 4}).
word_after_label(die,'NOUN/N|soort', w{'PRON/VNW|betr': 5}).
word_after_label(ensor,'ADP/VZ|init', w{'PROPN/N|eigen': 5}).
word_after_label(er,'VERB/WW|pv', w{'PRON': 3, 'PRON/VNW|aanw': 3, 'ADV': -3}).
word_after_label(grand,'DET/LID|bep', w{'X': 4, 'X/SPEC|vreemd': 4}).
word_after_label(heb,'PRON/VNW|pers', w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
word_after_label(heeft,'PROPN/SPEC|deeleigen', w{'AUX': 6, 'AUX/WW|pv': 6, 'VERB': -6, 'VERB/WW|pv': -6}).
word_after_label(in,'VERB/WW|pv', w{'ADP/VZ|fin': 5, 'ADP/VZ|init': -5}).
word_after_label(is,'ADV/BW', w{'VERB': 2, 'VERB/WW|pv': 2, 'AUX': -2, 'AUX/WW|pv': -2}).
word_after_label(is,'ADV/VNW|aanw', w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX': -5, 'AUX/WW|pv': -5}).
word_after_label(is,'NOUN/N|soort', w{'AUX': 2, 'AUX/WW|pv': 2, 'VERB': -2, 'VERB/WW|pv': -2}).
word_after_label(is,'PRON/VNW|pers', w{'AUX': 4, 'AUX/WW|pv': 4, 'VERB': -4, 'VERB/WW|pv': -4}).
word_after_label(is,'PROPN/N|eigen', w{'AUX': 5, 'AUX/WW|pv': 5, 'VERB': -5, 'VERB/WW|pv': -5}).
word_after_label(komen,'NOUN/N|soort', w{'VERB/WW|pv': 5, 'VERB/WW|inf': -4}).
word_after_label(kunnen,'NOUN/N|soort', w{'AUX/WW|pv': 5, 'AUX/WW|inf': -4}).
word_after_label(meer,'ADP/VZ|init', w{'PRON': 6, 'PRON/VNW|onbep': 6}).
word_after_label(meer,'CCONJ/VG|neven', w{'PRON': 6, 'PRON/VNW|onbep': 6}).
word_after_label(niet,'NOUN/N|soort', w{'VERB/WW|vd': 6, 'VERB': 5}).
word_after_label(ontstaan,'NOUN/N|soort', w{'VERB/WW|inf': 4}).
word_after_label(rond,start, w{'ADJ': 6, 'ADJ/ADJ|vrij': 6}).
word_after_label(sks,'DET/LID|bep', w{'VERB/WW|vd': 6, 'VERB': 5}).
word_after_label(suske,'NOUN/N|soort', w{'PROPN/SPEC|deeleigen': 5}).
word_after_label(tot,'NUM/TW|hoofd', w{'CCONJ': 4, 'CCONJ/VG|neven': 4, 'ADP': -4, 'ADP/VZ|init': -4}).
word_after_label(uit,'ADV/BW', w{'ADP/VZ|fin': 2, 'ADP/VZ|init': -2}).
word_after_label(van,'NOUN/N|soort', w{'ADP/VZ|init': 3, 'ADP/VZ|fin': -3}).
word_after_label(voor,'ADJ/ADJ|vrij', w{'ADP/VZ|fin': 9, 'ADP/VZ|init': -8}).
word_after_label(voor,'NOUN/N|soort', w{'ADP/VZ|fin': 4, 'ADP/VZ|init': -3}).
word_after_label(voor,'PROPN/SPEC|deeleigen', w{'PROPN': 10, 'PROPN/SPEC|deeleigen': 10, 'ADP': -10, 'ADP/VZ|init': -10}).
word_after_label(waren,'NOUN/N|soort', w{'VERB/WW|pv': 5}).
word_after_label(was,'ADJ/ADJ|vrij', w{'AUX': 5, 'AUX/WW|pv': 5, 'VERB': -5, 'VERB/WW|pv': -5}).
word_after_label(wat,'ADV/BW', w{'PRON/VNW|onbep': 4}).
word_after_label(werd,'PROPN/N|eigen', w{'VERB': 7, 'VERB/WW|pv': 7, 'AUX': -6, 'AUX/WW|pv': -6}).
word_after_label(werden,'NOUN/N|soort', w{'AUX': 5, 'AUX/WW|pv': 5, 'VERB': -5, 'VERB/WW|pv': -5}).
word_after_label(wiske,'CCONJ/VG|neven', w{'PROPN/N|eigen': 2}).
word_after_label(wk,'DET/LID|bep', w{'NOUN': 5, 'NOUN/N|soort': 5}).
word_after_label(worden,'NOUN/N|soort', w{'VERB/WW|inf': 4, 'AUX/WW|pv': -1}).
word_after_label(worden,'VERB/WW|vd', w{'AUX/WW|inf': 4, 'AUX/WW|pv': -2}).
word_after_label(zijn,'ADJ/ADJ|vrij', w{'AUX/WW|inf': 4, 'AUX': 3}).
word_after_label(zijn,'ADP/VZ|init', w{'PRON': 1, 'PRON/VNW|bez': 1, 'AUX': -4, 'AUX/WW|pv': -8}).
word_after_label(zijn,'ADV/VNW|aanw', w{'VERB': 3, 'VERB/WW|pv': 3}).
word_after_label(zijn,'NOUN/N|soort', w{'PRON': -4, 'PRON/VNW|bez': -4}).
word_after_label(zijn,'PROPN/N|eigen', w{'AUX': 4, 'AUX/WW|pv': 4}).
word_after_label(zuid,'ADP/VZ|init', w{'ADJ': 5, 'ADJ/ADJ|prenom': 5, 'PROPN/N|eigen': -4, 'PROPN': -5}).
word_after_word('morgan\'s',de, w{'PROPN/N|eigen': 8}).
word_after_word(al,',', w{'SCONJ': 8, 'SCONJ/VG|onder': 8, 'ADV': -7}).
word_after_word(basistakenpakket,het, w{'NOUN': 3, 'NOUN/N|soort': 3, 'PROPN': -2}).
word_after_word(dan,meer, w{'SCONJ': 7, 'SCONJ/VG|onder': 7, 'ADV': -7, 'ADV/BW': -7}).
word_after_word(heb,ik, w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
word_after_word(hebben,we, w{'AUX': 6, 'AUX/WW|pv': 6, 'VERB': -6, 'VERB/WW|pv': -6}).
word_after_word(is,er, w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX': -5, 'AUX/WW|pv': -5}).
word_after_word(meer,onder, w{'PRON': 7, 'PRON/VNW|onbep': 7}).
word_after_word(n,de, w{'PROPN/N|eigen': 9, 'PROPN': 8, 'NOUN': -7, 'NOUN/N|soort': -7}).
word_after_word(rond,start, w{'ADJ': 6, 'ADJ/ADJ|vrij': 6}).
word_after_word(werd,het, w{'VERB': 8, 'VERB/WW|pv': 8, 'AUX': -8, 'AUX/WW|pv': -8}).
word_after_word(worden,moeten, w{'AUX/WW|inf': 4}).
word_after_word(zijn,er, w{'VERB': 3, 'VERB/WW|pv': 3}).
word_after_word(zijn,kunnen, w{'AUX/WW|inf': 6}).
word_after_word(zijn,te, w{'AUX/WW|inf': 9, 'AUX': 8}).
word_before_usual('zo\'n','NUM/TW|hoofd', w{'ADV/VNW|aanw': 8}).
word_before_usual(aan,'ADV/BW', w{'ADP/VZ|fin': 8, 'ADP/VZ|init': -8}).
word_before_usual(al,'ADP/VZ|init', w{'ADV/BW': 10}).
word_before_usual(dan,'ADP/VZ|init', w{'SCONJ': 3, 'SCONJ/VG|onder': 3}).
word_before_usual(dan,'ADV/BW', w{'ADV': 4, 'ADV/BW': 4, 'SCONJ': -4, 'SCONJ/VG|onder': -4}).
word_before_usual(dat,'ADP/VZ|init', w{'PRON/VNW|betr': 5}).
word_before_usual(dat,'VERB/WW|pv', w{'PRON': 6, 'PRON/VNW|aanw': 6}).
word_before_usual(de,'ADJ/ADJ|prenom', w{'PROPN': 3, 'PROPN/SPEC|deeleigen': 3, 'DET': -3, 'DET/LID|bep': -3}).
word_before_usual(door,'ADP/VZ|init', w{'ADP/VZ|init': 6, 'ADP/VZ|fin': -5}).
word_before_usual(er,'NUM/TW|hoofd', w{'ADV/VNW|onbep': 5}).
word_before_usual(geen,'NOUN/N|soort', w{'PRON': 6, 'PRON/VNW|onbep': 6, 'DET': -5, 'DET/VNW|onbep': -5}).
word_before_usual(grand,capital, w{'X': 2, 'X/SPEC|vreemd': 2}).
word_before_usual(hebben,'ADP/VZ|init', w{'VERB/WW|inf': 4}).
word_before_usual(het,'ADV/BW', w{'PRON': 2, 'PRON/VNW|pers': 2, 'DET': -2, 'DET/LID|bep': -2}).
word_before_usual(in,'ADP/VZ|init', w{'ADP/VZ|fin': 8, 'ADP/VZ|init': -8}).
word_before_usual(in,'DET/LID|bep', w{'ADP/VZ|fin': 4, 'ADP/VZ|init': -4}).
word_before_usual(is,',', w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX': -5, 'AUX/WW|pv': -5}).
word_before_usual(is,'ADP/VZ|init ADP/VZ|fin', w{'VERB': 6, 'VERB/WW|pv': 6, 'AUX': -6, 'AUX/WW|pv': -6}).
word_before_usual(is,'ADV/VNW|aanw', w{'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -4, 'AUX/WW|pv': -4}).
word_before_usual(is,'DET/LID|bep', w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
word_before_usual(is,end, w{'AUX': 3, 'AUX/WW|pv': 3, 'VERB': -3, 'VERB/WW|pv': -3}).
word_before_usual(komen,end, w{'VERB/WW|inf': 7}).
word_before_usual(land,'CCONJ/VG|neven', w{'X': 4, 'X/SPEC|afgebr': 4, 'NOUN': -4, 'NOUN/N|soort': -4}).
word_before_usual(meer,'ADP/VZ|init', w{'ADV': 5, 'ADV/VNW|onbep': 5, 'PRON': -4, 'PRON/VNW|onbep': -4}).
word_before_usual(meer,'ADV/BW SCONJ/VG|onder', w{'PRON': 6, 'PRON/VNW|onbep': 6, 'ADV': -5, 'ADV/VNW|onbep': -5}).
word_before_usual(meeste,'NOUN/N|soort', w{'ADV': 5, 'ADV/VNW|onbep': 5}).
word_before_usual(niet,'DET/LID|onbep', w{'CCONJ': 5, 'CCONJ/VG|neven': 5, 'ADV': -4, 'ADV/BW': -4}).
word_before_usual(niet,-, w{'VERB/WW|vd': 5, 'ADJ': 4, 'ADJ/ADJ|vrij': 3}).
word_before_usual(om,'ADP/VZ|init', w{'ADP/VZ|init': 6, 'ADP/VZ|fin': -5}).
word_before_usual(rond,'NUM/TW|hoofd', w{'ADJ': 6, 'ADJ/ADJ|vrij': 6, 'ADP/VZ|init': -5, 'ADP': -6}).
word_before_usual(salon,'ADP/VZ|init', w{'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN': -6}).
word_before_usual(suske,'CCONJ/VG|neven', w{'PROPN/SPEC|deeleigen': 3}).
word_before_usual(van,'ADP/VZ|init', w{'ADP/VZ|init': 5, 'ADP/VZ|fin': -5}).
word_before_usual(van,'PROPN/SPEC|deeleigen DET/LID|bep', w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 4, 'ADP': -4, 'ADP/VZ|init': -4}).
word_before_usual(van,capital, w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 4, 'ADP/VZ|init': -3, 'ADP': -4}).
word_before_usual(waren,end, w{'VERB/WW|pv': 2}).
word_before_usual(was,'ADP/VZ|init', w{'VERB': 6, 'VERB/WW|pv': 6, 'AUX': -6, 'AUX/WW|pv': -6}).
word_before_usual(was,'DET/LID|bep', w{'AUX': 4, 'AUX/WW|pv': 4, 'VERB': -4, 'VERB/WW|pv': -4}).
word_before_usual(werd,'ADV/BW', w{'AUX': 4, 'AUX/WW|pv': 4, 'VERB': -4, 'VERB/WW|pv': -4}).
word_before_usual(werd,'DET/LID|bep PRON/VNW|pers', w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
word_before_usual(worden,'ADP/VZ|init', w{'VERB/WW|inf': 6, 'AUX/WW|pv': -3}).
word_before_usual(worden,'CCONJ/VG|neven', w{'AUX/WW|inf': -4}).
word_before_usual(worden,'VERB/WW|vd', w{'AUX/WW|inf': 2}).
word_before_usual(worden,end, w{'VERB': 4, 'AUX': -4}).
word_before_usual(zijn,',', w{'AUX': 6}).
word_before_usual(zijn,'ADJ/ADJ|prenom', w{'PRON': 4, 'PRON/VNW|bez': 4}).
word_before_usual(zijn,'ADV/BW', w{'AUX/WW|pv': 3, 'VERB': 3, 'VERB/WW|pv': 3, 'PRON': -4, 'PRON/VNW|bez': -4}).
word_before_usual(zijn,'ADV/VNW|aanw', w{'VERB': 7, 'VERB/WW|pv': 7}).
word_before_usual(zijn,'CCONJ/VG|neven', w{'AUX/WW|inf': 6}).
word_before_usual(zijn,'DET/LID|bep', w{'AUX/WW|pv': 5}).
word_before_usual(zijn,'NOUN/N|soort', w{'PRON': 4, 'PRON/VNW|bez': 4, 'AUX': -3}).
word_before_usual(zijn,end, w{'VERB/WW|pv': 5, 'AUX/WW|inf': 4, 'AUX/WW|pv': -3}).
word_before_usual(zuid,-, w{'ADJ/ADJ|prenom': 3}).
word_before_word(al,in, w{'ADV/BW': 8}).
word_before_word(dat,wil, w{'PRON/VNW|aanw': 5}).
word_before_word(de,'morgan\'s', w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5, 'DET': -5, 'DET/LID|bep': -5}).
word_before_word(de,blauwe, w{'PROPN': 5, 'PROPN/SPEC|deeleigen': 5, 'DET': -5, 'DET/LID|bep': -5}).
word_before_word(de,morgan, w{'PROPN': 6, 'PROPN/SPEC|deeleigen': 6, 'DET': -6, 'DET/LID|bep': -6}).
word_before_word(de,nederlandse, w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 4, 'DET': -4, 'DET/LID|bep': -4}).
word_before_word(een,van, w{'NUM': 7, 'NUM/TW|hoofd': 7, 'DET': -7, 'DET/LID|onbep': -7}).
word_before_word(er,#, w{'ADV/VNW|onbep': 5}).
word_before_word(grand,prix, w{'X': 4, 'X/SPEC|vreemd': 4}).
word_before_word(in,de, w{'ADP/VZ|fin': 4, 'ADP/VZ|init': -4}).
word_before_word(is,',', w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX': -5, 'AUX/WW|pv': -5}).
word_before_word(is,de, w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
word_before_word(is,end, w{'AUX': 3, 'AUX/WW|pv': 3, 'VERB': -3, 'VERB/WW|pv': -3}).
word_before_word(is,er, w{'VERB': 4, 'VERB/WW|pv': 4, 'AUX': -4, 'AUX/WW|pv': -4}).
word_before_word(is,voor, w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX': -5, 'AUX/WW|pv': -5}).
word_before_word(komen,end, w{'VERB/WW|inf': 7}).
word_before_word(land,en, w{'X': 4, 'X/SPEC|afgebr': 4, 'NOUN': -4, 'NOUN/N|soort': -4}).
word_before_word(meer,dan, w{'PRON': 4, 'PRON/VNW|onbep': 4, 'ADV': -2, 'ADV/VNW|onbep': -2}).
word_before_word(niet,-, w{'VERB/WW|vd': 5, 'ADJ': 4, 'ADJ/ADJ|vrij': 3}).
word_before_word(niet,een, w{'CCONJ': 5, 'CCONJ/VG|neven': 5, 'ADV': -4, 'ADV/BW': -4}).
word_before_word(rond,#, w{'ADJ': 6, 'ADJ/ADJ|vrij': 6, 'ADP/VZ|init': -5, 'ADP': -6}).
word_before_word(salon,van, w{'NOUN': 6, 'NOUN/N|soort': 6, 'PROPN': -6}).
word_before_word(suske,en, w{'PROPN/SPEC|deeleigen': 3}).
word_before_word(waren,end, w{'VERB/WW|pv': 2}).
word_before_word(was,de, w{'AUX': 4, 'AUX/WW|pv': 4, 'VERB': -4, 'VERB/WW|pv': -4}).
word_before_word(werd,het, w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
word_before_word(worden,en, w{'AUX/WW|inf': -3}).
word_before_word(worden,end, w{'VERB': 4, 'AUX': -4}).
word_before_word(zijn,',', w{'AUX': 6}).
word_before_word(zijn,de, w{'AUX/WW|pv': 5}).
word_before_word(zijn,diverse, w{'AUX/WW|pv': 5, 'AUX': 4}).
word_before_word(zijn,en, w{'AUX/WW|inf': 4}).
word_before_word(zijn,end, w{'VERB/WW|pv': 5, 'AUX/WW|inf': 4, 'AUX/WW|pv': -3}).
word_before_word(zijn,er, w{'VERB': 7, 'VERB/WW|pv': 7}).
word_before_word(zijn,niet, w{'AUX/WW|pv': 5}).
word_before_word(zuid,-, w{'ADJ/ADJ|prenom': 3}).
word_with_verb_ahead(aan,none, w{'ADP/VZ|init': 4, 'ADP/VZ|fin': -4}).
word_with_verb_ahead(aan,possible, w{'ADP/VZ|fin': 3, 'ADP/VZ|init': -3}).
word_with_verb_ahead(al,'AUX/WW|pv', w{'ADV/BW': -10}).
word_with_verb_ahead(al,'VERB/WW|pv', w{'ADV/BW': -8}).
word_with_verb_ahead(andere,none, w{'ADJ/ADJ|nom': 5}).
word_with_verb_ahead(dan,none, w{'SCONJ': 5, 'SCONJ/VG|onder': 5}).
word_with_verb_ahead(dat,'AUX/WW|pv', w{'PRON/VNW|betr': -2}).
word_with_verb_ahead(dat,'VERB/WW|inf', w{'PRON/VNW|aanw': 5}).
word_with_verb_ahead(dat,'VERB/WW|pv', w{'PRON': 6, 'PRON/VNW|betr': 2}).
word_with_verb_ahead(dat,'VERB/WW|vd', w{'SCONJ': 4, 'SCONJ/VG|onder': 4, 'PRON': -3}).
word_with_verb_ahead(dat,'VERB/finite', w{'PRON/VNW|betr': 7, 'PRON': 6}).
word_with_verb_ahead(dat,none, w{'DET': 3, 'DET/VNW|aanw': 3, 'SCONJ': -4, 'SCONJ/VG|onder': -4}).
word_with_verb_ahead(de,'AUX/WW|pv', w{'PROPN': 4, 'PROPN/SPEC|deeleigen': 4, 'DET': -4, 'DET/LID|bep': -4}).
word_with_verb_ahead(die,none, w{'PRON/VNW|betr': -6}).
word_with_verb_ahead(dr,none, w{'PROPN': 3, 'PROPN/SPEC|deeleigen': 3}).
word_with_verb_ahead(er,'VERB/WW|vd', w{'ADV/VNW|aanw': -5}).
word_with_verb_ahead(er,'VERB/finite', w{'PRON': 6, 'PRON/VNW|aanw': 6, 'ADV': -6, 'ADV/VNW|aanw': -6}).
word_with_verb_ahead(er,none, w{'ADV/VNW|aanw': 4, 'ADV': 3, 'PRON': -3, 'PRON/VNW|aanw': -3}).
word_with_verb_ahead(geen,none, w{'DET': 5, 'DET/VNW|onbep': 5, 'PRON': -5, 'PRON/VNW|onbep': -5}).
word_with_verb_ahead(had,none, w{'VERB': 6, 'VERB/WW|pv': 6, 'AUX': -6, 'AUX/WW|pv': -6}).
word_with_verb_ahead(had,possible, w{'VERB': 7, 'VERB/WW|pv': 7, 'AUX': -7, 'AUX/WW|pv': -7}).
word_with_verb_ahead(half,none, w{'VERB': 5, 'VERB/WW|vd': 5}).
word_with_verb_ahead(hebben,none, w{'VERB': 8, 'VERB/WW|pv': 4, 'AUX': -8}).
word_with_verb_ahead(heeft,'VERB/WW|inf', w{'VERB': 7, 'VERB/WW|pv': 7, 'AUX': -7, 'AUX/WW|pv': -7}).
word_with_verb_ahead(het,'AUX/WW|pv', w{'PRON': 3, 'PRON/VNW|pers': 3, 'DET': -3, 'DET/LID|bep': -3}).
word_with_verb_ahead(in,'AUX/WW|pv', w{'ADP/VZ|init': 4, 'ADP/VZ|fin': -4}).
word_with_verb_ahead(is,'VERB/finite', w{'VERB': 3, 'VERB/WW|pv': 3, 'AUX': -3, 'AUX/WW|pv': -3}).
word_with_verb_ahead(is,'VERB/participle', w{'VERB': 5, 'VERB/WW|pv': 5, 'AUX': -5, 'AUX/WW|pv': -5}).
word_with_verb_ahead(is,none, w{'AUX': 5, 'AUX/WW|pv': 5, 'VERB': -5, 'VERB/WW|pv': -5}).
word_with_verb_ahead(kan,none, w{'VERB': 6, 'VERB/WW|pv': 6, 'AUX': -6, 'AUX/WW|pv': -6}).
word_with_verb_ahead(laatste,'AUX/WW|pv', w{'ADJ/ADJ|nom': 9, 'ADJ/ADJ|prenom': -8}).
word_with_verb_ahead(les,none, w{'PROPN': 10, 'PROPN/SPEC|deeleigen': 10}).
word_with_verb_ahead(meer,possible, w{'PRON': 6, 'PRON/VNW|onbep': 6}).
word_with_verb_ahead(of,'AUX/WW|pv', w{'SCONJ': 3, 'SCONJ/VG|onder': 3, 'CCONJ': -4, 'CCONJ/VG|neven': -4}).
word_with_verb_ahead(op,none, w{'ADP/VZ|init': 3, 'ADP/VZ|fin': -3}).
word_with_verb_ahead(sks,none, w{'VERB/WW|vd': 6, 'VERB': 5}).
word_with_verb_ahead(surinamers,'AUX/WW|pv', w{'PROPN/N|eigen': 6}).
word_with_verb_ahead(te,none, w{'ADV': 6, 'ADV/BW': 6, 'ADP': -6, 'ADP/VZ|init': -6}).
word_with_verb_ahead(van,'AUX/WW|pv', w{'ADP/VZ|init': 8}).
word_with_verb_ahead(van,'VERB/WW|inf', w{'ADP/VZ|init': 5}).
word_with_verb_ahead(van,'VERB/finite', w{'ADP/VZ|fin': 9, 'ADP/VZ|init': -6}).
word_with_verb_ahead(van,none, w{'ADP/VZ|init': 5, 'ADP': 2, 'PROPN': -2, 'PROPN/SPEC|deeleigen': -2, 'ADP/VZ|fin': -6}).
word_with_verb_ahead(vlaamse,none, w{'PROPN/SPEC|deeleigen': 7, 'PROPN': 6, 'ADJ': -5, 'ADJ/ADJ|prenom': -5}).
word_with_verb_ahead(voor,none, w{'ADP/VZ|init': 4, 'PROPN': 3, 'PROPN/SPEC|deeleigen': 3, 'ADP': -3, 'ADP/VZ|fin': -8}).
word_with_verb_ahead(vragen,none, w{'VERB/WW|pv': 6}).
word_with_verb_ahead(was,none, w{'AUX': 3, 'AUX/WW|pv': 3, 'VERB': -3, 'VERB/WW|pv': -3}).
word_with_verb_ahead(wat,'AUX/WW|pv', w{'PRON/VNW|vb': 6, 'PRON/VNW|onbep': -8}).
word_with_verb_ahead(wat,'VERB/WW|pv', w{'PRON/VNW|vb': 11}).
word_with_verb_ahead(weinig,'VERB/WW|pv', w{'PRON': 6, 'PRON/VNW|onbep': 6}).
word_with_verb_ahead(werd,none, w{'VERB': 6, 'VERB/WW|pv': 6, 'AUX': -6, 'AUX/WW|pv': -6}).
word_with_verb_ahead(werden,'VERB/participle', w{'AUX': 6, 'AUX/WW|pv': 6, 'VERB/WW|pv': -5, 'VERB': -6}).
word_with_verb_ahead(worden,'AUX/WW|pv', w{'VERB/WW|pv': 5, 'AUX/WW|pv': -5}).
word_with_verb_ahead(worden,'VERB/WW|vd', w{'AUX/WW|pv': 6}).
word_with_verb_ahead(wordt,none, w{'VERB': 8, 'VERB/WW|pv': 8, 'AUX': -8, 'AUX/WW|pv': -8}).
word_with_verb_ahead(zijn,'VERB/WW|inf', w{'AUX': -3, 'AUX/WW|pv': -3}).
word_with_verb_ahead(zijn,'VERB/WW|pv', w{'AUX/WW|pv': -5}).
word_with_verb_ahead(zijn,none, w{'AUX/WW|pv': 8, 'AUX': 5, 'AUX/WW|inf': -3, 'PRON': -4, 'PRON/VNW|bez': -4}).
word_with_verb_ahead(zijn,possible, w{'PRON': 3, 'PRON/VNW|bez': 3, 'AUX': -6}).
word_with_verb_ahead(zuid,none, w{'ADJ/ADJ|prenom': 3}).
