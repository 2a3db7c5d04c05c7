:- encoding(utf8).
:- module(genie_nl_letter_to_sound, [guessed_segments/3, root_segments/4]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module(genie(phonology/phones), [manner/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(lang/common/spelling_rules), [spelled_sounds/4]).
:- use_module(genie(lang/nl/stress), [stressed_place/4]).
:- use_module(genie_data(nl/spelling), [single_vowel/3]).

/** <module> The phones of a Dutch word, from its letters alone

The letters are read first, then the stress is placed, and last each single vowel letter gets
its sound. In between a nucleus is nucleus(Place, Sound, Closure): Place is where its letters
start, from 1, and Closure is `open` or `closed`.
*/

%!  guessed_segments(+Key:atom, -Segments:list, -Why:list) is det.

guessed_segments(Key, Segments, Why) :-
    units(Key, Units, Rules),
    stressed_place(Key, Units, StressRule, Place),
    stressed_segments(Units, Rules, StressRule, Place, Segments, Why).

%!  root_segments(+Key:atom, +Syllable:integer, -Segments:list, -Why:list) is semidet.
%
%   The same for a word whose stressed Syllable is known.

root_segments(Key, Syllable, Segments, Why) :-
    units(Key, Units, Rules),
    findall(Start, member(nucleus(Start, _, _), Units), Starts),
    nth1(Syllable, Starts, Place),
    stressed_segments(Units, Rules, listed_root, Place, Segments, Why).

units(Key, Units, Rules) :-
    spelled_sounds(genie_nl_spelling, Key, Sounds, Rules),
    with_closure(Sounds, Units).

% @set single_vowel_sound The sound of a single vowel letter in Dutch. The first rule that holds
%   wins. The subject is Letter-vowel{closure, stress, position, rest}.
% @reports phones
% @values Atom
% @routine

% @label letter_to_sound The sounds are read from the letters.
% @example "blorf"
stressed_segments(Units, Rules, StressRule, Place, Segments, Why) :-
    segments(Units, Place, first, Segments, VowelRules),
    append(Rules, VowelRules, All),
    sort(All, Fired),
    maplist(phones_reason, [letter_to_sound|Fired], Reasons),
    append(Reasons, [stress:StressRule], Why).

phones_reason(Rule, phones:Rule).

with_closure([], []).
with_closure([Sound|Sounds], [Unit|Units]) :-
    (   Sound = nucleus(Place, Vowel)
    ->  closure(Sounds, Closure),
        Unit = nucleus(Place, Vowel, Closure)
    ;   Unit = Sound
    ),
    with_closure(Sounds, Units).

closure([], Closure) => Closure = open.
closure([nucleus(_, _)|_], Closure) => Closure = open.
closure([One, nucleus(_, _)|_], Closure), One \== 'ŋ', One \== x => Closure = open.
closure([t, s, nucleus(_, i)|_], Closure) => Closure = open.
closure([One, r, nucleus(_, _)|_], Closure), memberchk(One, [p, b, t, d, k, f, 'ɣ']) =>
    Closure = open.
closure([One, l, nucleus(_, _)|_], Closure), memberchk(One, [p, b, k, f]) => Closure = open.
closure(_, Closure) => Closure = closed.

segments([], _, _, [], []).
segments([Unit|Units], Stressed, Position, [Segment|Segments], Rules) :-
    (   Unit = nucleus(Place, Sound, Closure)
    ->  (   Place =:= Stressed
        ->  Stress = 1
        ;   Stress = 0
        ),
        vowel(Sound, vowel{closure:Closure, stress:Stress, position:Position, rest:Units},
              Ipa, Rules, More),
        Segment = Ipa-Stress,
        segments(Units, Stressed, later, Segments, More)
    ;   Segment = Unit,
        segments(Units, Stressed, Position, Segments, Rules)
    ).

vowel(single(Letter), Context, Ipa, Rules, More) =>
    (   first_rule(single_vowel_sound, Letter-Context, Rule, Found)
    ->  Ipa = Found,
        Rules = [Rule|More]
    ;   single_vowel(Letter, _, Ipa),
        Rules = More
    ).
vowel(Sound, _, Ipa, Rules, More) =>
    Ipa = Sound,
    Rules = More.

% @rule schwa An unstressed e after the first syllable is a schwa, if its syllable is open or ends
%   weakly.
% @example "blorfel"
single_vowel_sound(schwa, e-Context, 'ə') :-
    vowel{closure:Closure, stress:0, position:later, rest:Rest} :< Context,
    (   Closure == open
    ;   weak_coda(Rest)
    ).
% @rule open_syllable A single vowel letter is long in an open syllable.
% @example "blofa"
single_vowel_sound(open_syllable, Letter-Context, Ipa) :-
    get_dict(closure, Context, open),
    single_vowel(Letter, Ipa, _).
% @rule closed_syllable A single vowel letter is short in a closed syllable.
% @example "blorf"
single_vowel_sound(closed_syllable, Letter-_, Ipa) :-
    single_vowel(Letter, _, Ipa).

% Not the e of -werk, -veld or -stelling, which ends a compound.
weak_coda([s]).
weak_coda([t, j|_]).
weak_coda([First|Rest]) :-
    atom(First),
    manner(First, Manner),
    memberchk(Manner, [nasal, lateral, rhotic]),
    \+ Rest = [First|_],
    \+ ( Rest = [Last], \+ memberchk(Last, [s, t, d]) ).
