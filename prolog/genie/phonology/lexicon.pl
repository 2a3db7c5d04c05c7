:- module(genie_lexicon, [lexicon_entry/3, close_lexicons/0]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(core/paths), [load_part/2]).

/** <module> Looking words up in a large lexicon

A lexicon is dictionaries/lexicons/LANG.tsv: a row a word, sorted by code point, made when
the package is built or by build_lexicons/0. Bisecting the file costs no start-up time and little
memory. Until then an excerpt answers for the words of the GENIE paper.
*/

:- dynamic opened/3, landmark/3.

%!  lexicon_entry(+Lang:atom, +Word:text, -Fields:list(string)) is semidet.
%
%   Fields are the rest of the word's row.
%
%   @error genie(Message) if the lexicon is not built and the excerpt does not have Word.

lexicon_entry(Lang, Word, Fields) :-
    text_to_string(Word, Key),
    with_mutex(genie_lexicon, found(Lang, Key, Found)),
    Fields = Found.

%!  close_lexicons is det.
%
%   The next look-up opens its file anew. A forked process must call this first, since it shares
%   the position in an open file with its parent.

close_lexicons :-
    with_mutex(genie_lexicon,
               forall(retract(opened(_, In, _)), ( retractall(landmark(_, In, _)), close(In) ))).

found(Lang, Key, Fields) :-
    (   lexicon_stream(Lang, In, Size)
    ->  row(In, Size, Key, Fields)
    ;   excerpt_row(Lang, Key, Fields)
    ).

excerpt_row(Lang, Key, Fields) :-
    load_part(genie_data(fitted/en/lexicon_excerpt), Module),
    atom_string(Word, Key),
    (   Module:excerpt(Lang, Word, Row)
    ->  Row \== none,
        Fields = Row
    ;   refuse("the lexicons are not built: run `build_lexicons.` at the Prolog prompt \c
                (with the Python package, `genie repl` opens it)", [])
    ).

row(In, Size, Key, Fields) :-
    string_bytes(Key, Bytes, utf8),
    string_codes(Encoded, Bytes),
    bisect(In, Encoded, 0, Size),
    scan(In, Encoded, Rest),
    string_codes(Rest, RestBytes),
    string_bytes(Row, RestBytes, utf8),
    split_string(Row, "\t", "", Fields).

lexicon_stream(Lang, In, Size), opened(Lang, Open, Known) =>
    In = Open,
    Size = Known.
lexicon_stream(Lang, In, Size) =>
    absolute_file_name(genie_data(lexicons/Lang), File,
                       [extensions([tsv]), access(read), file_errors(fail)]),
    % As bytes, since a seek may land inside a character.
    open(File, read, In, [encoding(octet), bom(false), eof_action(eof_code)]),
    set_stream(In, record_position(false)),
    set_stream(In, buffer_size(512)),
    size_file(File, Size),
    assertz(opened(Lang, In, Size)).

% Leaves the stream at the start of a row, a little before where Key belongs. Every search
% takes the same first steps, so the words found there are kept.
bisect(In, Key, Low, High) :-
    (   High - Low < 128
    ->  next_row(In, Low)
    ;   Middle is (Low + High) // 2,
        (   High - Low < 2048
        ->  word_after(In, Middle, Word)
        ;   landmark(Middle, In, Known)
        ->  Word = Known
        ;   word_after(In, Middle, Word),
            assertz(landmark(Middle, In, Word))
        ),
        (   Word \== "",
            Word @< Key
        ->  bisect(In, Key, Middle, High)
        ;   bisect(In, Key, Low, Middle)
        )
    ).

word_after(In, Position, Word) :-
    next_row(In, Position),
    read_string(In, "\t", "", _, Word).

next_row(In, Position) :-
    seek(In, Position, bof, _),
    (   Position =:= 0
    ->  true
    ;   skip(In, 0'\n)
    ).

scan(In, Key, Rest) :-
    read_string(In, "\t", "", End, Word),
    End \== -1,
    compare(Order, Word, Key),
    (   Order == (=)
    ->  read_string(In, "\n", "", _, Rest)
    ;   Order == (<),
        skip(In, 0'\n),
        scan(In, Key, Rest)
    ).
