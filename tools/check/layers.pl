:- module(genie_layers, [check_layers/0, wrong_use/3]).
:- use_module(library(filesex), [directory_member/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(readutil), [read_file_to_terms/3]).

/** <module> Checks that the folders of prolog/genie use each other in one direction

A use is any genie(Path) or relative import in a file's clauses, so a part that is loaded on
demand counts too. A path with a variable finds a language, a model or a stage by name, and
is free.
*/

% A folder may use those before it.
layers([core, phonology, text, syntax, lang, concept, stage, model, output, recording, api,
        bridge]).

%!  check_layers is det.
%
%   Prints an error for each use that points the wrong way.

check_layers :-
    module_property(genie_layers, file(Own)),
    absolute_file_name('../../prolog/genie', Root, [relative_to(Own)]),
    forall(wrong_use(Root, File, Used),
           print_message(error, format("~w may not use ~w", [File, Used]))).

%!  wrong_use(+Root:atom, -File:atom, -Used:atom) is nondet.
%
%   Both are paths from the folder Root. A file in no layer may use nothing.

wrong_use(Root, File, Used) :-
    directory_member(Root, Path, [recursive(true), extensions([pl])]),
    from_root(Root, Path, File),
    read_file_to_terms(Path, Terms, [encoding(utf8)]),
    member(Term, Terms),
    used(Term, Root, Path, Used),
    atomic_list_concat(User, /, File),
    atomic_list_concat(Provider, /, Used),
    \+ may_use(User, Provider).

used(Term, _, _, Used) :-
    sub_term(Part, Term),
    subsumes_term(genie(_/_), Part),
    ground(Part),
    Part = genie(Spec),
    format(atom(Used), "~w", [Spec]).
used((:- Import), Root, Path, Used) :-
    Import =.. [Name, Relative|_],
    memberchk(Name, [use_module, reexport, autoload]),
    atom(Relative),
    absolute_file_name(Relative, Target, [relative_to(Path)]),
    from_root(Root, Target, Used).

from_root(Root, Path, Relative) :-
    atom_concat(Root, /, Folder),
    atom_concat(Folder, Relative, Path).

% Models share nothing but through the layers below them.
may_use([model, Own|_], [model, Other|_]) =>
    Own == Other.
may_use([User|_], [Provider|_]) =>
    layers(Layers),
    append(_, [Provider|Higher], Layers),
    memberchk(User, [Provider|Higher]).
