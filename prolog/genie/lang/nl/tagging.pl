:- module(genie_nl_tagging, [listed/3]).

/** <module> What the tagger is told about a Dutch word */

%!  listed(+Key:atom, -Classes:list(atom), -Cues:list(atom)) is det.

listed(_, [], []).
