:- encoding(utf8).
:- module(genie_alphabets, [spellings/2, alphabet_base/2, nearest/2]).

/** <module> Our phones in other engines' alphabets */

%!  alphabet_base(?Alphabet, ?Base) is nondet.
%
%   Alphabet spells as Base does, where it has no spelling of its own.

alphabet_base(american, sampa).
alphabet_base(british,  sampa).
alphabet_base(german,   sampa).
alphabet_base(dutch,    sampa).

%!  spellings(?Alphabet, ?Pairs) is nondet.
%
%   Pairs are Ipa-Symbol. A spelling counts only for the voices that have the symbol.

spellings(sampa,
          [ '_'-'_', p-p, b-b, t-t, d-d, k-k, 'ɡ'-g, 'ʔ'-(?), pf-pf, ts-ts, 'tʃ'-tS, 'dʒ'-dZ,
            f-f, v-v, 'θ'-'T', 'ð'-'D', s-s, z-z, 'ʃ'-'S', 'ʒ'-'Z', 'ç'-'C', x-x, 'ɣ'-'G', h-h,
            m-m, n-n, 'ŋ'-'N', l-l, 'ɹ'-r, w-w, j-j,
            i-i, 'iː'-'i:', y-y, 'yː'-'y:', u-u, 'uː'-'u:', 'ɪ'-'I', 'ʏ'-'Y', 'ʊ'-'U',
            'eː'-'e:', 'øː'-'2:', 'oː'-'o:', 'ə'-(@), 'ɛ'-'E', 'ɛː'-'E:', 'ɛ̃'-'E~', 'œ'-'9',
            'ʌ'-'V', 'ɔ'-'O', 'ɔ̃'-'O~', 'æ'-'{', 'ɐ'-'6', a-a, 'aː'-'a:', 'ɑ'-'A', 'ɑ̃'-'A~',
            'ɒ'-'Q', 'eɪ'-eI, 'aɪ'-aI, 'ɔɪ'-'OI', 'aʊ'-aU, 'əʊ'-'@U', 'ɔʏ'-'OY', 'ɛi'-'Ei',
            'œy'-'9y', 'ɑu'-'Au'
          ]).
spellings(american, ['ɝ'-'r=', 'ɚ'-'r=', 'eɪ'-'EI', 'aɪ'-'AI']).
spellings(british, ['ɛ'-e, 'ɑ'-'Q', a-'{', 'aː'-'A:', 'ɔ'-'O:', 'ɜ'-'3:']).
spellings(german, ['ʁ'-'R', r-'R', 'eɪ'-'EI', 'ɛ̃'-'e~', 'ɑ̃'-'a~', 'ɔ̃'-'o~']).
spellings(dutch,
          [ 'tʃ'-tj, 'dʒ'-dj, 'ɲ'-nj, 'ʋ'-w, 'eː'-e, 'øː'-'2', 'oː'-o, 'œ'-'Y' ]).
spellings(radio,
          [ '_'-pau, p-p, b-b, t-t, d-d, k-k, 'ɡ'-g, 'tʃ'-ch, 'dʒ'-jh, f-f, v-v, 'θ'-th, 'ð'-dh,
            s-s, z-z, 'ʃ'-sh, 'ʒ'-zh, h-hh, m-m, n-n, 'ŋ'-ng, l-l, 'ɹ'-r, w-w, j-y,
            i-iy, u-uw, 'ɪ'-ih, 'ʊ'-uh, 'ə'-ax, 'ɚ'-er, 'ɝ'-er, 'ɛ'-eh, 'ʌ'-ah, 'ɔ'-ao, 'æ'-ae,
            'ɑ'-aa, 'eɪ'-ey, 'aɪ'-ay, 'ɔɪ'-oy, 'aʊ'-aw, 'oʊ'-ow
          ]).

%!  nearest(?Ipa, ?Choices:list(list)) is nondet.
%
%   For a voice that lacks a phone, the first choice that it can say. The choices are ours.

nearest('ʔ',  [['_']]).
nearest(pf,   [[p, f]]).
nearest(ts,   [[t, s]]).
nearest('dʒ', [[d, 'ʒ']]).
nearest('θ',  [[s]]).
nearest('ð',  [[d]]).
nearest('ç',  [[x], ['ʃ']]).
nearest(x,    [[k]]).
nearest('ɣ',  [[x], ['ɡ']]).
nearest('ɲ',  [[n, j]]).
nearest(r,    [['ɹ']]).
nearest('ʁ',  [['ɹ']]).
nearest('ʋ',  [[v]]).
nearest(i,    [['iː']]).
nearest('iː', [[i]]).
nearest(y,    [['yː'], [u], ['uː']]).
nearest('yː', [[y], [u], ['uː']]).
nearest(u,    [['uː']]).
nearest('uː', [[u]]).
nearest('ʏ',  [['ʊ']]).
nearest('ʊ',  [[u]]).
nearest(e,    [['eː'], ['eɪ']]).
nearest('eː', [['eɪ']]).
nearest('ø',  [['øː'], ['ɜ'], ['ɝ']]).
nearest('øː', [['ɜ'], ['ɝ']]).
nearest(o,    [['oː'], ['oʊ'], ['əʊ']]).
nearest('oː', [['oʊ'], ['əʊ']]).
nearest('ɚ',  [['ɐ'], ['ə', 'ɹ']]).
nearest('ɛː', [['ɛ']]).
nearest('ɛ̃',  [['æ', n]]).
nearest('œ',  [['ʌ']]).
nearest('œː', [['œ'], ['ɜ'], ['ɝ']]).
nearest('ɜ',  [['ɝ'], ['œ']]).
nearest('ɝ',  [['ɜ', 'ɹ'], ['œ', 'ɹ']]).
nearest('ʌ',  [['ɑ'], [a]]).
nearest('ɔː', [['ɔ']]).
nearest('ɔ̃',  [['ɔ', 'ŋ']]).
nearest('æ',  [['ɛ']]).
nearest('ɐ',  [['ə']]).
nearest(a,    [['ɑ']]).
nearest('aː', [[a], ['ɑ']]).
nearest('ɑ',  [[a]]).
nearest('ɑ̃',  [['ɑ', n]]).
nearest('ɒ',  [['ɔ']]).
nearest('eɪ', [['eː']]).
nearest('aɪ', [[a, j]]).
nearest('ɔɪ', [['ɔʏ'], ['ɔ', j]]).
nearest('aʊ', [['ɑu']]).
nearest('oʊ', [['əʊ'], ['oː']]).
nearest('əʊ', [['oʊ'], ['oː']]).
nearest('ɔʏ', [['ɔɪ'], ['ɔ', j]]).
nearest('ɛi', [['eɪ']]).
nearest('œy', [['ɔʏ'], ['aʊ']]).
nearest('ɑu', [['aʊ']]).
