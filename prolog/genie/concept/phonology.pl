:- encoding(utf8).
:- module(genie_concept_phonology, [word_rule/3, phonology/4, surface_words/3]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/2, append/3, list_to_set/2, member/2, reverse/2]).
:- use_module(genie(concept/sounds), [phone_symbol/2, symbol_phone/2]).
:- use_module(genie(phonology/phones), [is_vowel/1, manner/2]).
:- use_module(genie(core/rules), [all_rules/3]).
:- use_module(genie(phonology/two_level/engine), [compiled/4]).
:- use_module(genie(core/utterance), [because/3, new_syllable/3]).
:- use_module(genie_data(phones), [consonant/4, diphthong/3, monophthong/5]).

/** <module> The two-level rules of inflection and syllables, which both generators use

sounds.pl explains the symbols. Beyond those, # starts a word, and is ~ on the surface before
a clitic; = is the nucleus of a syllabic consonant; 0 is nothing.
*/

%!  word_rule(?Name, ?Language, -Rule) is nondet.

% @set word_rule The two-level rules of inflection and syllables. All hold at once. The subject is
%   de.
% @reports phones, stress, syllables
% @values rule(Centre, Operator, List, Ignored)
% @routine

% @rule umlaut Some plurals and verb forms front the vowel of their stem.
% @example [verb:sehen, subject:wir, object:[noun:'Draht', number:plural]]
word_rule(umlaut, de,
          rule([a:'E', 'a:':'E:', 'O':'9', 'o:':'2:', 'U':'Y', 'u:':'y:', aU:'OY'], <=>,
               [['_', star([consonant, @, '.', +, $]:any), word_end, filter([change:umlaut])]],
               phrasing)).
% @rule ich_sound After an umlaut, the ach-sound becomes the ich-sound.
% @example [verb:sein, subject:es, complement:[adjective:schwach, degree:comparative]]
word_rule(ich_sound, de,
          rule(x:'C', <=>, [[[a, 'a:', 'O', 'o:', 'U', 'u:', aU]:front_vowel, '_']], syllabic)).
% @rule linking_schwa A schwa keeps an ending in t apart from a stem in t, d or a nasal cluster.
% @example [verb:regnen]
word_rule(linking_schwa, de,
          rule((+):(@), <=>,
               [ [ ( [t, d]:any ; [obstruent:any, [m, n]:any] ), '_', optional(s:any), t:any,
                   filter([inflects:conjugation, change:none])
                 ]
               ],
               syllabic)).
% @rule ending_merges An ending merges with a like sound at the end of the stem.
% @example [verb:messen, subject:du, object:'Strom']
word_rule(ending_merges, de,
          rule(s:0, <=>, [[[s, z, ts]:any, (+):0, '_', t:any, filter([inflects:conjugation])]],
               syllabic)).
word_rule(ending_merges, de,
          rule(t:0, <=>, [[d:any, (+):0, '_']], syllabic)).
% @rule schwas_merge The schwa of a stem merges with that of its ending.
% @example [verb:leuchten, subject:[noun:'Diode', number:plural]]
word_rule(schwas_merge, de,
          rule((@):0, <=>, [['_', (+):0, (@):any]], syllabic)).
% @rule stem_loses_schwa An adjective in -el or -er loses that schwa before an ending.
% @example [verb:leuchten, subject:[noun:'Lampe', adjectives:[dunkel]]]
word_rule(stem_loses_schwa, de,
          rule((@):0, <=>,
               [ ['_', l:any, (+):0, (@):any, filter([inflects:declension])],
                 [[aU, 'OY']:any, '_', 'R':any, (+):0, (@):any, filter([inflects:declension])]
               ],
               syllabic)).
% @rule final_devoicing An obstruent at the end of a syllable is voiceless.
% @example [verb:wehen, subject:'Wind']
word_rule(final_devoicing, de,
          rule([b:p, d:t, v:f, z:s], <=>, [['_', rest_of_coda]], within_coda)).
word_rule(final_devoicing, de,
          rule(g:k, <=>, [[not('I':any), '_', rest_of_coda]], within_coda)).
% @rule ig_spirantised A final -ig ends in the ich-sound.
% @example [verb:sein, subject:es, complement:[adjective:sonnig]]
word_rule(ig_spirantised, de,
          rule(g:'C', <=>, [['I':any, '_', rest_of_coda]], within_coda)).
% @rule vocalic_r An r at the end of a syllable becomes a vowel.
% @example [verb:sehen, subject:wir, object:'Wetter']
word_rule(vocalic_r, de,
          rule('R':'6_^', <=>, [[any:full_vowel, '_', star(any:consonant), syllable_end]], silent)).
word_rule(vocalic_r, de,
          rule('R':0, <=>, [[(@):[@, '6'], '_', star(any:consonant), syllable_end]], within_coda)).
word_rule(vocalic_r, de,
          rule((@):'6', <=>, [['_', 'R':0]], syllabic)).
% @rule maximal_onset As many consonants as can start a syllable go with the next vowel.
% @example [verb:regnen]
word_rule(maximal_onset, de,
          rule(($):'.', <=>,
               [[any:nucleus, star(any:[consonant, '6_^']), '_', onset, later, any:nucleus]],
               ( silent ; any:(~) ; any:stress ))).

definition(stress,       ['"', '%']).
definition(nucleus,      [vowel, =]).
definition(syllabic,     [$, '.']:any).
definition(phrasing,     ['B', ',']:any).
definition(silent,       ( any:0 ; phrasing )).
definition(within_coda,  ( [$, +]:0 ; phrasing )).
definition(word_end,     ( (#):any ; edge )).
definition(syllable_end, ( any:['.', #] ; edge )).
definition(rest_of_coda, [star(consonant:any), ( any:'.' ; word_end )]).
definition(onset,        optional(( initial:any
                                  ; [[p, b, k, g, f]:any, later, [l, 'R']:any]
                                  ; [[t, d]:any, later, 'R':any]
                                  ; [g:any, later, n:any]
                                  ))).
definition(later,        optional(($):'.')).     % a later boundary does not excuse this one

class(vowel,       Ipa) :- vowel(Ipa).
class(full_vowel,  Ipa) :- vowel(Ipa), \+ monophthong(Ipa, _, _, _, reduced).
class(front_vowel, Ipa) :- ( monophthong(Ipa, _, front, _, _) ; diphthong(Ipa, _, 'ʏ') ).
class(consonant,   Ipa) :- consonant(Ipa, _, _, _).
class(initial,     Ipa) :- consonant(Ipa, _, _, _), Ipa \== 'ŋ'.
class(obstruent,   Ipa) :- consonant(Ipa, _, _, Way), memberchk(Way, [stop, affricate, fricative]).

vowel(Ipa) :-
    ( monophthong(Ipa, _, _, _, _) ; diphthong(Ipa, _, _) ).

%!  phonology(+Defaults:list, +Definitions:list, +Rules:list, -Machine) is det.
%
%   The word rules that are switched on, compiled together with a model's own.

phonology(OwnDefaults, OwnDefinitions, OwnRules, Machine) :-
    findall(Name-Symbols,
            bagof(Symbol, Ipa^( class(Name, Ipa), phone_symbol(Ipa, Symbol) ), Symbols),
            Classes),
    findall(Name-Pattern, definition(Name, Pattern), Patterns),
    append([Classes, Patterns, OwnDefinitions], Definitions),
    findall(Symbol:Symbol,
            (   member(Class, [vowel, consonant]),
                memberchk(Class-Symbols, Classes),
                member(Symbol, Symbols)
            ;   member(Symbol, ['"', '%', '.', #])
            ),
            Same),
    append([Same, [($):0, (+):0, '|':'.'], OwnDefaults], Defaults),
    all_rules(word_rule, de, WordRules),
    append(WordRules, OwnRules, Rules),
    compiled(Defaults, Definitions, Rules, Machine).

%!  surface_words(+Words0:list(dict), +Strings:list(list), -Words:list(dict)) is det.
%
%   Gives each word the syllables of its string of pairs, and the rules that changed a sound.
%   Consonants that start the syllable of a clitic go to the clitic.

surface_words(Words0, Strings, Words) :-
    surface_words(Words0, Strings, [], Words).

surface_words([], [], _, []).
surface_words([Word0|Words0], [Pairs|Strings], Carried, [Word|Words]) :-
    foldl(read_pair, Pairs, [s(0, Carried)], Backwards0),
    (   Strings = [[pair(_, ~, _)|_]|_],
        Backwards0 = [s(_, Onset), Host|Earlier],
        \+ ( member(Ipa, Onset), is_vowel(Ipa) )
    ->  Backwards = [Host|Earlier]
    ;   Onset-Backwards = []-Backwards0
    ),
    foldl(add_syllable, Backwards, [], Syllables),
    put_dict(syllables, Word0, Syllables, Word1),
    findall(Aspect:Rule, changed(Pairs, Aspect, Rule), Listed),
    list_to_set(Listed, Reasons),
    because(Reasons, Word1, Word),
    surface_words(Words0, Strings, Onset, Words).

read_pair(pair(Lexical, Surface, _), [s(Stress, Ipas)|Done], Syllables) :-
    (   Surface == '.'
    ->  Syllables = [s(0, []), s(Stress, Ipas)|Done]
    ;   stress_level(Surface, Level)
    ->  Syllables = [s(Level, Ipas)|Done]
    ;   Surface \== 0,
        \+ memberchk(Lexical, ['T', 'B']),
        symbol_phone(Surface, Ipa),
        manner(Ipa, _)
    ->  Syllables = [s(Stress, [Ipa|Ipas])|Done]
    ;   Syllables = [s(Stress, Ipas)|Done]
    ).

stress_level('"', 1).
stress_level('%', 2).

add_syllable(s(_, []), Syllables0, Syllables) =>
    Syllables = Syllables0.
add_syllable(s(Stress, Backwards), Syllables0, Syllables) =>
    reverse(Backwards, Ipas),
    new_syllable(Stress, Ipas, Syllable),
    Syllables = [Syllable|Syllables0].

changed(Pairs, Aspect, Rule) :-
    member(pair(Lexical, _, [First|Rules]), Pairs),
    \+ memberchk(Lexical, ['T', 'B']),
    member(Rule, [First|Rules]),
    (   stress_level(Lexical, _)
    ->  Aspect = stress
    ;   memberchk(Lexical, [$, #])
    ->  Aspect = syllables
    ;   Aspect = phones
    ).
