:- module(genie_verb_final, [verb_final_break/4, verb_final_accent/4]).
:- use_module(genie(core/utterance), [followed_by/2]).
:- use_module(genie(core/word_queries), [accented/1, ends_phrase/1, has/3, phrase_after/3]).
:- use_module(genie(syntax/cues), [cued/3, listed/3, pause_mark/2]).

/** <module> Rules for languages whose verbs gather at the end of the clause

German and Dutch share them. The first argument is the language's prosody module, whose cues
name the tags of finite verbs and of the particles that belong to a verb.
*/

%!  verb_final_break(+Prosody, ?Name, +Juncture, -Break) is nondet.

verb_final_break(Prosody, before_final_verb, juncture(at(_, _, [Next|After]), _, _, _),
                 break(1, 0)) :-
    ends_clause_as_verb(Next, After, Prosody).
verb_final_break(_, before_head, juncture(at(_, Word, [Next|_]), _, _, _), break(1, 0)) :-
    has(Word, pos, ['DET', 'ADP', 'ADJ', 'NUM']),
    has(Next, pos, ['NOUN', 'PROPN', 'ADJ', 'NUM']).

%!  verb_final_accent(+Prosody, ?Name, +At, -Verdict) is nondet.
%
%   The first that holds wins.

% "EIN- und Ausgang"
verb_final_accent(Prosody, elided_compound, at(_, Word, [Next|_]), accent) :-
    followed_by(Word, hyphen),
    cued(Prosody, Next, coordination).
% "nicht ER, sondern SIE"
verb_final_accent(Prosody, contrasted_pronoun, at([Previous|Before], Word, After), focus) :-
    get_dict(pos, Word, 'PRON'),
    (   cued(Prosody, Previous, negation),
        After = [But, Other|_]
    ;   But = Previous,
        Before = [Other, Not|_],
        cued(Prosody, Not, negation)
    ),
    cued(Prosody, But, correction),
    get_dict(pos, Other, 'PRON').
% "Wir haben einen TISCH gekauft", "dat hij BRIEVEN schrijft"
verb_final_accent(Prosody, verb_after_accented_object, at(Before, Word, After), weak) :-
    (   ends_clause_as_verb(Word, After, Prosody)
    ->  true
    ;   % "ein BUCH gelesen über VÖGEL"
        get_dict(pos, Word, 'VERB'),
        \+ tagged(Prosody, Word, finite_verb)
    ),
    before_verbs(Before, Prosody, Object),
    has(Object, pos, ['NOUN', 'PROPN']),
    accented(Object).
% "Sie ist KRANK geworden", but "Sie hat LAUT geLACHT"
verb_final_accent(Prosody, verb_after_predicate, at([Previous|_], Word, After), weak) :-
    get_dict(pos, Previous, 'ADJ'),
    cued(Prosody, Word, change_of_state),
    accented(Previous),
    \+ ends_phrase(Previous),
    ends_clause_as_verb(Word, After, Prosody).
% "Er hat es geKAUFT", "Hij belt haar OP"
verb_final_accent(Prosody, final_verb, at(Before, Word, After), accent) :-
    (   get_dict(pos, Word, 'VERB')
    ;   tagged(Prosody, Word, verb_particle)
    ),
    ends_clause_as_verb(Word, After, Prosody),
    \+ ( Before = [Previous|_], get_dict(pos, Previous, 'VERB'), accented(Previous),
         \+ ends_phrase(Previous) ).
% "Der MANN liest ein BUCH"
verb_final_accent(Prosody, verb_second, at([_|_], Word, After), weak) :-
    tagged(Prosody, Word, finite_verb),
    phrase_after(Word, After, Later),
    get_dict(class, Later, content),
    \+ get_dict(status, Later, given).
% "Komm doch mal HER"
verb_final_accent(Prosody, modal_particle, at([Previous|_], Word, _), weak) :-
    cued(Prosody, Word, modal_particle),
    \+ pause_mark(Previous, _),
    \+ ends_phrase(Word).
% "Frau WEBER"
verb_final_accent(Prosody, title_before_name, at(_, Word, [Next|_]), weak) :-
    cued(Prosody, Word, title),
    \+ ends_phrase(Word),
    (   get_dict(pos, Next, 'PROPN')
    ->  true
    ;   cued(Prosody, Next, title)
    ).
verb_final_accent(Prosody, function_word, at(_, Word, _), weak) :-
    get_dict(class, Word, function),
    \+ cued(Prosody, Word, wh),
    \+ cued(Prosody, Word, negation).
% Only the accent tells "één" from the article.
verb_final_accent(Prosody, numeral_one, at(_, Word, _), accent) :-
    cued(Prosody, Word, one).
verb_final_accent(_, new_noun, at(_, Word, _), accent) :-
    has(Word, pos, ['NOUN', 'PROPN']).

ends_clause_as_verb(Word, After, Prosody) :-
    verbal(Word, Prosody),
    (   (   After == []
        ;   pause_mark(Word, _)
        ;   After = [Next|_],
            has(Next, pos, ['CCONJ', 'SCONJ'])
        )
    ->  true
    ;   After = [Next|Later],
        ends_clause_as_verb(Next, Later, Prosody)
    ).

before_verbs([Word|Before], Prosody, Object) :-
    \+ pause_mark(Word, _),
    (   verbal(Word, Prosody)
    ->  before_verbs(Before, Prosody, Object)
    ;   Object = Word
    ).

verbal(Word, Prosody) :-
    (   has(Word, pos, ['VERB', 'AUX'])
    ;   tagged(Prosody, Word, verb_particle)
    ;   cued(Prosody, Word, infinitive_marker)
    ),
    !.

tagged(Prosody, Word, Cue) :-
    get_dict(tag, Word, Tag),
    listed(Prosody, Tag, Cue).
