:- module(genie_feature_weights, [feature_weights/3, total_weight/4, total_weight/5]).

/** <module> Choosing by the summed weights of named features

Fitted facts have one predicate a feature, with a dict of weights as the last argument:

    previous_word(the, w{'NOUN':12, 'VERB':(-20)}).

A weight is in tenths of a natural log of the odds. tools/fit/loglinear.py fits and writes them.
*/

%!  feature_weights(+Features:list, +Facts:atom, -Tables:list(dict)) is det.
%
%   The weights of those Features that the module Facts knows.

feature_weights([], _, []).
feature_weights([Feature|Features], Facts, Tables) :-
    (   call(Facts:Feature, Table)
    ->  Tables = [Table|More]
    ;   Tables = More
    ),
    feature_weights(Features, Facts, More).

%!  total_weight(+Tables, +Choice, +Sum0:integer, -Sum:integer) is det.
%!  total_weight(+Tables, +Choice, +Group, +Sum0:integer, -Sum:integer) is det.
%
%   Adds the weights for Choice, and those that it shares with the rest of its Group.

total_weight([], _, Sum, Sum).
total_weight([Table|Tables], Choice, Sum0, Sum) :-
    (   get_dict(Choice, Table, Weight)
    ->  Sum1 is Sum0 + Weight
    ;   Sum1 = Sum0
    ),
    total_weight(Tables, Choice, Sum1, Sum).

total_weight([], _, _, Sum, Sum).
total_weight([Table|Tables], Choice, Group, Sum0, Sum) :-
    (   get_dict(Choice, Table, Own)
    ->  Sum1 is Sum0 + Own
    ;   Sum1 = Sum0
    ),
    (   get_dict(Group, Table, Shared)
    ->  Sum2 is Sum1 + Shared
    ;   Sum2 = Sum1
    ),
    total_weight(Tables, Choice, Group, Sum2, Sum).
