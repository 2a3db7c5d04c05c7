:- module(genie_acoustics, [corrections/3, phone/1, phone_sound/4, allophone_change/6]).
:- use_module(library(apply), [convlist/3, foldl/4, maplist/3, maplist/4]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module(genie(core/paths), [load_part/2]).
:- use_module(genie(phonology/phones), [manner/2]).
:- use_module(genie_data(phones), [consonant/4, monophthong/5, diphthong/3]).
:- use_module(genie_data(acoustic_parameters), [parts/2]).
:- use_module(genie_data(acoustics/timing), []).
:- use_module(genie_data(acoustics/formants), []).
:- use_module(genie_data(acoustics/sources), []).
:- use_module(genie_data(acoustics/changes), []).

/** <module> The sound of each phone in a language

A language's file dictionaries/acoustics/CODE.pl holds only the rows in which it differs.
A vowel without any row borrows from those that share its features. What the fit adds to
these numbers is in dictionaries/fitted/acoustics.
*/

%!  corrections(+Lang:atom, +FemaleShare:number, -Corrections:list(pair)) is det.
%
%   Corrections are Module-Weight for the language's fitted files.

corrections(Lang, FemaleShare, Corrections) :-
    atom_concat(Lang, '_female', Female),
    convlist(fitted_module, [Lang-1, Female-FemaleShare], Corrections).

fitted_module(Name-Weight, Module-Weight) :-
    Weight > 0,
    load_part(genie_data(fitted/acoustics/Name), Module).

%!  phone_sound(+Lang:atom, +Corrections:list(pair), ?Ipa:atom, -Parts:list(pair)) is nondet.
%
%   Parts are Name-Numbers, with the numbers of the timing, formants and sources tables.
%   A pause is the phone '_'.

phone_sound(Lang, Corrections, Ipa, Parts) :-
    own_module(Lang, Own),
    (   phone(Ipa),
        manner(Ipa, Manner)
    ;   Ipa-Manner = '_'-pause
    ),
    parts(Manner, Names),
    maplist(part(Own, Corrections, Ipa), Names, Parts).

%!  phone(-Ipa:atom) is multi.

phone(Ipa) :-
    (   consonant(Ipa, _, _, _)
    ;   monophthong(Ipa, _, _, _, _)
    ;   diphthong(Ipa, _, _)
    ).

own_module(Lang, Module) :-
    (   load_part(genie_data(acoustics/Lang), Found)
    ->  Module = Found
    ;   Module = none
    ).

part(Own, Corrections, Ipa, Name, Name-Numbers) :-
    maplist(corrected_row(Own, Corrections, Ipa, Name),
            [genie_timing:timing, genie_formants:formants, genie_sources:sources], Rows),
    append(Rows, Numbers).

corrected_row(Own, Corrections, Ipa, Part, Common:Table, Numbers) :-
    row(Own, Common, Table, Ipa, Part, Plain),
    foldl(corrected(Table, Ipa, Part), Corrections, Plain, Numbers).

corrected(Table, Ipa, Part, Module-Weight, Numbers0, Numbers) :-
    (   current_predicate(Module:Table/3),
        call(Module:Table, Ipa, Part, Amounts)
    ->  maplist(added(Weight), Amounts, Numbers0, Numbers)
    ;   Numbers = Numbers0
    ).

added(Weight, Amount, Number0, Number) :-
    Number is Number0 + Weight*Amount.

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

%!  allophone_change(+Lang, +Corrections, -Allophone, -Ipas, -Part, -Amounts) is nondet.
%
%   Each of Amounts, a Parameter=Number, is added to that part of the phones Ipas when they are
%   marked as Allophone. Part may be `all`. The changes of a language, and the fitted ones,
%   add to the common ones.

allophone_change(Lang, Corrections, Allophone, Ipas, Part, Amounts) :-
    own_module(Lang, Own),
    findall(Class-Ipa, (phone(Ipa), class(Ipa, Class)), Classes),
    member(Module-_, [genie_changes-1, Own-1|Corrections]),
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
