:- module(genie_parser, [parsed_words/3, parsed_at/3]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, member/2, reverse/2, same_length/2]).
:- use_module(genie(core/paths), [load_part/2]).
:- use_module(genie(syntax/clauses), [clauses/3]).
:- use_module(genie(syntax/groups), [groups/3]).
:- use_module(genie(syntax/revision), [revised/3]).
:- use_module(genie(syntax/roles), [with_roles/3]).
:- use_module(genie(syntax/tokens), [tokens/3]).

/** <module> A shallow parser for any language

Tagged words become tokens, doubtful tags are revised, tokens become groups, groups become
clauses, and each group gets a role. Every step is a single pass that cannot fail. The analysis
is then written on the words, where any rule can ask for it: docs/models/syntax.md has the keys.

A grammar is the module lang/CODE/grammar.pl; docs/developing/extending.md lists its exports.
*/

%!  parsed_words(+Lang:atom, +Words0:list(dict), -Words:list(dict)) is det.
%
%   A language without a grammar is parsed with that of English, by its word classes alone.

:- det(parsed_words/3).
parsed_words(Lang, Words0, Words) :-
    once(( member(Code, [Lang, en]), load_part(genie(lang/Code/grammar), Grammar) )),
    tokens(Grammar, Words0, Tokens0),
    revised(Grammar, Tokens0, Tokens),
    groups(Grammar, Tokens, Items),
    clauses(Grammar, Items, Clauses),
    foldl(leaves(Grammar, none), Clauses, 0-Leaves, _-[]),
    annotated(Leaves, [], Words).

%!  parsed_at(+Lang:atom, +At0, -At) is det.
%
%   The same at(Before, Word, After), parsed. For a model that has no stage `parse`.

parsed_at(_, At0, At), At0 = at(_, Word, _), get_dict(role, Word, _) =>
    At = At0.
parsed_at(Lang, at(Before0, Word0, After0), At) =>
    reverse(Before0, Front0),
    append(Front0, [Word0|After0], Words0),
    parsed_words(Lang, Words0, Words),
    same_length(Front0, Front),
    once(append(Front, [Word|After], Words)),
    reverse(Front, Before),
    At = at(Before, Word, After).

% The tree as a row of open(Label, Reasons), word(Word, Keys, Reasons) and close(Label).
leaves(_, _, mark(_), State0, State) =>
    State = State0.
leaves(Grammar, _, c(Kind, Rule, Items), Count0-Leaves0, State) =>
    Number is Count0 + 1,
    with_roles(Grammar, c(Kind, Rule, Items), Verb),
    Leaves0 = [open(clause(Kind), Rule)|Leaves],
    foldl(leaves(Grammar, in(Number, Kind, Verb)), Items, Number-Leaves,
          Count-[close(clause(Kind))|Rest]),
    State = Count-Rest.
leaves(_, _, g(_, _, _, [], _), State0, State) =>
    State = State0.
leaves(_, in(Clause, ClauseKind, Verb), g(Kind, Form, Head, Words, Role-Rule), Count-Leaves0,
       State) =>
    Label = group(Kind, Role),
    Keys = word{group:Kind, form:Form, role:Role, clause:Clause, clause_kind:ClauseKind,
                verb_classes:Verb},
    Leaves0 = [open(Label, none)|Leaves],
    group_words(Words, Head, Keys, Rule, Leaves, [close(Label)|Rest]),
    State = Count-Rest.

% The last word stands in for a head that has no word of its own.
group_words([], _, _, _) --> [].
group_words([Word|Words], Head, Keys, Rule) -->
    (   { Head \== found, ( same_term(Word, Head) ; Words == [] ) }
    ->  [word(Word, Keys, [role:Rule])],
        group_words(Words, found, Keys, Rule)
    ;   [word(Word, Keys, [])],
        group_words(Words, Head, Keys, Rule)
    ).

annotated([], _, []).
annotated([Leaf|Leaves], Opened, Words) :-
    annotated(Leaf, Leaves, Opened, Words).

annotated(open(Label, Rule), Leaves, Opened, Words) =>
    annotated(Leaves, [Label-Rule|Opened], Words).
% A clause of punctuation alone leaves no trace.
annotated(close(_), Leaves, [_|Opened], Words) =>
    annotated(Leaves, Opened, Words).
annotated(word(Word0, Keys, Own), Leaves0, Opened, Words) =>
    opened(Opened, [], Opens, Own, Reasons),
    closed(Leaves0, Closes, Leaves),
    (   Own == []
    ->  Head = false
    ;   Head = true
    ),
    get_dict(why, Word0, Why0),
    append(Why0, Reasons, Why),
    put_dict(Keys, Word0, Word1),
    put_dict(word{head:Head, opens:Opens, closes:Closes, why:Why}, Word1, Word),
    Words = [Word|More],
    annotated(Leaves, [], More).

opened([], Opens, Opens, Reasons, Reasons).
opened([Label-Rule|Opened], Opens0, Opens, Reasons0, Reasons) :-
    (   ( Rule == none ; Rule == sentence )
    ->  Reasons1 = Reasons0
    ;   Reasons1 = [clause:Rule|Reasons0]
    ),
    opened(Opened, [Label|Opens0], Opens, Reasons1, Reasons).

closed([close(Label)|Leaves0], Closes, Leaves) =>
    Closes = [Label|More],
    closed(Leaves0, More, Leaves).
closed(Leaves0, Closes, Leaves), empty_clause(Leaves0, Later) =>
    closed(Later, Closes, Leaves).
closed(Leaves0, Closes, Leaves) =>
    Closes = [],
    Leaves = Leaves0.

empty_clause([open(_, _)|Leaves0], Leaves) :-
    empty_inside(Leaves0, Leaves).

empty_inside([close(_)|Leaves0], Leaves) => Leaves = Leaves0.
empty_inside(Leaves0, Leaves) =>
    empty_clause(Leaves0, Later),
    empty_inside(Later, Leaves).
