:- encoding(utf8).
:- module(genie_nl_homographs, [stress_in_context/4]).
:- use_module(library(apply), [foldl/5, include/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(text/characters), [lower_case/2, without_accents/2]).
:- use_module(genie(lang/nl/letter_to_sound), [guessed_segments/3]).
:- use_module(genie(lang/common/verb_second), [in_second_place/2]).
:- use_module(genie(syntax/parser), [parsed_at/3]).
:- use_module(genie(syntax/tree), [in_clause/3]).
:- use_module(genie_data(nl/stresses), [either_verb/1]).

/** <module> Dutch stress that the writer or the sentence decides: vóórkomen and voorkómen */

%!  stress_in_context(+At, +Syllables0:list(dict), -Rule:atom, -Syllables:list(dict)) is semidet.
%
%   Fails when the usual stress stands.

stress_in_context(At, Syllables0, Rule, Syllables) :-
    Syllables0 = [_, _|_],
    At = at(_, Word, _),
    word{key:Key, why:Why} :< Word,
    (   memberchk(reading:stress_mark, Why)
    ->  first_rule(marked_stress, Word, Rule, Number)
    ;   sub_atom(Key, 0, 4, _, Start),
        prefix_size(Start, Size),
        parsed_at(nl, At, Parsed),
        first_rule(verb_sense, Parsed, Rule, Kind),
        (   Kind == separable
        ->  Number = 1
        ;   Number is Size + 1
        )
    ),
    nth1(Number, Syllables0, Syllable),
    syllable{stress:Stress, phones:Phones} :< Syllable,
    Stress =\= 1,
    \+ ( member(Phone, Phones), get_dict(ipa, Phone, 'ə') ),
    foldl(stressed_at(Number), Syllables0, Syllables, 1, _).

% By its first letters, the syllables of a prefix that makes verbs of both kinds.
prefix_size(door, 1).
prefix_size(voor, 1).
prefix_size(over, 2).
prefix_size(onde, 2).

stressed_at(Wanted, Syllable0, Syllable, Number, Next) :-
    Next is Number + 1,
    (   Number =:= Wanted
    ->  put_dict(stress, Syllable0, 1, Syllable)
    ;   get_dict(stress, Syllable0, 1)
    ->  put_dict(stress, Syllable0, 2, Syllable)
    ;   Syllable = Syllable0
    ).

% @set marked_stress Stress that the writer marks. The subject is the word, and the value a
%   syllable.
% @reports stress
% @values Number

% @rule acute_accent The syllable with an acute accent is stressed.
% @example "We moeten het voorkómen."
marked_stress(acute_accent, Word, Number) :-
    get_dict(spoken, Word, Spoken),
    lower_case(Spoken, Marked),
    split_string(Marked, "áéíóúý", "", [Front, _|_]),
    string_length(Front, Before),
    Length is Before + 1,
    sub_atom(Marked, 0, Length, _, Start),
    without_accents(Start, Plain),
    guessed_segments(Plain, Segments, _),
    include(compound, Segments, Vowels),
    length(Vowels, Number).

% @set verb_sense Whether a Dutch verb such as "voorkomen" is separable, and so stressed on its
%   prefix. The first rule that holds wins. The subject is at(Before, Word, After).
% @reports stress
% @values separable, inseparable

% @rule infinitive_after_te A separable verb would have "te" inside it, so this one is stressed on
%   its stem.
% @example "Om het te voorkomen."
verb_sense(infinitive_after_te, at([Previous|_], Word, _), inseparable) :-
    get_dict(key, Previous, te),
    get_dict(tag, Word, 'WW|inf').
% @rule unseparated_in_main_clause A separable verb would come apart in a main clause, so this one
%   is stressed on its stem.
% @example "Wij voorkomen het."
verb_sense(unseparated_in_main_clause, at(Before, Word, _), inseparable) :-
    findall(Other, in_clause(Word, Before, Other), Earlier),
    get_dict(form, Word, finite),
    in_second_place(Earlier, Word).
% @rule sense_by_object With an object or in the passive the verb is stressed on its stem, and else
%   on its prefix.
% @example "We moeten het ongeluk voorkomen."
verb_sense(sense_by_object, at(Before, Word, After), Kind) :-
    get_dict(key, Word, Key),
    either_verb(Key),
    (   (   in_clause(Word, Before, Object),
            word{group:noun, role:argument} :< Object
        ;   After = [Next|_],
            get_dict(key, Next, dat),
            \+ ( member(Dummy, Before), get_dict(key, Dummy, het) )
        ;   member(Passive, Before),
            get_dict(key, Passive, Auxiliary),
            memberchk(Auxiliary, [worden, wordt, werd, werden])
        ;   After = [Passive|_],
            get_dict(key, Passive, worden)
        )
    ->  Kind = inseparable
    ;   Kind = separable
    ).
