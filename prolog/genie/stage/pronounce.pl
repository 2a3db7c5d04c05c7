:- module(genie_stage_pronounce, [pronounce/2]).
:- use_module(genie(phonology/ipa), [ipa_syllables/3]).
:- use_module(genie(core/language), [language_part/3, word_language/3]).
:- use_module(genie(core/user_lexicon), [user_pronunciation/3]).
:- use_module(genie(core/utterance), [asked/3, because/3, map_words/3, setting/3]).

/** <module> The stage that gives each word its syllables and stress

The first that applies wins: markup, the user's lexicon, the language's rules. A word that
the user transcribed gets `transcribed:true`, and later stages leave its phones alone.
*/

%!  pronounce(+Utterance0, -Utterance) is det.

:- det(pronounce/2).
pronounce(Utterance0, Utterance) :-
    get_dict(lang, Utterance0, Lang),
    setting(Utterance0, lexicon, Lexicon),
    map_words(pronounced(Lang, Lexicon), Utterance0, Utterance).

pronounced(Usual, Lexicon, At, Word) :-
    At = at(_, Word0, _),
    word_language(Usual, Word0, Lang),
    (   transcription(Lexicon, Word0, Ipa, Source)
    ->  ipa_syllables(Lang, Ipa, Own),
        (   Source == markup,
            asked(Word0, ending, Ending)
        ->  language_part(Lang, words, Module),
            Module:with_clitic(Ending, Own, Syllables)
        ;   Syllables = Own
        ),
        Why = [phones:Source, stress:Source],
        put_dict([syllables-Syllables, transcribed-true], Word0, Word1)
    ;   language_part(Lang, words, Module),
        once(Module:pronounce(At, Syllables, Why)),
        put_dict(syllables, Word0, Syllables, Word1)
    ),
    because(Why, Word1, Word).

% @set transcription Pronunciations that the user gives.
% @reports phones, stress

% @label markup The markup gives the pronunciation.
% @example "<speak><phoneme ph='təˈmɑtoʊ'>tomato</phoneme></speak>"
transcription(_, Word, Ipa, markup) :-
    asked(Word, ipa, Ipa).
% @label user_lexicon The pronunciation is the one in the user's lexicon.
% @example "A tomato.", lexicon([tomato-'təˈmɑtoʊ'])
transcription(Lexicon, Word, Ipa, user_lexicon) :-
    user_pronunciation(Lexicon, Word, Ipa).
