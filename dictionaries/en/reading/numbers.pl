:- encoding(utf8).
:- module(genie_en_reading_numbers,
          [ convention/1, decimal_sign/1, group_separator/1, number_word/2, scale/3,
            one_before/2, scale_sign/2, irregular_ordinal/2, month_names/1
          ]).

/** <module> English numerals, and how numbers are written

docs/developing/reader.md says what each kind of fact means.
*/

convention(month_first).  convention(currency_first).

decimal_sign('.').

group_separator(sign(',')).  group_separator(space(thin)).

number_word(0, zero).  number_word(1, one).  number_word(2, two).  number_word(3, three).
number_word(4, four).  number_word(5, five).  number_word(6, six).  number_word(7, seven).
number_word(8, eight).  number_word(9, nine).  number_word(10, ten).  number_word(11, eleven).
number_word(12, twelve).  number_word(13, thirteen).  number_word(14, fourteen).
number_word(15, fifteen).  number_word(16, sixteen).  number_word(17, seventeen).
number_word(18, eighteen).  number_word(19, nineteen).  number_word(20, twenty).
number_word(30, thirty).  number_word(40, forty).  number_word(50, fifty).
number_word(60, sixty).  number_word(70, seventy).  number_word(80, eighty).
number_word(90, ninety).

scale(1000000000000000000, quintillion, quintillion).
scale(1000000000000000, quadrillion, quadrillion).  scale(1000000000000, trillion, trillion).
scale(1000000000, billion, billion).  scale(1000000, million, million).
scale(1000, thousand, thousand).  scale(100, hundred, hundred).

one_before(_, [one]).

scale_sign(k, 1000).  scale_sign('K', 1000).  scale_sign(thousand, 1000).  scale_sign(m, 1000000).
scale_sign('M', 1000000).  scale_sign(mn, 1000000).  scale_sign(mil, 1000000).
scale_sign(mln, 1000000).  scale_sign(million, 1000000).  scale_sign('Million', 1000000).
scale_sign(b, 1000000000).  scale_sign('B', 1000000000).  scale_sign(bn, 1000000000).
scale_sign(billion, 1000000000).  scale_sign('Billion', 1000000000).
scale_sign('T', 1000000000000).  scale_sign(tn, 1000000000000).
scale_sign(trillion, 1000000000000).  scale_sign('Trillion', 1000000000000).

irregular_ordinal(one, first).  irregular_ordinal(two, second).  irregular_ordinal(three, third).
irregular_ordinal(five, fifth).  irregular_ordinal(eight, eighth).
irregular_ordinal(nine, ninth).  irregular_ordinal(twelve, twelfth).

month_names(
    [ 'January', 'February', 'March', 'April', 'May', 'June', 'July', 'August', 'September',
      'October', 'November', 'December'
    ]).
