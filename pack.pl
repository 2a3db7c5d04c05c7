name(genie).
title('A prosody engine for English, German and Dutch').
version('0.1.0').
keywords([prosody, speech, phonetics, intonation]).
requires(prolog >= '9.0.4').
