:- module(genie_catalogue,
          [ described_rule/2, described_set/2, set_rules/2, can_switch_off/1, rule_example/3,
            project_file/2, suggestion/3
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(error), [existence_error/2]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module(library(ordsets), [ord_intersection/3]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(genie(core/paths), [part_names/3]).
:- use_module(genie(core/rule_comments), [file_blocks/2]).

/** <module> Every rule and rule set, as they describe themselves

The source is read when this is first asked, so planning never pays for the descriptions.
*/

:- dynamic indexed/0, rule_entry/3, set_entry/2.

%!  described_rule(?Name:atom, -Rule:dict) is nondet.
%
%   Rule has name, set, model, lang, description, brief, example, section, source, file, line,
%   clause, reports (aspects of `why`), routine and switchable. What does not apply is null.

described_rule(Name, Rule) :-
    index,
    rule_entry(Name, _, Rule).

%!  described_set(?Name:atom, -Set:dict) is nondet.
%
%   Set has name, model, lang, description, reports, values, section, routine, file and line.
%   Sets of different models or languages may share a name.

described_set(Name, Set) :-
    index,
    set_entry(Name, Set).

%!  can_switch_off(+Name:atom) is semidet.

can_switch_off(Name) :-
    described_rule(Name, Rule),
    get_dict(switchable, Rule, true),
    !.

%!  set_rules(+Set:dict, -Rules:list(dict)) is det.

set_rules(Set, Rules) :-
    set{file:File, line:Line, name:Name} :< Set,
    findall(Rule, rule_entry(_, Name-File:Line, Rule), Rules).

index :-
    (   indexed
    ->  true
    ;   with_mutex(genie_catalogue, ( indexed -> true ; read_source ))
    ).

read_source :-
    retractall(rule_entry(_, _, _)),
    retractall(set_entry(_, _)),
    part_names(model, 'model.pl', Models),
    part_names(lang, 'words.pl', Langs),
    findall(Place-Blocks, file_with_blocks(Models, Langs, Place, Blocks), Files),
    forall(( member(Place-Blocks, Files), member(Block, Blocks) ), index_set(Place, Block)),
    forall(member(Place-Blocks, Files), foldl(index_rule(Place), Blocks, none, _)),
    assertz(indexed).

file_with_blocks(Models, Langs, place{file:File, model:Model, lang:Lang}, Blocks) :-
    member(Top, ['prolog/genie', dictionaries]),
    source_below(Top, File),
    project_file(File, Path),
    file_blocks(Path, Blocks),
    Blocks \== [],
    atomic_list_concat(Parts, /, File),
    last(Parts, Base),
    file_name_extension(Stem, _, Base),
    owner([Stem|Parts], Langs, Lang),
    (   Lang \== null,
        memberchk('prosody.pl', Parts)
    ->  Model = natural
    ;   append([prolog, genie], Inner, Parts)
    ->  owner(Inner, Models, Model)
    ;   owner(Parts, Models, Model)
    ).

owner(Parts, Names, Owner) :-
    (   member(Owner, Parts),
        memberchk(Owner, Names)
    ->  true
    ;   Owner = null
    ).

source_below(Folder, File) :-
    project_file(Folder, Path),
    directory_files(Path, Unsorted),
    sort(Unsorted, Entries),
    member(Entry, Entries),
    atomic_list_concat([Folder, Entry], /, Below),
    (   file_name_extension(_, pl, Entry)
    ->  File = Below
    ;   \+ sub_atom(Entry, _, _, _, '.'),
        \+ memberchk(Entry, [fitted, lexicons]),
        project_file(Below, Inner),
        exists_directory(Inner),
        source_below(Below, File)
    ).

%!  project_file(+File:atom, -Path:atom) is det.
%
%   Where a file of the catalogue lies.

project_file(File, Path) :-
    once(user:file_search_path(genie, Rules)),
    file_directory_name(Rules, Prolog),
    file_directory_name(Prolog, Root),
    atomic_list_concat([Root, File], /, Path).

index_set(Place, block(set, Name, Tags, Line, _)), \+ memberchk(description-"", Tags) =>
    tagged(Tags, description, null, Description),
    tagged(Tags, section, null, Section),
    listed(Tags, reports, Reports),
    tagged(Tags, values, null, Values),
    flagged(Tags, routine, false, Routine),
    put_dict(Place, set{name:Name, description:Description, reports:Reports, values:Values,
                        section:Section, routine:Routine, line:Line},
             Set),
    assertz(set_entry(Name, Set)).
index_set(_, _) =>
    true.

index_rule(Place, block(set, Name, _, _, _), _, Set) =>
    nearest_set(Name, Place, Set).
index_rule(Place, block(Kind, Name, Tags, Line, Clause), Set0, Set) =>
    Set = Set0,
    (   set{name:SetName, reports:UsualReports, section:Usual, routine:Often, model:SetModel,
            file:SetFile, line:SetLine} :< Set
    ->  true
    ;   existence_error(rule_set, Name)
    ),
    tagged(Tags, description, null, Description),
    tagged(Tags, brief, null, Brief),
    tagged(Tags, source, null, Source),
    tagged(Tags, example, null, Example),
    tagged(Tags, section, Usual, Section),
    (   listed(Tags, reports, Reports),
        Reports \== []
    ->  true
    ;   Reports = UsualReports
    ),
    flagged(Tags, routine, Often, Routine),
    (   Kind == rule,
        \+ sub_string(Example, 0, _, _, "?-")
    ->  Switchable = true
    ;   Switchable = false
    ),
    (   get_dict(model, Place, null)
    ->  put_dict(model, Place, SetModel, Owner)
    ;   Owner = Place
    ),
    put_dict(Owner, rule{name:Name, set:SetName, description:Description, brief:Brief,
                         example:Example, section:Section, line:Line, clause:Clause,
                         source:Source, reports:Reports, routine:Routine,
                         switchable:Switchable},
             Rule),
    assertz(rule_entry(Name, SetName-SetFile:SetLine, Rule)).

% The set of that name in the same file, else of the same model and language, else any.
nearest_set(Name, Place, Set) :-
    place{file:File, model:Model, lang:Lang} :< Place,
    (   member(Wanted, [_{file:File}, _{model:Model, lang:Lang}, _{model:Model, lang:null}, _{}]),
        set_entry(Name, Set),
        Wanted :< Set
    ->  true
    ;   existence_error(rule_set, Name)
    ).

tagged(Tags, Tag, Default, Text) :-
    (   memberchk(Tag-Found, Tags)
    ->  Text = Found
    ;   Text = Default
    ).

flagged(Tags, Tag, Default, Flag) :-
    (   memberchk(Tag-_, Tags)
    ->  Flag = true
    ;   Flag = Default
    ).

listed(Tags, Tag, Terms) :-
    tagged(Tags, Tag, "", Text),
    comma_terms(Text, Terms).

comma_terms(Text, Terms) :-
    atomics_to_string(["[", Text, "]"], List),
    term_string(Terms, List, [double_quotes(string)]).

%!  rule_example(+Rule:dict, -Input, -Options:list) is semidet.
%
%   Input is text(String), concept(Term) or, for a rule that is no part of planning, goal(Goal)
%   in the rule's module. Options has the model and the language of the rule's folder,
%   unless the example names others.

rule_example(Rule, Input, Options) :-
    rule{example:Text, model:Model, lang:Lang} :< Rule,
    Text \== null,
    (   string_concat("?- ", Query, Text)
    ->  term_string(Goal, Query, [double_quotes(string)]),
        Input-Own = goal(Goal)-[]
    ;   comma_terms(Text, [Given|Own]),
        (   string(Given)
        ->  Input = text(Given)
        ;   Input = concept(Given)
        )
    ),
    foldl(usual_option, [lang-Lang, model-Model], Own, Options).

usual_option(Name-Value, Options0, Options) :-
    Named =.. [Name, _],
    (   ( Value == null ; memberchk(Named, Options0) )
    ->  Options = Options0
    ;   Option =.. [Name, Value],
        Options = [Option|Options0]
    ).

%!  suggestion(+Given:atom, +Names:list(atom), -Text:string) is det.
%
%   "; did you mean ...?" with the names that are most like Given, or the empty string.

suggestion(Given, Names, Text) :-
    sort(Names, Distinct),
    findall(Likeness-Name,
            ( atom_length(Given, Length), Length < 100, letter_pairs(Given, Pairs),
              member(Name, Distinct), alike(Pairs, Name, Likeness)
            ),
            Scored),
    sort(1, @>=, Scored, Sorted),
    (   Sorted = [Best-_|_]
    ->  findall(Name, limit(3, ( member(Likeness-Name, Sorted), Likeness > Best - 0.05 )), Near),
        atomic_list_concat(Near, ' or ', Choice),
        format(string(Text), "; did you mean ~w?", [Choice])
    ;   Text = ""
    ).

% Dice's coefficient over pairs of neighbouring letters.
alike(Pairs, Name, Likeness) :-
    letter_pairs(Name, Others),
    ord_intersection(Pairs, Others, Shared),
    maplist(length, [Shared, Pairs, Others], [Both, One, Other]),
    Likeness is 2 * Both / (One + Other),
    Likeness >= 0.5.

letter_pairs(Name, Pairs) :-
    downcase_atom(Name, Lower),
    atomics_to_string([" ", Lower, " "], Padded),
    findall(Pair, sub_string(Padded, _, 2, _, Pair), All),
    sort(All, Pairs).
