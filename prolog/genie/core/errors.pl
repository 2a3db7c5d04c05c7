:- module(genie_errors, [refuse/2, warn/4]).
:- use_module(library(lists), [append/3]).

/** <module> What the user is told about bad input */

:- multifile prolog:error_message//1, prolog:message//1.

%!  refuse(+Format, +Arguments) is det.
%
%   Throws error(genie(Message), _). Python raises it as InputError; the command line
%   prints it and exits 2. The message is one line that names the cause.

refuse(Format, Arguments) :-
    format(string(Message), Format, Arguments),
    throw(error(genie(Message), _)).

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
