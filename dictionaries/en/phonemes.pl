:- encoding(utf8).
:- module(genie_en_phonemes, [arpabet/2, phoneme/1, onset/1, letter_name/2]).

/** <module> The phones of General American, and what can start a syllable */

%!  arpabet(?Symbol, ?Segment) is nondet.
%
%   CMUdict's symbols, in lower case. A segment is a consonant or Vowel-Stress.

arpabet(aa0, 'ɑ'-0). arpabet(aa1, 'ɑ'-1). arpabet(aa2, 'ɑ'-2).
arpabet(ae0, 'æ'-0). arpabet(ae1, 'æ'-1). arpabet(ae2, 'æ'-2).
arpabet(ah0, 'ə'-0). arpabet(ah1, 'ʌ'-1). arpabet(ah2, 'ʌ'-2).
arpabet(ao0, 'ɔ'-0). arpabet(ao1, 'ɔ'-1). arpabet(ao2, 'ɔ'-2).
arpabet(aw0, 'aʊ'-0). arpabet(aw1, 'aʊ'-1). arpabet(aw2, 'aʊ'-2).
arpabet(ay0, 'aɪ'-0). arpabet(ay1, 'aɪ'-1). arpabet(ay2, 'aɪ'-2).
arpabet(eh0, 'ɛ'-0). arpabet(eh1, 'ɛ'-1). arpabet(eh2, 'ɛ'-2).
arpabet(er0, 'ɚ'-0). arpabet(er1, 'ɝ'-1). arpabet(er2, 'ɝ'-2).
arpabet(ey0, 'eɪ'-0). arpabet(ey1, 'eɪ'-1). arpabet(ey2, 'eɪ'-2).
arpabet(ih0, 'ɪ'-0). arpabet(ih1, 'ɪ'-1). arpabet(ih2, 'ɪ'-2).
arpabet(iy0, i-0). arpabet(iy1, i-1). arpabet(iy2, i-2).
arpabet(ow0, 'oʊ'-0). arpabet(ow1, 'oʊ'-1). arpabet(ow2, 'oʊ'-2).
arpabet(oy0, 'ɔɪ'-0). arpabet(oy1, 'ɔɪ'-1). arpabet(oy2, 'ɔɪ'-2).
arpabet(uh0, 'ʊ'-0). arpabet(uh1, 'ʊ'-1). arpabet(uh2, 'ʊ'-2).
arpabet(uw0, u-0). arpabet(uw1, u-1). arpabet(uw2, u-2).
arpabet(b, b). arpabet(ch, 'tʃ'). arpabet(d, d). arpabet(dh, 'ð').
arpabet(f, f). arpabet(g, 'ɡ'). arpabet(hh, h). arpabet(jh, 'dʒ').
arpabet(k, k). arpabet(l, l). arpabet(m, m). arpabet(n, n).
arpabet(ng, 'ŋ'). arpabet(p, p). arpabet(r, 'ɹ'). arpabet(s, s).
arpabet(sh, 'ʃ'). arpabet(t, t). arpabet(th, 'θ'). arpabet(v, v).
arpabet(w, w). arpabet(y, j). arpabet(z, z). arpabet(zh, 'ʒ').

%!  phoneme(?Ipa) is nondet.

phoneme('ɑ'). phoneme('æ'). phoneme('ʌ'). phoneme('ɔ'). phoneme('aʊ'). phoneme('aɪ').
phoneme('ɛ'). phoneme('ɝ'). phoneme('eɪ'). phoneme('ɪ'). phoneme(i). phoneme('oʊ').
phoneme('ɔɪ'). phoneme('ʊ'). phoneme(u). phoneme('ə'). phoneme('ɚ'). phoneme(b).
phoneme('tʃ'). phoneme(d). phoneme('ð'). phoneme(f). phoneme('ɡ'). phoneme(h).
phoneme('dʒ'). phoneme(k). phoneme(l). phoneme(m). phoneme(n). phoneme('ŋ').
phoneme(p). phoneme('ɹ'). phoneme(s). phoneme('ʃ'). phoneme(t). phoneme('θ').
phoneme(v). phoneme(w). phoneme(j). phoneme(z). phoneme('ʒ').

%!  onset(?Ipas:list) is nondet.

onset([b]). onset(['tʃ']). onset([d]). onset(['ð']).
onset([f]). onset(['ɡ']). onset([h]). onset(['dʒ']).
onset([k]). onset([l]). onset([m]). onset([n]).
onset([p]). onset(['ɹ']). onset([s]). onset(['ʃ']).
onset([t]). onset(['θ']). onset([v]). onset([w]).
onset([j]). onset([z]). onset(['ʒ']). onset([p, l]).
onset([b, l]). onset([k, l]). onset(['ɡ', l]). onset([f, l]).
onset([s, l]). onset([p, 'ɹ']). onset([b, 'ɹ']). onset([t, 'ɹ']).
onset([d, 'ɹ']). onset([k, 'ɹ']). onset(['ɡ', 'ɹ']). onset([f, 'ɹ']).
onset(['θ', 'ɹ']). onset(['ʃ', 'ɹ']). onset([t, w]). onset([d, w]).
onset([k, w]). onset(['ɡ', w]). onset([s, w]). onset(['θ', w]).
onset([p, j]). onset([b, j]). onset([k, j]). onset(['ɡ', j]).
onset([f, j]). onset([v, j]). onset([m, j]). onset([h, j]).
onset([s, p]). onset([s, t]). onset([s, k]). onset([s, m]).
onset([s, n]). onset([s, f]). onset([s, p, l]). onset([s, p, 'ɹ']).
onset([s, p, j]). onset([s, t, 'ɹ']). onset([s, k, l]). onset([s, k, 'ɹ']).
onset([s, k, w]). onset([s, k, j]).

%!  letter_name(?Letter, ?Ipa) is nondet.

letter_name(a, 'eɪ'). letter_name(b, bi). letter_name(c, si).
letter_name(d, di). letter_name(e, i). letter_name(f, 'ɛf').
letter_name(g, 'dʒi'). letter_name(h, 'eɪtʃ'). letter_name(i, 'aɪ').
letter_name(j, 'dʒeɪ'). letter_name(k, 'keɪ'). letter_name(l, 'ɛl').
letter_name(m, 'ɛm'). letter_name(n, 'ɛn'). letter_name(o, 'oʊ').
letter_name(p, pi). letter_name(q, kju). letter_name(r, 'ɑɹ').
letter_name(s, 'ɛs'). letter_name(t, ti). letter_name(u, ju).
letter_name(v, vi). letter_name(w, 'dʌbəlju'). letter_name(x, 'ɛks').
letter_name(y, 'waɪ'). letter_name(z, zi).
