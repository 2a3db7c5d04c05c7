:- module(genie_ahead, [with_words_ahead/4, next_sentence/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(pipeline), [first_flow/1, run_sentence/6]).

/** <module> Tagging and pronouncing on a second core

These stages look at nothing but a sentence's words, so a thread can run them ahead of the rest.
It lives only as long as one request.
*/

:- meta_predicate with_words_ahead(+, +, +, 2).

%!  with_words_ahead(+Options:dict, +Goals:list, +Sentences:list, :Rest) is det.
%
%   Calls Rest with the goals that are left, and with an item for each sentence, which
%   next_sentence/2 turns into the sentence as those goals need it.

with_words_ahead(Options, Goals, Sentences, Rest) :-
    (   Sentences = [_, _, _, _|_],
        current_prolog_flag(threads, true),
        word_stages(Goals, Front, Back),
        Front \== [],
        message_queue_create(Queue, [max_size(32)]),
        catch(thread_create(ahead(Options, Front, Sentences, Queue), Thread), _, fail)
    ->  maplist(queued(Queue), Sentences, Items),
        % Destroying the queue also ends a thread that has more to send.
        call_cleanup(once(call(Rest, Back, Items)),
                     ( message_queue_destroy(Queue), thread_join(Thread, _) ))
    ;   call(Rest, Goals, Sentences)
    ).

word_stages([Goal|Goals], Front, Back),
        memberchk(Goal, [genie_stage_tag:tag, genie_stage_pronounce:pronounce]) =>
    Front = [Goal|More],
    word_stages(Goals, More, Back).
word_stages(Goals, Front, Back) =>
    Front = [],
    Back = Goals.

queued(Queue, _, queued(Queue)).

ahead(Options, Goals, Sentences, Queue) :-
    first_flow(Flow),
    forall(member(Sentence, Sentences),
           ( catch(run_sentence(Options, Goals, Sentence, Utterance, Flow, _), Error, true),
             (   var(Error)
             ->  get_dict(words, Utterance, Words),
                 put_dict(words, Sentence, Words, Done),
                 thread_send_message(Queue, done(Done))
             ;   thread_send_message(Queue, thrown(Error))
             )
           )).

%!  next_sentence(+Item, -Sentence:dict) is det.

next_sentence(queued(Queue), Sentence) =>
    thread_get_message(Queue, Message),
    (   Message = thrown(Error)
    ->  throw(Error)
    ;   Message = done(Sentence)
    ).
next_sentence(Item, Sentence) =>
    Sentence = Item.
