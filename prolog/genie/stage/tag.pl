:- module(genie_stage_tag, [tag/2]).
:- use_module(genie(language), [language_part/3]).
:- use_module(genie(utterance), [update_words/3]).

/** <module> The stage that gives each word its class */

%!  tag(+Utterance0, -Utterance) is det.

:- det(tag/2).
tag(Utterance0, Utterance) :-
    get_dict(lang, Utterance0, Lang),
    language_part(Lang, words, Module),
    update_words(Module:tag_words, Utterance0, Utterance).
