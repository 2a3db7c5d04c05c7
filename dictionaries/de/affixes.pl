:- encoding(utf8).
:- module(genie_de_affixes,
          [ prefix/3, suffix/3, linking/2, short_stem/1, name_head/1, stressed_head/1,
            respelling/2, takes_linking_s/1, rare_head/1
          ]).

/** <module> The parts that German words are built from */

%!  prefix(?Spelling, ?Ipa, ?Stress) is nondet.
%
%   Stress is `stressed` when the prefix takes the word's main stress, else `unstressed`.

prefix(be, 'bə', unstressed). prefix(ge, 'ɡə', unstressed). prefix(ent, 'ɛnt', unstressed).
prefix(er, 'ɛɐ̯', unstressed). prefix(ver, 'fɛɐ̯', unstressed). prefix(zer, 'tsɛɐ̯', unstressed).
prefix('über', 'ˌyːbɐ', unstressed). prefix(unter, 'ˌʊntɐ', unstressed).
prefix(hinter, 'ˌhɪntɐ', unstressed). prefix(wider, 'ˌviːdɐ', unstressed).
prefix(ab, ap, stressed). prefix(an, an, stressed). prefix(auf, 'aʊf', stressed).
prefix(aus, 'aʊs', stressed). prefix(bei, 'baɪ', stressed). prefix(durch, 'dʊʁç', stressed).
prefix(ein, 'aɪn', stressed). prefix(ex, 'ɛks', stressed). prefix(her, 'heːɐ̯', stressed).
prefix(hin, 'hɪn', stressed). prefix(los, 'loːs', stressed). prefix(miss, 'mɪs', stressed).
prefix(mit, 'mɪt', stressed). prefix(nach, 'naːx', stressed). prefix(um, 'ʊm', stressed).
prefix(un, 'ʊn', stressed). prefix(ur, 'uːɐ̯', stressed). prefix(vor, 'foːɐ̯', stressed).
prefix(weg, 'vɛk', stressed). prefix(zu, 'tsuː', stressed).
prefix('rück', 'ʁʏk', stressed).

%!  suffix(?Spelling, ?Ipa, ?Kind) is nondet.
%
%   Suffixes that leave the stress alone, longest first. Kind is `inflection`, `joined` for a
%   derivation that shares a syllable with its stem, or `apart` for one that starts its own.

suffix(schaft, 'ʃaft', apart). suffix(innen, 'ɪnən', joined).
suffix(chen, 'çən', apart). suffix(haft, haft, apart). suffix(heit, 'haɪt', apart).
suffix(keit, 'kaɪt', apart). suffix(lein, 'laɪn', apart). suffix(lich, 'lɪç', apart).
suffix(ling, 'lɪŋ', apart). suffix(isch, 'ɪʃ', joined). suffix(sche, 'ʃə', apart).
suffix(bar, 'baːɐ̯', apart). suffix(los, 'loːs', apart). suffix(nis, 'nɪs', apart).
suffix(sam, 'zaːm', apart). suffix(tum, 'tuːm', apart). suffix(ung, 'ʊŋ', joined).
suffix(ler, 'lɐ', apart). suffix(end, 'ənt', joined). suffix(ern, 'ɐn', inflection).
suffix(ste, 'stə', inflection). suffix(ig, 'ɪç', joined). suffix(in, 'ɪn', joined).
suffix(em, 'əm', inflection). suffix(en, 'ən', inflection). suffix(er, 'ɐ', inflection).
suffix(es, 'əs', inflection). suffix(e, 'ə', inflection). suffix(n, n, inflection).
suffix(s, s, inflection).

%!  linking(?Spelling, ?Ipa) is nondet.
%
%   What may join the parts of a compound, as in "Arbeit-s-zeit".

linking(s, s).
linking(n, n).

%!  takes_linking_s(?Ending) is nondet.
%
%   Suffixes and nouns that hardly start a compound without it.

takes_linking_s(ung).  takes_linking_s(heit).  takes_linking_s(keit).  takes_linking_s(schaft).
takes_linking_s(ion).  takes_linking_s('tät').  takes_linking_s(ling).  takes_linking_s(tum).
takes_linking_s(aussicht).  takes_linking_s(ansicht).  takes_linking_s(arbeit).
takes_linking_s(weihnacht).  takes_linking_s(abschied).  takes_linking_s(geburt).
takes_linking_s(einkauf).  takes_linking_s(verkauf).  takes_linking_s(urlaub).
takes_linking_s('geschäft').  takes_linking_s(verkehr).  takes_linking_s(frieden).
takes_linking_s(leben).  takes_linking_s(tag).  takes_linking_s(krieg).  takes_linking_s(betrieb).
takes_linking_s(verein).

%!  rare_head(?Key) is nondet.
%
%   Words that end a compound only by chance: mostly a linking s and a commoner word.

rare_head(stag).  rare_head(stage).  rare_head(stagen).  rare_head(stags).  rare_head(stages).
rare_head(strunk).  rare_head(strip).  rare_head(strips).  rare_head(immer).

%!  short_stem(?Key) is nondet.
%
%   The words of under four letters that make compounds. The lexicon's other short words
%   would be found in any name.

short_stem(abo). short_stem(akt). short_stem(all). short_stem(alt). short_stem(amt).
short_stem(arm). short_stem(art). short_stem(bad). short_stem('bär'). short_stem(bau).
short_stem(bio). short_stem(box). short_stem(bus). short_stem(ehe). short_stem(eis).
short_stem(end). short_stem(erd). short_stem(erz). short_stem(fan). short_stem('fuß').
short_stem(gas). short_stem(gut). short_stem(hof). short_stem(hut). short_stem(job).
short_stem(kuh). short_stem(kur). short_stem(mal). short_stem('maß'). short_stem(mut).
short_stem(nah). short_stem(neu). short_stem(not). short_stem(ohr). short_stem('öko').
short_stem('öl'). short_stem(ort). short_stem(ost). short_stem(pop). short_stem(rad).
short_stem(rat). short_stem(roh). short_stem(rot). short_stem(ruf). short_stem(see).
short_stem(ski). short_stem('süd'). short_stem(tag). short_stem(tal). short_stem(tat).
short_stem(tee). short_stem(tod). short_stem(ton). short_stem(top). short_stem(tor).
short_stem('tür'). short_stem(typ). short_stem(uhr). short_stem(web). short_stem(weg).
short_stem(wut). short_stem(zoo). short_stem(zug). short_stem(app). short_stem(elb).

%!  name_head(?Key) is nondet.
%
%   Short words that end the names of places and people.

name_head(bach). name_head(berg). name_head(burg). name_head(dorf). name_head(feld).
name_head(heim). name_head(land). name_head(mann). name_head(wald). name_head(see).
name_head(hof). name_head(tal).

%!  stressed_head(?Key) is nondet.
%
%   Last parts that take the main stress from the first.

stressed_head(einander). stressed_head(ost). stressed_head(west). stressed_head(osten).
stressed_head(westen).

%!  respelling(?Written, ?Listed) is nondet.
%
%   The spelling before 1996, the Swiss one, and that of keyboards without umlauts.

respelling('ß', ss). respelling(ss, 'ß'). respelling(ae, 'ä'). respelling(oe, 'ö').
respelling(ue, 'ü'). respelling(ph, f).
