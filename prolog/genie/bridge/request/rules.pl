:- module(genie_request_rules, [answer/2]).
:- use_module(genie(api/listing_rules), [found_rules/3]).

/** <module> The rules as they describe themselves */

%!  answer(+Arguments:dict, -Json) is det.
%
%   The rules that `name` finds, or all if it is null.

answer(Arguments, Rules) :-
    get_dict(name, Arguments, Text),
    (   Text == null
    ->  true
    ;   atom_string(Name, Text)
    ),
    found_rules(Name, _, Rules).
