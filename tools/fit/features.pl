:- encoding(utf8).
:- module(genie_features, [serve/1]).
:- use_module('../../prolog/genie', [plan/3]).
:- use_module(library(apply), [exclude/3, maplist/3, maplist/4]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module(genie(core/language), [language_part/3]).
:- use_module(genie(lang/en/citation), [unlisted_segments/3]).
:- use_module(genie(lang/en/homographs), [chosen_sense/4, homograph/2, sense_features/3]).
:- use_module(genie(lang/en/letter_to_sound), [guessed_segments/2, letter_features/3]).
:- use_module(genie(core/paths), [load_part/2]).
:- use_module(genie(syntax/tagger), [tagged_words/3, tagger_features/4]).
:- use_module(genie(text/characters), [lower_case/2]).
:- use_module(genie(core/utterance), [new_word/2]).
:- use_module(genie_data(en/phonemes), [arpabet/2]).

/** <module> What the fitting scripts ask of Prolog: features to fit on, and answers to score */

%!  serve(+Goal) is det.
%
%   Calls Goal on each term of standard input. It prints lines of fields between tabs.

serve(Goal) :-
    set_stream(user_input, encoding(utf8)),
    set_stream(user_output, encoding(utf8)),
    set_stream(user_output, buffer(full)),
    prompt(_, ''),
    repeat,
    read_term(Term, []),
    (   Term == end_of_file
    ->  !
    ;   call(Goal, Term)
    ->  fail
    ;   domain_error(Goal, Term)
    ).

print_case(Fields, Features) :-
    atomic_list_concat(Fields, ' ', First),
    write(First),
    forall(member(Feature, Features), format("\t~k", [Feature])),
    nl.

tagger_cases(Lang, File, Sentence) :-
    tagger(Lang, File, Tagger),
    maplist(treebank_word, Sentence, Words, Labels),
    tagger_features(Tagger, Words, Labels, Cases),
    forall(member(case(Possible, Features), Cases), print_case(Possible, Features)).

tagger_answers(Lang, File, Sentence) :-
    tagger(Lang, File, Tagger),
    maplist(treebank_word, Sentence, Words0, _),
    tagged_words(Tagger, Words0, Words),
    print_tags(Words).

finished_answers(Lang, _, Sentence) :-
    language_part(Lang, words, Module),
    maplist(treebank_word, Sentence, Words0, _),
    Module:tag_words(Words0, Words),
    print_tags(Words).

print_tags(Words) :-
    forall(member(Word, Words),
           ( word{pos:Pos, tag:Tag} :< Word,
             format("~w\t~w~n", [Pos, Tag])
           )).

tagger(Lang, File, tagger(Facts, Lists)) :-
    load_part(File, Facts),
    language_part(Lang, tagging, Lists).

treebank_word(w(Spoken, Kind, Before, After, Label), Word, Label) :-
    lower_case(Spoken, Key),
    new_word(word{spoken:Spoken, key:Key, kind:Kind, before:Before, after:After}, Word).

letter_cases(Key-Sounds) :-
    letter_features(Key, Sounds, Letters),
    forall(member(Features, Letters), print_case([], Features)).

arpabet_segments(Symbols) :-
    maplist(arpabet, Symbols, Segments),
    format("~q~n", [Segments]).

guessed_phones(Key) :-
    (   guessed_segments(Key, Segments)
    ->  print_phones(Segments)
    ;   nl
    ).

print_phones(Segments) :-
    maplist(symbol, Segments, Symbols),
    print_case(Symbols, []).

symbol(Segment, Symbol) :-
    once(arpabet(Symbol, Segment)).

unlisted_phones(Key) :-
    unlisted_segments(Key, _, Marked),
    exclude(==('.'), Marked, Segments),
    print_phones(Segments).

homograph_readings(Key) :-
    homograph(Key, Readings),
    findall(Field,
            ( member(Sense-Segments, Readings),
              findall(Sign, ( member(Segment, Segments), ipa_sign(Segment, Sign) ), Signs),
              atomic_list_concat([Sense, ' '|Signs], Field)
            ),
            Fields),
    atomic_list_concat(Fields, '\t', Line),
    format("~w~n", [Line]).

ipa_sign(Vowel-1, Sign) => atom_concat('ˈ', Vowel, Sign).
ipa_sign(Vowel-_, Sign) => Sign = Vowel.
ipa_sign(Consonant, Sign) => Consonant \== '.', Sign = Consonant.

% The sense that is chosen for the word at this place in Text, and its features.
homograph_case(Task, Text-Place) :-
    plan(Text, [lang(en), stages([tag, parse])], Utterance),
    get_dict(words, Utterance, Words),
    (   append(Earlier, [Word|After], Words),
        word{span:Start-End, key:Key} :< Word,
        Start =< Place,
        Place < End,
        homograph(Key, Readings)
    ->  reverse(Earlier, Before),
        homograph_task(Task, at(Before, Word, After), Readings)
    ;   nl
    ).

homograph_task(features, At, Readings) :-
    pairs_keys(Readings, Senses),
    sense_features(At, Senses, Features),
    print_case(Senses, Features).
homograph_task(answer, At, Readings) :-
    chosen_sense(At, Readings, _, Sense),
    print_case([Sense], []).
