:- encoding(utf8).
:- module(genie_en_affixes,
          [ suffix/2, prefix/2, clitic_sound/2, british_spelling/2, stress_ending/2,
            stressable_ending/1
          ]).

/** <module> How English builds words. The lists are ours. */

%!  suffix(?Spelling, ?Segments:list) is nondet.
%
%   Suffixes that leave the stem's stress where it is, in the order in which they are tried.
%   `sibilant` and `dental` stand for the endings -s and -ed, which agree with the stem.

suffix(ness, [n, 'ə'-0, s]).
suffix(less, [l, 'ə'-0, s]).
suffix(s,    [sibilant]).
suffix(es,   [sibilant]).
suffix(ed,   [dental]).
suffix(ing,  ['ɪ'-0, 'ŋ']).
suffix(er,   ['ɚ'-0]).
suffix(est,  ['ə'-0, s, t]).
suffix(ly,   [l, i-0]).
suffix(ful,  [f, 'ə'-0, l]).
suffix(ment, [m, 'ə'-0, n, t]).
suffix(ship, ['ʃ', 'ɪ'-2, p]).
suffix(hood, [h, 'ʊ'-2, d]).
suffix(like, [l, 'aɪ'-2, k]).
suffix(wise, [w, 'aɪ'-2, z]).
suffix(ward, [w, 'ɚ'-0, d]).
suffix(dom,  [d, 'ə'-0, m]).
suffix(able, ['ə'-0, b, 'ə'-0, l]).
suffix(ably, ['ə'-0, b, l, i-0]).
suffix(ish,  ['ɪ'-0, 'ʃ']).
suffix(ism,  ['ɪ'-2, z, 'ə'-0, m]).
suffix(ist,  ['ɪ'-0, s, t]).
suffix(ize,  ['aɪ'-2, z]).
suffix(man,  [m, 'ə'-0, n]).
suffix(ville, [v, 'ɪ'-2, l]).
suffix(y,    [i-0]).

%!  prefix(?Spelling, ?Segments:list) is nondet.

prefix(anti,    ['æ'-2, n, t, i-0]).
prefix(auto,    ['ɔ'-2, t, 'oʊ'-0]).
prefix(bio,     [b, 'aɪ'-2, 'oʊ'-0]).
prefix(counter, [k, 'aʊ'-2, n, t, 'ɚ'-0]).
prefix(cyber,   [s, 'aɪ'-2, b, 'ɚ'-0]).
prefix(dis,     [d, 'ɪ'-0, s]).
prefix(electro, ['ɪ'-0, l, 'ɛ'-2, k, t, 'ɹ', 'oʊ'-0]).
prefix(geo,     ['dʒ', i-2, 'oʊ'-0]).
prefix(hydro,   [h, 'aɪ'-2, d, 'ɹ', 'oʊ'-0]).
prefix(hyper,   [h, 'aɪ'-2, p, 'ɚ'-0]).
prefix(inter,   ['ɪ'-2, n, t, 'ɚ'-0]).
prefix(macro,   [m, 'æ'-2, k, 'ɹ', 'oʊ'-0]).
prefix(mega,    [m, 'ɛ'-2, 'ɡ', 'ə'-0]).
prefix(meta,    [m, 'ɛ'-2, t, 'ə'-0]).
prefix(micro,   [m, 'aɪ'-2, k, 'ɹ', 'oʊ'-0]).
prefix(mis,     [m, 'ɪ'-0, s]).
prefix(multi,   [m, 'ʌ'-2, l, t, i-0]).
prefix(nano,    [n, 'æ'-2, n, 'oʊ'-0]).
prefix(neo,     [n, i-2, 'oʊ'-0]).
prefix(neuro,   [n, 'ʊ'-2, 'ɹ', 'oʊ'-0]).
prefix(non,     [n, 'ɑ'-2, n]).
prefix(out,     ['aʊ'-2, t]).
prefix(over,    ['oʊ'-2, v, 'ɚ'-0]).
prefix(post,    [p, 'oʊ'-2, s, t]).
prefix(pre,     [p, 'ɹ', i-0]).
prefix(pseudo,  [s, u-2, d, 'oʊ'-0]).
prefix(re,      ['ɹ', i-0]).
prefix(semi,    [s, 'ɛ'-2, m, i-0]).
prefix(sub,     [s, 'ʌ'-2, b]).
prefix(super,   [s, u-2, p, 'ɚ'-0]).
prefix(ultra,   ['ʌ'-2, l, t, 'ɹ', 'ə'-0]).
prefix(under,   ['ʌ'-2, n, d, 'ɚ'-0]).
prefix(un,      ['ə'-0, n]).

%!  clitic_sound(?Spelling, ?Segments:list) is nondet.
%
%   `link` is a schwa that only follows a consonant.

clitic_sound('\'s',  [sibilant]).
clitic_sound('\'d',  [link, d]).
clitic_sound('\'ll', [link, l]).
clitic_sound('\'m',  [link, m]).
clitic_sound('\'ve', [link, v]).
clitic_sound('\'re', ['ɚ'-0]).
clitic_sound('n\'t', [link, n, t]).

%!  british_spelling(?British, ?American) is nondet.

british_spelling(our,  or).
british_spelling(ise,  ize).
british_spelling(isa,  iza).
british_spelling(isi,  izi).
british_spelling(yse,  yze).
british_spelling(tre,  ter).
british_spelling(aem,  em).
british_spelling(aed,  ed).
british_spelling(lled, led).
british_spelling(lling, ling).

%!  stress_ending(?Spelling, ?Count) is nondet.
%
%   Endings that fix the main stress: Count syllables follow it.

stress_ending(ic, 1).
stress_ending(sion, 1).
stress_ending(tion, 1).
stress_ending(ical, 2).
stress_ending(ity, 2).
stress_ending(ology, 2).

%!  stressable_ending(?Spelling) is nondet.
%
%   Endings that often take the main stress themselves.

stressable_ending(ade).
stressable_ending(ee).
stressable_ending(eer).
stressable_ending(eering).
stressable_ending(ette).
stressable_ending(teenth).
