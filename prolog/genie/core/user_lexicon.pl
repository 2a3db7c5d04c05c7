:- module(genie_user_lexicon, [user_pronunciation/3, store_lexicon/2, check_lexicon/1]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/errors), [refuse/2]).

/** <module> The user's own pronunciations

A lexicon is a list of Word-Ipa, or the name of one that was stored, so that a large table
crosses the bridge once.
*/

:- dynamic entry/3, stored/1.

%!  user_pronunciation(+Lexicon, +Word:dict, -Ipa:text) is semidet.
%
%   An entry spelled exactly as the word wins over one in lower case.

user_pronunciation(Lexicon, Word, Ipa) :-
    Lexicon \== [],
    word{spoken:Spoken, key:Key} :< Word,
    member(Spelling, [Spoken, Key]),
    lookup(Lexicon, Spelling, Ipa),
    !.

lookup(Lexicon, Spelling, Ipa), is_list(Lexicon) =>
    member(Entry-Ipa, Lexicon),
    atom_string(Spelling, Entry).
lookup(Name, Spelling, Ipa) =>
    entry(Spelling, Name, Ipa).

%!  store_lexicon(+Name:string, +Entries:list(pair)) is det.
%
%   Without entries, the lexicon is dropped.

store_lexicon(Name, Entries) :-
    retractall(entry(_, Name, _)),
    retractall(stored(Name)),
    forall(Entries \== [], assertz(stored(Name))),
    forall(member(Word-Ipa, Entries),
           ( atom_string(Spelling, Word),
             assertz(entry(Spelling, Name, Ipa))
           )).

%!  check_lexicon(+Lexicon) is det.

check_lexicon(Lexicon) :-
    (   (   is_list(Lexicon)
        ->  forall(member(Entry, Lexicon), ( Entry = Word-Ipa, atomic(Word), atomic(Ipa) ))
        ;   stored(Lexicon)
        )
    ->  true
    ;   refuse("a lexicon is a list of Word-Ipa, not ~W", [Lexicon, [quoted(true), max_depth(6)]])
    ).
