:- encoding(utf8).
:- module(genie_concept_sampa, [sampa/2, affix_sound/2]).

/** <module> German SAMPA, and the inflectional affixes in it */

%!  sampa(?Ipa, ?Sampa) is nondet.
%
%   Any other phone is its own symbol. 6_^ is an r that has become a vowel.

sampa('ɡ', g).     sampa('ʔ', ?).     sampa('tʃ', tS).   sampa('dʒ', dZ).
sampa('ʃ', 'S').   sampa('ʒ', 'Z').   sampa('ç', 'C').   sampa('ŋ', 'N').   sampa('ʁ', 'R').
sampa('iː', 'i:'). sampa('yː', 'y:'). sampa('uː', 'u:'). sampa('eː', 'e:'). sampa('øː', '2:').
sampa('oː', 'o:'). sampa('ɛː', 'E:'). sampa('aː', 'a:'). sampa('ɔː', 'O:'). sampa('ø', '2').
sampa('ɪ', 'I').   sampa('ʏ', 'Y').   sampa('ʊ', 'U').   sampa('ɛ', 'E').   sampa('œ', '9').
sampa('ɔ', 'O').   sampa('ə', @).     sampa('ɐ', '6').   sampa('ɐ', '6_^').
sampa('aɪ', aI).   sampa('aʊ', aU).   sampa('ɔʏ', 'OY'). sampa('eɪ', eI).
sampa('ɑ̃', 'a~').  sampa('ɛ̃', 'E~').  sampa('ɔ̃', 'o~').

%!  affix_sound(?Letters, ?Symbols) is nondet.

affix_sound(ge,  [g, @]).
affix_sound(e,   [@]).
affix_sound(em,  [@, m]).
affix_sound(en,  [@, n]).
affix_sound(ens, [@, n, s]).
affix_sound(er,  [@, 'R']).
affix_sound(es,  [@, s]).
affix_sound(est, [@, s, t]).
affix_sound(n,   [n]).
affix_sound(ns,  [n, s]).
affix_sound(s,   [s]).
affix_sound(st,  [s, t]).
affix_sound(t,   [t]).
affix_sound(te,  [t, @]).
