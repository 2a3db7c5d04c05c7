:- module(genie_inventories, [inventory/3, symbol_class/3, r_variant/3, prevocalic/3]).

/** <module> The symbols that other engines' voices have

From the voices' READMEs in github.com/numediart/MBROLA-voices, and Festival's "radio" phone set.
*/

%!  inventory(?Owner, ?Kind, ?Symbols) is nondet.
%
%   A voice has the symbols of its alphabet and its own. Kind is vowel, consonant or silence.

inventory(american, silence, ['_']).
inventory(american, consonant,
          [ p, t, '4', k, b, d, g, f, v, 'T', 'D', s, z, 'S', 'Z', tS, dZ, h, m, n, 'N', l, r, j,
            w
          ]).
inventory(american, vowel,
          [i, 'I', 'E', '{', 'A', 'O', 'V', 'U', u, @, 'r=', 'EI', 'AI', 'OI', '@U', aU]).
inventory(us1, consonant, [p_h, t_h, k_h]).
inventory(us2, consonant, [p_h, t_h, k_h]).
inventory(us2, vowel, ['Or']).
inventory(us3, vowel, ['l=']).

inventory(british, silence, ['_']).
inventory(british, consonant,
          [ p, b, t, d, k, g, f, v, 'T', 'D', s, z, 'S', 'Z', tS, dZ, h, m, n, 'N', l, '5', r, j,
            w
          ]).
inventory(british, vowel,
          [ 'i:', 'A:', 'O:', 'u:', '3:', 'I', e, '{', 'V', 'Q', 'U', @, eI, aI, 'OI', '@U', aU,
            'I@', 'e@', 'U@'
          ]).

inventory(german, silence, ['_']).
inventory(german, consonant,
          [ p, b, t, d, k, g, pf, ts, tS, f, v, s, z, 'S', 'Z', 'C', j, x, h, m, n, 'N', l, 'R',
            'T', 'D', r, w
          ]).
inventory(german, vowel,
          [ 'I', 'E', a, 'O', 'U', 'Y', '9', 'i:', 'e:', 'E:', 'a:', 'o:', 'u:', 'y:', '2:', aI, aU,
            'OY', @, '6', 'EI', 'a~'
          ]).
inventory(de4, consonant, ['L']).
inventory(de4, vowel, ['@U', 'E~', 'o~']).
inventory(de4, vowel,
          [ '?I', '?E', '?a', '?O', '?U', '?Y', '?9', '?i:', '?e:', '?E:', '?a:', '?o:', '?u:',
            '?y:', '?2:', '?aI', '?aU', '?OY'
          ]).
inventory(de6, consonant, [?]).
inventory(de6, vowel, ['e~', 'o~', '9~']).
inventory(de7, consonant, [?]).
inventory(de7, vowel, ['e~']).

inventory(dutch, silence, ['_']).
inventory(dutch, consonant,
          [ p, b, t, d, tj, dj, k, g, f, v, s, z, 'S', 'Z', x, 'G', h, m, n, nj, 'N', l, r, w, j,
            'L', 'R', 'W', 'J'
          ]).
inventory(dutch, vowel,
          [ 'I', 'Y', 'E', @, 'O', 'A', i, y, u, e, '2', o, a, 'Ei', '9y', 'Au', 'I:', 'Y:', 'O:',
            'E~', 'Y~', 'A~', 'O~', 'Oe'
          ]).

inventory(radio, silence, [pau]).
inventory(radio, consonant,
          [ b, ch, d, dh, dx, f, g, hh, hv, jh, k, l, m, n, nx, ng, p, r, s, sh, t, th, v, w, y, z,
            zh
          ]).
inventory(radio, vowel,
          [aa, ae, ah, ao, aw, ax, axr, ay, eh, el, em, en, er, ey, ih, iy, ow, oy, uh, uw]).

%!  symbol_class(?Alphabet, ?Class, ?Symbols) is nondet.

symbol_class(american, flapped,  [t, d]).
symbol_class(dutch,    before_w, [i, e, y]).
symbol_class(dutch,    before_j, [u, o, a, 'O', 'A']).

%!  r_variant(?Alphabet, ?Vowel, ?Variant) is nondet.
%
%   What stands for a vowel before an r of its own word.

r_variant(american, 'O',  'Or').
r_variant(british,  'I',  'I@').
r_variant(british,  'i:', 'I@').
r_variant(british,  e,    'e@').
r_variant(british,  'U',  'U@').
r_variant(british,  'Q',  'A:').
r_variant(dutch,    e,    'I:').
r_variant(dutch,    '2',  'Y:').
r_variant(dutch,    o,    'O:').

%!  prevocalic(?Alphabet, ?Consonant, ?Instead:list) is nondet.
%
%   The voices have this consonant only before a vowel. What stands for it elsewhere is ours.

prevocalic(dutch, l,  [@, 'L']).
prevocalic(dutch, w,  [u]).
prevocalic(dutch, j,  [i]).
prevocalic(radio, hh, [hh, ax]).
prevocalic(radio, w,  [uw]).
prevocalic(radio, y,  [iy]).
