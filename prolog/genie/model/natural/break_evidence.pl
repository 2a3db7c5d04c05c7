:- module(genie_natural_break_evidence, [break_evidence/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/word_queries), [has/3, neighbour/4, word_size/2]).
:- use_module(genie(model/natural/weighed_rules), [size_class/2]).
:- use_module(genie(syntax/word_lists), [is_a/2]).
:- use_module(genie_data(natural/phrasing), [edge_strength/2]).

/** <module> The evidence for a break between two groups

The kind of edge in the parse ranks the junctures, with strengths that are set. The fitted
evidence of the words around it moves them a little.
*/

%!  break_evidence(?Name, +Juncture, -Value) is nondet.
%
%   All that hold combine, in log odds.

break_evidence(Name, juncture(At, _, _, _), Value) :-
    once(edge(Edge, At)),
    (   edge_strength(Edge, Strength),
        Name-Value = Edge-weight(Strength)
    ;   Name-Value = kind_of_edge-Edge
    ).
break_evidence(roles, juncture(at(_, Word, [Next|_]), _, _, _), Role-NextRole) :-
    get_dict(role, Word, Role),
    get_dict(role, Next, NextRole).
break_evidence(clause_ahead, juncture(at(_, _, [Next|_]), _, _, _), Kind-Group) :-
    word{opens:[clause(Kind)|_], group:Group} :< Next.
break_evidence(base_rate, _, all).
break_evidence(word_classes, juncture(at(_, Word, [Next|_]), _, _, _), Pos-NextPos) :-
    get_dict(pos, Word, Pos),
    get_dict(pos, Next, NextPos).
break_evidence(word_class, juncture(at(Before, Word, _), _, _, _), Previous-Pos) :-
    neighbour(Before, 1, pos, Previous),
    get_dict(pos, Word, Pos).
break_evidence(classes_ahead, juncture(at(_, _, After), _, _, _), Next-Second) :-
    neighbour(After, 1, pos, Next),
    neighbour(After, 2, pos, Second).
break_evidence(word_form, juncture(at(_, Word, [Next|_]), _, _, _), Tag-Class) :-
    get_dict(tag, Word, Tag),
    get_dict(class, Next, Class).
break_evidence(next_word_form, juncture(at(_, Word, [Next|_]), _, _, _), Tag-Class) :-
    get_dict(tag, Next, Tag),
    get_dict(class, Word, Class).
break_evidence(word, juncture(at(_, Word, _), _, _, _), Key) :-
    get_dict(key, Word, Key).
break_evidence(next_word, juncture(at(_, _, [Next|_]), _, _, _), Key) :-
    get_dict(key, Next, Key).
break_evidence(word_length, juncture(at(_, Word, _), _, _, _), Class) :-
    word_size(Word, Size),
    size_class(Size, Class).
break_evidence(since_punctuation, juncture(_, _, Since, _), Class) :-
    size_class(Since, Class).
break_evidence(until_punctuation, juncture(_, _, _, Until), Class) :-
    size_class(Until, Class).

% The first that holds names the edge.
% "When the dog barks | the cat runs away", "I rang | but nobody came"
edge(clause_edge, at(_, Word, [Next|_])) :-
    (   get_dict(closes, Word, [_|Closed]),
        member(clause(Kind), Closed),
        memberchk(Kind, [main, adverbial, coordinate])
    ;   get_dict(opens, Next, [clause(adverbial)|_])
    ).
edge(end_of_clause, at(_, Word, _)) :-
    get_dict(closes, Word, [_, clause(_)|_]).
edge(Edge, at(_, _, [Next|_])) :-
    get_dict(opens, Next, [clause(Kind)|_]),
    (   memberchk(Kind-Edge, [infinitive-before_infinitive, participle-before_participle])
    ->  true
    ;   Edge = before_clause
    ).
% "Luckily | nobody was hurt"
edge(after_opener, at(Before, Word, [Next|_])) :-
    has(Word, role, [adjunct, comment, address, attribute]),
    \+ has(Next, group, [verb, prepositional]),
    \+ has(Next, role, [attribute]),
    get_dict(clause, Word, Clause),
    has(Word, clause_kind, [main]),
    \+ ( member(Earlier, Before), get_dict(clause, Earlier, Clause),
         has(Earlier, role, [subject, predicate]) ).
% "apples | pears | and plums", "my neighbour | a doctor"
edge(between_nouns, at(_, Word, [Next|_])) :-
    has(Word, group, [noun, prepositional]),
    has(Next, group, [noun]),
    \+ has(Word, form, [pronoun]),
    \+ has(Next, role, [attribute, adjunct]),
    \+ has(Word, role, [subject]).
edge(Edge, at(_, _, [Next|_])) :-
    get_dict(role, Next, link),
    (   is_a(Next, correction)
    ->  Edge = before_clause
    ;   Edge = before_conjunct
    ).
% "The old man next door | sells eggs"
edge(after_subject, at(_, Word, [Next|_])) :-
    get_dict(group, Next, verb),
    has(Word, role, [subject, attribute, apposition, adjunct]),
    \+ has(Word, group, [adverb]).
edge(before_attribute, at(_, _, [Next|_])) :-
    get_dict(role, Next, attribute).
edge(after_verb, at(_, Word, _)) :-
    ( has(Word, group, [verb, particle]) ; get_dict(form, Word, pronoun) ).
edge(after_adverb, at(_, Word, _)) :-
    has(Word, group, [adverb, adjective]).
edge(before_adjunct, at(_, _, [Next|_])) :-
    get_dict(role, Next, adjunct).
edge(between_groups, _).
