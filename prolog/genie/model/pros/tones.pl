:- module(genie_pros_tones, [tones/2]).
:- use_module(library(lists), [last/2, member/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance),
              [asked/3, decide/5, followed_by/2, main_syllable/2, map_words/3]).
:- use_module(genie(core/word_queries), [accented/1, ends_phrase/1]).
:- use_module(genie(model/pros/label_queries), [same_domain/4]).

/** <module> The hat patterns of 't Hart and Collier, in the labels that all models share

An Int's last two accents make a flat hat, H* !H*. contour.pl turns labels into movements.
*/

%!  tones(+Utterance0, -Utterance) is det.

:- det(tones/2).
tones(Utterance0, Utterance) :-
    map_words(with_boundary_tone, Utterance0, Utterance1),
    map_words(with_accent_shape, Utterance1, Utterance).

with_boundary_tone(At, Word) :-
    At = at(_, Word0, _),
    (   ends_phrase(Word0),
        first_rule(int_ending, At, Rule, Tone)
    ->  decide(boundary_tone, Tone, Rule, Word0, Word)
    ;   Word = Word0
    ).

% @set int_ending The tone at the end of an Int. The first rule that holds wins. The subject is
%   at(Before, Word, After).
% @reports boundary_tone
% @values Tone, none
% @section ours

% @rule markup The markup asks for this tone.
% @example "Hij komt{H-H%}."
int_ending(markup, at(_, Word, _), Tone) :-
    asked(Word, boundary_tone, Tone).
% @rule question_rise A question without a question word ends in a rise.
% @example "Komt hij?"
int_ending(question_rise, at(Before, Word, _), 'H-H%') :-
    followed_by(Word, question),
    last([Word|Before], First),
    \+ ( get_dict(labels, First, Labels), memberchk(question, Labels) ).
% @rule final_fall A statement, or a question with a question word, ends low.
% @example "Hij komt."
int_ending(final_fall, at(_, _, []), 'L-L%').
% @rule lengthening_only A weak boundary has no movement of its own.
% @example "Het gras{3} is groen."
int_ending(lengthening_only, at(_, Word, _), 'L-') :-
    get_dict(break, Word, 3).
% @rule high_continuation An Int that ends on its accent stays high: one syllable has no time to
%   rise, fall and rise again.
% @example "Het gras, zegt hij."
int_ending(high_continuation, at(_, Word, _), 'H-L%') :-
    accented(Word),
    get_dict(syllables, Word, Syllables),
    length(Syllables, Count),
    main_syllable(Word, Count).
% @rule continuation_rise An Int that is not the last ends in a rise.
% @example "De bomen, zegt hij."
int_ending(continuation_rise, _, 'L-H%').

with_accent_shape(At, Word) :-
    At = at(_, Word0, _),
    (   accented(Word0),
        \+ asked(Word0, accent, _),
        first_rule(hat_pattern, At, Rule, Accent)
    ->  decide(accent, Accent, Rule, Word0, Word)
    ;   Word = Word0
    ).

% @set hat_pattern The shape of an accent, where it is not H*. The first rule that holds wins. The
%   subject is at(Before, Word, After).
% @reports accent
% @values Accent
% @section ours

% @rule emphatic_hat An emphasised word has a larger rise.
% @example "Het *gras* is groen."
hat_pattern(emphatic_hat, at(_, Word, _), 'L+H*') :-
    asked(Word, emphasis, strong).
% @rule flat_hat The last two accents of an Int make a flat hat, so the second is a fall.
% @example "De man ziet het gras."
hat_pattern(flat_hat, At, '!H*') :-
    At = at(_, Word, _),
    same_domain(int, after, At, Later),
    \+ ( member(Other, Later), accented(Other) ),
    last([Word|Later], Last),
    get_dict(boundary_tone, Last, Tone),
    sub_atom(Tone, 0, _, _, 'L'),
    same_domain(int, before, At, Earlier),
    once(( member(Rise, Earlier), accented(Rise) )),
    get_dict(accent, Rise, 'H*').
