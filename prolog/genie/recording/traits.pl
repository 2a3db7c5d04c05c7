:- module(genie_recording_traits, [phone_traits/3, phone_kind/2, edge_traits/3, phone_part/1]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/rules), [all_rules/3]).
:- use_module(genie(phonology/phones), [manner/2]).
:- use_module(genie_data(phones), [consonant/4, diphthong/3, monophthong/5]).

/** <module> What a phone is made of, for finding it in a recording

The sound of each part of a phone is the sum of what was fitted for its traits. So a phone that
no corpus had is still found, by its place in the IPA chart. All rules that hold combine.
*/

%!  phone_part(?Part) is nondet.
%
%   In the order of time.

phone_part(start).
phone_part(middle).
phone_part(end).

%!  phone_traits(+Ipa, +Part, -Traits:list(atom)) is det.

phone_traits(Ipa, Part, Traits) :-
    all_rules(own_trait, Ipa-Part, Fired),
    pairs_values(Fired, Names),
    findall(Trait, ( member(Name, Names), format(atom(Trait), "~w of ~w", [Part, Name]) ), Traits).

% @set own_trait What a phone is made of, for finding it in a recording. All rules that hold
%   combine.

% @rule the_phone_itself Each phone has a sound of its own.
% @example ?- phone_traits(s, middle, _)
own_trait(the_phone_itself, Ipa-_, Ipa).
% @rule voicing_and_manner Phones of one voicing and manner sound alike.
% @example ?- phone_traits(s, middle, _)
own_trait(voicing_and_manner, Ipa-_, Kind) :-
    phone_kind(Ipa, Kind).
% @rule chart_feature Each feature of the IPA chart adds its part.
% @example ?- phone_traits(s, middle, _)
own_trait(chart_feature, Ipa-Part, Feature) :-
    feature(Ipa, Part, Feature).
% @rule place_in_manner A place sounds different in each manner: the noise of an s and the murmur of
%   an n have nothing in common.
% @example ?- phone_traits(s, middle, _)
own_trait(place_in_manner, Ipa-_, Trait) :-
    consonant(Ipa, _, Place, Manner),
    atomic_list_concat([Place, Manner], ' ', Trait).

%!  phone_kind(+Ipa, -Kind:atom) is det.
%
%   Phones of one kind vary alike, and take their neighbours' colour alike.

phone_kind(Ipa, Kind) :-
    manner(Ipa, Manner),
    (   consonant(Ipa, voiceless, _, _)
    ->  atom_concat('voiceless ', Manner, Kind)
    ;   Kind = Manner
    ).

%!  edge_traits(+Ipa, +Part, -Traits:list(atom)) is det.
%
%   What colours the neighbour that touches this Part.

edge_traits(Ipa, Part, Traits) :-
    findall(Feature, feature(Ipa, Part, Feature), Traits).

feature(Ipa, _, Feature) :-
    consonant(Ipa, Voicing, Place, Manner),
    member(Feature, [Voicing, Place, Manner]).
feature(Ipa, _, Feature) :-
    monophthong(Ipa, Height, Backness, Rounding, Quality),
    (   member(Feature, [vowel, Height, Backness, Rounding])
    ;   Quality \== short,
        atom_concat(Quality, ' vowel', Feature)
    ).
feature(Ipa, Part, Feature) :-
    diphthong(Ipa, From, To),
    (   Part == end
    ->  feature(To, Part, Feature)
    ;   feature(From, Part, Feature)
    ).
