:- module(genie_stored_reasons, [read_reason/2]).
:- use_module(library(apply), [maplist/3]).

/** <module> Reading a reason back from the text that core/reasons.pl gave it

A stored utterance has only that text, and it may have been edited, so any text can be read.
*/

%!  read_reason(+Text:string, -Reason:dict) is det.
%
%   Reason has `text`, `aspect`, `value` (such as "yes" in "accent: yes, by ...", else null) and
%   `rules`: Name-Weight for each name, with the weight as it is written, or null.

read_reason(Text, reason{text:Text, aspect:Aspect, value:Value, rules:Rules}) :-
    (   divided(Text, ": ", Front, Back)
    ->  atom_string(Aspect, Front)
    ;   Aspect-Back = note-Text
    ),
    (   divided(Back, ", by ", Value, Names)
    ->  true
    ;   Value-Names = null-Back
    ),
    split_string(Names, ",", " ", Parts),
    maplist(weighed_name, Parts, Rules).

weighed_name(Part, Name-Weight) :-
    (   divided(Part, " ", Front, Weight),
        sub_string(Weight, _, 1, 2, ".")
    ->  atom_string(Name, Front)
    ;   atom_string(Name, Part),
        Weight = null
    ).

divided(Text, Separator, Front, Back) :-
    sub_string(Text, Before, _, After, Separator),
    !,
    sub_string(Text, 0, Before, _, Front),
    sub_string(Text, _, After, 0, Back).
