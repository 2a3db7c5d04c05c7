:- module(genie_errors, [refuse/2, refusing_plainly/1, warn/4]).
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
%   As Goal, but a refusal is thrown again from here. One that comes from inside a findall/3
%   would leave a user at the prompt in the tracer.

refusing_plainly(Goal) :-
    Refusal = error(genie(_), _),
    catch(Goal, Refusal, throw(Refusal)).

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
