:- module(genie_request_phonetic_controls, [answer/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(output/acoustics), [allophone_change/6, phone/1]).
:- use_module(genie(core/paths), [part_names/3]).
:- use_module(genie(phonology/phones), [is_voiced/1, manner/2]).
:- use_module(genie_data(phones), [consonant/4]).
:- use_module(genie_data(phonetic_controls),
              [ control_fade/2, formant_range/3, has_formants/1, has_release/1,
                least_formant_gap/1, phonation/1, source_state/2, vot_range/2
              ]).

/** <module> What can be asked of a single phone's sound */

%!  answer(+Arguments:dict, -Json) is det.
%
%   bridge/phonetic_controls.py describes the answer.

answer(_, Json) :-
    findall([Name, Low, High], formant_range(Name, Low, High), Formants),
    vot_range(Earliest, Latest),
    findall(Ipa, ( phone(Ipa), manner(Ipa, Manner), has_formants(Manner) ), Sonorants),
    findall(Ipa, ( consonant(Ipa, _, Place, Manner), has_release(Manner), Place \== glottal ),
            Stops),
    findall(Ipa, consonant(Ipa, _, _, affricate), Affricates),
    findall(Ipa, ( phone(Ipa), is_voiced(Ipa) ), Voiced),
    least_formant_gap(Gap),
    findall([Control, Ms], control_fade(Control, Ms), Fades),
    findall(Kind, phonation(Kind), Kinds),
    findall([State, Lists], ( source_state(State, Effects), maplist(=.., Effects, Lists) ), States),
    allophones(Allophones),
    Json = facts{formant_ranges:Formants, vot_range:[Earliest, Latest], sonorants:Sonorants,
                 stops:Stops, affricates:Affricates, voiced:Voiced, formant_gap:Gap,
                 fades:Fades, phonations:Kinds, states:States, allophones:Allophones}.

allophones(Allophones) :-
    part_names(lang, 'words.pl', Langs),
    findall(Name, ( member(Lang, Langs), allophone_change(Lang, [], Name, _, _, _) ), Names),
    sort(Names, Allophones).
