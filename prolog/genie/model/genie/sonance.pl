:- module(genie_genie_sonance, [outranks/2, sonance/2, sonance_peak/2, vowel_groups/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, max_list/2, member/2, nth1/3]).
:- use_module(genie(core/errors), [refusing_plainly/1]).
:- use_module(genie_data(genie/alphabet), [element/3]).
:- use_module(genie_data(genie/prosody), [group_weight/3, hierarchy/1, other_weight/2]).
:- use_module(alphabet, [elements_phones/2]).

/** <module> The sonance hierarchy (2.1.2, 3.2.4.1) */

%!  outranks(?Higher:atom, ?Lower:atom) is nondet.
%
%   Higher is the more sonant of two vowel groups: vvson, vvc, vson or vc.

outranks(Higher, Lower) :-
    hierarchy(Groups),
    findall(Higher-Lower, ( append(_, [Higher|Below], Groups), member(Lower, Below) ), Pairs),
    member(Higher-Lower, Pairs).

%!  sonance(+Elements:list(atom), -Weights:list(integer)) is det.
%
%   A vowel has its group's weight and a consonant 1. The later elements of a phone have -1.

sonance(Elements, Weights) :-
    refusing_plainly(elements_phones(Elements, Phones)),
    weights(Phones, Found),
    Weights = Found.

weights([], []).
weights([_-[First|Later]|Phones], [Weight|Weights]) :-
    (   group(First, Phones, Group)
    ->  get_dict(weight, Group, Weight)
    ;   other_weight(consonant, Weight)
    ),
    maplist(dummy, Later, Dummies),
    append(Dummies, Rest, Weights),
    weights(Phones, Rest).

dummy(_, Weight) :-
    other_weight(dummy, Weight).

%!  sonance_peak(+Elements:list(atom), -Position:integer) is semidet.
%
%   The first element with the greatest weight. Fails on the empty list.

sonance_peak(Elements, Position) :-
    sonance(Elements, Weights),
    max_list(Weights, Greatest),
    once(nth1(First, Weights, Greatest)),
    Position = First.

%!  vowel_groups(+Elements:list(atom), -Groups:list(dict)) is det.
%
%   A group{syllable, name, weight, vowel, next} for each vowel. `vowel` is the vowel's own
%   sonance, and `next` the kind of element that follows it.

vowel_groups(Elements, Groups) :-
    elements_phones(Elements, Phones),
    groups(Phones, 1, Groups).

groups([], _, []).
groups([_-[First|_]|Phones], Number, Groups) :-
    (   group(First, Phones, Group0)
    ->  put_dict(syllable, Group0, Number, Group),
        Groups = [Group|Rest],
        Next is Number + 1
    ;   Groups = Rest,
        Next = Number
    ),
    groups(Phones, Next, Rest).

group(Element, Following, group{name:Name, weight:Weight, vowel:Sonance, next:Next}) :-
    element(Element, Kind, _),
    (   Following = [_-[Follower|_]|_]
    ->  element(Follower, Next, _)
    ;   Next = none
    ),
    group_name(Kind, Next, Name, Sonance),
    once(group_weight(Name, Sonance, Weight)).

% The paper counts the end of "proposal" as VC, so a reduced vowel makes no VSon.
group_name(vowel(Sonance), Next, Name, Sonance) :-
    (   Sonance > 1,
        sonant(Next)
    ->  Name = vson
    ;   Name = vc
    ).
group_name(diphthong(Sonance), Next, Name, Sonance) :-
    (   sonant(Next)
    ->  Name = vvson
    ;   Name = vvc
    ).

sonant(liquid).
sonant(nasal).
