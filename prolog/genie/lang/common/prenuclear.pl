:- module(genie_prenuclear, [accent_rule/3]).
:- use_module(genie(core/word_queries), [has/3]).
:- use_module(genie(syntax/word_lists), [is_a/2]).

/** <module> German and Dutch accents before the main one

There is no corpus to weigh them on, so rules decide most, after Quené and Kager (1989) and
Féry (1993). The first that holds wins.
*/

%!  accent_rule(?Name, +At, -Verdict) is nondet.

% Only the accent tells "één" from the article.
accent_rule(numeral_one, at(_, Word, _), accent) :-
    is_a(Word, one).
% "ALLE Kinder SCHLAFEN", "Ze komt NOOIT op TIJD"
accent_rule(strong_quantifier, at(_, Word, _), accent) :-
    is_a(Word, strong_quantifier).
% "Der MANN liest ein BUCH"
accent_rule(Rule, at(_, Word, _), weak) :-
    get_dict(focus, Word, Rule-light),
    Rule \== light_adverbial.
accent_rule(function_word, at(_, Word, _), weak) :-
    ( get_dict(pos, Word, 'AUX') ; is_a(Word, place_adverb) ).
% "NEUNzehn hundert sechs und NEUNzig"
accent_rule(inside_number, at([Previous|_], Word, [Next|_]), weak) :-
    get_dict(span, Word, Span),
    get_dict(span, Previous, Span),
    get_dict(span, Next, Span).
% "een HEEL mooie TUIN", "DRIE grote HUIZEN"
accent_rule(rhythm, at([Previous|_], Word, [Next|_]), weak) :-
    word{opens:[], closes:[], pos:'ADJ'} :< Word,
    \+ get_dict(accent, Previous, none),
    get_dict(focus, Next, _-open).
% "TIEN gulden per DAG"
accent_rule(unit_after_number, at([Previous|_], Word, _), weak) :-
    is_a(Word, unit),
    has(Previous, pos, ['NUM']).
accent_rule(new_noun, at(_, Word, _), accent) :-
    has(Word, pos, ['NOUN', 'PROPN']).
accent_rule(new_modifier, at(_, Word, _), accent) :-
    has(Word, pos, ['ADJ', 'NUM']).
