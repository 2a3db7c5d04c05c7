:- module(genie_natural_accents, [accents/2, accent_evidence/3]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module(genie(core/language), [language_part/3]).
:- use_module(genie(core/rules), [first_rule/4, rule_is_on/1]).
:- use_module(genie(core/utterance), [asked/3, decide/5, map_in_context/3, main_syllable/2]).
:- use_module(genie(model/natural/weighed_rules), [total/2, weighed/4, weight_table/3]).
:- use_module(genie(core/word_queries),
              [ accented/1, emphasised/1, ends_phrase/1, groups/3, has/3, neighbour/4,
                phrase_after/3, phrase_before/2, word_size/2
              ]).
:- use_module(genie(syntax/cues), [cued/3, pause_mark/2, size_class/2]).
:- use_module(genie_data(natural/phrasing), [threshold/2]).

/** <module> Which words are accented

Firm rules come first, then the weighed evidence. Two repairs follow: a clash is thinned, and
a phrase without an accent gets one. Every accent is H* until the tones stage shapes it.

The subject of the rules is at(Before, Word, After), where Before is already decided. A firm
rule gives focus (the accent of emphasis and contrast), accent, none, or weak (none, unless
the phrase has no better word).
*/

%!  accents(+Utterance0, -Utterance) is det.

:- det(accents/2).
accents(Utterance0, Utterance) :-
    utterance{lang:Lang, words:Words0} :< Utterance0,
    language_part(Lang, prosody, Prosody),
    weight_table(Lang, accents, Table),
    map_in_context(placed(Prosody, Table), Words0, Words1),
    map_in_context(thinned, Words1, Words2),
    groups(ends_phrase, Words2, Phrases0),
    maplist(with_nucleus, Phrases0, Phrases),
    append(Phrases, Words),
    put_dict(words, Utterance0, Words, Utterance).

% `prominence` is the strength of the evidence, or the verdict of a firm rule.
placed(Prosody, Table, At, Word) :-
    At = at(_, Word0, _),
    (   (   first_rule(accent_rule, At, Reason, Prominence)
        ;   echoed(Prosody, At, Reason, Prominence)
        ;   first_rule(Prosody:accent_rule, At, Reason, Prominence)
        )
    ->  label(Prominence, Accent)
    ;   weighed(accent_evidence, At, Table, Fired),
        total(Fired, Prominence),
        threshold(accent, Threshold),
        (   Prominence > Threshold
        ->  Accent-Reason = 'H*'-for(Fired)
        ;   Accent-Reason = none-against(Fired)
        )
    ),
    put_dict(prominence, Word0, Prominence, Word1),
    decide(accent, Accent, Reason, Word1, Word).

label(none, Accent) => Accent = none.
label(weak, Accent) => Accent = none.
label(_, Accent) => Accent = 'H*'.

% The first that holds wins.
accent_rule(markup, at(_, Word, _), Verdict) :-
    asked(Word, accent, Accent),
    (   Accent == none
    ->  Verdict = none
    ;   Verdict = accent
    ).
% Inside an emphasised stretch, the small words stay small.
accent_rule(emphasis, at(Before, Word, After), focus) :-
    emphasised(Word),
    \+ ( get_dict(class, Word, function),
         member([Neighbour|_], [Before, After]),
         emphasised(Neighbour),
         get_dict(class, Neighbour, content)
       ).
accent_rule(played_down, at(_, Word, _), none) :-
    asked(Word, emphasis, _).
accent_rule(after_emphasis, at(Before, _, _), none) :-
    phrase_before(Before, Earlier),
    get_dict(prominence, Earlier, focus),
    emphasised(Earlier).
accent_rule(contrast, at(_, Word, _), focus) :-
    get_dict(status, Word, contrast).
accent_rule(after_contrast, at([Previous|_], Word, _), none) :-
    get_dict(status, Word, _),
    get_dict(status, Previous, contrast).
% A phrase with nothing new in it keeps its accents.
accent_rule(given, at(Before, Word, After), none) :-
    get_dict(status, Word, given),
    (   phrase_before(Before, Other)
    ;   phrase_after(Word, After, Other)
    ),
    get_dict(class, Other, content),
    \+ get_dict(status, Other, given).

% "You sold WHAT?"
echoed(Prosody, at(_, Word, _), echoed_wh_word, accent) :-
    get_dict(mood, Word, echo_question),
    cued(Prosody, Word, wh),
    rule_is_on(echoed_wh_word).

% "BIG black BEAR": of three accents on neighbouring syllables, a middle one goes if it is weak.
thinned(at([Previous|_], Word0, [Next|_]), Word),
        accented(Word0), accented(Previous), accented(Next),
        get_dict(prominence, Word0, Prominence), number(Prominence),
        threshold(clash, Firm), Prominence < Firm,
        word_size(Word0, 1),
        word_size(Previous, Size), main_syllable(Previous, Size),
        main_syllable(Next, 1),
        \+ ends_phrase(Previous), \+ ends_phrase(Word0),
        rule_is_on(rhythm) =>
    revised(none, rhythm, Word0, Word).
thinned(at(_, Word0, _), Word) =>
    Word = Word0.

with_nucleus(Phrase0, Phrase),
        \+ ( member(Word, Phrase0), accented(Word) ),
        rule_is_on(phrase_needs_accent),
        strongest(Phrase0, Strongest) =>
    maplist(promoted(Strongest), Phrase0, Phrase).
with_nucleus(Phrase0, Phrase) =>
    Phrase = Phrase0.

strongest(Phrase, Strongest) :-
    foldl(stronger, Phrase, none, Strongest),
    Strongest \== none.

stronger(Word, Best0, Best) :-
    (   strength(Word, Strength),
        \+ ( Best0 \== none, strength(Best0, Higher), Higher @> Strength )
    ->  Best = Word
    ;   Best = Best0
    ).

% Compared as terms: weighed words beat weak ones, and among those a verb wins.
strength(Word, Strength) :-
    get_dict(prominence, Word, Prominence),
    (   number(Prominence)
    ->  Strength = 2-Prominence
    ;   Prominence == weak,
        (   has(Word, pos, ['VERB', 'AUX'])
        ->  Strength = 1-0
        ;   Strength = 0-0
        )
    ).

promoted(Chosen, Word0, Word) :-
    (   same_term(Chosen, Word0)
    ->  revised('H*', phrase_needs_accent, Word0, Word)
    ;   Word = Word0
    ).

revised(Accent, Rule, Word0, Word) :-
    get_dict(why, Word0, Why0),
    exclude(is_about_accent, Why0, Why),
    put_dict(why, Word0, Why, Word1),
    decide(accent, Accent, Rule, Word1, Word).

is_about_accent(accent:_).

%!  accent_evidence(?Name, +At, -Value) is nondet.
%
%   All that hold combine, in log odds.

accent_evidence(word_class, at(_, Word, _), Pos-Class) :-
    get_dict(pos, Word, Pos),
    get_dict(class, Word, Class).
accent_evidence(word_form, at(_, Word, _), Tag) :-
    get_dict(tag, Word, Tag).
accent_evidence(accentability, at(_, Word, _), Key) :-
    get_dict(key, Word, Key).
accent_evidence(word_length, at(_, Word, _), Class-Size) :-
    get_dict(class, Word, Class),
    get_dict(key, Word, Key),
    atom_length(Key, Letters),
    size_class(Letters, Size).
accent_evidence(class_before, at(Before, Word, _), Previous-Pos) :-
    get_dict(pos, Word, Pos),
    (   Before = [Nearest|_],
        \+ pause_mark(Nearest, _)
    ->  get_dict(pos, Nearest, Previous)
    ;   Previous = edge
    ).
accent_evidence(class_after, at(_, Word, After), Pos-Next) :-
    get_dict(pos, Word, Pos),
    (   pause_mark(Word, _)
    ->  Next = edge
    ;   neighbour(After, 1, pos, Next)
    ).
accent_evidence(word_before, at([Previous|_], _, _), Key) :-
    get_dict(key, Previous, Key).
accent_evidence(word_after, at(_, _, [Next|_]), Key) :-
    get_dict(key, Next, Key).
accent_evidence(word_with_next, at(_, Word, [Next|_]), Key-Pos) :-
    get_dict(class, Word, function),
    get_dict(key, Word, Key),
    get_dict(pos, Next, Pos).
accent_evidence(stress_pattern, at(_, Word, _), Size-Main) :-
    word_size(Word, Size),
    main_syllable(Word, Main).
accent_evidence(place_in_phrase, at(Before, Word, After), Class-Place) :-
    get_dict(pos, Word, Class),
    place(Before, Word, After, Place).
accent_evidence(content_around, at(Before, Word, After), Earlier-Later) :-
    (   phrase_before(Before, Other),
        get_dict(class, Other, content)
    ->  Earlier = content_before
    ;   Earlier = none_before
    ),
    (   phrase_after(Word, After, Other2),
        get_dict(class, Other2, content)
    ->  Later = content_after
    ;   Later = none_after
    ).
accent_evidence(repetition, at(_, Word, _), Status) :-
    get_dict(status, Word, Status).

place([], _, _, Place) => Place = sentence_start.
place([Previous|_], Word, _, Place), ends_phrase(Previous), ends_phrase(Word) => Place = alone.
place(_, _, [], Place) => Place = sentence_end.
place(_, Word, _, Place), ends_phrase(Word) => Place = phrase_end.
place([Previous|_], _, _, Place), ends_phrase(Previous) => Place = phrase_start.
place([_], _, _, Place) => Place = second.
place(_, _, [Next|_], Place), ends_phrase(Next) => Place = last_but_one.
place(_, _, _, Place) => Place = middle.
