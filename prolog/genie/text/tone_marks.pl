:- module(genie_tone_marks, [braced_tones/4]).
:- use_module(library(apply), [exclude/3, foldl/4]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(phonology/tone_labels), [label_kind/2, labels_text/2]).
:- use_module(genie_data(constants), [reading_limit/2]).

/** <module> Labels of tones and breaks, in braces after a word */

%!  braced_tones(+Source, +Open:integer, -Close:integer, -Asked:dict) is semidet.
%
%   Fails for braces that hold ordinary text, and refuses what only looks like labels.

braced_tones(source(Text, Offset), Open, Close, Asked) :-
    From is Open - Offset + 1,
    string_length(Text, Length),
    reading_limit(label_characters, Longest),
    Most is min(Longest, Length - From),
    sub_string(Text, From, Most, _, Window),
    once(sub_string(Window, Inside, _, _, "}")),
    sub_string(Window, 0, Inside, _, Labels),
    split_string(Labels, " ", "", Parts0),
    exclude(==(""), Parts0, Parts),
    Parts \== [],
    (   foldl(add_label, Parts, asked{}, Asked)
    ->  Close is Open + Inside + 2
    ;   member(Part, Parts),
        looks_like_label(Part)
    ->  refuse_labels(Labels, Parts)
    ).

add_label(Part, Asked0, Asked) :-
    label(Part, Key, Value),
    \+ get_dict(Key, Asked0, _),
    put_dict(Key, Asked0, Value, Asked).

label("none", Key, Value) =>
    Key-Value = accent-none.
label(Part, Key, Value), string_codes(Part, [Code]), between(0'0, 0'4, Code) =>
    Key = break,
    Value is Code - 0'0.
label(Part, Key, Value) =>
    atom_string(Value, Part),
    label_kind(Value, Key).

% Tones and their signs, with a star or a percent sign unless the tones are H and L.
looks_like_label(Part) :-
    only(Part, "HLMXhl*%+-!^?,<>"),
    some(Part, "HLMXhl"),
    (   some(Part, "*%")
    ->  true
    ;   only(Part, "HL+-!^"),
        some(Part, "+-!^")
    ).
looks_like_label(Part) :-
    string_codes(Part, [Letter, 0'*]),
    between(0'A, 0'Z, Letter).

only(Text, Characters) :-
    split_string(Text, "", Characters, [""]).

some(Text, Characters) :-
    split_string(Text, Characters, "", [_, _|_]).

refuse_labels(Labels, Parts) :-
    (   member(Part, Parts),
        \+ label(Part, _, _)
    ->  labels_text(accent, Accents),
        labels_text(boundary_tone, Edges),
        labels_text(initial_tone, Initials),
        refuse("~w in {~w} is no label; with spaces between them, choose from the accents ~w \c
                none, the boundary tones ~w, the initial tones ~w and the breaks 0 to 4",
               [Part, Labels, Accents, Edges, Initials])
    ;   refuse("{~w} has two labels of one kind; a word takes one accent, one boundary tone, \c
                one initial tone and one break", [Labels])
    ).
