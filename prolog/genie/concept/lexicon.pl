:- encoding(utf8).
:- module(genie_concept_lexicon, [extended/4, entry/4, known_entry/5, needed/4, roles/1]).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module(genie(concept/fields), [fault/3, field/4, fields/4, hint/3, one_or_many/3]).
:- use_module(genie(phonology/ipa), [ipa_segments/3]).
:- use_module(genie(text/characters), [letters_only/2, lower_case/2]).
:- use_module(genie_data(concept/inflection), [case_number/2]).
:- use_module(genie_data(concept/lemmas), [lemma/3]).
:- use_module(library(assoc), [gen_assoc/3, get_assoc/3, put_assoc/4]).

/** <module> The lexicon of lemmas: the user's entries, then GENIE's

A lexicon is an assoc from Class-Lemma to the user's entry, a dict with `class`, `lemma` and
its features.
*/

%!  extended(+Data, +At:list, +Lexicon0, -Lexicon) is det.
%
%   Checks the entries in Data, which replace any of the same class and lemma in Lexicon0.

extended(Data, At, Lexicon0, Lexicon) :-
    one_or_many(Data, At, Items),
    maplist(checked_entry, Items, Entries),
    msort(Entries, Sorted),
    (   append(_, [Key-_-_, Key-Place-_|_], Sorted)
    ->  Key = Class-Lemma,
        fault(Place, "the ~w \"~w\" already has an entry", [Class, Lemma])
    ;   foldl(added, Entries, Lexicon0, Lexicon)
    ),
    forall(member(_-Own-Entry, Entries), coherent(Entry, Lexicon, Own)).

added(Key-_-Entry, Lexicon0, Lexicon) :-
    put_assoc(Key, Lexicon0, Entry, Lexicon).

checked_entry(At-Data, (Class-Lemma)-At-Entry) :-
    (   is_dict(Data),
        schema(Class, Schema),
        get_dict(Class, Data, Lemma)
    ->  fields(Data, [Class-text, ipa-any|Schema], At, Fields),
        forall(get_dict(Key, Fields, Value), well_formed(Key, Value, Schema, [Key|At])),
        put_dict([class-Class, lemma-Lemma], Fields, Entry)
    ;   fault(At, "an entry needs one of noun, verb, adjective, adverb, name, preposition, \c
                   conjunction", [])
    ).

schema(noun, [ gender-oneof([m, f, n]), plural-text, genitive-text, weak-boolean, mass-boolean,
               unit-boolean, parts-any, stress-integer(1, 9), role-oneof(Roles)
             ]) :-
    roles(Roles).
schema(verb, [ present-any, past-text, participle-text, imperative-text,
               auxiliary-oneof([haben, sein]), particle-text,
               object-oneof([accusative, dative, genitive, none]), reflexive-boolean,
               impersonal-boolean, modal-boolean, light-boolean
             ]).
schema(adjective, [comparative-text, superlative-text, attributive-text]).
schema(adverb, [role-oneof(Roles), wh-boolean]) :-
    roles(Roles).
schema(name, [gender-oneof([m, f, n])]).
schema(preposition, [case-required(any), role-oneof(Roles)]) :-
    roles(Roles).
schema(conjunction, []).

%!  roles(-Roles:list(atom)) is det.
%
%   What an adverbial can tell.

roles([time, comment, cause, place, manner, direction]).

well_formed(ipa, Forms, _, At), is_dict(Forms) =>
    forall(get_dict(Form, Forms, Ipa), transcription(Ipa, [Form|At])).
well_formed(ipa, Ipa, _, At) =>
    transcription(Ipa, At).
well_formed(case, Cases, _, At) =>
    one_or_many(Cases, At, Items),
    (   Items \== [],
        forall(member(_-Case, Items), case_number(Case, _))
    ->  true
    ;   fault(At, "expected accusative, dative or genitive, or a list of them", [])
    ).
well_formed(parts, Parts, _, At) =>
    (   Parts = [_, _|_]
    ->  maplist(spelling(At), Parts)
    ;   fault(At, "expected a list of two parts or more", [])
    ).
well_formed(present, Forms, _, At), is_list(Forms) =>
    (   length(Forms, 6)
    ->  maplist(spelling(At), Forms)
    ;   fault(At, "expected the form for er, or all six forms", [])
    ).
well_formed(Key, Form, _, At), memberchk(Key, [present, past, participle, imperative]) =>
    (   atom(Form)
    ->  atomic_list_concat(Words, ' ', Form)
    ;   Words = [Form]
    ),
    maplist(spelling(At), Words).
well_formed(Key, Value, Schema, At), ( memberchk(Key-text, Schema) ; schema(Key, _) ) =>
    spelling(At, Value).
well_formed(_, _, _, _) =>
    true.

spelling(At, Word) :-
    (   atom(Word),
        atomic_list_concat(Pieces, -, Word),
        forall(member(Piece, Pieces),
               ( Piece \== '',
                 letters_only(Piece, Letters),
                 lower_case(Piece, Letters)
               ))
    ->  true
    ;   fault(At, "expected one word, in letters", [])
    ).

transcription(Ipa, At) :-
    (   atom(Ipa)
    ->  catch(ipa_segments(de, Ipa, _), error(genie(Message), _), fault(At, "~w", [Message]))
    ;   fault(At, "expected a transcription in IPA", [])
    ).

coherent(Entry, Lexicon, At), _{class:noun, lemma:Lemma, parts:Parts} :< Entry =>
    atomic_list_concat(Parts, Joined),
    lower_case(Joined, Spelled),
    last(Parts, Last),
    length(Parts, Count),
    field(stress, Entry, 1, Stress),
    (   \+ lower_case(Lemma, Spelled)
    ->  fault([parts|At], "the parts spell \"~w\", not \"~w\"", [Joined, Lemma])
    ;   Stress > Count
    ->  fault([stress|At], "there are only ~d parts", [Count])
    ;   member(Key, [plural, genitive, weak]),
        get_dict(Key, Entry, _)
    ->  fault([Key|At], "a compound inflects as its last part: give ~w in the entry of \"~w\"",
              [Key, Last])
    ;   get_dict(ipa, Entry, Ipa),
        atom(Ipa)
    ->  fault([ipa|At], "a compound is said part by part: give an object from part to IPA", [])
    ;   known_entry(Lexicon, [noun], Last, [parts|At], _)
    ).
coherent(Entry, _, At), _{class:noun} :< Entry =>
    needed(gender, Entry, At, _).
coherent(Entry, _, At), _{class:verb, lemma:Lemma} :< Entry =>
    field(particle, Entry, '', Particle),
    (   \+ ( sub_atom(Lemma, Before, _, 0, n), Before > 1 )
    ->  fault([verb|At], "\"~w\" is not an infinitive", [Lemma])
    ;   \+ ( atom_concat(Particle, Base, Lemma), sub_atom(Base, 2, 1, _, _) )
    ->  fault([particle|At], "\"~w\" is not \"~w\" and a verb", [Lemma, Particle])
    ;   Particle \== '',
        \+ part_sounds(Entry, _)
    ->  fault([ipa|At], "put a space between the particle and the verb", [])
    ;   true
    ).
coherent(_, _, _) =>
    true.

%!  entry(+Lexicon, +Class, +Lemma, -Entry:dict) is semidet.
%
%   A compound has the features of its last part, and a separable verb those of its plain
%   verb, but for those that it gives itself. That part's entry is under `base`.

entry(Lexicon, Class, Lemma, Entry) :-
    (   get_assoc(Class-Lemma, Lexicon, Own)
    ->  true
    ;   lemma(Lemma, Class, Features)
    ->  dict_create(Own, entry, [class:Class, lemma:Lemma|Features])
    ),
    (   base_lemma(Own, BaseLemma)
    ->  part_sounds(Own, Sounds),
        part_entry(Lexicon, Class, Sounds, BaseLemma, Base),
        foldl(inherited(Base), [gender, mass, unit, role, auxiliary, object], Own, Heir),
        field(parts, Own, [BaseLemma], Parts),
        once(append(FrontLemmas, [_], Parts)),
        maplist(part_entry(Lexicon, noun, Sounds), FrontLemmas, Fronts),
        put_dict([base-Base, fronts-Fronts, ipa-Sounds], Heir, Entry0)
    ;   Entry0 = Own
    ),
    dict_pairs(Entry0, _, Pairs),
    dict_pairs(Entry, entry, Pairs).

part_entry(Lexicon, Class, Sounds, Lemma, Entry) :-
    (   entry(Lexicon, Class, Lemma, Known)
    ->  true
    ;   Known = entry{class:Class, lemma:Lemma}
    ),
    field(ipa, Known, data{}, Ipa),
    (   is_dict(Ipa)
    ->  Own = Ipa
    ;   dict_pairs(Own, data, [Lemma-Ipa])
    ),
    put_dict(Sounds, Own, All),
    put_dict(ipa, Known, All, Entry).

% The transcriptions of an entry with parts, by word. A separable verb's is cut in two.
part_sounds(Entry, Sounds), _{ipa:Ipa, particle:Particle} :< Entry, atom(Ipa) =>
    once(( member(Joint, [' ', 'ˌ']),
           atomic_list_concat([Front, Back], Joint, Ipa),
           Front \== '',
           Back \== ''
         )),
    base_lemma(Entry, Verb),
    put_dict([Particle-Front, Verb-Back], data{}, Sounds).
part_sounds(Entry, Sounds) =>
    field(ipa, Entry, data{}, Sounds).

base_lemma(Entry, Lemma), get_dict(parts, Entry, Parts) =>
    last(Parts, Lemma).
base_lemma(Entry, Lemma) =>
    _{lemma:Whole, particle:Particle} :< Entry,
    atom_concat(Particle, Lemma, Whole).

inherited(Base, Key, Entry0, Entry) :-
    (   \+ get_dict(Key, Entry0, _),
        get_dict(Key, Base, Value)
    ->  put_dict(Key, Entry0, Value, Entry)
    ;   Entry = Entry0
    ).

%!  known_entry(+Lexicon, +Classes:list, +Lemma, +At:list, -Entry:dict) is det.
%
%   The entry of Lemma in the first of Classes that has one; else a fault at that place.

known_entry(Lexicon, Classes, Lemma, At, Entry) :-
    (   member(Class, Classes),
        entry(Lexicon, Class, Lemma, Found)
    ->  Entry = Found
    ;   atomic_list_concat(Classes, ' or ', Wanted),
        (   listed(Lexicon, Other, Lemma)
        ->  format(string(Hint), " (it has the ~w)", [Other])
        ;   findall(Known, ( member(Class, Classes), listed(Lexicon, Class, Known) ), Lemmas),
            hint(Lemma, Lemmas, Hint)
        ),
        fault(At, "the lexicon has no ~w \"~w\"~w; give the lemma, or add an entry to \"lexicon\"",
              [Wanted, Lemma, Hint])
    ).

listed(Lexicon, Class, Lemma) :-
    (   gen_assoc(Class-Lemma, Lexicon, _)
    ;   lemma(Lemma, Class, _)
    ).

%!  needed(+Key, +Entry:dict, +At:list, -Value) is det.

needed(Key, Entry, At, Value) :-
    (   get_dict(Key, Entry, Found)
    ->  Value = Found
    ;   _{class:Class, lemma:Lemma} :< Entry,
        fault(At, "the entry of the ~w \"~w\" lacks the feature ~w", [Class, Lemma, Key])
    ).
