:- module(genie_natural_density, [at_density/3]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [asked/3, map_in_context/3, overrule/5]).
:- use_module(genie(core/word_queries), [accented/1, phrase_before/2]).
:- use_module(genie_data(natural/phrasing), [nominal_evidence/2, threshold/2]).

/** <module> More or fewer accents before the main one, as the style has it */

%!  at_density(+LogOdds:number, +Words0:list, -Words:list) is det.
%
%   The main accent, the words after it, a focus and what markup asks for stay as they are.

at_density(Density, Words0, Words) :-
    (   Density =:= 0
    ->  Words = Words0
    ;   map_in_context(judged(Density), Words0, Words)
    ).

judged(Density, At, Word) :-
    At = at(_, Word0, _),
    (   \+ get_dict(nucleus, Word0, _),
        \+ get_dict(tail, Word0, _),
        \+ asked(Word0, accent, _),
        evidence(At, Evidence0),
        Evidence is Evidence0 + Density,
        first_rule(density_rule, Evidence-At, Rule, Accent)
    ->  put_dict(prominence, Word0, Evidence, Word1),
        overrule(accent, Accent, Rule, Word1, Word)
    ;   Word = Word0
    ).

evidence(at(Before, Word, _), Evidence) :-
    get_dict(prominence, Word, Verdict),
    (   number(Verdict)
    ->  Evidence = Verdict
    ;   Verdict == weak
    ->  get_dict(class, Word, content),
        nominal_evidence(weak_word, Evidence)
    ;   Verdict == accent,
        (   phrase_before(Before, Earlier),
            accented(Earlier)
        ->  nominal_evidence(middle_accent, Evidence)
        ;   nominal_evidence(first_accent, Evidence)
        )
    ).

% @set density_rule Where a style's accent_density changes an optional accent. The subject is
%   Evidence-At, with the density added to the evidence.
% @reports accent

% @rule sparse_style This style has few accents, and the case for this one was not strong enough.
% @example "They often walked along the quiet river.", style(flat)
density_rule(sparse_style, Evidence-at(_, Word, _), none) :-
    accented(Word),
    threshold(accent, Threshold),
    Evidence =< Threshold.
% @rule dense_style This style has many accents, and this word was nearly accented anyway.
% @example "Marianna made the marmalade.", style(lively)
density_rule(dense_style, Evidence-at(_, Word, _), 'H*') :-
    \+ accented(Word),
    threshold(accent, Threshold),
    Evidence > Threshold.
