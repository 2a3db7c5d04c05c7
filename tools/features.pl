:- module(genie_features, [serve/1]).
:- use_module('../prolog/genie', []).
:- use_module(library(apply), [maplist/3, maplist/4]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(language), [language_part/3]).
:- use_module(genie(paths), [load_part/2]).
:- use_module(genie(tagger), [tagged_words/3, tagger_features/4]).
:- use_module(genie(text/characters), [lower_case/2]).
:- use_module(genie(utterance), [new_word/2]).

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
