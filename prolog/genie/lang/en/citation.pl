:- encoding(utf8).
:- module(genie_en_citation, [word_segments/3, unlisted_segments/3, letter_segments/2]).
:- use_module(library(apply), [foldl/4, include/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(ipa), [ipa_segments/3]).
:- use_module(genie(paths), [load_part/2]).
:- use_module(genie(rules), [first_rule/4]).
:- use_module(genie(lang/en/cmudict), [cmudict_segments/2, demoted/2]).
:- use_module(genie(lang/en/morphology), [built_word/3, with_ending/3]).
:- use_module(genie(text/characters), [without_accents/2]).
:- use_module(genie_data(en/affixes), [clitic_sound/2]).
:- use_module(genie_data(en/phonemes), [letter_name/2]).

/** <module> How an English word is said alone */

%!  word_segments(+Key:atom, -Segments:list, -Why:list) is det.
%
%   The word's phones without context: consonants, Vowel-Stress for each nucleus, and '.'
%   between the parts of a compound.

word_segments(Key, Segments, [phones:Rule, stress:Rule]) :-
    (   first_rule(listed_word, Key, Rule, Segments)
    ->  true
    ;   unlisted_segments(Key, Rule, Segments)
    ).

listed_word(lexicon, Key, Segments) :-
    cmudict_segments(Key, Segments).
listed_word(word_and_clitic, Key, Segments) :-
    clitic_sound(Clitic, Ending),
    atom_concat(Host, Clitic, Key),
    atom_length(Host, Length),
    between(1, 40, Length),
    word_segments(Host, Own, _),
    with_ending(Own, Ending, Segments).
listed_word(final_acute, Key, Segments) :-
    member(Ending, ['é', 'ée']),
    atom_concat(Start, Ending, Key),
    plain_letters(Key, Plain),
    \+ ( cmudict_segments(Plain, Listed), append(_, ['eɪ'-_], Listed) ),
    plain_letters(Start, PlainStart),
    atom_concat(PlainStart, ay, Respelled),
    unlisted_segments(Respelled, _, Segments).
listed_word(dropped_g, Key, Segments) :-
    atom_concat(Start, 'in\'', Key),
    atom_concat(Start, ing, Full),
    cmudict_segments(Full, Listed),
    append(Stem, ['ŋ'], Listed),
    append(Stem, [n], Segments).
listed_word(plain_spelling, Key, Segments) :-
    plain_letters(Key, Plain),
    Plain \== Key,
    cmudict_segments(Plain, Segments).

%!  unlisted_segments(+Key:atom, -Rule:atom, -Segments:list) is det.
%
%   What the rules make of Key without its own entry in the lexicon.

unlisted_segments(Key, Rule, Segments) :-
    plain_letters(Key, Plain),
    (   built_word(Plain, Rule, Segments)
    ->  true
    ;   first_rule(new_word, Plain, Rule, Segments)
    ->  true
    ;   Rule = spelled_out,
        spelled(Plain, Segments)
    ).

new_word(letter_to_sound, Key, Segments) :-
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
