:- encoding(utf8).
:- module(genie_explain, [explain/1, explain/2]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module(library(pairs), [group_pairs_by_key/2, map_list_to_pairs/3]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(core/paths), [load_part/2]).
:- use_module(genie(core/reasons), [reason_text/2]).
:- use_module(genie(core/timeline), [curve_value/3, f0_curve/3]).
:- use_module(genie(core/word_queries), [key_or/4]).
:- use_module(genie(core/utterance), [main_syllable/2, word_phones/2]).
:- use_module(genie(output/utterance_json), [own_category/2]).
:- use_module(genie(phonology/phones), [is_vowel/1]).
:- use_module(genie(syntax/tree), [bracketed/2, is_parsed/1]).

/** <module> Explaining an utterance term at the prompt */

%!  explain(+Utterance:dict) is det.
%!  explain(+Utterance:dict, +Detail) is det.
%
%   Prints each sentence with its accents and tones, and the decisions that matter. Detail is
%   `summary`, `words` to add every decision, or `phones` to add those of the phones too.

explain(Utterance) :-
    explain(Utterance, summary).

explain(Utterance, Detail) :-
    (   \+ ( is_dict(Utterance), get_dict(words, Utterance, _) )
    ->  refuse("explain takes a plan: plan(\"Is it?\", [], U), explain(U)", [])
    ;   \+ ( atom(Detail), memberchk(Detail, [summary, words, phones]) )
    ->  refuse("the detail is summary, words or phones, not ~q", [Detail])
    ;   true
    ),
    get_dict(words, Utterance, Words),
    map_list_to_pairs(sentence_number, Words, Numbered),
    group_pairs_by_key(Numbered, Sentences),
    load_part(genie(output/explanation), Printer),
    forall(nth1(Count, Sentences, _-Own),
           ( ( Count > 1 -> nl ; true ),
             stored_sentence(Utterance, Own, Sentence),
             Printer:print_explanation(Sentence, Detail)
           )),
    (   Detail-Words = summary-[_|_]
    ->  format("~nMore: explain(U, words), explain(U, phones), rules(NAME).~n")
    ;   true
    ).

sentence_number(Word, Number) :-
    key_or(Word, sentence, 0, Number).

stored_sentence(Utterance, Words, sentence{model:Model, lang:Lang, parse:Parse, words:Stored}) :-
    maplist(text(Utterance), [model, lang], [Model, Lang]),
    (   is_parsed(Words)
    ->  bracketed(Words, Brackets),
        atom_string(Brackets, Parse)
    ;   Parse = ""
    ),
    f0_curve(Words, 0, Curve),
    foldl(stored_word(Curve), Words, Stored, 0, _).

stored_word(Curve, Word, Stored, Start, Next) :-
    word{span:From-To, break:Break, pause_ms:Pause, syllables:Syllables} :< Word,
    maplist(keyed_text(Word), [spoken, text, lang, pos, class, accent, boundary_tone], Texts),
    maplist(reason_texts(Word), [why, overruled], [Why, Overruled]),
    (   own_category(Word, Category)
    ->  true
    ;   Category = null
    ),
    maplist(syllable_text, Syllables, Parts),
    atomic_list_concat(Parts, '.', Ipa),
    word_phones(Word, Own),
    foldl(stored_phone, Own, Phones, 0, Ms),
    stressed_vowel_ms(Word, Middle),
    maplist(pitch_at(Curve), [Start + Middle, Start + Ms], [Hz, EndHz]),
    put_dict(Texts,
             word{span:[From, To], break:Break, pause_ms:Pause, why:Why, overruled:Overruled,
                  category:Category, ipa:Ipa, phones:Phones, ms:Ms, hz:Hz, end_hz:EndHz},
             Stored),
    Next is Start + Ms + Pause.

keyed_text(Word, Key, Key-Text) :-
    text(Word, Key, Text).

text(Dict, Key, Text) :-
    key_or(Dict, Key, none, Value),
    (   Value == none,
        \+ memberchk(Key, [spoken, text])
    ->  Text = null
    ;   format(string(Text), "~w", [Value])
    ).

reason_texts(Item, Key, Texts) :-
    key_or(Item, Key, [], Reasons),
    maplist(reason_text, Reasons, Texts).

stored_phone(Phone, [Ipa, Ms, Why], Start, End) :-
    phone{ipa:Ipa, ms:Ms} :< Phone,
    reason_texts(Phone, why, Why),
    End is Start + Ms.

syllable_text(Syllable, Text) :-
    syllable{stress:Stress, phones:Phones} :< Syllable,
    maplist(get_dict(ipa), Phones, Ipas),
    stress_mark(Stress, Mark),
    atomic_list_concat([Mark|Ipas], Text).

stress_mark(0, '').
stress_mark(1, 'ˈ').
stress_mark(2, 'ˌ').

% From the word's start to the middle of that vowel, or of the syllable's last phone.
stressed_vowel_ms(Word, Middle) :-
    get_dict(syllables, Word, Syllables),
    main_syllable(Word, Main),
    (   nth1(Main, Syllables, Stressed),
        get_dict(phones, Stressed, Phones),
        append(Onset, [Vowel|Coda], Phones),
        phone{ipa:Ipa, ms:Own} :< Vowel,
        ( Coda == [] ; is_vowel(Ipa) )
    ->  findall(Phone,
                ( nth1(Number, Syllables, Syllable), Number < Main,
                  get_dict(phones, Syllable, Earlier), member(Phone, Earlier)
                ; member(Phone, Onset)
                ),
                Before),
        foldl(stored_phone, Before, _, 0, Start),
        Middle is Start + Own / 2
    ;   Middle = 0
    ).

pitch_at([], _, Hz) =>
    Hz = 0.
pitch_at(Curve, Time, Hz) =>
    Ms is Time,
    curve_value(Curve, Ms, Hz).
