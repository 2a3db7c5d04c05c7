:- encoding(utf8).
:- use_module(reading_support, [misread/3, words/4]).

:- begin_tests(reading_nl).

test(numbers, Wrong == []) :-
    misread(nl,
        [ "1, 21, 100, 1.000"-"één, een en twintig, honderd, duizend",
          "1.400 en 2.015"-"veertien honderd en twee duizend vijftien",
          "3,25 en 3,05"-"drie komma vijf en twintig en drie komma nul vijf",
          "1e, 3de, 8ste, 20e"-"eerste, derde, achtste, twintigste",
          "in 1953"-"in negentien honderd drie en vijftig",
          "1½, 2/3, Karel V"-"anderhalf, twee derde, Karel de vijfde"
        ],
        Wrong).

test(dates_times_and_money, Wrong == []) :-
    misread(nl,
        [ "5-12-2001, 3 okt. 2000"-"vijf december twee duizend één, drie oktober twee duizend",
          "9.15 uur, 20:00, 8u30"-"negen uur vijftien, twintig uur, acht uur dertig",
          "€ 3,95 of € 7,-"-"drie euro vijf en negentig of zeven euro",
          "2 mld. euro, 1 °C, 80 km/u"
            -"twee miljard euro, één graad Celsius, tachtig kilometer per uur"
        ],
        Wrong).

test(words, Wrong == []) :-
    misread(nl,
        [ "'s Avonds is ’t z'n beurt."-"'s Avonds is 't z'n beurt.",
          "Ĳs en ĳver, IJs"-"IJs en ijver, IJs",
          "Dhr. J. de Wit, o.a. thee enz. Dat kan."
            -"de heer J de Wit, onder andere thee enzovoort. | Dat kan.",
          "Ik wacht op Jan. Hij komt."-"Ik wacht op Jan. | Hij komt.",
          "de KLM, cd's, auto's"-"de K L M, c d's, auto's"
        ],
        Wrong).

test(an_acute_accent_is_emphasis,
     Asked == [niet-strong, voor-strong, echt-strong, de-strong, zeker-strong, 'één'-moderate]) :-
    words(nl, "níét vóór écht dé zéker café privé één logés in Málaga", _{}, Words),
    findall(Key-Level,
            ( member(Word, Words), _{key:Key, asked:asked{emphasis:Level}} :< Word ),
            Asked).

test(halves_and_days, Wrong == []) :-
    misread(nl,
        [ "1/2 meter, 1½ kg, 1½ jaar"-"een halve meter, anderhalve kilogram, anderhalf jaar",
          "di t/m za"-"dinsdag tot en met zaterdag",
          "Om 9.15 u. gaat hij"-"Om negen uur vijftien gaat hij"
        ],
        Wrong).

:- end_tests(reading_nl).
