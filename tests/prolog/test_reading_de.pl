:- encoding(utf8).
:- use_module(reading_support, [misread/3]).

:- begin_tests(reading_de).

test(numbers, Wrong == []) :-
    misread(de,
        [ "21, 101, 3.400"-"ein und zwanzig, ein hundert eins, drei tausend vier hundert",
          "1 000 000 und 2,05"-"eine Million und zwei Komma null fünf",
          "seit 1871"-"seit achtzehn hundert ein und siebzig",
          "1200 Gäste"-"ein tausend zwei hundert Gäste",
          "1 Woche, 1 Jahr, mit 1 Hund, Gleis 1"-"eine Woche, ein Jahr, mit einem Hund, Gleis eins",
          "1/2 Stunde, 3/4, 2½"-"eine halbe Stunde, drei viertel, zwei einhalb",
          "die 80er, 2:1, 4–6"-"die achtziger, zwei zu eins, vier bis sechs"
        ],
        Wrong).

test(ordinals, Wrong == []) :-
    misread(de,
        [ "der 1. Tag, in der 7. Reihe, das 8. Mal"
            -"der erste Tag, in der siebten Reihe, das achte Mal",
          "mein 30. Geburtstag, ein 2. Haus"-"mein dreißigster Geburtstag, ein zweites Haus",
          "vom 2. bis 4. Juni"-"vom zweiten bis vierten Juni",
          "Es kamen 12. Dann noch 3. Eva ging."-"Es kamen zwölf. | Dann noch drei. | Eva ging.",
          "Ich gab ihr 5. Sie ging."-"Ich gab ihr fünf. | Sie ging.",
          "Otto I. starb vor Otto II. Er war alt."
            -"Otto der erste starb vor Otto dem zweiten. | Er war alt."
        ],
        Wrong).

test(dates_and_times, Wrong == []) :-
    misread(de,
        [ "der 1.2.2003"-"der erste Februar zwei tausend drei",
          "am 24.12. kam er"-"am vier und zwanzigsten Dezember kam er",
          "1:00 Uhr, um 8.15"-"ein Uhr, um acht Uhr fünfzehn"
        ],
        Wrong).

test(money_and_units, Wrong == []) :-
    misread(de,
        [ "1 €, 4,20 €, 7,- Euro, 0,50 €"-"ein Euro, vier Euro zwanzig, sieben Euro, fünfzig Cent",
          "1 Mio. €, 3 Mrd. Sterne"-"eine Million Euro, drei Milliarden Sterne",
          "1 t, 2 t, -3 °C, 5 %"-"eine Tonne, zwei Tonnen, minus drei Grad Celsius, fünf Prozent"
        ],
        Wrong).

test(abbreviations, Wrong == []) :-
    misread(de,
        [ "Z. B. Obst usw. Das reicht."-"zum Beispiel Obst und so weiter. | Das reicht.",
          "Dr. Alt, Parkstr. 2, Nr. 3"-"Doktor Alt, Parkstraße zwei, Nummer drei",
          "im sog. Keller"-"im sogenannten Keller",
          "Das ist Max. Eva kommt."-"Das ist Max. | Eva kommt.",
          "die SPD, die UNO, ein Lkw"-"die S P D, die UNO, ein L k w",
          "Die EZB ist sehr GUT"-"Die E Z B ist sehr GUT",
          "„Wo?“, fragt er. »Da.«"-"<Wo?>, fragt er. | <Da.>"
        ],
        Wrong).

test(gender_and_case, Wrong == []) :-
    misread(de,
        [ "ein 2. Urteil, ein 3. Zeugnis"-"ein zweites Urteil, ein drittes Zeugnis",
          "ein 2. Gewürz, ein 3. Lächeln"-"ein zweites Gewürz, ein drittes Lächeln",
          "ein 2. Beben, ein 3. Wagen"-"ein zweites Beben, ein dritter Wagen",
          "ein 2. Gewinner, ein 3. Gegner"-"ein zweiter Gewinner, ein dritter Gegner",
          "Sie lief als 5. ein"-"Sie lief als fünfte ein",
          "1 Ei, 1 Schaufel, 1 Pilotin"-"ein Ei, eine Schaufel, eine Pilotin",
          "Wir suchen 1 Koch"-"Wir suchen einen Koch",
          "Ich bin 1 Gast"-"Ich bin ein Gast",
          "die 1-Zimmer-Wohnung"-"die ein- Zimmer- Wohnung",
          "301 €"-"drei hundert ein Euro",
          "vom 2.-4. Mai"-"vom zweiten bis vierten Mai",
          "Mozarts 40. Werk"-"Mozarts vierzigstes Werk",
          "der Hof Karls V. in Gent"-"der Hof Karls des fünften in Gent",
          "Balduin IV. starb"-"Balduin der vierte starb",
          "Da sind 1500 Kinder"-"Da sind ein tausend fünf hundert Kinder",
          "Sie holte 1988 Silber"-"Sie holte neunzehn hundert acht und achtzig Silber"
        ],
        Wrong).

test(abbreviation_before_a_capital, Wrong == []) :-
    misread(de,
        [ "Obst usw. Eva holt es."-"Obst und so weiter. | Eva holt es.",
          "Obst etc. Gehst du?"-"Obst et cetera. | Gehst du?",
          "Er war 63 v. Chr. Konsul."-"Er war drei und sechzig vor Christus Konsul."
        ],
        Wrong).

:- end_tests(reading_de).
