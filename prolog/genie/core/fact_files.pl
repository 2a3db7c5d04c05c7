:- module(genie_fact_files, [shipped_files/2, file_facts/3]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2]).
:- use_module(library(utf8), [utf8_codes//1]).
:- use_module(genie(core/errors), [refuse/2]).

/** <module> Files of facts that users write, read as data and never run */

%!  shipped_files(+Folder:atom, -Files:list(pair)) is det.
%
%   Name-Path for each file in that folder of dictionaries/, in alphabetical order.

shipped_files(Folder, Files) :-
    once(absolute_file_name(genie_data(Folder), Directory, [file_type(directory)])),
    directory_files(Directory, Entries),
    findall(Name-Path,
            ( member(Entry, Entries),
              atom_concat(Name, '.pl', Entry),
              atomic_list_concat([Directory, Entry], /, Path)
            ),
            Found),
    sort(Found, Files).

%!  file_facts(+Kind:atom, +File:atom, -Facts:list(pair)) is det.
%
%   Line-Term for each term of the file. Kind names such a file in a refusal.

file_facts(Kind, File, Facts) :-
    catch(( file_text(File, Text),
            setup_call_cleanup(open_string(Text, Stream), read_facts(Stream, Facts), close(Stream))
          ),
          error(Formal, Context),
          unreadable(Formal, Context, Kind, File)).

% Bytes that are not UTF-8 can only be in a comment, and are kept as they are.
file_text(File, Text) :-
    setup_call_cleanup(open(File, read, Stream, [encoding(octet)]),
                       read_string(Stream, 100 001, Raw),
                       close(Stream)),
    string_codes(Raw, Bytes),
    (   length(Bytes, 100 001)
    ->  throw(error(resource_error(size), _))
    ;   true
    ),
    (   wide_order(Bytes, Order)
    ->  wide_codes(Bytes, Order, Codes)
    ;   phrase(narrow_codes(Codes), Bytes)
    ),
    atom_codes(Whole, Codes),
    foldl(replaced,
          ['\xFEFF\'-'', '\xA0\'-' ', '\r\r\n'-'\n', '\r\n'-'\n', '\r'-'\n', '\x1A\'-'', '\0\'-''],
          Whole, Text).

% UTF-16 has a mark, or a zero beside its first letter.
wide_order([0xFF, 0xFE|_], Order) => Order = low_first.
wide_order([0xFE, 0xFF|_], Order) => Order = high_first.
wide_order([_, 0|_], Order) => Order = low_first.
wide_order([0, _|_], Order) => Order = high_first.
wide_order(_, _) => fail.

wide_codes([First, Second|Bytes], Order, Codes) =>
    (   Order == low_first
    ->  Unit is First + 256*Second
    ;   Unit is Second + 256*First
    ),
    Codes = [Code|Later],
    character(Unit, Code),
    wide_codes(Bytes, Order, Later).
wide_codes(_, _, Codes) =>
    Codes = [].

narrow_codes([Code|Codes]) -->
    (   utf8_codes([Unit])
    ->  []
    ;   [Unit]
    ),
    !,
    { character(Unit, Code) },
    narrow_codes(Codes).
narrow_codes([]) --> [].

% No fact holds a character beyond these.
character(Unit, Code) :-
    (   ( Unit < 0xD800 ; Unit =:= 0xFEFF )
    ->  Code = Unit
    ;   Code = 0'?
    ).

replaced(Old-New, Text0, Text) :-
    atomic_list_concat(Parts, Old, Text0),
    atomic_list_concat(Parts, New, Text).

unreadable(syntax_error(_), Context, Kind, File), compound(Context), arg(2, Context, Line) =>
    refuse("~w, line ~w: a ~w fact is written name(number).", [File, Line, Kind]).
unreadable(resource_error(_), _, Kind, File) =>
    refuse("~w is too large for a ~w file", [File, Kind]).
unreadable(_, _, Kind, File) =>
    refuse("cannot read the ~w file ~w", [Kind, File]).

% Asking for the quasi quotations keeps the reader from running their parsers.
read_facts(Stream, Facts) :-
    read_term(Stream, Term, [quasi_quotations(_)]),
    (   Term == end_of_file
    ->  Facts = []
    ;   line_count(Stream, Line),
        Facts = [Line-Term|Rest],
        read_facts(Stream, Rest)
    ).
