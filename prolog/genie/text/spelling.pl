:- encoding(utf8).
:- module(genie_spelling, [word_rule//3, apostrophe_rule//3, word_items/5, has_vowel/1]).
:- use_module(library(apply), [foldl/4, include/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(text/characters), [lower_case/2, without_accents/2]).
:- use_module(genie(text/grammar),
              [ ahead//1, at_sentence_start/1, digits//1, function_word/2, glued/1, key//1,
                listed/3, next_word//2, one_of//1, optional_space//0, previous/2,
                previous_number/2, sign//1, space//0, token//1, word//3
              ]).
:- use_module(genie(text/tokens), [word_token/2]).

/** <module> Words: said as they stand, or spelled

The rule set word_reading(Name, word(Spoken, Key, Case, in(Language, Style)), Items) decides
for a single word. The first rule that holds wins. Style is `prose`, `capitals` (among words
in capitals), or `code` (against a digit, or in an address).
*/

%!  word_rule(-Name, +Context, -Items)// is nondet.

word_rule(Name, Context, Items) -->
    \+ \+ ( [_], sign(_) ),
    joined_rule(Name, Context, Items).
word_rule(Name, Context, Items) -->
    word(Spoken, Key, Case),
    { atom_length(Key, 1) },
    single_letter(Name, Context, word(Spoken, Key, Case), Items).
word_rule(Name, Context, Items) -->
    word(Spoken, Key, Case),
    style(Case, Context, Style),
    { Context = context(Language, _),
      word_items(word(Spoken, Key, Case), Language, Style, Name, Items)
    }.

%!  apostrophe_rule(-Name, +Context, -Items)// is nondet.
%
%   An apostrophe that stands for something left out opens no quotation.

% @set apostrophe_rule An apostrophe that stands for something left out, and so opens no quotation.
% @reports reading

% @rule clitic An apostrophe before a clitic such as 'em belongs to it.
% @example "Go get 'em."
apostrophe_rule(clitic, Context, [word(Spoken, Key)]) -->
    one_of(['\'', '‘', '`']),
    word(Written, Short, _),
    { Context = context(Language, _),
      listed(Language, clitic, Short),
      \+ glued(Context),
      atom_concat('\'', Written, Spoken),
      atom_concat('\'', Short, Key)
    },
    ( { Short == n } -> ( sign('\'') -> [] ; [] ) ; \+ sign('\'') ).
% @rule short_year An apostrophe before two digits makes a year.
% @example "It was in '68."
apostrophe_rule(short_year, Context, [Item]) -->
    one_of(['\'', '‘']),
    digits([Tens, Units]),
    \+ sign('\''),
    { \+ ( glued(Context), \+ previous(Context, word(_, _, _)) ),
      number_codes(Number, [Tens, Units]),
      ( Tens == 0'0 -> Item = leading_zero(Number) ; Item = cardinal(Number) )
    }.

% @set word_rule Words, and the signs that belong to them. The first rule that matches wins.
% @reports reading

% @rule hyphenation A word that a line break has split is joined again.
% @example "It is a won-\nderful day."
joined_rule(hyphenation, context(Language, _), [word(Spoken, Key)]) -->
    word(Front, FrontKey, _), sign(-), token(space(line)), word(Back, BackKey, lower),
    { \+ listed(Language, pairing, BackKey),
      atom_concat(Front, Back, Spoken),
      atom_concat(FrontKey, BackKey, Key),
      \+ ( \+ Language:convention(closed_compounds),
           \+ Language:known_word(Key),
           Language:known_word(FrontKey),
           Language:known_word(BackKey)
         )
    }.
% @rule ampersand_acronym Capitals around an ampersand are spelled.
% @example "She works in R&D."
joined_rule(ampersand_acronym, _, [letters(Left), symbol(&), letters(Right)]) -->
    word(Left, _, upper), sign(&), word(Right, _, upper),
    { atom_length(Left, LeftLength), atom_length(Right, Length), LeftLength + Length =< 4 }.
% @rule bound_prefix A prefix before a hyphen is said as a prefix, and not as the word or letters
%   that it looks like.
% @example "Please re-enter it."
joined_rule(bound_prefix, context(Language, _), [word(Spoken, Respelled)]) -->
    word(Spoken, Key, _),
    { Language:bound_prefix(Key, Respelled) },
    \+ \+ ( sign(-), key(_) ).
% @rule contraction A word and its ending are joined again where markup has come between them.
% @example "<speak><sub alias='Ann'>A</sub>'s cup.</speak>"
joined_rule(contraction, _, [word(Spoken, Key)]) -->
    word(Front, FrontKey, _), sign('\''), word(Ending, _, lower),
    { atomic_list_concat([Front, Ending], '\'', Spoken),
      atomic_list_concat([FrontKey, Ending], '\'', Key)
    }.
% @rule final_apostrophe An apostrophe after a plural belongs to the word, unless it closes a
%   quotation.
% @example "Fill the dogs' bowls."
joined_rule(final_apostrophe, context(Language, Before), [word(Whole, Key)]) -->
    word(Spoken, Key, Case),
    sign('\''),
    { Case \== upper,
      Language:word_list(before_apostrophe, Endings),
      once(( member(Ending, Endings), sub_atom(Key, _, _, 0, Ending) )),
      \+ quotation_open(Before),
      atom_concat(Spoken, '\'', Whole)
    }.

quotation_open([Value|Before]) :-
    (   memberchk(Value, [sign('\''), sign('‘'), sign('‚'), sign('`')])
    ->  \+ ( Before = [Left|_], Left \= space(_), Left \= sign('('), Left \= sign('"') )
    ;   quotation_open(Before)
    ).

% @rule times An x after a number is "times".
% @example "It is 3x faster."
single_letter(times, Context, word(_, x, _), [term(times)]) -->
    { previous_number(Context, _), Context \= context(_, [read([count(0)])|_]) },
    (   \+ \+ ( optional_space, digits(_) )
    ->  []
    ;   { Context = context(_, [read(_)|_]) }
    ).
% @rule one_letter_word A letter that is also a word is read as the word, unless its place shows a
%   letter.
% @example "I saw a dog."
% @routine
single_letter(one_letter_word, Context, word(Spoken, Key, Case), [word(Spoken, Key)]) -->
    { Context = context(Language, Before),
      Language:one_letter_word(Key),
      Before \= [read(_)|_]
    },
    \+ digits(_),
    \+ ( one_of([-, &]), key(_), { Case == upper } ),
    (   { listed(Language, pronoun, Key) }
    ->  []
    ;   { Case == lower }
    ->  \+ \+ ( space, \+ one_of([=, +, *, <, >, -, /]) ; sign(-), key(_) ; token(run('.')) ),
        \+ ( next_word(Next, _), { listed(Language, pairing, Next) } )
    ;   { at_sentence_start(Context) },
        \+ \+ ( space, ( digits(_) ; one_of([$, '€', '£', '"', '“', '\'', '‘']) ) )
    ->  []
    ;   next_word(Next, NextCase),
        {   previous(Context, word(_, Label, LeftCase))
        ->  LeftCase \== lower,
            NextCase \== lower,
            \+ listed(Language, label, Label)
        ;   \+ listed(Language, pairing, Next),
            \+ listed(Language, after_letter, Next),
            (   at_sentence_start(Context)
            ->  true
            ;   \+ previous(Context, sign(',')),
                \+ previous(Context, read(_))
            )
        }
    ).

style(Case, context(Language, Before), Style) -->
    (   ( { Before = [read([Item|_])|_], Item \= word(_, _) } ; ahead(digits(_)) )
    ->  { Style = code }
    ;   { Case == upper },
        ahead(neighbours(8, Right)),
        { first_values(Before, 6, Left0),
          include(is_word, Left0, Left),
          append(Left, Right, Neighbours),
          foldl(shouting(Language), Neighbours, 0, Balance),
          Balance > 0
        }
    ->  { Style = capitals }
    ;   { Style = prose }
    ).

neighbours(Most, Words) -->
    (   { Most > 0, Fewer is Most - 1 },
        token(Value),
        { \+ memberchk(Value, [space(line), space(paragraph), sign('.'), sign(!), sign(?)]) }
    ->  { is_word(Value) -> Words = [Value|Others] ; Words = Others },
        neighbours(Fewer, Others)
    ;   { Words = [] }
    ).

first_values([Value|Values], Most, [Value|First]) :-
    Most > 0,
    !,
    Fewer is Most - 1,
    first_values(Values, Fewer, First).
first_values(_, _, []).

is_word(word(_, _, _)).

shouting(Language, word(_, Key, Case), Balance0, Balance) :-
    (   Case \== upper
    ->  Balance is Balance0 - 1
    ;   \+ listed(Language, spelled, Key),
        atom_length(Key, Length),
        Length > 1,
        ( Length > 4 ; function_word(Language, Key) ; Language:known_word(Key) ),
        pronounceable(Language, Key)
    ->  Balance is Balance0 + 2
    ;   Balance = Balance0
    ).

%!  word_items(+Word, +Language, +Style, -Rule, -Items) is det.

% @label as_written A word is said as it stands.
% @example "Dogs bark."
% @routine
word_items(word(Spoken, Key, Case), Language, Style, Rule, Items) :-
    (   first_rule(word_reading, word(Spoken, Key, Case, in(Language, Style)), Name, Found)
    ->  Rule = Name,
        Items = Found
    ;   Rule = as_written,
        Items = [word(Spoken, Key)]
    ).

% @set word_reading Whether a single word is said or spelled. The first rule that holds wins. The
%   subject is word(Spoken, Key, Case, in(Language, Style)).
% @reports reading
% @values List

% @rule letter A single letter is said by its name.
% @example "Plan B works."
word_reading(letter, word(Spoken, Key, _, _), [letters(Spoken)]) :-
    atom_length(Key, 1).
word_reading(Name, word(Spoken, Key, Case, in(Language, Style)), Items) :-
    (   Case == upper
    ->  in_capitals(Name, Spoken, Key, Language, Style, Items)
    ;   Case == mixed
    ->  in_mixed_case(Name, Spoken, Key, Language, Style, Items)
    ;   in_small_letters(Name, Spoken, Key, Language, Style, Items)
    ).

% @rule no_vowel A word without a vowel is spelled.
% @example "Open the pdf."
% @rule code_letters One or two letters against a digit are spelled.
% @example "Take the 4ab bus."
in_small_letters(Name, Spoken, Key, Language, Style, Items) :-
    (   listed(Language, always_spelled, Key)
    ->  Name = listed_acronym,
        Items = [letters(Spoken)]
    ;   sub_atom(Key, Length, 1, Left, '\''),
        Length > 0,
        sub_atom(Key, 0, Length, _, Stem),
        sub_atom(Key, _, Left, 0, Ending),
        listed(Language, acronym_ending, Ending),
        \+ function_word(Language, Stem),
        ( \+ has_vowel(Stem) ; Length =:= 1 ; listed(Language, always_spelled, Stem) )
    ->  Name = inflected_acronym,
        sub_atom(Spoken, 0, Length, _, Letters),
        Items = [inflected(Letters, Ending)]
    ;   \+ has_vowel(Key)
    ->  \+ sub_atom(Key, _, _, _, '\''),
        \+ sound_effect(Language, Key),
        spellable(Key),
        Name = no_vowel,
        Items = [letters(Spoken)]
    ;   Style == code,
        atom_length(Key, Length),
        Length =< 2,
        \+ function_word(Language, Key),
        \+ listed(Language, said_as_word, Key),
        Name = code_letters,
        Items = [letters(Spoken)]
    ).

sound_effect(Language, Key) :-
    atom_chars(Key, Chars),
    squeezed(Chars, Single),
    atom_chars(Sound, Single),
    listed(Language, sound, Sound).

squeezed([], []).
squeezed([Char|Chars], Single) :-
    (   Chars = [Char|_]
    ->  squeezed(Chars, Single)
    ;   Single = [Char|Others],
        squeezed(Chars, Others)
    ).

in_capitals(Name, Spoken, Key, Language, Style, Items) :-
    spellable(Key),
    (   atom_concat(Stem, '\'s', Key),
        \+ function_word(Language, Stem)
    ->  sub_atom(Spoken, 0, _, 2, Letters),
        in_capitals(_, Letters, Stem, Language, Style, [letters(_)]),
        Name = inflected_acronym,
        Items = [inflected(Letters, s)]
    ;   \+ sub_atom(Key, _, _, _, '\''),
        \+ listed(Language, said_as_word, Key),
        spelled(Name, Key, Language, Style),
        Items = [letters(Spoken)]
    ).

% @rule listed_acronym A listed acronym is spelled.
% @example "She lives in the USA."
spelled(listed_acronym, Key, Language, Style) :-
    ( listed(Language, spelled, Key) ; listed(Language, always_spelled, Key) ),
    \+ ( Style == capitals, function_word(Language, Key) ).
% @rule unpronounceable Capitals that no word could start or end with are spelled.
% @example "Ask the XKCD."
spelled(unpronounceable, Key, Language, _) :-
    \+ pronounceable(Language, Key),
    \+ Language:known_word(Key).
% @rule short_acronym Up to three capitals that make no word are spelled.
% @example "Ask the OEM."
spelled(short_acronym, Key, Language, Style) :-
    Style \== capitals,
    atom_length(Key, Length),
    Length =< 3,
    \+ function_word(Language, Key),
    ( Length =< 2 ; \+ Language:known_word(Key) ).
% @rule lexicon_acronym An acronym that the lexicon spells is spelled.
% @example "Send it ASAP."
spelled(lexicon_acronym, Key, Language, _) :-
    Language:spelled_in_lexicon(Key).

% @rule inflected_acronym An acronym with an ending is spelled, and then takes the ending.
% @example "I have two CDs."
in_mixed_case(inflected_acronym, Spoken, _, Language, Style, [inflected(Letters, Ending)]) :-
    Language:word_list(acronym_ending, Endings),
    member(Ending, Endings),
    member(Link, ['\'', '']),
    atom_concat(Link, Ending, Suffix),
    atom_concat(Letters, Suffix, Spoken),
    word_token(Letters, word(_, Stem, upper)),
    \+ sub_atom(Stem, _, _, _, '\''),
    in_capitals(_, Letters, Stem, Language, Style, [letters(_)]).
% @rule mixed_case An unknown word with capitals inside it is read part by part.
% @example "Call getUserName."
in_mixed_case(mixed_case, Spoken, Key, Language, _, Items) :-
    \+ sub_atom(Key, _, _, _, '\''),
    \+ listed(Language, said_as_word, Key),
    \+ Language:known_word(Key),
    atom_chars(Spoken, Chars),
    humps(Chars, [First, Second|Others]),
    lower_case(First, Prefix),
    \+ listed(Language, name_prefix, Prefix),
    \+ listed(Language, inner_capital, Second),
    \+ ( Others == [], atom_length(Second, 2), sub_atom(Second, 1, 1, 0, s) ),
    foldl(hump_part, [First, Second|Others], Items, []).

hump_part(Hump, [part(Word)|Items], Items) :-
    word_token(Hump, Word).

humps(Chars, [Hump|Humps]) :-
    hump(Chars, Own, Rest),
    atom_chars(Hump, Own),
    (   Rest == []
    ->  Humps = []
    ;   humps(Rest, Humps)
    ).

hump([Char|Chars], [Char|Own], Rest) :-
    (   (   Chars = [Next|Later]
        ->  \+ small(Next),
            ( small(Char) ; Later = [Third|_], small(Third) )
        ;   true
        )
    ->  Own = [],
        Rest = Chars
    ;   hump(Chars, Own, Rest)
    ).

small(Char) :-
    lower_case(Char, Char).

spellable(Key) :-
    atom_length(Key, Length),
    Length =< 16.

%!  has_vowel(+Key:atom) is semidet.

has_vowel(Key) :-
    (   split_string(Key, "aeiouy", "", [_, _|_])
    ->  true
    ;   without_accents(Key, Plain),
        split_string(Plain, "aeiouy", "", [_, _|_])
    ).

% It has a vowel, and starts and ends as the language's words can.
pronounceable(Language, Key) :-
    without_accents(Key, Plain),
    split_string(Plain, "aeiouy", "", [Onset|Later]),
    append(_, [Coda], Later),
    !,
    atom_length(Plain, Length),
    (   Length > 5
    ->  true
    ;   cluster(Language, onset, Onset),
        cluster(Language, coda, Coda)
    ).

cluster(Language, List, Letters) :-
    (   string_length(Letters, Length),
        Length =< 1
    ->  true
    ;   atom_string(Cluster, Letters),
        listed(Language, List, Cluster)
    ->  true
    ;   List == coda,
        member(Ending, ["s", "t"]),
        string_concat(Front, Ending, Letters),
        cluster(Language, coda, Front)
    ->  true
    ).
