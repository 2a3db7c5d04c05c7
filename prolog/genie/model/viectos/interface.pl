:- module(genie_viectos_interface, [phonology/2]).
:- use_module(library(apply), [exclude/3, foldl/4, foldl/5, maplist/4]).
:- use_module(library(lists), [append/2, append/3, last/2, member/2, same_length/2]).
:- use_module(genie(concept/phonology), [phonology/4, surface_words/3]).
:- use_module(genie(concept/sounds), [lexical_word/5]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(model/viectos/rules), [default_pairs/1, definition/2, utterance_rule/3]).
:- use_module(genie(core/rules), [all_rules/3, remembered/3]).
:- use_module(genie(phonology/two_level/engine), [transduced/3]).
:- use_module(genie(core/utterance), [because/3, decide/5, setting/3]).
:- use_module(genie_data(viectos/timing), [pause_ms/2]).

/** <module> The phonological interface: one lexical string in, one surface string out */

%!  phonology(+Utterance0, -Utterance) is det.
%
%   Sets syllables, accents, breaks, boundary tones and pauses. The two strings are `lexical`
%   and `marks` in `native`.

:- det(phonology/2).
phonology(Utterance0, Utterance) :-
    utterance{words:Words0, type:Type, text:Text} :< Utterance0,
    setting(Utterance0, lexicon, Table),
    maplist(lexical_string(Table, Type), Words0, Words1, Lexicals),
    append(Lexicals, Lexical),
    remembered(viectos_machine, machine, Machine),
    (   transduced(Machine, Lexical, Pairs)
    ->  true
    ;   refuse("the two-level rules contradict each other in \"~w\"", [Text])
    ),
    foldl(share, Lexicals, Strings, Pairs, []),
    surface_words(Words1, Strings, Words2),
    maplist(toned, Words2, Strings, Words),
    notation(1, Pairs, Upper),
    notation(2, Pairs, Lower),
    put_dict([words-Words, native-native{marks:Lower, lexical:Upper}], Utterance0, Utterance).

machine(Machine) :-
    default_pairs(Defaults),
    findall(Name-Pattern, definition(Name, Pattern), Definitions),
    all_rules(utterance_rule, de, Rules),
    phonology(Defaults, Definitions, Rules, Machine).

lexical_string(Table, Type, Word0, Word, Lexical) :-
    word{description:Description, candidate:Candidate, class:Class} :< Word0,
    lexical_word(Table, Word0, Symbols0, Own, Sources),
    because([phones:Sources, stress:Sources], Word0, Word),
    (   Candidate == sentence_end
    ->  Boundary = Type
    ;   Boundary = continuation
    ),
    (   Type == question
    ->  Rises = true
    ;   Rises = false
    ),
    put_dict([class-Class, mood-Type, rises-Rises, s_type-Boundary], Own, Known),
    put_dict(Description, Known, Features),
    accentable(Features, Symbols0, Symbols),
    closing(Candidate, Closing),
    foldl(featured(Features), [#|Symbols], Lexical, Rest),
    foldl(featured(Features), Closing, Rest, []).

% A word without a vowel carries its accent on the first sound.
accentable(Features, Symbols0, Symbols), features{acc:true} :< Features =>
    (   memberchk('"', Symbols0)
    ->  Symbols = Symbols0
    ;   Symbols = ['T', '"'|Symbols0]
    ).
accentable(Features, Symbols0, Symbols), features{class:function} :< Features =>
    exclude(==('T'), Symbols0, Symbols).
accentable(_, Symbols0, Symbols) =>
    Symbols = Symbols0.

closing(none, Symbols) => Symbols = [].
closing(comma, Symbols) => Symbols = [',', 'B'].
closing(_, Symbols) => Symbols = ['B'].

featured(Features, Symbol, [Symbol-Features|Rest], Rest).

share(Lexical, Own, Pairs, Rest) :-
    same_length(Lexical, Own),
    append(Own, Rest, Pairs).

% @set surface_labels What the surface string says where no two-level rule speaks.
% @reports break
% @section 4.2

% @label plain_accent A candidate that no rule gives another tone is H*.
% @example [verb:regnen]
% @reports accent
% @routine
toned(Word0, Pairs, Word) :-
    (   member(pair('T', Accent, Rules), Pairs),
        Accent \== 0
    ->  reasons(Rules, plain_accent, Why),
        decide(accent, Accent, Why, Word0, Word1)
    ;   append(_, [pair('T', 0, Rules), pair(_, '"', _)|_], Pairs)
    ->  reasons(Rules, no_rule, Why),
        decide(accent, none, Why, Word0, Word1)
    ;   Word1 = Word0
    ),
    last(Pairs, Last),
    get_dict(candidate, Word0, Candidate),
    bounded(Last, Candidate, Word1, Word).

reasons([], Default, Why) => Why = Default.
reasons(Rules, _, Why) => Why = Rules.

bounded(pair('B', Tone, Rules), Candidate, Word0, Word), Tone \== 0 =>
    reasons(Rules, no_rule, Why),
    decide(boundary_tone, Tone, Why, Word0, Word1),
    paused(Candidate, Word1, Word).
bounded(_, sentence_end, Word0, Word) =>
    paused(sentence_end, Word0, Word).
% @label no_rule_asks_for_it A candidate boundary that no rule asks for is discarded.
% @example [verb:leuchten, subject:'Lampe']
bounded(pair('B', _, _), _, Word0, Word) =>
    decide(break, 1, no_rule_asks_for_it, Word0, Word).
bounded(_, _, Word0, Word) =>
    Word = Word0.

paused(Candidate, Word0, Word) :-
    (   memberchk(Candidate-Kind, [sentence_end-sentence, comma-clause])
    ->  true
    ;   Kind = phrase
    ),
    pause_ms(Kind, Ms),
    put_dict(pause_ms, Word0, Ms, Word1),
    break_name(Kind, Rule),
    decide(break, 4, Rule, Word1, Word).

% @label sentence_ends A sentence ends with a long pause.
% @example [verb:regnen]
% @section ours
break_name(sentence, sentence_ends).
% @label clause_ends A boundary at a comma has a pause.
% @example [but:[[verb:regnen], [verb:leuchten, subject:'Lampe']]]
% @section ours
break_name(clause,   clause_ends).
% @label phrase_ends A boundary inside a clause has a short pause.
% @example file('examples/circuits/kette.pl')
% @section ours
break_name(phrase,   phrase_ends).

notation(Side, Pairs, Text) :-
    foldl(written(Side), Pairs, [_|Pieces], []),
    atomics_to_string(Pieces, Text).

written(Side, Pair) -->
    { arg(Side, Pair, Symbol),
      arg(1, Pair, Lexical)
    },
    (   { Symbol == 0 }
    ->  []
    ;   { Symbol == (#) }
    ->  [' ']
    ;   { Lexical == 'T' }
    ->  ['[', Symbol, ']']
    ;   { Lexical == 'B' }
    ->  [' [', Symbol, ']']
    ;   [Symbol]
    ).
