:- module(genie_json, [json_text/2, json_value/2, sentences_json/5]).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(genie(reasons), [reason_text/2]).
:- use_module(genie(timeline), [f0_curve/3]).

/** <module> Utterances as JSON

A JSON term holds lists, numbers, strings, true, false, null and {"key":Value, ...}. Written
with quotes it is JSON but for the escapes of control characters, and writeq is many times
faster than library(http/json).
*/

%!  json_text(+Json, -Text:string) is det.

json_text(Json, Text) :-
    format(string(Text), "~W", [Json, [quoted(true)]]).

%!  json_value(+Term, -Json) is det.
%
%   Dicts become objects, and atoms but true, false and null become strings.

json_value(Term, Json), is_dict(Term) =>
    dict_pairs(Term, _, Pairs),
    maplist(json_member, Pairs, Members),
    object(Members, Json).
json_value(Term, Json), is_list(Term) =>
    maplist(json_value, Term, Json).
json_value(Term, Json), atom(Term), \+ memberchk(Term, [true, false, null]) =>
    atom_string(Term, Json).
json_value(Term, Json), atomic(Term) =>
    Json = Term.

json_member(Key-Value, Name:Json) :-
    atom_string(Key, Name),
    json_value(Value, Json).

object([], {}).
object([Member|Members], {Body}) :-
    conjunction(Members, Member, Body).

conjunction([], Last, Last).
conjunction([Next|Members], Member, (Member, Body)) :-
    conjunction(Members, Next, Body).

%!  sentences_json(+Why:boolean, +Utterances:list, -Json:list, +Start, -End) is det.
%
%   An object for each sentence, with its words in absolute time from Start. Without Why the
%   reasons are left out, which halves the work.

sentences_json(Why, Utterances, Json, Start, End) :-
    foldl(sentence_json(Why), Utterances, Json, Start, End).

sentence_json(Why, Utterance,
              {"words":WordsJson, "f0":Points, "native":NativeJson, "start_ms":Start,
               "end_ms":End},
              Start, End) :-
    utterance{words:Words, native:Native, place:Place} :< Utterance,
    get_dict(sentence, Place, Number),
    foldl(word_json(Why, Number), Words, WordsJson, Start, End),
    f0_curve(Words, Start, Curve),
    maplist(point_json, Curve, Points),
    json_value(Native, NativeJson).

point_json(Ms-Hz, [Ms, Hz]).

word_json(Why, Number0, Word,
          {"text":Text, "span":[From, To], "spoken":Spoken, "sentence":Number, "pos":Pos,
           "accent":Accent, "break":Break, "boundary_tone":Tone, "pause_ms":Pause,
           "why":Reasons, Rest},
          Start, End) :-
    word{text:Text, span:From-To, spoken:SpokenAtom, pos:PosAtom, accent:AccentAtom,
         break:Break, boundary_tone:ToneAtom, pause_ms:Pause, syllables:Syllables} :< Word,
    (   get_dict(sentence, Word, Number)
    ->  true
    ;   Number = Number0
    ),
    atom_string(SpokenAtom, Spoken),
    atom_string(PosAtom, Pos),
    label(AccentAtom, Accent),
    label(ToneAtom, Tone),
    reasons(Why, Word, Reasons),
    syllables_json(Syllables, Why, SyllablesJson, Start, SpokenUntil),
    End is SpokenUntil + Pause,
    optional(lang, Word, "syllables":SyllablesJson, Rest0),
    optional(voice, Word, Rest0, Rest).

optional(Key, Word, Members0, Members) :-
    (   get_dict(Key, Word, Value)
    ->  json_member(Key-Value, Member),
        Members = (Member, Members0)
    ;   Members = Members0
    ).

label(Label, Json) :-
    (   Label == none
    ->  Json = null
    ;   atom_string(Label, Json)
    ).

reasons(false, _, []).
reasons(true, Item, Texts) :-
    get_dict(why, Item, Reasons),
    maplist(reason_text, Reasons, Texts).

syllables_json([], _, [], End, End).
syllables_json([Syllable|Syllables], Why, [{"stress":Stress, "phones":Json}|Rest], Start, End) :-
    syllable{stress:Stress, phones:Phones} :< Syllable,
    phones_json(Phones, Why, Json, Start, Next),
    syllables_json(Syllables, Why, Rest, Next, End).

phones_json([], _, [], End, End).
phones_json([Phone|Phones], Why, [{"ipa":Ipa, "start_ms":Start, Rest}|Json], Start, End) :-
    phone{ipa:Atom, ms:Ms} :< Phone,
    atom_string(Atom, Ipa),
    phone_extras(Why, Phone, Extras),
    conjunction(Extras, "duration_ms":Ms, Rest),
    Next is Start + Ms,
    phones_json(Phones, Why, Json, Next, End).

phone_extras(Why, Phone, Extras) :-
    (   get_dict(gain_db, Phone, Gain)
    ->  Extras = ["gain_db":Gain|Extras1]
    ;   Extras = Extras1
    ),
    (   get_dict(allophone, Phone, Variants),
        Variants \== []
    ->  maplist(atom_string, Variants, Names),
        Extras1 = ["allophone":Names|Extras2]
    ;   Extras1 = Extras2
    ),
    reasons(Why, Phone, Reasons),
    (   Reasons == []
    ->  Extras2 = []
    ;   Extras2 = ["why":Reasons]
    ).
