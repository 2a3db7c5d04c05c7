:- module(genie_json, [json_text/2, json//1, json_string//1, escaped//1]).

/** <module> Writing JSON

A list of fragments, joined once, is many times faster than library(http/json).
*/

%!  json_text(+Term, -Text:string) is det.

json_text(Term, Text) :-
    json(Term, Fragments, []),
    atomics_to_string(Fragments, Text).

%!  json(+Term)// is det.
%
%   An object is a dict or {"key":Value, ...}. Atoms but true, false and null are strings.
%   written(Text) already is JSON.

json(Term) --> { number(Term) }, !, [Term].
json([]) --> !, ['[]'].
json([First|Items]) --> !, ['['], json(First), items(Items), [']'].
json({}) --> !, ['{}'].
json({Members}) --> !, ['{'], members(Members), ['}'].
json(written(Text)) --> !, [Text].
json(Term) --> { is_dict(Term) }, !, { dict_pairs(Term, _, Pairs) }, ['{'], pairs(Pairs), ['}'].
json(Term) --> { memberchk(Term, [true, false, null]) }, !, [Term].
json(Term) --> json_string(Term).

items([]) --> [].
items([Item|Items]) --> [','], json(Item), items(Items).

members((Member, Members)) --> !, members(Member), [','], members(Members).
members(Key:Value) --> json_string(Key), [:], json(Value).

pairs([]) --> [].
pairs([Key-Value|Pairs]) -->
    members(Key:Value),
    (   { Pairs == [] }
    ->  []
    ;   [','],
        pairs(Pairs)
    ).

%!  json_string(+Text:atomic)// is det.

json_string(Text) -->
    { atom_codes(Text, Codes) },
    (   { plain(Codes) }
    ->  ['"', Text, '"']
    ;   ['"'],
        escaped(Codes),
        ['"']
    ).

plain([]).
plain([Code|Codes]) :-
    Code >= 0x20,
    Code =\= 0x22,
    Code =\= 0x5C,
    plain(Codes).

%!  escaped(+Codes:list)// is det.
%
%   The inside of a JSON string. Latin-1 and the characters beyond U+FFFF stand as they are.

escaped([]) --> [].
escaped([Code|Codes]) -->
    {   plain([Code]),
        \+ between(0x100, 0xFFFF, Code)
    ->  char_code(Fragment, Code)
    ;   format(string(Fragment), "\\u~|~`0t~16r~4+", [Code])
    },
    [Fragment],
    escaped(Codes).
