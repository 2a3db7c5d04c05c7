:- module(genie_explanation_facts,
          [ outcome/2, has_one_value/1, always_routine/1, shapes_accent/1, has_main_accents/1,
            plain_tone/1, weights_mean/3, remark/2, class_name/2, part_title/2, line_width/1
          ]).

/** <module> The wording of explanations, and which decisions matter */

%!  outcome(?Aspect, ?Template:list) is nondet.
%
%   What is said of a word for a reason of this aspect. An atom stands for the word's value.
%   A word's decisions are told in this order.

outcome(reading,            [text, " is read as ", reading]).
outcome(sentence,           [word, " and the end of the sentence"]).
outcome(plan,               ["The sentence is planned"]).
outcome(form,               [word, " has this form"]).
outcome(pos,                [word, " is taken as ", pos]).
outcome(class,              [word, " is a ", class, " word"]).
outcome(label,              [word, " is labelled ", category]).
outcome(word_class,         [word, " is classed as ", category]).
outcome(clause,             ["A clause starts at ", word]).
outcome(role,               [word, " has its role"]).
outcome(phones,             [word, " is said ", ipa]).
outcome(stress,             [word, " is stressed ", ipa]).
outcome(syllables,          [word, " is divided ", ipa]).
outcome(status,             [word, " is not simply new"]).
outcome(marker,             [word, " has the stress marker ", value]).
outcome(index,              [word, " is followed by the boundary index ", value]).
outcome(stress_level,       ["The strength of ", word]).
outcome(accent,             [word, " has ", accent]).
outcome(tone,               [word, " has ", tone]).
outcome(initial_tone,       ["The phrase from ", word, " has an initial tone"]).
outcome(accent_size,        ["The size of the accent on ", word]).
outcome(loudness,           ["The loudness of ", word]).
outcome(peak,               [word, " peaks at ", hz]).
outcome(interpolation,      ["The slopes beside ", word]).
outcome(pattern,            ["The movement on ", word]).
outcome(boundary_candidate, ["A boundary may follow ", word]).
outcome(break,              [word, " is followed by ", break]).
outcome(pause_ms,           [word, " is followed by a pause of ", pause]).
outcome(sentence_type,      ["The type of the sentence"]).
outcome(boundary_tone,      [word, " ends in ", boundary_tone]).
outcome(baseline,           ["The baseline from ", word]).
outcome(duration,           [word, " lasts ", ms]).
outcome(pitch,              [word, " is at ", hz]).

%!  has_one_value(?Aspect) is nondet.
%
%   A later reason of such an aspect overrules an earlier one.

has_one_value(pos).
has_one_value(status).
has_one_value(stress_level).
has_one_value(accent).
has_one_value(break).
has_one_value(pause_ms).
has_one_value(boundary_tone).

%!  always_routine(?Aspect) is nondet.
%
%   Every word has weights of these, so they are shown on request only.

always_routine(duration).
always_routine(pitch).
always_routine(accent_size).
always_routine(loudness).

%!  shapes_accent(?SetOrRule) is nondet.
%
%   It reports under `accent`, but only gives an accent its tone.

shapes_accent(hat_pattern).
shapes_accent(contour_rule).
shapes_accent(utterance_rule).
shapes_accent(plain_accent).
shapes_accent(low_before_rise).

%!  plain_tone(?Accent:string) is det.
%
%   Why an accent has this tone is routine.

plain_tone("H*").

%!  has_main_accents(?Model) is nondet.
%
%   The model chooses the last accent of each phrase as its main one.

has_main_accents(natural).

%!  weights_mean(?Kind, ?Before:string, ?After:string) is nondet.
%
%   The words around a list of weighed rules.

weights_mean(evidence,  "Mostly because of ", ", in log odds.").
weights_mean(factors,   "The largest factors are for ", ".").
weights_mean(semitones, "The largest shifts are for ", ", in semitones.").

%!  remark(?Name, ?Sentence:string) is nondet.
%
%   Names in `why` that are no rules, since they come after planning.

remark(edited,   "It was edited after planning.").
remark(measured, "It was measured in the recording.").

%!  class_name(?Tag:string, ?Name:string) is nondet.
%
%   The word classes of Universal Dependencies.

class_name("ADJ",   "adjective").
class_name("ADP",   "preposition").
class_name("ADV",   "adverb").
class_name("AUX",   "auxiliary").
class_name("CCONJ", "conjunction").
class_name("DET",   "determiner").
class_name("INTJ",  "interjection").
class_name("NOUN",  "noun").
class_name("NUM",   "numeral").
class_name("PART",  "particle").
class_name("PRON",  "pronoun").
class_name("PROPN", "name").
class_name("SCONJ", "subordinator").
class_name("SYM",   "symbol").
class_name("VERB",  "verb").
class_name("X",     "unknown").

%!  part_title(?Folder, ?Title:string) is nondet.
%
%   What the rules in a folder belong to, where that is no one model or language. They are
%   listed in this order.

part_title(text,      "the reader").
part_title(syntax,    "the parser").
part_title(concept,   "the generator of concepts").
part_title(phonology, "the voice").
part_title(output,    "the output formats").
part_title(recording, "recordings").

%!  line_width(?Characters:integer) is det.

line_width(96).
