:- encoding(utf8).
:- module(genie_de_strong_verbs, [strong_verb/4, inseparable_prefix/1]).

/** <module> Common German verbs that change their stem */

%!  inseparable_prefix(?Prefix) is nondet.

inseparable_prefix(be).
inseparable_prefix(emp).
inseparable_prefix(ent).
inseparable_prefix(er).
inseparable_prefix(ge).
inseparable_prefix(miss).
inseparable_prefix(ver).
inseparable_prefix(zer).
inseparable_prefix('über').
inseparable_prefix(unter).

%!  strong_verb(?Infinitive, ?PresentStem, ?Past, ?Participle) is nondet.

strong_verb(backen, 'bäck', backte, gebacken).
strong_verb(beginnen, beginn, begann, begonnen).
strong_verb('beißen', 'beiß', biss, gebissen).
strong_verb(bergen, birg, barg, geborgen).
strong_verb(biegen, bieg, bog, gebogen).
strong_verb(bieten, biet, bot, geboten).
strong_verb(binden, bind, band, gebunden).
strong_verb(bitten, bitt, bat, gebeten).
strong_verb(blasen, 'bläs', blies, geblasen).
strong_verb(bleiben, bleib, blieb, geblieben).
strong_verb(braten, 'brät', briet, gebraten).
strong_verb(brechen, brich, brach, gebrochen).
strong_verb(brennen, brenn, brannte, gebrannt).
strong_verb(bringen, bring, brachte, gebracht).
strong_verb(denken, denk, dachte, gedacht).
strong_verb(dringen, dring, drang, gedrungen).
strong_verb(empfehlen, empfiehl, empfahl, empfohlen).
strong_verb(essen, iss, 'aß', gegessen).
strong_verb(fahren, 'fähr', fuhr, gefahren).
strong_verb(fallen, 'fäll', fiel, gefallen).
strong_verb(fangen, 'fäng', fing, gefangen).
strong_verb(finden, find, fand, gefunden).
strong_verb(fliegen, flieg, flog, geflogen).
strong_verb(fliehen, flieh, floh, geflohen).
strong_verb('fließen', 'fließ', floss, geflossen).
strong_verb(fressen, friss, 'fraß', gefressen).
strong_verb(frieren, frier, fror, gefroren).
strong_verb('gebären', 'gebär', gebar, geboren).
strong_verb(geben, gib, gab, gegeben).
strong_verb(gehen, geh, ging, gegangen).
strong_verb(gelingen, geling, gelang, gelungen).
strong_verb(gelten, gilt, galt, gegolten).
strong_verb('genießen', 'genieß', genoss, genossen).
strong_verb(geschehen, geschieh, geschah, geschehen).
strong_verb(gewinnen, gewinn, gewann, gewonnen).
strong_verb('gießen', 'gieß', goss, gegossen).
strong_verb(gleichen, gleich, glich, geglichen).
strong_verb(gleiten, gleit, glitt, geglitten).
strong_verb(graben, 'gräb', grub, gegraben).
strong_verb(greifen, greif, griff, gegriffen).
strong_verb(haben, hab, hatte, gehabt).
strong_verb(halten, 'hält', hielt, gehalten).
strong_verb('hängen', 'häng', hing, gehangen).
strong_verb(heben, heb, hob, gehoben).
strong_verb('heißen', 'heiß', 'hieß', 'geheißen').
strong_verb(helfen, hilf, half, geholfen).
strong_verb(kennen, kenn, kannte, gekannt).
strong_verb(klingen, kling, klang, geklungen).
strong_verb(kommen, komm, kam, gekommen).
strong_verb(kriechen, kriech, kroch, gekrochen).
strong_verb(laden, 'läd', lud, geladen).
strong_verb(lassen, 'läss', 'ließ', gelassen).
strong_verb(laufen, 'läuf', lief, gelaufen).
strong_verb(leiden, leid, litt, gelitten).
strong_verb(leihen, leih, lieh, geliehen).
strong_verb(lesen, lies, las, gelesen).
strong_verb(liegen, lieg, lag, gelegen).
strong_verb('lügen', 'lüg', log, gelogen).
strong_verb(meiden, meid, mied, gemieden).
strong_verb(messen, miss, 'maß', gemessen).
strong_verb(nehmen, nimm, nahm, genommen).
strong_verb(nennen, nenn, nannte, genannt).
strong_verb(pfeifen, pfeif, pfiff, gepfiffen).
strong_verb(raten, 'rät', riet, geraten).
strong_verb(reiben, reib, rieb, gerieben).
strong_verb('reißen', 'reiß', riss, gerissen).
strong_verb(reiten, reit, ritt, geritten).
strong_verb(rennen, renn, rannte, gerannt).
strong_verb(riechen, riech, roch, gerochen).
strong_verb(rufen, ruf, rief, gerufen).
strong_verb(scheiden, scheid, schied, geschieden).
strong_verb(scheinen, schein, schien, geschienen).
strong_verb(schieben, schieb, schob, geschoben).
strong_verb('schießen', 'schieß', schoss, geschossen).
strong_verb(schlafen, 'schläf', schlief, geschlafen).
strong_verb(schlagen, 'schläg', schlug, geschlagen).
strong_verb(schleichen, schleich, schlich, geschlichen).
strong_verb('schließen', 'schließ', schloss, geschlossen).
strong_verb(schmelzen, schmilz, schmolz, geschmolzen).
strong_verb(schneiden, schneid, schnitt, geschnitten).
strong_verb(schreiben, schreib, schrieb, geschrieben).
strong_verb(schreien, schrei, schrie, geschrien).
strong_verb(schreiten, schreit, schritt, geschritten).
strong_verb(schweigen, schweig, schwieg, geschwiegen).
strong_verb(schwimmen, schwimm, schwamm, geschwommen).
strong_verb(schwinden, schwind, schwand, geschwunden).
strong_verb('schwören', 'schwör', schwor, geschworen).
strong_verb(sehen, sieh, sah, gesehen).
strong_verb(sein, sei, war, gewesen).
strong_verb(singen, sing, sang, gesungen).
strong_verb(sinken, sink, sank, gesunken).
strong_verb(sitzen, sitz, 'saß', gesessen).
strong_verb(sprechen, sprich, sprach, gesprochen).
strong_verb(springen, spring, sprang, gesprungen).
strong_verb(stechen, stich, stach, gestochen).
strong_verb(stehen, steh, stand, gestanden).
strong_verb(stehlen, stiehl, stahl, gestohlen).
strong_verb(steigen, steig, stieg, gestiegen).
strong_verb(sterben, stirb, starb, gestorben).
strong_verb('stoßen', 'stöß', 'stieß', 'gestoßen').
strong_verb(streichen, streich, strich, gestrichen).
strong_verb(streiten, streit, stritt, gestritten).
strong_verb(tragen, 'träg', trug, getragen).
strong_verb(treffen, triff, traf, getroffen).
strong_verb(treiben, treib, trieb, getrieben).
strong_verb(treten, tritt, trat, getreten).
strong_verb(trinken, trink, trank, getrunken).
strong_verb(tun, tu, tat, getan).
strong_verb(vergessen, vergiss, 'vergaß', vergessen).
strong_verb(verlieren, verlier, verlor, verloren).
strong_verb(wachsen, 'wächs', wuchs, gewachsen).
strong_verb(waschen, 'wäsch', wusch, gewaschen).
strong_verb(weichen, weich, wich, gewichen).
strong_verb(weisen, weis, wies, gewiesen).
strong_verb(wenden, wend, wandte, gewandt).
strong_verb(werben, wirb, warb, geworben).
strong_verb(werden, wird, wurde, geworden).
strong_verb(werfen, wirf, warf, geworfen).
strong_verb(wiegen, wieg, wog, gewogen).
strong_verb(wissen, 'weiß', wusste, gewusst).
strong_verb(ziehen, zieh, zog, gezogen).
strong_verb(zwingen, zwing, zwang, gezwungen).
