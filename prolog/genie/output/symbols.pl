:- module(genie_voice_symbols, [voice_symbols/3, phone_symbols/3, symbol_rule/3, merge_rule/3]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(core/rules), [first_rule/4, remembered/3]).
:- use_module(genie_data(formats/alphabets), [alphabet_base/2, nearest/2, spellings/2]).
:- use_module(genie_data(formats/inventories),
              [inventory/3, prevocalic/3, r_variant/3, symbol_class/3]).
:- use_module(genie_data(formats/mbrola_voices), [mbrola_voice/4]).

/** <module> A sentence in the symbols of an MBROLA voice, or of Festival's phone set `radio`

Each phone is first spelled alone, and rules then choose the forms that its neighbours ask for.
They work on terms sound(Symbol, Kind, Edge, Stress, Ms). Kind is vowel, consonant or silence;
Edge is word or syllable for the first sound of one, else none.
*/

%!  voice_symbols(+Voice:atom, +Phones:list, -Symbols:list(pair)) is det.
%
%   A phone is phone(Ipa, Edge, Stress, Ms), with '_' for a pause. Symbols are Symbol-Ms, and
%   last as long as the phones in all.

:- det(voice_symbols/3).
voice_symbols(Voice, Phones, Symbols) :-
    foldl(spelled(Voice), Phones, Sounds0, []),
    alphabet(Voice, Alphabet),
    foldl(rewritten(Voice/Alphabet, []), [merge_rule, symbol_rule, merge_rule], Sounds0, Sounds),
    maplist(timed_symbol, Sounds, Symbols).

timed_symbol(sound(Symbol, _, _, _, Ms), Symbol-Ms).

alphabet(Voice, Alphabet) :-
    (   mbrola_voice(Voice, _, _, Found)
    ->  Alphabet = Found
    ;   Alphabet = Voice
    ).

spelled(Voice, phone(Ipa, Edge, Stress, Ms), Sounds, Rest) :-
    remembered(symbols(Voice, Ipa), phone_symbols(Voice, Ipa), Symbols),
    shared(Symbols, Voice, Edge, Stress, Ms, Sounds, Rest).

% The symbols share the time equally; one that would get none is left out.
shared([], _, _, _, _, Rest, Rest).
shared([Symbol|Symbols], Voice, Edge, Stress, Ms, Sounds, Rest) :-
    length(Symbols, Later),
    Own is (Ms + Later) // (Later + 1),
    Left is Ms - Own,
    (   Own =:= 0
    ->  Sounds = More
    ;   (   kind(Voice, Symbol, Kind)
        ->  true
        ;   Kind = consonant
        ),
        Sounds = [sound(Symbol, Kind, Edge, Stress, Own)|More]
    ),
    shared(Symbols, Voice, none, Stress, Left, More, Rest).

%!  phone_symbols(+Voice:atom, +Ipa:atom, -Symbols:list(atom)) is det.
%
%   How Voice says the phone out of context. Refuses a phone that it has nothing near to.

phone_symbols(Voice, Ipa, Symbols) :-
    (   (   Ipas = [Ipa]
        ;   nearest(Ipa, Choices),
            member(Ipas, Choices)
        ),
        maplist(spelling(Voice), Ipas, Found)
    ->  Symbols = Found
    ;   refuse("the voice ~w has no symbol for the phone ~w", [Voice, Ipa])
    ).

spelling(Voice, Ipa, Symbol) :-
    alphabet(Voice, Alphabet),
    (   Table = Alphabet
    ;   alphabet_base(Alphabet, Table)
    ),
    spellings(Table, Pairs),
    memberchk(Ipa-Symbol, Pairs),
    (   kind(Voice, Symbol, _)
    ;   % The rules below join it to a vowel.
        Voice-Symbol == de4-(?)
    ).

kind(Voice, Symbol, Kind) :-
    remembered(symbol_kind(Voice, Symbol), listed_kind(Voice, Symbol), Kind).

listed_kind(Voice, Symbol, Kind) :-
    alphabet(Voice, Alphabet),
    member(Owner, [Alphabet, Voice]),
    inventory(Owner, Kind, Symbols),
    memberchk(Symbol, Symbols).

% A rule's value is the symbols that replace the sound, or with_next(Symbol) for it and the next.
rewritten(_, _, _, [], Sounds) =>
    Sounds = [].
rewritten(Target, Before, Set, [Sound|After], Sounds) =>
    (   first_rule(Set, Target-at(Before, Sound, After), _, Value)
    ->  replaced(Value, Target, Before, Set, Sound, After, Sounds)
    ;   Sounds = [Sound|Rest],
        rewritten(Target, [Sound|Before], Set, After, Rest)
    ).

replaced(with_next(Symbol), Target, Before, Set, Sound, [Next|After], Sounds) =>
    Target = Voice/_,
    Sound = sound(_, _, Edge, Stress, Own),
    arg(5, Next, Added),
    Ms is Own + Added,
    shared([Symbol], Voice, Edge, Stress, Ms, Joined, After),
    rewritten(Target, Before, Set, Joined, Sounds).
replaced(Symbols, Target, Before0, Set, sound(_, _, Edge, Stress, Ms), After, Sounds) =>
    Target = Voice/_,
    shared(Symbols, Voice, Edge, Stress, Ms, New, []),
    foldl(pushed, New, Before0, Before),
    append(New, Rest, Sounds),
    rewritten(Target, Before, Set, After, Rest).

pushed(Sound, Before, [Sound|Before]).

%!  merge_rule(?Name, +Subject, -Value) is nondet.
%!  symbol_rule(?Name, +Subject, -Value) is nondet.
%
%   The subject is Voice/Alphabet-at(Before, Sound, After). The first that holds wins.

% @set merge_rule Sounds that become one in an MBROLA or Festival file. The first rule that holds
%   wins.

% @rule one_silence Two silences in a row become one.
% @example ?- voice_symbols(us1, [phone('_', word, 0, 50), phone('_', word, 0, 50)], _)
merge_rule(one_silence, _-at(_, sound(S, silence, _, _, _), [sound(S, _, _, _, _)|_]),
           with_next(S)).
% @rule long_consonant In Dutch, two like consonants become one long one.
% @example ?- voice_symbols(nl2, [phone(s, word, 0, 50), phone(s, word, 0, 50)], _)
merge_rule(long_consonant, _/dutch-at(_, sound(S, consonant, _, _, _), [sound(S, _, _, _, _)|_]),
           with_next(S)).

% @set symbol_rule The symbol that an MBROLA or Festival voice needs for a sound among its
%   neighbours. The first rule that holds wins.

% @rule flap An American t or d between vowels has the symbol of a flap.
% @example ?- voice_symbols(us1, [phone(i, word, 1, 50), phone(t, syllable, 0, 50), phone(i, none,
%   0, 50)], _)
symbol_rule(flap, _/american-at([Previous|_], sound(S, _, Edge, _, _), [Next|_]), ['4']) :-
    in_class(american, flapped, S),
    Edge \== word,
    ( Previous = sound(_, vowel, _, _, _) ; Previous = sound(r, _, _, _, _) ),
    Next = sound(_, vowel, NextEdge, Stress, _),
    ( Stress == 0 ; NextEdge == word ).
% @rule aspiration An American p, t or k that starts a word or a stressed syllable has its aspirated
%   symbol.
% @example ?- voice_symbols(us1, [phone(t, word, 1, 50), phone(i, none, 1, 50)], _)
symbol_rule(aspiration, Voice/american-at(_, sound(S, consonant, Edge, Stress, _), _), [Form]) :-
    ( Edge == word ; Edge == syllable, Stress > 0 ),
    memberchk(S-Form, [p-p_h, t-t_h, k-k_h]),
    kind(Voice, Form, _).
% @rule silent_r A British voice drops an r that no vowel follows.
% @example ?- voice_symbols(en1, [phone('ɑ', word, 1, 50), phone('ɹ', none, 1, 50)], _)
symbol_rule(silent_r, _/british-at(_, sound(S, vowel, _, _, _), [R|After]), with_next(Form)) :-
    R = sound(r, _, _, _, _),
    \+ starts_with_vowel(After),
    (   r_variant(british, S, Form)
    ->  true
    ;   Form = S
    ).
% @rule before_r A vowel before r has a symbol of its own, where the voice has one.
% @example ?- voice_symbols(en1, [phone('ɛ', word, 1, 50), phone('ɹ', syllable, 0, 50), phone(i,
%   none, 0, 50)], _)
symbol_rule(before_r, Voice/Alphabet-at(_, sound(S, vowel, _, _, _), [R|_]), [Form]) :-
    R = sound(r, _, Edge, _, _),
    Edge \== word,
    r_variant(Alphabet, S, Form),
    kind(Voice, Form, _).
% @rule final_long_vowel American English has one vowel in "lot" and "spa"; British has no short one
%   at a word's end.
% @example ?- voice_symbols(en1, [phone('ɑ', word, 1, 50)], _)
symbol_rule(final_long_vowel, _/british-at(_, sound('Q', _, _, _, _), After), ['A:']) :-
    \+ ( After = [sound(_, Kind, Edge, _, _)|_], Kind == consonant, Edge \== word ).
% @rule dark_l A British l after its vowel has the symbol of a dark l.
% @example ?- voice_symbols(en1, [phone(i, word, 1, 50), phone(l, none, 1, 50)], _)
symbol_rule(dark_l, _/british-at([sound(_, vowel, _, _, _)|_], sound(l, _, _, _, _), After),
            ['5']) :-
    \+ starts_with_vowel(After).
% @rule glottal_onset The voice de4 joins a glottal stop to its vowel.
% @example ?- voice_symbols(de4, [phone('ʔ', word, 1, 50), phone(a, none, 1, 50)], _)
symbol_rule(glottal_onset, de4/_-at(_, sound(?, _, _, _, _), [sound(S, _, _, _, _)|_]),
            with_next(Form)) :-
    atom_concat(?, S, Glottal),
    (   kind(de4, Glottal, _)
    ->  Form = Glottal
    ;   Form = S
    ).
% @rule glottal_silence In the voice de4, a glottal stop at the very end is a silence.
% @example ?- voice_symbols(de4, [phone('ʔ', word, 1, 50)], _)
symbol_rule(glottal_silence, de4/_-at(_, sound(?, _, _, _, _), []), ['_']).
% @rule coda_form A Dutch l, r, w or j after its vowel has a symbol of its own.
% @example ?- voice_symbols(nl2, [phone('ɑ', word, 1, 50), phone(l, none, 1, 50)], _)
symbol_rule(coda_form, _/dutch-at([sound(Vowel, vowel, _, _, _)|_], sound(S, _, Edge, _, _), After),
            [Form]) :-
    \+ starts_with_vowel(After),
    coda_form(S, Vowel, Edge, Form).
% @rule w_before_r A Dutch w before r is a v.
% @example ?- voice_symbols(nl2, [phone('ʋ', word, 1, 50), phone(r, none, 1, 50)], _)
symbol_rule(w_before_r, _/dutch-at(_, sound(w, _, _, _, _), [sound(r, _, none, _, _)|_]), [v]).
% @rule palatal_h Festival's kal has no diphone for hh before y, as in "huge", so a vowel comes
%   between.
% @example ?- voice_symbols(radio, [phone(h, word, 1, 50), phone(j, none, 1, 50)], _)
symbol_rule(palatal_h, _/radio-at(_, sound(hh, _, _, _, _), [sound(y, _, _, _, _)|_]), [hh, iy]).
% @rule vocalised A consonant that a voice has only before vowels becomes a vowel elsewhere.
% @example ?- voice_symbols(radio, [phone(j, word, 1, 50)], _)
symbol_rule(vocalised, _/Alphabet-at(_, sound(S, consonant, _, _, _), After), Form) :-
    prevocalic(Alphabet, S, Form),
    \+ starts_with_vowel(After).
% @rule no_initial_ng Festival's ng needs a vowel before it, and is n without one.
% @example ?- voice_symbols(radio, [phone('ŋ', word, 1, 50)], _)
symbol_rule(no_initial_ng, _/radio-at(Before, sound(ng, _, _, _, _), _), [n]) :-
    \+ ( Before = [sound(Vowel, vowel, _, _, _)|_], Vowel \== er ).

coda_form(l, _, _, 'L').
coda_form(r, Vowel, none, 'R') :- \+ r_variant(dutch, Vowel, _).
coda_form(w, Vowel, none, 'W') :- in_class(dutch, before_w, Vowel).
coda_form(j, Vowel, _, 'J') :- in_class(dutch, before_j, Vowel).

in_class(Alphabet, Class, Symbol) :-
    symbol_class(Alphabet, Class, Symbols),
    memberchk(Symbol, Symbols).

starts_with_vowel([sound(_, vowel, _, _, _)|_]).
