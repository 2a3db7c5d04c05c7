:- module(genie_natural_accents, [accents/2, with_nuclei/2]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module(genie(core/language), [language_part/3]).
:- use_module(genie(core/rules), [added_rule_fires/2, first_rule/4, rule_is_on/1]).
:- use_module(genie(core/utterance),
              [asked/3, decide/5, main_syllable/2, map_in_context/3, overrule/5]).
:- use_module(genie(core/word_queries),
              [accented/1, emphasised/1, ends_phrase/1, groups/3, phrase_before/2, word_size/2]).
:- use_module(genie(model/natural/accent_evidence), [accent_evidence/3]).
:- use_module(genie(model/natural/density), [at_density/3]).
:- use_module(genie(model/natural/focus), [focus/2]).
:- use_module(genie(model/natural/nucleus), [nucleus/3]).
:- use_module(genie(model/natural/stress_shift), [shifted/2]).
:- use_module(genie(model/natural/style), [utterance_style/2]).
:- use_module(genie(model/natural/weighed_rules), [total/2, weighed/4, weight_table/3]).
:- use_module(genie(syntax/word_lists), [is_a/2]).
:- use_module(genie_data(natural/phrasing), [threshold/2]).

/** <module> Which words are accented

Each phrase has its main accent where the verdicts of `focus` put it, and no accent after that.
Before it, firm rules come first, and then the weighed evidence. Last, a clash is thinned or its
stress shifted. Every accent is H* until the tones stage shapes it.

The subject of the rules is at(Before, Word, After), where Before is already decided. A firm
rule gives focus (the accent of emphasis and contrast), accent, none, or weak (none, unless
the phrase has no better word).
*/

%!  accents(+Utterance0, -Utterance) is det.

:- det(accents/2).
accents(Utterance0, Utterance) :-
    with_nuclei(Utterance0, Utterance1),
    utterance{lang:Lang, words:Words0} :< Utterance1,
    language_part(Lang, prosody, Prosody),
    weight_table(Lang, accents, Table),
    map_in_context(placed(Prosody, Table), Words0, Placed),
    utterance_style(Utterance1, Style),
    get_dict(accent_density, Style, Density),
    at_density(Density, Placed, Words1),
    map_in_context(thinned, Words1, Words2),
    groups(ends_phrase, Words2, Phrases0),
    maplist(repaired, Phrases0, Phrases),
    append(Phrases, Words3),
    map_in_context(shifted, Words3, Words),
    put_dict(words, Utterance1, Words, Utterance).

%!  with_nuclei(+Utterance0, -Utterance) is det.
%
%   Gives the main accent of each phrase the key `nucleus`, with its rule, and the words after
%   it the key `tail`.

with_nuclei(Utterance0, Utterance) :-
    focus(Utterance0, Utterance1),
    get_dict(words, Utterance1, Words0),
    groups(ends_phrase, Words0, Phrases),
    foldl(with_nucleus, Phrases, Words, []),
    put_dict(words, Utterance1, Words, Utterance).

with_nucleus(Phrase, Words, Rest) :-
    (   nucleus(Phrase, Rule, Chosen)
    ->  once(( append(Front, [Word|Back], Phrase), same_term(Word, Chosen) )),
        put_dict(nucleus, Word, Rule, Nucleus),
        maplist(put_dict(word{tail:true}), Back, Tail),
        append(Front, [Nucleus|Tail], Own)
    ;   maplist(put_dict(word{tail:true}), Phrase, Own)
    ),
    append(Own, Rest, Words).

% `prominence` is the strength of the evidence, or the verdict of a firm rule.
placed(Prosody, Table, At, Word) :-
    At = at(_, Word0, _),
    (   (   first_rule(accent_rule, At, Reason, Prominence)
        ;   \+ added_rule_fires(accent_evidence, At),
            first_rule(Prosody:accent_rule, At, Reason, Prominence)
        )
    ->  label(Prominence, Accent)
    ;   weighed(accent_evidence, At, Table, Fired),
        total(Fired, Prominence),
        threshold(accent, Threshold),
        (   Prominence > Threshold
        ->  Accent-Reason = 'H*'-for(Fired)
        ;   Accent-Reason = none-against(Fired)
        )
    ),
    put_dict(prominence, Word0, Prominence, Word1),
    decide(accent, Accent, Reason, Word1, Word).

label(none, Accent) => Accent = none.
label(weak, Accent) => Accent = none.
label(_, Accent) => Accent = 'H*'.

% @set accent_rule Whether a word is accented. The first rule that holds wins; where none does,
%   accent_evidence is weighed. The subject is at(Before, Word, After).
% @reports accent
% @values focus, accent, 'H*', weak, none

% @rule markup The markup asks for this accent, or for none.
% @example "Anna found{L*} a lemon."
accent_rule(markup, at(_, Word, _), Verdict) :-
    asked(Word, accent, Accent),
    (   Accent == none
    ->  Verdict = none
    ;   Verdict = accent
    ).
% @rule emphasis A word in stars is emphasised, unless it is a small word among others in stars.
% @example "Anna *found* a lemon."
accent_rule(emphasis, at(Before, Word, After), focus) :-
    emphasised(Word),
    \+ ( get_dict(class, Word, function),
         member([Neighbour|_], [Before, After]),
         emphasised(Neighbour),
         get_dict(class, Neighbour, content)
       ).
% @rule played_down The markup plays this word down.
% @example "<speak>Anna found a <emphasis level='reduced'>lemon</emphasis>.</speak>"
accent_rule(played_down, at(_, Word, _), none) :-
    asked(Word, emphasis, _).
% @rule after_emphasis After an emphasised word, the rest of the phrase is background.
% @example "*Anna* found a lemon."
accent_rule(after_emphasis, at(Before, _, _), none) :-
    phrase_before(Before, Earlier),
    get_dict(prominence, Earlier, focus),
    emphasised(Earlier).
% @rule echoed_wh_word In an echo question, the question word is what the speaker wants repeated.
% @example "You sold what?"
accent_rule(echoed_wh_word, at(_, Word, _), accent) :-
    get_dict(mood, Word, echo_question),
    is_a(Word, wh).
% What `focus` has settled, the main accent, and the first part of a compound. The user's own
% evidence is weighed all the same.
accent_rule(Name, At, Prominence) :-
    At = at(_, Word, After),
    \+ added_rule_fires(accent_evidence, At),
    get_dict(focus, Word, Rule-Verdict),
    (   ( Verdict == sole ; Verdict == focus )
    ->  Name-Prominence = Rule-focus
    ;   get_dict(nucleus, Word, Chosen)
    ->  Name-Prominence = Chosen-accent
    ;   Verdict == open,
        get_dict(closes, Word, []),
        After = [Head|_],
        get_dict(focus, Head, Compound-none),
        \+ memberchk(Compound, [after_focus, after_contrast])
    ->  Name-Prominence = Compound-accent
    ;   Verdict == light
    ->  get_dict(tail, Word, true),
        Name-Prominence = Rule-weak
    ;   Verdict \== open,
        Name-Prominence = Rule-Verdict
    ).

% @set accent_repair Corrections once every word of a phrase has been decided.
% @reports accent

% @rule rhythm Of three accents on neighbouring syllables, a weak one in the middle goes.
% @example "Big black dogs bark."
thinned(at([Previous|_], Word0, [Next|_]), Word),
        accented(Word0), accented(Previous), accented(Next),
        get_dict(prominence, Word0, Prominence), number(Prominence),
        threshold(clash, Firm), Prominence < Firm,
        word_size(Word0, 1),
        word_size(Previous, Size), main_syllable(Previous, Size),
        main_syllable(Next, 1),
        \+ ends_phrase(Previous), \+ ends_phrase(Word0),
        rule_is_on(rhythm) =>
    overrule(accent, none, rhythm, Word0, Word).
thinned(at(_, Word0, _), Word) =>
    Word = Word0.

% @rule phrase_needs_accent Every phrase has an accent: if a rule of yours took the last one away,
%   the best word left gets one.
% @example "Oh, it."
repaired(Phrase0, Phrase),
        \+ ( member(Word, Phrase0), accented(Word) ),
        exclude(is_refused, Phrase0, Candidates),
        nucleus(Candidates, _, Chosen),
        rule_is_on(phrase_needs_accent) =>
    maplist(promoted(Chosen), Phrase0, Phrase).
repaired(Phrase0, Phrase) =>
    Phrase = Phrase0.

is_refused(Word) :-
    get_dict(prominence, Word, none).

promoted(Chosen, Word0, Word) :-
    (   same_term(Chosen, Word0)
    ->  overrule(accent, 'H*', phrase_needs_accent, Word0, Word)
    ;   Word = Word0
    ).
