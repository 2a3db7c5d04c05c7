:- module(genie_stage_connect, [connect/2]).
:- use_module(genie(language), [language_part/3]).
:- use_module(genie(utterance), [update_words/3]).

/** <module> The stage that turns citation forms into connected speech */

%!  connect(+Utterance0, -Utterance) is det.

:- det(connect/2).
connect(Utterance0, Utterance) :-
    get_dict(lang, Utterance0, Lang),
    language_part(Lang, words, Module),
    update_words(Module:connect_words, Utterance0, Utterance).
