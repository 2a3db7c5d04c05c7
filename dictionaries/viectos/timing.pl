:- module(genie_viectos_timing, [pause_ms/2]).

/** <module> Pauses in the viectos model. All are ours. */

%!  pause_ms(?Boundary, ?Ms) is nondet.

pause_ms(sentence, 550).
pause_ms(clause,   200).
pause_ms(phrase,   60).
