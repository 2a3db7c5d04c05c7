:- module(genie_nl_suffixes, [suffixed/4, stem_before/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(core/rules), [rule_is_on/1]).
:- use_module(genie(lang/nl/entries), [stem/2]).
:- use_module(genie(lang/nl/joints),
              [ affix_segments/2, attached/5, splits_vowel/2, starts_with_vowel/1, stress_on_last/2
              ]).
:- use_module(genie(lang/nl/stems), [can_be_word/1, free_form/2]).
:- use_module(genie_data(nl/affixes), [suffix/3]).
:- use_module(genie_data(nl/spelling), [vowel_letter/1]).

/** <module> A Dutch word as a stem and a suffix */

:- meta_predicate suffixed(+, ?, 2, -).

%!  suffixed(+Key:atom, ?Kind, :Find, -Reading:pair) is nondet.
%
%   Find reads the stem. The shortest suffix comes first.

suffixed(Key, Kind, Find, Segments-[phones:Aspect|Why]) :-
    member(Length, [1, 2, 3, 4, 5, 6]),
    sub_atom(Key, Before, Length, 0, Letters),
    Before >= 2,
    suffix(Letters, Kind, Ipa),
    sub_atom(Key, 0, Before, _, Bound),
    stem_before(Bound, Letters, Stem),
    can_be_word(Stem),
    atom_length(Stem, Size),
    Size >= 3,
    call(Find, Stem, Base-Why0),
    affix_segments(Ipa, Sounds),
    (   Kind == attracting,
        rule_is_on(stress_attracting_suffix)
    ->  stress_on_last(Base, Stressed),
        append(Why0, [stress:stress_attracting_suffix], Why)
    ;   Stressed = Base,
        Why = Why0
    ),
    attached(Bound, Letters, Stressed, Sounds, Segments),
    (   Kind == inflection
    ->  Aspect = inflection
    ;   Aspect = derivation
    ).

%!  stem_before(+Bound:atom, +Suffix:atom, -Stem:atom) is nondet.
%
%   How the letters before Suffix are spelled alone.

stem_before(Bound, Suffix, Stem) :-
    (   starts_with_vowel(Suffix)
    ->  \+ splits_vowel(Bound, Suffix),
        free_form(Bound, Stem),
        \+ ( Suffix == en, is_verb_in_eren(Bound, Stem) )
    ;   Suffix == tje,
        sub_atom(Bound, Length, 1, 1, Vowel),
        sub_atom(Bound, _, 1, 0, Vowel),
        memberchk(Vowel, [a, o, u])
    ->  % "autootje" doubles the vowel of "auto".
        Size is Length + 1,
        sub_atom(Bound, 0, Size, _, Stem)
    ;   \+ ends_in_full_vowel(Bound),
        Stem = Bound
    ).

% "signaleren" is no plural of "signaler", which would be a comparative.
is_verb_in_eren(Bound, Stem) :-
    Bound == Stem,
    sub_atom(Stem, _, _, 0, er),
    \+ stem(Stem, _).

% The last vowel of "pa" is long, so "pas" and "pad" are not forms of it.
ends_in_full_vowel(Bound) :-
    sub_atom(Bound, _, 2, 0, End),
    atom_chars(End, [Consonant, Vowel]),
    memberchk(Vowel, [a, i, o, u]),
    \+ vowel_letter(Consonant).
