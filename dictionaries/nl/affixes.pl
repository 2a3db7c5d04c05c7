:- encoding(utf8).
:- module(genie_nl_affixes,
          [ prefix/3, suffix/3, neutral_ending/1, attracting_ending/1, stress_suffix/3,
            linking_sound/2, verb_ending/1, weak_rhyme/1, full_word/1, short_noun/3
          ]).

/** <module> Dutch prefixes and suffixes, and what they do to the stress */

%!  prefix(?Letters, ?Kind, ?Ipa) is nondet.
%
%   An `unstressed` prefix never takes the stress and a `particle` does. One that is `either`
%   is unstressed in a verb without ge-. A `pronominal` one yields to a following adposition.

prefix(be, unstressed, 'bə').        prefix(ge, unstressed, 'ɣə').
prefix(ver, unstressed, 'vər').      prefix(ont, unstressed, 'ɔnt').
prefix(her, unstressed, 'hɛr').      prefix(on, negative, 'ˈɔn').
prefix(inter, unstressed, 'ɪntər').
prefix(over, either, 'ˈoːvər').      prefix(onder, either, 'ˈɔndər').
prefix(vol, either, 'ˈvɔl').         prefix(mis, either, 'ˈmɪs').
prefix(aan, particle, 'ˈaːn').       prefix(achter, particle, 'ˈɑxtər').
prefix(af, particle, 'ˈɑf').         prefix(bij, particle, 'ˈbɛi').
prefix(binnen, particle, 'ˈbɪnən').  prefix(boven, particle, 'ˈboːvən').
prefix(buiten, particle, 'ˈbœytən'). prefix(door, particle, 'ˈdoːr').
prefix(in, particle, 'ˈɪn').         prefix(los, particle, 'ˈlɔs').
prefix(mee, particle, 'ˈmeː').       prefix(mede, particle, 'ˈmeːdə').
prefix(na, particle, 'ˈnaː').        prefix(neer, particle, 'ˈneːr').
prefix(om, particle, 'ˈɔm').         prefix(op, particle, 'ˈɔp').
prefix(rond, particle, 'ˈrɔnt').     prefix(samen, particle, 'ˈsaːmən').
prefix(tegen, particle, 'ˈteːɣən').  prefix(terug, particle, 'təˈrʏx').
prefix(toe, particle, 'ˈtu').        prefix(tussen, particle, 'ˈtʏsən').
prefix(uit, particle, 'ˈœyt').       prefix(vast, particle, 'ˈvɑst').
prefix(voor, particle, 'ˈvoːr').     prefix(voort, particle, 'ˈvoːrt').
prefix(weg, particle, 'ˈʋɛx').       prefix(heen, particle, 'ˈheːn').
prefix(omhoog, particle, 'ɔmˈhoːx').  prefix(omlaag, particle, 'ɔmˈlaːx').
prefix(omver, particle, 'ɔmˈvɛr').  prefix(opzij, particle, 'ɔpˈsɛi').
prefix(achteruit, particle, 'ɑxtərˈœyt').  prefix(achterna, particle, 'ɑxtərˈnaː').
prefix(vooruit, particle, 'voːrˈœyt').  prefix(voorbij, particle, 'voːrˈbɛi').
prefix(vooraf, particle, 'voːrˈɑf').  prefix(onderuit, particle, 'ɔndərˈœyt').
prefix(bijeen, particle, 'bɛiˈeːn').  prefix(uiteen, particle, 'œytˈeːn').
prefix(ineen, particle, 'ɪnˈeːn').  prefix(overeen, particle, 'oːvərˈeːn').
prefix(terecht, particle, 'təˈrɛxt').  prefix(tegemoet, particle, 'təɣəˈmut').
prefix(er, pronominal, 'ər').        prefix(daar, pronominal, 'daːr').
prefix(hier, pronominal, hir).       prefix(waar, pronominal, 'ʋaːr').

%!  suffix(?Letters, ?Kind, ?Ipa) is nondet.
%
%   An `inflection` or a `neutral` suffix leaves the stress where it is. An `attracting` one
%   draws it to the last full vowel before it.

suffix(e, inflection, 'ə').          suffix(en, inflection, 'ən').
suffix('ën', inflection, 'jən').     suffix(s, inflection, s).
suffix(t, inflection, t).            suffix(d, inflection, d).
suffix(de, inflection, 'də').        suffix(den, inflection, 'dən').
suffix(te, inflection, 'tə').        suffix(ten, inflection, 'tən').
suffix(end, inflection, 'ənd').      suffix(ende, inflection, 'əndə').
suffix(st, inflection, st).          suffix(ste, inflection, 'stə').
suffix(er, neutral, 'ər').           suffix(der, neutral, 'dər').
suffix(jes, neutral, 'jəs').         suffix(tjes, neutral, 'tjəs').
suffix(ster, neutral, 'stər').       suffix(ing, neutral, 'ɪŋ').
suffix(heid, neutral, '.hɛid').      suffix(heden, neutral, '.heːdən').
suffix(je, neutral, 'jə').           suffix(tje, neutral, 'tjə').
suffix(pje, neutral, 'pjə').         suffix(etje, neutral, 'ətjə').
suffix(schap, neutral, '.sxɑp').     suffix(dom, neutral, '.dɔm').
suffix(nis, neutral, 'nɪs').         suffix(enis, neutral, 'ənɪs').
suffix(sel, neutral, 'səl').         suffix(loos, neutral, '.loːz').
suffix(eloos, neutral, 'əloːz').     suffix(achtig, neutral, '.ˌɑxtəɣ').
suffix(ig, attracting, 'əɣ').        suffix(lijk, attracting, '.lək').
suffix(elijk, attracting, 'ələk').   suffix(baar, attracting, '.baːr').
suffix(zaam, attracting, '.zaːm').

%!  neutral_ending(?Letters) is nondet.
%
%   These end like an attracting suffix, but are another suffix, a noun or a verb.

neutral_ending(achtig).  neutral_ending(huwelijk).  neutral_ending(uig).  neutral_ending(eig).
neutral_ending(uitnodig).  neutral_ending(kondig).  neutral_ending(twintig).
neutral_ending(dertig).  neutral_ending(veertig).  neutral_ending(vijftig).  neutral_ending(zestig).
neutral_ending(zeventig).  neutral_ending(negentig).

%!  attracting_ending(?Letters) is nondet.
%
%   These are a noun and -ig, not -achtig.

attracting_ending(krachtig).  attracting_ending(slachtig).  attracting_ending(drachtig).

%!  verb_ending(?Letters) is nondet.
%
%   What a verb form or its noun of action ends in.

verb_ending(en). verb_ending(de). verb_ending(te). verb_ending(d). verb_ending(t).
verb_ending(ing). verb_ending(aan). verb_ending(er). verb_ending(ers).

%!  weak_rhyme(?Letters) is nondet.
%
%   With only consonants before it, this is the end of a word, not a word of its own.

weak_rhyme(e). weak_rhyme(en). weak_rhyme(er). weak_rhyme(el). weak_rhyme(es). weak_rhyme(ens).
weak_rhyme(ers). weak_rhyme(els). weak_rhyme(ig). weak_rhyme(ige). weak_rhyme(eren).
weak_rhyme(elen). weak_rhyme(end). weak_rhyme(ende). weak_rhyme(ie). weak_rhyme(ies).
weak_rhyme(a). weak_rhyme(o). weak_rhyme(i). weak_rhyme(isch). weak_rhyme(ische).
weak_rhyme(ering). weak_rhyme(eling). weak_rhyme(ing). weak_rhyme(ingen).

%!  full_word(?Letters) is nondet.
%
%   Nouns with such a rhyme that often end a compound.

full_word(cel). full_word(fles). full_word(les). full_word(mes). full_word(spel). full_word(stel).

%!  short_noun(?Letters, ?Ipa, ?Least:integer) is nondet.
%
%   Nouns that are spelled like an ending, and are the noun after a word of at least Least
%   letters: "stampen" is not stam-pen.

short_noun(bel, 'ˈbɛl', 3).  short_noun(net, 'ˈnɛt', 3).  short_noun(pen, 'ˈpɛn', 5).
short_noun(pet, 'ˈpɛt', 4).  short_noun(set, 'ˈsɛt', 4).  short_noun(vel, 'ˈvɛl', 4).
short_noun(vet, 'ˈvɛt', 3).  short_noun(wet, 'ˈʋɛt', 3).

%!  linking_sound(?Letters, ?Segments) is nondet.
%
%   What can stand between the parts of a compound.

linking_sound(s,  [s]).
linking_sound(en, ['ə'-0, n]).
linking_sound(e,  ['ə'-0]).

%!  stress_suffix(?Letters, ?Place, ?Endings:list) is nondet.
%
%   A word that ends in Letters and one of Endings is stressed `on` the suffix's first vowel,
%   or on the full vowel `before` it.

stress_suffix(aal, on, ['', s]).          stress_suffix(al, on, [e, en, er]).
stress_suffix(aan, on, ['', s, se]).      stress_suffix(an, on, [e, en]).
stress_suffix(aat, on, ['']).             stress_suffix(at, on, [e, en]).
stress_suffix(aire, on, ['', s]).         stress_suffix(air, on, ['', s]).
stress_suffix(ant, on, ['', e, en]).      stress_suffix(ent, on, ['', e, en]).
stress_suffix(eel, on, ['', s]).          stress_suffix(el, on, [le, len]).
stress_suffix(ueel, second, ['']).        stress_suffix(uel, second, [e]).
stress_suffix(ieel, second, ['']).        stress_suffix('ël', on, [e]).
stress_suffix(onel, second, [e]).         stress_suffix(urel, second, [e]).
stress_suffix(eer, on, ['', t, d, de, den, der, ders, baar]).
stress_suffix(er, on, [en, end, ende, ing, ingen]).
stress_suffix('ër', on, [en, end, ende, ing]).
stress_suffix(eem, on, ['']).             stress_suffix(eet, on, ['']).
stress_suffix(aaf, on, ['']).             stress_suffix(eut, on, ['', en]).
stress_suffix(on, on, ['', nen, s]).
stress_suffix(ees, on, ['']).             stress_suffix(ez, on, [en, e]).
stress_suffix(es, on, [se, sen, e]).    stress_suffix(et, on, ['', te, ten, tes]).
stress_suffix(eur, on, ['', s, en]).      stress_suffix(eus, on, ['', e]).
stress_suffix(euz, on, [e, en, er]).      stress_suffix(ieus, second, ['']).
stress_suffix(ieuz, second, [e, en]).     stress_suffix(ieur, second, ['', s, e, en]).
stress_suffix(ief, on, ['', s]).          stress_suffix(iev, on, [e, en, er]).
stress_suffix('ïef', on, ['']).           stress_suffix('ïev', on, [e, er]).
stress_suffix(iek, on, ['', e, en, er]).  stress_suffix(iel, on, ['', e, en]).
stress_suffix(iet, on, ['', en]).         stress_suffix(ier, on, ['', s, en]).
stress_suffix(ist, on, ['', e, en]).      stress_suffix(isme, on, ['', n, s]).
stress_suffix(teit, on, ['', en]).        stress_suffix(erij, second, ['', en]).
stress_suffix(dij, on, ['', en]).         stress_suffix(pij, on, ['', en]).
stress_suffix(uur, on, ['']).             stress_suffix(ur, on, [en, e]).
stress_suffix(uut, on, ['']).             stress_suffix(ut, on, [e, en]).
stress_suffix(loog, on, ['']).            stress_suffix(log, on, [en, e]).
stress_suffix(oen, on, ['', en]).         stress_suffix(ect, on, ['', e, en]).
stress_suffix(act, on, ['', e, en]).      stress_suffix(uct, on, ['', en]).
stress_suffix(ict, on, ['', en]).         stress_suffix(ept, on, ['', en]).
stress_suffix(ine, on, ['', s]).          stress_suffix(age, on, ['', s]).
stress_suffix(ade, on, ['', s]).          stress_suffix(ice, on, ['', s]).
stress_suffix(eau, on, ['', s]).          stress_suffix('é', on, ['', s, e]).
stress_suffix(ee, on, ['', s]).           stress_suffix(eus, on, [en]).
stress_suffix(gie, on, ['', 'ën']).       stress_suffix(fie, on, ['', 'ën']).
stress_suffix(mie, on, ['', 'ën']).       stress_suffix(pie, on, ['', 'ën']).
stress_suffix(erie, second, ['', s]).     stress_suffix(trie, on, ['', 'ën']).
stress_suffix(thie, on, ['', 'ën']).      stress_suffix(cratie, second, ['', 'ën']).
stress_suffix(erin, second, ['', nen]).   stress_suffix(ares, second, ['', sen]).
stress_suffix(our, on, ['', s]).          stress_suffix(ide, on, ['', s]).
stress_suffix(fonie, second, ['', 'ën']).
stress_suffix(enne, on, ['', s]).         stress_suffix(ose, on, ['', s]).
stress_suffix(tie, before, ['', s]).      stress_suffix(sie, before, ['', s]).
stress_suffix(isch, before, ['', e, er]). stress_suffix('ïsch', before, ['', e]).
stress_suffix('ië', before, ['', r, rs, n]).
stress_suffix(ium, before, ['', s]).      stress_suffix(ia, before, ['', s]).
stress_suffix(io, before, ['', s]).       stress_suffix(ic, before, [us, i, a]).
stress_suffix(tor, before, ['', s]).      stress_suffix(tor, on, [en]).
stress_suffix(ig, before, ['', e, en, er, ers, ere, st, ste, d, de, den, t, ing, ingen, heid]).
stress_suffix(lijk, before, ['', e, en, er, s, se, ste, heid, heden]).
