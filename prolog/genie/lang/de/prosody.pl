:- module(genie_de_prosody, [fitted_on/2]).
:- reexport(genie_data(de/prosody)).
:- reexport(genie(lang/common/prenuclear), [accent_rule/3]).

/** <module> What natural needs to know of German */

%!  fitted_on(?Table, ?Folder) is nondet.

fitted_on(breaks,    de).
fitted_on(accents,   natural).
fitted_on(durations, de).
fitted_on(pitch,     de).
