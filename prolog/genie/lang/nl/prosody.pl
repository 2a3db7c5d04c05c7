:- module(genie_nl_prosody, [fitted_on/2]).
:- reexport(genie_data(nl/prosody)).
:- reexport(genie(lang/common/prenuclear), [accent_rule/3]).

/** <module> What natural needs to know of Dutch */

%!  fitted_on(?Table, ?Folder) is nondet.

fitted_on(breaks,    nl).
fitted_on(accents,   natural).
fitted_on(durations, nl).
fitted_on(pitch,     nl).
