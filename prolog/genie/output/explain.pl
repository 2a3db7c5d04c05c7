:- encoding(utf8).
:- module(genie_explain, [explain/1]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(genie(core/reasons), [reason_text/2]).
:- use_module(genie(core/utterance), [word_phones/2]).
:- use_module(genie(syntax/tree), [bracketed/2, is_parsed/1]).

/** <module> Printing each decision with its rule */

%!  explain(+Utterance:dict) is det.
%
%   Prints the parse, then every word with the rules that shaped it and its phones with theirs.

explain(Utterance) :-
    get_dict(words, Utterance, Words),
    (   Words \== [],
        is_parsed(Words)
    ->  bracketed(Words, Brackets),
        format("~w~n", [Brackets])
    ;   true
    ),
    maplist(explain_word, Words).

explain_word(Word) :-
    word{spoken:Spoken, pos:Pos, syllables:Syllables, accent:Accent, break:Break,
         boundary_tone:Tone, why:Why} :< Word,
    maplist(syllable_text, Syllables, Texts),
    atomic_list_concat(Texts, '.', Ipa),
    format("~w  /~w/  ~w", [Spoken, Ipa, Pos]),
    label(Accent),
    format("  break ~w", [Break]),
    label(Tone),
    nl,
    maplist(explain_reason, Why),
    word_phones(Word, Phones),
    maplist(explain_phone, Phones).

syllable_text(Syllable, Text) :-
    syllable{stress:Stress, phones:Phones} :< Syllable,
    maplist(get_dict(ipa), Phones, Ipas),
    stress_mark(Stress, Mark),
    atomic_list_concat([Mark|Ipas], Text).

stress_mark(0, '').
stress_mark(1, 'ˈ').
stress_mark(2, 'ˌ').

label(none) => true.
label(Label) => format("  ~w", [Label]).

explain_reason(Reason) :-
    reason_text(Reason, Text),
    format("    ~w~n", [Text]).

explain_phone(Phone) :-
    phone{ipa:Ipa, ms:Ms, why:Why} :< Phone,
    maplist(reason_text, Why, Texts),
    atomic_list_concat(Texts, '; ', Reasons),
    (   Why == []
    ->  format("      ~w~t~0f~14| ms~n", [Ipa, Ms])
    ;   format("      ~w~t~0f~14| ms  ~w~n", [Ipa, Ms, Reasons])
    ).
