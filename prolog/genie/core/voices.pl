:- module(genie_voices, [default_voice/1, voice_pitch/2, voice_facts/2]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie_data(acoustic_parameters), [optional_fact/2, voice_fact/5]).

/** <module> Voices

A voice is the name of a file in dictionaries/voices, or the path of a file like those.
Either is read as data and never run.
*/

:- dynamic built_in/2.

%!  default_voice(-Voice:atom) is det.

default_voice(male).

%!  voice_pitch(+Voice:atom, -Hz:number) is det.

voice_pitch(Voice, Hz) :-
    voice_facts(Voice, Facts),
    memberchk(pitch_hz-Hz, Facts).

%!  voice_facts(+Voice:atom, -Facts:list(pair)) is det.
%
%   Facts has Name-Value for every voice_fact/5, each within its range.

:- det(voice_facts/2).
voice_facts(Voice, Facts) :-
    (   \+ atom(Voice)
    ->  unknown(Voice)
    ;   built_in(Voice, Known)
    ->  Facts = Known
    ;   built_in_file(Voice, File)
    ->  read_voice(File, Facts),
        assertz(built_in(Voice, Facts))
    ;   catch(exists_file(Voice), error(_, _), fail)
    ->  read_voice(Voice, Facts)
    ;   unknown(Voice)
    ).

built_in_file(Voice, File) :-
    once(absolute_file_name(genie_data(voices), Folder, [file_type(directory)])),
    directory_files(Folder, Entries),
    atom_concat(Voice, '.pl', Entry),
    memberchk(Entry, Entries),
    atomic_list_concat([Folder, Entry], /, File).

unknown(Voice) :-
    refuse("there is no voice ~q; choose male, female or the path of a voice file", [Voice]).

read_voice(File, Facts) :-
    catch(( file_text(File, Text),
            setup_call_cleanup(open_string(Text, Stream),
                               read_facts(Stream, File, Given),
                               close(Stream))
          ),
          error(Formal, Context),
          unreadable(Formal, Context, File)),
    findall(Name, voice_fact(Name, _, _, _, _), Names),
    maplist(only_value(File, Given), Names, Facts).

% Read as bytes, a comment can be in any encoding. Zeros are what UTF-16 adds to ASCII.
file_text(File, Text) :-
    setup_call_cleanup(open(File, read, Stream, [encoding(octet)]),
                       read_string(Stream, 100 000, Bytes),
                       close(Stream)),
    foldl(replaced,
          [ '\xEF\\xBB\\xBF\'-'', '\xFF\\xFE\'-'', '\xFE\\xFF\'-'', '\0\'-'',
            '\xC2\\xA0\'-' ', '\r\n'-'\n', '\r'-'\n'
          ],
          Bytes, Text).

replaced(Old-New, Text0, Text) :-
    atomic_list_concat(Parts, Old, Text0),
    atomic_list_concat(Parts, New, Text).

unreadable(genie(Message), Context, _) =>
    throw(error(genie(Message), Context)).
unreadable(syntax_error(_), Context, File), compound(Context), arg(2, Context, Line) =>
    refuse("~w, line ~w: a voice fact is written name(number).", [File, Line]).
unreadable(_, _, File) =>
    refuse("cannot read the voice file ~w", [File]).

% Asking for the quasi quotations keeps the reader from running their parsers.
read_facts(Stream, File, Facts) :-
    read_term(Stream, Term, [quasi_quotations(_)]),
    (   Term == end_of_file
    ->  Facts = []
    ;   line_count(Stream, Line),
        checked(Term, File, Line, Fact),
        Facts = [Fact|Rest],
        read_facts(Stream, File, Rest)
    ).

checked(Term, File, Line, Name-Value) :-
    (   compound(Term),
        compound_name_arguments(Term, Name, [Value]),
        voice_fact(Name, Lowest, Highest, _, _)
    ->  (   number(Value),
            Value >= Lowest,
            Value =< Highest
        ->  true
        ;   refuse("~w, line ~w: ~w must be from ~w to ~w, not ~q",
                   [File, Line, Name, Lowest, Highest, Value])
        )
    ;   refuse("~w, line ~w: ~W is not a voice fact",
               [File, Line, Term, [quoted(true), max_depth(4)]])
    ).

only_value(File, Given, Name, Name-Value) :-
    findall(Found, member(Name-Found, Given), Values),
    (   Values = [Value]
    ->  true
    ;   Values == [],
        optional_fact(Name, Value)
    ->  true
    ;   Values == []
    ->  refuse("the voice file ~w lacks the fact ~w", [File, Name])
    ;   refuse("the voice file ~w gives ~w more than once", [File, Name])
    ).
