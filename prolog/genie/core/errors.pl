:- module(genie_errors, [refuse/2, refusing_plainly/1, error_line/2, warn/4]).
:- use_module(library(lists), [append/3]).

/** <module> What the user is told about bad input */

:- meta_predicate refusing_plainly(0).
:- multifile prolog:error_message//1, prolog:message//1.

%!  refuse(+Format, +Arguments) is det.
%
%   Throws error(genie(Message), _). Python raises it as InputError; the command line
%   prints it and exits 2. The message is one line that names the cause.

refuse(Format, Arguments) :-
    format(string(Message), Format, Arguments),
    % Prolog would fill an unbound context with a backtrace.
    throw(error(genie(Message), refused)).

%!  refusing_plainly(:Goal) is nondet.
%
%   As Goal, but an error in the user's input is thrown again from here, without a backtrace.
%   One that comes from inside a findall/3 would leave a user at the prompt in the tracer.
%   After debug/0, Prolog's own errors keep their context.

refusing_plainly(Goal) :-
    catch(Goal, error(Formal, Context), plainly(Formal, Context)).

plainly(Formal, Context) :-
    (   current_prolog_flag(debug, false),
        ( var(Context) ; subsumes_term(context(_, _), Context) ),
        \+ subsumes_term(resource_error(_), Formal)
    ->  throw(error(Formal, refused))
    ;   throw(error(Formal, Context))
    ).

%!  error_line(+Error, -Line:string) is det.
%
%   Prolog's own words for error(Formal, Context), on one line and without the context.

error_line(error(existence_error(procedure, _:Predicate), _), Line) =>
    format(string(Line), "there is no predicate ~q", [Predicate]).
error_line(error(existence_error(key, Key, Dict), _), Line), is_dict(Dict, Tag) =>
    format(string(Line), "this ~w has no key ~q; get_dict/3 would fail instead", [Tag, Key]).
error_line(error(resource_error(_), _), Line) =>
    Line = "it needs more memory than GENIE allows itself".
error_line(error(Formal, _), Line) =>
    message_to_string(error(Formal, _), Text),
    normalize_space(string(Whole), Text),
    (   sub_string(Whole, 0, 300, _, Start)
    ->  string_concat(Start, "...", Line)
    ;   Line = Whole
    ).

%!  warn(+Format, +Arguments, +Utterance0, -Utterance) is det.
%
%   Adds a warning, for input that is spoken all the same.

warn(Format, Arguments, Utterance0, Utterance) :-
    format(string(Message), Format, Arguments),
    get_dict(warnings, Utterance0, Earlier),
    append(Earlier, [Message], Warnings),
    put_dict(warnings, Utterance0, Warnings, Utterance).

prolog:error_message(genie(Message)) --> ['~w'-[Message]].
prolog:message(genie(Message)) --> ['~w'-[Message]].
