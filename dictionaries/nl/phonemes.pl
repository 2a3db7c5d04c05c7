:- encoding(utf8).
:- module(genie_nl_phonemes, [phoneme/1, onset/1, letter_name/2, voicing_pair/2]).
:- use_module(library(lists), [member/2]).

/** <module> The phones of Netherlands Dutch, and what can start a syllable */

%!  phoneme(?Ipa) is nondet.
%
%   ɛː, ɔː, ɡ, ʃ and ʒ belong to loans.

phoneme('ɑ'). phoneme('aː'). phoneme('ɛ'). phoneme('eː'). phoneme('ɪ'). phoneme(i).
phoneme('ɔ'). phoneme('oː'). phoneme('ʏ'). phoneme(y). phoneme(u). phoneme('øː').
phoneme('ə'). phoneme('ɛi'). phoneme('œy'). phoneme('ɑu'). phoneme('ɛː'). phoneme('ɔː').
phoneme(p). phoneme(b). phoneme(t). phoneme(d). phoneme(k). phoneme('ɡ').
phoneme(f). phoneme(v). phoneme(s). phoneme(z). phoneme('ʃ'). phoneme('ʒ').
phoneme(x). phoneme('ɣ'). phoneme(h). phoneme(m). phoneme(n). phoneme('ŋ').
phoneme(l). phoneme(r). phoneme('ʋ'). phoneme(j).

%!  onset(?Ipas:list) is nondet.

onset([First|Rest]) :-
    onset_tails(First, Tails),
    member(Rest, [[]|Tails]).

onset_tails(p,   [[l], [r]]).
onset_tails(b,   [[l], [r]]).
onset_tails(t,   [[r], ['ʋ'], [j]]).
onset_tails(d,   [[r], ['ʋ']]).
onset_tails(k,   [[l], [r], [n], ['ʋ']]).
onset_tails('ɡ', [[l], [r]]).
onset_tails(f,   [[l], [r]]).
onset_tails(v,   [[l], [r]]).
onset_tails(s,   [[p], [t], [x], [l], [m], [n], [p, l], [p, r], [t, r], [x, r]]).
onset_tails(z,   [['ʋ']]).
onset_tails('ʃ', []).
onset_tails('ʒ', []).
onset_tails(x,   [[l], [r]]).
onset_tails('ɣ', [[l], [r]]).
onset_tails(h,   []).
onset_tails(m,   []).
onset_tails(n,   []).
onset_tails(l,   []).
onset_tails(r,   []).
onset_tails('ʋ', []).
onset_tails(j,   []).

%!  voicing_pair(?Voiced, ?Voiceless) is nondet.

voicing_pair(b,   p).
voicing_pair(d,   t).
voicing_pair('ɡ', k).
voicing_pair(v,   f).
voicing_pair(z,   s).
voicing_pair('ʒ', 'ʃ').
voicing_pair('ɣ', x).

%!  letter_name(?Letter, ?Ipa) is nondet.

letter_name(a, 'ˈaː').   letter_name(b, 'ˈbeː').  letter_name(c, 'ˈseː').  letter_name(d, 'ˈdeː').
letter_name(e, 'ˈeː').   letter_name(f, 'ˈɛf').   letter_name(g, 'ˈɣeː').  letter_name(h, 'ˈhaː').
letter_name(i, 'ˈi').    letter_name(j, 'ˈjeː').  letter_name(k, 'ˈkaː').  letter_name(l, 'ˈɛl').
letter_name(m, 'ˈɛm').   letter_name(n, 'ˈɛn').   letter_name(o, 'ˈoː').   letter_name(p, 'ˈpeː').
letter_name(q, 'ˈky').   letter_name(r, 'ˈɛr').   letter_name(s, 'ˈɛs').   letter_name(t, 'ˈteː').
letter_name(u, 'ˈy').    letter_name(v, 'ˈveː').  letter_name(w, 'ˈʋeː').  letter_name(x, 'ˈɪks').
letter_name(y, 'ˈɛi').   letter_name(z, 'ˈzɛt').  letter_name(ij, 'ˈɛi').
