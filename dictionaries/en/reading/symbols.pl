:- encoding(utf8).
:- module(genie_en_reading_symbols,
          [ term/2, symbol/2, sign_name/2
          ]).
:- use_module(genie_data(characters), [greek_letter/2]).

/** <module> English names of signs

docs/developing/reader.md says what each kind of fact means.
*/

term(point, point).  term(dotted, point).  term(dot, dot).  term(and, and).  term(bound_one, one).
term(to, to).  term(score, to).  term(ratio, to).  term(minus, minus).  term(plus, plus).
term(times, times).  term(per, per).  term(number, number).  term(sharp, sharp).
term(hashtag, hashtag).  term(about, about).  term(squared, squared).  term(cubed, cubed).

symbol('&', and).  symbol('+', plus).  symbol('=', equals).  symbol('@', at).
symbol('\\', backslash).  symbol('<', 'less than').  symbol('>', 'greater than').
symbol('^', 'to the power of').  symbol('−', minus).  symbol('×', times).
symbol('÷', 'divided by').  symbol('±', 'plus or minus').  symbol('≤', 'less than or equal to').
symbol('≥', 'greater than or equal to').  symbol('≠', 'is not equal to').
symbol('≈', approximately).  symbol('√', 'the square root of').  symbol('∞', infinity).
symbol('→', to).  symbol('§', section).  symbol('§§', sections).  symbol('№', number).
symbol('©', copyright).  symbol('®', registered).  symbol('™', trademark).  symbol('♯', sharp).
symbol('♭', flat).
symbol(Letter, Name) :-
    greek_letter(Letter, Name).

sign_name('.', dot).  sign_name('-', dash).  sign_name('_', underscore).  sign_name('/', slash).
sign_name(':', colon).  sign_name('?', 'question mark').  sign_name('#', hash).
sign_name('%', percent).  sign_name('~', tilde).  sign_name(',', comma).
sign_name(';', semicolon).  sign_name('!', 'exclamation mark').  sign_name('*', asterisk).
sign_name('\'', apostrophe).  sign_name('"', quote).  sign_name('(', 'open parenthesis').
sign_name(')', 'close parenthesis').  sign_name('[', 'open bracket').
sign_name(']', 'close bracket').  sign_name('{', 'open brace').  sign_name('}', 'close brace').
sign_name('|', bar).  sign_name('^', caret).
