:- module(genie_natural_tones, [tones/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/2, last/2, member/2]).
:- use_module(genie(core/language), [language_part/3]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance),
              [asked/3, because/3, decide/5, followed_by/2, map_in_context/3, preceded_by/2]).
:- use_module(genie(core/word_queries), [accented/1, ends_phrase/1, groups/3, has/3, words_size/2]).
:- use_module(genie(model/natural/punctuation), [pause_mark/2]).
:- use_module(genie(stage/parse), [parse/2]).
:- use_module(genie(syntax/word_lists), [is_a/2]).
:- use_module(genie_data(natural/phrasing), [phrase_size/2]).

/** <module> Tunes

Each phrase gets a type, and the language's tune for that type gives its last accent and its
edge tone. Its last word also gets the `register` of an aside or a quotation.

The subject of the phrase rules is at(Before, Phrase, After), over terms
phrase{words, last, mood, bracketed, quoted, prosody}.
*/

%!  tones(+Utterance0, -Utterance) is det.

:- det(tones/2).
tones(Unparsed, Utterance) :-
    parse(Unparsed, Utterance0),
    utterance{lang:Lang, words:Words0, type:Type} :< Utterance0,
    language_part(Lang, prosody, Prosody),
    groups(ends_phrase, Words0, Groups),
    phrase_terms(Groups, Prosody, Type, false-false, Phrases0),
    map_in_context(typed, Phrases0, Phrases),
    maplist(tuned, Phrases, Tuned),
    append(Tuned, Words),
    put_dict(words, Utterance0, Words, Utterance).

phrase_terms([], _, _, _, []).
phrase_terms([Words|Groups], Prosody, Type, InBracket0-InQuote0,
             [phrase{words:Words, last:Last, mood:Mood, bracketed:Bracketed, quoted:Quoted,
                     prosody:Prosody}|Phrases]) :-
    last(Words, Last),
    (   get_dict(mood, Last, Mood)
    ->  true
    ;   Mood = Type
    ),
    enclosed(bracket, Words, InBracket0, Bracketed, InBracket),
    enclosed(quote, Words, InQuote0, Quoted, InQuote),
    phrase_terms(Groups, Prosody, Type, InBracket-InQuote, Phrases).

enclosed(Mark, Words, Open0, Enclosed, Open) :-
    Words = [First|_],
    (   preceded_by(First, Mark)
    ->  Enclosed = true
    ;   Enclosed = Open0
    ),
    (   Enclosed == true,
        \+ ( member(Word, Words), followed_by(Word, Mark) )
    ->  Open = true
    ;   Open = false
    ).

typed(At, Phrase) :-
    At = at(_, Phrase0, _),
    (   first_rule(phrase_rule, At, Rule, Type)
    ->  true
    ;   Rule-Type = no_rule-statement
    ),
    (   first_rule(register_rule, At, _, Register)
    ->  true
    ;   Register = plain
    ),
    put_dict(phrase{rule:Rule, type:Type, register:Register}, Phrase0, Phrase).

% The first that holds wins. The value is a phrase type of the language's tune/3.
% "It's LATE, isn't it?"
phrase_rule(before_tag, at(_, Phrase, [Tag|_]), statement) :-
    get_dict(mood, Phrase, tag_question),
    ends_with(Tag, question).
% "TEA, COFFEE, or milk?"
phrase_rule(open_alternative, at(_, Phrase, After), yes_no_question) :-
    get_dict(mood, Phrase, alternative_question),
    \+ ends_with(Phrase, question),
    (   After = [Next|_]
    ;   ends_with(Phrase, comma),
        After = [_, Next|_]
    ),
    opens_with(Next, alternative).
% "Are you READY, Peter?": the tune runs on through a phrase without an accent.
phrase_rule(before_tail, at(_, Phrase, [Tail|Later]), Type) :-
    is_tail(Tail),
    \+ is_tail(Phrase),
    first_rule(phrase_rule, at([], Tail, Later), _, Type).
phrase_rule(reporting_clause, At, reporting_clause) :-
    reporting(At).
phrase_rule(Mood, at(_, Phrase, After), Mood) :-
    phrase{mood:Mood, last:Last} :< Phrase,
    (   pause_mark(Last, Mark)
    ->  (   memberchk(Mark, [paragraph, question, exclamation, full_stop, semicolon, colon])
        ;   After == [],
            \+ memberchk(Mark, [cut, comma, ellipsis])
        )
    ;   After == []
    ).
phrase_rule(trailing_off, at(_, Phrase, _), trailing_off) :-
    ends_with(Phrase, ellipsis).
phrase_rule(parenthesis, at(_, Phrase, _), parenthesis) :-
    ends_with(Phrase, bracket).
% "I'm LEAVING," she said.
phrase_rule(quoted_statement, at(_, Phrase, [_|_]), statement) :-
    ends_with(Phrase, quote),
    ends_with(Phrase, comma).
% "CUPS, PLATES and forks"
phrase_rule(list_item, at(Before, Phrase, After), list_item) :-
    ends_with(Phrase, comma),
    (   Before = [Previous|_],
        get_dict(type, Previous, list_item),
        After = [Next|_],
        opens_with(Next, coordination)
    ;   After = [Next|Later],
        same_kind(Phrase, Next),
        list_goes_on(Next, Later)
    ).
phrase_rule(continuation, at(_, Phrase, _), continuation) :-
    get_dict(last, Phrase, Last),
    get_dict(break, Last, 4).
phrase_rule(minor_phrase, _, minor_phrase).

is_tail(Phrase) :-
    get_dict(words, Phrase, Words),
    \+ any_accent(Words).

ends_with(Phrase, Mark) :-
    get_dict(last, Phrase, Last),
    followed_by(Last, Mark).

opens_with(Phrase, Class) :-
    get_dict(words, Phrase, [First|_]),
    is_a(First, Class).

same_kind(Phrase, Next) :-
    get_dict(last, Phrase, Last),
    get_dict(last, Next, NextLast),
    get_dict(pos, Last, Pos),
    (   has(NextLast, pos, [Pos])
    ->  true
    ;   get_dict(words, Next, [First|_]),
        has(First, pos, [Pos])
    ).

list_goes_on(Next, Later) :-
    get_dict(words, Next, [First|Words]),
    \+ is_a(First, coordination),
    % "After lunch, we bought apples, ..." goes on with a clause, not an item.
    \+ ( member(Verb, Words), has(Verb, pos, ['VERB', 'AUX']), \+ has(First, pos, ['VERB']) ),
    phrase_size(easy, Easy),
    words_size([First|Words], Size),
    Size =< Easy,
    (   member(Word, Words),
        is_a(Word, coordination)
    ;   Later = [Third|_],
        (   opens_with(Third, coordination)
        ;   ends_with(Next, comma),
            same_kind(Next, Third)
        )
    ).

% '"Stop!" SHE SAID.'
reporting(at([_|_], Phrase, _)) :-
    get_dict(last, Phrase, Last),
    get_dict(clause_kind, Last, report),
    !.
reporting(at([Quotation|_], Phrase, _)) :-
    ends_with(Quotation, quote),
    get_dict(last, Quotation, Last),
    pause_mark(Last, _),
    phrase{quoted:false, words:Words} :< Phrase,
    \+ ends_with(Phrase, question),
    get_dict(last, Phrase, Own),
    pause_mark(Own, _),
    words_size(Words, Size),
    phrase_size(easy, Easy),
    Size =< Easy.

% The first that holds wins. The value is a register of dictionaries/natural/tones.pl.
register_rule(aside, at(_, Phrase, _), aside) :-
    get_dict(bracketed, Phrase, true).
register_rule(aside, at([Previous|_], Phrase, [_|_]), aside) :-
    ends_with(Previous, dash),
    ends_with(Phrase, dash).
register_rule(aside, At, aside) :-
    reporting(At).
register_rule(lively, at(_, Phrase, _), lively) :-
    ends_with(Phrase, exclamation).
register_rule(quotation, at(_, Phrase, _), quotation) :-
    get_dict(quoted, Phrase, true).

tuned(Phrase, Words) :-
    phrase{words:Words0, rule:Rule, type:Type, register:Register, prosody:Prosody} :< Phrase,
    (   Prosody:tune(Type, Nuclear, Edge)
    ->  true
    ;   once(Prosody:tune(statement, Nuclear, Edge))
    ),
    map_in_context(toned(tune(Rule, Nuclear, Edge, Register)), Words0, Words).

toned(Tune, At, Word) :-
    At = at(_, Word0, After),
    (   accented(Word0),
        first_rule(tone_rule, Tune-At, Rule, Accent)
    ->  put_dict(accent, Word0, Accent, Word1),
        because([tone:Rule], Word1, Word2)
    ;   Word2 = Word0
    ),
    (   After == []
    ->  with_edge(Tune, Word2, Word)
    ;   Word = Word2
    ).

with_edge(tune(Rule, _, Edge, Register), Word0, Word) :-
    (   asked(Word0, boundary_tone, Asked)
    ->  decide(boundary_tone, Asked, markup, Word0, Word1)
    ;   get_dict(break, Word0, 3),
        sub_atom(Edge, Length, _, _, -)
    ->  % A minor phrase has only the phrase accent.
        Through is Length + 1,
        sub_atom(Edge, 0, Through, _, PhraseAccent),
        decide(boundary_tone, PhraseAccent, Rule, Word0, Word1)
    ;   decide(boundary_tone, Edge, Rule, Word0, Word1)
    ),
    (   Register == plain
    ->  Word = Word1
    ;   decide(register, Register, Register, Word1, Word)
    ).

% The first that holds wins. The subject is the tune and a word among those of its phrase.
tone_rule(markup, _-at(_, Word, _), Accent) :-
    asked(Word, accent, Accent).
tone_rule(low_nucleus, tune(_, Nuclear, _, _)-at(_, _, After), Nuclear) :-
    sub_atom(Nuclear, 0, _, _, 'L*'),
    \+ any_accent(After).
tone_rule(focus, _-at(_, Word, _), 'L+H*') :-
    get_dict(prominence, Word, focus).
tone_rule(downstep, tune(_, Nuclear, _, _)-at(Before, _, After), '!H*') :-
    sub_atom(Nuclear, 0, 1, _, 'H'),
    any_accent(Before),
    any_accent(After).
tone_rule(nothing_to_step_down_from, tune(_, Nuclear, _, _)-at(Before, _, _), 'H*') :-
    sub_atom(Nuclear, _, _, _, !),
    \+ any_accent(Before).
tone_rule(nucleus, tune(_, Nuclear, _, _)-at(_, _, After), Nuclear) :-
    \+ any_accent(After).
tone_rule(prenuclear, _, 'H*').

any_accent(Words) :-
    member(Word, Words),
    accented(Word),
    !.
