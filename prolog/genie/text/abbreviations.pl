:- module(genie_abbreviations, [abbreviation_rule//3, month_name//2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(text/characters), [lower_case/2]).
:- use_module(genie(text/grammar),
              [ ahead//1, at_sentence_start/1, capitalised/1, digits//1, function_word/2, glued/1,
                listed/3, month_number/3, next_word//2, one_of//1, opens_sentence/2,
                optional_space//0, previous/2, previous_item/2, previous_number/2,
                previous_word/2, sign//1, space//0, word//3, word_edge//0, written//1
              ]).
:- use_module(genie(text/spelling), [has_vowel/1]).

/** <module> Abbreviations and initials

A reading that takes a dot ends in stop(Class), which says whether the dot may also end the
sentence: `never`, `open` (before a function word with a capital) or `final` (before any
capital that is not a noun's).
*/

%!  abbreviation_rule(-Name, +Context, -Items)// is nondet.

% @set abbreviation_rule Abbreviations and initials. The first rule that matches wins.
% @reports reading

% @rule abbreviation A listed abbreviation is said in full, if its neighbours fit that reading.
% @example "Dr. Lee ran."
abbreviation_rule(abbreviation, Context, Items) -->
    { Context = context(Language, _) },
    entry(Context, Expansion, Class, Dotted),
    fits(Class, Dotted, Context, Stop),
    { expansion_items(Class, Language, Expansion, Own) },
    (   { Own = [Item] }, possessive
    ->  { Items = [possessive(Item)] }
    ;   { Dotted == true }
    ->  { append(Own, [stop(Stop)], Items) }
    ;   { Items = Own }
    ).
abbreviation_rule(abbreviation, context(Language, _), [possessive(say(Expansion))]) -->
    word(Spoken, _, title),
    { atom_concat(Form, '\'s', Spoken), Language:abbreviation(Form, Expansion, open) }.
% @rule abbreviated_ending An abbreviated ending, such as -str., is said in full.
% @example "Er wohnt in der Hauptstr. 5.", lang(de)
abbreviation_rule(abbreviated_ending, context(Language, _), [word(Spoken, Key), stop(open)]) -->
    word(Short, _, _),
    sign('.'),
    { Language:abbreviated_ending(Ending, Full),
      atom_concat(Stem, Ending, Short),
      Stem \== '',
      atom_concat(Stem, Full, Spoken),
      lower_case(Spoken, Key)
    }.
% @rule dotted_letters Letters with dots between them are spelled.
% @example "He joined the F.B.I. last year."
abbreviation_rule(dotted_letters, _, Items) -->
    letter(First), sign('.'), letter(Second),
    dotted_letters(10, Others, Stop),
    { atomic_list_concat([First, Second|Others], Letters) },
    (   possessive
    ->  { Items = [inflected(Letters, s)] }
    ;   { Items = [letters(Letters)|Stop] }
    ).
% @rule initial A capital with a dot is an initial.
% @example "Ask J. Smith."
abbreviation_rule(initial, Context, [letters(Letter), stop(Stop)]) -->
    word(Letter, Key, upper),
    sign('.'),
    { atom_length(Letter, 1),
      Context = context(Language, _),
      \+ glued(Context),
      \+ ( previous_word(Context, Label),
           ( listed(Language, label, Label) ; listed(Language, roman_label, Label) )
         )
    },
    (   \+ \+ ( optional_space, letter(_), sign('.') )
    ->  { Stop = never }
    ;   { previous_word(Context, Article), listed(Language, before_letter, Article) }
    ->  { Stop = final }
    ;   { \+ ( listed(Language, pronoun, Key), previous(Context, word(_, _, lower)) ),
          Stop = open
        }
    ).

possessive --> sign('\''), word(s, _, _).

letter(Letter) -->
    word(Letter, _, _),
    { atom_length(Letter, 1) }.

dotted_letters(Most, Letters, Stop) -->
    (   sign('.')
    ->  (   { Most > 0, Fewer is Most - 1 },
            letter(Letter)
        ->  { Letters = [Letter|Others] },
            dotted_letters(Fewer, Others, Stop)
        ;   { Letters = [], Stop = [stop(open)] }
        )
    ;   { Letters = [], Stop = [] }
    ).

% An entry without a dot may be written with one.
entry(Context, Expansion, Class, Dotted) -->
    (   \+ ( [_], sign(_) )
    ->  word(Form, _, Case),
        { Dotted = false, Entry = Form }
    ;   ahead(word(_, _, Case)),
        written(Form),
        {   atom_concat(Bare, '.', Form)
        ->  Dotted = true,
            member(Entry, [Form, Bare])
        ;   Dotted = false,
            Entry = Form
        }
    ),
    { listed_as(Case, Dotted, Context, Entry, Expansion, Class) },
    ( { Dotted == true } -> [] ; word_edge ).

listed_as(_, _, context(Language, _), Entry, Expansion, Class) :-
    Language:abbreviation(Entry, Expansion, Class).
listed_as(lower, true, context(Language, _), Entry, Expansion, title) :-
    recased(Entry, Other),
    Language:abbreviation(Other, Expansion, title).
% With a capital, "Max." is a name unless its place says otherwise.
listed_as(Case, true, Context, Entry, Expansion, Class) :-
    Case \== lower,
    \+ ( atom_length(Entry, Length), Length =< 2, Case == upper ),
    Context = context(Language, _),
    lower_case(Entry, Lower),
    (   Other = Lower
    ;   Case == upper,
        recased(Lower, Other)
    ;   sub_atom(Lower, 0, 1, _, Small),
        sub_atom(Entry, 1, _, 0, Tail),
        atom_concat(Small, Tail, Other)
    ),
    Language:abbreviation(Other, Expansion, Class),
    Class \== calendar,
    (   at_sentence_start(Context)
    ;   memberchk(Class, [title, before_name, before_number, telephone])
    ;   atomic_list_concat([_, _, _|_], '.', Entry)
    ;   \+ has_vowel(Lower)
    ).

recased(Lower, Title) :-
    atom_codes(Lower, [First|Codes]),
    between(0'a, 0'z, First),
    Capital is First - 32,
    atom_codes(Title, [Capital|Codes]).

fits(title, _, _, never) --> [].
fits(inner, _, _, never) --> [].
fits(open, _, _, open) --> [].
fits(final, _, _, final) --> [].
fits(before_name, Dotted, context(Language, Before), never) -->
    (   \+ \+ name_follows(Language)
    ->  []
    ;   \+ \+ second_title(Language)
    ->  []
    ;   % Where nothing has a capital, a name has none either.
        { Dotted == true, \+ ( member(word(_, _, Case), Before), Case \== lower ) },
        next_word(Key, lower),
        { \+ function_word(Language, Key) }
    ).
fits(after_name, _, Context, open) -->
    { Context = context(Language, Before),
      (   Before = [space(_), word(_, Key, Case)|Earlier]
      ->  capitalised(Case),
          \+ function_word(Language, Key),
          ( at_sentence_start(context(Language, Earlier)) -> Sure = false ; Sure = true )
      ;   previous_item(Context, ordinal(_)),
          Sure = true
      )
    },
    (   \+ \+ name_follows(Language)
    ->  { Sure == true, Before = [_, _, _, read([Number|_])|_], Number \= say(_) }
    ;   { Sure == true }
    ->  []
    ;   \+ second_title(Language)
    ).
fits(before_number, _, _, never) -->
    \+ \+ ( optional_space, number_follows ).
fits(telephone, _, _, never) -->
    \+ \+ ( ( sign(:) -> [] ; [] ), optional_space, ( digits(_) ; one_of([+, '(']) ) ).
fits(after_number, _, Context, final) -->
    { previous_number(Context, _) ; previous_item(Context, ordinal(_)) }.
fits(day_half, _, Context, final) -->
    { previous_number(Context, _) ; previous_item(Context, clock(_, _, _)) }.
fits(calendar, Dotted, Context, final) -->
    (   { member(Item, [ordinal(_), count(_), term(to), weekday(_)]), previous_item(Context, Item) }
    ->  []
    ;   { Dotted == true }, \+ \+ ( space, word(_, _, lower) )
    ->  []
    ;   \+ \+ ( ( one_of([',', -, '\u2013']) -> [] ; [] ), optional_space, dated(Context) )
    ->  []
    ;   { Dotted == true, Context = context(Language, _), previous_word(Context, Key),
          listed(Language, date_cue, Key)
        }
    ).

name_follows(Language, Tokens, Rest) :-
    optional_space(Tokens, Name),
    word(_, _, Case, Name, Rest),
    capitalised(Case),
    \+ opens_sentence(Language, Name).

% "Dr. and Mrs. Webb"
second_title(Language) -->
    space,
    ( sign(&) -> [] ; word(_, Key, lower), { listed(Language, pairing, Key) } ),
    space,
    word(Bare, _, title),
    { atom_concat(Bare, '.', Dotted),
      member(Form, [Bare, Dotted]),
      Language:abbreviation(Form, _, title)
    }.

number_follows --> digits(_).
number_follows --> word(_, Key, upper), { split_string(Key, "", "ivx", [""]), Key \== i }.

dated(_) --> digits(_).
dated(context(Language, _)) -->
    word(Spoken, Key, _),
    {   month_number(Language, Key, _)
    ;   ( Form = Spoken ; atom_concat(Spoken, '.', Form) ),
        Language:abbreviation(Form, _, calendar)
    }.

expansion_items(calendar, Language, Name, [Item]) :-
    !,
    lower_case(Name, Key),
    (   month_number(Language, Key, Number)
    ->  Item = month(Number)
    ;   Item = weekday(Name)
    ).
expansion_items(before_number, _, Text, [say(Text), label]) :-
    !.
expansion_items(Class, _, Text, [say(Text), Class]) :-
    memberchk(Class, [telephone, day_half]),
    !.
expansion_items(_, _, Expansion, [Item]) :-
    (   atom(Expansion)
    ->  Item = say(Expansion)
    ;   Item = Expansion
    ).

%!  month_name(+Language, -Month:between(1,12))// is semidet.
%
%   A month, in full or abbreviated.

month_name(Language, Month) -->
    word(Spoken, Written, Case),
    {   month_number(Language, Written, Month)
    ->  \+ ( Case == lower, listed(Language, also_a_word, Written) )
    ;   ( Form = Spoken ; atom_concat(Spoken, '.', Form) ),
        Language:abbreviation(Form, Name, calendar),
        lower_case(Name, Key),
        month_number(Language, Key, Month)
    },
    !.
