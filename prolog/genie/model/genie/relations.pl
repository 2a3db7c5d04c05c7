:- module(genie_genie_relations,
          [genie/4, dictionary/2, word_stress/3, sentence_type/2, stressed_words/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module(genie(core/errors), [refuse/2, refusing_plainly/1]).
:- use_module(genie(core/options), [plan_options/3]).
:- use_module(genie(core/pipeline), [first_flow/1, run_stages/5]).
:- use_module(genie(text/input), [input_text/2]).
:- use_module(genie(text/reader), [read_text/3]).
:- use_module(genie_data(genie/dictionary), [entry/2]).
:- use_module(lists, [native/3, word_elements/2]).
:- use_module(model, [model_stages/1]).
:- use_module(stress, [stressed_syllable/5]).

/** <module> The paper's relations on words and sentences as a user types them */

%!  genie(+Text:text, -Phones:list(atom), -F0s:list(integer), -Durations:list(integer)) is det.
%
%   The paper's three lists, in its units and without the full stop. Those of several
%   sentences are joined.
%
%   @error genie(Message) if a sentence has no verb and no content word.

genie(Text, Phones, F0s, Durations) :-
    planned(Text, genie:durations, Utterances),
    (   Utterances == []
    ->  refuse("the text has no verb and no content word", [])
    ;   forall(member(Utterance, Utterances), faultless(Utterance))
    ),
    maplist(joined_list(Utterances), [phones, f0, durations], [Phones, F0s, Durations]).

faultless(Utterance) :-
    (   get_dict(fault, Utterance, Fault)
    ->  refuse("~w", [Fault])
    ;   true
    ).

joined_list(Utterances, Name, Joined) :-
    findall(List, ( member(Utterance, Utterances), native(Utterance, Name, List) ), Lists),
    append(Lists, Joined).

%!  dictionary(?Word:text, ?Elements:list(atom)) is nondet.
%
%   Word in the paper's alphabet. Any word can be given, and then this is semidet; otherwise
%   it runs through the GENIE dictionary.

dictionary(Word, Elements) :-
    (   var(Word)
    ->  entry(Word, Elements)
    ;   planned(Word, genie:transcribe, Utterances),
        joined_list(Utterances, phones, Found),
        Found \== [],
        Elements = Found
    ).

%!  word_stress(?Word:text, ?Class:oneof([noun,verb]), ?Syllable:nonneg) is nondet.
%
%   The model stresses that syllable of Word, counted from 1; 0 is a word without stress.
%   Word is as in dictionary/2.

word_stress(Word, Class, Syllable) :-
    (   var(Word)
    ->  entry(Word, _)
    ;   true
    ),
    class_pos(Class, Pos),
    read_words(Word, genie:transcribe, Options, [Sentence0]),
    get_dict(words, Sentence0, [Word0]),
    put_dict(pos, Word0, Pos, Tagged),
    put_dict(stages, Options, [pronounce, genie:transcribe], Untagged),
    staged(Untagged, [sentence{words:[Tagged]}], [Utterance]),
    get_dict(words, Utterance, [Transcribed]),
    get_dict(key, Transcribed, Key),
    word_elements(Transcribed, Elements),
    stressed_syllable(Key, Pos, Elements, Syllable, _).

class_pos(noun, 'NOUN').
class_pos(verb, 'VERB').

%!  sentence_type(+Text:text, ?Type:atom) is nondet.
%
%   Type is declarative, emphatic, wh_question or inversion_question. One answer a sentence.

sentence_type(Text, Type) :-
    planned(Text, genie:classify, Utterances),
    member(Utterance, Utterances),
    get_dict(type, Utterance, Type).

%!  stressed_words(+Text:text, -Words:list(atom)) is det.
%
%   The words that get a peak, in lower case. Throws as genie/4 does.

stressed_words(Text, Words) :-
    planned(Text, genie:accents, Utterances),
    forall(member(Utterance, Utterances), faultless(Utterance)),
    findall(Key,
            ( member(Utterance, Utterances),
              get_dict(words, Utterance, All),
              member(Word, All),
              \+ get_dict(accent, Word, none),
              get_dict(key, Word, Key)
            ),
            Words).

% The sentences of Text, after the model's stages up to Last.
planned(Text, Last, Utterances) :-
    read_words(Text, Last, Options, Sentences),
    staged(Options, Sentences, Utterances).

staged(Options, Sentences, Utterances) :-
    first_flow(Flow),
    refusing_plainly(run_stages(Options, Sentences, Utterances, Flow, _)).

read_words(Text, Last, Options, Sentences) :-
    input_text(Text, String),
    model_stages(All),
    once(append(Before, [Last|_], All)),
    append(Before, [Last], Stages),
    plan_options(text, [model(genie), stages(Stages)], Options),
    put_dict([offset-0, final-true], Options, ReadOptions),
    refusing_plainly(read_text(String, ReadOptions, Reading)),
    get_dict(sentences, Reading, Sentences).
