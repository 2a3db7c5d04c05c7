:- encoding(utf8).
:- module(genie_de_reading_agreement, [adjective_ending/3, one/3, ruler_form/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(lang/de/wiktionary), [listed_as/2, listed_ipa/3]).
:- use_module(genie(text/characters), [lower_case/2]).
:- use_module(genie(text/grammar),
              [ digits//1, function_word/2, key//1, listed/3, one_of//1, optional_space//0,
                previous_word/2, sign//1, word//3, word_edge//0, words_before/2, written//1
              ]).
:- use_module(genie_data(de/reading/agreement),
              [ copulas/1, feminine_name/1, gender_endings/2, governs/3, object_verbs/1,
                strong_ending/3, whole_noun/2
              ]).

/** <module> German endings for what is written in digits

The case comes from the article or preposition before; the gender from the noun after.
At is at(Context, Tokens after the number).
*/

%!  adjective_ending(+At, ?Gender, -Ending:atom) is det.
%
%   Gender is that of the next noun unless it is given.

adjective_ending(at(context(Language, Before0), After), Gender, Ending) :-
    first_of_series(Before0, Before1),
    % "am Freitag, 3. Mai"
    (   Before1 = [space(_), sign(','), word(_, Day, _)|Before],
        listed(Language, weekday, Day)
    ->  true
    ;   Before = Before1
    ),
    words_before(context(Language, Before), Keys),
    (   nonvar(Gender)
    ->  true
    ;   next_noun(Language, Noun, After, _)
    ->  gender(Noun, Gender)
    ;   is_said_of_her(Before)
    ->  Gender = feminine
    ;   Gender = unknown
    ),
    once(ending(Keys, Gender, Ending)).

% "Sie wurde 2. im Lauf", "Sie kam als 3. an"
is_said_of_her([space(_), word(_, Key, _)|Before]) :-
    memberchk(Key, [als, wurde, wird, war, ist, blieb]),
    clause_keys(Before, 12, Keys),
    memberchk(sie, Keys),
    \+ memberchk(er, Keys).

% In "vom 3. bis 5. Mai" and "der 2. und 3. Platz", both agree with the first article.
first_of_series(Before0, Before) :-
    (   linked(Before0, 3, Earlier)
    ->  first_of_series(Earlier, Before)
    ;   Before = Before0
    ).

linked([Value|Values], Most, Earlier) :-
    (   Value = read([Item|_]),
        memberchk(Item, [ordinal(_), date(_, _, _)])
    ->  Earlier = Values
    ;   Most > 0,
        (   Value = word(_, Key, _)
        ->  memberchk(Key, [und, oder, bis])
        ;   memberchk(Value, [space(_), sign(_), read([term(to)])])
        ),
        Fewer is Most - 1,
        linked(Values, Fewer, Earlier)
    ).

ending([Key|Keys], Gender, Ending) :-
    governs(Key, Kind, Detail),
    after(Kind, Detail, Keys, Gender, Ending).
ending(_, Gender, Ending) :-
    strong(nominative, Gender, Ending).

after(article, der, Keys, Gender, Ending) :-
    (   (   Keys = [Key|_],
            governs(Key, preposition, _)
        ;   memberchk(Gender, [feminine, plural])
        )
    ->  Ending = en
    ;   Ending = e
    ).
after(article, die, _, plural, en).
after(article, die, _, _, e).
after(article, das, _, _, e).
after(article, oblique, _, _, en).
after(article, ein, _, Gender, Ending) :-
    (   Gender == neuter
    ->  Ending = es
    ;   Ending = er
    ).
after(preposition, Case, _, Gender, Ending) :-
    strong(Case, Gender, Ending).

strong(Case, Gender, Ending) :-
    (   strong_ending(Case, Gender, Found)
    ->  Ending = Found
    ;   strong_ending(Case, masculine, Ending)
    ).

% The noun, past adjectives and further ordinals. Of "Fußball-WM", its last part.
next_noun(Language, Noun) -->
    next_noun(4, Language, Noun).

next_noun(Most, Language, Noun) -->
    { Most > 0, Fewer is Most - 1 },
    optional_space,
    (   written(Form), { full_form(Language, Form, Name) }, word_edge
    ->  { atomic_list_concat([First|_], ' ', Name), lower_case(First, Noun) }
    ;   word(_, Key, Case)
    ->  (   { Case == lower }
        ->  { memberchk(Key, [und, oder, bis]) ; adjective(Language, Key) },
            next_noun(Fewer, Language, Noun)
        ;   { \+ function_word(Language, Key) },
            ( sign(-), key(Last) -> { Noun = Last } ; { Noun = Key } )
        )
    ;   ( digits(_), sign('.') ; one_of([-, '–', /]) )
    ->  next_noun(Fewer, Language, Noun)
    ),
    !.

full_form(Language, Form, Name) :-
    (   Language:unit(Form, Name, _)
    ;   Language:scale_sign(Form, Power),
        Language:scale(Power, Name, _)
    ;   member(Class, [final, after_number, calendar]),
        Language:abbreviation(Form, Name, Class)
    ).

adjective(Language, Key) :-
    \+ function_word(Language, Key),
    member(Ending, [e, en, er, es, em]),
    sub_atom(Key, _, _, 0, Ending),
    !.

% A compound has the gender of its last part, so the longest known ending decides.
gender(Noun, Gender) :-
    (   (   whole_noun(Noun, Found)
        ;   sub_atom(Noun, _, _, 0, Ending),
            gender_endings(Found, Endings),
            memberchk(Ending, Endings)
        ;   gender_by_forms(Noun, Found)
        )
    ->  Gender = Found
    ;   Gender = masculine
    ).

% The lexicon has no genders, but only feminine and weak nouns lack a genitive in -s.
gender_by_forms(Noun, feminine) :-
    has_form(Noun, ['']),
    \+ has_form(Noun, [s, es, ses]),
    has_form(Noun, [en, n, nen]),
    \+ ( member(Weak, [ent, ant, ist, at, graf, mensch, herr, held, bauer, 'bär', prinz, ot]),
         sub_atom(Noun, _, _, 0, Weak)
       ).
% "das Schreiben"
gender_by_forms(Noun, neuter) :-
    once(( member(Ending, [en, eln, ern]), sub_atom(Noun, _, _, 0, Ending) )),
    listed_as(lower, Noun),
    has_form(Noun, [s]).
% "das Gewitter", but not "der Gegner" or "der Gewinner"
gender_by_forms(Noun, neuter) :-
    atom_concat(ge, _, Noun),
    listed_ipa(capital, Noun, Ipa),
    sub_string(Ipa, 0, _, _, "ɡəˈ"),
    \+ ( atom_concat(Stem, er, Noun), atom_concat(Stem, en, Verb), listed_as(lower, Verb) ),
    % A longer word is a compound.
    atom_length(Noun, Length),
    Length =< 9.
gender_by_forms(Noun, neuter) :-
    member(Ending, [nis, ett, ing, ma, o]),
    sub_atom(Noun, _, _, 0, Ending),
    \+ sub_atom(Noun, _, _, 0, ling),
    \+ sub_atom(Noun, _, _, 0, ring).

has_form(Noun, Endings) :-
    member(Ending, Endings),
    atom_concat(Noun, Ending, Form),
    listed_as(capital, Form),
    !.

% Without a preposition, what follows the verb and a subject pronoun is the object.
bare_case(context(_, Before), Case) :-
    clause_keys(Before, 12, Keys),
    (   \+ ( copulas(Copulas), member(Key, Keys), memberchk(Key, Copulas) ),
        object_verbs(Verbs),
        member(Key, Keys),
        (   memberchk(Key, Verbs)
        ;   memberchk(Key, [ich, du, er, wir, man])
        )
    ->  Case = accusative
    ;   Case = nominative
    ).

clause_keys([Value|Values], Most, Keys), Most > 0, Value \= sign(_) =>
    (   Value = word(_, Key, _)
    ->  Keys = [Key|More],
        Fewer is Most - 1
    ;   Keys = More,
        Fewer = Most
    ),
    clause_keys(Values, Fewer, More).
clause_keys(_, _, Keys) =>
    Keys = [].

%!  one(+At, ?Gender, -Word:atom) is det.
%
%   The numeral 1: "eins" on its own, and like the article before a noun.

one(at(Context, After), Gender, Word) :-
    Context = context(Language, _),
    (   var(Gender),
        bound(After, _)
    ->  Word = ein
    ;   (   nonvar(Gender)
        ->  Counted = measure
        ;   \+ one_of([-, '–', /], After, _),
            next_noun(Language, Noun, After, _),
            \+ listed(Language, month, Noun),
            gender(Noun, Gender),
            ( is_measure(Language, After) -> Counted = measure ; Counted = noun )
        )
    ->  (   previous_word(Context, Key),
            governs(Key, preposition, Found)
        ->  Case = Found
        ;   Counted == noun
        ->  bare_case(Context, Case)
        ;   Case = nominative
        ),
        strong(Case, Gender, Ending),
        (   ( Ending == es ; Case-Ending == nominative-er )
        ->  Word = ein
        ;   atom_concat(ein, Ending, Word)
        )
    ;   Word = eins
    ).

% "Das kostet ein Euro" is as common as "einen Euro".
is_measure(Language, After) :-
    phrase((optional_space, word(Spoken, _, _)), After, _),
    (   Language:unit(Spoken, _, _)
    ;   Language:unit(_, Spoken, _)
    ;   listed(Language, money_word, Spoken)
    ),
    !.

% "1 Uhr", "1-mal", "1fach", "1-Zimmer-Wohnung"
bound --> sign(-), word(_, _, title).
bound --> optional_space, key(Key), { memberchk(Key, [uhr, mal, x]) }.
bound --> ( sign(-) ; [] ), word(_, Key, lower), { atom_length(Key, Length), Length > 2 }.

%!  ruler_form(+At, -Article:atom, -Ending:atom) is det.
%
%   "Karl der Fünfte", "unter Karl dem Fünften", "Elisabeth die Zweite".

ruler_form(at(Context, _), Article, Ending) :-
    words_before(Context, [Name|Keys]),
    Context = context(Language, _),
    (   member(Key, Keys),
        \+ listed(Language, ruler, Key),
        \+ listed(Language, ruler_title, Key)
    ->  ( governs(Key, preposition, Found) -> Governed = Found ; bare_case(Context, Governed) )
    ;   bare_case(Context, Governed)
    ),
    (   \+ listed(Language, ruler, Name),
        atom_concat(Ruler, s, Name),
        listed(Language, ruler, Ruler)
    ->  Case = genitive
    ;   Case-Ruler = Governed-Name
    ),
    ( feminine_name(Ruler) -> Gender = feminine ; Gender = masculine ),
    memberchk(Case-Gender-Article-Ending,
              [ nominative-masculine-der-e, accusative-masculine-den-en, dative-masculine-dem-en,
                genitive-masculine-des-en, dative-feminine-der-en, genitive-feminine-der-en,
                _-feminine-die-e
              ]).
