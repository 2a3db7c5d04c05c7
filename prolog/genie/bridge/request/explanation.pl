:- module(genie_request_explanation, [answer/2]).
:- use_module(genie(output/decisions), [decisions/2]).
:- use_module(genie(output/explanation), [marking/2, print_explanation/2]).

/** <module> Explaining one stored sentence */

%!  answer(+Arguments:dict, -Json) is det.
%
%   Arguments is a sentence as output/decisions.pl describes it. With a `detail` the answer is
%   text, and with null it is data.

answer(Sentence, Json) :-
    arguments{detail:Name, words:Words} :< Sentence,
    (   Name == null
    ->  marking(Words, Marked),
        decisions(Sentence, Decisions),
        Json = {"marked":Marked, "decisions":Decisions}
    ;   atom_string(Detail, Name),
        with_output_to(string(Json), print_explanation(Sentence, Detail))
    ).
