:- module(genie_bridge, [serve/3, drop_inherited_files/0]).
:- use_module('../core/paths', [load_part/2]).
:- use_module(genie(output/json), [json_text/2]).
:- use_module(genie(phonology/lexicon), [close_lexicons/0]).

/** <module> What Python calls

Each request is a file request/NAME.pl that exports answer(+Arguments:dict, -Json).
*/

%!  drop_inherited_files is det.
%
%   Comes before a process's first request, since the process may be a fork of one that has planned.

drop_inherited_files :-
    close_lexicons.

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
        answer(Module, Arguments, Answer)
    ->  Json = ["ok", Answer]
    ;   format(string(Message), "the request ~w failed", [Name]),
        Json = ["failed", Message]
    ).

% The options `without` and `rules` hold for this request alone.
answer(Module, Arguments0, Answer) :-
    (   get_dict(options, Arguments0, Given),
        taken(without, Given, Without, Fewer),
        taken(rules, Fewer, Sources, Options),
        Options \== Given
    ->  put_dict(options, Arguments0, Options, Arguments),
        load_part(genie(api/rule_options), Changer),
        Changer:with_rule_options(Without, Sources, Module:answer(Arguments, Answer))
    ;   Module:answer(Arguments0, Answer)
    ).

taken(Key, Options0, Value, Options) :-
    (   del_dict(Key, Options0, Found, Rest)
    ->  Value-Options = Found-Rest
    ;   Value-Options = []-Options0
    ).

error_reply(error(genie(Message), _), Json) =>
    Json = ["refused", Message].
error_reply(error(resource_error(_), _), Json) =>
    Json = ["refused", "the input needs more memory than GENIE allows itself"].
error_reply(Error, Json) =>
    format(string(Message), "~W", [Error, [quoted(true), max_depth(12)]]),
    Json = ["failed", Message].
