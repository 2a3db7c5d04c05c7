:- encoding(utf8).
:- module(genie_fitted_en_acoustics, [timing/3, formants/3, sources/3, change/4]).

/** <module> What the fit adds to dictionaries/acoustics, for the language en

Written by `python -m tools.fit.voice DATA en --listener WHISPER`. Do not edit.
dictionaries/acoustic_parameters.pl has the units.
*/

%                       ms  stretch  jaw  lead  lag  attack  decay  pull1  pull2  pull3
timing(p,    closure, [  1,       0,  -3,   -2,  -3,      0,     0,     0,     0,     1]).
timing(p,    burst,   [  0,       0,   2,    0,   2,      0,     0,     0,    -1,     0]).
timing(p,    release, [ -2,       0,   1,    0,   0,      0,     0,     0,     0,     0]).
timing(b,    closure, [  0,       0,   3,    4,  -3,      1,     0,     1,     1,     0]).
timing(b,    burst,   [ -1,       0,   2,    0,   0,      0,     0,     0,     0,    -1]).
timing(b,    release, [  1,       0,   0,    0,   2,      0,     0,     0,     0,     0]).
timing(t,    closure, [ -1,       0,   4,    6,  -6,      2,     0,    -1,     0,     0]).
timing(t,    burst,   [ -2,       0,  -1,    1,   1,      0,     0,     0,    -1,     0]).
timing(t,    release, [  2,       0,   2,    0,   1,      0,     2,     2,     0,     0]).
timing(d,    closure, [ -2,       0,   3,    1,  -2,      0,     0,     1,     0,     0]).
timing(d,    burst,   [  4,       0,   4,    0,   3,      0,     0,     1,     0,     0]).
timing(k,    closure, [  1,       0,   4,   -4,   1,      0,     0,     1,    -1,     0]).
timing(k,    burst,   [ -1,       0,   5,   -1,   2,      0,     0,     1,     0,     0]).
timing(k,    release, [  0,       0,   0,    0,   0,      0,     0,     1,     0,     0]).
timing('ɡ',  closure, [  0,       0,   2,    0,   1,      0,     0,     0,     1,     0]).
timing('ɡ',  burst,   [  2,       0,   0,    0,  -1,      0,     0,     0,     0,     0]).
timing('ɡ',  release, [  0,       0,   1,    0,   0,      0,     0,     0,     0,     0]).
timing('tʃ', closure, [  0,       0,  -2,    4,  -2,      1,     0,    -1,     0,     0]).
timing('tʃ', burst,   [  0,       0,   0,   -1,  -2,      0,     0,     0,     0,     0]).
timing('tʃ', release, [  0,       0,   2,    0,   0,      0,     0,     1,    -1,     0]).
timing('dʒ', closure, [  0,       0,   1,    1,   0,      0,     0,     0,     0,     0]).
timing('dʒ', burst,   [ -1,       0,   0,    0,   0,      0,     0,     0,     0,     0]).
timing('dʒ', release, [  0,       0,   1,    0,   3,      0,     0,     0,     0,     0]).
timing(f,    start,   [  2,       0,   1,    1,   0,      2,     0,     1,     0,     0]).
timing(f,    end,     [ -2,       0,   3,    0,  -1,      0,     0,     1,     0,    -1]).
timing(v,    start,   [  0,       0,   2,    3,  -3,      0,     0,     0,     1,     0]).
timing(v,    end,     [  0,       0,   3,    0,  -1,      0,    -1,     0,     0,    -1]).
timing('θ',  start,   [  0,       0,   2,    0,   0,      0,     0,     0,     0,     0]).
timing('θ',  end,     [ -1,       0,   2,    0,  -3,      0,     0,     0,     0,     0]).
timing('ð',  start,   [  1,       0,  -2,    3,   1,      0,     0,     2,     0,     1]).
timing('ð',  end,     [ -2,       0,  -9,    0,   2,      0,     0,    -2,     1,     0]).
timing(s,    start,   [  1,       0,   0,    1,  -5,      0,     1,    -1,     0,     0]).
timing(s,    end,     [ -2,       0,   5,    0,  -2,      0,     0,     0,     0,    -2]).
timing(z,    start,   [ -2,       0,   1,   -4,  -5,     -2,     0,     1,    -2,    -1]).
timing(z,    end,     [  2,       0,  -5,    1,  -5,      0,     0,    -1,    -1,     0]).
timing('ʃ',  start,   [  1,       0,   0,    0,   1,      1,     0,     0,     0,     0]).
timing('ʃ',  end,     [ -2,       0,   2,    0,   2,      0,     0,     0,     0,     0]).
timing(h,    start,   [  2,       0,  -1,    0,   2,     -1,     0,     0,     0,     1]).
timing(h,    end,     [ -2,       0,   1,    0,   0,      0,     0,     0,     1,     0]).
timing(m,    hold,    [  0,       0,  -1,    1,  -1,      0,     0,     0,     1,     0]).
timing(n,    hold,    [  0,       0,   4,    0,   0,      0,    -3,    -1,     1,     0]).
timing('ŋ',  hold,    [  0,       0,   0,    0,  -4,      1,     0,     0,     0,     0]).
timing(l,    hold,    [  0,       0,  -1,   -2,   4,      2,     0,    -1,     1,     0]).
timing('ɹ',  start,   [  0,       0,   1,    3,   1,      1,     0,     0,     0,    -1]).
timing('ɹ',  hold,    [  1,       0,  -1,    0,   0,      0,     0,    -1,    -1,     1]).
timing('ɹ',  end,     [ -1,       0,   0,   -2,  -1,      0,    -1,    -1,    -1,     0]).
timing(w,    hold,    [  0,       0,  -2,   -3,   1,      0,     0,    -1,     0,     0]).
timing(j,    hold,    [  0,       0,   3,    5,   0,      0,     0,     0,     0,    -1]).
timing(i,    start,   [ -1,       0,   0,   -2,   1,      1,     0,     0,     3,     1]).
timing(i,    end,     [  1,       0,   0,    3,   6,      0,    -2,     0,     0,     0]).
timing(u,    start,   [  0,       0,   2,   -2,  -1,      1,     0,     0,     0,     0]).
timing(u,    end,     [  0,       0,   0,   -2,   0,      0,     1,     0,     0,     0]).
timing('ɪ',  start,   [ -1,       0,   3,    2,  -2,     -1,     0,     0,     0,     0]).
timing('ɪ',  end,     [  1,       0,   1,    1,   4,      0,     0,     0,    -1,     0]).
timing('ʊ',  start,   [  0,       0,   1,    2,  -1,      0,     0,     1,     0,     0]).
timing('ʊ',  end,     [  0,       0,   0,    1,   0,      0,     0,     0,    -1,     0]).
timing('ə',  start,   [ -1,       0,   2,    4,  -1,      0,     0,     0,     1,    -1]).
timing('ə',  end,     [  1,       0,  -2,    1,   2,      0,     1,    -1,    -1,    -1]).
timing('ɚ',  start,   [ -1,       0,   1,   -1,   0,      1,     0,     0,     1,     0]).
timing('ɚ',  end,     [  1,       0,   1,    1,  -1,      0,    -1,     1,     1,     0]).
timing('ɛ',  start,   [  0,       0,   0,    2,   0,      1,     0,     0,    -1,     0]).
timing('ɛ',  end,     [  0,       0,   4,    1,   3,      0,    -1,    -1,     0,     0]).
timing('ɝ',  start,   [  0,       0,   0,   -1,   1,      1,     0,     1,    -1,     0]).
timing('ɝ',  end,     [  0,       0,   0,    0,  -1,      0,     0,     0,     0,     0]).
timing('ʌ',  start,   [  0,       0,   4,    0,   1,      1,     0,     1,     0,     0]).
timing('ʌ',  end,     [  0,       0,  -2,    1,   1,      0,     0,    -1,     1,     0]).
timing('ɔ',  start,   [  1,       0,  -2,    3,  -1,      0,     0,     1,     0,     0]).
timing('ɔ',  end,     [ -1,       0,   3,   -1,  -1,      0,     0,     0,     0,     0]).
timing('æ',  start,   [  0,       0,  -3,   -2,   1,      1,     0,    -1,     1,     0]).
timing('æ',  end,     [  0,       0,   0,   -1,   0,      0,     0,    -1,     0,     0]).
timing('ɑ',  start,   [ -1,       0,  -6,    0,  -1,      1,     0,    -1,    -1,     0]).
timing('ɑ',  end,     [  1,       0,   4,    0,   2,      0,    -1,     0,     0,     0]).
timing('eɪ', start,   [  0,       0,   3,   -5,   0,      1,     0,     0,     2,    -1]).
timing('eɪ', end,     [  1,       0,  -3,    1,   3,      0,     0,     1,     0,     0]).
timing('aɪ', start,   [ -1,       0,  -3,    1,   1,      1,     0,     0,     0,     0]).
timing('aɪ', end,     [  1,       0,  -4,   -1,   1,      0,    -1,     0,     1,     0]).
timing('ɔɪ', start,   [  0,       0,  -2,    0,  -4,      0,     0,     0,     0,     0]).
timing('ɔɪ', end,     [  0,       0,   0,    2,  -1,      0,     0,    -1,     0,     0]).
timing('aʊ', start,   [ -1,       0,  -3,   -2,   1,      0,     0,    -1,     1,     0]).
timing('aʊ', end,     [  1,       0,  -1,    1,   0,      0,     0,     1,     0,     0]).
timing('oʊ', start,   [  1,       0,  -3,    0,   0,      1,     0,     0,     0,     0]).
timing('oʊ', end,     [ -1,       0,  -4,    0,   1,      0,    -1,     1,     0,     0]).
timing('_',  hold,    [  0,       0,   0,    0,   0,      0,     1,     0,     0,     0]).

%                          f1    f2    f3    f4   b1   b2   b3   b4  nasal
formants(p,    closure, [   0,   10,  -25,  -15,   0,   0,   0,   0,     0]).
formants(p,    burst,   [   5,   25,    5,   -5,   0,   0,   0,   0,     0]).
formants(p,    release, [   0,   10,    5,    0,   0,   0,   0,   0,     0]).
formants(b,    closure, [   0,    0,   -5,   -5,   0,   0,   0,   0,     0]).
formants(b,    burst,   [  -5,   15,   10,    0,   0,   0,   0,   0,     0]).
formants(b,    release, [   0,    0,    5,    0,   0,   0,   0,   0,     0]).
formants(t,    closure, [  10,    5,   10,    0,   0,   0,   0,   0,     0]).
formants(t,    burst,   [   5,   10,  -45,  -45,   0,   0,   0,   0,     0]).
formants(t,    release, [ -15,   -5,  -35,  -10,   0,   0,   0,   0,     0]).
formants(d,    closure, [   0,   30,  -10,  -25,   0,   0,   0,   0,     0]).
formants(d,    burst,   [ -10,  -25,    0,  -35,   0,   0,   0,   0,     0]).
formants(d,    release, [   0,    0,   -5,  -10,   0,   0,   0,   0,     0]).
formants(k,    closure, [ -15,   10,  -15,   25,   0,   0,   0,   0,     0]).
formants(k,    burst,   [ -10,   15,    5,   10,   0,   0,   0,   0,     0]).
formants(k,    release, [  -5,  -10,    5,   -5,   0,   0,   0,   0,     0]).
formants('ɡ',  closure, [   0,   25,    5,   10,   0,   0,   0,   0,     0]).
formants('ɡ',  burst,   [   0,  -15,   20,    5,   0,   0,   0,   0,     0]).
formants('ɡ',  release, [   5,    0,    5,    0,   0,   0,   0,   0,     0]).
formants('tʃ', closure, [  -5,    5,   10,    0,   0,   0,   0,   0,     0]).
formants('tʃ', burst,   [   0,  -25,    0,   -5,   0,   0,   0,   0,     0]).
formants('tʃ', release, [  -5,  -35,   10,  -15,   0,   0,   0,   0,     0]).
formants('dʒ', closure, [  -5,    0,    5,    5,   0,   0,   0,   0,     0]).
formants('dʒ', burst,   [   0,    0,    5,    0,   0,   0,   0,   0,     0]).
formants('dʒ', release, [  -5,   -5,    0,   -5,   0,   0,   0,   0,     0]).
formants(f,    start,   [ -10,   15,  -20,    0,   0,   0,   0,   0,     0]).
formants(f,    end,     [ -10,    0,    0,    0,   0,   0,   0,   0,     0]).
formants(v,    start,   [  10,   -5,   15,  -20,   0,   0,   0,   0,     0]).
formants(v,    end,     [  10,   20,   20,    0,   0,   0,   0,   0,     0]).
formants('θ',  start,   [  -5,   10,    0,   10,   0,   0,   0,   0,     0]).
formants('θ',  end,     [   0,    0,   -5,    0,   0,   0,   0,   0,     0]).
formants('ð',  start,   [   0,   15,    0,   60,   0,   0,   0,   0,     0]).
formants('ð',  end,     [   0,   45,  -20,   70,   0,   0,   0,   0,     0]).
formants(s,    start,   [   0,   20,   35,    0,   0,   0,   0,   0,     0]).
formants(s,    end,     [ -10,  -20,    0,  -40,   0,   0,   0,   0,     0]).
formants(z,    start,   [  20,  -10,   10,  -35,   0,   0,   0,   0,     0]).
formants(z,    end,     [  35,  -40,   35,  -15,   0,   0,   0,   0,     0]).
formants('ʃ',  start,   [  -5,    0,    5,   10,   0,   0,   0,   0,     0]).
formants('ʃ',  end,     [   0,   10,    0,  -15,   0,   0,   0,   0,     0]).
formants(h,    start,   [   0,   15,  -10,  -25,   0,   0,   0,   0,     0]).
formants(h,    end,     [   0,    5,  -10,    0,   0,   0,   0,   0,     0]).
formants(m,    hold,    [ -15,   -5,   10,  -40,   0,   0,   0,   0,    -5]).
formants(n,    hold,    [ -20,    0,  -40,    0,   0,   0,   0,   0,    -5]).
formants('ŋ',  hold,    [ -15,  -20,  -10,   40,   0,   0,   0,   0,    -5]).
formants(l,    hold,    [ -25,  -30,   35,  -25,   0,   0,   0,   0,     0]).
formants('ɹ',  start,   [  -5,  -35,   25,    5,   0,   0,   0,   0,     0]).
formants('ɹ',  hold,    [  -5,    0,   -5,    5,   0,   0,   0,   0,     0]).
formants('ɹ',  end,     [  -5,    5,    0,  -20,   0,   0,   0,   0,     0]).
formants(w,    hold,    [  -5,   -5,  -15,  -25,   0,   0,   0,   0,     0]).
formants(j,    hold,    [ -10,  -10,  -20,   10,   0,   0,   0,   0,     0]).
formants(i,    start,   [   5,   30,   25,  -10,   0,   0,   0,   0,     0]).
formants(i,    end,     [   0,   20,    0,  -20,   0,   0,   0,   0,     0]).
formants(u,    start,   [   0,   25,    0,   10,   0,   0,   0,   0,     0]).
formants(u,    end,     [ -10,    0,   -5,   15,   0,   0,   0,   0,     0]).
formants('ɪ',  start,   [   5,   30,   15,    0,   0,   0,   0,   0,     0]).
formants('ɪ',  end,     [   0,   40,    5,  -10,   0,   0,   0,   0,     0]).
formants('ʊ',  start,   [   5,    0,   15,   10,   0,   0,   0,   0,     0]).
formants('ʊ',  end,     [   0,   -5,   -5,    5,   0,   0,   0,   0,     0]).
formants('ə',  start,   [  15,  -35,  -25,  -35,   0,   0,   0,   0,     0]).
formants('ə',  end,     [   0,   35,  -30,  -10,   0,   0,   0,   0,     0]).
formants('ɚ',  start,   [ -20,  -10,    0,    5,   0,   0,   0,   0,     0]).
formants('ɚ',  end,     [   0,   -5,   30,  -15,   0,   0,   0,   0,     0]).
formants('ɛ',  start,   [ -10,  -15,   30,    0,   0,   0,   0,   0,     0]).
formants('ɛ',  end,     [   0,   10,   25,    5,   0,   0,   0,   0,     0]).
formants('ɝ',  start,   [   0,  -20,   35,   15,   0,   0,   0,   0,     0]).
formants('ɝ',  end,     [ -15,  -15,   25,    0,   0,   0,   0,   0,     0]).
formants('ʌ',  start,   [   5,   10,  -15,    5,   0,   0,   0,   0,     0]).
formants('ʌ',  end,     [ -15,   10,    5,   20,   0,   0,   0,   0,     0]).
formants('ɔ',  start,   [  -5,  -10,    5,   25,   0,   0,   0,   0,     0]).
formants('ɔ',  end,     [   0,   -5,  -15,   30,   0,   0,   0,   0,     0]).
formants('æ',  start,   [ -25,    0,  -10,  -25,   0,   0,   0,   0,     0]).
formants('æ',  end,     [ -10,   25,    5,  -35,   0,   0,   0,   0,     0]).
formants('ɑ',  start,   [ -15,   35,    5,  -10,   0,   0,   0,   0,     0]).
formants('ɑ',  end,     [   5,   20,    0,   -5,   0,   0,   0,   0,     0]).
formants('eɪ', start,   [   5,   25,   10,  -40,   0,   0,   0,   0,     0]).
formants('eɪ', end,     [  -5,    0,   20,  -45,   0,   0,   0,   0,     0]).
formants('aɪ', start,   [ -10,    0,   -5,  -25,   0,   0,   0,   0,     0]).
formants('aɪ', end,     [  -5,   40,    0,  -15,   0,   0,   0,   0,     0]).
formants('ɔɪ', start,   [   5,   10,    5,  -10,   0,   0,   0,   0,     0]).
formants('ɔɪ', end,     [   0,   15,   10,  -10,   0,   0,   0,   0,     0]).
formants('aʊ', start,   [   0,  -10,   15,    0,   0,   0,   0,   0,     0]).
formants('aʊ', end,     [ -10,    5,   -5,  -15,   0,   0,   0,   0,     0]).
formants('oʊ', start,   [   5,   10,    5,   25,   0,   0,   0,   0,     0]).
formants('oʊ', end,     [  -5,    0,    0,   15,   0,   0,   0,   0,     0]).

%                       tilt  voicing  aspiration   a1   a2   a3   a4   a5   a6  bypass
sources(p,    closure, [   0,       0,          1,   0,   0,   0,   0,   0,   0,      0]).
sources(p,    burst,   [   0,       0,          1,   0,   0,   0,   0,   0,   0,      0]).
sources(p,    release, [   0,       0,          1,   1,   0,   0,   1,   0,   0,      0]).
sources(b,    closure, [   1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(b,    burst,   [   0,       0,          0,  -1,  -1,   0,   0,   0,   0,     -2]).
sources(b,    release, [  -1,       1,          1,   0,   0,   0,   0,   0,   0,      0]).
sources(t,    closure, [   1,       0,         -2,   0,   0,   0,   0,   0,   0,      0]).
sources(t,    burst,   [   0,       0,          0,   0,   0,   0,  -1,  -1,   0,      0]).
sources(t,    release, [   1,       0,         -1,   1,   0,  -2,   0,  -1,  -2,     -1]).
sources(d,    burst,   [   0,       1,         -1,   1,  -1,   0,  -1,   0,   0,     -1]).
sources(d,    release, [   0,       0,         -1,   0,   0,   0,  -1,   0,   0,      0]).
sources(k,    closure, [   0,       0,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources(k,    burst,   [   0,       0,         -1,   0,  -2,  -1,  -1,  -2,  -1,     -1]).
sources(k,    release, [   0,       0,         -3,   1,   0,  -1,   0,   1,   0,      0]).
sources('ɡ',  closure, [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɡ',  burst,   [   0,       0,         -1,   0,  -2,  -2,   0,   0,   0,     -1]).
sources('ɡ',  release, [   0,       0,         -1,   0,  -1,  -1,   0,   0,   0,     -1]).
sources('tʃ', burst,   [   0,       0,          0,   0,  -1,  -1,  -1,  -2,   0,      1]).
sources('tʃ', release, [   0,       0,          0,   0,   0,  -1,  -1,   0,   1,     -1]).
sources('dʒ', burst,   [   0,       0,          0,   0,  -1,  -2,  -1,   0,  -1,      0]).
sources('dʒ', release, [   0,       0,          0,   0,   0,   0,   0,   1,   0,      0]).
sources(f,    start,   [   1,       0,          0,   0,  -1,   0,   0,   1,   1,     -1]).
sources(f,    end,     [   0,       0,          0,   0,   0,   0,   0,   0,   3,      1]).
sources(v,    start,   [   0,       0,          0,   0,   0,   0,   0,   0,   0,     -2]).
sources(v,    end,     [   0,      -1,         -1,   0,   0,   0,   0,   0,   1,      0]).
sources('θ',  start,   [   0,       0,          0,   1,   0,   0,   0,  -1,   0,      0]).
sources('θ',  end,     [   0,       0,          0,   0,   0,   0,   0,   0,  -1,      0]).
sources('ð',  start,   [   0,      -2,          1,   0,   0,   0,   0,  -1,   1,     -2]).
sources('ð',  end,     [   0,      -1,          0,   0,   0,   0,   0,   0,   2,      2]).
sources(s,    start,   [   0,       0,          0,   1,  -1,  -1,   0,   1,   4,      1]).
sources(s,    end,     [   0,       0,          0,  -1,   1,   0,   2,  -1,   0,     -1]).
sources(z,    start,   [   1,       0,         -1,   0,  -2,   0,   0,   0,   1,     -1]).
sources(z,    end,     [   0,      -1,          1,   0,   1,   0,   0,   0,   1,     -1]).
sources('ʃ',  start,   [   0,       0,          0,   0,   0,   0,   0,   2,   1,     -1]).
sources('ʃ',  end,     [   0,       0,          0,   0,  -2,  -1,   1,   0,   0,      0]).
sources(h,    start,   [   1,       0,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources(h,    end,     [   2,      -1,         -2,   0,   0,   0,   0,   0,   0,      0]).
sources(m,    hold,    [   2,      -2,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(n,    hold,    [   4,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ŋ',  hold,    [   3,      -2,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(l,    hold,    [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɹ',  start,   [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɹ',  hold,    [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɹ',  end,     [   1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(w,    hold,    [  -1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(i,    start,   [   1,       0,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources(i,    end,     [   0,       0,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources(u,    start,   [   0,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(u,    end,     [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɪ',  end,     [   1,       0,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('ʊ',  end,     [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ə',  start,   [   0,      -1,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('ə',  end,     [   1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɛ',  end,     [   0,       1,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('ɝ',  start,   [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɝ',  end,     [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ʌ',  start,   [   2,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ʌ',  end,     [   1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɔ',  start,   [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('æ',  start,   [   0,       0,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('æ',  end,     [   1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɑ',  start,   [   1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɑ',  end,     [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('eɪ', start,   [   1,      -1,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('eɪ', end,     [   2,       0,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('aɪ', start,   [   1,       0,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('aɪ', end,     [   0,      -1,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('aʊ', start,   [   1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('aʊ', end,     [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('oʊ', start,   [   1,      -2,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('oʊ', end,     [   1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('_',  hold,    [  -1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).

change(weak, vowel, all, [f1= -15, tilt=1]).
change(weak, [i, 'ɪ'], all, [f2=5, f3= -20]).
change(weak, [u], all, [f1= -10, f2= -40]).
change(weak, ['æ', 'ɛ'], all, [f1= -10, f2=5]).
change(accented, vowel, all, [pull2=1, f1= -5, tilt=1]).
change(fading, vowel, start, [aspiration= -1]).
change(fading, vowel, end, [tilt= -2, aspiration= -1]).
change(nasalised, vowel, start, [f1= -5, f2= -25, nasal= -5]).
change(nasalised, vowel, end, [f1= -5, f2=40, nasal= -5, voicing= -1]).
change(nasalised, ['æ'], all, [f1= -15]).
change(l_coloured, vowel, start, [f2=20]).
change(l_coloured, vowel, end, [f1=5, f2= -20, f3=10]).
change(l_coloured, [u, 'ʊ', 'ə', 'oʊ', 'ʌ'], all, [f2=10, f3=20]).
change(r_coloured, vowel, end, [f2= -10, f3= -10]).
change(r_coloured, ['ɔ'], all, [f1= -20, f2= -30, f3= -25]).
change(r_coloured, ['ɛ', 'ɪ'], all, [f3=10]).
change(r_coloured, ['ɑ'], all, [f2= -5, f3=25]).
change(clipped, vowel, end, [decay= -3, pull1= -2, f1= -15, tilt=1, voicing=1]).
change(clipped, ['aɪ', 'eɪ'], end, [ms= -1, f1=10, f2= -15]).
change(glottal, vowel, start, [tilt=1]).
change(weak, vowel, all, [open_quotient= -0.02]).
change(accented, vowel, all, [open_quotient= -0.01]).
change(weak, stop, burst, [a2= -1, a4= -1, a5= -1]).
change(weak, stop, release, [ms= -4, aspiration= -3]).
change(weak, voiced(stop), closure, [tilt=1, voicing= -1]).
change(weak, voiced(fricative), all, [pull1=1, voicing= -2]).
change(weak, nasal, all, [tilt=1]).
change(weak, lateral, all, [f1=15, f2=15, voicing= -1]).
change(weak, rhotic, all, [pull2= -1, f3=5, voicing= -1]).
change(weak, glide, all, [f1=15, voicing= -1]).
change(coda, voiceless(stop), release, [ms=1, aspiration= -1, a4=1]).
change(coda, voiced(stop), release, [ms= -1, voicing= -1, aspiration= -1]).
change(coda, stop, burst, [a1= -3, a2= -1, a3= -2, a4= -1, a5= -1, a6= -1, bypass= -1]).
change(coda, stop, closure, [lead= -1, attack=1, pull2= -1, pull3=1]).
change(coda, [t], closure, [f2= -35, f3=20]).
change(coda, [d], closure, [f2=10, f3=5]).
change(coda, [p, b], closure, [f2= -10, f3= -30]).
change(coda, [k, 'ɡ'], closure, [f2=10, f3=10]).
change(coda, voiced(fricative), start, [attack= -2, pull1= -1]).
change(coda, voiced(fricative), end, [voicing= -1, aspiration=2]).
change(coda, [s, z], all, [a3= -2, a4= -1, a5=1, a6=3]).
change(coda, [f, v, 'θ', 'ð'], all, [pull2=1, f2= -5, aspiration=1, a6=3]).
change(coda, [m], all, [pull1=1, f2= -5]).
change(coda, [n], all, [pull1= -1, f2=5, voicing= -1]).
change(coda, ['ɹ'], all, [f2= -10, f3= -5, tilt=1]).
change(linked, lateral, all, [f1=5, voicing=1]).
change(fading, voiceless(stop), release, [ms=3, a4=1, a5=1, a6= -1]).
change(fading, stop, burst, [ms= -3, a1= -1]).
change(fading, fricative, end, [aspiration=1, a3= -1, a5=1, a6= -1]).
change(fading, nasal, all, [tilt=1]).
change(aspirated, stop, release, [ms= -2, aspiration= -1]).
change(aspirated, stop, burst, [ms=3, a2=1, a5= -2, a6=1]).
change(unaspirated, stop, release, [ms= -1]).
change(unaspirated, stop, burst, [a1=1, a2= -1, a3= -1, a4= -1]).
change(unreleased, stop, burst, [a3=1, a4=1]).
change(unreleased, voiceless(stop), release, [ms=1]).
change(affricated, voiceless(stop), release, [ms= -3]).
change(affricated, voiced(stop), release, [voicing= -1]).
change(flap, [t], closure, [pull1= -1, f1=5, f2=5, tilt=1, voicing= -1]).
change(flap, [t], burst, [aspiration=1]).
change(flap, [t], release, [ms= -1, voicing= -1]).
change(flap, [d], closure, [pull2=1, f1= -5, tilt=1, voicing= -1]).
change(retracted, stop, burst, [ms=1, a3= -1]).
change(retracted, stop, release, [ms=1, a2=1, a3= -1]).
change(prenasalised, voiced(stop), closure, [tilt= -1, voicing=1]).
change(prenasalised, voiceless(stop), closure, [attack=1]).
change(devoiced, stop, closure, [voicing=1]).
change(devoiced, stop, burst, [ms=1, a1= -1, a2= -1]).
change(devoiced, stop, release, [ms=3, aspiration= -1]).
change(devoiced, fricative, end, [bypass= -1]).
change(devoiced, lateral, all, [f1= -5, f2= -10]).
change(devoiced, rhotic, start, [f1=10, f2= -10, f3=5]).
change(devoiced, glide, all, [f1= -5]).
change(half_voiced, fricative, start, [voicing= -1]).
change(half_voiced, fricative, end, [voicing= -1, a5=1, a6=1, bypass=1]).
change(fronted, stop, closure, [pull3= -1, f3=5]).
change(fronted, stop, burst, [f2= -10, f3=15, a3=1, a5=1]).
change(fronted, nasal, all, [pull2=1, f3= -10]).
change(rounded, [k, 'ɡ', x, 'ɣ'], all, [f2=10, f3= -20, a5= -1]).
change(rounded, [t, d, s, z, ts], all, [f2=30, f3=15, a3=1, a4=1, a6=1]).
change(rounded, ['ʃ', 'ʒ', 'tʃ', 'dʒ'], all, [f3=25, a5= -1]).
change(dark, lateral, all, [f1= -5, f2= -25, f3= -20]).
change(dark, lateral, all, [jaw=3, pull2=2]).
change(murmured, [h], start, [aspiration= -1]).
change(murmured, [h], end, [voicing= -1]).
