:- encoding(utf8).
:- module(genie_en_morphology, [built_word/3, with_ending/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, last/2]).
:- use_module(genie(phonology/phones), [is_voiced/1]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(lang/en/cmudict), [cmudict_segments/2, demoted/2]).
:- use_module(genie(lang/en/forms), [word_forms/2]).
:- use_module(genie_data(en/affixes), [british_spelling/2, prefix/2, suffix/2]).

/** <module> English words that are built from words of the lexicon */

%!  built_word(+Key:atom, -Rule:atom, -Segments:list) is semidet.
%
%   Key, of the letters a to z, is at most three steps away from the lexicon.

built_word(Key, Rule, Segments) :-
    atom_length(Key, Length),
    Length =< 40,
    between(1, 3, Steps),
    first_rule(word_building, Key-Steps, Rule, Segments),
    !.

% @set word_building English words that are built from words of the lexicon. The first rule that
%   holds wins. The subject is Key-Steps.
% @reports phones, stress
% @values List

% @rule british_spelling A British spelling sounds as the American one does.
% @example "They vaporise it."
word_building(british_spelling, Key-Steps, Segments) :-
    british_spelling(British, American),
    sub_atom(Key, Before, _, After, British),
    Before >= 2,
    sub_atom(Key, 0, Before, _, Start),
    sub_atom(Key, _, After, 0, End),
    atomic_list_concat([Start, American, End], Respelled),
    word_forms(Respelled, [_|_]),
    part(Respelled, Steps, Segments).
% @rule stem_and_suffix The word is a known stem and a suffix.
% @example "It is teapotless."
word_building(stem_and_suffix, Key-Steps, Segments) :-
    suffix(Suffix, Ending),
    atom_concat(Written, Suffix, Key),
    stem(Suffix, Written, Stem),
    takes(Suffix, Stem, Steps),
    part(Stem, Steps, Own),
    with_ending(Own, Ending, Segments).
% @rule prefix_and_stem The word is a prefix and a known stem.
% @example "We unpaint it."
word_building(prefix_and_stem, Key-Steps, Segments) :-
    prefix(Prefix, Start),
    atom_concat(Prefix, Stem, Key),
    long_enough(Stem, 4),
    (   Steps > 1
    ->  true
    ;   word_forms(Stem, [_|_])
    ),
    part(Stem, Steps, Own),
    append(Start, Own, Segments).
% @rule compound_word The word is two known words, with the stress on the first.
% @example "A lemonhouse."
word_building(compound_word, Key-1, Segments) :-
    sub_atom(Key, Before, Length, 0, Head),
    Before >= 3,
    Length >= 4,
    word_forms(Head, [_|_]),
    sub_atom(Key, 0, Before, _, Modifier),
    word_forms(Modifier, [_|_]),
    cmudict_segments(Modifier, First),
    cmudict_segments(Head, Second),
    maplist(demoted, Second, Weaker),
    append(First, ['.'|Weaker], Segments).

part(Key, 1, Segments) =>
    cmudict_segments(Key, Segments).
part(Key, Steps, Segments) =>
    Fewer is Steps - 1,
    first_rule(word_building, Key-Fewer, _, Segments).

% A short string in CMUdict is often a name or an abbreviation that only looks like the stem.
takes(Suffix, Stem, Steps) :-
    long_enough(Stem, 3),
    (   Steps > 1
    ->  true
    ;   word_forms(Stem, [_|_])
    ->  true
    ;   Suffix \== y,
        long_enough(Stem, 5)
    ).

long_enough(Key, Least) :-
    atom_length(Key, Length),
    Length >= Least.

% The stems that are spelled as Written before Suffix, the likeliest first.
stem(Suffix, Written, Stem) :-
    Suffix \== s,
    atom_concat(Start, i, Written),
    atom_concat(Start, y, Stem).
stem(s, Written, Written) :-
    \+ sub_atom(Written, _, 1, 0, s).
stem(es, Written, Written) :-
    sub_atom(Written, _, 1, 0, Last),
    memberchk(Last, [s, x, z, h, o]).
stem(Suffix, Written, Stem) :-
    \+ memberchk(Suffix, [s, es]),
    sub_atom(Suffix, 0, 1, _, First),
    (   is_vowel_letter(First)
    ->  stem_before_vowel(Written, Stem)
    ;   Stem = Written
    ).

stem_before_vowel(Written, Stem) :-
    sub_atom(Written, _, 1, 0, Last),
    sub_atom(Written, _, 1, 1, Previous),
    (   Last == Previous
    ->  (   Stem = Written,
            memberchk(Last, [e, f, l, o, s, z])
        ;   sub_atom(Written, 0, _, 1, Stem)
        )
    ;   is_vowel_letter(Previous)
    ->  ( atom_concat(Written, e, Stem) ; Stem = Written )
    ;   ( Stem = Written ; atom_concat(Written, e, Stem) )
    ).

is_vowel_letter(Letter) :-
    memberchk(Letter, [a, e, i, o, u, y]).

%!  with_ending(+Stem:list, +Ending:list, -Segments:list) is det.
%
%   Ending is as in dictionaries/en/affixes.pl.

with_ending(Stem, [First|Rest], Segments) :-
    last(Stem, Last),
    agreeing(First, Last, Start),
    append(Start, Rest, Ending),
    append(Stem, Ending, Segments).

agreeing(sibilant, Last, Start), memberchk(Last, [s, z, 'ʃ', 'ʒ', 'tʃ', 'dʒ']) =>
    Start = ['ə'-0, z].
agreeing(sibilant, Last, Start), is_voiced(Last) => Start = [z].
agreeing(sibilant, _, Start) => Start = [s].
agreeing(dental, Last, Start), memberchk(Last, [t, d]) => Start = ['ɪ'-0, d].
agreeing(dental, Last, Start), is_voiced(Last) => Start = [d].
agreeing(dental, _, Start) => Start = [t].
agreeing(link, _-_, Start) => Start = [].
agreeing(link, _, Start) => Start = ['ə'-0].
agreeing(Same, Same, Start), atom(Same) => Start = [].
agreeing(First, _, Start) => Start = [First].
