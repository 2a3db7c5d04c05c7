:- module(genie_natural_landmarks, [phrase_syllables/4, is_sonorant/1]).
:- use_module(genie(core/utterance), [main_syllable/2]).
:- use_module(genie(phonology/phones), [is_vowel/1, manner/2]).

/** <module> The moments of a syllable that tones are aligned with

    syllable(times(Start, Vowel, VowelEnd, RhymeEnd, End), row(Middle, Onset, Vowel, Coda), Mark)

RhymeEnd is where the sonorants after the vowel end, which is all the voice that a tone can count
on. The row has the vowel and the phones beside it, or none. Mark is accent(Word, WordEnd) on an
accented syllable, main on the main syllable of another word, and else none.
*/

%!  phrase_syllables(+Words:list, +Start:number, -End:number, -Syllables:list) is det.
%
%   End is after the last word's pause.

phrase_syllables([], End, End, []).
phrase_syllables([Word|Words], Start, End, Syllables) :-
    word{syllables:Own, accent:Accent, pause_ms:Pause} :< Word,
    (   Own = [_]
    ->  Main = 1
    ;   main_syllable(Word, Main)
    ),
    (   Accent == none
    ->  Mark = main
    ;   Mark = accent(Word, Spoken)
    ),
    word_syllables(Own, Main, Mark, Start, Spoken, Syllables, Rest),
    Next is Spoken + Pause,
    phrase_syllables(Words, Next, End, Rest).

word_syllables([], _, _, End, End, Rest, Rest).
word_syllables([Syllable|Syllables], Main, WordMark, Start, End,
               [syllable(times(Start, From, Until, Voiced, Next), Row, Mark)|More], Rest) :-
    (   Main =:= 1
    ->  Mark = WordMark
    ;   Mark = none
    ),
    get_dict(phones, Syllable, Phones),
    onset(Phones, none, Start, From, Onset, [Nucleus|Coda]),
    phone{ipa:Vowel, ms:Ms} :< Nucleus,
    Until is From + Ms,
    coda(Coda, Until, Voiced, Next),
    (   Coda = [Phone|_]
    ->  get_dict(ipa, Phone, After)
    ;   After = none
    ),
    Middle is (Start + Next) / 2,
    Row = row(Middle, Onset, Vowel, After),
    Left is Main - 1,
    word_syllables(Syllables, Left, WordMark, Next, End, More, Rest).

% In a syllable without a vowel, the last phone stands in.
onset([Phone|Phones], Before, Start, End, Onset, Rhyme) :-
    phone{ipa:Ipa, ms:Ms} :< Phone,
    (   ( Phones == [] ; is_vowel(Ipa) )
    ->  End-Onset-Rhyme = Start-Before-[Phone|Phones]
    ;   Next is Start + Ms,
        onset(Phones, Ipa, Next, End, Onset, Rhyme)
    ).

coda([], End, End, End).
coda([Phone|Phones], Start, Voiced, End) :-
    phone{ipa:Ipa, ms:Ms} :< Phone,
    Next is Start + Ms,
    (   is_sonorant(Ipa)
    ->  coda(Phones, Next, Voiced, End)
    ;   Voiced = Start,
        coda(Phones, Next, _, End)
    ).

%!  is_sonorant(+Ipa:atom) is semidet.

is_sonorant(Ipa) :-
    manner(Ipa, Manner),
    Manner \== stop,
    Manner \== fricative,
    Manner \== affricate.
