:- encoding(utf8).
:- module(genie_fitted_de_acoustics, [timing/3, formants/3, sources/3, change/4]).

/** <module> What the fit adds to dictionaries/acoustics, for the language de

Written by `python -m tools.fit.voice DATA de --listener WHISPER`. Do not edit.
dictionaries/acoustic_parameters.pl has the units.
*/

%                       ms  stretch  jaw  lead  lag  attack  decay  pull1  pull2  pull3
timing(p,    closure, [  1,       0,  -5,   -2, -10,      0,     0,     0,     0,     0]).
timing(p,    burst,   [  0,       0,   0,   -1,  -4,      0,     0,     0,    -1,     0]).
timing(p,    release, [ -1,       0,   0,    0,   2,      0,     0,    -1,    -1,     0]).
timing(b,    closure, [ -1,       0,  -1,   -2,  -2,      0,     0,     0,     0,     0]).
timing(b,    burst,   [  0,       0,   2,    0,   1,      0,     0,     0,     0,     0]).
timing(b,    release, [  1,       0,   0,    0,   0,      0,     0,     0,     0,     0]).
timing(t,    closure, [  0,       0,  -2,    4,  -4,      0,     0,     2,     0,     0]).
timing(t,    burst,   [  0,       0,   0,    0,   7,      0,     0,     0,     1,    -1]).
timing(t,    release, [  1,       0,   1,    0,   2,      0,    -2,     0,     1,     0]).
timing(d,    closure, [ -2,       0,  -6,    1,  -1,     -1,     0,     0,     0,     0]).
timing(d,    burst,   [  3,       0,   7,    0,   4,      0,     0,     1,     1,     0]).
timing(d,    release, [  2,       0,   0,    0,   1,      0,    -1,     0,     0,     0]).
timing(k,    closure, [  0,       0,  -2,   -3,   3,      0,     0,     2,    -1,     0]).
timing(k,    burst,   [ -1,       0,  -1,   -1,   0,      0,     0,     0,    -1,     1]).
timing(k,    release, [  1,       0,   3,    0,  -1,      0,    -1,     0,     0,     0]).
timing('ɡ',  closure, [ -1,       0,   1,   -4,   0,      1,     0,    -1,    -1,     1]).
timing('ɡ',  burst,   [  2,       0,   5,    0,   0,      0,     0,     1,     0,     0]).
timing('ɡ',  release, [  0,       0,   1,    0,   0,      0,     0,     0,     0,     0]).
timing('ʔ',  closure, [ -7,       0,   0,    0,  -1,      1,     0,     0,     0,     0]).
timing('ʔ',  burst,   [  4,       0,   1,    0,   0,      0,     0,     1,    -1,     0]).
timing('ʔ',  release, [  3,       0,   0,    0,   0,      0,     2,     1,    -1,     0]).
timing(pf,   closure, [ -2,       0,   0,   -4,   0,      0,     0,     0,     0,     0]).
timing(pf,   burst,   [  0,       0,   0,    1,   0,      0,     0,     0,     0,     0]).
timing(pf,   release, [  2,       0,   1,    0,  -1,      0,    -1,     0,     0,     0]).
timing(ts,   closure, [  0,       0,   0,   -3,   0,     -1,     0,     0,    -1,    -1]).
timing(ts,   burst,   [  0,       0,   0,    0,   1,      0,     0,     0,     0,     0]).
timing(ts,   release, [  0,       0,   2,    0,   2,      0,     0,    -2,     1,     0]).
timing('tʃ', closure, [  2,       0,   0,    0,  -1,      0,     0,     0,     0,     0]).
timing('tʃ', burst,   [ -1,       0,   0,   -1,   0,      0,     0,     0,     0,     0]).
timing('tʃ', release, [ -1,       0,  -1,   -1,  -1,      0,     0,     0,     0,     0]).
timing('dʒ', closure, [  1,       0,   0,    0,  -1,      0,     0,     0,     0,     0]).
timing('dʒ', burst,   [ -1,       0,   0,    0,  -1,      0,     0,     0,     0,     0]).
timing('dʒ', release, [ -1,       0,   0,    0,   1,      0,     0,     0,     0,     0]).
timing(f,    start,   [ -1,       0,   0,    3,   2,      2,     0,     0,     1,     1]).
timing(f,    end,     [  1,       0,   4,    0,  -1,      0,     0,     1,     0,     0]).
timing(v,    start,   [  2,       0,   2,   -4,   0,      0,     0,     0,     0,     0]).
timing(v,    end,     [ -2,       0,   0,   -1,   0,      0,     0,    -1,     0,     0]).
timing(s,    start,   [  0,       0,  -3,   -2,  -4,      0,     0,    -1,     0,     0]).
timing(s,    end,     [  0,       0,  -1,    0,  -2,      0,     0,     0,     0,    -1]).
timing(z,    start,   [  1,       0,  -6,   -2,   0,      0,     0,    -1,     0,     0]).
timing(z,    end,     [ -1,       0,   1,    1,   0,      0,     0,     0,     1,    -1]).
timing('ʃ',  start,   [  2,       0,  -2,   -6,  -3,     -1,     2,     0,    -1,     0]).
timing('ʃ',  end,     [ -3,       0,   4,   -1,  -3,      0,    -1,     0,     0,    -1]).
timing('ʒ',  start,   [  0,       0,   1,   -3,  -1,      0,     0,     0,    -1,     0]).
timing('ʒ',  end,     [  0,       0,   1,    0,   3,      0,     0,     0,     0,     0]).
timing('ç',  start,   [ -1,       0,   6,    3,   1,      2,     0,     2,     0,     0]).
timing('ç',  end,     [  1,       0,   3,    0,  -1,      0,    -1,     0,    -1,     0]).
timing(x,    start,   [ -1,       0,  -7,    1,  -2,      1,     0,    -1,     0,     0]).
timing(x,    end,     [  1,       0,  -5,    0,   0,      0,     1,     0,     0,     0]).
timing(h,    start,   [  1,       0,   0,    0,   0,      1,     0,     0,     1,     0]).
timing(h,    end,     [ -1,       0,   0,    1,   0,      0,     0,     0,     1,     0]).
timing(m,    hold,    [  0,       0,   4,   -1, -10,      0,    -1,    -1,     3,     1]).
timing(n,    hold,    [  0,       0,   2,    6,   1,      1,     0,     0,     0,    -1]).
timing('ŋ',  hold,    [  0,       0,   2,    0,  -2,      2,     0,     0,     0,     0]).
timing(l,    hold,    [  0,       0,  -1,    1,  -3,     -1,    -1,     0,     1,    -1]).
timing('ʁ',  start,   [  0,       0,   3,    4,  -1,      0,     0,     1,     0,     0]).
timing('ʁ',  hold,    [  2,       0,   0,    1,   0,      0,     0,     0,     0,     1]).
timing('ʁ',  end,     [ -2,       0,   2,   -1,   6,      0,    -1,    -1,     0,     0]).
timing(j,    hold,    [  0,       0,   1,   -3,  -9,      0,     0,     0,     0,    -2]).
timing(i,    start,   [ -1,       0,  -1,    0,  -3,      0,     0,     0,     0,     0]).
timing(i,    end,     [  1,       0,   0,    0,   0,      0,    -2,     0,    -1,     0]).
timing('iː', start,   [  1,       0,   5,    2,   2,      0,     0,     1,    -1,    -1]).
timing('iː', end,     [ -1,       0,   3,   -6,   3,      0,     0,     1,     1,     0]).
timing(y,    end,     [  0,       0,   0,    0,   0,      0,    -1,     0,     0,     0]).
timing('yː', end,     [  0,       0,   3,    0,  -1,      0,     0,     0,     0,     0]).
timing(u,    start,   [  0,       0,  -1,    0,   0,      0,     0,     0,    -1,     0]).
timing(u,    end,     [  0,       0,   0,   -1,  -2,      0,     1,    -1,    -1,     0]).
timing('uː', start,   [  1,       0,   4,    0,  -1,      1,     0,     0,     0,     0]).
timing('uː', end,     [ -1,       0,   1,    0,  -2,      0,     0,     1,     1,     0]).
timing('ɪ',  start,   [ -1,       0,   2,    4,  -9,      1,     0,     1,     0,     0]).
timing('ɪ',  end,     [  1,       0,   3,    2,  -2,      0,     0,     0,    -2,     0]).
timing('ʏ',  start,   [  0,       0,   1,    0,   0,      0,     0,     0,     0,     0]).
timing('ʏ',  end,     [  0,       0,   1,    0,   0,      0,    -1,     0,     0,     0]).
timing('ʊ',  start,   [  0,       0,  -1,    6,   0,      2,     0,     0,     1,     0]).
timing('ʊ',  end,     [  0,       0,   0,    2,   3,      0,     0,     1,     0,     0]).
timing(e,    start,   [  0,       0,  -2,    4,   0,      0,     0,    -2,     0,     0]).
timing(e,    end,     [  0,       0,  -3,    0,   3,      0,    -1,    -2,     0,     0]).
timing('eː', start,   [ -1,       0,  -1,    1,   1,      0,     0,     0,    -1,     0]).
timing('eː', end,     [  1,       0,   0,    0,   1,      0,     0,    -1,     0,     0]).
timing('øː', start,   [  1,       0,   2,   -1,   1,      0,     0,     0,     0,     0]).
timing('øː', end,     [ -1,       0,  -3,   -1,  -1,      0,     0,     0,     0,     0]).
timing(o,    start,   [  0,       0,   0,   -3,  -2,      0,     0,     1,     0,     0]).
timing(o,    end,     [  0,       0,   1,   -2,   0,      0,     0,     1,     0,     0]).
timing('oː', start,   [  0,       0,  -3,    1,   1,      1,     0,     1,     0,     1]).
timing('oː', end,     [  0,       0,   2,   -2,   1,      0,     0,     1,     0,     0]).
timing('ə',  start,   [  0,       0,  -1,    1,  -5,      1,     0,     0,     0,     0]).
timing('ə',  end,     [  0,       0,   1,    2,   1,      0,    -1,     1,    -1,    -1]).
timing('ɛ',  start,   [  0,       0,   3,    5,  -2,      0,     0,     0,     0,    -1]).
timing('ɛ',  end,     [  0,       0,  -1,   -1,   6,      0,    -1,    -1,     0,     0]).
timing('ɛː', start,   [  0,       0,   0,   -1,   3,      0,     0,     0,     1,     0]).
timing('ɛː', end,     [  0,       0,   0,    1,   1,      0,     1,     0,     1,     0]).
timing('œ',  start,   [  0,       0,   1,    2,   0,      0,     0,     0,     1,     1]).
timing('œ',  end,     [  0,       0,   0,    3,   0,      0,    -1,     0,     0,     0]).
timing('ɔ',  start,   [  0,       0,  -3,    5,  -1,      3,     0,    -1,     1,     0]).
timing('ɔ',  end,     [  0,       0,   1,    0,   2,      0,    -1,    -1,     0,     0]).
timing('ɔ̃', start,   [  1,       0,   0,   -1,   0,      0,     0,     0,     0,     0]).
timing('ɔ̃', end,     [ -1,       0,   0,    0,   0,      0,     0,     0,     0,     0]).
timing('ɐ',  start,   [  2,       0,   7,   -3,   1,      2,     0,     0,     0,     1]).
timing('ɐ',  end,     [ -2,       0,  -1,    2,   3,      0,    -1,    -2,     0,     0]).
timing(a,    start,   [ -1,       0,   7,    3,  -3,      2,     0,     0,    -1,     1]).
timing(a,    end,     [  1,       0,   3,    0,   1,      0,    -1,     0,    -2,     0]).
timing('aː', start,   [ -1,       0,   0,    0,   2,      1,     0,     0,     1,     0]).
timing('aː', end,     [  1,       0,   4,    0,   2,      0,     0,    -1,     2,     0]).
timing('ɑ̃', start,   [  1,       0,   1,    1,  -1,      0,     0,     0,     0,     0]).
timing('ɑ̃', end,     [ -1,       0,   0,    0,  -1,      0,     0,     0,     0,     0]).
timing('aɪ', start,   [  0,       0,   4,    0,   3,      1,     0,     0,     1,     0]).
timing('aɪ', end,     [  1,       0,  -3,   -3,   1,      0,     0,    -1,     0,     0]).
timing('aʊ', start,   [  0,       0,   0,    1,   1,      0,     0,    -1,     1,     0]).
timing('aʊ', end,     [  0,       0,  -2,    3,   1,      0,     0,     1,     0,     0]).
timing('ɔʏ', start,   [  2,       0,  -1,   -2,  -5,      0,     0,     0,     0,     0]).
timing('ɔʏ', end,     [ -2,       0,   1,  -14,   1,      0,     0,     0,     0,     0]).
timing('_',  hold,    [  0,       0,   0,    0,   0,     -1,     1,     0,     0,     0]).

%                          f1    f2    f3    f4   b1   b2   b3   b4  nasal
formants(p,    closure, [   5,   25,    5,  -15,   0,   0,   0,   0,     0]).
formants(p,    burst,   [  10,   40,   15,    0,   0,   0,   0,   0,     0]).
formants(p,    release, [   0,   15,    5,   20,   0,   0,   0,   0,     0]).
formants(b,    closure, [  15,   -5,   10,  -15,   0,   0,   0,   0,     0]).
formants(b,    burst,   [   0,   10,    0,  -20,   0,   0,   0,   0,     0]).
formants(b,    release, [   0,    0,    0,   -5,   0,   0,   0,   0,     0]).
formants(t,    closure, [ -15,  -35,   -5,  -10,   0,   0,   0,   0,     0]).
formants(t,    burst,   [  -5,  -25,  -10,  -15,   0,   0,   0,   0,     0]).
formants(t,    release, [  10,  -15,    0,  -15,   0,   0,   0,   0,     0]).
formants(d,    closure, [   5,  -15,  -10,   -5,   0,   0,   0,   0,     0]).
formants(d,    burst,   [   0,  -15,  -20,  -20,   0,   0,   0,   0,     0]).
formants(d,    release, [   0,    0,    0,   -5,   0,   0,   0,   0,     0]).
formants(k,    closure, [ -15,  -10,    5,   30,   0,   0,   0,   0,     0]).
formants(k,    burst,   [  15,   10,  -30,   30,   0,   0,   0,   0,     0]).
formants(k,    release, [   5,  -15,  -15,   20,   0,   0,   0,   0,     0]).
formants('ɡ',  closure, [   5,   35,  -40,    5,   0,   0,   0,   0,     0]).
formants('ɡ',  burst,   [  -5,   40,  -45,  -10,   0,   0,   0,   0,     0]).
formants('ɡ',  release, [  -5,   15,   -5,    0,   0,   0,   0,   0,     0]).
formants('ʔ',  closure, [  10,    5,   -5,    0,   0,   0,   0,   0,     0]).
formants('ʔ',  burst,   [  35,  -10,   20,    5,   0,   0,   0,   0,     0]).
formants('ʔ',  release, [ -10,    0,   30,   10,   0,   0,   0,   0,     0]).
formants(pf,   closure, [   0,   15,   15,   -5,   0,   0,   0,   0,     0]).
formants(pf,   burst,   [   0,    5,    0,    0,   0,   0,   0,   0,     0]).
formants(pf,   release, [   0,   15,  -10,   -5,   0,   0,   0,   0,     0]).
formants(ts,   closure, [   0,  -25,  -10,   -5,   0,   0,   0,   0,     0]).
formants(ts,   burst,   [   0,   -5,    5,    5,   0,   0,   0,   0,     0]).
formants(ts,   release, [   5,  -35,   10,    0,   0,   0,   0,   0,     0]).
formants('tʃ', closure, [  -5,  -50,   -5,   15,   0,   0,   0,   0,     0]).
formants('tʃ', burst,   [   0,  -15,    0,   -5,   0,   0,   0,   0,     0]).
formants('tʃ', release, [  -5,  -30,  -25,  -15,   0,   0,   0,   0,     0]).
formants('dʒ', closure, [   0,   -5,   20,    0,   0,   0,   0,   0,     0]).
formants('dʒ', burst,   [   0,   -5,   10,    0,   0,   0,   0,   0,     0]).
formants('dʒ', release, [   5,  -10,    0,  -10,   0,   0,   0,   0,     0]).
formants(f,    start,   [   5,  -25,  -20,  -10,   0,   0,   0,   0,     0]).
formants(f,    end,     [ -15,   25,    0,  -10,   0,   0,   0,   0,     0]).
formants(v,    start,   [  10,   10,   20,  -20,   0,   0,   0,   0,     0]).
formants(v,    end,     [   5,  -25,   20,  -45,   0,   0,   0,   0,     0]).
formants(s,    start,   [   5,  -35,  -10,    0,   0,   0,   0,   0,     0]).
formants(s,    end,     [  15,   20,  -15,  -30,   0,   0,   0,   0,     0]).
formants(z,    start,   [  15,  -45,  -10,   -5,   0,   0,   0,   0,     0]).
formants(z,    end,     [  10,   10,  -35,  -30,   0,   0,   0,   0,     0]).
formants('ʃ',  start,   [ -10,  -55,   25,  -30,   0,   0,   0,   0,     0]).
formants('ʃ',  end,     [   0,  -15,  -20,  -15,   0,   0,   0,   0,     0]).
formants('ʒ',  start,   [   0,  -15,    5,    0,   0,   0,   0,   0,     0]).
formants('ʒ',  end,     [   0,  -10,    0,    0,   0,   0,   0,   0,     0]).
formants('ç',  start,   [ -25,   25,    5,   20,   0,   0,   0,   0,     0]).
formants('ç',  end,     [   0,  -10,   -5,   20,   0,   0,   0,   0,     0]).
formants(x,    start,   [   5,  -45,   20,  -20,   0,   0,   0,   0,     0]).
formants(x,    end,     [   0,    5,  -10,   40,   0,   0,   0,   0,     0]).
formants(h,    start,   [ -10,  -10,  -15,  -15,   0,   0,   0,   0,     0]).
formants(h,    end,     [   5,    0,   -5,    5,   0,   0,   0,   0,     0]).
formants(m,    hold,    [ -20,  -60,  -20,  -45,   0,   0,   0,   0,    10]).
formants(n,    hold,    [ -15,   -5,   -5,   25,   0,   0,   0,   0,     0]).
formants('ŋ',  hold,    [  -5,   10,  -10,   25,   0,   0,   0,   0,     0]).
formants(l,    hold,    [ -15,   35,    5, -130,   0,   0,   0,   0,     0]).
formants('ʁ',  start,   [ -10,    0,   40,  -15,   0,   0,   0,   0,     0]).
formants('ʁ',  hold,    [ -20,   35,   55,   -5,   0,   0,   0,   0,     0]).
formants('ʁ',  end,     [ -25,   20,   10,    5,   0,   0,   0,   0,     0]).
formants(j,    hold,    [ -30,    0,  -55,   10,   0,   0,   0,   0,     0]).
formants(i,    start,   [   0,   15,  -25,    0,   0,   0,   0,   0,     0]).
formants(i,    end,     [  15,   10,  -20,  -15,   0,   0,   0,   0,     0]).
formants('iː', start,   [  15,   15,  -10,    0,   0,   0,   0,   0,     0]).
formants('iː', end,     [  10,   25,  -15,  -10,   0,   0,   0,   0,     0]).
formants(y,    start,   [  -5,    0,   -5,   -5,   0,   0,   0,   0,     0]).
formants(y,    end,     [  -5,    0,    0,    0,   0,   0,   0,   0,     0]).
formants('yː', start,   [   0,   -5,   30,    0,   0,   0,   0,   0,     0]).
formants('yː', end,     [   0,   10,   10,    0,   0,   0,   0,   0,     0]).
formants(u,    start,   [   5,   25,    5,  -10,   0,   0,   0,   0,     0]).
formants(u,    end,     [  15,   30,   10,    0,   0,   0,   0,   0,     0]).
formants('uː', start,   [  15,    5,  -15,    0,   0,   0,   0,   0,     0]).
formants('uː', end,     [   0,  -20,   25,   15,   0,   0,   0,   0,     0]).
formants('ɪ',  start,   [   5,   35,   15,  -15,   0,   0,   0,   0,     0]).
formants('ɪ',  end,     [   0,    0,   -5,   10,   0,   0,   0,   0,     0]).
formants('ʏ',  start,   [  10,  -10,    0,  -10,   0,   0,   0,   0,     0]).
formants('ʏ',  end,     [   5,    0,    0,    0,   0,   0,   0,   0,     0]).
formants('ʊ',  start,   [   0,  -30,   50,  -20,   0,   0,   0,   0,     0]).
formants('ʊ',  end,     [ -10,  -25,   20,  -10,   0,   0,   0,   0,     0]).
formants(e,    start,   [  10,  -40,   15,   10,   0,   0,   0,   0,     0]).
formants(e,    end,     [  10,   -5,  -20,   10,   0,   0,   0,   0,     0]).
formants('eː', start,   [ -10,  -20,   15,   25,   0,   0,   0,   0,     0]).
formants('eː', end,     [   0,  -25,    0,   15,   0,   0,   0,   0,     0]).
formants('øː', start,   [  10,  -20,   55,  -15,   0,   0,   0,   0,     0]).
formants('øː', end,     [ -15,    5,    5,    5,   0,   0,   0,   0,     0]).
formants(o,    start,   [   5,   30,   -5,  -15,   0,   0,   0,   0,     0]).
formants(o,    end,     [   0,  -15,    0,    0,   0,   0,   0,   0,     0]).
formants('oː', start,   [  15,    0,  -20,   10,   0,   0,   0,   0,     0]).
formants('oː', end,     [   0,   -5,    5,  -15,   0,   0,   0,   0,     0]).
formants('ə',  start,   [   5,   30,    0,  -35,   0,   0,   0,   0,     0]).
formants('ə',  end,     [  20,  -20,   30,  -20,   0,   0,   0,   0,     0]).
formants('ɛ',  start,   [  -5,  -25,   10,    5,   0,   0,   0,   0,     0]).
formants('ɛ',  end,     [  -5,  -15,   -5,    5,   0,   0,   0,   0,     0]).
formants('ɛː', start,   [   5,   45,    5,    5,   0,   0,   0,   0,     0]).
formants('ɛː', end,     [  -5,   45,    0,   15,   0,   0,   0,   0,     0]).
formants('œ',  start,   [  -5,   -5,  -25,    0,   0,   0,   0,   0,     0]).
formants('œ',  end,     [   5,    0,  -30,    5,   0,   0,   0,   0,     0]).
formants('ɔ',  start,   [ -15,  -50,  -10,  -15,   0,   0,   0,   0,     0]).
formants('ɔ',  end,     [ -15,  -30,  -25,   -5,   0,   0,   0,   0,     0]).
formants('ɔ̃', start,   [   0,   60,  -10,    0,   0,   0,   0,   0,    -5]).
formants('ɔ̃', end,     [ -15,   10,    0,    5,   0,   0,   0,   0,     5]).
formants('ɐ',  start,   [ -15,  -25,   40,  -60,   0,   0,   0,   0,     0]).
formants('ɐ',  end,     [  -5,  -30,   65,  -10,   0,   0,   0,   0,     0]).
formants(a,    start,   [   0,   40,  -25,   15,   0,   0,   0,   0,     0]).
formants(a,    end,     [ -30,  -25,    5,  -25,   0,   0,   0,   0,     0]).
formants('aː', start,   [ -10,  -15,  -20,  -45,   0,   0,   0,   0,     0]).
formants('aː', end,     [ -15,   -5,  -30,  -20,   0,   0,   0,   0,     0]).
formants('ɑ̃', start,   [  -5,    5,   10,    0,   0,   0,   0,   0,    -5]).
formants('ɑ̃', end,     [ -10,   15,    0,    5,   0,   0,   0,   0,     0]).
formants('aɪ', start,   [  10,   15,  -15,   10,   0,   0,   0,   0,     0]).
formants('aɪ', end,     [ -10,    5,  -25,  -10,   0,   0,   0,   0,     0]).
formants('aʊ', start,   [   5,  -20,   10,  -20,   0,   0,   0,   0,     0]).
formants('aʊ', end,     [ -20,   10,   15,   -5,   0,   0,   0,   0,     0]).
formants('ɔʏ', start,   [  -5,  -55,    5,  -10,   0,   0,   0,   0,     0]).
formants('ɔʏ', end,     [   5,   35,  -20,  -15,   0,   0,   0,   0,     0]).

%                       tilt  voicing  aspiration   a1   a2   a3   a4   a5   a6  bypass
sources(p,    burst,   [   0,       0,          0,   0,  -1,   0,   0,   0,   0,     -1]).
sources(p,    release, [   0,       0,         -2,  -1,  -1,   1,   0,  -1,   0,     -1]).
sources(b,    closure, [  -1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(b,    burst,   [   0,       0,          0,   0,   1,   0,   0,   0,   0,      0]).
sources(t,    closure, [   1,       0,          1,   0,   0,   0,   0,   0,   0,      0]).
sources(t,    burst,   [   0,       0,          0,   1,   0,   0,   1,   2,   0,      0]).
sources(t,    release, [   0,       0,          1,   2,   0,   2,   1,   1,   0,     -1]).
sources(d,    closure, [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(d,    burst,   [   0,       0,          0,   0,   0,  -1,   0,   0,   0,      2]).
sources(d,    release, [  -1,       0,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources(k,    closure, [   1,       0,          1,   0,   0,   0,   0,   0,   0,      0]).
sources(k,    burst,   [   0,       0,          0,  -1,   1,  -1,  -1,  -1,   0,     -1]).
sources(k,    release, [   0,       0,         -1,   2,   2,   0,   0,  -1,   0,     -2]).
sources('ɡ',  closure, [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɡ',  burst,   [   0,       0,          0,   1,   0,  -1,  -1,  -1,   0,     -1]).
sources('ɡ',  release, [   0,       0,          1,   0,   0,   0,   0,   0,   0,      0]).
sources('ʔ',  burst,   [  -3,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ʔ',  release, [  -2,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(pf,   burst,   [   0,       0,          0,  -1,   0,   0,   0,   0,   0,     -2]).
sources(pf,   release, [   0,       0,          0,   0,   0,   0,   0,   0,   3,     -1]).
sources(ts,   burst,   [   0,       0,         -1,   0,   0,  -1,  -2,  -1,   0,      0]).
sources(ts,   release, [   0,       0,          0,   0,   0,   0,   0,   1,   0,      2]).
sources('tʃ', release, [   0,       0,          0,   0,   0,   3,   1,   3,   0,      0]).
sources('dʒ', burst,   [   0,       0,          0,   0,  -1,  -1,   0,   0,   0,      0]).
sources('dʒ', release, [   0,       0,          0,   0,   0,   0,  -1,   0,   0,      0]).
sources(f,    start,   [   1,       0,          0,   0,   2,   0,   0,   2,   1,      1]).
sources(f,    end,     [   0,       0,          0,   0,   1,   0,   0,   0,   0,      0]).
sources(v,    start,   [   0,       0,          0,   0,   1,   0,   0,   0,  -1,     -1]).
sources(v,    end,     [  -1,       0,          0,   0,   0,   0,   0,   0,   0,     -2]).
sources(s,    start,   [   0,       0,          0,   2,  -1,   0,   0,   2,   0,      1]).
sources(s,    end,     [   0,       0,          0,   0,  -1,   1,   0,  -1,   0,      0]).
sources(z,    start,   [   0,       0,          0,   0,   0,   0,   0,  -1,  -1,      0]).
sources(z,    end,     [  -1,       0,          0,   0,   0,   0,   0,   2,   0,      0]).
sources('ʃ',  start,   [   0,       0,          0,   1,  -2,   0,   0,   2,   0,      1]).
sources('ʃ',  end,     [   0,       0,          0,   0,  -1,   0,  -1,  -1,   0,      0]).
sources('ʒ',  start,   [   0,       0,          0,   0,   0,  -1,  -1,   0,   0,      0]).
sources('ʒ',  end,     [   0,       0,          0,   0,   0,   0,  -1,   1,   0,      0]).
sources('ç',  start,   [   0,       0,          0,   0,   0,   0,  -1,   2,   0,      1]).
sources('ç',  end,     [   0,       0,          0,   0,   0,   0,  -1,   0,   0,      1]).
sources(x,    start,   [   1,       0,          1,   2,  -1,  -1,   0,   0,   0,      0]).
sources(x,    end,     [   1,       0,          1,   2,   3,  -1,   3,   1,   0,      0]).
sources(h,    start,   [   1,       0,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources(h,    end,     [   2,       0,          2,   0,   0,   0,   0,   0,   0,      0]).
sources(m,    hold,    [   1,      -2,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ŋ',  hold,    [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(l,    hold,    [  -1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ʁ',  start,   [   0,       0,         -2,   0,   0,   0,   0,   0,   0,      0]).
sources('ʁ',  hold,    [   0,      -1,         -1,   0,   1,   0,   0,   1,   0,      0]).
sources('ʁ',  end,     [   0,      -1,         -2,   0,   0,   0,   0,   0,   0,      0]).
sources(j,    hold,    [  -1,      -1,          1,   0,   0,   0,   0,   0,   0,      0]).
sources(i,    end,     [  -1,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('yː', end,     [  -1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('uː', end,     [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɪ',  start,   [  -1,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɪ',  end,     [   0,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ʏ',  start,   [   0,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ʊ',  start,   [   0,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(e,    start,   [   0,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(e,    end,     [   1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('eː', start,   [  -1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('øː', start,   [  -1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(o,    end,     [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('oː', start,   [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ə',  end,     [  -2,       1,          1,   0,   0,   0,   0,   0,   0,      0]).
sources('ɛ',  start,   [  -1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɛ',  end,     [   1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('œ',  end,     [   0,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɔ',  start,   [   0,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɔ̃', start,   [   0,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɐ',  start,   [   0,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(a,    start,   [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(a,    end,     [  -1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('aː', end,     [   2,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɑ̃', start,   [   0,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('aɪ', start,   [   0,      -2,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('aʊ', start,   [  -1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('aʊ', end,     [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɔʏ', end,     [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).

change(weak, vowel, all, [pull1= -1, pull2= -1, pull3=2, f1= -25]).
change(weak, [i, 'ɪ'], all, [f1=5, f2=5, f3= -30, voicing=1]).
change(weak, [u], all, [f1=10, f2=50]).
change(weak, ['æ', 'ɛ'], all, [f2= -20]).
change(accented, vowel, all, [tilt= -2]).
change(fading, vowel, start, [tilt=1, voicing= -1]).
change(fading, vowel, end, [tilt=1]).
change(nasalised, vowel, start, [f1= -5, f2= -25, nasal= -5, voicing=1]).
change(nasalised, vowel, end, [f2=25, nasal= -10, voicing= -1]).
change(r_coloured, vowel, end, [pull3= -1, f1= -20, f2= -55, f3=30]).
change(r_coloured, ['ɛ', 'ɪ'], all, [f2= -5, f3=5]).
change(clipped, vowel, end, [decay= -2, pull1= -2, pull2= -1, f1= -20, tilt=2, voicing=3]).
change(clipped, ['aɪ', 'eɪ'], end, [ms= -3, f1= -10, f2= -55]).
change(weak, vowel, all, [open_quotient= -0.01]).
change(accented, vowel, all, [open_quotient= -0.01]).
change(weak, stop, burst, [a1=1, a3= -1, a4= -2, a5=3]).
change(weak, stop, release, [ms=3, aspiration= -1]).
change(weak, voiced(stop), closure, [tilt= -1, voicing=1]).
change(weak, voiced(fricative), all, [pull1= -3, pull2= -2, tilt= -1, voicing=2]).
change(weak, nasal, all, [voicing= -1]).
change(weak, lateral, all, [pull1=2, pull2=1, f1= -50, voicing= -1]).
change(weak, rhotic, all, [pull2=1, f1= -30, f2= -20, f3=10]).
change(weak, glide, all, [pull2=1, voicing=1]).
change(coda, voiceless(stop), release, [aspiration= -1, a5=1]).
change(coda, stop, burst, [a1=1, a2= -1, a4=2, bypass=1]).
change(coda, stop, closure, [lead= -3, attack= -2, pull1=2]).
change(coda, [t], closure, [f1=10, f2= -15, f3=15]).
change(coda, [d], closure, [f3= -5]).
change(coda, [p, b], closure, [f2= -20, f3= -5]).
change(coda, [k, 'ɡ'], closure, [f2= -30, f3=15]).
change(coda, [s, z], all, [a5=1]).
change(coda, [f, v, 'θ', 'ð'], all, [f2=15, a6=1, bypass=1]).
change(coda, [m], all, [attack= -1, f2= -5, voicing=1]).
change(coda, [n], all, [attack=1, f2=5]).
change(fading, voiceless(stop), release, [ms=2, aspiration=5, a4=1, a5=2]).
change(fading, stop, burst, [ms=2]).
change(fading, nasal, all, [tilt= -1, voicing= -2]).
change(aspirated, stop, release, [ms=2, pull2= -1, aspiration= -1]).
change(aspirated, stop, burst, [ms= -2, a1= -2, a2=2]).
change(unaspirated, stop, release, [aspiration=1]).
change(unaspirated, stop, burst, [ms=2, a4=1]).
change(unreleased, stop, burst, [a1=1, a5=1, bypass=1]).
change(unreleased, stop, release, [aspiration= -1, a2= -1, a5= -1]).
change(unreleased, voiceless(stop), release, [ms=3]).
change(affricated, voiceless(stop), release, [ms= -1]).
change(prenasalised, voiced(stop), closure, [ms=1, tilt=1, voicing= -1]).
change(prenasalised, voiceless(stop), closure, [ms=4]).
change(devoiced, stop, closure, [voicing=1]).
change(devoiced, stop, burst, [ms=1, a2=1]).
change(devoiced, stop, release, [aspiration=1]).
change(devoiced, fricative, end, [voicing=1, a5=2, bypass= -3]).
change(devoiced, lateral, all, [f1= -5, f2=10]).
change(devoiced, rhotic, start, [f2= -15, f3=5, aspiration= -1]).
change(devoiced, glide, all, [pull2= -1, f1= -5, voicing= -1, aspiration=1]).
change(fronted, stop, closure, [pull2= -2, pull3= -1, f2= -45, f3=30]).
change(fronted, stop, burst, [f2= -30, f3=20, a3=1, a5=1]).
change(fronted, stop, release, [a2=1]).
change(fronted, nasal, all, [f2=20, f3= -30]).
change(fronted, fricative, all, [f2=5, a2=1]).
change(rounded, [k, 'ɡ', x, 'ɣ'], all, [f2= -15, f3= -55, a2= -2, a3= -1, a5= -3]).
change(rounded, [t, d, s, z, ts], all, [f2=30, f3=20, a3=1, a4=1, a5=2, a6= -1]).
change(rounded, ['ʃ', 'ʒ', 'tʃ', 'dʒ'], all, [f2= -10, f3=10]).
change(rounded, [p, b, f, v], all, [f2= -10, a1=2, a2=1]).
change(murmured, [h], start, [voicing=1, aspiration= -4]).
change(murmured, [h], end, [aspiration= -1]).
change(weak, vowel, all, [pull1= -1, pull2= -1, f1= -25]).
change(nasalised, vowel, end, [f2=25, nasal= -10]).
change(nasalised, ['ə'], all, [f1= -5, f2=5, nasal= -5, voicing=1]).
change(coda, voiceless(stop), burst, [ms= -4, a1=1, a2= -1, a4=1]).
change(coda, voiceless(stop), release, [aspiration= -1, a5=1]).
change(unreleased, stop, burst, [a1=1, a5=1]).
change(coda, nasal, all, [pull2=1, tilt= -2, voicing=1]).
change(fronted, stop, all, [f2= -60, f3=35, a2=1, a3=1]).
change(rounded, [k, 'ɡ', x, 'ɣ'], all, [f2= -15, a2= -2]).
change(aspirated, stop, release, [ms=2, aspiration= -1]).
change(offglide, ['ɐ'], all, [pull1= -1, pull2= -1, f1=10, f2= -45, f3=60]).
change(devoiced, ['ʁ'], all, [f2= -20, aspiration= -1]).
change(coda, [l], all, [f1=15, f2=30, voicing= -1]).
