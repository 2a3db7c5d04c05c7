:- module(genie_natural_pacing, [pacing/2, length_facts/3, pause_fact/2]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(genie(core/rules), [rule_is_on/1]).
:- use_module(genie(core/utterance),
              [asked/3, because/3, map_words/3, set_word_phones/3, setting/3]).
:- use_module(genie(model/natural/durations), [word_segments/2]).
:- use_module(genie(model/natural/style), [utterance_style/2]).
:- use_module(genie_data(natural/style_facts), [style_fact/5]).

/** <module> A style's tempo, pauses and factors on durations */

%!  pacing(+Utterance0, -Utterance) is det.

:- det(pacing/2).
pacing(Utterance0, Utterance) :-
    (   setting(Utterance0, style, Own),
        get_dict(Name, Own, _),
        \+ ( Name \== tempo, style_fact(Name, Group, _, _, _), \+ is_timing(Group) )
    ->  utterance_style(Utterance0, Style),
        get_dict(lang, Utterance0, Lang),
        map_words(paced(Lang, Style), Utterance0, Utterance)
    ;   Utterance = Utterance0
    ).

is_timing(pauses).
is_timing(durations).

% @set pacing What a style does to durations and pauses.
% @routine

% @rule style_timing The style has a tempo of its own, and lengthens or shortens some sounds.
% @reports duration
% @example "Anna found a lemon.", style(lively)
% @rule style_pause The style has longer or shorter pauses.
% @reports pause_ms
% @example "When it rains, we read.", style(lively)
paced(Lang, Style, At, Word) :-
    At = at(_, Word0, _),
    (   rule_is_on(style_timing)
    ->  word_segments(At, Segments),
        maplist(paced_phone(Lang, Style), Segments, Phones),
        set_word_phones(Word0, Word1, Phones-[])
    ;   Word1 = Word0
    ),
    get_dict(pause_ms, Word0, Planned),
    (   pause_fact(At, Fact),
        get_dict(Fact, Style, Value),
        (   Fact == phrase_pause_ms
        ->  Pause is round(Value)
        ;   Pause is round(Planned * Value)
        ),
        Pause =\= Planned,
        rule_is_on(style_pause)
    ->  put_dict(pause_ms, Word1, Pause, Word2),
        because([pause_ms:style_pause], Word2, Word)
    ;   Word = Word1
    ).

paced_phone(Lang, Style, Timing, Phone) :-
    Timing = timing(Phone0, _, _),
    length_facts(Lang, Timing, Facts),
    get_dict(tempo, Style, Tempo),
    foldl(times(Style), Facts, 1 / Tempo, Product),
    Factor is Product,
    (   Factor =:= 1
    ->  Phone = Phone0
    ;   get_dict(ms, Phone0, Ms0),
        Ms is Ms0 * Factor,
        put_dict(ms, Phone0, Ms, Phone1),
        because([duration:style_timing], Phone1, Phone)
    ).

times(Style, Fact, Product0, Product) :-
    (   get_dict(Fact, Style, Factor)
    ->  Product = Product0 * Factor
    ;   Product = Product0
    ).

%!  pause_fact(+At, -Fact:atom) is semidet.
%
%   The fact of a style that decides the pause after a word.

pause_fact(at(_, Word, After), Fact) :-
    \+ asked(Word, break, _),
    (   After == []
    ->  Fact = sentence_pause
    ;   \+ get_dict(pause_ms, Word, 0)
    ->  Fact = pause_length
    ;   % An unaccented tail follows without a pause in any style.
        get_dict(break, Word, 3),
        After = [Next|_],
        \+ get_dict(tail, Next, true),
        Fact = phrase_pause_ms
    ).

%!  length_facts(+Lang:atom, +Timing, -Facts:list(atom)) is det.
%
%   The facts of a style that are factors on a phone of word_segments/2.

length_facts(Lang, timing(_, Segment, Position), [Own|Facts]) :-
    arg(2, Segment, Ipa),
    atomic_list_concat([Lang, Ipa], ' ', Own),
    findall(Fact, length_fact(Fact, Segment, Position), Facts).

length_fact(Fact, _, position(_, nucleus, Stress, _, _, _, _)) :-
    vowel_fact(Stress, Fact).
length_fact(onset_length, _, position(_, onset, Stress, _, _, _, _)) :-
    Stress \== unstressed.
length_fact(coda_length, _, position(_, coda, _, _, _, _, _)).
length_fact(word_start_length, segment(_, _, _, initial, _, _), _).
length_fact(word_end_length, segment(_, _, _, final, _, _), _).
length_fact(small_word_length, segment(_, _, _, _, _, Key), _) :-
    Key \== content.
length_fact(after_pause_length, segment('_', _, _, _, _, _), _).
length_fact(before_pause_length, segment(_, _, '_', _, _, _), position(_, coda, _, _, _, _, _)).
length_fact(Fact, _, position(_, Role, _, 0, _, Boundary, _)) :-
    Role \== onset,
    end_fact(Boundary, Fact).

vowel_fact(accented,   accented_length).
vowel_fact(main,       stressed_length).
vowel_fact(secondary,  stressed_length).
vowel_fact(unstressed, unstressed_length).

end_fact(phrase,   phrase_end_length).
end_fact(pause,    pause_end_length).
end_fact(sentence, sentence_end_length).
