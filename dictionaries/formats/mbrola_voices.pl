:- module(genie_mbrola_voices, [mbrola_voice/4]).

/** <module> The MBROLA voices that GENIE writes for */

%!  mbrola_voice(?Voice, ?Lang, ?Sex, ?Alphabet) is nondet.
%
%   Sex is the voice of ours that plans for it. The first of a language and a sex is the default.

mbrola_voice(us3, en, male,   american).
mbrola_voice(us1, en, female, american).
mbrola_voice(us2, en, male,   american).
mbrola_voice(en1, en, male,   british).
mbrola_voice(de6, de, male,   german).
mbrola_voice(de7, de, female, german).
mbrola_voice(de4, de, male,   german).
mbrola_voice(nl2, nl, male,   dutch).
