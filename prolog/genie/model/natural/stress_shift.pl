:- module(genie_natural_stress_shift, [shifted/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(core/rules), [rule_is_on/1]).
:- use_module(genie(core/utterance), [because/3, main_syllable/2]).
:- use_module(genie(core/word_queries), [accented/1, ends_phrase/1, has/3]).
:- use_module(genie(syntax/word_lists), [is_a/2]).

/** <module> Stress shift under clash: "thirTEEN", but "THIRteen MEN"

The Rhythm Rule of Liberman and Prince (1977). It holds in German (Wiese 1996) and Dutch
(Gussenhoven 1984) too.
*/

%!  shifted(+At, -Word:dict) is det.
%
%   A modifier that is stressed on its last syllable, before a word of its group that is accented
%   on its first, takes its accent on an earlier stressed syllable.

% @set stress_shift The Rhythm Rule of Liberman and Prince (1977).
% @reports stress

% @rule stress_shift To avoid a clash with the next accent, the stress moves to an earlier syllable.
% @example "It was in 1999."
shifted(at(_, Word0, [Next|_]), Word),
        word{syllables:Syllables0, closes:[], prominence:Prominence} :< Word0,
        Syllables0 = [_, _|_],
        accented(Word0), accented(Next), \+ ends_phrase(Word0),
        Prominence \== focus,
        \+ get_dict(transcribed, Word0, true),
        has(Word0, pos, ['ADJ', 'NUM', 'NOUN', 'PROPN']),
        main_syllable(Next, 1),
        earlier_stress(Word0, Syllables0, Syllables),
        rule_is_on(stress_shift) =>
    put_dict(syllables, Word0, Syllables, Word1),
    because([stress:stress_shift], Word1, Word).
shifted(at(_, Word0, _), Word) =>
    Word = Word0.

earlier_stress(Word, Syllables0, Syllables) :-
    append(Front0, [Last0], Syllables0),
    get_dict(stress, Last0, 1),
    append(Weak, [Early0|Between], Front0),
    (   get_dict(stress, Early0, Stress),
        Stress > 0
    ;   Weak == [],
        is_a(Word, level_stress)
    ),
    \+ ( member(Other, Weak), get_dict(stress, Other, 2) ),
    !,
    put_dict(stress, Early0, 1, Early),
    put_dict(stress, Last0, 2, Last),
    append(Weak, [Early|Between], Front),
    append(Front, [Last], Syllables).
