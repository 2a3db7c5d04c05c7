:- module(genie_explanation, [print_explanation/2, marking/2]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [exclude/3, foldl/4, foldl/5, include/3, maplist/2, maplist/3,
                               partition/4]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2, nth0/3]).
:- use_module(library(pairs), [map_list_to_pairs/3, pairs_values/2]).
:- use_module(library(solution_sequences), [distinct/2]).
:- use_module(genie(output/decisions), [decisions/2, shown_word/2, used_class/2]).
:- use_module(genie(output/reason_rules), [described_reason/3]).
:- use_module(genie(output/wrapping), [print_wrapped/3]).
:- use_module(genie_data(explanations), [line_width/1, outcome/2]).

/** <module> A sentence's explanation as text

decisions.pl says what a sentence is here.
*/

%!  print_explanation(+Sentence:dict, +Detail) is det.
%
%   Detail is `summary`, `words` to add every decision, or `phones` to add the phones' too.
%   A sentence from a release that kept no classes, and whose rules were not quite those that are
%   described, also gets all its reasons as they were stored.

print_explanation(Sentence, Wanted) :-
    get_dict(words, Sentence, Words),
    (   member(Word, Words),
        get_dict(class, Word, null)
    ->  Detail = phones
    ;   Detail = Wanted
    ),
    marking(Words, Marked),
    format("~w~n", [Marked]),
    print_structure(Sentence),
    nl,
    decisions(Sentence, Decisions),
    include(has(routine, false), Decisions, Main),
    print_decisions(Main, Words),
    print_detail(Detail, Sentence, Decisions).

has(Key, Value, Dict) :-
    get_dict(Key, Dict, Value).

%!  marking(+Words:list(dict), -Text:string) is det.
%
%   Accented words in capitals and bars for breaks, above a tier of tones.

marking(Words, Text) :-
    foldl(word_cells, Words, Cells, []),
    line_width(Width),
    tiers(Cells, Width, ""-"", Lines),
    atomic_list_concat(Lines, '\n', Joined),
    atom_string(Joined, Text).

word_cells(Word) -->
    { shown_word(Word, Shown),
      _{accent:Accent, boundary_tone:Tone, break:Break} :< Word
    },
    [Shown-Accent],
    (   { memberchk(Break-Bar, [2-"/", 3-"|", 4-"||"]) }
    ->  [Bar-Tone]
    ;   { Tone \== null }
    ->  [""-Tone]
    ;   []
    ).

tiers([], _, Tiers, Lines) :-
    tier_lines(Tiers, Lines, []).
tiers([Text-Label|Cells], Width, Upper0-Lower0, Lines) :-
    (   Label == null
    ->  Tone = ""
    ;   Tone = Label
    ),
    maplist(string_length, [Text, Tone, Upper0], [Above, Below, Used]),
    Size is max(Above, Below) + 1,
    (   Used > 0,
        Used + Size > Width,
        \+ memberchk(Text, ["", "/", "|", "||"])
    ->  tier_lines(Upper0-Lower0, Lines, More),
        tiers([Text-Label|Cells], Width, ""-"", More)
    ;   maplist(with_cell(Size), [Upper0-Text, Lower0-Tone], [Upper, Lower]),
        tiers(Cells, Width, Upper-Lower, Lines)
    ).

with_cell(Size, Tier0-Text, Tier) :-
    string_length(Text, Length),
    Padding is Size - Length,
    format(string(Tier), "~w~w~*c", [Tier0, Text, Padding, 0'\s]).

tier_lines(Upper-Lower, Lines, Rest) :-
    maplist(without_padding, [Upper, Lower], Both),
    exclude(==(""), Both, Own),
    append(Own, Rest, Lines).

without_padding(Tier, Line) :-
    string_concat("^", Tier, Held),
    split_string(Held, "", " ", [Trimmed]),
    string_concat("^", Line, Trimmed).

% The parse, or for a model without one the classes that it used.
print_structure(Sentence) :-
    _{parse:Parse, words:Words} :< Sentence,
    (   Parse == ""
    ->  maplist(classed_word, Words, Pieces)
    ;   atomic_list_concat([First|Others], ' [', Parse),
        maplist(opened, Others, Later),
        Pieces = [First|Later]
    ),
    print_wrapped(0, 2, Pieces),
    aggregate_all(sum(Ms + Pause), ( member(Word, Words), _{ms:Ms, pause_ms:Pause} :< Word ), All),
    once(append(_, [Last], Words)),
    get_dict(pause_ms, Last, After),
    Length is All - After,
    format("It lasts ~0f ms.~n", [Length]).

opened(Group, whole(Text)) :-
    atom_concat('[', Group, Text).

classed_word(Word, whole(Text)) :-
    get_dict(spoken, Word, Spoken),
    used_class(Word, Class),
    format(string(Text), "~w:~w", [Spoken, Class]).

% --- The decisions that matter

% What was overruled comes after the decision that stands.
print_decisions(Decisions, Words) :-
    partition(has(overruled, true), Decisions, Losers, Standing),
    map_list_to_pairs(telling_order, Standing, Keyed),
    keysort(Keyed, Sorted),
    pairs_values(Sorted, Ordered),
    print_standing(Ordered, Losers, Words).

telling_order(Decision, Place-Rank) :-
    decision{word:Place, aspect:Aspect} :< Decision,
    findall(Known, outcome(Known, _), Aspects),
    (   nth0(Found, Aspects, Aspect)
    ->  Rank = Found
    ;   Rank = last
    ).

print_standing([], _, _).
print_standing([Decision|Decisions0], Losers, Words) :-
    alike_run(Decisions0, Decision, Words, Last, Decisions),
    stretched_outcome(Decision, Last, Words, Outcome),
    string_concat(Outcome, ":", Lead),
    print_because(0, Lead, Decision),
    include(lost_to(Decision, Last), Losers, Own),
    maplist(print_overruled, Own),
    print_standing(Decisions, Losers, Words).

print_overruled(Decision) :-
    decision{value:Value, aspect:Aspect} :< Decision,
    (   memberchk(Value-Article, ["yes"-"the", "no"-"no"])
    ->  format(string(Lead), "Overruled: ~w ~w,", [Article, Aspect])
    ;   Lead = "Overruled:"
    ),
    print_because(4, Lead, Decision).

lost_to(Winner, Last, Loser) :-
    decision{word:First, aspect:Aspect} :< Winner,
    decision{word:Place, aspect:Aspect} :< Loser,
    between(First, Last, Place).

% Unaccented words in a row that share a reason share a line.
alike_run([Next|Decisions0], Previous, Words, Last, Decisions),
        decision{word:Place, reason:Reason, because:Because, outcome:Outcome} :< Previous,
        decision{word:Following, reason:Reason, because:Because, outcome:NextOutcome} :< Next,
        Following > Place,
        \+ ( between(Place, Following, Between), nth0(Between, Words, Word),
             \+ has(accent, null, Word) ),
        said_of(Outcome, Place, Words, Said),
        said_of(NextOutcome, Following, Words, Said) =>
    alike_run(Decisions0, Next, Words, Last, Decisions).
alike_run(Decisions0, Previous, _, Last, Decisions) =>
    get_dict(word, Previous, Last),
    Decisions = Decisions0.

said_of(Outcome, Place, Words, Said) :-
    quoted_stretch(Place, Place, Words, Quoted),
    string_concat(Quoted, Said, Outcome).

stretched_outcome(Decision, Last, Words, Outcome) :-
    decision{word:First, outcome:Own} :< Decision,
    (   First == Last
    ->  Outcome = Own
    ;   said_of(Own, First, Words, Said),
        quoted_stretch(First, Last, Words, Quoted),
        string_concat(Quoted, Said, Outcome)
    ).

quoted_stretch(First, Last, Words, Quoted) :-
    findall(Spoken,
            ( between(First, Last, Place), nth0(Place, Words, Word), has(spoken, Spoken, Word) ),
            All),
    atomic_list_concat(All, ' ', Joined),
    format(string(Quoted), "\"~w\"", [Joined]).

print_because(Indent, Lead, Decision) :-
    decision{because:Because, reason:Reason, names:Names} :< Decision,
    after_colon(Because, Clause),
    once(( sub_string(Reason, Length, _, _, ": "), sub_string(Reason, 0, Length, _, Aspect)
         ; Aspect = note
         )),
    list_to_set(Names, Distinct),
    atomic_list_concat(Distinct, ', ', Listed),
    format(string(Tag), "[~w: ~w]", [Aspect, Listed]),
    Hanging is Indent + 4,
    print_wrapped(Indent, Hanging, [Lead, Clause, whole(Tag)]).

% A label such as L-H% keeps its capital.
after_colon(Sentence, Clause) :-
    (   string_codes(Sentence, [First, Second|Codes]),
        between(0'A, 0'Z, First),
        ( between(0'a, 0'z, Second) ; First-Second == 0'A-0'\s )
    ->  Small is First + 32,
        string_codes(Clause, [Small, Second|Codes])
    ;   Clause = Sentence
    ).

% --- The rest

% A paper's own rules are what its model is for, so they are named even where they are routine.
print_detail(summary, Sentence, Decisions) =>
    findall(Name, distinct(Name, unmentioned(Sentence, Decisions, Name)), Names),
    (   Names == []
    ->  true
    ;   atomic_list_concat(Names, ', ', Listed),
        print_wrapped(0, 4, ["Also applied:", Listed])
    ).
print_detail(Detail, Sentence, Decisions) =>
    nl,
    get_dict(words, Sentence, Words),
    foldl(print_word(Detail, Decisions), Words, 0, _),
    (   Detail == phones
    ->  print_phone_rules(Sentence)
    ;   true
    ).

unmentioned(Sentence, Decisions, Name) :-
    (   member(Decision, Decisions),
        decision{routine:true, rules:Rules} :< Decision,
        member(Rule, Rules)
    ;   phone_rule(Sentence, _, Rule)
    ),
    rule{name:Name, section:Section, file:File} :< Rule,
    once(( Section \== null ; sub_atom(File, _, _, _, '/concept/') )),
    \+ ( member(Shown, Decisions), decision{routine:false, names:Names} :< Shown,
         memberchk(Name, Names) ).

phone_rule(Sentence, Aspect, Rule) :-
    _{model:ModelName, lang:LangName, words:Words} :< Sentence,
    maplist(atom_string, [Model, Lang], [ModelName, LangName]),
    distinct(Text, ( member(Word, Words), has(phones, Phones, Word), member([_, _, Why], Phones),
                     member(Text, Why) )),
    described_reason(Model-Lang, Text, Reason),
    reason{aspect:Aspect, found:Found} :< Reason,
    member(Rule, Found),
    Rule \== null.

print_word(Detail, Decisions, Word, Place, Next) :-
    _{spoken:Spoken, ipa:Ipa, class:Broad, accent:Accent, break:Break, boundary_tone:Tone, ms:Ms,
      phones:Phones} :< Word,
    used_class(Word, Own),
    (   Broad == null
    ->  Class = Own
    ;   format(string(Class), "~w, a ~w word", [Own, Broad])
    ),
    format(string(Index), "break ~d", [Break]),
    exclude(==(null), [Class, Accent, Index, Tone], Labels),
    atomic_list_concat(Labels, '  ', Listed),
    format("~w  /~w/  ~w  ~0f ms~n", [Spoken, Ipa, Listed, Ms]),
    include(has(word, Place), Decisions, Its),
    maplist(print_reason, Its),
    (   Detail == phones
    ->  maplist(print_phone, Phones)
    ;   true
    ),
    Next is Place + 1.

print_reason(Decision) :-
    decision{reason:Reason, because:Because, overruled:Overruled} :< Decision,
    (   Overruled == true
    ->  Mark = "(overruled) -"
    ;   Mark = "-"
    ),
    print_wrapped(4, 8, [whole(Reason), Mark, Because]).

print_phone([Ipa, Ms, Why]) :-
    atomic_list_concat(Why, '; ', Reasons),
    (   Why == []
    ->  format("      ~w~t~0f~14| ms~n", [Ipa, Ms])
    ;   format("      ~w~t~0f~14| ms  ~w~n", [Ipa, Ms, Reasons])
    ).

print_phone_rules(Sentence) :-
    findall(Aspect-Name-Description,
            ( phone_rule(Sentence, Aspect, Rule),
              rule{name:Name, description:Description} :< Rule
            ),
            All),
    sort(All, Rules),
    (   Rules == []
    ->  true
    ;   format("~nThe rules of the phones~n")
    ),
    forall(member(Aspect-Name-Description, Rules),
           ( format(string(Lead), "~w: ~w -", [Aspect, Name]),
             print_wrapped(4, 8, [Lead, Description])
           )).
