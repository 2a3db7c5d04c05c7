:- module(genie_natural_weighed_rules,
          [weight_table/3, weighed/4, total/2, product/2, size_class/2]).
:- use_module(genie(core/language), [language_part/3]).
:- use_module(genie(core/paths), [load_part/2]).
:- use_module(genie(core/rules), [fires/4]).
:- use_module(genie_data(natural/phrasing), [size_bound/1]).

/** <module> Rules whose weights are fitted

Such a rule only says what it sees: a value or a pair A-B. Its weight is the fact
weight(Rule, Value, W) or weight(Rule, A, B, W), and without one it has no effect. A rule that
gives weight(W) brings its own.
*/

:- meta_predicate weighed(3, +, +, -).

%!  weight_table(+Lang, +Table, -Module) is det.
%
%   Module holds the language's weights for breaks, accents, durations or pitch.

weight_table(Lang, Table, Module) :-
    language_part(Lang, prosody, Prosody),
    once(Prosody:fitted_on(Table, Source)),
    load_part(genie_data(fitted/Source/Table), Module).

%!  weighed(:Set, +Subject, +Table, -Fired:list(pair)) is det.
%
%   Name-Weight for all the rules of Set that hold and have a weight.

weighed(Set, Subject, Table, Fired) :-
    findall(Name-Weight, weighs(Set, Subject, Table, Name, Weight), Fired).

% A predicate of its own, since findall/3 would compile a conjunction at each call.
weighs(Set, Subject, Table, Name, Weight) :-
    fires(Set, Subject, Name, Value),
    weight(Value, Name, Table, Weight).

weight(A-B, Name, Table, Weight) =>
    Table:weight(Name, A, B, Weight),
    !.
weight(weight(Own), _, _, Weight) =>
    Weight = Own.
weight(Value, Name, Table, Weight) =>
    Table:weight(Name, Value, Weight),
    !.

%!  total(+Fired:list(pair), -Sum:number) is det.
%!  product(+Fired:list(pair), -Product:number) is det.

total(Fired, Sum) :-
    total(Fired, 0, Sum).

total([], Sum, Sum).
total([_-Weight|Fired], Sum0, Sum) :-
    Sum1 is Sum0 + Weight,
    total(Fired, Sum1, Sum).

product(Fired, Product) :-
    product(Fired, 1, Product).

product([], Product, Product).
product([_-Factor|Fired], Product0, Product) :-
    Product1 is Product0 * Factor,
    product(Fired, Product1, Product).

%!  size_class(+Count:integer, -Class:integer) is det.
%
%   Large counts are told apart more coarsely: Class is the nearest bound below.

size_class(Count, Class) :-
    size_bound(Class),
    Class =< Count,
    !.
