:- module(genie_genie_dictionary, [transcribe/2]).
:- use_module(library(apply), [exclude/3, maplist/3, maplist/4]).
:- use_module(library(lists), [append/2]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module(genie(phonology/phones), [is_vowel/1]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(phonology/syllables), [syllabify/3]).
:- use_module(genie(core/utterance), [because/3, map_phones/3, set_word_phones/3, word_phones/2]).
:- use_module(genie_data(genie/dictionary), [entry/2]).
:- use_module(alphabet, [elements_phones/2, ipa_elements/2]).
:- use_module(lists, [set_native/4, word_elements/2]).

/** <module> The phonetic list (3.1) */

%!  transcribe(+Utterance0, -Utterance) is det.
%
%   Gives each phone its `elements`. An entry of the GENIE dictionary replaces the word's
%   phones; any other word keeps them.

:- det(transcribe/2).
transcribe(Utterance0, Utterance) :-
    get_dict(words, Utterance0, Words0),
    maplist(transcribed, Words0, Words),
    maplist(word_elements, Words, Lists),
    append(Lists, Elements),
    put_dict(words, Utterance0, Words, Utterance1),
    set_native(phones, Elements, Utterance1, Utterance).

transcribed(Word0, Word) :-
    (   \+ get_dict(transcribed, Word0, true),
        first_rule(entry_rule, Word0, Rule, Elements)
    ->  from_entry(Elements, Word0, Word1),
        get_dict(why, Word1, Why0),
        exclude(about_pronunciation, Why0, Why),
        put_dict(why, Word1, Why, Word2),
        because([phones:Rule], Word2, Word)
    ;   map_phones(with_elements, Word0, Word)
    ).

% @set entry_rule Words that the model has in its own alphabet. The subject is the word.
% @reports phones
% @values List
% @section 3.1
% @routine

% @rule genie_dictionary The word is in GENIE's own small dictionary, as the paper prints it.
% @example "This is a tricky project."
entry_rule(genie_dictionary, Word, Elements) :-
    word{key:Key, kind:Kind} :< Word,
    Kind \== letter,
    entry(Key, Elements).

about_pronunciation(phones:_).
about_pronunciation(stress:_).

with_elements(Phone0, Phone) :-
    get_dict(ipa, Phone0, Ipa),
    ipa_elements(Ipa, Elements),
    put_elements(Elements, Phone0, Phone).

put_elements(Elements, Phone0, Phone) :-
    put_dict(elements, Phone0, Elements, Phone).

from_entry(Elements, Word0, Word) :-
    elements_phones(Elements, Pairs),
    pairs_keys_values(Pairs, Ipas, Groups),
    maplist(segment, Ipas, Segments),
    syllabify(en, Segments, Syllables),
    put_dict(syllables, Word0, Syllables, Word1),
    word_phones(Word1, Phones0),
    maplist(put_elements, Groups, Phones0, Phones),
    set_word_phones(Word1, Word, Phones-[]).

segment(Ipa, Segment) :-
    (   is_vowel(Ipa)
    ->  Segment = Ipa-0
    ;   Segment = Ipa
    ).
