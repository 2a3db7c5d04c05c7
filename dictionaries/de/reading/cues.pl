:- encoding(utf8).
:- module(genie_de_reading_cues,
          [ word_list/2, one_letter_word/1, bound_prefix/2, letter_stem/2
          ]).

/** <module> German words that tell how their neighbours are read

docs/developing/reader.md says what each kind of fact means.
*/

word_list(determiner,
    [ der, die, das, den, dem, des, ein, eine, einen, einem, einer, eines, kein, keine, keinen,
      mein, meine, meinen, meinem, dein, deine, sein, seine, seinen, seinem, seiner, ihre, ihren,
      ihrem, ihrer, unser, unsere, euer, dieser, diese, dieses, diesen, diesem, jeder, jede,
      jedes, jeden, jedem, alle, viele, einige, manche, beide
    ]).
word_list(preposition,
    [ ab, am, an, ans, auf, aus, 'außer', bei, beim, bis, durch, 'für', gegen, hinter, im, in,
      ins, mit, nach, neben, ohne, pro, seit, trotz, 'über', um, unter, vom, von, vor, 'während',
      wegen, zu, zum, zur, zwischen
    ]).
word_list(conjunction,
    [ und, oder, aber, denn, doch, sondern, sowie, dass, 'daß', weil, wenn, als, ob, obwohl,
      nachdem, bevor, falls, wie, bzw
    ]).
word_list(pronoun,
    [ ich, du, er, sie, es, wir, ihr, man, mir, mich, dir, dich, ihm, ihn, uns, euch, sich, wer,
      was, wen, wem, niemand, jemand, nichts, alles, dies
    ]).
word_list(auxiliary,
    [ ist, sind, war, waren, bin, bist, hat, haben, hatte, hatten, habe, hast, wird, werden,
      wurde, wurden, kann, 'können', konnte, muss, 'müssen', soll, sollen, will
    ]).
word_list(adverb,
    [ nicht, dann, da, dort, hier, so, nun, jetzt, heute, gestern, danach, dabei, damit, daher,
      darum, deshalb, dazu, davon, 'dafür', damals, 'später', auch, noch, nur, schon, wo, wann,
      warum, ja, nein, bitte, leider, 'außerdem', trotzdem, zuerst, zudem, also, bald, mehr, sehr,
      nie, vielleicht, 'anschließend', 'schließlich', inzwischen, seitdem, seither, vorher, zuvor,
      'früher', jedoch, allerdings, dennoch, deswegen, dadurch, darauf, daraufhin, darin, 'darüber',
      darunter, davor, dagegen, hinzu, insgesamt, 'natürlich', oft, manchmal, immer, erst, etwa,
      fast, ebenso, sonst, 'zunächst', zuletzt, bisher, 'übrigens', vermutlich, wahrscheinlich,
      genau, ganz, wieder, wieso
    ]).
word_list(month,
    [ januar, februar, 'märz', april, mai, juni, juli, august, september, oktober, november,
      dezember
    ]).
word_list(weekday, [montag, dienstag, mittwoch, donnerstag, freitag, samstag, sonntag]).
word_list(always_capital, [sie, ihr, ihre, ihren, ihrem, ihrer]).
word_list(pairing, [und, oder, bzw, sowie, bis]).
word_list(date_cue, [am, im, ab, bis, seit, vom, anfang, ende, mitte, jeden]).
word_list(year_cue,
    [ jahr, jahre, jahres, seit, anno, anfang, ende, mitte, 'frühjahr', 'frühling', sommer,
      herbst, winter, baujahr, jahrgang
    ]).
word_list(time_cue, [um, ab, gegen]).
word_list(score_cue,
    [ mit, steht, stand, endete, gewann, verlor, siegte, ergebnis, 'maßstab', 'verhältnis'
    ]).
word_list(clock_word, ['Uhr', h]).
word_list(also_time_of_day, [h]).
word_list(lasting_cue,
    [ dauert, dauern, dauerte, dauerten, dauer, fahrzeit, laufzeit, spielzeit, bestzeit, gehzeit
    ]).
word_list(hedge, [etwa, nur, genau, knapp, gut, rund, fast, 'über', unter, von, 'beträgt']).
word_list(ratio_cue, ['verhältnis', 'maßstab', quote, 'verdünnung', 'übersetzung']).
word_list(range_link, [bis, oder]).
word_list(range_opener, [zwischen]).
word_list(rate_noun,
    [ sekunde, minute, stunde, tag, nacht, woche, monat, jahr, person, kopf, 'stück', einwohner
    ]).
word_list(street_ending, ['straße', strasse, allee, gasse, damm, ufer]).
word_list(code_cue,
    [ plz, postleitzahl, pin, telefon, telefonnummer, rufnummer, fax, notruf, vorwahl,
      kontonummer, iban, isbn, code, 'wähle', 'wählen'
    ]).
word_list(code_link, [ist, lautet, die, sie, nummer]).
word_list(label,
    [ nummer, seite, kapitel, platz, gleis, raum, zimmer, klasse, linie, stufe, teil, band,
      absatz, artikel, paragraf, punkt, schritt, tabelle, abbildung, version, plan, vitamin, typ,
      gruppe, rang, folge, halle, tor
    ]).
word_list(roman_label,
    [ kapitel, teil, band, akt, abschnitt, artikel, anhang, phase, stufe, typ, klasse, hartz, sgb
    ]).
word_list(ruler,
    [ alexander, august, benedikt, elisabeth, elizabeth, ferdinand, franz, friedrich, georg, gregor,
      heinrich, johannes, joseph, karl, katharina, konrad, leo, leopold, ludwig, maximilian,
      napoleon, nikolaus, otto, paul, peter, philipp, pius, ramses, richard, rudolf, wilhelm,
      charles, albrecht, alfons, anna, christian, clemens, edward, eduard, felipe, george, gustav,
      harald, henry, innozenz, isabella, iwan, jakob, johann, johanna, julius, kleopatra,
      konstantin, lothar, louis, margrethe, maria, sixtus, urban
    ]).
word_list(ruler_title,
    [ 'könig', 'königin', kaiser, kaiserin, papst, zar, zarin, herzog, 'fürst', 'kurfürst', graf,
      sultan, pharao
    ]).
word_list(not_roman, [xxx, xx]).
word_list(ordinal_ending, [te, ter, tes, ten, tem, ste, ster, stes, sten, stem]).
word_list(acronym_ending, [s]).
word_list(before_apostrophe, [s, x, z, 'ß']).
word_list(clitic, [s, n, ne, nen, nem, ner]).
word_list(name_prefix, [mc, mac, de, di, du, la, le, van, von]).
word_list(inner_capital, ['In', 'Innen']).
word_list(spelled,
    [ usa, eu, ard, adac, agb, ag, aok, edv, ice, ihk, ic, ec, uk, un, usb, abs, 'spö', 'övp',
      oecd, ddr, asu, ai, it, abc
    ]).
word_list(always_spelled, [usb, url, usa, edv, eu]).
word_list(said_as_word,
    [ nato, nasa, uno, unesco, unicef, fifa, uefa, 'tüv', din, dax, aids, pin, ram, rom, sim, lan,
      ufo, 'bafög', youtube
    ]).
word_list(sound, [hm, m, mhm, pst, br, gr, sch, pf, ts, tz]).
word_list(onset,
    [ bl, br, ch, chr, dr, fl, fr, gl, gn, gr, kl, kn, kr, pf, pfl, pfr, ph, pl, pr, ps, rh, sch,
      schl, schm, schn, schr, schw, sk, sl, sp, spr, st, str, th, tr, zw
    ]).
word_list(coda,
    [ ch, ck, ff, hl, hm, hn, hr, lb, lch, ld, lf, lg, lk, ll, lm, ln, lsch, lz, mm, mp, mpf, nch,
      nd, nf, ng, nk, nn, nsch, nz, pf, pp, rb, rch, rd, rf, rg, rk, rl, rm, rn, rr, rsch, rz,
      sch, tsch, tz
    ]).
word_list(address_suffix,
    [ com, org, net, edu, gov, mil, int, info, biz, io, ai, app, dev, eu, uk, ca, au, de, nl, fr,
      ch, jp, cn, ru, tv, pdf, txt, doc, docx, xls, xlsx, ppt, pptx, csv, json, xml, html, htm,
      php, jpg, jpeg, png, gif, svg, mp, wav, zip, gz, tar, exe, py, js, pl, md, at
    ]).
word_list(unit_alone, [km, kg, cm, mm, 'kWh', qm]).
word_list(only_with_money,
    [ 'Million', 'Millionen', 'Milliarde', 'Milliarden', 'Billion', 'Billionen'
    ]).
word_list(only_apart, [s]).
word_list(closing, [usw, etc, 'v.Chr', 'n.Chr']).
word_list(measure,
    [ euro, dollar, mark, pfund, yen, cent, mann, 'stück', blatt, paar, kilo, gramm, kilogramm,
      watt, volt, grad, prozent, hektar, 'fuß', mal, jahr, kalorien, schuss
    ]).
word_list(money_word, ['Euro', 'Dollar', 'Franken', 'Mark']).

one_letter_word('à').

bound_prefix(_, _) :-
    fail.

letter_stem(a, ah).  letter_stem(b, beh).  letter_stem(c, zeh).  letter_stem(d, deh).
letter_stem(e, eh).  letter_stem(f, eff).  letter_stem(g, geh).  letter_stem(h, hah).
letter_stem(i, ih).  letter_stem(j, jott).  letter_stem(k, kah).  letter_stem(l, ell).
letter_stem(m, emm).  letter_stem(n, enn).  letter_stem(o, oh).  letter_stem(p, peh).
letter_stem(q, kuh).  letter_stem(r, err).  letter_stem(s, ess).  letter_stem(t, teh).
letter_stem(u, uh).  letter_stem(v, fau).  letter_stem(w, weh).  letter_stem(x, iks).
letter_stem(y, 'üpsilon').  letter_stem(z, zett).
