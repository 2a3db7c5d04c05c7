:- module(genie_pros_brackets, [brackets/2]).
:- use_module(library(lists), [delete/3]).
:- use_module(genie(text/characters), [upper_case/2]).
:- use_module(genie(core/utterance), [followed_by/2, preceded_by/2, setting/3, update_words/3]).

/** <module> The user's own Phi domains

With the option brackets(phi), parentheses are no punctuation. A word gets `bracketed`:
`edge` if a parenthesis stands between it and the next word, `inside` if both are within a pair.
*/

%!  brackets(+Utterance0, -Utterance) is det.

:- det(brackets/2).
brackets(Utterance0, Utterance) :-
    (   setting(Utterance0, brackets, phi)
    ->  update_words(bracketed(outside), Utterance0, Utterance)
    ;   Utterance = Utterance0
    ).

bracketed(_, [], Words) =>
    Words = [].
bracketed(State0, [Word0|After], Words) =>
    (   followed_by(Word0, bracket)
    ->  State = outside
    ;   preceded_by(Word0, bracket)
    ->  State = inside
    ;   State = State0
    ),
    (   (   followed_by(Word0, bracket)
        ;   After = [Next|_],
            preceded_by(Next, bracket)
        )
    ->  Place = edge
    ;   Place = State
    ),
    word{before:Opening0, after:Closing0} :< Word0,
    ordinary_spelling(Word0, Spoken),
    delete(Opening0, bracket, Opening),
    delete(Closing0, bracket, Closing),
    put_dict(word{spoken:Spoken, before:Opening, after:Closing, bracketed:Place}, Word0, Word),
    Words = [Word|More],
    bracketed(State, After, More).

% The capitals of marks that are fed back must not make the tagger see a name.
ordinary_spelling(Word, Spoken) :-
    word{key:Key, spoken:Written, kind:Kind} :< Word,
    (   Kind == word,
        upper_case(Key, Written)
    ->  Spoken = Key
    ;   Spoken = Written
    ).
