:- module(genie_concept_writing, [written_sentences/3, counted_words/4]).
:- use_module(library(apply), [foldl/5]).
:- use_module(library(lists), [append/3]).
:- use_module(genie(concept/clauses), [sentence_type/2]).
:- use_module(genie(concept/fields), [fault/3]).
:- use_module(genie(text/characters), [lower_case/2]).
:- use_module(genie(core/utterance), [because/3, new_word/2]).
:- use_module(genie_data(concept/size_limits), [limit/2]).

/** <module> The written sentence, and words whose spans point into it */

:- meta_predicate written_sentences(2, +, -).

%!  written_sentences(:Generator, +Blocks:list, -Sentences:list(dict)) is det.
%
%   Generator relates a block to its leaves in order; a leaf with `comma:true` has a comma after
%   it. Each sentence has `words`, `type` and `text`. Spans count one space between sentences.

written_sentences(Generator, Blocks, Sentences) :-
    foldl(sentence(Generator), Blocks, Sentences, 0-0, _).

sentence(Generator, Block, sentence{words:Words, type:Type, text:Text},
         Start-Earlier, Next-Total) :-
    call(Generator, Block, [First0|Leaves]),
    length([First0|Leaves], Count),
    get_dict(at, Block, At),
    counted_words(Count, At, Earlier, Total),
    sentence_type(Block, Type),
    capitalised(First0, First1),
    get_dict(why, Block, Planning),
    because(Planning, First1, First),
    Before is Start - 1,
    words([First|Leaves], Type, token('', Before), Words, [' '|Pieces]),
    atomics_to_string(Pieces, Text),
    string_length(Text, Length),
    Next is Start + Length + 1.

%!  counted_words(+Count, +At:list, +Earlier, -Total) is det.
%
%   Adds a sentence's words to those before it, within the limits.

counted_words(Count, At, Earlier, Total) :-
    Total is Earlier + Count,
    limit(words_in_sentence, Longest),
    limit(words, Most),
    (   Count > Longest
    ->  fault(At, "the sentence is longer than the limit of ~D words", [Longest])
    ;   Total > Most
    ->  fault(At, "here the concept passes the limit of ~D words; divide it", [Most])
    ;   true
    ).

capitalised(Leaf0, Leaf) :-
    leaf{writes:Small, spoken:Spoken, pos:Pos} :< Leaf0,
    atom_codes(Small, [Code|Codes]),
    Capital is max(0, Code - 32),
    atom_codes(Writes, [Capital|Codes]),
    (   Spoken == Small,
        Pos \== 'PROPN',
        lower_case(Writes, Small)
    ->  put_dict([writes-Writes, spoken-Writes], Leaf0, Leaf)
    ;   Leaf = Leaf0
    ).

% The token is what was last written, with its start; a mark after it counts as its part.
words([], _, _, [], []).
words([Leaf|Leaves], Type, token(Last, LastStart), [Word|Words], Pieces) :-
    leaf{writes:Writes, within:From-To} :< Leaf,
    (   Writes == ''
    ->  Token-Start = Last-LastStart,
        Pieces = Pieces1
    ;   atom_length(Last, Length),
        Start is LastStart + Length + 1,
        Token = Writes,
        Pieces = [' ', Writes|Pieces1]
    ),
    (   mark(Leaves, Type, Leaf, Mark, Sign)
    ->  After = [Mark],
        atom_concat(Token, Sign, Marked),
        Pieces1 = [Sign|Rest]
    ;   After-Marked-Rest = []-Token-Pieces1
    ),
    Size is To - From,
    sub_string(Token, From, Size, _, Text),
    Begin is Start + From,
    End is Start + To,
    word(Leaf, [text-Text, span-(Begin-End), after-After], Word),
    words(Leaves, Type, token(Marked, Start), Words, Rest).

mark([], Type, _, Mark, Sign) :-
    final_mark(Type, Mark, Sign).
mark([_|_], _, Leaf, comma, ',') :-
    get_dict(comma, Leaf, true).

final_mark(statement,   full_stop,   '.').
final_mark(question,    question,    ?).
final_mark(wh_question, question,    ?).
final_mark(imperative,  exclamation, !).

word(Leaf, Written, Word) :-
    leaf{spoken:Spoken, stressable:Stressable, emphatic:Emphatic} :< Leaf,
    lower_case(Spoken, Key),
    (   Stressable == true
    ->  Class = content
    ;   Class = function
    ),
    (   Emphatic == true
    ->  Asked = asked{emphasis:moderate}
    ;   Asked = asked{}
    ),
    dict_pairs(Leaf, _, Own),
    append([key-Key, class-Class, asked-Asked|Written], Own, Pairs),
    dict_pairs(Keys, word, Pairs),
    new_word(Keys, Word).
