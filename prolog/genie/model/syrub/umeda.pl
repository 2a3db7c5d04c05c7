:- module(genie_syrub_umeda, [umeda/2]).
:- use_module(library(apply), [foldl/5]).
:- use_module(genie(core/rules), [all_rules/3, first_rule/4]).
:- use_module(genie_data(syrub/timing),
              [ consonant_ms/4, consonantic_factor/2, correction_ms/2, minimum_factor/2,
                syntactic_factor/2, vowel_constants/5
              ]).

/** <module> Durations from context, after Umeda: the paper's formula (1) */

%!  umeda(+Syllables:list, -Times:list(pair)) is det.
%
%   See durations.pl for both lists.

umeda(Syllables, Times) :-
    flattened(Syllables, Sounds),
    times(Sounds, edge, Times).

flattened([], []).
flattened([syllable(Setting, Own)|Syllables], Sounds) :-
    placed(Own, Setting, Sounds, Later),
    flattened(Syllables, Later).

placed([], _, Rest, Rest).
placed([sound(Role, Class, Phone)|Own], Setting, [sound(Role, Class, Phone, Setting)|Sounds],
       Rest) :-
    placed(Own, Setting, Sounds, Rest).

times([], _, []).
times([Sound|After], Previous, [Time|Times]) :-
    Sound = sound(Role, _, _, _),
    time(Role, Previous, Sound, After, Time),
    times(After, Role, Times).

% @set syrub_umeda The duration that a sound starts from, after Umeda.
% @reports duration
% @section Duration

% @label umeda_formula A vowel lasts T0 + S (K1 + C K2) ms, where S is its syntactic and C its
%   consonantal context.
% @example "Der Hund bellt."
time(vowel, _, sound(_, Length-Height, _, Setting), After, Time) =>
    once(vowel_constants(Length, Height, Minimum, K1, K2)),
    get_dict(level, Setting, Level),
    minimum_factor(Level, Factor),
    factor(syrub_syntactic_context, Setting, Syntactic, S),
    factor(syrub_consonantic_context, After, Consonantic, C),
    T is Minimum * Factor + S * (K1 + C * K2),
    Time = T-[umeda_formula, Syntactic, Consonantic].
% @label initial_consonant A consonant at the start of a word has its initial duration.
% @example "Der Hund bellt."
% @label final_consonant A consonant at the end of a word has its final duration.
% @example "Der Hund bellt."
% @label medial_consonant A consonant inside a word has its medial duration.
% @example "Name"
time(Role, Previous, Sound, After, Time) =>
    Sound = sound(_, Class, _, Setting),
    once(consonant_ms(Class, Initial, Medial, Final)),
    (   Role == onset,
        get_dict(first, Setting, true)
    ->  Place-Ms0 = initial_consonant-Initial
    ;   Role == coda,
        get_dict(last, Setting, true)
    ->  Place-Ms0 = final_consonant-Final
    ;   Place-Ms0 = medial_consonant-Medial
    ),
    all_rules(syrub_correction, at(Previous, Sound, After), Fired),
    foldl(corrected, Fired, Names, Ms0, Ms),
    Time = Ms-[Place|Names].

% @label no_context With the rule for it switched off, a context counts as 0.
% @example "Name", without([word_initial, word_medial])
% @section ours
factor(Set, Subject, Rule, Value) :-
    (   first_rule(Set, Subject, Rule, Value)
    ->  true
    ;   Rule-Value = no_context-0
    ).

corrected(Name-Correction, Name, Ms0, Ms) :-
    Ms is Ms0 + Correction.

syrub_syntactic_context(Name, Setting, S) :-
    syntactic_context(Name, Setting),
    syntactic_factor(Name, S).

% @set syrub_syntactic_context S in Umeda's formula. The first rule that holds wins. The subject is
%   the syllable's setting{level, first, last, final, word}.
% @reports duration
% @values Number
% @section Duration

% @rule phrase_final The vowel is in the last syllable of its phrase.
% @example "Der Hund bellt."
syntactic_context(phrase_final, Setting) :-
    get_dict(final, Setting, true).
% @rule function_word The vowel is in an unstressed function word.
% @example "Der Hund bellt."
syntactic_context(function_word, Setting) :-
    in_function_word(Setting).
% @rule unstressed The vowel is in an unstressed syllable.
% @example "Der alte Hund bellt."
syntactic_context(unstressed, Setting) :-
    get_dict(level, Setting, none).
% @rule word_final The stressed vowel is in the last syllable of its word.
% @example "Er hat drei Hunde."
syntactic_context(word_final, Setting) :-
    get_dict(last, Setting, true).
% @rule word_initial The stressed vowel is in the first syllable of its word.
% @example "Name"
syntactic_context(word_initial, Setting) :-
    get_dict(first, Setting, true).
% @rule word_medial The stressed vowel is in the middle of its word.
% @example "Reklame"
syntactic_context(word_medial, _).

in_function_word(Setting) :-
    get_dict(word, Setting, Word),
    word{class:function, stress_level:none} :< Word.

syrub_consonantic_context(Name, After, C) :-
    consonantic_context(Name, After),
    consonantic_factor(Name, C).

% @set syrub_consonantic_context C in Umeda's formula. The first rule that holds wins. The subject
%   is the list of the sounds that follow in the phrase.
% @reports duration
% @values Number
% @section Duration

% @rule no_consonant No consonant follows the vowel.
% @example "Name"
consonantic_context(no_consonant, After) :-
    \+ starts_with_consonant(After).
% @rule before_cluster A cluster follows the vowel.
% @example "Hund"
consonantic_context(before_cluster, [sound(coda, _, _, _)|Later]) :-
    starts_with_consonant(Later).
% @rule before_voiceless A voiceless consonant follows the vowel.
% @example "Wasser"
consonantic_context(before_voiceless, [sound(_, Class, _, _)|_]) :-
    ( Class = voiceless-_ ; Class == glottal ).
% @rule before_voiced A voiced obstruent follows the vowel.
% @example "Nase"
consonantic_context(before_voiced, [sound(_, voiced-_, _, _)|_]).
% @rule before_sonorant A sonorant follows the vowel.
% @example "Name"
consonantic_context(before_sonorant, _).

starts_with_consonant([sound(Role, _, _, _)|_]) :-
    Role \== vowel.

syrub_correction(Name, At, Ms) :-
    correction(Name, At),
    correction_ms(Name, Ms).

% @set syrub_correction Corrections to a consonant's duration, in ms. All rules that hold add up.
%   The subject is at(Previous, Sound, After).
% @reports duration
% @values Number
% @section Duration

% @rule before_stressed_vowel A consonant is longer before a stressed vowel.
% @example "Name"
correction(before_stressed_vowel, at(_, sound(onset, _, _, Setting), _)) :-
    get_dict(level, Setting, Level),
    integer(Level).
% @rule in_cluster A consonant is shorter in a cluster.
% @example "Hund"
correction(in_cluster, at(Previous, _, After)) :-
    once(( Previous == onset ; Previous == coda ; starts_with_consonant(After) )).
% @rule doubled A consonant that belongs to two syllables is longer.
% @example "Wasser"
correction(doubled, at(_, sound(_, _, Phone, _), _)) :-
    get_dict(doubled, Phone, true).
% @rule in_function_word A consonant is shorter in a function word.
% @example "Der Hund bellt."
correction(in_function_word, at(_, sound(_, _, _, Setting), _)) :-
    in_function_word(Setting).
% @rule before_boundary A consonant is longer at the end of a phrase.
% @example "Hund"
correction(before_boundary, at(_, sound(coda, _, _, Setting), _)) :-
    get_dict(final, Setting, true).
