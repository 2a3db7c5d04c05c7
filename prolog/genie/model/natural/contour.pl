:- module(genie_natural_contour, [phrase_contour/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie_data(natural/tones), [accent_shape/6, edge_shape/3]).

/** <module> From the tones of a phrase to levels on its syllables

Levels are semitones from the register line. Between accents pitch sags to the line.
*/

%!  phrase_contour(+Marks:list, +Edge, -Levels:list(pair), -Ends:pair) is det.
%
%   A mark is Accent*Span for an accented syllable, else none. Levels has Early-Late for each
%   syllable, and Ends is Start-End for the phrase.

phrase_contour(Marks, Edge, Levels, Start-End) :-
    (   edge_shape(Edge, Tail, End)
    ->  true
    ;   edge_shape(none, Tail, End)
    ),
    lead(Marks, Start),
    (   accent_in(Marks)
    ->  head(Marks, 0, Tail, Levels0)
    ;   level(Marks, Tail, Levels0)
    ),
    rising_to(End, Tail, Levels0, Levels).

% A final rise takes the whole last syllable.
rising_to(End, Tail, Levels0, Levels), End > Tail, Tail > 0, append(Front, [Early-_], Levels0) =>
    Late is (Early + 2*End) / 3,
    append(Front, [Early-Late], Levels).
rising_to(_, _, Levels0, Levels) =>
    Levels = Levels0.

accent_in(Marks) :-
    member(_*_, Marks),
    !.

head([none|Marks], Trail, Tail, Levels) =>
    (   Marks = [none|_]
    ->  Late is Trail / 2
    ;   lead(Marks, Lead),
        Late is Lead + Trail/3
    ),
    Levels = [Trail-Late|Rest],
    head(Marks, 0, Tail, Rest).
head([Mark], _, Tail, Levels) =>
    shape(Mark, _, _, _, _, Star),
    Late is (Star + 2*Tail) / 3,
    Levels = [Star-Late].
head([Mark|Marks], _, Tail, Levels), accent_in(Marks) =>
    shape(Mark, _, Early, Late, Trail, _),
    Levels = [Early-Late|Rest],
    head(Marks, Trail, Tail, Rest).
% The last accent has no time for a late peak.
head([Mark, _|Later], _, Tail, Levels) =>
    shape(Mark, _, Early0, Late, Trail, Star),
    Early is (Early0 + Star) / 2,
    First is (Trail + 2*Tail) / 3,
    Levels = [Early-Late, First-Tail|Level],
    level(Later, Tail, Level).

level([], _, []).
level([_|Marks], Tail, [Tail-Tail|Levels]) :-
    level(Marks, Tail, Levels).

lead([Accent*Span|_], Lead) =>
    shape(Accent*Span, Lead, _, _, _, _).
lead(_, Lead) =>
    Lead = 0.

% The labels of other models, which this one does not know, sound as H*.
shape(Accent*Span, Lead, Early, Late, Trail, Star) :-
    (   accent_shape(Accent, Lead0, Early0, Late0, Trail0, Star0)
    ->  true
    ;   accent_shape('H*', Lead0, Early0, Late0, Trail0, Star0)
    ),
    Lead is Lead0*Span,
    Early is Early0*Span,
    Late is Late0*Span,
    Trail is Trail0*Span,
    Star is Star0*Span.
