:- module(genie_natural_tones, [tones/2]).
:- use_module(library(apply), [include/3, maplist/3]).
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

% @set phrase_rule The type of each phrase, which chooses its tune in the language's tune/3. The
%   first rule that holds wins. The subject is at(Before, Phrase, After).
% @reports boundary_tone
% @values Atom

% @label no_rule With every other rule switched off, a phrase has the tune of a statement.
% @example "Anna found a lemon.", without([statement, continuation, minor_phrase])
% @rule before_tag The statement before a question tag falls, and leaves the question to the tag.
% @example "It's late, isn't it?"
phrase_rule(before_tag, at(_, Phrase, [Tag|_]), statement) :-
    get_dict(mood, Phrase, tag_question),
    ends_with(Tag, question).
% @rule open_alternative In a question that offers a choice, each alternative but the last rises.
% @example "Do you want tea or coffee?"
phrase_rule(open_alternative, at(_, Phrase, After), yes_no_question) :-
    get_dict(mood, Phrase, alternative_question),
    \+ ends_with(Phrase, question),
    (   After = [Next|_]
    ;   ends_with(Phrase, comma),
        After = [_, Next|_]
    ),
    opens_with(Next, alternative).
% @rule before_tail The tune runs on through a following phrase that has no accent.
% @example "Are you ready, Peter?"
phrase_rule(before_tail, at(_, Phrase, [Tail|Later]), Type) :-
    is_tail(Tail),
    \+ is_tail(Phrase),
    first_rule(phrase_rule, at([], Tail, Later), _, Type).
% @rule reporting_clause A clause that reports a quotation is said low.
% @example "\"Stop!\" she shouted."
phrase_rule(reporting_clause, At, reporting_clause) :-
    reporting(At).
% @rule statement A statement ends in a fall.
% @example "Anna found a lemon."
% @rule command A command ends in a fall.
% @example "Close the door."
% @rule exclamation An exclamation has a high peak and a fall.
% @example "What a lovely day!"
% @rule wh_question A question with a question word falls, as a statement does.
% @example "Where is the lemon?"
% @rule yes_no_question A question that asks for yes or no ends in a rise.
% @example "Did Anna find a lemon?"
% @rule alternative_question A question that offers a choice falls on its last alternative.
% @example "Do you want tea or coffee?"
% @rule tag_question A question tag rises.
% @example "It's late, isn't it?"
% @rule echo_question A question that repeats what was said rises steeply.
% @example "You sold what?"
phrase_rule(Mood, at(_, Phrase, After), Mood) :-
    phrase{mood:Mood, last:Last} :< Phrase,
    (   pause_mark(Last, Mark)
    ->  (   memberchk(Mark, [paragraph, question, exclamation, full_stop, semicolon, colon])
        ;   After == [],
            \+ memberchk(Mark, [cut, comma, ellipsis])
        )
    ;   After == []
    ).
% @rule trailing_off Before an ellipsis the pitch stays in the middle, unfinished.
% @example "I wonder..."
phrase_rule(trailing_off, at(_, Phrase, _), trailing_off) :-
    ends_with(Phrase, ellipsis).
% @rule parenthesis A remark in brackets ends as an unfinished phrase does.
% @example "My uncle (a sailor) cannot swim."
phrase_rule(parenthesis, at(_, Phrase, _), parenthesis) :-
    ends_with(Phrase, bracket).
% @rule quoted_statement A quoted statement falls, though a comma follows it.
% @example "\"I am leaving,\" she said."
phrase_rule(quoted_statement, at(_, Phrase, [_|_]), statement) :-
    ends_with(Phrase, quote),
    ends_with(Phrase, comma).
% @rule list_item An item of a list stays high and level, since more are to come.
% @example "We bought cups, plates and forks."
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
% @rule continuation A full phrase inside a sentence ends in a tune that says that more is to come.
% @example "When it rains, we read."
phrase_rule(continuation, at(_, Phrase, _), continuation) :-
    get_dict(last, Phrase, Last),
    get_dict(break, Last, 4).
% @rule minor_phrase A minor phrase ends without a boundary tone, at the level of its phrase accent.
% @example "The old sailor from the northern islands never learned to swim."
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

% @set register_rule Phrases that lie higher or lower as a whole. The first rule that holds wins.
%   The subject is at(Before, Phrase, After).
% @reports register
% @values plain, aside, quotation, lively

% @rule aside A remark in brackets or between dashes, or a reporting clause, is low and narrow.
% @example "My uncle (a sailor) cannot swim."
register_rule(aside, at(_, Phrase, _), aside) :-
    get_dict(bracketed, Phrase, true).
register_rule(aside, at([Previous|_], Phrase, [_|_]), aside) :-
    ends_with(Previous, dash),
    ends_with(Phrase, dash).
register_rule(aside, At, aside) :-
    reporting(At).
% @rule lively A phrase with an exclamation mark is high and wide.
% @example "We won!"
register_rule(lively, at(_, Phrase, _), lively) :-
    ends_with(Phrase, exclamation).
% @rule quotation A quotation is a little higher and wider than the text around it.
% @example "\"I am leaving,\" she said."
register_rule(quotation, at(_, Phrase, _), quotation) :-
    get_dict(quoted, Phrase, true).

tuned(Phrase, Words) :-
    phrase{words:Words0, rule:Rule, type:Type, register:Register, prosody:Prosody} :< Phrase,
    (   Prosody:tune(Type, Nuclear, Edge)
    ->  true
    ;   once(Prosody:tune(statement, Nuclear, Edge))
    ),
    map_in_context(toned(tune(Rule, Nuclear, Edge, Register), Prosody), Words0, Words).

toned(Tune, Prosody, At, Word) :-
    At = at(Before, Word0, After),
    (   accented(Word0),
        first_rule(tone_rule, Tune-At, Rule, Value)
    ->  accent(Value, Prosody, Accent),
        put_dict(accent, Word0, Accent, Word1),
        because([tone:Rule], Word1, Word2)
    ;   Word2 = Word0
    ),
    (   Before == [],
        asked(Word2, initial_tone, Initial)
    ->  decide(initial_tone, Initial, markup, Word2, Word3)
    ;   Word3 = Word2
    ),
    (   After == []
    ->  with_edge(Tune, Word3, Word)
    ;   Word = Word3
    ).

accent(usual(Use), Prosody, Accent) => once(Prosody:accent_for(Use, Accent)).
accent(unstepped(Nuclear), Prosody, Accent), Prosody:unstepped(Nuclear, Plain) => Accent = Plain.
accent(unstepped(_), _, Accent) => Accent = 'H*'.
accent(Label, _, Accent) => Accent = Label.

with_edge(tune(Rule, _, Edge, Register), Word0, Word) :-
    (   asked(Word0, boundary_tone, Asked)
    ->  decide(boundary_tone, Asked, markup, Word0, Word1)
    ;   get_dict(break, Word0, 3)
    ->  minor_edge(Edge, Minor),
        decide(boundary_tone, Minor, Rule, Word0, Word1)
    ;   decide(boundary_tone, Edge, Rule, Word0, Word1)
    ),
    (   Register == plain
    ->  Word = Word1
    ;   decide(register, Register, Register, Word1, Word)
    ).

% A minor phrase has only the phrase accent, and in ToDI no tone at all.
minor_edge(Edge, Minor) :-
    (   sub_atom(Edge, Length, _, _, -)
    ->  Through is Length + 1,
        sub_atom(Edge, 0, Through, _, Minor)
    ;   Minor = '%'
    ).

% @set tone_rule The label of each accent. The first rule that holds wins. The subject is Tune-At:
%   the phrase's tune, and a word among those of its phrase.
% @reports tone
% @values Accent, usual(Atom), unstepped(Atom)

% @rule markup The markup asks for this accent.
% @example "Anna found a lemon{L*+H}."
tone_rule(markup, _-at(_, Word, _), Accent) :-
    asked(Word, accent, Accent).
% @rule low_nucleus Before the rise of a question the main accent is low, even under emphasis.
% @example "Did Anna find a lemon?"
tone_rule(low_nucleus, tune(_, Nuclear, _, _)-at(_, _, After), Nuclear) :-
    sub_atom(Nuclear, 0, _, _, 'L*'),
    \+ any_accent(After).
% @rule focus Emphasis and contrast take the language's strongest accent, a steep and high peak.
% @example "Anna found a *lemon*."
tone_rule(focus, tune(_, Nuclear, Edge, _)-at(_, Word, After), usual(focus)) :-
    get_dict(prominence, Word, focus),
    % Where the tune is high to its end, a falling accent would make another tune of it.
    \+ ( Nuclear-Edge == 'H*'-'H%', \+ any_accent(After) ).
% @rule downstep An accent between the first and the main one steps down, at most twice in a row.
% @example "Anna found a yellow lemon."
tone_rule(downstep, _-at(Before, _, After), usual(stepped)) :-
    any_accent(After),
    include(accented, Before, [Nearest|Earlier]),
    \+ ( Earlier = [Other|_], stepped(Nearest), stepped(Other) ).
% @rule nothing_to_step_down_from The tune has a stepped-down main accent, but a phrase's only
%   accent has nothing to step down from.
% @example "Het regent.", lang(nl)
tone_rule(nothing_to_step_down_from, tune(_, Nuclear, _, _)-at(Before, _, After),
          unstepped(Nuclear)) :-
    sub_atom(Nuclear, _, _, _, !),
    \+ any_accent(Before),
    \+ any_accent(After).
% @rule main_accent_stands A final fall does not step down after an accent that has, so that it is
%   still heard as the main one.
% @example "De oude man leest een boek.", lang(nl)
tone_rule(main_accent_stands, tune(_, Nuclear, Edge, _)-at(Before, _, After), unstepped(Nuclear)) :-
    sub_atom(Nuclear, _, _, _, !),
    sub_atom(Edge, 0, 1, _, 'L'),
    \+ any_accent(After),
    include(accented, Before, [Nearest|_]),
    stepped(Nearest).
% @rule nucleus The main accent has the label of the phrase's tune.
% @example "Anna found a lemon."
% @routine
tone_rule(nucleus, tune(_, Nuclear, _, _)-at(_, _, After), Nuclear) :-
    \+ any_accent(After).
% @rule prenuclear An accent before the main one is a plain peak.
% @example "Anna found a lemon."
% @routine
tone_rule(prenuclear, _-at(Before, _, _), usual(Use)) :-
    (   any_accent(Before)
    ->  Use = later
    ;   Use = first
    ).

stepped(Word) :-
    get_dict(accent, Word, Accent),
    sub_atom(Accent, 0, 1, _, !).

any_accent(Words) :-
    member(Word, Words),
    accented(Word),
    !.
