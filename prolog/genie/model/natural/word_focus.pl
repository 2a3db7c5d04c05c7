:- module(genie_natural_word_focus, [focus_rule/3]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/utterance), [followed_by/2]).
:- use_module(genie(core/word_queries), [has/3]).
:- use_module(genie(model/natural/clause_queries), [clause_mate/2, opens_with/2, verb_is/2]).
:- use_module(genie(model/natural/compounds), [compound_rule/4]).
:- use_module(genie(syntax/tree), [in_clause/3]).
:- use_module(genie(syntax/word_lists), [is_a/2, is_any/2]).
:- use_module(genie_data(natural/phrasing), [focus_limit/2]).

/** <module> How strong each word is, by the discourse, its class and its place

The subject is in(Lang, Groups, Words): the group among those of the sentence and the word among
those of the group, each as at(Before, Item, After). The first rule that holds wins. focus.pl
explains the verdicts, and docs/models/natural.md has the sources in full.
*/

%!  focus_rule(?Name, +Subject, -Verdict) is nondet.

focus_rule(Name, in(_, Groups, at(_, Word, _)), Verdict) :-
    get_dict(status, Word, Status),
    in_focus(Status, Name, Groups, Word, Verdict).
focus_rule(Name, in(_, Groups, _), Verdict) :-
    Groups = at([Previous|_], Group, _),
    word{role:Role, clause_kind:Kind} :< Group,
    tail(Role, Kind, Name, Previous, Groups, Verdict).

% @set focus_rule How strong a word's claim to the main accent is. The first rule that holds wins.
%   The subject is in(Lang, Groups, Words), each of the two as at(Before, Item, After).
% @reports accent
% @values sole, focus, accent, open, light, weak, none

% @rule after_focus_particle A subject after "only", "even" or "also" is the focus.
% @example "Only the driver survived."
% @source Jacobs 1983; Rooth 1992
focus_rule(after_focus_particle, in(_, at([Particle|Before], Group, After), at(_, Word, _)),
           Verdict) :-
    word{head:true, role:subject} :< Word,
    is_any(Particle, [focus_particle, additive]),
    get_dict(after, Particle, []),
    \+ ( in_clause(Group, Before, Other), \+ has(Other, role, [link, comment]) ),
    \+ ( After = [Next|_], has(Next, role, [attribute]) ),
    (   is_short(at([], Group, After))
    ->  Verdict = sole
    ;   Verdict = focus
    ).
% @rule after_contrast After a word in contrast, the rest of its group is background.
% @example "I have a red kite. You have a green kite."
focus_rule(after_contrast, in(_, _, at(Before, _, _)), none) :-
    member(Earlier, Before),
    get_dict(focus, Earlier, contrast-_).
focus_rule(Name, in(_, _, at(_, Word, _)), Verdict) :-
    get_dict(status, Word, Status),
    known(Status, Name, Verdict).
focus_rule(Name, in(Lang, Groups, At), Verdict) :-
    At = at(_, Word, _),
    word{group:Kind, class:Class, classes:Classes} :< Word,
    (   Classes \== [],
        listed(Kind, Name, Groups, At, Verdict)
    ;   Class == content,
        At = at([_|_], _, _),
        compound_rule(Name, Lang, At, Verdict)
    ;   unlisted(Class, Name, At, Verdict)
    ).

% @rule answer The word that answers the question is the focus.
% @example "Who broke it? The cat did."
% @source Rooth 1992
in_focus(answer, answer, _, _, sole).
% @rule contrast A word in contrast gets a strong accent.
% @example "It is not red but green."
% @source Ladd 2008, ch. 6
in_focus(contrast, contrast, _, _, focus).
% @rule only_difference All else in the clause was said before, so this small word is the focus.
% @example "I didn't ask him, I asked her."
% @source Gussenhoven 1983
in_focus(parallel, only_difference, Groups, Word, sole) :-
    Groups = at(_, Group, _),
    \+ ( ( Other = Group ; clause_mate(Groups, Other) ),
         get_dict(words, Other, Words),
         member(Rival, Words),
         \+ same_term(Rival, Word),
         outweighs(Rival, Word) ).

outweighs(Rival, Word) :-
    (   get_dict(status, Rival, Status)
    ->  (   Status == parallel
        ->  has(Rival, form, [pronoun]),
            \+ has(Word, form, [pronoun])
        ;   Status == contrast
        )
    ;   get_dict(class, Rival, content),
        \+ has(Rival, role, [comment, address, particle]),
        \+ is_any(Rival, [auxiliary, dummy_auxiliary, modal, modal_particle, small_adverb])
    ).

% @rule given What was mentioned before gives up its accent.
% @example "I bought a lamp. The lamp is broken."
% @source Halliday 1967
known(given, given, weak).
% @rule repeated A word that is repeated within its sentence is passed over for the main accent.
% @example "The film was long, and I hate long films."
% @source Ladd 2008, ch. 6
known(repeated, repeated, light).

% @rule final_address A form of address after the sentence is unaccented.
% @example "Dinner is ready, Peter."
% @source Wells 2006, ch. 3
tail(address, _, final_address, Previous, _, none) :-
    \+ has(Previous, role, [link]).
% @rule final_comment A comment word after the sentence is unaccented.
% @example "I'd like a coffee, thanks."
% @source Wells 2006, ch. 3
tail(comment, _, final_comment, Previous, at(Before, Group, _), none) :-
    is_a(Group, comment),
    \+ followed_by(Group, question),
    \+ has(Previous, role, [link]),
    once(( member(Other, Before), \+ has(Other, role, [comment, address]) )).
% @rule comment_clause A comment clause after the sentence is unaccented.
% @example "He's a lawyer, I think."
% @source Wells 2006, ch. 3
tail(_, comment, comment_clause, _, at(_, Group, _), none) :-
    \+ has(Group, mood, [tag_question]).
% @rule reporting_clause A short reporting clause after a quotation is unaccented.
% @example "\"Who is calling?\" she asked."
% @source Gussenhoven 2004, ch. 14
tail(_, report, reporting_clause, _, Groups, weak) :-
    is_short(Groups).

% @rule additive_particle "Too" or "also" after what it adds is the focus.
% @example "She plays the cello too."
% @source Féry 2012
listed(adverb, additive_particle, at(Before, Group, After), at(_, Word, []), sole) :-
    is_a(Word, additive),
    once(( in_clause(Group, Before, Earlier), has(Earlier, group, [noun, prepositional]) )),
    \+ ( in_clause(Group, After, Later), has(Later, group, [noun, prepositional, adjective]),
         get_dict(class, Later, content), \+ get_dict(status, Later, _),
         \+ is_any(Later, [time, address]), \+ has(Later, role, [address]) ),
    \+ ( get_dict(words, Group, [_]), is_a(Word, degree), in_clause(Group, After, _),
         get_dict(after, Word, []) ).
% @rule emphatic_reflexive A reflexive that means "and no one else" is accented.
% @example "I built it myself."
% @source Wells 2006, ch. 3
listed(_, emphatic_reflexive, at(Before, Group, After), at(Own, Word, []), Verdict) :-
    (   is_a(Word, self)
    ->  \+ ( After = [Next|_], has(Next, role, [subject]) ),
        Verdict = sole
    ;   is_a(Word, emphatic_reflexive),
        (   Own = [By|_]
        ->  \+ ( get_dict(pos, By, 'ADP'), \+ is_a(By, alone) )
        ;   Before = [Previous|_],
            has(Previous, group, [noun, prepositional, adjective]),
            in_clause(Group, [Previous], _)
        ),
        Verdict = accent
    ).
% @rule pronoun_as_predicate A pronoun that is the predicate is accented.
% @example "The scarf is mine."
% @source Wells 2006, ch. 3
listed(noun, pronoun_as_predicate, at(_, Group, _), at([], Word, []), accent) :-
    (   is_a(Word, independent_possessive)
    ->  get_dict(form, Group, pronoun)
    ;   get_dict(role, Group, predicate),
        is_a(Word, personal)
    ).
% @rule pointing_word "This" or "that" before "one" can take the main accent.
% @example "I want that one."
listed(_, pointing_word, _, at(_, Word, [Next]), open) :-
    is_a(Word, pointing),
    is_a(Next, prop_word).
% @rule empty_word A word with little meaning, such as "something" or "things", is passed over for
%   the main accent.
% @example "I heard something."
% @source Bolinger 1972; Wells 2006, ch. 3
listed(Kind, empty_word, at(_, Group, _), at(Before, Word, _), light) :-
    memberchk(Kind, [noun, prepositional, adverb]),
    (   is_a(Word, indefinite_pronoun)
    ->  true
    ;   is_a(Word, prop_word)
    ->  member(Earlier, Before),
        \+ has(Earlier, pos, ['ADP', 'NOUN', 'PROPN', 'NUM'])
    ;   is_a(Word, empty_noun)
    ->  get_dict(head, Word, true),
        \+ ( Before = [Previous|_], has(Previous, pos, ['NOUN']) )
    ;   is_a(Word, epithet),
        Before = [Determiner|Outer],
        is_a(Determiner, definite),
        \+ ( member(Other, Outer), get_dict(class, Other, content) ),
        \+ has(Group, role, [subject, predicate])
    ).
% @rule light_adverbial An adverbial of time or place that only sets the scene is passed over for
%   the main accent.
% @example "I have a meeting tomorrow."
% @source Wells 2006, ch. 3
listed(_, light_adverbial, Groups, _, light) :-
    Groups = at(Before, Group, _),
    get_dict(role, Group, adjunct),
    is_light(Groups),
    % "He's coming toMORrow"
    \+ ( verb_is(Group, scheduled),
         \+ get_dict(clause_kind, Group, participle),
         is_any(Group, [light_time, time]),
         \+ is_a(Group, small_adverb),
         \+ ( clause_mate(Groups, Other), \+ has(Other, group, [verb, particle]),
              get_dict(class, Other, content), \+ get_dict(status, Other, _),
              \+ is_any(Other, [modal_particle, small_adverb]) ) ),
    once(( in_clause(Group, Before, Earlier), \+ has(Earlier, role, [link]) )).
% @rule presenting_adverb "Here" or "there" at the start leaves the accent to what is presented.
% @example "Here it is."
% @source Wells 2006, ch. 3
listed(adverb, presenting_adverb, at(Before, Group, [_|_]), _, light) :-
    is_a(Group, place_adverb),
    \+ ( in_clause(Group, Before, Earlier), \+ has(Earlier, role, [link, comment]) ).
% @rule modal_particle A modal particle is unaccented.
% @example "Das schaffen wir schon.", lang(de)
% @source Thurmair 1989
listed(Kind, modal_particle, at([Previous|_], Group, _), at(_, Word, _), weak) :-
    is_a(Word, modal_particle),
    \+ memberchk(Kind, [noun, prepositional, verb]),
    \+ has(Group, role, [predicate]),
    get_dict(after, Previous, []).
% @rule small_adverb A small adverb or a negation is passed over for the main accent.
% @example "It's late already."
listed(Kind, small_adverb, at(_, Group, _), at(_, Word, _), light) :-
    is_any(Word, [small_adverb, focus_particle, additive, negation, comment]),
    Kind \== particle,
    \+ has(Word, pos, ['VERB', 'AUX']),
    \+ ( get_dict(head, Word, true), ( Kind \== adverb ; has(Group, role, [predicate]) ),
         get_dict(class, Word, content), Kind \== interjection ).
% @rule title_before_name A title leaves the accent to the name.
% @example "Das ist Frau Weber.", lang(de)
listed(_, title_before_name, _, at(_, Word, [Next|_]), light) :-
    is_a(Word, title),
    ( get_dict(pos, Next, 'PROPN') ; is_a(Next, title) ; get_dict(head, Next, true) ).
% @rule strong_quantifier "Nobody", "everything" and their like can take the main accent.
% @example "Ze weet alles.", lang(nl)
% @source Quené and Kager 1989
listed(_, strong_quantifier, _, at(_, Word, []), open) :-
    is_a(Word, strong_pronoun).

% @rule elided_compound The first of two compounds that share their last part is accented.
% @example "Der Ein- und Ausgang.", lang(de)
unlisted(_, elided_compound, at(_, Word, []), accent) :-
    followed_by(Word, hyphen).
% @rule helping_verb A helping verb in a verb group leaves the accent to the main verb.
% @example "Hij wil gaan zwemmen.", lang(nl)
unlisted(_, helping_verb, at(_, Word, _), light) :-
    word{group:verb, head:false, pos:'VERB'} :< Word,
    is_any(Word, [auxiliary, modal, semi_auxiliary]).
% @rule content_word A content word can take the main accent.
% @example "Dogs bark."
% @routine
unlisted(content, content_word, _, open).
% @rule function_word A function word is passed over for the main accent.
% @example "Look at it."
% @routine
unlisted(function, function_word, _, light).

is_short(Groups) :-
    aggregate_all(count, clause_mate(Groups, _), Count),
    focus_limit(background_groups, Most),
    Count =< Most.

is_light(Groups) :-
    Groups = at(_, Group, _),
    get_dict(words, Group, Words),
    (   is_any(Group, [light_time, place_adverb])
    ->  \+ ( member(Word, Words), has(Word, pos, ['ADJ', 'NUM']) )
    ;   is_any(Group, [time, weekday]),
        \+ opens_with(Group, circumstance),
        member(Word, Words),
        is_a(Word, deictic_time)
    ->  true
    ;   % "He has an INterview on Monday"
        is_a(Group, weekday),
        Groups = at([Object|_], _, _),
        word{group:noun, form:common, role:argument} :< Object
    ).
