:- module(genie_en_reading_streets, [street_rule//3]).
:- use_module(genie(text/grammar),
              [ digits//1, function_word/2, key//1, listed/3, previous_number/2, sign//1,
                space//0, word//3
              ]).
:- use_module(genie_data(en/reading/signs), [compass_point/2]).

/** <module> Capitals in English street addresses, which are no units */

%!  street_rule(-Name, +Context, -Items)// is nondet.

% @set own_rule

% @rule street_letter After a house number, a capital before a word such as "Street" is its name.
% @example "She lives at 5 V Street."
street_rule(street_letter, Context, [letters(Letter)]) -->
    word(Letter, _, upper),
    { atom_length(Letter, 1), previous_number(Context, _) },
    \+ \+ ( space, street_word(street_kind), \+ ( space, word(_, _, title) ) ).
% @rule compass_point Between a house number and a street, N, S, E and W are points of the compass.
% @example "The shop is at 25 W 8th St."
street_rule(compass_point, Context, [say(Name)|Stop]) -->
    word(Form, _, upper),
    { compass_point(Form, Name), previous_number(Context, _) },
    ( sign('.') -> { Stop = [stop(inner)] } ; { Stop = [] } ),
    \+ \+ ( space, street ).

street --> digits(_), key(Ending), { listed(genie_en_reading, ordinal_ending, Ending) }.
street --> street_word(street_name).
street --> name_and_kind(4).

name_and_kind(Most) -->
    { Most > 0, Fewer is Most - 1 },
    word(_, Key, title),
    { \+ function_word(genie_en_reading, Key) },
    ( sign('.') -> [] ; [] ),
    space,
    ( street_word(street_kind) ; name_and_kind(Fewer) ).

street_word(List) --> word(_, Key, title), { listed(genie_en_reading, List, Key) }.
