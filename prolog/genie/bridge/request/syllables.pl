:- module(genie_request_syllables, [answer/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(genie(recording/labels), [labelled_syllables/3]).

/** <module> The syllables of a word whose phones someone else labelled */

%!  answer(+Arguments:dict, -Json) is det.
%
%   Each of the `phones` is [Ipa, Stress, Planned]: a row of request/labels.pl, and the plan's
%   stress there. Each item of the answer is a syllable's [Stress, NumberOfPhones].

answer(Arguments, Json) :-
    arguments{lang:Name, phones:Rows} :< Arguments,
    atom_string(Lang, Name),
    maplist(labelled_phone, Rows, Phones),
    labelled_syllables(Lang, Phones, Syllables),
    maplist(syllable_row, Syllables, Json).

labelled_phone([Text, Stress, Planned], Segment/Planned) :-
    atom_string(Ipa, Text),
    (   Stress == null
    ->  Segment = Ipa
    ;   Segment = Ipa-Stress
    ).

syllable_row(Syllable, [Stress, Count]) :-
    syllable{stress:Stress, phones:Phones} :< Syllable,
    length(Phones, Count).
