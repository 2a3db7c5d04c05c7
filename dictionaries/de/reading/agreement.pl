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
      geburt, gefahr, gegend, gemeinde, geschichte, gruft, haft, hand, haut, heit, ik, insel, ion,
      istin, jagd, jugend, kamera, kammer, kandidatin, kartoffel, keit, kollegin, kraft, kugel, kuh,
      kundin, kunft, kunst, kurbel, 'köchin', 'königin', last, liga, luft, lust, macht, mail,
      mandel, mark, mauer, maus, milch, mutter, nacht, nadel, nation, norm, not, nudel, nummer,
      nuss, oper, party, person, pflicht, pizza, post, regel, region, saat, saison, schachtel,
      schaft, schicht, schlacht, schnur, schrift, schuld, schulter, schwester, 'schüssel', semmel,
      show, sicht, sms, spur, stadt, staffel, steuer, sucht, tafel, tat, tochter, tour, tugend,
      'tät', 'tür', uhr, ung, ur, villa, wahl, wand, welt, wm, wurst, wurzel, zahl, zeit, ziffer,
      zwiebel, 'ärztin'
    ]).
gender_endings(neuter,
    [ abenteuer, abitur, abteil, album, ampere, amt, angebot, attentat, auge, auto, baby, bad,
      ballett, bataillon, becken, beet, bein, benzin, bett, bier, bild, bit, blatt, blech, boot,
      brett, brot, buch, byte, 'bündnis', 'büro', 'café', camp, casting, chen, comeback, dach,
      'debüt', denkmal, derby, dessert, diktat, diplom, dorf, drama, drittel, duell, dutzend,
      eigelb, eis, 'eiweiß', element, ende, ensemble, ereignis, ergebnis, erlebnis, essen, examen,
      exemplar, fach, fass, feld, fenster, fest, festival, feuer, finale, fleisch, fohlen, format,
      formular, foto, gas, gebet, gebiet, gebirge, gebot, 'gebäude', gedicht, 'gefängnis', 'gefühl',
      gehalt, geheimnis, gehirn, geld, 'gelände', 'gemälde', 'gemüse', gericht, 'gerät', geschenk,
      geschlecht, geschoss, 'geschäft', gesetz, gesicht, 'gespräch', getriebe, 'getränk', gewerbe,
      gewicht, glas, gleis, 'glück', gold, grab, gramm, gutachten, haar, handy, haus, heer, heft,
      hemd, hertz, herz, hindernis, holz, hotel, huhn, 'hühnerei', institut, interesse, interview,
      jahr, jahrhundert, jahrtausend, jahrzehnt, 'jubiläum', kabel, kabinett, kalb, kapitel, kilo,
      kind, kino, kissen, klavier, kleid, klima, kloster, knie, komma, konto, konzept, konzert,
      korn, korps, kraut, kreuz, 'küken', labor, lager, lamm, land, laub, leben, lein, level, licht,
      lied, lob, loch, lokal, los, magazin, mal, mandat, match, material, 'maß', meer, meeting,
      mehl, ment, 'menü', messer, metall, mikrofon, mitglied, mittel, modell, moor, muster, nest,
      netz, objekt, obst, ohr, opfer, orchester, osterei, paar, paket, papier, patent, pech, pfand,
      pferd, pfund, plakat, portal, prinzip, problem, produkt, profil, programm, projekt, promille,
      prozent, 'päckchen', quartal, quartett, quartier, rad, radio, recht, referat, register, reh,
      reich, remis, rennen, restaurant, revier, rezept, rind, rohr, ruder, 'rätsel', 'rührei', salz,
      schaf, schema, schiff, schloss, schwein, segel, seil, semester, semifinale, seminar, siegel,
      signal, sofa, spiegelei, spiel, stadion, stockwerk, studio, 'stück', symbol, system, tablet,
      tablett, tal, talent, taxi, team, telefon, theater, thema, ticket, tier, tor, training,
      treffen, tuch, turnier, ufer, um, unternehmen, update, urteil, ventil, verbot, verfahren,
      'verhältnis', 'vermögen', verzeichnis, video, viertel, volk, volt, wappen, wasser, watt, werk,
      wetter, wochenende, wort, wunder, zeichen, zeitalter, zelt, zertifikat, zeug, zeugnis, ziel,
      zimmer, zitat, 'öl', zuhause, rendezvous, hobby, date, event, 'resümee', komitee, klischee
    ]).
gender_endings(masculine,
    [ affe, anfang, anteil, ausweis, autor, baum, beweis, bote, brei, buchstabe, champion, direktor,
      doktor, drachen, experte, faktor, flur, friede, gast, gedanke, hase, hinweis, irrtum, junge,
      kaffee, kanal, knochen, kollege, konsum, kranz, kreis, kuchen, kunde, 'käse', 'löwe', mentor,
      moment, monat, monitor, motor, nachteil, nachweis, name, palast, papagei, pokal, preis,
      quadrant, rachen, raum, reaktor, reichtum, reis, riese, rotor, salat, saum, schaum, schnee,
      schrei, schwung, see, sektor, senat, skandal, skorpion, spion, sprung, start, streik, tanz,
      tee, traktor, traum, verbrauch, verlust, vorteil, wille, zeuge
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
ranked_noun(sitzung).

%!  feminine_name(?Key) is nondet.

feminine_name(elisabeth).  feminine_name(elizabeth).  feminine_name(katharina).
feminine_name(maria).  feminine_name(margrethe).  feminine_name(isabella).
feminine_name(kleopatra).  feminine_name(anna).  feminine_name(johanna).
