:- encoding(utf8).
:- module(genie_de_homographs, [usual_ipa/3, senses/3, chosen_sense/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(lang/common/verb_second), [in_second_place/2]).
:- use_module(genie(lang/de/sounds), [transcribed/2]).
:- use_module(genie(lang/de/tagging), [listed/3]).
:- use_module(genie(lang/de/wiktionary), [entry/2, listed_ipa/3]).
:- use_module(genie(syntax/parser), [parsed_at/3]).
:- use_module(genie(syntax/tree), [before_group/3, in_clause/3]).
:- use_module(genie(syntax/word_lists), [is_a/2]).
:- use_module(genie_data(de/homographs),
              [either_prefix/2, other_sense/3, usual_verb/2, verb_cue/3]).

/** <module> Choosing among a German word's readings by its context */

%!  usual_ipa(+Case, +Key:atom, -Ipa:string) is semidet.
%
%   The lexicon's reading without context: in this Case, lower or capital, or else in the other.

usual_ipa(Case, Key, Ipa) :-
    (   commoner_kind(Key, Kind),
        entry(Key, entry([First, Second|Others], Capital)),
        ( Case == lower ; Capital == [] ),
        verb_reading([First, Second|Others], Kind, Found),
        is_verb_form(Key)
    ->  Ipa = Found
    ;   listed_ipa(Case, Key, Ipa)
    ).

commoner_kind(Key, Kind) :-
    either_prefix(Prefix, Usual),
    sub_atom(Key, 0, _, _, Prefix),
    !,
    (   usual_verb(Start, Own),
        sub_atom(Key, 0, _, _, Start)
    ->  Kind = Own
    ;   Kind = Usual
    ).

%!  senses(+Case, +Key:atom, -Senses:list(pair)) is det.
%
%   Sense-Segments for the readings that context can choose instead of the usual one. A sense is
%   separable, inseparable, or the IPA of other_sense/3.

senses(Case, Key, Senses) :-
    (   Case == lower,
        commoner_kind(Key, _),
        entry(Key, entry(Readings, _)),
        verb_reading(Readings, separable, SeparableIpa),
        verb_reading(Readings, inseparable, InseparableIpa),
        can_be_finite(Key)
    ->  transcribed(SeparableIpa, Separable),
        transcribed(InseparableIpa, Inseparable),
        Senses = [separable-Separable, inseparable-Inseparable]
    ;   findall(Ipa-Segments, ( other_sense(Key, Ipa, _), transcribed(Ipa, Segments) ), Senses)
    ).

verb_reading(Readings, Kind, Ipa) :-
    member(Ipa, Readings),
    (   sub_string(Ipa, 0, 1, _, "ˈ")
    ->  Kind == separable
    ;   Kind == inseparable
    ).

%!  chosen_sense(+At, +Senses:list(pair), -Rule:atom, -Sense) is semidet.
%
%   Fails when the usual reading stands.

chosen_sense(Unparsed, Senses, Rule, Sense) :-
    parsed_at(de, Unparsed, At),
    At = at(Before, Word, After),
    (   memberchk(separable-_, Senses)
    ->  findall(Other, in_clause(Word, Before, Other), Earlier),
        first_rule(verb_sense, verb(Earlier, Word, After), Rule, Sense)
    ;   first_rule(word_sense, At, Rule, Sense)
    ).

% @set verb_sense Whether a German verb such as "umfahren" is separable, and so stressed on its
%   prefix. The first rule that holds wins. The subject is verb(Earlier, Word, After).
% @reports stress
% @values separable, inseparable

% @rule participle_without_ge A separable verb would have "ge" inside its participle, so this one is
%   stressed on its stem.
% @example "Er hat den Text übersetzt."
verb_sense(participle_without_ge, verb(_, Word, _), inseparable) :-
    get_dict(tag, Word, 'ADJA').
% @rule infinitive_after_zu A separable verb would have "zu" inside it, so this one is stressed on
%   its stem.
% @example "Er versucht, den Text zu übersetzen."
verb_sense(infinitive_after_zu, verb([Previous|_], _, _), inseparable) :-
    get_dict(key, Previous, zu).
% @rule unseparated_in_main_clause A separable verb would come apart in a main clause, so this one
%   is stressed on its stem.
% @example "Sie umstellen den Fuchs."
verb_sense(unseparated_in_main_clause, verb(Earlier, Word, _), inseparable) :-
    in_second_place(Earlier, Word).
verb_sense(participle_without_ge, verb(Earlier, Word, After), inseparable) :-
    ( member(Other, Earlier) ; in_clause(Word, After, Other) ),
    is_a(Other, auxiliary),
    get_dict(group, Other, verb),
    (   \+ is_a(Other, passive_auxiliary)
    ;   get_dict(key, Word, Key),
        sub_atom(Key, _, 1, 0, t)
    ).
% @rule sense_by_neighbour The nearest telling word settles which verb this is, since the object
%   stands nearer to a final verb than the subject does.
% @example "Wir müssen die Uhr umstellen."
verb_sense(sense_by_neighbour, verb(Earlier, Word, _), Sense) :-
    get_dict(key, Word, Key),
    member(Neighbour, Earlier),
    verb_cue(Start, Sense, Cues),
    sub_atom(Key, 0, _, _, Start),
    has_key([Neighbour], Cues).
% @rule commoner_sense Where nothing tells, the verb is the commoner of the two.
% @example "Wir wollen es übersetzen."
verb_sense(commoner_sense, verb(_, Word, _), Sense) :-
    get_dict(key, Word, Key),
    commoner_kind(Key, Sense).

can_be_finite(Key) :-
    \+ ( sub_atom(Key, _, 3, After, end), After =< 2, \+ sub_atom(Key, _, _, _, wend) ),
    is_verb_form(Key).

% Not an adverb such as "durchaus" or "überall".
is_verb_form(Key) :-
    listed(Key, Classes, _),
    \+ memberchk(uninflected, Classes).

% @set word_sense Other German homographs. The subject is at(Before, Word, After), and the value a
%   transcription.
% @reports stress
% @values Ipa

% @rule sense_by_context The words around it call for the homograph's other reading.
% @example "Die Band spielt."
word_sense(sense_by_context, At, Ipa) :-
    At = at(_, Word, _),
    get_dict(key, Word, Key),
    other_sense(Key, Ipa, Condition),
    holds(Condition, At).

holds(after(Keys), at([Previous|_], _, _)) :-
    has_key([Previous], Keys).
holds(feminine, at(Before, Word, _)) :-
    before_group(Word, Before, Outside),
    append(Group, Outside, Before),
    member(Article, Group),
    (   is_a(Article, feminine)
    ;   is_a(Article, feminine_if_oblique),
        ( get_dict(group, Word, prepositional) ; get_dict(role, Word, attribute) )
    ).
holds(near(Keys), at(Before, _, After)) :-
    append(Before, After, Words),
    has_key(Words, Keys).
holds(name, at(Before, Word, [Next|_])) :-
    get_dict(after, Word, []),
    get_dict(pos, Next, 'PROPN'),
    \+ ( Before = [Previous|_],
         word{pos:Pos, kind:Kind} :< Previous,
         ( Kind == number ; memberchk(Pos, ['DET', 'ADP', 'ADJ', 'NOUN']) )
       ).
% The sentence needs a verb, or its modal or "zu" does.
holds(verb, at([Previous|Before], _, After)) :-
    append([Previous|Before], After, Words),
    (   get_dict(key, Previous, zu)
    ->  has_key(Before, [beginnt, begann, beginnen, begannen, 'fängt', fing, fangen, fingen])
    ;   get_dict(pos, Previous, Pos),
        memberchk(Pos, ['NOUN', 'PRON', 'PROPN']),
        \+ ( member(Other, Words),
             word{pos:OtherPos, tag:Tag} :< Other,
             memberchk(OtherPos, ['VERB', 'AUX']),
             Tag \== 'VMFIN'
           )
    ).

has_key(Words, Keys) :-
    member(Word, Words),
    get_dict(key, Word, Key),
    memberchk(Key, Keys),
    !.
