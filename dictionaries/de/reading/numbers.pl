:- encoding(utf8).
:- module(genie_de_reading_numbers,
          [ convention/1, decimal_sign/1, group_separator/1, number_word/2, scale/3,
            one_before/2, scale_sign/2, irregular_ordinal/2, month_names/1
          ]).

/** <module> German numerals, and how numbers are written

docs/developing/reader.md says what each kind of fact means.
*/

convention(units_first).  convention(ordinal_dot).  convention(capital_nouns).
convention(closed_compounds).  convention(scores).

decimal_sign(',').

group_separator(sign('.')).  group_separator(space(thin)).  group_separator(space(plain)).
group_separator(sign('\'')).

number_word(0, null).  number_word(1, eins).  number_word(2, zwei).  number_word(3, drei).
number_word(4, vier).  number_word(5, 'fünf').  number_word(6, sechs).  number_word(7, sieben).
number_word(8, acht).  number_word(9, neun).  number_word(10, zehn).  number_word(11, elf).
number_word(12, 'zwölf').  number_word(13, dreizehn).  number_word(14, vierzehn).
number_word(15, 'fünfzehn').  number_word(16, sechzehn).  number_word(17, siebzehn).
number_word(18, achtzehn).  number_word(19, neunzehn).  number_word(20, zwanzig).
number_word(30, 'dreißig').  number_word(40, vierzig).  number_word(50, 'fünfzig').
number_word(60, sechzig).  number_word(70, siebzig).  number_word(80, achtzig).
number_word(90, neunzig).

scale(1000000000000000000, 'Trillion', 'Trillionen').
scale(1000000000000000, 'Billiarde', 'Billiarden').  scale(1000000000000, 'Billion', 'Billionen').
scale(1000000000, 'Milliarde', 'Milliarden').  scale(1000000, 'Million', 'Millionen').
scale(1000, tausend, tausend).  scale(100, hundert, hundert).

one_before(Power, [ein]) :-
    Power =< 1000,
    !.
one_before(_, [eine]).

scale_sign('Tsd.', 1000).  scale_sign('Tsd', 1000).  scale_sign('Mio.', 1000000).
scale_sign('Mio', 1000000).  scale_sign('Mill.', 1000000).  scale_sign('Million', 1000000).
scale_sign('Millionen', 1000000).  scale_sign('Mrd.', 1000000000).  scale_sign('Mrd', 1000000000).
scale_sign('Milliarde', 1000000000).  scale_sign('Milliarden', 1000000000).
scale_sign('Bio.', 1000000000000).  scale_sign('Billion', 1000000000000).
scale_sign('Billionen', 1000000000000).

irregular_ordinal(eins, erst).  irregular_ordinal(drei, dritt).  irregular_ordinal(sieben, siebt).
irregular_ordinal(acht, acht).  irregular_ordinal(null, nullt).

month_names(
    [ 'Januar', 'Februar', 'März', 'April', 'Mai', 'Juni', 'Juli', 'August', 'September',
      'Oktober', 'November', 'Dezember'
    ]).
