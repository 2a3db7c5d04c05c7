:- encoding(utf8).
:- module(genie_recording_facts,
          [ tier_name/2, pause_label/1, unknown_label/1, label_spelling/2, reduced_symbol/2,
            recording_limit/2
          ]).
:- use_module(library(lists), [member/2]).

/** <module> How other programs label a recording, and when an alignment is doubted */

%!  tier_name(?Name, ?Content) is nondet.
%
%   The last word of a tier's name, in lower case: Praat writes "text/phon", and the Montreal
%   Forced Aligner "speaker - phones".

tier_name(Name, words) :-
    member(Name, [word, words, wort, wörter, woord, woorden, ort]).
tier_name(Name, phones) :-
    member(Name, [phon, phone, phones, phoneme, phonemes, segment, segments, laute, klanken]).

%!  pause_label(?Label) is nondet.
%!  unknown_label(?Label) is nondet.
%
%   In lower case. An unknown label stands for speech whose phones an aligner did not know.

pause_label(Label) :-
    member(Label, ['', '_', '#', 'h#', sil, sp, pau, '<sil>', '<eps>', '<p:>', '<p>', '{sl}']).

unknown_label(spn).
unknown_label('<unk>').

%!  label_spelling(?Written, ?Ipa) is nondet.
%
%   Replaced in a label in this order, before it is read as IPA.

% Praat's backslash trigraphs.
label_spelling(Written, Ipa) :-
    member(Name-Ipa,
           [ sw-'ə', sr-'ɚ', ae-'æ', (as)-'ɑ', ab-'ɒ', at-'ɐ', ef-'ɛ', er-'ɜ', ic-'ɪ', ct-'ɔ',
             hs-'ʊ', vt-'ʌ', yc-'ʏ', 'o/'-'ø', oe-'œ', sh-'ʃ', zh-'ʒ', ng-'ŋ', tf-'θ', dh-'ð',
             rt-'ɹ', ri-'ʁ', fh-'ɾ', gs-'ɡ', gf-'ɣ', vs-'ʋ', 'c,'-'ç', '?g'-'ʔ', ':f'-'ː',
             '\'1'-'ˈ', '\'2'-'ˌ'
           ]),
    atom_concat(\, Name, Written).
% The narrow phones of the Montreal Forced Aligner, and eSpeak's, which Praat aligns with.
label_spelling(Written, Ipa) :-
    member(Written-Ipa,
           [ 'ʲ'-'', 'ʷ'-'', 'ˠ'-'', '˞'-'', '\u032A'-'', '\u032F'-'', 'ɾ\u0303'-n, 'ʉ'-u, c-k,
             'ɟ'-'ɡ', 'ʎ'-l, 'ʈ'-t, 'ɖ'-d, 'ɵ'-'ʏ', aj-'aɪ', aw-'aʊ', ej-'eɪ', ow-'oʊ', 'ɔj'-'ɔɪ',
             'əw'-'əʊ', 'ʌu'-'ɑu', 'ʌʊ'-'ɑu', 'ɛɪ'-'ɛi', 'ɔø'-'ɔʏ'
           ]).

%!  reduced_symbol(?Symbol, ?Arpabet) is nondet.
%
%   Festival's and TIMIT's additions to ARPAbet.

reduced_symbol(ax,  ah0).
reduced_symbol(axr, er0).
reduced_symbol(ix,  ih0).
reduced_symbol(dx,  t).

%!  recording_limit(?Name, ?Value) is nondet.
%
%   A misfit says how much better the best of all phones fits a frame than the text's phone
%   does, as a log likelihood. docs/developing/aligner.md says how the limits were set.

recording_limit(other_text_misfit,     4.4).
recording_limit(poor_misfit,           2.5).
recording_limit(word_excess,           70).     % over a word's frames, above poor_misfit
recording_limit(hurried_phone_ms,      27).
recording_limit(hurried_phones,        5).
recording_limit(stray_voice_ms,        100).
recording_limit(least_voiced_share,    0.5).    % of the time of the vowels
recording_limit(register_semitones,    3).
