:- encoding(utf8).
:- module(genie_phone_facts,
          [consonant/4, monophthong/5, diphthong/3, sonance_rank/2, ipa_spelling/2, ipa_mark/2]).

/** <module> Every phone of every language, by its features in the IPA chart */

%!  consonant(?Ipa, ?Voicing, ?Place, ?Manner) is nondet.

consonant(p,    voiceless, bilabial,     stop).
consonant(b,    voiced,    bilabial,     stop).
consonant(t,    voiceless, alveolar,     stop).
consonant(d,    voiced,    alveolar,     stop).
consonant(k,    voiceless, velar,        stop).
consonant('ɡ',  voiced,    velar,        stop).
consonant('ʔ',  voiceless, glottal,      stop).
consonant(pf,   voiceless, labiodental,  affricate).
consonant(ts,   voiceless, alveolar,     affricate).
consonant('tʃ', voiceless, postalveolar, affricate).
consonant('dʒ', voiced,    postalveolar, affricate).
consonant(f,    voiceless, labiodental,  fricative).
consonant(v,    voiced,    labiodental,  fricative).
consonant('θ',  voiceless, dental,       fricative).
consonant('ð',  voiced,    dental,       fricative).
consonant(s,    voiceless, alveolar,     fricative).
consonant(z,    voiced,    alveolar,     fricative).
consonant('ʃ',  voiceless, postalveolar, fricative).
consonant('ʒ',  voiced,    postalveolar, fricative).
consonant('ç',  voiceless, palatal,      fricative).
consonant(x,    voiceless, velar,        fricative).
consonant('ɣ',  voiced,    velar,        fricative).
consonant(h,    voiceless, glottal,      fricative).
consonant(m,    voiced,    bilabial,     nasal).
consonant(n,    voiced,    alveolar,     nasal).
consonant('ɲ',  voiced,    palatal,      nasal).
consonant('ŋ',  voiced,    velar,        nasal).
consonant(l,    voiced,    alveolar,     lateral).
consonant('ɹ',  voiced,    postalveolar, rhotic).
consonant(r,    voiced,    alveolar,     rhotic).
consonant('ʁ',  voiced,    uvular,       rhotic).
consonant(w,    voiced,    labiovelar,   glide).
consonant('ʋ',  voiced,    labiodental,  glide).
consonant(j,    voiced,    palatal,      glide).

%!  monophthong(?Ipa, ?Height, ?Backness, ?Rounding, ?Quality) is nondet.
%
%   Quality is short, long, reduced, rhotic or nasal.

monophthong(i,    close,      front,   unrounded, short).
monophthong('iː', close,      front,   unrounded, long).
monophthong(y,    close,      front,   rounded,   short).
monophthong('yː', close,      front,   rounded,   long).
monophthong(u,    close,      back,    rounded,   short).
monophthong('uː', close,      back,    rounded,   long).
monophthong('ɪ',  near_close, front,   unrounded, short).
monophthong('ʏ',  near_close, front,   rounded,   short).
monophthong('ʊ',  near_close, back,    rounded,   short).
monophthong(e,    close_mid,  front,   unrounded, short).
monophthong('eː', close_mid,  front,   unrounded, long).
monophthong('ø',  close_mid,  front,   rounded,   short).
monophthong('øː', close_mid,  front,   rounded,   long).
monophthong(o,    close_mid,  back,    rounded,   short).
monophthong('oː', close_mid,  back,    rounded,   long).
monophthong('ə',  mid,        central, unrounded, reduced).
monophthong('ɚ',  mid,        central, unrounded, rhotic).
monophthong('ɛ',  open_mid,   front,   unrounded, short).
monophthong('ɛː', open_mid,   front,   unrounded, long).
monophthong('ɛ̃',  open_mid,   front,   unrounded, nasal).
monophthong('œ',  open_mid,   front,   rounded,   short).
monophthong('œː', open_mid,   front,   rounded,   long).
monophthong('ɜ',  open_mid,   central, unrounded, long).
monophthong('ɝ',  open_mid,   central, unrounded, rhotic).
monophthong('ʌ',  open_mid,   back,    unrounded, short).
monophthong('ɔ',  open_mid,   back,    rounded,   short).
monophthong('ɔː', open_mid,   back,    rounded,   long).
monophthong('ɔ̃',  open_mid,   back,    rounded,   nasal).
monophthong('æ',  near_open,  front,   unrounded, short).
monophthong('ɐ',  near_open,  central, unrounded, reduced).
monophthong(a,    open,       central, unrounded, short).
monophthong('aː', open,       central, unrounded, long).
monophthong('ɑ',  open,       back,    unrounded, short).
monophthong('ɑ̃',  open,       back,    unrounded, nasal).
monophthong('ɒ',  open,       back,    rounded,   short).

%!  diphthong(?Ipa, ?From, ?To) is nondet.

diphthong('eɪ', e,   'ɪ').
diphthong('aɪ', a,   'ɪ').
diphthong('ɔɪ', 'ɔ', 'ɪ').
diphthong('aʊ', a,   'ʊ').
diphthong('oʊ', o,   'ʊ').
diphthong('əʊ', 'ə', 'ʊ').
diphthong('ɔʏ', 'ɔ', 'ʏ').
diphthong('ɛi', 'ɛ', i).
diphthong('œy', 'œ', y).
diphthong('ɑu', 'ɑ', u).

%!  sonance_rank(?Manner, ?Rank) is nondet.

sonance_rank(stop,      1).
sonance_rank(affricate, 2).
sonance_rank(fricative, 3).
sonance_rank(nasal,     4).
sonance_rank(lateral,   5).
sonance_rank(rhotic,    6).
sonance_rank(glide,     7).
sonance_rank(vowel,     8).

%!  ipa_spelling(?Written, ?Ipa) is nondet.
%
%   Other ways in which people write a phone.

ipa_spelling(g,   'ɡ').
ipa_spelling('ʧ', 'tʃ').
ipa_spelling('ʤ', 'dʒ').
ipa_spelling('ʦ', ts).
ipa_spelling('ɫ', l).
ipa_spelling('ʀ', 'ʁ').
ipa_spelling('ɦ', h).
ipa_spelling('χ', x).
ipa_spelling('ɾ', r).
ipa_spelling('ɱ', m).
ipa_spelling('ɘ', 'ə').
ipa_spelling('ɨ', 'ɪ').
ipa_spelling('ᵻ', 'ɪ').
ipa_spelling('ʍ', w).
ipa_spelling('ã', 'ɑ̃').
ipa_spelling('ẽ', 'ɛ̃').
ipa_spelling('õ', 'ɔ̃').
ipa_spelling('ḛ', 'e\u0330').
ipa_spelling('ḭ', 'i\u0330').
ipa_spelling('ṵ', 'u\u0330').
ipa_spelling('ṳ', 'u\u0324').
ipa_spelling(:,   'ː').

%!  ipa_mark(?Character, ?Meaning) is nondet.
%
%   The signs of a transcription that are not phones.

ipa_mark('ˈ',      stress(1)).
ipa_mark('\'',     stress(1)).
ipa_mark('’',      stress(1)).
ipa_mark('ˌ',      stress(2)).
ipa_mark('.',      boundary).
ipa_mark(' ',      boundary).
ipa_mark(-,        boundary).
ipa_mark('\u0329', syllabic).
ipa_mark('\u030D', syllabic).
ipa_mark('\u032F', non_syllabic).
ipa_mark('\u0311', non_syllabic).
ipa_mark('\u0330', phonation(creaky)).
ipa_mark('\u0324', phonation(breathy)).
ipa_mark('ː',      ignored).
ipa_mark('ˑ',      ignored).
ipa_mark('ʰ',      ignored).
ipa_mark('‿',      ignored).
ipa_mark('\u0303', ignored).
ipa_mark('\u0325', ignored).
ipa_mark('\u030A', ignored).
ipa_mark('\u032C', ignored).
ipa_mark('\u031A', ignored).
ipa_mark('\u0361', tie).
ipa_mark('\u035C', tie).
ipa_mark(/,        ignored).
ipa_mark('[',      ignored).
ipa_mark(']',      ignored).
