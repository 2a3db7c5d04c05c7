:- encoding(utf8).
:- module(genie_syrub_word_facts,
          [function_word/2, ending/1, decisive_ending/2, end_grapheme/4, class_group/2]).
:- use_module(library(lists), [member/2]).
:- discontiguous term_expansion/2.

/** <module> SYRUB's lists of function words and of end graphemes

The paper describes both lists and prints only the endings -er and -el. The entries are ours.
*/

%!  class_group(?Class, ?Group) is nondet.
%
%   The classes of content words. Every other class is one of function words.

class_group(noun, nominal). class_group(adjective, nominal). class_group(not_verb, nominal).
class_group(numeral, nominal). class_group(verb, verbal). class_group(unclassified, verbal).
class_group(adverb, verbal).

%!  function_word(?Key, ?Class) is nondet.

term_expansion(function_words(Class, Keys), Facts) :-
    findall(function_word(Key, Class), member(Key, Keys), Facts).
term_expansion(declined(Class, Stems), Facts) :-
    findall(function_word(Key, Class),
            ( member(Stem, Stems),
              member(Ending, [e, em, en, er, es]),
              atom_concat(Stem, Ending, Key)
            ),
            Facts).

function_words(article, [der, die, das, dem, den, ein, eine, einem, einen, einer]).
function_words(genitive_article, [des, eines]).
function_words(determiner, [mein, dein, kein, unser, euer, dessen, deren]).
declined(determiner,
         [all, dein, dies, eur, ihr, jed, jen, kein, manch, mein, sein, solch, unser, welch]).
function_words(pronoun,
               [ ich, du, er, sie, es, wir, ihr, mich, dich, sich, uns, euch, mir, dir, ihm, ihn,
                 ihnen, man, denen, dies, jemand, etwas
               ]).
function_words(preposition,
               [ ab, am, an, ans, auf, aufs, aus, 'außer', bei, beim, bis, durch, 'für', 'fürs',
                 gegen, 'gegenüber', hinter, im, in, ins, mit, nach, neben, ohne, pro, seit, statt,
                 trotz, 'über', um, unter, vom, von, vor, wegen, zu, zum, zur, zwischen
               ]).
function_words(conjunction,
               [aber, als, denn, doch, oder, sondern, sowie, und, entweder, weder, sowohl]).
function_words(subjunction,
               [ bevor, da, damit, dass, 'daß', falls, indem, nachdem, ob, obwohl, sobald, sodass,
                 'während', weil, wenn
               ]).
function_words(question_word,
               [wann, warum, was, wem, wen, wer, weshalb, wessen, wie, wieso, wo, woher, wohin]).
function_words(auxiliary,
               [ bin, bist, ist, sind, seid, sein, war, warst, waren, sei, seien, 'wäre', 'wären',
                 gewesen, habe, hast, hat, haben, habt, hatte, hatten, 'hätte', 'hätten', werde,
                 wirst, wird, werden, werdet, wurde, wurden, 'würde', 'würden', worden
               ]).
function_words(modal,
               [ kann, kannst, 'können', 'könnt', konnte, konnten, 'könne', 'könnte', 'könnten',
                 muss, 'muß', musst, 'müssen', 'müsse', musste, mussten, darf, darfst, 'dürfen',
                 durfte, 'dürfte', soll, sollst, sollen, sollte, sollten, will, willst, wollen,
                 wollte, wollten, mag, 'möchte', 'möchten'
               ]).
function_words(particle,
               [ also, auch, dann, eben, etwa, ja, mal, nicht, noch, nun, nur, schon, sehr, so,
                 sogar, wohl, zwar
               ]).
function_words(adverb,
               [ bald, bereits, bisher, dabei, 'dafür', daher, danach, darauf, davon, dazu,
                 deshalb, dort, fast, ganz, gern, gerne, gestern, heute, hier, immer, jedoch,
                 jetzt, kaum, leider, mehr, morgen, nie, oben, oft, selbst, unten, weg, weiter,
                 wieder, 'zurück', zusammen
               ]).

%!  ending(?Ending) is nondet.
%
%   What may be cut off a word, longest first.

ending(eten). ending(ten). ending(ete). ending(est). ending(ern). ending(te). ending(st).
ending(et). ending(en). ending(em). ending(er). ending(es). ending(e). ending(n). ending(s).
ending(t). ending('').

%!  decisive_ending(?Ending, ?Class) is nondet.

decisive_ending(el, noun).
decisive_ending(er, not_verb).
decisive_ending(em, adjective).
decisive_ending(es, not_verb).

%!  end_grapheme(?Graphemes, ?Context, ?Endings:list, ?Class) is nondet.
%
%   A word that ends in Graphemes and one of Endings is of this Class. Context is what must
%   come before: any, vowel, consonant, or syllable for a vowel anywhere earlier.

term_expansion(end_graphemes(Class, Context, Endings, All), Facts) :-
    findall(end_grapheme(Graphemes, Context, Endings, Class), member(Graphemes, All), Facts).

end_graphemes(noun, syllable, ['', en], [ung, heit, keit, schaft, 'tät', ion, enz, anz, ik, erei]).
end_graphemes(noun, syllable, ['', e, en, s, es, n],
              [ling, nis, niss, tum, ment, eur, 'är', ismus, um, or, ant, ent, ist, ur, at, ie]).
end_graphemes(noun, syllable, ['', s], [lein, in, innen, a, o, i, y, on, an, us, is, ar, ier]).
end_graphemes(noun, any, ['', e, en, es, s, ern],
              [ jahr, tag, zeit, land, stadt, haus, mann, frau, kind, welt, rat, amt, ort, punkt,
                werk, raum, platz, satz, bild, geld, hof, staat, markt, dienst, preis, kraft, gang,
                grund, 'straß', woch, stund, mensch, art, berg, burg, dorf, volk, krieg, zug, wort
              ]).
end_graphemes(noun, syllable, ['', e, en, s], [ekt, ukt, ot, ut, eit, icht, ice, ee]).
end_graphemes(noun, vowel, ['', e], [nft, rzt, rr, rn]).
end_graphemes(noun, consonant, [n], [ter, der, ner, ler, ker, tel]).
end_graphemes(adjective, syllable, ['', e, en, em, er, es],
              [lich, isch, ig, bar, sam, haft, los, iv, ell, al, 'ös', voll, reich]).
end_graphemes(adjective, syllable, [e, en], [end, igst, lichst, ter, ler, ner, ser]).
end_graphemes(adjective, any, ['', e, en],
              [gut, neu, 'groß', klein, alt, 'schön', ganz, erst, letzt, ander, viel, hoh, jung]).
end_graphemes(verb, syllable, [en, t, te, ten, e, st], [ier]).
end_graphemes(verb, syllable, [t, te, ten], [ig, lich, el, er]).
end_graphemes(verb, vowel, [t, te, ten], [b, g, h, hl, hm, hn, hr, ll, mm, nn, ss, tz, ck, ng, z]).
end_graphemes(verb, any, [et, ete, eten], [t, d, n]).
end_graphemes(verb, vowel, [t, te], [f, ff, l, m, n, r, s, ch, k]).
end_graphemes(verb, any, ['', en, t],
              [komm, kam, geh, ging, geb, gab, nehm, nahm, seh, sah, steh, mach, lass, 'ließ',
               bleib, blieb, find, fand]).
end_graphemes(noun, vowel, [''],
              [ b, ch, ck, d, f, ff, g, hl, hn, hr, k, l, ld, ll, m, mm, mpf, nd, ng, nk, nn, nz,
                p, pf, pp, r, rd, rf, rg, rk, rm, rz, s, sch, ss, 'ß', tt, tz, u, x, z
              ]).
end_graphemes(noun, any, [s], [b, d, f, g, h, k, l, m, n, p, r, t]).
end_graphemes(not_verb, vowel, [e],
              [ b, ch, ck, d, f, g, h, l, lf, ll, m, mm, n, nd, ng, nk, nn, pp, r, rs, s, ss, t, tt,
                tz
              ]).
