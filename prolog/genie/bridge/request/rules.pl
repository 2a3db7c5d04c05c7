:- module(genie_request_rules, [answer/2]).
:- use_module(genie(api/listing_rules), [found_rules/2, print_rules/2]).

/** <module> The rules as they describe themselves */

%!  answer(+Arguments:dict, -Json) is det.
%
%   The rules that `name` finds, or all if it is null: as data, or if `printed` as text.

answer(Arguments, Json) :-
    arguments{name:Text, printed:Printed} :< Arguments,
    (   Text == null
    ->  true
    ;   atom_string(Name, Text)
    ),
    (   Printed == true
    ->  with_output_to(string(Json), print_rules(Name, shell))
    ;   found_rules(Name, Json)
    ).
