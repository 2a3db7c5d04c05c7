:- module(genie_pros_marks, [marks/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [last/2, member/2]).
:- use_module(genie(text/characters), [upper_case/2]).
:- use_module(genie(core/utterance), [followed_by/2]).
:- use_module(genie(core/word_queries), [groups/3]).
:- use_module(genie(model/pros/label_queries), [ends_phi/1, is_content/1]).

/** <module> The sentence in the paper's notation

    ik heb (het GAZON) (VANDAAG) (GEMAAID) ## (omdat het LANG was)

As in the paper, a Phi of unaccented function words has no parentheses.
*/

%!  marks(+Utterance0, -Utterance) is det.

:- det(marks/2).
marks(Utterance0, Utterance) :-
    utterance{words:Words, native:Native0} :< Utterance0,
    groups(ends_phi, Words, Phis),
    phrase(phis(Phis), Parts),
    atomics_to_string(Parts, Marks),
    put_dict(marks, Native0, Marks, Native),
    put_dict(native, Utterance0, Native, Utterance).

phis([Phi|Phis]) -->
    phi(Phi),
    { last(Phi, Last) },
    (   { Phis \== [] }
    ->  { get_dict(break, Last, Break),
          boundary_sign(Break, Sign)
        },
        [Sign],
        phis(Phis)
    ;   { followed_by(Last, question) }
    ->  [?]
    ;   []
    ).

boundary_sign(2, ' ').
boundary_sign(3, ' # ').
boundary_sign(4, ' ## ').

phi(Words) -->
    { maplist(written, Words, Texts),
      atomic_list_concat(Texts, ' ', Text)
    },
    (   { member(Word, Words),
          ( is_content(Word) ; \+ get_dict(accent, Word, none) )
        }
    ->  ['(', Text, ')']
    ;   [Text]
    ).

written(Word, Text) :-
    word{key:Key, accent:Accent} :< Word,
    (   Accent == none
    ->  Text = Key
    ;   upper_case(Key, Text)
    ).
