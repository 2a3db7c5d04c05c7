:- module(genie_en_cmudict, [cmudict_readings/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(genie(lexicon), [lexicon_entry/3]).
:- use_module(genie_data(en/phonemes), [arpabet/2]).

/** <module> The CMU Pronouncing Dictionary, in IPA */

%!  cmudict_readings(+Key:atom, -Readings:list(list)) is semidet.
%
%   Each reading is a list of segments, as syllabify/3 takes them. The usual one is first.

cmudict_readings(Key, Readings) :-
    lexicon_entry(en, Key, Fields),
    maplist(reading, Fields, Readings).

reading(Field, Segments) :-
    atomic_list_concat(Symbols, ' ', Field),
    maplist(arpabet, Symbols, Segments).
