:- encoding(utf8).
:- use_module(reading_support, [read_as/3, shown/4, words/4]).
:- use_module(genie(core/language), [language_part/3]).
:- use_module(genie(api/changing), [add_rule/1, switch_off/1]).
:- use_module(genie(core/rules), [reset_rules/0]).
:- use_module(genie(text/characters), [lower_case/2, without_accents/2]).
:- use_module(genie(text/reader), [read_text/3]).

values(Key, Text, Options, Values) :-
    words(en, Text, Options, Words),
    maplist(get_dict(Key), Words, Values).

marked(Text, Markup, Shown) :-
    shown(en, Text, _{markup:Markup}, Shown-[]).

said_as(Lang, Text, How, Shown) :-
    string_length(Text, Length),
    shown(Lang, Text, _{markup:[[0, Length, "say_as", How]]}, Shown-[]).

repeated(Part, Times, Text) :-
    findall(Part, between(1, Times, _), Parts),
    atomics_to_string(Parts, Text).

:- begin_tests(reader).

test(spans_count_code_points, Spans == [12-14, 12-14, 15-17, 18-23]) :-
    read_text("😀 42 kg cafe\u0301", _{lang:en, offset:10, final:true}, Reading),
    _{sentences:[sentence{words:Words}]} :< Reading,
    maplist(get_dict(span), Words, Spans).

test(kinds_and_reasons,
     Kinds-Whys == [expansion, letter, number, word]
                  -[[reading:abbreviation, sentence:abbreviation_goes_on], [reading:letter],
                    [reading:cardinal], [reading:as_written]]) :-
    values(kind, "Mr. Q, 9 times", _{}, Kinds),
    values(why, "Mr. Q, 9 times", _{}, Whys).

test(each_unreadable_run_is_named_once,
     Result == "a b c"-["cannot read \"да нет\" at character 2",
                        "cannot read \"<U+001B>\" at character 11"]) :-
    shown(en, "a да нет b \e c", _{}, Result).

test(a_warning_is_short) :-
    repeated("中文", 5000, Text),
    shown(en, Text, _{}, ""-[Warning]),
    string_length(Warning, Length),
    assertion(Length < 80).

test(a_huge_word_is_refused, error(genie(_))) :-
    repeated("a", 10001, Text),
    read_as(en, Text, _).

test(a_long_sentence_is_cut_at_a_comma, Places == [60]) :-
    repeated("go ", 59, Clause),
    atomics_to_string([Clause, "on, ", Clause], Text),
    values(after, Text, _{}, Afters),
    findall(Place, nth1(Place, Afters, [comma, cut]), Places).

test(a_long_number_is_cut, Count-Cuts == 1000-9) :-
    repeated("7", 1000, Text),
    values(after, Text, _{}, Afters),
    length(Afters, Count),
    aggregate_all(count, member([cut], Afters), Cuts).

test(the_last_sentence_is_held_back, Count-Consumed == 1-8) :-
    repeated(" ", 50, Blank),
    string_concat("We came. We saw it. ", Blank, Text),
    read_text(Text, _{lang:en, offset:0, final:false}, Reading),
    _{sentences:Sentences, consumed:Consumed} :< Reading,
    length(Sentences, Count).

test(asterisks, Asked == [asked{}, Strong, Strong, Strong, asked{}, asked{}, asked{}]) :-
    Strong = asked{emphasis:strong},
    values(asked, "so *very. good* **yes** 2*3", _{}, Asked).

test(underscores, Asked == [asked{emphasis:strong}, asked{}, asked{}, asked{}, asked{}]) :-
    values(asked, "_that_ one_two three", _{}, Asked).

test(tones, Asked == [ asked{accent:'L+H*'}, asked{accent:'L*', boundary_tone:'H-H%'},
                       asked{boundary_tone:'L-H%', break:4}, asked{accent:none}, asked{}, asked{}
                     ]) :-
    values(asked, "Mary{L+H*} now{L* H-H%} then{L-H% 4} the{none} set{of}", _{}, Asked).

test(the_inner_ask_wins,
     Asked == [asked{emphasis:none}, asked{emphasis:strong, pause_ms:90}, asked{}]) :-
    Markup = [ [0, 7, "ask", _{emphasis:"none"}], [4, 7, "ask", _{emphasis:"strong"}],
               [8, 8, "ask_last", _{pause_ms:90}]
             ],
    values(asked, "one two three", _{markup:Markup}, Asked).

test(sub, Shown-Spans == "a two pins b"-[0-1, 2-4, 2-4, 5-6]) :-
    Markup = [[2, 4, "sub", "2 pins"]],
    marked("a XY b", Markup, Shown),
    values(span, "a XY b", _{markup:Markup}, Spans).

test(token, Keys == [newyork, rtwo, x]) :-
    Markup = [ [0, 8, "token", null], [9, 11, "token", null], [12, 13, "token", null],
               [12, 13, "ask", _{ipa:"a"}]
             ],
    values(key, "New York R2 中", _{markup:Markup}, Keys).

test(boundaries, Shown == "a. | b# | c# | d") :-
    marked("a b c d", [[2, 3, "sentence", null], [4, 5, "paragraph", null]], Shown).

test(lang, Found == [drei-de]) :-
    words(en, "3 3 3", _{markup:[[2, 3, "lang", "de"]]}, Words),
    findall(Spoken-Lang, ( member(Word, Words), _{spoken:Spoken, lang:Lang} :< Word ), Found).

test(say_as, [ forall(member(Lang-Text-How-Expected,
                   [ en-"ab-1"-_{interpret_as:"characters"}-"a b dash one",
                     en-"120"-_{interpret_as:"digits"}-"one two zero",
                     en-"1999"-_{interpret_as:"cardinal"}-"one thousand nine hundred ninety nine",
                     en-"XII"-_{interpret_as:"ordinal"}-"twelfth",
                     en-"2/3/2001"-_{interpret_as:"date", format:"dmy"}
                       -"March second two thousand one",
                     en-"20010302"-_{interpret_as:"date", format:"yyyymmdd"}
                       -"March second two thousand one",
                     en-"2.3.01"-_{interpret_as:"date", format:"dd.mm.yy"}-"March second oh one",
                     en-"2.000,5"-_{interpret_as:"cardinal", format:",", detail:"."}
                       -"two thousand point five",
                     en-"xy7"-_{interpret_as:"characters", detail:"1 2"}-"x, y seven",
                     en-"9"-_{interpret_as:"number", format:"ordinal"}-"ninth",
                     en-"4:00 pm"-_{interpret_as:"time"}-"four P M",
                     en-"12 34"-_{interpret_as:"telephone"}-"one two, three four",
                     en-"$1.10"-_{interpret_as:"currency"}-"one dollar and ten cents",
                     en-"5/3"-_{interpret_as:"fraction"}-"five thirds",
                     de-"3.4."-_{interpret_as:"date", format:"dm"}-"dritter April.",
                     nl-"8"-_{interpret_as:"ordinal"}-"achtste"
                   ])),
               Shown == Expected
             ]) :-
    said_as(Lang, Text, How, Shown).

test(say_as_falls_back, Shown-Count == "soon"-1) :-
    shown(en, "soon", _{markup:[[0, 4, "say_as", _{interpret_as:"date"}]]}, Shown-Warnings),
    length(Warnings, Count).

test(a_word_of_the_users_lexicon_stays_whole, Spoken == ['SQL', and, 'C++', or, 'H2O']) :-
    values(spoken, "SQL and C++ or H2O", _{lexicon:[sql-"a", 'C++'-"a", 'H2O'-"a"]}, Spoken).

test(rules_can_be_changed,
     [cleanup(reset_rules), Shown == "sequel in one thousand nine hundred ninety"]) :-
    add_rule(word_reading(sequel, word('SQL', _, _, _), [say(sequel)])),
    switch_off(year),
    read_as(en, "SQL in 1990", Shown).

test(case_and_accents, Lower-Plain == 'łódź straße'-'Lodz Strasse Viet') :-
    lower_case('ŁÓDŹ STRAẞE', Lower),
    without_accents('Łódź Straße Việt', Plain).

% check/0 cannot see through a call to a language's module.
test(languages_fill_the_interface, Missing == []) :-
    language_part(en, reading, English),
    module_property(English, exports(Interface)),
    findall(Lang-Part,
            ( member(Lang, [de, nl]),
              language_part(Lang, reading, Module),
              (   member(Part, Interface),
                  \+ current_predicate(Module:Part)
              ;   English:term(Part, _),
                  \+ Module:term(Part, _)
              ;   English:symbol(Part, _),
                  \+ memberchk(Part, ['♯', '♭']),
                  \+ Module:symbol(Part, _)
              )
            ),
            Missing).

:- end_tests(reader).
