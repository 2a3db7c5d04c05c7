:- encoding(utf8).
:- module(genie_de_reading_symbols,
          [ term/2, symbol/2, sign_name/2
          ]).
:- use_module(genie_data(characters), [greek_letter/2]).

/** <module> German names of signs

docs/developing/reader.md says what each kind of fact means.
*/

term(point, 'Komma').  term(dotted, 'Punkt').  term(dot, 'Punkt').  term(and, und).
term(bound_one, ein).  term(to, bis).  term(score, zu).  term(ratio, zu).  term(minus, minus).
term(plus, plus).  term(times, mal).  term(per, pro).  term(number, 'Nummer').
term(sharp, 'Kreuz').  term(hashtag, 'Hashtag').  term(about, circa).  term(squared, 'Quadrat').
term(cubed, 'hoch drei').

symbol('&', und).  symbol('+', plus).  symbol('=', gleich).  symbol('@', at).
symbol('\\', 'Backslash').  symbol('<', 'kleiner als').  symbol('>', 'größer als').
symbol('^', hoch).  symbol('−', minus).  symbol('×', mal).  symbol('÷', 'geteilt durch').
symbol('±', 'plus minus').  symbol('≤', 'kleiner gleich').  symbol('≥', 'größer gleich').
symbol('≠', ungleich).  symbol('≈', 'ungefähr').  symbol('√', 'Wurzel aus').
symbol('∞', unendlich).  symbol('→', nach).  symbol('§', 'Paragraf').  symbol('§§', 'Paragrafen').
symbol('№', 'Nummer').  symbol('©', 'Copyright').  symbol('®', 'eingetragene Marke').
symbol('™', 'Marke').
symbol(Letter, Name) :-
    greek_letter(Letter, Name).

sign_name('.', 'Punkt').  sign_name('-', 'Strich').  sign_name('_', 'Unterstrich').
sign_name('/', 'Schrägstrich').  sign_name(':', 'Doppelpunkt').  sign_name('?', 'Fragezeichen').
sign_name('#', 'Raute').  sign_name('%', 'Prozent').  sign_name('~', 'Tilde').
sign_name(',', 'Komma').  sign_name(';', 'Semikolon').  sign_name('!', 'Ausrufezeichen').
sign_name('*', 'Stern').  sign_name('\'', 'Apostroph').  sign_name('"', 'Anführungszeichen').
sign_name('(', 'Klammer auf').  sign_name(')', 'Klammer zu').
