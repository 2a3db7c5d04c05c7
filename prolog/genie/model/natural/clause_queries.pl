:- module(genie_natural_clause_queries,
          [clause_mate/2, strong/1, can_be_nucleus/1, verb_is/2, opens_with/2]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(syntax/tree), [in_clause/3]).
:- use_module(genie(syntax/word_lists), [is_a/2]).

/** <module> What the rules of focus ask about a group and its clause */

%!  clause_mate(+At, -Mate:dict) is nondet.
%
%   Another group of the same clause, on either side.

clause_mate(at(Before, Group, After), Mate) :-
    (   in_clause(Group, Before, Mate)
    ;   in_clause(Group, After, Mate)
    ).

%!  strong(+Group:dict) is semidet.
%!  can_be_nucleus(+Word:dict) is semidet.
%
%   One of the group's words, or the word, can carry the main accent.

strong(Group) :-
    get_dict(words, Group, Words),
    member(Word, Words),
    can_be_nucleus(Word),
    !.

can_be_nucleus(Word) :-
    get_dict(focus, Word, _-Verdict),
    memberchk(Verdict, [open, accent, focus, sole]).

%!  verb_is(+Word:dict, +Class) is semidet.
%
%   The main verb of the word's clause, with its particle, is of that class.

verb_is(Word, Class) :-
    get_dict(verb_classes, Word, Classes),
    memberchk(Class, Classes).

%!  opens_with(+Group:dict, +Class) is semidet.

opens_with(Group, Class) :-
    get_dict(words, Group, [First|_]),
    is_a(First, Class).
