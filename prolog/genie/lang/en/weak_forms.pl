:- encoding(utf8).
:- module(genie_en_weak_forms, [connected_words/2]).
:- use_module(genie(phonology/phones), [is_vowel/1]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [because/3, new_syllable/3]).
:- use_module(genie(core/word_queries), [has/3]).
:- use_module(genie(lang/en/attributes), [can_be/2]).
:- use_module(genie_data(en/weak_forms), [form_before_vowel/2, strong_form/2, weak_form/2]).

/** <module> English words in connected speech */

%!  connected_words(+Words0:list(dict), -Words:list(dict)) is det.

connected_words(Words0, Words) :-
    connected(Words0, [], Words).

connected([], _, []).
connected([Word0|After], Before, [Word|Words]) :-
    (   \+ get_dict(transcribed, Word0, true),
        \+ get_dict(kind, Word0, letter),
        first_rule(connected_form, at(Before, Word0, After), Rule, Stress-Ipas)
    ->  new_syllable(Stress, Ipas, Syllable),
        put_dict(syllables, Word0, [Syllable], Word1),
        because([phones:Rule], Word1, Word)
    ;   Word = Word0
    ),
    connected(After, [Word|Before], Words).

connected_form(Rule, At, Form) :-
    At = at(_, Word, _),
    get_dict(key, Word, Key),
    (   Key == used
    ;   weak_form(Key, _)
    ),
    form(Rule, Key, At, Form).

% @set connected_form The form of a word in connected speech. The first rule that holds wins. The
%   subject is at(Before, Word, After).
% @reports phones
% @values Number-List

% @rule strong_form An accented function word has its full vowel.
% @example "It is *the* place."
form(strong_form, Key, at(_, Word, _), 1-Ipas) :-
    strong_form(Key, Ipas),
    \+ get_dict(accent, Word, none).
% @rule form_before_vowel "The" and "to" have a closer vowel before a vowel.
% @example "The end."
% @routine
form(form_before_vowel, Key, at(_, Word, [Next|_]), 0-Ipas) :-
    form_before_vowel(Key, Ipas),
    leans_on_next(Word),
    get_dict(syllables, Next, [Syllable|_]),
    get_dict(phones, Syllable, [Phone|_]),
    get_dict(ipa, Phone, Ipa),
    is_vowel(Ipa).
% @rule weak_form An unaccented function word has its weak form, unless a break follows.
% @example "A cup of tea."
% @routine
form(weak_form, Key, at(_, Word, [_|_]), 0-Ipas) :-
    weak_form(Key, Ipas),
    leans_on_next(Word),
    word{class:function, tag:Tag} :< Word,
    % The demonstrative has no weak form.
    Key-Tag \== that-'DT'.
% @rule used_to "Used to" has a voiceless s when it tells of a habit, and not of a tool.
% @example "I used to run."
form(used_to, used, at(Before, Word, [Next|Later]), 1-[j, u, s, t]) :-
    get_dict(key, Next, to),
    get_dict(after, Word, []),
    \+ ( get_dict(tag, Word, 'VBN'), get_dict(tag, Next, 'TO'), \+ after_subject(Before) ),
    \+ purpose(Before, Later).

after_subject([Previous|_]) :-
    has(Previous, key, [i, you, he, she, it, we, they, there]).
after_subject([Be, Subject|_]) :-
    get_dict(lemma, Be, be),
    personal(Subject).

personal(Word) :-
    has(Word, key, [i, you, he, she, we]).

% "Sand is used to make glass", but "I am used to work like this"
purpose([Previous|Earlier], [Verb, _|_]) :-
    (   get_dict(clitic, Previous, _)
    ->  Subject = Previous,
        has(Subject, key, ['it\'s', 'that\'s'])
    ;   get_dict(lemma, Previous, be),
        Earlier = [Subject|_]
    ),
    \+ personal(Subject),
    word{key:Key, after:[]} :< Verb,
    \+ has(Verb, pos, ['ADJ']),
    can_be(Key, ['VB']).

leans_on_next(Word) :-
    word{accent:none, break:Break, pause_ms:Pause} :< Word,
    Break < 3,
    Pause =:= 0.
