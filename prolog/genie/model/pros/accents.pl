:- module(genie_pros_accents, [accents/2]).
:- use_module(library(apply), [exclude/3, foldl/4]).
:- use_module(library(lists), [append/3, last/2, member/2, reverse/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [asked/3, decide/5, map_words/3]).
:- use_module(genie(core/word_queries), [accented/1]).
:- use_module(genie(model/pros/labels), [labels/2]).
:- use_module(genie(model/pros/label_queries),
              [ ends_phi/1, facts_module/2, in_list/3, is_content/1, is_verb/1, labelled/2,
                same_domain/4
              ]).

/** <module> Accentuation (5.2)

Four rule sets pass over the sentence in turn, and in each the first match wins. What markup
asks for is never adjusted.
*/

%!  accents(+Utterance0, -Utterance) is det.
%
%   Labels the words if that has not been done, so that it can follow another model's phrasing.

:- det(accents/2).
accents(Utterance0, Utterance) :-
    facts_module(Utterance0, Facts),
    get_dict(words, Utterance0, [First|_]),
    (   get_dict(label, First, _)
    ->  Labelled = Utterance0
    ;   labels(Utterance0, Labelled)
    ),
    foldl(pass(Facts), [word_accent, deaccentuation, verb_accent, last_resort],
          Labelled, Utterance).

pass(Facts, Set, Utterance0, Utterance) :-
    map_words(with_accent(Facts, Set), Utterance0, Utterance).

with_accent(Facts, Set, At, Word) :-
    At = at(_, Word0, _),
    (   ( Set == word_accent ; \+ is_marked_up(Word0) ),
        first_rule(Set, Facts-At, Rule, Accent)
    ->  decide(accent, Accent, Rule, Word0, Word)
    ;   Word = Word0
    ).

is_marked_up(Word) :-
    (   asked(Word, accent, _)
    ;   asked(Word, emphasis, _)
    ).

word_accent(markup, _-at(_, Word, _), Accent) :-
    asked(Word, accent, Accent).
word_accent(emphasis, _-at(_, Word, _), Accent) :-
    asked(Word, emphasis, Level),
    (   memberchk(Level, [strong, moderate])
    ->  Accent = 'H*'
    ;   Accent = none
    ).
word_accent(idiosyncratic_word, Facts-at(_, Word, _), 'H*') :-
    in_list(Facts, idiosyncratic, Word).
word_accent(verb, _-at(_, Word, _), none) :-
    is_verb(Word).
word_accent(empty_word, Facts-at(_, Word, _), none) :-
    in_list(Facts, empty, Word).
word_accent(content_word, _-at(_, Word, _), 'H*') :-
    is_content(Word).
word_accent(function_word, _, none).

deaccentuation(rhythmic_deaccentuation, _-at([First|_], Word, [Last|_]), none) :-         % (14a)
    labelled(Last, [noun]),
    (   labelled(First, [quantifier, numeral])
    ;   labelled(First, [adverb]),
        % By (4c) an adjective such as "aardig" passes for an adverb.
        labelled(Word, [adjective, adverb])
    ),
    accented(First),
    accented(Word),
    accented(Last),
    \+ ends_phi(First),
    \+ ends_phi(Word).
deaccentuation(given_after_deictic, _-At, none) :-                                        % (14b)
    At = at(_, Word, _),
    accented(Word),
    same_domain(phi, before, At, Earlier),
    member(Cue, Earlier),
    labelled(Cue, [deictic]).

verb_accent(beside_adverbial, Facts-At, 'H*') :-                                          % (14c)
    is_main_verb(At),
    (   beside(before, At, Phi, _),
        is_adverbial(Facts, Phi)
    ;   beside(after, At, Phi, Beyond),
        is_adverbial(Facts, Phi),
        % A prepositional phrase counts only if it parts the verb from its object: see (15.1).
        (   Phi = [First|_],
            \+ labelled(First, [preposition])
        ;   Beyond = [Next|_],
            labelled(Next, [article, deictic, determiner, quantifier, numeral])
        )
    ).
verb_accent(unaccented_argument, Facts-At, 'H*') :-
    is_main_verb(At),
    At = at(_, Verb, _),
    (   ( labelled(Verb, [verb(infl)]) ; Facts:verb_place(early) ),
        beside(after, At, Argument, _),
        Argument \== []
    ->  true
    ;   beside(before, At, Argument, _)
    ),
    \+ ( member(Word, Argument), accented(Word) ).

% The last content word of a verb group carries its accent.
is_main_verb(At) :-
    At = at(_, Word, _),
    is_verb(Word),
    is_content(Word),
    same_domain(phi, after, At, Later),
    \+ ( member(Other, Later), is_verb(Other), is_content(Other) ).

% Phi holds the nearest words on that Side of the verb group, as far as they share a Phi, in
% the order of the text. An inverted subject pronoun is passed over.
beside(Side, At, Phi, Beyond) :-
    same_domain(int, Side, At, Words0),
    past_verb_group(Words0, Side, Words),
    (   Words == []
    ->  Phi = [],
        Beyond = []
    ;   Words = [Nearest|Rest],
        same_domain(phi, Side, at(Rest, Nearest, Rest), Others),
        append(Others, Beyond, Rest),
        (   Side == before
        ->  reverse([Nearest|Others], Phi)
        ;   Phi = [Nearest|Others]
        )
    ).

past_verb_group([Word|Words], Side, Rest),
        (   labelled(Word, [verb(_), infinitive_marker])
        ;   Side == after,
            labelled(Word, [subject])
        ) =>
    past_verb_group(Words, Side, Rest).
past_verb_group(Words, _, Rest) =>
    Rest = Words.

is_adverbial(Facts, Phi) :-
    exclude(is_verb, Phi, [First|Rest]),
    last([First|Rest], Head),
    (   labelled(First, [preposition])
    ;   labelled(Head, [adverb])
    ;   in_list(Facts, time, Head)
    ),
    !.

% A sentence of function words alone would have no tune: its last verb is accented, or else
% its last word.
last_resort(only_accent, _-at(Before, Word, After), 'H*') :-
    \+ ( member(Other, Before), accented(Other) ),
    (   After == []
    ;   is_verb(Word),
        \+ ( member(Later, After), ( is_verb(Later) ; accented(Later) ) )
    ),
    \+ accented(Word).
