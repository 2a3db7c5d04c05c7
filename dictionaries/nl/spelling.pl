:- encoding(utf8).
:- module(genie_nl_spelling,
          [ spelling/4, letter_class/2, single_vowel/3, vowel_letter/1, spelled_onset/1,
            native_run/1
          ]).

/** <module> What Dutch letters sound like */

%!  spelling(?Letters, ?Conditions:list, ?Sounds:list, ?Rule) is nondet.
%
%   In the notation of prolog/genie/lang/common/spelling_rules.pl. The sound single(Letter) is a
%   vowel that its syllable and the stress decide.

spelling(aa,   [], ['aː'], plain).

% @set spelling Dutch letters with a sound of their own. The longest run of letters that fits wins.
% @reports phones
% @routine

% @rule glide A vowel before i or w ends in a glide.
% @example "blaai"
spelling(aai,  [], ['aː', j], glide).
% @rule old_spelling An old spelling, as in names, sounds as the modern one does.
% @example "Blaerd"
spelling(ae,   [], ['aː'], old_spelling).
% @rule loan_spelling The letters are read as in a loan.
% @example "blorceau"
spelling(ai,   [before([r])], ['ɛː'], loan_spelling).
spelling(ail,  [before([#, 's#']), later], ['ɑ', j], loan_spelling).
spelling(aill, [], ['ɑ', j], loan_spelling).
spelling(ai,   [before([#, vowel])], ['ɑ', j], loan_spelling).
spelling(ai,   [], ['eː'], loan_spelling).
spelling(ay,   [], ['eː'], loan_spelling).
% @rule diphthong Two vowel letters make a diphthong.
% @example "bluif"
spelling(au,   [], ['ɑu'], diphthong).
spelling(auw,  [before([vowel])], ['ɑu', 'ʋ'], diphthong).
spelling(auw,  [], ['ɑu'], diphthong).
spelling(age,  [before([#, 's#']), later], ['aː', 'ʒ', 'ə'], loan_spelling).
spelling(a,    [], [single(a)], plain).
spelling(b,    [], [b], plain).
spelling(cc,   [before([e, i, y])], [k, s], loan_spelling).
spelling(ch,   [after([#]), before([a, e, i, o])], ['ʃ'], loan_spelling).
spelling(ch,   [], [x], plain).
spelling(ci,   [before([aa, al, ee, eu, 'ë', o]), later], ['ʃ'], loan_spelling).
spelling(c,    [before([e, i, y, 'é', 'è'])], [s], loan_spelling).
spelling(c,    [], [k], plain).
spelling('ç',  [], [s], loan_spelling).
spelling(d,    [], [d], plain).
spelling(eau,  [], ['oː'], loan_spelling).
spelling(ea,   [before([m, d, k, s, ch])], [i], loan_spelling).
spelling(ee,   [], ['eː'], plain).
spelling(eeuw, [], ['eː', 'ʋ'], glide).
spelling(ei,   [], ['ɛi'], diphthong).
spelling(eij,  [], ['ɛi'], old_spelling).
spelling(ey,   [before([#]), later], [i], loan_spelling).
spelling(ey,   [], ['ɛi'], old_spelling).
spelling(eum,  [before([#, 's#']), later], ['eː', j, 'ʏ', m], loan_spelling).
spelling(eu,   [], ['øː'], plain).
spelling(e,    [], [single(e)], plain).
spelling('ée', [], ['eː'], loan_spelling).
spelling('é',  [], ['eː'], loan_spelling).
spelling('è',  [], ['ɛː'], loan_spelling).
spelling('ê',  [], ['ɛː'], loan_spelling).
% @rule trema A trema starts a new syllable.
% @example "bloëf"
spelling('ë',  [after([i, e])], [j, single(e)], trema).
spelling('ë',  [], [single(e)], trema).
spelling(f,    [], [f], plain).
spelling(gh,   [], ['ɣ'], old_spelling).
spelling(g,    [before(['ette#', 'ettes#']), later], ['ʒ'], loan_spelling).
spelling(g,    [], ['ɣ'], plain).
spelling(h,    [before([vowel])], [h], plain).
spelling(h,    [], [], plain).
spelling(ieel, [later], [i, j, 'eː', l], loan_spelling).
spelling(ieer, [later], [i, j, 'eː', r], loan_spelling).
spelling(ieu,  [before([s, z, r, #])], [i, j, 'øː'], loan_spelling).
spelling(ieuw, [], [i, 'ʋ'], glide).
spelling(ie,   [], [i], plain).
% @rule suffix_ig The suffix -ig has a schwa.
% @example "blorfig"
spelling(ig,   [later, before([#, e, 's#', st, h, d, 't#', ing])], ['ə', 'ɣ'], suffix_ig).
spelling(ij,   [], ['ɛi'], diphthong).
% @rule suffix_isch The suffix -isch is said "ies".
% @example "blorfisch"
spelling(isch, [later, before([#, e, 's#', t])], [i, s], suffix_isch).
spelling(i,    [before([a, o, u])], [i, j], glide).
spelling(i,    [], [single(i)], plain).
spelling('ïe', [before([f, v])], [i], trema).
spelling('ï',  [], [single(i)], trema).
spelling(j,    [before([our])], ['ʒ'], loan_spelling).
spelling(j,    [], [j], plain).
spelling(k,    [], [k], plain).
% @rule suffix_lijk The suffix -lijk has a schwa.
% @example "blorflijk"
spelling(lijk, [later, before([#, e, s, h, t])], [l, 'ə', k], suffix_lijk).
spelling(l,    [], [l], plain).
spelling(m,    [], [m], plain).
spelling(ng,   [before([a, o, u, r])], ['ŋ', 'ɣ'], plain).
spelling(ng,   [], ['ŋ'], plain).
spelling(n,    [before([k, ca, co, cu, cl, cr, ct, q, x])], ['ŋ'], plain).
spelling(n,    [], [n], plain).
spelling('ñ',  [], [n, j], loan_spelling).
spelling(oa,   [before([ch, l, d, 'st#'])], ['oː'], loan_spelling).
spelling(oe,   [], [u], plain).
spelling(oei,  [], [u, j], glide).
spelling(oir,  [], ['ʋ', 'aː', r], loan_spelling).
spelling(oi,   [], ['ɔ', j], loan_spelling).
spelling(oo,   [], ['oː'], plain).
spelling(ooi,  [], ['oː', j], glide).
spelling(ou,   [before([r, p, v, ch, l, ti, te, 's#']), after([c, r, t, j, s, d, l, p, m])], [u],
         loan_spelling).
spelling(ou,   [before([ff, fl, ss, b, ce, gi])], [u], loan_spelling).
spelling(ou,   [], ['ɑu'], diphthong).
spelling(ouw,  [before([vowel])], ['ɑu', 'ʋ'], diphthong).
spelling(ouw,  [], ['ɑu'], diphthong).
spelling(oy,   [], ['ɔ', j], loan_spelling).
spelling(o,    [], [single(o)], plain).
spelling('ö',  [after([o, e, i])], [single(o)], trema).
spelling('ö',  [], ['øː'], loan_spelling).
spelling(ph,   [after([#])], [f], loan_spelling).
spelling(p,    [], [p], plain).
spelling(que,  [before([#, 's#']), later], [k], loan_spelling).
spelling(qu,   [], [k, 'ʋ'], loan_spelling).
spelling(q,    [], [k], plain).
spelling(r,    [], [r], plain).
spelling(sch,  [before([#, 'e#'])], [s], old_spelling).
spelling(sh,   [after([#])], ['ʃ'], loan_spelling).
spelling(sh,   [before([#, ip, op, ow])], ['ʃ'], loan_spelling).
spelling(sj,   [], ['ʃ'], plain).
spelling(s,    [after([a, e, i, o, u, y]), before([a, i, o, ee, eu, 'e#', ere, ent, erv, ul])], [z],
         loan_spelling).
spelling(s,    [], [s], plain).
% @rule suffix_tie The t of -tie is said as ts or s.
% @example "blorfatie"
spelling(tie,  [after([c, p]), before([#, 's#'])], [s, i], suffix_tie).
spelling(tie,  [after([vowel, n, r]), before([#, 's#'])], [t, s, i], suffix_tie).
spelling(ti,   [after([vowel, n, c, p]), before([on, aa, ee, 'ë', eu])], ['ʃ'], suffix_tie).
spelling(th,   [after([#])], [t], loan_spelling).
spelling(th,   [before([o, i, y, ee, es, ie, u, r, l])], [t], loan_spelling).
spelling(t,    [], [t], plain).
spelling(ui,   [], ['œy'], diphthong).
spelling(uij,  [], ['œy'], old_spelling).
spelling(uy,   [], ['œy'], old_spelling).
spelling(uu,   [], [y], plain).
spelling(uw,   [], [y, 'ʋ'], glide).
spelling(u,    [before([a, e, o])], [y, 'ʋ'], glide).
spelling(u,    [], [single(u)], plain).
spelling('ü',  [], [single(u)], trema).
spelling('ä',  [], [single(a)], trema).
spelling(v,    [], [v], plain).
spelling(w,    [after([#]), before([r])], [v], plain).
spelling(w,    [], ['ʋ'], plain).
spelling(x,    [], [k, s], plain).
spelling(y,    [after([#, vowel]), before([vowel])], [j], loan_spelling).
spelling(y,    [], [single(i)], loan_spelling).
spelling(z,    [], [z], plain).

%!  single_vowel(?Letter, ?Open, ?Closed) is nondet.
%
%   Its sound in an open and in a closed syllable.

single_vowel(a, 'aː', 'ɑ').
single_vowel(e, 'eː', 'ɛ').
single_vowel(i, i,    'ɪ').
single_vowel(o, 'oː', 'ɔ').
single_vowel(u, y,    'ʏ').

%!  letter_class(?Name, ?Letters:list) is nondet.

letter_class(vowel, [a, e, i, o, u, y, 'ä', 'ë', 'ï', 'ö', 'ü', 'é', 'è', 'ê']).

%!  vowel_letter(+Letter) is semidet.

vowel_letter(Letter) :-
    letter_class(vowel, Letters),
    memberchk(Letter, Letters).

%!  native_run(?Letters) is nondet.
%
%   Before the last syllable these mark a native word or a compound, not a Romance word.

native_run(aa). native_run(ee). native_run(oo). native_run(uu). native_run(ij). native_run(ui).
native_run(ei). native_run(oei). native_run(ouw). native_run(auw). native_run(euw). native_run(cht).
native_run(sch). native_run(oek). native_run(oed). native_run(oet). native_run(oer).
native_run(oem). native_run(oep). native_run(oeg). native_run(oel). native_run(eug).
native_run(euk). native_run(we). native_run(wi). native_run(wo). native_run(wr).
native_run(zw). native_run(kt). native_run(ks). native_run(kb). native_run(kd).
native_run(kh). native_run(km). native_run(kp). native_run(kv). native_run(kz). native_run(kg).
native_run(tb). native_run(td). native_run(tf). native_run(tg). native_run(tk). native_run(tl).
native_run(tm). native_run(tn). native_run(tp). native_run(tv). native_run(tz). native_run(tc).
native_run(tw). native_run(dk). native_run(db). native_run(dl). native_run(dn). native_run(dp).
native_run(dt). native_run(dg). native_run(dh). native_run(ds). native_run(dz). native_run(dc).
native_run(gb). native_run(gd). native_run(gh). native_run(gk). native_run(gp). native_run(gs).
native_run(gt). native_run(gv). native_run(gz). native_run(pb). native_run(pd). native_run(pg).
native_run(pk). native_run(pm). native_run(pv). native_run(pz). native_run(fd). native_run(fg).
native_run(fs). native_run(fb). native_run(fk). native_run(fm). native_run(fp). native_run(sb).
native_run(sd). native_run(sg). native_run(sv). native_run(sz). native_run(sr). native_run(sh).
native_run(sw). native_run(nb). native_run(nh). native_run(nm). native_run(np). native_run(nl).
native_run(nr). native_run(md). native_run(mg). native_run(mh). native_run(mk). native_run(ml).
native_run(mr). native_run(ms). native_run(mt). native_run(mv). native_run(mz). native_run(lb).
native_run(lh). native_run(lk). native_run(lr). native_run(lz). native_run(rh). native_run(rz).
native_run(tst). native_run(nds). native_run(rts).

%!  spelled_onset(?Letters) is nondet.
%
%   The runs of two or more consonant letters that can start a word.

spelled_onset(bl). spelled_onset(br). spelled_onset(ch). spelled_onset(chr). spelled_onset(cl).
spelled_onset(cr). spelled_onset(dr). spelled_onset(dw). spelled_onset(fl). spelled_onset(fr).
spelled_onset(gl). spelled_onset(gr). spelled_onset(kl). spelled_onset(kn). spelled_onset(kr).
spelled_onset(kw). spelled_onset(pl). spelled_onset(pr). spelled_onset(ps). spelled_onset(sc).
spelled_onset(sch). spelled_onset(schr). spelled_onset(scr). spelled_onset(sh). spelled_onset(sj).
spelled_onset(sl). spelled_onset(sm). spelled_onset(sn). spelled_onset(sp). spelled_onset(spl).
spelled_onset(spr). spelled_onset(st). spelled_onset(str). spelled_onset(th). spelled_onset(tr).
spelled_onset(tw). spelled_onset(vl). spelled_onset(vr). spelled_onset(wr). spelled_onset(zw).
