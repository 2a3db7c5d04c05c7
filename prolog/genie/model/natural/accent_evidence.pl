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

% @set accent_evidence The evidence for an optional accent before the main one, in log odds fitted
%   to labelled speech. All rules that hold add up, and above 0 the word is accented. The subject is
%   at(Before, Word, After).
% @reports accent
% @values weight(Number), Seen

% @rule word_class Each word class has its own tendency to be accented.
% @brief its word class
% @example "Old sailors tell strange stories."
accent_evidence(word_class, at(_, Word, _), Pos-Class) :-
    get_dict(pos, Word, Pos),
    get_dict(class, Word, Class).
% @rule word_form The inflected form counts: a participle is accented more often than a finite verb.
% @brief its form
% @example "Old sailors tell strange stories."
accent_evidence(word_form, at(_, Word, _), Tag) :-
    get_dict(tag, Word, Tag).
% @rule accentability Each common word has its own tendency to be accented.
% @brief this word's own habit
% @example "Old people never tell long stories."
accent_evidence(accentability, at(_, Word, _), Key) :-
    get_dict(key, Word, Key).
% @rule word_length Long words are accented more often than short ones.
% @brief its length
% @example "Old sailors tell strange stories."
accent_evidence(word_length, at(_, Word, _), Class-Size) :-
    get_dict(class, Word, Class),
    get_dict(key, Word, Key),
    atom_length(Key, Letters),
    size_class(Letters, Size).
% @rule class_before The class of the word before counts, together with the word's own.
% @brief the class of the word before
% @example "Old sailors tell strange stories."
accent_evidence(class_before, at(Before, Word, _), Previous-Pos) :-
    get_dict(pos, Word, Pos),
    (   Before = [Nearest|_],
        \+ pause_mark(Nearest, _)
    ->  get_dict(pos, Nearest, Previous)
    ;   Previous = edge
    ).
% @rule class_after The class of the next word counts, together with the word's own.
% @brief the class of the next word
% @example "Old sailors tell strange stories."
accent_evidence(class_after, at(_, Word, After), Pos-Next) :-
    get_dict(pos, Word, Pos),
    (   pause_mark(Word, _)
    ->  Next = edge
    ;   neighbour(After, 1, pos, Next)
    ).
% @rule word_before Some common words make an accent on the next word more or less likely.
% @brief the word before
% @example "The very old sailors tell a long story."
accent_evidence(word_before, at([Previous|_], _, _), Key) :-
    get_dict(key, Previous, Key).
% @rule word_after Some common words make an accent on the word before them more or less likely.
% @brief the next word
% @example "Some of the men went to the harbour."
accent_evidence(word_after, at(_, _, [Next|_]), Key) :-
    get_dict(key, Next, Key).
% @rule word_with_next A small word behaves differently by what follows it, as "that" does before a
%   noun or a pronoun.
% @brief its use before the next word
% @example "That man was in the garden."
accent_evidence(word_with_next, at(_, Word, [Next|_]), Key-Pos) :-
    get_dict(class, Word, function),
    get_dict(key, Word, Key),
    get_dict(pos, Next, Pos).
% @rule stress_pattern The number of syllables counts, and which of them is stressed.
% @brief its stress pattern
% @example "Old sailors tell strange stories."
accent_evidence(stress_pattern, at(_, Word, _), Size-Main) :-
    word_size(Word, Size),
    main_syllable(Word, Main).
% @rule place_in_phrase The place in the phrase counts: a content word that opens the sentence is
%   often accented.
% @brief its place in the phrase
% @example "Old sailors tell strange stories."
accent_evidence(place_in_phrase, at(Before, Word, After), Class-Place) :-
    get_dict(pos, Word, Class),
    place(Before, Word, After, Place).
% @rule content_around It counts whether content words come before and after the word in its phrase.
% @brief the content words around it
% @example "Old sailors tell strange stories."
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
% @rule repetition It counts whether the word was said before.
% @brief having been said before
% @example "I bought a lamp, and the lamp is broken."
accent_evidence(repetition, at(_, Word, _), Status) :-
    get_dict(status, Word, Status).
% @rule grammar The rule that judged the word's strength for the main accent also counts before it.
% @brief its grammatical strength
% @example "She turned the lights off."
accent_evidence(grammar, at(_, Word, _), Rule) :-
    get_dict(focus, Word, Rule-_).
% @rule role The word's role in its clause counts, such as subject or predicate.
% @brief its role in the clause
% @example "Old sailors tell strange stories."
accent_evidence(role, at(_, Word, _), Role-Pos) :-
    word{role:Role, pos:Pos} :< Word.
% @rule main_accent A word right before the main accent is accented less often.
% @brief the nearness of the main accent
% @example "Old sailors tell strange stories."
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
