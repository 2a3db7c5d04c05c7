:- module(genie_natural_durations,
          [durations/2, word_segments/2, word_factor/3, segment_factor/3, position_factor/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, last/2]).
:- use_module(genie(phonology/phones), [is_voiced/1, is_vowel/1, manner/2]).
:- use_module(genie(core/reasons), [weightiest/3]).
:- use_module(genie(core/rules), [remembered/3]).
:- use_module(genie(core/utterance),
              [ asked/3, because/3, main_syllable/2, map_words/3, set_word_phones/3
              ]).
:- use_module(genie(model/natural/prominence), [prominence/2]).
:- use_module(genie(model/natural/weighed_rules),
              [product/2, size_class/2, weighed/4, weight_table/3]).
:- use_module(genie(core/word_queries), [accented/1, neighbour/4]).
:- use_module(genie_data(natural/timing), [emphasis_factor/2, usual_span_ms/3]).

/** <module> Durations, in the form of Klatt's rules

    duration = floor + (inherent - floor) * the product of the factors

Three sets of rules give factors, and all that hold combine. They look at the word, at the
phone among its neighbours, and at the phone's position in syllable, word and phrase. The last
two see only small ground terms, so their products are remembered.
*/

%!  durations(+Utterance0, -Utterance) is det.

:- det(durations/2).
durations(Utterance0, Utterance) :-
    get_dict(lang, Utterance0, Lang),
    weight_table(Lang, durations, Table),
    map_words(timed(Table), Utterance0, Utterance).

timed(Table, At, Word) :-
    At = at(_, Word0, _),
    weighed(word_factor, At, Table, Fired),
    product(Fired, Factor),
    word_segments(At, Segments),
    timed_phones(Segments, Table, Factor, Phones),
    set_word_phones(Word0, Word1, Phones-[]),
    because([duration:factors(Fired)], Word1, Word).

timed_phones([], _, _, []).
timed_phones([timing(Phone0, Segment, Position)|Segments], Table, WordFactor, [Phone|Phones]) :-
    remembered(Table-Segment, segment_span(Table, Segment), span(Floor, Stretch, Fired1)),
    remembered(Table-Position, position_product(Table, Position), Factor-Fired2),
    Ms is Floor + Stretch * Factor * WordFactor,
    get_dict(why, Phone0, Why),
    append(Fired2, Fired1, Fired),
    put_dict(phone{ms:Ms, why:[duration:factors(Fired)|Why]}, Phone0, Phone),
    timed_phones(Segments, Table, WordFactor, Phones).

segment_span(Table, Segment, span(Floor, Stretch, Shown)) :-
    arg(2, Segment, Ipa),
    (   Table:span_ms(Ipa, Inherent, Floor)
    ->  true
    ;   manner(Ipa, Manner),
        usual_span_ms(Manner, Inherent, Floor)
    ),
    weighed(segment_factor, Segment, Table, Fired),
    product(Fired, Factor),
    weightiest(factors, Fired, Shown),
    Stretch is (Inherent - Floor) * Factor.

position_product(Table, Position, Factor-Shown) :-
    weighed(position_factor, Position, Table, Fired),
    product(Fired, Factor),
    weightiest(factors, Fired, Shown).

%!  word_segments(+At, -Segments:list) is det.
%
%   timing(Phone, Segment, Position) for each phone of the word: the subjects of the rules.
%
%     segment(Previous, Ipa, Next, PlaceInWord, Stress, FunctionWord)
%     position(Ipa, Role, Stress, SyllablesLeft, SyllablesInWord, Boundary, Cluster)
%
%   A neighbour is '_' across a pause. Stress is accented, main, secondary or unstressed.

word_segments(at(Before, Word, After), Segments) :-
    word{syllables:Syllables, break:Break, pause_ms:Pause, class:Class, key:Key} :< Word,
    previous_ipa(Before, Previous),
    next_ipa(Pause, After, Next),
    boundary(Break, Pause, After, Boundary),
    length(Syllables, Count),
    (   accented(Word)
    ->  main_syllable(Word, Main),
        Accented is Count - Main
    ;   Accented = none
    ),
    (   Class == function
    ->  Small = Key
    ;   Small = content
    ),
    Size is min(Count, 4),
    syllable_positions(Syllables, Count, shape(Accented, Size, Boundary), Positions),
    in_a_row(Positions, Previous, Next, initial, Small, Segments).

previous_ipa([Word|_], Ipa), get_dict(pause_ms, Word, 0) =>
    get_dict(syllables, Word, Syllables),
    last(Syllables, Syllable),
    get_dict(phones, Syllable, Phones),
    last(Phones, Phone),
    get_dict(ipa, Phone, Ipa).
previous_ipa(_, Ipa) =>
    Ipa = '_'.

next_ipa(0, [Word|_], Ipa) =>
    get_dict(syllables, Word, [Syllable|_]),
    get_dict(phones, Syllable, [Phone|_]),
    get_dict(ipa, Phone, Ipa).
next_ipa(_, _, Ipa) =>
    Ipa = '_'.

boundary(_, _, [], Boundary) => Boundary = sentence.
boundary(_, Pause, _, Boundary), Pause > 0 => Boundary = pause.
boundary(Break, _, _, Boundary), Break >= 3 => Boundary = phrase.
boundary(_, _, _, Boundary) => Boundary = word.

syllable_positions([], _, _, []).
syllable_positions([Syllable|Syllables], Count, Shape, Positions) :-
    Shape = shape(Accented, Size, Boundary),
    syllable{stress:Level, phones:Phones} :< Syllable,
    Left is Count - 1,
    (   Left == Accented
    ->  Stress = accented
    ;   stress_name(Level, Stress)
    ),
    Near is min(Left, 2),
    parts(Phones, Onset, Rhyme),
    length(Onset, OnsetSize),
    positions(Onset, onset, OnsetSize, where(Stress, Near, Size, Boundary), Positions, Rest0),
    (   Rhyme = [Nucleus|Coda]
    ->  length(Coda, CodaSize),
        positions([Nucleus], nucleus, CodaSize, where(Stress, Near, Size, Boundary), Rest0, Rest1),
        positions(Coda, coda, CodaSize, where(Stress, Near, Size, Boundary), Rest1, Rest)
    ;   Rest = Rest0
    ),
    syllable_positions(Syllables, Left, Shape, Rest).

stress_name(0, unstressed).
stress_name(1, main).
stress_name(2, secondary).

parts([Phone|Phones], Onset, Rhyme), get_dict(ipa, Phone, Ipa), \+ is_vowel(Ipa) =>
    Onset = [Phone|More],
    parts(Phones, More, Rhyme).
parts(Phones, Onset, Rhyme) =>
    Onset = [],
    Rhyme = Phones.

positions([], _, _, _, Rest, Rest).
positions([Phone|Phones], Role, Cluster, Where,
          [Phone-position(Ipa, Role, Stress, Left, Size, Boundary, Cluster)|Positions], Rest) :-
    Where = where(Stress, Left, Size, Boundary),
    get_dict(ipa, Phone, Ipa),
    positions(Phones, Role, Cluster, Where, Positions, Rest).

in_a_row([], _, _, _, _, []).
in_a_row([Phone-Position|Positions], Previous, Last, Place0, Small,
         [timing(Phone, segment(Previous, Ipa, Next, Place, Stressed, Small), Position)|Rest]) :-
    Position = position(Ipa, _, Stress, _, _, _, _),
    (   Positions = [_-Following|_]
    ->  arg(1, Following, Next),
        Place = Place0
    ;   Next = Last,
        Place = final
    ),
    (   Stress == unstressed
    ->  Stressed = unstressed
    ;   Stressed = stressed
    ),
    in_a_row(Positions, Ipa, Last, medial, Small, Rest).

%!  word_factor(?Name, +At, -Value) is nondet.

% @set word_factor Factors on all the sounds of a word. All that hold are multiplied. The
%   subject is at(Before, Word, After).
% @reports duration
% @values weight(Number), Seen
% @routine

% @rule emphasis An emphasised word is longer, and one that is played down shorter.
% @brief its emphasis
% @example "Anna found a *lemon*."
word_factor(emphasis, at(_, Word, _), weight(Factor)) :-
    asked(Word, emphasis, Level),
    emphasis_factor(Level, Factor).
% @rule word_class Some word classes are said more quickly than others.
% @brief its word class
% @example "The old sailor told a strange story."
word_factor(word_class, at(_, Word, _), Pos) :-
    get_dict(pos, Word, Pos).
% @rule class_after The class of the next word counts, since words that belong together are
%   shortened.
% @brief the class of the next word
% @example "The old sailor told a strange story."
word_factor(class_after, at(_, Word, After), Class-Next) :-
    get_dict(class, Word, Class),
    neighbour(After, 1, pos, Next).
% @rule word Each common function word has a length of its own.
% @brief this word's own habit
% @example "It was in the house of a friend."
word_factor(word, at(_, Word, _), Key) :-
    get_dict(class, Word, function),
    get_dict(key, Word, Key).
% @rule prominence The more prominent a word is in its phrase, the longer it is.
% @brief its prominence
% @example "The old sailor told a strange story."
word_factor(prominence, At, Degree) :-
    prominence(At, Degree).
% @rule accents_around A word between accents is timed differently from one between weak words.
% @brief the accents around it
% @example "The old sailor told a strange story."
word_factor(accents_around, at(Before, _, After), Previous-Next) :-
    accent_state(Before, Previous),
    accent_state(After, Next).
% @rule words_to_go The tempo changes towards the end of a sentence.
% @brief the words still to come
% @example "The old sailor told a strange story."
word_factor(words_to_go, at(_, _, After), Class) :-
    length(After, Count),
    size_class(Count, Class).

accent_state([], State) => State = edge.
accent_state([Word|_], State), accented(Word) => State = accented.
accent_state(_, State) => State = unaccented.

%!  segment_factor(?Name, +Segment, -Value) is nondet.

% @set segment_factor Factors on a phone among its neighbours. All that hold are multiplied.
%   The subject is segment(Previous, Ipa, Next, PlaceInWord, Stress, FunctionWord).
% @reports duration
% @values weight(Number), Seen
% @routine

% @rule phone_after This very phone is longer or shorter before that one.
% @brief the next phone
% @example "The old sailor told a strange story."
segment_factor(phone_after, segment(_, Ipa, Next, _, _, _), Ipa-Next).
% @rule phone_before This very phone is longer or shorter after that one.
% @brief the phone before
% @example "The old sailor told a strange story."
segment_factor(phone_before, segment(Previous, Ipa, _, _, _, _), Previous-Ipa).
% @rule sound_after The kind of sound that follows counts: a vowel is longer before a voiced
%   consonant.
% @brief the next kind of sound
% @example "The old sailor told a strange story."
segment_factor(sound_after, segment(_, Ipa, Next, _, _, _), Ipa-Class) :-
    sound_class(Next, Class).
% @rule sound_before The kind of sound that comes before counts.
% @brief the kind of sound before
% @example "The old sailor told a strange story."
segment_factor(sound_before, segment(Previous, Ipa, _, _, _, _), Class-Ipa) :-
    sound_class(Previous, Class).
% @rule following_phone Sounds of one manner and place in the word behave alike before a phone.
% @brief what follows its kind
% @example "The old sailor told a strange story."
segment_factor(following_phone, segment(_, Ipa, Next, Place, _, _), Own-Next) :-
    placed_manner(Ipa, Place, Own).
% @rule preceding_phone Sounds of one manner and place in the word behave alike after a phone.
% @brief what precedes its kind
% @example "The old sailor told a strange story."
segment_factor(preceding_phone, segment(Previous, Ipa, _, Place, _, _), Previous-Own) :-
    placed_manner(Ipa, Place, Own).
% @rule surroundings The kinds of sound on both sides count together, as inside a cluster.
% @brief the sounds around it
% @example "The old sailor told a strange story."
segment_factor(surroundings, segment(Previous, Ipa, Next, _, _, _), Class-Frame) :-
    maplist(sound_class, [Previous, Ipa, Next], [Before, Class, After]),
    atomic_list_concat([Before, After], ' .. ', Frame).
% @rule place_in_word A phone differs at the start, in the middle and at the end of a word.
% @brief its place in the word
% @example "The old sailor told a strange story."
segment_factor(place_in_word, segment(_, Ipa, _, Place, Stress, _), Ipa-Where) :-
    atomic_list_concat([Stress, Place], ' ', Where).
% @rule function_word A common function word shortens some of its phones more than others.
% @brief its function word
% @example "It was in the house of a friend."
segment_factor(function_word, segment(_, Ipa, _, _, _, Key), Key-Ipa) :-
    Key \== content.

placed_manner(Ipa, Place, Name) :-
    manner(Ipa, Manner),
    atomic_list_concat([Place, Manner], ' ', Name).

sound_class('_', Class) =>
    Class = pause.
sound_class(Ipa, Class) =>
    manner(Ipa, Manner),
    (   \+ memberchk(Manner, [stop, fricative, affricate])
    ->  Class = Manner
    ;   is_voiced(Ipa)
    ->  atom_concat('voiced ', Manner, Class)
    ;   atom_concat('voiceless ', Manner, Class)
    ).

%!  position_factor(?Name, +Position, -Value) is nondet.

% @set position_factor Factors on a phone by its position. All that hold are multiplied. The
%   subject is position(Ipa, Role, Stress, SyllablesLeft, SyllablesInWord, Boundary, Cluster).
% @reports duration
% @values weight(Number), Seen
% @routine

% @rule stress A stressed syllable is longer, and an accented one longer still.
% @brief stress
% @example "The old sailor told a strange story."
position_factor(stress, position(_, Role, Stress, _, _, _, _), Role-Stress).
% @rule stress_on_phone Stress lengthens some phones more than others.
% @brief stress on this phone
% @example "The old sailor told a strange story."
position_factor(stress_on_phone, position(Ipa, _, Stress, _, _, _, _), Ipa-Stress).
% @rule place_in_syllable A consonant differs at the start and at the end of a syllable.
% @brief its place in the syllable
% @example "The old sailor told a strange story."
position_factor(place_in_syllable, position(Ipa, Role, _, _, _, _, _), Ipa-Role).
% @rule final_lengthening The last syllables before a boundary are lengthened, the more the stronger
%   it is.
% @brief the boundary ahead
% @example "The old sailor told a strange story."
position_factor(final_lengthening, position(_, Role, _, Left, _, Boundary, _), Boundary-Where) :-
    from_end(Left, Syllable),
    atomic_list_concat([Syllable, Role], ' ', Where).
% @rule final_phone A boundary lengthens some phones more than others.
% @brief the boundary after this phone
% @example "The old sailor told a strange story."
position_factor(final_phone, position(Ipa, Role, _, 0, _, Boundary, _), Ipa-Boundary) :-
    Role \== onset.
% @rule final_stress A boundary lengthens stressed and unstressed syllables differently.
% @brief stress at the boundary
% @example "The old sailor told a strange story."
position_factor(final_stress, position(_, Role, Stress, 0, _, Boundary, _), Boundary-Where) :-
    atomic_list_concat([Stress, Role], ' ', Where).
% @rule syllables_in_word The more syllables a word has, the shorter each is.
% @brief the word's length
% @example "The old sailor told a strange story."
position_factor(syllables_in_word, position(_, Role, Stress, _, Size, _, _), Size-Where) :-
    atomic_list_concat([Stress, Role], ' ', Where).
% @rule syllables_to_follow A syllable is shorter when others follow it in its word.
% @brief the syllables after it
% @example "The old sailor told a strange story."
position_factor(syllables_to_follow, position(_, Role, Stress, Left, _, _, _), Left-Where) :-
    atomic_list_concat([Stress, Role], ' ', Where).
% @rule cluster Consonants in a cluster are shortened.
% @brief the cluster
% @example "The old sailor told a strange story."
position_factor(cluster, position(Ipa, Role, _, _, _, _, Cluster), Where-Cluster) :-
    manner(Ipa, Manner),
    atomic_list_concat([Manner, Role], ' ', Where).
% @rule final_cluster The consonants before a boundary share its lengthening.
% @brief the final cluster
% @example "They took the old tests."
position_factor(final_cluster, position(_, Role, _, 0, _, Boundary, Cluster), Role-Cluster) :-
    Boundary \== word.

from_end(0, last).
from_end(1, penultimate).
from_end(2, earlier).
