:- encoding(utf8).
:- module(genie_de_phonemes,
          [ phoneme/1, onset/1, letter_name/2, nativised/2, glide_of/2, devoiced/3,
            english_sound/2, weak_form/2
          ]).

/** <module> The phones of Standard German, and what can start a syllable */

%!  phoneme(?Ipa) is nondet.

phoneme(p). phoneme(b). phoneme(t). phoneme(d). phoneme(k). phoneme('ɡ'). phoneme('ʔ').
phoneme(pf). phoneme(ts). phoneme('tʃ'). phoneme('dʒ').
phoneme(f). phoneme(v). phoneme(s). phoneme(z). phoneme('ʃ'). phoneme('ʒ').
phoneme('ç'). phoneme(x). phoneme(h).
phoneme(m). phoneme(n). phoneme('ŋ'). phoneme(l). phoneme('ʁ'). phoneme(j).
phoneme('iː'). phoneme('yː'). phoneme('uː'). phoneme('eː'). phoneme('øː'). phoneme('oː').
phoneme('ɛː'). phoneme('aː').
phoneme('ɪ'). phoneme('ʏ'). phoneme('ʊ'). phoneme('ɛ'). phoneme('œ'). phoneme('ɔ'). phoneme(a).
phoneme('ə'). phoneme('ɐ'). phoneme('aɪ'). phoneme('aʊ'). phoneme('ɔʏ').
% Tense vowels are short before the stress, as in "Philosophie".
phoneme(i). phoneme(y). phoneme(u). phoneme(e). phoneme('ø'). phoneme(o).
% In loans only.
phoneme('ɑ̃'). phoneme('ɛ̃'). phoneme('ɔ̃'). phoneme('eɪ'). phoneme('ɔː'). phoneme(w). phoneme('θ').

%!  onset(?Ipas) is nondet.
%
%   What starts a syllable inside a morpheme.

onset([Ipa]) :-
    lone_onset(Ipa).
onset([First, Second]) :-
    cluster(First, Seconds),
    memberchk(Second, Seconds).
onset(['ʃ', t, 'ʁ']).
onset(['ʃ', p, 'ʁ']).

lone_onset(p). lone_onset(b). lone_onset(t). lone_onset(d). lone_onset(k). lone_onset('ɡ').
lone_onset('ʔ'). lone_onset(pf). lone_onset(ts). lone_onset('tʃ'). lone_onset('dʒ').
lone_onset(f). lone_onset(v). lone_onset(s). lone_onset(z). lone_onset('ʃ'). lone_onset('ʒ').
lone_onset('ç'). lone_onset(x). lone_onset(h). lone_onset(m). lone_onset(n). lone_onset(l).
lone_onset('ʁ'). lone_onset(j). lone_onset(w). lone_onset('θ').

cluster(p,   [l, 'ʁ']).
cluster(b,   [l, 'ʁ']).
cluster(t,   ['ʁ']).
cluster(d,   ['ʁ', j]).
cluster(k,   [l, 'ʁ', v]).
cluster('ɡ', [l, 'ʁ', n, j]).
cluster(pf,  [l, 'ʁ']).
cluster(ts,  [v, j]).
cluster(f,   [l, 'ʁ']).
cluster(z,   [j]).
cluster('ʃ', ['ʁ', v, p, t]).

%!  nativised(?Foreign, ?Native) is nondet.

nativised('æ', 'ɛ'). nativised('ʌ', a). nativised('ɑ', a). nativised('ɒ', 'ɔ').
nativised('ɜ', 'œ'). nativised('œː', 'øː'). nativised('oʊ', 'oː'). nativised('əʊ', 'oː').
nativised('ɔɪ', 'ɔʏ'). nativised('ɛi', 'eɪ'). nativised('œy', 'ɔʏ'). nativised('ɑu', 'aʊ').
nativised('ð', z).

%!  english_sound(?Segment, ?Segments) is nondet.
%
%   What nativised/2 cannot say of CMUdict's sounds.

english_sound('ɹ', ['ʁ']).
english_sound('ɚ'-Stress, ['ə'-Stress, 'ʁ']).
english_sound('ɝ'-Stress, ['œ'-Stress, 'ʁ']).
english_sound(i-1, ['iː'-1]).
english_sound(u-1, ['uː'-1]).

%!  glide_of(?Vowel, ?Glide) is nondet.
%
%   What a vowel is when it makes no syllable, as in "Nation" and "Uhr".

glide_of(i, j). glide_of('ɪ', j). glide_of(u, w). glide_of('ʊ', w). glide_of('ɐ', 'ɐ').

%!  devoiced(?Letter, ?Voiced, ?Voiceless) is nondet.

devoiced(b, b, p). devoiced(d, d, t). devoiced(g, 'ɡ', k). devoiced(v, v, f).
devoiced(s, z, s). devoiced(w, v, f).

%!  letter_name(?Letter, ?Ipa) is nondet.

letter_name(a, 'aː'). letter_name(b, 'beː'). letter_name(c, 'tseː'). letter_name(d, 'deː').
letter_name(e, 'eː'). letter_name(f, 'ɛf'). letter_name(g, 'ɡeː'). letter_name(h, 'haː').
letter_name(i, 'iː'). letter_name(j, 'jɔt'). letter_name(k, 'kaː'). letter_name(l, 'ɛl').
letter_name(m, 'ɛm'). letter_name(n, 'ɛn'). letter_name(o, 'oː'). letter_name(p, 'peː').
letter_name(q, 'kuː'). letter_name(r, 'ɛʁ'). letter_name(s, 'ɛs'). letter_name(t, 'teː').
letter_name(u, 'uː'). letter_name(v, 'faʊ'). letter_name(w, 'veː'). letter_name(x, 'ɪks').
letter_name(y, 'ˈʏpsilɔn'). letter_name(z, 'tsɛt'). letter_name('ä', 'ɛː').
letter_name('ö', 'øː'). letter_name('ü', 'yː'). letter_name('ß', 'ɛsˈtsɛt').

%!  weak_form(?Key, ?Vowel) is nondet.
%
%   The vowel of an article or a pronoun when it has no accent.

weak_form(der, 'ɛ'). weak_form(den, e). weak_form(dem, e). weak_form(die, i).
weak_form(zu, u). weak_form(sie, i). weak_form(du, u). weak_form(er, e). weak_form(des, 'ə').
