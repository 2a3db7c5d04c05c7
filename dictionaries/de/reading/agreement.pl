:- encoding(utf8).
:- module(genie_de_reading_agreement_facts,
          [governs/3, strong_ending/3, noun_gender/2, ranked_noun/1, feminine_name/1]).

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

%!  noun_gender(?Ending, ?Gender) is nondet.
%
%   Suffixes, and nouns that often end a compound. Any other noun counts as masculine.

noun_gender(e, feminine).  noun_gender(ung, feminine).  noun_gender(heit, feminine).
noun_gender(keit, feminine).  noun_gender(schaft, feminine).  noun_gender(ion, feminine).
noun_gender('tät', feminine).  noun_gender(ik, feminine).  noun_gender(ur, feminine).
noun_gender(ei, feminine).  noun_gender(enz, feminine).  noun_gender(anz, feminine).
noun_gender(erin, feminine).  noun_gender(istin, feminine).  noun_gender(entin, feminine).
noun_gender(frau, feminine).  noun_gender(tochter, feminine).  noun_gender(mutter, feminine).
noun_gender(schwester, feminine).  noun_gender(hand, feminine).  noun_gender(stadt, feminine).
noun_gender(welt, feminine).  noun_gender(zeit, feminine).  noun_gender(nacht, feminine).
noun_gender(wahl, feminine).  noun_gender(zahl, feminine).  noun_gender(arbeit, feminine).
noun_gender(fahrt, feminine).  noun_gender(tat, feminine).  noun_gender(art, feminine).
noun_gender(schrift, feminine).  noun_gender(schicht, feminine).  noun_gender(sicht, feminine).
noun_gender(saison, feminine).  noun_gender(liga, feminine).  noun_gender(armee, feminine).
noun_gender(etage, feminine).  noun_gender(person, feminine).  noun_gender(bahn, feminine).
noun_gender(uhr, feminine).  noun_gender('tür', feminine).  noun_gender(wand, feminine).
noun_gender(bank, feminine).  noun_gender(kraft, feminine).  noun_gender(form, feminine).
noun_gender(mark, feminine).  noun_gender(nummer, feminine).  noun_gender(feier, feminine).
noun_gender(kammer, feminine).  noun_gender(mauer, feminine).  noun_gender(regel, feminine).
noun_gender(insel, feminine).  noun_gender(kartoffel, feminine).  noun_gender(zwiebel, feminine).
noun_gender(tafel, feminine).  noun_gender(gabel, feminine).  noun_gender(staffel, feminine).
noun_gender(antwort, feminine).  noun_gender(geburt, feminine).  noun_gender(luft, feminine).
noun_gender(burg, feminine).  noun_gender(tour, feminine).  noun_gender(show, feminine).
noun_gender(chen, neuter).  noun_gender(lein, neuter).  noun_gender(um, neuter).
noun_gender(ment, neuter).  noun_gender(jahr, neuter).  noun_gender(jahrhundert, neuter).
noun_gender(jahrtausend, neuter).  noun_gender(jahrzehnt, neuter).  noun_gender(mal, neuter).
noun_gender(kind, neuter).  noun_gender(haus, neuter).  noun_gender(buch, neuter).
noun_gender(kapitel, neuter).  noun_gender(spiel, neuter).  noun_gender(tor, neuter).
noun_gender(semester, neuter).  noun_gender(quartal, neuter).  noun_gender(geschoss, neuter).
noun_gender(stockwerk, neuter).  noun_gender(werk, neuter).  noun_gender(reich, neuter).
noun_gender(land, neuter).  noun_gender(bild, neuter).  noun_gender(lied, neuter).
noun_gender(wort, neuter).  noun_gender('stück', neuter).  noun_gender(konzert, neuter).
noun_gender(rennen, neuter).  noun_gender(treffen, neuter).  noun_gender(fest, neuter).
noun_gender(auto, neuter).  noun_gender(zimmer, neuter).  noun_gender(bett, neuter).
noun_gender(glas, neuter).  noun_gender(blatt, neuter).  noun_gender(rad, neuter).
noun_gender(ziel, neuter).  noun_gender(gesetz, neuter).  noun_gender(gebot, neuter).
noun_gender(level, neuter).  noun_gender(album, neuter).  noun_gender(baby, neuter).
noun_gender(team, neuter).  noun_gender(drittel, neuter).  noun_gender(viertel, neuter).
noun_gender(gleis, neuter).  noun_gender(gramm, neuter).  noun_gender(kilo, neuter).
noun_gender(prozent, neuter).  noun_gender(pfund, neuter).  noun_gender(ende, neuter).
noun_gender(auge, neuter).  noun_gender('gebäude', neuter).  noun_gender(finale, neuter).
noun_gender(turnier, neuter).  noun_gender(bataillon, neuter).  noun_gender(korps, neuter).
noun_gender(heft, neuter).  noun_gender(fach, neuter).  noun_gender(feld, neuter).
noun_gender(amt, neuter).  noun_gender(dorf, neuter).  noun_gender(tier, neuter).
noun_gender(pferd, neuter).  noun_gender(boot, neuter).  noun_gender(schiff, neuter).
noun_gender(brot, neuter).  noun_gender(paar, neuter).  noun_gender(watt, neuter).
noun_gender(volt, neuter).  noun_gender(byte, neuter).  noun_gender(element, neuter).
noun_gender(ergebnis, neuter).  noun_gender(problem, neuter).  noun_gender(programm, neuter).
noun_gender(projekt, neuter).  noun_gender(thema, neuter).  noun_gender(zeichen, neuter).
noun_gender(fenster, neuter).  noun_gender(leben, neuter).  noun_gender(essen, neuter).
noun_gender('jubiläum', neuter).  noun_gender(name, masculine).  noun_gender(junge, masculine).
noun_gender(kunde, masculine).  noun_gender('käse', masculine).
noun_gender(buchstabe, masculine).  noun_gender(gedanke, masculine).
noun_gender('löwe', masculine).  noun_gender(kollege, masculine).  noun_gender(raum, masculine).
noun_gender(baum, masculine).  noun_gender(traum, masculine).  noun_gender(kuchen, masculine).
noun_gender(sprung, masculine).  noun_gender(schwung, masculine).  noun_gender(moment, masculine).
noun_gender(start, masculine).  noun_gender(monat, masculine).  noun_gender(flur, masculine).
noun_gender(motor, masculine).  noun_gender(autor, masculine).  noun_gender(sektor, masculine).
noun_gender(faktor, masculine).  noun_gender(doktor, masculine).
noun_gender(direktor, masculine).  noun_gender(tanz, masculine).  noun_gender(kranz, masculine).
noun_gender(ungen, plural).  noun_gender(heiten, plural).  noun_gender(keiten, plural).
noun_gender(schaften, plural).  noun_gender(ionen, plural).  noun_gender(spiele, plural).
noun_gender(tage, plural).  noun_gender(wochen, plural).  noun_gender(klassen, plural).
noun_gender('plätze', plural).  noun_gender(festspiele, plural).  noun_gender(jahre, plural).
noun_gender(kinder, plural).  noun_gender(wm, feminine).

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

%!  feminine_name(?Key) is nondet.

feminine_name(elisabeth).  feminine_name(elizabeth).  feminine_name(katharina).
feminine_name(maria).  feminine_name(margrethe).  feminine_name(isabella).
