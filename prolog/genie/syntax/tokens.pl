:- module(genie_syntax_tokens, [tokens/3, label_category/4]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2, reverse/2]).
:- use_module(genie(syntax/word_lists), [is_a/2, listed_classes/3, with_classes/3]).
:- use_module(genie_data(syntax), [mark_kind/2, pos_category/2]).

/** <module> From words to the terminals of the grammars

A token is t(Category, Head, Words), or mark(Kind) for punctuation. Words that no rule may part
are one token: a number, a hyphenated word, a fixed expression. The verb of a contraction such
as "it's" is a token without words. dictionaries/syntax.pl lists the categories.
*/

%!  tokens(+Grammar:atom, +Words:list(dict), -Tokens:list) is det.

tokens(Grammar, Words0, Tokens) :-
    Grammar:language(Lang),
    maplist(with_classes(Lang), Words0, Words),
    tokens(Words, Grammar, Lang, Tokens, []).

tokens([], _, _) --> [].
tokens([First|Later], Grammar, Lang) -->
    (   { get_dict(before, First, Before), memberchk(bracket, Before) }
    ->  [mark(open)]
    ;   []
    ),
    { token(First, Later, Grammar, Lang, Token, Rest), Token = t(_, Last, _) },
    with_clitic(Token, Rest, Lang),
    { get_dict(after, Last, After) },
    marks(After, Rest),
    tokens(Rest, Grammar, Lang).

token(First, Later, Grammar, Lang, t(Category, Head, Words), Rest) :-
    (   expression(First, Later, Lang, Words, Rest)
    ->  last(Words, Head),
        category(Grammar, Head, Category)
    ;   joined(First, Later, More, Rest),
        Words = [First|More],
        last(Words, Head),
        (   More \== [],
            has_pos(First, 'ADP'),
            get_dict(kind, First, expansion)
        ->  Category = adverb
        ;   get_dict(kind, Head, letter),
            \+ has_pos(Head, 'NOUN')
        ->  Category = name
        ;   category(Grammar, Head, Category)
        )
    ).

has_pos(Word, Pos) :-
    get_dict(pos, Word, Pos).

% Its words get the classes of the whole.
expression(First, Later, Lang, Words, Rest) :-
    get_dict(classes, First, Own),
    member(starts(Keys), Own),
    continued(Keys, First, Later, More, Rest),
    get_dict(key, First, Key),
    atomic_list_concat([Key|Keys], '_', Whole),
    listed_classes(Lang, Whole, Classes),
    memberchk(only(Category), Classes),
    \+ ( memberchk(clause_final, Classes), last(More, Last), goes_on(Last, Rest) ),
    !,
    (   memberchk(Category, [adverb, interjection])
    ->  Shared = word{classes:Classes}
    ;   Shared = word{classes:Classes, class:function}
    ),
    maplist(put_dict(Shared), [First|More], Words).

continued([], _, Rest, [], Rest).
continued([Key|Keys], Previous, [Word|Later], [Word|More], Rest) :-
    get_dict(key, Word, Key),
    get_dict(after, Previous, []),
    continued(Keys, Word, Later, More, Rest).

goes_on(Last, [_|_]) :-
    get_dict(after, Last, []).

joined(Word, [Next|Later], More, Rest),
        (   get_dict(after, Word, [hyphen]),
            \+ has_pos(Next, 'CCONJ')
        ;   get_dict(span, Word, Span),
            get_dict(span, Next, Span),
            get_dict(after, Word, [])
        ;   % "May 3, 1964"
            word{kind:number, why:Why, after:After} :< Word,
            memberchk(After, [[], [comma]]),
            \+ memberchk(reading:year, Why),
            get_dict(why, Next, NextWhy),
            memberchk(reading:year, NextWhy)
        ) =>
    More = [Next|Others],
    joined(Next, Later, Others, Rest).
joined(_, Later, More, Rest) =>
    More = [],
    Rest = Later.

category(Grammar, Word, Category) :-
    word{pos:Pos, tag:Tag, classes:Classes} :< Word,
    (   memberchk(only(Listed), Classes),
        \+ ( get_dict(kind, Word, letter) ; get_dict(asked, Word, Asked), get_dict(pos, Asked, _) )
    ->  Category = Listed
    ;   label_category(Grammar, Pos, Tag, Category)
    ).

%!  label_category(+Grammar:atom, +Pos:atom, +Tag:atom, -Category) is det.

label_category(Grammar, Pos, Tag, Category) :-
    (   Grammar:tag_category(Tag, Pos, Found)
    ->  Category = Found
    ;   pos_category(Pos, Found)
    ->  Category = Found
    ;   Category = noun
    ).

with_clitic(Token, Rest, Lang) -->
    { Token = t(Category, Word, Words) },
    (   { get_dict(clitic, Word, Pos-Tag) }
    ->  (   { Tag == 'POS', Rest = [Last], is_a(Last, participle) }
        ->  % "The kettle's boiling"
            clitic('AUX', 'VBZ', Category, Word, Words, Lang)
        ;   clitic(Pos, Tag, Category, Word, Words, Lang)
        )
    ;   [Token]
    ).

clitic(_, 'POS', Category, Word, Words, _) -->
    { memberchk(Category, [noun, name, number, adjective]) },
    !,
    [t(owner, Word, Words)].
clitic(_, 'RB', Category, Word0, Words0, _) -->
    !,
    {   get_dict(classes, Word0, Classes),
        put_dict(classes, Word0, [negation|Classes], Word),
        reverse(Words0, [_|Front]),
        reverse([Word|Front], Words)
    },
    [t(Category, Word, Words)].
clitic(Pos, _, Category, Word, Words, Lang) -->
    { memberchk(Pos, ['AUX', 'VERB', 'PART']), Category \= verb(_) },
    !,
    {   get_dict(key, Word, Key),
        atomic_list_concat([Host|Endings], '\'', Key),
        atomic_list_concat([''|Endings], '\'', Ending),
        listed_classes(Lang, Host, HostClasses),
        listed_classes(Lang, Ending, Classes),
        put_dict(classes, Word, HostClasses, Own),
        once(append(Front, [_], Words)),
        append(Front, [Own], OwnWords),
        (   memberchk(only(Listed), HostClasses)
        ->  true
        ;   Listed = Category
        ),
        Verb = word{key:Ending, lemma:Ending, pos:'AUX', classes:Classes, rivals:[]}
    },
    [t(Listed, Own, OwnWords), t(verb(finite), Verb, [])].
clitic(_, _, Category, Word, Words, _) -->
    [t(Category, Word, Words)].

marks([], _) --> !.
marks(After, Rest) -->
    (   { memberchk(bracket, After) }
    ->  [mark(close)]
    ;   []
    ),
    (   { mark_kind(Written, Kind), memberchk(Written, After) }
    ->  (   { memberchk(quote, After), Rest = [Next|_], \+ opens_quotation(Next) }
        ->  [mark(unquote)]
        ;   { Rest = [Next|_], opens_quotation(Next), Kind == comma, \+ memberchk(quote, After) }
        ->  [mark(stop)]
        ;   [mark(Kind)]
        )
    ;   []
    ).

opens_quotation(Word) :-
    get_dict(before, Word, Before),
    memberchk(quote, Before).
