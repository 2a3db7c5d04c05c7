:- module(genie_concept_leaves,
          [leaf//5, closed_word//5, read_leaves//4, numeral//3, ordinal//3, stressed/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module(genie(concept/fields), [fault/3]).
:- use_module(genie(concept/morphology), [ending_form/3, whole_form/2]).
:- use_module(genie(text/reader), [read_text/3]).
:- use_module(genie(core/rules), [remembered/3]).

/** <module> Leaves: the words that fill slots

A leaf has `spoken`, `pos`, `form` (see morphology.pl), `stressable`, `emphatic` and `why`.
It adds `writes` to the written sentence, of which it stands for the stretch `within`. The
words of "21" after the first write nothing.
*/

%!  leaf(+Role, +Pos, +Form, +Stress, +Why)// is det.
%
%   One slot. Stress is weak, stressable or emphatic.

leaf(Role, Pos, Form, Stress, Why) -->
    { new_leaf(Pos, Form, Stress, Why, Leaf) },
    [Role-Leaf].

%!  closed_word(+Role, +Pos, +Word:atom, +Stress, +Why)// is det.

closed_word(Role, Pos, Word, Stress, Why) -->
    { whole_form(Word, Form) },
    leaf(Role, Pos, Form, Stress, Why).

new_leaf(Pos, Form, Stress, Why,
         leaf{spoken:Written, writes:Written, within:0-Length, kind:word, pos:Pos, form:Form,
              stressable:Stressable, emphatic:Emphatic, why:[form:Why]}) :-
    arg(1, Form, Written),
    atom_length(Written, Length),
    stress_flags(Stress, Stressable, Emphatic).

stress_flags(weak,       false, false).
stress_flags(stressable, true,  false).
stress_flags(emphatic,   true,  true).

%!  stressed(+Block:dict, +Usual:pair, -Stress) is det.
%
%   Usual is Names-Stress: the word has that Stress, unless the block's emphasis is one of Names.

stressed(Block, Names-Usual, Stress) :-
    get_dict(emphasis, Block, Emphasis),
    (   memberchk(Emphasis, Names)
    ->  Stress = emphatic
    ;   Stress = Usual
    ).

%!  read_leaves(+Text:atom, +Pos, +Stress, +At:list)// is det.
%
%   A name, a label or a number, as the reader says it. Emphasis goes to its last word.

read_leaves(Text, Pos, Stress, At, Slots, Rest) :-
    read_words(Text, At, Words),
    word_leaves(Words, Text, Pos, Stress, Slots, Rest).

read_words(Text, At, Words) :-
    remembered(concept_reading(Text), reading(Text), Words-Warnings),
    (   Warnings == [],
        Words \== []
    ->  true
    ;   fault(At, "\"~w\" cannot be read aloud", [Text])
    ).

reading(Text, Words-Warnings) :-
    atom_string(Text, String),
    read_text(String, options{lang:de, offset:0, final:true}, Reading),
    reading{sentences:Sentences, warnings:Warnings} :< Reading,
    findall(read(Spoken, Kind, Span, Why),
            ( member(Sentence, Sentences),
              get_dict(words, Sentence, Own),
              member(Word, Own),
              word{spoken:Spoken, kind:Kind, span:Span, why:Why} :< Word
            ),
            Words).

word_leaves([], _, _, _) -->
    [].
word_leaves([read(Spoken, Kind, Span, Why)|Words], Writes, Usual, Last) -->
    { (   Kind == number
      ->  Pos = 'NUM'
      ;   Pos = Usual
      ),
      (   Words == []
      ->  Stress = Last
      ;   memberchk(Spoken, [und, 'Komma'])
      ->  Stress = weak
      ;   Stress = stressable
      ),
      whole_form(Spoken, Form),
      new_leaf(Pos, Form, Stress, read, Leaf0),
      put_dict([writes-Writes, within-Span, kind-Kind, why-Why], Leaf0, Leaf)
    },
    [word-Leaf],
    word_leaves(Words, '', Usual, Last).

%!  numeral(+Amount:number, +Stress, +At:list)// is det.

% @set word_form Why a generated word is there, and has its form.
% @reports form
% @routine

% @label negative_amount A negative amount starts with "minus".
% @example [verb:messen, subject:wir, object:[amount: -2, noun:'Volt']]
numeral(Amount, Stress, At) -->
    (   { Amount < 0 }
    ->  { whole_form(minus, Minus) },
        leaf(word, 'ADV', Minus, stressable, negative_amount)
    ;   []
    ),
    { Size is abs(Amount),
      digits(Size, At, Digits)
    },
    read_leaves(Digits, 'NUM', Stress, At).

% With dots between the thousands, no amount is read as a year.
digits(Size, At, Digits) :-
    (   between(0, 12, Places),
        Scaled is round(rationalize(Size) * 10^Places),
        abs(Scaled / 10.0**Places - Size) =< Size * 1.0e-13
    ->  Whole is Scaled // 10^Places,
        thousands(Whole, Groups),
        (   Places =:= 0
        ->  Digits = Groups
        ;   Fraction is Scaled mod 10^Places,
            padded(Fraction, Places, Decimals),
            atomic_list_concat([Groups, Decimals], ',', Digits)
        )
    ;   fault(At, "~w has more than 12 decimal places; round it", [Size])
    ).

thousands(Number, Digits), Number < 1000 =>
    format(atom(Digits), "~d", [Number]).
thousands(Number, Digits) =>
    divmod(Number, 1000, High, Low),
    thousands(High, Front),
    padded(Low, 3, Back),
    atomic_list_concat([Front, Back], '.', Digits).

padded(Number, Width, Digits) :-
    format(atom(Digits), "~`0t~d~*|", [Number, Width]).

%!  ordinal(+Declined:pair, +Stress, +At:list)// is det.
%
%   Declined is Number-Ending. The reader gives the form after "der", which ends in e.

ordinal(Number-Ending, Stress, At) -->
    { format(atom(Digits), "~d.", [Number]),
      atomic_list_concat([der, Digits, 'Tag'], ' ', Phrase),
      read_words(Phrase, At, [_|Words0]),
      once(append(Words1, [_], Words0)),
      atom_length(Digits, Length),
      last(Words1, read(Weak, _, _, _)),
      whole_form(Weak, Stem),
      ending_form(Stem, Ending, form(Declined, _, _)),
      maplist(ordinal_word(Weak-Declined, 0-Length), Words1, Words)
    },
    word_leaves(Words, Digits, 'NUM', Stress).

ordinal_word(Weak-Declined, Span, read(Spoken0, Kind, _, Why), read(Spoken, Kind, Span, Why)) :-
    (   Spoken0 == Weak
    ->  Spoken = Declined
    ;   Spoken = Spoken0
    ).
