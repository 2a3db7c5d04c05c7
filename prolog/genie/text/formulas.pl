:- encoding(utf8).
:- module(genie_formulas, [formula_rule//3]).
:- use_module(library(lists), [append/2, append/3]).
:- use_module(genie(text/grammar),
              [amount//2, integer//2, optional_space//0, sign//1, token//1]).

/** <module> Fractions and roots as TeX writes them */

%!  formula_rule(-Name, +Context, -Items)// is nondet.

% @set formula_rule Formulas in the notation of TeX.
% @reports reading

% @rule formula A fraction or a root in TeX's notation is read as such, without the dollar signs or
%   brackets around it.
% @example "Take \\frac{3}{4} of it."
formula_rule(formula, context(Language, _), Items) -->
    (   opening(Closing)
    ->  optional_space, formula(Language, Items), optional_space, signs(Closing)
    ;   formula(Language, Items)
    ).

opening([$, $]) --> sign($), sign($).
opening([$]) --> sign($).
opening([\, ')']) --> sign(\), sign('(').
opening([\, ']']) --> sign(\), sign('[').

signs([]) --> [].
signs([Sign|Signs]) --> sign(Sign), signs(Signs).

formula(Language, Items) -->
    (   integer(Whole, Length), { Length =< 3 }, common_fraction(N, D)
    ->  { Items = [mixed(Whole, N, D)] }
    ;   command(Language, 3, Items)
    ).

common_fraction(N, D) -->
    token(command(frac)), braced_integer(N), braced_integer(D),
    { N > 0, N < D }.

braced_integer(Number) --> sign('{'), integer(Number, Length), sign('}'), { Length =< 3 }.

% Depth bounds the nesting, so that a failure costs little.
command(Language, Depth, Items) -->
    { Depth > 0, Inner is Depth - 1 },
    (   common_fraction(N, D)
    ->  { Items = [fraction(N, D)] }
    ;   token(command(frac))
    ->  group(Language, Inner, Top), group(Language, Inner, Bottom),
        % A pause shows that a whole sum is divided.
        { ( Top = [_] -> Pause = [] ; Pause = [mark(comma)] ),
          append([Top, Pause, [symbol('÷')], Bottom], Items)
        }
    ;   token(command(sqrt)), group(Language, Inner, Radicand),
        { Items = [symbol('√')|Radicand] }
    ).

group(Language, Depth, [Item|Items]) -->
    sign('{'), terms(Language, Depth, 12, [Item|Items]).

terms(Language, Depth, Most, Items) -->
    optional_space,
    (   sign('}')
    ->  { Items = [] }
    ;   { Most > 0, Fewer is Most - 1 },
        term(Language, Depth, First)
    ->  terms(Language, Depth, Fewer, Later),
        { append(First, Later, Items) }
    ).

term(Language, Depth, Items) --> command(Language, Depth, Items).
term(Language, _, [Amount]) --> amount(Language, Amount).
term(_, _, [part(word(Spoken, Key, Case))]) --> token(word(Spoken, Key, Case)), \+ sign('{').
term(_, _, [term(minus)]) --> sign(-).
term(Language, _, [symbol(Sign)]) --> sign(Sign), { Sign \== (\), Language:symbol(Sign, _) }.
