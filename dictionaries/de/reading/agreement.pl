:- encoding(utf8).
:- module(genie_de_reading_agreement_facts,
          [ governs/3, strong_ending/3, gender_endings/2, whole_noun/2, object_verbs/1, copulas/1,
            ranked_noun/1, feminine_name/1
          ]).

/** <module> What decides the ending of a German numeral */

%!  governs(?Word, ?Kind, ?Detail) is nondet.
%
%   An article that declines like Detail, or a preposition with its likeliest case.

governs(der, article, der).  governs(dieser, article, der).  governs(jeder, article, der).
governs(jener, article, der).  governs(die, article, die).  governs(diese, article, die).
governs(jede, article, die).  governs(jene, article, die).  governs(eine, article, die).
governs(keine, article, die).  governs(meine, article, die).  governs(deine, article, die).
governs(seine, article, die).  governs(ihre, article, die).  governs(unsere, article, die).
governs(eure, article, die).  governs(das, article, das).  governs(dieses, article, das).
governs(jedes, article, das).  governs(ins, article, das).  governs(ans, article, das).
governs(aufs, article, das).  governs('fürs', article, das).  governs(ein, article, ein).
governs(kein, article, ein).  governs(mein, article, ein).  governs(dein, article, ein).
governs(sein, article, ein).  governs(ihr, article, ein).  governs(unser, article, ein).
governs(euer, article, ein).  governs(den, article, oblique).  governs(dem, article, oblique).
governs(des, article, oblique).  governs(am, article, oblique).  governs(im, article, oblique).
governs(vom, article, oblique).  governs(zum, article, oblique).  governs(zur, article, oblique).
governs(beim, article, oblique).  governs(diesen, article, oblique).
governs(diesem, article, oblique).  governs(jeden, article, oblique).
governs(jedem, article, oblique).  governs(einen, article, oblique).
governs(einem, article, oblique).  governs(einer, article, oblique).
governs(eines, article, oblique).  governs(keinen, article, oblique).
governs(keinem, article, oblique).  governs(keiner, article, oblique).
governs(keines, article, oblique).  governs(meinen, article, oblique).
governs(meinem, article, oblique).  governs(meiner, article, oblique).
governs(meines, article, oblique).  governs(deinen, article, oblique).
governs(deinem, article, oblique).  governs(deiner, article, oblique).
governs(deines, article, oblique).  governs(seinen, article, oblique).
governs(seinem, article, oblique).  governs(seiner, article, oblique).
governs(seines, article, oblique).  governs(ihren, article, oblique).
governs(ihrem, article, oblique).  governs(ihrer, article, oblique).
governs(ihres, article, oblique).  governs(unseren, article, oblique).
governs(unserem, article, oblique).  governs(unserer, article, oblique).
governs(unseres, article, oblique).  governs(euren, article, oblique).
governs(eurem, article, oblique).  governs(eurer, article, oblique).
governs(eures, article, oblique).  governs(ab, preposition, dative).
governs(an, preposition, dative).  governs(auf, preposition, dative).
governs(aus, preposition, dative).  governs('außer', preposition, dative).
governs(bei, preposition, dative).  governs(hinter, preposition, dative).
governs(in, preposition, dative).  governs(mit, preposition, dative).
governs(nach, preposition, dative).  governs(neben, preposition, dative).
governs(seit, preposition, dative).  governs(unter, preposition, dative).
governs(von, preposition, dative).  governs(vor, preposition, dative).
governs(zu, preposition, dative).  governs(zwischen, preposition, dative).
governs('während', preposition, dative).  governs(wegen, preposition, dative).
governs(trotz, preposition, dative).  governs(bis, preposition, accusative).
governs(durch, preposition, accusative).  governs('für', preposition, accusative).
governs(gegen, preposition, accusative).  governs(ohne, preposition, accusative).
governs(um, preposition, accusative).  governs('über', preposition, accusative).

%!  strong_ending(?Case, ?Gender, ?Ending) is nondet.

strong_ending(nominative, masculine, er).  strong_ending(nominative, feminine, e).
strong_ending(nominative, neuter, es).  strong_ending(nominative, plural, e).
strong_ending(accusative, masculine, en).  strong_ending(accusative, feminine, e).
strong_ending(accusative, neuter, es).  strong_ending(accusative, plural, e).
strong_ending(dative, masculine, em).  strong_ending(dative, feminine, er).
strong_ending(dative, neuter, em).  strong_ending(dative, plural, en).

%!  gender_endings(?Gender, ?Endings) is nondet.
%
%   Suffixes, and nouns that often end a compound. The masculine ones are the exceptions to
%   shorter endings.

gender_endings(feminine,
    [ ampel, antwort, anz, app, arbeit, armee, art, autorin, bahn, bank, box, brust, burg, chefin,
      city, e, ei, einheit, entin, enz, erin, etage, fabrik, fahrt, faust, feder, feier, figur,
      firma, flucht, flut, form, formel, frau, freundin, frist, front, frucht, gabel, gans, gattin,
      geburt, 'gebühr', geduld, gefahr, gegend, gemeinde, geschichte, gestalt, gewalt, gruft, haft,
      hand, haut, heit, ik, insel, ion, istin, jagd, jugend, kamera, kammer, kandidatin, kartoffel,
      keit, kollegin, kraft, kugel, kuh, kundin, kunft, kunst, kurbel, 'köchin', 'königin', last,
      liga, luft, lust, macht, mail, mandel, mark, mauer, maus, milch, mutter, nacht, nadel, nation,
      norm, not, nudel, nummer, nuss, oper, party, person, pflicht, pizza, post, regel, region,
      saat, saison, schachtel, schaft, schicht, schlacht, schnur, schrift, schuld, schulter,
      schwester, 'schüssel', semmel, show, sicht, sms, spur, stadt, staffel, steuer, sucht, tafel,
      tat, tochter, tour, tugend, 'tät', 'tür', uhr, ung, ur, villa, wahl, wand, welt, wm, wurst,
      wurzel, zahl, zeit, ziffer, zwiebel, 'ärztin'
    ]).
gender_endings(neuter,
    [ abenteuer, abitur, abteil, adjektiv, aggregat, album, ampere, amt, angebot, aquarell, archiv,
      areal, asyl, atelier, attentat, auge, auto, baby, bad, ballett, bataillon, becken, beet, beil,
      bein, benzin, besteck, bett, bier, biest, bild, bistro, bit, blatt, blech, blut, board, book,
      boot, brett, brot, buch, buffet, byte, 'bündnis', 'büro', 'café', camp, casting, cello,
      chalet, chen, comeback, dach, date, 'debüt', deck, defizit, denkmal, depot, derby, dessert,
      detail, diktat, diplom, dock, dorf, dossier, drama, drittel, duell, duo, dutzend, eigelb, eis,
      'eiweiß', ekzem, element, elixier, ende, ensemble, ereignis, ergebnis, erlebnis, essen,
      etikett, etui, event, examen, exemplar, exil, fach, fass, feld, fell, fenster, ferkel, fest,
      festival, fett, feuer, filet, finale, fleisch, 'floß', fohlen, format, formular, foto, futter,
      gas, gebet, gebiet, gebirge, gebot, 'gebäude', gedicht, 'gedränge', 'gefälle', 'gefängnis',
      'gefühl', gehalt, gehege, geheimnis, gehirn, 'gehäuse', geld, 'gelände', gemenge, 'gemälde',
      'gemüse', gericht, 'gerät', 'gerüst', geschenk, geschlecht, geschoss, 'geschäft', gesetz,
      gesicht, 'gespräch', getriebe, 'getränk', gewebe, gewehr, gewerbe, gewicht, 'gewölbe', gift,
      gitter, glas, gleis, 'glück', gold, grab, gramm, gras, gutachten, haar, handy, haus, heer,
      heft, hemd, hertz, herz, hindernis, hobby, holz, horn, hotel, huhn, 'hühnerei', ideal, idol,
      implantat, insekt, inserat, institut, interesse, interview, jahr, jahrhundert, jahrtausend,
      jahrzehnt, journal, 'jubiläum', kabel, kabinett, kalb, kamel, kaninchen, kanu, kapitel,
      karussell, kilo, kind, kino, kissen, klavier, kleid, klima, klischee, klo, kloster, knie,
      komitee, komma, kommando, kompliment, konsulat, konto, konzept, konzert, korn, korps,
      'kostüm', kotelett, kraut, kreuz, krokodil, 'küken', labor, lager, lamm, land, laub, leben,
      leder, lein, level, lexikon, licht, lied, lineal, lob, loch, logo, lokal, los, magazin, mal,
      mandat, match, material, 'maß', medium, meer, meeting, mehl, ment, 'menü', messer, metall,
      mikrofon, mikroskop, mitglied, mittel, modell, moor, motiv, musical, muster, nest, netz,
      objekt, objektiv, obst, ohr, omelett, opfer, orchester, organ, original, osterei, paar, paket,
      papier, paradies, patent, pech, pedal, pfand, pferd, pflaster, pfund, phon, phone, picknick,
      plakat, podest, polster, pony, portal, 'porträt', poster, prinzip, privileg, problem, produkt,
      profil, programm, projekt, promille, protokoll, prozent, pult, pulver, puzzle, 'päckchen',
      quartal, quartett, quartier, quiz, rad, radio, recht, referat, regal, register, reh, reich,
      remis, rendezvous, rennen, restaurant, resultat, 'resümee', revier, rezept, rind, ritual,
      rohr, ruder, 'rätsel', 'rührei', salz, sandwich, schaf, schema, schiff, schild, schloss,
      schwein, segel, seil, semester, semifinale, seminar, shirt, siegel, signal, skript, sofa,
      solo, souvenir, spiegelei, spiel, stadion, steak, stipendium, stockwerk, studio, 'stück',
      symbol, system, tablet, tablett, tal, talent, tandem, tattoo, taxi, team, telefon, teleskop,
      tempo, terminal, testat, theater, thema, ticket, tier, tor, training, treffen, trikot, trio,
      tuch, turnier, ufer, um, unternehmen, update, urteil, ventil, verbot, verfahren, 'verhältnis',
      'vermögen', verzeichnis, veto, video, viertel, visier, volk, volt, wappen, wasser, watt, werk,
      wetter, wochenende, wort, wrack, wunder, zebra, zeichen, zeitalter, zelt, zertifikat, zeug,
      zeugnis, ziel, zimmer, zitat, zuhause, 'öl'
    ]).
gender_endings(masculine,
    [ affe, anfang, anteil, ausweis, autor, baum, beweis, boden, bogen, bote, braten, brei,
      buchstabe, champion, direktor, doktor, drachen, experte, faden, faktor, felsen, flur, friede,
      funken, garten, gast, gebrauch, gedanke, gefallen, gehilfe, genosse, genuss, geruch, gesang,
      geschmack, geselle, gewinn, graben, hafen, haken, hase, haufen, hinweis, husten, irrtum,
      junge, kaffee, kanal, kasten, knochen, knoten, kollege, konsum, kragen, kranz, kreis, kuchen,
      kunde, 'käse', laden, lappen, 'löwe', magen, mentor, moment, monat, monitor, motor, nachteil,
      nachweis, name, palast, papagei, pokal, posten, preis, quadrant, rachen, rahmen, rasen, raum,
      reaktor, regen, reichtum, reifen, reis, riese, rotor, 'rücken', salat, saum, schaden,
      schatten, schaum, schinken, schlitten, schnee, schnupfen, schrei, schuppen, schwung, see,
      sektor, senat, skandal, skorpion, spion, sprung, start, streifen, streik, tanz, tee, traktor,
      traum, tropfen, verbrauch, verlust, vorteil, wagen, wille, zapfen, zeuge
    ]).
gender_endings(plural,
    [ festspiele, heiten, ionen, jahre, jahren, keiten, kinder, klassen, meisterschaften, 'plätze',
      schaften, spiele, tage, tagen, ungen, wahlen, wochen
    ]).

%!  whole_noun(?Key, ?Gender) is nondet.
%
%   Nouns that are spelled like a suffix of another gender.

whole_noun(ei, neuter).

%!  object_verbs(?Keys) is det.
%!  copulas(?Keys) is det.
%
%   Verb forms that an accusative usually follows, and those that a nominative does.

object_verbs(
    [ hat, haben, hatte, hatten, gibt, gab, dauert, dauerte, braucht, brauchen, 'benötigt',
      'enthält', nimm, nehmen, kauft, kaufte, bekommt, bekam, 'erhält', erhielt, besitzt, trifft,
      traf, besucht, besuchte, heiratete
    ]).
copulas(
    [ bin, bist, ist, sind, seid, war, warst, waren, werde, wirst, wird, werden, wurde, wurden,
      bleibt, blieb, 'heißt', 'hieß'
    ]).

%!  ranked_noun(?Key) is nondet.
%
%   Before these, a number with a dot is an ordinal even without an article.

ranked_noun(advent).  ranked_noun(akt).  ranked_noun(armee).  ranked_noun(auflage).
ranked_noun(bundesliga).  ranked_noun(etage).  ranked_noun(fc).  ranked_noun(geburtstag).
ranked_noun(geschoss).  ranked_noun(halbzeit).  ranked_noun('hälfte').  ranked_noun(jahrestag).
ranked_noun(jahrhundert).  ranked_noun(jahrhunderts).  ranked_noun(jahrtausend).  ranked_noun(jh).
ranked_noun(kapitel).  ranked_noun(klasse).  ranked_noun(lebensjahr).  ranked_noun(liga).
ranked_noun(mal).  ranked_noun(minute).  ranked_noun(obergeschoss).  ranked_noun(og).
ranked_noun(platz).  ranked_noun(preis).  ranked_noun(quartal).  ranked_noun(rang).
ranked_noun(reihe).  ranked_noun(runde).  ranked_noun(satz).  ranked_noun(semester).
ranked_noun(spieltag).  ranked_noun(stock).  ranked_noun(stockwerk).  ranked_noun(stelle).
ranked_noun(teil).  ranked_noun(wahl).  ranked_noun(weltkrieg).
ranked_noun(sinfonie).  ranked_noun(symphonie).  ranked_noun(etappe).  ranked_noun(staffel).
ranked_noun(ausgabe).  ranked_noun(versuch).  ranked_noun(anlauf).  ranked_noun(grades).
ranked_noun(ordnung).  ranked_noun(mannschaft).  ranked_noun(stunde).  ranked_noun(schuljahr).
ranked_noun(halbjahr).  ranked_noun(lebensjahres).  ranked_noun(jahrtausends).
ranked_noun(sitzung).  ranked_noun('jubiläum').  ranked_noun(hochzeitstag).  ranked_noun(todestag).

%!  feminine_name(?Key) is nondet.

feminine_name(elisabeth).  feminine_name(elizabeth).  feminine_name(katharina).
feminine_name(maria).  feminine_name(margrethe).  feminine_name(isabella).
feminine_name(kleopatra).  feminine_name(anna).  feminine_name(johanna).
