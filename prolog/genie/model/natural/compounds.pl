:- module(genie_natural_compounds, [compound_rule/4]).
:- use_module(genie(core/word_queries), [has/3]).
:- use_module(genie(model/natural/clause_queries), [can_be_nucleus/1]).
:- use_module(genie(syntax/word_lists), [is_a/2, is_any/2, listed_run/3]).
:- use_module(genie_data(natural/phrasing), [focus_limit/2]).

/** <module> Compounds that are written as two words, against phrases

A compound is accented on its first part and a phrase on its last. The classes are those of
Liberman and Sproat (1992) and Wells (2006, ch. 3).
*/

%!  compound_rule(?Name, +Lang:atom, +At, -Verdict) is nondet.
%
%   At is a word among those of its group, where Before has its verdicts.

compound_rule(Name, Lang, at([First|Before], Word, _), none) :-
    has(Word, pos, ['NOUN', 'PROPN']),
    has(First, after, [[], [hyphen]]),
    can_be_nucleus(First),
    \+ get_dict(clitic, First, _),
    compound(Name, Lang, Before, First, Word).

% @set focus_rule

% @rule listed_compound This pair of words is listed as a compound, which has its accent on the
%   first part.
% @example "She went to high school."
compound(listed_compound, Lang, _, First, Word) :-
    get_dict(lemma, Word, Lemma),
    listed_run(Lang, [First, word{key:Lemma}], compound).
% @rule street_name A name that ends in "Street" has its accent on the first part, unlike one in
%   "Avenue".
% @example "He lives in Regent Street."
compound(street_name, _, _, _, Word) :-
    is_a(Word, weak_name_head),
    \+ ( get_dict(key, Word, Key), get_dict(spoken, Word, Key) ).
% @rule gerund_compound An -ing form that says what a thing is for makes a compound, accented on its
%   first part: "a DINING room", but "a crying CHILD".
% @example "Pass me the frying pan."
compound(gerund_compound, Lang, _, First, Word) :-
    (   is_a(First, gerund)
    ;   get_dict(pos, First, 'ADJ'),
        is_a(First, purpose)
    ),
    get_dict(pos, Word, 'NOUN'),
    \+ acts(First, Word),
    \+ is_phrase(Lang, First, Word).
% @rule compound_of_substance A noun that looks like an adjective still makes a compound, accented
%   on its first part.
% @example "I like orange juice."
compound(compound_of_substance, _, _, First, Word) :-
    (   is_any(First, [material, ingredient])
    ->  is_a(Word, compound_head)
    ;   is_a(First, kind_of(language)),
        is_a(Word, schooling)
    ).
% @rule compound A compound has its accent on the first part, unlike a phrase such as "a steel
%   BRIDGE".
% @example "A tennis racket."
compound(compound, Lang, Before, First, Word) :-
    get_dict(pos, Word, 'NOUN'),
    \+ get_dict(kind, First, number),
    (   is_a(First, starts_compound),
        \+ ( Before = [Count|_], get_dict(pos, Count, 'NUM'), is_any(First, [measure, time]) )
    ;   get_dict(after, First, [hyphen]),
        has(First, pos, ['NOUN', 'PROPN'])
    ;   is_a(Word, compound_head),
        is_a(First, names_compound)
    ),
    \+ ( is_a(First, participle), acts(First, Word) ),
    \+ is_phrase(Lang, First, Word),
    \+ nearly_an_adjective(First).

acts(Verb, Noun) :-
    (   is_a(Verb, purpose)
    ->  is_any(Noun, [animal, moves_itself])
    ;   is_a(Verb, participle)
    ->  true
    ;   is_any(Noun, [person, animal, moves_itself])
    ),
    \+ is_a(Noun, compound_head).

% The first noun says what the second is made of, or when or where it is found.
is_phrase(Lang, First, Word) :-
    (   listed_run(Lang, [First, Word], phrase)
    ->  true
    ;   is_a(Word, compound_head)
    ->  fail
    ;   is_any(First, [material, setting, colour])
    ->  true
    ;   is_a(Word, dish)
    ->  is_a(First, ingredient)
    ;   is_a(Word, phrase_head)
    ).

% "a light coat"
nearly_an_adjective(Word) :-
    get_dict(rivals, Word, [Best-_|Rivals]),
    memberchk(Score-'ADJ/JJ', Rivals),
    focus_limit(adjective_margin, Margin),
    Best - Score =< Margin.
