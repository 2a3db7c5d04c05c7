:- module(genie_say, [say/1, say/2]).
:- autoload(library(process), [process_create/3, process_wait/2]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [append/3]).
:- use_module(genie(core/errors), [refuse/2, refusing_plainly/1]).
:- use_module(genie(output/json), [json//1]).
:- use_module(genie(api/planning), [plan/3]).
:- use_module(genie(output/utterance_json), [sentence_members//4]).
:- use_module(genie_data(constants), [edge_silence_ms/1]).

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
    refusing_plainly(atom_concat('--output=', File, Output)),
    speak(What, [Output]).

speak(What, Extra) :-
    (   is_dict(What)
    ->  Utterance = What
    ;   plan(What, [], Utterance)
    ),
    phrase(stored(Utterance), Fragments),
    command(Program, Start),
    append(Start, [say, '-f', -|Extra], Arguments),
    process_create(Program, Arguments, [stdin(pipe(In)), process(Process)]),
    set_stream(In, encoding(utf8)),
    call_cleanup(maplist(write(In), Fragments), close(In)),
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

stored(Utterance0) -->
    { put_dict(Utterance0, utterance{text:"", place:place{sentence:0}}, Utterance),
      utterance{lang:Lang, model:Model, options:Options, text:Text} :< Utterance,
      get_dict(voice, Options, Voice),
      edge_silence_ms(Start)
    },
    ['{"version":1,"lang":'], json(Lang),
    [',"model":'], json(Model),
    [',"voice":'], json(Voice),
    [',"text":'], json(Text), [','],
    sentence_members(false, Utterance, Start, End),
    [',"duration_ms":', End, '}'].
