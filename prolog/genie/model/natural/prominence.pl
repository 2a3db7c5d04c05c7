:- module(genie_natural_prominence, [prominence/2]).
:- use_module(genie(core/word_queries), [accented/1, phrase_after/3, phrase_before/2]).

/** <module> How prominent a word is in its phrase, for its length and its loudness */

%!  prominence(+At, -Degree) is det.
%
%   Degree is focus, main or accent for an accented word, and else before_main, after_main or
%   after_focus.

prominence(at(Before, Word, After), Degree) :-
    (   phrase_after(Word, After, Later),
        accented(Later)
    ->  Last = false
    ;   Last = true
    ),
    (   accented(Word)
    ->  (   get_dict(prominence, Word, focus)
        ->  Degree = focus
        ;   Last == true
        ->  Degree = main
        ;   Degree = accent
        )
    ;   Last == false
    ->  Degree = before_main
    ;   phrase_before(Before, Earlier),
        get_dict(prominence, Earlier, focus)
    ->  Degree = after_focus
    ;   Degree = after_main
    ).
