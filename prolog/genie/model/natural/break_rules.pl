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

break_rule(markup, juncture(at(_, Word, After), _, _, _), break(Index, Ms)) :-
    \+ get_dict(asked, Word, asked{}),
    asked_break(Word, After, Index),
    (   Index < 4
    ->  Ms = 0
    ;   pause_mark(Word, Mark)
    ->  punctuation(Mark, _, Ms)
    ;   breath_ms(Ms)
    ).
% "May 3, 1964"
break_rule(one_date, juncture(at(Before, Word, [Next|_]), _, _, 0), break(1, 0)) :-
    word{after:[comma], closes:[], kind:number} :< Word,
    get_dict(kind, Next, number),
    once(( member(Month, Before), \+ get_dict(kind, Month, number), \+ is_a(Month, article) )),
    is_a(Month, month).
% "a 3-1 win"
break_rule(one_score, juncture(at(_, Word, [Next|_]), _, _, 0), break(1, 0)) :-
    word{after:[dash], kind:number, span:Start-_} :< Word,
    word{kind:number, span:_-End} :< Next,
    focus_limit(score_characters, Most),
    End - Start =< Most.
% "Dinner is READY, Peter": an unaccented tail joins its phrase without a pause.
break_rule(before_tail, juncture(at(_, Word, [Next|_]), _, _, 0), break(3, 0)) :-
    get_dict(after, Word, [comma]),
    get_dict(focus, Next, Rule-none),
    memberchk(Rule, [final_address, final_comment, comment_clause]).
% '"Stop!" she said' goes on sooner than a new sentence would.
break_rule(end_of_quotation, juncture(at(_, Word, [_|_]), _, _, 0), break(Index, Ms)) :-
    followed_by(Word, quote),
    punctuation(comma, Index, Ms).
break_rule(Mark, juncture(at(_, Word, _), _, _, 0), break(Index, Ms)) :-
    pause_mark(Word, Mark),
    punctuation(Mark, Index, Ms).
break_rule(end_of_sentence, juncture(at(_, _, []), _, _, _), break(Index, Ms)) :-
    punctuation(full_stop, Index, Ms).
break_rule(before_bracket, juncture(at(_, _, [Next|_]), _, _, _), break(Index, Ms)) :-
    preceded_by(Next, bracket),
    punctuation(bracket, Index, Ms).
% "Do you want TEA | or coffee?"
break_rule(before_alternative, juncture(at(_, Word, [Or|_]), _, _, _), break(3, 0)) :-
    get_dict(mood, Word, alternative_question),
    is_a(Or, alternative).
break_rule(hyphen, juncture(at(_, Word, _), _, _, _), break(0, 0)) :-
    followed_by(Word, hyphen).
% The words of "1906" or "Dr. B. Finch".
break_rule(one_expression, juncture(at(_, Word, [Next|_]), _, _, _), break(1, 0)) :-
    \+ get_dict(kind, Word, word),
    (   get_dict(span, Word, Span),
        get_dict(span, Next, Span)
    ->  true
    ;   get_dict(closes, Word, []),
        has(Next, pos, ['PROPN'])
    ).
break_rule(Name, juncture(at(_, Word, _), _, _, _), break(1, 0)) :-
    get_dict(closes, Word, []),
    (   has(Word, pos, ['DET'])
    ->  Name = after_article
    ;   Name = before_head
    ).
break_rule(after_emphasis, juncture(at(Before, Word, _), _, Since, Until), break(1, 0)) :-
    phrase_size(longest, Longest),
    Since + Until =< Longest,
    emphasis_behind([Word|Before]).
break_rule(Name, juncture(At, _, _, _), break(1, 0)) :-
    At = at(_, Word, [Next|_]),
    joined(Name, Word, Next, At).
% "I have a MEETING | tomorrow": a phrase needs a word that can be its main accent.
break_rule(nothing_to_accent, juncture(at(_, _, After), _, _, Until), break(1, 0)) :-
    phrase_size(longest, Longest),
    Until =< Longest / 2,
    \+ accent_ahead(After).

% Two groups that no speaker parts.

% "and | the cat", "die | von uns geplante Reise"
joined(after_link, Word, Next, _) :-
    (   get_dict(role, Word, link)
    ;   has(Word, form, [opening, relative])
    ;   get_dict(class, Word, function),
        has(Word, form, [wh, preposition]),
        ( get_dict(closes, Word, [_]) ; \+ is_a(Word, particle) )
    ;   word{form:negation, closes:[_]} :< Word,
        get_dict(opens, Next, [_])
    ).
% "zeker van | dat", "in verband | met"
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
% "she | sings", "saw | him", "kommt | er"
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
% "has | gone", "is | late"
joined(after_auxiliary, Word, Next, _) :-
    word{group:verb, closes:[_]} :< Word,
    ( get_dict(class, Word, function) ; is_a(Word, copula) ),
    ( get_dict(opens, Next, [_]) ; get_dict(form, Next, wh), get_dict(clause_kind, Word, main) ).
% "turn it | off", "pull | out of"
joined(before_particle, Word, Next, _) :-
    get_dict(closes, Word, [_]),
    get_dict(opens, Next, [_]),
    (   get_dict(group, Next, particle)
    ->  true
    ;   is_a(Next, particle),
        ( get_dict(group, Next, adverb) ; get_dict(group, Word, verb) )
    ).
% "das Haus verkauft | hat"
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
% "Er will das Haus | verkaufen, aber ...": a verb alone before a mark is no phrase.
joined(lone_verb, Word, Next, at(_, _, [_|After])) :-
    get_dict(group, Next, verb),
    \+ get_dict(group, Word, verb),
    ( pause_mark(Next, _) ; After == [] ).
% "vom Senat | bestätigt werden"
joined(before_final_predicate, Word, Next, at(_, _, [_, Verb|_])) :-
    word{group:adjective, role:predicate, opens:[_]} :< Next,
    get_dict(closes, Word, [_]),
    word{group:verb, opens:[_]} :< Verb.
% "gelehrt | und geforscht", "mit | und ohne", "is | of wordt"
joined(like_conjuncts, Word, Next, at(_, _, [_, Conjunct|_])) :-
    is_a(Next, coordination),
    get_dict(pos, Word, Pos),
    get_dict(pos, Conjunct, Pos),
    (   memberchk(Pos, ['ADP', 'AUX', 'NUM'])
    ;   Pos == 'VERB',
        \+ has(Conjunct, form, [finite])
    ).
% "up | and down"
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
% "doch die | versammelten Leute", "maar dat | avontuur"
joined(determiner_and_noun, Word, Next, _) :-
    is_any(Word, [article, pointing, quantifier]),
    \+ get_dict(pos, Word, 'SCONJ'),
    has(Next, pos, ['ADJ', 'NOUN', 'DET']).
% "the divided | small groups", "a family | owned company"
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
% "die von uns | geplante Reise"
joined(extended_attribute, Word, Next, at(Before, _, _)) :-
    word{pos:'ADJ', role:attribute} :< Next,
    get_dict(closes, Word, [_]),
    in_clause(Word, Before, Article),
    get_dict(form, Article, opening).
% "New | York", "drei | Prozent"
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
