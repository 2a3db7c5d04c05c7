:- module(genie_groups, [groups/3, common_group//3, token//1, token//2, next//1, optional//1]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(core/rules), [rule_is_on/1]).
:- use_module(genie(core/word_queries), [has/3]).
:- use_module(genie(syntax/word_lists), [is_a/2, is_any/2]).

/** <module> Groups: the phrases that hold no other phrase

A group is g(Kind, Form, Head, Words, Role). A language's grammar rule group(Name, Kind, Form)//
says which tokens make one, and the first that fits wins. No rule gives back what it has read
of a run of words, so the time is linear. Any token that no rule takes is a group of its own.
*/

:- meta_predicate optional(//, ?, ?).

%!  groups(+Grammar:atom, +Tokens:list, -Items:list) is det.
%
%   Items are groups, and the marks between them.

groups(_, [], Items) =>
    Items = [].
groups(Grammar, [mark(Mark)|Tokens], Items) =>
    Items = [mark(Mark)|More],
    groups(Grammar, Tokens, More).
groups(Grammar, Tokens, Items) =>
    (   Grammar:group(Name, Kind, Form, Tokens, Rest),
        rule_is_on(Name)
    ->  true
    ;   Tokens = [_|Rest],
        Kind-Form = other-plain
    ),
    taken(Tokens, Rest, [], Taken, Words),
    head(Kind, Taken, Head),
    Items = [g(Kind, Form, Head, Words, _)|More],
    groups(Grammar, Rest, More).

% Taken is last first.
taken(Tokens, Rest, Taken0, Taken, Words), same_term(Tokens, Rest) =>
    Taken = Taken0,
    Words = [].
taken([mark(_)|Tokens], Rest, Taken0, Taken, Words) =>
    taken(Tokens, Rest, Taken0, Taken, Words).
taken([Token|Tokens], Rest, Taken0, Taken, Words) =>
    Token = t(_, _, Own),
    append(Own, More, Words),
    taken(Tokens, Rest, [Token|Taken0], Taken, More).

head(verb, Taken, Head),
        member(Helpers, [[auxiliary, modal, semi_auxiliary], [auxiliary, modal]]),
        member(t(verb(_), Verb, _), Taken), \+ is_any(Verb, Helpers) =>
    Head = Verb.
head(verb, Taken, Head), member(t(verb(_), Verb, _), Taken) =>
    Head = Verb.
head(Kind, Taken, Head),
        memberchk(Kind, [noun, prepositional]),
        member(t(Category, Noun, _), Taken), memberchk(Category, [noun, name]) =>
    Head = Noun.
head(_, [t(_, Last, _)|_], Head) =>
    Head = Last.

%!  token(?Category)// is semidet.
%!  token(?Category, -Head:dict)// is semidet.
%!  next(?Category)// is semidet.
%!  optional(:Part)// is det.

token(Category) --> [t(Category, _, _)].

token(Category, Head) --> [t(Category, Head, _)].

next(Category, Tokens, Tokens) :-
    Tokens = [t(Category, _, _)|_].

optional(Part) --> ( Part -> [] ; [] ).

%!  common_group(-Name, -Kind, -Form)// is nondet.
%
%   The groups that the three languages build alike.

common_group(Name, Kind, Form) -->
    next(Category),
    common_group(Category, Name, Kind, Form).

% @set group Which words make a group. The first rule that fits wins, and a word that none takes is
%   a group of its own.

% @rule prepositional_group A preposition and its noun phrase make a group.
% @example "She sat in the garden."
common_group(preposition, prepositional_group, prepositional, Form) -->
    token(preposition),
    optional(second_preposition),
    optional(approximation),
    noun_phrase(Form).
% @rule preposition_with_adverb A preposition and an adverb such as "now" make a group.
% @example "It worked until now."
common_group(preposition, preposition_with_adverb, prepositional, adverb) -->
    token(preposition, Preposition),
    token(adverb, Adverb),
    { is_a(Adverb, after_preposition), \+ is_a(Preposition, particle) }.
% @rule lone_preposition A preposition without an object is a particle.
% @example "What are you looking at?"
common_group(preposition, lone_preposition, particle, preposition) -->
    token(preposition).
% @rule particle A verb's particle is a group of its own.
% @example "Turn the lights off."
common_group(particle, particle, particle, plain) -->
    token(particle).
% @rule coordinator A coordinating conjunction is a group of its own.
% @example "Anna ran and Tom stayed."
common_group(conjunction, coordinator, conjunction, coordinating) -->
    token(conjunction).
% @rule subordinator A subordinating conjunction is a group of its own.
% @example "We stay if it rains."
common_group(subordinator, subordinator, conjunction, subordinating) -->
    token(subordinator).
% @rule interjection An interjection is a group of its own.
% @example "Oh, it rains."
common_group(interjection, interjection, interjection, plain) -->
    token(interjection).
% @rule negation A negation outside the verb group is an adverb.
% @example "Why not?"
common_group(negation, negation, adverb, negation) -->
    token(negation).
% @rule question_of_degree "How" and the word whose degree it asks make a group.
% @example "How old is she?"
common_group(wh_adverb, question_of_degree, Kind, wh) -->
    token(wh_adverb, How),
    { is_a(How, how) },
    token(Category, Word),
    { memberchk(Category, [adjective, adverb, determiner, pronoun]), \+ is_a(Word, article),
      ( Category == adjective ; is_any(Word, [quantifier, gradable]) )
    },
    !,
    (   ( next(noun) ; { is_a(Word, quantifier) }, next(adjective) )
    ->  prenominals,
        nouns,
        { Kind = noun }
    ;   { Kind = adverb }
    ).
% @rule question_adverb A question adverb is a group of its own.
% @example "Where is it?"
common_group(wh_adverb, question_adverb, adverb, wh) -->
    token(wh_adverb).
% @rule graded_word A word of degree joins its adjective or adverb.
% @example "It is very old."
% @rule adverb Any other adverb is a group of its own.
% @example "She ran quickly."
common_group(adverb, graded_word, Kind, Form) -->
    degree,
    (   next(adverb)
    ->  token(adverb),
        { Kind-Form = adverb-plain }
    ;   adjectives_or_noun(Kind, Form)
    ).
% @rule approximate_number A word such as "nearly" joins its number.
% @example "Nearly ten people came."
common_group(adverb, approximate_number, noun, Form) -->
    approximation,
    noun_phrase(Form).
common_group(adverb, adverb, adverb, plain) -->
    token(adverb).
% @rule adjective_group An adjective joins the noun after it, or else stands alone.
% @example "The house is old."
common_group(adjective, adjective_group, Kind, Form) -->
    adjectives_or_noun(Kind, Form).
% @rule noun_group A noun with what stands before it, or a pronoun, makes a group.
% @example "The old dog barks."
common_group(_, noun_group, noun, Form) -->
    noun_phrase(Form).

second_preposition -->
    token(preposition),
    \+ \+ ( token(Category), { Category \= verb(_) } ).

approximation -->
    token(adverb, Word),
    { is_a(Word, approximation) },
    next(number).

degree -->
    token(adverb, Word),
    { is_a(Word, degree) },
    ( next(adjective) ; next(adverb) ),
    !.

% "Er trinkt schnell Kaffee" has no "schnell Kaffee".
adjectives_or_noun(Kind, Form) -->
    (   token(adjective, Word),
        { \+ is_a(Word, uninflected) },
        prenominals,
        ( next(noun) ; next(name) ; next(owner) )
    ->  noun_phrase(Form),
        { Kind = noun }
    ;   token(adjective),
        { Kind-Form = adjective-plain }
    ).

% Form is pronoun, wh, relative, name, number, common, or opening for a group that has
% not reached its noun: "die [von uns geplante] Reise".
noun_phrase(Form) -->
    token(Category, Word),
    after_first(Category, Word, Form).

after_first(pronoun, _, pronoun) --> optional(intensifier).
after_first(wh_pronoun, _, wh) --> [].
after_first(relative, _, relative) --> [].
after_first(wh_determiner, _, wh) --> prenominals, nouns.
after_first(determiner, Word, Form) --> determined(Word, Form).
after_first(possessive, Word, Form) --> determined(Word, Form).
after_first(owner, _, common) --> prenominals, nouns.
after_first(adjective, _, common) --> prenominals, nouns.
after_first(number, Word, number) -->
    { get_dict(why, Word, Why), memberchk(reading:year, Why) },
    !.
after_first(number, _, Form) -->
    prenominals,
    (   ( next(noun) ; next(name) )
    ->  nouns,
        { Form = common }
    ;   { Form = number }
    ).
after_first(noun, Word, common) --> more_nouns(Word).
after_first(name, Word, name) --> more_nouns(Word).

intensifier -->
    token(_, Word),
    { is_a(Word, after_pronoun) }.

determined(Word, Form) -->
    (   { is_a(Word, predeterminer) },
        ( token(determiner) ; token(possessive) )
    ->  []
    ;   token(determiner, Second),
        { is_a(Second, quantifier) }
    ->  []
    ;   []
    ),
    (   ( next(noun) ; next(name) ; next(owner) )
    ->  nouns,
        { Form = common }
    ;   prenominal
    ->  prenominals,
        nouns,
        { Form = common }
    ;   { is_a(Word, article) }
    ->  { Form = opening }
    ;   { Form = pronoun }
    ).

% What stands between a determiner and its noun.
prenominals -->
    (   prenominal
    ->  prenominals
    ;   []
    ).

prenominal --> token(adjective).
prenominal --> token(number).
prenominal --> token(adverb), optional(token(adverb)), ( token(adjective) ; token(number) ).
prenominal -->
    optional(token(adverb)),
    optional(token(adverb)),
    token(verb(Form)),
    { memberchk(Form, [participle, gerund]) },
    before_noun.
prenominal --> ( token(conjunction) ; [mark(comma)] ), token(adjective), before_noun.
prenominal --> token(conjunction), token(number).

before_noun -->
    \+ \+ ( optional(token(adjective)), ( token(noun) ; token(name) ) ).

nouns -->
    (   token(Category, Word),
        { memberchk(Category, [noun, name]) }
    ->  more_nouns(Word)
    ;   token(owner)
    ->  prenominals,
        nouns
    ;   []
    ).

% "the tennis racket", "Anna van der Berg", "room 12", "May 3, 1964", "my sister's car"
more_nouns(Previous) -->
    (   token(Category, Word),
        { memberchk(Category, [noun, name]), \+ starts_another(Previous, Category, Word) }
    ->  more_nouns(Word)
    ;   token(owner)
    ->  prenominals,
        nouns
    ;   name_particles(Previous),
        token(name, Word)
    ->  more_nouns(Word)
    ;   { is_a(Previous, month) },
        optional(token(determiner)),
        token(_, Day),
        { get_dict(kind, Day, number) }
    ->  optional(year)
    ;   token(number),
        \+ ( token(Category), { memberchk(Category, [noun, adjective]) } )
    ->  []
    ;   []
    ).

% "the children | Tom saw", "Er gab dem Kind | Milch", "a meeting | Monday"
starts_another(Previous, Category, Word) :-
    is_a(Previous, ends_group_before(Category)),
    \+ is_any(Previous, [amount, plural_modifier, title, month]),
    has(Word, kind, [word]),
    has(Previous, kind, [word]).
starts_another(Previous, _, Word) :-
    is_a(Word, weekday),
    \+ is_a(Previous, time).

name_particles(Previous) -->
    { get_dict(pos, Previous, 'PROPN') },
    token(_, Word),
    { is_a(Word, name_particle) },
    optional(token(determiner)).

year -->
    optional([mark(comma)]),
    token(number).
