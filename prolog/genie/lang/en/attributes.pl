:- module(genie_en_attributes, [attributive/1, before_plural/1, can_be/2]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(lang/en/forms), [word_forms/2]).
:- use_module(genie(text/grammar),
              [function_word/2, listed/3, next_word//2, previous_item/2, words_before/2]).

/** <module> An amount that describes a noun takes the singular: "a five dollar note"

The words have no classes yet, so these rules ask what each of them could be.
*/

%!  attributive(+At) is semidet.
%
%   The amount stands between a determiner and a noun: "a new $5 note", "Ann's 10 km race".

attributive(at(Context, After)) :-
    words_before(Context, Keys),
    next_word(Noun, _, After, _),
    \+ function_word(genie_en_reading, Noun),
    \+ listed(genie_en_reading, after_amount, Noun),
    (   previous_item(Context, possessive(_))
    ->  true
    ;   opens_noun_phrase(Keys, Noun)
    ),
    (   word_forms(Noun, [])
    ->  true
    ;   can_be(Noun, ['NN', 'NNS', 'JJ'])
    ).

opens_noun_phrase([Key|Keys], Noun) :-
    (   listed(genie_en_reading, before_clause, Key)
    ->  % "that $9 lunch", but "I know that $9 buys little"
        can_be(Noun, ['NN'])
    ;   (   listed(genie_en_reading, determiner, Key)
        ;   genie_en_reading:number_word(_, Key)
        ;   atom_concat(Owner, '\'s', Key),
            \+ function_word(genie_en_reading, Owner)
        )
    ->  true
    ;   can_be(Key, ['JJ', 'JJR', 'JJS']),
        \+ function_word(genie_en_reading, Key),
        opens_noun_phrase(Keys, Noun)
    ).

%!  before_plural(+At) is semidet.
%
%   A plural needs no determiner: "We sell $5 tickets", but "$5 buys little".

before_plural(at(Context, After)) :-
    words_before(Context, [Key, _|_]),
    next_word(Noun, lower, After, _),
    can_be(Noun, ['NNS']),
    sub_atom(Noun, _, 1, 0, s),
    \+ listed(genie_en_reading, after_amount, Noun),
    \+ function_word(genie_en_reading, Noun),
    \+ ( member(List, [conjunction, determiner]), listed(genie_en_reading, List, Key) ).

%!  can_be(+Key:atom, +Tags:list) is semidet.

can_be(Key, Tags) :-
    word_forms(Key, Forms),
    member(Tag, Tags),
    memberchk(Tag-_, Forms),
    !.
