:- module(genie_request_generate, [answer/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module(genie(concept/generation), [concept_reading/6]).
:- use_module(genie(json), [json_text/2]).
:- use_module(genie(reply), [planned_reply/5]).

/** <module> Speaking a concept */

%!  answer(+Arguments:dict, -Json) is det.
%
%   `concept` and each of `lexicons` is [Name, Text], with the text of JSON or of a Prolog term.
%   The answer is a list of replies.

answer(Arguments, Json) :-
    arguments{concept:Concept0, lexicons:Lexicons0, options:Given} :< Arguments,
    maplist(named, [Concept0|Lexicons0], [Concept|Lexicons]),
    concept_reading(Concept, Lexicons, Given, Options, Reading, Text),
    get_dict(why, Arguments, Why),
    get_dict(sentences, Reading, Sentences),
    replies(Sentences, Options, arguments{state:null, why:Why}, Text, Json).

named([Name, Text], Name-Text).

% A plan takes many times the memory of its JSON, so only that is kept of each few sentences.
replies(Sentences, Options, Arguments0, Text, [written([Reply|Tail], Tail)|Replies]) :-
    (   length(Some, 20),
        append(Some, Later, Sentences),
        Later \== []
    ->  Final = false
    ;   Some-Final = Sentences-true
    ),
    put_dict(final, Arguments0, Final, Arguments),
    findall(Written-Next, reply(Arguments, Options, Some, Text, Written, Next), [Reply-State]),
    (   Final == true
    ->  Replies = []
    ;   put_dict(state, Arguments, State, Resumed),
        replies(Later, Options, Resumed, "", Replies)
    ).

reply(Arguments, Options, Sentences, Text, Reply, State) :-
    Reading = reading{sentences:Sentences, warnings:[]},
    planned_reply(Arguments, Options, Reading, "text":Text, {Members}),
    once(( comma_list(Members, List), memberchk("state":State, List) )),
    json_text({Members}, Reply).
