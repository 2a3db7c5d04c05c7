:- encoding(utf8).
:- module(genie_fitted_en_female_acoustics, [formants/3, sources/3]).

/** <module> What the fit adds to dictionaries/acoustics, for women in en

Written by `python -m tools.fit.voice DATA en --listener WHISPER`. Do not edit.
dictionaries/acoustic_parameters.pl has the units.
*/

%                          f1    f2    f3    f4   b1   b2   b3   b4  nasal
formants(p,    closure, [   0,    5,  -10,    0,   0,   0,   0,   0,     0]).
formants(p,    burst,   [   0,   10,  -10,    0,   0,   0,   0,   0,     0]).
formants(p,    release, [   0,    5,   -5,    0,   0,   0,   0,   0,     0]).
formants(b,    closure, [   0,   -5,   -5,    5,   0,   0,   0,   0,     0]).
formants(b,    burst,   [ -10,   10,    5,    0,   0,   0,   0,   0,     0]).
formants(t,    closure, [   0,   -5,   20,    5,   0,   0,   0,   0,     0]).
formants(t,    burst,   [   5,  -10,  -15,  -35,   0,   0,   0,   0,     0]).
formants(t,    release, [ -15,   -5,  -10,  -10,   0,   0,   0,   0,     0]).
formants(d,    closure, [   0,   10,  -10,  -10,   0,   0,   0,   0,     0]).
formants(d,    burst,   [   0,    5,   -5,  -10,   0,   0,   0,   0,     0]).
formants(d,    release, [   0,    0,   -5,   -5,   0,   0,   0,   0,     0]).
formants(k,    closure, [ -10,   -5,   15,   10,   0,   0,   0,   0,     0]).
formants(k,    burst,   [  -5,  -10,    0,   -5,   0,   0,   0,   0,     0]).
formants(k,    release, [  -5,   -5,   -5,    0,   0,   0,   0,   0,     0]).
formants('ɡ',  closure, [  -5,    5,    5,    5,   0,   0,   0,   0,     0]).
formants('ɡ',  burst,   [   0,  -10,   10,    5,   0,   0,   0,   0,     0]).
formants('tʃ', closure, [ -10,  -10,   15,    0,   0,   0,   0,   0,     0]).
formants('tʃ', burst,   [   0,  -10,    5,   -5,   0,   0,   0,   0,     0]).
formants('tʃ', release, [   0,  -15,   15,   -5,   0,   0,   0,   0,     0]).
formants('dʒ', closure, [   0,    0,    5,    0,   0,   0,   0,   0,     0]).
formants('dʒ', burst,   [   0,    0,    5,    0,   0,   0,   0,   0,     0]).
formants('dʒ', release, [   0,  -20,    0,   -5,   0,   0,   0,   0,     0]).
formants(f,    start,   [  -5,    0,    0,    0,   0,   0,   0,   0,     0]).
formants(f,    end,     [   0,    0,   -5,    0,   0,   0,   0,   0,     0]).
formants(v,    start,   [   5,   10,   10,  -10,   0,   0,   0,   0,     0]).
formants(v,    end,     [   0,   10,   15,    5,   0,   0,   0,   0,     0]).
formants('θ',  start,   [  -5,    0,   -5,    0,   0,   0,   0,   0,     0]).
formants('θ',  end,     [   0,   -5,  -15,   -5,   0,   0,   0,   0,     0]).
formants('ð',  start,   [   0,   20,   10,   30,   0,   0,   0,   0,     0]).
formants('ð',  end,     [   5,   25,   15,   40,   0,   0,   0,   0,     0]).
formants(s,    start,   [ -10,  -15,   15,    5,   0,   0,   0,   0,     0]).
formants(s,    end,     [   0,   10,    0,   -5,   0,   0,   0,   0,     0]).
formants(z,    start,   [   0,    0,  -20,   10,   0,   0,   0,   0,     0]).
formants(z,    end,     [  10,  -10,    5,  -10,   0,   0,   0,   0,     0]).
formants('ʃ',  start,   [  -5,   -5,    5,   -5,   0,   0,   0,   0,     0]).
formants('ʃ',  end,     [   5,    5,    0,  -15,   0,   0,   0,   0,     0]).
formants(h,    start,   [   5,   10,   -5,    5,   0,   0,   0,   0,     0]).
formants(h,    end,     [   0,    5,   -5,    0,   0,   0,   0,   0,     0]).
formants(m,    hold,    [ -25,  -10,   20,   -5,   0,   0,   0,   0,     5]).
formants(n,    hold,    [ -20,    0,  -25,   40,   0,   0,   0,   0,    -5]).
formants('ŋ',  hold,    [   5,   20,   -5,   10,   0,   0,   0,   0,    -5]).
formants(l,    hold,    [  -5,   35,   35,  -15,   0,   0,   0,   0,     0]).
formants('ɹ',  start,   [   0,   -5,   -5,    0,   0,   0,   0,   0,     0]).
formants('ɹ',  hold,    [   0,   -5,   -5,    5,   0,   0,   0,   0,     0]).
formants('ɹ',  end,     [   0,   20,   10,   15,   0,   0,   0,   0,     0]).
formants(w,    hold,    [  -5,   20,  -35,  -15,   0,   0,   0,   0,     0]).
formants(j,    hold,    [   5,   -5,  -10,   10,   0,   0,   0,   0,     0]).
formants(i,    start,   [  -5,  -60,  -20,   25,   0,   0,   0,   0,     0]).
formants(i,    end,     [   0,  -20,  -15,   15,   0,   0,   0,   0,     0]).
formants(u,    start,   [ -10,   30,    0,   10,   0,   0,   0,   0,     0]).
formants(u,    end,     [ -10,   10,  -10,    5,   0,   0,   0,   0,     0]).
formants('ɪ',  start,   [   5,  -15,   -5,  -10,   0,   0,   0,   0,     0]).
formants('ɪ',  end,     [  -5,    5,   -5,    5,   0,   0,   0,   0,     0]).
formants('ʊ',  start,   [  -5,   25,    0,    0,   0,   0,   0,   0,     0]).
formants('ʊ',  end,     [   0,   10,   -5,    0,   0,   0,   0,   0,     0]).
formants('ə',  start,   [ -10,   10,  -30,  -20,   0,   0,   0,   0,     0]).
formants('ə',  end,     [   0,   30,  -20,   -5,   0,   0,   0,   0,     0]).
formants('ɚ',  start,   [   0,    0,    0,   10,   0,   0,   0,   0,     0]).
formants('ɚ',  end,     [  -5,    5,   25,   15,   0,   0,   0,   0,     0]).
formants('ɛ',  start,   [  -5,  -30,    0,    5,   0,   0,   0,   0,     0]).
formants('ɛ',  end,     [   0,  -20,  -15,   15,   0,   0,   0,   0,     0]).
formants('ɝ',  start,   [   0,    0,   15,    5,   0,   0,   0,   0,     0]).
formants('ɝ',  end,     [  -5,   -5,   10,   -5,   0,   0,   0,   0,     0]).
formants('ʌ',  start,   [   0,   40,  -15,    0,   0,   0,   0,   0,     0]).
formants('ʌ',  end,     [ -10,   15,   10,   20,   0,   0,   0,   0,     0]).
formants('ɔ',  start,   [ -10,   35,    5,    5,   0,   0,   0,   0,     0]).
formants('ɔ',  end,     [ -10,   20,    0,    5,   0,   0,   0,   0,     0]).
formants('æ',  start,   [ -15,  -35,  -15,    0,   0,   0,   0,   0,     0]).
formants('æ',  end,     [ -10,  -30,   20,   10,   0,   0,   0,   0,     0]).
formants('ɑ',  start,   [  -5,   20,    0,   10,   0,   0,   0,   0,     0]).
formants('ɑ',  end,     [  -5,   15,   -5,   15,   0,   0,   0,   0,     0]).
formants('eɪ', start,   [   5,  -35,    5,   15,   0,   0,   0,   0,     0]).
formants('eɪ', end,     [  -5,  -45,    0,   15,   0,   0,   0,   0,     0]).
formants('aɪ', start,   [ -20,   30,    0,   25,   0,   0,   0,   0,     0]).
formants('aɪ', end,     [  -5,    0,    5,   10,   0,   0,   0,   0,     0]).
formants('ɔɪ', start,   [   0,   -5,    5,   -5,   0,   0,   0,   0,     0]).
formants('ɔɪ', end,     [   0,   10,    5,    5,   0,   0,   0,   0,     0]).
formants('aʊ', start,   [  -5,  -25,   15,   15,   0,   0,   0,   0,     0]).
formants('aʊ', end,     [   0,    0,    0,  -15,   0,   0,   0,   0,     0]).
formants('oʊ', start,   [   5,   45,  -35,    5,   0,   0,   0,   0,     0]).
formants('oʊ', end,     [ -15,    5,  -20,    0,   0,   0,   0,   0,     0]).

%                       tilt  voicing  aspiration   a1   a2   a3   a4   a5   a6  bypass
sources(p,    burst,   [   0,       0,          0,   0,   0,   0,   0,   0,   0,      1]).
sources(p,    release, [   0,       0,          0,   0,   1,   1,   0,   0,   0,      0]).
sources(b,    closure, [  -1,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(b,    burst,   [   0,       0,          0,   0,   1,   0,   0,   0,   0,      0]).
sources(t,    closure, [   0,       0,          2,   0,   0,   0,   0,   0,   0,      0]).
sources(t,    burst,   [   0,       0,          0,  -1,   0,   1,   1,   1,   0,      1]).
sources(t,    release, [   0,       0,         -1,   0,  -1,  -1,   0,  -1,  -1,      0]).
sources(d,    closure, [  -1,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(d,    burst,   [   0,       0,          0,   0,   0,   0,  -1,   1,   0,      1]).
sources(d,    release, [   0,       0,          0,   0,   0,   0,  -1,   0,   0,      0]).
sources(k,    burst,   [   0,       0,          0,  -1,   0,   1,   0,   1,   0,      0]).
sources(k,    release, [   0,       0,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('ɡ',  burst,   [   0,       0,          0,  -1,  -1,  -1,   0,   0,   0,      0]).
sources('ɡ',  release, [   0,       0,          0,   0,  -1,   0,   0,   0,   0,      0]).
sources('tʃ', burst,   [   0,       0,          0,   0,  -1,  -1,   0,  -1,   0,      1]).
sources('tʃ', release, [   0,       0,          0,   0,   0,  -2,   0,   0,   0,      0]).
sources('dʒ', burst,   [   0,       0,          0,   0,   0,  -1,   1,   0,   0,      0]).
sources('dʒ', release, [   0,       0,          0,   0,   0,   0,   1,   0,   0,      0]).
sources(f,    start,   [   0,       0,          0,   0,   1,   0,   0,   2,   1,      3]).
sources(v,    start,   [   0,       0,          0,   0,   0,   0,   0,   0,   1,      0]).
sources(v,    end,     [   0,      -1,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('ð',  start,   [   0,      -1,          1,   0,   0,   0,   0,   0,   1,     -1]).
sources('ð',  end,     [   0,       0,          0,   0,   0,   0,   0,   0,   0,     -2]).
sources(s,    start,   [   0,       0,          0,   0,   1,   1,   0,  -3,   0,      1]).
sources(s,    end,     [   0,       0,          0,  -1,   0,  -1,  -1,   1,   0,     -2]).
sources(z,    start,   [   0,       0,          0,   0,   0,   1,   0,   0,   1,      0]).
sources(z,    end,     [   0,      -1,          0,  -1,  -1,  -1,  -1,  -1,   0,     -2]).
sources('ʃ',  start,   [   0,       0,          0,   0,   0,  -1,   0,   1,   1,      1]).
sources('ʃ',  end,     [   0,       0,          0,   0,  -1,  -1,   0,   0,   0,      0]).
sources(h,    start,   [  -2,       0,          1,   0,   0,   0,   0,   0,   0,      0]).
sources(h,    end,     [  -1,       1,         -2,   0,   0,   0,   0,   0,   0,      0]).
sources(m,    hold,    [   1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ŋ',  hold,    [  -1,       1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɹ',  start,   [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɹ',  hold,    [   1,      -2,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɹ',  end,     [   1,      -2,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(w,    hold,    [   1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(i,    start,   [   1,      -1,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources(i,    end,     [   1,      -1,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources(u,    start,   [   1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(u,    end,     [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɪ',  start,   [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɪ',  end,     [   1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ə',  start,   [   0,      -2,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('ə',  end,     [   1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɚ',  start,   [   1,       0,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɚ',  end,     [   1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɛ',  start,   [   1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɛ',  end,     [   1,      -1,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('ɝ',  start,   [   1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɝ',  end,     [   1,      -2,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ʌ',  start,   [   1,      -2,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ʌ',  end,     [   1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɔ',  start,   [   1,      -2,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɔ',  end,     [   1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('æ',  start,   [   1,       0,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('æ',  end,     [   1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɑ',  start,   [   1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('ɑ',  end,     [   1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('eɪ', start,   [   1,      -1,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('eɪ', end,     [   2,      -1,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('aɪ', start,   [   2,      -2,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('aɪ', end,     [   1,      -1,         -1,   0,   0,   0,   0,   0,   0,      0]).
sources('ɔɪ', start,   [   0,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('aʊ', start,   [   1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('oʊ', start,   [   1,      -2,          0,   0,   0,   0,   0,   0,   0,      0]).
sources('oʊ', end,     [   1,      -1,          0,   0,   0,   0,   0,   0,   0,      0]).
