:- module(genie_syrub_timing_facts,
          [ vowel_constants/5, minimum_factor/2, syntactic_factor/2, consonantic_factor/2,
            consonant_ms/4, correction_ms/2, lengthening/2,
            foot_constant/1, syllable_weight/3, sound_ms/3, stretch/3
          ]).

/** <module> SYRUB's durations. The paper gives the formulas and k; every other value is ours. */

% --- Umeda's method

%!  vowel_constants(?Length, ?Height, ?T0, ?K1, ?K2) is nondet.
%
%   In ms, for T = T0 + S * (K1 + C * K2).

vowel_constants(diphthong, open,  85, 75, 45).
vowel_constants(diphthong, mid,   85, 70, 45).
vowel_constants(long,      open,  75, 80, 50).
vowel_constants(long,      mid,   62, 70, 45).
vowel_constants(long,      close, 52, 60, 40).
vowel_constants(tense,     mid,   52, 45, 25).
vowel_constants(tense,     close, 46, 40, 25).
vowel_constants(short,     open,  58, 38, 20).
vowel_constants(short,     mid,   54, 34, 20).
vowel_constants(short,     close, 46, 28, 16).
vowel_constants(reduced,   open,  58, 45, 30).
vowel_constants(reduced,   mid,   38, 30, 30).

%!  minimum_factor(?StressLevel, ?Factor) is nondet.
%
%   What T0 is multiplied by.

minimum_factor(1, 1.3). minimum_factor(2, 1.2). minimum_factor(3, 1.1). minimum_factor(4, 1.05).
minimum_factor(secondary, 1.0). minimum_factor(none, 0.9).

%!  syntactic_factor(?Context, ?S) is nondet.

syntactic_factor(phrase_final, 1.0).
syntactic_factor(function_word, 0.2).
syntactic_factor(unstressed, 0.25).
syntactic_factor(word_final, 0.65).
syntactic_factor(word_initial, 0.55).
syntactic_factor(word_medial, 0.5).

%!  consonantic_factor(?Context, ?C) is nondet.

consonantic_factor(no_consonant, 1.0).
consonantic_factor(before_cluster, 0.0).
consonantic_factor(before_voiceless, 0.2).
consonantic_factor(before_sonorant, 0.5).
consonantic_factor(before_voiced, 0.8).

%!  consonant_ms(?Class, ?Initial, ?Medial, ?Final) is nondet.
%
%   By the place in the word.

consonant_ms(voiceless-stop,       90,  80,  70).
consonant_ms(voiced-stop,          62,  55,  55).
consonant_ms(voiceless-affricate, 115, 110, 110).
consonant_ms(voiced-affricate,     95,  85,  85).
consonant_ms(voiceless-fricative, 100,  92,  85).
consonant_ms(voiced-fricative,     72,  62,  62).
consonant_ms(nasal,                70,  62,  68).
consonant_ms(liquid,               62,  52,  60).
consonant_ms(glide,                62,  55,  68).
consonant_ms(glottal,              50,  45,  45).

%!  correction_ms(?Context, ?Ms) is nondet.

correction_ms(before_stressed_vowel, 10).
correction_ms(in_cluster, -12).
correction_ms(doubled, 12).
correction_ms(in_function_word, -10).
correction_ms(before_boundary, 35).

% --- Both methods

%!  lengthening(?Reason, ?Factor) is nondet.

lengthening(stress_clash, 1.25).
lengthening(emphasis, 1.3).
lengthening(phrase_final, 1.35).

% --- Weak isochrony

%!  foot_constant(?K) is det.
%
%   The paper's k.

foot_constant(0.2).

%!  syllable_weight(?Beat, ?Type, ?Weight) is nondet.
%
%   A syllable's claim on its foot. Beat is strong for the foot's first syllable.

syllable_weight(strong, heavy, 1.6). syllable_weight(strong, light, 1.3).
syllable_weight(strong, reduced, 1.0).
syllable_weight(weak, heavy, 1.2). syllable_weight(weak, light, 0.9).
syllable_weight(weak, reduced, 0.8).

%!  sound_ms(?Class, ?Type, ?Standard) is nondet.
%
%   Type is extrinsic or intrinsic.

sound_ms(diphthong,           extrinsic, 135).
sound_ms(long,                extrinsic, 115).
sound_ms(tense,               extrinsic,  75).
sound_ms(short,               extrinsic,  75).
sound_ms(reduced,             extrinsic,  60).
sound_ms(voiceless-fricative, extrinsic,  90).
sound_ms(voiced-fricative,    extrinsic,  65).
sound_ms(nasal,               extrinsic,  65).
sound_ms(liquid,              intrinsic,  55).
sound_ms(glide,               intrinsic,  50).
sound_ms(glottal,             intrinsic,  45).
sound_ms(voiceless-stop,      intrinsic,  75).
sound_ms(voiced-stop,         intrinsic,  55).
sound_ms(voiceless-affricate, intrinsic, 105).
sound_ms(voiced-affricate,    intrinsic,  90).

%!  stretch(?Type, ?Least, ?Most) is nondet.
%
%   The minimum and maximum duration, as factors of the standard one.

% @set syrub_isochrony

% @label extrinsic An extrinsic sound, such as a vowel or a fricative, stretches and shrinks much
%   with its foot.
% @example "Der Hund bellt.", durations(isochrony)
stretch(extrinsic, 0.55, 1.8).
% @label intrinsic An intrinsic sound, such as a stop, keeps close to its own duration.
% @example "Der Hund bellt.", durations(isochrony)
stretch(intrinsic, 0.8, 1.25).
