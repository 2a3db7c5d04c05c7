:- encoding(utf8).
:- module(genie_changes, [change/4]).

/** <module> What each allophone adds to the numbers of a phone

parameters.pl has the units.
*/

change(unstressed, vowel, all, [voicing= -3, tilt=2]).
