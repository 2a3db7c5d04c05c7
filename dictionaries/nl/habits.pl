:- module(genie_nl_habits, [habit/1]).

/** <module> The allophone rules that Dutch has and some other languages lack */

habit(dark_l).
