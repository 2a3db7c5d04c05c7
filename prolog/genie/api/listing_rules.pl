:- module(genie_listing_rules, [found_rules/3]).
:- use_module(genie(core/catalogue), [described_rule/2, suggestion/3]).
:- use_module(genie(core/errors), [refuse/2]).

/** <module> Looking rules up */

%!  found_rules(?Name:atom, -Kind, -Rules:list(dict)) is det.

found_rules(Name, rule, Rules) :-
    findall(Rule, described_rule(Name, Rule), Rules),
    (   Rules == []
    ->  findall(Known, described_rule(Known, _), Names),
        suggestion(Name, Names, Hint),
        refuse("there is no rule ~q~w", [Name, Hint])
    ;   true
    ).
