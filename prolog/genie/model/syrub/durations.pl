:- module(genie_syrub_durations, [durations/2, durations/3]).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(error), [must_be/2]).
:- use_module(library(lists), [append/2, append/3]).
:- use_module(genie(core/rules), [all_rules/3]).
:- use_module(genie(core/utterance), [because/3, main_syllable/2, set_word_phones/3]).
:- use_module(genie(core/word_queries), [emphasised/1, ends_phrase/1, groups/3]).
:- use_module(genie(model/syrub/accents), [with_levels/2]).
:- use_module(genie(model/syrub/isochrony), [isochronous/3]).
:- use_module(genie(model/syrub/settings), [model_option/3, own_setting/3]).
:- use_module(genie(model/syrub/sounds), [consonant_class/2, syllable_parts/4, vowel_class/3]).
:- use_module(genie(model/syrub/umeda), [umeda/2]).
:- use_module(genie_data(syrub/timing), [lengthening/2]).

/** <module> Durations, phrase by phrase, by either of the paper's methods

A method gets the phrase as a list of syllable(Setting, Sounds), and gives Ms-Rules for each
sound. A sound is sound(Role, Class, Phone), with the role onset, vowel or coda. Setting is a dict:

    level    the word's stress level on its main syllable; else secondary or none
    first    the syllable is the first of its word; true or false
    last     it is the last of its word
    final    it is the last of its phrase
    word     the word
*/

%!  durations(+Utterance0, -Utterance) is det.
%!  durations(+Method, +Utterance0, -Utterance) is det.
%
%   Method is umeda or isochrony, by default as the option `durations` says.

:- det(durations/2).
durations(Utterance0, Utterance) :-
    own_setting(Utterance0, durations, Method),
    durations(Method, Utterance0, Utterance).

durations(Method, Utterance0, Utterance) :-
    once(model_option(durations, Methods, _)),
    must_be(Methods, Method),
    own_setting(Utterance0, foot_ms, FootMs),
    get_dict(words, Utterance0, Words0),
    with_levels(Words0, Words1),
    groups(ends_phrase, Words1, Phrases0),
    maplist(timed_phrase(Method, FootMs), Phrases0, Phrases),
    append(Phrases, Words),
    put_dict(words, Utterance0, Words, Utterance).

timed_phrase(Method, FootMs, Words0, Words) :-
    laid_out(Words0, Syllables),
    (   Method == umeda
    ->  umeda(Syllables, Times)
    ;   isochronous(FootMs, Syllables, Times)
    ),
    timed_phones(Syllables, Times, Phones),
    foldl(refilled, Words0, Words, Phones, []).

refilled(Word0, Word, Phones, Rest) :-
    set_word_phones(Word0, Word, Phones-Rest).

laid_out([], []).
laid_out([Word|Words], Syllables) :-
    get_dict(syllables, Word, Own),
    main_syllable(Word, Main),
    word_layout(Own, 1, Main, Word, Words, Syllables, Later),
    laid_out(Words, Later).

word_layout([], _, _, _, _, Rest, Rest).
word_layout([Syllable|Syllables], Number, Main, Word, Words,
            [syllable(Setting, Sounds)|Layout], Rest) :-
    get_dict(stress_level, Word, WordLevel),
    (   Number =:= Main
    ->  Level = WordLevel
    ;   get_dict(stress, Syllable, 2),
        WordLevel \== none
    ->  Level = secondary
    ;   Level = none
    ),
    ( Number =:= 1 -> First = true ; First = false ),
    ( Syllables == [] -> Last = true ; Last = false ),
    ( Words == [] -> Final = Last ; Final = false ),
    Setting = setting{level:Level, first:First, last:Last, final:Final, word:Word},
    sounds(Syllable, Sounds),
    Next is Number + 1,
    word_layout(Syllables, Next, Main, Word, Words, Layout, Rest).

sounds(Syllable, Sounds) :-
    (   syllable_parts(Syllable, Onset, Vowel, Coda)
    ->  get_dict(ipa, Vowel, Ipa),
        vowel_class(Ipa, Length, Height),
        consonants(Onset, onset, Sounds, [sound(vowel, Length-Height, Vowel)|Later]),
        consonants(Coda, coda, Later, [])
    ;   get_dict(phones, Syllable, Phones),
        consonants(Phones, coda, Sounds, [])
    ).

consonants([], _, Rest, Rest).
consonants([Phone|Phones], Role, [sound(Role, Class, Phone)|Sounds], Rest) :-
    get_dict(ipa, Phone, Ipa),
    consonant_class(Ipa, Class),
    consonants(Phones, Role, Sounds, Rest).

timed_phones([], [], []).
timed_phones([syllable(Setting, Sounds)|Syllables], Times, Phones) :-
    timed_sounds(Sounds, Setting, Times, LaterTimes, Phones, Later),
    timed_phones(Syllables, LaterTimes, Later).

timed_sounds([], _, Times, Times, Rest, Rest).
timed_sounds([sound(Role, _, Phone0)|Sounds], Setting, [Ms0-Rules0|Times0], Times,
             [Phone|Phones], Rest) :-
    (   Role == vowel,
        get_dict(level, Setting, Level),
        integer(Level)
    ->  get_dict(word, Setting, Word),
        all_rules(syrub_lengthening, Word, Fired),
        foldl(lengthened, Fired, Names, Ms0, Exact),
        append(Rules0, Names, Rules)
    ;   Exact-Rules = Ms0-Rules0
    ),
    Ms is round(Exact),
    put_dict(ms, Phone0, Ms, Phone1),
    because([duration:Rules], Phone1, Phone),
    timed_sounds(Sounds, Setting, Times0, Times, Phones, Rest).

lengthened(Name-Factor, Name, Ms0, Ms) :-
    Ms is Ms0 * Factor.

% @set syrub_lengthening Factors on a stressed vowel. All rules that hold multiply. The subject is
%   the word.
% @reports duration
% @values Number
% @section Sentence accent

% @rule clash_lengthening The vowel of a stress that a clash has reduced is lengthened.
% @example "Der Mann liest Bücher im Garten."
syrub_lengthening(clash_lengthening, Word, Factor) :-
    get_dict(clash, Word, true),
    lengthening(stress_clash, Factor).
% @rule emphatic_lengthening The stressed vowel of an emphasised word is lengthened.
% @example "Der *alte* Hund bellt."
% @section ours
syrub_lengthening(emphatic_lengthening, Word, Factor) :-
    emphasised(Word),
    lengthening(emphasis, Factor).
