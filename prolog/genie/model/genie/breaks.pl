:- module(genie_genie_breaks, [breaks/2]).
:- use_module(genie(core/rules), [first_rule/4]).
:- use_module(genie(core/utterance), [asked/3, decide/5, map_words/3]).
:- use_module(genie_data(genie/prosody), [break_pause_ms/2]).
:- use_module(sentence_type, [ends_clause/1, utterance_type/2]).

/** <module> Breaks, pauses and boundary tones

Ours: the paper speaks one sentence at a time, without a pause. None of this changes its lists.
*/

%!  breaks(+Utterance0, -Utterance) is det.

:- det(breaks/2).
breaks(Utterance0, Utterance) :-
    utterance_type(Utterance0, Type),
    map_words(bounded(Type), Utterance0, Utterance).

bounded(Type, At, Word) :-
    At = at(_, Word0, _),
    (   first_rule(sentence_break_rule, At, BreakRule, Index)
    ->  decide(break, Index, BreakRule, Word0, Word1),
        paused(Index, Word1, Word2)
    ;   Word2 = Word0
    ),
    (   first_rule(end_tone_rule, Type-At, ToneRule, Tone)
    ->  decide(boundary_tone, Tone, ToneRule, Word2, Word)
    ;   Word = Word2
    ).

paused(Index, Word0, Word) :-
    (   break_pause_ms(Index, Ms)
    ->  put_dict(pause_ms, Word0, Ms, Word)
    ;   Word = Word0
    ).

% @set sentence_break_rule The break after a word. The first rule that holds wins. The subject is
%   at(Before, Word, After).
% @reports break
% @values Index
% @section ours

% @rule markup The markup asks for this break.
% @example "The cats{3} drink milk."
sentence_break_rule(markup, at(_, Word, _), Index) :-
    asked(Word, break, Index).
% @rule sentence_end A sentence ends with a pause.
% @example "The cats drink milk."
sentence_break_rule(sentence_end, at(_, _, []), 4).
% @rule punctuation A comma or a like mark ends a phrase.
% @example "Yes, the cats drink milk."
sentence_break_rule(punctuation, at(_, Word, _), 3) :-
    ends_clause(Word).
% @rule word_boundary Other words follow each other without a break.
% @example "The cats drink milk."
sentence_break_rule(word_boundary, _, 1).

% @set end_tone_rule The tone at the end of a sentence. The first rule that holds wins. The subject
%   is Type-at(Before, Word, After).
% @reports boundary_tone
% @values Tone, none
% @section ours

% @rule markup The markup asks for this tone.
% @example "The cats drink milk{H-H%}."
end_tone_rule(markup, _-at(_, Word, _), Tone) :-
    asked(Word, boundary_tone, Tone).
% @rule question_rise An inversion question ends in a rise.
% @example "Are the elephants charging?"
end_tone_rule(question_rise, inversion_question-at(_, _, []), 'H-H%').
% @rule final_fall A sentence ends in a fall, unless it is an inversion question.
% @example "The cats drink milk."
end_tone_rule(final_fall, _-at(_, _, []), 'L-L%').
