:- module(genie_genie_lists,
          [native/3, set_native/4, word_elements/2, phones_elements/2, peak_positions/2]).
:- use_module(library(lists), [append/3]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(core/utterance), [word_phones/2]).

/** <module> Where the paper's lists are in the utterance

The three lists are under `native`. Each phone knows its `elements`, and a word with a peak
knows the `peak`'s position in the lists, counted from 1.
*/

%!  native(+Utterance:dict, +Name:atom, -List:list) is det.

native(Utterance, Name, List) :-
    get_dict(native, Utterance, Native),
    (   get_dict(Name, Native, Found)
    ->  List = Found
    ;   refuse("a stage of the model genie needs the list ~w, which no earlier stage made",
               [Name])
    ).

%!  set_native(+Name:atom, +Value, +Utterance0:dict, -Utterance:dict) is det.

set_native(Name, Value, Utterance0, Utterance) :-
    get_dict(native, Utterance0, Native0),
    put_dict(Name, Native0, Value, Native),
    put_dict(native, Utterance0, Native, Utterance).

%!  word_elements(+Word:dict, -Elements:list(atom)) is det.
%!  phones_elements(+Phones:list(dict), -Elements:list(atom)) is det.

word_elements(Word, Elements) :-
    word_phones(Word, Phones),
    phones_elements(Phones, Elements).

phones_elements([], []).
phones_elements([Phone|Phones], Elements) :-
    get_dict(elements, Phone, Own),
    append(Own, Rest, Elements),
    phones_elements(Phones, Rest).

%!  peak_positions(+Words:list(dict), -Positions:list(integer)) is det.

peak_positions([], []).
peak_positions([Word|Words], Positions) :-
    (   get_dict(peak, Word, Position)
    ->  Positions = [Position|Rest]
    ;   Positions = Rest
    ),
    peak_positions(Words, Rest).
