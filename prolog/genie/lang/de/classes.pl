:- encoding(utf8).
:- module(genie_de_classes, [classified_words/2, is_capitalised/1]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(syntax/classes), [class_and_lemma/5]).
:- use_module(genie(syntax/tagger), [tagged_words/3]).
:- use_module(genie(core/utterance), [asked/3, followed_by/2, map_in_context/3]).
:- use_module(genie(lang/de/tagging), [adjective_stem/2, weak_stem/2]).
:- use_module(genie(lang/de/verbs), [verb_reading/3]).
:- use_module(genie(lang/de/wiktionary), [listed_as/2]).
:- use_module(genie_data(fitted/de/tagger), []).
:- use_module(genie_data(de/word_classes),
              [ closed_class/3, function_pos/1, function_tag/1, fused/3, imperative/1,
                particle/1, usual_tag/2, verb_form/3
              ]).

/** <module> The class and lemma of each German word

The tagger learnt from a small treebank of newspaper text and reviews, so rules put right what
is certain and what it seldom saw: closed classes, particles, questions and commands.
*/

%!  classified_words(+Words0:list(dict), -Words:list(dict)) is det.

classified_words(Words0, Words) :-
    divided(Words0, Parts0),
    tagged_words(tagger(genie_de_tagger_facts, genie_de_tagging), Parts0, Parts),
    rejoined(Parts, Tagged),
    map_in_context(classified, Tagged, Words).

% The treebank writes "im" as "in dem".
divided([], []).
divided([Word|Words], Parts) :-
    word{key:Key, kind:Kind} :< Word,
    (   fused(Key, Preposition, Article),
        Kind \== letter,
        \+ asked(Word, pos, _)
    ->  put_dict(word{key:Preposition, spoken:Preposition, after:[], whole:Word}, Word, First),
        put_dict(word{key:Article, spoken:Article, before:[]}, Word, Second),
        Parts = [First, Second|More]
    ;   Parts = [Word|More]
    ),
    divided(Words, More).

rejoined([], []).

% @set correction German word classes that are certain, or that the tagger seldom saw. The first
%   rule that holds wins. The subject is at(Before, Word, After).
% @reports pos
% @values Atom-Atom
% @routine

% @label fused_preposition A preposition that has fused with its article is still a preposition.
% @example "Er ist im Haus."
rejoined([Part|Parts], [Word|Words]) :-
    (   get_dict(whole, Part, Whole)
    ->  Parts = [_|Later],
        get_dict(why, Whole, Why0),
        append(Why0, [pos:fused_preposition], Why),
        put_dict(word{pos:'ADP', tag:'APPRART', why:Why}, Whole, Word)
    ;   Later = Parts,
        Word = Part
    ),
    rejoined(Later, Words).

classified(At, Word) :-
    At = at(_, Word0, _),
    word{key:Key, pos:Pos0, tag:Tag0, why:Why0} :< Word0,
    (   \+ asked(Word0, pos, _),
        first_rule(correction, At, Rule, Pos-Found),
        Pos-Found \== Pos0-Tag0
    ->  Reasons = [pos:Rule|ClassReasons]
    ;   Pos-Found = Pos0-Tag0,
        Reasons = ClassReasons
    ),
    fitting_tag(Pos, Found, Tag),
    class_and_lemma(word_class, lemma, form(Key, Pos, Tag), Keys, ClassReasons),
    append(Why0, Reasons, Why),
    put_dict([pos-Pos, tag-Tag, why-Why|Keys], Word0, Word).

% @rule closed_class_list A word of a closed class has its class from a list.
% @example "Womit schreibst du?"
correction(closed_class_list, at(Before, Word, _), Label) :-
    get_dict(key, Word, Key),
    listed_label(Key, Label0),
    \+ get_dict(kind, Word, letter),
    \+ ( Before = [Previous|_], is_capitalised(Word), get_dict(after, Previous, []) ),
    (   Label0 = 'AUX'-Tag,
        word{pos:'VERB', tag:Tag} :< Word
    ->  Label = 'VERB'-Tag
    ;   Label = Label0
    ).
% @rule stranded_particle A possible particle at the end of a clause with a verb is one.
% @example "Die Milch kocht über."
correction(stranded_particle, at(Before, Word, After), Pos-'PTKVZ') :-
    get_dict(key, Word, Key),
    particle(Key),
    ends_clause(Word, After),
    \+ is_capitalised(Word),
    once(( member(Verb, Before), get_dict(pos, Verb, 'VERB') )),
    (   get_dict(pos, Word, 'ADV')
    ->  Pos = 'ADV'
    ;   Pos = 'ADP'
    ).
% @rule ordinal An ordinal is an adjective.
% @example "Er wohnt im 3. Stock."
correction(ordinal, at(_, Word, _), 'ADJ'-'ADJA') :-
    word{kind:number, key:Key} :< Word,
    once(( member(Ending, [te, ten, ter, tes, tem]), sub_atom(Key, _, _, 0, Ending) )).
% @rule relative_pronoun "Der", "die" or "das" after a comma is a relative pronoun, since an article
%   would have its noun next.
% @example "Der Mann, der dort steht, lacht."
correction(relative_pronoun, at(Before, Word, [Next|_]), 'PRON'-'PRELS') :-
    word{tag:'ART', key:Key} :< Word,
    sub_atom(Key, 0, 1, _, d),
    (   Before = [Preposition, Previous|_],
        word{pos:'ADP', after:[]} :< Preposition
    ->  true
    ;   Before = [Previous|_]
    ),
    followed_by(Previous, comma),
    word{pos:Pos, key:NextKey} :< Next,
    memberchk(Pos, ['ADP', 'ADV', 'AUX', 'DET', 'PRON', 'VERB']),
    \+ adjective_stem(NextKey, _).
% @rule please "Bitte" is an adverb, unless "ich" is next to it.
% @example "Komm bitte her."
correction(please, at(Before, Word, After), 'ADV'-'ADV') :-
    get_dict(key, Word, bitte),
    \+ ( Before = [_|_], is_capitalised(Word) ),
    \+ ( ( Before = [Other|_] ; After = [Other|_] ), get_dict(key, Other, ich) ).
% @rule verb_before_subject The second word is the finite verb if a subject pronoun follows.
% @example "Das weiß ich."
correction(verb_before_subject, at([_], Word, [Next|_]), 'VERB'-'VVFIN') :-
    word{pos:Pos, after:[]} :< Word,
    memberchk(Pos, ['NOUN', 'ADJ']),
    get_dict(key, Next, NextKey),
    memberchk(NextKey, [ich, du, er, wir, man]),
    \+ is_capitalised(Word).
% @rule opening_question_word "Was", "wie" or "welche" at the start asks.
% @example "Welches Kleid nimmst du?"
correction(opening_question_word, at([], Word, _), Label) :-
    get_dict(key, Word, Key),
    question_word(Key, Label).
% @rule opening_verb A verb form at the start is a question's or a command's verb.
% @example "Steh auf!"
correction(opening_verb, at(Before, Word, [Next|After]), 'VERB'-Tag) :-
    (   Before == []
    ;   Before = [Please],
        get_dict(key, Please, bitte)
    ),
    word{key:Key, after:[], kind:word} :< Word,
    opening_tag(Key, Word, [Next|After], Tag).

term_expansion(listed_labels, Facts) :-
    findall(listed_label(Key, Pos-Tag),
            ( (   closed_class(Pos, Tag, Keys)
              ;   Pos = 'AUX',
                  verb_form(_, Tag, Keys)
              ),
              member(Key, Keys)
            ),
            Facts).

listed_labels.

question_word(was, 'PRON'-'PWS').
question_word(wie, 'ADV'-'PWAV').
question_word(Key, 'DET'-'PWAT') :-
    memberchk(Key, [welch, welche, welchem, welchen, welcher, welches]).

% "Kommst du?" and "Kommen Sie!" have a subject next, and "Komm her!" has none.
opening_tag(Key, Word, [Next|After], Tag) :-
    word{class:content, pos:Pos} :< Word,
    \+ function_pos(Pos),
    word{key:NextKey, pos:NextPos} :< Next,
    (   memberchk(NextKey, [ich, du, er, sie, wir, man])
    ->  weak_stem(Key, Stem),
        Stem \== Key,
        Tag = 'VVFIN'
    ;   NextKey == bitte
    ->  can_command(Key),
        Tag = 'VVIMP'
    ;   can_command(Key),
        memberchk(NextPos, ['DET', 'PRON', 'ADV', 'ADP', 'PART', 'ADJ']),
        \+ finite_verb_in_clause([Next|After]),
        \+ ( member(Last, [Next|After]), followed_by(Last, question) ),
        ( NextPos == 'PRON' ; NextPos == 'DET' ; \+ listed_as(capital, Key) ; Pos == 'VERB' ),
        \+ ( adjective_stem(Key, _), NextPos \== 'PRON' ),
        Tag = 'VVIMP'
    ).

can_command(Key) :-
    (   imperative(Key)
    ->  true
    ;   weak_stem(Key, Stem),
        atom_concat(Stem, Ending, Key),
        memberchk(Ending, ['', e])
    ).

finite_verb_in_clause([Word|Words]) :-
    (   get_dict(tag, Word, Tag),
        memberchk(Tag, ['VVFIN', 'VAFIN', 'VMFIN'])
    ->  true
    ;   \+ ends_clause(Word, Words),
        finite_verb_in_clause(Words)
    ).

ends_clause(_, []) =>
    true.
ends_clause(Word, [Next|_]) =>
    (   get_dict(after, Word, Marks),
        member(Mark, Marks),
        memberchk(Mark, [comma, semicolon, colon, dash, full_stop, question, exclamation])
    ->  true
    ;   get_dict(key, Next, und)
    ).

%!  is_capitalised(+Word:dict) is semidet.

is_capitalised(Word) :-
    word{key:Key, spoken:Spoken} :< Word,
    sub_atom(Key, 0, 1, _, Initial),
    \+ sub_atom(Spoken, 0, 1, _, Initial).

fitting_tag(Pos, Tag0, Tag) :-
    (   usual_tag(Pos, [Usual|Others]),
        \+ memberchk(Tag0, Others)
    ->  Tag = Usual
    ;   Tag = Tag0
    ).

% @set word_class Whether a German word is a content or a function word; without a rule it is a
%   content word. The subject is word{key, pos, tag}.
% @reports class
% @values content, function
% @routine

% @rule verb_particle A verb's particle counts as a content word.
% @example "Er macht das Licht aus."
word_class(verb_particle, Word, content) :-
    get_dict(tag, Word, 'PTKVZ').
% @rule closed_class A word of a closed class is a function word.
% @example "Der Hund bellt."
word_class(closed_class, Word, function) :-
    word{pos:Pos, tag:Tag} :< Word,
    (   function_pos(Pos)
    ;   function_tag(Tag)
    ).

% A stem that the forms of a word share is enough to know it again.
lemma(Key, Pos, Tag, Lemma) :-
    memberchk(Pos, ['AUX', 'VERB']),
    (   Tag == 'VVPP',
        verb_reading(Key, participle, Lemma)
    ;   verb_reading(Key, _, Lemma)
    ).
lemma(Key, 'ADJ', _, Lemma) :-
    adjective_stem(Key, Lemma).
lemma(Key, 'NOUN', _, Lemma) :-
    member(Umlaut-Plain, ['ä'-a, 'ö'-o, 'ü'-u]),
    member(Ending, [ern, er, en, e, n, '']),
    atom_concat(Stem, Ending, Key),
    atomic_list_concat([Front, Back], Umlaut, Stem),
    is_plural_ending(Ending, Back),
    atomic_list_concat([Front, Back], Plain, Lemma),
    listed_as(capital, Lemma),
    % "Bürger" has a genitive, so it is no plural of "Burg".
    \+ ( atom_concat(Key, s, Genitive), listed_as(capital, Genitive) ).
lemma(Key, 'NOUN', _, Lemma) :-
    member(Ending, [ern, en, er, es, e, n, s]),
    atom_concat(Lemma, Ending, Key),
    atom_length(Lemma, Length),
    Length > 2,
    \+ sub_atom(Lemma, _, 1, 0, Ending),
    \+ ( Ending == s, atom_concat(Key, es, Genitive), listed_as(capital, Genitive) ),
    listed_as(capital, Lemma).

% "Väter" and "Vögeln" have only the umlaut.
is_plural_ending(Ending, Back) :-
    (   memberchk(Ending, ['', n])
    ->  sub_atom(Back, _, 2, 0, Last),
        memberchk(Last, [el, er, en])
    ;   true
    ).
