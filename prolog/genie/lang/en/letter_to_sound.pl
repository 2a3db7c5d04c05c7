:- encoding(utf8).
:- module(genie_en_letter_to_sound, [guessed_segments/2, letter_features/3]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(genie(core/paths), [load_part/2]).
:- use_module(genie(core/feature_weights), [feature_weights/3, total_weight/5]).
:- use_module(genie(lang/en/cmudict), [demoted/2]).

/** <module> The phones and stress of an English word that no lexicon holds

English stress is counted from the end of the word, so the letters are read from right to left.
Each takes one of its sounds, weighed by the letters around it and the sounds after it. A few
readings are kept side by side, and none gets more than one main stress.

The facts, from tools/fit/letter_to_sound.py, are letter_sounds(Letter, Names),
sound(Name, Stress, Segments), and weights as in weights.pl.
*/

readings_kept(4).

% A sound this far behind the best, by its letters alone, is not weighed further.
beyond_context(75).

%!  guessed_segments(+Key:atom, -Segments:list) is nondet.
%
%   The readings with a main stress, the likeliest first. Key has only the letters a to z.

guessed_segments(Key, Segments) :-
    load_part(genie_data(fitted/en/letter_sounds), Facts),
    letters(Key, Letters),
    nothing_said(Said),
    foldl(read_letter(Facts), Letters, [0-Said], Readings),
    member(_-said(Segments, _, _, _, _, stressed), Readings).

read_letter(Facts, Letter, Readings0, Readings) :-
    Letter = letter(Character, _, _, _, Spelling),
    Facts:letter_sounds(Character, Names),
    feature_weights(Spelling, Facts, Tables),
    maplist(spelling_score(Facts, Tables), Names, Scored),
    sort(1, @>=, Scored, [Best-Sound|Others]),
    beyond_context(Margin),
    findall(Score-Other, ( member(Score-Other, Others), Score >= Best - Margin ), Rivals),
    foldl(extended(Facts, Letter, [Best-Sound|Rivals]), Readings0, All, []),
    sort(1, @>=, All, Sorted),
    readings_kept(Count),
    likeliest(Sorted, Count, Readings).

spelling_score(Facts, Tables, Name, Score-sound(Name, Stress, Segments)) :-
    Facts:sound(Name, Stress, Segments),
    total_weight(Tables, Name, Stress, 0, Score).

extended(Facts, Letter, Sounds, Score0-Said, Readings, Rest) :-
    sound_features(Letter, Said, Features),
    feature_weights(Features, Facts, Tables),
    context_scores(Sounds, Tables, Scored, 0, Mass),
    Base is Score0 - 10 * log(Mass),
    continuations(Scored, Base, Said, Readings, Rest).

context_scores([], _, [], Mass, Mass).
context_scores([Own-Sound|Sounds], Tables, [Score-Sound|Scored], Mass0, Mass) :-
    Sound = sound(Name, Stress, _),
    total_weight(Tables, Name, Stress, Own, Score),
    Mass1 is Mass0 + exp(Score / 10),
    context_scores(Sounds, Tables, Scored, Mass1, Mass).

continuations([], _, _, Rest, Rest).
continuations([Own-Sound|Sounds], Base, Said0, [Score-Said|Readings], Rest) :-
    (   arg(2, Sound, main),
        arg(6, Said0, stressed)
    ->  Sound = sound(Name, _, Segments0),
        maplist(demoted, Segments0, Segments),
        said(sound(Name, secondary, Segments), Said0, Said),
        Score is Base + Own - 15
    ;   said(Sound, Said0, Said),
        Score is Base + Own
    ),
    continuations(Sounds, Base, Said0, Readings, Rest).

likeliest([Reading|Sorted], Count, Readings), Count > 0 =>
    Readings = [Reading|More],
    Left is Count - 1,
    likeliest(Sorted, Left, More).
likeliest(_, _, Readings) =>
    Readings = [].

% said(Segments, NextSound, SoundAfterIt, NextVowel, NextStresses, Stressed)
nothing_said(said([], #, #, #, '', unstressed)).

said(sound(Name, Stress, Own), said(Later, Next, _, Vowel0, Stresses0, Stressed0),
     said(Segments, Name, Next, Vowel, Stresses, Stressed)) :-
    append(Own, Later, Segments),
    (   memberchk(_-Level, Own)
    ->  Vowel = Name,
        atom_concat(Level, Stresses0, All),
        (   sub_atom(All, 0, 4, _, Stresses)
        ->  true
        ;   Stresses = All
        )
    ;   Vowel = Vowel0,
        Stresses = Stresses0
    ),
    (   Stress == main
    ->  Stressed = stressed
    ;   Stressed = Stressed0
    ).

%!  letter_features(+Key:atom, +Sounds:list, -Features:list(list)) is det.
%
%   For fitting: the features of each letter, given its sound(Name, Stress, Segments).

letter_features(Key, Sounds, Features) :-
    letters(Key, Letters),
    reverse(Sounds, Backwards),
    nothing_said(Said),
    fitting_features(Letters, Backwards, Said, [], Features).

fitting_features([], [], _, Features, Features).
fitting_features([Letter|Letters], [Sound|Sounds], Said0, Later, Features) :-
    arg(5, Letter, Spelling),
    sound_features(Letter, Said0, Context),
    append(Spelling, Context, Own),
    said(Sound, Said0, Said),
    fitting_features(Letters, Sounds, Said, [Own|Later], Features).

sound_features(letter(Letter, Pair, Shape, Earlier, _),
               said(_, Next, Second, Vowel, Stresses, Stressed), Features) :-
    Features = [ before_sound(Next, Letter), before_sounds(Next, Second, Letter),
                 pair_before_sound(Pair, Next), before_vowel(Vowel, Letter),
                 before_stresses(Stresses, Letter) | More ],
    (   is_vowel_letter(Letter)
    ->  More = [ rhythm(Stresses, Earlier, Stressed), main_stress(Stressed, Earlier, Letter),
                 shape_and_rhythm(Shape, Stresses), pair_and_stress(Pair, Stressed),
                 vowel_and_stress(Vowel, Earlier, Stressed)
               ]
    ;   More = []
    ).

% letter(Letter, WithTheOneBefore, Shape, VowelGroupsBefore, Features), from the last letter.
letters(Key, Letters) :-
    atomic_list_concat([#, Key, #], Padded),
    atom_chars(Padded, Characters),
    maplist(letter_class, Characters, Classes),
    atom_chars(Shapes, Classes),
    vowel_groups(Classes, c, 0, Counts, Total),
    Counts = [_|Own],
    letters(Own, 1, word(Padded, Shapes, Total), [], Letters).

letters([_], _, _, Letters, Done) =>
    Done = Letters.
letters([Groups|Counts], Place, Word, Letters, Done) =>
    Word = word(Padded, Shapes, Total),
    sub_atom(Padded, Place, 1, _, Letter),
    Previous is Place - 1,
    sub_atom(Padded, Previous, 2, _, Pair),
    once(( member(Length, [4, 3, 2]), sub_atom(Shapes, Place, Length, _, Shape) )),
    Earlier is min(4, Groups),
    Later is min(4, Total - Groups),
    findall(Feature, spelling_feature(Word, Place, Letter, Earlier, Later, Feature), Features),
    Next is Place + 1,
    letters(Counts, Next, Word, [letter(Letter, Pair, Shape, Earlier, Features)|Letters], Done).

vowel_groups([], _, Total, [], Total).
vowel_groups([Class|Classes], Previous, Count0, [Count|Counts], Total) :-
    (   Class == v,
        Previous \== v
    ->  Count is Count0 + 1
    ;   Count = Count0
    ),
    vowel_groups(Classes, Class, Count, Counts, Total).

letter_class(#, Class) => Class = (#).
letter_class(Letter, Class), is_vowel_letter(Letter) => Class = v.
letter_class(_, Class) => Class = c.

is_vowel_letter(Letter) :-
    memberchk(Letter, [a, e, i, o, u, y]).

% letters(Run, Left): the letter stands in Run, after Left others.
spelling_feature(word(Padded, _, _), Place, _, _, _, letters(Run, Left)) :-
    between(0, 4, Left),
    Start is Place - Left,
    Start >= 0,
    Shortest is Left + 1,
    between(Shortest, 5, Length),
    sub_atom(Padded, Start, Length, _, Run).
spelling_feature(word(Padded, _, _), _, Letter, _, Later, ending(Ending, Later, Letter)) :-
    sub_atom(Padded, _, 2, 1, Ending).
spelling_feature(Word, Place, Letter, Earlier, Later, Feature) :-
    is_vowel_letter(Letter),
    vowel_feature(Word, Place, Letter, Earlier, Later, Feature).

vowel_feature(_, _, Letter, Earlier, Later, place(Letter, Earlier, Later)).
vowel_feature(word(Padded, _, _), _, _, _, Later, before_ending(Ending, Later)) :-
    between(3, 5, Length),
    sub_atom(Padded, _, Length, 1, Ending).
vowel_feature(word(Padded, _, _), _, _, Earlier, _, after_beginning(Beginning, Earlier)) :-
    between(2, 4, Length),
    sub_atom(Padded, 1, Length, _, Beginning).
vowel_feature(word(Padded, _, _), Place, _, _, _, before_letters(Run)) :-
    Start is Place + 1,
    between(2, 4, Length),
    sub_atom(Padded, Start, Length, _, Run).
vowel_feature(word(_, Shapes, _), Place, Letter, _, _, shape(Shape, Letter)) :-
    Start is Place - 1,
    between(4, 6, Length),
    sub_atom(Shapes, Start, Length, _, Shape).
