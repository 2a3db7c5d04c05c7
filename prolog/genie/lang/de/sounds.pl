:- encoding(utf8).
:- module(genie_de_sounds,
          [ transcribed/2, nativised_segments/2, with_main_stress/2, weakened/2,
            with_morphemes/3, built_syllables/4, marked_syllables/3
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, foldl/5, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(phonology/ipa), [ipa_segments/3]).
:- use_module(genie(phonology/phones), [is_vowel/1]).
:- use_module(genie(core/rules), [remembered/3, rule_is_on/1]).
:- use_module(genie(phonology/syllables), [syllabify/3]).
:- use_module(genie_data(de/affixes), [prefix/3, suffix/3]).
:- use_module(genie_data(de/phonemes), [glide_of/2, nativised/2, onset/1]).

/** <module> From a German transcription to syllables

Segments are as for syllabify/3, with + where a morpheme starts. A syllable that starts a
morpheme inside its word gets `morpheme:true`.
*/

%!  transcribed(+Ipa:text, -Segments:list) is det.

transcribed(Ipa, Segments) :-
    ipa_segments(de, Ipa, Read),
    (   Read = ['.'|Foreign]
    ->  true
    ;   Foreign = Read
    ),
    nativised_segments(Foreign, Segments).

%!  nativised_segments(+Foreign:list, -Segments:list) is det.

nativised_segments(Foreign, Segments) :-
    maplist(native, Foreign, Segments).

native(Vowel-Stress, Segment), nativised(Vowel, Own) =>
    Segment = Own-Stress.
native(Phone, Segment), atom(Phone), glide_of(Phone, Glide) =>
    Segment = Glide.
native(Phone, Segment), atom(Phone), is_vowel(Phone) =>
    native(Phone-0, Segment).
native(Phone, Segment), atom(Phone), nativised(Phone, Own) =>
    Segment = Own.
native(Segment0, Segment) =>
    Segment = Segment0.

%!  with_main_stress(+Segments0:list, -Segments:list) is det.
%
%   One vowel has the main stress: the first that had it, else the first full one.

with_main_stress(Segments0, Segments) :-
    (   (   append(Before, [Vowel-1|After0], Segments0)
        ;   append(Before, [Vowel-_|After0], Segments0),
            \+ memberchk(Vowel, ['ə', 'ɐ'])
        ;   append(Before, [Vowel-_|After0], Segments0)
        )
    ->  weakened(After0, After),
        append(Before, [Vowel-1|After], Segments)
    ;   Segments = Segments0
    ).

%!  weakened(+Segments0:list, -Segments:list) is det.
%
%   A main stress becomes a secondary one.

weakened(Segments0, Segments) :-
    maplist(weaker, Segments0, Segments).

weaker(Vowel-1, Segment) =>
    Segment = Vowel-2.
weaker(Segment0, Segment) =>
    Segment = Segment0.

%!  built_syllables(+Key:atom, +Segments:list, -Syllables:list(dict), -Why:list) is det.
%!  marked_syllables(+Segments:list, -Syllables:list(dict), -Why:list) is det.
%
%   From a transcription, or from one that has its main stress and morpheme boundaries.

built_syllables(Key, Segments0, Syllables, Why) :-
    with_morphemes(Key, Segments0, Segments),
    marked_syllables(Segments, Syllables, Why).

marked_syllables(Segments, Syllables, Why) :-
    morphemes(Segments, [First|Others]),
    morpheme_syllables(First, Own, Why0, Why1),
    append(Own, Later, Syllables),
    foldl(later_morpheme, Others, Later-Why1, []-[]),
    sort(Why0, Why).

later_morpheme(Segments, [Marked|Syllables]-Why, Later-Rest) :-
    morpheme_syllables(Segments, [First|Others], Why, Rest),
    put_dict(morpheme, First, true, Marked),
    append(Others, Later, Syllables).

% @set morpheme_sounds What the edges of a German morpheme do to its sounds.
% @reports phones
% @routine

% @rule glottal_stop A morpheme that starts with a vowel starts with a glottal stop.
% @example "Der Apfel."
% @rule vocalic_r An r after a vowel, with none following, becomes a vowel.
% @example "Quorbel"
morpheme_syllables(Segments0, Syllables, Why, Rest) :-
    (   Segments0 = [_-_|_],
        rule_is_on(glottal_stop)
    ->  Segments = ['ʔ'|Segments0],
        Why = [phones:glottal_stop|More]
    ;   Segments = Segments0,
        Why = More
    ),
    (   memberchk('ʁ', Segments),
        rule_is_on(vocalic_r),
        vocalised(Segments, Vocalised),
        Vocalised \== Segments
    ->  More = [phones:vocalic_r|Rest]
    ;   Vocalised = Segments,
        More = Rest
    ),
    syllabify(de, Vocalised, Syllables).

vocalised([Vowel-Stress, 'ʁ'|Segments0], Segments), \+ Segments0 = [_-_|_] =>
    (   Vowel == 'ə'
    ->  Segments = ['ɐ'-Stress|More]
    ;   Segments = [Vowel-Stress, 'ɐ'|More]
    ),
    vocalised(Segments0, More).
vocalised([Segment|Segments0], Segments) =>
    Segments = [Segment|More],
    vocalised(Segments0, More).
vocalised([], Segments) =>
    Segments = [].

% A boundary counts only with a vowel on each side.
morphemes(Segments, Morphemes) :-
    (   append(Marked, [+|Rest], Segments),
        memberchk(_-_, Marked),
        memberchk(_-_, Rest)
    ->  Morphemes = [First|Others],
        morphemes(Rest, Others)
    ;   Marked = Segments,
        Morphemes = [First]
    ),
    exclude(==(+), Marked, First).

%!  with_morphemes(+Key:atom, +Segments0:list, -Segments:list) is det.
%
%   Gives a whole word its main stress and its morpheme boundaries. The lexicon marks no
%   boundaries, but its transcriptions betray them.

with_morphemes(Key, Segments0, Segments) :-
    unassimilated(Key, Segments0, Careful),
    with_main_stress(Careful, Segments1),
    after_prefix(Key, Segments1, Segments2),
    before_stems(Segments2, start, Segments3),
    findall(Ipa, ( suffix(Suffix, Ipa, apart), sub_atom(Key, _, _, _, Suffix) ), Suffixes),
    foldl(before_suffix, Suffixes, Segments3, Segments).

% The lexicon writes some -ben as a syllabic m.
unassimilated(Key, Segments0, Segments) :-
    (   sub_atom(Key, _, 3, 0, Ending),
        memberchk(Ending, [ben, pen]),
        append(Start, [m], Segments0)
    ->  append(Start, [n], Segments)
    ;   Segments = Segments0
    ).

after_prefix(Key, Segments0, Segments) :-
    (   between(2, 5, Length),
        sub_atom(Key, 0, Length, _, Prefix),
        prefix(Prefix, Ipa, _),
        affix_sound(Ipa, Sound),
        begins_with(Sound, Segments0, Own, Rest0),
        (   Rest0 = ['.'|Rest]
        ->  Rest = [Next|_],
            atom(Next)
        ;   Rest = Rest0,
            once(append(Onset, [_-_|_], Rest)),
            ( onset(Onset) ; Onset = ['ʃ', Second], Second \== '.' )
        )
    ->  append(Own, [+|Rest], Segments)
    ;   Segments = Segments0
    ).

% A stem shows by a glottal stop, or after the main stress by a stress of its own, ʃp or ʃt.
before_stems([], _, []).
before_stems([Segment|Segments0], State0, Segments) :-
    (   Segment == '.',
        (   Segments0 = ['ʔ'|_]
        ;   State0 == after_stress,
            once(member(_-Stress, Segments0)),
            Stress > 0
        )
    ->  Segments = [+|More]
    ;   (   Segment == 'ʔ'
        ;   Segment == 'ʃ',
            State0 == after_stress,
            Segments0 = [Stop|_],
            memberchk(Stop, [p, t]),
            once(member(Vowel-_, Segments0)),
            \+ memberchk(Vowel, ['ə', 'ɐ'])
        )
    ->  Segments = [+, Segment|More]
    ;   Segments = [Segment|More]
    ),
    (   Segment = _-1
    ->  State = after_stress
    ;   State = State0
    ),
    before_stems(Segments0, State, More).

before_suffix(Ipa, Segments0, Segments) :-
    affix_sound(Ipa, [Consonant, Vowel|_]),
    (   append(Stem, [Last|Rest], Segments0),
        atom(Last),
        begins_with([Consonant, Vowel], Rest, [_, _-0], _),
        \+ memberchk(Last, ['.', +])
    ->  append(Stem, [Last, +|Rest], Segments)
    ;   Segments = Segments0
    ).

affix_sound(Ipa, Sound) :-
    remembered(de_affix(Ipa), transcribed(Ipa), Sound).

begins_with([], Rest, [], Rest).
begins_with([Wanted|Sound], [Segment|Segments], [Segment|Own], Rest) :-
    (   Wanted = Vowel-_
    ->  Segment = Vowel-_
    ;   Segment == Wanted
    ),
    begins_with(Sound, Segments, Own, Rest).
