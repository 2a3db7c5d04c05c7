:- module(genie_natural_style, [style_names/1, read_style/2, utterance_style/2, language_style/2]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(core/fact_files), [file_facts/3, shipped_files/2]).
:- use_module(genie(core/utterance), [setting/3]).
:- use_module(genie(model/natural/weighed_rules), [weight_table/3]).
:- use_module(genie(phonology/phones), [is_phone/1]).
:- use_module(genie_data(natural/style_facts), [style_fact/5, style_version/1]).
:- use_module(genie_data(natural/timing), [phone_length_range/2]).

/** <module> Speaking styles

A style is the name of a file in dictionaries/styles, or the path of a file like those. It is held
as a dict of its facts. That of phone_length(Lang, Ipa, Factor) has the key 'Lang Ipa'.
*/

:- dynamic shipped/2, known_language/2.

%!  style_names(-Names:list(atom)) is det.

style_names(Names) :-
    shipped_files(styles, Files),
    pairs_keys(Files, Names).

%!  read_style(+Name, -Style:dict) is det.

read_style(Name, Style) :-
    (   atom(Name),
        shipped(Name, Known)
    ->  Style = Known
    ;   atom(Name),
        shipped_files(styles, Files),
        memberchk(Name-File, Files)
    ->  file_style(File, Style),
        assertz(shipped(Name, Style))
    ;   atom(Name),
        catch(exists_file(Name), error(_, _), fail)
    ->  file_style(Name, Style)
    ;   style_names(Names),
        atomic_list_concat(Names, ', ', Choice),
        refuse("there is no style ~q; choose ~w or the path of a style file", [Name, Choice])
    ).

%!  utterance_style(+Utterance:dict, -Style:dict) is det.
%
%   The facts of the style that was asked for, and the language's for the rest.

utterance_style(Utterance, Style) :-
    get_dict(lang, Utterance, Lang),
    language_style(Lang, Usual),
    (   setting(Utterance, style, Own)
    ->  put_dict(Own, Usual, Style)
    ;   Style = Usual
    ).

%!  language_style(+Lang:atom, -Style:dict) is det.

language_style(Lang, Style) :-
    (   known_language(Lang, Known)
    ->  Style = Known
    ;   read_style(default, Default),
        weight_table(Lang, pitch, Table),
        findall(Name-Value, Table:usual(Name, Value), Fitted),
        put_dict(Fitted, Default, Style),
        assertz(known_language(Lang, Style))
    ).

file_style(File, Style) :-
    file_facts(style, File, Facts),
    check_version(Facts, File),
    foldl(with_fact(File), Facts, style{}, Whole),
    del_dict(version, Whole, _, Style).

check_version(Facts, File) :-
    style_version(Ours),
    (   \+ ( member(_-Fact, Facts), subsumes_term(version(_), Fact) )
    ->  refuse("~w is no style file: it lacks the fact version(~w).", [File, Ours])
    ;   member(_-Fact, Facts),
        subsumes_term(version(_), Fact),
        Fact \== version(Ours)
    ->  refuse("~w has the ~q, and this GENIE reads styles of version ~w", [File, Fact, Ours])
    ;   true
    ).

with_fact(File, Line-Term, Style0, Style) :-
    (   ground(Term),
        fact(Term, Name, Value, Lowest, Highest)
    ->  true
    ;   refuse("~w, line ~w: ~W is not a style fact",
               [File, Line, Term, [quoted(true), max_depth(5)]])
    ),
    (   \+ ( number(Value), Value >= Lowest, Value =< Highest )
    ->  refuse("~w, line ~w: ~w must be from ~w to ~w, not ~q",
               [File, Line, Name, Lowest, Highest, Value])
    ;   get_dict(Name, Style0, _)
    ->  refuse("~w, line ~w: ~w is given a second time", [File, Line, Name])
    ;   put_dict(Name, Style0, Value, Style)
    ).

fact(version(Version), Name, Value, Lowest, Highest) =>
    Name-Value-Lowest-Highest = version-Version-Version-Version.
fact(phone_length(Lang, Ipa, Factor), Name, Value, Lowest, Highest) =>
    atom(Lang),
    atom(Ipa),
    is_phone(Ipa),
    atomic_list_concat([Lang, Ipa], ' ', Name),
    Value = Factor,
    phone_length_range(Lowest, Highest).
fact(Term, Name, Value, Lowest, Highest) =>
    compound(Term),
    compound_name_arguments(Term, Name, [Value]),
    style_fact(Name, _, Lowest, Highest, _).
