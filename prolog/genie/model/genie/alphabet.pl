:- module(genie_genie_alphabet, [ipa_elements/2, elements_phones/2]).
:- use_module(library(apply), [foldl/5]).
:- use_module(library(error), [must_be/2]).
:- use_module(library(lists), [append/3]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie_data(genie/alphabet), [also_spelled/2, spelling/2]).
:- use_module(genie_data(phones), [consonant/4, diphthong/3, monophthong/5]).

/** <module> Between IPA and the paper's alphabet */

%!  ipa_elements(+Ipa:atom, -Elements:list(atom)) is det.
%
%   A phone that English lacks is written as the one that shares most features with it.

ipa_elements(Ipa, Elements) :-
    (   spelling(Ipa, Found)
    ->  true
    ;   also_spelled(Ipa, Found)
    ->  true
    ;   findall(Distance-Other, distance(Ipa, Other, Distance), Candidates),
        keysort(Candidates, [_-Found|_])
    ),
    Elements = Found.

distance(Ipa, Elements, Distance) :-
    features(Ipa, Kind, Features),
    spelling(Other, Elements),
    features(Other, Kind, Others),
    foldl(differs, Features, Others, 0, Distance).

% The weightiest feature comes first.
features(Ipa, consonant, [Manner, Voicing, Place]) :-
    consonant(Ipa, Voicing, Place, Manner).
features(Ipa, monophthong, [Backness, Height, Rounding]) :-
    monophthong(Ipa, Height, Backness, Rounding, _).
features(Ipa, diphthong, [Towards, From]) :-
    diphthong(Ipa, From, To),
    monophthong(To, _, Towards, _, _).

differs(Feature, Other, Distance0, Distance) :-
    (   Feature == Other
    ->  Distance is 2*Distance0
    ;   Distance is 2*Distance0 + 1
    ).

%!  elements_phones(+Elements:list(atom), -Phones:list(pair)) is det.
%
%   Phones has Ipa-Own for each phone that Elements spell. As in the paper's "project", a
%   phone may lack its later elements, and a first element may be doubled.

elements_phones(Elements, Phones) :-
    must_be(list(atom), Elements),
    phones(Elements, Phones).

phones([], []).
phones([First|Elements], [Ipa-[First|Own]|Phones]) :-
    (   spelling(Ipa, [First|Later])
    ->  own_elements(First, Later, Elements, Own, Rest)
    ;   refuse("no phone of the paper's alphabet starts with ~q", [First])
    ),
    phones(Rest, Phones).

own_elements(_, Later, Elements, Own, Rest), append(Later, After, Elements) =>
    Own = Later,
    Rest = After.
own_elements(First, Later, [First|Elements], Own, Rest), append(Later, After, Elements) =>
    Own = [First|Later],
    Rest = After.
own_elements(_, _, Elements, Own, Rest) =>
    Own = [],
    Rest = Elements.
