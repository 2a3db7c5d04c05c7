:- module(genie_utterance_json, [sentence_json/5, sentence_members//4, own_category/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(genie(output/json), [escaped//1, json//1, json_string//1]).
:- use_module(genie(core/reasons), [reason//1]).
:- use_module(genie(core/timeline), [f0_curve/3]).
:- use_module(genie(syntax/tree), [bracket_label/2]).

/** <module> Utterances as JSON, in absolute time

Every phone passes through here, so the keys are written out as fragments. Without Why the
reasons and the parse are left out, which halves the work.
*/

%!  sentence_json(+Why:boolean, +Utterance:dict, +Start, -End, -Text:string) is det.

sentence_json(Why, Utterance, Start, End, Text) :-
    sentence_members(Why, Utterance, Start, End, Members,
                     [',"start_ms":', Start, ',"end_ms":', End, '}']),
    atomics_to_string(['{'|Members], Text).

%!  sentence_members(+Why:boolean, +Utterance:dict, +Start, -End)// is det.
%
%   The members words, f0 and native.

sentence_members(Why, Utterance, Start, End) -->
    { utterance{words:Words, native:Native, place:Place} :< Utterance,
      get_dict(sentence, Place, Number),
      f0_curve(Words, Start, Curve)
    },
    ['"words":['],
    words(Words, Why, Number, Start, End),
    ['],"f0":['],
    points(Curve),
    ['],"native":'],
    json(Native).

comma([]) --> [].
comma([_|_]) --> [','].

points([]) --> [].
points([Ms-Hz|Points]) --> ['[', Ms, ',', Hz, ']'], comma(Points), points(Points).

words([], _, _, End, End) --> [].
words([Word|Words], Why, Usual, Start, End) -->
    { word{text:Text, span:From-To, spoken:Spoken, pos:Pos, accent:Accent, break:Break,
           boundary_tone:Tone, pause_ms:Pause, syllables:Syllables, why:Reasons} :< Word,
      (   get_dict(sentence, Word, Number)
      ->  true
      ;   Number = Usual
      )
    },
    ['{"text":'], json_string(Text),
    [',"span":[', From, ',', To, '],"spoken":'], json_string(Spoken),
    [',"sentence":', Number, ',"pos":'], json_string(Pos),
    [',"accent":'], label(Accent),
    [',"break":', Break, ',"boundary_tone":'], label(Tone),
    [',"pause_ms":', Pause],
    optional(initial_tone, Word),
    optional(lang, Word),
    optional(voice, Word),
    [',"why":['],
    (   { Why == true }
    ->  reasons(Reasons),
        [']'],
        grounds(Word),
        syntax(Word)
    ;   [']']
    ),
    [',"syllables":['],
    syllables(Syllables, Why, Start, Until),
    [']}'],
    comma(Words),
    { Next is Until + Pause },
    words(Words, Why, Usual, Next, End).

% What an explanation needs beside `why`.
grounds(Word) -->
    { get_dict(class, Word, Class) },
    [',"class":'], json_string(Class),
    (   { own_category(Word, Category) }
    ->  [',"category":'], json_string(Category)
    ;   []
    ),
    (   { get_dict(overruled, Word, [First|Others]) }
    ->  [',"overruled":['], reasons([First|Others]), [']']
    ;   []
    ).

%!  own_category(+Word:dict, -Category:string) is semidet.
%
%   The word class that the model went by, where that is not the tagger's.

own_category(Word, Category) :-
    (   ( get_dict(label, Word, Own) ; get_dict(word_class, Word, Own) )
    ->  format(string(Category), "~w", [Own])
    ;   get_dict(group, Word, particle),
        Category = "particle"
    ).

syntax(Word) -->
    (   { word{opens:Opens, closes:Closes} :< Word }
    ->  { maplist(bracket_label, Opens, Labels), length(Closes, Count) },
        [',"syntax":{"opens":'],
        (   { Labels = [First|Others] }
        ->  ['["', First],
            names(Others),
            ['"],"closes":', Count, '}']
        ;   ['[],"closes":', Count, '}']
        )
    ;   []
    ).

label(Label) -->
    (   { Label == none }
    ->  [null]
    ;   json_string(Label)
    ).

optional(Key, Dict) -->
    (   { get_dict(Key, Dict, Value) }
    ->  [',"', Key, '":'],
        json(Value)
    ;   []
    ).

reasons([]) --> [].
reasons([Reason|Reasons]) --> ['"'], reason(Reason), ['"'], comma(Reasons), reasons(Reasons).

syllables([], _, End, End) --> [].
syllables([Syllable|Syllables], Why, Start, End) -->
    { get_dict(stress, Syllable, Stress), get_dict(phones, Syllable, Phones) },
    ['{"stress":', Stress, ',"phones":['],
    phones(Phones, Why, Start, Next),
    [']}'],
    comma(Syllables),
    syllables(Syllables, Why, Next, End).

phones([], _, End, End) --> [].
phones([Phone|Phones], Why, Start, End) -->
    { get_dict(ipa, Phone, Ipa), get_dict(ms, Phone, Ms), Next is Start + Ms,
      phone_opening(Ipa, Opening)
    },
    [Opening, Start, ',"duration_ms":', Ms],
    optional(gain_db, Phone),
    optional(prominence_db, Phone),
    (   { get_dict(phonation, Phone, Phonation) }
    ->  [',"controls":'],
        json({"phonation":Phonation})
    ;   []
    ),
    (   { get_dict(allophone, Phone, [First|Variants]) }
    ->  [',"allophone":["', First],
        names(Variants),
        ['"]']
    ;   []
    ),
    (   { Why == true, get_dict(why, Phone, Reasons), Reasons \== [] }
    ->  [',"why":['],
        reasons(Reasons),
        [']}']
    ;   ['}']
    ),
    comma(Phones),
    phones(Phones, Why, Next, End).

% With IPA escaped the text stays narrow, which is joined more than twice as fast.
:- dynamic opening/2.

phone_opening(Ipa, Opening), opening(Ipa, Known) =>
    Opening = Known.
phone_opening(Ipa, Opening) =>
    atom_codes(Ipa, Codes),
    phrase(escaped(Codes), Fragments, ['","start_ms":']),
    atomic_list_concat(['{"ipa":"'|Fragments], Opening),
    assertz(opening(Ipa, Opening)).

names([]) --> [].
names([Name|Names]) --> ['","', Name], names(Names).
