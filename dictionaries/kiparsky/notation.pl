:- module(genie_kiparsky_notation, [ascii_phoneme/2, after_marker/2, phonetic_rule/1]).

/** <module> The ASCII phonemes of Dorffner, Buchberger and Kommenda */

%!  ascii_phoneme(?Sampa, ?Ascii) is nondet.
%
%   Any other phoneme is written as in SAMPA.

% As in the paper's example, which is Austrian and has no voiced s.
ascii_phoneme(@,    $).
ascii_phoneme('E:', 'E').
ascii_phoneme('i:', 'I').
ascii_phoneme('U',  =).
ascii_phoneme('O',  '0').
ascii_phoneme('a:', 'Aa').
ascii_phoneme(?,    'H').
ascii_phoneme('R',  r).
ascii_phoneme(z,    s).
% Ours. No vowel starts with a digit from 1 to 9, which would read as a part of the marker.
ascii_phoneme('e:', 'Ee').
ascii_phoneme('o:', 'Oo').
ascii_phoneme('u:', 'Uu').
ascii_phoneme('y:', 'Yy').
ascii_phoneme('2:', 'Qq').
ascii_phoneme('2',  q).
ascii_phoneme('9',  'Q').
ascii_phoneme('E',  &).
ascii_phoneme('I',  i).
ascii_phoneme(i,    'I').
ascii_phoneme(aI,   ai).
ascii_phoneme(aU,   au).
ascii_phoneme('OY', oy).

%!  after_marker(?Ascii, ?Letter) is nondet.
%
%   Ours: a zero after the marker 1 would read as ten.

after_marker('0', 'O').

%!  phonetic_rule(?Name) is nondet.
%
%   The notation is phonemic: it shows a sound as it was before these rules.

phonetic_rule(final_devoicing).
phonetic_rule(ig_spirantised).
phonetic_rule(vocalic_r).
