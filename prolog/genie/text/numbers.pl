:- encoding(utf8).
:- module(genie_numbers, [number_rule//3, roman_rule//3, fraction//1, digit_groups//1]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(text/calendar), [after_month/1]).
:- use_module(genie(text/grammar),
              [ amount//2, at_line_start/1, at_sentence_start/1, capitalised/1, digits//1,
                function_word/2, glued/1, integer//2, key//1, listed/3, next_word//2,
                number_edge//0, one_of//1, optional_space//0, previous/2, previous_item/2,
                previous_number/2, previous_word/2, roman_value/2, sign//1, space//0, token//1,
                word//3, words_before/2
              ]).
:- use_module(genie(text/measures), [next_unit//1]).

/** <module> Numbers: counts, years, fractions, codes and Roman numerals */

%!  number_rule(-Name, +Context, -Items)// is nondet.

% @set number_rule Numbers in digits. The first rule that matches wins.
% @reports reading

% @rule list_number A number that opens a line numbers an item of a list.
% @example "1. Buy eggs\n2. Buy milk"
number_rule(list_number, Context, [list_number(Number), mark(colon)]) -->
    integer(Number, Length),
    { Length =< 2, at_line_start(Context), at_sentence_start(Context) },
    one_of(['.', ')']),
    \+ \+ ( token(space(plain)), key(_) ).
% @rule telephone Groups of digits in the shape of a telephone number are read digit by digit.
% @example "Call 555-123-4567."
number_rule(telephone, Context, Items) -->
    { \+ glued(Context) },
    telephone(Context, Items).
% @rule cardinal Digits are read as a cardinal number, unless their shape or their neighbours say
%   otherwise.
% @example "I have 42 cups."
number_rule(cardinal, context(Language, _), [cardinal(Number)]) -->
    \+ \+ ( digits(_), sign('.'), integer(_, 3), sign('.') ),
    amount(Language, cardinal(Number)),
    { Number >= 1000, Language:group_separator(sign('.')) },
    number_edge.
% @rule dotted_number Numbers with dots between them, as in a version, are read one by one.
% @example "Get version 1.2.10."
number_rule(dotted_number, context(Language, _), [First|Items]) -->
    digits(Codes),
    dotted_parts(8, Parts),
    {   Parts = [_, _|_]
    ;   Parts = [Part],
        \+ Language:decimal_sign('.'),
        Part \= [_, _, _]
    },
    { code_item(Codes, First), foldl(dotted_item, Parts, Items, []) }.
% @rule mixed_fraction A whole number and a fraction are read together.
% @example "Add 1 1/2 cups."
number_rule(mixed_fraction, _, [mixed(Whole, N, D)]) -->
    integer(Whole, Length),
    { Length =< 3 },
    ( sign(-) -> [] ; optional_space ),
    fraction(N/D),
    { N < D, D =< 16 }.
% @rule fraction A small number over a usual denominator is a fraction.
% @example "Add 3/4 of it."
number_rule(fraction, Context, [fraction(N, D)]) -->
    fraction(N/D),
    { Context = context(Language, _),
      N < D,
      ( D =< 10 ; memberchk(D, [12, 16, 20, 32, 64, 100, 1000]) ; N =:= 1 ),
      \+ ( previous_word(Context, Key), listed(Language, label, Key) )
    }.
% @rule power A raised number after a number or a letter is a power, and keeps its sign.
% @example "It is 10³."
number_rule(power, Context, [power(Number)]) -->
    exponent(Number),
    { (   previous_number(Context, _)
      ;   previous_word(Context, Key),
          ( atom_length(Key, 1) -> true ; Number < 0 )
      ;   previous(Context, sign(')'))
      )
    }.
% @rule footnote A raised number after a word marks a note, and is read as it stands.
% @example "See the note²."
number_rule(footnote, _, [Item|Range]) -->
    token(raised(Codes)),
    { code_item(Codes, Item) },
    (   sign('⁻'), token(raised(Last))
    ->  { code_item(Last, End), Range = [term(to), End] }
    ;   { Range = [] }
    ).
% @rule raised_sign A raised plus or minus that is no part of a power, such as a charge, is said.
% @example "It binds Na⁺."
number_rule(raised_sign, Context, [term(Name)]) -->
    sign(Sign),
    { memberchk(Sign-Name, ['⁺'-plus, '⁻'-minus]), glued(Context) }.
% @rule house_number After the name of a street, a letter belongs to the number and is no unit.
% @example "Sie wohnt Hauptstraße 12g.", lang(de)
number_rule(house_number, Context, [cardinal(Number), letters(Letter)]) -->
    integer(Number, Length),
    optional_space,
    word(Letter, Key, _),
    { Length =< 3, atom_length(Key, 1), Key \== m, after_street(Context) },
    \+ ( one_of([-, /, '.']), key(_) ).
% @rule decimal The digits after a decimal sign are read one by one.
% @example "It is 3.14."
number_rule(decimal, Context, [term(point), decimals(Digits)]) -->
    { Context = context(Language, Before), Language:decimal_sign('.') },
    sign('.'),
    digits(Digits),
    { Before = [Left|_], memberchk(Left, [space(_), sign('('), read([term(_)])]) }.
number_rule(decimal, context(Language, Before), [decimal(Whole, Digits)]) -->
    amount(Language, decimal(Whole, Digits)),
    { \+ ( Language:decimal_sign(Sign), Before = [sign(Sign), read(_)|_] ) }.
% @rule leading_zero A number that starts with a zero is read digit by digit.
% @example "Agent 007."
number_rule(leading_zero, Context, [Item]) -->
    digits([0'0, Second|Codes]),
    {   Codes == [],
        Context = context(_, [sign(_)|_])
    ->  Number is Second - 0'0,
        Item = leading_zero(Number)
    ;   Item = digits([0'0, Second|Codes])
    }.
% @rule code A long number, or one after a word such as "PIN", is read digit by digit.
% @example "My PIN is 4821."
number_rule(code, Context, [digits(Codes)]) -->
    digits(Codes),
    { length(Codes, Length), Length >= 3 },
    number_edge,
    \+ next_unit_of(Context),
    {   Length >= 10,
        \+ append(_, `000`, Codes)
    ;   Length >= 5,
        previous(Context, word(_, _, upper))
    ;   Length >= 5,
        glued(Context)
    ;   Context = context(Language, _),
        words_before(Context, Keys),
        code_cue(Language, Keys)
    }.
% @rule year Four digits that count nothing are read as a year.
% @example "It was in 1805."
number_rule(year, Context, [year(Year)]) -->
    integer(Year, 4),
    { between(1001, 2099, Year) },
    \+ next_unit_of(Context),
    (   { year_cue(Context) }
    ->  []
    ;   { Year >= 1100 },
        \+ counted_noun(Context)
    ).
number_rule(cardinal, Context, [Item]) -->
    { Context = context(Language, Before) },
    (   amount(Language, cardinal(Number))
    ->  []
    ;   integer(Number, Length),
        { Length =< 15 }
    ),
    {   (   Before = [word(_, _, _)|_]
        ;   previous_word(Context, Key),
            listed(Language, label, Key)
        ;   previous_item(Context, label)
        )
    ->  Item = cardinal(Number)
    ;   Item = count(Number)
    }.

exponent(Number) -->
    (   sign(^)
    ->  sign(Open),
        { memberchk(Open-Close, ['('-')', '{'-'}']) },
        signed([-, '−'], +, digits, Number),
        sign(Close)
    ;   signed(['⁻'], '⁺', raised, Number)
    ).

signed(Minuses, Plus, Kind, Number) -->
    (   one_of(Minuses)
    ->  { Factor = -1 }
    ;   ( sign(Plus) -> [] ; [] ),
        { Factor = 1 }
    ),
    token(Value),
    { Value =.. [Kind, Codes],
      Codes \= [_, _, _, _|_],
      number_codes(Size, Codes),
      Number is Factor * Size
    }.

after_street(Context) :-
    Context = context(Language, _),
    (   previous(Context, word(_, Name, title))
    ->  true
    ;   previous_item(Context, word(_, Name))
    ),
    Language:word_list(street_ending, Endings),
    member(Ending, Endings),
    sub_atom(Name, Front, _, 0, Ending),
    Front > 0,
    !.

next_unit_of(context(Language, _)) -->
    next_unit(Language).

counted_noun(context(Language, _)) -->
    space,
    word(_, Key, Case),
    { Language:counted_noun(Key, Case), \+ function_word(Language, Key) }.

year_cue(Context) :-
    Context = context(Language, _),
    (   previous_word(Context, Key),
        listed(Language, year_cue, Key)
    ;   after_month(Context)
    ;   Context = context(_, [_, read([term(to)]), read([year(_)])|_])
    ;   Context = context(_, [read([term(to)]), read([year(_)])|_])
    ),
    !.

code_cue(Language, [Key|Keys]) :-
    (   listed(Language, code_cue, Key)
    ->  true
    ;   listed(Language, code_link, Key),
        code_cue(Language, Keys)
    ).

dotted_parts(Most, [Codes|Parts]) -->
    { Most > 0, Fewer is Most - 1 },
    sign('.'),
    digits(Codes),
    !,
    dotted_parts(Fewer, Parts).
dotted_parts(_, []) --> [].

dotted_item(Codes, [term(dotted), Item|Items], Items) :-
    code_item(Codes, Item).

code_item(Codes, Item) :-
    (   ( Codes = [0'0, _|_] ; Codes = [_, _, _, _, _|_] )
    ->  Item = digits(Codes)
    ;   number_codes(Number, Codes),
        Item = cardinal(Number)
    ).

%!  fraction(-Fraction)// is semidet.
%
%   Fraction is Numerator/Denominator.

fraction(N/D) -->
    token(fraction(N, D)),
    !.
fraction(N/D) -->
    small(N), sign(/), small(D),
    number_edge.

small(Number) -->
    digits([First|Codes]),
    { First \== 0'0, Codes \= [_, _, _, _|_], number_codes(Number, [First|Codes]) }.

telephone(Context, Items) -->
    ( sign(+) -> { Items = [term(plus)|Spoken], Plus = true } ; { Items = Spoken, Plus = false } ),
    groups(8, Groups, Separators),
    \+ ( one_of([',', :]), digits(_) ),
    { foldl(add_length, Groups, 0, Count),
      Count >= 7,
      telephone_shape(Plus, Groups, Separators, Context),
      grouped(Groups, Spoken)
    },
    \+ next_unit_of(Context),
    !.

%!  digit_groups(-Items)// is semidet.
%
%   Digits one by one, with a comma between their groups.

digit_groups(Items) -->
    groups(20, Groups, _),
    { grouped(Groups, Items) }.

groups(Most, [Codes|Groups], Separators) -->
    (   sign('('), digits(Codes), sign(')')
    ->  { Separators = [bracket|Others], Closed = true }
    ;   digits(Codes),
        { Separators = Others, Closed = false }
    ),
    (   { Most > 1, Fewer is Most - 1 },
        group_separator(Closed, Separator),
        groups(Fewer, Groups, Later)
    ->  { Others = [Separator|Later] }
    ;   { Groups = [], Others = [] }
    ).

group_separator(_, Sign) --> sign(Sign), { memberchk(Sign, [-, /, '.']) }.
group_separator(_, space) -->
    token(space(Kind)),
    { memberchk(Kind, [plain, thin]) },
    ( one_of([-, /]), space -> [] ; [] ).
group_separator(true, space) --> [].

add_length(Codes, Count0, Count) :-
    length(Codes, Length),
    Count is Count0 + Length.

telephone_shape(true, [_, _|_], Separators, _) :-
    \+ memberchk('.', Separators).
telephone_shape(true, [[_, _, _, _, _, _, _, _, _, _|_]], _, _).
telephone_shape(_, [[0'0, _|_], _|_], Separators, _) :-
    \+ memberchk('.', Separators).
telephone_shape(_, [[_, _, _], [_, _, _], [_, _, _, _]], _, _).
telephone_shape(_, Groups, Separators, _) :-
    Groups = [_, _, _|_],
    forall(member(Separator, Separators), Separator == (-)),
    \+ forall(member(Group, Groups), ( Group = [_] ; Group = [_, _] ; Group = [0'1, 0'9, _, _] )).
telephone_shape(_, [[_, _, _], [A, B, C, D]], [-], _) :-
    ( [C, D] \== `00`, A \== 0'1 ; A == 0'0 ; A-B @> 0'1-0'2, D \== 0'0 ).
telephone_shape(_, [[_, _, _, _, _], [_, _, _, _]], [-], _).
telephone_shape(_, [[_, _, _, _], [_, _, _, _], [_, _, _, _], [_, _, _, _]], _, _).
telephone_shape(_, [_, _|_], _, Context) :-
    Context = context(Language, _),
    (   previous_item(Context, telephone)
    ;   words_before(Context, Keys),
        code_cue(Language, Keys)
    ).

grouped([Codes], [digits(Codes)]) :-
    !.
grouped([Codes|Groups], [digits(Codes), mark(comma)|Items]) :-
    grouped(Groups, Items).

%!  roman_rule(-Name, +Context, -Items)// is nondet.

roman_rule(Name, Context, Items) -->
    word(_, Written, Case),
    {   Case == upper
    ->  Key = Written,
        Items = Numeral
    ;   Case == mixed
    ->  atom_concat(Key, '\'s', Written),
        Items = [possessive(Item)|Stop],
        Numeral = [Item|Stop]
    ;   Case == lower,
        memberchk(Written, [ii, iii, iv, vii, viii, ix]),
        Key = Written,
        Items = Numeral
    },
    { roman_value(Key, Number) },
    \+ digits(_),
    \+ ( one_of(['.', &]), key(_) ),
    roman(Name, Context, Key, Number, Numeral).

% @set roman_rule Roman numerals. The first rule that matches wins.
% @reports reading

% @rule regnal_number A Roman numeral after a ruler's name is an ordinal.
% @example "Henry VIII ruled."
roman(regnal_number, Context, Key, Number, [regnal(Number)|Stop]) -->
    { Number =< 30,
      Context = context(Language, Before),
      Before = [space(_), word(_, Name, Case)|Earlier],
      capitalised(Case),
      (   listed(Language, ruler, Name)
      ->  true
      ;   Number >= 2,
          Key \== v, Key \== x,
          Earlier = [space(_), word(_, Title, title)|_],
          ( listed(Language, ruler_title, Title) ; Number =< 4, listed(Language, ruler, Title) )
      )
    },
    (   { Language:convention(ordinal_dot) }
    ->  ( sign('.') -> { Stop = [stop(open)] } ; { Stop = [] } )
    ;   { Stop = [] },
        (   { atom_length(Key, 1) }
        ->  \+ ( sign('.'), next_word(Next, title), { \+ function_word(Language, Next) } ),
            not_the_pronoun(Language, Key, Earlier)
        ;   []
        )
    ).
% @rule roman_numeral A Roman numeral after a word such as "chapter", or one that can be nothing
%   else, is a number.
% @example "Read chapter IV."
roman(roman_numeral, Context, Key, Number, [cardinal(Number)]) -->
    { Context = context(Language, _),
      previous(Context, word(_, Label, Case)),
      listed(Language, roman_label, Label),
      \+ memberchk(Key, [c, d, l, m, cd, dc, md, cm, mc, cv]),
      ( Key == i, Language:one_letter_word(i) -> Case == title ; true )
    }.
roman(roman_numeral, context(Language, _), Key, Number, [Item]) -->
    { atom_length(Key, Length),
      Length >= 2,
      \+ listed(Language, not_roman, Key),
      ( Number < 40 ; Length >= 4 ),
      ( Number > 1100 -> Item = year(Number) ; Item = cardinal(Number) )
    }.

% "Elizabeth I ruled", but "I told Mary I would".
not_the_pronoun(Language, Key, Earlier) -->
    (   { Key == i, Language:one_letter_word(i) },
        next_word(Next, _)
    ->  {   Earlier = [space(_), word(_, Title, _)|_]
        ->  (   listed(Language, ruler_title, Title)
            ;   listed(Language, preposition, Next)
            ;   listed(Language, conjunction, Next)
            )
        ;   Earlier \= [space(_), sign(',')|_]
        }
    ;   []
    ).
