:- module(genie_de_habits, [habit/1]).

/** <module> The allophone rules that German has and some other languages lack */

habit(aspiration).
