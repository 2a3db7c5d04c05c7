:- module(genie_natural_punctuation, [pause_mark/2]).
:- use_module(genie_data(natural/phrasing), [punctuation/3]).

/** <module> The punctuation that ends a phrase */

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
