:- module(genie_revision, [revised/3, could_be/3, nominal/1, at_edge/1, finite_ahead/1]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, last/2, member/2, nth0/4, reverse/2]).
:- use_module(genie(core/language), [language_part/3]).
:- use_module(genie(core/rules), [first_rule/4, rule_is_on/1]).
:- use_module(genie(core/utterance), [asked/3, because/3]).
:- use_module(genie(syntax/classes), [reclassified/3]).
:- use_module(genie(syntax/tokens), [label_category/4]).
:- use_module(genie(syntax/word_lists), [is_a/2, with_classes/3]).
:- use_module(genie_data(syntax), [doubt_limit/2, pos_category/2]).

/** <module> Revising a doubtful tag where the grammar cannot use it

The tagger decides word by word. Here each token is seen again with all of its sentence, and a
sentence with fewer finite verbs than clauses gets its likeliest further verb.

A language's rules are revision(Name, at(Before, Token, After), Category); the first wins.
*/

%!  revised(+Grammar:atom, +Tokens0:list, -Tokens:list) is det.

revised(Grammar, Tokens0, Tokens) :-
    in_context(Tokens0, [], Grammar, Tokens1),
    with_verbs(Tokens1, Grammar, Tokens2),
    agree_with_categories(Tokens2, Grammar, Tokens).

in_context([], _, _, []).
in_context([Token0|After], Before, Grammar, [Token|Tokens]) :-
    (   Token0 = t(Old, Word, [_|_]),
        At = at(Before, Token0, After),
        (   first_rule(revision, At, Rule, New)
        ->  true
        ;   first_rule(Grammar:revision, At, Rule, New)
        ),
        New \== Old,
        \+ asked(Word, pos, _)
    ->  retagged(Grammar, New, Rule, Token0, Token)
    ;   Token = Token0
    ),
    in_context(After, [Token|Before], Grammar, Tokens).

% @set revision Word classes that the whole sentence rules out. The first rule that holds wins. The
%   subject is at(Before, Token, After).
% @reports pos
% @values Category

% @rule word_at_the_end A form of address or a comment word at the end has that use.
% @example "Het is laat hoor.", lang(nl)
revision(word_at_the_end, at(Before, t(Old, Word, _), After), Category) :-
    at_edge(After),
    (   is_a(Word, address)
    ->  Before = [mark(comma)|_],
        Old \== name,
        Category = noun
    ;   is_a(Word, final_comment),
        Before = [Previous|_],
        \+ ( Previous = t(pronoun, Subject, _), is_a(Subject, nominative) ),
        Category = interjection
    ).

% A word of a closed class has that class, whatever the tagger made of it.
agree_with_categories([], _, []).

% @set tag_repair Corrections once every word has been revised.
% @reports pos

% @rule closed_class_word A word of a closed class has that class, whatever the tagger made of it.
% @example "No, thanks."
agree_with_categories([Token0|Tokens0], Grammar, [Token|Tokens]) :-
    (   Token0 = t(Category, Word, [_]),
        word{pos:Pos, class:content} :< Word,
        memberchk(Pos, ['NOUN', 'PROPN', 'VERB', 'ADJ', 'ADV']),
        \+ pos_category(Pos, Category),
        memberchk(Category, [ determiner, possessive, pronoun, wh_pronoun, wh_determiner,
                              wh_adverb, preposition, subordinator, interjection ]),
        \+ Pos-Category = 'ADV'-wh_adverb,
        rule_is_on(closed_class_word)
    ->  retagged(Grammar, Category, closed_class_word, Token0, Token)
    ;   Token = Token0
    ),
    agree_with_categories(Tokens0, Grammar, Tokens).

retagged(Grammar, Category, Rule, t(_, Word0, Words0), t(Category, Word, Words)) :-
    (   rival(Grammar, Word0, Category, Pos-Tag, _)
    ->  true
    ;   Grammar:usual_label(Category, Pos, Tag)
    ->  true
    ;   word{pos:Pos, tag:Tag} :< Word0
    ),
    put_dict(word{pos:Pos, tag:Tag}, Word0, Word1),
    Grammar:language(Lang),
    language_part(Lang, classes, Classes),
    reclassified(Classes, Word1, Word2),
    with_classes(Lang, Word2, Word3),
    because([pos:Rule], Word3, Word),
    once(append(Front, [_], Words0)),
    append(Front, [Word], Words).

rival(Grammar, Word, Category, Pos-Tag, Behind) :-
    get_dict(rivals, Word, [Best-First|Rivals]),
    member(Score-Label, [Best-First|Rivals]),
    atomic_list_concat([Pos, Tag], /, Label),
    label_category(Grammar, Pos, Tag, Category),
    !,
    Behind is Best - Score.

% How far the tagger put Category behind its choice, in tenths of log odds. A reading that the
% lexicon confirms counts as nearer.
doubt(Grammar, Word, Category, Behind) :-
    (   rival(Grammar, Word, Category, _, Weighed)
    ->  true
    ;   doubt_limit(not_weighed, Weighed)
    ),
    (   Grammar:lexicon_allows(Word, Category)
    ->  doubt_limit(confirmed, Bonus),
        Behind is Weighed - Bonus
    ;   Behind = Weighed
    ).

%!  could_be(+Grammar:atom, +Word:dict, +Category) is semidet.

could_be(Grammar, Word, Category) :-
    doubt(Grammar, Word, Category, Behind),
    doubt_limit(possible, Limit),
    Behind =< Limit.

%!  nominal(+Tokens:list) is semidet.
%!  at_edge(+Tokens:list) is semidet.
%!  finite_ahead(+Tokens:list) is semidet.
%
%   The tokens start with what can follow a determiner; with punctuation, or there are none;
%   or they have a finite verb before the end of the sentence's part.

nominal([t(Category, _, _)|_]) :-
    memberchk(Category, [noun, name, adjective, number, owner]).

at_edge([]).
at_edge([mark(_)|_]).

finite_ahead([Token|Tokens]) :-
    (   Token = t(verb(finite), _, _)
    ->  true
    ;   Token \= mark(stop),
        finite_ahead(Tokens)
    ).

% @rule clause_needs_verb A sentence with fewer finite verbs than clauses gets its likeliest further
%   verb.
% @example "Wood floats."
% A line without a final mark may be a heading, which needs no verb.
with_verbs(Tokens0, Grammar, Tokens) :-
    (   rule_is_on(clause_needs_verb),
        foldl(verbs_wanted, Tokens0, 0, Wanted),
        (   last(Tokens0, mark(stop))
        ->  Wanted >= 0
        ;   Wanted > 0
        ),
        findall(Behind-(Place-Category), verb_candidate(Tokens0, Grammar, Place, Category, Behind),
                Candidates),
        keysort(Candidates, [Least-(Place-Category)|_]),
        doubt_limit(missing_verb, Limit),
        Least =< Limit
    ->  nth0(Place, Tokens0, Token0, Others),
        retagged(Grammar, Category, clause_needs_verb, Token0, Token),
        nth0(Place, Tokens, Token, Others)
    ;   Tokens = Tokens0
    ).

% Beyond the one of the main clause.
verbs_wanted(t(verb(Form), _, _), Wanted0, Wanted), memberchk(Form, [finite, imperative]) =>
    Wanted is Wanted0 - 1.
verbs_wanted(t(Category, Word, _), Wanted0, Wanted),
        memberchk(Category, [subordinator, relative]),
        \+ is_a(Word, also_without_verb) =>
    Wanted is Wanted0 + 1.
verbs_wanted(t(conjunction, Word, _), Wanted0, Wanted), is_a(Word, joins_clauses) =>
    Wanted is Wanted0 + 1.
verbs_wanted(_, Wanted0, Wanted) =>
    Wanted = Wanted0.

verb_candidate(Tokens, Grammar, Place, Category, Behind) :-
    append(Front, [t(Old, Word, [_])|After], Tokens),
    memberchk(Old, [noun, name, adjective, adverb, preposition, verb(bare), verb(participle)]),
    get_dict(kind, Word, word),
    \+ asked(Word, pos, _),
    reverse(Front, Before),
    Grammar:verb_place(at(Before, Word, After), Category),
    doubt(Grammar, Word, Category, Behind),
    length(Front, Place).
