:- encoding(utf8).
:- module(genie_durations, [duration_rule//3]).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(text/grammar),
              [ ahead//1, digits//1, integer//2, key//1, listed/3, number_edge//0, one_of//1,
                optional_space//0, previous_word/2, sign//1, word_edge//0, words_before/2,
                written//1
              ]).

/** <module> Lengths of time that are written like a time of day

Figures are figures(First, Later, Decimals): 2:19:40.5 is figures(2, [19, 40], `5`).
*/

%!  duration_rule(-Name, +Context, -Items)// is nondet.

% @set duration_rule Lengths of time with a colon. The first rule that matches wins.
% @reports reading

% @rule timed Figures before a unit of time are a length of time, and the unit names the first.
% @example "It took 4:20 minutes."
duration_rule(timed, Context, Items) -->
    { Context = context(Language, _) },
    ahead(digits(Lead)),
    figures(Context, Sign, Figures),
    (   time_unit(Language, Form, Unit)
    ->  { sub_atom(Form, _, 1, 0, '.') -> Stop = [stop(final)] ; Stop = [] }
    ;   unit_after_range(Language, Form, Unit),
        { Stop = [] }
    ),
    { ( Sign == (:) -> true ; Unit == min ),
      (   listed(Language, also_time_of_day, Form)
      ->  is_no_time_of_day(Context, Form, Lead, Figures)
      ;   true
      ),
      parts(Figures, Unit, Parts),
      append(Parts, Stop, Items)
    }.
% @rule race_time Minutes and seconds with decimals are a length of time, unless they are a ratio.
% @example "Her best lap was 1:42.7."
duration_rule(race_time, Context, Items) -->
    figures(Context, :, Figures),
    { Figures = figures(First, Later, [_|_]),
      ( Later = [_] -> true ; First < 10 ),
      \+ among_last_words(Context, ratio_cue),
      parts(Figures, min, Items)
    }.
% @rule lasting After a word such as "lasts", figures are no time of day. With only two of them the
%   unit is unknown, and is not said.
% @example "The race took 2:19:40."
duration_rule(lasting, Context, Items) -->
    figures(Context, :, Figures),
    { after_lasting(Context),
      (   Figures = figures(First, [Second], [])
      ->  Second > 0,
          ( Second < 10 -> Last = leading_zero(Second) ; Last = cardinal(Second) ),
          Items = [cardinal(First), Last]
      ;   parts(Figures, h, Items)
      )
    }.

figures(Context, Sign, figures(First, Later, Decimals)) -->
    integer(First, Length),
    sign(Sign),
    { memberchk(Sign, [:, '.']),
      Context = context(Language, Before),
      Length =< 3,
      \+ Language:decimal_sign(Sign),
      Before \= [sign(:), read(_)|_],
      Before \= [word(_, _, _)|_]
    },
    sixtieths(Second),
    ( sign(:), sixtieths(Third) -> { Later = [Second, Third] } ; { Later = [Second] } ),
    (   { Language:decimal_sign(Point) }, sign(Point), digits(Found)
    ->  { Decimals = Found }
    ;   { Decimals = [] }
    ),
    number_edge.

sixtieths(Number) --> integer(Number, 2), { Number < 60 }.

% Unit is h, min or sec, however the language writes it.
time_unit(Language, Form, Unit) -->
    optional_space,
    written(Form),
    { member(Unit, [h, min, sec]),
      Language:unit(Unit, One, Many),
      ( memberchk(Form, [One, Many]) -> true ; Language:unit(Form, One, Many) )
    },
    word_edge,
    !.

% Looks at the rest of "4:20–5:10 minutes".
unit_after_range(Language, Form, Unit, Tokens, Tokens) :-
    phrase(( optional_space,
             ( one_of([-, '–']) ; key(Link), { listed(Language, range_link, Link) } ),
             optional_space,
             figures(context(Language, []), :, _),
             time_unit(Language, Form, Unit)
           ),
           Tokens, _),
    !.

% "14:30 hours" and Dutch "1:30 uur" are times of day, unless something says otherwise.
is_no_time_of_day(Context, Form, Lead, figures(First, Later, Decimals)) :-
    Context = context(Language, _),
    (   ( First > 24 ; Decimals \== [] ; after_lasting(Context) )
    ->  true
    ;   First =< 12,
        Lead \= [0'0, _],
        ( Later = [Minutes] -> Minutes > 0, \+ listed(Language, clock_word, Form) ; true ),
        \+ ( previous_word(Context, Key), listed(Language, time_cue, Key) )
    ).

after_lasting(Context) :-
    Context = context(Language, _),
    words_before(Context, Keys),
    exclude(listed(Language, hedge), Keys, [Key|_]),
    listed(Language, lasting_cue, Key).

among_last_words(Context, List) :-
    Context = context(Language, _),
    words_before(Context, Keys),
    member(Key, Keys),
    listed(Language, List, Key).

% Parts that are zero are left out, and "and" stands before the last.
parts(figures(First, Later, Decimals), Unit, Items) :-
    (   Later = [Minutes, Seconds]
    ->  Front = [time_part(cardinal(First), h), time_part(cardinal(Minutes), min)],
        Last = Seconds-sec
    ;   Later = [Second],
        ( Unit == h -> Large-Small = h-min ; Large-Small = min-sec ),
        Front = [time_part(cardinal(First), Large)],
        Last = Second-Small
    ),
    Last = Number-LastUnit,
    ( Decimals == [] -> Amount = cardinal(Number) ; Amount = decimal(Number, Decimals) ),
    append(Front, [time_part(Amount, LastUnit)], All),
    exclude(is_zero, All, Said),
    (   append([Head|Middle], [End], Said)
    ->  append([Head|Middle], [term(and), End], Items)
    ;   Said == []
    ->  Items = [time_part(Amount, LastUnit)]
    ;   Items = Said
    ).

is_zero(time_part(cardinal(0), _)).
