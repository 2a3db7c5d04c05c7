:- module(genie_grammar,
          [ token//1, sign//1, one_of//1, key//1, word//3, digits//1, integer//2, space//0,
            optional_space//0, ahead//1, next_word//2, word_edge//0, number_edge//0,
            written//1, amount//2, roman_value/2,
            previous/2, previous_word/2, previous_item/2, previous_number/2, words_before/2,
            glued/1, at_line_start/1, at_sentence_start/1, opens_sentence/2,
            listed/3, function_word/2, capitalised/1, month_number/3, numeric/1
          ]).
:- use_module(library(lists), [append/3, last/2, member/2, nth1/3]).
:- use_module(genie_data(characters), [raised_digits/1]).

/** <module> The parts that reading rules are made of

A rule is a grammar rule over tokens. What stands to its left is in context(Language, Before).
Before holds the values of the sentence's tokens so far, nearest first, with read(Items) for
those that a rule has turned into something other than a word.

Rules look at tokens by unification only: the end of an unfinished block is a variable that
throws when it is bound.
*/

:- meta_predicate ahead(//, +, -).

%!  token(?Value)// is semidet.
%!  sign(?Char)// is semidet.
%!  one_of(+Chars:list)// is semidet.
%!  key(?Key)// is semidet.
%!  word(?Spoken, ?Key, ?Case)// is semidet.
%!  digits(?Codes)// is semidet.

token(Value) --> [t(Value, _, _, _)].
sign(Char) --> [t(sign(Char), _, _, _)].
one_of(Chars) --> sign(Char), { memberchk(Char, Chars) }.
key(Key) --> [t(word(_, Key, _), _, _, _)].
word(Spoken, Key, Case) --> [t(word(Spoken, Key, Case), _, _, _)].
digits(Codes) --> [t(digits(Codes), _, _, _)].

%!  integer(-Number, ?Length)// is semidet.

integer(Number, Length) -->
    digits(Codes),
    { length(Codes, Length), number_codes(Number, Codes) }.

%!  space// is semidet.
%!  optional_space// is det.
%
%   Within a paragraph.

space --> [t(space(Kind), _, _, _)], { Kind \== paragraph }.

optional_space --> ( space -> [] ; [] ).

%!  ahead(:Rule)// is semidet.
%
%   Rule, a single nonterminal, holds here and consumes nothing.

ahead(Rule, Tokens, Tokens) :-
    call(Rule, Tokens, _),
    !.

%!  next_word(?Key, ?Case)// is semidet.
%
%   Looks at the next word, across a space.

next_word(Key, Case, Tokens, Tokens) :-
    optional_space(Tokens, [t(word(_, Key, Case), _, _, _)|_]).

%!  word_edge// is semidet.
%!  number_edge// is semidet.
%
%   No letter or digit follows at once; and no further group of digits either.

word_edge --> \+ key(_), \+ digits(_).

number_edge --> \+ digits(_), \+ ( one_of(['.', ',', /, :]), digits(_) ).

%!  written(-Form:atom)// is nondet.
%
%   The next few tokens as they are written, the longest stretch first. A space after a dot
%   is left out, so that "z. B." and "z.B." are one form.

written(Form) -->
    written_part(First),
    written_on(7, First, Form).

written_on(Most, Form0, Form) -->
    { Most > 0 },
    (   { sub_atom(Form0, _, 1, 0, '.') },
        space
    ->  word(Part, _, _)
    ;   written_part(Part)
    ),
    { atom_concat(Form0, Part, Form1), Fewer is Most - 1 },
    written_on(Fewer, Form1, Form).
written_on(_, Form, Form) --> [].

written_part(Part) --> token(Value), { value_text(Value, Part) }.

value_text(word(Spoken, _, _), Spoken).
value_text(sign(Char), Char).
value_text(digits(Codes), Text) :-
    atom_codes(Text, Codes).
value_text(raised([Code]), Text) :-
    raised_digits(Digits),
    Place is Code - 0'0,
    sub_atom(Digits, Place, 1, _, Text).

%!  amount(+Language, -Amount)// is semidet.
%
%   A number with the language's separators: cardinal(N) or decimal(N, Digits).

amount(Language, Amount) -->
    whole_number(Language, Whole),
    (   { Language:decimal_sign(Sign) },
        sign(Sign),
        digits(Decimals),
        \+ ( sign(Sign), digits(_) )
    ->  { Amount = decimal(Whole, Decimals) }
    ;   { Amount = cardinal(Whole) }
    ).

whole_number(Language, Number) -->
    digits(Codes),
    { length(Codes, Length), Length =< 15, number_codes(First, Codes) },
    (   { Length =< 3, Codes \= [0'0|_] },
        ahead(token(Separator)),
        { Language:group_separator(Separator) }
    ->  groups(6, Separator, First, Number)
    ;   { Number = First }
    ).

groups(Most, Separator, Number0, Number) -->
    (   { Most > 0 },
        token(Separator),
        integer(Group, 3)
    ->  { Number1 is Number0 * 1000 + Group, Fewer is Most - 1 },
        groups(Fewer, Separator, Number1, Number)
    ;   { Number = Number0 }
    ).

%!  roman_value(+Key:atom, -Number) is semidet.
%
%   Key is a Roman numeral in its usual form, in lower case.

roman_value(Key, Number) :-
    split_string(Key, "", "ivxlcdm", [""]),
    atom_codes(Key, Codes),
    phrase(( roman_place(`m??`, M), roman_place(`cdm`, C), roman_place(`xlc`, X),
             roman_place(`ivx`, I)
           ),
           Codes),
    !,
    Number is 1000 * M + 100 * C + 10 * X + I.

roman_place([I, V, X], Digit) -->
    { nth1(Digit, [[I], [I,I], [I,I,I], [I,V], [V], [V,I], [V,I,I], [V,I,I,I], [I,X]], Codes) },
    literal(Codes).
roman_place(_, 0) --> [].

literal(Codes, List, Rest) :-
    append(Codes, Rest, List).

%!  previous(+Context, ?Value) is semidet.
%!  previous_word(+Context, ?Key) is semidet.
%!  previous_item(+Context, ?Item) is semidet.
%!  previous_number(+Context, -Item) is semidet.
%
%   What stands before, across a space.

previous(context(_, [Nearest|Earlier]), Value) :-
    (   Nearest = space(Kind)
    ->  Kind \== paragraph,
        Earlier = [Value|_]
    ;   Value = Nearest
    ).

previous_word(Context, Key) :-
    previous(Context, word(_, Key, _)).

previous_item(Context, Item) :-
    previous(Context, read(Items)),
    memberchk(Item, Items).

previous_number(Context, Item) :-
    previous(Context, read(Items)),
    last(Items, Item),
    numeric(Item).

%!  numeric(?Item) is nondet.

numeric(cardinal(_)).
numeric(count(_)).
numeric(decimal(_, _)).
numeric(year(_)).
numeric(fraction(_, _)).
numeric(mixed(_, _, _)).

%!  words_before(+Context, -Keys:list) is det.
%
%   The keys of up to three words that stand before, with only spaces between them.

words_before(context(_, Before), Keys) :-
    keys_before(Before, 3, Keys).

keys_before([space(_), word(_, Key, _)|Before], Most, [Key|Keys]) :-
    Most > 0,
    !,
    Fewer is Most - 1,
    keys_before(Before, Fewer, Keys).
keys_before(_, _, []).

%!  glued(+Context) is semidet.
%
%   A word or a number stands before, with no space.

glued(context(_, [word(_, _, _)|_])).
glued(context(_, [read(_)|_])).

%!  at_line_start(+Context) is semidet.
%!  at_sentence_start(+Context) is semidet.

at_line_start(context(_, [space(Kind)|_])) :-
    memberchk(Kind, [line, paragraph]).

at_sentence_start(context(_, Before)) :-
    \+ memberchk(word(_, _, _), Before),
    \+ memberchk(read(_), Before).

%!  opens_sentence(+Language, +Tokens) is semidet.
%
%   Tokens start with a word that has a capital only at the start of a sentence.

opens_sentence(Language, [t(word(_, Key, Case), _, _, _)|Rest]) :-
    (   Case == title
    ->  true
    ;   Case == upper,
        Language:one_letter_word(Key),
        \+ sign('.', Rest, _)
    ),
    (   sub_atom(Key, Length, _, _, '\''),
        sub_atom(Key, 0, Length, _, Stem),
        listed(Language, pronoun, Stem)
    ->  true
    ;   function_word(Language, Key),
        \+ ( listed(Language, also_a_name, Key), name_goes_on(Rest, _) )
    ).

% "Dr. Will Hart", "Ida R. Still (our cook)"
name_goes_on --> space, ( word(_, _, title) ; sign('(') ).

%!  listed(+Language, +List:atom, +Key:atom) is semidet.

listed(Language, List, Key) :-
    Language:word_list(List, Keys),
    memberchk(Key, Keys),
    !.

%!  function_word(+Language, +Key:atom) is semidet.

function_word(Language, Key) :-
    member(List, [determiner, preposition, conjunction, pronoun, auxiliary, adverb]),
    listed(Language, List, Key),
    !.

%!  capitalised(+Case) is semidet.

capitalised(Case) :-
    Case \== lower.

%!  month_number(+Language, +Key:atom, -Number) is semidet.

month_number(Language, Key, Number) :-
    listed(Language, month, Key),
    Language:word_list(month, Keys),
    nth1(Number, Keys, Key),
    !.
