:- encoding(utf8).
:- module(genie_en_cmudict, [cmudict_readings/2, cmudict_segments/2, demoted/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(phonology/lexicon), [lexicon_entry/3]).
:- use_module(genie(lang/en/forms), [word_forms/2]).
:- use_module(genie_data(en/affixes), [stress_ending/2, stressable_ending/1]).
:- use_module(genie_data(en/phonemes), [arpabet/2]).

/** <module> The CMU Pronouncing Dictionary, in IPA */

%!  cmudict_readings(+Key:atom, -Readings:list(list)) is semidet.
%
%   Each reading is a list of segments, as syllabify/3 takes them, just as CMUdict has it.

cmudict_readings(Key, Readings) :-
    lexicon_entry(en, Key, Fields),
    maplist(reading, Fields, Readings).

reading(Field, Segments) :-
    atomic_list_concat(Symbols, ' ', Field),
    maplist(arpabet, Symbols, Segments).

%!  cmudict_segments(+Key:atom, -Segments:list) is semidet.
%
%   The first reading, with one main stress where CMUdict marks several or none. A word whose
%   only vowels are schwas stays unstressed.

cmudict_segments(Key, Segments) :-
    lexicon_entry(en, Key, [Field|_]),
    reading(Field, Listed),
    (   append(Before, [Vowel-1|After], Listed)
    ->  (   memberchk(_-1, After)
        ->  one_of_several(Key, Before, Vowel, After, Segments)
        ;   Segments = Listed
        )
    ;   member(Level, [2, 0]),
        append(Before, [Vowel-Level|After], Listed),
        \+ memberchk(Vowel, ['ə', 'ɚ'])
    ->  append(Before, [Vowel-1|After], Segments)
    ;   Segments = Listed
    ).

% A compound noun, such as baseball, keeps the first, and other words the last.
one_of_several(Key, Before, Vowel, After, Segments), is_compound_noun(Key) =>
    maplist(demoted, After, Weaker),
    append(Before, [Vowel-1|Weaker], Segments).
one_of_several(_, Before, Vowel, After, Segments) =>
    once(( append(Between, [Last-1|End], After), \+ memberchk(_-1, End) )),
    append(Before, [Vowel-1|Between], Start),
    maplist(demoted, Start, Weaker),
    append(Weaker, [Last-1|End], Segments).

is_compound_noun(Key) :-
    word_forms(Key, Forms),
    member(Tag-Lemma, Forms),
    memberchk(Tag, ['NN', 'NNS']),
    \+ memberchk('RB'-_, Forms),
    \+ ( ( stress_ending(Ending, _) ; stressable_ending(Ending) ),
         atom_concat(_, Ending, Lemma)
       ).

%!  demoted(+Segment, -Weaker) is det.
%
%   A main stress becomes a secondary one.

demoted(Vowel-1, Weaker) => Weaker = Vowel-2.
demoted(Segment, Weaker) => Weaker = Segment.
