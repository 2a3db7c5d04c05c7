:- module(genie_acoustics, [phone_sound/3, allophone_change/5]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module(genie(core/paths), [load_part/2]).
:- use_module(genie(phonology/phones), [manner/2]).
:- use_module(genie_data(phones), [consonant/4, monophthong/5, diphthong/3]).
:- use_module(genie_data(acoustic_parameters), [parts/2]).
:- use_module(genie_data(fitted/acoustics/timing), []).
:- use_module(genie_data(fitted/acoustics/formants), []).
:- use_module(genie_data(fitted/acoustics/sources), []).
:- use_module(genie_data(fitted/acoustics/changes), []).

/** <module> The sound of each phone in a language

A language's file dictionaries/fitted/acoustics/CODE.pl holds only the rows in which it differs.
A vowel without any row borrows from those that share its features.
*/

%!  phone_sound(+Lang:atom, ?Ipa:atom, -Parts:list(pair)) is nondet.
%
%   Parts are Name-Numbers, with the numbers of the timing, formants and sources tables.
%   A pause is the phone '_'.

phone_sound(Lang, Ipa, Parts) :-
    own_module(Lang, Own),
    (   phone(Ipa),
        manner(Ipa, Manner)
    ;   Ipa-Manner = '_'-pause
    ),
    parts(Manner, Names),
    maplist(part(Own, Ipa), Names, Parts).

phone(Ipa) :-
    (   consonant(Ipa, _, _, _)
    ;   monophthong(Ipa, _, _, _, _)
    ;   diphthong(Ipa, _, _)
    ).

own_module(Lang, Module) :-
    (   load_part(genie_data(fitted/acoustics/Lang), Found)
    ->  Module = Found
    ;   Module = none
    ).

part(Own, Ipa, Name, Name-Numbers) :-
    row(Own, genie_timing, timing, Ipa, Name, Timing),
    row(Own, genie_formants, formants, Ipa, Name, Formants),
    row(Own, genie_sources, sources, Ipa, Name, Sources),
    append([Timing, Formants, Sources], Numbers).

row(Own, Common, Table, Ipa, Part, Numbers) :-
    lender(Ipa, Part, Lender),
    (   current_predicate(Own:Table/3),
        call(Own:Table, Lender, Part, Numbers)
    ;   call(Common:Table, Lender, Part, Numbers)
    ),
    !.

lender(Ipa, _, Ipa).
lender(Ipa, _, Lender) :-
    monophthong(Ipa, Height, Backness, Rounding, _),
    monophthong(Lender, Height, Backness, Rounding, _).
lender(Ipa, start, From) :-
    diphthong(Ipa, From, _).
lender(Ipa, end, To) :-
    diphthong(Ipa, _, To).

%!  allophone_change(+Lang, -Allophone, -Ipas:list(atom), -Part, -Amounts:list) is nondet.
%
%   Each of Amounts, a Parameter=Number, is added to that part of the phones Ipas when they are
%   marked as Allophone. Part may be `all`. The changes of a language add to the common ones.

allophone_change(Lang, Allophone, Ipas, Part, Amounts) :-
    own_module(Lang, Own),
    findall(Class-Ipa, (phone(Ipa), class(Ipa, Class)), Classes),
    member(Module, [genie_changes, Own]),
    current_predicate(Module:change/4),
    Module:change(Allophone, Whom, Part, Amounts),
    (   is_list(Whom)
    ->  Ipas = Whom
    ;   findall(Ipa, member(Whom-Ipa, Classes), Ipas)
    ).

class(Ipa, Manner) :-
    manner(Ipa, Manner).
class(Ipa, Class) :-
    consonant(Ipa, Voicing, _, Manner),
    Class =.. [Voicing, Manner].
