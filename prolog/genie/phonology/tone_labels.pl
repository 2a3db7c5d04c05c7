:- module(genie_tone_labels, [label_kind/2, must_be_label/2, labels_text/2]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie_data(tone_labels), [tone_label/4]).

/** <module> Which labels there are. Every language takes those of all three systems. */

%!  label_kind(+Label:atom, -Kind) is semidet.
%
%   Kind is accent, boundary_tone or initial_tone.

label_kind(Label, Kind) :-
    tone_label(Label, Kind, _, _),
    !.

%!  must_be_label(+Kind, +Label:atom) is det.

must_be_label(Kind, Label) :-
    (   label_kind(Label, Kind)
    ->  true
    ;   atomic_list_concat(Words, '_', Kind),
        atomic_list_concat(Words, ' ', Name),
        labels_text(Kind, Choice),
        refuse("there is no ~w ~q; choose from ~w", [Name, Label, Choice])
    ).

%!  labels_text(+Kind, -Text:atom) is det.

labels_text(Kind, Text) :-
    findall(Label, tone_label(Label, Kind, _, _), Labels),
    atomic_list_concat(Labels, ' ', Text).
