:- encoding(utf8).
:- use_module('../../prolog/genie', []).
:- use_module(genie(text/characters), [letters_only/2]).
:- use_module(genie(text/reader), [read_text/3]).
:- use_module(genie(api/changing), [switch_off/1]).
:- use_module(genie(core/catalogue), [can_switch_off/1]).
:- use_module(genie(core/rules), [reset_rules/0]).

fragments([ "the", "The", "Dr.", "etc.", "Lund", "I", "a", "A", "U.S.", "NATO", "FBI's", "VIII",
            "Henry", "May", "Mai", "im", "der", "z. B.", "Uhr", "uur", "'s", "wél", "één", "km/h",
            "kg", "Mio.", "1", "3", "12", "007", "1906", "2.005", "1,250", "14:30", "10/6/2027",
            "555-1234", "1/2", "½", "²", "③", "th", "e", "$", "€", "%", "+", "-", "–", "—", "x",
            ".", ".", ". ", ". ", "? ", "!", ",", ", ", ":", "...", "…", "\"", "'", "“", "„", "(",
            ")", "*", "*", "**", "{H*}", "{", "}", "/", "@", "#", "www.ab.org", "\n", "\n\n",
            "\r\n", "\n- ", "\n1. ", "😀", "мир", "π", "\u00AD", "e\u0301", "ﬁ", "ĳ", "\u0001",
            "⁻", "^", "min", "million", "W", "St.", "\\frac{3}{4}", "\\sqrt{",
            "11112222333344445555666677778888999900001111222233334444555566667777"
          ]).

random_text(Text) :-
    fragments(Fragments),
    random_between(0, 120, Count),
    findall(Part,
            ( between(1, Count, _),
              random_member(Fragment, Fragments),
              random_member(Space, ["", " ", " "]),
              member(Part, [Fragment, Space])
            ),
            Parts),
    atomics_to_string(Parts, Text).

random_markup(Text, Markup) :-
    string_length(Text, Length),
    random_between(0, 6, Count),
    findall(Edge, ( between(1, Count, _), member(_, [a, b]), random_between(0, Length, Edge) ),
            Edges0),
    msort(Edges0, Edges),
    ranges(Edges, Ranges),
    random_member(Outer, [[], [[0, Length, "ask", _{emphasis:"reduced"}]]]),
    append(Outer, Ranges, Markup).

ranges([], []).
ranges([Start, End|Edges], [Range|Ranges]) :-
    random_member(Range,
                  [ [Start, End, "ask", _{emphasis:"none"}], [End, End, "ask_last", _{break:4}],
                    [Start, End, "sub", "one. Two"], [Start, End, "token", null],
                    [Start, End, "sentence", null], [Start, End, "paragraph", null],
                    [Start, End, "lang", "de"], [End, End, "sub", "here"],
                    [Start, End, "say_as", _{interpret_as:"characters"}],
                    [Start, End, "say_as", _{interpret_as:"date"}]
                  ]),
    ranges(Edges, Ranges).

whole(Text, Lang, Markup, Sentences, Warnings) :-
    read_text(Text, options{lang:Lang, offset:0, final:true, markup:Markup}, Reading),
    _{sentences:Sentences, warnings:Warnings} :< Reading.

in_blocks(Text, Offset, Size, Lang, Markup, Sentences, Warnings) :-
    string_length(Text, Length),
    Taken is min(Size, Length - Offset),
    sub_string(Text, Offset, Taken, Left, Block),
    ( Left =:= 0 -> Final = true ; Final = false ),
    read_text(Block, options{lang:Lang, offset:Offset, final:Final, markup:Markup}, Reading),
    _{sentences:Own, warnings:OwnWarnings, consumed:Consumed} :< Reading,
    (   Final == true
    ->  assertion(( Offset =:= 0 ; Own \== [] )),
        Sentences = Own,
        Warnings = OwnWarnings
    ;   Next is Offset + Consumed,
        random_between(1, 60, More),
        Larger is Size - Consumed + More,
        in_blocks(Text, Next, Larger, Lang, Markup, Later, LaterWarnings),
        append(Own, Later, Sentences),
        append(OwnWarnings, LaterWarnings, Warnings)
    ).

sample(Count, Lang, Text) :-
    member(Lang, [en, de, nl]),
    between(1, Count, Seed),
    set_random(seed(Seed)),
    random_text(Text).

word_of(Sentences, Word) :-
    member(Sentence, Sentences),
    get_dict(words, Sentence, Words),
    member(Word, Words).

sound(Text, Word) :-
    _{text:Written, span:Start-End, key:Key, spoken:Spoken} :< Word,
    Length is End - Start,
    sub_string(Text, Start, Length, _, Written),
    atom(Spoken),
    letters_only(Key, Key),
    \+ split_string(Key, "", "'", [""]).

% Outside braces, each letter and digit lies in the span of a word.
lost(Text, Sentences, Place) :-
    findall(Span, ( word_of(Sentences, Word), get_dict(span, Word, Span) ), Spans),
    sub_atom(Text, Place, 1, _, Char),
    char_code(Char, Code),
    Code < 0x80,
    code_type(Code, alnum),
    \+ sub_atom(Text, Place, 3, _, 'H*}'),
    \+ ( member(Start-End, Spans), Start =< Place, Place < End ),
    \+ ( Open is Place - 1, Open >= 0, sub_atom(Text, Open, _, _, '{') ).

cost(Part, Times, Inferences) :-
    findall(Part, between(1, Times, _), Parts),
    atomics_to_string(Parts, Text),
    statistics(inferences, Before),
    whole(Text, en, [], _, _),
    statistics(inferences, After),
    Inferences is After - Before.

:- begin_tests(reader_properties).

test(blocks_give_the_same_as_the_whole, Different == []) :-
    findall(Lang-Text-Markup,
            ( sample(25, Lang, Text),
              ( Markup = [] ; random_markup(Text, Markup) ),
              \+ ( whole(Text, Lang, Markup, Sentences, Warnings),
                   in_blocks(Text, 0, 30, Lang, Markup, Streamed, StreamedWarnings),
                   Streamed-StreamedWarnings == Sentences-Warnings
                 )
            ),
            Different).

test(words_are_sound_and_none_is_lost, Faults == []) :-
    findall(Lang-Text-Fault,
            ( sample(40, Lang, Text),
              whole(Text, Lang, [], Sentences, _),
              ( word_of(Sentences, Fault), \+ sound(Text, Fault) ; lost(Text, Sentences, Fault) )
            ),
            Faults).

test(any_characters_are_read, Faults == []) :-
    set_random(seed(1)),
    findall(Fault,
            ( member(Lang, [en, de, nl]),
              member(Highest, [0x7F, 0x24F, 0x2800, 0xD7FF, 0x10FFFF]),
              findall(Code,
                      ( between(1, 400, _),
                        random_between(0, Highest, Code),
                        \+ between(0xD800, 0xDFFF, Code)
                      ),
                      Codes),
              string_codes(Text, Codes),
              whole(Text, Lang, [], Sentences, _),
              word_of(Sentences, Fault),
              \+ sound(Text, Fault)
            ),
            Faults).

test(no_rule_is_needed, [cleanup(reset_rules), Faults == []]) :-
    findall(Rule-(Lang-Text),
            ( sample(10, Lang, Text),
              whole(Text, Lang, [], Sentences, _),
              word_of(Sentences, Word),
              get_dict(why, Word, Why),
              member(_:Rule, Why)
            ),
            Fired),
    sort(1, @<, Fired, Cases),
    length(Cases, Count),
    assertion(Count > 25),
    findall(Rule,
            ( member(Rule-(Lang-Text), Cases),
              can_switch_off(Rule),
              reset_rules,
              switch_off(Rule),
              \+ ( whole(Text, Lang, [], Sentences, _), \+ lost(Text, Sentences, _) )
            ),
            Faults).

test(work_is_linear, Slow == []) :-
    findall(Part,
            ( member(Part, [".", "7", " ", "(", "()", ". ", "1,", "1-", "a.", "a ", "*a ", "a{",
                            "\n", "A\n", "😀 ", "'", "\"' ", "1 ", "$", "a/", "*(", "-+"]),
              cost(Part, 300, Small),
              cost(Part, 1200, Large),
              Large > 6 * Small
            ),
            Slow).

test(plain_prose_is_cheap) :-
    cost("The old keeper, who rarely slept, went down to the harbour again. ", 50, Inferences),
    assertion(Inferences / 600 < 400).

:- end_tests(reader_properties).
