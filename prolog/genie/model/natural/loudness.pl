:- module(genie_natural_loudness, [loudness/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [nth1/4]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [because/3, main_syllable/2, map_phones/3, map_words/3]).
:- use_module(genie(model/natural/prominence), [prominence/2]).
:- use_module(genie(model/natural/style), [utterance_style/2]).
:- use_module(genie_data(natural/timing), [prominence_db/2]).

/** <module> Loudness that follows prominence

It is a phone's `prominence_db`, which leaves `gain_db` to the user.
*/

%!  loudness(+Utterance0, -Utterance) is det.

:- det(loudness/2).
loudness(Utterance0, Utterance) :-
    utterance_style(Utterance0, Style),
    get_dict(loudness_range, Style, Range),
    map_words(weighted(Range), Utterance0, Utterance).

weighted(Range, At, Word) :-
    At = at(_, Word0, _),
    (   Range > 0,
        prominence(At, Degree),
        first_rule(loudness_rule, Degree-At, Rule, Change)
    ->  changed(Change, Range, Word0, Word1),
        because([loudness:Rule], Word1, Word)
    ;   Word = Word0
    ).

changed(word(Db), Range, Word0, Word) =>
    Gain is round(10 * Range * Db) / 10.0,
    map_phones(put_dict(phone{prominence_db:Gain}), Word0, Word).
changed(syllable(Db), Range, Word0, Word) =>
    Gain is round(10 * Range * Db) / 10.0,
    main_syllable(Word0, Main),
    get_dict(syllables, Word0, Syllables0),
    nth1(Main, Syllables0, Syllable0, Others),
    get_dict(phones, Syllable0, Phones0),
    maplist(put_dict(phone{prominence_db:Gain}), Phones0, Phones),
    put_dict(phones, Syllable0, Phones, Syllable),
    nth1(Main, Syllables, Syllable, Others),
    put_dict(syllables, Word0, Syllables, Word).

% @set loudness_rule What prominence adds to the voice's own loudness, in dB. The first rule that
%   holds wins. The subject is Degree-At, with a degree of prominence.pl.
% @reports loudness
% @values syllable(Number), word(Number)
% @routine

% @rule louder_accent An accented syllable is louder, a main accent more so, and a focus most.
% @example "Anna found a lemon."
loudness_rule(louder_accent, Degree-_, syllable(Db)) :-
    prominence_db(Degree, Db),
    Db > 0.
% @rule softer_tail The words after the main accent are softer, most of all after a focus.
% @example "*Anna* found a lemon."
loudness_rule(softer_tail, Degree-_, word(Db)) :-
    prominence_db(Degree, Db),
    Db < 0.
