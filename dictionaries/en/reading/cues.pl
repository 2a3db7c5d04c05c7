:- encoding(utf8).
:- module(genie_en_reading_cues,
          [ word_list/2, one_letter_word/1, bound_prefix/2, letter_stem/2
          ]).

/** <module> English words that tell how their neighbours are read

docs/developing/reader.md says what each kind of fact means.
*/

word_list(determiner,
    [ a, an, the, this, that, these, those, my, your, his, her, its, our, their, each, every,
      some, any, no, another, both, either, neither, such
    ]).
word_list(preposition,
    [ of, in, on, at, to, for, from, by, with, without, about, above, across, after, against,
      along, among, around, 'as', before, behind, below, beside, between, beyond, despite, during,
      into, like, near, onto, over, per, since, than, through, toward, towards, under, until,
      upon, via, within
    ]).
word_list(conjunction,
    [ and, or, but, nor, so, yet, because, although, though, if, unless, when, while, whereas,
      whether, where, which
    ]).
word_list(pronoun,
    [ i, you, he, she, it, we, they, me, him, us, them, there, here, who, whom, whose, what, that,
      nobody, nothing, everyone, everybody, everything, someone, somebody, something, anyone, let
    ]).
word_list(auxiliary,
    [ am, 'is', are, was, were, be, been, has, have, had, do, does, did, can, could, will, would,
      shall, should, must, might, 'don\'t', 'doesn\'t', 'didn\'t', 'isn\'t', 'aren\'t', 'wasn\'t',
      'can\'t', 'won\'t'
    ]).
word_list(adverb,
    [ not, then, now, how, why, however, also, still, thus, later, soon, today, yesterday,
      tomorrow, meanwhile, instead, perhaps, maybe, please, yes, all, many, most, more, only,
      just, even, afterwards, finally, next, sometimes, always, never, thanks, up, out, off
    ]).
word_list(month,
    [ january, february, march, april, may, june, july, august, september, october, november,
      december
    ]).
word_list(weekday, [monday, tuesday, wednesday, thursday, friday, saturday, sunday]).
word_list(always_capital, [i, 'i\'m', 'i\'ll', 'i\'ve', 'i\'d']).
word_list(pairing, [and, or]).
word_list(after_letter, [is, was, has, to, of, in]).
word_list(before_letter, [a, an]).
word_list(subject_pronoun, [i, you, he, she, it, we, they]).
word_list(firm_ending, ['Incorporated', 'Limited', 'Corporation', 'Company']).
word_list(place_initials, ['US', 'USA', 'UK', 'EU', 'UN', 'UAE', 'USSR', 'DC', 'LA', 'NY', 'NYC']).
word_list(institution,
    [ army, navy, marines, military, senate, congress, parliament, government, president, embassy,
      ambassador, treasury, mint, constitution, capitol, census, open, championship, council,
      commission, charter
    ]).
word_list(answer_cue, [say, says, said, answer, answered, replied, vote, voted]).
word_list(after_amount,
    [ last, worth, less, extra, cash, back, apiece, total, plus, minus, left, right, short, long,
      ago, away, apart, ahead, past, down, due, north, south, east, west, tonight, daily, weekly,
      monthly, yearly, may, well, home, times, nights, weekdays, weekends
    ]).
word_list(before_clause, [that, some, another, every]).
word_list(duration_cue, [wait, waited, take, takes, took, every, after, within, lasts, lasted]).
word_list(key_cue, [press, pressed, hit, type, dial, enter, tap, the, a, an]).
word_list(serial_cue, [order, number, invoice, reference, ticket, tracking, case, receipt]).
word_list(deadline_cue, [by, due, from, to, before, after, through, till, for, dated]).
word_list(numbered_name,
    [ apollo, gemini, saturn, vatican, pentium, rambo, shrek, zelda, ariane, artemis, viking,
      mac, schedule, annex
    ]).
word_list(also_a_name, [will, more, still, just, so, he, do]).
word_list(also_an_acronym, [iv]).
word_list(also_a_word, [march, may, august]).
word_list(date_cue, [on, in, since, until, last, next, every, early, late]).
word_list(year_cue,
    [ in, since, until, till, by, from, before, after, during, circa, year, late, early, mid,
      spring, summer, autumn, fall, winter, the
    ]).
word_list(time_cue, [at]).
word_list(clock_word, ['o\'clock']).
word_list(day_half, [am, 'AM', 'a.m.', 'a.m', 'A.M.', pm, 'PM', 'p.m.', 'p.m', 'P.M.']).
word_list(also_time_of_day, [hours, hrs, 'hrs.', h]).
word_list(lasting_cue, [lasts, lasted, lasting, takes, took, duration, runtime]).
word_list(hedge, [about, around, only, just, exactly, nearly, almost, over, under, is, was, of]).
word_list(ratio_cue, [ratio, ratios, scale, odds, dilution, diluted, gearing]).
word_list(range_link, [to, or]).
word_list(range_opener, [between]).
word_list(rate_noun,
    [ second, minute, hour, day, night, week, month, year, person, head, capita, piece, unit, mile,
      acre
    ]).
word_list(street_kind,
    [ st, street, ave, av, avenue, rd, road, blvd, boulevard, dr, drive, ln, lane, way, ct, court,
      pl, place, sq, square, hwy, highway, pkwy, parkway, terrace, circle
    ]).
word_list(street_name, [broadway, main]).
word_list(code_cue,
    [ zip, postcode, code, pin, dial, call, phone, telephone, fax, extension, account, id, isbn,
      serial
    ]).
word_list(code_link, ['is', was, number, me, us, at, on]).
word_list(paired_cue, [room, flight, route, highway, suite, apartment, boeing]).
word_list(label,
    [ plan, vitamin, type, grade, class, group, option, appendix, section, exhibit, figure,
      'table', point, letter, size, model, series, gate, room, page, chapter, step, version,
      hepatitis, team, row, block, line, item
    ]).
word_list(roman_label,
    [ chapter, part, volume, book, act, scene, section, article, title, appendix, phase, stage,
      type, class, level, grade, war, bowl, episode, psalm, canto, mark, 'table', figure, plate,
      division
    ]).
word_list(ruler,
    [ alexander, alfonso, benedict, boniface, carlos, catherine, charles, christian, clement,
      constantine, edward, elizabeth, felipe, ferdinand, francis, frederick, george, gregory,
      gustav, harald, henry, innocent, ivan, james, john, leo, leopold, louis, mary, napoleon,
      nicholas, otto, paul, peter, philip, pius, ramses, richard, robert, urban, victor, wilhelm,
      william
    ]).
word_list(ruler_title,
    [ king, queen, pope, emperor, empress, tsar, czar, prince, princess, duke, sultan, pharaoh,
      kaiser
    ]).
word_list(not_roman, [xxx, xx]).
word_list(ordinal_ending, [st, nd, rd, th]).
word_list(acronym_ending, [s]).
word_list(before_apostrophe, [s, in]).
word_list(clitic, [em, tis, twas, til, cause, bout, n]).
word_list(name_prefix, [mc, mac, de, di, du, la, le, van, von, fitz]).
word_list(spelled,
    [ us, it, who, ai, ceo, cia, doa, eta, ira, led, usa, usb, url, api, abs, ad, uk, un, eu, id,
      ufo, uae, ucla, aaa, atm, dui, faq, irs, iou, la, oecd, ieee, usda, usaf, ncaa, naacp, espn,
      ymca, aclu, hiv, suv, diy, fyi, ios, os
    ]).
word_list(always_spelled, [usb, url, api, faq, cpu, gpu, usa, uk, bbc, fbi, diy, eu]).
word_list(said_as_word,
    [ nato, nasa, unesco, unicef, opec, fifa, aids, covid, ram, rom, pin, gif, sim, lan, ok, co,
      youtube
    ]).
word_list(sound, [hm, m, mhm, sht, br, gr, z, pf, pft, tsk, nth, hmphh, cwm]).
word_list(onset,
    [ bl, br, ch, chr, cl, cr, dr, dw, fl, fr, gh, gl, gn, gr, kl, kn, kr, ph, pl, pr, ps, rh, sc,
      sch, scr, sh, shr, sk, sl, sm, sn, sp, spl, spr, sq, st, str, sw, th, thr, tr, tw, wh, wr
    ]).
word_list(coda,
    [ ch, ck, ff, gh, ght, gn, lb, lch, ld, lf, lk, ll, lm, lp, lth, mb, mn, mp, nc, nch, nd, ng,
      ngth, nk, nn, nth, ph, rb, rc, rch, rd, rf, rg, rk, rl, rld, rm, rn, rp, rr, rsh, rth, sh,
      sk, sm, sp, tch, th, wd, wk, wl, wn, wth, zz
    ]).
word_list(address_suffix,
    [ com, org, net, edu, gov, mil, int, info, biz, io, ai, app, dev, eu, uk, ca, au, de, nl, fr,
      ch, jp, cn, ru, tv, pdf, txt, doc, docx, xls, xlsx, ppt, pptx, csv, json, xml, html, htm,
      php, jpg, jpeg, png, gif, svg, mp, wav, zip, gz, tar, exe, py, js, pl, md, co
    ]).
word_list(time_zone, [eastern, central, mountain, pacific, greenwich]).
word_list(unit_alone, [ft, km, kg, cm, mm, mph, 'kWh', 'kHz', 'MHz', 'GHz', 'Hz', lbs, ml, mg]).
word_list(only_with_money,
    [ m, 'M', b, 'B', 'T', 'K', thousand, million, 'Million', billion, 'Billion', trillion,
      'Trillion'
    ]).
word_list(only_glued, [in, k, pt, t, mo]).
word_list(only_apart, [s, 'J']).
word_list(plural_noun, [people, men, women, children, feet, police, staff, cattle, sheep]).

one_letter_word(a).  one_letter_word(i).

bound_prefix(re, ree).  bound_prefix(de, dee).  bound_prefix(bi, bye).

% The lexicon has each letter with its ending.
letter_stem(Letter, Letter).
