:- encoding(utf8).
:- module(genie_nl_stress, [stressed_place/4, has_stress_suffix/1]).
:- use_module(library(apply), [include/3]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module(genie(rules), [first_rule/4]).
:- use_module(genie_data(nl/affixes), [stress_suffix/3]).

/** <module> The stress of a Dutch word that has no known part

Native words are stressed on their first full vowel. Romance words, known by their suffix or
their simple syllables, are stressed near the end.
*/

%!  stressed_place(+Key:atom, +Units:list, -Rule:atom, -Place:integer) is det.
%
%   Place is that of the stressed nucleus among Units (see letter_to_sound.pl), or 0.

stressed_place(Key, Units, Rule, Place) :-
    include(is_nucleus, Units, Nuclei),
    (   Nuclei = [_, _|_],
        first_rule(word_stress, root(Key, Units, Nuclei), Found, nucleus(Stressed, _, _))
    ->  Rule = Found,
        Place = Stressed
    ;   Rule = first_syllable,
        (   Nuclei = [nucleus(First, _, _)|_]
        ->  Place = First
        ;   Place = 0
        )
    ).

is_nucleus(nucleus(_, _, _)).

word_stress(stress_bearing_suffix, root(Key, Units, Nuclei), Nucleus) :-
    suffix_at(Key, Where, Start),
    Where \== before,
    divided(Nuclei, Start, [_|_], Own),
    \+ looks_native(Units),
    (   Where == on
    ->  Own = [Nucleus|_]
    ;   Own = [_, Nucleus|_]
    ).
word_stress(stress_attracting_suffix, root(Key, _, Nuclei), Nucleus) :-
    suffix_at(Key, before, Start),
    divided(Nuclei, Start, Before, _),
    (   append(_, [Nucleus, nucleus(_, single(e), _)], Before),
        (   sub_atom(Key, _, _, _, lijk)
        ;   sub_atom(Key, _, _, _, erig)
        )
    ->  true
    ;   last(Before, Nucleus)
    ).
word_stress(verb_in_eren, root(Key, Units, Nuclei), Nucleus) :-
    member(Ending, [eren, erend, erende, ering, eringen]),
    sub_atom(Key, Length, _, 0, Ending),
    Start is Length + 1,
    divided(Nuclei, Start, Before, [Nucleus|_]),
    \+ looks_native(Units),
    (   Before = [_, _|_]
    ;   Before = [_],
        \+ frequentative(Key, Length)
    ).
word_stress(romance_stress, root(_, Units, Nuclei), Nucleus) :-
    \+ looks_native(Units),
    romance_stress(Nuclei, Units, Nucleus).

% As in hinderen and knipperen, against studeren.
frequentative(Key, Length) :-
    member(Run, [dd, tt, kk, pp, bb, gg, mm, ff, nd, ng, nk, st, cht, ld, lv, mp, nt, at, ev]),
    atom_length(Run, RunLength),
    Start is Length - RunLength,
    Start >= 0,
    sub_atom(Key, Start, RunLength, _, Run).

romance_stress(Nuclei, _, Nucleus) :-
    last(Nuclei, Nucleus),
    Nucleus = nucleus(_, Long, closed),
    memberchk(Long, ['aː', 'eː', 'oː', y, i, 'øː']).
romance_stress(Nuclei, _, Nucleus) :-
    append(_, [Nucleus, nucleus(_, single(i), open), nucleus(_, single(Last), _)], Nuclei),
    memberchk(Last, [a, o, u]).
romance_stress(Nuclei, _, Nucleus) :-
    append([_|_], [Nucleus, nucleus(_, Last, Closure)], Nuclei),
    (   Last == single(e)
    ->  Nucleus \= nucleus(_, single(e), _),
        Nucleus \= nucleus(_, 'ə', _)
    ;   ( Closure == open ; Last == single(u) ; Last == single(i) ),
        Nucleus \= nucleus(_, 'ə', _),
        \+ ( Closure == closed, Nucleus = nucleus(_, single(e), _) )
    ).

% Before the last syllable, Romance words have no doubled vowel, ij, ui, sch or w.
looks_native(Units) :-
    append(_, [Unit|Rest], Units),
    (   Unit = nucleus(_, Sound, Closure)
    ->  (   memberchk(Sound, ['ɛi', 'œy'])
        ;   Closure == closed,
            memberchk(Sound, ['aː', 'eː', 'oː', u, 'øː'])
        ),
        include(is_nucleus, Rest, Later),
        \+ ( Later = [nucleus(_, single(e), _)] ),
        Later \== []
    ;   Unit == 'ʋ',
        Units = ['ʋ'|Rest]
    ),
    !.

%!  has_stress_suffix(+Key:atom) is semidet.

has_stress_suffix(Key) :-
    suffix_at(Key, _, Start),
    Start > 3,
    !.

% The longest suffix comes first.
suffix_at(Key, Where, Start) :-
    atom_length(Key, Length),
    First is max(1, Length - 9),
    between(First, Length, Before),
    sub_atom(Key, Before, Size, After, Suffix),
    Size < 7,
    stress_suffix(Suffix, Where, Endings),
    sub_atom(Key, _, After, 0, Ending),
    memberchk(Ending, Endings),
    Start is Before + 1.

divided([Nucleus|Nuclei], Start, Before, Own), arg(1, Nucleus, Place), Place < Start =>
    Before = [Nucleus|More],
    divided(Nuclei, Start, More, Own).
divided(Nuclei, _, Before, Own) =>
    Before = [],
    Own = Nuclei.
