:- encoding(utf8).
:- module(genie_syrub_classes, [classes/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [max_member/2]).
:- use_module(genie(core/rules), [first_rule/4, remembered/3]).
:- use_module(genie(core/utterance), [because/3, update_words/3]).
:- use_module(genie_data(syrub/word_classes),
              [class_group/2, decisive_ending/2, end_grapheme/4, ending/1, function_word/2]).

/** <module> Word classes, from a list of function words and from end graphemes

Each word gets a `word_class`, and a `group`: nominal, verbal or function. As in the paper, the
classes are read from the letters alone, without capitals or context.
*/

%!  classes(+Utterance0, -Utterance) is det.

:- det(classes/2).
classes(Utterance0, Utterance) :-
    update_words(maplist(classified), Utterance0, Utterance).

classified(Word0, Word) :-
    word{key:Key, kind:Kind} :< Word0,
    remembered(syrub_class(Key, Kind), class_keys(Key, Kind), Keys-Rule),
    put_dict(Keys, Word0, Word1),
    because([word_class:Rule], Word1, Word).

% @set syrub_class A word's class, from its letters alone. The first rule that holds wins. The
%   subject is form(Key, Kind).
% @reports word_class
% @values Atom
% @section Sentence analysis
% @routine

% @label unknown_is_verbal A word that cannot be classified goes with the verbs.
% @example "Ich radle heim."
class_keys(Key, Kind, [word_class-Class, group-Group, class-Broad]-Rule) :-
    (   first_rule(syrub_class, form(Key, Kind), Rule, Class)
    ->  true
    ;   Rule-Class = unknown_is_verbal-unclassified
    ),
    (   class_group(Class, Group)
    ->  Broad = content
    ;   Group = function,
        Broad = function
    ).

% @rule spelled_letter A spelled letter is a noun.
% @example "Das ist ein PKW."
% @section ours
syrub_class(spelled_letter, form(_, letter), noun).
% @rule function_word_list A function word has its class from a list.
% @example "Der Hund bellt."
syrub_class(function_word_list, form(Key, _), Class) :-
    function_word(Key, Class).
% @rule written_in_digits A number in digits is a numeral.
% @example "Ich sehe 7 Hunde."
% @section ours
syrub_class(written_in_digits, form(_, number), numeral).
% @rule decisive_ending A few endings settle the class alone, as -el does for nouns.
% @example "Der Vogel singt."
syrub_class(decisive_ending, form(Key, _), Class) :-
    decisive_ending(Ending, Class),
    sub_atom(Key, _, _, 0, Ending).
% @rule end_graphemes The letters before the ending are matched with a list of word ends.
% @example "Die Zeitung kommt."
syrub_class(end_graphemes, form(Key, _), Class) :-
    findall(Length-Found, end_match(Key, Length, Found), Matches),
    max_member(_-Class, Matches).

% Length is how many letters the entry explains.
end_match(Key, Length, Class) :-
    ending(Ending),
    atom_concat(Stem, Ending, Key),
    between(1, 6, Size),
    sub_atom(Stem, Before, Size, 0, Graphemes),
    end_grapheme(Graphemes, Context, Endings, Class),
    memberchk(Ending, Endings),
    sub_atom(Stem, 0, Before, _, Start),
    in_context(Context, Start),
    atom_length(Ending, Cut),
    Length is Size + Cut.

in_context(any, _).
in_context(vowel, Start) :-
    sub_atom(Start, _, 1, 0, Letter),
    vowel_letter(Letter).
in_context(consonant, Start) :-
    \+ in_context(vowel, Start).
in_context(syllable, Start) :-
    once(( sub_atom(Start, _, 1, _, Letter), vowel_letter(Letter) )).

vowel_letter(Letter) :-
    memberchk(Letter, [a, e, i, o, u, y, 'ä', 'ö', 'ü']).
