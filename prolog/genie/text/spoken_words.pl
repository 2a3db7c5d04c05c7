:- module(genie_spoken_words, [spoken_words/4, cardinal//2]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth1/3, reverse/2]).
:- use_module(genie(text/characters), [lower_case/2, without_accents/2]).
:- use_module(genie(text/spelling), [word_items/5]).

/** <module> From items to words

An item is put into smaller items by the language's wording/3, or else by common/3 here,
until only words are left. At is at(Context, Tokens after the reading), for agreement.
*/

%!  spoken_words(+Items, +Context, +After, -Words) is det.
%
%   Each word is spoken(Spoken, Key, Kind, Marks, Asked).

spoken_words([word(Spoken, Key)], _, _, [spoken(Spoken, Key, word, [], asked{})]) :-
    !.
spoken_words(Items, Context, After, Words) :-
    items(Items, at(Context, After), [], Reversed),
    reverse(Reversed, Words).

items([], _, Words, Words).
items([Item|Items], At, Words0, Words) :-
    (   leaf(Item, At, Words0, Words1)
    ->  true
    ;   At = at(context(Language, _), _),
        (   Language:wording(Item, At, Smaller)
        ->  true
        ;   common(Item, Language, Smaller)
        ->  true
        ),
        items(Smaller, At, Words0, Words1)
    ),
    items(Items, At, Words1, Words).

leaf(word(Spoken, Key), _, Words, [spoken(Spoken, Key, word, [], asked{})|Words]).
leaf(as(Kind, Spoken), _, Words, [spoken(Spoken, Key, Kind, [], asked{})|Words]) :-
    lower_case(Spoken, Key).
leaf(mark(Mark), _, Words0, Words) :-
    (   Words0 = [spoken(Spoken, Key, Kind, [], Asked)|Earlier]
    ->  Words = [spoken(Spoken, Key, Kind, [Mark], Asked)|Earlier]
    ;   Words = Words0
    ).
leaf(emphasis(Level), _, [spoken(Spoken, Key, Kind, Marks, _)|Words],
     [spoken(Spoken, Key, Kind, Marks, asked{emphasis:Level})|Words]).
leaf(ending(Ending), _, [spoken(Spoken, Key, Kind, Marks, _)|Words],
     [spoken(Spoken, Key, Kind, Marks, asked{ending:Ending})|Words]).
leaf(possessive(Item), At, Words0, [spoken(Spoken, Key, Kind, Marks, Asked)|Words]) :-
    items([Item], At, Words0, [spoken(Spoken0, Key0, Kind0, Marks, Asked)|Words]),
    ( Kind0 == letter -> Kind = word ; Kind = Kind0 ),
    atom_concat(Spoken0, '\'s', Spoken),
    atom_concat(Key0, '\'s', Key).
leaf(one_word(Written, Values), At, Words, [spoken(Spoken, Key, word, [], asked{})|Words]) :-
    foldl(key_part, Values, Items, []),
    items(Items, At, [], Parts),
    foldl(add_key, Parts, '', Joined),
    ( Joined == '' -> Key = x ; Key = Joined ),
    (   Values = [word(Spoken, _, _)]
    ->  true
    ;   normalize_space(atom(Plain), Written),
        ( Plain == '' -> Spoken = Key ; Spoken = Plain )
    ).

key_part(word(Spoken, Key, _)) --> !, [word(Spoken, Key)].
key_part(digits(Codes)) --> !, [part(digits(Codes))].
key_part(_) --> [].

add_key(spoken(_, Part, _, _, _), Key0, Key) :-
    atom_concat(Part, Key0, Key).

% These only tell later rules what stood here.
common(stop(_), _, []).
common(label, _, []).
common(telephone, _, []).
common(day_half, _, []).
common(numbers(Words), _, Items) :-
    maplist(as(number), Words, Items).
common(say(Text), _, Items) :-
    atomic_list_concat(Parts0, ' ', Text),
    findall(Item, ( member(Part, Parts0), Part \== '', expansion(Part, Item) ), Items).
common(term(Name), Language, [say(Text)]) :-
    Language:term(Name, Text).
common(symbol(Sign), Language, [say(Text)]) :-
    Language:symbol(Sign, Text).
common(letters(Text), _, Items) :-
    atom_chars(Text, Chars),
    findall(as(letter, Char), ( member(Char, Chars), Char \== '\'' ), Items).
common(inflected(Letters, Ending), Language, [letters(Front), word(Spoken, Key)]) :-
    sub_atom(Letters, 0, _, 1, Front),
    sub_atom(Letters, _, 1, 0, Last),
    atomic_list_concat([Last, '\'', Ending], Spoken),
    lower_case(Last, Small),
    without_accents(Small, Letter),
    ( Language:letter_stem(Letter, Stem) -> true ; Stem = Letter ),
    atomic_list_concat([Stem, '\'', Ending], Key).
common(part(word(Spoken, Key, Case)), Language, Items) :-
    word_items(word(Spoken, Key, Case), Language, code, _, Items).
common(part(digits(Codes)), _, [Item]) :-
    (   ( Codes = [_] ; Codes = [First, _], First \== 0'0 )
    ->  number_codes(Number, Codes),
        Item = cardinal(Number)
    ;   Item = digits(Codes)
    ).
common(part(sign(Sign)), Language, [Item]) :-
    (   Language:sign_name(Sign, Text)
    ->  Item = say(Text)
    ;   Language:currency_sign(Sign, Currency)
    ->  Item = currency(Currency, cardinal(1))
    ;   Item = symbol(Sign)
    ).
common(digits(Codes), _, Items) :-
    findall(cardinal(Digit), ( member(Code, Codes), Digit is Code - 0'0 ), Items).
common(cardinal(Number), Language, [numbers(Words)]) :-
    phrase(cardinal(Language, Number), Words).
common(count(Number), _, [cardinal(Number)]).
common(list_number(Number), _, [cardinal(Number)]).
common(leading_zero(Number), _, [cardinal(0), cardinal(Number)]).
common(ordinal(Number), Language, [numbers(Words)]) :-
    phrase(cardinal(Language, Number), Cardinal),
    append(Front, [Last], Cardinal),
    Language:ordinal_word(Last, Ordinal),
    append(Front, [Ordinal], Words).
common(year(Year), Language, [cardinal(Century), numbers([Hundred])|Rest]) :-
    between(1100, 1999, Year),
    Century is Year // 100,
    Language:scale(100, Hundred, _),
    Left is Year mod 100,
    ( Left =:= 0 -> Rest = [] ; Rest = [cardinal(Left)] ).
common(year(Year), _, [cardinal(Year)]).
common(decimal(Whole, Digits), _, [cardinal(Whole), term(point), decimals(Digits)]).
common(decimals(Digits), _, [digits(Digits)]).
common(power(Number), _, Items) :-
    (   memberchk(Number-Name, [2-squared, 3-cubed])
    ->  Items = [term(Name)]
    ;   Number < 0
    ->  Size is -Number,
        Items = [symbol(^), term(minus), cardinal(Size)]
    ;   Items = [symbol(^), cardinal(Number)]
    ).
common(month(Number), Language, [say(Name)]) :-
    Language:month_names(Names),
    nth1(Number, Names, Name).
common(weekday(Name), _, [say(Name)]).
common(date(Day, Month, Year), _, Items) :-
    findall(Item,
            ( member(Field-Item, [Day-day(Day), Month-month(Month), Year-Year]), Field \== none ),
            Items).
common(day(Day), _, [cardinal(Day)]).
common(unit(Form, Amount), Language, [say(Name)]) :-
    Language:unit(Form, One, Many),
    number_form(Amount, One, Many, Name).
common(time_part(Amount, Unit), _, [Amount, unit(Unit, Amount)]).
common(scale(Power, Amount), _, [Count, multiplier(Power, Amount)]) :-
    (   Amount == cardinal(1)
    ->  Count = one_before(Power)
    ;   Count = Amount
    ).
common(one_before(Power), Language, [numbers(Words)]) :-
    Language:one_before(Power, Words).
common(multiplier(Power, Amount), Language, [numbers([Name])]) :-
    Language:scale(Power, One, Many),
    number_form(Amount, One, Many, Name).
common(currency(Currency, Amount), Language, [say(Name)]) :-
    Language:currency(Currency, One, Many, _, _),
    number_form(Amount, One, Many, Name).
common(money(decimal(Whole, Digits), Currency), Language, Items) :-
    ( Digits = [_, _] -> Codes = Digits ; Digits = [Tens], Codes = [Tens, 0'0] ),
    Language:currency(Currency, _, _, Cent, Cents),
    Cent \== none,
    number_codes(Part, Codes),
    number_form(cardinal(Part), Cent, Cents, Name),
    (   Part =:= 0
    ->  Items = [money(cardinal(Whole), Currency)]
    ;   Whole =:= 0
    ->  Items = [of_something(Part), say(Name)]
    ;   Items = [of_something(Whole), major(Currency, cardinal(Whole)), cents(Part, Name)]
    ).
common(money(Amount, Currency), _, [Count, currency(Currency, Amount)]) :-
    (   Amount = cardinal(Number)
    ->  Count = of_something(Number)
    ;   Count = Amount
    ).
common(of_something(Number), _, [cardinal(Number)]).
common(major(Currency, Amount), _, [currency(Currency, Amount)]).
common(cents(Number, _), _, [cardinal(Number)]).

as(Kind, Word, as(Kind, Word)).

% In an expansion, a capital on its own is a letter.
expansion(Part, Item) :-
    (   atom_length(Part, 1),
        \+ lower_case(Part, Part)
    ->  Item = as(letter, Part)
    ;   Item = as(expansion, Part)
    ).

number_form(Amount, One, Many, Name) :-
    (   memberchk(Amount, [cardinal(1), count(1), fraction(_, _)])
    ->  Name = One
    ;   Name = Many
    ).

%!  cardinal(+Language, +Number:nonneg)// is det.
%
%   The words of a whole number.

cardinal(Language, Number) -->
    (   { Language:number_word(Number, Word) }
    ->  [Word]
    ;   { Number < 100 }
    ->  { Units is Number mod 10, Tens is Number - Units },
        (   { Language:convention(units_first) }
        ->  { Language:term(and, And) },
            bound_cardinal(Language, Units), [And], cardinal(Language, Tens)
        ;   cardinal(Language, Tens), cardinal(Language, Units)
        )
    ;   { once(( Language:scale(Power, One, Many), Power =< Number )),
          Times is Number // Power,
          Rest is Number mod Power
        },
        (   { Times =:= 1 }
        ->  { Language:one_before(Power, Words) },
            foldl(word, Words), [One]
        ;   bound_cardinal(Language, Times), [Many]
        ),
        ( { Rest =:= 0 } -> [] ; cardinal(Language, Rest) )
    ).

% German "eins" loses its s before another numeral.
bound_cardinal(Language, Number) -->
    { phrase(cardinal(Language, Number), Words0),
      (   Language:number_word(1, One),
          append(Front, [One], Words0)
      ->  Language:term(bound_one, Bound),
          append(Front, [Bound], Words)
      ;   Words = Words0
      )
    },
    foldl(word, Words).

word(Word) --> [Word].
