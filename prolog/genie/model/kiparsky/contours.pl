:- module(genie_kiparsky_contours, [contours/2, pitch/2, contour_rule/3, prominence_rule/3]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3]).
:- use_module(library(lists), [append/2, append/3, last/2, member/2, min_list/2, reverse/2]).
:- use_module(genie(core/word_queries), [accented/1, ends_phrase/1, groups/3]).
:- use_module(genie(phonology/phones), [is_vowel/1]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance),
              [because/3, decide/5, main_syllable/2, map_in_context/3, update_words/3]).
:- use_module(genie_data(kiparsky/prosody),
              [ accent_depth/1, base_hz/1, contour_son/4, contour_tones/4, declination/2,
                emphasis_son/1, peak_son/2, valley_son/2
              ]).

/** <module> A contour for each phrase, SON values for its syllables, and f0 */

%!  contours(+Utterance0, -Utterance) is det.
%
%   Sets accents and boundary tones, and the `contour` of each phrase on its last word.

:- det(contours/2).
contours(Utterance0, Utterance) :-
    get_dict(type, Utterance0, Type),
    update_words(by_phrase(contoured(Type)), Utterance0, Utterance).

:- meta_predicate by_phrase(2, +, -).

by_phrase(Goal, Words0, Words) :-
    groups(ends_phrase, Words0, Phrases0),
    maplist(Goal, Phrases0, Phrases),
    append(Phrases, Words).

% @set contour_rule The contour of a phrase. The first rule that holds wins. The subject is
%   phrase(SentenceType, LastWord).
% @reports boundary_tone, accent
% @values terminal, interrogative, progredient
% @section 5; the rules are ours

% @label no_rule With the rule for it switched off, a boundary is deleted and a contour falls.
% @example [verb:regnen], without([sentence_falls, sentence_goes_on])
% @reports boundary_tone, accent, break
contoured(Type, Words0, Words) :-
    last(Words0, Last),
    (   first_rule(contour_rule, phrase(Type, Last), Name, Found)
    ->  Rule-Contour = Name-Found
    ;   Rule-Contour = no_rule-terminal
    ),
    findall(Marker, ( member(Word, Words0), get_dict(marker, Word, Marker), integer(Marker) ),
            Markers),
    (   min_list(Markers, Lowest)
    ->  true
    ;   Lowest = 1
    ),
    map_in_context(with_accent(Lowest), Words0, Words1),
    reverse(Words1, Backwards0),
    contour_tones(Contour, Accent, WithPause, Without),
    last_accent(Backwards0, Accent, Rule, [End0|Backwards]),
    (   get_dict(break, End0, 4)
    ->  Tone = WithPause
    ;   Tone = Without
    ),
    put_dict(contour, End0, Contour, End1),
    decide(boundary_tone, Tone, Rule, End1, End),
    reverse([End|Backwards], Words).

%!  contour_rule(?Name, +Phrase, -Contour) is nondet.
%
%   Phrase is phrase(SentenceType, LastWord).

% @rule question_rises The last phrase of a yes-no question rises.
% @example [verb:regnen, type:question]
contour_rule(question_rises, phrase(question, Last), interrogative) :-
    get_dict(after, Last, [question]).
% @rule sentence_falls The last phrase of a sentence falls, unless it asks for yes or no.
% @example [verb:regnen]
contour_rule(sentence_falls, phrase(_, Last), terminal) :-
    get_dict(after, Last, [Mark]),
    Mark \== comma.
% @rule sentence_goes_on A phrase before the last stays high, to show that more follows.
% @example [but:[[verb:regnen], [verb:leuchten, subject:'Lampe']]]
contour_rule(sentence_goes_on, _, progredient).

with_accent(Lowest, At, Word) :-
    At = at(_, Word0, _),
    (   first_rule(prominence_rule, Lowest-At, Rule, Accent)
    ->  decide(accent, Accent, Rule, Word0, Word)
    ;   Word = Word0
    ).

%!  prominence_rule(?Name, +Subject, -Accent) is nondet.
%
%   Subject is LowestMarker-at(Before, Word, After), within one phrase.

% @set prominence_rule Which stress markers become pitch accents. The first rule that holds wins.
%   The subject is LowestMarker-at(Before, Word, After), within one phrase.
% @reports accent
% @values Accent, none
% @section 5; the rules are ours

% @rule unstressable A word without a stress marker has no accent.
% @example [verb:regnen]
% @routine
prominence_rule(unstressable, _-at(_, Word, _), none) :-
    get_dict(marker, Word, none).
% @rule emphasis An emphasised word has a strong accent.
% @example [verb:regnen, emphasis:true]
% @section 7; the rule is ours
prominence_rule(emphasis, _-at(_, Word, _), 'L+H*') :-
    get_dict(emphatic, Word, true).
% @rule strongest_in_phrase The strongest stress of a phrase is accented.
% @example [verb:regnen]
prominence_rule(strongest_in_phrase, Lowest-at(_, Word, _), 'H*') :-
    get_dict(marker, Word, Lowest).
% @rule after_emphasis After an emphasised word, the rest of the phrase is unaccented.
% @example [verb:leuchten, subject:[noun:'Lampe', emphasis:true]]
prominence_rule(after_emphasis, _-at(Before, _, _), none) :-
    member(Earlier, Before),
    get_dict(emphatic, Earlier, true).
% @rule verb_after_stronger_word A verb or particle after the phrase's strongest stress is
%   unaccented.
% @example [verb:abschalten, subject:wir, object:'Gerät']
prominence_rule(verb_after_stronger_word, Lowest-at(Before, Word, _), none) :-
    get_dict(pos, Word, Pos),
    memberchk(Pos, ['VERB', 'ADP']),
    member(Earlier, Before),
    get_dict(marker, Earlier, Lowest).
% @rule strong_marker A stress that is nearly as strong as the strongest is accented too.
% @example [verb:leuchten, subject:'Lampe']
prominence_rule(strong_marker, Lowest-at(_, Word, _), 'H*') :-
    get_dict(marker, Word, Marker),
    integer(Marker),
    accent_depth(Depth),
    Marker =< Lowest + Depth.
% @rule first_stress The first stress of a phrase is accented, however weak.
% @example file('examples/circuits/kette.pl')
prominence_rule(first_stress, _-at(Before, Word, _), 'H*') :-
    \+ get_dict(marker, Word, none),
    \+ ( member(Earlier, Before), accented(Earlier) ).
% @rule weak_marker A stress far below the phrase's strongest is too weak for an accent.
% @example file('examples/wetter.json')
prominence_rule(weak_marker, _, none).

last_accent([], _, _, []).
last_accent([Word0|Earlier0], Accent, Rule, [Word|Earlier]) :-
    (   \+ accented(Word0)
    ->  Word = Word0,
        last_accent(Earlier0, Accent, Rule, Earlier)
    ;   Earlier = Earlier0,
        (   Accent == 'H*'
        ->  Word = Word0
        ;   decide(accent, Accent, Rule, Word0, Word)
        )
    ).

%!  pitch(+Utterance0, -Utterance) is det.
%
%   Each syllable has two SON values, for the start and the end of its vowel.

:- det(pitch/2).
pitch(Utterance0, Utterance) :-
    update_words(by_phrase(pitched), Utterance0, Utterance).

pitched(Words0, Words) :-
    last(Words0, Last),
    (   get_dict(contour, Last, Contour)
    ->  true
    ;   Contour = terminal
    ),
    foldl(peaks, Words0, Peaks, []),
    valley_son(onset, Onset),
    son_values(Peaks, Contour, Onset, Values),
    foldl(pitched_word(Contour), Words0, Words, 0-Values, _).

% For each syllable, the height of its accent, or none.
peaks(Word, Peaks, Rest) :-
    get_dict(syllables, Word, Syllables),
    (   accented(Word)
    ->  main_syllable(Word, Main),
        peak(Word, Peak)
    ;   Main = 0
    ),
    foldl(syllable_peak(Main, Peak), Syllables, Own, 1, _),
    append(Own, Rest, Peaks).

syllable_peak(Main, Peak, _, Own, Number, Next) :-
    (   Number =:= Main
    ->  Own = Peak
    ;   Own = none
    ),
    Next is Number + 1.

peak(Word, Peak) :-
    word{marker:Marker, emphatic:Emphatic} :< Word,
    findall(Son, ( peak_son(Row, Son), Row @=< Marker ), Rows),
    last(Rows, Usual),
    (   Emphatic == true
    ->  emphasis_son(Extra),
        Peak is Usual + Extra
    ;   Peak = Usual
    ).

son_values([], _, _, []).
son_values([none|Peaks], Contour, Level, [Level-Level|Values]) :-
    !,
    son_values(Peaks, Contour, Level, Values).
son_values([Peak|Peaks], Contour, Level, [Early-Peak|Values]) :-
    member(Later, Peaks),
    Later \== none,
    !,
    Early is (Level + Peak) / 2,
    valley_son(between, Valley),
    son_values(Peaks, Contour, Valley, Values).
son_values([Peak|Peaks], Contour, Level, [Early-Late|Values]) :-
    contour_son(Contour, Own, Tail, End),
    (   Own == peak
    ->  Star = Peak
    ;   Star = Own
    ),
    length(Peaks, Count),
    (   Count =:= 0
    ->  Early-Late = Star-End
    ;   Early is (Level + 2*Star) / 3,
        Late = Star
    ),
    findall(From-To,
            ( between(1, Count, Step),
              From is Tail + (End - Tail) * (Step - 1) / Count,
              To is Tail + (End - Tail) * Step / Count
            ),
            Values).

pitched_word(Contour, Word0, Word, State0, State) :-
    get_dict(syllables, Word0, Syllables0),
    foldl(pitched_syllable, Syllables0, Syllables, State0, State),
    put_dict(syllables, Word0, Syllables, Word1),
    contour_name(Contour, Rule),
    because([pitch:Rule], Word1, Word).

% @set son_values The pitch of each syllable, from the contour of its phrase.
% @reports pitch
% @section 5; the values are ours
% @routine

% @label terminal_contour The pitch falls after the last accent of the phrase.
% @example [verb:regnen]
contour_name(terminal,      terminal_contour).
% @label interrogative_contour The pitch rises from the last accent of the phrase.
% @example [verb:regnen, type:question]
contour_name(interrogative, interrogative_contour).
% @label progredient_contour The pitch stays up after the last accent of the phrase.
% @example [but:[[verb:regnen], [verb:leuchten, subject:'Lampe']]]
contour_name(progredient,   progredient_contour).

pitched_syllable(Syllable0, Syllable, Number-[Early-Late|Values], Next-Values) :-
    declination(Slope, Most),
    base_hz(Base),
    Line is -min(Most, Slope * Number),
    Start is Base * 2**((Line + Early) / 12.0),
    End is Base * 2**((Line + Late) / 12.0),
    get_dict(phones, Syllable0, Phones0),
    once(( append(Onset, [Nucleus0|Coda], Phones0),
           ( Coda == [] ; get_dict(ipa, Nucleus0, Ipa), is_vowel(Ipa) )
         )),
    put_dict(f0, Nucleus0, [0.15-Start, 0.9-End], Nucleus),
    append(Onset, [Nucleus|Coda], Phones),
    put_dict(phones, Syllable0, Phones, Syllable),
    Next is Number + 1.
