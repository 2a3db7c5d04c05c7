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

% @set word_accent The first choice of accents, by word class. The first rule that holds wins. The
%   subject is Facts-at(Before, Word, After).
% @reports accent
% @values Accent, none
% @section 5.2

% @rule markup The markup asks for this accent, or for none.
% @example "Ik{H*} heb het gazon gemaaid."
% @section ours
word_accent(markup, _-at(_, Word, _), Accent) :-
    asked(Word, accent, Accent).
% @rule emphasis A word in stars is accented.
% @example "*Ik* heb het gazon gemaaid."
% @section ours
word_accent(emphasis, _-at(_, Word, _), Accent) :-
    asked(Word, emphasis, Level),
    (   memberchk(Level, [strong, moderate])
    ->  Accent = 'H*'
    ;   Accent = none
    ).
% @rule idiosyncratic_word A few function words, such as "nooit", are always accented.
% @example "Hij komt nooit."
word_accent(idiosyncratic_word, Facts-at(_, Word, _), 'H*') :-
    in_list(Facts, idiosyncratic, Word).
% @rule verb A verb is not accented, unless a later rule says so.
% @example "Ik heb het gazon gemaaid."
word_accent(verb, _-at(_, Word, _), none) :-
    is_verb(Word).
% @rule empty_word A word with little meaning, such as "gulden", is not accented.
% @example "Het kost tien gulden."
word_accent(empty_word, Facts-at(_, Word, _), none) :-
    in_list(Facts, empty, Word).
% @rule content_word A content word is accented.
% @example "Ik heb het gazon gemaaid."
word_accent(content_word, _-at(_, Word, _), 'H*') :-
    is_content(Word).
% @rule function_word A function word is not accented.
% @example "Ik heb het gazon gemaaid."
% @routine
word_accent(function_word, _, none).

% @set deaccentuation Accents that are taken away again. The first rule that holds wins. The subject
%   is Facts-at(Before, Word, After).
% @reports accent
% @values Accent, none
% @section 5.2

% @rule rhythmic_deaccentuation Of three accented words in one Phi, the middle one loses its accent.
% @example "Een heel mooie tuin."
% @section 5.2 (14a)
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
% @rule given_after_deictic What follows "this" or "such" in its Phi is given, and loses its accent.
% @example "Hij heeft dit boek gelezen."
% @section 5.2 (14b)
deaccentuation(given_after_deictic, _-At, none) :-                                        % (14b)
    At = at(_, Word, _),
    accented(Word),
    same_domain(phi, before, At, Earlier),
    member(Cue, Earlier),
    labelled(Cue, [deictic]).

% @set verb_accent When the main verb is accented after all. The first rule that holds wins. The
%   subject is Facts-at(Before, Word, After).
% @reports accent
% @values Accent, none
% @section 5.2 (14c)

% @rule beside_adverbial A verb next to an adverbial is accented, since that parts it from its
%   argument.
% @example "Ik heb het gazon vandaag gemaaid."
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
% @rule unaccented_argument A verb is accented when its argument is not.
% @example "Hij heeft dit boek gelezen."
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

% @set last_resort For a sentence that still has no accent. The subject is Facts-at(Before, Word,
%   After).
% @reports accent
% @values Accent, none
% @section ours

% @rule only_accent A sentence of function words would have no tune, so its last verb is accented,
%   or else its last word.
% @example "Hij is er."
last_resort(only_accent, _-at(Before, Word, After), 'H*') :-
    \+ ( member(Other, Before), accented(Other) ),
    (   After == []
    ;   is_verb(Word),
        \+ ( member(Later, After), ( is_verb(Later) ; accented(Later) ) )
    ),
    \+ accented(Word).
