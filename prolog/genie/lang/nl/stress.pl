:- encoding(utf8).
:- module(genie_nl_stress, [stressed_place/4, romance_suffix/2]).
:- use_module(library(apply), [include/3]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie_data(nl/affixes), [stress_suffix/3]).
:- use_module(genie_data(nl/spelling), [native_run/1]).

/** <module> The stress of a Dutch word that has no known part

Native words are stressed on their first full vowel. Romance words, known by their suffix or
their simple syllables, are stressed near the end.
*/

%!  stressed_place(+Key:atom, +Units:list, -Rule:atom, -Place:integer) is det.
%
%   Place is that of the stressed nucleus among Units (see letter_to_sound.pl), or 0.

% @set word_stress The stress of a Dutch word that has no known part. The first rule that holds
%   wins. The subject is root(Key, Nuclei).
% @reports stress
% @values nucleus(Number, Sound, Closure)
% @routine

% @label first_syllable A native word is stressed on its first syllable.
% @example "blorfel"
stressed_place(Key, Units, Rule, Place) :-
    include(is_nucleus, Units, Nuclei),
    (   Nuclei = [_, _|_],
        first_rule(word_stress, root(Key, Nuclei), Found, nucleus(Stressed, _, _))
    ->  Rule = Found,
        Place = Stressed
    ;   Rule = first_syllable,
        (   Nuclei = [nucleus(First, _, _)|_]
        ->  Place = First
        ;   Place = 0
        )
    ).

is_nucleus(nucleus(_, _, _)).

% @rule stress_bearing_suffix A suffix such as -iteit or -eren takes the stress itself.
% @example "blorfiteit"
word_stress(stress_bearing_suffix, root(Key, Nuclei), Nucleus) :-
    suffix_at(Key, Where, Start),
    Where \== before,
    divided(Nuclei, Start, Before, Own),
    Before = [_|_],
    ( \+ native_before(Key, Start) ; sub_atom(Key, _, _, _, erij) ),
    \+ frequentative(Key, Start, Before),
    (   Where == on
    ->  Own = [Nucleus|_]
    ;   Own = [_, Nucleus|_]
    ).
% @rule stress_attracting_suffix A suffix such as -isch puts the stress right before it.
% @example "balofisch"
word_stress(stress_attracting_suffix, root(Key, Nuclei), Nucleus) :-
    suffix_at(Key, before, Start),
    ( native_suffix(Key) ; \+ native_before(Key, Start) ),
    divided(Nuclei, Start, Before, _),
    (   append(_, [Nucleus, nucleus(_, single(e), _)], Before),
        (   sub_atom(Key, _, _, _, lijk)
        ;   sub_atom(Key, _, _, _, erig)
        )
    ->  true
    ;   last(Before, Nucleus)
    ).
% @rule romance_stress A word of simple syllables is stressed near its end.
% @example "balofa"
word_stress(romance_stress, root(Key, Nuclei), Nucleus) :-
    \+ native_before_last(Key, Nuclei),
    romance_stress(Nuclei, Nucleus).

% As in hinderen and knipperen, against studeren.
frequentative(Key, Start, [_]) :-
    Length is Start - 1,
    sub_atom(Key, Length, 3, _, Suffix),
    memberchk(Suffix, [ere, eri]),
    \+ sub_atom(Key, Length, _, _, erij),
    sub_atom(Key, 0, Length, _, Front),
    member(Run, [dd, tt, kk, pp, bb, gg, mm, ff, nd, ng, nk, ld, lv, mp, at, ev, ov]),
    sub_atom(Front, _, _, 0, Run).

romance_stress(Nuclei, Nucleus) :-
    last(Nuclei, Nucleus),
    Nucleus = nucleus(_, Long, closed),
    memberchk(Long, ['aː', 'eː', 'oː', y, i, 'øː']).
romance_stress(Nuclei, Nucleus) :-
    append(_, [Nucleus, nucleus(_, single(i), open), nucleus(_, single(Last), _)], Nuclei),
    memberchk(Last, [a, o, u]).
romance_stress(Nuclei, Nucleus) :-
    append([_|_], [Nucleus, nucleus(_, Last, Closure)], Nuclei),
    (   Last == single(e)
    ->  Nucleus \= nucleus(_, single(e), _),
        Nucleus \= nucleus(_, 'ə', _)
    ;   ( Closure == open ; Last == single(u) ; Last == single(i) ),
        Nucleus \= nucleus(_, 'ə', _),
        \+ ( Closure == closed, Nucleus = nucleus(_, single(e), _) )
    ).

%!  romance_suffix(+Key:atom, -Start:integer) is semidet.
%
%   A suffix that decides the stress starts at that letter, and nothing native is before it.

romance_suffix(Key, Start) :-
    suffix_at(Key, _, Start),
    Start > 3,
    \+ native_suffix(Key),
    \+ native_before(Key, Start),
    !.

native_suffix(Key) :-
    member(Suffix, [ig, ige, lijk, lijke, igheid, lijkheid]),
    sub_atom(Key, _, _, 0, Suffix).

% The letters before Start hold a run that Romance words do not have.
native_before(Key, Start) :-
    Length is Start - 1,
    sub_atom(Key, 0, Length, _, Front),
    (   sub_atom(Front, _, 2, _, Run)
    ;   sub_atom(Front, _, 3, _, Run)
    ),
    native_run(Run),
    !.

native_before_last(Key, Nuclei) :-
    last(Nuclei, nucleus(Start, _, _)),
    native_before(Key, Start).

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
    \+ inside_digraph(Key, Before),
    Start is Before + 1.

inside_digraph(Key, Before) :-
    Previous is Before - 1,
    sub_atom(Key, Previous, 2, _, Pair),
    memberchk(Pair, [aa, ee, oo, uu, oe, eu, ie, ou, au, ui, ei, ai, ea]).

divided([Nucleus|Nuclei], Start, Before, Own), arg(1, Nucleus, Place), Place < Start =>
    Before = [Nucleus|More],
    divided(Nuclei, Start, More, Own).
divided(Nuclei, _, Before, Own) =>
    Before = [],
    Own = Nuclei.
