:- module(genie_concept_fields, [fields/4, field/4, one_or_many/3, fault/3, shown/2, hint/3]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3]).
:- use_module(library(lists), [member/2, min_member/2, reverse/2, subtract/3]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(text/characters), [lower_case/2]).
:- use_module(genie_data(concept/size_limits), [limit/2]).

/** <module> Checking the features of an object, and naming the place of a fault

A place is a path, innermost step first, that ends in the name of the source.
*/

%!  fields(+Data, +Schema:list(pair), +At:list, -Fields:dict) is det.
%
%   Data is an object whose features all have a Key-Type in Schema. A type is text, boolean,
%   amount, between(Low, High), integer(Low, High), oneof(Atoms), any, required(Type) or
%   Type=Default.

fields(Data, Schema, At, Fields) :-
    (   is_dict(Data)
    ->  dict_pairs(Data, _, Pairs)
    ;   shown(Data, Shown),
        fault(At, "expected an object with features, not ~w", [Shown])
    ),
    forall(member(Key-Value, Pairs), checked(Key, Value, Schema, At)),
    foldl(completed(At), Schema, Data, Fields).

checked(Key, Value, Schema, At) :-
    (   memberchk(Key-Type, Schema)
    ->  (   has_type(Type, Value)
        ->  true
        ;   type_name(Type, Wanted),
            shown(Value, Shown),
            fault([Key|At], "expected ~w, not ~w", [Wanted, Shown])
        )
    ;   pairs_keys(Schema, Keys),
        atomic_list_concat(Keys, ', ', Choice),
        shown(Key, Shown),
        fault(At, "there is no feature ~w here; there are ~w", [Shown, Choice])
    ).

completed(At, Key-required(Type), Data, _), \+ get_dict(Key, Data, _) =>
    type_name(Type, Wanted),
    fault(At, "the feature ~w is missing: give ~w", [Key, Wanted]).
completed(_, Key-(_=Default), Data0, Data), \+ get_dict(Key, Data0, _) =>
    put_dict(Key, Data0, Default, Data).
completed(_, _, Data0, Data) =>
    Data = Data0.

has_type(any, _).
has_type(required(Type), Value) :-
    has_type(Type, Value).
has_type(Type=_, Value) :-
    has_type(Type, Value).
has_type(boolean, Value) :-
    memberchk(Value, [true, false]).
has_type(oneof(Values), Value) :-
    memberchk(Value, Values).
has_type(text, Value) :-
    atom(Value),
    atom_length(Value, Length),
    limit(letters, Most),
    between(1, Most, Length),
    atom_codes(Value, Codes),
    \+ ( member(Code, Codes), Code < 32 ).
has_type(amount, Value) :-
    limit(amount, Most),
    Least is -Most,
    has_type(between(Least, Most), Value).
has_type(between(Low, High), Value) :-
    number(Value),
    Value >= Low,
    Value =< High.
has_type(integer(Low, High), Value) :-
    integer(Value),
    between(Low, High, Value).

type_name(any, "a value").
type_name(required(Type), Name) :-
    type_name(Type, Name).
type_name(Type=_, Name) :-
    type_name(Type, Name).
type_name(boolean, "true or false").
type_name(oneof(Values), Name) :-
    atomic_list_concat(Values, ', ', Choice),
    string_concat("one of ", Choice, Name).
type_name(text, Name) :-
    limit(letters, Most),
    format(string(Name), "a word of at most ~d letters", [Most]).
type_name(amount, Name) :-
    limit(amount, Most),
    format(string(Name), "a number no further than ~D from 0", [Most]).
type_name(between(Low, High), Name) :-
    format(string(Name), "a number from ~w to ~w", [Low, High]).
type_name(integer(Low, High), Name) :-
    format(string(Name), "a whole number from ~w to ~w", [Low, High]).

%!  field(+Key, +Fields:dict, +Default, ?Value) is semidet.

field(Key, Fields, Default, Value) :-
    (   get_dict(Key, Fields, Found)
    ->  Value = Found
    ;   Value = Default
    ).

%!  one_or_many(+Data, +At:list, -Items:list(pair)) is det.
%
%   Place-Item for each item of a list. Anything else is one item.

one_or_many(Data, At, Items), is_list(Data) =>
    foldl(placed(At), Data, Items, 0, _).
one_or_many(Data, At, Items) =>
    Items = [At-Data].

placed(At, Item, [Number|At]-Item, Number, Next) :-
    Next is Number + 1.

%!  fault(+At:list, +Format, +Arguments) is det.
%
%   Refuses the input, as in "the concept, at sentences[0].subject: ...".

fault(At, Format, Arguments) :-
    format(string(Message0), Format, Arguments),
    split_string(Message0, "\n\r", "", Lines),
    atomic_list_concat(Lines, ' ', Message),
    reverse(At, [Source|Steps]),
    maplist(step_text, Steps, Texts),
    atomics_to_string(Texts, Dotted),
    split_string(Dotted, "", ".", [Path]),
    (   Path == ""
    ->  refuse("~w: ~w", [Source, Message])
    ;   refuse("~w, at ~w: ~w", [Source, Path, Message])
    ).

step_text(Step, Text), integer(Step) =>
    format(string(Text), "[~d]", [Step]).
step_text(Step, Text) =>
    clipped(Step, Short),
    normalize_space(string(Key), Short),
    string_concat(".", Key, Text).

%!  shown(+Data, -Text:string) is det.
%
%   Data as a message quotes it: short, on one line.

shown(Data, Text), is_dict(Data) =>
    Text = "an object".
shown(Data, Text), is_list(Data) =>
    Text = "a list".
shown(Data, Text), atom(Data) =>
    clipped(Data, Short),
    format(string(Text), "~q", [Short]).
shown(Data, Text) =>
    format(string(Whole), "~W", [Data, [max_depth(4), quoted(true), numbervars(true)]]),
    clipped(Whole, Text).

clipped(Whole, Text) :-
    (   sub_string(Whole, 0, 40, Left, Start),
        Left > 0
    ->  string_concat(Start, "...", Text)
    ;   atom_string(Whole, Text)
    ).

%!  hint(+Word:atom, +Known:list(atom), -Hint:string) is det.
%
%   Names the known word that is most like Word, if one is near.

hint(Word, Known, Hint) :-
    letter_pairs(Word, Pairs),
    length(Pairs, Size),
    findall(Distance-Other,
            ( member(Other, Known),
              letter_pairs(Other, Others),
              subtract(Pairs, Others, Lost),
              subtract(Others, Pairs, Gained),
              length(Lost, LostCount),
              length(Gained, GainedCount),
              Distance is LostCount + GainedCount,
              Distance =< Size * 2 / 3
            ),
            Near),
    (   min_member(_-Nearest, Near)
    ->  format(string(Hint), " (the nearest is \"~w\")", [Nearest])
    ;   Hint = ""
    ).

letter_pairs(Word, Pairs) :-
    lower_case(Word, Lower),
    atomic_list_concat([' ', Lower, ' '], Padded),
    findall(Pair, sub_atom(Padded, _, 2, _, Pair), Pairs).
