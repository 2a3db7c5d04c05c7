:- encoding(utf8).
:- module(genie_genie_alphabet_facts, [element/3, spelling/2, also_spelled/2]).

/** <module> The alphabet of Gillott's paper, after Holmes, Mattingly and Shearme (1964)

The paper prints only a few entries. The names aj, if, oj and ov, the vowels' sonance and
all standard durations are ours.
*/

%!  element(?Element, ?Kind, ?Standard) is nondet.
%
%   Standard is a duration in frames of 10 ms. A vowel's sonance runs from 1 (reduced) to
%   5 (open). A release is the second or third element of a stop; a tail is that of any
%   other phone.

element(a,  vowel(1),      6).
element(i,  vowel(2),     10).
element(oo, vowel(2),     10).
element(ee, vowel(2),     14).
element(uu, vowel(3),     15).
element(e,  vowel(4),     12).
element(u,  vowel(4),     11).
element(er, vowel(4),     11).
element(o,  vowel(4),     13).
element(aw, vowel(4),     16).
element(aa, vowel(5),     16).
element(ar, vowel(5),     16).
element(oa, diphthong(3), 11).
element(ai, diphthong(4), 12).
element(oi, diphthong(4), 14).
element(ie, diphthong(5), 14).
element(ou, diphthong(5), 14).
element(ob, tail,          7).
element(aj, tail,          7).
element(oj, tail,          8).
element(if, tail,          7).
element(ov, tail,          7).
element(l,  liquid,        8).
element(rr, liquid,        7).
element(m,  nasal,         8).
element(n,  nasal,         8).
element(ng, nasal,         8).
element(w,  glide,         7).
element(y,  glide,         7).
element(p,  obstruent,     6).
element(py, release,       1).
element(pz, release,       1).
element(t,  obstruent,     6).
element(ty, release,       1).
element(tz, release,       1).
element(k,  obstruent,     6).
element(ky, release,       1).
element(kz, release,       1).
element(b,  obstruent,     5).
element(by, release,       1).
element(bz, release,       1).
element(d,  obstruent,     4).
element(dy, release,       1).
element(dz, release,       1).
element(g,  obstruent,     5).
element(gy, release,       1).
element(gz, release,       1).
element(ch, obstruent,     6).
element(ci, tail,          7).
element(j,  obstruent,     5).
element(jy, tail,          5).
element(f,  obstruent,    14).
element(th, obstruent,    13).
element(s,  obstruent,    15).
element(sh, obstruent,    16).
element(h,  obstruent,     7).
element(v,  obstruent,     4).
element(dh, obstruent,     5).
element(z,  obstruent,     5).
element(zh, obstruent,     8).
element(qq, tail,          1).
element(zz, tail,          4).

%!  spelling(?Ipa, ?Elements) is nondet.

spelling('ə',  [a]).
spelling('ɪ',  [i]).
spelling('ʊ',  [oo]).
spelling(i,    [ee]).
spelling(u,    [uu]).
spelling('ɛ',  [e]).
spelling('ʌ',  [u]).
spelling('ɜ',  [er]).
spelling('ɒ',  [o]).
spelling('ɔ',  [aw]).
spelling('æ',  [aa]).
spelling('ɑ',  [ar]).
spelling('əʊ', [oa, ob]).
spelling('eɪ', [ai, aj]).
spelling('ɔɪ', [oi, oj]).
spelling('aɪ', [ie, if]).
spelling('aʊ', [ou, ov]).
spelling(l,    [l]).
spelling('ɹ',  [rr]).
spelling(m,    [m]).
spelling(n,    [n]).
spelling('ŋ',  [ng]).
spelling(w,    [w]).
spelling(j,    [y]).
spelling(p,    [p, py, pz]).
spelling(t,    [t, ty, tz]).
spelling(k,    [k, ky, kz]).
spelling(b,    [b, by, bz]).
spelling(d,    [d, dy, dz]).
spelling('ɡ',  [g, gy, gz]).
spelling('tʃ', [ch, ci]).
spelling('dʒ', [j, jy]).
spelling(f,    [f]).
spelling('θ',  [th]).
spelling(s,    [s]).
spelling('ʃ',  [sh]).
spelling(h,    [h]).
spelling(v,    [v, qq, v]).
spelling('ð',  [dh, qq]).
spelling(z,    [z, qq, zz]).
spelling('ʒ',  [zh]).

%!  also_spelled(?Ipa, ?Elements) is nondet.
%
%   American phones, which the British alphabet can write but does not read back.

also_spelled('oʊ', [oa, ob]).
also_spelled('ɝ',  [er, rr]).
also_spelled('ɚ',  [a, rr]).
