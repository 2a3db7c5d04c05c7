:- module(genie_markup, [marked_tokens/5, with_asks/4]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module(genie(core/language), [language_part/3]).
:- use_module(genie(text/say_as), [said_as/4]).
:- use_module(genie(text/tokens), [tokens//3]).

/** <module> What markup does to the tokens and to the words

Markup adds two tokens: boundary(Kind), and given(Rule, Items) for a range whose reading is
settled. The rest travels beside the tokens as notes, each Position-Note:

    Start-ask(End, Asked)   End-ask_last(Asked)   Start-warning(Message)
    Start-unbroken(End)     reading cannot start again in this range
*/

%!  marked_tokens(+Source, +Language, +Markup:list, -Tokens, -Notes) is det.
%
%   Source is source(Text, Offset). Markup is for the whole input; what lies outside the
%   text is left out.

marked_tokens(Source, Language, Markup, Tokens, Notes) :-
    Source = source(Text, From),
    string_length(Text, Length),
    To is From + Length,
    findall(range(Start, End, Name, Value),
            ( member([Start, End, Given, Value], Markup),
              Start =< To,
              ( End > From -> true ; Start >= From ),
              atom_string(Name, Given)
            ),
            Found),
    sort(1, @=<, Found, Sorted),
    partition(is_ask, Sorted, Asks, Ranges),
    maplist(ask_note, Asks, AskNotes),
    Beyond is To + 1,
    phrase(stretch(From, Beyond, block(Source, To, AskNotes), Language, Ranges, _), Mixed),
    (   Ranges == []
    ->  Tokens = Mixed,
        Notes = AskNotes
    ;   partition(is_note, Mixed, Own, Tokens),
        foldl(ask_last_note, Ranges, Lasts, Own),
        append(AskNotes, Lasts, Notes)
    ).

is_ask(range(_, _, ask, _)).

is_note(_-_).

ask_note(range(Start, End, _, Value), Start-ask(End, Asked)) :-
    asked_dict(Value, Asked).

ask_last_note(range(_, End, Name, Value), Notes, Rest) :-
    (   Name == ask_last
    ->  asked_dict(Value, Asked),
        Notes = [End-ask_last(Asked)|Rest]
    ;   Notes = Rest
    ).

asked_dict(Value, Asked) :-
    dict_pairs(Value, _, Pairs0),
    maplist(atom_value, Pairs0, Pairs),
    dict_pairs(Asked, asked, Pairs).

atom_value(Key-Value0, Key-Value) :-
    (   string(Value0)
    ->  atom_string(Value, Value0)
    ;   Value = Value0
    ).

% The tokens from From up to To, with the ranges that start there.
stretch(From, To, Block, Language, Ranges0, Ranges) -->
    (   { Ranges0 = [range(Start0, End0, Name, Value)|Ranges1], Start0 < To }
    ->  { Start is max(Start0, From), End is max(Start, min(End0, To)) },
        plain(From, Start, Block, Language),
        marked(Name, Value, Start, End, Block, Language, Ranges1, Ranges2),
        stretch(End, To, Block, Language, Ranges2, Ranges)
    ;   { Ranges = Ranges0 },
        plain(From, To, Block, Language)
    ).

plain(From, To, block(source(Text, Offset), Last, _), Language) -->
    (   { Length is min(To, Last) - From, Length > 0 }
    ->  { Skip is From - Offset, sub_string(Text, Skip, Length, _, Part) },
        tokens(Part, From, Language)
    ;   []
    ).

marked(Name, _, Start, End, Block, Language, Ranges0, Ranges) -->
    { memberchk(Name, [sentence, paragraph]) },
    !,
    [t(boundary(Name), Start, Start, Language)],
    stretch(Start, End, Block, Language, Ranges0, Ranges),
    [t(boundary(Name), End, End, Language)].
marked(lang, Code, Start, End, Block, _, Ranges0, Ranges) -->
    !,
    { atom_string(Lang, Code), language_part(Lang, reading, Language) },
    stretch(Start, End, Block, Language, Ranges0, Ranges).
marked(Name, Value, Start, End, Block, Language, Ranges0, Ranges) -->
    { memberchk(Name, [sub, say_as, token]) },
    !,
    [Start-unbroken(End)],
    (   { Block = block(_, Last, _), End > Last }
    ->  [t(more, Start, End, Language)],
        { Ranges = [] }
    ;   { phrase(stretch(Start, End, Block, Language, Ranges0, Ranges), Mixed),
          partition(is_note, Mixed, Notes, Inner)
        },
        list(Notes),
        settled(Name, Value, Inner, t(_, Start, End, Language), Block)
    ).
marked(_, _, Start, End, Block, Language, Ranges0, Ranges) -->
    stretch(Start, End, Block, Language, Ranges0, Ranges).

settled(sub, Alias, _, t(_, Start, End, Language), _) -->
    { phrase(tokens(Alias, Start, Language), Tokens0),
      maplist(placed(Start, End), Tokens0, Tokens)
    },
    list(Tokens).

% @set marked_reading Readings that SSML asks for.
% @reports reading

% @label say_as The range is read as the type that say-as names.
% @example "<speak><say-as interpret-as='ordinal'>3</say-as></speak>"
settled(say_as, Value, Inner, t(_, Start, _, Language), _) -->
    { asked_dict(Value, How), trimmed(Inner, Leading, Core, Trailing) },
    (   { Core == [] }
    ->  list(Inner)
    ;   { said_as(How, Language, Core, Items) }
    ->  list(Leading),
        given(say_as, Items, Core),
        list(Trailing)
    ;   { ( get_dict(interpret_as, How, Type) -> true ; Type = nothing ),
          format(string(Message), "cannot read the text at character ~d as ~q: read as usual",
                 [Start, Type])
        },
        [Start-warning(Message)],
        list(Inner)
    ).
% @label token The range is one word, as the markup says.
% @example "<speak><phoneme ph='ˈsikwəl'>S.Q.L</phoneme></speak>"
settled(token, _, Inner, Range, block(source(Text, Offset), _, Asks)) -->
    { trimmed(Inner, Leading, Core0, Trailing),
      ( Core0 == [] -> Core = [Range] ; Core = Core0 ),
      span(Core, Start, End)
    },
    (   { speakable(Core0) ; transcribed(Asks, Start, End) }
    ->  { Skip is Start - Offset, Length is End - Start,
          sub_atom(Text, Skip, Length, _, Written),
          findall(Value, member(t(Value, _, _, _), Core0), Values)
        },
        list(Leading),
        given(token, [one_word(Written, Values)], Core),
        list(Trailing)
    ;   list(Inner)
    ).

placed(Start, End, t(Value, _, _, Language), t(Value, Start, End, Language)).

given(Rule, Items, Tokens) -->
    { span(Tokens, Start, End), Tokens = [t(_, _, _, Language)|_] },
    [t(given(Rule, Items), Start, End, Language)].

span(Tokens, Start, End) :-
    Tokens = [t(_, Start, _, _)|_],
    last(Tokens, t(_, _, End, _)).

trimmed(Tokens, Leading, Core, Trailing) :-
    (   Tokens = [t(space(_), _, _, _)|Rest]
    ->  Tokens = [First|_],
        Leading = [First]
    ;   Leading = [],
        Rest = Tokens
    ),
    (   Trailing = [t(space(_), _, _, _)],
        append(Core, Trailing, Rest)
    ->  true
    ;   Trailing = [],
        Core = Rest
    ).

speakable(Tokens) :-
    \+ ( member(t(Value, _, _, _), Tokens), \+ spelling_part(Value) ),
    member(t(Value, _, _, _), Tokens),
    memberchk(Value, [word(_, _, _), digits(_)]).

spelling_part(word(_, _, _)).
spelling_part(digits(_)).
spelling_part(space(_)).
spelling_part(sign(Sign)) :-
    char_code(Sign, Code),
    Code < 0x80.

transcribed(Asks, Start, End) :-
    member(From-ask(To, Asked), Asks),
    From =< End,
    To >= Start,
    get_dict(ipa, Asked, _).

list(Elements, List, Rest) :-
    append(Elements, Rest, List).

%!  with_asks(+Notes:list(pair), +Next, +Sentences0:list(list), -Sentences) is det.
%
%   Merges the asks into the words. Notes are in order of position, and Next is where the
%   word after the last sentence starts.

with_asks(Notes, Next, Sentences0, Sentences) :-
    findall(Start-ask(End, Asked), member(Start-ask(End, Asked), Notes), Asks),
    findall(End-Asked, member(End-ask_last(Asked), Notes), Lasts),
    (   Asks-Lasts == []-[]
    ->  Sentences = Sentences0
    ;   asked_sentences(Sentences0, Next, state(Asks, [], Lasts), Sentences)
    ).

asked_sentences([], _, _, []).
asked_sentences([Words0|Later], Next, State0, [Words|Sentences]) :-
    (   Later = [Following|_]
    ->  first_start(Following, Next, After)
    ;   After = Next
    ),
    asked_words(Words0, After, Words, State0, State),
    asked_sentences(Later, Next, State, Sentences).

first_start([], Start, Start).
first_start([Word|_], _, Start) :-
    get_dict(span, Word, Start-_).

asked_words([], _, [], State, State).
asked_words([Word0|Later], After, [Word|Words], state(Asks0, Open0, Lasts0), State) :-
    word{span:Start-End0, asked:Asked0} :< Word0,
    End is max(End0, Start + 1),
    started(Asks0, End, Started, Asks),
    append(Open0, Started, Open1),
    exclude(ended(Start, End0), Open1, Open),
    foldl(merge_ask, Open, Asked0, Asked1),
    first_start(Later, After, Following),
    merge_lasts(Lasts0, Start, Following, Lasts, Asked1, Asked),
    put_dict(asked, Word0, Asked, Word),
    asked_words(Later, After, Words, state(Asks, Open, Lasts), State).

started([Start-Ask|Asks0], End, [Ask|Started], Asks) :-
    Start < End,
    !,
    started(Asks0, End, Started, Asks).
started(Asks, _, [], Asks).

ended(WordStart, WordEnd, ask(End, _)) :-
    End =< WordStart,
    End < WordEnd.

merge_ask(ask(_, New), Asked0, Asked) :-
    put_dict(New, Asked0, Asked).

merge_lasts([End-New|Lasts0], Start, Following, Lasts, Asked0, Asked) :-
    End =< Following,
    !,
    (   End > Start
    ->  put_dict(New, Asked0, Asked1)
    ;   Asked1 = Asked0
    ),
    merge_lasts(Lasts0, Start, Following, Lasts, Asked1, Asked).
merge_lasts(Lasts, _, _, Lasts, Asked, Asked).
