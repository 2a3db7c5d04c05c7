:- encoding(utf8).
:- module(genie_syrub_marks, [marks/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(genie(core/utterance), [main_syllable/2]).
:- use_module(genie(model/syrub/accents), [with_levels/2]).

/** <module> The labelled sentence, as `marks` and `classes` under `native`

The paper has no notation, so docs/models/syrub.md describes ours.
*/

%!  marks(+Utterance0, -Utterance) is det.

:- det(marks/2).
marks(Utterance0, Utterance) :-
    utterance{words:Words0, native:Native0} :< Utterance0,
    with_levels(Words0, Words),
    maplist(word_marks, Words, Texts),
    atomic_list_concat(Texts, ' ', Line),
    atom_string(Line, Marks),
    (   maplist(get_dict(word_class), Words, Classes)
    ->  Lists = [classes-Classes]
    ;   Lists = []
    ),
    put_dict([marks-Marks|Lists], Native0, Native),
    put_dict(native, Utterance0, Native, Utterance).

word_marks(Word, Text) :-
    word{syllables:Syllables, stress_level:Level, break:Break} :< Word,
    (   get_dict(pattern, Word, Pattern)
    ->  pattern_marks(Pattern, Opening, Closing)
    ;   Opening-Closing = ''-''
    ),
    main_syllable(Word, Main),
    break_mark(Break, BreakMark),
    phrase(syllables(Syllables, Main, Level), Parts, [Closing, BreakMark]),
    atomic_list_concat([Opening|Parts], Text).

pattern_marks(pointed,   /,  \).
pattern_marks(hat_start, /,  '').
pattern_marks(hat_end,   '', \).
pattern_marks(held,      /,  '¯\\').
pattern_marks(rise,      '', /).

break_mark(3, Mark) => Mark = ' |'.
break_mark(4, Mark) => Mark = ' ||'.
break_mark(_, Mark) => Mark = ''.

syllables([Syllable|Syllables], Main, Level) -->
    (   { Main =:= 1, Level \== none }
    ->  [Level]
    ;   []
    ),
    { get_dict(phones, Syllable, Phones),
      maplist(get_dict(ipa), Phones, Ipas),
      atomic_list_concat(Ipas, Text),
      Left is Main - 1
    },
    [Text],
    (   { Syllables = [Next|_] }
    ->  doubled(Next),
        [-],
        syllables(Syllables, Left, Level)
    ;   []
    ).

doubled(Syllable) -->
    (   { get_dict(phones, Syllable, [First|_]),
          phone{doubled:true, ipa:Ipa} :< First
        }
    ->  [Ipa]
    ;   []
    ).
