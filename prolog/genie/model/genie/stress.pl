:- module(genie_genie_stress, [stress/2, stressed_syllable/5]).
:- use_module(library(apply), [exclude/3, foldl/5, maplist/3]).
:- use_module(library(lists), [append/3, max_list/2, member/2, nth1/3]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module(genie(core/rules), [all_rules/3, first_rule/4, remembered/3]).
:- use_module(genie(core/utterance), [because/3, update_words/3]).
:- use_module(genie_data(genie/prosody), [close_weights/1]).
:- use_module(genie_data(genie/dictionary), [neutral_suffix/1, stress_pair/1, stress_suffix/2]).
:- use_module(lists, [native/3, word_elements/2]).
:- use_module(sonance, [vowel_groups/2]).

/** <module> Syllabic stress: sonance, and its three kinds of counter-example (2.1.2)

The subject of both rule sets is word(Key, Pos, Groups), with Groups from vowel_groups/2.
*/

%!  stress(+Utterance0, -Utterance) is det.
%
%   Replaces the lexicon's stress, unless the user transcribed the word.

:- det(stress/2).
stress(Utterance0, Utterance) :-
    native(Utterance0, phones, _),
    update_words(maplist(stressed), Utterance0, Utterance).

stressed(Word, Stressed), get_dict(transcribed, Word, true) =>
    Stressed = Word.
stressed(Word0, Word) =>
    word{key:Key, pos:Pos, syllables:Syllables0, why:Why0} :< Word0,
    word_elements(Word0, Elements),
    remembered(genie_stress(Key, Pos, Elements), choice(Key, Pos, Elements), Number-Rules),
    foldl(with_stress(Number), Syllables0, Syllables, 1, _),
    exclude(about_stress, Why0, Why),
    put_dict(word{syllables:Syllables, why:Why}, Word0, Word1),
    because([stress:Rules], Word1, Word).

choice(Key, Pos, Elements, Number-Rules) :-
    stressed_syllable(Key, Pos, Elements, Number, Rules).

about_stress(stress:_).

with_stress(Stressed, Syllable0, Syllable, Number, Next) :-
    (   Number =:= Stressed
    ->  put_dict(stress, Syllable0, 1, Syllable)
    ;   put_dict(stress, Syllable0, 0, Syllable)
    ),
    Next is Number + 1.

%!  stressed_syllable(+Key, +Pos, +Elements, -Number:nonneg, -Rules:list(atom)) is det.
%
%   Rules chose the syllable Number. It is 0 for a word without a full vowel to stress.

stressed_syllable(Key, Pos, Elements, Number, Rules) :-
    vowel_groups(Elements, Groups),
    Word = word(Key, Pos, Groups),
    (   first_rule(syllable_rule, Word, Rule, Found)
    ->  Rules = [Rule]
    ;   all_rules(sonance_rule, Word, Tests),
        findall(Syllable, ( member(Group, Groups), get_dict(syllable, Group, Syllable) ), All),
        narrowed(Tests, All, Found, Narrowing),
        (   Narrowing == []
        ->  Rules = [first_of_equals]
        ;   Rules = Narrowing
        )
    ),
    Number = Found.

% @set syllable_rule Words whose stress is not left to sonance. The first rule that holds wins, and
%   gives the syllable. The subject is word(Key, Pos, Groups).
% @reports stress
% @values Number
% @section 2.1.2

% @rule weak_word A word without a full vowel has no stress.
% @example "This is a project."
% @section ours
% @routine
syllable_rule(weak_word, word(_, _, Groups), 0) :-
    (   Groups = [Only]
    ->  get_dict(vowel, Only, 1)
    ;   Groups == []
    ).
% @rule only_syllable A word of one syllable is stressed on it.
% @example "The cats drink milk."
% @section ours
% @routine
syllable_rule(only_syllable, word(_, _, [_]), 1).
% @rule noun_verb_pair Where two syllables are close in sonance, the noun is stressed on the first
%   and the verb on the second.
% @example "They object."
syllable_rule(noun_verb_pair, word(Key, Pos, [First, Second]), Number) :-
    stem(Key, [s, ed], Stem),
    stress_pair(Stem),
    get_dict(weight, First, One),
    get_dict(weight, Second, Two),
    close_weights(Limit),
    abs(One - Two) =< Limit,
    (   Pos == 'VERB'
    ->  Number = 2
    ;   Number = 1
    ).
% @rule stress_suffix Some suffixes fix the stress: "PLAStic", but "plasTIcity".
% @example "I like plasticity."
syllable_rule(stress_suffix, word(Key, _, Groups), Number) :-
    stem(Key, [s], Stem),
    stress_suffix(Suffix, FromEnd),
    atom_concat(_, Suffix, Stem),
    length(Groups, Count),
    Number is Count + 1 - FromEnd,
    Number >= 1.

stem(Key, _, Key).
stem(Key, Endings, Stem) :-
    member(Ending, Endings),
    atom_concat(Stem, Ending, Key).

% @set sonance_rule Which syllable is stressed. All rules apply in order; each scores the syllables,
%   and only the best stay in the race. The subject is word(Key, Pos, Groups).
% @reports stress
% @values List
% @section 2.1.2

% @rule neutral_suffix A suffix such as -ing never takes the stress.
% @example "The elephants are charging."
% @section ours
sonance_rule(neutral_suffix, word(Key, _, Groups), Scores) :-
    once(( stem(Key, [s], Stem),
           neutral_suffix(Suffix),
           atom_concat(Root, Suffix, Stem),
           \+ atom_length(Root, 0)
         )),
    once(append(Front, [_], Groups)),
    findall(1, member(_, Front), Ones),
    append(Ones, [0], Scores).
% @rule sonance_hierarchy The stress goes to the most sonant vowel group: a diphthong before a
%   sonant, a diphthong, a vowel before a sonant, any other vowel.
% @example "I like the proposal."
sonance_rule(sonance_hierarchy, word(_, _, Groups), Scores) :-
    maplist(get_dict(weight), Groups, Scores).
% @rule vowel_sonance Of equal groups, the one with the more sonant vowel is stressed.
% @example "It is a pronoun."
sonance_rule(vowel_sonance, word(_, _, Groups), Scores) :-
    maplist(get_dict(vowel), Groups, Scores).
% @rule liquid_over_nasal A vowel before a liquid is a little more sonant than one before a nasal.
% @example "I like the balance."
sonance_rule(liquid_over_nasal, word(_, _, Groups), Scores) :-
    maplist(before_liquid, Groups, Scores).

before_liquid(Group, Score) :-
    (   get_dict(next, Group, liquid)
    ->  Score = 1
    ;   Score = 0
    ).

narrowed(_, [], Number, Rules) =>
    Number = 0,
    Rules = [default].
% @label first_of_equals Of syllables that are equally sonant, the first is stressed.
% @example "He admitted it."
% @section ours
narrowed([], [First|Others], Number, Rules) =>
    Number = First,
    (   Others == []
    ->  Rules = []
    ;   Rules = [first_of_equals]
    ).
narrowed([Rule-Scores|Tests], Candidates, Number, Rules) =>
    findall(Score-Syllable,
            ( member(Syllable, Candidates), nth1(Syllable, Scores, Score) ),
            Scored),
    pairs_keys(Scored, Own),
    max_list(Own, Best),
    findall(Syllable, member(Best-Syllable, Scored), Left),
    (   Left == Candidates
    ->  Rules = Later
    ;   Rules = [Rule|Later]
    ),
    narrowed(Tests, Left, Number, Later).
