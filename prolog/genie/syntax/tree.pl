:- module(genie_tree,
          [is_parsed/1, word_groups/2, before_group/3, in_clause/3, words_trees/2,
           bracket_label/2, bracketed/2]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [last/2, member/2]).
:- use_module(genie_data(syntax), [group_label/2]).

/** <module> The analysis that the parser wrote on the words, as groups, a tree or brackets */

%!  is_parsed(+Words:list(dict)) is semidet.

is_parsed(Words) :-
    \+ ( member(Word, Words), \+ get_dict(role, Word, _) ).

%!  word_groups(+Words:list(dict), -Groups:list(dict)) is det.
%
%   A group is its head word, with all of its `words`.

word_groups([], []).
word_groups([First|Later], [Group|Groups]) :-
    same_group(Later, More, Rest),
    Words = [First|More],
    (   member(Head, Words),
        get_dict(head, Head, true)
    ->  true
    ;   last(Words, Head)
    ),
    put_dict(words, Head, Words, Group),
    word_groups(Rest, Groups).

same_group([Word|Words], More, Rest), get_dict(opens, Word, []) =>
    More = [Word|Others],
    same_group(Words, Others, Rest).
same_group(Words, More, Rest) =>
    More = [],
    Rest = Words.

%!  before_group(+Word:dict, +Before:list(dict), -Rest:list(dict)) is det.
%
%   The words before the group of Word, nearest first.

before_group(Word, Before, Rest), get_dict(opens, Word, [_|_]) => Rest = Before.
before_group(_, [Word|Before], Rest) => before_group(Word, Before, Rest).
before_group(_, [], Rest) => Rest = [].

%!  in_clause(+Word:dict, +Words:list(dict), -Other:dict) is nondet.
%
%   Other is one of Words in the same clause as Word. Groups count as their heads.

in_clause(Word, Words, Other) :-
    get_dict(clause, Word, Clause),
    member(Other, Words),
    get_dict(clause, Other, Clause).

%!  words_trees(+Words:list(dict), -Trees:list) is det.
%
%   A tree is clause(Kind, Trees), or group(Kind, Role, Spoken) with a list of atoms.

words_trees(Words, Trees) :-
    foldl(brackets, Words, Brackets, []),
    once(phrase(trees(Trees), Brackets)).

brackets(Word) -->
    { word{opens:Opens, spoken:Spoken, closes:Closes} :< Word },
    Opens,
    [word(Spoken)],
    foldl(closing, Closes).

closing(_) --> [close].

trees([Tree|Trees]) --> tree(Tree), !, trees(Trees).
trees([]) --> [].

tree(clause(Kind, Trees)) --> [clause(Kind)], trees(Trees), [close].
tree(group(Kind, Role, Words)) --> [group(Kind, Role)], trees(Words), [close].
tree(Spoken) --> [word(Spoken)].

%!  bracket_label(+Label, -Text:atom) is det.

bracket_label(clause(Kind), Text) =>
    Text = Kind.
bracket_label(group(Kind, Role), Text) =>
    group_label(Kind, Short),
    atomic_list_concat([Short, Role], :, Text).

%!  bracketed(+Words:list(dict), -Text:atom) is det.
%
%   As in "[main [NP:subject Dogs] [VG:predicate bark]]".

bracketed(Words, Text) :-
    maplist(bracketed_word, Words, Parts),
    atomic_list_concat(Parts, ' ', Text).

bracketed_word(Word, Text) :-
    word{opens:Opens, spoken:Spoken, closes:Closes} :< Word,
    maplist(bracket_label, Opens, Labels),
    length(Closes, Count),
    with_output_to(atom(Text),
                   ( forall(member(Label, Labels), format("[~w ", [Label])),
                     format("~w~*c", [Spoken, Count, 0']])
                   )).
