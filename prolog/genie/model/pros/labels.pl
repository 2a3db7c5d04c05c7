:- module(genie_pros_labels, [labels/2]).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [append/3, member/2, subset/2]).
:- use_module(genie(core/rules), [first_rule/4, remembered/3, rule_is_on/1]).
:- use_module(genie(core/utterance), [asked/3, followed_by/2, map_in_context/3]).
:- use_module(genie(model/pros/label_queries),
              [facts_module/2, in_list/3, is_content/1, labelled/2]).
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
    map_in_context(with_label(Facts), Words1, Words),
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

% @set label_source The labels that a word can have. The first rule that holds wins, and then come
%   the lexicon and the affixes. The subject is Listed-at(Before, Word, After).
% @reports label
% @values content-List, function-List
% @section 3.1
% @routine

% @rule function_word_lexicon A function word has its labels from a small lexicon.
% @example "Het gras."
% @label undefined A content word with no telling affix can be of any open class.
% @example "Het gras."
listed(Facts, Key, Listed) :-
    findall(Label, ( Facts:function_words(Label, Keys), memberchk(Key, Keys) ), Labels),
    (   Labels \== [],
        rule_is_on(function_word_lexicon)
    ->  Listed = listed(function_word_lexicon, function, Labels)
    ;   Facts:affix_labels(Rule, Shapes, Found),
        member(Shape, Shapes),
        has_shape(Shape, Key),
        rule_is_on(Rule)
    ->  Listed = listed(Rule, content, Found)
    ;   open_labels(Open),
        Listed = listed(undefined, content, Open)
    ).

has_shape(Start-End, Key) :-
    atom_concat(Front, End, Key),
    (   Start = infix(Infix)
    ->  sub_atom(Front, Before, _, Left, Infix),
        Before >= 2,
        sub_atom(Front, _, Left, 0, Stem)
    ;   atom_concat(Start, Stem, Front)
    ),
    split_string(Stem, "aeiouy", "", [_, _|_]).

% @rule digits A word in digits is a numeral.
% @example "Ik zie 7 bomen."
label_source(digits, _-at(_, Word, _), content-[numeral]) :-
    get_dict(kind, Word, number).
% @rule spelled_out A spelled letter is a name.
% @example "Ik kijk naar de BBC."
% @section ours
label_source(spelled_out, _-at(_, Word, _), content-[name]) :-
    get_dict(kind, Word, letter).
% @rule hyphenated A word with a hyphen is a compound noun.
% @example "Ik zie een zee-egel."
label_source(hyphenated, listed(_, content, _)-at(Before, Word, _), content-[noun]) :-
    (   followed_by(Word, hyphen)
    ;   Before = [Previous|_],
        followed_by(Previous, hyphen)
    ).
% @rule capital A word with a capital inside the sentence is a name.
% @example "Ik zie Anna."
label_source(capital, listed(_, content, _)-at([_|_], Word, _), content-[name]) :-
    word{key:Key, spoken:Spoken} :< Word,
    Key \== Spoken,
    % A word in capitals throughout need not be a name.
    sub_atom(Key, _, 1, 0, Last),
    sub_atom(Spoken, _, 1, 0, Last).

with_label(Facts, At, Word) :-
    At = at(_, Word0, _),
    word{labels:Labels, why:Why0} :< Word0,
    narrowed(Labels, Facts, At, Label, Reasons),
    append(Why0, Reasons, Why),
    put_dict(word{label:Label, why:Why}, Word0, Word).

narrowed([Only], _, _, Label, Reasons) =>
    Label = Only,
    Reasons = [].

% @set label_filter Narrows a word's labels down to one, again and again. The first rule that leaves
%   fewer labels, but at least one, wins. The subject is choice(Labels, at(Before, Word, After),
%   Facts).
% @reports label
% @values List
% @section ours
% @routine

% @label first_listed Of the labels that are left, the first is taken.
% @example "Het gras.", without([likeliest_label])
narrowed(Labels, Facts, At, Label, Reasons) =>
    (   first_rule(label_filter, choice(Labels, At, Facts), Rule, Fewer),
        Fewer \== Labels
    ->  Reasons = [label:Rule|More],
        narrowed(Fewer, Facts, At, Label, More)
    ;   Labels = [Label|_],
        Reasons = [label:first_listed]
    ).

% @rule markup The markup gives the word's class.
% @example "<speak>Ze <w role='verb'>bakken</w> brood.</speak>"
label_filter(markup, choice(Labels, at(_, Word, _), _), [Label]) :-
    asked(Word, pos, _),
    tagged_label(Word, Labels, Label).
% @rule no_verb_after_article No verb follows an article.
% @example "De bakken."
% @section 3.1 (5)
label_filter(no_verb_after_article, choice(Labels, at([Previous|_], _, _), _), Fewer) :-
    labelled(Previous, [article]),
    without_verbs(Labels, Fewer).
% @rule noun_after_preposition After a preposition, a noun is likelier than a verb.
% @example "Vogels broeden in nesten."
% @section 3.1 (6)
label_filter(noun_after_preposition, choice(Labels, at([Previous|_], _, _), _), [noun]) :-
    labelled(Previous, [preposition]),
    noun_or_verb(Labels, Previous).
% @rule noun_after_adjective After an adjective, a noun is likelier than a verb.
% @example "De vrolijke mensen."
label_filter(noun_after_adjective, choice(Labels, at([Previous|_], _, _), _), [noun]) :-
    labelled(Previous, [adjective]),
    noun_or_verb(Labels, Previous).
% @rule no_verb_after_determiner No verb follows a determiner.
% @example "Mijn boeken."
label_filter(no_verb_after_determiner, choice(Labels, at([Previous|_], _, _), _), Fewer) :-
    get_dict(labels, Previous, [determiner]),
    without_verbs(Labels, Fewer).
% @rule degree_adverb A word of degree before an adjective is an adverb.
% @example "Een erg mooie tuin."
label_filter(degree_adverb, choice(Labels, at(_, Word, [Next|_]), Facts), [adverb]) :-
    memberchk(adjective, Labels),
    in_list(Facts, degree, Word),
    get_dict(pos, Next, 'ADJ').
% @rule deictic_without_antecedent "Dat" or "die" before a content word points, if there is no noun
%   for it to relate to.
% @example "Van wie is dat boek?"
label_filter(deictic_without_antecedent, choice(Labels, at([Previous|_], Word, [Next|_]), _),
             [deictic]) :-
    subset([deictic, complementizer], Labels),
    labelled(Previous, [verb(infl), subject, preposition]),
    is_content(Next),
    \+ ( get_dict(pos, Word, 'SCONJ'), is_content(Previous) ).
% @rule marker_before_infinitive "Te" before a verb marks an infinitive.
% @example "Hij probeert te slapen."
label_filter(marker_before_infinitive, choice(Labels, at(_, _, [Next|_]), _),
             [infinitive_marker]) :-
    memberchk(infinitive_marker, Labels),
    tagged_label(Next, [verb(_)], _).
% @rule infinitive_after_marker After "te" comes an infinitive.
% @example "Hij probeert te slapen."
label_filter(infinitive_after_marker, choice(Labels, at([Previous|_], _, _), _), [verb(inf)]) :-
    labelled(Previous, [infinitive_marker]),
    memberchk(verb(inf), Labels).
% @rule participle_after_auxiliary After an auxiliary of the perfect comes a participle.
% @example "Ik heb het gazon gemaaid."
label_filter(participle_after_auxiliary, choice([verb(part)|_], at(Before, Word, _), Facts),
             [verb(part)]) :-
    get_dict(pos, Word, Pos),
    memberchk(Pos, ['ADJ', 'VERB']),
    last_verb(Before, Verb),
    in_list(Facts, perfect_auxiliary, Verb).
% @rule pronoun_before_verb A word that can be a pronoun is one before a finite verb.
% @example "Het is groen."
label_filter(pronoun_before_verb, choice(Labels, at(_, _, [Next|_]), _), [pronoun]) :-
    memberchk(pronoun, Labels),
    get_dict(labels, Next, [verb(infl)]),
    \+ memberchk(complementizer, Labels),
    \+ memberchk(subject, Labels).
% @rule complementizer_before_subject A word that can be a subordinator is one before a subject
%   pronoun.
% @example "Hij zegt dat hij komt."
label_filter(complementizer_before_subject, choice(Labels, At, _), [complementizer]) :-
    memberchk(complementizer, Labels),
    before_subject(At).
% @rule complementizer_of_infinitive "Om" and its like open a clause if "te" follows.
% @example "Hij komt om te eten."
label_filter(complementizer_of_infinitive, choice(Labels, at(_, Word, After), Facts),
             [complementizer]) :-
    memberchk(complementizer, Labels),
    in_list(Facts, infinitive_complementizer, Word),
    member(Later, After),
    get_dict(labels, Later, LaterLabels),
    memberchk(infinitive_marker, LaterLabels).
% @rule verb_before_inverted_subject A verb between another verb and a subject pronoun is finite.
% @example "Het gaat regenen, denk ik."
label_filter(verb_before_inverted_subject, choice(Labels, At, _), [verb(infl)]) :-
    before_subject(At),
    memberchk(verb(infl), Labels),
    At = at([Previous|_], _, _),
    labelled(Previous, [verb(_)]).
% @rule verb_before_main_clause The verb that a subordinate clause still lacks is finite, when the
%   main clause follows.
% @example "Als ze komen gaan we weg."
label_filter(verb_before_main_clause, choice(Labels, at(Before, _, [Next|Later]), _),
             [verb(infl)]) :-
    before_subject(at([], Next, Later)),
    memberchk(verb(infl), Labels),
    get_dict(labels, Next, NextLabels),
    memberchk(verb(infl), NextLabels),
    awaits_finite_verb(Before).
label_filter(participle_after_auxiliary, choice([noun, verb(part)|_], at(Before, Word, _), Facts),
             [verb(part)]) :-
    get_dict(pos, Word, 'VERB'),
    last_verb(Before, Verb),
    ( in_list(Facts, perfect_auxiliary, Verb) ; in_list(Facts, copula, Verb) ).
% @rule likeliest_label The tagger chooses among the labels that are left, in place of the paper's
%   corpus statistics.
% @example "Het gras."
label_filter(likeliest_label, choice(Labels, at(_, Word, _), _), [Label]) :-
    tagged_label(Word, Labels, Label).

% The nearest verb of the same clause.
last_verb(Before, Verb) :-
    once(( member(Verb, Before), labelled(Verb, [verb(_), complementizer]) )).

noun_or_verb([noun, verb(infl), verb(inf)], Previous) :-
    get_dict(after, Previous, []).

before_subject(at(_, Word, [Next|_])) :-
    get_dict(labels, Next, [subject]),
    get_dict(after, Word, []).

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
