:- module(genie_addresses, [address_rule//3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(genie(text/grammar), [glued/1, listed/3, token//1]).
:- use_module(genie_data(constants), [reading_limit/2]).

/** <module> Web addresses, e-mail addresses, file names and paths */

%!  address_rule(-Name, +Context, -Items)// is nondet.

address_rule(Name, Context, Items, Tokens, Rest) :-
    Tokens = [t(First, _, _, _), t(Second, _, _, _)|_],
    Second \= space(_),
    ( First = sign(Sign) -> memberchk(Sign, [/, ~]) ; true ),
    \+ glued(Context),
    Context = context(Language, Before),
    \+ ( Before = [sign(Left), Earlier|_], joins(Left), Earlier \= space(_) ),
    reading_limit(address_tokens, Most),
    stretch(Most, Run, Tokens, _),
    reverse(Run, Reversed),
    without_punctuation(Reversed, Trimmed),
    Trimmed = [_, _, _|_],
    reverse(Trimmed, Values),
    once(address(Name, Language, Values)),
    maplist(part, Values, Items),
    skipped(Values, Tokens, Rest).

stretch(Most, [Value|Values]) -->
    { Most > 0 },
    token(Value),
    { in_address(Value) },
    !,
    { Fewer is Most - 1 },
    stretch(Fewer, Values).
stretch(_, []) --> [].

in_address(word(_, _, _)).
in_address(digits(_)).
in_address(sign(Sign)) :-
    joins(Sign).

joins(Sign) :-
    sub_atom('.-_/:@?=&%#+~', _, 1, _, Sign),
    !.

without_punctuation([sign(Sign)|Values0], Values) :-
    Sign \== (/),
    !,
    without_punctuation(Values0, Values).
without_punctuation(Values, Values).

% @set address_rule Addresses, read part by part with their signs named. The first rule that matches
%   wins.
% @reports reading

% @rule web_address What starts with a scheme or with www is a web address.
% @example "See www.example.org."
address(web_address, _, [word(_, _, _), sign(:), sign(/), sign(/)|_]).
address(web_address, _, [word(_, www, _), sign('.')|_]).
% @rule email_address What has an @ and a domain is an e-mail address.
% @example "Write to ann@example.org."
address(email_address, _, Values) :-
    append(_, [sign(@)|Domain], Values),
    append(_, [sign('.'), word(_, _, _)|_], Domain).
% @rule dotted_name What ends in a known suffix is a file or domain name.
% @example "Open notes.txt."
address(dotted_name, Language, Values) :-
    append(Front, [sign('.'), word(_, Suffix, Case)|Later], Values),
    memberchk(Case, [lower, upper]),
    listed(Language, address_suffix, Suffix),
    ( Later = [] ; Later = [sign(_)|_] ; Later = [digits([_])] ),
    \+ ( Front = [word(_, Letter, _)], atom_length(Letter, 1), Later = [sign('.')|_] ).
% @rule path What starts with a slash or a tilde is a path.
% @example "Look in /usr/bin."
address(path, _, Values) :-
    member(Start, [[sign(/), word(_, _, _)], [sign(~)]]),
    append(Start, [sign(/)|_], Values).

part(Value, part(Value)).

skipped([], Rest, Rest).
skipped([_|Values], [_|Tokens], Rest) :-
    skipped(Values, Tokens, Rest).
