:- module(genie_cues, [cued/3, listed/3, size_class/2, pause_mark/2]).
:- use_module(genie_data(natural/phrasing), [punctuation/3, size_bound/1]).

/** <module> What the rules of natural ask about words */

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
