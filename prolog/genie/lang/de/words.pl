:- encoding(utf8).
:- module(genie_de_words,
          [tag_words/2, pronounce/3, connect_words/2, phoneme/1, onset/1, word_syllables/3]).
:- use_module(genie(core/rules), [remembered/3, rule_is_on/1]).
:- use_module(genie(text/characters), [lower_case/2]).
:- use_module(genie(lang/de/classes), [classified_words/2, is_capitalised/1]).
:- use_module(genie(lang/de/homographs), [chosen_sense/4, senses/3]).
:- use_module(genie(lang/de/morphology), [spelled/2, word_segments/4]).
:- use_module(genie(lang/de/sounds), [built_syllables/4, marked_syllables/3]).
:- use_module(genie(lang/de/weak_forms), [connected_words/2]).
:- use_module(genie_data(de/phonemes), [onset/1, phoneme/1]).

/** <module> German words: their classes, phones and stress. See docs/using/german.md. */

%!  tag_words(+Words0:list(dict), -Words:list(dict)) is det.

tag_words(Words0, Words) :-
    classified_words(Words0, Words).

%!  pronounce(+At, -Syllables:list(dict), -Why:list) is det.

pronounce(At, Syllables, Why) :-
    At = at(Before, Word, _),
    get_dict(key, Word, Key),
    word_case(Before, Word, Case),
    remembered(de_word(Key, Case), said(Case, Key), said(Usual, UsualWhy, Senses)),
    (   Senses \== [],
        chosen_sense(At, Senses, Rule, Sense),
        memberchk(Sense-Segments, Senses)
    ->  built_syllables(Key, Segments, Syllables, Changes),
        Why = [phones:lexicon, stress:Rule|Changes]
    ;   Syllables = Usual,
        Why = UsualWhy
    ).

%!  word_syllables(+Spelling:text, -Syllables:list(dict), -Why:list) is det.
%
%   A word form without context. A capital letter marks a noun: "Weg" is not "weg".

word_syllables(Spelling, Syllables, Why) :-
    lower_case(Spelling, Key),
    atom_string(Spoken, Spelling),
    (   is_capitalised(word{key:Key, spoken:Spoken})
    ->  Case = capital
    ;   Case = lower
    ),
    remembered(de_word(Key, Case), said(Case, Key), said(Syllables, Why, _)).

% @set letters Words that the reader spells.
% @reports phones, stress
% @routine

% @rule letter_name A spelled letter is said by its name.
% @example "Das ist ein PKW."
% Inside a sentence the spelling shows a noun. At its start, and in capitals, the class must.
word_case(Before, Word, Case) :-
    word{kind:Kind, pos:Pos, class:Class} :< Word,
    (   Kind == letter,
        rule_is_on(letter_name)
    ->  Case = letter
    ;   ( Pos == 'NOUN' ; Pos == 'PROPN' )
    ->  (   ( is_capitalised(Word) ; Before = [Article|_], get_dict(tag, Article, 'ART') )
        ->  Case = capital
        ;   Case = lower
        )
    ;   Class == content,
        Before = [Previous|_],
        is_capitalised(Word),
        word{after:[], pos:PreviousPos} :< Previous,
        memberchk(PreviousPos, ['DET', 'ADP', 'ADJ'])
    ->  Case = capital
    ;   Case = lower
    ).

said(Case, Key, said(Syllables, [phones:Rule, stress:Rule|Changes], Senses)) :-
    (   Case == letter
    ->  Rule = letter_name,
        spelled(Key, Segments),
        Senses = []
    ;   word_segments(Case, Key, Rule, Segments),
        senses(Case, Key, Senses)
    ),
    marked_syllables(Segments, Syllables, Changes).

%!  connect_words(+Words0:list(dict), -Words:list(dict)) is det.

connect_words(Words0, Words) :-
    connected_words(Words0, Words).
