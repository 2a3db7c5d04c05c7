:- module(genie_natural_phrases, [phrases/2, junctures/2]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module(genie(core/language), [language_part/3]).
:- use_module(genie(core/rules), [added_rule_fires/2, first_rule/4, rule_is_on/1]).
:- use_module(genie(core/word_queries), [groups/3, word_size/2]).
:- use_module(genie(model/natural/break_evidence), [break_evidence/3]).
:- use_module(genie(model/natural/break_rules), [break_rule/3]).
:- use_module(genie(model/natural/focus), [focus/2]).
:- use_module(genie(model/natural/punctuation), [pause_mark/2]).
:- use_module(genie(model/natural/weighed_rules), [total/2, weighed/4, weight_table/3]).
:- use_module(genie_data(natural/phrasing),
              [breath_ms/1, length_bonus/2, phrase_size/2, threshold/2]).

/** <module> Phrase breaks

Firm rules place the breaks of markup and punctuation, and forbid any inside a group. Each stretch
between them is then split at its strongest edge, again and again, while the edge and the length
of the stretch call for it. So clause edges come first, and then the edges of heavy groups.

The subject of the rules is juncture(at(Before, Word, After), Prosody, Since, Until): the place
after Word, with the syllables since and until punctuation.
*/

%!  phrases(+Utterance0, -Utterance) is det.

:- det(phrases/2).
phrases(Unfocused, Utterance) :-
    focus(Unfocused, Utterance0),
    get_dict(lang, Utterance0, Lang),
    weight_table(Lang, breaks, Table),
    junctures(Utterance0, Junctures),
    maplist(judged(Table), Junctures, Gaps),
    groups(is_break, Gaps, Stretches),
    once(threshold(break(Lang), Threshold)),
    maplist(split(Threshold), Stretches),
    maplist(with_break, Gaps, Words),
    put_dict(words, Utterance0, Words, Utterance).

%!  junctures(+Utterance, -Junctures:list) is det.

junctures(Utterance, Junctures) :-
    utterance{lang:Lang, words:Words} :< Utterance,
    language_part(Lang, prosody, Prosody),
    junctures(Words, [], Prosody, 0, _, Junctures).

junctures([], _, _, _, 0, []).
junctures([Word|After], Before, Prosody, Since0, Ahead,
          [juncture(at(Before, Word, After), Prosody, Since, Until)|Junctures]) :-
    word_size(Word, Size),
    Since is Since0 + Size,
    (   pause_mark(Word, _)
    ->  Until = 0,
        junctures(After, [Word|Before], Prosody, 0, _, Junctures)
    ;   junctures(After, [Word|Before], Prosody, Since, Until, Junctures)
    ),
    Ahead is Size + Until.

% gap(Word, Size, Verdict, Outcome). An open verdict leaves Outcome for split/2 to bind.
judged(Table, Juncture, gap(Word, Size, Verdict, Outcome)) :-
    Juncture = juncture(at(_, Word, _), _, _, _),
    word_size(Word, Size),
    (   first_rule(break_rule, Juncture, Rule, Break),
        % The user's own evidence is weighed even where the grammar would have no break.
        \+ ( Break == break(1, 0), Rule \== markup, \+ added_rule_fires(break_rule, Juncture),
             added_rule_fires(break_evidence, Juncture) )
    ->  Verdict = firm,
        Outcome = Break-Rule
    ;   weighed(break_evidence, Juncture, Table, Fired),
        total(Fired, Score),
        Verdict = open(Score, Fired)
    ).

is_break(gap(_, _, firm, break(Index, _)-_)) :-
    Index >= 3.

split(Threshold, Gaps) :-
    gaps_size(Gaps, 0, Size),
    (   likeliest(Gaps, 0, Size, none, best(Score, Fired, Chosen)),
        split_reason(Size, Score-Threshold, Fired, Outcome)
    ->  arg(4, Chosen, Outcome),
        cut_after(Gaps, Chosen, Left, Right),
        split(Threshold, Left),
        split(Threshold, Right)
    ;   phrase_size(breathless, Most),
        Size > Most,
        rule_is_on(breath)
    ->  gasps(Gaps, 0)
    ;   true
    ).

% Where the rules allow no break at all, the speaker must still breathe.
gasps([_], _) :- !.
gasps([Gap|Gaps], Since0) :-
    arg(2, Gap, Size),
    Since1 is Since0 + Size,
    (   phrase_size(easy, Easy),
        Since1 > Easy,
        Gaps = [_, _|_],
        \+ ( arg(4, Gap, Outcome), subsumes_term(_-markup, Outcome) )
    ->  breath_ms(Ms),
        setarg(4, Gap, break(4, Ms)-breath),
        Since = 0
    ;   Since = Since1
    ),
    gasps(Gaps, Since).

gaps_size([], Size, Size).
gaps_size([gap(_, Own, _, _)|Gaps], Size0, Size) :-
    Size1 is Size0 + Own,
    gaps_size(Gaps, Size1, Size).

% Of equally likely junctures, the one nearest to the middle is taken.
likeliest([], _, _, Best, Best).
likeliest([Gap|Gaps], Left0, Size, Best0, Best) :-
    Gap = gap(_, Own, Verdict, _),
    Left is Left0 + Own,
    (   Verdict = open(Evidence, Fired),
        threshold(short_phrase, Strong),
        (   Evidence > Strong
        ->  phrase_size(shortest_clause, Shortest)
        ;   phrase_size(shortest, Shortest)
        ),
        min(Left, Size - Left) >= Shortest,
        length_bonus(balance, Bonus),
        Score is Evidence - Bonus * abs(Size/2 - Left),
        \+ ( Best0 = best(Higher, _, _), Higher >= Score )
    ->  likeliest(Gaps, Left, Size, best(Score, Fired, Gap), Best)
    ;   likeliest(Gaps, Left, Size, Best0, Best)
    ).

% @set phrase_length What the length of a stretch without punctuation does to its breaks.
% @reports break

% @rule breath A stretch that is too long for one breath is split at its best edge, with a pause.
% @example "The elderly gentleman from the neighbouring village delivered several heavy baskets of
%   potatoes to the little restaurant."
split_reason(Size, _, _, break(4, Ms)-breath) :-
    phrase_size(longest, Longest),
    Size > Longest,
    rule_is_on(breath),
    breath_ms(Ms).
% @rule long_phrase Each syllable beyond an easy length makes a break more likely.
% @brief the length of the stretch
% @example "The old man from next door sells eggs on Sunday mornings."
split_reason(Size, Score-Threshold, Fired, break(3, 0)-for(Evidence)) :-
    phrase_size(easy, Easy),
    length_bonus(size, Bonus),
    (   rule_is_on(long_phrase)
    ->  Length is Bonus * (Size - Easy),
        Evidence = [long_phrase-Length|Fired]
    ;   Length-Evidence = 0-Fired
    ),
    Score + Length > Threshold.

cut_after([Gap|Gaps], Chosen, [Gap|Left], Right) :-
    (   same_term(Gap, Chosen)
    ->  Left = [],
        Right = Gaps
    ;   cut_after(Gaps, Chosen, Left, Right)
    ).

with_break(gap(Word0, _, Verdict, Outcome), Word) :-
    (   var(Outcome)
    ->  Verdict = open(_, Fired),
        Outcome = break(1, 0)-against(Fired)
    ;   true
    ),
    Outcome = break(Index, Pause)-Reason,
    get_dict(why, Word0, Why0),
    append(Why0, [break:Reason], Why),
    put_dict(word{break:Index, pause_ms:Pause, why:Why}, Word0, Word).
