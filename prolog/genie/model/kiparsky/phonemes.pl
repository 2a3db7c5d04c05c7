:- module(genie_kiparsky_phonemes, [phonemes/2]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(concept/phonology), [phonology/4, surface_words/3]).
:- use_module(genie(concept/sounds), [lexical_word/5]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(core/rules), [remembered/3]).
:- use_module(genie(phonology/two_level/engine), [transduced/3]).
:- use_module(genie(core/utterance), [because/3, setting/3]).
:- use_module(genie_data(kiparsky/notation), [after_marker/2, ascii_phoneme/2, phonetic_rule/1]).

/** <module> Morphological synthesis, word by word, and the marked string */

%!  phonemes(+Utterance0, -Utterance) is det.

:- det(phonemes/2).
phonemes(Utterance0, Utterance) :-
    get_dict(words, Utterance0, Words0),
    setting(Utterance0, lexicon, Table),
    maplist(synthesised(Table), Words0, Words1, Strings),
    surface_words(Words1, Strings, Words),
    maplist(marked_word, Words, Strings, Marked),
    atomics_to_string(["#0"|Marked], Marks),
    put_dict([words-Words, native-native{marks:Marks}], Utterance0, Utterance).

synthesised(Table, Word0, Word, Pairs) :-
    lexical_word(Table, Word0, Symbols, Features, Sources),
    because([phones:Sources, stress:Sources], Word0, Word),
    (   remembered(kiparsky_word(Symbols, Features), word_pairs(Symbols, Features), Found)
    ->  Pairs = Found
    ;   get_dict(spoken, Word0, Spoken),
        refuse("the two-level rules contradict each other in \"~w\"", [Spoken])
    ).

word_pairs(Symbols0, Features, Pairs) :-
    remembered(kiparsky_machine, phonology([], [], []), Machine),
    exclude(==('T'), [#|Symbols0], Symbols),
    findall(Symbol-Features, member(Symbol, Symbols), Lexical),
    transduced(Machine, Lexical, Pairs).

marked_word(Word, Pairs, Text) :-
    word{marker:Marker, index:Index} :< Word,
    foldl(marked_pair(Marker), Pairs, Pieces0, [' #', Index]),
    (   append(Front, ['"', Marker, Vowel|Back], Pieces0),
        after_marker(Vowel, Letter)
    ->  append(Front, ['"', Marker, Letter|Back], Pieces)
    ;   Pieces = Pieces0
    ),
    atomics_to_string([' '|Pieces], Text).

marked_pair(Marker, pair(Lexical, Surface, Rules)) -->
    { (   member(Rule, Rules),
          phonetic_rule(Rule)
      ->  Symbol = Lexical
      ;   Symbol = Surface
      )
    },
    (   { Symbol == '"', Marker \== none }
    ->  ['"', Marker]
    ;   { memberchk(Symbol, [0, #, '.', '"', '%']) }
    ->  []
    ;   { ascii_phoneme(Symbol, Ascii) }
    ->  [Ascii]
    ;   [Symbol]
    ).
