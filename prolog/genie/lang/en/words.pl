:- encoding(utf8).
:- module(genie_en_words,
          [tag_words/2, pronounce/3, connect_words/2, phoneme/1, onset/1, word_segments/3]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3]).
:- use_module(genie(ipa), [ipa_segments/3]).
:- use_module(genie(rules), [remembered/3]).
:- use_module(genie(syllables), [syllabify/3]).
:- use_module(genie(lang/en/classes), [classified_words/2]).
:- use_module(genie(lang/en/cmudict), [cmudict_readings/2]).
:- use_module(genie_data(en/phonemes), [letter_name/2, onset/1, phoneme/1]).

tag_words(Words0, Words) :-
    classified_words(Words0, Words).

connect_words(Words, Words).

pronounce(at(_, Word, _), Syllables, Why) :-
    word{key:Key, kind:Kind} :< Word,
    remembered(en_word(Key, Kind), said(Key, Kind), Syllables-Why).

said(Key, Kind, Syllables-Why) :-
    (   Kind == letter,
        letter_name(Key, Ipa)
    ->  ipa_segments(en, Ipa, Plain),
        stressed(Plain, Segments),
        Why = [phones:letter_name, stress:letter_name]
    ;   word_segments(Key, Segments, Why)
    ),
    syllabify(en, Segments, Syllables).

%!  word_segments(+Key:atom, -Segments:list, -Why:list) is det.
%
%   The word's phones without context: consonants, and Vowel-Stress for each nucleus.

word_segments(Key, Segments, Why) :-
    (   cmudict_readings(Key, [Found|_])
    ->  Segments = Found,
        Why = [phones:lexicon, stress:lexicon]
    ;   atom_chars(Key, Letters),
        foldl(sound, Letters, Plain, []),
        stressed(Plain, Segments),
        Why = [phones:letter_to_sound, stress:first_syllable]
    ).

sound(Letter, Segments, Rest) :-
    (   memberchk(Letter-Own, [a-['æ'-0], e-['ɛ'-0], i-['ɪ'-0], o-['ɑ'-0], u-['ʌ'-0], y-[i-0],
                               c-[k], g-['ɡ'], j-['dʒ'], q-[k], r-['ɹ'], x-[k, s]])
    ->  append(Own, Rest, Segments)
    ;   phoneme(Letter)
    ->  Segments = [Letter|Rest]
    ;   Segments = Rest
    ).

stressed(Plain, Segments) :-
    (   append(Before, [Vowel-_|After], Plain)
    ->  append(Before, [Vowel-1|After], Segments)
    ;   append(Plain, ['ʌ'-1], Segments)
    ).
