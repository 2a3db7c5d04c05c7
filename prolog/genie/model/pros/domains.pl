:- module(genie_pros_domains, [ints/2, phis/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [asked/3, decide/5, map_words/3, preceded_by/2]).
:- use_module(genie(model/pros/label_queries),
              [ facts_module/2, in_list/3, is_content/1, is_function/1, is_verb/1, labelled/2,
                same_domain/4
              ]).
:- use_module(genie(core/word_queries), [ends_phrase/1]).
:- use_module(genie_data(pros/phrasing), [int_punctuation/1]).

/** <module> Prosodic analysis (3.2): first the Int domains, then the Phi domains within them

Each rule looks at the place after a word, and gives its break index. The first match wins.
The word keeps the rule's name as `boundary`.
*/

%!  ints(+Utterance0, -Utterance) is det.
%!  phis(+Utterance0, -Utterance) is det.

:- det(ints/2).
ints(Utterance0, Utterance) :-
    facts_module(Utterance0, Facts),
    map_words(with_boundary(int_rule, Facts), Utterance0, Utterance).

:- det(phis/2).
phis(Utterance0, Utterance) :-
    facts_module(Utterance0, Facts),
    map_words(with_phi_boundary(Facts), Utterance0, Utterance1),
    map_words(merged, Utterance1, Utterance).

with_boundary(Set, Facts, At, Word) :-
    At = at(_, Word0, _),
    (   first_rule(Set, Facts-At, Rule, Break)
    ->  decide(break, Break, Rule, Word0, Word1),
        put_dict(boundary, Word1, Rule, Word)
    ;   Word = Word0
    ).

% --- Int domains

% @set int_rule Where an intonational phrase (Int) ends. The first rule that holds wins. The subject
%   is Facts-at(Before, Word, After).
% @reports break
% @values Index
% @section 3.2

% @rule markup The markup asks for this break, or for a tone or pause that needs one.
% @example "Het gras{4} is groen."
% @section ours
int_rule(markup, _-at(_, Word, _), Break) :-
    asked_break(Word, Break).
% @rule sentence_end A sentence ends an Int.
% @example "Het gras is groen."
int_rule(sentence_end, _-at(_, _, []), 4).
% @rule punctuation A comma, a dash or a parenthesis ends an Int.
% @example "Ja, het gras is groen."
int_rule(punctuation, _-at(_, Word, [Next|_]), 4) :-
    (   get_dict(after, Word, Marks),
        member(Mark, Marks),
        int_punctuation(Mark)
    ;   preceded_by(Next, bracket)
    ).
% @rule user_brackets No boundary falls inside the user's parentheses.
% @example "ik heb (het gazon met de bloemen) (gemaaid)", brackets(phi)
% @section ours
int_rule(user_brackets, _-at(_, Word, _), 1) :-
    get_dict(bracketed, Word, inside).
% @rule before_complementizer An Int starts at a subordinator or a relative pronoun.
% @example "Hij zegt dat hij komt."
% @section 3.2 (7)
int_rule(before_complementizer, _-at(_, Word, After), 4) :-                               % (7)
    opens_clause(After),
    \+ labelled(Word, [complementizer, conjunction]),
    \+ ( labelled(Word, [preposition]), opens_clause([Word|After]) ).
% @rule after_participle An Int ends between a participle and what is no verb.
% @example "Hij is erin geslaagd dit goed weer te geven."
% @section 3.2 (8)
int_rule(after_participle, Facts-at(_, Word, [Next|_]), 4) :-                             % (8)
    labelled(Word, [verb(part)]),
    \+ is_verb(Next),
    % An English participle does not end its clause: see (2).
    ( Facts:verb_place(final) ; labelled(Next, [infinitive_marker]) ).
% @rule between_finite_verbs Two finite verbs side by side belong to two clauses.
% @example "Omdat het geen haast had deed ik het later."
% @section 3.2 (9)
int_rule(between_finite_verbs, Facts-at(_, Word, [Next|_]), 4) :-                         % (9)
    labelled(Word, [verb(infl)]),
    labelled(Next, [verb(infl)]),
    Facts:verb_place(final).
% @rule second_finite_verb A second finite verb after an infinitive or a participle starts a new
%   clause.
% @example "Omdat hij wil komen gaat hij weg."
% @section ours
int_rule(second_finite_verb, Facts-At, 4) :-
    At = at(_, Word, [Next|_]),
    labelled(Word, [verb(inf), verb(part)]),
    labelled(Next, [verb(infl)]),
    Facts:verb_place(final),
    same_domain(int, before, At, Earlier),
    member(Verb, Earlier),
    labelled(Verb, [verb(infl)]).
% @rule coordinated_clause An Int starts at a conjunction that opens a clause.
% @example "Hij komt en zij blijft."
% @section ours
int_rule(coordinated_clause, Facts-at(_, _, [Conjunction, Next|_]), 4) :-
    labelled(Conjunction, [conjunction]),
    (   in_list(Facts, clause_conjunction, Conjunction)
    ;   labelled(Next, [subject, complementizer])
    ).
% @rule complex_initial_constituent A long first constituent is an Int of its own.
% @example "De man van de buurvrouw heeft een tuin."
int_rule(complex_initial_constituent, _-at(Before, Word, [Next|_]), 4) :-
    labelled(Next, [verb(infl)]),
    is_content(Word),
    Initial = [Word|Before],
    \+ ( member(Other, Initial),
         ( ends_phrase(Other) ; labelled(Other, [verb(_), complementizer]) )
       ),
    append(_, [Link, Head|_], Initial),
    labelled(Link, [preposition, conjunction]),
    is_content(Head).

asked_break(Word, Break) :-
    (   asked(Word, break, Asked)
    ->  Break = Asked
    ;   asked(Word, boundary_tone, Tone),
        Tone \== none
    ->  (   sub_atom(Tone, _, _, 0, '%')
        ->  Break = 4
        ;   Break = 3
        )
    ;   asked(Word, pause_ms, Ms),
        Ms > 0,
        Break = 4
    ).

% A relative pronoun takes its preposition along.
opens_clause([First|Rest]) :-
    (   labelled(First, [preposition])
    ->  Rest = [Second|_],
        labelled(Second, [complementizer]),
        \+ get_dict(pos, Second, 'SCONJ'),
        \+ get_dict(pos, Second, 'ADP')
    ;   labelled(First, [complementizer])
    ).

% --- Phi domains

with_phi_boundary(Facts, At, Word) :-
    At = at(_, Word0, _),
    (   get_dict(boundary, Word0, _)
    ->  Word = Word0
    ;   with_boundary(phi_rule, Facts, At, Word)
    ).

% @set phi_rule Where a phonological phrase (Phi) ends. The first rule that holds wins. The subject
%   is Facts-at(Before, Word, After).
% @reports break
% @values Index
% @section 3.2

% @rule user_brackets A Phi ends at the user's parenthesis.
% @example "ik heb (het gazon) (gemaaid)", brackets(phi)
% @section ours
phi_rule(user_brackets, _-at(_, Word, _), 2) :-
    get_dict(bracketed, Word, edge).
% @rule within_verb_group Verbs side by side share a Phi.
% @example "Hij heeft gelezen."
% @section 3
phi_rule(within_verb_group, _-at(_, Word, [Next|_]), 1) :-
    is_verb(Word),
    is_verb(Next).
% @rule content_before_function A Phi ends between a content word and a function word.
% @example "Het gras is groen."
% @section 3.2 (10)
phi_rule(content_before_function, _-at(_, Word, [Next|_]), 2) :-                          % (10)
    is_content(Word),
    is_function(Next).
% @rule verb_group_edge The verb group is a Phi of its own.
% @example "Ik heb het gazon gemaaid."
% @section 3
phi_rule(verb_group_edge, _-at(_, Word, [Next|_]), 2) :-
    is_content(Word),
    ( is_verb(Word) ; is_verb(Next) ).
% @rule adverbial_edge An adverbial is a Phi of its own.
% @example "Ik heb het gazon vandaag gemaaid."
% @section ours
phi_rule(adverbial_edge, Facts-at(_, Word, [Next|_]), 2) :-
    is_content(Word),
    (   in_list(Facts, time, Word)
    ->  \+ in_list(Facts, time, Next)
    ;   labelled(Word, [noun, name]),
        ( labelled(Next, [adverb]) ; in_list(Facts, time, Next) )
    ).
% @rule function_word_as_head A pronoun or auxiliary before a noun phrase heads a Phi of its own.
% @example "Ik heb het gazon gemaaid."
phi_rule(function_word_as_head, _-at(_, Word, [Next|_]), 2) :-
    labelled(Word, [verb(_), subject, pronoun]),
    labelled(Next, [article, deictic, determiner, quantifier, preposition]).
% @rule within_phi Any other two words share a Phi.
% @example "Het gras."
phi_rule(within_phi, _, 1).

merged(At, Word) :-
    At = at(_, Word0, After),
    (   get_dict(break, Word0, 2),
        \+ ( get_dict(boundary, Word0, Rule), memberchk(Rule, [markup, user_brackets]) ),
        After = [Next|Later],
        same_domain(phi, after, at([], Next, Later), Rest),
        first_rule(merge_rule, [Next|Rest], Name, Break)
    ->  decide(break, Break, Name, Word0, Word)
    ;   Word = Word0
    ).

% @set merge_rule When a Phi joins the one to its left. The first rule that holds wins. The subject
%   is the list of its words.
% @reports break
% @values Index
% @section 3.2

% @rule single_function_word A Phi of one function word joins the Phi before it.
% @example "Hij doet de lamp uit."
merge_rule(single_function_word, [Word], 1) :-
    is_function(Word).
% @rule headless_final_phi The function words that end an Int join the Phi before them.
% @example "Hij leest het boek voor haar."
% @section ours
merge_rule(headless_final_phi, Words, 1) :-
    \+ ( member(Word, Words), is_content(Word) ),
    member(Last, Words),
    ends_phrase(Last).
