:- encoding(utf8).
:- module(genie_concept_lemmas, [lemma/3]).

/** <module> The lemmas that concepts can use without a lexicon of their own

The features are those of a user's entry (docs/using/concepts.md). An entry has `ipa` where
Dorffner, Buchberger and Kommenda print the word, where a rule needs its secondary stress, or
where the German lexicon lacks it.
*/

%!  lemma(?Lemma, ?Class, ?Features) is nondet.

% Nouns: circuits

lemma('Anschluss', noun, [gender:m, plural:'Anschlüsse']).
lemma('Anode', noun, [gender:f]).
lemma('Ausgang', noun, [gender:m, plural:'Ausgänge']).
lemma('Basis', noun, [gender:f, plural:'Basen']).
lemma('Batterie', noun, [gender:f]).
lemma('Bauteil', noun, [gender:n, plural:'Bauteile']).
lemma('Brücke', noun, [gender:f]).
lemma('Diode', noun, [gender:f]).
lemma('Draht', noun, [gender:m, plural:'Drähte']).
lemma('Eingang', noun, [gender:m, plural:'Eingänge']).
lemma('Emitter', noun, [gender:m, plural:'Emitter', ipa:'eˈmɪtɐ']).
lemma('Fehler', noun, [gender:m, plural:'Fehler']).
lemma('Frequenz', noun, [gender:f]).
lemma('Gehäuse', noun, [gender:n, plural:'Gehäuse']).
lemma('Gerät', noun, [gender:n, plural:'Geräte']).
lemma('Kabel', noun, [gender:n, plural:'Kabel']).
lemma('Kathode', noun, [gender:f]).
lemma('Klemme', noun, [gender:f]).
lemma('Kollektor', noun, [gender:m, plural:'Kollektoren',
                          ipa:data{'Kollektor':'kɔˈlɛktoːɐ̯', 'Kollektoren':'kɔlɛkˈtoːʁən'}]).
lemma('Kondensator', noun, [gender:m, plural:'Kondensatoren', ipa:'kɔndənˈzaːtoʁ']).
lemma('Kontakt', noun, [gender:m, plural:'Kontakte']).
lemma('Kurzschluss', noun, [gender:m, plural:'Kurzschlüsse']).
lemma('Lampe', noun, [gender:f]).
lemma('Leitung', noun, [gender:f]).
lemma('Lötstelle', noun, [gender:f, ipa:'ˈløːtˌʃtɛlə']).
lemma('Masse', noun, [gender:f, mass:true]).
lemma('Messgerät', noun, [parts:['Mess', 'Gerät']]).
lemma('Messung', noun, [gender:f]).
lemma('Messpunkt', noun, [parts:['Mess', 'Punkt']]).
lemma('Netzteil', noun, [gender:n, plural:'Netzteile']).
lemma('Oszilloskop', noun, [gender:n, plural:'Oszilloskope']).
lemma('Platine', noun, [gender:f]).
lemma('Punkt', noun, [gender:m, plural:'Punkte']).
lemma('Quelle', noun, [gender:f]).
lemma('Relais', noun, [gender:n, plural:'Relais', genitive:'Relais']).
lemma('Schalter', noun, [gender:m, plural:'Schalter']).
lemma('Schaltung', noun, [gender:f]).
lemma('Sicherung', noun, [gender:f]).
lemma('Signal', noun, [gender:n, plural:'Signale']).
lemma('Spannung', noun, [gender:f, ipa:'ˈʃpanʊŋ']).
lemma('Spannungsquelle', noun, [parts:['Spannungs', 'Quelle']]).
lemma('Ausgangsspannung', noun, [parts:['Ausgangs', 'Spannung']]).
lemma('Spule', noun, [gender:f]).
lemma('Stecker', noun, [gender:m, plural:'Stecker']).
lemma('Strom', noun, [gender:m, plural:'Ströme']).
lemma('Stufe', noun, [gender:f]).
lemma('Transistor', noun, [gender:m, plural:'Transistoren']).
lemma('Ursache', noun, [gender:f]).
lemma('Verbindung', noun, [gender:f]).
lemma('Verstärker', noun, [gender:m, plural:'Verstärker']).
lemma('Wert', noun, [gender:m, plural:'Werte']).
lemma('Widerstand', noun, [gender:m, plural:'Widerstände']).

% Nouns: weather

lemma('Bericht', noun, [gender:m, plural:'Berichte']).
lemma('Böe', noun, [gender:f]).
lemma('Frost', noun, [gender:m, plural:'Fröste', mass:true]).
lemma('Gewitter', noun, [gender:n, plural:'Gewitter']).
lemma('Glatteis', noun, [gender:n, mass:true]).
lemma('Hagel', noun, [gender:m, mass:true]).
lemma('Himmel', noun, [gender:m, plural:'Himmel']).
lemma('Hitze', noun, [gender:f, mass:true]).
lemma('Hoch', noun, [gender:n, plural:'Hochs', genitive:'Hochs']).
lemma('Hochwasser', noun, [gender:n, mass:true]).
lemma('Kaltfront', noun, [parts:['Kalt', 'Front']]).
lemma('Front', noun, [gender:f]).
lemma('Lage', noun, [gender:f]).
lemma('Nebel', noun, [gender:m, plural:'Nebel', mass:true]).
lemma('Regen', noun, [gender:m, mass:true]).
lemma('Schauer', noun, [gender:m, plural:'Schauer']).
lemma('Schnee', noun, [gender:m, mass:true, genitive:'Schnees']).
lemma('Sonne', noun, [gender:f]).
lemma('Sturm', noun, [gender:m, plural:'Stürme']).
lemma('Temperatur', noun, [gender:f]).
lemma('Tief', noun, [gender:n, plural:'Tiefs', genitive:'Tiefs']).
lemma('Vorhersage', noun, [gender:f]).
lemma('Warmfront', noun, [parts:['Warm', 'Front']]).
lemma('Warnung', noun, [gender:f]).
lemma('Wetter', noun, [gender:n]).
lemma('Wetterbericht', noun, [parts:['Wetter', 'Bericht']]).
lemma('Wetterlage', noun, [parts:['Wetter', 'Lage']]).
lemma('Wettervorhersage', noun, [parts:['Wetter', 'Vorhersage']]).
lemma('Wetterwarnung', noun, [parts:['Wetter', 'Warnung']]).
lemma('Wind', noun, [gender:m, plural:'Winde']).
lemma('Wolke', noun, [gender:f]).
lemma('Norden', noun, [gender:m]).
lemma('Osten', noun, [gender:m]).
lemma('Süden', noun, [gender:m]).
lemma('Westen', noun, [gender:m]).
lemma('Nordosten', noun, [parts:['Nord', 'Osten'], stress:2]).
lemma('Nordwesten', noun, [parts:['Nord', 'Westen'], stress:2]).
lemma('Südosten', noun, [parts:['Süd', 'Osten'], stress:2]).
lemma('Südwesten', noun, [parts:['Süd', 'Westen'], stress:2]).
lemma('Berg', noun, [gender:m, plural:'Berge']).
lemma('Küste', noun, [gender:f]).
lemma('Tal', noun, [gender:n, plural:'Täler']).

% Nouns: times

lemma('Montag', noun, [gender:m, plural:'Montage', role:time]).
lemma('Dienstag', noun, [gender:m, plural:'Dienstage', role:time]).
lemma('Mittwoch', noun, [gender:m, plural:'Mittwoche', role:time]).
lemma('Donnerstag', noun, [gender:m, plural:'Donnerstage', role:time]).
lemma('Freitag', noun, [gender:m, plural:'Freitage', role:time]).
lemma('Samstag', noun, [gender:m, plural:'Samstage', role:time]).
lemma('Sonntag', noun, [gender:m, plural:'Sonntage', role:time]).
lemma('Morgen', noun, [gender:m, plural:'Morgen', role:time]).
lemma('Vormittag', noun, [gender:m, plural:'Vormittage', role:time]).
lemma('Mittag', noun, [gender:m, plural:'Mittage', role:time]).
lemma('Nachmittag', noun, [gender:m, plural:'Nachmittage', role:time]).
lemma('Abend', noun, [gender:m, plural:'Abende', role:time]).
lemma('Nacht', noun, [gender:f, plural:'Nächte', role:time]).
lemma('Tag', noun, [gender:m, plural:'Tage', role:time]).
lemma('Woche', noun, [gender:f, role:time]).
lemma('Jahr', noun, [gender:n, plural:'Jahre', role:time]).
lemma('Stunde', noun, [gender:f, role:time]).
lemma('Minute', noun, [gender:f, role:time]).
lemma('Sekunde', noun, [gender:f, role:time]).

% Nouns: units

lemma('Ampere', noun, [gender:n, unit:true]).
lemma('Grad', noun, [gender:n, unit:true]).
lemma('Hertz', noun, [gender:n, unit:true, genitive:'Hertz']).
lemma('Kilohertz', noun, [gender:n, unit:true, genitive:'Kilohertz']).
lemma('Kilometer', noun, [gender:m, plural:'Kilometer']).
lemma('Kiloohm', noun, [parts:['Kilo', 'Ohm']]).
lemma('Liter', noun, [gender:m, plural:'Liter']).
lemma('Meter', noun, [gender:m, plural:'Meter']).
lemma('Mikrofarad', noun, [gender:n, unit:true]).
lemma('Milliampere', noun, [parts:['Milli', 'Ampere']]).
lemma('Millimeter', noun, [gender:m, plural:'Millimeter']).
lemma('Millivolt', noun, [parts:['Milli', 'Volt']]).
lemma('Ohm', noun, [gender:n, unit:true]).
lemma('Prozent', noun, [gender:n, unit:true]).
lemma('Volt', noun, [gender:n, unit:true, ipa:'vɔlt']).
lemma('Watt', noun, [gender:n, unit:true]).
lemma('Zentimeter', noun, [gender:m, plural:'Zentimeter']).

% Nouns: others

lemma('Frau', noun, [gender:f]).
lemma('Haus', noun, [gender:n, plural:'Häuser']).
lemma('Kind', noun, [gender:n, plural:'Kinder']).
lemma('Kunde', noun, [gender:m, weak:true]).
lemma('Mann', noun, [gender:m, plural:'Männer']).
lemma('Mensch', noun, [gender:m, weak:true]).
lemma('Stadt', noun, [gender:f, plural:'Städte']).
lemma('Techniker', noun, [gender:m, plural:'Techniker']).

% Auxiliaries and modals

lemma(sein, verb,
      [present:[bin, bist, ist, sind, seid, sind], past:war, participle:gewesen, imperative:sei,
       auxiliary:sein, object:none, light:true]).
lemma(haben, verb,
      [present:[habe, hast, hat, haben, habt, haben], past:hatte, participle:gehabt, light:true]).
lemma(werden, verb,
      [present:[werde, wirst, wird, werden, werdet, werden], past:wurde, participle:geworden,
       auxiliary:sein, object:none, light:true]).
lemma('dürfen', verb,
      [present:[darf, darfst, darf, 'dürfen', 'dürft', 'dürfen'], past:durfte,
       participle:gedurft, modal:true]).
lemma('können', verb,
      [present:[kann, kannst, kann, 'können', 'könnt', 'können'], past:konnte,
       participle:gekonnt, modal:true]).
lemma('mögen', verb,
      [present:[mag, magst, mag, 'mögen', 'mögt', 'mögen'], past:mochte, participle:gemocht,
       modal:true]).
lemma('müssen', verb,
      [present:[muss, musst, muss, 'müssen', 'müsst', 'müssen'], past:musste,
       participle:gemusst, modal:true]).
lemma(sollen, verb, [present:[soll, sollst, soll, sollen, sollt, sollen], modal:true]).
lemma(wollen, verb, [present:[will, willst, will, wollen, wollt, wollen], modal:true]).

% Verbs with a change of stem

lemma(betragen, verb, [present:'beträgt', past:betrug, participle:betragen, ipa:'bəˈtʁaːɡən']).
lemma(bleiben, verb, [past:blieb, participle:geblieben, auxiliary:sein, object:none, light:true]).
lemma(brennen, verb, [past:brannte, participle:gebrannt]).
lemma(bringen, verb, [past:brachte, participle:gebracht]).
lemma(fahren, verb, [present:'fährt', past:fuhr, participle:gefahren, auxiliary:sein]).
lemma(fallen, verb, [present:'fällt', past:fiel, participle:gefallen, auxiliary:sein, object:none]).
lemma(finden, verb, [past:fand, participle:gefunden]).
lemma('fließen', verb, [past:floss, participle:geflossen, auxiliary:sein, object:none]).
lemma(geben, verb, [present:gibt, past:gab, participle:gegeben]).
lemma(gehen, verb, [past:ging, participle:gegangen, auxiliary:sein, object:none]).
lemma(halten, verb, [present:'hält', past:hielt, participle:gehalten]).
lemma(helfen, verb, [present:hilft, past:half, participle:geholfen, object:dative]).
lemma(kommen, verb, [past:kam, participle:gekommen, auxiliary:sein, object:none]).
lemma(laden, verb, [present:'lädt', past:lud, participle:geladen]).
lemma(laufen, verb, [present:'läuft', past:lief, participle:gelaufen, auxiliary:sein, object:none]).
lemma(lesen, verb, [present:liest, past:las, participle:gelesen]).
lemma(liegen, verb, [past:lag, participle:gelegen, object:none]).
lemma(messen, verb, [present:misst, past:'maß', participle:gemessen]).
lemma(nehmen, verb, [present:nimmt, past:nahm, participle:genommen]).
lemma(scheinen, verb, [past:schien, participle:geschienen, object:none]).
lemma('schließen', verb, [past:schloss, participle:geschlossen]).
lemma(sehen, verb, [present:sieht, past:sah, participle:gesehen]).
lemma(sinken, verb, [past:sank, participle:gesunken, auxiliary:sein, object:none]).
lemma(stehen, verb, [past:stand, participle:gestanden, object:none]).
lemma(steigen, verb, [past:stieg, participle:gestiegen, auxiliary:sein, object:none]).
lemma(treten, verb, [present:tritt, past:trat, participle:getreten]).
lemma(verbinden, verb, [past:verband, participle:verbunden]).
lemma(wissen, verb,
      [present:['weiß', 'weißt', 'weiß', wissen, wisst, wissen], past:wusste,
       participle:gewusst]).
lemma(ziehen, verb, [past:zog, participle:gezogen]).

% Regular verbs

lemma('ändern', verb, []).
lemma(arbeiten, verb, [object:none]).
lemma(bestimmen, verb, []).
lemma(entfernen, verb, []).
lemma(erreichen, verb, []).
lemma(ersetzen, verb, []).
lemma(erwarten, verb, []).
lemma('erwärmen', verb, [reflexive:true]).
lemma(fehlen, verb, [object:dative]).
lemma(funktionieren, verb, [object:none]).
lemma(glauben, verb, []).
lemma(hageln, verb, [impersonal:true, object:none]).
lemma('hören', verb, []).
lemma(kaufen, verb, []).
lemma(leiten, verb, []).
lemma(leuchten, verb, [object:none]).
lemma(liefern, verb, []).
lemma('löten', verb, []).
lemma(machen, verb, []).
lemma('öffnen', verb, []).
lemma('prüfen', verb, []).
lemma(rechnen, verb, []).
lemma(regnen, verb, [impersonal:true, object:none]).
lemma(sagen, verb, []).
lemma(schalten, verb, []).
lemma(schneien, verb, [impersonal:true, object:none]).
lemma(sperren, verb, []).
lemma(tauschen, verb, []).
lemma(trennen, verb, []).
lemma('überprüfen', verb, []).
lemma(vermuten, verb, []).
lemma(versorgen, verb, []).
lemma(warnen, verb, []).
lemma(wechseln, verb, []).
lemma(wehen, verb, [object:none]).
lemma(zeigen, verb, []).

% Separable verbs

lemma(abfallen, verb, [particle:ab]).
lemma(abnehmen, verb, [particle:ab]).
lemma(abschalten, verb, [particle:ab]).
lemma(anliegen, verb, [particle:an]).
lemma('anschließen', verb, [particle:an]).
lemma(ansteigen, verb, [particle:an]).
lemma(anzeigen, verb, [particle:an]).
lemma(auftreten, verb, [particle:auf, auxiliary:sein, object:none]).
lemma(aufziehen, verb, [particle:auf, auxiliary:sein]).
lemma(ausfallen, verb, [particle:aus]).
lemma(ausschalten, verb, [particle:aus]).
lemma(austauschen, verb, [particle:aus]).
lemma(durchbrennen, verb, [particle:durch, auxiliary:sein, object:none]).
lemma(einschalten, verb, [particle:ein]).
lemma(zunehmen, verb, [particle:zu]).

% Adjectives

lemma(alt, adjective, [comparative:'älter']).
lemma(bedeckt, adjective, []).
lemma('bewölkt', adjective, []).
lemma(blau, adjective, []).
lemma(defekt, adjective, []).
lemma(dicht, adjective, []).
lemma(dunkel, adjective, []).
lemma(elektrisch, adjective, []).
lemma(falsch, adjective, []).
lemma(gelb, adjective, []).
lemma(gering, adjective, []).
lemma('groß', adjective, [comparative:'größer', superlative:'größte']).
lemma('grün', adjective, []).
lemma(gut, adjective, [comparative:besser, superlative:beste]).
lemma('heiß', adjective, []).
lemma(heiter, adjective, []).
lemma(hell, adjective, []).
lemma(hoch, adjective, [attributive:hohe, comparative:'höher', superlative:'höchste']).
lemma(kalt, adjective, [comparative:'kälter']).
lemma(klein, adjective, []).
lemma('kräftig', adjective, []).
lemma('kühl', adjective, []).
lemma(kurz, adjective, [comparative:'kürzer']).
lemma(lang, adjective, [comparative:'länger']).
lemma(langsam, adjective, []).
lemma(leicht, adjective, []).
lemma(link, adjective, []).
lemma('mäßig', adjective, []).
lemma(maximal, adjective, [ipa:'ˌmaksiˈmaːl']).
lemma(mild, adjective, []).
lemma(minimal, adjective, [ipa:'ˌminiˈmaːl']).
lemma(neblig, adjective, []).
lemma(negativ, adjective, []).
lemma(neu, adjective, []).
lemma(niedrig, adjective, []).
lemma(ober, adjective, []).
lemma(offen, adjective, []).
lemma(positiv, adjective, []).
lemma(recht, adjective, []).
lemma(richtig, adjective, []).
lemma(rot, adjective, []).
lemma(schnell, adjective, []).
lemma(schwach, adjective, [comparative:'schwächer']).
lemma(schwarz, adjective, [comparative:'schwärzer']).
lemma(sonnig, adjective, []).
lemma(stabil, adjective, []).
lemma(stark, adjective, [comparative:'stärker']).
lemma('stürmisch', adjective, []).
lemma(teuer, adjective, []).
lemma(trocken, adjective, []).
lemma(unter, adjective, []).
lemma(warm, adjective, [comparative:'wärmer']).
lemma(windstill, adjective, []).
lemma(wolkig, adjective, []).

% Adverbs

lemma(bald, adverb, [role:time]).
lemma(dann, adverb, [role:time]).
lemma(danach, adverb, [role:time]).
lemma(gestern, adverb, [role:time]).
lemma(heute, adverb, [role:time]).
lemma(immer, adverb, [role:time]).
lemma(jetzt, adverb, [role:time]).
lemma(morgen, adverb, [role:time]).
lemma(nie, adverb, [role:time]).
lemma(noch, adverb, [role:time]).
lemma(schon, adverb, [role:time]).
lemma(sofort, adverb, [role:time]).
lemma('übermorgen', adverb, [role:time]).
lemma(wieder, adverb, [role:time]).
lemma(zuerst, adverb, [role:time]).
lemma(also, adverb, [role:comment]).
lemma(auch, adverb, [role:comment]).
lemma(bitte, adverb, [role:comment]).
lemma(deshalb, adverb, [role:comment]).
lemma(leider, adverb, [role:comment]).
lemma(nur, adverb, [role:comment]).
lemma(vermutlich, adverb, [role:comment]).
lemma(vielleicht, adverb, [role:comment]).
lemma(wahrscheinlich, adverb, [role:comment]).
lemma(dort, adverb, [role:place]).
lemma(hier, adverb, [role:place]).
lemma(hinten, adverb, [role:place]).
lemma(links, adverb, [role:place]).
lemma(oben, adverb, [role:place]).
lemma('örtlich', adverb, [role:place]).
lemma(rechts, adverb, [role:place]).
lemma(unten, adverb, [role:place]).
lemma(vorn, adverb, [role:place]).
lemma(etwa, adverb, [role:manner]).
lemma(fast, adverb, [role:manner]).
lemma(genau, adverb, [role:manner]).
lemma('höchstens', adverb, [role:manner]).
lemma(mindestens, adverb, [role:manner]).
lemma(sehr, adverb, [role:manner]).
lemma(zu, adverb, [role:manner]).
lemma(wann, adverb, [role:time, wh:true]).
lemma(warum, adverb, [role:cause, wh:true]).
lemma(wie, adverb, [role:manner, wh:true]).
lemma(wo, adverb, [role:place, wh:true]).
lemma(woher, adverb, [role:direction, wh:true]).
lemma(wohin, adverb, [role:direction, wh:true]).

% Prepositions

lemma(an, preposition, [case:[dative, accusative]]).
lemma(auf, preposition, [case:[dative, accusative]]).
lemma(hinter, preposition, [case:[dative, accusative]]).
lemma(in, preposition, [case:[dative, accusative]]).
lemma(neben, preposition, [case:[dative, accusative]]).
lemma('über', preposition, [case:[dative, accusative]]).
lemma(unter, preposition, [case:[dative, accusative]]).
lemma(vor, preposition, [case:[dative, accusative]]).
lemma(zwischen, preposition, [case:[dative, accusative]]).
lemma(ab, preposition, [case:dative, role:time]).
lemma(aus, preposition, [case:dative, role:direction]).
lemma(bei, preposition, [case:dative]).
lemma(mit, preposition, [case:dative, role:manner]).
lemma(nach, preposition, [case:dative]).
lemma(seit, preposition, [case:dative, role:time]).
lemma(von, preposition, [case:dative]).
lemma(zu, preposition, [case:dative, role:direction]).
lemma(bis, preposition, [case:accusative, role:time]).
lemma(durch, preposition, [case:accusative, role:direction]).
lemma('für', preposition, [case:accusative]).
lemma(gegen, preposition, [case:accusative]).
lemma(ohne, preposition, [case:accusative, role:manner]).
lemma(pro, preposition, [case:accusative]).
lemma(um, preposition, [case:accusative]).
lemma(trotz, preposition, [case:genitive, role:cause]).
lemma('während', preposition, [case:genitive, role:time]).
lemma(wegen, preposition, [case:genitive, role:cause]).

% Conjunctions

lemma(als, conjunction, []).
lemma(bevor, conjunction, []).
lemma(bis, conjunction, []).
lemma(da, conjunction, []).
lemma(damit, conjunction, []).
lemma(dass, conjunction, []).
lemma(falls, conjunction, []).
lemma(nachdem, conjunction, []).
lemma(ob, conjunction, []).
lemma(obwohl, conjunction, []).
lemma(sobald, conjunction, []).
lemma(sodass, conjunction, []).
lemma(solange, conjunction, []).
lemma('während', conjunction, []).
lemma(weil, conjunction, []).
lemma(wenn, conjunction, []).
