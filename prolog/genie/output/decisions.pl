:- module(genie_decisions, [decisions/2, shown_word/2, used_class/2]).
:- use_module(library(apply), [foldl/5, include/3, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module(genie(core/utterance), [map_in_context/3]).
:- use_module(genie(output/reason_rules), [described_reason/3, in_plain_words/2]).
:- use_module(genie(text/characters), [upper_case/2]).
:- use_module(genie_data(explanations),
              [ always_routine/1, class_name/2, has_main_accents/1, has_one_value/1, outcome/2,
                plain_tone/1, shapes_accent/1
              ]).

/** <module> A sentence's decisions in plain words, and which of them matter

A sentence has `model`, `lang`, `parse` and `words`, in the terms of the JSON, so that a stored
utterance is explained as a fresh one is. Texts are strings, and what is absent is null. A word has
spoken, text, span, lang, pos, class, category, accent, boundary_tone, break, pause_ms, why and
overruled; ipa; its length as ms; hz in its stressed vowel and end_hz; and phones, each
[Ipa, Ms, Why].
*/

%!  decisions(+Sentence:dict, -Decisions:list(dict)) is det.
%
%   Each has `word` (its place, from 0), aspect, outcome, because, reason (the text in `why`),
%   its value and names, rules (their descriptions), overruled and routine.

decisions(Sentence, Decisions) :-
    _{model:Model, lang:Lang, words:Words0} :< Sentence,
    foldl(with_reasons(Model, Lang), Words0, Words1, 0, _),
    map_in_context(with_rank(Model), Words1, Words),
    map_in_context(with_decisions, Words, Decided),
    maplist(get_dict(decisions), Decided, Lists),
    append(Lists, Decisions).

with_reasons(ModelName, Usual, Word0, Word, Place, Next) :-
    _{why:Why, overruled:Dropped, lang:Own} :< Word0,
    (   Own == null
    ->  atom_string(Lang, Usual)
    ;   atom_string(Lang, Own)
    ),
    atom_string(Model, ModelName),
    maplist(aspect_reason(Model-Lang, Word0), Dropped, Earlier),
    maplist(aspect_reason(Model-Lang, Word0), Why, Kept),
    maplist(put_dict(reason{overruled:true}), Earlier, Overruled),
    map_in_context(with_standing(Word0), Kept, Standing),
    append(Overruled, Standing, Reasons),
    put_dict([place-Place, reasons-Reasons], Word0, Word),
    Next is Place + 1.

% Where a word is accented and with which tone are two decisions, whatever a model calls them.
aspect_reason(Where, Word, Text, Reason) :-
    described_reason(Where, Text, Reason0),
    reason{aspect:Stored, found:Found} :< Reason0,
    (   Stored == accent_candidate
    ->  Aspect = accent
    ;   Stored == accent,
        Found = [Rule|_],
        is_dict(Rule),
        rule{set:Set, name:Name, routine:Routine} :< Rule,
        ( shapes_accent(Set) ; shapes_accent(Name) ),
        ( is_accented(Word) ; Routine == true )
    ->  Aspect = tone
    ;   Aspect = Stored
    ),
    put_dict(aspect, Reason0, Aspect, Reason).

with_standing(Word, at(_, Reason0, Later), Reason) :-
    get_dict(aspect, Reason0, Aspect),
    (   member(Other, Later),
        replaces(Aspect, Word, Other)
    ->  put_dict(overruled, Reason0, true, Reason)
    ;   put_dict(overruled, Reason0, false, Reason)
    ).

replaces(Aspect, _, Other) :-
    has_one_value(Aspect),
    get_dict(aspect, Other, Aspect).
% A revised word class can make a content word of a function word.
replaces(class, Word, Other) :-
    get_dict(class, Word, "content"),
    get_dict(aspect, Other, pos).
replaces(tone, _, Other) :-
    reason{aspect:accent, rules:[edited-_]} :< Other.

% The `rank` of its accent is none, plain, main (of the sentence's one phrase) or phrase_main.
with_rank(ModelName, at(Before, Word0, After), Word) :-
    atom_string(Model, ModelName),
    (   \+ is_accented(Word0)
    ->  Rank = none
    ;   has_main_accents(Model),
        \+ ( rest_of_phrase(Word0, After, Later), is_accented(Later) )
    ->  (   ( member(Other, Before) ; append(_, [Other, _|_], [Word0|After]) ),
            ends_phrase(Other)
        ->  Rank = phrase_main
        ;   Rank = main
        )
    ;   Rank = plain
    ),
    put_dict(rank, Word0, Rank, Word).

is_accented(Word) :-
    \+ get_dict(accent, Word, null).

ends_phrase(Word) :-
    get_dict(break, Word, Break),
    Break >= 3.

rest_of_phrase(Word, [Next|After], Later) :-
    \+ ends_phrase(Word),
    (   Later = Next
    ;   rest_of_phrase(Next, After, Later)
    ).

with_decisions(At, Word) :-
    At = at(_, Word0, _),
    get_dict(reasons, Word0, Reasons),
    maplist(decision(At), Reasons, Decisions),
    put_dict(decisions, Word0, Decisions, Word).

decision(At, Own, decision{word:Place, aspect:Aspect, outcome:Outcome, because:Because,
                           reason:Text, names:Names, rules:Rules, overruled:Overruled,
                           routine:Routine, value:Value}) :-
    At = at(_, Word, _),
    get_dict(place, Word, Place),
    reason{aspect:Aspect, text:Text, overruled:Overruled, value:Value} :< Own,
    outcome_text(At, Own, Outcome),
    (   passed_over(At, Own, Cause)
    ->  Reasons = [Cause, Own]
    ;   Cause = Own,
        Reasons = [Own]
    ),
    in_plain_words(Cause, Because),
    findall(Name, ( member(Reason, Reasons), reason_name(Reason, Name) ), Names),
    findall(Rule, ( member(Reason, Reasons), reason_rule(Reason, Rule) ), Rules),
    (   matters(At, Own)
    ->  Routine = false
    ;   Routine = true
    ).

reason_name(Reason, Name) :-
    get_dict(rules, Reason, Weighed),
    member(Name-_, Weighed).

reason_rule(Reason, Rule) :-
    get_dict(found, Reason, Found),
    member(Rule, Found),
    Rule \== null.

% A main accent that only falls on the last word left is explained by the word that gave way.
passed_over(at(_, Word, After), Own, Cause) :-
    reason{aspect:accent, overruled:false} :< Own,
    \+ get_dict(rank, Word, none),
    \+ get_dict(rank, Word, plain),
    is_usual(Own),
    rest_of_phrase(Word, After, Later),
    standing_reason(Later, accent, Cause),
    \+ is_usual(Cause),
    \+ is_weighed(Cause),
    !.

standing_reason(Word, Aspect, Reason) :-
    get_dict(reasons, Word, Reasons),
    member(Reason, Reasons),
    reason{aspect:Aspect, overruled:false} :< Reason.

is_usual(Reason) :-
    get_dict(found, Reason, Found),
    forall(member(Rule, Found), ( is_dict(Rule), get_dict(routine, Rule, true) )).

is_weighed(Reason) :-
    reason{rules:[_-Weight|_], value:Value} :< Reason,
    ( Weight \== null ; Value == "yes" ; Value == "no" ),
    !.

% --- What matters

matters(At, Reason) :-
    At = at(_, Word, _),
    reason{aspect:Aspect, overruled:Overruled} :< Reason,
    (   Overruled == true
    ->  \+ is_usual(Reason),
        standing_reason(Word, Aspect, Winner),
        matters(At, Winner)
    ;   get_dict(found, Reason, Found),
        \+ is_weighed(Reason),
        ( memberchk(null, Found) ; reason_name(Reason, markup), \+ is_usual(Reason) )
    ->  true
    ;   matters(Aspect, At, Reason)
    ),
    !.

matters(accent, at(_, Word, _), _), is_accented(Word) =>
    true.
matters(accent, at(Before, Word, _), Reason) =>
    (   is_weighed(Reason)
    ->  get_dict(class, Word, "content")
    ;   \+ is_usual(Reason),
        \+ explains_main_accent(Before, Reason),
        (   get_dict(class, Word, "content")
        ;   get_dict(category, Word, "particle")
        ;   overrules(Word, accent)
        )
    ).
matters(tone, at(_, Word, _), Reason) =>
    \+ is_usual(Reason),
    \+ ( get_dict(accent, Word, Accent), plain_tone(Accent) ).
matters(break, at(_, Word, After), Reason) =>
    After \== [],
    (   get_dict(break, Word, Break),
        Break >= 2
    ->  true
    ;   overrules(Word, break),
        \+ is_usual(Reason)
    ).
matters(reading, at(Before, Word, _), Reason) =>
    \+ is_usual(Reason),
    \+ ( Before = [Previous|_], same_source(Previous, Word) ).
matters(stress, at(_, Word, _), Reason) =>
    \+ is_usual(Reason),
    \+ ( standing_reason(Word, phones, Other), get_dict(rules, Other, Rules),
         get_dict(rules, Reason, Rules) ).
matters(Aspect, _, Reason) =>
    \+ always_routine(Aspect),
    \+ is_usual(Reason).

overrules(Word, Aspect) :-
    get_dict(reasons, Word, Reasons),
    member(Other, Reasons),
    reason{aspect:Aspect, overruled:true} :< Other.

% The line of the accent before it has said so.
explains_main_accent([Previous|Before], Reason) :-
    \+ ends_phrase(Previous),
    (   is_accented(Previous)
    ->  get_dict(decisions, Previous, Decisions),
        member(Decision, Decisions),
        decision{aspect:accent, overruled:false, names:[Name|_]} :< Decision,
        get_dict(rules, Reason, [Name-_])
    ;   explains_main_accent(Before, Reason)
    ).

same_source(Word, Other) :-
    get_dict(span, Word, Span),
    get_dict(span, Other, Span).

% --- Outcomes

outcome_text(At, Reason, Text) :-
    get_dict(aspect, Reason, Aspect),
    (   outcome(Aspect, Template)
    ->  true
    ;   format(string(Lead), "The ~w of ", [Aspect]),
        split_string(Lead, "_", "", Parts),
        atomic_list_concat(Parts, ' ', Spaced),
        atom_string(Spaced, Start),
        Template = [Start, word]
    ),
    At = at(_, Word, After),
    maplist(filled(Word, After, Reason), Template, Pieces),
    atomics_to_string(Pieces, Text).

filled(_, _, _, Text, Piece), string(Text) => Piece = Text.
filled(Word, _, _, word, Piece), is_accented(Word) => shown_word(Word, Piece).
filled(Word, _, _, word, Piece) => written(Word, "\"~w\"", [spoken], Piece).
filled(Word, _, _, text, Piece) => written(Word, "\"~w\"", [text], Piece).
filled(Word, _, _, ipa, Piece) => written(Word, "/~w/", [ipa], Piece).
filled(Word, _, _, hz, Piece) => written(Word, "~0f Hz", [hz], Piece).
filled(Word, _, _, ms, Piece) => written(Word, "~0f ms", [ms], Piece).
filled(Word, _, _, pause, Piece) => written(Word, "~0f ms", [pause_ms], Piece).
filled(Word, _, _, class, Piece) => get_dict(class, Word, Piece).
filled(Word, _, _, category, Piece) => used_class(Word, Piece).
filled(Word, _, _, pos, Piece) =>
    (   get_dict(category, Word, "particle")
    ->  Name = "particle"
    ;   pos_name(Word, Name)
    ),
    (   sub_string(Name, 0, 1, _, Initial),
        sub_string("aeiou", _, 1, _, Initial)
    ->  string_concat("an ", Name, Piece)
    ;   string_concat("a ", Name, Piece)
    ).
filled(_, _, Reason, value, Piece) =>
    (   get_dict(value, Reason, null)
    ->  Piece = none
    ;   get_dict(value, Reason, Piece)
    ).
filled(Word, After, _, reading, Piece) =>
    include(same_source(Word), [Word|After], Own),
    maplist(get_dict(spoken), Own, Spoken),
    atomic_list_concat(Spoken, ' ', Joined),
    format(string(Piece), "\"~w\"", [Joined]).
filled(Word, _, _, accent, Piece) =>
    get_dict(rank, Word, Rank),
    accent_words(Rank, Format, Keys),
    written(Word, Format, Keys, Piece).
filled(Word, _, _, tone, Piece), is_accented(Word) => written(Word, "the tone ~w", [accent], Piece).
filled(_, _, _, tone, Piece) => Piece = "no tone".
filled(Word, _, _, boundary_tone, Piece), get_dict(boundary_tone, Word, null) =>
    Piece = "no tone".
filled(Word, _, _, boundary_tone, Piece) =>
    written(Word, "~w (~0f Hz)", [boundary_tone, end_hz], Piece).
filled(Word, _, _, break, Piece) =>
    _{break:Break, pause_ms:Pause} :< Word,
    (   Break < 2
    ->  Piece = "no break"
    ;   Pause > 0
    ->  written(Word, "a break (index ~d, a pause of ~0f ms)", [break, pause_ms], Piece)
    ;   written(Word, "a break (index ~d, no pause)", [break], Piece)
    ).

accent_words(none,        "no accent", []).
accent_words(plain,       "an accent (~w, ~0f Hz)", [accent, hz]).
accent_words(main,        "the main accent (~w, ~0f Hz)", [accent, hz]).
accent_words(phrase_main, "the main accent of its phrase (~w, ~0f Hz)", [accent, hz]).

written(Word, Format, Keys, Text) :-
    maplist(value_in(Word), Keys, Values),
    format(string(Text), Format, Values).

value_in(Word, Key, Value) :-
    get_dict(Key, Word, Value).

%!  shown_word(+Word:dict, -Text:string) is det.
%
%   In capitals if it is accented.

shown_word(Word, Text) :-
    get_dict(spoken, Word, Spoken),
    (   is_accented(Word)
    ->  upper_case(Spoken, Capitals),
        atom_string(Capitals, Text)
    ;   Text = Spoken
    ).

%!  used_class(+Word:dict, -Class:string) is det.
%
%   The model's own class if it has one, and else the tagger's.

used_class(Word, Class) :-
    (   get_dict(category, Word, null)
    ->  pos_name(Word, Class)
    ;   get_dict(category, Word, Class)
    ).

pos_name(Word, Name) :-
    get_dict(pos, Word, Pos),
    (   class_name(Pos, Found)
    ->  Name = Found
    ;   Name = Pos
    ).
