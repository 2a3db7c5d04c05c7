:- encoding(utf8).
:- module(genie_measures, [money_rule//3, unit_rule//3, next_unit//1]).
:- use_module(library(lists), [append/3, last/2]).
:- use_module(genie(text/characters), [lower_case/2]).
:- use_module(genie(text/grammar),
              [ ahead//1, amount//2, digits//1, key//1, listed/3, numeric/1, one_of//1,
                optional_space//0, previous/2, previous_item/2, previous_number/2, previous_word/2,
                sign//1, space//0, token//1, word_edge//0, written//1
              ]).

/** <module> Money and units of measure */

%!  money_rule(-Name, +Context, -Items)// is nondet.

% @set money_rule Sums of money.
% @reports reading

% @rule shared_scale In a range of sums, a "million" after the second holds for the first too, if
%   that is the smaller number. Both are then said once, at the end.
% @example "It costs $2–$4 million."
money_rule(shared_scale, Context, [Lower]) -->
    { Context = context(Language, _) },
    bare_sum(Language, Lower, Currency),
    \+ \+ ( range_link(Context),
            scaled_sum(Language, Upper, Currency),
            { amount_value(Lower, Low), amount_value(Upper, High), Low < High }
          ).
% @rule money A sum is read with its currency's name after the amount, and before the cents.
% @example "It costs $4.50."
money_rule(money, context(Language, _), Items) -->
    currency_before(Language, Currency),
    optional_space,
    ( sign(-) -> { Items = [term(minus)|Sum] } ; { Items = Sum } ),
    price(Language, Amount),
    (   one_of([-, '\u2013']),
        amount(Language, Upper)
    ->  { Sum = [Amount, term(to)|Money], Last = Upper }
    ;   { Sum = Money, Last = Amount }
    ),
    scale(Language, Last, Scale),
    repeated_name(Language, Currency),
    { money(Last, Scale, Currency, Money) }.
money_rule(money, context(Language, Before), Items) -->
    { Before \= [word(_, _, _)|_] },
    price(Language, Amount),
    scale(Language, Amount, Scale),
    currency_after(Language, Currency),
    word_edge,
    \+ ( { Language:convention(currency_first) }, space, digits(_) ),
    { money(Amount, Scale, Currency, Items) }.
% "3,50 Euro": the name moves in front of the cents.
money_rule(money, context(Language, _), [money(Amount, Currency)]) -->
    \+ ( amount(Language, cardinal(_)), space ),
    price(Language, Amount),
    { Amount = cardinal(_) ; Amount = decimal(_, [_, _]) },
    space,
    token(word(Name, _, _)),
    { listed(Language, money_word, Name), Language:currency(Currency, Name, _, _, _) }.

bare_sum(Language, Amount, Currency) -->
    (   currency_before(Language, Currency), optional_space, amount(Language, Amount)
    ;   amount(Language, Amount), currency_after(Language, Currency)
    ).

scaled_sum(Language, Amount, Currency) -->
    (   currency_before(Language, Currency), optional_space, amount(Language, Amount),
        scale(Language, Amount, [_])
    ;   amount(Language, Amount), scale(Language, Amount, [_]), currency_after(Language, Currency)
    ).

currency_after(Language, Currency) -->
    optional_space,
    written(Form),
    { Language:currency_sign(Form, Currency) }.

range_link(Context) -->
    { Context = context(Language, _) },
    optional_space,
    (   one_of([-, '–'])
    ;   key(Key),
        {   listed(Language, range_link, Key)
        ;   Language:term(and, Key),
            previous_word(Context, Opener),
            listed(Language, range_opener, Opener)
        }
    ),
    optional_space.

amount_value(cardinal(Value), Value).
amount_value(decimal(Whole, Digits), Value) :-
    number_codes(Part, [0'0, 0'.|Digits]),
    Value is Whole + Part.

currency_before(Language, Currency, Tokens, Rest) :-
    Tokens = [t(First, _, _, _)|_],
    ( First = word(_, _, Case) -> Case == upper ; First = sign(_) ),
    written(Form, Tokens, Rest),
    Language:currency_sign(Form, Currency).

% In "5,-" the dash stands for no cents.
price(Language, Amount) -->
    amount(Language, Amount),
    (   { Amount = cardinal(_) },
        one_of([',', '.']),
        one_of([-, '\u2013', '\u2014', =]),
        ( sign(-) -> [] ; [] ),
        word_edge
    ->  []
    ;   []
    ).
price(Language, decimal(0, Digits)) -->
    { Language:decimal_sign(Sign) },
    sign(Sign),
    digits(Digits).

scale(Language, Amount, [scale(Power, Amount)]) -->
    optional_space,
    written(Form),
    { Language:scale_sign(Form, Power) },
    word_edge,
    % A dot that ends the sentence is left for it.
    \+ ( { sub_atom(Form, _, 1, 0, '.') }, \+ goes_on_after_scale(Language) ),
    !.
scale(_, _, []) --> [].

goes_on_after_scale(Language) -->
    optional_space,
    ( token(word(_, _, lower)) ; written(Form), { Language:currency_sign(Form, _) } ).

% "$5 dollars"
repeated_name(Language, Currency) -->
    (   space,
        token(word(Name, _, _)),
        {   Language:currency(Currency, One, Many, _, _),
            memberchk(Name, [One, Many])
        ;   Currency == dollar,
            Language:currency_sign(Name, us_dollar)
        }
    ->  []
    ;   []
    ).

money(Amount, [], Currency, [money(Amount, Currency)]).
money(_, [Scale], Currency, [Scale, currency(Currency, many)]).

%!  unit_rule(-Name, +Context, -Items)// is nondet.

% @set unit_rule Units of measure. The first rule that matches wins.
% @reports reading

% @rule inverse_unit A unit with a negative power is said with "per".
% @example "It moves at 5 m s⁻¹."
unit_rule(inverse_unit, Context, [term(per)|Items]) -->
    { Context = context(Language, _), after_quantity(Context) },
    ( one_of(['·', '×']) -> optional_space ; [] ),
    written(Form),
    { Language:unit(Form, _, _) },
    sign('⁻'),
    token(raised([Digit])),
    { number_codes(Power, [Digit]), raised_unit(Language, Form, Power, Items) }.
% @rule unit A unit after a number is said in full.
% @example "It weighs 5 kg."
unit_rule(unit, Context, Items) -->
    { Context = context(Language, Before),
      (   previous_number(Context, Amount)
      ->  true
      ;   ( previous_item(Context, multiplier(_, _)) ; previous_item(Context, power(_)) )
      ->  Amount = many
      ;   Before = [sign(-), read(Number)|_],
          append(_, [Last], Number),
          numeric(Last)
      ->  Amount = cardinal(1)
      )
    },
    unit(Language, Before, Form),
    {   Language:unit(Form, _, _)
    ->  Item = unit(Form, Amount)
    ;   Language:scale_sign(Form, Power),
        Item = multiplier(Power, Amount)
    },
    { stop(Form, Stop), Items = [Item|Stop] }.
% @rule rate A slash before a unit is "per".
% @example "It costs $5/kg."
unit_rule(rate, Context, [term(per), unit(Form, cardinal(1))]) -->
    sign(/),
    { ( previous_item(Context, unit(_, _)) ; previous_item(Context, money(_, _)) ),
      Context = context(Language, _)
    },
    written(Form),
    { Language:unit(Form, _, _) },
    word_edge.
unit_rule(rate, Context, [term(per)]) -->
    sign(/),
    { previous_item(Context, unit(_, _)) ; previous_item(Context, money(_, _)) },
    \+ \+ key(_).
unit_rule(rate, Context, [term(per)|Items]) -->
    { Context = context(Language, _), after_quantity(Context) },
    per(Language, Items).
unit_rule(rate, context(Language, [word(_, _, _)|_]), [term(per), unit(Form, cardinal(1))]) -->
    sign(/),
    unmistakable_unit(Language, Form).
% @rule unit_alone A unit that can be nothing else is said in full, even without a number.
% @example "The speed is in km/h."
unit_rule(unit_alone, Context, [unit(Form, Amount)]) -->
    { Context = context(Language, _) },
    unmistakable_unit(Language, Form),
    {   previous_word(Context, Key),
        Language:term(per, Key)
    ->  Amount = cardinal(1)
    ;   Amount = many
    }.

after_quantity(Context) :-
    previous(Context, read(Items)),
    last(Items, Item),
    (   numeric(Item)
    ->  true
    ;   memberchk(Item, [unit(_, _), money(_, _), currency(_, _), multiplier(_, _), power(_)])
    ).

% A capital after a number and a slash is more often part of a code, as in "flat 2/A".
per(Language, Items) -->
    sign(/),
    (   optional_space,
        written(Form),
        { Language:unit(Form, _, _), \+ sub_atom(Form, _, 1, 0, '.') },
        word_edge,
        { atom_length(Form, 1) -> lower_case(Form, Form) ; true },
        { Items = [unit(Form, cardinal(1))] }
    ;   ahead(key(Key)),
        { listed(Language, rate_noun, Key), Items = [] }
    ).

raised_unit(Language, Form, Power, Items) :-
    (   Power =:= 1
    ->  Items = [unit(Form, cardinal(1))]
    ;   memberchk(Power-Sign, [2-'²', 3-'³']),
        atom_concat(Form, Sign, Raised),
        Language:unit(Raised, _, _)
    ->  Items = [unit(Raised, cardinal(1))]
    ;   Items = [unit(Form, cardinal(1)), power(Power)]
    ).

unmistakable_unit(Language, Form) -->
    \+ \+ ( token(word(Spoken, _, _)),
            ( { listed(Language, unit_alone, Spoken) } ; token(raised(_)) )
          ),
    written(Form),
    { Language:unit(Form, _, _), \+ sub_atom(Form, _, 1, 0, '.') },
    word_edge.

unit(Language, Before, Form) -->
    written(Form),
    { Language:unit(Form, _, _)
    ;   Language:scale_sign(Form, _),
        \+ listed(Language, only_with_money, Form)
    },
    word_edge,
    (   { listed(Language, only_glued, Form) }
    ->  { Before = [read(_)|_] }
    ;   { listed(Language, only_apart, Form) }
    ->  { Before = [space(_)|_] }
    ;   []
    ),
    % "3 V-shaped bars", "2 m.p.h."
    \+ ( { atom_length(Form, 1) }, one_of([-, '.']), key(_), { Before = [space(_)|_] },
         { Form \== '%' }
       ),
    % "B12g" is a name.
    { Before \= [read(_), word(_, _, _)|_] }.

stop(Form, Stop) :-
    (   sub_atom(Form, _, 1, 0, '.')
    ->  Stop = [stop(final)]
    ;   Stop = []
    ).

%!  next_unit(+Language)// is semidet.
%
%   Looks at a unit, as it would stand after a number, or at a rate.

next_unit(Language, Tokens, Tokens) :-
    (   space(Tokens, Later)
    ->  Before = [space(plain)]
    ;   Later = Tokens,
        Before = [read([])]
    ),
    ( unit(Language, Before, _, Later, _) ; per(Language, _, Later, _) ),
    !.
