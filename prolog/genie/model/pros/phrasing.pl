:- module(genie_pros_phrasing, [restructure/2, phrasing/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [decide/5, followed_by/2, map_words/3, setting/3]).
:- use_module(genie(model/pros/label_queries), [same_domain/4]).
:- use_module(genie(core/word_queries), [ends_phrase/1, words_size/2]).
:- use_module(genie_data(pros/phrasing), [int_size/2, least_int_size/2, pause_ms/2]).

/** <module> Phrasing (4): a pause after each Int, and the two remedies for too many pauses */

%!  restructure(+Utterance0, -Utterance) is det.
%
%   With the option restructure(true), short Ints join a neighbour and long ones are divided.

:- det(restructure/2).
restructure(Utterance0, Utterance) :-
    (   setting(Utterance0, restructure, true)
    ->  map_words(restructured, Utterance0, Utterance)
    ;   Utterance = Utterance0
    ).

restructured(At, Word) :-
    At = at(_, Word0, _),
    (   juncture(At, Juncture),
        first_rule(restructuring, Juncture, Rule, Break)
    ->  decide(break, Break, Rule, Word0, Word1),
        put_dict(boundary, Word1, Rule, Word)
    ;   Word = Word0
    ).

% juncture(Break, Rule, Left, Right): Left and Right are the syllables to the nearest Int
% boundaries, this one aside.
juncture(At, juncture(Break, Rule, Left, Right)) :-
    At = at(_, Word, [Next|Later]),
    word{break:Break, boundary:Rule} :< Word,
    Break >= 2,
    same_domain(int, before, At, Before),
    same_domain(int, after, at([], Next, Later), After),
    words_size([Word|Before], Left),
    words_size([Next|After], Right).

% @set restructuring Evens out the lengths of Ints, with the option restructure=true. The first rule
%   that holds wins. The subject is juncture(Break, Rule, Left, Right), with the syllables on each
%   side.
% @reports break
% @values Index
% @section 4

% @rule short_int_merged A short Int joins its neighbour, unless punctuation parts them.
% @example "Hij zegt dat hij komt.", restructure(true)
restructuring(short_int_merged, juncture(4, Rule, Left, Right), 2) :-
    least_int_size(Rule, Least),
    min(Left, Right) < Least,
    int_size(longest, Longest),
    Left + Right =< Longest.
% @rule long_int_divided A very long Int is divided at a Phi boundary near its middle.
% @example "Ik heb gisteren met de nieuwe machine het grote gazon achter de oude boerderij van mijn
%   vader gemaaid.", restructure(true)
% @section 2
restructuring(long_int_divided, juncture(2, Rule, Left, Right), 4) :-
    Rule \== markup,
    int_size(longest, Longest),
    int_size(part, Part),
    Left + Right > Longest,
    % The first Phi boundary that is near the middle.
    Left >= min(Longest, Right) - Part,
    min(Left, Right) >= Part.

%!  phrasing(+Utterance0, -Utterance) is det.

:- det(phrasing/2).
phrasing(Utterance0, Utterance) :-
    (   setting(Utterance0, boundaries, Asked)
    ->  Style = Asked
    ;   Style = uniform
    ),
    map_words(realised(Style), Utterance0, Utterance).

realised(Style, At, Word) :-
    At = at(_, Word0, _),
    (   ends_phrase(Word0),
        first_rule(boundary_strength, Style-At, Rule, Strength)
    ->  pause_ms(Strength, Ms),
        decide(pause_ms, Ms, Rule, Word0, Word1),
        (   Strength == weak,
            get_dict(break, Word0, 4)
        ->  decide(break, 3, Rule, Word1, Word)
        ;   Word = Word1
        )
    ;   Word = Word0
    ).

% @set boundary_strength How an Int's boundary is realised. The first rule that holds wins. The
%   subject is Style-at(Before, Word, After).
% @reports pause_ms, break
% @values paragraph, sentence, strong, medium, weak
% @section 4

% @rule paragraph_pause The end of a paragraph has the longest pause.
% @example "Hij komt.\n\nZij blijft."
% @section ours
% @routine
boundary_strength(paragraph_pause, _-at(_, Word, []), paragraph) :-
    followed_by(Word, paragraph).
% @rule sentence_pause A sentence ends with a long pause.
% @example "Hij komt."
% @section ours
% @routine
boundary_strength(sentence_pause, _-at(_, _, []), sentence).
% @rule minor_break A minor break has lengthening, but no pause.
% @example "Het gras{3} is groen."
% @section ours
boundary_strength(minor_break, _-at(_, Word, _), weak) :-
    get_dict(break, Word, 3).
% @rule weak_boundary The boundary of a short Int has lengthening, but no pause and no reset.
% @example "Hij zegt dat hij komt.", boundaries(graded)
boundary_strength(weak_boundary, graded-At, weak) :-
    juncture(At, juncture(_, Rule, Left, Right)),
    least_int_size(Rule, Least),
    min(Left, Right) < Least.
% @rule medium_boundary The boundary of an Int of medium length has a short pause.
% @example "De oude buurman zegt vandaag dat hij morgen naar het dorp komt.", boundaries(graded)
boundary_strength(medium_boundary, graded-At, medium) :-
    juncture(At, juncture(_, Rule, Left, Right)),
    least_int_size(Rule, _),
    int_size(long, Long),
    min(Left, Right) < Long.
% @rule int_pause Each Int ends in a pause of 250 ms.
% @example "Hij zegt dat hij komt."
% @routine
boundary_strength(int_pause, _, strong).
