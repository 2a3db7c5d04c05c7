:- module(genie_genie_accents, [accents/2]).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/errors), [warn/4]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [asked/3, decide/5, map_in_context/3]).
:- use_module(genie(core/word_queries), [emphasised/1]).
:- use_module(sentence_type, [ends_clause/1, is_auxiliary/1, utterance_type/2]).

/** <module> Finding the verb, and the words to stress (3.2.3, 3.2.4) */

%!  accents(+Utterance0, -Utterance) is det.
%
%   Sets `accent`, after giving each word its `side` of the main verb (before, verb, after
%   or no_verb) and `emphasis_moved`. The paper's error is a warning, and the key `fault`.

:- det(accents/2).
accents(Utterance0, Utterance) :-
    get_dict(words, Utterance0, Words0),
    utterance_type(Utterance0, Type),
    (   main_verb(Words0, Type, 1, Verb)
    ->  true
    ;   Verb = none
    ),
    (   member(Word, Words0),
        emphasised(Word)
    ->  Moved = true
    ;   Moved = false
    ),
    foldl(placed(Verb, Moved), Words0, Words1, 1, _),
    map_in_context(accented, Words1, Words),
    put_dict(words, Utterance0, Words, Utterance1),
    (   Verb == none,
        \+ ( member(Any, Words), stressable(Any) )
    ->  at_fault(Words, Utterance1, Utterance)
    ;   Utterance = Utterance1
    ).

stressable(Word) :-
    (   get_dict(class, Word, content)
    ->  true
    ;   \+ get_dict(accent, Word, none)
    ).

at_fault(Words, Utterance0, Utterance) :-
    maplist(get_dict(spoken), Words, Spoken),
    atomic_list_concat(Spoken, ' ', Sentence),
    format(string(Fault), "\"~w\" has no verb and no content word", [Sentence]),
    put_dict(fault, Utterance0, Fault, Utterance1),
    warn("~w, so it is spoken with the plain slope", [Fault], Utterance1, Utterance).

placed(Verb, Moved, Word0, Word, Number, Next) :-
    (   Verb == none
    ->  Side = no_verb
    ;   compare(Order, Number, Verb),
        side(Order, Side)
    ),
    put_dict(word{side:Side, emphasis_moved:Moved}, Word0, Word),
    Next is Number + 1.

side(<, before).
side(=, verb).
side(>, after).

% @set stressed_word_rule Which words get a stress peak. The first rule that holds wins. The subject
%   is at(Before, Word, After).
% @reports accent
% @values Accent, none
% @section 3.2.3

% @label default With the rule for it switched off, the model falls back on its plainest choice.
% @example "The cats drink milk.", without([content_after_verb])
% @section ours
% @reports accent, sentence_type, stress, interpolation
accented(At, Word) :-
    At = at(_, Word0, _),
    (   first_rule(stressed_word_rule, At, Rule, Accent)
    ->  decide(accent, Accent, Rule, Word0, Word)
    ;   decide(accent, none, default, Word0, Word)
    ).

% @rule markup The markup asks for this accent, or for none.
% @example "The cats{H*} drink milk."
% @section ours
stressed_word_rule(markup, at(_, Word, _), Accent) :-
    asked(Word, accent, Accent).
% @rule emphasis A word in stars is stressed.
% @example "The *elephants* are charging."
% @section ours
stressed_word_rule(emphasis, at(_, Word, _), 'H*') :-
    emphasised(Word).
% @rule emphasis_elsewhere Another word has stars, and takes all the stress.
% @example "The *elephants* are charging."
% @section ours
stressed_word_rule(emphasis_elsewhere, at(_, Word, _), none) :-
    get_dict(emphasis_moved, Word, true).
% @rule played_down The markup plays this word down.
% @example "<speak>The cats drink <emphasis level='reduced'>milk</emphasis>.</speak>"
% @section ours
stressed_word_rule(played_down, at(_, Word, _), none) :-
    played_down(Word).
% @rule before_verb No word before the main verb is stressed.
% @example "The elephants are charging."
stressed_word_rule(before_verb, at(_, Word, _), none) :-
    get_dict(side, Word, before).
% @rule content_after_verb Every content word after the main verb is stressed.
% @example "This is a tricky project."
stressed_word_rule(content_after_verb, at(_, Word, _), 'H*') :-
    word{side:after, class:content} :< Word.
% @rule verb_without_content The verb is stressed when no content word follows it.
% @example "The elephants are charging."
stressed_word_rule(verb_without_content, at(_, Word, After), 'H*') :-
    get_dict(side, Word, verb),
    \+ ( member(Later, After),
         get_dict(class, Later, content),
         \+ played_down(Later)
       ).
% @rule verb_as_marker The verb only marks where the stressed words begin.
% @example "The cats drink milk."
stressed_word_rule(verb_as_marker, at(_, Word, _), none) :-
    get_dict(side, Word, verb).
% @rule content_without_verb In a sentence without a verb, every content word is stressed.
% @example "A tricky project."
% @section ours
stressed_word_rule(content_without_verb, at(_, Word, _), 'H*') :-
    word{side:no_verb, class:content} :< Word.
% @rule function_word A function word is not stressed.
% @example "This is a tricky project."
% @routine
stressed_word_rule(function_word, at(_, Word, _), none) :-
    get_dict(class, Word, function).

played_down(Word) :-
    (   asked(Word, emphasis, Level)
    ->  memberchk(Level, [none, reduced])
    ;   asked(Word, accent, none)
    ).

% The first verb, or the one that it is an auxiliary to.
main_verb([Word|Words], Type, Number, Verb) :-
    Next is Number + 1,
    (   is_auxiliary(Word)
    ->  helped(Words, Word, Type, Next, Number, Verb)
    ;   get_dict(pos, Word, 'VERB')
    ->  Verb = Number
    ;   attribute_follows(Word, Words, Rest)
    ->  Later is Next + 1,
        main_verb(Rest, Type, Later, Verb)
    ;   main_verb(Words, Type, Next, Verb)
    ).

% As in "the charging elephants".
attribute_follows(Word, [Next|Rest], Rest) :-
    get_dict(pos, Word, Pos),
    memberchk(Pos, ['DET', 'ADJ', 'ADP']),
    get_dict(tag, Next, Tag),
    memberchk(Tag, ['VBG', 'VBN']).

helped([Word|Words], Previous, Type, Number, Auxiliary, Verb), \+ ends_clause(Previous) =>
    get_dict(pos, Word, Pos),
    Next is Number + 1,
    (   Pos == 'VERB'
    ->  Verb = Number
    ;   Pos == 'AUX'
    ->  helped(Words, Word, Type, Next, Number, Verb)
    ;   \+ may_intervene(Type, Word)
    ->  Verb = Auxiliary
    ;   attribute_follows(Word, Words, Rest),
        Rest = [_|_]
    ->  Later is Next + 1,
        helped(Rest, Word, Type, Later, Auxiliary, Verb)
    ;   helped(Words, Word, Type, Next, Auxiliary, Verb)
    ).
helped(_, _, _, _, Auxiliary, Verb) =>
    Verb = Auxiliary.

% Adverbs stand between an auxiliary and its verb; in a question, so does the subject.
may_intervene(Type, Word) :-
    word{pos:Pos, tag:Tag} :< Word,
    \+ memberchk(Tag, ['TO', 'WDT', 'WP', 'WRB']),
    (   memberchk(Type, [wh_question, inversion_question])
    ->  Pos \== 'SCONJ'
    ;   memberchk(Pos, ['ADV', 'PART'])
    ).
