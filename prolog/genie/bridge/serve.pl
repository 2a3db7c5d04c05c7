:- module(genie_bridge, [serve/3]).
:- use_module('../core/paths', [load_part/2]).
:- use_module(genie(output/json), [json_text/2]).

/** <module> The one predicate that Python calls

Each request is a file request/NAME.pl that exports answer(+Arguments:dict, -Json).
*/

%!  serve(+Request:text, +Arguments:text, -Reply:string) is det.
%
%   Arguments is read as a term and never called. Reply is the JSON of ["ok", Answer],
%   ["refused", Message] for bad input, or ["failed", Message].

serve(Request, Arguments, Reply) :-
    catch(( reply(Request, Arguments, Json), json_text(Json, Reply) ),
          Error,
          ( error_reply(Error, Refusal), json_text(Refusal, Reply) )).

reply(Request, Text, Json) :-
    atom_string(Name, Request),
    term_string(Arguments, Text, [double_quotes(string)]),
    (   load_part(genie(bridge/request/Name), Module),
        Module:answer(Arguments, Answer)
    ->  Json = ["ok", Answer]
    ;   format(string(Message), "the request ~w failed", [Name]),
        Json = ["failed", Message]
    ).

error_reply(error(genie(Message), _), Json) =>
    Json = ["refused", Message].
error_reply(error(resource_error(_), _), Json) =>
    Json = ["refused", "the input needs more memory than GENIE allows itself"].
error_reply(Error, Json) =>
    format(string(Message), "~W", [Error, [quoted(true), max_depth(12)]]),
    Json = ["failed", Message].
