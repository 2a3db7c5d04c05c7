:- encoding(utf8).
:- module(genie_de_spelling,
          [ spelling/4, letter_class/2, vowel_letter/4, stressed_ending/2, weak_ending/1,
            weak_prefix/1, english_spelling/2, german_spelling/1
          ]).

/** <module> German spelling, for words that no analysis reaches: mostly names and loans */

%!  spelling(?Letters, ?Conditions:list, ?Sounds:list, ?Rule) is nondet.
%
%   In the notation of prolog/genie/lang/common/spelling_rules.pl. Besides phones the sounds are
%   single(Letter) for a vowel whose length depends on its place, long(Letter), and `short`,
%   which shows that the vowel before is short.

spelling(aa,    [], [long(a)], plain).
spelling(ae,    [before([consonant])], [long('ä')], plain).
spelling(ah,    [before([consonant, #])], [long(a)], plain).
spelling(ai,    [], ['aɪ'], plain).
spelling(ay,    [], ['aɪ'], plain).
spelling(au,    [], ['aʊ'], plain).
spelling(a,     [], [single(a)], plain).
spelling('äu',  [], ['ɔʏ'], plain).
spelling('äh',  [], [long('ä')], plain).
spelling('ä',   [], [single('ä')], plain).
spelling(bb,    [], [short, b], plain).
spelling(b,     [], [b], plain).
spelling(chs,   [after([vowel])], [short, k, s], plain).
spelling(ch,    [after([#]), before([front])], ['ç'], plain).
spelling(ch,    [after([#]), before([consonant])], [k], plain).
spelling(ch,    [after([#])], ['ʃ'], plain).
spelling(ch,    [after([eu, 'äu'])], [short, 'ç'], plain).
spelling(ch,    [after([a, o, u])], [short, x], plain).
spelling(ch,    [], [short, 'ç'], plain).
spelling(ck,    [], [short, k], plain).
spelling(cc,    [before([front])], [short, 'tʃ'], plain).
spelling(cc,    [], [short, k], plain).
spelling(cz,    [], ['tʃ'], plain).
spelling(c,     [before([front])], [ts], plain).
spelling(c,     [], [k], plain).
spelling('ç',   [], [s], plain).
spelling(dt,    [], [short, t], plain).
spelling(dd,    [], [short, d], plain).
spelling(dsch,  [], ['dʒ'], plain).
spelling(d,     [], [d], plain).
spelling(eaux,  [before([#])], [long(o)], plain).
spelling(eau,   [], [long(o)], plain).
spelling(ee,    [], [long(e)], plain).
spelling(eh,    [], [long(e)], plain).
spelling(ei,    [], ['aɪ'], plain).
spelling(ey,    [after([l, n, s]), before([#])], [single(i)], plain).
spelling(ey,    [], ['aɪ'], plain).
spelling(eur,   [after([consonant])], [long('ö'), 'ʁ'], plain).
spelling(eu,    [], ['ɔʏ'], plain).
spelling(e,     [], [single(e)], plain).
spelling('ée',  [], [long(e)], plain).
spelling('é',   [], [long(e)], plain).
spelling(ff,    [], [short, f], plain).
spelling(f,     [], [f], plain).
spelling(gg,    [], [short, 'ɡ'], plain).
spelling(gh,    [], ['ɡ'], plain).
spelling(g,     [], ['ɡ'], plain).
spelling(h,     [before([vowel])], [h], plain).
spelling(h,     [], [], plain).
spelling(ieh,   [], [long(i)], plain).
spelling(ie,    [], [long(i)], plain).
spelling(ih,    [before([consonant, #])], [long(i)], plain).
spelling(ig,    [after([consonant]), before([#])], [single(i), short, 'ç'], plain).
spelling(i,     [after([consonant]), before([a, o, u, 'ö'])], [j], plain).
spelling(i,     [], [single(i)], plain).
spelling(j,     [], [j], plain).
spelling(kk,    [], [short, k], plain).
spelling(kh,    [], [k], plain).
spelling(k,     [], [k], plain).
spelling(ll,    [], [short, l], plain).
spelling(l,     [], [l], plain).
spelling(mc,    [after([#])], [m, 'ə', k], plain).
spelling(mm,    [], [short, m], plain).
spelling(m,     [], [m], plain).
spelling(nn,    [], [short, n], plain).
spelling(ng,    [before([a, o])], ['ŋ', 'ɡ'], plain).
spelling(ng,    [after([vowel])], [short, 'ŋ'], plain).
spelling(nck,   [after([vowel])], ['ŋ', k], plain).
spelling(n,     [after([vowel]), before([k])], ['ŋ'], plain).
spelling(n,     [], [n], plain).
spelling('ñ',   [], [n, j], plain).
spelling(oo,    [], [long(o)], plain).
spelling(oe,    [before([consonant])], [long('ö')], plain).
spelling(oh,    [before([consonant, #])], [long(o)], plain).
spelling(oi,    [], ['ɔʏ'], plain).
spelling(oy,    [], ['ɔʏ'], plain).
spelling(o,     [after([i]), before([n])], [long(o)], plain).
spelling(ou,    [], [single(u)], plain).
spelling(ow,    [after([h]), before([#])], [single(o), short, f], plain).
spelling(ow,    [after([consonant]), before([#])], [single(o)], plain).
spelling(o,     [], [single(o)], plain).
spelling('öh',  [], [long('ö')], plain).
spelling('ö',   [], [single('ö')], plain).
spelling(pf,    [], [short, pf], plain).
spelling(ph,    [], [f], plain).
spelling(pp,    [], [short, p], plain).
spelling(p,     [], [p], plain).
spelling(que,   [before([#])], [k], plain).
spelling(qu,    [before([vowel])], [k, v], plain).
spelling(q,     [], [k], plain).
spelling(rr,    [], [short, 'ʁ'], plain).
spelling(rh,    [after([#])], ['ʁ'], plain).
spelling(r,     [], ['ʁ'], plain).
spelling(sch,   [], [short, 'ʃ'], plain).
spelling(sh,    [after([#])], ['ʃ'], plain).
spelling(sh,    [after([vowel])], [short, 'ʃ'], plain).
spelling(ss,    [], [short, s], plain).
spelling(sz,    [], [s], plain).
spelling(stedt, [], ['ʃ', t, single(e), short, t], plain).
spelling(stett, [before([e])], ['ʃ', t, single(e), short, t], plain).
spelling('städt', [], ['ʃ', t, single('ä'), short, t], plain).
spelling(s,     [after([#]), before([p, t])], ['ʃ'], plain).
spelling(s,     [after([#]), before([vowel])], [z], plain).
spelling(s,     [after([vowel, sonorant]), before([vowel])], [z], plain).
spelling(s,     [], [s], plain).
spelling('ß',   [], [s], plain).
spelling(tsch,  [], [short, 'tʃ'], plain).
spelling(tch,   [], [short, 'tʃ'], plain).
spelling(ti,    [before([a, o, u, 'ö'])], [ts, j], plain).
spelling(tz,    [], [short, ts], plain).
spelling(ts,    [], [short, ts], plain).
spelling(tt,    [], [short, t], plain).
spelling(th,    [], [t], plain).
spelling(t,     [], [t], plain).
spelling(ue,    [after([consonant]), before([consonant])], [single('ü')], plain).
spelling(uh,    [before([consonant, #])], [long(u)], plain).
spelling(u,     [], [single(u)], plain).
spelling('üh',  [], [long('ü')], plain).
spelling('ü',   [], [single('ü')], plain).
spelling(v,     [after([#]), before([e, o])], [f], plain).
spelling(v,     [], [v], plain).
spelling(w,     [], [v], plain).
spelling(x,     [], [k, s], plain).
spelling(y,     [after([#]), before([vowel])], [j], plain).
spelling(y,     [before([#])], [single(i)], plain).
spelling(y,     [before([vowel])], [j], plain).
spelling(y,     [], [single('ü')], plain).
spelling(zz,    [], [short, ts], plain).
spelling(z,     [], [ts], plain).

%!  letter_class(?Name, ?Letters:list) is nondet.

letter_class(vowel,     [a, e, i, o, u, y, 'ä', 'ö', 'ü', 'é']).
letter_class(front,     [e, i, y, 'ä', 'é']).
letter_class(sonorant,  [l, m, n, r]).
letter_class(consonant, [b, c, d, f, g, h, j, k, l, m, n, p, q, r, s, t, v, w, x, z,
                         'ç', 'ñ', 'ß']).

%!  vowel_letter(?Letter, ?Long, ?Open, ?Short) is nondet.
%
%   Its sound when long, in an open syllable without stress, and when short.

vowel_letter(a,   'aː', a,   a).
vowel_letter(e,   'eː', e,   'ɛ').
vowel_letter(i,   'iː', i,   'ɪ').
vowel_letter(o,   'oː', o,   'ɔ').
vowel_letter(u,   'uː', u,   'ʊ').
vowel_letter('ä', 'ɛː', 'ɛ', 'ɛ').
vowel_letter('ö', 'øː', 'ø', 'œ').
vowel_letter('ü', 'yː', y,   'ʏ').

%!  stressed_ending(?Ending, ?FromEnd) is nondet.
%
%   Endings of loans that fix the stress on this syllable, counted from their end.

stressed_ending(ismus, 2). stressed_ending(istin, 2). stressed_ending(iker, 3).
stressed_ending(ierung, 2). stressed_ending(ierend, 2). stressed_ending(ierte, 2).
stressed_ending(iert, 1). stressed_ending(ier, 1). stressed_ending(isch, 2).
stressed_ending(ion, 1). stressed_ending('tät', 1). stressed_ending(ist, 1).
stressed_ending(ant, 1). stressed_ending(ent, 1). stressed_ending(anz, 1).
stressed_ending(enz, 1). stressed_ending(eur, 1). stressed_ending('ös', 1).
stressed_ending('är', 1). stressed_ending(iv, 1). stressed_ending(ell, 1).
stressed_ending(ett, 1). stressed_ending(al, 1). stressed_ending(at, 1).
stressed_ending(ie, 1). stressed_ending(erei, 1). stressed_ending(elei, 1).
stressed_ending(ur, 1). stressed_ending(id, 1). stressed_ending(it, 1). stressed_ending(ol, 1).
stressed_ending(om, 1). stressed_ending(log, 1). stressed_ending(graf, 1).
stressed_ending(graph, 1). stressed_ending(skop, 1). stressed_ending(ose, 2).
stressed_ending(ine, 2). stressed_ending(ade, 2). stressed_ending(age, 2).
stressed_ending(ese, 2). stressed_ending(aner, 2). stressed_ending(ator, 2).
stressed_ending(abel, 2). stressed_ending(esk, 1). stressed_ending('é', 1).
stressed_ending(eau, 1). stressed_ending(ik, 2).
stressed_ending(a, 2). stressed_ending(o, 2). stressed_ending(i, 2). stressed_ending(us, 2).
stressed_ending(um, 2). stressed_ending(is, 2). stressed_ending(os, 2). stressed_ending(as, 2).

%!  weak_ending(?Ending) is nondet.
%
%   Inflections that may follow a stressed ending.

weak_ending(''). weak_ending(e). weak_ending(en). weak_ending(er). weak_ending(es).
weak_ending(em). weak_ending(n). weak_ending(s).

%!  weak_prefix(?Prefix) is nondet.
%
%   In a longer word the stress follows these.

weak_prefix(be). weak_prefix(ge). weak_prefix(ver). weak_prefix(zer). weak_prefix(ent).

%!  english_spelling(?Place, ?Letters) is nondet.
%!  german_spelling(?Letters) is nondet.
%
%   Letters that show a name to be English, and letters that show that it is not.

english_spelling(start, sh). english_spelling(start, wh). english_spelling(start, wr).
english_spelling(start, mc). english_spelling(start, cr). english_spelling(start, ji).
english_spelling(start, jef). english_spelling(start, cha).
english_spelling(anywhere, ea). english_spelling(anywhere, oo). english_spelling(anywhere, ee).
english_spelling(anywhere, gh). english_spelling(anywhere, tch).
english_spelling(anywhere, dg). english_spelling(anywhere, owe). english_spelling(anywhere, own).
english_spelling(end, y). english_spelling(end, ce). english_spelling(end, sh).
english_spelling(end, son). english_spelling(end, ton). english_spelling(end, ew).
english_spelling(end, ve). english_spelling(end, ford). english_spelling(end, well).

german_spelling(sch). german_spelling(tz). german_spelling(pf). german_spelling(sky).
german_spelling(cz). german_spelling(rz).
