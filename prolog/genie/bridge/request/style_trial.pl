:- module(genie_request_style_trial, [answer/2]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2, reverse/2]).
:- use_module(genie(core/options), [plan_options/3]).
:- use_module(genie(core/pipeline), [first_flow/1, run_stages/5]).
:- use_module(genie(core/timeline), [curve_value/3, f0_curve/3]).
:- use_module(genie(model/natural/durations), [word_segments/2]).
:- use_module(genie(model/natural/pacing), [length_facts/3, pause_fact/2]).
:- use_module(genie(model/natural/pitch), [pitch/2]).
:- use_module(genie(phonology/phones), [is_vowel/1]).
:- use_module(genie(text/reader), [read_text/3]).

/** <module> What a text would be in a style and in variants of it, for fitting one to a speaker */

%!  answer(+Arguments:dict, -Json) is det.
%
%   Plans `text` with `options` and the facts of `style`, as [Name, Value]. Each of `phones` is
%   [Ipa, Start, Ms, IsVowel, the facts that are factors on it], and each of `pauses` is [the phone
%   before it, its fact, Ms]. For each of `variants`, which are further facts, `pitch` has the Hz at
%   each of `shares` of each vowel.

answer(Arguments, {"phones":Phones, "pauses":Pauses, "pitch":Samples}) :-
    arguments{text:Text, options:Given, style:Facts, variants:Variants, shares:Shares} :< Arguments,
    plan_options(text, Given, Options0),
    options{style:Style0, stages:All} :< Options0,
    foldl(with_fact, Facts, Style0, Style),
    once(append(Stages, [natural:pitch|_], All)),
    put_dict(options{style:Style, stages:Stages, offset:0, final:true}, Options0, Options),
    read_text(Text, Options, Reading),
    get_dict(sentences, Reading, Sentences),
    first_flow(Flow),
    run_stages(Options, Sentences, Utterances, Flow, _),
    findall(Row, timed_row(Utterances, Row), Rows),
    laid_out(Rows, 0, -1, Phones, Pauses),
    findall(Ms, ( member([_, Start, Length, 1, _], Phones), member(Share, Shares),
                  Ms is Start + Share * Length ),
            Times),
    findall(Values, ( member(Variant, Variants), heard(Variant, Utterances, Times, Values) ),
            Samples).

with_fact([Text, Value], Style0, Style) :-
    atom_string(Name, Text),
    put_dict(Name, Style0, Value, Style).

timed_row(Utterances, Row) :-
    member(Utterance, Utterances),
    utterance{lang:Lang, words:Words} :< Utterance,
    append(Front, [Word|After], Words),
    reverse(Front, Before),
    (   word_segments(at(Before, Word, After), Segments),
        member(Timing, Segments),
        Timing = timing(Phone, _, _),
        phone{ipa:Ipa, ms:Ms} :< Phone,
        length_facts(Lang, Timing, Facts),
        Row = phone(Ipa, Ms, Facts)
    ;   get_dict(pause_ms, Word, Ms),
        (   pause_fact(at(Before, Word, After), Fact)
        ->  true
        ;   Fact = none
        ),
        Row = pause(Fact, Ms)
    ).

laid_out([], _, _, [], []).
laid_out([Row|Rows], Start, Last, Phones, Pauses) :-
    arg(2, Row, Ms),
    Next is Start + Ms,
    (   Row = phone(Ipa, _, Facts)
    ->  (   is_vowel(Ipa)
        ->  Vowel = 1
        ;   Vowel = 0
        ),
        Phones = [[Ipa, Start, Ms, Vowel, Facts]|Later],
        Index is Last + 1,
        laid_out(Rows, Next, Index, Later, Pauses)
    ;   Row = pause(none, _)
    ->  laid_out(Rows, Next, Last, Phones, Pauses)
    ;   arg(1, Row, Fact),
        Pauses = [[Last, Fact, Ms]|Later],
        laid_out(Rows, Next, Last, Phones, Later)
    ).

heard(Variant, Utterances, Times, Values) :-
    maplist(pitched_words(Variant), Utterances, Lists),
    append(Lists, Words),
    f0_curve(Words, 0, Curve),
    foldl(value, Times, Values, Curve, _).

pitched_words(Variant, Utterance0, Words) :-
    get_dict(options, Utterance0, Options0),
    get_dict(style, Options0, Style0),
    foldl(with_fact, Variant, Style0, Style),
    put_dict(style, Options0, Style, Options),
    put_dict(options, Utterance0, Options, Utterance1),
    pitch(Utterance1, Utterance),
    get_dict(words, Utterance, Words).

value(Ms, Value, Curve0, Curve) :-
    (   Curve0 = [_|Later],
        Later = [Next-_|_],
        Next =< Ms
    ->  value(Ms, Value, Later, Curve)
    ;   curve_value(Curve0, Ms, Value),
        Curve = Curve0
    ).
