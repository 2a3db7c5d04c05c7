:- encoding(utf8).
:- module(genie_nl_sandhi, [assimilated/3, connected_words/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, last/2]).
:- use_module(genie(core/rules), [first_rule/4, rule_is_on/1]).
:- use_module(genie(core/utterance), [because/3, new_syllable/3]).
:- use_module(genie_data(phones), [consonant/4]).
:- use_module(genie_data(nl/phonemes), [voicing_pair/2]).

/** <module> What Dutch consonants do to each other, within words and between them */

%!  assimilated(+Segments0:list, -Segments:list, -Why:list) is det.
%
%   Works from the end of the word, since a consonant follows the one after it.

assimilated(Segments0, Segments, Why) :-
    assimilated(Segments0, Segments, _, Why, []).

assimilated([], [], #, Why, Why).
assimilated([Segment|Segments0], Segments, Next, Why, Rest) :-
    assimilated(Segments0, Later, Following, Why0, Rest),
    (   Segment == '.'
    ->  Segments = ['.'|Later],
        Next = edge(Following),
        Why = Why0
    ;   atom(Segment),
        Following \= _-_,
        first_rule(within_word, Segment-Following, Rule, Sounds)
    ->  changed(Sounds, Later, Segments),
        (   Sounds = [Next|_]
        ->  true
        ;   Next = Following
        ),
        Why = [phones:Rule|Why0]
    ;   Segments = [Segment|Later],
        Next = Segment,
        Why = Why0
    ).

changed([First, Second], ['.', _|Later], Segments) => Segments = [First, '.', Second|Later].
changed([First, Second], [_|Later], Segments) => Segments = [First, Second|Later].
changed(Sounds, Later, Segments) => append(Sounds, Later, Segments).

% @set within_word What a Dutch consonant does before the next one of its word; the rules of contact
%   hold here too. The first rule that holds wins. The subject is Consonant-Following, and the value
%   replaces the first consonant or, if it has two phones, both.
% @reports phones
% @values List
% @routine

% @rule degemination Two like consonants become one.
% @example "De kudde."
within_word(degemination, First-Following, []) :-
    consonant_in(Following, Second),
    voiceless(First, Same),
    voiceless(Second, Same),
    ( First == Second ; Following = edge(_) ; consonant(Second, _, _, stop) ).
within_word(Rule, First-Following, Sounds) :-
    consonant_in(Following, Second),
    contact(Rule, First-Second, NewFirst-NewSecond),
    (   NewSecond == Second
    ->  Sounds = [NewFirst]
    ;   Sounds = [NewFirst, NewSecond]
    ).
% @rule final_devoicing An obstruent at the end of a syllable is voiceless.
% @example "Hij loog."
within_word(final_devoicing, Voiced-Following, [Voiceless]) :-
    voicing_pair(Voiced, Voiceless),
    \+ ( consonant_in(Following, Second), memberchk(Second, [b, d]) ),
    (   atom(Following)
    ->  \+ memberchk(Following, [l, r, 'ʋ', n, m, 'ʒ'])
    ;   true
    ).

consonant_in(edge(Inner), Consonant) => consonant_in(Inner, Consonant).
consonant_in(Following, Consonant) => atom(Following), Following \== #, Consonant = Following.

voiceless(Ipa, Voiceless) :-
    (   voicing_pair(Ipa, Found)
    ->  Voiceless = Found
    ;   Voiceless = Ipa
    ).

% @set contact What two Dutch consonants do to each other, within a word or between two. The first
%   rule that holds wins. The subject and the value are First-Second.
% @reports phones
% @values Atom-Atom
% @routine

% @rule regressive_voicing An obstruent is voiced before b or d.
% @example "Op de tafel."
contact(regressive_voicing, Voiceless-Stop, Voiced-Stop) :-
    ( Stop == b ; Stop == d ),
    voicing_pair(Voiced, Voiceless),
    Voiced \== Stop.
% @rule progressive_devoicing A fricative is voiceless after an obstruent.
% @example "Op zee."
contact(progressive_devoicing, First-Fricative, Before-After) :-
    memberchk(Fricative, [v, z, 'ɣ']),
    voiceless(First, Before),
    voicing_pair(_, Before),
    voicing_pair(Fricative, After).
% @rule nasal_assimilation An n takes the place of a p, b or k after it.
% @example "In bed."
contact(nasal_assimilation, n-Stop, Nasal-Stop) :-
    memberchk(Stop-Nasal, [p-m, b-m, k-'ŋ']).

%!  connected_words(+Words0:list(dict), -Words:list(dict)) is det.

connected_words(Words0, Words) :-
    maplist(full_form, Words0, [First|Rest]),
    linked(Rest, First, Words).

% @set full_forms Dutch function words under an accent.
% @reports phones

% @rule strong_form An accented "het", "een" or "er" has its full vowel.
% @example "Het is *het* huis."
full_form(Word0, Word) :-
    (   word{key:Key, accent:Accent} :< Word0,
        Accent \== none,
        memberchk(Key-Ipas, [het-[h, 'ɛ', t], een-['eː', n], er-['ɛ', r]]),
        \+ get_dict(transcribed, Word0, true),
        rule_is_on(strong_form)
    ->  new_syllable(1, Ipas, Syllable),
        put_dict(syllables, Word0, [Syllable], Word1),
        because([phones:strong_form], Word1, Word)
    ;   Word = Word0
    ).

linked([], Word, [Word]).
linked([Next0|Words0], Word0, [Word|Words]) :-
    (   get_dict(syllables, Next0, [Syllable|_]),
        get_dict(phones, Syllable, [Initial|_]),
        get_dict(ipa, Initial, Second),
        memberchk(Second, [b, d, v, z, 'ɣ', p, k]),
        word{break:Break, pause_ms:Pause, syllables:Syllables} :< Word0,
        Break < 2,
        Pause =:= 0,
        last(Syllables, Last),
        get_dict(phones, Last, Phones),
        last(Phones, Final),
        get_dict(ipa, Final, First),
        \+ get_dict(transcribed, Word0, true),
        \+ get_dict(transcribed, Next0, true),
        first_rule(contact, First-Second, Rule, NewFirst-NewSecond)
    ->  (   NewFirst \== First
        ->  with_phone(last, NewFirst, Rule, Word0, Word),
            Next = Next0
        ;   with_phone(first, NewSecond, Rule, Next0, Next),
            Word = Word0
        )
    ;   Word = Word0,
        Next = Next0
    ),
    linked(Words0, Next, Words).

with_phone(End, Ipa, Rule, Word0, Word) :-
    get_dict(syllables, Word0, Syllables0),
    replaced(End, Syllable0, Syllable, Syllables0, Syllables),
    get_dict(phones, Syllable0, Phones0),
    replaced(End, Phone0, Phone, Phones0, Phones),
    put_dict(ipa, Phone0, Ipa, Phone),
    put_dict(phones, Syllable0, Phones, Syllable),
    put_dict(syllables, Word0, Syllables, Word1),
    because([phones:Rule], Word1, Word).

replaced(first, Old, New, [Old|Rest], [New|Rest]).
replaced(last, Old, New, List0, List) :-
    once(append(Start, [Old], List0)),
    append(Start, [New], List).
