:- module(genie_pros_labels, [labels/2]).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(rules), [first_rule/4, remembered/3, rule_is_on/1]).
:- use_module(genie(utterance), [asked/3, followed_by/2, map_in_context/3]).
:- use_module(genie(model/pros/words), [facts_module/2, labelled/2]).
:- use_module(genie_data(pros/labels), [open_labels/1, pos_labels/2, tag_labels/2]).

/** <module> Syntactic word labelling (3.1)

First each word gets its `class` and its possible `labels`, from the lexicon of function words or
from its spelling. Then, from left to right, filters narrow these down to one `label`.
*/

%!  labels(+Utterance0, -Utterance) is det.

:- det(labels/2).
labels(Utterance0, Utterance) :-
    facts_module(Utterance0, Facts),
    get_dict(words, Utterance0, Words0),
    map_in_context(with_labels(Facts), Words0, Words1),
    map_in_context(with_label, Words1, Words),
    put_dict(words, Utterance0, Words, Utterance).

with_labels(Facts, At, Word) :-
    At = at(_, Word0, _),
    word{key:Key, why:Why0} :< Word0,
    remembered(pros_labels(Facts, Key), listed(Facts, Key), Listed),
    (   first_rule(label_source, Listed-At, Name, Found)
    ->  Found = Class-Labels,
        Rule = Name
    ;   Listed = listed(Rule, Class, Labels)
    ),
    append(Why0, [label:Rule], Why),
    put_dict(word{class:Class, labels:Labels, why:Why}, Word0, Word).

listed(Facts, Key, Listed) :-
    findall(Label, ( Facts:function_words(Label, Keys), memberchk(Key, Keys) ), Labels),
    (   Labels \== [],
        rule_is_on(function_word_lexicon)
    ->  Listed = listed(function_word_lexicon, function, Labels)
    ;   Facts:affix_labels(Rule, Shapes, Found),
        member(Start-End, Shapes),
        atom_concat(Start, Rest, Key),
        atom_concat(Stem, End, Rest),
        atom_length(Stem, Length),
        Length >= 2,
        rule_is_on(Rule)
    ->  Listed = listed(Rule, content, Found)
    ;   open_labels(Open),
        Listed = listed(undefined, content, Open)
    ).

% What the spelling says comes before the lists.
label_source(digits, _-at(_, Word, _), content-[numeral]) :-
    get_dict(kind, Word, number).
label_source(spelled_out, _-at(_, Word, _), content-[name]) :-
    get_dict(kind, Word, letter).
label_source(hyphenated, listed(_, content, _)-at(Before, Word, _), content-[noun]) :-
    (   followed_by(Word, hyphen)
    ;   Before = [Previous|_],
        followed_by(Previous, hyphen)
    ).
label_source(capital, listed(_, content, _)-at([_|_], Word, _), content-[name]) :-
    word{key:Key, spoken:Spoken} :< Word,
    Key \== Spoken,
    % A word in capitals throughout is no name: it may come from the marks.
    sub_atom(Key, _, 1, 0, Last),
    sub_atom(Spoken, _, 1, 0, Last).

with_label(At, Word) :-
    At = at(_, Word0, _),
    word{labels:Labels, why:Why0} :< Word0,
    narrowed(Labels, At, Label, Reasons),
    append(Why0, Reasons, Why),
    put_dict(word{label:Label, why:Why}, Word0, Word).

narrowed([Only], _, Label, Reasons) =>
    Label = Only,
    Reasons = [].
narrowed(Labels, At, Label, Reasons) =>
    (   first_rule(narrower, Labels-At, Rule, Fewer)
    ->  Reasons = [label:Rule|More],
        (   Fewer == Labels
        ->  Labels = [Label|_],
            More = []
        ;   narrowed(Fewer, At, Label, More)
        )
    ;   Labels = [Label|_],
        Reasons = [label:first_listed]
    ).

% A rule holds only if it leaves fewer labels, but at least one.
narrower(markup, Labels-at(_, Word, _), [Label]) :-
    asked(Word, pos, _),
    tagged_label(Word, Labels, Label).
narrower(no_verb_after_article, Labels-at([Previous|_], _, _), Fewer) :-                  % (5)
    labelled(Previous, [article]),
    without_verbs(Labels, Fewer).
narrower(noun_after_preposition, [noun, verb(infl), verb(inf)]-at([Previous|_], _, _), [noun]) :- % (6)
    labelled(Previous, [preposition]),
    get_dict(after, Previous, []).
narrower(marker_before_infinitive, Labels-at(_, _, [Next|_]), [infinitive_marker]) :-
    memberchk(infinitive_marker, Labels),
    tagged_label(Next, [verb(_)], _).
narrower(infinitive_after_marker, Labels-at([Previous|_], _, _), [verb(inf)]) :-
    labelled(Previous, [infinitive_marker]),
    memberchk(verb(inf), Labels).
narrower(pronoun_before_verb, Labels-at(_, _, [Next|_]), [pronoun]) :-
    memberchk(pronoun, Labels),
    get_dict(labels, Next, [verb(infl)]),
    \+ ( memberchk(complementizer, Labels) ; memberchk(subject, Labels) ).
narrower(complementizer_before_subject, Labels-at(_, Word, [Next|_]), [complementizer]) :-
    memberchk(complementizer, Labels),
    get_dict(labels, Next, [subject]),
    get_dict(after, Word, []).
narrower(verb_before_inverted_subject, Labels-at([Previous|_], Word, [Next|_]), [verb(infl)]) :-
    memberchk(verb(infl), Labels),
    get_dict(labels, Next, [subject]),
    get_dict(after, Word, []),
    labelled(Previous, [verb(_)]).
narrower(verb_before_main_clause, Labels-at(Before, _, [Next, Subject|_]), [verb(infl)]) :-
    memberchk(verb(infl), Labels),
    get_dict(labels, Subject, [subject]),
    get_dict(labels, Next, NextLabels),
    memberchk(verb(infl), NextLabels),
    awaits_finite_verb(Before).
narrower(likeliest_label, Labels-at(_, Word, _), [Label]) :-
    tagged_label(Word, Labels, Label).

without_verbs(Labels, Fewer) :-
    exclude(subsumes_term(verb(_)), Labels, Fewer),
    Fewer \== [],
    Fewer \== Labels.

awaits_finite_verb([Word|Before]) :-
    (   labelled(Word, [complementizer])
    ->  true
    ;   \+ labelled(Word, [verb(infl)]),
        awaits_finite_verb(Before)
    ).

% The tagger stands in for the paper's corpus statistics.
tagged_label(Word, Labels, Label) :-
    word{pos:Pos, tag:Tag} :< Word,
    (   tag_labels(Tag, Likely)
    ;   pos_labels(Pos, Likely)
    ),
    member(Label, Likely),
    memberchk(Label, Labels).
