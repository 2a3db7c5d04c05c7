:- module(genie_recording_labels, [label_readings/3, labelled_syllables/3]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(phonology/ipa), [ipa_segments/3]).
:- use_module(genie(phonology/phones), [is_vowel/1]).
:- use_module(genie(phonology/syllables), [syllabify/3]).
:- use_module(genie_data(en/phonemes), [arpabet/2]).
:- use_module(genie_data(phones), [ipa_mark/2]).
:- use_module(genie_data(recordings),
              [label_spelling/2, pause_label/1, reduced_symbol/2, unknown_label/1]).

/** <module> The phones of a tier that someone else labelled, in IPA or ARPAbet */

%!  label_readings(+Lang, +Labels:list(atom), -Readings:list) is det.
%
%   A reading is pause, unknown, unreadable, or segments as syllabify/3 takes them. The labels
%   are those of one tier, which has one alphabet: y is a glide in one, and a vowel in the other.

label_readings(Lang, Labels, Readings) :-
    (   member(Label, Labels),
        arpabet_segment(Label, _-_),
        \+ label_spelling(Label, _),
        \+ ( member(Other, Labels), sub_atom(Other, _, 1, _, Sign), Sign @> '~' )
    ->  Alphabet = arpabet
    ;   Alphabet = ipa(Lang)
    ),
    maplist(reading(Alphabet), Labels, Readings).

reading(Alphabet, Label, Reading) :-
    (   first_rule(label_reading, Alphabet-Label, _, Found)
    ->  Reading = Found
    ;   Reading = unreadable
    ).

% @set label_reading The phones of a label in a user's TextGrid. The first rule that holds wins.

% @rule silence A label such as "sil" is a pause.
% @example ?- label_readings(en, [sil], _)
label_reading(silence, _-Label, pause) :-
    downcase_atom(Label, Lower),
    pause_label(Lower).
% @rule spoken_noise A label such as "spn" is speech whose phones are unknown.
% @example ?- label_readings(en, [spn], _)
label_reading(spoken_noise, _-Label, unknown) :-
    downcase_atom(Label, Lower),
    unknown_label(Lower).
% @rule arpabet_symbol In a tier in ARPAbet, each label is one phone.
% @example ?- label_readings(en, ['AE1'], _)
label_reading(arpabet_symbol, arpabet-Label, [Segment]) :-
    arpabet_segment(Label, Segment).
% @rule syllabic_consonant A consonant with the syllabic mark is a syllable's nucleus.
% @example ?- label_readings(en, ['n̩'], _)
label_reading(syllabic_consonant, ipa(Lang)-Label, [Consonant-0]) :-
    sub_atom(Label, _, 1, 0, Sign),
    ipa_mark(Sign, syllabic),
    transcribed(Lang, Label, [_-_, Consonant]).
% @rule ipa_signs Any other label is read as IPA.
% @example ?- label_readings(en, ['æ'], _)
label_reading(ipa_signs, ipa(Lang)-Label, Segments) :-
    transcribed(Lang, Label, Segments).

arpabet_segment(Label, Segment) :-
    downcase_atom(Label, Lower),
    (   arpabet(Lower, Found)
    ->  Segment = Found
    ;   reduced_symbol(Lower, Symbol)
    ->  arpabet(Symbol, Segment)
    ;   atom_concat(Lower, '1', Stressed),
        arpabet(Stressed, Vowel-_),
        Segment = Vowel-0
    ).

transcribed(Lang, Label, Segments) :-
    findall(Written-Ipa, label_spelling(Written, Ipa), Spellings),
    foldl(respelled, Spellings, Label, Plain),
    catch(ipa_segments(Lang, Plain, Marked), error(genie(_), _), fail),
    exclude(==('.'), Marked, Segments).

respelled(Written-Ipa, Label0, Label) :-
    atomic_list_concat(Parts, Written, Label0),
    atomic_list_concat(Parts, Ipa, Label).

%!  labelled_syllables(+Lang, +Phones:list, -Syllables:list(dict)) is det.
%
%   Phones are those of one word, each as Segment/Planned, where Planned is the stress that the
%   plan has there. The labels' own stress counts if they mark any.

labelled_syllables(Lang, Phones, Syllables) :-
    (   member((_-Stress)/_, Phones),
        Stress > 0
    ->  Source = labels
    ;   Source = plan
    ),
    maplist(stressed(Source), Phones, Segments),
    syllabify(Lang, Segments, Syllables).

stressed(plan, (Vowel-_)/Planned, Segment), is_vowel(Vowel) =>
    Segment = Vowel-Planned.
stressed(_, Labelled/_, Segment) =>
    Segment = Labelled.
