:- module(genie_paths, [load_part/2, part_names/3, add_data_folder/1, precompile/1]).
:- use_module(library(lists), [member/2]).

/** <module> Where the rules and the facts are

Defines the aliases genie(...) for prolog/genie and genie_data(...) for dictionaries.
Languages and models are found on disk and loaded when first used, so adding one edits
no engine file and slows no other.
*/

:- multifile user:file_search_path/2.
:- dynamic user:file_search_path/2.
:- dynamic loaded/2.

:- prolog_load_context(directory, Here),
   file_directory_name(Here, Rules),
   absolute_file_name('../../dictionaries', Data, [relative_to(Rules)]),
   assertz(user:file_search_path(genie, Rules)),
   assertz(user:file_search_path(genie_data, Data)).

%!  load_part(+Spec, -Module) is semidet.
%
%   Module is defined by the file Spec, now loaded. Fails if there is no such file.

load_part(Spec, Module) :-
    loaded(Spec, Known),
    !,
    Module = Known.
load_part(Spec, Module) :-
    absolute_file_name(Spec, File, [extensions([pl]), access(read), file_errors(fail)]),
    with_mutex(genie_paths,
               load_files(Spec, [if(not_loaded), imports([]), optimise(true)])),
    once(module_property(Found, file(File))),
    assertz(loaded(Spec, Found)),
    Module = Found.

%!  part_names(+Folder, +File, -Names:list(atom)) is det.
%
%   Names are the folders in genie(Folder) that hold File, in alphabetical order.

part_names(Folder, File, Names) :-
    absolute_file_name(genie(Folder), Directory, [file_type(directory)]),
    directory_files(Directory, Entries),
    findall(Name,
            ( member(Name, Entries),
              \+ sub_atom(Name, 0, 1, _, '.'),
              atomic_list_concat([Directory, Name, File], /, Path),
              exists_file(Path)
            ),
            Found),
    sort(Found, Names).

%!  add_data_folder(+Folder:atom) is det.
%
%   A precompiled copy of the tree holds no lexicons, and finds them in the original.

add_data_folder(Folder) :-
    assertz(user:file_search_path(genie_data, Folder)).

%!  precompile(+File:atom) is det.
%
%   Writes the quick load file of a module. Under the flag qcompile, loading it mostly does
%   that, but not if another file re-exported it first.

precompile(File) :-
    load_files(File, [if(not_loaded), imports([]), optimise(true)]),
    file_name_extension(File, qlf, Compiled),
    (   exists_file(Compiled)
    ->  true
    ;   qcompile(File, [imports([]), optimise(true)])
    ).
