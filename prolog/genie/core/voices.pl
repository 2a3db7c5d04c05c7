:- module(genie_voices, [default_voice/1, voice_pitch/2, voice_facts/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(core/fact_files), [file_facts/3, shipped_files/2]).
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
    ;   shipped_files(voices, Files),
        memberchk(Voice-File, Files)
    ->  read_voice(File, Facts),
        assertz(built_in(Voice, Facts))
    ;   catch(exists_file(Voice), error(_, _), fail)
    ->  read_voice(Voice, Facts)
    ;   unknown(Voice)
    ).

unknown(Voice) :-
    refuse("there is no voice ~q; choose male, female or the path of a voice file", [Voice]).

read_voice(File, Facts) :-
    file_facts(voice, File, Terms),
    maplist(checked(File), Terms, Given),
    findall(Name, voice_fact(Name, _, _, _, _), Names),
    maplist(only_value(File, Given), Names, Facts).

checked(File, Line-Term, Name-Value) :-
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
