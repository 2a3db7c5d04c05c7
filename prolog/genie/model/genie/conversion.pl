:- module(genie_genie_conversion, [convert/2, pitch_hz/2, element_ms/3]).
:- use_module(library(apply), [foldl/5]).
:- use_module(library(lists), [append/3, last/2, nth1/3]).
:- use_module(genie(phonology/phones), [is_vowel/1, manner/2]).
:- use_module(genie(core/utterance),
              [because/3, main_syllable/2, set_word_phones/3, word_phones/2]).
:- use_module(genie_data(genie/alphabet), [element/3]).
:- use_module(genie_data(genie/prosody),
              [frame_ms/1, glide_onset/1, pitch_scale/2, tone_value/3]).
:- use_module(lists, [native/3]).

/** <module> From the paper's units to Hz and milliseconds

This is the work of the synthesis program that the paper drives, so every value is ours.
*/

%!  pitch_hz(?Value:number, ?Hz:number) is det.
%
%   One of the two must be given.

pitch_hz(Value, Hz) :-
    pitch_scale(Zero, Unit),
    (   var(Value)
    ->  Value is (Hz - Zero) / Unit
    ;   Hz is Zero + Unit*Value
    ).

%!  element_ms(?Element:atom, +Duration:integer, ?Ms:integer) is nondet.
%
%   Duration is in frames, or -1 for the element's standard duration.

element_ms(Element, Duration, Ms) :-
    element(Element, _, Standard),
    frame_ms(Frame),
    (   Duration =:= -1
    ->  Ms is Standard * Frame
    ;   Ms is Duration * Frame
    ).

%!  convert(+Utterance0, -Utterance) is det.
%
%   A phone lasts as long as its elements, and has a pitch target in the middle of each.

:- det(convert/2).
convert(Utterance0, Utterance) :-
    native(Utterance0, f0, F0s),
    native(Utterance0, durations, Durations),
    utterance{words:Words0, duration_rules:Rules} :< Utterance0,
    foldl(converted_word, Words0, Words, lists(F0s, Durations, Rules), _),
    put_dict(words, Utterance0, Words, Utterance).

converted_word(Word0, Word, Lists0, Lists) :-
    word_phones(Word0, Phones0),
    foldl(converted_phone, Phones0, Phones1, Lists0, Lists),
    get_dict(boundary_tone, Word0, Tone),
    (   tone_value(Tone, Value, From),
        glide(From, Value, Word0, Phones1, Glided)
    ->  Phones = Glided
    ;   Phones = Phones1
    ),
    set_word_phones(Word0, Word, Phones-[]).

converted_phone(Phone0, Phone, Lists0, Lists) :-
    get_dict(elements, Phone0, Elements),
    timed(Elements, 0, Ms, Targets0, Rules0, Lists0, Lists),
    relative(Targets0, Ms, Targets),
    sort(Rules0, Rules),
    put_dict(phone{ms:Ms, f0:Targets}, Phone0, Phone1),
    because([duration:Rules], Phone1, Phone).

timed([], End, End, [], [], Lists, Lists).
timed([Element|Elements], Start, End, [Middle-Hz|Targets], [Rule|Rules],
      lists([Value|F0s], [Duration|Durations], [Rule|Later]), Lists) :-
    element_ms(Element, Duration, Ms),
    pitch_hz(Value, Hz),
    Middle is Start + Ms/2,
    Next is Start + Ms,
    timed(Elements, Next, End, Targets, Rules, lists(F0s, Durations, Later), Lists).

relative([], _, []).
relative([Time-Hz|Timed], Ms, [Position-Hz|Targets]) :-
    Position is Time / max(1, Ms),
    relative(Timed, Ms, Targets).

% The pitch leaves a vowel early and reaches the tone's value while the voice still sounds.
% The lists cannot do that: a last vowel has one value, and a voiceless end is not heard.
glide(From, Value, Word, Phones0, Phones) :-
    findall(Number, ( nth1(Number, Phones0, Phone), sounds(is_vowel, Phone) ), Vowels),
    glide_start(From, Word, Vowels, Start),
    findall(Number, ( nth1(Number, Phones0, Phone), sounds(is_sonorant, Phone) ), Sonorants),
    last(Sonorants, End),
    pitch_hz(Value, Hz),
    foldl(glided(Start, End, Hz), Phones0, Phones, 1, _).

glide_start(last, _, Vowels, Start) :-
    last(Vowels, Start).
glide_start(stressed, Word, Vowels, Start) :-
    main_syllable(Word, Syllable),
    nth1(Syllable, Vowels, Start).

sounds(Test, Phone) :-
    get_dict(ipa, Phone, Ipa),
    call(Test, Ipa).

is_sonorant(Ipa) :-
    manner(Ipa, Manner),
    \+ memberchk(Manner, [stop, affricate, fricative]).

glided(Start, End, Hz, Phone0, Phone, Number, Next) :-
    get_dict(f0, Phone0, Targets0),
    (   Number < Start
    ->  Kept = Targets0
    ;   Number =:= Start
    ->  Targets0 = [_-First|_],
        glide_onset(Position),
        Kept = [Position-First]
    ;   Kept = []
    ),
    (   Number =:= End
    ->  append(Kept, [1-Hz], Targets)
    ;   Targets = Kept
    ),
    put_dict(f0, Phone0, Targets, Phone),
    Next is Number + 1.
