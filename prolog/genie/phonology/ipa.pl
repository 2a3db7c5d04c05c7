:- encoding(utf8).
:- module(genie_ipa, [ipa_syllables/3, ipa_segments/3]).
:- use_module(library(apply), [exclude/3, foldl/4, foldl/5]).
:- use_module(library(lists), [append/3]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(core/language), [language_part/3]).
:- use_module(genie(phonology/phones), [is_phone/1, is_vowel/1, manner/2]).
:- use_module(genie(phonology/syllables), [syllabify/3]).
:- use_module(genie_data(constants), [reading_limit/2]).
:- use_module(genie_data(phones),
              [consonant/4, diphthong/3, ipa_mark/2, ipa_spelling/2, monophthong/5]).

/** <module> Reading a transcription in IPA */

%!  ipa_syllables(+Lang, +Ipa:text, -Syllables:list(dict)) is det.
%
%   Without a stress mark, the first full vowel is stressed. Refuses a sign that it does not
%   know. A phone with the sign of creak or breathiness gets a `phonation`.

ipa_syllables(Lang, Ipa, Syllables) :-
    marked_segments(Lang, Ipa, Marked),
    exclude(is_phonation, Marked, Segments0),
    with_main_stress(Segments0, Segments),
    syllabify(Lang, Segments, Plain),
    exclude(==('.'), Marked, Sounds),
    (   Sounds = [phonation(_)|_]
    ->  refuse("in the transcription \"~w\", creak or breathiness is marked on no phone", [Ipa])
    ;   foldl(phonated_syllable, Plain, Syllables, Sounds, [])
    ).

is_phonation(phonation(_)).

phonated_syllable(Syllable0, Syllable, Sounds0, Sounds) :-
    get_dict(phones, Syllable0, Phones0),
    foldl(phonated, Phones0, Phones, Sounds0, Sounds),
    put_dict(phones, Syllable0, Phones, Syllable).

phonated(Phone0, Phone, [Sound, phonation(Kind)|Rest], Sounds) =>
    put_dict(phonation, Phone0, Kind, Phone1),
    phonated(Phone1, Phone, [Sound|Rest], Sounds).
phonated(Phone0, Phone, [_|Rest], Sounds) =>
    Phone = Phone0,
    Sounds = Rest.

%!  ipa_segments(+Lang, +Ipa:text, -Segments:list) is det.
%
%   Segments as syllabify/3 takes them, stressed only where Ipa says so. They have no place for
%   creak or breathiness, which are refused.

ipa_segments(Lang, Ipa, Segments) :-
    marked_segments(Lang, Ipa, Segments),
    (   memberchk(phonation(Kind), Segments)
    ->  refuse("the transcription \"~w\" cannot be ~w here", [Ipa, Kind])
    ;   true
    ).

marked_segments(Lang, Ipa, Segments) :-
    language_part(Lang, words, Module),
    atom_length(Ipa, Length),
    reading_limit(word_characters, Most),
    (   Length > Most
    ->  refuse("a transcription is longer than ~D characters", [Most])
    ;   atom_chars(Ipa, Written)
    ),
    foldl(respelled, Written, Characters0, []),
    exclude(is_tie, Characters0, Characters),
    segments(Characters, reading(Module, Ipa), 0, Segments),
    (   exclude(==('.'), Segments, [_|_])
    ->  true
    ;   refuse("the transcription \"~w\" has no phone", [Ipa])
    ).

respelled(Written, Characters, Rest) :-
    (   ipa_spelling(Written, Ipa)
    ->  atom_chars(Ipa, Own),
        append(Own, Rest, Characters)
    ;   Characters = [Written|Rest]
    ).

is_tie(Character) :-
    ipa_mark(Character, tie).

segments([], _, _, Segments) =>
    Segments = [].
segments(Characters, Reading, Stress, Segments), phone(Reading, Ipa, Characters, Rest) =>
    role(Rest, Ipa, Stress, Next, Segments, More),
    segments(Rest, Reading, Next, More).
segments([Character|Rest], Reading, Stress, Segments), ipa_mark(Character, Mark) =>
    mark(Mark, Stress, Next, Segments, More),
    segments(Rest, Reading, Next, More).
segments([Character|_], reading(_, Ipa), _, _) =>
    refuse("\"~w\" in the transcription \"~w\" is not an IPA sign that GENIE knows",
           [Character, Ipa]).

mark(stress(Level), _, Next, Segments, More) =>
    Next = Level,
    Segments = ['.'|More].
mark(boundary, Stress, Next, Segments, More) =>
    Next = Stress,
    Segments = ['.'|More].
mark(phonation(Kind), Stress, Next, Segments, More) =>
    Next = Stress,
    Segments = [phonation(Kind)|More].
mark(_, Stress, Next, Segments, More) =>
    Next = Stress,
    Segments = More.

role([Sign|Rest], Ipa, Stress, Next, Segments, More), ipa_mark(Sign, phonation(_)) =>
    role(Rest, Ipa, Stress, Next, Segments, More).
role([Sign|_], Ipa, Stress, Next, Segments, More), ipa_mark(Sign, syllabic), \+ is_vowel(Ipa) =>
    Next = 0,
    Segments = ['ə'-Stress, Ipa|More].
role([Sign|_], Ipa, Stress, Next, Segments, More),
        ipa_mark(Sign, non_syllabic), \+ diphthong(Ipa, _, _) =>
    Next = Stress,
    Segments = [Ipa|More].
role(_, Ipa, Stress, Next, Segments, More), is_vowel(Ipa) =>
    Next = 0,
    Segments = [Ipa-Stress|More].
role(_, Ipa, Stress, Next, Segments, More) =>
    Next = Stress,
    Segments = [Ipa|More].

phone(reading(Module, _), Ipa, [First|Characters], Rest) :-
    (   second_half(Characters, Second, Rest),
        atom_concat(First, Second, Written),
        is_phone(Written),
        (   manner(Written, affricate)
        ->  Module:phoneme(Written)
        ;   true
        )
    ->  true
    ;   is_phone(First),
        Written = First,
        Rest = Characters
    ),
    native(Module, Written, Ipa).

% A diacritic may stand inside a diphthong, or before a length mark.
second_half([Sign, Second|Characters], Second, [Sign|Characters]) :-
    ipa_mark(Sign, phonation(_)),
    !.
second_half([Second|Rest], Second, Rest).

% People write r for any r, and differ in where they mark length.
native(Module, Written, Ipa), Module:phoneme(Written) =>
    Ipa = Written.
native(Module, Written, Ipa),
        consonant(Written, _, _, rhotic), consonant(Own, _, _, rhotic), Module:phoneme(Own) =>
    Ipa = Own.
native(Module, Written, Ipa),
        ( atom_concat(Own, 'ː', Written) ; atom_concat(Written, 'ː', Own) ),
        Module:phoneme(Own) =>
    Ipa = Own.
native(_, Written, Ipa) =>
    Ipa = Written.

with_main_stress(Segments0, Segments), memberchk(_-1, Segments0) =>
    Segments = Segments0.
with_main_stress(Segments0, Segments),
        append(Before, [Vowel-_|After], Segments0), \+ monophthong(Vowel, mid, central, _, _) =>
    append(Before, [Vowel-1|After], Segments).
with_main_stress(Segments0, Segments) =>
    Segments = Segments0.
