:- encoding(utf8).
:- module(genie_en_words, [tag_words/2, pronounce/3, connect_words/2, phoneme/1, onset/1]).
:- use_module(genie(lexicon), [lexicon_entry/3]).
:- use_module(genie(ipa), [ipa_syllables/3]).

tag_words(Words, Words).
connect_words(Words, Words).
pronounce(at(_, Word, _), Syllables, [phones:lexicon]) :-
    get_dict(key, Word, Key),
    ignore(lexicon_entry(en, Key, _)),
    ipa_syllables(en, 'ˈtɪki', Syllables).
phoneme(_).
onset([_]).
