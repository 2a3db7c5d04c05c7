:- encoding(utf8).
:- module(genie_en_citation, [word_segments/3, unlisted_segments/3, letter_segments/2]).
:- use_module(library(apply), [foldl/4, include/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(phonology/ipa), [ipa_segments/3]).
:- use_module(genie(core/paths), [load_part/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(lang/en/cmudict), [cmudict_readings/2, cmudict_segments/2, demoted/2]).
:- use_module(genie(lang/en/forms), [word_forms/2]).
:- use_module(genie(lang/en/morphology), [built_word/3, with_ending/3]).
:- use_module(genie(text/characters), [without_accents/2]).
:- use_module(genie_data(en/affixes), [clitic_sound/2, stress_ending/2, suffix/2]).
:- use_module(genie_data(en/homographs), [noun_verb/3]).
:- use_module(genie_data(en/phonemes), [letter_name/2]).

/** <module> How an English word is said alone */

%!  word_segments(+Key:atom, -Segments:list, -Why:list) is det.
%
%   The word's phones without context: consonants, Vowel-Stress for each nucleus, and '.'
%   at a known syllable boundary.

word_segments(Key, Segments, [phones:Rule, stress:Rule]) :-
    (   first_rule(listed_word, Key, Rule, Segments)
    ->  true
    ;   unlisted_segments(Key, Rule, Segments)
    ).

% @set listed_word English words that the lexicon has, or nearly. The first rule that holds wins.
%   The subject is the word in lower case.
% @reports phones, stress
% @values List

% @rule verb_stress A verb in -ed or -ing keeps the verb's stress, where CMUdict often gives it the
%   noun's.
% @example "She objected."
listed_word(verb_stress, Key, Segments) :-
    member(Suffix, [ed, ing]),
    atom_concat(_, Suffix, Key),
    word_forms(Key, Forms),
    member(_-Lemma, Forms),
    noun_verb(Lemma, _, Ipa),
    ipa_segments(en, Ipa, Stem),
    findall(Vowel, member(Vowel-_, Stem), [_, _|_]),
    suffix(Suffix, Ending),
    with_ending(Stem, Ending, Segments).
% @rule lexicon The word is in the lexicon.
% @example "Dogs bark."
% @routine
listed_word(lexicon, Key, Segments) :-
    cmudict_segments(Key, Segments).
% @rule word_and_clitic A contraction is its word and the sound of the clitic.
% @example "The teapot'll do."
listed_word(word_and_clitic, Key, Segments) :-
    clitic_sound(Clitic, Ending),
    atom_concat(Host, Clitic, Key),
    atom_length(Host, Length),
    between(1, 40, Length),
    word_segments(Host, Own, _),
    with_ending(Own, Ending, Segments).
% @rule final_acute A final é is said, as in French loans.
% @example "My résumé."
listed_word(final_acute, Key, Segments) :-
    member(Ending, ['é', 'ée']),
    atom_concat(_, Ending, Key),
    plain_letters(Key, Plain),
    (   cmudict_readings(Plain, Readings),
        member(Final, ['eɪ', i]),
        member(Listed, Readings),
        append(Stem, [Final-Stress], Listed)
    ->  append(Stem, ['eɪ'-Stress], Segments)
    ;   unlisted_segments(Plain, _, Guessed),
        (   append(Stem, [_-_], Guessed)
        ->  true
        ;   Stem = Guessed
        ),
        maplist(demoted, Stem, Weaker),
        append(Weaker, ['eɪ'-1], Segments)
    ).
% @rule dropped_g A word in -in' is the word in -ing, with a plain n.
% @example "We are singin'."
listed_word(dropped_g, Key, Segments) :-
    member(Ending, ['in\'', in]),
    atom_concat(Start, Ending, Key),
    atom_concat(Start, ing, Full),
    cmudict_segments(Full, Listed),
    append(Stem, ['ŋ'], Listed),
    append(Stem, [n], Segments).
% @rule plain_spelling The word is in the lexicon without its accents.
% @example "A naïve man."
listed_word(plain_spelling, Key, Segments) :-
    plain_letters(Key, Plain),
    Plain \== Key,
    cmudict_segments(Plain, Segments).

%!  unlisted_segments(+Key:atom, -Rule:atom, -Segments:list) is det.
%
%   What the rules make of Key without its own entry in the lexicon.

% @set new_word English words that no entry leads to. The first rule that holds wins. The subject is
%   the word in lower case.
% @reports phones, stress
% @values List

% @label spelled_out A word that no rule can pronounce is spelled.
% @example "Blorf.", without([letter_to_sound])
unlisted_segments(Key, Rule, Segments) :-
    plain_letters(Key, Plain),
    (   built_word(Plain, Rule, Segments)
    ->  true
    ;   first_rule(new_word, Plain, Rule, Segments)
    ->  true
    ;   Rule = spelled_out,
        spelled(Plain, Segments)
    ).

% @rule letter_to_sound_with_ending The word is guessed from its letters, with the stress where its
%   ending puts it.
% @example "Blorfication."
new_word(letter_to_sound_with_ending, Key, Segments) :-
    stress_ending(Ending, Count),
    ( atom_concat(_, Ending, Key) ; atom_concat(Ending, s, Plural), atom_concat(_, Plural, Key) ),
    guessed(Key, Segments),
    once(append(_, [_-1|After], Segments)),
    findall(Vowel, member(Vowel-_, After), Vowels),
    length(Vowels, Count).
% @rule letter_to_sound The word is in no lexicon, so it is guessed from its letters.
% @example "Blorf."
new_word(letter_to_sound, Key, Segments) :-
    guessed(Key, Segments).

guessed(Key, Segments) :-
    once(( member(Vowel, [a, e, i, o, u, y]), sub_atom(Key, _, _, _, Vowel) )),
    load_part(genie(lang/en/letter_to_sound), Module),
    Module:guessed_segments(Key, Segments).

plain_letters(Key, Plain) :-
    without_accents(Key, Unaccented),
    atom_chars(Unaccented, Characters),
    include(has_name, Characters, Letters),
    atom_chars(Plain, Letters).

has_name(Letter) :-
    letter_name(Letter, _).

%!  letter_segments(+Key:atom, -Segments:list) is det.
%
%   A letter said by its name, perhaps with the ending of a plural or a possessive.

letter_segments(Key, Segments) :-
    plain_letters(Key, Plain),
    (   atom_concat(Letter, s, Plain),
        has_name(Letter)
    ->  spelled(Letter, Name),
        with_ending(Name, [sibilant], Segments)
    ;   spelled(Plain, Segments)
    ).

% The last letter has the main stress. A word with no letter of ours is a bare vowel.
spelled(Plain, Segments) :-
    atom_chars(Plain, Letters),
    (   append(Others, [Last], Letters)
    ->  foldl(earlier_letter, Others, Segments, End),
        letter_name_segments(Last, End)
    ;   Segments = ['ʌ'-1]
    ),
    !.

earlier_letter(Letter, Segments, Rest) :-
    letter_name_segments(Letter, Name),
    maplist(demoted, Name, Weaker),
    append(Weaker, ['.'|Rest], Segments).

letter_name_segments(Letter, Segments) :-
    letter_name(Letter, Ipa),
    atom_concat('ˈ', Ipa, Stressed),
    ipa_segments(en, Stressed, ['.'|Segments]).
