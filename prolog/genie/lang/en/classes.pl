:- module(genie_en_classes, [classified_words/2]).
:- use_module(library(lists), [append/3, last/2, member/2, nth0/3, nth0/4]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(syntax/classes), [class_and_lemma/5]).
:- use_module(genie(syntax/tagger), [tagged_words/3]).
:- use_module(genie(core/utterance), [because/3, followed_by/2]).
:- use_module(genie(lang/en/forms), [word_forms/2]).
:- use_module(genie(lang/en/tagging), []).
:- use_module(genie_data(fitted/en/tagger), []).
:- use_module(genie_data(en/word_classes),
              [ clitic/1, finite_tag/1, function_pos/1, function_tag/1, fused/3,
                irregular_lemma/2, verb_margin/1
              ]).

/** <module> The class and lemma of each English word

A contraction is tagged as two words. It keeps the class of the first, and `clitic` holds
Pos-Tag of the second, so "it's" is a PRON with the clitic 'AUX'-'VBZ'.
*/

%!  classified_words(+Words0:list(dict), -Words:list(dict)) is det.

classified_words(Words0, Words) :-
    divided(Words0, Parts0),
    tagged_words(tagger(genie_en_tagger_facts, genie_en_tagging), Parts0, Parts1),
    with_main_verb(Parts1, Parts),
    rejoined(Parts, Words).

divided([], []).
divided([Word|Words], Parts) :-
    get_dict(key, Word, Key),
    (   contraction(Key, HostKey, CliticKey)
    ->  get_dict(spoken, Word, Spoken),
        atom_length(CliticKey, Length),
        once(( sub_atom(Spoken, 0, _, Length, HostSpoken) ; HostSpoken = HostKey )),
        put_dict(word{key:HostKey, spoken:HostSpoken, after:[], whole:Word}, Word, Host),
        put_dict(word{key:CliticKey, spoken:CliticKey, kind:word, before:[], asked:asked{}},
                 Word, Clitic),
        Parts = [Host, Clitic|More]
    ;   Parts = [Word|More]
    ),
    divided(Words, More).

contraction(Key, Host, Clitic) :-
    (   sub_atom_icasechk(Key, _, '\'')
    ->  clitic(Clitic),
        atom_concat(Host, Clitic, Key),
        Host \== ''
    ;   fused(Key, Host, Clitic)
    ).

% The tagger decides word by word, so it can reach the full stop without having found a verb.
with_main_verb(Words0, Words) :-
    (   first_rule(missing_verb, Words0, Rule, Place-Label)
    ->  nth0(Place, Words0, Word0, Others),
        genie_en_tagger_facts:label(Label, Pos, Tag),
        put_dict(word{pos:Pos, tag:Tag}, Word0, Word1),
        because([pos:Rule], Word1, Word),
        nth0(Place, Words, Word, Others)
    ;   Words = Words0
    ).

% @set missing_verb For a sentence in which the tagger found no verb. The subject is the list of
%   words.
% @reports pos
% @values Number-Atom

% @rule sentence_needs_verb A sentence with a full stop needs a finite verb, so the word that came
%   nearest to being one is.
% @example "The neighbours object."
missing_verb(sentence_needs_verb, Words, Place-Label) :-
    \+ ( member(Word, Words), get_dict(tag, Word, Tag), finite_tag(Tag) ),
    last(Words, Last),
    followed_by(Last, full_stop),
    findall(Behind-(Number-Verb), verb_rival(Words, Number, Verb, Behind), Rivals),
    keysort(Rivals, [Least-(Place-Label)|_]),
    verb_margin(Margin),
    Least =< Margin.

verb_rival(Words, Place, Label, Behind) :-
    nth0(Place, Words, Word),
    get_dict(rivals, Word, [Best-_|Rivals]),
    member(Score-Label, Rivals),
    genie_en_tagger_facts:label(Label, _, Tag),
    finite_tag(Tag),
    Behind is Best - Score.

rejoined([], []).
rejoined([Part|Parts], [Word|Words]) :-
    word{key:Key, pos:Pos, tag:Tag, why:Why0} :< Part,
    class_and_lemma(word_class, lemma, form(Key, Pos, Tag), Keys, Reasons),
    append(Why0, Reasons, Why),
    (   get_dict(whole, Part, Whole)
    ->  Parts = [Clitic|Later],
        word{pos:CliticPos, tag:CliticTag} :< Clitic,
        get_dict(rivals, Part, Rivals),
        put_dict(word{pos:Pos, tag:Tag, rivals:Rivals, clitic:CliticPos-CliticTag}, Whole, Joined)
    ;   Later = Parts,
        Joined = Part
    ),
    put_dict([why-Why|Keys], Joined, Word),
    rejoined(Later, Words).

% @set word_class Whether an English word is a content or a function word; without a rule it is a
%   content word. The subject is word{key, pos, tag}.
% @reports class
% @values content, function
% @routine

% @rule closed_class A word of a closed class is a function word.
% @example "The dog barks."
word_class(closed_class, Word, function) :-
    get_dict(pos, Word, Pos),
    function_pos(Pos).
% @rule question_adverb A question adverb is a function word.
% @example "Where is it?"
word_class(question_adverb, Word, function) :-
    get_dict(tag, Word, Tag),
    function_tag(Tag).

lemma(Key, Pos, _, Lemma) :-
    memberchk(Pos, ['AUX', 'VERB']),
    irregular_lemma(Key, Lemma).
lemma(Key, _, Tag, Lemma) :-
    word_forms(Key, Forms),
    memberchk(Tag-Lemma, Forms).
lemma(Key, _, Tag, Lemma) :-
    memberchk(Tag, ['NNS', 'NNPS', 'VBZ']),
    atom_concat(Lemma, s, Key),
    Lemma \== ''.
