:- module(genie_pros_phrasing_facts, [int_punctuation/1, pause_ms/2, least_int_size/2, int_size/2]).

/** <module> The numbers of phrasing in PROS. Only the pause of 250 ms is the paper's. */

%!  int_punctuation(?Mark) is nondet.

int_punctuation(comma).     int_punctuation(semicolon).   int_punctuation(colon).
int_punctuation(dash).      int_punctuation(bracket).     int_punctuation(ellipsis).
int_punctuation(question).  int_punctuation(exclamation). int_punctuation(full_stop).

%!  pause_ms(?Strength, ?Ms) is nondet.

pause_ms(weak,      0).
pause_ms(medium,    100).
pause_ms(strong,    250).
pause_ms(sentence,  500).
pause_ms(paragraph, 750).

%!  least_int_size(?Rule, ?Syllables) is nondet.
%
%   The boundary that Rule made is weak if an Int beside it is shorter than this. One between
%   clauses holds out longer than one within a clause. Boundaries of other rules are obligatory.

least_int_size(between_finite_verbs,        5).
least_int_size(second_finite_verb,          5).
least_int_size(coordinated_clause,          5).
least_int_size(before_complementizer,       6).
least_int_size(after_participle,            8).
least_int_size(complex_initial_constituent, 8).

%!  int_size(?Name, ?Syllables) is nondet.
%
%   Restructuring makes no Int longer than `longest`, and divides one only into parts of at least
%   `part`. A boundary between two Ints that are both `long` keeps its whole pause.

int_size(part,    6).
int_size(long,    12).
int_size(longest, 24).
