:- module(genie_natural_words,
          [ has/3, cued/3, listed/3, word_size/2, words_size/2, size_class/2, pause_mark/2,
            ends_phrase/1, accented/1, emphasised/1, groups/3, phrase_before/2, phrase_after/3,
            neighbour/4
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(utterance), [asked/3]).
:- use_module(genie_data(natural/phrasing), [punctuation/3, size_bound/1]).

/** <module> What the rules of natural ask about words */

:- meta_predicate groups(1, +, -).

%!  has(+Word:dict, +Key, +Values:list) is semidet.

has(Word, Key, Values) :-
    get_dict(Key, Word, Value),
    memberchk(Value, Values).

%!  cued(+Prosody, +Word:dict, +Cue) is semidet.
%
%   The language lists the word as a Cue.

cued(Prosody, Word, Cue) :-
    get_dict(key, Word, Key),
    listed(Prosody, Key, Cue).

%!  listed(+Prosody, +Atom, +Cue) is semidet.

listed(Prosody, Atom, Cue) :-
    Prosody:cues(Cue, Atoms),
    memberchk(Atom, Atoms),
    !.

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

%!  size_class(+Count:integer, -Class:integer) is det.
%
%   Large counts are told apart more coarsely: Class is the nearest bound below.

size_class(Count, Class) :-
    size_bound(Class),
    Class =< Count,
    !.

%!  pause_mark(+Word:dict, -Mark:atom) is semidet.
%
%   The strongest punctuation after the word that ends a phrase.

pause_mark(Word, Mark) :-
    get_dict(after, Word, After),
    After \== [],
    punctuation(Found, _, _),
    memberchk(Found, After),
    !,
    Mark = Found.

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
