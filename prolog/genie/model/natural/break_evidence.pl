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

% @set break_evidence The evidence for a break between two groups, in log odds. All rules that hold
%   add up, and a stretch is split at its best edge if that passes the language's threshold. The
%   subject is juncture(At, Prosody, Since, Until).
% @reports break
% @values weight(Number), Seen

% @rule kind_of_edge Each kind of edge in the parse has a fitted weight, beside the strength that is
%   set for it.
% @brief the kind of edge
% @example "The tall sailor mended nets."
break_evidence(Name, juncture(At, _, _, _), Value) :-
    once(edge(Edge, At)),
    (   edge_strength(Edge, Strength),
        Name-Value = Edge-weight(Strength)
    ;   Name-Value = kind_of_edge-Edge
    ).
% @rule roles The roles of the groups on either side count.
% @brief the roles on either side
% @example "The old man next door sells eggs."
break_evidence(roles, juncture(at(_, Word, [Next|_]), _, _, _), Role-NextRole) :-
    get_dict(role, Word, Role),
    get_dict(role, Next, NextRole).
% @rule clause_ahead The kind of clause that starts here counts.
% @brief the clause ahead
% @example "I think she knows."
break_evidence(clause_ahead, juncture(at(_, _, [Next|_]), _, _, _), Kind-Group) :-
    word{opens:[clause(Kind)|_], group:Group} :< Next.
% @rule base_rate Most places between two words have no break.
% @brief the rarity of breaks
% @example "The old man next door sells eggs."
break_evidence(base_rate, _, all).
% @rule word_classes The word classes on either side count.
% @brief the word classes on either side
% @example "She saw a cat."
break_evidence(word_classes, juncture(at(_, Word, [Next|_]), _, _, _), Pos-NextPos) :-
    get_dict(pos, Word, Pos),
    get_dict(pos, Next, NextPos).
% @rule word_class The classes of the last two words count.
% @brief the classes of the last two words
% @example "The old man next door sells eggs."
break_evidence(word_class, juncture(at(Before, Word, _), _, _, _), Previous-Pos) :-
    neighbour(Before, 1, pos, Previous),
    get_dict(pos, Word, Pos).
% @rule classes_ahead The classes of the next two words count.
% @brief the classes of the next two words
% @example "She saw a cat."
break_evidence(classes_ahead, juncture(at(_, _, After), _, _, _), Next-Second) :-
    neighbour(After, 1, pos, Next),
    neighbour(After, 2, pos, Second).
% @rule word_form The inflected form of the word before the edge counts.
% @brief the word's form
% @example "Der Mann liest ein Buch.", lang(de)
break_evidence(word_form, juncture(at(_, Word, [Next|_]), _, _, _), Tag-Class) :-
    get_dict(tag, Word, Tag),
    get_dict(class, Next, Class).
% @rule next_word_form The inflected form of the word after the edge counts.
% @brief the next word's form
% @example "The old man next door sells eggs."
break_evidence(next_word_form, juncture(at(_, Word, [Next|_]), _, _, _), Tag-Class) :-
    get_dict(tag, Next, Tag),
    get_dict(class, Word, Class).
% @rule word Some common words are often, or seldom, followed by a break.
% @brief the word itself
% @example "The old man said that the house was empty."
break_evidence(word, juncture(at(_, Word, _), _, _, _), Key) :-
    get_dict(key, Word, Key).
% @rule next_word Some common words, such as "and" or "which", often start a phrase.
% @brief the next word
% @example "The sailors stayed in the harbour and mended the nets."
break_evidence(next_word, juncture(at(_, _, [Next|_]), _, _, _), Key) :-
    get_dict(key, Next, Key).
% @rule word_length A word of one syllable is seldom followed by a break.
% @brief the word's length
% @example "The old man next door sells eggs."
break_evidence(word_length, juncture(at(_, Word, _), _, _, _), Class) :-
    word_size(Word, Size),
    size_class(Size, Class).
% @rule since_punctuation A break is unlikely shortly after punctuation.
% @brief the syllables since punctuation
% @example "She saw a cat."
break_evidence(since_punctuation, juncture(_, _, Since, _), Class) :-
    size_class(Since, Class).
% @rule until_punctuation A break is unlikely shortly before punctuation.
% @brief the syllables until punctuation
% @example "The old man next door sells eggs."
break_evidence(until_punctuation, juncture(_, _, _, Until), Class) :-
    size_class(Until, Class).

% @rule clause_edge The edge of a main or adverbial clause is the best place for a break.
% @brief the edge of a clause
% @example "When the dog barks the cat runs away."
edge(clause_edge, at(_, Word, [Next|_])) :-
    (   get_dict(closes, Word, [_|Closed]),
        member(clause(Kind), Closed),
        memberchk(Kind, [main, adverbial, coordinate])
    ;   get_dict(opens, Next, [clause(adverbial)|_])
    ).
% @rule end_of_clause The end of an embedded clause is a good place for a break.
% @brief the end of a clause
% @example "The man who sold the house lives abroad."
edge(end_of_clause, at(_, Word, _)) :-
    get_dict(closes, Word, [_, clause(_)|_]).
% @rule before_infinitive A break may come before an infinitive clause.
% @brief an infinitive ahead
% @example "She went to the market to buy some apples."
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
% @rule after_subject A break may come between a long subject and its verb.
% @brief the end of the subject
% @example "The tall sailor mended nets."
edge(after_subject, at(_, Word, [Next|_])) :-
    get_dict(group, Next, verb),
    has(Word, role, [subject, attribute, apposition, adjunct]),
    \+ has(Word, group, [adverb]).
% @rule before_attribute A noun holds on to the attribute after it.
% @brief an attribute ahead
% @example "The roof of the house was leaking."
edge(before_attribute, at(_, _, [Next|_])) :-
    get_dict(role, Next, attribute).
% @rule after_verb A verb or a pronoun holds on to what follows.
% @brief following a verb or pronoun
% @example "The farmer sells fresh eggs."
edge(after_verb, at(_, Word, _)) :-
    ( has(Word, group, [verb, particle]) ; get_dict(form, Word, pronoun) ).
% @rule after_adverb An adverb or adjective holds on to what follows.
% @brief following an adverb
% @example "She walked slowly through the garden."
edge(after_adverb, at(_, Word, _)) :-
    has(Word, group, [adverb, adjective]).
edge(before_adjunct, at(_, _, [Next|_])) :-
    get_dict(role, Next, adjunct).
edge(between_groups, _).
