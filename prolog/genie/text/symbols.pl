:- encoding(utf8).
:- module(genie_symbols, [symbol_rule//3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(text/grammar),
              [ ahead//1, at_line_start/1, digits//1, function_word/2, glued/1, integer//2,
                key//1, listed/3, numeric/1, one_of//1, optional_space//0, previous/2,
                previous_number/2, sign//1, space//0, token//1, word//3
              ]).

/** <module> Signs that are said: ranges, arithmetic, and symbols with a name */

%!  symbol_rule(-Name, +Context, -Items)// is nondet.

% @set symbol_rule Signs that are said. The first rule that matches wins.
% @reports reading

% @rule subtraction A hyphen inside a sum is "minus".
% @example "So 5 - 3 = 2."
symbol_rule(subtraction, Context, [term(minus)]) -->
    one_of([-, '–']),
    { previous_number(Context, _) },
    ahead(rest_of_sum).
% @rule score A hyphen before a number that is no greater makes a score.
% @example "They won 3-1."
symbol_rule(Name, Context, Items) -->
    one_of([-, '–']),
    { Context = context(Language, Before),
      previous(Context, read(Left)),
      member(Item, Left),
      range_end(Item)
    },
    (   { Before = [space(_)|Earlier] }
    ->  { Before \= [space(line)|_], Spaced = true },
        ahead(spaced_number(Language, Number))
    ;   { Spaced = false, Earlier = Before },
        ahead(number(Language, Number)),
        % "1-2-3" is no range.
        \+ ( digits(_), sign(-), digits(_) ),
        { Before \= [_, sign(-), read([count(_)])|_] }
    ),
    { Earlier \= [_, word(_, _, _)|_], Earlier \= [_, sign(-), word(_, _, upper)|_] },
    {   Item = count(First),
        integer(Number),
        Number =< First
    ->  Spaced == false,
        Name = score,
        Items = [term(score)]
    ;   Name = range,
        Items = [term(to)]
    }.
% @rule range A hyphen between two numbers, days or months is "to".
% @example "Read pages 3-5."
symbol_rule(range, Context, [term(to)]) -->
    one_of([-, '–']),
    { Context = context(Language, _),
      (   previous(Context, word(_, Left, _))
      ->  calendar_word(Language, Left)
      ;   previous(Context, read([Item|_])),
          memberchk(Item, [month(_), weekday(_)])
      )
    },
    \+ \+ ( optional_space, word(Spoken, Right, _),
            {   calendar_word(Language, Right)
            ;   ( Form = Spoken ; atom_concat(Spoken, '.', Form) ),
                Language:abbreviation(Form, _, calendar)
            }
          ).
% @rule minus A hyphen right before a number is its minus sign.
% @example "It is -5 outside."
symbol_rule(minus, Context, [term(minus)]) -->
    one_of([-, '–']),
    { Context = context(Language, Before),
      ( Before = [Left|_] -> memberchk(Left, [space(_), sign('('), read([symbol(_)])]) ; true )
    },
    ahead(number(Language, _)).
% @rule ratio A colon between two numbers makes a ratio.
% @example "Mix it 3:1."
symbol_rule(ratio, Context, [term(ratio)]) -->
    sign(:),
    { Context = context(_, [read([count(_)])|_]) },
    \+ \+ ( integer(_, Length), { Length =< 6 } ).
% @rule multiplication A star or a dot between two numbers is "times".
% @example "So 2 * 3 = 6."
symbol_rule(multiplication, Context, [term(times)]) -->
    one_of([*, '·']),
    { previous_number(Context, _), \+ at_line_start(Context) },
    \+ \+ ( optional_space, digits(_) ).
% @rule division A slash or a colon inside a sum is "divided by".
% @example "So 6/3 = 2."
symbol_rule(division, Context, [symbol('÷')]) -->
    one_of([/, :]),
    { previous_number(Context, _) },
    ahead(rest_of_sum).
% @rule slash A slash between two numbers is said, but not in "1999/2000" or "50/50".
% @example "Form 17/4 is due."
symbol_rule(slash, Context, [part(sign(/))]) -->
    sign(/),
    { Context = context(_, [read(_)|_]), previous_number(Context, Left), Left \= year(_) },
    ahead(integer(Right, _)),
    { Left \== count(Right) }.
% @rule number_sign A # before digits is "number".
% @example "We are #1."
symbol_rule(number_sign, _, [term(number), label]) -->
    sign(#),
    ahead(digits(_)).
% @rule sharp A # after a capital letter is "sharp".
% @example "I write C#."
symbol_rule(sharp, context(_, [word(_, Key, upper)|_]), [term(sharp)]) -->
    sign(#),
    { atom_length(Key, 1) }.
% @rule hashtag A # before a word is "hashtag".
% @example "Post it with #spring."
symbol_rule(hashtag, _, [term(hashtag)]) -->
    sign(#),
    ahead(key(_)).
% @rule approximately A tilde before a number is "about".
% @example "It takes ~5 days."
symbol_rule(approximately, context(Language, _), [term(about)]) -->
    sign(~),
    \+ \+ ( optional_space, number(Language, _) ).
% @rule comparison A sign of comparison, or an arrow made of signs, is said by its name.
% @example "So 2 < 3."
symbol_rule(comparison, Context, [symbol(Name)]) -->
    sign(Sign),
    sign(Second),
    { memberchk(Sign-Second-Name,
                [(<)-(=)-'≤', (>)-(=)-'≥', (!)-(=)-'≠', (=)-(=)-(=), (-)-(>)-'→', (=)-(>)-'→',
                 '§'-'§'-'§§']),
      \+ ( at_line_start(Context), Sign \== '§' )
    }.
symbol_rule(comparison, Context, [symbol(Sign)]) -->
    sign(Sign),
    { memberchk(Sign, [<, >]), \+ at_line_start(Context) },
    \+ \+ ( digits(_) ; { Context = context(_, [space(_)|_]) }, space ).
% @rule plus_or_minus A plus and a minus together are "plus or minus".
% @example "It is 5 +/- 2."
symbol_rule(plus_or_minus, _, [symbol('±')]) -->
    sign(+), ( sign(/) -> [] ; [] ), sign(-).
% @rule inner_dot A dot inside a word, or at its start, is said.
% @example "Call user.save now."
symbol_rule(inner_dot, Context, [term(dot)]) -->
    sign('.'),
    { Context = context(Language, Before) },
    (   { glued(Context) }
    ->  \+ \+ ( word(_, Key, lower), { \+ function_word(Language, Key) }
              ; digits(_)
              )
    ;   { Before = [space(_)|_] },
        \+ \+ ( word(_, _, Case), { Case \== title } )
    ).
% @rule symbol A sign that has a name is said by it.
% @example "Salt & pepper."
symbol_rule(symbol, Context, Items) -->
    sign(Sign),
    { Context = context(Language, Before),
      \+ memberchk(Sign, [<, >]),
      (   Language:symbol(Sign, _)
      ->  ( memberchk(Sign, ['§', '№']) -> Items = [symbol(Sign), label] ; Items = [symbol(Sign)] )
      ;   Language:currency_sign(Sign, Currency)
      ->  Items = [currency(Currency, cardinal(1))]
      ;   Language:unit(Sign, _, _),
          \+ memberchk(Sign, ['"', '\''])
      ->  Items = [unit(Sign, many)]
      )
    },
    (   { Sign == (^) }
    ->  { glued(Context) },
        \+ \+ ( digits(_) ; key(_) ; sign(-) )
    ;   { Sign == (=) }
    ->  { Before \= [sign(=)|_], \+ at_line_start(Context) }
    ;   { greek(Sign) }
    ->  \+ ( sign(Next), { greek(Next) } ),
        { \+ ( Before = [sign(Left)|_], greek(Left) ) }
    ;   []
    ).

range_end(Item) :-
    numeric(Item).
range_end(money(_, _)).
range_end(currency(_, _)).
range_end(time_part(_, _)).
range_end(clock(_, _, _)).
range_end(date(_, _, _)).
range_end(ordinal(_)).
range_end(unit(_, _)).
range_end(plural(_)).
range_end(day_half).

calendar_word(Language, Key) :-
    (   listed(Language, weekday, Key)
    ->  true
    ;   listed(Language, month, Key)
    ).

spaced_number(Language, Number) -->
    space,
    number(Language, Number).

% Number is `other` for whatever is more than a short integer.
number(_, Number) -->
    integer(Found, Length),
    (   { Length =< 3 },
        \+ ( sign(_), digits(_) )
    ->  { Number = Found }
    ;   { Number = other }
    ).
number(_, other) -->
    token(fraction(_, _)).
number(Language, other) -->
    sign(Sign),
    ( { Language:currency_sign(Sign, _) } -> optional_space ; { Language:decimal_sign(Sign) } ),
    digits(_).

rest_of_sum -->
    optional_space, digits(_), optional_space, sign(=).

% One Greek letter is a symbol; two together are a word in another script.
greek(Sign) :-
    char_code(Sign, Code),
    ( between(0x370, 0x3FF, Code) -> true ; between(0x1F00, 0x1FFF, Code) ).
