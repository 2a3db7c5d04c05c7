:- module(genie_say_as, [said_as/4]).
:- use_module(library(apply), [foldl/5, include/3, maplist/3]).
:- use_module(library(lists), [append/3, clumped/2, member/2]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module(genie(text/abbreviations), [month_name//2]).
:- use_module(genie(text/calendar), [clock//3, full_year/2, valid_date/2]).
:- use_module(genie(text/grammar),
              [ amount//2, digits//1, integer//2, key//1, listed/3, one_of//1, optional_space//0,
                roman_value/2, sign//1, token//1, written//1
              ]).
:- use_module(genie(text/measures), [money_rule//3]).
:- use_module(genie(text/numbers), [digit_groups//1, fraction//1]).

/** <module> Reading a range as the markup says */

%!  said_as(+How:dict, +Language, +Tokens, -Items) is semidet.
%
%   How has interpret_as, and may have format and detail. Fails if the tokens are not of that
%   type.

said_as(How, Language, Tokens, Items) :-
    get_dict(interpret_as, How, Name),
    attribute(format, How, Format),
    attribute(detail, How, Detail),
    type(Name, Format, Type),
    phrase(as(Type, Format-Detail, Language, Found), Tokens, Rest),
    closing(Rest, Marks),
    !,
    append(Found, Marks, Items).

attribute(Name, How, Value) :-
    ( get_dict(Name, How, Value), Value \== null, Value \== '' -> true ; Value = none ).

type(number, Format, Type), memberchk(Format, [ordinal, digits, telephone]) => Type = Format.
type(Name, _, Type), synonym(Name, Usual) => Type = Usual.
type(Name, _, Type) => Type = Name.

synonym('spell-out', characters).
synonym(verbatim, characters).
synonym(number, cardinal).

closing([], []).
closing([t(sign('.'), _, _, _)], [stop(final)]).
closing([t(sign(','), _, _, _)], [mark(comma)]).

as(characters, _-Detail, Language, Items) -->
    characters(Language, Found),
    { in_groups(Detail, Found, Grouped) -> Items = Grouped ; Items = Found }.
as(digits, _, _, Items) -->
    digit_groups(Items).
as(telephone, _, Language, Items) -->
    ( sign(+) -> { Items = [term(plus)|Groups] } ; { Items = Groups } ),
    digit_groups(Digits),
    (   one_of([-]), characters(Language, Letters)
    ->  { append(Digits, [mark(comma)|Letters], Groups) }
    ;   { Groups = Digits }
    ).
% The format is the decimal sign, and the detail the sign between thousands.
as(cardinal, Point-Comma, _, Items) -->
    { once(( member(Sign, [Point, Comma]), memberchk(Sign, ['.', ',']) )) },
    signed(Items, [Amount]),
    separated_digits(Comma, Codes),
    { length(Codes, Length), Length =< 15, number_codes(Whole, Codes) },
    (   sign(Point), digits(Decimals)
    ->  { Amount = decimal(Whole, Decimals) }
    ;   { Amount = cardinal(Whole) }
    ).
as(cardinal, _, Language, Items) -->
    signed(Items, [Amount]),
    ( amount(Language, Amount) ; roman(Number), { Amount = cardinal(Number) } ).
as(ordinal, _, Language, [ordinal(Number)]) -->
    ( amount(Language, cardinal(Number)) ; roman(Number) ),
    (   key(Ending), { listed(Language, ordinal_ending, Ending) }
    ;   { Language:convention(ordinal_dot) }, sign('.')
    ;   []
    ).
as(fraction, _, _, Items) -->
    signed(Items, [Item]),
    (   fraction(N/D),
        { Item = fraction(N, D) }
    ;   integer(Whole, Length), { Length =< 15 },
        ( one_of([+, -]) -> [] ; optional_space ),
        fraction(N/D),
        { Item = mixed(Whole, N, D) }
    ).
as(currency, _, Language, Items) -->
    signed(Items, Money),
    money_rule(_, context(Language, []), Money).
as(time, _, Language, [clock(Hour, Minute, Said)|Items]) -->
    (   clock(Hour, Minute, Seconds)
    ;   integer(Hour, _), { Hour =< 24, Minute = 0, Seconds = [] }
    ),
    (   optional_space, written(Form),
        (   { listed(Language, clock_word, Form), Half = [] }
        ;   { listed(Language, day_half, Form), Half = [day_half(Form)] }
        )
    ;   { Half = [] }
    ),
    { ( Half == [] -> Said = said ; Said = half ), append(Seconds, Half, Items) }.
as(date, Format-_, Language, [Item]) -->
    {   Format \== none
    ->  Order = Format
    ;   Language:convention(month_first)
    ->  member(Order, [mdy, dmy, ymd, md, my, ym, y])
    ;   member(Order, [dmy, ymd, mdy, dm, my, ym, y])
    },
    { atom(Order), atom_chars(Order, Chars), include(is_field, Chars, Places),
      clumped(Places, Widths), pairs_keys(Widths, Fields)
    },
    ( [] ; cut_by_widths(Widths) ),
    date_fields(Fields, Language, date(Day, Month, Year)),
    { maplist(none_if_unbound, [Day, Month, Year], [D, M, Y]), Item = date(D, M, Y) }.

signed([term(minus)|Items], Items) --> one_of([-, '\u2212']), !.
signed([term(plus)|Items], Items) --> sign(+), !.
signed(Items, Items) --> [].

roman(Number) --> key(Key), { roman_value(Key, Number) }.

separated_digits(Sign, Codes) -->
    digits(Front),
    (   sign(Sign)
    ->  separated_digits(Sign, Back),
        { append(Front, Back, Codes) }
    ;   { Codes = Front }
    ).

% A detail of "2 3" asks for two characters, a pause, and three more.
in_groups(Detail, Items, Grouped) :-
    atomic(Detail),
    split_string(Detail, " ", "", Parts),
    maplist(number_string, Sizes, Parts),
    findall(Single, ( member(Item, Items), single(Item, Single) ), Singles),
    grouped(Sizes, Singles, Grouped).

single(letters(Text), letters(Letter)) :- sub_atom(Text, _, 1, _, Letter).
single(digits(Codes), digits([Code])) :- member(Code, Codes).
single(part(Sign), part(Sign)).

grouped([Size|Sizes], Items, Grouped) :-
    integer(Size),
    length(Items, Count),
    between(1, Count, Size),
    length(Front, Size),
    append(Front, Back, Items),
    (   Sizes == []
    ->  Grouped = Items,
        Back == []
    ;   append(Front, [mark(comma)|Later], Grouped),
        grouped(Sizes, Back, Later)
    ).

is_field(Char) :-
    memberchk(Char, [d, m, y]).

% "20010203" as yyyymmdd is three numbers.
cut_by_widths(Widths, [t(digits(Codes), Start, End, Language)|Rest], Tokens) :-
    foldl(field_token(t(Start, End, Language)), Widths, Cut, Codes, []),
    append(Cut, Rest, Tokens).

field_token(t(Start, End, Language), _-Width, t(digits(Own), Start, End, Language), Codes, Rest) :-
    length(Own, Width),
    append(Own, Rest, Codes).

date_fields([Field|Fields], Language, Date) -->
    date_field(Field, Language, Date),
    (   { Fields == [] }
    ->  []
    ;   ( one_of([-, /, '.', ',']) -> [] ; [] ),
        optional_space,
        date_fields(Fields, Language, Date)
    ).

date_field(d, Language, date(Day, _, _)) -->
    integer(Day, _),
    { valid_date(Day, 1) },
    ( key(Ending), { listed(Language, ordinal_ending, Ending) } -> [] ; [] ).
date_field(m, Language, date(_, Month, _)) -->
    ( integer(Month, _), { valid_date(1, Month) } ; month_name(Language, Month) ).
date_field(y, _, date(_, _, Year)) -->
    digits(Codes),
    { full_year(Codes, Year) }.

none_if_unbound(Field, Value) :-
    (   var(Field)
    ->  Value = none
    ;   Value = Field
    ).

characters(Language, [Item|Items]) -->
    token(Value),
    { character_item(Value, Language, Item) },
    ( characters(Language, Items) -> [] ; { Items = [] } ).

character_item(word(Spoken, _, _), _, letters(Spoken)).
character_item(digits(Codes), _, digits(Codes)).
character_item(space(_), _, mark(comma)).
character_item(sign(Sign), Language, part(sign(Sign))) :-
    (   Language:sign_name(Sign, _)
    ;   Language:symbol(Sign, _)
    ;   Language:currency_sign(Sign, _)
    ),
    !.
