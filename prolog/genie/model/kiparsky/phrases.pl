:- module(genie_kiparsky_phrases, [phrases/2, boundary_rule/3]).
:- use_module(library(apply), [foldl/5]).
:- use_module(library(lists), [append/3, last/2, member/2, min_member/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [decide/5, followed_by/2, update_words/3]).
:- use_module(genie_data(kiparsky/prosody), [least_syllables/1, pause_ms/2, phrase_syllables/2]).

/** <module> From boundary indices to phrases and pauses

A stretch of words is divided at the strongest boundary that the rules keep, the one nearest
its middle among equals, and then each side in turn. All other boundaries are deleted.
*/

%!  phrases(+Utterance0, -Utterance) is det.

:- det(phrases/2).
phrases(Utterance0, Utterance) :-
    update_words(phrased, Utterance0, Utterance).

% @set boundary_rule Which boundaries are deleted, kept, or given a pause. The first rule that holds
%   wins. The subject is boundary(Word, Next, Left, Right), where each side of the stretch is
%   Syllables-StressedWords.
% @reports break
% @values deleted, kept, pause(Atom)
% @section 5; the rules are ours

% @label sentence_end A sentence ends with a pause.
% @example [verb:regnen]
phrased(Words0, Words) :-
    divided(Words0, sentence_end-pause(sentence), Words, []).

% Closing is the decision about the boundary after the last word.
divided(Words0, Closing, Words, Rest) :-
    foldl(running_size, Words0, Sizes, 0-0, Whole),
    judged(Words0, Sizes, Whole, 1, Decisions),
    findall(Key-Place, member(decision(_, _, kept(Key, Place)), Decisions), Kept),
    (   min_member(_-Place, Kept)
    ->  memberchk(decision(Rule, Verdict, kept(_, Place)), Decisions),
        length(Left, Place),
        append(Left, Right, Words0),
        divided(Left, Rule-Verdict, Words, Middle),
        divided(Right, Closing, Middle, Rest)
    ;   decided(Words0, Decisions, Closing, Words, Rest)
    ).

running_size(Word, Size, Syllables0-Stresses0, Size) :-
    word{syllables:Own, marker:Marker} :< Word,
    length(Own, Count),
    Syllables is Syllables0 + Count,
    (   Marker == none
    ->  Size = Syllables-Stresses0
    ;   Stresses is Stresses0 + 1,
        Size = Syllables-Stresses
    ).

judged([_], _, _, _, []) :-
    !.
judged([Word, Next|Words], [Syllables-Stresses|Sizes], All-AllStresses, Place,
       [decision(Rule, Verdict, Standing)|Decisions]) :-
    Later is All - Syllables,
    LaterStresses is AllStresses - Stresses,
    Boundary = boundary(Word, Next, Syllables-Stresses, Later-LaterStresses),
    (   first_rule(boundary_rule, Boundary, Name, Found)
    ->  Rule-Verdict = Name-Found
    ;   Rule-Verdict = no_rule-deleted
    ),
    (   Verdict == deleted
    ->  Standing = deleted
    ;   get_dict(index, Word, Index),
        (   memberchk(Verdict, [pause(clause), pause(raised)])
        ->  Strength = 0
        ;   Strength = Index
        ),
        Imbalance is abs(Syllables - Later),
        Standing = kept(Strength-Imbalance, Place)
    ),
    Following is Place + 1,
    judged([Next|Words], Sizes, All-AllStresses, Following, Decisions).

%!  boundary_rule(?Name, +Boundary, -Verdict) is nondet.
%
%   Boundary is boundary(Word, Next, Left, Right), where each side of the stretch is
%   Syllables-StressedWords. Verdict is deleted, kept or pause(Kind).

% @rule no_stress_on_one_side A boundary is deleted if one side would have no stress.
% @example [verb:regnen]
boundary_rule(no_stress_on_one_side, boundary(_, _, _-Left, _-Right), deleted) :-
    ( Left =:= 0 ; Right =:= 0 ).
% @rule clause_boundary A comma has a pause.
% @example [but:[[verb:regnen], [verb:leuchten, subject:'Lampe']]]
boundary_rule(clause_boundary, boundary(Word, _, _, _), pause(clause)) :-
    followed_by(Word, comma).
% @rule sentence_level_modifier A modifier that counts as part of the sentence is set off by pauses.
% @example file('examples/circuits/rechts_unten.pl')
% @section 7
boundary_rule(sentence_level_modifier, boundary(Word, _, _, _), pause(raised)) :-
    get_dict(raised, Word, true).
% @rule unstressed_word_leans An unstressed word leans on its neighbour.
% @example file('examples/kondensator.pl')
boundary_rule(unstressed_word_leans, boundary(Word, Next, _, _), deleted) :-
    (   get_dict(marker, Word, none),
        \+ get_dict(pos, Word, 'PRON')
    ;   word{marker:none, pos:'PRON'} :< Next
    ).
% @rule one_written_word The words of one number stay together.
% @example [verb:messen, subject:wir, object:[amount:21, noun:'Volt']]
boundary_rule(one_written_word, boundary(_, Next, _, _), deleted) :-
    get_dict(writes, Next, '').
% @rule side_too_short A boundary is deleted if one side would be too short.
% @example [verb:leuchten, subject:'Lampe']
boundary_rule(side_too_short, boundary(_, _, Left, Right), deleted) :-
    least_syllables(Least),
    member(Syllables-Stresses, [Left, Right]),
    Stresses < 2,
    Syllables < Least.
% @rule weak_boundary The higher its index, the longer a stretch must be for a boundary to stay.
% @example file('examples/kondensator.pl')
boundary_rule(weak_boundary, boundary(Word, _, Left-_, Right-_), deleted) :-
    get_dict(index, Word, Index),
    findall(Needed, ( phrase_syllables(Row, Needed), Row =< Index ), Rows),
    last(Rows, Syllables),
    Left + Right < Syllables.
% @rule strong_boundary A boundary of index 1 that stays has a pause.
% @example file('examples/wetter.json')
boundary_rule(strong_boundary, boundary(Word, _, _, _), pause(strong)) :-
    get_dict(index, Word, 1).
% @rule long_phrase A weaker boundary stays in a long stretch, without a pause.
% @example file('examples/circuits/kette.pl')
boundary_rule(long_phrase, _, kept).

decided([Last0], [], Rule-Verdict, [Last|Rest], Rest) :-
    !,
    with_break(Verdict, Rule, Last0, Last).
decided([Word0|Words0], [decision(Rule, Verdict, _)|Decisions], Closing, [Word|Words], Rest) :-
    with_break(Verdict, Rule, Word0, Word),
    decided(Words0, Decisions, Closing, Words, Rest).

with_break(deleted, Rule, Word0, Word) :-
    decide(break, 1, Rule, Word0, Word).
with_break(kept, Rule, Word0, Word) :-
    decide(break, 3, Rule, Word0, Word).
with_break(pause(Kind), Rule, Word0, Word) :-
    pause_ms(Kind, Ms),
    put_dict(pause_ms, Word0, Ms, Word1),
    decide(break, 4, Rule, Word1, Word).
