:- module(genie_concept_source, [source_data/3]).
:- autoload(library(http/json), [json_read/3]).
:- autoload(library(readutil), [read_file_to_string/3]).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(lists), [append/3, member/2, nextto/3]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module(genie(concept/fields), [fault/3, shown/2]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie_data(concept/size_limits), [limit/2]).

/** <module> JSON and Prolog terms, read as data

Both give the same data: dicts, lists, atoms and numbers. Nothing that is read is called.
*/

%!  source_data(+Source, +Name:string, -Data) is det.
%
%   Source is a string of JSON or of a Prolog term, file(Path), or a term. Messages call
%   it Name.

source_data(Source, Name, Data), string(Source) =>
    text_term(Source, Name, Term),
    data(Term, 0, [Name], Data).
source_data(file(Path), Name, Data), atomic(Path) =>
    (   exists_file(Path)
    ->  read_file_to_string(Path, Text, [encoding(utf8), bom(true)]),
        source_data(Text, Name, Data)
    ;   refuse("there is no file ~w", [Path])
    ).
source_data(Term, Name, Data) =>
    (   acyclic_term(Term)
    ->  data(Term, 0, [Name], Data)
    ;   too_deep(Name)
    ).

text_term(Text, Name, Term) :-
    string_length(Text, Length),
    limit(characters, Most),
    (   Length > Most
    ->  refuse("~w is longer than the limit of ~D characters", [Name, Most])
    ;   string_codes(Text, Codes)
    ),
    limit(depth, Deepest),
    (   shallow(Codes, Deepest)
    ->  true
    ;   too_deep(Name)
    ),
    (   json_start(Codes, _)
    ->  Language = 'JSON'
    ;   Language = 'Prolog'
    ),
    setup_call_cleanup(opened(Language, Text, In),
                       catch(whole_term(Language, In, Name, Term),
                             error(syntax_error(What), Where),
                             unreadable(Name, Language, What, Where, In)),
                       close(In)).

too_deep(Name) :-
    limit(depth, Deepest),
    refuse("~w is nested deeper than the limit of ~d levels", [Name, Deepest]).

% The readers recurse on brackets, so these are counted first.
shallow([], _).
shallow([Code|Codes], Room0) :-
    (   bracket(Code, Change)
    ->  Room is Room0 + Change,
        Room >= 0,
        shallow(Codes, Room)
    ;   passage(Code, Codes, Rest)
    ->  shallow(Rest, Room0)
    ;   shallow(Codes, Room0)
    ).

bracket(0'(, -1).
bracket(0'[, -1).
bracket(0'{, -1).
bracket(0'), 1).
bracket(0'], 1).
bracket(0'}, 1).

passage(0'") --> quoted(0'").
passage(0'\') --> quoted(0'\').
passage(0'`) --> quoted(0'`).
passage(0'0) --> "'", [_].
passage(0'%) --> until(`\n`).
passage(0'/) --> "*", until(`*/`).

quoted(Quote) -->
    [Code],
    !,
    (   { Code == Quote }
    ->  []
    ;   { Code == 0'\\ },
        [_]
    ->  quoted(Quote)
    ;   quoted(Quote)
    ).
quoted(_) -->
    [].

until(End, Codes, Rest) :-
    (   append(End, After, Codes)
    ->  Rest = After
    ;   Codes = [_|More]
    ->  until(End, More, Rest)
    ;   Rest = []
    ).

json_start --> blanks, ( "[" -> json_start ; "{", blanks, "\"" ).

blanks --> [Code], { Code =< 32 }, !, blanks.
blanks --> [].

% A term may lack its full stop.
opened('JSON', Text, In) :-
    open_string(Text, In).
opened('Prolog', Text, In) :-
    string_concat(Text, "\n.", Closed),
    open_string(Closed, In).

whole_term('JSON', In, Name, Term) :-
    json_read(In, Term, [null(null), true(true), false(false)]),
    nothing_more(In, Name, [""]).
whole_term('Prolog', In, Name, Term) :-
    read_term(In, Term, [ module(system), double_quotes(atom), variable_names(Variables),
                          quasi_quotations(Quotations)
                        ]),
    (   Quotations \== []
    ->  refuse("~w is data, and cannot hold a quasi-quotation", [Name])
    ;   maplist(named_variable, Variables)
    ),
    nothing_more(In, Name, ["", "."]).

named_variable(Name = '$VAR'(Name)).

nothing_more(In, Name, Allowed) :-
    line_count(In, Line),
    read_string(In, _, Rest),
    string_codes(Rest, Codes0),
    layout(Codes0, Codes),
    string_codes(Left, Codes),
    (   memberchk(Left, Allowed)
    ->  true
    ;   refuse("~w ends in line ~d, but more follows; put several sentences in one list",
               [Name, Line])
    ).

layout --> blanks, ( [Code], { memberchk(Code, `%/`) }, passage(Code) -> layout ; [] ).

unreadable(Name, Language, What, Where, In) :-
    (   Where = stream(_, Line, Column0, _)
    ->  true
    ;   line_count(In, Line),
        line_position(In, Column0)
    ),
    Column is Column0 + 1,
    (   What = json(Cause)
    ->  true
    ;   Cause = What
    ),
    functor(Cause, Code, _),
    atomic_list_concat(Words, '_', Code),
    atomic_list_concat(Words, ' ', Reason),
    refuse("~w cannot be read as ~w: ~w in line ~d, column ~d",
           [Name, Language, Reason, Line, Column]).

data(Term, _, At, _), var(Term) =>
    fault(At, "a variable is not data", []).
data('$VAR'(Name), _, At, _) =>
    fault(At, "~w is a Prolog variable; write '~w' in quotes", [Name, Name]).
data(_, Depth, At, _), limit(depth, Deepest), Depth > Deepest =>
    once(append(_, [Name], At)),
    too_deep(Name).
data(Term, _, _, Data), string(Term) =>
    atom_string(Data, Term).
data(Term, _, _, Data), float(Term), abs(Term) < 1.0e15, float_fractional_part(Term) =:= 0 =>
    Data is integer(Term).
data(Term, _, _, Data), atomic(Term) =>
    Data = Term.
data(Term, Depth0, At, Data), members(Term, Pairs0) =>
    Depth is Depth0 + 1,
    pairs_keys(Pairs0, Keys),
    msort(Keys, Sorted),
    (   nextto(Key, Key, Sorted)
    ->  fault(At, "~w is given twice", [Key])
    ;   foldl(member_data(Depth, At), Pairs0, Pairs, []),
        dict_pairs(Data, data, Pairs)
    ).
data(Term, Depth0, At, Data), is_list(Term) =>
    Depth is Depth0 + 1,
    foldl(item_data(Depth, At), Term, Data, 0, _).
data(Term, _, At, _) =>
    shown(Term, Shown),
    fault(At, "~w is not a word, a number, a list, or a list of Feature: Value", [Shown]).

members(Term, Pairs), is_dict(Term) =>
    dict_pairs(Term, _, Pairs).
members(json(Members), Pairs), is_list(Members) =>
    maplist(written_feature, Members, Pairs).
members({Members}, Pairs) =>
    conjuncts(Members, List),
    maplist(written_feature, List, Pairs).
members(Term, Pairs) =>
    is_list(Term),
    Term \== [],
    maplist(written_feature, Term, Pairs).

conjuncts((First, Rest), List) =>
    List = [First|More],
    conjuncts(Rest, More).
conjuncts(Last, List) =>
    List = [Last].

written_feature(Term, Key-Value) :-
    compound(Term),
    \+ is_dict(Term),
    (   member(Term, [Name:Value, Name=Value])
    ->  atomic(Name),
        atom_string(Name, Text),
        atom_string(Key, Text)
    ;   compound_name_arguments(Term, Key, [Value]),
        \+ memberchk(Key, [json, {}, '$VAR', :-, ?-])
    ).

member_data(_, _, _-Value, Pairs, Rest), Value == null =>
    Pairs = Rest.
member_data(Depth, At, Key-Value, Pairs, Rest) =>
    Pairs = [Key-Data|Rest],
    data(Value, Depth, [Key|At], Data).

item_data(Depth, At, Term, Data, Number, Next) :-
    data(Term, Depth, [Number|At], Data),
    Next is Number + 1.
