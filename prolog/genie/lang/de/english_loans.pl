:- encoding(utf8).
:- module(genie_de_english_loans, [english_segments/2]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(lang/de/sounds), [nativised_segments/2]).
:- use_module(genie(lang/en/cmudict), [cmudict_segments/2]).
:- use_module(genie(lang/en/forms), [word_forms/2]).
:- use_module(genie_data(de/phonemes), [devoiced/3, english_sound/2]).
:- use_module(genie_data(de/spelling), [english_spelling/2, german_spelling/1]).

/** <module> English words and names in German text, said with German sounds */

%!  english_segments(+Key:atom, -Segments:list) is semidet.
%
%   CMUdict also holds German surnames as Americans say them. So the word must be a common
%   English one, or be spelled as no German word is.

english_segments(Key, Segments) :-
    \+ ( german_spelling(Letters), sub_atom(Key, _, _, _, Letters) ),
    (   english_spelling(Place, Letters),
        spelled_with(Place, Letters, Key)
    ->  true
    ;   atom_length(Key, Length),
        Length > 3,
        \+ ( member(Latin, [a, i, o]), spelled_with(end, Latin, Key) ),
        word_forms(Key, [_|_])
    ),
    cmudict_segments(Key, English),
    memberchk(_-1, English),
    foldl(borrowed(Key), English, Borrowed, []),
    nativised_segments(Borrowed, Native),
    hardened(Native, Segments).

spelled_with(start, Letters, Key) :-
    sub_atom(Key, 0, _, _, Letters).
spelled_with(anywhere, Letters, Key) :-
    sub_atom(Key, _, _, _, Letters).
spelled_with(end, Letters, Key) :-
    sub_atom(Key, _, _, 0, Letters).

borrowed(Key, 'ɑ'-Stress, Segments, Rest), \+ sub_atom(Key, _, _, _, a) =>
    Segments = ['ɔ'-Stress|Rest].
borrowed(_, Segment, Segments, Rest), english_sound(Segment, Own) =>
    append(Own, Rest, Segments).
borrowed(_, Segment, Segments, Rest) =>
    Segments = [Segment|Rest].

hardened(Segments0, Segments) :-
    (   append(Start0, [Voiced], Segments0),
        devoiced(_, Voiced, Voiceless)
    ->  hardened(Start0, Start),
        append(Start, [Voiceless], Segments)
    ;   Segments = Segments0
    ).
