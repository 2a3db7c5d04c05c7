:- module(genie_german_accuracy, [report/1]).
:- use_module('../../prolog/genie', []).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(genie(lang/de/morphology), [unlisted_segments/4]).
:- use_module(genie(lang/de/sounds), [marked_syllables/3]).
:- use_module(genie(model/syrub/classes), [classes/2]).
:- use_module(genie(text/characters), [lower_case/2]).
:- use_module(genie(core/utterance), [new_word/2]).

/** <module> Measures what German rules do without a word's own entry in a lexicon

    swipl -g "report('HELD_OUT')" -t halt tools/measure/german_accuracy.pl

The folder holds stress.de.tsv (word, syllables, stressed syllable) and tagged.de.tsv.
*/

%!  report(+Folder:atom) is det.

report(Folder) :-
    share(Folder, 'stress.de.tsv', stress_by_rule, "main stress without the word's entry"),
    share(Folder, 'tagged.de.tsv', syrub_group, "SYRUB's groups of nouns, adjectives and verbs").

share(Folder, Name, Judge, Label) :-
    directory_file_path(Folder, Name, File),
    read_file_to_string(File, Text, [encoding(utf8)]),
    split_string(Text, "\n", "", Lines),
    aggregate_all(r(count, sum(Right)),
                  ( member(Line, Lines),
                    split_string(Line, "\t", "", Fields),
                    call(Judge, Fields, Right)
                  ),
                  r(Count, Sum)),
    Share is Sum / Count,
    format("~w: ~3f of ~d~n", [Label, Share, Count]).

% Transcriptions differ in their number of syllables, so the place may be counted from either end.
stress_by_rule([Word, CountText, PlaceText], Right) :-
    lower_case(Word, Key),
    (   atom_string(Key, Word)
    ->  Case = lower
    ;   Case = capital
    ),
    unlisted_segments(Case, Key, _, Segments),
    marked_syllables(Segments, Syllables, _),
    number_string(Count, CountText),
    number_string(Place, PlaceText),
    length(Syllables, Length),
    (   nth1(Number, Syllables, Syllable),
        get_dict(stress, Syllable, 1),
        ( Number =:= Place ; Length - Number =:= Count - Place )
    ->  Right = 1
    ;   Right = 0
    ).

syrub_group([Form, _, Pos, _], Right) :-
    memberchk(Pos-Wanted, ["NOUN"-nominal, "ADJ"-nominal, "VERB"-verbal]),
    lower_case(Form, Key),
    new_word(word{key:Key}, Word0),
    classes(utterance{words:[Word0]}, Utterance),
    get_dict(words, Utterance, [Word]),
    get_dict(group, Word, Group),
    Group \== function,
    (   Group == Wanted
    ->  Right = 1
    ;   Right = 0
    ).
