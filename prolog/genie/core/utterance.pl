:- module(genie_utterance,
          [ new_utterance/2, new_word/2, new_syllable/3,
            decide/5, overrule/5, because/3, asked/3, followed_by/2, preceded_by/2,
            setting/3, update_words/3, map_words/3, map_in_context/3,
            word_phones/2, set_word_phones/3, map_phones/3, main_syllable/2
          ]).
:- use_module(library(apply), [maplist/3, partition/4]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).

/** <module> The utterance term

An utterance is one sentence: nested dicts that each stage enriches.
docs/developing/architecture.md lists every key and the stage that sets it.

    utterance{lang, model, options, place, discourse, type, native, warnings, words}
    word{text, span, spoken, key, kind, before, after, asked, why,
         pos, tag, class, syllables, accent, break, boundary_tone, pause_ms}
    syllable{stress, phones}
    phone{ipa, ms, f0, why}
*/

:- meta_predicate
    update_words(2, +, -),
    map_words(2, +, -),
    map_in_context(2, +, -),
    map_phones(2, +, -).

%!  new_utterance(+Keys:dict, -Utterance:dict) is det.
%
%   An utterance with Keys, and defaults for the rest.

new_utterance(Keys, Utterance) :-
    put_dict(Keys,
             utterance{words:[], type:statement, native:native{}, warnings:[]},
             Utterance).

%!  new_word(+Keys:dict, -Word:dict) is det.
%
%   A word with Keys, and defaults for the rest. Keys holds at least text, span, spoken
%   and key.

new_word(Keys, Word) :-
    put_dict(Keys,
             word{kind:word, before:[], after:[], asked:asked{}, why:[],
                  pos:'X', tag:none, class:content, syllables:[],
                  accent:none, break:1, boundary_tone:none, pause_ms:0},
             Word).

%!  new_syllable(+Stress:between(0,2), +Ipas:list(atom), -Syllable:dict) is det.

new_syllable(Stress, Ipas, syllable{stress:Stress, phones:Phones}) :-
    maplist(new_phone, Ipas, Phones).

new_phone(Ipa, phone{ipa:Ipa, ms:0, f0:[], why:[]}).

%!  decide(+Key, +Value, +Rule, +Item0:dict, -Item:dict) is det.
%
%   Sets Key of a word or a phone, and records Key:Rule as the reason.

decide(Key, Value, Rule, Item0, Item) :-
    get_dict(why, Item0, Why0),
    append(Why0, [Key:Rule], Why),
    put_dict([Key-Value, why-Why], Item0, Item).

%!  overrule(+Key, +Value, +Rule, +Item0:dict, -Item:dict) is det.
%
%   As decide/5, in place of the earlier reasons for Key, which move to `overruled`.

overrule(Key, Value, Rule, Item0, Item) :-
    get_dict(why, Item0, Why0),
    partition(subsumes_term(Key:_), Why0, Dropped, Why),
    (   get_dict(overruled, Item0, Earlier)
    ->  append(Earlier, Dropped, Overruled)
    ;   Overruled = Dropped
    ),
    put_dict([why-Why, overruled-Overruled], Item0, Item1),
    decide(Key, Value, Rule, Item1, Item).

%!  because(+Reasons:list, +Item0:dict, -Item:dict) is det.
%
%   Records Reasons, each Aspect:Rule, on a word or a phone.

because(Reasons, Item0, Item) :-
    get_dict(why, Item0, Why0),
    append(Why0, Reasons, Why),
    put_dict(why, Item0, Why, Item).

%!  asked(+Word:dict, ?Key, ?Value) is nondet.
%
%   The user's markup asks for Value on this word. Semidet when Key is given.

asked(Word, Key, Value) :-
    get_dict(asked, Word, Asked),
    get_dict(Key, Asked, Value).

%!  followed_by(+Word:dict, +Punctuation:atom) is semidet.
%!  preceded_by(+Word:dict, +Punctuation:atom) is semidet.

followed_by(Word, Punctuation) :-
    get_dict(after, Word, After),
    memberchk(Punctuation, After).

preceded_by(Word, Punctuation) :-
    get_dict(before, Word, Before),
    memberchk(Punctuation, Before).

%!  setting(+Utterance:dict, +Name, -Value) is semidet.
%
%   The value of an option, given or default.

setting(Utterance, Name, Value) :-
    get_dict(options, Utterance, Options),
    get_dict(Name, Options, Value).

%!  update_words(:Goal, +Utterance0, -Utterance) is det.
%
%   Goal relates the whole list of words to the new list.

update_words(Goal, Utterance0, Utterance) :-
    get_dict(words, Utterance0, Words0),
    call(Goal, Words0, Words),
    put_dict(words, Utterance0, Words, Utterance).

%!  map_words(:Goal, +Utterance0, -Utterance) is det.
%
%   Goal relates at(Before, Word, After) to the new word, as in map_in_context/3.

map_words(Goal, Utterance0, Utterance) :-
    update_words(map_in_context(Goal), Utterance0, Utterance).

%!  map_in_context(:Goal, +Items0:list, -Items:list) is det.
%
%   Goal relates at(Before, Item, After) to the new item. Before holds the items that are
%   already done, nearest first; After holds those still to do.

map_in_context(Goal, Items0, Items) :-
    in_context(Items0, [], Goal, Items).

in_context([], _, _, []).
in_context([Item0|After], Before, Goal, [Item|Items]) :-
    call(Goal, at(Before, Item0, After), Item),
    in_context(After, [Item|Before], Goal, Items).

%!  word_phones(+Word:dict, -Phones:list(dict)) is det.

word_phones(Word, Phones) :-
    get_dict(syllables, Word, Syllables),
    syllables_phones(Syllables, Phones).

syllables_phones([], []).
syllables_phones([Syllable|Syllables], Phones) :-
    get_dict(phones, Syllable, Own),
    append(Own, Rest, Phones),
    syllables_phones(Syllables, Rest).

%!  set_word_phones(+Word0:dict, -Word:dict, ?Phones:pair) is det.
%
%   Replaces the word's phones, one for one, from the difference list Phones-Rest.

set_word_phones(Word0, Word, Phones-Rest) :-
    get_dict(syllables, Word0, Syllables0),
    refill(Syllables0, Syllables, Phones, Rest),
    put_dict(syllables, Word0, Syllables, Word).

refill([], [], Rest, Rest).
refill([Syllable0|Syllables0], [Syllable|Syllables], Phones, Rest) :-
    get_dict(phones, Syllable0, Old),
    take_as_many(Old, New, Phones, Later),
    put_dict(phones, Syllable0, New, Syllable),
    refill(Syllables0, Syllables, Later, Rest).

take_as_many([], [], Rest, Rest).
take_as_many([_|Old], [Phone|New], [Phone|Phones], Rest) :-
    take_as_many(Old, New, Phones, Rest).

%!  map_phones(:Goal, +Word0:dict, -Word:dict) is det.

map_phones(Goal, Word0, Word) :-
    word_phones(Word0, Phones0),
    maplist(Goal, Phones0, Phones),
    set_word_phones(Word0, Word, Phones-[]).

%!  main_syllable(+Word:dict, -Number:positive_integer) is det.
%
%   The syllable that an accent falls on: the main stress, else a secondary one, else the
%   first.

main_syllable(Word, Number) :-
    get_dict(syllables, Word, Syllables),
    (   member(Stress, [1, 2]),
        nth1(Found, Syllables, Syllable),
        get_dict(stress, Syllable, Stress)
    ->  Number = Found
    ;   Number = 1
    ).
