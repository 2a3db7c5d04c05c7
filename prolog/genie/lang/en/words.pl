:- module(genie_en_words,
          [ tag_words/2, pronounce/3, with_clitic/3, connect_words/2, phoneme/1, onset/1,
            word_segments/3
          ]).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(phonology/phones), [is_vowel/1]).
:- use_module(genie(core/rules), [remembered/3, rule_is_on/1]).
:- use_module(genie(phonology/syllables), [syllabify/3]).
:- use_module(genie(lang/en/citation), [letter_segments/2, word_segments/3]).
:- use_module(genie(lang/en/classes), [classified_words/2]).
:- use_module(genie(lang/en/homographs), [chosen_sense/4, homograph/2]).
:- use_module(genie(lang/en/morphology), [with_ending/3]).
:- use_module(genie(lang/en/weak_forms), [connected_words/2]).
:- use_module(genie_data(en/phonemes), [onset/1, phoneme/1]).

/** <module> English words: their classes, phones and stress. See docs/using/english.md. */

%!  tag_words(+Words0:list(dict), -Words:list(dict)) is det.

tag_words(Words0, Words) :-
    classified_words(Words0, Words).

%!  pronounce(+At, -Syllables:list(dict), -Why:list) is det.

pronounce(At, Syllables, Why) :-
    At = at(_, Word, _),
    word{key:Key, kind:Kind} :< Word,
    remembered(en_word(Key, Kind), entry(Key, Kind), Entry),
    (   Entry = homograph(Readings)
    ->  chosen_sense(At, Readings, Rule, Sense),
        memberchk(Sense-Syllables, Readings),
        Why = [phones:Rule, stress:Rule]
    ;   Entry = said(Syllables, Why)
    ).

% @set letters Words that the reader spells.
% @reports phones, stress
% @routine

% @rule letter_name A spelled letter is said by its name.
% @example "Plan A works."
entry(Key, letter, Entry), rule_is_on(letter_name) =>
    letter_segments(Key, Segments),
    syllabify(en, Segments, Syllables),
    Entry = said(Syllables, [phones:letter_name, stress:letter_name]).
entry(Key, _, Entry), homograph(Key, Readings) =>
    maplist(syllabified, Readings, Syllabified),
    Entry = homograph(Syllabified).
entry(Key, _, Entry) =>
    word_segments(Key, Segments, Why),
    syllabify(en, Segments, Syllables),
    Entry = said(Syllables, Why).

syllabified(Sense-Segments, Sense-Syllables) :-
    syllabify(en, Segments, Syllables).

%!  with_clitic(+Ending, +Syllables0:list(dict), -Syllables:list(dict)) is det.
%
%   Adds the 's that follows a transcribed word.

with_clitic(s, Syllables0, Syllables) :-
    findall(Segment,
            ( member(Syllable, Syllables0),
              syllable{stress:Stress, phones:Phones} :< Syllable,
              member(Phone, Phones),
              get_dict(ipa, Phone, Ipa),
              ( is_vowel(Ipa) -> Segment = Ipa-Stress ; Segment = Ipa )
            ),
            Stem),
    with_ending(Stem, [sibilant], Segments),
    syllabify(en, Segments, Plain),
    findall(Phone, ( member(Own, Syllables0), get_dict(phones, Own, All), member(Phone, All) ),
            Marked),
    foldl(with_own_phones, Plain, Syllables, Marked, _).

% The stem's phones may carry marks, such as creak.
with_own_phones(Syllable0, Syllable, Own0, Own) :-
    get_dict(phones, Syllable0, Phones0),
    foldl(own_phone, Phones0, Phones, Own0, Own),
    put_dict(phones, Syllable0, Phones, Syllable).

own_phone(_, Phone, [Own|Rest], Later) =>
    Phone = Own,
    Later = Rest.
own_phone(New, Phone, [], Later) =>
    Phone = New,
    Later = [].

%!  connect_words(+Words0:list(dict), -Words:list(dict)) is det.

connect_words(Words0, Words) :-
    connected_words(Words0, Words).
