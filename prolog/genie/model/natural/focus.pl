:- module(genie_natural_focus, [focus/2]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(core/rules), [first_rule/4, rule_is_on/1]).
:- use_module(genie(core/utterance), [map_in_context/3]).
:- use_module(genie(model/natural/predicates), [predicate_rule/3]).
:- use_module(genie(model/natural/word_focus), [focus_rule/3]).
:- use_module(genie(stage/parse), [parse/2]).
:- use_module(genie(syntax/tree), [word_groups/2]).

/** <module> Which words can carry the main accent

Before there are phrases, each word gets `focus`, as Rule-Verdict. A verdict is:

  - sole: the focus of its clause, after which nothing is accented;
  - focus: the accent of contrast;
  - accent: accented;
  - open: the main accent if no later word can take it, and else accented or not by the weights;
  - light: passed over for the main accent, and before it left to the weights;
  - weak: unaccented, unless its phrase has nothing better;
  - none: unaccented.

First focus_rule sees each word in its group. Then predicate_rule sees each verb, particle and
predicate among the verdicts of its clause.
*/

%!  focus(+Utterance0, -Utterance) is det.
%
%   Leaves a sentence that has its verdicts as it is, so later stages can call this first.

:- det(focus/2).
focus(Utterance0, Utterance) :-
    get_dict(words, Utterance0, Words0),
    (   \+ ( member(Word, Words0), \+ get_dict(focus, Word, _) )
    ->  Utterance = Utterance0
    ;   parse(Utterance0, Parsed),
        utterance{lang:Lang, words:Words1} :< Parsed,
        word_groups(Words1, Groups0),
        map_in_context(with_verdicts(Lang), Groups0, Groups1),
        map_in_context(integrated, Groups1, Groups),
        foldl(group_words, Groups, Words2, []),
        after_sole(Words2, none, Words),
        put_dict(words, Parsed, Words, Utterance)
    ).

group_words(Group, Words, Rest) :-
    get_dict(words, Group, Own),
    append(Own, Rest, Words).

with_verdicts(Lang, Groups, Group) :-
    Groups = at(_, Group0, _),
    get_dict(words, Group0, Words0),
    map_in_context(with_verdict(Lang, Groups), Words0, Words),
    put_dict(words, Group0, Words, Group).

% @set focus_scope What a narrow focus does to the rest of its clause.
% @reports accent

% @label no_rule With the other rules switched off, the word is left open to an accent.
% @example "Dogs bark.", without([content_word, statement])
% @reports accent, sentence_type
% @routine
with_verdict(Lang, Groups, At, Word) :-
    At = at(_, Word0, _),
    (   first_rule(focus_rule, in(Lang, Groups, At), Rule, Verdict)
    ->  true
    ;   Rule-Verdict = no_rule-open
    ),
    put_dict(focus, Word0, Rule-Verdict, Word).

% What the discourse has settled stays.
integrated(At, Group) :-
    At = at(_, Group0, _),
    word{role:Role, words:Words0} :< Group0,
    (   ( Role == predicate ; Role == particle ),
        append(Front, [Head0|Back], Words0),
        word{head:true, focus:_-Old} :< Head0,
        ( Old == open ; Old == light, \+ get_dict(status, Head0, _) ),
        first_rule(predicate_rule, At, Rule, Verdict)
    ->  put_dict(focus, Head0, Rule-Verdict, Head),
        append(Front, [Head|Back], Words),
        put_dict(words, Group0, Words, Group)
    ;   Group = Group0
    ).

% "The CAT broke it": what follows the focus in its clause is background (Ladd 2008, ch. 6).
after_sole([], _, []).
% @rule after_focus What follows the focus in its clause is background.
% @example "Who broke the vase? The cat broke it."
after_sole([Word0|Words0], Clause0, [Word|Words]) :-
    word{focus:_-Verdict, clause:Own, after:After} :< Word0,
    (   Own == Clause0,
        \+ memberchk(Verdict, [sole, focus]),
        rule_is_on(after_focus)
    ->  put_dict(focus, Word0, after_focus-none, Word)
    ;   Word = Word0
    ),
    (   After \== [],
        After \== [hyphen]
    ->  Clause = none
    ;   Verdict == sole
    ->  Clause = Own
    ;   Clause = Clause0
    ),
    after_sole(Words0, Clause, Words).
