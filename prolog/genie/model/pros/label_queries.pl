:- module(genie_pros_label_queries,
          [ facts_module/2, in_list/3, labelled/2, is_verb/1, is_content/1, is_function/1,
            ends_phi/1, same_domain/4
          ]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(core/paths), [load_part/2]).

/** <module> What the rules of PROS ask about words */

%!  facts_module(+Utterance:dict, -Facts:atom) is det.
%
%   The module of dictionaries/pros/ for the utterance's language.

facts_module(Utterance, Facts) :-
    get_dict(lang, Utterance, Lang),
    (   load_part(genie_data(pros/Lang), Found)
    ->  Facts = Found
    ;   refuse("the stages of pros have no function words for ~w", [Lang])
    ).

%!  in_list(+Facts, +List:atom, +Word:dict) is semidet.

in_list(Facts, List, Word) :-
    get_dict(key, Word, Key),
    Facts:word_list(List, Keys),
    memberchk(Key, Keys).

%!  labelled(+Word:dict, +Labels:list) is semidet.
%!  is_verb(+Word:dict) is semidet.
%!  is_content(+Word:dict) is semidet.
%!  is_function(+Word:dict) is semidet.
%!  ends_phi(+Word:dict) is semidet.

labelled(Word, Labels) :-
    get_dict(label, Word, Label),
    memberchk(Label, Labels).

is_verb(Word) :-
    get_dict(label, Word, verb(_)).

is_content(Word) :-
    get_dict(class, Word, content).

is_function(Word) :-
    get_dict(class, Word, function).

ends_phi(Word) :-
    get_dict(break, Word, Break),
    Break >= 2.

%!  same_domain(+Domain, +Side, +At, -Words:list(dict)) is det.
%
%   The other words of the `phi` or `int`, `before` or `after` the word, nearest first.

same_domain(Domain, Side, at(Before, Word, After), Words) :-
    least_break(Domain, Least),
    (   Side == before
    ->  back_to(Before, Least, Words)
    ;   on_to(After, Word, Least, Words)
    ).

least_break(phi, 2).
least_break(int, 3).

back_to([Word|Before], Least, Words), get_dict(break, Word, Break), Break < Least =>
    Words = [Word|More],
    back_to(Before, Least, More).
back_to(_, _, Words) =>
    Words = [].

on_to([Next|After], Word, Least, Words), get_dict(break, Word, Break), Break < Least =>
    Words = [Next|More],
    on_to(After, Next, Least, More).
on_to(_, _, _, Words) =>
    Words = [].
