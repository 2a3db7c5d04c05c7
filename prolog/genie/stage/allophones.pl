:- module(genie_stage_allophones, [allophones/2]).

%!  allophones(+Utterance0, -Utterance) is det.
allophones(Utterance, Utterance).
