:- use_module('../../tools/check/layers', [wrong_use/3]).
:- use_module(library(filesex)).

wrong_uses(Files, Uses) :-
    tmp_file(layers, Root),
    forall(member(File-Source, Files),
           ( directory_file_path(Root, File, Path),
             file_directory_name(Path, Folder),
             make_directory_path(Folder),
             setup_call_cleanup(open(Path, write, Out), write(Out, Source), close(Out)) )),
    findall(File-Used, wrong_use(Root, File, Used), Uses),
    delete_directory_and_contents(Root).

:- begin_tests(layers).

test(downwards, Uses == []) :-
    wrong_uses(['model/a/x.pl'-":- use_module(genie(core/rules)). :- use_module(y)."], Uses).
test(upwards, Uses == ['lang/de/x.pl'-'model/a/y']) :-
    wrong_uses(['lang/de/x.pl'-":- use_module(genie(model/a/y), [])."], Uses).
test(relative, Uses == ['core/x.pl'-'text/y']) :-
    wrong_uses(['core/x.pl'-":- use_module('../text/y')."], Uses).
test(on_demand, Uses == ['core/x.pl'-'text/y']) :-
    wrong_uses(['core/x.pl'-"x(M) :- load_part(genie(text/y), M)."], Uses).
test(by_name, Uses == []) :-
    wrong_uses(['core/x.pl'-"x(L, M) :- load_part(genie(lang/L/words), M)."], Uses).
test(another_model, Uses == ['model/a/x.pl'-'model/b/y']) :-
    wrong_uses(['model/a/x.pl'-":- use_module(genie(model/b/y))."], Uses).
test(in_no_layer, Uses == ['x.pl'-'core/rules']) :-
    wrong_uses(['x.pl'-":- use_module(genie(core/rules))."], Uses).

:- end_tests(layers).
