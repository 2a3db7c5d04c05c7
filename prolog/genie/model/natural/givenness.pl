:- module(genie_natural_givenness, [givenness/2]).
:- use_module(library(lists), [append/2, append/3, member/2, selectchk/3]).
:- use_module(genie(core/language), [language_part/3]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [decide/5, map_in_context/3]).
:- use_module(genie(core/word_queries), [has/3]).
:- use_module(genie(syntax/cues), [cued/3, listed/3]).
:- use_module(genie_data(constants), [discourse_reach/1]).

/** <module> Given, new and contrasted words

The discourse holds, for the last sentences of the paragraph, each content word's lemma with
the lemma before it, or small(Key) after any other word. A word's
`status` is given, repeated, contrast or new.
*/

%!  givenness(+Utterance0, -Utterance) is det.

:- det(givenness/2).
givenness(Utterance0, Utterance) :-
    utterance{lang:Lang, words:Words0, place:Place, discourse:Discourse0} :< Utterance0,
    language_part(Lang, prosody, Prosody),
    (   \+ get_dict(in_paragraph, Place, 0),
        get_dict(mentioned, Discourse0, Sentences0)
    ->  true
    ;   Sentences0 = []
    ),
    append(Sentences0, Mentioned),
    mentions(Words0, small(none), Own),
    map_in_context(with_status(known(Prosody, Mentioned, Own)), Words0, Words),
    discourse_reach(Count),
    latest(Count, [Own|Sentences0], Sentences),
    put_dict(mentioned, Discourse0, Sentences, Discourse),
    put_dict([words-Words, discourse-Discourse], Utterance0, Utterance).

latest(Count, Sentences, Latest) :-
    length(Front, Count),
    (   append(Front, _, Sentences)
    ->  Latest = Front
    ;   Latest = Sentences
    ).

mentions([], _, []).
mentions([Word|Words], Previous, Mentions) :-
    (   notion(Word, Lemma)
    ->  Mentions = [Lemma-Previous|Rest]
    ;   get_dict(key, Word, Key),
        Lemma = small(Key),
        Mentions = Rest
    ),
    mentions(Words, Lemma, Rest).

% Digits and letters recur by chance, and refer to nothing.
notion(Word, Lemma) :-
    get_dict(class, Word, content),
    has(Word, kind, [word, expansion]),
    has(Word, pos, ['NOUN', 'VERB', 'ADJ', 'PROPN']),
    lemma(Word, Lemma).

lemma(Word, Lemma) :-
    (   get_dict(lemma, Word, Found)
    ->  Lemma = Found
    ;   get_dict(key, Word, Lemma)
    ).

with_status(Known, At, Word) :-
    At = at(_, Word0, _),
    (   (   get_dict(class, Word0, content)
        ->  first_rule(status_rule, Known-At, Rule, Status)
        ;   get_dict(pos, Word0, 'PRON'),
            first_rule(pronoun_status_rule, Known-At, Rule, Status)
        )
    ->  decide(status, Status, Rule, Word0, Word)
    ;   Word = Word0
    ).

% The first that holds wins.
% "a red kite ... a GREEN kite"
status_rule(other_modifier, Known-At, contrast) :-
    At = at(_, Word, _),
    has(Word, pos, ['ADJ', 'NOUN']),
    earlier_modifier(Known, At, Other),
    atom(Other),
    \+ lemma(Word, Other).
% "not RED but green"
status_rule(denied, known(Prosody, _, _)-at(Before, _, [But|_]), contrast) :-
    cued(Prosody, But, correction),
    past_small_words(Before, Prosody, negation, _).
% "not red but GREEN"
status_rule(corrected, known(Prosody, _, _)-at(Before, _, _), contrast) :-
    past_small_words(Before, Prosody, correction, [Denied|_]),
    get_dict(status, Denied, contrast).
% "green, not RED."
status_rule(excluded, known(Prosody, _, _)-at(Before, _, []), contrast) :-
    past_small_words(Before, Prosody, negation, [Chosen|_]),
    get_dict(after, Chosen, [comma]).
status_rule(mentioned_before, known(_, Mentioned, _)-at(_, Word, _), given) :-
    Mentioned \== [],
    notion(Word, Lemma),
    memberchk(Lemma-_, Mentioned).
status_rule(said_in_this_sentence, known(_, _, Own)-at(Before, Word, _), repeated) :-
    notion(Word, Lemma),
    said_before(Lemma, Own, Before).

% "my cup ... YOUR cup"
pronoun_status_rule(other_owner, Known-At, contrast) :-
    Known = known(Prosody, _, _),
    At = at(_, Word, _),
    cued(Prosody, Word, possessive),
    earlier_modifier(Known, At, small(Other)),
    listed(Prosody, Other, possessive),
    \+ get_dict(key, Word, Other).

% What stood before the next word, a noun, when that was last said.
earlier_modifier(known(_, Mentioned, Own), at(Before, Word, [Head|_]), Other) :-
    get_dict(after, Word, []),
    get_dict(pos, Head, 'NOUN'),
    lemma(Head, Noun),
    (   member(Noun-Other, Mentioned)
    ;   said_before(Noun, Own, Before),
        memberchk(Noun-Other, Own)
    ).

% Most lemmas occur once, which the first test finds quickly.
said_before(Lemma, Own, Before) :-
    selectchk(Lemma-_, Own, Others),
    memberchk(Lemma-_, Others),
    member(Earlier, Before),
    lemma(Earlier, Lemma),
    !.

past_small_words([Word|Words], Prosody, Cue, Rest) :-
    (   cued(Prosody, Word, Cue)
    ->  Rest = Words
    ;   has(Word, pos, ['DET', 'ADP']),
        past_small_words(Words, Prosody, Cue, Rest)
    ).
