:- encoding(utf8).
:- module(genie_nl_acoustics, [timing/3, formants/3, sources/3, change/4]).

/** <module> Where Dutch sounds differ from the common ones

The tables replace rows of timing.pl, formants.pl and sources.pl. The changes add to changes.pl.
*/

%                       ms  stretch  jaw  lead  lag  attack  decay  pull1  pull2  pull3
timing(p,    closure, [ 75,     1.0,  26,   59,  62,     16,     2,    12,    -1,     1]).
timing(p,    burst,   [  6,     0.0,  30,   60,  65,      2,     3,     3,    -3,     2]).
timing(p,    release, [ 10,     0.4,  33,   60,  83,      7,    11,   -14,   -14,   -14]).
timing(b,    closure, [ 84,     1.0,  34,   68,  46,     20,     2,    12,     0,     1]).
timing(b,    burst,   [  6,     0.0,  61,   60,  67,      2,     7,     4,    -4,     0]).
timing(b,    release, [ 14,     0.4,  35,   60,  79,      6,     5,   -13,   -15,   -15]).
timing(t,    closure, [ 75,     1.0,  72,   76,  69,     21,     2,     9,     4,     2]).
timing(t,    burst,   [ 14,     0.0,  34,   57,  97,      2,     5,     3,     2,     4]).
timing(t,    release, [ 10,     0.4,  50,   60,  84,      1,    11,    -5,   -14,   -13]).
timing(d,    closure, [ 81,     1.0,  54,   82,  69,     16,     2,     6,     4,     3]).
timing(d,    burst,   [ 15,     0.0,  62,   57,  97,      2,     4,     4,     4,     3]).
timing(d,    release, [ 19,     0.4,  32,   60,  80,      5,    19,   -13,   -14,   -14]).
timing(k,    closure, [ 75,     1.0,  36,   56,  68,     15,     2,    10,    -2,     3]).
timing(k,    burst,   [ 15,     0.0,  39,   58,  76,      2,     9,     2,     1,     4]).
timing(k,    release, [ 10,     0.4,  40,   60,  79,      2,     8,   -10,   -14,   -13]).
timing(l,    hold,    [100,     1.0,  25,   60,  55,     12,    10,     4,     0,     3]).
timing(i,    start,   [ 50,     1.0,  70,   80,  80,     16,    15,     0,     1,     0]).
timing(i,    end,     [ 50,     1.0,  70,   80,  80,      8,    15,     0,     1,     0]).
timing(y,    start,   [ 50,     1.0,  70,   80,  80,      8,    14,     0,     1,     0]).
timing(y,    end,     [ 50,     1.0,  70,   80,  80,      8,    14,     0,     1,     0]).
timing(u,    start,   [ 50,     1.0,  70,   80,  80,     14,    14,     0,     1,     0]).
timing(u,    end,     [ 50,     1.0,  70,   80,  80,      8,    17,     0,     1,     0]).
timing('ɪ',  start,   [ 50,     1.0,  70,   80,  80,     23,    14,     0,     1,     0]).
timing('ɪ',  end,     [ 50,     1.0,  70,   80,  80,      9,    13,     0,     1,     0]).
timing('ʏ',  start,   [ 50,     1.0,  70,   80,  80,      8,    14,     0,     1,     0]).
timing('ʏ',  end,     [ 50,     1.0,  70,   80,  80,      8,    14,     0,     1,     0]).
timing('eː', start,   [ 50,     1.0,  70,   90,  90,      8,    14,     0,     0,     0]).
timing('eː', end,     [ 50,     1.0,  70,   90,  90,      8,    14,     0,     0,     0]).
timing('øː', start,   [ 50,     1.0,  70,   90,  90,      8,    14,     0,     0,     0]).
timing('øː', end,     [ 50,     1.0,  70,   90,  90,      8,    14,     0,     0,     0]).
timing('oː', start,   [ 50,     1.0,  70,   90,  90,      8,    14,     0,     0,     0]).
timing('oː', end,     [ 50,     1.0,  70,   90,  90,      8,    14,     0,     0,     0]).
timing('ə',  start,   [ 50,     1.0,  70,   80,  80,     22,    13,    -4,    -3,    -4]).
timing('ə',  end,     [ 50,     1.0,  70,   80,  80,      9,    12,    -4,    -3,    -4]).
timing('ɛ',  start,   [ 50,     1.0,  70,   80,  80,     21,    15,     0,     1,     0]).
timing('ɛ',  end,     [ 50,     1.0,  70,   80,  80,      9,    12,     0,     1,     0]).
timing('ɛː', start,   [ 50,     1.0,  70,   80,  80,     21,    15,     0,     1,     0]).
timing('ɛː', end,     [ 50,     1.0,  70,   80,  80,      9,    12,     0,     1,     0]).
timing('ɔ',  start,   [ 50,     1.0,  70,   80,  80,     16,    14,     0,     1,     0]).
timing('ɔ',  end,     [ 50,     1.0,  70,   80,  80,      8,    13,     0,     1,     0]).
timing('ɔː', start,   [ 50,     1.0,  70,   80,  80,     16,    14,     0,     1,     0]).
timing('ɔː', end,     [ 50,     1.0,  70,   80,  80,      8,    13,     0,     1,     0]).
timing('aː', start,   [ 50,     1.0,  70,   80,  80,      8,    14,     0,     1,     0]).
timing('aː', end,     [ 50,     1.0,  70,   80,  80,      8,    14,     0,     1,     0]).
timing('ɑ',  start,   [ 50,     1.0,  70,   80,  80,     18,    14,     0,     1,     0]).
timing('ɑ',  end,     [ 50,     1.0,  70,   80,  80,      9,    15,     0,     1,     0]).
timing('ɛi', start,   [ 55,     1.0, 100,  110, 110,      8,    14,     0,     0,     0]).
timing('ɛi', end,     [ 45,     1.0, 100,  110, 110,      8,    14,     0,     0,     0]).
timing('œy', start,   [ 55,     1.0, 100,  110, 110,      8,    14,     0,     0,     0]).
timing('œy', end,     [ 45,     1.0, 100,  110, 110,      8,    14,     0,     0,     0]).
timing('ɑu', start,   [ 55,     1.0, 100,  110, 110,      8,    14,     0,     0,     0]).
timing('ɑu', end,     [ 45,     1.0, 100,  110, 110,      8,    14,     0,     0,     0]).

%                          f1    f2    f3    f4    b1    b2    b3    b4  nasal
formants(p,    closure, [ 180,  900, 2110, 3285,   95,  205,  300,  280,     0]).
formants(p,    burst,   [ 300,  910, 2110, 3290,  250,  110,  170,  280,     0]).
formants(p,    release, [ 370,  875, 2095, 3295,  350,  160,  215,  285,     0]).
formants(b,    closure, [ 180,  865, 2130, 3295,   90,  200,  300,  280,     0]).
formants(b,    burst,   [ 315,  940, 2135, 3300,  120,  110,  170,  280,     0]).
formants(b,    release, [ 405,  880, 2110, 3300,  120,  150,  215,  275,     0]).
formants(t,    closure, [ 225, 1855, 2680, 3630,  105,  205,  305,  285,     0]).
formants(t,    burst,   [ 360, 1775, 2640, 3575,  250,  105,  170,  285,     0]).
formants(t,    release, [ 330, 1725, 2650, 3590,  355,  155,  215,  290,     0]).
formants(d,    closure, [ 185, 1770, 2670, 3570,   95,  205,  300,  285,     0]).
formants(d,    burst,   [ 290, 1745, 2640, 3530,  125,  105,  170,  280,     0]).
formants(d,    release, [ 410, 1710, 2655, 3585,  120,  150,  215,  270,     0]).
formants(k,    closure, [ 215, 1710, 2270, 3485,  100,  205,  305,  285,     0]).
formants(k,    burst,   [ 305, 1620, 2190, 3350,  250,  110,  175,  285,     0]).
formants(k,    release, [ 370, 1755, 2215, 3315,  345,  155,  225,  305,     0]).
formants(l,    hold,    [ 350, 1450, 2700, 3550,   80,  150,  220,  280,     0]).
formants(i,    start,   [ 280, 2180, 2850, 3500,   65,  135,  205,  185,     0]).
formants(i,    end,     [ 280, 2180, 2850, 3500,   65,  130,  205,  205,     0]).
formants(y,    start,   [ 280, 1720, 2150, 3300,   65,  105,  170,  280,     0]).
formants(y,    end,     [ 280, 1720, 2150, 3300,   65,  105,  170,  280,     0]).
formants(u,    start,   [ 300,  800, 2300, 3300,   65,  130,  185,  240,     0]).
formants(u,    end,     [ 300,  800, 2300, 3300,   65,  110,  180,  250,     0]).
formants('ɪ',  start,   [ 370, 1950, 2550, 3500,   70,  130,  175,  215,     0]).
formants('ɪ',  end,     [ 370, 1950, 2550, 3500,   70,  125,  165,  205,     0]).
formants('ʏ',  start,   [ 390, 1530, 2330, 3300,   70,  100,  170,  280,     0]).
formants('ʏ',  end,     [ 390, 1530, 2330, 3300,   70,  100,  170,  280,     0]).
formants('eː', start,   [ 410, 1980, 2570, 3500,   75,  110,  170,  280,     0]).
formants('eː', end,     [ 330, 2160, 2700, 3500,   70,  110,  170,  280,     0]).
formants('øː', start,   [ 400, 1520, 2250, 3300,   70,  100,  170,  280,     0]).
formants('øː', end,     [ 330, 1600, 2170, 3300,   70,  100,  170,  280,     0]).
formants('oː', start,   [ 440,  900, 2400, 3300,   75,   85,  170,  280,     0]).
formants('oː', end,     [ 370,  750, 2400, 3300,   70,   85,  170,  280,     0]).
formants('ə',  start,   [ 430, 1500, 2430, 3500,   75,  130,  180,  245,     0]).
formants('ə',  end,     [ 430, 1500, 2430, 3500,   75,  115,  175,  245,     0]).
formants('ɛ',  start,   [ 530, 1720, 2480, 3500,   80,  115,  195,  235,     0]).
formants('ɛ',  end,     [ 530, 1720, 2480, 3500,   80,  110,  185,  235,     0]).
formants('ɛː', start,   [ 520, 1780, 2500, 3500,   80,  115,  195,  235,     0]).
formants('ɛː', end,     [ 520, 1780, 2500, 3500,   80,  110,  185,  235,     0]).
formants('ɔ',  start,   [ 440,  830, 2550, 3300,   75,  105,  195,  270,     0]).
formants('ɔ',  end,     [ 440,  830, 2550, 3300,   75,   95,  185,  255,     0]).
formants('ɔː', start,   [ 480,  850, 2550, 3300,   75,  105,  195,  270,     0]).
formants('ɔː', end,     [ 480,  850, 2550, 3300,   75,   95,  185,  255,     0]).
formants('aː', start,   [ 720, 1370, 2450, 3500,   90,   95,  170,  280,     0]).
formants('aː', end,     [ 720, 1370, 2450, 3500,   90,   95,  170,  280,     0]).
formants('ɑ',  start,   [ 620, 1080, 2500, 3500,   85,  105,  190,  245,     0]).
formants('ɑ',  end,     [ 620, 1080, 2500, 3500,   85,   95,  185,  255,     0]).
formants('ɛi', start,   [ 590, 1680, 2480, 3500,   85,  105,  170,  280,     0]).
formants('ɛi', end,     [ 420, 2000, 2600, 3500,   75,  110,  170,  280,     0]).
formants('œy', start,   [ 590, 1420, 2380, 3300,   85,  100,  170,  280,     0]).
formants('œy', end,     [ 410, 1580, 2270, 3300,   75,  100,  170,  280,     0]).
formants('ɑu', start,   [ 620, 1150, 2450, 3500,   85,   90,  170,  280,     0]).
formants('ɑu', end,     [ 440,  850, 2420, 3300,   75,   85,  170,  280,     0]).

%                       tilt  voicing  aspiration   a1   a2   a3   a4   a5   a6  bypass
sources(p,    closure, [  10,       0,         21,   0,   0,   0,   0,   0,   0,      0]).
sources(p,    burst,   [  15,       0,         52,  44,  49,  28,  28,  28,  28,     34]).
sources(p,    release, [  11,       0,         48,  34,  34,  31,  25,  25,  22,     23]).
sources(b,    closure, [  26,      49,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(b,    burst,   [  15,      44,         46,  47,  48,  28,  28,  28,  27,     34]).
sources(b,    release, [   8,      52,         50,  34,  31,  19,  19,  19,  18,     22]).
sources(t,    closure, [  14,       0,         27,   0,   0,   0,   0,   0,   0,      0]).
sources(t,    burst,   [  12,       0,         50,  31,  29,  52,  51,  52,  44,     32]).
sources(t,    release, [   9,       0,         52,  24,  26,  33,  36,  38,  31,     18]).
sources(d,    closure, [  23,      50,          0,   0,   0,   0,   0,   0,   0,      0]).
sources(d,    burst,   [  12,      45,         43,  30,  28,  49,  49,  48,  42,     32]).
sources(d,    release, [   5,      56,         52,  20,  23,  28,  31,  30,  25,     15]).
sources(k,    closure, [   9,       0,         29,   0,   0,   0,   0,   0,   0,      0]).
sources(k,    burst,   [  15,       0,         46,  40,  53,  45,  28,  42,  27,     21]).
sources(k,    release, [  11,       0,         47,  35,  42,  34,  26,  32,  24,     20]).
sources(l,    hold,    [   4,      58,         28,   0,   0,   0,   0,   0,   0,      0]).
sources(i,    start,   [   4,      60,         34,   0,   0,   0,   0,   0,   0,      0]).
sources(i,    end,     [   4,      59,         35,   0,   0,   0,   0,   0,   0,      0]).
sources(y,    start,   [   4,      60,         36,   0,   0,   0,   0,   0,   0,      0]).
sources(y,    end,     [   4,      59,         36,   0,   0,   0,   0,   0,   0,      0]).
sources(u,    start,   [   4,      60,         36,   0,   0,   0,   0,   0,   0,      0]).
sources(u,    end,     [   4,      59,         37,   0,   0,   0,   0,   0,   0,      0]).
sources('ɪ',  start,   [   4,      60,         35,   0,   0,   0,   0,   0,   0,      0]).
sources('ɪ',  end,     [   4,      59,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('ʏ',  start,   [   4,      60,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('ʏ',  end,     [   4,      59,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('eː', start,   [   4,      60,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('eː', end,     [   4,      59,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('øː', start,   [   4,      60,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('øː', end,     [   4,      59,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('oː', start,   [   4,      60,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('oː', end,     [   4,      59,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('ə',  start,   [   4,      60,         35,   0,   0,   0,   0,   0,   0,      0]).
sources('ə',  end,     [   4,      59,         37,   0,   0,   0,   0,   0,   0,      0]).
sources('ɛ',  start,   [   4,      60,         35,   0,   0,   0,   0,   0,   0,      0]).
sources('ɛ',  end,     [   4,      59,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('ɛː', start,   [   4,      60,         35,   0,   0,   0,   0,   0,   0,      0]).
sources('ɛː', end,     [   4,      59,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('ɔ',  start,   [   4,      60,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('ɔ',  end,     [   4,      59,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('ɔː', start,   [   4,      60,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('ɔː', end,     [   4,      59,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('aː', start,   [   4,      60,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('aː', end,     [   4,      59,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('ɑ',  start,   [   4,      60,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('ɑ',  end,     [   4,      59,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('ɛi', start,   [   4,      60,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('ɛi', end,     [   4,      59,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('œy', start,   [   4,      60,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('œy', end,     [   4,      59,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('ɑu', start,   [   4,      60,         36,   0,   0,   0,   0,   0,   0,      0]).
sources('ɑu', end,     [   4,      59,         36,   0,   0,   0,   0,   0,   0,      0]).

change(weak, vowel, all, [voicing=0, tilt=0, pull1=1, pull2=1, f1=0]).
change(nasalised, vowel, end, [nasal=0, b1=0, f1=0, f2=0]).
change(nasalised, ['ə'], all, [nasal=0, f1= -30, f2=0, voicing=0, pull2=0]).
change(coda, voiceless(stop), burst, [ms=2, a1=2, a2=2, a3=2, a4=2, a5=2, a6=2]).
change(coda, voiceless(stop), release, [ms=0, aspiration=0, a2=0, a4=0, a5=0]).
change(unreleased, stop, burst, [a1=2, a2=2, a3=2, a4=2, a5=2, a6=2]).
change(coda, nasal, all, [voicing=0, tilt=0, pull1=0, pull2=0]).
change(fronted, stop, all, [f2=0, f3=0, a2=0, a3=0, a4=0]).
change(rounded, [k, 'ɡ', x, 'ɣ'], all, [f2=0, a2=0]).
change(coda, [r], all, [voicing=1, f1=20, f2=0, f3= -100, aspiration=0, a3=0, a4=0]).
change(devoiced, [r], all, [voicing=0, aspiration=0, f2=0, f3=0]).
change(devoiced, stop, closure, [voicing=20]).
change(devoiced, stop, burst, [voicing=12]).
change(dark, [l], all, [f1= -20, f2= -100, f3=0, voicing=0]).
change(l_coloured, vowel, end, [f1=0, f2=50]).
change(r_coloured, vowel, end, [f1=0, f2=0, f3=100]).
change(r_coloured, ['eː'], end, [f1=100, f2= -300]).
change(r_coloured, ['oː', 'øː'], end, [f1=90, f2=60]).
change(r_coloured, ['ɔ'], all, [f1=100, f2=90]).
change(r_coloured, ['ɛ', 'ɪ', 'ɑ'], all, [f1=50, f2= -80]).
