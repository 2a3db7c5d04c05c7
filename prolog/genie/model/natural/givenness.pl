:- module(genie_natural_givenness, [givenness/2]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [decide/5, followed_by/2]).
:- use_module(genie(core/word_queries), [has/3]).
:- use_module(genie(model/natural/answers), [answered/3, open_question/2]).
:- use_module(genie(model/natural/mentions), [mentions/2]).
:- use_module(genie(stage/parse), [parse/2]).
:- use_module(genie(syntax/tree), [before_group/3, word_groups/2]).
:- use_module(genie(syntax/word_lists), [is_a/2, is_any/2]).
:- use_module(genie_data(constants), [discourse_reach/1]).
:- use_module(genie_data(natural/phrasing), [focus_limit/2]).

/** <module> Given, new and contrasted words

The discourse holds the mentions of the paragraph's last sentences, and the question that the
last one asked. A word's `status` is given, repeated (from this sentence), contrast, answer, or
parallel (a small word that differs from a like clause). A new word has none.

The subject of the rules is known(Mention, Own, Earlier, Later)-at(Before, Word, After): the
word's mention, those before it in its sentence, nearest first, those of earlier sentences,
and those still to come.
*/

%!  givenness(+Utterance0, -Utterance) is det.

:- det(givenness/2).
givenness(Unparsed, Utterance) :-
    parse(Unparsed, Utterance0),
    utterance{words:Words0, place:Place, discourse:Discourse0} :< Utterance0,
    (   \+ get_dict(in_paragraph, Place, 0),
        get_dict(mentioned, Discourse0, Sentences0)
    ->  true
    ;   Sentences0 = []
    ),
    append(Sentences0, Earlier),
    word_groups(Words0, Groups),
    mentions(Groups, Mentions),
    with_status(Words0, Mentions, [], [], Earlier, Words1),
    (   Sentences0 \== [],
        get_dict(question, Discourse0, Asked)
    ->  answered(Asked, Words1, Words)
    ;   Words = Words1
    ),
    open_question(Groups, Question),
    discourse_reach(Count),
    latest(Count, [Mentions|Sentences0], Sentences),
    put_dict([mentioned-Sentences, question-Question], Discourse0, Discourse),
    put_dict([words-Words, discourse-Discourse], Utterance0, Utterance).

latest(Count, Sentences, Latest) :-
    length(Front, Count),
    (   append(Front, _, Sentences)
    ->  Latest = Front
    ;   Latest = Sentences
    ).

with_status([], [], _, _, _, []).
with_status([Word0|After], [Mention|Later], Before, Own, Earlier, [Word|Words]) :-
    Subject = known(Mention, Own, Earlier, Later)-at(Before, Word0, After),
    (   (   get_dict(class, Word0, content),
            first_rule(status_rule, Subject, Rule, Status)
        ;   \+ arg(2, Mention, head),
            first_rule(pronoun_status_rule, Subject, Rule, Status)
        )
    ->  decide(status, Status, Rule, Word0, Word)
    ;   Word = Word0
    ),
    with_status(After, Later, [Word|Before], [Mention|Own], Earlier, Words).

% @set status_rule Whether a content word is given or in contrast; a new word has no status. The
%   first rule that holds wins. The subject is known(Mention, Own, Earlier, Later)-at(Before, Word,
%   After).
% @reports status
% @values given, repeated, contrast, answer, parallel

% @rule other_modifier The noun was said before with another modifier, so this modifier is in
%   contrast.
% @example "I have a red kite. You have a green kite."
% @source Ladd 2008, ch. 6
status_rule(other_modifier, Known-at(_, Word, _), contrast) :-
    get_dict(head, Word, false),
    Known = known(m(_, Slot, _, _, _), _, _, _),
    memberchk(Slot-Slots, [adjective-[adjective, modifier], modifier-[adjective, modifier],
                           number-[number], owner-[owner]]),
    counterpart(Known, Slots, _).
% @rule mentioned_before The word was said in one of the last sentences.
% @example "I bought a lamp. The lamp is broken."
% @source Halliday 1967
status_rule(mentioned_before, known(Mention, _, Earlier, _)-at(_, Word, _), given) :-
    Earlier \== [],
    notion(Mention, Word, Lemma),
    memberchk(m(Lemma, _, _, _, _), Earlier).
% @rule said_in_this_sentence The word was said earlier in this sentence, other than in a pair such
%   as "from door to door".
% @example "The film was long, and I hate long films."
status_rule(said_in_this_sentence, known(Mention, Own, _, _)-at(_, Word, _), repeated) :-
    notion(Mention, Word, Lemma),
    memberchk(m(Lemma, _, _, _, _), Own),
    Own \= [m(Lemma, _, _, _, _)|_],
    Own \= [m(_, preposition, _, _, _), m(Lemma, _, _, _, _)|_],
    Own \= [m(_, other, _, _, _), m(Lemma, _, _, _, _)|_].
% @rule wider_term A wider term for something just mentioned counts as given.
% @example "He wants a poodle, but she's afraid of dogs."
% @source Ladd 1980; van Deemter 1994
status_rule(wider_term, Known-at(_, Word, _), given) :-
    Known = known(m(Lemma, head, _, _, _), _, _, _),
    is_a(Word, wider_term(Kind)),
    said(Known, m(Other, _, Kinds, _, _)),
    Other \== Lemma,
    memberchk(Kind, Kinds).
% @rule head_of_compound The head of a compound that was just mentioned counts as given.
% @example "Es gibt Apfelkuchen. Ich mag keinen Kuchen.", lang(de)
status_rule(head_of_compound, Known-at(_, Word, _), given) :-
    Known = known(m(Lemma, head, _, _, _), _, _, _),
    get_dict(pos, Word, 'NOUN'),
    focus_limit(compound_part, Shortest),
    atom_length(Lemma, Length),
    Length >= Shortest,
    said(Known, m(Compound, head, _, _, _)),
    sub_atom(Compound, Front, _, 0, Lemma),
    Front >= Shortest.
status_rule(Name, Subject, contrast) :-
    corrects(Name, Subject).

% @set pronoun_status_rule Whether a small word is given or in contrast. The first rule that holds
%   wins. The subject is that of status_rule.
% @reports status
% @values given, repeated, contrast, answer, parallel

% @rule other_owner The thing was mentioned with another owner. After "Where is your cup?", "my" is
%   the same person.
% @example "This is my cup. That is your cup."
pronoun_status_rule(other_owner, Known-at(_, Word, _), contrast) :-
    Known = known(m(_, owner, _, _, clause(_, Verb, Polarity)), _, _, _),
    counterpart(Known, [owner], m(_, _, _, _, clause(_, OtherVerb, OtherPolarity))),
    \+ ( is_a(Word, interlocutor), Verb \== OtherVerb, Polarity == OtherPolarity,
         \+ is_a(Word, stressed_form), get_dict(role, Word, subject) ).
% @rule other_small_word The same noun was said with the opposite preposition or determiner, or with
%   another that was denied.
% @example "It wasn't on the bed, it was under the bed."
% @source Wells 2006, ch. 3
pronoun_status_rule(other_small_word, Known-at(_, Word, _), contrast) :-
    Known = known(m(_, Slot, _, _, clause(_, Verb, Polarity)), _, _, _),
    (   Slot == preposition
    ->  true
    ;   Slot == determiner,
        is_any(Word, [pointing, quantifier])
    ),
    counterpart(Known, [Slot], m(Other, _, _, _, clause(_, OtherVerb, OtherPolarity))),
    (   is_a(Word, opposite(Other))
    ->  true
    ;   memberchk(negative, [Polarity, OtherPolarity]),
        ( Verb == OtherVerb ; Verb == none ; OtherVerb == none )
    ).
% @rule same_particle The verb was said before with this same particle.
% @example "Wanneer komt hij aan? Hij komt morgen aan.", lang(nl)
pronoun_status_rule(same_particle, Known-at(_, Word, _), given) :-
    get_dict(role, Word, particle),
    Known = known(m(Lemma, _, _, _, clause(_, Verb, _)), _, _, _),
    said(Known, m(Lemma, _, _, group(_, _, particle), clause(_, Verb, _))).
% @rule contrasted_pronoun A pronoun in "not X but Y" is in contrast.
% @example "Nicht er, sondern sie.", lang(de)
pronoun_status_rule(contrasted_pronoun, Subject, contrast) :-
    Subject = known(m(_, pronoun, _, _, _), _, _, _)-_,
    corrects(_, Subject).
% @rule other_pronoun An earlier clause said the opposite about another person.
% @example "I didn't ask him, I asked her."
pronoun_status_rule(other_pronoun, Known-at(_, Word, _), parallel) :-
    Known = known(m(Lemma, pronoun, _, group(_, _, Role), Clause), _, _, _),
    is_a(Word, personal),
    like_clause(Known, Clause, Other),
    said(Known, m(Rival, Slot, _, group(_, _, Role), Other)),
    memberchk(Slot, [pronoun, head]),
    Rival \== Lemma,
    % A pronoun mostly stands for the noun before it.
    ( Slot == pronoun ; is_a(Word, interlocutor) ),
    \+ is_a(Word, same_person(Rival)),
    % After "Are you cold?", "I" is the same person.
    \+ ( is_a(Word, interlocutor), arg(3, Clause, negative) ).
% @rule other_polarity An earlier clause said the opposite, so the auxiliary or negation is what
%   differs.
% @example "They think I don't work, but I do work."
% @source Gussenhoven 1983; Höhle 1992
pronoun_status_rule(other_polarity, Known-at(_, Word, _), parallel) :-
    Known = known(m(_, Slot, _, _, Clause), _, _, _),
    Clause = clause(_, _, Polarity),
    (   Polarity == negative
    ->  is_a(Word, negation)
    ;   ( Slot == auxiliary ; is_a(Word, affirmation) )
    ),
    like_clause(Known, Clause, _).

% @set status_rule

% @rule denied In "not X but Y", X is denied, and so in contrast.
% @example "It is not red but green."
% @rule corrected In "not X but Y", Y is the correction, and so in contrast.
% @example "It is not red but green."
% @rule excluded In "Y, not X", X is excluded, and so in contrast.
% @example "It is green, not red."
corrects(Name, _-at(Before, Word, After)) :-
    get_dict(head, Word, true),
    get_dict(closes, Word, [_|_]),
    (   After = [But|_],
        is_a(But, correction),
        \+ get_dict(opens, But, [clause(_)|_]),
        negated_group(Word, Before, _),
        \+ ( member(Other, After), word{lemma:Lemma} :< Other, get_dict(lemma, Word, Lemma) )
    ->  Name = denied
    ;   before_group(Word, Before, [But, Denied|_]),
        is_a(But, correction),
        get_dict(status, Denied, contrast)
    ->  Name = corrected
    ;   After == [],
        negated_group(Word, Before, [Chosen|_]),
        followed_by(Chosen, comma)
    ->  Name = excluded
    ).

negated_group(Word, Before, Rest) :-
    before_group(Word, Before, Outside),
    (   Outside = [Not|Rest],
        is_a(Not, negation),
        \+ ( get_dict(group, Not, verb), get_dict(role, Word, subject) )
    ->  true
    ;   append(Inside, Outside, Before),
        member(No, Inside),
        is_a(No, negation)
    ->  Rest = Outside
    ).

% Digits and letters recur by chance, and refer to nothing.
notion(m(Lemma, Slot, _, _, _), Word, Lemma) :-
    memberchk(Slot, [head, modifier, verb, adjective, other]),
    has(Word, kind, [word, expansion]),
    \+ is_any(Word, [graded, focus_particle, additive, negation, affirmation]).

said(known(_, Own, Earlier, _), Mention) :-
    (   member(Mention, Own)
    ;   member(Mention, Earlier)
    ).

% The group's head was said before, with another word in one of these slots, and without this.
counterpart(Known, Slots, Counterpart) :-
    Known = known(m(Lemma, _, _, group(Number, Head, _), _), Own, Earlier, _),
    Head \== Lemma,
    Counterpart = m(_, Slot, _, Group, _),
    Group = group(Other, Head, _),
    (   Mentions = Own,
        member(Counterpart, Own),
        Other \== Number
    ;   Mentions = Earlier,
        member(Counterpart, Earlier)
    ),
    memberchk(Slot, Slots),
    arg(1, Counterpart, Rival),
    Rival \== Head,
    \+ memberchk(m(Lemma, _, _, Group, _), Mentions),
    !.

% An earlier clause with this verb, or any if this one has only an auxiliary, says the opposite.
like_clause(Known, clause(Number, Verb, Polarity), Other) :-
    Known = known(Mention, Own, Earlier, Later),
    Other = clause(OtherNumber, OtherVerb, OtherPolarity),
    (   Polarity == positive
    ->  OtherPolarity = negative
    ;   OtherPolarity = positive
    ),
    (   member(m(_, _, _, _, Other), Own),
        OtherNumber \== Number
    ;   memberchk(m(_, _, _, _, Other), Earlier)
    ),
    (   Verb == OtherVerb
    ->  true
    ;   \+ ( member(Mentions, [[Mention], Own, Later]),
             member(m(_, Slot, _, _, clause(Number, _, _)), Mentions),
             memberchk(Slot, [verb, head, adjective]) )
    ),
    !.
