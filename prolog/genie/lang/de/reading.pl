:- encoding(utf8).
:- module(genie_de_reading,
          [ reading_language/1, own_rule//3, wording/3, ordinal_word/2, counted_noun/2,
            known_word/1, spelled_in_lexicon/1
          ]).
:- reexport(genie_data(de/reading/abbreviations)).
:- reexport(genie_data(de/reading/cues)).
:- reexport(genie_data(de/reading/numbers)).
:- reexport(genie_data(de/reading/symbols)).
:- reexport(genie_data(de/reading/units)).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(lang/de/reading_agreement), [adjective_ending/3, one/3, ruler_form/3]).
:- use_module(genie(lang/de/tagging), [listed/3 as tagging_classes]).
:- use_module(genie(lang/de/wiktionary), [entry/2, listed_as/2, listed_ipa/3]).
:- use_module(genie(text/calendar), [next_month//1, valid_date/2]).
:- use_module(genie(text/characters), [lower_case/2]).
:- use_module(genie(text/grammar),
              [ ahead//1, at_line_start/1, at_sentence_start/1, digits//1, function_word/2, glued/1,
                integer//2, key//1, listed/3, next_word//2, one_of//1, opens_sentence/2,
                optional_space//0, previous/2, previous_item/2, previous_word/2, roman_value/2,
                sign//1, space//0, token//1, word//3, written//1
              ]).
:- use_module(genie(text/spoken_words), [cardinal//2]).
:- use_module(genie_data(de/reading/agreement), [governs/3, ranked_noun/1]).

/** <module> Reading German

docs/developing/reader.md describes the exports.
*/

reading_language(de).

own_rule(Name, Context, Items, Tokens, Rest) :-
    Tokens = [t(First, _, _, _)|_],
    (   First = word(_, _, Case)
    ->  Case \== title,
        at_word(Name, Context, Items, Tokens, Rest)
    ;   at_number(Name, Context, Items, Tokens, Rest)
    ).

% @set own_rule What only German writes. These are tried before the shared reading rules, and the
%   first that matches wins.
% @reports reading

% @rule ordinal A number with a dot is an ordinal, unless the dot ends the sentence.
% @example "Er wohnt im 3. Stock."
at_word(ordinal, Context, [ordinal(Number)]) -->
    word(_, Key, upper), sign('.'),
    { roman_value(Key, Number), Number < 40, after_article(Context) },
    \+ new_sentence.
% @rule closing_abbreviation Before a main clause, the dot of "usw." is left to end the sentence.
% @example "Wir brauchen Brot usw. Eva holt es."
at_word(closing_abbreviation, _, [say(Expansion)]) -->
    ahead(key(First)),
    { memberchk(First, [usw, etc, v, n]) },
    written(Form),
    { listed(genie_de_reading, closing, Form), abbreviation(Form, Expansion, final) },
    \+ \+ ( sign('.'), space, main_clause ).
% @rule regnal_number A Roman numeral with a dot is a ruler's number after a genitive, or after any
%   name when the sentence goes on.
% @example "Balduin IV. starb jung."
at_word(regnal_number, Context, [regnal(Number), stop(open)]) -->
    word(_, Key, upper), sign('.'),
    { roman_value(Key, Number), Number =< 30,
      previous(Context, word(_, Name, title)),
      \+ listed(genie_de_reading, roman_label, Name)
    },
    (   { atom_concat(Ruler, s, Name), listed(genie_de_reading, ruler, Ruler) }
    ->  []
    ;   { \+ atom_length(Key, 1) },
        next_word(_, lower)
    ).

% @rule gender_sign A star or colon before -in or -innen is said as a glottal stop.
% @example "Die Lehrer*innen kommen."
at_number(gender_sign, Context, [word(Spoken, Key)]) -->
    one_of([:, *]),
    word(Spoken, Key, lower),
    { glued(Context), memberchk(Key, [in, innen]) }.
% @rule date A day and a month with dots are a date.
% @example "Wir kommen am 3.5. wieder."
at_number(date, Context, Items) -->
    integer(Day, DayLength), sign('.'), ( thin_gap -> { Spaced = true } ; { Spaced = false } ),
    integer(Month, MonthLength), sign('.'),
    { DayLength =< 2, MonthLength =< 2, valid_date(Day, Month), \+ glued(Context) },
    (   { Spaced == true }, thin_gap, integer(Year, 4)
    ->  { Items = [date(Day, Month, year(Year))] }
    ;   \+ digits(_),
        { \+ ( previous_word(Context, Key),
               ( listed(genie_de_reading, label, Key) ; memberchk(Key, [um, gegen]) )
             ),
          Items = [date(Day, Month, none), stop(final)]
        }
    ).
at_number(ordinal, Context, Items) -->
    integer(Number, Length), sign('.'),
    { Length =< 4,
      \+ ( Context = context(_, [sign(Sign), read(_)|_]), memberchk(Sign, ['.', ',', :]) ),
      ( previous_item(Context, term(to)) -> true ; \+ glued(Context) )
    },
    \+ digits(_),
    ordinal_dot(Context, Number, Stop),
    { Items = [ordinal(Number)|Stop] }.
at_number(ordinal, _, [ordinal(Number, Ending)]) -->
    integer(Number, Length), key(Written),
    { Length =< 4,
      listed(genie_de_reading, ordinal_ending, Written),
      once(( atom_concat(st, Ending, Written) ; atom_concat(t, Ending, Written) ))
    }.
% @rule percent_adjective A percent sign with -ig makes an adjective.
% @example "Eine 5%ige Lösung."
at_number(percent_adjective, _, [say(Word)]) -->
    sign('%'), ( sign(-) -> [] ; [] ), word(Ending, _, lower),
    { sub_atom(Ending, 0, _, _, ig), atom_concat(prozent, Ending, Word) }.
% @rule decade A number with -er is one word.
% @example "Das waren die 90er."
at_number(decade, _, [suffixed(Item, Ending)]) -->
    ( one_of(['\'', '‘']) -> [] ; [] ),
    integer(Number, Length), ( one_of([-, '\'']) -> [] ; [] ), key(Ending),
    { memberchk(Ending, [er, ern]),
      Length =< 4,
      ( Length =:= 4 -> Item = year(Number) ; Item = cardinal(Number) )
    }.

% A capital that is no noun's, or a noun and then a verb that is not the last word.
main_clause -->
    word(_, Key, title),
    (   { listed_as(lower, Key), \+ listed_as(capital, Key) }
    ->  []
    ;   space, word(_, Verb, lower), space, token(_),
        { is_finite(Verb) }
    ).

is_finite(Key) :-
    (   listed(genie_de_reading, auxiliary, Key)
    ->  true
    ;   \+ function_word(genie_de_reading, Key),
        tagging_classes(Key, Classes, _),
        member(Class, Classes),
        memberchk(Class, ['VERB/-t', 'VERB/-et', 'VERB/-te', 'VERB/-ete', 'VERB/-ten', 'VERB/past'])
    ->  true
    ).

thin_gap --> token(space(Kind)), { memberchk(Kind, [plain, thin]) }.

% Whether the dot after a number makes it an ordinal, rather than ending the sentence.
ordinal_dot(_, Number, []) -->
    { Number =< 31 },
    next_month(genie_de_reading),
    !.
ordinal_dot(Context, Number, Stop) -->
    { Number < 1000 ; Number mod 1000 =:= 0, Number =\= 2000 },
    (   { after_article(Context) }
    ->  % "Ich gab ihr 20. Dann ging sie."
        \+ ( { previous_word(Context, Key), memberchk(Key, [ihr, sein, eine]) }, \+ noun_follows ),
        { Stop = [stop(open)] }
    ;   \+ \+ another_ordinal
    ->  { Stop = [] }
    ;   { previous_word(Context, Key), listed(genie_de_reading, label, Key) }
    ->  { fail }
    ;   \+ \+ ( optional_space, word(_, Noun, title), { ranked_noun(Noun) } )
    ->  { Stop = [] }
    ;   { at_sentence_start(Context) }
    ->  { \+ at_line_start(Context), Stop = [] },
        noun_follows
    ;   { after_possessor(Context) },
        noun_follows
    ->  { Stop = [] }
    ;   { after_ordinal(Context) }
    ->  { Stop = [stop(open)] }
    ;   { Stop = [] },
        next_word(_, lower),
        { Context = context(_, Before), memberchk(word(_, _, title), Before) }
    ),
    !.

after_article(Context) :-
    previous_word(Context, Key),
    governs(Key, Kind, _),
    Kind \== preposition,
    !.

% "Annas 3. Versuch"
after_possessor(Context) :-
    previous(Context, word(_, Key, title)),
    atom_concat(Name, s, Key),
    atom_length(Name, Length),
    Length >= 4,
    listed_as(capital, Name),
    \+ ( atom_concat(Name, es, Genitive), listed_as(capital, Genitive) ).

after_ordinal(context(_, Before)) :-
    length(Link, Length),
    (   Length > 3
    ->  !,
        fail
    ;   append(Link, [read([ordinal(_)|_])|_], Before)
    ).

another_ordinal -->
    optional_space,
    ( one_of([-, '–', /, ',']) ; key(Key), { memberchk(Key, [und, oder, bis]) } ),
    optional_space, digits(_), sign('.').

noun_follows --> next_word(_, _), \+ new_sentence.

new_sentence(Tokens, Tokens) :-
    space(Tokens, Next),
    opens_sentence(genie_de_reading, Next).

wording(ordinal(Number), At, [ordinal(Number, Ending)]) :-
    adjective_ending(At, _, Ending).
wording(ordinal(Number, Ending), _, [numbers(Words)]) :-
    phrase(cardinal(genie_de_reading, Number), Cardinal0),
    (   Cardinal0 = [One, Scale],
        memberchk(One, [ein, eine])
    ->  Cardinal = [Scale]
    ;   Cardinal = Cardinal0
    ),
    append(Front, [Last], Cardinal),
    ordinal_word(Last, Stem),
    atom_concat(Stem, Ending, Ordinal),
    append(Front, [Ordinal], Words).
wording(adjective(Stem), At, [say(Word)]) :-
    At = at(_, After),
    (   next_word(_, title, After, _)
    ->  adjective_ending(At, _, Ending),
        atom_concat(Stem, Ending, Word)
    ;   Word = Stem
    ).
wording(list_number(Number), _, [ordinal(Number, ens)]).
wording(regnal(Number), At, [say(Article), ordinal(Number, Ending)]) :-
    ruler_form(At, Article, Ending).
wording(day(Day), At, [ordinal(Day, Ending)]) :-
    adjective_ending(At, masculine, Ending).
wording(count(1), At, [numbers([Word])]) :-
    one(At, _, Word).
wording(time_part(cardinal(1), Unit), At, [numbers([Word]), unit(Unit, cardinal(1))]) :-
    one(At, feminine, Word).
wording(of_something(1), At, [numbers([Word])]) :-
    one(At, masculine, Word).
% "hundert ein Euro"
wording(of_something(Number), _, [cardinal(Round), numbers([ein])]) :-
    Number mod 100 =:= 1,
    Round is Number - 1.
wording(clock(Hour, Minute, _), _, [Count, say('Uhr')|Minutes]) :-
    ( Hour =:= 1 -> Count = numbers([ein]) ; Count = cardinal(Hour) ),
    ( Minute =:= 0 -> Minutes = [] ; Minutes = [cardinal(Minute)] ).
wording(suffixed(Item, Ending), _, [numbers(Words)]) :-
    (   Item = year(Year), Year < 2000
    ->  High is Year // 100,
        Low is Year mod 100,
        phrase(( cardinal(genie_de_reading, High), [hundert],
                 ( { Low =:= 0 } -> [] ; cardinal(genie_de_reading, Low) )
               ),
               Stem)
    ;   arg(1, Item, Number),
        phrase(cardinal(genie_de_reading, Number), Stem)
    ),
    append(Front, [Last], Stem),
    atom_concat(Last, Ending, Word),
    append(Front, [Word], Words).
wording(fraction(1, 2), At, Items) :-
    At = at(_, After),
    (   next_word(Noun, Case, After, _),
        ( Case == title ; unit(Noun, _, _) )
    ->  one(At, _, Article),
        half(Article, At, Half),
        Items = [numbers([Article, Half])]
    ;   Items = [numbers([ein, halb])]
    ).
wording(fraction(N, D), _, [Count, Part]) :-
    ( N =:= 1 -> Count = numbers([ein]) ; Count = cardinal(N) ),
    ( D =:= 2 -> Part = numbers([halbe]) ; Part = ordinal(D, el) ).
wording(mixed(Whole, N, D), _, [Count, Part]) :-
    ( Whole =:= 1 -> Count = numbers([ein]) ; Count = cardinal(Whole) ),
    ( N/D == 1/2 -> Part = numbers([einhalb]) ; Part = fraction(N, D) ).

half(Article, at(context(Language, _), After), Half) :-
    adjective_ending(at(context(Language, [space(plain), word(Article, Article, lower)]), After),
                     _, Ending),
    atom_concat(halb, Ending, Half).

% Without its ending.
ordinal_word(Cardinal, Stem) :-
    (   irregular_ordinal(Cardinal, Irregular)
    ->  Stem = Irregular
    ;   number_word(Number, Cardinal),
        Number < 20
    ->  atom_concat(Cardinal, t, Stem)
    ;   ( scale(_, One, Cardinal) -> lower_case(One, Base) ; lower_case(Cardinal, Base) ),
        atom_concat(Base, st, Stem)
    ).

% A plural, or a measure that has none: not "1974 Gold".
counted_noun(Key, title) :-
    (   member(Ending, [e, en, eln, ern, s]),
        sub_atom(Key, _, _, 0, Ending)
    ;   member(Ending, [er, el]),
        sub_atom(Key, _, _, 0, Ending),
        atom_concat(Key, n, Dative),
        ( listed_as(capital, Dative) ; \+ listed_as(capital, Key) )
    ;   listed(genie_de_reading, measure, Key)
    ),
    !.

known_word(Key) :-
    entry(Key, _),
    \+ spelled_in_lexicon(Key).

% Wiktionary spells some acronyms: they have a syllable for each letter.
spelled_in_lexicon(Key) :-
    listed_ipa(capital, Key, Ipa),
    split_string(Ipa, "aeiouyøɛɪɔʊʏœə", "", [_|Parts]),
    exclude(==(""), Parts, Syllables),
    length(Syllables, Count),
    atom_length(Key, Length),
    Count >= Length.
