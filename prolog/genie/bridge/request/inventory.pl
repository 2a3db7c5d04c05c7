:- module(genie_request_inventory, [answer/2]).
:- use_module(genie(core/paths), [part_names/3]).
:- use_module(genie(phonology/phones), [is_voiced/1]).
:- use_module(genie_data(formats/ssml_output),
              [accentable/1, break_strength/2, language_tag/2, question_tone/1, strong_accent/1]).
:- use_module(genie_data(constants), [edge_silence_ms/1]).
:- use_module(genie_data(phones), [consonant/4, diphthong/3, monophthong/5]).

/** <module> The facts that Python needs to check, write and draw an utterance */

%!  answer(+Arguments:dict, -Json) is det.
%
%   bridge/inventory.py describes the answer.

answer(_, Json) :-
    part_names(lang, 'words.pl', Langs),
    findall(Ipa, ( monophthong(Ipa, _, _, _, _) ; diphthong(Ipa, _, _) ), Vowels),
    findall(Ipa, consonant(Ipa, _, _, _), Consonants),
    findall(Ipa, ( consonant(Ipa, _, _, _), \+ is_voiced(Ipa) ), Voiceless),
    edge_silence_ms(Silence),
    findall([Lang, Tag], language_tag(Lang, Tag), Tags),
    findall([Index, Strength], break_strength(Index, Strength), Strengths),
    findall(Accent, strong_accent(Accent), Strong),
    findall(Pos, accentable(Pos), Accentable),
    findall(Tone, question_tone(Tone), Questions),
    Json = facts{languages:Langs, vowels:Vowels, consonants:Consonants, voiceless:Voiceless,
                 edge_silence_ms:Silence, language_tags:Tags, break_strengths:Strengths,
                 strong_accents:Strong, accentable:Accentable, question_tones:Questions}.
