:- encoding(utf8).
:- module(genie_nl_reading_symbols,
          [ term/2, symbol/2, sign_name/2
          ]).
:- use_module(genie_data(characters), [greek_letter/2]).

/** <module> Dutch names of signs

docs/developing/reader.md says what each kind of fact means.
*/

term(point, komma).  term(dotted, punt).  term(dot, punt).  term(and, en).  term(bound_one, een).
term(to, tot).  term(score, '').  term(ratio, op).  term(minus, min).  term(plus, plus).
term(times, keer).  term(per, per).  term(number, nummer).  term(sharp, kruis).
term(hashtag, hashtag).  term(about, ongeveer).  term(squared, kwadraat).
term(cubed, 'tot de derde').

symbol('&', en).  symbol('+', plus).  symbol('=', 'is').  symbol('@', apenstaartje).
symbol('\\', backslash).  symbol('<', 'kleiner dan').  symbol('>', 'groter dan').
symbol('^', 'tot de macht').  symbol('−', min).  symbol('×', keer).  symbol('÷', 'gedeeld door').
symbol('±', plusminus).  symbol('≤', hoogstens).  symbol('≥', minstens).  symbol('≠', 'is niet').
symbol('≈', ongeveer).  symbol('√', wortel).  symbol('∞', oneindig).  symbol('→', naar).
symbol('§', paragraaf).  symbol('§§', paragrafen).  symbol('№', nummer).  symbol('©', copyright).
symbol('®', 'geregistreerd merk').  symbol('™', handelsmerk).
symbol(Letter, Name) :-
    greek_letter(Letter, Name).

sign_name('.', punt).  sign_name('-', streepje).  sign_name('_', 'liggend streepje').
sign_name('/', slash).  sign_name(':', 'dubbele punt').  sign_name('?', vraagteken).
sign_name('#', hekje).  sign_name('%', procent).  sign_name('~', tilde).  sign_name(',', komma).
sign_name(';', puntkomma).  sign_name('!', uitroepteken).  sign_name('*', sterretje).
sign_name('\'', apostrof).  sign_name('"', aanhalingsteken).  sign_name('(', 'haakje openen').
sign_name(')', 'haakje sluiten').
