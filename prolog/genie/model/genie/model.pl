:- module(genie_model_genie, [model_languages/1, model_input/1, model_stages/1, plain/2]).
:- use_module(library(apply), [maplist/3]).
:- use_module(genie(utterance), [map_phones/3, update_words/3]).

model_languages([en]).
model_input(text).
model_stages([tag, pronounce, genie:plain, controls, allophones]).

plain(U0, U) :- update_words(maplist(map_phones(plain_phone)), U0, U).
plain_phone(P0, P) :- put_dict(phone{ms:90, f0:[0.5-110]}, P0, P).
