:- module(genie_natural_scaling, [scaled/2]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/rules), [all_rules/3]).
:- use_module(genie(core/utterance), [asked/3]).
:- use_module(genie(core/word_queries), [has/3, word_size/2]).
:- use_module(genie_data(natural/phrasing), [threshold/2]).
:- use_module(genie_data(natural/tones), [accent_shape/3, emphasis_span/2, tone_semitones/2]).

/** <module> How large each accent is

The subject of the rules is at(Before, Peak, After), over the accents of a sentence:

    peak{word, end, phrase, main, last_phrase, later_sentence, line, drop, range, size, why}

`end` is when the word ends, and `phrase` counts from 0. `line` is the register line there, `drop`
how far that has fallen since the syllable before, and `range` the factor of style and register.

A rule's value is weight(Factor), a fact of the style, Fact^Power, or compress(Fact), which may take
an accent below the least size that is heard as one.
*/

%!  scaled(+Peaks:list(dict), +Style:dict) is det.
%
%   Binds the `size` of each peak, in semitones, and its `why`.

scaled(Peaks, Style) :-
    scaled(Peaks, [], Style).

scaled([], _, _).
scaled([Peak|After], Before, Style) :-
    all_rules(scaling_rule, at(Before, Peak, After), Values),
    factors(Values, Style, 1, Factor, 1, Compression, Fired),
    peak{range:Range, size:Size, why:Why} :< Peak,
    get_dict(peak_size, Style, Usual),
    tone_semitones(least_peak, Least),
    % A main accent near the end makes up for the line that falls away under it.
    (   peak{main:true, drop:Drop} :< Peak
    ->  true
    ;   Drop = 0
    ),
    Wanted is Compression * max(Range * min(Least, Usual) + Drop, Range * Usual * Factor),
    as_labelled(Peak, Before, Compression, Wanted, Size),
    (   Size =\= Wanted,
        Wanted > 0
    ->  Step is Size / Wanted,
        Why = [labelled_step-Step|Fired]
    ;   Why = Fired
    ),
    scaled(After, [Peak|Before], Style).

factors([], _, Factor, Factor, Compression, Compression, []).
factors([Name-Value|Values], Style, Factor0, Factor, Compression0, Compression, [Name-Own|Fired]) :-
    (   Value = compress(Fact)
    ->  get_dict(Fact, Style, Own),
        Compression1 is Compression0 * Own,
        Factor1 = Factor0
    ;   factor(Value, Style, Own),
        Factor1 is Factor0 * Own,
        Compression1 = Compression0
    ),
    factors(Values, Style, Factor1, Factor, Compression1, Compression, Fired).

factor(weight(Own), _, Factor) => Factor = Own.
factor(Fact^Power, Style, Factor) => get_dict(Fact, Style, Base), Factor is Base ** float(Power).
factor(Fact, Style, Factor) => get_dict(Fact, Style, Factor).

% @set scaling_rule The size of each accent. The factors of all that hold are multiplied. The
%   subject is at(Before, Peak, After), over the accents of the sentence.
% @reports accent_size
% @values weight(Number)
% @routine

% @label labelled_step A peak is clearly lower than the one before if its label has !, clearly
%   higher if it has ^, and otherwise not much lower.
% @brief the peak before
% @example "Anna{H*} found a lemon{^H*}."
as_labelled(Peak, Before, Compression, Wanted, Size) :-
    (   same_phrase(Peak, Before, Previous),
        \+ ( get_dict(word, Previous, Word), get_dict(accent, Word, 'L*') )
    ->  peak{line:Line, range:Range} :< Peak,
        peak{line:EarlierLine, size:EarlierSize} :< Previous,
        Level is EarlierLine + EarlierSize - Line,
        step(Peak, Step),
        stepped(Step, Level, Range, Compression, Previous, Wanted, Size)
    ;   Size = Wanted
    ).

stepped(down, Level, Range, _, _, Wanted, Size) =>
    tone_semitones(least_step, Step),
    tone_semitones(least_stepped, Least),
    Size is min(Wanted, max(Range * Least, Level - Range * Step)).
stepped(up, Level, Range, _, _, Wanted, Size) =>
    tone_semitones(least_step, Step),
    Size is max(Wanted, Level + Range * Step).
stepped(plain, Level, Range, Compression, Previous, Wanted, Size),
        Compression >= 1, \+ is_focus(Previous) =>
    tone_semitones(unmarked_step, Step),
    Size is max(Wanted, Level - Range * Step).
stepped(plain, _, _, _, _, Wanted, Size) =>
    Size = Wanted.

% @rule first_accent The first accent of a sentence is its highest, unless another word is in focus.
% @brief being the sentence's first
% @example "Anna found a lemon."
scaling_rule(first_accent, at([], Peak, After), first_accent) :-
    \+ is_focus(Peak),
    \+ any_focus(After).
% @rule later_first_accent The first accent of a later phrase takes up the range again.
% @brief being the phrase's first
% @example "When it rains, Anna reads novels."
scaling_rule(later_first_accent, at([Previous|_], Peak, _), later_first_accent) :-
    \+ same_phrase(Peak, [Previous], _).
% @rule later_sentence Only the first sentence of a paragraph opens with the full range.
% @brief its place in the paragraph
% @example "It rained. Anna read."
scaling_rule(later_sentence, at([], Peak, _), later_sentence) :-
    get_dict(later_sentence, Peak, true).
% @rule main_accent The main accent of a phrase has a size of its own.
% @brief being the main accent
% @example "Anna found a lemon."
scaling_rule(main_accent, at(_, Peak, _), Fact) :-
    peak{main:true, last_phrase:Last} :< Peak,
    \+ is_focus(Peak),
    (   Last == true
    ->  Fact = main_accent
    ;   Fact = inner_main_accent
    ).
% @rule weak_accent An accent for which the evidence was only just enough is smaller.
% @brief the weak evidence for it
% @example "They often walked along the river."
scaling_rule(weak_accent, at(_, Peak, _), weak_accent^Power) :-
    get_dict(word, Peak, Word),
    get_dict(prominence, Word, Evidence),
    number(Evidence),
    threshold(full_accent, Full),
    Evidence < Full,
    Power is min(1, 1 - Evidence/Full).
% @rule long_word The longer a word is, the more it tends to say, and the larger its accent.
% @brief the word's length
% @example "Marianna made the marmalade."
scaling_rule(long_word, at(_, Peak, _), long_word^Power) :-
    get_dict(word, Peak, Word),
    word_size(Word, Size),
    Power is min(Size, 3) - 2.
% @rule verb_accent A verb's accent is smaller than a noun's.
% @brief being on a verb
% @example "Anna laughed."
scaling_rule(verb_accent, at(_, Peak, _), verb_accent) :-
    get_dict(word, Peak, Word),
    get_dict(pos, Word, 'VERB'),
    \+ is_focus(Peak).
% @rule modifier_accent An adjective or a numeral tells one thing from others, and has a larger
%   accent than a noun.
% @brief being on a modifier
% @example "Anna found a yellow lemon."
scaling_rule(modifier_accent, at(_, Peak, _), modifier_accent) :-
    get_dict(word, Peak, Word),
    has(Word, pos, ['ADJ', 'NUM']).
% @rule lone_accent The only accent of a phrase that more will follow has the whole range to itself.
% @brief being the phrase's only one
% @example "Yesterday, Anna found a lemon."
scaling_rule(lone_accent, at(Before, Peak, _), lone_accent) :-
    peak{main:true, last_phrase:false} :< Peak,
    \+ same_phrase(Peak, Before, _),
    \+ is_focus(Peak).
% @rule stepped_down An accent whose label has ! is smaller.
% @brief its downstep
% @example "Anna found a yellow lemon."
scaling_rule(stepped_down, at(_, Peak, _), downstep) :-
    step(Peak, down).
% @rule stepped_up An accent whose label has ^ is larger.
% @brief its upstep
% @example "Anna found a lemon{^H*}."
scaling_rule(stepped_up, at(_, Peak, _), upstep) :-
    step(Peak, up).
% @rule focus_accent An accent of emphasis or contrast is the largest of its sentence.
% @brief its focus
% @example "Anna found a *lemon*."
scaling_rule(focus_accent, at(_, Peak, _), focus_accent) :-
    is_focus(Peak).
% @rule emphasis_size The stronger the emphasis that the markup asks for, the larger the accent.
% @brief the emphasis
% @example "Anna found a *lemon*."
scaling_rule(emphasis_size, at(_, Peak, _), weight(Factor)) :-
    get_dict(word, Peak, Word),
    asked(Word, emphasis, Level),
    emphasis_span(Level, Factor).
% @rule leading_to_focus The accents before a focus are kept small, so that it stands out.
% @brief the focus after it
% @example "Anna found a *lemon*."
scaling_rule(leading_to_focus, at(Before, Peak, After), before_focus) :-
    any_focus(After),
    \+ any_focus([Peak|Before]).
% @rule compressed_after_focus After a focus the range is compressed to the end of the sentence.
% @brief the focus before it
% @example "*Anna* came, and the farmer left."
scaling_rule(compressed_after_focus, at(Before, Peak, After), compress(after_focus)) :-
    Before = [Previous|_],
    (   same_phrase(Peak, Before, _),
        is_focus(Previous)
    ;   member(Earlier, Before),
        get_dict(word, Earlier, Word),
        asked(Word, emphasis, _)
    ),
    \+ any_focus([Peak|After]),
    !.

same_phrase(Peak, [Previous|_], Previous) :-
    get_dict(phrase, Peak, Number),
    get_dict(phrase, Previous, Number).

% The labels of other models, which this one does not know, have no step.
step(Peak, Step) :-
    get_dict(word, Peak, Word),
    get_dict(accent, Word, Accent),
    (   accent_shape(Accent, _, Own)
    ->  Step = Own
    ;   Step = plain
    ).

is_focus(Peak) :-
    get_dict(word, Peak, Word),
    get_dict(prominence, Word, focus).

any_focus(Peaks) :-
    member(Peak, Peaks),
    is_focus(Peak),
    !.
