:- encoding(utf8).
:- module(genie_de_spelling,
          [ grapheme/5, vowel_letter/4, stressed_ending/2, weak_ending/1, english_spelling/2,
            german_spelling/1
          ]).

/** <module> German spelling, for words that no analysis reaches: mostly names and loans */

%!  grapheme(?First, ?Rest:list, ?Left, ?Right, ?Sounds:list) is nondet.
%
%   The letters [First|Rest] between the contexts Left and Right; the first fact that fits wins.
%   A context is any, edge, vowel, consonant, back (a, o, u, au), front (e, i, ä, y), closed
%   (no vowel), voiced (a vowel, l, m, n or r), or a list of letters.
%   A sound is a consonant, v(Letter) for a vowel whose length depends on its place, long(Letter),
%   fixed(Ipa), or `short`, which shows that the vowel before is short.

grapheme(a, [a], any, any, [long(a)]).
grapheme(a, [e], any, consonant, [long('ä')]).
grapheme(a, [h], any, closed, [long(a)]).
grapheme(a, [i], any, any, [fixed('aɪ')]).
grapheme(a, [y], any, any, [fixed('aɪ')]).
grapheme(a, [u], any, any, [fixed('aʊ')]).
grapheme('ä', [u], any, any, [fixed('ɔʏ')]).
grapheme('ä', [h], any, any, [long('ä')]).
grapheme(b, [b], any, any, [short, b]).
grapheme(b, [], any, any, [b]).
grapheme(c, [h, s], vowel, any, [short, k, s]).
grapheme(c, [h], edge, front, ['ç']).
grapheme(c, [h], edge, consonant, [k]).
grapheme(c, [h], edge, any, ['ʃ']).
grapheme(c, [h], back, any, [short, x]).
grapheme(c, [h], any, any, [short, 'ç']).
grapheme(c, [k], any, any, [short, k]).
grapheme(c, [c], any, front, [short, 'tʃ']).
grapheme(c, [c], any, any, [short, k]).
grapheme(c, [z], any, any, ['tʃ']).
grapheme(c, [], any, front, [ts]).
grapheme(c, [], any, any, [k]).
grapheme('ç', [], any, any, [s]).
grapheme(d, [t], any, any, [short, t]).
grapheme(d, [d], any, any, [short, d]).
grapheme(d, [s, c, h], any, any, ['dʒ']).
grapheme(d, [], any, any, [d]).
grapheme(e, [a, u, x], any, edge, [long(o)]).
grapheme(e, [a, u], any, any, [long(o)]).
grapheme(e, [e], any, any, [long(e)]).
grapheme(e, [h], any, any, [long(e)]).
grapheme(e, [i], any, any, [fixed('aɪ')]).
grapheme(e, [y], [l, n, s], edge, [v(i)]).
grapheme(e, [y], any, any, [fixed('aɪ')]).
grapheme(e, [u, r], consonant, any, [long('ö'), 'ʁ']).
grapheme(e, [u], any, any, [fixed('ɔʏ')]).
grapheme('é', [e], any, any, [long(e)]).
grapheme('é', [], any, any, [long(e)]).
grapheme(f, [f], any, any, [short, f]).
grapheme(f, [], any, any, [f]).
grapheme(g, [g], any, any, [short, 'ɡ']).
grapheme(g, [h], any, any, ['ɡ']).
grapheme(g, [], any, any, ['ɡ']).
grapheme(h, [], any, vowel, [h]).
grapheme(h, [], any, any, []).
grapheme(i, [e, h], any, any, [long(i)]).
grapheme(i, [e], any, any, [long(i)]).
grapheme(i, [h], any, closed, [long(i)]).
grapheme(i, [g], consonant, edge, [v(i), short, 'ç']).
grapheme(i, [], consonant, [a, o, u, 'ö'], [j]).
grapheme(j, [], any, any, [j]).
grapheme(k, [k], any, any, [short, k]).
grapheme(k, [h], any, any, [k]).
grapheme(k, [], any, any, [k]).
grapheme(l, [l], any, any, [short, l]).
grapheme(l, [], any, any, [l]).
grapheme(m, [c], edge, any, [m, fixed('ə'), k]).
grapheme(m, [m], any, any, [short, m]).
grapheme(m, [], any, any, [m]).
grapheme(n, [n], any, any, [short, n]).
grapheme(n, [g], any, [a, o], ['ŋ', 'ɡ']).
grapheme(n, [g], vowel, any, [short, 'ŋ']).
grapheme(n, [c, k], vowel, any, ['ŋ', k]).
grapheme(n, [], vowel, [k], ['ŋ']).
grapheme(n, [], any, any, [n]).
grapheme('ñ', [], any, any, [n, j]).
grapheme(o, [o], any, any, [long(o)]).
grapheme(o, [e], any, consonant, [long('ö')]).
grapheme(o, [h], any, closed, [long(o)]).
grapheme(o, [i], any, any, [fixed('ɔʏ')]).
grapheme(o, [y], any, any, [fixed('ɔʏ')]).
grapheme(o, [], [i], [n], [long(o)]).
grapheme(o, [u], any, any, [v(u)]).
grapheme(o, [w], [h], edge, [v(o), short, f]).
grapheme(o, [w], consonant, edge, [v(o)]).
grapheme('ö', [h], any, any, [long('ö')]).
grapheme(p, [f], any, any, [short, pf]).
grapheme(p, [h], any, any, [f]).
grapheme(p, [p], any, any, [short, p]).
grapheme(p, [], any, any, [p]).
grapheme(q, [u, e], any, edge, [k]).
grapheme(q, [u], any, vowel, [k, v]).
grapheme(q, [], any, any, [k]).
grapheme(r, [r], any, any, [short, 'ʁ']).
grapheme(r, [h], edge, any, ['ʁ']).
grapheme(r, [], any, any, ['ʁ']).
grapheme(s, [c, h], any, any, [short, 'ʃ']).
grapheme(s, [h], edge, any, ['ʃ']).
grapheme(s, [h], vowel, any, [short, 'ʃ']).
grapheme(s, [s], any, any, [short, s]).
grapheme(s, [z], any, any, [s]).
grapheme(s, [t, e, d, t], any, any, ['ʃ', t, v(e), short, t]).
grapheme(s, [t, e, t, t], any, [e], ['ʃ', t, v(e), short, t]).
grapheme(s, [t, 'ä', d, t], any, any, ['ʃ', t, v('ä'), short, t]).
grapheme(s, [], edge, [p, t], ['ʃ']).
grapheme(s, [], edge, vowel, [z]).
grapheme(s, [], voiced, vowel, [z]).
grapheme(s, [], any, any, [s]).
grapheme('ß', [], any, any, [s]).
grapheme(t, [s, c, h], any, any, [short, 'tʃ']).
grapheme(t, [c, h], any, any, [short, 'tʃ']).
grapheme(t, [i], any, [a, o, u, 'ö'], [ts, j]).
grapheme(t, [z], any, any, [short, ts]).
grapheme(t, [s], any, any, [short, ts]).
grapheme(t, [t], any, any, [short, t]).
grapheme(t, [h], any, any, [t]).
grapheme(t, [], any, any, [t]).
grapheme(u, [e], consonant, consonant, [v('ü')]).
grapheme(u, [h], any, closed, [long(u)]).
grapheme('ü', [h], any, any, [long('ü')]).
grapheme(v, [], edge, [e, o], [f]).
grapheme(v, [], any, any, [v]).
grapheme(w, [], any, any, [v]).
grapheme(x, [], any, any, [k, s]).
grapheme(y, [], edge, vowel, [j]).
grapheme(y, [], any, edge, [v(i)]).
grapheme(y, [], any, vowel, [j]).
grapheme(y, [], any, any, [v('ü')]).
grapheme(z, [z], any, any, [short, ts]).
grapheme(z, [], any, any, [ts]).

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
