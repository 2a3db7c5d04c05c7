:- encoding(utf8).
:- module(genie_de_wiktionary, [entry/2, listed_as/2, listed_ipa/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(genie(phonology/lexicon), [lexicon_entry/3]).

/** <module> The German lexicon, as tools/lexicons/build_de.py writes it */

:- dynamic known_row/2.

%!  entry(+Key:atom, -Entry) is semidet.
%
%   Entry is entry(Lower, Capital): the readings of the word when it is written in lower case
%   and with a capital, as strings of IPA with the usual one first.

entry(Key, entry(Lower, Capital)) :-
    (   row(Key, [LowerField, CapitalField, _])
    ->  readings(LowerField, Lower),
        readings(CapitalField, Capital)
    ;   sub_atom(Key, Before, 2, 0, Ending),
        added(Ending, Letter, Sound),
        Length is Before + 1,
        sub_atom(Key, 0, Length, _, Shorter),
        row(Shorter, [LowerField, CapitalField, Letters]),
        sub_string(Letters, _, _, _, Letter)
    ->  readings(LowerField, ShortLower),
        readings(CapitalField, ShortCapital),
        maplist(lengthened(Sound), ShortLower, Lower),
        maplist(lengthened(Sound), ShortCapital, Capital)
    ).

% The tagger, the lemma and the pronunciation ask for the same few rows.
row(Key, Fields) :-
    (   known_row(Key, Found)
    ->  true
    ;   (   lexicon_entry(de, Key, Found)
        ->  true
        ;   Found = none
        ),
        flag(genie_de_rows, Count, (Count + 1) mod 2000),
        (   Count =:= 0
        ->  retractall(known_row(_, _))
        ;   true
        ),
        assertz(known_row(Key, Found))
    ),
    Fields = Found.

readings("", Readings) =>
    Readings = [].
readings(Field, Readings) =>
    split_string(Field, "|", "", Readings).

added(em, "m", "əm").
added(en, "n", "ən").
added(er, "r", "ɐ").
added(es, "s", "əs").

lengthened(Sound, Short, Long) :-
    (   string_concat(Stem, "ə", Short)
    ->  string_concat(Stem, Sound, Long)
    ;   Long = Short
    ).

%!  listed_as(+Case, +Key:atom) is semidet.
%
%   The lexicon has the word in this Case: lower or capital.

listed_as(lower, Key) :-
    entry(Key, entry([_|_], _)).
listed_as(capital, Key) :-
    entry(Key, entry(_, [_|_])).

%!  listed_ipa(+Case, +Key:atom, -Ipa:string) is semidet.
%
%   The first reading in this Case, or else in the other.

listed_ipa(Case, Key, Ipa) :-
    entry(Key, entry(Lower, Capital)),
    (   ( Case == capital ; Lower == [] ),
        Capital = [First|_]
    ->  Ipa = First
    ;   Lower = [Ipa|_]
    ).
