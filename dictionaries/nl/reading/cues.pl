:- encoding(utf8).
:- module(genie_nl_reading_cues,
          [ word_list/2, one_letter_word/1, bound_prefix/2, letter_stem/2
          ]).

/** <module> Dutch words that tell how their neighbours are read

docs/developing/reader.md says what each kind of fact means.
*/

word_list(determiner,
    [ de, het, een, deze, die, dit, dat, mijn, jouw, uw, zijn, haar, ons, onze, hun, elk, elke,
      ieder, iedere, geen, alle, veel, sommige, enkele, beide
    ]).
word_list(preposition,
    [ aan, achter, bij, binnen, boven, buiten, door, in, met, na, naar, naast, om, onder, op,
      over, per, rond, sinds, te, tegen, tijdens, tot, tussen, uit, van, vanaf, via, volgens,
      voor, zonder
    ]).
word_list(conjunction,
    [ en, of, maar, want, dus, omdat, als, toen, terwijl, hoewel, nadat, voordat, zodat, dan
    ]).
word_list(pronoun,
    [ ik, jij, je, u, hij, zij, ze, wij, we, jullie, men, er, mij, me, hem, hen, wie, wat, welke,
      niemand, iemand, iedereen, niets, alles
    ]).
word_list(auxiliary,
    [ 'is', ben, bent, was, waren, heb, hebt, heeft, hebben, had, hadden, wordt, worden, werd,
      werden, kan, kun, kunnen, kon, moet, moeten, zal, zullen, zou, wil, mag
    ]).
word_list(adverb,
    [ niet, wel, daar, hier, nu, zo, ook, nog, al, toch, daarna, daarom, daarbij, vandaag,
      gisteren, morgen, later, waar, wanneer, waarom, hoe, ja, nee, misschien, bovendien, echter,
      eerst, soms, nooit, erg
    ]).
word_list(month,
    [ januari, februari, maart, april, mei, juni, juli, augustus, september, oktober, november,
      december
    ]).
word_list(weekday, [maandag, dinsdag, woensdag, donderdag, vrijdag, zaterdag, zondag]).
word_list(always_capital, [u, uw]).
word_list(pairing, [en, of, tot]).
word_list(date_cue, [op, in, sinds, vanaf, tot, begin, eind, half, elke]).
word_list(year_cue,
    [ in, sinds, anno, jaar, begin, eind, medio, vanaf, voorjaar, najaar, zomer, winter
    ]).
word_list(time_cue, [om, vanaf, rond, omstreeks]).
word_list(clock_word, [uur, u, h]).
word_list(also_time_of_day, [uur, u, h]).
word_list(lasting_cue, [duurt, duren, duurde, duurden, duur, reistijd, speelduur, looptijd]).
word_list(hedge, [ongeveer, maar, slechts, precies, ruim, bijna, van, is, was]).
word_list(ratio_cue, [verhouding, schaal, verdunning]).
word_list(range_link, [tot, of, 'à']).
word_list(range_opener, [tussen]).
word_list(rate_noun,
    [ seconde, minuut, uur, dag, nacht, week, maand, jaar, persoon, stuk, inwoner
    ]).
word_list(street_ending, [straat, laan, weg, plein, gracht, kade, singel, dijk, steeg]).
word_list(code_cue,
    [ pincode, pin, code, bel, telefoon, telefoonnummer, fax, rekeningnummer, iban, isbn, bsn
    ]).
word_list(code_link, ['is', dan, nummer, naar, op]).
word_list(label,
    [ nummer, pagina, bladzijde, hoofdstuk, spoor, kamer, groep, klas, lijn, deel, artikel, punt,
      stap, tabel, figuur, versie, plan, vitamine, type, bijlage
    ]).
word_list(roman_label,
    [ hoofdstuk, deel, boek, bedrijf, artikel, bijlage, fase, type, klasse, wereldoorlog, wo,
      kabinet
    ]).
word_list(ruler,
    [ albert, alexander, benedictus, boudewijn, charles, elizabeth, filips, frederik, george,
      gregorius, hendrik, johannes, karel, leo, leopold, lodewijk, napoleon, otto, paulus, peter,
      pius, ramses, richard, willem
    ]).
word_list(ruler_title,
    [ koning, koningin, keizer, keizerin, paus, tsaar, prins, hertog, graaf, sultan, farao,
      stadhouder
    ]).
word_list(not_roman, [xxx, xx]).
word_list(ordinal_ending, [e, de, ste]).
word_list(acronym_ending, [s, tje, tjes, je, jes, er, ers, en]).
word_list(before_apostrophe, [s, x, z]).
word_list(clitic, [s, t, n, k, m, r, ns]).
word_list(name_prefix, [mc, mac, de, di, du, la, le, van, von]).
word_list(name_particle, [de, van, den, der, te]).
word_list(spelled,
    [ eu, usa, anwb, aow, cao, cda, ov, ing, nos, abn, ict, kro, ah, ai, it, om, uwv, wao, ehbo,
      vwo, hbo, mbo, vmbo, azc
    ]).
word_list(always_spelled,
    [ usb, url, cao, aow, ov, hbo, mbo, vmbo, vwo, ehbo, ict, eu, anwb, pvda, apk
    ]).
word_list(said_as_word,
    [ navo, nato, nasa, unesco, unicef, fifa, uefa, aids, pin, vara, avro, tros, hema, havo, ram,
      sim, youtube
    ]).
word_list(sound, [hm, m, mhm, pst, st, br, gr, pf, ts]).
word_list(onset,
    [ bl, br, ch, chr, dr, dw, fl, fr, gl, gr, kl, kn, kr, kw, pl, pr, ps, sch, schr, sf, sj, sl,
      sm, sn, sp, spl, spr, st, str, th, tj, tr, tw, vl, vr, wr, zw
    ]).
word_list(coda,
    [ ch, cht, jd, jf, jg, jk, jl, jm, jn, jp, ld, lf, lg, lk, lm, lp, md, mp, nd, ng, nk, rd, rf,
      rg, rk, rl, rm, rn, rp, gd, fd, wd, sch
    ]).
word_list(address_suffix,
    [ com, org, net, edu, gov, mil, int, info, biz, io, ai, app, dev, eu, uk, ca, au, de, nl, fr,
      ch, jp, cn, ru, tv, pdf, txt, doc, docx, xls, xlsx, ppt, pptx, csv, json, xml, html, htm,
      php, jpg, jpeg, png, gif, svg, mp, wav, zip, gz, tar, exe, py, js, pl, md, be
    ]).
word_list(unit_alone, [km, kg, cm, mm, 'kWh']).
word_list(only_with_money, [duizend, miljoen, miljard, biljoen]).
word_list(only_glued, [k, u]).
word_list(only_apart, [s, el]).
word_list(common_measure,
    [ meter, liter, kilo, kilogram, ton, minuut, seconde, dag, week, maand, eeuw, graad, lepel, kop,
      fles, euro, ui, citroen, appel
    ]).
word_list(money_word, [euro, dollar, gulden]).
word_list(stressed_e, ['dé', 'wé', 'zé', 'jé', 'mé', 'té']).

one_letter_word(u).  one_letter_word('à').

bound_prefix(_, _) :-
    fail.

letter_stem(a, aa).  letter_stem(b, bee).  letter_stem(c, cee).  letter_stem(d, dee).
letter_stem(e, ee).  letter_stem(f, ef).  letter_stem(g, gee).  letter_stem(h, haa).
letter_stem(i, ie).  letter_stem(j, jee).  letter_stem(k, kaa).  letter_stem(l, el).
letter_stem(m, em).  letter_stem(n, en).  letter_stem(o, oo).  letter_stem(p, pee).
letter_stem(q, kuu).  letter_stem(r, er).  letter_stem(s, es).  letter_stem(t, tee).
letter_stem(u, uu).  letter_stem(v, vee).  letter_stem(w, wee).  letter_stem(x, iks).
letter_stem(y, ij).  letter_stem(z, zet).
