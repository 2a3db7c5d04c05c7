:- module(genie_nl_stems, [free_form/2, bound_form/2, can_be_word/1]).
:- use_module(library(lists), [reverse/2]).
:- use_module(genie_data(nl/spelling), [spelled_onset/1, vowel_letter/1]).

/** <module> How a Dutch stem is spelled alone, and before a vowel: leef and lev-, bel and bell- */

%!  free_form(+Bound:atom, -Free:atom) is nondet.
%
%   The likelier spelling comes first: "wandel" before "wandeel".

free_form(Bound, Free) :-
    backwards(Bound, [Last|Earlier0]),
    (   Earlier0 = [Last|Earlier],
        \+ vowel_letter(Last)
    ->  true
    ;   single_vowel_first(Earlier0),
        \+ vowel_letter(Last),
        \+ memberchk(Last, [w, x, j])
    ->  lengthened(Earlier0, Last, Earlier)
    ;   Earlier = Earlier0
    ),
    (   final_letter(Last, Final)
    ->  true
    ;   Final = Last
    ),
    forwards([Final|Earlier], Free).

lengthened([i|Rest], _, Earlier) =>
    Earlier = [i|Rest].
lengthened([e|Rest], Last, Earlier), memberchk(Last, [l, r, n, m]), has_vowel(Rest) =>
    (   Earlier = [e|Rest]
    ;   Earlier = [e, e|Rest]
    ).
lengthened([Vowel|Rest], _, Earlier) =>
    Earlier = [Vowel, Vowel|Rest].

%!  bound_form(+Free:atom, -Bound:atom) is nondet.

bound_form(Free, Bound) :-
    backwards(Free, [Last|Earlier]),
    \+ vowel_letter(Last),
    (   Earlier = [Vowel, Vowel|Rest],
        vowel_letter(Vowel)
    ->  voiced_or_not(Last, Final),
        Letters = [Final, Vowel|Rest]
    ;   single_vowel_first(Earlier),
        \+ memberchk(Last, [w, x, j])
    ->  (   Earlier = [Vowel|Rest],
            memberchk(Vowel-Last, [e-l, e-r, e-n, e-m, i-g]),
            has_vowel(Rest),
            Letters = [Last|Earlier]
        ;   Letters = [Last, Last|Earlier]
        )
    ;   voiced_or_not(Last, Final),
        Letters = [Final|Earlier]
    ),
    forwards(Letters, Bound).

voiced_or_not(Letter, Voiced) :-
    final_letter(Voiced, Letter).
voiced_or_not(Letter, Letter).

final_letter(v, f).
final_letter(z, s).

single_vowel_first([Vowel|Rest]) :-
    memberchk(Vowel, [a, e, i, o, u]),
    \+ ( Rest = [Other|_], vowel_letter(Other), \+ memberchk(Other-Vowel, [i-a, i-o, u-a]) ).

has_vowel([Letter|Letters]) :-
    (   vowel_letter(Letter)
    ->  true
    ;   has_vowel(Letters)
    ).

%!  can_be_word(+Letters:atom) is semidet.
%
%   It has a vowel, and the consonants before it can start a word.

can_be_word(Letters) :-
    sub_atom(Letters, Length, 1, _, Letter),
    vowel_letter(Letter),
    !,
    (   Length < 2
    ->  true
    ;   sub_atom(Letters, 0, Length, _, Onset),
        spelled_onset(Onset)
    ).

backwards(Atom, Letters) :-
    atom_chars(Atom, Chars),
    reverse(Chars, Letters).

forwards(Letters, Atom) :-
    reverse(Letters, Chars),
    atom_chars(Atom, Chars).
