:- module(genie_request_labels, [answer/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(genie(recording/labels), [label_readings/3]).

/** <module> The phones that a tier's labels stand for */

%!  answer(+Arguments:dict, -Json) is det.
%
%   For each of the `labels`, pause, unknown, unreadable, or a list of [Ipa, Stress], in which
%   only the nucleus of a syllable has a stress that is not null.

answer(Arguments, Json) :-
    arguments{lang:Name, labels:Texts} :< Arguments,
    maplist(atom_string, [Lang|Labels], [Name|Texts]),
    label_readings(Lang, Labels, Readings),
    maplist(reading_json, Readings, Json).

reading_json(Segments, Json), is_list(Segments) => maplist(segment_row, Segments, Json).
reading_json(Name, Json) => Json = Name.

segment_row(Ipa-Stress, Row) => Row = [Ipa, Stress].
segment_row(Ipa, Row) => Row = [Ipa, null].
