:- module(genie_viectos_generator, [generate/3, accent_candidate/3, boundary_candidate/3]).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(genie(concept/fields), [field/4]).
:- use_module(genie(concept/grammar), [can_be_stressed/1, unfolded/2]).
:- use_module(genie(concept/writing), [written_sentences/3]).
:- use_module(genie(core/rules), [first_rule/4]).

/** <module> The tactical generator: candidates for accents and boundaries, by unification

Every word gets a feature description that is only partly specified. The first alternative of
the grammar that unifies with it completes it. The words of a clause's arguments share a
variable with its verbs, which is how an accent on an argument keeps one off the verb. No tone
is chosen here.
*/

%!  generate(+Concept:dict, +Options:dict, -Sentences:list(dict)) is det.
%
%   Each word has its `description`, and says whether a boundary `candidate` follows it.

generate(Concept, _, Sentences) :-
    concept{blocks:Blocks, topics:Topics} :< Concept,
    written_sentences(described_leaves(Topics), Blocks, Sentences).

described_leaves(Topics, Block, Leaves) :-
    phrase(slot(above{given:unmarked, fronted:false, projects:_, integrated:_}, root-Block), Items),
    words(Items, Topics, false, Words),
    partition(is_verb, Words, Verbs, Others),
    maplist(completed, Others),
    maplist(completed, Verbs),
    maplist(finished, Words, Leaves0),
    with_an_accent(Leaves0, Leaves).

% The sentence level: items are word(Leaf, Role, Above), comma and boundary(Rule).

slot(Above0, Role-Filler) -->
    { inherited(Role, Filler, Above0, Above),
      unfolded(Filler, Unfolded)
    },
    (   { (   can_be_stressed(Filler)
          ->  Stressable = true
          ;   Stressable = false
          ),
          first_rule(boundary_candidate, slot{role:Role, stressable:Stressable}, Rule, _)
        }
    ->  [boundary(Rule)]
    ;   []
    ),
    items(Unfolded, Role, Above).

items(comma, _, _) -->
    [comma].
items(word(Leaf), Role, Above) -->
    [word(Leaf, Role, Above)].
items(node(Category, Slots), _, Above0) -->
    { (   Category == clause
      ->  put_dict([projects-_, integrated-_], Above0, Above)
      ;   Above = Above0
      )
    },
    foldl(slot(Above), Slots).

inherited(Role, Block, Above0, Above), is_dict(Block, block) =>
    above{given:Given0, fronted:Fronted0, projects:Projects0, integrated:Integrated} :< Above0,
    field(given, Block, Given0, Given),
    (   Role == front
    ->  field(front, Block, false, Fronted)
    ;   Fronted = Fronted0
    ),
    (   memberchk(Role, [subject, object, indirect, complement])
    ->  Projects = Integrated
    ;   Projects = Projects0
    ),
    put_dict([given-Given, fronted-Fronted, projects-Projects], Above0, Above).
inherited(_, _, Above0, Above) =>
    Above = Above0.

%!  boundary_candidate(?Name, +Slot:dict, -Description) is nondet.
%
%   A boundary may stand before the slot.

boundary_candidate(Name, Slot, Slot) :-
    boundary_alternative(Name, Roles, Features),
    get_dict(role, Slot, Role),
    memberchk(Role, Roles),
    unifies(Features, Slot).

% @set boundary_candidate Where a phrase boundary may stand; the two-level rules choose among these
%   places. The first rule that holds wins. The subject is slot{role, stressable}.
% @reports boundary_candidate
% @values Slot
% @section 4.2; the rules are ours
% @routine

% @rule after_first_part A boundary may stand before the finite verb.
% @example [verb:leuchten, subject:'Lampe']
boundary_alternative(after_first_part,   [finite, stem], []).
% @rule before_clause_part A boundary may stand before a part of the clause that can be stressed.
% @example [verb:messen, subject:wir, object:'Strom']
boundary_alternative(before_clause_part, [subject, object, indirect, complement, adverbial],
                     [stressable:true]).
% @rule before_modifier A boundary may stand before a modifier.
% @example file('examples/kondensator.pl')
boundary_alternative(before_modifier,    [modifier, standard], [stressable:true]).
% @rule before_conjunction A boundary may stand before "und" or "oder".
% @example [verb:leuchten, subject:[and:['Lampe', 'Diode']]]
boundary_alternative(before_conjunction, [coordinator], []).

unifies(Features, Description) :-
    dict_create(Alternative, _, Features),
    Alternative >:< Description.

% The word level: word(Leaf, Description, Rule, Boundary, Comma), with Rule still unbound.

words([], _, _, []).
words([Item|Items], Topics, Emphasised0, Words) :-
    (   Item = word(Leaf, Role, Above)
    ->  get_dict(emphatic, Leaf, Emphatic),
        following(Items, Emphatic, Boundary, Comma),
        description(Leaf, Role, Above, Items, Topics-Emphasised0, Description),
        Words = [word(Leaf, Description, _, Boundary, Comma)|Rest],
        (   Comma == true
        ->  Emphasised = false
        ;   Emphatic == true
        ->  Emphasised = true
        ;   Emphasised = Emphasised0
        )
    ;   Words-Emphasised = Rest-Emphasised0
    ),
    words(Items, Topics, Emphasised, Rest).

% @label comma A boundary may stand at a comma.
% @example [but:[[verb:regnen], [verb:leuchten, subject:'Lampe']]]
% @label after_emphasis A boundary may stand after an emphasised word.
% @example [verb:leuchten, subject:[noun:'Lampe', adjectives:[[adjective:rot, emphasis:true]]]]
% @label sentence_end A boundary stands at the end of the sentence.
% @example [verb:regnen]
following(Items, Emphatic, Boundary, Comma) :-
    (   append(Gap, [word(_, _, _)|_], Items)
    ->  (   memberchk(comma, Gap)
        ->  Boundary-Comma = comma-true
        ;   memberchk(boundary(Rule), Gap)
        ->  Boundary-Comma = Rule-false
        ;   Emphatic == true
        ->  Boundary-Comma = after_emphasis-false
        ;   Boundary-Comma = none-false
        )
    ;   Boundary-Comma = sentence_end-false
    ).

description(Leaf, Role, Above, Items, Topics-Emphasised,
            word{acc:_, emph:Emphatic, stressable:Stressable, given:Given, fronted:Fronted,
                 kind:Kind, after_emphasis:Emphasised, exophoric:Exophoric,
                 projects:Projects, integrated:Integrated}) :-
    leaf{emphatic:Emphatic, stressable:Stressable, form:form(_, Parts, _)} :< Leaf,
    above{given:Given, fronted:Fronted, projects:Projects, integrated:Integrated} :< Above,
    (   Role == stem
    ->  Kind = separated_verb
    ;   memberchk(Role, [finite, verb, particle])
    ->  Kind = verb
    ;   Items = [word(Next, _, _)|_],
        leaf{writes:'', pos:'NUM'} :< Next
    ->  Kind = start_of_number
    ;   Kind = other
    ),
    (   Parts = [_-[stem(First, _, _)], _|_],
        memberchk(First, Topics)
    ->  Exophoric = true
    ;   Exophoric = false
    ).

is_verb(word(_, Description, _, _, _)) :-
    get_dict(kind, Description, verb).

% @set accent_candidate Which words may be accented; the two-level rules choose the tones. The first
%   alternative that unifies with the word's description wins.
% @reports accent_candidate
% @values true, false
% @section 4.2; the rules are ours

% @label no_rule With the rule for it switched off, the plainest choice is made.
% @example [verb:leuchten, subject:'Lampe'], without([new_word])
% @reports accent_candidate, accent, boundary_tone
completed(word(_, Description, Rule, _, _)) :-
    (   first_rule(accent_candidate, Description, Name, Acc)
    ->  Rule = Name,
        get_dict(acc, Description, Acc)
    ;   Rule = no_rule,
        get_dict(acc, Description, false)
    ).

%!  accent_candidate(?Name, ?Description:dict, -Acc:boolean) is nondet.

accent_candidate(Name, Description, Acc) :-
    accent_alternative(Name, Features),
    unifies(Features, Description),
    get_dict(acc, Description, Acc).

% @rule emphasis An emphasised word is accented.
% @example [verb:regnen, emphasis:true]
accent_alternative(emphasis,           [emph:true, acc:true, projects:true]).
% @rule function_word A function word is not accented.
% @example [verb:regnen]
% @routine
accent_alternative(function_word,      [stressable:false, acc:false]).
% @rule given What the hearer knows is not accented.
% @example [verb:leuchten, subject:[noun:'Lampe', given:true]]
accent_alternative(given,              [given:true, acc:false]).
% @rule after_emphasis After an emphasis, nothing is accented up to the next comma.
% @example [verb:messen, subject:[pronoun:wir, emphasis:true], object:'Strom']
accent_alternative(after_emphasis,     [after_emphasis:true, given:unmarked, acc:false]).
% @rule inside_number Of the words of one number, only the last is accented.
% @example [verb:messen, subject:wir, object:[amount:21, noun:'Volt']]
accent_alternative(inside_number,      [kind:start_of_number, acc:false]).
% @rule particle_is_stronger A separable verb leaves its accent to its particle.
% @example [verb:abschalten, subject:wir, object:es]
accent_alternative(particle_is_stronger, [kind:separated_verb, acc:false]).
% @rule verb_alone A verb is accented when none of its arguments is.
% @example [verb:regnen]
accent_alternative(verb_alone,         [kind:verb, integrated:false, acc:true]).
% @rule argument_is_stronger An accented argument takes the accent of its verb.
% @example [verb:messen, subject:wir, object:'Strom']
accent_alternative(argument_is_stronger, [kind:verb, integrated:true, acc:false]).
% @rule new_word A content word that is new is accented.
% @example [verb:messen, subject:wir, object:'Strom']
accent_alternative(new_word,           [acc:true, projects:true]).

finished(word(Leaf0, Description, Rule, Boundary, Comma), Leaf) :-
    word{acc:Acc, emph:Emph, given:Given, fronted:Fronted, exophoric:Exophoric} :< Description,
    get_dict(why, Leaf0, Why0),
    (   Boundary == none
    ->  append(Why0, [accent_candidate:Rule], Why)
    ;   append(Why0, [accent_candidate:Rule, boundary_candidate:Boundary], Why)
    ),
    put_dict([ description-features{acc:Acc, emph:Emph, given:Given, fronted:Fronted,
                                    exophoric:Exophoric},
               candidate-Boundary, comma-Comma, why-Why
             ], Leaf0, Leaf).

% @label nothing_is_new When all is given, the last word that can be stressed is accented all the
%   same.
% @example [verb:regnen, given:true]
with_an_accent(Leaves0, Leaves) :-
    (   member(Leaf, Leaves0),
        get_dict(description, Leaf, Description),
        get_dict(acc, Description, true)
    ->  Leaves = Leaves0
    ;   reverse(Leaves0, Backwards0),
        once(( append(Later, [Last0|Earlier], Backwards0),
               ( get_dict(stressable, Last0, true) ; Earlier == [] )
             )),
        leaf{description:Old, why:Why0} :< Last0,
        put_dict(acc, Old, true, New),
        append(Why0, [accent_candidate:nothing_is_new], Why),
        put_dict([description-New, why-Why], Last0, Last),
        append(Later, [Last|Earlier], Backwards),
        reverse(Backwards, Leaves)
    ).
