:- module(genie_lexicon_excerpt, [excerpt/3]).

/** <module> What the English lexicons say of the words of the GENIE paper

Written by `swipl -g write_excerpt -t halt tools/lexicons/excerpt.pl`, from CMUdict
and LemmInflect; see NOTICE. `none` means that the lexicon has no row for the word.
*/

excerpt(en, a, ["ah0", "ey1"]).
excerpt(en, are, ["aa1 r", "er0"]).
excerpt(en, balance, ["b ae1 l ah0 n s"]).
excerpt(en, charging, ["ch aa1 r jh ih0 ng"]).
excerpt(en, elephant, ["eh1 l ah0 f ah0 n t"]).
excerpt(en, elephants, ["eh1 l ah0 f ah0 n t s"]).
excerpt(en, go, ["g ow1"]).
excerpt(en, is, ["ih1 z", "ih0 z"]).
excerpt(en, object, ["aa1 b jh eh0 k t", "ah0 b jh eh1 k t"]).
excerpt(en, on, ["aa1 n", "ao1 n"]).
excerpt(en, plastic, ["p l ae1 s t ih0 k"]).
excerpt(en, plasticity, none).
excerpt(en, program, ["p r ow1 g r ae2 m"]).
excerpt(en, project, ["p r aa1 jh eh0 k t", "p r ah0 jh eh1 k t"]).
excerpt(en, proposal, ["p r ah0 p ow1 z ah0 l"]).
excerpt(en, rabbit, ["r ae1 b ah0 t", "r ae1 b ih0 t"]).
excerpt(en, the, ["dh ah0", "dh ah1", "dh iy0"]).
excerpt(en, this, ["dh ih1 s", "dh ih0 s"]).
excerpt(en, tricky, ["t r ih1 k iy0"]).
excerpt(en, valance, none).
excerpt(en_forms, a, none).
excerpt(en_forms, ance, none).
excerpt(en_forms, are, none).
excerpt(en_forms, balance, ["NN balance", "VB balance"]).
excerpt(en_forms, charging, ["VBG charge"]).
excerpt(en_forms, cite, ["VB cite"]).
excerpt(en_forms, city, ["NN city"]).
excerpt(en_forms, elephant, ["NN elephant"]).
excerpt(en_forms, elephants, ["NNS elephant"]).
excerpt(en_forms, go, ["NN go", "NNS go", "VB go"]).
excerpt(en_forms, icit, none).
excerpt(en_forms, icite, none).
excerpt(en_forms, icity, none).
excerpt(en_forms, is, none).
excerpt(en_forms, object, ["NN object", "VB object"]).
excerpt(en_forms, on, ["RB on"]).
excerpt(en_forms, plasti, none).
excerpt(en_forms, plastic, ["JJ plastic", "NN plastic"]).
excerpt(en_forms, plasticit, none).
excerpt(en_forms, plasticite, none).
excerpt(en_forms, plasticity, ["NN plasticity"]).
excerpt(en_forms, program, ["NN program", "VB program"]).
excerpt(en_forms, project, ["NN project", "VB project"]).
excerpt(en_forms, proposal, ["NN proposal"]).
excerpt(en_forms, rabbit, ["NN rabbit", "VB rabbit"]).
excerpt(en_forms, sticit, none).
excerpt(en_forms, sticite, none).
excerpt(en_forms, sticity, none).
excerpt(en_forms, the, none).
excerpt(en_forms, this, none).
excerpt(en_forms, ticit, none).
excerpt(en_forms, ticite, none).
excerpt(en_forms, ticity, none).
excerpt(en_forms, tricky, ["JJ tricky"]).
excerpt(en_forms, valance, ["NN valance"]).
