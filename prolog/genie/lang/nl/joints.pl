:- encoding(utf8).
:- module(genie_nl_joints,
          [ prefixed/4, prefixed/5, halves/4, has_full_vowel/1, splits_vowel/2,
            starts_with_vowel/1, affix_segments/2, attached/5, stress_on_last/2, joined/5
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module(genie(phonology/ipa), [ipa_segments/3]).
:- use_module(genie(core/rules), [remembered/3]).
:- use_module(genie(lang/nl/stems), [can_be_word/1]).
:- use_module(genie_data(nl/affixes), [full_word/1, prefix/3, suffix/3, weak_rhyme/1]).
:- use_module(genie_data(nl/phonemes), [voicing_pair/2]).
:- use_module(genie_data(nl/spelling), [vowel_letter/1]).

/** <module> Where a Dutch word can be cut, and how the sounds of its parts are joined */

%!  has_full_vowel(+Letters:atom) is semidet.
%
%   They could be a word, and are more than an ending such as the -ken of "beken".

has_full_vowel(Letters) :-
    can_be_word(Letters),
    \+ suffix(Letters, _, _),
    once(( sub_atom(Letters, Length, 1, _, Letter), vowel_letter(Letter) )),
    sub_atom(Letters, Length, _, 0, Rhyme),
    \+ ( weak_rhyme(Rhyme), \+ full_word(Letters) ).

%!  prefixed(+Key:atom, ?Kind, -Segments:list, -Rest:atom) is nondet.
%!  prefixed(+Key:atom, ?Kind, -Segments:list, -Rest:atom, ?Size) is nondet.
%
%   The longest prefix comes first. Size is `short` for one of two letters, else `long`.

prefixed(Key, Kind, Segments, Rest) :-
    prefixed(Key, Kind, Segments, Rest, _).

prefixed(Key, Kind, Segments, Rest, Size) :-
    member(Length-Size, [9-long, 8-long, 7-long, 6-long, 5-long, 4-long, 3-long, 2-short]),
    sub_atom(Key, 0, Length, After, Letters),
    prefix(Letters, Kind, Ipa),
    After >= 2,
    sub_atom(Key, Length, _, 0, Written),
    without_trema(Written, Rest),
    \+ splits_vowel(Letters, Written),
    affix_segments(Ipa, Segments).

%!  affix_segments(+Ipa:atom, -Segments:list) is det.

affix_segments(Ipa, Segments) :-
    remembered(nl_affix(Ipa), ipa_segments(nl, Ipa), Segments).

without_trema(Written, Rest) :-
    (   sub_atom(Written, 0, 1, _, Marked),
        memberchk(Marked-Plain, ['ë'-e, 'ï'-i, 'ü'-u, 'ö'-o])
    ->  sub_atom(Written, 1, _, 0, Tail),
        atom_concat(Plain, Tail, Rest)
    ;   Rest = Written
    ).

%!  splits_vowel(+Left:atom, +Right:atom) is semidet.

splits_vowel(Left, Right) :-
    sub_atom(Left, _, 1, 0, Last),
    sub_atom(Right, 0, 1, _, First),
    memberchk(Last-First, [e-e, e-i, e-u, a-a, a-u, a-i, o-o, o-e, o-u, o-i, i-e, i-j, u-i, u-u]).

%!  attached(+Bound:atom, +Suffix:atom, +Stem:list, +Sounds:list, -Segments:list) is det.
%
%   Before a vowel the stem's last consonant sounds as it is written: hond, honden.

attached(Bound, Suffix, Stem, Sounds, Segments) :-
    (   starts_with_vowel(Suffix),
        sub_atom(Bound, _, 1, 0, Letter),
        memberchk(Letter-Voiced, [b-b, d-d, v-v, z-z, g-'ɣ']),
        voicing_pair(Voiced, Voiceless),
        append(Start, [Voiceless], Stem)
    ->  append(Start, [Voiced|Sounds], Segments)
    ;   append(Stem, Sounds, Segments)
    ).

%!  stress_on_last(+Segments0:list, -Segments:list) is det.
%
%   Moves the main stress to the last full vowel.

stress_on_last(Segments0, Segments) :-
    (   append(Before0, [Vowel-_|After], Segments0),
        Vowel \== 'ə',
        \+ ( member(Later-_, After), Later \== 'ə' )
    ->  maplist(demoted, Before0, Before),
        append(Before, [Vowel-1|After], Segments)
    ;   Segments = Segments0
    ).

%!  halves(+Key:atom, +Least:integer, -Left:atom, -Right:atom) is nondet.
%
%   Both could be words of at least Least letters. The longest Right comes first.

halves(Key, Least, Left, Right) :-
    atom_length(Key, Length),
    Most is min(Length - Least, 20),
    between(Least, Most, Size),
    sub_atom(Key, Size, _, 0, Right),
    can_be_word(Right),
    sub_atom(Key, 0, Size, _, Left),
    can_be_word(Left),
    \+ splits_vowel(Left, Right),
    has_full_vowel(Right).

%!  joined(+Rule:atom, +Stressed, +First:pair, +Second:pair, -Whole:pair) is det.
%
%   Each is Segments-Why. The `first` or the `second` part keeps its main stress.

joined(Rule, Stressed, First0-Why1, Second0-Why2, Segments-Why) :-
    (   Stressed == first
    ->  First = First0,
        maplist(demoted, Second0, Second)
    ;   maplist(demoted, First0, First),
        Second = Second0
    ),
    append(First, ['.'|Second], Segments),
    append([[phones:Rule], Why1, Why2, [stress:Rule]], Why).

demoted(Vowel-1, Segment) => Segment = Vowel-2.
demoted(Vowel-2, Segment) => Segment = Vowel-0.
demoted(Other, Segment) => Segment = Other.

%!  starts_with_vowel(+Letters:atom) is semidet.

starts_with_vowel(Letters) :-
    sub_atom(Letters, 0, 1, _, Letter),
    vowel_letter(Letter).
