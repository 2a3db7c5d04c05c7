:- module(genie_nl_words, [tag_words/2, pronounce/3, connect_words/2, phoneme/1, onset/1]).
:- use_module(library(lists), [append/3, list_to_set/2]).
:- use_module(genie(phonology/ipa), [ipa_segments/3]).
:- use_module(genie(core/rules), [first_rule/4, remembered/3]).
:- use_module(genie(phonology/syllables), [syllabify/3]).
:- use_module(genie(text/characters), [without_accents/2]).
:- use_module(genie(lang/nl/classes), [classified_words/2]).
:- use_module(genie(lang/nl/homographs), [stress_in_context/4]).
:- use_module(genie(lang/nl/morphology), [word_segments/3]).
:- use_module(genie(lang/nl/sandhi), [assimilated/3, connected_words/2]).
:- use_module(genie_data(nl/phonemes), [letter_name/2, onset/1, phoneme/1]).
:- use_module(genie_data(nl/pronunciations),
              [clitic_sounds/2, pronunciation/2, silent_word_sounds/1, stressed_numeral/2]).

/** <module> Dutch words: their classes, phones and stress. See docs/using/dutch.md. */

%!  tag_words(+Words0:list(dict), -Words:list(dict)) is det.

tag_words(Words0, Words) :-
    classified_words(Words0, Words).

%!  pronounce(+At, -Syllables:list(dict), -Why:list) is det.

pronounce(At, Syllables, Why) :-
    At = at(_, Word, _),
    word{key:Key, kind:Kind} :< Word,
    remembered(nl_word(Key, Kind), said(Key, Kind), Usual-UsualWhy),
    (   stress_in_context(At, Usual, Rule, Syllables)
    ->  append(UsualWhy, [stress:Rule], Why)
    ;   Syllables-Why = Usual-UsualWhy
    ).

said(Key, Kind, Syllables-Why) :-
    (   first_rule(special_form, Key-Kind, Rule, Segments0-Why0)
    ->  Why1 = [phones:Rule|Why0]
    ;   word_segments(Key, Segments0, Why1)
    ),
    assimilated(Segments0, Segments1, Why2),
    (   Segments1 == []
    ->  silent_word_sounds(Segments)
    ;   Segments = Segments1
    ),
    syllabify(nl, Segments, Syllables),
    append(Why1, Why2, All),
    list_to_set(All, Why).

% @set special_form Dutch words that are not looked up. The first rule that holds wins. The subject
%   is Key-Kind, and the value Segments-Why.
% @reports phones, stress
% @values List-List
% @routine

% @rule letter_name A spelled letter is said by its name.
% @example "Ik kijk naar de BBC."
special_form(letter_name, Key-letter, Segments-[stress:letter_name]) :-
    without_accents(Key, Letter),
    letter_name(Letter, Ipa),
    ipa_segments(nl, Ipa, Segments).
% @rule numeral_een The numeral "een" has a full vowel, unlike the article.
% @example "Het is 61."
special_form(numeral_een, Key-number, Segments-[stress:numeral_een]) :-
    stressed_numeral(Key, Segments).
% @rule clitic A word with an apostrophe is its stem and the sound of the ending.
% @example "Dat zijn Anna's boeken."
special_form(clitic, Key-_, Segments-Why) :-
    \+ pronunciation(Key, _),
    atomic_list_concat([Host, Clitic], '\'', Key),
    Host \== '',
    clitic_sounds(Clitic, Sounds),
    (   letter_name(Host, Ipa)
    ->  ipa_segments(nl, Ipa, Own),
        Why = [stress:letter_name]
    ;   word_segments(Host, Own, Why)
    ),
    append(Own, Sounds, Segments).

%!  connect_words(+Words0:list(dict), -Words:list(dict)) is det.

connect_words(Words0, Words) :-
    connected_words(Words0, Words).
