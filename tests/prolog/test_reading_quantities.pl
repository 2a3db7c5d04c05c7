:- encoding(utf8).
:- use_module(reading_support, [misread/3]).

% Each test ends with look-alikes that must keep their reading.

:- begin_tests(reading_quantities).

misread(English, German, Dutch, Wrong) :-
    maplist(misread, [en, de, nl], [English, German, Dutch], Lists),
    append(Lists, Wrong).

test(rates, Wrong == []) :-
    misread(
        [ "85/km², 3/min"-"eighty five per square kilometer, three per minute",
          "1500/month"-"one thousand five hundred per month",
          "$2 million/year"-"two million dollars per year",
          "5 m s⁻¹, 3 cm⁻³"-"five meters per second, three per cubic centimeter",
          "9 m·s⁻²"-"nine meters per second squared",
          "flat 2/V"-"flat two V",
          "2019 / Day 1"-"twenty nineteen-- Day one"
        ],
        [ "90/km², 3/Tag"-"neunzig pro Quadratkilometer, drei pro Tag",
          "3 s⁻¹"-"drei pro Sekunde"
        ],
        [ "90/km², 3/dag"-"negentig per vierkante kilometer, drie per dag" ],
        Wrong).

test(powers, Wrong == []) :-
    misread(
        [ "10⁻⁶"-"ten to the power of minus six",
          "2×10⁻³ m"-"two times ten to the power of minus three meters",
          "x^{2}, 10^(-6)"-"x squared, ten to the power of minus six",
          "Ca²⁺"-"Ca two plus",
          "the note⁴⁻⁶"-"the note four to six"
        ],
        [ "10⁻⁶"-"zehn hoch minus sechs" ],
        [ "10⁻⁶"-"tien tot de macht min zes" ],
        Wrong).

test(ranges_of_sums, Wrong == []) :-
    misread(
        [ "$2–$4 million"-"two to four million dollars",
          "€1.5 to €2bn"-"one point five to two billion euros",
          "between $2 and $4 million"-"between two and four million dollars",
          "$2m-$4m"-"two million dollars to four million dollars",
          "$500–$2 million"-"five hundred dollars to two million dollars",
          "paid $2 and $4 million"-"paid two dollars and four million dollars"
        ],
        [ "2 €–4 Mio. €"-"zwei bis vier Millionen Euro" ],
        [ "€ 2–€ 4 miljoen"-"twee tot vier miljoen euro",
          "€ 2–€ 4"-"twee euro tot vier euro"
        ],
        Wrong).

test(lengths_of_time, Wrong == []) :-
    misread(
        [ "4:20 minutes"-"four minutes and twenty seconds",
          "1:30 hrs, 0:45 min"-"one hour and thirty minutes, forty five seconds",
          "75:10–80:00 min"-"seventy five minutes and ten seconds to eighty minutes",
          "1:42.7"-"one minute and forty two point seven seconds",
          "took 2:19:40"-"took two hours nineteen minutes and forty seconds",
          "a ratio of 1:12.5"-"a ratio of one to twelve point five",
          "14:30 hours, 09:15 hours"-"fourteen thirty hours, nine fifteen hours"
        ],
        [ "4:20 Minuten"-"vier Minuten und zwanzig Sekunden",
          "in 1:05 Std."-"in einer Stunde und fünf Minuten.",
          "dauert etwa 3:30 h"-"dauert etwa drei Stunden und dreißig Minuten",
          "dauert 4:20"-"dauert vier zwanzig",
          "dauert bis 3:30 h"-"dauert bis drei Uhr dreißig"
        ],
        [ "4.20 minuten"-"vier minuten en twintig seconden",
          "duurt 1:30 uur"-"duurt één uur en dertig minuten",
          "in 2:19:40 uur"-"in twee uur negentien minuten en veertig seconden",
          "om 1:30 uur"-"om één uur dertig"
        ],
        Wrong).

test(street_addresses, Wrong == []) :-
    misread(
        [ "25 W 8th St."-"twenty five West eighth Street.",
          "12 N. Elm Ave"-"twelve North Elm Avenue",
          "5 V Street, 9 E Street"-"five V Street, nine E Street",
          "a 25 W bulb"-"a twenty five watt bulb",
          "It uses 25 W. Then Oak Street"-"It uses twenty five watts. | Then Oak Street"
        ],
        [ "Hauptstraße 12g, Parkstr. 3 h"-"Hauptstraße zwölf g, Parkstraße drei h",
          "die Hauptstraße 5 m weiter"-"die Hauptstraße fünf Meter weiter"
        ],
        [ "Kerkstraat 25 W"-"Kerkstraat vijf en twintig W" ],
        Wrong).

test(formulas, Wrong == []) :-
    misread(
        [ "$\\frac{3}{4}$, 2\\tfrac{1}{2}"-"three quarters, two and a half",
          "\\(\\frac{a+1}{\\sqrt{2}}\\)"-"a plus one, divided by the square root of two",
          "\\frac{3:1}{4}"-"backslash frac (three to one) (four)"
        ],
        [ "\\frac{3}{4}, \\frac{4}{3}"-"drei viertel, vier geteilt durch drei" ],
        [ "\\frac{2}{3}, \\sqrt{4}"-"twee derde, wortel vier" ],
        Wrong).

:- end_tests(reading_quantities).
