:- module(genie_natural_phrases, [phrases/2, junctures/2, break_evidence/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(core/language), [language_part/3]).
:- use_module(genie(core/rules), [first_rule/4, rule_is_on/1]).
:- use_module(genie(core/utterance), [asked/3, followed_by/2, preceded_by/2]).
:- use_module(genie(model/natural/weighed_rules), [total/2, weighed/4, weight_table/3]).
:- use_module(genie(core/word_queries), [emphasised/1, groups/3, has/3, neighbour/4, word_size/2]).
:- use_module(genie(syntax/cues), [cued/3, pause_mark/2, size_class/2]).
:- use_module(genie_data(natural/phrasing),
              [breath_ms/1, length_bonus/1, phrase_size/2, punctuation/3, threshold/2]).

/** <module> Phrase breaks

Firm rules place the breaks of markup and punctuation, and forbid some others. Each stretch
between them is then split at its likeliest juncture, again and again, while the evidence and
the length of the stretch call for it.

The subject of the rules is juncture(at(Before, Word, After), Prosody, Since, Until): the place
after Word, with the syllables since and until punctuation.
*/

%!  phrases(+Utterance0, -Utterance) is det.

:- det(phrases/2).
phrases(Utterance0, Utterance) :-
    get_dict(lang, Utterance0, Lang),
    weight_table(Lang, breaks, Table),
    junctures(Utterance0, Junctures),
    maplist(judged(Table), Junctures, Gaps),
    groups(is_break, Gaps, Stretches),
    maplist(split, Stretches),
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

% gap(Word, Size, Verdict, Outcome). An open verdict leaves Outcome for split/1 to bind.
judged(Table, Juncture, gap(Word, Size, Verdict, Outcome)) :-
    Juncture = juncture(at(_, Word, _), Prosody, _, _),
    word_size(Word, Size),
    (   (   first_rule(break_rule, Juncture, Rule, Break)
        ;   first_rule(Prosody:break_rule, Juncture, Rule, Break)
        )
    ->  Verdict = firm,
        Outcome = Break-Rule
    ;   weighed(break_evidence, Juncture, Table, Fired),
        total(Fired, Score),
        Verdict = open(Score, Fired)
    ).

is_break(gap(_, _, firm, break(Index, _)-_)) :-
    Index >= 3.

split(Gaps) :-
    gaps_size(Gaps, 0, Size),
    (   likeliest(Gaps, 0, Size, none, best(Score, Fired, Chosen)),
        split_reason(Size, Score, Fired, Outcome)
    ->  arg(4, Chosen, Outcome),
        cut_after(Gaps, Chosen, Left, Right),
        split(Left),
        split(Right)
    ;   true
    ).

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
        phrase_size(shortest, Shortest),
        min(Left, Size - Left) >= Shortest,
        length_bonus(Bonus),
        Score is Evidence - Bonus * abs(Size/2 - Left),
        \+ ( Best0 = best(Higher, _, _), Higher >= Score )
    ->  likeliest(Gaps, Left, Size, best(Score, Fired, Gap), Best)
    ;   likeliest(Gaps, Left, Size, Best0, Best)
    ).

split_reason(Size, _, _, break(4, Ms)-breath) :-
    phrase_size(longest, Longest),
    Size > Longest,
    rule_is_on(breath),
    breath_ms(Ms).
split_reason(Size, Score, Fired, break(3, 0)-for([long_phrase-Length|Fired])) :-
    phrase_size(easy, Easy),
    length_bonus(Bonus),
    (   rule_is_on(long_phrase)
    ->  Length is Bonus * (Size - Easy)
    ;   Length = 0
    ),
    threshold(break, Threshold),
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

% The first that holds wins. The value is break(Index, PauseMs).
break_rule(markup, juncture(at(_, Word, After), _, _, _), break(Index, Ms)) :-
    \+ get_dict(asked, Word, asked{}),
    asked_break(Word, After, Index),
    (   Index < 4
    ->  Ms = 0
    ;   pause_mark(Word, Mark)
    ->  punctuation(Mark, _, Ms)
    ;   breath_ms(Ms)
    ).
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
break_rule(before_alternative, juncture(at(_, Word, [Or|_]), Prosody, _, _), break(3, 0)) :-
    get_dict(mood, Word, alternative_question),
    cued(Prosody, Or, alternative).
break_rule(hyphen, juncture(at(_, Word, _), _, Since, _), break(0, 0)) :-
    followed_by(Word, hyphen),
    within_one_breath(Since).
% The words of "1906" or "Dr. B. Finch".
break_rule(one_expression, juncture(at(_, Word, [Next|_]), _, Since, _), break(1, 0)) :-
    \+ get_dict(kind, Word, word),
    (   get_dict(span, Word, Span),
        get_dict(span, Next, Span)
    ->  within_one_breath(Since)
    ;   has(Next, pos, ['PROPN'])
    ).
break_rule(after_emphasis, juncture(at(Before, Word, _), _, Since, Until), break(1, 0)) :-
    phrase_size(longest, Longest),
    Since + Until =< Longest,
    member(Earlier, [Word|Before]),
    (   pause_mark(Earlier, _)
    ->  !,
        fail
    ;   emphasised(Earlier)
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

% An endless number or chain of hyphens still gets places to breathe.
within_one_breath(Since) :-
    phrase_size(longest, Longest),
    Since =< 2 * Longest.

%!  break_evidence(?Name, +Juncture, -Value) is nondet.
%
%   All that hold combine, in log odds.

break_evidence(base_rate, _, all).
break_evidence(word_classes, juncture(at(_, Word, [Next|_]), _, _, _), Pos-NextPos) :-
    get_dict(pos, Word, Pos),
    get_dict(pos, Next, NextPos).
break_evidence(word_class, juncture(at(Before, Word, _), _, _, _), Previous-Pos) :-
    neighbour(Before, 1, pos, Previous),
    get_dict(pos, Word, Pos).
break_evidence(classes_ahead, juncture(at(_, _, After), _, _, _), Next-Second) :-
    neighbour(After, 1, pos, Next),
    neighbour(After, 2, pos, Second).
break_evidence(word_form, juncture(at(_, Word, [Next|_]), _, _, _), Tag-Class) :-
    get_dict(tag, Word, Tag),
    get_dict(class, Next, Class).
break_evidence(next_word_form, juncture(at(_, Word, [Next|_]), _, _, _), Tag-Class) :-
    get_dict(tag, Next, Tag),
    get_dict(class, Word, Class).
break_evidence(word, juncture(at(_, Word, _), _, _, _), Key) :-
    get_dict(key, Word, Key).
break_evidence(next_word, juncture(at(_, _, [Next|_]), _, _, _), Key) :-
    get_dict(key, Next, Key).
break_evidence(word_length, juncture(at(_, Word, _), _, _, _), Class) :-
    word_size(Word, Size),
    size_class(Size, Class).
break_evidence(since_punctuation, juncture(_, _, Since, _), Class) :-
    size_class(Since, Class).
break_evidence(until_punctuation, juncture(_, _, _, Until), Class) :-
    size_class(Until, Class).
