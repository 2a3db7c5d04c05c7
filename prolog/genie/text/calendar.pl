:- module(genie_calendar,
          [ calendar_rule//3, valid_date/2, full_year/2, clock//3, next_month//1,
            after_month/1
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(text/abbreviations), [month_name//2]).
:- use_module(genie(text/grammar),
              [ ahead//1, digits//1, integer//2, listed/3, month_number/3, number_edge//0,
                one_of//1, optional_space//0, previous/2, previous_item/2, previous_word/2,
                sign//1, space//0, word_edge//0, written//1
              ]).

/** <module> Dates and times of day that are written in digits */

%!  calendar_rule(-Name, +Context, -Items)// is nondet.

% @set calendar_rule Dates and times in digits. The first rule that matches wins.
% @reports reading

% @rule date Digits in the shape of a date are read as one.
% @example "It was 2024-05-03."
calendar_rule(date, _, [date(Day, Month, year(Year))]) -->
    integer(Year, 4), separator(Sign), integer(Month, 2), sign(Sign), integer(Day, 2),
    { valid_date(Day, Month) },
    \+ ( sign(Sign), digits(_) ).
calendar_rule(date, context(Language, _), [date(Day, Month, Year)]) -->
    short(First, FirstLength), separator(Sign), short(Second, SecondLength), sign(Sign),
    digits(Codes),
    { full_year(Codes, Year),
      % 1.2.10 is a version.
      (   Sign == '.', Codes = [_, _], \+ Language:convention(ordinal_dot)
      ->  FirstLength + SecondLength =:= 4
      ;   true
      ),
      (   Language:convention(month_first), Sign \== '.'
      ->  member(Day-Month, [Second-First, First-Second])
      ;   member(Day-Month, [First-Second, Second-First])
      ),
      valid_date(Day, Month)
    },
    \+ ( sign(Sign), digits(_) ).
calendar_rule(date, context(Language, _), [date(Day, Month, Year)]) -->
    short(Day, _), sign(-), month_name(Language, Month), sign(-), digits(Codes),
    { valid_date(Day, Month), full_year(Codes, Year) }.
% @rule time Hours and minutes are read as a time of day.
% @example "We met at 10:30."
calendar_rule(time, Context, Items) -->
    { Context = context(Language, _) },
    ahead(separated(Sign)),
    clock(Hour, Minute, Seconds),
    number_edge,
    (   clock_word(Language)
    ->  { Said = said }
    ;   { Said = unsaid },
        (   { Sign == (:) }
        ->  \+ { Language:convention(scores), score_cue(Context) }
        ;   dotted_time(Context)
        )
    ),
    { Items = [clock(Hour, Minute, Said)|Seconds] }.

separator(Sign) --> sign(Sign), { memberchk(Sign, [/, -, '.']) }.

separated(Sign) --> digits(_), sign(Sign).

short(Number, Length) --> integer(Number, Length), { Length =< 2 }.

%!  valid_date(+Day, +Month) is semidet.

valid_date(Day, Month) :-
    between(1, 31, Day),
    between(1, 12, Month).

%!  full_year(+Digits:codes, -Item) is semidet.

full_year(Codes, Item) :-
    number_codes(Number, Codes),
    (   Codes = [0'0, _]
    ->  Item = leading_zero(Number)
    ;   Codes = [_, _]
    ->  Item = cardinal(Number)
    ;   Codes = [_, _, _, _],
        Number >= 1000,
        Item = year(Number)
    ).

%!  clock(-Hour, -Minute, -Seconds:list)// is semidet.
%
%   Seconds are the items for the seconds, if there are any.

clock(Hour, Minute, Seconds) -->
    short(Hour, _), one_of([:, '.']), integer(Minute, 2),
    { Hour =< 24, Minute =< 59 },
    (   sign(:), integer(Second, 2), { Second =< 59 }
    ->  { Second =:= 0 -> Seconds = []
        ; Seconds = [term(and), count(Second), unit(sec, cardinal(Second))]
        }
    ;   { Seconds = [] }
    ).

% The "Uhr" of "14:30 Uhr" is said between the hour and the minutes.
clock_word(Language) -->
    optional_space,
    written(Form),
    { listed(Language, clock_word, Form) },
    word_edge,
    !.

score_cue(Context) :-
    Context = context(Language, _),
    previous_word(Context, Key),
    listed(Language, score_cue, Key).

dotted_time(context(Language, _)) -->
    marked_as_time(Language).
dotted_time(Context) -->
    { Context = context(Language, _),
      Language:decimal_sign(','),
      (   previous_word(Context, Key)
      ->  listed(Language, time_cue, Key)
      ;   previous_item(Context, term(to))
      )
    },
    \+ ( sign('.'), \+ space ).

% "3.30 pm", or the start of "9.30-11.00 Uhr".
marked_as_time(Language, Tokens, Tokens) :-
    optional_space(Tokens, Later),
    (   written(Form, Later, _),
        listed(Language, day_half, Form)
    ;   Later = [t(Link, _, _, _)|Second],
        memberchk(Link, [sign(_), word(_, _, lower)]),
        phrase((optional_space, clock(_, _, _), clock_word(Language)), Second, _)
    ),
    !.

%!  next_month(+Language)// is semidet.
%
%   Looks at the name of a month, across a space.

next_month(Language, Tokens, Tokens) :-
    optional_space(Tokens, Later),
    month_name(Language, _, Later, _),
    !.

%!  after_month(+Context) is semidet.

after_month(Context) :-
    Context = context(Language, _),
    (   previous(Context, word(_, Key, Case))
    ->  month_number(Language, Key, _),
        \+ ( Case == lower, listed(Language, also_a_word, Key) )
    ;   previous_item(Context, month(_))
    ).
