:- module(genie_pipeline,
          [first_flow/1, run_stages/5, stage_goals/2, run_sentence/6, run_stage/3, joined/3]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/2, maplist/3]).
:- use_module(library(lists), [append/2, append/3, last/2, reverse/2]).
:- use_module(genie(core/models), [stage_goal/2]).
:- use_module(genie(core/paths), [load_part/2]).
:- use_module(genie(core/utterance), [followed_by/2, new_utterance/2]).

/** <module> Running a model's stages over a stream of sentences

The flow is all that one sentence hands to the next: its place and the discourse.
*/

%!  first_flow(-Flow) is det.

first_flow(flow(place{sentence:0, in_paragraph:0}, discourse{})).

%!  run_stages(+Options:dict, +Sentences:list(dict), -Utterances, +Flow0, -Flow) is det.
%
%   Each sentence is a dict with `words`, and with any other key of an utterance.

run_stages(Options, Sentences, Utterances, Flow0, Flow) :-
    stage_goals(Options, Goals),
    foldl(run_sentence(Options, Goals), Sentences, Utterances, Flow0, Flow).

%!  stage_goals(+Options:dict, -Goals:list) is det.
%!  run_sentence(+Options:dict, +Goals:list, +Sentence:dict, -Utterance, +Flow0, -Flow) is det.

stage_goals(Options, Goals) :-
    get_dict(stages, Options, Stages),
    maplist(stage_goal, Stages, Goals).

run_sentence(Options, Goals, Sentence, Utterance, flow(Place, Discourse0), flow(Next, Discourse)) :-
    get_dict(model, Options, Model),
    sentence_language(Options, Sentence, Lang),
    put_dict(Sentence,
             utterance{lang:Lang, model:Model, options:Options, place:Place,
                       discourse:Discourse0},
             Keys),
    new_utterance(Keys, Utterance0),
    foldl(run_stage, Goals, Utterance0, Utterance),
    utterance{discourse:Discourse, words:Words} :< Utterance,
    next_place(Words, Place, Next).

% A sentence wholly in another language gets that language's prosody, if the model has it.
sentence_language(Options, Sentence, Lang) :-
    get_dict(words, Sentence, Words),
    (   maplist(in_language(Own), Words),
        get_dict(languages, Options, Langs),
        memberchk(Own, Langs)
    ->  Lang = Own
    ;   get_dict(lang, Options, Lang)
    ).

in_language(Lang, Word) :-
    get_dict(lang, Word, Lang).

%!  run_stage(+Goal, +Utterance0:dict, -Utterance:dict) is det.

run_stage(Goal, Utterance0, Utterance) :-
    Error = error(_, _),
    (   catch(call(Goal, Utterance0, Utterance1), Error, faulty(Goal, Utterance0, Error)),
        is_dict(Utterance1)
    ->  Utterance = Utterance1
    ;   faulty(Goal, Utterance0, failed)
    ).

faulty(_, _, error(Formal, Context)), ( Formal = genie(_) ; Formal = resource_error(_) ) =>
    throw(error(Formal, Context)).
faulty(Goal, Utterance, Error) =>
    load_part(genie(core/stage_faults), Module),
    Module:stage_fault(Goal, Utterance, Error).

next_place(Words, place{sentence:Number0, in_paragraph:Position0},
           place{sentence:Number, in_paragraph:Position}) :-
    Number is Number0 + 1,
    last(Words, Last),
    (   followed_by(Last, paragraph)
    ->  Position = 0
    ;   Position is Position0 + 1
    ).

%!  joined(+Options:dict, +Utterances:list(dict), -Utterance:dict) is det.
%
%   One utterance for a whole text. Each word gets the number of its `sentence`.

joined(Options, Utterances, Utterance) :-
    options{lang:Lang, model:Model} :< Options,
    maplist(numbered_words, Utterances, Sentences),
    append(Sentences, Words),
    maplist(get_dict(warnings), Utterances, WarningLists),
    append(WarningLists, Warnings),
    maplist(get_dict(native), Utterances, Natives),
    reverse(Natives, LastFirst),
    foldl(add_native, LastFirst, native{}, Native),
    (   last(Utterances, Last)
    ->  true
    ;   new_utterance(utterance{lang:Lang, model:Model, options:Options}, Last)
    ),
    put_dict([words-Words, warnings-Warnings, native-Native], Last, Utterance).

numbered_words(Utterance, Words) :-
    utterance{place:Place, words:Words0} :< Utterance,
    get_dict(sentence, Place, Number),
    maplist(numbered(Number), Words0, Words).

numbered(Number, Word0, Word) :-
    put_dict(sentence, Word0, Number, Word).

% From the last sentence back, so that a long list is not copied once for each sentence.
add_native(Native, Joined0, Joined) :-
    dict_pairs(Native, _, Pairs),
    foldl(add_notation, Pairs, Joined0, Joined).

add_notation(Key-Value, Joined0, Joined) :-
    (   \+ get_dict(Key, Joined0, _)
    ->  Whole = Value
    ;   get_dict(Key, Joined0, Later),
        (   is_list(Value)
        ->  append(Value, Later, Whole)
        ;   atomics_to_string([Value, "\n", Later], Whole)
        )
    ),
    put_dict(Key, Joined0, Whole, Joined).
