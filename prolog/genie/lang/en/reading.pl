:- encoding(utf8).
:- module(genie_en_reading,
          [ reading_language/1, own_rule//3, wording/3, ordinal_word/2, counted_noun/2,
            known_word/1, spelled_in_lexicon/1
          ]).
:- reexport(genie_data(en/reading/abbreviations)).
:- reexport(genie_data(en/reading/cues)).
:- reexport(genie_data(en/reading/numbers)).
:- reexport(genie_data(en/reading/symbols)).
:- reexport(genie_data(en/reading/units)).
:- use_module(library(lists), [append/3]).
:- use_module(genie(phonology/lexicon), [lexicon_entry/3]).
:- use_module(genie(lang/en/attributes), [attributive/1, before_plural/1, can_be/2]).
:- use_module(genie(lang/en/notation), [notation_rule//3, numeral_after_word//3, sign_rule//4]).
:- use_module(genie(lang/en/reading_streets), [street_rule//3]).
:- use_module(genie(text/calendar), [after_month/1, next_month//1]).
:- use_module(genie(text/grammar),
              [ amount//2, digits//1, glued/1, integer//2, key//1, listed/3,
                next_word//2, number_edge//0, one_of//1, optional_space//0, previous/2,
                previous_item/2, previous_number/2, previous_word/2, sign//1, space//0,
                token//1, word//3, word_edge//0, words_before/2, written//1
              ]).
:- use_module(genie(text/measures), [next_unit//1]).
:- use_module(genie(text/spoken_words), [cardinal//2]).

/** <module> Reading English, as it is said in America

docs/developing/reader.md describes the exports.
*/

reading_language(en).

own_rule(Name, Context, Items, Tokens, Rest) :-
    Tokens = [t(First, _, _, _)|_],
    (   First = word(_, Key, Case)
    ->  (   ( Case == upper ; Case == mixed ),
            (   street_rule(Name, Context, Items, Tokens, Rest)
            ;   numeral_after_word(Name, Context, Items, Tokens, Rest)
            ;   last_place(Name, Context, Items, Tokens, Rest)
            )
        ;   at_word(Key, Name, Context, Items, Tokens, Rest)
        )
    ;   First = sign(Sign),
        sign_rule(Sign, Name, Context, Items, Tokens, Rest)
    ;   First = digits(_),
        notation_rule(Name, Context, Items, Tokens, Rest)
    ;   First = given(_, _)
    ->  after_markup(Name, Items, Tokens, Rest)
    ;   at_number(Name, Context, Items, Tokens, Rest)
    ).

% @set own_rule What only English writes. These are tried before the shared reading rules, and the
%   first that matches wins.
% @reports reading

% @rule place_before_clause The last dot of "U.S." ends the sentence if a subject and its verb
%   follow: "in the U.S. Life was good", but "in the U.S. Army was".
% @example "We lived in the U.S. Life was good."
last_place(place_before_clause, Context, [letters(Place), stop(final)]) -->
    dotted_capitals(Letters),
    { atomic_list_concat(Letters, Place),
      listed(genie_en_reading, place_initials, Place),
      (   previous(Context, sign(','))
      ->  true
      ;   words_before(Context, Keys),
          ( Keys = [the, Key, _|_] -> true ; Keys = [Key, _|_] ),
          listed(genie_en_reading, preposition, Key)
      )
    },
    \+ \+ ( space, word(_, Subject, title), next_word(Verb, lower),
            { \+ listed(genie_en_reading, institution, Subject), finite_verb(Verb) }
          ).

dotted_capitals([Letter|Letters]) -->
    word(Letter, _, upper), sign('.'),
    { atom_length(Letter, 1) },
    ( dotted_capitals(Letters) -> [] ; { Letters = [] } ).

finite_verb(Key) :-
    (   listed(genie_en_reading, auxiliary, Key)
    ->  true
    ;   can_be(Key, ['VBD'])
    ;   can_be(Key, ['VBZ']),
        \+ can_be(Key, ['NNS'])
    ).

% @rule possessive_after_markup An 's right after a marked range belongs to its last word.
% @example "<speak><say-as interpret-as='characters'>IBM</say-as>'s plan.</speak>"
after_markup(possessive_after_markup, Items) -->
    token(given(_, Own)), sign('\''), word(s, _, _),
    { append(Front, [Last], Own), append(Front, [possessive(Last), ending(s)], Items) }.

% @rule dimensions An x between two measures is "by".
% @example "The room is 3 x 4 m."
at_word(x, dimensions, Context, [say(by)]) -->
    key(x),
    { previous_number(Context, _) ; previous_item(Context, unit(_, _)) },
    \+ \+ ( optional_space, amount(genie_en_reading, _), \+ ( optional_space, sign(=) ) ),
    { Context \= context(_, [read([count(0)])|_]) }.
% @rule abbreviation "w/" is "with", and "v" before a version number is "version".
% @example "Tea w/ milk."
at_word(w, abbreviation, _, [say(with)]) -->
    word(w, _, _), sign(/), \+ word(o, _, _), \+ \+ space.
at_word(v, abbreviation, Context, [say(version), label]) -->
    word(v, _, _),
    { \+ glued(Context) },
    \+ \+ ( digits(_), sign('.'), digits(_) ).
% @rule no_as_answer "no." is the word and not "number" where it answers: "It was no. 5 people
%   left", but "the no. 5 buses".
% @example "It was no. 5 people left."
at_word(no, no_as_answer, Context, [word(no, no)]) -->
    word(no, _, _),
    \+ \+ ( sign('.'), space, integer(Count, _),
            { previous_word(Context, Previous) },
            (   { listed(genie_en_reading, answer_cue, Previous) }
            ;   { Count > 1, listed(genie_en_reading, auxiliary, Previous) },
                next_word(Noun, lower),
                { can_be(Noun, ['NNS']) ; listed(genie_en_reading, plural_noun, Noun) }
            )
          ).
% @rule optional_plural A word with "(s)" is read as its plural.
% @example "Name the file(s)."
at_word(_, optional_plural, _, [word(Spoken, Key)]) -->
    word(Stem, StemKey, _), sign('('), word(s, _, _), sign(')'),
    { atom_length(Stem, Length), Length > 2,
      atom_concat(Stem, s, Spoken), atom_concat(StemKey, s, Key)
    }.

% @rule ordinal A number with -st, -nd, -rd or -th is an ordinal.
% @example "She came 2nd."
at_number(ordinal, Context, Items) -->
    amount(genie_en_reading, cardinal(Number)),
    key(Ending),
    { listed(genie_en_reading, ordinal_ending, Ending) },
    (   { Number =< 31 }, next_month(genie_en_reading)
    ->  { day_of(Context, Number, Items) }
    ;   { Items = [ordinal(Number)] }
    ).
% @rule decade A round number with -s is a decade.
% @example "It was in the 1990s."
at_number(decade, Context, [plural(Item)]) -->
    ( one_of(['\'', '‘']) -> { \+ glued(Context) } ; [] ),
    integer(Number, Length),
    ( sign('\'') -> [] ; { Number mod 10 =:= 0 ; Length >= 3 } ),
    key(s),
    { Length =< 4, ( Number > 1000 -> Item = year(Number) ; Item = cardinal(Number) ) }.
% @rule day_of_month A number next to a month is its day, and an ordinal.
% @example "We met on May 3."
at_number(day_of_month, Context, [ordinal(Day)]) -->
    day(Day),
    { after_month(Context) ; after_day(Context) },
    \+ next_unit(genie_en_reading),
    \+ key(_).
at_number(day_of_month, Context, Items) -->
    day(Day),
    \+ \+ space,
    next_month(genie_en_reading),
    { \+ glued(Context), day_of(Context, Day, Items) }.
% @rule feet_and_inches A height is read in feet and inches.
% @example "She is 5'7."
at_number(feet_and_inches, _, [cardinal(Feet), say(Name), cardinal(Inches)|Unit]) -->
    integer(Feet, 1), sign('\''), optional_space, integer(Inches, _),
    { Inches < 12 },
    (   ( one_of(['"', '”']) ; sign('\''), sign('\'') )
    ->  { unit(ft, One, Many), ( Feet =:= 1 -> Name = One ; Name = Many ),
          Unit = [unit(in, cardinal(Inches))]
        }
    ;   { Name = foot, Unit = [] }
    ).
% @rule silent_slash The slash of 24/7 and 9/11 is not said.
% @example "We are open 24/7."
at_number(silent_slash, _, [cardinal(First), cardinal(Second)]) -->
    integer(First, _), sign(/), integer(Second, _), number_edge,
    { memberchk(First/Second, [24/7, 9/11]) }.
% @rule date A month and a day with a slash, after a word such as "on", are a date.
% @example "We met on 5/3."
at_number(date, Context, [date(Day, Month, none)]) -->
    integer(Month, _), sign(/), day(Day),
    { between(1, 12, Month),
      previous_word(Context, Key),
      (   memberchk(Key, [on, until, since])
      ->  true
      ;   % "by 3/4" and "by 3/16" are fractions.
          listed(genie_en_reading, deadline_cue, Key),
          Day > 12,
          \+ memberchk(Day, [16, 20])
      )
    },
    \+ next_word(of, _).
% @rule paired_digits A room, a flight or a model is numbered in pairs.
% @example "Go to room 214."
at_number(paired_digits, Context, [pairs(Number)]) -->
    digits([First|Codes]),
    { First \== 0'0, ( Codes = [_, _] ; Codes = [_, _, _] ), number_codes(Number, [First|Codes]) },
    number_edge,
    {   Context = context(_, Before),
        ( Before = [word(_, _, upper)|_] ; Before = [sign(-), word(_, _, upper)|_] )
    ;   previous_word(Context, Key),
        listed(genie_en_reading, paired_cue, Key)
    },
    \+ next_unit(genie_en_reading).

day(Day) -->
    integer(Day, Length),
    { Length =< 2, between(1, 31, Day) },
    number_edge.

% The second day of "May 3-5".
after_day(context(_, Before)) :-
    append(_, [read([term(to)])|Earlier], Before),
    !,
    previous(context(_, Before), read([term(to)])),
    previous(context(_, Earlier), read([ordinal(_)])).

day_of(Context, Day, Items) :-
    (   previous_word(Context, Key),
        listed(genie_en_reading, determiner, Key)
    ->  Items = [ordinal(Day), say(of)]
    ;   Items = [say(the), ordinal(Day), say(of)]
    ).

wording(year(Year), _, Items) :-
    (   ( Year mod 1000 < 10 ; Year >= 10000 )
    ->  Items = [cardinal(Year)]
    ;   Items = [pairs(Year)]
    ).
wording(pairs(Number), _, Items) :-
    High is Number // 100,
    Low is Number mod 100,
    (   Number mod 1000 =:= 0
    ->  Items = [cardinal(Number)]
    ;   Low =:= 0
    ->  Items = [cardinal(High), numbers([hundred])]
    ;   Items = [cardinal(High), two_digits(Low)]
    ).
wording(two_digits(Number), _, [Item]) :-
    (   Number < 10
    ->  Item = leading_zero(Number)
    ;   Item = cardinal(Number)
    ).
wording(leading_zero(Number), _, [numbers([oh]), Item]) :-
    (   Number =:= 0
    ->  Item = numbers([oh])
    ;   Item = cardinal(Number)
    ).
wording(plural(Item), _, [numbers(Words)]) :-
    plural_stem(Item, Stem),
    append(Front, [Last], Stem),
    (   atom_concat(Root, y, Last)
    ->  atom_concat(Root, ies, Plural)
    ;   Last == six
    ->  Plural = sixes
    ;   atom_concat(Last, s, Plural)
    ),
    append(Front, [Plural], Words).
wording(regnal(Number), _, [say(the), ordinal(Number)]).
wording(fraction(N, D), _, [cardinal(N), Part]) :-
    denominator(N, D, Part).
wording(mixed(Whole, N, D), _, [cardinal(Whole), say(and), Count, Part]) :-
    (   N =:= 1, D =\= 8
    ->  Count = say(a)
    ;   Count = cardinal(N)
    ),
    denominator(N, D, Part).
wording(date(Day, Month, Year), _, [month(Month), ordinal(Day)|Rest]) :-
    Day \== none,
    Month \== none,
    ( Year == none -> Rest = [] ; Rest = [Year] ).
wording(day(Day), _, [ordinal(Day)]).
wording(clock(Hour, Minute, Said), at(_, After), Items) :-
    (   Minute > 0
    ->  Items = [cardinal(Hour), two_digits(Minute)]
    ;   Said == half
    ->  Items = [cardinal(Hour)]
    ;   phrase((optional_space, written(Form), word_edge), After, _),
        listed(genie_en_reading, day_half, Form)
    ->  Items = [cardinal(Hour)]
    ;   between(1, 12, Hour)
    ->  Items = [cardinal(Hour), say('o\'clock')]
    ;   Hour =:= 0
    ->  Items = [say(midnight)]
    ;   Items = [cardinal(Hour), numbers([hundred])]
    ).
wording(day_half(Form), _, [say(Letters)]) :-
    abbreviation(Form, Letters, day_half).
wording(cents(Number, Name), At, Items) :-
    (   attributive(At)
    ->  Items = [cardinal(Number)]
    ;   Items = [say(and), cardinal(Number), say(Name)]
    ).
wording(currency(Currency, _), At, [say(One)]) :-
    ( attributive(At) ; before_plural(At) ),
    currency(Currency, One, _, _, _).
wording(unit(Form, _), at(context(Language, Before), After), [say(One)]) :-
    ( Before = [space(_), read(_)|Earlier] ; Before = [read(_)|Earlier] ),
    attributive(at(context(Language, Earlier), After)),
    unit(Form, One, _).

plural_stem(cardinal(Number), Words) :-
    phrase(cardinal(genie_en_reading, Number), All),
    (   All = [one, Scale]
    ->  Words = [Scale]
    ;   Words = All
    ).
plural_stem(year(Year), Words) :-
    High is Year // 100,
    Low is Year mod 100,
    (   Year mod 1000 < 10
    ->  phrase(cardinal(genie_en_reading, Year), Words)
    ;   Low =:= 0
    ->  phrase((cardinal(genie_en_reading, High), [hundred]), Words)
    ;   phrase((cardinal(genie_en_reading, High), cardinal(genie_en_reading, Low)), Words)
    ).

denominator(N, D, numbers(Words)) :-
    (   memberchk(D-One-Many, [2-half-halves, 4-quarter-quarters])
    ->  Front = []
    ;   plural_stem(cardinal(D), Cardinal),
        append(Front, [Last], Cardinal),
        ordinal_word(Last, One),
        atom_concat(One, s, Many)
    ),
    ( N =:= 1 -> Name = One ; Name = Many ),
    append(Front, [Name], Words).

ordinal_word(Cardinal, Ordinal) :-
    (   irregular_ordinal(Cardinal, Irregular)
    ->  Ordinal = Irregular
    ;   atom_concat(Stem, y, Cardinal)
    ->  atom_concat(Stem, ieth, Ordinal)
    ;   atom_concat(Cardinal, th, Ordinal)
    ).

counted_noun(Key, lower) :-
    (   sub_atom(Key, _, 1, 0, s)
    ->  \+ sub_atom(Key, _, 2, 0, ss)
    ;   listed(genie_en_reading, plural_noun, Key)
    ).

known_word(Key) :-
    lexicon_entry(en, Key, _),
    \+ spelled_in_lexicon(Key).

% CMUdict spells some acronyms: they have a syllable for each letter.
spelled_in_lexicon(Key) :-
    lexicon_entry(en, Key, [Phones|_]),
    split_string(Phones, "012", "", [_|Syllables]),
    length(Syllables, Count),
    atom_length(Key, Length),
    Count >= Length.
