:- module(genie_second_core, [with_utterances/5, next_utterance/4]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module(genie(core/pipeline), [run_sentence/6, run_stage/3]).
:- use_module(genie(core/rules), [own_changes/1, with_changes/2]).

/** <module> Running the first half of a model on a second core

A thread runs the stages before `connect`, which alone may change the discourse, ahead of the
rest. It lives only as long as one request.
*/

:- meta_predicate with_utterances(+, +, +, +, 1).

%!  with_utterances(+Options:dict, +Goals:list, +Sentences:list, +Flow, :Consumer) is semidet.
%
%   Calls Consumer with an item for each sentence, to be given to next_utterance/4 in order.

with_utterances(Options, Goals, Sentences, Flow, Consumer) :-
    (   Sentences = [_, _, _, _|_],
        current_prolog_flag(threads, true),
        Back = [genie_stage_connect:connect|_],
        append(Front, Back, Goals),
        message_queue_create(Queue, [max_size(64)]),
        own_changes(Changes),
        Ahead = ahead(Sentences, Options, Front, Flow, Queue),
        catch(thread_create(with_changes(Changes, Ahead), Thread), _, fail)
    ->  maplist(item(queued(Queue, Options, Back)), Sentences, Items),
        % Destroying the queue also ends a thread that has more to send.
        call_cleanup(once(call(Consumer, Items)),
                     ( message_queue_destroy(Queue), thread_join(Thread, _) ))
    ;   maplist(item(whole(Options, Goals)), Sentences, Items),
        call(Consumer, Items)
    ).

item(How, Sentence, How-Sentence).

ahead([], _, _, _, _).
ahead([Sentence|Sentences], Options, Goals, Flow0, Queue) :-
    catch(findall(Flow1, sent(Sentence, Options, Goals, Flow0, Flow1, Queue), [Flow]),
          Error,
          ( thread_send_message(Queue, thrown(Error)), fail )),
    ahead(Sentences, Options, Goals, Flow, Queue).

% The options may hold much markup, so they are not copied with every sentence.
sent(Sentence, Options, Goals, Flow0, Flow, Queue) :-
    (   run_sentence(Options, Goals, Sentence, Utterance, Flow0, Flow)
    ->  put_dict(options, Utterance, left_out, Light),
        thread_send_message(Queue, done(Light, Flow))
    ;   throw(error(goal_failed(Goals), _))
    ).

%!  next_utterance(+Item, +Flow0, -Flow, -Utterance:dict) is det.

next_utterance(whole(Options, Goals)-Sentence, Flow0, Flow, Utterance) =>
    run_sentence(Options, Goals, Sentence, Utterance, Flow0, Flow).
next_utterance(queued(Queue, Options, Goals)-_, _, Flow, Utterance) =>
    thread_get_message(Queue, Message),
    (   Message = done(Light, Flow)
    ->  put_dict(options, Light, Options, Utterance0),
        foldl(run_stage, Goals, Utterance0, Utterance)
    ;   Message = thrown(Error),
        throw(Error)
    ).
