:- module(genie_load_all, [load_all/0]).
:- use_module('../../prolog/genie', []).
:- use_module(library(filesex), [directory_member/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(readutil), [read_file_to_string/3]).

/** <module> Loads every module, so that check/0 sees those that GENIE loads on demand */

%!  load_all is det.

load_all :-
    forall(module_file(File), load_files(File, [if(not_loaded), imports([])])).

module_file(File) :-
    member(Spec, [genie(.), genie_data(.), genie('../../tools')]),
    absolute_file_name(Spec, Folder, [file_type(directory)]),
    directory_member(Folder, File, [recursive(true), extensions([pl])]),
    read_file_to_string(File, Source, [encoding(octet)]),
    once(sub_string(Source, _, _, _, ":- module(")).
