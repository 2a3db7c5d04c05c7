:- module(genie_nl_analysis_cache, [analysed/3, once_per_word/4, forget_analyses/0]).
:- use_module(genie(core/rules), [first_rule/4]).

/** <module> What has been tried on the parts of one Dutch word

Many cuts lead to the same part, and most parts are no words. They would flood the store of
remembered/3, so they are kept only until the next word.
*/

:- meta_predicate
    analysed(3, +, -),
    once_per_word(+, +, 1, -).

:- thread_local tried/3.

%!  analysed(:Set, +Key:atom, -Reading:pair) is semidet.
%
%   The value of the first rule of Set that holds for Key.

analysed(Set, Key, Reading) :-
    once_per_word(Key, Set, first_rule(Set, Key, _), Reading).

%!  once_per_word(+Key:atom, +Question, :Goal, -Answer) is semidet.
%
%   As once(call(Goal, Answer)). A failure is kept too.

once_per_word(Key, Question, Goal, Answer) :-
    (   tried(Key, Question, Known)
    ->  true
    ;   (   call(Goal, Found)
        ->  Known = yes(Found)
        ;   Known = no
        ),
        asserta(tried(Key, Question, Known))
    ),
    Known = yes(Answer).

%!  forget_analyses is det.

forget_analyses :-
    retractall(tried(_, _, _)).
