:- encoding(utf8).
:- module(genie_en_notation, [notation_rule//3, sign_rule//4, numeral_after_word//3]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module(genie(lang/en/forms), [word_forms/2]).
:- use_module(genie(text/calendar), [after_month/1]).
:- use_module(genie(text/grammar),
              [ ahead//1, amount//2, digits//1, function_word/2, glued/1, integer//2, key//1,
                listed/3, next_word//2, number_edge//0, one_of//1, previous/2, previous_item/2,
                previous_number/2, previous_word/2, roman_value/2, sign//1, space//0, token//1,
                word//3, word_edge//0, written//1
              ]).
:- use_module(genie(text/measures), [next_unit//1]).
:- use_module(genie_data(en/reading/signs), [emoticon/2, key_name/2]).

/** <module> English numbers and signs whose reading depends on their neighbours */

%!  notation_rule(-Name, +Context, -Items)// is nondet.
%
%   The rules that start at a digit.

% @set own_rule

% @rule exponent An e between two numbers is a power of ten.
% @example "It is 3e8."
notation_rule(exponent, Context, [Amount, term(times), cardinal(10), symbol(^)|Power]) -->
    amount(genie_en_reading, Amount),
    key(e),
    (   one_of([-, '−'])
    ->  { Power = [term(minus), cardinal(Number)] }
    ;   ( sign(+) -> [] ; [] ),
        { Power = [cardinal(Number)] }
    ),
    integer(Number, Length),
    word_edge,
    { Length =< 3, \+ glued(Context) }.
% @rule fraction A fraction may have an ordinal's ending.
% @example "Take 1/4th of it."
notation_rule(fraction, _, [fraction(N, D)]) -->
    integer(N, 1), sign(/), integer(D, Length), key(Written),
    { Length =< 3, N > 0, N < D, ( Written = Ending ; atom_concat(Ending, s, Written) ),
      is_a(ordinal_ending, Ending)
    }.
% @rule date A month and a year with a slash are a date.
% @example "It ends 11/2031."
notation_rule(date, Context, [date(none, Month, year(Year))]) -->
    integer(Month, Length), sign(/), integer(Year, 4), number_edge,
    { between(1, 12, Month), between(1900, 2099, Year), ( Length =:= 2 ; Year mod 100 > 0 ),
      Context \= context(_, [sign(/)|_])
    }.
% @rule duration After hours, or a word such as "wait", m is minutes and s is seconds.
% @example "Please wait 30s."
notation_rule(duration, Context, [count(Number), unit(Unit, count(Number))]) -->
    integer(Number, Length), word(Letter, _, _),
    { Length =< 3,
      (   Letter == m
      ->  Unit = min,
          previous_item(Context, unit(h, _))
      ;   Letter == s,
          Unit = sec,
          ( previous_item(Context, unit(min, _)) ; after(duration_cue, Context) )
      )
    }.
% @rule spaced_thousands Groups of three zeros after a space belong to the number.
% @example "We sold 20 000 cups."
notation_rule(spaced_thousands, _, [count(Number)]) -->
    digits([First|Codes]),
    { First \== 0'0, Codes \= [_, _, _|_], number_codes(Front, [First|Codes]) },
    zero_groups(4, Front, Number),
    { Number > Front },
    \+ ( space, digits(_) ),
    number_edge.
% @rule telephone In 1-800 and a word, the 800 is read as a number.
% @example "Call 1-800-FLOWERS."
notation_rule(telephone, _, [cardinal(1), cardinal(800), mark(comma), part(Word)]) -->
    digits(`1`), sign(-), digits(`800`), sign(-), token(Word),
    { Word = word(_, _, _) }.
% @rule code A long number after a word such as "order" is read digit by digit.
% @example "Your order 48213 is here."
notation_rule(code, Context, [digits(Codes)]) -->
    digits(Codes),
    { Codes = [_, _, _, _, _|_], \+ append(_, `00`, Codes), after(serial_cue, Context) },
    number_edge,
    \+ next_unit(genie_en_reading).
% @rule count Four digits between a verb and a plural with its adjective are a count, and no year.
% @example "We sold 1234 red cars."
notation_rule(count, Context, [count(Number)]) -->
    digits([First, A, B, C]),
    \+ next_unit(genie_en_reading),
    ahead(two_words(Adjective, Noun)),
    { First \== 0'0,
      number_codes(Number, [First, A, B, C]),
      previous(Context, word(_, Verb, lower)),
      \+ ( member(Key, [Adjective, Noun]), function_word(genie_en_reading, Key) ),
      \+ after(year_cue, Context),
      \+ after_month(Context),
      word_forms(Verb, VerbForms), once(( member(Tag-_, VerbForms), sub_atom(Tag, 0, 1, _, 'V') )),
      word_forms(Adjective, Forms), memberchk('JJ'-_, Forms),
      genie_en_reading:counted_noun(Noun, lower)
    }.

two_words(First, Second) -->
    space, word(_, First, lower), space, word(_, Second, lower).

zero_groups(Most, Number0, Number) -->
    (   { Most > 0 }, token(space(plain)), digits(`000`)
    ->  { Number1 is Number0 * 1000, Fewer is Most - 1 },
        zero_groups(Fewer, Number1, Number)
    ;   { Number = Number0 }
    ).

%!  sign_rule(+Sign, -Name, +Context, -Items)// is nondet.
%
%   The rules that start at this sign.

% @rule emoticon An emoticon is said by its name.
% @example "Thanks :)"
sign_rule(Sign, emoticon, Context, [say(Name)]) -->
    { memberchk(Sign, [:, ;, <]), Context = context(_, [space(_)|_]) },
    written(Form),
    { emoticon(Form, Name) },
    word_edge, number_edge,
    % "if n <3" compares.
    { Sign \== (<) ; after(subject_pronoun, Context) }.
% @rule number_sign "# of" is "number of".
% @example "Give the # of cups."
sign_rule(#, number_sign, _, [term(number)]) -->
    sign(#), word_edge, next_word(of, _).
% @rule named_sign A sign that is a key, a rating's star or part of a name is said by its name.
% @example "Press # to go on."
sign_rule(Sign, named_sign, Context, [say(Name)]) -->
    { key_name(Sign, Name), Context = context(_, [space(plain)|_]), after(key_cue, Context) },
    sign(Sign),
    \+ ( space, digits(_) ),
    ( word_edge -> [] ; { Sign == (*) }, ahead(digits(_)) ).
sign_rule(*, named_sign, context(_, [read([count(Stars)])|_]), [say(star)]) -->
    { Stars =< 5 },
    sign(*),
    \+ \+ ( space, word(_, Key, lower), { atom_length(Key, Length), Length > 1 } ).
sign_rule('_', named_sign, Context, [part(sign('_'))]) -->
    { glued(Context) },
    sign('_'),
    \+ word_edge.
% @rule slash A slash between two content words is said; "and/or" and "his/her" need no word.
% @example "Check the input/output."
sign_rule(/, slash, context(_, [word(_, Left, _)|_]), [part(sign(/))]) -->
    sign(/),
    ahead(word(_, Right, Case)),
    { \+ ( atom_length(Right, 2), Case \== upper ),
      \+ ( member(Key, [Left, Right]),
           ( function_word(genie_en_reading, Key) ; atom_length(Key, 1) )
         )
    },
    \+ next_unit(genie_en_reading).
% @rule division A slash with spaces between two numbers is "divided by".
% @example "What is 12 / 4?"
sign_rule(/, division, Context, [symbol('÷')]) -->
    { Context = context(_, [space(plain)|_]), previous_number(Context, Left), Left \= year(_) },
    sign(/),
    \+ \+ ( space, digits(_) ).
% @rule unit A degree sign and a C or F after a space are one unit.
% @example "It is 20° C."
sign_rule('°', unit, Context, [unit(Form, Amount)]) -->
    { previous_number(Context, Amount) },
    sign('°'), space, word(Scale, _, _),
    { memberchk(Scale, ['C', 'F']), atom_concat('°', Scale, Form) }.
% @rule prime A quotation mark after a number is inches or feet, unless it closes a quotation.
% @example "It is a 27\" screen."
sign_rule(Sign, prime, context(_, [read(Items)|Before]), [unit(Unit, Amount)]) -->
    { memberchk(Sign-Unit, ['"'-in, '”'-in, '\''-ft]),
      last(Items, Amount),
      memberchk(Amount, [count(_), decimal(_, _), mixed(_, _, _)]),
      \+ ( append(_, [sign(Quote), Left|_], Before),
           memberchk(Quote, ['"', '“', '\'', '‘']),
           Left \= read(_)
         )
    },
    sign(Sign),
    next_word(Key, lower),
    { Key \== said, Key \== s, \+ function_word(genie_en_reading, Key) }.

%!  numeral_after_word(-Name, +Context, -Items)// is nondet.
%
%   What may be a Roman numeral, by the word before it.

% @rule regnal_number A name that is no ordinary word is most likely a ruler's: "Olaf II", but
%   "Rocky II".
% @example "Olaf II ruled."
numeral_after_word(regnal_number, context(_, [space(_), word(_, Name, title)|_]), [Item]) -->
    key(Written),
    {   atom_concat(Key, '\'s', Written)
    ->  Item = possessive(regnal(N))
    ;   Key = Written,
        Item = regnal(N)
    },
    { roman_value(Key, N), between(2, 19, N), \+ atom_length(Key, 1),
      word_forms(Name, []),
      \+ function_word(genie_en_reading, Name),
      \+ is_a(numbered_name, Name),
      \+ is_a(roman_label, Name)
    },
    word_edge.
% @rule listed_acronym After a determiner, a Roman numeral that is also an acronym is spelled.
% @example "She needs an IV."
numeral_after_word(listed_acronym, Context, [letters(Spoken)]) -->
    word(Spoken, Key, _),
    { is_a(also_an_acronym, Key), after(determiner, Context) }.

after(List, Context) :-
    previous_word(Context, Key),
    is_a(List, Key).

is_a(List, Key) :-
    listed(genie_en_reading, List, Key).
