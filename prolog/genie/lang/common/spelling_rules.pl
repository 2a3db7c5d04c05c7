:- module(genie_spelling_rules, [spelled_sounds/4]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/rules), [remembered/3, rule_is_on/1]).
:- use_module(genie(phonology/phones), [is_vowel/1]).
:- use_module(genie(text/characters), [without_accents/2]).

/** <module> Reads a word's letters by the spelling rules of a language

The rules are in dictionaries/CODE/spelling.pl, as spelling(Letters, Conditions, Sounds, Rule).
From left to right, the longest run of letters whose conditions hold is read, and among equals
the first. Rule is `plain` where `why` need not mention it. The conditions are:

  - before(Runs): one of Runs follows the letters
  - after(Runs): one of Runs goes before them
  - later: a vowel has been read

A run is some letters, with # for the word's edge, or the name of a letter_class(Name, Letters).
A sound is a phone or a mark of the language's own. A term such as single(Letter) is a vowel
whose quality the language decides later.
*/

%!  spelled_sounds(+Facts:atom, +Key:atom, -Sounds:list, -Rules:list(atom)) is det.
%
%   Facts is the module of the rules. Each vowel in Sounds is nucleus(Place, Sound), where Place
%   is where its letters start, from 1. A letter without a rule is read without its accent, or
%   else is silent.

spelled_sounds(Facts, Key, Sounds, Rules) :-
    remembered(spelling_lengths(Facts), lengths(Facts), Lengths),
    atomic_list_concat([#, Key, #], Padded),
    sounds(word(Facts, Lengths, Padded), 1, first, Sounds, Rules).

% For each first letter, the lengths of its runs, longest first.
lengths(Facts, Lengths) :-
    findall(First-Descending,
            ( setof(Length, run_length(Facts, First, Length), Ascending),
              sort(0, @>, Ascending, Descending)
            ),
            Pairs),
    dict_pairs(Lengths, lengths, Pairs).

run_length(Facts, First, Length) :-
    Facts:spelling(Letters, _, _, _),
    sub_atom(Letters, 0, 1, _, First),
    atom_length(Letters, Length).

sounds(word(_, _, Padded), Place, _, Sounds, Rules), sub_atom(Padded, Place, 1, 0, _) =>
    Sounds = [],
    Rules = [].
sounds(Word, Place, Position0, Sounds, Rules) =>
    once(read_letters(Word, Place, Position0, Next, Own, Rule)),
    placed(Own, Place, Position0, Position, Sounds, More),
    (   Rule == plain
    ->  Rules = Later
    ;   Rules = [Rule|Later]
    ),
    sounds(Word, Next, Position, More, Later).

read_letters(Word, Place, Position, End, Sounds, Rule) :-
    Word = word(Facts, Lengths, Padded),
    sub_atom(Padded, Place, 1, _, First),
    get_dict(First, Lengths, Possible),
    member(Length, Possible),
    sub_atom(Padded, Place, Length, _, Letters),
    Facts:spelling(Letters, Conditions, Sounds, Rule),
    End is Place + Length,
    hold(Conditions, Word, Place-End, Position),
    (   Rule == plain
    ->  true
    ;   rule_is_on(Rule)
    ).
read_letters(word(Facts, _, Padded), Place, _, End, Sounds, plain) :-
    sub_atom(Padded, Place, 1, _, Letter),
    End is Place + 1,
    without_accents(Letter, Plain),
    (   Facts:spelling(Plain, [], Sounds, _)
    ->  true
    ;   Sounds = []
    ).

hold([], _, _, _).
hold([Condition|Conditions], Word, Span, Position) :-
    once(holds(Condition, Word, Span, Position)),
    hold(Conditions, Word, Span, Position).

holds(later, _, _, later).
holds(before(Runs), word(Facts, _, Padded), _-End, _) :-
    member(Run, Runs),
    (   Facts:letter_class(Run, Letters)
    ->  letter_among(Letters, Padded, End)
    ;   sub_atom(Padded, End, _, _, Run)
    ).
holds(after(Runs), word(Facts, _, Padded), Start-_, _) :-
    member(Run, Runs),
    (   Facts:letter_class(Run, Letters)
    ->  Place is Start - 1,
        letter_among(Letters, Padded, Place)
    ;   atom_length(Run, Length),
        Place is Start - Length,
        Place >= 0,
        sub_atom(Padded, Place, Length, _, Run)
    ).

letter_among(Letters, Padded, Place) :-
    sub_atom(Padded, Place, 1, _, Letter),
    memberchk(Letter, Letters).

placed([], _, Position, Position, Rest, Rest).
placed([Sound|Sounds], Place, Position0, Position, [Unit|Units], Rest) :-
    (   ( compound(Sound) ; is_vowel(Sound) )
    ->  Unit = nucleus(Place, Sound),
        Next is Place + 1,
        placed(Sounds, Next, later, Position, Units, Rest)
    ;   Unit = Sound,
        placed(Sounds, Place, Position0, Position, Units, Rest)
    ).
