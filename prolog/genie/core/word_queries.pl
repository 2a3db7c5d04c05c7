:- module(genie_word_queries,
          [ has/3, word_size/2, words_size/2, ends_phrase/1, accented/1, emphasised/1, groups/3,
            phrase_before/2, phrase_after/3, neighbour/4, word_lemma/2, key_or/4
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/utterance), [asked/3]).

/** <module> What the rules of any model ask about words and phrases */

:- meta_predicate groups(1, +, -).

%!  has(+Word:dict, +Key, +Values:list) is semidet.

has(Word, Key, Values) :-
    get_dict(Key, Word, Value),
    memberchk(Value, Values).

%!  key_or(+Word:dict, +Key, +Default, -Value) is det.

key_or(Word, Key, Default, Value) :-
    (   get_dict(Key, Word, Own)
    ->  Value = Own
    ;   Value = Default
    ).

%!  word_lemma(+Word:dict, -Lemma:atom) is det.
%
%   The key stands in where the word has no lemma.

word_lemma(Word, Lemma) :-
    (   get_dict(lemma, Word, Found)
    ->  Lemma = Found
    ;   get_dict(key, Word, Lemma)
    ).

%!  word_size(+Word:dict, -Syllables:integer) is det.
%!  words_size(+Words:list, -Syllables:integer) is det.

word_size(Word, Size) :-
    get_dict(syllables, Word, Syllables),
    length(Syllables, Size).

words_size([], 0).
words_size([Word|Words], Size) :-
    words_size(Words, Rest),
    word_size(Word, Own),
    Size is Own + Rest.

%!  ends_phrase(+Word:dict) is semidet.
%!  accented(+Word:dict) is semidet.
%!  emphasised(+Word:dict) is semidet.

ends_phrase(Word) :-
    get_dict(break, Word, Break),
    Break >= 3.

accented(Word) :-
    \+ get_dict(accent, Word, none).

emphasised(Word) :-
    asked(Word, emphasis, Level),
    member(Level, [strong, moderate]),
    !.

%!  groups(:IsLast, +Words:list, -Groups:list(list)) is det.
%
%   Cuts Words after each word for which IsLast holds.

groups(_, [], Groups) =>
    Groups = [].
groups(IsLast, Words, Groups) =>
    Groups = [Group|More],
    group(Words, IsLast, Group, Rest),
    groups(IsLast, Rest, More).

group([], _, [], []).
group([Word|Words], IsLast, [Word|Group], Rest) :-
    (   call(IsLast, Word)
    ->  Group = [],
        Rest = Words
    ;   group(Words, IsLast, Group, Rest)
    ).

%!  phrase_before(+Before:list, -Word:dict) is nondet.
%!  phrase_after(+Word0:dict, +After:list, -Word:dict) is nondet.
%
%   The other words of the same phrase, nearest first.

phrase_before([Nearest|Before], Word) :-
    \+ ends_phrase(Nearest),
    (   Word = Nearest
    ;   phrase_before(Before, Word)
    ).

phrase_after(Word0, [Nearest|After], Word) :-
    \+ ends_phrase(Word0),
    (   Word = Nearest
    ;   phrase_after(Nearest, After, Word)
    ).

%!  neighbour(+Words:list, +Distance:between(1,2), +Key, -Value) is det.
%
%   Key of the first or second of Words, or edge if there is none.

neighbour([Word|_], 1, Key, Value) =>
    get_dict(Key, Word, Value).
neighbour([_, Word|_], 2, Key, Value) =>
    get_dict(Key, Word, Value).
neighbour(_, _, _, Value) =>
    Value = edge.
