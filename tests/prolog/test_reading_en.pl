:- encoding(utf8).
:- use_module(reading_support, [misread/3, shown/4, words/4]).

:- begin_tests(reading_en).

test(sentences, Wrong == []) :-
    misread(en,
        [ "It rained. we left. Why? No!"-"It rained. | we left. | Why? | No!",
          "Prof. Adler met Mr. T. S. Webb."-"Professor Adler met Mister T S Webb.",
          "Nuts, figs, etc. Ben ate them."-"Nuts, figs, et cetera. | Ben ate them.",
          "Nuts, etc., and figs, etc. keep."-"Nuts, et cetera, and figs, et cetera keep.",
          "The U.S. Army left the U.K. It sailed."-"The U S Army left the U K. | It sailed.",
          "St. Anne lives on Oak St. in Bath."-"Saint Anne lives on Oak Street in Bath.",
          "We left for the U.K. Rents were high."-"We left for the U K. | Rents were high.",
          "A man in the U.S. Navy was hurt."-"A man in the U S Navy was hurt.",
          "She said no. 4 men left."-"She said no. | four men left.",
          "It was no. 4 on the list."-"It was number four on the list.",
          "Henry VII's $9 hat"-"Henry the seventh's nine dollar hat",
          "Thank Dr. and Mrs. Webb."-"Thank Doctor and Missus Webb.",
          "So am I. Tom is too."-"So am I. | Tom is too.",
          "I met Al. Tom came."-"I met Al. | Tom came.",
          "\"Why?\" she asked."-"<Why?> she asked.",
          "Alas! it sank."-"Alas! it sank.",
          "Well... maybe. . . Then go.."-"Well... maybe... | Then go...",
          "The mfr. sent it."-"The m f r sent it."
        ],
        Wrong).

test(layout, Wrong == []) :-
    misread(en,
        [ "We saw\nAnna by the\r\nGate."-"We saw Anna by the Gate.",
          "Getting Started\nPlug it in."-"Getting Started# | Plug it in.",
          "Our menu\nFish and rice\nWe open at six."-"Our menu# | Fish and rice# | We open at six.",
          "one\n \ntwo"-"one# | two",
          "Buy:\n- salt\n- rice"-"Buy: | salt. | rice",
          "1. Stir it\n2. Bake it"-"one: Stir it. | two: Bake it",
          "an inter-\nnational well-\nknown firm"-"an international well- known firm",
          "Index ......... end ===== now"-"Index... end-- now"
        ],
        Wrong).

test(typography, Wrong == []) :-
    misread(en,
        [ "“It’s ﬁne”—he said (twice)."-"<It's fine>-- he said (twice).",
          "cafe\u0301 hy\u00ADphen ＷＩＤＥＳＴ 𝐛𝐨𝐥𝐝"-"café hyphen WIDEST bold",
          "the cats' toys, 'the cats'"-"the cats' toys, <the cats>",
          "get 'em, ⑫ of them"-"get 'em, twelve of them"
        ],
        Wrong).

test(numbers, Wrong == []) :-
    misread(en,
        [ "0, 13, 105, 2,000,017"-"zero, thirteen, one hundred five, two million seventeen",
          "-0.25 or .5"-"minus zero point two five or point five",
          "1st 22nd 100th"-"first twenty second one hundredth",
          "in 1805, 1900, 2003, 2019"
            -"in eighteen oh five, nineteen hundred, two thousand three, twenty nineteen",
          "1250 sheep"-"one thousand two hundred fifty sheep",
          "the 1970s and '80s"-"the nineteen seventies and eighties",
          "2/3, 1/2, 3 1/4, 2½"-"two thirds, one half, three and a quarter, two and a half",
          "5-8, 1914–18, 1-2-3"-"five to eight, nineteen fourteen to eighteen, one- two- three",
          "007, 9876543210"-"zero zero seven, nine eight seven six five four three two one zero",
          "(212) 555-0187"-"two one two, five five five, zero one eight seven",
          "v2.10.1, room 204"-"version two point ten point one, room two oh four",
          "7 - 2 = 5, 3x4, x²"-"seven minus two equals five, three by four, x squared",
          "Louis XIV, Act II, Mary I know"-"Louis the fourteenth, Act two, Mary I know"
        ],
        Wrong).

test(dates_and_times, Wrong == []) :-
    misread(en,
        [ "3/14/2015"-"March fourteenth twenty fifteen",
          "25/12/1999"-"December twenty fifth nineteen ninety nine",
          "2001-02-03"-"February third two thousand one",
          "Aug. 2-4, on 9 Sep"-"August second to fourth, on the ninth of September",
          "7:05 p.m. on the dot"-"seven oh five P M on the dot",
          "6:00, 6:00am, 18:00"-"six o'clock, six A M, eighteen hundred"
        ],
        Wrong).

test(money_and_units, Wrong == []) :-
    misread(en,
        [ "$1, $2.05, £0.01"-"one dollar, two dollars and five cents, one penny",
          "€2.5 billion, $40k, 9 €"
            -"two point five billion euros, forty thousand dollars, nine euros",
          "a $20 bill costs $20"-"a twenty dollar bill costs twenty dollars",
          "1 ft, 30m, 8 m²"-"one foot, thirty meters, eight square meters",
          "a 5 km run at 9 km/h"-"a five kilometer run at nine kilometers per hour",
          "-1 °C, 10-15%, $3/kg"
            -"minus one degree Celsius, ten to fifteen percent, three dollars per kilogram",
          "6'2\""-"six feet two inches"
        ],
        Wrong).

test(acronyms_and_addresses, Wrong == []) :-
    misread(en,
        [ "The BBC, NATO and the UCLA"-"The B B C, NATO and the U C L A",
          "GIVE IT TO US NOW"-"GIVE IT TO US NOW",
          "the US has DVDs"-"the U S has D V D's",
          "AT&T, MP3, html, hmm, getValue, McCoy"
            -"A T and T, M P three, h t m l, hmm, get Value, McCoy",
          "See www.shop.org/a_1."-"See w w w dot shop dot org slash a underscore one.",
          "ann.lee@mail.com"-"ann dot lee at mail dot com"
        ],
        Wrong).

test(abbreviations_without_capitals, Wrong == []) :-
    misread(en,
        [ "we rang dr. hale in st. ives."-"we rang Doctor hale in Saint ives.",
          "it is on oak st. by the inn."-"it is on oak street by the inn.",
          "we had nuts, etc. they had none."-"we had nuts, et cetera. | they had none.",
          "at 6 p.m. we eat."-"at six P M we eat.",
          "Dr. Hale left Lake Dr. in May."-"Doctor Hale left Lake Drive in May.",
          "I left Hale Ltd. Wages fell."-"I left Hale Limited. | Wages fell.",
          "Hale Inc. Chairman Lee quit."-"Hale Incorporated Chairman Lee quit.",
          "Ring Dr. Will Hale."-"Ring Doctor Will Hale.",
          "Get nuts, etc. Friday is near."-"Get nuts, et cetera. | Friday is near.",
          "She earned a C. Ben failed."-"She earned a C. | Ben failed.",
          "a) stir it\nb) bake it"-"a) stir it. | b) bake it"
        ],
        Wrong).

test(amounts_before_nouns, Wrong == []) :-
    misread(en,
        [ "an old $8 hat, Ann's $8 hat"-"an old eight dollar hat, Ann's eight dollar hat",
          "six $8 hats"-"six eight dollar hats",
          "We sell $8 hats"-"We sell eight dollar hats",
          "The $8 vanished"-"The eight dollars vanished",
          "I lent her $8 last May"-"I lent her eight dollars last May",
          "I know that $8 buys it"-"I know that eight dollars buys it"
        ],
        Wrong).

test(notations, Wrong == []) :-
    misread(en,
        [ "3e8"-"three times ten to the power of eight",
          "1.5E-2"-"one point five times ten to the power of minus two",
          "2/5ths, 8 / 4"-"two fifths, eight divided by four",
          "from 11/2031, by 10/31, by 3/4"
            -"from November twenty thirty one, by October thirty first, by three quarters",
          "2h 5m, every 20s, her 20s"-"two hours five minutes, every twenty seconds, her twenties",
          "7 000 000 bees"-"seven million bees",
          "invoice 48213, order 48000"
            -"invoice four eight two one three, order forty eight thousand",
          "It has 1312 small holes"-"It has one thousand three hundred twelve small holes",
          "a 9\" nail, 4' deep, 3 ° F"
            -"a nine inch nail, four feet deep, three degrees Fahrenheit",
          "\"Take 9\" people cried"-"<Take nine> people cried",
          "Sigurd II, Apollo XI, an IV"-"Sigurd the second, Apollo eleven, an I V",
          "the 2ⁿᵈ, Nº 4"-"the second, number four"
        ],
        Wrong).

test(signs, Wrong == []) :-
    misread(en,
        [ "Hit * or dial #."-"Hit star or dial pound.",
          "a 4* inn"-"a four star inn",
          "user_name, read/write, his/her"-"user underscore name, read slash write, his her",
          "Thanks ;-) we <3 it, n <3"-"Thanks wink we heart it, n less than three",
          "the file(s)"-"the files"
        ],
        Wrong).

test(a_stray_asterisk_is_named, Shown-Count == "Free today"-1) :-
    shown(en, "Free* today", _{}, Shown-Warnings),
    length(Warnings, Count).

test(a_is_an_article_or_a_letter, Kinds == [word, letter, word, word]) :-
    words(en, "A plan A is a while, a 5", _{}, Words),
    findall(Kind, ( member(Word, Words), _{key:a, kind:Kind} :< Word ), Kinds).

:- end_tests(reading_en).
