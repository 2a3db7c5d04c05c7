:- encoding(utf8).
:- module(genie_nl_reading,
          [ reading_language/1, own_rule//3, wording/3, ordinal_word/2, counted_noun/2,
            known_word/1, spelled_in_lexicon/1
          ]).
:- reexport(genie_data(nl/reading/abbreviations)).
:- reexport(genie_data(nl/reading/cues)).
:- reexport(genie_data(nl/reading/numbers)).
:- reexport(genie_data(nl/reading/symbols)).
:- reexport(genie_data(nl/reading/units)).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(phonology/lexicon), [lexicon_entry/3]).
:- use_module(genie(text/calendar), [clock//3]).
:- use_module(genie(text/characters), [composed/3, without_accents/2]).
:- use_module(genie(text/grammar),
              [ amount//2, at_sentence_start/1, digits//1, function_word/2, integer//2, key//1,
                listed/3, next_word//2, one_of//1, optional_space//0, sign//1, word//3,
                word_edge//0
              ]).
:- use_module(genie(text/spelling), [has_vowel/1]).

/** <module> Reading Dutch

docs/developing/reader.md describes the exports.
*/

reading_language(nl).

own_rule(Name, Context, Items, Tokens, Rest) :-
    Tokens = [t(First, _, _, _)|_],
    (   First = word(_, _, _)
    ->  at_word(Name, Context, Items, Tokens, Rest)
    ;   at_number(Name, Items, Tokens, Rest)
    ).

% @set own_rule What only Dutch writes. These are tried before the shared reading rules, and the
%   first that matches wins.
% @reports reading

% @rule stress_mark An acute accent emphasises its word, unless it belongs to a loan or a name.
% @example "Dat is níét waar."
% The accents of "één" tell the numeral from the article, so they stay in its key.
at_word(stress_mark, _, [word(Spoken, 'één'), emphasis(moderate)]) -->
    word(Spoken, Key, _),
    { memberchk(Key, ['één', 'eén']) }.
at_word(stress_mark, Context, [word(Spoken, Plain), emphasis(strong)]) -->
    word(Spoken, Key, Case),
    { split_string(Key, "áéíóúý", "", [_, _|_]),
      atom_codes(Key, Codes),
      foldl(without_acute, Codes, PlainCodes, []),
      atom_codes(Plain, PlainCodes),
      stress_marked(Key, Plain, Case, Context)
    }.
% @rule weekdays Two short weekdays around "t/m" are said in full.
% @example "Open ma t/m vr."
at_word(weekdays, _, [say(First), say('tot en met'), say(Last)|Stop]) -->
    weekday(First, _), optional_space, key(t), sign(/), key(m), optional_space,
    weekday(Last, Stop).
% @rule digraph A word that starts with IJ has one capital, and is no acronym.
% @example "IJs is koud."
at_word(digraph, _, [word(Spoken, Key)]) -->
    word(Spoken, Key, Case),
    { Case \== lower,
      sub_atom(Spoken, 0, 2, Left, 'IJ'),
      sub_atom(Spoken, 2, Left, 0, Tail),
      sub_atom(Key, 2, Left, 0, Tail)
    }.

weekday(Day, Stop) -->
    key(Short),
    { atom_length(Short, 2),
      word_list(weekday, Days),
      once(( member(Day, Days), sub_atom(Day, 0, 2, _, Short) ))
    },
    ( sign('.') -> { Stop = [stop(final)] } ; { Stop = [] } ).

without_acute(Code) -->
    (   { member(Base, `aeiouy`), composed(Base, 0x301, Code) }
    ->  [Base]
    ;   [Code]
    ).

% A loan keeps its é (café, logé), and a name its own accents (Málaga).
stress_marked(Key, Plain, Case, Context) :-
    (   split_string(Key, "áéíóúý", "", Parts),
        append([_|_], ["", _|_], Parts)
    ->  true
    ;   Case == title
    ->  at_sentence_start(Context),
        ( function_word(genie_nl_reading, Plain) ; closed_syllable(Key) )
    ;   \+ sub_atom(Key, _, _, _, 'é')
    ->  true
    ;   listed(genie_nl_reading, stressed_e, Key)
    ->  true
    ;   function_word(genie_nl_reading, Plain)
    ->  true
    ;   closed_syllable(Key)
    ->  true
    ;   % "zéker": the first syllable of a word that is known without the accent.
        split_string(Key, "é", "", [Onset, Rest]),
        \+ has_vowel(Onset),
        has_vowel(Rest),
        known_word(Plain),
        \+ known_word(Key)
    ),
    !.

% A short e: one that a loan would not spell é.
closed_syllable(Key) :-
    sub_atom(Key, Before, 1, Left, 'é'),
    sub_atom(Key, 0, Before, _, Front),
    sub_atom(Key, _, Left, 0, Back),
    \+ memberchk(Back, ['', s, e, es, tje, tjes]),
    without_accents(Back, Rest),
    (   split_string(Front, "aeiou", "", [_])
    ->  split_string(Rest, "aeiouy", "", [Consonants|Later]),
        (   Later == []
        ;   string_length(Consonants, Length),
            Length >= 2
        ;   sub_atom(Rest, 0, 1, _, i)
        )
    ;   split_string(Rest, "aeiouy", "", [_])
    ).

% @rule ordinal A number with -e, -de or -ste is an ordinal.
% @example "Hij werd 2e."
at_number(ordinal, [ordinal(Number)]) -->
    amount(genie_nl_reading, cardinal(Number)),
    ( sign(-) -> [] ; [] ),
    word(Ending, _, lower),
    { listed(genie_nl_reading, ordinal_ending, Ending) }.
% @rule time Hours and minutes with a u or an h are a time of day.
% @example "Het begint om 14u30."
at_number(time, [clock(Hour, Minute, said)]) -->
    integer(Hour, _), key(Sign), integer(Minute, 2),
    { memberchk(Sign, [u, h]), Hour =< 24, Minute =< 59 }.
% "14.30 u. begint het": the dot is the abbreviation's.
at_number(time, [clock(Hour, Minute, said), stop(final)]) -->
    clock(Hour, Minute, []), optional_space, key(u), sign('.'),
    next_word(_, lower).
% @rule postcode A postcode is said in pairs.
% @example "Het is 1234 AB."
at_number(postcode, [cardinal(High), Low, letters(Letters)]) -->
    digits([A, B, C, D]), optional_space, word(Letters, Key, upper),
    { A \== 0'0, atom_length(Key, 2), \+ unit(Letters, _, _), \+ memberchk(Key, [ad, eu]),
      number_codes(High, [A, B]),
      number_codes(Number, [C, D]),
      ( C == 0'0 -> Low = leading_zero(Number) ; Low = cardinal(Number) )
    },
    word_edge.
% @rule plural A plus sign with -er or -ers is "plusser".
% @example "De 65+'ers komen."
at_number(plural, [word(Spoken, Spoken)]) -->
    sign(+), one_of(['\'', -]), key(Ending),
    { memberchk(Ending-Spoken, [er-plusser, ers-plussers]) }.

% From 1100 to 9999, hundreds are counted on: "twaalf honderd".
wording(count(Number), _, [cardinal(High), numbers([honderd])|Rest]) :-
    between(1100, 9999, Number),
    High is Number // 100,
    High mod 10 =\= 0,
    Low is Number mod 100,
    ( Low =:= 0 -> Rest = [] ; Rest = [cardinal(Low)] ).
wording(of_something(Number), _, [count(Number)]).
wording(decimals([Tens, Units]), _, [cardinal(Number)]) :-
    Tens \== 0'0,
    number_codes(Number, [Tens, Units]).
wording(regnal(Number), _, [say(de), ordinal(Number)]).
wording(clock(Hour, Minute, _), _, [cardinal(Hour), say(uur)|Minutes]) :-
    ( Minute =:= 0 -> Minutes = [] ; Minutes = [cardinal(Minute)] ).
wording(fraction(1, 2), At, [say(een), numbers([Half])]) :-
    inflected(half, halve, At, Half).
wording(fraction(3, 4), _, [numbers([drie, kwart])]).
wording(fraction(1, 4), _, [say(een), numbers([kwart])]).
wording(fraction(N, D), _, [Count, ordinal(D)]) :-
    ( N =:= 1 -> Count = numbers([een]) ; Count = cardinal(N) ).
wording(mixed(1, 1, 2), At, [numbers([Word])]) :-
    inflected(anderhalf, anderhalve, At, Word).
wording(mixed(Whole, 1, 2), _, [cardinal(Whole), term(and), say(een), numbers([half])]).
wording(mixed(Whole, N, D), _, [cardinal(Whole), term(and), fraction(N, D)]).

% "een halve liter", but "een half uur": the ending shows before a measure that takes "de".
inflected(Bare, Inflected, at(_, After), Word) :-
    (   next_word(Key, _, After, _),
        ( unit(Key, Noun, _) -> true ; Noun = Key ),
        word_list(common_measure, Measures),
        member(Measure, Measures),
        sub_atom(Noun, _, _, 0, Measure)
    ->  Word = Inflected
    ;   Word = Bare
    ).

ordinal_word(Cardinal, Ordinal) :-
    (   irregular_ordinal(Cardinal, Irregular)
    ->  Ordinal = Irregular
    ;   number_word(Number, Cardinal),
        Number < 20
    ->  atom_concat(Cardinal, de, Ordinal)
    ;   atom_concat(Cardinal, ste, Ordinal)
    ).

counted_noun(Key, lower) :-
    (   ( sub_atom(Key, _, _, 0, en) ; sub_atom(Key, _, _, 0, s) ; currency(_, Key, _, _, _) )
    ->  true
    ;   unit(_, Key, _)
    ).

known_word(Key) :-
    lexicon_entry(nl, Key, _).

spelled_in_lexicon(_) :-
    fail.
