:- module(genie_syrub_syllables, [syllables/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module(genie(phonology/phones), [is_vowel/1]).
:- use_module(genie(core/rules), [first_rule/4, remembered/3]).
:- use_module(genie(core/utterance), [because/3, update_words/3]).
:- use_module(genie(model/syrub/sounds), [syllable_parts/4, vowel_class/3]).
:- use_module(genie_data(syrub/prosody), [inseparable/1]).

/** <module> Phonetic syllables, after Ortmann

A consonant that doubles belongs to both syllables. It is still one phone: it starts the second
syllable and has `doubled:true`.
*/

%!  syllables(+Utterance0, -Utterance) is det.

:- det(syllables/2).
syllables(Utterance0, Utterance) :-
    update_words(maplist(divided_word), Utterance0, Utterance).

divided_word(Word0, Word) :-
    (   get_dict(syllables, Word0, Syllables0),
        Syllables0 = [_, _|_],
        \+ get_dict(transcribed, Word0, true)
    ->  remembered(syrub_syllables(Syllables0), divided(Syllables0), Syllables-Rules),
        put_dict(syllables, Word0, Syllables, Word1),
        because([syllables:Rules], Word1, Word)
    ;   Word = Word0
    ).

divided([First|Others], Syllables-Rules) :-
    divided(Others, First, Syllables, Rules).

divided([], Last, [Last], []).

% @set syllable_boundary Where a phonetic syllable ends. The first rule that holds wins. The subject
%   is between(Length, Cluster, Coda, Next): the first vowel's length, the consonants between the
%   vowels, those that the front end gave to the first syllable, and the second syllable.
% @reports syllables
% @values List-List
% @section Providing information for intonation
% @routine

% @label as_pronounced Where no rule holds, the boundary stays where the pronunciation had it.
% @example "Name", without([after_long_vowel, before_last_consonant])
% @section ours
divided([Second0|Others], First0, [First|Syllables], [Rule|Rules]) :-
    (   syllable_parts(First0, Onset, Vowel, Coda0),
        syllable_parts(Second0, NextOnset0, NextVowel, NextCoda),
        append(Coda0, NextOnset0, Cluster),
        get_dict(ipa, Vowel, Ipa),
        vowel_class(Ipa, Length, _),
        first_rule(syllable_boundary, between(Length, Cluster, Coda0, Second0), Rule,
                   Coda-NextOnset)
    ->  append(Onset, [Vowel|Coda], Own),
        append(NextOnset, [NextVowel|NextCoda], Next),
        put_dict(phones, First0, Own, First),
        put_dict(phones, Second0, Next, Second)
    ;   Rule = as_pronounced,
        First = First0,
        Second = Second0
    ),
    divided(Others, Second, Syllables, Rules).

% @rule morpheme_boundary The start of a stem or a prefix starts a syllable.
% @example "Haustür"
syllable_boundary(morpheme_boundary, between(_, Cluster, Coda, Next), Coda-Onset) :-
    get_dict(morpheme, Next, true),
    append(Coda, Onset, Cluster).
% @rule between_vowels Two vowels side by side belong to two syllables.
% @example "Bauer"
syllable_boundary(between_vowels, between(_, Cluster, _, _), Cluster-[]) :-
    \+ has_consonant(Cluster).
% @rule doubled_after_short_vowel A single consonant after a short vowel belongs to both syllables.
% @example "Wasser"
syllable_boundary(doubled_after_short_vowel, between(short, [Single], _, _), []-[Doubled]) :-
    put_dict(doubled, Single, true, Doubled).
% @rule after_long_vowel A single consonant after a long vowel starts the next syllable.
% @example "Name"
syllable_boundary(after_long_vowel, between(_, [Single], _, _), []-[Single]).
% @rule before_inseparable An inseparable cluster starts the next syllable whole.
% @example "Reklame"
syllable_boundary(before_inseparable, between(_, Cluster, _, _), Coda-Onset) :-
    append(Coda, Onset, Cluster),
    maplist(get_dict(ipa), Onset, Ipas),
    inseparable(Ipas).
% @rule before_last_consonant Any other cluster is divided before its last consonant.
% @example "Fenster"
syllable_boundary(before_last_consonant, between(_, Cluster, _, _), Coda-[Last]) :-
    append(Coda, [Last], Cluster).

has_consonant([Phone|Phones]) :-
    get_dict(ipa, Phone, Ipa),
    (   is_vowel(Ipa)
    ->  has_consonant(Phones)
    ;   true
    ).
