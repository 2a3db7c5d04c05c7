:- module(genie_de_grammar, [language/1]).
:- reexport(genie(lang/common/verb_second)).
:- reexport(genie(lang/common/verb_second_revisions), [verb_place/2]).
:- reexport(genie(lang/de/revisions), [lexicon_allows/2, revision/3]).
:- reexport(genie_data(de/grammar), [tag_category/3, usual_label/3]).

/** <module> The grammar of German */

%!  language(-Code) is det.

language(de).
