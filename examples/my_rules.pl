% For --rules: a contrastive accent on every article, and no compound stress.
accent_rule(insist, at(_, Word, _), focus) :-
    Word.pos == 'DET'.

:- switch_off(compound).
