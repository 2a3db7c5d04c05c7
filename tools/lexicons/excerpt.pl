:- module(genie_excerpt_writer, [write_excerpt/0, print_excerpt/0]).
:- use_module(library(lists), [member/2]).
:- use_module(library(prolog_wrap), [unwrap_predicate/2, wrap_predicate/4]).
:- use_module('../../prolog/genie', [dictionary/2]).
:- use_module(genie(phonology/lexicon), [lexicon_entry/3]).
:- use_module(genie_data(genie/dictionary), [entry/2, example_word/1]).

/** <module> Copies the rows of the GENIE paper's words from the built lexicons

    swipl -g write_excerpt -t halt tools/lexicons/excerpt.pl
*/

:- dynamic asked/2.

%!  write_excerpt is det.

write_excerpt :-
    with_output_to(string(Text), print_excerpt),
    absolute_file_name(genie_data(fitted/en/lexicon_excerpt), File,
                       [extensions([pl]), access(write)]),
    setup_call_cleanup(open(File, write, Out), write(Out, Text), close(Out)).

%!  print_excerpt is det.

print_excerpt :-
    forall(head_line(Line), format("~w~n", [Line])),
    setup_call_cleanup(
        wrap_predicate(genie_lexicon:lexicon_entry(Lexicon, Word, _), excerpt, LookUp,
                       ( assertz(genie_excerpt_writer:asked(Lexicon, Word)), LookUp )),
        forall(paper_word(Own), look_up(Own)),
        unwrap_predicate(genie_lexicon:lexicon_entry/3, excerpt)),
    setof(Name-Key, retract(asked(Name, Key)), Rows),
    forall(member(Name-Key, Rows), print_row(Name, Key)).

% A word without a row makes the rules look for its parts.
look_up(Word) :-
    forall(member(Lexicon, [en, en_forms]), assertz(asked(Lexicon, Word))),
    dictionary(Word, _).

paper_word(Word) :-
    (   entry(Word, _)
    ;   example_word(Word)
    ).

print_row(Lexicon, Word) :-
    (   lexicon_entry(Lexicon, Word, Fields)
    ->  Row = Fields
    ;   Row = none
    ),
    format("excerpt(~q, ~q, ~W).~n", [Lexicon, Word, Row, [quoted(true), spacing(next_argument)]]).

head_line(":- module(genie_lexicon_excerpt, [excerpt/3]).").
head_line("").
head_line("/** <module> What the English lexicons say of the words of the GENIE paper").
head_line("").
head_line("Written by `swipl -g write_excerpt -t halt tools/lexicons/excerpt.pl`, from CMUdict").
head_line("and LemmInflect; see NOTICE. `none` means that the lexicon has no row for the word.").
head_line("*/").
head_line("").
