:- module(genie_natural_accent_evidence, [accent_evidence/3]).
:- use_module(genie(core/utterance), [main_syllable/2]).
:- use_module(genie(core/word_queries),
              [ends_phrase/1, neighbour/4, phrase_after/3, phrase_before/2, word_size/2]).
:- use_module(genie(model/natural/weighed_rules), [size_class/2]).
:- use_module(genie(model/natural/punctuation), [pause_mark/2]).

/** <module> The evidence for an optional accent, before the main accent of its phrase */

%!  accent_evidence(?Name, +At, -Value) is nondet.
%
%   All that hold combine, in log odds.

accent_evidence(word_class, at(_, Word, _), Pos-Class) :-
    get_dict(pos, Word, Pos),
    get_dict(class, Word, Class).
accent_evidence(word_form, at(_, Word, _), Tag) :-
    get_dict(tag, Word, Tag).
accent_evidence(accentability, at(_, Word, _), Key) :-
    get_dict(key, Word, Key).
accent_evidence(word_length, at(_, Word, _), Class-Size) :-
    get_dict(class, Word, Class),
    get_dict(key, Word, Key),
    atom_length(Key, Letters),
    size_class(Letters, Size).
accent_evidence(class_before, at(Before, Word, _), Previous-Pos) :-
    get_dict(pos, Word, Pos),
    (   Before = [Nearest|_],
        \+ pause_mark(Nearest, _)
    ->  get_dict(pos, Nearest, Previous)
    ;   Previous = edge
    ).
accent_evidence(class_after, at(_, Word, After), Pos-Next) :-
    get_dict(pos, Word, Pos),
    (   pause_mark(Word, _)
    ->  Next = edge
    ;   neighbour(After, 1, pos, Next)
    ).
accent_evidence(word_before, at([Previous|_], _, _), Key) :-
    get_dict(key, Previous, Key).
accent_evidence(word_after, at(_, _, [Next|_]), Key) :-
    get_dict(key, Next, Key).
accent_evidence(word_with_next, at(_, Word, [Next|_]), Key-Pos) :-
    get_dict(class, Word, function),
    get_dict(key, Word, Key),
    get_dict(pos, Next, Pos).
accent_evidence(stress_pattern, at(_, Word, _), Size-Main) :-
    word_size(Word, Size),
    main_syllable(Word, Main).
accent_evidence(place_in_phrase, at(Before, Word, After), Class-Place) :-
    get_dict(pos, Word, Class),
    place(Before, Word, After, Place).
accent_evidence(content_around, at(Before, Word, After), Earlier-Later) :-
    (   phrase_before(Before, Other),
        get_dict(class, Other, content)
    ->  Earlier = content_before
    ;   Earlier = none_before
    ),
    (   phrase_after(Word, After, Other2),
        get_dict(class, Other2, content)
    ->  Later = content_after
    ;   Later = none_after
    ).
accent_evidence(repetition, at(_, Word, _), Status) :-
    get_dict(status, Word, Status).
accent_evidence(grammar, at(_, Word, _), Rule) :-
    get_dict(focus, Word, Rule-_).
accent_evidence(role, at(_, Word, _), Role-Pos) :-
    word{role:Role, pos:Pos} :< Word.
accent_evidence(main_accent, at(_, Word, After), Place-Pos) :-
    get_dict(pos, Word, Pos),
    (   get_dict(nucleus, Word, _)
    ->  Place = here
    ;   get_dict(tail, Word, _)
    ->  Place = earlier
    ;   After = [Next|_],
        get_dict(nucleus, Next, _)
    ->  Place = next
    ).

place([], _, _, Place) => Place = sentence_start.
place([Previous|_], Word, _, Place), ends_phrase(Previous), ends_phrase(Word) => Place = alone.
place(_, _, [], Place) => Place = sentence_end.
place(_, Word, _, Place), ends_phrase(Word) => Place = phrase_end.
place([Previous|_], _, _, Place), ends_phrase(Previous) => Place = phrase_start.
place([_], _, _, Place) => Place = second.
place(_, _, [Next|_], Place), ends_phrase(Next) => Place = last_but_one.
place(_, _, _, Place) => Place = middle.
