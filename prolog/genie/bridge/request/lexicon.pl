:- module(genie_request_lexicon, [answer/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(phonology/ipa), [ipa_syllables/3]).
:- use_module(genie(core/user_lexicon), [store_lexicon/2]).

/** <module> Checking and storing a user's lexicon */

%!  answer(+Arguments:dict, -Json) is det.
%
%   Each of the `entries` is [Place, Word, Ipa]. Without entries the lexicon is dropped.

answer(Arguments, null) :-
    arguments{name:Name, entries:Rows} :< Arguments,
    maplist(checked_entry, Rows, Entries),
    store_lexicon(Name, Entries).

% Every language reads the same signs, so one is enough to check them.
checked_entry([Place, Word, Ipa], Word-Ipa) :-
    catch(ipa_syllables(en, Ipa, _),
          error(genie(Message), _),
          refuse("~w: ~w", [Place, Message])).
