:- encoding(utf8).
:- module(genie_nl_adjectives, [attracted/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(core/rules), [rule_is_on/1]).
:- use_module(genie(lang/nl/joints), [stress_on_last/2]).
:- use_module(genie_data(nl/affixes), [attracting_ending/1, neutral_ending/1]).

/** <module> The stress of complex Dutch adjectives

A compound or a particle verb is stressed on its first part. But -ig, -lijk and -baar draw the
stress of the whole word to the last full vowel before them: regel-MAT-ig, op-VOUW-baar.
*/

%!  attracted(+Key:atom, +Reading0:pair, -Reading:pair) is det.
%
%   Each is Segments-Why.

% @set adjective_stress The stress of complex Dutch adjectives.
% @reports stress

% @rule stress_attracting_suffix The suffixes -ig, -lijk and -baar draw the stress to the last full
%   vowel before them.
% @example "opvouwbaar"
attracted(Key, Segments0-Why0, Reading) :-
    (   once(( member(Rule, [compound, separable_particle]), memberchk(stress:Rule, Why0) )),
        adjective_suffix(Key, Why0, Start),
        rule_is_on(stress_attracting_suffix),
        last_run(Start, Segments0, Stem0, Suffix)
    ->  stress_on_last(Stem0, Stem),
        append(Stem, Suffix, Segments),
        append(Why0, [stress:stress_attracting_suffix], Why),
        Reading = Segments-Why
    ;   Reading = Segments0-Why0
    ).

% Start is how the suffix sounds. A noun in -heid is more often a compound of its own, as
% "verkeersveiligheid" is.
adjective_suffix(Key, Why, Start) :-
    member(Suffix-Start, [ig-['ə'-_], lijk-[l, 'ə'-_, k], bar-[b, 'aː'-_], baar-[b, 'aː'-_]]),
    sub_atom(Key, Before, Length, After, Suffix),
    sub_atom(Key, _, After, 0, Ending),
    (   memberchk(Ending, ['', e, ere, st, ste])
    ->  \+ ( Suffix == bar, Ending == '' )
    ;   Ending == heid,
        \+ memberchk(stress:compound, Why)
    ),
    End is Before + Length,
    sub_atom(Key, 0, End, _, Adjective),
    \+ ( neutral_ending(Neutral),
         sub_atom(Adjective, _, _, 0, Neutral),
         \+ ( attracting_ending(Longer), sub_atom(Adjective, _, _, 0, Longer) )
       ).

last_run(Start, [Segment|Segments], Stem, Suffix) :-
    (   last_run(Start, Segments, Later, Suffix)
    ->  Stem = [Segment|Later]
    ;   \+ \+ append(Start, _, [Segment|Segments]),
        Stem = [],
        Suffix = [Segment|Segments]
    ).
