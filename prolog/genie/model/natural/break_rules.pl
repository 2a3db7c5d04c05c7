:- module(genie_natural_break_rules, [break_rule/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/utterance), [asked/3, followed_by/2, preceded_by/2]).
:- use_module(genie(core/word_queries), [emphasised/1, has/3, words_size/2]).
:- use_module(genie(model/natural/clause_queries), [can_be_nucleus/1]).
:- use_module(genie(model/natural/punctuation), [pause_mark/2]).
:- use_module(genie(syntax/tree), [before_group/3, in_clause/3]).
:- use_module(genie(syntax/word_lists), [is_a/2, is_any/2]).
:- use_module(genie_data(natural/phrasing),
              [breath_ms/1, focus_limit/2, phrase_size/2, punctuation/3]).

/** <module> Where a phrase must end, and where it cannot */

%!  break_rule(?Name, +Juncture, -Break) is nondet.
%
%   The first that holds wins. Break is break(Index, PauseMs).

% @set break_rule Where a phrase must end, and where it cannot. The first rule that holds wins;
%   where none does, break_evidence is weighed. The subject is juncture(at(Before, Word, After),
%   Prosody, Since, Until).
% @reports break
% @values break(Index, Ms)

% @rule markup The markup asks for this break, or for a tone or pause that needs one.
% @example "Anna{4} found a lemon."
break_rule(markup, juncture(at(_, Word, After), _, _, _), break(Index, Ms)) :-
    once(( \+ get_dict(asked, Word, asked{}) ; opens_phrase(Word, After) )),
    asked_break(Word, After, Index),
    (   Index < 4
    ->  Ms = 0
    ;   pause_mark(Word, Mark)
    ->  punctuation(Mark, _, Ms)
    ;   breath_ms(Ms)
    ).
% @rule one_date The comma inside a date is not spoken as a break.
% @example "It was May 3, 1964."
break_rule(one_date, juncture(at(Before, Word, [Next|_]), _, _, 0), break(1, 0)) :-
    word{after:[comma], closes:[], kind:number} :< Word,
    get_dict(kind, Next, number),
    once(( member(Month, Before), \+ get_dict(kind, Month, number), \+ is_a(Month, article) )),
    is_a(Month, month).
% @rule one_score The dash inside a score is not spoken as a break.
% @example "They won 3 - 1."
break_rule(one_score, juncture(at(_, Word, [Next|_]), _, _, 0), break(1, 0)) :-
    word{after:[dash], kind:number, span:Start-_} :< Word,
    word{kind:number, span:_-End} :< Next,
    focus_limit(score_characters, Most),
    End - Start =< Most.
% @rule before_tail An unaccented tail, such as a form of address, joins its phrase without a pause.
% @example "Dinner is ready, Peter."
break_rule(before_tail, juncture(at(_, Word, [Next|_]), _, _, 0), break(3, 0)) :-
    get_dict(after, Word, [comma]),
    get_dict(focus, Next, Rule-none),
    memberchk(Rule, [final_address, final_comment, comment_clause]).
% @rule end_of_quotation After a quotation the sentence goes on sooner than a new sentence would.
% @example "\"Stop!\" she said."
break_rule(end_of_quotation, juncture(at(_, Word, [_|_]), _, _, 0), break(Index, Ms)) :-
    followed_by(Word, quote),
    punctuation(comma, Index, Ms).
break_rule(Mark, juncture(at(_, Word, _), _, _, 0), break(Index, Ms)) :-
    pause_mark(Word, Mark),
    punctuation(Mark, Index, Ms).
% @rule end_of_sentence A sentence ends a phrase, with or without a mark.
% @example "Anna ran"
break_rule(end_of_sentence, juncture(at(_, _, []), _, _, _), break(Index, Ms)) :-
    punctuation(full_stop, Index, Ms).
% @rule before_bracket A phrase ends before an opening bracket.
% @example "Anna (my sister) ran."
break_rule(before_bracket, juncture(at(_, _, [Next|_]), _, _, _), break(Index, Ms)) :-
    preceded_by(Next, bracket),
    punctuation(bracket, Index, Ms).
% @rule before_alternative In a question that offers a choice, a phrase ends before "or".
% @example "Do you want tea or coffee?"
break_rule(before_alternative, juncture(at(_, Word, [Or|_]), _, _, _), break(3, 0)) :-
    get_dict(mood, Word, alternative_question),
    is_a(Or, alternative).
% @rule hyphen Words that a hyphen joins are said as one.
% @example "A five-star hotel."
break_rule(hyphen, juncture(at(_, Word, _), _, _, _), break(0, 0)) :-
    followed_by(Word, hyphen).
% @rule one_expression The words of one number, abbreviation or name stay together.
% @example "It was in 1906."
break_rule(one_expression, juncture(at(_, Word, [Next|_]), _, _, _), break(1, 0)) :-
    \+ get_dict(kind, Word, word),
    (   get_dict(span, Word, Span),
        get_dict(span, Next, Span)
    ->  true
    ;   get_dict(closes, Word, []),
        has(Next, pos, ['PROPN'])
    ).
% @rule after_article No phrase ends after a determiner.
% @example "The dog barked."
% @rule before_head No phrase ends inside a group.
% @example "Old dogs bark."
break_rule(Name, juncture(at(_, Word, _), _, _, _), break(1, 0)) :-
    get_dict(closes, Word, []),
    (   has(Word, pos, ['DET'])
    ->  Name = after_article
    ;   Name = before_head
    ).
% @rule after_emphasis The background after an emphasised word stays in its phrase, unless that
%   grows too long.
% @example "*Anna* found a lemon."
break_rule(after_emphasis, juncture(at(Before, Word, _), _, Since, Until), break(1, 0)) :-
    phrase_size(longest, Longest),
    Since + Until =< Longest,
    emphasis_behind([Word|Before]).
break_rule(Name, juncture(At, _, _, _), break(1, 0)) :-
    At = at(_, Word, [Next|_]),
    joined(Name, Word, Next, At).
% @rule nothing_to_accent No phrase starts where the rest has no word that could be its main accent.
% @example "Wir lachen mal.", lang(de)
break_rule(nothing_to_accent, juncture(at(_, _, After), _, _, Until), break(1, 0)) :-
    phrase_size(longest, Longest),
    Until =< Longest / 2,
    \+ accent_ahead(After).

% Two groups that no speaker parts.

% @rule after_link A conjunction, relative word or preposition stays with what it introduces.
% @example "I rang but the shop was closed."
joined(after_link, Word, Next, _) :-
    (   get_dict(role, Word, link)
    ;   has(Word, form, [opening, relative])
    ;   get_dict(class, Word, function),
        has(Word, form, [wh, preposition]),
        ( get_dict(closes, Word, [_]) ; \+ is_a(Word, particle) )
    ;   word{form:negation, closes:[_]} :< Word,
        get_dict(opens, Next, [_])
    ).
% @rule complex_link A preposition or conjunction of several words stays together.
% @example "He went from door to door."
joined(complex_link, Word, Next, at(Before, _, _)) :-
    (   get_dict(pos, Word, 'ADP')
    ->  is_any(Next, [complementizer, infinitive_opener])
    ;   is_a(Next, postposition)
    ->  has(Word, pos, ['NOUN'])
    ;   is_a(Next, than)
    ->  is_a(Word, comparative)
    ;   word{pos:'NOUN', closes:[_]} :< Word,
        get_dict(pos, Next, 'ADP'),
        Before = [Previous|_],
        get_dict(pos, Previous, 'ADP'),
        \+ ( get_dict(role, Next, adjunct), \+ is_a(Word, makes_preposition) )
    ).
% @rule weak_pronoun A weak pronoun leans on its verb.
% @example "She sings."
joined(weak_pronoun, Word, Next, _) :-
    (   get_dict(pos, Word, 'PRON'),
        (   get_dict(closes, Word, [_])
        ;   is_a(Word, nominative), \+ is_any(Word, [neuter, oblique])
        ),
        get_dict(group, Next, verb)
    ;   get_dict(group, Word, verb),
        word{form:wh, group:noun} :< Next,
        get_dict(clause_kind, Word, main)
    ;   word{form:pronoun, role:subject, closes:[_]} :< Word
    ;   get_dict(opens, Next, [_]),
        ( word{form:pronoun, group:noun} :< Next ; is_a(Next, neuter) ),
        ( get_dict(group, Word, verb) ; get_dict(closes, Word, [_]), \+ has(Next, role, [subject]) )
    ).
% @rule after_auxiliary An auxiliary or copula stays with what follows it.
% @example "The train is late."
joined(after_auxiliary, Word, Next, _) :-
    word{group:verb, closes:[_]} :< Word,
    ( get_dict(class, Word, function) ; is_a(Word, copula) ),
    ( get_dict(opens, Next, [_]) ; get_dict(form, Next, wh), get_dict(clause_kind, Word, main) ).
% @rule before_particle A particle stays with its verb and object.
% @example "Turn the lights off."
joined(before_particle, Word, Next, _) :-
    get_dict(closes, Word, [_]),
    get_dict(opens, Next, [_]),
    (   get_dict(group, Next, particle)
    ->  true
    ;   is_a(Next, particle),
        ( get_dict(group, Next, adverb) ; get_dict(group, Word, verb) )
    ).
% @rule before_final_verb A verb at the end of its clause stays with the group before it.
% @example "Er hat das Haus verkauft.", lang(de)
joined(before_final_verb, Word, Next, at(_, _, After)) :-
    get_dict(closes, Word, [_]),
    word{opens:[_], group:verb} :< Next,
    (   get_dict(group, Word, verb)
    ;   \+ get_dict(form, Next, finite)
    ;   once(( member(Last, After), get_dict(closes, Last, [_|Closed]) )),
        ( Closed \== [] ; pause_mark(Last, _) )
    ;   \+ has(Word, role, [subject, attribute]),
        \+ get_dict(clause_kind, Next, main)
    ).
% @rule lone_verb A verb alone before a mark is no phrase.
% @example "Er kam, jedoch sie blieb.", lang(de)
joined(lone_verb, Word, Next, at(_, _, [_|After])) :-
    get_dict(group, Next, verb),
    \+ get_dict(group, Word, verb),
    ( pause_mark(Next, _) ; After == [] ).
% @rule before_final_predicate A predicate before a final verb stays with the group before it.
% @example "Er sagt, dass der Lehrer krank ist.", lang(de)
joined(before_final_predicate, Word, Next, at(_, _, [_, Verb|_])) :-
    word{group:adjective, role:predicate, opens:[_]} :< Next,
    get_dict(closes, Word, [_]),
    word{group:verb, opens:[_]} :< Verb.
% @rule like_conjuncts Two prepositions, auxiliaries, numbers or non-finite verbs joined by a
%   conjunction stay together.
% @example "Sie hat gelehrt und geforscht.", lang(de)
joined(like_conjuncts, Word, Next, at(_, _, [_, Conjunct|_])) :-
    is_a(Next, coordination),
    get_dict(pos, Word, Pos),
    get_dict(pos, Conjunct, Pos),
    (   memberchk(Pos, ['ADP', 'AUX', 'NUM'])
    ;   Pos == 'VERB',
        \+ has(Conjunct, form, [finite])
    ).
% @rule short_conjunct A short conjunct stays with the one before it.
% @example "The children sing and dance."
joined(short_conjunct, Word, Next, at(Before, _, [_, Conjunct|Later])) :-
    get_dict(form, Next, coordinating),
    \+ ends_list_item(Word, Before),
    \+ is_a(Next, correction),
    (   get_dict(opens, Next, [_])
    ->  (   get_dict(head, Conjunct, true),
            get_dict(class, Conjunct, content)
        ;   get_dict(pos, Word, Pos),
            get_dict(pos, Conjunct, Pos)
        ;   has(Word, pos, ['ADJ', 'DET', 'ADV'])
        ;   has(Conjunct, pos, ['NOUN', 'PROPN', 'PRON'])
        ;   Later == []
        )
    ;   % "Ze maaien | en dorsen", unless the sentence is long
        get_dict(role, Word, predicate),
        get_dict(group, Conjunct, verb),
        phrase_size(longest, Longest),
        words_size([Word|Before], Left),
        words_size(Later, Right),
        Left + Right =< Longest
    ;   has(Word, pos, ['NOUN', 'PROPN']),
        get_dict(pos, Conjunct, Pos),
        ( Pos == 'NOUN' ; Pos == 'VERB', word{head:true, closes:[_, _|_]} :< Conjunct )
    ).
% @rule determiner_and_noun A determiner stays with the noun or adjective after it, however the
%   parser grouped them.
% @example "I said that yesterday."
joined(determiner_and_noun, Word, Next, _) :-
    is_any(Word, [article, pointing, quantifier]),
    \+ get_dict(pos, Word, 'SCONJ'),
    has(Next, pos, ['ADJ', 'NOUN', 'DET']).
% @rule modifier_and_noun A modifier stays with the noun after it, however the parser grouped them.
% @example "The farmer sells eggs."
joined(modifier_and_noun, Word, Next, at(_, _, [_|After])) :-
    (   get_dict(pos, Word, 'ADJ'),
        has(Word, group, [noun, prepositional]),
        \+ has(Next, form, [finite, subordinating, relative])
    ;   word{pos:'VERB', closes:[_]} :< Word,
        word{pos:'NOUN', opens:[_]} :< Next
    ;   get_dict(pos, Word, 'PROPN'),
        get_dict(form, Next, gerund)
    ;   has(Word, form, [participle, gerund]),
        has(Next, pos, ['NOUN', 'ADJ', 'NUM'])
    ;   has(Next, form, [participle, gerund]),
        has(Word, pos, ['NOUN', 'PROPN', 'ADJ', 'ADP', 'NUM']),
        After = [Noun|_],
        has(Noun, pos, ['NOUN', 'PROPN'])
    ).
% @rule extended_attribute An attribute between an article and its adjective stays with that
%   adjective.
% @example "Die von uns geplante Reise war schön.", lang(de)
joined(extended_attribute, Word, Next, at(Before, _, _)) :-
    word{pos:'ADJ', role:attribute} :< Next,
    get_dict(closes, Word, [_]),
    in_clause(Word, Before, Article),
    get_dict(form, Article, opening).
% @rule one_name Names, numbers and nouns that follow each other are taken as one expression.
% @example "I gave those children apples."
joined(one_name, Word, Next, at(_, _, After)) :-
    get_dict(opens, Next, [_]),
    \+ ( get_dict(role, Word, adjunct), get_dict(role, Next, subject) ),
    (   get_dict(pos, Word, 'NUM')
    ->  has(Next, pos, ['NUM', 'NOUN', 'PROPN', 'ADJ'])
    ;   get_dict(pos, Word, 'NOUN')
    ->  (   has(Next, pos, ['NUM', 'X'])
        ;   get_dict(pos, Next, 'NOUN'),
            \+ is_list_ahead(After)
        )
    ;   get_dict(pos, Word, 'PROPN'),
        is_a(Next, name_particle)
    ->  After = [_, Name|_],
        word{key:Key, spoken:Spoken} :< Name,
        Key \== Spoken
    ;   has(Word, pos, ['PROPN', 'ADJ', 'DET', 'X']),
        has(Next, pos, ['PROPN', 'NOUN', 'X', 'NUM', 'ADJ'])
    ).

% "apples, pears | and plums"
ends_list_item(Word, Before) :-
    has(Word, pos, ['NOUN', 'PROPN']),
    get_dict(group, Word, noun),
    before_group(Word, Before, [Previous|_]),
    has(Previous, pos, ['NOUN', 'PROPN']),
    get_dict(role, Word, Role),
    get_dict(role, Previous, Role).

is_list_ahead([Word|Words]) :-
    (   is_a(Word, coordination)
    ->  true
    ;   has(Word, pos, ['NOUN', 'PROPN']),
        is_list_ahead(Words)
    ).

emphasis_behind([Word|Words]) :-
    \+ pause_mark(Word, _),
    (   emphasised(Word)
    ->  true
    ;   emphasis_behind(Words)
    ).

accent_ahead([Word|Words]) :-
    (   can_be_nucleus(Word)
    ->  true
    ;   \+ pause_mark(Word, _),
        accent_ahead(Words)
    ).

opens_phrase(Word, [Next|_]) :-
    asked(Next, initial_tone, _),
    get_dict(span, Word, Span),
    \+ get_dict(span, Next, Span).

asked_break(Word, After, Index), opens_phrase(Word, After) =>
    (   asked(Word, break, 3)
    ->  Index = 3
    ;   Index = 4
    ).
asked_break(Word, _, Index), asked(Word, break, Asked) =>
    Index = Asked.
asked_break(Word, After, Index), asked(Word, boundary_tone, Tone), Tone \== none =>
    (   ( After == [] ; sub_atom(Tone, _, _, 0, '%') )
    ->  Index = 4
    ;   Index = 3
    ).
asked_break(Word, _, Index), asked(Word, pause_ms, Ms), Ms > 0 =>
    Index = 4.
asked_break(_, _, _) =>
    fail.
