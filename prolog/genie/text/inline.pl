:- module(genie_inline, [inline_marks/5]).
:- use_module(genie(text/tone_marks), [braced_tones/4]).
:- use_module(genie_data(constants), [reading_limit/2]).
:- set_prolog_flag(optimise, true).

/** <module> Markup in plain text: emphasis between asterisks or underscores, tones in braces */

%!  inline_marks(+Source, +Horizon, +Tokens0, -Tokens, -Notes:list(pair)) is det.
%
%   Takes the marks out of the tokens, and gives notes as in markup.pl. Tokens that end
%   after Horizon may change with more text: `more` stands where they would have mattered.

inline_marks(Source, Horizon, Tokens0, Tokens, Notes) :-
    Source = source(Text, _),
    (   sub_string(Text, _, _, _, "{")
    ->  tones(Tokens0, Source, Tokens1, Notes, Later)
    ;   Tokens1 = Tokens0,
        Notes = Later
    ),
    (   ( sub_string(Text, _, _, _, "*") ; sub_string(Text, _, _, _, "_") )
    ->  emphasis(Tokens1, none, Horizon, Tokens, Later)
    ;   Tokens = Tokens1,
        Later = []
    ).

tones([], _, [], Notes, Notes).
tones([Token|Tokens0], Source, [Token|Tokens], Notes0, Notes) :-
    (   Tokens0 = [t(sign('{'), Open, _, _)|_],
        Token = t(Value, Start, Open, _),
        carries_tones(Value),
        braced_tones(Source, Open, Close, Asked),
        % "50{%}" is a percentage.
        \+ ( Value = digits(_), dict_pairs(Asked, _, [boundary_tone-'%']) )
    ->  asks(Asked, Start, Open, Notes0, [Start-unbroken(Close)|Notes1]),
        tokens_from(Tokens0, Close, Tokens1)
    ;   Notes1 = Notes0,
        Tokens1 = Tokens0
    ),
    tones(Tokens1, Source, Tokens, Notes1, Notes).

% A token may be read as several words, and an initial tone belongs to the first.
asks(Asked, Start, End, Notes0, Notes) :-
    (   del_dict(initial_tone, Asked, Tone, Others)
    ->  Notes0 = [Start-ask(End, asked{initial_tone:Tone}), End-ask_last(Others)|Notes]
    ;   Notes0 = [End-ask_last(Asked)|Notes]
    ).

carries_tones(Value) :-
    memberchk(Value, [word(_, _, _), digits(_), sign(*), sign('%'), sign('.')]).

tokens_from([t(_, Start, _, _)|Tokens0], Position, Tokens) :-
    Start < Position,
    !,
    tokens_from(Tokens0, Position, Tokens).
tokens_from(Tokens, _, Tokens).

emphasis([], _, _, [], []).
emphasis([Token|Tokens0], Previous, Horizon, Tokens, Notes) :-
    Token = t(Value, Start, _, Language),
    (   fence(Value, Fence, [Token|Tokens0], Inside),
        may_open(Fence, Previous),
        Inside = [t(First, _, _, _)|_],
        First \= space(_),
        reading_limit(emphasis_characters, Most),
        Last is Start + Most,
        closed(Inside, Fence, Value, Last, Horizon, Tokens, Rest, Outcome)
    ->  (   Outcome = closed(End, Later)
        ->  Notes = [Start-ask(End, asked{emphasis:strong}), Start-unbroken(End)|Notes1],
            emphasis(Later, Value, Horizon, Rest, Notes1)
        ;   Rest = [t(more, Start, Start, Language)],
            Notes = [Start-unbroken(inf)]
        )
    ;   Tokens = [Token|Rest],
        emphasis(Tokens0, Value, Horizon, Rest, Notes)
    ).

% A fence is Sign-Count.
fence(sign(Sign), Sign-Count, [_|Tokens], Rest) :-
    ( Sign == (*) -> true ; Sign == '_' ),
    (   Tokens = [t(sign(Sign), _, _, _)|Rest]
    ->  Count = 2
    ;   Count = 1,
        Rest = Tokens
    ).
fence(run(*), (*)-3, [t(_, Start, End, _)|Rest], Rest) :-
    End - Start =:= 3.

% Underscores also stand inside names and addresses.
may_open(Sign-_, Previous) :-
    \+ alphanumeric(Previous),
    \+ ( Sign == '_', memberchk(Previous, [sign(/), sign('.'), sign(@), sign(=), sign('_')]) ).

may_close(Sign-_, Later) :-
    \+ ( Later = [t(Next, _, _, _)|_], alphanumeric(Next), ( Sign == '_' ; Next = digits(_) ) ).

alphanumeric(word(_, _, _)).
alphanumeric(digits(_)).

% The tokens up to the closing fence, as a difference list.
closed([Token|Tokens], Fence, Previous, Last, Horizon, Inside, Rest, Outcome) :-
    Token = t(Value, Start, End, _),
    (   ( End > Horizon ; Value == more )
    ->  Inside = Rest,
        Outcome = unknown
    ;   Fence = Sign-Count,
        fence(Value, Sign-Found, [Token|Tokens], Later)
    ->  Found == Count,
        Previous \= space(_),
        may_close(Fence, Later),
        Inside = Rest,
        Close is Start + Count,
        Outcome = closed(Close, Later)
    ;   End =< Last,
        Value \== space(paragraph),
        Inside = [Token|More],
        closed(Tokens, Fence, Value, Last, Horizon, More, Rest, Outcome)
    ).
