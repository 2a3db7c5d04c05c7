:- module(genie_syrub_sounds, [syllable_parts/4, vowel_class/3, consonant_class/2]).
:- use_module(genie(phonology/phones), [is_vowel/1]).
:- use_module(genie_data(phones), [consonant/4, diphthong/3, monophthong/5]).

/** <module> The classes of sounds that SYRUB's tables are written for, in any language */

%!  syllable_parts(+Syllable:dict, -Onset:list, -Vowel:dict, -Coda:list) is semidet.
%
%   Fails for a syllable without a vowel. A vocalic r is part of the coda.

syllable_parts(Syllable, Onset, Vowel, Coda) :-
    get_dict(phones, Syllable, Phones),
    parts(Phones, Onset, Vowel, Coda).

parts([Phone|Phones], Onset, Vowel, Coda) :-
    get_dict(ipa, Phone, Ipa),
    (   is_vowel(Ipa)
    ->  Onset = [],
        Vowel = Phone,
        Coda = Phones
    ;   Onset = [Phone|More],
        parts(Phones, More, Vowel, Coda)
    ).

%!  vowel_class(+Ipa:atom, -Length, -Height) is det.
%
%   Length is diphthong, long, tense, short or reduced. Height is open, mid or close.

vowel_class(Ipa, Length, Height), diphthong(Ipa, From, _) =>
    Length = diphthong,
    vowel_class(From, _, Height).
vowel_class(Ipa, Length, Height), monophthong(Ipa, Exact, _, _, Quality) =>
    height(Exact, Height),
    vowel_length(Quality, Exact, Length).

height(close, close).
height(near_close, close).
height(close_mid, mid).
height(mid, mid).
height(open_mid, mid).
height(near_open, open).
height(open, open).

vowel_length(short, Height, Length), memberchk(Height, [close, close_mid]) => Length = tense.
vowel_length(rhotic, mid, Length) => Length = reduced.
vowel_length(Quality, _, Length), memberchk(Quality, [nasal, rhotic]) => Length = long.
vowel_length(Quality, _, Length) => Length = Quality.

%!  consonant_class(+Ipa:atom, -Class) is det.
%
%   A vowel that makes no syllable is a glide.

consonant_class(Ipa, Class) :-
    (   consonant(Ipa, Voicing, Place, Manner)
    ->  class(Place, Manner, Voicing, Class)
    ;   Class = glide
    ).

class(glottal, _, _, Class) => Class = glottal.
class(_, lateral, _, Class) => Class = liquid.
class(_, rhotic, _, Class) => Class = liquid.
class(_, nasal, _, Class) => Class = nasal.
class(_, glide, _, Class) => Class = glide.
class(_, Manner, Voicing, Class) => Class = Voicing-Manner.
