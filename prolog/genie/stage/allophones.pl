:- module(genie_stage_allophones, [allophones/2]).
:- use_module(library(lists), [append/3]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module(genie(phonology/allophone_rules), [allophone/3]).
:- use_module(genie(core/paths), [load_part/2]).
:- use_module(genie(core/rules), [all_rules/3, remembered/3]).
:- use_module(genie_data(phones), [consonant/4, monophthong/5, diphthong/3]).

/** <module> The stage that chooses allophones for the synthesizer

It lays the sentence out as the sounds that allophone_rules.pl describes, and marks each phone
with what the rules find.
*/

%!  allophones(+Utterance0, -Utterance) is det.

:- det(allophones/2).
allophones(Utterance0, Utterance) :-
    utterance{lang:Lang, words:Words0} :< Utterance0,
    habits(Lang, Habits),
    words_sounds(Words0, Sounds),
    marked_words(Words0, Habits, [pause], Sounds, Words),
    put_dict(words, Utterance0, Words, Utterance).

habits(Lang, Habits) :-
    remembered(habits(Lang), read_habits(Lang), Habits).

read_habits(Lang, Habits) :-
    (   load_part(genie_data(Lang/habits), Module)
    ->  findall(Habit, Module:habit(Habit), Habits)
    ;   Habits = []
    ).

words_sounds([], [pause]).
words_sounds([Word|Words], Sounds) :-
    word{syllables:Syllables, accent:Accent, class:Class, pause_ms:Pause} :< Word,
    syllables_sounds(Syllables, initial, Accent, Class, Sounds, After),
    (   Pause > 0
    ->  After = [pause|Later]
    ;   After = Later
    ),
    words_sounds(Words, Later).

syllables_sounds([], _, _, _, Rest, Rest).
syllables_sounds([Syllable|Syllables], Slot, Accent, Class, Sounds, Rest) :-
    syllable{stress:Stress, phones:Phones} :< Syllable,
    strength(Stress, Accent, Class, Strength),
    phones_sounds(Phones, Slot, Strength, Sounds, Later),
    syllables_sounds(Syllables, medial, Accent, Class, Later, Rest).

strength(Stress, Accent, Class, Strength) :-
    (   Stress == 0
    ->  Strength = weak
    ;   Stress == 1,
        Accent \== none
    ->  Strength = accented
    ;   Class == function
    ->  Strength = weak
    ;   Strength = stressed
    ).

phones_sounds([], _, _, Rest, Rest).
phones_sounds([Phone|Phones], Slot, Strength, [Sound|Sounds], Rest) :-
    get_dict(ipa, Phone, Ipa),
    (   consonant(Ipa, Voicing, Place, Manner)
    ->  Sound = consonant(Ipa, Voicing, Place, Manner, Slot, Strength),
        Next = Slot
    ;   vowel_quality(Ipa, Backness, Rounding),
        Sound = vowel(Ipa, Backness, Rounding, Slot, Strength),
        Next = coda
    ),
    phones_sounds(Phones, Next, Strength, Sounds, Rest).

vowel_quality(Ipa, Backness, Rounding) :-
    (   diphthong(Ipa, Start, _)
    ->  true
    ;   Start = Ipa
    ),
    monophthong(Start, _, Backness, Rounding, _).

marked_words([], _, _, _, []).
marked_words([Word0|Words0], Habits, Before0, Sounds0, [Word|Words]) :-
    (   get_dict(lang, Word0, Lang)
    ->  habits(Lang, Own)
    ;   Own = Habits
    ),
    get_dict(syllables, Word0, Syllables0),
    marked_syllables(Syllables0, Own, Syllables, Before0-Sounds0, Before1-Sounds1),
    put_dict(syllables, Word0, Syllables, Word),
    (   Sounds1 = [pause|Sounds]
    ->  Before = [pause|Before1]
    ;   Before-Sounds = Before1-Sounds1
    ),
    marked_words(Words0, Habits, Before, Sounds, Words).

marked_syllables([], _, [], Place, Place).
marked_syllables([Syllable0|Syllables0], Habits, [Syllable|Syllables], Before-Sounds, Place) :-
    get_dict(phones, Syllable0, Phones0),
    marked_phones(Phones0, Habits, Phones, Before, Sounds, Next),
    put_dict(phones, Syllable0, Phones, Syllable),
    marked_syllables(Syllables0, Habits, Syllables, Next, Place).

marked_phones([], _, [], Before, After, Before-After).
marked_phones([Phone0|Phones0], Habits, [Phone|Phones], Before, [Sound|After], Place) :-
    all_rules(allophone, in(Habits, Before, Sound, After), Fired),
    marked(Fired, Phone0, Phone),
    marked_phones(Phones0, Habits, Phones, [Sound|Before], After, Place).

marked([], Phone, Phone).
marked([First|Fired], Phone0, Phone) :-
    pairs_keys_values([First|Fired], Rules, Allophones),
    get_dict(why, Phone0, Why0),
    append(Why0, [allophone:Rules], Why),
    put_dict(phone{allophone:Allophones, why:Why}, Phone0, Phone).
