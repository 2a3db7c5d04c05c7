:- module(genie_phones, [is_phone/1, is_vowel/1, is_voiced/1, manner/2]).
:- use_module(genie_data(phones), [consonant/4, monophthong/5, diphthong/3]).

/** <module> Natural classes of phones */

%!  is_phone(+Ipa:atom) is semidet.
%!  is_vowel(+Ipa:atom) is semidet.
%!  is_voiced(+Ipa:atom) is semidet.

is_phone(Ipa) :-
    manner(Ipa, _).

is_vowel(Ipa) :-
    manner(Ipa, vowel).

is_voiced(Ipa) :-
    \+ consonant(Ipa, voiceless, _, _).

%!  manner(+Ipa:atom, ?Manner) is semidet.
%
%   Manner is vowel, or a manner of consonant/4.

manner(Ipa, Manner) :-
    (   consonant(Ipa, _, _, Found)
    ->  Manner = Found
    ;   monophthong(Ipa, _, _, _, _)
    ->  Manner = vowel
    ;   diphthong(Ipa, _, _)
    ->  Manner = vowel
    ).
