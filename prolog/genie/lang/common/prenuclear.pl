:- module(genie_prenuclear, [accent_rule/3]).
:- use_module(genie(core/word_queries), [has/3]).
:- use_module(genie(syntax/word_lists), [is_a/2]).

/** <module> German and Dutch accents before the main one

There is no corpus to weigh them on, so rules decide most, after Quené and Kager (1989) and
Féry (1993). The first that holds wins.
*/

%!  accent_rule(?Name, +At, -Verdict) is nondet.

% @set accent_rule

% @rule numeral_one Only the accent tells the numeral "one" from the article.
% @example "Ik heb 1 boek gekocht.", lang(nl)
accent_rule(numeral_one, at(_, Word, _), accent) :-
    is_a(Word, one).
% @rule strong_quantifier A quantifier such as "all" or "never" is accented.
% @example "Alle Kinder schlafen.", lang(de)
accent_rule(strong_quantifier, at(_, Word, _), accent) :-
    is_a(Word, strong_quantifier).
% "Der MANN liest ein BUCH"
accent_rule(Rule, at(_, Word, _), weak) :-
    get_dict(focus, Word, Rule-light),
    Rule \== light_adverbial.
% @rule function_word An auxiliary or an adverb of place is unaccented.
% @example "Ik heb daar een boek gekocht.", lang(nl)
% @routine
accent_rule(function_word, at(_, Word, _), weak) :-
    ( get_dict(pos, Word, 'AUX') ; is_a(Word, place_adverb) ).
% @rule inside_number In a long number, only the first and the last word are accented.
% @example "Es war 1996.", lang(de)
accent_rule(inside_number, at([Previous|_], Word, [Next|_]), weak) :-
    get_dict(span, Word, Span),
    get_dict(span, Previous, Span),
    get_dict(span, Next, Span).
% @rule rhythm An adjective between two accents of its group is unaccented.
% @example "Ik zie drie grote huizen.", lang(nl)
accent_rule(rhythm, at([Previous|_], Word, [Next|_]), weak) :-
    word{opens:[], closes:[], pos:'ADJ'} :< Word,
    \+ get_dict(accent, Previous, none),
    get_dict(focus, Next, _-open).
% @rule unit_after_number A unit after its number is unaccented.
% @example "Het kost tien gulden per dag.", lang(nl)
accent_rule(unit_after_number, at([Previous|_], Word, _), weak) :-
    is_a(Word, unit),
    has(Previous, pos, ['NUM']).
% @rule new_noun A new noun is accented.
% @example "Der Mann liest ein Buch.", lang(de)
accent_rule(new_noun, at(_, Word, _), accent) :-
    has(Word, pos, ['NOUN', 'PROPN']).
% @rule new_modifier A new adjective or number is accented.
% @example "Ich sehe ein rotes Haus.", lang(de)
accent_rule(new_modifier, at(_, Word, _), accent) :-
    has(Word, pos, ['ADJ', 'NUM']).
