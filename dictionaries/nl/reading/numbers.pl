:- encoding(utf8).
:- module(genie_nl_reading_numbers,
          [ convention/1, decimal_sign/1, group_separator/1, number_word/2, scale/3,
            one_before/2, scale_sign/2, irregular_ordinal/2, month_names/1
          ]).

/** <module> Dutch numerals, and how numbers are written

docs/developing/reader.md says what each kind of fact means.
*/

convention(units_first).  convention(currency_first).  convention(closed_compounds).

decimal_sign(',').

group_separator(sign('.')).  group_separator(space(thin)).

number_word(0, nul).  number_word(1, 'één').  number_word(2, twee).  number_word(3, drie).
number_word(4, vier).  number_word(5, vijf).  number_word(6, zes).  number_word(7, zeven).
number_word(8, acht).  number_word(9, negen).  number_word(10, tien).  number_word(11, elf).
number_word(12, twaalf).  number_word(13, dertien).  number_word(14, veertien).
number_word(15, vijftien).  number_word(16, zestien).  number_word(17, zeventien).
number_word(18, achttien).  number_word(19, negentien).  number_word(20, twintig).
number_word(30, dertig).  number_word(40, veertig).  number_word(50, vijftig).
number_word(60, zestig).  number_word(70, zeventig).  number_word(80, tachtig).
number_word(90, negentig).

scale(1000000000000000000, triljoen, triljoen).  scale(1000000000000000, biljard, biljard).
scale(1000000000000, biljoen, biljoen).  scale(1000000000, miljard, miljard).
scale(1000000, miljoen, miljoen).  scale(1000, duizend, duizend).  scale(100, honderd, honderd).

one_before(Power, []) :-
    Power =< 1000,
    !.
one_before(_, ['één']).

scale_sign(k, 1000).  scale_sign(duizend, 1000).  scale_sign('mln.', 1000000).
scale_sign(mln, 1000000).  scale_sign('milj.', 1000000).  scale_sign(miljoen, 1000000).
scale_sign('mld.', 1000000000).  scale_sign(mld, 1000000000).  scale_sign('mrd.', 1000000000).
scale_sign(mrd, 1000000000).  scale_sign(miljard, 1000000000).
scale_sign(biljoen, 1000000000000).

irregular_ordinal('één', eerste).  irregular_ordinal(drie, derde).
irregular_ordinal(acht, achtste).  irregular_ordinal(nul, nulde).

month_names(
    [ januari, februari, maart, april, mei, juni, juli, augustus, september, oktober, november,
      december
    ]).
