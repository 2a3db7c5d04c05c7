:- module(genie_nl_strong_verbs, [strong_verb/4, irregular_present/2]).

/** <module> Common Dutch verbs with an irregular past */

%!  strong_verb(?Infinitive, ?PastSingular, ?PastPlural, ?Participle) is nondet.

strong_verb(bederven, bedierf, bedierven, bedorven).
strong_verb(bedriegen, bedroog, bedrogen, bedrogen).
strong_verb(beginnen, begon, begonnen, begonnen).
strong_verb(bergen, borg, borgen, geborgen).
strong_verb(bevelen, beval, bevalen, bevolen).
strong_verb(bewegen, bewoog, bewogen, bewogen).
strong_verb(bidden, bad, baden, gebeden).
strong_verb(bieden, bood, boden, geboden).
strong_verb(bijten, beet, beten, gebeten).
strong_verb(binden, bond, bonden, gebonden).
strong_verb(blazen, blies, bliezen, geblazen).
strong_verb(blijken, bleek, bleken, gebleken).
strong_verb(blijven, bleef, bleven, gebleven).
strong_verb(breken, brak, braken, gebroken).
strong_verb(brengen, bracht, brachten, gebracht).
strong_verb(buigen, boog, bogen, gebogen).
strong_verb(denken, dacht, dachten, gedacht).
strong_verb(doen, deed, deden, gedaan).
strong_verb(dragen, droeg, droegen, gedragen).
strong_verb(drijven, dreef, dreven, gedreven).
strong_verb(dringen, drong, drongen, gedrongen).
strong_verb(drinken, dronk, dronken, gedronken).
strong_verb(duiken, dook, doken, gedoken).
strong_verb(dwingen, dwong, dwongen, gedwongen).
strong_verb(eten, at, aten, gegeten).
strong_verb(fluiten, floot, floten, gefloten).
strong_verb(gaan, ging, gingen, gegaan).
strong_verb(gelden, gold, golden, gegolden).
strong_verb(genezen, genas, genazen, genezen).
strong_verb(genieten, genoot, genoten, genoten).
strong_verb(geven, gaf, gaven, gegeven).
strong_verb(gieten, goot, goten, gegoten).
strong_verb(glijden, gleed, gleden, gegleden).
strong_verb(graven, groef, groeven, gegraven).
strong_verb(grijpen, greep, grepen, gegrepen).
strong_verb(hangen, hing, hingen, gehangen).
strong_verb(heffen, hief, hieven, geheven).
strong_verb(helpen, hielp, hielpen, geholpen).
strong_verb(houden, hield, hielden, gehouden).
strong_verb(kiezen, koos, kozen, gekozen).
strong_verb(kijken, keek, keken, gekeken).
strong_verb(klimmen, klom, klommen, geklommen).
strong_verb(klinken, klonk, klonken, geklonken).
strong_verb(komen, kwam, kwamen, gekomen).
strong_verb(kopen, kocht, kochten, gekocht).
strong_verb(krijgen, kreeg, kregen, gekregen).
strong_verb(kruipen, kroop, kropen, gekropen).
strong_verb(laten, liet, lieten, gelaten).
strong_verb(lezen, las, lazen, gelezen).
strong_verb(liegen, loog, logen, gelogen).
strong_verb(liggen, lag, lagen, gelegen).
strong_verb(lijden, leed, leden, geleden).
strong_verb(lijken, leek, leken, geleken).
strong_verb(lopen, liep, liepen, gelopen).
strong_verb(meten, mat, maten, gemeten).
strong_verb(mijden, meed, meden, gemeden).
strong_verb(nemen, nam, namen, genomen).
strong_verb(rijden, reed, reden, gereden).
strong_verb(rijzen, rees, rezen, gerezen).
strong_verb(roepen, riep, riepen, geroepen).
strong_verb(ruiken, rook, roken, geroken).
strong_verb(schenken, schonk, schonken, geschonken).
strong_verb(schieten, schoot, schoten, geschoten).
strong_verb(schijnen, scheen, schenen, geschenen).
strong_verb(schrijven, schreef, schreven, geschreven).
strong_verb(schrikken, schrok, schrokken, geschrokken).
strong_verb(schuiven, schoof, schoven, geschoven).
strong_verb(slaan, sloeg, sloegen, geslagen).
strong_verb(slapen, sliep, sliepen, geslapen).
strong_verb(sluiten, sloot, sloten, gesloten).
strong_verb(smelten, smolt, smolten, gesmolten).
strong_verb(snijden, sneed, sneden, gesneden).
strong_verb(spreken, sprak, spraken, gesproken).
strong_verb(springen, sprong, sprongen, gesprongen).
strong_verb(staan, stond, stonden, gestaan).
strong_verb(steken, stak, staken, gestoken).
strong_verb(stelen, stal, stalen, gestolen).
strong_verb(sterven, stierf, stierven, gestorven).
strong_verb(stijgen, steeg, stegen, gestegen).
strong_verb(strijden, streed, streden, gestreden).
strong_verb(treden, trad, traden, getreden).
strong_verb(treffen, trof, troffen, getroffen).
strong_verb(trekken, trok, trokken, getrokken).
strong_verb(vallen, viel, vielen, gevallen).
strong_verb(vangen, ving, vingen, gevangen).
strong_verb(varen, voer, voeren, gevaren).
strong_verb(vechten, vocht, vochten, gevochten).
strong_verb(verdwijnen, verdween, verdwenen, verdwenen).
strong_verb(vergeten, vergat, vergaten, vergeten).
strong_verb(verliezen, verloor, verloren, verloren).
strong_verb(vinden, vond, vonden, gevonden).
strong_verb(vliegen, vloog, vlogen, gevlogen).
strong_verb(vragen, vroeg, vroegen, gevraagd).
strong_verb(vriezen, vroor, vroren, gevroren).
strong_verb(wegen, woog, wogen, gewogen).
strong_verb(werpen, wierp, wierpen, geworpen).
strong_verb(werven, wierf, wierven, geworven).
strong_verb(weten, wist, wisten, geweten).
strong_verb(wijken, week, weken, geweken).
strong_verb(wijzen, wees, wezen, gewezen).
strong_verb(winnen, won, wonnen, gewonnen).
strong_verb(zeggen, zei, zeiden, gezegd).
strong_verb(zenden, zond, zonden, gezonden).
strong_verb(zien, zag, zagen, gezien).
strong_verb(zingen, zong, zongen, gezongen).
strong_verb(zinken, zonk, zonken, gezonken).
strong_verb(zitten, zat, zaten, gezeten).
strong_verb(zoeken, zocht, zochten, gezocht).
strong_verb(zwemmen, zwom, zwommen, gezwommen).
strong_verb(zwijgen, zweeg, zwegen, gezwegen).
strong_verb(bakken, bakte, bakten, gebakken).
strong_verb(braden, braadde, braadden, gebraden).
strong_verb(laden, laadde, laadden, geladen).
strong_verb(lachen, lachte, lachten, gelachen).
strong_verb(malen, maalde, maalden, gemalen).
strong_verb(raden, raadde, raadden, geraden).
strong_verb(scheiden, scheidde, scheidden, gescheiden).
strong_verb(stoten, stootte, stootten, gestoten).
strong_verb(vouwen, vouwde, vouwden, gevouwen).
strong_verb(wassen, waste, wasten, gewassen).

%!  irregular_present(?Infinitive, ?Forms:list) is nondet.
%
%   With the past of the auxiliaries and modals.

irregular_present(zijn,   [ben, bent, is, zijn, was, waren]).
irregular_present(hebben, [heb, hebt, heeft, hebben, had, hadden]).
irregular_present(kunnen, [kan, kun, kunt, kon, konden]).
irregular_present(mogen,  [mag, mocht, mochten]).
irregular_present(moeten, [moet, moest, moesten]).
irregular_present(willen, [wil, wilt, wilde, wilden, wou]).
irregular_present(zullen, [zal, zul, zult, zou, zouden]).
irregular_present(worden, [word, wordt, werd, werden]).
irregular_present(doen,   [doe, doet]).
irregular_present(gaan,   [ga, gaat]).
irregular_present(komen,  [kom, komt]).
irregular_present(slaan,  [sla, slaat]).
irregular_present(staan,  [sta, staat]).
irregular_present(zien,   [zie, ziet]).
irregular_present(houden, [hou]).
irregular_present(rijden, [rij]).
irregular_present(snijden, [snij]).
