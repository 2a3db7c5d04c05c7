:- module(genie_en_prosody, [break_rule/3, accent_rule/3, fitted_on/2]).
:- reexport(genie_data(en/prosody), [cues/2, tune/3, realisation/3]).
:- use_module(genie_data(en/word_classes), [adjective_margin/1]).
:- use_module(genie(core/word_queries), [accented/1, ends_phrase/1, has/3]).

/** <module> What natural needs to know of English */

%!  fitted_on(?Table, ?Folder) is det.

fitted_on(_, en).

%!  break_rule(?Name, +Juncture, -Break) is nondet.

break_rule(after_article, juncture(at(_, Word, [Next|_]), _, _, _), break(1, 0)) :-
    has(Word, tag, ['DT', 'PRP$']),
    get_dict(class, Next, content).

%!  accent_rule(?Name, +At, -Verdict) is nondet.

% "a TENNIS racket", but "a STEEL BRIDGE"
accent_rule(compound, at([First|_], Word, _), none) :-
    get_dict(pos, Word, 'NOUN'),
    word{tag:'NN', key:Key, kind:word, after:After} :< First,
    memberchk(After, [[], [hyphen]]),
    accented(First),
    \+ ends_phrase(First),
    cues(phrasal_modifier, Modifiers),
    \+ memberchk(Key, Modifiers),
    \+ nearly_an_adjective(First).

% "a light coat"
nearly_an_adjective(Word) :-
    get_dict(rivals, Word, [Best-_|Rivals]),
    memberchk(Score-'ADJ/JJ', Rivals),
    adjective_margin(Margin),
    Best - Score =< Margin.
