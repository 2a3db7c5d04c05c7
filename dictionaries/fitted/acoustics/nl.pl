:- encoding(utf8).
:- module(genie_fitted_nl_acoustics, [timing/3, formants/3, sources/3, change/4]).

/** <module> What the fit adds to dictionaries/acoustics, for the language nl

Written by `python -m tools.fit.voice DATA nl --listener WHISPER`. Do not edit.
dictionaries/acoustic_parameters.pl has the units.
*/

%                       ms  stretch  jaw  lead  lag  attack  decay  pull1  pull2  pull3
timing(p,    closure, [  0,       0,  -6,   -2,   0,      0,     0,     0,     0,     0]).
timing(p,    burst,   [  0,       0,   3,    1,   0,      0,     0,     0,     0,     0]).
timing(p,    release, [  0,       0,   1,    0,   1,      0,    -1,     0,     0,     0]).
timing(b,    closure, [  0,       0,   9,   -3,  -5,      0,     0,     1,    -1,     0]).
timing(b,    burst,   [  0,       0,   6,    0,   2,      0,     0,     2,    -1,     0]).
timing(b,    release, [ -1,       0,   1,    0,   2,      0,     0,     0,     0,     0]).
timing(t,    closure, [ -2,       0,  -5,    0,   1,     -5,     0,     1,    -1,     0]).
timing(t,    burst,   [  4,       0,  -3,    1,  -1,      0,     0,     0,     0,    -1]).
timing(t,    release, [  0,       0,   0,    0,   1,      0,     2,     0,     0,     0]).
timing(d,    closure, [ -1,       0,  -3,   -4,   1,      1,     0,    -1,    -1,     0]).
timing(d,    burst,   [  2,       0,   3,   -1,   0,      0,     0,     0,     0,     0]).
timing(d,    release, [  3,       0,   0,    0,   0,      0,     0,     0,     0,     0]).
timing(k,    closure, [ -1,       0,   1,   -4,  -2,      0,     0,     0,    -1,     0]).
timing(k,    burst,   [  2,       0,   2,   -2,  -4,      0,     0,     0,    -1,     0]).
timing(k,    release, [  2,       0,   0,    0,   0,      0,     0,     0,     0,     0]).
timing('ɡ',  closure, [ -1,       0,   0,   -2,   0,      0,     0,     0,     0,     0]).
timing('ɡ',  burst,   [  1,       0,   1,    0,   0,      0,     0,     0,     0,     0]).
timing('ɡ',  release, [  1,       0,   0,    0,   0,      0,     0,     0,     0,     0]).
timing(f,    start,   [  3,       0,   2,    3,   1,     -1,     1,     1,     0,     1]).
timing(f,    end,     [ -4,       0,   4,    1,   1,      0,     0,     2,     0,     1]).
timing(v,    start,   [ -1,       0,  -4,    2,  -1,      3,     0,     0,     0,     0]).
timing(v,    end,     [  1,       0,   3,    1,   5,      0,     1,    -1,     1,     0]).
timing(s,    start,   [  1,       0,   1,    1,  -1,      1,     1,    -1,    -1,     0]).
timing(s,    end,     [ -1,       0,   3,   -1,   0,      1,     0,     0,     1,     0]).
timing(z,    start,   [  2,       0,   1,   -8,  -3,      0,     1,    -1,    -1,    -1]).
timing(z,    end,     [ -2,       0,   2,    0,   2,      0,     0,     0,    -1,     0]).
timing('ʃ',  start,   [  1,       0,   3,   -3,   0,      0,     0,     1,     0,     0]).
timing('ʃ',  end,     [ -2,       0,  -1,    0,   3,      0,     0,     0,     0,     0]).
timing(x,    start,   [  2,       0,   7,    0,  -5,      2,     1,     2,    -2,     0]).
timing(x,    end,     [ -3,       0,   5,   -2,  -1,      0,    -2,     1,    -1,     0]).
timing('ɣ',  start,   [  2,       0,   6,   -2,  -2,      4,     1,     1,     0,     0]).
timing('ɣ',  end,     [ -2,       0,   3,    2,  -2,     -1,     0,    -1,     2,     1]).
timing(h,    start,   [ -3,       0,   0,    0,   1,     -1,     0,     0,     0,     0]).
timing(h,    end,     [  2,       0,   0,    0,  -1,      1,    -1,     0,     0,     0]).
timing(m,    hold,    [  0,       0,   1,   -1, -11,      1,    -1,     0,     1,     0]).
timing(n,    hold,    [  0,       0,  -2,   -3, -11,      0,     0,    -1,     1,    -1]).
timing('ŋ',  hold,    [  0,       0,   1,    0,  -2,      1,     0,     0,     0,     0]).
timing(l,    hold,    [  0,       0,   0,   -1, -10,      1,    -1,     2,    -2,    -1]).
timing(r,    start,   [  0,       0,   2,    9,  -2,      0,     0,    -1,    -1,     1]).
timing(r,    hold,    [  2,       0,   0,   -8,  -1,      0,     0,     1,     0,    -1]).
timing(r,    end,     [ -1,       0,   0,   -5,   1,      0,     0,     1,     1,    -1]).
timing('ʋ',  hold,    [  0,       0,   5,    8,  -3,      1,    -1,     1,    -1,     1]).
timing(j,    hold,    [  0,       0,  -2,  -12,  -3,      0,     0,    -1,     0,    -2]).
timing(i,    start,   [ -3,       0,   0,    6,  -1,     -1,     1,     0,     1,     0]).
timing(i,    end,     [  3,       0,   0,   -3,   5,      1,     0,     0,     0,     0]).
timing(y,    start,   [  0,       0,  -1,   -4,   0,      0,     0,     1,     1,     0]).
timing(y,    end,     [  0,       0,   2,    1,  -1,      0,     0,     1,     0,     0]).
timing(u,    start,   [ -2,       0,   8,    5,  -2,      1,     0,     0,     0,     0]).
timing(u,    end,     [  2,       0,   0,   -1,  -2,      0,     0,     1,    -2,     0]).
timing('ɪ',  start,   [ -1,       0,   2,    4,   0,     -1,     0,     0,     2,     0]).
timing('ɪ',  end,     [  1,       0,  -1,    3,   3,      0,     2,     0,     0,     0]).
timing('ʏ',  start,   [  0,       0,   4,    5,   2,      0,     0,     1,    -1,     0]).
timing('ʏ',  end,     [ -1,       0,   1,   -3,   1,      0,     1,     0,     0,     1]).
timing('eː', start,   [  1,       0,  -1,    4,  -1,      2,     0,     0,     1,     0]).
timing('eː', end,     [ -1,       0,  -5,    0,  -5,      0,     0,     0,     0,     0]).
timing('øː', start,   [  1,       0,   0,   -1,   0,      0,     0,     0,     0,     0]).
timing('øː', end,     [ -1,       0,   0,    1,   0,      0,     0,     0,     0,     0]).
timing('oː', start,   [ -1,       0,   0,   -5,   1,      3,     0,    -1,     2,     1]).
timing('oː', end,     [  1,       0,  -2,    1,  -4,      0,     0,     2,     0,     1]).
timing('ə',  start,   [ -1,       0,   3,   -1,   1,      1,     0,     1,     0,     0]).
timing('ə',  end,     [  1,       0,  -1,    0,   0,      0,    -1,    -1,     0,     1]).
timing('ɛ',  start,   [ -2,       0,  -3,    3,  -3,     -1,    -1,    -2,    -1,     0]).
timing('ɛ',  end,     [  2,       0,  -3,   -1,   2,      1,    -1,    -1,     0,    -1]).
timing('ɔ',  start,   [ -2,       0,  -2,   -2,  -2,      1,     0,     2,    -1,     0]).
timing('ɔ',  end,     [  2,       0,   1,   -4,   2,      0,     0,    -1,     0,     0]).
timing('aː', start,   [ -2,       0,  -4,    1,   1,      5,     0,     2,     1,     2]).
timing('aː', end,     [  2,       0,  -4,    3,  -6,      0,    -1,    -2,     1,     0]).
timing('ɑ',  start,   [  0,       0,   2,    2,  -4,     -1,     0,     0,    -1,     1]).
timing('ɑ',  end,     [  0,       0,   3,    1,   3,      0,    -1,     0,     0,     0]).
timing('ɛi', start,   [ -2,       0,  -5,    0, -10,      3,     0,    -2,     1,     0]).
timing('ɛi', end,     [  2,       0,  -3,    3,  -8,      0,    -1,    -1,    -1,    -1]).
timing('œy', start,   [ -1,       0, -12,   -1,  -4,      0,     0,    -3,     0,    -1]).
timing('œy', end,     [  1,       0,  -4,   -1,  -2,      0,     0,    -1,     0,     0]).
timing('ɑu', start,   [ -1,       0,  -3,    0,  -2,      1,     0,     1,    -1,     0]).
timing('ɑu', end,     [  1,       0,  -5,    0,   1,      0,     1,     2,     0,     0]).
timing('_',  hold,    [  0,       0,   0,    0,   0,      1,     1,     0,     0,     0]).

%                          f1    f2    f3    f4   b1   b2   b3   b4  nasal
formants(p,    closure, [   0,  -25,   -5,  -15,   0,   0,   0,   0,     0]).
formants(p,    burst,   [   5,    0,   10,   -5,   0,   0,   0,   0,     0]).
formants(p,    release, [   0,    0,    0,   -5,   0,   0,   0,   0,     0]).
formants(b,    closure, [   5,    5,   -5,   -5,   0,   0,   0,   0,     0]).
formants(b,    burst,   [ -15,   20,   15,    0,   0,   0,   0,   0,     0]).
formants(b,    release, [   0,    5,    5,    0,   0,   0,   0,   0,     0]).
formants(t,    closure, [ -10,  -45,   30,   45,   0,   0,   0,   0,     0]).
formants(t,    burst,   [  -5,  -50,   30,    0,   0,   0,   0,   0,     0]).
formants(t,    release, [ -15,    5,   10,  -10,   0,   0,   0,   0,     0]).
formants(d,    closure, [  25,  -55,   -5,   15,   0,   0,   0,   0,     0]).
formants(d,    burst,   [   0,    0,   20,    5,   0,   0,   0,   0,     0]).
formants(d,    release, [   0,    5,   10,    5,   0,   0,   0,   0,     0]).
formants(k,    closure, [  -5,  -15,   -5,   50,   0,   0,   0,   0,     0]).
formants(k,    burst,   [ -10,   25,    5,   35,   0,   0,   0,   0,     0]).
formants(k,    release, [   0,    0,    5,    5,   0,   0,   0,   0,     0]).
formants('ɡ',  closure, [   0,    0,    0,   -5,   0,   0,   0,   0,     0]).
formants('ɡ',  burst,   [ -10,    5,    0,    0,   0,   0,   0,   0,     0]).
formants(f,    start,   [ -20,   -5,  -10,  -10,   0,   0,   0,   0,     0]).
formants(f,    end,     [ -15,  -20,  -15,  -20,   0,   0,   0,   0,     0]).
formants(v,    start,   [   5,   10,   -5,   -5,   0,   0,   0,   0,     0]).
formants(v,    end,     [  10,  -30,   15,  -15,   0,   0,   0,   0,     0]).
formants(s,    start,   [  20,  -10,  -20,  -30,   0,   0,   0,   0,     0]).
formants(s,    end,     [ -10,   10,  -20,   -5,   0,   0,   0,   0,     0]).
formants(z,    start,   [  10,  -10,  -30,  -25,   0,   0,   0,   0,     0]).
formants(z,    end,     [   5,  -50,  -10,  -35,   0,   0,   0,   0,     0]).
formants('ʃ',  start,   [  -5,   -5,   -5,    0,   0,   0,   0,   0,     0]).
formants('ʃ',  end,     [   0,  -10,   -5,   -5,   0,   0,   0,   0,     0]).
formants(x,    start,   [   0,  -25,    0,    5,   0,   0,   0,   0,     0]).
formants(x,    end,     [   5,   25,   -5,   70,   0,   0,   0,   0,     0]).
formants('ɣ',  start,   [  10,   70,   25,   50,   0,   0,   0,   0,     0]).
formants('ɣ',  end,     [  20,  150,  -60,   95,   0,   0,   0,   0,     0]).
formants(h,    start,   [  -5,  -15,  -25,   55,   0,   0,   0,   0,     0]).
formants(h,    end,     [  -5,   -5,  -15,   40,   0,   0,   0,   0,     0]).
formants(m,    hold,    [ -40,   -5,   25,  -55,   0,   0,   0,   0,     0]).
formants(n,    hold,    [ -10,  -35,  -10,   65,   0,   0,   0,   0,   -10]).
formants('ŋ',  hold,    [  -5,  -30,  -15,   95,   0,   0,   0,   0,     0]).
formants(l,    hold,    [ -25,   25,   75, -100,   0,   0,   0,   0,     0]).
formants(r,    start,   [  -5,   30,  -80,   90,   0,   0,   0,   0,     0]).
formants(r,    hold,    [ -10,  -60,  -30,   10,   0,   0,   0,   0,     0]).
formants(r,    end,     [ -25,  -10,   20,   -5,   0,   0,   0,   0,     0]).
formants('ʋ',  hold,    [ -10,   20,  -15,  -20,   0,   0,   0,   0,     0]).
formants(j,    hold,    [   0,  -15,    5,  -35,   0,   0,   0,   0,     0]).
formants(i,    start,   [   5,   10,   25,    0,   0,   0,   0,   0,     0]).
formants(i,    end,     [  10,   10,  -15,    5,   0,   0,   0,   0,     0]).
formants(y,    start,   [ -10,   35,   10,  -40,   0,   0,   0,   0,     0]).
formants(y,    end,     [ -15,  -20,  -20,    5,   0,   0,   0,   0,     0]).
formants(u,    start,   [ -10,  -20,   35,    5,   0,   0,   0,   0,     0]).
formants(u,    end,     [  -5,  -25,   -5,   10,   0,   0,   0,   0,     0]).
formants('ɪ',  start,   [  -5,   40,  -35,  -25,   0,   0,   0,   0,     0]).
formants('ɪ',  end,     [  10,  -10,    5,   -5,   0,   0,   0,   0,     0]).
formants('ʏ',  start,   [   0,    5,   15,   30,   0,   0,   0,   0,     0]).
formants('ʏ',  end,     [  -5,  -20,    0,  -10,   0,   0,   0,   0,     0]).
formants('eː', start,   [ -10,  -40,    0,   10,   0,   0,   0,   0,     0]).
formants('eː', end,     [  -5,   40,   10,   -5,   0,   0,   0,   0,     0]).
formants('øː', start,   [   5,   20,   -5,  -15,   0,   0,   0,   0,     0]).
formants('øː', end,     [  -5,  -20,   -5,  -15,   0,   0,   0,   0,     0]).
formants('oː', start,   [  10,   -5,    0,   10,   0,   0,   0,   0,     0]).
formants('oː', end,     [ -25,  -35,  -10,  -25,   0,   0,   0,   0,     0]).
formants('ə',  start,   [   5,   20,   30,  -15,   0,   0,   0,   0,     0]).
formants('ə',  end,     [ -10,  -25,   35,    0,   0,   0,   0,   0,     0]).
formants('ɛ',  start,   [ -15,   10,  -10,   10,   0,   0,   0,   0,     0]).
formants('ɛ',  end,     [  10,   25,  -30,    0,   0,   0,   0,   0,     0]).
formants('ɔ',  start,   [ -10,   -5,  -20,   -5,   0,   0,   0,   0,     0]).
formants('ɔ',  end,     [ -15,  -20,   25,  -20,   0,   0,   0,   0,     0]).
formants('aː', start,   [ -10,  -10,   -5,   90,   0,   0,   0,   0,     0]).
formants('aː', end,     [ -25,  -35,    5,   40,   0,   0,   0,   0,     0]).
formants('ɑ',  start,   [ -10,   20,   35,  -30,   0,   0,   0,   0,     0]).
formants('ɑ',  end,     [ -10,  -50,   15,  -50,   0,   0,   0,   0,     0]).
formants('ɛi', start,   [ -20,   35,   10,   20,   0,   0,   0,   0,     0]).
formants('ɛi', end,     [ -25,   20,  -15,    5,   0,   0,   0,   0,     0]).
formants('œy', start,   [ -10,   35,   15,   35,   0,   0,   0,   0,     0]).
formants('œy', end,     [ -25,   55,  -20,   40,   0,   0,   0,   0,     0]).
formants('ɑu', start,   [   0,    5,  -10,   -5,   0,   0,   0,   0,     0]).
formants('ɑu', end,     [ -25,  -20,  -10,   -5,   0,   0,   0,   0,     0]).

%                       tilt  voicing  aspiration   a1   a2   a3   a4   a5   a6  bypass
sources(p,    closure, [   1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(p,    burst,   [   0,       0,          0,   1,  -1,   0,   0,   0,   0,      2]).
sources(p,    release, [  -1,       0,          0,   0,   0,   0,   0,   0,   0,     -1]).
sources(b,    burst,   [   0,       0,          0,  -1,   1,   0,   0,   0,   0,      1]).
sources(b,    release, [   0,       1,          0,   0,   0,   0,   0,   0,   0,      1]).
sources(t,    closure, [   2,       0,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources(t,    burst,   [   0,       0,         -1,   3,   0,   0,  -2,   1,   1,      1]).
sources(t,    release, [   1,       0,          2,   2,   2,  -1,   0,   0,   0,      1]).
sources(d,    closure, [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(d,    burst,   [  -1,       0,          0,   1,   0,   0,  -2,  -1,  -1,      1]).
sources(d,    release, [  -1,       0,          0,   0,   0,   0,   0,   2,   1,     -1]).
sources(k,    closure, [   1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(k,    burst,   [   0,       0,          1,   0,   1,  -1,   0,  -2,   0,      0]).
sources(k,    release, [   0,       0,          0,  -1,   0,   0,   1,   1,   1,     -1]).
sources(f,    start,   [   0,       0,          0,   0,   0,   0,   0,   2,   2,      0]).
sources(f,    end,     [   0,       0,          0,   0,   1,   0,   0,   0,   1,      0]).
sources(v,    start,   [   1,      -1,          0,   0,   1,   0,   0,   0,   2,      1]).
sources(v,    end,     [   1,      -2,          0,   0,   0,   0,   0,   0,   4,      1]).
sources(s,    start,   [   0,       0,          0,   0,  -2,   1,   7,   0,   3,      2]).
sources(s,    end,     [  -1,       0,          0,   0,   1,   2,   1,   0,  -1,      1]).
sources(z,    start,   [   1,       0,          0,   0,   0,   0,   1,   0,   0,      2]).
sources(z,    end,     [   0,       1,          0,   0,   2,   2,   2,  -2,   0,      1]).
sources('ʃ',  start,   [   0,       0,          0,   0,   0,  -1,   0,   1,   0,      1]).
sources('ʃ',  end,     [   0,       0,          0,   0,   1,  -1,   0,   1,   0,      0]).
sources(x,    start,   [   1,       0,         -1,   3,   0,  -2,   1,  -1,   0,      0]).
sources(x,    end,     [   0,       0,          0,   0,   3,  -2,   0,   1,   0,      0]).
sources('ɣ',  start,   [   2,      -2,         -1,   2,  -1,  -2,   1,   0,  -1,     -1]).
sources('ɣ',  end,     [   1,      -1,          1,   1,   2,  -2,   0,  -1,   0,      0]).
sources(h,    start,   [  -2,       0,         -2,   0,   0,   0,   0,   0,   0,      0]).
sources(h,    end,     [   3,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(m,    hold,    [   2,      -3,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(n,    hold,    [   1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ŋ',  hold,    [   2,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(l,    hold,    [  -4,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(r,    start,   [   2,      -1,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources(r,    hold,    [  -1,      -1,         -2,   0,   0,   1,  -1,   0,   0,      0]).
sources(r,    end,     [   1,       0,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('ʋ',  hold,    [  -1,       0,          0,   0,   0,   0,   0,   0,   0,     -3]).
sources(j,    hold,    [  -2,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(i,    end,     [  -2,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(y,    start,   [   0,      -2,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(y,    end,     [  -1,       2,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(u,    start,   [  -1,      -2,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(u,    end,     [  -1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɪ',  start,   [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɪ',  end,     [   1,       1,          1,   0,   0,   0,   0,   0,   0,      0]).
sources('ʏ',  start,   [   0,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('eː', end,     [  -1,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('øː', start,   [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('øː', end,     [   1,      -2,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('oː', start,   [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('oː', end,     [   0,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ə',  end,     [   1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɛ',  start,   [  -1,       0,          1,   0,   0,   0,   0,   0,   0,      0]).
sources('ɛ',  end,     [   0,       1,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('ɔ',  start,   [  -1,      -3,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('aː', start,   [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('aː', end,     [   0,       0,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('ɑ',  start,   [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɑ',  end,     [  -1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɛi', start,   [   1,       0,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('ɛi', end,     [   1,       1,         -2,   0,   0,   0,   0,   0,   0,      0]).
sources('œy', start,   [   1,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('œy', end,     [   2,      -2,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɑu', start,   [   2,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɑu', end,     [   1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).

change(weak, vowel, all, [pull1= -1, pull2= -1, pull3=1, f1= -25]).
change(weak, [i, 'ɪ'], all, [f1=20, f2= -15, f3= -15]).
change(weak, [u], all, [f1=15, f2= -15, voicing=1]).
change(weak, ['æ', 'ɛ'], all, [f1=20, f2= -40, voicing= -1]).
change(accented, vowel, all, [pull1= -1, pull2=1, f1=10]).
change(fading, vowel, start, [voicing=2]).
change(fading, vowel, end, [voicing=1]).
change(nasalised, vowel, start, [f1=5, f2= -10, nasal= -15]).
change(nasalised, vowel, end, [f1= -10, f2=10, voicing=1]).
change(l_coloured, vowel, start, [f1= -10, f2=35]).
change(l_coloured, vowel, end, [f2= -20]).
change(l_coloured, [u, 'ʊ', 'ə', 'oʊ', 'ʌ'], all, [f1=15, f2=35, f3=15]).
change(r_coloured, vowel, end, [pull3= -1, f2=25]).
change(r_coloured, ['ɔ'], all, [f2=5, f3= -10]).
change(r_coloured, ['ɛ', 'ɪ'], all, [f1=5, f2= -45, f3= -50]).
change(r_coloured, ['ɑ'], all, [f1=5, f2=65]).
change(clipped, vowel, end, [decay=1, pull1= -4, pull2=1, f1= -40, tilt=3, voicing=3]).
change(glottal, vowel, start, [attack= -2, tilt= -3, voicing= -4, aspiration=2]).
change(weak, vowel, all, [open_quotient= -0.03]).
change(accented, vowel, all, [open_quotient= -0.01]).
change(weak, stop, burst, [a1=2, a2=2, a4= -2, a5=4, a6=1]).
change(weak, stop, release, [ms=6, aspiration=1]).
change(weak, voiced(stop), closure, [voicing= -1]).
change(weak, voiced(fricative), all, [tilt=1, voicing=1, aspiration= -1]).
change(weak, nasal, all, [pull1= -1, voicing=1]).
change(weak, lateral, all, [pull1=4, pull2=1, f1= -55, f2= -50, voicing= -2]).
change(weak, rhotic, all, [pull2= -1, f1= -30, f2= -70, f3=20, voicing= -1]).
change(coda, voiceless(stop), release, [ms=3, a2=1, a4=1, a5= -1]).
change(coda, voiced(stop), release, [ms=3]).
change(coda, stop, burst, [a2= -1, a5=2, a6=1]).
change(coda, stop, closure, [lead= -5, attack= -5, pull1=1, pull2= -2]).
change(coda, [t], closure, [f2= -40, f3=15]).
change(coda, [d], closure, [f3= -5]).
change(coda, [p, b], closure, [f2= -20, f3=10]).
change(coda, [k, 'ɡ'], closure, [f2= -25, f3=10]).
change(coda, voiced(fricative), end, [voicing= -1]).
change(coda, [s, z], all, [a3= -6, a4= -1, a6=2]).
change(coda, [f, v, 'θ', 'ð'], all, [pull2=1, f2= -5]).
change(coda, [m], all, [attack=1, pull1= -1, pull2= -1, f2=5]).
change(coda, [n], all, [pull1=1, f2= -40]).
change(linked, voiceless(stop), release, [aspiration= -1]).
change(linked, lateral, all, [f2= -30, voicing= -1]).
change(fading, voiceless(stop), release, [ms=1, aspiration=1, a2=1, a4=1]).
change(fading, stop, burst, [ms=3, a1= -2, a5=4, a6=1]).
change(fading, fricative, end, [aspiration= -1, a5=1]).
change(fading, nasal, all, [tilt= -4, voicing=1]).
change(fading, lateral, all, [voicing= -1]).
change(fading, rhotic, end, [tilt=1, voicing= -2]).
change(unaspirated, stop, burst, [ms= -1, a5= -1]).
change(unreleased, stop, burst, [a1=2, a5=1, a6=1, bypass=4]).
change(unreleased, stop, release, [a3= -1, a4= -1, a5= -1]).
change(unreleased, voiceless(stop), release, [ms=8]).
change(affricated, voiceless(stop), release, [ms= -4]).
change(prenasalised, voiceless(stop), closure, [ms=1, attack=1]).
change(devoiced, stop, burst, [ms= -2, a1= -1, a5=1]).
change(devoiced, stop, release, [ms= -3, aspiration= -1]).
change(devoiced, fricative, end, [voicing=2, a4=3, a5=2, a6=1, bypass= -1]).
change(devoiced, lateral, all, [f1= -15, f2= -20, voicing= -1]).
change(devoiced, rhotic, start, [f2= -10]).
change(devoiced, glide, all, [f1= -15, voicing= -1]).
change(fronted, stop, closure, [f2= -20, f3=10]).
change(fronted, stop, burst, [f2= -40, f3=15, a3= -1]).
change(fronted, nasal, all, [pull2= -1, f2= -50, f3= -5]).
change(fronted, fricative, all, [f2=55, a2=1]).
change(rounded, [k, 'ɡ', x, 'ɣ'], all, [f2= -15, f3= -25, a2= -1, a3= -2, a5= -3]).
change(rounded, [t, d, s, z, ts], all, [f2= -30, f3=50, a3= -2, a4=8, a5=2]).
change(rounded, ['ʃ', 'ʒ', 'tʃ', 'dʒ'], all, [f2= -20, f3= -10, a5=1]).
change(rounded, [p, b, f, v], all, [f2= -15, a2= -1]).
change(dark, lateral, all, [f1=10, f2= -20, f3=5, tilt= -2]).
change(dark, lateral, all, [jaw=2, lead=10, pull1= -1]).
change(murmured, [h], start, [tilt= -1, voicing=2, aspiration= -3]).
change(murmured, [h], end, [voicing= -2]).
change(weak, vowel, all, [pull1= -1, pull2= -1, f1= -25]).
change(nasalised, vowel, end, [f1= -10, f2=10]).
change(nasalised, ['ə'], all, [f1=10, f2= -25]).
change(coda, voiceless(stop), burst, [ms=2, a2= -1, a5=2, a6=1]).
change(coda, voiceless(stop), release, [ms=3, a2=1, a4=1, a5= -1]).
change(unreleased, stop, burst, [a1=2, a5=1, a6=1]).
change(coda, nasal, all, [pull1=1, tilt= -1]).
change(fronted, stop, all, [f2= -65, f3=25, a3= -1, a4=1]).
change(rounded, [k, 'ɡ', x, 'ɣ'], all, [f2= -15, a2= -1]).
change(coda, [r], all, [f1= -5, f2=15, f3= -10, voicing= -2, aspiration= -2, a3= -1, a4= -2]).
change(devoiced, [r], all, [f2= -25, f3= -20, voicing=1, aspiration= -1]).
change(dark, [l], all, [f1=10, f2= -20, f3=5]).
change(l_coloured, vowel, end, [f2= -20]).
change(r_coloured, vowel, end, [f2=25]).
change(r_coloured, ['eː'], end, [f1= -10, f2= -30]).
change(r_coloured, ['oː', 'øː'], end, [f1=5, f2= -35]).
change(r_coloured, ['ɔ'], all, [f2=5]).
change(r_coloured, ['ɛ', 'ɪ', 'ɑ'], all, [f1=10, f2=15]).
