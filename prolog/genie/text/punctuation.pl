:- encoding(utf8).
:- module(genie_punctuation, [token_mark/4, gap_marks/3, unread_warnings//2]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module(genie(text/characters), [sign_class/2]).

/** <module> What stands between the words: punctuation, and what cannot be read */

%!  token_mark(+Value, +Before:list, +After:list, -Mark) is det.
%
%   Mark is closing(Name), opening(Name), boundary(Kind), nothing or unread, for a token
%   that no rule reads.

token_mark(Value, Before, After, Mark) :-
    (   mark(Value, Before, After, Found)
    ->  Mark = Found
    ;   Mark = unread
    ).

mark(boundary(Kind), _, _, boundary(Kind)).
mark(sign(Sign), Before, After, Mark) :-
    sign_class(Sign, Class),
    class_mark(Class, Sign, Before, After, Mark).
mark(run(Sign), Before, After, Mark) :-
    (   Sign == '.'
    ->  Mark = closing(ellipsis)
    ;   sign_class(Sign, Class),
        \+ memberchk(Class, [hyphen, joiner]),
        \+ memberchk(Sign, [<, >])
    ->  class_mark(Class, Sign, Before, After, Mark)
    ;   char_code(Sign, Code),
        ( Code < 0x80 ; sign_class(Sign, _) )
    ->  Mark = closing(dash)
    ).

class_mark(full_stop, _, Before, After, closing(ellipsis)) :-
    (   Before = [sign('.')|_]
    ;   Before = [space(plain), sign('.')|_]
    ;   After = [t(sign('.'), _, _, _)|_]
    ;   After = [t(space(plain), _, _, _), t(sign('.'), _, _, _), t(Next, _, _, _)|_],
        \+ wordlike(Next)
    ).
class_mark(hyphen, _, Before, After, closing(Name)) :-
    (   Before = [Previous|_],
        ( wordlike(Previous) ; Previous = sign(Sign), Sign \== (-), next_is_wordlike(After) ),
        \+ ( After = [t(Next, _, _, _)|_], ends_broken_word(Next) ),
        After \= []
    ->  Name = hyphen
    ;   Name = dash
    ).
class_mark(quote, Sign, Before, After, Mark) :-
    (   opens(Sign, Before, After)
    ->  Mark = opening(quote)
    ;   Mark = closing(quote)
    ).
class_mark(opening_bracket, _, _, _, opening(bracket)).
class_mark(closing_bracket, _, _, _, closing(bracket)).
class_mark(ornament, _, _, _, closing(dash)).
class_mark(joiner, Sign, Before, After, Mark) :-
    (   Before = [space(_)|_],
        After = [t(space(_), _, _, _)|_]
    ->  Mark = closing(dash)
    ;   Sign == (*)
    ->  Mark = unread
    ;   Mark = nothing
    ).
class_mark(Class, _, _, _, closing(Class)).

ends_broken_word(sign(Sign)) :-
    memberchk(Sign, [-, '"', '”']).
ends_broken_word(space(paragraph)).

% Languages use the same quotation marks in opposite ways, so the spacing decides.
opens(Sign, Before, After) :-
    After = [t(Next, _, _, _)|_],
    (   Before = [Previous|_],
        Previous \= space(_)
    ->  Previous = sign(Left),
        sign_class(Left, Class),
        (   Class == opening_bracket
        ->  true
        ;   wordlike(Next),
            memberchk(Class, [quote, dash, hyphen, colon, comma, joiner])
        )
    ;   Next = space(_)
    ->  memberchk(Sign, ['„', '‚', '“', '‘', '«'])
    ;   \+ ( Next = sign(Right), memberchk(Right, [',', ;, ')']) )
    ).

next_is_wordlike([t(Next, _, _, _)|_]) :-
    wordlike(Next).

wordlike(word(_, _, _)).
wordlike(digits(_)).
wordlike(read(_)).
wordlike(given(_, _)).

%!  gap_marks(+Gap, -Closing:list(atom), -Opening:list(atom)) is det.
%
%   The names for `after` of the word before the gap, and `before` of the word after it.
%   Each comes once, and a new paragraph starts afresh.

gap_marks(Gap, Closing, Opening) :-
    foldl(add_mark, Gap, marks([], []), marks(Closing, Opening)).

add_mark(Mark-_, marks(Closing0, Opening0), marks(Closing, Opening)) :-
    (   memberchk(Mark, [space(paragraph), boundary(paragraph)])
    ->  added(paragraph, Closing0, Closing),
        Opening = []
    ;   Mark = opening(Name)
    ->  Closing = Closing0,
        added(Name, Opening0, Opening)
    ;   Mark = closing(Name),
        memberchk(Name, Opening0)
    ->  Closing = Closing0,
        Opening = []
    ;   Mark = closing(Name),
        Opening0 == [],
        \+ memberchk(paragraph, Closing0)
    ->  added(Name, Closing0, Closing),
        Opening = []
    ;   Mark = closing(Name),
        memberchk(Name, [full_stop, question, exclamation]),
        \+ memberchk(paragraph, Closing0)
    ->  added(Name, Closing0, Closing),
        Opening = Opening0
    ;   Closing = Closing0,
        Opening = Opening0
    ).

added(Name, Names0, Names) :-
    (   memberchk(Name, Names0)
    ->  Names = Names0
    ;   append(Names0, [Name], Names)
    ).

%!  unread_warnings(+Source, +Gap)// is det.
%
%   One note Position-warning(Message) for all that cannot be read in the gap.

unread_warnings(source(Text, Offset), Gap) -->
    (   { memberchk(unread-[t(_, Start, _, _)|_], Gap) }
    ->  { findall(To, member(unread-[t(_, _, To, _)|_], Gap), Ends),
          last(Ends, End),
          Skip is Start - Offset,
          Shown is min(End - Start, 30),
          sub_string(Text, Skip, Shown, _, Run),
          string_codes(Run, Codes),
          foldl(printable, Codes, Printable, []),
          ( End - Start > Shown -> More = "..." ; More = "" ),
          format(string(Message), "cannot read \"~s~w\" at character ~d", [Printable, More, Start])
        },
        [Start-warning(Message)]
    ;   []
    ).

% A warning is one line, and must not steer the terminal.
printable(Code, Codes, Rest) :-
    (   member(First-Last, [0-0x1F, 0x7F-0x9F, 0x2028-0x202E, 0x2066-0x2069, 0xD800-0xF8FF,
                            0xFFFE-0xFFFF]),
        between(First, Last, Code)
    ->  format(codes(Codes, Rest), "<U+~|~`0t~16R~4+>", [Code])
    ;   Codes = [Code|Rest]
    ).
