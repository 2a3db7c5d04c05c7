:- module(genie_stage_parse, [parse/2]).
:- use_module(genie(syntax/parser), [parsed_words/3]).
:- use_module(genie(syntax/tree), [is_parsed/1]).

/** <module> The stage that finds groups, clauses and roles */

%!  parse(+Utterance0, -Utterance) is det.
%
%   Leaves a parsed sentence as it is, so a stage that needs the parse calls this first, and
%   works in a list of stages without it.

:- det(parse/2).
parse(Utterance0, Utterance) :-
    utterance{lang:Lang, words:Words0} :< Utterance0,
    (   is_parsed(Words0)
    ->  Utterance = Utterance0
    ;   parsed_words(Lang, Words0, Words),
        put_dict(words, Utterance0, Words, Utterance)
    ).
