:- module(genie_syrub_accents, [accents/2, with_levels/2, ends_sub_sentence/1]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(genie(core/rules), [first_rule/4, rule_is_on/1]).
:- use_module(genie(core/utterance),
              [asked/3, decide/5, followed_by/2, main_syllable/2, map_in_context/3]).
:- use_module(genie(core/word_queries),
              [accented/1, emphasised/1, phrase_after/3, phrase_before/2, word_size/2]).

/** <module> Phrase and sentence accents, by the nuclear stress rule

Each word gets a `stress_level`: 1 for the sentence accent, 2 for the other phrase accents, 3
for the remaining main stresses, or none. Each cycle of the rule keeps the last strongest stress
and lowers all others by one, first in the phrase and then in the sentence. A clash lowers a
stress once more, and sets `clash:true`.
*/

%!  accents(+Utterance0, -Utterance) is det.

:- det(accents/2).
accents(Utterance0, Utterance) :-
    get_dict(words, Utterance0, Words0),
    map_in_context(phrase_cycle, Words0, Words1),
    map_in_context(sentence_cycle, Words1, Words2),
    reverse(Words2, Reversed0),
    map_in_context(without_clash, Reversed0, Reversed1),
    map_in_context(with_tone, Reversed1, Reversed),
    reverse(Reversed, Words),
    Reversed = [Last|_],
    (   followed_by(Last, question)
    ->  Type = question
    ;   Type = statement
    ),
    put_dict([words-Words, type-Type], Utterance0, Utterance).

%!  with_levels(+Words0:list(dict), -Words:list(dict)) is det.
%
%   Words that another model accented get their levels from its accents.

with_levels(Words0, Words) :-
    (   Words0 = [First|_],
        get_dict(stress_level, First, _)
    ->  Words = Words0
    ;   map_in_context(sentence_cycle, Words0, Words)
    ).

%!  ends_sub_sentence(+Word:dict) is semidet.

ends_sub_sentence(Word) :-
    get_dict(break, Word, 4).

% @set syrub_accent Which word has its phrase's accent. The first rule that holds wins. The subject
%   is at(Before, Word, After).
% @reports accent
% @values Accent, none
% @section Sentence accent

% @label not_last_content_word A content word before the last one of its phrase keeps only its word
%   stress.
% @example "Der alte Hund bellt."
phrase_cycle(At, Word) :-
    At = at(_, Word0, _),
    (   first_rule(syrub_accent, At, Rule, Accent)
    ->  decide(accent, Accent, Rule, Word0, Word)
    ;   decide(accent, none, not_last_content_word, Word0, Word)
    ).

% @rule markup The markup asks for this accent, or for none.
% @example "Der *alte* Hund bellt."
% @section ours
syrub_accent(markup, at(_, Word, _), Accent) :-
    asked_accent(Word, Accent).
% @rule beside_asked_accent The markup has put the phrase's accent on another word.
% @example "Der *alte* Hund bellt."
% @section ours
syrub_accent(beside_asked_accent, at(Before, Word, After), none) :-
    get_dict(class, Word, content),
    ( phrase_before(Before, Other) ; phrase_after(Word, After, Other) ),
    asked_accent(Other, Accent),
    Accent \== none.
% @rule last_content_word The last content word of each phrase has the phrase accent.
% @example "Der alte Hund bellt."
syrub_accent(last_content_word, at(_, Word, After), 'H*') :-
    can_be_stressed(Word),
    \+ ( phrase_after(Word, After, Later), can_be_stressed(Later) ).
% @rule last_word_of_phrase A phrase without a content word is accented on its last word, so that it
%   still ends in a movement.
% @example "Wer ist das?"
% @section ours
syrub_accent(last_word_of_phrase, at(Before, Word, After), 'H*') :-
    \+ ( phrase_after(Word, After, Later), \+ asked_accent(Later, none) ),
    \+ ( phrase_before(Before, Earlier), accented(Earlier) ).
% @rule function_word A function word has no accent.
% @example "Der Hund bellt."
% @routine
syrub_accent(function_word, at(_, Word, _), none) :-
    get_dict(class, Word, function).

asked_accent(Word, Accent) :-
    (   asked(Word, accent, Asked)
    ->  Accent = Asked
    ;   emphasised(Word)
    ->  Accent = 'H*'
    ;   asked(Word, emphasis, _),
        Accent = none
    ).

can_be_stressed(Word) :-
    get_dict(class, Word, content),
    \+ asked_accent(Word, none).

sentence_cycle(At, Word) :-
    At = at(_, Word0, _),
    (   first_rule(syrub_level, At, Rule, Level)
    ->  decide(stress_level, Level, Rule, Word0, Word)
    ;   put_dict(stress_level, Word0, none, Word)
    ).

% @set syrub_level The strength of a word's stress, from 1, the strongest. The first rule that holds
%   wins. The subject is at(Before, Word, After).
% @reports stress_level
% @values Number
% @section Sentence accent

% @rule emphasis An emphasised word has the strongest stress, 1.
% @example "Der *alte* Hund bellt."
% @section ours
syrub_level(emphasis, at(_, Word, _), 1) :-
    accented(Word),
    emphasised(Word).
% @rule sentence_accent The accent of the last phrase is the sentence accent, of strength 1.
% @example "Der Hund bellt."
syrub_level(sentence_accent, at(Before, Word, After), 1) :-
    accented(Word),
    \+ ( member(Later, After), accented(Later) ),
    \+ ( member(Earlier, Before), emphasised(Earlier) ).
% @rule phrase_accent The accent of an earlier phrase has strength 2.
% @example "Der alte Lehrer liest ein Buch."
% @routine
syrub_level(phrase_accent, at(_, Word, _), 2) :-
    accented(Word).
% @rule nuclear_stress_rule The other main stresses are reduced to strength 3.
% @example "Der alte Lehrer liest ein Buch."
% @routine
syrub_level(nuclear_stress_rule, at(_, Word, _), 3) :-
    can_be_stressed(Word).

% @rule stress_clash Of two equally strong stresses side by side, the first is reduced.
% @example "Der Mann liest Bücher im Garten."
% From the end, so that three stresses in a row alternate.
without_clash(at(Later, Word0, _), Word) :-
    (   Later = [Next|_],
        word{stress_level:Level, pause_ms:0} :< Word0,
        Level \== none,
        get_dict(stress_level, Next, Level),
        main_syllable(Next, 1),
        word_size(Word0, Size),
        main_syllable(Word0, Size),
        rule_is_on(stress_clash)
    ->  Lower is Level + 1,
        put_dict(clash, Word0, true, Word1),
        decide(stress_level, Lower, stress_clash, Word1, Word)
    ;   Word = Word0
    ).

% @set syrub_accent

% @label low_before_rise The accent before a question's rise is labelled low.
% @example "Bellt der Hund?"
% @section ours
% The labels are those of ToBI, so that other stages and formats can read them.
with_tone(at(Later, Word0, _), Word) :-
    (   first_rule(syrub_ending, at(Later, Word0), Rule, Tone)
    ->  decide(boundary_tone, Tone, Rule, Word0, Word1)
    ;   Word1 = Word0
    ),
    (   accented(Word1),
        \+ asked(Word1, accent, _),
        leads_to_rise(Word1, Later)
    ->  decide(accent, 'L*', low_before_rise, Word1, Word)
    ;   Word = Word1
    ).

leads_to_rise(Word, Later) :-
    (   get_dict(boundary_tone, Word, 'H-H%')
    ->  true
    ;   \+ ends_sub_sentence(Word),
        Later = [Next|Others],
        \+ accented(Next),
        leads_to_rise(Next, Others)
    ).

% @set syrub_ending The tone at the end of a sentence. The first rule that holds wins. The subject
%   is at(Later, Word).
% @reports boundary_tone
% @values Tone, none
% @section Fundamental frequency

% @rule markup The markup asks for this tone.
% @example "Der Hund bellt{H-H%}."
% @section ours
syrub_ending(markup, at(_, Word), Tone) :-
    asked(Word, boundary_tone, Tone).
% @rule question A question ends in a rise.
% @example "Bellt der Hund?"
syrub_ending(question, at(_, Word), 'H-H%') :-
    followed_by(Word, question).
% @rule statement A statement ends in a fall.
% @example "Der Hund bellt."
syrub_ending(statement, at([], _), 'L-L%').
