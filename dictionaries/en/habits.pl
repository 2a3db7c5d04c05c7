:- module(genie_en_habits, [habit/1]).

/** <module> The allophone rules that English has and some other languages lack */

habit(aspiration).
habit(flapping).
habit(dark_l).
