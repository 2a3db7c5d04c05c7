:- encoding(utf8).
:- module(genie_en_homographs, [homograph/2, chosen_sense/4, sense_features/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module(genie(phonology/ipa), [ipa_segments/3]).
:- use_module(genie(core/paths), [load_part/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [asked/3]).
:- use_module(genie(core/feature_weights), [feature_weights/3, total_weight/4]).
:- use_module(genie(lang/en/citation), [word_segments/3]).
:- use_module(genie(lang/en/homograph_grammar), [grammar_sense/4]).
:- use_module(genie(lang/en/morphology), [with_ending/3]).
:- use_module(genie(syntax/parser), [parsed_at/3]).
:- use_module(genie_data(en/homographs),
              [ class_reading/3, full_ending_verb/1, noun_verb/3, plural_of_its_own/1,
                sense_cues/3, senses/2
              ]).

/** <module> Choosing between the pronunciations of one English spelling

The weights come from tools/fit/homographs.py. Most are shared by all homographs, so they also
serve the words that the corpus lacks.
*/

%!  homograph(+Key:atom, -Readings:list(pair)) is semidet.
%
%   Readings has Sense-Segments for each pronunciation.

homograph(Key, Readings) :-
    (   listed_readings(Key, Listed)
    ->  Readings = Listed
    ;   inflected(Key, Stem),
        listed_readings(Stem, Own),
        memberchk(noun-_, Own),
        memberchk(verb-_, Own)
    ->  maplist(with_s, Own, Readings)
    ).

inflected(Key, Stem) :-
    member(Ending, ['\'s', s, es]),
    atom_concat(Stem, Ending, Key),
    \+ plural_of_its_own(Key),
    (   sub_atom(Stem, _, 1, 0, Last),
        memberchk(Last, [s, x])
    ->  Ending \== s
    ;   Ending \== es
    ).

with_s(Sense-Stem, Sense-Segments) :-
    with_ending(Stem, [sibilant], Segments).

listed_readings(Key, Readings), noun_verb(Key, Noun, Verb) =>
    maplist(transcribed, [noun-Noun, verb-Verb], Readings).
listed_readings(Key, Readings), senses(Key, Senses) =>
    maplist(transcribed, Senses, Readings).
listed_readings(Key, Readings), full_ending_verb(Key) =>
    word_segments(Key, Segments, _),
    once(( append(Start, [_-_|Coda], Segments), \+ memberchk(_-_, Coda) )),
    memberchk(Coda-Full, [[t]-'eɪ', [n, t]-'ɛ']),
    append(Start, ['ə'-0|Coda], Noun),
    append(Start, [Full-2|Coda], Verb),
    Readings = [noun-Noun, verb-Verb].
listed_readings(_, _) =>
    fail.

transcribed(Sense-Ipa, Sense-Segments) :-
    ipa_segments(en, Ipa, Segments).

%!  chosen_sense(+At, +Readings:list(pair), -Rule:atom, -Sense:atom) is det.

% @set homograph_sense Which of a spelling's pronunciations is meant. The first rule that holds
%   wins. The subject is at(Before, Word, After)-Senses.
% @reports phones, stress
% @values Atom

% @label commonest_reading Where nothing tells, a homograph has its commonest reading.
% @example "A bass.", without([homograph_in_context, homograph_by_class])
chosen_sense(Unparsed, Readings, Rule, Sense) :-
    parsed_at(en, Unparsed, At),
    pairs_keys(Readings, Senses),
    (   first_rule(homograph_sense, At-Senses, Rule, Sense),
        memberchk(Sense, Senses)
    ->  true
    ;   Rule = commonest_reading,
        Senses = [Sense|_]
    ).

% @rule homograph_by_markup The markup gives the homograph's class, and so its reading.
% @example "<speak>The <w role='verb'>record</w>.</speak>"
homograph_sense(homograph_by_markup, at(_, Word, _)-Senses, Sense) :-
    asked(Word, pos, _),
    class_sense(Word, Senses, Sense).
homograph_sense(Rule, At-Senses, Sense) :-
    At = at(_, Word, _),
    get_dict(tag, Word, _),
    grammar_sense(Rule, At, Senses, Sense).
% @rule homograph_by_clear_class The tagger is sure of the homograph's class, and the class settles
%   the reading.
% @example "I am content with the content."
homograph_sense(homograph_by_clear_class, at(_, Word, After)-_, Sense) :-
    word{key:Key, pos:Pos, rivals:Rivals} :< Word,
    class_reading(Key, Pos, Sense),
    (   lead(Rivals, Pos, Lead),
        Lead >= 12
    ;   Pos == 'VERB',
        nearest(After, Next, Tag),
        ( Next == to ; memberchk(Tag, ['DT', 'PRP', 'PRP$']) )
    ).
% @rule homograph_in_context The words around the homograph weigh most for this reading.
% @example "The wind was cold."
homograph_sense(homograph_in_context, At-Senses, Sense) :-
    At = at(_, Word, _),
    get_dict(rivals, Word, _),
    load_part(genie_data(fitted/en/homographs), Facts),
    sense_features(At, Senses, Features),
    feature_weights(Features, Facts, Tables),
    maplist(sense_score(Tables), Senses, Scores),
    sort(1, @>=, Scores, [_-Sense|_]).
% @rule homograph_by_class The homograph has the reading of its word class.
% @example "A record.", without([homograph_in_context, homograph_by_clear_class])
homograph_sense(homograph_by_class, at(_, Word, _)-Senses, Sense) :-
    class_sense(Word, Senses, Sense).

sense_score(Tables, Sense, Score-Sense) :-
    total_weight(Tables, Sense, 0, Score).

class_sense(Word, Senses, Sense) :-
    word{pos:Pos, tag:Tag} :< Word,
    sense_of_class(Pos, Tag, Sense),
    memberchk(Sense, Senses).

sense_of_class('VERB', 'VBD', past).
sense_of_class('VERB', 'VBN', past).
sense_of_class('VERB', _, verb).
sense_of_class('ADJ', _, adjective).
sense_of_class('PROPN', _, name).
sense_of_class(Pos, _, noun) :-
    Pos \== 'VERB'.

%!  sense_features(+At, +Senses:list(atom), -Features:list) is det.
%
%   The evidence on a tagged homograph.

sense_features(At, Senses, Features) :-
    findall(Feature, sense_feature(At, Senses, Feature), Found),
    sort(Found, Features).

sense_feature(at(Before, Word, After), Senses, Feature) :-
    word{key:Key, tag:Tag, spoken:Spoken} :< Word,
    neighbours(Before, after, Word, before, Previous, PreviousTag, Previous2, Previous2Tag),
    neighbours(After, before, Word, after, Next, NextTag, Next2, Next2Tag),
    (   Spoken == Key
    ->  Case = lower
    ;   Before == []
    ->  Case = first
    ;   Case = capital
    ),
    atomic_list_concat(Senses, ' ', Kind),
    member(Feature,
           [ kind(Kind), tag(Tag), case(Case), previous_word(Previous), next_word(Next),
             previous_tag(PreviousTag), next_tag(NextTag), between_tags(PreviousTag, NextTag),
             previous_tags(Previous2Tag, PreviousTag), next_tags(NextTag, Next2Tag),
             second_previous_word(Previous2), second_next_word(Next2),
             word(Key), word_with_tag(Key, Tag), word_with_case(Key, Case),
             word_after_word(Key, Previous), word_before_word(Key, Next),
             word_after_tag(Key, PreviousTag), word_before_tag(Key, NextTag)
           ]).
sense_feature(at(_, Word, _), Senses, Feature) :-
    get_dict(rivals, Word, Rivals),
    (   memberchk(past, Senses)
    ->  Side = past
    ;   Side = 'VERB'
    ),
    lead(Rivals, Side, Lead),
    member(Step, [0, 5, 10, 15, 20, 26, 33, 42, 55]),
    (   Lead >= Step
    ->  Feature = tagger_for(Side, Step)
    ;   Lead < -Step
    ->  Feature = tagger_against(Side, Step)
    ).
sense_feature(At, Senses, tense_nearby(Tag)) :-
    memberchk(past, Senses),
    in_reach(At, Other, _),
    get_dict(tag, Other, Tag),
    memberchk(Tag, ['VBD', 'VBZ', 'VBP']).
sense_feature(At, _, Feature) :-
    At = at(_, Word, _),
    word{key:Key, lemma:Stem} :< Word,
    once(( member(Head, [Key, Stem]), sense_cues(Head, _, _) )),
    sense_cues(Head, Sense, Cues),
    in_reach(At, Other, Distance),
    word{key:OtherKey, lemma:Lemma} :< Other,
    once(( memberchk(Lemma, Cues) ; memberchk(OtherKey, Cues) )),
    (   Feature = cue_for(Sense)
    ;   Distance =< 4,
        Feature = close_cue_for(Sense)
    ).

in_reach(at(Before, _, After), Other, Distance) :-
    member(Words, [Before, After]),
    nearby(Words, 1, Other, Distance).

nearby([Word|_], Distance, Word, Distance).
nearby([_|Words], Near, Other, Distance) :-
    Near < 20,
    Further is Near + 1,
    nearby(Words, Further, Other, Distance).

% How far the tagger's best label on this Side is ahead of its best other label.
lead(Rivals, Side, Lead) :-
    (   member(For-Label, Rivals),
        on_side(Side, Label)
    ->  (   member(Against-Other, Rivals),
            \+ on_side(Side, Other)
        ->  Lead is For - Against
        ;   Lead = 99
        )
    ;   Lead = -99
    ).

on_side(past, Label) => memberchk(Label, ['VERB/VBD', 'VERB/VBN']).
on_side(Pos, Label) => sub_atom(Label, 0, _, _, Pos).

% The two nearest words on one side, where punctuation between counts as a word.
neighbours(Words, Facing, Word, Outward, Key1, Tag1, Key2, Tag2) :-
    (   parted(Word, Outward, Words, Facing, Mark)
    ->  Key1 = Mark,
        Tag1 = Mark,
        nearest(Words, Key2, Tag2)
    ;   nearest(Words, Key1, Tag1),
        (   Words = [_|Further]
        ->  nearest(Further, Key2, Tag2)
        ;   nearest([], Key2, Tag2)
        )
    ).

parted(Word, Outward, [Other|_], Facing, Mark) :-
    (   get_dict(Outward, Word, [Mark|_])
    ;   get_dict(Facing, Other, [Mark|_])
    ).

nearest([], none, none).
nearest([Word|_], Key, Tag) :-
    word{key:Key, tag:Tag} :< Word.
