:- module(genie_boundaries, [junction/5]).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(text/grammar),
              [capitalised/1, integer//2, listed/3, one_of//1, opens_sentence/2, space//0]).
:- use_module(genie(text/punctuation), [gap_marks/3]).
:- use_module(genie(text/spelling), [has_vowel/1]).

/** <module> Where sentences end

The rule set sentence_end(Name, Junction, Value) is asked after each reading that has more
than a space behind it. The first rule that holds wins. Junction is a dict:

    language   the module of the reading's language
    items      the reading's items; `tokens` start at the reading; `before` is to its left
    marks      the closing marks; `gap` has all that stands between the two readings
    next       the tokens from the next reading on
    first      the sentence's first reading, and the gap before it

Value is ends(Mark), with the mark that is understood if none is written, or goes_on.
*/

%!  junction(+First, +Reading, +Gap:pair, +Following, -Decision) is det.
%
%   Decision is ends(After, Why) or goes_on(After, Why), for the reading's last word.

junction(_, reading(_, Items, _, _, _, _), _-Marks0, end, ends(Marks, [])) :-
    !,
    exclude(==(paragraph), Marks0, Marks1),
    (   last(Items, stop(_))
    ->  understood(full_stop, Marks1, Marks)
    ;   Marks = Marks1
    ).
junction(First, Reading, Gap-Marks0, reading(_, _, _, Next, _, _), Decision) :-
    Reading = reading(_, Items, _, Tokens, _, Before),
    Tokens = [t(_, _, _, Language)|_],
    Junction = junction{language:Language, items:Items, tokens:Tokens, before:Before,
                        marks:Marks0, gap:Gap, next:Next, first:First},
    (   \+ unremarkable(Items, Gap, Marks0),
        first_rule(sentence_end, Junction, Rule, Value)
    ->  (   Value = ends(Mark)
        ->  own_marks(Rule, Gap, Marks0, Own),
            understood(Mark, Own, Marks),
            Decision = ends(Marks, [sentence:Rule])
        ;   exclude(==(full_stop), Marks0, Marks),
            Decision = goes_on(Marks, [sentence:Rule])
        )
    ;   Decision = goes_on(Marks0, [])
    ).

% The next item's bullet is no dash.
own_marks(Rule, Gap, Marks0, Marks) :-
    (   Rule \== paragraph,
        append(Front, [space(line)-_|_], Gap)
    ->  gap_marks(Front, Marks, _)
    ;   Marks = Marks0
    ).

unremarkable(Items, Gap, Marks) :-
    memberchk(Marks, [[], [comma], [hyphen]]),
    \+ memberchk(space(line)-_, Gap),
    \+ memberchk(boundary(_)-_, Gap),
    \+ memberchk(stop(_), Items).

understood(full_stop, Marks0, Marks) :-
    !,
    (   member(Mark, Marks0),
        \+ memberchk(Mark, [quote, bracket, paragraph])
    ->  Marks = Marks0
    ;   Marks = [full_stop|Marks0]
    ).
understood(Mark, Marks0, Marks) :-
    (   ( Mark == none ; memberchk(Mark, Marks0) )
    ->  Marks = Marks0
    ;   append(Marks0, [Mark], Marks)
    ).

% @set sentence_end Whether a sentence ends here. The first rule that holds wins. The subject is the
%   junction, which the top of the file describes.
% @reports sentence
% @values ends(Atom), goes_on

% @rule paragraph An empty line ends the sentence.
% @example "Anna ran\n\nTom stayed"
sentence_end(paragraph, Junction, ends(Mark)) :-
    marked(Junction, paragraph),
    (   dotted(Junction, _)
    ->  Mark = full_stop
    ;   Mark = none
    ).
% @rule markup The markup ends the sentence.
% @example "<speak><s>Anna ran</s><s>Tom stayed</s></speak>"
sentence_end(markup, Junction, ends(full_stop)) :-
    in_gap(Junction, boundary(sentence)).
% @rule punctuation_goes_on A comma, semicolon or colon after a final mark or a dot shows that the
%   sentence goes on.
% @example "Pens, etc., are free."
sentence_end(punctuation_goes_on, Junction, goes_on) :-
    get_dict(marks, Junction, Marks),
    append(Front, [Last], Marks),
    memberchk(Last, [comma, semicolon, colon]),
    ( terminal(Front) ; dotted(Junction, _) ),
    \+ in_gap(Junction, space(line)).
% @rule quoted_sentence A small letter after a quoted or bracketed sentence shows that the outer one
%   goes on.
% @example "\"Really?\" she asked."
sentence_end(quoted_sentence, Junction, goes_on) :-
    get_dict(marks, Junction, Marks),
    terminal(Marks),
    ( memberchk(quote, Marks) ; memberchk(bracket, Marks) ; memberchk(dash, Marks) ),
    next_case(Junction, lower),
    ( \+ memberchk(full_stop, Marks) ; writes_capitals(Junction) ).
% @rule inner_exclamation A small letter after an exclamation mark shows that the sentence goes on.
% @example "Alas! the boat had gone."
sentence_end(inner_exclamation, Junction, goes_on) :-
    get_dict(marks, Junction, [exclamation]),
    next_case(Junction, lower),
    writes_capitals(Junction).
% @rule unlisted_abbreviation A word without a vowel, with a dot and then a small letter, is an
%   abbreviation.
% @example "The qzx. sent it back."
sentence_end(unlisted_abbreviation, Junction, goes_on) :-
    _{marks:[full_stop], items:Items, tokens:[t(Value, _, _, _)|_], next:[t(Next, _, _, _)|_]}
        :< Junction,
    (   Value = word(_, Key, Case),
        Case \== upper,
        \+ has_vowel(Key),
        \+ memberchk(unit(_, _), Items)
    ->  memberchk(Next, [word(_, _, lower), digits(_)])
    ;   memberchk(unit(_, _), Items),
        Next = word(_, _, lower)
    ),
    writes_capitals(Junction).
% @rule terminal_mark A full stop, question mark or exclamation mark ends the sentence.
% @example "Anna ran. Tom stayed."
% @routine
sentence_end(terminal_mark, Junction, ends(none)) :-
    get_dict(marks, Junction, Marks),
    terminal(Marks).
% @rule ellipsis_before_capital An ellipsis ends the sentence if a new one seems to start.
% @example "Anna ran... Then she fell."
sentence_end(ellipsis_before_capital, Junction, ends(none)) :-
    marked(Junction, ellipsis),
    capital_opens(Junction).
% @rule list_item A new line with a bullet or a number starts a sentence.
% @example "Buy these:\n- eggs\n- milk"
sentence_end(list_item, Junction, ends(full_stop)) :-
    _{gap:Gap, next:Next} :< Junction,
    append(_, [space(line)-_|Line], Gap),
    (   Line = [_-[t(sign(Bullet), _, _, _), t(space(_), _, _, _)|_]|_]
    ->  (   Bullet == (-)
        ->  ( in_list(Junction) ; marked(Junction, colon) ; \+ next_case(Junction, lower) )
        ;   Line = [Mark-_|_],
            memberchk(Mark, [closing(dash), unread])
        )
    ;   Line == [],
        (   numbered_line(Number, Next, _)
        ->  ( Number =:= 1 ; in_list(Junction) )
        ;   lettered_line(Next, _),
            get_dict(before, Junction, Before),
            \+ memberchk(sign('('), Before)
        )
    ),
    !.
% @rule heading A short line of its own is a heading.
% @example "The Storm\nIt rained all night."
sentence_end(heading, Junction, ends(paragraph)) :-
    in_gap(Junction, space(line)),
    heading(Junction).
% @rule abbreviation_ends An abbreviation's dot also ends the sentence if a new one seems to start.
% @example "We took cups, etc. Then we left."
sentence_end(abbreviation_ends, Junction, ends(full_stop)) :-
    dotted(Junction, Class),
    _{language:Language, next:Next} :< Junction,
    (   Class == final
    ->  capital_opens(Junction)
    ;   Class == open,
        opens_sentence(Language, Next),
        \+ name_particle(Language, Next)
    ).
% @rule subject_after_abbreviation In text without capitals, a subject pronoun after an abbreviation
%   starts a sentence.
% @example "we took cups, etc. they took none."
sentence_end(subject_after_abbreviation, Junction, ends(full_stop)) :-
    dotted(Junction, Class),
    Class \== never,
    _{language:Language, items:Items, next:[t(word(_, Key, _), _, _, _)|_]} :< Junction,
    listed(Language, subject_pronoun, Key),
    \+ memberchk(day_half, Items),
    \+ writes_capitals(Junction).
% @rule end_of_firm_name A firm's name ends the sentence before a capital and a small word: "Inc.
%   Prices rose", but "Inc. Chairman Lee".
% @example "She works at Acme Inc. Prices rose."
sentence_end(end_of_firm_name, Junction, ends(full_stop)) :-
    _{language:Language, items:[say(Name), stop(open)], next:Next} :< Junction,
    listed(Language, firm_ending, Name),
    Next = [t(word(_, _, title), _, _, _), _, t(word(_, _, lower), _, _, _)|_],
    capital_opens(Junction).
% @rule abbreviation_goes_on After any other abbreviation, the sentence goes on.
% @example "Dr. Lee ran."
% @routine
sentence_end(abbreviation_goes_on, Junction, goes_on) :-
    dotted(Junction, _).

marked(Junction, Mark) :-
    get_dict(marks, Junction, Marks),
    memberchk(Mark, Marks).

in_gap(Junction, Mark) :-
    get_dict(gap, Junction, Gap),
    memberchk(Mark-_, Gap).

dotted(Junction, Class) :-
    get_dict(items, Junction, Items),
    last(Items, stop(Class)).

terminal(Marks) :-
    member(Mark, [full_stop, question, exclamation]),
    memberchk(Mark, Marks),
    !.

next_case(Junction, Case) :-
    get_dict(next, Junction, [t(word(_, _, Case), _, _, _)|_]).

% A writer who opens with a capital means something by a small letter.
writes_capitals(Junction) :-
    get_dict(first, Junction, opening(reading(_, _, _, [t(Value, _, _, _)|_], _, _), _)),
    Value \= word(_, _, lower).

capital_opens(Junction) :-
    _{language:Language, next:Next} :< Junction,
    (   opens_sentence(Language, Next)
    ->  true
    ;   \+ Language:convention(capital_nouns),
        Next = [t(word(_, Key, title), _, _, _)|_],
        % "at 9 a.m. Monday", but "figs, etc. Monday is ..."
        \+ ( member(List, [weekday, month, time_zone]),
             listed(Language, List, Key),
             \+ get_dict(items, Junction, [say(_), stop(final)])
           ),
        \+ in_gap(Junction, opening(bracket))
    ).

name_particle(Language, [t(word(_, Key, _), _, _, _), _, t(word(_, _, title), _, _, _)|_]) :-
    listed(Language, name_particle, Key).

numbered_line(Number) -->
    integer(Number, Length),
    { Length =< 2 },
    one_of(['.', ')']),
    space.

lettered_line -->
    [t(word(_, Letter, _), _, _, _)],
    { atom_length(Letter, 1) },
    one_of([')']),
    space.

in_list(Junction) :-
    get_dict(first, Junction, opening(reading(Rule, _, _, _, _, _), Gap)),
    (   Rule == list_number
    ->  true
    ;   memberchk(closing(dash)-_, Gap)
    ).

% A short line of its own, which hard wrapping does not explain.
heading(Junction) :-
    _{language:Language, tokens:[t(Last, _, End, _)|_], before:Before, marks:Marks, next:Next,
      first:opening(reading(_, _, _, [t(_, Start, _, _)|_], _, _), Gap)} :< Junction,
    End - Start =< 60,
    \+ ( member(Mark, Marks), \+ memberchk(Mark, [quote, bracket, dash]) ),
    \+ dotted(Junction, never),
    ( memberchk(space(line)-_, Gap) -> true ; memberchk(space(paragraph)-_, Gap) ),
    length(Gap, Leading),
    length(Before, Count),
    Own is max(0, Count - Leading),
    length(Line, Own),
    append(Line, _, Before),
    \+ memberchk(space(line), Line),
    \+ ( Last = word(_, Key, Case), Case \== upper, leads_on(Language, Key) ),
    Next = [t(word(_, NextKey, NextCase), NextStart, _, _)|_],
    capitalised(NextCase),
    (   opens_sentence(Language, Next),
        \+ listed(Language, always_capital, NextKey)
    ;   ( Line \== [] ; \+ Language:convention(capital_nouns) ),
        forall(member(word(_, Small, lower), [Last|Line]), leads_on(Language, Small)),
        \+ ( member(word(_, Verb, _), Line), listed(Language, auxiliary, Verb) )
    ;   in_list(Junction)
    ;   Limit is NextStart + 60,
        bare_line(Next, Language, Limit)
    ;   Beyond is NextStart + 2 * (End - Start) + 20,
        line_reaches(Next, Beyond)
    ),
    !.

leads_on(Language, Key) :-
    member(Class, [determiner, preposition, conjunction, auxiliary]),
    listed(Language, Class, Key),
    !.

% The next line is as short, and nothing says that it runs on.
bare_line([t(Value, _, End, _)|Tokens], Language, Limit) :-
    End =< Limit,
    (   Tokens = [t(space(Kind), _, _, _)|Following],
        memberchk(Kind, [line, paragraph])
    ->  Value = word(_, Key, _),
        \+ leads_on(Language, Key),
        Following \= [t(word(_, _, lower), _, _, _)|_]
    ;   \+ memberchk(Value, [sign('.'), sign(?), sign(!)]),
        bare_line(Tokens, Language, Limit)
    ).

line_reaches([t(Value, _, End, _)|Tokens], Position) :-
    \+ memberchk(Value, [space(line), space(paragraph)]),
    (   End >= Position
    ->  true
    ;   line_reaches(Tokens, Position)
    ).
