:- encoding(utf8).
:- module(genie_sonance_accuracy, [report/0, right_shares/2]).
:- use_module('../../prolog/genie', []).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [include/3, maplist/3]).
:- use_module(library(lists), [append/2, member/2, nth1/3]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(genie(lang/en/cmudict), [cmudict_readings/2]).
:- use_module(genie(model/genie/alphabet), [ipa_elements/2]).
:- use_module(genie(model/genie/stress), [stressed_syllable/5]).
:- use_module(genie(api/changing), [switch_off/1]).
:- use_module(genie(core/rules), [reset_rules/0]).

/** <module> How often the sonance hierarchy finds CMUdict's main stress

    swipl -g report -t halt tools/measure/sonance_accuracy.pl

It takes the first reading of each word that has two or more syllables and one main stress.
*/

%!  report is det.

report :-
    absolute_file_name(genie_data('lexicons/en.tsv'), File, [access(read)]),
    read_file_to_string(File, Table, [encoding(utf8)]),
    split_string(Table, "\n", "", Rows),
    findall(Key,
            ( member(Row, Rows),
              split_string(Row, "\t", "", [Word, _|_]),
              atom_string(Key, Word)
            ),
            Keys),
    right_shares(Keys, Count-Shares),
    format("~D words~n", [Count]),
    forall(member(Method-Share, Shares), format("~w~t~28|~3f~n", [Method, Share])).

%!  right_shares(+Keys:list(atom), -Result:pair) is det.
%
%   Result is Count-Shares: how many of Keys count, and Method-Share for each method.

right_shares(Keys, Count-Shares) :-
    findall(Case, ( member(Key, Keys), case(Key, Case) ), Cases),
    length(Cases, Count),
    findall(Method-Share,
            ( method(Method, Off),
              setup_call_cleanup(forall(member(Rule, Off), switch_off(Rule)),
                                 right_count(Method, Cases, Right),
                                 reset_rules),
              Share is Right / float(Count)
            ),
            Shares).

case(Key, case(Key, Segments, Syllable)) :-
    cmudict_readings(Key, [Segments|_]),
    findall(Stress, member(_-Stress, Segments), Stresses),
    Stresses = [_, _|_],
    findall(Number, nth1(Number, Stresses, 1), [Syllable]).

% Each method, with the rules that it does without.
method(first_syllable,        []).
method(first_full_vowel,      []).
method(sonance_alone,         [noun_verb_pair, stress_suffix, neutral_suffix, liquid_over_nasal]).
method(sonance_without_schwa, [noun_verb_pair, stress_suffix, neutral_suffix, liquid_over_nasal]).
method(all_rules,             []).

right_count(Method, Cases, Count) :-
    aggregate_all(count,
                  ( member(case(Key, Segments, Syllable), Cases),
                    guess(Method, Key, Segments, Guess),
                    Guess == Syllable
                  ),
                  Count).

guess(first_syllable, _, _, Guess) =>
    Guess = 1.
guess(first_full_vowel, _, Segments, Guess) =>
    include(compound, Segments, Nuclei),
    once(( nth1(Guess, Nuclei, Vowel-_), \+ full_vowel(Vowel, _) ; Guess = 1 )).
guess(Method, Key, Segments, Guess) =>
    maplist(elements(Method), Segments, Lists),
    append(Lists, Elements),
    stressed_syllable(Key, 'NOUN', Elements, Guess, _).

elements(sonance_without_schwa, Reduced-_, Elements), full_vowel(Reduced, Full) =>
    ipa_elements(Full, Elements).
elements(_, Vowel-_, Elements) =>
    ipa_elements(Vowel, Elements).
elements(_, Consonant, Elements) =>
    ipa_elements(Consonant, Elements).

% CMUdict tells these apart by stress alone, so a reduced vowel gives part of the answer away.
full_vowel('ə', 'ʌ').
full_vowel('ɚ', 'ɝ').
