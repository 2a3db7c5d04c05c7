:- module(genie_say, [say/1, say/2]).
:- autoload(library(http/json), [json_write_dict/3]).
:- autoload(library(process), [process_create/3, process_wait/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module(genie(errors), [refuse/2]).
:- use_module(genie(json), [sentences_json/5]).
:- use_module(genie(planning), [plan/3]).
:- use_module(genie_data(limits), [edge_silence_ms/1]).

/** <module> Hearing an utterance from the Prolog prompt

The synthesizer belongs to the Python package, so the plan goes to `genie say` as JSON.
*/

%!  say(+TextOrUtterance) is det.
%!  say(+TextOrUtterance, +File:text) is det.
%
%   Plays it, or writes it to a WAV file.

say(What) :-
    speak(What, []).

say(What, File) :-
    atom_concat('--output=', File, Output),
    speak(What, [Output]).

speak(What, Extra) :-
    (   is_dict(What)
    ->  Utterance = What
    ;   plan(What, [], Utterance)
    ),
    stored(Utterance, Json),
    command(Program, Start),
    append(Start, [say, '-f', -|Extra], Arguments),
    process_create(Program, Arguments, [stdin(pipe(In)), process(Process)]),
    set_stream(In, encoding(utf8)),
    call_cleanup(json_write_dict(In, Json, [width(0)]), close(In)),
    process_wait(Process, Status),
    (   Status == exit(0)
    ->  true
    ;   refuse("genie say ended with ~w", [Status])
    ).

command(Python, Start), getenv('GENIE_PYTHON', Found) =>
    Python = Found,
    Start = ['-m', genie_prosody].
command(Program, Start),
        ( Spec = path(genie) ; Spec = genie('../../.venv/bin/genie') ),
        absolute_file_name(Spec, Found, [access(execute), file_errors(fail)]) =>
    Program = Found,
    Start = [].
command(_, _) =>
    refuse("sound needs the command genie: install the Python package, as the README says", []).

stored(Utterance0, json{version:1, lang:Lang, model:Model, voice:Voice, text:Text,
                        duration_ms:End, words:Words, f0:Curve, native:Native}) :-
    put_dict(Utterance0, utterance{text:"", place:place{sentence:0}}, Utterance),
    utterance{lang:Lang, model:Model, options:Options, text:Text} :< Utterance,
    get_dict(voice, Options, Voice),
    edge_silence_ms(Start),
    sentences_json(false, [Utterance], [Sentence], Start, End),
    as_dicts(Sentence, Dict),
    json{words:Words, f0:Curve, native:Native} :< Dict.

as_dicts({}, Dict) =>
    Dict = json{}.
as_dicts({Members}, Dict) =>
    member_pairs(Members, Pairs),
    dict_pairs(Dict, json, Pairs).
as_dicts(List, Values), is_list(List) =>
    maplist(as_dicts, List, Values).
as_dicts(Atomic, Value) =>
    Value = Atomic.

member_pairs((Member, Members), Pairs) =>
    member_pairs(Member, [Pair]),
    Pairs = [Pair|More],
    member_pairs(Members, More).
member_pairs(Name:Json, Pairs) =>
    atom_string(Key, Name),
    as_dicts(Json, Value),
    Pairs = [Key-Value].
