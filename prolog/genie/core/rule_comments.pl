:- module(genie_rule_comments, [file_blocks/2]).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [append/3]).

/** <module> Reading the comments in which rules describe themselves

A block opens with the tag set, rule or label, and the tags after it belong to it.
docs/developing/extending.md has the convention.
*/

%!  file_blocks(+Path:atom, -Blocks:list) is det.
%
%   Each is block(Kind, Name, Tags, Line, Clause). Tags has Tag-Text, with the opening sentence
%   under `description`. Clause is the source text below the comment, which starts at Line.

file_blocks(Path, Blocks) :-
    setup_call_cleanup(open(Path, read, In, [encoding(utf8)]), read_string(In, _, Source),
                       close(In)),
    (   sub_string(Source, _, _, _, "\n% @")
    ->  split_string(Source, "\n", "\r", Lines),
        blocks(Lines, 1, Blocks)
    ;   Blocks = []
    ).

blocks([], _, []).
blocks([Line|Lines], Number, Blocks) :-
    (   tag(Line, Kind, Text),
        opens(Kind)
    ->  first_word(Text, Name, Start),
        continued(Start, Description, Lines, Later),
        tags(Later, Tags),
        clause_below([Line|Lines], Number, Name, ClauseLine, Clause),
        Blocks = [block(Kind, Name, [description-Description|Tags], ClauseLine, Clause)|More]
    ;   Blocks = More
    ),
    Next is Number + 1,
    blocks(Lines, Next, More).

opens(set).
opens(rule).
opens(label).

tag(Line, Tag, Text) :-
    string_concat("% @", Rest, Line),
    first_word(Rest, Tag, Text).

first_word(Text, Word, Rest) :-
    (   sub_string(Text, Before, 1, After, " ")
    ->  sub_atom(Text, 0, Before, _, Word),
        sub_string(Text, _, After, 0, Rest)
    ;   atom_string(Word, Text),
        Rest = ""
    ).

tags(Lines, Tags) :-
    (   Lines = [Line|Rest],
        tag(Line, Tag, Start),
        \+ opens(Tag)
    ->  continued(Start, Text, Rest, Later),
        Tags = [Tag-Text|More],
        tags(Later, More)
    ;   Tags = []
    ).

continued(Start, Text, Lines, Later) :-
    (   Lines = [Line|Rest],
        string_concat("%   ", More, Line)
    ->  atomics_to_string([Start, " ", More], Longer),
        continued(Longer, Text, Rest, Later)
    ;   Text = Start,
        Later = Lines
    ).

clause_below([Line|Lines], Number, Name, ClauseLine, Clause), is_no_code(Line) =>
    Next is Number + 1,
    clause_below(Lines, Next, Name, ClauseLine, Clause).
clause_below(Lines, Number, Name, ClauseLine, Clause) =>
    ClauseLine = Number,
    clauses(Lines, Name, Own),
    atomic_list_concat(Own, '\n', Joined),
    atom_string(Joined, Clause).

is_no_code(Line) :-
    (   Line == ""
    ->  true
    ;   string_code(1, Line, 0'%)
    ).

% A rule may have several clauses, or facts, one after the other.
clauses([], _, []).
clauses([Head|Lines], Name, [Head|Own]) :-
    indented(Lines, Body, Later),
    append(Body, More, Own),
    (   next_clause(Later, Rest),
        Rest = [Next|_],
        head_words(Head, [Predicate|_]),
        head_words(Next, [Predicate|Words]),
        atom_string(Name, Word),
        memberchk(Word, Words)
    ->  clauses(Rest, Name, More)
    ;   More = []
    ).

indented([Line|Lines], Body, Later), string_code(1, Line, 0'\s) =>
    Body = [Line|More],
    indented(Lines, More, Later).
indented(Lines, Body, Later) =>
    Body = [],
    Later = Lines.

next_clause([Line|Lines], Rest) :-
    (   string_code(1, Line, 0'%)
    ->  \+ tag(Line, _, _),
        next_clause(Lines, Rest)
    ;   Rest = [Line|Lines]
    ).

head_words(Head, Words) :-
    split_string(Head, "(), ", "", Parts),
    exclude(==(""), Parts, Words).
