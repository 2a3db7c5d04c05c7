:- encoding(utf8).
:- module(genie_de_durations_weights, [span_ms/3, weight/3, weight/4]).

/** <module> The weights for durations

Written by `python -m tools.fit.natural FIT de durations`.
Fitted to four fifths of PAVOQUE (DFKI).
span_ms(Ipa, Inherent, Floor) is in milliseconds, and a weight is a factor.
*/

span_ms('a', 80, 24).
span_ms('aɪ', 123, 37).
span_ms('aʊ', 128, 38).
span_ms('aː', 121, 36).
span_ms('b', 70, 21).
span_ms('d', 52, 16).
span_ms('dʒ', 134, 40).
span_ms('e', 58, 18).
span_ms('eɪ', 157, 47).
span_ms('eː', 107, 32).
span_ms('f', 112, 34).
span_ms('h', 76, 23).
span_ms('i', 73, 22).
span_ms('iː', 96, 29).
span_ms('j', 82, 24).
span_ms('k', 101, 30).
span_ms('l', 67, 20).
span_ms('m', 74, 22).
span_ms('n', 71, 21).
span_ms('o', 78, 23).
span_ms('oː', 115, 34).
span_ms('p', 96, 29).
span_ms('pf', 163, 49).
span_ms('s', 106, 32).
span_ms('t', 86, 26).
span_ms('ts', 143, 43).
span_ms('tʃ', 143, 43).
span_ms('u', 61, 18).
span_ms('uː', 111, 33).
span_ms('v', 65, 19).
span_ms('w', 80, 24).
span_ms('x', 92, 28).
span_ms('y', 74, 22).
span_ms('yː', 84, 25).
span_ms('z', 90, 27).
span_ms('ç', 109, 33).
span_ms('ø', 77, 23).
span_ms('øː', 116, 35).
span_ms('ŋ', 81, 24).
span_ms('œ', 75, 23).
span_ms('ɐ', 67, 20).
span_ms('ɑ̃', 163, 49).
span_ms('ɔ', 75, 23).
span_ms('ɔʏ', 149, 45).
span_ms('ɔː', 137, 41).
span_ms('ɔ̃', 187, 56).
span_ms('ə', 44, 13).
span_ms('ɛ', 63, 19).
span_ms('ɛː', 126, 38).
span_ms('ɛ̃', 167, 50).
span_ms('ɡ', 65, 19).
span_ms('ɪ', 53, 16).
span_ms('ʁ', 68, 20).
span_ms('ʃ', 130, 39).
span_ms('ʊ', 58, 17).
span_ms('ʏ', 64, 19).
span_ms('ʒ', 106, 32).
span_ms('ʔ', 54, 16).
span_ms('θ', 114, 34).
weight(word, a, 1.21).
weight(word, ab, 1.09).
weight(word, aber, 0.81).
weight(word, abgebogene, 1.05).
weight(word, abgedichtet, 0.98).
weight(word, abgekühlt, 1.20).
weight(word, abgelegten, 0.97).
weight(word, abgeräumt, 1.03).
weight(word, abgespielt, 0.95).
weight(word, abgestoppt, 0.94).
weight(word, abgetötet, 1.04).
weight(word, abgewrackt, 1.03).
weight(word, abgötterei, 0.98).
weight(word, abheben, 0.96).
weight(word, abkommen, 0.92).
weight(word, ablehnung, 0.92).
weight(word, abonnementen, 1.03).
weight(word, absolut, 1.04).
weight(word, absolute, 1.05).
weight(word, abstinenz, 0.97).
weight(word, abstützt, 1.02).
weight(word, abteilung, 1.11).
weight(word, abweichungen, 1.03).
weight(word, acht, 1.04).
weight(word, achtundzwanzigsten, 0.97).
weight(word, achtzehnten, 0.94).
weight(word, aggressive, 0.97).
weight(word, akzeptor, 1.06).
weight(word, alain, 1.06).
weight(word, album, 0.98).
weight(word, alemannia, 0.94).
weight(word, alexander, 0.95).
weight(word, alle, 1.11).
weight(word, allem, 1.08).
weight(word, aller, 1.09).
weight(word, allerdings, 0.97).
weight(word, alles, 1.07).
weight(word, allgemein, 0.89).
weight(word, allgemeine, 0.97).
weight(word, allgemeinen, 0.98).
weight(word, allgemeiner, 0.94).
weight(word, alpen, 1.09).
weight(word, als, 0.85).
weight(word, also, 0.89).
weight(word, alten, 1.03).
weight(word, alter, 1.04).
weight(word, alternativ, 0.96).
weight(word, amerikanische, 0.91).
weight(word, analytikers, 0.93).
weight(word, anarchist, 0.97).
weight(word, andere, 1.05).
weight(word, anderem, 1.02).
weight(word, anderen, 1.10).
weight(word, andererseits, 0.95).
weight(word, andreaskreuz, 1.04).
weight(word, andreaskreuze, 0.89).
weight(word, androhung, 1.10).
weight(word, anekdote, 1.06).
weight(word, anfang, 0.96).
weight(word, angebaut, 0.94).
weight(word, angeboten, 1.03).
weight(word, angebots, 1.09).
weight(word, angelegte, 1.05).
weight(word, angelsächsischen, 1.03).
weight(word, angenehm, 1.12).
weight(word, angenommen, 0.98).
weight(word, angeregt, 1.07).
weight(word, angesichts, 1.05).
weight(word, angestellte, 1.07).
weight(word, angewandt, 1.06).
weight(word, angezeigt, 0.95).
weight(word, anhalt, 1.04).
weight(word, annoncen, 1.08).
weight(word, annuitäten, 1.05).
weight(word, anschlag, 1.03).
weight(word, anschließend, 0.92).
weight(word, ansonsten, 0.97).
weight(word, anspruchsvolle, 0.94).
weight(word, ansprüche, 0.95).
weight(word, anstehende, 1.02).
weight(word, anstelle, 0.94).
weight(word, anstößt, 1.08).
weight(word, antiquität, 0.98).
weight(word, antithese, 1.18).
weight(word, antwort, 0.95).
weight(word, antworten, 1.07).
weight(word, anweisung, 0.94).
weight(word, anwesend, 1.05).
weight(word, arbeit, 1.03).
weight(word, arbeitete, 1.07).
weight(word, architekt, 0.91).
weight(word, argentinischen, 0.98).
weight(word, armen, 0.98).
weight(word, armstrongs, 0.94).
weight(word, arrogant, 0.97).
weight(word, art, 1.02).
weight(word, asymmetrisch, 0.98).
weight(word, auch, 0.80).
weight(word, audrey, 1.05).
weight(word, auf, 1.07).
weight(word, aufbereitet, 1.09).
weight(word, aufbrausenden, 1.04).
weight(word, aufgeben, 1.06).
weight(word, aufgebrochen, 0.97).
weight(word, aufgefüllt, 1.05).
weight(word, aufgegeben, 0.98).
weight(word, aufgeknöpft, 1.03).
weight(word, aufgeschwemmt, 1.09).
weight(word, aufgewertet, 0.98).
weight(word, aufgewühlt, 1.07).
weight(word, aufhörte, 1.02).
weight(word, aufklärung, 0.94).
weight(word, auflösen, 0.98).
weight(word, auftakt, 0.97).
weight(word, aufwenden, 1.14).
weight(word, aufzuhalten, 1.02).
weight(word, augenschein, 1.07).
weight(word, augäpfel, 1.04).
weight(word, aus, 1.10).
weight(word, ausbildung, 1.05).
weight(word, ausdrücklich, 0.96).
weight(word, auseinandersetzungen, 0.88).
weight(word, ausgeben, 1.08).
weight(word, ausgedünnt, 1.02).
weight(word, ausgegraben, 0.93).
weight(word, ausgelegt, 1.03).
weight(word, ausgelöscht, 1.04).
weight(word, ausgelöst, 0.94).
weight(word, ausgepeitscht, 0.93).
weight(word, ausgeprägte, 1.03).
weight(word, ausgerottet, 1.07).
weight(word, ausgeschmückt, 0.93).
weight(word, ausgesprochen, 0.93).
weight(word, ausgesät, 1.06).
weight(word, ausgetragen, 0.97).
weight(word, ausgezeichnet, 0.89).
weight(word, ausgeübt, 0.94).
weight(word, ausgiebigen, 1.04).
weight(word, ausländischen, 1.02).
weight(word, ausstellung, 1.03).
weight(word, auswüchse, 1.03).
weight(word, auszuspähn, 1.02).
weight(word, automatisch, 0.94).
weight(word, außerdem, 1.03).
weight(word, bahnlinie, 1.05).
weight(word, bald, 0.96).
weight(word, band, 1.07).
weight(word, bands, 1.05).
weight(word, baseball, 0.96).
weight(word, bassins, 0.96).
weight(word, beachten, 1.03).
weight(word, bedeutendsten, 1.05).
weight(word, bedeutung, 0.98).
weight(word, beeinflusst, 0.93).
weight(word, beendet, 1.08).
weight(word, befehlshaber, 0.96).
weight(word, befestigten, 1.03).
weight(word, befindet, 0.94).
weight(word, begeistert, 1.04).
weight(word, begeisterung, 0.95).
weight(word, beginnt, 1.02).
weight(word, begraben, 1.04).
weight(word, begriff, 1.03).
weight(word, begründet, 1.10).
weight(word, begünstigt, 1.03).
weight(word, behandlung, 1.01).
weight(word, behauptete, 1.06).
weight(word, beide, 1.21).
weight(word, beim, 0.89).
weight(word, beipflichtet, 0.92).
weight(word, beispiel, 0.96).
weight(word, beispiele, 0.98).
weight(word, beispielsweise, 0.94).
weight(word, bejahungen, 1.07).
weight(word, bekam, 0.97).
weight(word, bekannt, 1.02).
weight(word, bekannten, 0.98).
weight(word, bekämpfung, 0.94).
weight(word, beliebt, 1.06).
weight(word, beliebtheit, 1.03).
weight(word, benedikt, 1.03).
weight(word, benötigt, 1.02).
weight(word, benötigten, 1.01).
weight(word, bereich, 0.91).
weight(word, bereits, 0.91).
weight(word, berg, 1.07).
weight(word, berlin, 0.87).
weight(word, bernstein, 0.90).
weight(word, beruf, 0.94).
weight(word, berufliche, 0.98).
weight(word, beschaffenheit, 1.04).
weight(word, beschleunigung, 0.89).
weight(word, beschreiben, 0.98).
weight(word, beschrieben, 1.05).
weight(word, beschuldigt, 1.02).
weight(word, beschädigung, 1.02).
weight(word, beseitigen, 1.04).
weight(word, besetzungen, 0.97).
weight(word, besondere, 1.03).
weight(word, besonders, 1.17).
weight(word, bespricht, 0.98).
weight(word, beste, 0.97).
weight(word, besteht, 0.92).
weight(word, bestäubt, 0.96).
weight(word, besucher, 1.06).
weight(word, betonten, 1.03).
weight(word, betrachtet, 0.96).
weight(word, betreten, 0.97).
weight(word, betroffenheit, 0.94).
weight(word, beunruhigt, 0.98).
weight(word, bevorzugung, 1.06).
weight(word, bevölkerung, 0.94).
weight(word, bewegung, 1.04).
weight(word, bewunderer, 1.05).
weight(word, bewusstlos, 0.96).
weight(word, bezeichnet, 0.97).
weight(word, bezeichnung, 1.03).
weight(word, beziehungsweise, 0.86).
weight(word, biedenkopf, 1.04).
weight(word, biedermann, 0.96).
weight(word, binden, 1.10).
weight(word, bis, 0.98).
weight(word, bislang, 1.05).
weight(word, bisweilen, 1.03).
weight(word, bleibt, 0.92).
weight(word, blieb, 0.96).
weight(word, blut, 0.92).
weight(word, boden, 1.05).
weight(word, botschaften, 0.97).
weight(word, brasilien, 1.07).
weight(word, bremsklötze, 0.96).
weight(word, bringen, 0.89).
weight(word, bruder, 0.93).
weight(word, buch, 0.95).
weight(word, buchstäblich, 0.97).
weight(word, bunteste, 0.97).
weight(word, business, 0.90).
weight(word, böblingen, 1.04).
weight(word, bürgermeister, 0.96).
weight(word, carl, 0.98).
weight(word, champions, 0.87).
weight(word, charles, 0.98).
weight(word, china, 1.04).
weight(word, chinas, 0.95).
weight(word, chinesische, 0.95).
weight(word, chinesischen, 1.02).
weight(word, chinesischer, 0.97).
weight(word, chip, 0.97).
weight(word, chirurgisch, 0.94).
weight(word, chopin, 1.06).
weight(word, christentums, 0.98).
weight(word, christians, 0.97).
weight(word, christina, 1.11).
weight(word, christine, 1.05).
weight(word, christopher, 0.96).
weight(word, chruschtschows, 1.05).
weight(word, chuzpe, 1.02).
weight(word, cia, 1.08).
weight(word, clintons, 0.96).
weight(word, club, 0.98).
weight(word, college, 0.94).
weight(word, computer, 0.95).
weight(word, coswig, 1.11).
weight(word, da, 0.86).
weight(word, dabei, 0.97).
weight(word, dafür, 1.06).
weight(word, daher, 1.07).
weight(word, damit, 1.12).
weight(word, danach, 1.33).
weight(word, daneben, 0.94).
weight(word, dann, 0.80).
weight(word, daran, 0.95).
weight(word, daraufhin, 1.04).
weight(word, dargestellt, 0.96).
weight(word, darin, 1.14).
weight(word, darunter, 0.94).
weight(word, darüber, 0.96).
weight(word, das, 0.82).
weight(word, dass, 0.90).
weight(word, dauert, 1.05).
weight(word, davis, 0.95).
weight(word, davon, 0.86).
weight(word, dazu, 1.03).
weight(word, de, 0.76).
weight(word, definierenden, 0.98).
weight(word, deftigen, 1.05).
weight(word, dekanate, 1.03).
weight(word, dem, 0.93).
weight(word, demgegenüber, 1.04).
weight(word, demnächst, 1.06).
weight(word, denn, 0.96).
weight(word, dennoch, 1.04).
weight(word, depression, 0.92).
weight(word, deren, 0.96).
weight(word, des, 1.05).
weight(word, deshalb, 0.98).
weight(word, desillusioniert, 1.05).
weight(word, dessau, 0.98).
weight(word, dessen, 0.95).
weight(word, deswegen, 1.08).
weight(word, detailliert, 1.03).
weight(word, deutsch, 1.03).
weight(word, deutsche, 0.90).
weight(word, deutschen, 1.09).
weight(word, deutscher, 0.95).
weight(word, deutschland, 0.89).
weight(word, deutschsprachigen, 0.93).
weight(word, diaspora, 1.08).
weight(word, dichtung, 1.11).
weight(word, die, 0.96).
weight(word, diebstahls, 1.08).
weight(word, diente, 0.94).
weight(word, dies, 1.16).
weight(word, diese, 1.11).
weight(word, diesem, 1.03).
weight(word, diesen, 1.04).
weight(word, dieser, 1.06).
weight(word, dimension, 0.97).
weight(word, direktorium, 0.94).
weight(word, division, 1.04).
weight(word, doch, 1.02).
weight(word, dogmatisch, 1.14).
weight(word, domain, 0.97).
weight(word, dominanz, 0.97).
weight(word, dortmund, 0.98).
weight(word, dozenten, 0.83).
weight(word, drang, 1.09).
weight(word, drei, 1.11).
weight(word, dreizehnten, 1.04).
weight(word, dreißig, 0.98).
weight(word, drogenkonsum, 1.08).
weight(word, du, 1.23).
weight(word, dupliziert, 1.10).
weight(word, durch, 0.97).
weight(word, durchaus, 1.20).
weight(word, durchgeführt, 0.97).
weight(word, durchsetzen, 1.02).
weight(word, dyadischen, 1.10).
weight(word, e, 0.91).
weight(word, ebbe, 1.02).
weight(word, ebersbach, 1.05).
weight(word, edda, 1.07).
weight(word, ehe, 1.07).
weight(word, ehemaligen, 1.05).
weight(word, ehrenreich, 0.95).
weight(word, eichhörnchen, 0.98).
weight(word, eigenständige, 0.97).
weight(word, eigentlich, 1.02).
weight(word, eigentlichen, 1.07).
weight(word, eigentümerin, 1.04).
weight(word, ein, 0.97).
weight(word, einbüßen, 1.07).
weight(word, eindeutig, 0.93).
weight(word, eine, 0.82).
weight(word, einem, 0.82).
weight(word, einer, 0.94).
weight(word, eines, 0.95).
weight(word, einflüsse, 0.92).
weight(word, einführung, 0.93).
weight(word, eingebaut, 0.95).
weight(word, eingebauter, 0.96).
weight(word, eingehüllt, 1.03).
weight(word, eingeräumt, 1.05).
weight(word, eingeschätzt, 0.94).
weight(word, eingesetzt, 0.94).
weight(word, eingeäschert, 1.02).
weight(word, einheitlich, 1.03).
weight(word, einige, 1.14).
weight(word, einladungen, 1.03).
weight(word, einmal, 0.89).
weight(word, eins, 0.97).
weight(word, einsetzte, 0.95).
weight(word, einsetzung, 0.96).
weight(word, einzelnes, 1.07).
weight(word, elefant, 1.04).
weight(word, elektronische, 0.98).
weight(word, elementen, 1.02).
weight(word, eleonora, 1.09).
weight(word, elf, 1.15).
weight(word, elizabeth, 0.91).
weight(word, elizabeths, 0.92).
weight(word, eltern, 0.96).
weight(word, elternhaus, 0.98).
weight(word, empfohlen, 1.07).
weight(word, empfunden, 0.95).
weight(word, empören, 1.02).
weight(word, empörung, 0.97).
weight(word, ende, 1.07).
weight(word, englisch, 0.97).
weight(word, englische, 1.05).
weight(word, englischen, 1.06).
weight(word, ensembles, 1.04).
weight(word, entdeckt, 0.98).
weight(word, entdeckungen, 0.96).
weight(word, enterprise, 0.94).
weight(word, entfernt, 1.02).
weight(word, entfällt, 1.15).
weight(word, entgegen, 0.98).
weight(word, enthaltenen, 1.06).
weight(word, entität, 0.91).
weight(word, entscheidenden, 1.08).
weight(word, entspricht, 1.03).
weight(word, entstehenden, 0.97).
weight(word, entweder, 0.92).
weight(word, entwickelte, 1.04).
weight(word, entwicklungen, 0.98).
weight(word, episode, 1.08).
weight(word, er, 0.96).
weight(word, erbpacht, 1.08).
weight(word, erfolg, 0.95).
weight(word, erfolge, 0.95).
weight(word, erfolgt, 1.03).
weight(word, erfolgte, 0.94).
weight(word, erfunden, 1.08).
weight(word, erfährt, 0.95).
weight(word, ergebnisse, 0.98).
weight(word, ergänzte, 0.98).
weight(word, erhalten, 1.06).
weight(word, erhält, 0.94).
weight(word, erinnert, 0.96).
weight(word, erkennbar, 0.94).
weight(word, erklären, 0.98).
weight(word, erkrankter, 0.97).
weight(word, erlaubt, 0.99).
weight(word, erleben, 0.97).
weight(word, erleichtert, 1.05).
weight(word, erlernte, 0.97).
weight(word, ermöglicht, 1.06).
weight(word, erneut, 0.95).
weight(word, erneuten, 1.02).
weight(word, ernte, 1.03).
weight(word, erregten, 0.96).
weight(word, erreichen, 0.97).
weight(word, erreichte, 0.92).
weight(word, erringen, 1.06).
weight(word, erschossen, 0.95).
weight(word, erschüttert, 1.03).
weight(word, ersetzen, 0.96).
weight(word, erst, 0.92).
weight(word, erste, 0.91).
weight(word, ersten, 0.96).
weight(word, erstes, 0.96).
weight(word, erstmals, 0.89).
weight(word, erträge, 0.93).
weight(word, erwartet, 0.97).
weight(word, erwärmung, 1.08).
weight(word, eröffnete, 0.95).
weight(word, eröffnung, 0.97).
weight(word, es, 0.77).
weight(word, etablierte, 1.03).
weight(word, etwa, 0.85).
weight(word, etwas, 0.89).
weight(word, euren, 1.08).
weight(word, europäische, 0.98).
weight(word, europäischer, 1.03).
weight(word, existieren, 1.03).
weight(word, existierte, 0.98).
weight(word, expedition, 0.92).
weight(word, experte, 1.02).
weight(word, explodierte, 0.98).
weight(word, fahren, 0.93).
weight(word, fahrzeug, 0.90).
weight(word, fall, 0.93).
weight(word, fallen, 1.03).
weight(word, familie, 0.98).
weight(word, fand, 1.05).
weight(word, farben, 1.07).
weight(word, fehlt, 1.24).
weight(word, feindliche, 1.02).
weight(word, feld, 0.91).
weight(word, ferdinand, 0.95).
weight(word, fertigstellen, 0.93).
weight(word, fest, 0.92).
weight(word, festgesetzt, 0.98).
weight(word, festlichkeiten, 1.04).
weight(word, fettarme, 0.98).
weight(word, fifa, 0.90).
weight(word, film, 1.04).
weight(word, filme, 0.95).
weight(word, findet, 0.86).
weight(word, fleisch, 0.93).
weight(word, fließendem, 0.95).
weight(word, fließenden, 0.97).
weight(word, flughäfen, 0.92).
weight(word, flugplatz, 0.96).
weight(word, flugzeuge, 0.97).
weight(word, flüchtete, 0.95).
weight(word, flüssigkeiten, 0.93).
weight(word, folgender, 1.07).
weight(word, folgte, 1.04).
weight(word, form, 0.97).
weight(word, formationen, 0.95).
weight(word, formellen, 1.03).
weight(word, fotografisches, 0.92).
weight(word, framework, 1.06).
weight(word, frankfurt, 0.80).
weight(word, frankreich, 0.95).
weight(word, franzose, 1.04).
weight(word, französisch, 1.05).
weight(word, französische, 0.97).
weight(word, französischen, 0.89).
weight(word, frau, 0.93).
weight(word, freitag, 0.90).
weight(word, freiwillig, 1.06).
weight(word, freiwilliger, 0.95).
weight(word, freundschaft, 0.91).
weight(word, friedrich, 0.94).
weight(word, frömmigkeit, 1.03).
weight(word, früh, 1.06).
weight(word, frühjahr, 0.89).
weight(word, funktion, 0.93).
weight(word, funktionen, 0.98).
weight(word, fußball, 0.87).
weight(word, föderale, 1.07).
weight(word, förderlich, 1.12).
weight(word, fühlte, 0.96).
weight(word, führen, 0.98).
weight(word, führendes, 0.95).
weight(word, führt, 0.99).
weight(word, führten, 1.05).
weight(word, führung, 1.05).
weight(word, fünfzig, 0.97).
weight(word, für, 0.91).
weight(word, gab, 1.07).
weight(word, galt, 0.91).
weight(word, ganz, 0.93).
weight(word, garbsen, 1.14).
weight(word, gates, 0.92).
weight(word, geboren, 0.92).
weight(word, gebunden, 1.07).
weight(word, gedächtnis, 1.09).
weight(word, geerntet, 1.05).
weight(word, geflochten, 0.94).
weight(word, gefunden, 0.98).
weight(word, gefängnis, 0.97).
weight(word, gefäße, 1.07).
weight(word, gegen, 0.95).
weight(word, gegensatz, 0.94).
weight(word, gegenüber, 0.97).
weight(word, gegründete, 1.02).
weight(word, gehören, 0.92).
weight(word, gehörenden, 0.98).
weight(word, geistesgestört, 0.97).
weight(word, geistigen, 1.02).
weight(word, gekennzeichnet, 0.97).
weight(word, gelandet, 0.97).
weight(word, geld, 1.07).
weight(word, gelingt, 1.07).
weight(word, gelöscht, 1.04).
weight(word, gemacht, 0.93).
weight(word, gemeinde, 1.06).
weight(word, gemeinsame, 1.09).
weight(word, gemeinsamen, 1.03).
weight(word, gemeinschaft, 1.09).
weight(word, genannt, 1.03).
weight(word, genau, 0.97).
weight(word, generation, 1.06).
weight(word, genres, 0.93).
weight(word, george, 0.92).
weight(word, geprägter, 0.94).
weight(word, geradeaus, 1.06).
weight(word, geregelten, 0.98).
weight(word, gern, 1.12).
weight(word, gerne, 1.06).
weight(word, gesamten, 0.98).
weight(word, gesamtklassement, 1.01).
weight(word, geschaffen, 0.95).
weight(word, geschehen, 1.06).
weight(word, geschichte, 1.02).
weight(word, geschlagen, 0.88).
weight(word, geschlagene, 1.05).
weight(word, geschlossen, 0.91).
weight(word, geschlossene, 1.03).
weight(word, geschmückt, 0.90).
weight(word, geschnitten, 0.96).
weight(word, geschwindigkeit, 0.91).
weight(word, gesellschaft, 0.95).
weight(word, gesiebten, 1.03).
weight(word, gesprochen, 0.97).
weight(word, gespräch, 0.92).
weight(word, gesprächs, 1.06).
weight(word, gestartet, 0.89).
weight(word, gesteuerten, 0.97).
weight(word, gestreift, 1.07).
weight(word, gestürzt, 1.06).
weight(word, getränk, 0.96).
weight(word, gewachsenen, 1.04).
weight(word, gewidmet, 0.95).
weight(word, geworden, 1.08).
weight(word, geworfen, 1.02).
weight(word, gewählt, 0.94).
weight(word, gewährleistet, 0.98).
weight(word, gewöhnliche, 1.02).
weight(word, gewürzen, 1.04).
weight(word, gezeichnet, 0.98).
weight(word, gezüchtet, 1.04).
weight(word, gibt, 0.88).
weight(word, gilt, 1.06).
weight(word, ging, 0.97).
weight(word, gipfeltreffen, 1.04).
weight(word, glaubender, 1.12).
weight(word, gleich, 0.96).
weight(word, gleichnamigen, 0.96).
weight(word, gleichstrom, 0.94).
weight(word, gleicht, 0.93).
weight(word, globaleren, 1.04).
weight(word, glühenden, 1.03).
weight(word, gott, 1.02).
weight(word, gotteshaus, 0.97).
weight(word, gouvernement, 0.98).
weight(word, grand, 1.07).
weight(word, grenze, 0.98).
weight(word, große, 0.95).
weight(word, großen, 0.95).
weight(word, großer, 0.93).
weight(word, großvater, 0.90).
weight(word, grundlegende, 0.97).
weight(word, grundsätzlich, 1.04).
weight(word, gräbner, 1.15).
weight(word, gründung, 1.05).
weight(word, gut, 0.78).
weight(word, gäste, 1.03).
weight(word, göggingen, 1.05).
weight(word, haben, 1.03).
weight(word, halbiert, 0.88).
weight(word, halbwegs, 0.94).
weight(word, haltbare, 1.05).
weight(word, handel, 0.98).
weight(word, handelte, 1.04).
weight(word, handumdrehen, 1.04).
weight(word, handwerk, 0.92).
weight(word, hat, 0.91).
weight(word, hatten, 1.02).
weight(word, hauptdarsteller, 0.91).
weight(word, hauptrolle, 0.93).
weight(word, hauptrollen, 1.02).
weight(word, hauptstadt, 0.98).
weight(word, haut, 1.02).
weight(word, heilbronn, 0.92).
weight(word, heißt, 0.91).
weight(word, helfen, 1.11).
weight(word, helvetischen, 1.06).
weight(word, her, 0.96).
weight(word, herabsahen, 1.14).
weight(word, heraufbeschwören, 0.97).
weight(word, herausgezogen, 0.91).
weight(word, herbst, 0.91).
weight(word, hergestellt, 0.93).
weight(word, herrn, 0.95).
weight(word, herstellen, 0.92).
weight(word, hervorragend, 0.91).
weight(word, herzog, 1.05).
weight(word, heute, 1.06).
weight(word, hielt, 1.07).
weight(word, hierzu, 1.02).
weight(word, hilfe, 0.94).
weight(word, hin, 1.05).
weight(word, hingegen, 1.06).
weight(word, hinten, 1.08).
weight(word, hinter, 0.92).
weight(word, hinzu, 1.10).
weight(word, hinzugefügt, 1.04).
weight(word, historischen, 0.96).
weight(word, hochzuziehen, 1.09).
weight(word, hockey, 0.94).
weight(word, hollywood, 0.92).
weight(word, hommage, 0.98).
weight(word, homöopathen, 1.21).
weight(word, hotelzimmer, 1.11).
weight(word, howard, 1.30).
weight(word, humphrey, 0.91).
weight(word, hundert, 0.69).
weight(word, hypothese, 1.15).
weight(word, häfen, 1.04).
weight(word, härteren, 1.03).
weight(word, hätte, 0.92).
weight(word, häufig, 0.97).
weight(word, häuptlinge, 1.03).
weight(word, häuser, 1.09).
weight(word, höchstpersönlich, 0.98).
weight(word, höflich, 1.14).
weight(word, hörner, 1.03).
weight(word, i, 1.01).
weight(word, ich, 0.98).
weight(word, ideologie, 1.09).
weight(word, ignoriert, 1.02).
weight(word, ihm, 1.05).
weight(word, ihnen, 1.02).
weight(word, ihre, 0.95).
weight(word, ihren, 0.92).
weight(word, ihrer, 0.97).
weight(word, ihres, 0.97).
weight(word, illusionslos, 0.96).
weight(word, illustriert, 0.94).
weight(word, im, 0.93).
weight(word, immer, 1.07).
weight(word, in, 0.89).
weight(word, indianisch, 0.95).
weight(word, industrie, 0.93).
weight(word, induzieren, 1.06).
weight(word, informationen, 0.88).
weight(word, informationsaustausch, 0.95).
weight(word, innenstadt, 1.02).
weight(word, innerhalb, 1.03).
weight(word, innerstes, 1.08).
weight(word, insbesondere, 0.98).
weight(word, insekten, 0.96).
weight(word, instrument, 0.95).
weight(word, instrumente, 0.94).
weight(word, intensiv, 1.05).
weight(word, interessen, 1.04).
weight(word, internationalen, 0.94).
weight(word, internet, 0.95).
weight(word, intrigen, 1.04).
weight(word, introitus, 1.02).
weight(word, inzwischen, 0.98).
weight(word, irritierten, 0.98).
weight(word, isabella, 0.97).
weight(word, islamabad, 0.93).
weight(word, jack, 0.97).
weight(word, jahr, 0.93).
weight(word, jahre, 0.96).
weight(word, jahren, 0.98).
weight(word, jahres, 0.97).
weight(word, jahrhundert, 0.98).
weight(word, jahrhunderts, 0.94).
weight(word, jakob, 1.07).
weight(word, japan, 1.07).
weight(word, jazz, 0.97).
weight(word, je, 0.95).
weight(word, jean, 1.28).
weight(word, jeder, 0.98).
weight(word, jederzeit, 0.94).
weight(word, jedes, 0.96).
weight(word, jedoch, 0.95).
weight(word, jemand, 1.05).
weight(word, jerusalem, 0.98).
weight(word, jetzt, 1.02).
weight(word, jeweilige, 1.04).
weight(word, joker, 0.93).
weight(word, josef, 0.97).
weight(word, journalist, 0.95).
weight(word, journalistin, 1.01).
weight(word, juan, 1.07).
weight(word, jugendlichen, 0.94).
weight(word, juli, 0.96).
weight(word, jungfernfahrt, 1.03).
weight(word, jungfrau, 1.02).
weight(word, juvenilen, 1.16).
weight(word, jüdischen, 0.97).
weight(word, kabeljau, 0.96).
weight(word, kabinetten, 0.96).
weight(word, kaiser, 0.86).
weight(word, kampf, 0.91).
weight(word, kampfhandlungen, 1.02).
weight(word, kannte, 0.91).
weight(word, kapelle, 0.94).
weight(word, katechismen, 1.02).
weight(word, katholiken, 0.96).
weight(word, kaulquappe, 0.94).
weight(word, kaum, 0.98).
weight(word, kausalität, 1.06).
weight(word, kehlkopf, 0.82).
weight(word, keine, 1.10).
weight(word, keinen, 1.06).
weight(word, keiner, 1.08).
weight(word, kellnerin, 0.90).
weight(word, kiew, 1.11).
weight(word, kind, 0.97).
weight(word, kinder, 0.97).
weight(word, klara, 1.03).
weight(word, klassifikation, 0.90).
weight(word, kleinen, 0.94).
weight(word, knowledge, 1.09).
weight(word, knurrende, 1.08).
weight(word, kommandeur, 0.96).
weight(word, kommen, 1.05).
weight(word, kommentierte, 1.05).
weight(word, kommt, 0.92).
weight(word, kommunistischen, 0.93).
weight(word, komplette, 0.94).
weight(word, komplettieren, 1.05).
weight(word, komponenten, 1.11).
weight(word, komponiert, 0.94).
weight(word, konferenz, 0.94).
weight(word, konnte, 0.98).
weight(word, konservativer, 1.04).
weight(word, konstant, 0.97).
weight(word, konstanz, 1.03).
weight(word, konstitutionelle, 1.02).
weight(word, kontaktloser, 1.03).
weight(word, konterrevolution, 1.02).
weight(word, konvention, 1.13).
weight(word, konzentrieren, 0.88).
weight(word, kopf, 0.93).
weight(word, koreanische, 0.98).
weight(word, korrespondenz, 0.92).
weight(word, korrosion, 1.03).
weight(word, kriechendes, 1.03).
weight(word, kritisiert, 0.97).
weight(word, kroatische, 0.98).
weight(word, krächzende, 1.16).
weight(word, kulturen, 1.02).
weight(word, kunigunde, 1.05).
weight(word, kurfürst, 1.04).
weight(word, kurz, 0.90).
weight(word, kurzfristig, 0.97).
weight(word, königin, 0.85).
weight(word, können, 0.97).
weight(word, küche, 0.97).
weight(word, kündigte, 0.95).
weight(word, künstlerischen, 0.92).
weight(word, künstlern, 0.94).
weight(word, lang, 0.96).
weight(word, langwierig, 1.03).
weight(word, laserstrahl, 0.94).
weight(word, laufe, 0.95).
weight(word, league, 0.92).
weight(word, leben, 1.04).
weight(word, lebte, 1.09).
weight(word, leder, 0.96).
weight(word, lehnte, 0.96).
weight(word, leiche, 1.04).
weight(word, leidenschaftliche, 1.03).
weight(word, leistung, 0.91).
weight(word, leistungen, 1.02).
weight(word, letzten, 0.97).
weight(word, leute, 1.10).
weight(word, liaison, 1.15).
weight(word, liebe, 1.06).
weight(word, liegen, 0.96).
weight(word, lili, 0.96).
weight(word, liste, 1.12).
weight(word, literatur, 0.94).
weight(word, ludwigslust, 1.05).
weight(word, luftabwehr, 0.92).
weight(word, luftlöcher, 0.97).
weight(word, luise, 1.20).
weight(word, läuft, 0.97).
weight(word, machen, 0.86).
weight(word, macho, 0.96).
weight(word, macht, 1.05).
weight(word, machtlosen, 1.05).
weight(word, magdeburg, 1.04).
weight(word, maharadscha, 0.92).
weight(word, mail, 1.02).
weight(word, mal, 1.04).
weight(word, malaiischen, 0.97).
weight(word, man, 0.86).
weight(word, mancherorts, 1.13).
weight(word, mansarde, 1.04).
weight(word, manövriert, 1.07).
weight(word, margaret, 1.05).
weight(word, marie, 1.10).
weight(word, mark, 0.93).
weight(word, masochismus, 1.02).
weight(word, material, 0.89).
weight(word, mathematik, 0.95).
weight(word, maximalen, 1.01).
weight(word, medaillen, 0.96).
weight(word, medizinisch, 1.04).
weight(word, mehr, 0.87).
weight(word, mehrjährig, 1.08).
weight(word, meinung, 0.89).
weight(word, meist, 0.95).
weight(word, meisten, 1.13).
weight(word, melodram, 1.06).
weight(word, mensch, 0.92).
weight(word, menschen, 1.02).
weight(word, menschliches, 0.96).
weight(word, menschlichkeit, 0.93).
weight(word, metamorphose, 1.11).
weight(word, meter, 0.97).
weight(word, mich, 1.09).
weight(word, michailowitsch, 1.08).
weight(word, microsoft, 0.96).
weight(word, mieterhöhung, 0.97).
weight(word, mikrochip, 0.96).
weight(word, milch, 1.07).
weight(word, minderjährig, 1.06).
weight(word, mischung, 0.92).
weight(word, missachtung, 0.94).
weight(word, missionen, 1.04).
weight(word, mitgeschleppt, 0.98).
weight(word, mitglied, 0.92).
weight(word, mitte, 1.02).
weight(word, mitteldeutschland, 1.06).
weight(word, mitwirkung, 1.05).
weight(word, modell, 1.02).
weight(word, moment, 0.92).
weight(word, monarchie, 0.97).
weight(word, monarchien, 1.07).
weight(word, monroe, 0.94).
weight(word, moralischen, 1.04).
weight(word, museum, 0.92).
weight(word, musicals, 0.91).
weight(word, musik, 0.92).
weight(word, mutter, 1.14).
weight(word, mächtigen, 0.98).
weight(word, mädchen, 0.94).
weight(word, männer, 1.04).
weight(word, märz, 1.07).
weight(word, möglich, 0.90).
weight(word, münden, 1.25).
weight(word, nach, 0.96).
weight(word, nachbarstadt, 1.04).
weight(word, nachdem, 0.93).
weight(word, nachfolge, 1.06).
weight(word, nachfolger, 0.95).
weight(word, nachgeahmt, 1.04).
weight(word, nachhaltig, 0.95).
weight(word, nachprüfbar, 0.95).
weight(word, nachschub, 0.94).
weight(word, nachweisen, 1.05).
weight(word, nahkampf, 1.28).
weight(word, nahm, 0.98).
weight(word, name, 1.02).
weight(word, namen, 0.97).
weight(word, nannte, 0.97).
weight(word, nasenlöcher, 1.05).
weight(word, nationale, 1.01).
weight(word, nationalen, 1.01).
weight(word, negative, 1.04).
weight(word, nennen, 0.89).
weight(word, neuen, 0.96).
weight(word, neun, 0.90).
weight(word, neunzehnten, 0.93).
weight(word, nicht, 1.08).
weight(word, nichts, 1.12).
weight(word, nie, 1.04).
weight(word, niederdeutsche, 1.11).
weight(word, niederländischen, 0.93).
weight(word, niedrigen, 1.02).
weight(word, niedrigeren, 1.04).
weight(word, niemand, 1.11).
weight(word, nimmt, 1.05).
weight(word, noch, 0.74).
weight(word, nord, 1.02).
weight(word, normalen, 1.02).
weight(word, notwendig, 1.03).
weight(word, null, 1.15).
weight(word, nur, 0.94).
weight(word, nächsten, 0.89).
weight(word, o, 0.89).
weight(word, oben, 1.06).
weight(word, oberkörper, 0.98).
weight(word, oberpfalz, 1.03).
weight(word, objekte, 0.91).
weight(word, obsolet, 1.03).
weight(word, oder, 0.94).
weight(word, offen, 1.05).
weight(word, offenbar, 1.04).
weight(word, offene, 1.05).
weight(word, offizieller, 0.93).
weight(word, oft, 1.05).
weight(word, oftmals, 1.04).
weight(word, ohne, 1.20).
weight(word, oktober, 0.83).
weight(word, orchester, 0.84).
weight(word, orientieren, 0.98).
weight(word, original, 0.88).
weight(word, ort, 1.09).
weight(word, oslo, 0.95).
weight(word, ost, 1.11).
weight(word, osten, 1.11).
weight(word, oxyd, 0.96).
weight(word, paradoxon, 0.92).
weight(word, paraguay, 0.91).
weight(word, paranoia, 0.95).
weight(word, pariser, 0.97).
weight(word, parkplätze, 0.95).
weight(word, parlamentarische, 1.14).
weight(word, partei, 0.83).
weight(word, pasewalk, 1.09).
weight(word, passenden, 1.04).
weight(word, passendes, 0.96).
weight(word, patiencen, 1.05).
weight(word, paul, 0.97).
weight(word, pavillon, 1.02).
weight(word, pavillons, 0.98).
weight(word, pendant, 1.11).
weight(word, perle, 1.06).
weight(word, persönlich, 0.97).
weight(word, persönliche, 0.98).
weight(word, petrochemische, 1.05).
weight(word, pfalz, 0.93).
weight(word, pfauen, 1.08).
weight(word, pfeife, 0.96).
weight(word, pferd, 0.92).
weight(word, pflanzliche, 0.96).
weight(word, pflegerischen, 0.95).
weight(word, pforte, 0.96).
weight(word, pfund, 0.97).
weight(word, philosophen, 1.09).
weight(word, plan, 1.02).
weight(word, plastiktüte, 0.97).
weight(word, pneumatischen, 1.11).
weight(word, politbüro, 1.07).
weight(word, polizei, 0.89).
weight(word, polnischen, 0.97).
weight(word, polygame, 1.12).
weight(word, pop, 1.09).
weight(word, populär, 0.95).
weight(word, portemonnaie, 0.97).
weight(word, positiv, 0.90).
weight(word, positive, 0.95).
weight(word, positivistischer, 1.03).
weight(word, postuliert, 1.13).
weight(word, praktische, 0.98).
weight(word, praktiziert, 0.98).
weight(word, predigte, 0.97).
weight(word, pressluft, 0.94).
weight(word, primitiven, 0.98).
weight(word, prinz, 0.98).
weight(word, prinzessin, 0.96).
weight(word, privateigentum, 0.97).
weight(word, privaten, 0.94).
weight(word, produktion, 0.84).
weight(word, produzieren, 1.03).
weight(word, produziert, 0.99).
weight(word, professional, 0.95).
weight(word, professoren, 0.88).
weight(word, projekt, 0.95).
weight(word, prokofjew, 0.86).
weight(word, propaganda, 0.96).
weight(word, prostituierte, 0.96).
weight(word, prozent, 1.08).
weight(word, präsident, 0.98).
weight(word, präzedenzfall, 0.98).
weight(word, pröll, 1.07).
weight(word, pseudonym, 0.98).
weight(word, pseudonymen, 1.06).
weight(word, pseudowissenschaftliche, 0.95).
weight(word, psychischen, 0.98).
weight(word, psychologischen, 0.98).
weight(word, psychotherapeuten, 0.90).
weight(word, psychotherapie, 0.96).
weight(word, publiziert, 0.95).
weight(word, punkt, 0.94).
weight(word, punkte, 0.87).
weight(word, pyramidal, 1.08).
weight(word, pünktlich, 1.03).
weight(word, qualifikation, 0.91).
weight(word, qualität, 0.92).
weight(word, quartieren, 0.89).
weight(word, radio, 0.98).
weight(word, recht, 0.91).
weight(word, rechtmäßigkeit, 0.95).
weight(word, redaktion, 0.88).
weight(word, redner, 1.07).
weight(word, reduziert, 1.02).
weight(word, reduzierten, 0.97).
weight(word, refrain, 0.98).
weight(word, regel, 0.85).
weight(word, regelmäßig, 0.95).
weight(word, reggae, 1.12).
weight(word, regierung, 1.03).
weight(word, regisseur, 1.07).
weight(word, regisseurin, 0.94).
weight(word, reich, 0.96).
weight(word, reicht, 0.97).
weight(word, reihenfolge, 0.94).
weight(word, relativ, 0.85).
weight(word, revision, 0.91).
weight(word, revolution, 0.97).
weight(word, rezipiert, 0.98).
weight(word, rheine, 1.07).
weight(word, richard, 0.93).
weight(word, richards, 0.92).
weight(word, rindfleisch, 0.98).
weight(word, riskieren, 0.98).
weight(word, roadmap, 0.96).
weight(word, robert, 0.94).
weight(word, rolle, 0.91).
weight(word, romantischen, 0.98).
weight(word, rosa, 1.08).
weight(word, rugby, 0.96).
weight(word, ruhestand, 1.11).
weight(word, rumpelstilzchen, 0.94).
weight(word, rund, 1.04).
weight(word, rundfunk, 0.91).
weight(word, russell, 0.91).
weight(word, russisch, 0.93).
weight(word, rutherford, 0.97).
weight(word, rückgängig, 0.93).
weight(word, sadomasochistische, 1.04).
weight(word, sagt, 0.91).
weight(word, satin, 1.02).
weight(word, schaf, 1.16).
weight(word, schauspielerin, 0.94).
weight(word, scheiterte, 1.03).
weight(word, schließlich, 1.02).
weight(word, schloss, 0.98).
weight(word, schlug, 0.97).
weight(word, schmähschrift, 1.11).
weight(word, schnell, 0.92).
weight(word, schon, 0.83).
weight(word, schostakowitsch, 0.90).
weight(word, schriftlich, 0.92).
weight(word, schriftsteller, 0.95).
weight(word, schule, 0.94).
weight(word, schulhöfen, 0.97).
weight(word, schulpflicht, 0.96).
weight(word, schwanger, 0.90).
weight(word, schwangerschaft, 0.96).
weight(word, schweiz, 0.94).
weight(word, sechs, 0.89).
weight(word, sechsundzwanzigsten, 0.90).
weight(word, sechzehn, 0.94).
weight(word, sechzehnten, 0.93).
weight(word, seepferdchen, 0.97).
weight(word, sehen, 1.02).
weight(word, sehr, 1.07).
weight(word, sei, 0.93).
weight(word, seide, 1.10).
weight(word, sein, 0.97).
weight(word, seine, 0.88).
weight(word, seinem, 0.92).
weight(word, seinen, 0.91).
weight(word, seiner, 0.91).
weight(word, seite, 1.02).
weight(word, seiten, 1.06).
weight(word, selbst, 0.96).
weight(word, selection, 1.04).
weight(word, selten, 1.10).
weight(word, seltsame, 1.09).
weight(word, senkrecht, 0.97).
weight(word, september, 0.93).
weight(word, setzte, 0.95).
weight(word, shakespeares, 0.95).
weight(word, sherry, 1.12).
weight(word, sich, 0.92).
weight(word, sie, 0.98).
weight(word, sieben, 1.07).
weight(word, siebzehnten, 0.93).
weight(word, siebzig, 0.96).
weight(word, siehe, 1.13).
weight(word, signierte, 1.03).
weight(word, simulator, 0.92).
weight(word, single, 1.11).
weight(word, sinnlichkeit, 0.97).
weight(word, sintflut, 0.98).
weight(word, slowaken, 1.03).
weight(word, so, 0.86).
weight(word, software, 1.02).
weight(word, sogar, 0.93).
weight(word, sogenannte, 0.93).
weight(word, sogenannten, 1.02).
weight(word, solche, 1.07).
weight(word, solcher, 0.95).
weight(word, soll, 0.95).
weight(word, sollte, 1.03).
weight(word, souveränität, 0.97).
weight(word, sowie, 1.07).
weight(word, sozialkunde, 0.98).
weight(word, spanischen, 1.06).
weight(word, spannungen, 0.98).
weight(word, speicherung, 1.06).
weight(word, spendete, 1.09).
weight(word, spielbetrieb, 0.92).
weight(word, spiele, 1.06).
weight(word, spielen, 0.96).
weight(word, spieler, 0.95).
weight(word, spielerisch, 1.10).
weight(word, spielt, 0.91).
weight(word, spielte, 0.96).
weight(word, spitze, 0.97).
weight(word, sportart, 1.07).
weight(word, sprechen, 0.87).
weight(word, sprechenden, 1.04).
weight(word, sprenggeschosse, 0.97).
weight(word, spricht, 0.98).
weight(word, sprichwort, 1.02).
weight(word, später, 1.05).
weight(word, spürhund, 0.98).
weight(word, staat, 1.03).
weight(word, staaten, 0.93).
weight(word, staatskasse, 0.94).
weight(word, staatsräson, 0.93).
weight(word, stadt, 0.98).
weight(word, stadtzentrum, 0.90).
weight(word, starb, 1.08).
weight(word, stark, 1.05).
weight(word, startete, 0.97).
weight(word, statt, 0.93).
weight(word, stattfinden, 0.95).
weight(word, steht, 1.04).
weight(word, stellvertretend, 1.03).
weight(word, stets, 1.16).
weight(word, stichworte, 0.98).
weight(word, stipendium, 0.97).
weight(word, stralsund, 0.92).
weight(word, strategie, 1.03).
weight(word, strategien, 0.94).
weight(word, strategisch, 0.97).
weight(word, streng, 1.03).
weight(word, strukturen, 0.92).
weight(word, struwwelpeters, 1.06).
weight(word, studenten, 1.03).
weight(word, stunde, 0.97).
weight(word, städte, 0.98).
weight(word, städten, 1.05).
weight(word, ständigen, 0.98).
weight(word, sublimierung, 1.03).
weight(word, swing, 0.98).
weight(word, synchronisiert, 0.94).
weight(word, süd, 0.92).
weight(word, süddeutschen, 0.93).
weight(word, südöstlich, 0.96).
weight(word, sünden, 1.11).
weight(word, tagsüber, 1.03).
weight(word, talent, 0.94).
weight(word, tatsächlich, 0.90).
weight(word, tatsächliche, 0.94).
weight(word, tausend, 0.87).
weight(word, teilnehmer, 0.92).
weight(word, teils, 0.91).
weight(word, temperaturen, 0.95).
weight(word, text, 0.92).
weight(word, therese, 1.08).
weight(word, titel, 0.89).
weight(word, tochter, 0.94).
weight(word, toleranz, 1.07).
weight(word, torpedos, 0.98).
weight(word, totempfähle, 1.02).
weight(word, touristen, 1.03).
weight(word, tradition, 1.05).
weight(word, transport, 1.03).
weight(word, trat, 1.11).
weight(word, trios, 0.95).
weight(word, trotz, 1.16).
weight(word, tschaikowski, 0.93).
weight(word, tschechischer, 1.04).
weight(word, tschechoslowakei, 1.06).
weight(word, tyrannisiert, 1.03).
weight(word, tätig, 0.92).
weight(word, tätigkeit, 0.89).
weight(word, u, 0.93).
weight(word, uefa, 0.94).
weight(word, um, 0.96).
weight(word, umgebung, 0.97).
weight(word, umgewandelt, 0.98).
weight(word, umgräbt, 0.96).
weight(word, umhüllen, 1.02).
weight(word, umrandung, 0.98).
weight(word, umrechnung, 1.05).
weight(word, umsetzung, 0.93).
weight(word, umweltschäden, 0.98).
weight(word, unabhängig, 1.08).
weight(word, unbestritten, 0.92).
weight(word, und, 0.94).
weight(word, underground, 0.96).
weight(word, ungedruckt, 1.20).
weight(word, ungelöst, 1.06).
weight(word, ungetüm, 1.05).
weight(word, ungleich, 0.98).
weight(word, unheimlich, 1.13).
weight(word, union, 0.91).
weight(word, universität, 0.94).
weight(word, unkeuschen, 1.10).
weight(word, unregelmäßigkeiten, 0.97).
weight(word, uns, 0.97).
weight(word, unsre, 1.03).
weight(word, unter, 0.97).
weight(word, unterbrechung, 0.94).
weight(word, unterhielt, 0.98).
weight(word, unternehmen, 0.91).
weight(word, unterrichtet, 0.91).
weight(word, unterschied, 0.92).
weight(word, unterschieden, 1.08).
weight(word, unterschiedlichen, 0.95).
weight(word, unterschiedlichsten, 0.97).
weight(word, unterstützung, 0.91).
weight(word, untertan, 0.95).
weight(word, untertauchen, 1.10).
weight(word, unvermittelt, 0.98).
weight(word, unvoreingenommen, 1.06).
weight(word, urkundlich, 0.95).
weight(word, ursprungs, 0.91).
weight(word, ursprünglich, 0.92).
weight(word, uruguayischer, 1.04).
weight(word, varianten, 1.10).
weight(word, vater, 1.11).
weight(word, verabschiedet, 0.95).
weight(word, verabschiedungen, 0.96).
weight(word, veranlasst, 0.92).
weight(word, veranschaulichen, 1.15).
weight(word, veranstaltet, 0.97).
weight(word, verantwortlich, 0.98).
weight(word, verarbeitet, 1.03).
weight(word, verbindung, 0.97).
weight(word, verbindungen, 1.05).
weight(word, verbreiteten, 1.08).
weight(word, verbreitung, 0.97).
weight(word, verein, 1.03).
weight(word, vereine, 1.02).
weight(word, vereinfacht, 1.20).
weight(word, vereinfachten, 1.02).
weight(word, verfehlungen, 0.98).
weight(word, verfilmungen, 1.02).
weight(word, verfügbar, 0.94).
weight(word, vergleichsweise, 0.96).
weight(word, vergrößert, 0.96).
weight(word, verhalten, 1.18).
weight(word, verheiratet, 1.04).
weight(word, verhindert, 0.95).
weight(word, verhältnis, 0.91).
weight(word, verkauft, 0.97).
weight(word, verkehrschaos, 1.06).
weight(word, verknüpft, 0.93).
weight(word, verkörperte, 0.95).
weight(word, verlag, 0.94).
weight(word, verletzt, 0.96).
weight(word, vermitteln, 0.95).
weight(word, vermutete, 1.08).
weight(word, vermuteten, 1.07).
weight(word, vernachlässigt, 0.97).
weight(word, verneinungen, 1.02).
weight(word, verschiedenen, 1.03).
weight(word, verschiedenste, 0.94).
weight(word, verschlossen, 0.90).
weight(word, verschwindet, 0.98).
weight(word, version, 0.98).
weight(word, versteht, 0.94).
weight(word, verstorben, 0.97).
weight(word, versuch, 1.03).
weight(word, vertrag, 0.96).
weight(word, veruntreuungen, 1.10).
weight(word, verursachten, 0.97).
weight(word, verwandelt, 0.91).
weight(word, verwechslung, 0.97).
weight(word, verzeichnet, 0.92).
weight(word, verächtlich, 1.08).
weight(word, verändert, 0.95).
weight(word, veröffentlichte, 1.03).
weight(word, viel, 1.04).
weight(word, viele, 1.05).
weight(word, vielen, 1.13).
weight(word, vieler, 1.12).
weight(word, vielfach, 1.02).
weight(word, vielseitig, 1.02).
weight(word, vier, 1.11).
weight(word, vierten, 0.92).
weight(word, virtuelle, 1.08).
weight(word, voigtländer, 1.04).
weight(word, vokale, 1.10).
weight(word, volk, 0.98).
weight(word, vollkommen, 1.15).
weight(word, vollständiger, 1.04).
weight(word, vom, 0.97).
weight(word, von, 0.91).
weight(word, vor, 1.01).
weight(word, voraussetzungen, 0.95).
weight(word, vorbauten, 1.07).
weight(word, vorbereitungen, 0.95).
weight(word, vorderpfoten, 1.07).
weight(word, vorgegangen, 0.90).
weight(word, vorgesetzten, 1.02).
weight(word, vorgetäuscht, 0.98).
weight(word, vorherigen, 0.97).
weight(word, vornamens, 0.98).
weight(word, vorratsraum, 0.97).
weight(word, vorstellung, 0.90).
weight(word, vortrefflichen, 1.03).
weight(word, völlig, 1.06).
weight(word, wandteppiche, 1.10).
weight(word, war, 0.90).
weight(word, waren, 0.96).
weight(word, was, 0.98).
weight(word, washington, 0.93).
weight(word, wechselte, 0.99).
weight(word, wehrpflicht, 0.95).
weight(word, weisheit, 1.03).
weight(word, weit, 0.88).
weight(word, weiter, 1.05).
weight(word, weitere, 1.08).
weight(word, weiterentwicklung, 0.98).
weight(word, welche, 0.89).
weight(word, welt, 0.95).
weight(word, weltverband, 0.95).
weight(word, weltwunder, 1.02).
weight(word, wenig, 1.05).
weight(word, weniger, 1.05).
weight(word, wenn, 0.93).
weight(word, werbetexte, 1.03).
weight(word, werden, 0.92).
weight(word, werk, 1.05).
weight(word, werke, 1.17).
weight(word, westen, 1.11).
weight(word, western, 1.02).
weight(word, westfalen, 0.96).
weight(word, wettbewerb, 0.97).
weight(word, wettkampf, 0.95).
weight(word, widersprach, 0.96).
weight(word, wieder, 0.82).
weight(word, wiederaufstieg, 0.93).
weight(word, wiedergabe, 0.94).
weight(word, wiederkehrenden, 1.01).
weight(word, wiedersehen, 0.91).
weight(word, wild, 0.94).
weight(word, william, 0.98).
weight(word, wintergetreide, 1.02).
weight(word, wir, 0.95).
weight(word, wird, 0.90).
weight(word, wirken, 0.94).
weight(word, wirtschaftliche, 0.83).
weight(word, witz, 0.97).
weight(word, wladimir, 1.09).
weight(word, wohlriechendes, 1.08).
weight(word, wollte, 0.97).
weight(word, wort, 1.10).
weight(word, wright, 1.01).
weight(word, wunsch, 0.87).
weight(word, wurden, 1.05).
weight(word, wächter, 1.07).
weight(word, würde, 0.98).
weight(word, zehn, 1.05).
weight(word, zeigen, 0.93).
weight(word, zeiger, 0.98).
weight(word, zeigt, 0.94).
weight(word, zeit, 0.98).
weight(word, zeitpunkt, 0.89).
weight(word, zeitvertreib, 0.96).
weight(word, zellkerns, 1.05).
weight(word, zentimeter, 0.93).
weight(word, zerkleinert, 1.02).
weight(word, zero, 0.97).
weight(word, ziehen, 0.97).
weight(word, zog, 0.97).
weight(word, zudem, 1.13).
weight(word, zufällige, 0.93).
weight(word, zugehörigkeit, 0.91).
weight(word, zum, 0.93).
weight(word, zunehmend, 1.08).
weight(word, zunächst, 0.92).
weight(word, zur, 0.94).
weight(word, zurück, 1.04).
weight(word, zurückführen, 1.06).
weight(word, zusammenhang, 1.05).
weight(word, zustand, 0.94).
weight(word, zwei, 0.99).
weight(word, zweistöckig, 1.03).
weight(word, zweiten, 1.05).
weight(word, zwietracht, 1.02).
weight(word, zwischen, 0.92).
weight(word, zwischenzeit, 0.95).
weight(word, zwölften, 0.93).
weight(word, zählt, 0.98).
weight(word, zöpfen, 1.05).
weight(word, zündeten, 1.10).
weight(word, ägyptologie, 0.96).
weight(word, änderung, 0.99).
weight(word, ärztliche, 0.95).
weight(word, öffentlichkeit, 1.02).
weight(word, ökumene, 1.14).
weight(word, ökumenisch, 1.02).
weight(word, über, 1.04).
weight(word, überdrüssig, 1.03).
weight(word, übereinzustimmen, 0.97).
weight(word, übergossen, 1.09).
weight(word, überhaupt, 1.04).
weight(word, überleben, 1.02).
weight(word, überliefert, 0.90).
weight(word, übernimmt, 1.02).
weight(word, überrascht, 0.94).
weight(word, überreden, 1.11).
weight(word, überschreiten, 1.07).
weight(word, überschritt, 1.07).
weight(word, übersetzte, 1.02).
weight(word, übersetzung, 0.95).
weight(word, übersetzungen, 1.02).
weight(word, überwand, 1.04).
weight(word, überwiegend, 1.05).
weight(word, überzeugung, 1.02).
weight(word, üblichen, 0.96).
weight(word, üblicherweise, 1.09).
weight(word, übrigens, 0.97).
weight(word, übriges, 0.98).
weight(word_class, 'ADJ', 1.07).
weight(word_class, 'ADP', 0.96).
weight(word_class, 'AUX', 1.02).
weight(word_class, 'CCONJ', 0.92).
weight(word_class, 'NOUN', 1.06).
weight(word_class, 'PART', 0.88).
weight(word_class, 'PRON', 0.91).
weight(word_class, 'PROPN', 1.10).
weight(word_class, 'SCONJ', 0.90).
weight(word_class, 'VERB', 1.03).
weight(words_to_go, 1, 1.03).
weight(words_to_go, 10, 0.94).
weight(words_to_go, 14, 0.93).
weight(words_to_go, 2, 1.03).
weight(words_to_go, 20, 0.91).
weight(words_to_go, 3, 1.03).
weight(words_to_go, 5, 0.97).
weight(words_to_go, 7, 0.95).
weight(accents_around, accented, accented, 0.94).
weight(accents_around, accented, edge, 1.05).
weight(accents_around, accented, unaccented, 0.94).
weight(accents_around, edge, accented, 1.03).
weight(accents_around, edge, edge, 0.95).
weight(accents_around, edge, unaccented, 1.06).
weight(accents_around, unaccented, accented, 0.90).
weight(accents_around, unaccented, edge, 1.04).
weight(accents_around, unaccented, unaccented, 0.94).
weight(class_after, content, 'ADJ', 1.02).
weight(class_after, content, 'ADP', 1.06).
weight(class_after, content, 'ADV', 1.02).
weight(class_after, content, 'AUX', 1.14).
weight(class_after, content, 'CCONJ', 1.18).
weight(class_after, content, 'DET', 0.98).
weight(class_after, content, 'NUM', 0.98).
weight(class_after, content, 'PROPN', 1.01).
weight(class_after, content, 'SCONJ', 1.08).
weight(class_after, content, 'VERB', 1.10).
weight(class_after, content, 'X', 1.02).
weight(class_after, function, 'ADJ', 0.84).
weight(class_after, function, 'ADP', 0.95).
weight(class_after, function, 'ADV', 0.92).
weight(class_after, function, 'CCONJ', 1.29).
weight(class_after, function, 'DET', 0.81).
weight(class_after, function, 'NOUN', 0.85).
weight(class_after, function, 'NUM', 0.89).
weight(class_after, function, 'PART', 0.91).
weight(class_after, function, 'PRON', 0.87).
weight(class_after, function, 'PROPN', 0.91).
weight(class_after, function, 'SCONJ', 1.08).
weight(class_after, function, 'VERB', 0.96).
weight(cluster, 'affricate coda', 1, 1.07).
weight(cluster, 'affricate coda', 2, 0.95).
weight(cluster, 'affricate coda', 3, 0.87).
weight(cluster, 'affricate onset', 2, 0.98).
weight(cluster, 'fricative coda', 1, 1.13).
weight(cluster, 'fricative coda', 2, 1.06).
weight(cluster, 'fricative coda', 3, 0.93).
weight(cluster, 'fricative coda', 4, 0.94).
weight(cluster, 'fricative onset', 1, 1.12).
weight(cluster, 'fricative onset', 3, 0.86).
weight(cluster, 'glide onset', 1, 1.05).
weight(cluster, 'glide onset', 2, 0.96).
weight(cluster, 'lateral coda', 1, 1.06).
weight(cluster, 'lateral coda', 2, 0.98).
weight(cluster, 'lateral onset', 1, 1.03).
weight(cluster, 'lateral onset', 2, 0.94).
weight(cluster, 'nasal coda', 1, 1.05).
weight(cluster, 'nasal coda', 3, 0.94).
weight(cluster, 'nasal onset', 2, 0.94).
weight(cluster, 'rhotic onset', 1, 1.05).
weight(cluster, 'rhotic onset', 3, 0.98).
weight(cluster, 'stop coda', 1, 1.06).
weight(cluster, 'stop coda', 2, 0.95).
weight(cluster, 'stop coda', 3, 0.98).
weight(cluster, 'stop coda', 4, 0.93).
weight(cluster, 'stop onset', 1, 1.28).
weight(cluster, 'stop onset', 2, 0.93).
weight(cluster, 'stop onset', 3, 0.93).
weight(cluster, 'vowel coda', 1, 0.92).
weight(cluster, 'vowel coda', 2, 0.96).
weight(cluster, 'vowel nucleus', 0, 1.08).
weight(cluster, 'vowel nucleus', 1, 1.04).
weight(cluster, 'vowel nucleus', 2, 1.02).
weight(cluster, 'vowel nucleus', 4, 0.96).
weight(final_cluster, coda, 1, 1.16).
weight(final_cluster, coda, 2, 1.12).
weight(final_cluster, coda, 3, 1.18).
weight(final_cluster, coda, 4, 0.94).
weight(final_cluster, nucleus, 0, 1.14).
weight(final_cluster, nucleus, 1, 1.13).
weight(final_cluster, nucleus, 2, 1.06).
weight(final_cluster, onset, 1, 1.04).
weight(final_cluster, onset, 2, 1.04).
weight(final_lengthening, pause, 'earlier coda', 0.98).
weight(final_lengthening, pause, 'earlier nucleus', 0.98).
weight(final_lengthening, pause, 'earlier onset', 0.97).
weight(final_lengthening, pause, 'last coda', 1.18).
weight(final_lengthening, pause, 'last nucleus', 1.20).
weight(final_lengthening, pause, 'last onset', 1.08).
weight(final_lengthening, pause, 'penultimate coda', 1.02).
weight(final_lengthening, pause, 'penultimate nucleus', 1.13).
weight(final_lengthening, pause, 'penultimate onset', 1.03).
weight(final_lengthening, phrase, 'earlier coda', 0.94).
weight(final_lengthening, phrase, 'earlier nucleus', 0.93).
weight(final_lengthening, phrase, 'earlier onset', 0.91).
weight(final_lengthening, phrase, 'last coda', 1.04).
weight(final_lengthening, phrase, 'last nucleus', 1.12).
weight(final_lengthening, phrase, 'penultimate coda', 0.95).
weight(final_lengthening, phrase, 'penultimate nucleus', 1.02).
weight(final_lengthening, phrase, 'penultimate onset', 0.97).
weight(final_lengthening, sentence, 'earlier coda', 0.89).
weight(final_lengthening, sentence, 'earlier nucleus', 0.89).
weight(final_lengthening, sentence, 'earlier onset', 1.02).
weight(final_lengthening, sentence, 'last coda', 1.18).
weight(final_lengthening, sentence, 'last nucleus', 1.08).
weight(final_lengthening, sentence, 'last onset', 1.03).
weight(final_lengthening, sentence, 'penultimate nucleus', 0.98).
weight(final_lengthening, word, 'earlier coda', 0.90).
weight(final_lengthening, word, 'earlier nucleus', 0.93).
weight(final_lengthening, word, 'last coda', 0.91).
weight(final_lengthening, word, 'last nucleus', 0.99).
weight(final_lengthening, word, 'last onset', 0.99).
weight(final_lengthening, word, 'penultimate coda', 0.90).
weight(final_lengthening, word, 'penultimate nucleus', 0.91).
weight(final_lengthening, word, 'penultimate onset', 0.98).
weight(final_phone, a, pause, 1.02).
weight(final_phone, a, phrase, 0.94).
weight(final_phone, a, sentence, 0.98).
weight(final_phone, a, word, 0.98).
weight(final_phone, aɪ, pause, 1.04).
weight(final_phone, aɪ, phrase, 0.92).
weight(final_phone, aɪ, sentence, 1.04).
weight(final_phone, aɪ, word, 0.96).
weight(final_phone, aʊ, pause, 1.11).
weight(final_phone, aʊ, phrase, 0.96).
weight(final_phone, aʊ, sentence, 1.05).
weight(final_phone, aʊ, word, 0.90).
weight(final_phone, aː, pause, 1.10).
weight(final_phone, aː, phrase, 1.03).
weight(final_phone, aː, sentence, 0.94).
weight(final_phone, aː, word, 0.95).
weight(final_phone, e, word, 0.93).
weight(final_phone, eɪ, word, 1.02).
weight(final_phone, eː, pause, 1.07).
weight(final_phone, eː, sentence, 1.03).
weight(final_phone, eː, word, 0.97).
weight(final_phone, f, pause, 0.91).
weight(final_phone, f, phrase, 0.97).
weight(final_phone, f, word, 1.05).
weight(final_phone, i, sentence, 1.13).
weight(final_phone, i, word, 1.07).
weight(final_phone, iː, pause, 1.12).
weight(final_phone, iː, phrase, 1.03).
weight(final_phone, iː, word, 0.97).
weight(final_phone, k, pause, 0.93).
weight(final_phone, k, phrase, 1.11).
weight(final_phone, k, sentence, 1.08).
weight(final_phone, k, word, 0.92).
weight(final_phone, l, pause, 1.04).
weight(final_phone, l, phrase, 0.98).
weight(final_phone, l, sentence, 1.02).
weight(final_phone, l, word, 1.10).
weight(final_phone, m, pause, 1.07).
weight(final_phone, m, phrase, 1.08).
weight(final_phone, m, sentence, 0.96).
weight(final_phone, m, word, 1.07).
weight(final_phone, n, pause, 1.18).
weight(final_phone, n, phrase, 1.09).
weight(final_phone, n, sentence, 0.98).
weight(final_phone, n, word, 1.05).
weight(final_phone, o, pause, 1.10).
weight(final_phone, o, sentence, 0.90).
weight(final_phone, o, word, 1.20).
weight(final_phone, oː, pause, 1.09).
weight(final_phone, oː, phrase, 1.08).
weight(final_phone, oː, sentence, 1.03).
weight(final_phone, oː, word, 0.89).
weight(final_phone, p, pause, 0.94).
weight(final_phone, p, phrase, 0.94).
weight(final_phone, p, sentence, 0.91).
weight(final_phone, p, word, 0.97).
weight(final_phone, pf, word, 1.12).
weight(final_phone, s, pause, 0.83).
weight(final_phone, s, phrase, 0.96).
weight(final_phone, t, pause, 0.93).
weight(final_phone, t, sentence, 1.15).
weight(final_phone, t, word, 0.91).
weight(final_phone, ts, pause, 0.90).
weight(final_phone, ts, phrase, 0.98).
weight(final_phone, ts, word, 1.09).
weight(final_phone, tʃ, word, 0.88).
weight(final_phone, uː, pause, 1.19).
weight(final_phone, uː, phrase, 1.05).
weight(final_phone, uː, sentence, 1.06).
weight(final_phone, uː, word, 0.95).
weight(final_phone, x, pause, 1.10).
weight(final_phone, x, sentence, 0.96).
weight(final_phone, x, word, 1.03).
weight(final_phone, yː, sentence, 0.97).
weight(final_phone, yː, word, 1.09).
weight(final_phone, ç, pause, 0.92).
weight(final_phone, ç, sentence, 0.95).
weight(final_phone, ç, word, 1.10).
weight(final_phone, øː, sentence, 1.02).
weight(final_phone, øː, word, 0.96).
weight(final_phone, ŋ, pause, 1.06).
weight(final_phone, ŋ, sentence, 0.98).
weight(final_phone, ŋ, word, 1.11).
weight(final_phone, œ, word, 1.06).
weight(final_phone, ɐ, phrase, 1.04).
weight(final_phone, ɐ, word, 0.96).
weight(final_phone, ɔ, pause, 1.02).
weight(final_phone, ɔ, phrase, 1.02).
weight(final_phone, ɔ, word, 0.96).
weight(final_phone, ɔʏ, sentence, 1.04).
weight(final_phone, ɔʏ, word, 0.94).
weight(final_phone, ɔ̃, word, 1.13).
weight(final_phone, ə, pause, 0.89).
weight(final_phone, ə, phrase, 0.89).
weight(final_phone, ə, sentence, 0.96).
weight(final_phone, ə, word, 0.82).
weight(final_phone, ɛ, phrase, 0.93).
weight(final_phone, ɛ, sentence, 1.08).
weight(final_phone, ɛː, phrase, 1.02).
weight(final_phone, ɛː, sentence, 1.07).
weight(final_phone, ɛː, word, 0.97).
weight(final_phone, ɛ̃, word, 0.93).
weight(final_phone, ɪ, pause, 0.98).
weight(final_phone, ɪ, phrase, 1.03).
weight(final_phone, ɪ, sentence, 1.12).
weight(final_phone, ɪ, word, 1.07).
weight(final_phone, ʃ, pause, 0.89).
weight(final_phone, ʃ, phrase, 0.92).
weight(final_phone, ʃ, sentence, 0.98).
weight(final_phone, ʃ, word, 1.11).
weight(final_phone, ʊ, phrase, 0.98).
weight(final_phone, ʊ, sentence, 1.06).
weight(final_phone, ʊ, word, 0.97).
weight(final_phone, ʏ, sentence, 0.96).
weight(final_phone, ʏ, word, 0.98).
weight(final_stress, pause, 'accented nucleus', 1.08).
weight(final_stress, pause, 'main coda', 1.10).
weight(final_stress, pause, 'main nucleus', 1.08).
weight(final_stress, pause, 'secondary coda', 1.03).
weight(final_stress, pause, 'unstressed coda', 1.02).
weight(final_stress, pause, 'unstressed nucleus', 1.06).
weight(final_stress, pause, 'unstressed onset', 1.01).
weight(final_stress, phrase, 'accented coda', 0.96).
weight(final_stress, phrase, 'main coda', 1.08).
weight(final_stress, phrase, 'secondary coda', 0.97).
weight(final_stress, phrase, 'secondary onset', 0.97).
weight(final_stress, phrase, 'unstressed coda', 1.03).
weight(final_stress, phrase, 'unstressed nucleus', 0.94).
weight(final_stress, sentence, 'accented coda', 1.03).
weight(final_stress, sentence, 'accented onset', 0.98).
weight(final_stress, sentence, 'main coda', 1.02).
weight(final_stress, sentence, 'main nucleus', 1.06).
weight(final_stress, sentence, 'secondary coda', 1.05).
weight(final_stress, sentence, 'secondary onset', 1.03).
weight(final_stress, sentence, 'unstressed coda', 1.06).
weight(final_stress, sentence, 'unstressed nucleus', 1.02).
weight(final_stress, word, 'accented coda', 1.03).
weight(final_stress, word, 'accented nucleus', 1.05).
weight(final_stress, word, 'accented onset', 1.04).
weight(final_stress, word, 'main coda', 0.90).
weight(final_stress, word, 'main nucleus', 0.81).
weight(final_stress, word, 'main onset', 0.96).
weight(final_stress, word, 'secondary nucleus', 1.08).
weight(final_stress, word, 'unstressed nucleus', 1.07).
weight(final_stress, word, 'unstressed onset', 0.96).
weight(following_phone, 'final affricate', '_', 1.28).
weight(following_phone, 'final affricate', b, 0.95).
weight(following_phone, 'final affricate', d, 0.94).
weight(following_phone, 'final affricate', f, 0.98).
weight(following_phone, 'final affricate', v, 1.09).
weight(following_phone, 'final affricate', ɡ, 1.03).
weight(following_phone, 'final affricate', ʔ, 0.92).
weight(following_phone, 'final fricative', '_', 1.22).
weight(following_phone, 'final fricative', b, 0.97).
weight(following_phone, 'final fricative', d, 0.89).
weight(following_phone, 'final fricative', f, 0.93).
weight(following_phone, 'final fricative', h, 1.09).
weight(following_phone, 'final fricative', j, 1.07).
weight(following_phone, 'final fricative', k, 1.04).
weight(following_phone, 'final fricative', l, 1.14).
weight(following_phone, 'final fricative', m, 1.02).
weight(following_phone, 'final fricative', n, 0.95).
weight(following_phone, 'final fricative', p, 0.92).
weight(following_phone, 'final fricative', t, 0.94).
weight(following_phone, 'final fricative', ts, 0.90).
weight(following_phone, 'final fricative', v, 1.07).
weight(following_phone, 'final fricative', z, 0.85).
weight(following_phone, 'final fricative', ʁ, 1.10).
weight(following_phone, 'final fricative', ʃ, 0.72).
weight(following_phone, 'final fricative', ʔ, 0.93).
weight(following_phone, 'final lateral', '_', 1.04).
weight(following_phone, 'final lateral', d, 0.98).
weight(following_phone, 'final lateral', f, 0.98).
weight(following_phone, 'final lateral', h, 0.97).
weight(following_phone, 'final lateral', v, 1.12).
weight(following_phone, 'final nasal', '_', 1.03).
weight(following_phone, 'final nasal', b, 0.90).
weight(following_phone, 'final nasal', d, 0.92).
weight(following_phone, 'final nasal', dʒ, 1.10).
weight(following_phone, 'final nasal', f, 0.98).
weight(following_phone, 'final nasal', h, 1.02).
weight(following_phone, 'final nasal', j, 1.03).
weight(following_phone, 'final nasal', k, 1.12).
weight(following_phone, 'final nasal', l, 1.05).
weight(following_phone, 'final nasal', m, 1.08).
weight(following_phone, 'final nasal', n, 0.90).
weight(following_phone, 'final nasal', p, 0.97).
weight(following_phone, 'final nasal', t, 1.11).
weight(following_phone, 'final nasal', ts, 0.98).
weight(following_phone, 'final nasal', v, 1.04).
weight(following_phone, 'final nasal', z, 0.88).
weight(following_phone, 'final nasal', ɡ, 1.03).
weight(following_phone, 'final nasal', ʁ, 0.96).
weight(following_phone, 'final nasal', ʃ, 0.97).
weight(following_phone, 'final nasal', ʔ, 0.99).
weight(following_phone, 'final stop', '_', 1.08).
weight(following_phone, 'final stop', b, 0.94).
weight(following_phone, 'final stop', d, 1.06).
weight(following_phone, 'final stop', f, 0.98).
weight(following_phone, 'final stop', h, 1.23).
weight(following_phone, 'final stop', j, 0.92).
weight(following_phone, 'final stop', k, 1.02).
weight(following_phone, 'final stop', l, 1.15).
weight(following_phone, 'final stop', n, 0.97).
weight(following_phone, 'final stop', p, 0.92).
weight(following_phone, 'final stop', t, 1.03).
weight(following_phone, 'final stop', ts, 0.93).
weight(following_phone, 'final stop', v, 1.03).
weight(following_phone, 'final stop', z, 0.87).
weight(following_phone, 'final stop', ɡ, 1.03).
weight(following_phone, 'final stop', ʁ, 1.11).
weight(following_phone, 'final stop', ʃ, 0.97).
weight(following_phone, 'final stop', ʔ, 1.02).
weight(following_phone, 'final vowel', '_', 1.24).
weight(following_phone, 'final vowel', b, 0.97).
weight(following_phone, 'final vowel', d, 0.94).
weight(following_phone, 'final vowel', h, 1.07).
weight(following_phone, 'final vowel', j, 1.04).
weight(following_phone, 'final vowel', k, 1.04).
weight(following_phone, 'final vowel', l, 1.10).
weight(following_phone, 'final vowel', m, 1.06).
weight(following_phone, 'final vowel', p, 0.94).
weight(following_phone, 'final vowel', s, 0.95).
weight(following_phone, 'final vowel', t, 0.97).
weight(following_phone, 'final vowel', ts, 0.97).
weight(following_phone, 'final vowel', tʃ, 1.06).
weight(following_phone, 'final vowel', v, 1.19).
weight(following_phone, 'final vowel', z, 1.02).
weight(following_phone, 'final vowel', ɡ, 0.93).
weight(following_phone, 'final vowel', ʁ, 1.11).
weight(following_phone, 'final vowel', ʃ, 1.05).
weight(following_phone, 'final vowel', ʔ, 1.06).
weight(following_phone, 'initial affricate', aɪ, 0.97).
weight(following_phone, 'initial affricate', eː, 0.96).
weight(following_phone, 'initial affricate', iː, 1.11).
weight(following_phone, 'initial affricate', u, 1.05).
weight(following_phone, 'initial affricate', ɔ, 0.91).
weight(following_phone, 'initial affricate', ɛː, 1.04).
weight(following_phone, 'initial affricate', ɪ, 0.86).
weight(following_phone, 'initial fricative', a, 0.97).
weight(following_phone, 'initial fricative', aʊ, 1.05).
weight(following_phone, 'initial fricative', e, 1.06).
weight(following_phone, 'initial fricative', eː, 1.03).
weight(following_phone, 'initial fricative', i, 1.08).
weight(following_phone, 'initial fricative', iː, 1.08).
weight(following_phone, 'initial fricative', l, 1.02).
weight(following_phone, 'initial fricative', oː, 0.98).
weight(following_phone, 'initial fricative', p, 1.05).
weight(following_phone, 'initial fricative', t, 1.04).
weight(following_phone, 'initial fricative', uː, 1.11).
weight(following_phone, 'initial fricative', v, 1.07).
weight(following_phone, 'initial fricative', yː, 1.09).
weight(following_phone, 'initial fricative', øː, 1.06).
weight(following_phone, 'initial fricative', ɐ, 0.95).
weight(following_phone, 'initial fricative', ɔ, 1.04).
weight(following_phone, 'initial fricative', ɔʏ, 1.09).
weight(following_phone, 'initial fricative', ɛ, 0.96).
weight(following_phone, 'initial fricative', ɛː, 1.08).
weight(following_phone, 'initial fricative', ɪ, 0.95).
weight(following_phone, 'initial fricative', ʁ, 0.90).
weight(following_phone, 'initial fricative', ʏ, 0.94).
weight(following_phone, 'initial glide', e, 0.98).
weight(following_phone, 'initial glide', eː, 0.98).
weight(following_phone, 'initial glide', uː, 1.03).
weight(following_phone, 'initial glide', ʊ, 0.97).
weight(following_phone, 'initial lateral', eː, 1.03).
weight(following_phone, 'initial lateral', iː, 1.08).
weight(following_phone, 'initial lateral', ɛ, 0.94).
weight(following_phone, 'initial nasal', a, 0.98).
weight(following_phone, 'initial nasal', aɪ, 0.97).
weight(following_phone, 'initial nasal', e, 0.98).
weight(following_phone, 'initial nasal', eː, 1.03).
weight(following_phone, 'initial nasal', iː, 0.94).
weight(following_phone, 'initial nasal', uː, 0.98).
weight(following_phone, 'initial nasal', ɔ, 1.02).
weight(following_phone, 'initial nasal', ɛ, 0.98).
weight(following_phone, 'initial nasal', ɪ, 1.04).
weight(following_phone, 'initial rhotic', a, 1.05).
weight(following_phone, 'initial rhotic', aɪ, 1.10).
weight(following_phone, 'initial rhotic', aː, 1.02).
weight(following_phone, 'initial rhotic', e, 0.91).
weight(following_phone, 'initial rhotic', eː, 0.96).
weight(following_phone, 'initial rhotic', oː, 1.02).
weight(following_phone, 'initial rhotic', uː, 1.05).
weight(following_phone, 'initial rhotic', ɔ, 0.96).
weight(following_phone, 'initial rhotic', ɪ, 0.95).
weight(following_phone, 'initial rhotic', ʊ, 1.03).
weight(following_phone, 'initial stop', aɪ, 1.03).
weight(following_phone, 'initial stop', aʊ, 1.04).
weight(following_phone, 'initial stop', aː, 1.02).
weight(following_phone, 'initial stop', i, 1.04).
weight(following_phone, 'initial stop', iː, 0.93).
weight(following_phone, 'initial stop', l, 0.97).
weight(following_phone, 'initial stop', o, 1.06).
weight(following_phone, 'initial stop', oː, 1.05).
weight(following_phone, 'initial stop', u, 1.04).
weight(following_phone, 'initial stop', uː, 1.02).
weight(following_phone, 'initial stop', œ, 0.98).
weight(following_phone, 'initial stop', ɔ, 0.97).
weight(following_phone, 'initial stop', ɔʏ, 1.04).
weight(following_phone, 'initial stop', ə, 0.96).
weight(following_phone, 'initial stop', ɛ, 0.94).
weight(following_phone, 'initial stop', ɪ, 0.96).
weight(following_phone, 'initial stop', ʊ, 1.09).
weight(following_phone, 'medial affricate', a, 0.94).
weight(following_phone, 'medial affricate', aɪ, 1.05).
weight(following_phone, 'medial affricate', iː, 1.09).
weight(following_phone, 'medial affricate', j, 1.05).
weight(following_phone, 'medial affricate', l, 1.02).
weight(following_phone, 'medial affricate', oː, 1.03).
weight(following_phone, 'medial affricate', t, 1.05).
weight(following_phone, 'medial affricate', uː, 1.07).
weight(following_phone, 'medial affricate', ɐ, 0.93).
weight(following_phone, 'medial affricate', ɪ, 0.95).
weight(following_phone, 'medial affricate', ʊ, 0.96).
weight(following_phone, 'medial fricative', a, 0.96).
weight(following_phone, 'medial fricative', aɪ, 0.96).
weight(following_phone, 'medial fricative', aː, 1.03).
weight(following_phone, 'medial fricative', eː, 1.03).
weight(following_phone, 'medial fricative', h, 1.03).
weight(following_phone, 'medial fricative', i, 0.94).
weight(following_phone, 'medial fricative', iː, 1.04).
weight(following_phone, 'medial fricative', j, 1.06).
weight(following_phone, 'medial fricative', k, 1.07).
weight(following_phone, 'medial fricative', n, 0.95).
weight(following_phone, 'medial fricative', o, 0.95).
weight(following_phone, 'medial fricative', oː, 0.96).
weight(following_phone, 'medial fricative', p, 0.98).
weight(following_phone, 'medial fricative', s, 0.77).
weight(following_phone, 'medial fricative', t, 0.96).
weight(following_phone, 'medial fricative', ts, 0.97).
weight(following_phone, 'medial fricative', v, 1.11).
weight(following_phone, 'medial fricative', yː, 1.05).
weight(following_phone, 'medial fricative', øː, 1.09).
weight(following_phone, 'medial fricative', œ, 1.04).
weight(following_phone, 'medial fricative', ɐ, 0.88).
weight(following_phone, 'medial fricative', ɔ, 0.98).
weight(following_phone, 'medial fricative', ə, 0.87).
weight(following_phone, 'medial fricative', ɛ, 0.92).
weight(following_phone, 'medial fricative', ɛː, 0.96).
weight(following_phone, 'medial fricative', ɡ, 0.95).
weight(following_phone, 'medial fricative', ɪ, 0.89).
weight(following_phone, 'medial fricative', ʃ, 0.91).
weight(following_phone, 'medial fricative', ʊ, 0.98).
weight(following_phone, 'medial fricative', ʏ, 1.04).
weight(following_phone, 'medial glide', a, 0.91).
weight(following_phone, 'medial glide', o, 0.90).
weight(following_phone, 'medial glide', ə, 1.02).
weight(following_phone, 'medial lateral', aɪ, 1.05).
weight(following_phone, 'medial lateral', aʊ, 1.03).
weight(following_phone, 'medial lateral', aː, 1.04).
weight(following_phone, 'medial lateral', b, 1.02).
weight(following_phone, 'medial lateral', d, 1.02).
weight(following_phone, 'medial lateral', iː, 0.92).
weight(following_phone, 'medial lateral', j, 1.03).
weight(following_phone, 'medial lateral', k, 0.91).
weight(following_phone, 'medial lateral', m, 0.96).
weight(following_phone, 'medial lateral', oː, 1.02).
weight(following_phone, 'medial lateral', s, 1.13).
weight(following_phone, 'medial lateral', t, 1.00).
weight(following_phone, 'medial lateral', uː, 1.03).
weight(following_phone, 'medial lateral', ç, 0.97).
weight(following_phone, 'medial lateral', ɐ, 0.96).
weight(following_phone, 'medial lateral', ɛ, 1.02).
weight(following_phone, 'medial lateral', ɛː, 1.03).
weight(following_phone, 'medial lateral', ɡ, 0.96).
weight(following_phone, 'medial lateral', ɪ, 0.88).
weight(following_phone, 'medial lateral', ʊ, 0.92).
weight(following_phone, 'medial nasal', a, 0.97).
weight(following_phone, 'medial nasal', aɪ, 1.02).
weight(following_phone, 'medial nasal', aʊ, 0.95).
weight(following_phone, 'medial nasal', b, 1.10).
weight(following_phone, 'medial nasal', d, 1.04).
weight(following_phone, 'medial nasal', eː, 0.97).
weight(following_phone, 'medial nasal', f, 1.05).
weight(following_phone, 'medial nasal', i, 0.96).
weight(following_phone, 'medial nasal', iː, 1.05).
weight(following_phone, 'medial nasal', j, 0.96).
weight(following_phone, 'medial nasal', p, 0.93).
weight(following_phone, 'medial nasal', pf, 0.96).
weight(following_phone, 'medial nasal', t, 0.97).
weight(following_phone, 'medial nasal', uː, 1.03).
weight(following_phone, 'medial nasal', z, 1.03).
weight(following_phone, 'medial nasal', ç, 0.97).
weight(following_phone, 'medial nasal', ɐ, 0.92).
weight(following_phone, 'medial nasal', ɔ, 0.95).
weight(following_phone, 'medial nasal', ə, 0.94).
weight(following_phone, 'medial nasal', ɛ, 0.97).
weight(following_phone, 'medial nasal', ɡ, 1.05).
weight(following_phone, 'medial nasal', ɪ, 0.95).
weight(following_phone, 'medial nasal', ʃ, 0.95).
weight(following_phone, 'medial rhotic', a, 0.91).
weight(following_phone, 'medial rhotic', aɪ, 0.94).
weight(following_phone, 'medial rhotic', i, 0.94).
weight(following_phone, 'medial rhotic', iː, 0.94).
weight(following_phone, 'medial rhotic', oː, 1.11).
weight(following_phone, 'medial rhotic', yː, 1.14).
weight(following_phone, 'medial rhotic', øː, 1.05).
weight(following_phone, 'medial rhotic', ɐ, 0.98).
weight(following_phone, 'medial rhotic', ɔ, 1.03).
weight(following_phone, 'medial rhotic', ɔʏ, 1.10).
weight(following_phone, 'medial rhotic', ə, 0.87).
weight(following_phone, 'medial rhotic', ɛ, 0.95).
weight(following_phone, 'medial rhotic', ɛː, 1.03).
weight(following_phone, 'medial rhotic', ɪ, 0.93).
weight(following_phone, 'medial stop', a, 0.95).
weight(following_phone, 'medial stop', aɪ, 1.04).
weight(following_phone, 'medial stop', aʊ, 1.02).
weight(following_phone, 'medial stop', aː, 1.03).
weight(following_phone, 'medial stop', b, 0.95).
weight(following_phone, 'medial stop', d, 0.92).
weight(following_phone, 'medial stop', e, 0.92).
weight(following_phone, 'medial stop', eː, 1.02).
weight(following_phone, 'medial stop', f, 0.92).
weight(following_phone, 'medial stop', h, 1.03).
weight(following_phone, 'medial stop', i, 0.97).
weight(following_phone, 'medial stop', iː, 1.07).
weight(following_phone, 'medial stop', j, 1.06).
weight(following_phone, 'medial stop', k, 1.06).
weight(following_phone, 'medial stop', l, 1.01).
weight(following_phone, 'medial stop', m, 1.09).
weight(following_phone, 'medial stop', n, 1.02).
weight(following_phone, 'medial stop', o, 0.93).
weight(following_phone, 'medial stop', oː, 1.03).
weight(following_phone, 'medial stop', s, 0.92).
weight(following_phone, 'medial stop', t, 0.93).
weight(following_phone, 'medial stop', ts, 0.96).
weight(following_phone, 'medial stop', u, 0.94).
weight(following_phone, 'medial stop', uː, 1.07).
weight(following_phone, 'medial stop', v, 1.15).
weight(following_phone, 'medial stop', yː, 1.07).
weight(following_phone, 'medial stop', z, 0.98).
weight(following_phone, 'medial stop', øː, 1.10).
weight(following_phone, 'medial stop', œ, 0.96).
weight(following_phone, 'medial stop', ɐ, 0.83).
weight(following_phone, 'medial stop', ɔ, 1.04).
weight(following_phone, 'medial stop', ɔʏ, 1.11).
weight(following_phone, 'medial stop', ə, 0.83).
weight(following_phone, 'medial stop', ɛ, 0.96).
weight(following_phone, 'medial stop', ɡ, 1.06).
weight(following_phone, 'medial stop', ɪ, 0.92).
weight(following_phone, 'medial stop', ʃ, 0.84).
weight(following_phone, 'medial stop', ʊ, 0.92).
weight(following_phone, 'medial stop', ʏ, 1.09).
weight(following_phone, 'medial stop', ʔ, 0.95).
weight(following_phone, 'medial vowel', a, 1.02).
weight(following_phone, 'medial vowel', aː, 1.14).
weight(following_phone, 'medial vowel', b, 0.95).
weight(following_phone, 'medial vowel', d, 1.11).
weight(following_phone, 'medial vowel', f, 0.96).
weight(following_phone, 'medial vowel', h, 1.09).
weight(following_phone, 'medial vowel', j, 1.15).
weight(following_phone, 'medial vowel', k, 0.90).
weight(following_phone, 'medial vowel', l, 0.85).
weight(following_phone, 'medial vowel', m, 0.88).
weight(following_phone, 'medial vowel', n, 0.92).
weight(following_phone, 'medial vowel', o, 1.05).
weight(following_phone, 'medial vowel', p, 0.86).
weight(following_phone, 'medial vowel', pf, 0.92).
weight(following_phone, 'medial vowel', s, 0.95).
weight(following_phone, 'medial vowel', t, 0.96).
weight(following_phone, 'medial vowel', ts, 0.95).
weight(following_phone, 'medial vowel', tʃ, 0.97).
weight(following_phone, 'medial vowel', v, 1.02).
weight(following_phone, 'medial vowel', x, 0.81).
weight(following_phone, 'medial vowel', z, 0.97).
weight(following_phone, 'medial vowel', ç, 0.91).
weight(following_phone, 'medial vowel', ɐ, 0.78).
weight(following_phone, 'medial vowel', ə, 1.09).
weight(following_phone, 'medial vowel', ɡ, 1.10).
weight(following_phone, 'medial vowel', ɪ, 0.98).
weight(following_phone, 'medial vowel', ʁ, 1.05).
weight(following_phone, 'medial vowel', ʃ, 0.91).
weight(following_phone, 'medial vowel', ʒ, 0.96).
weight(following_phone, 'medial vowel', ʔ, 1.22).
weight(function_word, ab, a, 1.02).
weight(function_word, ab, p, 1.10).
weight(function_word, ab, ʔ, 0.94).
weight(function_word, aber, aː, 0.93).
weight(function_word, aber, b, 1.03).
weight(function_word, aber, ɐ, 1.03).
weight(function_word, aber, ʔ, 1.06).
weight(function_word, alle, ə, 1.03).
weight(function_word, alle, ʔ, 1.09).
weight(function_word, als, l, 0.97).
weight(function_word, als, s, 1.07).
weight(function_word, am, a, 1.02).
weight(function_word, am, m, 1.08).
weight(function_word, am, ʔ, 0.92).
weight(function_word, an, n, 1.02).
weight(function_word, an, ʔ, 1.03).
weight(function_word, anderen, n, 1.04).
weight(function_word, auf, aʊ, 0.82).
weight(function_word, auf, f, 0.90).
weight(function_word, auf, ʔ, 0.89).
weight(function_word, aus, aʊ, 0.90).
weight(function_word, aus, s, 1.05).
weight(function_word, aus, ʔ, 0.98).
weight(function_word, außerdem, aʊ, 0.84).
weight(function_word, außerdem, d, 1.04).
weight(function_word, außerdem, eː, 1.13).
weight(function_word, außerdem, m, 1.05).
weight(function_word, außerdem, s, 1.04).
weight(function_word, außerdem, ɐ, 1.06).
weight(function_word, außerdem, ʔ, 0.91).
weight(function_word, bei, aɪ, 0.97).
weight(function_word, bis, b, 0.98).
weight(function_word, bis, s, 1.02).
weight(function_word, bis, ɪ, 0.98).
weight(function_word, dabei, a, 1.07).
weight(function_word, dabei, aɪ, 0.93).
weight(function_word, dabei, b, 0.92).
weight(function_word, dabei, d, 1.06).
weight(function_word, das, a, 0.84).
weight(function_word, das, d, 0.94).
weight(function_word, dass, a, 0.88).
weight(function_word, dass, d, 1.13).
weight(function_word, dass, s, 0.90).
weight(function_word, dazu, a, 1.08).
weight(function_word, dazu, d, 0.98).
weight(function_word, dazu, ts, 0.93).
weight(function_word, dazu, uː, 1.05).
weight(function_word, dem, e, 0.93).
weight(function_word, den, d, 0.94).
weight(function_word, den, e, 1.03).
weight(function_word, den, n, 1.06).
weight(function_word, der, ɐ, 0.93).
weight(function_word, der, ɛ, 1.03).
weight(function_word, des, d, 0.93).
weight(function_word, des, s, 1.07).
weight(function_word, des, ə, 1.05).
weight(function_word, die, d, 1.08).
weight(function_word, die, i, 0.89).
weight(function_word, dies, d, 0.96).
weight(function_word, dies, iː, 1.06).
weight(function_word, dies, s, 1.13).
weight(function_word, diese, d, 0.96).
weight(function_word, diese, iː, 1.02).
weight(function_word, diese, z, 1.02).
weight(function_word, diese, ə, 1.12).
weight(function_word, diesem, d, 1.05).
weight(function_word, diesem, iː, 0.98).
weight(function_word, diesem, m, 1.02).
weight(function_word, diesem, z, 1.05).
weight(function_word, diesem, ə, 0.93).
weight(function_word, dieser, iː, 0.97).
weight(function_word, dieser, ɐ, 1.08).
weight(function_word, dieses, d, 0.97).
weight(function_word, dieses, z, 0.98).
weight(function_word, dieses, ə, 1.05).
weight(function_word, doch, d, 0.96).
weight(function_word, doch, ɔ, 1.03).
weight(function_word, durch, d, 0.93).
weight(function_word, durch, ç, 0.96).
weight(function_word, durch, ɐ, 0.98).
weight(function_word, durch, ʊ, 0.90).
weight(function_word, ein, aɪ, 0.84).
weight(function_word, ein, ʔ, 0.91).
weight(function_word, eine, aɪ, 0.77).
weight(function_word, eine, n, 1.07).
weight(function_word, eine, ə, 1.06).
weight(function_word, eine, ʔ, 0.94).
weight(function_word, einem, aɪ, 0.86).
weight(function_word, einem, ʔ, 0.95).
weight(function_word, einen, aɪ, 0.94).
weight(function_word, einen, n, 1.04).
weight(function_word, einen, ə, 1.13).
weight(function_word, einen, ʔ, 0.90).
weight(function_word, einer, aɪ, 0.92).
weight(function_word, einer, ɐ, 1.08).
weight(function_word, einer, ʔ, 0.94).
weight(function_word, eines, aɪ, 0.87).
weight(function_word, eines, s, 1.08).
weight(function_word, eines, ə, 0.96).
weight(function_word, eines, ʔ, 1.06).
weight(function_word, er, e, 0.98).
weight(function_word, er, ɐ, 1.06).
weight(function_word, er, ʔ, 0.97).
weight(function_word, es, s, 1.05).
weight(function_word, es, ɛ, 0.91).
weight(function_word, es, ʔ, 0.81).
weight(function_word, für, f, 0.96).
weight(function_word, für, yː, 0.91).
weight(function_word, für, ɐ, 1.04).
weight(function_word, haben, aː, 1.09).
weight(function_word, haben, b, 0.94).
weight(function_word, haben, h, 0.97).
weight(function_word, haben, n, 1.07).
weight(function_word, haben, ə, 0.97).
weight(function_word, hat, a, 1.01).
weight(function_word, hat, h, 0.94).
weight(function_word, hat, t, 0.95).
weight(function_word, hatte, h, 1.11).
weight(function_word, hatte, t, 0.94).
weight(function_word, ihm, iː, 1.04).
weight(function_word, ihm, m, 1.03).
weight(function_word, ihm, ʔ, 0.98).
weight(function_word, ihn, n, 1.03).
weight(function_word, ihr, ɐ, 0.98).
weight(function_word, ihre, iː, 0.97).
weight(function_word, ihre, ə, 0.97).
weight(function_word, ihrer, ʔ, 0.97).
weight(function_word, im, m, 1.03).
weight(function_word, im, ʔ, 0.89).
weight(function_word, in, n, 0.98).
weight(function_word, in, ʔ, 0.93).
weight(function_word, ist, s, 0.90).
weight(function_word, ist, t, 1.08).
weight(function_word, ist, ʔ, 1.02).
weight(function_word, kann, k, 1.03).
weight(function_word, kann, n, 0.97).
weight(function_word, keine, aɪ, 1.02).
weight(function_word, keine, k, 1.13).
weight(function_word, keine, ə, 0.94).
weight(function_word, keinen, n, 1.04).
weight(function_word, können, n, 0.92).
weight(function_word, können, œ, 1.02).
weight(function_word, man, a, 0.94).
weight(function_word, man, m, 0.92).
weight(function_word, mit, m, 1.02).
weight(function_word, mit, t, 0.91).
weight(function_word, mit, ɪ, 0.98).
weight(function_word, nach, aː, 0.81).
weight(function_word, nach, n, 0.98).
weight(function_word, nicht, n, 1.02).
weight(function_word, nicht, t, 1.08).
weight(function_word, nicht, ç, 1.05).
weight(function_word, nicht, ɪ, 0.93).
weight(function_word, oder, oː, 0.80).
weight(function_word, oder, ɐ, 1.09).
weight(function_word, oder, ʔ, 1.10).
weight(function_word, sein, n, 0.98).
weight(function_word, sein, z, 0.97).
weight(function_word, seine, aɪ, 0.85).
weight(function_word, seine, z, 1.02).
weight(function_word, seinen, aɪ, 0.89).
weight(function_word, seinen, z, 0.98).
weight(function_word, seinen, ə, 1.05).
weight(function_word, sich, z, 0.93).
weight(function_word, sich, ç, 0.96).
weight(function_word, sich, ɪ, 1.04).
weight(function_word, sie, i, 0.94).
weight(function_word, sie, z, 1.04).
weight(function_word, sind, n, 1.06).
weight(function_word, sind, t, 0.94).
weight(function_word, sind, z, 1.03).
weight(function_word, um, m, 1.02).
weight(function_word, um, ʔ, 0.95).
weight(function_word, und, n, 0.90).
weight(function_word, und, t, 0.94).
weight(function_word, und, ʔ, 1.09).
weight(function_word, unter, n, 0.98).
weight(function_word, unter, t, 0.97).
weight(function_word, unter, ʔ, 1.03).
weight(function_word, von, f, 0.93).
weight(function_word, von, ɔ, 0.96).
weight(function_word, vor, f, 1.07).
weight(function_word, vor, oː, 0.93).
weight(function_word, vor, ɐ, 0.96).
weight(function_word, war, aː, 0.85).
weight(function_word, war, v, 1.11).
weight(function_word, war, ɐ, 0.96).
weight(function_word, waren, aː, 1.03).
weight(function_word, waren, n, 0.95).
weight(function_word, waren, v, 0.96).
weight(function_word, waren, ə, 1.06).
weight(function_word, waren, ʁ, 0.96).
weight(function_word, was, v, 0.96).
weight(function_word, wenn, n, 0.95).
weight(function_word, werden, d, 1.02).
weight(function_word, werden, eː, 0.98).
weight(function_word, werden, v, 0.93).
weight(function_word, werden, ɐ, 1.13).
weight(function_word, werden, ə, 0.86).
weight(function_word, wie, v, 1.10).
weight(function_word, wird, t, 1.07).
weight(function_word, wird, v, 0.92).
weight(function_word, wird, ɐ, 0.98).
weight(function_word, wird, ɪ, 0.93).
weight(function_word, wurde, v, 1.06).
weight(function_word, wurde, ɐ, 0.93).
weight(function_word, wurden, n, 0.97).
weight(function_word, wurden, v, 1.02).
weight(function_word, wurden, ɐ, 1.03).
weight(function_word, wurden, ə, 0.96).
weight(function_word, wurden, ʊ, 1.07).
weight(function_word, zu, ts, 1.05).
weight(function_word, zum, m, 0.98).
weight(function_word, zum, ts, 0.99).
weight(function_word, zum, ʊ, 0.97).
weight(function_word, zur, ts, 1.03).
weight(function_word, zur, uː, 0.93).
weight(function_word, zur, ɐ, 0.97).
weight(function_word, über, b, 1.03).
weight(function_word, über, ɐ, 1.07).
weight(function_word, über, ʔ, 0.98).
weight(phone_after, a, b, 0.89).
weight(phone_after, a, d, 0.97).
weight(phone_after, a, l, 1.02).
weight(phone_after, a, p, 0.94).
weight(phone_after, a, s, 0.95).
weight(phone_after, a, t, 0.99).
weight(phone_after, a, ts, 1.05).
weight(phone_after, a, v, 1.06).
weight(phone_after, a, x, 0.93).
weight(phone_after, a, ŋ, 0.94).
weight(phone_after, a, ɐ, 1.13).
weight(phone_after, a, ɡ, 1.09).
weight(phone_after, a, ʔ, 1.16).
weight(phone_after, aɪ, '_', 0.97).
weight(phone_after, aɪ, b, 1.09).
weight(phone_after, aɪ, d, 0.97).
weight(phone_after, aɪ, f, 1.04).
weight(phone_after, aɪ, k, 0.95).
weight(phone_after, aɪ, l, 0.97).
weight(phone_after, aɪ, n, 0.96).
weight(phone_after, aɪ, p, 1.09).
weight(phone_after, aɪ, s, 1.04).
weight(phone_after, aɪ, t, 0.97).
weight(phone_after, aɪ, v, 1.09).
weight(phone_after, aɪ, z, 0.97).
weight(phone_after, aɪ, ç, 1.09).
weight(phone_after, aɪ, ə, 0.89).
weight(phone_after, aɪ, ʁ, 0.93).
weight(phone_after, aɪ, ʃ, 1.03).
weight(phone_after, aɪ, ʔ, 1.03).
weight(phone_after, aʊ, '_', 0.92).
weight(phone_after, aʊ, f, 0.95).
weight(phone_after, aʊ, l, 1.03).
weight(phone_after, aʊ, m, 0.93).
weight(phone_after, aʊ, p, 0.86).
weight(phone_after, aʊ, t, 0.98).
weight(phone_after, aʊ, z, 1.01).
weight(phone_after, aʊ, ɐ, 1.15).
weight(phone_after, aː, b, 0.82).
weight(phone_after, aː, d, 1.08).
weight(phone_after, aː, k, 1.07).
weight(phone_after, aː, m, 0.96).
weight(phone_after, aː, n, 1.07).
weight(phone_after, aː, p, 0.95).
weight(phone_after, aː, t, 1.09).
weight(phone_after, aː, x, 0.93).
weight(phone_after, aː, z, 1.06).
weight(phone_after, aː, ɐ, 0.75).
weight(phone_after, aː, ɡ, 1.05).
weight(phone_after, aː, ʁ, 0.93).
weight(phone_after, b, a, 0.98).
weight(phone_after, b, aɪ, 0.87).
weight(phone_after, b, aː, 0.95).
weight(phone_after, b, i, 1.08).
weight(phone_after, b, iː, 1.10).
weight(phone_after, b, l, 1.10).
weight(phone_after, b, oː, 1.08).
weight(phone_after, b, uː, 1.02).
weight(phone_after, b, ɐ, 1.04).
weight(phone_after, b, ə, 0.94).
weight(phone_after, b, ɛ, 1.02).
weight(phone_after, b, ɪ, 0.92).
weight(phone_after, b, ʁ, 1.02).
weight(phone_after, d, aː, 0.91).
weight(phone_after, d, e, 0.95).
weight(phone_after, d, eː, 1.07).
weight(phone_after, d, i, 1.07).
weight(phone_after, d, iː, 1.02).
weight(phone_after, d, j, 1.05).
weight(phone_after, d, o, 0.98).
weight(phone_after, d, u, 0.98).
weight(phone_after, d, ɐ, 0.86).
weight(phone_after, d, ɔ, 0.97).
weight(phone_after, d, ə, 1.02).
weight(phone_after, d, ɪ, 1.04).
weight(phone_after, d, ʁ, 1.05).
weight(phone_after, d, ʊ, 0.97).
weight(phone_after, d, ʏ, 1.07).
weight(phone_after, dʒ, iː, 1.06).
weight(phone_after, dʒ, ɛ, 0.94).
weight(phone_after, e, d, 0.97).
weight(phone_after, e, l, 0.96).
weight(phone_after, e, n, 1.04).
weight(phone_after, e, t, 1.03).
weight(phone_after, e, ɐ, 0.98).
weight(phone_after, eː, '_', 1.06).
weight(phone_after, eː, b, 1.11).
weight(phone_after, eː, d, 0.89).
weight(phone_after, eː, k, 0.96).
weight(phone_after, eː, l, 0.89).
weight(phone_after, eː, m, 1.06).
weight(phone_after, eː, n, 0.92).
weight(phone_after, eː, t, 0.98).
weight(phone_after, eː, ɐ, 0.91).
weight(phone_after, eː, ə, 1.08).
weight(phone_after, eː, ɡ, 0.94).
weight(phone_after, eː, ʁ, 1.05).
weight(phone_after, f, '_', 1.03).
weight(phone_after, f, aː, 0.94).
weight(phone_after, f, b, 0.96).
weight(phone_after, f, d, 0.93).
weight(phone_after, f, eː, 1.02).
weight(phone_after, f, f, 0.97).
weight(phone_after, f, i, 0.91).
weight(phone_after, f, iː, 0.98).
weight(phone_after, f, l, 1.04).
weight(phone_after, f, oː, 1.08).
weight(phone_after, f, t, 0.93).
weight(phone_after, f, ts, 0.96).
weight(phone_after, f, v, 1.10).
weight(phone_after, f, ɐ, 0.97).
weight(phone_after, f, ɔ, 1.02).
weight(phone_after, f, ə, 0.94).
weight(phone_after, f, ɛ, 1.05).
weight(phone_after, f, ɛː, 1.11).
weight(phone_after, f, ɪ, 0.97).
weight(phone_after, f, ʁ, 0.96).
weight(phone_after, f, ʊ, 1.03).
weight(phone_after, f, ʏ, 1.02).
weight(phone_after, f, ʔ, 1.12).
weight(phone_after, h, a, 1.03).
weight(phone_after, h, aɪ, 1.10).
weight(phone_after, h, aʊ, 0.94).
weight(phone_after, h, aː, 1.04).
weight(phone_after, h, eː, 0.98).
weight(phone_after, h, iː, 1.04).
weight(phone_after, h, oː, 0.94).
weight(phone_after, h, øː, 0.94).
weight(phone_after, h, ɛ, 1.10).
weight(phone_after, h, ɪ, 0.95).
weight(phone_after, h, ʊ, 0.88).
weight(phone_after, i, '_', 0.98).
weight(phone_after, i, b, 1.04).
weight(phone_after, i, d, 1.09).
weight(phone_after, i, f, 0.89).
weight(phone_after, i, h, 1.08).
weight(phone_after, i, k, 1.02).
weight(phone_after, i, l, 0.96).
weight(phone_after, i, m, 0.93).
weight(phone_after, i, n, 1.02).
weight(phone_after, i, t, 0.95).
weight(phone_after, i, ts, 0.95).
weight(phone_after, i, v, 0.94).
weight(phone_after, i, z, 1.04).
weight(phone_after, i, ɡ, 0.90).
weight(phone_after, i, ʁ, 1.03).
weight(phone_after, i, ʃ, 0.90).
weight(phone_after, i, ʔ, 1.10).
weight(phone_after, iː, '_', 1.04).
weight(phone_after, iː, b, 1.09).
weight(phone_after, iː, d, 0.84).
weight(phone_after, iː, f, 0.97).
weight(phone_after, iː, k, 0.95).
weight(phone_after, iː, p, 1.01).
weight(phone_after, iː, s, 1.05).
weight(phone_after, iː, z, 0.97).
weight(phone_after, iː, ɐ, 0.92).
weight(phone_after, iː, ɡ, 1.03).
weight(phone_after, iː, ʁ, 1.07).
weight(phone_after, iː, ʔ, 1.04).
weight(phone_after, j, a, 0.97).
weight(phone_after, j, e, 0.98).
weight(phone_after, j, eː, 1.03).
weight(phone_after, j, o, 0.91).
weight(phone_after, j, oː, 0.98).
weight(phone_after, j, uː, 1.05).
weight(phone_after, j, ɔ, 0.94).
weight(phone_after, j, ə, 1.02).
weight(phone_after, j, ɛ, 0.92).
weight(phone_after, k, '_', 1.03).
weight(phone_after, k, a, 0.96).
weight(phone_after, k, aɪ, 1.04).
weight(phone_after, k, aʊ, 1.03).
weight(phone_after, k, aː, 1.07).
weight(phone_after, k, b, 0.86).
weight(phone_after, k, d, 1.08).
weight(phone_after, k, eː, 0.98).
weight(phone_after, k, f, 0.93).
weight(phone_after, k, l, 0.95).
weight(phone_after, k, n, 1.09).
weight(phone_after, k, o, 1.05).
weight(phone_after, k, s, 1.03).
weight(phone_after, k, t, 0.86).
weight(phone_after, k, ts, 0.95).
weight(phone_after, k, v, 1.05).
weight(phone_after, k, ɔ, 0.97).
weight(phone_after, k, ə, 0.91).
weight(phone_after, k, ɡ, 1.04).
weight(phone_after, k, ʁ, 1.05).
weight(phone_after, k, ʊ, 0.94).
weight(phone_after, k, ʏ, 0.97).
weight(phone_after, l, '_', 1.04).
weight(phone_after, l, a, 0.97).
weight(phone_after, l, aɪ, 1.03).
weight(phone_after, l, aʊ, 1.02).
weight(phone_after, l, aː, 1.02).
weight(phone_after, l, b, 1.01).
weight(phone_after, l, f, 0.98).
weight(phone_after, l, h, 0.97).
weight(phone_after, l, j, 1.03).
weight(phone_after, l, k, 0.99).
weight(phone_after, l, n, 0.97).
weight(phone_after, l, o, 0.98).
weight(phone_after, l, oː, 1.05).
weight(phone_after, l, p, 1.03).
weight(phone_after, l, s, 1.09).
weight(phone_after, l, ts, 1.03).
weight(phone_after, l, uː, 1.03).
weight(phone_after, l, v, 1.10).
weight(phone_after, l, yː, 1.04).
weight(phone_after, l, z, 0.96).
weight(phone_after, l, ç, 0.97).
weight(phone_after, l, ɐ, 0.96).
weight(phone_after, l, ɔ, 0.99).
weight(phone_after, l, ɛ, 0.96).
weight(phone_after, l, ɛː, 1.03).
weight(phone_after, l, ɡ, 0.95).
weight(phone_after, l, ɪ, 0.90).
weight(phone_after, l, ʊ, 0.92).
weight(phone_after, m, aɪ, 0.98).
weight(phone_after, m, aː, 1.05).
weight(phone_after, m, b, 0.98).
weight(phone_after, m, e, 0.97).
weight(phone_after, m, eː, 1.03).
weight(phone_after, m, f, 1.01).
weight(phone_after, m, h, 1.03).
weight(phone_after, m, iː, 1.02).
weight(phone_after, m, k, 1.05).
weight(phone_after, m, n, 0.90).
weight(phone_after, m, o, 1.04).
weight(phone_after, m, p, 0.87).
weight(phone_after, m, pf, 0.96).
weight(phone_after, m, s, 0.94).
weight(phone_after, m, t, 1.06).
weight(phone_after, m, u, 1.07).
weight(phone_after, m, uː, 1.03).
weight(phone_after, m, v, 1.06).
weight(phone_after, m, z, 0.98).
weight(phone_after, m, ɐ, 0.98).
weight(phone_after, m, ɔ, 1.02).
weight(phone_after, m, ə, 0.93).
weight(phone_after, m, ɛ, 0.94).
weight(phone_after, m, ɛː, 0.96).
weight(phone_after, m, ɪ, 0.93).
weight(phone_after, m, ʁ, 1.03).
weight(phone_after, m, ʃ, 0.96).
weight(phone_after, m, ʊ, 0.98).
weight(phone_after, m, ʏ, 1.08).
weight(phone_after, n, '_', 1.07).
weight(phone_after, n, a, 0.94).
weight(phone_after, n, aʊ, 0.95).
weight(phone_after, n, aː, 0.93).
weight(phone_after, n, b, 1.02).
weight(phone_after, n, dʒ, 1.04).
weight(phone_after, n, eː, 0.96).
weight(phone_after, n, h, 0.98).
weight(phone_after, n, i, 0.96).
weight(phone_after, n, iː, 0.97).
weight(phone_after, n, k, 1.02).
weight(phone_after, n, l, 1.02).
weight(phone_after, n, n, 0.97).
weight(phone_after, n, p, 0.98).
weight(phone_after, n, s, 1.03).
weight(phone_after, n, ts, 0.94).
weight(phone_after, n, uː, 0.97).
weight(phone_after, n, v, 1.08).
weight(phone_after, n, z, 0.97).
weight(phone_after, n, ç, 0.97).
weight(phone_after, n, ɔ, 0.95).
weight(phone_after, n, ɔʏ, 1.07).
weight(phone_after, n, ə, 1.03).
weight(phone_after, n, ɛː, 1.04).
weight(phone_after, n, ɡ, 1.04).
weight(phone_after, n, ɪ, 1.06).
weight(phone_after, n, ʁ, 0.94).
weight(phone_after, n, ʃ, 0.97).
weight(phone_after, n, ʊ, 1.04).
weight(phone_after, o, '_', 1.04).
weight(phone_after, o, d, 0.92).
weight(phone_after, o, k, 1.10).
weight(phone_after, o, l, 0.97).
weight(phone_after, o, m, 1.05).
weight(phone_after, o, n, 0.90).
weight(phone_after, o, s, 0.90).
weight(phone_after, o, t, 0.97).
weight(phone_after, o, v, 0.97).
weight(phone_after, oː, '_', 1.04).
weight(phone_after, oː, b, 0.98).
weight(phone_after, oː, d, 1.05).
weight(phone_after, oː, h, 0.89).
weight(phone_after, oː, k, 0.93).
weight(phone_after, oː, l, 1.03).
weight(phone_after, oː, m, 1.05).
weight(phone_after, oː, s, 1.10).
weight(phone_after, oː, t, 1.14).
weight(phone_after, oː, z, 1.06).
weight(phone_after, oː, ɐ, 0.95).
weight(phone_after, oː, ɡ, 0.94).
weight(phone_after, oː, ʔ, 0.98).
weight(phone_after, p, '_', 0.98).
weight(phone_after, p, a, 0.94).
weight(phone_after, p, aʊ, 1.11).
weight(phone_after, p, aː, 1.07).
weight(phone_after, p, iː, 0.93).
weight(phone_after, p, j, 0.96).
weight(phone_after, p, l, 1.04).
weight(phone_after, p, s, 0.91).
weight(phone_after, p, t, 1.07).
weight(phone_after, p, ts, 1.04).
weight(phone_after, p, z, 0.95).
weight(phone_after, p, ɐ, 1.02).
weight(phone_after, p, ɔ, 0.97).
weight(phone_after, p, ɛ, 0.97).
weight(phone_after, p, ɡ, 0.94).
weight(phone_after, p, ɪ, 1.11).
weight(phone_after, p, ʃ, 0.96).
weight(phone_after, pf, l, 0.97).
weight(phone_after, s, '_', 0.99).
weight(phone_after, s, a, 0.97).
weight(phone_after, s, b, 1.03).
weight(phone_after, s, d, 0.91).
weight(phone_after, s, f, 1.09).
weight(phone_after, s, h, 0.97).
weight(phone_after, s, j, 1.03).
weight(phone_after, s, k, 1.12).
weight(phone_after, s, n, 1.02).
weight(phone_after, s, p, 0.98).
weight(phone_after, s, t, 0.92).
weight(phone_after, s, ts, 0.96).
weight(phone_after, s, z, 1.09).
weight(phone_after, s, ɐ, 0.98).
weight(phone_after, s, ɡ, 1.04).
weight(phone_after, s, ʁ, 0.91).
weight(phone_after, s, ʃ, 0.84).
weight(phone_after, s, ʔ, 0.96).
weight(phone_after, t, '_', 1.07).
weight(phone_after, t, a, 1.04).
weight(phone_after, t, aɪ, 1.08).
weight(phone_after, t, aʊ, 0.97).
weight(phone_after, t, aː, 1.05).
weight(phone_after, t, d, 0.88).
weight(phone_after, t, e, 1.04).
weight(phone_after, t, eː, 1.06).
weight(phone_after, t, h, 1.11).
weight(phone_after, t, iː, 1.09).
weight(phone_after, t, k, 1.07).
weight(phone_after, t, l, 1.02).
weight(phone_after, t, m, 1.14).
weight(phone_after, t, n, 0.97).
weight(phone_after, t, o, 0.91).
weight(phone_after, t, p, 0.86).
weight(phone_after, t, t, 1.05).
weight(phone_after, t, ts, 0.90).
weight(phone_after, t, u, 0.98).
weight(phone_after, t, v, 1.15).
weight(phone_after, t, yː, 1.06).
weight(phone_after, t, z, 0.85).
weight(phone_after, t, ɐ, 0.92).
weight(phone_after, t, ɔ, 1.02).
weight(phone_after, t, ɔʏ, 0.96).
weight(phone_after, t, ə, 0.96).
weight(phone_after, t, ɛ, 0.93).
weight(phone_after, t, ɛː, 1.04).
weight(phone_after, t, ɡ, 1.10).
weight(phone_after, t, ɪ, 0.97).
weight(phone_after, t, ʁ, 0.94).
weight(phone_after, t, ʃ, 0.85).
weight(phone_after, t, ʔ, 0.97).
weight(phone_after, ts, '_', 1.03).
weight(phone_after, ts, a, 0.90).
weight(phone_after, ts, d, 0.91).
weight(phone_after, ts, eː, 1.05).
weight(phone_after, ts, iː, 1.11).
weight(phone_after, ts, j, 1.03).
weight(phone_after, ts, t, 0.91).
weight(phone_after, ts, u, 0.97).
weight(phone_after, ts, uː, 1.04).
weight(phone_after, ts, v, 0.93).
weight(phone_after, ts, ɔʏ, 1.04).
weight(phone_after, ts, ɛ, 0.97).
weight(phone_after, ts, ɛː, 1.03).
weight(phone_after, ts, ɪ, 0.97).
weight(phone_after, ts, ʊ, 0.99).
weight(phone_after, tʃ, ə, 1.08).
weight(phone_after, tʃ, ɛ, 1.07).
weight(phone_after, u, d, 1.04).
weight(phone_after, u, l, 1.04).
weight(phone_after, u, n, 1.03).
weight(phone_after, u, ts, 1.02).
weight(phone_after, u, z, 0.96).
weight(phone_after, u, ʁ, 0.98).
weight(phone_after, uː, '_', 0.96).
weight(phone_after, uː, d, 0.98).
weight(phone_after, uː, f, 0.98).
weight(phone_after, uː, k, 1.05).
weight(phone_after, uː, m, 0.91).
weight(phone_after, uː, n, 1.12).
weight(phone_after, uː, x, 1.04).
weight(phone_after, uː, ɐ, 0.95).
weight(phone_after, uː, ɡ, 0.93).
weight(phone_after, uː, ʔ, 1.12).
weight(phone_after, v, a, 0.93).
weight(phone_after, v, aɪ, 0.96).
weight(phone_after, v, aː, 1.07).
weight(phone_after, v, eː, 0.98).
weight(phone_after, v, i, 0.96).
weight(phone_after, v, iː, 0.97).
weight(phone_after, v, oː, 1.14).
weight(phone_after, v, ɔ, 0.97).
weight(phone_after, v, ə, 1.03).
weight(phone_after, v, ɛ, 0.91).
weight(phone_after, v, ɛː, 0.96).
weight(phone_after, v, ɪ, 0.94).
weight(phone_after, v, ʊ, 1.07).
weight(phone_after, x, '_', 1.09).
weight(phone_after, x, d, 1.04).
weight(phone_after, x, f, 0.86).
weight(phone_after, x, h, 1.15).
weight(phone_after, x, t, 1.10).
weight(phone_after, x, v, 1.04).
weight(phone_after, x, z, 1.02).
weight(phone_after, x, ə, 0.88).
weight(phone_after, x, ʃ, 0.95).
weight(phone_after, yː, b, 0.87).
weight(phone_after, yː, l, 1.05).
weight(phone_after, yː, m, 1.04).
weight(phone_after, yː, t, 1.07).
weight(phone_after, yː, ɐ, 0.94).
weight(phone_after, yː, ʁ, 1.04).
weight(phone_after, z, a, 1.04).
weight(phone_after, z, aɪ, 0.90).
weight(phone_after, z, aː, 0.91).
weight(phone_after, z, eː, 0.98).
weight(phone_after, z, i, 1.01).
weight(phone_after, z, j, 1.04).
weight(phone_after, z, o, 0.98).
weight(phone_after, z, oː, 0.98).
weight(phone_after, z, yː, 1.08).
weight(phone_after, z, ɐ, 0.97).
weight(phone_after, z, ɔ, 0.97).
weight(phone_after, z, ɛ, 0.97).
weight(phone_after, z, ɪ, 0.98).
weight(phone_after, ç, '_', 1.06).
weight(phone_after, ç, d, 0.97).
weight(phone_after, ç, f, 1.04).
weight(phone_after, ç, i, 1.15).
weight(phone_after, ç, iː, 0.95).
weight(phone_after, ç, k, 1.05).
weight(phone_after, ç, m, 0.95).
weight(phone_after, ç, n, 0.99).
weight(phone_after, ç, s, 0.89).
weight(phone_after, ç, ts, 0.94).
weight(phone_after, ç, v, 1.04).
weight(phone_after, ç, ə, 1.02).
weight(phone_after, ç, ɡ, 0.96).
weight(phone_after, ç, ɪ, 1.04).
weight(phone_after, ç, ʃ, 0.95).
weight(phone_after, ç, ʔ, 0.94).
weight(phone_after, øː, n, 1.05).
weight(phone_after, øː, z, 1.01).
weight(phone_after, øː, ɐ, 0.89).
weight(phone_after, øː, ʁ, 1.02).
weight(phone_after, ŋ, '_', 0.97).
weight(phone_after, ŋ, d, 0.97).
weight(phone_after, ŋ, k, 1.05).
weight(phone_after, ŋ, s, 0.98).
weight(phone_after, ŋ, v, 1.05).
weight(phone_after, ŋ, ʔ, 0.96).
weight(phone_after, œ, l, 1.04).
weight(phone_after, œ, ɐ, 1.06).
weight(phone_after, ɐ, '_', 1.05).
weight(phone_after, ɐ, b, 0.95).
weight(phone_after, ɐ, d, 0.98).
weight(phone_after, ɐ, h, 0.96).
weight(phone_after, ɐ, j, 0.96).
weight(phone_after, ɐ, k, 1.05).
weight(phone_after, ɐ, n, 0.98).
weight(phone_after, ɐ, t, 1.04).
weight(phone_after, ɐ, ts, 0.98).
weight(phone_after, ɐ, tʃ, 1.07).
weight(phone_after, ɐ, v, 1.02).
weight(phone_after, ɐ, ç, 1.02).
weight(phone_after, ɐ, ɡ, 1.08).
weight(phone_after, ɐ, ʁ, 1.03).
weight(phone_after, ɐ, ʔ, 0.93).
weight(phone_after, ɔ, f, 0.98).
weight(phone_after, ɔ, k, 1.09).
weight(phone_after, ɔ, l, 1.03).
weight(phone_after, ɔ, m, 0.90).
weight(phone_after, ɔ, n, 0.98).
weight(phone_after, ɔ, p, 0.98).
weight(phone_after, ɔ, pf, 0.96).
weight(phone_after, ɔ, s, 0.95).
weight(phone_after, ɔ, t, 0.91).
weight(phone_after, ɔ, x, 0.94).
weight(phone_after, ɔ, ŋ, 1.20).
weight(phone_after, ɔ, ɐ, 1.09).
weight(phone_after, ɔʏ, f, 0.92).
weight(phone_after, ɔʏ, n, 0.96).
weight(phone_after, ɔʏ, tʃ, 0.92).
weight(phone_after, ɔʏ, ə, 0.93).
weight(phone_after, ɔʏ, ʁ, 0.93).
weight(phone_after, ə, '_', 1.14).
weight(phone_after, ə, b, 0.94).
weight(phone_after, ə, d, 1.04).
weight(phone_after, ə, f, 0.98).
weight(phone_after, ə, h, 1.06).
weight(phone_after, ə, j, 1.09).
weight(phone_after, ə, k, 1.03).
weight(phone_after, ə, l, 0.77).
weight(phone_after, ə, m, 1.13).
weight(phone_after, ə, n, 0.61).
weight(phone_after, ə, s, 1.07).
weight(phone_after, ə, t, 1.02).
weight(phone_after, ə, ts, 0.97).
weight(phone_after, ə, v, 1.09).
weight(phone_after, ə, z, 0.98).
weight(phone_after, ə, ɡ, 1.07).
weight(phone_after, ə, ʁ, 1.15).
weight(phone_after, ə, ʃ, 0.95).
weight(phone_after, ə, ʔ, 1.07).
weight(phone_after, ɛ, f, 1.05).
weight(phone_after, ɛ, k, 0.97).
weight(phone_after, ɛ, l, 1.06).
weight(phone_after, ɛ, n, 1.04).
weight(phone_after, ɛ, p, 1.10).
weight(phone_after, ɛ, s, 0.92).
weight(phone_after, ɛ, t, 0.96).
weight(phone_after, ɛ, z, 1.10).
weight(phone_after, ɛ, ç, 0.92).
weight(phone_after, ɛ, ŋ, 0.99).
weight(phone_after, ɛ, ɐ, 0.95).
weight(phone_after, ɛ, ʁ, 1.06).
weight(phone_after, ɛː, n, 1.03).
weight(phone_after, ɛː, s, 0.96).
weight(phone_after, ɛː, ç, 1.05).
weight(phone_after, ɛː, ɐ, 0.89).
weight(phone_after, ɛː, ʁ, 0.97).
weight(phone_after, ɡ, a, 0.93).
weight(phone_after, ɡ, aː, 0.98).
weight(phone_after, ɡ, e, 1.02).
weight(phone_after, ɡ, eː, 0.96).
weight(phone_after, ɡ, iː, 1.03).
weight(phone_after, ɡ, l, 1.02).
weight(phone_after, ɡ, ə, 0.96).
weight(phone_after, ɡ, ɛ, 1.01).
weight(phone_after, ɡ, ʊ, 1.03).
weight(phone_after, ɪ, f, 1.04).
weight(phone_after, ɪ, k, 1.03).
weight(phone_after, ɪ, l, 1.10).
weight(phone_after, ɪ, m, 0.97).
weight(phone_after, ɪ, n, 1.05).
weight(phone_after, ɪ, p, 1.07).
weight(phone_after, ɪ, s, 0.92).
weight(phone_after, ɪ, t, 0.94).
weight(phone_after, ɪ, ts, 0.95).
weight(phone_after, ɪ, ç, 0.97).
weight(phone_after, ɪ, ɐ, 0.96).
weight(phone_after, ʁ, a, 0.96).
weight(phone_after, ʁ, aɪ, 1.04).
weight(phone_after, ʁ, aʊ, 0.95).
weight(phone_after, ʁ, e, 0.93).
weight(phone_after, ʁ, eː, 0.97).
weight(phone_after, ʁ, i, 0.96).
weight(phone_after, ʁ, iː, 0.96).
weight(phone_after, ʁ, oː, 1.13).
weight(phone_after, ʁ, uː, 1.06).
weight(phone_after, ʁ, yː, 1.12).
weight(phone_after, ʁ, øː, 1.08).
weight(phone_after, ʁ, ɐ, 0.98).
weight(phone_after, ʁ, ɔ, 0.98).
weight(phone_after, ʁ, ɔʏ, 1.09).
weight(phone_after, ʁ, ə, 0.89).
weight(phone_after, ʁ, ɛ, 0.97).
weight(phone_after, ʁ, ɪ, 0.88).
weight(phone_after, ʁ, ʊ, 1.02).
weight(phone_after, ʁ, ʏ, 0.96).
weight(phone_after, ʃ, '_', 0.93).
weight(phone_after, ʃ, a, 0.95).
weight(phone_after, ʃ, aɪ, 1.04).
weight(phone_after, ʃ, iː, 0.95).
weight(phone_after, ʃ, oː, 0.85).
weight(phone_after, ʃ, p, 1.08).
weight(phone_after, ʃ, uː, 0.99).
weight(phone_after, ʃ, v, 1.07).
weight(phone_after, ʃ, ɐ, 0.98).
weight(phone_after, ʃ, ɔ, 0.95).
weight(phone_after, ʃ, ə, 0.92).
weight(phone_after, ʃ, ɛ, 1.02).
weight(phone_after, ʃ, ʁ, 0.92).
weight(phone_after, ʃ, ʊ, 1.01).
weight(phone_after, ʃ, ʔ, 0.92).
weight(phone_after, ʊ, f, 0.97).
weight(phone_after, ʊ, l, 1.06).
weight(phone_after, ʊ, n, 1.12).
weight(phone_after, ʊ, p, 0.95).
weight(phone_after, ʊ, ŋ, 0.92).
weight(phone_after, ʊ, ɐ, 1.06).
weight(phone_after, ʏ, l, 1.02).
weight(phone_after, ʏ, n, 1.02).
weight(phone_after, ʏ, s, 0.94).
weight(phone_after, ʏ, ɐ, 1.03).
weight(phone_after, ʔ, a, 1.04).
weight(phone_after, ʔ, aɪ, 1.11).
weight(phone_after, ʔ, aː, 1.03).
weight(phone_after, ʔ, e, 0.96).
weight(phone_after, ʔ, i, 0.94).
weight(phone_after, ʔ, iː, 0.93).
weight(phone_after, ʔ, oː, 1.08).
weight(phone_after, ʔ, uː, 0.93).
weight(phone_after, ʔ, yː, 0.86).
weight(phone_after, ʔ, œ, 0.97).
weight(phone_after, ʔ, ɔ, 1.06).
weight(phone_after, ʔ, ɔʏ, 1.02).
weight(phone_after, ʔ, ɛ, 0.94).
weight(phone_after, ʔ, ɪ, 0.84).
weight(phone_after, ʔ, ʊ, 1.07).
weight(phone_before, '_', b, 0.84).
weight(phone_before, '_', d, 1.08).
weight(phone_before, '_', f, 0.98).
weight(phone_before, '_', h, 0.99).
weight(phone_before, '_', j, 1.04).
weight(phone_before, '_', k, 0.96).
weight(phone_before, '_', l, 1.02).
weight(phone_before, '_', m, 0.93).
weight(phone_before, '_', n, 1.07).
weight(phone_before, '_', p, 0.91).
weight(phone_before, '_', v, 1.03).
weight(phone_before, '_', z, 1.06).
weight(phone_before, '_', ɡ, 1.04).
weight(phone_before, '_', ʁ, 1.04).
weight(phone_before, '_', ʔ, 1.10).
weight(phone_before, a, b, 0.98).
weight(phone_before, a, f, 0.88).
weight(phone_before, a, k, 0.96).
weight(phone_before, a, m, 1.04).
weight(phone_before, a, n, 1.06).
weight(phone_before, a, p, 1.10).
weight(phone_before, a, s, 0.97).
weight(phone_before, a, t, 0.99).
weight(phone_before, a, v, 1.08).
weight(phone_before, a, x, 1.10).
weight(phone_before, a, z, 0.97).
weight(phone_before, a, ŋ, 0.94).
weight(phone_before, a, ɐ, 0.91).
weight(phone_before, a, ɡ, 1.06).
weight(phone_before, a, ʔ, 1.05).
weight(phone_before, aɪ, b, 1.04).
weight(phone_before, aɪ, d, 0.98).
weight(phone_before, aɪ, f, 0.98).
weight(phone_before, aɪ, k, 1.07).
weight(phone_before, aɪ, m, 0.97).
weight(phone_before, aɪ, p, 0.99).
weight(phone_before, aɪ, s, 0.93).
weight(phone_before, aɪ, t, 0.94).
weight(phone_before, aɪ, ts, 1.03).
weight(phone_before, aɪ, v, 1.05).
weight(phone_before, aɪ, ç, 0.98).
weight(phone_before, aɪ, ə, 1.09).
weight(phone_before, aɪ, ʃ, 0.93).
weight(phone_before, aɪ, ʔ, 1.06).
weight(phone_before, aʊ, f, 0.96).
weight(phone_before, aʊ, l, 0.95).
weight(phone_before, aʊ, m, 0.98).
weight(phone_before, aʊ, p, 0.98).
weight(phone_before, aʊ, s, 0.92).
weight(phone_before, aʊ, x, 1.11).
weight(phone_before, aʊ, z, 0.97).
weight(phone_before, aʊ, ɐ, 1.02).
weight(phone_before, aː, b, 0.96).
weight(phone_before, aː, d, 0.99).
weight(phone_before, aː, k, 0.91).
weight(phone_before, aː, l, 0.95).
weight(phone_before, aː, m, 0.95).
weight(phone_before, aː, t, 0.96).
weight(phone_before, aː, x, 1.05).
weight(phone_before, aː, z, 0.95).
weight(phone_before, aː, ɐ, 0.88).
weight(phone_before, aː, ɡ, 0.98).
weight(phone_before, aː, ʁ, 0.98).
weight(phone_before, b, a, 0.93).
weight(phone_before, b, aɪ, 0.94).
weight(phone_before, b, aʊ, 0.98).
weight(phone_before, b, iː, 1.06).
weight(phone_before, b, oː, 1.02).
weight(phone_before, b, ə, 0.96).
weight(phone_before, b, ɛ, 1.05).
weight(phone_before, b, ɪ, 0.96).
weight(phone_before, b, ʁ, 0.97).
weight(phone_before, d, a, 1.18).
weight(phone_before, d, aː, 0.92).
weight(phone_before, d, e, 1.03).
weight(phone_before, d, eː, 0.92).
weight(phone_before, d, i, 0.96).
weight(phone_before, d, iː, 0.99).
weight(phone_before, d, u, 1.06).
weight(phone_before, d, ɐ, 1.08).
weight(phone_before, d, ɔ, 1.06).
weight(phone_before, d, ɔʏ, 0.89).
weight(phone_before, d, ɛ, 0.97).
weight(phone_before, d, ʁ, 1.05).
weight(phone_before, dʒ, iː, 1.11).
weight(phone_before, dʒ, ɛ, 1.06).
weight(phone_before, e, d, 0.91).
weight(phone_before, e, l, 0.96).
weight(phone_before, e, m, 1.06).
weight(phone_before, e, n, 1.02).
weight(phone_before, e, t, 0.97).
weight(phone_before, e, ɐ, 0.93).
weight(phone_before, e, ʁ, 0.94).
weight(phone_before, eː, b, 0.96).
weight(phone_before, eː, k, 1.02).
weight(phone_before, eː, l, 1.06).
weight(phone_before, eː, m, 1.03).
weight(phone_before, eː, n, 0.94).
weight(phone_before, eː, p, 0.97).
weight(phone_before, eː, ts, 0.91).
weight(phone_before, eː, ɐ, 1.02).
weight(phone_before, eː, ə, 0.95).
weight(phone_before, eː, ɡ, 0.96).
weight(phone_before, eː, ʁ, 1.02).
weight(phone_before, f, a, 1.04).
weight(phone_before, f, aː, 0.97).
weight(phone_before, f, b, 1.07).
weight(phone_before, f, d, 0.97).
weight(phone_before, f, eː, 1.07).
weight(phone_before, f, f, 0.94).
weight(phone_before, f, i, 0.95).
weight(phone_before, f, iː, 0.96).
weight(phone_before, f, k, 0.94).
weight(phone_before, f, l, 0.96).
weight(phone_before, f, oː, 0.89).
weight(phone_before, f, v, 0.93).
weight(phone_before, f, yː, 0.95).
weight(phone_before, f, ɐ, 0.94).
weight(phone_before, f, ɔ, 0.93).
weight(phone_before, f, ə, 0.92).
weight(phone_before, f, ɛ, 1.02).
weight(phone_before, f, ɪ, 1.04).
weight(phone_before, f, ʁ, 0.97).
weight(phone_before, f, ʊ, 0.98).
weight(phone_before, f, ʏ, 0.97).
weight(phone_before, f, ʔ, 1.06).
weight(phone_before, h, a, 0.92).
weight(phone_before, h, aɪ, 0.93).
weight(phone_before, h, aʊ, 0.93).
weight(phone_before, h, aː, 0.98).
weight(phone_before, h, eː, 0.92).
weight(phone_before, h, iː, 1.01).
weight(phone_before, h, oː, 1.03).
weight(phone_before, h, øː, 0.93).
weight(phone_before, h, ɔʏ, 0.98).
weight(phone_before, h, ɪ, 1.04).
weight(phone_before, h, ʊ, 1.04).
weight(phone_before, i, b, 0.98).
weight(phone_before, i, d, 1.12).
weight(phone_before, i, f, 0.99).
weight(phone_before, i, h, 0.97).
weight(phone_before, i, l, 0.94).
weight(phone_before, i, m, 1.03).
weight(phone_before, i, n, 0.95).
weight(phone_before, i, p, 0.94).
weight(phone_before, i, t, 1.12).
weight(phone_before, i, v, 0.94).
weight(phone_before, i, z, 1.04).
weight(phone_before, i, ɡ, 0.98).
weight(phone_before, i, ʁ, 1.07).
weight(phone_before, i, ʃ, 0.98).
weight(phone_before, i, ʔ, 0.86).
weight(phone_before, iː, d, 1.06).
weight(phone_before, iː, f, 0.90).
weight(phone_before, iː, l, 0.96).
weight(phone_before, iː, m, 1.03).
weight(phone_before, iː, n, 0.97).
weight(phone_before, iː, p, 0.94).
weight(phone_before, iː, s, 0.96).
weight(phone_before, iː, v, 1.04).
weight(phone_before, iː, z, 1.10).
weight(phone_before, iː, ɡ, 0.97).
weight(phone_before, iː, ʁ, 1.02).
weight(phone_before, j, a, 1.05).
weight(phone_before, j, aː, 1.04).
weight(phone_before, j, e, 0.98).
weight(phone_before, j, eː, 0.92).
weight(phone_before, j, o, 0.94).
weight(phone_before, j, oː, 0.94).
weight(phone_before, j, uː, 1.03).
weight(phone_before, j, ɔ, 1.11).
weight(phone_before, j, ə, 1.08).
weight(phone_before, j, ɛ, 0.98).
weight(phone_before, j, ʊ, 1.03).
weight(phone_before, k, a, 0.91).
weight(phone_before, k, aʊ, 0.97).
weight(phone_before, k, b, 1.08).
weight(phone_before, k, d, 1.07).
weight(phone_before, k, f, 1.03).
weight(phone_before, k, l, 1.07).
weight(phone_before, k, n, 0.96).
weight(phone_before, k, o, 1.02).
weight(phone_before, k, s, 1.03).
weight(phone_before, k, t, 1.07).
weight(phone_before, k, ts, 1.06).
weight(phone_before, k, œ, 0.98).
weight(phone_before, k, ɔ, 0.90).
weight(phone_before, k, ə, 0.98).
weight(phone_before, k, ɛ, 0.97).
weight(phone_before, k, ɡ, 0.84).
weight(phone_before, k, ɪ, 0.97).
weight(phone_before, k, ʁ, 0.94).
weight(phone_before, k, ʏ, 1.03).
weight(phone_before, k, ʔ, 1.13).
weight(phone_before, l, a, 0.96).
weight(phone_before, l, b, 1.02).
weight(phone_before, l, d, 0.98).
weight(phone_before, l, eː, 1.03).
weight(phone_before, l, h, 1.03).
weight(phone_before, l, j, 1.06).
weight(phone_before, l, k, 1.07).
weight(phone_before, l, m, 1.05).
weight(phone_before, l, n, 1.02).
weight(phone_before, l, o, 0.98).
weight(phone_before, l, oː, 0.96).
weight(phone_before, l, p, 0.98).
weight(phone_before, l, t, 1.04).
weight(phone_before, l, uː, 0.98).
weight(phone_before, l, v, 1.04).
weight(phone_before, l, yː, 1.05).
weight(phone_before, l, z, 0.98).
weight(phone_before, l, ç, 1.03).
weight(phone_before, l, œ, 1.02).
weight(phone_before, l, ɐ, 1.04).
weight(phone_before, l, ɔ, 1.03).
weight(phone_before, l, ə, 1.08).
weight(phone_before, l, ɛː, 0.94).
weight(phone_before, l, ɪ, 0.98).
weight(phone_before, l, ʊ, 0.93).
weight(phone_before, l, ʏ, 0.98).
weight(phone_before, l, ʔ, 0.97).
weight(phone_before, m, aɪ, 0.98).
weight(phone_before, m, b, 0.91).
weight(phone_before, m, d, 1.02).
weight(phone_before, m, eː, 1.03).
weight(phone_before, m, f, 0.95).
weight(phone_before, m, h, 1.02).
weight(phone_before, m, i, 0.93).
weight(phone_before, m, iː, 0.96).
weight(phone_before, m, j, 0.97).
weight(phone_before, m, k, 1.06).
weight(phone_before, m, m, 0.98).
weight(phone_before, m, n, 1.08).
weight(phone_before, m, o, 0.97).
weight(phone_before, m, p, 0.97).
weight(phone_before, m, pf, 0.86).
weight(phone_before, m, s, 1.03).
weight(phone_before, m, ts, 1.11).
weight(phone_before, m, u, 0.97).
weight(phone_before, m, uː, 1.04).
weight(phone_before, m, v, 1.09).
weight(phone_before, m, z, 1.04).
weight(phone_before, m, ɐ, 1.02).
weight(phone_before, m, ə, 1.02).
weight(phone_before, m, ɛ, 0.97).
weight(phone_before, m, ɛː, 1.01).
weight(phone_before, m, ɡ, 0.95).
weight(phone_before, m, ɪ, 0.98).
weight(phone_before, m, ʁ, 0.98).
weight(phone_before, m, ʃ, 0.99).
weight(phone_before, m, ʊ, 0.98).
weight(phone_before, m, ʏ, 0.96).
weight(phone_before, m, ʔ, 0.97).
weight(phone_before, n, a, 1.05).
weight(phone_before, n, aː, 1.04).
weight(phone_before, n, d, 0.91).
weight(phone_before, n, dʒ, 0.96).
weight(phone_before, n, eː, 0.94).
weight(phone_before, n, f, 1.04).
weight(phone_before, n, h, 1.10).
weight(phone_before, n, i, 1.10).
weight(phone_before, n, iː, 1.06).
weight(phone_before, n, m, 0.96).
weight(phone_before, n, n, 0.97).
weight(phone_before, n, p, 0.92).
weight(phone_before, n, s, 0.95).
weight(phone_before, n, t, 0.96).
weight(phone_before, n, ts, 0.89).
weight(phone_before, n, uː, 0.90).
weight(phone_before, n, v, 0.98).
weight(phone_before, n, z, 0.96).
weight(phone_before, n, ç, 0.98).
weight(phone_before, n, ɐ, 1.11).
weight(phone_before, n, ɔʏ, 0.95).
weight(phone_before, n, ə, 1.04).
weight(phone_before, n, ɛ, 1.02).
weight(phone_before, n, ɛː, 0.97).
weight(phone_before, n, ɪ, 1.02).
weight(phone_before, n, ʁ, 1.03).
weight(phone_before, n, ʃ, 0.97).
weight(phone_before, n, ʊ, 0.96).
weight(phone_before, n, ʔ, 0.97).
weight(phone_before, o, d, 1.03).
weight(phone_before, o, k, 0.93).
weight(phone_before, o, l, 0.97).
weight(phone_before, o, m, 0.98).
weight(phone_before, o, s, 0.96).
weight(phone_before, o, ɡ, 0.95).
weight(phone_before, o, ʁ, 0.97).
weight(phone_before, oː, b, 0.94).
weight(phone_before, oː, d, 1.02).
weight(phone_before, oː, h, 0.95).
weight(phone_before, oː, k, 1.06).
weight(phone_before, oː, l, 1.05).
weight(phone_before, oː, m, 1.04).
weight(phone_before, oː, n, 0.95).
weight(phone_before, oː, s, 1.03).
weight(phone_before, oː, t, 0.96).
weight(phone_before, oː, z, 0.98).
weight(phone_before, oː, ɐ, 0.93).
weight(phone_before, oː, ɡ, 0.92).
weight(phone_before, p, a, 0.93).
weight(phone_before, p, aː, 0.97).
weight(phone_before, p, iː, 1.03).
weight(phone_before, p, j, 0.95).
weight(phone_before, p, l, 0.92).
weight(phone_before, p, o, 1.07).
weight(phone_before, p, s, 0.91).
weight(phone_before, p, t, 0.88).
weight(phone_before, p, ts, 0.93).
weight(phone_before, p, v, 1.07).
weight(phone_before, p, z, 1.05).
weight(phone_before, p, ɔ, 0.98).
weight(phone_before, p, ə, 1.05).
weight(phone_before, p, ɛ, 0.94).
weight(phone_before, p, ɛː, 1.04).
weight(phone_before, p, ɡ, 1.14).
weight(phone_before, p, ɪ, 1.18).
weight(phone_before, p, ʁ, 0.95).
weight(phone_before, p, ʊ, 0.96).
weight(phone_before, p, ʔ, 0.98).
weight(phone_before, pf, l, 0.96).
weight(phone_before, pf, ə, 0.93).
weight(phone_before, s, a, 1.09).
weight(phone_before, s, b, 0.89).
weight(phone_before, s, d, 1.10).
weight(phone_before, s, f, 0.94).
weight(phone_before, s, h, 1.07).
weight(phone_before, s, j, 0.97).
weight(phone_before, s, k, 0.95).
weight(phone_before, s, l, 1.05).
weight(phone_before, s, m, 0.96).
weight(phone_before, s, p, 0.95).
weight(phone_before, s, t, 1.04).
weight(phone_before, s, ts, 1.11).
weight(phone_before, s, z, 0.61).
weight(phone_before, s, ɐ, 1.03).
weight(phone_before, s, ə, 0.94).
weight(phone_before, s, ɡ, 0.93).
weight(phone_before, s, ɪ, 0.97).
weight(phone_before, s, ʃ, 1.18).
weight(phone_before, s, ʔ, 1.04).
weight(phone_before, t, a, 1.07).
weight(phone_before, t, aɪ, 1.03).
weight(phone_before, t, aʊ, 1.07).
weight(phone_before, t, aː, 1.15).
weight(phone_before, t, b, 1.08).
weight(phone_before, t, d, 0.85).
weight(phone_before, t, e, 1.03).
weight(phone_before, t, eː, 1.02).
weight(phone_before, t, f, 0.98).
weight(phone_before, t, h, 0.96).
weight(phone_before, t, i, 0.96).
weight(phone_before, t, iː, 0.94).
weight(phone_before, t, j, 0.95).
weight(phone_before, t, k, 0.95).
weight(phone_before, t, m, 0.93).
weight(phone_before, t, o, 0.86).
weight(phone_before, t, oː, 1.04).
weight(phone_before, t, p, 1.11).
weight(phone_before, t, t, 1.10).
weight(phone_before, t, ts, 0.91).
weight(phone_before, t, u, 0.95).
weight(phone_before, t, v, 0.93).
weight(phone_before, t, yː, 0.98).
weight(phone_before, t, z, 0.91).
weight(phone_before, t, ɔʏ, 1.07).
weight(phone_before, t, ə, 0.93).
weight(phone_before, t, ɛ, 1.08).
weight(phone_before, t, ɛː, 0.98).
weight(phone_before, t, ɡ, 1.02).
weight(phone_before, t, ɪ, 0.94).
weight(phone_before, t, ʁ, 1.09).
weight(phone_before, t, ʃ, 1.04).
weight(phone_before, t, ʏ, 1.02).
weight(phone_before, t, ʔ, 0.93).
weight(phone_before, ts, a, 0.94).
weight(phone_before, ts, aɪ, 1.02).
weight(phone_before, ts, iː, 1.07).
weight(phone_before, ts, j, 0.98).
weight(phone_before, ts, oː, 1.13).
weight(phone_before, ts, t, 1.03).
weight(phone_before, ts, u, 0.94).
weight(phone_before, ts, uː, 0.94).
weight(phone_before, ts, v, 0.90).
weight(phone_before, ts, ɔʏ, 0.99).
weight(phone_before, ts, ɛ, 0.95).
weight(phone_before, ts, ɛː, 0.96).
weight(phone_before, ts, ʊ, 0.96).
weight(phone_before, ts, ʔ, 1.08).
weight(phone_before, tʃ, ɛ, 1.08).
weight(phone_before, u, b, 0.97).
weight(phone_before, u, d, 0.96).
weight(phone_before, u, m, 0.92).
weight(phone_before, u, z, 0.98).
weight(phone_before, u, ʔ, 0.95).
weight(phone_before, uː, f, 1.04).
weight(phone_before, uː, k, 0.94).
weight(phone_before, uː, n, 0.97).
weight(phone_before, uː, x, 0.86).
weight(phone_before, uː, ɐ, 0.88).
weight(phone_before, v, a, 0.95).
weight(phone_before, v, aɪ, 1.02).
weight(phone_before, v, eː, 0.95).
weight(phone_before, v, i, 0.96).
weight(phone_before, v, iː, 0.95).
weight(phone_before, v, oː, 0.97).
weight(phone_before, v, ə, 0.97).
weight(phone_before, v, ɛ, 0.96).
weight(phone_before, v, ɛː, 0.89).
weight(phone_before, v, ɪ, 1.02).
weight(phone_before, v, ʊ, 1.06).
weight(phone_before, x, d, 1.08).
weight(phone_before, x, f, 1.10).
weight(phone_before, x, h, 0.91).
weight(phone_before, x, t, 1.10).
weight(phone_before, x, v, 1.07).
weight(phone_before, x, z, 1.11).
weight(phone_before, x, ə, 1.06).
weight(phone_before, x, ʃ, 1.03).
weight(phone_before, x, ʔ, 0.84).
weight(phone_before, yː, b, 1.09).
weight(phone_before, yː, d, 0.98).
weight(phone_before, yː, t, 1.02).
weight(phone_before, yː, ɐ, 1.03).
weight(phone_before, z, a, 1.07).
weight(phone_before, z, aɪ, 0.97).
weight(phone_before, z, aː, 0.98).
weight(phone_before, z, eː, 0.98).
weight(phone_before, z, i, 0.90).
weight(phone_before, z, iː, 0.99).
weight(phone_before, z, j, 0.96).
weight(phone_before, z, o, 0.95).
weight(phone_before, z, oː, 0.98).
weight(phone_before, z, uː, 1.05).
weight(phone_before, z, yː, 0.96).
weight(phone_before, z, ɔ, 1.02).
weight(phone_before, z, ə, 1.04).
weight(phone_before, z, ɛ, 1.08).
weight(phone_before, z, ɪ, 0.95).
weight(phone_before, ç, d, 1.08).
weight(phone_before, ç, f, 0.94).
weight(phone_before, ç, k, 1.02).
weight(phone_before, ç, m, 0.95).
weight(phone_before, ç, n, 1.04).
weight(phone_before, ç, s, 0.98).
weight(phone_before, ç, t, 1.06).
weight(phone_before, ç, ts, 0.96).
weight(phone_before, ç, v, 0.98).
weight(phone_before, ç, ɐ, 0.96).
weight(phone_before, ç, ə, 1.02).
weight(phone_before, ç, ʃ, 0.96).
weight(phone_before, øː, n, 0.95).
weight(phone_before, øː, z, 1.02).
weight(phone_before, øː, ɐ, 1.04).
weight(phone_before, ŋ, b, 1.04).
weight(phone_before, ŋ, d, 1.02).
weight(phone_before, ŋ, f, 1.04).
weight(phone_before, ŋ, k, 0.86).
weight(phone_before, ŋ, l, 0.98).
weight(phone_before, ŋ, s, 1.06).
weight(phone_before, ŋ, t, 1.06).
weight(phone_before, ŋ, v, 0.97).
weight(phone_before, ŋ, ə, 1.15).
weight(phone_before, ŋ, ʔ, 0.98).
weight(phone_before, œ, n, 0.98).
weight(phone_before, œ, ɐ, 1.16).
weight(phone_before, ɐ, b, 1.06).
weight(phone_before, ɐ, d, 0.95).
weight(phone_before, ɐ, h, 0.97).
weight(phone_before, ɐ, j, 1.10).
weight(phone_before, ɐ, l, 0.95).
weight(phone_before, ɐ, s, 1.02).
weight(phone_before, ɐ, t, 1.05).
weight(phone_before, ɐ, ts, 1.02).
weight(phone_before, ɐ, tʃ, 0.86).
weight(phone_before, ɐ, v, 0.93).
weight(phone_before, ɐ, z, 0.93).
weight(phone_before, ɐ, ç, 1.09).
weight(phone_before, ɐ, ɡ, 0.96).
weight(phone_before, ɐ, ʁ, 0.95).
weight(phone_before, ɐ, ʃ, 0.97).
weight(phone_before, ɐ, ʔ, 0.95).
weight(phone_before, ɔ, k, 0.93).
weight(phone_before, ɔ, n, 1.05).
weight(phone_before, ɔ, p, 1.11).
weight(phone_before, ɔ, s, 1.04).
weight(phone_before, ɔ, t, 1.04).
weight(phone_before, ɔ, x, 0.97).
weight(phone_before, ɔ, ɐ, 1.03).
weight(phone_before, ɔʏ, f, 0.94).
weight(phone_before, ɔʏ, n, 0.91).
weight(phone_before, ɔʏ, tʃ, 0.97).
weight(phone_before, ɔʏ, ə, 1.02).
weight(phone_before, ə, b, 1.08).
weight(phone_before, ə, d, 1.12).
weight(phone_before, ə, h, 0.97).
weight(phone_before, ə, k, 1.02).
weight(phone_before, ə, l, 1.18).
weight(phone_before, ə, m, 1.03).
weight(phone_before, ə, n, 1.14).
weight(phone_before, ə, s, 0.98).
weight(phone_before, ə, t, 1.07).
weight(phone_before, ə, ts, 0.97).
weight(phone_before, ə, v, 0.96).
weight(phone_before, ə, z, 1.08).
weight(phone_before, ə, ʃ, 0.97).
weight(phone_before, ə, ʔ, 0.95).
weight(phone_before, ɛ, f, 1.04).
weight(phone_before, ɛ, l, 1.07).
weight(phone_before, ɛ, n, 1.06).
weight(phone_before, ɛ, p, 0.90).
weight(phone_before, ɛ, t, 1.15).
weight(phone_before, ɛ, z, 0.98).
weight(phone_before, ɛ, ŋ, 1.03).
weight(phone_before, ɛ, ɐ, 1.10).
weight(phone_before, ɛ, ʁ, 0.95).
weight(phone_before, ɛː, s, 1.15).
weight(phone_before, ɛː, t, 0.98).
weight(phone_before, ɛː, ç, 0.89).
weight(phone_before, ɛː, ɐ, 1.10).
weight(phone_before, ɡ, a, 0.96).
weight(phone_before, ɡ, aː, 1.05).
weight(phone_before, ɡ, e, 0.97).
weight(phone_before, ɡ, iː, 0.91).
weight(phone_before, ɡ, ɔ, 0.95).
weight(phone_before, ɡ, ə, 0.98).
weight(phone_before, ɡ, ʁ, 1.02).
weight(phone_before, ɪ, l, 0.95).
weight(phone_before, ɪ, m, 1.05).
weight(phone_before, ɪ, n, 1.08).
weight(phone_before, ɪ, p, 0.98).
weight(phone_before, ɪ, t, 1.04).
weight(phone_before, ɪ, tʃ, 1.04).
weight(phone_before, ɪ, ŋ, 0.96).
weight(phone_before, ɪ, ɐ, 1.06).
weight(phone_before, ɪ, ɡ, 1.07).
weight(phone_before, ɪ, ʃ, 1.08).
weight(phone_before, ʁ, e, 1.05).
weight(phone_before, ʁ, eː, 1.04).
weight(phone_before, ʁ, i, 1.07).
weight(phone_before, ʁ, o, 0.90).
weight(phone_before, ʁ, uː, 0.96).
weight(phone_before, ʁ, yː, 0.97).
weight(phone_before, ʁ, øː, 0.93).
weight(phone_before, ʁ, ɐ, 1.05).
weight(phone_before, ʁ, ɔ, 0.98).
weight(phone_before, ʁ, ɔʏ, 0.96).
weight(phone_before, ʁ, ə, 1.14).
weight(phone_before, ʁ, ɛ, 0.98).
weight(phone_before, ʁ, ɪ, 0.97).
weight(phone_before, ʁ, ʏ, 0.95).
weight(phone_before, ʃ, iː, 0.98).
weight(phone_before, ʃ, n, 0.98).
weight(phone_before, ʃ, oː, 0.93).
weight(phone_before, ʃ, p, 0.96).
weight(phone_before, ʃ, t, 0.78).
weight(phone_before, ʃ, uː, 0.95).
weight(phone_before, ʃ, v, 0.98).
weight(phone_before, ʃ, ɔ, 1.03).
weight(phone_before, ʃ, ə, 0.95).
weight(phone_before, ʃ, ɪ, 0.97).
weight(phone_before, ʃ, ʁ, 1.03).
weight(phone_before, ʃ, ʊ, 0.96).
weight(phone_before, ʃ, ʔ, 1.17).
weight(phone_before, ʊ, f, 1.10).
weight(phone_before, ʊ, k, 1.11).
weight(phone_before, ʊ, l, 1.04).
weight(phone_before, ʊ, n, 0.98).
weight(phone_before, ʊ, p, 1.06).
weight(phone_before, ʊ, s, 0.95).
weight(phone_before, ʊ, ŋ, 1.03).
weight(phone_before, ʊ, ɐ, 0.90).
weight(phone_before, ʏ, k, 1.04).
weight(phone_before, ʏ, l, 0.95).
weight(phone_before, ʏ, s, 1.05).
weight(phone_before, ʏ, ts, 1.05).
weight(phone_before, ʏ, ɐ, 0.96).
weight(phone_before, ʔ, a, 1.01).
weight(phone_before, ʔ, aɪ, 0.91).
weight(phone_before, ʔ, aʊ, 0.93).
weight(phone_before, ʔ, aː, 0.87).
weight(phone_before, ʔ, eː, 1.04).
weight(phone_before, ʔ, i, 1.03).
weight(phone_before, ʔ, iː, 0.95).
weight(phone_before, ʔ, oː, 1.04).
weight(phone_before, ʔ, yː, 1.02).
weight(phone_before, ʔ, ɔ, 1.13).
weight(phone_before, ʔ, ɔʏ, 0.91).
weight(phone_before, ʔ, ʊ, 1.11).
weight(place_in_syllable, a, nucleus, 1.08).
weight(place_in_syllable, aɪ, nucleus, 1.06).
weight(place_in_syllable, aʊ, nucleus, 1.07).
weight(place_in_syllable, aː, nucleus, 0.97).
weight(place_in_syllable, b, onset, 1.07).
weight(place_in_syllable, d, coda, 1.06).
weight(place_in_syllable, d, onset, 1.05).
weight(place_in_syllable, dʒ, onset, 0.92).
weight(place_in_syllable, e, nucleus, 1.22).
weight(place_in_syllable, eɪ, nucleus, 0.79).
weight(place_in_syllable, eː, nucleus, 0.97).
weight(place_in_syllable, f, coda, 0.86).
weight(place_in_syllable, h, onset, 0.91).
weight(place_in_syllable, i, nucleus, 1.10).
weight(place_in_syllable, k, coda, 0.88).
weight(place_in_syllable, k, onset, 0.98).
weight(place_in_syllable, l, coda, 1.05).
weight(place_in_syllable, l, onset, 0.97).
weight(place_in_syllable, m, coda, 1.03).
weight(place_in_syllable, m, onset, 0.98).
weight(place_in_syllable, n, coda, 1.02).
weight(place_in_syllable, n, onset, 0.94).
weight(place_in_syllable, o, nucleus, 1.03).
weight(place_in_syllable, oː, nucleus, 0.95).
weight(place_in_syllable, p, coda, 0.96).
weight(place_in_syllable, pf, coda, 0.83).
weight(place_in_syllable, pf, onset, 1.04).
weight(place_in_syllable, s, coda, 1.04).
weight(place_in_syllable, s, onset, 1.05).
weight(place_in_syllable, t, coda, 0.98).
weight(place_in_syllable, ts, onset, 1.05).
weight(place_in_syllable, tʃ, coda, 0.97).
weight(place_in_syllable, tʃ, onset, 0.97).
weight(place_in_syllable, u, nucleus, 1.09).
weight(place_in_syllable, uː, nucleus, 0.94).
weight(place_in_syllable, w, onset, 0.96).
weight(place_in_syllable, x, coda, 0.99).
weight(place_in_syllable, x, onset, 1.04).
weight(place_in_syllable, yː, nucleus, 1.06).
weight(place_in_syllable, ç, onset, 1.11).
weight(place_in_syllable, øː, nucleus, 0.97).
weight(place_in_syllable, ŋ, coda, 0.98).
weight(place_in_syllable, ɐ, coda, 0.85).
weight(place_in_syllable, ɐ, nucleus, 1.33).
weight(place_in_syllable, ɑ̃, nucleus, 0.92).
weight(place_in_syllable, ɔ, nucleus, 1.08).
weight(place_in_syllable, ɔʏ, nucleus, 0.96).
weight(place_in_syllable, ɔ̃, nucleus, 0.75).
weight(place_in_syllable, ə, nucleus, 1.09).
weight(place_in_syllable, ɛ, nucleus, 1.08).
weight(place_in_syllable, ɛː, nucleus, 0.92).
weight(place_in_syllable, ɛ̃, nucleus, 0.82).
weight(place_in_syllable, ɪ, nucleus, 1.07).
weight(place_in_syllable, ʁ, onset, 1.03).
weight(place_in_syllable, ʃ, coda, 1.05).
weight(place_in_syllable, ʃ, onset, 0.95).
weight(place_in_syllable, ʊ, nucleus, 1.05).
weight(place_in_syllable, ʒ, onset, 0.98).
weight(place_in_syllable, ʔ, onset, 0.96).
weight(place_in_word, a, 'stressed medial', 1.04).
weight(place_in_word, a, 'unstressed final', 1.12).
weight(place_in_word, a, 'unstressed medial', 0.98).
weight(place_in_word, aɪ, 'stressed final', 1.04).
weight(place_in_word, aɪ, 'stressed medial', 1.04).
weight(place_in_word, aɪ, 'unstressed medial', 0.97).
weight(place_in_word, aʊ, 'stressed final', 1.02).
weight(place_in_word, aʊ, 'stressed medial', 1.03).
weight(place_in_word, aʊ, 'unstressed final', 1.03).
weight(place_in_word, aː, 'stressed final', 0.96).
weight(place_in_word, aː, 'stressed medial', 1.10).
weight(place_in_word, aː, 'unstressed medial', 0.89).
weight(place_in_word, b, 'stressed initial', 1.09).
weight(place_in_word, b, 'stressed medial', 0.94).
weight(place_in_word, b, 'unstressed initial', 1.03).
weight(place_in_word, d, 'stressed initial', 1.07).
weight(place_in_word, d, 'stressed medial', 0.98).
weight(place_in_word, d, 'unstressed initial', 1.10).
weight(place_in_word, d, 'unstressed medial', 0.97).
weight(place_in_word, dʒ, 'stressed initial', 0.93).
weight(place_in_word, e, 'stressed medial', 1.05).
weight(place_in_word, eɪ, 'stressed medial', 0.94).
weight(place_in_word, eː, 'stressed final', 0.97).
weight(place_in_word, eː, 'stressed medial', 1.05).
weight(place_in_word, eː, 'unstressed medial', 0.95).
weight(place_in_word, f, 'stressed medial', 0.94).
weight(place_in_word, f, 'unstressed final', 0.94).
weight(place_in_word, f, 'unstressed initial', 0.97).
weight(place_in_word, h, 'stressed medial', 0.92).
weight(place_in_word, i, 'stressed medial', 1.03).
weight(place_in_word, i, 'unstressed final', 1.16).
weight(place_in_word, i, 'unstressed medial', 0.91).
weight(place_in_word, iː, 'stressed final', 1.07).
weight(place_in_word, iː, 'stressed medial', 0.97).
weight(place_in_word, iː, 'unstressed medial', 0.98).
weight(place_in_word, j, 'stressed initial', 1.04).
weight(place_in_word, j, 'stressed medial', 0.99).
weight(place_in_word, j, 'unstressed initial', 1.05).
weight(place_in_word, j, 'unstressed medial', 0.94).
weight(place_in_word, k, 'stressed final', 1.04).
weight(place_in_word, k, 'stressed medial', 0.87).
weight(place_in_word, k, 'unstressed final', 1.02).
weight(place_in_word, k, 'unstressed initial', 1.02).
weight(place_in_word, k, 'unstressed medial', 0.91).
weight(place_in_word, l, 'stressed final', 1.05).
weight(place_in_word, l, 'stressed initial', 1.04).
weight(place_in_word, l, 'stressed medial', 0.90).
weight(place_in_word, l, 'unstressed medial', 1.03).
weight(place_in_word, m, 'stressed final', 1.04).
weight(place_in_word, m, 'stressed initial', 1.03).
weight(place_in_word, m, 'stressed medial', 0.92).
weight(place_in_word, m, 'unstressed initial', 1.04).
weight(place_in_word, m, 'unstressed medial', 0.97).
weight(place_in_word, n, 'stressed initial', 1.06).
weight(place_in_word, n, 'stressed medial', 0.96).
weight(place_in_word, n, 'unstressed final', 0.98).
weight(place_in_word, o, 'unstressed final', 1.10).
weight(place_in_word, o, 'unstressed medial', 0.93).
weight(place_in_word, oː, 'unstressed final', 0.95).
weight(place_in_word, p, 'stressed final', 1.06).
weight(place_in_word, p, 'stressed initial', 1.04).
weight(place_in_word, p, 'stressed medial', 0.91).
weight(place_in_word, p, 'unstressed initial', 1.05).
weight(place_in_word, p, 'unstressed medial', 0.91).
weight(place_in_word, pf, 'stressed final', 0.92).
weight(place_in_word, pf, 'stressed initial', 0.99).
weight(place_in_word, s, 'stressed final', 1.07).
weight(place_in_word, s, 'stressed initial', 1.03).
weight(place_in_word, s, 'stressed medial', 0.96).
weight(place_in_word, s, 'unstressed medial', 0.96).
weight(place_in_word, t, 'stressed final', 1.04).
weight(place_in_word, t, 'stressed initial', 1.08).
weight(place_in_word, t, 'stressed medial', 0.91).
weight(place_in_word, t, 'unstressed final', 0.94).
weight(place_in_word, t, 'unstressed initial', 1.10).
weight(place_in_word, t, 'unstressed medial', 0.94).
weight(place_in_word, ts, 'stressed final', 1.02).
weight(place_in_word, ts, 'stressed initial', 1.02).
weight(place_in_word, ts, 'stressed medial', 0.97).
weight(place_in_word, ts, 'unstressed final', 1.03).
weight(place_in_word, ts, 'unstressed initial', 1.02).
weight(place_in_word, tʃ, 'stressed final', 0.94).
weight(place_in_word, tʃ, 'stressed initial', 1.09).
weight(place_in_word, tʃ, 'stressed medial', 0.93).
weight(place_in_word, tʃ, 'unstressed final', 1.08).
weight(place_in_word, tʃ, 'unstressed medial', 0.97).
weight(place_in_word, u, 'unstressed final', 1.03).
weight(place_in_word, u, 'unstressed medial', 1.03).
weight(place_in_word, uː, 'stressed final', 1.06).
weight(place_in_word, uː, 'stressed medial', 0.94).
weight(place_in_word, uː, 'unstressed medial', 0.97).
weight(place_in_word, v, 'stressed initial', 1.07).
weight(place_in_word, v, 'stressed medial', 0.93).
weight(place_in_word, v, 'unstressed initial', 1.06).
weight(place_in_word, v, 'unstressed medial', 0.99).
weight(place_in_word, x, 'stressed final', 0.98).
weight(place_in_word, x, 'unstressed medial', 1.03).
weight(place_in_word, yː, 'stressed final', 1.13).
weight(place_in_word, yː, 'stressed medial', 0.98).
weight(place_in_word, yː, 'unstressed medial', 0.96).
weight(place_in_word, z, 'stressed initial', 1.05).
weight(place_in_word, z, 'stressed medial', 0.96).
weight(place_in_word, z, 'unstressed initial', 1.03).
weight(place_in_word, ç, 'stressed final', 1.12).
weight(place_in_word, ç, 'stressed initial', 0.96).
weight(place_in_word, ç, 'unstressed final', 0.93).
weight(place_in_word, ç, 'unstressed initial', 1.23).
weight(place_in_word, ç, 'unstressed medial', 0.87).
weight(place_in_word, øː, 'stressed medial', 1.02).
weight(place_in_word, ŋ, 'stressed final', 1.05).
weight(place_in_word, ŋ, 'stressed medial', 0.90).
weight(place_in_word, ŋ, 'unstressed medial', 1.04).
weight(place_in_word, ɐ, 'stressed final', 1.15).
weight(place_in_word, ɐ, 'stressed medial', 1.04).
weight(place_in_word, ɐ, 'unstressed final', 0.94).
weight(place_in_word, ɑ̃, 'stressed final', 1.04).
weight(place_in_word, ɑ̃, 'stressed medial', 1.02).
weight(place_in_word, ɑ̃, 'unstressed medial', 0.87).
weight(place_in_word, ɔ, 'stressed medial', 1.06).
weight(place_in_word, ɔ, 'unstressed medial', 1.02).
weight(place_in_word, ɔʏ, 'stressed final', 0.97).
weight(place_in_word, ɔʏ, 'unstressed medial', 0.92).
weight(place_in_word, ɔ̃, 'stressed final', 0.88).
weight(place_in_word, ə, 'unstressed final', 1.18).
weight(place_in_word, ə, 'unstressed medial', 0.92).
weight(place_in_word, ɛ, 'stressed medial', 1.11).
weight(place_in_word, ɛ, 'unstressed medial', 0.98).
weight(place_in_word, ɛ̃, 'stressed final', 0.94).
weight(place_in_word, ɡ, 'stressed initial', 1.07).
weight(place_in_word, ɡ, 'stressed medial', 0.97).
weight(place_in_word, ɡ, 'unstressed medial', 1.04).
weight(place_in_word, ɪ, 'stressed medial', 1.05).
weight(place_in_word, ɪ, 'unstressed medial', 1.02).
weight(place_in_word, ʁ, 'stressed initial', 1.08).
weight(place_in_word, ʁ, 'stressed medial', 0.92).
weight(place_in_word, ʁ, 'unstressed initial', 1.09).
weight(place_in_word, ʁ, 'unstressed medial', 0.96).
weight(place_in_word, ʃ, 'stressed final', 1.04).
weight(place_in_word, ʃ, 'stressed medial', 0.93).
weight(place_in_word, ʃ, 'unstressed final', 0.97).
weight(place_in_word, ʃ, 'unstressed initial', 1.11).
weight(place_in_word, ʃ, 'unstressed medial', 0.95).
weight(place_in_word, ʊ, 'stressed medial', 1.08).
weight(place_in_word, ʊ, 'unstressed medial', 0.97).
weight(place_in_word, ʒ, 'unstressed medial', 1.09).
weight(place_in_word, ʔ, 'stressed initial', 1.02).
weight(place_in_word, ʔ, 'unstressed initial', 0.97).
weight(place_in_word, ʔ, 'unstressed medial', 0.96).
weight(preceding_phone, '_', 'initial affricate', 0.92).
weight(preceding_phone, '_', 'initial fricative', 1.07).
weight(preceding_phone, '_', 'initial lateral', 1.02).
weight(preceding_phone, '_', 'initial rhotic', 1.04).
weight(preceding_phone, '_', 'initial stop', 0.88).
weight(preceding_phone, a, 'final affricate', 0.95).
weight(preceding_phone, a, 'final fricative', 1.05).
weight(preceding_phone, a, 'final lateral', 1.06).
weight(preceding_phone, a, 'final stop', 1.05).
weight(preceding_phone, a, 'initial fricative', 0.94).
weight(preceding_phone, a, 'initial stop', 1.04).
weight(preceding_phone, a, 'medial affricate', 1.07).
weight(preceding_phone, a, 'medial lateral', 0.96).
weight(preceding_phone, a, 'medial nasal', 1.02).
weight(preceding_phone, a, 'medial vowel', 0.99).
weight(preceding_phone, aɪ, 'final fricative', 0.93).
weight(preceding_phone, aɪ, 'final nasal', 1.01).
weight(preceding_phone, aɪ, 'initial affricate', 1.06).
weight(preceding_phone, aɪ, 'initial fricative', 1.06).
weight(preceding_phone, aɪ, 'initial nasal', 1.07).
weight(preceding_phone, aɪ, 'medial affricate', 1.06).
weight(preceding_phone, aɪ, 'medial fricative', 0.95).
weight(preceding_phone, aɪ, 'medial nasal', 0.89).
weight(preceding_phone, aʊ, 'final fricative', 0.96).
weight(preceding_phone, aʊ, 'final nasal', 0.97).
weight(preceding_phone, aʊ, 'final stop', 0.96).
weight(preceding_phone, aʊ, 'medial fricative', 0.95).
weight(preceding_phone, aʊ, 'medial stop', 1.05).
weight(preceding_phone, aː, 'final fricative', 0.92).
weight(preceding_phone, aː, 'final lateral', 0.94).
weight(preceding_phone, aː, 'final nasal', 0.93).
weight(preceding_phone, aː, 'final stop', 0.82).
weight(preceding_phone, aː, 'final vowel', 0.96).
weight(preceding_phone, aː, 'initial stop', 0.94).
weight(preceding_phone, aː, 'medial fricative', 0.91).
weight(preceding_phone, aː, 'medial lateral', 1.02).
weight(preceding_phone, aː, 'medial rhotic', 0.98).
weight(preceding_phone, aː, 'medial stop', 1.02).
weight(preceding_phone, aː, 'medial vowel', 1.03).
weight(preceding_phone, b, 'final vowel', 1.02).
weight(preceding_phone, b, 'medial rhotic', 0.97).
weight(preceding_phone, b, 'medial vowel', 1.02).
weight(preceding_phone, d, 'final vowel', 1.03).
weight(preceding_phone, d, 'medial rhotic', 1.05).
weight(preceding_phone, d, 'medial vowel', 1.03).
weight(preceding_phone, dʒ, 'medial vowel', 1.09).
weight(preceding_phone, e, 'final nasal', 1.07).
weight(preceding_phone, e, 'final vowel', 0.93).
weight(preceding_phone, e, 'medial fricative', 1.03).
weight(preceding_phone, e, 'medial lateral', 0.96).
weight(preceding_phone, e, 'medial nasal', 0.96).
weight(preceding_phone, e, 'medial rhotic', 0.94).
weight(preceding_phone, e, 'medial stop', 0.94).
weight(preceding_phone, eː, 'final affricate', 0.85).
weight(preceding_phone, eː, 'final nasal', 0.98).
weight(preceding_phone, eː, 'final stop', 0.93).
weight(preceding_phone, eː, 'final vowel', 1.02).
weight(preceding_phone, eː, 'medial rhotic', 1.02).
weight(preceding_phone, eː, 'medial stop', 0.90).
weight(preceding_phone, eː, 'medial vowel', 0.98).
weight(preceding_phone, f, 'final stop', 0.96).
weight(preceding_phone, f, 'initial fricative', 0.97).
weight(preceding_phone, f, 'initial stop', 1.09).
weight(preceding_phone, f, 'medial affricate', 1.02).
weight(preceding_phone, f, 'medial lateral', 0.96).
weight(preceding_phone, f, 'medial rhotic', 0.97).
weight(preceding_phone, f, 'medial stop', 1.03).
weight(preceding_phone, f, 'medial vowel', 0.90).
weight(preceding_phone, h, 'medial vowel', 0.83).
weight(preceding_phone, i, 'initial rhotic', 1.05).
weight(preceding_phone, i, 'initial stop', 0.93).
weight(preceding_phone, i, 'medial fricative', 1.06).
weight(preceding_phone, i, 'medial lateral', 0.95).
weight(preceding_phone, i, 'medial nasal', 0.98).
weight(preceding_phone, iː, 'final fricative', 0.90).
weight(preceding_phone, iː, 'final nasal', 1.05).
weight(preceding_phone, iː, 'final stop', 1.02).
weight(preceding_phone, iː, 'final vowel', 1.09).
weight(preceding_phone, iː, 'initial stop', 1.03).
weight(preceding_phone, iː, 'medial lateral', 0.97).
weight(preceding_phone, iː, 'medial nasal', 0.95).
weight(preceding_phone, iː, 'medial rhotic', 0.98).
weight(preceding_phone, iː, 'medial stop', 0.90).
weight(preceding_phone, iː, 'medial vowel', 0.97).
weight(preceding_phone, j, 'medial vowel', 0.91).
weight(preceding_phone, k, 'final stop', 1.14).
weight(preceding_phone, k, 'final vowel', 1.09).
weight(preceding_phone, k, 'initial affricate', 0.96).
weight(preceding_phone, k, 'initial stop', 1.09).
weight(preceding_phone, k, 'medial lateral', 1.04).
weight(preceding_phone, k, 'medial nasal', 0.97).
weight(preceding_phone, k, 'medial rhotic', 0.91).
weight(preceding_phone, k, 'medial vowel', 0.87).
weight(preceding_phone, l, 'final fricative', 0.97).
weight(preceding_phone, l, 'final stop', 1.05).
weight(preceding_phone, l, 'final vowel', 0.98).
weight(preceding_phone, l, 'initial affricate', 1.07).
weight(preceding_phone, l, 'initial fricative', 1.01).
weight(preceding_phone, l, 'initial nasal', 1.10).
weight(preceding_phone, l, 'initial stop', 1.05).
weight(preceding_phone, l, 'medial affricate', 1.04).
weight(preceding_phone, l, 'medial fricative', 1.03).
weight(preceding_phone, l, 'medial glide', 1.06).
weight(preceding_phone, l, 'medial stop', 0.98).
weight(preceding_phone, l, 'medial vowel', 0.94).
weight(preceding_phone, m, 'final affricate', 1.02).
weight(preceding_phone, m, 'final vowel', 0.96).
weight(preceding_phone, m, 'initial affricate', 0.96).
weight(preceding_phone, m, 'initial glide', 0.97).
weight(preceding_phone, m, 'initial nasal', 1.05).
weight(preceding_phone, m, 'initial rhotic', 0.98).
weight(preceding_phone, m, 'initial stop', 0.97).
weight(preceding_phone, m, 'medial affricate', 0.95).
weight(preceding_phone, m, 'medial fricative', 1.03).
weight(preceding_phone, m, 'medial stop', 0.93).
weight(preceding_phone, m, 'medial vowel', 0.98).
weight(preceding_phone, n, 'final affricate', 0.95).
weight(preceding_phone, n, 'final fricative', 1.05).
weight(preceding_phone, n, 'final stop', 0.84).
weight(preceding_phone, n, 'initial affricate', 1.02).
weight(preceding_phone, n, 'initial fricative', 0.95).
weight(preceding_phone, n, 'initial glide', 0.97).
weight(preceding_phone, n, 'initial lateral', 1.02).
weight(preceding_phone, n, 'initial nasal', 0.94).
weight(preceding_phone, n, 'initial rhotic', 0.98).
weight(preceding_phone, n, 'medial affricate', 0.90).
weight(preceding_phone, n, 'medial fricative', 0.98).
weight(preceding_phone, n, 'medial glide', 1.06).
weight(preceding_phone, n, 'medial rhotic', 1.06).
weight(preceding_phone, n, 'medial stop', 0.93).
weight(preceding_phone, n, 'medial vowel', 1.04).
weight(preceding_phone, o, 'initial stop', 0.94).
weight(preceding_phone, o, 'medial lateral', 0.97).
weight(preceding_phone, o, 'medial rhotic', 0.97).
weight(preceding_phone, oː, 'final fricative', 0.89).
weight(preceding_phone, oː, 'final stop', 1.05).
weight(preceding_phone, oː, 'initial fricative', 1.02).
weight(preceding_phone, oː, 'medial fricative', 0.94).
weight(preceding_phone, oː, 'medial nasal', 0.93).
weight(preceding_phone, oː, 'medial stop', 1.05).
weight(preceding_phone, oː, 'medial vowel', 0.89).
weight(preceding_phone, p, 'final vowel', 1.10).
weight(preceding_phone, p, 'initial fricative', 0.97).
weight(preceding_phone, p, 'medial affricate', 0.96).
weight(preceding_phone, p, 'medial fricative', 1.09).
weight(preceding_phone, p, 'medial lateral', 0.92).
weight(preceding_phone, p, 'medial vowel', 0.90).
weight(preceding_phone, pf, 'initial stop', 1.08).
weight(preceding_phone, pf, 'medial lateral', 0.96).
weight(preceding_phone, pf, 'medial vowel', 0.95).
weight(preceding_phone, s, 'final stop', 0.94).
weight(preceding_phone, s, 'final vowel', 1.15).
weight(preceding_phone, s, 'initial affricate', 0.93).
weight(preceding_phone, s, 'initial fricative', 0.77).
weight(preceding_phone, s, 'initial glide', 1.03).
weight(preceding_phone, s, 'initial lateral', 0.96).
weight(preceding_phone, s, 'initial nasal', 0.96).
weight(preceding_phone, s, 'medial fricative', 0.86).
weight(preceding_phone, s, 'medial lateral', 1.10).
weight(preceding_phone, s, 'medial vowel', 0.91).
weight(preceding_phone, t, 'final vowel', 1.06).
weight(preceding_phone, t, 'initial affricate', 0.91).
weight(preceding_phone, t, 'initial fricative', 0.88).
weight(preceding_phone, t, 'initial glide', 0.94).
weight(preceding_phone, t, 'initial lateral', 1.01).
weight(preceding_phone, t, 'initial nasal', 0.97).
weight(preceding_phone, t, 'initial rhotic', 0.97).
weight(preceding_phone, t, 'medial fricative', 0.94).
weight(preceding_phone, t, 'medial lateral', 0.96).
weight(preceding_phone, t, 'medial nasal', 0.94).
weight(preceding_phone, t, 'medial rhotic', 1.09).
weight(preceding_phone, t, 'medial stop', 0.96).
weight(preceding_phone, t, 'medial vowel', 0.86).
weight(preceding_phone, ts, 'initial fricative', 0.84).
weight(preceding_phone, ts, 'initial stop', 1.10).
weight(preceding_phone, ts, 'medial fricative', 0.87).
weight(preceding_phone, ts, 'medial glide', 0.97).
weight(preceding_phone, ts, 'medial stop', 0.97).
weight(preceding_phone, ts, 'medial vowel', 0.89).
weight(preceding_phone, tʃ, 'final vowel', 0.94).
weight(preceding_phone, tʃ, 'initial stop', 0.94).
weight(preceding_phone, u, 'initial fricative', 0.90).
weight(preceding_phone, u, 'initial stop', 0.93).
weight(preceding_phone, u, 'medial affricate', 0.97).
weight(preceding_phone, u, 'medial nasal', 0.97).
weight(preceding_phone, u, 'medial vowel', 1.03).
weight(preceding_phone, uː, 'final fricative', 0.94).
weight(preceding_phone, uː, 'final nasal', 0.92).
weight(preceding_phone, uː, 'final stop', 1.10).
weight(preceding_phone, uː, 'final vowel', 1.08).
weight(preceding_phone, uː, 'initial stop', 1.03).
weight(preceding_phone, uː, 'medial fricative', 0.96).
weight(preceding_phone, uː, 'medial lateral', 0.95).
weight(preceding_phone, uː, 'medial stop', 0.91).
weight(preceding_phone, uː, 'medial vowel', 1.16).
weight(preceding_phone, v, 'final vowel', 0.95).
weight(preceding_phone, v, 'medial vowel', 1.06).
weight(preceding_phone, x, 'final stop', 1.16).
weight(preceding_phone, x, 'final vowel', 1.03).
weight(preceding_phone, x, 'initial affricate', 1.05).
weight(preceding_phone, x, 'initial fricative', 1.09).
weight(preceding_phone, x, 'initial nasal', 0.98).
weight(preceding_phone, x, 'initial stop', 1.06).
weight(preceding_phone, x, 'medial fricative', 1.05).
weight(preceding_phone, x, 'medial vowel', 1.02).
weight(preceding_phone, yː, 'final stop', 1.03).
weight(preceding_phone, yː, 'final vowel', 1.02).
weight(preceding_phone, yː, 'medial stop', 1.02).
weight(preceding_phone, yː, 'medial vowel', 1.02).
weight(preceding_phone, z, 'final vowel', 1.03).
weight(preceding_phone, z, 'medial glide', 0.96).
weight(preceding_phone, ç, 'final stop', 1.02).
weight(preceding_phone, ç, 'final vowel', 1.09).
weight(preceding_phone, ç, 'initial fricative', 1.04).
weight(preceding_phone, ç, 'initial nasal', 0.97).
weight(preceding_phone, ç, 'initial stop', 1.04).
weight(preceding_phone, ç, 'medial affricate', 1.07).
weight(preceding_phone, ç, 'medial nasal', 1.02).
weight(preceding_phone, ç, 'medial stop', 1.06).
weight(preceding_phone, ç, 'medial vowel', 0.96).
weight(preceding_phone, øː, 'medial fricative', 0.98).
weight(preceding_phone, øː, 'medial nasal', 0.95).
weight(preceding_phone, ŋ, 'final fricative', 1.04).
weight(preceding_phone, ŋ, 'final stop', 1.05).
weight(preceding_phone, ŋ, 'initial affricate', 0.97).
weight(preceding_phone, ŋ, 'initial fricative', 1.07).
weight(preceding_phone, ŋ, 'initial stop', 1.09).
weight(preceding_phone, ŋ, 'medial fricative', 1.08).
weight(preceding_phone, ŋ, 'medial lateral', 0.98).
weight(preceding_phone, ŋ, 'medial stop', 0.88).
weight(preceding_phone, ŋ, 'medial vowel', 1.10).
weight(preceding_phone, œ, 'medial affricate', 1.03).
weight(preceding_phone, œ, 'medial fricative', 0.98).
weight(preceding_phone, œ, 'medial lateral', 1.06).
weight(preceding_phone, œ, 'medial vowel', 1.13).
weight(preceding_phone, ɐ, 'final affricate', 0.91).
weight(preceding_phone, ɐ, 'final fricative', 0.97).
weight(preceding_phone, ɐ, 'final nasal', 1.03).
weight(preceding_phone, ɐ, 'initial affricate', 1.02).
weight(preceding_phone, ɐ, 'initial fricative', 0.96).
weight(preceding_phone, ɐ, 'initial glide', 1.02).
weight(preceding_phone, ɐ, 'initial lateral', 0.96).
weight(preceding_phone, ɐ, 'initial rhotic', 0.97).
weight(preceding_phone, ɐ, 'initial stop', 0.98).
weight(preceding_phone, ɐ, 'medial affricate', 1.02).
weight(preceding_phone, ɐ, 'medial fricative', 0.99).
weight(preceding_phone, ɐ, 'medial lateral', 1.02).
weight(preceding_phone, ɐ, 'medial nasal', 0.98).
weight(preceding_phone, ɐ, 'medial rhotic', 0.98).
weight(preceding_phone, ɔ, 'final affricate', 1.23).
weight(preceding_phone, ɔ, 'final fricative', 1.05).
weight(preceding_phone, ɔ, 'final nasal', 1.06).
weight(preceding_phone, ɔ, 'final stop', 1.12).
weight(preceding_phone, ɔ, 'medial stop', 0.98).
weight(preceding_phone, ɔ, 'medial vowel', 0.93).
weight(preceding_phone, ɔʏ, 'final affricate', 1.17).
weight(preceding_phone, ɔʏ, 'final vowel', 0.92).
weight(preceding_phone, ɔʏ, 'medial affricate', 0.95).
weight(preceding_phone, ɔʏ, 'medial fricative', 0.91).
weight(preceding_phone, ɔʏ, 'medial nasal', 0.93).
weight(preceding_phone, ɔʏ, 'medial stop', 1.04).
weight(preceding_phone, ɔʏ, 'medial vowel', 1.04).
weight(preceding_phone, ə, 'final fricative', 0.98).
weight(preceding_phone, ə, 'final lateral', 1.12).
weight(preceding_phone, ə, 'final nasal', 1.04).
weight(preceding_phone, ə, 'final stop', 1.04).
weight(preceding_phone, ə, 'initial affricate', 1.09).
weight(preceding_phone, ə, 'initial glide', 0.98).
weight(preceding_phone, ə, 'initial lateral', 0.95).
weight(preceding_phone, ə, 'initial nasal', 1.03).
weight(preceding_phone, ə, 'initial rhotic', 1.04).
weight(preceding_phone, ə, 'initial stop', 1.06).
weight(preceding_phone, ə, 'medial affricate', 1.07).
weight(preceding_phone, ə, 'medial fricative', 0.98).
weight(preceding_phone, ə, 'medial lateral', 1.12).
weight(preceding_phone, ə, 'medial nasal', 1.09).
weight(preceding_phone, ə, 'medial rhotic', 0.94).
weight(preceding_phone, ə, 'medial stop', 1.12).
weight(preceding_phone, ɛ, 'final fricative', 1.03).
weight(preceding_phone, ɛ, 'final lateral', 1.11).
weight(preceding_phone, ɛ, 'final nasal', 1.08).
weight(preceding_phone, ɛ, 'final vowel', 0.94).
weight(preceding_phone, ɛ, 'medial affricate', 0.95).
weight(preceding_phone, ɛ, 'medial lateral', 0.97).
weight(preceding_phone, ɛ, 'medial nasal', 1.03).
weight(preceding_phone, ɛ, 'medial rhotic', 0.95).
weight(preceding_phone, ɛ, 'medial vowel', 1.22).
weight(preceding_phone, ɛː, 'final stop', 0.96).
weight(preceding_phone, ɛː, 'medial fricative', 0.97).
weight(preceding_phone, ɛː, 'medial nasal', 0.97).
weight(preceding_phone, ɛː, 'medial stop', 0.91).
weight(preceding_phone, ɛː, 'medial vowel', 1.18).
weight(preceding_phone, ɡ, 'final vowel', 1.08).
weight(preceding_phone, ɡ, 'medial rhotic', 1.02).
weight(preceding_phone, ɡ, 'medial vowel', 0.98).
weight(preceding_phone, ɪ, 'final affricate', 0.93).
weight(preceding_phone, ɪ, 'final fricative', 1.10).
weight(preceding_phone, ɪ, 'final nasal', 1.05).
weight(preceding_phone, ɪ, 'final stop', 1.11).
weight(preceding_phone, ɪ, 'medial affricate', 1.12).
weight(preceding_phone, ɪ, 'medial fricative', 0.97).
weight(preceding_phone, ɪ, 'medial lateral', 0.98).
weight(preceding_phone, ɪ, 'medial nasal', 1.03).
weight(preceding_phone, ɪ, 'medial vowel', 1.06).
weight(preceding_phone, ʁ, 'final vowel', 0.89).
weight(preceding_phone, ʁ, 'medial vowel', 0.96).
weight(preceding_phone, ʃ, 'final stop', 1.11).
weight(preceding_phone, ʃ, 'final vowel', 1.09).
weight(preceding_phone, ʃ, 'initial fricative', 1.08).
weight(preceding_phone, ʃ, 'initial stop', 1.02).
weight(preceding_phone, ʃ, 'medial fricative', 0.93).
weight(preceding_phone, ʃ, 'medial lateral', 1.03).
weight(preceding_phone, ʃ, 'medial nasal', 0.98).
weight(preceding_phone, ʃ, 'medial rhotic', 1.03).
weight(preceding_phone, ʃ, 'medial stop', 0.68).
weight(preceding_phone, ʃ, 'medial vowel', 0.94).
weight(preceding_phone, ʊ, 'final fricative', 1.14).
weight(preceding_phone, ʊ, 'final nasal', 0.96).
weight(preceding_phone, ʊ, 'medial fricative', 1.02).
weight(preceding_phone, ʊ, 'medial lateral', 1.02).
weight(preceding_phone, ʊ, 'medial stop', 1.09).
weight(preceding_phone, ʊ, 'medial vowel', 0.90).
weight(preceding_phone, ʏ, 'medial fricative', 0.98).
weight(preceding_phone, ʏ, 'medial nasal', 1.03).
weight(preceding_phone, ʏ, 'medial stop', 1.05).
weight(preceding_phone, ʏ, 'medial vowel', 0.96).
weight(preceding_phone, ʔ, 'final vowel', 1.16).
weight(preceding_phone, ʔ, 'medial vowel', 0.87).
weight(sound_after, a, 'voiced fricative', 1.04).
weight(sound_after, a, 'voiced stop', 0.94).
weight(sound_after, a, 'voiceless affricate', 0.98).
weight(sound_after, a, 'voiceless fricative', 0.94).
weight(sound_after, a, 'voiceless stop', 1.04).
weight(sound_after, a, lateral, 1.02).
weight(sound_after, a, nasal, 0.96).
weight(sound_after, a, vowel, 1.06).
weight(sound_after, aɪ, 'voiced fricative', 1.06).
weight(sound_after, aɪ, 'voiced stop', 1.05).
weight(sound_after, aɪ, 'voiceless affricate', 1.06).
weight(sound_after, aɪ, 'voiceless fricative', 0.96).
weight(sound_after, aɪ, 'voiceless stop', 1.03).
weight(sound_after, aɪ, lateral, 0.97).
weight(sound_after, aɪ, nasal, 0.98).
weight(sound_after, aɪ, pause, 0.97).
weight(sound_after, aɪ, rhotic, 0.93).
weight(sound_after, aɪ, vowel, 1.05).
weight(sound_after, aʊ, 'voiced fricative', 0.98).
weight(sound_after, aʊ, 'voiced stop', 1.03).
weight(sound_after, aʊ, 'voiceless fricative', 1.09).
weight(sound_after, aʊ, 'voiceless stop', 1.09).
weight(sound_after, aʊ, lateral, 1.03).
weight(sound_after, aʊ, nasal, 0.98).
weight(sound_after, aʊ, pause, 0.92).
weight(sound_after, aʊ, vowel, 0.95).
weight(sound_after, aː, 'voiced fricative', 0.96).
weight(sound_after, aː, 'voiced stop', 0.93).
weight(sound_after, aː, 'voiceless fricative', 1.11).
weight(sound_after, aː, 'voiceless stop', 0.97).
weight(sound_after, aː, nasal, 1.03).
weight(sound_after, aː, rhotic, 0.93).
weight(sound_after, aː, vowel, 0.99).
weight(sound_after, b, lateral, 1.10).
weight(sound_after, b, rhotic, 1.02).
weight(sound_after, b, vowel, 0.92).
weight(sound_after, d, glide, 1.05).
weight(sound_after, d, rhotic, 1.05).
weight(sound_after, d, vowel, 0.95).
weight(sound_after, dʒ, vowel, 0.92).
weight(sound_after, e, 'voiced fricative', 0.88).
weight(sound_after, e, 'voiced stop', 0.97).
weight(sound_after, e, 'voiceless stop', 1.22).
weight(sound_after, e, lateral, 0.96).
weight(sound_after, e, nasal, 1.05).
weight(sound_after, e, vowel, 1.07).
weight(sound_after, eː, 'voiced fricative', 1.05).
weight(sound_after, eː, 'voiced stop', 0.93).
weight(sound_after, eː, 'voiceless affricate', 1.03).
weight(sound_after, eː, 'voiceless fricative', 1.02).
weight(sound_after, eː, lateral, 0.89).
weight(sound_after, eː, nasal, 0.97).
weight(sound_after, eː, pause, 1.06).
weight(sound_after, eː, rhotic, 1.05).
weight(sound_after, eː, vowel, 0.88).
weight(sound_after, f, 'voiced fricative', 0.96).
weight(sound_after, f, 'voiced stop', 0.90).
weight(sound_after, f, 'voiceless affricate', 0.91).
weight(sound_after, f, 'voiceless fricative', 0.95).
weight(sound_after, f, 'voiceless stop', 1.02).
weight(sound_after, f, lateral, 1.04).
weight(sound_after, f, pause, 1.03).
weight(sound_after, f, rhotic, 0.96).
weight(sound_after, f, vowel, 1.02).
weight(sound_after, h, vowel, 0.91).
weight(sound_after, i, 'voiced fricative', 0.98).
weight(sound_after, i, 'voiced stop', 1.01).
weight(sound_after, i, 'voiceless affricate', 0.95).
weight(sound_after, i, 'voiceless fricative', 0.95).
weight(sound_after, i, 'voiceless stop', 1.04).
weight(sound_after, i, lateral, 0.96).
weight(sound_after, i, nasal, 0.95).
weight(sound_after, i, pause, 0.98).
weight(sound_after, i, rhotic, 1.03).
weight(sound_after, i, vowel, 1.19).
weight(sound_after, iː, 'voiced fricative', 0.96).
weight(sound_after, iː, 'voiced stop', 0.94).
weight(sound_after, iː, 'voiceless fricative', 1.05).
weight(sound_after, iː, 'voiceless stop', 1.02).
weight(sound_after, iː, pause, 1.04).
weight(sound_after, iː, rhotic, 1.07).
weight(sound_after, iː, vowel, 0.97).
weight(sound_after, k, 'voiced stop', 0.98).
weight(sound_after, k, 'voiceless affricate', 0.94).
weight(sound_after, k, 'voiceless fricative', 0.91).
weight(sound_after, k, 'voiceless stop', 0.90).
weight(sound_after, k, lateral, 0.95).
weight(sound_after, k, nasal, 1.04).
weight(sound_after, k, pause, 1.03).
weight(sound_after, k, rhotic, 1.05).
weight(sound_after, k, vowel, 1.10).
weight(sound_after, l, 'voiced fricative', 1.04).
weight(sound_after, l, 'voiceless affricate', 1.04).
weight(sound_after, l, 'voiceless fricative', 0.99).
weight(sound_after, l, glide, 1.03).
weight(sound_after, l, pause, 1.04).
weight(sound_after, m, 'voiced fricative', 1.05).
weight(sound_after, m, 'voiceless affricate', 0.98).
weight(sound_after, m, glide, 1.04).
weight(sound_after, m, nasal, 0.89).
weight(sound_after, m, rhotic, 1.03).
weight(sound_after, n, 'voiced affricate', 1.04).
weight(sound_after, n, 'voiced fricative', 1.05).
weight(sound_after, n, 'voiced stop', 1.04).
weight(sound_after, n, 'voiceless affricate', 0.97).
weight(sound_after, n, 'voiceless fricative', 0.96).
weight(sound_after, n, lateral, 1.02).
weight(sound_after, n, nasal, 0.96).
weight(sound_after, n, pause, 1.07).
weight(sound_after, n, rhotic, 0.94).
weight(sound_after, n, vowel, 0.95).
weight(sound_after, o, 'voiced fricative', 1.02).
weight(sound_after, o, 'voiceless fricative', 1.09).
weight(sound_after, o, 'voiceless stop', 0.93).
weight(sound_after, o, lateral, 0.97).
weight(sound_after, o, nasal, 0.94).
weight(sound_after, o, pause, 1.04).
weight(sound_after, oː, 'voiced stop', 0.97).
weight(sound_after, oː, 'voiceless stop', 0.92).
weight(sound_after, oː, lateral, 1.03).
weight(sound_after, oː, nasal, 1.03).
weight(sound_after, oː, pause, 1.04).
weight(sound_after, oː, vowel, 0.96).
weight(sound_after, p, 'voiced stop', 0.98).
weight(sound_after, p, 'voiceless affricate', 1.04).
weight(sound_after, p, 'voiceless fricative', 0.96).
weight(sound_after, p, 'voiceless stop', 1.03).
weight(sound_after, p, glide, 0.96).
weight(sound_after, p, lateral, 1.04).
weight(sound_after, p, nasal, 0.93).
weight(sound_after, p, pause, 0.98).
weight(sound_after, p, vowel, 1.07).
weight(sound_after, pf, 'voiceless stop', 1.05).
weight(sound_after, pf, lateral, 0.97).
weight(sound_after, pf, vowel, 1.07).
weight(sound_after, s, 'voiced fricative', 1.07).
weight(sound_after, s, 'voiceless affricate', 1.04).
weight(sound_after, s, 'voiceless fricative', 1.07).
weight(sound_after, s, 'voiceless stop', 0.97).
weight(sound_after, s, glide, 1.03).
weight(sound_after, s, nasal, 1.03).
weight(sound_after, s, pause, 0.99).
weight(sound_after, s, rhotic, 0.91).
weight(sound_after, s, vowel, 1.03).
weight(sound_after, t, 'voiced fricative', 0.98).
weight(sound_after, t, 'voiced stop', 0.98).
weight(sound_after, t, 'voiceless affricate', 0.93).
weight(sound_after, t, 'voiceless fricative', 0.93).
weight(sound_after, t, 'voiceless stop', 0.93).
weight(sound_after, t, glide, 1.17).
weight(sound_after, t, lateral, 1.02).
weight(sound_after, t, nasal, 1.11).
weight(sound_after, t, pause, 1.07).
weight(sound_after, t, rhotic, 0.94).
weight(sound_after, t, vowel, 1.08).
weight(sound_after, ts, 'voiced stop', 1.05).
weight(sound_after, ts, 'voiceless fricative', 1.05).
weight(sound_after, ts, glide, 1.03).
weight(sound_after, ts, pause, 1.03).
weight(sound_after, ts, vowel, 1.02).
weight(sound_after, tʃ, 'voiceless fricative', 1.05).
weight(sound_after, tʃ, vowel, 0.97).
weight(sound_after, u, 'voiced stop', 1.04).
weight(sound_after, u, 'voiceless fricative', 0.95).
weight(sound_after, u, 'voiceless stop', 0.97).
weight(sound_after, u, lateral, 1.04).
weight(sound_after, u, nasal, 1.04).
weight(sound_after, u, rhotic, 0.98).
weight(sound_after, u, vowel, 1.04).
weight(sound_after, uː, 'voiced stop', 0.90).
weight(sound_after, uː, 'voiceless fricative', 1.09).
weight(sound_after, uː, 'voiceless stop', 1.05).
weight(sound_after, uː, nasal, 1.02).
weight(sound_after, uː, pause, 0.96).
weight(sound_after, uː, vowel, 0.97).
weight(sound_after, v, vowel, 0.96).
weight(sound_after, w, vowel, 0.96).
weight(sound_after, x, 'voiced fricative', 1.02).
weight(sound_after, x, 'voiced stop', 1.02).
weight(sound_after, x, 'voiceless affricate', 0.97).
weight(sound_after, x, 'voiceless fricative', 0.95).
weight(sound_after, x, 'voiceless stop', 0.95).
weight(sound_after, x, pause, 1.09).
weight(sound_after, x, vowel, 1.06).
weight(sound_after, yː, 'voiced stop', 0.86).
weight(sound_after, yː, 'voiceless fricative', 1.04).
weight(sound_after, yː, 'voiceless stop', 1.05).
weight(sound_after, yː, lateral, 1.05).
weight(sound_after, yː, nasal, 1.09).
weight(sound_after, yː, rhotic, 1.04).
weight(sound_after, yː, vowel, 0.97).
weight(sound_after, z, glide, 1.04).
weight(sound_after, z, vowel, 0.99).
weight(sound_after, ç, 'voiced fricative', 0.96).
weight(sound_after, ç, 'voiced stop', 0.96).
weight(sound_after, ç, 'voiceless affricate', 1.02).
weight(sound_after, ç, 'voiceless fricative', 0.91).
weight(sound_after, ç, 'voiceless stop', 0.95).
weight(sound_after, ç, nasal, 0.94).
weight(sound_after, ç, pause, 1.06).
weight(sound_after, ç, vowel, 1.11).
weight(sound_after, øː, 'voiced fricative', 0.98).
weight(sound_after, øː, 'voiceless fricative', 0.94).
weight(sound_after, øː, rhotic, 1.02).
weight(sound_after, øː, vowel, 0.91).
weight(sound_after, ŋ, 'voiced fricative', 1.02).
weight(sound_after, ŋ, 'voiceless fricative', 0.98).
weight(sound_after, ŋ, 'voiceless stop', 1.08).
weight(sound_after, ŋ, nasal, 1.04).
weight(sound_after, ŋ, pause, 0.97).
weight(sound_after, ŋ, vowel, 0.93).
weight(sound_after, œ, 'voiceless affricate', 0.92).
weight(sound_after, œ, 'voiceless fricative', 1.02).
weight(sound_after, œ, 'voiceless stop', 0.96).
weight(sound_after, œ, lateral, 1.04).
weight(sound_after, œ, nasal, 0.97).
weight(sound_after, œ, vowel, 1.06).
weight(sound_after, ɐ, 'voiced fricative', 1.02).
weight(sound_after, ɐ, 'voiceless affricate', 1.07).
weight(sound_after, ɐ, 'voiceless stop', 1.02).
weight(sound_after, ɐ, glide, 0.96).
weight(sound_after, ɐ, nasal, 0.97).
weight(sound_after, ɐ, pause, 1.05).
weight(sound_after, ɐ, rhotic, 1.03).
weight(sound_after, ɔ, 'voiceless affricate', 0.97).
weight(sound_after, ɔ, 'voiceless fricative', 0.86).
weight(sound_after, ɔ, 'voiceless stop', 0.97).
weight(sound_after, ɔ, lateral, 1.03).
weight(sound_after, ɔ, nasal, 1.05).
weight(sound_after, ɔ, vowel, 1.09).
weight(sound_after, ɔʏ, 'voiced stop', 1.03).
weight(sound_after, ɔʏ, 'voiceless affricate', 0.95).
weight(sound_after, ɔʏ, nasal, 1.03).
weight(sound_after, ɔʏ, rhotic, 0.93).
weight(sound_after, ɔʏ, vowel, 0.97).
weight(sound_after, ɔ̃, 'voiceless fricative', 1.03).
weight(sound_after, ə, 'voiced fricative', 1.07).
weight(sound_after, ə, 'voiced stop', 1.05).
weight(sound_after, ə, 'voiceless affricate', 1.06).
weight(sound_after, ə, 'voiceless fricative', 1.05).
weight(sound_after, ə, 'voiceless stop', 1.11).
weight(sound_after, ə, glide, 1.09).
weight(sound_after, ə, lateral, 0.77).
weight(sound_after, ə, nasal, 0.69).
weight(sound_after, ə, pause, 1.14).
weight(sound_after, ə, rhotic, 1.15).
weight(sound_after, ɛ, 'voiced fricative', 1.10).
weight(sound_after, ɛ, 'voiced stop', 0.94).
weight(sound_after, ɛ, 'voiceless fricative', 0.94).
weight(sound_after, ɛ, 'voiceless stop', 1.02).
weight(sound_after, ɛ, lateral, 1.06).
weight(sound_after, ɛ, nasal, 1.02).
weight(sound_after, ɛ, rhotic, 1.06).
weight(sound_after, ɛ, vowel, 0.98).
weight(sound_after, ɛː, 'voiceless stop', 1.07).
weight(sound_after, ɛː, nasal, 1.04).
weight(sound_after, ɛː, rhotic, 0.97).
weight(sound_after, ɛː, vowel, 0.91).
weight(sound_after, ɡ, lateral, 1.02).
weight(sound_after, ɡ, nasal, 1.03).
weight(sound_after, ɡ, vowel, 0.94).
weight(sound_after, ɪ, 'voiced stop', 1.04).
weight(sound_after, ɪ, 'voiceless affricate', 0.98).
weight(sound_after, ɪ, 'voiceless fricative', 0.93).
weight(sound_after, ɪ, 'voiceless stop', 1.04).
weight(sound_after, ɪ, lateral, 1.10).
weight(sound_after, ɪ, nasal, 1.06).
weight(sound_after, ɪ, vowel, 0.96).
weight(sound_after, ʁ, vowel, 1.08).
weight(sound_after, ʃ, 'voiced stop', 0.96).
weight(sound_after, ʃ, 'voiceless fricative', 0.96).
weight(sound_after, ʃ, 'voiceless stop', 0.97).
weight(sound_after, ʃ, nasal, 1.11).
weight(sound_after, ʃ, pause, 0.93).
weight(sound_after, ʃ, rhotic, 0.92).
weight(sound_after, ʃ, vowel, 1.06).
weight(sound_after, ʊ, 'voiceless stop', 0.94).
weight(sound_after, ʊ, lateral, 1.06).
weight(sound_after, ʊ, nasal, 1.02).
weight(sound_after, ʊ, vowel, 1.06).
weight(sound_after, ʏ, 'voiceless affricate', 0.98).
weight(sound_after, ʏ, 'voiceless fricative', 0.92).
weight(sound_after, ʏ, lateral, 1.02).
weight(sound_after, ʏ, nasal, 1.03).
weight(sound_after, ʏ, vowel, 1.03).
weight(sound_after, ʒ, vowel, 0.98).
weight(sound_after, ʔ, vowel, 0.96).
weight(sound_before, 'voiced affricate', iː, 1.11).
weight(sound_before, 'voiced affricate', ɛ, 1.06).
weight(sound_before, 'voiced fricative', a, 1.02).
weight(sound_before, 'voiced fricative', aɪ, 0.98).
weight(sound_before, 'voiced fricative', i, 0.86).
weight(sound_before, 'voiced fricative', iː, 0.94).
weight(sound_before, 'voiced fricative', j, 0.98).
weight(sound_before, 'voiced fricative', o, 0.97).
weight(sound_before, 'voiced fricative', oː, 0.96).
weight(sound_before, 'voiced fricative', yː, 1.05).
weight(sound_before, 'voiced fricative', ɐ, 1.02).
weight(sound_before, 'voiced fricative', ɔ, 1.03).
weight(sound_before, 'voiced fricative', ə, 0.91).
weight(sound_before, 'voiced fricative', ɛː, 1.04).
weight(sound_before, 'voiced fricative', ɪ, 0.96).
weight(sound_before, 'voiced fricative', ʊ, 1.03).
weight(sound_before, 'voiced fricative', ʏ, 1.03).
weight(sound_before, 'voiced stop', a, 1.06).
weight(sound_before, 'voiced stop', aʊ, 0.96).
weight(sound_before, 'voiced stop', aː, 0.94).
weight(sound_before, 'voiced stop', i, 0.95).
weight(sound_before, 'voiced stop', iː, 0.95).
weight(sound_before, 'voiced stop', o, 1.09).
weight(sound_before, 'voiced stop', oː, 1.03).
weight(sound_before, 'voiced stop', u, 1.09).
weight(sound_before, 'voiced stop', uː, 1.04).
weight(sound_before, 'voiced stop', ɐ, 1.07).
weight(sound_before, 'voiced stop', ɔ, 0.98).
weight(sound_before, 'voiced stop', ɔʏ, 1.03).
weight(sound_before, 'voiced stop', ə, 0.91).
weight(sound_before, 'voiced stop', ɛ, 1.04).
weight(sound_before, 'voiced stop', ɪ, 0.95).
weight(sound_before, 'voiced stop', ʁ, 1.03).
weight(sound_before, 'voiced stop', ʊ, 0.97).
weight(sound_before, 'voiceless affricate', a, 1.05).
weight(sound_before, 'voiceless affricate', aɪ, 0.98).
weight(sound_before, 'voiceless affricate', b, 1.07).
weight(sound_before, 'voiceless affricate', eː, 1.05).
weight(sound_before, 'voiceless affricate', f, 0.90).
weight(sound_before, 'voiceless affricate', j, 0.95).
weight(sound_before, 'voiceless affricate', n, 0.94).
weight(sound_before, 'voiceless affricate', oː, 1.10).
weight(sound_before, 'voiceless affricate', t, 0.90).
weight(sound_before, 'voiceless affricate', u, 0.94).
weight(sound_before, 'voiceless affricate', uː, 0.97).
weight(sound_before, 'voiceless affricate', ɐ, 0.94).
weight(sound_before, 'voiceless affricate', ɔʏ, 0.99).
weight(sound_before, 'voiceless affricate', ə, 0.93).
weight(sound_before, 'voiceless affricate', ɛː, 1.02).
weight(sound_before, 'voiceless affricate', ʊ, 0.92).
weight(sound_before, 'voiceless affricate', ʔ, 1.06).
weight(sound_before, 'voiceless fricative', aɪ, 1.05).
weight(sound_before, 'voiceless fricative', aʊ, 0.97).
weight(sound_before, 'voiceless fricative', aː, 1.10).
weight(sound_before, 'voiceless fricative', b, 1.04).
weight(sound_before, 'voiceless fricative', d, 1.15).
weight(sound_before, 'voiceless fricative', eː, 0.97).
weight(sound_before, 'voiceless fricative', f, 0.90).
weight(sound_before, 'voiceless fricative', h, 0.90).
weight(sound_before, 'voiceless fricative', i, 0.96).
weight(sound_before, 'voiceless fricative', iː, 1.04).
weight(sound_before, 'voiceless fricative', k, 0.93).
weight(sound_before, 'voiceless fricative', l, 1.02).
weight(sound_before, 'voiceless fricative', m, 0.96).
weight(sound_before, 'voiceless fricative', n, 0.97).
weight(sound_before, 'voiceless fricative', o, 1.10).
weight(sound_before, 'voiceless fricative', pf, 1.10).
weight(sound_before, 'voiceless fricative', s, 1.05).
weight(sound_before, 'voiceless fricative', t, 0.93).
weight(sound_before, 'voiceless fricative', v, 0.95).
weight(sound_before, 'voiceless fricative', z, 1.04).
weight(sound_before, 'voiceless fricative', ç, 0.97).
weight(sound_before, 'voiceless fricative', ɐ, 1.03).
weight(sound_before, 'voiceless fricative', ɔ, 1.02).
weight(sound_before, 'voiceless fricative', ɔʏ, 0.97).
weight(sound_before, 'voiceless fricative', ə, 0.89).
weight(sound_before, 'voiceless fricative', ɛ, 0.95).
weight(sound_before, 'voiceless fricative', ɡ, 0.96).
weight(sound_before, 'voiceless fricative', ʁ, 1.03).
weight(sound_before, 'voiceless fricative', ʊ, 0.98).
weight(sound_before, 'voiceless fricative', ʔ, 1.09).
weight(sound_before, 'voiceless stop', a, 0.92).
weight(sound_before, 'voiceless stop', aʊ, 0.96).
weight(sound_before, 'voiceless stop', aː, 0.96).
weight(sound_before, 'voiceless stop', b, 1.13).
weight(sound_before, 'voiceless stop', d, 0.89).
weight(sound_before, 'voiceless stop', e, 0.98).
weight(sound_before, 'voiceless stop', eː, 0.98).
weight(sound_before, 'voiceless stop', h, 0.88).
weight(sound_before, 'voiceless stop', i, 0.98).
weight(sound_before, 'voiceless stop', iː, 0.96).
weight(sound_before, 'voiceless stop', j, 0.98).
weight(sound_before, 'voiceless stop', k, 1.02).
weight(sound_before, 'voiceless stop', l, 0.96).
weight(sound_before, 'voiceless stop', m, 0.93).
weight(sound_before, 'voiceless stop', n, 0.97).
weight(sound_before, 'voiceless stop', o, 0.98).
weight(sound_before, 'voiceless stop', p, 1.12).
weight(sound_before, 'voiceless stop', s, 0.96).
weight(sound_before, 'voiceless stop', t, 1.03).
weight(sound_before, 'voiceless stop', ts, 0.90).
weight(sound_before, 'voiceless stop', u, 1.01).
weight(sound_before, 'voiceless stop', uː, 1.08).
weight(sound_before, 'voiceless stop', v, 0.98).
weight(sound_before, 'voiceless stop', yː, 1.09).
weight(sound_before, 'voiceless stop', z, 1.04).
weight(sound_before, 'voiceless stop', øː, 1.06).
weight(sound_before, 'voiceless stop', œ, 0.96).
weight(sound_before, 'voiceless stop', ɑ̃, 0.95).
weight(sound_before, 'voiceless stop', ɔ, 0.98).
weight(sound_before, 'voiceless stop', ɔʏ, 1.06).
weight(sound_before, 'voiceless stop', ə, 0.95).
weight(sound_before, 'voiceless stop', ɛ, 0.99).
weight(sound_before, 'voiceless stop', ɛː, 0.96).
weight(sound_before, 'voiceless stop', ɪ, 1.11).
weight(sound_before, 'voiceless stop', ʁ, 0.98).
weight(sound_before, 'voiceless stop', ʃ, 1.02).
weight(sound_before, 'voiceless stop', ʊ, 1.04).
weight(sound_before, 'voiceless stop', ʏ, 1.05).
weight(sound_before, 'voiceless stop', ʔ, 1.03).
weight(sound_before, glide, a, 1.03).
weight(sound_before, glide, aː, 1.04).
weight(sound_before, glide, e, 0.98).
weight(sound_before, glide, eː, 0.92).
weight(sound_before, glide, o, 0.94).
weight(sound_before, glide, oː, 0.94).
weight(sound_before, glide, uː, 1.03).
weight(sound_before, glide, ɔ, 1.05).
weight(sound_before, glide, ə, 1.08).
weight(sound_before, glide, ɛ, 1.02).
weight(sound_before, glide, ʊ, 1.03).
weight(sound_before, lateral, a, 0.96).
weight(sound_before, lateral, b, 1.02).
weight(sound_before, lateral, d, 0.98).
weight(sound_before, lateral, eː, 1.03).
weight(sound_before, lateral, h, 1.03).
weight(sound_before, lateral, j, 1.06).
weight(sound_before, lateral, k, 1.07).
weight(sound_before, lateral, m, 1.05).
weight(sound_before, lateral, n, 1.02).
weight(sound_before, lateral, o, 0.98).
weight(sound_before, lateral, oː, 0.96).
weight(sound_before, lateral, p, 0.98).
weight(sound_before, lateral, t, 1.04).
weight(sound_before, lateral, uː, 0.98).
weight(sound_before, lateral, v, 1.04).
weight(sound_before, lateral, yː, 1.05).
weight(sound_before, lateral, z, 0.98).
weight(sound_before, lateral, ç, 1.03).
weight(sound_before, lateral, œ, 1.02).
weight(sound_before, lateral, ɐ, 1.04).
weight(sound_before, lateral, ɔ, 1.03).
weight(sound_before, lateral, ə, 1.08).
weight(sound_before, lateral, ɛː, 0.94).
weight(sound_before, lateral, ɪ, 0.98).
weight(sound_before, lateral, ʊ, 0.93).
weight(sound_before, lateral, ʏ, 0.98).
weight(sound_before, lateral, ʔ, 0.97).
weight(sound_before, nasal, a, 1.04).
weight(sound_before, nasal, aɪ, 1.09).
weight(sound_before, nasal, aʊ, 1.11).
weight(sound_before, nasal, aː, 1.00).
weight(sound_before, nasal, b, 0.96).
weight(sound_before, nasal, d, 0.95).
weight(sound_before, nasal, dʒ, 0.93).
weight(sound_before, nasal, e, 0.94).
weight(sound_before, nasal, eː, 0.97).
weight(sound_before, nasal, f, 1.04).
weight(sound_before, nasal, h, 1.11).
weight(sound_before, nasal, i, 1.03).
weight(sound_before, nasal, k, 0.92).
weight(sound_before, nasal, m, 0.94).
weight(sound_before, nasal, n, 0.98).
weight(sound_before, nasal, o, 0.92).
weight(sound_before, nasal, oː, 1.02).
weight(sound_before, nasal, p, 0.97).
weight(sound_before, nasal, pf, 0.89).
weight(sound_before, nasal, s, 1.04).
weight(sound_before, nasal, t, 1.05).
weight(sound_before, nasal, ts, 0.96).
weight(sound_before, nasal, uː, 0.93).
weight(sound_before, nasal, v, 1.04).
weight(sound_before, nasal, ç, 1.06).
weight(sound_before, nasal, øː, 1.03).
weight(sound_before, nasal, œ, 0.98).
weight(sound_before, nasal, ɐ, 1.10).
weight(sound_before, nasal, ɔʏ, 1.04).
weight(sound_before, nasal, ə, 1.22).
weight(sound_before, nasal, ɡ, 0.96).
weight(sound_before, nasal, ʁ, 1.08).
weight(sound_before, nasal, ʊ, 0.94).
weight(sound_before, nasal, ʏ, 0.95).
weight(sound_before, nasal, ʔ, 0.92).
weight(sound_before, pause, b, 0.84).
weight(sound_before, pause, d, 1.08).
weight(sound_before, pause, f, 0.98).
weight(sound_before, pause, h, 0.99).
weight(sound_before, pause, j, 1.04).
weight(sound_before, pause, k, 0.96).
weight(sound_before, pause, l, 1.02).
weight(sound_before, pause, m, 0.93).
weight(sound_before, pause, n, 1.07).
weight(sound_before, pause, p, 0.91).
weight(sound_before, pause, v, 1.03).
weight(sound_before, pause, z, 1.06).
weight(sound_before, pause, ɡ, 1.04).
weight(sound_before, pause, ʁ, 1.04).
weight(sound_before, pause, ʔ, 1.10).
weight(sound_before, rhotic, e, 1.05).
weight(sound_before, rhotic, eː, 1.04).
weight(sound_before, rhotic, i, 1.07).
weight(sound_before, rhotic, o, 0.90).
weight(sound_before, rhotic, uː, 0.96).
weight(sound_before, rhotic, yː, 0.97).
weight(sound_before, rhotic, øː, 0.93).
weight(sound_before, rhotic, ɐ, 1.05).
weight(sound_before, rhotic, ɔ, 0.98).
weight(sound_before, rhotic, ɔʏ, 0.96).
weight(sound_before, rhotic, ə, 1.14).
weight(sound_before, rhotic, ɛ, 0.98).
weight(sound_before, rhotic, ɪ, 0.97).
weight(sound_before, rhotic, ʏ, 0.95).
weight(sound_before, vowel, a, 1.03).
weight(sound_before, vowel, aː, 0.95).
weight(sound_before, vowel, b, 1.03).
weight(sound_before, vowel, d, 1.09).
weight(sound_before, vowel, dʒ, 1.07).
weight(sound_before, vowel, f, 1.05).
weight(sound_before, vowel, h, 1.09).
weight(sound_before, vowel, j, 1.03).
weight(sound_before, vowel, k, 1.02).
weight(sound_before, vowel, m, 1.19).
weight(sound_before, vowel, n, 0.97).
weight(sound_before, vowel, o, 1.23).
weight(sound_before, vowel, p, 1.04).
weight(sound_before, vowel, pf, 0.94).
weight(sound_before, vowel, s, 1.05).
weight(sound_before, vowel, t, 1.10).
weight(sound_before, vowel, tʃ, 1.11).
weight(sound_before, vowel, v, 1.03).
weight(sound_before, vowel, ç, 0.97).
weight(sound_before, vowel, ŋ, 0.98).
weight(sound_before, vowel, ɐ, 0.93).
weight(sound_before, vowel, ə, 1.03).
weight(sound_before, vowel, ɡ, 1.08).
weight(sound_before, vowel, ɪ, 1.15).
weight(sound_before, vowel, ʁ, 0.89).
weight(sound_before, vowel, ʃ, 1.02).
weight(sound_before, vowel, ʊ, 1.16).
weight(sound_before, vowel, ʔ, 0.80).
weight(stress, coda, secondary, 0.91).
weight(stress, coda, unstressed, 0.86).
weight(stress, nucleus, accented, 1.09).
weight(stress, nucleus, main, 1.11).
weight(stress, nucleus, secondary, 0.97).
weight(stress, nucleus, unstressed, 0.95).
weight(stress, onset, accented, 1.01).
weight(stress, onset, main, 1.09).
weight(stress, onset, secondary, 0.97).
weight(stress, onset, unstressed, 0.86).
weight(stress_on_phone, a, accented, 0.98).
weight(stress_on_phone, a, secondary, 1.05).
weight(stress_on_phone, a, unstressed, 1.09).
weight(stress_on_phone, aɪ, accented, 1.07).
weight(stress_on_phone, aʊ, accented, 1.04).
weight(stress_on_phone, aʊ, main, 0.97).
weight(stress_on_phone, aʊ, secondary, 1.04).
weight(stress_on_phone, aʊ, unstressed, 1.02).
weight(stress_on_phone, aː, accented, 1.06).
weight(stress_on_phone, aː, main, 1.02).
weight(stress_on_phone, aː, secondary, 0.97).
weight(stress_on_phone, aː, unstressed, 0.93).
weight(stress_on_phone, b, accented, 0.93).
weight(stress_on_phone, b, main, 1.13).
weight(stress_on_phone, d, accented, 1.06).
weight(stress_on_phone, d, main, 1.03).
weight(stress_on_phone, d, secondary, 0.96).
weight(stress_on_phone, d, unstressed, 1.06).
weight(stress_on_phone, dʒ, accented, 1.02).
weight(stress_on_phone, e, unstressed, 1.16).
weight(stress_on_phone, eɪ, accented, 0.98).
weight(stress_on_phone, eː, accented, 1.06).
weight(stress_on_phone, eː, main, 1.02).
weight(stress_on_phone, eː, secondary, 0.94).
weight(stress_on_phone, eː, unstressed, 0.95).
weight(stress_on_phone, f, accented, 0.98).
weight(stress_on_phone, f, secondary, 0.99).
weight(stress_on_phone, f, unstressed, 0.92).
weight(stress_on_phone, h, secondary, 0.92).
weight(stress_on_phone, i, unstressed, 1.06).
weight(stress_on_phone, iː, secondary, 1.02).
weight(stress_on_phone, iː, unstressed, 0.98).
weight(stress_on_phone, j, main, 0.93).
weight(stress_on_phone, j, secondary, 1.09).
weight(stress_on_phone, k, main, 0.95).
weight(stress_on_phone, k, secondary, 0.94).
weight(stress_on_phone, k, unstressed, 0.95).
weight(stress_on_phone, l, secondary, 0.98).
weight(stress_on_phone, m, accented, 0.98).
weight(stress_on_phone, m, main, 0.98).
weight(stress_on_phone, m, secondary, 1.03).
weight(stress_on_phone, m, unstressed, 1.03).
weight(stress_on_phone, n, accented, 1.08).
weight(stress_on_phone, n, secondary, 0.96).
weight(stress_on_phone, n, unstressed, 0.97).
weight(stress_on_phone, o, unstressed, 1.03).
weight(stress_on_phone, oː, accented, 1.03).
weight(stress_on_phone, oː, main, 1.04).
weight(stress_on_phone, oː, secondary, 0.95).
weight(stress_on_phone, oː, unstressed, 0.94).
weight(stress_on_phone, p, accented, 1.02).
weight(stress_on_phone, p, main, 0.93).
weight(stress_on_phone, p, secondary, 1.05).
weight(stress_on_phone, p, unstressed, 0.96).
weight(stress_on_phone, pf, accented, 0.99).
weight(stress_on_phone, pf, main, 0.95).
weight(stress_on_phone, pf, secondary, 0.96).
weight(stress_on_phone, s, accented, 1.05).
weight(stress_on_phone, s, main, 1.06).
weight(stress_on_phone, s, secondary, 0.95).
weight(stress_on_phone, s, unstressed, 1.04).
weight(stress_on_phone, t, accented, 1.03).
weight(stress_on_phone, t, main, 0.98).
weight(stress_on_phone, ts, accented, 0.96).
weight(stress_on_phone, ts, main, 1.01).
weight(stress_on_phone, ts, secondary, 1.03).
weight(stress_on_phone, ts, unstressed, 1.03).
weight(stress_on_phone, tʃ, accented, 0.92).
weight(stress_on_phone, u, unstressed, 1.07).
weight(stress_on_phone, uː, unstressed, 0.95).
weight(stress_on_phone, v, accented, 0.96).
weight(stress_on_phone, v, main, 1.05).
weight(stress_on_phone, v, secondary, 0.99).
weight(stress_on_phone, v, unstressed, 1.04).
weight(stress_on_phone, x, accented, 1.04).
weight(stress_on_phone, x, main, 1.02).
weight(stress_on_phone, x, secondary, 0.98).
weight(stress_on_phone, yː, accented, 1.15).
weight(stress_on_phone, yː, secondary, 0.98).
weight(stress_on_phone, yː, unstressed, 0.96).
weight(stress_on_phone, z, accented, 0.97).
weight(stress_on_phone, z, main, 1.05).
weight(stress_on_phone, z, secondary, 0.99).
weight(stress_on_phone, z, unstressed, 1.16).
weight(stress_on_phone, ç, accented, 1.05).
weight(stress_on_phone, ç, secondary, 1.05).
weight(stress_on_phone, øː, accented, 0.97).
weight(stress_on_phone, øː, main, 1.02).
weight(stress_on_phone, ŋ, accented, 0.96).
weight(stress_on_phone, ŋ, main, 1.02).
weight(stress_on_phone, ŋ, secondary, 0.97).
weight(stress_on_phone, ŋ, unstressed, 1.04).
weight(stress_on_phone, œ, accented, 0.98).
weight(stress_on_phone, œ, secondary, 1.03).
weight(stress_on_phone, ɐ, accented, 1.13).
weight(stress_on_phone, ɐ, secondary, 1.03).
weight(stress_on_phone, ɐ, unstressed, 0.94).
weight(stress_on_phone, ɑ̃, accented, 0.97).
weight(stress_on_phone, ɑ̃, unstressed, 0.87).
weight(stress_on_phone, ɔ, secondary, 1.05).
weight(stress_on_phone, ɔ, unstressed, 1.02).
weight(stress_on_phone, ɔʏ, accented, 0.98).
weight(stress_on_phone, ɔʏ, main, 0.97).
weight(stress_on_phone, ɔʏ, secondary, 1.03).
weight(stress_on_phone, ɔ̃, accented, 0.87).
weight(stress_on_phone, ə, unstressed, 1.09).
weight(stress_on_phone, ɛ, accented, 1.04).
weight(stress_on_phone, ɛ, secondary, 1.06).
weight(stress_on_phone, ɛ, unstressed, 0.98).
weight(stress_on_phone, ɛː, accented, 1.02).
weight(stress_on_phone, ɛː, main, 0.93).
weight(stress_on_phone, ɛː, secondary, 0.94).
weight(stress_on_phone, ɛ̃, accented, 0.96).
weight(stress_on_phone, ɡ, accented, 1.06).
weight(stress_on_phone, ɡ, secondary, 0.94).
weight(stress_on_phone, ɡ, unstressed, 1.02).
weight(stress_on_phone, ɪ, main, 1.04).
weight(stress_on_phone, ɪ, secondary, 1.02).
weight(stress_on_phone, ɪ, unstressed, 1.02).
weight(stress_on_phone, ʁ, accented, 1.03).
weight(stress_on_phone, ʁ, unstressed, 1.05).
weight(stress_on_phone, ʃ, accented, 0.96).
weight(stress_on_phone, ʃ, main, 1.02).
weight(stress_on_phone, ʃ, unstressed, 1.02).
weight(stress_on_phone, ʊ, accented, 1.02).
weight(stress_on_phone, ʊ, secondary, 1.08).
weight(stress_on_phone, ʊ, unstressed, 0.97).
weight(stress_on_phone, ʒ, accented, 0.96).
weight(stress_on_phone, ʔ, accented, 1.09).
weight(stress_on_phone, ʔ, main, 0.92).
weight(stress_on_phone, ʔ, secondary, 1.03).
weight(stress_on_phone, ʔ, unstressed, 0.93).
weight(surroundings, 'voiced affricate', 'nasal .. vowel', 0.93).
weight(surroundings, 'voiced fricative', 'lateral .. vowel', 0.95).
weight(surroundings, 'voiced fricative', 'nasal .. vowel', 0.89).
weight(surroundings, 'voiced fricative', 'pause .. vowel', 1.06).
weight(surroundings, 'voiced fricative', 'voiceless affricate .. vowel', 1.02).
weight(surroundings, 'voiced fricative', 'voiceless fricative .. vowel', 1.02).
weight(surroundings, 'voiced fricative', 'vowel .. glide', 1.07).
weight(surroundings, 'voiced stop', 'lateral .. vowel', 0.96).
weight(surroundings, 'voiced stop', 'nasal .. lateral', 1.07).
weight(surroundings, 'voiced stop', 'nasal .. rhotic', 1.03).
weight(surroundings, 'voiced stop', 'nasal .. vowel', 0.81).
weight(surroundings, 'voiced stop', 'pause .. rhotic', 0.96).
weight(surroundings, 'voiced stop', 'pause .. vowel', 0.92).
weight(surroundings, 'voiced stop', 'voiceless affricate .. vowel', 1.06).
weight(surroundings, 'voiced stop', 'voiceless fricative .. rhotic', 1.02).
weight(surroundings, 'voiced stop', 'voiceless fricative .. vowel', 1.14).
weight(surroundings, 'voiced stop', 'voiceless stop .. lateral', 1.03).
weight(surroundings, 'voiced stop', 'voiceless stop .. rhotic', 0.93).
weight(surroundings, 'voiced stop', 'voiceless stop .. vowel', 1.03).
weight(surroundings, 'voiced stop', 'vowel .. glide', 1.02).
weight(surroundings, 'voiced stop', 'vowel .. nasal', 1.08).
weight(surroundings, 'voiced stop', 'vowel .. rhotic', 1.13).
weight(surroundings, 'voiced stop', 'vowel .. vowel', 0.92).
weight(surroundings, 'voiceless affricate', 'lateral .. vowel', 1.03).
weight(surroundings, 'voiceless affricate', 'nasal .. voiced fricative', 1.04).
weight(surroundings, 'voiceless affricate', 'nasal .. voiced stop', 0.92).
weight(surroundings, 'voiceless affricate', 'nasal .. voiceless stop', 0.88).
weight(surroundings, 'voiceless affricate', 'nasal .. vowel', 1.05).
weight(surroundings, 'voiceless affricate', 'pause .. vowel', 0.94).
weight(surroundings, 'voiceless affricate', 'voiceless affricate .. vowel', 1.08).
weight(surroundings, 'voiceless affricate', 'voiceless fricative .. voiced fricative', 1.12).
weight(surroundings, 'voiceless affricate', 'voiceless fricative .. vowel', 0.97).
weight(surroundings, 'voiceless affricate', 'voiceless stop .. glide', 0.91).
weight(surroundings, 'voiceless affricate', 'voiceless stop .. voiced fricative', 0.93).
weight(surroundings, 'voiceless affricate', 'voiceless stop .. vowel', 0.97).
weight(surroundings, 'voiceless affricate', 'vowel .. glide', 0.95).
weight(surroundings, 'voiceless affricate', 'vowel .. nasal', 1.09).
weight(surroundings, 'voiceless affricate', 'vowel .. voiced fricative', 1.03).
weight(surroundings, 'voiceless affricate', 'vowel .. voiced stop', 0.98).
weight(surroundings, 'voiceless affricate', 'vowel .. voiceless fricative', 1.04).
weight(surroundings, 'voiceless affricate', 'vowel .. voiceless stop', 1.02).
weight(surroundings, 'voiceless affricate', 'vowel .. vowel', 1.04).
weight(surroundings, 'voiceless fricative', 'lateral .. nasal', 1.03).
weight(surroundings, 'voiceless fricative', 'lateral .. voiced fricative', 1.05).
weight(surroundings, 'voiceless fricative', 'lateral .. voiced stop', 1.02).
weight(surroundings, 'voiceless fricative', 'lateral .. voiceless stop', 1.04).
weight(surroundings, 'voiceless fricative', 'nasal .. lateral', 1.03).
weight(surroundings, 'voiceless fricative', 'nasal .. pause', 1.13).
weight(surroundings, 'voiceless fricative', 'nasal .. rhotic', 1.03).
weight(surroundings, 'voiceless fricative', 'nasal .. voiced fricative', 1.04).
weight(surroundings, 'voiceless fricative', 'nasal .. voiced stop', 0.92).
weight(surroundings, 'voiceless fricative', 'nasal .. vowel', 1.13).
weight(surroundings, 'voiceless fricative', 'pause .. voiceless stop', 1.00).
weight(surroundings, 'voiceless fricative', 'voiceless affricate .. vowel', 0.85).
weight(surroundings, 'voiceless fricative', 'voiceless fricative .. lateral', 0.98).
weight(surroundings, 'voiceless fricative', 'voiceless fricative .. voiced fricative', 0.98).
weight(surroundings, 'voiceless fricative', 'voiceless fricative .. voiceless stop', 0.90).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. lateral', 1.06).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. rhotic', 0.98).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. voiceless stop', 0.94).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. vowel', 1.09).
weight(surroundings, 'voiceless fricative', 'vowel .. glide', 0.97).
weight(surroundings, 'voiceless fricative', 'vowel .. lateral', 1.01).
weight(surroundings, 'voiceless fricative', 'vowel .. nasal', 1.08).
weight(surroundings, 'voiceless fricative', 'vowel .. rhotic', 1.05).
weight(surroundings, 'voiceless fricative', 'vowel .. voiced stop', 0.90).
weight(surroundings, 'voiceless fricative', 'vowel .. voiceless affricate', 0.98).
weight(surroundings, 'voiceless fricative', 'vowel .. voiceless fricative', 0.93).
weight(surroundings, 'voiceless fricative', 'vowel .. voiceless stop', 0.94).
weight(surroundings, 'voiceless fricative', 'vowel .. vowel', 1.12).
weight(surroundings, 'voiceless stop', 'lateral .. pause', 1.07).
weight(surroundings, 'voiceless stop', 'lateral .. voiced fricative', 1.02).
weight(surroundings, 'voiceless stop', 'lateral .. voiced stop', 1.15).
weight(surroundings, 'voiceless stop', 'lateral .. voiceless fricative', 0.92).
weight(surroundings, 'voiceless stop', 'lateral .. voiceless stop', 0.91).
weight(surroundings, 'voiceless stop', 'lateral .. vowel', 1.09).
weight(surroundings, 'voiceless stop', 'nasal .. glide', 0.97).
weight(surroundings, 'voiceless stop', 'nasal .. lateral', 0.97).
weight(surroundings, 'voiceless stop', 'nasal .. nasal', 0.92).
weight(surroundings, 'voiceless stop', 'nasal .. pause', 1.13).
weight(surroundings, 'voiceless stop', 'nasal .. rhotic', 0.98).
weight(surroundings, 'voiceless stop', 'nasal .. voiced fricative', 0.97).
weight(surroundings, 'voiceless stop', 'nasal .. voiced stop', 1.07).
weight(surroundings, 'voiceless stop', 'nasal .. voiceless affricate', 0.90).
weight(surroundings, 'voiceless stop', 'nasal .. voiceless fricative', 0.88).
weight(surroundings, 'voiceless stop', 'nasal .. vowel', 1.08).
weight(surroundings, 'voiceless stop', 'pause .. rhotic', 1.03).
weight(surroundings, 'voiceless stop', 'pause .. vowel', 0.94).
weight(surroundings, 'voiceless stop', 'voiceless affricate .. pause', 0.91).
weight(surroundings, 'voiceless stop', 'voiceless affricate .. voiceless stop', 1.03).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. lateral', 0.93).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. nasal', 1.04).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. pause', 0.95).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. rhotic', 1.05).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. voiced fricative', 1.04).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. voiced stop', 0.85).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. voiceless fricative', 1.03).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. voiceless stop', 1.07).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. vowel', 0.98).
weight(surroundings, 'voiceless stop', 'voiceless stop .. lateral', 1.06).
weight(surroundings, 'voiceless stop', 'voiceless stop .. nasal', 1.05).
weight(surroundings, 'voiceless stop', 'voiceless stop .. pause', 1.05).
weight(surroundings, 'voiceless stop', 'voiceless stop .. rhotic', 0.92).
weight(surroundings, 'voiceless stop', 'voiceless stop .. voiced fricative', 1.05).
weight(surroundings, 'voiceless stop', 'voiceless stop .. voiced stop', 0.95).
weight(surroundings, 'voiceless stop', 'voiceless stop .. voiceless stop', 0.93).
weight(surroundings, 'voiceless stop', 'voiceless stop .. vowel', 1.02).
weight(surroundings, 'voiceless stop', 'vowel .. glide', 1.04).
weight(surroundings, 'voiceless stop', 'vowel .. lateral', 1.07).
weight(surroundings, 'voiceless stop', 'vowel .. nasal', 1.08).
weight(surroundings, 'voiceless stop', 'vowel .. pause', 0.98).
weight(surroundings, 'voiceless stop', 'vowel .. rhotic', 0.98).
weight(surroundings, 'voiceless stop', 'vowel .. voiced fricative', 0.97).
weight(surroundings, 'voiceless stop', 'vowel .. voiced stop', 0.94).
weight(surroundings, 'voiceless stop', 'vowel .. voiceless affricate', 1.10).
weight(surroundings, 'voiceless stop', 'vowel .. voiceless fricative', 0.87).
weight(surroundings, 'voiceless stop', 'vowel .. voiceless stop', 0.91).
weight(surroundings, 'voiceless stop', 'vowel .. vowel', 1.08).
weight(surroundings, glide, 'lateral .. vowel', 1.06).
weight(surroundings, glide, 'voiced fricative .. vowel', 0.98).
weight(surroundings, glide, 'voiceless affricate .. vowel', 0.95).
weight(surroundings, glide, 'voiceless stop .. vowel', 0.95).
weight(surroundings, glide, 'vowel .. vowel', 1.03).
weight(surroundings, lateral, 'pause .. vowel', 1.02).
weight(surroundings, lateral, 'voiceless fricative .. vowel', 1.02).
weight(surroundings, lateral, 'voiceless stop .. vowel', 0.96).
weight(surroundings, lateral, 'vowel .. glide', 1.03).
weight(surroundings, lateral, 'vowel .. pause', 1.04).
weight(surroundings, lateral, 'vowel .. voiced fricative', 1.04).
weight(surroundings, lateral, 'vowel .. voiceless affricate', 1.04).
weight(surroundings, lateral, 'vowel .. voiceless fricative', 0.99).
weight(surroundings, nasal, 'lateral .. vowel', 1.08).
weight(surroundings, nasal, 'nasal .. vowel', 0.92).
weight(surroundings, nasal, 'voiceless affricate .. vowel', 0.96).
weight(surroundings, nasal, 'voiceless fricative .. vowel', 0.93).
weight(surroundings, nasal, 'voiceless stop .. vowel', 0.90).
weight(surroundings, nasal, 'vowel .. lateral', 1.05).
weight(surroundings, nasal, 'vowel .. nasal', 0.89).
weight(surroundings, nasal, 'vowel .. pause', 1.05).
weight(surroundings, nasal, 'vowel .. rhotic', 0.96).
weight(surroundings, nasal, 'vowel .. voiced affricate', 1.09).
weight(surroundings, nasal, 'vowel .. voiced fricative', 1.12).
weight(surroundings, nasal, 'vowel .. voiced stop', 1.09).
weight(surroundings, nasal, 'vowel .. voiceless affricate', 0.96).
weight(surroundings, nasal, 'vowel .. voiceless fricative', 0.95).
weight(surroundings, nasal, 'vowel .. voiceless stop', 0.96).
weight(surroundings, rhotic, 'nasal .. vowel', 1.08).
weight(surroundings, rhotic, 'pause .. vowel', 1.04).
weight(surroundings, rhotic, 'voiced stop .. vowel', 1.03).
weight(surroundings, rhotic, 'voiceless fricative .. vowel', 1.03).
weight(surroundings, rhotic, 'voiceless stop .. vowel', 0.92).
weight(surroundings, rhotic, 'vowel .. vowel', 0.93).
weight(surroundings, vowel, 'glide .. nasal', 0.95).
weight(surroundings, vowel, 'glide .. rhotic', 1.04).
weight(surroundings, vowel, 'glide .. voiced fricative', 0.95).
weight(surroundings, vowel, 'glide .. voiced stop', 1.02).
weight(surroundings, vowel, 'glide .. voiceless fricative', 0.92).
weight(surroundings, vowel, 'glide .. voiceless stop', 0.85).
weight(surroundings, vowel, 'glide .. vowel', 0.91).
weight(surroundings, vowel, 'lateral .. nasal', 1.02).
weight(surroundings, vowel, 'lateral .. pause', 0.94).
weight(surroundings, vowel, 'lateral .. rhotic', 1.02).
weight(surroundings, vowel, 'lateral .. voiced fricative', 0.96).
weight(surroundings, vowel, 'lateral .. voiced stop', 1.06).
weight(surroundings, vowel, 'lateral .. voiceless affricate', 0.96).
weight(surroundings, vowel, 'lateral .. voiceless fricative', 0.94).
weight(surroundings, vowel, 'nasal .. nasal', 1.02).
weight(surroundings, vowel, 'nasal .. pause', 0.94).
weight(surroundings, vowel, 'nasal .. voiced fricative', 1.03).
weight(surroundings, vowel, 'nasal .. voiced stop', 1.05).
weight(surroundings, vowel, 'nasal .. voiceless affricate', 1.02).
weight(surroundings, vowel, 'nasal .. vowel', 1.06).
weight(surroundings, vowel, 'rhotic .. glide', 1.08).
weight(surroundings, vowel, 'rhotic .. lateral', 1.07).
weight(surroundings, vowel, 'rhotic .. pause', 1.06).
weight(surroundings, vowel, 'rhotic .. voiced fricative', 1.02).
weight(surroundings, vowel, 'rhotic .. voiced stop', 0.99).
weight(surroundings, vowel, 'rhotic .. voiceless affricate', 0.97).
weight(surroundings, vowel, 'rhotic .. voiceless stop', 0.97).
weight(surroundings, vowel, 'voiced affricate .. nasal', 1.07).
weight(surroundings, vowel, 'voiced fricative .. lateral', 1.02).
weight(surroundings, vowel, 'voiced fricative .. nasal', 0.95).
weight(surroundings, vowel, 'voiced fricative .. pause', 1.11).
weight(surroundings, vowel, 'voiced fricative .. voiced fricative', 1.03).
weight(surroundings, vowel, 'voiced fricative .. voiced stop', 0.97).
weight(surroundings, vowel, 'voiced fricative .. voiceless affricate', 0.94).
weight(surroundings, vowel, 'voiced fricative .. voiceless fricative', 1.00).
weight(surroundings, vowel, 'voiced fricative .. vowel', 1.05).
weight(surroundings, vowel, 'voiced stop .. glide', 1.04).
weight(surroundings, vowel, 'voiced stop .. nasal', 0.95).
weight(surroundings, vowel, 'voiced stop .. pause', 1.07).
weight(surroundings, vowel, 'voiced stop .. rhotic', 1.04).
weight(surroundings, vowel, 'voiced stop .. voiced fricative', 1.02).
weight(surroundings, vowel, 'voiced stop .. voiced stop', 0.99).
weight(surroundings, vowel, 'voiced stop .. voiceless affricate', 1.06).
weight(surroundings, vowel, 'voiced stop .. voiceless fricative', 0.99).
weight(surroundings, vowel, 'voiced stop .. vowel', 1.06).
weight(surroundings, vowel, 'voiceless affricate .. nasal', 0.91).
weight(surroundings, vowel, 'voiceless affricate .. voiced fricative', 0.93).
weight(surroundings, vowel, 'voiceless affricate .. voiced stop', 0.94).
weight(surroundings, vowel, 'voiceless affricate .. voiceless affricate', 0.93).
weight(surroundings, vowel, 'voiceless affricate .. voiceless fricative', 0.98).
weight(surroundings, vowel, 'voiceless affricate .. voiceless stop', 1.03).
weight(surroundings, vowel, 'voiceless affricate .. vowel', 0.98).
weight(surroundings, vowel, 'voiceless fricative .. nasal', 0.90).
weight(surroundings, vowel, 'voiceless fricative .. rhotic', 1.06).
weight(surroundings, vowel, 'voiceless fricative .. voiced fricative', 1.03).
weight(surroundings, vowel, 'voiceless fricative .. voiceless affricate', 0.94).
weight(surroundings, vowel, 'voiceless fricative .. voiceless stop', 0.95).
weight(surroundings, vowel, 'voiceless fricative .. vowel', 1.07).
weight(surroundings, vowel, 'voiceless stop .. lateral', 0.95).
weight(surroundings, vowel, 'voiceless stop .. nasal', 0.94).
weight(surroundings, vowel, 'voiceless stop .. voiced fricative', 1.08).
weight(surroundings, vowel, 'voiceless stop .. voiceless affricate', 0.92).
weight(surroundings, vowel, 'voiceless stop .. voiceless fricative', 0.94).
weight(surroundings, vowel, 'voiceless stop .. voiceless stop', 0.97).
weight(surroundings, vowel, 'voiceless stop .. vowel', 1.06).
weight(surroundings, vowel, 'vowel .. glide', 1.08).
weight(surroundings, vowel, 'vowel .. lateral', 0.97).
weight(surroundings, vowel, 'vowel .. nasal', 1.05).
weight(surroundings, vowel, 'vowel .. pause', 1.14).
weight(surroundings, vowel, 'vowel .. rhotic', 1.05).
weight(surroundings, vowel, 'vowel .. voiced fricative', 1.11).
weight(surroundings, vowel, 'vowel .. voiced stop', 1.03).
weight(surroundings, vowel, 'vowel .. voiceless affricate', 1.04).
weight(surroundings, vowel, 'vowel .. voiceless fricative', 1.07).
weight(surroundings, vowel, 'vowel .. voiceless stop', 1.06).
weight(surroundings, vowel, 'vowel .. vowel', 0.98).
weight(syllables_in_word, 1, 'accented coda', 1.05).
weight(syllables_in_word, 1, 'accented nucleus', 1.04).
weight(syllables_in_word, 1, 'accented onset', 1.06).
weight(syllables_in_word, 1, 'main onset', 1.09).
weight(syllables_in_word, 1, 'unstressed coda', 0.93).
weight(syllables_in_word, 1, 'unstressed nucleus', 0.83).
weight(syllables_in_word, 2, 'accented nucleus', 1.01).
weight(syllables_in_word, 2, 'accented onset', 1.02).
weight(syllables_in_word, 2, 'main onset', 1.05).
weight(syllables_in_word, 2, 'secondary coda', 0.99).
weight(syllables_in_word, 2, 'secondary nucleus', 0.92).
weight(syllables_in_word, 2, 'unstressed coda', 1.04).
weight(syllables_in_word, 2, 'unstressed nucleus', 1.09).
weight(syllables_in_word, 3, 'main coda', 1.05).
weight(syllables_in_word, 3, 'main nucleus', 1.08).
weight(syllables_in_word, 3, 'secondary onset', 0.98).
weight(syllables_in_word, 3, 'unstressed coda', 0.97).
weight(syllables_in_word, 3, 'unstressed nucleus', 1.02).
weight(syllables_in_word, 3, 'unstressed onset', 0.94).
weight(syllables_in_word, 4, 'accented coda', 0.92).
weight(syllables_in_word, 4, 'accented onset', 0.95).
weight(syllables_in_word, 4, 'main coda', 0.96).
weight(syllables_in_word, 4, 'main onset', 0.91).
weight(syllables_in_word, 4, 'secondary coda', 0.95).
weight(syllables_in_word, 4, 'secondary nucleus', 1.06).
weight(syllables_in_word, 4, 'secondary onset', 0.98).
weight(syllables_in_word, 4, 'unstressed coda', 0.92).
weight(syllables_in_word, 4, 'unstressed onset', 0.92).
weight(syllables_to_follow, 0, 'accented coda', 1.04).
weight(syllables_to_follow, 0, 'accented nucleus', 1.09).
weight(syllables_to_follow, 0, 'main coda', 1.09).
weight(syllables_to_follow, 0, 'main nucleus', 1.10).
weight(syllables_to_follow, 0, 'main onset', 0.94).
weight(syllables_to_follow, 0, 'secondary coda', 1.08).
weight(syllables_to_follow, 0, 'secondary nucleus', 1.09).
weight(syllables_to_follow, 0, 'secondary onset', 1.04).
weight(syllables_to_follow, 0, 'unstressed coda', 1.08).
weight(syllables_to_follow, 0, 'unstressed nucleus', 1.08).
weight(syllables_to_follow, 1, 'accented coda', 1.03).
weight(syllables_to_follow, 1, 'accented nucleus', 1.04).
weight(syllables_to_follow, 1, 'accented onset', 1.03).
weight(syllables_to_follow, 1, 'main coda', 0.96).
weight(syllables_to_follow, 1, 'secondary nucleus', 1.03).
weight(syllables_to_follow, 1, 'secondary onset', 1.03).
weight(syllables_to_follow, 1, 'unstressed coda', 0.88).
weight(syllables_to_follow, 1, 'unstressed nucleus', 0.95).
weight(syllables_to_follow, 1, 'unstressed onset', 0.91).
weight(syllables_to_follow, 2, 'accented coda', 0.97).
weight(syllables_to_follow, 2, 'accented nucleus', 0.96).
weight(syllables_to_follow, 2, 'main coda', 0.96).
weight(syllables_to_follow, 2, 'main onset', 1.10).
weight(syllables_to_follow, 2, 'secondary coda', 0.88).
weight(syllables_to_follow, 2, 'secondary nucleus', 0.86).
weight(syllables_to_follow, 2, 'secondary onset', 0.90).
weight(syllables_to_follow, 2, 'unstressed coda', 0.90).
weight(syllables_to_follow, 2, 'unstressed nucleus', 0.92).
weight(syllables_to_follow, 2, 'unstressed onset', 0.93).
