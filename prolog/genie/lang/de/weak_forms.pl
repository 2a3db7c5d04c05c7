:- encoding(utf8).
:- module(genie_de_weak_forms, [connected_words/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(genie(phonology/phones), [is_vowel/1]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [because/3]).
:- use_module(genie_data(de/phonemes), [weak_form/2]).

/** <module> German words in connected speech */

%!  connected_words(+Words0:list(dict), -Words:list(dict)) is det.

connected_words(Words0, Words) :-
    maplist(connected, Words0, Words).

connected(Word0, Word) :-
    (   \+ get_dict(transcribed, Word0, true),
        first_rule(reduction, Word0, Rule, Syllables)
    ->  put_dict(syllables, Word0, Syllables, Word1),
        because([phones:Rule], Word1, Word)
    ;   Word = Word0
    ).

% @set reduction The form of a German word in connected speech. The first rule that holds wins. The
%   subject is the word.
% @reports phones
% @values List
% @routine

% @rule weak_form An unaccented article or pronoun shortens its vowel, unless a break follows.
% @example "Die Katze schläft."
reduction(weak_form, Word, [Syllable]) :-
    word{key:Key, accent:none, break:Break, syllables:[Strong]} :< Word,
    weak_form(Key, Vowel),
    Break < 3,
    get_dict(phones, Strong, [Onset, Long|Coda]),
    get_dict(ipa, Long, Ipa),
    is_vowel(Ipa),
    put_dict(ipa, Long, Vowel, Short),
    put_dict(syllable{stress:0, phones:[Onset, Short|Coda]}, Strong, Syllable).
% @rule reduced_prefix The unstressed "ver-" is one reduced vowel.
% @example "Ich verstehe."
reduction(reduced_prefix, Word, [Syllable|Syllables]) :-
    get_dict(syllables, Word, [Full|Syllables]),
    syllable{stress:0, phones:[F, E, R]} :< Full,
    maplist(get_dict(ipa), [F, E, R], [f, 'ɛ', 'ɐ']),
    put_dict(phones, Full, [F, R], Syllable).
