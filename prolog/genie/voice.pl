:- module(genie_voice, [default_voice/1, voice_pitch/2]).

%!  default_voice(-Voice:atom) is det.
default_voice(male).

%!  voice_pitch(+Voice:atom, -Hz:number) is det.
voice_pitch(_, 110).
