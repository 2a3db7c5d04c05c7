:- encoding(utf8).
:- module(genie_de_tagging, [listed/3, weak_stem/2, adjective_stem/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(lang/de/wiktionary), [entry/2, listed_as/2]).
:- use_module(genie_data(de/word_classes), [particle/1]).

/** <module> What the tagger is told about a German word

The lexicon has no word classes, but it has whole paradigms. A stem that takes -em is an
adjective, and one that takes -end is a verb.
*/

%!  listed(+Key:atom, -Classes:list(atom), -Cues:list(atom)) is det.

listed(Key, Classes, Cues) :-
    (   entry(Key, entry(Lower, Capital))
    ->  (   Lower == []
        ->  Own = []
        ;   findall(Class, lower_class(Key, Class), Found),
            (   Found == []
            ->  Own = [uninflected]
            ;   Own = Found
            )
        ),
        (   Capital == []
        ->  Classes = Own
        ;   append(Own, [noun], Classes)
        )
    ;   Classes = []
    ),
    findall(Cue, cue(Key, Cue), Cues, Classes).

lower_class(Key, Class) :-
    adjective_stem(Key, Stem),
    (   Stem \== Key
    ->  Class = inflected
    ;   is_participle(Key)
    ->  Class = 'VERB/participle'
    ;   Class = adjective
    ).
lower_class(Key, Class) :-
    (   weak_stem(Key, Stem)
    ->  atom_concat(Stem, Ending, Key),
        atom_concat('VERB/-', Ending, Class)
    ;   strong_past(Key)
    ->  Class = 'VERB/past'
    ).

%!  adjective_stem(+Key:atom, -Stem:atom) is semidet.

adjective_stem(Key, Stem) :-
    member(Ending, [e, en, er, es, em, '']),
    atom_concat(Stem, Ending, Key),
    atom_concat(Stem, em, Dative),
    listed_as(lower, Dative),
    !.

%!  weak_stem(+Key:atom, -Stem:atom) is semidet.
%
%   Key is the Stem of an infinitive with a regular ending.

weak_stem(Key, Stem) :-
    member(Ending, [eten, ete, ten, te, est, et, en, st, e, t, n, '']),
    atom_concat(Stem, Ending, Key),
    (   atom_concat(Stem, end, Participle)
    ;   ( sub_atom(Stem, _, 2, 0, el) ; sub_atom(Stem, _, 2, 0, er) ),
        atom_concat(Stem, nd, Participle)
    ),
    listed_as(lower, Participle),
    !.

% "ging" and "gingen" by "gingt", and "gibt" by "gibst".
strong_past(Key) :-
    member(Ending-Other, [en-t, en-et, t-st, e-est, ''-t, ''-est]),
    atom_concat(Stem, Ending, Key),
    atom_concat(Stem, Other, Form),
    listed_as(lower, Form),
    \+ adjective_stem(Key, _),
    !.

is_participle(Key) :-
    once(( sub_atom(Key, _, 1, 0, t) ; sub_atom(Key, _, 2, 0, en) )),
    (   sub_atom(Key, _, 2, After, ge),
        After > 3
    ;   sub_atom(Key, _, _, 0, iert)
    ;   member(Prefix, [be, ver, er, ent, zer, emp, 'über', unter]),
        sub_atom(Key, 0, _, _, Prefix)
    ),
    !.

cue(Key, particle) :-
    particle(Key).
cue(Key, inner_zu) :-
    sub_atom(Key, _, 1, 0, n),
    once(( sub_atom(Key, Before, 2, After, zu), Before > 1, After > 3 )).
