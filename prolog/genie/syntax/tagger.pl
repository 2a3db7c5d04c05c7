:- module(genie_tagger, [tagged_words/3, tagger_features/4]).
:- use_module(library(apply), [include/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2, sum_list/2]).
:- use_module(library(pairs), [pairs_keys/2, pairs_values/2]).
:- use_module(genie(core/rules), [remembered/3]).
:- use_module(genie(core/utterance), [asked/3]).
:- use_module(genie(core/feature_weights), [feature_weights/3, total_weight/5]).
:- use_module(genie_data(tagger),
              [ affix_letters/4, all_labels_seen/1, beyond_context/1, clause_pos/1, highest_step/2,
                mark_name/2, number_link_pos/1, second_label_ratio/1, unseen_ending_letters/1
              ]).

/** <module> A part-of-speech tagger for any language

From left to right, each word takes the label, such as 'VERB/VBD', whose features weigh most.
A tagger is the term tagger(Facts, Lists), of two modules.

Facts is written by tools/fit/tagger.py. It holds the weights, label(Label, Pos, Tag),
open_label(Label) for the labels that a new word can take, and seen(Key, LabelCounts).

Lists is the language's lang/CODE/tagging.pl. It exports listed(+Key, -Classes, -Cues), which
is det and says what lexicons and word lists know of a word. Both are lists of atoms, and may be
empty. Classes are the classes that the word may have; they also inform its neighbours, and
one that starts with VERB marks a verb. Cues are any other evidence about the word itself.
*/

%!  tagged_words(+Tagger, +Words0:list(dict), -Words:list(dict)) is det.
%
%   Sets pos and tag, and `rivals`: Score-Label for the labels that were weighed, best first.

tagged_words(Tagger, Words0, Words) :-
    tokens(Words0, Tagger, start, Tokens),
    first_history(History),
    Tagger = tagger(Facts, _),
    tagged(Tokens, Facts, History, Words).

tagged([], _, _, []).
tagged([Token|Tokens], Facts, History0, Words) :-
    Token = token(Word0, Type, _),
    (   Word0 == mark
    ->  arg(1, Type, Label),
        Pos = mark,
        Words = More
    ;   choice(Token, Tokens, Facts, History0, Rivals, Rule),
        Rivals = [_-Label|_],
        label_parts(Facts, Label, Pos, Tag),
        get_dict(why, Word0, Why0),
        append(Why0, [pos:Rule], Why),
        put_dict(word{pos:Pos, tag:Tag, rivals:Rivals, why:Why}, Word0, Word),
        Words = [Word|More]
    ),
    next_history(History0, Type, Label, Pos, History),
    tagged(Tokens, Facts, History, More).

label_parts(Facts, Label, Pos, Tag) :-
    (   Facts:label(Label, Pos, Tag)
    ->  true
    ;   Pos = Label,
        Tag = none
    ).

% @set tagger How the tagger came by a word's class.
% @reports pos
% @routine

% @label markup The markup gives the word's class.
% @example "<speak>They <w role='verb'>object</w>.</speak>"
% @label usual_class The word nearly always has this class.
% @example "The dog barks."
% @label class_in_context The class is the one that the word and its neighbours weigh most for.
% @example "The dog barks."
choice(Token, Tokens, Facts, History, Rivals, Rule) :-
    Token = token(Word, type(_, _, _, _, _, Likely), _),
    (   asked(Word, pos, Pos)
    ->  asked_candidates(Pos, Likely, Facts, Candidates),
        weighed(Candidates, Token, Tokens, Facts, History, Rivals),
        Rule = markup
    ;   Likely = [candidate(Label, _, Score)]
    ->  Rivals = [Score-Label],
        Rule = usual_class
    ;   weighed(Likely, Token, Tokens, Facts, History, Rivals),
        Rule = class_in_context
    ).

asked_candidates(Pos, Likely, Facts, Candidates) :-
    (   include(has_pos(Pos), Likely, Candidates),
        Candidates \== []
    ->  true
    ;   findall(candidate(Label, Pos, 0), Facts:label(Label, Pos, _), Candidates),
        Candidates \== []
    ->  true
    ;   Candidates = [candidate(Pos, Pos, 0)]
    ).

has_pos(Pos, candidate(_, Pos, _)).

weighed(Candidates, Token, Tokens, Facts, History, Rivals) :-
    context_features(History, Token, Tokens, Features),
    feature_weights(Features, Facts, Tables),
    scores(Candidates, Tables, Scores),
    sort(1, @>=, Scores, Rivals).

scores([], _, []).
scores([candidate(Label, Pos, Own)|Candidates], Tables, [Score-Label|Scores]) :-
    total_weight(Tables, Label, Pos, Own, Score),
    scores(Candidates, Tables, Scores).

%!  tagger_features(+Tagger, +Words:list(dict), +Labels:list, -Cases:list) is det.
%
%   For fitting: case(Possible, Features) for each word, given the right Labels before it.

tagger_features(Tagger, Words, Labels, Cases) :-
    tokens(Words, Tagger, start, Tokens),
    first_history(History),
    cases(Tokens, Labels, Tagger, History, Cases).

cases([], [], _, _, []).
cases([Token|Tokens], Labels0, Tagger, History0, Cases) :-
    Token = token(Word, Type, _),
    Type = type(Key, Shape, _, _, _, _),
    (   Word == mark
    ->  next_history(History0, Type, Key, mark, History),
        Labels = Labels0,
        Cases = More
    ;   Labels0 = [Label|Labels],
        Tagger = tagger(Facts, _),
        label_parts(Facts, Label, Pos, _),
        described(Tagger, Key, Shape, _, Possible, Own),
        context_features(History0, Token, Tokens, Context),
        append(Own, Context, Features),
        Cases = [case(Possible, Features)|More],
        next_history(History0, Type, Label, Pos, History)
    ),
    cases(Tokens, Labels, Tagger, History, More).

% --- Context

% history(Key, KeyBefore, Label, LabelBefore, LastVerb), from the nearest token back.
first_history(history(start, start, start, start, none)).

next_history(history(Key1, _, Label1, _, Verb0), Type, Label, Pos,
             history(Key, Key1, Label, Label1, Verb)) :-
    arg(1, Type, Key),
    (   clause_pos(Pos)
    ->  Verb = Label
    ;   Verb = Verb0
    ).

context_features(history(Key1, Key2, Label1, Label2, Verb),
                 token(_, type(Key, Shape, Usual, Listed, _, _), Ahead), Tokens,
                 [ previous_label(Label1), previous_labels(Label2, Label1),
                   previous_word(Key1), second_previous_word(Key2),
                   next_word(Next), second_next_word(Next2),
                   next_usual(NextUsual), next_listed(NextListed),
                   next_usuals(NextUsual, NextUsual2), between_classes(Label1, NextUsual),
                   word_after_label(Key, Label1), word_before_usual(Key, NextUsual),
                   word_after_word(Key, Key1), word_before_word(Key, Next),
                   usual_after_label(Usual, Label1), usual_before_usual(Usual, NextUsual),
                   listed_after_label(Listed, Label1), shapes(Shape, NextShape),
                   shape_after_label(Shape, Label1),
                   last_verb(Verb, Label1), verbs_around(Verb, Ahead),
                   word_with_verb_ahead(Key, Ahead), label_with_verb_ahead(Label1, Ahead)
                 ]) :-
    next_type(Tokens, type(Next, NextShape, NextUsual, NextListed, _, _), Later),
    next_type(Later, type(Next2, _, NextUsual2, _, _, _), _).

next_type([], type(end, mark, end, end, none, []), []).
next_type([token(_, Type, _)|Tokens], Type, Tokens).

% --- Tokens

% token(Word, Type, Ahead): Ahead is the next verb before any punctuation. Punctuation is a
% token too, with `mark` for its word.
tokens([], _, _, []).
tokens([Word|Words], Tagger, Place, Tokens) :-
    word{key:Key, spoken:Spoken, kind:Kind, before:Before, after:After} :< Word,
    shape(Kind, Key, Spoken, Place, Shape),
    remembered(word_type(Tagger, Key, Shape), word_type(Tagger, Key, Shape), Type),
    (   Before \== [],
        Place == inside,
        memberchk(bracket, Before)
    ->  mark_token(opening, Opening),
        Tokens = [Opening, token(Word, Type, Ahead)|Next]
    ;   Tokens = [token(Word, Type, Ahead)|Next]
    ),
    (   After \== [],
        closing_mark(After, Mark)
    ->  mark_token(Mark, Closing),
        Next = [Closing|Later]
    ;   Next = Later
    ),
    tokens(Words, Tagger, inside, Later),
    verb_ahead(Next, Ahead).

mark_token(Mark, token(mark, type(Mark, mark, Mark, Mark, stop, []), none)).

closing_mark(After, Mark) :-
    member(Written, After),
    mark_name(Written, Mark),
    !.

verb_ahead([], none).
verb_ahead([token(_, type(_, _, _, _, Verb, _), Later)|_], Ahead) :-
    (   Verb == stop
    ->  Ahead = none
    ;   Verb == none
    ->  Ahead = Later
    ;   Verb == possible,
        Later \== none
    ->  Ahead = Later
    ;   Ahead = Verb
    ).

shape(Kind, Key, Spoken, Place, Shape) :-
    (   Kind == number
    ->  Shape = number
    ;   Kind == letter
    ->  Shape = letter
    ;   Place == start
    ->  Shape = first
    ;   sub_atom(Key, 0, 1, _, Initial),
        sub_atom(Spoken, 0, 1, _, Initial)
    ->  Shape = lower
    ;   sub_atom(Key, _, 1, 0, Final),
        sub_atom(Spoken, _, 1, 0, Final)
    ->  Shape = capital
    ;   Shape = upper
    ).

% --- Word types

% type(Key, Shape, Usual, Listed, Verb, Likely) is all that does not depend on the context.
word_type(Tagger, Key, Shape, Type) :-
    described(Tagger, Key, Shape, Type, Possible, Features),
    Tagger = tagger(Facts, _),
    feature_weights(Features, Facts, Tables),
    maplist(candidate(Facts, Tables), Possible, Candidates),
    sort(3, @>=, Candidates, Sorted),
    Sorted = [candidate(_, _, Best)|_],
    beyond_context(Margin),
    Least is Best - Margin,
    at_least(Sorted, Least, Likely),
    arg(6, Type, Likely).

candidate(Facts, Tables, Label, candidate(Label, Pos, Score)) :-
    label_parts(Facts, Label, Pos, _),
    total_weight(Tables, Label, Pos, 0, Score).

at_least([Candidate|Candidates], Least, Likely), arg(3, Candidate, Score), Score >= Least =>
    Likely = [Candidate|More],
    at_least(Candidates, Least, More).
at_least(_, _, Likely) =>
    Likely = [].

described(tagger(Facts, _), Key, number, Type, Possible, Features), \+ links_numbers(Facts, Key) =>
    once(Facts:label(Label, 'NUM', _)),
    Type = type(#, number, Label, number, none, _),
    Possible = [Label],
    Features = [].
described(tagger(Facts, Lists), Key, Shape, Type, Possible, Features) =>
    Lists:listed(Key, Classes, Cues),
    atomic_list_concat(Classes, ' ', Listed),
    (   Shape \== letter,
        Facts:seen(Key, Counts)
    ->  usual(Counts, Facts, Usual, Verb),
        seen_features(Counts, Seen)
    ;   Counts = [],
        unseen(Key, Shape, Classes, Listed, Usual, Verb),
        Seen = [unseen(Listed, Shape)]
    ),
    Type = type(Key, Shape, Usual, Listed, Verb, _),
    possible(Counts, Facts, Possible),
    findall(Feature, spelling_feature(Key, Cues, Feature), Spelling),
    append(Seen, Spelling, Rest),
    Features = [word(Key), listed(Listed), shape(Shape), usual_with_shape(Usual, Shape)|Rest].

links_numbers(Facts, Key) :-
    Facts:seen(Key, [Label-_|_]),
    Facts:label(Label, Pos, _),
    number_link_pos(Pos).

usual([First-Most|Others], Facts, Usual, Verb) :-
    label_parts(Facts, First, Pos, _),
    (   Others = [Second-Count|_],
        second_label_ratio(Times),
        Count * Times >= Most
    ->  atomic_list_concat([First, Second], ' ', Usual),
        label_parts(Facts, Second, OtherPos, _)
    ;   Usual = First,
        OtherPos = Pos
    ),
    include(is_verb, [Pos, OtherPos], Verbs),
    (   Verbs = [_, _]
    ->  Verb = First
    ;   Verbs = [_]
    ->  Verb = possible
    ;   Verb = none
    ).

is_verb(Class) :-
    (   Class == 'AUX'
    ->  true
    ;   sub_atom(Class, 0, _, _, 'VERB')
    ).

unseen(Key, Shape, Classes, Listed, Usual, Verb) :-
    (   memberchk(Shape, [capital, upper, letter])
    ->  Usual = Shape,
        Verb = none
    ;   Classes == []
    ->  (   unseen_ending_letters(Length),
            sub_atom(Key, _, Length, 0, Usual)
        ->  true
        ;   Usual = Key
        ),
        Verb = none
    ;   Usual = Listed,
        include(is_verb, Classes, Verbs),
        (   Verbs == Classes
        ->  Classes = [Verb|_]
        ;   Verbs == []
        ->  Verb = none
        ;   Verb = possible
        )
    ).

seen_features(Counts, [seen_times(Often)|Features]) :-
    total(Counts, Total),
    highest_step(seen_times, Highest),
    Often is min(Highest, msb(Total)),
    maplist(share(Total), Counts, Features).

% The share is 0 for all of a word's uses, 1 for over half, 2 for over a quarter, and so on.
share(Total, Label-Count, seen_as(Label, Share)) :-
    (   Count =:= Total
    ->  Share = 0
    ;   highest_step(seen_as, Highest),
        Share is min(Highest, 1 + msb(Total // Count))
    ).

total(Counts, Total) :-
    pairs_values(Counts, Numbers),
    sum_list(Numbers, Total).

possible(Counts, Facts, Possible) :-
    pairs_keys(Counts, Seen),
    (   Seen = [First|_],
        \+ Facts:open_label(First),
        total(Counts, Total),
        all_labels_seen(Enough),
        Total >= Enough
    ->  Possible = Seen
    ;   findall(Label, Facts:open_label(Label), Labels, Seen),
        sort(Labels, Possible)
    ).

spelling_feature(Key, _, ending(Ending)) :-
    affix_letters(ending, Fewest, Most, Others),
    between(Fewest, Most, Length),
    sub_atom(Key, Before, Length, 0, Ending),
    Before >= Others.
spelling_feature(Key, _, beginning(Beginning)) :-
    affix_letters(beginning, Fewest, Most, Others),
    between(Fewest, Most, Length),
    sub_atom(Key, 0, Length, After, Beginning),
    After >= Others.
spelling_feature(_, Cues, cue(Cue)) :-
    member(Cue, Cues).
