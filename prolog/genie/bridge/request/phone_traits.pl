:- module(genie_request_phone_traits, [answer/2]).
:- use_module(genie(recording/traits), [edge_traits/3, phone_kind/2, phone_part/1, phone_traits/3]).
:- use_module(genie_data(phones), [consonant/4, diphthong/3, monophthong/5]).

/** <module> The traits of every phone, by which the aligner knows it */

%!  answer(+Arguments:dict, -Json) is det.
%
%   sound/recording/traits.py describes the answer.

answer(_, Rows) :-
    findall([Ipa, Kind, Parts, Start, End],
            ( ( consonant(Ipa, _, _, _) ; monophthong(Ipa, _, _, _, _) ; diphthong(Ipa, _, _) ),
              phone_kind(Ipa, Kind),
              findall(Traits, ( phone_part(Part), phone_traits(Ipa, Part, Traits) ), Parts),
              edge_traits(Ipa, start, Start),
              edge_traits(Ipa, end, End)
            ),
            Rows).
