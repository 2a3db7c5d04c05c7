:- module(genie_nl_grammar, [language/1]).
:- reexport(genie(lang/common/verb_second)).
:- reexport(genie(lang/common/verb_second_revisions), [verb_place/2]).
:- reexport(genie(lang/nl/revisions), [lexicon_allows/2, revision/3]).
:- reexport(genie_data(nl/grammar), [tag_category/3, usual_label/3]).

/** <module> The grammar of Dutch */

%!  language(-Code) is det.

language(nl).
