:- encoding(utf8).
:- module(genie_concept_sounds,
          [lexical_word/5, starts_unstressed/1, phone_symbol/2, symbol_phone/2]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, last/2, member/2, reverse/2]).
:- use_module(genie(lang/de/sounds), [built_syllables/4, transcribed/2]).
:- use_module(genie(lang/de/words), [pronounce/3, word_syllables/3]).
:- use_module(genie(phonology/phones), [is_vowel/1]).
:- use_module(genie(core/rules), [remembered/3]).
:- use_module(genie(text/characters), [letters_only/2, lower_case/2]).
:- use_module(genie(core/user_lexicon), [user_pronunciation/3]).
:- use_module(genie_data(concept/sampa), [affix_sound/2, sampa/2]).
:- use_module(genie_data(de/phonemes), [devoiced/3]).

/** <module> The lexical string of a word: several tiers in one row of SAMPA

    T   a place for a pitch accent       "  %   main and secondary stress, before the vowel
    .   a syllable boundary              $      a place for one, where an ending may move it
    +   before an ending                 |      between the parts of a compound

Stems are underlying forms: a final consonant is voiced if its spelling is, and r is R.
*/

%!  lexical_word(+Table, +Word:dict, -Symbols:list, -Features:dict, -Sources:list) is det.
%
%   Table is the user's table of pronunciations. Features are what the word's form tells the
%   filters of two-level rules. Sources says where the sounds of its stems came from.

lexical_word(Table, Word, Symbols, features{pos:Pos, inflects:Inflects, change:Change,
                                            transcribed:Transcribed}, Sources) :-
    word{form:form(Written, Parts0, Change0), kind:Kind, pos:Pos} :< Word,
    (   user_pronunciation(Table, Word, Ipa)
    ->  Parts = [1-[stem(Written, '', user(Ipa))]],
        Change-Transcribed = none-true
    ;   Kind == letter
    ->  Parts = [1-[stem(Written, '', letter(name))]],
        Change-Transcribed = none-false
    ;   Parts = Parts0,
        Change-Transcribed = Change0-false
    ),
    (   memberchk(Pos, ['VERB', 'AUX'])
    ->  Inflects = conjugation
    ;   memberchk(Pos, ['ADJ', 'DET'])
    ->  Inflects = declension
    ;   Inflects = other
    ),
    remembered(lexical(Table, Parts), linearised(Table, Parts), Symbols-Sources).

linearised(Table, Parts, Symbols-Sources) :-
    foldl(part(Table), Parts, ['|'|Symbols]-Listed, []-[]),
    sort(Listed, Sources).

part(Table, Level-Morphs, ['|'|Symbols]-[Source|Sources], Rest-Sources) :-
    once(append(Prefixes, [stem(Word, Ending, Ipa)|Suffixes], Morphs)),
    citation(Table, Word, Ipa, Syllables, Source),
    underlying(Word, Ending, Syllables, Segments),
    phrase(( foldl(prefix, Prefixes), stem(Segments, Level), foldl(suffix, Suffixes) ),
           Symbols, Rest).

citation(_, Word, letter(name), Syllables, Source) =>
    lower_case(Word, Key),
    pronounce(at([], word{key:Key, spoken:Word, kind:letter, pos:'X', class:content}, []),
              Syllables, [_:Source|_]).
citation(_, Word, user(Ipa), Syllables, Source) =>
    from_ipa(Word, Ipa, Syllables),
    Source = user_lexicon.
citation(Table, Word, _, Syllables, Source),
        lower_case(Word, Key), user_pronunciation(Table, word{spoken:Word, key:Key}, Ipa) =>
    citation(Table, Word, user(Ipa), Syllables, Source).
citation(_, Word, none, Syllables, Source) =>
    atomic_list_concat(Pieces, -, Word),
    atomic_list_concat(Pieces, Letters),
    word_syllables(Letters, Syllables, [_:Source|_]).

% @set word_form

% @label lemma_entry The pronunciation is the one in the lemma's entry.
% @example [lexicon:[[name:'Rouge', ipa:'ʁuːʒ']], verb:arbeiten, subject:'Rouge']
% @reports phones, stress
citation(_, Word, Ipa, Syllables, Source) =>
    from_ipa(Word, Ipa, Syllables),
    Source = lemma_entry.

from_ipa(Word, Ipa, Syllables) :-
    letters_only(Word, Key),
    transcribed(Ipa, Segments),
    built_syllables(Key, Segments, Syllables, _).

%!  starts_unstressed(+Stem) is semidet.

starts_unstressed(stem(Word, _, Ipa)) :-
    citation([], Word, Ipa, [First, _|_], _),
    \+ get_dict(stress, First, 1).

% Segments are consonants, Vowel-Stress and '.', backwards: a stem is worked on from its end.
underlying(Word, Ending, Syllables, Segments) :-
    foldl(syllable_segments, Syllables, ['.'|Forwards], []),
    reverse(Forwards, Backwards),
    (   ending_sound(Ending, Sound),
        append(Sound, Stem, Backwards),
        memberchk(_-_, Stem)
    ->  true
    ;   Stem = Backwards
    ),
    open_end(Stem, Open),
    atom_concat(Letters, Ending, Word),
    revoiced(Open, Letters, Segments).

syllable_segments(Syllable) -->
    { syllable{stress:Stress, phones:Phones} :< Syllable },
    ['.'],
    segments(Phones, Stress).

segments([], _) -->
    [].
segments([Phone|Phones], Stress0) -->
    { get_dict(ipa, Phone, Ipa) },
    (   { Ipa == 'ɐ', Stress0 == past_vowel }
    ->  ['ʁ'],
        { Stress = Stress0 }
    ;   { is_vowel(Ipa) }
    ->  (   { Ipa == 'ɐ' }
        ->  ['ə'-Stress0, 'ʁ']
        ;   [Ipa-Stress0]
        ),
        { Stress = past_vowel }
    ;   [Ipa],
        { Stress = Stress0 }
    ),
    segments(Phones, Stress).

ending_sound(en, [n, 'ə'-_]).
ending_sound(en, [n]).
ending_sound(n,  [n]).
ending_sound(e,  ['ə'-_]).
ending_sound(t,  [t]).

open_end(['.'|Segments0], Segments) =>
    open_end(Segments0, Segments).
open_end([Consonant|Segments0], Segments), atom(Consonant) =>
    Segments = [Consonant|More],
    open_end(Segments0, More).
open_end(Segments0, Segments) =>
    Segments = Segments0.

revoiced([Last|Earlier], Letters, Segments),
        sub_atom(Letters, _, 1, 0, Letter),
        devoiced(Letter, Voiced, Voiceless),
        ( Last == Voiceless ; Letter-Last == g-'ç' ),
        \+ ( Letter == s, sub_atom(Letters, _, 1, 1, Before), sub_atom(bdfghkpst, _, 1, _, Before) )
        =>
    Segments = [Voiced|Earlier].
revoiced(Segments0, _, Segments) =>
    Segments = Segments0.

prefix(affix(Letters), Symbols, Rest) :-
    affix_sound(Letters, Own),
    append(Own, ['.'|Rest], Symbols).

suffix(affix(Letters)) -->
    { affix_sound(Letters, Symbols) },
    [+],
    foldl(movable, Symbols).

movable(Symbol) -->
    [$, Symbol].

stem(Backwards, Level) -->
    { reverse(Backwards, Segments),
      (   append(Body, Coda, Segments),
          last(Body, _-_),
          \+ memberchk(_-_, Coda)
      ->  true
      ;   Body-Coda = Segments-[]
      ),
      findall(Symbol, ( member(Ipa, Coda), phone_symbol(Ipa, Symbol) ), Final)
    },
    foldl(segment(Level), Body),
    foldl(movable, Final).

segment(Level, Vowel-Stress) -->
    !,
    (   { stress_mark(Level, Stress, Mark) }
    ->  ['T', Mark]
    ;   []
    ),
    segment(Level, Vowel).
segment(_, Ipa) -->
    { phone_symbol(Ipa, Symbol) },
    [Symbol].

% By the part's stress in the word, and the vowel's in the part.
stress_mark(1, 1, '"').
stress_mark(1, 2, '%').
stress_mark(2, 1, '%').

%!  phone_symbol(+Ipa:atom, -Symbol:atom) is det.
%!  symbol_phone(+Symbol:atom, -Ipa:atom) is det.

phone_symbol(Ipa, Symbol) :-
    (   sampa(Ipa, Found)
    ->  Symbol = Found
    ;   Symbol = Ipa
    ).

symbol_phone(Symbol, Ipa) :-
    (   sampa(Found, Symbol)
    ->  Ipa = Found
    ;   Ipa = Symbol
    ).
