:- encoding(utf8).
:- module(genie_en_letter_sounds, []).

/** <module> Weights for prolog/genie/lang/en/letter_to_sound.pl

Written by `python -m tools.fit.letter_to_sound`, from four fifths of CMUdict.
*/

letter_sounds(a, [ah0, ae1, aa1, ey1, silent, aa0, ae2, ey2, ao1, ae0, aa2, eh1, ao2, ey0, eh2, ih0, ao0, eh0, ah2, ay1, ah1]).
letter_sounds(b, [b, silent, b_y, b_ow1]).
letter_sounds(c, [k, silent, s, ch, ah0, ah0_k, k_y, t_s, sh]).
letter_sounds(d, [d, silent, t, jh]).
letter_sounds(e, [silent, eh1, ah0, ih0, iy1, eh2, iy0, eh0, l, iy2, ey1, ih1, ey0, ey2, ih2, y]).
letter_sounds(f, [f, silent, ah0]).
letter_sounds(g, [g, silent, jh, zh, g_y]).
letter_sounds(h, [silent, hh, sh, th, f]).
letter_sounds(i, [ih0, ih1, iy0, ay1, ah0, silent, ih2, iy1, sh, ay2, iy2, ay0, y, zh]).
letter_sounds(j, [jh, y, silent, zh]).
letter_sounds(k, [k, silent]).
letter_sounds(l, [l, silent, ah0, ah0_l, ow1]).
letter_sounds(m, [m, silent, m_y, m_ae1]).
letter_sounds(n, [n, ng, silent, n_y]).
letter_sounds(o, [ah0, ow1, ow0, aa1, silent, ao1, ow2, aw1, aa2, ao2, ao0, uw1, aa0, uh1, ah1, aw2, oy1, uh2, aw0, uw2, oy2, ah2, uh0, oy0, w_aa1, uw0, ih0]).
letter_sounds(p, [p, silent, f, p_y]).
letter_sounds(q, [k]).
letter_sounds(r, [r, er0, er1, silent, er2]).
letter_sounds(s, [s, z, silent, z_ah0, sh, zh]).
letter_sounds(t, [t, silent, ch, ah0, sh]).
letter_sounds(u, [silent, ah1, uw1, ah0, w, uw0, y_uw1, ah2, uh1, uw2, y_uw0, aw1, y_uw2, aw0, y_uh1, uh0, y, ih0, aw2, uh2, eh2]).
letter_sounds(v, [v]).
letter_sounds(w, [w, silent, uw1, f, v, uw0, uw2]).
letter_sounds(x, [k_s, g_z, z, silent]).
letter_sounds(y, [iy0, silent, ay1, y, ih1, ay2, oy1, ih0, iy2, ay0, ah0, ih2, oy2, iy1, oy0]).
letter_sounds(z, [z, s, silent, t]).
sound(silent, none, []).
sound(aa0, weak, [ɑ-0]).
sound(aa1, main, [ɑ-1]).
sound(aa2, secondary, [ɑ-2]).
sound(ae0, weak, [æ-0]).
sound(ae1, main, [æ-1]).
sound(ae2, secondary, [æ-2]).
sound(ah0, weak, [ə-0]).
sound(ah0_k, weak, [ə-0,k]).
sound(ah0_l, weak, [ə-0,l]).
sound(ah1, main, [ʌ-1]).
sound(ah2, secondary, [ʌ-2]).
sound(ao0, weak, [ɔ-0]).
sound(ao1, main, [ɔ-1]).
sound(ao2, secondary, [ɔ-2]).
sound(aw0, weak, [aʊ-0]).
sound(aw1, main, [aʊ-1]).
sound(aw2, secondary, [aʊ-2]).
sound(ay0, weak, [aɪ-0]).
sound(ay1, main, [aɪ-1]).
sound(ay2, secondary, [aɪ-2]).
sound(b, none, [b]).
sound(b_ow1, main, [b,oʊ-1]).
sound(b_y, none, [b,j]).
sound(ch, none, [tʃ]).
sound(d, none, [d]).
sound(eh0, weak, [ɛ-0]).
sound(eh1, main, [ɛ-1]).
sound(eh2, secondary, [ɛ-2]).
sound(er0, weak, [ɚ-0]).
sound(er1, main, [ɝ-1]).
sound(er2, secondary, [ɝ-2]).
sound(ey0, weak, [eɪ-0]).
sound(ey1, main, [eɪ-1]).
sound(ey2, secondary, [eɪ-2]).
sound(f, none, [f]).
sound(g, none, [ɡ]).
sound(g_y, none, [ɡ,j]).
sound(g_z, none, [ɡ,z]).
sound(hh, none, [h]).
sound(ih0, weak, [ɪ-0]).
sound(ih1, main, [ɪ-1]).
sound(ih2, secondary, [ɪ-2]).
sound(iy0, weak, [i-0]).
sound(iy1, main, [i-1]).
sound(iy2, secondary, [i-2]).
sound(jh, none, [dʒ]).
sound(k, none, [k]).
sound(k_s, none, [k,s]).
sound(k_y, none, [k,j]).
sound(l, none, [l]).
sound(m, none, [m]).
sound(m_ae1, main, [m,æ-1]).
sound(m_y, none, [m,j]).
sound(n, none, [n]).
sound(n_y, none, [n,j]).
sound(ng, none, [ŋ]).
sound(ow0, weak, [oʊ-0]).
sound(ow1, main, [oʊ-1]).
sound(ow2, secondary, [oʊ-2]).
sound(oy0, weak, [ɔɪ-0]).
sound(oy1, main, [ɔɪ-1]).
sound(oy2, secondary, [ɔɪ-2]).
sound(p, none, [p]).
sound(p_y, none, [p,j]).
sound(r, none, [ɹ]).
sound(s, none, [s]).
sound(sh, none, [ʃ]).
sound(t, none, [t]).
sound(t_s, none, [t,s]).
sound(th, none, [θ]).
sound(uh0, weak, [ʊ-0]).
sound(uh1, main, [ʊ-1]).
sound(uh2, secondary, [ʊ-2]).
sound(uw0, weak, [u-0]).
sound(uw1, main, [u-1]).
sound(uw2, secondary, [u-2]).
sound(v, none, [v]).
sound(w, none, [w]).
sound(w_aa1, main, [w,ɑ-1]).
sound(y, none, [j]).
sound(y_uh1, main, [j,ʊ-1]).
sound(y_uw0, weak, [j,u-0]).
sound(y_uw1, main, [j,u-1]).
sound(y_uw2, secondary, [j,u-2]).
sound(z, none, [z]).
sound(z_ah0, weak, [z,ə-0]).
sound(zh, none, [ʒ]).
:- discontiguous after_beginning/3.
:- discontiguous before_ending/3.
:- discontiguous before_letters/2.
:- discontiguous before_sound/3.
:- discontiguous before_sounds/4.
:- discontiguous before_stresses/3.
:- discontiguous before_vowel/3.
:- discontiguous ending/4.
:- discontiguous letters/3.
:- discontiguous main_stress/4.
:- discontiguous pair_and_stress/3.
:- discontiguous pair_before_sound/3.
:- discontiguous place/4.
:- discontiguous rhythm/4.
:- discontiguous shape/3.
:- discontiguous shape_and_rhythm/3.
:- discontiguous vowel_and_stress/4.

after_beginning(aa,2, w{secondary: 8, weak: -7}).
after_beginning(ab,2, w{main: 18, aa1: 8, weak: -4, secondary: -10}).
after_beginning(ab,3, w{silent: 8, y: 8}).
after_beginning(ab,4, w{iy2: 8, none: -9, silent: -11}).
after_beginning(aba,3, w{weak: 9}).
after_beginning(abi,3, w{main: 7}).
after_beginning(abr,1, w{ae1: -8}).
after_beginning(abs,1, w{ah0: 4}).
after_beginning(abs,2, w{main: -13}).
after_beginning(ac,1, w{ey1: 4}).
after_beginning(ac,2, w{y_uw1: 14, eh0: 10, ih1: 9, main: 9, ao0: 7, uw1: 6, y_uw0: 6, none: -4, silent: -5, secondary: -7, ih0: -8, ow1: -12, uw0: -12}).
after_beginning(ac,3, w{ah0: 4, weak: 4, main: -11}).
after_beginning(ac,4, w{ah0: -7}).
after_beginning(acc,2, w{main: 3}).
after_beginning(acc,3, w{silent: 9, none: 7}).
after_beginning(acco,2, w{main: 7}).
after_beginning(acco,3, w{silent: 9, none: 7}).
after_beginning(acet,1, w{aa0: 8}).
after_beginning(ach,2, w{main: 6}).
after_beginning(ach,3, w{iy0: 9}).
after_beginning(ache,2, w{weak: -8}).
after_beginning(achi,3, w{iy0: 8}).
after_beginning(acr,2, w{ih0: 7}).
after_beginning(act,2, w{secondary: 12}).
after_beginning(act,4, w{weak: -8}).
after_beginning(actu,2, w{secondary: 10}).
after_beginning(ad,1, w{ah0: 4}).
after_beginning(ad,2, w{main: 13, iy0: 11, ah0: -6, ih0: -7, ow0: -9, secondary: -13}).
after_beginning(ad,3, w{ih0: 9, ah0: 6}).
after_beginning(ad,4, w{ah0: -10}).
after_beginning(ada,3, w{none: -6}).
after_beginning(add,2, w{ah0: 10, ih0: -9}).
after_beginning(ade,2, w{ah0: 9}).
after_beginning(adj,2, w{main: -7}).
after_beginning(ado,1, w{ah0: -7}).
after_beginning(ado,2, w{aa1: 8}).
after_beginning(ador,1, w{ah0: -8}).
after_beginning(adr,1, w{ae1: -13}).
after_beginning(ads,2, w{weak: 9}).
after_beginning(adv,1, w{ae0: 10}).
after_beginning(adve,2, w{eh2: 7}).
after_beginning(ae,2, w{ah0: -5}).
after_beginning(ae,4, w{weak: -10}).
after_beginning(aer,3, w{weak: -7}).
after_beginning(aero,3, w{weak: -7}).
after_beginning(af,2, w{main: 11, secondary: -9, weak: -9}).
after_beginning(af,3, w{main: 12, ey1: 9, aa2: 7}).
after_beginning(af,4, w{eh2: 13, ah0: -6}).
after_beginning(aff,3, w{ah0: 9}).
after_beginning(afr,2, w{ah0: 8}).
after_beginning(afr,3, w{aa1: 11, aa0: 8, ah0: -8}).
after_beginning(afri,2, w{ah0: 9}).
after_beginning(afri,3, w{aa1: 11, aa0: 8, ah0: -8}).
after_beginning(aft,3, w{secondary: 8, aa2: 7}).
after_beginning(afte,3, w{secondary: 8, aa2: 7}).
after_beginning(ag,1, w{aa0: 5, ah0: 5}).
after_beginning(ag,2, w{main: 13, ae1: 6, ow1: 6, ah0: 4, secondary: -7}).
after_beginning(ag,3, w{aa0: 9}).
after_beginning(ag,4, w{secondary: 5, iy0: -7, weak: -7}).
after_beginning(aga,2, w{eh1: 10, weak: 7}).
after_beginning(agn,2, w{ih0: 12}).
after_beginning(agne,2, w{ih0: 9}).
after_beginning(ago,2, w{main: 9}).
after_beginning(agri,3, w{weak: -10}).
after_beginning(ah,2, w{main: 11, secondary: -6}).
after_beginning(ahm,2, w{weak: 11}).
after_beginning(ai,1, w{silent: 8}).
after_beginning(ai,2, w{aa0: 10, ow0: 10, secondary: 8, weak: 5, ah0: -5, aa2: -13}).
after_beginning(ai,3, w{secondary: 13}).
after_beginning(air,2, w{secondary: 7, ah0: -5, main: -9, ow2: -10}).
after_beginning(ak,2, w{ih1: 14, main: 12, ih0: -9}).
after_beginning(al,1, w{ao1: 7, ah0: -2}).
after_beginning(al,2, w{aw1: 11, main: 9, ih1: 7, aa2: 6, weak: 6, aa1: 5, ay1: 4, iy1: -4, none: -6, ao0: -8, secondary: -8, ow1: -9}).
after_beginning(al,3, w{ay2: 12, ey0: 8, ey2: 8, ih1: 8, main: 4, eh1: -5, iy2: -7}).
after_beginning(al,4, w{silent: 6, weak: 5}).
after_beginning(ala,3, w{ah0: -6}).
after_beginning(alam,2, w{ah0: 10}).
after_beginning(alb,1, w{ae1: -8}).
after_beginning(alc,2, w{secondary: 7}).
after_beginning(alc,3, w{aa2: 8}).
after_beginning(ale,2, w{eh1: 6}).
after_beginning(ale,4, w{ey0: 8, weak: 6}).
after_beginning(alg,1, w{ae0: 7}).
after_beginning(alg,3, w{weak: 9}).
after_beginning(ali,4, w{silent: 8}).
after_beginning(alie,2, w{weak: 15}).
after_beginning(all,1, w{ae2: 8}).
after_beginning(all,2, w{ay0: 14, secondary: 11, main: 3, iy0: -7, weak: -12}).
after_beginning(all,3, w{aa0: 10}).
after_beginning(alla,1, w{aa1: 8}).
after_beginning(alls,2, w{secondary: 10}).
after_beginning(allu,1, w{ae2: 6}).
after_beginning(ally,2, w{ay0: 16}).
after_beginning(alm,1, w{aa0: 9, ae1: -7}).
after_beginning(alm,3, w{main: 12, weak: -9, silent: -11}).
after_beginning(alma,3, w{weak: -8, silent: -9}).
after_beginning(almo,1, w{aa1: 7}).
after_beginning(alo,2, w{main: 6, weak: -6}).
after_beginning(alp,1, w{ah0: 8}).
after_beginning(alp,3, w{eh2: 10, secondary: 9}).
after_beginning(alph,3, w{eh2: 12}).
after_beginning(alt,1, w{aa2: 9, aa1: 6, ao1: -4, ah0: -9}).
after_beginning(alt,2, w{ah0: -11}).
after_beginning(alt,3, w{ao2: 11, ah0: 7}).
after_beginning(alte,1, w{ao2: 8, ao1: 5}).
after_beginning(alte,3, w{weak: 7}).
after_beginning(alu,4, w{weak: -8}).
after_beginning(alum,4, w{weak: -8}).
after_beginning(am,2, w{eh0: 13, iy1: 11, ah1: 8, ao0: 6, weak: -4, aa1: -7}).
after_beginning(am,3, w{ae2: 7, silent: -6, weak: -6}).
after_beginning(am,4, w{secondary: 4, ih0: -6}).
after_beginning(ama,3, w{ah0: -5}).
after_beginning(amb,1, w{secondary: -7}).
after_beginning(amb,2, w{weak: 7}).
after_beginning(ame,3, w{weak: 6, ah0: 4}).
after_beginning(amel,1, w{aa2: 13}).
after_beginning(amel,3, w{weak: -10}).
after_beginning(ami,2, w{iy1: 8}).
after_beginning(ami,3, w{weak: 5}).
after_beginning(amo,2, w{main: 14, ah1: 9}).
after_beginning(an,1, w{ae0: 5, aa0: 4, ae2: 3}).
after_beginning(an,2, w{ay2: 11, ao1: 9, iy2: 8, main: 8, ae0: 7, eh2: 5, eh1: 3, ih0: -3, ah0: -5, ow1: -7, none: -8, iy1: -9, ih1: -11}).
after_beginning(an,3, w{aa1: 8, ae1: 7, ah0: 6, main: 5, none: -4, silent: -5, ao2: -6}).
after_beginning(an,4, w{ah0: 7}).
after_beginning(ana,2, w{ah0: 5}).
after_beginning(ana,3, w{secondary: 8, weak: -5}).
after_beginning(anar,3, w{secondary: 10}).
after_beginning(anc,2, w{ah0: -9}).
after_beginning(and,1, w{ae0: -6}).
after_beginning(and,2, w{ey0: 6}).
after_beginning(andr,1, w{aa1: 7}).
after_beginning(andr,2, w{aa0: 9, iy1: 7, ey0: 6, iy0: -11}).
after_beginning(ang,3, w{secondary: 7}).
after_beginning(ange,3, w{ay0: 10}).
after_beginning(ani,3, w{ey1: 8}).
after_beginning(anim,3, w{ey1: 8}).
after_beginning(ann,2, w{ah0: 9, weak: -5, ih0: -7}).
after_beginning(annu,3, w{weak: -12}).
after_beginning(ant,1, w{ae0: 4}).
after_beginning(ant,2, w{ay2: 6, iy0: 6, ay0: 5, ow1: -9}).
after_beginning(ant,3, w{ow1: -9}).
after_beginning(anth,2, w{weak: 10, ah0: 9}).
after_beginning(anth,4, w{ih0: -10}).
after_beginning(anti,1, w{ae2: 7}).
after_beginning(anti,2, w{ay0: 6, iy0: 5, weak: -3, ih0: -7}).
after_beginning(anti,3, w{aa2: 8, main: 7, secondary: -7, weak: -9}).
after_beginning(anti,4, w{iy2: 6}).
after_beginning(any,1, w{eh1: 15}).
after_beginning(ap,1, w{ah0: 7}).
after_beginning(ap,2, w{aa2: 9, main: 6, iy0: -7, ow0: -9, secondary: -13}).
after_beginning(ap,3, w{weak: -7}).
after_beginning(apa,3, w{iy0: 11}).
after_beginning(apo,4, w{secondary: 11, iy0: -8}).
after_beginning(app,2, w{main: 11, ih0: 6, aa1: -17}).
after_beginning(app,3, w{ih0: 8}).
after_beginning(appe,3, w{ih0: 11}).
after_beginning(appe,4, w{secondary: 7}).
after_beginning(appr,3, w{ah0: 8}).
after_beginning(apr,1, w{ey1: 9, ae1: -12}).
after_beginning(apr,2, w{ah0: 9}).
after_beginning(aq,2, w{ah0: 10}).
after_beginning(aqu,2, w{weak: 10}).
after_beginning(ar,1, w{aa2: 4, aa1: 3, secondary: -4}).
after_beginning(ar,2, w{aa2: 9, ey0: 6, main: 5, aa1: -6, none: -7, uw1: -7, ah1: -9}).
after_beginning(ar,3, w{eh2: 6, iy1: 6, iy2: 6, iy0: 5, ow0: 5, none: -5, ih0: -7, ay2: -12}).
after_beginning(ar,4, w{ao2: 10, iy0: 10}).
after_beginning(ara,4, w{ao2: 10, weak: -9}).
after_beginning(arb,2, w{weak: 6, ih0: 4}).
after_beginning(arc,2, w{ay2: 11, ey1: 9}).
after_beginning(arch,1, w{secondary: 7}).
after_beginning(arch,2, w{ay2: 11}).
after_beginning(are,1, w{eh1: -7}).
after_beginning(arg,2, w{y_uw0: 8}).
after_beginning(argu,2, w{y_uw0: 8}).
after_beginning(ari,2, w{weak: -8}).
after_beginning(aria,1, w{ae1: 8}).
after_beginning(aris,2, w{weak: -8}).
after_beginning(arka,2, w{ah0: 9}).
after_beginning(arm,2, w{secondary: 9}).
after_beginning(arno,2, w{weak: 7}).
after_beginning(arr,2, w{main: 10, ih0: -10}).
after_beginning(art,2, w{aa2: 10}).
after_beginning(as,1, w{ae1: 6, ah0: 4}).
after_beginning(as,2, w{main: 13, eh0: 10, ey2: 10, secondary: -6, weak: -6, ih0: -7}).
after_beginning(as,3, w{ao0: 10}).
after_beginning(as,4, w{ah0: -8}).
after_beginning(ash,2, w{aa0: 12, main: -8}).
after_beginning(ash,3, w{weak: -7}).
after_beginning(ask,2, w{main: 8}).
after_beginning(asp,2, w{main: -13}).
after_beginning(asp,3, w{ah0: -11}).
after_beginning(ass,3, w{ah0: 11}).
after_beginning(ass,4, w{secondary: 8, weak: -8}).
after_beginning(ast,1, w{ae0: -10}).
after_beginning(at,2, w{ao0: 11, eh1: 9, ih1: 9, main: 5, ao2: -8, iy1: -9, secondary: -9}).
after_beginning(at,3, w{ih0: 10}).
after_beginning(ath,1, w{ah0: -13}).
after_beginning(ath,2, w{ah0: 8}).
after_beginning(athl,2, w{iy2: 9}).
after_beginning(ato,2, w{aa1: 9}).
after_beginning(att,2, w{main: 10, ah0: -6, weak: -7}).
after_beginning(atte,3, w{eh0: 10}).
after_beginning(au,1, w{aa0: 6, ao0: 6, ao2: 5, none: 5, aa1: 4, ao1: 4, aw1: 3, main: -6}).
after_beginning(au,2, w{ey1: 10, ow0: 6, ah0: -4, main: -7}).
after_beginning(au,3, w{ay0: 6, ih0: -9}).
after_beginning(auc,1, w{aa1: 8}).
after_beginning(aud,1, w{aa0: 10}).
after_beginning(audi,1, w{aa1: 9}).
after_beginning(aug,1, w{aa0: 6}).
after_beginning(aug,2, w{eh1: 9, main: 7}).
after_beginning(augm,1, w{aa0: 9}).
after_beginning(aun,1, w{ao1: -10}).
after_beginning(aut,4, w{ah0: -11}).
after_beginning(auto,3, w{secondary: 6, weak: -6}).
after_beginning(av,2, w{ih0: -6, ah0: -11}).
after_beginning(av,4, w{ah0: -7}).
after_beginning(ava,3, w{secondary: 8}).
after_beginning(ave,3, w{main: 8, weak: -7}).
after_beginning(aven,2, w{main: 7}).
after_beginning(aw,1, w{aa1: 8}).
after_beginning(aw,2, w{none: 12, silent: 12, main: 8, secondary: -9, weak: -13}).
after_beginning(ax,2, w{ah0: -8, weak: -11}).
after_beginning(ay,3, w{aa0: 10}).
after_beginning(az,2, w{weak: -11}).
after_beginning(ba,1, w{ey1: 10, aa1: 5, ae1: 4, secondary: -4}).
after_beginning(ba,2, w{uw1: 9, ay0: 8, oy0: 8, ae2: 7, eh2: 6, weak: 2, ih0: -2, iy0: -3, oy2: -9, ah1: -10}).
after_beginning(ba,3, w{y_uw2: 9, silent: 7, ah0: -3, ow2: -7, aa2: -8}).
after_beginning(ba,4, w{weak: 6, secondary: -8}).
after_beginning(baby,3, w{secondary: 11}).
after_beginning(bac,1, w{ae1: 5}).
after_beginning(bac,2, w{ay2: 9, secondary: 7, ih0: 6, weak: -4}).
after_beginning(bach,1, w{aa1: 7}).
after_beginning(back,2, w{secondary: 15, ay2: 9}).
after_beginning(bai,2, w{ah0: 10}).
after_beginning(bal,1, w{ao1: 5}).
after_beginning(bal,2, w{weak: 8, ae1: 6}).
after_beginning(bal,3, w{aa1: 11, main: 6}).
after_beginning(bal,4, w{iy0: 6, ah0: -7}).
after_beginning(bali,2, w{iy0: 7}).
after_beginning(ban,2, w{ow2: 9, ah0: 3, ow0: -8}).
after_beginning(ban,3, w{uw2: 9, secondary: 7, main: -8}).
after_beginning(bank,2, w{secondary: 13, main: -11}).
after_beginning(bar,2, w{aa1: 8, ah0: 7, silent: 7, ih0: 6}).
after_beginning(bar,3, w{y_uw2: 9, ih0: 7, ow0: -7}).
after_beginning(barb,3, w{y_uw2: 11, secondary: 7}).
after_beginning(barg,2, w{ih0: 8, weak: 6}).
after_beginning(baro,3, w{ih0: 8}).
after_beginning(barr,1, w{aa2: 4}).
after_beginning(barr,2, w{main: 7}).
after_beginning(bart,2, w{weak: 5, ah0: -5}).
after_beginning(bas,2, w{ah0: -4, secondary: -9}).
after_beginning(bat,2, w{iy1: 9, ah0: -8}).
after_beginning(bay,1, w{weak: 7, main: -8}).
after_beginning(bay,2, w{aa0: 10, eh2: 10, ah0: -11}).
after_beginning(bayo,1, w{silent: -10}).
after_beginning(be,1, w{y_uw1: 23, ey1: 6, ih0: 6, main: 5, eh2: -6}).
after_beginning(be,2, w{ey1: 7, main: 7, ay1: 6, ow0: 6, eh1: 4, ih0: -3, secondary: -6, ae1: -8, ah2: -9}).
after_beginning(be,3, w{y: 11, iy0: 10, iy1: 5, none: 2, ah0: -5, secondary: -12}).
after_beginning(be,4, w{iy0: 7}).
after_beginning(bea,1, w{eh1: -10}).
after_beginning(bea,2, w{ae1: 9, secondary: 9, main: -10}).
after_beginning(bear,1, w{eh1: 10}).
after_beginning(beau,1, w{none: 6, silent: 6}).
after_beginning(beau,2, w{secondary: 10}).
after_beginning(bec,2, w{aa0: 11, ah0: -13}).
after_beginning(beck,2, w{secondary: 12, main: -10}).
after_beginning(bed,2, w{ah0: -7, main: -13}).
after_beginning(bee,2, w{secondary: 15, iy2: 8, silent: -8}).
after_beginning(been,1, w{ih1: 10, iy1: -10}).
after_beginning(bef,2, w{main: 21, eh1: 13}).
after_beginning(beg,2, w{main: 13, weak: -13}).
after_beginning(beh,1, w{ih0: 6, iy0: 6}).
after_beginning(beh,2, w{main: 9}).
after_beginning(bel,1, w{ah0: -5}).
after_beginning(bel,2, w{ah0: 6, weak: -12}).
after_beginning(bel,3, w{iy0: 6}).
after_beginning(bell,2, w{main: -9}).
after_beginning(bell,3, w{weak: -5}).
after_beginning(ben,1, w{ih0: -10}).
after_beginning(ben,2, w{iy0: 9, weak: 6}).
after_beginning(ben,3, w{ih2: 8, main: 6}).
after_beginning(ben,4, w{weak: 11}).
after_beginning(bene,2, w{ah0: 5}).
after_beginning(bene,3, w{weak: 8, main: -11}).
after_beginning(ber,2, w{weak: 9, eh0: 6, silent: 5, eh1: -8, secondary: -8}).
after_beginning(ber,3, w{aa2: 7}).
after_beginning(berg,2, w{secondary: 13, eh0: 9, aa0: 7, ih0: -7, ah0: -8}).
after_beginning(berk,2, w{none: 8}).
after_beginning(berl,2, w{ih1: 15, main: 11, weak: -7}).
after_beginning(bes,1, w{ih0: 6}).
after_beginning(bes,2, w{secondary: -10}).
after_beginning(bese,1, w{iy0: 9}).
after_beginning(best,2, w{weak: -9}).
after_beginning(bet,2, w{weak: 7}).
after_beginning(bet,3, w{weak: 7}).
after_beginning(beta,1, w{ey1: 7}).
after_beginning(beu,1, w{weak: 10}).
after_beginning(bey,1, w{ih0: 7}).
after_beginning(beyo,1, w{ih0: 8}).
after_beginning(bh,1, w{aa1: 13}).
after_beginning(bh,2, w{ah0: -10}).
after_beginning(bi,1, w{ow0: 5, ay1: 4, ih0: -7}).
after_beginning(bi,2, w{ih2: 11, ae0: 6, ah0: -5, ae2: -6}).
after_beginning(bi,3, w{none: 7, weak: 7, main: -8, ae1: -9}).
after_beginning(bib,2, w{main: 13, iy1: 9}).
after_beginning(bic,2, w{ih0: 8}).
after_beginning(bil,2, w{iy0: 10, ah0: 8}).
after_beginning(bio,1, w{weak: 10, ay2: 6, ow0: 5}).
after_beginning(bio,2, w{aa0: 11, ay0: 11, eh2: 8, main: 6, weak: -7, none: -9}).
after_beginning(biol,1, w{ay0: 7}).
after_beginning(biop,1, w{aa0: 10}).
after_beginning(bios,2, w{ah0: -11}).
after_beginning(bir,2, w{eh2: -9, main: -12}).
after_beginning(bird,2, w{ah0: -8}).
after_beginning(bis,2, w{ah0: 15, weak: 8}).
after_beginning(biv,2, w{ae2: 10}).
after_beginning(bl,1, w{eh1: 8, ah1: 7, silent: 6}).
after_beginning(bl,2, w{ay0: 8, ay2: 6, secondary: 5, weak: 2, main: -14}).
after_beginning(bl,3, w{secondary: -11}).
after_beginning(blac,2, w{secondary: 8}).
after_beginning(blan,2, w{iy2: 11, iy0: -10}).
after_beginning(blo,2, w{ay2: 8, secondary: 3, weak: -3}).
after_beginning(blow,2, w{ay2: 10, secondary: 8, weak: -7}).
after_beginning(blu,1, w{uw1: 6, main: -9}).
after_beginning(blu,2, w{ay0: 9, weak: 5}).
after_beginning(blue,1, w{main: -8}).
after_beginning(blue,2, w{secondary: 15, weak: -10}).
after_beginning(blum,2, w{eh0: 9}).
after_beginning(bo,1, w{weak: 6, uw2: 5, aa1: 3, ow1: 3}).
after_beginning(bo,2, w{eh2: 10, aa1: 7, ey0: 7, ow2: 6, silent: 5, weak: 5, ae1: 4, aa0: -7, ow0: -7, ow1: -13}).
after_beginning(bo,3, w{ih2: 10, aa0: 7, iy0: 7, eh0: 6}).
after_beginning(bo,4, w{none: -8}).
after_beginning(boa,1, w{weak: 7}).
after_beginning(boa,2, w{ih0: -8}).
after_beginning(bob,2, w{secondary: 7}).
after_beginning(bobb,1, w{ao1: 7}).
after_beginning(boc,2, w{weak: 8}).
after_beginning(bog,3, w{ah0: -8}).
after_beginning(boh,2, w{ah0: 9}).
after_beginning(boi,2, w{weak: 7}).
after_beginning(bol,1, w{ow1: 7}).
after_beginning(bol,2, w{ah0: 4}).
after_beginning(bol,3, w{ah0: 10, secondary: -5, ih0: -9}).
after_beginning(boll,2, w{ao0: 9}).
after_beginning(bon,2, w{aa1: 9, weak: -10}).
after_beginning(bon,3, w{secondary: 7}).
after_beginning(bonn,1, w{ao1: 6}).
after_beginning(boo,1, w{uh1: 6}).
after_beginning(boo,2, w{secondary: 8, main: -9}).
after_beginning(bor,2, w{secondary: -3, ah0: -6}).
after_beginning(bord,2, w{eh0: 11}).
after_beginning(bos,2, w{weak: 5}).
after_beginning(bou,1, w{aw1: 7}).
after_beginning(bou,2, w{ae1: 8, iy1: 8, main: 8, weak: -4}).
after_beginning(bour,1, w{uh1: -7}).
after_beginning(bow,1, w{ow1: 9}).
after_beginning(boy,1, w{oy1: 10}).
after_beginning(boy,2, w{secondary: 9}).
after_beginning(boye,1, w{main: -13}).
after_beginning(br,1, w{uw1: 11, ah0: 7, silent: 7, ih0: 6, eh1: -6}).
after_beginning(br,2, w{eh1: 6, iy2: 5, ih0: 3, aa0: -5, ow1: -9, main: -10}).
after_beginning(br,3, w{ae0: 11, iy2: -8}).
after_beginning(bra,1, w{ae1: 6}).
after_beginning(bra,2, w{ih1: 8}).
after_beginning(bra,3, w{iy0: -11}).
after_beginning(brac,2, w{ah0: 10}).
after_beginning(bras,2, w{weak: 7}).
after_beginning(bre,1, w{main: 10}).
after_beginning(bre,2, w{iy0: 9, ah0: 5}).
after_beginning(brea,1, w{eh1: 7}).
after_beginning(brea,2, w{secondary: 8, weak: 8}).
after_beginning(bri,1, w{weak: 9}).
after_beginning(bri,2, w{none: 9}).
after_beginning(bri,3, w{secondary: -5}).
after_beginning(brit,2, w{iy0: -8}).
after_beginning(broc,2, w{secondary: -6}).
after_beginning(bru,1, w{ih0: 9, uw1: 6}).
after_beginning(bru,2, w{main: 5}).
after_beginning(brun,2, w{main: 7}).
after_beginning(bu,1, w{silent: 9, y_uh1: 8, y_uw1: 5, ah1: 4}).
after_beginning(bu,2, w{ay0: 5, main: -5, eh2: -6}).
after_beginning(bu,3, w{eh2: 7, iy0: 7, secondary: 6, ih0: -7}).
after_beginning(buc,2, w{ih0: -9}).
after_beginning(buch,2, w{secondary: -9}).
after_beginning(buck,2, w{secondary: 10}).
after_beginning(bud,2, w{weak: 11, ih0: 7}).
after_beginning(budd,1, w{uw1: 5}).
after_beginning(budd,2, w{ah0: 8}).
after_beginning(buf,3, w{weak: -7}).
after_beginning(buff,3, w{weak: -8}).
after_beginning(bug,1, w{y_uw1: 5}).
after_beginning(bul,1, w{uh1: 10, ah1: -5}).
after_beginning(bull,2, w{secondary: 11}).
after_beginning(bur,2, w{weak: 7, secondary: -10}).
after_beginning(burn,2, w{weak: -10}).
after_beginning(bus,1, w{y_uw1: -7}).
after_beginning(bush,1, w{uh1: 9}).
after_beginning(butt,2, w{ah0: 11}).
after_beginning(by,1, w{ah0: 11, weak: 7}).
after_beginning(by,2, w{ao2: 11, secondary: 11}).
after_beginning(ca,1, w{none: 13, ae1: 4, aa1: 3, ae0: -4, aa2: -6}).
after_beginning(ca,2, w{uw1: 9, ay2: 8, ae2: 6, ah0: 5, ow1: 3, ay1: -6}).
after_beginning(ca,3, w{ae0: 10, aa1: 5, aa2: 5, ae2: 5, silent: 4, ah0: -1, none: -6}).
after_beginning(ca,4, w{y: 9, iy0: 8, silent: -5}).
after_beginning(cab,2, w{aa1: 6}).
after_beginning(cab,3, w{ey1: 9}).
after_beginning(cac,2, w{iy0: -12}).
after_beginning(cad,2, w{main: 10}).
after_beginning(cae,3, w{weak: -9}).
after_beginning(caf,1, w{ae2: 7}).
after_beginning(caf,2, w{main: 12, ey1: 9, none: -9, ah0: -11}).
after_beginning(cal,2, w{eh1: 9, ih1: 9, weak: 5}).
after_beginning(cal,3, w{ah0: 7, none: -8}).
after_beginning(cali,4, w{none: 10, y: 10}).
after_beginning(calv,1, w{ao2: 9}).
after_beginning(camb,1, w{ey1: 7}).
after_beginning(can,1, w{aa0: 5}).
after_beginning(can,2, w{eh2: 9, ah0: 8, eh0: 8}).
after_beginning(can,3, w{iy0: 8, ih0: -11}).
after_beginning(cana,1, w{ae1: -6}).
after_beginning(cano,2, w{uw1: 9}).
after_beginning(cano,3, w{ah0: 11}).
after_beginning(cap,1, w{aa0: 6}).
after_beginning(cap,2, w{weak: 9}).
after_beginning(capi,4, w{ih0: 11}).
after_beginning(car,1, w{eh1: 5, secondary: -1}).
after_beginning(car,2, w{ao1: 11, iy2: 8, eh1: 6, ow2: 6, secondary: 4}).
after_beginning(car,3, w{aa0: 9, secondary: 3, weak: -3, ah0: -8, none: -8}).
after_beginning(carc,2, w{ah0: 8}).
after_beginning(card,3, w{ah0: 7}).
after_beginning(care,2, w{iy1: 10}).
after_beginning(care,3, w{aa0: 15}).
after_beginning(carg,2, w{weak: -12}).
after_beginning(cari,3, w{iy0: 10, aa2: 7}).
after_beginning(carl,2, w{aa0: 11, ah0: -11}).
after_beginning(carm,3, w{aa0: 9}).
after_beginning(carr,3, w{secondary: 10}).
after_beginning(cas,2, w{iy1: 9, ih0: 8, weak: 4}).
after_beginning(cas,3, w{iy0: 9, iy2: 7}).
after_beginning(casa,2, w{aa1: 8}).
after_beginning(cast,2, w{iy0: 9}).
after_beginning(cast,3, w{aa0: 12}).
after_beginning(cat,1, w{ae1: 10}).
after_beginning(cat,2, w{secondary: 9, ah0: 7, aa1: -9}).
after_beginning(cat,4, w{weak: -8}).
after_beginning(cata,4, w{weak: -6}).
after_beginning(catc,2, w{secondary: 12}).
after_beginning(cate,2, w{ah0: 12}).
after_beginning(cath,2, w{none: 15, silent: 15}).
after_beginning(cau,1, w{aa1: 6}).
after_beginning(cau,2, w{ah0: 9}).
after_beginning(cau,3, w{ay0: 13, ay2: -12}).
after_beginning(caul,1, w{aa1: 7}).
after_beginning(caus,1, w{aa1: 8, ao1: -6}).
after_beginning(caut,3, w{ay0: 13}).
after_beginning(cav,2, w{weak: 11, ih0: 9}).
after_beginning(cav,3, w{ah0: -11}).
after_beginning(cay,1, w{secondary: 10}).
after_beginning(ce,1, w{ey0: 8, eh0: 5}).
after_beginning(ce,2, w{aa1: 11, eh1: 10, iy1: 7, ih0: -6}).
after_beginning(ce,3, w{ih0: 8, weak: 5, silent: -5, ah0: -11}).
after_beginning(ce,4, w{ey2: -11}).
after_beginning(cel,1, w{ah0: 8}).
after_beginning(cel,2, w{weak: 8}).
after_beginning(cel,3, w{ah0: 9}).
after_beginning(cen,2, w{aa1: 8, secondary: 7}).
after_beginning(cent,2, w{aa1: 9}).
after_beginning(cent,3, w{secondary: 11}).
after_beginning(cer,2, w{weak: 8, eh1: -8}).
after_beginning(ch,1, w{aa0: 12, ae2: 9, silent: 9, ae0: 7, eh1: 4, ah0: -4}).
after_beginning(ch,2, w{ay1: 8, iy1: 7, aa1: 5, iy0: 5, iy2: 5, ah0: 4, silent: 4, secondary: 3, eh2: -6, ow0: -8}).
after_beginning(ch,3, w{ow2: 9, iy2: 7, ey2: -7}).
after_beginning(ch,4, w{ih0: -8}).
after_beginning(cha,1, w{aa0: 9}).
after_beginning(cha,2, w{ao2: 7, ih0: 7, iy0: 6, main: 4, secondary: -5}).
after_beginning(cha,3, w{ow2: 7}).
after_beginning(chai,2, w{secondary: 8}).
after_beginning(cham,1, w{ey1: 10}).
after_beginning(chan,2, w{ah0: -6, weak: -9}).
after_beginning(chap,2, w{weak: 10, ah0: 8}).
after_beginning(chap,3, w{weak: -9}).
after_beginning(char,2, w{uh0: 9}).
after_beginning(che,1, w{eh1: 5}).
after_beginning(che,2, w{aa0: 9, ih2: 8, iy2: 8, weak: 5}).
after_beginning(chec,2, w{secondary: 10, ah0: -12}).
after_beginning(chem,2, w{eh0: 10, weak: 7}).
after_beginning(ches,2, w{ah0: 9}).
after_beginning(chi,1, w{main: 8, ah0: -6}).
after_beginning(chi,2, w{silent: -9}).
after_beginning(chi,3, w{weak: 7, secondary: 6}).
after_beginning(chia,1, w{weak: 7}).
after_beginning(chip,3, w{secondary: 10}).
after_beginning(cho,3, w{ah0: 7, secondary: -8}).
after_beginning(chr,2, w{weak: 7}).
after_beginning(chri,2, w{aa1: 9}).
after_beginning(chu,2, w{ay1: 9}).
after_beginning(ci,1, w{silent: 6, ih0: -7}).
after_beginning(ci,2, w{aa0: 11, silent: -4, ih0: -5, secondary: -6}).
after_beginning(ci,3, w{iy2: 9, secondary: 7, ah0: -3, weak: -10}).
after_beginning(ci,4, w{secondary: 14, weak: -12}).
after_beginning(cia,1, w{ao1: 10}).
after_beginning(cia,2, w{main: -11}).
after_beginning(cian,2, w{main: -17}).
after_beginning(cic,3, w{secondary: 9}).
after_beginning(cin,2, w{weak: 13, ah0: 12}).
after_beginning(cir,3, w{weak: -8}).
after_beginning(cis,2, w{weak: -9}).
after_beginning(cit,2, w{iy0: 11}).
after_beginning(cl,1, w{ah0: 6}).
after_beginning(cl,2, w{ey2: 10, ah2: 9, ah0: 4}).
after_beginning(cl,3, w{ih0: 9}).
after_beginning(cla,2, w{eh0: 7, ah0: 5, weak: -4}).
after_beginning(cla,3, w{weak: -9}).
after_beginning(cle,3, w{ih0: 7}).
after_beginning(clo,2, w{ih0: 7}).
after_beginning(co,1, w{weak: 10, main: 8, iy1: 7, ao1: 6, ow1: 4, ah0: 2}).
after_beginning(co,2, w{uh2: 7, ae1: 6, ay1: 6, ae0: 5, none: 5, weak: 5, iy0: 3, aa0: -4, ih0: -4, ow0: -5, ey1: -7}).
after_beginning(co,3, w{y_uw0: 15, uw2: 8, ae2: 5, secondary: 2, main: -2, iy2: -4, iy1: -7, ey0: -8, ae1: -9}).
after_beginning(co,4, w{iy0: -3}).
after_beginning(coa,2, w{ih0: 6}).
after_beginning(coa,4, w{ey0: 9}).
after_beginning(coar,4, w{ey0: 9}).
after_beginning(cob,2, w{ao0: 8}).
after_beginning(coc,2, w{secondary: 9}).
after_beginning(coc,3, w{ah0: -8}).
after_beginning(coe,1, w{secondary: 10, none: -4, silent: -4}).
after_beginning(col,1, w{ow2: 4}).
after_beginning(col,2, w{none: 10, weak: 5, secondary: -8}).
after_beginning(col,3, w{iy0: 8}).
after_beginning(col,4, w{ah0: -8}).
after_beginning(coll,1, w{ah0: 7}).
after_beginning(coll,2, w{main: 8, weak: -5, ah0: -7}).
after_beginning(coll,3, w{ih0: 9, none: 9}).
after_beginning(coll,4, w{ah0: -10}).
after_beginning(com,1, w{ah0: 10}).
after_beginning(com,2, w{ay1: 12, main: 10, ae2: 9, eh0: 8, weak: -2, aa0: -12}).
after_beginning(com,3, w{iy0: 9, ah0: 5}).
after_beginning(com,4, w{secondary: 3, none: -6}).
after_beginning(coma,3, w{iy1: 10}).
after_beginning(comb,1, w{ow1: 11}).
after_beginning(comm,2, w{main: 10, eh0: 7}).
after_beginning(comm,3, w{none: 10, silent: 8, weak: -7}).
after_beginning(comm,4, w{none: -6}).
after_beginning(comp,2, w{y_uw0: 11, main: 9, eh0: 8}).
after_beginning(comp,3, w{iy2: 6, secondary: 5, weak: -7}).
after_beginning(comp,4, w{secondary: 6, weak: -5}).
after_beginning(con,1, w{ah0: 8, aa1: 4}).
after_beginning(con,2, w{ae0: 8, main: 8, ey1: 7, ah0: 5, eh0: 5, ay2: -7, ow2: -9, iy0: -11}).
after_beginning(con,3, w{main: 8, ah0: 6, secondary: -7, iy0: -8}).
after_beginning(con,4, w{silent: 6, ah0: 2, ih0: -3}).
after_beginning(conc,2, w{secondary: 6}).
after_beginning(conc,3, w{ih0: -10}).
after_beginning(cond,2, w{ow1: 12, main: 8}).
after_beginning(conf,2, w{main: 10}).
after_beginning(cong,3, w{secondary: 7}).
after_beginning(conn,1, w{ao1: 7}).
after_beginning(cons,2, w{main: 8, eh1: 7, ah0: -5, weak: -6}).
after_beginning(cons,3, w{weak: 5, ah0: 4}).
after_beginning(cont,1, w{ah0: 5}).
after_beginning(cont,2, w{ae2: 11, eh0: 9, secondary: 9, ae0: 7, ih0: -9}).
after_beginning(cont,3, w{ih0: -13}).
after_beginning(conv,2, w{ih0: 9, weak: -8}).
after_beginning(coo,1, w{ow0: 12}).
after_beginning(coop,3, w{secondary: 7}).
after_beginning(coor,3, w{weak: 8, ey2: -8, secondary: -8}).
after_beginning(cop,2, w{weak: 9}).
after_beginning(cor,1, w{weak: -6}).
after_beginning(cor,2, w{weak: -4, iy0: -8}).
after_beginning(cor,3, w{y: 7, silent: -6}).
after_beginning(corb,2, w{ih0: 11}).
after_beginning(cord,2, w{ah0: 13, silent: 12}).
after_beginning(corn,2, w{secondary: 6}).
after_beginning(corr,2, w{main: 11, iy1: -9, silent: -13}).
after_beginning(cort,2, w{eh0: 11, ih0: -7, secondary: -9}).
after_beginning(cos,1, w{ao1: 6, ow0: -5}).
after_beginning(cos,2, w{ao1: 10, aa0: 8, ah0: -5}).
after_beginning(cou,1, w{ao1: 9, ah1: 3, aw1: -4}).
after_beginning(cou,2, w{ao2: 9, main: 7, ih0: -8}).
after_beginning(cou,3, w{ao1: 8, ah0: -10, ay2: -15}).
after_beginning(coun,2, w{ah0: 10}).
after_beginning(coun,3, w{secondary: 11}).
after_beginning(coup,2, w{aa0: 9}).
after_beginning(cout,2, w{main: 12}).
after_beginning(cova,2, w{aa1: 8}).
after_beginning(coy,2, w{iy0: 9, weak: 8, silent: -8, none: -9}).
after_beginning(cr,1, w{aa2: 15, ey1: 9, ah0: -5, uw1: -5, none: -8}).
after_beginning(cr,2, w{ey1: 9, iy2: 5, weak: 1, ih0: -3, main: -9}).
after_beginning(cr,3, w{eh0: 7, ih0: -8}).
after_beginning(cra,2, w{iy2: 8, secondary: 3, iy0: -6}).
after_beginning(crap,2, w{secondary: 11, weak: -10}).
after_beginning(cre,1, w{ah0: -9}).
after_beginning(cre,2, w{secondary: -9}).
after_beginning(cri,2, w{secondary: -9}).
after_beginning(crit,2, w{ah0: -7}).
after_beginning(cro,1, w{aa2: 8}).
after_beginning(cro,2, w{ah0: 7, ih2: 7}).
after_beginning(cros,2, w{ay0: 8}).
after_beginning(cru,2, w{ah0: -6}).
after_beginning(cry,2, w{eh2: 10, secondary: 7}).
after_beginning(cu,1, w{y_uw1: 8}).
after_beginning(cu,2, w{none: 8, ih0: 6, silent: 6, ah0: 5, weak: 4, main: -6}).
after_beginning(cur,2, w{secondary: -7}).
after_beginning(cush,1, w{uh1: 12}).
after_beginning(cut,1, w{ah1: 9}).
after_beginning(cut,3, w{iy2: 11, iy0: -7}).
after_beginning(cy,2, w{weak: 9, ah0: 8, ow0: -9}).
after_beginning(cy,3, w{eh2: 8, none: -8}).
after_beginning(da,1, w{aa1: 2}).
after_beginning(da,2, w{ih0: 5, main: -5, ow0: -8}).
after_beginning(da,3, w{ey0: 10, ao1: 8, weak: -5, ih0: -6, ow2: -8, none: -9}).
after_beginning(dac,1, w{ae1: -6}).
after_beginning(dad,2, w{secondary: 9, weak: -7}).
after_beginning(dah,1, w{aa1: 6}).
after_beginning(dah,2, w{ih0: 11}).
after_beginning(dam,2, w{ah0: 7, weak: -10}).
after_beginning(dan,2, w{ah0: 7, weak: 6, ih0: -8}).
after_beginning(dani,2, w{y: 11, silent: -12}).
after_beginning(darr,1, w{eh1: 7}).
after_beginning(das,2, w{weak: 7}).
after_beginning(dat,3, w{secondary: 13}).
after_beginning(de,1, w{weak: 5, ih0: 4, eh1: 3, eh0: -4, secondary: -4, none: -6}).
after_beginning(de,2, w{ay1: 14, aw1: 11, main: 10, uh0: 9, oy1: 8, silent: 7, eh2: 6, weak: 4, ih0: -3, ae1: -4, ah0: -4, ow0: -4, uw1: -5, ao1: -7, uh1: -8, secondary: -11}).
after_beginning(de,3, w{aa2: 7, ow0: 7, aa1: 6, iy0: 5, iy1: 5, ih0: -4, ae2: -7, secondary: -7, y_uw0: -8}).
after_beginning(de,4, w{ay0: 7, ey1: 7, ah0: -4, none: -6}).
after_beginning(dea,1, w{weak: -12}).
after_beginning(dea,2, w{secondary: 15, main: -14}).
after_beginning(deb,2, w{ah0: -8, secondary: -10}).
after_beginning(debe,1, w{ih0: 6}).
after_beginning(debl,2, w{uw1: 12}).
after_beginning(dec,1, w{iy0: 6}).
after_beginning(dec,2, w{ay1: 8, main: 4}).
after_beginning(dec,3, w{ey2: 9, ih0: -6}).
after_beginning(deca,3, w{weak: 8}).
after_beginning(dech,2, w{main: -10}).
after_beginning(deci,1, w{ih2: 18}).
after_beginning(deci,3, w{ey2: 9}).
after_beginning(deco,1, w{iy2: 10}).
after_beginning(deco,3, w{main: 9}).
after_beginning(ded,3, w{ih0: -9}).
after_beginning(dedu,3, w{ah0: 11, ih0: -10}).
after_beginning(dee,2, w{secondary: 7, ih0: -8}).
after_beginning(def,2, w{ao1: 16, eh1: 7, main: 5, weak: -4, ih1: -9}).
after_beginning(def,3, w{weak: 7, ih0: 5}).
after_beginning(defe,3, w{ah0: 7}).
after_beginning(defr,2, w{weak: 11}).
after_beginning(defu,1, w{iy0: 8}).
after_beginning(deg,1, w{ih0: 7}).
after_beginning(deg,2, w{weak: 8}).
after_beginning(degr,2, w{weak: 9}).
after_beginning(deh,4, w{ay0: 15}).
after_beginning(dehu,4, w{ay0: 16}).
after_beginning(dei,1, w{iy1: 7}).
after_beginning(dei,2, w{ah0: 6, silent: -10}).
after_beginning(dek,1, w{ih0: -9}).
after_beginning(del,1, w{eh0: 5, secondary: 3, weak: -3, ih0: -4, ah0: -6}).
after_beginning(del,2, w{weak: 6, ah0: -7, iy0: -7}).
after_beginning(del,3, w{eh2: 7, weak: 7, main: -6}).
after_beginning(dela,2, w{weak: 7}).
after_beginning(dele,2, w{weak: 8}).
after_beginning(dele,3, w{secondary: 11}).
after_beginning(deli,1, w{ah0: -6}).
after_beginning(dell,3, w{main: -8}).
after_beginning(dem,1, w{ah0: -5}).
after_beginning(dem,2, w{aa1: 6, weak: -7}).
after_beginning(dem,3, w{weak: 4}).
after_beginning(dem,4, w{ey1: 11}).
after_beginning(deme,2, w{ah0: -7}).
after_beginning(demo,4, w{ey1: 11}).
after_beginning(den,1, w{ih0: 7}).
after_beginning(den,2, w{secondary: 9, iy0: -7}).
after_beginning(dent,2, w{ih0: -9}).
after_beginning(deny,2, w{weak: -9}).
after_beginning(dep,2, w{main: 9}).
after_beginning(dep,3, w{weak: -8}).
after_beginning(depa,3, w{secondary: 9, weak: -15}).
after_beginning(depe,1, w{ih0: -6}).
after_beginning(depo,1, w{ah0: 9}).
after_beginning(depo,2, w{weak: 10, main: -9}).
after_beginning(depo,3, w{ih0: 11, ah0: -8}).
after_beginning(der,1, w{ih0: 6}).
after_beginning(der,2, w{ah0: 10, weak: 6}).
after_beginning(der,3, w{ih2: 9}).
after_beginning(der,4, w{ey0: 11}).
after_beginning(dere,4, w{ey0: 12}).
after_beginning(des,1, w{ih0: 5}).
after_beginning(des,2, w{ao0: 7, aa1: -6}).
after_beginning(des,3, w{ey2: -13}).
after_beginning(desa,1, w{ih0: -6}).
after_beginning(desc,2, w{main: 8}).
after_beginning(dese,3, w{main: 12, ey1: 9}).
after_beginning(desh,2, w{ah0: 11, weak: 10}).
after_beginning(det,2, w{ay2: 9}).
after_beginning(dete,4, w{ih0: -9}).
after_beginning(dew,2, w{weak: 7}).
after_beginning(di,1, w{ah0: 8, ay1: 7, ih0: 6, iy0: -12}).
after_beginning(di,2, w{main: 9, aw2: 8, ow2: 6, ow0: -7, aw1: -8}).
after_beginning(di,3, w{ow2: 14, aa0: 11, ae2: 7, eh2: 6, eh1: 5, iy2: 4, secondary: 4, weak: -4, none: -7, ow1: -8, eh0: -11, ow0: -20}).
after_beginning(di,4, w{ow2: 13, ay2: 8, secondary: 8, weak: -5, none: -7, ey2: -9, ow0: -12}).
after_beginning(dia,1, w{ah0: 10, ay2: 7}).
after_beginning(dia,2, w{secondary: 14, main: -6}).
after_beginning(dia,3, w{ah0: 7}).
after_beginning(diat,2, w{secondary: 12}).
after_beginning(dic,2, w{aa0: 10}).
after_beginning(die,2, w{weak: 9}).
after_beginning(dier,1, w{iy1: 7}).
after_beginning(dig,1, w{secondary: 8, ih0: -7}).
after_beginning(dig,3, w{ow0: 11}).
after_beginning(digi,1, w{ih2: 7}).
after_beginning(digi,4, w{iy2: 10}).
after_beginning(dil,1, w{ay2: 7}).
after_beginning(dim,3, w{secondary: 7}).
after_beginning(dima,3, w{secondary: 8}).
after_beginning(dio,1, w{secondary: 8, main: -11}).
after_beginning(dio,3, w{iy2: 10}).
after_beginning(dip,3, w{ah0: -10}).
after_beginning(dir,2, w{weak: -6}).
after_beginning(dis,1, w{ih2: 4, ih0: 3}).
after_beginning(dis,2, w{eh1: 13, ey1: 8, main: 8, weak: -2, ah0: -8, aa0: -11, secondary: -12}).
after_beginning(dis,3, w{main: 12, ah0: 11, none: 10, y_uw0: 6, secondary: -19}).
after_beginning(dis,4, w{y_uw0: 12, weak: 5, secondary: -12}).
after_beginning(disa,3, w{main: 15, weak: -10}).
after_beginning(disc,3, w{ih0: 6}).
after_beginning(disc,4, w{ey0: 9, ah0: -12}).
after_beginning(dise,3, w{main: 18}).
after_beginning(disp,3, w{ih0: 11, ah0: -5}).
after_beginning(dist,2, w{ah0: 8}).
after_beginning(dist,3, w{y_uw0: 6}).
after_beginning(div,2, w{main: 11}).
after_beginning(dive,1, w{ay0: 7, ih0: -5}).
after_beginning(do,1, w{ao1: 9, aa1: 5, silent: 5, uw1: 3, ah0: -5}).
after_beginning(do,2, w{aw0: 9, ao0: 8, main: -7}).
after_beginning(do,3, w{weak: 5, eh0: -4}).
after_beginning(do,4, w{ih0: -9}).
after_beginning(dob,2, w{ih0: 12, iy1: 7}).
after_beginning(doc,2, w{ah0: 11}).
after_beginning(dog,1, w{ao1: 8}).
after_beginning(dom,2, w{weak: -4}).
after_beginning(domi,2, w{ah0: 5}).
after_beginning(don,3, w{ae0: 9}).
after_beginning(doo,2, w{secondary: 9}).
after_beginning(dor,2, w{ih0: 7, ah0: -5, secondary: -8}).
after_beginning(doss,2, w{ey1: 9}).
after_beginning(dou,1, w{uw1: -8}).
after_beginning(dou,2, w{ih1: 13}).
after_beginning(doug,1, w{ow1: 9}).
after_beginning(dov,2, w{weak: -8}).
after_beginning(down,2, w{secondary: 12}).
after_beginning(dr,1, w{ay1: 7, ey1: 7, ih1: -6, ao1: -7}).
after_beginning(dr,2, w{silent: 8, secondary: 6, main: -6}).
after_beginning(dram,1, w{aa1: 8, ae1: -7}).
after_beginning(du,1, w{weak: 15, ah0: 7, silent: 6, uw1: 2}).
after_beginning(du,2, w{ae1: 14, aa1: 9, ey0: 9, eh2: 8, main: 6, iy0: -3, ey1: -6, eh1: -8}).
after_beginning(du,3, w{ih0: 8, ey0: 7, iy0: -7, ah0: -8}).
after_beginning(dub,2, w{eh2: 9}).
after_beginning(duck,2, w{secondary: 9}).
after_beginning(dul,1, w{y_uw1: 14}).
after_beginning(dum,2, w{aw0: 14}).
after_beginning(dumb,2, w{aw0: 11}).
after_beginning(dun,2, w{ah0: 11, secondary: 6, main: -4}).
after_beginning(dup,2, w{ih0: 10, iy0: -8}).
after_beginning(dur,1, w{y_uw1: 11, uh1: 4}).
after_beginning(dur,2, w{ae1: 7}).
after_beginning(dury,2, w{silent: 8}).
after_beginning(dus,2, w{main: 8}).
after_beginning(dy,2, w{ah0: 7}).
after_beginning(dy,3, w{secondary: 7}).
after_beginning(dya,1, w{weak: 11}).
after_beginning(dyan,1, w{ae1: 10}).
after_beginning(dyn,3, w{secondary: 10}).
after_beginning(dyna,3, w{secondary: 10}).
after_beginning(dz,1, w{ow2: 9}).
after_beginning(dz,2, w{main: 10}).
after_beginning(ea,1, w{iy1: 8}).
after_beginning(ea,2, w{secondary: 9}).
after_beginning(ear,2, w{ah2: 12, secondary: 7}).
after_beginning(earl,2, w{weak: 10}).
after_beginning(eb,1, w{ih2: 8, iy0: 8}).
after_beginning(eb,3, w{weak: -10}).
after_beginning(ec,2, w{ow0: 13, aa2: 10, main: -7}).
after_beginning(ec,3, w{ah0: -6}).
after_beginning(ed,2, w{weak: 5, secondary: -10}).
after_beginning(eg,1, w{iy2: 11}).
after_beginning(eg,2, w{secondary: 10}).
after_beginning(ei,2, w{weak: 9, ih0: -8}).
after_beginning(ei,3, w{weak: 11, eh0: 9}).
after_beginning(eis,2, w{ah0: 10}).
after_beginning(eise,2, w{ah0: 9}).
after_beginning(el,1, w{ih2: 3}).
after_beginning(el,2, w{main: 11, aa1: 5, ih0: 5, ay1: 4, iy0: -7, none: -7, iy1: -8}).
after_beginning(el,3, w{ah2: 9, iy2: 8, ih0: -5, secondary: -7, iy0: -10}).
after_beginning(el,4, w{ah0: 7, secondary: 4}).
after_beginning(eld,2, w{ih0: -8, weak: -13}).
after_beginning(ele,1, w{ih2: 5, ih0: -4}).
after_beginning(ele,2, w{ah0: 6, iy1: -11}).
after_beginning(ele,3, w{aa0: 13}).
after_beginning(ele,4, w{iy0: -9, none: -9}).
after_beginning(elec,1, w{ih2: 7, secondary: 4}).
after_beginning(elec,4, w{main: 9, ah0: 7}).
after_beginning(eli,1, w{ah0: 8}).
after_beginning(eli,2, w{weak: 6}).
after_beginning(ell,2, w{ih0: 6}).
after_beginning(ell,3, w{secondary: -6}).
after_beginning(em,1, w{ih0: 3}).
after_beginning(em,2, w{main: 6, ah0: -4, secondary: -5}).
after_beginning(em,3, w{uw0: 7, ah0: 6}).
after_beginning(em,4, w{weak: 10, none: -4}).
after_beginning(emb,2, w{eh1: 11, main: 9, none: -11}).
after_beginning(emi,3, w{ah0: 10}).
after_beginning(emig,3, w{ey2: 9}).
after_beginning(emp,1, w{eh0: 7}).
after_beginning(emp,4, w{ah0: 8}).
after_beginning(en,1, w{eh0: 4}).
after_beginning(en,2, w{main: 18, ey0: 9, ae1: 4, ih0: -5, ah0: -8, weak: -8, secondary: -9, ih1: -10, iy1: -11, aa1: -12}).
after_beginning(en,3, w{ay2: 10, secondary: -5}).
after_beginning(en,4, w{ao1: 12, iy1: 8}).
after_beginning(ena,1, w{ih0: -11}).
after_beginning(enc,1, w{eh0: 5}).
after_beginning(enc,3, w{ih0: 11, ah2: 10}).
after_beginning(enc,4, w{ao1: 10}).
after_beginning(enca,1, w{ih0: 6}).
after_beginning(enca,3, w{ah2: 11, ih0: 8, ah0: -16}).
after_beginning(end,2, w{ey0: 9, main: -6}).
after_beginning(eng,2, w{ey1: 13, weak: 13}).
after_beginning(enl,1, w{eh2: 7, secondary: 6, weak: -6}).
after_beginning(ent,1, w{ih0: 5}).
after_beginning(ent,2, w{ay1: 17, uw1: 10}).
after_beginning(entr,2, w{weak: 13, ah0: 11}).
after_beginning(env,2, w{weak: 9}).
after_beginning(ep,3, w{secondary: 6}).
after_beginning(ep,4, w{iy2: 8, secondary: 4, iy0: -7, weak: -8}).
after_beginning(epi,2, w{ah0: 7, ih0: -6}).
after_beginning(epi,3, w{secondary: 7}).
after_beginning(epid,4, w{secondary: 8, weak: -9}).
after_beginning(eq,1, w{ih0: 8}).
after_beginning(equ,1, w{ih0: 8}).
after_beginning(er,2, w{aa0: 9, ih2: 9, ih0: 7, iy1: -8}).
after_beginning(es,1, w{ih0: -6}).
after_beginning(es,2, w{main: 8, ey1: 6, iy0: 6}).
after_beginning(es,3, w{aa0: 9, main: 9, eh1: 8, secondary: -6, ey1: -10}).
after_beginning(es,4, w{main: 8}).
after_beginning(esc,1, w{eh2: 7, secondary: 6, eh0: 4}).
after_beginning(esc,2, w{main: 7}).
after_beginning(esp,1, w{ih0: -10}).
after_beginning(esp,3, w{weak: -6}).
after_beginning(ess,2, w{ih0: 9}).
after_beginning(est,2, w{ey0: 10}).
after_beginning(esta,1, w{ih0: 11}).
after_beginning(et,2, w{aa0: 12, weak: 5}).
after_beginning(ethe,3, w{weak: 5}).
after_beginning(ethn,1, w{eh0: 9}).
after_beginning(eu,1, w{y_uw1: 17, y_uw2: 17, y_uw0: 15}).
after_beginning(eu,3, w{weak: 3, ae2: -10}).
after_beginning(eur,3, w{ae2: -10}).
after_beginning(ev,3, w{iy0: 9, secondary: 8, ah0: 7}).
after_beginning(ev,4, w{ih0: -6}).
after_beginning(eve,2, w{main: -8}).
after_beginning(eve,3, w{ah0: 8}).
after_beginning(even,2, w{ah0: -8, weak: -8}).
after_beginning(evi,1, w{iy1: 7}).
after_beginning(ex,1, w{eh2: 4, ih0: 4, eh0: 2}).
after_beginning(ex,2, w{main: 18, ay0: 7, eh2: 4, ow1: 4, secondary: -5, ih0: -7, weak: -13}).
after_beginning(ex,3, w{ah0: 8, secondary: -3}).
after_beginning(ex,4, w{ih0: -7}).
after_beginning(exa,3, w{ih0: 6}).
after_beginning(exam,3, w{ih0: 8}).
after_beginning(exc,1, w{ih0: 6}).
after_beginning(exh,2, w{weak: -12}).
after_beginning(exi,1, w{ih0: -8}).
after_beginning(exp,2, w{ah0: 9}).
after_beginning(exp,3, w{ah0: 3, ih0: -6}).
after_beginning(expl,2, w{main: -8}).
after_beginning(expl,3, w{ah0: 8}).
after_beginning(ext,1, w{ih0: 4}).
after_beginning(ext,2, w{ah0: 6}).
after_beginning(extr,1, w{eh0: 7}).
after_beginning(extr,2, w{ah0: 10}).
after_beginning(ey,2, w{secondary: 10}).
after_beginning(eye,2, w{secondary: 15}).
after_beginning(eyer,1, w{iy1: 12}).
after_beginning(fa,1, w{main: -7}).
after_beginning(fa,2, w{iy1: 8, weak: 3, none: 2, main: -6, ow0: -9}).
after_beginning(fa,3, w{eh1: 14, secondary: 6, iy0: 5}).
after_beginning(fa,4, w{iy0: 7, none: -6}).
after_beginning(fac,4, w{iy0: 11, none: -9, silent: -9}).
after_beginning(fai,1, w{weak: 9}).
after_beginning(fal,1, w{aa1: 4, ae1: -7}).
after_beginning(fall,2, w{secondary: 11}).
after_beginning(fals,1, w{ao1: 7}).
after_beginning(far,2, w{main: 3, ih0: -9, weak: -10}).
after_beginning(far,3, w{weak: 7}).
after_beginning(farr,2, w{ow2: 10}).
after_beginning(fav,3, w{ih0: 12}).
after_beginning(favo,3, w{ih0: 13}).
after_beginning(fay,1, w{weak: 13, main: -13}).
after_beginning(fe,1, w{y_uw1: 10, secondary: -7}).
after_beginning(fe,2, w{ow0: 11, aa2: 8, ey2: 8, iy1: 5, secondary: 5, ah0: 3, main: -5}).
after_beginning(fe,4, w{iy0: 7}).
after_beginning(fed,3, w{weak: -8}).
after_beginning(fede,1, w{eh0: 8}).
after_beginning(fede,3, w{weak: -9}).
after_beginning(fen,2, w{ah0: -10}).
after_beginning(fer,2, w{eh1: 8, main: 4, ah0: -5, secondary: -8}).
after_beginning(ferm,2, w{weak: -11}).
after_beginning(ferr,2, w{ay0: 10, weak: 5}).
after_beginning(feu,1, w{y_uw1: 10}).
after_beginning(fi,1, w{secondary: -5}).
after_beginning(fi,2, w{secondary: 5, ah0: -6, iy2: -8}).
after_beginning(fi,3, w{secondary: 8, aa0: 4, ah0: -6}).
after_beginning(fib,2, w{ah0: 7}).
after_beginning(fie,1, w{iy1: 9}).
after_beginning(fig,2, w{ih0: 10}).
after_beginning(fil,2, w{iy1: 7, ah0: 5}).
after_beginning(fin,1, w{ih1: 5}).
after_beginning(fin,2, w{ae0: 9, ah0: 5, main: -8, ih0: -11}).
after_beginning(fin,3, w{weak: 5}).
after_beginning(fink,3, w{ih0: 9}).
after_beginning(finl,2, w{weak: 8}).
after_beginning(fir,2, w{weak: -13}).
after_beginning(fis,3, w{ah0: -9}).
after_beginning(fish,2, w{secondary: 14}).
after_beginning(fitz,2, w{main: 12}).
after_beginning(fl,1, w{ey1: -8, weak: -9}).
after_beginning(fl,2, w{ao0: 9, ae2: 8, eh1: 8, secondary: 6, main: -12}).
after_beginning(fla,1, w{ae1: 6}).
after_beginning(fla,2, w{ae2: 8}).
after_beginning(flag,2, w{secondary: 9}).
after_beginning(fle,2, w{weak: 10}).
after_beginning(flo,2, w{ah0: 7}).
after_beginning(flu,1, w{ah0: 14}).
after_beginning(flui,1, w{ah0: 11, weak: 11}).
after_beginning(fo,2, w{ey0: 10, eh0: 9, none: 5, main: -6}).
after_beginning(fo,3, w{ow1: 8, eh0: 7, secondary: -6}).
after_beginning(foli,2, w{weak: -9}).
after_beginning(fom,2, w{eh0: 11}).
after_beginning(foo,2, w{secondary: 17}).
after_beginning(food,1, w{uw1: 20}).
after_beginning(for,2, w{ey0: 13, main: 12, ay2: 5}).
after_beginning(for,3, w{ow1: 9, ah0: 5}).
after_beginning(fora,2, w{weak: 8}).
after_beginning(fore,2, w{aa1: 10, ah0: 7}).
after_beginning(fore,3, w{main: 13, ow1: 9, ih0: -9, weak: -14}).
after_beginning(forf,2, w{ih0: 7}).
after_beginning(forg,2, w{main: 17, weak: -11}).
after_beginning(form,2, w{ae2: 11}).
after_beginning(fort,2, w{ey0: 10, ih0: 6}).
after_beginning(fr,2, w{uw0: 7, none: 5, secondary: 5, eh0: -6, main: -6}).
after_beginning(fr,3, w{eh1: 6}).
after_beginning(fra,2, w{none: 7, iy0: -9, secondary: -9}).
after_beginning(fra,3, w{eh1: 7, none: -6, silent: -6}).
after_beginning(fran,3, w{eh1: 8, main: 7}).
after_beginning(fre,1, w{iy1: 8, ey0: 6}).
after_beginning(fre,2, w{weak: 5}).
after_beginning(fre,3, w{weak: -6}).
after_beginning(free,2, w{secondary: 11, ah0: -10}).
after_beginning(fri,2, w{weak: 11, ah0: 8}).
after_beginning(frie,1, w{ay1: 5}).
after_beginning(frie,3, w{ih0: 10}).
after_beginning(fro,2, w{secondary: 10, weak: -5}).
after_beginning(fron,2, w{eh1: 9}).
after_beginning(fu,1, w{weak: 6, uh1: 4, silent: -8}).
after_beginning(fu,2, w{ao0: 9, ih1: 9}).
after_beginning(fu,3, w{aa0: 7, ih0: -10}).
after_beginning(fue,1, w{silent: -7}).
after_beginning(fue,2, w{ey2: 11}).
after_beginning(fug,2, w{weak: 10}).
after_beginning(ful,1, w{uh1: 12}).
after_beginning(fur,2, w{ah0: -10}).
after_beginning(ga,1, w{ae1: 6, ey1: 4, weak: -4, eh1: -7}).
after_beginning(ga,2, w{aa1: 11, weak: 6, aa2: 5, ah0: -3, aa0: -6}).
after_beginning(ga,3, w{ey0: 8, iy1: 8, ao2: 6, ih0: -7, iy0: -9}).
after_beginning(gab,2, w{eh1: 6}).
after_beginning(gab,3, w{weak: -7, ah0: -11}).
after_beginning(gabr,2, w{weak: 8}).
after_beginning(gabr,3, w{secondary: 10, weak: -10}).
after_beginning(gad,2, w{ay2: 10}).
after_beginning(gal,1, w{aa0: 7}).
after_beginning(gal,2, w{iy1: 6, secondary: -10}).
after_beginning(gal,3, w{iy1: 10}).
after_beginning(gala,3, w{weak: 7}).
after_beginning(gam,2, w{ah0: -8}).
after_beginning(gan,2, w{weak: 11, ah0: -9}).
after_beginning(gang,2, w{iy0: 8}).
after_beginning(gar,2, w{ow1: 8, ao1: 7}).
after_beginning(gar,3, w{main: -8}).
after_beginning(garc,2, w{main: 16, ow1: 12}).
after_beginning(gas,2, w{weak: 8}).
after_beginning(gaug,1, w{ey1: 9}).
after_beginning(gaz,1, w{aa1: 7}).
after_beginning(ge,1, w{ah0: 8, ow0: 5, iy1: -10}).
after_beginning(ge,2, w{ae1: 8, weak: 8, eh1: 6, secondary: -6}).
after_beginning(ge,3, w{ah0: 5, ih0: 5}).
after_beginning(ge,4, w{none: 7, ow0: -9}).
after_beginning(gen,2, w{ow0: 9, secondary: 8, weak: -5}).
after_beginning(gen,3, w{secondary: 7, weak: -5}).
after_beginning(geni,2, w{ah0: 8}).
after_beginning(geno,3, w{iy0: 8}).
after_beginning(gent,3, w{ih0: 9}).
after_beginning(geo,1, w{ow0: 5, weak: 5}).
after_beginning(geo,2, w{aa1: 10, main: 8, weak: -9}).
after_beginning(geo,3, w{weak: 8, ah0: 7}).
after_beginning(geop,1, w{ow0: 11}).
after_beginning(geor,1, w{weak: -9}).
after_beginning(geor,2, w{weak: -7}).
after_beginning(gi,1, w{aa1: 5, iy1: 4}).
after_beginning(gi,2, w{eh2: 8, ow2: 8, iy0: 6, weak: 6, main: -3, aa1: -6, ae1: -8}).
after_beginning(gi,3, w{ow2: 7, weak: 6}).
after_beginning(gi,4, w{secondary: 10}).
after_beginning(gia,1, w{aa1: 6}).
after_beginning(gia,2, w{ow0: 7, main: -7, ah0: -12, ow1: -14}).
after_beginning(gia,3, w{secondary: 24, ow2: 9, weak: -9}).
after_beginning(gia,4, w{secondary: 16, iy2: 13}).
after_beginning(giac,2, w{ow0: -10}).
after_beginning(gian,2, w{ow0: 14}).
after_beginning(gian,3, w{secondary: 15}).
after_beginning(gil,2, w{ih0: 6}).
after_beginning(gill,2, w{ah0: 5, weak: 5}).
after_beginning(gir,2, w{main: 8}).
after_beginning(giu,1, w{weak: -11}).
after_beginning(giu,2, w{iy0: 9, weak: 9}).
after_beginning(gl,1, w{ah0: -10}).
after_beginning(gl,2, w{none: 10, iy2: 8, main: -9}).
after_beginning(gla,3, w{secondary: -11}).
after_beginning(glo,2, w{ah0: 8}).
after_beginning(go,1, w{ah0: 8}).
after_beginning(go,2, w{ay1: 12, aa1: 6, eh2: 6, weak: 3, aa2: -3, aa0: -7, eh1: -7, main: -10, ow0: -13}).
after_beginning(go,3, w{eh0: 8}).
after_beginning(gob,2, w{silent: -9}).
after_beginning(gold,2, w{secondary: 14}).
after_beginning(gon,2, w{ah0: -6}).
after_beginning(gond,3, w{ah0: -10}).
after_beginning(goo,2, w{secondary: 4}).
after_beginning(goo,3, w{weak: -10}).
after_beginning(good,2, w{secondary: 11, weak: -6}).
after_beginning(gor,2, w{ah0: 13}).
after_beginning(gott,2, w{ah0: 9}).
after_beginning(gou,2, w{eh1: 9, main: 8, ah0: -7, weak: -8}).
after_beginning(gr,1, w{ih0: 10, aa1: 3, silent: 3}).
after_beginning(gr,2, w{aa2: 9, ae2: 9, ih0: 6, iy0: 6, silent: 5, none: 2, main: -6}).
after_beginning(gr,3, w{ae0: 14, ow0: 10, ah0: -7}).
after_beginning(gra,1, w{ae1: 6}).
after_beginning(gra,2, w{ih0: -7}).
after_beginning(gra,3, w{ih0: -9}).
after_beginning(grad,2, w{weak: 9}).
after_beginning(gran,2, w{secondary: 14, ey2: 7, weak: -6}).
after_beginning(gras,2, w{secondary: 10}).
after_beginning(gre,1, w{iy1: 7}).
after_beginning(gre,2, w{ah0: 8, secondary: 7}).
after_beginning(grea,1, w{ey1: 7}).
after_beginning(gree,2, w{secondary: 11, ah0: 7}).
after_beginning(gro,2, w{none: 9}).
after_beginning(gru,1, w{ih0: 9}).
after_beginning(grz,1, w{weak: 8, main: -12}).
after_beginning(gu,1, w{main: 9, aa1: 7, y_uw1: 4, none: -9}).
after_beginning(gu,2, w{uw2: 12, aa1: 7, secondary: 5, ae2: -6}).
after_beginning(gu,3, w{ih0: 8, main: 7, none: -8}).
after_beginning(gu,4, w{secondary: 7, weak: -5}).
after_beginning(gua,1, w{aa1: 7}).
after_beginning(gua,2, w{ow2: 9, ah0: 7}).
after_beginning(gua,3, w{main: 15, iy1: 7, weak: -5, secondary: -8}).
after_beginning(guan,2, w{secondary: 11, weak: -11}).
after_beginning(guar,3, w{iy1: 8, main: 8, iy0: -4}).
after_beginning(gue,3, w{ih0: 11}).
after_beginning(gui,2, w{main: 9, silent: 9, aa1: 6, ah0: -6, ih0: -8}).
after_beginning(guid,1, w{silent: 7}).
after_beginning(gul,2, w{weak: 12}).
after_beginning(gun,2, w{secondary: 11}).
after_beginning(gut,2, w{aa2: 9, eh0: 9}).
after_beginning(ha,1, w{aw1: 8, eh1: 4, main: 3, none: 3, secondary: -4, ah0: -6}).
after_beginning(ha,2, w{ao0: 7, l: 6, ah0: 3, iy1: 3, weak: 3, iy0: 2, secondary: 2, aa0: -5, ih2: -6, ow2: -6, eh2: -8, eh1: -9, main: -9}).
after_beginning(ha,3, w{secondary: -2, main: -4, iy2: -7}).
after_beginning(had,2, w{secondary: -6}).
after_beginning(hag,2, w{ih0: 12}).
after_beginning(hag,3, w{weak: 10, secondary: -10}).
after_beginning(hai,1, w{none: 6}).
after_beginning(hai,2, w{secondary: 7}).
after_beginning(hair,2, w{secondary: 11}).
after_beginning(hak,2, w{iy1: 8}).
after_beginning(hal,2, w{eh0: 6, ah0: -6}).
after_beginning(hal,3, w{ae0: 8}).
after_beginning(halc,2, w{weak: 10}).
after_beginning(ham,2, w{aa1: 11, ah0: 6, weak: -7, ih0: -10}).
after_beginning(hamm,3, w{secondary: 7}).
after_beginning(han,2, w{iy0: 11, ow0: 6, secondary: 6, ah0: -7}).
after_beginning(hand,2, w{secondary: 12, ih0: -12}).
after_beginning(har,1, w{aa1: 8}).
after_beginning(har,2, w{ih0: 7, ah0: 6}).
after_beginning(har,3, w{weak: -4}).
after_beginning(hara,2, w{ae1: 10, main: 8}).
after_beginning(hard,2, w{secondary: 9, weak: -6}).
after_beginning(harr,1, w{eh1: 6, aa1: -7}).
after_beginning(hash,2, w{secondary: 7}).
after_beginning(hat,2, w{ah0: 7}).
after_beginning(hav,1, w{ae1: 4, ey1: -11}).
after_beginning(haw,2, w{ay1: 12, secondary: 7, weak: -13}).
after_beginning(hawa,2, w{ay1: 13, main: 12}).
after_beginning(hay,2, w{secondary: 8}).
after_beginning(haz,1, w{ey1: 8}).
after_beginning(he,1, w{eh1: 2, main: 1, eh2: -6, ih1: -8}).
after_beginning(he,2, w{ow1: 8, weak: 7, ae1: 6, ah0: 6, ih0: 5, silent: 4, secondary: 3, ih1: -7, main: -12}).
after_beginning(he,3, w{ah0: 9, silent: 4}).
after_beginning(he,4, w{ih0: -10}).
after_beginning(hea,2, w{secondary: 12, aa2: -10}).
after_beginning(head,2, w{secondary: 14, weak: -10}).
after_beginning(hear,2, w{secondary: 10, weak: -8}).
after_beginning(heav,1, w{eh1: 6}).
after_beginning(heb,1, w{iy1: 7}).
after_beginning(hei,1, w{ay1: 5}).
after_beginning(hei,2, w{ah0: 7}).
after_beginning(heif,1, w{ay1: -13}).
after_beginning(hel,2, w{ih0: 7, ah0: -6}).
after_beginning(heli,1, w{iy1: 9}).
after_beginning(hell,2, w{weak: -13}).
after_beginning(hen,2, w{ah0: -6}).
after_beginning(hen,3, w{weak: 14}).
after_beginning(her,1, w{ih0: 5}).
after_beginning(her,2, w{ae1: 8, ay0: 7, eh1: 7, ih2: 6, main: 5, silent: -12}).
after_beginning(her,3, w{secondary: 7, ah0: 6}).
after_beginning(hi,1, w{ay1: 5}).
after_beginning(hi,2, w{aw2: 10, ay2: 10, aa1: 6, secondary: 6, ah0: 4, weak: 4, main: -5}).
after_beginning(hi,3, w{ay0: 8}).
after_beginning(hid,2, w{main: 9}).
after_beginning(hie,1, w{ay1: 9}).
after_beginning(hig,2, w{secondary: 7}).
after_beginning(high,2, w{secondary: 8}).
after_beginning(hil,3, w{ah0: 11, ae2: -6}).
after_beginning(hind,2, w{secondary: 9}).
after_beginning(hir,2, w{secondary: -9}).
after_beginning(ho,1, w{secondary: -4, ah0: -7}).
after_beginning(ho,2, w{aa2: 6, eh0: 3, ih0: 2, ay0: -7, ae2: -8, main: -10, ow1: -14}).
after_beginning(ho,3, w{none: 10, eh0: 8}).
after_beginning(ho,4, w{ah0: 6}).
after_beginning(hof,1, w{aa1: 6}).
after_beginning(hoff,1, w{ao1: 9}).
after_beginning(hog,2, w{aa2: 10, secondary: 8}).
after_beginning(hol,2, w{eh0: 7, weak: 4, main: -8, ow0: -8}).
after_beginning(holl,1, w{ao1: 6}).
after_beginning(hom,2, w{ow0: 10}).
after_beginning(hom,3, w{weak: -6}).
after_beginning(home,3, w{secondary: 8, weak: -11}).
after_beginning(homo,2, w{aa1: 8}).
after_beginning(homo,4, w{secondary: 7}).
after_beginning(hon,1, w{ao1: 6, ow1: -7}).
after_beginning(hone,3, w{secondary: 11}).
after_beginning(hoo,2, w{weak: -9}).
after_beginning(hor,2, w{ae0: 6, secondary: -4, ih0: -8}).
after_beginning(hor,3, w{secondary: 11, ah0: 8}).
after_beginning(hos,1, w{aa1: 6}).
after_beginning(hou,1, w{main: -6}).
after_beginning(hov,2, w{ae1: 9}).
after_beginning(how,2, w{ah0: 10}).
after_beginning(hu,1, w{y_uw1: 11, ah1: 4, secondary: -8}).
after_beginning(hu,2, w{ey1: 9, ow2: 8, none: 4, weak: 4, ah0: 3, ih0: 3, main: -8}).
after_beginning(hu,3, w{ah0: -5}).
after_beginning(hue,1, w{uh1: 9}).
after_beginning(huf,2, w{secondary: 12}).
after_beginning(hui,1, w{silent: 9}).
after_beginning(hum,1, w{y_uw2: 7}).
after_beginning(hum,2, w{secondary: 10, weak: -9}).
after_beginning(hut,2, w{secondary: 7}).
after_beginning(hy,1, w{ay2: 9}).
after_beginning(hy,2, w{iy2: 8, ah0: 6, secondary: 4, main: -6}).
after_beginning(hy,3, w{ay0: 13, aa1: 5, ay2: -9}).
after_beginning(hya,1, w{ah0: 11, weak: 11}).
after_beginning(hya,2, w{secondary: 8}).
after_beginning(hyg,2, w{silent: 10}).
after_beginning(hype,3, w{main: 8}).
after_beginning(hype,4, w{ih0: 10, secondary: 9, ah0: -11}).
after_beginning(hypo,4, w{ih0: -9}).
after_beginning(ia,1, w{aa2: 10}).
after_beginning(ia,3, w{iy0: 9}).
after_beginning(ic,1, w{ay2: 12, ih1: -4}).
after_beginning(ic,2, w{aa0: 8, ih0: 6}).
after_beginning(id,1, w{ay1: 7}).
after_beginning(id,2, w{main: 10, aa1: 8, ah0: 5, weak: -7}).
after_beginning(iden,4, w{secondary: 10, weak: -9}).
after_beginning(idi,4, w{iy2: 10}).
after_beginning(idio,4, w{iy2: 10}).
after_beginning(ig,2, w{main: 9, ey1: 7}).
after_beginning(il,2, w{main: 13}).
after_beginning(il,3, w{ah0: 8}).
after_beginning(im,1, w{ih2: 6}).
after_beginning(im,2, w{main: 13, y_uw1: 12, ae1: 8, ae2: 8, y_uw0: 6, eh1: 5, secondary: -5}).
after_beginning(im,3, w{ah0: 10, none: 8, iy0: -11}).
after_beginning(ima,4, w{secondary: 5, weak: -9}).
after_beginning(imb,1, w{ih0: 8, weak: 7, secondary: -7}).
after_beginning(imb,3, w{weak: -9}).
after_beginning(imm,2, w{y_uw0: 8}).
after_beginning(imm,4, w{weak: 11, ah0: -8}).
after_beginning(imme,3, w{iy2: 13}).
after_beginning(immu,2, w{y_uw0: 8}).
after_beginning(immu,3, w{ah0: -10}).
after_beginning(imp,2, w{main: 11, aa1: 3, ow1: -9, secondary: -9, iy0: -10}).
after_beginning(imp,3, w{ih0: 8, ah0: -6}).
after_beginning(impe,3, w{ah0: 10}).
after_beginning(impe,4, w{ah0: -8}).
after_beginning(impr,2, w{main: 9, aa0: 7}).
after_beginning(impr,4, w{ah0: 9}).
after_beginning(in,1, w{ih2: 9, ih0: 7, ay1: -8}).
after_beginning(in,2, w{main: 14, ay1: 13, y_uw0: 11, eh2: 8, eh1: 6, ih1: 5, ey2: 4, weak: -3, aa1: -6, ay2: -6, iy0: -6, none: -11}).
after_beginning(in,3, w{ae1: 10, y: 9, ao0: 8, main: 7, ah0: 6, ih0: -2, weak: -3, secondary: -5, sh: -5}).
after_beginning(in,4, w{uw1: 9, ae2: 8, ah0: 3, ih0: 3, iy0: -5, ey2: -6, ey1: -8, ow0: -8, ey0: -9}).
after_beginning(ina,4, w{weak: 6, ih0: 5}).
after_beginning(inau,4, w{ah0: -10}).
after_beginning(inc,4, w{ey2: 8, weak: -6, ah0: -7}).
after_beginning(inco,3, w{uw0: 8, weak: 8}).
after_beginning(inco,4, w{ah0: 4}).
after_beginning(ind,3, w{eh1: 9, iy0: 6}).
after_beginning(ind,4, w{iy2: 9, weak: 8, iy0: -5, ah0: -7, ay2: -9}).
after_beginning(inde,3, w{ih0: 11}).
after_beginning(inde,4, w{ih0: 8, secondary: -9}).
after_beginning(indi,2, w{ay1: 7}).
after_beginning(indi,4, w{iy2: 14, iy0: -14}).
after_beginning(ine,4, w{ah2: 10}).
after_beginning(inf,3, w{ih0: 10, ah0: -6}).
after_beginning(inf,4, w{ih0: 10, ah0: -7}).
after_beginning(infi,3, w{ih0: 9, ah0: -7}).
after_beginning(ing,2, w{weak: 10}).
after_beginning(ing,3, w{secondary: 9}).
after_beginning(inh,3, w{ah0: 12}).
after_beginning(ini,3, w{weak: 10}).
after_beginning(ino,2, w{secondary: 10}).
after_beginning(ins,3, w{iy0: 7, ih0: -9}).
after_beginning(ins,4, w{iy2: 10}).
after_beginning(insi,3, w{ey0: 11}).
after_beginning(inst,3, w{eh2: 9}).
after_beginning(inst,4, w{ah0: -8}).
after_beginning(insu,4, w{ey0: 9}).
after_beginning(int,1, w{ih0: 4}).
after_beginning(int,2, w{ah0: 12}).
after_beginning(int,3, w{main: 5, secondary: -4, sh: -7, eh1: -8}).
after_beginning(int,4, w{main: 7}).
after_beginning(inte,3, w{ow2: 9, main: 7, ih2: 6, ih0: -5, sh: -7, weak: -7}).
after_beginning(inte,4, w{ah0: 5, ih0: -4, secondary: -6}).
after_beginning(intr,3, w{secondary: -9}).
after_beginning(inve,4, w{ah0: 10}).
after_beginning(io,1, w{ah0: 8, weak: 8, ay2: 7, secondary: 7, main: -7}).
after_beginning(io,2, w{secondary: 12, ay2: 9}).
after_beginning(ir,2, w{ae1: 9, ah0: 6}).
after_beginning(ir,3, w{ih0: 9}).
after_beginning(ira,2, w{aa1: 8}).
after_beginning(ira,3, w{ah0: -10}).
after_beginning(iro,2, w{none: 6, silent: 6}).
after_beginning(iron,2, w{none: 7, silent: 7}).
after_beginning(is,2, w{weak: 11, ih1: 10, aa1: 7, silent: 6, secondary: -5, main: -7}).
after_beginning(is,3, w{secondary: 7, uw1: 7}).
after_beginning(isa,2, w{none: 10, silent: 10}).
after_beginning(ish,4, w{secondary: 10, weak: -10}).
after_beginning(ishi,4, w{secondary: 10, weak: -10}).
after_beginning(isl,1, w{ay1: 9, ih1: -11}).
after_beginning(iso,1, w{ay1: 8, ih2: -17}).
after_beginning(iso,4, w{ah0: 10}).
after_beginning(ist,2, w{ah0: -11}).
after_beginning(it,2, w{ae1: 10}).
after_beginning(ita,2, w{ae1: 13}).
after_beginning(iv,1, w{ay1: 5}).
after_beginning(iw,3, w{iy2: 8, weak: -8}).
after_beginning(iz,1, w{ih0: 12}).
after_beginning(ja,1, w{ae1: 6, ah0: 5}).
after_beginning(ja,2, w{ae2: 13, aa1: 6, ah0: 5, main: 3, aa0: -7}).
after_beginning(ja,3, w{secondary: -7}).
after_beginning(jaf,2, w{weak: 8}).
after_beginning(jaff,2, w{weak: 8}).
after_beginning(jag,2, w{secondary: 9}).
after_beginning(jak,2, w{ah1: 10}).
after_beginning(jam,2, w{weak: -10}).
after_beginning(jan,2, w{ah0: 4}).
after_beginning(jar,2, w{ah0: 6}).
after_beginning(jay,2, w{iy0: 10}).
after_beginning(je,1, w{eh1: 15, silent: 12, secondary: 6}).
after_beginning(je,2, w{ah0: 6, weak: 5, ow2: -9}).
after_beginning(je,3, w{ih0: 11, eh1: 8, ow0: -8}).
after_beginning(jea,2, w{ah0: 9}).
after_beginning(jea,3, w{eh1: 8}).
after_beginning(jean,3, w{eh1: 9}).
after_beginning(jer,2, w{ih0: 9}).
after_beginning(jer,3, w{ah0: 11, secondary: 10, ow0: -8}).
after_beginning(jere,2, w{weak: -7}).
after_beginning(jes,2, w{weak: 13}).
after_beginning(ji,2, w{weak: 7}).
after_beginning(ji,3, w{secondary: 11}).
after_beginning(jo,1, w{aa1: 7, ow2: 6, uw1: -6}).
after_beginning(jo,2, w{uw2: 8, main: -4}).
after_beginning(jo,3, w{ih2: 11}).
after_beginning(joan,2, w{secondary: 9}).
after_beginning(joc,2, w{none: 10, silent: 10}).
after_beginning(joc,3, w{ih2: 19}).
after_beginning(jon,3, w{weak: 10}).
after_beginning(jos,2, w{ih0: 9}).
after_beginning(ju,1, w{uw1: 5}).
after_beginning(ju,2, w{iy0: 4, ah0: 3, main: -5, silent: -8, ih0: -10}).
after_beginning(ju,3, w{uw2: 9}).
after_beginning(jud,2, w{weak: -9}).
after_beginning(jun,2, w{ih0: 9}).
after_beginning(junk,2, w{ah0: -12}).
after_beginning(ka,1, w{eh1: 11, ae1: 3, ay1: -6}).
after_beginning(ka,2, w{uw1: 15, ay1: 10, ah1: 7, weak: 7, iy0: 5, ae1: -5, none: -5, secondary: -6}).
after_beginning(ka,3, w{ey2: 17, ao2: 9, uw1: 7, ih0: 5, weak: 4, none: -5, silent: -13}).
after_beginning(kab,2, w{main: 12, aa1: 10}).
after_beginning(kal,2, w{ih0: 10, silent: 7, iy1: -11}).
after_beginning(kan,2, w{main: 7}).
after_beginning(kap,2, w{weak: 8}).
after_beginning(kar,2, w{weak: -7}).
after_beginning(kar,3, w{iy0: 10, weak: -5}).
after_beginning(kara,3, w{iy0: 11}).
after_beginning(kat,3, w{weak: -6}).
after_beginning(katy,2, w{weak: -10}).
after_beginning(kav,3, w{ao2: 11}).
after_beginning(kaw,1, w{aa0: 7}).
after_beginning(kaya,1, w{main: -11}).
after_beginning(kaz,2, w{weak: 10}).
after_beginning(ke,1, w{iy1: 15, eh1: 10, ay1: -7, silent: -7}).
after_beginning(ke,2, w{ay0: 8, weak: 7, silent: 5, main: -5, iy0: -8}).
after_beginning(ke,3, w{weak: 7}).
after_beginning(ken,2, w{iy1: 8, silent: -8}).
after_beginning(ken,3, w{ah0: -8}).
after_beginning(ker,2, w{weak: 8}).
after_beginning(key,1, w{iy1: 7}).
after_beginning(key,2, w{secondary: 10}).
after_beginning(khal,2, w{ah0: 9}).
after_beginning(ki,1, w{iy0: 7}).
after_beginning(ki,2, w{ae2: 13, ay0: 11, uh1: 10, weak: 3, ah0: -4, main: -8, silent: -8}).
after_beginning(ki,3, w{ih0: 8}).
after_beginning(kim,2, w{weak: 10}).
after_beginning(kin,1, w{ih0: -8}).
after_beginning(kin,2, w{ih2: 10, ay0: 8, ow0: -10}).
after_beginning(kir,2, w{weak: 8, secondary: -12}).
after_beginning(kiss,2, w{ah0: 10}).
after_beginning(kit,2, w{weak: -9}).
after_beginning(kl,1, w{iy1: -8}).
after_beginning(kl,2, w{ih0: 10, weak: 7}).
after_beginning(kle,2, w{ah0: 6}).
after_beginning(kno,2, w{weak: 8}).
after_beginning(know,2, w{ah0: 8}).
after_beginning(knu,1, w{uw1: 10}).
after_beginning(ko,1, w{aa1: 7, uw1: 6, uh1: -7}).
after_beginning(ko,2, w{aa1: 11, eh0: 10, weak: 8, ao0: 7, ow0: 6, ih1: 5, ae0: -7, iy0: -10, silent: -10}).
after_beginning(ko,3, w{secondary: 3}).
after_beginning(kod,2, w{ae2: 10, secondary: 10}).
after_beginning(koes,1, w{ao1: 10, ow1: -9}).
after_beginning(kol,3, w{ey1: 10}).
after_beginning(koo,1, w{weak: 16}).
after_beginning(kook,1, w{uw1: 9, uh1: -7}).
after_beginning(kop,2, w{ah0: 8}).
after_beginning(kor,2, w{iy1: 16, weak: -6}).
after_beginning(kou,2, w{secondary: 10}).
after_beginning(kr,1, w{ih0: 7, main: 5}).
after_beginning(kr,2, w{weak: 8}).
after_beginning(kr,3, w{secondary: -6}).
after_beginning(krau,2, w{secondary: 9}).
after_beginning(kro,2, w{ah0: 9}).
after_beginning(kru,2, w{secondary: 10}).
after_beginning(ku,1, w{none: 6, y_uw1: 6, uw2: -6}).
after_beginning(ku,2, w{ih0: 8, ih1: 8, l: 8, eh1: -7}).
after_beginning(kul,1, w{y_uw0: 9}).
after_beginning(kun,2, w{silent: 10}).
after_beginning(kur,2, w{main: 5, ah0: -5}).
after_beginning(la,1, w{aa0: 3, aa1: 3, ae1: 2, ae0: -8}).
after_beginning(la,2, w{oy1: 7, ey2: 6, uw0: 6, ow1: 5, main: 4, weak: 4, eh0: -2, ah0: -3, secondary: -4, ey1: -7}).
after_beginning(la,3, w{aa1: 12, y: 8, weak: 5, ey0: 4, ah0: -4, secondary: -5, ih0: -7, aa0: -8, silent: -8}).
after_beginning(la,4, w{iy0: 5}).
after_beginning(lab,2, w{none: 9, silent: 9}).
after_beginning(labo,2, w{main: 7}).
after_beginning(lac,2, w{secondary: -7}).
after_beginning(lac,3, w{secondary: 8}).
after_beginning(lad,1, w{ey1: 6}).
after_beginning(lad,2, w{ih0: -8, silent: -10}).
after_beginning(laf,1, w{aa2: 10}).
after_beginning(laf,2, w{main: 7}).
after_beginning(lag,2, w{secondary: 11, ow2: 8, weak: -9}).
after_beginning(lag,4, w{weak: -10}).
after_beginning(laga,3, w{iy0: 9}).
after_beginning(lah,2, w{weak: 9}).
after_beginning(lam,2, w{aa1: 11}).
after_beginning(lama,3, w{ah0: -10}).
after_beginning(lan,2, w{ey2: 8, ih0: 5, ah0: 4, weak: 4, main: -12}).
after_beginning(land,2, w{secondary: 11, ih0: 8, weak: -6}).
after_beginning(lang,1, w{ae1: -8}).
after_beginning(lang,2, w{ae0: 8, secondary: -9}).
after_beginning(lap,2, w{ah0: -9}).
after_beginning(lap,3, w{iy0: 9}).
after_beginning(lar,1, w{ae1: 6}).
after_beginning(lar,2, w{silent: -7}).
after_beginning(lar,3, w{eh1: 8}).
after_beginning(lau,1, w{aw1: 6}).
after_beginning(lau,2, w{ah0: 6}).
after_beginning(laug,1, w{ae1: 13, ao1: -10}).
after_beginning(lav,3, w{y: 10}).
after_beginning(lav,4, w{iy0: 10}).
after_beginning(lava,3, w{weak: 10}).
after_beginning(lay,1, w{main: -11}).
after_beginning(le,1, w{iy1: 6, eh0: 5, eh1: 5, silent: 4, secondary: -11}).
after_beginning(le,2, w{ey1: 13, ah1: 7, ih2: 7, ih0: 6, weak: 6, ah0: 3, silent: 2, secondary: -4, aa0: -7, l: -11}).
after_beginning(le,3, w{weak: 5}).
after_beginning(le,4, w{ah0: 9, ih0: -8}).
after_beginning(lea,2, w{ao2: 11, secondary: 10}).
after_beginning(leah,1, w{ey1: 10}).
after_beginning(leb,2, w{ah1: 8}).
after_beginning(lef,1, w{ah0: 8}).
after_beginning(lef,2, w{weak: -14}).
after_beginning(left,2, w{secondary: 9}).
after_beginning(leg,3, w{secondary: 13}).
after_beginning(lei,1, w{iy1: 7}).
after_beginning(leib,1, w{iy1: 5}).
after_beginning(leis,1, w{iy1: 8}).
after_beginning(lem,2, w{main: 10}).
after_beginning(len,2, w{ah0: 5}).
after_beginning(leo,1, w{eh1: 8, eh0: 6, silent: 6, none: 5, main: -6}).
after_beginning(leon,1, w{eh0: 7}).
after_beginning(lep,3, w{weak: 11}).
after_beginning(les,1, w{eh0: 6}).
after_beginning(les,2, w{weak: -6}).
after_beginning(lev,1, w{iy1: -5}).
after_beginning(lev,2, w{ay0: 9, ih0: 8}).
after_beginning(li,1, w{ah0: 7, iy1: 5, ih1: 3}).
after_beginning(li,2, w{secondary: 5, main: -6, aa0: -7, eh2: -11}).
after_beginning(li,3, w{iy2: 8, aa0: 7, secondary: 6, aa2: -9}).
after_beginning(li,4, w{iy2: 6}).
after_beginning(lib,1, w{secondary: 7, ay2: 6}).
after_beginning(lib,2, w{iy2: 16, secondary: 11}).
after_beginning(lib,3, w{iy2: 13, secondary: 7, weak: -10, iy0: -14}).
after_beginning(lib,4, w{iy2: 10, secondary: 7}).
after_beginning(libe,4, w{iy2: 10, secondary: 7}).
after_beginning(lic,1, w{ay1: 9}).
after_beginning(lic,3, w{iy2: 6, iy0: -9}).
after_beginning(lie,2, w{ah0: -6}).
after_beginning(lig,2, w{ah2: 10}).
after_beginning(ligh,2, w{ah2: 10, weak: -10}).
after_beginning(lil,2, w{iy0: 13, weak: 10}).
after_beginning(lin,2, w{weak: 10, ih2: 8}).
after_beginning(lin,3, w{weak: 9}).
after_beginning(lio,1, w{weak: 14}).
after_beginning(lip,2, w{iy0: -7}).
after_beginning(lips,2, w{iy0: -8}).
after_beginning(lis,2, w{ah0: 9}).
after_beginning(lit,2, w{secondary: -11}).
after_beginning(liv,2, w{ih0: 9}).
after_beginning(lo,1, w{uw1: 5, weak: 5, ah0: 3, none: -5}).
after_beginning(lo,2, w{eh1: 6, weak: 2, ah0: -3, aa1: -6, ih2: -8, main: -8}).
after_beginning(lo,3, w{secondary: -7}).
after_beginning(loc,2, w{secondary: 6, weak: -7}).
after_beginning(lon,2, w{eh2: 8}).
after_beginning(long,1, w{aa1: 6}).
after_beginning(long,2, w{secondary: 10, eh2: 8, weak: -4}).
after_beginning(lor,2, w{iy0: -10}).
after_beginning(lord,2, w{iy2: 11, secondary: 8, weak: -8, iy0: -11}).
after_beginning(los,1, w{uw1: 11}).
after_beginning(lou,1, w{aw1: 9}).
after_beginning(lou,2, w{ah0: 8}).
after_beginning(loui,1, w{weak: 9, none: -9}).
after_beginning(lov,1, w{ah1: 10}).
after_beginning(low,1, w{ow1: 8}).
after_beginning(low,2, w{iy0: 10}).
after_beginning(lu,1, w{uw0: 9, ah0: 7, secondary: 5}).
after_beginning(lu,2, w{aa1: -9}).
after_beginning(lu,3, w{ay2: 7, iy1: 7, iy0: -6}).
after_beginning(lu,4, w{iy2: 8}).
after_beginning(lua,1, w{main: -11}).
after_beginning(lub,2, w{weak: 10}).
after_beginning(luc,2, w{iy1: 7}).
after_beginning(lun,3, w{main: 9, weak: -6}).
after_beginning(lup,1, w{uw2: 6}).
after_beginning(ly,1, w{ah0: 8, ay2: 8}).
after_beginning(ly,2, w{ah0: 7}).
after_beginning(ma,1, w{aw1: 7, ih0: 7, ae1: 4, weak: 4, secondary: -3, ah0: -4, ae0: -5}).
after_beginning(ma,2, w{ow0: 10, sh: 7, weak: 6, uw0: 5, y: 5, main: 4, uw1: 4, ih0: -2, ay0: -4, ay2: -11}).
after_beginning(ma,3, w{ao0: 9, ey2: 9, eh0: 5, eh1: 5, ih0: 5, silent: -4}).
after_beginning(ma,4, w{ah2: 15, weak: 4}).
after_beginning(mac,1, w{ah0: 7, ih0: 7}).
after_beginning(mac,2, w{main: 20, ae1: 13, eh1: 10, ah0: 4, silent: 4, weak: -6, ih0: -8, secondary: -9, aa0: -11}).
after_beginning(mac,3, w{ah0: 11, secondary: 6, main: -6}).
after_beginning(mach,2, w{ah0: 9, iy1: 8}).
after_beginning(mach,3, w{ih0: 6}).
after_beginning(maci,2, w{main: 7, weak: -8}).
after_beginning(macl,2, w{main: 7}).
after_beginning(mad,2, w{ah0: 6, none: -7}).
after_beginning(mad,3, w{eh1: 8, main: 6, secondary: -12}).
after_beginning(made,3, w{secondary: -10}).
after_beginning(mae,1, w{weak: 10}).
after_beginning(mag,2, w{iy1: 7, iy0: -11}).
after_beginning(mag,3, w{aa0: 9, ae2: 8}).
after_beginning(magg,2, w{iy2: 11}).
after_beginning(magn,2, w{ah0: 7}).
after_beginning(mah,2, w{uw0: 9}).
after_beginning(mahm,2, w{uw0: 15}).
after_beginning(mai,1, w{silent: 6, main: -9}).
after_beginning(mai,2, w{secondary: 12}).
after_beginning(mail,2, w{secondary: 7, weak: -8}).
after_beginning(main,2, w{secondary: 8}).
after_beginning(maio,1, w{main: -11}).
after_beginning(mak,2, w{uw1: 13}).
after_beginning(mal,1, w{ae2: 6, ah0: -5}).
after_beginning(mal,3, w{ah0: -5, secondary: -5}).
after_beginning(mala,3, w{silent: -9}).
after_beginning(mall,2, w{ae0: 9}).
after_beginning(mam,1, w{ae1: -7}).
after_beginning(man,1, w{ae0: 7}).
after_beginning(man,2, w{secondary: 9, ih0: 2, main: -4, ah0: -6, iy1: -10}).
after_beginning(man,3, w{eh0: 7, ih0: -7}).
after_beginning(mana,2, w{ah0: 6}).
after_beginning(mand,3, w{ih0: -9, weak: -11}).
after_beginning(mang,3, w{secondary: 9}).
after_beginning(mann,2, w{weak: 9}).
after_beginning(mao,1, w{ih0: 10}).
after_beginning(maoi,1, w{ih0: 10}).
after_beginning(mar,1, w{aa1: 2}).
after_beginning(mar,2, w{eh2: 14, ao1: 9, silent: 5, weak: -2, iy0: -3, ih0: -5, ih1: -5}).
after_beginning(mar,3, w{iy1: 9}).
after_beginning(mar,4, w{ah2: 14}).
after_beginning(mara,3, w{secondary: 7}).
after_beginning(mara,4, w{ah2: 11, secondary: 10}).
after_beginning(marc,2, w{main: 9, ah0: -7}).
after_beginning(marg,2, w{eh0: 9}).
after_beginning(mark,2, w{ah0: 14}).
after_beginning(marr,1, w{ae1: -9}).
after_beginning(mars,2, w{secondary: 12}).
after_beginning(mart,2, w{eh2: 9, ih0: 8}).
after_beginning(marz,3, w{secondary: 12, weak: -13}).
after_beginning(mas,2, w{aa2: 10, aa1: 9}).
after_beginning(mas,3, w{ow2: 9, secondary: 4, weak: -5}).
after_beginning(mas,4, w{secondary: 12, aa2: 11, ih0: -9, weak: -10}).
after_beginning(masa,2, w{weak: -7, ah0: -15}).
after_beginning(masa,3, w{secondary: 7, weak: -10}).
after_beginning(masc,2, w{secondary: 9, weak: -11}).
after_beginning(mass,2, w{ah0: 5}).
after_beginning(mast,2, w{ah0: 6}).
after_beginning(mat,1, w{aa0: 4}).
after_beginning(mat,2, w{ih0: 9, ay1: 7, iy0: -7, iy1: -8, silent: -9}).
after_beginning(mat,3, w{eh1: 8, main: 8, iy1: -10}).
after_beginning(mate,3, w{eh1: 9}).
after_beginning(matt,2, w{secondary: -9}).
after_beginning(max,2, w{secondary: -8}).
after_beginning(max,3, w{ah0: 9}).
after_beginning(may,2, w{secondary: 12}).
after_beginning(maz,2, w{main: 15}).
after_beginning(mc,1, w{ah0: 11, ih2: 8, ae1: 4, none: 4, ay1: -2, aa1: -5, ey1: -5, ow1: -7, iy0: -8}).
after_beginning(mc,2, w{ah0: 24, ey2: 13, ae2: 8, none: 6, secondary: 5, silent: 5, iy2: 4, ih2: -6, ih0: -18, main: -19}).
after_beginning(mca,1, w{weak: 5, main: -9}).
after_beginning(mca,2, w{ae2: 10, secondary: 7}).
after_beginning(mcal,2, w{ih0: 8}).
after_beginning(mcan,2, w{ae2: 12, secondary: 7, ah0: -11}).
after_beginning(mcc,1, w{ey1: 7, main: 7, eh1: -8}).
after_beginning(mcc,2, w{weak: 4, secondary: -7}).
after_beginning(mccl,1, w{eh1: -8}).
after_beginning(mce,1, w{ah0: 10, weak: 8, main: -9}).
after_beginning(mce,2, w{ey2: 12, secondary: 11, weak: -5, ah0: -19}).
after_beginning(mcel,2, w{secondary: 16}).
after_beginning(mcen,2, w{weak: 6}).
after_beginning(mcg,2, w{ah0: 14}).
after_beginning(mci,1, w{ih2: 9, secondary: 9, main: -14}).
after_beginning(mci,2, w{secondary: 15}).
after_beginning(mcra,1, w{ae1: 8}).
after_beginning(me,1, w{main: 8, eh1: 4}).
after_beginning(me,2, w{ey2: 12, uh1: 10, ow2: 7, ao1: 6, weak: 4, ah0: 3, ih0: 2, ao2: -6, uw1: -10}).
after_beginning(me,3, w{eh2: 9, ae0: 7, ae1: 5, ih0: -4, ao2: -7}).
after_beginning(me,4, w{ah0: 5, iy0: 5}).
after_beginning(med,2, w{main: 8}).
after_beginning(med,3, w{ih2: 10}).
after_beginning(medi,2, w{weak: -4}).
after_beginning(meg,3, w{secondary: 7}).
after_beginning(mega,3, w{secondary: 7}).
after_beginning(mei,3, w{weak: 7}).
after_beginning(mel,2, w{aa2: 9}).
after_beginning(mel,3, w{eh0: 9, aa2: 8, weak: 8}).
after_beginning(men,2, w{main: 7, y_uw0: 7}).
after_beginning(men,3, w{main: 7}).
after_beginning(mer,2, w{ey1: 14}).
after_beginning(merc,4, w{iy2: 9}).
after_beginning(met,1, w{ah0: 9}).
after_beginning(met,2, w{ah0: -4}).
after_beginning(met,4, w{ah0: 5}).
after_beginning(mi,1, w{ay1: 2, secondary: -5}).
after_beginning(mi,2, w{ae2: 12, ay2: 8, y_uw2: 8, uh1: 6, ah0: 5, none: -5, aa0: -7, aa1: -7, ih1: -9, ah2: -11}).
after_beginning(mi,3, w{ah2: 7, ow0: 6, ih0: 3, ih1: -13}).
after_beginning(mi,4, w{ah0: -4}).
after_beginning(mic,1, w{ay0: 7, ay1: 7, ay2: 7, ih0: -5}).
after_beginning(mic,2, w{ah0: 7, weak: -4}).
after_beginning(mic,3, w{iy0: 10}).
after_beginning(mich,2, w{weak: -6}).
after_beginning(micr,1, w{ay2: 10}).
after_beginning(micr,2, w{secondary: 11, ow0: 7, ah0: -6}).
after_beginning(micr,3, w{weak: -10, ih0: -13}).
after_beginning(mid,2, w{secondary: 9, main: -9, weak: -10}).
after_beginning(mid,3, w{secondary: 8}).
after_beginning(midd,3, w{secondary: 10, weak: -10}).
after_beginning(mik,2, w{main: 8}).
after_beginning(mike,1, w{ih1: 10}).
after_beginning(mil,2, w{ah0: -4}).
after_beginning(mil,3, w{iy2: 15, ah0: -6}).
after_beginning(mild,1, w{ay1: 8}).
after_beginning(min,1, w{ih0: -5}).
after_beginning(min,2, w{ae1: 9, ih0: 3}).
after_beginning(min,3, w{ah2: 9, weak: -7}).
after_beginning(min,4, w{secondary: 8}).
after_beginning(mini,2, w{iy0: 10, none: 10}).
after_beginning(mira,2, w{ah0: -8}).
after_beginning(mis,1, w{ih0: 8, ih2: 5}).
after_beginning(mis,2, w{main: 16, ay0: 10, ey1: 9, ih2: 7, weak: -7, secondary: -10}).
after_beginning(mis,3, w{main: 14, ih0: 10, ah0: 8, weak: -8, secondary: -9}).
after_beginning(misc,3, w{ah0: 10, uw1: 8}).
after_beginning(misd,2, w{ih0: 9}).
after_beginning(mish,1, w{iy1: 10, weak: -10}).
after_beginning(misi,4, w{ih0: 6}).
after_beginning(mit,1, w{ih1: -7}).
after_beginning(mit,3, w{ao2: 8}).
after_beginning(mitt,3, w{ao2: 8}).
after_beginning(miy,1, w{iy2: 6}).
after_beginning(miya,1, w{iy2: 6}).
after_beginning(mo,1, w{ow1: 1, ah0: -3, aw1: -4}).
after_beginning(mo,2, w{ao2: 9, iy2: 8, y_uw0: 8, eh0: 6, ao1: 5, iy1: 4, ah0: 2, none: -3, secondary: -3, silent: -3, aa2: -8, ih1: -9}).
after_beginning(mo,3, w{ey1: 12, ih2: 11, ay2: 9, weak: 4, secondary: 3, ah0: 2, main: -5}).
after_beginning(moa,1, w{none: -8, silent: -8}).
after_beginning(moc,1, w{ah0: 11}).
after_beginning(moh,3, w{weak: 10}).
after_beginning(mol,1, w{ah0: 7}).
after_beginning(mol,2, w{main: 15, ao1: 8}).
after_beginning(moll,2, w{weak: 12}).
after_beginning(mon,1, w{aa2: 6, ow0: 5, aa0: 4, ah1: 4, ow1: -5}).
after_beginning(mon,2, w{ae1: 7, ae2: 7, iy0: 6, silent: -6}).
after_beginning(mon,3, w{main: 9, weak: -5, none: -6}).
after_beginning(monk,1, w{ah1: 8}).
after_beginning(monr,2, w{weak: -9}).
after_beginning(mont,1, w{aa1: -7}).
after_beginning(mont,2, w{main: 9, ao1: 6, silent: -9}).
after_beginning(mont,3, w{main: 13, y_uw2: 10, secondary: -7, iy0: -11}).
after_beginning(mont,4, w{weak: 9}).
after_beginning(moo,2, w{secondary: 12}).
after_beginning(mor,1, w{ao0: 10, secondary: -7}).
after_beginning(mor,2, w{aa1: 8}).
after_beginning(mor,3, w{iy0: 5, weak: 4}).
after_beginning(mora,2, w{main: 9}).
after_beginning(mori,3, w{weak: 10}).
after_beginning(moro,2, w{weak: -7}).
after_beginning(mort,2, w{ih0: 9}).
after_beginning(mos,1, w{ow0: 7}).
after_beginning(mou,1, w{main: -6, uw1: -6}).
after_beginning(mou,2, w{secondary: 9}).
after_beginning(mou,3, w{ih2: 12}).
after_beginning(mout,2, w{ah0: -12}).
after_beginning(mu,1, w{y_uh1: 10, ah0: 7, y_uw1: 5, uh1: -6}).
after_beginning(mu,2, w{ae2: 10, ao0: 7, uw0: 7, aa1: 6, eh1: 6, ah0: -4, ih0: -5, secondary: -6, main: -7, l: -13, uw2: -14}).
after_beginning(mu,3, w{ay2: 7, ih0: 6, ah0: -4}).
after_beginning(mu,4, w{ah0: 8, ah2: 7}).
after_beginning(mul,1, w{ah2: 6}).
after_beginning(mul,2, w{eh1: 10, ay2: 7, ah0: -4}).
after_beginning(mul,3, w{ay2: 9, ae1: 8, ih2: -9}).
after_beginning(mul,4, w{ah2: 8}).
after_beginning(mull,2, w{weak: 6}).
after_beginning(mult,2, w{ay2: 8, iy0: 8, ah0: -9}).
after_beginning(mult,3, w{main: 11, ae1: 10, ay2: 10, secondary: 5, weak: -13}).
after_beginning(mult,4, w{ah2: 8}).
after_beginning(mulv,2, w{weak: -8}).
after_beginning(mur,2, w{aa0: 9, weak: 6, ah0: -7}).
after_beginning(mus,2, w{ih0: -7}).
after_beginning(mush,2, w{weak: 10}).
after_beginning(mut,2, w{secondary: 5}).
after_beginning(muta,3, w{eh0: 12}).
after_beginning(my,1, w{ah0: 10}).
after_beginning(my,3, w{ih0: 9}).
after_beginning(na,1, w{secondary: 9, ah0: -8, ay1: -8}).
after_beginning(na,2, w{aa0: 13, aa1: 7, iy1: 6, ow2: 5, ih0: 4, main: -4, eh0: -9}).
after_beginning(na,3, w{ey2: 8, secondary: 7, silent: -11}).
after_beginning(na,4, w{aa1: 11, ih0: -7}).
after_beginning(nac,2, w{ow2: 11, secondary: 9, ow0: -11}).
after_beginning(nad,2, w{main: 8, weak: -10}).
after_beginning(nade,2, w{main: 9}).
after_beginning(nak,2, w{weak: 9}).
after_beginning(nan,2, w{ow0: 13}).
after_beginning(nano,3, w{secondary: 10}).
after_beginning(nap,2, w{weak: 11}).
after_beginning(nar,1, w{eh0: 8}).
after_beginning(nar,2, w{aa1: 7, ah0: -10}).
after_beginning(narr,1, w{eh1: 10}).
after_beginning(nat,1, w{aa0: -5}).
after_beginning(nati,1, w{ae1: 4}).
after_beginning(nav,2, w{weak: -11}).
after_beginning(nay,1, w{secondary: 10, main: -9}).
after_beginning(ne,1, w{ow0: 8, iy1: 5, eh0: -6, ih0: -9}).
after_beginning(ne,2, w{ao1: 9, ae0: 8, ay2: 7, weak: 5, secondary: 2, silent: -5, aa1: -6, main: -7}).
after_beginning(ne,3, w{ao2: 7}).
after_beginning(ne,4, w{secondary: 6, ah0: 5, ih0: -6}).
after_beginning(nec,2, w{ay2: 9, iy0: -9}).
after_beginning(neck,2, w{ay2: 10, iy0: -9}).
after_beginning(nei,1, w{ay1: -6}).
after_beginning(neo,1, w{ow0: 8}).
after_beginning(neo,2, w{secondary: 8}).
after_beginning(ner,2, w{weak: 8}).
after_beginning(neu,1, w{weak: 9}).
after_beginning(neu,2, w{secondary: 8}).
after_beginning(neu,3, w{ay2: 10}).
after_beginning(neue,1, w{weak: 12}).
after_beginning(neur,1, w{uh1: 8}).
after_beginning(neur,2, w{ah0: -10}).
after_beginning(nev,2, w{main: 12, ih0: 11}).
after_beginning(new,2, w{secondary: 8, main: -9}).
after_beginning(news,2, w{ae2: 5}).
after_beginning(ni,1, w{ih0: -7}).
after_beginning(ni,2, w{aa0: 9, silent: 6, ao0: 5, weak: 4, ow2: -7, ah0: -8, main: -8}).
after_beginning(ni,3, w{ay0: 7, none: -6}).
after_beginning(ni,4, w{secondary: -11}).
after_beginning(nic,2, w{ih0: 14, ah0: 7}).
after_beginning(nic,3, w{ay0: 8, iy0: -11}).
after_beginning(nick,2, w{weak: -7}).
after_beginning(nico,2, w{ah0: 8}).
after_beginning(nico,4, w{aa0: 10, ah0: -10}).
after_beginning(nig,2, w{secondary: 8}).
after_beginning(nigh,2, w{secondary: 8}).
after_beginning(nin,2, w{ah0: 7}).
after_beginning(nip,2, w{weak: -10}).
after_beginning(nit,4, w{iy1: 8}).
after_beginning(nitr,4, w{iy1: 8}).
after_beginning(no,1, w{ah0: -4, aa1: -7}).
after_beginning(no,2, w{ae2: 12, weak: 5, ah0: 3, secondary: -3}).
after_beginning(no,3, w{ay2: 8}).
after_beginning(no,4, w{secondary: -11}).
after_beginning(noa,1, w{ah0: 11, weak: 11}).
after_beginning(nob,2, w{eh1: 10, ah0: -8}).
after_beginning(non,1, w{aa0: 13, aa2: 9}).
after_beginning(non,2, w{main: 16, aa1: 7, weak: -15}).
after_beginning(non,3, w{main: 9, secondary: -9}).
after_beginning(nons,2, w{main: 6}).
after_beginning(nor,1, w{ao2: 6}).
after_beginning(nor,2, w{weak: 4}).
after_beginning(nori,2, w{main: 14}).
after_beginning(nort,2, w{secondary: 6, weak: -9}).
after_beginning(noth,1, w{ah1: 12}).
after_beginning(nov,1, w{aa1: 6}).
after_beginning(nov,2, w{ah0: 9}).
after_beginning(nu,1, w{ah0: -14}).
after_beginning(nu,2, w{ah0: 6, secondary: 6}).
after_beginning(nu,4, w{secondary: 7, weak: -7}).
after_beginning(ob,2, w{ay1: 14, main: 12, secondary: -9, iy0: -12}).
after_beginning(ob,3, w{ay0: 9, ah0: 7, weak: 7}).
after_beginning(obe,2, w{weak: -10}).
after_beginning(obe,3, w{ay0: 10, weak: 7}).
after_beginning(obr,1, w{ow0: 17}).
after_beginning(obr,2, w{ay1: 13}).
after_beginning(obs,1, w{ah0: 11}).
after_beginning(obs,3, w{ih0: 8}).
after_beginning(oc,2, w{main: 14, none: -9}).
after_beginning(oc,3, w{uw0: 12, iy1: 8, weak: -7, iy0: -11}).
after_beginning(oct,3, w{ah0: -9}).
after_beginning(od,3, w{weak: 16, iy0: 9}).
after_beginning(of,1, w{ao1: 6}).
after_beginning(of,2, w{ey1: 8, weak: -10}).
after_beginning(off,2, w{eh1: 9}).
after_beginning(og,3, w{aa2: 11, secondary: 5, weak: -7, ah0: -9}).
after_beginning(ok,1, w{ow2: 6}).
after_beginning(ol,2, w{iy0: 7, eh1: -7}).
after_beginning(ole,1, w{ah0: 8, ow0: -8}).
after_beginning(ole,2, w{main: 12, weak: -8, none: -10}).
after_beginning(olea,2, w{main: 12}).
after_beginning(oli,1, w{aa2: 10}).
after_beginning(om,2, w{main: 11}).
after_beginning(on,1, w{ao1: 5}).
after_beginning(opi,2, w{iy2: 7}).
after_beginning(or,1, w{ao0: 6}).
after_beginning(or,2, w{weak: 11, main: 7, secondary: -7}).
after_beginning(or,3, w{ah0: 6}).
after_beginning(ore,2, w{eh1: 7}).
after_beginning(ore,3, w{weak: 7}).
after_beginning(ori,2, w{secondary: 16, weak: -8}).
after_beginning(ori,3, w{ah0: 9}).
after_beginning(orl,2, w{ah1: 9}).
after_beginning(orl,3, w{secondary: 15, weak: -14}).
after_beginning(orle,2, w{ah1: 10}).
after_beginning(os,1, w{ao2: 6, aa1: 3, weak: -5}).
after_beginning(os,2, w{ih0: -7}).
after_beginning(os,3, w{ih0: 5}).
after_beginning(osh,1, w{aa1: -6}).
after_beginning(osh,2, w{main: 8}).
after_beginning(oss,1, w{aa2: 10}).
after_beginning(oste,2, w{secondary: 8}).
after_beginning(ostr,1, w{ao1: 7}).
after_beginning(ou,1, w{aw0: 7, weak: -5}).
after_beginning(ou,2, w{secondary: 10, ow1: 9, ah1: 8, ey2: 8, eh0: 7, ah0: 6, weak: -5, ih0: -7}).
after_beginning(our,1, w{weak: 13}).
after_beginning(out,1, w{silent: 10, aw0: 4, weak: -11}).
after_beginning(out,2, w{ey2: 9, ow1: 9, ah1: 8, secondary: 8, main: 4, weak: -10}).
after_beginning(outc,2, w{ay2: 11, secondary: 7}).
after_beginning(outg,2, w{secondary: 10}).
after_beginning(outl,2, w{ay0: 10, ih1: 10}).
after_beginning(outs,2, w{main: 12, secondary: -7}).
after_beginning(ov,1, w{ow2: 3}).
after_beginning(ov,2, w{ah0: -7}).
after_beginning(ov,3, w{ay1: 7, secondary: 5, main: 4, weak: -14}).
after_beginning(ove,1, w{ow2: 3}).
after_beginning(ove,3, w{ay1: 7, main: 4, ay2: -5}).
after_beginning(over,1, w{ow2: 3}).
after_beginning(over,3, w{ay1: 7, main: 4, ay2: -5}).
after_beginning(ovi,2, w{weak: -8}).
after_beginning(ow,1, w{ow1: 10}).
after_beginning(ox,2, w{secondary: 10}).
after_beginning(ox,3, w{ay1: 10}).
after_beginning(oz,1, w{ah0: 6}).
after_beginning(oz,2, w{secondary: 8}).
after_beginning(pa,1, w{aa1: 5, aa0: 4, weak: 4, ae1: 3, eh1: -3, aa2: -7}).
after_beginning(pa,2, w{aa2: 4, aa1: 2, ey1: -4, ow0: -6, ao1: -9}).
after_beginning(pa,3, w{uw2: 9, ao1: 6, none: -7, ey2: -8, iy2: -8}).
after_beginning(pa,4, w{ah0: 8, secondary: -5}).
after_beginning(pag,2, w{ah0: 11}).
after_beginning(pai,1, w{main: -13}).
after_beginning(pal,2, w{weak: 8}).
after_beginning(pal,3, w{weak: 7, ey2: -13}).
after_beginning(palm,1, w{ao2: 10}).
after_beginning(palm,2, w{none: -11}).
after_beginning(pan,2, w{eh1: 9, aa2: 8, main: -5}).
after_beginning(pand,1, w{ae1: -11}).
after_beginning(pand,2, w{weak: -9}).
after_beginning(pap,2, w{ao0: 8, secondary: -12}).
after_beginning(pap,3, w{ao1: 10, weak: -7}).
after_beginning(papa,3, w{ao1: 11}).
after_beginning(papi,2, w{weak: -11}).
after_beginning(par,1, w{secondary: -4}).
after_beginning(par,2, w{ey1: 7, ow2: 7, ah0: 6, secondary: 4}).
after_beginning(par,3, w{secondary: 8}).
after_beginning(par,4, w{secondary: -8}).
after_beginning(para,3, w{ah0: 8, secondary: 7, weak: -8}).
after_beginning(pare,3, w{ih0: -9}).
after_beginning(parl,2, w{silent: 14}).
after_beginning(part,2, w{ah0: 5}).
after_beginning(pas,2, w{iy1: 11, main: 7, ah0: -8, ih0: -8}).
after_beginning(pat,1, w{ah0: 7}).
after_beginning(pat,2, w{ah0: 5}).
after_beginning(pat,3, w{ow2: 10}).
after_beginning(pat,4, w{ah0: 5}).
after_beginning(patr,3, w{ih1: 9}).
after_beginning(pau,2, w{secondary: 8, weak: -5}).
after_beginning(paul,2, w{secondary: 11}).
after_beginning(pe,1, w{eh1: 7, iy1: 7, secondary: -3}).
after_beginning(pe,2, w{ow1: 6, iy0: 3, secondary: 3, none: -3, ih0: -5, ao1: -7, eh2: -10}).
after_beginning(pe,3, w{ih1: 10, ih2: 8, iy0: 7, weak: 7, aa1: -7, ae2: -8}).
after_beginning(pea,1, w{iy1: 6}).
after_beginning(pear,1, w{eh1: 9}).
after_beginning(ped,1, w{ey0: 9}).
after_beginning(ped,2, w{weak: 12}).
after_beginning(ped,3, w{weak: 11}).
after_beginning(pel,2, w{weak: 10}).
after_beginning(pen,1, w{iy1: 7}).
after_beginning(pen,2, w{ih0: 8, ah0: -5, main: -8}).
after_beginning(pen,3, w{ih0: 7}).
after_beginning(pend,3, w{ah0: 6}).
after_beginning(per,2, w{main: 11, ih0: 9, eh1: 8, ey1: 8, secondary: -9}).
after_beginning(per,3, w{silent: 3, ah0: -7}).
after_beginning(perc,2, w{main: 12}).
after_beginning(perf,3, w{silent: 8}).
after_beginning(perf,4, w{ah0: 10, ih0: -9}).
after_beginning(peri,3, w{weak: 8}).
after_beginning(perl,2, w{secondary: 9}).
after_beginning(perm,2, w{secondary: 7}).
after_beginning(pet,1, w{eh2: 6}).
after_beginning(pet,2, w{iy1: 8}).
after_beginning(pet,3, w{ih2: 6}).
after_beginning(petr,2, w{weak: 10}).
after_beginning(petr,3, w{ih2: 8}).
after_beginning(pett,2, w{secondary: 13, ah0: -11}).
after_beginning(pf,1, w{ay1: 9}).
after_beginning(ph,1, w{ah0: 4, weak: -9}).
after_beginning(ph,2, w{ae1: 15, ow2: 6, ih1: -8}).
after_beginning(ph,3, w{iy2: 9, ey0: 8, none: -8}).
after_beginning(pha,2, w{ow0: 9, ae1: 8}).
after_beginning(phar,2, w{ow0: 10}).
after_beginning(phe,2, w{ah0: 9}).
after_beginning(phi,2, w{ah0: 7}).
after_beginning(phil,2, w{ah0: 7}).
after_beginning(pho,1, w{weak: -7}).
after_beginning(pho,2, w{ah0: -5}).
after_beginning(phot,2, w{ow2: 6, secondary: 5}).
after_beginning(phot,3, w{ah0: -11}).
after_beginning(pi,1, w{iy1: 3, ih0: -5}).
after_beginning(pi,2, w{ah2: 8, ao2: 8, ih2: 7, iy0: 7, silent: 7, eh1: 6, ah0: 3, ey1: -8}).
after_beginning(pi,3, w{ow2: 7}).
after_beginning(pia,1, w{weak: 9}).
after_beginning(pic,1, w{ah0: 7}).
after_beginning(pic,3, w{secondary: 8}).
after_beginning(pie,1, w{ih0: 10, weak: 6}).
after_beginning(pie,2, w{weak: -7}).
after_beginning(pilg,2, w{ah0: 12}).
after_beginning(pin,2, w{secondary: 10}).
after_beginning(pint,1, w{ay1: 8, ih1: -6}).
after_beginning(pis,1, w{ih0: -6}).
after_beginning(pis,2, w{ih0: -9}).
after_beginning(pit,2, w{ao2: 9, iy0: 8, secondary: 7, ah0: -13}).
after_beginning(pl,1, w{ay1: -13}).
after_beginning(pl,2, w{ey2: 8, ey0: 7, iy1: 5, ah0: 2, main: -10}).
after_beginning(pla,2, w{silent: 7, main: -6}).
after_beginning(plai,2, w{secondary: 9, weak: -8}).
after_beginning(play,2, w{secondary: 12}).
after_beginning(ple,1, w{ah0: 8}).
after_beginning(ple,2, w{main: 7, silent: -7}).
after_beginning(plo,1, w{aw1: 10}).
after_beginning(plo,2, w{ey0: 10}).
after_beginning(plu,2, w{ih0: 8}).
after_beginning(po,1, w{ah0: 10, ow1: 3}).
after_beginning(po,2, w{ao1: 8, aa2: 7, ey2: -12}).
after_beginning(po,3, w{oy2: 12, eh0: 9, iy1: 7, ah0: 5, secondary: 3, ih0: -3, eh2: -5, weak: -8}).
after_beginning(poc,2, w{ah0: 14, weak: 12}).
after_beginning(poe,1, w{weak: 14}).
after_beginning(pog,2, w{weak: -10}).
after_beginning(poh,2, w{ae0: 10}).
after_beginning(poi,2, w{ah0: -8}).
after_beginning(poi,3, w{secondary: 9}).
after_beginning(poin,3, w{secondary: 12, iy2: 11}).
after_beginning(pol,1, w{ow2: -7}).
after_beginning(pol,2, w{iy2: 6, ah0: -3, none: -8}).
after_beginning(pol,3, w{ah0: 6, iy0: 5, secondary: -5}).
after_beginning(poli,2, w{iy1: 7, ih0: -8}).
after_beginning(poli,3, w{ih0: 4, ah0: -7}).
after_beginning(poly,1, w{aa1: 18, aa2: 9}).
after_beginning(poly,2, w{main: 11, ae1: 9, iy2: 9, secondary: 7, ih0: 6, weak: -9}).
after_beginning(poly,3, w{main: 9, secondary: -7}).
after_beginning(pon,2, w{secondary: 7}).
after_beginning(pont,2, w{weak: -11}).
after_beginning(pop,2, w{ah0: 7}).
after_beginning(pop,3, w{ao2: 10}).
after_beginning(por,2, w{ah0: 10}).
after_beginning(por,3, w{ah0: 8}).
after_beginning(pos,2, w{iy0: 11, silent: -9, ih0: -16}).
after_beginning(poss,2, w{iy0: 8}).
after_beginning(post,1, w{ow1: 7}).
after_beginning(post,2, w{ah0: -9}).
after_beginning(pot,1, w{ow0: -7}).
after_beginning(pot,3, w{main: 10, weak: -7, secondary: -8}).
after_beginning(pr,1, w{aa2: 7, aa1: 5, weak: 4, ih0: -3, secondary: -4, ao2: -8}).
after_beginning(pr,2, w{aa0: 6, ah0: 2, eh2: 2, ey0: -6, secondary: -7, ow0: -9}).
after_beginning(pr,3, w{ae1: 8, ah0: 7, ih0: 6, none: 5, secondary: -4, iy1: -9}).
after_beginning(pr,4, w{iy0: -4}).
after_beginning(pra,1, w{ah0: -8}).
after_beginning(pre,1, w{ih2: 7, secondary: 6, iy0: 5, iy2: 5, ah0: -5, none: -10}).
after_beginning(pre,2, w{eh1: 12, eh2: 10, ae0: 7}).
after_beginning(pre,3, w{ah0: 8, ih0: 6, weak: -8}).
after_beginning(pre,4, w{ey0: 9, ih0: 8, weak: 5, ah0: -7}).
after_beginning(prec,1, w{ih0: 6, iy0: 6}).
after_beginning(pred,2, w{ah0: 7, secondary: -11}).
after_beginning(pree,1, w{secondary: 9}).
after_beginning(prel,2, w{secondary: 10, ih0: 7}).
after_beginning(prem,1, w{eh0: 12}).
after_beginning(prer,2, w{iy0: 10}).
after_beginning(pres,1, w{ah0: 7}).
after_beginning(pres,2, w{ah0: 7, ih0: 5}).
after_beginning(pres,3, w{weak: -6, ow0: -8, ah0: -9}).
after_beginning(pret,1, w{ih1: 9}).
after_beginning(prev,1, w{ih0: 6}).
after_beginning(prev,4, w{ey0: 10}).
after_beginning(prey,1, w{ih2: 10, secondary: 9}).
after_beginning(pri,1, w{ay0: 6}).
after_beginning(pri,2, w{iy1: 7, aa0: 6, silent: 6, ah0: -7, ih0: -7, main: -10}).
after_beginning(prie,2, w{weak: 10}).
after_beginning(prim,2, w{secondary: 10}).
after_beginning(prin,2, w{ah0: -10}).
after_beginning(pro,1, w{aa1: 3, ah0: 3}).
after_beginning(pro,2, w{ey2: 6, weak: -6, none: -9}).
after_beginning(pro,3, w{ow0: 9, ih0: -4}).
after_beginning(pro,4, w{ah0: 5, weak: -7}).
after_beginning(prob,4, w{iy2: 9, iy0: -9}).
after_beginning(proc,2, w{iy1: 9}).
after_beginning(proc,4, w{weak: -8}).
after_beginning(prom,2, w{weak: -8}).
after_beginning(prop,2, w{main: 7}).
after_beginning(pros,1, w{aa0: 7}).
after_beginning(pros,2, w{weak: 8, ey0: 7, main: -11}).
after_beginning(prot,2, w{silent: -6, none: -7, weak: -8}).
after_beginning(prot,3, w{none: -9, silent: -9}).
after_beginning(prov,2, w{iy1: -12}).
after_beginning(prov,3, w{weak: 10}).
after_beginning(ps,1, w{ay2: 16, ay1: 14}).
after_beginning(ps,2, w{ow0: 6}).
after_beginning(ps,3, w{ih0: -12}).
after_beginning(ps,4, w{ah0: 7}).
after_beginning(pu,1, w{weak: 6, secondary: -9}).
after_beginning(pu,2, w{aa0: 7}).
after_beginning(puf,2, w{ih2: 9}).
after_beginning(puff,2, w{ih2: 9}).
after_beginning(pul,1, w{uh1: 8, ah1: -5}).
after_beginning(pul,2, w{weak: 8}).
after_beginning(pur,2, w{ah0: 10, secondary: -13}).
after_beginning(purv,2, w{main: 9}).
after_beginning(pus,1, w{uh1: 10}).
after_beginning(pus,2, w{aa0: 10}).
after_beginning(put,2, w{ih0: 9}).
after_beginning(py,3, w{weak: 14}).
after_beginning(pyr,3, w{weak: 14}).
after_beginning(qi,2, w{secondary: 9, weak: -12}).
after_beginning(qu,1, w{y_uw1: 11, main: 9, ao1: 6, eh1: -8, silent: -8}).
after_beginning(qu,2, w{ae2: 10, ey1: 10, ae1: -9}).
after_beginning(qu,3, w{secondary: -6}).
after_beginning(qua,1, w{iy1: 12, ao1: 5}).
after_beginning(quar,1, w{ao1: 8}).
after_beginning(quar,3, w{iy2: 10}).
after_beginning(quay,1, w{iy1: 9}).
after_beginning(que,1, w{y_uw1: 11}).
after_beginning(que,2, w{weak: -8}).
after_beginning(que,3, w{secondary: -13}).
after_beginning(qui,2, w{ao1: 9}).
after_beginning(quin,2, w{ih0: 9, ah0: -7}).
after_beginning(ra,2, w{iy1: 11, uw1: 9, ao1: 7, ow2: 7, ow1: 6, silent: 6, iy0: 4, secondary: 3, none: -7}).
after_beginning(ra,3, w{eh0: 9, ah0: -4, ae0: -10}).
after_beginning(ra,4, w{ah0: -11}).
after_beginning(rab,2, w{secondary: -9}).
after_beginning(rac,1, w{ah0: -8}).
after_beginning(rac,2, w{ih0: 6, ah0: -6}).
after_beginning(rad,2, w{aa2: 9, weak: 6, iy0: 5, ow2: 5, secondary: 4}).
after_beginning(radi,2, w{secondary: 11}).
after_beginning(rai,2, w{secondary: 7}).
after_beginning(rain,2, w{secondary: 11}).
after_beginning(ram,2, w{secondary: 8, ih0: -8}).
after_beginning(ran,1, w{ae2: 7}).
after_beginning(rap,3, w{weak: 10}).
after_beginning(rar,3, w{ay0: 9}).
after_beginning(ras,2, w{ah0: 7}).
after_beginning(rat,1, w{ae1: 11}).
after_beginning(rat,2, w{ah0: 6, weak: 6}).
after_beginning(rat,3, w{ae1: 8}).
after_beginning(rath,2, w{ah0: 9}).
after_beginning(rati,3, w{ae1: 8}).
after_beginning(rav,3, w{ih0: 8, ah0: -6}).
after_beginning(ravi,3, w{ih0: 10}).
after_beginning(re,1, w{ih0: 14, ih1: 11, iy0: 10, weak: 8, main: 6, iy2: 5, eh1: 2, secondary: -1, eh0: -3, silent: -4, ah0: -5, ay1: -5, none: -5}).
after_beginning(re,2, w{main: 14, y_uw2: 13, ay1: 10, ao2: 8, ao0: 6, ey2: 5, silent: 5, eh1: 3, ih1: 3, aa1: -3, ay2: -4, iy0: -5, none: -5, iy1: -6, ow1: -6, secondary: -7}).
after_beginning(re,3, w{aa2: 8, ih1: 8, ih0: 6, uw2: 6, ey0: 5, none: 4, secondary: -4, iy0: -5, eh0: -6, ey1: -7, iy2: -9}).
after_beginning(re,4, w{ey1: 9, ah0: -6}).
after_beginning(rea,1, w{ah0: 8, none: 4, silent: 4}).
after_beginning(reaf,1, w{weak: 8}).
after_beginning(reag,1, w{ey1: 12}).
after_beginning(real,1, w{ah0: 8}).
after_beginning(real,2, w{secondary: 18}).
after_beginning(rear,1, w{iy0: 7, weak: 7}).
after_beginning(rebu,2, w{main: 13, weak: -10}).
after_beginning(rec,1, w{ah0: 10, ih2: 6, secondary: 6}).
after_beginning(rec,2, w{ay1: 9}).
after_beginning(rec,3, w{iy0: 9, ih0: 5, weak: 4}).
after_beginning(rec,4, w{ih0: -7}).
after_beginning(rece,4, w{ay0: 14, ay2: -13}).
after_beginning(reci,3, w{weak: 13}).
after_beginning(reco,1, w{iy0: -5}).
after_beginning(reco,3, w{main: 8, weak: -14}).
after_beginning(red,1, w{iy0: 5}).
after_beginning(red,2, w{ah2: 8, secondary: 7, main: -6, ah0: -9}).
after_beginning(red,3, w{main: 15}).
after_beginning(rede,2, w{weak: 10}).
after_beginning(redi,1, w{iy0: 7}).
after_beginning(ree,1, w{ih0: 6, weak: 6, iy2: -10}).
after_beginning(ref,1, w{ah0: 5, iy0: -4}).
after_beginning(ref,2, w{main: 3, ao2: -8}).
after_beginning(reg,3, w{weak: -7}).
after_beginning(regi,2, w{ah0: 11}).
after_beginning(rei,1, w{ih0: 10, silent: 8, main: 7, secondary: -6}).
after_beginning(rei,2, w{ay2: 8, uw0: 6, weak: 5, main: -10}).
after_beginning(rei,3, w{ey2: 10, uw2: -7}).
after_beginning(reid,1, w{iy1: 9}).
after_beginning(rein,2, w{ih2: 9, aa1: 8, main: 5, weak: -6}).
after_beginning(rein,3, w{weak: 6, uw2: -8}).
after_beginning(rej,1, w{ih0: 9}).
after_beginning(rel,2, w{ey2: 10, weak: -8}).
after_beginning(rela,1, w{iy0: 6}).
after_beginning(rem,2, w{ah0: 5}).
after_beginning(ren,1, w{eh0: 7}).
after_beginning(ren,3, w{ey2: 12}).
after_beginning(rena,1, w{ah0: 7}).
after_beginning(rene,2, w{ey1: 9, ih1: 8}).
after_beginning(rep,1, w{iy1: 8, iy2: 5}).
after_beginning(rep,2, w{main: 5, aa1: -10, secondary: -10}).
after_beginning(rep,3, w{none: 7, weak: -5}).
after_beginning(res,2, w{main: 8, ih0: 7, silent: 7, secondary: -7, ay1: -11}).
after_beginning(rese,1, w{iy0: -5}).
after_beginning(resp,1, w{ih0: 5}).
after_beginning(resp,2, w{ih0: 12}).
after_beginning(rest,1, w{iy0: 6}).
after_beginning(ret,1, w{iy0: 4}).
after_beginning(ret,3, w{ih0: -10}).
after_beginning(retr,2, w{main: 10, weak: -7}).
after_beginning(retr,3, w{ih0: -9}).
after_beginning(reu,1, w{weak: 10}).
after_beginning(reva,1, w{iy0: 9}).
after_beginning(rex,2, w{ow0: 9, weak: 9}).
after_beginning(rexr,2, w{ow0: 9}).
after_beginning(reyn,1, w{eh1: 9}).
after_beginning(rhi,2, w{secondary: 11, ow2: 8}).
after_beginning(ri,1, w{silent: 7, none: 5}).
after_beginning(ri,2, w{weak: 4, secondary: -5}).
after_beginning(ri,3, w{uw0: 11, ih0: 10}).
after_beginning(ric,2, w{secondary: 10, iy0: -8}).
after_beginning(ric,3, w{ey2: 9}).
after_beginning(rig,2, w{weak: -6}).
after_beginning(righ,2, w{weak: -9}).
after_beginning(rim,2, w{ow1: 10}).
after_beginning(rin,2, w{main: -6}).
after_beginning(rio,1, w{main: -12}).
after_beginning(rio,2, w{ah0: -9}).
after_beginning(ro,1, w{eh0: 9, weak: 7, ow1: 5, aa1: 1, secondary: -5, aw1: -7}).
after_beginning(ro,2, w{ow2: 7, ey2: 6, ih0: 3, ah0: 2, weak: 1, main: -6}).
after_beginning(ro,3, w{ih2: 8, ao2: 6, ah0: -3, ow2: -7}).
after_beginning(ro,4, w{secondary: -8}).
after_beginning(rob,2, w{aa2: 8}).
after_beginning(robi,1, w{aa1: 9, ow1: -9}).
after_beginning(roc,2, w{silent: -8, none: -9}).
after_beginning(rod,3, w{weak: 11, secondary: -12}).
after_beginning(roh,2, w{weak: 14}).
after_beginning(rohr,2, w{weak: 8}).
after_beginning(rol,1, w{ow1: 7}).
after_beginning(rom,2, w{main: 7, ah0: -6}).
after_beginning(roo,2, w{secondary: 13}).
after_beginning(ros,2, w{weak: 3}).
after_beginning(rose,3, w{secondary: 11}).
after_beginning(ross,2, w{ih0: 10}).
after_beginning(roth,1, w{ao1: 9}).
after_beginning(rou,2, w{main: 9, weak: -9}).
after_beginning(roug,1, w{ah1: 13}).
after_beginning(rous,2, w{main: 9}).
after_beginning(row,1, w{ow1: 11}).
after_beginning(ru,1, w{uw1: 5}).
after_beginning(ru,2, w{ih0: 7, main: -6}).
after_beginning(ru,3, w{weak: 9}).
after_beginning(rum,2, w{ih0: 9, ah0: -11}).
after_beginning(run,1, w{ah1: 10}).
after_beginning(run,2, w{ih2: 9, ih0: -9}).
after_beginning(ry,2, w{eh0: 12, weak: 7}).
after_beginning(rya,1, w{weak: 12}).
after_beginning(sa,1, w{ae2: 6, ae1: 3, aa0: 2, aa1: -2, ah0: -2, ay1: -9, silent: -11}).
after_beginning(sa,2, w{aw1: 9, iy0: 6, ay0: 5, y: 5, eh2: 4, iy1: 3, weak: 2, ah0: -2, ih1: -5}).
after_beginning(sa,3, w{ao2: 11, ay2: 7}).
after_beginning(sa,4, w{weak: 4}).
after_beginning(sab,2, w{ah0: 7}).
after_beginning(sac,2, w{secondary: 11, ah0: 8}).
after_beginning(sac,3, w{ay2: 9}).
after_beginning(sacr,2, w{ah0: 7}).
after_beginning(sai,2, w{weak: -6}).
after_beginning(sak,3, w{weak: -7, ah0: -8}).
after_beginning(sal,2, w{eh0: 12, main: 4, weak: 4, ah0: -9, secondary: -9}).
after_beginning(sal,3, w{secondary: -7}).
after_beginning(sale,2, w{main: -11}).
after_beginning(salm,2, w{main: 7}).
after_beginning(sam,2, w{weak: 8, ah0: -7}).
after_beginning(san,1, w{ae0: 6}).
after_beginning(san,2, w{ao2: 8, weak: 7, ah0: -13}).
after_beginning(sand,2, w{secondary: 13, ih2: 10, ih0: -9}).
after_beginning(sar,2, w{weak: -6}).
after_beginning(sati,2, w{ah0: 11}).
after_beginning(sau,2, w{ey1: 9}).
after_beginning(sav,2, w{ao0: 11, main: 7, ah0: -11}).
after_beginning(saw,2, w{secondary: 9}).
after_beginning(say,1, w{eh1: 16}).
after_beginning(sc,1, w{ih2: 13, sh: 10, aa0: 7, ao1: 7, ah0: -5, eh1: -11}).
after_beginning(sc,2, w{aa0: 5, none: 4, iy2: -5, ow2: -10, main: -14}).
after_beginning(sc,3, w{ao2: 9, secondary: 9, ah2: 7}).
after_beginning(sc,4, w{ah0: 8}).
after_beginning(sca,1, w{ae1: 5}).
after_beginning(sch,1, w{main: 11, ah0: -6, ey1: -8, iy1: -8}).
after_beginning(sch,2, w{weak: 6, silent: -4, main: -9}).
after_beginning(sch,3, w{ey2: 8, weak: 8}).
after_beginning(sche,2, w{uh0: 19}).
after_beginning(scho,2, w{secondary: 6, weak: -5}).
after_beginning(schu,1, w{uw1: 8}).
after_beginning(schu,2, w{aa0: 7}).
after_beginning(sci,1, w{ah0: 14, weak: 8, silent: -10}).
after_beginning(sci,2, w{ah0: -11}).
after_beginning(sci,3, w{secondary: 10}).
after_beginning(sci,4, w{ah0: 9}).
after_beginning(scia,1, w{sh: 8}).
after_beginning(scia,2, w{ah0: -19}).
after_beginning(sco,2, w{weak: -4}).
after_beginning(scor,2, w{weak: -7}).
after_beginning(scr,2, w{ah0: -9}).
after_beginning(se,1, w{iy1: 9, eh1: 5, ey1: 4, ah0: -8}).
after_beginning(se,2, w{ah0: 8, iy1: 8, ih0: 6, aa1: 4, secondary: 3, ae2: -6}).
after_beginning(se,3, w{ao1: 11, main: 6, aa1: -4}).
after_beginning(se,4, w{secondary: -8, ay2: -13}).
after_beginning(sea,2, w{secondary: 17}).
after_beginning(sec,2, w{weak: 12}).
after_beginning(sed,2, w{main: 7, secondary: -12}).
after_beginning(see,2, w{secondary: 8, main: -11}).
after_beginning(seg,2, w{main: 6, weak: -8}).
after_beginning(sei,4, w{ah0: 10}).
after_beginning(seiz,1, w{iy1: 12}).
after_beginning(sel,1, w{ah0: 9}).
after_beginning(sel,2, w{ih0: 12}).
after_beginning(sem,2, w{iy0: 8, secondary: -10, ih0: -11}).
after_beginning(sem,3, w{main: 8}).
after_beginning(semi,2, w{iy0: 8, ah0: -13}).
after_beginning(semi,3, w{main: 9}).
after_beginning(sen,4, w{ay1: 11}).
after_beginning(sens,2, w{ah0: -6}).
after_beginning(sens,4, w{ay1: 12}).
after_beginning(ser,1, w{eh1: -9}).
after_beginning(ser,2, w{aa0: 13, y: 9}).
after_beginning(ser,4, w{secondary: 8, ah0: -9}).
after_beginning(serg,2, w{y: 10}).
after_beginning(seri,2, w{iy2: 10, secondary: 9}).
after_beginning(serv,2, w{weak: 11}).
after_beginning(ses,2, w{weak: 5}).
after_beginning(seve,2, w{main: -9}).
after_beginning(sh,1, w{iy1: 6, ah1: 3, ih0: -5}).
after_beginning(sh,2, w{ih2: 8, main: -2, eh2: -7, iy2: -7, uw2: -12}).
after_beginning(sh,3, w{iy0: -6, eh2: -7}).
after_beginning(sha,2, w{eh0: 7, secondary: -4}).
after_beginning(shad,2, w{weak: 7}).
after_beginning(shak,2, w{ih0: 7}).
after_beginning(sham,3, w{weak: -8}).
after_beginning(shar,1, w{aa1: 7}).
after_beginning(she,1, w{iy1: 7}).
after_beginning(she,2, w{secondary: -5}).
after_beginning(shea,1, w{ih1: 9}).
after_beginning(shen,2, w{main: 10, weak: -8}).
after_beginning(shi,1, w{main: -7}).
after_beginning(shi,2, w{ey1: 10, secondary: 10, weak: -4}).
after_beginning(shif,2, w{ih0: 12}).
after_beginning(sho,1, w{aw1: -9}).
after_beginning(sho,2, w{secondary: 8, main: -9}).
after_beginning(shoe,1, w{uw1: 13}).
after_beginning(show,1, w{ow1: 13}).
after_beginning(shu,1, w{uw1: 6}).
after_beginning(si,1, w{ay1: 5, secondary: -4, ih0: -5, ah0: -9}).
after_beginning(si,2, w{ah0: 7, ao1: 7, ae0: 6, aa2: 5, ih0: 5, ow0: 5, aa1: 4, ae1: -8}).
after_beginning(si,3, w{ae2: 7, silent: 6, ey2: -11}).
after_beginning(sid,3, w{secondary: 9, weak: -7}).
after_beginning(side,3, w{secondary: 10}).
after_beginning(sie,1, w{iy1: 8, silent: 8}).
after_beginning(sie,2, w{weak: -6}).
after_beginning(siev,1, w{ih1: 9, iy1: -8}).
after_beginning(sig,3, w{weak: 8}).
after_beginning(sik,1, w{iy1: 9}).
after_beginning(sin,2, w{weak: -9, silent: -10}).
after_beginning(sir,2, w{secondary: 8}).
after_beginning(sit,2, w{ah0: -9}).
after_beginning(sk,1, w{aa1: 5}).
after_beginning(sk,2, w{aa2: 6, secondary: 6, ah0: -7, main: -7}).
after_beginning(ska,2, w{ih0: 10}).
after_beginning(ske,2, w{ah0: 9}).
after_beginning(sko,3, w{secondary: 14, weak: -13}).
after_beginning(sku,2, w{aa0: 13, ah0: -10}).
after_beginning(sky,2, w{secondary: 10}).
after_beginning(sl,2, w{main: -8}).
after_beginning(slou,1, w{ah1: 10}).
after_beginning(slov,3, w{iy2: 9, secondary: 8}).
after_beginning(slu,2, w{weak: -8}).
after_beginning(sm,2, w{main: -12}).
after_beginning(sn,2, w{aa0: 9, ae2: 8, main: -13}).
after_beginning(snap,2, w{secondary: 12}).
after_beginning(sno,2, w{aa0: 6}).
after_beginning(sno,3, w{weak: -9}).
after_beginning(snow,2, w{aa0: 6}).
after_beginning(so,1, w{ow1: 2}).
after_beginning(so,2, w{iy2: 7, ah0: 5, silent: 3, weak: -4, iy0: -5, main: -5}).
after_beginning(so,3, w{aa0: 10, iy2: 5, weak: -3, iy0: -5, ih2: -7, none: -9, ao1: -10}).
after_beginning(so,4, w{ah0: -12}).
after_beginning(soc,2, w{aa2: 8, silent: -9}).
after_beginning(soci,2, w{silent: -9}).
after_beginning(sof,2, w{iy1: 9}).
after_beginning(sol,2, w{ow2: 6, weak: 5}).
after_beginning(sol,3, w{secondary: -8}).
after_beginning(sold,2, w{silent: 10}).
after_beginning(solo,2, w{ow2: 6}).
after_beginning(solv,1, w{aa1: -7}).
after_beginning(som,1, w{ah1: 9, ow2: 9}).
after_beginning(som,2, w{aa1: 9, ah0: -10}).
after_beginning(soma,2, w{aa1: 10}).
after_beginning(son,1, w{ah1: 10}).
after_beginning(son,2, w{secondary: 7, aa2: 5, weak: -9}).
after_beginning(soni,2, w{weak: -13}).
after_beginning(sonn,2, w{weak: 10}).
after_beginning(soot,1, w{uh1: 9}).
after_beginning(sor,2, w{aa1: 9}).
after_beginning(sos,3, w{secondary: 11}).
after_beginning(sou,1, w{ow1: 8}).
after_beginning(sow,1, w{ow1: 9}).
after_beginning(sp,1, w{aa0: 7, ih1: 3, iy1: -5, secondary: -15}).
after_beginning(sp,2, w{uh2: 10, secondary: 5, weak: -3, ow0: -6, main: -11}).
after_beginning(sp,3, w{secondary: 8, ao2: -12}).
after_beginning(sp,4, w{ih0: -10, weak: -10}).
after_beginning(spa,2, w{ao1: 13, secondary: -5, weak: -7, aa1: -10}).
after_beginning(spa,3, w{secondary: 8}).
after_beginning(spe,2, w{ih0: -10}).
after_beginning(spec,2, w{weak: 7}).
after_beginning(spee,2, w{secondary: 8, weak: -7}).
after_beginning(spi,2, w{ah0: 7}).
after_beginning(spir,3, w{secondary: 10}).
after_beginning(spo,2, w{none: 7, silent: 7, ah0: -12}).
after_beginning(sr,1, w{iy1: 16}).
after_beginning(sr,2, w{secondary: 10}).
after_beginning(st,1, w{ay1: 5, ae1: 4, ah1: 3, weak: -7}).
after_beginning(st,2, w{ow2: 9, aa0: 8, ih0: 5, iy0: 4, secondary: 4, silent: 4, ah0: 2, aa1: -4, main: -8}).
after_beginning(st,3, w{ao2: 8, ih0: 5, weak: -7}).
after_beginning(st,4, w{secondary: 7, ah0: 6, iy0: -8}).
after_beginning(sta,2, w{ow2: -13}).
after_beginning(stad,2, w{ah0: -10}).
after_beginning(stag,3, w{secondary: 12, weak: -12}).
after_beginning(stal,1, w{ao1: 5}).
after_beginning(stam,2, w{ah0: 8}).
after_beginning(star,2, w{secondary: 10, weak: -9}).
after_beginning(stat,2, w{eh1: 9}).
after_beginning(ste,1, w{iy1: 10, eh1: 5}).
after_beginning(ste,2, w{weak: 8, secondary: 4, main: -5, ih0: -7}).
after_beginning(ste,4, w{ah0: 7}).
after_beginning(stei,2, w{ae0: 12, secondary: 9}).
after_beginning(step,2, w{secondary: 10, weak: -5}).
after_beginning(stev,1, w{iy1: 11}).
after_beginning(sti,2, w{ah0: 12}).
after_beginning(sto,1, w{ow1: 5}).
after_beginning(sto,2, w{ow2: 9, silent: 7, secondary: 4}).
after_beginning(sto,3, w{secondary: 11, weak: -5}).
after_beginning(str,2, w{ih0: -8}).
after_beginning(stra,1, w{ae1: 7}).
after_beginning(stro,2, w{ay0: 11}).
after_beginning(stu,2, w{aa2: 10}).
after_beginning(stup,2, w{aa2: 10}).
after_beginning(su,1, w{ah1: 2}).
after_beginning(su,2, w{ay1: 13, ay2: 11, ey2: 10, main: 7, ih0: 5, iy2: 4, secondary: -4, eh0: -5, ey1: -5}).
after_beginning(su,3, w{ih0: 11, ah0: 10}).
after_beginning(sub,1, w{ah0: 8, ah2: 8}).
after_beginning(sub,2, w{secondary: 12, weak: -6, eh1: -11}).
after_beginning(sub,3, w{ae0: 6, ah0: -6}).
after_beginning(subc,3, w{ae0: 8}).
after_beginning(subp,2, w{aa0: 10}).
after_beginning(subs,2, w{ay1: 12, weak: 8, main: -5}).
after_beginning(succ,2, w{main: 14}).
after_beginning(sun,2, w{secondary: 15, weak: -8, main: -10, ih0: -12}).
after_beginning(sun,3, w{weak: 7}).
after_beginning(sund,2, w{secondary: -9}).
after_beginning(sup,2, w{main: 13}).
after_beginning(sup,3, w{main: 8, ah0: 6, secondary: 4, weak: -6}).
after_beginning(supe,1, w{uh0: 8}).
after_beginning(supe,3, w{main: 8, weak: -9}).
after_beginning(sur,2, w{ay1: 10, ah0: 6}).
after_beginning(sur,3, w{weak: 9}).
after_beginning(sus,2, w{eh1: 11}).
after_beginning(sw,2, w{ih0: 8, main: -12}).
after_beginning(swa,1, w{aa1: 5}).
after_beginning(sy,1, w{ih1: 11, ih0: 7}).
after_beginning(sy,3, w{secondary: 8}).
after_beginning(syn,3, w{secondary: 7}).
after_beginning(sync,3, w{secondary: 10}).
after_beginning(sz,1, w{ih0: 13, iy1: 8}).
after_beginning(ta,1, w{main: 10, ae2: 9, aw1: 8, aa2: 7, ah0: -5}).
after_beginning(ta,2, w{y: 9, ae0: 8, ae2: 6, uw1: 6, silent: -6, ao0: -11}).
after_beginning(ta,3, w{none: -7}).
after_beginning(ta,4, w{secondary: 11, aa2: 7, iy2: 6}).
after_beginning(tab,2, w{secondary: -8}).
after_beginning(tad,2, w{weak: 9}).
after_beginning(tak,2, w{secondary: 7, ah0: 6}).
after_beginning(tak,4, w{weak: -7}).
after_beginning(take,3, w{weak: -9}).
after_beginning(tal,3, w{weak: -12}).
after_beginning(tan,2, w{iy0: -7}).
after_beginning(tar,1, w{eh1: 7}).
after_beginning(tar,2, w{ae2: 6, weak: -6}).
after_beginning(tar,4, w{weak: 9}).
after_beginning(tat,2, w{weak: -8, ah0: -9}).
after_beginning(tat,3, w{aa2: 10, ah0: -9}).
after_beginning(te,1, w{ey2: 10, eh1: 7, iy1: 7, eh0: 3, ah0: -6, ih0: -7}).
after_beginning(te,2, w{ih2: 8, uw2: 7, ih1: 6, secondary: 3, silent: -7, main: -11}).
after_beginning(te,3, w{ow2: 9, main: 7, ih0: -5}).
after_beginning(tec,1, w{weak: 7}).
after_beginning(tec,2, w{ow0: 9}).
after_beginning(tee,2, w{secondary: 9, weak: -8}).
after_beginning(teh,2, w{aa1: 11}).
after_beginning(tel,2, w{secondary: 8}).
after_beginning(tel,3, w{main: -9}).
after_beginning(tele,2, w{ah0: 7}).
after_beginning(tele,3, w{secondary: 11, aa0: 9}).
after_beginning(tem,2, w{secondary: -10}).
after_beginning(temp,2, w{secondary: -9}).
after_beginning(ter,2, w{secondary: -9}).
after_beginning(ter,3, w{weak: -7}).
after_beginning(terr,2, w{ah0: 6}).
after_beginning(terr,3, w{weak: -8}).
after_beginning(th,1, w{ih0: 8, silent: 3}).
after_beginning(th,2, w{ow0: 8, main: -7}).
after_beginning(th,3, w{secondary: 7}).
after_beginning(the,1, w{ah0: 12, none: -3, main: -5}).
after_beginning(the,2, w{aa2: 10, secondary: 7, weak: -8}).
after_beginning(thea,1, w{weak: 10}).
after_beginning(thea,3, w{weak: 12}).
after_beginning(ther,2, w{weak: 13}).
after_beginning(thi,2, w{main: 9}).
after_beginning(tho,1, w{aa1: 7}).
after_beginning(tho,2, w{weak: 14}).
after_beginning(thr,1, w{eh1: 8}).
after_beginning(thr,2, w{secondary: 10}).
after_beginning(thre,1, w{eh1: 8}).
after_beginning(ti,1, w{weak: 9, ay1: 4}).
after_beginning(ti,2, w{none: 12, iy1: 10, ow2: 7, secondary: 2, main: -6}).
after_beginning(ti,3, w{weak: -8}).
after_beginning(tie,1, w{ih1: -8}).
after_beginning(tier,1, w{iy1: 10}).
after_beginning(tim,3, w{main: 8, none: -9, silent: -9}).
after_beginning(tin,2, w{silent: -8}).
after_beginning(to,1, w{uw1: 8}).
after_beginning(to,2, w{ay1: 12, iy1: 10, eh2: 6, secondary: 4, aa1: -5, ow0: -8, ih1: -10}).
after_beginning(to,3, w{ow2: 13, aa0: 6}).
after_beginning(to,4, w{iy2: 8}).
after_beginning(tod,1, w{uw2: 10}).
after_beginning(tod,2, w{main: 11}).
after_beginning(tol,1, w{ao1: 8}).
after_beginning(tom,1, w{aa1: 5}).
after_beginning(tom,2, w{ah0: -7}).
after_beginning(toma,2, w{main: 15}).
after_beginning(ton,1, w{ah1: 13}).
after_beginning(too,2, w{ah0: 8}).
after_beginning(top,3, w{ah0: -7}).
after_beginning(tor,1, w{ao0: 6}).
after_beginning(tor,2, w{iy1: 9}).
after_beginning(tor,3, w{ow2: 12}).
after_beginning(tori,2, w{iy2: 9}).
after_beginning(torm,2, w{eh2: 12}).
after_beginning(tors,2, w{ow2: 10}).
after_beginning(tos,1, w{ao1: 7}).
after_beginning(tou,2, w{ah0: 7, iy1: -10}).
after_beginning(tour,2, w{weak: 8, ih0: -8}).
after_beginning(tow,1, w{aw1: 4}).
after_beginning(tr,1, w{ae0: 7, ay0: 7, ay2: 6, iy0: -7, iy1: -13, aw1: -14}).
after_beginning(tr,2, w{iy2: 4, aa2: -4, secondary: -4, iy0: -5, main: -7}).
after_beginning(tr,3, w{main: -8}).
after_beginning(tra,1, w{ae2: -4, secondary: -4}).
after_beginning(tra,2, w{iy0: 9}).
after_beginning(tra,3, w{ay0: 13}).
after_beginning(tran,1, w{ae0: 10}).
after_beginning(tran,2, w{main: 14, secondary: -5, weak: -6, ih0: -7}).
after_beginning(tran,3, w{ih0: 12}).
after_beginning(trav,2, w{ah0: 11}).
after_beginning(tre,3, w{secondary: 9, weak: -6}).
after_beginning(trem,2, w{weak: 10}).
after_beginning(tren,2, w{weak: -9}).
after_beginning(trep,3, w{iy2: 9}).
after_beginning(tri,1, w{secondary: 14, ay0: 9, ay2: 6, main: -7}).
after_beginning(tri,2, w{eh1: 9}).
after_beginning(tria,1, w{secondary: 13}).
after_beginning(tro,2, w{secondary: -8}).
after_beginning(tru,2, w{main: -6}).
after_beginning(trus,2, w{iy1: 11}).
after_beginning(tu,1, w{silent: 9, ah1: -6}).
after_beginning(tu,2, w{iy1: 9, iy2: 8, ao0: 7, weak: 6, none: 4, main: -11}).
after_beginning(tu,3, w{ih0: 7, weak: -4}).
after_beginning(tul,2, w{iy2: 10, weak: -8}).
after_beginning(tull,2, w{iy2: 11}).
after_beginning(tum,2, w{ih0: -10}).
after_beginning(tun,3, w{secondary: -10}).
after_beginning(tuo,1, w{none: 12}).
after_beginning(tur,2, w{ay0: 9, ah0: -7}).
after_beginning(turn,2, w{secondary: 5, ah0: -6, weak: -6}).
after_beginning(tw,1, w{uw1: 8}).
after_beginning(two,1, w{uw1: 8}).
after_beginning(ty,1, w{ay1: 4}).
after_beginning(ty,2, w{ow1: 10}).
after_beginning(ty,4, w{ih2: 11}).
after_beginning(typ,2, w{ow1: 9}).
after_beginning(typ,4, w{ih2: 11}).
after_beginning(typo,4, w{ih2: 12}).
after_beginning(ug,3, w{weak: 11}).
after_beginning(un,1, w{ah0: 13, ah2: 8, weak: 1}).
after_beginning(un,2, w{main: 25, eh1: 12, ay1: 10, ae0: 7, ah1: 7, ih1: 6, ey1: 5, ah0: -5, ow0: -9, weak: -13, secondary: -16}).
after_beginning(un,3, w{ih0: 16, main: 11, ay1: 9, oy2: 8, ao2: 6, ah0: 4, ow0: -6, ey2: -8, secondary: -8, weak: -8, aa2: -10, aa1: -12}).
after_beginning(un,4, w{ih0: 10, none: 7}).
after_beginning(una,1, w{ah2: 5}).
after_beginning(una,3, w{main: 12}).
after_beginning(unab,3, w{ao2: 11}).
after_beginning(unal,3, w{secondary: 10}).
after_beginning(unc,3, w{weak: 8}).
after_beginning(unch,3, w{ih0: 10}).
after_beginning(unco,2, w{secondary: -9}).
after_beginning(und,1, w{ah2: 3, weak: -4}).
after_beginning(und,3, w{ay1: 8, ow2: -6, weak: -9}).
after_beginning(unde,3, w{ay2: 11, ih2: 9, ao1: 8, secondary: 5, weak: -15}).
after_beginning(une,2, w{iy0: 6}).
after_beginning(une,3, w{weak: -6}).
after_beginning(uni,2, w{weak: 9, ah0: 8, ih0: 3, main: -10}).
after_beginning(uni,3, w{secondary: 12, ih0: -10}).
after_beginning(uni,4, w{ah0: 12}).
after_beginning(unic,3, w{secondary: 6}).
after_beginning(unin,1, w{ah0: 3}).
after_beginning(uno,3, w{secondary: 8}).
after_beginning(unr,2, w{iy0: 5}).
after_beginning(unr,3, w{silent: 7}).
after_beginning(unre,1, w{ah0: 6}).
after_beginning(unre,2, w{iy0: 5}).
after_beginning(unre,3, w{silent: 7, weak: -9}).
after_beginning(uns,3, w{ah0: 8}).
after_beginning(up,1, w{ah1: 8}).
after_beginning(up,2, w{main: 5, weak: -13}).
after_beginning(upl,2, w{weak: 11}).
after_beginning(ur,1, w{y: 10}).
after_beginning(ur,2, w{ah0: 12, main: 12}).
after_beginning(ur,3, w{weak: 8}).
after_beginning(va,1, w{secondary: -4, aa0: -5, ah0: -5}).
after_beginning(va,2, w{ao1: 9, y_uw0: 9, ah1: 8, ay0: 8, aa2: 6, ay1: 5, silent: 5, iy1: 4, main: 4, ah0: -6, ih0: -6, secondary: -9}).
after_beginning(va,3, w{ey0: 10, weak: 8, none: 4, ey2: -5}).
after_beginning(vaca,1, w{ey1: 8}).
after_beginning(val,1, w{ae1: 6}).
after_beginning(val,3, w{iy2: 7, weak: -7}).
after_beginning(vale,3, w{secondary: 13, weak: -8}).
after_beginning(van,1, w{ae0: 7, ae2: 7, ah0: -3, weak: -3}).
after_beginning(van,2, w{main: 15, ae1: 9, ay1: 6, ah0: 4, weak: -3, none: -4, ih0: -5}).
after_beginning(van,3, w{ih0: 9, none: 6, uw2: 5, main: -8}).
after_beginning(vand,2, w{ah0: 10}).
after_beginning(vand,3, w{secondary: 13, ey0: 9, weak: -5}).
after_beginning(vanh,1, w{ae2: 9}).
after_beginning(vanh,2, w{main: 7}).
after_beginning(vanl,2, w{secondary: 9}).
after_beginning(vann,2, w{iy1: 12}).
after_beginning(vans,2, w{ay1: 8}).
after_beginning(var,2, w{weak: 8, ah0: -6}).
after_beginning(vari,2, w{ih0: 9}).
after_beginning(vas,2, w{weak: 10}).
after_beginning(vau,1, w{aa1: 8}).
after_beginning(ve,2, w{ae1: 6, silent: 4, secondary: -7}).
after_beginning(ve,3, w{ah0: 6}).
after_beginning(ve,4, w{secondary: 9}).
after_beginning(ven,1, w{eh0: 8}).
after_beginning(vene,3, w{silent: -10}).
after_beginning(ver,2, w{iy0: 7, main: 7, weak: 6}).
after_beginning(verb,2, w{main: 6}).
after_beginning(vert,3, w{weak: -8}).
after_beginning(ves,2, w{eh0: 8}).
after_beginning(vest,2, w{eh0: 10, ah0: -9}).
after_beginning(vi,1, w{iy1: 3, iy0: -4, ih0: -5, main: -9}).
after_beginning(vi,2, w{ey0: 13, iy2: 9, weak: 6, aa1: 5, iy0: -7, secondary: -10}).
after_beginning(vi,3, w{ay0: 7, iy2: 7, aa0: 6, ow2: 5, ih0: -6, ow0: -6, secondary: -6, silent: -9}).
after_beginning(vi,4, w{eh2: 14, silent: -10}).
after_beginning(vic,3, w{weak: 9, secondary: -8}).
after_beginning(vid,2, w{iy0: 12, ah0: -14}).
after_beginning(vid,3, w{secondary: 12}).
after_beginning(vide,3, w{secondary: 9}).
after_beginning(vie,2, w{iy2: 10, secondary: 10, ah0: -11}).
after_beginning(vier,2, w{ah0: -9}).
after_beginning(vig,3, w{secondary: 11, iy2: 9}).
after_beginning(vil,2, w{aa0: 16, ih0: 7}).
after_beginning(vil,3, w{main: 6, weak: -9}).
after_beginning(vil,4, w{ey0: 9}).
after_beginning(vill,3, w{main: 7}).
after_beginning(vill,4, w{ey0: 9}).
after_beginning(vin,3, w{secondary: -12}).
after_beginning(vio,1, w{ah0: 5}).
after_beginning(vio,2, w{ih0: -8}).
after_beginning(viol,1, w{ah0: 5}).
after_beginning(viol,2, w{ih0: -8}).
after_beginning(vir,2, w{ah0: 8}).
after_beginning(vir,3, w{weak: -17}).
after_beginning(vir,4, w{eh2: 11, secondary: 8}).
after_beginning(vit,2, w{ae1: 8}).
after_beginning(vita,2, w{ae1: 8}).
after_beginning(viv,2, w{main: 6}).
after_beginning(vivi,2, w{ah0: 12}).
after_beginning(vo,1, w{ow1: 4}).
after_beginning(vo,2, w{ih1: 8, weak: 8, secondary: -7}).
after_beginning(vo,3, w{ah0: 9}).
after_beginning(vo,4, w{ey0: 9}).
after_beginning(voc,4, w{ey0: 9}).
after_beginning(voci,4, w{ey0: 9}).
after_beginning(von,1, w{aa2: 8}).
after_beginning(von,2, w{main: 9}).
after_beginning(wa,1, w{ae1: -6}).
after_beginning(wa,2, w{iy1: 10, uh0: 9, silent: 8, eh1: 7, ow2: 7, aa0: 6, secondary: 5, weak: 3, eh0: -6, main: -8}).
after_beginning(wa,3, w{aa0: 10, secondary: 9}).
after_beginning(wac,1, w{ae1: 4}).
after_beginning(wack,1, w{ae1: 10}).
after_beginning(wag,1, w{ae1: 8}).
after_beginning(wai,1, w{main: -8}).
after_beginning(wak,1, w{ae1: 8}).
after_beginning(wal,1, w{ao1: 6}).
after_beginning(wal,2, w{aa0: 11, ih0: -6}).
after_beginning(wall,3, w{weak: -9}).
after_beginning(wam,1, w{aa1: 8}).
after_beginning(wan,1, w{aa1: 5}).
after_beginning(wan,2, w{ah0: 9}).
after_beginning(wan,3, w{secondary: 8}).
after_beginning(war,1, w{aa1: -6}).
after_beginning(war,2, w{iy0: 11, uh2: 10, aa2: 8, main: -11}).
after_beginning(warm,2, w{secondary: 10}).
after_beginning(warn,2, w{weak: 13}).
after_beginning(was,1, w{ao1: 6}).
after_beginning(wat,1, w{ao1: 11, aa1: 6}).
after_beginning(wat,3, w{iy0: 8, secondary: 6}).
after_beginning(wate,3, w{iy0: 8}).
after_beginning(we,1, w{ey1: 8, iy1: 8, eh1: 6}).
after_beginning(we,2, w{secondary: 8, ae2: 6, weak: 5, ih0: 4, silent: 4, ah0: 3, main: -7}).
after_beginning(we,3, w{eh0: -9}).
after_beginning(wea,2, w{ah0: 8}).
after_beginning(week,2, w{secondary: 9}).
after_beginning(wei,1, w{ey1: 10}).
after_beginning(wei,2, w{secondary: 6, weak: 6, silent: -10}).
after_beginning(wer,2, w{weak: 10}).
after_beginning(wes,2, w{secondary: 6, weak: -5}).
after_beginning(west,2, w{ey2: 10}).
after_beginning(wh,1, w{ay1: 12, uw0: 11, uw1: 6, aa1: -9, ah0: -9}).
after_beginning(wh,2, w{secondary: 8}).
after_beginning(wha,2, w{main: 9}).
after_beginning(what,1, w{ah1: 11}).
after_beginning(what,2, w{main: 9}).
after_beginning(whe,3, w{main: 10}).
after_beginning(wher,2, w{main: 13}).
after_beginning(whi,2, w{silent: 12, ih0: 8, secondary: 6, weak: 4}).
after_beginning(whi,3, w{secondary: 8}).
after_beginning(whit,3, w{secondary: 9}).
after_beginning(who,1, w{uw0: 11, uw1: 6}).
after_beginning(wi,2, w{ow2: 7, none: 5, secondary: 4, weak: 4, main: -11, aa2: -13}).
after_beginning(wi,3, w{ih2: 7, secondary: 3, weak: -3, main: -10}).
after_beginning(wi,4, w{secondary: 7, weak: -7}).
after_beginning(wia,1, w{weak: 11}).
after_beginning(wic,3, w{ah0: -8}).
after_beginning(wil,1, w{ay1: 6}).
after_beginning(wil,2, w{ih0: 4, ow0: -11}).
after_beginning(wil,3, w{ih2: 8, ih0: -6, weak: -6}).
after_beginning(wild,1, w{ay1: 9, ih1: -9}).
after_beginning(will,2, w{secondary: 6}).
after_beginning(win,2, w{secondary: 9, ih0: 8}).
after_beginning(win,3, w{weak: 7}).
after_beginning(wine,3, w{weak: 8}).
after_beginning(wit,2, w{main: 9}).
after_beginning(with,2, w{main: 16, secondary: -9}).
after_beginning(wo,1, w{uh1: 14, aa1: -5, secondary: -5}).
after_beginning(wo,2, w{ao2: 9, secondary: 8, weak: 3, main: -11}).
after_beginning(wo,3, w{ae2: 8, secondary: -4, weak: -4, aw2: -9}).
after_beginning(woj,1, w{oy2: 9}).
after_beginning(wolf,1, w{uh1: 10}).
after_beginning(wolf,2, w{secondary: 8}).
after_beginning(won,1, w{ah1: 11}).
after_beginning(woo,1, w{uh1: 7}).
after_beginning(woo,2, w{secondary: 10, ae0: 9}).
after_beginning(wood,2, w{ay0: 10, ae0: 9, ih2: 8, secondary: 5}).
after_beginning(wool,1, w{uh1: 21}).
after_beginning(wor,2, w{weak: 7, main: -11}).
after_beginning(work,2, w{secondary: 12}).
after_beginning(worm,2, w{ao2: 10}).
after_beginning(wors,2, w{ah0: 9}).
after_beginning(woun,1, w{uw1: 13, main: 12, none: -12, silent: -12}).
after_beginning(wr,2, w{main: -10}).
after_beginning(wu,1, w{uh1: 8}).
after_beginning(wu,2, w{weak: 11}).
after_beginning(xe,2, w{iy0: 7}).
after_beginning(xi,1, w{zh: 10}).
after_beginning(ya,1, w{ae1: 6, weak: -13}).
after_beginning(ya,2, w{ih0: 5, main: -8}).
after_beginning(ya,3, w{ah0: 8, iy0: -7}).
after_beginning(yar,3, w{ah0: 11}).
after_beginning(ye,1, w{main: 10, iy1: 8, eh1: 7, silent: -6, weak: -6}).
after_beginning(ye,2, w{weak: 14, main: -4}).
after_beginning(yea,1, w{ey1: 6, none: 2}).
after_beginning(yi,1, w{weak: -16}).
after_beginning(yo,1, w{y: 10, main: 6, silent: -5, ao1: -9}).
after_beginning(yo,2, w{eh0: 16, ey2: 9, ow2: 8}).
after_beginning(youn,1, w{ah1: 12, aw1: -7}).
after_beginning(youn,2, w{secondary: 8}).
after_beginning(yous,1, w{main: 8}).
after_beginning(yu,1, w{uw1: 4}).
after_beginning(yu,2, w{main: 8}).
after_beginning(yu,3, w{secondary: 9}).
after_beginning(za,1, w{aa0: 12, aa2: 7, eh1: -10}).
after_beginning(za,2, w{eh2: 8, ah0: 5, aa0: -6, secondary: -6}).
after_beginning(za,3, w{main: 12, iy1: 8}).
after_beginning(zam,3, w{weak: -8}).
after_beginning(zay,1, w{ah0: 6}).
after_beginning(ze,1, w{secondary: 10, eh1: -5, weak: -6}).
after_beginning(ze,2, w{iy1: 8, ih1: -9}).
after_beginning(zel,1, w{ih0: 10}).
after_beginning(zer,1, w{ih1: 6, eh1: -8}).
after_beginning(zi,1, w{ay1: 7}).
after_beginning(zi,2, w{weak: 14, silent: 10, secondary: -5, ah0: -8}).
after_beginning(zo,1, w{iy0: 8, ow1: 8}).
after_beginning(zu,2, w{iy2: 9}).
before_ending(aas,1, w{aa1: 11, ow1: -10}).
before_ending(abe,0, w{ey0: 9}).
before_ending(abel,0, w{weak: -4, ah0: -5}).
before_ending(able,1, w{ah0: 5, weak: 5}).
before_ending(able,2, w{ay1: 17, ey1: 13, secondary: 7, ah0: 4, main: -4, ae1: -9, aa1: -14}).
before_ending(able,3, w{ih0: 8}).
before_ending(able,4, w{ah2: 7}).
before_ending(aces,0, w{ah0: 6, ih0: 5}).
before_ending(ach,1, w{ah1: 13, ih0: 7}).
before_ending(acher,1, w{aa0: 8, aa2: 7}).
before_ending(ack,1, w{uw1: 10, aa1: 5}).
before_ending(acker,1, w{weak: 6}).
before_ending(acre,1, w{ey2: 9}).
before_ending(act,1, w{ah0: -11}).
before_ending(acy,2, w{ah0: 12, weak: 7, main: -6}).
before_ending(ada,2, w{ow0: 12}).
before_ending(aday,0, w{weak: -8}).
before_ending(ade,2, w{weak: 10, ih0: -7}).
before_ending(adow,0, w{ow2: 6}).
before_ending(agan,2, w{ah0: -9}).
before_ending(age,1, w{none: 8, silent: 7, ah0: 5, ih0: 2}).
before_ending(age,3, w{iy2: 9, secondary: 8}).
before_ending(ages,0, w{ah0: 6, ih0: 4}).
before_ending(aging,1, w{ih0: 9}).
before_ending(ago,1, w{ey1: 8}).
before_ending(ague,1, w{aa1: 6}).
before_ending(aha,0, w{ah0: -12}).
before_ending(aha,1, w{main: -9}).
before_ending(ahill,1, w{aa1: 8}).
before_ending(ahl,0, w{aa0: 7, aa2: 5}).
before_ending(ahle,1, w{ey1: 8}).
before_ending(ahn,0, w{aa1: -8}).
before_ending(ahn,1, w{ah0: -10}).
before_ending(ahnke,1, w{ae1: 11}).
before_ending(ahy,1, w{ey1: 9}).
before_ending(ain,0, w{ay0: 6}).
before_ending(air,0, w{main: -5}).
before_ending(aire,2, w{ah0: 6}).
before_ending(aison,0, w{ah0: -7}).
before_ending(ake,0, w{secondary: 6, none: -4, silent: -4}).
before_ending(ake,2, w{weak: -6}).
before_ending(aker,2, w{aa1: 8}).
before_ending(aki,2, w{weak: -5, ah0: -12}).
before_ending(aki,3, w{ay2: 8}).
before_ending(ald,0, w{ao0: 7, ah0: 6}).
before_ending(ale,0, w{silent: 6, weak: 5, iy0: 3, none: -7}).
before_ending(ale,1, w{ae1: 7, weak: -4, ah0: -8}).
before_ending(ale,2, w{weak: 9, aa0: 8, ah0: -7}).
before_ending(ales,1, w{ah0: -4}).
before_ending(alis,1, w{weak: -7}).
before_ending(ality,1, w{ah0: 4}).
before_ending(all,0, w{ao2: 4}).
before_ending(all,1, w{ow2: 8, weak: -5}).
before_ending(alled,1, w{ao1: 8}).
before_ending(allen,1, w{ao1: 11}).
before_ending(aller,1, w{ao1: 12}).
before_ending(allie,1, w{ao1: 9, ae1: -9}).
before_ending(allo,1, w{ae1: 8}).
before_ending(ally,0, w{iy2: 5}).
before_ending(ally,1, w{none: 6, ah0: 3}).
before_ending(ally,3, w{ae1: 15}).
before_ending(ally,4, w{ah0: 5}).
before_ending(alman,1, w{ae1: 13}).
before_ending(alog,0, w{ao0: 10}).
before_ending(alone,0, w{iy0: -6, weak: -6}).
before_ending(als,0, w{none: 10, ah0: 8}).
before_ending(als,1, w{ih0: -8}).
before_ending(als,2, w{ay2: 8}).
before_ending(ama,2, w{aa0: 9}).
before_ending(amen,1, w{ey1: 9}).
before_ending(amic,2, w{secondary: 6, weak: -6}).
before_ending(amin,0, w{ih0: -9}).
before_ending(amus,1, w{main: 5}).
before_ending(ana,1, w{ae1: 6, weak: -5}).
before_ending(ana,2, w{ih0: 7, weak: 7, aa0: 6, secondary: 4, ah0: -5}).
before_ending(ance,1, w{ah0: 4, weak: -6}).
before_ending(ance,2, w{eh1: -6}).
before_ending(and,0, w{secondary: 5, weak: 4, ah0: 3}).
before_ending(and,1, w{aa0: 11, weak: 8, ah0: -10}).
before_ending(and,2, w{iy1: 14, ih1: -7}).
before_ending(ande,0, w{iy0: 5}).
before_ending(andi,1, w{aa1: 7}).
before_ending(ane,0, w{ey0: 5}).
before_ending(ane,1, w{ah0: 3}).
before_ending(anese,0, w{iy0: 8}).
before_ending(aney,1, w{ey1: 4}).
before_ending(ang,1, w{ah0: -11}).
before_ending(anges,0, w{ih0: -10}).
before_ending(ani,2, w{ae0: 7}).
before_ending(ania,0, w{y: 7}).
before_ending(ania,2, w{ah0: -6}).
before_ending(anis,1, w{aa1: 9}).
before_ending(anism,2, w{ey1: 10}).
before_ending(ann,1, w{ao1: 7, weak: -8}).
before_ending(anna,1, w{ih0: 5, main: -6}).
before_ending(anne,1, w{ih0: 7}).
before_ending(ano,0, w{ow2: 5, secondary: 5}).
before_ending(ano,2, w{iy0: 10, eh0: 8, ah0: -7}).
before_ending(anov,0, w{ao2: 7}).
before_ending(anova,0, w{aa0: 8}).
before_ending(ans,0, w{aa1: 5, ah0: 5, weak: 4}).
before_ending(ans,1, w{ow0: 10, main: 8, ow1: 8, ey1: 7, none: 6, ih0: 4, weak: -6}).
before_ending(ans,2, w{ah0: 10, ae1: 7}).
before_ending(ant,0, w{ah0: 11, ao1: 6, aa1: 5}).
before_ending(ant,1, w{aa1: 8, weak: 7, ah0: 6, ih1: -12}).
before_ending(ant,3, w{ih0: 7, weak: 6, secondary: -5}).
before_ending(ante,1, w{aa1: 9}).
before_ending(anti,1, w{ae1: 7}).
before_ending(ants,0, w{ah0: 6}).
before_ending(ants,1, w{eh1: 7, ah0: 5}).
before_ending(any,1, w{ao1: 7, ey1: 7}).
before_ending(anz,0, w{weak: 14}).
before_ending(apo,0, w{weak: -8}).
before_ending(aqua,0, w{silent: 7}).
before_ending(ara,1, w{none: 8, ae1: 5}).
before_ending(ara,2, w{iy0: -12}).
before_ending(aran,0, w{main: 6}).
before_ending(ard,0, w{secondary: -5}).
before_ending(ard,1, w{aa1: 8, ih0: 8, ae1: 5, secondary: -9}).
before_ending(are,0, w{iy0: 5}).
before_ending(are,1, w{weak: -7}).
before_ending(ares,2, w{iy0: 10}).
before_ending(ari,2, w{ah0: -8}).
before_ending(arie,0, w{iy1: 8, main: 8}).
before_ending(aring,1, w{eh1: 10}).
before_ending(ario,2, w{ih0: 10}).
before_ending(arish,1, w{eh1: 7}).
before_ending(aro,3, w{weak: 6}).
before_ending(aron,0, w{ao1: 6}).
before_ending(arr,0, w{aa1: 7}).
before_ending(ary,1, w{weak: 11, eh0: 5}).
before_ending(ary,2, w{ah0: 19}).
before_ending(asa,1, w{aa1: 5}).
before_ending(asaki,2, w{weak: -7}).
before_ending(ase,1, w{secondary: 4}).
before_ending(ases,2, w{ih0: 10}).
before_ending(ash,1, w{aa1: 8}).
before_ending(ashi,2, w{secondary: 7, weak: -7}).
before_ending(asia,1, w{ey1: 11}).
before_ending(aske,1, w{ey1: 10}).
before_ending(ast,1, w{weak: -10}).
before_ending(aster,1, w{ae2: 10}).
before_ending(ata,2, w{aa0: 6}).
before_ending(ata,3, w{aa0: 12}).
before_ending(ate,1, w{ih0: 8, ah0: 6, ey1: 5, ey2: 4, weak: 3}).
before_ending(ate,2, w{ow1: 10, ah0: 4, silent: -6}).
before_ending(ate,3, w{ae1: 9, ao1: 9, weak: -5}).
before_ending(ate,4, w{ah0: 9, weak: 7, ih0: 3}).
before_ending(ated,0, w{ah0: 4, ih0: 4}).
before_ending(ated,1, w{ey0: 9, ey2: 9}).
before_ending(ated,2, w{weak: 5, main: -5}).
before_ending(ated,3, w{weak: -10}).
before_ending(ated,4, w{ah0: 5}).
before_ending(ater,1, w{weak: -8}).
before_ending(ates,1, w{weak: 7}).
before_ending(ates,3, w{ao1: 10}).
before_ending(ates,4, w{ih0: 6}).
before_ending(athan,1, w{ae1: -9}).
before_ending(athic,0, w{ah0: 10}).
before_ending(atic,3, w{eh0: 8}).
before_ending(ating,1, w{ey0: 6, ey2: 5}).
before_ending(ating,2, w{ih0: 7, ah0: 6}).
before_ending(atio,0, w{weak: -8}).
before_ending(ation,1, w{ey1: 11, ey2: 5, secondary: -4, ae1: -9}).
before_ending(ation,2, w{secondary: 12, ow2: 11, eh0: 9, ay0: 7, ae0: 5, ih0: -2, weak: -6}).
before_ending(ation,3, w{y_uw2: 8, eh2: 6, secondary: 5, weak: 5}).
before_ending(ation,4, w{ah0: 6, weak: 6, ih0: 5}).
before_ending(ative,2, w{ey2: 4}).
before_ending(ato,2, w{aa0: 6}).
before_ending(aton,0, w{ah0: -8}).
before_ending(aton,1, w{main: -11}).
before_ending(ator,1, w{main: 6, ey2: 4, ah0: -10}).
before_ending(ators,1, w{ey0: 7, ah0: -9}).
before_ending(ators,2, w{ih0: 6}).
before_ending(atory,4, w{secondary: -9}).
before_ending(atra,1, w{ae1: 8}).
before_ending(att,1, w{iy1: 10}).
before_ending(atz,0, w{ah0: 11}).
before_ending(augh,0, w{aw0: 4, ao0: 3, weak: 3, secondary: -3}).
before_ending(augh,1, w{main: 11, eh1: 10}).
before_ending(aum,0, w{secondary: -4}).
before_ending(aus,0, w{aw1: 7}).
before_ending(aut,0, w{secondary: 12}).
before_ending(ava,3, w{aa2: 11}).
before_ending(ave,2, w{ah0: -8}).
before_ending(avi,0, w{weak: -7}).
before_ending(awa,2, w{secondary: 5, weak: -6, ah0: -9}).
before_ending(awa,3, w{aa2: 7}).
before_ending(aya,0, w{ay1: 7}).
before_ending(ayer,0, w{secondary: 8}).
before_ending(ayo,0, w{main: 11}).
before_ending(ays,0, w{silent: 11}).
before_ending(azia,0, w{weak: -8}).
before_ending(bach,0, w{aa0: 9, aa2: 4, secondary: 4}).
before_ending(back,1, w{ae1: -8}).
before_ending(ban,2, w{weak: 9}).
before_ending(banks,0, w{weak: 13}).
before_ending(bat,0, w{weak: 5}).
before_ending(bate,1, w{weak: 7}).
before_ending(baugh,0, w{ao2: 4}).
before_ending(baugh,1, w{eh1: 9, ih0: 6}).
before_ending(baum,0, w{aw2: 7, aw0: 4}).
before_ending(beck,0, w{eh2: 5, secondary: 4}).
before_ending(beck,1, w{aa1: 7}).
before_ending(bee,0, w{iy2: 5}).
before_ending(ber,1, w{ey2: 13}).
before_ending(berry,1, w{eh2: 5}).
before_ending(bert,1, w{ay1: -7}).
before_ending(bia,2, w{ah0: 11}).
before_ending(bill,0, w{ih0: -8}).
before_ending(bited,0, w{ih0: -7}).
before_ending(ble,1, w{weak: 5}).
before_ending(ble,2, w{ey1: 9, ah0: 7, aa1: -9}).
before_ending(ble,3, w{ah0: 9, eh2: 7, secondary: 5}).
before_ending(bly,2, w{main: -7}).
before_ending(body,1, w{aa2: 8}).
before_ending(bone,2, w{aa1: 9, ae1: -8}).
before_ending(boro,2, w{ah0: 9}).
before_ending(bow,0, w{ow0: 6}).
before_ending(boy,0, w{weak: -11}).
before_ending(bre,0, w{ah0: 10}).
before_ending(brook,0, w{uh2: 8}).
before_ending(bue,0, w{eh0: 8, silent: -8}).
before_ending(bush,0, w{uh0: 7}).
before_ending(cal,1, w{ah0: 5}).
before_ending(cal,2, w{aa1: 9, main: 9}).
before_ending(cal,3, w{ah0: 3}).
before_ending(cale,1, w{ae1: 7}).
before_ending(call,1, w{ow2: 9, secondary: 9}).
before_ending(cally,1, w{none: 5, silent: 5}).
before_ending(cally,2, w{ah0: 5}).
before_ending(cally,4, w{eh0: 8}).
before_ending(cate,2, w{ah0: 8}).
before_ending(cated,2, w{weak: 10}).
before_ending(cchio,2, w{secondary: 8}).
before_ending(cci,2, w{ah0: -13}).
before_ending(cea,0, w{iy2: 9, secondary: 9}).
before_ending(ced,2, w{ih0: 7}).
before_ending(cek,0, w{eh2: 4}).
before_ending(cek,1, w{ih0: 7}).
before_ending(cek,2, w{aa1: 13, ae1: -10}).
before_ending(cent,0, w{ih0: 9}).
before_ending(cent,1, w{ey1: 10}).
before_ending(cer,2, w{ah0: 9}).
before_ending(ces,0, w{ih0: 16, weak: 10, iy2: 9, ah0: 8}).
before_ending(ces,1, w{weak: 10, ah0: 6, main: -9}).
before_ending(ces,2, w{ah0: 9, main: -9}).
before_ending(cham,0, w{ae1: 9}).
before_ending(che,1, w{ae2: 7}).
before_ending(che,2, w{eh0: 9}).
before_ending(cher,1, w{aa0: 7}).
before_ending(chi,1, w{uw1: 10}).
before_ending(chi,2, w{aa2: 10, weak: 7}).
before_ending(chler,0, w{l: 7}).
before_ending(cht,1, w{uw1: 10}).
before_ending(cia,0, w{silent: 10, sh: -7, weak: -7}).
before_ending(cia,1, w{ow1: 13, ae1: -15}).
before_ending(cies,1, w{ah0: 8}).
before_ending(cik,1, w{ah0: 12}).
before_ending(cio,0, w{weak: 11}).
before_ending(cio,1, w{aa1: -7}).
before_ending(cio,2, w{weak: 9}).
before_ending(cion,0, w{ow1: 8, main: 7}).
before_ending(cione,1, w{silent: 15}).
before_ending(cka,2, w{uw2: 9}).
before_ending(cker,1, w{secondary: -7}).
before_ending(cki,1, w{main: 14}).
before_ending(cki,2, w{ih0: 11, ah0: 10}).
before_ending(cks,0, w{secondary: 7}).
before_ending(coa,0, w{ow0: 10}).
before_ending(com,0, w{aa0: 7, aa2: 6}).
before_ending(con,1, w{weak: -8}).
before_ending(cone,0, w{iy0: 7}).
before_ending(cone,2, w{ah0: 8}).
before_ending(cor,0, w{ao2: 7}).
before_ending(core,0, w{iy0: 9}).
before_ending(cott,0, w{aa2: 4}).
before_ending(cour,0, w{uh1: 11}).
before_ending(court,1, w{ah0: 9}).
before_ending(cre,1, w{ey2: 9}).
before_ending(cted,0, w{ah0: 3}).
before_ending(cted,1, w{main: 6}).
before_ending(ctin,0, w{ah0: 6}).
before_ending(ctive,3, w{ah0: 7}).
before_ending(cue,0, w{y_uw0: 7}).
before_ending(czak,0, w{ae0: 9}).
before_ending(dahl,0, w{aa2: 6}).
before_ending(dale,1, w{ey2: 6}).
before_ending(dalia,0, w{y: 7}).
before_ending(dan,1, w{silent: 5}).
before_ending(dante,0, w{weak: -6}).
before_ending(day,0, w{ey2: 8}).
before_ending(ded,0, w{ih0: 14, ah0: 12, weak: 11}).
before_ending(ded,1, w{ey1: 8, weak: -7, aa1: -10, ae1: -10}).
before_ending(ded,2, w{ae0: 8, ih0: 7, ah0: 6}).
before_ending(del,0, w{eh2: 6}).
before_ending(del,1, w{main: -7}).
before_ending(den,0, w{ah0: 3}).
before_ending(den,1, w{ay1: 8, secondary: 8}).
before_ending(dents,1, w{ah0: 7}).
before_ending(deo,0, w{ey1: 8}).
before_ending(der,1, w{eh0: 6, eh2: 6, ay0: 5, secondary: 4}).
before_ending(des,0, w{silent: 7}).
before_ending(des,1, w{ey1: 7}).
before_ending(dge,1, w{main: -5}).
before_ending(dial,0, w{silent: 9, none: 8}).
before_ending(diary,1, w{weak: 11}).
before_ending(die,1, w{ay1: 8, ih1: -9}).
before_ending(dieu,0, w{main: 11}).
before_ending(din,0, w{ih0: 5}).
before_ending(dine,1, w{ay2: 3}).
before_ending(ding,1, w{weak: -9}).
before_ending(dings,1, w{ah1: -9}).
before_ending(dison,1, w{ah0: 8}).
before_ending(dist,0, w{ah0: 9}).
before_ending(dle,1, w{iy1: 5, main: -11}).
before_ending(dly,1, w{ah0: 6, ih1: -11}).
before_ending(does,0, w{ah1: 12}).
before_ending(don,1, w{weak: 10}).
before_ending(donia,2, w{aa0: 11}).
before_ending(donna,0, w{ah0: -9}).
before_ending(down,0, w{aw2: 4}).
before_ending(dre,0, w{ah0: 6}).
before_ending(dro,1, w{aa1: 13}).
before_ending(eah,0, w{silent: -12}).
before_ending(eal,0, w{iy1: 7, main: 4}).
before_ending(ean,0, w{weak: 5, main: 4}).
before_ending(ean,1, w{ih0: 7}).
before_ending(ear,0, w{weak: -7}).
before_ending(eas,0, w{ey1: 9, silent: -13}).
before_ending(eau,0, w{none: 15, silent: 15}).
before_ending(eau,1, w{ih0: 15}).
before_ending(eay,0, w{none: -7, silent: -7}).
before_ending(eck,0, w{eh0: 4}).
before_ending(ecki,2, w{ah0: 7}).
before_ending(econ,0, w{ao0: 9}).
before_ending(eda,1, w{eh1: -4}).
before_ending(edin,0, w{weak: -9}).
before_ending(edo,1, w{iy1: 13, ey1: 7}).
before_ending(edo,2, w{ah0: 8}).
before_ending(edt,0, w{weak: 7}).
before_ending(eed,0, w{iy2: 4}).
before_ending(eek,1, w{main: -10}).
before_ending(een,1, w{weak: 11, ah0: 5}).
before_ending(eer,0, w{ih0: 11, ih2: 5}).
before_ending(ees,0, w{weak: 7, main: 4, secondary: -9}).
before_ending(ees,1, w{main: -10}).
before_ending(ees,2, w{ih0: 11}).
before_ending(eger,1, w{iy1: 7}).
before_ending(ego,2, w{aa0: 10, ao2: 6}).
before_ending(eien,0, w{weak: 11}).
before_ending(eil,0, w{ay1: 6}).
before_ending(eim,0, w{ay2: 3}).
before_ending(ein,0, w{silent: 10, iy0: 7, secondary: 6, ay2: 5, iy2: 4, ay0: 3, weak: -3, iy1: -8}).
before_ending(ein,1, w{eh0: 8, ah0: -6}).
before_ending(eira,1, w{silent: 9}).
before_ending(eis,1, w{ah0: 9}).
before_ending(eise,1, w{iy1: 9}).
before_ending(eism,0, w{ih0: 11, weak: 9}).
before_ending(ela,1, w{main: 4}).
before_ending(ela,2, w{ah0: -11}).
before_ending(eld,0, w{iy0: 4, iy2: 2, weak: -8}).
before_ending(ele,0, w{none: -6}).
before_ending(ele,1, w{eh1: 6}).
before_ending(eled,1, w{ah0: 7}).
before_ending(eles,0, w{iy2: 9}).
before_ending(eless,0, w{ih0: 4}).
before_ending(eline,1, w{ih0: 7}).
before_ending(eling,1, w{ah0: 12}).
before_ending(ell,0, w{ey1: 11, silent: 8, eh0: 5, secondary: -6}).
before_ending(ell,1, w{eh1: 10, weak: 10, ah2: 7, aa0: 3, ey1: -6, ah0: -10, uw1: -11}).
before_ending(ella,2, w{secondary: 5, weak: -5}).
before_ending(elle,2, w{ih0: 9}).
before_ending(ello,2, w{aa0: -5}).
before_ending(els,0, w{ah0: 5}).
before_ending(elson,0, w{ih0: 7}).
before_ending(elson,1, w{ah0: -5}).
before_ending(elton,1, w{eh1: 5, main: 5, weak: -5}).
before_ending(ely,1, w{silent: 10, none: 8, weak: -7}).
before_ending(ely,2, w{main: 10, iy2: 9, iy1: 8, weak: -5, ah0: -8}).
before_ending(ely,3, w{weak: 7, main: -8}).
before_ending(ely,4, w{ih0: 4}).
before_ending(elyea,0, w{ey2: 8}).
before_ending(ema,0, w{aa0: 6, ah0: -5}).
before_ending(ema,2, w{weak: 7}).
before_ending(eman,1, w{none: 6, weak: -8}).
before_ending(eman,2, w{ey1: 12, ow1: 9}).
before_ending(emer,1, w{iy0: 10}).
before_ending(emic,1, w{iy1: 8}).
before_ending(emore,2, w{silent: 8}).
before_ending(ena,1, w{silent: 8, ih0: 6, iy1: 4}).
before_ending(ena,2, w{ow0: -8}).
before_ending(ence,1, w{weak: 7}).
before_ending(ence,2, w{aa1: -8}).
before_ending(ences,1, w{secondary: 10}).
before_ending(end,0, w{weak: -9}).
before_ending(ender,1, w{eh0: 5}).
before_ending(endon,0, w{ow0: 8}).
before_ending(ene,1, w{iy2: 9, iy0: 7, iy1: 6, secondary: 5}).
before_ending(ene,2, w{aa0: 9}).
before_ending(ene,3, w{weak: 10, secondary: -11}).
before_ending(ener,1, w{iy0: 9, silent: 6}).
before_ending(enes,0, w{iy0: 5}).
before_ending(eng,0, w{eh0: 6}).
before_ending(ening,1, w{ah0: 5}).
before_ending(enor,1, w{weak: -12}).
before_ending(ens,0, w{ah0: 9}).
before_ending(ens,1, w{silent: -7, ae1: -8, ih1: -10, aa1: -11}).
before_ending(enson,2, w{ey1: 9}).
before_ending(ent,0, w{ah0: 4}).
before_ending(ent,1, w{ah0: 8, ih1: 6}).
before_ending(ent,2, w{main: 6, ah0: 4, secondary: -5}).
before_ending(ente,2, w{aa0: 13}).
before_ending(enter,1, w{ah0: 8}).
before_ending(ently,2, w{ah0: 8}).
before_ending(ents,0, w{ah0: 8}).
before_ending(ents,1, w{ih0: 5}).
before_ending(ents,2, w{ah0: 6}).
before_ending(eny,1, w{iy1: 7}).
before_ending(eon,0, w{weak: 5}).
before_ending(eous,1, w{ey1: 10}).
before_ending(era,1, w{main: 8, ih1: 4}).
before_ending(era,2, w{ey0: 13, ah0: -10}).
before_ending(eran,0, w{ae0: 9}).
before_ending(erate,1, w{ey1: 6, main: 6, ey2: -4, secondary: -4}).
before_ending(ere,1, w{ih2: 13, weak: -5}).
before_ending(ere,2, w{weak: 12, ah0: -6}).
before_ending(erge,1, w{none: -7, silent: -7}).
before_ending(erger,2, w{ah0: 10}).
before_ending(eri,1, w{eh1: 6}).
before_ending(eri,2, w{iy0: 11, aa0: 5, ah0: -7}).
before_ending(eria,2, w{ae2: 9, ay0: 9, secondary: 9}).
before_ending(ering,1, w{ih1: 11, eh1: -7}).
before_ending(ering,2, w{main: -5}).
before_ending(erman,2, w{ay1: 6}).
before_ending(ero,2, w{ey0: 9, ah0: -9}).
before_ending(eros,2, w{secondary: 10}).
before_ending(erry,0, w{iy1: 8}).
before_ending(erry,1, w{weak: 6, eh0: 5}).
before_ending(ers,0, w{ey1: 7, ih1: -4, y: -6}).
before_ending(ers,1, w{ay1: 10, ah0: 7, ow2: 6, secondary: 6, weak: -5, ih1: -6, main: -6}).
before_ending(ers,2, w{ah2: 11, none: 7, eh1: -9, eh0: -11}).
before_ending(ers,3, w{iy0: 11}).
before_ending(ert,1, w{ah0: 8, ae1: 6, ih1: 6, ah1: -11}).
before_ending(ery,2, w{ey1: 7}).
before_ending(ese,0, w{iy0: 6, weak: 4}).
before_ending(ese,1, w{iy0: 5}).
before_ending(ese,2, w{aa0: 6, ah0: -6}).
before_ending(esen,1, w{iy0: 13}).
before_ending(eses,0, w{iy2: 9}).
before_ending(esia,2, w{ih0: 10}).
before_ending(eson,1, w{ih0: 7, ey1: 6}).
before_ending(ess,0, w{iy1: 7, ah0: 6, ih0: 6}).
before_ending(ess,1, w{none: 10, iy0: 7, ah0: 6, weak: 5, main: -7, secondary: -7, eh1: -9, ih0: -11}).
before_ending(ess,2, w{secondary: 7, ih1: -6, aa1: -10, ae1: -11}).
before_ending(ess,3, w{ih1: -10}).
before_ending(esser,1, w{ih0: 9}).
before_ending(esses,0, w{ih0: 4}).
before_ending(esses,1, w{weak: 7}).
before_ending(est,0, w{ah0: 9, ih0: 6, weak: 2, none: -4, silent: -7}).
before_ending(est,1, w{ay1: 7, aa1: -7, ah0: -7}).
before_ending(est,2, w{ey0: 6}).
before_ending(ester,1, w{weak: 5, none: -5, silent: -5}).
before_ending(estia,0, w{y: 8}).
before_ending(eta,2, w{aa0: 10, ah0: -7}).
before_ending(ete,1, w{iy0: 5}).
before_ending(eted,0, w{ey1: 9}).
before_ending(eter,1, w{iy0: 7}).
before_ending(eth,0, w{weak: 10, ih0: 4}).
before_ending(eth,1, w{weak: 11}).
before_ending(eton,0, w{aa0: 5, ah0: -6}).
before_ending(etric,2, w{ah0: 9}).
before_ending(ets,0, w{ey1: 8, ah0: 4}).
before_ending(ett,0, w{ih0: 9, main: -6}).
before_ending(ett,1, w{ae1: 12}).
before_ending(etta,2, w{aa0: 9}).
before_ending(ette,1, w{eh0: 5}).
before_ending(ette,2, w{secondary: 5, main: -10}).
before_ending(etti,2, w{ah0: -7}).
before_ending(eur,1, w{weak: 13}).
before_ending(ever,1, w{iy1: 7}).
before_ending(ever,2, w{secondary: 8}).
before_ending(evey,0, w{weak: -9}).
before_ending(ewicz,1, w{weak: 7}).
before_ending(eyed,0, w{ey1: 5}).
before_ending(eyer,0, w{ey1: 8, main: 6}).
before_ending(fall,0, w{ao2: 7}).
before_ending(feld,0, w{eh0: 11}).
before_ending(fes,1, w{weak: -11}).
before_ending(fied,0, w{ay0: 6, ay2: 5}).
before_ending(field,0, w{iy0: 5}).
before_ending(fin,0, w{ih0: 7}).
before_ending(fish,0, w{ih2: 6}).
before_ending(fler,0, w{l: 10}).
before_ending(fly,0, w{ay2: 13, secondary: 6}).
before_ending(foot,0, w{uh2: 10, uh0: 6}).
before_ending(form,1, w{secondary: 9, ih0: -8}).
before_ending(ful,0, w{ah0: 7, weak: 5}).
before_ending(ful,1, w{silent: 10, none: 9, main: -7}).
before_ending(fully,1, w{ah0: 6}).
before_ending(fus,0, w{ah2: 7}).
before_ending(gal,1, w{ih0: 9}).
before_ending(gall,0, w{aa1: 8}).
before_ending(gan,0, w{ae0: 5}).
before_ending(gate,2, w{ah0: -6}).
before_ending(gated,2, w{ih0: 8}).
before_ending(gel,1, w{ey1: 8, ae1: -6}).
before_ending(gen,0, w{eh0: 9, eh2: 6}).
before_ending(geon,0, w{none: 7, silent: 7}).
before_ending(ger,1, w{ey0: 9, aa2: 7, ey2: 6, ih0: 4, main: -3, ey1: -6}).
before_ending(ger,2, w{ay1: 8, ah0: 7, ow1: 5, eh1: -8, ih1: -9, aa1: -10}).
before_ending(ger,3, w{ao1: 11, aa1: -8}).
before_ending(ges,0, w{ih0: 11, weak: 9, ah0: 7}).
before_ending(ges,1, w{main: -8}).
before_ending(gge,0, w{weak: 7}).
before_ending(gged,0, w{ah0: 5}).
before_ending(ghan,0, w{ao1: 8}).
before_ending(ghan,1, w{none: 10, silent: 10}).
before_ending(ght,1, w{secondary: 7, weak: -8}).
before_ending(gical,2, w{ao1: 9}).
before_ending(gical,4, w{weak: 8, secondary: -6}).
before_ending(gle,1, w{main: -6}).
before_ending(gler,1, w{ih1: -9}).
before_ending(gna,0, w{ah0: -9}).
before_ending(gne,0, w{y: 12, silent: -9}).
before_ending(gon,0, w{ah0: -6}).
before_ending(gone,1, w{ao1: 10}).
before_ending(gren,0, w{eh0: 14, ah0: -9}).
before_ending(gren,1, w{ae1: 12}).
before_ending(gro,1, w{iy1: 13}).
before_ending(gton,2, w{ae1: -7}).
before_ending(gue,0, w{none: 13, silent: 13}).
before_ending(gue,1, w{ey1: 10, aa0: 8, aa1: 8}).
before_ending(gue,2, w{ow1: 8}).
before_ending(gues,1, w{iy1: 9}).
before_ending(gyi,0, w{none: 12}).
before_ending(hal,0, w{aa0: 9, ah0: -7}).
before_ending(hal,1, w{ih0: 6}).
before_ending(ham,0, w{ah0: 6, weak: 3}).
before_ending(han,0, w{ae0: 9, weak: 7}).
before_ending(han,1, w{aa1: -9}).
before_ending(har,1, w{ow2: 9}).
before_ending(hara,3, w{uw2: 9}).
before_ending(hard,1, w{uw0: 10}).
before_ending(hart,0, w{aa2: 2}).
before_ending(haus,0, w{aw2: 7, secondary: 6}).
before_ending(hea,0, w{main: 8}).
before_ending(hed,2, w{ih0: -10}).
before_ending(heim,0, w{ay2: 3}).
before_ending(hem,0, w{eh2: 7, secondary: 6}).
before_ending(hen,1, w{iy1: 7}).
before_ending(her,1, w{aa0: 11, ey1: -8}).
before_ending(hes,0, w{ih0: 8, ah0: 4}).
before_ending(hes,1, w{ae0: 10, ih0: 9, ah0: -9}).
before_ending(hes,3, w{ae0: 7}).
before_ending(hian,0, w{weak: -9}).
before_ending(hic,1, w{ow1: 9}).
before_ending(hic,2, w{ay0: 7}).
before_ending(hilia,0, w{iy2: 9, secondary: 9}).
before_ending(hill,0, w{ih2: 7}).
before_ending(hip,0, w{ih2: 5}).
before_ending(hlin,1, w{aw1: -9}).
before_ending(hman,1, w{iy1: 7}).
before_ending(hmen,0, w{eh0: 7}).
before_ending(hnke,1, w{ae1: 11}).
before_ending(hoo,1, w{weak: -10}).
before_ending(hos,1, w{ey1: 9}).
before_ending(hower,1, w{ow0: 8, weak: 7}).
before_ending(iak,0, w{ae0: 11}).
before_ending(iak,1, w{ah1: 10}).
before_ending(iak,2, w{ah0: 11}).
before_ending(ial,0, w{iy0: -3}).
before_ending(ial,1, w{eh1: 8, main: 8}).
before_ending(ial,2, w{ae2: 8, ah0: 6, ay0: 6}).
before_ending(ially,3, w{ah0: 7}).
before_ending(iams,0, w{aa0: 8}).
before_ending(ian,0, w{ih0: 8, ah0: 7, none: 6, silent: 6, iy0: -3}).
before_ending(ian,1, w{main: 11, ow1: 8, ih1: 3, weak: -8}).
before_ending(ian,2, w{ih0: 8, eh0: 5, secondary: 3, aa0: -11}).
before_ending(ian,3, w{ae2: 9, ah0: 8, ae0: 7, secondary: 4}).
before_ending(iano,2, w{aa0: 7}).
before_ending(ians,0, w{none: 8, weak: 7}).
before_ending(ians,2, w{ah0: -4}).
before_ending(iard,0, w{weak: 13}).
before_ending(ias,0, w{iy1: 6}).
before_ending(ias,1, w{aa1: 9}).
before_ending(ical,1, w{ah0: 3}).
before_ending(ical,2, w{main: 9}).
before_ending(ical,3, w{ah0: 5}).
before_ending(ican,1, w{ah0: 7}).
before_ending(ice,1, w{ih0: 4}).
before_ending(ice,2, w{ah0: 7, aa1: 6}).
before_ending(icek,2, w{aa1: 7}).
before_ending(icent,0, w{ih0: 7}).
before_ending(ich,1, w{ah1: -6}).
before_ending(ich,3, w{ih0: 6}).
before_ending(ician,2, w{ah0: 7}).
before_ending(icing,1, w{secondary: 7, main: -7}).
before_ending(ick,0, w{ih0: 4, ih2: 3}).
before_ending(ick,1, w{y_uw1: 9}).
before_ending(icka,2, w{uw2: 9}).
before_ending(ico,0, w{ow2: 6}).
before_ending(ico,2, w{aa0: 14}).
before_ending(ics,1, w{main: 17, eh1: 13, ae1: 8, ih1: 8, eh2: 7, aa1: 3, ah0: -6, weak: -10}).
before_ending(ics,2, w{ay2: 12}).
before_ending(ics,3, w{secondary: 9}).
before_ending(icz,1, w{weak: 10, ah0: 7}).
before_ending(icz,2, w{aa1: 7}).
before_ending(ide,1, w{weak: -6}).
before_ending(ide,2, w{main: 6}).
before_ending(idges,0, w{ah0: 9}).
before_ending(ids,0, w{ah0: 9}).
before_ending(ied,0, w{ay1: 8, ay2: 5, iy1: -6}).
before_ending(ied,1, w{ih0: 10, ah0: 8, main: -15}).
before_ending(iel,0, w{none: 4, main: -7}).
before_ending(iel,1, w{ih0: 8}).
before_ending(ield,0, w{iy0: 4, iy2: 3}).
before_ending(ielle,1, w{weak: 8, eh0: 6}).
before_ending(iello,2, w{aa0: 13, weak: 8, secondary: -8}).
before_ending(ients,1, w{ae1: -8}).
before_ending(ier,0, w{ey1: 9, iy0: 5}).
before_ending(ier,1, w{ah0: 11, ao2: 10, aw1: 8, ay1: 8, aa1: -8}).
before_ending(iere,1, w{eh1: 7, eh0: 6}).
before_ending(iere,2, w{weak: 8}).
before_ending(ieri,2, w{aa0: 8}).
before_ending(iers,0, w{iy0: 6, silent: -7}).
before_ending(ies,0, w{none: 10, ay1: 5, iy0: 2, iy1: -6, iy2: -6, weak: -7}).
before_ending(ies,1, w{ah0: 15, eh2: 11, weak: 10, ih0: 5, main: -12}).
before_ending(ies,3, w{ah0: -3}).
before_ending(iest,0, w{weak: 7, ih0: 6}).
before_ending(ieth,0, w{ih0: 7}).
before_ending(iety,0, w{iy2: 6}).
before_ending(iety,1, w{ah0: 12, weak: 6}).
before_ending(iev,0, w{none: -10, silent: -10}).
before_ending(iew,0, w{silent: 8}).
before_ending(ified,0, w{ay0: 5}).
before_ending(ify,0, w{ay2: 9, ay0: 6}).
before_ending(igo,2, w{aa0: -10}).
before_ending(iko,1, w{main: -8}).
before_ending(ila,2, w{ey0: 8, ah0: 7, aa0: 6}).
before_ending(ilan,0, w{aa1: 8}).
before_ending(ild,0, w{ay2: 15}).
before_ending(ile,1, w{secondary: -6}).
before_ending(ile,2, w{aa1: 7, ae1: -10, ey1: -10}).
before_ending(ilia,2, w{iy0: 7, ah0: -7}).
before_ending(ility,1, w{ih0: 3}).
before_ending(ility,4, w{iy0: 8, ih2: -11}).
before_ending(ill,0, w{iy1: 6, main: 5, ah0: 3}).
before_ending(illa,2, w{ah0: -6}).
before_ending(illas,2, w{aa0: 7}).
before_ending(ille,1, w{ih0: 5}).
before_ending(ille,2, w{ow1: 8, iy1: 6, weak: 5}).
before_ending(illes,1, w{ay1: 8}).
before_ending(illi,1, w{iy1: 8}).
before_ending(illo,1, w{ih1: 9}).
before_ending(illo,2, w{ow0: 9, secondary: 7, weak: -5}).
before_ending(ily,1, w{ih1: 7}).
before_ending(ima,1, w{iy1: 5}).
before_ending(ima,2, w{eh0: 9}).
before_ending(iman,1, w{ih0: 5}).
before_ending(ina,1, w{main: 7, none: -7, silent: -10}).
before_ending(ina,2, w{ow0: 9, ih0: -6}).
before_ending(ina,3, w{eh2: 8, weak: 5, secondary: -4}).
before_ending(ind,0, w{ay0: 8}).
before_ending(ine,0, w{iy0: 12}).
before_ending(ine,1, w{iy0: 5}).
before_ending(ine,2, w{aa0: 6, weak: 6, main: 4, uw0: -8, secondary: -9}).
before_ending(ine,3, w{weak: 10, none: -7}).
before_ending(ine,4, w{ah0: -9}).
before_ending(ines,1, w{iy1: 3, ih0: -7}).
before_ending(iness,1, w{iy0: 14}).
before_ending(ing,0, w{ih0: 3}).
before_ending(ing,1, w{ey1: 8, secondary: 8, ay1: 6, iy1: 6, ay2: 5, ey2: 3, ah0: -3, main: -3, ih0: -7, ih1: -9, ae1: -10, aa1: -12}).
before_ending(ing,2, w{ay1: 10, ah0: 8, ah2: 7, iy0: 5, ih0: 2, aa1: -5, main: -6, aa0: -10}).
before_ending(ing,3, w{iy0: 6, ih0: 4, secondary: -3, ah2: -6}).
before_ending(inga,1, w{iy1: 10}).
before_ending(inger,2, w{ao1: 7, ey1: 7, ow1: 7, ae1: -12}).
before_ending(ingo,1, w{iy1: 6}).
before_ending(ings,1, w{aa1: -10, main: -10}).
before_ending(ini,1, w{iy1: 6}).
before_ending(ini,2, w{secondary: -8}).
before_ending(ini,3, w{aa0: 8, secondary: -8}).
before_ending(ining,2, w{ah0: 8}).
before_ending(ino,1, w{iy1: 8, none: -7}).
before_ending(ino,2, w{aa0: -8}).
before_ending(ino,3, w{weak: 6}).
before_ending(inous,1, w{main: -11}).
before_ending(ins,0, w{weak: 8, ah0: 4}).
before_ending(ins,1, w{ah0: 8}).
before_ending(inski,2, w{ih0: 8}).
before_ending(int,0, w{iy0: 7}).
before_ending(ion,0, w{ao1: 7, silent: 5}).
before_ending(ion,1, w{ih1: 7, main: 5, ey1: 3, secondary: -4, ah0: -13}).
before_ending(ion,2, w{ae0: 11, ay0: 9, ah0: 6, weak: 4}).
before_ending(ion,3, w{secondary: 7, iy2: -4}).
before_ending(ion,4, w{secondary: 7, iy0: 5, ih0: 3}).
before_ending(ione,0, w{iy2: 8, iy0: 6}).
before_ending(ions,1, w{main: 10, ey1: 6}).
before_ending(ions,2, w{ah0: 5, ih0: 4}).
before_ending(ions,3, w{secondary: 5}).
before_ending(iore,0, w{iy0: 14}).
before_ending(ios,0, w{weak: -7}).
before_ending(iot,0, w{weak: 9}).
before_ending(ious,0, w{none: 5}).
before_ending(ious,2, w{ah0: 8}).
before_ending(ira,2, w{aa0: 10}).
before_ending(ire,0, w{ey0: 7}).
before_ending(ire,1, w{ay2: 6, ay0: 5, secondary: 5}).
before_ending(ire,2, w{ey0: 11, aa0: 8}).
before_ending(iro,1, w{ih1: 5}).
before_ending(iro,2, w{aa0: 10}).
before_ending(isa,1, w{iy1: 10}).
before_ending(ise,2, w{eh0: 8, ae1: -11}).
before_ending(ish,1, w{ae1: -7}).
before_ending(ishes,0, w{ah0: 2}).
before_ending(ism,0, w{secondary: 7, weak: 6, ih2: 4, none: -14}).
before_ending(ism,1, w{ah0: 15, iy1: 9, ih0: 8, main: -8}).
before_ending(ism,2, w{eh1: -5}).
before_ending(ist,0, w{ah0: 4, weak: 2}).
before_ending(ist,1, w{ah0: 13, iy1: 8, uw1: 8, weak: 4, main: -6, ao1: -8}).
before_ending(ister,1, w{weak: 7}).
before_ending(istic,3, w{iy2: 7, ae2: -8}).
before_ending(iston,0, w{aa0: 11, ah0: -6}).
before_ending(ists,0, w{weak: 6}).
before_ending(ists,1, w{ah0: 6, ae1: -9}).
before_ending(ita,1, w{iy1: 7}).
before_ending(ita,2, w{ih0: -8}).
before_ending(ite,1, w{ay2: 5, ay1: 4}).
before_ending(ited,1, w{ah0: 8}).
before_ending(iti,2, w{aa0: -9}).
before_ending(ities,1, w{ih0: 3}).
before_ending(ities,2, w{weak: -12}).
before_ending(ities,3, w{weak: 10}).
before_ending(iting,1, w{ay1: 6, ah0: 5}).
before_ending(ition,2, w{aa0: 11}).
before_ending(itis,0, w{ah0: 8}).
before_ending(itis,1, w{ay1: 6}).
before_ending(itive,2, w{ah0: 7}).
before_ending(ito,3, w{eh0: 9}).
before_ending(iton,1, w{main: 9}).
before_ending(its,0, w{ah0: 7, main: -6}).
before_ending(its,2, w{ah0: -8}).
before_ending(itton,0, w{ah0: -8}).
before_ending(ity,0, w{iy2: 3}).
before_ending(ity,1, w{ah0: 7, ih0: 2, silent: -10, none: -11}).
before_ending(ity,2, w{ae1: 9, main: 7, ih1: 6, ih0: 5, none: -7}).
before_ending(ity,3, w{aa0: 6, weak: 4}).
before_ending(ity,4, w{secondary: 10, ih0: 4}).
before_ending(itz,0, w{ih0: 8}).
before_ending(itz,1, w{ah0: 12}).
before_ending(itz,2, w{aa1: 8}).
before_ending(ium,1, w{ey1: 13}).
before_ending(ium,2, w{ah0: 6}).
before_ending(ius,0, w{ih0: 8}).
before_ending(ius,1, w{iy1: 12, ay1: 10}).
before_ending(ius,2, w{ae2: 8}).
before_ending(ive,2, w{main: 11, weak: -5}).
before_ending(ive,3, w{ah0: 8, ih0: 6}).
before_ending(ivier,0, w{secondary: 9}).
before_ending(ivity,3, w{secondary: 8}).
before_ending(ize,1, w{ay2: 4}).
before_ending(ize,2, w{secondary: 9}).
before_ending(ize,3, w{ah0: 11}).
before_ending(ize,4, w{weak: 8}).
before_ending(ized,1, w{ay0: 5}).
before_ending(ized,3, w{eh1: -10}).
before_ending(izes,0, w{ih0: 8, ah0: 7}).
before_ending(izing,1, w{ay0: 6}).
before_ending(jan,0, w{aa1: 8}).
before_ending(jes,0, w{iy1: 11}).
before_ending(kamp,0, w{ae2: 7}).
before_ending(kar,0, w{aa2: 5}).
before_ending(kau,0, w{uw0: 8}).
before_ending(ked,0, w{ah0: 10}).
before_ending(ked,1, w{main: 7}).
before_ending(ken,2, w{ae2: 9}).
before_ending(ker,1, w{aa2: -9}).
before_ending(ker,2, w{none: 7, eh1: -6}).
before_ending(ket,1, w{secondary: 8}).
before_ending(key,0, w{iy2: 4, secondary: 3}).
before_ending(kiel,0, w{silent: -8}).
before_ending(kin,0, w{ih0: 3}).
before_ending(kin,1, w{aa1: 8}).
before_ending(kind,0, w{ih0: 7}).
before_ending(king,1, w{secondary: 5}).
before_ending(kins,0, w{ih0: 6}).
before_ending(kis,1, w{main: 10}).
before_ending(kle,1, w{main: -8}).
before_ending(koff,0, w{weak: -5}).
before_ending(kon,0, w{secondary: 9}).
before_ending(kov,1, w{ao1: 10}).
before_ending(kow,1, w{aa1: 11}).
before_ending(lable,2, w{ao1: 7, ae1: -10}).
before_ending(lade,1, w{aa1: 7}).
before_ending(lah,2, w{ah0: 6}).
before_ending(lais,1, w{weak: 12}).
before_ending(land,0, w{ah0: 6, ae2: 5, secondary: 4, weak: 4}).
before_ending(lands,0, w{ae2: 6}).
before_ending(lar,1, w{none: 8, silent: 8}).
before_ending(las,1, w{weak: -7, iy1: -10}).
before_ending(late,1, w{ih0: 7, weak: -5}).
before_ending(late,4, w{ih0: -10}).
before_ending(lated,0, w{ah0: 3}).
before_ending(lates,4, w{secondary: 9}).
before_ending(lay,0, w{secondary: 8}).
before_ending(lbach,0, w{aa0: 9}).
before_ending(led,0, w{l: 6}).
before_ending(led,1, w{ah0: 6, aa1: -5, weak: -6, ae1: -7}).
before_ending(ledge,1, w{eh2: 7}).
before_ending(len,1, w{ah1: 9, uw1: -10}).
before_ending(ler,0, w{l: 6}).
before_ending(ler,1, w{ow1: 5, ey1: 4, ah0: -2, aa1: -3, main: -6, eh1: -8}).
before_ending(les,0, w{eh0: 7, iy2: 5, none: 5, l: 4}).
before_ending(les,1, w{uw1: 8, ey1: 7, ay1: 4, ow1: 3}).
before_ending(less,0, w{ah0: 5, ih0: 4}).
before_ending(lest,0, w{none: 10}).
before_ending(let,1, w{ae0: 10}).
before_ending(leta,1, w{ih0: 9}).
before_ending(lett,1, w{ah1: -12}).
before_ending(lette,1, w{weak: 7}).
before_ending(lette,2, w{secondary: 12, ih0: 8, ah0: -8}).
before_ending(ley,0, w{silent: 10}).
before_ending(ley,1, w{none: 7, ow1: -5, main: -7}).
before_ending(ley,2, w{ae1: 9}).
before_ending(lia,0, w{weak: 10, none: -6}).
before_ending(lia,1, w{iy1: 4, ih1: -7}).
before_ending(lia,2, w{ih0: 9, aa0: 8, weak: 7}).
before_ending(lian,0, w{iy0: 5}).
before_ending(lian,2, w{ah0: 9}).
before_ending(lic,0, w{ah0: 7}).
before_ending(lic,2, w{ao0: 8}).
before_ending(lie,1, w{ah0: 10}).
before_ending(lier,1, w{main: 5, weak: -9}).
before_ending(lin,0, w{ih0: 5}).
before_ending(lin,1, w{y_uw1: 5}).
before_ending(line,1, w{ay0: 5, weak: 4}).
before_ending(ling,1, w{ow1: 10}).
before_ending(lio,1, w{iy1: 10}).
before_ending(lion,0, w{weak: -11}).
before_ending(lion,2, w{secondary: 8, weak: -7}).
before_ending(lis,1, w{ah0: 7, ae1: 4}).
before_ending(lis,2, w{ao1: 6}).
before_ending(lity,1, w{ih0: 4}).
before_ending(lity,3, w{ah0: -6}).
before_ending(lity,4, w{ae2: 9, ah0: 8}).
before_ending(lize,1, w{main: 8}).
before_ending(lized,4, w{ah0: 6}).
before_ending(lka,1, w{ae1: 8}).
before_ending(lla,1, w{weak: -7, silent: -11}).
before_ending(lla,2, w{eh0: 7, ih0: 5, secondary: 5, weak: -4, ae0: -8}).
before_ending(lland,1, w{ah0: 9}).
before_ending(llas,2, w{aa0: 7}).
before_ending(lle,0, w{silent: 5}).
before_ending(lle,1, w{aa1: 11, main: 10, none: -6}).
before_ending(lle,2, w{eh0: 8, ow1: 8, aa1: 7, ah0: 5, ae1: -8}).
before_ending(llen,0, w{none: 7, silent: 7}).
before_ending(llen,1, w{main: 8}).
before_ending(ller,1, w{ao1: 8}).
before_ending(lles,1, w{main: 11, ay1: 7}).
before_ending(llet,0, w{main: 5, weak: -5}).
before_ending(lli,2, w{eh0: 9, iy0: 7}).
before_ending(lli,3, w{weak: 11}).
before_ending(llie,1, w{ao1: 9, ae1: -9}).
before_ending(llo,0, w{ow2: 2}).
before_ending(llo,1, w{ih1: 9, aa1: 6, none: -9}).
before_ending(llo,2, w{secondary: 5, ah0: -5}).
before_ending(llo,3, w{weak: 12, iy0: 11}).
before_ending(lly,1, w{none: 6, weak: 4, main: -8}).
before_ending(lly,2, w{ih0: 4}).
before_ending(lly,4, w{ah0: 4}).
before_ending(lmore,2, w{iy1: 8, ih1: -8}).
before_ending(lock,0, w{ah0: 3}).
before_ending(logic,2, w{secondary: 8}).
before_ending(logy,2, w{aa1: 5, weak: -7}).
before_ending(lom,1, w{aa1: -8}).
before_ending(lon,0, w{aa0: 5}).
before_ending(long,0, w{ao2: 7}).
before_ending(los,0, w{ih0: 5}).
before_ending(lous,1, w{ah0: 9}).
before_ending(lov,0, w{ao0: 9}).
before_ending(love,1, w{ah2: 15}).
before_ending(low,0, w{ow2: 4}).
before_ending(low,1, w{ih0: 9, main: -10}).
before_ending(loy,0, w{oy0: 6}).
before_ending(lter,1, w{weak: 6}).
before_ending(lton,1, w{ah0: 6, eh1: 5}).
before_ending(lts,0, w{main: 11}).
before_ending(lty,2, w{ah0: 10}).
before_ending(lway,1, w{aa1: 8}).
before_ending(lyea,0, w{ey2: 8}).
before_ending(lyn,0, w{ah0: 7}).
before_ending(mae,0, w{secondary: 8}).
before_ending(main,0, w{ay0: 8}).
before_ending(maker,1, w{ey0: 4}).
before_ending(mal,0, w{aa1: 8}).
before_ending(man,0, w{ah0: 10, ae2: 8, weak: 4}).
before_ending(man,1, w{ay1: 9, uw0: 9, ao1: 8, iy0: 8, uh2: 6, silent: 5, uh1: 5, weak: 5, none: 4, main: -3, secondary: -4, eh1: -11}).
before_ending(man,2, w{iy1: 11, ay1: 9, ey1: 8, ow1: 8, ah1: -6, aa1: -7, eh1: -8, ih1: -8}).
before_ending(mann,0, w{ah0: 14}).
before_ending(mann,1, w{ao1: 7, ae1: -11}).
before_ending(mar,0, w{aa0: 7}).
before_ending(mas,0, w{aa1: 7, weak: -7}).
before_ending(mas,1, w{ae1: 7}).
before_ending(mayer,0, w{secondary: 8}).
before_ending(mber,2, w{eh0: 9}).
before_ending(med,0, w{eh0: 9}).
before_ending(men,0, w{ah0: -11}).
before_ending(men,1, w{iy0: 10, ah0: -6, ih0: -7}).
before_ending(men,2, w{eh1: -7, ae1: -10}).
before_ending(mena,1, w{ah0: 8, iy1: 6}).
before_ending(ment,0, w{ah0: 2}).
before_ending(ment,1, w{none: 7, aa1: -11}).
before_ending(ment,2, w{iy0: 7, secondary: 5}).
before_ending(ment,3, w{ih0: 5}).
before_ending(mer,1, w{weak: 4}).
before_ending(mes,1, w{weak: -8}).
before_ending(mes,2, w{aa0: 8}).
before_ending(met,0, w{ih0: 7}).
before_ending(meter,1, w{ih0: 6}).
before_ending(meyer,0, w{ay0: 10}).
before_ending(mic,2, w{aa2: 8, secondary: 7, ay0: 6}).
before_ending(mid,1, w{silent: 8}).
before_ending(mie,0, w{iy2: 8}).
before_ending(mini,0, w{ay2: 11}).
before_ending(mire,2, w{ah0: -8}).
before_ending(mith,0, w{ih2: 6}).
before_ending(mke,0, w{iy0: 8}).
before_ending(mler,0, w{l: 7}).
before_ending(mon,0, w{ow1: 8}).
before_ending(mont,0, w{aa2: 8}).
before_ending(mony,1, w{ah0: -12}).
before_ending(mor,1, w{ae1: 11}).
before_ending(more,1, w{ao0: 6, weak: 5}).
before_ending(more,2, w{aa1: 10, iy1: 10, main: 4, ae1: -8}).
before_ending(mos,1, w{iy1: -9}).
before_ending(mouth,0, w{ah0: 11}).
before_ending(mura,1, w{uw1: 7}).
before_ending(mura,3, w{iy2: 10}).
before_ending(nad,0, w{ae0: 7}).
before_ending(nagan,0, w{aa0: 7}).
before_ending(nal,1, w{iy1: 8, none: -8}).
before_ending(nal,2, w{secondary: -8}).
before_ending(nale,0, w{weak: 7}).
before_ending(nally,1, w{secondary: 10}).
before_ending(nam,0, w{aa1: 6, main: 6}).
before_ending(nam,1, w{secondary: 9}).
before_ending(nama,1, w{weak: 8}).
before_ending(nan,0, w{ah0: 4}).
before_ending(nari,2, w{ah0: 8}).
before_ending(nas,1, w{aa1: -10}).
before_ending(nat,0, w{ah0: 6}).
before_ending(nate,1, w{secondary: -3}).
before_ending(nate,4, w{ih0: 5}).
before_ending(nberg,1, w{eh0: 8}).
before_ending(nburg,1, w{ih0: -12}).
before_ending(nce,0, w{weak: -8}).
before_ending(nce,1, w{ah0: 6, iy1: -11}).
before_ending(nce,2, w{ah0: 8, eh1: -5}).
before_ending(nce,3, w{eh1: 11, ah0: 6}).
before_ending(nces,0, w{ah0: 6, ih0: 6}).
before_ending(nches,0, w{ih0: -4}).
before_ending(ncing,1, w{ah0: 13}).
before_ending(ncy,1, w{ah0: 10}).
before_ending(nda,1, w{weak: -12}).
before_ending(nda,2, w{secondary: 5}).
before_ending(nded,0, w{ah0: 4}).
before_ending(nder,1, w{eh0: 5}).
before_ending(nds,0, w{weak: -5}).
before_ending(neck,0, w{eh2: 5, secondary: 5}).
before_ending(ned,0, w{silent: 14}).
before_ending(ned,1, w{ah0: 11, none: 8}).
before_ending(nella,2, w{aa0: 5}).
before_ending(nello,2, w{iy0: 10}).
before_ending(nen,2, w{ay1: 12}).
before_ending(ner,1, w{ah2: 9, ae1: 3, ah0: 2}).
before_ending(nes,0, w{ih0: -5}).
before_ending(nes,1, w{ow2: 6, weak: 6, ay0: 5, iy1: 3, ay2: -7}).
before_ending(nes,2, w{aa1: 6, weak: -5}).
before_ending(nes,3, w{ih0: -9}).
before_ending(nes,4, w{ae2: 9}).
before_ending(ness,0, w{ah0: 7, ih0: 2}).
before_ending(ness,1, w{ah0: 10, none: 7, weak: 5, main: -5}).
before_ending(ness,3, w{ih1: -10}).
before_ending(nest,0, w{ah0: -8}).
before_ending(netta,2, w{ah0: 8}).
before_ending(nette,2, w{ih0: 10}).
before_ending(ney,1, w{ah1: -12, main: -12}).
before_ending(ney,2, w{ah0: 12}).
before_ending(nga,2, w{ah0: -7}).
before_ending(nger,1, w{weak: 7, ih0: 5}).
before_ending(nger,2, w{ow1: 6, ae1: -5}).
before_ending(ngham,0, w{ae2: 9, ae0: 6, ah0: -11}).
before_ending(ngs,1, w{ae1: -16}).
before_ending(ngton,2, w{ae1: -7}).
before_ending(nia,0, w{none: -6}).
before_ending(nia,2, w{iy0: 7, ah0: 5}).
before_ending(nian,2, w{secondary: 6, ah0: -5}).
before_ending(nic,1, w{eh1: 11, main: 10, ah0: 8}).
before_ending(ning,2, w{iy0: -8}).
before_ending(nio,0, w{weak: 10}).
before_ending(nion,0, w{weak: -8}).
before_ending(nious,0, w{weak: 10}).
before_ending(nkamp,0, w{ae0: 10}).
before_ending(nko,2, w{secondary: 8, weak: -8}).
before_ending(nna,1, w{silent: 7}).
before_ending(nne,1, w{iy0: 7}).
before_ending(nne,2, w{eh2: 11, secondary: 5, weak: -5, ah0: -11}).
before_ending(nness,0, w{ah0: -6}).
before_ending(nni,1, w{ah1: -10}).
before_ending(nol,2, w{secondary: 9}).
before_ending(non,0, w{weak: -6}).
before_ending(nore,2, w{ah0: 10}).
before_ending(nos,1, w{weak: -10}).
before_ending(notti,1, w{ao1: 10}).
before_ending(nous,1, w{ah0: 11, main: -10}).
before_ending(nov,0, w{ao2: 7}).
before_ending(now,0, w{ow0: 5}).
before_ending(nski,2, w{ah0: 7}).
before_ending(nsky,2, w{ah0: 6}).
before_ending(nson,1, w{ih0: 7}).
before_ending(nte,0, w{weak: 10, ey0: 3}).
before_ending(nte,1, w{eh1: 7, aa1: 6}).
before_ending(nte,2, w{ah0: -7, ih0: -11}).
before_ending(nter,1, w{ah0: 9, secondary: -4}).
before_ending(ntes,0, w{eh0: 9}).
before_ending(ntes,1, w{ow1: 8}).
before_ending(nthal,0, w{secondary: 6, aa2: 5}).
before_ending(nti,1, w{ae1: 6}).
before_ending(nti,2, w{ah0: -7}).
before_ending(ntin,1, w{ah0: -10}).
before_ending(ntine,1, w{ay2: 5, iy2: -7}).
before_ending(nting,2, w{ah0: 8}).
before_ending(ntion,0, w{silent: 5}).
before_ending(ntly,1, w{ah0: 8}).
before_ending(ntly,2, w{weak: 12}).
before_ending(nto,0, w{uw0: 8}).
before_ending(nto,2, w{ih0: 8}).
before_ending(nts,0, w{ah0: 7, secondary: -9}).
before_ending(nts,1, w{aa1: -12}).
before_ending(nts,2, w{weak: -5}).
before_ending(nut,0, w{ah2: 8}).
before_ending(nwald,0, w{ao2: 9}).
before_ending(oche,1, w{weak: -6}).
before_ending(ock,0, w{ah0: 5, aa2: 3}).
before_ending(ock,1, w{weak: -6}).
before_ending(oco,2, w{ih0: 11}).
before_ending(oever,1, w{weak: 13, eh1: 6}).
before_ending(off,0, w{ao1: 9, aa0: 6, ao0: 5, ao2: 4}).
before_ending(off,1, w{ih1: 12, ae1: 7}).
before_ending(ogic,2, w{secondary: 8}).
before_ending(ogy,2, w{aa1: 5, weak: -7}).
before_ending(ohn,0, w{aa1: 6}).
before_ending(ohn,1, w{ah0: 8}).
before_ending(oing,0, w{weak: 8}).
before_ending(oio,0, w{weak: 13, iy0: 12}).
before_ending(ola,2, w{ih0: -8}).
before_ending(old,0, w{ow0: 4}).
before_ending(ole,0, w{iy0: 5}).
before_ending(ole,1, w{main: -4}).
before_ending(ole,2, w{ih0: 9}).
before_ending(oles,0, w{silent: 8}).
before_ending(olet,0, w{main: 7}).
before_ending(oli,1, w{ah0: 5}).
before_ending(olin,0, w{weak: -6}).
before_ending(olio,0, w{secondary: 8}).
before_ending(olis,2, w{ao1: 6}).
before_ending(ollet,0, w{ih0: 7}).
before_ending(olo,0, w{ow2: 9}).
before_ending(olo,2, w{aa0: 9}).
before_ending(ology,0, w{secondary: 6}).
before_ending(ology,2, w{ao1: 4, weak: -7}).
before_ending(oma,0, w{aa0: 7}).
before_ending(oman,0, w{main: 7}).
before_ending(oman,1, w{uh2: 6}).
before_ending(omb,0, w{ah0: 6}).
before_ending(ome,1, w{secondary: -5}).
before_ending(omen,1, w{ih0: 11}).
before_ending(ona,0, w{weak: -7}).
before_ending(ond,0, w{ah0: 5}).
before_ending(one,0, w{iy0: 5, iy2: 5, weak: 3, silent: -3, none: -4}).
before_ending(one,1, w{ow0: 6, main: 3, ow2: 3, secondary: -5}).
before_ending(one,2, w{ey0: 8, aa0: 7, weak: 7}).
before_ending(one,3, w{secondary: -10}).
before_ending(ong,0, w{ao0: 5}).
before_ending(ong,1, w{ih1: 9}).
before_ending(oni,2, w{ah0: -7}).
before_ending(oni,3, w{aa0: 9}).
before_ending(onic,1, w{aa1: 5}).
before_ending(onics,2, w{secondary: 8, weak: -8}).
before_ending(ons,0, w{ih0: 10}).
before_ending(ons,2, w{ih2: 11, ah0: 4, eh0: -4}).
before_ending(ons,3, w{secondary: 6}).
before_ending(ontes,1, w{ow1: 9}).
before_ending(ony,0, w{iy2: 6}).
before_ending(ony,1, w{main: -11}).
before_ending(ood,0, w{uh0: 6, uh2: 3}).
before_ending(ook,0, w{uh2: 4}).
before_ending(ope,2, w{weak: 13, ah0: 10}).
before_ending(oran,0, w{main: 7}).
before_ending(ord,1, w{weak: 9}).
before_ending(ore,1, w{ao2: 4}).
before_ending(ore,2, w{iy0: 10, aa1: 8, main: 7, iy1: 6, ae1: -6, ah0: -8, secondary: -10}).
before_ending(ore,3, w{eh0: 10, secondary: -12}).
before_ending(orm,1, w{secondary: 9, ih0: -8}).
before_ending(ors,1, w{ey2: 5}).
before_ending(ors,2, w{ah0: 6}).
before_ending(orted,0, w{ah0: 6, ih0: -6}).
before_ending(osa,2, w{eh0: 8}).
before_ending(osa,3, w{ah0: 9}).
before_ending(osian,0, w{silent: 12}).
before_ending(osian,1, w{aa1: 10}).
before_ending(oski,1, w{aw1: 14}).
before_ending(oss,0, w{ao1: 5}).
before_ending(oth,0, w{aa0: 6}).
before_ending(otic,2, w{ay2: 8}).
before_ending(oto,2, w{uw0: 10}).
before_ending(ott,0, w{ah0: 4}).
before_ending(otta,1, w{ow1: 7}).
before_ending(otten,0, w{ih0: 8}).
before_ending(otten,1, w{ao1: 5}).
before_ending(oue,0, w{none: -13}).
before_ending(ouk,0, w{uw1: 8}).
before_ending(oulos,0, w{ah0: 7, ih0: 7}).
before_ending(oum,0, w{main: 8}).
before_ending(our,1, w{main: 10, ah0: 7}).
before_ending(ourt,1, w{ah0: 9}).
before_ending(ous,0, w{ao1: 10, none: 9, silent: 5}).
before_ending(ous,1, w{ah0: 11, eh1: 9, ih0: 5}).
before_ending(ous,2, w{eh2: 10, main: 10}).
before_ending(ously,1, w{silent: 4, weak: 4}).
before_ending(out,0, w{main: -10}).
before_ending(ove,0, w{iy0: 6}).
before_ending(ows,0, w{ow1: 7, ow2: 6, ow0: 5}).
before_ending(owski,1, w{ao1: 9}).
before_ending(owski,2, w{uw2: 9, ih0: 5}).
before_ending(owski,3, w{secondary: -5}).
before_ending(oza,2, w{aa0: 9}).
before_ending(pack,1, w{weak: 9}).
before_ending(per,1, w{secondary: 9}).
before_ending(pers,1, w{ih0: 7}).
before_ending(pes,0, w{weak: -9}).
before_ending(phic,1, w{ow1: 9}).
before_ending(phic,2, w{ay0: 7}).
before_ending(phy,3, w{ah0: 10}).
before_ending(ple,1, w{main: -10}).
before_ending(polis,2, w{ao1: 6}).
before_ending(pon,0, w{aa1: 7, ao0: 7}).
before_ending(que,0, w{silent: 19, none: 11}).
before_ending(que,1, w{main: 12, eh1: 10, ey1: 8, ah0: 6}).
before_ending(quel,0, w{eh1: 5}).
before_ending(quist,0, w{ih2: 4}).
before_ending(race,0, w{none: -7, silent: -7}).
before_ending(rad,1, w{ah0: 8}).
before_ending(rader,1, w{ey1: -7}).
before_ending(rages,0, w{ih0: 8}).
before_ending(rai,0, w{weak: 10}).
before_ending(rain,0, w{ey2: 7}).
before_ending(rama,1, w{ae1: 7, aa1: -7}).
before_ending(rand,0, w{ao2: 10}).
before_ending(rand,2, w{iy1: 11}).
before_ending(rao,0, w{aw0: 11}).
before_ending(ras,0, w{aa0: 10, secondary: 7}).
before_ending(ras,1, w{ae1: 9}).
before_ending(ras,2, w{aa0: 11}).
before_ending(rat,0, w{weak: -6}).
before_ending(rates,3, w{ao1: 8}).
before_ending(rault,0, w{weak: 11}).
before_ending(rbeck,0, w{eh0: 8}).
before_ending(rden,1, w{secondary: 10}).
before_ending(rea,0, w{main: 6}).
before_ending(red,0, w{silent: 4}).
before_ending(red,1, w{ih1: 10, secondary: -12}).
before_ending(red,2, w{main: 9}).
before_ending(ree,0, w{iy1: 7, main: 6}).
before_ending(ree,1, w{ay0: 8}).
before_ending(ree,2, w{weak: 10, secondary: -9}).
before_ending(rego,1, w{eh1: 8}).
before_ending(relli,3, w{weak: 9}).
before_ending(rello,2, w{secondary: 9, weak: -7}).
before_ending(ren,1, w{ih1: 9}).
before_ending(ren,2, w{ae2: -9}).
before_ending(renz,0, w{ey0: 9}).
before_ending(res,0, w{eh0: 8, ey2: 7, silent: 6}).
before_ending(res,1, w{eh1: 9, main: 8}).
before_ending(res,2, w{aa0: 8, ah0: -6}).
before_ending(rest,0, w{ah0: -8}).
before_ending(rest,2, w{ey0: 7}).
before_ending(reton,0, w{aa0: 7}).
before_ending(rette,2, w{weak: -9}).
before_ending(rey,0, w{silent: 4}).
before_ending(rey,1, w{ae1: 5, aa1: -8}).
before_ending(rge,1, w{weak: 5}).
before_ending(rge,2, w{aa1: 11}).
before_ending(rgio,0, w{weak: -8}).
before_ending(ria,0, w{iy1: 7}).
before_ending(ria,1, w{ae1: 6}).
before_ending(ria,2, w{eh0: 8}).
before_ending(rial,2, w{ih0: 7}).
before_ending(rian,1, w{eh1: 6}).
before_ending(ric,2, w{ow0: 6}).
before_ending(rida,2, w{ah0: 8}).
before_ending(ridge,1, w{ih2: 5}).
before_ending(rie,0, w{iy0: -6}).
before_ending(rie,3, w{secondary: 10, weak: -10}).
before_ending(rient,0, w{ah0: -11}).
before_ending(ries,1, w{eh2: 6}).
before_ending(ries,3, w{ih0: 8}).
before_ending(rin,0, w{ih0: 4}).
before_ending(rin,1, w{eh1: -5}).
before_ending(rine,1, w{ah0: 5, secondary: -5}).
before_ending(rine,2, w{ih0: -11}).
before_ending(ring,1, w{aa1: 8, ao1: 7, ih1: 6, iy1: -8}).
before_ending(ring,2, w{ih0: 8}).
before_ending(rio,1, w{eh1: 7}).
before_ending(rio,2, w{iy0: 9, ah0: -11}).
before_ending(rion,0, w{main: 9, ao1: 7}).
before_ending(rious,1, w{y_uw1: 7}).
before_ending(ris,0, w{ah0: -4}).
before_ending(rise,1, w{ay0: 6}).
before_ending(rish,1, w{eh1: 10}).
before_ending(rity,1, w{ah0: 4}).
before_ending(rle,0, w{l: 6}).
before_ending(rless,0, w{ah0: -5}).
before_ending(rman,0, w{ae2: 6}).
before_ending(rman,2, w{ay1: 6}).
before_ending(rmid,1, w{silent: 8}).
before_ending(rmine,1, w{ah0: 8}).
before_ending(rod,0, w{aa2: 7}).
before_ending(ron,0, w{aa0: 3}).
before_ending(rone,0, w{weak: 4, iy0: -5}).
before_ending(rook,0, w{uh2: 7}).
before_ending(ros,0, w{ow2: 7}).
before_ending(ros,1, w{eh1: 10, ih1: 10}).
before_ending(ros,2, w{iy0: 9}).
before_ending(rosse,1, w{aa1: 9}).
before_ending(roth,0, w{ao0: 8}).
before_ending(rov,0, w{ao2: 7}).
before_ending(rred,2, w{ah0: 9}).
before_ending(rrell,0, w{ey1: 8}).
before_ending(rrero,2, w{aa2: 10}).
before_ending(rring,1, w{aa1: 11}).
before_ending(rron,0, w{ao1: 8}).
before_ending(rry,1, w{eh0: 5, weak: 4}).
before_ending(rta,2, w{aa0: -8}).
before_ending(rted,0, w{ih0: 4}).
before_ending(rtina,3, w{weak: 14}).
before_ending(rty,2, w{none: 7, silent: 7, weak: -11}).
before_ending(ruba,2, w{ah0: 9}).
before_ending(sair,0, w{weak: 11}).
before_ending(sca,1, w{ae1: -6}).
before_ending(sco,1, w{iy1: 10}).
before_ending(sday,0, w{iy0: 9}).
before_ending(sed,1, w{eh2: 10}).
before_ending(see,0, w{iy1: 7}).
before_ending(sein,0, w{main: 8}).
before_ending(sek,0, w{eh0: 5}).
before_ending(sen,0, w{ah0: 10}).
before_ending(sen,1, w{weak: 9, iy0: 7, ih0: 4, main: -5, ah1: -8}).
before_ending(sen,2, w{aa1: 10, ah0: 6}).
before_ending(sen,3, w{ih0: 9}).
before_ending(ser,1, w{ae1: -9}).
before_ending(ser,2, w{ah0: 8}).
before_ending(ses,0, w{ih0: 13, ah0: 10, weak: 9, iy2: 7}).
before_ending(ses,1, w{ay1: 7, main: -5}).
before_ending(ses,2, w{iy1: 7, eh1: -12, ih1: -16}).
before_ending(set,1, w{ao0: 9}).
before_ending(sey,1, w{main: -9}).
before_ending(shea,0, w{ey1: 10, main: 10}).
before_ending(shes,0, w{ah0: 7, ih0: 5}).
before_ending(ship,0, w{ih2: 5}).
before_ending(sian,0, w{silent: 5, none: 3, iy0: -5}).
before_ending(siers,0, w{silent: -9}).
before_ending(sin,1, w{aa1: 8, ow1: -9}).
before_ending(sine,1, w{iy0: 7}).
before_ending(sion,0, w{none: 12, silent: 9, weak: -7}).
before_ending(sion,2, w{iy0: 7}).
before_ending(sis,0, w{ah0: 5}).
before_ending(sis,1, w{main: 10, weak: 5}).
before_ending(sis,2, w{ao2: 8}).
before_ending(sis,3, w{ow0: 8}).
before_ending(sites,2, w{ah0: 10}).
before_ending(ska,2, w{ae0: 9}).
before_ending(ski,0, w{iy0: 3, iy2: 3}).
before_ending(ski,1, w{main: 19, ae1: 10, eh1: 7, none: -6, weak: -11}).
before_ending(ski,2, w{ih0: 14, ih2: 11, ah0: 7, y_uw0: 7, weak: 2, aa0: -8, secondary: -8, uw0: -8}).
before_ending(ski,3, w{ah0: 21, ih0: 13, weak: 10, ow0: -8, secondary: -12}).
before_ending(skin,1, w{ao1: 8}).
before_ending(sky,1, w{main: 13, ae1: 12, aa1: 9, weak: -9}).
before_ending(sky,2, w{ih0: 15, ah0: 5}).
before_ending(sland,0, w{ah0: -6}).
before_ending(sler,0, w{l: 9, silent: -7}).
before_ending(sly,1, w{ah0: 6, weak: 5, silent: 4}).
before_ending(sly,2, w{weak: 13, ih0: -13}).
before_ending(smith,0, w{ih2: 6}).
before_ending(some,1, w{ah0: 13}).
before_ending(son,0, w{ih0: 9, ah0: 8}).
before_ending(son,1, w{weak: 14, ih0: 8, none: 7, ah0: 6, ih1: -5, main: -13}).
before_ending(son,2, w{secondary: 7, ey1: 5, weak: -6}).
before_ending(sons,1, w{ah0: 10}).
before_ending(sse,1, w{aa1: 7}).
before_ending(sse,2, w{eh1: -8}).
before_ending(sser,1, w{ih0: 9}).
before_ending(sses,0, w{ah0: 4, ih0: 2}).
before_ending(ssion,2, w{ah0: 7}).
before_ending(ssive,3, w{ah0: 10}).
before_ending(stad,0, w{ah0: 5}).
before_ending(stead,0, w{eh2: 8}).
before_ending(sted,1, w{ih0: 4}).
before_ending(stein,0, w{iy2: 5, ay0: 3}).
before_ending(stein,1, w{ah0: 12, ih0: -7}).
before_ending(ster,1, w{ae2: 10, ih0: -3, none: -7}).
before_ending(ster,2, w{aa1: 11}).
before_ending(stian,0, w{silent: 10}).
before_ending(stic,3, w{ae2: -7}).
before_ending(stine,1, w{ay2: 7}).
before_ending(stro,1, w{eh1: -9}).
before_ending(sts,0, w{weak: 5}).
before_ending(sts,1, w{ah0: 4, ae1: -9, main: -10}).
before_ending(tad,0, w{ah0: 5}).
before_ending(tal,2, w{ah0: 10}).
before_ending(tal,3, w{weak: -9}).
before_ending(tan,0, w{weak: -7}).
before_ending(tas,1, w{iy1: 7, weak: -9, ih0: -10}).
before_ending(tate,1, w{ey2: 3}).
before_ending(tches,0, w{ah0: 5}).
before_ending(tead,0, w{eh2: 8}).
before_ending(tec,0, w{eh2: 7}).
before_ending(ted,0, w{ah0: 15, ih0: 14, weak: 4, none: -10, silent: -10}).
before_ending(ted,1, w{ey0: 5, ey2: 4, secondary: 3, aa1: -6, main: -7}).
before_ending(ted,2, w{ah0: 8, ih2: 6, secondary: 5, ih0: 4}).
before_ending(ted,3, w{ih2: 10}).
before_ending(ted,4, w{ih2: 6, ah0: 2}).
before_ending(tein,0, w{iy0: 9, iy2: 4}).
before_ending(tein,1, w{ih0: -7}).
before_ending(tek,0, w{eh2: 5}).
before_ending(tel,0, w{eh2: 5, secondary: 4}).
before_ending(tely,2, w{iy2: 10}).
before_ending(tely,3, w{ah0: 13}).
before_ending(ten,1, w{aa1: -7}).
before_ending(ter,1, w{ae1: 7, eh1: -7, eh2: -9}).
before_ending(ter,2, w{silent: 8, ah0: 6}).
before_ending(ters,2, w{ah0: 10}).
before_ending(tes,0, w{silent: 8, none: 7, iy0: 5}).
before_ending(tes,1, w{eh1: 15, main: 14, ay0: 6, silent: -8}).
before_ending(tes,2, w{ay2: 6, ow0: -8}).
before_ending(tes,4, w{ah0: 9, ih0: 9}).
before_ending(thal,0, w{secondary: 7, ao2: 6, ah0: -6}).
before_ending(than,1, w{iy1: 9, ae1: -9}).
before_ending(them,0, w{ih0: 8}).
before_ending(ths,0, w{ah0: 5}).
before_ending(tia,1, w{aa1: 17}).
before_ending(tia,2, w{ah0: -10}).
before_ending(tian,0, w{none: 8}).
before_ending(tible,4, w{weak: 8, secondary: -8}).
before_ending(tic,1, w{ih1: 10, ae1: 8, iy0: 8, aa1: 7, silent: -7, none: -8}).
before_ending(tic,2, w{ow2: 7, weak: 7, secondary: 5}).
before_ending(tic,3, w{secondary: 3}).
before_ending(tic,4, w{secondary: 8}).
before_ending(tica,3, w{secondary: 10, weak: -10}).
before_ending(tice,2, w{aa1: 8, ae1: -9}).
before_ending(tick,0, w{weak: -7}).
before_ending(tics,2, w{eh0: 10, ow0: -9}).
before_ending(tien,0, w{main: 6, iy0: -14}).
before_ending(tier,1, w{eh1: -8}).
before_ending(ties,1, w{ah0: 7}).
before_ending(ties,3, w{ih0: -6}).
before_ending(tile,1, w{weak: 6}).
before_ending(tin,1, w{ih0: 11}).
before_ending(tine,1, w{iy0: 6}).
before_ending(tine,2, w{aa0: 6}).
before_ending(ting,1, w{ey0: 6, ey2: 5, ih0: -4, main: -5}).
before_ending(ting,2, w{ah0: 1, iy0: -5}).
before_ending(ting,3, w{weak: -11}).
before_ending(tino,2, w{aa0: 5}).
before_ending(tion,1, w{ey2: 5, ey1: 2, main: -3, ae1: -7}).
before_ending(tion,2, w{ay0: 9, ae0: 5, eh0: 5, ah0: 3, ih0: -3}).
before_ending(tion,3, w{ae2: 9, ae0: 7, ah0: 7, secondary: 5, iy2: -7}).
before_ending(tion,4, w{secondary: 8, iy0: 5, ih0: 3}).
before_ending(tions,1, w{ey1: 8}).
before_ending(tions,3, w{secondary: 5, iy2: -9}).
before_ending(tis,1, w{aa1: 10}).
before_ending(tista,0, w{aa0: 8}).
before_ending(tive,1, w{ih0: 6}).
before_ending(tive,2, w{ah0: 5}).
before_ending(tive,4, w{ah2: -9}).
before_ending(tke,0, w{iy0: 13}).
before_ending(tler,0, w{l: 5, silent: -5}).
before_ending(tly,1, w{weak: 6}).
before_ending(tly,2, w{ah0: 8}).
before_ending(tman,1, w{ay1: 8}).
before_ending(tol,0, w{ah0: 9}).
before_ending(tol,1, w{weak: 10}).
before_ending(tomy,3, w{ah0: -10}).
before_ending(ton,0, w{ah0: 6, aa0: -4, secondary: -5}).
before_ending(ton,1, w{ao1: 11, none: 10, ih0: 9, ah0: 4, main: -11}).
before_ending(ton,2, w{ih0: 12}).
before_ending(tone,1, w{ow0: 7}).
before_ending(tor,1, w{secondary: 6, ey2: 4, main: 4}).
before_ending(tor,2, w{ah0: 8, weak: 7}).
before_ending(tor,4, w{ah0: 7}).
before_ending(tore,0, w{none: -7, silent: -7}).
before_ending(tors,1, w{ey2: 6}).
before_ending(tors,2, w{ih0: 8, ah0: 7}).
before_ending(tos,1, w{aa1: 6}).
before_ending(town,0, w{aw2: 6}).
before_ending(tract,0, w{ae2: 7}).
before_ending(tran,0, w{ae2: 7}).
before_ending(tress,0, w{ih0: 10}).
before_ending(tro,2, w{ih0: 6}).
before_ending(trone,0, w{iy0: 8}).
before_ending(try,1, w{weak: 13, ah0: 11, ae1: -6}).
before_ending(tta,2, w{weak: -6}).
before_ending(tte,1, w{eh0: 5, main: 5, silent: 5}).
before_ending(tte,2, w{ih0: 11, ah0: 6, main: -10}).
before_ending(tting,2, w{ah0: -8}).
before_ending(tto,1, w{ah1: -10}).
before_ending(tto,2, w{ah0: 6}).
before_ending(tus,1, w{ae1: 10}).
before_ending(uai,0, w{ay1: -11}).
before_ending(ual,0, w{weak: 7}).
before_ending(uba,2, w{ah0: 13}).
before_ending(uca,2, w{weak: -12}).
before_ending(uck,0, w{secondary: 4, weak: -5}).
before_ending(udo,0, w{ow2: 6}).
before_ending(uel,0, w{silent: 7, weak: 7}).
before_ending(uelle,1, w{secondary: 11, eh2: 9}).
before_ending(uen,0, w{weak: -10}).
before_ending(ues,0, w{silent: 12, none: 10}).
before_ending(uest,0, w{eh0: 8}).
before_ending(uez,0, w{eh1: 13}).
before_ending(ugh,0, w{aw0: 7, silent: 4, secondary: -8}).
before_ending(ughan,0, w{ao1: 8}).
before_ending(uil,0, w{weak: 12, main: -8}).
before_ending(uille,1, w{iy0: 8, main: 8}).
before_ending(uing,0, w{weak: 4}).
before_ending(uis,0, w{weak: 12, ih0: 9}).
before_ending(uisse,1, w{ih1: 9, main: 9}).
before_ending(uist,0, w{ih0: 4, ih2: 4}).
before_ending(ula,1, w{uw1: 4}).
before_ending(ulate,2, w{ah0: -9}).
before_ending(ulate,4, w{ih0: -7}).
before_ending(uld,0, w{uh1: 9}).
before_ending(ully,1, w{ah0: 6}).
before_ending(ulo,1, w{main: -8}).
before_ending(ulos,0, w{ih0: 6}).
before_ending(ums,1, w{ey1: 10}).
before_ending(und,0, w{weak: -5}).
before_ending(und,1, w{ao1: 8, ih0: -8}).
before_ending(und,2, w{aa1: 8}).
before_ending(unded,0, w{ah0: 7}).
before_ending(ung,0, w{y: 13, ah0: 9, uw2: 9}).
before_ending(uni,0, w{iy2: 7}).
before_ending(ura,1, w{uh1: 6}).
before_ending(ure,3, w{ah0: 6}).
before_ending(uron,0, w{secondary: 8}).
before_ending(urray,0, w{iy0: 10, weak: 9}).
before_ending(urt,1, w{ah0: 9}).
before_ending(usa,2, w{aa0: 12}).
before_ending(use,2, w{aa0: 8}).
before_ending(uses,0, w{ah0: 5, ih0: 5}).
before_ending(uses,1, w{uw1: -7}).
before_ending(uses,2, w{ay1: 12, aa1: -5}).
before_ending(usly,1, w{silent: 4, weak: 4}).
before_ending(ute,2, w{ah0: 7}).
before_ending(uth,0, w{uw0: 7, uw1: 7, weak: 5}).
before_ending(ution,2, w{ah0: 6}).
before_ending(uts,0, w{secondary: 12}).
before_ending(vage,1, w{ah0: 7}).
before_ending(val,0, w{ae0: 3}).
before_ending(val,2, w{ih0: 11}).
before_ending(van,1, w{iy1: -10}).
before_ending(van,2, w{aa1: 10}).
before_ending(ved,1, w{main: 9}).
before_ending(veit,0, w{iy1: 12}).
before_ending(ven,1, w{main: -8, ae1: -13}).
before_ending(ver,2, w{ah2: 11, secondary: 5, weak: -4}).
before_ending(vers,1, w{weak: -13}).
before_ending(ves,0, w{eh0: 8}).
before_ending(ves,1, w{main: 12, uh1: 8}).
before_ending(ves,2, w{ow0: 9}).
before_ending(vey,0, w{weak: -5}).
before_ending(vey,1, w{ow1: 13}).
before_ending(via,1, w{ey1: 9}).
before_ending(vich,2, w{aa1: 8}).
before_ending(vich,3, w{ih0: 6}).
before_ending(vier,0, w{none: -9}).
before_ending(ville,1, w{ih2: 8, ih0: 7, secondary: 6}).
before_ending(ville,2, w{iy1: 11, ow1: 8}).
before_ending(vin,0, w{ih0: 4}).
before_ending(vina,3, w{ah0: 9}).
before_ending(vine,1, w{ay0: 8}).
before_ending(vis,1, w{ae1: -8}).
before_ending(vity,3, w{secondary: 8}).
before_ending(von,0, w{aa0: 8}).
before_ending(vre,0, w{ah0: 7}).
before_ending(walt,0, w{ah0: 5}).
before_ending(ware,1, w{eh0: 8}).
before_ending(water,1, w{ao2: 6}).
before_ending(way,0, w{ey2: 3, weak: -9}).
before_ending(way,1, w{aa1: 7}).
before_ending(well,0, w{weak: 8, eh0: 5, eh2: 5, secondary: 4, main: -6}).
before_ending(well,1, w{ah0: 10}).
before_ending(west,1, w{secondary: 10, weak: -11}).
before_ending(where,1, w{eh2: 15}).
before_ending(wick,0, w{ih2: 3}).
before_ending(wicz,1, w{weak: 10, ah0: 7}).
before_ending(wicz,2, w{aa1: 7}).
before_ending(woman,1, w{uh2: 6}).
before_ending(wood,0, w{uh2: 8}).
before_ending(wski,1, w{none: -13}).
before_ending(wski,2, w{iy0: 6, secondary: -4, aa0: -8}).
before_ending(wski,3, w{ih0: 9, ah0: 8}).
before_ending(xes,0, w{ih0: 7}).
before_ending(xes,1, w{weak: 10}).
before_ending(yan,1, w{eh1: 8}).
before_ending(yard,0, w{weak: -5}).
before_ending(yard,1, w{ah0: 10}).
before_ending(yea,0, w{none: 7}).
before_ending(yed,0, w{none: 6, ey1: 5}).
before_ending(yee,0, w{none: 6, silent: 5}).
before_ending(yen,0, w{ah0: -8}).
before_ending(yer,0, w{silent: 4}).
before_ending(yev,0, w{weak: 8, ay1: 6, none: -7, silent: -9}).
before_ending(ying,1, w{ih0: 10}).
before_ending(yne,2, w{ah0: -8}).
before_ending(youth,0, w{none: -8, silent: -8}).
before_ending(yte,2, w{ah0: -8}).
before_ending(zed,1, w{ay2: 5}).
before_ending(zed,2, w{ah0: 4}).
before_ending(zen,1, w{main: -9}).
before_ending(zer,1, w{ey1: 10}).
before_ending(zes,0, w{ih0: 11, ah0: 7}).
before_ending(zing,1, w{ay0: 6}).
before_ending(zza,2, w{aa0: 9}).
before_letters('a#', w{iy1: 11, iy2: 8, weak: 6, none: -3, silent: -7, secondary: -9}).
before_letters('ad#', w{main: 9}).
before_letters('ah#', w{main: 13}).
before_letters('al#', w{secondary: 4, none: -7}).
before_letters('an#', w{iy1: 8, ih0: 6, iy2: 4, weak: 3, none: 2, silent: -10}).
before_letters('ans#', w{main: 8}).
before_letters('ard#', w{weak: 6}).
before_letters('at#', w{weak: -8}).
before_letters('ay#', w{silent: 11}).
before_letters('b#', w{secondary: 4}).
before_letters('ba#', w{iy1: 19}).
before_letters('ber#', w{iy1: 8}).
before_letters('ble#', w{ah0: 3, weak: 3, ih1: -9}).
before_letters('bly#', w{ah0: 7}).
before_letters('bs#', w{secondary: 9}).
before_letters('c#', w{ah0: 6, ih0: 6, ae2: 2}).
before_letters('cal#', w{ah0: 4}).
before_letters('can#', w{ah0: 7}).
before_letters('ce#', w{ih0: 4}).
before_letters('ced#', w{ih0: 7}).
before_letters('cek#', w{ih0: 7}).
before_letters('ch#', w{ih0: 10, aa0: 7, ay1: 7, secondary: -4}).
before_letters('cha#', w{aa1: -4}).
before_letters('chi#', w{ah1: 9}).
before_letters('ck#', w{ah0: 5, eh0: 4, weak: 4, secondary: 3}).
before_letters('cki#', w{main: 11}).
before_letters('cks#', w{secondary: 7}).
before_letters('co#', w{ah0: 12}).
before_letters('con#', w{ah0: 9}).
before_letters('cre#', w{ey2: 9}).
before_letters('cs#', w{ih0: 8}).
before_letters('cus#', w{ah0: 11}).
before_letters('cy#', w{ah0: 13}).
before_letters('d#', w{ae2: 4, silent: 4, ih0: 3, none: 3, iy1: -7}).
before_letters('da#', w{eh1: -5}).
before_letters('de#', w{secondary: 7, iy1: 2, weak: -9, ah0: -10}).
before_letters('den#', w{ah0: -11}).
before_letters('der#', w{ay0: 8, weak: 2}).
before_letters('dge#', w{main: -5}).
before_letters('dic#', w{aa1: 7}).
before_letters('dly#', w{ah0: 6}).
before_letters('do#', w{ey1: 10}).
before_letters('dt#', w{ah0: -6}).
before_letters('dy#', w{ih0: 9, aa1: -4, main: -7}).
before_letters('e#', w{ay1: 17, silent: 11, uw2: 7, ay2: 5, ow0: 4, y_uw2: 4, iy1: -8, main: -8}).
before_letters('ed#', w{iy0: 8, ay0: 4, iy1: -5, secondary: -5}).
before_letters('el#', w{secondary: -5}).
before_letters('eld#', w{iy0: 4, iy2: 3}).
before_letters('er#', w{secondary: 11, uw1: 9, ay2: 4, iy0: 3, none: -6, iy1: -7}).
before_letters('es#', w{ay0: 8, ay1: 4, iy2: -5}).
before_letters('ev#', w{ay1: 6, main: 5}).
before_letters('f#', w{iy1: 15, ih0: -8}).
before_letters('ff#', w{ao0: 5, ao2: 3, ah0: -7}).
before_letters('fy#', w{ah0: 7}).
before_letters('g#', w{ih0: 10}).
before_letters('ge#', w{ih0: 7, ah0: 4, secondary: -4}).
before_letters('gen#', w{weak: 10}).
before_letters('ger#', w{none: -7}).
before_letters('gle#', w{main: -7}).
before_letters('gn#', w{weak: -9}).
before_letters('go#', w{ey1: 4}).
before_letters('gy#', w{ah0: 8}).
before_letters('h#', w{weak: 15, ah0: 9, ah1: 7, eh2: 7}).
before_letters('hl#', w{aa0: 4}).
before_letters('hm#', w{ae1: 15}).
before_letters('hn#', w{ah0: 11}).
before_letters('ho#', w{ah0: 11, weak: 10}).
before_letters('hy#', w{ey1: 8, main: -7}).
before_letters('i#', w{ey2: 8, ey0: 6}).
before_letters('id#', w{secondary: 9, ey1: -7}).
before_letters('in#', w{ey2: 7, weak: -4}).
before_letters('ing#', w{weak: 8}).
before_letters('is#', w{main: 9}).
before_letters('k#', w{ih0: 14, eh0: 8, uh2: 7, uh0: 5, weak: 1}).
before_letters('ka#', w{ao1: 8}).
before_letters('ke#', w{ih0: 7, secondary: 7, ay2: 6}).
before_letters('ker#', w{weak: 9}).
before_letters('l#', w{ah0: 12, ao1: 5, main: 5, none: 5, ae1: 4, ao2: 4, eh1: 3, ih0: -4}).
before_letters('la#', w{aa1: 7, ih0: 6, main: 6, uw1: 3, none: -8, silent: -8}).
before_letters('las#', w{main: -7}).
before_letters('ld#', w{ay2: 15, ow0: 4, weak: -10}).
before_letters('le#', w{ae1: 7, eh1: 5, ah0: 3, ih0: -8}).
before_letters('led#', w{ah0: 7}).
before_letters('len#', w{ah1: 9}).
before_letters('les#', w{none: -7, silent: -7}).
before_letters('ley#', w{ay1: 8}).
before_letters('lie#', w{ah0: 11}).
before_letters('lin#', w{ih0: 11, weak: 8}).
before_letters('lis#', w{ah0: 9, main: 8, weak: 5}).
before_letters('lk#', w{secondary: 5}).
before_letters('lka#', w{ae1: 8}).
before_letters('ll#', w{ao0: 10, ey1: 9, silent: 7, iy1: 5, ah0: 4, eh0: 4, ih1: -8}).
before_letters('lle#', w{ih0: 2}).
before_letters('lli#', w{main: 10}).
before_letters('llo#', w{ih1: 9, aa1: 6}).
before_letters('lly#', w{weak: 5, none: 4, silent: 4, ah0: 2, main: -7}).
before_letters('lon#', w{ah0: -5}).
before_letters('ls#', w{ah0: 18, aa1: 9, ih0: -7}).
before_letters('lt#', w{ah0: -7}).
before_letters('ly#', w{none: 6, silent: 6, secondary: 5, ih0: -7}).
before_letters('m#', w{ah0: 12, iy1: 9, weak: 6, main: 4}).
before_letters('ma#', w{aa2: 9}).
before_letters('man#', w{ey1: 10, iy0: 10, uh2: 6, ah0: -11}).
before_letters('mar#', w{ah0: 7}).
before_letters('mb#', w{ah0: 7}).
before_letters('me#', w{main: 6, secondary: 4, weak: -5}).
before_letters('men#', w{ah0: -5}).
before_letters('mi#', w{aa1: 10, weak: -8}).
before_letters('mp#', w{secondary: 6, weak: -6}).
before_letters('ms#', w{ah0: 8, weak: 6}).
before_letters('my#', w{weak: 17, ah0: 15}).
before_letters('n#', w{ah0: 5, ao1: 5, ih0: 5, ae0: -2, aa0: -3, iy0: -4, secondary: -4, eh0: -5}).
before_letters('na#', w{iy0: 10, ae1: 6, iy1: 5, none: 5, silent: 5, main: 2, ah0: -3, aa1: -6}).
before_letters('nal#', w{ah0: 4}).
before_letters('nc#', w{main: 13}).
before_letters('nce#', w{ah0: 12, weak: 6}).
before_letters('ncy#', w{ah0: 11, weak: 9}).
before_letters('nd#', w{ay0: 8, ah0: 5, ih0: -9}).
before_letters('ne#', w{iy2: 9, ow0: 6, ay2: 5, iy0: 4, iy1: 4, ay0: 3, ah0: -7, ih0: -8}).
before_letters('ned#', w{ah0: 16}).
before_letters('nel#', w{weak: 10}).
before_letters('ner#', w{ao1: 9, iy0: 6, ah0: 5, ih0: -8}).
before_letters('nes#', w{secondary: 6, iy1: 5}).
before_letters('ney#', w{ey1: 4, main: -5, ah0: -8}).
before_letters('ng#', w{uh1: 7, ao0: 4, ih2: 3, ih0: 2}).
before_letters('ngs#', w{weak: 4}).
before_letters('ni#', w{main: 6, aa1: 5, weak: -5, ey1: -13}).
before_letters('nis#', w{aa1: 7}).
before_letters('nni#', w{ah1: -10}).
before_letters('no#', w{iy1: 5, weak: -4}).
before_letters('ns#', w{ah0: 8, ah1: 6, none: 6, silent: 6, ah2: 5, weak: 4, secondary: -1, aa0: -8}).
before_letters('nt#', w{ah2: 12, aa2: 6, aa1: 4, ah0: 4, weak: 3, eh0: -6}).
before_letters('nte#', w{eh1: 7, aa1: 6}).
before_letters('nti#', w{ae1: 6}).
before_letters('nts#', w{ah0: 4}).
before_letters('ny#', w{ao1: 10, weak: 9, ih0: 8, main: -12}).
before_letters('nz#', w{weak: 13}).
before_letters('o#', w{ey1: 11, iy0: 9, y: 7, silent: -1}).
before_letters('on#', w{iy0: -6}).
before_letters('or#', w{weak: -7}).
before_letters('os#', w{iy1: 9}).
before_letters('p#', w{ih0: 12, ah0: 9, secondary: 8, ah2: 7}).
before_letters('pa#', w{main: 10, iy1: 8}).
before_letters('per#', w{iy1: 7}).
before_letters('ps#', w{secondary: 6}).
before_letters('r#', w{uh1: 6, silent: 5, eh1: -4, secondary: -5, weak: -6}).
before_letters('ra#', w{ae1: 5, ih1: 4, uh1: 4, iy1: -8}).
before_letters('ras#', w{main: 6}).
before_letters('rd#', w{main: 10, weak: -6}).
before_letters('re#', w{ih1: 10, eh2: 6, ay2: 5, ay0: 4, iy1: -11}).
before_letters('rg#', w{weak: 12}).
before_letters('ri#', w{none: 10}).
before_letters('rio#', w{eh1: 7}).
before_letters('ro#', w{ih1: 10, silent: 4}).
before_letters('ros#', w{ih1: 9}).
before_letters('rr#', w{eh1: -11}).
before_letters('rry#', w{eh0: 5}).
before_letters('rs#', w{ey1: 8, main: 7}).
before_letters('ry#', w{eh2: 22, eh1: 9, secondary: 9, eh0: 4, main: -11}).
before_letters('s#', w{iy0: 15, ow0: 11, ow2: 11, uw1: 10, iy1: 6, ow1: 6, uw2: 5, iy2: 4, weak: 4, main: -4, eh1: -5, uw0: -5, ih2: -8, eh2: -10}).
before_letters('sa#', w{main: 7}).
before_letters('sca#', w{ae1: -6}).
before_letters('se#', w{ey1: 12, iy1: 8, ay0: 7, iy2: 6, iy0: 5, main: 3}).
before_letters('sen#', w{iy1: 7}).
before_letters('ser#', w{none: 7}).
before_letters('sh#', w{main: 8, ih0: 7, secondary: -6}).
before_letters('shi#', w{main: 13}).
before_letters('si#', w{eh1: 21}).
before_letters('sia#', w{aa1: -9}).
before_letters('sis#', w{ah0: 10}).
before_letters('ski#', w{aw1: 13}).
before_letters('sm#', w{ih2: 4, secondary: 3, ih0: 2}).
before_letters('son#', w{main: 8}).
before_letters('ss#', w{main: 7, secondary: 7, ih0: 5}).
before_letters('sse#', w{weak: 8, aa1: 7}).
before_letters('st#', w{ih0: 3, iy1: -9}).
before_letters('sy#', w{ah0: 16}).
before_letters('t#', w{ah0: 6, ey0: 5, aa2: 4, ae0: 3, ae2: 3, iy1: -7, uw2: -9}).
before_letters('ta#', w{iy1: 7}).
before_letters('te#', w{ay1: 7, ay2: 4, ey1: 3, ey2: 3, ih0: -4, secondary: -7}).
before_letters('ted#', w{ey0: 6, ey1: 6, ey2: 6}).
before_letters('ter#', w{iy0: 7}).
before_letters('th#', w{uw2: 10, uw0: 6, uw1: 5, ah0: -7}).
before_letters('ti#', w{main: 9}).
before_letters('tic#', w{aa1: 6}).
before_letters('tis#', w{ay1: 6, main: 5}).
before_letters('to#', w{ey1: 7, main: 7}).
before_letters('tor#', w{ey2: 4}).
before_letters('tra#', w{ae1: 7}).
before_letters('ts#', w{ey1: 10, ah0: 5, ih0: 5}).
before_letters('tt#', w{ih0: 6, aa2: 5, weak: 3, ah0: 2, secondary: -9}).
before_letters('tte#', w{eh0: 5}).
before_letters('tto#', w{ah1: -10}).
before_letters('ty#', w{ah0: 8, main: -9}).
before_letters('tz#', w{iy1: 8, secondary: -9}).
before_letters('u#', w{silent: 12, ow2: 9}).
before_letters('ugh#', w{weak: 7, aw0: 5}).
before_letters('um#', w{weak: 6, none: -6}).
before_letters('us#', w{ah0: 13}).
before_letters('ut#', w{secondary: 8}).
before_letters('v#', w{aa2: 13, aa0: 12, eh2: 2, ih0: -10}).
before_letters('ver#', w{eh1: 9, secondary: 9, main: 8}).
before_letters('ves#', w{ih0: 9, main: 6}).
before_letters('via#', w{ey1: 10}).
before_letters('w#', w{aw1: 9, ow0: 8, ow2: 7, ao0: 3, aw0: 3}).
before_letters('wa#', w{main: 9}).
before_letters('ws#', w{ow1: 7, ow2: 6, ow0: 5}).
before_letters('x#', w{secondary: 8, ah0: 6, ih0: 6, silent: -5, none: -7, main: -11, aa2: -12}).
before_letters('xes#', w{weak: 10}).
before_letters('xi#', w{ah1: 10}).
before_letters('y#', w{silent: 17, none: 9, w: 9, ey0: 8, ey2: 1, main: -3, secondary: -6, weak: -6}).
before_letters('yed#', w{main: -6}).
before_letters('z#', w{weak: 10, eh0: 9, eh1: 5, ah0: -13}).
before_letters('ze#', w{ay2: 7, main: 6}).
before_letters('zed#', w{ay2: 5}).
before_letters('zzo#', w{aa1: 8}).
before_letters(ab, w{main: -6}).
before_letters(abl, w{main: -6}).
before_letters(able, w{main: -5}).
before_letters(ad, w{eh0: 14, eh2: 10, eh1: 9, ow2: 7, main: 5, secondary: 4, none: -9}).
before_letters(adab, w{iy1: 10}).
before_letters(ade, w{secondary: 6, main: -10}).
before_letters(af, w{iy0: -8}).
before_letters(ag, w{ih0: 9}).
before_letters(age, w{weak: 12}).
before_letters(ah, w{main: 11, iy1: 9, weak: -11}).
before_letters(al, w{iy0: 8, sh: 6, weak: 2}).
before_letters(ali, w{iy1: 14, iy2: 6, iy0: 5, silent: -9}).
before_letters(alis, w{main: 9, iy2: 7, secondary: 7, weak: -5}).
before_letters(am, w{iy1: 6, iy2: 6}).
before_letters(an, w{iy1: 9, iy2: 9, iy0: 6, none: 2}).
before_letters(ane, w{iy1: 11}).
before_letters(ang, w{none: 12, y: 8}).
before_letters(anna, w{silent: 11}).
before_letters(anne, w{weak: 8}).
before_letters(ans, w{iy1: -7}).
before_letters(ar, w{ih1: 16, ao2: 15, ao1: 12, ih2: 9, none: 7, iy0: 6, silent: 6, y: 6, eh1: -4, iy1: -7, weak: -8, iy2: -13}).
before_letters(ard, w{none: 13, y: 10}).
before_letters(as, w{y: 9, main: 8, iy0: 7, iy2: -3, secondary: -5, ay1: -6, silent: -8, weak: -10}).
before_letters(asa, w{eh1: 11}).
before_letters(asan, w{eh1: 13}).
before_letters(ase, w{iy0: 11, weak: 9}).
before_letters(asu, w{eh2: 10}).
before_letters(asur, w{eh2: 10}).
before_letters(at, w{y_uw0: 8, iy2: 7, ow2: 7, weak: 6, iy1: 2, main: -4, none: -5}).
before_letters(ate, w{iy0: 10}).
before_letters(ath, w{eh0: 11, eh1: 9, iy1: -5, weak: -7}).
before_letters(ati, w{iy0: 12, ay2: 9, none: -10}).
before_letters(au, w{silent: 10}).
before_letters(av, w{eh1: 6}).
before_letters(ave, w{eh1: -4}).
before_letters(ay, w{silent: 10}).
before_letters(az, w{y: 10}).
before_letters(ba, w{ah0: 6, ah1: 6, ey1: -13}).
before_letters(ban, w{ah0: -8}).
before_letters(bas, w{ah0: 6}).
before_letters(baug, w{ih0: 9}).
before_letters(bb, w{aa1: 7, ae1: 7}).
before_letters(bbl, w{ao1: 6}).
before_letters(be, w{ay1: 10, ow1: 6, ah1: -5}).
before_letters(bel, w{aa2: 8}).
before_letters(bell, w{ih0: 8}).
before_letters(ben, w{aa1: 8, uw1: -7, ah0: -8, ow1: -10}).
before_letters(ber, w{ah0: -10}).
before_letters(bert, w{ah0: 13}).
before_letters(bi, w{main: 12, ow1: 6, ah0: 2, ey1: -6, ih0: -6, ah1: -7}).
before_letters(bil, w{ow0: 12}).
before_letters(bl, w{ey1: 13, ah0: 11, ow1: 8, ih1: -9}).
before_letters(ble, w{ey1: 7, ey2: 7, ow1: 7, ae1: -9, ah1: -11, main: -12}).
before_letters(bli, w{ah0: 9}).
before_letters(blu, w{ah0: 15}).
before_letters(bly, w{ah0: 7}).
before_letters(bo, w{ah0: -5, secondary: -7}).
before_letters(boo, w{ae0: 7}).
before_letters(bor, w{weak: -10}).
before_letters(bos, w{ow0: 9}).
before_letters(br, w{ay1: 15, ey1: 11, ah0: 10, ay0: 6, weak: 6, eh1: -6, ah1: -9, ih1: -11}).
before_letters(bra, w{ae1: -6}).
before_letters(bre, w{eh1: -8}).
before_letters(bri, w{aa2: 8, ah1: -10, weak: -12}).
before_letters(brin, w{ah0: 9}).
before_letters(bs, w{ah0: 9, aa0: 4}).
before_letters(bst, w{ah0: 7}).
before_letters(bt, w{ah0: 7}).
before_letters(bu, w{secondary: 9, iy0: 8}).
before_letters(bug, w{iy0: 10}).
before_letters(but, w{ey0: 8}).
before_letters(by, w{aa1: -12}).
before_letters(ca, w{iy0: 5, ow0: 4, ay1: -6, ay0: -8}).
before_letters(cac, w{ah0: 13}).
before_letters(cad, w{eh0: 7, ih0: -8}).
before_letters(cade, w{eh0: 11}).
before_letters(cal, w{ih0: 9, ah0: -8}).
before_letters(call, w{ih0: 6}).
before_letters(can, w{iy1: 10, ah0: 3}).
before_letters(car, w{ah0: -5}).
before_letters(cat, w{ey1: 16, ih0: -1, ah0: -4}).
before_letters(cate, w{ey1: 11, weak: 6, ah0: 5, ih0: 5, main: -7}).
before_letters(cati, w{ih0: 8}).
before_letters(cc, w{main: 9, uw1: 8, iy0: 7, aa1: 6, uw0: 5, ah1: -7, secondary: -12}).
before_letters(cca, w{ah0: 7}).
before_letters(cce, w{ae0: 9}).
before_letters(cces, w{ah0: 9}).
before_letters(cch, w{ow2: 9, weak: -8}).
before_letters(cci, w{weak: -9}).
before_letters(cd, w{ah0: 12}).
before_letters(ce, w{ay2: 6, ow2: 6, iy1: 5, ow0: 5, ae1: -6, secondary: -6}).
before_letters(ced, w{ah0: 5}).
before_letters(cei, w{ah0: 12}).
before_letters(cek, w{ih0: 7}).
before_letters(cen, w{iy1: 10}).
before_letters(cent, w{iy1: 10}).
before_letters(cer, w{ow1: 10, ah0: -11, ih0: -12}).
before_letters(ces, w{ih0: -7, weak: -11}).
before_letters(ch, w{ay0: 7, iy2: 7, ow0: 7, uw2: 6, ay2: 5, ah0: 4, aa1: 2, ih1: -3, ae1: -4, ae2: -5, eh0: -5, none: -7, ih2: -8}).
before_letters(cha, w{aa1: -7, main: -8}).
before_letters(che, w{ey0: 13, ow1: 4, weak: 3, ih0: -5, ih1: -8, secondary: -9}).
before_letters(chel, w{ih0: 7, secondary: -8}).
before_letters(cher, w{aa0: 7, aa2: 7}).
before_letters(chet, w{ow1: 9}).
before_letters(chi, w{main: 14, ah0: 6}).
before_letters(cho, w{aa2: 8}).
before_letters(chor, w{ah0: 10}).
before_letters(cht, w{eh0: 7}).
before_letters(ci, w{aa0: 10, ih1: 8, ih2: 8, main: 4, weak: -3}).
before_letters(cia, w{ih1: 6}).
before_letters(cial, w{secondary: 7}).
before_letters(cid, w{ae1: 6, ah0: 6, ih0: -14}).
before_letters(cil, w{ah0: 7}).
before_letters(cin, w{ah0: 7}).
before_letters(cion, w{secondary: 9}).
before_letters(cip, w{ih0: 8, weak: -8}).
before_letters(cit, w{ih0: -8}).
before_letters(ck, w{aa1: 14, ae0: 12, ae1: 12, ae2: 12, ah1: 7, ih2: 6, ih0: 5, ih1: 5, eh0: 4, iy1: -7, ao1: -9, uw1: -9}).
before_letters(cke, w{aa2: 9, ih0: 6, weak: 6, ae2: 3}).
before_letters(cker, w{ah0: 5, weak: 4}).
before_letters(ckn, w{ae0: 13, ah0: -11}).
before_letters(cks, w{weak: 4}).
before_letters(cl, w{ih0: 7, ih2: 4, ih1: -8}).
before_letters(cle, w{ah0: 13}).
before_letters(co, w{weak: 7, ey1: 5, ah0: -2}).
before_letters(colo, w{weak: 12, secondary: -12}).
before_letters(comp, w{iy2: 15}).
before_letters(con, w{weak: 7, iy0: 3, ih0: -4}).
before_letters(cond, w{secondary: 12}).
before_letters(conf, w{iy2: 7}).
before_letters(coni, w{ah0: -9}).
before_letters(conn, w{iy0: 9}).
before_letters(cons, w{iy2: 7}).
before_letters(cont, w{secondary: 9, weak: -9}).
before_letters(cor, w{ih0: -6, ah0: -10}).
before_letters(cord, w{ah0: 7}).
before_letters(cr, w{ah0: 8}).
before_letters(cra, w{aa1: 7}).
before_letters(crat, w{ah0: 15}).
before_letters(cre, w{ey1: 8, ae1: -9}).
before_letters(cro, w{ih0: -14}).
before_letters(ct, w{ae1: 12, ah1: 10, eh0: 10, ae0: 8, ah2: 8, eh1: 6, main: 6, ae2: 2, ah0: -7, weak: -7, none: -10, silent: -10}).
before_letters(cta, w{weak: 7}).
before_letters(cte, w{secondary: 5, main: -9}).
before_letters(cted, w{main: 7}).
before_letters(cter, w{ah0: 8}).
before_letters(cti, w{ah2: 8, ae1: 7, main: 7, ae2: 5}).
before_letters(ctin, w{main: 12}).
before_letters(cu, w{aa1: -5}).
before_letters(cul, w{main: 9, ao1: 8, ih0: -7}).
before_letters(cur, w{iy2: 11, weak: 8, ah0: -5}).
before_letters(cus, w{ow1: 15, secondary: 7, ah0: -5, weak: -6, ih0: -8}).
before_letters(cut, w{ah0: 7}).
before_letters(cute, w{ah0: 7}).
before_letters(cy, w{iy0: 15, weak: 13, ao1: 9, ah0: 8, aa1: -14}).
before_letters(cz, w{ah0: 14, aa1: 10, weak: 8, ih0: 6, ae1: -10}).
before_letters(da, w{ow1: 9, aa1: 5, ah0: -3, ih1: -8}).
before_letters(dac, w{ih0: 9}).
before_letters(dah, w{ah1: 11}).
before_letters(dali, w{ah0: 8}).
before_letters(dan, w{ah0: 6}).
before_letters(dat, w{ih0: 4}).
before_letters(dati, w{ah0: 6}).
before_letters(daw, w{aa1: 10}).
before_letters(day, w{ah0: 9}).
before_letters(dc, w{aa1: -11}).
before_letters(dd, w{aa1: 13, ae1: 7}).
before_letters(de, w{ay0: 9, ow1: 8, ay2: 7, ay1: 3, ey1: 3, eh1: -6, ih0: -6, ih2: -6, eh2: -8, iy0: -8, ih1: -9}).
before_letters(del, w{ih1: 9, ih0: 7, iy1: -8}).
before_letters(den, w{weak: 13, ih0: 4, ah0: 3, main: -6, ae1: -8}).
before_letters(dent, w{ay0: 10, ah0: 4}).
before_letters(der, w{eh2: 6, main: 5, ah0: -7, ay2: -8}).
before_letters(derm, w{ah0: 13}).
before_letters(des, w{weak: -9, ah0: -10, ih0: -10}).
before_letters(det, w{weak: -8}).
before_letters(dg, w{ih0: 4, weak: 1}).
before_letters(di, w{ow1: 10, iy1: 9, eh0: 5, ih0: -4}).
before_letters(din, w{weak: 6}).
before_letters(ding, w{main: 7, weak: -8}).
before_letters(disc, w{iy0: 14}).
before_letters(dist, w{main: 8, weak: -7}).
before_letters(dit, w{ih0: 12}).
before_letters(dl, w{ih0: 6, weak: 6, ih1: -11}).
before_letters(dle, w{uw1: 12, ae1: -7}).
before_letters(dly, w{ah0: 6}).
before_letters(dm, w{ae0: 3}).
before_letters(do, w{uw2: 12, ih2: 4, weak: 4}).
before_letters(dom, w{ih0: 11}).
before_letters(dor, w{ah0: 14, ow1: 11, weak: 11}).
before_letters(dr, w{ey1: 11, iy1: 11, weak: 5, secondary: -7}).
before_letters(dre, w{aa1: 7}).
before_letters(dria, w{ey2: 9}).
before_letters(dro, w{ey1: 9, iy1: 9}).
before_letters(dros, w{ey1: 11}).
before_letters(dse, w{main: 9}).
before_letters(dsen, w{main: 9}).
before_letters(du, w{secondary: 8, weak: 7, ah0: 5, aa1: -5}).
before_letters(duc, w{ah0: 11, secondary: 10, main: -10}).
before_letters(dv, w{secondary: 5}).
before_letters(dy, w{secondary: 7, aa1: 5, weak: 5, main: -9}).
before_letters(dyn, w{ow0: 7}).
before_letters(ea, w{none: 7}).
before_letters(ec, w{iy0: 7, secondary: 7}).
before_letters(ech, w{ih1: 10}).
before_letters(ed, w{ay0: 7, iy0: 7, none: 6, silent: 6, ay1: 4, secondary: -5}).
before_letters(ee, w{iy1: 9, silent: -12}).
before_letters(ehl, w{uw1: -7}).
before_letters(ehr, w{ao1: 17, ow1: -13}).
before_letters(ei, w{ay1: 10}).
before_letters(ej, w{silent: 9}).
before_letters(el, w{y: 11, iy1: 6, uh0: 6, iy0: 4, iy2: 3}).
before_letters(eld, w{iy2: 7, iy0: 4}).
before_letters(eli, w{secondary: 9}).
before_letters(ell, w{secondary: 10, weak: 9, main: -8}).
before_letters(ella, w{secondary: 9}).
before_letters(em, w{iy2: 9, iy0: 8, iy1: 6}).
before_letters(en, w{ae1: 14, aa1: 10, weak: 10, ah0: 9, secondary: -8}).
before_letters(ens, w{iy2: 8}).
before_letters(er, w{ao1: 13, ow0: 10, ih1: 8, silent: 7, main: 5, none: 5, iy1: -9, iy2: -13}).
before_letters(era, w{ih1: -9}).
before_letters(erk, w{iy1: 10}).
before_letters(err, w{ih1: 13}).
before_letters(es, w{ay0: 8, silent: 6, ay1: 4}).
before_letters(est, w{silent: -5}).
before_letters(este, w{ao1: 8}).
before_letters(et, w{ay1: 9, silent: 5, none: -8}).
before_letters(ett, w{uw0: 8, weak: 8}).
before_letters(eu, w{silent: 20, none: 11, y: 9, weak: -5}).
before_letters(ev, w{main: 13}).
before_letters(ew, w{none: 11, ah0: 9}).
before_letters(ewi, w{ah0: 9}).
before_letters(fa, w{aa0: -4}).
before_letters(fac, w{ah0: 8}).
before_letters(far, w{ah0: 5}).
before_letters(fe, w{ah0: 10, ay0: 7, weak: -7}).
before_letters(fec, w{iy1: 13}).
before_letters(fer, w{ih0: 7, main: -11}).
before_letters(fes, w{ah0: 12}).
before_letters(ff, w{ih1: 9, ah0: 8, ih2: 8, ao2: 7, aa1: 6, silent: 6, ae2: 5, ao0: 5, weak: 2, secondary: -2, main: -6}).
before_letters(ffe, w{aa1: 4}).
before_letters(ffen, w{ah0: 10}).
before_letters(ffer, w{ao1: 7, weak: -11}).
before_letters(ffi, w{weak: 7}).
before_letters(fi, w{ah0: -3}).
before_letters(fic, w{ih1: 12, main: 12, ih0: -6}).
before_letters(fica, w{ah0: 8}).
before_letters(fie, w{ah0: 6}).
before_letters(fiel, w{ih0: 10}).
before_letters(fin, w{ah0: 8}).
before_letters(fit, w{aa1: 10}).
before_letters(fitt, w{ow2: 10, secondary: 9}).
before_letters(fl, w{ay1: 14, ow0: 11, ih1: -13}).
before_letters(fol, w{ah0: 10}).
before_letters(for, w{ih0: 3}).
before_letters(fr, w{ah0: 13}).
before_letters(fra, w{ih0: 8}).
before_letters(ft, w{ih2: 8, ae2: 6, main: 6, secondary: 4, weak: -5}).
before_letters(fu, w{ih0: -9}).
before_letters(ful, w{ah0: -8}).
before_letters(fus, w{ah0: 8}).
before_letters(fy, w{ah0: 12}).
before_letters(ga, w{aa1: 7, ah0: 1, none: -5, silent: -5}).
before_letters(gal, w{iy1: 11, iy0: 9, secondary: -8}).
before_letters(gali, w{iy0: 9}).
before_letters(gan, w{secondary: 8, ey1: 7}).
before_letters(gas, w{weak: -8}).
before_letters(gat, w{ah0: 10}).
before_letters(ge, w{y_uw0: 8, ih0: 5, ih1: 3, weak: 2, silent: -8}).
before_letters(gen, w{weak: 9, ih0: -6}).
before_letters(gena, w{ah0: 13}).
before_letters(ger, w{ih0: 7, aa1: 6}).
before_letters(ges, w{secondary: -9}).
before_letters(gg, w{aa1: 11, ae1: 8, ih0: 6}).
before_letters(gh, w{y_uw1: 13, ay1: 11, ay2: 9, silent: 9, ay0: 7, ah0: 5, none: 5, main: -2, ah1: -7, ih1: -13, ih0: -16}).
before_letters(ght, w{ay1: 13, ay2: 10, silent: 7, none: 6}).
before_letters(gi, w{aa2: 9, ah1: 8, main: 8, ih2: 6, ah0: 4, weak: -7, eh1: -8, ay1: -10, none: -10}).
before_letters(gia, w{iy1: 16}).
before_letters(gic, w{aa1: 11}).
before_letters(ging, w{ih0: 8}).
before_letters(gl, w{ow0: 10}).
before_letters(gle, w{ey1: 12, ay1: 7, ow1: 7, uw1: 6, ih1: -10, ah1: -11}).
before_letters(glia, w{aa1: 4}).
before_letters(glu, w{ao1: 8}).
before_letters(glun, w{ao1: 8}).
before_letters(gm, w{secondary: 9}).
before_letters(gn, w{main: 11, aa2: 7, ay1: 7, ae0: 6, weak: -6}).
before_letters(gne, w{ey1: 9, weak: -6}).
before_letters(gni, w{ah0: 12}).
before_letters(go, w{ah0: 5, ih0: 3, eh1: -5}).
before_letters(gor, w{ih0: 7}).
before_letters(got, w{ah0: 8}).
before_letters(goti, w{ih0: 4}).
before_letters(gr, w{ah0: 15, ow1: 8, ay0: 7, weak: 5}).
before_letters(gra, w{ey1: 12, main: 11, ay1: 10, ih1: -10}).
before_letters(gran, w{ey1: 14}).
before_letters(gres, w{aa0: 11, ay0: 10}).
before_letters(gs, w{aa1: -6}).
before_letters(gu, w{ih0: -9}).
before_letters(gue, w{aa0: 9, ao2: 7, iy0: 6, ah0: -7}).
before_letters(gy, w{weak: 10, main: -10}).
before_letters(ha, w{iy2: 14, ah1: 7, none: 4, uw1: -8}).
before_letters(ham, w{uh0: 10}).
before_letters(hann, w{weak: -13}).
before_letters(har, w{ey2: 9, none: 7}).
before_letters(he, w{silent: 8, weak: 7, ih0: 5}).
before_letters(her, w{aa1: 7}).
before_letters(hi, w{iy0: 10}).
before_letters(hl, w{ow1: 10, weak: 8, uw1: 7, secondary: -6, ae1: -10}).
before_letters(hle, w{y_uw1: 8}).
before_letters(hlen, w{y_uw1: 9}).
before_letters(hm, w{ow1: 8}).
before_letters(hn, w{aa1: 11, aa2: 8}).
before_letters(hne, w{uw1: 11, ow1: 9}).
before_letters(ho, w{ah0: 11, iy0: 8, ih0: -8}).
before_letters(hoo, w{aa1: 11}).
before_letters(hr, w{uh1: 10, ae1: -5}).
before_letters(hu, w{weak: 9}).
before_letters(ian, w{silent: 13, w: -11}).
before_letters(ic, w{ey1: 18, main: 9}).
before_letters(id, w{oy0: 10, oy1: 3}).
before_letters(if, w{none: -7, silent: -7}).
before_letters(ig, w{ey1: 18}).
before_letters(igh, w{ey2: 11}).
before_letters(il, w{oy1: 10, ey2: 9, oy2: 9, ah0: 8, ey1: 8, silent: 7}).
before_letters(ile, w{secondary: -8}).
before_letters(in, w{oy1: 8, ey1: 7, ey0: 6, ey2: 4}).
before_letters(ine, w{weak: -8}).
before_letters(ing, w{weak: 7, iy1: 5}).
before_letters(ini, w{silent: -8}).
before_letters(ins, w{weak: -10}).
before_letters(inte, w{weak: 13}).
before_letters(ir, w{eh1: 23, eh2: 14, w: 11, eh0: 10, w_aa1: 9, y_uh1: 9, weak: -4, ey1: -8}).
before_letters(is, w{w_aa1: 11, ey2: 9, iy0: 8, w: 8}).
before_letters(ise, w{ah0: 8, secondary: -10}).
before_letters(ish, w{silent: -12}).
before_letters(iss, w{ah0: 10}).
before_letters(it, w{oy2: 7, y_uw1: 7}).
before_letters(ja, w{ay1: 11, main: 8, secondary: -9}).
before_letters(ji, w{weak: -10}).
before_letters(jk, w{oy1: 9}).
before_letters(ka, w{ao2: 9, ih0: -4, iy1: -6, uw2: -6}).
before_letters(ke, w{ay1: 11, ow1: 7, ey1: 6, ey2: 4, weak: -2, ih1: -7}).
before_letters(ken, w{ey1: 9}).
before_letters(ker, w{weak: 8}).
before_letters(kh, w{ah0: -8}).
before_letters(ki, w{ow1: 9, main: 5}).
before_letters(kin, w{ey2: 5}).
before_letters(king, w{ey2: 5, weak: -5, ah0: -11}).
before_letters(ko, w{ih0: 8, ah0: 6}).
before_letters(ku, w{aa2: 9, ih0: 9, main: 7}).
before_letters(la, w{aa1: 4, silent: 4, y_uw0: 3, weak: 2, ah0: 1, main: -3, eh1: -4, aa2: -5, ow1: -5, ay0: -7, secondary: -7, ao1: -8}).
before_letters(lac, w{main: 10}).
before_letters(lad, w{ah0: -6}).
before_letters(lai, w{ah0: 10}).
before_letters(lam, w{aa1: 8, ah0: -6}).
before_letters(lan, w{ow0: 7, weak: -7}).
before_letters(lanc, w{ae1: 7}).
before_letters(land, w{ay1: 8, ih0: -11}).
before_letters(lar, w{eh0: 8, y_uw0: -3}).
before_letters(lari, w{ah0: -7}).
before_letters(las, w{ih0: -7, main: -7}).
before_letters(lat, w{none: 15, ah0: 4}).
before_letters(lata, w{ah0: -7}).
before_letters(late, w{ih0: 10}).
before_letters(lati, w{secondary: 7, ah0: 2, ih0: -9}).
before_letters(lau, w{ah0: 8}).
before_letters(lb, w{ih0: 7, ae1: 6, aa1: -9}).
before_letters(lban, w{ae1: -8}).
before_letters(lber, w{ih0: -8}).
before_letters(lbu, w{secondary: 8, weak: -6}).
before_letters(lc, w{aa0: 6, ae2: 6, weak: -4, aa1: -5}).
before_letters(lca, w{aa0: 9}).
before_letters(lch, w{weak: -6}).
before_letters(lco, w{aa0: 7, ah0: 7}).
before_letters(lcz, w{ao1: -9}).
before_letters(ld, w{ow1: 9, ow0: 8, ow2: 8, ay1: 6, aa1: -6, ae1: -7}).
before_letters(lde, w{weak: 5}).
before_letters(ldw, w{ao1: 11}).
before_letters(le, w{aa1: 12, aa2: 6, ah0: 6, y_uw2: 6, silent: 4, none: 2, iy0: -4, ow0: -4, ih1: -9}).
before_letters(lea, w{ey1: 12, ih0: 6}).
before_letters(lec, w{aa1: 8, ih2: 5, ih0: 3, weak: 2}).
before_letters(leck, w{eh0: 9}).
before_letters(lect, w{ah0: 11, ih2: 6, ih0: 4, weak: 2}).
before_letters(lem, w{ah0: 7}).
before_letters(lemi, w{ah0: -6}).
before_letters(len, w{aa2: 9, ae1: 7, ey1: 7, ow1: -8}).
before_letters(lenc, w{ah0: 11}).
before_letters(leo, w{ey0: 10}).
before_letters(ler, w{aa1: 8, none: -6}).
before_letters(lera, w{aa1: 10}).
before_letters(lesk, w{ao1: 11}).
before_letters(less, w{weak: -10}).
before_letters(let, w{ih0: 6}).
before_letters(lett, w{ih0: 8}).
before_letters(ley, w{ay1: 7}).
before_letters(lf, w{uh0: 20, uh1: 13, weak: -9, ah0: -10}).
before_letters(lg, w{ah1: 8, aa1: -9}).
before_letters(lh, w{secondary: 12, ih0: 7, none: -9, silent: -9}).
before_letters(lha, w{secondary: 6}).
before_letters(li, w{main: 11, aa0: 6, aa1: 5, ih0: -3, ao1: -7, ow1: -8, ah1: -9, eh2: -11}).
before_letters(lia, w{main: 8, secondary: 8, ey1: 4, aa1: -11, weak: -14}).
before_letters(lic, w{main: 9, ao1: 6, aa1: 4, ow0: -10}).
before_letters(lici, w{ah0: 9}).
before_letters(lid, w{ah0: 12}).
before_letters(lie, w{weak: 4}).
before_letters(liev, w{ah0: 8}).
before_letters(lil, w{ah0: 9}).
before_letters(lin, w{silent: 5, ih1: -7, main: -9}).
before_letters(line, w{ih0: 10, weak: -10}).
before_letters(ling, w{ay1: 8, ih1: -12}).
before_letters(lis, w{secondary: 7, ah0: 4, none: -6, silent: -6, ih0: -9}).
before_letters(lism, w{secondary: 7, main: -10}).
before_letters(lit, w{ae1: 8, aa1: 6}).
before_letters(lita, w{ah0: -9, weak: -15}).
before_letters(lite, w{ih0: 9}).
before_letters(liti, w{ah0: 10}).
before_letters(liz, w{ah0: 20}).
before_letters(liza, w{ah0: 14}).
before_letters(lk, w{ow1: 11, ao1: 9, ah1: 6, ao2: 6, secondary: 6, ae1: -6, uh1: -7, aa1: -9}).
before_letters(lka, w{ae0: 8}).
before_letters(lkie, w{ao1: 11}).
before_letters(ll, w{ao1: 12, silent: 12, aa1: 8, eh2: 6, eh1: 5, ah0: 3, ih2: 3, ae2: 2, main: 2, ey1: -3, ow1: -4, ay1: -5, iy1: -5, ae0: -6, secondary: -7}).
before_letters(lla, w{ae1: 9, aa1: 6, aa2: 6, ao1: -7}).
before_letters(llar, w{secondary: 9}).
before_letters(llas, w{weak: -9}).
before_letters(llat, w{ah0: 8}).
before_letters(lle, w{ae2: 6, ay1: 6, ey1: 5, weak: 5, ih2: 4, secondary: -4, ah1: -6}).
before_letters(ller, w{weak: -7}).
before_letters(lles, w{ay1: 7}).
before_letters(lley, w{aa1: 10, weak: 9, ae1: 8}).
before_letters(lli, w{ae1: 14, ih0: 8, iy0: 7, aa1: 3}).
before_letters(llie, w{weak: -8}).
before_letters(llin, w{ae1: -9}).
before_letters(llo, w{ae1: 10, ow1: -10}).
before_letters(llon, w{weak: 8}).
before_letters(llop, w{aa1: 8}).
before_letters(llow, w{eh2: 15, secondary: 9, ao1: -12}).
before_letters(lls, w{ah0: -11}).
before_letters(lly, w{ae1: 15, secondary: 8, none: 4, silent: 4, ah0: -2}).
before_letters(lm, w{aa1: 11, ow1: 4, ae1: -5}).
before_letters(lma, w{aa1: 7, weak: -8}).
before_letters(lman, w{ah0: 8}).
before_letters(lme, w{secondary: -9}).
before_letters(lmo, w{eh0: 10, aa1: -6}).
before_letters(ln, w{aa1: -10}).
before_letters(lo, w{ah0: 8, ay1: 7, ae1: 6, aa1: 3, ih1: -6, ih2: -6, main: -6, ow0: -6, ow1: -10, ow2: -11}).
before_letters(log, w{aa1: 8, secondary: 8, aa2: 6, ao1: 6, weak: -7, ow0: -12}).
before_letters(logi, w{aa1: 8, ao1: 5}).
before_letters(logy, w{aa1: 6}).
before_letters(lomb, w{weak: -9}).
before_letters(loni, w{ah0: 7}).
before_letters(lop, w{eh1: 11}).
before_letters(lor, w{ah1: 9, ah2: 8}).
before_letters(lou, w{secondary: 10}).
before_letters(lous, w{ah0: 11}).
before_letters(lp, w{ao0: 11, ah1: 6, weak: -4, aa1: -8, ah0: -11}).
before_letters(lri, w{secondary: 12, weak: -15}).
before_letters(ls, w{ah0: 7, silent: 7, ow1: 6, main: 5, ao1: 4, eh1: 4, ih0: -4, ae1: -7, iy1: -9}).
before_letters(lsk, w{aa1: 13, weak: -11}).
before_letters(lso, w{weak: 7}).
before_letters(lt, w{ao2: 11, ih1: 10, ow1: 10, ow2: 8, ah1: 7, ah2: 6, ow0: 5, secondary: 4, weak: 3, aa1: -2, ae1: -4}).
before_letters(lta, w{ao1: 11}).
before_letters(lte, w{secondary: 6}).
before_letters(lter, w{ao1: 7}).
before_letters(lti, w{ao1: 7}).
before_letters(lto, w{ah0: 17, eh1: 5}).
before_letters(lton, w{ah0: 7, eh1: 5}).
before_letters(lts, w{ao1: 8}).
before_letters(ltz, w{ao1: -8}).
before_letters(lu, w{ae2: 11, ae1: 6, ah0: 4, ow1: -13}).
before_letters(lua, w{weak: 9}).
before_letters(lum, w{ah0: 9}).
before_letters(lut, w{ah0: 12}).
before_letters(luti, w{ah0: 9}).
before_letters(lv, w{aa1: 9, ah0: -9}).
before_letters(lvan, w{secondary: 7}).
before_letters(lve, w{aa1: 7}).
before_letters(lven, w{ao1: 8}).
before_letters(lvi, w{aa1: 5}).
before_letters(ly, w{aa2: 9, ae1: 7, ah0: 4, weak: 4, main: -7}).
before_letters(lyti, w{ah0: 9}).
before_letters(lz, w{ae1: -11, aa1: -12}).
before_letters(ma, w{iy2: 12, uw1: 7, ow1: 6, weak: 6, ih0: 5, aa1: 4, iy0: 4, iy1: 4, main: -2, eh1: -5, ey1: -5, ih1: -10}).
before_letters(mag, w{ih2: 10, secondary: 8}).
before_letters(mail, w{iy0: 13}).
before_letters(mak, w{weak: -11}).
before_letters(mal, w{ah0: 19}).
before_letters(man, w{ay1: 9, uh2: 6, weak: 4, main: -5, aa1: -6, ih0: -8}).
before_letters(mann, w{ah0: 5}).
before_letters(mar, w{iy0: 8, eh0: 5, ih0: 4}).
before_letters(mark, w{iy0: -3}).
before_letters(mas, w{aa1: 6}).
before_letters(mat, w{ow0: -8}).
before_letters(mati, w{ah0: 7}).
before_letters(mb, w{main: 9, eh1: 7, eh0: 5, ae0: 4, weak: -3}).
before_letters(mbar, w{eh0: -6}).
before_letters(mbe, w{weak: 10, ah1: -7}).
before_letters(mber, w{secondary: 7}).
before_letters(mbi, w{weak: 7}).
before_letters(mbin, w{secondary: 11}).
before_letters(mbo, w{ih0: 9, uw1: -13}).
before_letters(mbr, w{ey1: 7, aa0: 6}).
before_letters(mbri, w{ey1: 7}).
before_letters(mbu, w{aa0: 11}).
before_letters(me, w{ay0: 9, ow1: 6, weak: 6, ah2: 4, ay2: 4, ey1: 3, ae1: -4, ih1: -10}).
before_letters(medi, w{ah0: -10}).
before_letters(mel, w{aa1: 6}).
before_letters(men, w{weak: 11}).
before_letters(ment, w{weak: 9, ah0: 8}).
before_letters(mer, w{weak: 9, iy1: 8, secondary: -5}).
before_letters(mera, w{weak: -13}).
before_letters(meri, w{weak: 11}).
before_letters(mes, w{weak: -8}).
before_letters(mest, w{ah0: 12}).
before_letters(met, w{ah0: 6, weak: -12}).
before_letters(meth, w{ah1: 10}).
before_letters(mf, w{ah1: 9}).
before_letters(mi, w{ao0: 8, ey1: 8, ow1: 3, ih0: -6}).
before_letters(mia, w{iy1: 10}).
before_letters(mic, w{aa1: 5}).
before_letters(min, w{iy0: 9, ah2: 7, secondary: 7}).
before_letters(mir, w{weak: 12}).
before_letters(mis, w{iy1: 8, ah0: 3}).
before_letters(miz, w{weak: 16}).
before_letters(mm, w{ah0: 10, ae1: 7}).
before_letters(mme, w{ae2: 9, ah0: 9}).
before_letters(mmi, w{aa0: 6, ah0: -6}).
before_letters(mo, w{iy2: 8, weak: 8, silent: 6, iy1: 5, ah0: 4, aa1: -5, ae1: -6, ah1: -8, ih1: -8}).
before_letters(mod, w{secondary: 12, weak: -11}).
before_letters(mog, w{ah0: -8}).
before_letters(mon, w{secondary: -9}).
before_letters(mont, w{weak: -10}).
before_letters(mor, w{iy2: 8}).
before_letters(more, w{silent: 7, main: 6, none: 6, ah0: -9, ih0: -9, weak: -13}).
before_letters(morp, w{ah0: 8}).
before_letters(mos, w{ah0: 8}).
before_letters(mot, w{iy0: 10, ih0: -4}).
before_letters(mous, w{ah0: 13, weak: 13}).
before_letters(mp, w{ah2: 11, aa2: 10, ih0: 10, eh0: 8, eh1: 8, ae0: 7, aa1: 6, secondary: 6, ah1: 5, ae1: 4, eh2: 4, iy1: -17}).
before_letters(mpa, w{ah1: 8}).
before_letters(mpan, w{ah1: 7, aa1: -7}).
before_letters(mpas, w{aa1: -10}).
before_letters(mpe, w{weak: -6}).
before_letters(ms, w{ah0: 16, uw2: 9, secondary: -6}).
before_letters(mse, w{main: 10}).
before_letters(mu, w{ih0: 8, eh1: -8}).
before_letters(mum, w{ah0: 12}).
before_letters(mur, w{ah0: -8}).
before_letters(mus, w{weak: 9}).
before_letters(my, w{weak: 15}).
before_letters(na, w{ah2: 5, ow1: 5, iy1: 4, ah0: 2, weak: 2, aa1: 1, ih0: -2, ih1: -9}).
before_letters(nal, w{iy1: 5}).
before_letters(nali, w{weak: 8, ah0: 7}).
before_letters(nan, w{eh1: 10, ey1: 7}).
before_letters(nanc, w{ah0: 12}).
before_letters(nar, w{ih1: 12, ih0: 10, aa1: 7, ay1: -8}).
before_letters(nari, w{ah0: 11}).
before_letters(nas, w{ah0: -7}).
before_letters(nat, w{weak: 6, ah0: 5}).
before_letters(nati, w{secondary: 6, ih0: -4}).
before_letters(nav, w{ah0: -9}).
before_letters(nb, w{ih0: 9, silent: 6, ah0: 5}).
before_letters(nbe, w{secondary: 10}).
before_letters(nber, w{ah0: 11, ih0: -9}).
before_letters(nbi, w{secondary: 11}).
before_letters(nbur, w{ah0: 8, ih0: -7}).
before_letters(nc, w{ih1: 10, main: 8, aa0: 6, ah2: 6, weak: 3, secondary: 1}).
before_letters(nce, w{ah0: 11}).
before_letters(ncer, w{ah0: -9}).
before_letters(nces, w{ah0: 5}).
before_letters(nch, w{aa2: 10}).
before_letters(ncie, w{secondary: 7}).
before_letters(ncl, w{ih0: 6}).
before_letters(nco, w{weak: 4, secondary: -3}).
before_letters(ncol, w{weak: 9, ah0: 8, ah2: -9, secondary: -9}).
before_letters(ncom, w{aa2: 7}).
before_letters(ncro, w{ih0: 10}).
before_letters(ncu, w{ah0: -12}).
before_letters(ncy, w{ah0: 11, weak: 10}).
before_letters(nd, w{ay2: 7, ae1: 5, ah1: 5, uh1: 5, aa1: 4, ae2: 4, ah0: 3, ae0: 2, main: 2, weak: 2}).
before_letters(nda, w{ih1: 4}).
before_letters(ndar, w{weak: 14}).
before_letters(nday, w{ah1: 11}).
before_letters(nde, w{secondary: 2, eh1: -5}).
before_letters(ndea, w{ih0: 8}).
before_letters(ndee, w{none: 11, silent: 11}).
before_letters(nden, w{secondary: 6, weak: -12}).
before_letters(nder, w{ah1: 13, ah0: 5, ae1: 4}).
before_letters(ndes, w{uh1: 9, ah1: -9}).
before_letters(ndi, w{weak: -4}).
before_letters(ndid, w{ah0: -11}).
before_letters(ndin, w{ih1: -9}).
before_letters(ndl, w{ih1: 11}).
before_letters(ndo, w{eh2: 7}).
before_letters(ndon, w{ah1: 9, aa1: -8}).
before_letters(ndor, w{weak: 12, ih0: 6}).
before_letters(ndow, w{eh0: 9}).
before_letters(ndre, w{ae1: -7}).
before_letters(nds, w{ah0: 10}).
before_letters(ne, w{silent: 11, ow1: 8, iy2: 7, ow2: 6, ey2: 4, ay2: 3, aa1: -2, eh2: -4, eh0: -6, aa2: -9}).
before_letters(nee, w{ah0: 6}).
before_letters(nem, w{ah0: 10}).
before_letters(nen, w{weak: 11}).
before_letters(ner, w{iy1: 9, eh2: 7, none: -3, ih0: -5}).
before_letters(nera, w{ih1: 11}).
before_letters(nes, w{ow1: 4, ah0: -6, weak: -6, ay2: -7, ih0: -7}).
before_letters(ness, w{iy0: 9, ah0: -10, weak: -11}).
before_letters(net, w{secondary: -9}).
before_letters(neti, w{ah0: 8}).
before_letters(nett, w{ah0: -5}).
before_letters(ney, w{ah1: 9, ah0: -6}).
before_letters(nf, w{weak: 4, silent: -8, none: -9}).
before_letters(nfa, w{weak: -7}).
before_letters(nfir, w{ih0: 11, ih2: -11}).
before_letters(nfla, w{ih0: 10}).
before_letters(nfo, w{weak: 6, secondary: -5}).
before_letters(ng, w{ih1: 13, ih0: 10, ey1: 7, ao0: 6, weak: 5, aa1: -3, aa2: -5, silent: -6, none: -7}).
before_letters(nga, w{main: 9}).
before_letters(nge, w{ey0: 7, ey1: 7, secondary: -3, ae1: -6, aa1: -11, ih0: -11}).
before_letters(ngel, w{ey1: 4}).
before_letters(nger, w{ih2: 7, weak: 4, aa1: -8}).
before_letters(ngi, w{secondary: 8, weak: -9}).
before_letters(ngl, w{ih1: 12, ae1: 8, eh1: -11}).
before_letters(ngo, w{ae0: 6}).
before_letters(ngr, w{ah0: 13}).
before_letters(ngu, w{main: 10}).
before_letters(nh, w{weak: 19}).
before_letters(nho, w{ih0: 10}).
before_letters(ni, w{y_uw2: 9, iy0: 8, aa0: 7, ow2: 6, iy1: 5, main: 5, ae1: 4, ah0: -5, ay1: -5, eh1: -6, ow0: -6, ah2: -8}).
before_letters(nia, w{main: 8, ey1: 7, aa1: -9}).
before_letters(nic, w{ao1: 11, aa1: 3, ah0: -5}).
before_letters(nie, w{ae0: 8, main: -7}).
before_letters(nig, w{iy0: 10}).
before_letters(nil, w{ah0: 13}).
before_letters(nin, w{ow1: 10, ah0: 8, ae1: -9, ih1: -10}).
before_letters(ning, w{ah0: 6, ih1: -10}).
before_letters(nint, w{secondary: 7, weak: -7}).
before_letters(nis, w{ih1: 7}).
before_letters(nite, w{weak: 14}).
before_letters(niz, w{ah0: 24}).
before_letters(nja, w{ae1: -6}).
before_letters(njo, w{secondary: 14, weak: -14}).
before_letters(nk, w{ah0: 6, ah1: 6, ae1: 2, weak: -5}).
before_letters(nka, w{ih0: 9}).
before_letters(nke, w{aa1: 7}).
before_letters(nl, w{ah0: 13}).
before_letters(nla, w{ih0: 10}).
before_letters(nli, w{eh0: 2}).
before_letters(nm, w{ae0: 15, aa2: 7}).
before_letters(nn, w{ah1: 8, aa1: 7, ae1: 6, eh1: 6, ih1: 5, ah0: 4, ow1: -7}).
before_letters(nna, w{ah0: 8}).
before_letters(nne, w{ae1: 5}).
before_letters(nno, w{ah0: 10}).
before_letters(no, w{ah0: 5, ae1: 4}).
before_letters(nob, w{aa0: 11}).
before_letters(nom, w{ao1: 8, secondary: 7}).
before_letters(nomi, w{secondary: 6, weak: -7}).
before_letters(nor, w{ih0: -5}).
before_letters(nori, w{ah0: -9}).
before_letters(nos, w{main: 9, ah0: -8, ih1: -11}).
before_letters(not, w{ih0: 10}).
before_letters(nous, w{main: -7}).
before_letters(nov, w{ah0: -7}).
before_letters(npo, w{secondary: 7}).
before_letters(nr, w{aa0: 10, secondary: 4}).
before_letters(nre, w{weak: 7, secondary: -6}).
before_letters(nro, w{ah0: -10}).
before_letters(ns, w{silent: 8, ah1: 6, weak: 5, ah0: 4, main: 2}).
before_letters(nsa, w{ah0: -9}).
before_letters(nsc, w{secondary: 8}).
before_letters(nscr, w{secondary: 7}).
before_letters(nse, w{aa0: 4}).
before_letters(nsh, w{ih0: 7}).
before_letters(nsi, w{main: 10, weak: -8}).
before_letters(nsig, w{aa0: 11}).
before_letters(nsk, w{ih1: 13, main: 12, weak: -12}).
before_letters(nso, w{ah0: 5, ih0: 4}).
before_letters(nson, w{ih0: 5}).
before_letters(nst, w{secondary: 9, main: -4, ih0: -6}).
before_letters(nstr, w{ah0: 9}).
before_letters(nsu, w{ae0: 9}).
before_letters(nt, w{eh1: 9, ih1: 5, ae1: 3, main: 2, secondary: -2}).
before_letters(nta, w{ae0: 6, ae2: 5, aa2: -7}).
before_letters(ntal, w{main: 6, eh1: 5}).
before_letters(ntat, w{eh0: 10, secondary: 7}).
before_letters(nte, w{ih1: 11, ao1: 9, ow1: 7, eh2: 6, ah0: -5}).
before_letters(nten, w{eh0: 9, weak: 9, secondary: -9}).
before_letters(nti, w{aa1: 4, main: 3, ah0: -5}).
before_letters(ntia, w{weak: -12}).
before_letters(ntis, w{aa1: 8}).
before_letters(ntly, w{ah0: 8}).
before_letters(nto, w{ah0: 8, main: -7}).
before_letters(nton, w{weak: 7}).
before_letters(ntoo, w{secondary: 9, weak: -9}).
before_letters(ntr, w{ah2: 8}).
before_letters(ntre, w{ah2: 9, ih2: -11}).
before_letters(nts, w{ah0: 3}).
before_letters(ntu, w{ah0: -7}).
before_letters(ntur, w{ao0: 10}).
before_letters(ntz, w{ih0: 10}).
before_letters(nu, w{ih0: -4, ae1: -8}).
before_letters(nus, w{ow1: 14}).
before_letters(nv, w{ih2: 15, ih0: 6}).
before_letters(nve, w{ah0: 10}).
before_letters(nvi, w{ih2: 11}).
before_letters(nvo, w{ah0: -12}).
before_letters(nw, w{weak: 9, aa1: -11}).
before_letters(ny, w{secondary: 15, ao1: 11, ah0: 6, iy1: -5, ae1: -7}).
before_letters(nyo, w{main: 11}).
before_letters(nz, w{aa1: 9, ey0: 7, ah0: -14, secondary: -14}).
before_letters(oc, w{weak: 10}).
before_letters(of, w{weak: 4}).
before_letters(og, w{iy0: 15}).
before_letters(ok, w{iy0: 7}).
before_letters(ol, w{iy2: 7, ay0: 5, weak: 4, none: -7}).
before_letters(ola, w{iy0: 10}).
before_letters(oli, w{iy0: -14}).
before_letters(olo, w{iy2: 8, weak: 6}).
before_letters(olog, w{iy2: 9, iy0: 7, weak: 6}).
before_letters(on, w{ay2: 7, sh: 4, zh: 4, weak: 2, secondary: -5, main: -8, silent: -8}).
before_letters(ond, w{weak: 12}).
before_letters(ono, w{iy2: 8}).
before_letters(op, w{weak: 8, none: -8}).
before_letters(opl, w{iy2: 8}).
before_letters(or, w{ih1: 8, y: 7, secondary: -6}).
before_letters(os, w{iy0: 10, iy1: 8, y: 8, weak: 7}).
before_letters(ot, w{weak: 8, iy0: 5, main: -10}).
before_letters(ous, w{sh: 9, weak: 9, iy0: 5, silent: -5}).
before_letters(ov, w{none: 14, silent: 8}).
before_letters(pa, w{aa1: 6, ah0: 3, ae1: -7, secondary: -8}).
before_letters(pal, w{ih0: 6}).
before_letters(pe, w{ay2: 8, ey1: 8, ay1: 7, ow2: 5, ih1: -13}).
before_letters(pel, w{ah0: 11}).
before_letters(pen, w{eh2: 9}).
before_letters(per, w{uw1: 7, uw2: 5, weak: 5, ae1: -7, ih0: -7}).
before_letters(pera, w{ao1: 10, aa1: 9}).
before_letters(perl, w{uh0: 11}).
before_letters(ph, w{ay1: 16, ah0: 11, aa1: -5}).
before_letters(pha, w{ih0: 7}).
before_letters(phe, w{ah0: 11}).
before_letters(pher, w{main: 6, secondary: -11}).
before_letters(phi, w{secondary: -9}).
before_letters(phic, w{ow1: 9}).
before_letters(pho, w{ay1: 9, ah0: 8, ih1: -11}).
before_letters(phy, w{ah0: 7}).
before_letters(pi, w{main: 9, aa1: -3, secondary: -4}).
before_letters(pic, w{aa1: 7}).
before_letters(pin, w{ah0: 8}).
before_letters(pk, w{ow1: 7}).
before_letters(pl, w{silent: 12, ae1: -10, ah1: -11, ih1: -12}).
before_letters(pla, w{ah0: 11, ow0: 7}).
before_letters(plac, w{iy2: 8, weak: -8}).
before_letters(ple, w{ey1: 8}).
before_letters(pli, w{ah1: -8}).
before_letters(po, w{aa1: 11}).
before_letters(pol, w{ao1: 9, secondary: 6}).
before_letters(poli, w{ah0: -5}).
before_letters(pop, w{iy0: 11}).
before_letters(posi, w{ah0: 11}).
before_letters(pp, w{ah0: 13, aa1: 7, ih1: 7, ae1: 5}).
before_letters(pper, w{ih0: 7}).
before_letters(pr, w{iy0: 9, weak: 7, aa0: -10}).
before_letters(pres, w{eh2: 9}).
before_letters(pro, w{ah0: -7}).
before_letters(prod, w{iy2: 17}).
before_letters(ps, w{ih1: 16, secondary: 8}).
before_letters(pt, w{main: 10, eh0: 9, ih2: 7}).
before_letters(py, w{main: -12}).
before_letters(qu, w{ah0: 7, ae1: 6, iy1: 5, weak: 5, secondary: -8}).
before_letters(qua, w{ah0: 10, iy2: 9}).
before_letters(que, w{iy1: 7}).
before_letters(quen, w{ah0: 11}).
before_letters(qui, w{ah0: -5, iy1: -9}).
before_letters(quin, w{iy1: 12}).
before_letters(ra, w{ae1: 14, eh1: 13, uh0: 11, none: 6, ae2: 5, silent: 5, y_uh1: 5, main: -4, aa0: -6, aa2: -6, uw1: -6, aa1: -8}).
before_letters(rab, w{ae2: 9}).
before_letters(rac, w{ae1: -7}).
before_letters(rag, w{eh1: -8}).
before_letters(rah, w{aa0: 10}).
before_letters(ral, w{eh0: 7}).
before_letters(ran, w{eh2: 10}).
before_letters(ras, w{aa1: 7, eh1: 7, weak: -9}).
before_letters(rat, w{aa2: 10, main: -9, ao1: -10}).
before_letters(rb, w{silent: 11}).
before_letters(rbon, w{secondary: -9}).
before_letters(rc, w{silent: 12, aa2: 3, secondary: -5}).
before_letters(rch, w{aa0: 7}).
before_letters(rd, w{ao2: 9, silent: 8, none: 5, aa0: 2, aa2: 2, main: -2, secondary: -5}).
before_letters(rda, w{weak: 11}).
before_letters(re, w{ae1: 14, eh1: 10, eh2: 10, uh2: 10, ay1: 7, eh0: 5, none: 5, silent: 3, y_uh1: 2, weak: -1, secondary: -3, aa1: -6, aa2: -7, uw1: -7, aa0: -8}).
before_letters(reg, w{iy0: 25}).
before_letters(rell, w{weak: 15}).
before_letters(ren, w{ah0: 8, silent: 4}).
before_letters(rer, w{silent: -6, none: -11}).
before_letters(res, w{secondary: 8, weak: -6}).
before_letters(ret, w{ih2: 12, silent: -9}).
before_letters(rf, w{secondary: 7, ao0: 4, weak: -6}).
before_letters(rg, w{silent: 6, ao1: 5}).
before_letters(rge, w{aa2: 5}).
before_letters(ri, w{ae1: 13, eh2: 12, uh2: 11, uh1: 9, y_uh1: 9, eh0: 8, ih2: 8, eh1: 6, main: 4, none: 3, ih1: 2, aa1: -4, aa0: -5, secondary: -5, weak: -5, aa2: -11}).
before_letters(ria, w{ae1: 9, ih1: 7, secondary: 5, iy1: 4, aa1: -5}).
before_letters(rian, w{eh1: 7}).
before_letters(riat, w{ae1: 8}).
before_letters(rica, w{eh1: 13}).
before_letters(rida, w{ah0: 8}).
before_letters(rie, w{ao2: 9, secondary: 7, eh2: 5}).
before_letters(riel, w{weak: 13, secondary: -11}).
before_letters(rin, w{none: 9, ay1: 6, silent: 3, main: -8}).
before_letters(rina, w{aa1: 8}).
before_letters(ring, w{ay1: 12, main: 5, none: -8}).
before_letters(rio, w{aa2: 9, ih1: 8, eh2: -11}).
before_letters(riot, w{aa2: 10}).
before_letters(ris, w{ah0: 8, aa1: 4, eh2: -8}).
before_letters(rit, w{eh1: 10, weak: -7}).
before_letters(riu, w{ao1: -7}).
before_letters(rizo, w{eh2: 10}).
before_letters(rk, w{aa0: 2, main: -8, weak: -9}).
before_letters(rker, w{secondary: -11}).
before_letters(rl, w{none: 8, silent: 7, main: -4}).
before_letters(rm, w{ao2: 6, none: 6, ao1: 3, secondary: -4, weak: -8}).
before_letters(rma, w{silent: 8}).
before_letters(rme, w{secondary: -6}).
before_letters(rn, w{ao1: 9, ao2: 5, silent: 5, secondary: -5}).
before_letters(ro, w{ay0: 10, ae1: 9, ay2: 8, ih0: 8, ay1: 6, eh1: 6, uw1: -9, aa0: -11, aa2: -13, aa1: -15}).
before_letters(roa, w{ey1: 11}).
before_letters(rod, w{silent: -8}).
before_letters(rol, w{weak: 9, ae1: 6}).
before_letters(rolo, w{eh0: 12, weak: 9, secondary: -8}).
before_letters(ron, w{ay2: 10, eh1: 8}).
before_letters(rot, w{ae2: 9}).
before_letters(rou, w{ay1: 11}).
before_letters(rov, w{aa1: 12}).
before_letters(rovi, w{aa1: 9}).
before_letters(rr, w{eh0: 11, ae1: 9, eh1: 8, silent: 7, eh2: 4, none: 4, weak: -2, secondary: -3}).
before_letters(rre, w{aa2: -6, secondary: -6}).
before_letters(rrel, w{aa1: -13}).
before_letters(rri, w{ae1: 4, eh1: 2, aa1: -8}).
before_letters(rrin, w{aa1: 7}).
before_letters(rrow, w{ao1: -12}).
before_letters(rry, w{eh2: 7, secondary: 5, eh0: 3}).
before_letters(rs, w{silent: 6, aa2: 4, aa0: 3, none: 3, weak: -4, secondary: -9}).
before_letters(rse, w{ao2: 8}).
before_letters(rt, w{ao1: 12, ao0: 11, ao2: 9, aa0: 7, silent: 6, aa2: 3, secondary: -6, weak: -7}).
before_letters(rte, w{ao0: 13}).
before_letters(rter, w{ao2: 11}).
before_letters(rth, w{aa0: 5}).
before_letters(rti, w{weak: -5}).
before_letters(ru, w{weak: -10, aa1: -11}).
before_letters(rum, w{ih1: 9}).
before_letters(rv, w{secondary: -6}).
before_letters(rva, w{secondary: -10}).
before_letters(rw, w{weak: -8}).
before_letters(ry, w{eh2: 23, eh0: 18, ae1: 9, none: 9, eh1: 5, secondary: 5, main: -6, aa1: -9}).
before_letters(sa, w{ow1: 7, ih0: 6, aa1: 5, iy0: -3}).
before_letters(sam, w{weak: 6}).
before_letters(san, w{main: -9}).
before_letters(sar, w{main: 7}).
before_letters(sc, w{ao1: 6, main: 4, ae1: 3, ih0: 2, aa1: -3, silent: -6, none: -7}).
before_letters(sca, w{ae0: 9}).
before_letters(scap, w{ih0: 14}).
before_letters(scar, w{ao1: 8}).
before_letters(sce, w{main: 14}).
before_letters(sch, w{ao1: 8, aa1: -10}).
before_letters(scho, w{iy1: 12}).
before_letters(sco, w{secondary: -7}).
before_letters(scop, w{ow0: -9}).
before_letters(scu, w{weak: 6, main: -8}).
before_letters(se, w{ay0: 9, ow1: 6, weak: 6, iy0: 4, main: 4, iy1: 2, ah0: -1, ih2: -7, aa0: -8}).
before_letters(sea, w{iy1: 9}).
before_letters(sec, w{eh0: 12}).
before_letters(secr, w{eh0: 15}).
before_letters(sen, w{none: -11}).
before_letters(sent, w{ih0: 5}).
before_letters(ser, w{none: -4, silent: -6, iy1: -7, iy0: -9}).
before_letters(ses, w{ah0: 8}).
before_letters(sev, w{ow1: 8}).
before_letters(sf, w{ih0: 5}).
before_letters(sh, w{sh: 13, iy0: 12, uh1: 12, ih0: 9, ae1: 8, aa1: 6, uh0: 6, weak: 3, ah1: -6, main: -8, ey1: -9}).
before_letters(sha, w{ah0: 5}).
before_letters(she, w{ih0: 9, ih2: 7}).
before_letters(shi, w{ow0: 8}).
before_letters(shm, w{weak: 11, main: -10}).
before_letters(si, w{aa1: 8, ow1: 7, ih1: 5, iy1: 5, uw1: 5, ih2: 4, main: 3, none: -5}).
before_letters(sid, w{ih0: 8}).
before_letters(sie, w{ah0: 10}).
before_letters(sil, w{aa0: 7}).
before_letters(sin, w{aa1: -8}).
before_letters(sing, w{secondary: -8}).
before_letters(sio, w{ih2: 8, ih1: 7, secondary: 6}).
before_letters(sis, w{ow1: 16, ah0: 5}).
before_letters(sit, w{aa1: 10, ah0: 9}).
before_letters(site, w{ah0: 9}).
before_letters(siti, w{ah0: 8}).
before_letters(sk, w{ao2: 8, aa1: -6}).
before_letters(ski, w{aw1: 12}).
before_letters(sl, w{ay1: 7, ah0: 6, ao1: 5, ih1: -7}).
before_letters(sla, w{ah0: 3}).
before_letters(sm, w{ae2: 6, secondary: 6, ih0: 2, ah0: -5}).
before_letters(smer, w{weak: 10}).
before_letters(so, w{ay1: 7, ih0: 4, ow0: -7}).
before_letters(som, w{iy0: 10}).
before_letters(some, w{iy0: 10}).
before_letters(son, w{ih0: 7, ah0: 5}).
before_letters(sp, w{ae1: 6, eh0: -6}).
before_letters(spe, w{ah0: 10}).
before_letters(spec, w{ah0: 10}).
before_letters(sphe, w{ah0: 7}).
before_letters(spin, w{ey0: 8}).
before_letters(squi, w{ah0: 9}).
before_letters(sr, w{ey0: 10}).
before_letters(ss, w{ah0: 9, ae1: 7, ae2: 7, ih1: 7, eh1: 6, weak: 6, main: 2, ow1: -4, iy1: -7, ey1: -10}).
before_letters(ssa, w{iy1: 7, ah0: -5, ih1: -6}).
before_letters(ssan, w{ah0: -6}).
before_letters(ssar, w{ah0: 10}).
before_letters(sse, w{ih1: -6, none: -6}).
before_letters(ssen, w{ao1: 7, ih0: 7}).
before_letters(sser, w{ih0: 9}).
before_letters(sses, w{ah0: 8}).
before_letters(sset, w{ah0: -10}).
before_letters(ssi, w{main: 7, weak: -7}).
before_letters(ssia, w{aa1: 9}).
before_letters(ssin, w{aa0: 5}).
before_letters(ssma, w{ao1: 10}).
before_letters(sso, w{ah0: 7}).
before_letters(ssu, w{aa1: 15}).
before_letters(st, w{eh1: 9, eh0: 8, ae2: 5, ah0: 5, ae0: 4, ae1: 4, ey1: 4, ao2: 3, weak: 2, aw1: -5, ao1: -7, ay1: -7, aa2: -10}).
before_letters(sta, w{y_uw0: 10, main: 4, eh1: -6}).
before_letters(stac, w{ah0: 12}).
before_letters(stan, w{weak: 12}).
before_letters(ste, w{ey1: 12, aa0: 10, secondary: 6, ih2: 5, ih0: 3, ay1: -7}).
before_letters(sted, w{ih0: 4, none: -8}).
before_letters(stel, w{ah0: 10, weak: 10}).
before_letters(ster, w{ae1: 12, secondary: 8, eh1: 7, ae0: 5, weak: 5}).
before_letters(sti, w{ih1: 7, uw1: 6, main: 5, ah1: -7, ah0: -9}).
before_letters(stic, w{weak: -9}).
before_letters(stin, w{ih0: 9}).
before_letters(stis, w{uw1: 11, ah1: -10}).
before_letters(sto, w{secondary: 7, main: -5}).
before_letters(ston, w{ah0: 9}).
before_letters(stor, w{ih0: 9, ah0: -8}).
before_letters(str, w{ey1: 8, ah0: 7}).
before_letters(stra, w{ih0: 6}).
before_letters(stri, w{ah0: -7}).
before_letters(stro, w{ae0: 6, secondary: -10, aa0: -15}).
before_letters(su, w{secondary: 6}).
before_letters(sur, w{secondary: 8, weak: -10}).
before_letters(sy, w{main: -13}).
before_letters(sz, w{aa1: 10, weak: 10, aa2: 8, iy1: 8}).
before_letters(ta, w{aa1: 2, ay1: -4, ih1: -5, ae1: -7}).
before_letters(tab, w{main: -12}).
before_letters(tabi, w{ih0: 7}).
before_letters(tabl, w{ih0: -5}).
before_letters(tak, w{iy0: 12}).
before_letters(tal, w{ih2: 9, ow2: 8, secondary: 8}).
before_letters(tali, w{weak: 9, ih0: 5, secondary: -7}).
before_letters(tani, w{ih0: -12}).
before_letters(tar, w{secondary: 10, weak: 4}).
before_letters(tari, w{ah0: 18, ih0: -9}).
before_letters(tat, w{weak: 12, ah0: 4}).
before_letters(tati, w{ah0: -4}).
before_letters(tc, w{ao1: -8}).
before_letters(tch, w{ao1: -8}).
before_letters(te, w{ay0: 8, ay1: 6, ih2: 5, y_uw1: 5, ey1: 4, secondary: 4, ow0: 3, ey2: 2, weak: -3, aa2: -5, ih1: -5, eh1: -6}).
before_letters(ted, w{ey0: 6, ey1: 6, ey2: 6, main: -5}).
before_letters(tel, w{weak: 13}).
before_letters(tem, w{secondary: 13}).
before_letters(ten, w{weak: 13}).
before_letters(ter, w{iy1: 10, ao2: 7, weak: 5, eh1: -6, ey1: -6, ey2: -9}).
before_letters(tera, w{ih1: 16}).
before_letters(tes, w{secondary: 7, aa1: 6, ey2: 4, none: -6, silent: -6}).
before_letters(tew, w{ah0: -9}).
before_letters(th, w{uw2: 11, iy1: 9, ah0: 6, ih2: 6, aa2: -6, eh2: -9, main: -9, aa0: -10}).
before_letters(tha, w{weak: 6, main: -4}).
before_letters(ther, w{ow0: 7, ah0: -6}).
before_letters(thi, w{ah1: 12}).
before_letters(thl, w{ae0: 14}).
before_letters(tho, w{ey1: 10}).
before_letters(thy, w{ah0: 11}).
before_letters(ti, w{ih1: 8, y_uw1: 8, aa0: 5, ah0: 5, main: 5, eh1: 4, ey0: 4, ey2: 4, ow1: 4, uw1: 3, silent: -3, weak: -3, ih0: -4, aa1: -5, aa2: -9}).
before_letters(tic, w{eh1: 12, ae1: 11, ih1: 7}).
before_letters(tie, w{aa0: 7, main: -12}).
before_letters(ties, w{none: 6, ah0: 4, ih0: 3}).
before_letters(til, w{ah0: 7, main: -16}).
before_letters(tin, w{ey2: 5, weak: 2}).
before_letters(ting, w{ey1: 10, ey2: 8, ey0: 6}).
before_letters(tino, w{ah0: -8}).
before_letters(tio, w{ey1: 4, weak: -10}).
before_letters(tion, w{ey1: 3, ey2: 3}).
before_letters(tis, w{iy1: 7, ay1: 6}).
before_letters(tism, w{ih0: 5}).
before_letters(tiv, w{weak: 15, ey1: 10, ah0: 8, ih0: 8, ey2: 4, main: -8}).
before_letters(tive, w{ey2: 8, ah0: 7, weak: 7}).
before_letters(tiz, w{weak: 12, ah0: 10}).
before_letters(tl, w{ay1: 11, weak: 6}).
before_letters(tn, w{main: 8}).
before_letters(to, w{iy1: 12, ey2: 8, ow2: 8, aa0: -6}).
before_letters(ton, w{uw1: 13, iy1: 7}).
before_letters(tor, w{weak: 14, ah0: 9, ey1: 6, ey2: 5}).
before_letters(tors, w{ey2: 6}).
before_letters(tou, w{ah0: 7}).
before_letters(tr, w{uw1: 12, ay1: 8, weak: 7, ey1: 6, ih0: -7, ih1: -8}).
before_letters(tra, w{aa1: 8}).
before_letters(tre, w{iy2: 13, eh1: -7}).
before_letters(tri, w{ey1: 8, weak: -7}).
before_letters(tric, w{ae1: 7}).
before_letters(tro, w{ay2: 9}).
before_letters(trol, w{ah0: 9}).
before_letters(tron, w{secondary: 16}).
before_letters(ts, w{main: 4, weak: -4, ao1: -9}).
before_letters(tt, w{ih1: 14, aa1: 12, aa0: 10, ae1: 7, ah1: 7, ah0: 6, aa2: 5, eh1: 5, ih0: 4, secondary: -1, ow1: -4}).
before_letters(tta, w{secondary: -10}).
before_letters(ttal, w{ah0: 8}).
before_letters(tte, w{eh2: 8, ao0: 7}).
before_letters(tti, w{ow1: 5, ah0: -8}).
before_letters(tu, w{main: 8, ah0: 6}).
before_letters(tud, w{ah0: 5}).
before_letters(tur, w{weak: 8}).
before_letters(ture, w{ah0: 11, weak: 9}).
before_letters(turn, w{ih0: 12}).
before_letters(tus, w{ah0: 7}).
before_letters(tuti, w{ih0: 7}).
before_letters(ty, w{secondary: 8, ah0: 6, ih0: 3, main: -9}).
before_letters(typ, w{ey2: 11, ah0: -4}).
before_letters(typi, w{ah0: -10}).
before_letters(tz, w{main: 5}).
before_letters(tze, w{ah0: 7, aa1: -13}).
before_letters(uce, w{aw1: -10}).
before_letters(uch, w{aw1: 7}).
before_letters(ud, w{ao1: 3}).
before_letters(udi, w{ao2: 10}).
before_letters(uf, w{ow1: 10, aw1: -12}).
before_letters(ug, w{ah1: 3, ao2: 3, ao0: 2}).
before_letters(ugh, w{ae1: 8, ao1: 5, ao2: 5, ao0: 3}).
before_letters(ught, w{ao2: 13, ao1: 10}).
before_letters(ul, w{uh1: 8, ow1: 4}).
before_letters(uld, w{ow1: 14, uh1: 9}).
before_letters(ult, w{ow1: 10}).
before_letters(un, w{aw1: 15, aw0: 7, aw2: 6}).
before_letters(und, w{aw0: 8, aw1: 5, aw2: 4}).
before_letters(unt, w{aw2: 9}).
before_letters(untr, w{ah1: 23}).
before_letters(ur, w{uh1: 17, ao2: 13, uh0: 13, ao0: 12, ao1: 12, silent: 9, uh2: 9, none: 5, secondary: -2}).
before_letters(us, w{ao1: 11, aw1: 8, ao2: 6, ah0: 5}).
before_letters(use, w{aw2: 9}).
before_letters(ut, w{aw1: 18, aw2: 15, aw0: 8, secondary: 2, weak: -1}).
before_letters(uth, w{ah0: 10}).
before_letters(utho, w{ah0: 13}).
before_letters(uto, w{ao2: 8}).
before_letters(utom, w{ao0: 6}).
before_letters(va, w{weak: 6, ah0: 2, secondary: -5, ih1: -7}).
before_letters(vac, w{ah0: 10}).
before_letters(val, w{ay1: 7}).
before_letters(vanc, w{ay1: 10, main: 7, weak: -10}).
before_letters(vane, w{aa1: 9}).
before_letters(var, w{ih0: -10}).
before_letters(ve, w{uw2: 8, ah1: 7, ih0: 5, ay1: 4, eh1: 4, iy1: 4, main: 4, iy0: -2, none: -5, ow1: -5, aa1: -7}).
before_letters(vel, w{ae1: 8, secondary: 7, ah0: 3}).
before_letters(vell, w{ah0: 8}).
before_letters(ven, w{ow2: 10, iy1: 7}).
before_letters(ver, w{ow2: 11, eh1: 8, weak: 7, eh0: 5, ih0: -7}).
before_letters(vert, w{ow0: 11}).
before_letters(vi, w{uw1: 9, ae0: 6, ah0: -4, ih0: -4, eh1: -6}).
before_letters(via, w{iy2: 11}).
before_letters(vic, w{weak: 12, aa1: 4}).
before_letters(vil, w{ey0: 7, ih0: -16}).
before_letters(vin, w{ae0: 8}).
before_letters(ving, w{eh1: -10}).
before_letters(vis, w{ih0: 6, weak: 6, ah0: 5}).
before_letters(vit, w{ah0: 9}).
before_letters(vl, w{ae2: 9}).
before_letters(vo, w{ah0: 4}).
before_letters(vol, w{iy0: 5}).
before_letters(volt, w{iy0: 8}).
before_letters(vor, w{ah0: 8, ey1: 8}).
before_letters(vr, w{ey1: 11}).
before_letters(vs, w{aa1: 12}).
before_letters(vy, w{weak: 10}).
before_letters(wa, w{ih0: 9, ah0: 7, aw1: 3}).
before_letters(wal, w{aa1: 10, ah0: -10}).
before_letters(we, w{aw1: 7, aw2: 5}).
before_letters(wer, w{aw2: 10, aw1: 7, ow0: 4}).
before_letters(wl, w{aw1: 5}).
before_letters(wled, w{aa1: 11}).
before_letters(wn, w{aw2: 6, aw0: 5, aw1: 5, weak: -5}).
before_letters(wner, w{ow2: 13}).
before_letters(ws, w{aw1: 5, weak: -6}).
before_letters(wsk, w{ow1: -6}).
before_letters(xc, w{ih0: 8}).
before_letters(xe, w{eh2: 6, main: 4}).
before_letters(xes, w{weak: 10}).
before_letters(xi, w{main: 13, ih0: -5, secondary: -5, weak: -8}).
before_letters(xp, w{ih0: 12}).
before_letters(xte, w{ih0: 10}).
before_letters(xtra, w{eh0: 10}).
before_letters(xy, w{main: -12}).
before_letters(ya, w{secondary: -6, weak: -10}).
before_letters(yd, w{ey0: 13}).
before_letters(ye, w{oy1: 18, ey2: 7}).
before_letters(yed, w{main: -6}).
before_letters(yn, w{ey2: 9}).
before_letters(yo, w{ih0: 9, ey0: 8}).
before_letters(yr, w{eh1: 16}).
before_letters(yre, w{eh1: 13}).
before_letters(ys, w{ey2: 7}).
before_letters(za, w{main: 9, ah0: 6, ih0: 4, ay1: -5}).
before_letters(zabl, w{ay2: 9, secondary: 9}).
before_letters(zar, w{y_uw0: 10, ah0: 8}).
before_letters(zat, w{ih0: 7, ah0: 5}).
before_letters(zati, w{ah0: 5}).
before_letters(zb, w{ah2: 9}).
before_letters(zbe, w{ah2: 9}).
before_letters(zc, w{ae0: 13}).
before_letters(ze, w{ay2: 11, ah0: 9, ey0: 9, ay0: 6, secondary: 5, weak: -4, aa1: -5}).
before_letters(zed, w{ay2: 5}).
before_letters(zen, w{ah0: 6}).
before_letters(zer, w{secondary: 8}).
before_letters(zi, w{weak: 4}).
before_letters(zin, w{ay2: 7, ay0: 5}).
before_letters(zing, w{ay2: 7, ay0: 5}).
before_letters(zn, w{aa1: 9}).
before_letters(zo, w{ah0: 9, ih0: 7, weak: -8}).
before_letters(zu, w{ih0: 11}).
before_letters(zz, w{main: 14, secondary: -5}).
before_letters(zza, w{weak: -9}).
before_sound(#,a, w{ah0: 19, aa2: 11, ah2: 10, aa0: 9, ah1: 8, aa1: 7, weak: 6}).
before_sound(#,b, w{b: 5}).
before_sound(#,c, w{k: 10}).
before_sound(#,d, w{d: 1}).
before_sound(#,e, w{ey0: 7, ey2: 7, ey1: 6, none: 4, silent: 4, iy0: 2, iy1: -1, weak: -2, main: -4, eh0: -5, eh2: -6}).
before_sound(#,f, w{f: 4, ah0: -5}).
before_sound(#,g, w{g: 13, silent: -7}).
before_sound(#,h, w{silent: 2, hh: -2, f: -3}).
before_sound(#,i, w{iy2: 8, iy0: 7, iy1: 4}).
before_sound(#,l, w{ah0_l: 9}).
before_sound(#,n, w{n: 9}).
before_sound(#,o, w{ow0: 11, ow2: 9, ow1: 5, ah0: -6}).
before_sound(#,p, w{p: 5, silent: -2}).
before_sound(#,r, w{er0: 9, r: -2}).
before_sound(#,s, w{s: 7, z: 3, silent: -8}).
before_sound(#,t, w{t: 3, silent: -1}).
before_sound(#,u, w{uw0: 11, secondary: 6, y_uw0: 6, uw1: 5, uw2: 4, main: 3}).
before_sound(#,y, w{iy0: 6, iy2: 5, none: -3, ay2: -4}).
before_sound(aa0,i, w{weak: -8}).
before_sound(aa0,s, w{s: 13}).
before_sound(aa1,e, w{iy0: 6}).
before_sound(aa1,h, w{silent: 5}).
before_sound(aa1,i, w{y: 9}).
before_sound(aa1,n, w{n: 5}).
before_sound(aa1,o, w{ow0: 9}).
before_sound(aa1,r, w{r: 11, er0: -8}).
before_sound(aa1,s, w{s: 8}).
before_sound(aa1,u, w{w: 6}).
before_sound(aa1,y, w{ay2: 10, y: 9}).
before_sound(aa2,h, w{sh: 6, silent: -8}).
before_sound(aa2,i, w{iy0: 8}).
before_sound(aa2,u, w{w: 9}).
before_sound(ae0,i, w{iy0: 10}).
before_sound(ae1,e, w{iy0: 9}).
before_sound(ae1,h, w{silent: 3}).
before_sound(ae1,i, w{ay0: 6, iy0: 5}).
before_sound(ae1,r, w{r: 5, er0: -5}).
before_sound(ae1,u, w{uw0: 9}).
before_sound(ae1,y, w{weak: 18}).
before_sound(ae2,e, w{iy0: 8, weak: 8}).
before_sound(ae2,h, w{hh: 6}).
before_sound(ae2,s, w{s: 12}).
before_sound(ah0,b, w{b: -8, silent: -26}).
before_sound(ah0,c, w{k_y: 29, s: 2, k: -6, ch: -12, silent: -20}).
before_sound(ah0,d, w{d: 3}).
before_sound(ah0,e, w{iy0: 21, iy2: 13, iy1: 11, none: 10, silent: 8, main: -7, eh1: -13}).
before_sound(ah0,f, w{f: 8, silent: -7}).
before_sound(ah0,g, w{g_y: 18, jh: 7, silent: -8}).
before_sound(ah0,h, w{hh: 5}).
before_sound(ah0,i, w{ay1: 16, iy0: 15, ay2: 8, none: 4, y: 3, iy1: -2, main: -4, ih2: -5}).
before_sound(ah0,j, w{jh: 9}).
before_sound(ah0,l, w{ah0_l: 12, l: 9, silent: -10}).
before_sound(ah0,m, w{m_y: 13, m: 3, silent: -8, m_ae1: -9}).
before_sound(ah0,n, w{n_y: 12, n: 4, silent: -6}).
before_sound(ah0,o, w{ow2: 11, ow0: 8, ow1: 5}).
before_sound(ah0,p, w{p: -12}).
before_sound(ah0,r, w{r: 6, er1: -9}).
before_sound(ah0,s, w{s: 10, silent: -9}).
before_sound(ah0,t, w{t: 8, silent: -3}).
before_sound(ah0,u, w{y_uw0: 13, uw2: 8, uw0: 7, w: 4, silent: -11}).
before_sound(ah0,w, w{v: 11}).
before_sound(ah0,y, w{none: 7, ay1: 5, weak: -10}).
before_sound(ah0,z, w{z: 3}).
before_sound(ah1,r, w{r: 6}).
before_sound(ah2,g, w{g: 13}).
before_sound(ao0,e, w{ey1: 11}).
before_sound(ao0,h, w{hh: 11}).
before_sound(ao1,h, w{hh: 3}).
before_sound(ao1,r, w{r: 10, er0: -7}).
before_sound(ao1,w, w{w: 9}).
before_sound(ao2,h, w{hh: 2}).
before_sound(aw0,h, w{silent: 6}).
before_sound(ay0,a, w{none: 15, silent: 15}).
before_sound(ay0,e, w{silent: 18, none: 17}).
before_sound(ay1,c, w{s: 15, k: -11}).
before_sound(ay1,e, w{silent: 21, none: 20}).
before_sound(ay1,g, w{jh: 8}).
before_sound(ay1,r, w{r: 7}).
before_sound(ay1,u, w{silent: 17}).
before_sound(ay1,x, w{z: 17}).
before_sound(ay2,a, w{none: 15, silent: 15}).
before_sound(ay2,c, w{s: 16}).
before_sound(ay2,h, w{hh: 9}).
before_sound(ay2,s, w{s: 12, z: -9}).
before_sound(b,a, w{ey1: 7, ae2: 5, ah0: 5, ae0: 4, weak: 3, aa0: -3, none: -7, silent: -7}).
before_sound(b,b, w{silent: 25, b: -21}).
before_sound(b,e, w{ah0: 8, ey1: -4, none: -6}).
before_sound(b,i, w{ay1: 7, ah0: 6}).
before_sound(b,m, w{m: 3}).
before_sound(b,o, w{ow1: 6, uw1: 6, ah0: 5, ow0: 4, ow2: 4, weak: 2, ao1: -8}).
before_sound(b,p, w{silent: 12}).
before_sound(b,r, w{er1: 9}).
before_sound(b,s, w{z: 12, s: 3}).
before_sound(b,u, w{ah2: 8, uw0: 7, y_uw1: 5, none: -5}).
before_sound(ch,a, w{aa1: 8, aa0: 6, ey1: -7}).
before_sound(ch,c, w{silent: 22}).
before_sound(ch,e, w{eh0: 7}).
before_sound(ch,i, w{ih2: 12, ih1: 9, iy1: 9}).
before_sound(ch,n, w{n: 6}).
before_sound(ch,o, w{ow1: 5}).
before_sound(ch,t, w{silent: 10, t: -6}).
before_sound(d,a, w{main: 7, ae1: 5, ah0: 5, ae0: 4, ey1: 4, aa1: -2, secondary: -3}).
before_sound(d,d, w{silent: 31, d: -20}).
before_sound(d,e, w{ah0: 9, secondary: 9, weak: 6, ih0: 5, iy1: 5, main: 5, eh1: 4, ey1: 3, none: -6, silent: -6}).
before_sound(d,i, w{weak: 5, ih0: 2, main: 2, ay0: -2, none: -4, iy0: -6}).
before_sound(d,l, w{l: 4}).
before_sound(d,n, w{n: 9, ng: -3}).
before_sound(d,o, w{uh1: 8, ow0: 3, weak: 3, ah0: 2}).
before_sound(d,r, w{r: -3}).
before_sound(d,s, w{z: 7, s: 3}).
before_sound(d,y, w{ay2: 7}).
before_sound(eh0,c, w{ch: 24}).
before_sound(eh0,g, w{jh: 10}).
before_sound(eh0,i, w{iy2: 8}).
before_sound(eh0,r, w{r: 4}).
before_sound(eh0,u, w{w: 7}).
before_sound(eh0,w, w{w: 13}).
before_sound(eh1,c, w{ch: 16, s: 3, silent: -6}).
before_sound(eh1,g, w{jh: 8, g: 3}).
before_sound(eh1,h, w{silent: 6}).
before_sound(eh1,i, w{none: 9, y: 6, silent: 5, iy0: 4}).
before_sound(eh1,n, w{n: -10}).
before_sound(eh1,o, w{none: 8, silent: 8}).
before_sound(eh1,r, w{r: 9, er0: -9}).
before_sound(eh1,s, w{s: 5}).
before_sound(eh1,u, w{w: 6, weak: -8}).
before_sound(eh1,x, w{g_z: 15, k_s: -12}).
before_sound(eh1,y, w{y: 9}).
before_sound(eh2,g, w{jh: 13}).
before_sound(eh2,h, w{hh: 7, th: -9}).
before_sound(eh2,s, w{s: 11, z: -10}).
before_sound(er0,a, w{none: 22, silent: 22, main: -9}).
before_sound(er0,e, w{silent: 17, none: 13, weak: 3, l: -4, main: -4, eh1: -14}).
before_sound(er0,i, w{ay1: 15, none: 11, silent: 10, main: -4, secondary: -6, ih1: -15}).
before_sound(er0,o, w{none: 21, silent: 21}).
before_sound(er0,r, w{silent: 12}).
before_sound(er0,u, w{silent: 15, none: 13, y: 6}).
before_sound(er0,y, w{silent: 17}).
before_sound(er1,i, w{silent: 10}).
before_sound(er1,u, w{silent: 7}).
before_sound(ey1,e, w{silent: 16, none: 15}).
before_sound(ey1,r, w{r: 10}).
before_sound(ey1,t, w{silent: 6}).
before_sound(ey1,u, w{w: 8, none: 7, weak: -9}).
before_sound(ey2,g, w{zh: 10}).
before_sound(ey2,i, w{iy0: 14}).
before_sound(ey2,s, w{s: 10}).
before_sound(ey2,w, w{w: 22}).
before_sound(f,a, w{weak: 7}).
before_sound(f,e, w{ah0: 8, ih0: 5, eh1: 3, none: -6}).
before_sound(f,f, w{silent: 31, f: -26}).
before_sound(f,i, w{ay2: 8, ih0: 6, ay1: 4, ah0: 3, main: 3, ih2: -6}).
before_sound(f,l, w{l: 3}).
before_sound(f,n, w{n: 5}).
before_sound(f,o, w{ow0: 10, ao1: 9, ah0: 5}).
before_sound(f,p, w{silent: 12}).
before_sound(f,s, w{s: 8}).
before_sound(f,u, w{uw0: -9}).
before_sound(g,a, w{ey0: 9, ae0: 5, ae1: 5, ah0: 4}).
before_sound(g,c, w{ah0: 10, ah0_k: -10, k: -16}).
before_sound(g,e, w{ah0: 3, iy1: -3, none: -3}).
before_sound(g,g, w{silent: 34}).
before_sound(g,i, w{ih2: 14, ih0: 6, ih1: 6, weak: 6, iy1: 4, none: -6, ay2: -7, ay1: -10}).
before_sound(g,n, w{ng: -1}).
before_sound(g,o, w{aa1: 9, ao2: 6}).
before_sound(g,r, w{r: 6}).
before_sound(g,u, w{uw0: 6, weak: 4, silent: -5, none: -6, y_uw1: -10}).
before_sound(g_z,e, w{ih0: 12}).
before_sound(hh,a, w{ah0: 17, ae1: 13, weak: 6, aa1: -13, none: -17, silent: -17}).
before_sound(hh,c, w{silent: 39, k: -9}).
before_sound(hh,e, w{iy0: 8, ih0: 3, weak: 3, none: -12, silent: -13}).
before_sound(hh,g, w{jh: 10}).
before_sound(hh,i, w{ih0: 13, iy0: 5}).
before_sound(hh,o, w{aa1: 10, ow1: -8}).
before_sound(hh,p, w{p: 10, f: -15}).
before_sound(hh,s, w{s: 9, z: 9, silent: -16}).
before_sound(hh,t, w{t: 13}).
before_sound(hh,u, w{ah1: 13}).
before_sound(hh,w, w{silent: 31, w: -28}).
before_sound(ih0,a, w{aa1: 17, ey1: -7}).
before_sound(ih0,b, w{b: 1}).
before_sound(ih0,c, w{s: 14, silent: -9}).
before_sound(ih0,e, w{iy1: 19, iy2: 7}).
before_sound(ih0,g, w{g: 7, silent: -13}).
before_sound(ih0,h, w{hh: 9, sh: 9}).
before_sound(ih0,i, w{ay1: 14, iy0: 12}).
before_sound(ih0,l, w{l: 6}).
before_sound(ih0,n, w{n: 9}).
before_sound(ih0,o, w{ow1: 16, uw1: 8}).
before_sound(ih0,r, w{r: 12, er0: 6}).
before_sound(ih0,s, w{s: 7, z: -5}).
before_sound(ih0,t, w{t: 9, silent: -11}).
before_sound(ih0,w, w{w: 6}).
before_sound(ih1,c, w{s: 8, k: -9}).
before_sound(ih1,g, w{jh: 7, g: 3}).
before_sound(ih1,n, w{n_y: 5}).
before_sound(ih1,r, w{r: 17}).
before_sound(ih2,g, w{g: 16, jh: -13}).
before_sound(ih2,h, w{hh: 6}).
before_sound(iy0,a, w{aa1: 16, none: 10, silent: 10}).
before_sound(iy0,c, w{sh: 11, ch: 8, silent: -8}).
before_sound(iy0,d, w{d: 7}).
before_sound(iy0,e, w{silent: 20, none: 3}).
before_sound(iy0,g, w{g: 11, jh: 2, silent: -7}).
before_sound(iy0,h, w{hh: 7}).
before_sound(iy0,i, w{none: 11, sh: 10}).
before_sound(iy0,l, w{l: 5}).
before_sound(iy0,o, w{aa1: 9}).
before_sound(iy0,r, w{er0: -6}).
before_sound(iy0,s, w{s: 9}).
before_sound(iy0,t, w{sh: 12, ch: -3, silent: -12}).
before_sound(iy0,u, w{w: 10, silent: -6}).
before_sound(iy0,z, w{z: 8}).
before_sound(iy1,a, w{aa0: 16}).
before_sound(iy1,c, w{ch: 17}).
before_sound(iy1,e, w{silent: 14, none: 12, weak: -8}).
before_sound(iy1,g, w{zh: 7, g: -9}).
before_sound(iy1,h, w{hh: 5, sh: 1}).
before_sound(iy1,i, w{none: 10, silent: 7}).
before_sound(iy1,o, w{none: 9, silent: 9}).
before_sound(iy1,r, w{r: 7, er0: -9}).
before_sound(iy1,s, w{s: 5}).
before_sound(iy1,u, w{silent: -9}).
before_sound(iy1,w, w{w: 12}).
before_sound(iy2,e, w{silent: 9}).
before_sound(iy2,g, w{jh: 6}).
before_sound(iy2,r, w{r: 13, er0: -9}).
before_sound(iy2,s, w{s: 10, z: -10}).
before_sound(iy2,t, w{t: 7}).
before_sound(iy2,u, w{w: -9}).
before_sound(jh,a, w{ih0: 15, ah0: 13, ey1: 5, weak: 3, aa2: -4, aa1: -8, ay1: -9}).
before_sound(jh,d, w{silent: 38, d: -29}).
before_sound(jh,e, w{ih0: 8, iy1: 7, eh1: 6, ey1: -11}).
before_sound(jh,g, w{silent: 16, g: -8}).
before_sound(jh,i, w{ay0: 6, iy0: -9, ay1: -12}).
before_sound(jh,n, w{n: 26, ng: -29}).
before_sound(jh,o, w{aa2: 12, ah0: 7}).
before_sound(jh,r, w{er0: -7}).
before_sound(jh,u, w{ah1: -8, main: -16}).
before_sound(k,a, w{ih0: 7, ae0: 5, ae1: 4, ae2: 4, weak: 3, ah0: -2, none: -8, silent: -8, main: -9}).
before_sound(k,c, w{silent: 22, s: -5, ch: -11, ah0_k: -26, k: -37}).
before_sound(k,e, w{weak: 10, ah0: 7, iy1: 5, eh1: 4, ih0: 4, eh2: 1, iy0: -4, none: -4, ey1: -5, ey0: -11}).
before_sound(k,i, w{ih0: 6, ah0: 5, secondary: 5, weak: 4, iy0: -3, none: -3, ay1: -5}).
before_sound(k,k, w{silent: 24, k: -24}).
before_sound(k,m, w{m_ae1: 22}).
before_sound(k,n, w{ng: 14, n: -3, silent: -12}).
before_sound(k,o, w{aa1: 7, ow1: 7, ah0: 6, ow0: 6, uh1: 5, uh2: 4, aa0: 3, ow2: 3, weak: 3, uw1: -5}).
before_sound(k,r, w{er0: -6}).
before_sound(k,s, w{s: 21, z: -3, silent: -10}).
before_sound(k,t, w{t: 8}).
before_sound(k,u, w{uw1: 5, ah0: 3}).
before_sound(k,y, w{ay2: 7, ay0: 5}).
before_sound(k,z, w{s: 11}).
before_sound(k_s,a, w{ae1: 25, ae0: 23, ae2: 17}).
before_sound(k_s,e, w{eh0: 14, eh1: 14, eh2: 14, secondary: 8}).
before_sound(k_s,i, w{ih1: 17, ih0: 9}).
before_sound(k_s,n, w{ng: 19}).
before_sound(k_s,o, w{aa1: 20, aa2: 16, aa0: 14, ah0: -9, ow1: -13}).
before_sound(k_s,u, w{ah1: 17, ah2: 15, ah0: 12}).
before_sound(k_y,o, w{aa1: 8}).
before_sound(l,a, w{ao1: 13, ae1: 8, ao2: 8, ao0: 7, main: 7, weak: 7, ah0: 3, aa2: -1, aa0: -3, ey0: -3}).
before_sound(l,c, w{k: 14, ah0: 9}).
before_sound(l,e, w{ah0: 9, weak: 9, eh1: 6, ih0: 1, ey0: -6, iy0: -7, none: -13}).
before_sound(l,f, w{ah0: 4, f: 1}).
before_sound(l,g, w{g: 4}).
before_sound(l,h, w{silent: 7, hh: -20}).
before_sound(l,i, w{ah0: 11, secondary: 3, iy0: -3, none: -4}).
before_sound(l,l, w{ah0: 29, silent: 16, l: -53}).
before_sound(l,o, w{ow0: 5, ow1: 5, ow2: 5, ao1: -3, aa1: -9}).
before_sound(l,r, w{er1: 7, er0: -8}).
before_sound(l,s, w{z: 6}).
before_sound(l,t, w{ah0: 10, t: 1, silent: -4}).
before_sound(l,u, w{weak: 5, ah0: 4, uh2: 4, none: -5}).
before_sound(l,y, w{ah0: 8}).
before_sound(m,a, w{ae0: 7, ae2: 6, ae1: 5, main: 2}).
before_sound(m,e, w{ah0: 6, eh1: 4, eh2: 4, main: 4, eh0: 3, weak: 3, silent: -4}).
before_sound(m,h, w{silent: 7, hh: -10}).
before_sound(m,i, w{ah0: 6, ih0: 5, none: -4}).
before_sound(m,l, w{silent: 5, l: 1}).
before_sound(m,m, w{silent: 26, m: -23}).
before_sound(m,o, w{uw2: 6, ah1: 5, weak: 5, ah2: 4, main: 4, ow1: 4, aa1: 3, ao1: -6}).
before_sound(m,s, w{z_ah0: 14, z: 10, s: 3}).
before_sound(m,t, w{t: 2}).
before_sound(m,u, w{ah1: 5, secondary: 4, uw2: 3, silent: -4, none: -6}).
before_sound(m,y, w{ih2: 9, ih0: 7, ih1: 5}).
before_sound(n,a, w{aa2: 5, ah0: 4, ae2: 3, ae1: 2, ao1: 2, main: 2, ae0: 1, secondary: -2, none: -9, silent: -9}).
before_sound(n,e, w{ah0: 12, eh1: 8, iy2: 8, eh0: 7, ih0: 7, eh2: 6, weak: 5, silent: -2, none: -5}).
before_sound(n,g, w{g: 11, silent: 8}).
before_sound(n,h, w{silent: 2, hh: -13}).
before_sound(n,i, w{ay1: 6, ah0: 3, weak: 3, silent: 2, secondary: -5, ay0: -6, none: -6}).
before_sound(n,k, w{silent: 14, k: -14}).
before_sound(n,n, w{silent: 31, n: -19}).
before_sound(n,o, w{ah2: 10, aa2: 8, ah1: 7, aa1: 6, ah0: 6, aa0: 5, weak: 3, main: -1, ow2: -3}).
before_sound(n,r, w{er1: 8, er0: -4}).
before_sound(n,s, w{s: 2}).
before_sound(n,t, w{t: 4}).
before_sound(n,u, w{ah2: 7, ah1: 3, ah0: 2, secondary: -5, aw1: -10}).
before_sound(n,y, w{ih2: 9, ih1: 6, weak: 4}).
before_sound(n_y,g, w{silent: 22, g: -17}).
before_sound(ng,a, w{ae1: 11, ae0: 7, ae2: 7, secondary: -2, aa1: -7}).
before_sound(ng,e, w{eh0: 9, ih1: 7, ey1: 6}).
before_sound(ng,i, w{ih0: 14, ih2: 8, ih1: 4, weak: 2, main: -3}).
before_sound(ng,o, w{ao1: 13, ao0: 6, ao2: 6, main: 6, aa1: 5, ah0: -10}).
before_sound(ng,u, w{ah1: 3}).
before_sound(ow0,e, w{iy0: 11, iy1: 11, iy2: 7, secondary: 7, main: -6}).
before_sound(ow0,i, w{ay1: 9, iy0: 8}).
before_sound(ow0,j, w{y: 18}).
before_sound(ow0,n, w{n_y: 8}).
before_sound(ow1,r, w{r: 2}).
before_sound(ow1,s, w{s: 10}).
before_sound(ow1,u, w{w: 8}).
before_sound(ow2,h, w{hh: 3}).
before_sound(ow2,i, w{iy0: 6}).
before_sound(p,a, w{ae0: 10, ey1: 6, aa1: -4}).
before_sound(p,e, w{iy2: 5, eh2: 4, eh1: 3, ah0: -1, none: -6}).
before_sound(p,i, w{ah0: 6, ih2: 6, weak: 6}).
before_sound(p,m, w{m: 5}).
before_sound(p,o, w{aa2: 8, ah0: 4, aa1: 3}).
before_sound(p,p, w{silent: 29, p: -23}).
before_sound(p,s, w{s: 18, z: -6}).
before_sound(p,u, w{uw2: 9, secondary: 5, y_uw1: 4}).
before_sound(p,y, w{ih1: 6}).
before_sound(r,a, w{eh2: 16, aa1: 15, aa2: 13, aa0: 12, eh1: 12, eh0: 9, weak: 6, main: -3, ae2: -7, ah0: -7, ae0: -10, ey2: -11, none: -18, silent: -18, ae1: -19, ey1: -20}).
before_sound(r,b, w{b: 17}).
before_sound(r,c, w{k: 22}).
before_sound(r,e, w{ih1: 24, eh1: 14, ih2: 12, weak: 12, eh0: 11, eh2: 9, main: 7, secondary: 7, ah0: -4, iy2: -7, ey0: -9, iy1: -10, silent: -16, none: -19, ey1: -21}).
before_sound(r,g, w{g: 22}).
before_sound(r,h, w{hh: -10}).
before_sound(r,i, w{ih1: 13, ih0: 11, ih2: 10, ay0: 6, weak: 6, main: 5, secondary: 5, ay2: -4, iy1: -4, silent: -8, iy0: -12, none: -17}).
before_sound(r,o, w{ao1: 25, ao0: 24, ao2: 20, uh1: 11, main: 4, ah0: -4, aa2: -9, ow0: -9, uw1: -10, ow2: -13, aa1: -14, none: -18, silent: -18, ow1: -19}).
before_sound(r,r, w{silent: 19}).
before_sound(r,s, w{sh: 6}).
before_sound(r,t, w{t: 18}).
before_sound(r,u, w{uh1: 23, y_uh1: 16, uh2: 13, uh0: 12, main: 8, weak: 8, secondary: 7, uw0: -7, uw1: -7, silent: -11, ah1: -15, none: -22}).
before_sound(r,w, w{silent: 19, w: -12}).
before_sound(r,y, w{ih0: 8, weak: 8}).
before_sound(s,a, w{ey2: 12, ah0: 8, ih0: 7, main: 4, ae1: 2, aa1: 1}).
before_sound(s,c, w{k: 31, silent: -16}).
before_sound(s,e, w{eh0: 8, ah0: 7, weak: 5, eh1: 4, ih0: 3, secondary: -3, iy0: -5, silent: -5, none: -7}).
before_sound(s,f, w{f: 5}).
before_sound(s,i, w{ah0: 10, ih0: 7, ih2: 4, silent: 2, secondary: -3, ay2: -4, ay0: -9, iy0: -9, iy2: -11}).
before_sound(s,n, w{n: 15}).
before_sound(s,o, w{aa1: 6, ah0: 5, weak: 5, ow0: 4, ao0: -6}).
before_sound(s,r, w{er1: 5}).
before_sound(s,s, w{silent: 27, z: -7, s: -18}).
before_sound(s,t, w{t: 19, silent: -9}).
before_sound(s,u, w{ih0: 7, weak: 6, ah0: 4, ah1: 3, y_uw1: -3, none: -5}).
before_sound(s,w, w{f: 9, silent: 3}).
before_sound(s,y, w{ih2: 6}).
before_sound(s,z, w{t: 32, silent: -6, s: -12}).
before_sound(sh,a, w{secondary: 7, ae1: -11}).
before_sound(sh,c, w{silent: 55, ch: -17, k: -22}).
before_sound(sh,e, w{iy1: 6}).
before_sound(sh,h, w{silent: 21, sh: -20}).
before_sound(sh,o, w{ow0: -9}).
before_sound(sh,s, w{silent: 46, s: -19}).
before_sound(sh,t, w{silent: 33, t: -14}).
before_sound(silent,a, w{ay1: 17, ao2: 14, ao0: 13, ey0: 10, ao1: 9, eh2: 9, ah0: 6, ey2: 2, ae2: -5, ah2: -5, aa1: -6, ih0: -10, none: -14, silent: -14}).
before_sound(silent,c, w{ch: 13, s: 5, k: -3, ah0: -8, silent: -12}).
before_sound(silent,d, w{silent: -15, t: -15, d: -20}).
before_sound(silent,e, w{ey0: 12, ey1: 12, ey2: 12, secondary: 6, eh0: 5, iy2: 5, eh1: 4, ih0: 4, eh2: 3, silent: -7, none: -13}).
before_sound(silent,f, w{f: 6, silent: -2}).
before_sound(silent,g, w{jh: 7, g: 5, silent: -4}).
before_sound(silent,h, w{hh: 11, silent: 4}).
before_sound(silent,i, w{iy1: 8, ah0: 5, ih0: 3, iy2: 2, main: 2, ih1: -2, ay2: -4, weak: -4, ay1: -8, iy0: -8, silent: -12}).
before_sound(silent,j, w{jh: 7}).
before_sound(silent,l, w{ow1: 11, silent: 10, l: 2, ah0: -9}).
before_sound(silent,m, w{m_y: 6, m: -8}).
before_sound(silent,n, w{ng: 20, n: -5, silent: -7}).
before_sound(silent,o, w{oy1: 24, aw0: 19, oy0: 18, oy2: 17, aw1: 16, aw2: 13, w_aa1: 8, ao0: -2, ao1: -2, ao2: -2, ah1: -3, weak: -3, uw1: -4, aa2: -6, uh2: -6, aa0: -8, aa1: -8, none: -12, silent: -12}).
before_sound(silent,p, w{f: 22, silent: -8, p: -16}).
before_sound(silent,r, w{r: 1, er2: -4}).
before_sound(silent,s, w{sh: 21}).
before_sound(silent,t, w{ch: 17, silent: -2, sh: -3, t: -3}).
before_sound(silent,u, w{uh0: 9, uh1: 5, uh2: 5, uw1: 5, secondary: 4, uw0: 4, y_uw0: 4, ah0: 2, aw1: -5, none: -8, w: -14}).
before_sound(silent,w, w{w: 11, silent: -4}).
before_sound(silent,y, w{ay0: 7, ay2: 4, none: -8}).
before_sound(silent,z, w{z: 9, silent: 6, s: -9}).
before_sound(t,a, w{ah2: 10, weak: 5, ey0: 4, ih0: 2, none: -5, silent: -5}).
before_sound(t,c, w{k: 11}).
before_sound(t,d, w{silent: 22, d: -17}).
before_sound(t,e, w{eh1: 7, eh2: 6, ih0: 5, ah0: 4, silent: 2, secondary: -2, main: -7, ey1: -9}).
before_sound(t,f, w{f: 7}).
before_sound(t,h, w{silent: 9}).
before_sound(t,i, w{iy1: 4, ih0: 3, silent: 3, main: -3, ih1: -5}).
before_sound(t,l, w{l: 17}).
before_sound(t,n, w{n: 6}).
before_sound(t,o, w{ah0: 6, ow2: 5, weak: 4}).
before_sound(t,p, w{p: -6}).
before_sound(t,r, w{er0: 4}).
before_sound(t,s, w{s: 16, silent: -10, z: -10}).
before_sound(t,t, w{silent: 27, t: -22}).
before_sound(t,u, w{y_uw0: 6, weak: 2, none: -6}).
before_sound(th,t, w{silent: 41, t: -35}).
before_sound(uh0,t, w{t: 9}).
before_sound(uh1,s, w{sh: 17, s: -13}).
before_sound(uh1,t, w{t: 4}).
before_sound(uw0,e, w{y: 9}).
before_sound(uw0,o, w{none: 12, silent: 12, aa1: 11}).
before_sound(uw0,t, w{ch: 6}).
before_sound(uw1,d, w{d: 15}).
before_sound(uw1,e, w{none: 12, silent: 9, y: 9, weak: -6}).
before_sound(uw1,h, w{hh: 4}).
before_sound(uw1,o, w{none: 13, silent: 13, weak: -9}).
before_sound(uw1,r, w{r: 5}).
before_sound(v,a, w{aa0: 7, ey1: 4, aa1: 3, weak: 3, ah0: -5}).
before_sound(v,e, w{weak: 8, eh1: 7, main: 7, eh2: 3, iy0: -8, silent: -8, none: -10}).
before_sound(v,i, w{ih2: 7, iy1: 7, ih1: 5, main: 3, ih0: 2, ay0: -4}).
before_sound(v,l, w{silent: 6}).
before_sound(v,n, w{n: 3}).
before_sound(v,o, w{ah1: 9, uw1: 5, ow1: 4, aa2: -3, ao1: -6}).
before_sound(v,r, w{er1: 5}).
before_sound(v,u, w{main: 7}).
before_sound(v,y, w{ih2: 9}).
before_sound(w,a, w{ah0: 23, ae1: 13, weak: 7, aa2: 6, aa0: -9, ao1: -13}).
before_sound(w,e, w{weak: 12, ah0: 5, ih0: 5, none: -9, silent: -12}).
before_sound(w,g, w{g: 15}).
before_sound(w,h, w{hh: -15}).
before_sound(w,i, w{ay0: 9, iy1: 9}).
before_sound(w,j, w{silent: 16}).
before_sound(w,o, w{aa1: 22, ah0: 22, uw2: 10, none: 8, silent: 8, ow0: -6, ow1: -9}).
before_sound(w,r, w{r: 8, er1: 7}).
before_sound(y,a, w{aa1: 17, aa0: 16}).
before_sound(y,e, w{none: -10, silent: -11}).
before_sound(y,g, w{jh: -15}).
before_sound(y,h, w{silent: 9}).
before_sound(y,i, w{ih0: 11, weak: 10, none: -10}).
before_sound(y,o, w{ow1: 12, ow0: 8, weak: 8, none: -11, silent: -11}).
before_sound(y,r, w{er0: -16}).
before_sound(y,t, w{sh: 13}).
before_sound(y,u, w{uw0: 4, silent: -7, none: -12}).
before_sound(y_uw0,m, w{m: 7}).
before_sound(y_uw0,n, w{n: 8}).
before_sound(z,a, w{ah0: 9, ey1: 7, main: 5}).
before_sound(z,d, w{d: 18}).
before_sound(z,e, w{ah0: 7, ey2: 5, ih0: 3, eh0: -6, silent: -8, none: -11}).
before_sound(z,g, w{g: 16}).
before_sound(z,i, w{ay2: 10, ay1: 9, silent: 9, ay0: 8, iy1: 6, secondary: 3, weak: -2, ah0: -3, ih0: -7, ih2: -7}).
before_sound(z,l, w{l: 5}).
before_sound(z,n, w{n: 3}).
before_sound(z,o, w{ow2: 10, uw1: 10, ow0: 4, ow1: 3, secondary: -2, weak: -3, aa1: -8}).
before_sound(z,r, w{er0: 9, r: -5}).
before_sound(z,s, w{silent: 31}).
before_sound(z,u, w{y_uw1: 8, y_uw2: 7, ah0: -6, ah1: -11}).
before_sound(z,y, w{iy0: 6, ih0: -11}).
before_sound(z,z, w{silent: 37, t: -8}).
before_sound(z_ah0,i, w{ih0: 8, ih2: 6, weak: 4, secondary: 3}).
before_sound(zh,a, w{aa1: 17, aa2: 15, main: 10}).
before_sound(zh,o, w{ow1: 11}).
before_sound(zh,s, w{silent: 26}).
before_sound(zh,z, w{silent: 24, z: -23}).
before_sounds(#,#,a, w{ah0: 19, aa2: 11, ah2: 10, aa0: 9, ah1: 8, aa1: 7, weak: 6}).
before_sounds(#,#,b, w{b: 5}).
before_sounds(#,#,c, w{k: 10}).
before_sounds(#,#,d, w{d: 1}).
before_sounds(#,#,e, w{ey0: 7, ey2: 7, ey1: 6, none: 4, silent: 4, iy0: 2, iy1: -1, weak: -2, main: -4, eh0: -5, eh2: -6}).
before_sounds(#,#,f, w{f: 4, ah0: -5}).
before_sounds(#,#,g, w{g: 13, silent: -7}).
before_sounds(#,#,h, w{silent: 2, hh: -2, f: -3}).
before_sounds(#,#,i, w{iy2: 8, iy0: 7, iy1: 4}).
before_sounds(#,#,l, w{ah0_l: 9}).
before_sounds(#,#,n, w{n: 9}).
before_sounds(#,#,o, w{ow0: 11, ow2: 9, ow1: 5, ah0: -6}).
before_sounds(#,#,p, w{p: 5, silent: -2}).
before_sounds(#,#,r, w{er0: 9, r: -2}).
before_sounds(#,#,s, w{s: 7, z: 3, silent: -8}).
before_sounds(#,#,t, w{t: 3, silent: -1}).
before_sounds(#,#,u, w{uw0: 11, secondary: 6, y_uw0: 6, uw1: 5, uw2: 4, main: 3}).
before_sounds(#,#,y, w{iy0: 6, iy2: 5, none: -3, ay2: -4}).
before_sounds(aa0,r,h, w{hh: 4, silent: -9}).
before_sounds(aa1,d,l, w{ah0_l: 9}).
before_sounds(aa1,d,r, w{er0: 7}).
before_sounds(aa1,l,h, w{hh: 5}).
before_sounds(aa1,l,j, w{jh: -21}).
before_sounds(aa1,l,r, w{r: 4}).
before_sounds(aa1,l,w, w{v: 8, w: -16}).
before_sounds(aa1,m,h, w{silent: 10, th: -8}).
before_sounds(aa1,n,h, w{silent: 7}).
before_sounds(aa1,r,h, w{sh: 2}).
before_sounds(aa1,r,i, w{silent: -7}).
before_sounds(aa1,s,w, w{v: 12, w: -11}).
before_sounds(aa1,silent,e, w{iy2: 8}).
before_sounds(aa1,v,h, w{sh: 7, silent: -8}).
before_sounds(aa2,l,h, w{silent: 7}).
before_sounds(aa2,n,s, w{z: 8}).
before_sounds(aa2,r,h, w{hh: 7, sh: -8}).
before_sounds(ae0,n,h, w{hh: 15}).
before_sounds(ae1,l,h, w{sh: 7}).
before_sounds(ae1,n,e, w{iy0: 7, weak: 6}).
before_sounds(ae1,n,h, w{silent: 9, hh: 7}).
before_sounds(ae1,n,j, w{y: 11}).
before_sounds(ae1,n,r, w{r: 7}).
before_sounds(ae1,silent,h, w{silent: -4}).
before_sounds(ae1,silent,r, w{er0: 7}).
before_sounds(ae1,silent,s, w{s: 5}).
before_sounds(ae2,m,h, w{hh: 6}).
before_sounds(ae2,n,h, w{sh: 11}).
before_sounds(ah0,#,d, w{d: -9}).
before_sounds(ah0,#,e, w{main: 9, ey1: 7, iy1: 5, silent: -5, none: -6}).
before_sounds(ah0,#,h, w{silent: -9}).
before_sounds(ah0,#,i, w{iy0: 7, iy1: 5, iy2: 4, sh: -2}).
before_sounds(ah0,#,o, w{ow1: 5}).
before_sounds(ah0,#,u, w{silent: 8, weak: 5, w: -10}).
before_sounds(ah0,#,y, w{main: 5}).
before_sounds(ah0,b,r, w{er0: 11}).
before_sounds(ah0,b,s, w{z: 6}).
before_sounds(ah0,f,e, w{weak: 14}).
before_sounds(ah0,f,h, w{hh: 9}).
before_sounds(ah0,k,h, w{hh: 7, silent: -13}).
before_sounds(ah0,k,j, w{jh: -13}).
before_sounds(ah0,k,l, w{l: -6}).
before_sounds(ah0,k,m, w{m: 7}).
before_sounds(ah0,l,c, w{k_y: 12, s: -9}).
before_sounds(ah0,l,d, w{jh: 9}).
before_sounds(ah0,l,e, w{none: 13, silent: 13, main: -7}).
before_sounds(ah0,l,f, w{f: 7, silent: -6}).
before_sounds(ah0,l,g, w{g_y: 14, silent: -9}).
before_sounds(ah0,l,i, w{ay0: 10, none: 8, iy2: -5, secondary: -5}).
before_sounds(ah0,l,m, w{m_y: 15}).
before_sounds(ah0,l,n, w{n_y: 8, n: -2}).
before_sounds(ah0,l,p, w{p_y: 14}).
before_sounds(ah0,l,s, w{s: 5}).
before_sounds(ah0,l,t, w{silent: -10}).
before_sounds(ah0,l,w, w{w: -7}).
before_sounds(ah0,l,z, w{z: 8, s: -6}).
before_sounds(ah0,m,e, w{iy1: 14, main: 12, none: -13, silent: -13}).
before_sounds(ah0,m,g, w{g: -19}).
before_sounds(ah0,m,h, w{silent: 2, hh: -4}).
before_sounds(ah0,m,i, w{iy0: 7, silent: 7, ay1: -13}).
before_sounds(ah0,m,r, w{r: 9}).
before_sounds(ah0,m,s, w{s: 4, z: -6}).
before_sounds(ah0,n,e, w{silent: 8, none: 7}).
before_sounds(ah0,n,g, w{g: 4}).
before_sounds(ah0,n,h, w{silent: 4, sh: -4}).
before_sounds(ah0,n,i, w{none: 11, iy0: 9, ay2: 7, sh: 4, y: 3, weak: -6}).
before_sounds(ah0,n,l, w{ah0_l: 7}).
before_sounds(ah0,n,m, w{m_y: 7, m: -1}).
before_sounds(ah0,n,n, w{n: 5, n_y: -3}).
before_sounds(ah0,n,o, w{ow2: 8}).
before_sounds(ah0,n,r, w{er1: -4}).
before_sounds(ah0,n,s, w{z: 7}).
before_sounds(ah0,n,t, w{sh: 4, t: -10}).
before_sounds(ah0,n,y, w{y: -11}).
before_sounds(ah0,p,h, w{hh: -9}).
before_sounds(ah0,p,r, w{er0: -16}).
before_sounds(ah0,r,h, w{silent: 7}).
before_sounds(ah0,s,e, w{ey1: 8, none: -11, silent: -11}).
before_sounds(ah0,s,g, w{g: 12}).
before_sounds(ah0,s,i, w{ay1: 5}).
before_sounds(ah0,s,l, w{l: -7}).
before_sounds(ah0,s,r, w{er1: -10}).
before_sounds(ah0,silent,e, w{none: 4, silent: 4, secondary: -5}).
before_sounds(ah0,silent,g, w{jh: 5}).
before_sounds(ah0,silent,h, w{silent: -6}).
before_sounds(ah0,silent,i, w{ay1: 9, sh: 8, iy0: 6}).
before_sounds(ah0,silent,l, w{l: 17}).
before_sounds(ah0,silent,r, w{silent: 9, er0: 8, er1: -7}).
before_sounds(ah0,silent,s, w{s: 5, z: -10}).
before_sounds(ah0,silent,u, w{y_uw0: 10, weak: 7}).
before_sounds(ah0,t,c, w{k_y: 13}).
before_sounds(ah0,t,i, w{ay1: 14, weak: -7}).
before_sounds(ah0,t,p, w{p_y: 18}).
before_sounds(ah0,z,i, w{iy1: 8}).
before_sounds(ah0,z,r, w{er0: 11}).
before_sounds(ao0,silent,h, w{hh: 6}).
before_sounds(ao1,n,r, w{r: 9, er0: -8}).
before_sounds(ao2,silent,h, w{hh: 8, th: -9}).
before_sounds(aw0,silent,h, w{silent: 6}).
before_sounds(ay1,silent,h, w{th: -7}).
before_sounds(ay1,v,r, w{er0: 10}).
before_sounds(b,aa1,o, w{ow2: 8, secondary: 6, weak: -6}).
before_sounds(b,ah0,a, w{ey2: 6, ah0: 5, ey1: 4, ae2: -4}).
before_sounds(b,ah0,e, w{ih0: 9, weak: 6, eh1: 5, silent: -7}).
before_sounds(b,ah0,i, w{ah0: 5, ih1: -4}).
before_sounds(b,ah0,o, w{ow1: 12, ow2: 8}).
before_sounds(b,ah0,s, w{z: 8, s: -7}).
before_sounds(b,ah0,u, w{ah1: -6}).
before_sounds(b,eh0,e, w{iy1: 10, weak: -9}).
before_sounds(b,eh1,a, w{ah0: -6}).
before_sounds(b,eh1,e, w{ah0: 17}).
before_sounds(b,eh1,i, w{iy0: 9}).
before_sounds(b,eh2,s, w{z: 7}).
before_sounds(b,ih0,a, w{weak: 6}).
before_sounds(b,ih0,o, w{ah0: 6}).
before_sounds(b,ih0,s, w{s: 10, z: -9}).
before_sounds(b,ih1,e, w{ah0: 12}).
before_sounds(b,ih1,i, w{ay2: 8}).
before_sounds(b,iy0,a, w{ey1: 5, ae1: -7}).
before_sounds(b,iy0,e, w{ih0: 9, weak: 7}).
before_sounds(b,iy0,i, w{iy1: 6}).
before_sounds(b,iy1,a, w{ah0: -8}).
before_sounds(b,l,a, w{ae1: 11, ah2: 8, weak: -8, ey1: -9}).
before_sounds(b,l,o, w{aa1: 11}).
before_sounds(b,ow1,o, w{ah0: 10}).
before_sounds(b,r,a, w{weak: 6}).
before_sounds(b,r,e, w{iy1: 7, eh1: -5}).
before_sounds(b,r,i, w{ay0: 7}).
before_sounds(b,r,u, w{ah1: -8}).
before_sounds(b,silent,a, w{ey1: 8, weak: 6}).
before_sounds(b,silent,g, w{g: 9}).
before_sounds(b,silent,i, w{ay1: 9}).
before_sounds(b,silent,s, w{s: 6, z: 2}).
before_sounds(b,silent,u, w{uw0: 9, uw1: 5}).
before_sounds(b,t,o, w{ah0: 7}).
before_sounds(b,y_uw1,e, w{ey0: 9}).
before_sounds(ch,silent,a, w{aa1: -9}).
before_sounds(ch,silent,c, w{k: 12, silent: -8}).
before_sounds(ch,silent,i, w{iy1: 10, ih0: 8, ih2: 6}).
before_sounds(ch,silent,n, w{n: 4}).
before_sounds(ch,silent,o, w{ow1: 4}).
before_sounds(ch,silent,t, w{silent: 10, t: -6}).
before_sounds(ch,silent,u, w{silent: 7, none: 6}).
before_sounds(d,#,a, w{weak: 9, ae2: 4}).
before_sounds(d,#,e, w{ey1: 8, ah0: 7, none: 4, silent: 4, ih0: 1}).
before_sounds(d,#,i, w{ah0: 6, secondary: -7}).
before_sounds(d,#,o, w{uh0: 4}).
before_sounds(d,#,r, w{er0: 3}).
before_sounds(d,aa0,n, w{silent: 6}).
before_sounds(d,aa1,e, w{iy0: -9}).
before_sounds(d,ah0,e, w{eh2: 12}).
before_sounds(d,ah0,i, w{ay1: 9, ih1: -10}).
before_sounds(d,ah0,o, w{secondary: 10, main: -6, ah0: -7, aa1: -10}).
before_sounds(d,ah0,u, w{uw1: 7}).
before_sounds(d,ah1,e, w{ih0: 5}).
before_sounds(d,eh0,n, w{ng: 7}).
before_sounds(d,ey1,i, w{ih0: 7}).
before_sounds(d,ey2,i, w{ih0: 5, ah0: -5}).
before_sounds(d,ih0,e, w{iy0: 14}).
before_sounds(d,ih0,i, w{ay1: 16}).
before_sounds(d,ih0,u, w{ah1: 9, none: -8, y_uw1: -8}).
before_sounds(d,ih1,c, w{ah0: 8}).
before_sounds(d,ih1,e, w{ih0: 6}).
before_sounds(d,iy0,a, w{ey2: 11, ey1: 5, ae1: -8}).
before_sounds(d,iy0,e, w{ah0: 10, iy1: 8, weak: 8, eh1: -6}).
before_sounds(d,iy0,i, w{ih1: 7}).
before_sounds(d,iy1,e, w{ih0: -7}).
before_sounds(d,l,a, w{ey1: -10}).
before_sounds(d,l,e, w{ih0: 9}).
before_sounds(d,m,a, w{ae0: 3}).
before_sounds(d,ow0,a, w{ae1: 9}).
before_sounds(d,ow0,e, w{weak: 7}).
before_sounds(d,ow1,i, w{secondary: 9}).
before_sounds(d,r,n, w{silent: 8}).
before_sounds(d,r,o, w{ah0: 5}).
before_sounds(d,silent,a, w{ey1: 7, ae1: -5, secondary: -5}).
before_sounds(d,silent,e, w{weak: 9, eh1: 6}).
before_sounds(d,silent,i, w{ay1: 15, ih1: -7, iy1: -8}).
before_sounds(d,silent,o, w{secondary: -7}).
before_sounds(d,uw1,e, w{ah0: 7}).
before_sounds(d,uw1,n, w{silent: 7}).
before_sounds(d,uw1,o, w{uw2: 9}).
before_sounds(eh0,l,g, w{g: 6}).
before_sounds(eh0,l,i, w{iy0: -12, weak: -12}).
before_sounds(eh0,n,g, w{jh: 12}).
before_sounds(eh0,silent,w, w{w: 18}).
before_sounds(eh1,k,r, w{r: 6}).
before_sounds(eh1,l,h, w{sh: 7, silent: -7}).
before_sounds(eh1,m,g, w{jh: 12}).
before_sounds(eh1,n,c, w{ch: 5}).
before_sounds(eh1,n,g, w{jh: 8, g: -4}).
before_sounds(eh1,r,c, w{ch: 12, s: -4}).
before_sounds(eh1,r,g, w{jh: 7, g: -5}).
before_sounds(eh1,r,h, w{hh: -6}).
before_sounds(eh1,r,i, w{y: 11}).
before_sounds(eh1,s,g, w{jh: 11, g: -8}).
before_sounds(eh1,silent,c, w{s: 8}).
before_sounds(eh1,silent,n, w{n: -9}).
before_sounds(eh1,silent,y, w{secondary: 8}).
before_sounds(eh1,t,g, w{g: 9}).
before_sounds(eh1,v,h, w{silent: -9}).
before_sounds(eh2,n,g, w{jh: 16}).
before_sounds(eh2,r,h, w{silent: 9}).
before_sounds(eh2,silent,c, w{s: 9}).
before_sounds(eh2,silent,h, w{hh: 9}).
before_sounds(er0,silent,i, w{ay1: 12, ay2: 8, secondary: 5, none: -11, silent: -17}).
before_sounds(er0,silent,u, w{y: 8}).
before_sounds(ey1,d,t, w{silent: 10}).
before_sounds(ey1,n,h, w{silent: 10}).
before_sounds(ey1,n,r, w{er0: 10}).
before_sounds(ey1,silent,h, w{silent: -8}).
before_sounds(f,#,o, w{ao0: 9}).
before_sounds(f,ah0,a, w{aa1: 6}).
before_sounds(f,ah0,i, w{weak: 10}).
before_sounds(f,ah0,o, w{ow1: 7}).
before_sounds(f,ay0,i, w{ah0: 16}).
before_sounds(f,ay1,e, w{ih0: 5}).
before_sounds(f,ay2,i, w{ah0: 6}).
before_sounds(f,ey1,a, w{ah0: 6}).
before_sounds(f,ih0,i, w{ih0: 8, ah0: -7}).
before_sounds(f,ih1,e, w{iy0: 13}).
before_sounds(f,iy1,o, w{ah0: 9}).
before_sounds(f,r,e, w{ih0: 6}).
before_sounds(f,s,e, w{eh1: 7, none: -11}).
before_sounds(f,s,o, w{ao1: 24}).
before_sounds(f,silent,a, w{ey1: 8}).
before_sounds(f,silent,e, w{weak: 8}).
before_sounds(f,silent,i, w{ay1: 11}).
before_sounds(f,silent,o, w{ow1: 7, aa1: -6}).
before_sounds(f,t,a, w{ae2: 6}).
before_sounds(f,t,e, w{weak: -10}).
before_sounds(f,t,i, w{ih2: 9}).
before_sounds(g,#,i, w{ih0: 11}).
before_sounds(g,#,u, w{ah2: 8}).
before_sounds(g,aa0,a, w{aa1: 10}).
before_sounds(g,aa1,e, w{eh0: 4, ih0: -6}).
before_sounds(g,ah0,a, w{ae2: 11, ah0: 6, weak: 3, aa1: -4, main: -12}).
before_sounds(g,ah0,e, w{eh1: -10}).
before_sounds(g,ah0,i, w{ih0: 8, iy1: -6}).
before_sounds(g,ah0,n, w{ng: 6}).
before_sounds(g,ah0,o, w{ow2: 12, ow1: 4, aa1: -10}).
before_sounds(g,ah0,r, w{er1: 9}).
before_sounds(g,ah0,u, w{ah1: -4, main: -9}).
before_sounds(g,ah0,y, w{ay1: 12}).
before_sounds(g,ah0_l,n, w{silent: 7}).
before_sounds(g,ao1,e, w{ih0: -10}).
before_sounds(g,ey2,i, w{ah0: 8, ih0: -6}).
before_sounds(g,ih0,a, w{ey1: 7, ae1: -8}).
before_sounds(g,ih0,n, w{ng: 7, n: -6}).
before_sounds(g,l,a, w{ae1: 7}).
before_sounds(g,l,i, w{ih1: 8}).
before_sounds(g,n,a, w{ae0: 8}).
before_sounds(g,n,i, w{ih1: 7}).
before_sounds(g,n,o, w{aa2: 9, aa0: 8}).
before_sounds(g,ow0,a, w{weak: 9}).
before_sounds(g,ow0,n, w{ng: 12}).
before_sounds(g,ow2,n, w{n: 5, ng: -4}).
before_sounds(g,r,a, w{ah0: 3}).
before_sounds(g,r,e, w{iy1: 11}).
before_sounds(g,r,i, w{ay1: 8, ih0: -8}).
before_sounds(g,r,n, w{n: 4}).
before_sounds(g,silent,a, w{ey0: 11, ey1: 10, ah0: 9, ae1: -9, aa0: -10}).
before_sounds(g,silent,e, w{iy1: 5, eh1: -9}).
before_sounds(g,silent,i, w{iy0: 6}).
before_sounds(g,silent,o, w{ao2: 8, ow1: 8}).
before_sounds(g,silent,r, w{er0: 12}).
before_sounds(g,silent,u, w{main: 10, ah1: -10}).
before_sounds(g,w,a, w{aa1: 12}).
before_sounds(g,w,n, w{ng: 8}).
before_sounds(hh,aa1,o, w{ah0: 8, ow0: -7}).
before_sounds(hh,ah0,a, w{ae1: 6, aa1: -9}).
before_sounds(hh,eh1,e, w{ih0: 5}).
before_sounds(hh,eh1,o, w{ah0: 9}).
before_sounds(hh,ih2,a, w{ey1: 9}).
before_sounds(hh,iy0,a, w{ey1: 11}).
before_sounds(hh,iy1,e, w{ih0: -9}).
before_sounds(hh,silent,e, w{eh1: 10, ih0: 8}).
before_sounds(hh,silent,s, w{z: 10}).
before_sounds(ih0,b,c, w{ch: 8, s: -10}).
before_sounds(ih0,b,h, w{silent: -10}).
before_sounds(ih0,b,s, w{s: 10}).
before_sounds(ih0,ch,w, w{v: 26}).
before_sounds(ih0,jh,r, w{er0: -12}).
before_sounds(ih0,l,g, w{jh: -10}).
before_sounds(ih0,n,a, w{none: 14, silent: 14}).
before_sounds(ih0,n,g, w{g: 8}).
before_sounds(ih0,n,i, w{y: 11}).
before_sounds(ih0,n,r, w{r: 7}).
before_sounds(ih0,n,s, w{s: 12, z: -11}).
before_sounds(ih0,n,u, w{silent: -8}).
before_sounds(ih0,n,z, w{z: 12}).
before_sounds(ih0,ng,l, w{ah0_l: 16}).
before_sounds(ih0,ng,o, w{uw1: 9}).
before_sounds(ih0,ng,r, w{er0: 12}).
before_sounds(ih0,ng,s, w{z: 11}).
before_sounds(ih0,ng,t, w{silent: 4}).
before_sounds(ih0,ng,w, w{w: -11}).
before_sounds(ih0,ng,z, w{z: 11, s: -9}).
before_sounds(ih0,r,g, w{jh: 13}).
before_sounds(ih0,silent,c, w{sh: 14, s: -10}).
before_sounds(ih0,silent,s, w{zh: 17, sh: 11, s: -6, z: -16}).
before_sounds(ih0,silent,t, w{t: -16}).
before_sounds(ih0,t,g, w{g: 6}).
before_sounds(ih0,t,s, w{z: 8}).
before_sounds(ih0,t,w, w{w: 8, silent: -11}).
before_sounds(ih0,z,g, w{jh: 6}).
before_sounds(ih0,z,h, w{silent: 6}).
before_sounds(ih0,z,s, w{z: 16}).
before_sounds(ih0,z_ah0,r, w{r: -13}).
before_sounds(ih1,l,s, w{z: 9}).
before_sounds(ih1,n,w, w{w: 6}).
before_sounds(ih1,ng,g, w{g: 8, jh: -8}).
before_sounds(ih1,r,c, w{s: -14}).
before_sounds(ih1,r,h, w{silent: -8}).
before_sounds(ih1,silent,u, w{w: 8}).
before_sounds(ih1,silent,w, w{w: 10}).
before_sounds(ih1,v,h, w{sh: 8, silent: -8}).
before_sounds(ih2,silent,h, w{hh: 14}).
before_sounds(iy0,#,a, w{aa1: 16}).
before_sounds(iy0,#,c, w{ch: 10, s: -5}).
before_sounds(iy0,#,e, w{silent: 18}).
before_sounds(iy0,#,g, w{jh: 8}).
before_sounds(iy0,#,l, w{l: 3}).
before_sounds(iy0,#,r, w{er0: 12}).
before_sounds(iy0,#,s, w{z: 5}).
before_sounds(iy0,#,w, w{w: 8}).
before_sounds(iy0,aa1,c, w{s: 9}).
before_sounds(iy0,aa1,t, w{t: 10}).
before_sounds(iy0,ae1,s, w{s: -14}).
before_sounds(iy0,ah0,c, w{s: 14}).
before_sounds(iy0,ah0,r, w{r: 13}).
before_sounds(iy0,ah0,s, w{z: 7, s: 2}).
before_sounds(iy0,ah0,t, w{sh: 5}).
before_sounds(iy0,ey2,t, w{sh: 12}).
before_sounds(iy0,ih0,r, w{er0: 12}).
before_sounds(iy0,n,c, w{s: -12}).
before_sounds(iy0,ow1,c, w{s: 12}).
before_sounds(iy0,silent,c, w{k: 14, ch: -13}).
before_sounds(iy0,silent,r, w{er0: 10, r: -8}).
before_sounds(iy0,silent,s, w{z: 12}).
before_sounds(iy0,silent,z, w{z: 11}).
before_sounds(iy1,ah0,c, w{s: 10}).
before_sounds(iy1,ah0,s, w{z: 11}).
before_sounds(iy1,m,h, w{sh: -11}).
before_sounds(iy1,n,c, w{ch: 8}).
before_sounds(iy1,n,e, w{ey0: 12}).
before_sounds(iy1,n,g, w{jh: 10}).
before_sounds(iy1,n,r, w{er0: -8}).
before_sounds(iy1,n,u, w{w: 7}).
before_sounds(iy1,silent,c, w{k: 7, ch: -8}).
before_sounds(iy1,silent,g, w{g: 7, jh: -4}).
before_sounds(iy1,silent,r, w{er0: -5}).
before_sounds(iy1,t,u, w{silent: 8}).
before_sounds(iy2,n,r, w{er0: 10, r: -9}).
before_sounds(jh,ah0,a, w{ah0: 12}).
before_sounds(jh,ah0,e, w{main: -6}).
before_sounds(jh,ah0,i, w{weak: 12, ih0: 11, ah0: 10}).
before_sounds(jh,ah0,n, w{n: 4, ng: -8}).
before_sounds(jh,ah0,o, w{aa1: -11}).
before_sounds(jh,ih0,a, w{ih0: 11, weak: 8, ah0: -7}).
before_sounds(jh,iy0,r, w{er0: 9}).
before_sounds(jh,iy1,a, w{aa2: 8}).
before_sounds(jh,silent,a, w{ih0: 15, ey1: 8, weak: 6, secondary: -3}).
before_sounds(jh,silent,e, w{iy1: 6, eh1: -5}).
before_sounds(jh,silent,i, w{iy1: 8}).
before_sounds(jh,silent,n, w{n: 11, ng: -9}).
before_sounds(jh,silent,r, w{er0: -14}).
before_sounds(k,#,a, w{ae2: 11, ae0: 10, ae1: 6, weak: 4, aa0: -8}).
before_sounds(k,#,e, w{eh0: 7, secondary: 7, ih0: 5, weak: 3, eh2: 1}).
before_sounds(k,#,i, w{ih0: 10, ah0: 8, ih1: 6}).
before_sounds(k,#,l, w{silent: 7}).
before_sounds(k,#,n, w{ng: 16, n: -13}).
before_sounds(k,#,o, w{aa1: 7, main: 7, aa0: 5, aa2: 4}).
before_sounds(k,#,u, w{uh2: 6}).
before_sounds(k,aa1,e, w{ih0: 9}).
before_sounds(k,aa1,o, w{ah0: 8}).
before_sounds(k,aa2,n, w{ng: 6, n: -5}).
before_sounds(k,ae1,e, w{ih0: -10}).
before_sounds(k,ae1,o, w{ow0: 6}).
before_sounds(k,ae2,i, w{iy0: 12}).
before_sounds(k,ah0,a, w{ah0: 8, weak: 5}).
before_sounds(k,ah0,e, w{iy0: 10, eh2: 8, weak: 6, secondary: 4, iy1: -11}).
before_sounds(k,ah0,i, w{ih0: 9, weak: 5, main: -5}).
before_sounds(k,ah0,n, w{ng: 5, n: -1}).
before_sounds(k,ah0,o, w{uw1: 8, ow2: 6, aa2: -8}).
before_sounds(k,ah0,r, w{er2: 7}).
before_sounds(k,ah1,e, w{ah0: 8}).
before_sounds(k,ah1,i, w{ih0: -7}).
before_sounds(k,ao1,e, w{ih0: 5}).
before_sounds(k,ao1,n, w{ng: 4}).
before_sounds(k,ao2,i, w{ay1: 12, main: 8}).
before_sounds(k,ao2,n, w{n: 9}).
before_sounds(k,er0,a, w{weak: 8}).
before_sounds(k,ey1,e, w{eh0: 9}).
before_sounds(k,ey1,i, w{ah0: 12, ih0: -3}).
before_sounds(k,ey2,i, w{ah0: -8}).
before_sounds(k,ih0,n, w{ng: 8, n: -8}).
before_sounds(k,iy0,a, w{aa2: 11, secondary: 7}).
before_sounds(k,iy0,c, w{t_s: 15}).
before_sounds(k,iy0,n, w{ng: 10, n: -10}).
before_sounds(k,iy1,a, w{aa0: -9}).
before_sounds(k,l,e, w{ah0: 6}).
before_sounds(k,l,n, w{n: 8}).
before_sounds(k,ow0,a, w{ah0: 9, main: -5}).
before_sounds(k,ow0,i, w{iy2: 7}).
before_sounds(k,ow0,n, w{ng: 2}).
before_sounds(k,ow1,o, w{ow0: 9}).
before_sounds(k,r,a, w{ah0: 9}).
before_sounds(k,r,e, w{iy1: 9}).
before_sounds(k,s,a, w{ae0: 13, secondary: 11, ae2: 4, ah0: -6}).
before_sounds(k,s,e, w{ih0: -8}).
before_sounds(k,s,i, w{ih0: 8}).
before_sounds(k,s,n, w{ng: 5, n: -4}).
before_sounds(k,s,r, w{er0: -6}).
before_sounds(k,silent,a, w{ey2: 6, ey1: 4, aa0: 3, secondary: 3, ae1: -7, ae2: -7}).
before_sounds(k,silent,e, w{eh0: 7, eh2: 5, eh1: 4, secondary: 4, iy1: -10}).
before_sounds(k,silent,i, w{ay0: 11, ay2: 8, ay1: 5, ah0: -6, none: -8}).
before_sounds(k,silent,l, w{silent: 9}).
before_sounds(k,silent,n, w{ng: 7, n: -3}).
before_sounds(k,silent,r, w{er0: -4}).
before_sounds(k,silent,s, w{s: 9}).
before_sounds(k,silent,u, w{y_uw0: 14, uw2: 8, aw1: 7}).
before_sounds(k,silent,y, w{ay0: 7}).
before_sounds(k,t,a, w{ae0: 11, ae2: 8, secondary: 3}).
before_sounds(k,t,e, w{eh0: 9, eh1: 9, main: 5}).
before_sounds(k,t,i, w{ih1: 8}).
before_sounds(k,t,n, w{ng: 6}).
before_sounds(k,t,o, w{aa0: 5, weak: -9}).
before_sounds(k,t,u, w{ah1: 5}).
before_sounds(k,w,a, w{aa0: 7}).
before_sounds(k,w,e, w{ey0: 7, eh1: -5}).
before_sounds(k,y_uw1,e, w{ih2: 10, ih0: -6}).
before_sounds(k,y_uw2,e, w{ih0: 15}).
before_sounds(k_s,#,a, w{secondary: 4}).
before_sounds(k_s,#,e, w{ah0: 6, weak: 5}).
before_sounds(k_s,#,o, w{ah0: 6}).
before_sounds(k_s,ah0,e, w{eh0: 15}).
before_sounds(k_s,iy0,a, w{weak: 10}).
before_sounds(k_s,p,e, w{ih0: 12}).
before_sounds(k_s,silent,e, w{main: -5}).
before_sounds(k_s,t,e, w{ih0: 4}).
before_sounds(k_y,ah0,o, w{aa1: 8}).
before_sounds(l,#,a, w{ah0: 11, aa1: 4, ae1: 4, secondary: -8}).
before_sounds(l,#,e, w{ah0: 6, eh1: 4, weak: 3, silent: -1, none: -2, eh0: -4, ih0: -7}).
before_sounds(l,#,l, w{ah0: 14, silent: 1, l: -14}).
before_sounds(l,#,o, w{ao0: 8, ao2: 5, ao1: 4}).
before_sounds(l,#,u, w{uw1: 5, uh2: 3, weak: -4}).
before_sounds(l,#,y, w{ah0: 8}).
before_sounds(l,aa0,o, w{aa2: 13}).
before_sounds(l,aa1,a, w{aa0: 5}).
before_sounds(l,aa1,i, w{secondary: 6, ih0: -6}).
before_sounds(l,aa1,o, w{ah0: 7}).
before_sounds(l,aa1,u, w{secondary: 10}).
before_sounds(l,ae1,l, w{ah0: 6, silent: -4}).
before_sounds(l,ah0,a, w{ae2: 13, ey1: -4, aa1: -8}).
before_sounds(l,ah0,e, w{eh1: 4, main: -7, weak: -9}).
before_sounds(l,ah0,i, w{iy1: -7, ah0: -12}).
before_sounds(l,ah0,l, w{ah0: -1}).
before_sounds(l,ah0,o, w{aa1: 11, aa0: 9, ao1: 7, ao2: 5, aa2: 4, ow1: -4, weak: -4, ow0: -6, ow2: -15}).
before_sounds(l,ah0,r, w{r: 10}).
before_sounds(l,ah0,t, w{t: 11}).
before_sounds(l,ah0,u, w{ah0: 7, weak: 7, y_uw1: -5, main: -10}).
before_sounds(l,ah1,e, w{ah0: 10}).
before_sounds(l,ao1,o, w{ah0: 6}).
before_sounds(l,ay1,e, w{ih0: 10, ah0: 6}).
before_sounds(l,ay1,o, w{ah0: 8, ow0: -12}).
before_sounds(l,ay2,e, w{none: 6, ah0: -12}).
before_sounds(l,ay2,l, w{silent: -21}).
before_sounds(l,b,a, w{main: 9, ao1: 8, ae1: 6, ah0: -8}).
before_sounds(l,ch,a, w{ah0: 11}).
before_sounds(l,d,a, w{aa1: 9, ao1: 8, aa0: 6, ao0: 5, ae1: -7}).
before_sounds(l,d,i, w{ay1: 10, ih1: -4}).
before_sounds(l,d,o, w{ow2: 15, ow1: 13, secondary: 3}).
before_sounds(l,eh0,a, w{secondary: 5, weak: -9}).
before_sounds(l,eh0,e, w{eh0: 9, weak: 6}).
before_sounds(l,eh0,i, w{iy1: 13}).
before_sounds(l,eh1,a, w{ah0: 8}).
before_sounds(l,eh1,e, w{ih2: 4, ih0: -3, ah0: -5}).
before_sounds(l,eh1,i, w{iy0: -9}).
before_sounds(l,eh1,l, w{ah0: 9}).
before_sounds(l,eh1,o, w{ow0: 11}).
before_sounds(l,eh2,a, w{aa1: 9}).
before_sounds(l,eh2,e, w{ih2: 4}).
before_sounds(l,er0,l, w{ah0: 15}).
before_sounds(l,ey0,o, w{ow1: -8}).
before_sounds(l,ey0,u, w{y_uw0: 8}).
before_sounds(l,ey1,a, w{aa0: 6}).
before_sounds(l,ey1,e, w{ih0: 15}).
before_sounds(l,ey1,i, w{ay2: 12, secondary: 9, weak: -9}).
before_sounds(l,ey1,l, w{ah0: 10}).
before_sounds(l,ey2,a, w{ae1: 6}).
before_sounds(l,ey2,u, w{ah0: 13}).
before_sounds(l,f,a, w{ae2: 12}).
before_sounds(l,ih0,a, w{ae1: 9, ah0: 6, aa1: 5, aa0: -11}).
before_sounds(l,ih0,e, w{eh2: 8}).
before_sounds(l,ih0,l, w{silent: 12, ah0: -6}).
before_sounds(l,ih0,o, w{aa1: 5, ow1: -4, ow0: -8, ow2: -10}).
before_sounds(l,ih0,s, w{s: 8}).
before_sounds(l,ih0,y, w{ih1: -8}).
before_sounds(l,ih1,e, w{ih0: 11, ah0: -5, eh0: -8}).
before_sounds(l,ih1,i, w{ih0: 7}).
before_sounds(l,ih1,l, w{ah0: 6}).
before_sounds(l,ih1,o, w{ah0: 6}).
before_sounds(l,ih2,e, w{weak: -11}).
before_sounds(l,iy0,a, w{aa1: 9, ey2: 6, ah0: -7, ae1: -9}).
before_sounds(l,iy0,e, w{silent: 12, none: 11, weak: -6, ah0: -7, ih0: -9}).
before_sounds(l,iy0,i, w{ah0: 7, weak: 7}).
before_sounds(l,iy0,l, w{silent: 9}).
before_sounds(l,iy0,o, w{ow1: 6, ow0: 4}).
before_sounds(l,iy0,r, w{er0: 17}).
before_sounds(l,iy0,u, w{uw0: 7}).
before_sounds(l,iy1,a, w{ah0: 4, aa0: -5}).
before_sounds(l,iy1,e, w{eh0: 5}).
before_sounds(l,iy1,o, w{ow0: 7}).
before_sounds(l,k,a, w{ae1: 10, ao1: -9}).
before_sounds(l,m,a, w{ae1: 9, ao2: 8, ao1: 6, aa1: -11}).
before_sounds(l,ow0,e, w{ey0: 9, ey1: 6}).
before_sounds(l,ow0,l, w{silent: 9}).
before_sounds(l,ow0,o, w{ow0: 13, weak: 6}).
before_sounds(l,ow1,a, w{aa0: 7}).
before_sounds(l,ow1,e, w{eh0: 6, ah0: -9}).
before_sounds(l,ow1,o, w{ah0: -9}).
before_sounds(l,ow2,e, w{ah0: 10, weak: 6}).
before_sounds(l,s,a, w{aa1: -6}).
before_sounds(l,s,o, w{ow1: 10, aa1: -10}).
before_sounds(l,s,u, w{ah1: 9}).
before_sounds(l,silent,a, w{ah0: 8, ey1: 8, aa2: 6, ey0: 6, aa1: -7}).
before_sounds(l,silent,c, w{ah0: 12}).
before_sounds(l,silent,e, w{iy1: 7, eh1: -5}).
before_sounds(l,silent,f, w{ah0: 11}).
before_sounds(l,silent,h, w{silent: 7}).
before_sounds(l,silent,i, w{ay0: 9, ay1: 7, iy2: 5, ih0: -8, iy1: -8}).
before_sounds(l,silent,l, w{ah0: 7, silent: 3}).
before_sounds(l,silent,o, w{ah1: 12, ah2: 7, ow0: 6, main: 2, ow2: -4, ah0: -13}).
before_sounds(l,silent,s, w{z: 6, s: -10}).
before_sounds(l,silent,t, w{ah0: 17, t: -12}).
before_sounds(l,silent,u, w{weak: 9, y_uw2: 6, uw0: -7}).
before_sounds(l,t,a, w{ao0: 9, ao1: 9, ah0: 7, ao2: 7, ae1: -7}).
before_sounds(l,t,e, w{ih0: 6, ah0: -4}).
before_sounds(l,t,o, w{ow1: 10, ow0: 9}).
before_sounds(l,t,u, w{uh1: 11}).
before_sounds(l,uw1,a, w{ah0: 8}).
before_sounds(l,uw1,e, w{eh0: 7}).
before_sounds(l,uw1,i, w{ay0: 12}).
before_sounds(l,uw1,o, w{ah0: 9}).
before_sounds(l,v,o, w{ao1: 7}).
before_sounds(l,y,a, w{ey1: 10}).
before_sounds(l,y,e, w{iy1: 7}).
before_sounds(l,y,g, w{silent: 15, g: -15}).
before_sounds(l,z,e, w{eh1: 6}).
before_sounds(l,z,l, w{ah0: 13}).
before_sounds(m,#,a, w{ah0: 5}).
before_sounds(m,#,e, w{weak: 4}).
before_sounds(m,#,l, w{silent: 6}).
before_sounds(m,#,o, w{ah0: 4}).
before_sounds(m,#,s, w{z_ah0: 23}).
before_sounds(m,#,u, w{ah0: 4}).
before_sounds(m,aa0,a, w{aa2: 7, aa1: 5, weak: -5}).
before_sounds(m,aa0,e, w{weak: -9}).
before_sounds(m,aa1,a, w{aa0: 5, ah0: -4}).
before_sounds(m,aa1,e, w{ah0: 7, iy0: -5}).
before_sounds(m,aa1,i, w{iy0: 7}).
before_sounds(m,aa1,l, w{silent: 10}).
before_sounds(m,aa1,o, w{ow0: 7}).
before_sounds(m,aa2,e, w{iy2: 10}).
before_sounds(m,ae1,e, w{ih0: 7}).
before_sounds(m,ae1,i, w{ay0: 9}).
before_sounds(m,ae1,o, w{ow0: 12}).
before_sounds(m,ae2,o, w{ah0: 8, ow0: -6}).
before_sounds(m,ah0,a, w{aa0: 5}).
before_sounds(m,ah0,e, w{ih0: -7, ah0: -9}).
before_sounds(m,ah0,g, w{g: 11}).
before_sounds(m,ah0,i, w{none: -7, silent: -7}).
before_sounds(m,ah0,o, w{aa1: 4, ah0: -13}).
before_sounds(m,ah0,r, w{er1: 9}).
before_sounds(m,ah0,s, w{s: 7, z: 5}).
before_sounds(m,ah0,t, w{t: 10}).
before_sounds(m,ah0,u, w{y_uw1: 7, ah1: -8}).
before_sounds(m,ah0,y, w{ih2: 7}).
before_sounds(m,ao1,e, w{ih0: 10}).
before_sounds(m,b,a, w{secondary: 6, weak: -6}).
before_sounds(m,b,e, w{eh1: 8, eh0: 6}).
before_sounds(m,b,i, w{ih0: 8, secondary: -7}).
before_sounds(m,b,o, w{aa0: 14, aa2: 9, ow0: -10}).
before_sounds(m,eh0,h, w{hh: 6}).
before_sounds(m,eh1,a, w{ah0: 8}).
before_sounds(m,eh1,e, w{iy0: 7, ah0: 5}).
before_sounds(m,eh1,i, w{ih0: 8}).
before_sounds(m,ey1,e, w{ey0: 6}).
before_sounds(m,ey1,o, w{ow0: 8}).
before_sounds(m,f,o, w{aa1: -9}).
before_sounds(m,ih0,o, w{ah1: 7, aa1: -8, aa2: -8}).
before_sounds(m,ih0,s, w{z: 12}).
before_sounds(m,ih1,i, w{ih0: 11}).
before_sounds(m,ih1,s, w{s: 5}).
before_sounds(m,iy0,a, w{ey1: 4, weak: -3}).
before_sounds(m,iy0,e, w{eh1: -7}).
before_sounds(m,iy0,i, w{ih1: -9}).
before_sounds(m,iy0,u, w{uw1: 8}).
before_sounds(m,ow2,i, w{ih0: 10}).
before_sounds(m,p,e, w{eh2: 8, secondary: 5, ih0: 4}).
before_sounds(m,p,o, w{ah0: 7}).
before_sounds(m,p,u, w{ah2: 9}).
before_sounds(m,s,a, w{ah0: 11}).
before_sounds(m,silent,a, w{ey1: 10, ey2: 6, weak: -5}).
before_sounds(m,silent,e, w{ah0: -6, none: -9}).
before_sounds(m,silent,i, w{ay1: 11, ay2: 7, secondary: 5, ih1: -7, weak: -8}).
before_sounds(m,silent,l, w{silent: 9, l: -8}).
before_sounds(m,silent,m, w{silent: 7}).
before_sounds(m,silent,o, w{uw1: 10, ah0: 7, ah1: 6, ow2: 5, ah2: 3, weak: -6, aa1: -8}).
before_sounds(m,silent,r, w{er0: -13}).
before_sounds(m,silent,u, w{ah1: -6}).
before_sounds(m,silent,y, w{ah0: 10, ay2: 6}).
before_sounds(m,z,s, w{z_ah0: 17}).
before_sounds(n,#,a, w{ah0: 7, ae0: -2, main: -2}).
before_sounds(n,#,e, w{ah0: 7, weak: 2, eh0: -3, ih0: -3, secondary: -3, main: -5}).
before_sounds(n,#,i, w{weak: 3, ah0: 2, ay1: -6}).
before_sounds(n,#,o, w{ao2: 4, ah0: 3, ao1: 3, aa0: -3, secondary: -3}).
before_sounds(n,#,r, w{er0: 2}).
before_sounds(n,#,u, w{weak: 4, none: -7}).
before_sounds(n,#,y, w{ih0: 3}).
before_sounds(n,aa0,i, w{iy1: -8}).
before_sounds(n,aa1,a, w{ah0: -7}).
before_sounds(n,aa1,i, w{iy0: 5, ih0: -4}).
before_sounds(n,aa2,i, w{ih0: -13}).
before_sounds(n,ae1,e, w{ih0: 8}).
before_sounds(n,ae1,i, w{secondary: 9, weak: -9}).
before_sounds(n,ae1,u, w{ah0: -16}).
before_sounds(n,ah0,a, w{ae1: 6, main: -5, aa1: -6}).
before_sounds(n,ah0,e, w{iy1: 5, ih0: 4}).
before_sounds(n,ah0,g, w{g: 13, silent: -9}).
before_sounds(n,ah0,i, w{silent: 9, iy0: 7, weak: 7, main: -5, ih0: -7}).
before_sounds(n,ah0,o, w{aa1: 6, weak: 3, ow1: -3}).
before_sounds(n,ah0,y, w{ay1: 7, ih1: -7}).
before_sounds(n,ao0,o, w{aa1: 8}).
before_sounds(n,ao1,a, w{ah0: -11}).
before_sounds(n,b,e, w{weak: 5}).
before_sounds(n,ch,a, w{aa1: -4}).
before_sounds(n,ch,i, w{iy0: 7}).
before_sounds(n,d,a, w{ae1: 6, main: 6, weak: 5, ae2: 4, ae0: 3}).
before_sounds(n,d,e, w{main: 9, ey0: 7, eh0: 4, eh1: 2, ih0: -4}).
before_sounds(n,d,i, w{ay1: 10, ay2: 7, ih2: -5, ih1: -8}).
before_sounds(n,d,o, w{main: 11, aa1: 4}).
before_sounds(n,d,u, w{uh1: 6, ah0: 5, secondary: -4}).
before_sounds(n,eh0,o, w{ow1: 13}).
before_sounds(n,eh1,a, w{ah0: 6}).
before_sounds(n,eh1,e, w{eh0: 9, ih0: -8}).
before_sounds(n,eh1,i, w{ah0: 5}).
before_sounds(n,eh1,o, w{weak: -10}).
before_sounds(n,eh1,u, w{ah0: -7}).
before_sounds(n,eh2,e, w{ih0: 8}).
before_sounds(n,f,i, w{ih0: 5}).
before_sounds(n,ih0,a, w{ae2: -8, aa1: -10}).
before_sounds(n,ih0,e, w{eh1: 8, ih0: 6}).
before_sounds(n,ih0,i, w{weak: 6, ah0: 5, ih1: 5}).
before_sounds(n,ih0,o, w{aa1: 3, ow1: -6}).
before_sounds(n,ih0,u, w{ah1: 14, ah0: 8}).
before_sounds(n,iy0,a, w{eh1: 12, ey1: 3, aa1: -10, ae1: -10}).
before_sounds(n,iy0,e, w{weak: -5}).
before_sounds(n,iy0,i, w{iy1: 6, weak: -7}).
before_sounds(n,iy0,o, w{ow2: 13, ow1: 10, aa1: -12}).
before_sounds(n,iy0,s, w{z: 15, s: -12}).
before_sounds(n,iy1,a, w{ae0: 9}).
before_sounds(n,iy1,i, w{ih0: 6}).
before_sounds(n,iy1,o, w{ow0: 12, ah0: -10}).
before_sounds(n,jh,a, w{ey1: 8, ae1: 4}).
before_sounds(n,k,a, w{aa1: 5, ae0: -6}).
before_sounds(n,k,o, w{ow0: 10, ow1: 8}).
before_sounds(n,ow0,a, w{aa1: 2, ae1: -7}).
before_sounds(n,ow0,e, w{ey1: 5}).
before_sounds(n,ow0,i, w{iy0: 9, iy1: 7, weak: 6}).
before_sounds(n,ow1,e, w{secondary: 7}).
before_sounds(n,ow1,i, w{ih0: -9}).
before_sounds(n,ow1,o, w{ow0: 11, ah0: -9}).
before_sounds(n,s,a, w{ae2: 10, ah0: 10, ae1: 6, weak: 5, aa1: -6}).
before_sounds(n,s,e, w{main: 8, ih0: 7, ah0: 5}).
before_sounds(n,s,i, w{ih2: 6, main: 5}).
before_sounds(n,s,o, w{aa1: 11, aa0: 5}).
before_sounds(n,s,u, w{ah0: 10, ah2: 4}).
before_sounds(n,silent,a, w{ey1: 9, ah0: 6, ey2: 5, ae0: -5, ae2: -5, weak: -5, ae1: -8, aa1: -9}).
before_sounds(n,silent,e, w{iy0: 10, weak: 8, iy1: 7, iy2: 4, eh0: -7}).
before_sounds(n,silent,i, w{ay1: 12, iy2: 5, ih0: 2, iy1: -5, ih1: -13}).
before_sounds(n,silent,n, w{silent: 6}).
before_sounds(n,silent,o, w{ah1: 16, aa0: 8, main: 7, ow0: -10}).
before_sounds(n,silent,r, w{r: 5}).
before_sounds(n,silent,u, w{y_uw1: 10, main: 7, uw1: 5, ah1: -10}).
before_sounds(n,silent,y, w{ih0: 13}).
before_sounds(n,t,a, w{aa2: 6, ae2: 6, ao1: 6, weak: 6, ah0: 2, aa1: -5}).
before_sounds(n,t,e, w{ah0: 9, eh2: 7, weak: 5, ih0: -5}).
before_sounds(n,t,i, w{iy0: 6, silent: 6, main: -10}).
before_sounds(n,t,o, w{aa1: 12, ah2: 10, ah0: -5}).
before_sounds(n,uw0,a, w{aa2: 9}).
before_sounds(n,uw1,a, w{ah0: 9}).
before_sounds(n,y,a, w{aa1: 9, ah0: -10}).
before_sounds(n,y,e, w{iy0: 10}).
before_sounds(n,y,i, w{ih1: 10}).
before_sounds(n,y,o, w{ow1: 8}).
before_sounds(n,z,a, w{ae1: 10, ae2: 7, secondary: 6, weak: -2, ah0: -3, ae0: -8}).
before_sounds(n,z,e, w{ey0: 8, ih0: -9}).
before_sounds(ng,g,a, w{ey1: 15, aa0: 9, ae1: -5}).
before_sounds(ng,g,i, w{iy1: 16, main: 8, secondary: -7}).
before_sounds(ng,g,o, w{aa1: 6}).
before_sounds(ng,k,a, w{ae2: 8, ae1: 4}).
before_sounds(ng,k,i, w{ih2: 6, ih1: 5}).
before_sounds(ng,k,o, w{aa1: 6}).
before_sounds(ng,k,u, w{ah1: 10}).
before_sounds(ng,silent,a, w{ae1: 12, ah0: 8, main: -8}).
before_sounds(ng,silent,e, w{ih1: 9, eh2: 6, weak: -7}).
before_sounds(ng,silent,i, w{ih0: 13, weak: 6, ih2: 5, main: -3}).
before_sounds(ng,silent,o, w{ao1: 15, ao0: 10, ao2: 8, aa1: -11}).
before_sounds(ow0,#,a, w{ey1: 10}).
before_sounds(ow0,#,e, w{iy0: 5}).
before_sounds(ow0,#,i, w{iy0: 5, iy2: 5, weak: 4}).
before_sounds(ow0,#,j, w{y: 13}).
before_sounds(ow0,#,y, w{y: 7}).
before_sounds(ow0,silent,r, w{r: -6}).
before_sounds(ow0,t,s, w{z: 12}).
before_sounds(ow0,v,r, w{er1: 11}).
before_sounds(ow1,l,h, w{silent: -5}).
before_sounds(ow1,l,n, w{n_y: 12, n: -10}).
before_sounds(ow1,n,c, w{s: 10}).
before_sounds(ow1,n,i, w{weak: 6}).
before_sounds(ow1,silent,i, w{iy0: -7, weak: -8}).
before_sounds(ow2,#,i, w{iy0: 6}).
before_sounds(ow2,l,h, w{hh: 10, silent: -8}).
before_sounds(p,#,o, w{aa2: 2}).
before_sounds(p,#,u, w{ah2: 10}).
before_sounds(p,aa0,s, w{z: 8}).
before_sounds(p,aa1,i, w{ay0: 8}).
before_sounds(p,ae1,o, w{ow0: 7}).
before_sounds(p,ah0,a, w{ey2: 8}).
before_sounds(p,ah0,e, w{weak: -10}).
before_sounds(p,ah0,i, w{ah0: 4, ih1: -5}).
before_sounds(p,ah0,o, w{ao1: 9, main: 8, ow1: 7, aa1: -7}).
before_sounds(p,ah0,u, w{main: -10}).
before_sounds(p,ao2,s, w{z: 8, s: -8}).
before_sounds(p,eh1,e, w{iy0: -13}).
before_sounds(p,ih1,o, w{ah0: 13}).
before_sounds(p,ih2,r, w{silent: 14}).
before_sounds(p,iy0,o, w{aa1: 10, ow1: -8}).
before_sounds(p,iy1,o, w{ow2: 11}).
before_sounds(p,k,o, w{ow1: 5}).
before_sounds(p,l,a, w{ae1: 11, ah0: 11}).
before_sounds(p,l,e, w{ih0: 5}).
before_sounds(p,l,i, w{ah0: 5}).
before_sounds(p,r,a, w{ah0: 7}).
before_sounds(p,r,i, w{ih0: 8}).
before_sounds(p,silent,a, w{ey2: 13, ey1: 12}).
before_sounds(p,silent,e, w{ih0: -8}).
before_sounds(p,silent,i, w{weak: 7}).
before_sounds(p,silent,o, w{secondary: 5, weak: -14}).
before_sounds(p,silent,u, w{uh0: 8, uw2: 7, uw1: 6}).
before_sounds(p,t,i, w{ih2: 8}).
before_sounds(r,#,a, w{aa0: 3, aa1: 3, aa2: 3}).
before_sounds(r,#,e, w{none: 14, silent: 14, ih0: 10, ih2: 5}).
before_sounds(r,#,o, w{ao2: 3}).
before_sounds(r,aa0,e, w{ih1: 13}).
before_sounds(r,aa0,i, w{ih0: 16}).
before_sounds(r,aa0,u, w{uw2: 9}).
before_sounds(r,aa1,e, w{eh2: 9}).
before_sounds(r,aa1,i, w{ih0: 11}).
before_sounds(r,aa1,u, w{uh0: 8}).
before_sounds(r,ae1,i, w{ih2: 8}).
before_sounds(r,ah0,a, w{ae1: 16, eh2: 12, eh1: 11, secondary: 4, weak: -5, aa2: -6, aa1: -14}).
before_sounds(r,ah0,i, w{ay2: 9, ih2: -6}).
before_sounds(r,ah0,o, w{none: 8, silent: 8}).
before_sounds(r,ah0,r, w{silent: 9}).
before_sounds(r,ah0,u, w{uh2: 17, y_uh1: 5, uh1: 4}).
before_sounds(r,ch,a, w{secondary: -9}).
before_sounds(r,d,a, w{aa1: 5, aa2: 5, weak: -5}).
before_sounds(r,d,i, w{ih1: 12}).
before_sounds(r,ey1,u, w{aw0: 14}).
before_sounds(r,f,a, w{ao1: 11}).
before_sounds(r,g,o, w{ao0: 10, weak: 7}).
before_sounds(r,ih0,a, w{ae1: 17, eh2: 9, eh1: 3, aa1: -11}).
before_sounds(r,ih0,e, w{silent: 12}).
before_sounds(r,ih0,o, w{aa1: 8}).
before_sounds(r,ih0,u, w{y_uw1: 9, main: 7, silent: -6, none: -7}).
before_sounds(r,ih2,e, w{ah0: 10}).
before_sounds(r,iy0,a, w{eh2: 10, eh1: 9, eh0: 8}).
before_sounds(r,iy0,e, w{iy1: 8, secondary: 6, eh1: -5, weak: -9}).
before_sounds(r,iy0,o, w{ao1: 7, ao2: 7, ao0: 5}).
before_sounds(r,iy0,u, w{uh1: 4, uw1: -6, main: -9}).
before_sounds(r,iy1,a, w{eh0: 6, ah0: 5}).
before_sounds(r,jh,a, w{aa2: 6}).
before_sounds(r,jh,o, w{ao2: 9, secondary: 8}).
before_sounds(r,k,a, w{aa0: 14, aa2: 6, secondary: 5, aa1: 3}).
before_sounds(r,m,a, w{aa0: 7, none: -7, silent: -7}).
before_sounds(r,n,a, w{aa0: 5}).
before_sounds(r,n,o, w{ao2: 6, ao0: 4}).
before_sounds(r,ow0,a, w{ae1: 11, aa1: -6, eh1: -7}).
before_sounds(r,ow0,i, w{ih1: 3}).
before_sounds(r,ow1,a, w{ae2: 9}).
before_sounds(r,s,a, w{eh1: 7, aa2: 5}).
before_sounds(r,silent,a, w{eh2: 10, eh1: 9, ao1: -9, aa1: -10}).
before_sounds(r,silent,e, w{ih2: 11, ih1: 10, none: -9, silent: -9, eh1: -16}).
before_sounds(r,silent,i, w{ay1: 13, ay0: 9, main: -6, ih1: -18}).
before_sounds(r,silent,o, w{ao2: 8}).
before_sounds(r,silent,u, w{main: 15, y_uh1: 12, y_uw1: -9}).
before_sounds(r,t,a, w{aa2: 5, secondary: 5, aa0: 3}).
before_sounds(r,t,o, w{ao0: 7, ao1: 4}).
before_sounds(r,v,a, w{aa0: 9}).
before_sounds(s,#,a, w{ah0: 6}).
before_sounds(s,#,e, w{eh0: 8, weak: 1}).
before_sounds(s,#,h, w{silent: -11}).
before_sounds(s,#,i, w{ah0: 10, weak: 10, ih0: 6, iy0: -12}).
before_sounds(s,#,o, w{ao1: 9, weak: 7, ow0: 6}).
before_sounds(s,#,p, w{p: 12}).
before_sounds(s,#,t, w{t: 19}).
before_sounds(s,#,u, w{ih0: 13, ah0: 10, weak: 3, uw1: -5, uw0: -10}).
before_sounds(s,aa1,a, w{aa0: 9}).
before_sounds(s,aa1,i, w{ih0: -7}).
before_sounds(s,ah0,a, w{weak: 6, ae1: 4, aa1: -8}).
before_sounds(s,ah0,e, w{silent: 9, ah0: 8}).
before_sounds(s,ah0,i, w{secondary: -3, iy1: -5}).
before_sounds(s,ah0,o, w{ow2: 8}).
before_sounds(s,ah0,r, w{er2: 7, er0: -4}).
before_sounds(s,ah0,u, w{uw1: 9}).
before_sounds(s,ay0,i, w{ih0: 8}).
before_sounds(s,ay1,e, w{iy0: 7}).
before_sounds(s,ch,e, w{eh0: 10}).
before_sounds(s,eh1,e, w{iy2: 9}).
before_sounds(s,eh1,r, w{er0: 9}).
before_sounds(s,ey1,e, w{ah0: 12}).
before_sounds(s,ih0,a, w{ey1: 5, aa1: -10}).
before_sounds(s,ih0,i, w{ay1: 10, ih0: 3}).
before_sounds(s,ih0,o, w{ow1: 6}).
before_sounds(s,ih0,r, w{er0: -8}).
before_sounds(s,ih0,u, w{weak: 6, y_uw1: -6}).
before_sounds(s,ih1,u, w{uw2: 9}).
before_sounds(s,iy0,i, w{secondary: -11}).
before_sounds(s,iy0,o, w{ow0: -11}).
before_sounds(s,iy0,r, w{r: 7}).
before_sounds(s,iy1,e, w{iy0: 7}).
before_sounds(s,k,e, w{eh1: 6, eh0: -5, none: -8}).
before_sounds(s,k,i, w{iy0: 7, ih1: 5}).
before_sounds(s,k,o, w{ao2: 11, aw1: 8, aa1: -4}).
before_sounds(s,k,r, w{er1: 12}).
before_sounds(s,k,w, w{f: 10, silent: -4}).
before_sounds(s,k,y, w{ay1: 7, ih1: -9}).
before_sounds(s,l,i, w{iy1: 7, ay1: -6}).
before_sounds(s,p,e, w{ih0: 6, eh0: -6}).
before_sounds(s,p,i, w{secondary: -8}).
before_sounds(s,p,o, w{ao1: 11, ow0: 7}).
before_sounds(s,silent,a, w{ey1: 8, secondary: -5, aa1: -8, main: -8, aa0: -12}).
before_sounds(s,silent,e, w{eh1: 9, main: 6, silent: 6, none: 5, eh0: -6}).
before_sounds(s,silent,i, w{ay1: 7, ah0: 6, ih0: -7}).
before_sounds(s,silent,o, w{secondary: 9}).
before_sounds(s,silent,r, w{er1: 16, er0: -14}).
before_sounds(s,t,a, w{ey1: 9, secondary: -5, aa1: -6}).
before_sounds(s,t,e, w{eh2: 10, ih0: 7, ah0: 5, none: 4, secondary: 4, eh1: 3, silent: 2, main: -5}).
before_sounds(s,t,i, w{ih0: 2, ah0: 1, none: -9}).
before_sounds(s,t,o, w{ow1: 12, ao1: 9, main: 7, ow2: 6, secondary: 4, ah0: -5, aa1: -11}).
before_sounds(s,t,r, w{er2: 8}).
before_sounds(s,t,u, w{ah2: 5, main: 4, ah1: 3, none: -5, silent: -5}).
before_sounds(sh,ah0,c, w{silent: 15}).
before_sounds(sh,ah0,t, w{silent: 27}).
before_sounds(sh,silent,e, w{ey1: 11, ih0: 7}).
before_sounds(silent,#,a, w{ay1: 14, ao0: 10, ey0: 10, ey2: 5, ey1: 4, secondary: 4, ae1: -8}).
before_sounds(silent,#,c, w{s: 20, k: 2, silent: -5}).
before_sounds(silent,#,e, w{ey2: 19, ey0: 14, ey1: 13, main: 6, secondary: 6, silent: -5, none: -6, eh2: -9, eh1: -11}).
before_sounds(silent,#,g, w{jh: 5, silent: -6, g: -7}).
before_sounds(silent,#,h, w{sh: 4, silent: -9}).
before_sounds(silent,#,i, w{iy0: 17, silent: 9, ay1: 7, iy1: 3, weak: -7, ih1: -9, ih0: -15}).
before_sounds(silent,#,l, w{ow1: 12}).
before_sounds(silent,#,o, w{ow1: 24, ow0: 22, ow2: 7, secondary: -4, ah0: -10}).
before_sounds(silent,#,r, w{er0: 13, r: -7}).
before_sounds(silent,#,s, w{z: 4, s: 2, silent: -9}).
before_sounds(silent,#,u, w{uw0: 12, y_uw1: 11, main: 9, uw1: 6, ah0: -12}).
before_sounds(silent,#,z, w{z: 10}).
before_sounds(silent,aa1,c, w{ch: 12}).
before_sounds(silent,aa2,c, w{t_s: 8, k: -11}).
before_sounds(silent,ae1,c, w{ch: 7}).
before_sounds(silent,ah0,a, w{ey1: 12, aa1: -10}).
before_sounds(silent,ah0,c, w{sh: 16, ch: 7, k: 4, s: -11}).
before_sounds(silent,ah0,e, w{eh1: -12}).
before_sounds(silent,ah0,g, w{jh: 7, silent: -12}).
before_sounds(silent,ah0,i, w{sh: 15}).
before_sounds(silent,ah0,o, w{aw1: 10}).
before_sounds(silent,ah0,p, w{f: 7}).
before_sounds(silent,ah0,t, w{ch: 19, silent: -11, t: -13}).
before_sounds(silent,ao1,c, w{ch: 12}).
before_sounds(silent,aw0,h, w{hh: 13}).
before_sounds(silent,aw1,h, w{sh: -9}).
before_sounds(silent,ay0,h, w{hh: 3}).
before_sounds(silent,ay1,h, w{silent: 9}).
before_sounds(silent,b,r, w{er0: 9}).
before_sounds(silent,b,s, w{z: 14}).
before_sounds(silent,ch,a, w{weak: 5}).
before_sounds(silent,ch,i, w{iy1: 7}).
before_sounds(silent,ch,t, w{silent: 13, t: -9}).
before_sounds(silent,d,a, w{ay1: 8}).
before_sounds(silent,d,e, w{eh2: 9, eh0: 7, eh1: 7, iy2: -4, iy1: -5}).
before_sounds(silent,d,g, w{jh: 7}).
before_sounds(silent,d,i, w{iy0: 7, weak: 6}).
before_sounds(silent,d,o, w{oy0: 9, oy2: 9, secondary: 4}).
before_sounds(silent,d,r, w{er0: 8}).
before_sounds(silent,d,s, w{z: 22, s: -20}).
before_sounds(silent,d,u, w{uh1: 8}).
before_sounds(silent,eh0,c, w{k: 8}).
before_sounds(silent,eh1,a, w{none: 9, silent: 9}).
before_sounds(silent,eh1,c, w{ch: 4, k: 4}).
before_sounds(silent,eh1,e, w{none: 13, silent: 13}).
before_sounds(silent,eh1,s, w{sh: 15, s: -5}).
before_sounds(silent,eh2,c, w{k: 9}).
before_sounds(silent,er0,a, w{none: 21, silent: 21}).
before_sounds(silent,er0,b, w{b: 8, silent: -4}).
before_sounds(silent,er0,c, w{ch: -5}).
before_sounds(silent,er0,d, w{d: 13}).
before_sounds(silent,er0,e, w{silent: 16, iy0: 12, none: 12}).
before_sounds(silent,er0,g, w{jh: 11, g: 2, silent: -3}).
before_sounds(silent,er0,h, w{sh: 4, hh: 3}).
before_sounds(silent,er0,i, w{ay1: 16, ay0: 8, iy0: 6, weak: 6, y: 5, none: 4, main: -4, secondary: -4, sh: -6, ih1: -23}).
before_sounds(silent,er0,l, w{l: 19}).
before_sounds(silent,er0,n, w{n: 11}).
before_sounds(silent,er0,o, w{none: 10, silent: 10, aw1: 8}).
before_sounds(silent,er0,p, w{silent: 7, p: 2}).
before_sounds(silent,er0,r, w{r: 4}).
before_sounds(silent,er0,s, w{z: 2}).
before_sounds(silent,er0,t, w{ch: 2, t: 2}).
before_sounds(silent,er0,u, w{aw0: 8}).
before_sounds(silent,er0,w, w{uw1: 6}).
before_sounds(silent,er1,c, w{ch: -9}).
before_sounds(silent,er1,g, w{g: 8}).
before_sounds(silent,er1,s, w{z: 9}).
before_sounds(silent,er2,s, w{s: 10}).
before_sounds(silent,ey1,c, w{ch: 5}).
before_sounds(silent,ey1,e, w{silent: 14, none: 13, weak: -11}).
before_sounds(silent,f,a, w{ae2: 6, ao1: -10}).
before_sounds(silent,f,e, w{eh1: 9}).
before_sounds(silent,f,i, w{ah0: 15, weak: 5}).
before_sounds(silent,f,o, w{ao2: 14, ao1: 11, ao0: 10, weak: 5}).
before_sounds(silent,f,r, w{er0: -8}).
before_sounds(silent,f,u, w{main: -8}).
before_sounds(silent,g,a, w{secondary: -8}).
before_sounds(silent,g,e, w{ih0: 7}).
before_sounds(silent,g,i, w{ih1: 14, ih0: 11}).
before_sounds(silent,g,l, w{ah0: 11, l: -11}).
before_sounds(silent,g,o, w{ao1: 12}).
before_sounds(silent,hh,a, w{aa1: 8}).
before_sounds(silent,hh,o, w{ah0: 11}).
before_sounds(silent,ih0,c, w{ch: 7, k: 2}).
before_sounds(silent,ih0,o, w{ow0: 13}).
before_sounds(silent,ih1,c, w{ch: 7, k: -6}).
before_sounds(silent,iy0,c, w{k: 8, ch: -8}).
before_sounds(silent,iy0,g, w{silent: -11}).
before_sounds(silent,iy0,o, w{aw1: 14}).
before_sounds(silent,iy0,s, w{z: 7}).
before_sounds(silent,iy0,u, w{y_uw0: 9}).
before_sounds(silent,iy1,c, w{s: 17, ch: -8}).
before_sounds(silent,iy1,r, w{r: 6}).
before_sounds(silent,jh,a, w{aa1: 13}).
before_sounds(silent,jh,e, w{weak: 9, ih0: 6}).
before_sounds(silent,jh,i, w{ih0: 12, weak: 1}).
before_sounds(silent,k,a, w{secondary: 8, ao1: 6, ao0: 5, ae0: 4, ah0: 3, aa1: -6, ey1: -6}).
before_sounds(silent,k,c, w{silent: 7, k: -15}).
before_sounds(silent,k,e, w{eh0: 4, secondary: 3}).
before_sounds(silent,k,i, w{ih2: 4, ih0: 3, weak: 3, ay1: -9}).
before_sounds(silent,k,n, w{ng: 15, n: -14}).
before_sounds(silent,k,o, w{aa1: 5, aa2: 5, ah0: 5}).
before_sounds(silent,k,u, w{ah2: 5, secondary: 3, uw1: -11}).
before_sounds(silent,l,a, w{ao1: 5, ey0: 5, ae2: -5, none: -5, silent: -5}).
before_sounds(silent,l,e, w{eh1: 13, eh2: 8, eh0: 4, ey1: 4, main: 4, secondary: 4, silent: -8, none: -9}).
before_sounds(silent,l,g, w{jh: 12}).
before_sounds(silent,l,i, w{ih2: 3, iy0: 3, ih0: -3, iy1: -5, ay0: -6}).
before_sounds(silent,l,l, w{l: -23}).
before_sounds(silent,l,o, w{ow2: 12, ow1: 10, aa2: 7, aw1: 6, ah0: 5, aa1: 4, ow0: 4, ao1: -6}).
before_sounds(silent,l,u, w{uw1: 8, weak: 5, ah1: -3, y_uw1: -7}).
before_sounds(silent,m,a, w{aa1: 7, weak: 6}).
before_sounds(silent,m,e, w{iy2: 10, eh1: -5}).
before_sounds(silent,m,g, w{jh: 9, g: -8}).
before_sounds(silent,m,n, w{n: -7}).
before_sounds(silent,m,o, w{ah0: 7, ow1: 7}).
before_sounds(silent,m,u, w{uw1: -5}).
before_sounds(silent,n,a, w{ey1: 8, ih0: 8, ae1: 6, ah0: 3, secondary: -5}).
before_sounds(silent,n,e, w{ih0: 14, ey1: 8, main: 7, eh1: 6, weak: 5, iy1: -5, iy0: -8}).
before_sounds(silent,n,i, w{weak: 9, ah0: 7, ih1: -7}).
before_sounds(silent,n,l, w{ah0: 22, l: -19}).
before_sounds(silent,n,o, w{aw1: 10, ow1: 9, ah0: 8, aw0: 8, aw2: 8, oy1: 6, main: 3, aa1: -2, ow0: -6}).
before_sounds(silent,n,r, w{r: -12}).
before_sounds(silent,n,u, w{ah0: 12, uh1: 8, ah1: -7}).
before_sounds(silent,n,y, w{ay1: 9}).
before_sounds(silent,ow0,c, w{ch: 6}).
before_sounds(silent,ow1,c, w{ch: 17, k: -5}).
before_sounds(silent,p,e, w{weak: 7}).
before_sounds(silent,p,o, w{aa1: 5}).
before_sounds(silent,r,a, w{eh1: 26, eh2: 19, eh0: 13, main: 9, aa2: 7, secondary: 4, ey1: -11}).
before_sounds(silent,r,c, w{k: 11, ch: -11}).
before_sounds(silent,r,e, w{ih1: 17, ih2: 13, main: 10, eh2: 6, iy0: 6, weak: 5, eh1: 2, secondary: 2, ey1: -9, iy1: -12, none: -15, silent: -15}).
before_sounds(silent,r,i, w{ih1: 25, main: 22, ih0: 17, iy1: -2, ay1: -4, weak: -10, iy0: -18}).
before_sounds(silent,r,o, w{ao1: 30, ao2: 29, uh1: 19, ao0: 17, uh0: 14, w_aa1: 13, uh2: 8, ow1: -26}).
before_sounds(silent,r,r, w{r: -27}).
before_sounds(silent,r,u, w{uh0: 18, uh1: 14, y_uh1: 13, ah1: -9, uw1: -16}).
before_sounds(silent,s,a, w{aa2: -7}).
before_sounds(silent,s,c, w{silent: 19, k: 13, ch: -8, s: -21}).
before_sounds(silent,s,e, w{iy1: 13, eh0: 10, ah0: 9, main: 7, weak: 4, ih0: 2, none: -9}).
before_sounds(silent,s,i, w{ih1: -7, ah0: -12}).
before_sounds(silent,s,l, w{ah0: 16, l: -14}).
before_sounds(silent,s,o, w{ah0: 13, oy1: 8, ow1: 5}).
before_sounds(silent,s,s, w{silent: 24, s: -19}).
before_sounds(silent,s,u, w{uw2: 7, uw1: 5}).
before_sounds(silent,sh,a, w{ey1: 10, ae2: 9, secondary: 5, main: 4, ae1: -3, aa0: -7}).
before_sounds(silent,sh,c, w{silent: 16}).
before_sounds(silent,sh,e, w{main: 9, iy1: 6, eh1: 5}).
before_sounds(silent,sh,h, w{silent: 19, sh: -14}).
before_sounds(silent,sh,i, w{iy2: 11, iy1: 8, ih1: 7, ih0: 5, secondary: 5, main: 4, ay1: -11, none: -14}).
before_sounds(silent,sh,n, w{n: 12}).
before_sounds(silent,sh,o, w{ow1: 11, ow2: 11, main: 9, ow0: 5}).
before_sounds(silent,sh,r, w{er1: 9}).
before_sounds(silent,sh,s, w{silent: 43, s: -22}).
before_sounds(silent,sh,t, w{silent: 14}).
before_sounds(silent,sh,u, w{uw1: 6}).
before_sounds(silent,silent,a, w{ao2: 8, main: 6, weak: 6, aa1: 5, ey0: 5, ao1: 4, ao0: 2}).
before_sounds(silent,silent,b, w{b_ow1: 22, b: -14}).
before_sounds(silent,silent,c, w{ch: 8}).
before_sounds(silent,silent,d, w{jh: 17, d: -14}).
before_sounds(silent,silent,e, w{iy2: -10}).
before_sounds(silent,silent,g, w{g: 2, silent: -5}).
before_sounds(silent,silent,h, w{silent: -13}).
before_sounds(silent,silent,i, w{zh: 9, ay0: 8, ay2: 8, ay1: 7, none: 7, sh: 7, main: -6, silent: -16}).
before_sounds(silent,silent,l, w{ow1: 16, silent: 6, l: -14}).
before_sounds(silent,silent,o, w{w_aa1: 17, ow0: 8, uh1: 7, ow2: -4, secondary: -4}).
before_sounds(silent,silent,p, w{f: -8}).
before_sounds(silent,silent,s, w{zh: 8}).
before_sounds(silent,silent,t, w{ch: 17, t: -19}).
before_sounds(silent,silent,u, w{uh2: 6, y_uw1: 4, none: -5, ah1: -8, silent: -9}).
before_sounds(silent,silent,w, w{w: 18}).
before_sounds(silent,t,a, w{aa1: 6, weak: 5, ey2: -6, main: -7}).
before_sounds(silent,t,c, w{k: 5, ch: -6}).
before_sounds(silent,t,e, w{eh0: 11, eh1: 8, iy1: 4, ih0: 3, main: 3, eh2: -3}).
before_sounds(silent,t,h, w{f: 9}).
before_sounds(silent,t,i, w{iy1: 10, ih2: 5, ih1: -11}).
before_sounds(silent,t,l, w{ah0: 16, l: -11}).
before_sounds(silent,t,o, w{oy1: 8, aw2: 7, aw1: 4}).
before_sounds(silent,t,s, w{s: 27}).
before_sounds(silent,t,u, w{ah0: 6}).
before_sounds(silent,th,a, w{ah0: 3, aa1: -11}).
before_sounds(silent,th,e, w{iy1: 11}).
before_sounds(silent,th,i, w{ah0: 8, secondary: 6}).
before_sounds(silent,th,o, w{ao1: 9, ah0: 7, ow0: -9}).
before_sounds(silent,th,r, w{r: -9}).
before_sounds(silent,th,u, w{uw1: 8, uw0: 6, none: 5, silent: 5, ah1: -10}).
before_sounds(silent,uh2,h, w{hh: 12}).
before_sounds(silent,uw0,i, w{silent: 10}).
before_sounds(silent,uw0,t, w{ch: 16, t: -16}).
before_sounds(silent,uw1,c, w{k_y: 12}).
before_sounds(silent,uw1,g, w{g_y: 8}).
before_sounds(silent,uw1,h, w{silent: 5}).
before_sounds(silent,uw1,i, w{none: 7, silent: 4}).
before_sounds(silent,uw1,p, w{p_y: 19}).
before_sounds(silent,uw1,r, w{r: 10}).
before_sounds(silent,uw1,t, w{t: -6}).
before_sounds(silent,v,e, w{iy1: 7, eh1: 6}).
before_sounds(silent,v,i, w{ah0: 12}).
before_sounds(silent,w,c, w{k: -10}).
before_sounds(silent,w,g, w{jh: 11}).
before_sounds(silent,w,i, w{ah0: 9}).
before_sounds(silent,z,a, w{ah0: 8, eh1: 8, ey2: 6, aa1: -5}).
before_sounds(silent,z,e, w{iy1: 15, ey1: 10, main: 8}).
before_sounds(silent,z,i, w{iy0: 7, weak: 4, iy1: -6}).
before_sounds(silent,z,o, w{ah1: 10, main: 7, aw1: 5, ow1: -5}).
before_sounds(silent,z,r, w{er0: 16}).
before_sounds(silent,z,u, w{y_uw0: 7}).
before_sounds(silent,zh,a, w{ey1: 17}).
before_sounds(t,#,a, w{ae2: 4, ae0: 3, main: -6}).
before_sounds(t,#,d, w{silent: 8, d: -4}).
before_sounds(t,#,e, w{silent: 12, none: 9, ey0: 5, ih0: -1, secondary: -6, main: -7}).
before_sounds(t,#,i, w{ah0: 4}).
before_sounds(t,#,o, w{aa2: 9, ah0: 9, weak: 2, main: -6}).
before_sounds(t,#,u, w{ah0: 5}).
before_sounds(t,aa0,a, w{aa0: 8}).
before_sounds(t,aa1,i, w{secondary: 11, ih0: -7}).
before_sounds(t,ae0,s, w{sh: 9, s: -8}).
before_sounds(t,ah0,a, w{ey0: 8, ae1: 4, ey1: -3, aa1: -6}).
before_sounds(t,ah0,e, w{eh1: -6}).
before_sounds(t,ah0,i, w{ay1: 13, ah0: 6, iy1: -5, ih2: -8, ih1: -10}).
before_sounds(t,ah0,o, w{ow1: 7, aa1: -6}).
before_sounds(t,ah0,r, w{er1: 5}).
before_sounds(t,ah0,u, w{y_uw1: 6, main: -7}).
before_sounds(t,ao1,a, w{ah0: -7}).
before_sounds(t,aw2,s, w{z: 5}).
before_sounds(t,eh1,a, w{aa0: 8}).
before_sounds(t,eh2,o, w{ow0: 14}).
before_sounds(t,er0,e, w{iy1: 8, eh1: -10}).
before_sounds(t,ey1,i, w{ah0: -7}).
before_sounds(t,ey1,r, w{er0: 13}).
before_sounds(t,ey2,t, w{t: 15, silent: -15}).
before_sounds(t,ih0,a, w{ey0: 5, main: 3}).
before_sounds(t,ih0,e, w{ah0: 8, ih0: -8, none: -8}).
before_sounds(t,ih0,i, w{ay1: 8, ih2: 7, ih1: -11}).
before_sounds(t,ih0,n, w{n: -5}).
before_sounds(t,ih0,o, w{main: 5, ah0: -5, weak: -5}).
before_sounds(t,ih1,n, w{silent: 5, n: -5}).
before_sounds(t,iy0,e, w{none: 12}).
before_sounds(t,iy0,i, w{ih0: 11, weak: 8}).
before_sounds(t,iy0,r, w{r: 9}).
before_sounds(t,iy1,a, w{ah0: 8}).
before_sounds(t,iy2,n, w{silent: 7}).
before_sounds(t,iy2,o, w{ow1: -10}).
before_sounds(t,l,a, w{ae1: 7}).
before_sounds(t,ow0,e, w{ey1: 9}).
before_sounds(t,ow1,a, w{aa0: 5}).
before_sounds(t,ow1,i, w{none: 8, silent: 8, weak: -8}).
before_sounds(t,r,a, w{ey1: 7, ah0: 6}).
before_sounds(t,s,a, w{aa1: 5, aa0: 4, ah0: -6, ao1: -14}).
before_sounds(t,s,e, w{eh0: 10, eh1: 6}).
before_sounds(t,s,i, w{iy0: 9, ih0: -8}).
before_sounds(t,s,o, w{aa2: 14, ah0: 8, secondary: -6}).
before_sounds(t,s,u, w{uw1: 6, main: 5, uh1: 4, ah1: -7}).
before_sounds(t,silent,a, w{ih0: 8, ao2: 6, ey0: 5, ey1: 4, weak: 4, ah0: 3, secondary: 3, ey2: 2, ae1: -7, ae2: -10}).
before_sounds(t,silent,e, w{secondary: 7, weak: 7, ih0: 5, iy0: 5, none: -8}).
before_sounds(t,silent,i, w{ah0: 8, ay0: 6, ay2: 2, ih0: -4, ih1: -5, ih2: -8}).
before_sounds(t,silent,o, w{ow1: 10}).
before_sounds(t,silent,u, w{uw1: 10, secondary: 6, y_uw2: 5, y_uw1: 3}).
before_sounds(t,uw1,i, w{secondary: 9, ih0: -6}).
before_sounds(t,z,a, w{ey1: 8, ae1: -8}).
before_sounds(uw0,ah0,t, w{ch: 12, t: -11}).
before_sounds(uw1,silent,h, w{silent: 14, th: -8}).
before_sounds(v,#,e, w{eh2: 2}).
before_sounds(v,aa1,e, w{ah0: -11}).
before_sounds(v,aa1,o, w{ow0: 5}).
before_sounds(v,ah0,a, w{secondary: 8, ey1: -4}).
before_sounds(v,ah0,i, w{secondary: 6, ih1: 5}).
before_sounds(v,ah0,o, w{aa1: 5, ow1: -5, secondary: -11}).
before_sounds(v,ay1,i, w{ah0: 6}).
before_sounds(v,eh1,e, w{ey0: 8, ih0: -7}).
before_sounds(v,ey1,a, w{aa0: 10}).
before_sounds(v,ih0,a, w{ae1: 11}).
before_sounds(v,ih0,e, w{eh1: 7, eh0: 6, iy1: -9}).
before_sounds(v,ih0,i, w{main: 9}).
before_sounds(v,ih0,o, w{weak: 10, aa0: 8, ah0: 5, ow1: 3}).
before_sounds(v,ih1,e, w{ah0: 9}).
before_sounds(v,iy0,a, w{ey1: 5}).
before_sounds(v,iy0,e, w{eh1: -6}).
before_sounds(v,iy0,i, w{ih0: 6, iy1: -10}).
before_sounds(v,iy1,a, w{aa0: 5, ah0: -5}).
before_sounds(v,ow1,o, w{ah0: 11}).
before_sounds(v,silent,a, w{ey1: 6, aa1: -7}).
before_sounds(v,silent,e, w{eh0: 9, ah0: -12}).
before_sounds(v,silent,i, w{ih2: 5, ay1: 4, iy1: -8, main: -8}).
before_sounds(v,silent,o, w{ah2: 12, ah1: 4}).
before_sounds(v,silent,r, w{er1: 9}).
before_sounds(w,aa1,j, w{silent: 16}).
before_sounds(w,eh0,o, w{aa1: 13}).
before_sounds(w,ih1,g, w{silent: 7}).
before_sounds(w,silent,a, w{ae1: 9}).
before_sounds(y,aa1,a, w{ah0: 12}).
before_sounds(y,aa1,i, w{iy0: 11}).
before_sounds(y,ah0,a, w{aa1: 13}).
before_sounds(y,ah0,c, w{sh: 11}).
before_sounds(y,ah0,t, w{sh: 9}).
before_sounds(y,silent,h, w{silent: 9}).
before_sounds(z,#,a, w{aa0: 11, ah0: 8, main: 8, weak: 7, secondary: -10}).
before_sounds(z,#,e, w{iy0: 5, weak: -3, eh2: -7, eh0: -8}).
before_sounds(z,#,i, w{iy0: 17, iy2: 8, weak: 8, ih0: -6}).
before_sounds(z,#,o, w{ow0: 24, uw2: 9, ow2: 7}).
before_sounds(z,#,t, w{silent: 13, t: -12}).
before_sounds(z,#,u, w{uw0: 13, uw2: 10, weak: 9, ah0: -9}).
before_sounds(z,#,y, w{iy0: 16}).
before_sounds(z,aa1,a, w{aa0: 11, ah0: -7}).
before_sounds(z,ah0,a, w{ae2: 9, ey1: 8, ae1: -6}).
before_sounds(z,ah0,i, w{ah0: 7, ih1: -8}).
before_sounds(z,ah0,o, w{ow1: -4}).
before_sounds(z,b,a, w{ah2: 10}).
before_sounds(z,b,o, w{ao1: 14}).
before_sounds(z,ey1,i, w{ih0: 9}).
before_sounds(z,ih0,i, w{ay0: 15, ay2: 11, weak: -4}).
before_sounds(z,ih0,r, w{er0: 17}).
before_sounds(z,ih0,u, w{y_uw1: 12}).
before_sounds(z,iy0,a, w{aa1: -6}).
before_sounds(z,iy0,e, w{ey1: 15, eh0: 7, iy1: -6}).
before_sounds(z,m,o, w{ao2: 7}).
before_sounds(z,ow0,i, w{ay1: -6}).
before_sounds(z,silent,e, w{iy1: 12, ih0: 11, weak: 8, iy0: 1}).
before_sounds(z,silent,i, w{ay1: 17, ay0: 11, ay2: 7, iy1: -4, weak: -4}).
before_sounds(z,silent,o, w{ow2: 7, uw1: 7}).
before_sounds(z,silent,u, w{y_uw1: 12}).
before_sounds(z,silent,y, w{ay1: 9}).
before_sounds(z,uw1,a, w{aa2: 9, secondary: 8}).
before_sounds(z_ah0,m,i, w{ih0: 8, ih2: 6, weak: 4, secondary: 3}).
before_sounds(zh,ah0,s, w{silent: 28}).
before_sounds(zh,silent,a, w{aa1: 16, aa2: 14}).
before_stresses('',a, w{ey2: 7, aa2: 6, secondary: 6, ey0: 5, ey1: 5, ae0: 4, aa1: 3, ah0: 1, none: -1, silent: -1, ao0: -3, ao1: -3}).
before_stresses('',b, w{b: -10}).
before_stresses('',c, w{silent: 5, k: 3, ch: 2}).
before_stresses('',d, w{d: 3, jh: -15}).
before_stresses('',e, w{iy1: 8, eh0: 6, secondary: 6, eh2: 5, iy0: 5, silent: 5, eh1: 4, ey0: 2, ih0: 2, none: 2, main: -2, ih2: -5, l: -6, weak: -6, y: -9}).
before_stresses('',f, w{ah0: 4, f: -5}).
before_stresses('',g, w{silent: 7, g: -4, jh: -4, zh: -4}).
before_stresses('',h, w{silent: 7, hh: -10}).
before_stresses('',i, w{silent: 10, ih0: 5, ah0: -2, ih1: -5, none: -8}).
before_stresses('',k, w{k: 9}).
before_stresses('',l, w{silent: -3, ah0: -6}).
before_stresses('',m, w{m: 10}).
before_stresses('',n, w{n: 6, ng: 2}).
before_stresses('',o, w{aa2: 7, ao0: 4, aw2: 4, aa0: 3, ah0: 3, ow1: 3, ow2: 3, ow0: 2, secondary: 1, aw1: -3, main: -3, ah1: -4, none: -5, silent: -5, oy1: -6}).
before_stresses('',p, w{p: 3}).
before_stresses('',r, w{r: -3, silent: -7}).
before_stresses('',s, w{silent: 10, s: 7, sh: -5}).
before_stresses('',t, w{t: 4, silent: 3}).
before_stresses('',u, w{ah0: 10, secondary: 5, silent: 5, y_uw1: 5, ah1: 3, uw2: 2, uw0: 1, uh1: -3, aw1: -4}).
before_stresses('',w, w{silent: 6, w: -8}).
before_stresses('',x, w{k_s: 5}).
before_stresses('',y, w{ay1: 3, iy0: 1, none: -5, weak: -5, main: -6, ah0: -7}).
before_stresses('',z, w{z: 6}).
before_stresses('0',a, w{aa1: 8, ah0: 7, ey2: 7, ey1: 5, ae1: 4, main: 3, aa0: -3, ao2: -3, ah2: -4, ao0: -5, eh1: -5, weak: -8}).
before_stresses('0',b, w{silent: 14, b: 7, b_y: -20}).
before_stresses('0',c, w{ch: 9, k: 9, s: 5, silent: 2, k_y: -22}).
before_stresses('0',d, w{d: 6, t: -9, jh: -11}).
before_stresses('0',e, w{ey1: 8, ih0: 5, main: 2, eh0: -1, secondary: -1, ah0: -4, eh2: -4, l: -4, weak: -5, ey0: -11}).
before_stresses('0',f, w{f: 5, ah0: -6}).
before_stresses('0',g, w{g: 14, silent: 10, jh: 9}).
before_stresses('0',h, w{silent: 9, hh: 4, sh: -5}).
before_stresses('0',i, w{ih0: 9, iy1: 7, ay1: 6, ih1: 4, iy0: 4, ay2: -2, none: -4, ah0: -6}).
before_stresses('0',k, w{k: 2, silent: -2}).
before_stresses('0',l, w{l: 5, silent: -1, ah0: -7}).
before_stresses('0',m, w{m: 16, m_y: -15}).
before_stresses('0',n, w{n: 8, ng: 5, silent: -3, n_y: -4}).
before_stresses('0',o, w{ow1: 9, ao1: 7, weak: 7, aa1: 6, ah0: 6, aw1: 6, ow2: 6, uw1: 4, main: -1, uh1: -3, uh2: -6, oy0: -9}).
before_stresses('0',p, w{p: 10, silent: 4, f: 1}).
before_stresses('0',r, w{er1: 10, r: 1, er2: -6, silent: -6}).
before_stresses('0',s, w{s: 6, sh: -2, z: -4}).
before_stresses('0',t, w{t: 8, silent: 4, sh: -4, ah0: -12}).
before_stresses('0',u, w{ah0: 6, main: 5, ah1: 3, uw0: 3, y_uw1: 3, uw1: 2, w: -5, uh0: -6, y_uh1: -9}).
before_stresses('0',w, w{uw1: 12, silent: 3, w: 3}).
before_stresses('0',x, w{k_s: 8}).
before_stresses('0',y, w{main: 3, secondary: -2, silent: -9}).
before_stresses('0',z, w{z: 10, s: -8}).
before_stresses('00',a, w{aa1: 6, main: 6, ae1: 1, ah0: -4, ao1: -6, weak: -6}).
before_stresses('00',b, w{b: -8}).
before_stresses('00',c, w{k: 8, k_y: 7, s: 4, ah0_k: -11}).
before_stresses('00',e, w{ih0: 7, main: 4, eh1: 3, iy1: -2, ih1: -4, secondary: -7, weak: -7}).
before_stresses('00',f, w{f: 3}).
before_stresses('00',g, w{g: 7}).
before_stresses('00',h, w{silent: 4, sh: -4}).
before_stresses('00',i, w{main: 5, ih1: 4, ay1: 3, secondary: -2, y: -6}).
before_stresses('00',l, w{l: 3, silent: -7, ah0: -12}).
before_stresses('00',m, w{m: 5}).
before_stresses('00',o, w{aa1: 13, ao1: 5, main: 5, secondary: -8}).
before_stresses('00',p, w{p_y: 7, silent: -5}).
before_stresses('00',r, w{er1: 14, er0: -11, er2: -23}).
before_stresses('00',s, w{s: 7, z: -2}).
before_stresses('00',t, w{ch: 3, ah0: -10}).
before_stresses('00',u, w{main: 8, uw0: 8, ah1: 3, silent: 2, secondary: -6, w: -10}).
before_stresses('00',w, w{silent: 7}).
before_stresses('00',x, w{k_s: 8}).
before_stresses('00',y, w{ih1: 10}).
before_stresses('00',z, w{z: 14}).
before_stresses('000',a, w{ae1: 4}).
before_stresses('000',e, w{eh1: 15}).
before_stresses('000',h, w{silent: 9}).
before_stresses('000',i, w{ih1: 10}).
before_stresses('000',o, w{aa1: 13}).
before_stresses('000',r, w{er1: 17, er0: -20}).
before_stresses('000',u, w{main: 7}).
before_stresses('0001',a, w{ae2: 16}).
before_stresses('0010',a, w{aa0: 13, secondary: 8}).
before_stresses('0010',c, w{k: 13, s: -14}).
before_stresses('0010',e, w{iy2: 8}).
before_stresses('0010',g, w{jh: 8}).
before_stresses('0010',h, w{silent: 8}).
before_stresses('0010',i, w{ih0: -4, weak: -4}).
before_stresses('0010',j, w{y: 20, jh: -16}).
before_stresses('0010',o, w{ow2: 5}).
before_stresses('0010',r, w{er2: 12, er1: -23}).
before_stresses('0010',s, w{s: 8}).
before_stresses('0010',u, w{secondary: 7, uw0: 6}).
before_stresses('0012',c, w{ch: 9}).
before_stresses('002',a, w{ae1: 11}).
before_stresses('002',o, w{ao1: 7}).
before_stresses('002',s, w{silent: 8}).
before_stresses('0020',a, w{ae1: 11}).
before_stresses('0020',o, w{aa1: 9}).
before_stresses('01',a, w{ae2: 6, aa2: 5, aa0: 4}).
before_stresses('01',c, w{s: 11, ch: -8}).
before_stresses('01',e, w{ey0: 16, secondary: 6, weak: -5, ih0: -12}).
before_stresses('01',g, w{zh: 22, g: -4}).
before_stresses('01',h, w{sh: 23, silent: -9, hh: -12}).
before_stresses('01',i, w{secondary: 7, weak: 3, silent: -10}).
before_stresses('01',j, w{zh: 17, jh: -16}).
before_stresses('01',m, w{m: 5}).
before_stresses('01',n, w{n: 12, ng: -9}).
before_stresses('01',r, w{er1: -24}).
before_stresses('01',s, w{s: 10}).
before_stresses('01',t, w{silent: 10, ch: -5}).
before_stresses('01',u, w{ah2: 9, secondary: 3}).
before_stresses('010',a, w{aa0: 12, ae0: 8, secondary: 7, eh2: 6, ae2: 5, weak: 5, ah0: -3}).
before_stresses('010',b, w{b: 7}).
before_stresses('010',c, w{k: 7, s: -7}).
before_stresses('010',d, w{jh: 9}).
before_stresses('010',e, w{ey0: 10, eh0: 9, eh2: 6, secondary: 3, silent: 3, iy2: 2, ih2: -6, iy0: -10}).
before_stresses('010',g, w{g: 11, jh: 11}).
before_stresses('010',h, w{silent: 5, sh: -12}).
before_stresses('010',i, w{iy0: 13, iy2: 9, secondary: 8, weak: 7, ih0: 4, ay0: -7}).
before_stresses('010',j, w{y: 18}).
before_stresses('010',l, w{l: 11}).
before_stresses('010',m, w{silent: 6, m: 5, m_y: -1}).
before_stresses('010',n, w{n: 7, ng: -7}).
before_stresses('010',o, w{ow0: 10, ao0: 5, ow2: 4, secondary: 4, weak: 4, aa0: -4, ah0: -4}).
before_stresses('010',p, w{silent: 8, p_y: -2, p: -4}).
before_stresses('010',r, w{er2: 11, er1: -37}).
before_stresses('010',s, w{s: 9, z: -7}).
before_stresses('010',t, w{t: 11, ch: -2, sh: -4}).
before_stresses('010',u, w{uw0: 9, none: 5, ah2: 3, ah0: -6}).
before_stresses('010',w, w{v: 7}).
before_stresses('010',y, w{ih2: 6}).
before_stresses('0100',a, w{ey2: 9, weak: -9, aa2: -11}).
before_stresses('0100',c, w{ch: -12}).
before_stresses('0100',e, w{iy2: 8, iy0: 7, secondary: 3, ah0: -9}).
before_stresses('0100',g, w{jh: 9}).
before_stresses('0100',i, w{ay2: 16, ih2: 3, iy2: -9}).
before_stresses('0100',m, w{m: 12}).
before_stresses('0100',n, w{n: 2, ng: -9}).
before_stresses('0100',o, w{ow0: 9, ao2: 7, aa0: 6, secondary: 4, weak: 3}).
before_stresses('0100',p, w{f: -5}).
before_stresses('0100',r, w{er2: 18, r: 6, er1: -22}).
before_stresses('0100',s, w{s: 3}).
before_stresses('0100',u, w{ah0: 6, secondary: 3}).
before_stresses('0102',e, w{iy2: 8}).
before_stresses('0102',i, w{secondary: 6, ih0: 5}).
before_stresses('012',i, w{iy2: 11, ih0: 4, ay2: -7}).
before_stresses('012',u, w{uw2: 9}).
before_stresses('02',a, w{main: 4, ae1: 2, weak: -5, ao1: -6}).
before_stresses('02',c, w{silent: 9, k_y: 8, k: 7, ah0_k: -12}).
before_stresses('02',e, w{eh1: 8, iy1: 5, ih0: -9, ih1: -10}).
before_stresses('02',g, w{g: 5}).
before_stresses('02',i, w{main: 6, ih1: 3, silent: -8}).
before_stresses('02',l, w{l: 12}).
before_stresses('02',n, w{ng: -3}).
before_stresses('02',o, w{main: 6, ao1: 5, ow1: 2, uw1: -7}).
before_stresses('02',r, w{er1: 19, r: 6, er0: -9}).
before_stresses('02',s, w{s: 4}).
before_stresses('02',t, w{t: 4, sh: -4}).
before_stresses('02',y, w{ih1: 7, ay1: 4}).
before_stresses('020',a, w{ae1: 9, main: 4}).
before_stresses('020',c, w{sh: 12, ch: -7}).
before_stresses('020',i, w{ih1: 8}).
before_stresses('020',n, w{ng: 8}).
before_stresses('020',o, w{ao1: 10, aa1: 4}).
before_stresses('020',r, w{er1: 19, r: 10}).
before_stresses('020',u, w{weak: -6}).
before_stresses('0210',a, w{ae2: 7}).
before_stresses('1',a, w{weak: 10, ah0: 6, aa2: 3, secondary: 2, aa0: -5}).
before_stresses('1',b, w{b: 15}).
before_stresses('1',c, w{s: 5, silent: 5}).
before_stresses('1',d, w{d: 13}).
before_stresses('1',e, w{weak: 6, silent: 4, ih0: 3, none: 3, ey0: 2, iy2: -3}).
before_stresses('1',f, w{f: 6}).
before_stresses('1',g, w{zh: 13, g: 7, silent: -3}).
before_stresses('1',h, w{sh: 7, th: -6}).
before_stresses('1',i, w{ih0: 7, weak: 6, none: 5, y: 3, ah0: -5, silent: -6}).
before_stresses('1',j, w{zh: 12}).
before_stresses('1',k, w{k: 2, silent: -2}).
before_stresses('1',l, w{l: 20, ah0: -4}).
before_stresses('1',m, w{m: 6}).
before_stresses('1',n, w{n: 6, silent: 3, ng: -17}).
before_stresses('1',o, w{weak: 12, aa0: 7, ah0: 4, ow0: 1, aw0: -6, secondary: -6}).
before_stresses('1',p, w{p: 5}).
before_stresses('1',r, w{er0: 13, r: 1, er1: -38}).
before_stresses('1',s, w{s: 8}).
before_stresses('1',t, w{t: 6, ch: -7}).
before_stresses('1',u, w{weak: 5, ah0: 4}).
before_stresses('1',w, w{w: 7}).
before_stresses('1',y, w{ay2: 7, weak: 6, iy0: 5}).
before_stresses('1',z, w{z: 16}).
before_stresses('10',a, w{ah0: 9, aa2: 7, weak: 7, aa0: 5, secondary: 2, ih0: -7}).
before_stresses('10',b, w{b: 7}).
before_stresses('10',c, w{k: 5, silent: -5, s: -14}).
before_stresses('10',d, w{d: 18}).
before_stresses('10',e, w{ey0: 8, ey2: 6, secondary: 5, eh0: 3, ih0: 3, weak: 3, iy0: -2}).
before_stresses('10',f, w{f: 9}).
before_stresses('10',g, w{g: 11, jh: -3, silent: -7}).
before_stresses('10',h, w{hh: 9, silent: 6, sh: -3}).
before_stresses('10',i, w{iy0: 11, ay2: 7, ih0: 2, weak: 2, ay0: -2}).
before_stresses('10',j, w{y: 6}).
before_stresses('10',k, w{k: 2, silent: -2}).
before_stresses('10',l, w{l: 14, ah0: -6, silent: -10}).
before_stresses('10',m, w{silent: 8, m: 4, m_y: -1}).
before_stresses('10',n, w{n: 10, n_y: -4, ng: -5, silent: -6}).
before_stresses('10',o, w{ah0: 8, ow0: 8, aw2: 6, aw0: 5, ao0: 4, weak: 3}).
before_stresses('10',p, w{p: 4, p_y: -3}).
before_stresses('10',r, w{er0: 12, r: 2, er2: -9, er1: -40}).
before_stresses('10',s, w{s: 6, z: -2}).
before_stresses('10',t, w{t: 9, silent: 4, ch: -4}).
before_stresses('10',u, w{aw2: 7, weak: 7, uw0: 6, y_uw0: 5, uw2: 4, ah0: -4, aw0: -6}).
before_stresses('10',w, w{uw2: 10, v: 9, w: 3, uw1: -24}).
before_stresses('10',y, w{ay0: 7, none: 4, iy2: -7}).
before_stresses('100',a, w{ey0: 12, ey2: 9, ah0: 8, ae2: 5, ae0: 3, weak: 3, aa2: -4, aa0: -5}).
before_stresses('100',b, w{b: 12}).
before_stresses('100',c, w{k: 9, ch: -4}).
before_stresses('100',e, w{iy0: 6, ah0: 4, ih0: 3}).
before_stresses('100',g, w{g: 9, silent: -19}).
before_stresses('100',i, w{ay2: 7, secondary: 7, weak: 7, ih2: 5, ay0: 3, ih0: 3, iy0: -5, iy2: -5}).
before_stresses('100',l, w{l: 10, silent: -5}).
before_stresses('100',n, w{n: 7, ng: -4}).
before_stresses('100',o, w{ow0: 8, ah0: 6, aa0: 5}).
before_stresses('100',p, w{p: 7}).
before_stresses('100',r, w{er0: 16, er1: -27}).
before_stresses('100',s, w{s: 7}).
before_stresses('100',t, w{t: 8, ch: -3}).
before_stresses('100',w, w{w: 9}).
before_stresses('100',y, w{ah0: 7, ay0: 6, iy0: -7}).
before_stresses('1000',i, w{ih0: 4}).
before_stresses('1000',n, w{n: 7}).
before_stresses('1002',c, w{k: 14}).
before_stresses('102',c, w{k: 8, s: 8}).
before_stresses('102',e, w{ih2: 6, iy0: 5}).
before_stresses('102',g, w{g: 13}).
before_stresses('102',i, w{iy0: -10}).
before_stresses('102',o, w{ao2: 8}).
before_stresses('102',r, w{er0: 12}).
before_stresses('102',s, w{s: 14}).
before_stresses('102',u, w{uw2: 8}).
before_stresses('1020',c, w{ch: -14}).
before_stresses('1020',e, w{ih0: 5}).
before_stresses('12',a, w{aa2: 8, aa0: 5}).
before_stresses('12',c, w{k: 5}).
before_stresses('12',e, w{ih0: 9, weak: 6}).
before_stresses('12',g, w{g: 12}).
before_stresses('12',i, w{iy0: 5}).
before_stresses('12',l, w{l: 8}).
before_stresses('12',o, w{weak: 5}).
before_stresses('12',s, w{s: 10}).
before_stresses('12',t, w{t: 3}).
before_stresses('120',a, w{ae0: 10}).
before_stresses('120',o, w{ah0: -9}).
before_stresses('120',r, w{er2: 10}).
before_stresses('120',y, w{silent: 12, none: 10}).
before_stresses('2',a, w{aa1: 11, ah2: 8, ah0: 7, ey1: 6, main: 5, ae1: 3, aa0: -8}).
before_stresses('2',b, w{b: 7}).
before_stresses('2',c, w{ch: 8, k: 3}).
before_stresses('2',d, w{d: 23}).
before_stresses('2',e, w{silent: 8, main: 4, none: 4, ah0: 2, eh1: 2, iy0: -7, ih0: -11, secondary: -11, weak: -13}).
before_stresses('2',f, w{f: 7, ah0: -3}).
before_stresses('2',g, w{g: 9, silent: 5, jh: -4}).
before_stresses('2',h, w{hh: 10, silent: 7, f: -6, th: -7}).
before_stresses('2',i, w{ih0: 9, ih2: 8, ay1: 5, main: 3}).
before_stresses('2',k, w{k: 4, silent: -4}).
before_stresses('2',l, w{l: 10, silent: -2, ah0: -3}).
before_stresses('2',m, w{m: 5, silent: -4}).
before_stresses('2',n, w{n: 12, silent: -6, ng: -7}).
before_stresses('2',o, w{ow0: 10, ah0: 7, ow1: 7, ow2: 6}).
before_stresses('2',p, w{p: 8, f: -3, silent: -3}).
before_stresses('2',r, w{er0: 3, silent: -12, er2: -21}).
before_stresses('2',s, w{s: 11, z: 4, sh: -8}).
before_stresses('2',t, w{t: 15, ch: -1, silent: -5}).
before_stresses('2',u, w{main: 7, uw1: 5, ah1: 4, y_uw1: -7}).
before_stresses('2',w, w{w: 16, silent: 9}).
before_stresses('2',y, w{y: 9, iy0: 8, ay1: 7, silent: -9}).
before_stresses('2',z, w{z: 14}).
before_stresses('20',a, w{ey1: 7, aa1: 4, ae1: 3}).
before_stresses('20',d, w{d: 11}).
before_stresses('20',e, w{main: 9, silent: 9, none: 8, ah0: 6, weak: -5, ih0: -7, secondary: -8}).
before_stresses('20',f, w{f: 4}).
before_stresses('20',g, w{g: 7}).
before_stresses('20',h, w{hh: 12, th: -21}).
before_stresses('20',i, w{ih0: 7}).
before_stresses('20',l, w{l: 12}).
before_stresses('20',n, w{n: 10, ng: -11}).
before_stresses('20',o, w{ow0: 7, ao1: 5, ah0: 4}).
before_stresses('20',p, w{p: 7}).
before_stresses('20',r, w{er2: -10}).
before_stresses('20',s, w{s: 10}).
before_stresses('20',t, w{t: 5, silent: -8}).
before_stresses('20',y, w{iy0: 13}).
before_stresses('2000',e, w{iy0: 11}).
before_stresses('201',c, w{ch: -10}).
before_stresses('201',h, w{sh: 12, silent: -6, hh: -8}).
before_stresses('2010',a, w{ah0: 6}).
before_stresses('2010',e, w{ih2: 7, iy0: 6, ah0: 5, ih0: 5, eh2: -7}).
before_stresses('2010',g, w{g: 9}).
before_stresses('2010',i, w{ay0: 8, secondary: -10}).
before_stresses('2010',n, w{n: 7}).
before_stresses('2010',o, w{ah0: 5}).
before_stresses('2010',r, w{er0: 6}).
before_stresses('2010',s, w{s: 8}).
before_stresses('2010',u, w{weak: -8}).
before_stresses('21',c, w{t_s: 8}).
before_stresses('21',h, w{sh: 8}).
before_stresses('210',a, w{aa2: 7}).
before_stresses('210',e, w{eh0: 7}).
before_stresses('210',i, w{iy2: 12, secondary: 8}).
before_stresses('2100',e, w{ih0: 12}).
before_stresses('22',a, w{ae1: -11}).
before_stresses('22',c, w{k: 17}).
before_stresses('22',o, w{ow1: 7}).
before_vowel(#,a, w{ey2: 7, aa2: 6, secondary: 6, ey0: 5, ey1: 5, ae0: 4, aa1: 3, ah0: 1, none: -1, silent: -1, ao0: -3, ao1: -3}).
before_vowel(#,b, w{b: -10}).
before_vowel(#,c, w{silent: 5, k: 3, ch: 2}).
before_vowel(#,d, w{d: 3, jh: -15}).
before_vowel(#,e, w{iy1: 8, eh0: 6, secondary: 6, eh2: 5, iy0: 5, silent: 5, eh1: 4, ey0: 2, ih0: 2, none: 2, main: -2, ih2: -5, l: -6, weak: -6, y: -9}).
before_vowel(#,f, w{ah0: 4, f: -5}).
before_vowel(#,g, w{silent: 7, g: -4, jh: -4, zh: -4}).
before_vowel(#,h, w{silent: 7, hh: -10}).
before_vowel(#,i, w{silent: 10, ih0: 5, ah0: -2, ih1: -5, none: -8}).
before_vowel(#,k, w{k: 9}).
before_vowel(#,l, w{silent: -3, ah0: -6}).
before_vowel(#,m, w{m: 10}).
before_vowel(#,n, w{n: 6, ng: 2}).
before_vowel(#,o, w{aa2: 7, ao0: 4, aw2: 4, aa0: 3, ah0: 3, ow1: 3, ow2: 3, ow0: 2, secondary: 1, aw1: -3, main: -3, ah1: -4, none: -5, silent: -5, oy1: -6}).
before_vowel(#,p, w{p: 3}).
before_vowel(#,r, w{r: -3, silent: -7}).
before_vowel(#,s, w{silent: 10, s: 7, sh: -5}).
before_vowel(#,t, w{t: 4, silent: 3}).
before_vowel(#,u, w{ah0: 10, secondary: 5, silent: 5, y_uw1: 5, ah1: 3, uw2: 2, uw0: 1, uh1: -3, aw1: -4}).
before_vowel(#,w, w{silent: 6, w: -8}).
before_vowel(#,x, w{k_s: 5}).
before_vowel(#,y, w{ay1: 3, iy0: 1, none: -5, weak: -5, main: -6, ah0: -7}).
before_vowel(#,z, w{z: 6}).
before_vowel(aa0,a, w{aa0: 16, aa2: 15, aa1: 5, ey1: -4, ae1: -6}).
before_vowel(aa0,c, w{k: 13}).
before_vowel(aa0,e, w{ey0: 6, ey1: 5, eh0: 3, iy0: -7, iy1: -10}).
before_vowel(aa0,i, w{iy2: 14, iy0: 6, ay1: -3, main: -7}).
before_vowel(aa0,o, w{ow1: 11, aa1: 5}).
before_vowel(aa0,p, w{p: 4}).
before_vowel(aa0,r, w{r: 5}).
before_vowel(aa0,s, w{s: 10}).
before_vowel(aa0,u, w{uw0: 6, uw1: 6, weak: 4, none: -7}).
before_vowel(aa0,x, w{k_s: -15}).
before_vowel(aa1,a, w{aa2: 11, aa0: 8, ah0: 4, ey0: -6}).
before_vowel(aa1,c, w{ch: -4}).
before_vowel(aa1,e, w{ey2: 12, ey0: 7, secondary: 5, weak: 5, eh0: 2, iy0: -9}).
before_vowel(aa1,h, w{silent: 7, hh: 2}).
before_vowel(aa1,i, w{iy2: 9, iy0: 5, secondary: 4, ih0: 3, ah0: -4}).
before_vowel(aa1,k, w{silent: 3, k: -3}).
before_vowel(aa1,l, w{silent: 9}).
before_vowel(aa1,m, w{silent: 4}).
before_vowel(aa1,o, w{weak: 7, secondary: 6, ow0: 5}).
before_vowel(aa1,r, w{er0: 14, r: 8}).
before_vowel(aa1,s, w{s: 6}).
before_vowel(aa1,u, w{uw0: 11, uw2: 5, weak: 3, ah0: -4, y_uw0: -5}).
before_vowel(aa1,y, w{weak: 6}).
before_vowel(aa2,a, w{aa2: 12, ae1: -5}).
before_vowel(aa2,e, w{ih0: -3}).
before_vowel(aa2,h, w{sh: 5, silent: 4}).
before_vowel(aa2,o, w{ow2: 8, ao1: -6}).
before_vowel(aa2,r, w{r: 5}).
before_vowel(aa2,s, w{silent: 9}).
before_vowel(aa2,u, w{uw0: 12, uw1: 4}).
before_vowel(ae0,a, w{ah0: 13}).
before_vowel(ae0,e, w{iy1: 10, weak: -10}).
before_vowel(ae0,n, w{n: 4, ng: -19}).
before_vowel(ae0,o, w{ow1: 7}).
before_vowel(ae0,s, w{z: -9}).
before_vowel(ae0,t, w{t: 8}).
before_vowel(ae0,u, w{ah0: 8}).
before_vowel(ae1,a, w{ah0: 7, ae2: 4, ae0: 3, aa0: -7}).
before_vowel(ae1,e, w{iy0: 8, iy2: 8, weak: 4}).
before_vowel(ae1,g, w{g: 3}).
before_vowel(ae1,i, w{ay2: 8, ay0: 4, weak: 4, secondary: 3, iy0: -3}).
before_vowel(ae1,l, w{silent: -7}).
before_vowel(ae1,n, w{n: 11}).
before_vowel(ae1,o, w{ao0: 7, ow0: 5, secondary: 5, ah0: 4, weak: 4}).
before_vowel(ae1,r, w{er0: 7}).
before_vowel(ae1,s, w{s: 5, z: -6}).
before_vowel(ae1,t, w{t: -6}).
before_vowel(ae1,u, w{y_uw0: 8}).
before_vowel(ae1,y, w{ay0: 7}).
before_vowel(ae2,a, w{weak: 9}).
before_vowel(ae2,d, w{d: 15}).
before_vowel(ae2,e, w{iy0: 5, ih0: -5, ah0: -7}).
before_vowel(ae2,g, w{silent: -6}).
before_vowel(ae2,i, w{iy0: 7, weak: 6}).
before_vowel(ae2,n, w{n: 8, ng: -3}).
before_vowel(ae2,o, w{ao1: 6}).
before_vowel(ae2,t, w{t: 6}).
before_vowel(ah0,a, w{ae2: 9, ey1: 9, ae0: 7, ae1: 6, aa1: 3, weak: -3, aa2: -4, ah0: -4, ao2: -5, none: -5, silent: -5, eh1: -6, aa0: -11}).
before_vowel(ah0,b, w{b_y: 21, b: -10}).
before_vowel(ah0,c, w{silent: 10, k: 2, ch: -4, ah0: -17, ah0_k: -27}).
before_vowel(ah0,d, w{t: -9}).
before_vowel(ah0,e, w{eh2: 10, main: 9, eh1: 4, iy1: 2, ah0: -1, weak: -2, secondary: -3, ih1: -4, ih2: -9}).
before_vowel(ah0,f, w{f: 4, silent: -2}).
before_vowel(ah0,g, w{g: 1, zh: -13}).
before_vowel(ah0,h, w{silent: 8, sh: 3, hh: -7}).
before_vowel(ah0,i, w{ih2: 7, sh: 7, ay1: 5, ah0: 4, main: 3, ih0: 2, silent: -1, ay0: -4, y: -4, zh: -4, weak: -5}).
before_vowel(ah0,j, w{silent: 14}).
before_vowel(ah0,k, w{k: 3, silent: -3}).
before_vowel(ah0,l, w{l: 3, silent: -1, ah0: -7}).
before_vowel(ah0,m, w{m_ae1: 8, m_y: 4, silent: -3, m: -11}).
before_vowel(ah0,n, w{n: 2, silent: -8}).
before_vowel(ah0,o, w{ao2: 7, aa1: 6, aa2: 4, ow1: 4, ah0: -4, weak: -5, ao0: -7}).
before_vowel(ah0,p, w{p_y: 8, p: 4, f: -6, silent: -9}).
before_vowel(ah0,r, w{er2: 11, er1: 10, r: 5, er0: -2}).
before_vowel(ah0,s, w{silent: 10, s: 6}).
before_vowel(ah0,t, w{silent: 6, ch: 5, t: -4, ah0: -9}).
before_vowel(ah0,u, w{y_uw1: 7, ah0: 6, main: 3, uw2: 3, uw1: 2, y_uw0: -2, uw0: -3, weak: -4}).
before_vowel(ah0,w, w{silent: 8}).
before_vowel(ah0,x, w{k_s: 13, g_z: -12}).
before_vowel(ah0,y, w{ih1: 5, iy1: -8}).
before_vowel(ah0,z, w{s: -5}).
before_vowel(ah0_l,o, w{ow1: 7}).
before_vowel(ah1,a, w{ah0: 10, ao2: 9}).
before_vowel(ah1,e, w{eh2: 3}).
before_vowel(ah1,i, w{ay0: 9}).
before_vowel(ah1,n, w{n: 5, ng: -6}).
before_vowel(ah1,r, w{er0: 9}).
before_vowel(ah1,s, w{s: 6}).
before_vowel(ah2,i, w{ay1: 12}).
before_vowel(ah2,o, w{ow0: 11}).
before_vowel(ao0,a, w{aa0: 8, ey1: -6}).
before_vowel(ao0,c, w{k: 12}).
before_vowel(ao0,e, w{iy2: 9, none: 9, iy1: -7}).
before_vowel(ao0,i, w{iy0: 7, weak: 6}).
before_vowel(ao0,n, w{n: 7}).
before_vowel(ao0,o, w{ao1: 7}).
before_vowel(ao0,r, w{er0: -12}).
before_vowel(ao0,s, w{s: 11}).
before_vowel(ao0,y, w{iy1: 11}).
before_vowel(ao1,a, w{weak: 6, ae0: 3, aa0: 2}).
before_vowel(ao1,c, w{k: 8}).
before_vowel(ao1,e, w{ah0: 2, secondary: -8}).
before_vowel(ao1,i, w{secondary: 2, ah0: -11}).
before_vowel(ao1,j, w{y: 11}).
before_vowel(ao1,o, w{weak: 6, ah0: 4, ow0: 2, aw0: -12}).
before_vowel(ao1,r, w{er0: 13}).
before_vowel(ao1,s, w{s: 8}).
before_vowel(ao1,u, w{weak: 10}).
before_vowel(ao2,c, w{k: 9}).
before_vowel(ao2,f, w{f: 2}).
before_vowel(ao2,u, w{ah0: 9}).
before_vowel(aw0,a, w{ae1: 6}).
before_vowel(aw0,u, w{uw1: 10}).
before_vowel(aw1,a, w{ah0: 4}).
before_vowel(aw1,e, w{ih0: 12}).
before_vowel(aw1,h, w{silent: 15}).
before_vowel(aw1,i, w{secondary: 4}).
before_vowel(aw1,n, w{n: 6, ng: -6}).
before_vowel(aw1,s, w{s: 8}).
before_vowel(aw2,a, w{ae1: -10}).
before_vowel(aw2,h, w{hh: 20}).
before_vowel(aw2,u, w{uh1: 10}).
before_vowel(ay0,a, w{ae1: 5}).
before_vowel(ay0,d, w{d: 10}).
before_vowel(ay0,e, w{ih0: 6}).
before_vowel(ay0,h, w{hh: 5}).
before_vowel(ay0,o, w{weak: 10}).
before_vowel(ay0,r, w{er0: 7}).
before_vowel(ay0,s, w{s: 15}).
before_vowel(ay0,u, w{aw1: 9}).
before_vowel(ay1,a, w{ae2: -2, aa0: -10, secondary: -12}).
before_vowel(ay1,e, w{ih2: 11, iy0: 4, ah0: -2}).
before_vowel(ay1,g, w{g: 10}).
before_vowel(ay1,h, w{th: -12}).
before_vowel(ay1,o, w{weak: 10, ah0: 5, secondary: -5}).
before_vowel(ay1,r, w{er0: 12, r: 6}).
before_vowel(ay1,s, w{s: 17, z: -10}).
before_vowel(ay1,t, w{t: 8}).
before_vowel(ay1,w, w{v: 12, w: 9}).
before_vowel(ay2,a, w{ae2: 12, ah0: 3}).
before_vowel(ay2,e, w{ih0: 10, iy1: 8, silent: 4}).
before_vowel(ay2,f, w{f: 4}).
before_vowel(ay2,g, w{g: 8}).
before_vowel(ay2,h, w{hh: 5, silent: 4, sh: -4}).
before_vowel(ay2,i, w{weak: 9, ah0: 3}).
before_vowel(ay2,l, w{l: 9, silent: -8}).
before_vowel(ay2,r, w{er0: 11}).
before_vowel(ay2,s, w{s: 8}).
before_vowel(ay2,u, w{ah1: 8, ah0: 5}).
before_vowel(ay2,y, w{iy0: 11}).
before_vowel(eh0,a, w{aa1: 17, aa0: 9, ah0: 7, secondary: -4, ae0: -8, ey1: -8, eh1: -10}).
before_vowel(eh0,c, w{ch: 11}).
before_vowel(eh0,e, w{main: 10, ey1: 9, ih0: 3, weak: -3, ah0: -7, secondary: -7}).
before_vowel(eh0,g, w{g: 8, jh: 7}).
before_vowel(eh0,h, w{hh: 5}).
before_vowel(eh0,i, w{iy0: 8, iy1: 7}).
before_vowel(eh0,j, w{jh: -12}).
before_vowel(eh0,l, w{l: 15}).
before_vowel(eh0,o, w{ao1: 6}).
before_vowel(eh0,r, w{r: 6}).
before_vowel(eh0,s, w{s: 12, z: -6}).
before_vowel(eh0,u, w{w: 6}).
before_vowel(eh0,w, w{w: 11}).
before_vowel(eh0,y, w{ay1: -11}).
before_vowel(eh1,a, w{ao0: 7, aa0: 3, secondary: 3}).
before_vowel(eh1,c, w{ch: 4, silent: 4}).
before_vowel(eh1,e, w{ih2: 8, ih0: 6, eh2: 5, iy0: 5, weak: 4, ah0: 3, secondary: 2}).
before_vowel(eh1,g, w{jh: 5}).
before_vowel(eh1,i, w{iy0: 6, weak: 1}).
before_vowel(eh1,l, w{ah0: -12}).
before_vowel(eh1,n, w{n_y: 7, n: 3, ng: -4, silent: -10}).
before_vowel(eh1,o, w{aa2: 6, weak: 4}).
before_vowel(eh1,r, w{er0: 4, r: 1, er1: -18}).
before_vowel(eh1,s, w{s: 13}).
before_vowel(eh1,t, w{t: 8}).
before_vowel(eh1,u, w{uw2: 5, ah0: 4}).
before_vowel(eh1,w, w{w: 9}).
before_vowel(eh2,a, w{aa1: 11}).
before_vowel(eh2,c, w{ch: 8}).
before_vowel(eh2,d, w{d: 8}).
before_vowel(eh2,e, w{secondary: -6}).
before_vowel(eh2,h, w{silent: 7, th: -6}).
before_vowel(eh2,i, w{iy1: 7, silent: 7, weak: 7}).
before_vowel(eh2,l, w{l: 5}).
before_vowel(eh2,o, w{ao1: 4}).
before_vowel(eh2,r, w{er0: 9, r: 6}).
before_vowel(eh2,s, w{s: 4}).
before_vowel(eh2,t, w{t: 8}).
before_vowel(eh2,u, w{uw1: 8}).
before_vowel(eh2,w, w{w: 12}).
before_vowel(er0,a, w{ey0: 16, ae2: 8, ao2: 7, ey1: 6, ey2: 5, ao0: 4, ae1: 2, aa0: -2, weak: -2, ah0: -5, aa1: -6, aa2: -7, eh1: -9, eh2: -13}).
before_vowel(er0,c, w{silent: 7, k: 1, s: -7}).
before_vowel(er0,e, w{eh1: 7, main: 6, eh2: 5, l: -3, weak: -4, ih0: -5, ey1: -6, ih1: -6, ah0: -8}).
before_vowel(er0,f, w{f: 1, ah0: -3}).
before_vowel(er0,g, w{g: 9, silent: 2}).
before_vowel(er0,h, w{silent: 5, sh: -4, hh: -5}).
before_vowel(er0,i, w{zh: 9, secondary: 8, none: 7, ih0: 6, ay0: 5, ih1: 4, main: 4, ah0: -2, weak: -6}).
before_vowel(er0,k, w{k: 5, silent: -5}).
before_vowel(er0,l, w{l: 7, silent: 4}).
before_vowel(er0,m, w{m: 5}).
before_vowel(er0,n, w{n: 6, ng: 5, silent: -12}).
before_vowel(er0,o, w{aa2: 7, ah2: 7, aa0: 5, aa1: 4, ow1: 3, ao1: -4, ow2: -4, weak: -8, ah0: -9}).
before_vowel(er0,p, w{p: 5, f: -8}).
before_vowel(er0,r, w{silent: 6, er0: -7}).
before_vowel(er0,s, w{z: -4, sh: -20}).
before_vowel(er0,t, w{t: -4, ah0: -7}).
before_vowel(er0,u, w{ah2: 9, aw0: 7, silent: 4, none: 2, y_uw0: -7, uw0: -8}).
before_vowel(er0,w, w{silent: 13, uw1: 6}).
before_vowel(er0,x, w{k_s: 21}).
before_vowel(er0,y, w{silent: 5, secondary: -6, iy0: -8}).
before_vowel(er1,c, w{ch: -6}).
before_vowel(er1,e, w{ah0: -5, eh0: -9}).
before_vowel(er1,g, w{jh: -3}).
before_vowel(er1,h, w{silent: 10}).
before_vowel(er1,j, w{y: 11}).
before_vowel(er1,n, w{silent: 11, ng: -8}).
before_vowel(er1,s, w{s: 9, sh: -9}).
before_vowel(er1,t, w{t: 6, ch: -5}).
before_vowel(er1,u, w{weak: -14}).
before_vowel(er2,o, w{ah0: -11}).
before_vowel(er2,s, w{z: 8}).
before_vowel(ey0,a, w{aa1: 12, aa0: 11, eh1: 9, weak: 7, ae1: -9}).
before_vowel(ey0,e, w{ey0: 16, none: 7}).
before_vowel(ey0,g, w{g: 16}).
before_vowel(ey0,i, w{ah0: 14, iy2: 10, iy0: 9, ih0: -11}).
before_vowel(ey0,o, w{ow1: 6, ah0: -9}).
before_vowel(ey0,s, w{s: 8}).
before_vowel(ey0,u, w{main: 7, y_uw0: 6, y_uw1: -9}).
before_vowel(ey1,a, w{ae2: 6, weak: 4, secondary: -3}).
before_vowel(ey1,e, w{ah0: 7, eh2: 5, weak: 5, silent: 4, secondary: -5}).
before_vowel(ey1,i, w{ah0: 5, ih0: 3, iy0: -3}).
before_vowel(ey1,l, w{silent: -9}).
before_vowel(ey1,n, w{n: 14}).
before_vowel(ey1,o, w{ow0: 8, secondary: 6, aa2: 5, weak: 5}).
before_vowel(ey1,p, w{p: -7}).
before_vowel(ey1,r, w{er0: 7, r: 5}).
before_vowel(ey1,s, w{s: 7}).
before_vowel(ey1,t, w{t: 5}).
before_vowel(ey1,u, w{weak: 10, aw0: 9, ah0: 2}).
before_vowel(ey1,w, w{w: 13}).
before_vowel(ey2,a, w{aa1: 10, ae1: -5}).
before_vowel(ey2,e, w{iy0: 12, iy1: 7, none: 6, silent: 6}).
before_vowel(ey2,i, w{ih0: 5}).
before_vowel(ey2,o, w{ow1: 5}).
before_vowel(ey2,t, w{t: 5}).
before_vowel(ih0,a, w{ae0: 8, ey1: 3, ae1: 2, ae2: 2, aa0: -3, ah0: -3, eh1: -4, ao1: -6}).
before_vowel(ih0,b, w{b: -13}).
before_vowel(ih0,c, w{silent: 10, k: 6}).
before_vowel(ih0,d, w{d: 6, jh: -9}).
before_vowel(ih0,e, w{eh2: 8, main: 7, eh1: 6, iy1: 5, ih0: 4, weak: -2, ey1: -8}).
before_vowel(ih0,f, w{f: 1, ah0: -1}).
before_vowel(ih0,g, w{jh: 2}).
before_vowel(ih0,h, w{silent: 2}).
before_vowel(ih0,i, w{ih0: 7, ih1: 1, ah0: -3, iy1: -5, weak: -7}).
before_vowel(ih0,k, w{k: 6, silent: -6}).
before_vowel(ih0,l, w{l: 3, ah0: -8}).
before_vowel(ih0,m, w{m: -8}).
before_vowel(ih0,n, w{n: 2}).
before_vowel(ih0,o, w{aa1: 10, aa2: 9, ow1: 8, aw2: 7, ah0: 6, weak: -5, ow0: -8}).
before_vowel(ih0,p, w{p: 4, silent: -6}).
before_vowel(ih0,r, w{er1: 7, er0: -2}).
before_vowel(ih0,s, w{s: 3, silent: -5}).
before_vowel(ih0,u, w{ah2: 7, ah1: 5, silent: 5, y_uw1: 5, weak: -3, secondary: -4, aw1: -5, uw0: -8}).
before_vowel(ih0,w, w{v: 8}).
before_vowel(ih0,x, w{k_s: 10}).
before_vowel(ih0,y, w{ih1: 11}).
before_vowel(ih1,a, w{weak: 6, secondary: 5, aa2: 4, ae0: 4, ah0: 4, aa0: -4}).
before_vowel(ih1,c, w{ah0: 7, ch: 2}).
before_vowel(ih1,e, w{ih2: 7, secondary: 6, weak: 4, iy0: 3, ey0: -10}).
before_vowel(ih1,g, w{g: 7}).
before_vowel(ih1,h, w{hh: 5}).
before_vowel(ih1,i, w{secondary: 7, ay2: 6, ih0: 2, iy0: -5}).
before_vowel(ih1,l, w{l: 10, ah0: 9, silent: -9}).
before_vowel(ih1,o, w{ao2: 7, weak: 5, ow0: 4, ah0: 2}).
before_vowel(ih1,r, w{er0: 12}).
before_vowel(ih1,s, w{s: 15}).
before_vowel(ih1,t, w{t: 7}).
before_vowel(ih1,u, w{y_uw0: 5}).
before_vowel(ih1,w, w{w: 6}).
before_vowel(ih1,z, w{z: 9}).
before_vowel(ih2,e, w{eh0: 5, iy0: -7}).
before_vowel(ih2,g, w{jh: -7}).
before_vowel(ih2,i, w{ih1: 6}).
before_vowel(ih2,n, w{n: 9, ng: -7}).
before_vowel(ih2,o, w{ah0: 7, ao1: 7, ow0: 6}).
before_vowel(ih2,p, w{p: 8}).
before_vowel(ih2,r, w{er0: 9}).
before_vowel(ih2,s, w{s: 7, z: -12}).
before_vowel(ih2,t, w{t: 2}).
before_vowel(iy0,a, w{ey1: 10, ey2: 7, main: 4, ah0: 3, eh0: 3, aa1: 1, eh1: -3}).
before_vowel(iy0,b, w{b: 17}).
before_vowel(iy0,c, w{t_s: 10, silent: 6, ch: 3}).
before_vowel(iy0,d, w{d: 6}).
before_vowel(iy0,e, w{ih1: 5, main: 5, ih0: 3, iy1: 2, eh1: -2, secondary: -4}).
before_vowel(iy0,f, w{f: 4, ah0: -7}).
before_vowel(iy0,g, w{g: 3, jh: 3}).
before_vowel(iy0,h, w{silent: 3}).
before_vowel(iy0,i, w{iy1: 6, silent: 6, ah0: 3, none: 3, ih0: 1, ih1: -2, ay0: -9}).
before_vowel(iy0,k, w{k: 7, silent: -7}).
before_vowel(iy0,l, w{l: 7, ah0: -9}).
before_vowel(iy0,n, w{n: 11}).
before_vowel(iy0,o, w{ow1: 9, aa2: 6, aw1: 6, ow0: 2, aa1: -2}).
before_vowel(iy0,r, w{silent: -8, er0: -9}).
before_vowel(iy0,s, w{s: 4}).
before_vowel(iy0,t, w{t: 2, ch: -5, ah0: -16}).
before_vowel(iy0,u, w{uw1: 8, secondary: 6, w: 4, uw0: 3, y_uh1: -7}).
before_vowel(iy0,w, w{f: 8, silent: 3}).
before_vowel(iy0,y, w{ih1: 9}).
before_vowel(iy1,a, w{secondary: 8, aa0: 5, weak: 5, ae0: -3}).
before_vowel(iy1,b, w{b: -13}).
before_vowel(iy1,c, w{s: 7, ch: 4, k: -5}).
before_vowel(iy1,e, w{silent: 5, eh0: 3, ih0: -2, secondary: -5, iy0: -9}).
before_vowel(iy1,g, w{g: 5, silent: -16}).
before_vowel(iy1,i, w{iy0: 7, ah0: -7}).
before_vowel(iy1,l, w{silent: 6, l: 3, ah0: -7}).
before_vowel(iy1,n, w{n: 3, ng: -7}).
before_vowel(iy1,o, w{aa0: -3}).
before_vowel(iy1,r, w{er0: 8, r: 3}).
before_vowel(iy1,s, w{s: 13}).
before_vowel(iy1,t, w{t: 7}).
before_vowel(iy1,u, w{uw0: 7, ah0: -4}).
before_vowel(iy1,w, w{w: 11}).
before_vowel(iy2,a, w{ae2: 5}).
before_vowel(iy2,e, w{iy1: -6, weak: -8}).
before_vowel(iy2,g, w{jh: 8}).
before_vowel(iy2,i, w{iy1: 6, ah0: -7, ih0: -8}).
before_vowel(iy2,l, w{l: 3}).
before_vowel(iy2,n, w{n: 5, ng: -9}).
before_vowel(iy2,o, w{aa2: 9, weak: 4}).
before_vowel(iy2,u, w{uw0: 9, w: -8}).
before_vowel(ow0,a, w{aa0: 8, aa1: 7, secondary: 4, eh1: -5, ah0: -9}).
before_vowel(ow0,c, w{k: 9}).
before_vowel(ow0,e, w{ey1: 6, main: 5, none: -3, weak: -3}).
before_vowel(ow0,g, w{silent: -11}).
before_vowel(ow0,h, w{silent: 6}).
before_vowel(ow0,i, w{iy1: 10, iy0: 7, ay2: 5, main: 2, ih0: -4, weak: -4, ih2: -6, ih1: -7}).
before_vowel(ow0,l, w{l: 6, ah0: -9}).
before_vowel(ow0,o, w{ow1: 11, aa1: 4, ao1: -6, ao2: -9}).
before_vowel(ow0,r, w{r: 15, er0: -11}).
before_vowel(ow0,s, w{s: 8}).
before_vowel(ow0,u, w{uw1: 12, uw2: 7}).
before_vowel(ow1,a, w{aa0: 9, ah0: -2}).
before_vowel(ow1,c, w{ch: 7, k: 3}).
before_vowel(ow1,e, w{iy2: 7, iy0: -3, eh2: -7}).
before_vowel(ow1,i, w{iy0: 10, secondary: 4, ay0: -4}).
before_vowel(ow1,l, w{silent: -6}).
before_vowel(ow1,m, w{m: -10}).
before_vowel(ow1,o, w{ah0: 5, ow0: 5, weak: 2}).
before_vowel(ow1,p, w{f: -6}).
before_vowel(ow1,r, w{r: 7}).
before_vowel(ow1,s, w{z: -14}).
before_vowel(ow1,u, w{y_uw0: 7, uw2: 6}).
before_vowel(ow2,a, w{aa0: 8}).
before_vowel(ow2,e, w{main: 5, ah0: -6}).
before_vowel(ow2,h, w{sh: -4}).
before_vowel(ow2,i, w{iy2: 9, none: -9}).
before_vowel(ow2,o, w{ao1: -6}).
before_vowel(ow2,r, w{er0: -10}).
before_vowel(oy1,e, w{ah0: 8, eh2: 8}).
before_vowel(oy1,o, w{aa2: 9, weak: -10}).
before_vowel(uh0,e, w{iy1: -9}).
before_vowel(uh1,a, w{aa2: 12}).
before_vowel(uh1,h, w{sh: 11}).
before_vowel(uh1,i, w{iy0: 7}).
before_vowel(uh1,o, w{weak: -11}).
before_vowel(uh1,s, w{sh: 12}).
before_vowel(uh1,t, w{t: 3, ch: -3}).
before_vowel(uh2,g, w{g: 11}).
before_vowel(uh2,h, w{hh: 13}).
before_vowel(uh2,n, w{n: 11, ng: -10}).
before_vowel(uh2,o, w{ao1: 11}).
before_vowel(uw0,a, w{aa0: 9, aa2: 8, ay1: 8, main: 8, ae1: 7, ah0: 6, ey1: -5}).
before_vowel(uw0,c, w{k: 11}).
before_vowel(uw0,e, w{eh1: 11, y: 8, ey0: 7, ih0: -11}).
before_vowel(uw0,g, w{silent: 11}).
before_vowel(uw0,i, w{iy1: 8, weak: -7}).
before_vowel(uw0,j, w{y: 13}).
before_vowel(uw0,n, w{n: 13}).
before_vowel(uw0,o, w{aa1: 9, weak: -7}).
before_vowel(uw0,r, w{r: 14}).
before_vowel(uw0,t, w{ch: 17}).
before_vowel(uw1,a, w{aa2: 6, weak: 5, aa0: 4, ae0: 2}).
before_vowel(uw1,e, w{y: 9, ih0: 6, secondary: -4}).
before_vowel(uw1,h, w{sh: 6, silent: 6}).
before_vowel(uw1,i, w{iy0: 7, silent: 5}).
before_vowel(uw1,l, w{l: -9}).
before_vowel(uw1,n, w{n: 7}).
before_vowel(uw1,o, w{ao0: 6, none: 5, silent: 5}).
before_vowel(uw1,r, w{er0: 10}).
before_vowel(uw1,s, w{s: 8}).
before_vowel(uw1,u, w{ah0: 7}).
before_vowel(uw2,a, w{ey1: -7}).
before_vowel(uw2,e, w{ey1: 8, eh1: -9}).
before_vowel(uw2,i, w{ih1: 7}).
before_vowel(uw2,o, w{ow2: 3, weak: -12}).
before_vowel(w_aa1,e, w{eh0: 8}).
before_vowel(y_uw0,a, w{ae1: 17, ae2: 17}).
before_vowel(y_uw0,e, w{eh1: 10}).
before_vowel(y_uw0,i, w{ih1: 15, weak: -15}).
before_vowel(y_uw0,o, w{ao1: 12, weak: -12}).
before_vowel(y_uw1,a, w{ah0: 9}).
before_vowel(y_uw1,b, w{b: 14}).
before_vowel(y_uw1,e, w{secondary: -11}).
before_vowel(y_uw2,e, w{ih0: 12}).
before_vowel(z_ah0,i, w{ih0: 8, ih2: 6, weak: 4, secondary: 3}).
ending(ac,0,a, w{ae2: 2}).
ending(ac,1,s, w{z: 10}).
ending(ad,0,a, w{ae2: 3}).
ending(ad,1,e, w{silent: 11}).
ending(ad,1,o, w{ow0: 9}).
ending(ae,0,e, w{iy2: 7}).
ending(ah,0,a, w{ah0: 9}).
ending(ah,1,e, w{ah0: 12}).
ending(ah,1,o, w{ow1: 9}).
ending(ah,1,u, w{uh1: 7}).
ending(ah,2,a, w{secondary: 8, weak: -8}).
ending(ah,2,e, w{ah0: 11}).
ending(ai,0,i, w{ay2: 10, ay1: 6, main: 5}).
ending(ai,1,a, w{aa0: 9, ah0: -13}).
ending(ai,1,n, w{silent: 6}).
ending(ai,1,u, w{ah0: -9}).
ending(ak,0,a, w{ah0: 10}).
ending(ak,1,a, w{aa1: 13, ey1: -14}).
ending(ak,1,e, w{eh1: 12, ih0: 9}).
ending(ak,1,i, w{ih1: 10, ay1: -11}).
ending(ak,1,s, w{s: 14}).
ending(ak,1,u, w{ah1: 8}).
ending(ak,1,w, w{v: 12}).
ending(ak,2,c, w{ch: 18}).
ending(ak,2,h, w{hh: 7}).
ending(ak,2,r, w{r: -12}).
ending(ak,2,w, w{v: 20, w: -14}).
ending(al,0,a, w{ah0: 10, aa1: 4, ae1: 4}).
ending(al,0,e, w{iy1: 7}).
ending(al,0,i, w{iy0: -3, weak: -4}).
ending(al,0,l, w{l: 9}).
ending(al,1,a, w{ey1: 16, ao1: -8}).
ending(al,1,e, w{iy1: 10}).
ending(al,1,g, w{jh: 9}).
ending(al,1,i, w{ay0: 10, ay1: 10, ah0: 8, secondary: 6, ih0: -7}).
ending(al,1,n, w{ng: -11}).
ending(al,1,o, w{ah2: 8, ow1: 8}).
ending(al,1,r, w{er1: 9}).
ending(al,1,s, w{z: 11}).
ending(al,1,u, w{y_uh1: 9, main: 4, none: -6, uw1: -6}).
ending(al,2,a, w{ae1: 8, ey0: 6, ae0: 5, ah0: -5, aa0: -10}).
ending(al,2,c, w{ch: -7}).
ending(al,2,e, w{ih0: 7, ah0: 5}).
ending(al,2,i, w{iy0: -9}).
ending(al,2,n, w{silent: 9, ng: -6}).
ending(al,3,a, w{ae0: 7, weak: -9}).
ending(al,3,e, w{eh2: 9}).
ending(al,3,i, w{ih0: -7}).
ending(al,3,n, w{n: 8}).
ending(al,3,o, w{aa0: 9}).
ending(al,3,s, w{z: 7}).
ending(al,4,u, w{secondary: 9, weak: -7}).
ending(am,0,a, w{ah0: 5}).
ending(am,1,a, w{weak: -9}).
ending(am,1,h, w{silent: 2}).
ending(am,2,a, w{ae1: -6}).
ending(an,0,a, w{ah0: 6, none: 4, silent: 4, ae0: -2, secondary: -5}).
ending(an,0,e, w{iy1: 2}).
ending(an,0,i, w{ih0: 10, iy0: -3}).
ending(an,1,a, w{ey1: 12, main: 4, aa1: -3, secondary: -4, ae1: -6}).
ending(an,1,e, w{ah0: 5, iy1: 5}).
ending(an,1,h, w{silent: 4, hh: -4}).
ending(an,1,i, w{iy0: 5}).
ending(an,1,l, w{l: 4}).
ending(an,1,o, w{aw1: 8, uh2: 6, ow1: 4, ao1: -5, ah0: -6}).
ending(an,1,r, w{er1: 6}).
ending(an,1,s, w{z: 6}).
ending(an,1,t, w{t: 5}).
ending(an,1,u, w{uw1: -5}).
ending(an,1,z, w{s: 3}).
ending(an,2,a, w{ae0: 4, secondary: -5, aa0: -11}).
ending(an,2,c, w{silent: 8}).
ending(an,2,e, w{iy0: 9, ah0: 5}).
ending(an,2,g, w{silent: 9, jh: -8}).
ending(an,2,h, w{sh: 7}).
ending(an,2,n, w{n: -7}).
ending(an,2,o, w{aa1: 6}).
ending(an,2,r, w{er0: 5}).
ending(an,2,u, w{silent: -7, uw0: -9}).
ending(an,3,a, w{aa2: 10, ae0: 8, ah0: -10}).
ending(an,3,g, w{g: 12, jh: -8}).
ending(an,3,i, w{ih2: 6}).
ending(ao,0,o, w{aw0: 12, aw1: 8, ow0: -8}).
ending(ar,0,a, w{aa0: 2, weak: -4, secondary: -5, main: -6}).
ending(ar,0,r, w{r: 9}).
ending(ar,1,a, w{aa0: 6}).
ending(ar,1,e, w{ey0: 8, ah0: -6}).
ending(ar,1,o, w{ah0: 9}).
ending(ar,1,r, w{r: -10}).
ending(ar,1,u, w{weak: 12}).
ending(ar,2,a, w{secondary: -8}).
ending(ar,2,e, w{ey0: 9}).
ending(ar,2,o, w{ow0: 8}).
ending(as,0,a, w{ah0: 14, aa2: 6, aa0: 5}).
ending(as,0,i, w{iy1: 6}).
ending(as,0,s, w{z: 14}).
ending(as,1,a, w{aa1: 21, main: 7}).
ending(as,1,e, w{main: 12, ey1: 11, ih0: 8, silent: -5, ah0: -7, none: -9, eh1: -11}).
ending(as,1,i, w{iy1: 15, main: 8, ay1: 4, ih0: -6, ih1: -13}).
ending(as,1,o, w{ow1: 7, ah0: -7, weak: -9}).
ending(as,1,s, w{z: -9}).
ending(as,1,u, w{uh1: 9, main: -9, ah1: -11}).
ending(as,2,a, w{aa2: -8, aa0: -12}).
ending(as,2,e, w{eh0: -8}).
ending(as,2,r, w{r: -7}).
ending(as,3,a, w{aa2: 10}).
ending(as,3,h, w{silent: 8}).
ending(at,0,a, w{ae0: 3, ae2: 3, secondary: -8}).
ending(at,0,t, w{t: 5}).
ending(au,0,u, w{aw0: 8}).
ending(au,1,a, w{aa1: 7}).
ending(au,1,l, w{ow1: 12}).
ending(aw,0,a, w{ao0: 10}).
ending(aw,2,g, w{g_y: 9}).
ending(ax,0,a, w{secondary: 4}).
ending(ay,0,a, w{ey1: 8, ey0: 6, ey2: 4}).
ending(ay,0,y, w{none: 4}).
ending(ay,1,a, w{ah0: 9, ae0: 8, ae1: 7, aa1: -10}).
ending(ay,1,i, w{ay1: 10}).
ending(ay,1,o, w{aa1: 6}).
ending(ba,1,r, w{r: 11}).
ending(ba,1,u, w{uw1: 8}).
ending(be,1,e, w{eh1: -10}).
ending(be,2,a, w{aa0: 9}).
ending(be,2,e, w{ah0: 9}).
ending(be,2,o, w{ow0: 9}).
ending(bo,1,e, w{iy1: 6}).
ending(bo,1,r, w{r: 11}).
ending(bs,0,s, w{z: 12, s: -11}).
ending(by,1,e, w{main: -11}).
ending(by,1,o, w{ow1: -7}).
ending(ca,1,a, w{aa1: 4}).
ending(ca,1,n, w{ng: 4, n: -4}).
ending(ca,1,o, w{ow1: 11}).
ending(ca,1,u, w{uw1: -8}).
ending(ca,2,a, w{ah0: -6}).
ending(ca,2,n, w{silent: 8}).
ending(ca,3,r, w{er0: 10}).
ending(ce,0,e, w{iy0: 2, silent: 2}).
ending(ce,1,a, w{aa1: 7, ah0: 6}).
ending(ce,1,e, w{ah0: 5}).
ending(ce,1,i, w{weak: 4, iy0: -6}).
ending(ce,1,o, w{ao2: 13, secondary: 8}).
ending(ce,2,a, w{aa1: 11, ae1: -6}).
ending(ce,2,e, w{main: 8}).
ending(ce,2,i, w{ah0: 10}).
ending(ce,2,o, w{ao1: 9, aa1: -7}).
ending(ce,2,r, w{er2: 10}).
ending(ce,3,g, w{g: -9}).
ending(ch,0,a, w{ae0: 9, aa2: 6, ae2: -9}).
ending(ch,0,c, w{ch: 6, k: 3}).
ending(ch,0,e, w{weak: -9}).
ending(ch,0,h, w{hh: 14}).
ending(ch,0,i, w{ih0: 7}).
ending(ch,0,r, w{er0: -11}).
ending(ch,0,t, w{silent: 5}).
ending(ch,1,a, w{ae1: 8, weak: -10}).
ending(ch,1,e, w{weak: 6, ah0: -7}).
ending(ch,1,o, w{main: -8, ow1: -8}).
ending(ch,1,s, w{z: -10}).
ending(ch,1,u, w{uw1: -12}).
ending(ch,2,g, w{jh: -11}).
ending(ch,3,a, w{secondary: 8, weak: -8}).
ending(ci,1,a, w{aa1: 11}).
ending(ci,2,a, w{aa0: 11}).
ending(ci,2,i, w{iy0: 18}).
ending(ck,0,e, w{eh0: 4}).
ending(ck,0,i, w{ih0: 4, ih2: 3}).
ending(ck,0,o, w{aa2: 8, ah0: 4}).
ending(ck,1,a, w{ae1: 10}).
ending(ck,1,e, w{none: 10}).
ending(ck,1,g, w{jh: 10}).
ending(ck,1,i, w{ah0: 7, ih1: 7}).
ending(ck,2,a, w{ey1: 8}).
ending(co,0,o, w{ow0: 5, ow2: 4}).
ending(co,1,a, w{ae1: 2, aa1: -2}).
ending(co,1,c, w{silent: 16}).
ending(co,1,n, w{ng: 5}).
ending(co,2,a, w{ae2: 8}).
ending(co,2,e, w{eh0: 8}).
ending(co,2,i, w{iy0: 8, ih0: 6}).
ending(co,2,o, w{ow0: 8, ah0: -11}).
ending(co,3,a, w{aa0: 16}).
ending(co,3,c, w{k: 11}).
ending(cs,1,a, w{main: 7}).
ending(cs,1,e, w{eh2: 12, secondary: 7}).
ending(cs,1,o, w{aa1: 10}).
ending(cs,1,s, w{z: 10}).
ending(cs,2,r, w{er0: 11}).
ending(cs,3,p, w{silent: 14}).
ending(ct,1,e, w{ih0: 7}).
ending(cy,1,c, w{s: 9}).
ending(cy,1,e, w{ah0: 4}).
ending(cy,2,a, w{ey1: 13}).
ending(cy,2,e, w{iy1: 6, eh1: -8}).
ending(cy,2,o, w{aa1: -8}).
ending(cz,0,c, w{ch: 11, t_s: 7}).
ending(cz,0,i, w{ih0: 7}).
ending(cz,1,w, w{v: 21}).
ending(cz,2,a, w{aa1: 12}).
ending(cz,2,n, w{n: 8, ng: -8}).
ending(cz,3,w, w{v: 15}).
ending(da,1,a, w{ay1: 9, ae1: -6}).
ending(da,1,e, w{ey1: 9}).
ending(da,1,i, w{iy1: 12, main: 7, weak: -5, ay1: -8}).
ending(da,1,r, w{r: 11}).
ending(da,2,a, w{aa0: 5, ah0: 4}).
ending(da,2,c, w{ch: 7}).
ending(da,2,e, w{ah0: 6, ih0: -9}).
ending(da,2,h, w{silent: 8}).
ending(da,2,i, w{iy0: 9}).
ending(da,2,u, w{ah0: -10}).
ending(da,2,w, w{v: 11}).
ending(de,0,e, w{silent: 3, none: 2}).
ending(de,1,a, w{aa1: 4, ae1: -8}).
ending(de,1,i, w{ay0: 7}).
ending(de,2,e, w{ih0: 5}).
ending(de,2,i, w{ih0: 6}).
ending(de,2,r, w{er0: 10}).
ending(de,3,a, w{ae1: 9, ah0: -7}).
ending(di,1,a, w{aa1: 10, ae1: 7}).
ending(di,1,e, w{eh1: 15}).
ending(di,1,o, w{ow1: 8}).
ending(di,2,a, w{aa0: 10}).
ending(di,2,i, w{iy0: 10}).
ending(do,1,a, w{aa1: 4}).
ending(do,1,e, w{ey1: 5}).
ending(do,1,i, w{iy1: -6}).
ending(do,2,a, w{aa0: 8, ah0: -8}).
ending(do,2,c, w{ch: 9, s: -14}).
ending(do,2,e, w{secondary: 10}).
ending(do,2,i, w{iy0: 7}).
ending(do,2,o, w{ow0: 9, ah0: 6}).
ending(do,2,u, w{secondary: 9}).
ending(do,3,a, w{weak: 10}).
ending(do,3,e, w{eh2: 8}).
ending(ds,0,a, w{ae2: 7}).
ending(ds,0,e, w{eh2: 4}).
ending(ds,0,i, w{ay1: 6}).
ending(ds,0,s, w{z: 13, s: -12}).
ending(dt,0,a, w{ae0: 13, secondary: -5}).
ending(dt,0,d, w{silent: 6}).
ending(dt,0,e, w{ih0: 12, weak: 8, eh0: 4}).
ending(dt,0,i, w{ay1: -11}).
ending(dt,0,t, w{t: 3}).
ending(dt,1,h, w{hh: 6, silent: -8}).
ending(dy,1,a, w{secondary: 9, aa1: -11}).
ending(dy,1,o, w{main: -10}).
ending(dy,1,u, w{uw1: -11}).
ending(dy,2,a, w{ah0: 9}).
ending(dy,2,r, w{r: -14}).
ending(ea,0,a, w{ey1: 10}).
ending(ea,0,e, w{iy2: 8, main: 5, iy0: 3}).
ending(ea,1,a, w{aa1: 7}).
ending(ea,1,o, w{ow1: -10}).
ending(ea,1,t, w{sh: 9}).
ending(ec,1,a, w{aa1: 14}).
ending(ed,0,d, w{t: 8}).
ending(ed,0,e, w{none: 13, silent: 13, iy1: -4}).
ending(ed,0,i, w{ay1: 8, ay2: 5, iy1: -6, iy2: -8}).
ending(ed,1,a, w{ey1: 8, ae2: 7, ao1: 6, ey2: -9, weak: -12}).
ending(ed,1,e, w{ah0: 10, main: 10, iy1: 4, secondary: -4}).
ending(ed,1,h, w{sh: 11}).
ending(ed,1,i, w{ay1: 8, none: 7, ay2: 6, ay0: -6, weak: -7, ih0: -8}).
ending(ed,1,n, w{n: -3, ng: -8}).
ending(ed,1,o, w{weak: -8}).
ending(ed,1,r, w{er1: 20, r: 4}).
ending(ed,1,u, w{none: 10}).
ending(ed,2,a, w{ey0: 9, ae0: 8, ah0: 4, ae2: -6}).
ending(ed,2,e, w{iy0: 10, ih0: 9, iy2: 8, iy1: 7}).
ending(ed,2,g, w{jh: 5, g: 4}).
ending(ed,2,h, w{hh: 6}).
ending(ed,2,i, w{ah0: 7}).
ending(ed,2,n, w{ng: 6, n: 5, silent: -8}).
ending(ed,2,o, w{ah0: 6}).
ending(ed,2,r, w{er0: 4}).
ending(ed,2,u, w{uh0: 11, silent: 7, ah0: 4}).
ending(ed,3,e, w{iy0: 9, iy2: 6}).
ending(ed,3,n, w{n: 7}).
ending(ed,3,u, w{ah0: 10}).
ending(ed,4,i, w{ih0: 9}).
ending(ee,0,e, w{silent: 12, none: 6, iy0: 3, iy1: 3}).
ending(ee,1,a, w{ae1: 9, ah0: 4, ey1: -13}).
ending(ee,1,e, w{ih0: 17}).
ending(ee,1,o, w{aa1: 12, ow0: -9}).
ending(ee,1,t, w{t: 5}).
ending(ee,1,y, w{weak: 8}).
ending(ee,2,a, w{weak: 9, ae0: 7}).
ending(ee,2,o, w{aa0: 9}).
ending(eh,0,e, w{eh1: 8, eh2: 8}).
ending(eh,1,a, w{aa1: 21}).
ending(ei,0,e, w{none: -9}).
ending(ei,0,i, w{silent: 8, none: 7}).
ending(ei,1,e, w{main: 8}).
ending(ek,0,e, w{eh0: 6, ih0: 2, weak: 2}).
ending(ek,1,a, w{ey1: -14}).
ending(ek,1,c, w{ch: 7, s: -8}).
ending(ek,1,e, w{eh0: 9, eh1: 9}).
ending(ek,1,i, w{ih1: 12, ah0: 7, iy1: -10, ay1: -11}).
ending(ek,2,c, w{ch: 5, s: -14}).
ending(ek,2,j, w{jh: -15}).
ending(ek,2,r, w{er0: 10}).
ending(ek,2,u, w{ah1: 9}).
ending(ek,2,w, w{v: 20, w: -14}).
ending(el,0,e, w{ah0: 4, eh1: 4, weak: 1, eh0: -5, ih0: -7}).
ending(el,0,l, w{l: 9, ah0: 7}).
ending(el,1,a, w{aa0: 15, ae1: 4, ey1: -4, aa1: -6}).
ending(el,1,e, w{ey0: 11, eh1: 5, iy1: -9, main: -10}).
ending(el,1,i, w{ih1: 4, iy1: -8}).
ending(el,1,n, w{ng: -6}).
ending(el,1,o, w{secondary: 10, aa1: 7}).
ending(el,1,t, w{t: -5}).
ending(el,1,z, w{z: 6}).
ending(el,2,e, w{eh0: -11}).
ending(el,2,g, w{g: 10}).
ending(el,2,h, w{sh: 10, silent: -6}).
ending(em,0,e, w{weak: 4}).
ending(en,0,e, w{ah0: 7, eh0: -3, ih0: -3, secondary: -4, main: -5}).
ending(en,0,i, w{iy0: 2}).
ending(en,1,a, w{ey2: 7, aa2: 6, secondary: 2, main: -5, aa1: -10}).
ending(en,1,c, w{ch: -4}).
ending(en,1,e, w{none: 5, main: -7}).
ending(en,1,g, w{silent: 9, g: 6, jh: -12}).
ending(en,1,i, w{ih2: 7, ah0: -7, iy1: -8}).
ending(en,1,l, w{ah0_l: 12, silent: -3}).
ending(en,1,o, w{ih0: 10, aa2: 7, ow1: -4}).
ending(en,1,r, w{er0: 8}).
ending(en,1,s, w{s: 4}).
ending(en,1,u, w{ah1: 7, weak: 5, uw1: -10}).
ending(en,2,a, w{ae0: 12, aa1: -8}).
ending(en,2,e, w{eh1: -9}).
ending(en,2,g, w{g: 13}).
ending(en,2,h, w{hh: 6, th: -7}).
ending(en,2,i, w{none: -13}).
ending(en,2,n, w{n: 7}).
ending(en,2,o, w{secondary: 9, ow1: 8, weak: -9}).
ending(en,2,s, w{s: 15}).
ending(en,2,t, w{t: 8}).
ending(en,3,a, w{ae0: 7}).
ending(eo,0,e, w{iy1: 7}).
ending(eo,1,a, w{aa1: 20, ah0: -9, ae1: -11}).
ending(ep,1,s, w{z: 12, s: -10}).
ending(er,0,e, w{silent: 1}).
ending(er,0,r, w{er1: -4}).
ending(er,1,a, w{ao0: 10, ey1: 9, secondary: 7, ae0: 6, eh1: 5, ah0: 4, ey0: 3, weak: 2, aa0: -4, aa1: -4, main: -4, ao1: -5, ae1: -9}).
ending(er,1,b, w{b: -9}).
ending(er,1,c, w{k: 5, ch: -15}).
ending(er,1,e, w{secondary: 7, eh0: 5, weak: 1, eh1: -4, main: -8}).
ending(er,1,f, w{ah0: 1, f: -1}).
ending(er,1,g, w{zh: 14, silent: 7, g: 6, jh: -3}).
ending(er,1,h, w{sh: 5, hh: -5}).
ending(er,1,i, w{ay1: 6, ah0: 4, secondary: 4, ih2: 2, iy1: -3, main: -6, ih1: -12}).
ending(er,1,k, w{k: 4, silent: -4}).
ending(er,1,o, w{ah0: 5, ao1: 4, aa1: -4, aw1: -5, ow0: -7, main: -14}).
ending(er,1,p, w{p: -3}).
ending(er,1,r, w{er0: 3}).
ending(er,1,t, w{t: 9, silent: 3, ah0: -3}).
ending(er,1,u, w{y_uw2: 8, aw1: 7, uw1: -5, ah1: -6, main: -8}).
ending(er,1,y, w{ay1: 11, ih1: -7, weak: -8}).
ending(er,2,a, w{aa1: -6, aa0: -11}).
ending(er,2,b, w{b: 3}).
ending(er,2,c, w{silent: 7, k: -4}).
ending(er,2,e, w{ih0: 8, weak: 7, iy0: 5, none: 3, eh1: -4, eh0: -7, main: -11}).
ending(er,2,g, w{g: 5, jh: -11}).
ending(er,2,h, w{sh: 7, hh: 5}).
ending(er,2,i, w{ah0: -4}).
ending(er,2,n, w{n: 5}).
ending(er,2,o, w{ow1: -4}).
ending(er,2,s, w{z: -10}).
ending(er,2,t, w{t: 3}).
ending(er,2,u, w{aw1: 7, ah1: 4}).
ending(er,2,w, w{w: 10}).
ending(er,2,z, w{z: 9}).
ending(er,3,a, w{ae1: -11}).
ending(er,3,g, w{g: 12}).
ending(er,3,h, w{silent: -5}).
ending(er,3,i, w{ah0: 9}).
ending(es,0,e, w{iy0: 4, silent: 4, ah0: -1, weak: -4, eh1: -5, main: -7, eh2: -10}).
ending(es,0,i, w{iy0: 8, ay1: 5, iy1: -6}).
ending(es,0,s, w{z: 12, s: -8}).
ending(es,1,a, w{ey1: 10, ey2: 10, ey0: 7, ih0: 5, secondary: 4, ae1: -5, ao1: -5, main: -8, aa0: -10, ah0: -10}).
ending(es,1,c, w{s: 12}).
ending(es,1,e, w{iy2: 10, main: 3, eh1: -4, silent: -4, ih0: -7}).
ending(es,1,g, w{jh: 8}).
ending(es,1,h, w{sh: 6}).
ending(es,1,i, w{ay2: 9, ay1: 6, secondary: 5, iy0: -5, ih2: -6, ih0: -10, ih1: -12}).
ending(es,1,o, w{secondary: 11, ow2: 10, aa1: -9, oy1: -9, weak: -10, ow0: -11}).
ending(es,1,t, w{ch: 5, t: -3}).
ending(es,1,u, w{main: -12}).
ending(es,1,y, w{ay1: 6}).
ending(es,2,a, w{weak: 8, ae0: 4, main: -5, ao1: -10}).
ending(es,2,d, w{silent: -8}).
ending(es,2,e, w{ey0: 11, ih0: 4, iy0: -4}).
ending(es,2,g, w{zh: 8, jh: 4}).
ending(es,2,i, w{ah0: 6, iy0: -4, main: -7}).
ending(es,2,m, w{m: 6}).
ending(es,2,n, w{n: -4}).
ending(es,2,o, w{ow0: -4, secondary: -5}).
ending(es,2,r, w{er0: 8}).
ending(es,2,t, w{ch: 10}).
ending(es,2,u, w{main: -12}).
ending(es,3,a, w{ae1: 7}).
ending(es,3,c, w{ch: -12}).
ending(es,3,g, w{jh: 11}).
ending(es,3,h, w{silent: 6}).
ending(es,3,i, w{ay0: 5}).
ending(es,3,l, w{l: -4}).
ending(es,3,n, w{n: 3}).
ending(es,3,o, w{aa1: 7}).
ending(es,4,e, w{ih0: 3}).
ending(es,4,n, w{n: 4}).
ending(et,0,e, w{ey0: 8, main: 6, ey1: 5, secondary: 3, weak: 3, ah0: 2, ih0: 2, silent: -5, none: -9}).
ending(et,1,a, w{ao0: 8, ey1: -12}).
ending(et,1,e, w{weak: -14}).
ending(et,1,h, w{sh: 6}).
ending(et,1,o, w{ow1: -7}).
ending(et,2,s, w{s: 9, z: -9}).
ending(et,3,h, w{sh: 9, silent: -9}).
ending(ev,0,e, w{eh2: 2}).
ending(ev,0,y, w{ay1: 6, main: 6}).
ending(ew,0,w, w{uw0: 7, uw2: 7, uw1: 4}).
ending(ew,1,e, w{ih0: 10}).
ending(ew,1,t, w{ch: 7, t: -8}).
ending(ex,0,e, w{ah0: 6, weak: 5}).
ending(ex,1,e, w{eh1: 9}).
ending(ex,1,i, w{ih0: 12}).
ending(ey,0,e, w{ey0: 6}).
ending(ey,0,y, w{iy1: 8, iy0: 4, iy2: 3}).
ending(ey,1,a, w{ae1: 5, aa1: -10}).
ending(ey,1,e, w{ih0: 11}).
ending(ey,1,f, w{f: 4, ah0: -6}).
ending(ey,1,g, w{jh: 9, g: 4, silent: -12}).
ending(ey,1,i, w{ay1: -4, iy1: -6}).
ending(ey,1,o, w{aa1: 4, ao1: -6, ah1: -7, main: -8}).
ending(ey,1,s, w{s: 9}).
ending(ey,1,t, w{ah0: -8}).
ending(ey,1,u, w{uw1: -10}).
ending(ey,2,c, w{k: -11}).
ending(ey,2,g, w{jh: 6}).
ending(ey,2,u, w{ah0: 10}).
ending(ez,0,e, w{eh0: 10}).
ending(ez,1,a, w{aa0: 15, aa1: 11, ah0: -16}).
ending(ez,1,e, w{ey0: 16, ey1: 11, ih0: -10}).
ending(ez,1,i, w{iy1: 16, main: 7, weak: -8}).
ending(ez,2,e, w{ey0: 17}).
ending(fe,2,h, w{silent: 6, sh: -6}).
ending(ff,0,f, w{silent: 4}).
ending(ff,0,o, w{ao0: 10, aa0: 5}).
ending(ff,0,u, w{weak: -5}).
ending(ff,1,a, w{ae1: 8}).
ending(ff,1,e, w{ih0: 12}).
ending(ff,1,h, w{hh: 6}).
ending(ff,1,l, w{l: 8}).
ending(fs,0,i, w{ah0: 8}).
ending(fy,0,y, w{ay0: 6, ay2: 5}).
ending(fy,1,i, w{ah0: 5}).
ending(ga,1,a, w{aa1: 11, ae1: -10}).
ending(ga,1,e, w{ey1: 8, main: 8}).
ending(ga,1,i, w{iy1: 9, ih1: -10}).
ending(ga,1,n, w{n: 5, ng: -4}).
ending(ga,2,a, w{aa0: 6}).
ending(ge,1,a, w{aa0: 9, aa2: 6}).
ending(ge,1,e, w{ah0: 12}).
ending(ge,1,g, w{zh: 4, jh: 3, g: -7, silent: -10}).
ending(ge,1,i, w{ih0: 6}).
ending(ge,1,o, w{aa1: 12}).
ending(ge,2,g, w{silent: 9}).
ending(ge,3,h, w{silent: 9}).
ending(gh,0,a, w{ao1: 8, ao2: 4, ao0: 3}).
ending(gh,0,g, w{g: 3}).
ending(gh,0,h, w{silent: 5}).
ending(gh,0,i, w{none: -8}).
ending(gh,0,o, w{ow0: 10}).
ending(gh,1,a, w{ah0: 13, ao1: 8}).
ending(gh,1,e, w{main: 6, ih0: 5}).
ending(gh,1,o, w{ah1: 9, aa1: 7}).
ending(go,0,o, w{ow2: 3}).
ending(go,2,o, w{secondary: 8, weak: -7}).
ending(gs,0,s, w{z: 12, s: -10}).
ending(gs,1,o, w{ah1: 12}).
ending(gy,1,r, w{er0: 10}).
ending(gy,2,a, w{aa1: 7}).
ending(gy,2,o, w{ao1: 4}).
ending(gy,3,e, w{weak: 11}).
ending(ha,1,a, w{aa1: 8, ae1: -8}).
ending(ha,1,e, w{iy1: 10}).
ending(ha,1,h, w{silent: 3, sh: -5}).
ending(ha,2,i, w{iy2: 11}).
ending(he,1,e, w{iy1: 9}).
ending(he,1,h, w{sh: 2}).
ending(he,1,i, w{iy1: 10}).
ending(he,1,o, w{aa1: 8}).
ending(hi,1,a, w{aa1: 18, ae1: -4}).
ending(hi,1,c, w{ch: 8}).
ending(hi,1,h, w{silent: 4}).
ending(hi,1,i, w{iy1: 22}).
ending(hi,1,o, w{ow1: 18}).
ending(hi,1,u, w{uw1: 19, ah1: -8}).
ending(hi,2,a, w{aa2: 12, secondary: 8, aa0: 6, ah0: -8}).
ending(hi,3,a, w{weak: 8, secondary: -8}).
ending(hl,0,a, w{aa0: 7, aa2: 5}).
ending(hl,0,h, w{silent: 11}).
ending(hl,0,l, w{l: 7}).
ending(hl,0,o, w{ow0: 8}).
ending(hl,0,u, w{uw1: -17}).
ending(hn,0,a, w{aa1: -8}).
ending(hn,1,e, w{ah0: 8}).
ending(ho,1,c, w{ch: 6}).
ending(ho,2,a, w{ah0: 11}).
ending(hr,0,r, w{r: 8}).
ending(hs,0,s, w{z: 6}).
ending(ht,0,a, w{aa0: 9}).
ending(ht,0,c, w{k: 8, ch: -6}).
ending(ht,0,o, w{aa1: 9}).
ending(hy,1,a, w{weak: 9, ah0: 8, main: -11}).
ending(hy,1,c, w{ch: 10}).
ending(hy,1,o, w{main: -14}).
ending(hy,1,u, w{uw1: -6}).
ending(hy,2,o, w{aa1: 10}).
ending(ia,0,i, w{none: 7, y: 6, iy1: 5, silent: -3, main: -5}).
ending(ia,1,a, w{aa1: 11, main: 7, ae1: -8, weak: -8}).
ending(ia,1,c, w{ch: 11}).
ending(ia,1,e, w{iy1: 11, iy2: 9, main: 9}).
ending(ia,1,i, w{iy1: 15, iy0: 11}).
ending(ia,1,n, w{n: 6, ng: -4}).
ending(ia,1,o, w{ow1: 14}).
ending(ia,1,s, w{sh: 11, s: -3}).
ending(ia,1,u, w{uw1: 11}).
ending(ia,2,a, w{ae0: 9, aa0: 6}).
ending(ia,2,c, w{ch: 6, s: -5}).
ending(ia,2,e, w{eh0: 4, ih0: -6}).
ending(ia,2,g, w{jh: 13}).
ending(ia,2,i, w{iy0: 7, ih2: -8}).
ending(ia,2,o, w{ow0: -3}).
ending(ia,2,y, w{ih2: 7}).
ending(ia,3,c, w{ch: 9}).
ending(ic,0,c, w{k: 5}).
ending(ic,0,i, w{ih0: 7}).
ending(ic,1,a, w{main: 20, ae1: 18, aa1: 7, secondary: -7, weak: -10}).
ending(ic,1,c, w{k: 18}).
ending(ic,1,e, w{main: 11, eh1: 7, none: -7}).
ending(ic,1,i, w{ih1: 13, main: 9, weak: -6, ih0: -8}).
ending(ic,1,o, w{aa1: 23, ao1: 13, main: 8, weak: -7, ah0: -12, ow1: -17}).
ending(ic,1,r, w{r: 5, er0: -7}).
ending(ic,1,s, w{z: 9}).
ending(ic,1,u, w{y_uw1: 6}).
ending(ic,1,y, w{ih1: 15}).
ending(ic,2,a, w{ey2: 15, ae0: 4, ah0: 4, aa0: -13}).
ending(ic,2,c, w{k: 7, ch: -13}).
ending(ic,2,e, w{ah0: 12, iy2: 8, eh2: -3, eh0: -5}).
ending(ic,2,i, w{ay0: 13, ay2: 9, ah0: 6, iy0: -12}).
ending(ic,2,l, w{silent: -11}).
ending(ic,2,o, w{ow2: 6, weak: 6, aa0: 5, ah0: 3, ow0: -8}).
ending(ic,3,a, w{ah0: 10, secondary: 8, aa2: -6}).
ending(ic,3,e, w{secondary: 11, eh0: 5, eh2: 5}).
ending(ic,3,i, w{ay2: 9, ih0: 5}).
ending(ic,3,o, w{aa2: 5, ow2: -6}).
ending(ic,4,c, w{ch: -12}).
ending(id,0,i, w{ah0: 6}).
ending(ie,0,i, w{iy0: 7}).
ending(ie,1,a, w{ah0: 8, weak: 8, main: -7, aa1: -9}).
ending(ie,1,c, w{k: 3, s: -7}).
ending(ie,1,g, w{silent: 10, g: -6, jh: -9}).
ending(ie,1,l, w{l: -8}).
ending(ie,1,o, w{aa1: 2, ow1: -7}).
ending(ie,1,s, w{z: 8}).
ending(ie,1,u, w{ah1: 4, uw1: -8}).
ending(ie,2,g, w{jh: 7, g: -7}).
ending(ie,2,h, w{silent: 8, th: -8}).
ending(ie,2,o, w{aa1: -7}).
ending(ii,0,i, w{main: 10}).
ending(ik,1,a, w{aa1: 12}).
ending(ik,1,c, w{ch: 2}).
ending(ik,1,n, w{ng: 6}).
ending(ik,1,o, w{weak: -10}).
ending(ik,2,o, w{ah0: 12, ow0: -11}).
ending(il,0,i, w{secondary: -5}).
ending(il,1,a, w{ae1: 8}).
ending(il,2,e, w{ey0: 9}).
ending(im,1,a, w{ah0: -14}).
ending(im,1,h, w{hh: 11}).
ending(in,0,a, w{ah0: 4}).
ending(in,0,i, w{weak: 4, ah0: 2}).
ending(in,1,a, w{weak: 9, aa0: 7, ae1: 7}).
ending(in,1,e, w{weak: 9, ey0: 8, iy1: -6}).
ending(in,1,i, w{silent: 10}).
ending(in,1,l, w{l: 9}).
ending(in,1,o, w{weak: 7}).
ending(in,1,s, w{z: 6}).
ending(in,1,u, w{uw0: 9}).
ending(in,1,y, w{ih0: 12}).
ending(in,2,h, w{sh: 9, hh: -5}).
ending(in,2,o, w{ow1: 4, ow2: -9, secondary: -9}).
ending(in,2,u, w{secondary: 9, silent: -8, none: -9}).
ending(io,0,i, w{iy2: 5, iy0: 4}).
ending(io,0,o, w{ow2: 5, ow0: 3}).
ending(io,1,a, w{aa1: 10}).
ending(io,1,c, w{ch: 5}).
ending(io,1,e, w{iy1: 15, eh1: 6}).
ending(io,1,g, w{silent: 11, g: -12}).
ending(io,1,i, w{iy1: 18, ih1: -7}).
ending(io,1,o, w{ow1: 21, aa1: -9}).
ending(io,1,r, w{r: 11}).
ending(io,1,u, w{uw1: 7}).
ending(io,2,a, w{aa0: 12}).
ending(io,2,c, w{ch: 10}).
ending(io,2,e, w{eh0: 8, iy0: -13}).
ending(io,2,g, w{jh: 10}).
ending(io,2,i, w{iy0: 15}).
ending(io,2,o, w{aa2: 8, ah0: -7}).
ending(io,2,u, w{y_uw2: 12}).
ending(ip,1,s, w{s: 18}).
ending(ir,0,r, w{r: 10}).
ending(is,0,i, w{ah0: 3}).
ending(is,0,s, w{silent: 3, s: -6}).
ending(is,1,a, w{aa0: 9, main: 8, weak: -9}).
ending(is,1,c, w{s: 14, k: -13}).
ending(is,1,e, w{ey1: 13, eh1: -5}).
ending(is,1,g, w{jh: -14}).
ending(is,1,h, w{hh: 10}).
ending(is,1,i, w{ay0: 9, iy1: 7, none: -10, ih1: -14}).
ending(is,1,o, w{ow1: 12}).
ending(is,1,s, w{s: 6}).
ending(is,1,u, w{ah1: -6}).
ending(is,2,a, w{ae1: 9, ae0: 7, aa0: -7}).
ending(is,2,c, w{ch: -11}).
ending(is,2,e, w{ih0: -13}).
ending(is,2,g, w{zh: 12}).
ending(is,2,h, w{sh: 10}).
ending(is,2,r, w{er0: 6}).
ending(is,3,e, w{weak: 8}).
ending(it,0,i, w{ah0: 3}).
ending(it,1,a, w{secondary: 11}).
ending(it,1,i, w{ih1: 7}).
ending(it,1,o, w{aa1: 8, ow1: -9}).
ending(it,2,e, w{iy0: 9}).
ending(ix,1,e, w{ih0: 9}).
ending(iz,0,i, w{ih0: 5}).
ending(ja,1,i, w{iy1: 9, ih1: -8}).
ending(ja,1,j, w{jh: -10}).
ending(je,0,e, w{none: -9}).
ending(ka,1,a, w{aa1: 7, ae1: -6}).
ending(ka,1,c, w{s: 9, silent: -11}).
ending(ka,1,e, w{ey1: 10}).
ending(ka,1,i, w{iy1: 5}).
ending(ka,1,u, w{none: -12}).
ending(ka,2,a, w{ae0: 8, ah0: 5}).
ending(ka,2,c, w{s: -11}).
ending(ka,2,h, w{hh: 11}).
ending(ka,2,o, w{ah0: 5}).
ending(ka,2,w, w{v: 16, w: -10}).
ending(ke,0,e, w{iy0: 6}).
ending(ke,1,a, w{ey1: 14, aa1: -6}).
ending(ke,1,e, w{ih0: 17, main: -12}).
ending(ke,1,i, w{ay2: 12}).
ending(ke,1,o, w{aa1: 7}).
ending(ke,2,g, w{g: -10}).
ending(ke,2,l, w{l: 16}).
ending(ki,0,i, w{iy0: 3, iy2: 3}).
ending(ki,1,a, w{aa1: 15, ae1: 8, main: 7}).
ending(ki,1,c, w{t_s: 16, silent: -9}).
ending(ki,1,e, w{main: 12, eh1: 6}).
ending(ki,1,i, w{ih1: 10, iy1: -10}).
ending(ki,1,w, w{f: 12, silent: -3}).
ending(ki,2,a, w{ah0: 7}).
ending(ki,2,c, w{ch: 6}).
ending(ki,2,d, w{jh: 11}).
ending(ki,2,e, w{ih0: 6, eh0: -6, ah0: -7}).
ending(ki,2,h, w{hh: 10}).
ending(ki,2,i, w{ih0: 10}).
ending(ki,2,o, w{ah0: 11, oy2: 10, secondary: 7, ow0: -13}).
ending(ki,2,r, w{er0: 8, r: -15}).
ending(ki,2,s, w{z: -8}).
ending(ki,2,u, w{ah0: 11, uw0: -9}).
ending(ki,2,w, w{v: 21, w: -29}).
ending(ki,2,z, w{silent: 10}).
ending(ki,3,a, w{ah0: 11, secondary: 6, aa2: 5, aa0: -12}).
ending(ki,3,c, w{ch: 17, s: -15}).
ending(ki,3,i, w{ih2: -7}).
ending(ki,3,o, w{ah0: 18, weak: 7, ow0: -8, secondary: -10}).
ending(ki,3,r, w{r: -12}).
ending(ki,3,w, w{v: 20, w: -7}).
ending(ki,3,z, w{silent: 17}).
ending(ko,1,a, w{ae1: 5}).
ending(ko,1,c, w{ch: 13}).
ending(ko,1,e, w{eh1: 9}).
ending(ko,1,i, w{iy1: -9}).
ending(ko,1,u, w{ah1: 8}).
ending(ko,1,y, w{none: -9}).
ending(ks,0,i, w{ih1: -8}).
ending(ky,1,a, w{aa1: -10}).
ending(ky,1,e, w{main: 11}).
ending(ky,1,o, w{ao1: 6}).
ending(ky,2,o, w{ah0: 10, aa2: 9}).
ending(ky,2,r, w{r: -7}).
ending(ky,2,u, w{ah0: 12}).
ending(la,0,a, w{aa0: 3}).
ending(la,1,e, w{main: 8}).
ending(la,1,i, w{ih1: 10, ay1: 8, main: 6, iy0: -10}).
ending(la,1,l, w{silent: 15}).
ending(la,2,a, w{aa2: 7, aa0: 6}).
ending(la,2,c, w{k: 5}).
ending(la,2,e, w{eh2: 9, eh0: 8}).
ending(la,2,h, w{hh: 6}).
ending(la,2,i, w{secondary: -10}).
ending(la,2,r, w{r: 5}).
ending(la,2,s, w{z: 8}).
ending(la,2,u, w{ah0: 7, uw0: -10}).
ending(la,3,a, w{aa0: 8, weak: 6}).
ending(la,3,w, w{v: 11, w: -10}).
ending(ld,0,a, w{ao0: 7, ah0: 6}).
ending(ld,0,i, w{iy0: 4, iy2: 2}).
ending(ld,0,o, w{ow2: 7, ow0: 4}).
ending(ld,1,h, w{th: 6}).
ending(ld,1,i, w{iy1: -15}).
ending(ld,1,s, w{z: 10}).
ending(ld,2,h, w{sh: -6}).
ending(le,0,e, w{l: 12, none: 2}).
ending(le,1,a, w{ey1: 15, secondary: 8, ey2: 7, ah0: 4, weak: 4, main: -5, ae1: -6, aa1: -9}).
ending(le,1,e, w{iy1: 8, weak: 5, main: -7}).
ending(le,1,h, w{hh: 8, silent: -6}).
ending(le,1,i, w{ay1: 11, secondary: 8, ay2: 5, main: -4, ih1: -10}).
ending(le,1,l, w{l: 7, ah0: 4}).
ending(le,1,n, w{ng: 8}).
ending(le,1,o, w{ow0: 6, aa1: -6, ah0: -8, main: -8}).
ending(le,1,y, w{main: -12}).
ending(le,2,a, w{aa1: 10, ae0: -6, ey1: -6}).
ending(le,2,c, w{s: 8}).
ending(le,2,e, w{iy1: 5, ih0: -3, eh0: -6, secondary: -9}).
ending(le,2,h, w{silent: 4}).
ending(le,2,i, w{weak: 7, ah0: 6}).
ending(le,2,l, w{silent: 7}).
ending(le,2,n, w{n: 4}).
ending(le,2,o, w{ah0: 4, main: -8}).
ending(le,2,s, w{z: 8}).
ending(le,2,t, w{t: 8}).
ending(le,2,u, w{ah0: 12, y_uw1: 4}).
ending(le,3,a, w{ae2: -8}).
ending(le,3,i, w{ih1: 6}).
ending(le,3,n, w{n: 6}).
ending(le,4,i, w{ih0: 7}).
ending(le,4,j, w{zh: 15}).
ending(le,4,u, w{ah2: 4}).
ending(li,1,o, w{ah0: 5, ow1: -7}).
ending(li,2,a, w{aa0: 12}).
ending(li,2,c, w{ch: 12, s: -7}).
ending(li,2,e, w{ah0: 8}).
ending(li,2,i, w{iy0: 10, ih0: 8}).
ending(li,2,o, w{ah0: -11}).
ending(li,3,c, w{ch: 9}).
ending(li,3,i, w{iy0: 15}).
ending(lk,0,a, w{aa1: 7}).
ending(lk,0,l, w{silent: 8}).
ending(ll,0,a, w{ao2: 3}).
ending(ll,0,e, w{ey1: 11, eh0: 5, weak: -7}).
ending(ll,0,i, w{ah0: 3, ih0: -6}).
ending(ll,0,l, w{ah0: -1}).
ending(ll,1,a, w{aa0: 13, ae1: 6, ey1: -3, ah0: -5, aa1: -8}).
ending(ll,1,e, w{ey0: 9, weak: 9, eh1: 5, ah0: -12}).
ending(ll,1,g, w{g: 14}).
ending(ll,1,h, w{hh: 9, sh: -5}).
ending(ll,1,i, w{ih1: 10, ay1: -11}).
ending(ll,1,o, w{aa1: 12, ow1: -7}).
ending(ll,1,r, w{r: 7}).
ending(ll,1,u, w{ah1: 9, ah0: -8}).
ending(ll,2,u, w{ah1: 10}).
ending(lm,0,l, w{silent: 6}).
ending(lm,1,h, w{sh: -6}).
ending(lo,1,e, w{eh1: 13}).
ending(lo,1,i, w{silent: 8, weak: -7}).
ending(lo,1,l, w{silent: 7}).
ending(lo,1,u, w{uw0: 6}).
ending(lo,2,a, w{aa0: 8}).
ending(lo,2,c, w{ch: 6, s: -13}).
ending(lo,2,e, w{eh0: 9, ah0: -9, ih0: -9}).
ending(lo,2,i, w{ih0: 7}).
ending(lo,2,o, w{ow0: 7}).
ending(lo,3,a, w{ae2: 9}).
ending(lo,3,i, w{iy2: 8}).
ending(ls,0,a, w{ao2: 12}).
ending(ls,0,i, w{ih0: -8}).
ending(ls,0,l, w{ah0_l: 4}).
ending(ls,0,s, w{z: 14, s: -13}).
ending(ls,1,e, w{iy0: 8}).
ending(ls,1,i, w{ah0: 5, main: -7}).
ending(ls,1,s, w{z: 12}).
ending(ls,2,e, w{ih0: 11}).
ending(ls,2,i, w{ay2: 8}).
ending(lt,0,l, w{ow1: 7}).
ending(lt,0,t, w{t: 4}).
ending(lt,2,a, w{ae1: 11}).
ending(ly,0,y, w{iy0: 6}).
ending(ly,1,a, w{ah0: 11, ey1: 7, weak: 6, none: 3, silent: 3, aa1: -12, main: -13}).
ending(ly,1,e, w{weak: 12, ah0: 7, silent: 6, main: -11}).
ending(ly,1,g, w{silent: 21}).
ending(ly,1,i, w{weak: 3, iy1: -6, main: -13}).
ending(ly,1,o, w{aa2: 7, weak: 5, ow1: -8, main: -15}).
ending(ly,1,r, w{er0: 23}).
ending(ly,1,u, w{silent: 7, none: 5}).
ending(ly,2,a, w{ey1: 8, ae1: -11, main: -11, aa1: -12}).
ending(ly,2,e, w{secondary: 6, iy1: 5, eh1: -5}).
ending(ly,2,g, w{g: -9}).
ending(ly,2,i, w{weak: 6, ay1: 3, ah0: 2, main: -5, none: -7, ih1: -14}).
ending(ly,2,o, w{aa1: -10}).
ending(ly,2,r, w{er0: 8}).
ending(ly,2,s, w{z: 11}).
ending(ly,3,a, w{ey1: 8, ae1: -4}).
ending(ly,3,e, w{ah0: 9, ih0: 7}).
ending(ly,3,g, w{jh: 8}).
ending(ly,3,h, w{silent: 9}).
ending(ly,3,s, w{z: 7}).
ending(ly,4,n, w{silent: -8}).
ending(ly,4,o, w{aa0: 6}).
ending(ma,1,a, w{aa1: 3}).
ending(ma,1,e, w{eh1: -6}).
ending(ma,1,o, w{ow1: 10}).
ending(ma,1,r, w{r: 15}).
ending(ma,1,u, w{ah1: -7}).
ending(ma,2,a, w{weak: -5}).
ending(ma,2,o, w{ow0: -10}).
ending(ma,2,r, w{er0: -11}).
ending(ma,2,u, w{uw0: 10}).
ending(mb,0,o, w{ah0: 6}).
ending(me,1,e, w{main: -10}).
ending(me,1,o, w{ah0: 7}).
ending(mi,1,e, w{eh1: 6}).
ending(mi,2,i, w{iy0: 10}).
ending(mi,2,u, w{uw0: 11}).
ending(mo,0,o, w{ow2: 5}).
ending(mo,1,e, w{eh1: 6}).
ending(mo,1,i, w{weak: 10}).
ending(mo,2,a, w{aa0: 11}).
ending(mp,1,h, w{silent: -9}).
ending(ms,0,i, w{ih2: 10, iy1: 10}).
ending(ms,0,s, w{z: 6, s: -15}).
ending(ms,1,e, w{ah0: 10}).
ending(ms,1,h, w{silent: 6}).
ending(na,1,a, w{ih0: 5}).
ending(na,1,e, w{ih0: 4, main: 4}).
ending(na,1,i, w{iy1: 5, main: 5}).
ending(na,1,n, w{n_y: 8}).
ending(na,1,o, w{ow1: 15}).
ending(na,2,a, w{aa0: 8, ah0: -3}).
ending(na,2,c, w{ch: 6, s: -7}).
ending(na,2,e, w{eh0: 8}).
ending(na,2,i, w{ih2: 7}).
ending(na,2,n, w{silent: 7, ng: -9}).
ending(na,2,o, w{ao0: 10, aa2: 7}).
ending(na,3,o, w{ao2: 6}).
ending(na,4,c, w{t_s: 9}).
ending(nd,0,a, w{secondary: 5, ah0: 3}).
ending(nd,0,e, w{eh2: 8}).
ending(nd,0,i, w{ih1: -9}).
ending(nd,1,a, w{none: 7, silent: 7, aa0: 6}).
ending(nd,1,c, w{ah0: 8, silent: -8}).
ending(nd,1,h, w{hh: 15}).
ending(nd,1,s, w{z: 6}).
ending(nd,2,g, w{g: 9}).
ending(nd,2,i, w{iy1: 9}).
ending(ne,0,e, w{none: 4, silent: 1, weak: -2}).
ending(ne,1,a, w{ey1: 6, ey2: 4, aa1: -5, ah0: -7}).
ending(ne,1,e, w{iy0: 6, iy1: 3}).
ending(ne,1,i, w{ay0: 5, iy2: 3, iy1: 2, ay1: -9, ih0: -10}).
ending(ne,1,o, w{ow2: 5, ao1: -7}).
ending(ne,2,a, w{aa0: 5, weak: 4}).
ending(ne,2,c, w{k: 5}).
ending(ne,2,e, w{eh1: 8, eh2: 8, weak: 8, eh0: 6}).
ending(ne,2,h, w{sh: 5, silent: -6}).
ending(ne,2,i, w{iy0: 5}).
ending(ne,2,r, w{er0: 6}).
ending(ne,2,u, w{y_uw0: 8, uw0: 5, weak: 5}).
ending(ne,3,c, w{s: -7}).
ending(ne,3,e, w{ih0: -5}).
ending(ne,3,r, w{er0: 10}).
ending(ne,4,e, w{eh2: 9}).
ending(ng,0,g, w{silent: 15, g: -9}).
ending(ng,0,i, w{ih0: 5, ih1: 5, ih2: 3}).
ending(ng,0,n, w{ng: 7, n: -5}).
ending(ng,0,o, w{ow2: 10, secondary: 6}).
ending(ng,1,a, w{ao2: 8, ey0: 8, ey1: 7, ey2: 6, ae1: -4}).
ending(ng,1,c, w{k: -14}).
ending(ng,1,e, w{ah0: 5, ih1: 5, ih0: -2, eh1: -9}).
ending(ng,1,f, w{f: -3}).
ending(ng,1,g, w{silent: 9, g: -14}).
ending(ng,1,h, w{hh: -11}).
ending(ng,1,i, w{none: 7, ay2: 6, ay1: 5, ih1: -4, ih0: -6, iy1: -6}).
ending(ng,1,l, w{ah0: 6, ah0_l: 4, l: -8}).
ending(ng,1,o, w{ao0: 12, ah1: 9, secondary: 4, aa1: -4, main: -4, ah0: -9}).
ending(ng,1,r, w{er1: 7}).
ending(ng,1,s, w{silent: 7, s: 3, z: -2}).
ending(ng,1,t, w{ah0: 8, t: -5}).
ending(ng,1,u, w{y_uw1: 5, uw1: -6, main: -9}).
ending(ng,1,w, w{silent: 10}).
ending(ng,2,e, w{iy0: 8, ih0: 7, ah0: -9}).
ending(ng,2,g, w{g: 5}).
ending(ng,2,p, w{p: 5, f: -6}).
ending(ng,2,r, w{er0: 8}).
ending(ng,2,t, w{t: -3, ch: -4}).
ending(ng,3,e, w{iy0: 6}).
ending(ng,3,u, w{ah0: 11, secondary: -8}).
ending(ni,1,a, w{aa1: 11}).
ending(ni,1,i, w{iy1: 6}).
ending(ni,2,a, w{aa0: 13}).
ending(ni,2,e, w{eh0: 13, eh2: 8, weak: -7}).
ending(ni,2,o, w{ow0: 9}).
ending(ni,3,h, w{silent: 10}).
ending(ni,3,r, w{er0: 14}).
ending(nk,1,u, w{uw1: -9}).
ending(nn,1,e, w{silent: 8, none: 7}).
ending(nn,2,g, w{g: 8}).
ending(nn,2,s, w{z: 9}).
ending(no,0,o, w{ow0: 3, ow2: 3}).
ending(no,1,a, w{main: -8, ah0: -10, ae1: -12}).
ending(no,1,i, w{iy0: 14, silent: -5, none: -9}).
ending(no,1,o, w{ow1: 6}).
ending(no,2,a, w{aa0: 16, ao2: 9, secondary: -2}).
ending(no,2,e, w{eh2: 9, eh0: 6}).
ending(no,2,i, w{iy0: 9}).
ending(no,2,o, w{ow0: 7, ah0: -7}).
ending(no,2,r, w{r: 7, er0: -6}).
ending(no,3,a, w{aa0: 14, ao2: 6, ae2: 5}).
ending(no,3,e, w{weak: 12}).
ending(no,3,r, w{er0: 8, r: -8}).
ending(no,4,a, w{aa0: 14}).
ending(no,4,c, w{ch: 10}).
ending(ns,0,a, w{ah0: 7, aa1: 5, ae2: -3, secondary: -6, ae1: -7}).
ending(ns,0,i, w{none: 9, weak: -3}).
ending(ns,0,o, w{ah0: 2}).
ending(ns,0,s, w{z: 15, s: -11}).
ending(ns,1,a, w{ae0: 7, ey1: 6}).
ending(ns,1,e, w{iy1: 4}).
ending(ns,1,i, w{ah0: 4, ih1: 3}).
ending(ns,1,o, w{ah1: 8}).
ending(ns,2,a, w{ae0: 13, aa0: -12}).
ending(ns,2,i, w{ay0: 16}).
ending(ns,2,o, w{ow2: 11, main: -8}).
ending(ns,2,s, w{z: 10}).
ending(ns,2,u, w{y_uw0: 9}).
ending(ns,3,e, w{eh2: 8}).
ending(ns,3,h, w{sh: 12}).
ending(ns,3,i, w{ih2: 13, ih0: 7}).
ending(ns,3,o, w{aa2: 10}).
ending(ns,4,n, w{silent: 6}).
ending(nt,0,a, w{ah0: 8, ao1: 6, aa1: 5}).
ending(nt,0,e, w{eh1: 7, ah0: 5, weak: 4}).
ending(nt,0,i, w{none: 11}).
ending(nt,0,o, w{secondary: 5}).
ending(nt,0,t, w{t: 4, silent: -3}).
ending(nt,1,a, w{aa1: 5, ey1: 5, ae1: -6, weak: -8}).
ending(nt,1,c, w{k: -11}).
ending(nt,1,e, w{ey1: 9, main: 9, eh1: -5, weak: -5}).
ending(nt,1,i, w{iy1: 7}).
ending(nt,2,e, w{ih0: 3, secondary: -7}).
ending(nt,2,i, w{ih0: -7}).
ending(nt,2,n, w{n: 4, ng: -7}).
ending(nt,2,u, w{main: 9, aw1: 8, none: -8}).
ending(nt,3,i, w{iy0: 9}).
ending(ny,0,y, w{iy2: 3}).
ending(ny,1,a, w{aa1: -12}).
ending(ny,1,e, w{iy1: 7, weak: -9}).
ending(ny,1,i, w{iy1: -12}).
ending(ny,2,a, w{ah0: 10}).
ending(ny,2,o, w{aa1: 9, ah0: 7}).
ending(ny,3,h, w{hh: 8}).
ending(nz,0,z, w{s: 7}).
ending(od,0,o, w{uh0: 4}).
ending(od,2,a, w{ey1: 14}).
ending(oe,0,o, w{ow2: 5, ow0: 4, main: -5}).
ending(ol,0,o, w{ao0: 8, ao2: 5, ao1: 4}).
ending(ol,1,o, w{ah0: 8, weak: 8}).
ending(om,0,o, w{ah0: 4}).
ending(om,1,a, w{ae1: 8}).
ending(om,1,n, w{ng: 10}).
ending(om,1,o, w{aa1: -5, main: -13}).
ending(on,0,o, w{ao2: 4, ah0: 3, ao1: 3, aa0: -3, secondary: -3, ow0: -7}).
ending(on,1,a, w{aa0: 8, weak: 6, ey1: 3, secondary: -3, aa1: -9}).
ending(on,1,c, w{ch: 14}).
ending(on,1,d, w{d: 11}).
ending(on,1,e, w{ey0: 8, secondary: 8, eh0: 5, silent: -5}).
ending(on,1,g, w{g: 6}).
ending(on,1,i, w{ih0: 3, ay1: -5, none: -5}).
ending(on,1,n, w{n_y: 4}).
ending(on,1,o, w{weak: 7, ao1: -10}).
ending(on,1,s, w{zh: 8}).
ending(on,1,u, w{main: -2, uw0: -9}).
ending(on,1,y, w{ih0: 10}).
ending(on,2,a, w{aa1: -6}).
ending(on,2,b, w{b: 10}).
ending(on,2,e, w{iy2: 10, ih0: 7, eh0: -9}).
ending(on,2,g, w{g: 8}).
ending(on,2,i, w{ay2: 7, ih0: 5, ah0: -3, iy0: -10}).
ending(on,2,l, w{l: -3}).
ending(on,2,m, w{m: 6}).
ending(on,2,n, w{n: 5}).
ending(on,2,o, w{ah0: 7, aa1: 5}).
ending(on,2,u, w{ah0: 5, uw1: -11}).
ending(on,3,e, w{iy0: 7, secondary: 5}).
ending(on,3,i, w{ih0: 8, ih2: 7, ah0: 3, iy0: -13}).
ending(on,3,o, w{aa0: 9, aa2: 8}).
ending(on,3,r, w{er2: 8}).
ending(on,3,s, w{z: 7}).
ending(on,4,e, w{iy0: 10, iy2: 8}).
ending(on,4,r, w{er2: 13}).
ending(oo,0,o, w{uw2: 9, uw0: 5}).
ending(or,0,o, w{ao2: 3}).
ending(or,0,r, w{r: 6}).
ending(or,1,a, w{ae1: -6}).
ending(or,1,e, w{eh2: 8}).
ending(or,1,i, w{iy1: 8}).
ending(or,1,o, w{ow0: 7}).
ending(or,2,e, w{iy0: 7}).
ending(os,0,i, w{weak: -6}).
ending(os,0,o, w{ow2: 11, ow0: 10, ow1: 6, ah0: -3}).
ending(os,0,s, w{z: 10, s: -4}).
ending(os,1,a, w{main: 13, ey1: 11, aa1: 10, ae1: -5}).
ending(os,1,c, w{k: 14}).
ending(os,1,e, w{iy1: 13, main: 12}).
ending(os,1,i, w{iy1: 12, ay0: 7, main: 7, weak: -6}).
ending(os,1,o, w{ow1: 10, ao1: 7}).
ending(os,1,r, w{er0: -9}).
ending(os,1,u, w{uw1: 9}).
ending(os,2,e, w{ey0: 11}).
ending(os,2,i, w{ih0: -8}).
ending(os,2,o, w{ow0: -7}).
ending(os,3,c, w{s: 11}).
ending(os,3,e, w{ey0: 7, secondary: -10}).
ending(os,3,g, w{jh: 11}).
ending(ot,0,o, w{main: 3}).
ending(ot,0,t, w{silent: 4}).
ending(ou,0,o, w{ow2: 9}).
ending(ov,1,a, w{aa0: 11, ae1: 8}).
ending(ow,0,o, w{ow0: 8, ow2: 7, aw0: 4, secondary: 4}).
ending(ow,1,c, w{k: -10}).
ending(ow,1,e, w{main: -9}).
ending(ow,1,i, w{ih1: 12, ih0: 10}).
ending(ow,1,o, w{aa1: 8, ow1: -6}).
ending(ox,0,o, w{ah0: 6}).
ending(oy,0,y, w{oy2: 8, oy0: 7}).
ending(oz,1,n, w{n_y: 9, n: -9}).
ending(pe,1,i, w{ih1: -14}).
ending(pe,1,o, w{ow2: 6}).
ending(pe,2,o, w{aa0: 10}).
ending(ph,0,o, w{ao0: 12}).
ending(po,1,i, w{iy1: 9}).
ending(ps,0,p, w{p: -3}).
ending(ps,0,u, w{ah2: 10}).
ending(ps,1,o, w{aa2: 10}).
ending(pt,0,e, w{eh1: 8}).
ending(py,1,o, w{ow1: -11}).
ending(py,2,h, w{hh: 7}).
ending(ra,0,a, w{aa0: 5}).
ending(ra,1,a, w{aa1: 12, aa0: 6}).
ending(ra,1,i, w{main: 7, ay1: -9, silent: -9, weak: -9}).
ending(ra,1,r, w{r: 5, er0: -5}).
ending(ra,1,u, w{weak: 9, uw1: 6, silent: -6}).
ending(ra,2,a, w{aa0: 8, aa2: 7, secondary: 5, ah0: -3}).
ending(ra,2,e, w{ey0: 14, weak: 8, eh0: 5, ah0: -7, ih0: -7}).
ending(ra,2,o, w{ow0: 5, ah0: -7}).
ending(ra,2,u, w{uw2: 7}).
ending(ra,3,c, w{k: 6, s: -9}).
ending(ra,3,i, w{iy0: 10}).
ending(ra,3,u, w{uw2: 6}).
ending(rd,0,a, w{weak: -4}).
ending(rd,0,d, w{d: 7}).
ending(rd,0,i, w{none: -5}).
ending(rd,0,o, w{ao0: 6, ao1: 4}).
ending(rd,0,r, w{er0: 3}).
ending(rd,1,a, w{ae1: 6}).
ending(rd,1,e, w{ih0: 4}).
ending(rd,1,i, w{ih1: 10, ay1: -7}).
ending(rd,1,o, w{ah0: 14}).
ending(rd,1,u, w{weak: 11}).
ending(rd,2,g, w{zh: 9}).
ending(rd,2,s, w{s: 9}).
ending(re,0,e, w{ah0: 5, silent: 1}).
ending(re,1,a, w{eh0: 7, eh2: 5, ae1: -9}).
ending(re,1,e, w{silent: -7, none: -9}).
ending(re,1,i, w{ay2: 6}).
ending(re,1,o, w{secondary: -4}).
ending(re,1,r, w{er0: 4, r: 2}).
ending(re,1,u, w{uh1: 5}).
ending(re,2,a, w{aa0: 11, ao0: 7, ah0: -5}).
ending(re,2,e, w{ey0: 6}).
ending(re,2,h, w{sh: 9}).
ending(re,2,i, w{iy0: 6}).
ending(re,2,o, w{ow1: 9}).
ending(re,2,s, w{z: -5}).
ending(re,2,t, w{ch: 4}).
ending(re,2,u, w{uw0: 12}).
ending(re,3,a, w{aa0: 10, aa1: 8, weak: 8, secondary: -7}).
ending(re,3,c, w{ch: 11}).
ending(re,3,h, w{silent: -10}).
ending(re,3,r, w{er0: 10}).
ending(rg,1,e, w{ah0: 10, main: -12}).
ending(rg,1,i, w{ay1: 10}).
ending(rg,1,o, w{aa1: -8}).
ending(rg,1,s, w{s: 3}).
ending(rg,2,e, w{eh1: -16}).
ending(rg,2,g, w{jh: -11}).
ending(rg,2,h, w{sh: 10}).
ending(ri,1,a, w{aa1: 13}).
ending(ri,1,e, w{eh1: 6}).
ending(ri,1,i, w{ih1: 11}).
ending(ri,1,r, w{r: 9}).
ending(ri,2,a, w{aa0: 11, weak: 6, ae2: -6, ah0: -6}).
ending(ri,2,e, w{eh0: 9}).
ending(ri,2,h, w{sh: 9, silent: -9}).
ending(ri,2,i, w{iy0: 9, none: 9}).
ending(ri,3,a, w{aa0: 7}).
ending(rk,1,n, w{n: 9, ng: -9}).
ending(rn,0,o, w{weak: -10}).
ending(rn,0,r, w{er0: 2}).
ending(rn,1,a, w{ae1: 10, ah0: 9, ey1: -10}).
ending(rn,1,e, w{ah0: -11}).
ending(rn,1,h, w{hh: 6, silent: -9}).
ending(rn,1,s, w{s: 8}).
ending(ro,0,o, w{ow2: 2}).
ending(ro,1,a, w{main: 10}).
ending(ro,1,i, w{silent: 10, ih1: 7, ay1: -10}).
ending(ro,1,r, w{r: 5, er0: -9}).
ending(ro,2,a, w{aa0: 9}).
ending(ro,2,i, w{iy1: 15, iy0: 6, ih1: -12}).
ending(ro,2,o, w{ow0: 16, ah0: -7}).
ending(ro,2,u, w{uw0: 14}).
ending(ro,3,a, w{aa0: 7}).
ending(ro,3,c, w{k: 10}).
ending(rr,0,r, w{er0: -11}).
ending(rs,0,a, w{weak: -8}).
ending(rs,0,e, w{iy0: 8}).
ending(rs,0,i, w{y: 7, weak: -9}).
ending(rs,0,r, w{er0: 2}).
ending(rs,0,s, w{z: 12, s: -12}).
ending(rs,1,a, w{ey1: 8, ey2: 5, secondary: 3, ae1: -5}).
ending(rs,1,e, w{eh0: 11, iy1: 10, ah0: 9, secondary: 8}).
ending(rs,1,g, w{silent: 14, g: -9}).
ending(rs,1,i, w{ih0: 3}).
ending(rs,1,o, w{ah0: 8, ao1: 8, ow2: 4, aa1: -3}).
ending(rs,1,r, w{er0: 9}).
ending(rs,1,s, w{z: 7}).
ending(rs,1,t, w{t: 4, ah0: -5}).
ending(rs,2,e, w{ih0: 4, eh0: -6}).
ending(rs,2,t, w{t: -4}).
ending(rt,0,o, w{secondary: 6, ao2: 4}).
ending(rt,0,t, w{t: 5, silent: -4}).
ending(rt,1,c, w{k: 11}).
ending(rt,1,g, w{g: 11}).
ending(rt,1,h, w{hh: 8}).
ending(rt,1,o, w{aa1: 9}).
ending(rt,1,u, w{ah1: 9}).
ending(rt,2,g, w{jh: -9}).
ending(ry,0,y, w{ay1: 6}).
ending(ry,1,a, w{ah0: 6, eh0: 5, weak: 5, main: -7, aa1: -12}).
ending(ry,1,e, w{eh0: 13, weak: 11, eh1: -8, ih0: -9, main: -9}).
ending(ry,1,o, w{weak: 6, main: -14}).
ending(ry,2,a, w{ey1: 4}).
ending(ry,2,c, w{silent: -9}).
ending(ry,2,i, w{ay1: 12, none: 7}).
ending(ry,2,n, w{n: 9}).
ending(ry,2,u, w{ah0: 12}).
ending(ry,3,i, w{ah0: 9, ih1: -6}).
ending(rz,1,e, w{ey1: 10}).
ending(sa,1,a, w{aa1: 6}).
ending(sa,1,s, w{z: -9}).
ending(sa,1,u, w{y_uw1: 9}).
ending(sa,2,a, w{ae0: 8}).
ending(sa,2,h, w{silent: 12}).
ending(se,0,e, w{silent: 3}).
ending(se,1,a, w{weak: -15}).
ending(se,1,e, w{eh0: 8, iy2: 6, iy0: 4, eh1: -5}).
ending(se,1,o, w{weak: 7, ao1: -8}).
ending(se,1,r, w{er0: -9}).
ending(se,1,s, w{z: 6, s: 2}).
ending(se,2,a, w{ao1: 10, aa0: 8, aa1: 6, weak: 6, ah0: -5, secondary: -6}).
ending(se,2,e, w{ih0: 4}).
ending(se,2,h, w{hh: 19}).
ending(se,2,i, w{main: 8, ih0: -4, none: -10}).
ending(se,2,o, w{ah0: 5}).
ending(sh,0,a, w{secondary: 8}).
ending(sh,1,a, w{aa0: 8, ae1: 5, ah0: -8}).
ending(sh,1,s, w{s: 8, z: -8}).
ending(si,1,s, w{s: 7, z: -6}).
ending(si,2,o, w{ah0: -10}).
ending(sk,0,i, w{main: 12}).
ending(sm,0,i, w{ih2: 4}).
ending(sm,0,s, w{z_ah0: 23}).
ending(sm,1,a, w{ey1: 10, ah0: 6, secondary: 6}).
ending(sm,1,i, w{ih0: 10, weak: 7}).
ending(sm,1,o, w{ah0: 14}).
ending(sm,2,a, w{ey1: 8}).
ending(sm,2,e, w{eh1: -11}).
ending(so,1,a, w{ae1: 4}).
ending(so,2,a, w{ah0: -8}).
ending(so,2,e, w{eh2: 8}).
ending(so,2,o, w{ow0: 9}).
ending(so,2,r, w{er0: -12}).
ending(ss,0,e, w{ah0: 6, ih0: 6}).
ending(ss,0,i, w{iy0: 7}).
ending(ss,0,o, w{ao1: 5}).
ending(ss,1,e, w{eh1: -8}).
ending(ss,1,i, w{iy0: 13, weak: 5, ah0: -9}).
ending(ss,1,l, w{l: 7}).
ending(ss,1,n, w{n: 11, silent: -12}).
ending(ss,1,r, w{er0: 10}).
ending(ss,2,a, w{weak: 9, ae1: -7}).
ending(ss,2,e, w{eh1: -10}).
ending(ss,2,i, w{ih1: -10}).
ending(ss,2,r, w{er0: 9}).
ending(ss,3,u, w{ah0: -9}).
ending(st,0,a, w{ey1: -11}).
ending(st,0,e, w{ah0: 7, silent: -10}).
ending(st,0,i, w{ah0: 4, weak: 3}).
ending(st,0,o, w{ow2: 13}).
ending(st,0,u, w{aw1: 8}).
ending(st,1,a, w{ae1: -10}).
ending(st,1,i, w{ih1: -8}).
ending(st,1,l, w{ah0_l: 11}).
ending(st,1,r, w{er0: 6, r: -8}).
ending(st,1,w, w{w: 9}).
ending(st,2,e, w{ey0: 11}).
ending(st,2,i, w{ay1: 8}).
ending(st,3,e, w{secondary: 8, eh0: -8}).
ending(sy,1,e, w{main: -11}).
ending(sy,1,s, w{z: 9}).
ending(sz,0,s, w{sh: 8}).
ending(sz,1,a, w{aa1: 17}).
ending(ta,0,a, w{ah2: 6, aa0: 4}).
ending(ta,1,a, w{aa1: 9}).
ending(ta,1,c, w{ch: 11, k: -11}).
ending(ta,1,e, w{main: 11, eh1: 8, ey1: 8, none: -6, weak: -7}).
ending(ta,1,i, w{iy1: 5, weak: -8}).
ending(ta,1,o, w{aa1: -6}).
ending(ta,1,u, w{uh1: 9}).
ending(ta,2,a, w{aa0: 8, ae2: 8}).
ending(ta,2,c, w{s: -6}).
ending(ta,2,e, w{eh0: 9}).
ending(ta,2,i, w{iy0: 5}).
ending(ta,2,n, w{n: 8, ng: -7}).
ending(ta,2,u, w{uw0: 12}).
ending(ta,3,a, w{aa0: 12}).
ending(ta,3,c, w{k: 13}).
ending(te,0,e, w{silent: 1}).
ending(te,1,a, w{ey2: 9, aa1: 5, ey0: 4, ih0: 4, secondary: 3}).
ending(te,1,e, w{eh1: 9, eh0: 8, iy0: 6, secondary: -4}).
ending(te,1,i, w{secondary: 5, ay2: 3}).
ending(te,1,o, w{ao1: 13, ow1: 7}).
ending(te,1,u, w{uw0: -7}).
ending(te,2,a, w{aa0: 9}).
ending(te,2,c, w{k: 5}).
ending(te,2,g, w{zh: 8}).
ending(te,2,h, w{sh: 7}).
ending(te,2,i, w{weak: 6, ah0: 5, secondary: -6}).
ending(te,2,n, w{n: 5, ng: -12}).
ending(te,2,o, w{ow2: 6, ow1: -3, ow0: -5, secondary: -8}).
ending(te,2,r, w{er0: 4}).
ending(te,2,t, w{ch: 10}).
ending(te,3,a, w{ae1: 5}).
ending(te,3,g, w{jh: 11}).
ending(te,3,i, w{ay0: 7, ih1: 7}).
ending(te,3,o, w{ow0: 10, weak: 8, aa1: 6, ow1: -5}).
ending(th,0,a, w{ae2: 7}).
ending(th,0,e, w{eh2: 8, eh0: 6, iy2: -9}).
ending(th,0,i, w{ah0: 7}).
ending(th,0,o, w{main: -13}).
ending(th,0,r, w{er0: 5, er2: 3}).
ending(th,0,u, w{uw1: 11, uw0: 3}).
ending(th,1,a, w{ae1: 6}).
ending(th,1,e, w{eh1: -13}).
ending(th,3,c, w{k: -10}).
ending(ti,1,a, w{aa1: 12}).
ending(ti,1,e, w{eh1: 10}).
ending(ti,1,i, w{iy1: 14}).
ending(ti,1,o, w{ao1: 11}).
ending(ti,1,r, w{r: 10}).
ending(ti,1,u, w{uw1: 12}).
ending(ti,2,a, w{aa0: 7, ah0: -4}).
ending(ti,2,e, w{eh0: 17}).
ending(ti,2,h, w{sh: -8}).
ending(ti,2,i, w{iy0: 10}).
ending(ti,2,o, w{ah0: -8}).
ending(ti,2,r, w{r: 9}).
ending(ti,3,a, w{weak: 9}).
ending(ti,3,e, w{weak: 10}).
ending(to,0,o, w{ow2: 4}).
ending(to,1,a, w{aa1: 7, ae1: 6}).
ending(to,1,e, w{eh1: 8}).
ending(to,1,r, w{r: 14}).
ending(to,2,a, w{aa0: 4, ah0: -8}).
ending(to,2,e, w{eh0: 15, secondary: -7}).
ending(to,2,i, w{iy0: 7, ih0: -3}).
ending(to,2,n, w{n: 7}).
ending(to,2,o, w{ow0: 7}).
ending(to,2,u, w{uw0: 14}).
ending(to,3,a, w{aa0: 10, weak: 6, secondary: -6}).
ending(to,3,e, w{ih0: 8, eh0: 6, weak: 6}).
ending(ts,0,a, w{weak: -6}).
ending(ts,0,e, w{ah0: 9, eh1: -4}).
ending(ts,0,i, w{ah0: 10}).
ending(ts,0,o, w{secondary: 4}).
ending(ts,0,r, w{er1: 4, er0: -8}).
ending(ts,0,s, w{s: 4}).
ending(ts,0,u, w{main: -6}).
ending(ts,1,a, w{ae0: 9}).
ending(ts,1,e, w{iy1: 6}).
ending(ts,1,h, w{silent: 7}).
ending(ts,1,i, w{ah0: 7}).
ending(ts,1,l, w{l: -4}).
ending(ts,1,t, w{silent: 9}).
ending(ts,1,u, w{ah0: 9}).
ending(ts,2,e, w{weak: 7}).
ending(ts,2,i, w{ih2: 10, ih0: -6}).
ending(ts,3,e, w{ih0: 6}).
ending(ts,3,n, w{ng: 10}).
ending(tt,0,e, w{none: 9, silent: 9, main: -3, eh1: -5}).
ending(tt,0,o, w{ah0: 4}).
ending(tt,1,a, w{ah0: 13, ae1: 6}).
ending(tt,1,e, w{eh1: 9}).
ending(tt,1,o, w{aa1: 7}).
ending(tt,1,u, w{uw1: 9}).
ending(ty,0,y, w{iy2: 4, iy0: 3}).
ending(ty,1,a, w{ah0: 10, aa1: -13}).
ending(ty,1,e, w{eh1: -14}).
ending(ty,1,i, w{ah0: 9, weak: 5, ih0: 2, none: -8}).
ending(ty,1,o, w{ao1: 11}).
ending(ty,1,u, w{ah0: 11}).
ending(ty,2,a, w{ae1: 6, weak: -5}).
ending(ty,2,e, w{eh1: 8}).
ending(ty,2,h, w{silent: 7, hh: -6}).
ending(ty,2,n, w{n: 7}).
ending(ty,2,o, w{aa1: 10}).
ending(ty,3,e, w{secondary: 8, ah0: -6}).
ending(ty,3,i, w{ah0: 8, iy0: -9}).
ending(ty,3,o, w{aa0: 8}).
ending(ty,3,r, w{r: -9}).
ending(ty,3,t, w{ch: 11}).
ending(ty,3,u, w{ah0: -8}).
ending(ty,4,a, w{ah0: 8}).
ending(ty,4,i, w{secondary: 8, weak: -5}).
ending(ty,4,o, w{aa2: 12}).
ending(ty,4,r, w{er0: 12}).
ending(tz,0,i, w{ih0: 8}).
ending(tz,0,u, w{uh1: 9}).
ending(tz,2,a, w{aa1: 9}).
ending(ua,0,a, w{ah0: 6}).
ending(ua,1,a, w{main: 12, aa1: 10}).
ending(ua,3,h, w{sh: 12, silent: -12}).
ending(ue,0,e, w{eh0: 10, none: -4}).
ending(ue,0,u, w{y_uw2: 4}).
ending(ue,1,e, w{iy1: -9}).
ending(ue,1,g, w{g: 6}).
ending(ue,1,i, w{ah0: 9, ih2: 9, ih0: -8}).
ending(ue,1,o, w{ow1: 7}).
ending(ue,2,i, w{ah0: 9}).
ending(ue,2,r, w{r: -11}).
ending(ug,0,u, w{ah2: 8}).
ending(ui,0,i, w{ih0: 12}).
ending(uk,0,u, w{uh2: 7}).
ending(uk,1,a, w{aa1: 10, ae1: -11}).
ending(ul,0,a, w{aa0: 11}).
ending(ul,0,u, w{uw1: 5, uh2: 3, weak: -4}).
ending(ul,1,e, w{silent: 8}).
ending(ul,1,n, w{n: 5}).
ending(um,0,u, w{ah0: 4}).
ending(um,1,a, w{aa1: -7}).
ending(um,1,c, w{k: 11, ch: -11}).
ending(um,1,e, w{iy1: 12}).
ending(um,1,o, w{ow1: 10}).
ending(um,1,s, w{z: 9}).
ending(um,2,i, w{ih0: -8}).
ending(up,0,u, w{ah2: 10}).
ending(up,1,u, w{ah1: 9, uw1: -13}).
ending(ur,0,o, w{secondary: -8}).
ending(ur,0,r, w{r: 5, er0: -4}).
ending(ur,0,u, w{silent: 8, uw1: 6, main: 4}).
ending(ur,1,a, w{aa2: 11, weak: -6}).
ending(ur,1,e, w{ah0: -9}).
ending(ur,1,i, w{ih0: 9}).
ending(ur,2,a, w{weak: -8}).
ending(ur,2,h, w{silent: -11}).
ending(us,0,e, w{iy2: 9, secondary: 7}).
ending(us,0,o, w{ah0: 12, ao1: 10, none: 4, silent: 4}).
ending(us,0,s, w{s: 2, z: -1}).
ending(us,0,u, w{ih0: 10, weak: 6}).
ending(us,1,a, w{ey1: 16, ah0: 12}).
ending(us,1,c, w{sh: 18, s: -14}).
ending(us,1,e, w{iy1: 14, eh1: -5}).
ending(us,1,i, w{ay1: 6, ih1: -6}).
ending(us,1,l, w{silent: -7}).
ending(us,1,n, w{ng: 4}).
ending(us,1,o, w{ow1: 11, ah0: 8, aa1: -7}).
ending(us,1,r, w{silent: 8, r: -12}).
ending(us,1,s, w{sh: 15}).
ending(us,1,u, w{ah1: -7}).
ending(us,1,y, w{ah0: 11, main: 9, ay1: 7}).
ending(us,2,a, w{ae0: 9, ae2: 6, aa0: -9}).
ending(us,2,c, w{ch: -11}).
ending(us,2,g, w{g: -8}).
ending(us,2,i, w{ih1: 12}).
ending(us,2,r, w{r: 10}).
ending(us,3,e, w{eh2: 14}).
ending(us,3,o, w{ah0: -7}).
ending(ut,0,t, w{t: 4}).
ending(ut,0,u, w{ah0: 4, weak: -8}).
ending(ut,2,a, w{ae1: -10}).
ending(ux,0,x, w{silent: 14}).
ending(uy,0,u, w{w: 9}).
ending(va,1,e, w{ey1: 12, eh1: -8}).
ending(va,1,i, w{iy1: 7}).
ending(ve,1,a, w{aa1: 6}).
ending(ve,1,e, w{none: 8, silent: 8}).
ending(ve,1,i, w{ih1: 9}).
ending(ve,2,e, w{iy0: 6}).
ending(ve,2,i, w{ah0: 4, ih0: -8}).
ending(ve,2,n, w{n: 7, ng: -6}).
ending(ve,2,s, w{s: 10, z: -11}).
ending(ve,3,n, w{n_y: 7}).
ending(ve,4,u, w{weak: 8, secondary: -9}).
ending(vi,1,a, w{aa1: 10}).
ending(wa,1,a, w{aa1: 10}).
ending(wa,3,a, w{aa2: 9, secondary: 9, weak: -9}).
ending(wk,1,h, w{hh: 8}).
ending(wn,1,e, w{weak: -11}).
ending(wn,1,s, w{z: 11, s: -10}).
ending(ws,0,o, w{ow2: 6, ow0: 5}).
ending(ws,0,s, w{z: 18}).
ending(ws,1,o, w{aa1: 9}).
ending(ya,1,a, w{aa1: 18}).
ending(ye,0,y, w{iy0: -7}).
ending(yk,1,a, w{aa1: 10}).
ending(yl,0,y, w{ah0: 8}).
ending(yl,2,h, w{sh: 8}).
ending(yn,0,y, w{ih0: 3}).
ending(ys,0,s, w{z: 11, s: -8}).
ending(ys,1,i, w{ay1: 9}).
ending(ys,1,s, w{z: 9, s: -8}).
ending(za,1,a, w{aa1: 6}).
ending(za,2,a, w{aa0: 6}).
ending(za,2,e, w{eh0: 9}).
ending(ze,1,i, w{ay2: 4}).
ending(ze,2,e, w{ah0: 7}).
ending(ze,4,s, w{silent: 8}).
ending(zi,2,a, w{aa0: 7}).
ending(zo,2,i, w{iy0: 9}).
letters('#a',1, w{ae2: 7, ae1: 2, ah0: 2, ao1: -3, weak: -3}).
letters('#abr',1, w{ae1: -8}).
letters('#abs',1, w{ah0: 4}).
letters('#abso',3, w{z: 8}).
letters('#ac',1, w{ey1: 4}).
letters('#ac',2, w{s: 11, silent: 7, k: 4, ch: -8}).
letters('#acet',1, w{aa0: 8}).
letters('#ad',1, w{ah0: 4}).
letters('#ad',2, w{d: 6}).
letters('#ade',3, w{ah0: 9}).
letters('#ado',1, w{ah0: -7}).
letters('#ado',3, w{aa1: 8}).
letters('#ador',1, w{ah0: -8}).
letters('#adr',1, w{ae1: -13}).
letters('#adv',1, w{ae0: 10}).
letters('#adve',4, w{eh2: 7}).
letters('#ae',2, w{eh0: 7}).
letters('#aff',3, w{f: 6}).
letters('#afri',4, w{ah0: 9}).
letters('#ag',1, w{aa0: 5, ah0: 5}).
letters('#aga',3, w{eh1: 10, weak: 10}).
letters('#agne',4, w{ih0: 9}).
letters('#ah',2, w{silent: 8}).
letters('#ai',2, w{ay1: 6}).
letters('#ais',2, w{ay1: 7}).
letters('#al',1, w{ao1: 7, ah0: -2}).
letters('#al',2, w{l: 8}).
letters('#alam',3, w{ah0: 10}).
letters('#alb',1, w{ae1: -8}).
letters('#ale',3, w{eh1: 6}).
letters('#alg',1, w{ae0: 7}).
letters('#ali',3, w{ay1: 5}).
letters('#all',1, w{ae2: 8}).
letters('#alla',1, w{aa1: 8}).
letters('#allo',4, w{main: 8}).
letters('#allu',1, w{ae2: 6}).
letters('#alm',1, w{aa0: 9, ae1: -7}).
letters('#almo',1, w{aa1: 7}).
letters('#alp',1, w{ah0: 8}).
letters('#als',3, w{z: 9}).
letters('#alt',1, w{aa2: 9, aa1: 6, ao1: -4, ah0: -9}).
letters('#alte',1, w{ao2: 8, ao1: 5}).
letters('#ama',3, w{main: 8}).
letters('#amb',1, w{secondary: -7}).
letters('#amel',1, w{aa2: 13}).
letters('#ami',3, w{iy1: 8}).
letters('#amo',3, w{ah1: 9}).
letters('#an',1, w{ae0: 5, aa0: 4, ae2: 3}).
letters('#ana',3, w{weak: 11, ah0: 8}).
letters('#anci',3, w{ch: 11}).
letters('#and',1, w{ae0: -6}).
letters('#andr',1, w{aa1: 7}).
letters('#ang',3, w{jh: 10}).
letters('#ani',3, w{ah0: 9}).
letters('#ank',2, w{n: 5}).
letters('#ant',1, w{ae0: 4}).
letters('#ant',2, w{silent: 8}).
letters('#anti',1, w{ae2: 7}).
letters('#anti',2, w{silent: 9, n: -8}).
letters('#anti',4, w{ay0: 6, iy0: 5, weak: -2, ih0: -7}).
letters('#any',1, w{eh1: 15}).
letters('#ap',1, w{ah0: 7}).
letters('#apr',1, w{ey1: 9, ae1: -12}).
letters('#ar',1, w{aa2: 4, aa1: 3, secondary: -4}).
letters('#ar',2, w{r: 15, er0: -5}).
letters('#arc',3, w{ch: 6, k: 5}).
letters('#arch',1, w{secondary: 7}).
letters('#arch',3, w{k: 5}).
letters('#are',1, w{eh1: -7}).
letters('#argu',4, w{y_uw0: 9}).
letters('#aria',1, w{ae1: 8}).
letters('#aris',2, w{er0: 14}).
letters('#aris',3, w{weak: -8}).
letters('#arka',4, w{ah0: 9}).
letters('#arno',4, w{weak: 7}).
letters('#aro',2, w{er0: 9}).
letters('#arr',3, w{er0: 13, r: -11}).
letters('#arti',4, w{ah0: 8}).
letters('#as',1, w{ae1: 6, ah0: 4}).
letters('#as',2, w{z: 8}).
letters('#ase',2, w{z: 8}).
letters('#ast',1, w{ae0: -10}).
letters('#asth',2, w{z: 9}).
letters('#ath',1, w{ah0: -13}).
letters('#ato',3, w{aa1: 9}).
letters('#att',3, w{t: 6}).
letters('#au',1, w{aa0: 6, ao0: 6, ao2: 5, aa1: 4, ao1: 4}).
letters('#au',2, w{silent: 5, aw1: 3, none: 3}).
letters('#auc',1, w{aa1: 8}).
letters('#aud',1, w{aa0: 11}).
letters('#audi',1, w{aa1: 9}).
letters('#aug',1, w{aa0: 6}).
letters('#aun',1, w{ao1: -10}).
letters('#aus',3, w{s: 10}).
letters('#aut',2, w{silent: 9}).
letters('#aven',3, w{main: 7}).
letters('#aw',1, w{aa1: 8}).
letters('#ay',2, w{ay1: 11, main: 7, silent: -9}).
letters('#b',1, w{b: 15, b_y: -8}).
letters('#ba',2, w{aa1: 6, ae1: 4, secondary: -4, weak: -6}).
letters('#bac',2, w{ae1: 5}).
letters('#bac',3, w{ch: 11}).
letters('#bach',2, w{aa1: 7}).
letters('#bai',3, w{main: -10}).
letters('#bal',2, w{ao1: 5}).
letters('#bali',4, w{iy0: 7}).
letters('#bang',4, w{silent: 12}).
letters('#bar',3, w{silent: 7, r: 6, er0: -7}).
letters('#barg',4, w{jh: 7}).
letters('#barr',2, w{aa2: 4}).
letters('#bart',3, w{er0: 9}).
letters('#bas',3, w{z_ah0: 8}).
letters('#be',2, w{eh1: 6, ih0: 2, eh2: -6, ih1: -6, ah0: -9}).
letters('#bea',2, w{eh1: -9}).
letters('#bear',2, w{eh1: 11}).
letters('#bear',4, w{er1: 6}).
letters('#beh',2, w{ih0: 6, iy0: 6}).
letters('#bei',3, w{none: 10}).
letters('#bel',2, w{ah0: -5}).
letters('#bel',3, w{ah0: -7}).
letters('#bell',3, w{silent: 8}).
letters('#ben',2, w{ih0: -10}).
letters('#bene',4, w{ah0: 5}).
letters('#bent',3, w{silent: 7}).
letters('#ber',3, w{er1: 29, er0: -26}).
letters('#berg',3, w{er1: 19}).
letters('#bes',2, w{ih0: 6}).
letters('#bese',2, w{iy0: 9}).
letters('#beta',2, w{ey1: 7}).
letters('#bh',2, w{silent: 18}).
letters('#bi',2, w{ay1: 4, ih0: -6}).
letters('#bian',4, w{ng: 8, n: -8}).
letters('#bier',4, w{r: 20}).
letters('#bio',2, w{ay2: 6}).
letters('#bio',3, w{weak: 11, ow0: 5, main: -8}).
letters('#biol',2, w{ay0: 8}).
letters('#bir',3, w{er1: 32}).
letters('#blan',4, w{silent: 6, n: -6}).
letters('#blas',4, w{z: 5}).
letters('#blu',3, w{uw1: 6}).
letters('#bo',2, w{aa1: 7, ao1: 6, ow1: 4}).
letters('#boa',3, w{weak: 8}).
letters('#bobb',2, w{ao1: 7}).
letters('#bol',2, w{ow1: 7}).
letters('#bonn',2, w{ao1: 6}).
letters('#bons',4, w{s: 9, z: -9}).
letters('#boo',3, w{uh1: 6}).
letters('#bor',3, w{er1: 11, r: 10, er0: -16}).
letters('#boro',3, w{er1: 20}).
letters('#bos',3, w{z: 9, s: -7}).
letters('#bou',2, w{aw1: 8}).
letters('#bou',3, w{main: -7}).
letters('#bour',2, w{uh1: -7}).
letters('#bour',4, w{r: 10}).
letters('#bow',2, w{ow1: 9}).
letters('#br',2, w{r: 22}).
letters('#bra',3, w{ae1: 6}).
letters('#bre',3, w{eh1: 6}).
letters('#brea',3, w{eh1: 7}).
letters('#brea',4, w{ey1: 6}).
letters('#bri',3, w{ih1: 7, weak: -9}).
letters('#brod',4, w{t: 18}).
letters('#bru',3, w{ah1: 8}).
letters('#bu',2, w{y_uh1: 8, y_uw1: 5, ah1: 4, ah0: -4, secondary: -5}).
letters('#budd',2, w{uw1: 5}).
letters('#bug',2, w{y_uw1: 5}).
letters('#bui',3, w{weak: 7}).
letters('#bul',2, w{uh1: 10, ah1: -5}).
letters('#bur',3, w{er1: 27, er0: -10}).
letters('#burg',3, w{er1: 17}).
letters('#burr',4, w{r: -6}).
letters('#bus',2, w{y_uw1: -7}).
letters('#bus',3, w{z: -6}).
letters('#bush',2, w{uh1: 9}).
letters('#byr',3, w{er1: 10}).
letters('#c',1, w{k: 16, s: 5, ch: -8, silent: -9}).
letters('#ca',1, w{k: 11}).
letters('#ca',2, w{ae1: 5, ae0: -4, ah0: -4, aa2: -6, none: -10, silent: -10}).
letters('#caes',1, w{s: 8}).
letters('#caf',2, w{ae2: 7}).
letters('#cal',3, w{silent: 5}).
letters('#calv',2, w{ao2: 9}).
letters('#camb',2, w{ey1: 7}).
letters('#can',2, w{aa0: 5}).
letters('#cana',2, w{ae1: -6}).
letters('#cana',4, w{main: 6}).
letters('#cano',4, w{uw1: 10}).
letters('#cap',2, w{aa0: 6}).
letters('#car',2, w{eh1: 5, secondary: -1}).
letters('#car',3, w{r: 5}).
letters('#cara',3, w{r: 10}).
letters('#cas',3, w{z: -8}).
letters('#casa',4, w{aa1: 8}).
letters('#cat',2, w{ae1: 10}).
letters('#cate',4, w{ah0: 12}).
letters('#cau',2, w{aa1: 7}).
letters('#caul',2, w{aa1: 8}).
letters('#caus',2, w{aa1: 8, ao1: -6}).
letters('#ce',1, w{ch: 12, s: 9, k: -6}).
letters('#ce',2, w{ey0: 8, eh0: 5}).
letters('#cel',2, w{ah0: 8}).
letters('#cell',1, w{ch: 9}).
letters('#cen',1, w{s: 7}).
letters('#cer',1, w{ch: 10}).
letters('#cer',3, w{er0: -13}).
letters('#cesa',3, w{z: 9, s: -9}).
letters('#ch',1, w{ch: 5}).
letters('#ch',2, w{silent: 5, hh: -21}).
letters('#cha',1, w{ch: 7, k: -6}).
letters('#cha',2, w{sh: 9}).
letters('#cham',2, w{silent: 8}).
letters('#cham',3, w{ey1: 10}).
letters('#chan',2, w{sh: 6}).
letters('#che',1, w{ch: 7, k: -5}).
letters('#chem',1, w{k: 9, ch: -8}).
letters('#cher',2, w{sh: 7}).
letters('#cher',4, w{er0: -20}).
letters('#ches',4, w{s: 10, z: -12}).
letters('#chev',2, w{sh: 13, silent: -12}).
letters('#chi',1, w{ch: 11}).
letters('#chic',2, w{sh: 11}).
letters('#chie',1, w{k: 10, ch: -10}).
letters('#chir',1, w{k: 9, ch: -9}).
letters('#chis',4, w{z: 7}).
letters('#cho',1, w{ch: 13, k: -9}).
letters('#chor',1, w{k: 7}).
letters('#chr',1, w{k: 10}).
letters('#chr',3, w{er1: 14}).
letters('#ci',1, w{ch: 12, s: 12}).
letters('#ci',2, w{silent: 9}).
letters('#cia',3, w{ao1: 11}).
letters('#cian',1, w{sh: 8}).
letters('#ciar',4, w{er1: 14, r: -14}).
letters('#cir',1, w{s: 25}).
letters('#cir',3, w{er1: 11, r: -13}).
letters('#cis',1, w{ch: 10}).
letters('#cl',2, w{l: 11}).
letters('#cla',3, w{ae1: 10}).
letters('#clo',3, w{aw1: 16}).
letters('#clos',4, w{s: 5, z: -7}).
letters('#co',1, w{k: 10}).
letters('#co',2, w{ah1: 5, ow1: 5, weak: -9}).
letters('#coat',4, w{t: 7}).
letters('#coe',3, w{none: -6, silent: -6}).
letters('#col',2, w{ow2: 4}).
letters('#col',3, w{l: 9}).
letters('#coll',2, w{ah0: 7}).
letters('#com',2, w{ah0: 10}).
letters('#comb',2, w{ow1: 11}).
letters('#con',2, w{ah0: 8, aa1: 4}).
letters('#con',3, w{n: 3, ng: -4}).
letters('#cong',3, w{n: 5}).
letters('#conn',2, w{ao1: 7}).
letters('#cons',4, w{z: -12}).
letters('#cont',2, w{ah0: 5}).
letters('#coo',2, w{ow0: 12}).
letters('#cor',2, w{weak: -6}).
letters('#corr',4, w{er0: 11}).
letters('#cors',3, w{er0: 13}).
letters('#cos',2, w{ao1: 6, ow0: -5}).
letters('#cos',3, w{z: 9, s: -7}).
letters('#cosm',3, w{z: 8, s: -7}).
letters('#cou',2, w{ao1: 9, ah1: 3}).
letters('#cou',3, w{none: 7, silent: 7, main: -8}).
letters('#coup',4, w{silent: 12, p: -11}).
letters('#cova',4, w{aa1: 8}).
letters('#cr',2, w{r: 13}).
letters('#cre',3, w{secondary: -7}).
letters('#cro',3, w{aa1: 6}).
letters('#cu',2, w{y_uw1: 8}).
letters('#cur',3, w{er0: -12}).
letters('#cush',2, w{uh1: 12}).
letters('#cut',2, w{ah1: 9}).
letters('#cy',1, w{s: 8}).
letters('#d',1, w{d: 27}).
letters('#da',2, w{ey1: 11, ae1: 3, ah0: -5}).
letters('#dac',2, w{ae1: -6}).
letters('#dah',2, w{aa1: 6}).
letters('#dah',3, w{silent: 8}).
letters('#dani',4, w{y: 11}).
letters('#dar',3, w{r: 12}).
letters('#darr',2, w{eh1: 7}).
letters('#de',2, w{iy2: 6, eh1: 4, iy1: 3, secondary: -3, weak: -5, ah0: -6, eh0: -8, none: -11}).
letters('#debe',2, w{ih0: 6}).
letters('#debo',4, w{weak: 9}).
letters('#dec',2, w{iy0: 6}).
letters('#deci',2, w{ih2: 18}).
letters('#deco',2, w{iy2: 10}).
letters('#deco',4, w{ah0: 8}).
letters('#defu',2, w{iy0: 8}).
letters('#deg',2, w{ih0: 7}).
letters('#dei',3, w{weak: 8, main: -7}).
letters('#dek',2, w{ih0: -9}).
letters('#del',2, w{eh0: 5, secondary: 3, weak: -3, ih0: -4, ah0: -6}).
letters('#dela',4, w{weak: 3}).
letters('#deli',2, w{ah0: -6}).
letters('#delo',4, w{weak: 11}).
letters('#dem',2, w{ah0: -5}).
letters('#den',2, w{ih0: 7}).
letters('#dep',3, w{p: -7}).
letters('#depe',2, w{ih0: -6}).
letters('#depo',2, w{ah0: 9}).
letters('#der',2, w{ih0: 6}).
letters('#der',3, w{er1: 17, r: 9, er0: -32}).
letters('#des',2, w{ih0: 5}).
letters('#des',3, w{silent: 9, s: 5}).
letters('#desa',2, w{ih0: -6}).
letters('#desc',3, w{silent: 8, s: -8}).
letters('#desi',3, w{z: 6}).
letters('#dew',3, w{uw1: 12}).
letters('#dh',2, w{silent: 12, hh: -9}).
letters('#di',2, w{ay0: 8, ih0: 8, ay1: 7, weak: -6, iy0: -11, ah0: -13}).
letters('#dia',2, w{ay2: 7}).
letters('#dia',3, w{ah0: 10}).
letters('#die',2, w{iy1: 7}).
letters('#dier',2, w{iy1: 8}).
letters('#dig',2, w{secondary: 8, ih0: -7}).
letters('#dig',3, w{jh: 14}).
letters('#digi',2, w{ih2: 7}).
letters('#dil',2, w{ay2: 7}).
letters('#dio',3, w{weak: 11, main: -12}).
letters('#dis',2, w{ih2: 4, ih0: 3}).
letters('#dis',3, w{s: 12}).
letters('#dish',4, w{sh: -13}).
letters('#dive',2, w{ay0: 7, ih0: -5}).
letters('#dl',2, w{ah0_l: 20, l: -20}).
letters('#do',2, w{ah0: -8}).
letters('#dog',2, w{ao1: 8}).
letters('#domi',4, w{ah0: 5}).
letters('#dor',3, w{r: 11, er0: -17}).
letters('#dou',3, w{main: -9}).
letters('#doug',2, w{ow1: 10}).
letters('#dram',3, w{aa1: 8, ae1: -7}).
letters('#dri',2, w{silent: 12}).
letters('#drin',2, w{silent: 13}).
letters('#du',1, w{d: 15}).
letters('#du',2, w{uw1: 2}).
letters('#duch',4, w{sh: 9}).
letters('#duga',3, w{jh: 8}).
letters('#dul',2, w{y_uw1: 14}).
letters('#dur',2, w{y_uw1: 11, uh1: 4}).
letters('#dur',3, w{er0: -13}).
letters('#durr',4, w{r: 13}).
letters('#dz',2, w{silent: 15}).
letters('#e',1, w{eh1: 6, eh0: 2, ih0: 2, secondary: -3, iy0: -5, ah0: -8}).
letters('#ea',1, w{iy1: 8}).
letters('#ear',3, w{er1: 10}).
letters('#eas',3, w{z: 9}).
letters('#east',3, w{z: 8}).
letters('#eb',1, w{ih2: 8, iy0: 8}).
letters('#eg',1, w{iy2: 11}).
letters('#eise',3, w{z: 12, s: -11}).
letters('#eise',4, w{ah0: 9}).
letters('#el',1, w{ih2: 3}).
letters('#el',2, w{ah0: -11}).
letters('#ele',1, w{ih2: 5, ih0: -4}).
letters('#elec',1, w{ih2: 7, secondary: 4}).
letters('#eli',1, w{ah0: 8}).
letters('#ell',2, w{silent: 12}).
letters('#em',1, w{ih0: 3}).
letters('#emp',1, w{eh0: 7}).
letters('#en',1, w{eh0: 4}).
letters('#en',2, w{n: 9, ng: -5}).
letters('#ena',1, w{ih0: -11}).
letters('#enc',1, w{eh0: 5}).
letters('#enca',1, w{ih0: 6}).
letters('#enl',1, w{eh2: 7, secondary: 6, weak: -6}).
letters('#ent',1, w{ih0: 5}).
letters('#epi',3, w{ah0: 7, ih0: -6}).
letters('#eq',1, w{ih0: 8}).
letters('#equ',1, w{ih0: 8}).
letters('#er',2, w{er1: 20, er0: -28}).
letters('#eras',4, w{s: 9}).
letters('#es',1, w{ih0: -6}).
letters('#es',2, w{s: 11}).
letters('#esc',1, w{eh2: 7, secondary: 6, eh0: 4}).
letters('#esp',1, w{ih0: -10}).
letters('#esta',1, w{ih0: 11}).
letters('#ethn',1, w{eh0: 9}).
letters('#eu',2, w{y_uw1: 18, y_uw2: 17, y_uw0: 15}).
letters('#euro',4, w{weak: 8}).
letters('#evan',4, w{silent: 7}).
letters('#eve',3, w{main: -8}).
letters('#even',3, w{ah0: -8, weak: -8}).
letters('#evi',1, w{iy1: 7}).
letters('#ew',2, w{uw1: 18}).
letters('#ex',1, w{eh2: 4, ih0: 4, eh0: 2}).
letters('#ex',2, w{g_z: 7}).
letters('#exa',2, w{g_z: 12, k_s: -10}).
letters('#exc',1, w{ih0: 6}).
letters('#exe',2, w{g_z: 17, k_s: -14}).
letters('#exh',2, w{g_z: 14}).
letters('#exh',3, w{silent: 5}).
letters('#exi',1, w{ih0: -8}).
letters('#exi',2, w{g_z: 15, k_s: -14}).
letters('#ext',1, w{ih0: 4}).
letters('#extr',1, w{eh0: 7}).
letters('#exu',2, w{g_z: 25, k_s: -23}).
letters('#f',1, w{f: 13, ah0: -6, silent: -8}).
letters('#fa',2, w{ae1: 6, aa1: 3}).
letters('#fac',3, w{s: 8}).
letters('#fal',2, w{aa1: 4, ae1: -7}).
letters('#fals',2, w{ao1: 7}).
letters('#fe',2, w{eh1: 4, secondary: -4}).
letters('#fede',2, w{eh0: 8}).
letters('#fer',3, w{er1: 8, er0: -16}).
letters('#ferr',4, w{r: 13}).
letters('#feu',3, w{y_uw1: 10}).
letters('#fie',2, w{iy1: 10}).
letters('#fier',4, w{r: 15}).
letters('#fin',2, w{ih1: 5}).
letters('#fing',4, w{g: 11}).
letters('#fir',3, w{er1: 8}).
letters('#fire',3, w{er0: 10}).
letters('#fla',3, w{ae1: 6}).
letters('#flah',4, w{silent: 9, hh: -9}).
letters('#flu',3, w{silent: 17}).
letters('#fo',2, w{ow1: 8, ao1: 6, weak: -4}).
letters('#fol',3, w{silent: 4}).
letters('#folk',3, w{silent: 9, l: -9}).
letters('#for',3, w{silent: 10, r: 8, er0: -18}).
letters('#fora',4, w{weak: 8}).
letters('#fore',4, w{none: 13, silent: 13}).
letters('#forg',3, w{er0: 9, r: -15}).
letters('#forg',4, w{g: -12}).
letters('#fr',2, w{r: 18}).
letters('#fran',4, w{ng: 7}).
letters('#fre',3, w{eh1: 7, ey0: 6}).
letters('#fu',2, w{uh1: 4}).
letters('#ful',2, w{uh1: 12}).
letters('#func',4, w{k: 8, ch: -8}).
letters('#fur',3, w{er1: 16, er0: -8}).
letters('#g',1, w{g: 2, jh: -2, zh: -9}).
letters('#ga',2, w{ae1: 6, ey1: 5, weak: -5}).
letters('#gal',2, w{aa0: 7}).
letters('#gang',3, w{ng: 8}).
letters('#gar',3, w{r: 14, er0: -11}).
letters('#garc',4, w{s: 15}).
letters('#gaug',2, w{ey1: 9}).
letters('#gaz',2, w{aa1: 7}).
letters('#ge',2, w{weak: -6, none: -12}).
letters('#gees',4, w{s: 10, z: -10}).
letters('#gel',1, w{jh: 7, g: -14}).
letters('#gem',1, w{jh: 10}).
letters('#gen',1, w{jh: 11, g: -9}).
letters('#geo',1, w{jh: 9}).
letters('#geo',3, w{weak: 10, ow0: 5}).
letters('#ger',1, w{zh: 16, jh: 3, g: -8}).
letters('#ger',3, w{er1: 26, er0: -30}).
letters('#germ',1, w{jh: 8, g: -9}).
letters('#gerr',1, w{jh: 10, g: -8}).
letters('#ges',1, w{g: 8}).
letters('#gh',2, w{silent: 13, hh: -11}).
letters('#gi',1, w{jh: 5}).
letters('#gi',2, w{iy1: 6, silent: 4, weak: -4}).
letters('#gia',2, w{silent: 4}).
letters('#gia',3, w{aa1: 6}).
letters('#gibb',1, w{jh: -7}).
letters('#gies',4, w{s: 13, silent: -9}).
letters('#gil',1, w{g: 7, jh: -7}).
letters('#gin',1, w{jh: 12, g: -8}).
letters('#ging',4, w{jh: 11}).
letters('#gir',1, w{jh: -10}).
letters('#gir',3, w{er1: 20}).
letters('#giro',1, w{jh: -7}).
letters('#gis',1, w{g: -7}).
letters('#go',2, w{ow1: 5, weak: -10}).
letters('#gor',3, w{r: 13}).
letters('#gr',2, w{er0: -13}).
letters('#gra',3, w{ey1: 7, ae1: 6, weak: -3}).
letters('#grea',4, w{ey1: 7}).
letters('#grz',2, w{er1: 12}).
letters('#gu',2, w{y_uw1: 4}).
letters('#gua',3, w{aa1: 7}).
letters('#gui',2, w{silent: 7}).
letters('#guid',2, w{silent: 8}).
letters('#gul',3, w{silent: 6}).
letters('#gy',1, w{jh: 14}).
letters('#gyn',1, w{g: 21}).
letters('#h',1, w{hh: 35, sh: -11, silent: -19}).
letters('#ha',2, w{aa0: 9, ae1: 5, secondary: -5}).
letters('#hal',3, w{silent: 7}).
letters('#half',3, w{silent: 12, l: -12}).
letters('#hang',4, w{silent: 16}).
letters('#hans',4, w{s: 15, z: -15}).
letters('#har',2, w{aa1: 8}).
letters('#har',3, w{r: 13, er0: -9}).
letters('#hara',4, w{ae1: 10, main: 8}).
letters('#harr',2, w{eh1: 6, aa1: -7}).
letters('#haus',4, w{s: 9}).
letters('#hav',2, w{ae1: 4, ey1: -11}).
letters('#haz',2, w{ey1: 8}).
letters('#he',2, w{eh1: 7, iy1: -3, eh2: -6, weak: -7}).
letters('#hea',2, w{eh1: 9}).
letters('#heav',2, w{eh1: 6, iy1: -5}).
letters('#heb',2, w{iy1: 7}).
letters('#hei',1, w{silent: 12, hh: -11}).
letters('#hei',3, w{ay1: 5}).
letters('#heli',2, w{iy1: 9}).
letters('#hen',3, w{n: 3}).
letters('#her',2, w{ih0: 5}).
letters('#her',3, w{er1: 19, er0: -14}).
letters('#herb',1, w{silent: 14, hh: -12}).
letters('#herd',3, w{r: 11}).
letters('#here',4, w{none: 8, silent: 8}).
letters('#hi',2, w{ay1: 5}).
letters('#hie',2, w{ay1: 10}).
letters('#ho',1, w{silent: 9}).
letters('#ho',2, w{ow1: 4, ao1: 3, secondary: -7}).
letters('#hof',2, w{aa1: 6}).
letters('#hoff',2, w{ao1: 9}).
letters('#hol',3, w{silent: 6}).
letters('#holl',2, w{ao1: 6}).
letters('#homa',1, w{silent: 10, hh: -9}).
letters('#homo',4, w{aa1: 8}).
letters('#hon',1, w{silent: 11}).
letters('#hon',2, w{ao1: 6, ow1: -7}).
letters('#hono',1, w{silent: 10, hh: -10}).
letters('#hor',3, w{r: 14}).
letters('#hos',2, w{aa1: 6}).
letters('#hou',2, w{aw1: 6}).
letters('#hou',3, w{main: -6}).
letters('#houc',4, w{k: 14}).
letters('#hour',4, w{er0: 14}).
letters('#hs',1, w{sh: 11, hh: -14}).
letters('#hs',2, w{silent: 14, s: -12}).
letters('#hu',2, w{y_uw1: 11, ah1: 5}).
letters('#hue',2, w{uh1: 9}).
letters('#hug',3, w{g: -7}).
letters('#hum',2, w{y_uw2: 7}).
letters('#hur',3, w{er1: 16}).
letters('#hy',2, w{ay2: 9}).
letters('#hya',3, w{ah0: 11}).
letters('#i',1, w{secondary: 3, ih2: 2, weak: -3, iy2: -5}).
letters('#ia',2, w{aa2: 10}).
letters('#ic',1, w{ay2: 12, ih1: -4}).
letters('#id',1, w{ay1: 7}).
letters('#im',1, w{ih2: 6}).
letters('#im',2, w{m: 5}).
letters('#imb',1, w{ih0: 8, weak: 7, secondary: -7}).
letters('#immu',4, w{y_uw0: 8}).
letters('#imp',3, w{p: 5}).
letters('#in',1, w{ih2: 9, ih0: 7, ay1: -8}).
letters('#in',2, w{silent: 3, ng: -3}).
letters('#inc',2, w{n: 3}).
letters('#inc',3, w{k: 4, ch: -7}).
letters('#inco',2, w{n: 6}).
letters('#ind',2, w{n: -4}).
letters('#iner',4, w{er1: 16}).
letters('#ines',4, w{s: 9}).
letters('#ing',2, w{ng: 6, n: -4}).
letters('#ing',3, w{g: 10}).
letters('#int',1, w{ih0: 4}).
letters('#int',2, w{n: -3}).
letters('#inte',2, w{silent: 6, n: -4}).
letters('#io',1, w{ay2: 7}).
letters('#io',2, w{weak: 10, ah0: 8, main: -9}).
letters('#ira',3, w{aa1: 8}).
letters('#iro',3, w{none: 6, silent: 6}).
letters('#iron',3, w{none: 7, silent: 7}).
letters('#isa',2, w{z: 10}).
letters('#isl',1, w{ay1: 9, ih1: -11}).
letters('#isl',2, w{silent: 15, s: -17}).
letters('#isla',2, w{s: -7}).
letters('#iso',1, w{ay1: 8, ih2: -17}).
letters('#ita',3, w{ae1: 13}).
letters('#iv',1, w{ay1: 5}).
letters('#iz',1, w{ih0: 12}).
letters('#j',1, w{jh: 11, y: -3, silent: -21}).
letters('#ja',1, w{y: 3}).
letters('#ja',2, w{ae1: 7}).
letters('#jan',1, w{y: 6}).
letters('#je',1, w{jh: 12}).
letters('#je',2, w{eh1: 16}).
letters('#jo',2, w{ow2: 6}).
letters('#ju',2, w{uw1: 5}).
letters('#jus',3, w{silent: 8}).
letters('#k',1, w{k: 7, silent: -7}).
letters('#ka',2, w{ah0: 6, ae1: 4, weak: -7}).
letters('#kag',3, w{g: 10, jh: -10}).
letters('#kan',3, w{n: 8, ng: -8}).
letters('#kaw',2, w{aa0: 7}).
letters('#ke',2, w{eh1: 7}).
letters('#ker',3, w{er1: 20, er0: -32}).
letters('#key',3, w{iy1: 10}).
letters('#kh',2, w{silent: 12, hh: -10}).
letters('#kin',2, w{ih0: -8}).
letters('#kir',3, w{er1: 15}).
letters('#kirc',4, w{k: 11, ch: -9}).
letters('#kn',1, w{silent: 11, k: -11}).
letters('#knu',3, w{uw1: 10}).
letters('#ko',2, w{ah0: 6, ow1: 6, ao1: 4, weak: -6, ow0: -8}).
letters('#koc',3, w{ch: -9}).
letters('#koch',4, w{hh: 9}).
letters('#kor',3, w{r: 7, er0: -11}).
letters('#kos',3, w{z: 9}).
letters('#kraw',4, w{v: 13}).
letters('#ku',2, w{y_uw1: 6, uw2: -6}).
letters('#kue',2, w{uh1: 8}).
letters('#kul',2, w{y_uw0: 9}).
letters('#kur',3, w{er0: -14}).
letters('#l',1, w{l: 20}).
letters('#la',2, w{aa0: 4, aa1: 4, ae1: 3, ah0: -6, ae0: -8}).
letters('#lad',2, w{ey1: 6}).
letters('#laf',2, w{aa2: 10}).
letters('#lan',3, w{ng: 7}).
letters('#lang',2, w{ae1: -8}).
letters('#lang',4, w{silent: 8, jh: -9}).
letters('#lar',2, w{ae1: 6}).
letters('#lar',3, w{r: 13, er0: -10}).
letters('#lari',4, w{ih0: 9}).
letters('#lau',3, w{silent: 7, none: 6, aw1: 5}).
letters('#laug',2, w{ae1: 13, ao1: -10}).
letters('#le',2, w{eh1: 8, eh0: 5, iy1: 2, silent: -6, none: -11}).
letters('#lef',2, w{ah0: 8}).
letters('#lei',3, w{iy1: 7}).
letters('#leib',3, w{iy1: 5}).
letters('#leng',4, w{silent: 11}).
letters('#leni',4, w{ah0: 7, ih0: -8}).
letters('#lens',4, w{z: 8, s: -7}).
letters('#leo',2, w{eh1: 8, eh0: 6}).
letters('#leo',3, w{none: 9, silent: 9, main: -7}).
letters('#leon',2, w{eh0: 7}).
letters('#les',2, w{eh0: 6}).
letters('#les',3, w{s: 11}).
letters('#lev',2, w{iy1: -5}).
letters('#lew',3, w{w: -19}).
letters('#li',2, w{iy1: 6, ih1: 3}).
letters('#lib',2, w{secondary: 7, ay2: 6}).
letters('#lic',2, w{ay1: 9}).
letters('#lic',3, w{ch: 12}).
letters('#ling',4, w{g: 14, silent: -12}).
letters('#lis',3, w{s: -6}).
letters('#lo',2, w{secondary: -8, ah0: -9}).
letters('#loew',4, w{silent: 14}).
letters('#long',2, w{aa1: 6}).
letters('#long',4, w{silent: 7}).
letters('#lor',3, w{r: 8, er0: -7}).
letters('#los',2, w{uw1: 11}).
letters('#lou',2, w{aw1: 9}).
letters('#lov',2, w{ah1: 10}).
letters('#low',2, w{ow1: 8}).
letters('#lu',2, w{ah1: 2}).
letters('#luci',4, w{weak: -10}).
letters('#lup',2, w{uw2: 6}).
letters('#ly',2, w{ay2: 8}).
letters('#m',1, w{m_ae1: 8, m: 7, m_y: -8, silent: -11}).
letters('#ma',2, w{eh0: 9, aa1: 7, ae1: 5, secondary: -3, weak: -4}).
letters('#mac',2, w{ah0: 7, ih0: 7}).
letters('#mac',3, w{k: 8, s: -7}).
letters('#mace',3, w{k_y: 11}).
letters('#mach',3, w{ch: 9, k: -10}).
letters('#mach',4, w{sh: 6}).
letters('#maci',3, w{s: -15}).
letters('#mae',2, w{weak: 10}).
letters('#mag',3, w{g: 12}).
letters('#mais',4, w{s: 10}).
letters('#mal',2, w{ae2: 6, ah0: -5}).
letters('#mam',2, w{ae1: -7}).
letters('#man',2, w{ae0: 7}).
letters('#mana',4, w{ah0: 6}).
letters('#mang',4, w{g: 9}).
letters('#manu',3, w{n_y: 10, n: -8}).
letters('#mar',2, w{aa1: 2}).
letters('#mar',3, w{r: 9, er0: -6}).
letters('#marr',2, w{ae1: -9}).
letters('#masa',4, w{aa0: 13}).
letters('#mase',3, w{z: 10}).
letters('#mat',2, w{aa0: 4}).
letters('#mau',3, w{none: 6, silent: 6}).
letters('#mc',1, w{m: -7}).
letters('#mc',2, w{ah0_k: 47, ah0: 22, k: -7, silent: -18}).
letters('#mca',3, w{weak: 5, main: -9}).
letters('#mcco',4, w{ow1: 7}).
letters('#mce',2, w{k: 29}).
letters('#mce',3, w{ah0: 10, weak: 8, main: -9}).
letters('#mcg',2, w{ah0: 8, ah0_k: -6}).
letters('#mcg',3, w{g: 9}).
letters('#mcgo',2, w{ah0_k: 7}).
letters('#mci',2, w{k: 28}).
letters('#mci',3, w{ih2: 9, secondary: 9, main: -14}).
letters('#me',2, w{ey1: 7, eh1: 6, secondary: -3}).
letters('#meas',4, w{z: 7}).
letters('#mel',3, w{silent: 14}).
letters('#mer',3, w{er1: 14, r: 4, er0: -15}).
letters('#mert',3, w{r: 16}).
letters('#mes',3, w{s: 5}).
letters('#meso',3, w{z: 6, s: -6}).
letters('#met',2, w{ah0: 9}).
letters('#mew',1, w{m_y: 17, m: -16}).
letters('#mi',2, w{ay1: 2, weak: -4}).
letters('#mic',2, w{ay0: 7, ay1: 7, ay2: 7, ih0: -5}).
letters('#mic',3, w{ch: 6}).
letters('#micr',2, w{ay2: 10}).
letters('#mike',2, w{ih1: 10}).
letters('#mild',2, w{ay1: 8}).
letters('#min',2, w{ih0: -5}).
letters('#mini',4, w{iy0: 10}).
letters('#mira',4, w{ah0: -8}).
letters('#mis',2, w{ih0: 8, ih2: 5}).
letters('#mis',3, w{s: 2, silent: -11}).
letters('#mish',2, w{iy1: 10, weak: -10}).
letters('#mish',4, w{hh: 12, sh: -6}).
letters('#miss',3, w{s: 14}).
letters('#miss',4, w{z: 11}).
letters('#mit',2, w{ih1: -7}).
letters('#mo',2, w{ow1: 1, weak: -2, ah0: -5}).
letters('#moc',2, w{ah0: 11}).
letters('#mol',2, w{ah0: 7}).
letters('#mon',2, w{aa2: 6, ow0: 5, aa0: 4, ah1: 4, ow1: -5}).
letters('#monk',2, w{ah1: 8}).
letters('#mons',3, w{silent: 9, n: -9}).
letters('#mont',2, w{aa1: -7}).
letters('#mont',4, w{silent: 9}).
letters('#monu',3, w{n_y: 7}).
letters('#mor',2, w{ao0: 10, secondary: -7}).
letters('#mor',3, w{r: 11, er0: -6}).
letters('#moro',3, w{er0: 10}).
letters('#moro',4, w{weak: -7}).
letters('#mos',2, w{ow0: 7}).
letters('#mosh',4, w{silent: 8}).
letters('#mou',3, w{main: -7}).
letters('#mu',1, w{m: 15, m_y: -6}).
letters('#mu',2, w{y_uh1: 10, y_uw1: 5, uh1: -6}).
letters('#mul',2, w{ah2: 6}).
letters('#mur',3, w{er1: 11}).
letters('#mus',3, w{z: 10}).
letters('#musc',4, w{ah0: 13}).
letters('#myr',3, w{er1: 14}).
letters('#n',1, w{n: 16}).
letters('#na',2, w{ah0: -8}).
letters('#nar',2, w{eh0: 8}).
letters('#narr',2, w{eh1: 10}).
letters('#nat',2, w{aa0: -5}).
letters('#nath',4, w{silent: 7}).
letters('#nati',2, w{ae1: 4}).
letters('#ne',2, w{secondary: 8, ey1: 4, weak: -6, ih0: -8}).
letters('#nei',3, w{ay1: -6}).
letters('#neo',3, w{ow0: 8}).
letters('#ner',3, w{er1: 16, er0: -19}).
letters('#neur',3, w{uh1: 8}).
letters('#new',3, w{uw1: 24}).
letters('#news',4, w{z: 15, s: -8}).
letters('#ng',1, w{silent: 14, n: -9}).
letters('#ni',2, w{ih0: -7}).
letters('#nico',4, w{ah0: 8}).
letters('#nig',3, w{g: -14}).
letters('#no',2, w{ah0: -13}).
letters('#non',2, w{aa0: 13, aa2: 9}).
letters('#non',3, w{n: 14}).
letters('#nor',2, w{ao2: 6}).
letters('#nor',3, w{r: 15, er0: -8}).
letters('#noth',2, w{ah1: 12}).
letters('#nov',2, w{aa1: 6}).
letters('#nu',2, w{uw1: 7}).
letters('#o',1, w{ow1: 8, ao1: 7, aa1: 6, aa2: 4, ow0: 4, ow2: 2}).
letters('#obr',1, w{ow0: 17}).
letters('#obs',1, w{ah0: 11}).
letters('#of',1, w{ao1: 6}).
letters('#ok',1, w{ow2: 6}).
letters('#ole',1, w{ah0: 8, ow0: -8}).
letters('#ole',3, w{weak: 8}).
letters('#oli',1, w{aa2: 10}).
letters('#on',1, w{ao1: 5}).
letters('#opi',3, w{iy2: 7, weak: -10}).
letters('#or',1, w{ao0: 6}).
letters('#or',2, w{r: 21, er0: -12}).
letters('#ore',3, w{eh1: 7}).
letters('#ori',2, w{er0: 15}).
letters('#ori',3, w{weak: -8}).
letters('#os',1, w{ao2: 6, aa1: 3, weak: -5}).
letters('#os',2, w{z: 4}).
letters('#osh',1, w{aa1: -6}).
letters('#osm',2, w{z: 7}).
letters('#oss',1, w{aa2: 10}).
letters('#ostr',1, w{ao1: 7}).
letters('#ou',1, w{aw0: 8}).
letters('#ou',2, w{none: 6}).
letters('#out',1, w{aw0: 4}).
letters('#out',2, w{silent: 10}).
letters('#ov',1, w{ow2: 3}).
letters('#ovar',4, w{er2: 18}).
letters('#ove',1, w{ow2: 3}).
letters('#over',1, w{ow2: 3}).
letters('#over',4, w{er0: 27}).
letters('#ovul',4, w{ah0_l: 13, l: -12}).
letters('#ow',1, w{ow1: 10}).
letters('#oz',1, w{ah0: 6}).
letters('#p',1, w{silent: 6, p: 5, f: -4, p_y: -6}).
letters('#pa',2, w{aa0: 4, ae1: 4, weak: -4, aa2: -7}).
letters('#pal',3, w{l: -2}).
letters('#palm',2, w{ao2: 10}).
letters('#pan',3, w{n: 4}).
letters('#pand',2, w{ae1: -11}).
letters('#par',2, w{secondary: -4}).
letters('#par',3, w{r: 12}).
letters('#pat',2, w{ah0: 7}).
letters('#paw',3, w{v: 12}).
letters('#pawl',3, w{v: 9}).
letters('#pe',1, w{p_y: 6, p: 4}).
letters('#pe',2, w{ey1: 9, eh1: 8, ah0: -5, none: -9}).
letters('#pear',2, w{eh1: 10}).
letters('#pear',4, w{er1: 6}).
letters('#ped',2, w{ey0: 9}).
letters('#pen',2, w{iy1: 7}).
letters('#per',3, w{er1: 27, r: -9, er0: -10, silent: -14}).
letters('#peri',3, w{er0: -10}).
letters('#perr',3, w{er1: 9, silent: -14}).
letters('#pers',4, w{s: 10, z: -10}).
letters('#pet',2, w{eh2: 6}).
letters('#pew',1, w{p_y: 11, p: -10}).
letters('#pf',1, w{silent: 12, p: -12}).
letters('#ph',1, w{f: 12}).
letters('#pho',3, w{ah0: 8}).
letters('#pi',2, w{iy1: 3, weak: -5}).
letters('#pic',2, w{ah0: 7}).
letters('#pier',4, w{r: 21}).
letters('#pint',2, w{ay1: 8, ih1: -6}).
letters('#pis',2, w{ih0: -6}).
letters('#pizz',4, w{s: 12}).
letters('#pla',3, w{ae1: 6}).
letters('#plo',3, w{aw1: 10}).
letters('#po',2, w{ow1: 3, aa1: 2}).
letters('#poe',3, w{ah0: 11}).
letters('#pois',4, w{z: 16}).
letters('#pol',2, w{ow2: -7}).
letters('#poli',4, w{iy1: 7, ih0: -8}).
letters('#poly',2, w{aa1: 18, aa2: 9}).
letters('#poly',4, w{iy2: 9, ih0: 7, secondary: 7}).
letters('#post',2, w{ow1: 7}).
letters('#pot',2, w{ow0: -7}).
letters('#pot',3, w{silent: 11}).
letters('#pr',2, w{er0: -12}).
letters('#pre',3, w{iy0: 7, iy2: 7, iy1: 4, ah0: -6}).
letters('#prec',3, w{ih0: 6, iy0: 6}).
letters('#prem',3, w{eh0: 12}).
letters('#pres',3, w{ah0: 7}).
letters('#pret',3, w{ih1: 9}).
letters('#prev',3, w{ih0: 6}).
letters('#pri',3, w{ay0: 6}).
letters('#pro',3, w{aa1: 3}).
letters('#pros',3, w{aa0: 7}).
letters('#pros',4, w{s: 10, z: -9}).
letters('#ps',1, w{silent: 16, p: -14}).
letters('#pt',1, w{silent: 11, p: -10}).
letters('#pu',1, w{p: 13}).
letters('#pul',2, w{uh1: 8, ah1: -5}).
letters('#pus',2, w{uh1: 10}).
letters('#qu',2, w{silent: -8}).
letters('#qua',3, w{ao1: 5}).
letters('#quar',3, w{ao0: 10, ao1: 8}).
letters('#qui',3, w{ih1: 7}).
letters('#r',1, w{r: 30, er0: -17}).
letters('#ra',2, w{ey1: 4, ae1: 3, weak: -8}).
letters('#rac',2, w{ah0: -8}).
letters('#rach',3, w{k: -7}).
letters('#rach',4, w{sh: 8, silent: -7}).
letters('#rais',4, w{z: 7}).
letters('#ran',2, w{ae2: 7}).
letters('#rat',2, w{ae1: 11}).
letters('#rati',3, w{sh: 8}).
letters('#re',2, w{iy0: 14, main: 14, iy2: 8, iy1: 7, secondary: 7, ah0: -3, ih0: -3, eh0: -4, silent: -6, none: -7}).
letters('#rea',2, w{weak: -6}).
letters('#rea',3, w{ah0: 9}).
letters('#reag',3, w{ey1: 12}).
letters('#real',3, w{ah0: 8}).
letters('#rear',2, w{iy0: 8, weak: 8}).
letters('#rec',2, w{ah0: 10, ih2: 6, secondary: 6}).
letters('#rec',3, w{ch: 8}).
letters('#reco',2, w{iy0: -5}).
letters('#red',2, w{iy0: 5}).
letters('#redi',2, w{iy0: 7}).
letters('#ree',2, w{iy0: 6}).
letters('#ree',3, w{ih0: 7, iy1: -9}).
letters('#rees',4, w{s: 14}).
letters('#ref',2, w{ah0: 5, iy0: -4}).
letters('#regi',3, w{jh: 3}).
letters('#rei',3, w{ih0: 11, silent: 5, none: 4}).
letters('#reid',3, w{iy1: 9}).
letters('#rein',2, w{iy2: 9}).
letters('#rej',2, w{ih0: 9}).
letters('#rela',2, w{iy0: 6}).
letters('#ren',2, w{eh0: 7}).
letters('#rena',2, w{ah0: 7}).
letters('#rene',4, w{ih1: 8}).
letters('#rent',3, w{silent: 7}).
letters('#rep',2, w{iy1: 8, iy2: 5}).
letters('#res',3, w{z: 6}).
letters('#rese',2, w{iy0: -5}).
letters('#rese',3, w{s: 10}).
letters('#reso',3, w{z: 7}).
letters('#resp',2, w{ih0: 5}).
letters('#rest',2, w{iy0: 6}).
letters('#ret',2, w{iy0: 4}).
letters('#reva',2, w{iy0: 9}).
letters('#reyn',2, w{eh1: 9}).
letters('#rh',2, w{silent: 26, hh: -21}).
letters('#ri',2, w{iy1: 3}).
letters('#ric',3, w{ch: 4}).
letters('#rich',3, w{ch: 5}).
letters('#rie',2, w{iy1: 7}).
letters('#rio',3, w{main: -17}).
letters('#ro',2, w{aa1: 5, ah0: -5, aw1: -7, weak: -11}).
letters('#robi',2, w{aa1: 9, ow1: -9}).
letters('#rog',3, w{zh: 12}).
letters('#roh',3, w{silent: 5}).
letters('#rol',2, w{ow1: 7}).
letters('#ron',3, w{n: 7, ng: -8}).
letters('#ros',3, w{z: 8, s: -9}).
letters('#rosa',3, w{z: 10, s: -8}).
letters('#rose',3, w{z: 10, s: -9}).
letters('#roth',2, w{ao1: 9}).
letters('#roug',2, w{ah1: 13}).
letters('#row',2, w{ow1: 11}).
letters('#ru',2, w{ah1: 4, uw1: 4}).
letters('#run',2, w{ah1: 10}).
letters('#runk',3, w{n: 8, ng: -8}).
letters('#s',1, w{s: 19, z: -21}).
letters('#sa',2, w{ae1: 6, ae2: 6, aa0: 3, ah0: -3, aa1: -5, weak: -5}).
letters('#sai',3, w{none: 11}).
letters('#sal',3, w{silent: 6}).
letters('#sala',4, w{aa0: 7}).
letters('#salm',3, w{silent: 5, l: -5}).
letters('#san',2, w{ae0: 6}).
letters('#sar',3, w{r: 10, er0: -8}).
letters('#sati',4, w{ah0: 8, ih0: -8}).
letters('#sc',2, w{k: 17, silent: 11, ch: -20}).
letters('#sca',3, w{ae1: 5}).
letters('#sch',3, w{sh: 15, silent: -3}).
letters('#scha',3, w{sh: 4}).
letters('#sche',3, w{silent: 14}).
letters('#sche',4, w{iy1: 7}).
letters('#schu',4, w{uw1: 10}).
letters('#sci',2, w{k: 4, silent: 4}).
letters('#scia',3, w{sh: 8}).
letters('#se',1, w{s: 6}).
letters('#se',2, w{ey1: 7, eh1: 6, ih1: 6, iy1: -4, none: -10}).
letters('#sea',1, w{sh: 12}).
letters('#sel',2, w{ah0: 9}).
letters('#semi',4, w{iy0: 9}).
letters('#ser',2, w{eh1: -9}).
letters('#ser',3, w{er1: 10, er0: -15}).
letters('#seri',4, w{iy2: 10, secondary: 10}).
letters('#ses',3, w{s: 7, z: -6}).
letters('#seve',4, w{weak: 8, main: -8}).
letters('#sh',1, w{silent: 18}).
letters('#sh',2, w{sh: 24}).
letters('#shar',3, w{aa1: 7}).
letters('#she',3, w{eh1: 9, ih1: 7}).
letters('#shea',3, w{ih1: 9}).
letters('#sher',4, w{er1: 15, er0: -21}).
letters('#sho',3, w{uw1: 10, aw1: -9}).
letters('#shoe',3, w{uw1: 13}).
letters('#show',3, w{ow1: 13}).
letters('#shu',3, w{uw1: 6}).
letters('#si',2, w{ay1: 5, secondary: -4}).
letters('#sie',2, w{iy1: 10}).
letters('#siev',2, w{ih1: 10, iy1: -8}).
letters('#sik',2, w{iy1: 9}).
letters('#sing',4, w{silent: 7, jh: -10}).
letters('#smo',3, w{uh1: 9}).
letters('#so',2, w{ah1: 4, ow1: 3, ah0: -10}).
letters('#sold',3, w{silent: 8, l: -8}).
letters('#solo',4, w{ow2: 6}).
letters('#solv',2, w{aa1: -7}).
letters('#som',2, w{ah1: 9, ow2: 9}).
letters('#soma',4, w{aa1: 10}).
letters('#son',2, w{ah1: 10}).
letters('#soot',3, w{uh1: 9}).
letters('#sor',3, w{r: 11, er0: -11}).
letters('#sou',2, w{ow1: 8}).
letters('#sow',2, w{ow1: 9}).
letters('#sp',2, w{p_y: 7, p: 5}).
letters('#sper',4, w{er1: 19}).
letters('#sr',1, w{sh: 14, s: -10}).
letters('#st',2, w{t: 13}).
letters('#sta',3, w{ae1: 3}).
letters('#stal',3, w{ao1: 5}).
letters('#ste',3, w{eh1: 7}).
letters('#stea',4, w{ey1: 11}).
letters('#stec',4, w{silent: 9}).
letters('#ster',4, w{er1: 20, er0: -27}).
letters('#stev',3, w{iy1: 11}).
letters('#sto',3, w{ow1: 5}).
letters('#str',3, w{er1: 13}).
letters('#stra',4, w{ae1: 7}).
letters('#su',1, w{s: 6}).
letters('#su',2, w{ah1: 3}).
letters('#sub',2, w{ah0: 8, ah2: 8}).
letters('#sun',3, w{n: 10}).
letters('#supe',2, w{uh0: 8}).
letters('#sur',1, w{s: 13}).
letters('#sur',3, w{er1: 13}).
letters('#sus',3, w{z: 8}).
letters('#sw',2, w{w: 7}).
letters('#swa',3, w{aa1: 5}).
letters('#swea',3, w{eh1: 12}).
letters('#swo',3, w{ow1: 9}).
letters('#sy',2, w{ih1: 11, ih0: 7}).
letters('#syn',3, w{n: -17}).
letters('#sync',3, w{ng: 9}).
letters('#sz',1, w{sh: 10}).
letters('#t',1, w{t: 14, silent: 3}).
letters('#ta',2, w{ae2: 9, aa2: 7, ah0: -4, weak: -5}).
letters('#tang',4, w{silent: -9}).
letters('#tar',2, w{eh1: 7}).
letters('#tar',3, w{r: 14, er0: -12}).
letters('#tas',3, w{z: 9}).
letters('#te',1, w{ch: 7}).
letters('#te',2, w{eh1: 8, iy1: 7, eh0: 4, ih0: -8}).
letters('#tec',2, w{weak: 7}).
letters('#teg',3, w{silent: 11}).
letters('#tele',4, w{ah0: 7}).
letters('#ter',3, w{er1: 23, r: 12, er0: -19}).
letters('#terr',4, w{er0: 7}).
letters('#tew',1, w{ch: 11, t: -11}).
letters('#th',2, w{th: 17, hh: -17}).
letters('#theo',4, w{weak: 5, main: -8}).
letters('#ther',4, w{er0: -21}).
letters('#tho',3, w{aa1: 7}).
letters('#thom',2, w{silent: 8}).
letters('#thre',4, w{eh1: 9}).
letters('#thy',2, w{silent: 8}).
letters('#ti',2, w{ay1: 8, ih0: -10}).
letters('#tie',2, w{iy1: 9, ih1: -8}).
letters('#tier',2, w{iy1: 11}).
letters('#to',1, w{ch: 4}).
letters('#to',2, w{weak: -7}).
letters('#tod',2, w{uw2: 10}).
letters('#tol',2, w{ao1: 8}).
letters('#tom',2, w{aa1: 5}).
letters('#ton',2, w{ah1: 13}).
letters('#ton',3, w{n: 6, ng: -6}).
letters('#tor',2, w{ao0: 6}).
letters('#tor',3, w{r: 14, er0: -12}).
letters('#tori',4, w{iy2: 9, secondary: 9}).
letters('#tos',2, w{ao1: 7}).
letters('#tou',3, w{main: -6}).
letters('#tow',2, w{aw1: 4}).
letters('#tr',2, w{er0: -13}).
letters('#tra',3, w{ae2: -4}).
letters('#tran',3, w{ae0: 10}).
letters('#tri',3, w{ay0: 9, ay2: 6, weak: -5}).
letters('#tria',4, w{main: -9}).
letters('#ts',1, w{silent: 12, t: -10}).
letters('#tu',1, w{t: 12, ch: -7}).
letters('#tu',2, w{ah1: -6}).
letters('#tur',3, w{er0: -24}).
letters('#two',3, w{uw1: 8}).
letters('#ty',2, w{ay1: 4}).
letters('#u',1, w{y_uw1: 8, y_uw0: 7, ah0: 6, y_uw2: 6, ah2: 5, ah1: 4, uw2: -8}).
letters('#un',1, w{ah0: 13, ah2: 8, weak: 1}).
letters('#un',2, w{n: 16, silent: -7, ng: -9}).
letters('#una',1, w{ah2: 5}).
letters('#unco',2, w{n: 12}).
letters('#und',1, w{ah2: 3, weak: -4}).
letters('#une',3, w{iy0: 6}).
letters('#uni',3, w{ah0: 6, ih0: 3, main: -9}).
letters('#unin',1, w{ah0: 3}).
letters('#unk',2, w{ng: -11}).
letters('#unn',2, w{n: 18, silent: -17}).
letters('#unne',2, w{n: 8, silent: -8}).
letters('#unre',1, w{ah0: 6}).
letters('#unre',4, w{iy0: 5}).
letters('#up',1, w{ah1: 8}).
letters('#up',2, w{p: 17, f: -15}).
letters('#uph',3, w{hh: 6, silent: -6}).
letters('#ur',1, w{y: 10}).
letters('#ur',2, w{er1: 14, er2: 13, r: -26}).
letters('#uri',2, w{er1: 19}).
letters('#us',2, w{s: 6, z: -7}).
letters('#va',2, w{secondary: -3, ah0: -4, aa0: -5}).
letters('#vaca',2, w{ey1: 8}).
letters('#val',2, w{ae1: 6}).
letters('#van',2, w{ae0: 7, ae2: 7, ah0: -3, weak: -3}).
letters('#vanh',2, w{ae2: 9}).
letters('#var',3, w{r: 10}).
letters('#vari',4, w{ih0: 11}).
letters('#vau',2, w{aa1: 8}).
letters('#ven',2, w{eh0: 8}).
letters('#ver',3, w{er1: 19, er0: -25}).
letters('#vers',4, w{s: 9, z: -9}).
letters('#vi',2, w{iy2: 5, iy1: 4, ih0: -6}).
letters('#vie',3, w{main: -4}).
letters('#view',4, w{uw1: 19}).
letters('#vio',3, w{ah0: 6}).
letters('#viol',3, w{ah0: 6}).
letters('#vir',3, w{er1: 11}).
letters('#vita',4, w{ae1: 8}).
letters('#vo',2, w{ow1: 4, ah0: -10}).
letters('#vol',3, w{l: 8}).
letters('#von',2, w{aa2: 8}).
letters('#w',1, w{w: 11}).
letters('#wa',2, w{ae1: -5, weak: -10}).
letters('#wac',2, w{ae1: 4}).
letters('#wack',2, w{ae1: 10}).
letters('#wag',2, w{ae1: 8}).
letters('#wai',3, w{main: -9}).
letters('#wak',2, w{ae1: 8}).
letters('#wal',2, w{ao1: 6}).
letters('#wam',2, w{aa1: 8}).
letters('#wan',2, w{aa1: 5}).
letters('#war',2, w{aa1: -6}).
letters('#war',3, w{r: 26}).
letters('#was',1, w{v: 18}).
letters('#was',2, w{ao1: 6}).
letters('#wat',2, w{ao1: 11, aa1: 6}).
letters('#we',1, w{w: 11}).
letters('#we',2, w{eh1: 3}).
letters('#wei',1, w{v: 9}).
letters('#wein',4, w{n: 6}).
letters('#wer',3, w{er1: 29}).
letters('#wese',3, w{z: 5}).
letters('#wh',2, w{silent: 14, hh: -5}).
letters('#what',3, w{ah1: 11}).
letters('#whe',3, w{eh1: 9}).
letters('#who',2, w{hh: 16, silent: -14}).
letters('#who',3, w{uw0: 12, uw1: 12}).
letters('#wi',1, w{v: 9}).
letters('#wi',2, w{ay1: 6}).
letters('#wie',1, w{v: 12}).
letters('#wie',2, w{iy1: 12}).
letters('#wier',1, w{v: 11, w: -10}).
letters('#wier',4, w{r: 14}).
letters('#wil',2, w{ay1: 6}).
letters('#wild',2, w{ay1: 9, ih1: -9}).
letters('#wins',4, w{z: 7, s: -6}).
letters('#wis',3, w{s: -8}).
letters('#wo',1, w{w: 7}).
letters('#wo',2, w{uh1: 8}).
letters('#woj',2, w{oy2: 9}).
letters('#wol',1, w{v: 10}).
letters('#wolf',2, w{uh1: 10}).
letters('#won',2, w{ah1: 11}).
letters('#won',3, w{n: 8}).
letters('#woo',3, w{uh1: 7}).
letters('#wor',3, w{er1: 44}).
letters('#worr',4, w{er1: 13}).
letters('#wran',4, w{ng: 9, n: -9}).
letters('#wu',2, w{uh1: 8}).
letters('#x',1, w{z: 33, k_s: -28}).
letters('#xi',2, w{zh: 10}).
letters('#y',1, w{y: 20}).
letters('#ya',2, w{ae1: 6, aa1: -5, weak: -7}).
letters('#yac',3, w{silent: 16}).
letters('#ye',2, w{eh1: 8, none: -7}).
letters('#yea',3, w{ey1: 7}).
letters('#year',4, w{er1: 9}).
letters('#yer',3, w{er1: 18, er0: -12}).
letters('#yes',3, w{z: -11}).
letters('#yo',2, w{main: 13, ao1: -9, weak: -9}).
letters('#you',2, w{ah1: 7}).
letters('#youn',2, w{ah1: 14}).
letters('#yu',2, w{uw1: 4}).
letters('#z',1, w{z: 29}).
letters('#za',2, w{aa2: 7, weak: -7}).
letters('#zac',3, w{k: 12}).
letters('#ze',2, w{iy1: 7}).
letters('#zel',2, w{ih0: 10}).
letters('#zer',2, w{ih1: 6, eh1: -8}).
letters('#zer',3, w{r: 14, er0: -9}).
letters('#zi',2, w{ay1: 7}).
letters('a#',0, w{ah0: 19, aa2: 11, ah2: 10, aa0: 9, ah1: 8, aa1: 7, weak: 6}).
letters('abe#',2, w{ey0: 9}).
letters('abel#',2, w{weak: -4, ah0: -5}).
letters('able#',0, w{ah0: 6}).
letters('ac#',0, w{ae2: 2}).
letters('ace#',1, w{ch: 11}).
letters('aces#',2, w{ah0: 6, ih0: 5}).
letters('ach#',1, w{k: 8}).
letters('acki#',1, w{t_s: 9, silent: -8}).
letters('acre#',0, w{ey2: 9}).
letters('ad#',0, w{weak: 8, ae2: 4}).
letters('adic#',3, w{ch: 8, k: -8}).
letters('adow#',2, w{ow2: 6}).
letters('ae#',1, w{iy2: 8, secondary: 6}).
letters('age#',0, w{ah0: 5}).
letters('age#',1, w{zh: 4, jh: 3}).
letters('aged#',1, w{zh: 13}).
letters('ager#',1, w{g: 4}).
letters('ages#',1, w{zh: 7}).
letters('ages#',2, w{ah0: 6, ih0: 4}).
letters('agh#',1, w{g: 5}).
letters('agna#',2, w{n_y: 7, n: -7}).
letters('ago#',0, w{ey1: 8}).
letters('ague#',0, w{aa1: 7}).
letters('ah#',0, w{ah0: 9}).
letters('aha#',0, w{main: -9}).
letters('aha#',2, w{ah0: -12}).
letters('aham#',1, w{silent: 8, hh: -8}).
letters('ahl#',0, w{aa0: 7, aa2: 5}).
letters('ahle#',0, w{ey1: 8}).
letters('ahn#',0, w{aa1: -8}).
letters('ahs#',2, w{z: 12, s: -11}).
letters('ahy#',0, w{ey1: 9}).
letters('ai#',1, w{ay2: 10, ay1: 6, main: 5}).
letters('ain#',0, w{ah0: 4}).
letters('ain#',1, w{ay0: 7}).
letters('ais#',2, w{silent: 15, s: -13}).
letters('ak#',0, w{ah0: 10}).
letters('ake#',0, w{aa1: 10}).
letters('ake#',2, w{secondary: 6, none: -4, silent: -4}).
letters('akes#',3, w{s: 10}).
letters('al#',0, w{ah0: 10, aa1: 4, ae1: 4}).
letters('al#',1, w{l: 9}).
letters('ald#',0, w{ao0: 7, ah0: 6}).
letters('ale#',0, w{ae1: 7, ah0: -8, weak: -8}).
letters('ale#',2, w{silent: 6, weak: 5, iy0: 3, none: -7}).
letters('ales#',0, w{ah0: -4}).
letters('ales#',3, w{s: 8, z: -12}).
letters('all#',0, w{ao2: 4}).
letters('allo#',0, w{ae1: 8}).
letters('ally#',0, w{none: 4, silent: 4, ah0: 3}).
letters('ally#',3, w{iy2: 5}).
letters('alog#',2, w{ao0: 10}).
letters('als#',0, w{ah0: 9}).
letters('am#',0, w{ah0: 5}).
letters('ama#',0, w{aa2: 9}).
letters('amen#',0, w{ey1: 10}).
letters('amin#',2, w{ih0: -9}).
letters('amus#',0, w{main: 6}).
letters('an#',0, w{ah0: 7, ae0: -2, main: -2}).
letters('ana#',0, w{ae1: 6}).
letters('ance#',0, w{ah0: 4}).
letters('and#',0, w{secondary: 5, ah0: 3}).
letters('ande#',3, w{iy0: 5}).
letters('andi#',0, w{aa1: 7}).
letters('ane#',0, w{ah0: 4}).
letters('ane#',2, w{ey0: 5}).
letters('aney#',0, w{ey1: 4}).
letters('ania#',2, w{y: 7}).
letters('anis#',0, w{aa1: 9}).
letters('anis#',3, w{z: 13}).
letters('anna#',0, w{ih0: 6}).
letters('ano#',2, w{ow2: 5, secondary: 5}).
letters('anov#',2, w{ao2: 7}).
letters('ans#',0, w{ah0: 7, aa1: 5, weak: 3}).
letters('ant#',0, w{ah0: 12, ao1: 6, aa1: 5}).
letters('ant#',2, w{t: 7}).
letters('ante#',0, w{aa1: 9}).
letters('anti#',0, w{ae1: 6}).
letters('ants#',0, w{ah0: 6}).
letters('any#',0, w{ao1: 7, ey1: 7}).
letters('anz#',2, w{s: 10}).
letters('ao#',1, w{aw0: 12, aw1: 8, ow0: -8}).
letters('apo#',2, w{weak: -8}).
letters('aqua#',2, w{silent: 8}).
letters('ar#',0, w{aa0: 2, weak: -3, secondary: -4, main: -5}).
letters('ar#',1, w{r: 9}).
letters('ara#',0, w{ae1: 5}).
letters('aran#',2, w{main: 6}).
letters('arch#',3, w{hh: 7}).
letters('ard#',0, w{weak: -7}).
letters('ard#',1, w{er0: 10, r: -6}).
letters('ards#',1, w{er0: 9}).
letters('are#',1, w{r: 24, er0: -24}).
letters('are#',2, w{iy0: 5}).
letters('ared#',1, w{r: 14}).
letters('ares#',1, w{r: 12, er0: -11}).
letters('ares#',3, w{s: 18}).
letters('aris#',1, w{er0: 10}).
letters('aris#',3, w{z: 8}).
letters('aron#',2, w{ao1: 6}).
letters('arr#',0, w{aa1: 7}).
letters('ars#',2, w{z: 10, s: -9}).
letters('art#',0, w{main: -6}).
letters('art#',2, w{t: 9}).
letters('ary#',0, w{eh1: 9, eh0: 5}).
letters('ary#',1, w{er0: 11}).
letters('as#',0, w{ah0: 14, aa0: 6, aa2: 6, aa1: 5}).
letters('as#',1, w{z: 14}).
letters('asa#',0, w{aa1: 5}).
letters('ase#',0, w{ey2: 5}).
letters('ase#',1, w{z: 7}).
letters('asel#',1, w{z: 8, s: -7}).
letters('asia#',0, w{ey1: 11}).
letters('asic#',1, w{z: 10}).
letters('aske#',0, w{ey1: 10}).
letters('asse#',2, w{z: 8}).
letters('asso#',0, w{aa1: 10}).
letters('at#',0, w{ae0: 3, ae2: 3}).
letters('at#',1, w{t: 5}).
letters('ate#',0, w{ih0: 6, ah0: 5, ey1: 5, ey2: 4, weak: 3}).
letters('ated#',0, w{ey0: 9, ey2: 9, ey1: 5, secondary: 3}).
letters('ated#',2, w{ah0: 4, ih0: 4}).
letters('ates#',0, w{ah0: 9, weak: 3}).
letters('ates#',3, w{s: 14, z: -15}).
letters('atio#',1, w{sh: 8}).
letters('aton#',2, w{ah0: -8}).
letters('ator#',0, w{ey2: 4, ah0: -10}).
letters('atra#',0, w{ae1: 8}).
letters('atz#',0, w{ah0: 11}).
letters('au#',1, w{aw0: 8}).
letters('auer#',3, w{r: 7, er0: -5}).
letters('augh#',0, w{ao0: 3}).
letters('augh#',1, w{aw0: 4}).
letters('ault#',2, w{ow1: 8, l: -7}).
letters('ault#',3, w{silent: 12, t: -10}).
letters('aus#',1, w{aw1: 7}).
letters('aus#',2, w{z: 14, s: -13}).
letters('avi#',2, w{weak: -7}).
letters('aw#',0, w{ao0: 10}).
letters('away#',2, w{secondary: -7}).
letters('ax#',0, w{secondary: 4}).
letters('ay#',0, w{ey1: 8, ey0: 6, ey2: 4}).
letters('ay#',1, w{silent: 3}).
letters('aya#',1, w{ay1: 7, silent: -8}).
letters('b#',0, w{b: 5}).
letters('bach#',1, w{aa0: 9, aa2: 4, secondary: 4}).
letters('bach#',2, w{k: 17, ch: -17}).
letters('bar#',2, w{r: 7, er0: -6}).
letters('bat#',1, w{weak: 5}).
letters('bate#',1, w{weak: 7}).
letters('baum#',2, w{aw2: 7, aw0: 4}).
letters('beck#',1, w{eh2: 5, secondary: 4}).
letters('bee#',2, w{iy2: 5}).
letters('bell#',2, w{silent: 5, ah0: -5}).
letters('berg#',2, w{er0: 11}).
letters('bil#',2, w{silent: 8, l: -7}).
letters('bill#',1, w{ih0: -8}).
letters('bird#',2, w{er2: 10}).
letters('body#',1, w{aa2: 8}).
letters('born#',2, w{er0: 7}).
letters('boro#',2, w{er0: 12, r: -16}).
letters('bow#',1, w{ow0: 6}).
letters('bre#',2, w{ah0: 10}).
letters('bres#',3, w{s: 8, z: -8}).
letters('bs#',1, w{z: 12, s: -11}).
letters('burg#',2, w{er0: 9}).
letters('burn#',2, w{er2: 11, er0: 6}).
letters('bury#',2, w{r: 8}).
letters('bush#',1, w{uh0: 7}).
letters('c#',0, w{k: 10}).
letters('cads#',3, w{s: 8, z: -8}).
letters('cale#',1, w{ae1: 7}).
letters('calf#',2, w{silent: 9, l: -9}).
letters('ce#',1, w{iy0: 2, silent: 2}).
letters('cek#',0, w{ch: 10, s: -8}).
letters('cek#',1, w{eh2: 4}).
letters('cent#',1, w{ih0: 9}).
letters('ces#',1, w{ih0: 16, weak: 10, iy2: 9, ah0: 8}).
letters('ces#',2, w{z: 8, s: -7}).
letters('ch#',0, w{ch: 6, k: 3}).
letters('ch#',1, w{hh: 14}).
letters('cha#',1, w{hh: 8, silent: -6}).
letters('cham#',1, w{sh: 10, silent: -9}).
letters('cham#',2, w{ae1: 9}).
letters('che#',1, w{sh: 11}).
letters('ched#',0, w{ch: 6}).
letters('ched#',3, w{t: 10, d: -8}).
letters('chel#',1, w{sh: 8}).
letters('chel#',3, w{ah0: 8}).
letters('chem#',1, w{hh: 8}).
letters('cher#',0, w{ch: 4, k: 2}).
letters('ches#',0, w{ch: 8, k: -8}).
letters('ches#',1, w{sh: 5}).
letters('chet#',1, w{sh: 7}).
letters('chew#',1, w{silent: 7, sh: -7}).
letters('chi#',0, w{ch: 9}).
letters('chik#',1, w{hh: 7}).
letters('chl#',2, w{ah0_l: 16, l: -16}).
letters('cho#',0, w{ch: 6}).
letters('cht#',0, w{k: 8, ch: -6}).
letters('chy#',0, w{ch: 10}).
letters('cia#',1, w{silent: 10, sh: -7}).
letters('cic#',0, w{k: 14}).
letters('cie#',0, w{k: 16}).
letters('cier#',1, w{weak: -10}).
letters('cik#',0, w{ch: 8}).
letters('cion#',2, w{main: 8, ow1: 8}).
letters('cka#',0, w{s: 12, silent: -10}).
letters('cki#',0, w{t_s: 16, silent: -9}).
letters('cles#',0, w{ah0: 10}).
letters('co#',1, w{ow0: 5, ow2: 4}).
letters('com#',1, w{aa0: 7, aa2: 6}).
letters('cone#',3, w{iy0: 7}).
letters('cor#',1, w{ao2: 7}).
letters('cor#',2, w{r: 16, er0: -15}).
letters('core#',3, w{iy0: 9}).
letters('cott#',1, w{aa2: 4}).
letters('crew#',3, w{uw2: 11}).
letters('cted#',2, w{ah0: 3}).
letters('ctin#',2, w{ah0: 6}).
letters('cue#',1, w{weak: 7, y_uw0: 7}).
letters('cy#',0, w{s: 9}).
letters('cz#',0, w{ch: 11, t_s: 7}).
letters('czak#',2, w{ae0: 9}).
letters('d#',0, w{d: 1}).
letters('dahl#',1, w{aa2: 6}).
letters('dale#',1, w{ey2: 6}).
letters('day#',1, w{ey2: 8, secondary: 7, weak: -5}).
letters('de#',1, w{silent: 3, none: 2}).
letters('ded#',1, w{ih0: 14, ah0: 12, weak: 11}).
letters('ded#',2, w{d: 9, t: -8}).
letters('del#',1, w{eh2: 6}).
letters('dell#',2, w{ah0: 6}).
letters('den#',1, w{ah0: 3}).
letters('deo#',1, w{ey1: 8}).
letters('ders#',3, w{z: 12}).
letters('des#',1, w{silent: 7}).
letters('dic#',2, w{ch: 8}).
letters('dier#',3, w{er0: -8}).
letters('din#',1, w{ih0: 5}).
letters('dine#',1, w{ay2: 3}).
letters('dist#',1, w{ah0: 9}).
letters('dos#',2, w{z: 6, s: -14}).
letters('dot#',2, w{silent: 7, t: -7}).
letters('down#',1, w{aw2: 4}).
letters('dre#',2, w{ah0: 6}).
letters('dren#',1, w{er0: 14, r: -14}).
letters('ds#',1, w{z: 13, s: -12}).
letters('dt#',0, w{silent: 6}).
letters('dt#',1, w{t: 3}).
letters('dtke#',1, w{silent: 9}).
letters('e#',0, w{ey0: 7, ey2: 7, ey1: 6, none: 4, silent: 4, iy0: 2, iy1: -1, weak: -2, main: -4, eh0: -5, eh2: -6}).
letters('ea#',0, w{iy2: 8, main: 5, iy0: 3}).
letters('ea#',1, w{ey1: 10}).
letters('eal#',0, w{iy1: 7}).
letters('ean#',0, w{iy1: 2}).
letters('ean#',1, w{ah0: 5}).
letters('ear#',2, w{r: 6}).
letters('earn#',2, w{er0: 12}).
letters('ears#',2, w{r: 21}).
letters('eas#',2, w{s: 8}).
letters('ech#',1, w{k: 5, ch: -3}).
letters('eche#',2, w{sh: 8, silent: -8}).
letters('eck#',0, w{eh0: 4}).
letters('ecky#',1, w{t_s: 12, silent: -10}).
letters('econ#',2, w{ao0: 9}).
letters('ed#',0, w{none: 11, silent: 11, ey1: 8}).
letters('ed#',1, w{t: 8}).
letters('eda#',0, w{ey1: 5, eh1: -5}).
letters('ede#',0, w{iy1: 7}).
letters('edes#',3, w{s: 9, z: -8}).
letters('edin#',2, w{weak: -9}).
letters('edo#',0, w{ey1: 7}).
letters('edos#',3, w{silent: 9}).
letters('ee#',1, w{main: 6, iy1: 4, iy0: 3, iy2: 2, weak: 1}).
letters('eed#',1, w{iy2: 4}).
letters('eel#',1, w{iy0: 7}).
letters('een#',1, w{iy0: 7}).
letters('eer#',1, w{ih0: 13, weak: 8, ih2: 6}).
letters('eer#',2, w{r: 10, er0: -8}).
letters('eers#',2, w{r: 7}).
letters('ees#',1, w{main: 5, weak: -4}).
letters('eh#',0, w{eh1: 8, eh2: 8}).
letters('eher#',3, w{r: 14, er0: -12}).
letters('ei#',0, w{none: -9}).
letters('ei#',1, w{none: 9, silent: 9, main: -5}).
letters('eigh#',1, w{none: -8}).
letters('ein#',1, w{iy0: 7, ay2: 5, iy2: 5, secondary: 4, ay0: 3}).
letters('eine#',1, w{iy1: 12}).
letters('eis#',2, w{z: 17, s: -13}).
letters('eise#',1, w{iy1: 9}).
letters('eiss#',3, w{sh: 7}).
letters('ek#',0, w{eh0: 6, secondary: 5, ih0: 2, weak: 2}).
letters('el#',0, w{ah0: 4, eh1: 4, weak: 1, eh0: -4, ih0: -7}).
letters('el#',1, w{l: 9, ah0: 7}).
letters('ele#',0, w{eh1: 6, main: 6}).
letters('ele#',2, w{none: -6}).
letters('eled#',0, w{ah0: 7}).
letters('eles#',2, w{iy2: 9}).
letters('eles#',3, w{s: 9, z: -8}).
letters('ell#',0, w{ey1: 11, eh0: 5, weak: -5}).
letters('ell#',1, w{ah0: 8}).
letters('elle#',1, w{silent: 6, ah0: -4}).
letters('elly#',1, w{ah0: 8, silent: -6}).
letters('ely#',0, w{silent: 8, none: 7, weak: -6}).
letters('em#',0, w{weak: 4}).
letters('ema#',2, w{aa0: 6, ah0: -5}).
letters('eman#',0, w{none: 5, weak: -8}).
letters('emer#',0, w{iy0: 10}).
letters('emic#',0, w{iy1: 8}).
letters('emis#',3, w{z: 11, s: -11}).
letters('en#',0, w{ah0: 7, weak: 2, eh0: -3, ih0: -3, secondary: -3, main: -5}).
letters('ena#',0, w{ih0: 6}).
letters('ence#',0, w{ah0: 7}).
letters('ence#',1, w{silent: 7}).
letters('ench#',1, w{ng: 8}).
letters('ene#',0, w{iy0: 8, iy1: 8, iy2: 8, main: 5}).
letters('ener#',0, w{iy0: 9, silent: 7}).
letters('enes#',2, w{iy0: 5}).
letters('eng#',0, w{eh0: 6}).
letters('enor#',1, w{n_y: 9, n: -8}).
letters('ens#',0, w{ah0: 7}).
letters('ent#',0, w{ah0: 5, weak: 3}).
letters('ent#',2, w{t: 10, silent: -9}).
letters('eny#',0, w{iy1: 7}).
letters('enz#',2, w{s: 9, z: -6}).
letters('eo#',0, w{iy1: 7}).
letters('er#',1, w{er1: -4}).
letters('era#',0, w{main: 8, ih1: 4}).
letters('era#',1, w{r: 9, er0: -8}).
letters('eral#',1, w{er0: 9}).
letters('eran#',2, w{ae0: 9}).
letters('eras#',1, w{er0: -10}).
letters('eras#',3, w{z: 6, s: -6}).
letters('erba#',1, w{r: 11}).
letters('ere#',0, w{ih2: 7}).
letters('ere#',1, w{r: 13, er0: -25}).
letters('eres#',1, w{er0: -17}).
letters('eri#',0, w{eh1: 5}).
letters('eri#',1, w{r: 8}).
letters('erin#',1, w{r: -8}).
letters('erna#',1, w{r: 27}).
letters('erne#',1, w{er0: -10}).
letters('erry#',0, w{eh0: 5, weak: 4}).
letters('erry#',3, w{iy1: 8}).
letters('ers#',1, w{er0: 7, r: -3}).
letters('ers#',2, w{z: 9, s: -8}).
letters('ert#',1, w{er0: 12}).
letters('ert#',2, w{t: 6}).
letters('erta#',1, w{r: 21}).
letters('erts#',1, w{er1: 7}).
letters('erty#',1, w{er0: 11}).
letters('es#',0, w{silent: 5, iy0: 4, none: 4, eh1: -5, weak: -5, main: -7, eh2: -9}).
letters('es#',1, w{z: 12, s: -8}).
letters('esar#',1, w{z: 9, s: -8}).
letters('ese#',0, w{iy0: 5, iy2: 5}).
letters('ese#',1, w{z: 11, s: -9}).
letters('ese#',2, w{iy0: 6, weak: 4}).
letters('esen#',0, w{iy1: 10}).
letters('esen#',1, w{z: 4}).
letters('eses#',2, w{iy2: 9}).
letters('eson#',0, w{ey1: 6, ih0: 5}).
letters('ess#',0, w{ah0: 6, ih0: 6}).
letters('est#',0, w{ah0: 9, ih0: 2}).
letters('et#',0, w{ey0: 8, main: 7, ey1: 6, secondary: 4, weak: 4, ah0: 2, ih0: 2, silent: -7, none: -11}).
letters('ete#',0, w{iy0: 4}).
letters('eted#',2, w{ey1: 9}).
letters('eter#',0, w{iy0: 7}).
letters('eth#',0, w{weak: 8, ih0: 5}).
letters('eton#',0, w{none: 10}).
letters('eton#',2, w{aa0: 5, ah0: -6}).
letters('ets#',0, w{ey1: 8, ah0: 5}).
letters('ets#',2, w{z: 9, s: -6}).
letters('ette#',0, w{eh0: 5}).
letters('eur#',1, w{main: 11}).
letters('ev#',0, w{eh2: 2}).
letters('ew#',1, w{uw0: 7, uw2: 7, uw1: 4}).
letters('ews#',1, w{uw2: 18, uw0: 9}).
letters('ex#',0, w{ah0: 6, weak: 5}).
letters('ey#',0, w{ey0: 6}).
letters('ey#',1, w{iy1: 9, iy0: 4, iy2: 3}).
letters('eyed#',2, w{ey1: 9, main: 9}).
letters('eyer#',2, w{ey1: 9}).
letters('eyer#',3, w{r: 11}).
letters('ez#',0, w{eh0: 10}).
letters('f#',0, w{f: 4, ah0: -5}).
letters('fall#',1, w{ao2: 7}).
letters('fed#',2, w{t: 7, d: -5}).
letters('feld#',1, w{eh0: 11}).
letters('fer#',2, w{er1: 11}).
letters('fes#',2, w{s: 12, z: -12}).
letters('ff#',0, w{silent: 4, f: -2}).
letters('ff#',1, w{f: 2}).
letters('ffed#',3, w{t: 9}).
letters('fied#',1, w{ay0: 7, ay2: 5}).
letters('fin#',1, w{ih0: 7}).
letters('fish#',1, w{ih2: 6}).
letters('fler#',2, w{l: 10}).
letters('fly#',2, w{ay2: 13, secondary: 6}).
letters('foot#',2, w{uh2: 11, uh0: 6}).
letters('ford#',2, w{er0: 10, r: -8}).
letters('fort#',2, w{er0: 8, r: -8}).
letters('ful#',1, w{ah0: 7, weak: 5}).
letters('fus#',1, w{ah2: 7}).
letters('fy#',1, w{ay0: 6, ay2: 5}).
letters('g#',0, w{g: 13, silent: -7}).
letters('gal#',0, w{jh: 9}).
letters('gall#',1, w{aa1: 8}).
letters('gan#',1, w{ae0: 5}).
letters('ge#',0, w{zh: 4, jh: 3, g: -7, silent: -10}).
letters('ged#',0, w{jh: 5}).
letters('ged#',2, w{d: 16}).
letters('gel#',0, w{g: 10, jh: -6}).
letters('gen#',0, w{g: 3}).
letters('gen#',1, w{eh0: 9, eh2: 6}).
letters('geon#',2, w{none: 8, silent: 8}).
letters('ger#',0, w{silent: 8, g: 2}).
letters('ges#',0, w{jh: 14, g: -16}).
letters('ges#',1, w{ih0: 11, weak: 9, ah0: 7}).
letters('ges#',2, w{z: 6, s: -5}).
letters('gess#',0, w{jh: 7, g: -6}).
letters('gett#',0, w{jh: 13}).
letters('gey#',0, w{jh: 7, g: -5}).
letters('gge#',2, w{weak: 7}).
letters('gged#',2, w{ah0: 5}).
letters('ggly#',2, w{ah0_l: 6, l: -6}).
letters('gh#',0, w{g: 3}).
letters('gh#',1, w{silent: 5}).
letters('gham#',1, w{hh: 7, silent: -4}).
letters('ghan#',2, w{ao1: 8}).
letters('ghs#',2, w{z: 13, s: -12}).
letters('gie#',0, w{jh: -9}).
letters('giel#',0, w{jh: 6}).
letters('gin#',0, w{jh: -8}).
letters('glio#',0, w{silent: 11}).
letters('gna#',2, w{ah0: -9}).
letters('gne#',2, w{y: 12, silent: -9}).
letters('gnon#',1, w{n_y: 7, n: -7}).
letters('go#',1, w{ow2: 3}).
letters('gon#',1, w{ah0: -6}).
letters('gone#',1, w{ao1: 10}).
letters('gos#',2, w{z: 8, s: -8}).
letters('gre#',1, w{er0: 12, r: -11}).
letters('gren#',2, w{eh0: 14, ah0: -9}).
letters('gs#',1, w{z: 12, s: -10}).
letters('gues#',3, w{s: 8}).
letters('h#',0, w{silent: 2, hh: -2, f: -3}).
letters('ha#',0, w{silent: 3, sh: -5}).
letters('hac#',2, w{ch: 9}).
letters('hal#',1, w{aa0: 9, ah0: -7}).
letters('ham#',1, w{ah0: 6, weak: 3}).
letters('han#',1, w{ae0: 9, weak: 7}).
letters('hand#',0, w{hh: 8}).
letters('hank#',2, w{n: 12, ng: -12}).
letters('hans#',3, w{s: 8}).
letters('hard#',0, w{sh: 8, silent: -9}).
letters('hart#',0, w{hh: 11, silent: -10}).
letters('hart#',1, w{aa2: 2}).
letters('has#',2, w{z: 7}).
letters('haus#',0, w{hh: 9, sh: -8}).
letters('haus#',2, w{aw2: 7, secondary: 7}).
letters('hawk#',0, w{hh: 8}).
letters('he#',0, w{sh: 2}).
letters('hea#',2, w{ey1: 8}).
letters('head#',0, w{hh: 9}).
letters('hed#',2, w{t: 12, d: -9}).
letters('heim#',0, w{hh: 13}).
letters('hel#',0, w{sh: 8}).
letters('hell#',2, w{ah0: 8, silent: -7}).
letters('hem#',1, w{eh2: 7, secondary: 6}).
letters('her#',0, w{silent: 8, hh: -2}).
letters('herd#',0, w{hh: 7}).
letters('hes#',0, w{sh: 7}).
letters('hes#',1, w{ih0: 8, ah0: 4}).
letters('hey#',2, w{weak: -6}).
letters('hi#',0, w{silent: 4}).
letters('hik#',0, w{hh: 7}).
letters('hill#',0, w{hh: 14}).
letters('hill#',1, w{ih2: 7}).
letters('hio#',1, w{weak: -10}).
letters('hip#',1, w{ih2: 5}).
letters('hire#',2, w{er0: 7}).
letters('hl#',0, w{silent: 11}).
letters('hl#',1, w{l: 7}).
letters('hle#',0, w{hh: 9, silent: -8}).
letters('hman#',0, w{sh: 7}).
letters('hmen#',2, w{eh0: 7}).
letters('hoff#',0, w{hh: 6}).
letters('hold#',0, w{th: 7}).
letters('hon#',0, w{sh: 9}).
letters('hora#',2, w{er0: 11, r: -10}).
letters('horn#',2, w{er0: 5, r: -8}).
letters('hos#',0, w{silent: 7}).
letters('hour#',0, w{silent: 9}).
letters('hour#',1, w{aw0: 10}).
letters('hr#',1, w{r: 8}).
letters('hs#',1, w{z: 6}).
letters('htel#',1, w{silent: 15, t: -14}).
letters('i#',0, w{iy2: 8, iy0: 7, iy1: 4}).
letters('ia#',0, w{none: 8, y: 6, iy1: 5, iy2: 4, main: -5}).
letters('iak#',1, w{ae0: 11}).
letters('ial#',0, w{iy0: -3, weak: -4}).
letters('iams#',1, w{aa0: 8}).
letters('ian#',0, w{ih0: 11, weak: 4}).
letters('ian#',1, w{ah0: 9, none: 8, silent: 8}).
letters('iard#',2, w{r: 10, er0: -8}).
letters('ias#',0, w{iy1: 6}).
letters('ias#',2, w{z: 6, s: -5}).
letters('ic#',0, w{ih0: 7}).
letters('ic#',1, w{k: 5}).
letters('ical#',0, w{ah0: 3}).
letters('ican#',0, w{ah0: 7}).
letters('icas#',3, w{z: 12}).
letters('ice#',0, w{ih0: 4}).
letters('ich#',1, w{k: 7}).
letters('ich#',2, w{hh: 8}).
letters('ici#',1, w{ch: 9, s: -8}).
letters('ick#',0, w{ih0: 4, ih2: 3}).
letters('icka#',1, w{s: 7, silent: -6}).
letters('icki#',1, w{t_s: 5, silent: -3}).
letters('ico#',2, w{ow2: 6}).
letters('icz#',1, w{t_s: 7}).
letters('id#',0, w{ah0: 6}).
letters('ids#',0, w{ah0: 9}).
letters('ie#',0, w{iy0: 7}).
letters('ied#',0, w{ay1: 8, ay2: 5, iy1: -6}).
letters('ied#',2, w{d: 13}).
letters('ield#',0, w{iy0: 4, iy2: 3}).
letters('ien#',0, w{iy0: 2}).
letters('ien#',1, w{ah0: -5}).
letters('ier#',1, w{ey1: 9, none: -15, silent: -15}).
letters('ier#',2, w{silent: 13, er0: 9, r: -8}).
letters('iere#',1, w{eh1: 7, eh0: 6}).
letters('ies#',0, w{iy0: 8, ay1: 5, iy1: -6}).
letters('ies#',2, w{z: 6, s: -12}).
letters('iese#',2, w{z: 9, s: -8}).
letters('ieth#',1, w{ih0: 9}).
letters('iety#',3, w{iy2: 6}).
letters('ify#',2, w{ay2: 9, ay0: 6}).
letters('ige#',0, w{iy1: 5}).
letters('iger#',1, w{g: 11}).
letters('igh#',0, w{weak: 5, none: -8}).
letters('iko#',0, w{main: -8}).
letters('il#',0, w{secondary: -5}).
letters('ila#',0, w{main: 4}).
letters('ilan#',2, w{aa1: 8}).
letters('ile#',0, w{secondary: -6}).
letters('ill#',0, w{iy1: 6, main: 5, ah0: 3}).
letters('ille#',0, w{ih0: 5}).
letters('ille#',2, w{silent: 9}).
letters('illi#',0, w{iy1: 8}).
letters('illo#',2, w{silent: 4}).
letters('ily#',0, w{ih1: 7}).
letters('ima#',0, w{iy1: 5}).
letters('iman#',0, w{ih0: 5}).
letters('in#',0, w{weak: 3, ah0: 2, ay1: -6}).
letters('ina#',0, w{iy0: 7, main: 5}).
letters('ind#',0, w{ay0: 8}).
letters('ine#',0, w{iy0: 5, ah0: 3, iy2: 3}).
letters('ine#',2, w{iy0: 12}).
letters('ines#',0, w{iy1: 4, ih0: -7}).
letters('ing#',0, w{ih1: 7, ih0: 6, ih2: 3}).
letters('ing#',2, w{silent: 8}).
letters('inga#',0, w{iy1: 10}).
letters('ingo#',0, w{iy1: 6}).
letters('ini#',0, w{iy1: 6}).
letters('inis#',3, w{z: 12, s: -11}).
letters('ino#',0, w{iy1: 8}).
letters('int#',0, w{iy0: 7}).
letters('io#',0, w{iy2: 5, iy0: 4}).
letters('io#',1, w{ow2: 5, ow0: 3}).
letters('ion#',1, w{ao1: 7}).
letters('ione#',3, w{iy2: 8, iy0: 6}).
letters('iore#',3, w{iy0: 14}).
letters('ios#',0, w{weak: -6}).
letters('ious#',1, w{none: 5, silent: 5}).
letters('ir#',1, w{r: 10}).
letters('ira#',0, w{ih1: 7}).
letters('irds#',1, w{er0: 9}).
letters('ire#',0, w{ay2: 6, ay0: 5}).
letters('ire#',1, w{r: 17, er0: -11}).
letters('ire#',2, w{ey0: 7}).
letters('irer#',3, w{r: 10, er0: -9}).
letters('ires#',1, w{r: 5}).
letters('iro#',0, w{ih1: 5}).
letters('is#',0, w{iy2: 8, ah0: 3, none: -9}).
letters('is#',1, w{silent: 3, s: -6}).
letters('isa#',0, w{iy1: 10}).
letters('ise#',1, w{z: 4}).
letters('ised#',3, w{d: 16}).
letters('ises#',1, w{z: 6}).
letters('isha#',2, w{silent: 8}).
letters('ism#',0, w{ih2: 4, ih0: 3}).
letters('iss#',0, w{iy0: 7}).
letters('iss#',2, w{sh: 7}).
letters('ist#',0, w{ah0: 5}).
letters('it#',0, w{ah0: 3}).
letters('ita#',0, w{iy1: 8}).
letters('itas#',3, w{s: 6}).
letters('ite#',0, w{ay2: 5, ay1: 4}).
letters('ited#',0, w{ah0: 5}).
letters('itis#',0, w{ay1: 6}).
letters('itis#',2, w{ah0: 8}).
letters('iton#',0, w{main: 9}).
letters('itos#',3, w{s: 5, z: -5}).
letters('ity#',0, w{ah0: 7, weak: 6, ih0: 2}).
letters('ity#',2, w{iy2: 3}).
letters('itz#',0, w{ih0: 8}).
letters('ius#',1, w{ih0: 5}).
letters('iz#',0, w{ih0: 5}).
letters('ize#',0, w{ay2: 4}).
letters('ized#',0, w{ay0: 5}).
letters('ized#',3, w{d: 11}).
letters('izes#',2, w{ih0: 8, ah0: 7}).
letters('ja#',0, w{jh: -10}).
letters('jan#',1, w{aa1: 8}).
letters('je#',1, w{none: -9}).
letters('jes#',1, w{iy1: 11}).
letters('jes#',2, w{s: 13, z: -13}).
letters('kamp#',1, w{ae2: 7}).
letters('kar#',1, w{aa2: 5}).
letters('kas#',2, w{z: 7, s: -7}).
letters('ke#',1, w{iy0: 6}).
letters('ked#',1, w{ah0: 10}).
letters('ked#',2, w{t: 12, d: -9}).
letters('kell#',2, w{ah0: 10, silent: -10}).
letters('kers#',3, w{z: 9}).
letters('kes#',2, w{s: 16, z: -16}).
letters('key#',2, w{iy2: 4, secondary: 3}).
letters('ki#',1, w{iy0: 3, iy2: 3}).
letters('kin#',1, w{ih0: 3}).
letters('kind#',1, w{ih0: 7}).
letters('kins#',1, w{ih0: 6}).
letters('kirk#',2, w{er0: 16}).
letters('kis#',2, w{z: 10}).
letters('koff#',1, w{weak: -5}).
letters('kon#',1, w{secondary: 9}).
letters('l#',0, w{ah0_l: 9}).
letters('la#',1, w{aa0: 3}).
letters('lade#',1, w{aa1: 7}).
letters('lair#',3, w{er0: 13, r: -12}).
letters('lais#',3, w{silent: 10}).
letters('land#',1, w{ah0: 6, ae2: 5, secondary: 4, weak: 4}).
letters('lar#',2, w{er0: 5, r: -9}).
letters('lard#',2, w{er0: -7}).
letters('late#',1, w{ih0: 7, weak: -5}).
letters('lden#',0, w{silent: 8}).
letters('le#',0, w{l: 8, ah0: 6}).
letters('le#',1, w{l: 12, none: 2}).
letters('lear#',3, w{er0: 14, r: -12}).
letters('led#',1, w{l: 6}).
letters('led#',2, w{d: 13, t: -11}).
letters('leh#',2, w{hh: 7, silent: -6}).
letters('leil#',3, w{silent: 9, l: -8}).
letters('len#',0, w{ah0_l: 15, l: -16}).
letters('ler#',1, w{l: 6}).
letters('les#',0, w{ah0: 3}).
letters('les#',1, w{eh0: 7, iy2: 5, none: 5, l: 4}).
letters('les#',2, w{silent: 7, s: -7}).
letters('lese#',2, w{z: 9}).
letters('less#',1, w{ah0: 5, ih0: 4}).
letters('lest#',0, w{ah0_l: 10, l: -12}).
letters('lest#',1, w{none: 10}).
letters('let#',2, w{silent: 6}).
letters('leta#',1, w{ih0: 9}).
letters('lets#',3, w{z: 5, s: -4}).
letters('lia#',1, w{none: -6}).
letters('lian#',1, w{iy0: 5, weak: 4}).
letters('lic#',1, w{ah0: 7}).
letters('lich#',2, w{k: 7}).
letters('lich#',3, w{hh: 9}).
letters('lin#',1, w{ih0: 5}).
letters('line#',1, w{ay0: 5, weak: 4}).
letters('ling#',0, w{ah0_l: 6, l: -1}).
letters('lity#',1, w{ih0: 4}).
letters('lize#',1, w{main: 8}).
letters('lk#',0, w{silent: 8}).
letters('ll#',0, w{ah0: 6, silent: 4}).
letters('lla#',0, w{silent: 9}).
letters('lla#',1, w{l: -7}).
letters('llas#',3, w{z: 6, s: -6}).
letters('lle#',0, w{silent: 7, ah0: -4}).
letters('lle#',1, w{l: 14}).
letters('lle#',2, w{silent: 5}).
letters('llen#',2, w{none: 7, silent: 7}).
letters('lles#',3, w{s: 6, silent: 6, z: -16}).
letters('llet#',2, w{main: 5, weak: -5}).
letters('llo#',2, w{ow2: 2}).
letters('lm#',0, w{silent: 6}).
letters('lock#',1, w{ah0: 3}).
letters('lon#',1, w{aa0: 5}).
letters('long#',1, w{ao2: 7}).
letters('lor#',2, w{er0: 10}).
letters('los#',1, w{ih0: 5}).
letters('lov#',1, w{ao0: 9}).
letters('love#',1, w{ah2: 15}).
letters('low#',1, w{ow2: 4}).
letters('loy#',2, w{oy0: 6}).
letters('ls#',1, w{z: 14, s: -13}).
letters('lt#',0, w{ow1: 7}).
letters('lt#',1, w{t: 4}).
letters('lus#',2, w{z: 8, s: -7}).
letters('ly#',0, w{l: 3}).
letters('ly#',1, w{iy0: 6}).
letters('lyn#',1, w{ah0: 7}).
letters('main#',2, w{ay0: 8}).
letters('mal#',1, w{aa1: 8}).
letters('man#',1, w{ah0: 10, ae2: 8, weak: 4}).
letters('mann#',1, w{ah0: 14}).
letters('mar#',1, w{aa0: 7}).
letters('mas#',1, w{aa1: 7, weak: -7}).
letters('mas#',2, w{z: 4, s: -4}).
letters('med#',1, w{eh0: 9}).
letters('men#',1, w{ah0: -11}).
letters('mena#',1, w{ah0: 8, iy1: 6}).
letters('ment#',1, w{ah0: 2}).
letters('met#',1, w{ih0: 7}).
letters('mie#',1, w{iy2: 8}).
letters('mies#',3, w{silent: 8}).
letters('mini#',3, w{ay2: 11}).
letters('mith#',1, w{ih2: 6}).
letters('mke#',2, w{iy0: 8}).
letters('mler#',2, w{l: 7}).
letters('mned#',1, w{silent: 8, n: -8}).
letters('mo#',1, w{ow2: 5}).
letters('mon#',1, w{ow1: 8}).
letters('mont#',1, w{aa2: 8}).
letters('mony#',1, w{ah0: -12}).
letters('more#',1, w{ao0: 6, weak: 5}).
letters('more#',2, w{r: 14}).
letters('ms#',1, w{z: 15, s: -14}).
letters('mura#',1, w{uw1: 7}).
letters('n#',0, w{n: 9}).
letters('nad#',1, w{ae0: 7}).
letters('nale#',3, w{weak: 7}).
letters('nam#',1, w{aa1: 6, main: 6}).
letters('nama#',1, w{weak: 8}).
letters('nan#',1, w{ah0: 4}).
letters('nar#',2, w{er0: 9, r: -8}).
letters('nas#',2, w{z: 3}).
letters('nat#',1, w{ah0: 6}).
letters('nate#',1, w{secondary: -3}).
letters('nca#',0, w{ng: 4, n: -4}).
letters('nce#',2, w{weak: -8}).
letters('nces#',2, w{ah0: 6, ih0: 6}).
letters('nco#',0, w{ng: 5}).
letters('nded#',2, w{ah0: 4}).
letters('nds#',2, w{z: 7}).
letters('ne#',1, w{none: 4, silent: 1, weak: -2}).
letters('neas#',3, w{s: 14, z: -13}).
letters('neck#',1, w{eh2: 5, secondary: 5}).
letters('ned#',1, w{silent: 14}).
letters('ned#',2, w{d: 13, t: -11}).
letters('nees#',0, w{silent: 7, n: -7}).
letters('nell#',2, w{ah0: 7, silent: -6}).
letters('nes#',1, w{ih0: -5}).
letters('ness#',1, w{ah0: 7, ih0: 2}).
letters('nest#',1, w{ah0: -8}).
letters('ng#',0, w{ng: 7, n: -5}).
letters('ng#',1, w{silent: 15, g: -9}).
letters('nga#',0, w{n: 5, ng: -4}).
letters('nge#',1, w{jh: 13}).
letters('ngel#',1, w{g: 7}).
letters('ngen#',1, w{silent: 10}).
letters('nger#',0, w{ng: -8}).
letters('nger#',1, w{jh: 13, silent: 13, g: -12}).
letters('nham#',1, w{silent: 5}).
letters('nia#',1, w{none: -6}).
letters('niks#',3, w{z: 8, s: -8}).
letters('nis#',2, w{s: 8, z: 4}).
letters('nker#',0, w{ng: 3}).
letters('nkey#',0, w{n: 10, ng: -10}).
letters('no#',1, w{ow0: 3, ow2: 3}).
letters('non#',0, w{n_y: 6}).
letters('non#',1, w{weak: -6}).
letters('nor#',2, w{er0: 9}).
letters('nov#',1, w{ao2: 7}).
letters('now#',1, w{ow0: 5}).
letters('ns#',1, w{z: 15, s: -11}).
letters('nsas#',3, w{silent: 8}).
letters('nsey#',1, w{z: 8}).
letters('nt#',1, w{t: 4, silent: -3}).
letters('nte#',2, w{weak: 10, ey0: 3}).
letters('nten#',0, w{silent: 8, n: -8}).
letters('ntes#',2, w{eh0: 9}).
letters('ntes#',3, w{z: 5, s: -5}).
letters('ntis#',3, w{z: 8}).
letters('nto#',2, w{uw0: 8}).
letters('ntor#',3, w{r: 9}).
letters('nut#',1, w{ah2: 8}).
letters('ny#',1, w{iy2: 3}).
letters('nz#',1, w{s: 7}).
letters('o#',0, w{ow0: 11, ow2: 9, ow1: 5, ah0: -6}).
letters('och#',1, w{k: 6}).
letters('ock#',0, w{ah0: 5, aa2: 3}).
letters('od#',0, w{uh0: 4}).
letters('ody#',0, w{aa2: 6}).
letters('oe#',0, w{ow2: 5, ow0: 4, main: -5}).
letters('oese#',2, w{s: 13, z: -12}).
letters('of#',0, w{ao0: 9}).
letters('off#',0, w{ao1: 9, aa0: 6, ao0: 5, ao2: 4}).
letters('off#',1, w{silent: 2}).
letters('ohn#',0, w{aa1: 6}).
letters('ohs#',2, w{z: 14, s: -13}).
letters('ois#',2, w{silent: 25, s: -6}).
letters('oise#',2, w{z: -8}).
letters('ol#',0, w{ao0: 8, ao2: 5, ao1: 4}).
letters('old#',0, w{ow0: 4}).
letters('ole#',2, w{iy0: 5}).
letters('oles#',2, w{silent: 8}).
letters('olet#',2, w{main: 7}).
letters('oli#',0, w{ah0: 6}).
letters('olin#',2, w{weak: -6}).
letters('olm#',1, w{silent: 5}).
letters('olo#',2, w{ow2: 9}).
letters('om#',0, w{ah0: 4}).
letters('oma#',2, w{aa0: 7}).
letters('oman#',0, w{uh2: 6}).
letters('oman#',2, w{main: 7}).
letters('omb#',0, w{ah0: 6}).
letters('ome#',0, w{secondary: -5}).
letters('omen#',0, w{ih0: 11}).
letters('on#',0, w{ao2: 4, ah0: 3, ao1: 3, aa0: -3, secondary: -3}).
letters('ona#',0, w{ah0: 5}).
letters('ona#',2, w{weak: -7}).
letters('ond#',0, w{ah0: 5}).
letters('one#',0, w{ow0: 6, ow2: 3}).
letters('one#',2, w{iy0: 5, iy2: 5, weak: 3, silent: -3, none: -4}).
letters('ong#',0, w{ao0: 5}).
letters('onic#',0, w{aa1: 5}).
letters('ony#',0, w{main: -11}).
letters('ony#',2, w{iy2: 6}).
letters('oo#',1, w{uw2: 9, uw0: 5}).
letters('ood#',1, w{uh0: 6, uh2: 3}).
letters('ook#',1, w{uh2: 5}).
letters('oos#',2, w{z: 10, s: -10}).
letters('op#',0, w{aa2: 2}).
letters('opal#',3, w{silent: 8, l: -8}).
letters('or#',0, w{ao2: 3}).
letters('or#',1, w{r: 6}).
letters('oral#',1, w{er2: 13, r: -7}).
letters('oran#',2, w{main: 7}).
letters('ord#',1, w{r: 6}).
letters('ore#',0, w{ao2: 4}).
letters('ore#',1, w{r: 14, er0: -13}).
letters('ored#',1, w{er0: 8}).
letters('orge#',2, w{g: 7}).
letters('orn#',1, w{er0: 7}).
letters('orps#',2, w{silent: 16}).
letters('orps#',3, w{silent: 10, s: -9}).
letters('ors#',1, w{r: -9}).
letters('ors#',2, w{z: 15, s: -15}).
letters('ort#',1, w{r: 7}).
letters('orth#',1, w{er2: 6}).
letters('ory#',1, w{er1: 11, er0: 7, r: -12}).
letters('os#',0, w{ow0: 11, ow2: 11, uw2: 8, ow1: 6, ah0: -3}).
letters('os#',1, w{z: 10, s: -4}).
letters('osa#',1, w{sh: 8}).
letters('ose#',1, w{z: 9}).
letters('oses#',1, w{z: 8}).
letters('oski#',0, w{aw1: 14}).
letters('oss#',0, w{ao1: 5}).
letters('osy#',1, w{z: 11, s: -11}).
letters('ot#',0, w{main: 4}).
letters('ot#',1, w{silent: 4}).
letters('otes#',3, w{s: 4}).
letters('oth#',0, w{aa0: 6}).
letters('ott#',0, w{ah0: 4}).
letters('otta#',0, w{ow1: 7}).
letters('ou#',0, w{ow2: 9}).
letters('ough#',0, w{aw0: 5}).
letters('ough#',3, w{f: 10, silent: -6}).
letters('ould#',2, w{silent: 8}).
letters('oun#',1, w{none: -6, silent: -6}).
letters('our#',2, w{er0: 11}).
letters('ours#',2, w{er0: 8}).
letters('ous#',0, w{ah0: 12, ao1: 10, none: 4, silent: 4}).
letters('ous#',1, w{ih0: 6, silent: 5}).
letters('ouse#',2, w{s: 9, z: -8}).
letters('ove#',2, w{iy0: 6}).
letters('over#',0, w{weak: 2}).
letters('ow#',0, w{ow0: 8, ow2: 7, aw0: 4, secondary: 4}).
letters('ower#',3, w{r: 12, er0: -6}).
letters('ows#',0, w{ow1: 7, ow2: 6, ow0: 5}).
letters('ox#',0, w{ah0: 6}).
letters('oy#',1, w{oy2: 8, oy0: 7}).
letters('p#',0, w{p: 5, silent: -2}).
letters('pal#',2, w{silent: 7, l: -7}).
letters('ped#',2, w{t: 20, d: -19}).
letters('pes#',1, w{weak: -9}).
letters('pes#',2, w{s: 17, z: -16}).
letters('pon#',1, w{aa1: 7, ao0: 7}).
letters('quel#',2, w{eh1: 6}).
letters('ques#',3, w{s: 10, z: -10}).
letters('quet#',3, w{silent: 7, t: -7}).
letters('r#',0, w{er0: 9, r: -2}).
letters('ra#',0, w{r: 5, er0: -4}).
letters('ra#',1, w{aa0: 5}).
letters('race#',3, w{none: -7, silent: -7}).
letters('rag#',2, w{jh: 8}).
letters('rage#',0, w{r: -9}).
letters('rain#',1, w{ey2: 7}).
letters('rama#',1, w{ae1: 7, aa1: -7}).
letters('rand#',1, w{ao2: 10}).
letters('rant#',0, w{er0: 13}).
letters('ras#',0, w{r: 7, er0: -6}).
letters('ras#',1, w{aa0: 10, secondary: 7}).
letters('rase#',2, w{z: 9}).
letters('rat#',1, w{weak: -6}).
letters('rath#',3, w{silent: 7}).
letters('rba#',0, w{r: 11}).
letters('rch#',0, w{er2: 7}).
letters('rch#',1, w{k: 9}).
letters('rchi#',1, w{k: 11, ch: -11}).
letters('rchy#',1, w{k: 12}).
letters('rci#',1, w{s: 8}).
letters('rcy#',1, w{k: 9}).
letters('rd#',0, w{er0: 3}).
letters('rd#',1, w{d: 7}).
letters('rda#',0, w{r: 11}).
letters('rdes#',3, w{silent: 8}).
letters('re#',0, w{er0: 7, r: 2}).
letters('re#',1, w{ah0: 5, silent: 1}).
letters('real#',2, w{weak: -8}).
letters('red#',0, w{er0: 8}).
letters('red#',1, w{silent: 4}).
letters('red#',2, w{d: 13, t: -12}).
letters('ree#',2, w{iy1: 7, main: 6}).
letters('rees#',2, w{iy1: 10}).
letters('rego#',1, w{eh1: 8}).
letters('rell#',2, w{ah0: 3}).
letters('renz#',1, w{ey0: 9}).
letters('rer#',0, w{er0: 10}).
letters('res#',0, w{er0: 7}).
letters('res#',1, w{eh0: 8, ey2: 7, silent: 6}).
letters('rest#',1, w{ah0: -8}).
letters('rev#',0, w{er0: 12, r: -12}).
letters('rge#',1, w{g: 6}).
letters('rges#',3, w{s: 8}).
letters('rgot#',3, w{silent: 9}).
letters('rgy#',0, w{er0: 10}).
letters('ri#',0, w{r: 10}).
letters('ria#',0, w{er1: 15}).
letters('ria#',1, w{iy1: 7}).
letters('rich#',0, w{er0: 10}).
letters('rich#',2, w{k: 11, ch: -9}).
letters('rie#',0, w{er0: 8, r: -6}).
letters('rie#',1, w{iy0: -6}).
letters('rin#',1, w{ih0: 4}).
letters('rine#',1, w{ah0: 5, secondary: -5}).
letters('ring#',0, w{er0: 4}).
letters('rion#',2, w{ao1: 7}).
letters('ris#',0, w{r: 7}).
letters('ris#',1, w{ah0: -4}).
letters('ris#',2, w{s: 7}).
letters('rise#',1, w{ay0: 6}).
letters('rise#',2, w{z: 7}).
letters('rist#',0, w{r: -6}).
letters('rity#',1, w{ah0: 4}).
letters('rle#',2, w{l: 6}).
letters('rman#',0, w{er0: 9, er1: -6}).
letters('rman#',2, w{ae2: 6}).
letters('rn#',0, w{er0: 2}).
letters('ro#',0, w{r: 8, er0: -9}).
letters('ro#',1, w{ow2: 2}).
letters('rod#',1, w{aa2: 7}).
letters('rois#',0, w{r: -11}).
letters('ron#',0, w{r: 10}).
letters('ron#',1, w{aa0: 3}).
letters('rone#',3, w{weak: 4, iy0: -5}).
letters('rook#',2, w{uh2: 7, secondary: 6}).
letters('ros#',1, w{ow2: 7}).
letters('ros#',2, w{z: 7}).
letters('rose#',2, w{z: 4}).
letters('rot#',2, w{silent: 5, t: -5}).
letters('roth#',1, w{ao0: 8}).
letters('rots#',3, w{z: 11, s: -10}).
letters('rov#',1, w{ao2: 7}).
letters('rps#',2, w{silent: 8}).
letters('rr#',1, w{r: 8, er0: -8}).
letters('rre#',1, w{r: 16}).
letters('rris#',3, w{z: 8}).
letters('rron#',2, w{ao1: 8}).
letters('rs#',0, w{er0: 2}).
letters('rs#',1, w{z: 12, s: -12}).
letters('rson#',0, w{er0: 11, er1: -12}).
letters('rt#',1, w{t: 5, silent: -4}).
letters('rted#',2, w{ih0: 4}).
letters('rtes#',3, w{silent: 8}).
letters('rth#',0, w{er0: 5, er2: 3}).
letters('rti#',0, w{r: 10}).
letters('rto#',0, w{r: 14}).
letters('rton#',0, w{er0: 6}).
letters('rts#',0, w{er1: 4}).
letters('rty#',0, w{er0: 13}).
letters('ry#',0, w{er0: 9}).
letters('ry#',1, w{ay1: 6}).
letters('rys#',0, w{er0: 13}).
letters('s#',0, w{s: 7, z: 3, silent: -8}).
letters('sal#',0, w{z: 10}).
letters('san#',0, w{z: 9}).
letters('sch#',2, w{sh: 15, silent: -8}).
letters('se#',0, w{z: 7, s: 2}).
letters('se#',1, w{silent: 3}).
letters('sec#',0, w{z: 12}).
letters('sed#',0, w{z: 7}).
letters('sed#',2, w{t: 11, d: -9}).
letters('see#',2, w{iy1: 7}).
letters('sek#',1, w{eh0: 5}).
letters('sell#',2, w{ah0: 6}).
letters('sen#',0, w{s: 7, z: -6}).
letters('sen#',1, w{ah0: 10}).
letters('ser#',0, w{z: 4}).
letters('ses#',0, w{z: 5}).
letters('ses#',1, w{ih0: 13, ah0: 10, weak: 9, iy2: 7}).
letters('ses#',2, w{z: 6}).
letters('sha#',1, w{silent: 9}).
letters('she#',1, w{silent: 8, sh: -8}).
letters('shed#',3, w{t: 8, d: -6}).
letters('shes#',2, w{ah0: 7, ih0: 5}).
letters('ship#',2, w{ih2: 5}).
letters('si#',0, w{s: 7, z: -5}).
letters('sia#',0, w{zh: 6, s: -3}).
letters('sia#',1, w{weak: -8}).
letters('sian#',0, w{zh: 10, s: -13}).
letters('sian#',1, w{iy0: -5}).
letters('sian#',2, w{none: 5, silent: 5, weak: -6}).
letters('sine#',1, w{iy0: 7}).
letters('sing#',0, w{z: 5}).
letters('sion#',0, w{s: -13}).
letters('sion#',2, w{none: 6, silent: 6}).
letters('sis#',0, w{s: 8, z: -6}).
letters('sis#',1, w{ah0: 5}).
letters('sis#',2, w{s: 10}).
letters('ski#',2, w{iy0: 3, iy2: 3}).
letters('sler#',2, w{l: 9, silent: -7}).
letters('sley#',0, w{s: 4}).
letters('slie#',1, w{ah0_l: 8, l: -8}).
letters('sm#',0, w{z_ah0: 23}).
letters('sman#',0, w{z: 1}).
letters('sms#',0, w{z_ah0: 17}).
letters('sner#',0, w{s: 5}).
letters('some#',1, w{ah0: 13}).
letters('son#',0, w{s: 5, z: -11}).
letters('son#',1, w{ih0: 9, ah0: 8}).
letters('spar#',0, w{z: 8}).
letters('sses#',2, w{ah0: 4, ih0: 2}).
letters('sson#',0, w{z: 8}).
letters('stad#',2, w{ah0: 5}).
letters('stas#',3, w{z: 7, s: -7}).
letters('sten#',1, w{silent: 6}).
letters('sus#',0, w{z: 11}).
letters('sy#',0, w{z: 11}).
letters('sz#',0, w{sh: 8}).
letters('t#',0, w{t: 3, silent: -1}).
letters('ta#',1, w{ah2: 6, aa0: 4}).
letters('tad#',1, w{ah0: 5}).
letters('tage#',2, w{zh: 8}).
letters('tal#',0, w{t: -5}).
letters('tan#',1, w{weak: -7}).
letters('tas#',2, w{z: 2}).
letters('tate#',1, w{ey2: 3}).
letters('te#',1, w{silent: 1}).
letters('tea#',0, w{sh: 9}).
letters('tead#',1, w{eh2: 7}).
letters('tec#',1, w{eh2: 7}).
letters('ted#',0, w{silent: 6}).
letters('ted#',1, w{ah0: 15, ih0: 14, weak: 4, none: -10, silent: -10}).
letters('ted#',2, w{d: 16, t: -13}).
letters('tein#',2, w{iy0: 9, iy2: 5, weak: 4}).
letters('tek#',1, w{eh2: 5}).
letters('tel#',1, w{eh2: 5, secondary: 4}).
letters('ten#',0, w{silent: 6}).
letters('term#',2, w{er2: 15}).
letters('ters#',3, w{z: 11, s: -10}).
letters('tery#',2, w{r: 9}).
letters('tes#',1, w{silent: 8, none: 7, iy0: 5}).
letters('tes#',2, w{s: 10, z: -23}).
letters('tew#',0, w{ch: 9, t: -8}).
letters('thal#',2, w{secondary: 7, ao2: 6, ah0: -6}).
letters('them#',2, w{ih0: 8}).
letters('thos#',1, w{silent: 7}).
letters('tian#',0, w{t: -6}).
letters('tick#',1, w{weak: -7}).
letters('tile#',1, w{weak: 6}).
letters('tine#',1, w{iy0: 6}).
letters('ting#',0, w{silent: 5}).
letters('ting#',3, w{g: 9}).
letters('tion#',0, w{t: -9}).
letters('tis#',2, w{s: 10}).
letters('tit#',2, w{silent: 7, t: -7}).
letters('tive#',1, w{ih0: 6}).
letters('tke#',2, w{iy0: 13}).
letters('tler#',0, w{t: 2, ah0: -2}).
letters('tler#',2, w{l: 5, silent: -5}).
letters('tley#',0, w{t: 9}).
letters('to#',1, w{ow2: 4}).
letters('tol#',1, w{ah0: 9}).
letters('ton#',1, w{ah0: 6, aa0: -4, secondary: -5}).
letters('tone#',1, w{ow0: 7}).
letters('tor#',2, w{er0: 11, r: -14}).
letters('tore#',3, w{none: -7, silent: -7}).
letters('tors#',3, w{z: 7}).
letters('tory#',2, w{r: 11}).
letters('tos#',2, w{z: 12}).
letters('town#',1, w{aw2: 6}).
letters('tran#',2, w{ae2: 7}).
letters('tre#',1, w{er0: 13, r: -11}).
letters('trie#',1, w{er0: 10}).
letters('ts#',1, w{z: 7, s: 3}).
letters('ture#',0, w{ch: 4, t: -3}).
letters('ty#',1, w{iy2: 4, iy0: 3}).
letters('tys#',2, w{s: 8, z: -7}).
letters('u#',0, w{uw0: 11, secondary: 6, y_uw0: 6, uw1: 5, uw2: 4, main: 3}).
letters('ua#',1, w{ah0: 6}).
letters('udis#',3, w{z: 8, s: -7}).
letters('udo#',2, w{ow2: 6}).
letters('udt#',1, w{d: 22}).
letters('ue#',0, w{y_uw2: 4}).
letters('ue#',1, w{eh0: 10, none: -6}).
letters('uer#',2, w{r: 9, er0: -6}).
letters('uest#',1, w{eh0: 8}).
letters('ug#',0, w{ah2: 8}).
letters('ugh#',2, w{f: 3}).
letters('uhr#',2, w{er1: 17, r: -8}).
letters('ui#',1, w{ih0: 12}).
letters('uis#',1, w{ih0: 9}).
letters('uis#',2, w{z: 9}).
letters('uist#',1, w{ih0: 5, ih2: 4, secondary: 3}).
letters('uitt#',1, w{weak: 9}).
letters('uk#',0, w{uh2: 7}).
letters('ul#',0, w{uw1: 5, uh2: 3, weak: -4}).
letters('ula#',0, w{uw1: 4}).
letters('ular#',3, w{er2: 11}).
letters('uld#',1, w{silent: 13, l: -13}).
letters('ully#',0, w{ah0: 6}).
letters('ulos#',2, w{ih0: 6}).
letters('ult#',1, w{ow1: 8, l: -6}).
letters('ult#',2, w{silent: 5}).
letters('um#',0, w{ah0: 4}).
letters('un#',0, w{weak: 4, none: -7}).
letters('uni#',2, w{iy2: 7}).
letters('up#',0, w{ah2: 10}).
letters('uple#',0, w{main: -9}).
letters('ups#',0, w{ah2: 10, secondary: 7}).
letters('ur#',0, w{uw1: 6, silent: 5, main: 4}).
letters('ur#',1, w{r: 5, er0: -4}).
letters('ura#',0, w{uh1: 4}).
letters('ure#',1, w{r: 10, er0: -12}).
letters('ures#',1, w{r: 11}).
letters('urg#',1, w{r: 9}).
letters('uron#',2, w{secondary: 8}).
letters('urry#',2, w{er1: 13}).
letters('us#',0, w{ih0: 10, uw1: 7, ah0: 3, weak: 3}).
letters('us#',1, w{s: 2, z: -1}).
letters('used#',3, w{d: 8, t: -8}).
letters('uses#',0, w{uw1: -7}).
letters('uses#',1, w{s: 3}).
letters('uses#',2, w{ah0: 5, ih0: 5}).
letters('ut#',0, w{ah0: 4, weak: -8}).
letters('ut#',1, w{t: 4}).
letters('uth#',0, w{uw0: 7, uw1: 7}).
letters('ux#',1, w{silent: 14}).
letters('uy#',0, w{w: 9}).
letters('vage#',1, w{ah0: 7}).
letters('val#',1, w{ae0: 3}).
letters('vell#',2, w{silent: 8, ah0: -8}).
letters('vers#',3, w{z: 5}).
letters('vert#',2, w{er1: 9, er0: -9}).
letters('ves#',1, w{eh0: 8}).
letters('vic#',2, w{ch: 12}).
letters('vier#',3, w{silent: 11}).
letters('view#',3, w{uw2: 14}).
letters('vin#',1, w{ih0: 4}).
letters('vine#',1, w{ay0: 8}).
letters('vis#',2, w{s: 22}).
letters('von#',1, w{aa0: 8}).
letters('vre#',2, w{ah0: 7}).
letters('wak#',0, w{v: 14}).
letters('walt#',1, w{ah0: 5}).
letters('ware#',1, w{eh0: 8}).
letters('way#',1, w{ey2: 3}).
letters('wed#',0, w{w: -12}).
letters('well#',0, w{w: 14}).
letters('well#',1, w{weak: 8, eh0: 5, eh2: 5, secondary: 4, main: -6}).
letters('well#',2, w{silent: 4, ah0: -3}).
letters('wer#',2, w{r: 8, er0: -9}).
letters('wers#',2, w{r: 14}).
letters('wich#',2, w{k: 2}).
letters('wick#',1, w{ih2: 3}).
letters('wicz#',0, w{v: 13}).
letters('wicz#',2, w{t_s: 7}).
letters('wis#',2, w{s: 7}).
letters('witz#',0, w{w: 11}).
letters('wood#',2, w{uh2: 8}).
letters('work#',2, w{er2: 8}).
letters('ws#',1, w{z: 18}).
letters('wski#',0, w{f: 12, silent: -3}).
letters('xes#',1, w{ih0: 7}).
letters('y#',0, w{iy0: 6, iy2: 5, none: -3, ay2: -4}).
letters('ya#',0, w{weak: 8, silent: -6}).
letters('ych#',2, w{hh: 10, silent: -8}).
letters('ye#',0, w{iy0: -7}).
letters('yea#',2, w{ey2: 8}).
letters('yed#',1, w{main: 9, ey1: 6, none: -13}).
letters('yed#',2, w{d: 12}).
letters('yev#',0, w{ay1: 6, main: 6}).
letters('yl#',0, w{ah0: 8}).
letters('yn#',0, w{ih0: 3}).
letters('yo#',1, w{ow0: 5}).
letters('ys#',1, w{z: 11, s: -8}).
letters('yson#',1, w{z: 10, s: -9}).
letters('zar#',2, w{r: 8}).
letters('zed#',2, w{d: 9}).
letters('zell#',2, w{ah0: 10, silent: -9}).
letters('zes#',1, w{ih0: 11, ah0: 7}).
letters('zi#',0, w{s: 7}).
letters('zich#',3, w{hh: 7, silent: -6}).
letters('zy#',0, w{z: 5}).
letters('zza#',1, w{s: 13}).
letters('zzi#',1, w{s: 14, z: -9}).
letters(a,0, w{aa1: 11, none: 11, silent: 11, aa2: 8, ae1: 8, ey2: 6, secondary: 5, aa0: 4, ah0: 4, ah2: 3, main: 3, ae0: 2, ao2: -3, weak: -4, eh1: -5, ey0: -6, eh2: -8, ao0: -9, ah1: -10, ao1: -10, eh0: -13, ay1: -19}).
letters(aa,0, w{none: 19, silent: 19}).
letters(aa,1, w{aa1: 17, aa2: 12, ih0: 8, aa0: 6, secondary: 5, ah0: -5}).
letters(aac,1, w{weak: 10}).
letters(aar,1, w{aa0: 7}).
letters(aar,2, w{r: 12, er0: -18}).
letters(ab,0, w{ae1: 11, weak: 8, ah0: 7, ae2: 5, ae0: 4, main: -6, none: -7, silent: -7}).
letters(ab,1, w{b: 10}).
letters(aba,0, w{aa0: 6, aa1: 5}).
letters(aba,2, w{ey0: 11, ae1: 8, weak: 4, secondary: -11}).
letters(abaug,2, w{ao2: 4}).
letters(abb,0, w{ah0: 8, ae1: 7}).
letters(abbi,3, w{ah0: 10}).
letters(abbit,3, w{ah0: 10}).
letters(abe,0, w{aa1: 6, ah0: 3}).
letters(abe,2, w{eh0: 8, ey0: 8, main: 8, weak: 6}).
letters(abel,2, w{eh1: 7, eh0: -9}).
letters(abel,3, w{ah0: 4, silent: -3}).
letters(abell,0, w{ah0: 11}).
letters(abell,3, w{ah0: 4, silent: -3}).
letters(aben,0, w{ae1: 12}).
letters(aberg,0, w{aa1: 9}).
letters(abi,0, w{aa2: 8}).
letters(abil,2, w{ih1: 8}).
letters(abil,3, w{silent: 8}).
letters(abili,4, w{ih0: 8}).
letters(abl,0, w{ey1: 12, ah0: 9, ah2: 9}).
letters(able,0, w{ah0: 10, ey1: 10, ey2: 7, weak: 6, ae1: -9}).
letters(able,3, w{l: 18}).
letters(ablis,4, w{silent: 8}).
letters(abo,0, w{ah0: 7}).
letters(abo,2, w{main: 11, secondary: -8, ow1: -9}).
letters(abon,2, w{ah0: -9}).
letters(aboo,0, w{ae0: 8}).
letters(abor,0, w{ey1: 9}).
letters(abr,0, w{ey1: 12}).
letters(abr,2, w{er0: 12}).
letters(abra,0, w{ae1: -6}).
letters(abra,3, w{ey1: 15, main: 9}).
letters(abral,3, w{aa1: 5}).
letters(abri,0, w{aa2: 9}).
letters(abri,3, w{main: 11}).
letters(abso,2, w{z: 14}).
letters(aby,2, w{weak: -10}).
letters(ac,0, w{ae2: 10, ah0: 9, ey0: 7, ih0: 6, weak: 3, ae1: 2, aa2: -5, ao1: -6, secondary: -6, aa1: -7}).
letters(ac,1, w{k: 13, s: 5, silent: 3}).
letters(aca,0, w{ah0: -7}).
letters(aca,2, w{secondary: -13}).
letters(acar,0, w{ah0: 9}).
letters(acc,0, w{aa1: 8}).
letters(acc,2, w{s: 12}).
letters(acca,0, w{aa0: 13}).
letters(acce,0, w{ae0: 9}).
letters(acce,2, w{s: 10}).
letters(acce,3, w{eh2: 7, secondary: 6}).
letters(acces,3, w{eh2: 6, secondary: 6}).
letters(acci,0, w{weak: -7}).
letters(accur,0, w{ah0: -10}).
letters(ace,0, w{ey1: 6, ae1: -6}).
letters(ace,1, w{sh: 11, s: 4, k: -5}).
letters(ace,2, w{silent: 6, none: 4, weak: -6}).
letters(acek,1, w{s: 6}).
letters(acel,1, w{s: 9}).
letters(aces,2, w{ah0: 5}).
letters(acew,1, w{k_y: 13}).
letters(ach,0, w{aa2: 8, ah0: 7, ae1: -3, ae2: -5, weak: -8}).
letters(ach,1, w{k: 5, ch: 2}).
letters(ach,2, w{silent: 8}).
letters(acha,0, w{ah0: 12, aa1: -4}).
letters(acha,3, w{ah0: 6}).
letters(ache,1, w{k: 10}).
letters(ache,2, w{silent: -9}).
letters(ache,3, w{ah0: 9, none: 6, silent: 6, secondary: -9}).
letters(achel,3, w{ah0: -9, weak: -9}).
letters(acher,0, w{aa0: 8, aa2: 7}).
letters(acher,1, w{k: 8}).
letters(aches,4, w{s: 5, z: -4}).
letters(achi,2, w{sh: 16, silent: -10}).
letters(achi,3, w{iy1: 10}).
letters(achin,2, w{sh: 10, silent: -8}).
letters(achin,3, w{iy1: 9}).
letters(achm,2, w{hh: 8}).
letters(achme,2, w{hh: 9, silent: -7}).
letters(acho,0, w{aa2: 9}).
letters(acho,1, w{ch: 6, k: -12}).
letters(achow,2, w{hh: 6}).
letters(acht,1, w{k: -10}).
letters(aci,0, w{aa0: 8, ey1: 7, ah0: -4}).
letters(aci,1, w{s: 5}).
letters(aci,2, w{sh: 9}).
letters(acia,1, w{sh: 8, ch: -11}).
letters(acia,2, w{iy0: 8, weak: 8}).
letters(acid,0, w{ae1: 6}).
letters(acid,2, w{ah0: 11}).
letters(acie,0, w{ah0: -8}).
letters(acin,0, w{ah0: 10}).
letters(aciou,3, w{ah0: 8}).
letters(ack,0, w{ae0: 12, ae1: 12, ae2: 12, weak: 4, secondary: -5}).
letters(acke,0, w{ae2: 3}).
letters(acke,3, w{ah0: -6}).
letters(acket,3, w{ah0: -7}).
letters(acki,1, w{t_s: 7}).
letters(aco,0, w{ey1: 10, aa0: -7}).
letters(aco,2, w{weak: 5}).
letters(acob,2, w{ah0: 11}).
letters(acom,0, w{ah0: 10}).
letters(acr,0, w{ah0: 3}).
letters(acr,2, w{er0: 23}).
letters(acre,0, w{ey1: 8, weak: 6}).
letters(act,0, w{ae1: 12, ae0: 8, main: 4, ae2: 2}).
letters(act,2, w{t: 8}).
letters(acta,3, w{ah0: -12}).
letters(acte,0, w{weak: 14, main: -10}).
letters(acter,0, w{ah0: 8}).
letters(acti,0, w{ae1: 7, ae2: 6}).
letters(acti,3, w{ih2: 10}).
letters(actic,3, w{ih0: -9}).
letters(acto,3, w{ow0: 12}).
letters(acu,1, w{k_y: 4}).
letters(acu,2, w{ah0: -10}).
letters(acula,2, w{y_uw0: 10}).
letters(acur,3, w{er0: 15}).
letters(acy,1, w{s: 9}).
letters(acz,0, w{aa1: 10, ae1: -11}).
letters(ad,0, w{ae2: 9, ae0: 8, ae1: 7, ah0: 6, main: 2, ao1: -5}).
letters(ad,1, w{d: 10, t: -13}).
letters(ada,0, w{aa0: 8, aa1: 8}).
letters(ada,2, w{ey0: 6, ah0: 5, main: 3, ey2: -5, secondary: -6}).
letters(adam,2, w{ah0: 8}).
letters(add,0, w{ae1: 7}).
letters(addel,4, w{silent: 5, ah0: -5}).
letters(ade,0, w{ah0: 5, ey1: 4, weak: 4}).
letters(ade,2, w{ey1: 8, ih0: -3}).
letters(aden,0, w{ey1: 9, ae1: -8}).
letters(adh,2, w{hh: 9}).
letters(adi,0, w{aa0: 9}).
letters(adi,2, w{ah0: 8, y: 6, main: 5, weak: -9, ih2: -10}).
letters(adia,0, w{ey1: 6}).
letters(adin,0, w{aa0: 10}).
letters(ading,0, w{ey1: 13}).
letters(adio,3, w{main: 10, ow1: 7, weak: -11}).
letters(adis,2, w{ah0: 7, ih0: -6}).
letters(adl,0, w{ey1: 10}).
letters(adle,0, w{ae1: -7}).
letters(adm,0, w{ae0: 3}).
letters(adne,3, w{iy0: 10}).
letters(ado,0, w{weak: 8, aa1: 6}).
letters(ado,2, w{ao1: 11, ow0: 8, ow2: 5, ao2: 4}).
letters(adon,2, w{main: 6, weak: -11}).
letters(ador,3, w{r: 12}).
letters(adore,4, w{ey0: 13, weak: 12}).
letters(adow,2, w{ow2: 7}).
letters(adre,3, w{ey2: 11, iy0: 8}).
letters(adria,0, w{ey2: 9}).
letters(adven,3, w{eh2: 6, secondary: 6}).
letters(ae,0, w{ay1: 13, none: 10, silent: 10, ey1: 7, weak: -5, secondary: -8}).
letters(ae,1, w{iy1: 10, silent: 8, none: 7, eh1: 5, eh0: 3, ah0: -14}).
letters(aeg,1, w{eh1: 7}).
letters(aege,1, w{eh1: 8}).
letters(ael,1, w{none: 8, silent: 8}).
letters(aen,0, w{ae1: 14}).
letters(aer,1, w{eh1: 10, eh2: 8}).
letters(aer,2, w{r: 27, er0: -11}).
letters(aet,1, w{iy1: 8}).
letters(aev,1, w{none: 7, silent: 7}).
letters(af,0, w{ae1: 14, ae0: 7, weak: 7, ah0: 6, ae2: 4}).
letters(af,1, w{f: 3}).
letters(afa,0, w{ah0: 4}).
letters(afe,0, w{ey1: 10}).
letters(aff,0, w{ae2: 5, ah0: 5}).
letters(aff,1, w{silent: 5, f: -4}).
letters(aff,2, w{f: 2, ah0: -1}).
letters(affe,3, w{weak: 6}).
letters(afi,2, w{iy1: 6, main: 6, secondary: -8}).
letters(afo,2, w{aa1: 12}).
letters(afra,3, w{ae2: 9}).
letters(aft,0, w{ae2: 6}).
letters(ag,0, w{ih0: 14, ae2: 10, weak: 7, ae0: 5, ae1: 5, ey1: 4, ah0: -2, aa1: -5, none: -7, silent: -7}).
letters(ag,1, w{g: 11, zh: -1, silent: -5}).
letters(aga,0, w{weak: 8, aa1: 6}).
letters(aga,2, w{secondary: -8}).
letters(agal,2, w{aa1: 8}).
letters(agan,0, w{ey1: 11}).
letters(agan,2, w{ah0: -9}).
letters(agar,2, w{aa1: -5}).
letters(agas,2, w{ae1: 10}).
letters(agat,2, w{ah0: 8}).
letters(age,0, w{aa2: 11, ih0: 6, ey1: 4}).
letters(age,1, w{jh: 12, zh: 8, g: -7}).
letters(age,2, w{silent: 12, ah0: 7}).
letters(agen,0, w{weak: -6}).
letters(agen,1, w{jh: -9}).
letters(ager,0, w{ih0: 4, ah0: -7, ae1: -10}).
letters(ages,1, w{zh: 5}).
letters(aget,1, w{jh: 15}).
letters(agg,0, w{ae1: 8}).
letters(agg,2, w{g: 6}).
letters(agh,0, w{ah0: 7}).
letters(agh,1, w{silent: 10}).
letters(agi,0, w{aa2: 8, ah0: -9}).
letters(agi,1, w{jh: 11}).
letters(agin,1, w{jh: 5, g: -11}).
letters(aging,0, w{ih0: 11}).
letters(aging,1, w{zh: 11}).
letters(agio,2, w{iy0: 11}).
letters(agit,2, w{ah0: 9}).
letters(agle,0, w{ey1: 13}).
letters(agn,0, w{ae0: 6}).
letters(agne,0, w{ey1: 9}).
letters(agnes,4, w{s: 7, z: -8}).
letters(agni,1, w{silent: 7}).
letters(agni,2, w{ng: 7}).
letters(ago,2, w{aa2: 7}).
letters(agon,0, w{ah0: -13}).
letters(agon,2, w{ah0: 11}).
letters(agr,0, w{ah0: 3}).
letters(agra,0, w{ey1: 9}).
letters(agra,3, w{secondary: -7}).
letters(agran,0, w{ey1: 10}).
letters(agu,0, w{aa1: 8, aa0: 7, ah0: 7, ey1: -8}).
letters(agu,2, w{w: 13}).
letters(agua,2, w{w: 11}).
letters(aguan,4, w{n: 9}).
letters(ague,0, w{ah0: -6}).
letters(ah,0, w{aa1: 20, aa0: 10, aa2: 10, none: 10, silent: 10, ah1: 9, ah0: 6, ey1: -4, ao1: -9, ae1: -11, ae2: -16}).
letters(ah,1, w{hh: 15, silent: 13}).
letters(aha,0, w{none: 12, silent: 12, ah0: -4, ey1: -8, main: -10}).
letters(aha,1, w{hh: 12, silent: -9}).
letters(aha,2, w{eh1: 6, main: 6, aa2: -7}).
letters(aham,2, w{ah0: -7, weak: -7}).
letters(ahar,2, w{ah0: 9, eh1: 7}).
letters(ahara,4, w{aa1: 9}).
letters(ahe,0, w{ey1: 8}).
letters(ahe,1, w{hh: 5, silent: -4}).
letters(ahi,1, w{hh: 18}).
letters(ahi,2, w{main: 10, iy1: 8}).
letters(ahl,0, w{aa1: 8, aa2: 4, ae1: -10}).
letters(ahn,0, w{aa1: 6}).
letters(aho,1, w{hh: 7, silent: -7}).
letters(aho,2, w{main: 10, weak: -9}).
letters(ahr,0, w{eh1: 10, ae1: -5}).
letters(ahra,2, w{er0: 16, r: -16}).
letters(ahs,2, w{z: 11, s: -10}).
letters(ahy,0, w{ey1: 9}).
letters(ai,0, w{ey1: 23, eh1: 16, eh0: 15, eh2: 15, ey0: 10, ey2: 9, aa1: -4, ah0: -4, ae1: -8}).
letters(ai,1, w{ay0: 16, ay2: 12, ay1: 9, silent: 9, none: 8, iy1: -4, ih0: -5, main: -5, secondary: -6, ah0: -8, weak: -8, ih1: -11, iy0: -12}).
letters(aia,1, w{y: 14}).
letters(aid,0, w{ey2: 5, secondary: 4}).
letters(aid,1, w{silent: 7, none: 6}).
letters(aie,1, w{none: -8}).
letters(aig,1, w{silent: 10, none: 8}).
letters(aign,2, w{silent: 5}).
letters(ail,0, w{ey2: 12, ey1: 6, secondary: 5, main: -7}).
letters(ail,1, w{silent: 10, none: 8}).
letters(aila,1, w{ay1: 9}).
letters(aill,3, w{silent: 11}).
letters(aille,3, w{silent: 12, l: -8}).
letters(aim,0, w{ey1: 9}).
letters(aim,1, w{none: 6, silent: 6}).
letters(ain,0, w{ah0: 10, ey2: 2}).
letters(ain,1, w{ih0: 9, silent: 9, none: 7}).
letters(ain,2, w{n: 5}).
letters(aine,1, w{weak: 12, ih0: 9}).
letters(aing,2, w{ng: 9, n: -9}).
letters(aio,2, w{weak: 12, ow0: 7, ow1: -11, main: -17}).
letters(air,0, w{eh2: 18, eh1: 15, eh0: 10, main: -4, ey1: -9}).
letters(air,1, w{ih1: 7, silent: 4}).
letters(air,2, w{r: 38, er0: 2}).
letters(ais,0, w{eh1: 5, ey0: 5, ey2: 5, main: 4}).
letters(ais,1, w{ay1: 6}).
letters(ais,2, w{silent: 11, z: 3, s: -13}).
letters(aise,2, w{z: -6}).
letters(aiser,2, w{z: -8}).
letters(aish,3, w{silent: 11, sh: -9}).
letters(aisi,2, w{z: 6}).
letters(aiso,2, w{z: 7}).
letters(aiso,3, w{aa2: 7, ah0: -11}).
letters(aison,2, w{z: 8}).
letters(aison,3, w{aa2: 8, ah0: -11}).
letters(aist,1, w{ih0: 8}).
letters(ait,0, w{ey1: 10, ah0: 8}).
letters(ait,1, w{none: 6, main: -5}).
letters(ait,2, w{silent: 15}).
letters(aize,2, w{silent: 9}).
letters(aj,0, w{ay1: 42, aa1: -9, ey1: -10, ae1: -13}).
letters(aja,2, w{ah0: 9}).
letters(aje,2, w{ey1: 15, eh1: -7}).
letters(aji,2, w{iy1: 7}).
letters(ajor,3, w{er0: 11, r: -11}).
letters(ak,0, w{ah0: 5, ey2: 5, ae0: 4, aa1: -4, secondary: -6}).
letters(aka,0, w{aa2: 6, aa0: 5}).
letters(aka,2, w{aa1: 10, main: 10, aa2: 7, ae2: -11}).
letters(ake,0, w{ey1: 10, ey2: 5}).
letters(ake,2, w{ey0: 9, silent: 9, none: 7, iy0: -6, ih0: -7, weak: -9}).
letters(aken,0, w{ey1: 9}).
letters(aker,0, w{weak: 5}).
letters(akh,2, w{silent: 10}).
letters(akha,2, w{silent: 10}).
letters(akha,3, w{secondary: 8}).
letters(aki,0, w{aa1: 4}).
letters(aki,2, w{weak: 1}).
letters(akin,0, w{ey1: 8, ey2: 5}).
letters(aking,0, w{ey2: 5}).
letters(akis,3, w{s: 10}).
letters(ako,0, w{ah0: 8}).
letters(ako,2, w{ow1: 10}).
letters(aku,0, w{ah0: 5}).
letters(al,0, w{ao1: 14, ao2: 12, ao0: 10, weak: 9, aa1: 3, aa0: -2, ey0: -4, ey2: -8}).
letters(al,1, w{l: 13, silent: 9, ah0: -12, ah0_l: -18}).
letters(ala,0, w{ah0: 8}).
letters(ala,2, w{ah0: 7, aa0: 3, ae1: -4, secondary: -5, ae2: -6}).
letters(alab,2, w{aa0: 9}).
letters(alad,2, w{ah0: 7}).
letters(alam,0, w{aa1: 9, ah0: -5, weak: -11}).
letters(alam,2, w{aa0: 8}).
letters(alame,2, w{aa0: 10}).
letters(alan,2, w{ah0: -8}).
letters(alanc,0, w{ae1: 7}).
letters(alas,2, w{main: 7}).
letters(alay,0, w{ey1: 10}).
letters(alb,0, w{main: 9, ao1: 8, ae1: 6, ah0: -8}).
letters(alba,0, w{weak: -7}).
letters(alba,3, w{secondary: -7}).
letters(alban,0, w{ae1: -8}).
letters(alc,0, w{ae2: 6, ao1: -8}).
letters(alch,3, w{hh: 12, silent: -10}).
letters(ald,0, w{aa1: 9, ao1: 8, aa0: 6, ao0: 5, ae1: -7}).
letters(alde,3, w{silent: -8, none: -9}).
letters(alder,0, w{ao1: 10}).
letters(aldi,3, w{main: 8}).
letters(aldin,3, w{iy1: 10, main: 9}).
letters(aldo,3, w{ao1: 10}).
letters(aldr,0, w{ao1: 9}).
letters(ale,0, w{ey1: 9, ey0: 7, ey2: 6, ah0: -5, ao1: -6}).
letters(ale,2, w{silent: 18, iy1: 9, ah0: 6, weak: 2, eh1: -5, none: -8}).
letters(alec,0, w{ah0: -10}).
letters(alee,3, w{secondary: -8}).
letters(alen,0, w{ey1: 8, ae1: 7}).
letters(alen,2, w{ey1: 8, ah0: 3}).
letters(alend,3, w{silent: 9}).
letters(aler,0, w{main: 10, ah0: 4}).
letters(ales,0, w{ey1: 4}).
letters(alest,2, w{ih0: 11}).
letters(alet,2, w{secondary: 7, main: -7}).
letters(alet,3, w{silent: 11, t: -11}).
letters(alf,1, w{silent: 10}).
letters(alg,2, w{jh: 7}).
letters(alge,2, w{jh: 11}).
letters(alge,3, w{iy1: 9}).
letters(ali,0, w{main: -7, ao1: -11}).
letters(ali,2, w{none: 9, ah0: 6, y: 4}).
letters(alia,2, w{y: 7, iy0: 6, weak: 6}).
letters(alice,2, w{ah0: 8}).
letters(alier,4, w{r: 10, er0: -9}).
letters(alif,2, w{iy1: 8}).
letters(alig,2, w{ay1: 10}).
letters(alim,2, w{iy1: 8, ah0: -9}).
letters(alin,0, w{aa0: 5}).
letters(alin,2, w{iy1: 9, main: 7, ah0: -9, ay2: -13}).
letters(alind,0, w{ah0: -9}).
letters(alis,0, w{ah0: 8}).
letters(alis,2, w{ih2: -2}).
letters(alis,3, w{z: 7}).
letters(alist,2, w{ih0: 9, weak: 7}).
letters(alit,0, w{ae1: 8}).
letters(alit,2, w{ah0: -7}).
letters(aliti,2, w{ah0: -5}).
letters(ality,2, w{ah0: 4}).
letters(aliz,0, w{ah0: 12}).
letters(aliz,2, w{weak: 6}).
letters(alize,2, w{ay0: 8, weak: 5, secondary: -4}).
letters(alk,0, w{ao2: 12, ao1: 11, ae1: -6}).
letters(alk,1, w{silent: 12, l: -10}).
letters(alka,0, w{ae0: 8}).
letters(alke,1, w{silent: 4}).
letters(alki,0, w{aa1: 10}).
letters(all,0, w{ah0: 9, ao1: 9, secondary: 8, eh2: 7, ao2: 6, none: 5, silent: 5, ae2: 2, aa1: -5, ae0: -6}).
letters(all,1, w{silent: 9}).
letters(alla,0, w{ae1: 9, ao1: -6}).
letters(alla,3, w{aa1: 7, secondary: -5, ae1: -9}).
letters(alle,0, w{ey1: 9, ae2: 6, ah0: -7, ao1: -9}).
letters(alle,3, w{secondary: 9, weak: -2}).
letters(alled,0, w{ao1: 8}).
letters(alleg,2, w{ah0: 9}).
letters(alleg,3, w{eh1: 11}).
letters(allen,3, w{silent: 11, none: 10}).
letters(allet,4, w{silent: 5, t: -5}).
letters(alley,0, w{ae1: 8}).
letters(alli,0, w{ae1: 14}).
letters(alli,3, w{main: 8}).
letters(allin,0, w{ao1: 6, ae1: -9}).
letters(allm,0, w{ao1: 9}).
letters(allo,0, w{ae1: 10, ao1: -13}).
letters(allo,3, w{aw1: 9, aa1: 8}).
letters(allop,0, w{aa1: 8}).
letters(allow,3, w{aw1: 11}).
letters(alls,0, w{ao1: 8, ah0: -10}).
letters(ally,0, w{ae1: 15, ah0: 3, none: 3, silent: 3}).
letters(ally,3, w{ay0: 10, weak: 5, iy2: 4}).
letters(alm,0, w{aa1: 14, aa2: 11, ae1: -5}).
letters(alm,1, w{silent: 14}).
letters(alman,1, w{silent: 6, l: -6}).
letters(almes,4, w{s: 15, z: -15}).
letters(almo,0, w{aa1: -6}).
letters(almo,1, w{l: 2}).
letters(almo,3, w{ow1: 6}).
letters(almon,3, w{ow1: 9}).
letters(alo,0, w{ae1: 6, ah0: 2}).
letters(alo,2, w{ow2: 10, main: 8, aa1: 7, ao1: 7, ao0: 6}).
letters(alog,2, w{weak: 10, ao2: 7}).
letters(alois,4, w{s: 11}).
letters(alon,0, w{ah0: 10}).
letters(als,0, w{ae1: -7}).
letters(alsk,0, w{aa1: 13}).
letters(alt,0, w{ao1: 6, ao2: 6, ah0: 5, ae1: -4}).
letters(alta,0, w{ao1: 11}).
letters(alte,0, w{ao0: 11, ao1: 7}).
letters(alter,0, w{ao1: 7}).
letters(alti,0, w{ao1: 7}).
letters(alto,3, w{ah0: -9}).
letters(alts,0, w{ao1: 10}).
letters(alu,0, w{ae2: 11, ae1: 6}).
letters(alu,2, w{y_uw0: 12, ah0: -5, uw0: -9}).
letters(alva,3, w{aa0: 5}).
letters(alve,1, w{silent: 14}).
letters(alve,3, w{main: 9}).
letters(alves,4, w{s: 10, z: -10}).
letters(aly,0, w{ae1: 7}).
letters(aly,2, w{weak: 11, ih0: 5}).
letters(alys,2, w{ah0: 11}).
letters(alz,0, w{aa0: 9, ae1: -11}).
letters(alza,3, w{ae1: 11}).
letters(am,0, w{ae1: 9, ae2: 7, weak: 7, ae0: 6, ey1: -2, aa1: -4}).
letters(am,1, w{m: 8, m_y: -2}).
letters(ama,0, w{aa1: 11, ah0: 9, main: 4}).
letters(ama,2, w{aa0: 7, aa1: 6, aa2: 5, secondary: -8, ae2: -12}).
letters(amak,2, w{weak: 16}).
letters(amal,2, w{aa1: 8}).
letters(aman,0, w{ah0: 7}).
letters(aman,2, w{aa2: 9, ah0: -7}).
letters(amar,0, w{ah0: 7}).
letters(amari,4, w{iy1: 10}).
letters(amas,2, w{weak: 5}).
letters(amb,0, w{ae0: 4, aa1: -4}).
letters(amba,3, w{secondary: -7}).
letters(ambi,3, w{ih0: -7}).
letters(amble,4, w{ah0: -9}).
letters(ambo,3, w{weak: 6}).
letters(ambr,0, w{ey1: 7, aa0: 6}).
letters(ambri,0, w{ey1: 7}).
letters(ambu,0, w{aa0: 12}).
letters(ame,0, w{ah0: 10, ey1: 5, ae1: -4}).
letters(ame,2, w{eh1: -4}).
letters(amen,0, w{ey1: 6}).
letters(amen,2, w{main: 11, eh1: 10, ih0: -5}).
letters(amet,2, w{weak: 7}).
letters(ami,0, w{ah0: 7, aa0: 4, weak: 4}).
letters(ami,2, w{ih1: 8, iy2: 5, ah0: -6}).
letters(amia,0, w{ey1: 12}).
letters(amin,2, w{main: 4, ah0: 3, ih0: -7}).
letters(amina,2, w{ah0: 8}).
letters(amis,0, w{aa1: 11}).
letters(amm,0, w{ae1: 6}).
letters(amm,1, w{silent: 5}).
letters(amma,0, w{aa1: 11}).
letters(amme,0, w{ae2: 9}).
letters(amo,0, w{aa1: 11, ah0: 7}).
letters(amo,2, w{main: 4, secondary: -6}).
letters(amons,2, w{ow0: 11}).
letters(amou,3, w{main: 8, uw1: 8}).
letters(amp,0, w{ae0: 7, ae1: 4, ah0: -7, secondary: -10}).
letters(amp,2, w{p: 4, silent: -6}).
letters(ampan,3, w{ah0: -11}).
letters(ampi,3, w{weak: 8}).
letters(ams,2, w{z: 3}).
letters(amu,2, w{uh1: 8, main: 6}).
letters(amun,2, w{uw1: 7}).
letters(an,0, w{ae1: 9, ae0: 8, ae2: 6, main: 1, none: -5, silent: -5, ey2: -6, secondary: -6, ey1: -10}).
letters(an,1, w{n: 3, n_y: -7, silent: -10}).
letters(ana,0, w{aa1: 3, secondary: -7}).
letters(ana,2, w{ah0: 2, ey1: -9}).
letters(anad,0, w{ah0: 7}).
letters(anal,2, w{ae1: 8, weak: -5, ah0: -10}).
letters(anama,2, w{aa1: -10}).
letters(anan,0, w{main: 9}).
letters(anar,3, w{er0: 16}).
letters(anc,0, w{aa0: 5}).
letters(anc,1, w{n: 3}).
letters(anca,1, w{n: -6}).
letters(ancan,1, w{silent: 8, n: -11}).
letters(anch,1, w{n: 8}).
letters(anch,2, w{k: 8}).
letters(anche,4, w{ih0: -5}).
letters(anci,2, w{ch: 5}).
letters(and,0, w{weak: 7, ae1: 5, ae2: 4, main: 4, ae0: 2, ah0: 2}).
letters(and,1, w{n: 1}).
letters(andan,3, w{main: 11, weak: -11}).
letters(andar,4, w{er0: 10, r: -9}).
letters(ande,0, w{ih0: 12, ah0: -5}).
letters(ande,3, w{weak: 5, ah0: 3, ih0: -7}).
letters(andel,1, w{ng: 7, n: -7}).
letters(andel,4, w{silent: 7}).
letters(ander,0, w{ae1: 4}).
letters(andi,0, w{ah1: 10, weak: -5}).
letters(andin,3, w{weak: -8}).
letters(andli,1, w{silent: 8}).
letters(andr,0, w{aa0: 12}).
letters(andre,0, w{ae1: -7}).
letters(andre,4, w{silent: 8, none: 7}).
letters(andro,0, w{ae0: 9}).
letters(ands,0, w{weak: 5}).
letters(andso,4, w{ah2: 9}).
letters(andt,0, w{ah0: 8}).
letters(ane,0, w{ey1: 9, ah0: 5, main: 2, secondary: -7}).
letters(ane,2, w{ey0: 5, iy0: -6}).
letters(anen,0, w{weak: 12}).
letters(anes,0, w{aa1: 6}).
letters(anes,2, w{iy1: -9}).
letters(aness,0, w{aa1: 11}).
letters(aness,2, w{ih0: 17}).
letters(ang,0, w{ey1: 5, ae1: 3}).
letters(ang,1, w{ng: 12, n: -3}).
letters(ang,2, w{silent: 13, jh: 4}).
letters(angal,1, w{n: 6, ng: -5}).
letters(angar,2, w{silent: 11}).
letters(ange,0, w{ey1: 12, ey0: 8, ae1: -7, ah0: -7}).
letters(ange,2, w{jh: 8}).
letters(angel,0, w{ey1: 6}).
letters(angel,2, w{jh: 14}).
letters(angel,3, w{eh1: 8}).
letters(angen,2, w{silent: 6}).
letters(anges,3, w{ih0: -10}).
letters(angin,2, w{g: 8}).
letters(angio,3, w{iy2: 12}).
letters(angl,0, w{ae1: 8}).
letters(angl,2, w{g: 9}).
letters(angla,2, w{silent: 9}).
letters(anglo,1, w{n: 6, ng: -5}).
letters(ango,0, w{ae0: 6}).
letters(ango,1, w{ng: 9}).
letters(angor,4, w{er0: 15}).
letters(angu,1, w{ng: 6}).
letters(angul,3, w{ah0: -9}).
letters(angy,2, w{jh: 12}).
letters(ani,0, w{ah0: 11, ey1: 5, ae1: 4}).
letters(ani,2, w{ih0: 6, ah0: 5}).
letters(ania,0, w{ey1: 5}).
letters(ania,2, w{iy0: 8, weak: 5}).
letters(anich,4, w{hh: 7}).
letters(anie,0, w{ae0: 8}).
letters(anie,2, w{iy2: 6, weak: -10}).
letters(anie,3, w{eh1: 12, main: 11}).
letters(aniel,3, w{eh1: 8}).
letters(anim,0, w{weak: -8}).
letters(anim,2, w{ah0: 8}).
letters(anin,0, w{ae1: -9}).
letters(anio,3, w{ah0: -5}).
letters(anion,3, w{ah0: -7}).
letters(anist,2, w{ih0: -8}).
letters(anja,0, w{aa1: 7, ae1: -6}).
letters(anju,3, w{uw0: 12}).
letters(ank,0, w{ah0: 5, ae1: 2}).
letters(ank,1, w{ng: 6, n: -2}).
letters(anka,0, w{aa1: 8}).
letters(anka,3, w{secondary: 6}).
letters(anki,1, w{n: 5, ng: -4}).
letters(ann,0, w{ih0: 10, ae1: 6, ah0: -4}).
letters(ann,1, w{silent: 10, n: -5}).
letters(anna,0, w{ih0: 5}).
letters(anne,0, w{ae1: 5}).
letters(anne,3, w{iy1: 8}).
letters(annes,3, w{iy1: 9}).
letters(anni,3, w{main: -6}).
letters(anno,0, w{ah0: 8}).
letters(anno,3, w{aa0: 9}).
letters(annu,3, w{uw0: 11}).
letters(ano,0, w{ah0: 7, ae1: 4, aa0: -6}).
letters(ano,2, w{weak: 5, ow0: 4, ow1: -2, ow2: -3, secondary: -8}).
letters(anor,3, w{er0: 8}).
letters(anov,0, w{aa0: 7}).
letters(anova,4, w{aa0: 8}).
letters(anq,1, w{ng: 7}).
letters(anqu,1, w{ng: 7}).
letters(ans,0, w{aa1: -6}).
letters(ans,2, w{z: 5}).
letters(ansa,2, w{z: 7}).
letters(ansas,4, w{silent: 8}).
letters(ansb,2, w{s: 11, z: -10}).
letters(anse,3, w{eh2: 9, secondary: 8}).
letters(ansf,2, w{s: 15}).
letters(ansit,3, w{ih0: 10}).
letters(anst,2, w{s: -12}).
letters(ansta,2, w{sh: 8}).
letters(answ,2, w{s: 12}).
letters(ant,0, w{ao1: 4, ae1: 3, secondary: -5}).
letters(ant,1, w{n: 3}).
letters(ant,2, w{t: 10, sh: -4, silent: -6}).
letters(anta,0, w{ae0: 6, ae2: 5, ah0: -10}).
letters(ante,3, w{weak: 11}).
letters(antes,4, w{z: 6, s: -5}).
letters(anti,0, w{aa1: 4, ah0: -4, aa0: -5}).
letters(anti,1, w{silent: 7}).
letters(anti,2, w{sh: -3}).
letters(anti,3, w{iy2: 4, weak: -4, secondary: -6, ah0: -9}).
letters(antia,2, w{ch: 4}).
letters(antib,3, w{iy0: 8}).
letters(antic,3, w{ah0: 12}).
letters(antil,0, w{aa0: 9}).
letters(antin,3, w{iy2: 10}).
letters(ants,0, w{ah0: 7}).
letters(anu,0, w{ae1: -7, main: -8}).
letters(anu,2, w{weak: 5}).
letters(anue,3, w{eh1: 9}).
letters(anus,2, w{ah0: -14}).
letters(anx,1, w{ng: 11}).
letters(any,0, w{ey1: -6, ae1: -7}).
letters(ao,0, w{ey0: 11, weak: 4}).
letters(ao,1, w{aw2: 24, aw1: 21, aw0: 10, secondary: 7, ow2: -14}).
letters(aoli,3, w{secondary: 10}).
letters(aon,1, w{ow0: 11, main: -9}).
letters(aos,1, w{main: -9}).
letters(aou,2, w{y_uw1: 12, uw1: -11}).
letters(ap,0, w{ae2: 15, ae1: 11, ah0: 7, aa1: -4}).
letters(ap,1, w{p: 11}).
letters(apa,0, w{aa1: 7, ae1: -7}).
letters(apaci,4, w{ah0: 8}).
letters(apag,2, w{ah0: 8}).
letters(apan,2, w{main: 10, ae1: 8}).
letters(ape,0, w{ey2: 10}).
letters(ape,2, w{weak: -5}).
letters(aper,0, w{ae1: -7}).
letters(aph,1, w{f: 9, p: -6}).
letters(apher,0, w{ah0: 13, weak: 12}).
letters(aphy,0, w{ah0: 6}).
letters(api,2, w{weak: 7, ih0: 4, iy0: -7}).
letters(apl,0, w{ah0: 11, ey1: 5, ae1: -10}).
letters(aple,0, w{ey1: 9}).
letters(apo,0, w{weak: 12, ah0: 10}).
letters(apo,2, w{ow2: -6}).
letters(app,0, w{ae1: 5}).
letters(app,1, w{silent: 9}).
letters(appe,3, w{ah0: 6}).
letters(apr,0, w{ah0: 7}).
letters(apti,3, w{main: 14}).
letters(aptis,3, w{ih0: -9}).
letters(apun,3, w{silent: 16}).
letters(aq,0, w{ae1: 12}).
letters(aqu,0, w{aa1: 8, ae1: 6}).
letters(aqua,0, w{aa1: 10}).
letters(ar,0, w{none: 15, silent: 15, aa2: 14, aa1: 12, eh1: 12, eh2: 12, aa0: 10, eh0: 9, ao1: -2, secondary: -3, weak: -4, ey2: -8, ey1: -12, ae0: -15, ah0: -15, ae2: -16, ae1: -22}).
letters(ar,1, w{silent: 9, er0: 6, r: 1, er2: -4, er1: -21}).
letters(ara,0, w{ae1: 14, ah0: 13, ae2: 5, aa1: -4, aa0: -5, aa2: -14}).
letters(ara,1, w{er0: 21}).
letters(ara,2, w{ao1: 10, ih0: 10, weak: 3, main: -5, secondary: -8, ae2: -9, ae0: -11}).
letters(arab,0, w{ae2: 9}).
letters(arac,0, w{ae1: -7}).
letters(arac,3, w{k: 9, ch: 6, s: -13}).
letters(aract,2, w{ah0: 9}).
letters(arag,2, w{aa1: 7}).
letters(arah,0, w{aa0: 10}).
letters(aral,1, w{r: 13}).
letters(aral,2, w{aa0: 7}).
letters(aram,2, w{weak: 7}).
letters(aran,2, w{ah0: 5}).
letters(aras,0, w{aa1: 7}).
letters(aras,2, w{ih0: 9}).
letters(arat,1, w{r: -7}).
letters(arat,2, w{aa1: 11, weak: -5}).
letters(arath,4, w{silent: 8, th: -7}).
letters(arati,1, w{r: -11}).
letters(arb,1, w{r: 13}).
letters(arba,3, w{secondary: 6}).
letters(arbe,3, w{ih0: 14}).
letters(arbi,3, w{ih0: 5}).
letters(arbon,3, w{ah0: 10}).
letters(arc,0, w{secondary: 4, aa2: 3}).
letters(arc,2, w{s: 6, k: 4, ch: 3}).
letters(arch,0, w{aa0: 7, secondary: 5}).
letters(arch,2, w{k: 6}).
letters(archa,2, w{k: 15, ch: -11}).
letters(archi,2, w{ch: -15}).
letters(archy,2, w{k: 12}).
letters(arci,2, w{ch: 7}).
letters(arcon,2, w{s: 11}).
letters(arcon,3, w{ow1: 12}).
letters(ard,0, w{aa0: 4, aa2: 3, main: -5, secondary: -5}).
letters(ard,1, w{r: 8}).
letters(arde,1, w{r: 5}).
letters(ardi,3, w{ih0: 9}).
letters(ardl,1, w{r: -20}).
letters(ardo,3, w{ow0: 6}).
letters(ards,1, w{er0: 6}).
letters(are,0, w{eh1: 15, ae1: 14, ah0: 9, eh2: 6, aa0: -7, aa2: -7, aa1: -9}).
letters(are,1, w{er0: 21}).
letters(are,2, w{ey0: 6, silent: 5, none: 4, main: -4, secondary: -7}).
letters(area,1, w{er0: 11}).
letters(ared,0, w{ah0: 8}).
letters(aren,1, w{er0: 7}).
letters(aren,2, w{iy1: 6}).
letters(arena,2, w{iy1: 5}).
letters(ares,1, w{r: 12}).
letters(ares,3, w{s: 7}).
letters(aret,0, w{secondary: 10}).
letters(aret,2, w{main: 9, eh1: 7}).
letters(aret,3, w{silent: 8}).
letters(arets,4, w{z: 8, s: -8}).
letters(arfi,3, w{weak: 5}).
letters(arg,0, w{aa1: 10, aa0: 4}).
letters(arg,1, w{r: 13}).
letters(arga,3, w{ae1: 10}).
letters(arge,0, w{aa2: 5, main: -4}).
letters(arge,3, w{ah0: 7}).
letters(arger,2, w{jh: 8}).
letters(argo,3, w{secondary: 6}).
letters(ari,0, w{eh1: 15, ae1: 13, eh0: 9, eh2: 8, aa0: -4, secondary: -6, aa2: -10, aa1: -11}).
letters(ari,1, w{er0: 17}).
letters(ari,2, w{iy1: 8, weak: 6, ah0: 4, ay1: -4, ay2: -10}).
letters(aria,0, w{ae1: 9, eh1: 5, aa1: -5}).
letters(aria,2, w{iy2: 6, secondary: 5}).
letters(ariat,0, w{ae1: 8}).
letters(ariat,3, w{ah0: 10}).
letters(aric,1, w{er0: 9}).
letters(arica,4, w{ey0: 10}).
letters(arie,0, w{eh0: 7}).
letters(aries,1, w{er0: -8}).
letters(arig,2, w{weak: 9}).
letters(aril,0, w{eh2: 6}).
letters(arin,0, w{eh1: 4}).
letters(arin,1, w{er0: 6}).
letters(arin,2, w{ih0: 8}).
letters(arina,0, w{aa1: 8}).
letters(aring,0, w{eh1: 8}).
letters(aring,1, w{r: 26}).
letters(ario,0, w{aa2: 9}).
letters(aris,1, w{er0: 6}).
letters(aris,2, w{iy1: -5}).
letters(arism,3, w{z: 12}).
letters(arit,0, w{eh1: 6}).
letters(arit,2, w{ih0: -5}).
letters(ark,0, w{aa1: 7, aa2: 5, aa0: 4}).
letters(ark,1, w{r: 5}).
letters(arka,3, w{main: -9}).
letters(arke,0, w{aa1: 5}).
letters(arket,3, w{ih0: 7}).
letters(arl,1, w{r: 8}).
letters(arla,3, w{weak: 18}).
letters(arle,3, w{silent: 14}).
letters(arlen,3, w{ey1: 9}).
letters(arli,3, w{secondary: -7}).
letters(arlo,3, w{ah0: 7}).
letters(arm,0, w{aa0: 7, none: -7, silent: -7}).
letters(arm,1, w{r: 10}).
letters(armel,3, w{eh1: 7}).
letters(armu,3, w{secondary: 13}).
letters(arn,0, w{aa0: 5}).
letters(arn,1, w{r: 11}).
letters(arno,3, w{ow1: -8}).
letters(aro,0, w{ae1: 9, ah0: 6, eh1: 4, weak: -7, aa0: -10, aa2: -13, aa1: -18}).
letters(aro,1, w{er0: 28, r: -19}).
letters(aro,2, w{main: 7, ow0: 4, weak: 4, ah0: 2, secondary: -12}).
letters(arol,0, w{ae1: 6}).
letters(aroo,3, w{main: 11, uw1: 11}).
letters(arot,0, w{ae2: 9}).
letters(arot,2, w{aa1: 7}).
letters(arous,4, w{z: 7, s: -7}).
letters(arp,1, w{r: 12}).
letters(arpe,3, w{ah0: 10, weak: 9}).
letters(arr,0, w{ae1: 9, eh1: 9, weak: -3, aa1: -5}).
letters(arr,2, w{r: 8, er0: 7, er1: -13}).
letters(arra,0, w{eh2: 9}).
letters(arra,3, w{ah0: 11, ae1: -10}).
letters(arre,0, w{aa1: 18}).
letters(arret,3, w{ih0: 11}).
letters(arri,0, w{ae1: 4}).
letters(arri,3, w{ih0: 9}).
letters(arria,4, w{none: 11, silent: 11}).
letters(arrie,0, w{secondary: -11}).
letters(arrie,3, w{weak: -6}).
letters(arrie,4, w{none: 9, silent: 9}).
letters(arrin,0, w{aa1: 7, eh1: -6}).
letters(arro,0, w{eh1: 7}).
letters(arro,3, w{ah0: 5, ow0: 5, weak: 5}).
letters(arrow,0, w{aa1: -14}).
letters(arrow,3, w{ow0: 7}).
letters(arry,0, w{eh1: 5}).
letters(ars,0, w{aa0: 5, aa2: 5}).
letters(ars,1, w{r: 3}).
letters(ars,2, w{z: 7}).
letters(arsha,4, w{ah0: 11, weak: 9}).
letters(art,0, w{aa0: 10, aa2: 6, aa1: 5, weak: 5, none: -14, silent: -14}).
letters(art,1, w{r: 9}).
letters(art,2, w{t: 10}).
letters(arte,3, w{silent: 7, none: 6, weak: -6}).
letters(artes,4, w{silent: 9}).
letters(arth,0, w{aa0: 7}).
letters(arti,0, w{aa0: 4}).
letters(artic,0, w{aa0: 7}).
letters(arto,3, w{secondary: -6}).
letters(arton,3, w{secondary: 7, ah0: -10}).
letters(artri,4, w{ah0: 9}).
letters(aru,0, w{aa1: -10}).
letters(aru,1, w{er0: 11, r: -14}).
letters(aru,2, w{main: 11, uw1: 8}).
letters(arus,1, w{r: -8}).
letters(arv,0, w{aa0: 9}).
letters(arvel,3, w{ah0: -8}).
letters(ary,0, w{eh0: 14, ae1: 9, eh1: 5, aa1: -9}).
letters(ary,2, w{main: -7}).
letters(arz,1, w{r: 12}).
letters(as,0, w{weak: 8, ae2: 4, ah0: 2, ao1: -5}).
letters(as,1, w{z: 8, sh: -9}).
letters(asa,0, w{aa0: 5}).
letters(asa,2, w{weak: 9, ah0: 4}).
letters(asb,1, w{s: 10}).
letters(asbr,1, w{z: 8}).
letters(asbro,1, w{z: 10, s: -10}).
letters(asc,0, w{ae1: 3}).
letters(asc,2, w{k: 3}).
letters(asca,0, w{ae0: 9, aa1: 5, ah0: -6}).
letters(ascar,4, w{er0: 6, r: -6}).
letters(asch,3, w{silent: -5}).
letters(asco,3, w{ow0: 11}).
letters(ase,0, w{ey0: 7, ey2: 6, aa0: -7, ah0: -8}).
letters(ase,1, w{z: 4}).
letters(asen,0, w{ey1: 8}).
letters(ash,0, w{ae1: 8, aa2: 6}).
letters(ash,2, w{sh: 15, silent: -3}).
letters(asha,0, w{ah0: 6}).
letters(asha,3, w{main: 12, aa1: 10, secondary: -5}).
letters(ashe,3, w{ih0: 5}).
letters(ashi,0, w{aa0: 6}).
letters(ashi,2, w{silent: 5}).
letters(ashi,3, w{weak: -4}).
letters(ashie,2, w{silent: 8}).
letters(ashm,1, w{zh: 13}).
letters(asi,0, w{ey1: 7, ah0: -6}).
letters(asi,1, w{zh: 11}).
letters(asi,2, w{zh: 16, iy2: 8, ih1: 7}).
letters(asia,1, w{zh: 10}).
letters(asia,2, w{zh: 7}).
letters(asic,0, w{aa1: 9}).
letters(asid,2, w{main: 11}).
letters(asie,1, w{z: 6, s: -9}).
letters(asil,0, w{aa0: 7}).
letters(asing,1, w{z: 8}).
letters(asion,1, w{zh: 7}).
letters(asko,0, w{aa1: 12}).
letters(asle,1, w{z_ah0: 8}).
letters(asler,1, w{z_ah0: 8}).
letters(asm,0, w{ae2: 6}).
letters(asm,1, w{s: -9}).
letters(asma,1, w{z: 6, s: -5}).
letters(asni,1, w{z: 11}).
letters(aso,1, w{z: 6}).
letters(asons,4, w{s: 8, z: -8}).
letters(asp,0, w{ae1: 6}).
letters(aspar,4, w{er0: 8, r: -8}).
letters(asqu,3, w{silent: 8}).
letters(ass,0, w{ae1: 7, ae2: 7, ah2: 7}).
letters(ass,2, w{s: 10}).
letters(assag,4, w{zh: 15}).
letters(assi,3, w{iy0: 11, ah0: -11}).
letters(assia,0, w{aa1: 12}).
letters(assia,2, w{s: -9}).
letters(assin,0, w{weak: 8, aa0: 5, secondary: -7}).
letters(asso,3, w{ow2: 7}).
letters(assu,0, w{ah0: 12}).
letters(assur,4, w{r: 14}).
letters(ast,0, w{ey1: 6, ae2: 5, ae0: 4, ae1: 4, aa1: -7, ah0: -7}).
letters(aste,0, w{ey1: 13, weak: 6, ey2: 5}).
letters(aste,3, w{silent: 11, ah0: 5}).
letters(asten,2, w{silent: 7, t: -6}).
letters(aster,0, w{ae1: 12, ae0: 5}).
letters(asth,3, w{silent: 14}).
letters(asthm,1, w{z: 9}).
letters(asti,0, w{main: 8, weak: -6}).
letters(asti,3, w{ay1: 11}).
letters(asto,0, w{aa0: -7}).
letters(astor,1, w{silent: 8}).
letters(astor,3, w{ao0: 12, weak: 11}).
letters(astro,0, w{ae0: 7}).
letters(astro,4, w{ow0: 11}).
letters(asty,0, w{ey1: 9}).
letters(asu,0, w{secondary: 6}).
letters(asu,2, w{uw0: 10}).
letters(asur,3, w{er0: 11}).
letters(at,0, w{ae2: 9, ey1: 9, ey0: 7, ae1: 6, ey2: 3, ae0: 2, ah0: 1, main: 1, aa1: -2, ao1: -4, secondary: -5, ao2: -6, aa0: -8}).
letters(at,1, w{t: 9}).
letters(ata,0, w{aa1: 5, ae1: -7}).
letters(ata,2, w{aa0: 8, ah0: 4, secondary: -6}).
letters(atche,4, w{ah0: 6}).
letters(ate,0, w{ih0: 8, ey1: 6, ey2: 5, weak: 5, ey0: 3, secondary: 3, ah0: 1}).
letters(ate,1, w{t: 4, silent: -5}).
letters(ate,2, w{silent: 9, none: 7, ah0: 4, weak: -5, eh2: -7, eh1: -8, iy0: -8}).
letters(ated,0, w{ey0: 9, ey2: 9, ey1: 5, secondary: 3}).
letters(ated,2, w{ih0: 5, ah0: 3}).
letters(ater,0, w{ao2: 7, ey1: -5, ey2: -6}).
letters(ates,0, w{ey1: 7, ey2: 4, weak: 2}).
letters(ates,2, w{iy2: 9, eh1: 7}).
letters(ates,3, w{s: 6, z: -6}).
letters(ateur,4, w{er2: 17}).
letters(atew,0, w{ah0: -10}).
letters(ath,0, w{secondary: -8}).
letters(ath,2, w{th: 16, hh: -8}).
letters(athal,2, w{silent: 8}).
letters(athe,3, w{iy1: 9, weak: 9}).
letters(athi,3, w{ih0: -10}).
letters(athic,3, w{ah0: 10}).
letters(athle,4, w{iy2: 8}).
letters(atho,3, w{main: -6}).
letters(ati,0, w{aa0: 7, ey0: 5, ey2: 4, secondary: 3}).
letters(ati,1, w{t: 4}).
letters(ati,2, w{sh: 13, iy1: 11, ih0: 3, ih2: -6, weak: -6, iy2: -9}).
letters(atic,0, w{ae1: 11}).
letters(atie,0, w{aa0: 7}).
letters(atin,0, w{ey2: 5}).
letters(ating,0, w{ey1: 8, ey2: 7, ey0: 6, secondary: 4}).
letters(atio,0, w{ey1: 8, ey2: 3}).
letters(atio,1, w{t: -9}).
letters(atio,3, w{ow0: -9}).
letters(ation,0, w{ey1: 7, ey2: 3}).
letters(atir,3, w{er0: 15}).
letters(atis,2, w{secondary: 5}).
letters(ativ,0, w{ey1: 10, ay1: 9, ah0: 5, ey2: 4}).
letters(ative,0, w{ay1: 9, ey2: 8, secondary: 5, weak: -4}).
letters(ato,0, w{ey2: 3, none: -12, silent: -12}).
letters(ato,2, w{main: 7, aa1: 6, ah0: -4}).
letters(atoc,2, w{ow1: -9}).
letters(atol,2, w{aa1: -6}).
letters(atolo,2, w{ao1: 5, aa1: -4}).
letters(aton,2, w{ow1: 10, ah0: -7}).
letters(atona,1, w{sh: 8, t: -8}).
letters(ator,0, w{ey1: 6}).
letters(ator,2, w{ah0: 6}).
letters(ator,3, w{r: 6}).
letters(ators,0, w{ah0: -8}).
letters(atr,0, w{ah0: 12, ey1: 9}).
letters(atre,0, w{ah0: 11, weak: 11, ey1: 10}).
letters(atri,0, w{ey1: 9, weak: -8}).
letters(atric,0, w{ae1: 8}).
letters(atro,3, w{secondary: -11}).
letters(ats,1, w{t: 8}).
letters(att,0, w{ae1: 7, aa0: 5, ah0: 5}).
letters(att,1, w{silent: 6, t: -4}).
letters(att,2, w{t: 5}).
letters(atta,0, w{aa1: 10}).
letters(atta,3, w{weak: -8}).
letters(attle,2, w{ah0: 6}).
letters(atu,0, w{weak: -8}).
letters(atu,1, w{ch: 13}).
letters(atu,2, w{main: 6, weak: -3}).
letters(atur,3, w{er0: 12}).
letters(ature,3, w{r: 14}).
letters(aty,0, w{ah0: -6, weak: -10}).
letters(aty,2, w{secondary: 6, weak: -10}).
letters(atz,2, w{s: 10}).
letters(au,0, w{ao1: 42, ao0: 29, ao2: 26, none: 13, silent: 13, aa2: 8, aa1: 6, ah0: -3, ae1: -14, ey2: -16, ey1: -32}).
letters(au,1, w{aw0: 33, aw1: 29, aw2: 27, silent: 19, none: 12, weak: -3, main: -5, secondary: -6, uw1: -11, uw0: -12}).
letters(aub,1, w{aw1: 5}).
letters(auc,1, w{aw0: 7, silent: 4, main: -7}).
letters(auch,1, w{main: 8, none: -8, silent: -8}).
letters(auch,2, w{ch: 5, k: -4}).
letters(aud,0, w{aa1: 5, ao1: 5}).
letters(aud,1, w{silent: 8, main: -7}).
letters(aude,1, w{none: -8, silent: -8}).
letters(audi,0, w{ao2: 10}).
letters(aue,1, w{aw2: 6, secondary: 4, none: -12}).
letters(aue,2, w{weak: 14, ah0: 12}).
letters(auer,3, w{er0: 15}).
letters(aug,0, w{aa0: 6, ao0: 5, ao2: 3}).
letters(aug,1, w{silent: 7, none: 6}).
letters(aug,2, w{silent: 6}).
letters(augh,0, w{ae1: 8, ao0: 5, ao2: 5}).
letters(augh,1, w{aw0: 4}).
letters(augh,2, w{silent: 15, g: -12}).
letters(augh,3, w{f: 10}).
letters(augha,4, w{ao1: 9}).
letters(aul,0, w{ao0: 5}).
letters(aul,1, w{silent: 6, none: 4}).
letters(aul,2, w{ow1: 7}).
letters(aulk,2, w{silent: 20}).
letters(ault,2, w{ow1: 8}).
letters(ault,3, w{silent: 8, t: -6}).
letters(aum,1, w{silent: 4, weak: -6}).
letters(aume,1, w{main: 12}).
letters(aun,0, w{ao1: 7}).
letters(aur,2, w{r: 20}).
letters(aure,0, w{aa1: 8}).
letters(aure,1, w{none: -7, silent: -7}).
letters(aure,3, w{ey1: 16}).
letters(auri,3, w{weak: -7}).
letters(auric,1, w{none: -8, silent: -8}).
letters(aus,0, w{ao2: 7, weak: -8}).
letters(aus,1, w{aw1: 7, aw2: 7, aw0: 4, secondary: 3, none: -2, weak: -3}).
letters(aus,2, w{z: 4}).
letters(auser,2, w{s: 17, z: -16}).
letters(auso,2, w{z: 11}).
letters(aust,1, w{none: 12, silent: 12}).
letters(aut,0, w{ao1: 13, ao2: 8}).
letters(aut,1, w{main: 11, silent: 4, none: 3}).
letters(auth,1, w{aw1: 6}).
letters(autho,0, w{ah0: 13}).
letters(auti,3, w{ah0: 8}).
letters(auto,0, w{ao2: 8}).
letters(auto,3, w{ow0: 5}).
letters(autob,3, w{ah0: 8}).
letters(autom,0, w{ao0: 6}).
letters(av,0, w{ah0: 8, ey1: 7}).
letters(ava,0, w{aa1: 5, ah0: 5, ey1: -10}).
letters(avan,2, w{secondary: 6}).
letters(avant,2, w{aa1: 14}).
letters(ave,2, w{iy0: 7, weak: 5, eh0: -7}).
letters(avel,0, w{ae1: 8}).
letters(aven,2, w{ah0: 4}).
letters(aver,0, w{aa0: 10}).
letters(avi,0, w{ae0: 6}).
letters(avi,2, w{y: 12, ah0: 4, secondary: -3, ay1: -7}).
letters(avin,0, w{ae0: 8, ey1: 5}).
letters(avis,2, w{ih0: 10}).
letters(avl,0, w{ae2: 9}).
letters(avo,0, w{ah0: 8}).
letters(avo,2, w{aa0: 6, main: 6, secondary: -6, weak: -6, ow0: -9}).
letters(avor,0, w{ey1: 8}).
letters(avor,3, w{r: -20}).
letters(avr,0, w{ey1: 9}).
letters(aw,0, w{ao1: 42, ao2: 25, ao0: 20, aa0: 11, ae2: -10, ah0: -12, ey1: -19, ae1: -32}).
letters(aw,1, w{silent: 29, v: 11}).
letters(awa,0, w{aa2: 8, secondary: 8, ah0: 6}).
letters(awa,1, w{w: 16, silent: -11}).
letters(awa,2, w{main: 3, aa0: -6, secondary: -13}).
letters(awan,0, w{aa2: 8}).
letters(awe,1, w{w: -7}).
letters(ax,0, w{ae1: 25, ae0: 23, ae2: 17}).
letters(ax,1, w{k_s: 11}).
letters(axe,2, w{ih0: 4}).
letters(axi,2, w{iy0: 9}).
letters(axo,2, w{aa2: 10, secondary: 8}).
letters(ay,0, w{ey1: 31, ey0: 24, ey2: 19, none: 6, silent: 6, aa1: -13}).
letters(ay,1, w{silent: 21, none: 13, ay2: 7, ay0: 6, main: -2, weak: -6, secondary: -7, iy0: -8, y: -12}).
letters(aya,0, w{ah0: 11}).
letters(aya,1, w{ay1: 14, ay2: 7, main: 4, silent: -8, none: -9}).
letters(aya,2, w{ey1: 9, weak: 7}).
letters(ayde,3, w{ih0: 8}).
letters(aye,0, w{ey1: 10}).
letters(aye,2, w{eh2: 8}).
letters(ayme,3, w{iy0: 9}).
letters(ayo,2, w{secondary: 11, main: -9}).
letters(ays,0, w{ey2: 7, weak: -5}).
letters(ays,2, w{z: 14, s: -9}).
letters(ayson,2, w{z: 8, s: -7}).
letters(ayu,1, w{weak: 11, none: -13}).
letters(az,0, w{ae1: 4}).
letters(az,1, w{z: 13}).
letters(aza,0, w{ey1: -13}).
letters(aze,0, w{ey1: 5}).
letters(aze,2, w{ih0: -9}).
letters(azi,2, w{iy1: 9, main: 7}).
letters(azin,0, w{ey1: 11}).
letters(azin,2, w{weak: -9}).
letters(azz,2, w{s: 8}).
letters(azza,2, w{s: 8}).
letters(b,0, w{b: 30, silent: -4, b_y: -22, b_ow1: -31}).
letters(ba,0, w{b: 28, silent: -20}).
letters(ba,1, w{ah1: 6, ey2: 5, ae2: 2, ey0: -7}).
letters(bab,1, w{weak: -8}).
letters(baby,3, w{iy0: 10}).
letters(bac,1, w{aa1: 6, aa2: 6, secondary: 6, ae0: 5, aa0: 3, ah0: -6}).
letters(bac,2, w{k: 4, ch: -2}).
letters(bach,1, w{aa0: 10, aa2: 7, aa1: 5, secondary: 4, ae1: -5}).
letters(bach,2, w{k: 7, ch: -5}).
letters(bacha,1, w{aa1: -11}).
letters(back,1, w{ae2: 13, ae0: 4}).
letters(bad,1, w{ae1: 8}).
letters(bag,1, w{ae2: 11}).
letters(bah,1, w{weak: -8}).
letters(bai,2, w{ay1: 8, none: -7}).
letters(bak,1, w{ah0: 7}).
letters(bal,1, w{ao2: 17, aa2: 9}).
letters(bala,1, w{secondary: 12, ae1: 4}).
letters(bala,3, w{weak: 10}).
letters(bald,1, w{ao0: 8}).
letters(balde,1, w{ae1: 10}).
letters(balk,1, w{ae1: -11}).
letters(balli,4, w{secondary: 10, weak: -8}).
letters(balm,2, w{silent: 10, l: -10}).
letters(ban,1, w{ae2: 9}).
letters(ban,2, w{ng: 3}).
letters(banc,1, w{ae0: 11}).
letters(bank,1, w{ah0: 7}).
letters(bank,2, w{ng: 6}).
letters(banks,1, w{weak: 13}).
letters(bar,2, w{r: 3}).
letters(bara,3, w{ah0: -6}).
letters(baran,2, w{er0: 16, r: -15}).
letters(barb,1, w{aa0: 9, weak: 4}).
letters(barg,1, w{aa0: 6, weak: 5}).
letters(barg,3, w{g: 8, jh: -6}).
letters(barge,1, w{aa0: 6, weak: 5}).
letters(barge,3, w{g: 6}).
letters(barr,1, w{eh2: 8}).
letters(barra,1, w{eh1: 11}).
letters(barri,4, w{main: 9}).
letters(barro,1, w{secondary: 11}).
letters(bart,2, w{er0: 11}).
letters(bas,1, w{ah0: 5}).
letters(base,2, w{s: 10, z: -8}).
letters(basi,1, w{ey1: 8, ae1: -8}).
letters(basi,3, w{ah0: 12}).
letters(bat,1, w{ae1: 10, ae2: 7, ah0: 6, ey1: 6}).
letters(bato,3, w{ah0: -7}).
letters(bau,2, w{aw0: 8, aw2: 8, aw1: 7}).
letters(baug,1, w{ao2: 4}).
letters(baugh,1, w{ao2: 4}).
letters(baum,2, w{aw2: 7, aw0: 4, aw1: 4, none: -5, silent: -5}).
letters(baya,3, w{main: 14}).
letters(bb,0, w{silent: 25, b: -21}).
letters(bba,2, w{secondary: -9}).
letters(bbe,2, w{weak: 6}).
letters(bbl,2, w{ah0_l: 6, l: -7}).
letters(bbo,2, w{ah0: 10}).
letters(bdu,2, w{weak: -12}).
letters(be,0, w{b: 16, b_y: -7, silent: -13}).
letters(be,1, w{ih0: 6, ah0: 4, eh1: 3, eh2: 3, secondary: -3, ey1: -4}).
letters(bea,0, w{b_ow1: 18}).
letters(bea,1, w{iy2: 6}).
letters(bea,2, w{ah0: 6, none: 5, silent: 5}).
letters(bear,1, w{eh1: 19, eh2: 7}).
letters(beara,1, w{eh1: 13}).
letters(beau,0, w{b_ow1: 20, b: -17}).
letters(bec,2, w{k: 12}).
letters(beck,1, w{eh0: 9}).
letters(bed,2, w{d: 20}).
letters(bee,2, w{ih1: 10, iy2: 7, secondary: 4}).
letters(bei,1, w{ey1: 7}).
letters(bei,2, w{ay0: 7}).
letters(bein,1, w{iy1: 9}).
letters(bel,0, w{b: 11}).
letters(bel,1, w{eh0: 9, weak: 6, ah0: 5, eh2: 5}).
letters(bele,1, w{weak: -8}).
letters(beli,1, w{ah0: 7}).
letters(belie,1, w{ih0: 7}).
letters(bell,2, w{ah0: 4}).
letters(bella,4, w{aa1: 8}).
letters(belle,2, w{ah0: 12, silent: -11}).
letters(belli,2, w{ah0: 6}).
letters(belli,4, w{iy2: 12}).
letters(ben,1, w{weak: 7, eh0: -7}).
letters(ben,2, w{n: -7}).
letters(bene,1, w{ih0: 9, eh1: 7}).
letters(bene,3, w{ah0: 21, main: 6, none: -11, silent: -11, ih0: -13}).
letters(bens,1, w{weak: -8}).
letters(bent,1, w{weak: -8}).
letters(bent,2, w{silent: 7}).
letters(ber,0, w{b: 4}).
letters(ber,1, w{eh2: 6, weak: -5, eh1: -8}).
letters(ber,2, w{er0: 9, er1: -14, r: -15}).
letters(bera,2, w{er2: 19}).
letters(beren,3, w{ih0: 9}).
letters(berg,2, w{er0: 4}).
letters(berg,3, w{g: 16, jh: -6}).
letters(berge,3, w{g: 6}).
letters(berla,4, w{ah0: 9}).
letters(berli,4, w{ih1: 15}).
letters(berna,2, w{er0: 12}).
letters(berna,4, w{ah0: 10}).
letters(berni,2, w{r: 10, er1: -11}).
letters(berr,1, w{eh2: 7, secondary: 6}).
letters(berry,1, w{eh2: 5, secondary: 4}).
letters(berta,2, w{er0: -13}).
letters(berto,2, w{er1: 12}).
letters(bes,1, w{iy0: 7, weak: -9}).
letters(bet,1, w{eh0: -7, eh2: -11}).
letters(beta,1, w{ey1: 7}).
letters(bey,2, w{silent: 10, none: 9}).
letters(beye,3, w{ey1: 8}).
letters(bh,1, w{silent: 12}).
letters(bha,1, w{silent: 7}).
letters(bha,2, w{secondary: 8}).
letters(bi,0, w{b: 23, silent: -8}).
letters(bi,1, w{ih0: 5, secondary: 4, weak: 4, ay0: 3, main: 3, iy0: -8}).
letters(bia,1, w{iy0: 13}).
letters(bia,2, w{aa1: 10}).
letters(biase,4, w{weak: 9}).
letters(bich,3, w{sh: 9}).
letters(bie,1, w{weak: 8, iy0: 7}).
letters(big,2, w{g: 15}).
letters(bil,1, w{iy1: 3}).
letters(bile,1, w{iy2: 8}).
letters(bilit,3, w{ih0: 4}).
letters(bill,1, w{ih2: 6}).
letters(bils,3, w{s: 9, z: -9}).
letters(bind,1, w{ih1: -9}).
letters(bio,1, w{ay2: 14, ay0: 6}).
letters(bio,2, w{weak: 6, ow0: 5}).
letters(bios,3, w{z: 9}).
letters(bir,2, w{er2: 15, er0: -6}).
letters(bird,2, w{er2: 12}).
letters(bit,1, w{ih0: 9, ah0: 7}).
letters(bite,3, w{ih0: -7}).
letters(bited,3, w{ih0: -7}).
letters(biz,1, w{ih0: 7}).
letters(bje,2, w{eh0: 12}).
letters(bl,0, w{b: 27, silent: -14}).
letters(bl,1, w{ah0_l: 9}).
letters(bla,2, w{ey2: 11}).
letters(blanc,3, w{silent: 6, n: -11}).
letters(blas,2, w{aa1: 9}).
letters(blast,2, w{ae2: 8, secondary: 8}).
letters(ble,0, w{b: 8}).
letters(ble,2, w{l: 34, silent: -15}).
letters(bles,2, w{iy1: 8}).
letters(bli,0, w{b: 11}).
letters(bli,1, w{l: 3}).
letters(blin,1, w{ah0_l: 6, l: -5}).
letters(bling,1, w{ah0_l: 8, l: -7}).
letters(blis,3, w{silent: 8}).
letters(blo,2, w{aa2: 11}).
letters(bloo,3, w{ah2: 16}).
letters(blood,3, w{ah2: 17}).
letters(blow,2, w{ow1: 18, ow2: 12}).
letters(blum,2, w{uw2: 12, ah0: -9, weak: -10}).
letters(blume,4, w{eh0: 9}).
letters(bma,2, w{ey0: 10}).
letters(bo,0, w{b: 29, silent: -18}).
letters(bo,1, w{uh1: 6, ah0: 4, ow0: 4, aa1: 2, ao2: 2, weak: -2, ao0: -4, aw1: -5}).
letters(bob,1, w{ao1: 11}).
letters(bobb,1, w{ao1: 7}).
letters(bobbl,4, w{ah0_l: -9}).
letters(bod,1, w{aa2: 5}).
letters(body,1, w{aa2: 8}).
letters(bois,3, w{z: -10}).
letters(boise,3, w{silent: 8}).
letters(bol,1, w{ah0: 5, weak: 5}).
letters(bola,1, w{ah0: 6}).
letters(bolt,1, w{secondary: 14, ow2: 12}).
letters(bone,3, w{none: 11, silent: 11}).
letters(boni,1, w{ao1: 8}).
letters(bonne,1, w{ao1: 7}).
letters(bonne,4, w{weak: 13}).
letters(bono,1, w{aa0: 11}).
letters(boo,2, w{uw1: 12, uh2: 7}).
letters(book,2, w{uh2: 12}).
letters(bor,1, w{main: -5}).
letters(bor,2, w{er0: 8}).
letters(bord,1, w{ao1: 10}).
letters(boro,1, w{ah0: 10}).
letters(boro,2, w{er2: 8, r: -16}).
letters(boro,3, w{ow0: 11}).
letters(borou,2, w{er2: 11}).
letters(bos,2, w{z: 6}).
letters(bosk,1, w{ao1: 8}).
letters(bott,1, w{ao2: 11}).
letters(bou,1, w{uh1: 6}).
letters(bouch,4, w{sh: 7}).
letters(bour,1, w{uh0: 6, secondary: -8}).
letters(bour,3, w{er0: 13}).
letters(bourg,3, w{r: 12}).
letters(bourn,3, w{r: 12}).
letters(bout,2, w{uw1: 10}).
letters(bov,1, w{ah1: 11}).
letters(bow,1, w{ow2: 11, ow1: 9}).
letters(bow,2, w{silent: 11}).
letters(box,1, w{aa2: 11}).
letters(br,0, w{b: 19, silent: -16}).
letters(br,1, w{r: 12, er0: -8}).
letters(bra,2, w{ah0: 5, ey1: 5, aa1: 4, ey2: 4}).
letters(brac,2, w{ey1: 9}).
letters(brach,3, w{k: 10}).
letters(brad,2, w{ae1: 7}).
letters(bral,2, w{aa1: 6}).
letters(bran,2, w{ae2: 8, ah0: 5, secondary: 5}).
letters(brand,2, w{ae2: 10, secondary: 8, weak: -5}).
letters(brau,2, w{aa1: 9}).
letters(bre,2, w{eh2: 13, ih0: 12, ah0: 5, eh0: -8, iy0: -8}).
letters(brea,2, w{eh1: 10, eh2: 8, iy1: -11}).
letters(brea,3, w{ey2: 13, ey1: 6}).
letters(break,3, w{ey1: 17, ey2: 13, main: 8, none: -11, silent: -11}).
letters(brec,2, w{ih0: 9}).
letters(brei,3, w{none: -7}).
letters(bren,2, w{eh2: 9, ah0: -9}).
letters(bres,3, w{s: 8, z: -8}).
letters(brew,3, w{uw0: 12}).
letters(brewe,3, w{uw2: 11}).
letters(bri,2, w{secondary: 7, ih0: 5}).
letters(brie,3, w{ih0: 9}).
letters(briel,3, w{none: -8}).
letters(bril,2, w{ih0: 10}).
letters(brin,2, w{ih0: -4}).
letters(bris,3, w{silent: 8}).
letters(brisb,3, w{z: 12, s: -11}).
letters(bro,2, w{aw0: 12, aa2: -11}).
letters(broa,2, w{ao1: 24}).
letters(broad,2, w{ao1: 26}).
letters(brod,3, w{t: 18}).
letters(bron,2, w{aa1: 7}).
letters(broo,3, w{uh0: 7, weak: 4}).
letters(brook,3, w{uh0: 7, weak: 4}).
letters(brou,3, w{uw0: 7, weak: 6}).
letters(brow,2, w{aw2: 13}).
letters(bru,2, w{uh0: 8, main: -11}).
letters(bs,0, w{b: 21}).
letters(bs,1, w{z: 18}).
letters(bso,1, w{z: 11}).
letters(btl,2, w{ah0_l: 8, l: -8}).
letters(bu,0, w{silent: -29}).
letters(bu,1, w{y_uw1: 11, y_uw0: 6}).
letters(buc,1, w{uw1: -10}).
letters(buc,2, w{k: 5}).
letters(buch,2, w{k: 9}).
letters(budd,1, w{uw1: 7}).
letters(bue,1, w{y_uw1: 8}).
letters(bue,2, w{eh0: 10}).
letters(bug,2, w{g: 12}).
letters(bui,1, w{silent: 17}).
letters(bui,2, w{ih1: 14, none: -9, silent: -9}).
letters(buil,2, w{ih1: 8}).
letters(bul,0, w{b_y: 21}).
letters(bul,1, w{uh1: 11, ah1: -5}).
letters(bula,0, w{b_y: 16}).
letters(bula,3, w{ey0: 7, secondary: -6}).
letters(bull,1, w{uh1: 17}).
letters(bunde,1, w{uh1: 10, ah1: -9}).
letters(bur,1, w{main: -12}).
letters(bur,2, w{er0: 11, er2: 11, er1: -10}).
letters(bura,1, w{y_uw1: 11}).
letters(burg,2, w{er0: 14}).
letters(burg,3, w{g: 22, jh: -10}).
letters(burge,4, w{ih0: -10}).
letters(burn,2, w{er0: 6, er2: 5}).
letters(bury,2, w{r: 8}).
letters(bus,1, w{uh1: 10, uh2: 10, ah0: -9, uw1: -10}).
letters(bus,2, w{s: 9, z: -9}).
letters(busc,1, w{ah1: -5}).
letters(bush,1, w{uh2: 9, uh0: 7, ah1: -8}).
letters(but,1, w{uh1: 14, y_uw0: 5}).
letters(but,2, w{silent: 8}).
letters(by,0, w{b: 17}).
letters(by,1, w{y: -13}).
letters(byr,2, w{er1: 10}).
letters(c,0, w{k: 18, ch: 8, silent: 5, s: 3, ah0_k: -12, ah0: -15, sh: -15, t_s: -18, k_y: -24}).
letters(ca,0, w{k: 35, silent: -9, ch: -17}).
letters(ca,1, w{ae0: 6, ah0: 6, ae2: 3, ao1: -3, weak: -7}).
letters(cab,1, w{weak: -12}).
letters(cac,2, w{s: 10}).
letters(cad,1, w{aa1: -8}).
letters(cads,3, w{s: 8, z: -8}).
letters(cae,0, w{s: 15, k: -15}).
letters(cae,2, w{iy1: 9}).
letters(caes,0, w{s: 8}).
letters(caesa,0, w{s: 8}).
letters(caf,1, w{ae0: 7, ae2: 7}).
letters(cain,2, w{iy1: 9, main: 8}).
letters(caise,0, w{silent: 9}).
letters(cal,1, w{none: 5, silent: 5, weak: -4}).
letters(cal,2, w{silent: 3}).
letters(cald,1, w{ao1: 13}).
letters(cale,3, w{ih0: 8}).
letters(calen,4, w{silent: 9}).
letters(calf,1, w{weak: 9}).
letters(cali,1, w{ah0: -8}).
letters(cali,3, w{ah0: 8}).
letters(call,1, w{ao1: 9, none: 5, silent: 5}).
letters(calle,1, w{ae1: -9}).
letters(cally,1, w{none: 5, silent: 5}).
letters(calm,2, w{silent: 6, l: -6}).
letters(calv,1, w{ao2: 9}).
letters(cam,1, w{ae1: 4}).
letters(cambr,1, w{ey1: 7, ae1: -9}).
letters(came,1, w{ae1: 12}).
letters(camer,4, w{er0: 17}).
letters(camp,1, w{aa1: 8}).
letters(can,1, w{ah0: 5, aa1: -8}).
letters(cana,3, w{main: 7, weak: -8}).
letters(candi,4, w{ih0: 8}).
letters(cane,1, w{ah0: -8}).
letters(canno,4, w{aa0: 8}).
letters(cano,3, w{uw1: 9}).
letters(cant,1, w{weak: -12}).
letters(canu,1, w{ah0: 9}).
letters(cape,1, w{ey1: 11}).
letters(car,1, w{secondary: 5, aa1: 4, aa2: 3, eh1: 3, weak: -5}).
letters(car,2, w{r: 8, er0: -5}).
letters(cara,1, w{ae1: 3}).
letters(cara,2, w{r: -11}).
letters(carat,4, w{silent: 9, t: -9}).
letters(carc,1, w{eh1: 12}).
letters(card,2, w{r: 10, er0: -8}).
letters(care,1, w{ae1: 15, eh2: 13}).
letters(care,2, w{er0: 17}).
letters(care,3, w{silent: 12, none: 11}).
letters(cari,3, w{iy0: -8}).
letters(caro,2, w{er0: 9}).
letters(caro,3, w{weak: -4, ow0: -7}).
letters(carol,3, w{ah0: 15, ow1: -11}).
letters(carr,1, w{eh1: 2}).
letters(carre,1, w{eh1: 10}).
letters(carri,4, w{none: 13}).
letters(carro,1, w{ae1: 12}).
letters(cas,1, w{ae0: 5}).
letters(cas,2, w{s: 5, z: -4}).
letters(casa,3, w{aa1: 8}).
letters(case,3, w{ih0: 7}).
letters(cashm,3, w{silent: 9}).
letters(cass,1, w{ae2: -9}).
letters(cassi,1, w{aa0: -11}).
letters(cast,1, w{ae2: 4}).
letters(casti,4, w{iy1: 10, main: 9}).
letters(cat,1, w{secondary: 3}).
letters(cata,3, w{weak: -6, ah0: -10}).
letters(cate,1, w{ah0: 5, weak: 4}).
letters(cate,3, w{ah0: 6}).
letters(cater,1, w{ey1: 9, ae1: -9}).
letters(cater,4, w{silent: 13}).
letters(catio,1, w{ey1: 4}).
letters(cato,1, w{ey1: 8}).
letters(cau,1, w{aa1: 9, ao1: 4}).
letters(cau,2, w{none: 9, silent: 9}).
letters(caus,1, w{aa1: 7}).
letters(caven,3, w{ah0: 13}).
letters(cc,0, w{silent: 24, k: -9}).
letters(cc,1, w{k: 15, ch: 4}).
letters(cce,2, w{ah0: -8}).
letters(ccen,2, w{eh0: 10}).
letters(ccent,2, w{eh0: 10}).
letters(cch,1, w{k: 12, ch: -11}).
letters(cchi,3, w{iy0: 9}).
letters(cci,0, w{silent: 14}).
letters(cci,1, w{ch: 12}).
letters(cci,2, w{iy0: 10, silent: 10}).
letters(ccia,2, w{silent: 10}).
letters(ccin,1, w{s: 7}).
letters(ccina,1, w{s: 9}).
letters(ccio,0, w{k: 14}).
letters(ccom,2, w{aa1: -8}).
letters(ccu,1, w{k_y: 10}).
letters(ccu,2, w{ah0: 7}).
letters(ccup,2, w{ah0: 9}).
letters(ccupi,4, w{ay2: 11}).
letters(ccur,3, w{r: -13}).
letters(ce,0, w{s: 25, ch: -6, k_y: -8, ah0_k: -11, k: -33}).
letters(ce,1, w{ih0: -3}).
letters(cea,0, w{sh: 14}).
letters(cean,0, w{sh: 28}).
letters(ceas,3, w{s: 12, z: -12}).
letters(cease,3, w{s: 8, z: -8}).
letters(ced,0, w{s: 13}).
letters(ced,1, w{iy1: 12, main: 7, eh1: -13}).
letters(ced,2, w{d: -37}).
letters(cede,1, w{iy1: 7}).
letters(ceg,0, w{ch: 14, s: -11}).
letters(cei,2, w{iy1: 32, main: 15, ay1: -17}).
letters(cek,0, w{ch: 7}).
letters(cek,1, w{eh2: 4}).
letters(cel,0, w{s: 7, ch: 5}).
letters(celi,3, w{weak: -8, iy0: -9}).
letters(cell,2, w{ah0: 8}).
letters(celli,0, w{ch: 9, s: -11}).
letters(celo,3, w{aa2: 10}).
letters(cem,0, w{s: 8}).
letters(cema,3, w{secondary: 8, ah0: -8}).
letters(cen,0, w{s: 10}).
letters(cen,1, w{eh0: -7}).
letters(cenc,0, w{ch: 9}).
letters(cenc,2, w{silent: 6}).
letters(cenc,3, w{ch: 7}).
letters(cence,2, w{silent: 6}).
letters(cenci,0, w{ch: 12}).
letters(cenci,3, w{ch: 8, s: -8}).
letters(cend,1, w{eh1: 12}).
letters(cent,1, w{eh0: 6, ah0: -9}).
letters(centu,0, w{k: 8}).
letters(cenz,0, w{ch: 10}).
letters(cep,0, w{s: 19}).
letters(cep,1, w{eh2: 4}).
letters(cer,0, w{s: 9, ch: 3}).
letters(cer,1, w{weak: -9}).
letters(cer,2, w{r: -13}).
letters(cere,1, w{ih1: 9}).
letters(cere,3, w{iy0: 9, none: -8, silent: -8}).
letters(ceri,0, w{ch: 10}).
letters(ceri,2, w{er0: 13}).
letters(ceri,3, w{ah0: 9}).
letters(cern,2, w{er0: -12}).
letters(cero,3, w{ow2: 10, secondary: 7, weak: -7}).
letters(cert,2, w{er0: -8}).
letters(certa,4, w{ah0: 9}).
letters(ces,0, w{silent: 16}).
letters(ces,1, w{eh0: 11, ah0: 6, secondary: 5}).
letters(ces,2, w{s: 16, z: 8}).
letters(cess,0, w{s: 19}).
letters(cess,1, w{eh0: 8, eh2: 8, secondary: 8}).
letters(cessi,1, w{secondary: -9}).
letters(ceste,1, w{none: 9, silent: 9}).
letters(cett,0, w{ch: 9}).
letters(cew,0, w{k_y: 13}).
letters(cg,0, w{ah0: 6, ah0_k: -6, k: -16}).
letters(cg,1, w{g: 10}).
letters(cgo,0, w{ah0_k: 7}).
letters(ch,0, w{ch: 14, silent: 6, k: -3, s: -31}).
letters(ch,1, w{silent: 8, hh: -27}).
letters(cha,0, w{ch: 7}).
letters(cha,1, w{sh: 10, silent: 2, hh: -6}).
letters(cha,2, w{ah0: 10, ae1: 7, aa1: 5, main: 5, weak: 5, aa0: -6, ae0: -6}).
letters(chae,2, w{ey1: -9}).
letters(chaf,2, w{ey1: 8}).
letters(chai,1, w{silent: 3}).
letters(chal,0, w{k: -7}).
letters(chal,1, w{sh: 6}).
letters(chal,2, w{aa1: 10}).
letters(chale,1, w{hh: 9, silent: -13}).
letters(cham,1, w{sh: 9}).
letters(chamb,2, w{ey1: 9, ae1: -8}).
letters(chan,0, w{ch: 4}).
letters(chan,2, w{ey1: 9, ae2: -6, secondary: -8}).
letters(chang,2, w{ey1: 15}).
letters(chang,4, w{jh: 17, silent: -13}).
letters(chap,1, w{sh: 7}).
letters(char,0, w{k: 5}).
letters(char,1, w{silent: 4, sh: 2}).
letters(char,2, w{aa1: 5}).
letters(char,3, w{er0: 3}).
letters(chara,0, w{k: 19, ch: -18}).
letters(chara,4, w{ah0: 8}).
letters(chard,1, w{sh: 8}).
letters(charg,0, w{ch: 12, k: -12}).
letters(charg,1, w{silent: 13}).
letters(charg,4, w{jh: 11}).
letters(chari,0, w{k: 7, ch: -6}).
letters(charl,1, w{sh: 5}).
letters(charr,2, w{ae1: -8}).
letters(chart,1, w{hh: 8}).
letters(chas,1, w{sh: -12}).
letters(chat,1, w{silent: 7}).
letters(chau,3, w{aw1: 9, main: 8}).
letters(che,0, w{ch: 10}).
letters(che,1, w{silent: 8, sh: 5, hh: -13}).
letters(che,2, w{ah0: 6, ih0: 6, silent: 5, weak: 3, iy1: -8}).
letters(chec,0, w{ch: 9}).
letters(ched,3, w{d: -9}).
letters(chei,1, w{sh: 7}).
letters(chel,0, w{k: 8, ch: -6}).
letters(chel,1, w{sh: 1}).
letters(chel,2, w{ah0: 10, weak: 4, main: -6}).
letters(chel,3, w{ah0: 9, silent: -2}).
letters(chele,1, w{sh: 7, silent: -6}).
letters(chell,3, w{ah0: 2}).
letters(chem,0, w{k: 10, ch: -8}).
letters(chem,1, w{sh: -3}).
letters(cheme,0, w{k: 7}).
letters(chemi,0, w{k: 7}).
letters(chen,0, w{k: 11}).
letters(chen,1, w{sh: 13}).
letters(chene,1, w{silent: 7, sh: -6}).
letters(chene,2, w{iy0: 8}).
letters(cher,0, w{k: 5, ch: 1}).
letters(cher,1, w{sh: 11}).
letters(cher,3, w{er0: 6, r: -10}).
letters(cherb,1, w{sh: 12, silent: -12}).
letters(ches,0, w{ch: 2}).
letters(ches,2, w{ih0: 6, iy0: -7}).
letters(ches,3, w{silent: 11}).
letters(chet,1, w{sh: 8, silent: -5}).
letters(chet,3, w{silent: 8, t: -8}).
letters(chi,0, w{ch: 5, k: 2}).
letters(chi,1, w{silent: 12, hh: -13}).
letters(chi,2, w{ah0: 5, iy0: 3, secondary: 3, ih2: -5, ih1: -7, main: -8}).
letters(chia,0, w{k: 11}).
letters(chia,1, w{silent: 15}).
letters(chia,3, w{aa0: 9}).
letters(chian,2, w{silent: 10}).
letters(chic,1, w{sh: 10}).
letters(chie,0, w{ch: 21}).
letters(chief,2, w{ah0: 10}).
letters(chig,1, w{sh: 10}).
letters(chil,2, w{ih2: -8}).
letters(child,2, w{ay1: 10, ih1: -11}).
letters(chill,0, w{k: 10}).
letters(chin,0, w{k: 6}).
letters(chin,2, w{iy1: 6}).
letters(china,2, w{ay1: 12}).
letters(chine,1, w{sh: 9, silent: -8}).
letters(ching,0, w{ch: 8}).
letters(chio,0, w{ch: -8}).
letters(chio,3, w{ow0: -6}).
letters(chip,1, w{silent: 8}).
letters(chis,3, w{z: 9}).
letters(chise,3, w{z: 7, s: -7}).
letters(chit,0, w{k: 8}).
letters(chit,2, w{ah0: 11}).
letters(chl,0, w{k: 12}).
letters(chl,2, w{ah0_l: 12}).
letters(chle,3, w{silent: -13}).
letters(chler,3, w{l: 7}).
letters(chm,0, w{ch: 5}).
letters(chm,1, w{sh: 9}).
letters(chman,0, w{k: 9, ch: -6}).
letters(chme,1, w{hh: 8}).
letters(chmu,3, w{uw2: 11}).
letters(chno,3, w{ah0: -9}).
letters(cho,0, w{k: 6}).
letters(cho,1, w{silent: 5, sh: 4, hh: -9}).
letters(cho,2, w{ah0: 5, ow0: 3, secondary: -6, aa0: -9, ow2: -11}).
letters(chol,0, w{k: 10, ch: -16}).
letters(chol,1, w{silent: 10}).
letters(chol,2, w{ah0: 6}).
letters(chola,1, w{hh: 7}).
letters(chole,1, w{silent: 5}).
letters(chon,1, w{sh: 12}).
letters(choo,1, w{silent: 9, sh: -8}).
letters(chool,1, w{silent: 10, sh: -9}).
letters(chor,0, w{k: 13, ch: -12}).
letters(chos,3, w{z: 7}).
letters(chou,1, w{sh: 12, silent: -10}).
letters(chow,0, w{k: -16}).
letters(chow,1, w{hh: 7}).
letters(chr,0, w{k: 8, ch: -7}).
letters(chre,2, w{er0: 11, r: -10}).
letters(chri,3, w{secondary: 6}).
letters(chriv,0, w{ch: 11, k: -10}).
letters(chrom,3, w{ow0: 12}).
letters(chs,0, w{k: 7}).
letters(chs,2, w{silent: 6}).
letters(cht,2, w{t: 5}).
letters(chte,0, w{k: 10, ch: -6}).
letters(chten,3, w{ah0: -6}).
letters(chu,0, w{ch: 13, k: -3}).
letters(chu,1, w{silent: 8, sh: 4, hh: -10}).
letters(chu,2, w{uw2: 11, ah0: 7, weak: 4}).
letters(chul,2, w{uh1: 6, ah1: -7}).
letters(chult,0, w{k: 8, silent: -8}).
letters(chur,3, w{er0: -14}).
letters(chut,1, w{sh: 11, silent: -8}).
letters(chutt,1, w{silent: 8, sh: -8}).
letters(chwa,3, w{ao1: 6}).
letters(chwer,4, w{er0: -11}).
letters(chwin,0, w{ah0: 9, silent: -8}).
letters(ci,0, w{s: 28, ch: 15, ah0_k: -12, k: -23}).
letters(ci,1, w{sh: 8, silent: 5, ih0: 2, ay1: -6, ay2: -7, y: -7, ay0: -9}).
letters(cia,0, w{sh: 24, ch: 7, s: -10}).
letters(cia,1, w{none: 14, sh: 10, iy1: 7, silent: 7}).
letters(cia,2, w{ao1: 19}).
letters(cial,1, w{sh: 8}).
letters(cian,2, w{ao1: 9}).
letters(ciar,0, w{sh: 12}).
letters(ciar,3, w{er1: 12}).
letters(ciat,0, w{sh: 13}).
letters(ciate,0, w{sh: 12}).
letters(cic,0, w{ch: 8, s: -8}).
letters(cich,3, w{hh: 10}).
letters(cid,0, w{s: 9}).
letters(cidi,3, w{ih0: 9}).
letters(cie,1, w{ay1: 15, sh: 5}).
letters(cie,2, w{eh0: 9, eh1: 8}).
letters(cien,0, w{ch: 11}).
letters(cien,1, w{iy0: -6}).
letters(cienc,3, w{silent: 6, n: -6}).
letters(cies,2, w{weak: 8, silent: -13, none: -14}).
letters(cif,0, w{s: 13}).
letters(ciga,3, w{aa0: 7, ah0: -11}).
letters(cik,0, w{ch: 8}).
letters(cil,0, w{s: 12}).
letters(cima,3, w{ey2: 9}).
letters(cin,0, w{s: 8}).
letters(cin,1, w{ah0: 3}).
letters(cina,3, w{ey0: 12}).
letters(cinat,3, w{ey0: 13}).
letters(cine,3, w{ah0: 11}).
letters(cins,0, w{ch: 18}).
letters(cio,0, w{sh: 11}).
letters(cio,2, w{ow1: 11, ah0: -8}).
letters(cion,1, w{sh: -8}).
letters(cion,2, w{main: 8, ow1: 8, weak: -6}).
letters(ciou,0, w{sh: 11, s: -12}).
letters(ciou,2, w{none: 4, silent: 4}).
letters(cious,0, w{sh: 11, s: -12}).
letters(cious,2, w{none: 4, silent: 4}).
letters(cious,4, w{sh: 8}).
letters(cip,0, w{s: 9}).
letters(cipal,1, w{ih0: 4}).
letters(cir,2, w{er2: 20, r: -10}).
letters(cis,0, w{s: 9}).
letters(cis,1, w{ay1: 10, secondary: 8}).
letters(cist,1, w{ih0: 8}).
letters(cit,0, w{s: 9}).
letters(cita,1, w{ah0: -10}).
letters(ciu,1, w{iy2: 7}).
letters(ck,0, w{silent: 20, ch: -7}).
letters(ck,1, w{k: 14, silent: -14}).
letters(cka,0, w{s: 9}).
letters(cke,0, w{silent: 10}).
letters(cke,2, w{ih0: 11, ah0: 5}).
letters(ckel,2, w{weak: 11}).
letters(cker,3, w{er0: 9}).
letters(ckery,0, w{s: 8, silent: -8}).
letters(ckey,3, w{iy0: 10}).
letters(ckh,2, w{hh: 9, silent: -8}).
letters(ckha,2, w{hh: 5, silent: -5}).
letters(ckha,3, w{secondary: 8}).
letters(ckham,2, w{hh: 4}).
letters(cki,0, w{t_s: 12}).
letters(cki,2, w{iy0: 10}).
letters(ckl,2, w{ah0_l: 7}).
letters(ckle,3, w{l: 8}).
letters(ckler,3, w{silent: 7, l: -7}).
letters(cko,0, w{s: 18}).
letters(cko,2, w{ah0: 12, weak: 10, ow0: 7, ao0: -9}).
letters(ckow,0, w{s: 25, silent: -23}).
letters(ckstr,4, w{silent: 15}).
letters(cl,0, w{k: 26}).
letters(cl,1, w{ah0_l: 5, l: 2}).
letters(cla,2, w{eh1: 8, ae0: 6, secondary: 5, ah0: -5}).
letters(clar,2, w{eh1: 4}).
letters(clar,3, w{er0: -15}).
letters(clara,2, w{ae1: 7}).
letters(claus,4, w{z: 10}).
letters(cle,2, w{l: 15, iy1: -7, silent: -14}).
letters(clea,2, w{iy1: -5}).
letters(clean,2, w{eh1: 11, iy1: -8}).
letters(clear,4, w{r: 9}).
letters(cler,3, w{er1: 17}).
letters(cles,0, w{ah0: 9}).
letters(clev,2, w{iy1: 12}).
letters(cli,1, w{l: -4}).
letters(cli,2, w{ay0: 10, ay1: 10, ah0: -8}).
letters(clin,2, w{ah0: 11}).
letters(clis,1, w{ah0_l: 9}).
letters(clist,1, w{ah0_l: 9}).
letters(clo,2, w{ao2: 15, ow1: 8, ao1: 5}).
letters(clos,3, w{z: 5, s: -9}).
letters(clu,2, w{uw1: 11}).
letters(cne,2, w{weak: 9}).
letters(cnei,3, w{iy1: 12}).
letters(co,0, w{k: 44, silent: -3}).
letters(co,1, w{ah2: 5, ow2: 5, aa2: 3, ah1: 3, ow1: 2, aa1: 1, aw1: -5}).
letters(coa,1, w{ow2: 12, ow0: 6}).
letters(coa,2, w{none: 8, silent: 8}).
letters(coat,3, w{t: 6}).
letters(coba,3, w{secondary: 9}).
letters(coc,1, w{ow1: 9, ao2: 5, weak: -7, aa2: -8}).
letters(coc,2, w{ch: 14}).
letters(cocc,1, w{aa1: -7}).
letters(cock,1, w{ao2: 7}).
letters(cog,2, w{g: 6}).
letters(coge,1, w{ow0: 11}).
letters(cogen,1, w{ow0: 11}).
letters(coh,1, w{ow0: 8}).
letters(cohe,3, w{main: 10}).
letters(col,1, w{ah0: 5, ah1: 5, ow1: 3, aa1: -3, ow0: -4, ow2: -5}).
letters(col,2, w{silent: 11, l: -7}).
letters(cola,3, w{aa0: 7}).
letters(cole,1, w{ow1: 10}).
letters(cole,3, w{iy0: 8}).
letters(coli,3, w{ah0: 8}).
letters(coll,1, w{ow1: 2}).
letters(colle,4, w{weak: 7}).
letters(colli,4, w{main: 8, weak: -10}).
letters(colm,2, w{silent: 6, l: -6}).
letters(colo,1, w{ah0: 9, ah1: 9, ah2: 8, ow1: -14}).
letters(colo,3, w{ao0: -8, weak: -8}).
letters(colom,3, w{ah1: 13}).
letters(color,1, w{ah1: 9, ah2: 9}).
letters(color,4, w{er0: 12, r: -10}).
letters(com,1, w{ah2: 11, ah1: 8, aa0: 6, aa1: 5, ah0: 5, ow1: -4}).
letters(coman,1, w{aa0: 9}).
letters(comb,1, w{ow1: 16, ow2: 16, ah0: 8, aa1: -7}).
letters(come,1, w{ah2: 10, ah1: 9, ow1: -14}).
letters(comf,1, w{ah1: 10, aa1: -9}).
letters(comi,1, w{ao1: 9}).
letters(comin,1, w{ah2: 8}).
letters(comm,1, w{aa2: 9}).
letters(comme,4, w{ah0: -5}).
letters(commi,1, w{ah0: -8}).
letters(comp,1, w{ah0: 10, aa1: 6}).
letters(compa,1, w{ah1: 11, aa1: -4}).
letters(compa,4, w{ah0: 7, weak: 5, secondary: -7}).
letters(compu,4, w{y_uw0: 10}).
letters(con,1, w{aa1: 7, aa2: 7, ah0: 7, ow1: 3, secondary: -4, ow0: -8}).
letters(con,2, w{ng: -4}).
letters(conc,2, w{n: 7}).
letters(cond,1, w{ah0: 11}).
letters(condo,4, w{ow1: 12, main: 8}).
letters(cone,1, w{ow1: 9}).
letters(conge,3, w{jh: 15}).
letters(cono,1, w{weak: 6}).
letters(cont,1, w{ah0: 10, aa1: -6}).
letters(coo,2, w{uw1: 7, secondary: -10}).
letters(cook,2, w{uh1: 8}).
letters(coop,2, w{aa1: 7}).
letters(coope,2, w{aa1: 8}).
letters(copal,4, w{silent: 9, l: -9}).
letters(cor,1, w{ao1: 6, ao2: 6, weak: -4, main: -8}).
letters(cor,2, w{r: 10}).
letters(core,3, w{iy0: 7}).
letters(corn,1, w{ao0: 7, weak: 6, ao2: -9, secondary: -9}).
letters(corp,1, w{ao2: 5}).
letters(corps,4, w{silent: 9, s: -8}).
letters(corr,3, w{er0: 18, r: -10}).
letters(corre,3, w{er0: 11}).
letters(corte,4, w{eh0: 9, ah0: -7}).
letters(cos,1, w{ao2: 6, aa1: 5, weak: -7}).
letters(cos,2, w{s: 7}).
letters(cosm,2, w{z: 7, s: -8}).
letters(cost,1, w{ao1: 5}).
letters(cot,1, w{aa2: 8, weak: 5}).
letters(cott,1, w{aa2: 8}).
letters(cou,1, w{ao2: 5}).
letters(coun,1, w{aw1: 4}).
letters(coup,3, w{silent: 10, p: -10}).
letters(cour,1, w{ao2: 6}).
letters(cour,3, w{er0: -11}).
letters(cours,1, w{main: -9}).
letters(court,1, w{ao1: 10}).
letters(cov,1, w{ah1: 12, weak: -6}).
letters(cova,3, w{aa1: 8}).
letters(covel,1, w{ah1: -11}).
letters(cover,1, w{ah1: 15}).
letters(cow,1, w{aw1: 17}).
letters(coz,1, w{ow1: 8}).
letters(cr,0, w{k: 26}).
letters(cr,1, w{r: 12, er0: -10}).
letters(cra,2, w{ae2: 10, ae0: 7, secondary: 5, aa1: -7}).
letters(crat,2, w{ae0: 7}).
letters(cre,2, w{eh2: 8, iy1: 5}).
letters(crea,2, w{weak: 13}).
letters(creas,4, w{s: 10, z: -10}).
letters(creat,3, w{ey2: 10, secondary: 9}).
letters(cred,2, w{ah0: 7}).
letters(credi,2, w{eh2: 9}).
letters(cree,3, w{iy1: 7}).
letters(crem,2, w{weak: 13, ah0: 9}).
letters(creme,2, w{ah0: 10}).
letters(cret,2, w{iy1: 8}).
letters(cri,2, w{ih2: 15}).
letters(cris,2, w{iy0: 14}).
letters(cro,2, w{ah0: -9}).
letters(croa,3, w{secondary: 12}).
letters(crob,2, w{ow0: -6}).
letters(crol,2, w{aa1: -13}).
letters(cros,2, w{ao2: 8}).
letters(crosb,3, w{z: 9}).
letters(cross,2, w{ao2: 9, ao1: 7}).
letters(crow,2, w{ow1: 12, ow0: -7}).
letters(cru,2, w{uw1: 10}).
letters(cry,2, w{ay1: 8}).
letters(cs,0, w{k: 8}).
letters(ct,0, w{k: 24, ch: -8, silent: -8}).
letters(ct,1, w{t: 13}).
letters(cta,2, w{weak: 11}).
letters(cte,2, w{ih0: 6}).
letters(cted,2, w{ah0: 3}).
letters(cti,0, w{k: 17}).
letters(cti,2, w{ay1: 10, weak: 7, ah0: 6, ih0: 4}).
letters(ctin,3, w{n: 7}).
letters(cting,3, w{n: 7}).
letters(cto,2, w{weak: 7}).
letters(ctor,3, w{er0: 10, r: -14}).
letters(ctory,3, w{er0: 12}).
letters(ctu,1, w{ch: 3, t: -9}).
letters(cty,0, w{t_s: 9}).
letters(cty,1, w{silent: 9, t: -9}).
letters(cu,0, w{k_y: 34, k: 30, s: -9}).
letters(cu,1, w{y_uw2: 11, y_uw0: 9, y_uw1: 5, uh1: -5, uw0: -6, uw1: -8, uw2: -11}).
letters(cue,2, w{weak: -8}).
letters(cul,0, w{k_y: 9}).
letters(cul,1, w{ah1: 9}).
letters(cula,0, w{k_y: 14, k: -11}).
letters(cula,1, w{y_uw0: 8, ah0: 3}).
letters(cula,3, w{main: -8}).
letters(cular,4, w{er2: 13}).
letters(cule,1, w{weak: -7}).
letters(cult,0, w{k: 17}).
letters(cup,0, w{k_y: 13}).
letters(cupi,3, w{ay2: 13}).
letters(cupie,3, w{ay2: 11}).
letters(cur,1, w{y: 11, y_uh1: 9, y_uw1: -6}).
letters(cur,2, w{er1: 9, r: -6}).
letters(cura,2, w{er0: 14}).
letters(cura,3, w{ae2: 10, secondary: 5}).
letters(cure,2, w{r: 10, er0: -8}).
letters(curi,2, w{r: 11, er0: -13}).
letters(cus,1, w{main: 7}).
letters(cused,4, w{t: 10, d: -10}).
letters(cush,1, w{uh1: 12}).
letters(cut,1, w{secondary: 8}).
letters(cy,0, w{s: 33, k: -13, ch: -15}).
letters(cyc,1, w{ay2: 7}).
letters(cycl,1, w{ay2: 7}).
letters(cycl,3, w{ah0_l: 5}).
letters(cycle,1, w{ih0: 9}).
letters(cycli,1, w{ih2: 8}).
letters(cycli,3, w{ah0_l: 6}).
letters(cyn,0, w{k: 7}).
letters(cz,0, w{ch: 23, silent: 15, t_s: 5, k: -17}).
letters(cz,1, w{silent: 36, z: -28}).
letters(cza,2, w{ae0: 8}).
letters(czak,2, w{ae0: 9}).
letters(cze,0, w{silent: 11}).
letters(czy,0, w{ch: 8}).
letters(d,0, w{d: 16, t: -13, jh: -19, silent: -24}).
letters(da,0, w{d: 21}).
letters(da,1, w{ae2: 5, ey2: 5, ae1: 4}).
letters(dac,1, w{aa1: 7}).
letters(dac,2, w{sh: 11, ch: -15}).
letters(dah,1, w{aa2: 6, aa0: 4}).
letters(dahl,1, w{aa2: 6}).
letters(dai,2, w{none: 9}).
letters(dais,3, w{z: 10}).
letters(dal,1, w{weak: 6, ey2: 4}).
letters(dal,2, w{l: 10}).
letters(dale,1, w{ey2: 5}).
letters(dale,3, w{silent: 14, weak: -13}).
letters(dales,4, w{silent: 9}).
letters(dalis,3, w{ih0: 12}).
letters(dam,1, w{ah0: 5}).
letters(dama,3, w{ah0: 8}).
letters(dami,1, w{ah0: -10}).
letters(dan,1, w{ah0: 4}).
letters(dang,3, w{jh: 13}).
letters(dange,1, w{ey1: 11}).
letters(dange,3, w{jh: 14}).
letters(danie,4, w{eh1: 8}).
letters(dant,1, w{secondary: 6, weak: -7}).
letters(dar,1, w{aa2: 8, aa0: 6}).
letters(darr,1, w{eh1: 7}).
letters(das,1, w{ah0: 5}).
letters(das,2, w{s: -5}).
letters(dat,1, w{ay1: 9}).
letters(date,1, w{main: 9, ey1: 8}).
letters(dati,1, w{ay1: 10, main: 9}).
letters(dav,1, w{ae1: 7}).
letters(dave,1, w{ae1: 9}).
letters(davi,1, w{ey1: 9, ae1: -7}).
letters(dba,2, w{secondary: 13}).
letters(dbe,2, w{eh2: 9, secondary: 9}).
letters(dca,2, w{ey0: 9}).
letters(dch,2, w{silent: 9}).
letters(dd,0, w{silent: 31, d: -20}).
letters(dd,1, w{d: 16}).
letters(dda,2, w{aa0: 7}).
letters(ddam,2, w{aa1: 9, weak: -9}).
letters(ddl,2, w{l: -14}).
letters(ddle,3, w{l: 8}).
letters(ddo,2, w{ah0: 11}).
letters(de,0, w{d: 32}).
letters(de,1, w{iy0: 8, ih0: 7, silent: 5, ah0: 4, iy2: 4, eh1: 1, main: -2}).
letters(dea,1, w{eh1: 8}).
letters(deal,1, w{iy1: 11}).
letters(debe,3, w{eh0: 10, weak: 7}).
letters(debo,3, w{weak: 7, main: -5}).
letters(debr,1, w{ih0: 9, ah0: -9}).
letters(debut,4, w{silent: 12, t: -12}).
letters(dec,1, w{secondary: 7, iy0: 5}).
letters(decar,4, w{r: -11}).
letters(dece,1, w{ah0: 8, ih0: -8}).
letters(deci,3, w{ay1: 9}).
letters(decid,1, w{ih2: 20}).
letters(decke,1, w{ih0: 7}).
letters(deco,1, w{iy2: 10, weak: 8}).
letters(decom,1, w{iy0: 8}).
letters(ded,1, w{ih0: 12, weak: 10, ah0: 6}).
letters(ded,2, w{d: 18, t: -8}).
letters(dee,2, w{iy1: 5}).
letters(def,1, w{eh0: 6, ah0: -8}).
letters(defe,1, w{iy0: 7}).
letters(dek,1, w{eh2: 9, secondary: 8, weak: -6}).
letters(del,1, w{ey0: 8, eh0: 7, eh1: 5}).
letters(del,2, w{silent: -3}).
letters(dela,3, w{aa1: 6}).
letters(deli,3, w{ih0: -10}).
letters(dell,2, w{ah0: 4}).
letters(delor,1, w{eh0: 8}).
letters(delor,4, w{er0: 13}).
letters(dema,3, w{weak: 11}).
letters(deman,3, w{weak: -8}).
letters(deme,3, w{main: 10}).
letters(demer,1, w{iy0: 9}).
letters(demer,4, w{er1: 7}).
letters(demi,1, w{iy0: 9, eh2: -13}).
letters(demon,1, w{iy1: 11, eh1: -11}).
letters(den,1, w{iy1: 4}).
letters(den,2, w{n: 8}).
letters(denb,1, w{eh1: -7}).
letters(dend,1, w{eh0: 9, ih0: -7}).
letters(denst,1, w{ah0: -15}).
letters(dent,1, w{eh2: 6, secondary: 6}).
letters(denti,4, w{weak: 13}).
letters(deo,2, w{ah0: -11}).
letters(dep,1, w{ih0: 5}).
letters(dep,2, w{p: -7}).
letters(depre,1, w{ih0: 5}).
letters(der,0, w{t: 9}).
letters(der,1, w{none: 8, silent: 8}).
letters(der,2, w{er0: 14, r: -12}).
letters(dera,3, w{ah0: 11, secondary: -9}).
letters(deras,4, w{s: 9}).
letters(derc,2, w{er0: -12}).
letters(dere,2, w{r: 9}).
letters(deric,2, w{r: 13}).
letters(deric,3, w{iy1: 14}).
letters(derli,4, w{ay1: 8}).
letters(derm,2, w{er2: 14}).
letters(dermi,4, w{ih0: -9}).
letters(ders,3, w{z: 10}).
letters(deru,3, w{main: -10}).
letters(des,1, w{weak: 5, ih0: -5}).
letters(des,2, w{silent: 10}).
letters(desa,1, w{ih0: -6}).
letters(dese,2, w{z: 8}).
letters(desi,1, w{ih0: 8}).
letters(desi,2, w{z: 5}).
letters(desig,2, w{z: 11, s: -9}).
letters(desir,2, w{z: 14}).
letters(dest,1, w{ah0: 5}).
letters(det,1, w{ih0: 11, main: 9, eh1: 7, ah0: -8}).
letters(deter,4, w{er1: 15, er0: -18}).
letters(devi,3, w{weak: 6}).
letters(dewa,2, w{w: -15}).
letters(dewa,3, w{secondary: -6}).
letters(dewi,1, w{ah0: 12}).
letters(dez,1, w{eh1: -8}).
letters(dfa,2, w{secondary: 16}).
letters(dfi,2, w{secondary: 12}).
letters(dg,0, w{silent: 19, d: -8}).
letters(dg,1, w{jh: 38, g: -20}).
letters(dge,0, w{silent: 11}).
letters(dge,2, w{none: 10, silent: 10}).
letters(dget,2, w{ih0: 11}).
letters(dh,1, w{silent: 8}).
letters(dha,1, w{silent: 12}).
letters(dha,2, w{secondary: -7}).
letters(dham,1, w{hh: 8, silent: -8}).
letters(dhi,2, w{ih0: -11}).
letters(dho,1, w{hh: 9, silent: -8}).
letters(dho,2, w{secondary: 5}).
letters(dhol,1, w{silent: 8}).
letters(dhu,2, w{uw0: 8}).
letters(di,0, w{d: 8, silent: -8}).
letters(di,1, w{weak: 6, iy0: 5, ah0: -3, ay1: -5}).
letters(dia,1, w{ay2: 15, ay1: 9, secondary: 6, iy1: -13}).
letters(dia,2, w{ae1: 13, ih0: 13, none: 7, silent: 7, ae0: -6, aa1: -13}).
letters(dic,1, w{ay1: 11, weak: 5}).
letters(dic,2, w{ch: -6}).
letters(dica,1, w{ah0: 6, ih0: -6}).
letters(dica,3, w{ah0: -11}).
letters(dicat,1, w{ih0: 6}).
letters(dice,1, w{ih0: 6}).
letters(dice,3, w{iy2: 8}).
letters(dices,3, w{iy2: 10}).
letters(dich,1, w{ay0: 12}).
letters(dict,1, w{ay1: 9, ih2: 6, weak: -5}).
letters(dict,2, w{silent: 11}).
letters(dida,3, w{weak: 9, ey2: -7, secondary: -8}).
letters(die,2, w{ey1: 8}).
letters(dier,1, w{ih1: 9}).
letters(dil,1, w{ay2: 6}).
letters(dillo,3, w{silent: 8, l: -8}).
letters(dimin,4, w{n_y: 7}).
letters(din,1, w{secondary: -7}).
letters(din,2, w{silent: 6, ng: -7}).
letters(dinat,3, w{weak: 6}).
letters(dine,1, w{ay0: 8, iy1: 7}).
letters(dine,3, w{weak: 12}).
letters(ding,2, w{ng: -7}).
letters(dinge,3, w{silent: 7}).
letters(dini,1, w{ih0: 9}).
letters(dio,1, w{iy0: 8, iy2: 7}).
letters(dio,2, w{ah0: -9}).
letters(dios,2, w{ow1: 12, main: 11}).
letters(diot,1, w{iy2: 8, secondary: 7}).
letters(dir,2, w{er0: 10}).
letters(direc,2, w{er0: 10}).
letters(dis,1, w{ih2: 7, weak: -4}).
letters(dis,2, w{s: 9}).
letters(disab,1, w{ih0: 9, weak: 9, secondary: -9}).
letters(disco,4, w{main: -5}).
letters(dise,2, w{z: 8}).
letters(dish,1, w{main: 9, iy1: 7}).
letters(disi,3, w{ih0: 10}).
letters(diso,1, w{ih0: -5}).
letters(dist,1, w{ah0: 7}).
letters(dit,1, w{ah0: 6}).
letters(diti,1, w{secondary: 11}).
letters(diva,3, w{weak: -10}).
letters(dive,1, w{ay0: 14}).
letters(divi,1, w{iy1: 11, ah0: 5, ih0: 3}).
letters(divid,1, w{ah0: 7}).
letters(dj,0, w{silent: 14}).
letters(dj,1, w{jh: 18}).
letters(dl,1, w{ah0_l: 21, ah0: 6, silent: -8}).
letters(dle,1, w{ah0_l: -9}).
letters(dle,2, w{l: 30, silent: -16}).
letters(dli,1, w{l: 4}).
letters(dlo,2, w{aa2: 6}).
letters(dma,2, w{secondary: 4}).
letters(dmi,2, w{secondary: 12, weak: -16}).
letters(dmira,3, w{er0: 19}).
letters(dne,2, w{iy0: 9}).
letters(do,0, w{d: 23}).
letters(do,1, w{uw1: 8, ah1: 7, ow0: 6, ah0: 3, main: 3, ao1: -3, aa0: -7}).
letters(doc,1, w{aa0: 12}).
letters(dock,1, w{weak: 9}).
letters(does,1, w{ah1: 12}).
letters(dog,1, w{ao1: 7}).
letters(doing,1, w{uw1: 10}).
letters(dol,1, w{weak: 6, ah0: 4}).
letters(dolla,1, w{aa1: -10}).
letters(dom,1, w{ah0: 8}).
letters(dome,1, w{ow2: 8, weak: -10}).
letters(domi,3, w{ah0: 7}).
letters(domin,3, w{main: 7, weak: -4}).
letters(don,1, w{ih0: 6, aa1: 4}).
letters(done,1, w{ow1: -15}).
letters(done,3, w{weak: 9, iy0: -5}).
letters(donna,4, w{ah0: -9}).
letters(dono,3, w{ah0: 13}).
letters(doo,2, w{uw1: 9, ao2: 7}).
letters(door,2, w{ao2: 8}).
letters(dor,1, w{ao0: 6, ao2: 4}).
letters(dor,2, w{r: 3}).
letters(dore,3, w{weak: 10}).
letters(dorf,1, w{ao0: 5, ao2: 5, weak: 4}).
letters(dorf,2, w{r: 22}).
letters(dos,2, w{z: -10}).
letters(dot,2, w{silent: 5, t: -5}).
letters(dou,2, w{weak: 6}).
letters(doug,1, w{ow1: 10}).
letters(doug,2, w{uw1: 7}).
letters(dough,1, w{ow1: 17}).
letters(dove,1, w{ow0: 8}).
letters(dow,1, w{aw0: 5, ow0: 4, ow1: -10}).
letters(dow,2, w{silent: 10}).
letters(down,1, w{aw2: 11, secondary: 8, aw0: 7}).
letters(dpa,2, w{secondary: 14}).
letters(dpo,2, w{secondary: 13}).
letters(dqua,3, w{ao2: 11}).
letters(dquar,3, w{ao2: 11}).
letters(dr,1, w{r: 8, er0: -12}).
letters(dra,2, w{ey0: 9, ey2: 8, ae1: 7, secondary: 4, ey1: -8}).
letters(drac,3, w{s: 8, ch: -9}).
letters(draw,2, w{ao1: 10}).
letters(dre,2, w{ey2: 9, ey0: 5, weak: 5, silent: -5, none: -7}).
letters(dren,1, w{er0: 9}).
letters(dres,2, w{weak: -7}).
letters(dress,2, w{eh2: 8}).
letters(dri,2, w{iy1: 8}).
letters(drid,2, w{ih0: 9}).
letters(dridg,2, w{ih0: 6}).
letters(drin,1, w{silent: 13}).
letters(dro,2, w{ow2: -6, weak: -6}).
letters(drop,2, w{ah0: -11}).
letters(dry,2, w{ay2: 8}).
letters(drz,1, w{silent: 17}).
letters(drz,2, w{silent: 15, z: -14}).
letters(ds,0, w{d: 7}).
letters(ds,1, w{z: 23}).
letters(dse,2, w{eh2: 11, secondary: 11}).
letters(dshi,3, w{ih0: 8}).
letters(dship,3, w{ih0: 8, weak: 8}).
letters(dsm,1, w{z: 10}).
letters(dso,2, w{secondary: 6}).
letters(dson,2, w{secondary: 7}).
letters(dt,0, w{silent: 16}).
letters(dt,1, w{silent: 5}).
letters(dtk,1, w{silent: 9}).
letters(dtke,1, w{silent: 9}).
letters(du,0, w{d: -13}).
letters(du,1, w{uw0: 9, ah1: 5, uw1: 5, uw2: 5, none: -5, y_uw0: -7}).
letters(duc,1, w{uw1: 7}).
letters(duch,3, w{sh: 9}).
letters(duct,1, w{ah0: 9, main: -9}).
letters(dui,1, w{uw0: 8, weak: 7}).
letters(dul,0, w{jh: 19, d: -5}).
letters(dul,1, w{uw1: -8}).
letters(dula,0, w{jh: 12, d: -8}).
letters(dula,1, w{y_uw0: 8}).
letters(dule,1, w{uw0: 12}).
letters(dun,1, w{ah1: 4}).
letters(dur,1, w{uh1: 6, y_uw1: 6}).
letters(dur,2, w{er0: 6}).
letters(dura,1, w{uh1: 9}).
letters(dure,3, w{weak: 7}).
letters(durr,3, w{r: 13}).
letters(dus,1, w{secondary: 11, main: -10}).
letters(dus,2, w{s: 7}).
letters(dust,1, w{main: -5}).
letters(dustr,1, w{ah0: 7, weak: 5}).
letters(dva,2, w{secondary: 7}).
letters(dven,2, w{eh2: 6, secondary: 6}).
letters(dvent,2, w{eh2: 6, secondary: 6}).
letters(dw,1, w{w: 11}).
letters(dwar,3, w{r: 13}).
letters(dych,3, w{hh: 8}).
letters(dyn,1, w{ay2: 9, ay0: 7}).
letters(dyna,1, w{ay0: 8}).
letters(dz,0, w{jh: 21, d: -22}).
letters(dz,1, w{silent: 20}).
letters(dze,2, w{weak: 12}).
letters(dzi,0, w{jh: 8, d: -12}).
letters(dzi,1, w{silent: 10, z: -6}).
letters(e,0, w{silent: 12, none: 8, secondary: 5, ey0: -4, iy1: -8, weak: -8, iy2: -9, ey2: -10, ih2: -11, main: -12, ih1: -13, l: -18, y: -19}).
letters(ea,0, w{iy1: 18, iy2: 10, iy0: 9, main: 5, ih1: 4, ih0: -3, eh1: -5, eh2: -5, ey1: -24}).
letters(ea,1, w{none: 16, silent: 16, ah0: 8, ey2: 8, aa0: -4, secondary: -4, weak: -4, aa1: -8, aa2: -8, main: -9}).
letters(eac,0, w{iy1: 12}).
letters(eac,2, w{k: -7}).
letters(each,2, w{ch: 13, k: -10}).
letters(each,3, w{silent: 8}).
letters(eache,4, w{ah0: 8}).
letters(eacti,1, w{ae2: 10}).
letters(ead,0, w{eh0: 14, eh2: 10, eh1: 9, iy1: -5}).
letters(ead,1, w{none: 9, silent: 9, ae0: 8}).
letters(eader,0, w{eh1: -13}).
letters(eaf,0, w{iy2: 8}).
letters(eag,0, w{iy1: 8, ih0: 7}).
letters(eaga,3, w{weak: -8}).
letters(eage,2, w{g: 8}).
letters(eager,2, w{g: 9, jh: -8}).
letters(eah,1, w{none: -10, silent: -10}).
letters(eak,0, w{iy1: 13}).
letters(eak,1, w{ey1: 6}).
letters(eal,0, w{main: 7, iy2: 5, weak: -5, none: -10, silent: -10}).
letters(eal,1, w{ah0: 2}).
letters(ean,0, w{iy1: 9, iy0: 6}).
letters(ean,1, w{ah0: 9}).
letters(ean,2, w{n: 11}).
letters(ear,0, w{ih1: 20, ih2: 11, eh1: -4, iy1: -7, iy2: -9}).
letters(ear,1, w{ao1: 8}).
letters(ear,2, w{er1: 28, r: -5, er0: -24}).
letters(earc,2, w{r: -20}).
letters(earl,2, w{er1: 14, r: -10}).
letters(earn,2, w{er1: 15, r: -23}).
letters(ears,2, w{er1: 13}).
letters(eart,1, w{aa1: 11, aa2: 7}).
letters(eart,2, w{er1: 13}).
letters(earth,2, w{er1: 17}).
letters(eas,0, w{iy1: -9}).
letters(eas,1, w{none: 7, silent: 7}).
letters(eas,2, w{z: 19, s: -15}).
letters(easa,0, w{eh1: 11}).
letters(easan,0, w{eh1: 13}).
letters(easo,2, w{z: 9, s: -7}).
letters(eason,2, w{z: 9, s: -7}).
letters(easu,0, w{eh2: 10}).
letters(easur,0, w{eh2: 10}).
letters(easur,2, w{zh: 12}).
letters(easur,4, w{er0: 13}).
letters(eat,0, w{iy0: 7, iy1: 6, none: -7, silent: -7}).
letters(eat,2, w{t: 7}).
letters(eath,0, w{eh0: 11, eh1: 9, iy1: -5}).
letters(eau,0, w{none: 15, silent: 15}).
letters(eau,2, w{silent: 5, none: 4}).
letters(eault,4, w{silent: 12, t: -12}).
letters(eav,0, w{eh1: 6}).
letters(eav,1, w{ah0: 7}).
letters(eave,0, w{eh1: -4}).
letters(eb,0, w{ih0: 6, ah0: 5, ey1: -6}).
letters(eb,1, w{b_y: -6}).
letters(eba,2, w{ao0: 10, secondary: -9}).
letters(ebar,0, w{ih0: 11}).
letters(ebar,2, w{aa1: -8}).
letters(ebbe,3, w{weak: 7}).
letters(ebe,2, w{weak: 9, eh2: -8}).
letters(ebell,0, w{ih0: 7}).
letters(ebo,0, w{iy0: 13, silent: 8}).
letters(ebo,2, w{aa0: 8, ow1: 6, secondary: -4, aa1: -13}).
letters(ebor,3, w{er0: -9}).
letters(ebou,2, w{secondary: 8}).
letters(ebr,0, w{iy1: 6}).
letters(ebra,3, w{ah0: 6}).
letters(ebre,0, w{eh1: -8}).
letters(ebre,3, w{secondary: -11}).
letters(ebu,0, w{iy0: 7}).
letters(ebu,2, w{ah1: 7, weak: 6}).
letters(ebus,2, w{ah0: 6}).
letters(ebut,3, w{silent: 11, t: -11}).
letters(eby,2, w{iy0: -12}).
letters(ec,0, w{eh1: 6, ih0: 5, eh2: 3, iy2: -5, ey1: -9}).
letters(ec,1, w{k: 9, ch: -8}).
letters(eca,2, w{ae1: 7, main: 3}).
letters(ecad,0, w{eh0: 8}).
letters(ecal,2, w{secondary: 8}).
letters(ecan,0, w{ah0: 7}).
letters(ecan,2, w{aa1: 8, main: 8}).
letters(ece,0, w{iy1: 10, ih0: 9}).
letters(ece,1, w{s: 15}).
letters(ece,2, w{ah0: 7}).
letters(ecei,0, w{ah0: 12}).
letters(ech,1, w{k: 4, ch: 1}).
letters(ech,2, w{silent: 5, sh: -8}).
letters(eche,1, w{ch: 4}).
letters(eche,2, w{sh: 8}).
letters(eche,3, w{ih0: 6}).
letters(echer,1, w{k: 7, ch: -6}).
letters(echt,0, w{eh0: 7}).
letters(eci,0, w{iy0: -9}).
letters(eci,1, w{s: 8}).
letters(eci,2, w{ay1: 6, ih0: -9}).
letters(ecia,1, w{sh: 16}).
letters(ecia,3, w{weak: -9}).
letters(ecima,4, w{ey2: 9}).
letters(ecin,2, w{secondary: 14}).
letters(ecis,3, w{silent: 8}).
letters(eck,0, w{ih0: 5, eh0: 4, weak: 2}).
letters(eck,1, w{silent: 4}).
letters(ecky,1, w{t_s: 12, silent: -10}).
letters(ecle,0, w{ah0: 10}).
letters(eco,0, w{ih0: -6}).
letters(eco,2, w{ah1: 9, ao0: 6, secondary: -3}).
letters(ecom,2, w{ah1: 7, secondary: -9}).
letters(econ,0, w{iy0: 7, iy2: 5, weak: 4, ih0: -5}).
letters(econd,0, w{secondary: 12}).
letters(econf,0, w{iy2: 7}).
letters(econn,0, w{iy0: 9}).
letters(econs,0, w{iy2: 7}).
letters(ecor,2, w{secondary: -11}).
letters(ecord,0, w{ah0: 8}).
letters(ecr,0, w{iy1: 8}).
letters(ecra,3, w{main: 9}).
letters(ecre,0, w{ah0: 6}).
letters(ecri,0, w{ih0: 8}).
letters(ect,0, w{eh0: 10, eh1: 7, eh2: 7, weak: -3, ih0: -7}).
letters(ecu,0, w{ih0: 8, ah0: 5}).
letters(ecz,2, w{s: 14}).
letters(ed,0, w{eh1: 6, ih0: 4, main: 2, none: 2, silent: 2, weak: -3}).
letters(ed,1, w{d: 2}).
letters(eda,0, w{main: -8}).
letters(eda,2, w{ah0: 4, secondary: -5}).
letters(edan,0, w{ah0: 10}).
letters(ede,0, w{eh1: -5}).
letters(ede,2, w{iy1: -7}).
letters(edec,2, w{eh1: 8, main: 8}).
letters(eden,0, w{ah0: 5}).
letters(eden,2, w{main: -9}).
letters(eder,0, w{eh2: 6}).
letters(eder,3, w{er0: 11}).
letters(edes,2, w{eh0: 8}).
letters(edg,0, w{weak: 8}).
letters(edi,0, w{iy2: 7, eh0: 5, secondary: 5, ih0: -6}).
letters(edi,2, w{ah0: 6}).
letters(edia,2, w{iy2: 8}).
letters(edici,4, w{ah0: 11}).
letters(edict,2, w{ih0: -8}).
letters(edie,3, w{ih0: 10}).
letters(edill,4, w{silent: 14, l: -14}).
letters(eding,0, w{iy1: 6}).
letters(edl,0, w{ih0: 7}).
letters(edl,2, w{l: 6}).
letters(edo,0, w{ih0: -7}).
letters(edo,2, w{main: 9, ow0: 8, ow2: 5}).
letters(edon,0, w{ah0: 4}).
letters(edor,0, w{ih0: 10}).
letters(edos,3, w{silent: 9}).
letters(edou,3, w{ah0: 9}).
letters(edri,3, w{weak: -4}).
letters(edu,0, w{ih0: 4}).
letters(edu,1, w{jh: 24}).
letters(edu,2, w{uh0: 19}).
letters(ee,0, w{silent: 15, none: 10, secondary: -9}).
letters(ee,1, w{iy0: 21, iy2: 20, iy1: 19, main: 12, secondary: 10, ih1: 3, ey1: -5, eh2: -10, silent: -13, none: -14, ah0: -17, eh1: -17}).
letters(eebe,3, w{iy2: 10, secondary: 10}).
letters(eed,1, w{iy0: 8}).
letters(eed,2, w{d: 16}).
letters(eede,3, w{ih0: -7}).
letters(eeha,2, w{silent: 5}).
letters(eehan,2, w{silent: 7, hh: -6}).
letters(eel,1, w{iy2: 6}).
letters(eel,2, w{l: 9}).
letters(een,1, w{main: 9, ih1: 8, iy1: 6, iy2: 6}).
letters(een,2, w{n: 9}).
letters(eer,1, w{ih0: 11, ih1: 11, ih2: 9, main: 7}).
letters(eer,2, w{r: 34, er0: -22}).
letters(eers,2, w{r: 8}).
letters(ees,2, w{z: 8, s: -6}).
letters(eese,2, w{s: 6, z: -6}).
letters(eeth,3, w{th: -13}).
letters(ef,0, w{ih0: 8, weak: 5, ey0: -10}).
letters(ef,1, w{f: 4}).
letters(efe,0, w{ih0: 5}).
letters(efe,2, w{ey1: 13, ih0: 10, weak: 6}).
letters(efec,2, w{main: -10}).
letters(efect,2, w{main: -10}).
letters(efer,3, w{er1: 10}).
letters(eferr,4, w{er1: 20}).
letters(eff,1, w{silent: 7, f: -6}).
letters(eff,2, w{f: 5}).
letters(effa,3, w{main: 11, weak: -9}).
letters(effec,0, w{ah0: 10}).
letters(effi,3, w{ih0: 9}).
letters(efi,2, w{secondary: -9}).
letters(efl,2, w{ah0_l: 11}).
letters(efo,0, w{ih0: -8}).
letters(efol,0, w{ah0: 9}).
letters(efor,0, w{ih0: 5}).
letters(efor,3, w{r: 7}).
letters(eford,3, w{r: 9}).
letters(efr,0, w{ih0: 6}).
letters(eft,0, w{weak: -10}).
letters(efu,0, w{ah0: -7}).
letters(eg,0, w{weak: 6, eh1: 5, ih0: 4, none: -10}).
letters(eg,1, w{g: 7, silent: -16}).
letters(ega,0, w{ih0: 5}).
letters(ega,2, w{ah0: 6, main: 4, aa1: 3, secondary: -11}).
letters(egal,0, w{iy1: 14}).
letters(egali,0, w{iy0: 8}).
letters(egard,3, w{er0: -14}).
letters(ege,0, w{ih0: -7}).
letters(ege,2, w{weak: 5}).
letters(eger,1, w{g: 8}).
letters(egg,2, w{g: 8}).
letters(eggi,2, w{jh: 10}).
letters(eggie,2, w{jh: 11, g: -10}).
letters(egi,0, w{main: 10, ah0: 5}).
letters(egi,1, w{jh: 3}).
letters(egis,1, w{jh: 11}).
letters(egis,2, w{ih0: 4, ah0: -3}).
letters(egist,2, w{ih0: 7}).
letters(ego,0, w{eh1: -4}).
letters(egoti,0, w{ih0: 4}).
letters(egre,0, w{ih0: 9}).
letters(egret,3, w{ah0: 8}).
letters(egy,1, w{jh: 6}).
letters(eh,0, w{none: 11, silent: 10, iy2: 6, eh0: -6, main: -8, eh2: -11}).
letters(eh,1, w{hh: 17, silent: 10}).
letters(eha,0, w{none: -7, silent: -8, iy1: -9}).
letters(eha,1, w{hh: 6, silent: -4}).
letters(ehar,0, w{ey2: 9, weak: -8}).
letters(ehe,2, w{eh1: 9, main: 7}).
letters(ehea,2, w{weak: 11}).
letters(ehem,1, w{silent: 6}).
letters(ehi,2, w{ih0: 9}).
letters(eho,2, w{secondary: -4, ao2: -12}).
letters(ehous,4, w{z: 8, s: -7}).
letters(ehr,0, w{eh1: -8}).
letters(ehr,1, w{silent: 11}).
letters(ehu,0, w{ih0: -9}).
letters(ei,0, w{ey1: 24, ey0: 20, ey2: 19, silent: 11, weak: -5}).
letters(ei,1, w{ay1: 12, ay0: 11, ay2: 11, iy1: 7, ah0: 6, silent: 5, ih0: -9, iy0: -10, ih1: -13}).
letters(eia,1, w{iy1: 12, ay1: -10}).
letters(eic,1, w{ay1: 8, main: 6}).
letters(eic,2, w{k: 13, ch: -12}).
letters(eich,1, w{ay1: 9}).
letters(eich,2, w{k: 14, ch: -11}).
letters(eich,3, w{silent: 9}).
letters(eid,1, w{ay2: 9}).
letters(eide,3, w{weak: 11}).
letters(eider,1, w{iy1: 8, ay1: -9}).
letters(eidl,1, w{iy1: 5}).
letters(eie,2, w{silent: -11, none: -12}).
letters(eier,3, w{er0: 7}).
letters(eig,0, w{ey2: 12, ey1: 7}).
letters(eig,1, w{ah0: 14, iy2: 11, none: 7, silent: 5, main: -8, ay1: -11, ay2: -11}).
letters(eig,2, w{silent: 6, g: 5, jh: -9}).
letters(eige,2, w{jh: -8}).
letters(eigh,1, w{silent: 8, none: 5, main: -3, ay1: -4, ay2: -12}).
letters(eight,1, w{none: 3, silent: 3}).
letters(eigl,1, w{iy1: 11}).
letters(eign,1, w{ah0: 9, ay1: -9, main: -13}).
letters(eiji,3, w{weak: -9}).
letters(eik,1, w{silent: 6, ay1: -7}).
letters(eil,1, w{main: 5, ay1: 4}).
letters(eim,1, w{ay2: 5}).
letters(ein,0, w{ey0: 11}).
letters(ein,1, w{weak: 6, iy0: 4, iy2: 4, ay1: 3, ay2: 3, iy1: -8, ah0: -10}).
letters(ein,2, w{n: 9, ng: -8}).
letters(eina,0, w{ey0: 11}).
letters(eine,1, w{iy1: 11}).
letters(eing,3, w{g: 10}).
letters(eip,2, w{silent: 15}).
letters(eir,0, w{eh1: 11}).
letters(eir,1, w{ih1: 16, ih2: 9, ay1: -11}).
letters(eir,2, w{r: 16, er1: -16}).
letters(eis,1, w{ay2: 8, ay0: 6, ay1: 5, weak: 4, silent: -6, iy1: -10}).
letters(eis,2, w{s: 6, z: 2}).
letters(eise,2, w{s: 11, z: -10}).
letters(eisen,2, w{z: 8, s: -8}).
letters(eiser,2, w{s: 6, z: -6}).
letters(eish,1, w{ih0: 9, main: -11}).
letters(eish,3, w{silent: 9, sh: -6}).
letters(eism,1, w{ih0: 9}).
letters(eiss,1, w{weak: -9}).
letters(eiss,3, w{sh: 9}).
letters(eist,1, w{ay2: 5, main: -7}).
letters(eit,1, w{ay1: 2, silent: -7, none: -8}).
letters(eita,1, w{iy1: -10, main: -10}).
letters(eite,1, w{ay1: -12}).
letters(eite,3, w{ah0: 10}).
letters(eiz,2, w{silent: 17}).
letters(ej,0, w{ey1: 23, ey0: 16, ih0: -5, iy1: -7, none: -8, silent: -8, eh1: -11}).
letters(eje,2, w{main: 10}).
letters(ejo,0, w{ih0: -9}).
letters(eju,2, w{ah0: 11, uw2: 10}).
letters(ek,0, w{ih0: 5, ah0: -5, none: -6}).
letters(eka,0, w{iy1: 9}).
letters(eki,2, w{iy0: -9}).
letters(el,0, w{eh1: 9, weak: 9, eh0: 6, eh2: 6, ih0: 4, iy1: -3, none: -3, main: -4, iy0: -5}).
letters(el,1, w{l: 27, ah0: -1}).
letters(ela,0, w{silent: 9, eh1: -3}).
letters(ela,2, w{ae1: 6, aa1: 5, ah0: 4, secondary: -3}).
letters(elan,0, w{ih0: 4, weak: -13}).
letters(elan,2, w{ae0: 9, weak: 4}).
letters(eland,2, w{secondary: -5}).
letters(elang,4, w{silent: 10}).
letters(elar,0, w{eh0: 9}).
letters(elar,3, w{r: 9}).
letters(elat,2, w{secondary: -8}).
letters(elati,2, w{weak: 11}).
letters(elba,3, w{secondary: 6, aa2: -6}).
letters(elc,1, w{l: -7}).
letters(eld,0, w{eh2: 8, ih0: 6}).
letters(elda,3, w{secondary: 8}).
letters(ele,0, w{eh0: -7}).
letters(ele,2, w{silent: 17, eh1: 12, iy1: 11, weak: 8, ah0: 7, iy0: -6, none: -12}).
letters(elec,0, w{ih2: 5, ih0: 4}).
letters(elec,3, w{silent: -9}).
letters(elect,0, w{ih0: 6, ih2: 6}).
letters(eled,0, w{ah0: 7}).
letters(elent,0, w{ih0: 10}).
letters(eles,0, w{ah0: -11}).
letters(eles,3, w{s: 8, z: -8}).
letters(eless,0, w{silent: 13}).
letters(elet,0, w{none: 10, silent: 10}).
letters(elet,2, w{eh0: 12, weak: 6, ih0: -8}).
letters(elett,2, w{eh0: 12}).
letters(eleva,2, w{ah0: 11}).
letters(elga,3, w{main: 10}).
letters(eli,0, w{iy1: 5, none: 5}).
letters(eli,2, w{iy1: 7, main: 3, ay2: -4, ay1: -7, iy2: -7, none: -7}).
letters(elia,0, w{ah0: 10}).
letters(elia,2, w{ay1: 11, secondary: 6, weak: -5}).
letters(elie,2, w{main: 11}).
letters(eliev,0, w{ah0: 8}).
letters(elig,3, w{jh: 8}).
letters(elin,0, w{ah0: 3}).
letters(eline,2, w{weak: 7, ay0: 5}).
letters(eling,0, w{ah0: 11}).
letters(elio,3, w{ah0: -8}).
letters(elis,0, w{ih0: -11}).
letters(elit,2, w{iy1: 11}).
letters(ell,0, w{eh1: 7, none: 6, silent: 6, eh2: 2, secondary: -3, weak: -5}).
letters(ell,1, w{ah0: 10, silent: 7, l: -6}).
letters(ell,2, w{l: 9}).
letters(ella,3, w{aa0: -8, ah0: -9}).
letters(ellan,3, w{ah0: -8}).
letters(ellat,1, w{ah0: 16}).
letters(elle,2, w{ah0: 6}).
letters(elle,3, w{silent: 12}).
letters(ellec,1, w{ah0: 10, silent: -10}).
letters(ellen,1, w{ah0: 13, silent: -12}).
letters(eller,1, w{ah0: 4, silent: -2}).
letters(elles,4, w{z: 9}).
letters(ellin,1, w{ah0: 11, silent: -8}).
letters(ellor,1, w{ah0: 10, silent: -10}).
letters(elly,1, w{ah0: 8, silent: -6}).
letters(elma,0, w{ah0: 13}).
letters(elman,0, w{ah0: 15}).
letters(elmo,0, w{eh0: 10}).
letters(elo,0, w{eh1: 5, weak: -12}).
letters(elo,2, w{ah0: 4, ow0: 3, secondary: -7, aa1: -8}).
letters(elon,0, w{ih0: 8, ah0: -13}).
letters(elon,2, w{ao1: 9}).
letters(elop,2, w{ah0: 8}).
letters(elor,0, w{ah0: 6}).
letters(elot,2, w{aa2: 11, aa0: 7, secondary: 7}).
letters(elro,3, w{aa1: 8}).
letters(els,0, w{eh1: 4, weak: 4}).
letters(els,2, w{z: 4}).
letters(elso,0, w{weak: 8}).
letters(elso,3, w{ih0: 7}).
letters(elson,0, w{ah0: -5}).
letters(elson,3, w{ih0: 7}).
letters(elt,0, w{ih0: 5, ah0: -4}).
letters(elt,2, w{t: 5}).
letters(elto,0, w{eh1: 5, main: 5}).
letters(elton,0, w{eh1: 5, main: 5, weak: -5}).
letters(elu,2, w{ah1: 12}).
letters(ely,0, w{ah0: -7}).
letters(em,0, w{eh1: 8, ih0: 6, ah0: 5, weak: 5, eh2: 3, main: 3, silent: -4, ey1: -6}).
letters(em,1, w{m: 2, m_y: -2}).
letters(ema,0, w{none: 11, silent: 7, eh1: -4}).
letters(ema,2, w{ey0: 6, weak: 3, secondary: -6}).
letters(emac,2, w{secondary: 7}).
letters(emago,4, w{aa2: 9}).
letters(eman,0, w{none: 9, weak: -10}).
letters(emar,0, w{eh0: 5}).
letters(emar,2, w{aa1: 12, main: 7}).
letters(emark,2, w{secondary: -6}).
letters(emas,0, w{ah0: 7}).
letters(emb,0, w{eh1: 8, eh0: 5}).
letters(emba,0, w{ih0: -3}).
letters(embar,0, w{eh0: -6}).
letters(embo,3, w{aa1: 12}).
letters(embod,3, w{aa1: 13}).
letters(eme,0, w{iy2: 9, silent: 6}).
letters(emel,2, w{weak: 13}).
letters(emen,0, w{none: 14, silent: 8, ah0: 4, ih0: -8, weak: -8}).
letters(emens,4, w{s: 8, z: -8}).
letters(ement,0, w{none: 10, silent: 7}).
letters(ement,2, w{main: 7}).
letters(emer,0, w{iy0: 8}).
letters(emer,3, w{er1: 12}).
letters(emers,3, w{er1: -11}).
letters(emi,0, w{eh2: 14, eh1: 9, main: 8, ih0: -10}).
letters(emi,2, w{ih0: -4}).
letters(emia,0, w{iy1: 10}).
letters(emil,2, w{iy1: 9}).
letters(emis,2, w{ah0: 6}).
letters(emli,3, w{ah0: 7}).
letters(emlin,3, w{ah0: 7}).
letters(emo,2, w{aa0: 8, ow2: 7, ao0: 6, secondary: -6, ow0: -10}).
letters(emon,2, w{ah0: 5}).
letters(emor,3, w{r: -7}).
letters(emp,0, w{eh0: 8, eh1: 8, eh2: 5}).
letters(empla,4, w{weak: 12}).
letters(emu,0, w{eh1: -8}).
letters(emus,2, w{ih0: 8}).
letters(en,0, w{eh2: 11, ah0: 10, eh0: 9, ih0: 7, eh1: 6, weak: 3, iy0: -1, iy1: -3, silent: -7, none: -9}).
letters(en,1, w{n: 8, n_y: -5, ng: -7}).
letters(ena,0, w{iy1: 5}).
letters(ena,2, w{main: 5, aa2: 4}).
letters(enach,4, w{hh: 8, silent: -8}).
letters(enad,2, w{ey1: 12}).
letters(enag,2, w{weak: -9}).
letters(enal,0, w{iy1: 7}).
letters(enar,0, w{ih0: 8}).
letters(enas,3, w{s: 7, z: -6}).
letters(enb,0, w{weak: 5}).
letters(enba,3, w{aa0: 11, secondary: -8}).
letters(enbac,3, w{aa0: 9, weak: 6, aa2: -6, secondary: -6}).
letters(enbe,0, w{ah0: 6, ih0: -11}).
letters(enbe,3, w{eh0: 9}).
letters(enber,0, w{ah0: 7}).
letters(enbur,0, w{ah0: 8}).
letters(enbur,4, w{er0: 12}).
letters(enc,0, w{weak: 3}).
letters(enc,2, w{s: 9}).
letters(enca,0, w{ih0: 6}).
letters(enca,1, w{n: 7}).
letters(ence,0, w{ah0: 9}).
letters(encha,2, w{k: 7, ch: -6}).
letters(enci,3, w{weak: 16}).
letters(encro,0, w{ih0: 10}).
letters(end,0, w{main: 8, ey0: 6, ah0: -8}).
letters(enda,0, w{weak: 7, ah0: 6}).
letters(ende,0, w{eh1: -5}).
letters(ende,3, w{eh1: 9, weak: 6}).
letters(endea,0, w{ih0: 8}).
letters(endo,0, w{eh2: 7, secondary: 7}).
letters(endo,3, w{ow0: 6, secondary: -14}).
letters(endon,3, w{ow0: 7}).
letters(endor,0, w{weak: 9, ih0: 6}).
letters(endul,1, w{silent: 8, n: -8}).
letters(ene,0, w{none: 8, iy1: 4, iy0: 3, eh0: -6}).
letters(ene,2, w{ah0: 9, ih1: 8, ih0: 6, weak: 4, eh0: 3, silent: -3, eh1: -4, secondary: -4, iy0: -10}).
letters(enea,3, w{none: -11, silent: -11}).
letters(enee,1, w{silent: 8, n: -8}).
letters(eneg,2, w{ih1: 9}).
letters(enei,2, w{iy1: 11}).
letters(enem,2, w{ah0: 6}).
letters(ener,0, w{eh2: 7}).
letters(enes,0, w{weak: -8, ah0: -9}).
letters(enes,2, w{ah0: -7, ih0: -7}).
letters(enes,3, w{s: 11, z: -11}).
letters(eness,2, w{ih0: -5}).
letters(eng,0, w{ih1: 8, eh2: 3, ih0: 2}).
letters(eng,1, w{ng: 14, n: -9}).
letters(enge,2, w{jh: 11}).
letters(engen,2, w{silent: 13}).
letters(enger,2, w{jh: 10}).
letters(engi,3, w{ah0: 13}).
letters(engl,0, w{ih1: 16, eh1: -11}).
letters(engl,2, w{silent: 8}).
letters(engle,2, w{silent: 21, g: -19}).
letters(engo,3, w{ah0: 11}).
letters(engr,1, w{n: 7}).
letters(enha,3, w{ah0: 6, secondary: 3}).
letters(enham,2, w{silent: 6, hh: -5}).
letters(eni,0, w{iy1: 4, ih0: -5}).
letters(eni,2, w{y: 9, iy1: 4, secondary: -8}).
letters(enia,0, w{iy1: 13}).
letters(enia,2, w{ay1: 10}).
letters(enic,2, w{ah0: 6, ih1: -9}).
letters(enici,2, w{ah0: 11}).
letters(enie,0, w{iy1: 6, weak: -10}).
letters(enie,2, w{y: 6}).
letters(enin,0, w{ah0: 7}).
letters(enin,2, w{ih0: -8}).
letters(ening,0, w{ah0: 9}).
letters(enit,0, w{ah0: -5}).
letters(enk,1, w{ng: 7, n: -3}).
letters(enka,0, w{ih0: 9}).
letters(enke,1, w{ng: 5, n: -5}).
letters(enla,0, w{ih0: 11}).
letters(enli,0, w{eh0: 2}).
letters(enn,0, w{eh1: 6, weak: 6}).
letters(enn,1, w{silent: 6}).
letters(enne,0, w{weak: 10}).
letters(enne,3, w{main: -13}).
letters(ennet,3, w{ah0: 8}).
letters(eno,0, w{iy2: 7}).
letters(eno,2, w{ah1: 8, ao1: 7, ah0: 6, aa1: -6, ow1: -6}).
letters(enour,4, w{r: 9}).
letters(enova,4, w{secondary: 16}).
letters(enro,3, w{weak: 8}).
letters(ens,2, w{s: 4}).
letters(ensi,0, w{eh1: 9}).
letters(ensi,3, w{weak: 8, ah0: 5, ih0: 5}).
letters(ensit,3, w{ah0: 6, ih0: -5}).
letters(ensu,2, w{sh: 9}).
letters(ent,0, w{main: 10, eh0: 5, eh1: 5, ah0: 4, eh2: 3, ih0: -3}).
letters(ent,2, w{t: 2, silent: -3}).
letters(enta,3, w{ah0: 5, ey2: -9}).
letters(ental,0, w{eh1: 5, main: 5}).
letters(ental,2, w{silent: 10, t: -10}).
letters(entar,4, w{er0: 11}).
letters(entat,0, w{eh0: 10}).
letters(ente,0, w{eh2: 6, secondary: 5, main: -5}).
letters(ente,1, w{silent: 9}).
letters(ente,3, w{none: -5, silent: -5}).
letters(enten,0, w{eh0: 9}).
letters(enten,1, w{silent: 7, n: -6}).
letters(enth,0, w{ih0: 10}).
letters(entha,0, w{ih0: 7}).
letters(entha,4, w{aa2: 9}).
letters(enti,3, w{silent: 11, ih0: 2}).
letters(entia,2, w{sh: 8}).
letters(entia,3, w{sh: 8}).
letters(entie,1, w{silent: 6, n: -6}).
letters(entin,3, w{ay2: 6}).
letters(entio,3, w{silent: 7}).
letters(ento,0, w{weak: -6}).
letters(ento,3, w{ah0: 9, secondary: -5}).
letters(entr,0, w{ih0: -7}).
letters(entra,0, w{ih0: 12}).
letters(entri,4, w{ih0: 9}).
letters(entz,0, w{ih0: 11}).
letters(enu,0, w{iy0: 8}).
letters(enwa,3, w{weak: 8}).
letters(eny,2, w{ih2: 9}).
letters(enz,0, w{ey0: 7}).
letters(eo,0, w{iy0: 21, iy2: 15, iy1: 12, weak: 11, main: 6, ey1: -8, none: -10, silent: -11}).
letters(eo,1, w{none: 8, silent: 8, ah0: 5, ow0: 4, main: -12}).
letters(eol,0, w{iy0: 8}).
letters(eol,1, w{ao1: 7}).
letters(eoli,1, w{secondary: 10, ow2: 7}).
letters(eoli,3, w{secondary: 14}).
letters(eolo,1, w{ao1: 8}).
letters(eolo,3, w{ao0: 9}).
letters(eolog,1, w{ao1: 8}).
letters(eolog,3, w{ao0: 9}).
letters(eon,0, w{ih0: 12, iy1: 7}).
letters(eon,1, w{none: 7, silent: 7}).
letters(eop,1, w{ah0: 7}).
letters(eorg,3, w{jh: 11, g: -8}).
letters(eot,1, w{weak: -9}).
letters(eou,0, w{none: 7}).
letters(eough,4, w{f: 8, silent: -7}).
letters(eow,1, w{ow0: 9}).
letters(ep,0, w{eh1: 9, weak: 8, none: -9}).
letters(ep,1, w{p: 6, p_y: 5, silent: -5, f: -6}).
letters(epa,0, w{weak: -6}).
letters(epa,2, w{main: 6, secondary: -7}).
letters(epar,3, w{er0: 4}).
letters(epe,0, w{ey0: 6}).
letters(epen,0, w{eh2: 9}).
letters(eph,1, w{f: 1}).
letters(epha,3, w{aa1: 12, main: 7}).
letters(ephar,2, w{hh: 4}).
letters(epi,2, w{ih0: 5, secondary: -6}).
letters(epl,0, w{ih0: 5}).
letters(epla,0, w{weak: -8}).
letters(eplac,0, w{iy2: 8, weak: -9}).
letters(epli,3, w{ih0: 10}).
letters(epo,2, w{ao1: 7}).
letters(epos,0, w{ih0: -11}).
letters(eposi,0, w{ah0: 11}).
letters(eposi,4, w{ih0: 10}).
letters(epot,3, w{silent: 9}).
letters(epr,2, w{er0: 9}).
letters(epre,3, w{ah0: 10}).
letters(epres,0, w{eh2: 9}).
letters(epres,3, w{ih0: 7}).
letters(ept,0, w{eh0: 9}).
letters(ept,1, w{p: 9}).
letters(eput,2, w{ah0: 14, weak: 11}).
letters(eq,0, w{secondary: 5}).
letters(equ,0, w{secondary: 7}).
letters(equ,2, w{w: 5}).
letters(equa,0, w{iy2: 9}).
letters(equa,3, w{ah0: 10}).
letters(eque,2, w{silent: -10}).
letters(eque,3, w{main: 9}).
letters(equi,0, w{eh1: 11, iy1: -10}).
letters(equi,2, w{silent: 6}).
letters(equi,3, w{ah0: 9, weak: 5}).
letters(equin,0, w{ah0: 9}).
letters(equip,3, w{ih1: 11}).
letters(equit,3, w{ah0: 7}).
letters(er,0, w{silent: 16, ih1: 11, none: 10, main: -2, ih0: -3, l: -5, secondary: -5, ey2: -6, ey1: -7, iy1: -8, iy2: -9, eh2: -10, ey0: -11, weak: -12}).
letters(er,1, w{er0: 10, er1: -2, er2: -9, silent: -13, r: -18}).
letters(era,0, w{silent: 4, main: -7}).
letters(era,1, w{er0: 7, r: -5, er1: -10}).
letters(era,2, w{ao2: 11, ah0: 6, ey1: 6, weak: 4, ey0: -10}).
letters(erag,2, w{ih0: 7}).
letters(eral,0, w{eh0: 7}).
letters(erald,1, w{r: 12}).
letters(eran,2, w{weak: -5, ae1: -8}).
letters(eras,2, w{main: 8, ah0: -10}).
letters(erat,0, w{weak: 11, ah0: 10}).
letters(erat,2, w{ey2: 6, secondary: 5}).
letters(erat,3, w{silent: 7}).
letters(erate,2, w{ah0: 5}).
letters(erato,4, w{ah0: 13}).
letters(erba,3, w{ah0: -8}).
letters(erbi,3, w{ih1: 6}).
letters(erbo,3, w{ao2: 10}).
letters(erc,1, w{er1: 8, r: -7}).
letters(erc,2, w{k: 7}).
letters(erci,1, w{er1: 7}).
letters(erci,3, w{secondary: 9}).
letters(ercia,1, w{er2: 11}).
letters(erco,3, w{secondary: 10, ah2: 9}).
letters(ercro,4, w{aw2: 8}).
letters(erda,3, w{secondary: 9}).
letters(erdes,4, w{silent: 7}).
letters(ere,0, w{ih1: 5, eh1: -7}).
letters(ere,1, w{r: 7, er1: -11}).
letters(ere,2, w{silent: 10, ey1: 9, none: 9, ah0: 8, weak: 5, secondary: -5, eh2: -7}).
letters(erea,3, w{ae1: 11, main: 10}).
letters(erec,2, w{iy0: 9}).
letters(ered,1, w{er0: 14}).
letters(erell,1, w{er0: 9, r: -8}).
letters(eren,0, w{eh1: -10}).
letters(erer,1, w{er0: 12}).
letters(eres,1, w{r: 10, er0: -11}).
letters(eres,2, w{eh1: -6, main: -6}).
letters(eres,3, w{s: 13}).
letters(erest,1, w{r: 11}).
letters(erest,2, w{ah0: 12}).
letters(eret,2, w{weak: 7}).
letters(erfa,3, w{secondary: 12}).
letters(erfe,3, w{main: 8}).
letters(erg,1, w{r: -6}).
letters(erga,3, w{secondary: 12}).
letters(erge,2, w{zh: 8}).
letters(erge,3, w{eh2: 8}).
letters(erger,1, w{er2: 14}).
letters(ergi,3, w{y: 10, ih0: -12}).
letters(ergin,2, w{g: 8}).
letters(ergo,1, w{er2: 13}).
letters(ergo,3, w{secondary: -11}).
letters(erh,2, w{hh: 16, silent: -13}).
letters(erho,3, w{ow0: 11, weak: 9}).
letters(eri,1, w{r: 13, er0: 6}).
letters(eri,2, w{iy1: 11, weak: 6, ih0: 4, ah0: 3, ay2: -9}).
letters(eria,0, w{ih1: 9, iy1: 5}).
letters(eric,2, w{ih0: 5}).
letters(erica,2, w{ih0: -6}).
letters(erica,3, w{silent: 8}).
letters(erick,1, w{er0: 9}).
letters(erie,0, w{eh1: -9}).
letters(erie,1, w{r: 5}).
letters(erie,2, w{iy0: 7}).
letters(erill,2, w{weak: -9}).
letters(erime,4, w{ah0: 7}).
letters(erin,1, w{er2: 12, er1: 10, er0: 3, r: -8}).
letters(erin,2, w{ih0: 7}).
letters(ering,0, w{ih1: 7, none: -9, silent: -9}).
letters(ering,4, w{jh: 12, silent: -6}).
letters(erio,0, w{ih1: 6, eh1: -10}).
letters(erio,1, w{r: 14}).
letters(erio,2, w{iy0: 7}).
letters(erior,2, w{iy0: 8}).
letters(eris,3, w{z: -9}).
letters(eriz,2, w{ih0: -8}).
letters(erki,3, w{secondary: 7}).
letters(erkin,3, w{secondary: 7}).
letters(erl,1, w{er0: 9}).
letters(erlan,1, w{er0: 15}).
letters(erle,1, w{r: -5}).
letters(erle,3, w{l: 5}).
letters(erlin,1, w{er0: 12}).
letters(erlo,3, w{aa1: 7}).
letters(erloc,3, w{aa1: 6}).
letters(erm,1, w{er2: 10, er1: 7}).
letters(erma,1, w{er0: 11}).
letters(erma,3, w{ah0: 2}).
letters(erman,1, w{er0: 12}).
letters(erme,1, w{er0: 18}).
letters(erme,3, w{weak: 9, eh1: 8}).
letters(ermi,3, w{ih0: -4}).
letters(ermin,3, w{ay2: 8, ih0: 7}).
letters(ermo,3, w{secondary: 10}).
letters(ern,1, w{er1: 2}).
letters(ern,2, w{silent: 5}).
letters(erna,1, w{er1: -11}).
letters(ernat,4, w{sh: 8}).
letters(erne,3, w{eh2: 8}).
letters(erni,3, w{iy1: 7}).
letters(ernic,3, w{ih0: -8}).
letters(ero,0, w{eh1: 2}).
letters(ero,1, w{er0: 13}).
letters(ero,2, w{ow0: 7, ao1: 3, aa1: -8, secondary: -8, ow2: -9}).
letters(erod,2, w{ah0: 9}).
letters(eron,2, w{secondary: 4, ah0: -4, weak: -9, ow1: -10}).
letters(eroni,1, w{r: 10}).
letters(erop,2, w{aa1: -11}).
letters(eros,3, w{s: 5}).
letters(erou,3, w{main: 12, uw1: 12}).
letters(erpo,3, w{main: 11}).
letters(erpre,4, w{ah0: 8}).
letters(err,0, w{eh0: 7}).
letters(err,1, w{silent: 8, er1: -10}).
letters(err,2, w{er1: -7}).
letters(erra,2, w{er0: 10}).
letters(errat,3, w{main: 12}).
letters(erre,0, w{eh0: 7}).
letters(erre,1, w{er0: 16}).
letters(erre,3, w{main: -11}).
letters(errel,3, w{ih0: 11}).
letters(erren,3, w{weak: -10}).
letters(erres,4, w{s: 8}).
letters(erri,3, w{weak: 5, ah0: -3}).
letters(errid,3, w{secondary: 8}).
letters(erro,2, w{r: 7}).
letters(erro,3, w{ah0: 7}).
letters(erry,0, w{secondary: 5, eh0: 4}).
letters(erry,3, w{iy1: 7}).
letters(ers,1, w{r: -5}).
letters(ers,2, w{z: 6, s: -2}).
letters(erse,3, w{ih0: -9}).
letters(ersha,4, w{ae2: 11, weak: -11}).
letters(ersi,1, w{er1: 12}).
letters(ersi,3, w{weak: -8}).
letters(ersta,4, w{main: 12}).
letters(ert,1, w{er1: 6, er0: 4}).
letters(ert,2, w{t: 12}).
letters(erta,3, w{ey2: 7}).
letters(erte,3, w{weak: 5}).
letters(ertl,1, w{er1: 11}).
letters(erts,1, w{er0: 12}).
letters(ertur,4, w{er2: 16}).
letters(erty,1, w{er0: 11}).
letters(eru,1, w{er0: 9}).
letters(erus,2, w{y_uw1: 11}).
letters(erus,3, w{z: 8, s: -8}).
letters(eruse,2, w{y_uw1: 9}).
letters(ervi,3, w{secondary: 2, main: -11}).
letters(ervil,3, w{ih0: 8, weak: 8}).
letters(ervin,3, w{ih2: 9, secondary: 9, ih0: -7, weak: -8}).
letters(erw,1, w{er0: 12}).
letters(erwal,3, w{aa2: 9}).
letters(ery,0, w{none: 9, silent: 8}).
letters(ery,2, w{iy0: 9}).
letters(erz,1, w{er0: -15}).
letters(es,0, w{ey0: 6, eh0: 3, iy0: 2, silent: 1, ah0: -2, ey1: -2, weak: -5, ey2: -11}).
letters(es,1, w{z: 17, sh: -4}).
letters(esa,0, w{none: -8}).
letters(esa,1, w{s: 7}).
letters(esa,2, w{ae2: -10}).
letters(esal,2, w{ey2: 14, secondary: 11}).
letters(esan,0, w{weak: 8}).
letters(esar,1, w{z: 16}).
letters(esar,3, w{er0: 12}).
letters(esb,1, w{s: 3}).
letters(esc,0, w{main: 6, eh1: 4}).
letters(esc,1, w{sh: 8}).
letters(esc,2, w{k: 11, silent: 6, ch: -7}).
letters(esca,0, w{eh0: -6}).
letters(esca,1, w{silent: 9}).
letters(esca,3, w{ey1: 8, main: 7}).
letters(escap,0, w{ih0: 14}).
letters(escar,1, w{silent: 10, s: -10}).
letters(esch,0, w{weak: -10}).
letters(esch,3, w{sh: 6, silent: -3}).
letters(esche,4, w{weak: 8}).
letters(esci,1, w{sh: 6}).
letters(esco,3, w{aa0: 13}).
letters(escu,3, w{y_uw2: 8}).
letters(esd,1, w{z: 8}).
letters(ese,0, w{iy0: 12, iy2: 6, iy1: 4}).
letters(ese,1, w{z: 10}).
letters(ese,2, w{ey1: 11, iy0: 5, ah0: -7}).
letters(esear,4, w{er0: 13}).
letters(esec,0, w{eh0: 12}).
letters(esee,0, w{iy0: 14}).
letters(esel,2, w{ah0: 11, ey1: 10}).
letters(esem,1, w{z: 12}).
letters(esen,1, w{z: 16}).
letters(esenc,3, w{silent: 7}).
letters(esent,0, w{ih0: 7}).
letters(eser,1, w{z: 6}).
letters(eserv,1, w{z: 9, s: -9}).
letters(eses,2, w{iy2: 9}).
letters(eses,3, w{z: -12}).
letters(esh,1, w{s: 12}).
letters(esh,2, w{sh: 16}).
letters(eshi,1, w{s: 15}).
letters(esi,0, w{ih0: 8, iy1: 6, ah0: -5}).
letters(esi,1, w{z: 8}).
letters(esi,2, w{ay1: 9, zh: 9, ay2: 7}).
letters(esia,2, w{zh: 11}).
letters(eside,2, w{ih0: 10}).
letters(esign,1, w{z: 8}).
letters(esir,1, w{z: 10}).
letters(eslin,1, w{z: 12}).
letters(esm,1, w{z: 5}).
letters(esma,1, w{s: 4}).
letters(esme,1, w{s: 5}).
letters(esmi,3, w{ah0: 8}).
letters(esn,0, w{ih0: 7}).
letters(esne,1, w{silent: 16}).
letters(eso,0, w{ih0: 4, ah0: -8}).
letters(eso,2, w{ao0: 8}).
letters(eson,0, w{ih0: 5}).
letters(eson,1, w{z: 9}).
letters(esp,0, w{ih0: 6, eh0: -6}).
letters(esp,2, w{p: -4}).
letters(espa,0, w{secondary: 9}).
letters(espan,4, w{n_y: 12, n: -11}).
letters(espin,0, w{ey0: 8}).
letters(ess,0, w{ah0: 8, eh1: 6, eh2: 4, ih0: 4, weak: 3}).
letters(ess,1, w{silent: 12}).
letters(ess,2, w{z: -8}).
letters(esse,0, w{ih0: 4}).
letters(esse,3, w{ah0: 6}).
letters(essed,0, w{weak: -7}).
letters(essen,1, w{z: 8}).
letters(esser,0, w{ih0: 12}).
letters(esses,0, w{weak: 7}).
letters(esses,3, w{ih0: 4}).
letters(essi,0, w{weak: 4}).
letters(est,0, w{eh1: 10, ah0: 7, eh2: 4, ih0: 4, silent: 3, weak: 3, main: 1}).
letters(est,1, w{s: 9}).
letters(est,2, w{ah0: -5}).
letters(esta,0, w{eh1: -6}).
letters(estan,0, w{weak: 9}).
letters(estar,4, w{er0: 8, r: -7}).
letters(estat,0, w{ih0: 5, ah0: -12}).
letters(este,0, w{silent: 6}).
letters(este,3, w{weak: 8}).
letters(ester,0, w{eh1: 7}).
letters(esthe,4, w{iy0: 9}).
letters(esti,0, w{weak: -6}).
letters(esti,3, w{silent: 8}).
letters(estin,3, w{weak: 6}).
letters(estme,4, w{eh0: 10}).
letters(esto,3, w{main: 11, ow0: -9}).
letters(eston,0, w{none: 13, silent: 12}).
letters(estor,0, w{ih0: 8, iy0: -12}).
letters(estr,0, w{ah0: -8}).
letters(estra,0, w{ah0: -4}).
letters(esu,1, w{z: 14}).
letters(et,0, w{ah0: 9, ih0: 9, main: 9, iy2: 8, eh1: 5, weak: 4, eh2: 3, none: -7, silent: -7, ey0: -12}).
letters(et,1, w{t: 10, silent: 4, ch: -6}).
letters(eta,0, w{ey1: 11, iy1: -6}).
letters(eta,2, w{ae1: 7, ah0: 4, aa1: -9}).
letters(etai,2, w{ey2: 6}).
letters(etail,2, w{ey1: -7, main: -7}).
letters(etan,2, w{weak: 11}).
letters(etar,0, w{weak: 13}).
letters(etari,4, w{secondary: 9}).
letters(ete,0, w{iy0: 8, iy1: 6, iy2: 5, eh1: -6, ih0: -13}).
letters(ete,2, w{ey1: 13, main: 7, secondary: -5, eh1: -6}).
letters(eted,2, w{ey1: 9}).
letters(eteer,3, w{iy1: 7}).
letters(etel,0, w{iy1: -9}).
letters(eten,0, w{ah0: 9}).
letters(eter,0, w{ah0: 7, iy1: 7, weak: 7, ih0: 5, secondary: -4, eh1: -6}).
letters(eter,3, w{r: -8}).
letters(eteri,3, w{r: 10}).
letters(eterr,4, w{er1: 20}).
letters(eth,2, w{th: 16, hh: -9}).
letters(etha,0, w{iy1: 8}).
letters(ethe,0, w{iy1: 9}).
letters(etho,2, w{silent: 10, hh: -10}).
letters(etho,3, w{ow0: 6}).
letters(eti,0, w{eh1: 7}).
letters(eti,1, w{t: -7}).
letters(eti,2, w{y: 14, secondary: -13}).
letters(etin,2, w{weak: 11}).
letters(etio,0, w{iy1: 8}).
letters(etit,3, w{t: -9}).
letters(etl,0, w{weak: 9}).
letters(eto,2, w{aa0: 7}).
letters(eton,0, w{none: 8}).
letters(etr,0, w{ah0: 7}).
letters(etre,0, w{eh1: -7}).
letters(etro,0, w{weak: -11}).
letters(etro,3, w{ow2: 7, ow0: 6, ah0: -9}).
letters(etrol,0, w{ah0: 11}).
letters(ets,0, w{ah0: 3}).
letters(ett,0, w{eh1: 6, ih0: 6}).
letters(ett,1, w{silent: 8}).
letters(ett,2, w{t: 5, silent: -4}).
letters(ette,0, w{eh2: 8, secondary: 5}).
letters(ette,3, w{ih0: 9, silent: 7, none: 6}).
letters(ettes,4, w{s: 9}).
letters(etti,3, w{iy0: 10}).
letters(ettl,2, w{ah0: 7, t: -6}).
letters(ettle,2, w{ah0: 5, t: -5}).
letters(etul,1, w{ch: 12}).
letters(etz,2, w{s: 8}).
letters(etzi,3, w{secondary: 8, weak: -7}).
letters(eu,0, w{silent: 11, weak: -6}).
letters(eu,1, w{y_uw0: 10, y_uw1: 9, uw1: 6, y_uw2: 6, none: -7}).
letters(eue,2, w{weak: 19}).
letters(eum,0, w{iy1: 13, main: 9}).
letters(eum,1, w{weak: 11}).
letters(eun,1, w{uw2: 8}).
letters(eur,1, w{y_uw1: 4}).
letters(eur,2, w{er1: 7, er0: -11}).
letters(eure,2, w{er1: 23, r: -12}).
letters(euris,2, w{er2: 15}).
letters(euro,1, w{y_uh1: 14}).
letters(euro,3, w{ow0: 6, weak: 5, ah0: -7}).
letters(eus,0, w{iy0: 8, none: -8}).
letters(ev,0, w{weak: 6, eh1: 3, eh2: 3, ah0: 2, none: -3, iy0: -8}).
letters(eva,0, w{ey1: 7, ih0: 5}).
letters(eva,2, w{ae1: 8, ah0: 6, main: 5, weak: -6}).
letters(eval,2, w{ae1: 6, main: 6, weak: -7}).
letters(evalu,4, w{y_uw2: 13}).
letters(evan,2, w{weak: 9, ah0: 6}).
letters(evan,3, w{silent: 7}).
letters(evand,3, w{silent: 9, n: -9}).
letters(evang,4, w{g: -12}).
letters(eve,0, w{iy1: 7}).
letters(eve,2, w{ih1: 9, ah0: 4}).
letters(evel,3, w{silent: -5}).
letters(evell,3, w{ah0: 6}).
letters(even,0, w{iy0: 13, iy1: 9}).
letters(even,2, w{weak: 6}).
letters(evens,0, w{iy1: 9}).
letters(ever,0, w{ey0: 6, eh0: 5}).
letters(ever,2, w{ih1: 7}).
letters(ever,3, w{er1: -8}).
letters(evera,3, w{er0: -10}).
letters(evere,2, w{ih1: 7}).
letters(evere,4, w{ah0: 8}).
letters(everi,3, w{er0: 9}).
letters(everi,4, w{ih2: 6, secondary: 5}).
letters(every,3, w{r: 11, er0: -9}).
letters(evi,0, w{iy0: 7, eh1: -5}).
letters(evi,2, w{weak: 2}).
letters(evic,3, w{ch: 9}).
letters(evil,0, w{ey0: 7, silent: 6}).
letters(evil,2, w{ah0: 8, secondary: -6}).
letters(evill,0, w{silent: 8, none: 7}).
letters(evill,2, w{ih1: 8}).
letters(eving,0, w{eh1: -10}).
letters(evo,2, w{aa1: 6}).
letters(evon,2, w{ow1: -12}).
letters(ew,0, w{none: 21, y: 20, silent: 9, weak: -12}).
letters(ew,1, w{uw1: 26, uw0: 17, uw2: 9, f: -13, w: -15, v: -22, silent: -27}).
letters(ewa,1, w{uw0: 7}).
letters(ewar,1, w{uw1: 6}).
letters(ewar,3, w{r: -11}).
letters(ewe,1, w{uw2: 6, w: -16}).
letters(ewe,2, w{ah0: 14, main: -7, eh2: -14}).
letters(ewel,3, w{ah0: 8}).
letters(ewell,3, w{ah0: 8}).
letters(ewer,1, w{uw2: 8}).
letters(ewi,2, w{ay0: 10, ih2: -7}).
letters(ewic,3, w{t_s: 5}).
letters(ewicz,3, w{t_s: 4}).
letters(ewir,3, w{er0: 10}).
letters(ewo,2, w{weak: 11}).
letters(ewol,1, w{uw0: 12}).
letters(ewol,2, w{uh0: 8}).
letters(ewor,3, w{er2: 9}).
letters(ews,2, w{z: 10}).
letters(ex,0, w{eh1: 19, weak: 14, eh2: 13, eh0: 11, ih0: 5, secondary: 5, iy1: -12}).
letters(ex,1, w{k_s: 13, g_z: 10, silent: -11}).
letters(exa,0, w{main: 9}).
letters(exa,1, w{g_z: 22}).
letters(exa,2, w{ae1: 14, main: 9}).
letters(exc,0, w{ih0: 8}).
letters(exc,2, w{silent: 15}).
letters(exci,3, w{ay1: 10, main: 8}).
letters(exe,0, w{eh2: 6, secondary: 5}).
letters(exe,2, w{ah0: 9}).
letters(exh,1, w{g_z: 21}).
letters(exh,2, w{silent: 7}).
letters(exi,0, w{ih0: -7}).
letters(exi,1, w{g_z: 22}).
letters(exi,2, w{ih0: 3}).
letters(exo,1, w{g_z: 18}).
letters(exp,0, w{ih0: 12}).
letters(ext,0, w{ih0: 4}).
letters(exte,0, w{ih0: 9}).
letters(extra,0, w{eh0: 10}).
letters(ey,0, w{ey1: 27, silent: 16, ey2: 13, ey0: 10, eh1: -12, iy1: -17}).
letters(ey,1, w{silent: 15, none: 8, iy0: 6, weak: 2, secondary: -3, main: -6, y: -6}).
letters(eye,1, w{ay1: 11, ay0: 10, main: 9, ay2: 8, iy0: -9, none: -11}).
letters(eye,2, w{ey1: 16, none: 9, silent: 9, eh1: -7}).
letters(eyed,2, w{ey1: 8, main: 7}).
letters(eyer,2, w{ey1: 16, main: 8, none: -7, silent: -7}).
letters(eyer,3, w{r: 8}).
letters(eyi,2, w{ih2: 10, secondary: 9, main: -12}).
letters(eyo,0, w{ih0: 10}).
letters(eyo,2, w{ow1: -9}).
letters(eys,2, w{z: 16}).
letters(eyser,1, w{ay1: 9}).
letters(ez,0, w{eh1: 12, eh0: 11, ey2: 9, main: 4, silent: -8, none: -9}).
letters(ez,1, w{z: 15}).
letters(eze,0, w{ey0: 11}).
letters(ezi,0, w{eh0: 7}).
letters(f,0, w{f: 38, silent: -17, ah0: -24}).
letters(fa,0, w{f: 6}).
letters(fa,1, w{aa0: 4, ae2: 4, ae1: 2, aa2: -6}).
letters(fac,2, w{s: 9}).
letters(face,3, w{ah0: 10}).
letters(fait,3, w{silent: 6, t: -6}).
letters(fall,1, w{weak: 5}).
letters(fallo,4, w{secondary: 12}).
letters(fals,1, w{ao1: 7}).
letters(false,1, w{ae1: 8}).
letters(famil,3, w{weak: -11}).
letters(far,1, w{aa1: 4}).
letters(far,2, w{r: 13, er0: -10}).
letters(fare,3, w{eh1: 9}).
letters(fari,2, w{er0: 10, r: -10}).
letters(farr,1, w{eh1: 9, ae1: -6}).
letters(fasci,2, w{sh: 13}).
letters(fatal,1, w{ey1: 10}).
letters(fav,1, w{ey1: 6}).
letters(fe,0, w{f: 9}).
letters(fe,1, w{y: 14, eh2: 7, secondary: -7}).
letters(fed,2, w{t: 5}).
letters(fede,1, w{eh0: 8}).
letters(fee,2, w{iy0: 7}).
letters(fei,2, w{ih0: 8}).
letters(fel,1, w{eh2: 7, ah0: 6, secondary: 6}).
letters(feld,1, w{eh0: 14, eh2: 4}).
letters(fen,1, w{eh1: 8}).
letters(fer,1, w{silent: 11}).
letters(fer,2, w{er1: 9, er0: -1, r: -14}).
letters(fera,3, w{ey0: 8}).
letters(ferat,3, w{ey0: 8}).
letters(fere,2, w{er0: 4}).
letters(feri,2, w{er0: -10}).
letters(fern,2, w{er0: 12}).
letters(ferr,3, w{er1: 12, er0: 7, r: -16}).
letters(fers,2, w{er1: 11}).
letters(fes,1, w{weak: -13}).
letters(fes,2, w{s: 12, z: -12}).
letters(fet,2, w{silent: 7}).
letters(fete,1, w{ey1: 10}).
letters(feu,2, w{y_uw1: 9}).
letters(fev,1, w{eh1: -11}).
letters(feve,1, w{eh1: -9}).
letters(fever,1, w{eh1: -9}).
letters(few,1, w{y: 18}).
letters(ff,0, w{silent: 26, f: -21}).
letters(ff,1, w{f: 4, ah0: 3, silent: -5}).
letters(ffa,2, w{main: 9, ah0: 8, weak: 6}).
letters(ffe,2, w{ih0: 12, none: 10, ah0: 8, silent: 8, weak: 6, secondary: -7}).
letters(ffed,3, w{t: 9}).
letters(ffer,3, w{er0: 12, er1: -12}).
letters(ffi,2, w{weak: 5, secondary: -4}).
letters(ffie,2, w{iy0: 5}).
letters(ffl,1, w{ah0: 11, f: -8}).
letters(ffle,1, w{ah0: 10, f: -8}).
letters(ffle,3, w{silent: 24}).
letters(ffler,1, w{f: 2}).
letters(ffo,2, w{ah0: 10, weak: 7}).
letters(ffy,2, w{iy0: 15}).
letters(fi,0, w{f: 9}).
letters(fi,1, w{weak: 1, none: -11}).
letters(fibri,4, w{ih0: 9}).
letters(fic,1, w{ih0: -7, secondary: -9}).
letters(fic,2, w{sh: 18}).
letters(fica,1, w{ah0: -5}).
letters(fid,1, w{ah0: 6}).
letters(fie,1, w{ay0: 6, secondary: 5}).
letters(fie,2, w{none: 7, silent: 7}).
letters(fied,1, w{ay0: 6, ay2: 6}).
letters(fiel,1, w{iy2: 8, iy0: 4}).
letters(field,1, w{iy2: 7, iy0: 5, weak: 4}).
letters(fiers,1, w{iy1: 10, ih1: -10}).
letters(fies,1, w{ay2: 7}).
letters(fil,1, w{iy0: 6}).
letters(filip,3, w{ih0: 7}).
letters(fill,1, w{secondary: -8}).
letters(fin,1, w{ay1: 6, ih1: -4}).
letters(fina,3, w{ae1: 7}).
letters(finan,3, w{ae1: 10}).
letters(fine,1, w{ay1: 8}).
letters(fing,3, w{g: 11}).
letters(finge,3, w{g: 16}).
letters(fini,1, w{ah0: 11}).
letters(fini,3, w{ah0: 10}).
letters(finit,1, w{ah0: 13}).
letters(fir,2, w{er1: 8, r: -11}).
letters(fish,1, w{ih2: 12, secondary: 7, ih0: -6, weak: -7}).
letters(fit,1, w{ih0: 5, ih2: 4}).
letters(fitt,1, w{ih0: 12, weak: 9}).
letters(fl,0, w{ah0: 4, f: 1}).
letters(fla,0, w{f: 4}).
letters(fla,2, w{ey1: 14, weak: -4, ey2: -10}).
letters(flag,3, w{zh: 12}).
letters(flas,2, w{ae0: 10}).
letters(flash,2, w{ae0: 10}).
letters(flav,2, w{ae1: -10}).
letters(fle,2, w{l: 6, silent: -5}).
letters(fler,0, w{f: 3}).
letters(fler,2, w{l: 11}).
letters(fli,2, w{ay2: 12, ih1: 6}).
letters(flie,2, w{ay2: 8}).
letters(flo,2, w{weak: -5}).
letters(flow,2, w{secondary: 7}).
letters(flowe,2, w{aw2: 14}).
letters(flu,2, w{uw0: 9, uw1: 4}).
letters(flui,3, w{ah0: 11}).
letters(fly,2, w{ay2: 12, iy0: -8, weak: -8}).
letters(fo,0, w{f: 7}).
letters(fo,1, w{ao0: 5, aa1: 2, secondary: -2}).
letters(fol,1, w{ah0: 10}).
letters(fol,2, w{silent: 4}).
letters(folk,2, w{silent: 10, l: -10}).
letters(fome,3, w{eh0: 11}).
letters(fon,1, w{ah0: -7}).
letters(foo,2, w{uh0: 8}).
letters(food,2, w{uw2: 15}).
letters(foot,2, w{uh1: 28, uh2: 10, uh0: 5, uw1: -21}).
letters(for,1, w{ao0: 4, ao1: 4}).
letters(for,2, w{er0: 8, r: 1}).
letters(ford,2, w{er0: 11, r: -9}).
letters(fore,3, w{none: 13, silent: 13}).
letters(fores,1, w{ao2: 8, ao1: -8}).
letters(fores,3, w{ah0: 10}).
letters(forg,2, w{er0: 5, r: -9}).
letters(form,1, w{ao1: 9}).
letters(form,2, w{r: 12}).
letters(forma,2, w{er0: 11}).
letters(forma,4, w{ae2: 8}).
letters(fort,2, w{er0: 15, r: -10}).
letters(fort,3, w{ch: 2}).
letters(forte,4, w{ey0: 7}).
letters(fortu,3, w{ch: 4, t: -3}).
letters(fortu,4, w{ah0: 9, weak: 8}).
letters(fos,1, w{aa1: 19}).
letters(fou,2, w{main: -10}).
letters(found,1, w{aw0: 9}).
letters(fox,1, w{aa1: 10}).
letters(fr,1, w{r: 8, er0: -10}).
letters(fra,2, w{ey1: 8, aa1: -5, ah0: -5}).
letters(franc,2, w{ah0: -10}).
letters(fre,2, w{weak: 11, eh1: 4}).
letters(fred,2, w{weak: 10, ih0: 7}).
letters(free,3, w{main: -11}).
letters(fri,2, w{ay1: -5, main: -11}).
letters(frica,4, w{aa0: 9}).
letters(frie,2, w{iy0: -8, weak: -10}).
letters(fried,1, w{er0: 12}).
letters(frien,2, w{silent: 16}).
letters(fritz,4, w{z: 9}).
letters(fro,2, w{ah1: 13, aa1: -10}).
letters(fron,2, w{ah1: 11}).
letters(front,2, w{ah1: 15, aa1: -9}).
letters(fs,0, w{f: 5}).
letters(ft,0, w{f: 7}).
letters(ft,1, w{t: 12}).
letters(ften,1, w{silent: 14, t: -14}).
letters(fu,1, w{y_uw1: 12, uw0: -5, ah1: -7, uh1: -7, uw1: -7}).
letters(ful,1, w{ah0: 8, uh1: 8, uh2: 6, weak: 5, ah1: -8}).
letters(ful,2, w{l: 11}).
letters(fully,1, w{ah0: 6}).
letters(fun,1, w{ah1: 11}).
letters(func,3, w{k: 9, ch: -8}).
letters(fund,1, w{ah2: 9}).
letters(fur,1, w{y_uh1: 14}).
letters(furt,2, w{er0: 15}).
letters(fus,1, w{ah2: 9}).
letters(fus,2, w{z: 2}).
letters(fuse,2, w{z: 6}).
letters(fuse,3, w{ih0: -6}).
letters(fy,1, w{ay2: 7, weak: -5}).
letters(g,0, w{g: 5, silent: 1, jh: -4, zh: -17, g_y: -35}).
letters(ga,0, w{g: 29, silent: -12, jh: -14}).
letters(ga,1, w{ah0: 3, ae0: 2, ae1: 1, ey1: -3, secondary: -4}).
letters(gai,1, w{ey1: -9}).
letters(gai,2, w{weak: 8}).
letters(gain,1, w{ey1: -9}).
letters(gam,0, w{g: 12}).
letters(gam,1, w{ah0: 8}).
letters(game,1, w{aa1: 7, ae1: -7}).
letters(game,3, w{iy0: 10}).
letters(gamer,4, w{er2: 15}).
letters(gan,0, w{g: 5}).
letters(gan,1, w{ae0: -5}).
letters(gan,2, w{n: 4, ng: -3}).
letters(gange,2, w{n: 6}).
letters(gange,3, w{g: 10}).
letters(gano,3, w{secondary: 9}).
letters(gar,0, w{g: 6, jh: -5}).
letters(gar,1, w{aa0: 3, main: -3}).
letters(gar,2, w{er0: 12}).
letters(garag,4, w{zh: 12, jh: -10}).
letters(garc,3, w{s: 14, ch: -11}).
letters(gard,2, w{r: 7, er0: -11}).
letters(gari,3, w{ih0: 10}).
letters(garin,0, w{g: -14}).
letters(garin,3, w{ah0: 8}).
letters(garr,1, w{eh1: 3}).
letters(gart,1, w{aa0: 6}).
letters(gas,1, w{ae2: 6}).
letters(gat,0, w{g: 13}).
letters(gato,3, w{secondary: 13}).
letters(gaug,1, w{ey1: 9}).
letters(gay,1, w{ey0: 7}).
letters(gbo,0, w{g: 9, silent: -8}).
letters(ge,0, w{jh: 7, g: 4, silent: -15}).
letters(ge,1, w{silent: 8, ah0: 5, eh1: 2, eh2: -3, weak: -4, secondary: -5, iy0: -6}).
letters(gea,0, w{jh: 12}).
letters(geb,0, w{jh: 6}).
letters(ged,0, w{jh: 9}).
letters(ged,1, w{ah0: 4}).
letters(ged,2, w{d: 17}).
letters(gee,0, w{jh: 7}).
letters(gees,3, w{s: 9, z: -9}).
letters(gel,0, w{g: 9, jh: 2}).
letters(gel,1, w{weak: 6, ah0: 4}).
letters(gel,2, w{silent: -13}).
letters(geli,0, w{jh: 5}).
letters(geli,1, w{ah0: -10}).
letters(gelo,3, w{ow2: 15}).
letters(gem,0, w{g: 8, jh: 5}).
letters(geme,0, w{jh: 12}).
letters(gen,0, w{jh: 13}).
letters(gen,1, w{secondary: 6, ah0: 4, iy1: 4, weak: 3}).
letters(gena,0, w{g: -9}).
letters(genb,0, w{silent: 13}).
letters(genc,0, w{jh: 20}).
letters(gene,0, w{jh: 8, g: -4}).
letters(geni,3, w{y: 10}).
letters(geno,1, w{eh0: 7}).
letters(geno,3, w{main: -12}).
letters(gens,0, w{g: 10, jh: -9}).
letters(gens,1, w{ih0: 10}).
letters(gent,0, w{jh: 15, g: -9}).
letters(gentl,4, w{l: -11}).
letters(geo,0, w{jh: 10, g: -16}).
letters(geo,1, w{silent: 6, iy0: -7, weak: -7}).
letters(geo,2, w{main: 8, ah0: 6, weak: -6}).
letters(geon,0, w{jh: 12, g: -9}).
letters(geon,2, w{none: 5, silent: 5}).
letters(georg,4, w{jh: 16, g: -12}).
letters(geot,0, w{jh: -9}).
letters(ger,0, w{g: 6, jh: 4, silent: -1}).
letters(ger,2, w{er0: 13, er1: -7, r: -17}).
letters(gera,0, w{jh: 15, g: -14}).
letters(gerat,0, w{jh: 17, g: -16}).
letters(geri,0, w{jh: 14, g: -8}).
letters(geri,2, w{r: 10}).
letters(geri,3, w{secondary: 8}).
letters(gerin,0, w{g: 10, jh: -7}).
letters(germ,0, w{g: -10}).
letters(geron,0, w{jh: 11}).
letters(gerr,0, w{jh: 6}).
letters(gers,0, w{g: 7}).
letters(gert,0, w{g: 9}).
letters(ges,0, w{jh: 6}).
letters(ges,1, w{ah0: 3, ih0: 1}).
letters(gest,0, w{jh: 15}).
letters(gest,1, w{eh1: 8, main: 8, weak: -6}).
letters(get,0, w{zh: 5}).
letters(geti,0, w{jh: 8}).
letters(gett,0, w{zh: 6}).
letters(gette,0, w{zh: 11}).
letters(geu,0, w{zh: 10}).
letters(geur,0, w{zh: 10}).
letters(gew,0, w{g_y: 9}).
letters(gey,2, w{iy0: 8}).
letters(gg,0, w{silent: 44}).
letters(gg,1, w{g: 16, jh: -9}).
letters(ggar,3, w{er0: 16, r: -15}).
letters(gge,1, w{g: 9}).
letters(gged,2, w{ah0: 9}).
letters(gges,2, w{weak: -9}).
letters(ggi,1, w{jh: 15}).
letters(ggi,2, w{weak: 8}).
letters(ggis,2, w{ah0: 10}).
letters(ggl,2, w{ah0_l: 6, l: -8}).
letters(ggly,2, w{ah0_l: 6, l: -6}).
letters(gh,0, w{silent: 14, g: 9, jh: -19}).
letters(gh,1, w{silent: 18, f: 13, hh: -11}).
letters(gha,0, w{g: 13}).
letters(gha,2, w{ah0: 4}).
letters(gham,1, w{hh: 6}).
letters(ghan,2, w{ao1: 7}).
letters(ghe,1, w{f: 4, silent: 3}).
letters(ghe,2, w{ey1: 10}).
letters(ghi,2, w{iy1: 8}).
letters(ghl,1, w{f: 7}).
letters(ghne,1, w{f: 4}).
letters(gho,2, w{ow1: 11}).
letters(ghor,3, w{r: 10}).
letters(ghorn,1, w{hh: 15}).
letters(ghra,0, w{g: 13, silent: -13}).
letters(ghs,2, w{z: 12}).
letters(ght,0, w{silent: 25}).
letters(ght,1, w{silent: 6}).
letters(ght,2, w{t: 6, silent: -18}).
letters(gi,0, w{jh: 16, g: -4, silent: -16}).
letters(gi,1, w{silent: 8, iy2: 5, ih0: 4, ih1: 2, weak: 2, ah0: 1, ay1: -3, ay0: -5, secondary: -6, ay2: -13}).
letters(gia,0, w{jh: 14, g: -7}).
letters(gia,1, w{silent: 11}).
letters(gia,2, w{aa1: 11, ah0: 10}).
letters(gib,0, w{jh: 5, g: -10}).
letters(gibl,0, w{jh: 9}).
letters(gic,0, w{jh: 9, g: -6}).
letters(gie,1, w{weak: -9}).
letters(gier,0, w{jh: 8, g: -8}).
letters(gier,3, w{r: 11}).
letters(gies,0, w{g: 8}).
letters(gies,1, w{iy0: 5}).
letters(gies,3, w{silent: -9}).
letters(gil,1, w{ih2: 6, ah0: 5, ih0: -6, ih1: -10}).
letters(gili,3, w{weak: 9}).
letters(gill,0, w{g: 6}).
letters(gille,4, w{weak: -8}).
letters(gilli,4, w{ah0: 8}).
letters(gim,0, w{jh: -10}).
letters(gin,0, w{jh: 4}).
letters(gin,1, w{ay1: 5}).
letters(gina,1, w{ay1: 7}).
letters(gine,0, w{jh: 9}).
letters(gine,1, w{ah0: 17}).
letters(gine,3, w{iy0: 9, weak: 9}).
letters(ginge,3, w{jh: 11}).
letters(gins,0, w{g: 7, jh: -6}).
letters(gio,0, w{jh: 17, g: -12}).
letters(gio,1, w{silent: 10, iy0: -5, weak: -5}).
letters(gio,2, w{weak: -8}).
letters(giou,1, w{silent: 7}).
letters(giou,2, w{weak: -8}).
letters(gious,1, w{silent: 7}).
letters(gir,0, w{jh: -10}).
letters(gir,2, w{er2: 12}).
letters(girl,2, w{er2: 20}).
letters(giro,0, w{g: -11}).
letters(gis,0, w{g: -9}).
letters(gis,1, w{iy1: 10, ah0: 2}).
letters(gist,1, w{iy1: 10, ih0: 4}).
letters(git,0, w{jh: 10, g: -8}).
letters(giu,2, w{uw1: 9}).
letters(giv,0, w{g: 20}).
letters(giv,1, w{ih1: 13, ih2: 8}).
letters(gl,0, w{g: 24, jh: -8, silent: -8}).
letters(gl,1, w{ah0_l: 8}).
letters(glas,2, w{ae2: 10, secondary: 9}).
letters(gle,0, w{g: 4}).
letters(gle,2, w{l: 27, weak: -15, silent: -16}).
letters(gli,0, w{g: 6}).
letters(gli,1, w{l: 2}).
letters(gli,2, w{iy0: 8, weak: 6}).
letters(glia,2, w{iy0: 9, weak: 8}).
letters(glic,0, w{silent: 6}).
letters(glin,0, w{silent: -10}).
letters(gling,1, w{ah0_l: 3}).
letters(glo,2, w{aa1: 2, ow0: -8}).
letters(gly,2, w{ih1: 12}).
letters(gma,2, w{ae2: 7, secondary: 5}).
letters(gmen,2, w{weak: -8}).
letters(gmen,3, w{silent: 7}).
letters(gment,3, w{silent: 7}).
letters(gn,0, w{silent: 23}).
letters(gn,1, w{n_y: 16, n: -6}).
letters(gna,2, w{ae1: 8, ey1: -9}).
letters(gnan,1, w{n_y: 8, n: -7}).
letters(gne,2, w{y: 11, ih0: 8, silent: -7}).
letters(gnet,1, w{n_y: 9}).
letters(gneti,2, w{ih0: 6}).
letters(gni,0, w{g: 4}).
letters(gni,2, w{ay1: 7, silent: 7, weak: -8}).
letters(gno,0, w{g: 7}).
letters(gno,1, w{n_y: 8}).
letters(gno,2, w{ow1: 12, main: 5}).
letters(gnon,1, w{n_y: 4, n: -3}).
letters(gnose,4, w{iy0: 14}).
letters(go,0, w{g: 37, silent: -12, jh: -13}).
letters(go,1, w{aa2: 8, aa1: 4, main: 4, ow0: 3, ow1: 2, ah0: 1, aa0: -5}).
letters(god,1, w{aa2: 7}).
letters(goer,1, w{ow2: 12}).
letters(gon,1, w{aa2: 5, weak: 5}).
letters(gone,1, w{ao2: 10, ao1: 8, ow1: -12, ow2: -12}).
letters(gono,3, w{ao2: 10}).
letters(gony,1, w{ow1: 9}).
letters(goo,2, w{uw0: 10, uh2: 7, secondary: -8}).
letters(good,2, w{uh2: 12}).
letters(goode,4, w{eh0: 10}).
letters(gop,1, w{ow1: 8}).
letters(gori,3, w{ih0: -7}).
letters(gos,2, w{s: 6}).
letters(got,1, w{weak: 9}).
letters(gou,1, w{uh1: 10}).
letters(gov,1, w{ah1: 13}).
letters(gove,1, w{ah1: 11}).
letters(gpi,2, w{secondary: 12}).
letters(gr,0, w{g: 26, silent: -5}).
letters(gr,1, w{r: 12, er0: -11}).
letters(gra,0, w{g: 8}).
letters(gra,2, w{ey2: 13, ae2: 9, ae0: 5, secondary: 5, main: -4}).
letters(grad,2, w{ey0: 10, ey1: 7}).
letters(graf,2, w{ah0: 12}).
letters(grain,4, w{ng: 9, n: -9}).
letters(gram,2, w{ae2: 7, weak: 6}).
letters(gran,2, w{ey2: 10, main: -7}).
letters(grand,2, w{ae0: 14}).
letters(gras,2, w{ae2: 8}).
letters(gre,2, w{ey2: 8, eh0: 7, eh1: 5}).
letters(grea,3, w{ey1: 7}).
letters(great,3, w{ey1: 12, main: 11, none: -10, silent: -10}).
letters(grega,2, w{ah0: 11}).
letters(gren,2, w{eh0: 5}).
letters(gro,2, w{ow1: 9, aa1: 8, aw1: -6}).
letters(groin,4, w{silent: 8, n: -8}).
letters(grom,2, w{aa1: 9}).
letters(gros,2, w{ow1: 15}).
letters(gross,2, w{ow1: 14, ao1: -9}).
letters(grow,2, w{ow1: 15, main: 9, secondary: -7}).
letters(gs,0, w{g: 24}).
letters(gs,1, w{z: 22, s: -13}).
letters(gt,0, w{silent: 8}).
letters(gu,0, w{g: 26, g_y: 18, silent: -12, jh: -19}).
letters(gu,1, w{none: 9, silent: 8, y_uw2: 8, y_uw1: 6, uw2: -10}).
letters(gua,1, w{none: 11, w: 10}).
letters(gua,2, w{aa2: 7}).
letters(gual,1, w{silent: 10}).
letters(guar,1, w{silent: 17, w: -14}).
letters(gub,1, w{y_uw1: 7}).
letters(gue,0, w{g: 5}).
letters(gue,1, w{silent: 20, none: 13, ah0: 10, w: -8, secondary: -10}).
letters(gue,2, w{eh1: 9, main: 8, none: -6, ah0: -14}).
letters(guer,2, w{eh1: 11}).
letters(gues,2, w{ih0: 8, none: -9, silent: -9}).
letters(gui,1, w{none: 12, w: 6}).
letters(gui,2, w{main: 20, ay1: 16, ih1: 9, iy0: 4, silent: -10, none: -11}).
letters(guill,0, w{silent: 8}).
letters(guin,2, w{main: 6}).
letters(gul,0, w{g_y: 13}).
letters(gul,1, w{secondary: 9}).
letters(gul,2, w{silent: 6}).
letters(gula,0, w{g_y: 18, g: -13}).
letters(gula,1, w{ah0: 7}).
letters(gulat,0, w{g_y: 8}).
letters(gum,0, w{g_y: 17}).
letters(gun,1, w{ah2: 8}).
letters(gur,1, w{y: 10, y_uh1: 8, silent: -10}).
letters(gur,2, w{er0: 7, r: -8}).
letters(gut,0, w{silent: 10}).
letters(guy,2, w{weak: -11}).
letters(guz,1, w{y_uw0: 8}).
letters(gy,0, w{jh: 20, silent: -7, g: -10}).
letters(gyp,1, w{ah0: 10}).
letters(h,0, w{silent: 10, hh: 8, sh: -7, th: -18, f: -31}).
letters(ha,0, w{hh: 23, silent: 9, th: -9}).
letters(ha,1, w{ah0: 3, ae1: 2, aa0: -3}).
letters(haa,2, w{aa2: 7}).
letters(habit,3, w{ah0: 10}).
letters(hac,1, w{ah0: 10}).
letters(hac,2, w{k: -5}).
letters(had,1, w{ae1: 7}).
letters(hade,0, w{silent: 8}).
letters(hade,1, w{ah0: 11, weak: 10}).
letters(hadl,1, w{ey1: 9}).
letters(hae,2, w{eh1: 10}).
letters(haffe,1, w{ey1: 10}).
letters(hag,2, w{g: 10}).
letters(haga,3, w{aa0: 10}).
letters(hage,1, w{ey2: 7}).
letters(hah,0, w{hh: 9}).
letters(hah,1, w{aa0: 8}).
letters(hai,0, w{silent: 11, th: -11}).
letters(hai,2, w{ay1: 6}).
letters(haim,2, w{none: -9, silent: -9}).
letters(hair,0, w{silent: -8}).
letters(hak,1, w{aa0: 7, weak: -9}).
letters(haki,3, w{iy1: 9}).
letters(hal,0, w{hh: 6}).
letters(hal,1, w{ah0: 8, ao2: 6, ae1: 3, aa1: -8}).
letters(hal,2, w{silent: 6}).
letters(hala,1, w{aa1: 6}).
letters(haler,0, w{silent: 6}).
letters(hales,0, w{silent: 7}).
letters(half,2, w{silent: 10, l: -10}).
letters(hali,1, w{ae1: 10}).
letters(hali,3, w{iy0: 11}).
letters(halia,1, w{ae1: 8}).
letters(halin,1, w{ey1: 9}).
letters(hall,1, w{ah0: 4}).
letters(halle,4, w{silent: 10, none: 9}).
letters(halli,0, w{sh: 7}).
letters(ham,0, w{hh: 5}).
letters(ham,1, w{ae0: 6, aa1: 4, aa0: -6}).
letters(hama,1, w{ae1: -11}).
letters(hamb,0, w{silent: 8}).
letters(hambe,1, w{ey1: 10, ae1: -8}).
letters(hame,1, w{ae1: 9}).
letters(hame,3, w{eh0: 10}).
letters(hamm,1, w{ah0: -6}).
letters(han,0, w{hh: 5}).
letters(han,1, w{secondary: 8, ae0: 6, aa1: 4, ae2: 4, weak: -1}).
letters(han,2, w{n: 3}).
letters(hana,1, w{weak: 8}).
letters(hand,0, w{hh: 10}).
letters(hand,1, w{ae2: 8}).
letters(hane,1, w{ah0: 11}).
letters(hang,1, w{ey1: 10}).
letters(hang,3, w{g: -12}).
letters(hani,1, w{ae1: 11, weak: 9, aa1: -11}).
letters(hano,0, w{silent: -8}).
letters(hans,1, w{aa1: 12, weak: -6}).
letters(hanso,0, w{silent: -8}).
letters(hanti,1, w{weak: -8}).
letters(hanu,1, w{aa1: 9, ae1: -11}).
letters(hape,0, w{sh: 10}).
letters(haper,0, w{sh: 10, silent: -10}).
letters(happ,0, w{silent: -11}).
letters(har,0, w{hh: 3, sh: -2}).
letters(har,1, w{eh0: 6, secondary: -5}).
letters(har,2, w{r: 8, er0: 4}).
letters(hara,0, w{silent: 4}).
letters(hara,1, w{ae1: 6}).
letters(hara,2, w{er0: 8}).
letters(hara,3, w{weak: -8}).
letters(hard,1, w{aa0: 9, aa2: 8}).
letters(hard,2, w{r: 5}).
letters(hards,2, w{er0: 9}).
letters(hare,0, w{sh: 9}).
letters(hare,1, w{weak: 7}).
letters(hare,3, w{weak: -11}).
letters(harg,0, w{silent: 9}).
letters(hari,1, w{eh1: -8}).
letters(harin,3, w{ih0: 10}).
letters(harl,0, w{sh: 5}).
letters(harle,4, w{l: 8}).
letters(harlo,0, w{sh: 9, silent: -9}).
letters(harlo,4, w{weak: 10}).
letters(harmo,0, w{hh: 8}).
letters(haro,1, w{ey1: 9}).
letters(hart,1, w{aa2: 3}).
letters(harth,4, w{silent: 8}).
letters(has,1, w{secondary: -9}).
letters(has,2, w{s: 4}).
letters(hast,1, w{ey1: 15}).
letters(hast,3, w{silent: 6}).
letters(haste,3, w{silent: 8, t: -8}).
letters(hau,0, w{hh: 3}).
letters(hau,2, w{aw0: 6, aw2: 4}).
letters(haus,0, w{silent: 8, hh: 7, sh: -8}).
letters(haus,2, w{aw2: 6, secondary: 5}).
letters(haus,3, w{s: 14}).
letters(hause,3, w{z: 18, s: -17}).
letters(haut,0, w{sh: 12}).
letters(have,0, w{silent: -9}).
letters(have,1, w{ey1: 11}).
letters(haw,1, w{ao2: 15, ao1: 5}).
letters(haw,2, w{silent: 8}).
letters(hawk,0, w{hh: 11}).
letters(hay,1, w{weak: 7}).
letters(hc,0, w{silent: 12}).
letters(hch,0, w{silent: 15}).
letters(he,0, w{hh: 15, f: -4, sh: -4, th: -7}).
letters(he,1, w{main: 4, eh2: 3, iy0: 3, ih0: -4}).
letters(hea,0, w{hh: 11, sh: -6}).
letters(hea,1, w{iy1: 6, ih1: -6, iy2: -9, main: -10}).
letters(head,0, w{hh: 17}).
letters(head,1, w{eh2: 17, eh0: 8, eh1: 7, iy1: -14}).
letters(head,3, w{d: 9}).
letters(hear,0, w{hh: 13}).
letters(hear,1, w{iy1: 15, ih0: 7, secondary: -12}).
letters(hear,2, w{aa1: 7, main: 7, none: -8, silent: -8}).
letters(heard,3, w{er1: 13}).
letters(heari,1, w{iy1: 8}).
letters(heart,0, w{hh: 11}).
letters(heart,2, w{aa1: 13, aa2: 8}).
letters(heart,3, w{r: 20}).
letters(heat,1, w{iy2: 14, eh1: -9}).
letters(heav,0, w{hh: 6, silent: -6}).
letters(hed,1, w{main: 13, ih0: -7}).
letters(hed,2, w{d: -5}).
letters(hedr,1, w{iy1: 15}).
letters(hei,2, w{ay0: 12, ay1: 7, ay2: 7, weak: 3, iy1: -11}).
letters(heim,0, w{hh: 16}).
letters(heim,2, w{ay2: 6, ay0: 5, secondary: 5}).
letters(hein,2, w{ay1: 7}).
letters(heir,0, w{silent: 19, hh: -22}).
letters(heis,2, w{weak: 9}).
letters(hel,1, w{ah0: -3}).
letters(hele,0, w{sh: 6}).
letters(heli,3, w{y: 6}).
letters(hell,0, w{sh: 9}).
letters(hell,1, w{main: -11}).
letters(hell,2, w{silent: 4}).
letters(helle,0, w{sh: 7, silent: -7}).
letters(hem,0, w{sh: -3}).
letters(hem,1, w{ih0: 8, ah0: 7}).
letters(hema,3, w{ah0: -9}).
letters(heme,0, w{silent: 7}).
letters(hemi,0, w{silent: 6}).
letters(hemi,3, w{ah0: 7, ih0: -6}).
letters(hemo,1, w{iy1: 13}).
letters(hen,1, w{ey1: 8}).
letters(hen,2, w{n: 3}).
letters(henb,0, w{silent: 11}).
letters(hene,0, w{sh: -6}).
letters(hene,1, w{ah0: 6}).
letters(hene,3, w{ih0: 9}).
letters(heno,3, w{uh0: 9}).
letters(henr,3, w{er0: 10}).
letters(heo,2, w{main: -6, aa1: -7}).
letters(heon,2, w{ah0: -8}).
letters(heor,1, w{ih1: 9}).
letters(hep,2, w{p: 22}).
letters(her,0, w{silent: 7, sh: 4}).
letters(her,2, w{er1: 5, r: -3}).
letters(herb,0, w{sh: 10, hh: -12}).
letters(herba,0, w{silent: 9, hh: -9}).
letters(herd,0, w{hh: 7}).
letters(herd,2, w{er1: -11}).
letters(here,1, w{ih1: 5, eh1: -7}).
letters(here,2, w{r: 10}).
letters(here,3, w{none: 9, silent: 9}).
letters(herea,4, w{ae1: 12, main: 12}).
letters(heri,3, w{ah0: 10}).
letters(herin,3, w{ih0: 11}).
letters(hero,1, w{eh1: -13}).
letters(herso,2, w{er1: 9}).
letters(hery,2, w{er0: 8}).
letters(hes,1, w{iy1: 6, ah0: 5, weak: 5, ih0: 4}).
letters(hess,1, w{ih0: 11}).
letters(hest,1, w{ih0: -6}).
letters(heste,1, w{eh2: 10, secondary: 10}).
letters(het,0, w{sh: 5}).
letters(het,1, w{ah0: -6}).
letters(het,2, w{silent: 4}).
letters(hette,0, w{sh: 10, silent: -9}).
letters(heu,2, w{y_uw1: 14}).
letters(heva,0, w{silent: -9}).
letters(hew,1, w{y: 6}).
letters(hey,1, w{ey0: 10, weak: 9}).
letters(hey,2, w{silent: 9, none: 7, iy0: -6}).
letters(hfie,2, w{iy0: 9}).
letters(hfiel,2, w{iy0: 9}).
letters(hi,0, w{hh: 5, sh: -6, th: -8}).
letters(hi,1, w{sh: 11, iy0: 4, ah0: 3, ih0: 3, ih1: 2, silent: -5}).
letters(hia,1, w{main: 7}).
letters(hia,2, w{secondary: 7}).
letters(hian,1, w{none: 9}).
letters(hibe,0, w{silent: -9}).
letters(hid,0, w{hh: 7}).
letters(hid,1, w{main: 8}).
letters(hie,2, w{none: 6, silent: 6}).
letters(hief,1, w{ah0: 10}).
letters(hies,1, w{iy1: 9}).
letters(hig,0, w{sh: 7, silent: -10}).
letters(hig,2, w{jh: -15}).
letters(high,1, w{ay1: 10}).
letters(higi,2, w{g: 12}).
letters(hik,0, w{hh: 9}).
letters(hik,1, w{weak: -11}).
letters(hil,0, w{silent: 10, th: -14}).
letters(hil,1, w{ay2: 6, secondary: 6, iy1: -12}).
letters(hila,0, w{silent: 10}).
letters(hila,1, w{ih0: 5}).
letters(hild,0, w{silent: 6}).
letters(hild,1, w{ay1: 8, ih1: -8}).
letters(hile,3, w{ey1: 8}).
letters(hill,0, w{hh: 18}).
letters(hill,1, w{ih2: 8, main: -5}).
letters(hille,4, w{weak: 8, iy0: 7, silent: -6, none: -7}).
letters(himk,0, w{silent: 8, sh: -8}).
letters(himo,3, w{weak: 12}).
letters(hin,0, w{silent: 3}).
letters(hin,2, w{silent: -7}).
letters(hina,1, w{ay1: 8}).
letters(hinge,3, w{jh: 18, silent: -14}).
letters(hino,3, w{weak: -11}).
letters(hipe,1, w{ih0: 10}).
letters(hir,0, w{silent: 5, sh: -11}).
letters(hir,1, w{sh: 12}).
letters(hir,2, w{er2: 10, er1: 8, r: -9, er0: -10}).
letters(hire,2, w{er0: 8}).
letters(his,1, w{ih1: 8, ay0: 5, ih0: 4, weak: 4}).
letters(hise,2, w{z: 5}).
letters(hism,0, w{silent: 14}).
letters(hist,3, w{silent: 10}).
letters(histl,3, w{silent: 12}).
letters(hit,1, w{ih0: -7}).
letters(hit,2, w{t: 8}).
letters(hita,1, w{ih0: 10}).
letters(hiva,0, w{sh: 8, silent: -8}).
letters(hl,0, w{silent: 6}).
letters(hl,1, w{l: 8}).
letters(hle,0, w{hh: 4}).
letters(hle,2, w{l: 7, silent: -11}).
letters(hlo,2, w{secondary: 9, ao0: 6}).
letters(hm,0, w{silent: 7, hh: -10}).
letters(hma,2, w{main: -11}).
letters(hme,2, w{weak: 9, ah0: 3}).
letters(hmen,2, w{eh0: 7}).
letters(hmer,0, w{silent: 9, sh: -8}).
letters(hmer,3, w{er0: -12}).
letters(hmere,0, w{silent: 10, sh: -10}).
letters(hmu,2, w{uw2: 10}).
letters(hn,0, w{silent: 5, hh: -15}).
letters(hno,2, w{ao0: 6}).
letters(ho,0, w{hh: 19, sh: -8, th: -10}).
letters(ho,1, w{uw0: 10, aa1: 5, ow2: 5, weak: -5}).
letters(hoch,2, w{k: 14}).
letters(hoe,1, w{uw2: 6}).
letters(hoe,2, w{silent: 6}).
letters(hoen,2, w{none: 6, silent: 6}).
letters(hof,0, w{hh: 10, sh: -6}).
letters(hof,1, w{weak: -8}).
letters(hoff,0, w{hh: 6}).
letters(hoff,1, w{ao2: 8, ao1: 7, aa1: -11}).
letters(hoff,2, w{silent: 2}).
letters(hoga,3, w{aa2: 10}).
letters(hol,0, w{hh: 10, silent: -3, sh: -9}).
letters(hol,1, w{ow0: 6, ow2: 4}).
letters(hol,2, w{l: 8}).
letters(hola,0, w{silent: 13}).
letters(hold,0, w{hh: 5, silent: -10}).
letters(hold,1, w{ow1: 7, main: 6}).
letters(hole,0, w{hh: 12}).
letters(hole,1, w{ao2: 8}).
letters(hole,3, w{silent: 13}).
letters(holes,0, w{sh: -9}).
letters(holes,1, w{ow0: 9}).
letters(holm,0, w{sh: -7}).
letters(holog,4, w{g: 8, jh: -7}).
letters(homa,0, w{silent: 9, hh: -6}).
letters(home,1, w{ow1: 12}).
letters(homo,3, w{aa1: 14}).
letters(homp,0, w{silent: 8}).
letters(hon,0, w{silent: 6}).
letters(hon,1, w{ah0: -3}).
letters(hone,3, w{weak: -7}).
letters(hones,0, w{silent: 15, hh: -12}).
letters(hono,0, w{silent: 11, hh: -10}).
letters(honor,0, w{silent: 12, hh: -11}).
letters(honor,4, w{r: -19}).
letters(hoo,0, w{hh: 6}).
letters(hoo,2, w{uh2: 6}).
letters(hood,2, w{uh2: 11}).
letters(hoof,2, w{uh1: 9}).
letters(hool,0, w{silent: 8, sh: -9}).
letters(hoos,3, w{z: 10, s: -12}).
letters(hop,0, w{silent: 5}).
letters(hop,1, w{weak: 6}).
letters(hopa,3, w{aa1: 11}).
letters(hor,1, w{ao2: 7, ao0: 4}).
letters(hor,2, w{r: 8}).
letters(hora,1, w{ao1: 8}).
letters(hori,2, w{er0: 16}).
letters(horo,2, w{er1: 18}).
letters(hors,0, w{hh: 8}).
letters(hors,1, w{ao0: 7, weak: 6}).
letters(hors,2, w{r: 13}).
letters(hort,0, w{hh: -8}).
letters(hort,3, w{t: 18}).
letters(hos,0, w{silent: 8, th: -7}).
letters(hos,1, w{ow2: 6}).
letters(hosa,2, w{sh: 9, s: -8}).
letters(hose,2, w{z: 11, s: -10}).
letters(host,1, w{ow1: 20, aa1: -12}).
letters(hou,0, w{silent: 7}).
letters(hou,1, w{aw0: 11, aw2: 7}).
letters(hou,2, w{none: 2, weak: -10}).
letters(houc,3, w{k: 14}).
letters(hour,0, w{silent: 26, hh: -21}).
letters(hour,1, w{aw1: 14}).
letters(hour,3, w{r: 9}).
letters(hous,1, w{aw2: 10, secondary: 5, weak: -6}).
letters(hous,2, w{none: 9, silent: 9}).
letters(house,1, w{aw2: 8}).
letters(house,3, w{s: 7, z: -5}).
letters(hout,1, w{aw2: -7, secondary: -7}).
letters(hov,0, w{silent: 8}).
letters(hov,1, w{ah1: 9}).
letters(hove,1, w{ah1: 10}).
letters(how,0, w{hh: 7}).
letters(how,1, w{aw1: 8, aw0: 5}).
letters(how,2, w{w: -6}).
letters(hower,1, w{weak: 6}).
letters(howi,3, w{ih0: -6}).
letters(hr,0, w{silent: 10, hh: -10}).
letters(hr,1, w{r: 10, er0: -15}).
letters(hra,2, w{weak: -7}).
letters(hran,2, w{aa1: 13}).
letters(hre,2, w{ih0: 10}).
letters(hri,2, w{ih0: 9, ay1: 6}).
letters(hrist,2, w{ay1: 6}).
letters(hrist,4, w{t: -10}).
letters(hriv,2, w{ay2: 8, secondary: 8}).
letters(hro,2, w{ow1: 10}).
letters(hroma,2, w{ow0: 13}).
letters(hrow,2, w{ow1: 10}).
letters(hs,0, w{silent: 9, hh: -18}).
letters(hs,1, w{silent: 10}).
letters(hsc,2, w{silent: -9}).
letters(hsch,2, w{silent: -9}).
letters(hsi,2, w{sh: 16}).
letters(ht,0, w{silent: 10}).
letters(ht,1, w{t: 3, silent: -9}).
letters(hte,2, w{weak: 10}).
letters(htel,1, w{silent: 14, t: -11}).
letters(htho,3, w{weak: 10}).
letters(hu,0, w{hh: 22, sh: -4, th: -7}).
letters(hu,1, w{ah0: -6}).
letters(hua,0, w{silent: 10}).
letters(hua,2, w{ah0: -14}).
letters(huan,2, w{main: 9}).
letters(huc,1, w{ah1: 12}).
letters(hue,2, w{none: 10, silent: 10}).
letters(huett,0, w{silent: 13, sh: -14}).
letters(hug,1, w{y_uw1: 7}).
letters(hugh,1, w{y_uw1: 9}).
letters(hugh,3, w{silent: 9}).
letters(hui,2, w{ih0: 15}).
letters(hul,1, w{ah1: -9}).
letters(hum,1, w{y_uw0: 13, y_uw1: 11, y_uw2: 9}).
letters(huma,1, w{y_uw2: 8, uw1: 7}).
letters(human,4, w{n: 8}).
letters(hur,0, w{silent: -7}).
letters(hur,2, w{r: -12}).
letters(hurst,2, w{er0: 17}).
letters(hus,1, w{uw1: 5, ah0: -11}).
letters(hut,0, w{sh: 10, silent: -5}).
letters(hutt,0, w{silent: 8}).
letters(hutte,0, w{silent: 7, sh: -7}).
letters(huy,0, w{silent: 15, th: -8}).
letters(hwa,2, w{ao1: 6}).
letters(hwer,3, w{er0: -10}).
letters(hy,1, w{ay0: 8, ay1: 6}).
letters(hyd,1, w{ay1: 10}).
letters(hys,0, w{silent: 7}).
letters(hys,1, w{ih2: 7}).
letters(hysi,2, w{z: 10}).
letters(hyss,0, w{th: -8}).
letters(i,0, w{silent: 12, weak: 8, ih0: 7, ih1: 7, iy0: 7, ay0: -3, iy1: -3, y: -3, ay2: -4, sh: -6, zh: -9, ah0: -12}).
letters(ia,0, w{ay1: 12, iy0: 9, iy2: 8, iy1: 7, y: 4, secondary: -2}).
letters(ia,1, w{weak: 6, eh1: 5, ah0: 4, aa2: 3, aa0: -4, ey0: -5, ey1: -5, main: -8, secondary: -8}).
letters(iad,1, w{weak: 6}).
letters(iage,1, w{none: 10, silent: 10}).
letters(iah,0, w{ay1: 10, main: 9}).
letters(iai,1, w{ey2: 9}).
letters(iak,1, w{ae0: 11}).
letters(ial,0, w{none: 9, sh: 6, iy1: -8}).
letters(ial,1, w{weak: 5}).
letters(iale,3, w{iy0: 15}).
letters(iali,3, w{ih0: -5, weak: -11}).
letters(iall,1, w{main: -9}).
letters(iam,0, w{ay0: 9}).
letters(ian,0, w{iy1: 5, iy0: 4, iy2: 4, weak: 1}).
letters(ian,1, w{main: 8, ah0: 5, aa1: 4, weak: -8}).
letters(ian,2, w{ng: -6}).
letters(iang,0, w{y: 12, none: 8, iy0: -8}).
letters(iani,1, w{ae1: 6}).
letters(iant,0, w{ay1: 15}).
letters(iao,2, w{secondary: 10}).
letters(iar,2, w{r: -9}).
letters(ias,0, w{iy1: 7, weak: -3}).
letters(ias,1, w{ae1: 8}).
letters(iase,3, w{none: -9, silent: -9}).
letters(iat,0, w{weak: 2}).
letters(iat,1, w{ey1: 7, ey2: 6}).
letters(iate,0, w{iy0: 6, weak: 6}).
letters(ib,0, w{ih0: 6, ah0: 3, iy0: -4, ay1: -7}).
letters(iba,0, w{ah0: -7, ih1: -11}).
letters(iban,2, w{ae2: 10}).
letters(ibe,0, w{ay1: 4}).
letters(ibe,2, w{secondary: -9}).
letters(ibel,2, w{eh0: 9}).
letters(iber,0, w{ih1: 5}).
letters(iber,3, w{er2: 12}).
letters(ibera,3, w{er2: 18}).
letters(ibert,0, w{ay1: -7}).
letters(ibi,0, w{ih1: 12, iy2: 8}).
letters(ibi,2, w{ah0: 9}).
letters(ibl,0, w{ah0: 9, weak: 9, main: -6}).
letters(ible,0, w{ah0: 5}).
letters(ibo,0, w{ih0: 8, secondary: 8, ih1: -12}).
letters(ibon,0, w{secondary: 9}).
letters(ibr,0, w{ay1: 15, ay0: 7, ih1: -10}).
letters(ibra,3, w{weak: 8, ah0: -18}).
letters(ibu,2, w{y_uw0: 4, main: -7}).
letters(ibus,2, w{ah2: 12}).
letters(ibut,2, w{weak: 12, ah0: 7, y_uw0: 6}).
letters(ic,0, w{ih0: 5, secondary: 3, iy1: -2, none: -4, silent: -5, ay2: -7}).
letters(ic,1, w{k: 7, ch: -4}).
letters(ica,0, w{none: 11, ah0: 5}).
letters(ica,1, w{k: 11}).
letters(ica,2, w{ah0: 8, ey2: 8, aa0: 7, weak: 3, secondary: -7}).
letters(icabl,0, w{ah0: -12}).
letters(icabl,2, w{ah2: 10}).
letters(ical,0, w{weak: 9, ih0: 6}).
letters(ical,2, w{ah0: 7, none: 6, silent: 6}).
letters(icall,0, w{ah0: 5, ih0: 4}).
letters(icall,2, w{none: 7, silent: 7, ah0: -5, weak: -6}).
letters(ican,0, w{iy1: 10, ih0: 5, ah0: -6}).
letters(icani,0, w{ih0: 8}).
letters(icar,3, w{r: -11}).
letters(icat,2, w{ah0: 6}).
letters(icate,0, w{ah0: 4}).
letters(icate,2, w{ey2: 7}).
letters(icc,0, w{iy0: 8, iy1: 7, ih0: -12}).
letters(ice,0, w{ay2: 6, ay1: 4, ah0: 3, ih1: -5}).
letters(ice,1, w{s: 16, sh: 9}).
letters(ice,2, w{silent: 7, none: 5, ah0: 4, weak: -6}).
letters(icema,4, w{ah0: -10}).
letters(icen,0, w{ah0: -12}).
letters(icen,2, w{ah0: 9}).
letters(icent,0, w{ih0: -11}).
letters(icent,2, w{ah0: -11}).
letters(ich,0, w{secondary: 6}).
letters(ich,1, w{ch: 5, k: 4}).
letters(ich,2, w{silent: 3}).
letters(icha,0, w{secondary: 10}).
letters(icha,3, w{weak: 5}).
letters(ichar,0, w{ih0: 10}).
letters(iche,0, w{ah0: 8, secondary: -7}).
letters(iche,1, w{k: 4}).
letters(iche,2, w{sh: 6}).
letters(iche,3, w{ah0: 6, main: 6}).
letters(ichel,0, w{ih0: 7}).
letters(ichel,1, w{k: 5}).
letters(ichel,4, w{ah0: 11}).
letters(ichen,3, w{weak: -10}).
letters(ichi,1, w{ch: 9}).
letters(icho,2, w{sh: 11, silent: -6}).
letters(icho,3, w{weak: -6}).
letters(ici,0, w{ih1: 7, ih0: -3}).
letters(ici,1, w{s: 12}).
letters(ici,2, w{sh: 8, none: 6, ih0: 5, ah0: 3, silent: -8}).
letters(icia,2, w{sh: 9}).
letters(icid,0, w{ah0: 9}).
letters(icin,2, w{secondary: -8}).
letters(icine,2, w{weak: 9}).
letters(icio,1, w{sh: 13}).
letters(iciou,3, w{none: 6, silent: 6}).
letters(icit,2, w{ah0: 7}).
letters(ick,0, w{ih1: 7, ih0: 5, ih2: 4}).
letters(ick,1, w{silent: 11}).
letters(icka,1, w{s: 7}).
letters(icke,3, w{ah0: 6, ih0: 5}).
letters(icker,1, w{s: 8}).
letters(icki,1, w{t_s: 3}).
letters(ickle,4, w{l: 7}).
letters(icl,0, w{ih2: 6, secondary: 5}).
letters(ico,0, w{secondary: 7, ih0: 3}).
letters(ico,2, w{ao0: 7, ao2: 6, aa2: -3, ah0: -6}).
letters(icol,2, w{ow1: 6}).
letters(icon,2, w{ah0: -11}).
letters(icor,0, w{ih0: -5}).
letters(icro,3, w{ow0: 7, weak: 5}).
letters(ics,0, w{ih0: 7}).
letters(ict,0, w{ih1: 6}).
letters(ictin,4, w{n: 8, ng: -8}).
letters(icul,2, w{ah0: 10}).
letters(icula,4, w{weak: 13, ey0: 9}).
letters(icz,0, w{ih0: 7}).
letters(icz,1, w{t_s: 7}).
letters(id,0, w{ih1: 6, ih2: 6, ah0: 3, ih0: 2, ay1: -1, none: -5, iy2: -11}).
letters(id,1, w{jh: 7, d: 6, silent: -6, t: -10}).
letters(ida,0, w{secondary: 10, ay1: 5}).
letters(ida,2, w{ey0: 9, aa1: -5}).
letters(idat,0, w{ih0: 6}).
letters(idat,2, w{secondary: 10}).
letters(idde,0, w{main: -11}).
letters(ide,0, w{ay0: 7, ay2: 5, ay1: 2, iy0: -4, ih2: -10}).
letters(ide,2, w{ah0: -4}).
letters(idel,3, w{silent: -7}).
letters(ident,0, w{ay0: 10, ah0: 6}).
letters(ider,0, w{iy1: 6, ih0: -5, ay2: -6}).
letters(idg,0, w{ih2: 3}).
letters(idge,0, w{ih2: 3}).
letters(idge,3, w{ah0: 12}).
letters(idi,0, w{ih1: 8, main: 6, ah0: -6}).
letters(idi,2, w{iy2: 9}).
letters(idic,0, w{main: 11}).
letters(idl,0, w{ih1: -11}).
letters(idle,3, w{l: 7, silent: -8}).
letters(ido,0, w{ih0: 4}).
letters(ido,2, w{weak: 11, secondary: -7, ah0: -8}).
letters(idon,2, w{ah0: -9}).
letters(ie,0, w{iy1: 10, y: 10, iy2: 8, iy0: 7, ay0: -5, ih0: -9, ih2: -9, ay1: -10, ih1: -12}).
letters(ie,1, w{silent: 12, none: 8, secondary: -4, ih0: -9, main: -11}).
letters(iec,0, w{iy0: 9}).
letters(iec,2, w{k: -6}).
letters(iech,0, w{ih1: 10}).
letters(iech,3, w{hh: 15, silent: -13}).
letters(ied,2, w{d: 12, t: -12}).
letters(ieg,0, w{iy1: 6}).
letters(iel,0, w{iy0: 9, iy1: 8, none: 6, iy2: 4}).
letters(iel,1, w{eh1: 7, eh0: 6}).
letters(iela,3, w{weak: -9}).
letters(ield,0, w{iy2: 7, iy0: 4}).
letters(iell,0, w{silent: 6}).
letters(ielle,1, w{eh0: 6, weak: 6}).
letters(ien,1, w{eh2: 8}).
letters(ien,2, w{n: -4}).
letters(iene,3, w{weak: 8}).
letters(iens,0, w{iy2: 9}).
letters(ient,1, w{weak: 6}).
letters(ier,0, w{ih1: 15, ih0: 11, secondary: -4, silent: -9, iy2: -12, iy1: -19}).
letters(ier,1, w{ey1: 12, weak: 10, main: 8, eh1: 5}).
letters(ier,2, w{r: 27, silent: 23, er0: -6}).
letters(iera,0, w{ih1: -9}).
letters(iere,1, w{eh1: 11}).
letters(ierk,0, w{iy1: 11}).
letters(iero,1, w{eh1: 9}).
letters(ierr,0, w{ih1: 14}).
letters(iers,2, w{r: 7}).
letters(ies,0, w{iy0: 6, iy2: -6}).
letters(ies,1, w{silent: 6, none: 5, main: -2}).
letters(ies,2, w{z: 4}).
letters(iesc,1, w{eh1: 12, main: 11}).
letters(iese,2, w{s: 11, z: -10}).
letters(ieso,2, w{z: 7}).
letters(ieson,2, w{z: 10, s: -9}).
letters(iess,2, w{z: 8}).
letters(iesse,2, w{z: 8}).
letters(iest,0, w{iy0: 6}).
letters(iest,1, w{ih0: 7}).
letters(iet,0, w{ay1: 8, weak: 7}).
letters(iet,1, w{main: -6}).
letters(ieth,1, w{ih0: 8}).
letters(iety,3, w{iy2: 6}).
letters(ieu,2, w{y_uw1: 8}).
letters(iev,0, w{ih1: 7}).
letters(iew,0, w{none: 13, ah0: 9}).
letters(iew,1, w{eh1: 16, main: 15, silent: -10, none: -14}).
letters(iew,2, w{uw2: 9}).
letters(iewi,0, w{ah0: 10}).
letters(iewic,4, w{ch: 7}).
letters(if,0, w{ih0: 8, ah0: 5, weak: 5, none: -9}).
letters(if,1, w{f: 5}).
letters(ife,0, w{ay2: 8, ay0: 7, ih0: -7}).
letters(ife,2, w{silent: 13}).
letters(ifera,4, w{ey0: 8}).
letters(iff,1, w{silent: 4, f: -3}).
letters(iff,2, w{f: 1, silent: -2}).
letters(iffi,3, w{ah0: 11}).
letters(ifi,0, w{ah0: 6}).
letters(ifi,2, w{ay2: 9, iy0: -6, iy2: -10}).
letters(ific,0, w{ah0: 10, ih0: -4}).
letters(ific,2, w{ah0: 3}).
letters(ifica,0, w{ah0: 9}).
letters(ifie,0, w{ah0: 6}).
letters(ifie,2, w{ay2: 12, ay0: 8, iy0: -5}).
letters(ified,2, w{ay0: 5}).
letters(ifl,0, w{ay1: 14}).
letters(ifle,3, w{l: 12}).
letters(iform,0, w{ah0: 9}).
letters(ift,0, w{ih2: 9}).
letters(ify,0, w{ah0: 6, ih0: 6}).
letters(ify,2, w{ay2: 14, ay0: 7, secondary: 7, weak: -7}).
letters(ig,0, w{ay2: 8, ay1: 6, silent: 6, ah0: 5, ay0: 5, ih1: -4}).
letters(ig,1, w{g: 14}).
letters(iga,2, w{main: 9, ae0: 7}).
letters(igal,0, w{ih0: 6}).
letters(igal,1, w{jh: 8}).
letters(igan,0, w{ih0: 9}).
letters(igan,2, w{ah0: 11}).
letters(igar,3, w{r: 8}).
letters(igat,2, w{ey2: 9}).
letters(ige,0, w{ay1: 13, ay0: 9, main: 9, silent: -13}).
letters(ige,1, w{jh: 10}).
letters(ige,2, w{eh1: -6}).
letters(iges,2, w{eh2: 10, secondary: 10}).
letters(igg,2, w{g: 9}).
letters(igge,3, w{none: 9, silent: 9}).
letters(iggl,3, w{ah0_l: 6, l: -7}).
letters(iggly,3, w{ah0_l: 7, l: -7}).
letters(igh,0, w{ay1: 12, ay2: 9, ay0: 7, silent: 7, secondary: 4, main: -6, ih1: -13}).
letters(igh,1, w{silent: 16, g: -13}).
letters(igh,2, w{silent: 6}).
letters(igha,2, w{hh: 8, silent: -7}).
letters(ighe,1, w{g: 11, silent: -11}).
letters(ight,0, w{ay1: 13, ay2: 10, secondary: 2}).
letters(ight,3, w{t: 4, silent: -17}).
letters(igi,0, w{ih2: 8}).
letters(igi,1, w{jh: 9, g: -6}).
letters(igi,2, w{ah0: 15}).
letters(igle,0, w{ay1: 7, ih1: -10}).
letters(igme,3, w{ih0: 10}).
letters(igmen,3, w{ih0: 10}).
letters(igmen,4, w{silent: 8, n: -8}).
letters(ign,0, w{ay1: 13, silent: 6, ih1: -4}).
letters(ign,1, w{silent: 7}).
letters(ign,2, w{n_y: 8}).
letters(igna,1, w{g: 12, silent: -9}).
letters(ignan,2, w{n_y: 10, n: -9}).
letters(igne,0, w{ih1: -10}).
letters(igni,1, w{g: 9}).
letters(igni,3, w{main: 8}).
letters(igno,1, w{g: 9}).
letters(ignor,2, w{n_y: 7}).
letters(igo,0, w{ay1: -8}).
letters(igo,2, w{ah0: 11, ow2: 5}).
letters(igon,2, w{ah0: 10}).
letters(igr,0, w{ay1: 8, ih0: -8}).
letters(igra,0, w{ay1: 10, ih1: -10}).
letters(igre,3, w{ey2: 11}).
letters(igu,0, w{iy1: 13, main: 10}).
letters(igue,0, w{iy1: 12, iy0: 9}).
letters(igue,3, w{eh1: 8}).
letters(igues,4, w{s: 9, z: -9}).
letters(igur,3, w{er0: 15}).
letters(ih,1, w{hh: 17}).
letters(iha,0, w{iy1: 11, iy2: 10}).
letters(iha,2, w{ae0: 9, aa1: 7, ah0: -7}).
letters(ihi,0, w{iy0: 9}).
letters(ihl,0, w{ay1: 10}).
letters(ii,0, w{silent: 9, none: 6, weak: -8}).
letters(ii,1, w{secondary: 12, iy1: 7}).
letters(ij,0, w{iy1: 6, ih1: -10}).
letters(ik,0, w{silent: 8, main: 6, ih0: 5, iy1: 3}).
letters(ika,0, w{ay1: 5, ih0: -5, iy1: -14}).
letters(ika,2, w{ae0: 11}).
letters(ike,0, w{iy1: -7}).
letters(ike,2, w{iy0: -20}).
letters(ikh,0, w{iy1: 11, ih1: -11}).
letters(ikin,0, w{ay1: 9}).
letters(iko,2, w{ao0: 8, ah0: -7}).
letters(iku,2, w{uw1: 11}).
letters(il,0, w{ih2: 10, ih1: 5, ah0: 4, silent: 4, none: -3, ay1: -8}).
letters(il,1, w{l: 23, silent: 5, ah0: -9, ah0_l: -17}).
letters(ila,0, w{iy2: 7, iy1: 5, ih1: -7}).
letters(ila,2, w{aa1: 12, main: 9, ae1: 4, ah0: 3, weak: -4}).
letters(ilan,2, w{main: 6}).
letters(iland,2, w{ae1: 8, main: 8}).
letters(ilb,0, w{ih0: 11}).
letters(ilba,3, w{ah0: 8}).
letters(ild,0, w{ay1: 4}).
letters(ilde,0, w{ay1: -6}).
letters(ile,0, w{silent: 6, ay1: 4, ih1: -6, iy0: -6}).
letters(ile,2, w{silent: 18, main: 7, ah0: 5, l: -16}).
letters(ilee,3, w{iy1: 9, main: 9}).
letters(iles,0, w{none: -6, silent: -6}).
letters(ilet,3, w{silent: 7, t: -7}).
letters(ili,0, w{ih1: 5, ih0: -6}).
letters(ili,2, w{ah0: 7, iy2: 7, ih0: -3, main: -5}).
letters(ilin,2, w{weak: -6}).
letters(ilip,2, w{iy1: 7}).
letters(ilit,2, w{iy2: 11, ah0: 6, ih0: -4}).
letters(ility,2, w{ih0: 3}).
letters(ill,0, w{ih2: 6, weak: 6, ih1: 4, iy1: -2, secondary: -2}).
letters(ill,1, w{silent: 17, l: -9}).
letters(ill,2, w{ah0: -6}).
letters(illa,2, w{l: -6}).
letters(illag,3, w{ah0: -9}).
letters(illag,4, w{jh: 14}).
letters(illar,0, w{ih0: 5}).
letters(illar,4, w{r: 9, er0: -8}).
letters(illas,0, w{weak: -9}).
letters(illat,3, w{ey2: 10}).
letters(ille,0, w{ay1: 8, ih2: 4, secondary: 1, ih0: -4, none: -8}).
letters(ille,2, w{silent: 11}).
letters(ille,3, w{silent: 10, ih0: 9, eh1: 6, main: 5}).
letters(illem,2, w{ah0: 14}).
letters(illem,3, w{silent: 8, none: 7}).
letters(illes,0, w{ay1: 8}).
letters(illes,4, w{silent: 8}).
letters(illi,0, w{weak: 4}).
letters(illi,3, w{y: 10, ah0: 8, weak: 7, iy0: -6}).
letters(illia,3, w{y: 5, weak: -5}).
letters(illin,3, w{ah0: 5}).
letters(illo,2, w{silent: 10}).
letters(illo,3, w{main: -5}).
letters(ilu,0, w{ay0: 11}).
letters(ily,0, w{ah0: 4}).
letters(im,0, w{ih1: 11, ih2: 9, ah0: 5, ih0: 3, ay1: -2, weak: -2, iy0: -4, none: -4}).
letters(im,1, w{m_y: -2}).
letters(ima,0, w{weak: 3, none: -10, silent: -10}).
letters(ima,2, w{ih0: 9, ah0: 4, ey2: -5, secondary: -5}).
letters(imag,0, w{ih2: 11}).
letters(imate,2, w{ah0: 8, weak: 7}).
letters(imb,0, w{ih0: 8}).
letters(imch,3, w{hh: 7}).
letters(ime,2, w{weak: -9}).
letters(imer,0, w{ih0: 8}).
letters(imet,2, w{iy2: 8}).
letters(imi,0, w{ay1: -8}).
letters(imi,2, w{weak: 6}).
letters(imin,2, w{main: 10}).
letters(imina,2, w{ih0: 5}).
letters(imis,2, w{ih0: -6}).
letters(imit,2, w{iy1: 13, ah0: 7, ih1: -11}).
letters(imm,1, w{silent: 8}).
letters(immu,3, w{y_uw0: 11}).
letters(imo,0, w{ih1: -6}).
letters(imo,2, w{ow1: 7, ow2: 5}).
letters(imon,2, w{ow2: 7}).
letters(imone,0, w{iy0: 9}).
letters(imont,2, w{ah0: 8}).
letters(imp,2, w{p: 2}).
letters(impli,4, w{ih0: 12}).
letters(impo,3, w{main: 9}).
letters(impro,4, w{aa0: 8}).
letters(ims,2, w{z: 9, s: -8}).
letters(imur,2, w{uw1: 7}).
letters(in,0, w{ih2: 15, ih1: 6, ih0: 2, secondary: -2, silent: -2, ay1: -3, ah0: -4, iy0: -8, none: -8, ay0: -9}).
letters(in,1, w{n: 13, ng: 1, silent: -5, n_y: -7}).
letters(ina,0, w{ay1: 3, ih0: 2, iy0: -6, ih1: -10}).
letters(ina,2, w{secondary: -6}).
letters(inal,0, w{ah0: 6}).
letters(inan,0, w{ih1: 9, ay1: -9}).
letters(inan,2, w{weak: -8}).
letters(inanc,0, w{ah0: 6}).
letters(inanc,2, w{ae1: 11, weak: -10}).
letters(inar,0, w{ah0: 8}).
letters(inar,3, w{er0: 6}).
letters(inari,0, w{ah0: 6}).
letters(inas,3, w{s: 5}).
letters(inat,0, w{ah0: 5}).
letters(inate,4, w{ih0: -5}).
letters(inati,0, w{secondary: 9}).
letters(inc,0, w{ih1: 4}).
letters(inca,3, w{main: 9}).
letters(inch,1, w{n: 12}).
letters(inch,2, w{ch: 3}).
letters(inchu,2, w{k: 11, ch: -11}).
letters(inci,3, w{ay1: 13}).
letters(inco,1, w{ng: 6}).
letters(inco,3, w{ow1: 15, ow0: -7}).
letters(incon,1, w{ng: 9, n: -8}).
letters(ind,0, w{ay1: 7, ay2: 7, ih1: -5, ih2: -5}).
letters(inda,0, w{ih1: 3}).
letters(inde,3, w{eh2: 5, ah0: -7}).
letters(indic,1, w{silent: 8}).
letters(indic,3, w{ay1: 9, ah0: 6}).
letters(indic,4, w{silent: 9, k: -12}).
letters(indin,0, w{ih1: -9}).
letters(indl,0, w{ih1: 11}).
letters(inds,0, w{ay1: 10}).
letters(indu,1, w{silent: 7, n: -7}).
letters(ine,0, w{iy2: 4, main: 3}).
letters(ine,2, w{silent: 9, none: 8, iy0: 4, ah0: -6, secondary: -11}).
letters(inea,2, w{main: 7}).
letters(inea,3, w{none: -8, silent: -8}).
letters(ineer,3, w{main: -9}).
letters(inel,0, w{ah0: -9}).
letters(ines,0, w{ay1: -9}).
letters(iness,0, w{iy0: 11}).
letters(inet,0, w{ah0: 8}).
letters(inf,0, w{ih0: 5}).
letters(infan,3, w{weak: 10}).
letters(infi,3, w{ih0: 8}).
letters(infla,0, w{ih0: 10}).
letters(ing,0, w{ih0: 9}).
letters(ing,1, w{ng: 17, n: -15}).
letters(ing,2, w{silent: 15, g: -5, jh: -5}).
letters(inge,2, w{jh: 8}).
letters(inged,2, w{jh: 8}).
letters(inger,0, w{ih2: 7, secondary: 7}).
letters(inger,2, w{jh: 9, silent: 9, g: -2}).
letters(ingh,2, w{silent: 14}).
letters(ingha,4, w{ae2: 10}).
letters(ingi,2, w{jh: -7}).
letters(ingl,2, w{silent: 9}).
letters(ingle,2, w{g: 9, silent: -7}).
letters(ingli,3, w{ah0_l: 8, l: -8}).
letters(ingn,1, w{silent: 9}).
letters(ingo,3, w{weak: 8}).
letters(ings,3, w{z: 8}).
letters(ingto,1, w{ng: -5}).
letters(inh,0, w{main: 12, silent: -10, none: -11}).
letters(inha,3, w{weak: -12}).
letters(inhab,0, w{ih0: 17}).
letters(inhal,2, w{silent: 10, hh: -8}).
letters(ini,2, w{ih1: 7, iy0: 6, weak: 2}).
letters(inia,2, w{iy0: -12}).
letters(inier,4, w{r: 10}).
letters(ining,0, w{ih1: -10}).
letters(inis,0, w{ih1: 9, main: 8, weak: -8}).
letters(inis,3, w{z: 9}).
letters(inist,2, w{ah0: 6}).
letters(init,0, w{ah0: 7}).
letters(inite,2, w{ah0: 16}).
letters(ink,0, w{ih1: 6}).
letters(ink,1, w{ng: 13, n: -12}).
letters(inlan,3, w{ah0: -9}).
letters(inn,0, w{ih1: 9}).
letters(inn,1, w{silent: 7, n: -5}).
letters(innel,4, w{silent: 11, ah0: -11}).
letters(ino,2, w{ow0: 7}).
letters(inoc,0, w{ih0: -6}).
letters(inol,0, w{ih0: 10}).
letters(inqu,1, w{n: 4}).
letters(ins,2, w{s: 7}).
letters(inse,3, w{ah0: 6}).
letters(inson,0, w{ah0: 4}).
letters(inst,0, w{ih1: 11}).
letters(insta,4, w{main: 9}).
letters(insti,4, w{ih0: 11}).
letters(insur,4, w{r: 14}).
letters(int,0, w{silent: 6, ih2: 5, iy0: 5}).
letters(int,2, w{t: 6}).
letters(inte,0, w{ih0: 8}).
letters(inte,3, w{none: 16, silent: 16}).
letters(inter,1, w{silent: 6}).
letters(inter,4, w{r: -8}).
letters(inton,3, w{main: 8}).
letters(intr,0, w{ih0: 7}).
letters(intz,3, w{s: 12}).
letters(inu,0, w{weak: -7}).
letters(inu,2, w{ah0: 13}).
letters(inut,1, w{n_y: 6}).
letters(inuti,1, w{n_y: 8}).
letters(iny,0, w{ay1: 13, weak: -7}).
letters(io,0, w{ay1: 11, ay0: 6, ay2: 5, iy0: 4, weak: -4, secondary: -5, silent: -5, ih0: -8}).
letters(io,1, w{weak: 7, ow0: 6, ow2: 6, ah0: 5, ao1: 5, ow1: 3, main: -1}).
letters(ioc,1, w{ah0: 9}).
letters(iog,1, w{ah0: -10}).
letters(iogra,4, w{aa1: 7, ae1: -10}).
letters(iol,1, w{ow1: 7}).
letters(iola,0, w{weak: 7}).
letters(iola,3, w{weak: 9}).
letters(iole,1, w{ah0: -7}).
letters(iolog,1, w{aa1: 13}).
letters(ion,0, w{none: 6, sh: 4, zh: 4}).
letters(ion,1, w{ah0: 7, weak: 3}).
letters(iona,1, w{ah0: 4}).
letters(iona,3, w{ae1: 6, main: 5, secondary: -11}).
letters(ional,3, w{ae1: 7}).
letters(ionar,4, w{r: 13}).
letters(ione,3, w{ey0: 8, none: -12, silent: -12}).
letters(ioni,0, w{secondary: 10}).
letters(iont,3, w{t: 9}).
letters(ior,0, w{y: 10}).
letters(ios,1, w{secondary: 7}).
letters(ios,2, w{s: 5}).
letters(iot,0, w{secondary: 13, ay2: 6}).
letters(iot,1, w{ao1: 10, aa0: 8}).
letters(iou,1, w{weak: -4}).
letters(iou,2, w{uw1: -9}).
letters(ious,0, w{ih0: 9, sh: 9, weak: 2}).
letters(ious,1, w{none: 7, silent: 7}).
letters(iousl,1, w{none: 7, silent: 7}).
letters(iousl,3, w{sh: 8}).
letters(ip,0, w{ih1: 10, ah0: 7, ih2: 7}).
letters(ip,1, w{p: 6, f: -4}).
letters(ipal,0, w{ih0: 7}).
letters(ipe,0, w{ay1: 7}).
letters(ipe,2, w{iy0: 8, ah0: 7}).
letters(ipi,2, w{iy1: 7, secondary: -8}).
letters(ipin,0, w{ah0: 8}).
letters(ipit,2, w{ih0: 9}).
letters(ipl,0, w{ah0: 10}).
letters(ipli,0, w{ah0: 10}).
letters(ipo,0, w{ih2: 9, ay1: -6, ah0: -12}).
letters(ipo,2, w{aa2: 8}).
letters(ipp,0, w{ih1: 6}).
letters(ippe,3, w{weak: 8}).
letters(ipr,0, w{ih0: 8}).
letters(iq,0, w{iy1: 12, main: 10, weak: -9}).
letters(iqu,0, w{iy1: 9}).
letters(iqu,2, w{silent: 11}).
letters(ique,3, w{ey2: 9}).
letters(ir,0, w{silent: 20, none: 18, ay1: 9, ay0: 7, secondary: -3, ih0: -4, iy1: -8, iy2: -8, weak: -13, iy0: -14}).
letters(ir,1, w{er1: 16, r: -8}).
letters(ira,0, w{ih0: 4, ih1: -10}).
letters(ira,1, w{r: 8}).
letters(ira,2, w{main: 6, secondary: -8}).
letters(irag,3, w{zh: 8}).
letters(iran,3, w{n: 6}).
letters(irat,1, w{er0: 16, r: -11}).
letters(irat,2, w{ah0: 11}).
letters(irc,2, w{k: 9}).
letters(ird,1, w{er2: 7}).
letters(ire,0, w{ay2: 3, ay1: 1}).
letters(ire,1, w{er0: 8, r: 6, er1: -12}).
letters(ire,2, w{silent: 12, none: 11, ey1: 9, ey0: 5}).
letters(irec,1, w{er0: 12}).
letters(irect,1, w{er0: 10}).
letters(irem,1, w{r: 8}).
letters(irem,2, w{iy2: 10}).
letters(ireme,2, w{iy2: 11}).
letters(irer,3, w{r: 7}).
letters(ires,1, w{r: 13}).
letters(iri,2, w{ah0: 6, iy1: 6}).
letters(iric,2, w{ih0: -9}).
letters(irin,1, w{er0: 9}).
letters(iring,0, w{ay1: 10}).
letters(iris,2, w{ah0: 10}).
letters(irit,2, w{ih0: 12}).
letters(irku,1, w{r: 15}).
letters(iro,0, w{ay1: 4, iy1: -8}).
letters(iro,1, w{er0: 12, r: 5}).
letters(iro,2, w{main: 8, ow0: 7, none: 6, silent: 6, aa1: 5, secondary: -10}).
letters(iron,0, w{ih1: -9}).
letters(iron,1, w{er0: 11, r: -6}).
letters(iron,2, w{none: 11, silent: 11, ao1: 9}).
letters(iros,0, w{ih1: 8}).
letters(iros,2, w{ow0: -10}).
letters(irr,2, w{er1: 19, r: -3}).
letters(irre,2, w{r: -4}).
letters(irrel,2, w{r: -9}).
letters(irs,1, w{er0: -7}).
letters(irt,1, w{er1: 8, er2: 8, r: -17}).
letters(is,0, w{ih1: 6, ih0: 4, secondary: 4, ih2: 2, ah0: -3}).
letters(is,1, w{z: 8, s: 2, silent: 1, sh: -6}).
letters(isa,0, w{main: 7, ih0: 5, weak: -6}).
letters(isa,1, w{z: 12}).
letters(isa,2, w{ah0: 8}).
letters(isab,2, w{ah0: -9}).
letters(isan,1, w{s: 12}).
letters(isan,2, w{ae1: 7, ah0: 7}).
letters(isas,1, w{z: 15}).
letters(isb,1, w{s: 8}).
letters(isc,0, w{iy0: 7, main: 6}).
letters(isc,1, w{s: 8}).
letters(isce,2, w{silent: 8}).
letters(isch,3, w{sh: 6, silent: -5}).
letters(isco,3, w{ao0: 6, aa1: -11}).
letters(iscon,0, w{weak: 9, secondary: -9}).
letters(iscou,3, w{main: -8}).
letters(ise,0, w{ay2: 6}).
letters(ise,1, w{z: 7, s: -4}).
letters(ise,2, w{eh0: -10}).
letters(isea,1, w{s: -14}).
letters(ised,3, w{d: 16}).
letters(isen,2, w{ih0: 14}).
letters(ises,1, w{z: 5}).
letters(ish,0, w{sh: 13, ih0: 11, weak: 5, main: -7, silent: -11}).
letters(ish,2, w{sh: 9, silent: -8}).
letters(isha,2, w{hh: 8}).
letters(ishe,0, w{ih2: 7}).
letters(ishe,3, w{ah0: 3}).
letters(ishea,2, w{hh: 10}).
letters(ishes,3, w{ah0: 2}).
letters(isho,2, w{silent: 19, sh: -14}).
letters(isho,3, w{weak: 15, ah0: 9}).
letters(isi,0, w{ih0: -7}).
letters(isi,1, w{z: 13, s: -6}).
letters(isi,2, w{zh: 22, iy1: 9, secondary: -7}).
letters(isin,1, w{z: 7}).
letters(isin,2, w{weak: -9}).
letters(ising,0, w{ay1: 7}).
letters(isit,2, w{ih0: 12}).
letters(isite,2, w{ah0: 7}).
letters(isl,0, w{main: 9, ay2: 7}).
letters(isl,1, w{silent: 7}).
letters(isle,1, w{silent: 9}).
letters(isley,1, w{z: 18}).
letters(ism,0, w{ih0: 8, secondary: 7}).
letters(ism,1, w{z_ah0: 14, s: -5}).
letters(isma,0, w{ih0: 11}).
letters(isma,1, w{z: 4}).
letters(isne,1, w{z: 11}).
letters(iso,1, w{z: 15}).
letters(iso,2, w{ow0: 5}).
letters(isom,0, w{iy0: 10}).
letters(ison,0, w{ih1: 9, ay1: -11}).
letters(isp,0, w{secondary: -8}).
letters(isra,1, w{z: 17, s: -13}).
letters(iss,0, w{ih1: 4, ih0: -2, iy1: -5}).
letters(iss,2, w{sh: 7}).
letters(issa,0, w{iy1: 9, ih1: -9}).
letters(issan,3, w{ah0: -9}).
letters(isse,0, w{ih0: -9}).
letters(isse,3, w{weak: -9}).
letters(isso,0, w{ah0: 8}).
letters(isso,1, w{z: 7}).
letters(isso,2, w{z: 17, s: -12}).
letters(isson,1, w{z: 9, silent: -8}).
letters(isst,1, w{s: 10}).
letters(issu,2, w{sh: 11}).
letters(ist,0, w{ah0: 4, ay1: -6, none: -10}).
letters(ist,1, w{s: 11}).
letters(ist,2, w{t: 5}).
letters(ista,0, w{ih1: -5}).
letters(istan,3, w{ae2: 11}).
letters(iste,0, w{ah0: -8}).
letters(iste,2, w{silent: 5}).
letters(iste,3, w{weak: 7}).
letters(isten,2, w{silent: 6, t: -5}).
letters(isten,3, w{ah0: 6}).
letters(ister,0, w{weak: 10, ah0: 7, main: -8}).
letters(ister,3, w{silent: 8}).
letters(isti,0, w{ih1: 9}).
letters(isti,3, w{ih0: -8}).
letters(istic,0, w{ah0: 8}).
letters(istic,3, w{ih0: 9}).
letters(isto,0, w{weak: 9}).
letters(isto,3, w{aa0: 9}).
letters(iston,3, w{aa0: 10, ah0: -5}).
letters(istor,4, w{er0: 12, r: -11}).
letters(istra,0, w{ah0: 6}).
letters(istri,4, w{ih0: 9, weak: 5}).
letters(isu,2, w{y_uw1: 13}).
letters(iswe,3, w{eh0: 13}).
letters(it,0, w{ih1: 8, ih0: 7, ih2: 7, ah0: 4, silent: 2, iy2: -6, ay1: -7, iy1: -7, iy0: -8}).
letters(it,1, w{t: 13, ch: -5}).
letters(ita,0, w{iy1: 10, weak: 7}).
letters(ita,2, w{ah0: 7, main: 7}).
letters(itab,0, w{ih0: 10}).
letters(ital,0, w{ih2: 9, ah0: 5, ih0: -7}).
letters(ital,2, w{ae1: 14, aa1: -9}).
letters(itali,0, w{ah0: 5}).
letters(itan,2, w{main: 6}).
letters(itar,0, w{ih0: 5}).
letters(itar,3, w{r: 9}).
letters(itas,0, w{weak: 7}).
letters(itas,3, w{s: 7}).
letters(itat,0, w{ah0: 4}).
letters(itat,2, w{ey2: 7, secondary: 6}).
letters(itato,2, w{ey0: 7}).
letters(itch,1, w{silent: 7, t: -7}).
letters(itche,4, w{ih0: 5}).
letters(ite,0, w{ih2: 9, ay1: 6, ay0: 5, ih1: -6, ih0: -8}).
letters(ite,2, w{silent: 9, none: 8, ih0: -4, ah0: -7}).
letters(ited,0, w{ah0: 5}).
letters(iter,0, w{iy0: 8}).
letters(itera,0, w{ih1: 16}).
letters(ites,0, w{weak: -7}).
letters(ith,0, w{ih0: 7, secondary: 6, ah0: 5, weak: 5}).
letters(ith,2, w{th: 17}).
letters(iti,0, w{ih1: 7}).
letters(iti,1, w{t: -6}).
letters(iti,2, w{sh: 9, iy2: -5}).
letters(itia,1, w{sh: 6, t: -5}).
letters(itic,2, w{ih0: -6}).
letters(itici,2, w{ih0: 11}).
letters(itie,1, w{t: -9}).
letters(ities,0, w{ih0: 3}).
letters(itin,0, w{weak: 11, ay1: 9}).
letters(iting,0, w{ah0: 5}).
letters(itis,0, w{main: 8, ay1: 6}).
letters(itiv,0, w{ih0: 9}).
letters(itl,0, w{ay1: 9}).
letters(ito,0, w{iy1: 10}).
letters(ito,2, w{ao1: 10, main: 6, ow0: 5}).
letters(iton,2, w{ao2: 9, ah0: -10}).
letters(itor,0, w{ah0: 10, ih0: -4}).
letters(itos,3, w{s: 5, z: -5}).
letters(itr,0, w{ay1: 10, ih1: -10}).
letters(itrag,4, w{zh: 17}).
letters(itsu,3, w{weak: -8}).
letters(itt,0, w{ih1: 6, ih2: 5}).
letters(itt,1, w{silent: 5}).
letters(itte,0, w{ih2: 6}).
letters(itte,3, w{ih0: 10, ah0: 8}).
letters(itto,3, w{ah0: -9}).
letters(itton,3, w{ah0: -8}).
letters(itu,0, w{ih0: 6, weak: -6}).
letters(itu,1, w{ch: 6}).
letters(itu,2, w{uw2: 9, uw0: 8}).
letters(itud,0, w{ah0: 5}).
letters(itut,2, w{uw2: 7}).
letters(ituti,0, w{ih0: 7}).
letters(ity,0, w{ah0: 6, weak: 6, ih0: 3}).
letters(ity,2, w{iy0: 7, iy2: 3}).
letters(itz,2, w{s: 12, z: -6}).
letters(iu,1, w{weak: 9}).
letters(ium,0, w{iy2: 6, secondary: 4}).
letters(ium,1, w{ah0: 10}).
letters(ius,1, w{weak: -7}).
letters(ius,2, w{s: 14}).
letters(iv,0, w{iy1: 7, ih1: 5, ih0: 4, main: 3}).
letters(iva,0, w{ah0: -6, ih1: -7}).
letters(iva,2, w{ah0: 5, ae1: -7}).
letters(ival,0, w{ay1: 8}).
letters(ival,2, w{ah0: 11, secondary: 6}).
letters(ive,0, w{ay1: 5, ih0: 4, main: -3, iy1: -6}).
letters(ive,2, w{ih0: 8, silent: 8, none: 7}).
letters(iven,0, w{ay1: 8}).
letters(iver,0, w{ih0: -8}).
letters(ivers,0, w{ih0: -9}).
letters(ivet,2, w{ah0: 9}).
letters(ivi,2, w{ay1: 11}).
letters(ivo,0, w{secondary: -9}).
letters(ivo,2, w{ah0: 11}).
letters(iw,0, w{iy1: 9, ay0: 7}).
letters(iw,1, w{v: 7, w: 7}).
letters(iwa,2, w{ey2: -10, secondary: -12}).
letters(ix,0, w{ih1: 13, ih0: 9}).
letters(ix,1, w{k_s: 3}).
letters(iy,0, w{none: 8, iy0: -12}).
letters(iy,1, w{iy1: 11, iy0: 4}).
letters(iya,1, w{iy0: 6, iy1: 5}).
letters(iyu,2, w{weak: 7}).
letters(iz,0, w{zh: 10, ih0: 8, iy1: 8, main: 6, ih1: 3, ay1: -5, silent: -9}).
letters(iz,1, w{z: 15}).
letters(iza,0, w{ah0: 7, ih0: 4}).
letters(izat,0, w{ih0: 8, ah0: 5}).
letters(izati,0, w{ah0: 5}).
letters(ize,0, w{ay0: 7, ay2: 5, weak: 4}).
letters(ize,1, w{z: 10}).
letters(ize,2, w{none: 13, silent: 13}).
letters(ized,0, w{ay0: 4}).
letters(ized,3, w{d: 11}).
letters(izes,2, w{ih0: 8, ah0: 7}).
letters(izin,0, w{ay0: 5}).
letters(izing,0, w{ay0: 5}).
letters(izo,0, w{ay1: 11, ih0: 7}).
letters(izo,2, w{weak: 10}).
letters(izz,2, w{s: 4}).
letters(j,0, w{jh: 11, y: -4, zh: -16}).
letters(ja,0, w{y: 5, zh: -9, silent: -20}).
letters(ja,1, w{ah2: 6, aa1: 3, aa2: -11}).
letters(jac,1, w{ae1: -6}).
letters(jacob,1, w{ey1: 7}).
letters(jan,0, w{y: 3}).
letters(jano,0, w{jh: -15}).
letters(jar,0, w{zh: 17}).
letters(jar,2, w{r: 8}).
letters(jas,0, w{y: 20}).
letters(jas,1, w{ah0: -6}).
letters(je,0, w{silent: -15}).
letters(je,1, w{iy0: -8}).
letters(jel,0, w{y: 15}).
letters(jer,2, w{er1: 20, er0: -12}).
letters(jes,1, w{iy1: 8}).
letters(jesu,2, w{s: -17}).
letters(jew,2, w{uw1: 16}).
letters(jews,0, w{silent: 18}).
letters(jewsk,0, w{silent: 18}).
letters(ji,0, w{jh: 19}).
letters(ji,1, w{main: 9, iy0: 5}).
letters(jin,1, w{weak: 7}).
letters(jo,0, w{jh: 7}).
letters(jo,1, w{ao1: 4, ow1: 4, secondary: -7}).
letters(joh,1, w{secondary: 9, weak: -9}).
letters(jos,1, w{ow1: 10}).
letters(jou,0, w{zh: 14}).
letters(joy,2, w{oy1: 11}).
letters(ju,0, w{jh: 10}).
letters(ju,1, w{uw0: 5, uw1: 3}).
letters(jua,0, w{silent: 14}).
letters(jua,2, w{aa1: 12}).
letters(juan,2, w{aa1: 12}).
letters(jud,1, w{ah1: 11}).
letters(jus,2, w{silent: 7}).
letters(just,1, w{ah1: 9}).
letters(k,0, w{k: 27, silent: -27}).
letters(ka,1, w{aa1: 4, ah0: 2}).
letters(kac,1, w{ah0: 10}).
letters(kai,2, w{ay1: 10, main: 7, silent: -8}).
letters(kal,1, w{aa1: -9}).
letters(kali,3, w{weak: -13}).
letters(kam,1, w{ah0: 6}).
letters(kamp,1, w{ae2: 5}).
letters(kane,3, w{ey0: 8}).
letters(kani,1, w{aa0: 10}).
letters(kans,3, w{z: 9}).
letters(kar,1, w{aa0: 4, aa2: -6}).
letters(kard,2, w{r: -13}).
letters(kasi,1, w{aa1: 12}).
letters(kass,3, w{z: 8}).
letters(kasse,3, w{z: 9, s: -9}).
letters(kat,1, w{aa1: -9}).
letters(kau,2, w{uw0: 8}).
letters(kaya,2, w{ay1: 10, main: 9}).
letters(kc,1, w{silent: 24, k: -20}).
letters(ke,1, w{ah0: 7, none: 4, eh0: -10}).
letters(kea,1, w{iy1: 10}).
letters(ked,2, w{t: 15, d: -11}).
letters(keep,2, w{iy2: 17}).
letters(kei,2, w{ay1: -10}).
letters(kela,1, w{ih0: 7, main: -10}).
letters(keli,3, w{weak: -8}).
letters(kem,1, w{ey0: 11}).
letters(ken,1, w{eh1: 8}).
letters(kend,1, w{eh0: 8}).
letters(kenne,4, w{ih0: -9}).
letters(kens,3, w{z: 9}).
letters(kent,1, w{weak: -7}).
letters(keo,2, w{ow0: 9}).
letters(ker,2, w{er0: 11, r: -15}).
letters(kere,3, w{eh2: 10, secondary: 9}).
letters(kers,3, w{z: 7, s: -7}).
letters(kes,2, w{s: 13, z: -16}).
letters(ket,1, w{ah0: 10, weak: 9, ih0: 7}).
letters(keto,3, w{weak: 11}).
letters(kets,1, w{ih0: 11}).
letters(kew,1, w{y: 28}).
letters(kew,2, w{uw1: 7}).
letters(key,2, w{iy1: 11, main: 10, secondary: 8, iy2: 3, none: -8, silent: -8, weak: -9}).
letters(kh,1, w{silent: 13}).
letters(kha,1, w{silent: 7}).
letters(kha,2, w{aa1: 10, ey1: -9}).
letters(kho,1, w{silent: 6}).
letters(ki,1, w{ih2: 6, iy2: 3}).
letters(kie,1, w{ih1: -7}).
letters(kil,1, w{ih0: 11, secondary: 6, ih2: 4}).
letters(kill,1, w{ih2: 8}).
letters(kimo,1, w{ah0: 6}).
letters(kin,1, w{ih0: 3}).
letters(kind,1, w{ay1: 9, ih1: -5}).
letters(kins,1, w{weak: 6}).
letters(kins,3, w{z: 7, s: -7}).
letters(kirk,2, w{er0: 11, er1: -10}).
letters(kis,1, w{ah0: -9}).
letters(kk,0, w{silent: 24, k: -24}).
letters(kke,2, w{main: 9}).
letters(kl,1, w{l: -7}).
letters(kla,2, w{ah0: 6}).
letters(kle,2, w{l: 25, silent: -13}).
letters(klin,1, w{l: 6}).
letters(klo,2, w{aw0: 10, ow0: -9}).
letters(kme,2, w{eh2: 7, secondary: 7}).
letters(kn,0, w{silent: 14, k: -14}).
letters(kne,2, w{weak: 9}).
letters(kno,2, w{aa1: 12, ow1: 11}).
letters(know,2, w{ow1: 11}).
letters(knu,2, w{uw1: 10}).
letters(ko,1, w{ao0: 7, aw2: 6, ao2: 3, ow1: 2, ow2: -3, aa0: -11}).
letters(koch,3, w{hh: 9}).
letters(kof,1, w{ao2: 4}).
letters(koff,1, w{ao2: 5, secondary: 5}).
letters(koh,2, w{silent: 7}).
letters(kola,1, w{ah0: 8}).
letters(kom,1, w{ah0: -10}).
letters(koma,1, w{ow0: 10}).
letters(kon,1, w{ow1: -8}).
letters(kor,2, w{er0: 7}).
letters(kos,1, w{ow1: 10}).
letters(kov,1, w{aa1: 5}).
letters(kow,1, w{aw0: 10}).
letters(kpo,2, w{secondary: 11}).
letters(kr,1, w{r: 21}).
letters(kraus,4, w{z: -7}).
letters(kraw,3, w{v: 13}).
letters(kre,1, w{er0: 10}).
letters(kren,1, w{er0: 11}).
letters(kri,2, w{secondary: 10}).
letters(kru,2, w{ah0: 8, main: -10}).
letters(ks,1, w{s: 13, z: -8}).
letters(ksh,2, w{sh: 6}).
letters(ksho,2, w{hh: 7, sh: -6}).
letters(kstr,3, w{silent: 15}).
letters(kstre,3, w{silent: 16}).
letters(ku,1, w{uw2: 13, y_uw0: 8, y_uw1: 6, none: -8}).
letters(kuc,2, w{ch: 5}).
letters(kue,1, w{uh1: 8}).
letters(kuh,1, w{y_uw1: 7, ah1: -7}).
letters(kuhl,1, w{y_uw1: 10}).
letters(kur,1, w{uh1: -6}).
letters(kur,2, w{r: -7}).
letters(kw,1, w{w: 11}).
letters(kwi,2, w{ih0: -9}).
letters(l,0, w{l: 23, silent: -13, ah0_l: -15, ah0: -20, ow1: -37}).
letters(la,0, w{l: 21, ah0_l: -4, silent: -6}).
letters(la,1, w{weak: 6, ae1: 3, ae2: 3, aa1: 2, ey1: 2, ey0: -4, ih0: -4, secondary: -4}).
letters(lab,1, w{ae2: 6, aa0: 5}).
letters(laba,3, w{ae1: 11, weak: -5}).
letters(label,1, w{ey1: 17}).
letters(label,4, w{silent: 8}).
letters(lac,1, w{weak: -6}).
letters(lac,2, w{k: 5}).
letters(lace,1, w{ah0: 6}).
letters(lace,2, w{s: 11}).
letters(lach,1, w{ah0: 8, aa1: -6}).
letters(laci,1, w{ae1: -9}).
letters(lafa,1, w{ah0: -9}).
letters(lafe,3, w{eh0: 10}).
letters(lafo,1, w{aa0: -11}).
letters(lafo,3, w{aa1: 10}).
letters(lag,1, w{aa2: 9}).
letters(lag,2, w{zh: 8, jh: -10}).
letters(lage,2, w{zh: 8}).
letters(lagn,3, w{ng: 9}).
letters(lago,3, w{ao0: 15}).
letters(lagu,1, w{ah0: 9}).
letters(lah,2, w{hh: 5}).
letters(laha,3, w{ae2: 9, main: -7}).
letters(lai,2, w{none: 7, main: -7}).
letters(lain,1, w{ey1: -7, main: -9}).
letters(lais,3, w{silent: 7}).
letters(lak,1, w{ah0: 7}).
letters(lamen,3, w{weak: -10}).
letters(lamin,3, w{iy1: -6}).
letters(lamo,3, w{ah0: -13}).
letters(lan,1, w{ah1: 7, ae0: 4, ah0: 4, ae2: 3, aa0: -6}).
letters(lanc,2, w{n: 5, ng: -10}).
letters(lance,4, w{ah0: 7}).
letters(land,1, w{weak: 6, ae2: 4, ah0: 4}).
letters(lande,1, w{ah0: 7, main: -7, ae1: -11}).
letters(lane,1, w{ey1: 6}).
letters(lang,1, w{ey1: -4}).
letters(lange,3, w{g: 6}).
letters(lank,2, w{ng: 10}).
letters(lant,1, w{ae1: 6, main: 5, ah0: -9}).
letters(lante,4, w{iy0: 9}).
letters(lapa,1, w{aa1: 11}).
letters(lapi,3, w{ih0: -9}).
letters(lar,1, w{eh1: 4}).
letters(lar,2, w{er0: 3}).
letters(lari,1, w{aa1: -9}).
letters(lari,3, w{weak: 4}).
letters(las,1, w{ae1: 7, aa0: 6, ae2: 6, weak: 4, secondary: -4}).
letters(lasa,3, w{ae1: 11}).
letters(lase,1, w{ey1: 11}).
letters(lasi,2, w{z: 4, s: -5}).
letters(lasi,3, w{iy2: 7}).
letters(last,1, w{ae1: 7}).
letters(lasti,1, w{ae1: 11}).
letters(lata,1, w{ah0: 9}).
letters(late,1, w{main: 9, ih0: 6}).
letters(lated,3, w{ah0: 3}).
letters(later,1, w{ae1: 9}).
letters(lati,0, w{l: -9}).
letters(lati,1, w{ey0: 7}).
letters(latte,4, w{none: -9, silent: -9}).
letters(lau,1, w{weak: 6}).
letters(lau,2, w{aw2: 8, aw1: 7, aw0: 4, none: -5}).
letters(laud,2, w{silent: 9}).
letters(laug,1, w{ae1: 7}).
letters(laugh,1, w{ae1: 7}).
letters(laugh,4, w{f: 23, silent: -20}).
letters(laur,2, w{none: 7, silent: 7}).
letters(lauri,1, w{ao1: -9}).
letters(laus,2, w{none: 9, silent: 9}).
letters(lav,1, w{ah0: 5}).
letters(lava,3, w{aa0: 7}).
letters(laval,3, w{ah0: -9}).
letters(lavi,1, w{ey1: -11}).
letters(lavi,3, w{ih1: 10}).
letters(law,1, w{ao2: 11, ao1: 7}).
letters(lay,1, w{ey2: 5, ey1: 4}).
letters(lay,2, w{ay2: 7, silent: 4}).
letters(laye,1, w{ey2: 7, secondary: 6}).
letters(lba,2, w{aa2: -7}).
letters(lbau,2, w{weak: -14}).
letters(lbe,2, w{weak: 8}).
letters(lbour,4, w{er0: 11}).
letters(lbre,3, w{eh2: 9}).
letters(lbur,3, w{er0: 11}).
letters(lc,0, w{l: 5}).
letters(lc,1, w{k: 7}).
letters(lche,1, w{ch: 7}).
letters(lci,2, w{ih0: 9}).
letters(lco,2, w{weak: 11}).
letters(lcoc,2, w{main: 8}).
letters(ld,0, w{l: 7}).
letters(ld,1, w{d: 10, t: -11}).
letters(lda,2, w{ah0: 9}).
letters(lde,0, w{l: -6}).
letters(lde,2, w{none: -7}).
letters(lder,3, w{er0: 10}).
letters(ldi,2, w{silent: 10}).
letters(ldo,2, w{main: -7}).
letters(ldon,2, w{ah0: 5}).
letters(ldre,2, w{er0: 10}).
letters(le,0, w{ah0: 21, l: 7, ow1: -8, ah0_l: -20, silent: -24}).
letters(le,1, w{l: 15, secondary: -1, weak: -2, silent: -3, eh0: -4, main: -5, ey2: -9}).
letters(lea,1, w{iy0: 8}).
letters(lea,2, w{ey1: 7}).
letters(lead,1, w{iy1: 7, eh1: -6}).
letters(lean,1, w{iy0: 8}).
letters(lear,3, w{er1: -10}).
letters(leas,3, w{s: 9, z: -13}).
letters(lease,3, w{s: 11, z: -10}).
letters(leav,2, w{ah0: 8, weak: 8}).
letters(leb,1, w{weak: -4}).
letters(lebo,3, w{main: 10}).
letters(lec,1, w{ih0: 8}).
letters(lect,1, w{eh2: 10, secondary: 9}).
letters(lecte,4, w{ah0: 6, ih0: -6}).
letters(lectr,1, w{eh2: 12}).
letters(led,1, w{l: 8}).
letters(led,2, w{d: 10, t: -11}).
letters(ledg,1, w{ih0: 9, weak: 9}).
letters(ledo,1, w{iy1: 7}).
letters(lee,2, w{secondary: 7, iy2: 6}).
letters(leen,2, w{iy1: 9}).
letters(lef,1, w{ih0: 5}).
letters(leg,1, w{iy1: -5}).
letters(leg,2, w{jh: 7}).
letters(legal,1, w{iy1: 17}).
letters(legat,1, w{none: 7}).
letters(lege,1, w{ah0: 8}).
letters(lege,2, w{g: -8}).
letters(leha,3, w{ah0: -9}).
letters(lehe,1, w{ih0: 10}).
letters(lei,1, w{ey0: 6}).
letters(lei,2, w{iy1: 7, ay1: 6, ah0: 5, secondary: 5, ay0: -5, none: -5}).
letters(leib,2, w{iy1: 5}).
letters(leigh,2, w{iy2: 9}).
letters(leil,3, w{silent: 8}).
letters(leis,2, w{main: 6}).
letters(leiss,4, w{sh: 9, s: -8}).
letters(lej,1, w{ey1: 11}).
letters(lel,1, w{eh1: -6}).
letters(lem,0, w{ah0: 14}).
letters(lem,1, w{eh1: 5}).
letters(leme,1, w{weak: 9}).
letters(leme,3, w{eh1: -9}).
letters(lemo,1, w{ey1: 10}).
letters(len,0, w{ah0_l: 10, ah0: 4}).
letters(len,1, w{silent: 2}).
letters(lena,1, w{iy1: -7}).
letters(lenar,4, w{er0: 10, r: -10}).
letters(lend,1, w{ey1: 7}).
letters(lende,1, w{eh0: 11}).
letters(lene,3, w{weak: -12}).
letters(lens,3, w{z: 9, s: -9}).
letters(leo,1, w{eh1: 8}).
letters(leo,2, w{ah0: 9}).
letters(leon,2, w{ow1: 9}).
letters(ler,1, w{l: 5}).
letters(ler,2, w{r: -17}).
letters(lerg,3, w{jh: 14, g: -13}).
letters(lerm,2, w{r: 16}).
letters(les,0, w{ah0: 3}).
letters(les,1, w{none: 7, eh0: 5, l: 4, eh2: -6, ih0: -7, secondary: -8}).
letters(les,2, w{z: 4}).
letters(lese,3, w{weak: 6}).
letters(lesk,1, w{eh0: 9}).
letters(leski,1, w{eh0: 9}).
letters(less,1, w{ah0: 9, weak: 9}).
letters(lest,0, w{ah0_l: 9}).
letters(lest,1, w{ih0: 9}).
letters(lesta,1, w{ih0: 9}).
letters(let,0, w{ah0: 6}).
letters(let,1, w{iy1: 5, main: 3, weak: -6, eh1: -9}).
letters(let,2, w{silent: 6}).
letters(leta,1, w{eh1: 7}).
letters(leta,3, w{aa0: 9}).
letters(lete,1, w{iy1: 9}).
letters(leth,1, w{weak: -10}).
letters(leti,1, w{ih0: 7}).
letters(lets,3, w{z: 5, s: -5}).
letters(lev,1, w{iy1: 5}).
letters(leva,1, w{ah0: 12}).
letters(levan,3, w{ae1: 6}).
letters(levi,3, w{main: 7}).
letters(lew,1, w{silent: 11}).
letters(lewa,3, w{weak: 10}).
letters(ley,2, w{iy0: 10}).
letters(lf,1, w{f: 4}).
letters(lfi,2, w{ih0: -5}).
letters(lfre,2, w{r: -12}).
letters(lg,1, w{g: 4}).
letters(lga,2, w{secondary: -8}).
letters(lgem,1, w{g: 13, jh: -12}).
letters(lger,1, w{jh: 9}).
letters(lgi,1, w{g: -6}).
letters(lgra,3, w{weak: 6, main: -10}).
letters(lh,1, w{hh: 11}).
letters(lha,1, w{hh: 6}).
letters(lha,2, w{ey2: 9}).
letters(lhe,2, w{secondary: 13}).
letters(lho,1, w{silent: 9}).
letters(li,0, w{l: 14, ah0_l: -1}).
letters(li,1, w{y: 11, iy0: 4, iy1: -2}).
letters(lia,1, w{none: 5, y: 4}).
letters(lia,2, w{main: 6, ae0: 5, ae1: 5, ah0: -7, secondary: -9}).
letters(liam,2, w{ah0: 9}).
letters(lian,2, w{ae1: 6}).
letters(liat,2, w{ae0: 8}).
letters(libe,1, w{ih2: 9}).
letters(liber,1, w{ih1: 17, ih2: 9}).
letters(liber,4, w{er2: 17, er0: -13}).
letters(libu,1, w{ah0: 12}).
letters(lic,1, w{weak: 6}).
letters(lic,2, w{s: 7}).
letters(lica,3, w{ah0: 4}).
letters(licat,3, w{ah0: 6}).
letters(lice,3, w{weak: 13}).
letters(lich,2, w{k: 10, ch: -10}).
letters(lich,3, w{hh: 7}).
letters(liche,4, w{ey1: 11}).
letters(lici,1, w{ah0: -12}).
letters(lici,3, w{ah0: 7, ih0: 7}).
letters(licit,3, w{ah0: 9}).
letters(lida,1, w{ah0: 6}).
letters(lie,1, w{ih1: 8, ay0: 7, main: 7, iy2: 5, weak: -2}).
letters(lier,1, w{ih1: 12}).
letters(liet,2, w{weak: -15}).
letters(lif,1, w{ih2: 7, ih0: 6}).
letters(lift,1, w{ih2: 11}).
letters(lig,2, w{jh: 12}).
letters(ligo,1, w{ih0: 8}).
letters(lik,1, w{secondary: 12, ay1: 10}).
letters(like,1, w{ay1: 10}).
letters(lim,1, w{ay1: 6}).
letters(lima,3, w{ah0: 10}).
letters(limin,3, w{ah0: -5}).
letters(lin,0, w{l: 2}).
letters(lin,1, w{ay2: 4, ih0: 3, ay1: -1, iy0: -5}).
letters(lin,2, w{ng: 10}).
letters(lina,1, w{ih0: 5, ah0: -5}).
letters(line,1, w{ay0: 8, ay2: 8, secondary: 5, ih0: -5}).
letters(linea,3, w{iy0: 12, weak: 11}).
letters(ling,0, w{ah0_l: 12}).
letters(ling,3, w{silent: 4, jh: -5}).
letters(linge,0, w{ah0_l: 18, l: -16}).
letters(linge,1, w{ih2: 5, secondary: 5}).
letters(linge,3, w{g: 8}).
letters(lino,3, w{ow0: 8}).
letters(lio,1, w{y: 10}).
letters(lio,2, w{main: 8, aa0: 7}).
letters(lion,2, w{ah0: 6}).
letters(lip,1, w{ih0: 7}).
letters(lipi,3, w{iy1: 10}).
letters(lir,2, w{er0: 11}).
letters(lis,0, w{l: -8}).
letters(lis,1, w{ih0: 5, weak: 4, main: -7}).
letters(list,1, w{ih0: -7, weak: -8}).
letters(list,3, w{t: -8}).
letters(lit,1, w{ih1: 7, ay2: -8}).
letters(lit,2, w{t: 7}).
letters(lita,1, w{ah0: 11}).
letters(lita,3, w{ey0: 6, ah0: -7}).
letters(lite,1, w{iy0: 9, iy1: 5, weak: -6}).
letters(liter,1, w{iy1: 10, iy0: 9}).
letters(liti,3, w{ih1: 7, ah0: -9, weak: -9}).
letters(lity,1, w{ih0: 4}).
letters(lius,2, w{ah0: -9}).
letters(liv,1, w{ih1: 6}).
letters(liva,1, w{ah0: 9}).
letters(live,1, w{ih0: 12}).
letters(live,3, w{weak: 9}).
letters(livel,1, w{ay1: 13, ih1: -13}).
letters(liven,1, w{ay1: 11, ih1: -10}).
letters(liz,1, w{ah0: -4}).
letters(liza,1, w{ih0: 4, ah0: -4}).
letters(lk,0, w{silent: 12}).
letters(lka,0, w{l: 15}).
letters(lki,0, w{l: 3}).
letters(lki,2, w{ah0: 6}).
letters(lking,0, w{silent: 7, l: -6}).
letters(lko,2, w{secondary: -7}).
letters(ll,0, w{silent: 20, ah0: -11, l: -14}).
letters(ll,1, w{l: 17, ah0: -5, ah0_l: -30}).
letters(lla,0, w{silent: 8}).
letters(lla,2, w{ah0: 10, ih0: 7, aa0: 6, weak: 4, secondary: -7, ey0: -8}).
letters(llag,2, w{ah0: -9}).
letters(llan,3, w{n: 7}).
letters(llar,3, w{er0: 12, r: -9}).
letters(lle,1, w{ow1: 5, ah0: 2, l: -7}).
letters(lle,2, w{silent: 22, iy0: 17, ih0: 7, eh1: 6, eh2: -4, none: -4, main: -5, secondary: -5, ah0: -26}).
letters(llea,1, w{ow1: 12}).
letters(llea,2, w{iy0: 7}).
letters(lleg,1, w{ah0: 16}).
letters(llen,1, w{ah0: 15, l: -9}).
letters(llen,2, w{silent: 11, none: 9, weak: -2, ah0: -6}).
letters(llen,3, w{n: 6}).
letters(llenb,2, w{silent: 6, weak: -7}).
letters(llend,2, w{eh0: 11, weak: 7}).
letters(lleng,4, w{jh: 13}).
letters(ller,0, w{silent: 4}).
letters(ller,3, w{er0: 15, er1: -8}).
letters(lles,2, w{silent: 10}).
letters(lles,3, w{silent: 5, z: -5}).
letters(llet,1, w{ah0: 14, l: -8}).
letters(llet,2, w{silent: 8, none: 7}).
letters(lli,0, w{silent: 6}).
letters(lli,2, w{y: 13, weak: 7, iy0: 5, ih0: 3}).
letters(llia,3, w{ah0: 6}).
letters(lling,4, w{g: -5}).
letters(llis,2, w{ih0: 5}).
letters(llis,3, w{s: 6, z: -9}).
letters(llo,0, w{silent: 7}).
letters(llo,1, w{silent: 6}).
letters(llo,2, w{ah0: 11, ow0: 4, weak: 4, aa2: -9}).
letters(lloc,2, w{ah0: 11}).
letters(llone,2, w{main: 11}).
letters(llor,0, w{ah0: 9}).
letters(llor,3, w{er0: 13, r: -13}).
letters(llow,2, w{ow0: 14, aw1: 9, weak: 5, secondary: -5}).
letters(lls,2, w{z: 11}).
letters(llu,0, w{silent: 12}).
letters(llu,2, w{uw1: 7}).
letters(llwor,4, w{r: 15}).
letters(lly,2, w{ay0: 6, iy2: 6, weak: 5, iy0: 3}).
letters(lm,0, w{silent: 5, l: 1}).
letters(lma,0, w{l: 10, silent: -8}).
letters(lme,0, w{l: 5}).
letters(lmi,2, w{ih0: 6}).
letters(lmin,2, w{ih0: 8}).
letters(lmo,0, w{l: 4}).
letters(lmon,2, w{weak: -6}).
letters(lne,2, w{eh2: 9, secondary: 9, weak: -6}).
letters(lo,0, w{l: 18, ah0_l: -3, silent: -6}).
letters(lo,1, w{aa1: 5, ow1: 4, ao1: 3, ow0: 3, secondary: -1, aa0: -4}).
letters(load,1, w{ow2: 5}).
letters(loc,1, w{weak: -7}).
letters(loc,2, w{ch: -7}).
letters(loca,1, w{ow1: 9}).
letters(loca,3, w{secondary: -6}).
letters(loch,2, w{k: 14}).
letters(lod,1, w{aa1: 7}).
letters(lode,3, w{weak: -11}).
letters(loew,3, w{silent: 14}).
letters(log,1, w{ao0: 12, aa2: 10, weak: 9, ao1: 7, main: -5, ow1: -7}).
letters(log,2, w{jh: 11}).
letters(logi,2, w{jh: 13, g: -10}).
letters(logi,3, w{secondary: 6}).
letters(loi,1, w{oy1: 5}).
letters(loi,2, w{none: 10}).
letters(lois,2, w{ah0: 10}).
letters(loit,1, w{oy2: 11}).
letters(lom,1, w{ow1: 4}).
letters(lome,3, w{iy0: 9, silent: -9, none: -10}).
letters(lon,1, w{ow1: 6}).
letters(lond,1, w{aa1: -10}).
letters(lone,3, w{iy0: 7}).
letters(long,1, w{ow1: 2}).
letters(long,3, w{silent: 10}).
letters(longe,3, w{silent: -12}).
letters(loo,2, w{ah1: 18, ah2: 15, uh1: -13}).
letters(lood,2, w{ah1: 28, ah2: 17}).
letters(lop,1, w{ah0: 6}).
letters(lor,2, w{r: 11}).
letters(lora,3, w{ey0: 13}).
letters(lore,3, w{ih0: 7}).
letters(lores,3, w{weak: 8}).
letters(los,1, w{main: 9, ow1: -7}).
letters(lose,1, w{aa1: 10}).
letters(lose,3, w{ah0: 13}).
letters(lot,1, w{aa0: 6, aa1: 6, ah0: 6}).
letters(lot,2, w{t: 25}).
letters(lou,1, w{aw1: 5}).
letters(lou,2, w{silent: 12, none: 5, weak: -4}).
letters(lough,4, w{silent: 8}).
letters(loui,2, w{uw0: 13}).
letters(louis,4, w{s: -7}).
letters(lour,2, w{main: 8, uw1: 8}).
letters(lov,1, w{ah1: 6, ow1: -5}).
letters(love,1, w{ah0: 7, ah1: 7}).
letters(low,1, w{ow1: 13, ow2: 9, ow0: 7}).
letters(lowe,1, w{secondary: 6, ow0: -10}).
letters(loy,2, w{main: 5, oy1: 5}).
letters(lre,2, w{ih0: 10, weak: 9}).
letters(lro,2, w{aa1: 7}).
letters(ls,0, w{l: 11}).
letters(ls,1, w{z: 13}).
letters(lsa,2, w{ah0: 6}).
letters(lse,1, w{s: 5}).
letters(lse,2, w{ih0: 9}).
letters(lsing,4, w{silent: 10, jh: -9}).
letters(lski,3, w{iy0: 8}).
letters(lsman,1, w{z: 6}).
letters(lt,0, w{l: 6, ow1: 6}).
letters(lt,1, w{t: 8, silent: -4}).
letters(lta,2, w{secondary: 6}).
letters(lth,2, w{th: 7}).
letters(lti,2, w{ay0: 8, iy0: 7, weak: 6, ih0: -4}).
letters(ltin,2, w{secondary: 6, weak: -5}).
letters(ltipl,2, w{ah0: 8}).
letters(ltra,3, w{ah0: 7}).
letters(ltz,2, w{s: 12, z: -6}).
letters(lu,0, w{l: 20}).
letters(lu,1, w{uw1: 11, y: 11, ah1: 8, weak: 8, secondary: 7, uw2: 6, uw0: 5, y_uw2: -7, ih0: -8}).
letters(lud,1, w{uw2: 5}).
letters(lue,1, w{uh1: 11, main: -8}).
letters(lue,2, w{silent: 2, main: -12}).
letters(luen,1, w{uw0: 11}).
letters(lui,1, w{main: -11}).
letters(luis,3, w{s: 7}).
letters(luk,1, w{ah0: 8}).
letters(luo,2, w{weak: -15}).
letters(lur,1, w{uh1: 7}).
letters(lur,2, w{er1: 8, er0: -8}).
letters(lus,2, w{s: 8, z: -10}).
letters(lusi,1, w{uw1: 8}).
letters(lut,1, w{uw1: 8, main: 7}).
letters(lv,0, w{silent: 6}).
letters(lva,2, w{aa0: 6, ey1: 5}).
letters(lvan,2, w{ey1: 10}).
letters(lver,3, w{er0: 15}).
letters(lvi,2, w{ay2: 10}).
letters(lwar,3, w{r: -14}).
letters(ly,0, w{l: 12}).
letters(ly,1, w{ih1: 5, iy2: 5, secondary: 5, ay1: 4, main: 4, iy0: 2}).
letters(lya,2, w{ae1: 12, main: 10}).
letters(lye,1, w{iy0: 6, none: -7}).
letters(lyea,3, w{ey2: 8}).
letters(lyn,1, w{ih2: 6, ih0: -4}).
letters(lyne,1, w{ih2: 6}).
letters(lyp,1, w{ih2: 10}).
letters(lyph,1, w{ih2: 8}).
letters(lz,1, w{z: 10}).
letters(m,0, w{m: 38, silent: -12, m_y: -23, m_ae1: -29}).
letters(ma,0, w{m: 24, m_y: -8}).
letters(ma,1, w{ae0: 6, ae2: 5, aa2: 4, ah0: 2, ae1: 1, main: -4, none: -5, silent: -5}).
letters(maa,2, w{aa1: -6}).
letters(mac,1, w{ah0: 7, weak: 5}).
letters(mac,2, w{k: 10, ch: -11}).
letters(mace,2, w{k_y: 11}).
letters(mach,1, w{aa2: 6}).
letters(machi,2, w{ch: -8}).
letters(machi,3, w{sh: 9, silent: -7}).
letters(machi,4, w{iy1: 12}).
letters(maci,1, w{ah0: -7}).
letters(maci,2, w{s: -10}).
letters(mad,1, w{weak: 10}).
letters(made,3, w{weak: 7}).
letters(mag,1, w{ae2: 4, ah0: -6, ey1: -9}).
letters(mage,1, w{ah0: 10}).
letters(mager,4, w{r: 14}).
letters(magi,2, w{jh: 16, g: -15}).
letters(mago,3, w{aa2: 8}).
letters(magog,3, w{aa2: 9}).
letters(mai,2, w{ay0: 11}).
letters(mak,1, w{ey0: 12, ey2: 7}).
letters(make,1, w{ey0: 7, ey2: 6, weak: -7}).
letters(maker,1, w{ey0: 8, ey2: 7, secondary: 6, weak: -6}).
letters(makin,1, w{ey0: 7}).
letters(mal,1, w{ey1: -7}).
letters(mal,2, w{l: 9}).
letters(mala,1, w{ah0: 8}).
letters(mall,1, w{weak: -8, ae1: -9}).
letters(man,1, w{ae2: 7, weak: 6, ah0: 4, ae1: 2, ae0: -5}).
letters(man,2, w{n: 2, ng: -4}).
letters(mana,3, w{ih0: 8}).
letters(manag,3, w{ih0: 9}).
letters(manc,1, w{weak: -9}).
letters(mande,1, w{ae2: 8, secondary: 8}).
letters(mando,4, w{ow0: -14}).
letters(mang,1, w{aa0: 10, ae1: -12}).
letters(mangi,3, w{g: 9}).
letters(mann,1, w{weak: 10, ih0: 9, ah0: 6, main: -11}).
letters(mano,1, w{aa0: 9}).
letters(mans,1, w{ah0: 14}).
letters(manu,2, w{n_y: 11, n: -9}).
letters(mar,1, w{eh1: 6, aa1: 5, aa2: 3, aa0: 2, secondary: -3, weak: -7}).
letters(mar,2, w{r: 2}).
letters(mara,2, w{r: -9}).
letters(marc,1, w{aa0: 10}).
letters(marc,2, w{r: 8}).
letters(mari,1, w{aa1: 5}).
letters(mari,2, w{er0: 5}).
letters(mari,3, w{iy0: -6}).
letters(maria,4, w{ah0: -11}).
letters(marie,3, w{weak: -10}).
letters(marin,2, w{er0: 10, r: -9}).
letters(marke,4, w{ih0: 6}).
letters(marli,4, w{ah0: 10}).
letters(marr,1, w{eh1: 7}).
letters(marri,1, w{eh1: 9}).
letters(mary,1, w{secondary: -13}).
letters(mas,1, w{ae1: 5}).
letters(mas,2, w{s: 4}).
letters(masa,1, w{weak: 5}).
letters(masc,3, w{k: -6}).
letters(mason,1, w{ey1: 10, ae1: -9}).
letters(mast,1, w{ae0: 14, weak: 5, main: -9}).
letters(maste,1, w{ae0: 7}).
letters(mat,1, w{main: 6, ah0: 4}).
letters(mata,1, w{ae1: 9}).
letters(mate,1, w{ey2: 10, ah0: 8, secondary: 8, weak: 7}).
letters(mate,2, w{t: -8}).
letters(mathi,3, w{silent: 8}).
letters(mati,1, w{ah0: 8, ey1: -8}).
letters(mato,1, w{ah0: 7}).
letters(matr,1, w{ey1: 10, ae1: -9}).
letters(mats,1, w{aa1: 7}).
letters(matt,2, w{silent: 8}).
letters(matt,3, w{t: -9}).
letters(matu,2, w{t: 12}).
letters(matur,4, w{r: 22, er0: -16}).
letters(maul,2, w{aw1: 8, main: 8}).
letters(max,1, w{ae0: 6}).
letters(may,1, w{ey2: 9}).
letters(mayo,3, w{ao1: 8}).
letters(mb,0, w{m: 6}).
letters(mb,1, w{silent: 24, b: -11, b_y: -11}).
letters(mba,2, w{main: 9}).
letters(mber,3, w{er0: 11}).
letters(mbi,2, w{main: 7, ih0: -11}).
letters(mbler,3, w{silent: 9, l: -9}).
letters(mbo,2, w{ao1: 9, main: 9, ah0: -10}).
letters(mbod,2, w{aa1: 11}).
letters(mbro,3, w{ow0: 9}).
letters(mbs,1, w{silent: 15, b: -15}).
letters(mc,0, w{m: -3}).
letters(mc,1, w{ah0_k: 37, ah0: 16, k: -6, ch: -7, silent: -13}).
letters(mca,2, w{main: -10}).
letters(mcco,3, w{ow1: 7}).
letters(mce,1, w{k: 28}).
letters(mce,2, w{ah0: 10, weak: 8, main: -9}).
letters(mcg,1, w{ah0: 8, ah0_k: -6}).
letters(mcg,2, w{g: 9}).
letters(mcgo,1, w{ah0_k: 7}).
letters(mci,1, w{k: 27}).
letters(mci,2, w{main: -10}).
letters(mcke,3, w{weak: 11}).
letters(mckel,4, w{silent: 8}).
letters(mco,2, w{secondary: 9}).
letters(me,0, w{m: 14, m_y: -2, silent: -6}).
letters(me,1, w{ah0: 2, eh1: 2, silent: 1}).
letters(mea,1, w{iy2: 9, iy1: 6}).
letters(mea,2, w{weak: -8}).
letters(mead,1, w{iy1: 9}).
letters(mean,3, w{n: 6}).
letters(mec,1, w{ah0: 8}).
letters(mec,2, w{ch: -9}).
letters(mech,2, w{k: 11}).
letters(med,1, w{eh0: 4}).
letters(med,2, w{d: 26}).
letters(mei,1, w{ey1: 8}).
letters(mei,2, w{ay2: 7, main: -9}).
letters(meier,4, w{r: 11, er0: -8}).
letters(mel,0, w{m: 7}).
letters(melo,1, w{eh2: 9, secondary: 8}).
letters(melo,3, w{ah0: 9}).
letters(men,0, w{m: 7}).
letters(men,1, w{eh0: 3}).
letters(men,2, w{ng: 5}).
letters(mena,1, w{ah0: 12}).
letters(mend,1, w{eh1: 10}).
letters(mene,3, w{weak: -10}).
letters(ment,1, w{eh1: -8}).
letters(menta,3, w{silent: 11}).
letters(mente,1, w{eh0: 9, main: -9}).
letters(mente,2, w{silent: 5, n: -5}).
letters(mente,4, w{ah0: 6}).
letters(menti,1, w{eh1: -13}).
letters(meo,1, w{iy0: 11}).
letters(meo,2, w{ow2: 10}).
letters(mer,2, w{r: -13}).
letters(merat,3, w{ah0: 8}).
letters(merc,2, w{er2: 11}).
letters(merc,3, w{s: 10, k: -12}).
letters(merg,3, w{jh: 9}).
letters(merge,3, w{jh: 9}).
letters(meri,2, w{er1: 11}).
letters(meri,3, w{ah0: 8, secondary: 7, iy1: -11}).
letters(meria,2, w{er1: 10, r: -10}).
letters(mero,2, w{er0: 8}).
letters(mes,1, w{weak: -7, secondary: -9}).
letters(mes,2, w{z: 4}).
letters(mesa,1, w{ey1: 10}).
letters(meso,2, w{z: 5, s: -5}).
letters(meste,4, w{eh2: 8}).
letters(met,1, w{iy2: 9, iy1: 6, secondary: 6, ah0: 1, eh1: -4}).
letters(meta,1, w{eh2: 10}).
letters(metal,1, w{eh2: 8}).
letters(mete,1, w{ah0: 6}).
letters(meter,1, w{ih0: 9, ah0: 4}).
letters(meter,4, w{r: 11}).
letters(metho,4, w{main: 7}).
letters(metr,1, w{iy1: 9}).
letters(metre,1, w{iy1: 9, eh1: -9}).
letters(mew,0, w{m_y: 22, m: -20}).
letters(mey,2, w{ay0: 5}).
letters(meye,2, w{ay0: 5}).
letters(meyer,2, w{ay0: 5}).
letters(mh,1, w{hh: 7}).
letters(mha,2, w{aa2: 8, secondary: 8, weak: -7}).
letters(mho,2, w{ao2: 12}).
letters(mi,0, w{m: 21, m_y: -7}).
letters(mi,1, w{iy0: 5, ih0: 3, ah0: 2, iy1: -3, ay1: -4, ay2: -4, none: -6}).
letters(mia,2, w{ae1: 11}).
letters(mic,1, w{ay1: 13, weak: 6, ih1: -10}).
letters(mic,2, w{k: 7}).
letters(micha,2, w{k: 10, ch: -12}).
letters(miche,1, w{ih0: 7}).
letters(miche,2, w{k: 6, ch: -6}).
letters(miche,4, w{weak: -9}).
letters(micro,4, w{ow0: 7}).
letters(mid,1, w{secondary: 15}).
letters(mid,2, w{d: 7}).
letters(mido,3, w{ih0: 9}).
letters(mier,3, w{r: 10}).
letters(mies,3, w{silent: 7}).
letters(mike,1, w{ih1: 10, ay1: -9}).
letters(mil,1, w{ih2: 6, ih0: 4, ih1: -9}).
letters(mild,1, w{ih1: -10}).
letters(mili,3, w{ih0: 9}).
letters(mill,1, w{ih2: 6}).
letters(mille,1, w{ah0: 8}).
letters(min,1, w{ah0: 3, ih0: 3, iy2: -7}).
letters(min,2, w{n_y: 5}).
letters(mina,1, w{ah0: 10, ih0: 6, iy1: -10}).
letters(mina,3, w{aa2: 8, ah0: 8, secondary: 7, weak: -4}).
letters(minat,3, w{ah0: 5}).
letters(mind,1, w{ay1: 14, ay2: 11, ih1: -10, weak: -12}).
letters(mine,1, w{ah0: 7, weak: 5, ay2: -5}).
letters(mingu,2, w{n: 11, ng: -11}).
letters(mini,1, w{ah0: 5, ih0: -7, main: -7}).
letters(mini,3, w{none: 6, iy0: 3, ih0: -5, secondary: -5}).
letters(minic,1, w{main: -9}).
letters(minis,1, w{ih0: -8}).
letters(mino,1, w{ah0: 9, ih0: 7}).
letters(mins,1, w{ih1: 8}).
letters(mint,1, w{iy0: 8}).
letters(minu,2, w{n_y: 6}).
letters(minut,2, w{n_y: 6}).
letters(mir,2, w{r: 7}).
letters(mira,2, w{er0: 16, r: -10}).
letters(mirag,4, w{zh: 9, g: -9}).
letters(mire,1, w{ih1: 12}).
letters(mis,1, w{main: 4, secondary: -6}).
letters(mis,2, w{s: 8, silent: -8}).
letters(misa,1, w{ih0: -8}).
letters(misch,2, w{sh: 8}).
letters(misch,4, w{silent: 8, sh: -7}).
letters(mish,1, w{ih1: -9}).
letters(mish,3, w{hh: 12}).
letters(misha,3, w{hh: 7}).
letters(miss,1, w{ah0: 8, ih0: -6}).
letters(misso,1, w{ah0: 9}).
letters(misst,2, w{s: 10}).
letters(mit,1, w{iy1: 7, main: 5, ih1: 4, ah0: -3, ih0: -4, weak: -4}).
letters(mite,1, w{weak: 7}).
letters(mke,2, w{iy0: 8}).
letters(mla,2, w{weak: -10}).
letters(mle,2, w{silent: -9}).
letters(mler,2, w{l: 7}).
letters(mm,0, w{silent: 34, m: -30}).
letters(mma,2, w{secondary: -6, ae2: -10, ae0: -11}).
letters(mmar,3, w{er0: 9}).
letters(mme,0, w{silent: 8}).
letters(mme,1, w{m: 8}).
letters(mmel,2, w{ah0: 13}).
letters(mmel,3, w{silent: -19}).
letters(mment,2, w{eh0: 11}).
letters(mmer,3, w{er0: 19}).
letters(mmi,2, w{weak: 12}).
letters(mmis,3, w{s: 12}).
letters(mmit,2, w{ih0: 12}).
letters(mmo,2, w{ah0: 10}).
letters(mmu,2, w{ah0: 10, y_uw1: 7}).
letters(mmun,2, w{weak: 10}).
letters(mmune,2, w{y_uw0: 9, weak: 8}).
letters(mmuni,2, w{ah0: 10, y_uw0: -7}).
letters(mmuni,4, w{ah0: 9}).
letters(mn,1, w{silent: 31, n: -23}).
letters(mned,1, w{silent: 8, n: -8}).
letters(mo,0, w{m: 22, m_y: -9}).
letters(mo,1, w{uw2: 10, ow2: 5, ah0: 3, main: 3, ow0: 3, secondary: -2, aw1: -4}).
letters(mobi,3, w{iy2: 7}).
letters(mobil,3, w{iy2: 7}).
letters(moc,1, w{ow1: 8}).
letters(mod,1, w{ao1: 11, aa2: 8, aa1: 7}).
letters(mode,1, w{aa1: 10, aa2: 9}).
letters(mode,3, w{ey1: 9}).
letters(model,1, w{aa2: 9}).
letters(moe,2, w{iy1: 10}).
letters(mol,1, w{ow1: -9}).
letters(molle,4, w{ih0: 8}).
letters(molo,1, w{weak: 8}).
letters(molo,3, w{ao1: 7}).
letters(mon,1, w{ah1: 7, ah0: 5, secondary: 3, aa0: -5, ao1: -7, ao0: -10}).
letters(mona,3, w{ah0: -7}).
letters(mones,4, w{s: 8, z: -8}).
letters(moni,1, w{ow2: 10, secondary: 6}).
letters(moni,3, w{ih0: 6}).
letters(monit,3, w{ah0: 8}).
letters(monk,1, w{ah1: 7, aa1: -7}).
letters(mono,1, w{ah0: 10}).
letters(mono,3, w{ah0: 6, ow0: -9}).
letters(mons,2, w{silent: 9}).
letters(monsi,2, w{silent: 10, n: -10}).
letters(mont,1, w{ao2: 8}).
letters(mont,3, w{silent: 8}).
letters(monte,1, w{aa1: 8, ow0: 8}).
letters(montr,1, w{ah2: 9}).
letters(monu,2, w{n_y: 7}).
letters(monum,2, w{n_y: 8}).
letters(moo,2, w{uw1: 7}).
letters(mor,1, w{ao2: 8, secondary: 4, ao0: 3}).
letters(more,1, w{ao0: 8, weak: 6}).
letters(more,3, w{ih0: 16, weak: -15}).
letters(mos,1, w{uh1: 9, ah0: 4, aa1: -5}).
letters(mose,2, w{z: 8, s: -7}).
letters(mosh,1, w{uh1: 11}).
letters(moshe,3, w{silent: 8, sh: -8}).
letters(most,1, w{ow2: 13}).
letters(mot,1, w{ow1: 7}).
letters(moti,3, w{ah0: 8, ih0: -12}).
letters(mour,3, w{r: 9}).
letters(mov,1, w{uw1: 26, uw2: 15}).
letters(movi,1, w{uw2: 10}).
letters(mox,1, w{ao1: 11}).
letters(moy,2, w{oy2: 6}).
letters(mp,0, w{m: 5}).
letters(mp,1, w{silent: 5, p: 1, f: -4, p_y: -4}).
letters(mpa,2, w{ah0: 4, ae1: -7}).
letters(mpan,2, w{main: -12}).
letters(mpe,2, w{ah0: 10}).
letters(mper,3, w{er2: 7}).
letters(mpera,3, w{r: 11}).
letters(mpere,3, w{er2: 15}).
letters(mpert,3, w{er2: 12}).
letters(mpet,2, w{ah0: 7}).
letters(mpete,4, w{ih0: 13}).
letters(mph,1, w{f: 4, p: -9}).
letters(mphi,3, w{ih0: -11}).
letters(mpi,2, w{ay0: 8, iy0: 8}).
letters(mpl,2, w{l: 5}).
letters(mpla,3, w{weak: 10}).
letters(mpo,2, w{aa0: 10, aw0: 9, ao0: 7, ah0: -11}).
letters(mpou,2, w{aw0: 11}).
letters(mpres,3, w{eh0: 11}).
letters(mprov,3, w{aa0: 9}).
letters(mpu,2, w{weak: 10}).
letters(mput,2, w{y_uw1: 7}).
letters(mputa,1, w{p_y: 4, p: -2}).
letters(mra,2, w{ae2: 7, main: -10}).
letters(mre,2, w{ey1: 9}).
letters(mri,2, w{secondary: 7}).
letters(ms,0, w{m: 1}).
letters(ms,1, w{z: 16, s: -8}).
letters(mu,0, w{silent: -10, m: -12}).
letters(mu,1, w{y_uw2: 13, y_uw0: 12, uh2: 10, y_uw1: 7, weak: 5, uw1: -3, uh1: -5, uw2: -5, uw0: -9}).
letters(mue,2, w{none: 7, silent: 7}).
letters(mul,0, w{m_y: 17}).
letters(mul,1, w{ah2: 9, uw1: -10}).
letters(mula,0, w{m_y: 14, m: -12}).
letters(mula,3, w{secondary: 11}).
letters(multi,4, w{ay2: 8, iy0: 8, ah0: -9}).
letters(mun,1, w{weak: 8, y_uw2: 6}).
letters(mund,1, w{uw1: 6}).
letters(mune,3, w{eh2: 6}).
letters(muni,1, w{y_uw1: 12}).
letters(muni,3, w{ah0: 5}).
letters(muno,2, w{n_y: 8}).
letters(mur,1, w{uh1: 6}).
letters(mur,2, w{er1: 7}).
letters(mura,1, w{uw1: 7}).
letters(mura,3, w{aa2: 7}).
letters(musc,3, w{ah0: 13}).
letters(my,1, w{y: -12}).
letters(myo,1, w{ay0: 11}).
letters(n,0, w{n: 22, silent: -9, ng: -17, n_y: -26}).
letters(na,0, w{n: 21, n_y: -2, silent: -5}).
letters(na,1, w{ah0: 6, weak: 6, aa0: 4, aa1: 2, ae1: 2, ih0: -3, main: -3, ey0: -6}).
letters(nabe,1, w{aa1: 8}).
letters(nabil,4, w{silent: 8, l: -8}).
letters(nabl,1, w{weak: -9}).
letters(nabo,3, w{ao2: 15}).
letters(nac,1, w{aa1: 4, weak: -4}).
letters(nach,1, w{aa1: 5, weak: -6}).
letters(nach,3, w{silent: -8}).
letters(naci,3, w{ih0: 11}).
letters(nad,1, w{ey1: 6, ae1: -9}).
letters(nag,1, w{ey2: 6}).
letters(nagan,3, w{aa0: 7}).
letters(nage,1, w{ey2: 10, ah0: -7}).
letters(nagi,2, w{g: 11}).
letters(nagl,1, w{ey1: 10}).
letters(nagle,1, w{ey1: 10}).
letters(nair,3, w{er0: 11}).
letters(nake,1, w{ah0: 9}).
letters(nal,1, w{ae2: 8, weak: -3}).
letters(nald,1, w{aa1: 10}).
letters(nali,1, w{ey1: 14}).
letters(nali,3, w{secondary: 5, weak: -5}).
letters(nalis,3, w{ah0: 7}).
letters(naliz,3, w{ay1: 9, main: 8}).
letters(nally,1, w{secondary: 10}).
letters(nan,1, w{aa0: -8}).
letters(nap,1, w{ae2: 12}).
letters(nar,1, w{eh0: 5}).
letters(nar,2, w{r: 8}).
letters(narc,3, w{k: 14}).
letters(nari,1, w{eh0: 9, secondary: -6, aa1: -9}).
letters(nas,1, w{ae2: 8}).
letters(nas,2, w{z: 12}).
letters(nasi,3, w{weak: 10}).
letters(nast,1, w{weak: 13}).
letters(nat,1, w{main: 7, aa0: 5, ah0: 3, ey0: -4}).
letters(nat,2, w{t: -4}).
letters(nate,1, w{ey2: 4, secondary: 2}).
letters(nati,1, w{secondary: 5}).
letters(nati,3, w{ih2: 8, weak: -6}).
letters(natio,1, w{ae1: 12, ey1: -6}).
letters(nau,2, w{aw0: 7}).
letters(naug,3, w{g: 12}).
letters(nault,4, w{silent: 9}).
letters(naus,3, w{s: -11}).
letters(nauti,4, w{ah0: 9}).
letters(navi,3, w{iy1: 10}).
letters(nba,2, w{aa0: 6}).
letters(nbac,2, w{secondary: 8, weak: -7}).
letters(nbar,2, w{aa0: 7, weak: 7}).
letters(nbe,2, w{weak: -4}).
letters(nberr,2, w{eh0: 10}).
letters(nbri,3, w{weak: 9}).
letters(nc,0, w{ng: 5, silent: 3, n: -8}).
letters(nc,1, w{s: 13, k: 7}).
letters(nca,0, w{n: 6}).
letters(nca,2, w{main: 7}).
letters(ncas,0, w{ng: 9, n: -8}).
letters(ncat,2, w{secondary: 11}).
letters(nce,0, w{n: 9}).
letters(nce,1, w{s: 14}).
letters(nce,2, w{silent: 5, iy0: -9}).
letters(nces,2, w{ah0: 5}).
letters(nch,1, w{ch: 7}).
letters(nch,2, w{silent: 16}).
letters(ncha,1, w{k: 6, ch: -4}).
letters(nche,0, w{n: 11}).
letters(nche,1, w{ch: 6}).
letters(nches,3, w{ih0: -4}).
letters(nchet,1, w{k: 9, ch: -9}).
letters(nchi,3, w{iy2: 6, weak: -9}).
letters(ncho,1, w{k: 9}).
letters(nchy,0, w{silent: 7}).
letters(nci,0, w{n: 7}).
letters(nci,2, w{main: 4}).
letters(ncie,3, w{weak: -8}).
letters(ncier,3, w{eh1: 9, main: 9}).
letters(ncio,1, w{ch: 13}).
letters(nck,0, w{ng: 9, n: -8}).
letters(nco,0, w{n: 4}).
letters(nco,2, w{ah0: 4}).
letters(ncol,3, w{silent: 15}).
letters(ncom,2, w{aa0: 9}).
letters(ncor,0, w{n: 11}).
letters(ncs,0, w{ng: 4, n: -3}).
letters(nct,0, w{ng: 15, n: -18}).
letters(nctu,0, w{n: -10}).
letters(ncu,0, w{ng: 10}).
letters(ncu,2, w{y_uw1: 7}).
letters(ncul,0, w{ng: 12}).
letters(ncur,0, w{n: 11}).
letters(nd,0, w{n: 7, silent: 7, ng: -7}).
letters(nd,1, w{d: 13, t: -15}).
letters(nda,2, w{weak: 6, aa0: -3}).
letters(ndal,2, w{weak: 8, secondary: -5}).
letters(ndan,2, w{ey1: 13}).
letters(nde,2, w{weak: 8, eh0: 3, none: -7}).
letters(nded,2, w{ih0: 9}).
letters(ndee,3, w{ih1: -9}).
letters(ndel,2, w{ah0: 6}).
letters(ndel,3, w{ah0: 5}).
letters(ndell,0, w{ng: 7}).
letters(ndell,3, w{ah0: 5}).
letters(nder,3, w{er0: 21}).
letters(ndes,3, w{s: 9, z: -7}).
letters(ndex,2, w{eh0: 10}).
letters(ndho,3, w{secondary: 7}).
letters(ndi,2, w{ih0: 4, main: -8}).
letters(ndic,2, w{ay1: 8}).
letters(ndic,3, w{silent: 8}).
letters(ndict,2, w{ay1: 14}).
letters(ndict,3, w{silent: 15, k: -14}).
letters(ndie,2, w{weak: -8}).
letters(ndit,2, w{ah0: 8}).
letters(ndler,3, w{silent: 7, l: -6}).
letters(ndma,3, w{secondary: 12}).
letters(ndo,2, w{ow0: 6, secondary: -5}).
letters(ndore,3, w{er0: 8, r: -8}).
letters(ndr,0, w{silent: 8}).
letters(ndra,3, w{ah0: 9}).
letters(ndre,2, w{er0: 14}).
letters(ndre,3, w{weak: 8, ey0: 6}).
letters(ndrea,3, w{weak: -8}).
letters(ndrew,4, w{uw2: 17}).
letters(ndri,0, w{silent: 9}).
letters(ndrin,3, w{iy0: 10}).
letters(ndso,1, w{silent: 17, d: -17}).
letters(ndso,3, w{ah2: 8}).
letters(ndson,3, w{ah2: 8}).
letters(ndu,0, w{silent: 13}).
letters(ndu,2, w{uw1: -6}).
letters(ndur,3, w{r: 13}).
letters(ndus,2, w{main: -6}).
letters(ndus,3, w{z: 8}).
letters(ndust,2, w{weak: 6}).
letters(ne,0, w{n: 28, ng: -22}).
letters(ne,1, w{weak: 8, ah0: 5, silent: 3, eh1: 2, secondary: -4, ey2: -5, eh0: -6}).
letters(nea,2, w{none: -6, silent: -6}).
letters(nec,1, w{eh2: 8, ih0: -6}).
letters(nec,2, w{k: 10}).
letters(nech,1, w{ih0: 7}).
letters(neck,1, w{eh0: 7}).
letters(ned,2, w{d: 9, t: -11}).
letters(nee,2, w{main: 17, ey1: 8, iy1: 3, iy0: -8}).
letters(nees,0, w{silent: 7, n: -6}).
letters(neg,2, w{g: 12, jh: -12}).
letters(nega,1, w{ih0: 12, eh0: 7}).
letters(nega,3, w{ah0: -12}).
letters(negot,1, w{ih0: 4}).
letters(neha,3, w{ae0: 12}).
letters(nei,2, w{iy1: 9, main: 7}).
letters(neil,2, w{iy1: 11}).
letters(nek,1, w{ih0: 6}).
letters(nel,1, w{eh1: 8, ih0: 6, main: 5}).
letters(nel,2, w{silent: 2}).
letters(nela,1, w{ah0: 7}).
letters(nela,3, w{ah0: -9}).
letters(neli,1, w{weak: 9}).
letters(nell,2, w{ah0: 2, silent: 2}).
letters(nem,1, w{weak: 4}).
letters(nemo,1, w{ih0: 8, ah0: -10}).
letters(nenb,1, w{eh1: 9, main: 9}).
letters(neo,2, w{ow0: 7}).
letters(ner,0, w{n_y: 6}).
letters(ner,2, w{er0: 13, r: -11}).
letters(nera,2, w{er0: 10}).
letters(nerg,3, w{jh: 13, g: -12}).
letters(nes,1, w{eh1: -4}).
letters(nes,2, w{z: 4, s: -2}).
letters(nese,1, w{weak: -8}).
letters(nesi,2, w{z: -8}).
letters(ness,1, w{iy1: 9, ah0: 6, ih0: 5}).
letters(net,1, w{eh2: 7, eh1: 6, ah0: -2, weak: -5}).
letters(nette,0, w{n_y: 14}).
letters(neu,2, w{uw1: 11, uh0: 8, uh2: 8}).
letters(neur,2, w{uh2: 10}).
letters(neuro,4, w{ah0: -7}).
letters(new,2, w{uw1: 7}).
letters(news,3, w{z: 15, s: -7}).
letters(ney,2, w{iy0: 14, silent: -9}).
letters(nf,0, w{n: 4}).
letters(nfan,2, w{main: -9}).
letters(nfant,2, w{main: -8}).
letters(nfer,3, w{er1: 16, er0: -12}).
letters(nfide,2, w{ih0: 9}).
letters(nfo,2, w{main: 9}).
letters(ng,0, w{ng: 27, silent: -6, n: -22}).
letters(ng,1, w{silent: 13, g: -8, jh: -8}).
letters(nga,0, w{ng: 5, n: -2}).
letters(nga,1, w{g: 5}).
letters(nga,2, w{secondary: -4}).
letters(ngar,0, w{ng: 7}).
letters(ngb,1, w{silent: 7}).
letters(ngbo,1, w{g: 8}).
letters(nge,0, w{ng: 7}).
letters(nge,1, w{g: 12, silent: 11, jh: 8}).
letters(nge,2, w{main: -4}).
letters(ngel,0, w{ng: 7, n: -3}).
letters(ngel,1, w{g: 10}).
letters(ngel,2, w{weak: 9}).
letters(ngeli,1, w{jh: 10, g: -6}).
letters(ngen,1, w{g: -6}).
letters(nger,0, w{ng: 5, n: -4}).
letters(nger,1, w{g: 13, silent: 8, jh: 3}).
letters(ngeri,0, w{ng: 6, n: -6}).
letters(ngerm,1, w{g: -14}).
letters(ngers,1, w{silent: 7}).
letters(ngg,2, w{silent: 14, g: -13}).
letters(ngh,0, w{n: -7}).
letters(ngh,2, w{hh: 14}).
letters(ngha,2, w{hh: 6}).
letters(ngham,2, w{silent: 6, hh: -6}).
letters(ngham,3, w{ae2: 8}).
letters(nghi,0, w{ng: -11}).
letters(ngi,0, w{ng: 7}).
letters(ngi,1, w{jh: 5, g: 4}).
letters(ngi,2, w{silent: 8, ah0: 6}).
letters(ngin,0, w{ng: 3}).
letters(ngin,1, w{silent: 9}).
letters(ngine,1, w{jh: 8}).
letters(nging,1, w{silent: 8}).
letters(ngis,1, w{silent: 10}).
letters(ngl,0, w{ng: 7, n: -10}).
letters(ngl,1, w{g: 11}).
letters(ngl,2, w{ah0_l: 11}).
letters(ngle,1, w{silent: 7}).
letters(ngle,3, w{l: 17}).
letters(ngli,1, w{g: 10}).
letters(ngli,2, w{ah0_l: 7}).
letters(nglic,1, w{silent: 8, g: -8}).
letters(nglo,0, w{n: 14, ng: -13}).
letters(ngn,0, w{silent: 8}).
letters(ngo,1, w{g: 7}).
letters(ngo,2, w{weak: 5}).
letters(ngol,2, w{weak: 9}).
letters(ngoo,3, w{weak: 12}).
letters(ngr,0, w{n: 2}).
letters(ngra,0, w{n: 7}).
letters(ngre,3, w{weak: 10}).
letters(ngren,0, w{n: 9, ng: -8}).
letters(ngres,3, w{ah0: 13}).
letters(ngs,1, w{silent: 14, g: -10}).
letters(ngt,1, w{silent: 12}).
letters(ngto,0, w{ng: -5}).
letters(ngton,0, w{ng: -5}).
letters(ngu,1, w{g: 4}).
letters(ngu,2, w{w: 8}).
letters(ngue,1, w{silent: 11, g: -10}).
letters(ngui,2, w{w: 12}).
letters(ngui,3, w{ah0: 10}).
letters(nh,0, w{n: 8, ng: -2}).
letters(nh,1, w{hh: 17, silent: -5}).
letters(nha,2, w{ah0: 5, aa1: -15}).
letters(nhal,2, w{ey1: 12}).
letters(nhar,2, w{aa2: 5}).
letters(nho,2, w{ah0: 9, weak: 8, ao0: -12}).
letters(nhol,2, w{ow2: 9, main: -10}).
letters(nholm,2, w{ow2: 11}).
letters(nhu,2, w{ah2: 10}).
letters(ni,0, w{n: 20, ng: -1, silent: -14}).
letters(ni,1, w{y: 5, ih0: 3, none: -3}).
letters(nia,1, w{iy1: -4, none: -7}).
letters(nian,1, w{iy0: 6}).
letters(niar,1, w{y: 8}).
letters(nic,1, w{weak: 5, ah0: 2}).
letters(nic,2, w{k: 3, t_s: -5}).
letters(nica,3, w{weak: 7}).
letters(nich,3, w{silent: -7}).
letters(nicia,1, w{iy1: 10}).
letters(nico,3, w{ah0: 4}).
letters(nicol,3, w{ow1: 6}).
letters(nie,1, w{main: 7, iy0: 5, ay1: -5}).
letters(nie,2, w{ah0: 10, eh1: 4}).
letters(nied,1, w{ay1: 9}).
letters(nies,2, w{none: 9, silent: 9}).
letters(niew,1, w{silent: 6}).
letters(nif,1, w{ih1: 7}).
letters(nife,3, w{eh0: 9}).
letters(nig,1, w{main: 7}).
letters(nih,1, w{ay1: 10}).
letters(nik,1, w{ih0: 6, iy1: 5}).
letters(niko,3, w{aa2: 10}).
letters(niks,3, w{z: 8, s: -8}).
letters(nin,0, w{silent: 6}).
letters(nin,1, w{ih0: 6}).
letters(ning,3, w{silent: 13}).
letters(nint,1, w{ay1: 10}).
letters(nio,1, w{y: 9, secondary: 8, weak: -9}).
letters(nio,2, w{ao0: 7, weak: 6}).
letters(nion,1, w{y: 12}).
letters(niou,3, w{weak: 8}).
letters(nis,1, w{iy0: 11, iy1: 10}).
letters(nishi,4, w{iy0: 8}).
letters(nist,1, w{ah0: 7}).
letters(nit,1, w{secondary: -6}).
letters(nita,1, w{ih0: -12}).
letters(nito,1, w{ih0: 10}).
letters(niv,1, w{ay1: 8}).
letters(nive,1, w{ah0: 12}).
letters(niver,1, w{ah0: 13}).
letters(niver,4, w{er2: 13}).
letters(niz,1, w{ah0: 8, weak: 5}).
letters(niza,1, w{ay1: 9}).
letters(nj,1, w{jh: 10}).
letters(nk,0, w{ng: 19, n: -16}).
letters(nka,0, w{ng: -5}).
letters(nka,2, w{weak: 8}).
letters(nkam,2, w{ae0: 10}).
letters(nkamp,2, w{ae0: 10}).
letters(nke,0, w{ng: 7, n: -4}).
letters(nke,2, w{silent: 7}).
letters(nkey,0, w{n: 10}).
letters(nki,2, w{secondary: 9}).
letters(nkiew,0, w{n: 9, ng: -9}).
letters(nkin,0, w{ng: 7}).
letters(nkl,0, w{ng: 10, n: -10}).
letters(nko,2, w{weak: 7}).
letters(nli,2, w{ay1: 7}).
letters(nme,2, w{secondary: 7}).
letters(nmen,2, w{eh2: 7, secondary: 7}).
letters(nn,0, w{silent: 33, n: -21}).
letters(nn,1, w{n: 11}).
letters(nna,2, w{weak: 6, ah0: 5, ey2: -7}).
letters(nnabe,4, w{secondary: 14}).
letters(nnal,2, w{secondary: 10}).
letters(nnat,2, w{ae1: 7}).
letters(nne,0, w{silent: 4}).
letters(nne,2, w{ih0: 8, ah0: 6, eh2: -6, eh0: -8}).
letters(nnel,2, w{ah0: 6}).
letters(nnel,3, w{ah0: 8, silent: -7}).
letters(nnell,3, w{ah0: 8, silent: -7}).
letters(nnes,0, w{n: 10}).
letters(nnes,2, w{ih0: 6}).
letters(nnes,3, w{s: 14, z: -14}).
letters(nness,0, w{n: 12, silent: -11}).
letters(nnet,2, w{ih0: 5}).
letters(nni,2, w{ay1: 8, iy0: 8, weak: 8, ih0: 3}).
letters(nno,2, w{ah0: 18}).
letters(nny,2, w{weak: 7}).
letters(no,0, w{n: 24, n_y: 9}).
letters(no,1, w{aa1: 5, weak: 5, ow1: 4, main: 3, ow0: 1, secondary: -3}).
letters(nobe,3, w{eh1: 9}).
letters(noc,1, w{ah0: 6}).
letters(noco,1, w{ah0: -8}).
letters(node,1, w{ow2: 11}).
letters(noe,1, w{uw1: 11}).
letters(nog,1, w{ow0: 7}).
letters(nogra,4, w{secondary: -6}).
letters(noi,2, w{silent: 13}).
letters(nold,1, w{weak: 10, ah0: 9, main: -9}).
letters(noll,1, w{ow1: 12, ow0: 10, aa1: -12}).
letters(nome,3, w{secondary: 7, main: -9}).
letters(nomi,3, w{secondary: 7}).
letters(nomy,3, w{secondary: 6, weak: -7}).
letters(non,2, w{n: 12}).
letters(noo,2, w{uw1: 8}).
letters(nor,0, w{n: -5}).
letters(nore,2, w{er0: 7}).
letters(nore,3, w{weak: 8}).
letters(nos,1, w{ao0: 8, ah0: -8, ao1: -8}).
letters(nos,2, w{z: 6}).
letters(nose,3, w{iy0: 11}).
letters(not,1, w{secondary: 9}).
letters(notes,4, w{s: 9}).
letters(noth,1, w{ah1: 11}).
letters(notti,1, w{ao1: 9}).
letters(nou,1, w{weak: -5, aw0: -6}).
letters(nough,4, w{f: 8, silent: -7}).
letters(nour,3, w{r: -9}).
letters(nov,1, w{ah0: 5}).
letters(now,1, w{aw0: 11}).
letters(now,2, w{silent: 5}).
letters(nowle,1, w{aa1: 14}).
letters(noy,2, w{oy0: 10}).
letters(npe,2, w{secondary: 12}).
letters(npo,2, w{ao0: 9}).
letters(nprof,0, w{silent: 8}).
letters(nq,0, w{ng: 9}).
letters(nqu,0, w{ng: 7}).
letters(nque,0, w{ng: 8}).
letters(nques,3, w{eh0: 9}).
letters(nr,1, w{r: 16}).
letters(nra,2, w{ae0: 12}).
letters(nre,2, w{ih0: 9}).
letters(nrel,2, w{iy0: 7}).
letters(nri,2, w{weak: -7}).
letters(nro,2, w{ow1: 10}).
letters(ns,0, w{n: 14}).
letters(ns,1, w{z: 17, s: -6}).
letters(nsa,1, w{s: 9}).
letters(nsas,3, w{silent: 8}).
letters(nsc,1, w{s: -11}).
letters(nsch,3, w{sh: 9, silent: -8}).
letters(nscom,3, w{aa1: 8}).
letters(nscon,1, w{z: 9}).
letters(nse,1, w{s: 9, z: -6}).
letters(nse,2, w{main: -12}).
letters(nsel,1, w{s: 8}).
letters(nsell,3, w{ah0: 7}).
letters(nsey,1, w{z: 11, s: -11}).
letters(nsf,1, w{s: 8}).
letters(nsfer,4, w{er1: 24}).
letters(nsh,2, w{sh: 11}).
letters(nsha,3, w{ah0: 12}).
letters(nsi,1, w{s: 11, z: -9}).
letters(nsi,2, w{ih1: 6, ay1: -9}).
letters(nsie,0, w{silent: 10, n: -10}).
letters(nsign,4, w{n_y: 14, n: -13}).
letters(nsio,2, w{sh: 13}).
letters(nsion,2, w{sh: 13}).
letters(nsla,3, w{ey2: -11}).
letters(nsman,1, w{z: 6, s: -6}).
letters(nsmi,1, w{s: 7}).
letters(nso,1, w{s: 9}).
letters(nso,2, w{weak: 10}).
letters(nsoli,4, w{ih0: 7}).
letters(nson,2, w{ao2: 9}).
letters(nsta,3, w{ae2: -5}).
letters(nstan,3, w{weak: 9}).
letters(nste,3, w{ih0: -11, weak: -12}).
letters(nstei,4, w{ay0: 8, ay2: 7, iy2: -5}).
letters(nstin,3, w{weak: 10}).
letters(nstru,4, w{main: 9}).
letters(nsu,1, w{sh: 11}).
letters(nsu,2, w{ah0: 10, weak: 7}).
letters(nsure,3, w{r: 17}).
letters(nt,0, w{n: 17, ng: -14}).
letters(nt,1, w{t: 6, sh: -2, ch: -4}).
letters(nta,1, w{t: -3}).
letters(nta,2, w{ae1: 6}).
letters(ntag,2, w{ih0: 7, ah0: -6}).
letters(ntage,4, w{ih0: 10}).
letters(ntari,4, w{secondary: 7}).
letters(nte,0, w{n: -4}).
letters(nte,1, w{t: 8}).
letters(nte,2, w{ey0: 5, eh0: 4, eh1: 1, none: -8}).
letters(nted,2, w{ih0: 4}).
letters(ntel,2, w{main: 12, weak: -9}).
letters(nten,2, w{eh1: 9, ah0: -6}).
letters(ntent,2, w{ah0: -10}).
letters(nter,3, w{er0: 6, silent: -11}).
letters(nterp,0, w{silent: 10, n: -10}).
letters(nters,4, w{s: 6}).
letters(ntes,2, w{eh0: 7, weak: 6}).
letters(ntes,3, w{z: 5}).
letters(nth,2, w{th: 15}).
letters(ntha,3, w{aa2: 7, ah0: 4}).
letters(nthal,3, w{aa2: 9, secondary: 6}).
letters(nthe,3, w{weak: 8}).
letters(nti,1, w{t: -5}).
letters(nti,2, w{ay2: 6, secondary: -3, sh: -6, ih2: -9}).
letters(ntia,1, w{ch: 7, t: -7}).
letters(ntia,2, w{sh: 8}).
letters(ntiat,1, w{ch: 6}).
letters(ntib,2, w{iy0: 8}).
letters(ntice,2, w{ih0: -8}).
letters(ntie,0, w{silent: 5, n: -5}).
letters(ntie,2, w{weak: -8}).
letters(ntier,0, w{silent: 6, n: -6}).
letters(ntifi,2, w{ah0: -13}).
letters(ntigo,0, w{silent: 8, n: -8}).
letters(ntima,0, w{silent: 9}).
letters(ntin,2, w{secondary: 6, weak: -7}).
letters(ntine,2, w{ay2: 3}).
letters(ntine,4, w{weak: 8}).
letters(ntio,1, w{t: -7}).
letters(ntio,2, w{silent: 5, sh: -7}).
letters(ntion,2, w{silent: 4}).
letters(ntiv,2, w{ih0: -9}).
letters(nto,2, w{uw0: 8, ow0: -4, weak: -5, ow2: -7}).
letters(ntor,2, w{ao1: 8, main: 7}).
letters(ntor,3, w{r: 10, er0: -9}).
letters(ntou,2, w{uh2: 13}).
letters(ntra,3, w{weak: 10}).
letters(ntrea,4, w{ao1: 12, main: 6}).
letters(ntri,3, w{ih0: 8}).
letters(ntric,3, w{ih0: -8}).
letters(ntrol,3, w{ow1: 9}).
letters(ntu,2, w{uw0: 7}).
letters(ntz,2, w{s: 10}).
letters(nu,0, w{n_y: 15, n: 6}).
letters(nu,1, w{y_uw0: 9, uw0: 5, weak: 5, uw1: 3, silent: -9}).
letters(nua,1, w{y_uw0: 16}).
letters(nua,2, w{weak: 11}).
letters(nucle,4, w{iy0: 11}).
letters(nue,1, w{secondary: 6}).
letters(nue,2, w{eh1: 10, main: 10}).
letters(nuel,1, w{uh0: 7}).
letters(nuel,2, w{weak: -11}).
letters(nul,0, w{n_y: 14, n: -12}).
letters(nula,0, w{n_y: 7}).
letters(numen,0, w{n_y: 8}).
letters(nun,1, w{main: 8}).
letters(nuo,1, w{y_uw0: 9}).
letters(nut,1, w{ah2: 10}).
letters(nuti,0, w{n_y: 7}).
letters(nutt,1, w{ah1: 10}).
letters(nv,0, w{n: 3}).
letters(nve,2, w{main: 10}).
letters(nvi,2, w{ih0: 3}).
letters(nvil,2, w{ih0: 10}).
letters(nw,1, w{w: 11}).
letters(nwa,2, w{ao0: 4}).
letters(nwal,2, w{ao2: 5}).
letters(nwald,2, w{ao2: 10}).
letters(nx,0, w{ng: 27, n: -24}).
letters(ny,1, w{y: 11, ih2: 7, iy0: 2}).
letters(nya,2, w{main: 7, aa2: -10}).
letters(nye,2, w{weak: 11}).
letters(nys,2, w{s: 9}).
letters(nz,0, w{n: 5}).
letters(nz,1, w{z: 16}).
letters(o,0, w{none: 15, silent: 15, ow2: 12, ow1: 11, weak: 11, aa0: 9, ow0: 9, ah0: 8, ao1: 6, aa2: 5, ao0: 5, ao2: 1, secondary: -1, uw1: -3, aw2: -4, ah1: -6, uh0: -6, uh1: -6, uw0: -8, aw0: -9, oy2: -10, aw1: -11, oy0: -11, ih0: -12, oy1: -12, w_aa1: -13}).
letters(oa,0, w{ow1: 26, ow2: 19, ow0: 11, secondary: 3}).
letters(oa,1, w{none: 14, silent: 14, secondary: -8, main: -12}).
letters(oac,2, w{ch: 10}).
letters(oach,2, w{ch: 10}).
letters(oad,0, w{ow2: 7}).
letters(oan,0, w{ow1: 8}).
letters(oan,1, w{main: -8}).
letters(oar,0, w{ao2: 15, ao1: 12, secondary: 7}).
letters(oar,2, w{r: 16, er0: -14}).
letters(oard,2, w{r: 10}).
letters(oat,0, w{ow2: 7}).
letters(oat,2, w{t: 8}).
letters(ob,0, w{aa1: 11, uw1: 5, ah0: 4, ow0: 4}).
letters(ob,1, w{b: 11}).
letters(oba,2, w{weak: 5, secondary: -5, ah0: -6}).
letters(obb,0, w{aa1: 14}).
letters(obbl,0, w{ao1: 8}).
letters(obe,0, w{ow1: 6}).
letters(obe,2, w{main: 9, secondary: -9}).
letters(oben,0, w{aa1: 11, ow1: -10}).
letters(ober,0, w{ah0: 13}).
letters(obi,0, w{ow1: 6, aa1: -7}).
letters(obi,2, w{ah0: 7}).
letters(obie,0, w{aa1: 7}).
letters(obil,0, w{ow0: 12}).
letters(obil,2, w{ah0: 9, iy2: 7}).
letters(obile,2, w{iy2: 10}).
letters(obl,0, w{ow1: 8}).
letters(oble,0, w{ow1: 7}).
letters(oblo,3, w{aa0: 11}).
letters(obo,2, w{main: 8, ow0: 8, aa1: 5, ah0: -6}).
letters(obos,0, w{ow0: 9}).
letters(obot,2, w{weak: -12}).
letters(obs,0, w{aa1: 10, aa2: 10, aa0: 8}).
letters(obt,0, w{ah0: 7}).
letters(oc,0, w{aa1: 9, ah0: 7, aa0: 6, ao1: 6, ow1: 6, aa2: 5}).
letters(oc,1, w{k: 2, ch: -8}).
letters(oca,0, w{ow0: 4, main: -9}).
letters(oca,2, w{weak: 9}).
letters(ocal,2, w{ae1: 10}).
letters(occh,0, w{ow2: 10}).
letters(oce,0, w{ao1: 13, ow0: 6, ow2: 6}).
letters(oce,2, w{secondary: 9, weak: -7}).
letters(ocer,0, w{ow1: 11}).
letters(ocess,2, w{eh0: 7}).
letters(och,0, w{ah0: 9, ow0: 7, weak: 6, aa1: 3}).
letters(och,1, w{k: 10}).
letters(och,2, w{silent: 2}).
letters(ocha,2, w{hh: 7}).
letters(oche,0, w{ao1: 9, ow1: 4}).
letters(oche,1, w{ch: 6}).
letters(oche,2, w{sh: 8}).
letters(oche,3, w{ih0: 6, weak: -5}).
letters(oches,4, w{silent: 8}).
letters(ochet,2, w{sh: 7}).
letters(ochet,3, w{ey1: 11}).
letters(ochet,4, w{silent: 17, t: -17}).
letters(ochi,3, w{ih0: 8}).
letters(oci,1, w{s: 11}).
letters(oci,2, w{ih0: -5}).
letters(ocio,3, w{weak: -9}).
letters(ock,0, w{aa0: 15, aa1: 14, aa2: 13}).
letters(ock,1, w{silent: 6}).
letters(ocke,0, w{aa2: 10}).
letters(oco,0, w{ow1: -7}).
letters(oco,2, w{aa2: 6, weak: -6}).
letters(ocra,3, w{weak: 4}).
letters(oct,0, w{aa1: 9, aa0: 5, weak: -9}).
letters(ocu,0, w{ah0: -5}).
letters(ocu,2, w{y_uw0: 5}).
letters(ocul,0, w{ao1: 9}).
letters(od,0, w{aa1: 15, aa2: 10, uh1: 7, ah0: 6, ow1: -7}).
letters(od,1, w{d: 9, t: -6}).
letters(oda,0, w{ow1: 9}).
letters(oda,2, w{main: 6}).
letters(oddin,4, w{n: 7, ng: -7}).
letters(ode,0, w{ow1: 8}).
letters(ode,1, w{d: -9}).
letters(ode,2, w{ih0: -3}).
letters(odel,0, w{secondary: 8}).
letters(odg,2, w{jh: 7}).
letters(odi,0, w{ow1: 10, ah0: -10}).
letters(odi,2, w{ay0: 7, iy1: 7}).
letters(odin,2, w{weak: 5}).
letters(odo,0, w{ah0: 9, uw2: 9, aa1: -12}).
letters(odo,2, w{main: 8, weak: -10}).
letters(odor,0, w{ow1: 12}).
letters(odr,0, w{ah0: 5}).
letters(odu,0, w{aa1: -4}).
letters(oduct,2, w{ah0: 14}).
letters(odul,2, w{uw0: 10}).
letters(odula,4, w{ey2: -11}).
letters(odyn,0, w{ow0: 7}).
letters(odyn,2, w{ay0: 7}).
letters(oe,0, w{ow1: 21, uw1: 13, uw2: 13, ow2: 12, ow0: 7}).
letters(oe,1, w{silent: 9, none: 7, eh1: -7, main: -11}).
letters(oeb,1, w{iy1: 11}).
letters(oed,1, w{eh2: 9}).
letters(oehr,0, w{ao1: 17, ow1: -13}).
letters(oel,1, w{ih0: 9}).
letters(oele,1, w{ih0: 11}).
letters(oen,0, w{aa1: 13}).
letters(oen,1, w{iy1: 9, iy0: 8}).
letters(oene,1, w{iy0: 13, weak: 11, none: -11, silent: -11}).
letters(oeni,1, w{ah0: 8}).
letters(oepf,3, w{silent: 9}).
letters(oer,0, w{ao1: 14, ow0: 10, weak: 7}).
letters(oer,2, w{r: 19, er0: -8, er1: -8}).
letters(oest,0, w{ao1: 6}).
letters(oeste,0, w{ao1: 8}).
letters(oeu,2, w{none: 10, silent: 10}).
letters(oever,1, w{eh1: 6}).
letters(oew,0, w{aa1: 11}).
letters(oew,2, w{uw0: 14}).
letters(of,0, w{ao2: 12, ao0: 8}).
letters(of,1, w{silent: 2, f: 1}).
letters(off,0, w{ao1: 12, ao2: 9, none: 8, silent: 8, ao0: 6}).
letters(off,1, w{silent: 6, f: -5}).
letters(off,2, w{f: -2}).
letters(offe,0, w{ah0: 9}).
letters(offer,0, w{ao1: 8}).
letters(ofi,2, w{iy1: 12}).
letters(ofit,0, w{aa1: 10}).
letters(ofit,2, w{ah0: 9}).
letters(ofs,0, w{aa1: 13}).
letters(oft,0, w{ao1: 10}).
letters(often,2, w{silent: 14, t: -14}).
letters(og,0, w{ao2: 8, secondary: 4, ah0: 3, ow1: 2}).
letters(og,1, w{g: 12, silent: -9}).
letters(oga,2, w{aa2: 7}).
letters(ogan,2, w{aa2: 9}).
letters(oge,0, w{aa1: 5}).
letters(oge,1, w{jh: 7}).
letters(ogen,0, w{aa1: 9}).
letters(ogen,1, w{jh: 11, g: -9}).
letters(oger,1, w{jh: 11, g: -10}).
letters(oget,3, w{silent: 9}).
letters(ogg,0, w{aa1: 12}).
letters(ogg,2, w{g: 8}).
letters(ogged,0, w{ao1: 10}).
letters(ogh,0, w{ow1: 10}).
letters(ogh,1, w{silent: 20}).
letters(ogh,2, w{hh: 9}).
letters(ogi,0, w{main: 9}).
letters(ogic,0, w{aa1: 10}).
letters(ogl,0, w{ow0: 10}).
letters(ogle,0, w{ow1: 8}).
letters(ogn,0, w{aa2: 9, aa0: 8}).
letters(ogo,0, w{ao1: 8}).
letters(ogo,2, w{secondary: 8}).
letters(ogr,0, w{ow1: 8}).
letters(ogra,3, w{ae0: 5}).
letters(ogram,3, w{ae0: 11, ae2: 8}).
letters(ogue,0, w{ao2: 7}).
letters(ogy,0, w{ah0: 7}).
letters(ogy,1, w{jh: 9}).
letters(oh,0, w{ow1: 17, ow0: 11, ow2: 11, weak: 6, aa1: -2, ao1: -4, main: -7}).
letters(oh,1, w{hh: 12, silent: 11}).
letters(oha,0, w{ah0: 9}).
letters(oha,1, w{hh: 14, silent: -13}).
letters(oha,2, w{aa0: 9, secondary: -9, ah0: -12}).
letters(ohan,0, w{ah0: 9}).
letters(ohan,2, w{aa0: 7}).
letters(ohe,0, w{aa1: 8}).
letters(ohe,2, w{eh1: -11}).
letters(oher,1, w{hh: 11}).
letters(ohi,1, w{hh: 8, silent: -7}).
letters(ohi,2, w{main: 12, ay1: 10, weak: -10}).
letters(ohl,0, w{ow1: 10}).
letters(ohle,1, w{hh: 8, silent: -7}).
letters(ohm,0, w{ow1: 8}).
letters(ohn,0, w{aa1: 10}).
letters(ohne,0, w{ow1: 8}).
letters(oho,0, w{ah0: 15}).
letters(oho,1, w{hh: 9, silent: -9}).
letters(oho,2, w{ao2: 6}).
letters(ohol,2, w{ao2: 8}).
letters(ohr,0, w{ao1: 7}).
letters(oi,0, w{oy1: 46, oy2: 35, oy0: 33, w_aa1: 22, main: 10, ah0: -5, aw1: -7, aa1: -11, ow1: -14}).
letters(oi,1, w{none: 18, silent: 17, y: 6, iy0: -6, main: -13}).
letters(oia,1, w{y: 14}).
letters(oid,0, w{oy0: 11, oy1: 3}).
letters(oil,0, w{oy1: 10, oy2: 9}).
letters(oin,1, w{ah0: 7}).
letters(oing,0, w{uw1: 9}).
letters(oir,0, w{w_aa1: 9}).
letters(ois,0, w{w_aa1: 11, ah0: 10}).
letters(ois,1, w{ah0: 7}).
letters(ois,2, w{silent: 10, z: 3, s: -12}).
letters(oise,0, w{ah0: 11}).
letters(oise,2, w{s: -4}).
letters(oiss,2, w{z: 18, silent: -18}).
letters(oit,0, w{oy2: 7}).
letters(oj,0, w{oy1: 28, oy2: 14, aa1: -9}).
letters(ojour,4, w{er0: 18}).
letters(ok,0, w{aa0: 7, uh0: 7, uh1: 7, aa1: 6, uh2: 6, ow2: 5, main: 4, uw1: -4}).
letters(ok,1, w{k: 6, silent: -6}).
letters(oka,0, w{ao2: 10, weak: -9}).
letters(oka,2, w{main: 9}).
letters(oke,0, w{ow1: 7}).
letters(oke,2, w{silent: 7, none: 6}).
letters(okee,0, w{weak: 11}).
letters(oki,0, w{ow1: 9}).
letters(oki,2, w{main: 8}).
letters(okin,0, w{ah0: 12}).
letters(okin,2, w{ih0: -7}).
letters(okma,3, w{weak: 10, secondary: -9}).
letters(oko,0, w{ah0: 7}).
letters(ol,0, w{ow1: 13, ow0: 9, ow2: 9, ah0: 5, aa1: 3, uw1: -2, ao1: -6}).
letters(ol,1, w{l: 16, silent: 8, ah0: -9, ah0_l: -19}).
letters(ola,0, w{ah0: 7, none: 5, silent: 5, aa1: 4, main: -3, ow1: -5}).
letters(ola,2, w{aa1: 7, secondary: -8, ey1: -11}).
letters(olac,2, w{weak: 11}).
letters(olan,0, w{ow0: 7}).
letters(oland,2, w{aa1: 12}).
letters(olc,0, w{aa0: 14}).
letters(olc,2, w{ch: 9}).
letters(old,0, w{ow1: 9, ow0: 8, ow2: 8}).
letters(old,2, w{d: -9}).
letters(olde,3, w{ah0: 7}).
letters(oldi,3, w{silent: 10}).
letters(ole,0, w{ah0: 6, weak: 2, ow0: -4}).
letters(ole,2, w{silent: 20, iy0: 6, weak: 6, ih0: -4}).
letters(olem,2, w{ih0: 6}).
letters(olen,0, w{ow1: -8}).
letters(oler,0, w{aa1: 10}).
letters(oler,3, w{er0: 14}).
letters(olera,0, w{aa1: 10}).
letters(oles,0, w{ah0: 13}).
letters(olet,2, w{main: 9, weak: -6}).
letters(olet,3, w{silent: 10}).
letters(olg,2, w{jh: 11}).
letters(oli,0, w{aa1: 7, ow1: -8}).
letters(oli,2, w{ah0: 3, ay2: -8}).
letters(olic,0, w{ao1: 7, ow0: -10}).
letters(olic,2, w{iy1: 7}).
letters(olich,4, w{hh: 6}).
letters(olid,2, w{ah0: 7}).
letters(olin,2, w{iy0: 10, main: 8}).
letters(olis,2, w{ah0: 5}).
letters(olist,0, w{ah0: -11}).
letters(olit,0, w{weak: 8}).
letters(olite,2, w{ay1: 12}).
letters(oliti,2, w{weak: 7, main: -9}).
letters(oliti,4, w{ih1: 7, weak: -6}).
letters(olk,0, w{ow1: 11}).
letters(olk,1, w{silent: 13}).
letters(olka,3, w{aa0: 12, ah0: -9}).
letters(oll,0, w{aa2: 11, aa1: 10, ah0: 7, ow1: -4}).
letters(oll,1, w{silent: 9}).
letters(oll,2, w{l: 3}).
letters(olla,0, w{aa1: 7}).
letters(olla,3, w{main: 11}).
letters(ollag,4, w{zh: 13}).
letters(olle,3, w{silent: 5}).
letters(olli,0, w{aa1: 7}).
letters(olli,3, w{iy0: 8}).
letters(ollo,0, w{ow1: -10}).
letters(olly,0, w{aa1: 11}).
letters(olm,0, w{ow1: 4, aa1: -3}).
letters(olm,1, w{silent: 10}).
letters(olo,0, w{main: 9, aa1: 8, ah1: 8, aa2: 7, ah0: 5, ow0: -6, ow1: -10, ow2: -11}).
letters(olo,2, w{weak: 5, secondary: -9}).
letters(olog,0, w{ao1: 8, aa2: 7, aa1: 6, ow0: -12}).
letters(olog,2, w{aa0: 10, weak: 6, secondary: -11}).
letters(olog,3, w{jh: 9, g: -7}).
letters(ologi,0, w{aa1: 8, ao1: 5}).
letters(ologi,4, w{secondary: 7, ah0: 3, ih0: -2, weak: -6}).
letters(ology,0, w{ao1: 4}).
letters(ology,4, w{secondary: 6}).
letters(olom,2, w{ah1: 12}).
letters(olomb,2, w{ah1: 12}).
letters(olor,0, w{ah1: 9, ah2: 8}).
letters(olor,3, w{er0: 8, r: -7}).
letters(olos,2, w{aa1: 12}).
letters(olp,0, w{aa0: 7}).
letters(olph,0, w{aa0: 8}).
letters(ols,0, w{ow1: 6, ah0: -4}).
letters(ols,2, w{z: 8}).
letters(olt,0, w{ow1: 10, ow2: 8, ow0: 6}).
letters(olt,2, w{t: 5}).
letters(olu,0, w{aa1: 12, ow1: -14}).
letters(olu,2, w{y_uw0: 11, uw2: 7}).
letters(olut,2, w{uw2: 11, secondary: 8}).
letters(olv,0, w{ao1: 7}).
letters(olve,0, w{aa1: 9, uh1: 9}).
letters(olven,0, w{ao1: 9, aa1: -10}).
letters(oly,0, w{aa1: 18, aa2: 15}).
letters(oly,2, w{iy2: 6, weak: 6}).
letters(olya,3, w{main: 11, ae1: 9}).
letters(om,0, w{aa1: 10, aa2: 6, ah1: 5, uw1: 5, ow0: -3, ao1: -8, ow1: -8, ao0: -10}).
letters(om,1, w{m: 8, m_y: -3}).
letters(oma,0, w{ow1: 6, ow2: 5, aa1: -4}).
letters(oma,2, w{aa0: 6, weak: 5, aa2: -6}).
letters(oman,0, w{uh1: 11, weak: 10, uh2: 6, aa1: -10}).
letters(oman,2, w{ah0: -5}).
letters(omand,0, w{aa0: 9}).
letters(omano,4, w{weak: -12}).
letters(omat,0, w{ow0: -8}).
letters(omat,2, w{aa1: -9}).
letters(omb,0, w{uw1: 8}).
letters(omb,2, w{silent: 19}).
letters(omba,3, w{ae0: 7}).
letters(ome,0, w{ah1: 11, ah2: 8, ow1: 6, secondary: 4}).
letters(ome,2, w{silent: 8, none: 7, secondary: -7}).
letters(omed,2, w{weak: 5, none: -8, silent: -8}).
letters(omen,0, w{ih0: 10}).
letters(omerc,3, w{er2: 15}).
letters(omes,2, w{eh2: 8, secondary: 8}).
letters(omet,0, w{aa1: 12}).
letters(omete,2, w{ah0: 8}).
letters(ometh,0, w{ah1: 10}).
letters(omf,0, w{ah1: 10}).
letters(omi,0, w{ao0: 9, ow1: 3}).
letters(omi,2, w{secondary: 9, iy0: -5}).
letters(omies,4, w{silent: 8}).
letters(omil,2, w{ay1: 10}).
letters(omin,2, w{iy1: 7, ih0: -7}).
letters(omine,4, w{none: -7}).
letters(oming,0, w{ah1: 6}).
letters(omino,4, w{ow2: 9, secondary: 8}).
letters(omm,0, w{aa1: 12}).
letters(omm,1, w{silent: 11}).
letters(ommi,0, w{ah0: -7}).
letters(ommit,3, w{ih1: 11}).
letters(omo,0, w{ah0: 6, aa1: -14}).
letters(omo,2, w{aa1: 10, ow0: 6, secondary: -4}).
letters(omog,0, w{ow0: 7}).
letters(omor,2, w{aa1: 10}).
letters(omp,0, w{ah0: 6}).
letters(omp,2, w{p: 4}).
letters(ompa,0, w{ah1: 8}).
letters(ompa,3, w{ah0: 9, weak: 7}).
letters(ompac,3, w{ae0: 9}).
letters(ompan,0, w{ah1: 7}).
letters(ompet,3, w{main: 7}).
letters(ompu,3, w{y_uw0: 10}).
letters(omput,3, w{y_uw1: 7}).
letters(oms,0, w{uw2: 10}).
letters(omy,0, w{ah0: -6}).
letters(omy,2, w{weak: -7}).
letters(on,0, w{ah1: 13, aa1: 11, aa2: 10, aa0: 8, ah2: 8, ah0: 7, ao1: 6, weak: 1, ow2: -4}).
letters(on,1, w{n: 5, ng: -2, silent: -4, n_y: -8}).
letters(ona,0, w{none: 11, silent: 11, aa2: 9, ow1: 5, ah0: 4, main: -5}).
letters(ona,2, w{aa1: 6, main: -7}).
letters(onag,2, w{aa0: 7}).
letters(onage,2, w{aa0: 9}).
letters(onai,2, w{main: 11}).
letters(onal,2, w{ah0: 8, ae1: 7}).
letters(onar,0, w{aa1: 11}).
letters(onar,2, w{secondary: 7, eh2: 5}).
letters(onas,3, w{z: -7}).
letters(onat,2, w{weak: 7}).
letters(onc,0, w{aa1: 4}).
letters(onc,1, w{n: 6}).
letters(onci,3, w{weak: -10}).
letters(onco,3, w{aa1: 11}).
letters(oncom,0, w{aa2: 8, secondary: 8, weak: -8}).
letters(ond,0, w{aa1: 4}).
letters(onde,3, w{main: 13}).
letters(ondi,3, w{secondary: 12, ih2: 11}).
letters(ondo,0, w{aa1: -9}).
letters(ondon,0, w{ah1: 10, aa1: -10}).
letters(ondon,1, w{silent: 8, n: -8}).
letters(ondu,3, w{uw0: 8}).
letters(one,0, w{ow1: 8, ow2: 6, aa1: -4}).
letters(one,2, w{iy2: 6, silent: 5, none: 3, ah0: -3, eh1: -7, secondary: -8, eh2: -13}).
letters(onen,0, w{ah0: -5}).
letters(oner,0, w{weak: 11}).
letters(oner,3, w{r: 15}).
letters(ones,0, w{ow1: 4}).
letters(oness,2, w{ih0: 8}).
letters(oney,0, w{ah1: 13}).
letters(ong,0, w{ah1: 9, ao1: 8, ao2: 6, ao0: 4, aa1: -3, aa0: -9}).
letters(ong,1, w{ng: 19, n: -12}).
letters(ong,2, w{silent: 11}).
letters(onge,0, w{aa1: -6}).
letters(onge,3, w{ah0: 8}).
letters(ongen,2, w{jh: 9, silent: -11}).
letters(onger,1, w{ng: 8, n: -8}).
letters(onger,2, w{g: 10}).
letters(ongra,1, w{n: 9}).
letters(ongre,1, w{ng: 9, n: -8}).
letters(ongre,4, w{ah0: 9}).
letters(oni,0, w{main: 7, ow2: 6, ow0: -6}).
letters(oni,2, w{iy0: 7, none: -4, secondary: -4}).
letters(onia,2, w{y: 5}).
letters(onic,0, w{ao1: 11, aa1: 10, main: 10}).
letters(onie,0, w{ah0: 8}).
letters(onin,0, w{ow1: 10}).
letters(onk,0, w{aa1: 3, secondary: -11}).
letters(onk,1, w{ng: 7, n: -6}).
letters(onke,0, w{aa1: 7}).
letters(onn,0, w{aa1: 11, ow1: -7}).
letters(onnel,3, w{ah0: -10}).
letters(onnet,3, w{ih0: 7}).
letters(ono,0, w{main: 8, aa1: 6, ah0: 6}).
letters(ono,2, w{ah0: 11, aa1: 9, ow0: -4}).
letters(onol,2, w{ow0: 11}).
letters(onom,0, w{ao1: 9}).
letters(ons,0, w{aa2: 5, weak: -4}).
letters(ons,2, w{s: 6}).
letters(onsen,3, w{eh1: 7, main: 7}).
letters(onsid,3, w{ih1: 10}).
letters(onso,3, w{aa0: 8, ah0: -13}).
letters(onsti,4, w{ah0: 7, ih0: -8}).
letters(onstr,0, w{ah0: 10}).
letters(ont,0, w{ah2: 10, weak: -5, ah0: -7}).
letters(ont,2, w{t: 4}).
letters(onta,0, w{aa0: -6}).
letters(onta,3, w{ey1: 11}).
letters(onte,0, w{ow1: 7}).
letters(onte,3, w{iy0: 11, eh0: 7, eh1: 6, main: 5, ah0: -6}).
letters(ontem,0, w{aa2: 8}).
letters(ontes,0, w{ow1: 7}).
letters(onti,0, w{aa0: 5}).
letters(onti,3, w{ih0: -3}).
letters(ontie,4, w{eh1: 10, main: 10}).
letters(onto,3, w{ow0: -9}).
letters(ontr,0, w{ah2: 8}).
letters(ontra,4, w{ae0: 5}).
letters(ontri,4, w{ay1: 10}).
letters(ontro,4, w{ow1: 9}).
letters(onts,0, w{aa0: 9}).
letters(ontu,0, w{aa0: -11}).
letters(onu,2, w{ah0: -6}).
letters(onum,1, w{n_y: 7}).
letters(onume,1, w{n_y: 8}).
letters(ony,0, w{ah0: 4}).
letters(oo,0, w{none: 18, silent: 18, secondary: -8, weak: -8}).
letters(oo,1, w{uw2: 28, uw1: 27, uw0: 24, uh0: 20, uh1: 15, uh2: 11, main: 7, secondary: 3, weak: -4, ao1: -7, ao2: -8, aa2: -9, aa1: -10, ow0: -12, ow1: -14, ah0: -16}).
letters(ood,1, w{ah1: 17, uh1: 11, uh0: 8, uh2: 6, secondary: 3}).
letters(ood,2, w{d: 11}).
letters(oode,3, w{eh0: 10}).
letters(oodh,3, w{hh: 9, silent: -9}).
letters(ooi,2, w{weak: 17}).
letters(ook,1, w{uh1: 14, uh2: 11, uh0: 9, uw1: -3}).
letters(ook,2, w{k: 16, silent: -16}).
letters(ookma,4, w{weak: 10, secondary: -9}).
letters(ool,1, w{uw2: 9}).
letters(oom,1, w{uw2: 7}).
letters(oon,1, w{uw1: 14, uw2: 11}).
letters(oop,1, w{uw1: 5}).
letters(oope,1, w{aa1: 7}).
letters(ooper,1, w{aa1: 7}).
letters(oor,1, w{uh0: 15, uh1: 5}).
letters(oor,2, w{r: 24, er0: -21}).
letters(oos,1, w{uw1: 8}).
letters(oose,2, w{s: 9, z: -7}).
letters(oot,1, w{uw2: 15, uw1: 6}).
letters(op,0, w{aa2: 13, aa1: 10, weak: 7, ow1: 3, secondary: -3, ao1: -4}).
letters(op,1, w{p: 7, f: -2}).
letters(opal,3, w{silent: 7}).
letters(opat,2, w{ae1: 7}).
letters(ope,0, w{ah0: 11, ow2: 5, aa1: -12}).
letters(ope,2, w{iy1: 9, eh2: -8}).
letters(oper,0, w{aa1: 11}).
letters(oper,2, w{weak: 9}).
letters(opera,0, w{ao1: 10, aa1: 9, uw1: -9}).
letters(opera,2, w{eh1: -10}).
letters(opera,4, w{ah0: 6}).
letters(opher,4, w{er2: 13}).
letters(ophi,0, w{aa1: -8}).
letters(ophi,3, w{weak: -11}).
letters(ophys,4, w{s: 8, z: -8}).
letters(opi,0, w{aa1: -11}).
letters(opi,2, w{ay0: 12}).
letters(opic,0, w{aa1: 8}).
letters(opk,0, w{ow1: 7}).
letters(opl,2, w{ah0_l: 9}).
letters(opla,0, w{ow0: 7}).
letters(opo,0, w{aa1: 16, ah0: 6}).
letters(opo,2, w{ah0: 9, weak: 4, aa1: -7}).
letters(opol,0, w{ao1: 10, aa1: -6}).
letters(opoli,4, w{ah0: 5}).
letters(opp,0, w{aa2: 10, aa1: 9}).
letters(oppa,0, w{aa1: -9}).
letters(opt,0, w{aa1: 9}).
letters(opu,0, w{aa1: 10}).
letters(opu,1, w{p_y: 8}).
letters(opul,1, w{p_y: 8}).
letters(opy,0, w{aa1: 11}).
letters(oqui,3, w{iy1: 13}).
letters(or,0, w{none: 23, silent: 23, ao0: 21, ao1: 21, ao2: 13, ah0: -8, weak: -8, uw1: -10, aa2: -12, ow0: -13, aa1: -14, ow2: -15, ow1: -22}).
letters(or,1, w{er0: 12, er2: -2, er1: -20}).
letters(ora,0, w{ao1: 6}).
letters(ora,1, w{er0: 13, r: -8}).
letters(ora,2, w{ah0: 8, ae0: -13}).
letters(oral,1, w{er2: 9}).
letters(oral,2, w{ae1: 8}).
letters(orali,4, w{weak: -8}).
letters(oran,0, w{ao0: 10}).
letters(orat,0, w{ao1: -10}).
letters(orat,2, w{main: -9}).
letters(orb,1, w{r: 7}).
letters(orbi,3, w{ah0: 8}).
letters(orch,2, w{k: 11, ch: -9}).
letters(ord,1, w{r: 9}).
letters(ordi,3, w{ih0: -7}).
letters(ore,0, w{ao1: 6, ao0: 4, weak: -4}).
letters(ore,1, w{er0: 2}).
letters(ore,2, w{silent: 8, iy0: 7, none: 7, secondary: -6}).
letters(orea,3, w{main: 15, aa1: 10}).
letters(ored,1, w{er0: 5}).
letters(oree,1, w{er0: 15, r: -15}).
letters(orel,1, w{er0: 8}).
letters(oren,3, w{n: 9}).
letters(orens,1, w{er0: 13}).
letters(oreo,3, w{main: 10}).
letters(ores,1, w{r: 14, er0: -13}).
letters(ores,2, w{ah0: 5}).
letters(orest,2, w{weak: 8, ah0: 7}).
letters(oret,1, w{er0: 7}).
letters(orf,0, w{ao0: 4}).
letters(orfei,4, w{ih0: 7}).
letters(org,0, w{ao1: 5}).
letters(org,1, w{r: 11, er0: -7}).
letters(org,2, w{g: 8}).
letters(orge,2, w{g: 7}).
letters(orgia,3, w{silent: 9}).
letters(orh,2, w{hh: 7, silent: -7}).
letters(ori,0, w{aa1: 11, ao0: 5}).
letters(ori,1, w{er0: 7}).
letters(ori,2, w{iy2: 8, iy0: 6, weak: 4, secondary: -5, ay2: -6, main: -6}).
letters(orian,3, w{ae1: 10}).
letters(oric,3, w{sh: 8, s: -9}).
letters(orice,3, w{sh: 9}).
letters(orie,0, w{ao2: 9}).
letters(orie,3, w{ah0: -11}).
letters(orien,3, w{ah0: -11}).
letters(orig,1, w{er0: 16, r: -15}).
letters(orin,2, w{ih0: 8}).
letters(orine,4, w{weak: 11}).
letters(orio,2, w{weak: -7}).
letters(orio,3, w{weak: -7}).
letters(oris,1, w{r: -11}).
letters(oriu,0, w{ao1: -7}).
letters(ork,1, w{r: 12, er2: 7, er0: -3}).
letters(orl,1, w{er2: 7}).
letters(orle,3, w{ih0: 8}).
letters(orm,0, w{ao2: 5, weak: -5}).
letters(orm,1, w{r: 7, er0: -8}).
letters(orme,3, w{ah0: -7, weak: -7}).
letters(orn,0, w{ao1: 6, ao2: 6, ao0: 3}).
letters(orn,1, w{r: 6}).
letters(orna,3, w{ey1: 13}).
letters(orne,1, w{r: -9}).
letters(orne,3, w{ih0: 9, ah0: -7}).
letters(oro,0, w{ah0: 8}).
letters(oro,1, w{er0: 11, r: -17}).
letters(oro,2, w{aa2: 10, ow0: 6}).
letters(oron,2, w{aa2: 9, weak: -7}).
letters(orou,1, w{r: -20}).
letters(oroug,1, w{er2: 9, er0: -14}).
letters(oroug,2, w{ow0: 9}).
letters(orp,1, w{r: 15}).
letters(orpe,1, w{er0: 10}).
letters(orps,3, w{silent: 9, s: -8}).
letters(orr,0, w{ao0: 6, secondary: -5}).
letters(orr,2, w{r: 8}).
letters(orre,3, w{ah0: 10, iy0: 7}).
letters(orres,3, w{ah0: 11}).
letters(orrh,2, w{er0: 23}).
letters(orri,3, w{ah0: 5}).
letters(orro,0, w{aa1: 10}).
letters(orrow,0, w{aa1: 16, ao1: -11}).
letters(ors,0, w{ao1: 3}).
letters(orse,0, w{ao2: 9, ao0: -9, weak: -10}).
letters(orses,2, w{silent: 12}).
letters(orses,4, w{silent: -11}).
letters(orshi,4, w{ah0: 8}).
letters(orso,3, w{weak: -8}).
letters(ort,0, w{ao1: 4, weak: -5}).
letters(ort,1, w{r: 17}).
letters(ort,2, w{silent: 3}).
letters(orte,3, w{ey1: 7, main: 5, ih0: -7, ah0: -9}).
letters(orten,3, w{ah0: -6}).
letters(ortes,4, w{z: 11}).
letters(orth,1, w{er2: 4}).
letters(ortho,3, w{th: -10}).
letters(ortho,4, w{ao1: 9, ao0: 8}).
letters(orti,3, w{ih0: 6}).
letters(ortu,2, w{ch: 7, t: -5}).
letters(ortu,3, w{ah0: 8}).
letters(oru,1, w{er0: 11, r: -10}).
letters(orwa,3, w{ao0: 9}).
letters(ory,0, w{ao2: 8}).
letters(ory,1, w{er1: 11}).
letters(orz,1, w{r: 14, er0: -11}).
letters(os,0, w{ao1: 8, uw1: 8, ow0: 6, ao2: 5, aa1: 4, aa0: -5}).
letters(os,1, w{z: 7, sh: -7}).
letters(osa,0, w{ah0: 10, ow1: 6}).
letters(osa,2, w{ey1: 7}).
letters(osai,1, w{z: 27}).
letters(osb,1, w{s: 5}).
letters(osc,0, w{ah0: -5}).
letters(osca,0, w{aa1: -9}).
letters(oscar,0, w{ao1: 9}).
letters(osch,0, w{ao1: 11}).
letters(osci,3, w{ah0: 8}).
letters(oscop,0, w{ow0: -9}).
letters(ose,0, w{ow1: 6}).
letters(ose,1, w{z: 8}).
letters(ose,2, w{none: 8, silent: 8}).
letters(osecu,2, w{ih0: 8}).
letters(osen,2, w{ah0: 7}).
letters(oset,0, w{aa1: 11}).
letters(oset,1, w{z: 10, s: -10}).
letters(osev,0, w{ow1: 8}).
letters(osh,0, w{aa1: 5, weak: -3}).
letters(osh,2, w{sh: 10, silent: -6}).
letters(oshel,4, w{ah0: 10, silent: -10}).
letters(osher,1, w{zh: 8}).
letters(osher,2, w{silent: 7, sh: -7}).
letters(oshi,0, w{ow0: 8}).
letters(oshi,3, w{iy1: 9}).
letters(osi,0, w{ow1: 7, ah0: 5}).
letters(osi,1, w{z: 4}).
letters(osi,2, w{zh: 6, ih0: -7}).
letters(osie,1, w{s: -14}).
letters(osie,2, w{none: 8}).
letters(osier,2, w{none: 9}).
letters(osier,4, w{er0: 12}).
letters(osin,1, w{z: 9}).
letters(osing,1, w{z: 9}).
letters(osis,0, w{ow1: 16}).
letters(osit,0, w{aa1: 12}).
letters(osit,2, w{ah0: 7}).
letters(osk,0, w{aw1: 11, ao2: 9, secondary: 7, aa1: -5}).
letters(oski,0, w{aw1: 12, ao1: 10}).
letters(osl,0, w{ao1: 3}).
letters(osle,1, w{z: 12}).
letters(osma,1, w{s: 7, z: -7}).
letters(oso,0, w{ow0: -7}).
letters(oso,2, w{ah0: -9, ow1: -11}).
letters(osom,2, w{secondary: 12}).
letters(ospe,0, w{ah0: 9}).
letters(osphe,0, w{ah0: 6}).
letters(oss,0, w{ao1: 7, ow1: -4, weak: -9}).
letters(oss,2, w{s: 9}).
letters(ossb,0, w{ao1: 9}).
letters(osse,0, w{ao1: 6}).
letters(osse,3, w{eh1: 10, ah0: -6}).
letters(osser,0, w{ao1: 13}).
letters(osses,2, w{z: 13}).
letters(ossi,0, w{ao2: 11}).
letters(ossi,3, w{y: 9, ah0: 7}).
letters(ossma,0, w{ao1: 10}).
letters(ost,0, w{aa1: 6, ao2: 5, secondary: 3, ah0: -6}).
letters(ost,2, w{t: -7}).
letters(osta,3, w{weak: 8, secondary: -7}).
letters(oste,3, w{weak: 8}).
letters(osten,2, w{silent: 5}).
letters(ostra,4, w{weak: 13}).
letters(osts,2, w{silent: 10}).
letters(osur,3, w{er2: 14}).
letters(ot,0, w{aa1: 13, ow0: 8, main: 5, ow1: 4, ah0: 2, secondary: -1}).
letters(ot,1, w{t: 9}).
letters(ota,0, w{weak: -7}).
letters(ota,2, w{ey1: 11}).
letters(otag,3, w{zh: 15, jh: -15}).
letters(otal,0, w{ow2: 9, weak: -8}).
letters(otat,2, w{ey1: 11}).
letters(ote,0, w{weak: 4, ow0: 3}).
letters(ote,2, w{iy0: 9, weak: -5}).
letters(otel,2, w{eh1: 11}).
letters(otes,3, w{s: 5}).
letters(otest,2, w{eh1: -7, main: -8}).
letters(oth,0, w{ao1: 7, ah0: 3}).
letters(oth,2, w{th: 12, silent: -6}).
letters(othe,0, w{aa1: 10}).
letters(other,0, w{ow0: 7}).
letters(otho,2, w{hh: 10}).
letters(oti,0, w{ow1: 4, aa1: -3, weak: -5}).
letters(otic,0, w{aa1: 9}).
letters(otif,2, w{weak: -11}).
letters(otio,3, w{weak: -9}).
letters(otle,3, w{secondary: 8}).
letters(oto,0, w{ow2: 8, aa1: -9}).
letters(oto,2, w{ih0: 10, ah0: -7}).
letters(otom,2, w{ah0: -9}).
letters(oton,2, w{aa2: 10, secondary: 7, ah0: -8}).
letters(otot,2, w{ah0: 8}).
letters(ott,0, w{ao0: 6, aa1: 5, ow1: -4}).
letters(ott,2, w{t: 4}).
letters(otta,3, w{aa0: 7}).
letters(otte,0, w{ao1: 15, ao0: 9}).
letters(otti,0, w{ow1: 5}).
letters(otti,3, w{weak: -7}).
letters(ottl,2, w{ah0: 2}).
letters(otu,2, w{ah0: -9}).
letters(ou,0, w{aw1: 31, ah1: 19, aw0: 19, aw2: 17, none: 11, silent: 11, uh1: 8, ah2: 7, uh0: 6, uh2: 6, ah0: 4, ao1: -7, ow2: -12, ow0: -14, ow1: -19}).
letters(ou,1, w{uw2: 19, uw1: 15, silent: 13, none: 11, uw0: 11, main: -6, secondary: -6, ah0: -7, weak: -9}).
letters(oua,1, w{silent: 7}).
letters(ouc,1, w{main: -7}).
letters(ouc,2, w{k: -7}).
letters(ouch,0, w{aw1: 7}).
letters(ouch,2, w{ch: 8, k: -7}).
letters(ouch,3, w{sh: 7}).
letters(ouche,3, w{sh: 7, silent: -7}).
letters(oude,1, w{none: 9, silent: 9}).
letters(oude,3, w{ah0: 7}).
letters(oue,1, w{uw0: 7, main: -9}).
letters(oue,2, w{weak: -9}).
letters(ouf,0, w{ow1: 9, aw1: -13}).
letters(oug,0, w{ao1: 6, ah1: 4}).
letters(oug,1, w{uw1: 7, uw0: -10, weak: -11}).
letters(oug,2, w{g: -6, jh: -8}).
letters(ough,0, w{ao1: 7}).
letters(ough,1, w{none: 4, silent: 4}).
letters(ough,2, w{silent: 13, g: -11}).
letters(ough,3, w{f: 23, silent: -8}).
letters(oughe,3, w{f: 8, silent: -5}).
letters(ought,0, w{ao1: 17}).
letters(oui,1, w{w: 11}).
letters(oui,2, w{iy1: 15, iy0: 14, weak: -7, ih0: -14}).
letters(ouil,2, w{iy0: 11}).
letters(ouill,2, w{iy0: 11}).
letters(ouill,4, w{silent: 14, l: -11}).
letters(ouis,3, w{s: -6}).
letters(oul,0, w{uh1: 8, ow1: 4}).
letters(oul,1, w{uw1: 6, silent: 5}).
letters(oul,2, w{l: 6}).
letters(ould,0, w{ow1: 14, uh1: 9}).
letters(ould,1, w{silent: 8}).
letters(ould,2, w{silent: 5}).
letters(oulo,3, w{ah0: 8, ih0: 7}).
letters(oulos,3, w{ah0: 7, ih0: 7}).
letters(oult,0, w{ow1: 10}).
letters(oun,0, w{aw1: 15, aw0: 7, aw2: 6}).
letters(oun,1, w{silent: 8, none: 5, main: -9}).
letters(ound,0, w{aw0: 8, aw1: 5, aw2: 4}).
letters(ounge,3, w{g: 9}).
letters(ount,0, w{aw2: 9}).
letters(oup,1, w{uw1: 9}).
letters(oup,2, w{silent: 9}).
letters(our,0, w{uh1: 17, uh0: 14, ao1: 12, uh2: 9, ao0: 6, ao2: 6, secondary: -2}).
letters(our,1, w{uw1: 12, silent: 5, none: 4}).
letters(our,2, w{r: 21, er1: -8}).
letters(oura,2, w{r: -29}).
letters(oure,2, w{er0: 17}).
letters(ouri,2, w{er1: 14, r: -16}).
letters(ouris,2, w{er1: 15}).
letters(ourn,2, w{er1: -6}).
letters(ours,2, w{er0: 13, r: 9}).
letters(ourse,2, w{r: 13}).
letters(ourt,2, w{r: 16}).
letters(ous,0, w{ah0: 12, aw1: 8, weak: 3}).
letters(ous,1, w{silent: 7, ih0: 5, none: 4, uw1: 3}).
letters(ous,2, w{s: 12, z: -10}).
letters(ousa,2, w{z: 8, s: -8}).
letters(ouse,0, w{aw2: 9, secondary: 5}).
letters(ouse,2, w{s: 4}).
letters(ouse,3, w{ah0: -7, weak: -11}).
letters(ouses,2, w{z: 9, s: -9}).
letters(ousin,2, w{z: 11, s: -10}).
letters(ousl,2, w{s: 8}).
letters(oust,1, w{none: -8, silent: -8}).
letters(out,0, w{aw1: 18, aw2: 15, aw0: 8}).
letters(out,1, w{uw0: 8, silent: 7, none: 5}).
letters(out,2, w{t: 7}).
letters(outa,3, w{ao1: 11}).
letters(outh,1, w{none: 12, silent: 12}).
letters(outi,3, w{iy2: 7}).
letters(outli,4, w{ay0: 10, ih1: 10}).
letters(outo,1, w{none: -9}).
letters(outra,4, w{main: 8}).
letters(ouy,2, w{ay1: -12}).
letters(ov,0, w{ah1: 9, ow1: 5, uw1: 5, secondary: 1, aa2: -3, ah0: -6, ao1: -6}).
letters(ova,0, w{uw1: 7, ah0: 5, aa1: -9}).
letters(ova,2, w{aa1: 13, aa0: 7}).
letters(oval,2, w{aa0: 8}).
letters(ovar,2, w{aa1: 9}).
letters(ovar,3, w{er2: 15}).
letters(ove,0, w{ah2: 10, ah1: 9, secondary: 5, ow1: -5}).
letters(ove,2, w{iy0: 9, weak: 8, none: 6, silent: 6, main: -8}).
letters(oven,0, w{ow2: 10}).
letters(over,0, w{ow2: 11}).
letters(over,3, w{er0: 12, er1: -5}).
letters(overn,4, w{silent: 10, n: -8}).
letters(overs,0, w{weak: 9}).
letters(overt,0, w{ow0: 11}).
letters(overt,3, w{er2: 12, er0: -14}).
letters(ovi,2, w{ah0: 7, iy1: -5}).
letters(ovic,0, w{ah0: 4}).
letters(ovic,2, w{ih0: 9}).
letters(ovic,3, w{ch: 11, k: -8}).
letters(ovie,2, w{iy2: 10, secondary: 9}).
letters(ovis,0, w{aa0: 6}).
letters(ovis,3, w{s: -11}).
letters(ovl,2, w{ah0_l: 10, l: -10}).
letters(ovo,2, w{ow2: 8}).
letters(ovon,3, w{silent: 9, n: -9}).
letters(ovul,3, w{ah0_l: 13, l: -12}).
letters(ow,0, w{aw1: 41, aw0: 27, aw2: 26, ow0: 13, ow2: 11, weak: 6, ow1: 4, ao2: -9, ah0: -15, ao1: -17, aa1: -22}).
letters(ow,1, w{silent: 34, f: -5, v: -10, w: -11}).
letters(owa,0, w{aw0: 10, aw1: 3}).
letters(owa,1, w{silent: 7}).
letters(owa,2, w{ah0: 14, secondary: -5}).
letters(owe,0, w{secondary: 6, aw2: 5, aw1: 4}).
letters(owe,1, w{silent: 10}).
letters(owe,2, w{weak: 25, none: 15, silent: 15}).
letters(owel,3, w{ah0: 7, silent: -6}).
letters(owell,3, w{ah0: 7, silent: -7}).
letters(ower,0, w{aw2: 10, aw1: 7, ow0: 4}).
letters(ower,3, w{er0: 7}).
letters(owh,2, w{hh: 10, silent: -9}).
letters(owhe,2, w{hh: 6, silent: -6}).
letters(owhe,3, w{secondary: 9}).
letters(owi,1, w{silent: 7}).
letters(owi,2, w{weak: 8, secondary: -7}).
letters(owl,0, w{aw1: 5}).
letters(owled,0, w{aa1: 12}).
letters(own,0, w{aw2: 6, aw0: 5, aw1: 5}).
letters(owner,0, w{ow2: 13}).
letters(owor,3, w{er0: 20}).
letters(ows,0, w{aw1: 5}).
letters(ows,1, w{silent: 6, f: 4}).
letters(owsk,0, w{ao1: 7, ow1: -6}).
letters(owsk,1, w{f: 5}).
letters(owski,0, w{ao1: 9}).
letters(owski,1, w{f: 7}).
letters(ox,0, w{aa1: 20, aa2: 16, aa0: 14, ah0: -9, ow1: -13}).
letters(oxe,0, w{aa0: 12}).
letters(oxi,2, w{ah0: 10}).
letters(oy,0, w{oy1: 17, none: 15, silent: 15, weak: -8}).
letters(oy,1, w{oy1: 30, oy0: 27, oy2: 26, secondary: 3, none: -4, iy0: -13}).
letters(oya,1, w{oy1: 9}).
letters(oya,2, w{weak: 10, ah0: 6, main: -7}).
letters(oye,0, w{oy1: 18}).
letters(oye,1, w{oy2: 11, iy0: 8, main: -8}).
letters(oye,2, w{main: -13}).
letters(oyer,1, w{oy0: 11}).
letters(oz,0, w{aa1: 13, ah0: 8, ao1: -7}).
letters(oz,1, w{z: 14}).
letters(ozo,0, w{ah0: 9}).
letters(ozz,0, w{aa1: 7}).
letters(ozz,2, w{s: 5}).
letters(p,0, w{p: 33, silent: -2, f: -21, p_y: -26}).
letters(pa,0, w{p: 26, silent: -13}).
letters(pa,1, w{ae0: 4, weak: -2, ao2: -6}).
letters(pac,1, w{ae1: 4}).
letters(pace,1, w{ey1: 8}).
letters(paces,4, w{s: 15}).
letters(pach,1, w{ah0: 10}).
letters(pacit,3, w{ah0: 8}).
letters(pah,1, w{aa0: 8}).
letters(pai,2, w{weak: 8, main: -7}).
letters(pal,1, w{ah0: -9}).
letters(pal,2, w{l: -5}).
letters(palat,3, w{ah0: 12}).
letters(pali,3, w{iy0: 8, none: -9, y: -9}).
letters(palm,1, w{ao2: 8}).
letters(pan,1, w{ae1: 4, aa1: -8}).
letters(pan,2, w{n_y: 12}).
letters(pana,2, w{n_y: 5, n: -5}).
letters(pand,1, w{ae1: -10}).
letters(pap,1, w{ae0: 7}).
letters(par,1, w{aa1: 7, eh1: 7, aa2: 5, weak: -5, ae1: -6}).
letters(par,2, w{er0: 6, r: 4}).
letters(para,1, w{eh1: 16}).
letters(para,2, w{er0: 11, r: -8}).
letters(para,3, w{ae1: 7, aa1: -12}).
letters(pare,1, w{aa0: -8}).
letters(parro,1, w{eh1: 8}).
letters(part,1, w{aa2: 6, aa0: -6, weak: -8}).
letters(parth,4, w{silent: 9}).
letters(pas,1, w{aa1: 5}).
letters(pass,1, w{ae1: 8}).
letters(past,1, w{ae1: -10}).
letters(pasto,2, w{silent: 8, s: -8}).
letters(pat,1, w{ae1: 8}).
letters(path,1, w{ae2: 8}).
letters(pathi,4, w{ah0: 9}).
letters(pati,1, w{secondary: 7, ey2: 6}).
letters(patr,1, w{ey2: 11, ey1: 7, ae1: -6}).
letters(patri,1, w{ey2: 11}).
letters(patro,1, w{ey1: 11, ae1: -10}).
letters(pawl,2, w{v: 9}).
letters(pawn,1, w{aa1: 9}).
letters(pay,1, w{ey2: 9, secondary: 8}).
letters(pay,2, w{silent: 8}).
letters(pb,0, w{silent: 12}).
letters(pbe,0, w{silent: 14, p: -14}).
letters(pc,1, w{t_s: 8}).
letters(pe,0, w{p: 20, silent: -13, f: -15}).
letters(pe,1, w{silent: 6, ih0: -4, main: -4}).
letters(pea,2, w{none: 7, silent: 7}).
letters(pec,1, w{eh1: 8, eh2: 6}).
letters(ped,2, w{t: 11}).
letters(pee,2, w{main: 13}).
letters(pei,2, w{iy1: 9}).
letters(pel,1, w{main: 6, eh1: 5, secondary: -5}).
letters(pell,2, w{silent: 7}).
letters(pella,4, w{ih0: 14}).
letters(pen,1, w{eh2: 8, weak: 7}).
letters(pen,2, w{n: -8}).
letters(penal,1, w{iy1: 8, eh1: -8}).
letters(penda,2, w{silent: 6, n: -6}).
letters(penf,2, w{silent: 10}).
letters(pens,3, w{s: 8, z: -8}).
letters(pent,1, w{eh1: 6, main: 6}).
letters(per,0, w{p: 6}).
letters(per,1, w{silent: 7}).
letters(per,2, w{er2: 14, er0: 8, silent: -11, r: -15}).
letters(pera,1, w{none: 8, silent: 8, eh1: -7}).
letters(peran,3, w{ae1: 7}).
letters(perc,3, w{s: 13}).
letters(peri,1, w{secondary: 9}).
letters(peri,2, w{r: 8}).
letters(peri,3, w{iy0: 8, ah0: 6, weak: 6, ih0: -10}).
letters(perl,2, w{er1: 12}).
letters(perle,4, w{l: -10}).
letters(perma,4, w{secondary: 10}).
letters(perni,4, w{ih2: 9, ih0: -8}).
letters(perr,2, w{silent: -10}).
letters(pers,3, w{s: 5}).
letters(perse,4, w{weak: 7}).
letters(persi,4, w{zh: 10}).
letters(perso,2, w{er2: 12}).
letters(peru,3, w{uw1: 16}).
letters(pes,2, w{s: 13, z: -12}).
letters(pet,1, w{weak: 6, eh0: 3}).
letters(pete,3, w{ih0: 11}).
letters(peten,3, w{ih0: 12}).
letters(petit,1, w{ah0: 7}).
letters(petr,1, w{eh0: 4}).
letters(petro,1, w{ih0: 10}).
letters(pew,0, w{p_y: 27, p: -24}).
letters(pf,0, w{silent: 10}).
letters(pf,1, w{f: -4}).
letters(ph,0, w{f: 38, silent: -8, p: -25}).
letters(ph,1, w{silent: 33, hh: -17}).
letters(pha,0, w{f: 7}).
letters(pha,1, w{silent: 5}).
letters(pha,2, w{ah0: 10, secondary: 6, weak: 6, main: -5}).
letters(phan,2, w{ah0: 9}).
letters(phe,0, w{f: 5, p: -7}).
letters(phe,1, w{silent: 8}).
letters(phe,2, w{iy2: 12, ah0: 10, main: -10, silent: -10, eh2: -13}).
letters(phea,1, w{hh: 5, silent: -5}).
letters(pher,0, w{f: 3}).
letters(pher,2, w{ih2: 9}).
letters(phere,2, w{ih2: 11}).
letters(phers,3, w{er2: 11, er0: -11}).
letters(phi,0, w{f: 8, p: -5}).
letters(phi,1, w{silent: 8}).
letters(phi,2, w{weak: 14, ay0: 6, ay2: -5, iy0: -9}).
letters(phil,2, w{ih0: 6}).
letters(phile,2, w{ay0: 12}).
letters(phile,4, w{ey1: 8}).
letters(pho,0, w{f: 5}).
letters(pho,1, w{silent: 8, hh: -5}).
letters(pho,2, w{ah0: 8, weak: 4}).
letters(phom,2, w{ah0: -10}).
letters(phon,2, w{ow2: 11}).
letters(phoni,2, w{ao1: 7}).
letters(phora,3, w{er0: 15}).
letters(phot,2, w{ow2: 8}).
letters(photo,4, w{secondary: 4}).
letters(phy,0, w{f: 7, p: -6}).
letters(phy,2, w{ih1: 11}).
letters(phys,2, w{ah0: 9}).
letters(phys,3, w{z: 15, s: -13}).
letters(physi,3, w{z: 10}).
letters(pi,0, w{p: 19, silent: -8}).
letters(pi,1, w{ih2: 3, secondary: 3, weak: 3, ay0: -4, ah0: -5, none: -8}).
letters(pia,2, w{ae1: 10}).
letters(pias,1, w{iy1: 9}).
letters(pic,1, w{ah0: 7}).
letters(pich,1, w{ah0: 9}).
letters(pich,2, w{ch: 9}).
letters(pid,1, w{ah0: 10}).
letters(pie,1, w{secondary: 8, ih1: -6}).
letters(pie,2, w{none: 5, silent: 5, main: -6}).
letters(pier,1, w{weak: 7}).
letters(pil,1, w{ay0: 7}).
letters(pin,2, w{ng: 7}).
letters(pina,1, w{ay1: -11}).
letters(pine,1, w{ay2: 7}).
letters(ping,3, w{g: 9}).
letters(pino,1, w{ih0: 7}).
letters(pint,1, w{ay1: 7, ih1: -8}).
letters(pip,1, w{ay2: 9}).
letters(pipe,1, w{ay2: 9}).
letters(pir,2, w{er0: 8}).
letters(pira,3, w{ah0: 10}).
letters(pire,1, w{weak: 8}).
letters(piri,3, w{ih0: 11}).
letters(piro,3, w{weak: -12}).
letters(pit,1, w{ih0: 7, ih2: 7, ih1: 5, ah0: -5}).
letters(pita,1, w{ah0: 8, weak: 8}).
letters(pizz,3, w{s: 11}).
letters(pl,0, w{p: 19, silent: -12}).
letters(pla,2, w{secondary: 5, ey1: 4, ey2: 4, ah0: -4, weak: -9}).
letters(plai,2, w{ey1: -5}).
letters(plan,2, w{weak: -5}).
letters(plant,2, w{weak: -13}).
letters(plat,2, w{ah0: 8}).
letters(plato,2, w{ey1: 11}).
letters(ple,0, w{p: 7}).
letters(ple,2, w{l: 26, ih0: -6, silent: -17}).
letters(pleas,4, w{z: 13, s: -18}).
letters(plem,2, w{ah0: 14}).
letters(pleme,2, w{ah0: 15}).
letters(ples,3, w{s: -9}).
letters(plet,2, w{iy1: 15}).
letters(pli,2, w{ah0: 11, ay1: 5, iy0: -12}).
letters(plic,2, w{ih1: 11, ih0: -4}).
letters(plie,2, w{ay1: 14}).
letters(plin,1, w{ah0_l: 4}).
letters(pling,1, w{ah0_l: 5, l: -5}).
letters(plo,2, w{aa1: -9}).
letters(plot,2, w{aa0: 10}).
letters(ploy,3, w{main: 11, oy1: 11}).
letters(ply,2, w{ay1: 12, iy0: -12, weak: -13}).
letters(po,0, w{p: 27, silent: -12}).
letters(po,1, w{aa1: 5, aa2: 5, ow2: 4, ow1: 2}).
letters(pod,1, w{aa2: 11, ah0: -8}).
letters(poi,1, w{oy0: 10, oy1: 5}).
letters(poin,1, w{oy2: 13}).
letters(point,1, w{oy2: 11}).
letters(pois,3, w{z: 10}).
letters(poise,3, w{s: 12, z: -12}).
letters(pol,1, w{ow2: 8, ah0: 5, secondary: 4, aa1: -10}).
letters(pola,3, w{ey2: 11, main: -10}).
letters(polat,3, w{ey2: 12, secondary: 11}).
letters(poli,1, w{ow1: -12}).
letters(poli,3, w{weak: 8, ih0: -6, ih1: -7}).
letters(polic,3, w{iy1: 11}).
letters(polis,3, w{ah0: 5}).
letters(polit,1, w{weak: -7}).
letters(polit,3, w{ay1: 6}).
letters(polo,1, w{ow1: 10}).
letters(poly,1, w{aa1: 18, aa2: 12}).
letters(poly,3, w{iy2: 8, ih0: 5, secondary: 5}).
letters(pon,1, w{ow1: 5, aa0: 3, ah0: -7}).
letters(pong,1, w{ah1: 13}).
letters(poni,1, w{aa0: 10}).
letters(poni,3, w{ay0: 8}).
letters(pont,1, w{aa0: 8}).
letters(poo,2, w{uw1: 18, uw2: 16, uh1: -12}).
letters(poor,2, w{uw1: 12}).
letters(pop,1, w{ao1: 8, ow1: -8}).
letters(popo,3, w{weak: 7}).
letters(popu,1, w{aa1: 8}).
letters(popul,2, w{p_y: 7}).
letters(por,1, w{ao0: 10, main: -9}).
letters(por,2, w{r: 11}).
letters(pora,2, w{er0: 12, r: -11}).
letters(port,1, w{ao2: 5}).
letters(portu,4, w{uw1: 13, weak: -12}).
letters(pos,1, w{ow1: 5, secondary: -7}).
letters(pos,2, w{z: 11, s: -13}).
letters(pose,1, w{ow1: 11, ah0: 9}).
letters(pose,2, w{z: 8}).
letters(posi,1, w{aa1: 9}).
letters(posi,2, w{z: 11, s: -8}).
letters(posi,3, w{weak: 10}).
letters(posit,1, w{aa1: 11, ah0: 7}).
letters(poss,1, w{aa1: 12}).
letters(poss,3, w{z: 12, s: -10}).
letters(posse,3, w{z: 13, s: -13}).
letters(posse,4, w{iy0: 9}).
letters(post,1, w{ow2: 14, secondary: 7, ow1: 6, ah0: -6, weak: -9}).
letters(poste,1, w{ao2: 8}).
letters(posts,3, w{silent: 10, t: -9}).
letters(pot,1, w{aa2: 9}).
letters(pot,2, w{silent: 9}).
letters(pots,3, w{s: -9}).
letters(pou,1, w{weak: 10, ah0: 8, ao1: 8}).
letters(poulo,4, w{ah0: 7, ih0: 7}).
letters(pour,1, w{ao1: 11}).
letters(pover,4, w{r: 13, er0: -10}).
letters(pow,1, w{aw1: 14}).
letters(power,4, w{r: 10}).
letters(pp,0, w{silent: 31, p: -25}).
letters(pp,1, w{p: 11}).
letters(ppa,2, w{weak: 11}).
letters(ppe,2, w{ah0: 9, ih0: 9, weak: 8}).
letters(ppen,3, w{silent: 11, n: -9}).
letters(pper,3, w{er0: 13}).
letters(ppi,2, w{ih0: 13, weak: 11}).
letters(ppo,2, w{main: 8, ah0: 7}).
letters(pport,4, w{silent: 8}).
letters(pr,0, w{p: 28}).
letters(pr,1, w{r: 14, er0: -13}).
letters(pra,2, w{ah0: -6, weak: -6}).
letters(pre,2, w{ih1: 9, iy2: 7, iy0: 6, silent: -7, none: -9}).
letters(preci,4, w{secondary: 10}).
letters(pred,2, w{ih0: 8}).
letters(preda,2, w{iy0: 12}).
letters(predi,2, w{ih0: 9}).
letters(prem,2, w{eh0: 12}).
letters(prep,2, w{iy0: 15}).
letters(pres,2, w{eh1: 9, ah0: 2}).
letters(presc,2, w{iy1: 12, eh1: -12}).
letters(prese,2, w{ah0: 11, ih0: -5}).
letters(pret,2, w{ah0: 8, iy0: 7, eh1: -10}).
letters(prett,2, w{ih1: 10}).
letters(prev,2, w{ih0: 6}).
letters(pri,2, w{ay0: 6, ay1: 5, ay2: -5, ih0: -7}).
letters(pric,2, w{ay2: 8}).
letters(pries,1, w{er0: 11, r: -11}).
letters(prim,2, w{ih0: 7, ih1: -9}).
letters(prima,4, w{weak: -8}).
letters(prin,2, w{ih2: 12, secondary: 11}).
letters(pris,3, w{z: 15, s: -15}).
letters(prit,3, w{silent: 8}).
letters(priva,2, w{ay1: 8, ih1: -8}).
letters(pro,2, w{uw1: 9, aa2: 6, ao2: 6, ow0: -3, ah0: -5, ao1: -7, weak: -8}).
letters(proc,2, w{ao1: 11}).
letters(proce,2, w{ow0: -12}).
letters(proce,4, w{eh0: 7}).
letters(proch,3, w{silent: 11}).
letters(proch,4, w{hh: 12}).
letters(prod,2, w{ow0: -7}).
letters(profi,4, w{ah0: 5}).
letters(prog,2, w{ah0: -9}).
letters(progr,2, w{ow1: 14}).
letters(prote,2, w{ah0: 12}).
letters(prov,2, w{uw1: 13, aa2: 6, ow1: -6}).
letters(prove,2, w{uw1: 11, weak: -9}).
letters(provi,2, w{ow0: -13}).
letters(prz,1, w{er0: 18}).
letters(przy,3, w{ah0: 9}).
letters(ps,0, w{f: -7}).
letters(ps,1, w{s: 10, z: -7}).
letters(pse,2, w{eh0: 9, ah0: -8}).
letters(pso,2, w{secondary: 6}).
letters(pt,0, w{f: -3, p: -5}).
letters(pt,1, w{t: 10}).
letters(pta,2, w{weak: 8}).
letters(pte,2, w{ih0: 8}).
letters(pti,0, w{p: 13}).
letters(pti,2, w{ay0: 11, ih0: 8}).
letters(ptis,2, w{ih0: -9}).
letters(ptor,3, w{er2: 16}).
letters(pu,0, w{f: -10, silent: -16}).
letters(pu,1, w{y_uw0: 9, y_uw1: 9, uw1: -4}).
letters(pug,1, w{y_uw1: 13}).
letters(pul,0, w{p_y: 16, p: -10}).
letters(pul,1, w{uh1: 10, ah1: -5}).
letters(pula,0, w{p_y: 11, p: -10}).
letters(pula,1, w{ah0: 10}).
letters(pulat,0, w{p_y: 7, p: -7}).
letters(puni,1, w{ah1: 10}).
letters(pur,1, w{y_uh1: 13}).
letters(pur,2, w{er1: 11, er2: 8}).
letters(pus,1, w{uh1: 8}).
letters(put,0, w{p_y: 16}).
letters(put,1, w{uh2: 8}).
letters(puta,0, w{p_y: 8, p: -7}).
letters(puta,1, w{ah0: 10}).
letters(puta,3, w{ae2: 10}).
letters(putat,0, w{p_y: 6, p: -5}).
letters(pute,1, w{y_uw1: 8}).
letters(py,0, w{p: 9}).
letters(qu,1, w{none: 19, w: 15, silent: 6, weak: -15}).
letters(qua,1, w{silent: 6}).
letters(qua,2, w{main: 14, ey1: 9, aa1: 8, ao1: 6, secondary: -6, weak: -7, ae1: -15}).
letters(qual,2, w{secondary: 7, main: -11}).
letters(quali,2, w{aa1: 9}).
letters(quar,2, w{main: 10, ao1: 9, eh1: 8, aa2: -13}).
letters(quarr,2, w{aa1: 8}).
letters(quay,3, w{iy1: 9}).
letters(que,1, w{silent: 11}).
letters(que,2, w{main: 16, eh1: 10, ey0: 8, secondary: -5, silent: -8, none: -9}).
letters(quel,2, w{eh1: 7}).
letters(ques,2, w{main: 10, weak: -8}).
letters(ques,3, w{s: 5, z: -11}).
letters(quest,2, w{eh2: 5, secondary: 5, weak: -9}).
letters(quet,1, w{silent: 13, w: -15}).
letters(quet,3, w{silent: 7, t: -7}).
letters(qui,1, w{w: 11}).
letters(qui,2, w{main: 19, ih1: 12, ay1: 8, ah0: -3, weak: -3, silent: -18, none: -20}).
letters(quie,3, w{ah0: 13}).
letters(quin,2, w{weak: -10}).
letters(quino,1, w{silent: 10}).
letters(quip,2, w{ih1: 9}).
letters(quir,2, w{main: 9, ay1: 8}).
letters(quir,3, w{r: -11}).
letters(quis,2, w{ih2: 5, secondary: 4}).
letters(quisi,4, w{ah0: 7}).
letters(quist,2, w{ih2: 6, secondary: 6, weak: -3}).
letters(quit,2, w{ih0: 9}).
letters(quot,2, w{ow1: 9}).
letters(r,0, w{r: 28, er0: 7, er1: -2, er2: -9, silent: -10}).
letters(ra,0, w{r: 7, er0: -2, er2: -7, er1: -15}).
letters(ra,1, w{ah0: 6, ae0: 5, aa2: 4, aa1: 3, ae1: 3, ae2: 2, secondary: -2}).
letters(rab,0, w{r: 8}).
letters(rab,1, w{secondary: 10}).
letters(rabel,4, w{ah0: 6, silent: -5}).
letters(rabi,1, w{aa2: 9}).
letters(rabl,0, w{er0: 14, r: -10}).
letters(rac,0, w{r: 5}).
letters(rac,1, w{ey0: 8, ey1: 6}).
letters(rac,2, w{s: 7}).
letters(race,3, w{weak: 6, ih0: -6}).
letters(rach,1, w{ey1: 12, ae0: 8, aa1: -6}).
letters(rach,3, w{sh: 8}).
letters(rache,1, w{ey1: 12}).
letters(rachi,4, w{iy2: 10, secondary: 9}).
letters(raci,2, w{s: 7}).
letters(ract,1, w{weak: 7}).
letters(racte,1, w{weak: 13, secondary: -6}).
letters(rad,0, w{r: 9}).
letters(rad,1, w{weak: -4}).
letters(rade,1, w{ae2: 7}).
letters(rader,1, w{ey1: -8}).
letters(radia,3, w{iy2: 8}).
letters(rado,3, w{ow1: 8}).
letters(rae,1, w{ey1: 8}).
letters(raf,1, w{ae1: 6}).
letters(rag,0, w{er0: -5}).
letters(rag,1, w{aa1: 3}).
letters(rage,0, w{r: -16}).
letters(rage,2, w{zh: 17}).
letters(rager,2, w{jh: -12}).
letters(rages,2, w{zh: 7}).
letters(rago,3, w{main: 10}).
letters(ragon,3, w{main: 11}).
letters(rah,0, w{r: 10}).
letters(raha,3, w{ah0: -8}).
letters(rai,1, w{ey2: 5}).
letters(rai,2, w{none: 10, ay1: -8}).
letters(rain,0, w{er0: 8, r: -6}).
letters(rain,1, w{main: 5}).
letters(raj,1, w{aa1: 6}).
letters(rak,1, w{weak: 11, aa1: -9}).
letters(rald,0, w{r: 13}).
letters(rald,1, w{ah0: 12}).
letters(rale,1, w{main: 12, ae1: 9, ey1: -9}).
letters(rales,4, w{s: 13, z: -12}).
letters(rali,3, w{ih0: -6}).
letters(ralle,4, w{eh2: 16}).
letters(ram,0, w{r: 4}).
letters(ram,1, w{ae2: 5, ae1: 4, secondary: 3, main: -7}).
letters(rama,3, w{weak: 7}).
letters(rame,1, w{aa0: 7}).
letters(rame,3, w{ah0: 11}).
letters(ramin,3, w{ay2: 10}).
letters(ramon,3, w{ow1: 11, ah0: -11}).
letters(ramps,4, w{z: 9, s: -9}).
letters(ran,1, w{ae1: 6, ae0: 2}).
letters(ranc,1, w{weak: 6}).
letters(ranc,2, w{n: 2}).
letters(ranca,1, w{aa0: 12}).
letters(rance,0, w{r: -10}).
letters(rance,1, w{ah0: 5}).
letters(rance,3, w{ch: 21}).
letters(ranch,2, w{n: 9}).
letters(ranci,1, w{ae0: 16}).
letters(rand,1, w{ao2: 9, weak: 7, main: -8}).
letters(rande,2, w{ng: 7}).
letters(rande,4, w{weak: 6}).
letters(rang,1, w{ey1: 8, ae1: -16}).
letters(rang,3, w{jh: 13}).
letters(range,3, w{jh: 7, silent: -6}).
letters(rani,1, w{weak: -8}).
letters(ranis,4, w{z: 9}).
letters(rano,1, w{aa0: 7}).
letters(rans,1, w{ae0: 6, ae2: 5, ah0: -10}).
letters(rans,3, w{z: 6}).
letters(ransf,3, w{s: 15}).
letters(ransi,3, w{z: 11, s: -10}).
letters(rant,0, w{er0: 4}).
letters(rant,1, w{ah0: 4, main: -9}).
letters(rap,0, w{r: 8}).
letters(rap,1, w{ae1: 4}).
letters(rapun,4, w{silent: 16}).
letters(rar,0, w{er0: 8}).
letters(rar,2, w{r: 11, er0: -9}).
letters(rard,0, w{er0: 14}).
letters(rare,3, w{none: -8, silent: -8}).
letters(ras,0, w{er0: -7}).
letters(ras,1, w{ih0: 7, main: 7, ae1: 6, aa0: -6, ae2: -6}).
letters(rase,2, w{z: 10}).
letters(rash,1, w{ah0: 10}).
letters(rasi,3, w{weak: -9, iy0: -10}).
letters(rasp,2, w{z: 11}).
letters(rat,0, w{r: 7}).
letters(rat,1, w{ae1: 7, ah0: 4, weak: 4}).
letters(rat,2, w{silent: 3}).
letters(rata,0, w{r: 11}).
letters(rate,0, w{er0: 6}).
letters(rate,1, w{ey1: 7, ih0: 5, weak: 5, ey2: 3}).
letters(rate,3, w{iy0: 8}).
letters(rates,4, w{z: 11, s: -11}).
letters(rati,0, w{er0: 11}).
letters(ratio,2, w{t: -8}).
letters(rator,3, w{ah0: 10}).
letters(rau,2, w{aw1: 6}).
letters(raut,2, w{none: -8, silent: -8}).
letters(rav,1, w{aa1: -7}).
letters(rava,1, w{main: -11, aa1: -13}).
letters(rava,3, w{ey1: 9}).
letters(ravel,4, w{ah0: 8, silent: -8}).
letters(raves,4, w{s: 8, z: -8}).
letters(ravi,3, w{ah0: 9, ih2: 7}).
letters(ravin,1, w{ae1: -7}).
letters(ravit,3, w{ih0: 10}).
letters(raw,1, w{ao1: 6}).
letters(raw,2, w{silent: 8}).
letters(rax,1, w{ae0: 7, weak: 6}).
letters(ray,0, w{er2: 12}).
letters(ray,2, w{silent: 8}).
letters(rayer,4, w{r: 13, er0: -9}).
letters(raz,0, w{r: 14}).
letters(raz,1, w{ae1: -5}).
letters(rb,1, w{b: 11}).
letters(rba,0, w{er0: 14}).
letters(rba,2, w{ey1: 9, weak: 5}).
letters(rbac,2, w{weak: 7}).
letters(rban,2, w{ah0: 8, weak: 7}).
letters(rbas,3, w{s: 11}).
letters(rbeck,2, w{eh0: 8}).
letters(rbi,2, w{ih1: 6, ah0: -5}).
letters(rbid,2, w{ih0: -6}).
letters(rbit,2, w{ah0: 8}).
letters(rbo,0, w{er0: 10}).
letters(rbo,2, w{ow0: 6, secondary: -5}).
letters(rbol,2, w{weak: 8}).
letters(rbu,2, w{ah0: 8}).
letters(rbur,3, w{er0: 10}).
letters(rc,0, w{er0: 7, er1: 6}).
letters(rc,1, w{k: 7, s: 6, ch: 4}).
letters(rce,0, w{r: 9, er0: -8, er1: -15}).
letters(rce,1, w{s: 10, ch: -6}).
letters(rce,2, w{eh1: 5}).
letters(rceg,1, w{t_s: 9}).
letters(rcel,1, w{ch: 8}).
letters(rch,1, w{k: 5, ch: 3}).
letters(rch,2, w{silent: 5}).
letters(rcha,0, w{r: -8}).
letters(rcha,2, w{sh: 11}).
letters(rcha,3, w{ah0: 9}).
letters(rche,1, w{k: 4}).
letters(rchen,4, w{n: 6, ng: -6}).
letters(rcher,1, w{ch: 7}).
letters(rches,1, w{k: 7, ch: -7}).
letters(rchet,1, w{k: 7, ch: -7}).
letters(rchi,1, w{ch: -9}).
letters(rchi,3, w{ah0: 8}).
letters(rchin,1, w{ch: 12, k: -11}).
letters(rchr,1, w{ch: 10}).
letters(rci,0, w{er1: -8}).
letters(rci,1, w{s: 6}).
letters(rci,2, w{iy1: 7}).
letters(rcial,0, w{er2: 12}).
letters(rcie,1, w{s: -10}).
letters(rck,0, w{er1: 12}).
letters(rco,2, w{ah0: 5}).
letters(rcon,2, w{ow1: 11, aa0: 10}).
letters(rcu,0, w{er1: -11}).
letters(rcu,2, w{ah0: 11, ah2: 9}).
letters(rcut,2, w{ah2: 10}).
letters(rcy,1, w{k: 9}).
letters(rd,0, w{r: 1}).
letters(rd,1, w{silent: -6, t: -10}).
letters(rda,0, w{r: 7}).
letters(rda,2, w{aa0: 7, main: -10}).
letters(rdal,2, w{aa2: 11}).
letters(rdas,0, w{r: -15}).
letters(rde,2, w{eh1: -7}).
letters(rdel,3, w{silent: 5, ah0: -5}).
letters(rdell,3, w{silent: 5, ah0: -5}).
letters(rden,2, w{ah0: 8}).
letters(rdi,2, w{main: -5, iy1: -8, ay2: -9}).
letters(rdina,4, w{secondary: 7, main: -8}).
letters(rdine,2, w{weak: -9}).
letters(rding,0, w{er1: -16}).
letters(rdit,2, w{ih1: 11}).
letters(rdo,2, w{aa0: 6, ah0: -7}).
letters(rdon,0, w{er0: -14}).
letters(rdon,2, w{ah0: 8}).
letters(rdos,2, w{secondary: 7}).
letters(rds,0, w{er0: 8}).
letters(rds,2, w{z: 8, s: -6}).
letters(re,0, w{r: 8, er0: -2, silent: -4, er2: -11, er1: -21}).
letters(re,1, w{iy0: 4, silent: 4, ah0: 1, iy2: 1, ih0: -2, none: -3, eh2: -4, ey2: -5, ih1: -6}).
letters(rea,1, w{iy2: 8, secondary: 5}).
letters(rea,2, w{main: 8, ey1: 6}).
letters(reac,1, w{iy0: 12, weak: 12}).
letters(read,1, w{eh1: 9}).
letters(reak,2, w{ey2: 13, ey1: 8}).
letters(real,1, w{secondary: -7}).
letters(real,2, w{main: 5, none: -8, silent: -8}).
letters(reas,3, w{s: 8, z: -10}).
letters(rease,3, w{s: 10, z: -9}).
letters(reaso,4, w{none: 9, silent: 9}).
letters(reat,2, w{ey1: 6}).
letters(reb,1, w{iy1: 7}).
letters(reba,3, w{secondary: 12}).
letters(rebel,1, w{eh0: 10}).
letters(rebu,1, w{ih0: 11}).
letters(rec,2, w{ch: -12}).
letters(reca,3, w{ae1: 5}).
letters(rece,1, w{ih0: 6}).
letters(rece,3, w{main: -8}).
letters(rech,2, w{k: 12}).
letters(reci,1, w{iy0: -6}).
letters(recip,1, w{ih0: 6}).
letters(recis,4, w{silent: 8}).
letters(reco,1, w{secondary: 4}).
letters(reco,3, w{ao1: 13, ah0: 10, secondary: -7}).
letters(recon,1, w{iy0: 12, iy2: 7, eh2: -10}).
letters(recor,1, w{ah0: 7}).
letters(recou,1, w{ih0: 7}).
letters(rect,0, w{er0: 5}).
letters(red,0, w{er0: 5}).
letters(red,1, w{weak: 8, eh1: 5}).
letters(red,2, w{d: 14, t: -7}).
letters(rede,1, w{iy2: 6, secondary: 4}).
letters(reden,1, w{ah0: 7}).
letters(redi,1, w{eh1: 11}).
letters(redi,3, w{ih1: 11, main: 7}).
letters(redic,1, w{ih0: 8}).
letters(redit,3, w{ih0: 8}).
letters(redu,1, w{ah0: 11}).
letters(reduc,1, w{ah0: 11}).
letters(ree,0, w{er0: -1}).
letters(ree,2, w{eh2: 10, ih0: 8, eh1: 6, secondary: 4, iy2: 3, weak: -6, iy0: -12}).
letters(ref,1, w{ah0: 7, iy0: 4}).
letters(refer,1, w{ah0: 9}).
letters(refer,4, w{er1: 18}).
letters(refi,3, w{ay0: 8}).
letters(refor,1, w{ih0: 9}).
letters(refun,1, w{ih0: 11}).
letters(refus,1, w{ah0: 8}).
letters(reg,0, w{r: 10}).
letters(reg,1, w{ey1: -8}).
letters(rega,1, w{ih0: 12, eh1: -13}).
letters(regar,1, w{ah0: 7}).
letters(regi,2, w{jh: 5}).
letters(regi,3, w{ih2: 8}).
letters(rego,1, w{eh0: 7}).
letters(regr,1, w{ah0: 6}).
letters(rei,0, w{r: 12}).
letters(rei,1, w{ey0: 7, secondary: 7}).
letters(reid,2, w{iy1: 10}).
letters(reig,2, w{ay1: -5}).
letters(reign,2, w{weak: 10, ah0: 9}).
letters(rein,2, w{none: 9, silent: 9, ih1: 5, main: -6}).
letters(reis,2, w{ih0: 8}).
letters(reit,2, w{iy1: -8}).
letters(rej,1, w{weak: 7}).
letters(rel,1, w{ey1: 7, ih0: 4, iy0: 4}).
letters(relat,3, w{ey2: -7, secondary: -7}).
letters(rele,1, w{iy0: 9, ih0: -6}).
letters(reli,1, w{iy0: 7, ih0: 5}).
letters(reli,3, w{secondary: 11, ih1: 9}).
letters(relia,1, w{ih0: 9}).
letters(rell,0, w{r: 8}).
letters(rell,2, w{ah0: 4}).
letters(rell,3, w{l: -4}).
letters(relle,0, w{er0: 12, r: -11}).
letters(rem,1, w{ih0: 7, iy0: 4}).
letters(rema,1, w{iy2: 10, weak: -9}).
letters(rema,3, w{ey0: 9}).
letters(reme,0, w{er0: 7}).
letters(reme,1, w{iy1: 7}).
letters(reme,3, w{ah0: 12}).
letters(remen,0, w{er0: 11, r: -7}).
letters(remli,4, w{ah0: 8}).
letters(remo,1, w{iy0: 10}).
letters(ren,0, w{er0: 5}).
letters(ren,2, w{ng: -9}).
letters(rena,1, w{ey1: 9, iy0: 9}).
letters(rena,3, w{ey1: 8}).
letters(renc,3, w{k: -6}).
letters(rence,0, w{er0: 8, r: -6}).
letters(rend,1, w{eh0: 10}).
letters(rene,2, w{silent: 8}).
letters(rene,3, w{main: 9, ih1: 8}).
letters(reneg,3, w{ih1: 9}).
letters(reng,3, w{silent: 8}).
letters(reni,3, w{weak: 9}).
letters(renn,1, w{ih0: 9}).
letters(renth,0, w{er0: 9, r: -9}).
letters(renti,2, w{silent: 7}).
letters(renti,4, w{silent: 9}).
letters(renz,0, w{r: 9}).
letters(reo,2, w{main: 10, ao0: 9, aa1: 6, ah0: -9}).
letters(repa,3, w{ae1: -10}).
letters(repe,1, w{ey1: 9, ih0: 9}).
letters(repi,3, w{ih0: 9}).
letters(repo,3, w{main: 6, secondary: -6}).
letters(repor,1, w{ih0: 8}).
letters(repre,4, w{ah0: 7, ih0: 7}).
letters(rer,0, w{silent: 12, er0: 7}).
letters(rer,2, w{r: 13}).
letters(rera,3, w{ah0: -8}).
letters(res,0, w{er0: 3}).
letters(res,1, w{iy2: -5}).
letters(res,2, w{z: 6}).
letters(resc,1, w{iy1: 8, ah0: 5}).
letters(resc,2, w{sh: 9}).
letters(rescu,4, w{weak: 7, y_uw0: 6}).
letters(reser,1, w{ah0: 9}).
letters(resh,1, w{main: 8}).
letters(resi,0, w{er0: 16}).
letters(resi,1, w{ih0: 12}).
letters(resi,2, w{z: 18}).
letters(resi,3, w{ah0: 9}).
letters(reso,2, w{z: 7, s: -6}).
letters(resol,2, w{z: 8, s: -7}).
letters(ress,1, w{eh0: 10, eh2: 8}).
letters(resse,1, w{eh2: 7, secondary: 6}).
letters(resse,4, w{ah0: 4}).
letters(rest,1, w{iy0: 5}).
letters(resta,1, w{none: 10, silent: 10}).
letters(reste,1, w{weak: 9}).
letters(resti,4, w{ah0: -5}).
letters(restl,3, w{silent: 8}).
letters(resu,1, w{ih0: 12}).
letters(resu,2, w{z: 15}).
letters(ret,0, w{r: -8}).
letters(ret,1, w{iy1: 6, iy0: 3}).
letters(ret,2, w{silent: 4}).
letters(reta,1, w{ih0: 11, ah0: -8}).
letters(rete,1, w{secondary: 6, iy2: 4}).
letters(rete,3, w{weak: -10}).
letters(reten,1, w{iy0: 8}).
letters(reth,1, w{iy1: 7}).
letters(reti,3, w{ih0: 10}).
letters(retic,1, w{ah0: 9}).
letters(reto,1, w{eh1: 7}).
letters(reton,3, w{aa0: 7}).
letters(retr,1, w{iy0: 8}).
letters(rett,0, w{er0: 5}).
letters(rett,1, w{ih1: 9}).
letters(rette,0, w{r: -11}).
letters(reu,2, w{uw1: 7, y_uw1: -10}).
letters(rev,1, w{eh2: 7}).
letters(reva,1, w{ah0: 11, ih0: -4}).
letters(reve,1, w{ih0: 4}).
letters(reve,3, w{main: 7}).
letters(rever,1, w{ih0: 10}).
letters(rever,4, w{er1: 19, er0: -14}).
letters(revi,1, w{iy0: 7, ih0: -5}).
letters(revol,1, w{iy0: 5}).
letters(rew,0, w{r: 8}).
letters(rew,2, w{uw1: 6, uw0: -8}).
letters(rewar,4, w{r: 13, er0: -12}).
letters(rewer,2, w{uw2: 12}).
letters(rewor,4, w{er1: 18}).
letters(rews,2, w{uw1: 7}).
letters(rey,2, w{silent: 10, none: 9, weak: 5}).
letters(reye,0, w{r: -11}).
letters(reye,2, w{weak: 10}).
letters(rez,0, w{r: 14}).
letters(rf,0, w{er1: 7}).
letters(rf,1, w{f: 4}).
letters(rfait,4, w{silent: 8, t: -8}).
letters(rfe,2, w{secondary: -8}).
letters(rfi,2, w{weak: 7, ih0: 6, main: -9}).
letters(rfle,2, w{l: -9}).
letters(rfu,2, w{ah2: 12}).
letters(rg,1, w{g: 1, silent: -17}).
letters(rga,1, w{jh: 11}).
letters(rga,2, w{main: -10}).
letters(rgan,3, w{n: 8, ng: -8}).
letters(rgas,2, w{ae2: 10, secondary: 8}).
letters(rge,0, w{er0: -6}).
letters(rge,1, w{zh: 5}).
letters(rge,2, w{main: -8}).
letters(rgen,0, w{er1: 10}).
letters(rger,1, w{jh: 2}).
letters(rges,3, w{s: 9}).
letters(rgi,1, w{jh: 8}).
letters(rgin,1, w{jh: 11}).
letters(rgo,2, w{ow1: 7}).
letters(rgot,3, w{silent: 9}).
letters(rgu,0, w{r: 15}).
letters(rgu,2, w{weak: 9, y_uw0: 6}).
letters(rh,1, w{silent: 6}).
letters(rha,1, w{hh: 7}).
letters(rha,2, w{aa0: 4, secondary: 3, ah0: -9}).
letters(rhar,2, w{aa0: 6, weak: 6}).
letters(rhe,2, w{iy1: 10}).
letters(rhi,2, w{ay1: 13}).
letters(rho,0, w{er0: 14}).
letters(rho,2, w{ow0: 9}).
letters(rhu,2, w{main: 10, uw1: 8}).
letters(ri,0, w{r: 16, er0: 6, er1: -14}).
letters(ri,1, w{iy0: 6, main: 4, weak: 3, iy1: 2, ih1: 1, ay2: -2, ay0: -4}).
letters(ria,0, w{r: 6}).
letters(ria,1, w{iy0: 5, weak: 4}).
letters(ria,2, w{ih0: 10, ae1: 7, aa1: 5, weak: -5}).
letters(rial,1, w{iy2: 6, secondary: 5}).
letters(rian,2, w{ae1: 6}).
letters(riat,2, w{ih0: 11}).
letters(ribe,1, w{ay1: 8}).
letters(ribu,3, w{ah0: 5}).
letters(ribut,3, w{weak: 11, y_uw0: 7, ah0: 6}).
letters(ric,0, w{r: 6}).
letters(ric,1, w{ih0: 6}).
letters(ric,2, w{silent: 6, k: 5, ch: -5}).
letters(rica,0, w{er0: -11}).
letters(rica,1, w{ah0: 2}).
letters(rica,3, w{weak: 5}).
letters(rical,3, w{ah0: 7}).
letters(rican,1, w{ah0: 9}).
letters(ricat,3, w{weak: 6}).
letters(rice,1, w{ay2: 5, weak: -7}).
letters(rich,1, w{ih1: 9}).
letters(rich,2, w{ch: 4, k: 4}).
letters(rich,3, w{silent: 8}).
letters(rick,1, w{ih0: 5, weak: 5}).
letters(rico,1, w{ih0: -9}).
letters(rico,3, w{ow2: -11}).
letters(rid,0, w{r: 11}).
letters(rid,1, w{ah0: 6, secondary: 5, ih2: 3, main: -6, iy1: -9}).
letters(ride,1, w{ay0: 7}).
letters(rider,0, w{er0: 13}).
letters(ridg,1, w{ih2: 5, secondary: 3, ih0: -6}).
letters(ridge,1, w{ih2: 5, secondary: 3, ih0: -6}).
letters(rie,0, w{er0: 8}).
letters(rie,1, w{iy2: 5, iy0: 3, ih1: -7}).
letters(ried,3, w{d: 10}).
letters(riel,2, w{eh1: 10, main: 9, silent: -8, none: -9}).
letters(rien,0, w{r: 12}).
letters(rien,2, w{eh1: 8, main: 6, silent: -8, none: -9}).
letters(riend,1, w{silent: 16}).
letters(rient,2, w{ah0: -11}).
letters(rier,1, w{iy1: -8}).
letters(ries,0, w{er0: 5}).
letters(riest,2, w{ih0: 9}).
letters(riet,1, w{ay1: 9}).
letters(riet,2, w{ah0: 12}).
letters(rif,1, w{ah0: 4}).
letters(rifi,3, w{ah0: -7}).
letters(rific,3, w{ah0: -7}).
letters(rig,1, w{ay0: 7}).
letters(rig,2, w{jh: 8}).
letters(riga,3, w{ah0: 8}).
letters(rige,2, w{jh: 13, g: -10}).
letters(righ,1, w{ay0: 9}).
letters(right,1, w{ay0: 9, ay1: 6}).
letters(rign,3, w{n_y: 7}).
letters(ril,1, w{ih0: 6, weak: 6, secondary: -6}).
letters(rillo,0, w{r: 9}).
letters(rima,1, w{iy1: 8, ih0: -7}).
letters(rima,3, w{aa2: -9}).
letters(rin,0, w{er0: 3}).
letters(rin,1, w{iy1: 4, ay1: -3}).
letters(rin,2, w{ng: 4}).
letters(rina,0, w{silent: 12}).
letters(rina,1, w{iy1: 12}).
letters(rina,3, w{ey2: 9, aa1: 8, weak: -9}).
letters(rind,1, w{ay1: 10}).
letters(rine,1, w{iy2: 5}).
letters(ring,1, w{ih2: 5, weak: -5, ih0: -7}).
letters(ringg,4, w{silent: 8}).
letters(rini,3, w{iy2: 7, iy0: -5, weak: -7}).
letters(rinka,2, w{n: 7}).
letters(rint,1, w{ih1: 9}).
letters(rio,0, w{r: 14}).
letters(rio,1, w{iy0: 5, weak: 5}).
letters(rion,2, w{main: 7}).
letters(rior,3, w{er0: 13}).
letters(riot,2, w{ow1: -11}).
letters(rique,4, w{weak: 9}).
letters(ris,2, w{s: 2}).
letters(risc,1, w{iy1: 12, ih1: -8}).
letters(rise,2, w{z: 7}).
letters(rise,3, w{weak: -7}).
letters(risl,2, w{z: 7}).
letters(rism,0, w{r: -10}).
letters(rism,1, w{ih0: 8}).
letters(rism,2, w{s: -7}).
letters(riso,1, w{iy0: 9}).
letters(rist,1, w{ay1: 9, weak: -3}).
letters(risti,4, w{iy1: 9}).
letters(rists,0, w{r: -15}).
letters(rit,0, w{r: 8}).
letters(rit,1, w{ih0: 8}).
letters(rite,1, w{ay0: 6}).
letters(riti,1, w{ah0: 9, ih0: -5}).
letters(riti,3, w{ih0: -9}).
letters(ritz,3, w{z: 14}).
letters(riu,2, w{ah0: 7}).
letters(riv,1, w{ay2: 8, iy1: -5}).
letters(riva,1, w{ih1: -10}).
letters(rive,1, w{ih1: 11}).
letters(rix,1, w{ih1: -11}).
letters(riz,0, w{er0: 19}).
letters(rizat,0, w{r: -17}).
letters(rizon,1, w{ay1: 13}).
letters(rk,0, w{er1: 12}).
letters(rk,1, w{k: 2}).
letters(rka,2, w{main: -9}).
letters(rke,2, w{ih0: 6}).
letters(rket,2, w{ih0: 10}).
letters(rkh,2, w{hh: 10}).
letters(rkho,2, w{silent: 11, hh: -11}).
letters(rkin,2, w{ih0: 6}).
letters(rko,2, w{ah0: 11}).
letters(rku,2, w{ah0: -9}).
letters(rl,0, w{er1: 7}).
letters(rl,1, w{l: 21}).
letters(rla,2, w{weak: 6, ae0: 4, ah0: -6}).
letters(rlay,2, w{ey0: 11}).
letters(rle,2, w{weak: 13}).
letters(rlea,3, w{ah1: 10}).
letters(rlei,3, w{weak: 9}).
letters(rles,2, w{ah0: -6}).
letters(rless,0, w{er1: -14}).
letters(rlet,2, w{eh1: 7}).
letters(rli,2, w{ih2: 4}).
letters(rlie,2, w{ay1: 8}).
letters(rline,2, w{ay2: 5}).
letters(rlis,2, w{secondary: 9}).
letters(rlo,2, w{ow0: 10, ow2: 9, main: -6}).
letters(rloc,2, w{ao2: 8}).
letters(rlock,2, w{ao2: 8}).
letters(rm,1, w{m: 6}).
letters(rma,0, w{er0: 5}).
letters(rma,2, w{ah0: 9, ae0: 7}).
letters(rman,0, w{r: 12, er0: 4}).
letters(rman,2, w{weak: 6, ae1: -13}).
letters(rmat,2, w{ae2: 10}).
letters(rmati,0, w{er0: 14}).
letters(rme,2, w{secondary: 9, eh1: 4, eh0: -16}).
letters(rmel,2, w{eh1: 7}).
letters(rment,2, w{weak: -8}).
letters(rmes,2, w{weak: 14}).
letters(rmet,2, w{ey2: 9}).
letters(rmet,3, w{silent: 10, t: -10}).
letters(rmi,2, w{ih1: -3}).
letters(rmina,4, w{ah0: -8}).
letters(rmist,0, w{er2: 13}).
letters(rmon,2, w{weak: 6}).
letters(rmoni,4, w{ih0: 10}).
letters(rmos,2, w{ah0: 7, ow0: -9}).
letters(rn,0, w{er1: 7}).
letters(rn,1, w{n: 13}).
letters(rna,2, w{ih0: 10}).
letters(rnal,0, w{er0: -17}).
letters(rnan,2, w{ih0: 10}).
letters(rnat,2, w{ae1: 9, weak: -7}).
letters(rnat,3, w{sh: 8}).
letters(rnato,3, w{sh: 8, t: -8}).
letters(rne,0, w{er0: 8}).
letters(rne,2, w{silent: 5, main: -5, secondary: -6}).
letters(rnet,2, w{eh1: 6}).
letters(rney,0, w{er1: 15}).
letters(rni,0, w{er1: -10}).
letters(rno,2, w{aa0: 5}).
letters(ro,0, w{r: 16, er2: -11, er1: -17}).
letters(ro,1, w{ah0: 7, ow2: 7, ao2: 6, none: 5, silent: 5, ow0: 4, ow1: 4, aa1: 3, weak: 3}).
letters(roa,1, w{ow0: 7}).
letters(road,1, w{ao1: 22}).
letters(rob,1, w{aa2: 8, ao2: 6, secondary: 6, ow1: -6}).
letters(roba,1, w{weak: 11, aa1: 9, ow1: -7}).
letters(robi,1, w{ow1: 10}).
letters(robin,3, w{ah0: 8}).
letters(roc,1, w{aa1: 6}).
letters(roc,2, w{ch: -5}).
letters(rocc,1, w{ow0: 8}).
letters(roce,2, w{s: 10}).
letters(roce,3, w{eh0: 11, weak: 8}).
letters(roces,1, w{weak: -9}).
letters(roces,3, w{eh0: 7}).
letters(roch,1, w{ow1: 13}).
letters(roch,3, w{sh: 7}).
letters(roche,3, w{sh: 3}).
letters(roche,4, w{weak: -10}).
letters(rock,1, w{aa2: 9}).
letters(rod,1, w{aa1: 5, ow1: 4}).
letters(rode,1, w{ow0: 13, ow1: 8}).
letters(rodo,3, w{aa2: 10}).
letters(roe,1, w{ow0: 13}).
letters(roe,2, w{none: 7, silent: 7}).
letters(rof,1, w{ah0: 7, ao0: 5, ow0: -5}).
letters(roff,1, w{ao0: 9}).
letters(rofi,1, w{ow0: -9}).
letters(rog,1, w{aa1: 4}).
letters(rog,2, w{zh: 9}).
letters(rogra,1, w{ow1: 15}).
letters(roh,1, w{aa1: -9}).
letters(roh,2, w{silent: 5}).
letters(roi,0, w{r: 5, er0: -7}).
letters(roi,1, w{main: 8, oy1: 2}).
letters(roi,2, w{ah0: 9}).
letters(roin,3, w{silent: 7, n: -7}).
letters(rok,1, w{ah0: 13}).
letters(roke,1, w{ow2: 9, secondary: 9}).
letters(rol,1, w{ow2: 9, ow1: 7, aa1: -2}).
letters(roli,3, w{iy1: -11}).
letters(roll,1, w{ow1: 11}).
letters(rolla,1, w{aa1: 8}).
letters(rolo,3, w{ao1: 9}).
letters(rom,1, w{aa1: 7}).
letters(rom,2, w{m: 4}).
letters(roma,1, w{aa1: 6, ow2: 6}).
letters(roma,3, w{ae1: 9, aa0: 7, ae0: -10}).
letters(rome,3, w{weak: 12, ah0: 6}).
letters(romi,1, w{ah0: 9}).
letters(romi,3, w{weak: 7, ih0: 5}).
letters(romis,3, w{ah0: 10}).
letters(romo,3, w{secondary: 10}).
letters(ron,1, w{secondary: -1, weak: -5}).
letters(rona,1, w{aa1: 8}).
letters(rone,1, w{ow1: 5}).
letters(rone,3, w{weak: 6}).
letters(rong,1, w{ao1: 13}).
letters(ront,1, w{ah1: 15}).
letters(roo,2, w{uw0: 9, uw2: 9, uw1: 7}).
letters(rook,2, w{uh0: 7}).
letters(room,2, w{secondary: 11, uh2: 8}).
letters(rophi,1, w{ow1: 8}).
letters(rophy,1, w{ah0: -9}).
letters(ropi,1, w{ao1: 9}).
letters(ropic,1, w{ao1: 10}).
letters(ropo,1, w{aa1: 12, ah0: 10, ow0: -8}).
letters(ropo,3, w{secondary: 10}).
letters(ror,0, w{er0: 15}).
letters(ror,2, w{r: 5, er0: -9}).
letters(ros,0, w{r: 5}).
letters(rosa,2, w{z: 8, s: -6}).
letters(rosco,1, w{ah0: 14}).
letters(rosco,4, w{ah0: 9}).
letters(rose,1, w{secondary: 12}).
letters(rose,2, w{z: 4, s: -2}).
letters(rose,3, w{ih0: -12}).
letters(rosec,3, w{ih0: 8}).
letters(rosen,3, w{ah0: 10}).
letters(roset,2, w{s: 9, z: -9}).
letters(rosia,1, w{aa1: 10, ow1: -8}).
letters(roso,3, w{aa2: 7}).
letters(rossi,1, w{ao1: 8}).
letters(rost,1, w{weak: -7, ow1: -11}).
letters(rosta,1, w{ow0: 10}).
letters(rot,1, w{ao0: 9}).
letters(rot,2, w{silent: 7}).
letters(rote,1, w{ow1: 13, ah0: 10}).
letters(roth,1, w{ao1: 12, aa1: -7}).
letters(rots,3, w{z: 10, s: -10}).
letters(rou,1, w{aw1: 3, ow1: -11}).
letters(rou,2, w{uw2: 14, uw0: 5, uw1: 5}).
letters(roug,2, w{none: -10, silent: -10}).
letters(round,1, w{aw2: 12, secondary: 11}).
letters(rous,1, w{ah0: 9}).
letters(rous,2, w{none: 8, silent: 8}).
letters(rouse,3, w{z: 8}).
letters(rov,1, w{uw1: 7, ah0: 6}).
letters(rove,1, w{ah0: 9, uw1: 7, ow0: -5}).
letters(rover,4, w{er2: 22}).
letters(rovis,1, w{aa0: 6}).
letters(row,1, w{ow2: 4, ah0: -7}).
letters(row,2, w{silent: 9}).
letters(rowd,1, w{aw1: 16}).
letters(rowe,1, w{aw1: -7}).
letters(roy,2, w{oy2: 10, oy1: 6, weak: -4}).
letters(roz,1, w{aa1: 6}).
letters(rp,1, w{silent: 4}).
letters(rpe,2, w{ah0: 10, weak: 6}).
letters(rpi,2, w{main: -9}).
letters(rpo,2, w{ah0: 11, ao2: 8}).
letters(rpos,3, w{s: 9}).
letters(rpose,3, w{s: 9}).
letters(rpre,3, w{ah0: 8}).
letters(rpret,3, w{ah0: 11}).
letters(rps,2, w{silent: 8}).
letters(rqui,3, w{weak: 9}).
letters(rquis,3, w{weak: 11}).
letters(rr,0, w{silent: 53, er1: -10, er0: -11, r: -33}).
letters(rr,1, w{er1: 17}).
letters(rra,2, w{aa1: 9, ey1: 7, ey2: -6, secondary: -8}).
letters(rral,2, w{ae1: 11, main: 7}).
letters(rras,2, w{ah0: 6}).
letters(rre,0, w{silent: 5}).
letters(rre,1, w{er1: 9}).
letters(rre,2, w{ey0: 7, ah0: 4, eh1: 4, secondary: -7}).
letters(rrel,2, w{ey1: 6, eh1: -5}).
letters(rrell,2, w{ey1: 7}).
letters(rrent,1, w{er2: 17}).
letters(rrh,1, w{er0: 14, r: -10}).
letters(rrh,2, w{silent: 19, hh: -18}).
letters(rri,2, w{weak: 7, iy1: 4, secondary: -8}).
letters(rril,2, w{iy1: 10, ih0: -11}).
letters(rrin,1, w{er1: 11}).
letters(rring,1, w{er1: 15}).
letters(rris,3, w{s: 10}).
letters(rrit,2, w{ah0: -6}).
letters(rro,1, w{er0: 12}).
letters(rro,2, w{ah0: 10, ow0: 7, weak: 3, secondary: -9}).
letters(rrol,2, w{ah0: 12}).
letters(rron,1, w{er0: 11}).
letters(rron,2, w{main: 7}).
letters(rror,3, w{r: -18}).
letters(rrow,2, w{ow0: 12, ow2: 8}).
letters(rru,2, w{uw2: 5}).
letters(rrup,1, w{r: -20}).
letters(rs,0, w{er0: 4, r: 2, er2: -4}).
letters(rs,1, w{z: 6, s: 3}).
letters(rsa,0, w{r: 8, er0: -9}).
letters(rsal,2, w{weak: 11}).
letters(rsch,3, w{sh: 11, silent: -10}).
letters(rse,1, w{s: 6, z: -10}).
letters(rses,1, w{silent: 11}).
letters(rses,3, w{s: 9, silent: -11}).
letters(rsh,2, w{sh: 17}).
letters(rshi,0, w{er0: 16, r: -13}).
letters(rshi,3, w{secondary: 8, ah0: 7}).
letters(rship,3, w{ah0: 7}).
letters(rsi,0, w{er0: -11}).
letters(rsio,2, w{zh: 10}).
letters(rsion,2, w{zh: 10}).
letters(rsk,0, w{r: 13, er1: 12}).
letters(rso,2, w{weak: 4, secondary: -5}).
letters(rsona,0, w{er1: 18}).
letters(rst,0, w{er2: 8}).
letters(rsta,3, w{main: 7}).
letters(rstan,3, w{ae2: -12}).
letters(rstat,3, w{ey2: 8, secondary: 8, main: -8}).
letters(rt,0, w{er0: -7}).
letters(rt,1, w{sh: 8, t: 5, silent: -4}).
letters(rtai,2, w{ey1: 8, main: 8, secondary: -12}).
letters(rtain,2, w{ah0: 7}).
letters(rte,2, w{weak: 5, none: -11, silent: -11}).
letters(rted,2, w{ih0: 9}).
letters(rtes,2, w{weak: 7}).
letters(rtes,3, w{silent: 8}).
letters(rth,2, w{th: 13}).
letters(rtha,3, w{secondary: 14}).
letters(rtho,3, w{ao0: 9}).
letters(rti,2, w{ih0: 7, iy1: 7, sh: 6}).
letters(rtia,2, w{sh: 10}).
letters(rticu,0, w{er0: 8, r: -7}).
letters(rtify,2, w{ih0: 5}).
letters(rtill,4, w{silent: 7, l: -7}).
letters(rtis,2, w{ah0: 9}).
letters(rtis,3, w{z: 13}).
letters(rtl,0, w{er1: 12}).
letters(rtle,3, w{l: 14}).
letters(rto,0, w{er0: 7}).
letters(rto,1, w{t: -5}).
letters(rto,2, w{ow2: 10, ah0: 6, ow0: -6, aw2: -10}).
letters(rtol,2, w{ah0: -7}).
letters(rton,0, w{er0: 6}).
letters(rtre,3, w{weak: 12}).
letters(rtri,3, w{weak: 9}).
letters(rts,0, w{er0: 5}).
letters(rtu,0, w{er0: 11}).
letters(rtu,1, w{ch: 8}).
letters(rtu,2, w{ah0: 6, weak: 4, main: -10}).
letters(rtur,3, w{er0: -11}).
letters(rtz,2, w{s: 6, z: -10}).
letters(ru,0, w{r: 20, er1: -12}).
letters(ru,1, w{uw0: 14, ah0: 9, uw2: 9, uw1: 6, ah1: 4, main: 2, y_uw1: -8, y_uw2: -8}).
letters(ruc,2, w{k: 8}).
letters(ruch,1, w{uw1: 8, ah1: -8}).
letters(ruden,3, w{ih0: 6}).
letters(rue,2, w{silent: 9, none: 8, ih0: 6, main: -9}).
letters(ruel,2, w{ih0: 8, weak: 7, none: -6, silent: -6}).
letters(rug,1, w{uw1: 9}).
letters(rugge,4, w{none: -7, silent: -7}).
letters(rui,2, w{weak: 10, ih0: 5, main: -17}).
letters(rum,1, w{ah1: 6}).
letters(rumi,3, w{ah0: -8}).
letters(runc,2, w{ng: 16}).
letters(rune,1, w{uw0: 10}).
letters(runi,1, w{uw1: 13}).
letters(rup,1, w{uw1: 4}).
letters(rupt,1, w{ah1: 14}).
letters(rus,0, w{r: 2}).
letters(rus,1, w{ah1: 5, weak: -9}).
letters(rus,2, w{s: 7}).
letters(rustl,3, w{silent: 12}).
letters(rut,1, w{uw1: 8}).
letters(rv,0, w{er1: 5}).
letters(rve,2, w{eh1: -7}).
letters(rvel,2, w{ah0: -8}).
letters(rvey,0, w{er0: 10}).
letters(rvey,3, w{silent: 11, none: 9}).
letters(rvi,2, w{ih1: -8}).
letters(rview,4, w{uw0: 13, uw2: 10}).
letters(rvill,2, w{weak: -5}).
letters(rvin,2, w{ih2: 6}).
letters(rw,0, w{er1: 6}).
letters(rw,1, w{w: 7}).
letters(rwa,2, w{ah0: -9}).
letters(rward,3, w{er0: 19}).
letters(rwork,3, w{er1: 12}).
letters(ry,0, w{r: 8, er0: 5, er1: -17}).
letters(ry,1, w{iy0: 10, ih1: 3}).
letters(ryc,2, w{ch: 8}).
letters(rych,3, w{hh: 7}).
letters(ryl,1, w{ah0: 5}).
letters(ryo,1, w{ay2: 9, none: -9}).
letters(rys,2, w{s: 8}).
letters(rz,0, w{er1: 11}).
letters(rz,1, w{z: 3}).
letters(rzan,2, w{ae2: 11, secondary: 11}).
letters(rze,0, w{er0: 7, r: -7}).
letters(rzech,4, w{hh: 11, silent: -10}).
letters(rzew,3, w{f: -14}).
letters(rzy,2, w{ay1: -10}).
letters(rzyb,0, w{er2: 15}).
letters(s,0, w{s: 13, z: -2, silent: -10, sh: -16, zh: -29, z_ah0: -35}).
letters(sa,0, w{s: 12, z: -2, sh: -8, silent: -9}).
letters(sa,1, w{aa1: 3, ae2: -3}).
letters(sab,1, w{ae1: -8}).
letters(sabat,3, w{aa0: 7}).
letters(sable,0, w{z: 8}).
letters(sach,2, w{ch: 7}).
letters(sad,0, w{s: 11}).
letters(sad,1, w{ae2: 5}).
letters(safe,1, w{ey1: 9}).
letters(safe,3, w{silent: 15, none: 14}).
letters(sag,1, w{aa1: 11}).
letters(sag,2, w{zh: 7, jh: -9}).
letters(sage,2, w{zh: 5}).
letters(sak,1, w{aa1: 8}).
letters(sal,0, w{z: 7}).
letters(sal,1, w{ey2: 6, weak: 6}).
letters(sal,2, w{l: 4}).
letters(sale,0, w{s: 13, z: -13}).
letters(sales,4, w{z: 16, s: -16}).
letters(sali,1, w{secondary: 7}).
letters(salin,3, w{iy1: 10}).
letters(sall,1, w{aa1: 8}).
letters(salo,1, w{ah0: 9}).
letters(salt,1, w{ao1: 11}).
letters(sam,1, w{ah0: 4}).
letters(samar,4, w{er0: 11, r: -11}).
letters(san,0, w{z: 9}).
letters(san,1, w{aa1: -5}).
letters(san,2, w{ng: -5}).
letters(sanc,0, w{s: 9}).
letters(sanc,1, w{aa1: 9}).
letters(sand,0, w{z: 13}).
letters(sandl,2, w{silent: 9, n: -9}).
letters(sang,1, w{secondary: 8}).
letters(sant,1, w{ae1: -7}).
letters(sar,1, w{aa0: 7, aa1: 7}).
letters(sar,2, w{er0: 6}).
letters(sara,1, w{eh1: 10}).
letters(sara,3, w{ah0: 6}).
letters(sard,2, w{r: 10}).
letters(sarg,3, w{g: 8, jh: -6}).
letters(sari,1, w{eh1: -8}).
letters(sas,0, w{z: 6, s: -12}).
letters(sat,0, w{z: 14}).
letters(sat,1, w{ae0: 5, aa0: -7}).
letters(sau,1, w{ao0: 5}).
letters(sau,2, w{silent: 13, none: 12}).
letters(sav,1, w{ah0: 4}).
letters(saw,1, w{ao2: 10, ao1: 8}).
letters(say,2, w{y: 11}).
letters(sb,0, w{z: 12, s: 3}).
letters(sbe,2, w{weak: 5}).
letters(sbi,0, w{z: 10}).
letters(sbo,2, w{secondary: 7}).
letters(sbor,0, w{z: 8}).
letters(sbour,4, w{er0: 10}).
letters(sbur,0, w{z: 8}).
letters(sbur,3, w{er0: 11}).
letters(sby,0, w{s: 5}).
letters(sc,0, w{silent: 11, s: 7, z: -16}).
letters(sc,1, w{silent: 20, k: 16, ah0: 14, ch: -5, s: -33}).
letters(sca,2, w{ae0: 11, eh1: 5, ah0: -8}).
letters(scal,2, w{aa1: 12}).
letters(scar,0, w{silent: 9}).
letters(scar,2, w{eh1: 6}).
letters(scarc,2, w{eh1: 16, aa1: -13}).
letters(sce,0, w{s: 16}).
letters(sce,1, w{silent: 17}).
letters(sce,2, w{ih0: 6}).
letters(scen,0, w{s: 6, sh: 6}).
letters(scen,1, w{silent: 15}).
letters(scenc,3, w{silent: 6}).
letters(scenz,1, w{ch: 14}).
letters(sch,0, w{silent: 22, s: -15}).
letters(sch,1, w{silent: -4}).
letters(sch,2, w{sh: 29, hh: -16, silent: -20}).
letters(schar,2, w{silent: 13, sh: -11}).
letters(sche,2, w{silent: 4}).
letters(sche,3, w{weak: 7}).
letters(schei,2, w{sh: 8, silent: -7}).
letters(schel,2, w{silent: 5, sh: -4}).
letters(schem,2, w{silent: 6, sh: -5}).
letters(scher,2, w{sh: 13, silent: -13}).
letters(scher,4, w{er1: 13, er0: -13}).
letters(schil,2, w{sh: 8}).
letters(schir,1, w{k: -9}).
letters(schl,2, w{sh: 5}).
letters(schle,0, w{sh: 8}).
letters(schle,1, w{k: -14}).
letters(schle,4, w{l: -11}).
letters(scho,1, w{k: 12}).
letters(scho,2, w{sh: 3}).
letters(schol,2, w{silent: 10}).
letters(schoo,2, w{silent: 9, sh: -8}).
letters(schu,1, w{k: 11}).
letters(schu,2, w{sh: 6}).
letters(schul,3, w{uh1: 7, ah1: -10}).
letters(schut,2, w{silent: 6}).
letters(schwa,4, w{ao1: 6}).
letters(sci,0, w{s: 8, sh: 4}).
letters(sci,1, w{silent: 21}).
letters(sci,2, w{ay1: 12, ih0: 9, secondary: 7, none: -4, iy0: -5}).
letters(scie,2, w{ay2: 9}).
letters(scien,2, w{ay2: 9}).
letters(scien,3, w{ah0: 6}).
letters(scis,0, w{sh: 14, s: -12}).
letters(scl,1, w{ah0: 12}).
letters(scla,3, w{secondary: -9}).
letters(sco,2, w{ao1: 6, secondary: -6, aa2: -7}).
letters(scom,2, w{aa0: -7}).
letters(sconc,4, w{s: 9, k: -8}).
letters(scou,2, w{main: -6}).
letters(scour,4, w{r: -19}).
letters(scri,3, w{main: 9}).
letters(scrib,3, w{ay1: 13}).
letters(scro,3, w{ao2: 10}).
letters(scu,2, w{y_uw2: 6}).
letters(scue,2, w{secondary: 8, y_uw2: 8}).
letters(sd,0, w{z: 7, s: 3}).
letters(sda,0, w{z: 6}).
letters(sda,2, w{ae0: 10, weak: 10}).
letters(sdo,2, w{weak: 5}).
letters(sdorf,0, w{z: 9}).
letters(se,0, w{s: 9, z: 1, sh: -9, silent: -9}).
letters(se,1, w{silent: 7, ah0: 5, eh1: 1}).
letters(sea,0, w{sh: 17}).
letters(sea,1, w{iy1: 14}).
letters(sea,2, w{ah0: -9}).
letters(seam,0, w{s: -10}).
letters(sean,0, w{s: -14}).
letters(sean,2, w{main: 9, none: -10, silent: -10}).
letters(sease,0, w{z: 13, s: -13}).
letters(seat,0, w{zh: 8}).
letters(seati,0, w{zh: 9}).
letters(seba,1, w{ah0: 13}).
letters(sec,1, w{eh2: 5, eh1: -7}).
letters(seco,1, w{eh1: 9}).
letters(secr,1, w{iy1: 8}).
letters(secre,1, w{iy1: 9}).
letters(sect,1, w{main: -11}).
letters(secu,1, w{ih0: 14}).
letters(sed,0, w{z: 5}).
letters(sed,2, w{t: 8}).
letters(see,0, w{s: 10, z: -10}).
letters(see,2, w{iy1: 13, iy2: 10, secondary: 9}).
letters(sei,2, w{none: 12, ay1: 6, main: 5, silent: 4, weak: -11}).
letters(sein,0, w{silent: 8}).
letters(sein,2, w{none: 6, silent: 6}).
letters(sek,1, w{eh1: 7}).
letters(sel,0, w{z: 2}).
letters(sel,2, w{silent: -5}).
letters(sela,1, w{ah0: 9}).
letters(self,1, w{eh1: 13, main: 13}).
letters(sell,2, w{ah0: 6}).
letters(selo,1, w{ah0: -8}).
letters(sels,0, w{z: 12}).
letters(sem,0, w{s: -10}).
letters(sema,1, w{ih0: 9}).
letters(sema,3, w{weak: 10}).
letters(seman,0, w{s: 10, z: -8}).
letters(semi,3, w{iy0: 9}).
letters(sen,0, w{z: 4, s: 2}).
letters(sen,1, w{iy2: 8, eh1: 3, weak: 2}).
letters(sen,2, w{n_y: 6, n: 4, ng: -13}).
letters(senc,2, w{silent: 6}).
letters(sench,2, w{silent: 7, n: -7}).
letters(send,1, w{eh1: -11}).
letters(seno,2, w{n_y: 9}).
letters(sens,1, w{eh0: 13}).
letters(sens,3, w{s: 11}).
letters(sent,0, w{z: 14}).
letters(sent,1, w{eh1: 9, main: 9}).
letters(ser,0, w{z: 15}).
letters(ser,2, w{r: -12}).
letters(sera,3, w{ae2: 9, ah0: -13}).
letters(sere,3, w{main: 10}).
letters(sers,0, w{z: 8}).
letters(sert,2, w{er1: 5}).
letters(serv,2, w{er1: 14, er2: 10}).
letters(servi,4, w{weak: 12}).
letters(ses,0, w{z: 3}).
letters(ses,1, w{eh1: 10, secondary: 9, ih0: 7, ah0: 3}).
letters(sess,1, w{eh1: 8, weak: -11}).
letters(set,0, w{s: 3}).
letters(set,1, w{eh2: 7, secondary: 4}).
letters(sett,1, w{ah0: 7, ih0: -9}).
letters(seu,1, w{iy1: 11}).
letters(seve,3, w{none: -5, silent: -5}).
letters(sever,4, w{er0: -11}).
letters(sey,0, w{z: 13}).
letters(sey,2, w{weak: 10}).
letters(sf,0, w{s: 4}).
letters(sfer,3, w{er1: 25}).
letters(sfiel,2, w{iy0: 7, weak: 7}).
letters(sfo,0, w{z: 12}).
letters(sh,0, w{silent: 25, s: -15, z: -15}).
letters(sh,1, w{sh: 42, silent: -23, hh: -32}).
letters(sha,0, w{silent: 10}).
letters(sha,1, w{sh: 5, hh: -10}).
letters(sha,2, w{ey1: 4}).
letters(shad,2, w{ae1: 9}).
letters(shal,2, w{ae1: 11}).
letters(sham,2, w{ey1: 12}).
letters(shank,3, w{n: 6}).
letters(shant,2, w{aa1: 8}).
letters(shar,2, w{weak: 6}).
letters(share,2, w{weak: 5}).
letters(shas,2, w{aa1: 10}).
letters(shaw,2, w{ao2: 9}).
letters(shaw,3, w{w: 11}).
letters(she,1, w{sh: 12, silent: -4, hh: -6}).
letters(she,2, w{ih0: 11, ah0: 8, eh2: 6, weak: 5, iy0: -8}).
letters(shea,2, w{ih0: 8}).
letters(shea,3, w{ey1: 10}).
letters(shear,2, w{weak: 9, ih0: 8}).
letters(shear,4, w{r: 11}).
letters(shed,3, w{t: 7}).
letters(shei,3, w{iy1: 6}).
letters(shel,3, w{silent: 3}).
letters(shell,3, w{silent: 4}).
letters(shem,2, w{ih0: 8}).
letters(shes,2, w{ah0: 8, ih0: 4}).
letters(shi,0, w{silent: 5, s: -7}).
letters(shi,1, w{sh: 6, hh: -9}).
letters(shi,2, w{sh: 22, none: 5, ih0: 2, ay1: -4, weak: -6, ah0: -10, silent: -16}).
letters(shie,2, w{iy1: -10}).
letters(shim,2, w{iy0: 7}).
letters(shin,2, w{ay2: 12}).
letters(ship,2, w{ih0: 5}).
letters(shir,2, w{sh: 13}).
letters(shir,3, w{er0: -9}).
letters(shirt,3, w{er2: 14}).
letters(shit,2, w{ih2: 8}).
letters(shme,3, w{ih0: 11}).
letters(sho,1, w{sh: 7, hh: -7}).
letters(sho,2, w{uw2: 9, aa2: 8, ow2: -5, weak: -7, ow1: -11}).
letters(shoe,2, w{uw1: 13, uw2: 11}).
letters(shol,2, w{ow0: 7, weak: 7}).
letters(short,4, w{t: 18}).
letters(shot,2, w{aa2: 12}).
letters(show,2, w{ow1: 11, ow2: 9}).
letters(shu,1, w{sh: 4}).
letters(shu,2, w{uw0: 10, secondary: 8}).
letters(si,0, w{s: 3, z: -4, sh: -6}).
letters(si,1, w{zh: 5, ah0: 4, iy0: 4, weak: 3, iy2: -4, silent: -8}).
letters(sia,0, w{zh: 16, s: -16}).
letters(sia,1, w{none: 7, zh: 7, sh: 6, iy0: -3}).
letters(sia,2, w{main: 6, weak: -4, ah0: -6}).
letters(sian,0, w{zh: 5}).
letters(sian,1, w{iy0: -4, sh: -9}).
letters(sian,2, w{none: 4, silent: 4, weak: -5}).
letters(sias,2, w{ah0: -7}).
letters(sibl,1, w{ah0: 4}).
letters(sic,0, w{z: 7}).
letters(sic,1, w{secondary: 6}).
letters(sich,3, w{hh: 6}).
letters(sid,0, w{s: 6}).
letters(sid,1, w{iy0: 8, ah0: -4}).
letters(side,1, w{secondary: 12, ay1: 6, weak: -8}).
letters(side,3, w{silent: 16, weak: -13}).
letters(sider,1, w{ih1: 10}).
letters(sie,1, w{y: 4}).
letters(sier,1, w{none: 8}).
letters(sier,2, w{main: 6, none: -11, silent: -11}).
letters(sier,3, w{silent: 10}).
letters(siev,1, w{ih1: 10, iy1: -8}).
letters(sig,1, w{ay2: 15, ay1: 5, ih1: -9}).
letters(sign,1, w{ay1: 12}).
letters(sign,2, w{silent: 6}).
letters(signo,3, w{n_y: 10, n: -9}).
letters(sil,1, w{ah0: 5}).
letters(sile,1, w{ah0: 11}).
letters(sill,1, w{ih0: 9}).
letters(sim,1, w{main: 11}).
letters(simi,3, w{ih0: -10}).
letters(sin,0, w{s: 6}).
letters(sin,1, w{iy0: -7}).
letters(sine,0, w{z: 20}).
letters(sine,3, w{silent: -14}).
letters(sing,0, w{z: 8}).
letters(sing,1, w{ih0: 7}).
letters(sing,3, w{jh: 12}).
letters(singe,3, w{jh: 15, silent: -8}).
letters(sinua,4, w{ey0: 12}).
letters(sio,0, w{s: -8}).
letters(sio,1, w{none: 9, sh: 9}).
letters(sio,2, w{ah0: 7}).
letters(sion,0, w{s: -18}).
letters(sion,1, w{zh: 8}).
letters(sion,2, w{ah0: 10}).
letters(sist,1, w{ih1: 13, main: 10, weak: -14}).
letters(sit,0, w{z: 11}).
letters(siu,0, w{s: -13}).
letters(sium,0, w{z: 13}).
letters(siv,1, w{ih0: 11}).
letters(sive,1, w{ih0: 11}).
letters(sj,1, w{jh: -9}).
letters(sk,0, w{s: 20, z: -13}).
letters(sk,1, w{k: 2, silent: -2}).
letters(ski,2, w{iy0: 5}).
letters(skin,2, w{ih2: 11, secondary: 8}).
letters(sko,2, w{weak: 10}).
letters(sl,0, w{s: 10, silent: -6}).
letters(sla,0, w{s: 11}).
letters(sla,2, w{aa0: 9, aa2: 6, secondary: -4, ah0: -6}).
letters(slami,0, w{z: 13}).
letters(slami,2, w{aa1: 12}).
letters(sland,0, w{s: -11}).
letters(slat,2, w{weak: -11}).
letters(slav,2, w{aa1: 10}).
letters(sle,0, w{s: 6}).
letters(sle,2, w{ih0: 9}).
letters(sled,2, w{none: -10}).
letters(slee,3, w{main: -9}).
letters(slen,1, w{ah0_l: 11}).
letters(sler,2, w{l: 9, silent: -7}).
letters(sley,0, w{z: 8}).
letters(sli,0, w{z: 4}).
letters(sli,2, w{ay0: 8, ih0: -4}).
letters(slie,1, w{ah0_l: 8, l: -8}).
letters(sling,0, w{z: 11}).
letters(slo,0, w{s: 10}).
letters(slo,2, w{ow1: 11}).
letters(sm,0, w{z_ah0: 14, z: 10, s: 3}).
letters(sma,0, w{s: 11, z: 4}).
letters(sma,2, w{aa1: -7}).
letters(smal,0, w{z: 11}).
letters(sman,0, w{s: 14}).
letters(sme,2, w{ih0: 11, ah0: -6}).
letters(smer,0, w{z_ah0: 12}).
letters(smi,0, w{s: 6}).
letters(smin,2, w{ah0: 5}).
letters(smit,0, w{s: 9, z: -8}).
letters(smith,0, w{s: 7, z: -7}).
letters(smitt,0, w{s: 6}).
letters(smo,0, w{z: 8}).
letters(smo,2, w{uh1: 9, aa1: -8}).
letters(smos,2, w{uh1: 12}).
letters(sms,0, w{z_ah0: 17}).
letters(smu,0, w{s: 3}).
letters(smus,2, w{ah0: -8}).
letters(sn,0, w{s: 2}).
letters(sna,0, w{s: 15}).
letters(sne,0, w{z: 10}).
letters(sner,0, w{s: 4}).
letters(sney,0, w{z: 13, s: -11}).
letters(snic,3, w{ch: 9, k: -9}).
letters(sno,2, w{ow1: 18}).
letters(so,0, w{s: 17, z: -3}).
letters(so,1, w{ah0: 11, ao1: 3, weak: 2, aa0: -8}).
letters(soc,2, w{s: 9}).
letters(soci,2, w{s: 11}).
letters(sod,1, w{ao1: 6}).
letters(soe,2, w{eh1: 10, main: 8}).
letters(sok,1, w{aa1: 9}).
letters(sol,0, w{s: 9}).
letters(sol,1, w{aa1: 10, aa0: 8, ah0: -5}).
letters(sole,1, w{ow1: -5}).
letters(soli,1, w{ow1: 8}).
letters(soli,3, w{ah0: -7}).
letters(solo,3, w{ow2: 6}).
letters(solv,0, w{z: 14, s: -13}).
letters(solv,1, w{aa1: 11}).
letters(solve,0, w{z: 11}).
letters(som,1, w{ah1: 11}).
letters(soma,1, w{ow2: 10}).
letters(soma,3, w{aa1: 7}).
letters(some,0, w{s: 12}).
letters(some,1, w{ah1: 16}).
letters(some,3, w{silent: 14, none: 13}).
letters(son,0, w{s: 1}).
letters(son,1, w{ah0: 6, ah2: 5}).
letters(sonne,4, w{weak: -7, ah0: -11}).
letters(soo,2, w{uh1: 7}).
letters(soot,2, w{uh1: 9}).
letters(sop,1, w{ow0: -10}).
letters(sor,0, w{z: 15}).
letters(sor,2, w{er0: 10}).
letters(sot,1, w{ow1: 9, ao1: 7, aa1: -8}).
letters(sou,0, w{s: 6}).
letters(sou,1, w{weak: -5}).
letters(sow,1, w{ow1: 13}).
letters(sp,0, w{s: 13}).
letters(sp,1, w{p: 1}).
letters(spa,2, w{aa0: 9, ah0: -9}).
letters(spac,3, w{ch: -14}).
letters(span,2, w{secondary: 11}).
letters(span,3, w{n_y: 9, n: -10}).
letters(spani,4, w{none: 11}).
letters(spar,3, w{r: 10}).
letters(spaw,2, w{aa1: 10, ao1: -8}).
letters(spe,2, w{eh1: 11, weak: 9, main: -7, none: -11}).
letters(spect,2, w{eh2: 7, secondary: 6}).
letters(spens,4, w{s: 9, z: -9}).
letters(sphor,4, w{er0: 9, r: -8}).
letters(spi,2, w{iy0: 6}).
letters(spira,3, w{er0: 13}).
letters(spo,2, w{main: 11}).
letters(spong,2, w{ah1: 14}).
letters(spur,3, w{er2: 14}).
letters(squa,3, w{aa1: 13}).
letters(sque,3, w{main: 11}).
letters(squit,2, w{silent: 13}).
letters(sr,0, w{sh: 6, z: 6}).
letters(sra,2, w{ah0: -9}).
letters(sri,0, w{s: 8}).
letters(sro,0, w{s: -15}).
letters(ss,0, w{silent: 30, z: -11, s: -18}).
letters(ss,1, w{s: 8, silent: -8, z: -11}).
letters(ssa,2, w{ah0: 7, secondary: -8}).
letters(ssac,2, w{ah0: 6}).
letters(ssag,3, w{zh: 13}).
letters(ssage,3, w{zh: 7}).
letters(ssan,2, w{ah0: -4}).
letters(sse,0, w{silent: 12}).
letters(sse,2, w{ih0: 9, ah0: 7, secondary: -6, silent: -7, none: -8}).
letters(ssee,3, w{iy0: 6, weak: 6}).
letters(ssen,3, w{n: 7}).
letters(sseng,4, w{jh: 7}).
letters(sser,3, w{er0: 8}).
letters(ssert,3, w{er1: 11, er0: -8}).
letters(ssess,1, w{z: 16, s: -16}).
letters(sset,2, w{weak: 9}).
letters(ssett,2, w{ih0: 7}).
letters(ssh,2, w{hh: 17}).
letters(ssi,0, w{silent: 13}).
letters(ssi,2, w{sh: 31}).
letters(ssia,0, w{s: 11, silent: -10}).
letters(ssian,0, w{s: 11, silent: -10}).
letters(ssier,4, w{silent: 13}).
letters(ssing,4, w{silent: 7, jh: -6}).
letters(sso,0, w{silent: 8}).
letters(sso,1, w{z: 11}).
letters(sso,2, w{main: 6, ow1: 6}).
letters(sson,0, w{z: 7}).
letters(ssou,1, w{z: 12}).
letters(ssu,1, w{sh: 21, s: -14}).
letters(ssur,1, w{sh: 21}).
letters(st,0, w{s: 17, silent: -4, z: -13}).
letters(st,1, w{t: 17, silent: -8}).
letters(sta,2, w{ey1: 9, ae2: 7, ae0: 6, ey2: 4}).
letters(stabl,2, w{ah0: -7}).
letters(stach,4, w{sh: 20, silent: -10}).
letters(stad,0, w{sh: 12, s: -8}).
letters(stadt,0, w{sh: 15, s: -13}).
letters(stag,2, w{weak: -11}).
letters(stal,2, w{ao1: 12, ae1: -5}).
letters(stall,2, w{aa1: 7}).
letters(stan,2, w{ae2: 6, main: -3}).
letters(stand,2, w{ae0: 7}).
letters(stang,2, w{aa1: 9}).
letters(stani,2, w{ae1: 12}).
letters(stant,2, w{ah0: 8}).
letters(stant,4, w{ch: 6}).
letters(star,2, w{aa2: 18}).
letters(star,3, w{r: 13, er0: -9}).
letters(stat,2, w{ey2: 4, main: -4, ey1: -6}).
letters(state,2, w{main: 8}).
letters(stati,2, w{ey2: 6, main: -8}).
letters(statu,4, w{weak: 11}).
letters(ste,2, w{eh0: 9, weak: 5, ih0: -2}).
letters(stea,2, w{weak: 9}).
letters(stea,3, w{ey1: 11}).
letters(stead,2, w{eh1: 8, eh0: 5}).
letters(stec,0, w{z: 10, s: -10}).
letters(stech,3, w{silent: 9}).
letters(sted,2, w{eh2: 9, secondary: 8, ah0: -6, ih0: -8}).
letters(stei,3, w{ay0: 5, iy2: 4, ay2: 3, secondary: 2}).
letters(stein,3, w{ay0: 5, iy2: 4, ay2: 3, secondary: 2}).
letters(stel,2, w{weak: 8}).
letters(stell,3, w{ah0: 7}).
letters(sten,1, w{silent: 16, t: -13}).
letters(sten,2, w{eh2: 6, secondary: 6}).
letters(stene,1, w{silent: 10, t: -10}).
letters(ster,3, w{er1: -12}).
letters(stere,3, w{r: 8, er0: -13}).
letters(steve,2, w{eh1: -12}).
letters(sth,2, w{silent: 12}).
letters(sthe,3, w{iy0: 9}).
letters(sthm,0, w{z: 9}).
letters(sthma,0, w{z: 9}).
letters(sti,1, w{t: 2}).
letters(sti,2, w{silent: 15, ah0: 4, main: 4, secondary: -4, sh: -20}).
letters(stia,1, w{ch: 10}).
letters(stia,3, w{ah0: -6, weak: -9}).
letters(stian,1, w{ch: 10, t: -5}).
letters(stian,3, w{ah0: -7, weak: -9}).
letters(stic,2, w{weak: -5}).
letters(stich,4, w{sh: 9, silent: -7}).
letters(stil,2, w{ih0: -6}).
letters(stim,2, w{ah0: -7}).
letters(stin,0, w{z: 12}).
letters(stin,3, w{ng: 5}).
letters(stine,2, w{iy0: 4}).
letters(stio,2, w{silent: 11, sh: -8}).
letters(stion,2, w{silent: 11, sh: -8}).
letters(stit,2, w{weak: 13, ih0: 6}).
letters(stl,1, w{ah0: 9, t: -10}).
letters(stle,1, w{ah0: 11, t: -9}).
letters(stle,3, w{silent: 21, l: -16}).
letters(stler,1, w{silent: 11}).
letters(stlin,1, w{t: -9}).
letters(sto,2, w{aa1: 9, ow1: -3}).
letters(stoc,2, w{ah0: -12}).
letters(stoma,2, w{aa1: -9}).
letters(ston,2, w{ow2: 8}).
letters(stone,2, w{ow2: 9}).
letters(stone,4, w{silent: 13, none: 12}).
letters(stop,2, w{ao1: 9, main: 9, ah0: -11}).
letters(stor,2, w{main: -8}).
letters(stor,3, w{r: 12}).
letters(stora,0, w{silent: 8, s: -8}).
letters(store,4, w{none: 12, silent: 12}).
letters(stow,0, w{z: 11, s: -10}).
letters(stow,2, w{aw0: 7}).
letters(stown,0, w{z: 12, s: -11}).
letters(str,2, w{er0: -15}).
letters(stra,3, w{ey1: 9, ae1: -5}).
letters(stre,3, w{ah0: -7}).
letters(stri,3, w{secondary: 8, ih0: -7, iy1: -9}).
letters(stric,4, w{ch: 10}).
letters(stro,3, w{ah0: 7}).
letters(strom,3, w{ah0: 12}).
letters(stron,3, w{secondary: 9}).
letters(sts,1, w{t: -6}).
letters(stu,1, w{t: 2}).
letters(stu,2, w{uw0: 5}).
letters(sty,2, w{ay1: 9}).
letters(su,0, w{zh: 15, s: 6, silent: -12, z: -19}).
letters(su,1, w{uh1: 7, uw1: 7, uw0: 6, secondary: 5, uw2: 5, ah0: 3, ah2: 3, y_uw0: -10, y_uw2: -10}).
letters(sua,0, w{zh: 10}).
letters(sua,2, w{ey1: 17}).
letters(sual,0, w{zh: 12, s: -11}).
letters(sub,0, w{s: 14}).
letters(sub,1, w{ah0: 7, uw0: -10}).
letters(subtl,4, w{ah0_l: 8, l: -9}).
letters(suc,1, w{secondary: 6}).
letters(succ,3, w{s: 10}).
letters(sue,2, w{ey1: 13}).
letters(sui,1, w{uw2: 9}).
letters(suit,1, w{uw2: 10}).
letters(suk,1, w{weak: -7}).
letters(sul,1, w{ah1: 7}).
letters(sula,1, w{ah0: 11}).
letters(sult,1, w{ah1: 11}).
letters(sum,1, w{uw1: 10}).
letters(suma,1, w{weak: -10}).
letters(sun,2, w{n: 11}).
letters(super,4, w{er0: 11}).
letters(sur,0, w{zh: 13, sh: 6, z: -9}).
letters(sur,1, w{silent: 20}).
letters(sur,2, w{er2: 8, r: -8}).
letters(suran,0, w{sh: 11}).
letters(sure,0, w{sh: 7, s: -24}).
letters(surg,3, w{jh: 12}).
letters(surr,3, w{er0: 23}).
letters(surre,0, w{z: 15}).
letters(sus,0, w{s: 9}).
letters(sver,3, w{er1: 16}).
letters(svi,0, w{z: 6}).
letters(svil,0, w{z: 6}).
letters(svill,0, w{z: 6}).
letters(sw,0, w{s: 3}).
letters(sw,1, w{silent: 9, w: 5}).
letters(swa,2, w{ey0: 8, aa1: 5, ae1: -7}).
letters(swe,0, w{s: 7}).
letters(swe,2, w{iy1: 2}).
letters(swea,2, w{eh1: 16}).
letters(swi,2, w{weak: -10}).
letters(swo,0, w{s: 5}).
letters(swor,1, w{silent: 9}).
letters(sword,1, w{silent: 14, w: -14}).
letters(sword,3, w{r: 11}).
letters(swort,0, w{z: 11, s: -5}).
letters(swort,3, w{er0: 6}).
letters(sy,0, w{s: 12}).
letters(sy,1, w{main: -10}).
letters(sys,2, w{s: 12, z: -12}).
letters(sz,0, w{sh: 29, s: -16, z: -18}).
letters(sz,1, w{silent: 35, z: -22}).
letters(szc,2, w{silent: 11}).
letters(szcz,2, w{silent: 11}).
letters(sze,2, w{iy1: 9}).
letters(szko,0, w{s: 12}).
letters(t,0, w{t: 21, ch: -25, ah0: -28, sh: -30}).
letters(ta,0, w{t: 26, silent: -11}).
letters(ta,1, w{weak: 6, ae1: 3, ae2: 3, aa1: 2, ah0: 2}).
letters(taa,2, w{aa2: 8}).
letters(tab,1, w{ey2: 8}).
letters(tabi,1, w{ey1: 16}).
letters(tabil,1, w{ey1: 16}).
letters(tabl,1, w{ey2: 6}).
letters(table,1, w{ey2: 7}).
letters(tac,1, w{ae1: 6}).
letters(tach,1, w{ae1: 11}).
letters(tae,2, w{none: 8, silent: 8}).
letters(tag,1, w{ah0: 6}).
letters(tag,2, w{zh: 7}).
letters(tage,2, w{jh: 6, g: -8}).
letters(tagl,1, w{ae0: 8}).
letters(tagli,4, w{none: 9, y: 9}).
letters(tah,1, w{aa1: -9}).
letters(tai,1, w{weak: 5}).
letters(tail,1, w{ey2: 8}).
letters(tain,1, w{ah0: 13}).
letters(tak,1, w{weak: -7}).
letters(taka,1, w{weak: -9}).
letters(tal,0, w{t: -5}).
letters(tal,1, w{aa1: 6, weak: 6, ah0: 3}).
letters(tala,3, w{ah0: -10, weak: -10}).
letters(tali,3, w{y: 7, weak: 5}).
letters(talk,2, w{silent: 15, l: -14}).
letters(tall,1, w{aa1: 8, ah0: 8}).
letters(talle,1, w{aa1: 8}).
letters(talog,4, w{g: 12, jh: -11}).
letters(taly,3, w{ah0: 9}).
letters(tama,1, w{ah0: 6}).
letters(tamar,4, w{r: -11}).
letters(tamu,1, w{ah0: 9}).
letters(tan,1, w{weak: 5}).
letters(tana,1, w{main: -7}).
letters(tand,1, w{ae0: 10, ae1: 7}).
letters(tangl,4, w{l: 4, ah0_l: -5}).
letters(tania,1, w{ey1: 6}).
letters(tans,3, w{sh: 8}).
letters(tant,1, w{ah0: 6}).
letters(tant,3, w{ch: 6}).
letters(tanti,3, w{ch: 6}).
letters(tanti,4, w{iy2: 13}).
letters(tanz,1, w{aa1: 8}).
letters(tar,1, w{aa1: 9, eh1: 5, weak: -4}).
letters(tare,3, w{iy0: 13}).
letters(tari,3, w{secondary: 9}).
letters(taro,1, w{ae2: 9}).
letters(tarr,1, w{aa1: 10}).
letters(tast,1, w{ey1: 16}).
letters(taste,1, w{ey1: 7}).
letters(tat,1, w{ey0: 8, main: 7, ey1: 4, weak: -7}).
letters(tat,2, w{t: -7}).
letters(tate,1, w{ey2: 4}).
letters(tate,3, w{ih0: 8}).
letters(tatio,1, w{ey2: 6}).
letters(tato,1, w{secondary: -10}).
letters(tau,2, w{aw1: 4}).
letters(taura,4, w{ah0: -14}).
letters(tav,1, w{weak: 7}).
letters(tavi,1, w{ey1: 8}).
letters(tbe,2, w{secondary: 10}).
letters(tc,0, w{silent: 10}).
letters(tca,2, w{ah0: 6}).
letters(tch,0, w{silent: 14, t: -11}).
letters(tch,1, w{ch: 14}).
letters(tch,2, w{silent: 22}).
letters(tche,0, w{silent: 6}).
letters(tche,3, w{ah0: 8}).
letters(tchel,4, w{ah0: 9, silent: -9}).
letters(te,0, w{t: 16, ch: -5, silent: -9}).
letters(te,1, w{ah0: 3, eh1: 3, ih0: 2, silent: 2, iy0: -3, none: -4, weak: -4, iy2: -7}).
letters(tea,0, w{t: -5}).
letters(tea,2, w{ey2: 7}).
letters(tead,1, w{eh1: 8, eh0: 5}).
letters(teak,2, w{ey1: 13, main: 11, none: -12, silent: -12}).
letters(tec,1, w{eh0: 6, eh2: 3, weak: -4, ih0: -10}).
letters(tec,2, w{k: 14, ch: -14}).
letters(tech,1, w{eh0: 9}).
letters(techs,2, w{silent: 8}).
letters(ted,0, w{silent: 5}).
letters(ted,1, w{ih0: 15, ah0: 8}).
letters(ted,2, w{d: 13, t: -13}).
letters(tee,2, w{main: 11, iy0: 2}).
letters(teen,2, w{iy2: 12, secondary: 10}).
letters(teer,2, w{ih1: 4}).
letters(teffe,4, w{ih0: 9}).
letters(teg,1, w{weak: 13, ah0: 9, iy1: 9, eh1: -11}).
letters(teg,2, w{g: -12}).
letters(tei,2, w{ay0: 6, ay1: 6, iy0: 6, iy2: 6, secondary: 3}).
letters(tein,2, w{iy0: 11, iy2: 8, secondary: 3}).
letters(tek,1, w{eh2: 6, eh0: -2}).
letters(tele,3, w{weak: 12, ah0: 5}).
letters(telec,3, w{ah0: 13}).
letters(tels,1, w{ah0: -9}).
letters(tem,1, w{ah0: 9}).
letters(ten,0, w{silent: 7}).
letters(tene,0, w{silent: 10}).
letters(teno,1, w{eh2: 9}).
letters(tent,0, w{t: 11}).
letters(tent,1, w{ah0: -9}).
letters(tenti,4, w{silent: 9}).
letters(tep,1, w{ih0: 7}).
letters(ter,0, w{t: 15}).
letters(ter,1, w{silent: 9}).
letters(ter,2, w{er0: 8, er1: -8, r: -21}).
letters(terat,3, w{ah0: 7}).
letters(terat,4, w{silent: 8}).
letters(tere,2, w{r: -8}).
letters(teri,1, w{ih1: 5}).
letters(teri,2, w{r: 10}).
letters(teri,3, w{main: -11}).
letters(teria,1, w{ih1: 5}).
letters(terie,4, w{eh1: 10, main: 10}).
letters(term,2, w{er2: 5}).
letters(terme,4, w{eh2: 9}).
letters(termi,4, w{secondary: -8}).
letters(terna,4, w{weak: 9, main: -11}).
letters(tero,3, w{weak: -6}).
letters(terp,2, w{er0: -23}).
letters(terr,3, w{r: -11}).
letters(terra,3, w{r: -7}).
letters(terre,3, w{r: -14}).
letters(ters,3, w{z: 5}).
letters(tert,2, w{er1: -11}).
letters(tery,2, w{r: 9}).
letters(tes,0, w{t: 5}).
letters(tes,1, w{iy0: 4, weak: -4, eh0: -8, ih0: -8}).
letters(tes,2, w{s: 15, z: -9}).
letters(tese,2, w{z: 8, s: -8}).
letters(tess,1, w{ah0: 7}).
letters(test,1, w{ah0: 9}).
letters(tette,1, w{ih0: 7}).
letters(teu,2, w{uw1: 11}).
letters(teuri,0, w{ch: 17, t: -17}).
letters(tew,0, w{ch: 11, t: -11}).
letters(tew,2, w{uw1: 10}).
letters(tfa,2, w{secondary: 12}).
letters(tfe,2, w{secondary: 11}).
letters(tfo,2, w{main: 9}).
letters(th,0, w{silent: 16, t: -4, ch: -6}).
letters(th,1, w{th: 60, silent: -21, hh: -22}).
letters(tha,1, w{th: 1, hh: -7}).
letters(tha,2, w{ah0: 7, ae1: 6, secondary: -3, aa2: -5, ae2: -11}).
letters(thal,1, w{th: 6}).
letters(thal,2, w{ao2: 7, aa2: 6}).
letters(thale,1, w{silent: 7}).
letters(thali,1, w{silent: 7}).
letters(thau,3, w{aw0: 6}).
letters(the,1, w{th: 9, hh: -4}).
letters(the,2, w{ah0: 8, weak: 3, silent: -4, main: -7, ey1: -8}).
letters(thea,2, w{main: 9}).
letters(theat,3, w{ah0: 8, weak: 7, none: -5, silent: -5}).
letters(theor,2, w{ih1: 9}).
letters(ther,3, w{er0: 8, r: -17}).
letters(thera,3, w{r: 10}).
letters(theri,4, w{weak: 7}).
letters(thes,2, w{ah0: 8}).
letters(thew,3, w{uw0: 21}).
letters(thi,1, w{th: 8}).
letters(thi,2, w{ih0: -7}).
letters(thia,2, w{ay1: 10}).
letters(thin,2, w{ih0: -6}).
letters(thing,2, w{ih2: 8, secondary: 8}).
letters(thle,3, w{iy2: 7}).
letters(tho,1, w{th: 2}).
letters(tho,2, w{ao1: 10, ah0: 7, ow1: -5, ow0: -6}).
letters(thof,1, w{silent: 7}).
letters(thoff,1, w{silent: 7}).
letters(thoff,4, w{silent: 8, f: -8}).
letters(thol,1, w{th: 7}).
letters(thol,2, w{main: -11}).
letters(thom,1, w{silent: 5}).
letters(thor,2, w{ao0: 8}).
letters(thre,2, w{er0: 10, r: -9}).
letters(thre,3, w{eh1: 8}).
letters(thro,3, w{ah0: 8}).
letters(throw,3, w{ow1: 10}).
letters(ths,2, w{s: 14}).
letters(thu,1, w{hh: -6}).
letters(thu,2, w{y_uw1: -8}).
letters(thwor,4, w{er0: 12}).
letters(thys,1, w{silent: 8}).
letters(ti,0, w{t: 9, sh: 6, silent: -11}).
letters(ti,1, w{sh: 8, secondary: 3, weak: 3, ah0: 2, ay1: -3, silent: -3}).
letters(tia,0, w{sh: 14, ch: 11, t: -26}).
letters(tia,1, w{none: 8, sh: 7}).
letters(tia,2, w{secondary: -10}).
letters(tial,0, w{t: -7}).
letters(tial,1, w{silent: 10}).
letters(tian,0, w{ch: 8, t: -3}).
letters(tian,1, w{iy0: -11}).
letters(tian,2, w{eh1: 9, ah0: -8}).
letters(tiat,0, w{sh: 16, t: -18}).
letters(tiate,4, w{ah0: 7, ih0: -7}).
letters(tiati,0, w{sh: 11}).
letters(tib,1, w{ih0: 8}).
letters(tic,1, w{iy1: -6}).
letters(tic,2, w{k: 5, ch: -9}).
letters(tical,3, w{ah0: 5}).
letters(ticat,1, w{ah0: 13}).
letters(tice,1, w{ah0: 7}).
letters(tich,2, w{ch: 6}).
letters(tici,3, w{ih0: -11}).
letters(tick,1, w{ih2: 7, weak: -7}).
letters(tico,1, w{iy0: 8}).
letters(ticor,1, w{iy0: 9}).
letters(tie,1, w{y: 9, iy1: -5}).
letters(tie,2, w{eh1: 8, eh0: 7}).
letters(tien,0, w{t: -19}).
letters(tien,1, w{ah0: 10, iy0: -11}).
letters(tien,2, w{eh0: 10}).
letters(tier,1, w{ih1: 7, weak: -3, iy1: -5}).
letters(tier,2, w{none: -5, silent: -5}).
letters(ties,1, w{iy0: 8}).
letters(tif,1, w{ih0: -8}).
letters(tifu,1, w{ah0: 4}).
letters(tiful,1, w{ah0: 5}).
letters(tify,3, w{ay0: 9}).
letters(tig,1, w{ih0: 7}).
letters(tig,2, w{silent: -11}).
letters(tiga,3, w{ah0: -7}).
letters(tik,1, w{main: 12, ih1: 11, weak: -8}).
letters(til,1, w{ih0: 2}).
letters(tili,3, w{ih0: 7}).
letters(till,1, w{ah0: -9}).
letters(till,3, w{silent: 10}).
letters(tilla,3, w{silent: 8}).
letters(tim,1, w{secondary: 9, ah0: 4, ih0: -7}).
letters(tima,3, w{ih0: 9}).
letters(timat,3, w{ih0: 9}).
letters(timo,1, w{weak: -6}).
letters(timor,1, w{weak: -6}).
letters(tin,0, w{t: 8}).
letters(tin,1, w{iy2: 3}).
letters(tine,1, w{iy1: 10, iy0: 6}).
letters(tine,3, w{weak: 8}).
letters(tio,0, w{sh: 8, t: -24}).
letters(tio,1, w{sh: 12, none: 10}).
letters(tio,2, w{ah0: 8}).
letters(tion,0, w{silent: 6, t: -16}).
letters(tion,1, w{sh: 11, none: 9}).
letters(tion,2, w{ah0: 16}).
letters(tiona,2, w{weak: -12}).
letters(tiona,4, w{main: -6}).
letters(tioni,4, w{ih0: 6}).
letters(tipl,1, w{ah0: 8}).
letters(tir,1, w{ay1: 8}).
letters(tir,2, w{er0: 9}).
letters(tis,1, w{iy0: 5}).
letters(tiss,1, w{iy0: 10}).
letters(tist,1, w{iy0: 10, ih0: -8}).
letters(tista,4, w{aa0: 7}).
letters(tit,1, w{ay2: 10}).
letters(titu,1, w{ah0: 9}).
letters(titu,3, w{uw2: 8, secondary: 6}).
letters(titud,1, w{ah0: 6}).
letters(titut,3, w{uw2: 7}).
letters(tiv,1, w{ih2: 10, ih0: 5, weak: 5}).
letters(tive,1, w{ih0: 9, ih2: 5, weak: 5}).
letters(tka,0, w{silent: 10}).
letters(tke,2, w{iy0: 13}).
letters(tki,2, w{ih0: -7}).
letters(tkins,2, w{ah0: 5}).
letters(tl,0, w{ah0: 8, t: 7, silent: -7}).
letters(tl,1, w{l: -9}).
letters(tland,2, w{ae0: 7}).
letters(tle,0, w{ah0: 11, silent: -3}).
letters(tle,2, w{l: 22, none: 11, secondary: 7, weak: -2}).
letters(tler,0, w{silent: 8, t: 4, ah0: -6}).
letters(tlers,0, w{ah0: -6}).
letters(tlet,2, w{ah0: 8}).
letters(tley,0, w{t: 9}).
letters(tli,2, w{secondary: 8, ay0: 7}).
letters(tlie,2, w{ay0: 10}).
letters(tling,0, w{ah0: 8, t: -11}).
letters(tlo,2, w{ow0: 7, secondary: 6}).
letters(tm,0, w{t: 2}).
letters(tma,2, w{secondary: 6, aa1: -9}).
letters(tman,2, w{ae2: -8}).
letters(tment,4, w{silent: 7}).
letters(tn,0, w{t: 4}).
letters(tnes,2, w{ah0: 4}).
letters(tness,2, w{ah0: 4}).
letters(to,0, w{t: 19, silent: -19}).
letters(to,1, w{aa2: 6, ah0: 5, weak: 5, ow0: 4, ow1: 2, aa0: -5, aw1: -7}).
letters(tob,1, w{ah0: 7}).
letters(tobo,3, w{aa1: 11, main: 10}).
letters(toc,1, w{ah0: -5}).
letters(tod,1, w{uw2: 9}).
letters(todi,3, w{ay2: 9}).
letters(toe,1, w{ow0: 5}).
letters(toe,2, w{main: -10}).
letters(tog,1, w{ah0: 10}).
letters(togra,4, w{ae0: 7, weak: 7}).
letters(tois,3, w{z: -14}).
letters(tol,1, w{ow1: 6, aa1: -3}).
letters(tolic,1, w{aa1: -11}).
letters(toll,1, w{ow1: 14}).
letters(tolle,1, w{aa1: 6}).
letters(tom,1, w{uw1: 9, ah0: 3}).
letters(toma,1, w{ah0: 8}).
letters(toma,3, w{ah0: 7, weak: 7}).
letters(tomas,3, w{aa1: 12}).
letters(tomat,3, w{aa1: -10}).
letters(tomb,1, w{uw1: 16}).
letters(tomi,3, w{ih0: -10}).
letters(ton,0, w{sh: 6, t: 5}).
letters(ton,1, w{ah2: 7, ow1: 3, aa0: -3, aa2: -7}).
letters(tona,0, w{sh: 8}).
letters(tone,1, w{ow2: 12, secondary: 9}).
letters(tong,1, w{aa1: 13, ao1: -10}).
letters(toni,3, w{iy2: 10}).
letters(too,2, w{main: 8, uw1: 5}).
letters(top,1, w{aa1: 9}).
letters(tor,1, w{main: -6}).
letters(tora,3, w{ah0: 14}).
letters(toral,2, w{r: -13}).
letters(tors,2, w{r: -14}).
letters(tory,2, w{r: 11}).
letters(tos,1, w{ow2: 7, ah0: -9}).
letters(tos,2, w{s: 4}).
letters(tosh,1, w{secondary: 8}).
letters(tot,1, w{secondary: 8}).
letters(tou,1, w{ah1: 14, uh1: 8}).
letters(tou,2, w{uw1: 4}).
letters(tough,4, w{f: 14, silent: -13}).
letters(tour,1, w{uh2: 12, uh1: 10}).
letters(tour,3, w{r: 17}).
letters(town,1, w{aw2: 8}).
letters(tows,1, w{ow1: 12}).
letters(toyo,2, w{y: 12}).
letters(tr,0, w{t: 21}).
letters(tr,1, w{r: 8, er0: -11}).
letters(tra,1, w{r: 16}).
letters(tra,2, w{secondary: 10, ae1: 6, ah0: 3, weak: -4, main: -5, aa2: -6}).
letters(trac,3, w{ch: -10}).
letters(tract,2, w{ae1: 8}).
letters(trage,3, w{zh: 9}).
letters(trai,2, w{ah0: 10}).
letters(trail,2, w{ah0: 11}).
letters(tran,2, w{ae2: 7}).
letters(trand,2, w{ah0: 8}).
letters(trans,2, w{ae0: 12, ae2: 9, secondary: 6, weak: -5}).
letters(trans,4, w{z: 13, s: -4}).
letters(trate,2, w{ey2: 9}).
letters(trav,2, w{ae1: 14}).
letters(tray,2, w{ey1: 10}).
letters(tre,2, w{ah0: 13, secondary: -7}).
letters(trea,3, w{ao1: 11, weak: -11}).
letters(treat,2, w{iy1: 13}).
letters(tree,3, w{iy2: 11, secondary: 8}).
letters(tres,2, w{ah0: 5}).
letters(tress,2, w{ah0: 9}).
letters(tri,2, w{weak: 4, iy2: -9}).
letters(tria,3, w{secondary: 13}).
letters(trict,2, w{ih0: 7}).
letters(tridg,2, w{ah0: 6}).
letters(trin,2, w{weak: -9}).
letters(tro,2, w{aa0: 6, aa2: 3, aa1: 2, ah0: -3, main: -3, aw1: -11, ao2: -12, ao1: -13}).
letters(trofi,2, w{ow2: 9}).
letters(trol,2, w{ow1: 13, aa0: 10}).
letters(tron,2, w{aa0: 11, aa2: 10, weak: -4}).
letters(trone,4, w{iy0: 8}).
letters(trop,2, w{ah0: 8}).
letters(tros,2, w{secondary: 10}).
letters(trot,2, w{ao0: 11}).
letters(tru,2, w{ah2: 9}).
letters(trus,2, w{ah2: 13}).
letters(trust,2, w{ah2: 13}).
letters(ts,0, w{t: -9}).
letters(ts,1, w{s: 4, z: -11}).
letters(tsc,0, w{silent: 18, t: -13}).
letters(tsc,2, w{ch: 18}).
letters(tsch,0, w{silent: 11, t: -7}).
letters(tsch,1, w{silent: 21}).
letters(tsch,2, w{ch: 19}).
letters(tsch,3, w{silent: 30, sh: -28}).
letters(tse,2, w{iy1: 10, none: -10, silent: -10}).
letters(tsh,0, w{ch: 15, t: -16}).
letters(tsh,2, w{silent: 25, sh: -18}).
letters(tsu,2, w{uw0: 14, uw2: 10, secondary: 9}).
letters(tt,0, w{silent: 24, t: -12}).
letters(tt,1, w{t: 14, ah0: 5, ch: -7, silent: -23}).
letters(tta,0, w{silent: -8}).
letters(tta,2, w{main: 7, secondary: -10}).
letters(ttas,3, w{s: 8}).
letters(tte,0, w{silent: 6}).
letters(tte,1, w{sh: 6}).
letters(tte,2, w{ah0: 8, ih0: 8, silent: 7, none: 6, main: -5, iy0: -7, eh2: -9}).
letters(tter,3, w{er0: 17}).
letters(ttes,3, w{s: 11}).
letters(tth,0, w{silent: 11}).
letters(tti,2, w{iy1: 8, weak: 2}).
letters(ttl,0, w{t: 14, silent: -12}).
letters(ttl,1, w{ah0: 14, t: -12}).
letters(ttl,2, w{l: 15}).
letters(ttle,0, w{t: 9}).
letters(ttle,1, w{ah0: 7, t: -5}).
letters(ttle,3, w{silent: 31, l: -20}).
letters(ttler,1, w{t: 9, ah0: -8}).
letters(ttles,1, w{ah0: 11}).
letters(tto,1, w{t: -6}).
letters(tto,2, w{ah0: 6}).
letters(ttor,3, w{r: -19}).
letters(tu,0, w{ch: 24, silent: -15}).
letters(tu,1, w{uw0: 7, secondary: 5, ah1: 4, uw2: 3, uw1: 2, none: -7, y_uw2: -8, y_uw0: -10}).
letters(tua,0, w{ch: 20, t: -17}).
letters(tua,1, w{uw0: 13, uw2: 9, weak: 4}).
letters(tual,0, w{ch: 14}).
letters(tuali,4, w{ah0: -8}).
letters(tuc,1, w{ah0: 8}).
letters(tue,1, w{uw0: 12}).
letters(tuit,2, w{ih0: 14}).
letters(tul,0, w{ch: 10, t: -7}).
letters(tul,1, w{uw1: -8}).
letters(tula,0, w{ch: 10, t: -8}).
letters(tulat,0, w{ch: 11, t: -11}).
letters(tulli,4, w{iy2: 10, secondary: 10}).
letters(tun,0, w{t: 8}).
letters(tuna,3, w{ah0: 13}).
letters(tune,1, w{ah0: 11, weak: 8}).
letters(tuo,1, w{w: 9, none: 7}).
letters(tuple,4, w{eh0: 10}).
letters(tur,0, w{ch: 4}).
letters(tur,1, w{silent: 24, uh0: 12}).
letters(tur,2, w{er0: 8, er2: 6, r: -15}).
letters(tura,0, w{ch: 14, t: -12}).
letters(tura,2, w{r: -12}).
letters(turb,0, w{t: 11}).
letters(ture,0, w{ch: 19, t: -17}).
letters(ture,2, w{er0: 11}).
letters(ture,3, w{none: 10, silent: 10}).
letters(turi,0, w{ch: 14, t: -13}).
letters(turi,3, w{ih0: 9}).
letters(turn,0, w{t: 11}).
letters(tus,2, w{s: 13}).
letters(tut,1, w{uw0: 8, uw1: 8}).
letters(tutio,1, w{uw1: 8}).
letters(tw,1, w{w: 10}).
letters(twa,2, w{aa0: 8, aa1: 6}).
letters(twat,2, w{aa2: 10}).
letters(twi,2, w{weak: -6}).
letters(twing,2, w{ih2: 10, secondary: 10}).
letters(two,2, w{uw1: 7}).
letters(ty,0, w{t: 12}).
letters(typ,1, w{ay2: 16}).
letters(tz,0, w{t: 11}).
letters(tz,1, w{s: 35, silent: -15, z: -22}).
letters(tze,2, w{ah0: 9}).
letters(tzel,1, w{z: 6}).
letters(tzh,2, w{hh: 8}).
letters(tzha,3, w{aa0: 10}).
letters(tzi,2, w{weak: -10}).
letters(tzs,1, w{silent: 12}).
letters(tzsch,4, w{silent: 9, sh: -9}).
letters(u,0, w{uw0: 11, uw1: 11, uw2: 10, silent: 8, none: 4, ah1: 3, w: -1, weak: -3, aw2: -4, uh2: -4, aw0: -10, eh2: -11, y_uh1: -11, aw1: -12, ih0: -15, y: -15}).
letters(ua,0, w{w: 13, y_uw0: 11, uw0: 5, none: 4, uw2: 4, main: -6, silent: -8}).
letters(ua,1, w{aa0: 8, weak: 8, aa2: 6, secondary: 4, ey2: -7, ae2: -8}).
letters(uadr,1, w{aa0: 13}).
letters(ual,1, w{ah2: 8, aa1: 6}).
letters(uali,3, w{ih0: -9}).
letters(uan,1, w{aa1: 5, ae1: -10}).
letters(uan,2, w{n: 7}).
letters(uanti,4, w{ih0: 11}).
letters(uar,1, w{ao1: 11, aa2: -8}).
letters(uar,2, w{r: 17}).
letters(uarr,1, w{aa1: 8}).
letters(uarte,1, w{ao0: 10, aa0: -10}).
letters(uat,0, w{weak: 8, y_uw0: 8}).
letters(uay,2, w{main: 11, iy1: 8}).
letters(ub,0, w{ah1: 10, ah2: 7, ah0: 5, y_uw1: 2}).
letters(uba,2, w{weak: 7}).
letters(ube,0, w{uw1: 7, ah1: -4}).
letters(uben,0, w{uw1: -7}).
letters(uber,3, w{er2: 12}).
letters(ubers,4, w{s: 9, z: -9}).
letters(ubh,2, w{hh: 6}).
letters(ubi,0, w{uw1: 6}).
letters(ubi,2, w{weak: 6}).
letters(uble,0, w{ah1: -11}).
letters(ubr,0, w{uw1: 6, ah1: -8}).
letters(ubri,0, w{ah1: -10}).
letters(ubri,3, w{ah0: 7, ih0: -12}).
letters(ubtl,3, w{ah0_l: 8, l: -8}).
letters(uc,0, w{y_uw1: 11, uw1: 10, uw2: 5, aw1: -8}).
letters(uc,1, w{k: 8}).
letters(ucc,0, w{uw1: 9, uw0: 5, ah1: -7}).
letters(uce,0, w{ah0: 7, weak: 7}).
letters(uce,1, w{s: 10}).
letters(uch,0, w{uw2: 6, ah0: -7}).
letters(uch,1, w{k: 9}).
letters(uch,2, w{silent: 5}).
letters(ucha,2, w{silent: -8}).
letters(uchar,1, w{ch: -12}).
letters(uche,1, w{k: 5, ch: -5}).
letters(ucher,1, w{ch: 6}).
letters(uchi,1, w{ch: 6, k: -5}).
letters(uci,1, w{s: 11}).
letters(uci,2, w{ah0: 8, iy0: 7, ih0: -8}).
letters(uck,0, w{ah1: 12, ah0: 9, ah2: 9, secondary: 6}).
letters(ucke,3, w{ih0: 8}).
letters(ucle,3, w{iy0: 12}).
letters(uct,0, w{ah1: 11, ah2: 9, main: -11}).
letters(ucti,0, w{ah2: 8}).
letters(ud,0, w{ah1: 7, uw1: 4, weak: -3, aw1: -6}).
letters(ud,1, w{d: 5, t: -8}).
letters(uda,2, w{ey0: 10, ah0: 6, weak: 6}).
letters(ude,0, w{uw1: 4}).
letters(ude,2, w{weak: 2, eh1: -9}).
letters(uden,0, w{uw1: 9}).
letters(uden,2, w{ih0: 10}).
letters(udens,4, w{z: 8, s: -8}).
letters(udge,3, w{ih0: 14}).
letters(udi,0, w{uw1: 6, ah1: -7}).
letters(udi,2, w{weak: 13}).
letters(udis,3, w{z: 7, s: -6}).
letters(udy,0, w{uw1: -9}).
letters(ue,0, w{y_uw2: 15, w: 13, uh1: 11, y_uw0: 7, y_uw1: 6, silent: -8, ah0: -11, ah1: -13}).
letters(ue,1, w{ey1: 5, silent: 4, none: 2, main: -6, iy0: -8}).
letters(uehl,0, w{uw1: -7}).
letters(uel,0, w{uh0: 7, weak: 6}).
letters(uel,1, w{ih0: 5, eh1: -6}).
letters(uela,1, w{ey1: 10}).
letters(uen,1, w{ey1: 7, main: -5}).
letters(uente,4, w{ey2: 10}).
letters(uer,2, w{r: 7}).
letters(ueri,3, w{iy1: 9, main: 8}).
letters(uers,2, w{r: 14}).
letters(ues,1, w{ah0: -8}).
letters(uest,1, w{eh2: 5}).
letters(uet,0, w{none: -6}).
letters(uet,1, w{none: 4, silent: 4}).
letters(uet,2, w{silent: 5}).
letters(uett,0, w{uw0: 8}).
letters(uette,1, w{eh1: 8}).
letters(uf,0, w{ah2: 12, ah1: 8}).
letters(ufa,2, w{ae1: 10}).
letters(uff,0, w{ah1: 11}).
letters(uff,1, w{silent: 3}).
letters(uffi,3, w{ih0: -8}).
letters(uffin,3, w{secondary: 8, ih0: -8}).
letters(uffl,2, w{ah0: 7, f: -7}).
letters(uffli,2, w{ah0: 9, f: -9}).
letters(ug,0, w{y_uw2: 13, ah1: 4, y_uw1: 3, silent: 2, aw1: -6, uw1: -9}).
letters(ug,1, w{g: 9}).
letters(uga,2, w{ey1: 13, secondary: -10}).
letters(ugar,3, w{er0: 10, r: -10}).
letters(uge,0, w{y_uw0: 8}).
letters(uge,1, w{jh: 12, zh: 10, g: -9}).
letters(uger,1, w{g: 10}).
letters(ugh,0, w{y_uw1: 13, none: 8, silent: 8, ah1: -7}).
letters(ugh,1, w{silent: 17, g: -9}).
letters(ugh,2, w{f: 20, hh: -16}).
letters(ugha,3, w{ao1: 8}).
letters(ughan,3, w{ao1: 8}).
letters(ughe,2, w{f: 4}).
letters(ughl,2, w{f: 7}).
letters(ughne,2, w{f: 5, silent: -4}).
letters(ugi,0, w{ah1: 11}).
letters(ugle,0, w{ah1: -11}).
letters(uglie,4, w{main: 13, none: -15, silent: -15}).
letters(ugn,2, w{n_y: 7, n: -7}).
letters(ugos,3, w{s: 12}).
letters(ugu,0, w{weak: 9}).
letters(uh,0, w{uw1: 10, none: 8, ah0: -9, ah1: -11}).
letters(uh,1, w{hh: 8, silent: 7}).
letters(uha,0, w{ah1: 9, uw1: -8}).
letters(uhar,1, w{silent: 9}).
letters(uhl,0, w{uw1: 8}).
letters(uhl,1, w{silent: 10, hh: -9}).
letters(uhle,0, w{y_uw1: 8}).
letters(uhr,0, w{uh1: 12}).
letters(uhr,2, w{er1: 15}).
letters(ui,0, w{uw1: 10, y_uw0: 6, w: 4}).
letters(ui,1, w{silent: 9, weak: 6, ih0: 4, ih1: 1, ay1: -6, ay2: -10, ay0: -14}).
letters(uic,1, w{main: -10}).
letters(uie,1, w{iy0: -10}).
letters(uie,2, w{ah0: 13}).
letters(uil,0, w{ah0: 9}).
letters(uild,1, w{ih1: 11}).
letters(uill,3, w{silent: 8, l: -7}).
letters(uille,3, w{silent: 11, l: -10}).
letters(uillo,4, w{ao1: 11}).
letters(uin,1, w{iy1: 5}).
letters(uino,0, w{silent: 10}).
letters(uir,0, w{w: 11, y_uh1: 9}).
letters(uir,1, w{ay1: 6}).
letters(uirre,4, w{ey0: 10}).
letters(uis,0, w{w: 8}).
letters(uis,1, w{ih0: 6}).
letters(uis,2, w{z: 11, s: -11}).
letters(uish,2, w{s: 8}).
letters(uish,3, w{silent: 6}).
letters(uisit,3, w{ah0: 7}).
letters(uist,1, w{ih2: 6, secondary: 5, ih0: 4}).
letters(uit,0, w{y_uw1: 7}).
letters(uit,1, w{none: 9, silent: 9}).
letters(uj,0, w{uw1: 7}).
letters(uk,0, w{uw2: 6, ah1: -6}).
letters(uka,0, w{secondary: -7}).
letters(uke,2, w{ah0: -9, weak: -9}).
letters(uki,2, w{weak: -7}).
letters(ul,0, w{uh1: 7, uh2: 6, ah2: 5, y_uw0: 4, weak: 2, uw1: -1, y_uw2: -7}).
letters(ul,1, w{l: 14, silent: 6, ah0_l: -14}).
letters(ula,0, w{ah0: 4, y_uw0: 4, main: -7, silent: -10}).
letters(ula,1, w{l: -8}).
letters(ula,2, w{ah0: 7}).
letters(ulan,0, w{secondary: 10}).
letters(ular,0, w{ah0: 18, y_uw0: -3}).
letters(ular,3, w{r: -16}).
letters(ulat,0, w{ah0: 10}).
letters(ulat,2, w{ey0: 8, ey2: 5}).
letters(ulate,2, w{ey0: 5, weak: 3, secondary: -4}).
letters(ulati,1, w{ah0_l: 12}).
letters(ulati,2, w{ey2: 4}).
letters(uld,1, w{silent: 10}).
letters(ulde,1, w{silent: 5}).
letters(ulden,1, w{silent: 11, l: -11}).
letters(uldi,3, w{ih0: -9}).
letters(uldin,3, w{ih0: -9}).
letters(ule,0, w{uw1: 9, y_uw2: 6, ah0: -10}).
letters(ule,2, w{silent: 18, eh2: -7}).
letters(ulet,2, w{eh1: 10}).
letters(ulg,0, w{ah1: 11}).
letters(ulga,3, w{weak: 10}).
letters(uli,0, w{uw0: 5}).
letters(uli,2, w{ah0: 4, iy0: -7}).
letters(ulia,2, w{y: 5, weak: -6}).
letters(ulk,0, w{ah1: 7}).
letters(ulke,3, w{ah0: 14}).
letters(ull,0, w{ah0: -8}).
letters(ull,1, w{silent: 9}).
letters(ulle,0, w{uw1: 7, ah1: -6}).
letters(ulle,1, w{l: 8}).
letters(ulle,3, w{silent: 8, none: 7}).
letters(ulo,2, w{ih0: 6}).
letters(ulos,2, w{ih0: 6}).
letters(ulse,0, w{main: -11}).
letters(ult,0, w{ah1: 10, ah2: 8, main: -4}).
letters(ult,2, w{silent: 5, t: -3}).
letters(ulti,3, w{ay2: 6, iy0: 5, ih0: -9}).
letters(ulu,2, w{uw1: -12}).
letters(um,0, w{ah1: 7, ah0: 4, uw1: -2, silent: -4, none: -6}).
letters(um,1, w{m: 4, m_y: -3}).
letters(uma,2, w{aa1: 8}).
letters(uman,3, w{n: 8}).
letters(umat,0, w{weak: -10}).
letters(umb,0, w{ah1: 9}).
letters(umb,2, w{silent: 11}).
letters(umba,3, w{secondary: 9}).
letters(ume,0, w{uw1: 6}).
letters(umen,2, w{eh0: 10}).
letters(ument,0, w{ah0: 13}).
letters(umi,0, w{uw1: 10}).
letters(umi,2, w{ah0: 7, weak: 7}).
letters(umin,0, w{uw1: 8}).
letters(umin,2, w{ah0: 5}).
letters(umo,2, w{main: 11}).
letters(ump,0, w{ah2: 8, ah1: 7}).
letters(ump,2, w{p: 7}).
letters(umper,4, w{er2: 10}).
letters(ums,2, w{z: 9}).
letters(un,0, w{ah2: 10, ah1: 4, ah0: 2, none: -4, uw1: -4, weak: -4, y_uw2: -5}).
letters(una,0, w{ah0: -6}).
letters(una,2, w{aa2: 9}).
letters(unan,2, w{ah0: -9}).
letters(unc,0, w{ah2: 7, weak: -4}).
letters(unc,1, w{ng: 5}).
letters(unc,2, w{s: 5}).
letters(unce,3, w{ih0: 8}).
letters(unch,1, w{n: 7}).
letters(unch,2, w{ch: 10}).
letters(unche,4, w{ih0: 8}).
letters(unci,2, w{s: 13}).
letters(unctu,1, w{n: -9}).
letters(und,0, w{uh1: 6, secondary: -4}).
letters(unda,0, w{ah0: -9}).
letters(unde,0, w{ah0: 7, weak: 5}).
letters(unde,3, w{ih0: 13}).
letters(unded,3, w{ah0: 7}).
letters(under,0, w{ah0: 4}).
letters(under,4, w{er0: 13}).
letters(undes,0, w{uh1: 9, ah1: -8}).
letters(undre,4, w{ah0: 12}).
letters(une,0, w{main: 8}).
letters(une,2, w{main: 6, ih0: 1, ah0: -15}).
letters(ung,1, w{ng: 10}).
letters(ung,2, w{jh: 7}).
letters(unger,2, w{silent: 12}).
letters(ungi,1, w{n: 6, ng: -5}).
letters(ungin,1, w{n: 6, ng: -5}).
letters(unha,2, w{silent: 6, hh: -6}).
letters(uni,0, w{y_uw2: 9, ah1: -11, ah0: -13}).
letters(uni,2, w{ih0: 7, ah0: 5, secondary: -8}).
letters(unic,2, w{ah0: 4}).
letters(unit,0, w{ah0: -9}).
letters(unit,2, w{ay1: 8}).
letters(unite,2, w{ay1: 7}).
letters(unk,1, w{n: -8}).
letters(uno,2, w{ow0: 8}).
letters(unre,0, w{ah0: 6}).
letters(unre,3, w{iy0: 5}).
letters(unrel,3, w{iy0: 8}).
letters(uns,2, w{s: 16}).
letters(untai,4, w{ih0: 8}).
letters(unter,4, w{er0: 22}).
letters(unu,2, w{ah0: 9, weak: 9, uw1: -9}).
letters(uo,0, w{w: 9, none: 7}).
letters(uo,1, w{ow0: 6, ow1: 5, main: -5}).
letters(up,0, w{ah0: 6, main: 5, weak: 5, y_uw1: 5, uw1: 3, silent: -6, none: -8}).
letters(up,1, w{p: 5, f: -11}).
letters(upc,2, w{t_s: 9}).
letters(upe,0, w{uw1: 7}).
letters(uper,0, w{uw1: 12, uw2: 7}).
letters(uper,3, w{er0: 12}).
letters(uperc,0, w{secondary: -13}).
letters(uperi,4, w{ah0: 12}).
letters(uph,2, w{hh: 5}).
letters(upi,2, w{ah0: 7}).
letters(upid,2, w{ih0: 10}).
letters(upl,0, w{ah1: -11, ah0: -15}).
letters(upli,0, w{ah1: -8}).
letters(uplin,0, w{uw1: 8}).
letters(upo,2, w{aa0: 6}).
letters(upon,2, w{aa0: 7}).
letters(upy,2, w{secondary: 10, iy0: -13}).
letters(ur,0, w{silent: 23, uh0: 17, uh1: 17, none: 15, y_uh1: 13, y: 11, uh2: 10, weak: -5, uw2: -7, y_uw0: -7, y_uw1: -7, secondary: -10, ah0: -12, ah1: -12, uw1: -12, uw0: -14}).
letters(ur,1, w{er1: 17, er2: 6, er0: 4, silent: -8, r: -13}).
letters(ura,0, w{y: 7, y_uh1: 5, weak: -4}).
letters(ura,1, w{er0: 10}).
letters(ura,2, w{aa2: 8, ah0: 5}).
letters(urab,2, w{secondary: 9}).
letters(ural,1, w{er0: 16}).
letters(urat,1, w{er0: 10}).
letters(urate,1, w{er0: 13}).
letters(urate,2, w{ah0: 16}).
letters(urb,1, w{er1: 7}).
letters(urch,2, w{ch: 6, k: -7}).
letters(urche,3, w{sh: 8, silent: -8}).
letters(urci,1, w{r: 16}).
letters(urd,1, w{er1: 3}).
letters(urdi,3, w{main: 10}).
letters(ure,0, w{y: 9, y_uh1: 2, uw1: -7}).
letters(ure,1, w{r: 5, er1: -11}).
letters(ure,2, w{ey1: 9, none: 9, silent: 9, ey0: 6, ih0: -7, eh1: -10, secondary: -10}).
letters(urea,3, w{weak: 18}).
letters(uren,2, w{main: 6}).
letters(uret,1, w{er2: 12}).
letters(urfa,3, w{weak: 12}).
letters(urg,1, w{r: -12}).
letters(urge,3, w{ah0: -5}).
letters(uri,0, w{y: 12, y_uh1: 9, uh2: 7, uw1: -9}).
letters(uri,1, w{er0: 7}).
letters(uri,2, w{weak: 10, ah0: 8, iy1: 6, ih0: 4, secondary: -4}).
letters(urie,3, w{weak: 6}).
letters(uris,1, w{er2: 14}).
letters(urish,1, w{er1: 19}).
letters(urit,2, w{ih0: 5}).
letters(urk,1, w{r: -10}).
letters(urme,3, w{ey2: 9}).
letters(urn,1, w{er2: 7, r: -5}).
letters(urna,1, w{er2: 9}).
letters(uro,0, w{secondary: 10, y_uw1: 3, weak: -9}).
letters(uro,2, w{weak: 8, ow1: 7}).
letters(uron,2, w{aa0: 10}).
letters(urop,0, w{y_uw1: -9}).
letters(urow,2, w{ow1: 8}).
letters(urp,1, w{er1: 9}).
letters(urpos,4, w{s: 12, z: -12}).
letters(urr,1, w{silent: 19}).
letters(urr,2, w{er1: 28, er2: 10, er0: -9, r: -18}).
letters(urre,2, w{er2: 12, r: -12}).
letters(urre,3, w{ah0: 8, weak: -8}).
letters(urri,2, w{r: -11}).
letters(urro,2, w{r: -9}).
letters(urst,1, w{er2: 9}).
letters(urt,1, w{er1: 9}).
letters(urte,1, w{r: -9}).
letters(urvi,3, w{main: 10}).
letters(us,0, w{aw2: 5, secondary: 4, ah1: 2, aw1: 2, ih0: 2, y_uw1: 2, uw0: -3}).
letters(us,1, w{z: 13, s: -5}).
letters(usa,1, w{z: 9}).
letters(usa,2, w{ah0: 6, weak: 6}).
letters(usal,1, w{z: 6}).
letters(usb,1, w{s: 10}).
letters(usc,0, w{uw1: 10}).
letters(usc,2, w{ah0: 11}).
letters(usch,3, w{sh: 7, silent: -5}).
letters(use,0, w{uw0: -7}).
letters(use,1, w{z: 9}).
letters(use,2, w{silent: 9, weak: 7, main: -6}).
letters(used,3, w{d: 8, t: -8}).
letters(user,0, w{secondary: 11}).
letters(user,1, w{z: 6}).
letters(uses,0, w{uw1: -7}).
letters(uses,1, w{s: 3}).
letters(uses,2, w{ah0: 5, ih0: 5}).
letters(ush,0, w{uh0: 7, uh2: 7, uh1: 5, ah1: -5, uw1: -12}).
letters(ush,2, w{sh: 17}).
letters(usi,0, w{silent: 9}).
letters(usi,1, w{z: 10}).
letters(usi,2, w{zh: 8}).
letters(usia,1, w{z: 10}).
letters(usic,1, w{z: 12, s: -10}).
letters(usin,1, w{z: 8, s: -5}).
letters(using,1, w{z: 5, s: -4}).
letters(usio,2, w{zh: 11}).
letters(usion,2, w{zh: 11}).
letters(usk,0, w{ah1: 7}).
letters(usla,1, w{z: 8, s: -8}).
letters(usso,3, w{main: 8}).
letters(ust,0, w{ah1: 5, ah2: 5}).
letters(usta,0, w{y_uw0: 10}).
letters(usta,3, w{weak: 5}).
letters(uste,3, w{ah0: -6}).
letters(usti,0, w{uw1: 6, ah1: -6}).
letters(usti,3, w{weak: 10}).
letters(ustl,2, w{ah0: 5, t: -10}).
letters(ustr,0, w{main: -5}).
letters(ut,0, w{uw0: 9, y_uw2: 7, y_uw0: 4, y_uw1: 4, silent: 2}).
letters(ut,1, w{t: 12, ch: -1}).
letters(uta,2, w{ao1: 10}).
letters(utan,2, w{ao1: 9, main: 8, weak: -7, ah0: -11}).
letters(utant,2, w{ao1: 10}).
letters(ute,0, w{y_uw1: 5, uw1: -4, silent: -9, none: -10}).
letters(ute,2, w{none: 6, silent: 6, weak: -6}).
letters(uter,3, w{er0: 7}).
letters(uteri,4, w{weak: 9}).
letters(uth,0, w{uw2: 8, ah0: -6, ah1: -7}).
letters(uth,2, w{th: 16}).
letters(utha,3, w{aa1: 8}).
letters(uti,0, w{y_uw1: 8, uw1: 6}).
letters(uti,2, w{iy2: 7, ah0: 5}).
letters(utic,2, w{ah0: 7}).
letters(utli,3, w{ay0: 10, ih1: 10}).
letters(uto,2, w{ow0: 6}).
letters(utob,2, w{ah0: 8}).
letters(utor,0, w{ah0: 10}).
letters(utr,0, w{uw1: 13}).
letters(utt,0, w{ah1: 10, ah2: 7}).
letters(utt,2, w{t: 6, ch: -8}).
letters(utu,1, w{ch: 4}).
letters(utz,0, w{uw1: -12}).
letters(utz,2, w{s: 10}).
letters(uu,0, w{silent: 13}).
letters(uv,0, w{main: 7}).
letters(uva,2, w{ah0: -12}).
letters(uve,0, w{uw0: -3}).
letters(uvi,2, w{ih1: 9}).
letters(uvier,4, w{silent: 12}).
letters(uw,0, w{weak: 8, uw0: 5}).
letters(uw,1, w{silent: 11}).
letters(ux,0, w{ah1: 16, ah2: 9, uw1: -4, weak: -6, uw0: -9, uw2: -12}).
letters(ux,1, w{silent: 5, k_s: 4}).
letters(uy,0, w{silent: 12, w: -6}).
letters(uy,1, w{ay2: 12, ay0: 10, ay1: 6, iy0: -7}).
letters(uye,1, w{ay1: -9}).
letters(uyn,1, w{weak: 8}).
letters(uz,0, w{none: -8, silent: -8, y_uw1: -10}).
letters(uza,0, w{uw1: -7}).
letters(uzz,0, w{uw1: 6}).
letters(uzz,2, w{s: 11}).
letters(uzzel,4, w{silent: 11, ah0: -11}).
letters(va,1, w{aa0: 4, weak: 4, ae2: 3, secondary: -6}).
letters(vac,1, w{ae1: 5, aa1: -9, aa0: -11}).
letters(vac,2, w{s: -13}).
letters(vace,2, w{s: -16}).
letters(vag,1, w{ah0: 8, ih0: 7}).
letters(val,1, w{ae2: 11, secondary: 8, aa0: 7, ae0: 6, main: -3, ah0: -4}).
letters(val,2, w{l: 8}).
letters(vale,1, w{ah0: 7}).
letters(valen,1, w{ey1: 7}).
letters(valle,4, w{iy0: 13}).
letters(vals,3, w{z: 9, s: -9}).
letters(valu,1, w{ae1: 9}).
letters(valu,3, w{y_uw0: 14}).
letters(van,1, w{ae0: 4}).
letters(van,2, w{ng: -10}).
letters(vanc,3, w{k: 12}).
letters(vand,1, w{ae2: 7, weak: -7}).
letters(vande,4, w{ah0: 16}).
letters(vane,1, w{weak: 8}).
letters(vanh,1, w{ae2: 9}).
letters(vano,3, w{aa1: 11}).
letters(vanz,1, w{aa1: 7, ae1: -6}).
letters(var,2, w{er2: 11}).
letters(vares,4, w{s: 9, z: -9}).
letters(vari,1, w{eh1: 10}).
letters(vas,2, w{s: -5}).
letters(vat,1, w{ey2: 11, ah0: 6}).
letters(vate,1, w{ey2: 11}).
letters(ve,1, w{ey1: 5, ah0: 4, eh0: 3, silent: 2, weak: -1, iy0: -5, ih1: -6, ih0: -7}).
letters(vea,2, w{ae2: 14, secondary: 12}).
letters(ved,2, w{d: 22}).
letters(veh,1, w{iy1: 14, eh1: -11}).
letters(vei,1, w{ey1: 12}).
letters(vei,2, w{none: 7, silent: 7}).
letters(veil,2, w{none: 8, silent: 8, main: -14}).
letters(vel,1, w{eh1: 6}).
letters(vel,2, w{silent: -9}).
letters(vele,1, w{eh0: 10, ah0: -5}).
letters(veli,3, w{ah0: 9}).
letters(vell,2, w{ah0: 10}).
letters(velo,1, w{weak: -5}).
letters(velop,3, w{ah0: 13}).
letters(ven,1, w{ih0: 10, iy1: 4}).
letters(ven,2, w{n: 5, ng: -7}).
letters(vena,1, w{ih0: 7}).
letters(vene,3, w{eh0: 6, ih0: 5, ah0: -6}).
letters(veni,3, w{ah0: 11, ih0: -9}).
letters(venin,1, w{weak: -10}).
letters(ver,1, w{silent: 9, weak: -4}).
letters(ver,2, w{er2: 14, er0: 10, r: -6}).
letters(vera,2, w{er0: -9}).
letters(verde,4, w{iy0: 13}).
letters(vered,2, w{r: 9}).
letters(veren,2, w{er0: 13, r: -11}).
letters(veret,3, w{eh0: 10}).
letters(verg,2, w{er1: 18}).
letters(veri,3, w{ah0: -9}).
letters(verl,2, w{er1: -13}).
letters(vermo,4, w{main: 13}).
letters(vern,2, w{er0: 11}).
letters(vern,3, w{silent: 9}).
letters(vernm,3, w{silent: 11, n: -10}).
letters(vero,3, w{aa2: 9}).
letters(verru,4, w{secondary: 9}).
letters(vers,2, w{er1: 5}).
letters(vers,3, w{s: 11}).
letters(versi,4, w{ih0: -7}).
letters(vert,2, w{er1: 11, er2: 9}).
letters(verte,2, w{er2: 13}).
letters(ves,1, w{ih0: -8}).
letters(vesti,4, w{weak: 11}).
letters(vet,1, w{weak: 8}).
letters(veto,3, w{ow2: 14, secondary: 12}).
letters(vey,2, w{silent: 12, none: 10, iy0: -5, weak: -6}).
letters(vi,1, w{y: 6, iy0: 5, iy2: 4, weak: 3}).
letters(vic,2, w{ch: 15, s: 10}).
letters(vica,1, w{ih1: 10}).
letters(vice,1, w{ah0: 5, ih0: -2}).
letters(vicke,2, w{s: 9, silent: -8}).
letters(vida,3, w{main: 11}).
letters(vide,1, w{main: 10}).
letters(vides,4, w{s: 11, z: -11}).
letters(vie,1, w{y: 12}).
letters(vie,2, w{eh1: 11}).
letters(vier,2, w{silent: -7, none: -8}).
letters(vier,3, w{silent: 10}).
letters(view,3, w{uw2: 15}).
letters(vig,1, w{iy1: -9}).
letters(vil,1, w{iy1: 6, none: 6, silent: 6, weak: 4}).
letters(vile,1, w{weak: -11}).
letters(vile,3, w{weak: 10}).
letters(vill,1, w{ih0: 5, ih1: 5, weak: 3}).
letters(ville,1, w{ih2: 9, secondary: 8, ih0: 5}).
letters(vin,1, w{ih0: 8}).
letters(vinc,1, w{ih0: -7}).
letters(vinc,3, w{ch: 14}).
letters(ving,3, w{silent: 13}).
letters(viol,1, w{weak: -8, iy0: -13}).
letters(viol,2, w{ah0: 8}).
letters(vira,1, w{iy2: 11}).
letters(virg,3, w{jh: 9}).
letters(viro,1, w{ay1: 12}).
letters(viron,3, w{ah0: 15}).
letters(vis,1, w{ih2: 8, ah0: -5}).
letters(vis,2, w{zh: 17, s: -11}).
letters(visa,2, w{z: 12, s: -10}).
letters(visi,1, w{ih2: 10}).
letters(visio,1, w{ih2: 7}).
letters(viso,1, w{ay1: 13}).
letters(viso,2, w{s: -9}).
letters(vison,2, w{zh: 11}).
letters(vit,1, w{main: 9}).
letters(vita,1, w{ay1: 12}).
letters(viti,1, w{iy1: 11}).
letters(viv,1, w{iy1: 5}).
letters(vl,1, w{ah0_l: 8}).
letters(vlo,2, w{aa0: 9}).
letters(vo,1, w{main: 6, ah0: 4, aa1: 3, ow2: -4}).
letters(voc,1, w{weak: 8, ah0: 6}).
letters(voca,1, w{weak: 7}).
letters(voi,1, w{oy2: 6}).
letters(vol,2, w{l: 9}).
letters(volve,1, w{aa1: 13}).
letters(vori,3, w{ih0: 9}).
letters(vos,1, w{ow0: 7}).
letters(vost,1, w{ow0: 13}).
letters(vre,2, w{eh0: 8, ah0: 7}).
letters(vri,2, w{iy1: 9}).
letters(vs,1, w{z: 34}).
letters(vul,2, w{ah0_l: 12}).
letters(w,0, w{w: 16, silent: 14, uw1: -8, uw0: -12, uw2: -16, f: -18}).
letters(wa,0, w{w: 27, uw1: -9, silent: -17}).
letters(wa,1, w{ao0: 16, ao1: 13, ao2: 9, aa0: 7, aa1: 5, aa2: 5, ey1: -3, ey0: -4, ah0: -5, ae2: -10, ae0: -11, ae1: -11}).
letters(wac,0, w{v: 11}).
letters(wac,1, w{ao1: 10}).
letters(wacho,3, w{hh: 10, silent: -9}).
letters(wad,1, w{aa1: 6}).
letters(wag,1, w{ae1: 20, ae2: 17, aa1: -11}).
letters(wai,1, w{ey1: 10}).
letters(wak,1, w{ae1: 7, aa1: -9}).
letters(wal,1, w{aa2: 8, weak: 8, ao2: 5}).
letters(wald,1, w{ao2: 9, ao1: -6}).
letters(walk,2, w{silent: 17, l: -17}).
letters(walko,1, w{ao0: 12}).
letters(wallo,1, w{aa1: 10}).
letters(walt,1, w{ah0: 15}).
letters(wan,1, w{weak: 12, ao0: 7, aa1: 4, ae1: -3, ah0: -8}).
letters(wana,3, w{ah0: -8}).
letters(war,1, w{ao1: 23, ao2: 11, ao0: 10, eh2: 6, aa0: -10, aa1: -14, aa2: -16}).
letters(ward,1, w{ao1: 10, ao2: 8}).
letters(ward,2, w{er0: 7, r: -6}).
letters(ware,1, w{eh0: 8, eh1: 6}).
letters(ware,3, w{none: 12, silent: 12}).
letters(wart,1, w{ao1: 10}).
letters(wart,2, w{er0: 9}).
letters(was,1, w{aa2: 10, ah1: 10, aa0: -8}).
letters(was,2, w{z: 8}).
letters(wash,1, w{aa1: 14, aa2: 7}).
letters(wat,0, w{w: 10}).
letters(wat,1, w{aa2: 17, aa1: 13, ao0: 10, ao1: 10, ao2: 5}).
letters(wate,1, w{ao2: 10}).
letters(water,1, w{ao2: 10}).
letters(way,1, w{ey2: 10, ey1: 5, secondary: 4, weak: -3}).
letters(wbi,2, w{secondary: 10}).
letters(wch,2, w{silent: 10}).
letters(we,0, w{w: 21, uw1: -6}).
letters(we,1, w{eh1: 6, iy1: 6, silent: 6, eh2: 4, eh0: -4}).
letters(wea,1, w{eh2: 17, eh1: 9}).
letters(wear,1, w{eh1: 10}).
letters(wee,2, w{iy2: 12}).
letters(wei,0, w{v: 10}).
letters(wei,2, w{ay1: 9, ay0: 3, iy1: -6}).
letters(weigh,2, w{silent: 10}).
letters(weil,2, w{ay1: 8}).
letters(wein,3, w{n: 6}).
letters(weis,0, w{v: 10}).
letters(wel,1, w{eh1: 7, eh2: 5}).
letters(wel,2, w{silent: 6, ah0: -6}).
letters(well,1, w{eh2: 6, secondary: 6}).
letters(well,2, w{silent: 7, ah0: -6}).
letters(wer,0, w{silent: 10}).
letters(wer,2, w{r: -13}).
letters(werd,2, w{er1: 11}).
letters(wers,2, w{r: 10}).
letters(wes,1, w{weak: -16}).
letters(wese,2, w{z: 5}).
letters(west,1, w{eh1: 6, main: 6}).
letters(wfa,0, w{uw2: 15}).
letters(wh,0, w{w: 21}).
letters(wh,1, w{silent: 21, hh: -10}).
letters(wha,1, w{silent: 7}).
letters(wha,2, w{secondary: 10}).
letters(whar,2, w{ao1: 11}).
letters(what,2, w{ah1: 11}).
letters(whe,1, w{silent: 11}).
letters(whe,2, w{eh1: 15}).
letters(wher,3, w{er0: -17}).
letters(whi,1, w{silent: 10}).
letters(whil,2, w{ay1: 11}).
letters(whist,4, w{silent: 12}).
letters(who,1, w{hh: 8}).
letters(who,2, w{uw1: 12, uw0: 11}).
letters(wi,0, w{w: 19, uw1: -11, silent: -15}).
letters(wi,1, w{ay2: 6, ih1: 3, iy1: -7}).
letters(wia,2, w{weak: 10}).
letters(wic,0, w{w: 12}).
letters(wic,1, w{secondary: 5}).
letters(wic,2, w{t_s: 15}).
letters(wicz,0, w{v: 13}).
letters(wicz,2, w{t_s: 7}).
letters(wie,0, w{v: 7}).
letters(wie,1, w{iy1: 11}).
letters(wil,0, w{w: 9}).
letters(win,1, w{secondary: 6}).
letters(wind,1, w{ih1: 7, ay1: -8}).
letters(wine,1, w{ay1: 10}).
letters(wins,3, w{z: 7, s: -6}).
letters(wir,2, w{r: -8}).
letters(wirt,2, w{er0: 10}).
letters(wis,2, w{z: 12}).
letters(wit,1, w{ih2: 7, weak: 6}).
letters(witz,0, w{w: 10}).
letters(wl,1, w{l: 13}).
letters(wlo,1, w{ah0_l: 9, l: -9}).
letters(wo,0, w{w: 25, silent: -10, uw1: -12}).
letters(wo,1, w{uh2: 13, uh0: 10, aa1: -7, secondary: -7, ah0: -8, ow1: -9, aa2: -10, ow0: -11, ao1: -12}).
letters(wobbl,4, w{ah0_l: 10, l: -9}).
letters(woj,1, w{oy2: 9}).
letters(wol,1, w{uh2: 10}).
letters(wolf,1, w{uh1: 9, uh0: 8}).
letters(wom,1, w{uh2: 7}).
letters(woma,1, w{uh2: 7}).
letters(woman,1, w{uh1: 11, uh2: 6}).
letters(wome,1, w{ih0: 11}).
letters(won,1, w{ah1: 9}).
letters(woo,2, w{uh2: 11, uh0: 6, weak: 4}).
letters(wood,2, w{uh2: 11, uh0: 6}).
letters(wor,0, w{w: 20}).
letters(wor,2, w{er2: 17, er1: 12, er0: -8, r: -26}).
letters(word,0, w{silent: 12, w: -11}).
letters(word,2, w{er2: 11, r: -11, er0: -16}).
letters(work,2, w{er2: 11, r: -9}).
letters(worke,2, w{er2: 10}).
letters(worm,2, w{er0: 11}).
letters(worn,2, w{r: 23}).
letters(worr,3, w{er1: 17, r: -17}).
letters(wort,2, w{er0: 11, er2: 5, r: -13}).
letters(worth,2, w{er2: 8, er0: 7}).
letters(wos,0, w{silent: 13, w: -10}).
letters(wr,0, w{silent: 19, w: -12}).
letters(wr,1, w{r: 13, er0: -11}).
letters(wran,3, w{ng: 9, n: -9}).
letters(wrest,4, w{silent: 11}).
letters(wri,0, w{silent: 12}).
letters(wri,2, w{ay2: 10, ay1: 7, secondary: 6}).
letters(writ,2, w{ay1: 9, ay2: 9, secondary: 7}).
letters(write,2, w{ay1: 9}).
letters(wry,2, w{ay1: 8}).
letters(ws,0, w{f: 8, silent: 6}).
letters(ws,1, w{z: 21, s: -9}).
letters(wsk,0, w{f: 10, silent: -4}).
letters(wski,0, w{f: 12, silent: -3}).
letters(wu,0, w{w: 16}).
letters(wy,0, w{w: 12}).
letters(wye,1, w{y: 7}).
letters(wyer,1, w{y: 8}).
letters(wyn,1, w{ih1: 9}).
letters(x,0, w{k_s: 23, silent: -9, z: -15, g_z: -16}).
letters(xa,1, w{ey0: 6}).
letters(xc,1, w{silent: 22, s: -32}).
letters(xci,2, w{ay1: 10, main: 8}).
letters(xe,1, w{ah0: 10, ih0: 2}).
letters(xes,1, w{ih0: 7}).
letters(xh,1, w{silent: 12}).
letters(xhal,1, w{hh: 10, silent: -9}).
letters(xi,1, w{zh: 10, weak: 7}).
letters(xil,1, w{ay2: 12}).
letters(xo,1, w{weak: 8}).
letters(xplic,4, w{s: 9}).
letters(xs,1, w{silent: 43, s: -36}).
letters(y,0, w{iy0: 11, silent: 4, ay1: 2, weak: 2, iy2: -2, secondary: -3, ay0: -6, ih1: -6, ah0: -8, main: -9, oy2: -10, oy1: -13, oy0: -14}).
letters(ya,0, w{y: 17, none: 7, ay1: 5, weak: -4, silent: -10}).
letters(ya,1, w{aa0: 10, weak: 7, ae2: 5, aa1: 4, ah0: 3, secondary: 2, none: -6, silent: -6}).
letters(yac,2, w{silent: 12}).
letters(yach,1, w{aa1: 15}).
letters(yach,2, w{silent: 15}).
letters(yak,1, w{ae0: 13}).
letters(yama,3, w{ah0: -8}).
letters(yan,0, w{ay0: 10}).
letters(yan,1, w{ae1: 8}).
letters(yan,2, w{n: -5}).
letters(yana,1, w{aa1: 7, ae1: -9}).
letters(yana,3, w{aa0: 10}).
letters(yant,1, w{ah0: -10}).
letters(yar,1, w{ey1: 12, main: 7, secondary: 7, none: -10, silent: -10}).
letters(yard,2, w{r: 12, er0: -9}).
letters(yas,2, w{s: 7}).
letters(yat,1, w{ah0: 11}).
letters(yc,0, w{ay0: 10, ay1: 5}).
letters(yc,1, w{k: 16, ch: -19}).
letters(ych,2, w{hh: 7}).
letters(ycl,0, w{ay2: 7, ih1: -7}).
letters(ycl,2, w{ah0_l: 4}).
letters(ycli,0, w{ih2: 8}).
letters(ycli,2, w{ah0_l: 6}).
letters(yclis,2, w{ah0_l: 9}).
letters(yd,0, w{ay2: 7}).
letters(yde,2, w{ih0: 8}).
letters(ye,0, w{y: 13, none: 5, ay1: 3, ay2: 3, silent: -7, ih1: -8}).
letters(ye,1, w{ah0: 11, eh0: 5, silent: 5, iy1: -5, main: -6}).
letters(yea,1, w{silent: 10}).
letters(yea,2, w{ey2: 7, main: 7}).
letters(yed,2, w{d: 12}).
letters(yen,1, w{weak: -9, ah0: -10}).
letters(yer,0, w{ay2: 5, iy0: 2}).
letters(yer,1, w{ey1: 9}).
letters(yerle,2, w{r: 13}).
letters(yers,2, w{r: 13}).
letters(yes,2, w{s: 9}).
letters(yet,1, w{eh1: 10, main: 7, weak: -9}).
letters(yev,0, w{ay1: 6}).
letters(yfi,2, w{ih0: 9}).
letters(yg,1, w{g: 6}).
letters(ygo,2, w{ao2: 10}).
letters(yh,1, w{hh: 8}).
letters(yho,2, w{ao0: 7}).
letters(yi,1, w{ih2: 10, main: -8}).
letters(yin,0, w{ay1: 7}).
letters(yin,1, w{weak: 8}).
letters(yis,1, w{main: -11}).
letters(yki,2, w{ah0: 7}).
letters(ykin,2, w{ah0: 7}).
letters(yl,0, w{silent: 9, ah0: 6, iy0: -8}).
letters(yl,1, w{l: 15, ah0: 9, ah0_l: -11}).
letters(yla,0, w{main: 6, weak: -7}).
letters(ylan,2, w{ah0: 5}).
letters(yle,2, w{silent: 24, ih0: 10}).
letters(ylon,2, w{aa2: 7, secondary: 7, weak: -6}).
letters(ym,0, w{ah0: 10, ih2: 8, ih1: 6, ay0: -9}).
letters(yma,2, w{weak: -7}).
letters(yman,2, w{ah0: -7}).
letters(ymen,2, w{ah0: 6}).
letters(ymp,0, w{ih0: 8}).
letters(yn,0, w{ih2: 9, ih1: 7, ih0: 4, ay1: -7}).
letters(yn,1, w{ng: -4}).
letters(yna,0, w{weak: -8}).
letters(yna,2, w{weak: 9}).
letters(yne,0, w{ay1: 6, ih1: -10}).
letters(yne,2, w{ah0: 9, weak: -14}).
letters(ynn,0, w{ay0: 9, ih0: -6}).
letters(yno,2, w{ah0: 7}).
letters(yo,0, w{y: 14, none: 4, main: -4, weak: -4}).
letters(yo,1, w{ow2: 9, ao1: 8, ah0: 6, ow1: 5, secondary: 3, aw1: -8, main: -10}).
letters(yon,1, w{ao2: 9}).
letters(yor,1, w{ao1: 10}).
letters(you,1, w{aw1: -8}).
letters(you,2, w{main: -12}).
letters(youn,1, w{ah1: 14, aw1: -11}).
letters(yp,0, w{main: 5, ih1: 4}).
letters(yp,1, w{p: 6}).
letters(ype,2, w{weak: -11}).
letters(ypo,2, w{ow0: 8}).
letters(yr,0, w{silent: 14, weak: -7}).
letters(yre,1, w{r: 12}).
letters(yren,3, w{silent: 8, n: -8}).
letters(yri,2, w{secondary: 8}).
letters(yro,2, w{ao0: 9}).
letters(yru,1, w{er1: 17, r: -16}).
letters(ys,0, w{ih2: 8, weak: 7, ay2: -6, ay0: -8}).
letters(ys,1, w{z: 10}).
letters(yse,0, w{weak: -5, iy0: -11}).
letters(ysi,0, w{ah0: 10, iy0: 8, ih1: 6}).
letters(ysi,2, w{iy0: 6, weak: 5}).
letters(ysing,4, w{g: 8}).
letters(yso,1, w{s: 5}).
letters(yso,2, w{weak: -11}).
letters(yson,1, w{z: 10, s: -8}).
letters(yste,0, w{ih2: 11, secondary: 7}).
letters(ysz,0, w{iy1: 10}).
letters(ythi,3, w{ih2: 10, secondary: 9, ih0: -10}).
letters(yto,2, w{main: 9}).
letters(yu,0, w{y: 16, silent: -14}).
letters(yu,1, w{uw2: 11, ah1: 8, ah0: 5}).
letters(yv,0, w{ih2: 9}).
letters(z,0, w{z: 15, s: -4, silent: -4, t: -25}).
letters(za,0, w{z: 16, s: -7}).
letters(za,1, w{weak: 5, aa1: 3, secondary: -4}).
letters(zac,2, w{k: 12}).
letters(zales,4, w{s: 11, z: -11}).
letters(zamb,1, w{ae0: 8}).
letters(zan,1, w{aa1: -7}).
letters(zare,1, w{ah0: 8}).
letters(zba,2, w{aa0: 11}).
letters(zc,1, w{silent: 9}).
letters(zcz,1, w{silent: 11}).
letters(ze,0, w{z: 9, s: -4}).
letters(ze,1, w{ey2: 12, ah0: 4, main: 3}).
letters(zealo,1, w{eh1: 19}).
letters(zech,3, w{hh: 10, silent: -9}).
letters(zed,1, w{ey2: 9}).
letters(zed,2, w{d: 9}).
letters(zei,2, w{ay1: 8}).
letters(zel,1, w{eh1: 8}).
letters(zell,2, w{ah0: 7}).
letters(zem,1, w{weak: -7}).
letters(zen,0, w{z: 6, s: -9}).
letters(zer,2, w{er0: 8}).
letters(zeri,1, w{eh1: 9}).
letters(zeri,3, w{iy0: -8}).
letters(zes,1, w{ih0: 11}).
letters(zg,1, w{jh: 8}).
letters(zh,1, w{silent: 17}).
letters(zha,2, w{aa0: 9}).
letters(zi,0, w{z: 4, s: -3}).
letters(zi,1, w{zh: 11, iy2: 10, iy0: 7, weak: 5, ih1: 4, iy1: 4, ay1: -5}).
letters(zich,3, w{hh: 7, silent: -6}).
letters(zie,1, w{zh: 8, main: -7}).
letters(zie,2, w{none: 9, silent: 9}).
letters(zier,1, w{zh: 9}).
letters(zing,0, w{z: 10}).
letters(zing,3, w{silent: 12}).
letters(zis,2, w{z: 8, s: -8}).
letters(zl,0, w{z: 15}).
letters(zl,1, w{ah0_l: 16, l: -16}).
letters(zle,2, w{l: 14, silent: -7}).
letters(zlo,0, w{z: 14}).
letters(zma,2, w{weak: -8}).
letters(zo,0, w{z: 13, s: -11}).
letters(zo,1, w{main: 8, ow2: 8, ow0: 7}).
letters(zona,1, w{ow0: 11}).
letters(zos,2, w{z: 6, s: -6}).
letters(zs,0, w{silent: 29, z: -10, s: -12}).
letters(zs,1, w{zh: 16, s: -12}).
letters(zsa,1, w{zh: 9}).
letters(zsc,2, w{silent: 11}).
letters(zsch,2, w{silent: 11}).
letters(zu,1, w{uw0: 4}).
letters(zuch,3, w{hh: 11, silent: -10}).
letters(zy,0, w{silent: 7, z: 6, s: -7}).
letters(zy,1, w{ih0: 11, ih1: 5}).
letters(zz,0, w{t: 31, silent: 13, z: -35}).
letters(zz,1, w{s: 13}).
letters(zza,1, w{s: 19}).
letters(zza,2, w{weak: -8}).
letters(zzar,1, w{s: 11}).
letters(zze,1, w{s: 14}).
letters(zzi,1, w{s: 9}).
letters(zzle,3, w{l: 16, silent: -10}).
letters(zzo,1, w{s: 10}).
letters(zzol,1, w{s: 12}).
main_stress(stressed,1,a, w{aa2: 13, none: 10, silent: 10, ae0: 8, aa0: 6, ae2: 6, secondary: 5, weak: 5, ah0: 1, ih0: -25, main: -35}).
main_stress(stressed,1,e, w{eh2: 11, silent: 9, eh0: 8, weak: 6, iy2: 5, secondary: 5, ey0: 4, iy0: 3, none: 3, ah0: -5, main: -31}).
main_stress(stressed,1,i, w{secondary: 14, ay0: 8, silent: 7, ay2: 5, ih2: 3, ih0: 2, iy0: 1, iy2: 1, weak: 1, y: -5, ah0: -8, main: -31}).
main_stress(stressed,1,o, w{secondary: 14, aa2: 10, ow2: 10, ow0: 8, none: 6, silent: 6, aa0: 4, aw0: 4, weak: 3, ao2: 2, ao0: 1, ah0: -4, ah2: -7, main: -27}).
main_stress(stressed,1,u, w{none: 16, uw0: 11, secondary: 10, w: 8, uw2: 7, ah2: 5, weak: 5, silent: 4, ah0: 2, aw2: -8, ih0: -9, main: -26}).
main_stress(stressed,1,y, w{none: 13, secondary: 11, ay0: 9, ay2: 5, y: 5, ih2: 4, iy0: -6}).
main_stress(stressed,2,a, w{none: 10, silent: 10, aa0: 9, aa2: 9, ah0: 8, weak: 6, ae2: 2, ey0: -4, ao0: -7, main: -23}).
main_stress(stressed,2,e, w{weak: 9, eh0: 8, ey0: 7, eh2: 6, silent: 5, none: 4, eh1: -12, main: -23}).
main_stress(stressed,2,i, w{secondary: 12, silent: 12, iy0: 10, y: 8, ih0: 6, weak: 6, ih2: 4, none: 4, iy2: 3, main: -29}).
main_stress(stressed,2,o, w{ow0: 18, secondary: 10, aa2: 6, ow2: 6, ah0: 4, weak: 3, aa0: -7, main: -24}).
main_stress(stressed,2,u, w{uw2: 10, none: 6, w: 5, main: -21}).
main_stress(stressed,2,y, w{iy0: 7, y: 7, none: 5, iy2: 4}).
main_stress(stressed,3,a, w{weak: 3, main: -17}).
main_stress(stressed,3,e, w{weak: 11, eh0: 10, iy2: 9, silent: 5, ah0: -10}).
main_stress(stressed,3,i, w{ah0: 2, main: -18}).
main_stress(stressed,3,o, w{ow0: 11, ow2: 9}).
main_stress(stressed,3,u, w{uw2: 8, w: 8, secondary: 7}).
main_stress(stressed,3,y, w{ay0: 7}).
main_stress(stressed,4,a, w{ah0: 9}).
main_stress(stressed,4,i, w{weak: 9, ah0: 3}).
main_stress(unstressed,1,a, w{main: 18, ao1: 9, ae1: 4, ey1: 4, eh1: -2, aa2: -6, ah1: -6, weak: -6, aa0: -7, ey0: -7, ay1: -8, secondary: -16}).
main_stress(unstressed,1,e, w{main: 13, eh1: 7, iy1: 5, silent: 2, eh0: -3, ey1: -6, weak: -7, none: -10, l: -14, secondary: -15}).
main_stress(unstressed,1,i, w{ih1: 14, ay1: 12, iy1: 10, main: 10, silent: 2, none: -5, ih0: -6, y: -6, weak: -9, ay0: -10, secondary: -15}).
main_stress(unstressed,1,o, w{main: 21, ow1: 7, aa1: 5, aw1: 4, none: -9, silent: -9, weak: -11, w_aa1: -13, secondary: -15}).
main_stress(unstressed,1,u, w{main: 13, ah1: 9, silent: 5, uw1: 5, y_uw1: 1, ah0: -6, weak: -7, secondary: -12}).
main_stress(unstressed,1,y, w{main: 20, ay1: 7, silent: 5, none: 2, y: -5, oy0: -8, weak: -8, secondary: -14}).
main_stress(unstressed,2,a, w{aa1: 7, ae2: 5, ah0: 5, ao0: 5, aa0: 3, ae1: 3, ey1: 3, ey2: 3, main: 2, weak: 1, secondary: -1, aa2: -3, eh1: -8, ay1: -12}).
main_stress(unstressed,2,e, w{ih0: 9, ey1: 7, silent: 6, weak: 5, none: -1, eh2: -2, secondary: -2, eh0: -3, main: -3, ih1: -4, ey2: -5, y: -7, ey0: -11}).
main_stress(unstressed,2,i, w{ih0: 2, iy1: 2, ay1: -4, none: -5, sh: -6, zh: -7, y: -8, main: -11}).
main_stress(unstressed,2,o, w{ow0: 8, ow2: 5, ao1: 4, ao2: 4, secondary: 3, ow1: 2, aa0: -3, ah1: -5, oy1: -6, aw1: -7, uh1: -8}).
main_stress(unstressed,2,u, w{y_uw0: 9, weak: 6, uw1: 5, main: -2, uw2: -3}).
main_stress(unstressed,2,y, w{iy0: 7, main: -2, oy1: -2, ay0: -3, none: -4, ah0: -5, ay1: -8, ih2: -8, ay2: -10}).
main_stress(unstressed,3,a, w{weak: 8, ae2: 7, aa1: 6, aa2: 3, ey2: 1, ey1: -3, main: -3, ao0: -4, eh1: -4, eh0: -6, ao1: -7}).
main_stress(unstressed,3,e, w{ih0: 9, ah0: 7, eh2: 6, iy0: 5, eh0: 3, iy2: 3, secondary: 3, weak: -1, ih1: -5, ey2: -8}).
main_stress(unstressed,3,i, w{secondary: 5, weak: 5, ah0: 4, ih2: 3, iy0: -2, ih0: -4, y: -4, zh: -5, ay1: -9}).
main_stress(unstressed,3,o, w{ih0: 12, ao1: 4, none: 3, silent: 3, aa2: 2, weak: 1, main: -2, oy0: -7}).
main_stress(unstressed,3,u, w{uw1: 9, secondary: 7, weak: 7, silent: 6, uw0: 6, y_uw0: 5, none: 2, main: -5}).
main_stress(unstressed,3,y, w{secondary: -2, silent: -3}).
main_stress(unstressed,4,a, w{aa1: 9, ah0: 4, secondary: 4, weak: 3, ae0: -8}).
main_stress(unstressed,4,e, w{ih0: 4, ey0: 3, iy2: 3, none: 2, l: -15}).
main_stress(unstressed,4,i, w{secondary: 11, iy1: 9, ay0: -4, y: -4, ih1: -5, ay1: -7}).
main_stress(unstressed,4,o, w{secondary: 10, ao2: 7, ow0: 4}).
main_stress(unstressed,4,u, w{weak: 8, ah1: -5}).
pair_and_stress('#a',stressed, w{ae2: 8, ey0: 6, ey2: 6, ae0: 5, ah0: 5, weak: 5, aa0: 3, aa2: 2}).
pair_and_stress('#a',unstressed, w{eh1: 8, ae1: 5, ey1: 5, aa1: 2}).
pair_and_stress('#e',stressed, w{ih0: 4, eh0: 3, eh2: 1, weak: 1, iy0: -4, ah0: -6}).
pair_and_stress('#e',unstressed, w{iy1: 10, eh1: 8}).
pair_and_stress('#i',stressed, w{secondary: 11, ih2: 9, weak: -2, iy2: -5}).
pair_and_stress('#i',unstressed, w{ih1: 6, iy1: 6, ay1: 5}).
pair_and_stress('#o',stressed, w{ah0: 6, ow2: 6, ow0: 5, secondary: 5, aa2: 4, weak: 2}).
pair_and_stress('#o',unstressed, w{ow1: 9, ao1: 8, aa1: 7}).
pair_and_stress('#u',stressed, w{ah0: 9, y_uw0: 8, ah2: 7, y: 7, y_uw2: 6, weak: 3, secondary: 2, uw2: -8}).
pair_and_stress('#u',unstressed, w{y_uw1: 10, ah1: 6}).
pair_and_stress('#y',stressed, w{y: 21}).
pair_and_stress(aa,unstressed, w{aa1: 17, aa0: 12, ih0: 8}).
pair_and_stress(ae,unstressed, w{iy1: 10, eh0: 7, eh1: 5}).
pair_and_stress(ai,stressed, w{ay2: 16, ay0: 9, secondary: 3, weak: -12}).
pair_and_stress(ai,unstressed, w{ay1: 9, silent: 7, ih0: 6, none: 5, iy0: -4, iy1: -4, main: -5, secondary: -10, ih1: -11}).
pair_and_stress(ao,stressed, w{aw2: 15}).
pair_and_stress(ao,unstressed, w{aw1: 21, aw0: 11, ao2: 7}).
pair_and_stress(au,stressed, w{aw0: 14, silent: 11, aw2: 10, none: 6}).
pair_and_stress(au,unstressed, w{aw1: 29, aw0: 25, aw2: 19, silent: 13, none: 10, main: -5, uw1: -10}).
pair_and_stress(ay,stressed, w{ay2: 8, ay0: 7, silent: 6, y: -4}).
pair_and_stress(ay,unstressed, w{silent: 18, none: 12, weak: -3, iy0: -7, secondary: -9, y: -9}).
pair_and_stress(ba,stressed, w{ae0: 7, ae2: 7, aa0: 4}).
pair_and_stress(ba,unstressed, w{ah1: 6, ae1: 2, ae2: -3}).
pair_and_stress(be,unstressed, w{iy2: 9, eh2: 6, eh1: 4, main: 3}).
pair_and_stress(bi,stressed, w{ay0: 8, ay2: 6, weak: 5, ih0: 3, iy0: -6}).
pair_and_stress(bi,unstressed, w{main: 5, weak: -2}).
pair_and_stress(bo,unstressed, w{uh1: 6, aa1: 2, ow0: 2, secondary: -1, main: -3, weak: -4}).
pair_and_stress(bu,stressed, w{y_uw0: 8, uw2: 4}).
pair_and_stress(bu,unstressed, w{y_uw1: 11, main: 5, weak: -4, uw0: -10}).
pair_and_stress(by,stressed, w{silent: 12}).
pair_and_stress(by,unstressed, w{ay1: 8, ih1: 6}).
pair_and_stress(ca,stressed, w{aa0: 7, ae0: 4, secondary: 3, weak: 2, ey0: -8}).
pair_and_stress(ca,unstressed, w{ey0: 9, aa0: 6, ae2: 6, ah0: 6, ey1: 4, ae1: 3, weak: -1, none: -2, silent: -2, ao1: -3}).
pair_and_stress(ce,stressed, w{eh2: 3, weak: -4}).
pair_and_stress(ce,unstressed, w{main: 5, eh1: 3, ih0: 3, silent: 2, secondary: -4, eh0: -5}).
pair_and_stress(ci,stressed, w{iy0: 7, silent: 7}).
pair_and_stress(ci,unstressed, w{sh: 10, ah0: 7, ih1: 5, ih0: 3, silent: -5}).
pair_and_stress(co,stressed, w{ow0: 9, ah0: 6, weak: 4, secondary: 3}).
pair_and_stress(co,unstressed, w{aa2: 8, ah2: 8, aa1: 7, main: 5, aa0: 4, ah1: 4, ao0: 2, ow1: 2, weak: -3, secondary: -5}).
pair_and_stress(cu,stressed, w{uw0: 6, ah0: -4, secondary: -7}).
pair_and_stress(cu,unstressed, w{y: 11, ah0: 7, y_uw1: 6, main: 5, y_uw0: 4, uh1: -5, uw1: -8, uw0: -11}).
pair_and_stress(cy,unstressed, w{ay1: 10, iy0: 10}).
pair_and_stress(da,stressed, w{aa0: 4}).
pair_and_stress(da,unstressed, w{ao1: 6, ey0: 6, ah0: 5, ae1: 4, main: 4, secondary: -3}).
pair_and_stress(de,stressed, w{iy2: 7, weak: 7, ih0: 3, secondary: 2, eh0: -5}).
pair_and_stress(de,unstressed, w{ah0: 10, main: 8, eh1: 4, ih0: 3}).
pair_and_stress(di,stressed, w{ay0: 8, weak: 6, secondary: 5, ih0: 1, iy2: -9}).
pair_and_stress(di,unstressed, w{main: 4, ah0: -2, ay1: -4, weak: -4, ay0: -8}).
pair_and_stress(do,stressed, w{ah0: 4}).
pair_and_stress(do,unstressed, w{uw1: 8, ah1: 7, main: 5, ah0: 4, ao1: -3, ao0: -5, aa2: -6, weak: -6}).
pair_and_stress(du,unstressed, w{ah1: 7, uw1: 6, main: 5}).
pair_and_stress(dy,unstressed, w{iy0: 10}).
pair_and_stress(ea,stressed, w{ey2: 7}).
pair_and_stress(ea,unstressed, w{none: 14, silent: 14, ah0: 5, secondary: -3, aa2: -7, aa1: -8, main: -9}).
pair_and_stress(ee,stressed, w{iy2: 11, ih0: 5, secondary: 5}).
pair_and_stress(ee,unstressed, w{iy0: 24, iy1: 20, iy2: 15, main: 13, secondary: 10, ih1: 3, eh2: -5, ey1: -5, none: -8, silent: -8, eh1: -17}).
pair_and_stress(ei,stressed, w{ah0: 13, silent: 9}).
pair_and_stress(ei,unstressed, w{ay0: 16, ay1: 13, ay2: 9, iy1: 8, silent: 2, secondary: -1, ih0: -5, ih1: -13}).
pair_and_stress(eo,stressed, w{weak: -5}).
pair_and_stress(eo,unstressed, w{ow2: 12, aa0: 9, ah0: 4, weak: 2, main: -12}).
pair_and_stress(eu,stressed, w{y_uw2: 8}).
pair_and_stress(eu,unstressed, w{y_uw1: 10, uw0: 8, uw1: 6}).
pair_and_stress(ey,stressed, w{silent: 7}).
pair_and_stress(ey,unstressed, w{silent: 11, none: 8, iy0: 2, main: -6}).
pair_and_stress(fa,stressed, w{ae2: 9, weak: 7}).
pair_and_stress(fa,unstressed, w{eh2: 8, main: 5, ae1: 3}).
pair_and_stress(fe,unstressed, w{weak: -6}).
pair_and_stress(fi,stressed, w{iy0: 9, ih2: 5}).
pair_and_stress(fi,unstressed, w{ay2: 7, ay1: 3, main: 2, iy0: -4, iy2: -6, weak: -6}).
pair_and_stress(fo,stressed, w{ao0: 11, weak: 7}).
pair_and_stress(fo,unstressed, w{aa1: 2, ao0: -5}).
pair_and_stress(fu,stressed, w{uh0: 10, ah0: -14}).
pair_and_stress(fu,unstressed, w{y_uw1: 13, uh1: -6, uw1: -6, ah1: -7, weak: -11}).
pair_and_stress(fy,unstressed, w{ay2: 9, ay0: 8, iy0: -8}).
pair_and_stress(ga,stressed, w{weak: 8}).
pair_and_stress(ga,unstressed, w{ah0: 4, eh1: 3, ae1: 2, main: 2, ey1: -2, secondary: -5}).
pair_and_stress(ge,stressed, w{eh0: 8, ah0: 6}).
pair_and_stress(ge,unstressed, w{ih0: 7, eh1: 3, ah0: 2, eh0: -3, secondary: -7}).
pair_and_stress(gi,stressed, w{silent: 8, none: 4, ih0: -4}).
pair_and_stress(gi,unstressed, w{ih2: 8, ih0: 5, ah0: 4, ih1: 4, silent: 4, ay1: -3}).
pair_and_stress(go,unstressed, w{main: 8, ow2: 6, aa1: 4, ow1: 4, weak: 2, secondary: -1}).
pair_and_stress(gu,stressed, w{silent: 12, uw0: 9, none: 8, w: -4}).
pair_and_stress(gu,unstressed, w{y_uw1: 7, ah2: 5, y_uw2: 4, uw0: -7}).
pair_and_stress(ha,stressed, w{secondary: 6, aa0: -7}).
pair_and_stress(ha,unstressed, w{aa0: 9, ae1: 3, weak: -2}).
pair_and_stress(he,stressed, w{iy2: 13}).
pair_and_stress(he,unstressed, w{main: 7, ih0: 5, eh1: 3, silent: -6}).
pair_and_stress(hi,stressed, w{ah0: 9, ih2: 7, sh: 6, ih0: 4}).
pair_and_stress(hi,unstressed, w{iy1: 5, ih1: 4, weak: -1, ah0: -7}).
pair_and_stress(ho,stressed, w{ah0: 7, aa0: 6, secondary: 6, ow2: 5, weak: 5, ow0: -5}).
pair_and_stress(ho,unstressed, w{aw0: 8, ao0: 7, aa1: 5, ow1: 3, secondary: -3}).
pair_and_stress(hu,stressed, w{y_uw0: 9, weak: -6}).
pair_and_stress(hu,unstressed, w{y_uw1: 4, uw0: 3}).
pair_and_stress(hy,stressed, w{ay0: 9, ay2: 4}).
pair_and_stress(hy,unstressed, w{ay1: 11}).
pair_and_stress(ia,stressed, w{ah0: 6, ae0: -9}).
pair_and_stress(ia,unstressed, w{ae2: 8, weak: 6, ao1: 5, eh1: 5, ah0: 1, aa0: -4, ey1: -5, main: -7}).
pair_and_stress(ie,stressed, w{silent: 12, none: 10, eh0: 8, weak: -8}).
pair_and_stress(ie,unstressed, w{silent: 9, none: 6, main: -11}).
pair_and_stress(ii,unstressed, w{iy1: 7}).
pair_and_stress(io,stressed, w{ow0: 6, ow2: 6}).
pair_and_stress(io,unstressed, w{ah0: 7, ao1: 5, none: 5, silent: 5, ow1: 4, weak: 3, ow2: 2, main: -1}).
pair_and_stress(iu,unstressed, w{weak: 11, ah0: 4}).
pair_and_stress(iy,stressed, w{iy2: 9}).
pair_and_stress(iy,unstressed, w{iy1: 13}).
pair_and_stress(ja,stressed, w{ah0: 5}).
pair_and_stress(ja,unstressed, w{aa1: 3}).
pair_and_stress(je,unstressed, w{main: 3}).
pair_and_stress(ji,stressed, w{iy0: 7}).
pair_and_stress(ji,unstressed, w{main: 10}).
pair_and_stress(jo,stressed, w{ow2: 6}).
pair_and_stress(jo,unstressed, w{aa0: 9, main: 7, ao1: 4, ow1: 4, ah0: -10}).
pair_and_stress(ju,unstressed, w{uw1: 4}).
pair_and_stress(ka,stressed, w{aa2: 6, secondary: 5, weak: -6}).
pair_and_stress(ka,unstressed, w{ah0: 6, aa1: 4, main: 1, secondary: -7}).
pair_and_stress(ke,stressed, w{eh2: 5, weak: -6, eh0: -9}).
pair_and_stress(ke,unstressed, w{ah0: 5, silent: 3, secondary: -3, eh2: -5}).
pair_and_stress(ki,stressed, w{weak: -4}).
pair_and_stress(ki,unstressed, w{main: 6, iy2: 3, iy0: 2}).
pair_and_stress(ko,stressed, w{ah0: 6}).
pair_and_stress(ko,unstressed, w{ao2: 4, aa1: 3, ow1: 3, aa2: -3, secondary: -5}).
pair_and_stress(ku,unstressed, w{main: 7, y_uw1: 6}).
pair_and_stress(la,stressed, w{ae0: 2, ah0: -5}).
pair_and_stress(la,unstressed, w{ey2: 8, ah0: 5, ae1: 4, ey1: 3, aa1: 2, ae2: 2, weak: -1, aa0: -4, ae0: -5}).
pair_and_stress(le,stressed, w{silent: 6, ih0: -3}).
pair_and_stress(le,unstressed, w{l: 16, ah0: 4, eh1: 3, ih0: -2, eh0: -3, secondary: -4, weak: -4, silent: -6, eh2: -8}).
pair_and_stress(li,stressed, w{iy0: 6, none: 1, ih0: -3}).
pair_and_stress(li,unstressed, w{y: 7, ay1: 5, main: 3, ih1: 2, none: -6}).
pair_and_stress(lo,stressed, w{ah0: -5, ao2: -9}).
pair_and_stress(lo,unstressed, w{ah1: 7, aa1: 6, ah0: 5, ao1: 5, ow1: 5, ao2: 4, main: 4, secondary: -1, weak: -1}).
pair_and_stress(lu,stressed, w{silent: 10, uw0: 6, weak: 4, w: -6}).
pair_and_stress(lu,unstressed, w{y: 15, uw1: 14, ah1: 9, weak: 6, uw2: 5}).
pair_and_stress(ly,stressed, w{iy2: 9, secondary: 8, ih0: -6}).
pair_and_stress(ly,unstressed, w{ah0: 8, ih1: 6, ay1: 5, ih0: 5, main: 5}).
pair_and_stress(ma,stressed, w{ae2: 10, aa0: 5, aa2: 5, ah0: 4, weak: 3}).
pair_and_stress(ma,unstressed, w{ah0: 6, ae0: 5, main: 5, ae1: 3, ey1: 2, secondary: -3}).
pair_and_stress(me,stressed, w{ey0: 8, eh2: 6, secondary: 6, weak: 6, ih0: -8}).
pair_and_stress(me,unstressed, w{ah0: 4, eh1: 4, main: 3, silent: 3, secondary: -3, eh2: -5}).
pair_and_stress(mi,stressed, w{secondary: 6, iy0: 4, weak: 2}).
pair_and_stress(mi,unstressed, w{main: 7, ah0: 4, ih0: 4, ih1: 3, iy1: -3, secondary: -3}).
pair_and_stress(mo,stressed, w{aa0: 5, ah0: 3, ow2: 3}).
pair_and_stress(mo,unstressed, w{main: 10, ow0: 5, ow1: 3, secondary: -3, aw1: -4, aa0: -5, ao2: -5}).
pair_and_stress(mu,stressed, w{y_uw0: 6}).
pair_and_stress(mu,unstressed, w{y_uw1: 9, main: 4, uw1: -3, uh1: -5}).
pair_and_stress(na,stressed, w{weak: 7, ae2: 4, aa0: 2}).
pair_and_stress(na,unstressed, w{ae0: 6, ae1: 6, main: 5, aa1: 3, eh1: 3, ah0: 2, ae2: -7, ao2: -7, eh0: -7, secondary: -7}).
pair_and_stress(ne,stressed, w{silent: 10, weak: 8, ih0: 6}).
pair_and_stress(ne,unstressed, w{eh1: 5, ih0: -3, ey0: -4}).
pair_and_stress(ni,stressed, w{ay2: 5, ah0: -4}).
pair_and_stress(ni,unstressed, w{y: 8, ih0: 2}).
pair_and_stress(no,stressed, w{secondary: 5, weak: 5}).
pair_and_stress(no,unstressed, w{main: 7, aa1: 5, ow1: 4, ow2: 4, aw0: -4}).
pair_and_stress(nu,stressed, w{uw0: 8}).
pair_and_stress(nu,unstressed, w{uw1: 5, uw0: -6}).
pair_and_stress(ny,unstressed, w{y: 8, ih2: 5, iy0: 4}).
pair_and_stress(oa,unstressed, w{none: 15, silent: 15, secondary: -9, main: -12}).
pair_and_stress(oe,unstressed, w{iy0: 8, silent: 4, eh1: -7, main: -10}).
pair_and_stress(oi,stressed, w{none: 12}).
pair_and_stress(oi,unstressed, w{silent: 12, none: 7, main: -13}).
pair_and_stress(oo,stressed, w{uw2: 11, uh0: 8}).
pair_and_stress(oo,unstressed, w{uw1: 27, uw0: 23, uw2: 19, uh0: 15, uh1: 15, uh2: 14, main: 8, ao1: -7, ow0: -7, aa1: -10, ow1: -14}).
pair_and_stress(ou,stressed, w{uw0: 8, w: 6, uw2: 2}).
pair_and_stress(ou,unstressed, w{uw1: 16, silent: 13, none: 9, uw0: 6, weak: -3, main: -6, secondary: -6}).
pair_and_stress(oy,stressed, w{oy0: 14, oy2: 12}).
pair_and_stress(oy,unstressed, w{oy1: 31, oy0: 18, oy2: 17, y: 8, iy0: -11}).
pair_and_stress(pa,stressed, w{secondary: 8}).
pair_and_stress(pa,unstressed, w{ey2: 7, eh1: 4, ae1: 3, weak: -2, aa2: -6}).
pair_and_stress(pe,stressed, w{eh2: 3}).
pair_and_stress(pe,unstressed, w{main: 5, iy0: 3, iy1: 3, weak: -3, eh0: -9}).
pair_and_stress(pi,stressed, w{iy0: 7, ih0: 4}).
pair_and_stress(pi,unstressed, w{ay1: 6, ih2: 6, main: 4}).
pair_and_stress(po,stressed, w{aa2: 4, secondary: 4}).
pair_and_stress(po,unstressed, w{aa1: 7, main: 5, ah0: 4, ow1: 3, ao1: 2, weak: -4, ao0: -10}).
pair_and_stress(pu,unstressed, w{uh2: 11, y_uw1: 9, main: 4, uw1: -4, weak: -6}).
pair_and_stress(qu,stressed, w{w: 11}).
pair_and_stress(qu,unstressed, w{none: 8, w: 7}).
pair_and_stress(ra,stressed, w{aa0: 7, weak: 4, ae2: 3}).
pair_and_stress(ra,unstressed, w{ae1: 5, aa1: 4, ah0: 1, ey1: 1, secondary: -4, aa0: -5}).
pair_and_stress(re,stressed, w{iy2: 11, iy0: 10, silent: 9, secondary: 5, weak: 5, ah0: -2, eh2: -5, ey0: -9}).
pair_and_stress(re,unstressed, w{ey0: 10, eh1: 5, main: 5, ah0: 4, ih0: 4, eh0: -2, iy0: -4, none: -5}).
pair_and_stress(ri,stressed, w{iy2: 5, weak: 2, ay2: -6, ih0: -6}).
pair_and_stress(ri,unstressed, w{ay1: 7, main: 7, secondary: 7, ih1: 3, iy1: 3, ih0: 2, weak: 2, ay0: -5}).
pair_and_stress(ro,stressed, w{ow0: 7, aa0: 4, ow2: 3, secondary: 3, weak: 3, ao0: -7}).
pair_and_stress(ro,unstressed, w{main: 7, aa1: 5, ow1: 5, ao1: 4, ow0: 4, ah0: 3}).
pair_and_stress(ru,stressed, w{uw0: 10, secondary: 5, uw2: 5}).
pair_and_stress(ru,unstressed, w{uw1: 6, ah1: 5, uw0: 5, main: 4, ah0: 2, secondary: -3, y_uw1: -8}).
pair_and_stress(ry,unstressed, w{main: 8, ih1: 5, secondary: -1}).
pair_and_stress(sa,stressed, w{aa2: 3}).
pair_and_stress(sa,unstressed, w{ao1: 4, aa1: 3, main: 3, secondary: -7}).
pair_and_stress(se,unstressed, w{iy0: 9, iy1: 6, eh1: 5, main: 3, ah0: 2, silent: 2, weak: -1, secondary: -4}).
pair_and_stress(si,stressed, w{secondary: 5, iy0: 4, weak: 2}).
pair_and_stress(si,unstressed, w{zh: 10, ih0: 6, main: 6, ih1: 2, ay2: -3, secondary: -4, ay0: -7, y: -12}).
pair_and_stress(so,stressed, w{ah0: 6}).
pair_and_stress(so,unstressed, w{ah2: 5, main: 4, ah0: 3, ao1: 3, aa1: 2, ow2: -4}).
pair_and_stress(su,stressed, w{w: 10, weak: 6, ah0: 4, uw2: 4}).
pair_and_stress(su,unstressed, w{ah1: 8, uh1: 8, uw0: 8, uw1: 8, weak: -4}).
pair_and_stress(sy,stressed, w{ah0: 14}).
pair_and_stress(ta,stressed, w{aa0: 7}).
pair_and_stress(ta,unstressed, w{ae1: 4, ih0: 4, ah0: 3, aa1: 2, ae0: -5, aa0: -6}).
pair_and_stress(te,stressed, w{eh0: -4}).
pair_and_stress(te,unstressed, w{eh1: 5, ih0: 4, ah0: 3, silent: 2, iy0: -1}).
pair_and_stress(ti,stressed, w{weak: 5, ay0: 4, ay2: 3, iy0: 3, silent: -7}).
pair_and_stress(ti,unstressed, w{sh: 8, ay2: -5, ay0: -9}).
pair_and_stress(to,stressed, w{ah0: 4, weak: 3}).
pair_and_stress(to,unstressed, w{main: 7, ah0: 5, ao2: 5, ow1: 3, aa1: 1, ao0: -6, aw1: -7}).
pair_and_stress(tu,stressed, w{weak: 6, none: -7}).
pair_and_stress(tu,unstressed, w{uw1: 6, ah1: 5, main: 4, uw2: 4, uw0: 3}).
pair_and_stress(ty,stressed, w{ay0: 7, ih0: -6}).
pair_and_stress(ty,unstressed, w{ay1: 5, iy0: 2}).
pair_and_stress(ua,stressed, w{aa2: 9}).
pair_and_stress(ua,unstressed, w{secondary: 6}).
pair_and_stress(ue,unstressed, w{eh1: 5, ey1: 5, silent: 5, ah0: 3, none: 3, secondary: -3, main: -6, iy0: -7}).
pair_and_stress(ui,stressed, w{iy0: 7}).
pair_and_stress(ui,unstressed, w{ah0: 8, ih2: 7, silent: 6, ih0: 3, weak: 3, ih1: 2, ay1: -6}).
pair_and_stress(uo,unstressed, w{ow1: 5, main: -5}).
pair_and_stress(uy,unstressed, w{ay0: 9, ay2: 7, ay1: 6, iy0: -6}).
pair_and_stress(va,stressed, w{ae2: 9, aa0: 3, ah0: -5}).
pair_and_stress(va,unstressed, w{ah0: 6, aa1: 5, ae1: 3, ey1: 3, weak: 3, main: 1, secondary: -5, ae2: -8}).
pair_and_stress(ve,stressed, w{eh0: 8, ey0: 8, eh2: 6, secondary: 6}).
pair_and_stress(ve,unstressed, w{silent: 8, main: 6, ah0: 5, ey1: 5, eh1: 4, eh2: -4, eh0: -6, weak: -6, secondary: -9}).
pair_and_stress(vi,stressed, w{iy0: 6, weak: 4, ih2: -6, ah0: -10}).
pair_and_stress(vi,unstressed, w{ay1: 8, main: 8, ay0: -6}).
pair_and_stress(vo,unstressed, w{main: 7, ah0: 6, aa1: 4}).
pair_and_stress(wa,stressed, w{ao0: 10}).
pair_and_stress(wa,unstressed, w{ao1: 14, ao0: 10, aa1: 5, ao2: 5, ey1: -3, ae1: -11}).
pair_and_stress(we,unstressed, w{eh1: 6, iy1: 6, eh0: -5, secondary: -5}).
pair_and_stress(wi,stressed, w{ih0: 4, secondary: -8}).
pair_and_stress(wi,unstressed, w{ih2: 4, ih1: 3, secondary: 2, ih0: -6, iy1: -7, ah0: -8}).
pair_and_stress(wo,stressed, w{oy2: 9}).
pair_and_stress(wo,unstressed, w{uh0: 10, uh2: 10, uh1: 6, ow0: -5}).
pair_and_stress(xa,unstressed, w{weak: 11}).
pair_and_stress(xe,unstressed, w{ah0: 10, ih0: 2}).
pair_and_stress(xi,stressed, w{zh: 10}).
pair_and_stress(xo,unstressed, w{ah0: 6}).
pair_and_stress(ya,unstressed, w{ae0: 15, weak: 9, aa2: 8, ah0: 8, aa1: 4}).
pair_and_stress(ye,unstressed, w{ah0: 8, eh0: 7, main: -5}).
pair_and_stress(yi,unstressed, w{main: -8}).
pair_and_stress(yo,unstressed, w{ao1: 8, ow1: 5, ah0: 3, aw1: -8, main: -10}).
pair_and_stress(yu,unstressed, w{weak: 9, ah1: 8, ah0: 6}).
pair_and_stress(za,unstressed, w{ah0: 5, aa1: 3, aa0: -6, secondary: -6}).
pair_and_stress(ze,stressed, w{ah0: -6}).
pair_and_stress(ze,unstressed, w{ah0: 8, main: 5, weak: 1, ih0: -4, secondary: -12}).
pair_and_stress(zi,stressed, w{iy2: 5}).
pair_and_stress(zi,unstressed, w{ih1: 6, iy1: 4, ay1: -5}).
pair_and_stress(zo,stressed, w{secondary: 7}).
pair_and_stress(zo,unstressed, w{main: 8, aa0: 7, ow0: 5}).
pair_and_stress(zy,unstressed, w{ih1: 5}).
pair_before_sound('#a',b, w{ae0: 7, ah0: -6}).
pair_before_sound('#a',d, w{ae0: 4}).
pair_before_sound('#a',g, w{ah0: 4}).
pair_before_sound('#a',k, w{ah0: 9, ae2: 7}).
pair_before_sound('#a',l, w{ah0: -6}).
pair_before_sound('#a',m, w{aa2: 9}).
pair_before_sound('#a',n, w{ae2: 9, ae0: 4, secondary: 4, ah0: -2}).
pair_before_sound('#a',r, w{aa1: 12, aa2: 4}).
pair_before_sound('#a',s, w{aa1: 6}).
pair_before_sound('#a',silent, w{ah0: 13, ae0: -10}).
pair_before_sound('#a',w, w{ey1: 15}).
pair_before_sound('#a',z, w{ae0: 13}).
pair_before_sound('#b',silent, w{b: -8}).
pair_before_sound('#c',eh0, w{ch: 7}).
pair_before_sound('#c',eh1, w{k: 7, s: 6, ch: -8}).
pair_before_sound('#c',ih0, w{k: 8}).
pair_before_sound('#c',ih1, w{s: 12, ch: -7}).
pair_before_sound('#c',iy0, w{ch: 17, s: -11}).
pair_before_sound('#c',iy1, w{ch: -7}).
pair_before_sound('#c',silent, w{ch: 11}).
pair_before_sound('#e',b, w{ih2: 8, iy0: 8}).
pair_before_sound('#e',g_z, w{ih0: 5}).
pair_before_sound('#e',k, w{iy1: 9}).
pair_before_sound('#e',k_s, w{eh0: 3, eh2: 3}).
pair_before_sound('#e',l, w{ih2: 3}).
pair_before_sound('#e',m, w{eh0: 7}).
pair_before_sound('#e',n, w{eh0: 6}).
pair_before_sound('#e',p, w{eh0: 15}).
pair_before_sound('#e',s, w{weak: 8, secondary: -5}).
pair_before_sound('#e',silent, w{weak: 9, iy1: 7, eh1: 2}).
pair_before_sound('#g',ah0, w{g: 11, jh: -5}).
pair_before_sound('#g',eh1, w{g: 7, jh: 3}).
pair_before_sound('#g',ih0, w{zh: 14, jh: -9}).
pair_before_sound('#g',ih1, w{g: 10, jh: -6}).
pair_before_sound('#g',iy0, w{jh: 13, g: -12}).
pair_before_sound('#g',iy1, w{g: -5}).
pair_before_sound('#g',silent, w{jh: 5}).
pair_before_sound('#i',d, w{ay1: 7}).
pair_before_sound('#i',n, w{ih1: 14, ih0: 10, ih2: 7}).
pair_before_sound('#i',ow1, w{ay0: 12}).
pair_before_sound('#i',r, w{ay0: 7}).
pair_before_sound('#i',silent, w{iy1: -6}).
pair_before_sound('#i',v, w{ay1: 5}).
pair_before_sound('#i',z, w{ih0: 10}).
pair_before_sound('#j',ae1, w{jh: 16}).
pair_before_sound('#j',ah0, w{zh: 10}).
pair_before_sound('#j',ih0, w{jh: -16}).
pair_before_sound('#j',silent, w{y: 14}).
pair_before_sound('#k',n, w{silent: 11, k: -11}).
pair_before_sound('#m',ah0, w{m: 15}).
pair_before_sound('#m',k, w{m_ae1: 27, m: -24}).
pair_before_sound('#m',silent, w{m: -12}).
pair_before_sound('#o',n, w{ao1: 8}).
pair_before_sound('#o',p, w{ah0: -4}).
pair_before_sound('#o',r, w{ao2: 9, ao0: 4}).
pair_before_sound('#o',s, w{aa1: 4, ow1: -8}).
pair_before_sound('#o',silent, w{ah0: 13, aw0: 5, secondary: -5, aa0: -8}).
pair_before_sound('#o',v, w{ow2: 3}).
pair_before_sound('#p',f, w{silent: 12, p: -12}).
pair_before_sound('#p',s, w{silent: 19, p: -18}).
pair_before_sound('#p',silent, w{p_y: 5, p: 1, silent: -9}).
pair_before_sound('#p',t, w{silent: 11, p: -10}).
pair_before_sound('#s',r, w{sh: 14, s: -10}).
pair_before_sound('#s',silent, w{silent: 11, sh: 8, s: -10}).
pair_before_sound('#s',uh1, w{sh: 17}).
pair_before_sound('#t',silent, w{t: 10}).
pair_before_sound('#t',uw1, w{ch: 13}).
pair_before_sound('#u',n, w{ah0: 14, ah2: 8, weak: 1}).
pair_before_sound('#u',p, w{ah1: 7}).
pair_before_sound('#u',silent, w{uh1: 15}).
pair_before_sound('#w',aa1, w{v: 7}).
pair_before_sound('#w',ah0, w{v: 11}).
pair_before_sound('#w',ay1, w{w: 9}).
pair_before_sound('#w',ih0, w{v: 10}).
pair_before_sound(aa,r, w{aa0: 10, weak: 9}).
pair_before_sound(aa,silent, w{aa1: 14}).
pair_before_sound(ab,ah0, w{b: -5}).
pair_before_sound(ac,iy0, w{ch: 4, k: -12}).
pair_before_sound(ac,k, w{silent: 18}).
pair_before_sound(ac,s, w{k: 8}).
pair_before_sound(ac,silent, w{s: 3}).
pair_before_sound(ad,jh, w{silent: 12}).
pair_before_sound(ae,#, w{iy2: 8, secondary: 6}).
pair_before_sound(ae,b, w{eh1: 7}).
pair_before_sound(ae,g, w{eh1: 10}).
pair_before_sound(ae,l, w{none: 8, silent: 8, main: -5}).
pair_before_sound(ae,r, w{eh1: 10, eh2: 8, silent: -11, none: -12}).
pair_before_sound(ae,v, w{none: 7, silent: 7}).
pair_before_sound(ae,z, w{none: 8, silent: 8, main: -7}).
pair_before_sound(af,f, w{silent: 6, f: -5}).
pair_before_sound(ag,ah0, w{g: 7}).
pair_before_sound(ag,eh1, w{jh: 13}).
pair_before_sound(ag,ih0, w{zh: 13}).
pair_before_sound(ag,iy0, w{g: 9}).
pair_before_sound(ag,n, w{g: 13}).
pair_before_sound(ag,silent, w{jh: 13, g: -5, silent: -5}).
pair_before_sound(ah,ae1, w{silent: 8, hh: -8}).
pair_before_sound(ah,silent, w{hh: 3}).
pair_before_sound(ai,#, w{ay2: 10, ay1: 6, main: 5}).
pair_before_sound(ai,d, w{silent: 7, none: 6}).
pair_before_sound(ai,l, w{silent: 7}).
pair_before_sound(ai,m, w{none: 6, silent: 6}).
pair_before_sound(ai,n, w{silent: 9, none: 7}).
pair_before_sound(ai,r, w{ih1: 7, silent: 6, none: 5, ay1: -8}).
pair_before_sound(ai,s, w{weak: 7}).
pair_before_sound(ai,silent, w{none: 15, main: -3}).
pair_before_sound(ai,z, w{silent: 10, none: 9}).
pair_before_sound(al,#, w{l: 9}).
pair_before_sound(al,f, w{silent: 9}).
pair_before_sound(al,k, w{silent: 8}).
pair_before_sound(al,l, w{silent: 13}).
pair_before_sound(al,m, w{silent: 14}).
pair_before_sound(am,m, w{silent: 3}).
pair_before_sound(an,ah0, w{n_y: 12, n: -5}).
pair_before_sound(an,g, w{ng: 9, n: -5}).
pair_before_sound(an,k, w{ng: 11, n: -8}).
pair_before_sound(an,n, w{silent: 8}).
pair_before_sound(ao,#, w{aw0: 12, aw1: 8, ow0: -8}).
pair_before_sound(ao,n, w{ow0: 11, main: -9}).
pair_before_sound(ar,#, w{r: 9}).
pair_before_sound(ar,aa1, w{er0: 9}).
pair_before_sound(ar,ae1, w{er0: 12, r: -11}).
pair_before_sound(ar,ah0, w{er0: -8}).
pair_before_sound(ar,b, w{r: 13}).
pair_before_sound(ar,d, w{er0: 4, r: 3}).
pair_before_sound(ar,eh1, w{er0: 5}).
pair_before_sound(ar,ey1, w{er0: 9}).
pair_before_sound(ar,f, w{r: 11}).
pair_before_sound(ar,ih1, w{er0: 12, r: -12}).
pair_before_sound(ar,iy0, w{r: 4, er0: -5}).
pair_before_sound(ar,iy1, w{er0: 2}).
pair_before_sound(ar,k, w{r: 16}).
pair_before_sound(ar,l, w{r: 6}).
pair_before_sound(ar,m, w{r: 10}).
pair_before_sound(ar,n, w{r: 11}).
pair_before_sound(ar,ow0, w{r: 7}).
pair_before_sound(ar,s, w{r: 12}).
pair_before_sound(ar,silent, w{r: 6, er0: -10}).
pair_before_sound(ar,t, w{r: 15}).
pair_before_sound(ar,uw1, w{er0: 8}).
pair_before_sound(ar,z, w{r: 7}).
pair_before_sound(as,#, w{z: 14}).
pair_before_sound(as,ah0, w{z: 14}).
pair_before_sound(as,b, w{s: 10}).
pair_before_sound(as,ih0, w{s: 4}).
pair_before_sound(as,l, w{z: 6}).
pair_before_sound(as,m, w{s: -9}).
pair_before_sound(as,ow0, w{z: 10, s: -9}).
pair_before_sound(as,silent, w{zh: 17, z: 4, s: -6, silent: -11}).
pair_before_sound(at,#, w{t: 5}).
pair_before_sound(at,iy0, w{sh: 4}).
pair_before_sound(at,silent, w{t: 6, ch: -5}).
pair_before_sound(at,t, w{silent: 4}).
pair_before_sound(at,uh1, w{ch: 11, t: -11}).
pair_before_sound(au,#, w{aw0: 8}).
pair_before_sound(au,b, w{aw1: 5}).
pair_before_sound(au,l, w{silent: 5}).
pair_before_sound(au,m, w{silent: 4, weak: -6}).
pair_before_sound(au,n, w{silent: 7, none: 6, main: -8}).
pair_before_sound(au,p, w{main: -11}).
pair_before_sound(au,r, w{main: -12}).
pair_before_sound(au,s, w{aw0: 10, aw1: 8}).
pair_before_sound(au,silent, w{aw0: 5, aw1: 5, aw2: 5}).
pair_before_sound(au,z, w{main: -6}).
pair_before_sound(aw,eh1, w{v: 15}).
pair_before_sound(aw,ih0, w{silent: 15}).
pair_before_sound(aw,r, w{v: 18}).
pair_before_sound(ay,#, w{silent: 3}).
pair_before_sound(ay,aa1, w{ay2: 7}).
pair_before_sound(ay,ah0, w{ay1: 7}).
pair_before_sound(ay,silent, w{ih0: 8}).
pair_before_sound(az,k, w{s: 9}).
pair_before_sound(ba,d, w{ae1: 7}).
pair_before_sound(ba,g, w{ae2: 7, ey1: 7}).
pair_before_sound(ba,k, w{aa1: 7, aa2: 6, weak: 5, aa0: 4, ae2: -9}).
pair_before_sound(ba,n, w{ae2: 5, ae1: 4, ey1: -6, main: -8}).
pair_before_sound(ba,r, w{aa1: 9, eh1: 5, aa2: 4}).
pair_before_sound(ba,s, w{weak: -10}).
pair_before_sound(ba,silent, w{secondary: 4, weak: -2, ey1: -6}).
pair_before_sound(ba,t, w{ey1: 5}).
pair_before_sound(ba,z, w{ey1: -8}).
pair_before_sound(be,hh, w{ah0: 8}).
pair_before_sound(be,k, w{iy1: 8, weak: 5}).
pair_before_sound(be,l, w{eh1: 9, eh2: 8, ah0: 7, secondary: 7}).
pair_before_sound(be,n, w{eh2: 8, weak: 6}).
pair_before_sound(be,s, w{eh1: -11}).
pair_before_sound(be,silent, w{secondary: 5, eh0: 3, ih0: -8}).
pair_before_sound(be,t, w{ah0: -4}).
pair_before_sound(be,z, w{none: 15, silent: 15}).
pair_before_sound(bi,ah0, w{iy0: 5, weak: 5}).
pair_before_sound(bi,d, w{ih0: -5, weak: -6}).
pair_before_sound(bi,l, w{ih0: 9}).
pair_before_sound(bi,s, w{ay1: 10}).
pair_before_sound(bi,silent, w{ih0: 8, ay1: -8}).
pair_before_sound(bi,t, w{ah0: 6}).
pair_before_sound(bl,ih0, w{ah0_l: 3}).
pair_before_sound(bl,l, w{ah0: 15}).
pair_before_sound(bo,d, w{aa2: 5}).
pair_before_sound(bo,k_s, w{aa2: 11}).
pair_before_sound(bo,l, w{ow2: 7, ow0: 3, weak: 3}).
pair_before_sound(bo,n, w{ow0: 8, aa1: -5}).
pair_before_sound(bo,r, w{ah0: 10, weak: 7, main: -5}).
pair_before_sound(bo,s, w{ow1: 9}).
pair_before_sound(bo,silent, w{ow1: 4, weak: -3}).
pair_before_sound(bo,t, w{ao1: 7}).
pair_before_sound(bo,v, w{ah1: 11}).
pair_before_sound(br,silent, w{er0: 18}).
pair_before_sound(bs,#, w{z: 12, s: -11}).
pair_before_sound(bu,g, w{y_uw1: 6}).
pair_before_sound(bu,k, w{y_uw0: 13, uw1: -11}).
pair_before_sound(bu,s, w{y_uw1: 6}).
pair_before_sound(bu,silent, w{uh2: 12, uh0: 10, uw1: 4, ah1: -12}).
pair_before_sound(by,silent, w{ay1: 8}).
pair_before_sound(ca,b, w{weak: -9}).
pair_before_sound(ca,f, w{ae2: 7}).
pair_before_sound(ca,g, w{aa1: 9}).
pair_before_sound(ca,l, w{weak: 6, ae0: 5}).
pair_before_sound(ca,m, w{aa0: 4, ae1: 3}).
pair_before_sound(ca,p, w{ey2: 9}).
pair_before_sound(ca,r, w{aa1: 5, aa2: 4, aa0: 1}).
pair_before_sound(ca,silent, w{aa0: 4, ao1: 4, ah0: -2, main: -4}).
pair_before_sound(ca,t, w{weak: 3}).
pair_before_sound(cc,ah0, w{k_y: 11, k: -9}).
pair_before_sound(cc,iy0, w{ch: 17}).
pair_before_sound(cc,silent, w{k: 17}).
pair_before_sound(ce,#, w{iy0: 2, silent: 2}).
pair_before_sound(ce,ah0, w{silent: 7, none: 6, main: -10}).
pair_before_sound(ce,k, w{eh0: 7, eh2: 4, weak: -6}).
pair_before_sound(ce,n, w{ah0: 6, ih0: -6}).
pair_before_sound(ce,s, w{silent: 11}).
pair_before_sound(ce,silent, w{eh0: 10, main: 6, ah0: -7}).
pair_before_sound(ce,t, w{ah0: 8}).
pair_before_sound(ce,z, w{ah0: 10, ih0: 6}).
pair_before_sound(ch,#, w{hh: 14}).
pair_before_sound(ch,aa1, w{sh: 7, silent: -6}).
pair_before_sound(ch,aa2, w{sh: 8, hh: -7}).
pair_before_sound(ch,ae1, w{silent: 5}).
pair_before_sound(ch,ah0, w{sh: 5}).
pair_before_sound(ch,ah1, w{silent: 7}).
pair_before_sound(ch,eh1, w{sh: 2}).
pair_before_sound(ch,eh2, w{silent: 6}).
pair_before_sound(ch,ih0, w{silent: 2}).
pair_before_sound(ch,iy0, w{silent: 4}).
pair_before_sound(ch,l, w{sh: 8}).
pair_before_sound(ch,m, w{sh: 9}).
pair_before_sound(ch,silent, w{sh: 6, silent: 2, hh: -7}).
pair_before_sound(ci,ah0, w{sh: 14, none: 7, iy1: 5, weak: -9}).
pair_before_sound(ci,f, w{ay1: 8}).
pair_before_sound(ci,l, w{ih0: 10, main: -9}).
pair_before_sound(ci,n, w{iy2: 6, ih0: -8}).
pair_before_sound(ci,ow0, w{silent: 12}).
pair_before_sound(ci,ow1, w{silent: 12, none: 9, weak: -3}).
pair_before_sound(ci,p, w{weak: 10, ah0: 5}).
pair_before_sound(ci,s, w{ay1: 8}).
pair_before_sound(ci,silent, w{ih1: 5}).
pair_before_sound(ci,t, w{weak: -8, ah0: -11}).
pair_before_sound(ci,z, w{secondary: 12}).
pair_before_sound(cl,ih0, w{ah0_l: 9}).
pair_before_sound(co,#, w{ow0: 5, ow2: 4}).
pair_before_sound(co,l, w{ah1: 6, weak: -8, main: -10}).
pair_before_sound(co,m, w{ah2: 12, ah1: 10, ah0: 5}).
pair_before_sound(co,n, w{aa2: 7, aa1: 6, ow1: 6, ah0: 5, ow0: -7}).
pair_before_sound(co,p, w{ah0: 4, main: -12}).
pair_before_sound(co,r, w{ao2: 9, ao0: 5}).
pair_before_sound(co,s, w{ah0: 2}).
pair_before_sound(co,silent, w{aw2: 8, aw1: 6, aa2: 5, ow2: -6, secondary: -6, ow0: -7, ow1: -7}).
pair_before_sound(co,t, w{weak: 4}).
pair_before_sound(co,v, w{ah1: 12, weak: -6}).
pair_before_sound(cr,ih0, w{er0: 18, r: -16}).
pair_before_sound(ct,iy0, w{silent: 9, t: -9}).
pair_before_sound(cu,ah0, w{uw1: 8}).
pair_before_sound(cu,er0, w{y: 11}).
pair_before_sound(cu,l, w{y_uw2: 7}).
pair_before_sound(cu,m, w{y_uw0: 8}).
pair_before_sound(cu,r, w{y_uh1: 10}).
pair_before_sound(cu,t, w{secondary: 9, ah0: -7}).
pair_before_sound(cy,k, w{ay2: 7}).
pair_before_sound(da,l, w{ey2: 5, ae1: -4}).
pair_before_sound(da,m, w{ae2: 7, ae1: -6}).
pair_before_sound(da,n, w{secondary: 7, ey1: 6, ah0: 2}).
pair_before_sound(da,r, w{aa0: 8, aa2: 5, aa1: 4}).
pair_before_sound(da,silent, w{eh1: 5, aa1: -8}).
pair_before_sound(da,t, w{ay1: 9}).
pair_before_sound(da,v, w{ae1: 7}).
pair_before_sound(de,#, w{silent: 3, none: 2}).
pair_before_sound(de,ae1, w{iy2: 9, secondary: 9}).
pair_before_sound(de,d, w{ih0: 12, weak: 10, ah0: 6}).
pair_before_sound(de,f, w{secondary: 7, ah0: -7}).
pair_before_sound(de,k, w{weak: 12, ah0: 5}).
pair_before_sound(de,l, w{eh2: 9, secondary: 8, ah0: 7, eh1: 6}).
pair_before_sound(de,n, w{iy1: 4}).
pair_before_sound(de,ow0, w{ey1: 7}).
pair_before_sound(de,p, w{ih0: 10}).
pair_before_sound(de,s, w{ih0: 7}).
pair_before_sound(de,silent, w{ey0: 8, main: 5, ih0: -7}).
pair_before_sound(de,w, w{ah0: 9}).
pair_before_sound(de,z, w{silent: 11, none: 10, weak: -7}).
pair_before_sound(di,ae1, w{ay0: 9}).
pair_before_sound(di,ah0, w{iy0: 8, secondary: 7, weak: 4}).
pair_before_sound(di,ih0, w{weak: -13}).
pair_before_sound(di,k, w{ih2: 6}).
pair_before_sound(di,l, w{ay2: 6}).
pair_before_sound(di,n, w{ih0: -5, ih1: -9}).
pair_before_sound(di,s, w{ih0: 11, ih2: 11, weak: 2}).
pair_before_sound(di,silent, w{ih2: -7}).
pair_before_sound(di,t, w{ah0: 4}).
pair_before_sound(di,z, w{weak: -8}).
pair_before_sound(dl,l, w{ah0: 12}).
pair_before_sound(do,ih0, w{uw1: 10}).
pair_before_sound(do,l, w{ow1: 8, ah0: 6, weak: 6}).
pair_before_sound(do,m, w{ah0: 8}).
pair_before_sound(do,n, w{ih0: 6, secondary: -9}).
pair_before_sound(do,r, w{ao0: 8, weak: 5}).
pair_before_sound(do,s, w{secondary: 10}).
pair_before_sound(do,silent, w{aw1: 5, weak: -3, ow2: -7}).
pair_before_sound(dr,iy0, w{er0: 17}).
pair_before_sound(dr,iy1, w{silent: 13}).
pair_before_sound(dr,silent, w{silent: 12, r: -12}).
pair_before_sound(ds,#, w{z: 13, s: -12}).
pair_before_sound(ds,m, w{z: 10}).
pair_before_sound(dt,#, w{t: 3}).
pair_before_sound(dt,k, w{silent: 9}).
pair_before_sound(du,k, w{ah0: 9, main: -8}).
pair_before_sound(du,r, w{y_uw1: 7}).
pair_before_sound(du,s, w{main: 9, uw1: 7, weak: -7}).
pair_before_sound(du,silent, w{uw2: 7}).
pair_before_sound(dy,n, w{ay2: 9, ay0: 7}).
pair_before_sound(ea,#, w{ey1: 10}).
pair_before_sound(ea,d, w{ae0: 9}).
pair_before_sound(ea,hh, w{ey1: 9}).
pair_before_sound(ea,l, w{none: 5, silent: 5}).
pair_before_sound(ea,t, w{ae1: 5}).
pair_before_sound(ea,v, w{ah0: 7}).
pair_before_sound(ec,eh1, w{ch: 11}).
pair_before_sound(ec,k, w{silent: 7}).
pair_before_sound(ec,silent, w{k: 7, ch: 6}).
pair_before_sound(ed,#, w{t: 8}).
pair_before_sound(ee,#, w{main: 6, iy1: 4, iy0: 3, iy2: 2, weak: 1}).
pair_before_sound(ee,d, w{iy0: 8, iy1: 8}).
pair_before_sound(ee,l, w{iy2: 6}).
pair_before_sound(ee,n, w{ih1: 10, main: 10, iy1: 6}).
pair_before_sound(ee,r, w{ih1: 12, ih0: 11, ih2: 9, iy1: -5}).
pair_before_sound(ee,s, w{main: -9}).
pair_before_sound(eg,iy1, w{g: -10}).
pair_before_sound(eg,silent, w{jh: 8}).
pair_before_sound(eh,silent, w{hh: 14, silent: -13}).
pair_before_sound(ei,#, w{none: 9, silent: 9, main: -5}).
pair_before_sound(ei,ah0, w{iy1: 8, ay1: -12}).
pair_before_sound(ei,g, w{ay1: 9, none: -6, silent: -6}).
pair_before_sound(ei,k, w{ay1: 3}).
pair_before_sound(ei,l, w{ay2: 8}).
pair_before_sound(ei,m, w{ay2: 5}).
pair_before_sound(ei,n, w{iy0: 4, iy2: 4, ay2: 3, ah0: -10}).
pair_before_sound(ei,r, w{ih1: 16, ih2: 9, ay1: -11}).
pair_before_sound(ei,s, w{main: 4, weak: -6}).
pair_before_sound(ei,silent, w{none: 10, zh: 10, ah0: 7, ay1: 7, main: -6, ih0: -9}).
pair_before_sound(ei,t, w{secondary: 5}).
pair_before_sound(ei,z, w{iy1: 13}).
pair_before_sound(el,#, w{l: 9, ah0: 7}).
pair_before_sound(el,l, w{ah0: 11, silent: 8, l: -8}).
pair_before_sound(em,ah0, w{m: -3}).
pair_before_sound(en,ah0, w{n: -8}).
pair_before_sound(en,ao1, w{n_y: 8, n: -8}).
pair_before_sound(en,k, w{ng: 8, n: -6}).
pair_before_sound(en,n, w{silent: 6}).
pair_before_sound(en,silent, w{ng: 3}).
pair_before_sound(en,t, w{silent: 3}).
pair_before_sound(eo,l, w{ao1: 7}).
pair_before_sound(eo,p, w{none: 12, silent: 12}).
pair_before_sound(er,#, w{er1: -4}).
pair_before_sound(er,ah0, w{r: 4, er0: 2, er2: -11}).
pair_before_sound(er,d, w{er1: 5}).
pair_before_sound(er,eh1, w{er0: 13, r: -11}).
pair_before_sound(er,ey1, w{er0: -11}).
pair_before_sound(er,f, w{er0: 5}).
pair_before_sound(er,g, w{r: -8}).
pair_before_sound(er,ih0, w{er0: 9, r: 5}).
pair_before_sound(er,ih1, w{er0: 13, r: -12}).
pair_before_sound(er,iy0, w{r: 4}).
pair_before_sound(er,iy1, w{er0: 11, r: -12}).
pair_before_sound(er,k, w{er0: 4}).
pair_before_sound(er,l, w{er0: 3}).
pair_before_sound(er,m, w{er2: 10, er1: 7}).
pair_before_sound(er,n, w{er1: 3}).
pair_before_sound(er,r, w{er1: -8}).
pair_before_sound(er,s, w{er2: 6, er0: 4}).
pair_before_sound(er,silent, w{er2: 15, er1: 11, r: 6}).
pair_before_sound(er,t, w{er1: 5}).
pair_before_sound(er,z, w{er0: 2}).
pair_before_sound(es,#, w{z: 12, s: -8}).
pair_before_sound(es,ah0, w{z: 14}).
pair_before_sound(es,ay1, w{z: 16, s: -14}).
pair_before_sound(es,b, w{s: 3}).
pair_before_sound(es,d, w{z: 8}).
pair_before_sound(es,ih0, w{z: 5}).
pair_before_sound(es,iy0, w{z: 6}).
pair_before_sound(es,m, w{z: 5}).
pair_before_sound(es,sh, w{s: 15}).
pair_before_sound(es,silent, w{s: 9, sh: 8}).
pair_before_sound(et,y, w{sh: 16}).
pair_before_sound(eu,m, w{weak: 11}).
pair_before_sound(eu,r, w{y_uw1: 5}).
pair_before_sound(ew,#, w{uw0: 7, uw2: 7, uw1: 4}).
pair_before_sound(ew,ah0, w{uw1: 22}).
pair_before_sound(ew,eh1, w{uw2: 17}).
pair_before_sound(ew,ih0, w{uw1: 12, w: -10}).
pair_before_sound(ew,silent, w{uw1: 10}).
pair_before_sound(ex,aa1, w{g_z: 20}).
pair_before_sound(ex,ae1, w{g_z: 17, k_s: -16}).
pair_before_sound(ex,silent, w{g_z: 11}).
pair_before_sound(ey,#, w{iy1: 9, iy0: 4, iy2: 3}).
pair_before_sound(ey,silent, w{ay2: 10, ay0: 8, secondary: 6, ay1: 3, none: -11}).
pair_before_sound(fa,n, w{weak: 8, main: -10}).
pair_before_sound(fa,r, w{aa1: 6}).
pair_before_sound(fa,silent, w{eh1: 6, ae1: -7}).
pair_before_sound(fa,t, w{weak: 9}).
pair_before_sound(fa,v, w{ey1: 6}).
pair_before_sound(fe,d, w{none: -18, silent: -18}).
pair_before_sound(fe,l, w{ah0: 7}).
pair_before_sound(fe,n, w{weak: 8}).
pair_before_sound(fe,s, w{weak: -8}).
pair_before_sound(fe,silent, w{main: 5, weak: -8}).
pair_before_sound(fe,v, w{eh1: -11}).
pair_before_sound(ff,#, w{f: 2}).
pair_before_sound(ff,l, w{ah0: 11, f: -8}).
pair_before_sound(fi,d, w{ah0: 7}).
pair_before_sound(fi,k, w{weak: 9, ah0: 5}).
pair_before_sound(fi,l, w{ih0: 12}).
pair_before_sound(fi,n, w{ay1: 6}).
pair_before_sound(fi,s, w{weak: 10, ah0: 4}).
pair_before_sound(fi,silent, w{secondary: 7, ih1: 4, iy0: -4, iy1: -8}).
pair_before_sound(fi,t, w{ih2: 8}).
pair_before_sound(fo,k_s, w{aa1: 10}).
pair_before_sound(fo,l, w{ow1: 12}).
pair_before_sound(fo,n, w{ah0: -7}).
pair_before_sound(fo,r, w{ao0: 5, ao1: 2}).
pair_before_sound(fo,silent, w{aa1: 9, aa0: 8}).
pair_before_sound(fr,iy0, w{er0: 15, r: -11}).
pair_before_sound(fr,silent, w{r: -13}).
pair_before_sound(fu,k, w{uw1: 15}).
pair_before_sound(fu,l, w{uh2: 7}).
pair_before_sound(fu,n, w{ah2: 9}).
pair_before_sound(fu,r, w{y_uh1: 14}).
pair_before_sound(fu,t, w{y_uw0: 10}).
pair_before_sound(fy,#, w{ay0: 6, ay2: 5}).
pair_before_sound(ga,n, w{weak: 7, ah0: 3, main: -5, aa1: -6}).
pair_before_sound(ga,r, w{aa2: 10, secondary: 5, main: -5}).
pair_before_sound(ga,silent, w{eh1: 8, secondary: -4, ae1: -6}).
pair_before_sound(ga,t, w{ey2: 3}).
pair_before_sound(ga,z, w{ah0: 9}).
pair_before_sound(ge,ah0, w{iy1: 8}).
pair_before_sound(ge,d, w{ah0: 4}).
pair_before_sound(ge,l, w{weak: 6, ah0: 4}).
pair_before_sound(ge,n, w{secondary: 7, iy1: 4, weak: 3}).
pair_before_sound(ge,s, w{eh1: 6}).
pair_before_sound(ge,silent, w{iy0: 9, eh1: 7, ey1: 7, weak: 7}).
pair_before_sound(ge,z, w{ih0: 9, weak: 7, ah0: 5}).
pair_before_sound(gg,eh1, w{jh: 17}).
pair_before_sound(gg,ih0, w{g: 16, jh: -22}).
pair_before_sound(gg,silent, w{g: 13}).
pair_before_sound(gh,#, w{silent: 5}).
pair_before_sound(gh,l, w{f: 7}).
pair_before_sound(gh,s, w{f: 12}).
pair_before_sound(gh,t, w{silent: 6}).
pair_before_sound(gi,aa1, w{silent: 7}).
pair_before_sound(gi,ah0, w{silent: 14, iy2: 9, weak: -8}).
pair_before_sound(gi,k, w{ih0: 2}).
pair_before_sound(gi,n, w{ay1: 5}).
pair_before_sound(gi,ow0, w{iy2: 9, secondary: 7}).
pair_before_sound(gi,s, w{ah0: 5}).
pair_before_sound(gi,v, w{ih1: 13, ih2: 8}).
pair_before_sound(gl,ih0, w{ah0_l: 4}).
pair_before_sound(gn,eh1, w{n_y: 9}).
pair_before_sound(gn,ow1, w{n_y: 7}).
pair_before_sound(go,#, w{ow2: 3}).
pair_before_sound(go,d, w{aa2: 7}).
pair_before_sound(go,ih0, w{ow2: 13}).
pair_before_sound(go,n, w{weak: 7, aa1: -6}).
pair_before_sound(go,s, w{weak: 14}).
pair_before_sound(go,silent, w{ow1: -8}).
pair_before_sound(go,t, w{weak: 9}).
pair_before_sound(go,v, w{ah1: 13}).
pair_before_sound(gr,ih0, w{r: -13}).
pair_before_sound(gs,#, w{z: 12, s: -10}).
pair_before_sound(gu,ah0, w{y_uw0: 8}).
pair_before_sound(gu,b, w{y_uw1: 7}).
pair_before_sound(gu,er0, w{y: 11, silent: -10}).
pair_before_sound(gu,iy1, w{w: 12, silent: -7}).
pair_before_sound(gu,r, w{y_uh1: 8}).
pair_before_sound(gu,silent, w{ah0: 7, silent: 4}).
pair_before_sound(gy,p, w{ah0: 10}).
pair_before_sound(ha,d, w{aa1: 8}).
pair_before_sound(ha,l, w{ey1: 7, ao2: 6, ae1: -5}).
pair_before_sound(ha,m, w{ah0: 6}).
pair_before_sound(ha,n, w{ey1: 3}).
pair_before_sound(ha,ng, w{aa1: 12}).
pair_before_sound(ha,r, w{eh0: 7, aa2: 4, aa1: 1}).
pair_before_sound(ha,s, w{ae0: 10, ey1: 7}).
pair_before_sound(ha,silent, w{ey2: -9}).
pair_before_sound(ha,t, w{ah1: 10}).
pair_before_sound(he,d, w{iy1: 8, eh1: -5}).
pair_before_sound(he,k, w{iy1: -11}).
pair_before_sound(he,l, w{main: 4}).
pair_before_sound(he,m, w{ih0: 8, ah0: 7}).
pair_before_sound(he,n, w{eh2: -8}).
pair_before_sound(he,s, w{ih0: -9}).
pair_before_sound(he,silent, w{ey0: 8, secondary: 5}).
pair_before_sound(he,uw0, w{y: 9}).
pair_before_sound(he,z, w{weak: 10, ah0: 6, ih0: 3}).
pair_before_sound(hi,b, w{ih0: -6}).
pair_before_sound(hi,d, w{ay1: 9}).
pair_before_sound(hi,er0, w{sh: 8}).
pair_before_sound(hi,er1, w{sh: 13}).
pair_before_sound(hi,k, w{iy1: 12, ih0: 2}).
pair_before_sound(hi,p, w{ih2: 10}).
pair_before_sound(hi,r, w{ih2: 5, ay0: -10}).
pair_before_sound(hi,silent, w{ah0: 2}).
pair_before_sound(hi,z, w{ay0: 5}).
pair_before_sound(hl,#, w{l: 7}).
pair_before_sound(ho,f, w{aa2: 9}).
pair_before_sound(ho,k, w{ao1: 7}).
pair_before_sound(ho,l, w{ow0: 6, ow2: 5, ow1: 3, aa1: -5}).
pair_before_sound(ho,m, w{aa1: -8}).
pair_before_sound(ho,r, w{ao2: 6, ao0: 5}).
pair_before_sound(ho,s, w{aa0: 10, ow2: 5, aa1: 3}).
pair_before_sound(ho,silent, w{aw0: 9, aw1: 5, aw2: 5, weak: -4}).
pair_before_sound(ho,v, w{ah1: 9}).
pair_before_sound(hr,#, w{r: 8}).
pair_before_sound(hs,#, w{z: 6}).
pair_before_sound(hu,g, w{uw0: 12}).
pair_before_sound(hu,m, w{y_uw0: 13, y_uw1: 11, y_uw2: 9}).
pair_before_sound(hu,s, w{uw1: 8}).
pair_before_sound(hy,d, w{ay1: 10}).
pair_before_sound(hy,z, w{ah0: 9}).
pair_before_sound(ia,d, w{weak: 6}).
pair_before_sound(ia,g, w{ae0: 7}).
pair_before_sound(ia,jh, w{none: 10, silent: 10, weak: -11}).
pair_before_sound(ia,k, w{ae0: 12, ae2: 9, secondary: 8}).
pair_before_sound(ia,m, w{aa0: 9}).
pair_before_sound(ia,n, w{ah0: 11, ae1: 6, secondary: -10}).
pair_before_sound(ia,ng, w{aa1: 9, ae1: -10}).
pair_before_sound(ia,silent, w{ae0: 8, ey1: 8, ah0: 5, weak: -8}).
pair_before_sound(ia,t, w{ey2: 9}).
pair_before_sound(ic,#, w{k: 5}).
pair_before_sound(ic,ah0, w{k: -5}).
pair_before_sound(ic,hh, w{silent: 9}).
pair_before_sound(ic,iy0, w{s: 5}).
pair_before_sound(ic,k, w{silent: 7}).
pair_before_sound(ic,silent, w{k: 5}).
pair_before_sound(ie,er0, w{none: -11, silent: -11}).
pair_before_sound(ie,l, w{none: 6, silent: 6}).
pair_before_sound(ie,n, w{ah0: 1, main: -4}).
pair_before_sound(ie,r, w{none: 9, silent: 9, eh1: 5}).
pair_before_sound(ie,s, w{eh1: 10, ah0: 5, weak: 5, none: -10, silent: -10}).
pair_before_sound(ie,silent, w{ey2: 8, eh1: 4, main: 4}).
pair_before_sound(ie,t, w{eh2: 11, weak: 11, ah0: 8, silent: -10, none: -11, main: -12}).
pair_before_sound(ie,v, w{none: 9, silent: 9}).
pair_before_sound(if,f, w{silent: 5, f: -4}).
pair_before_sound(ig,ah0, w{jh: 10}).
pair_before_sound(ig,n, w{silent: -1}).
pair_before_sound(ig,silent, w{silent: 22}).
pair_before_sound(il,l, w{silent: 12}).
pair_before_sound(im,p, w{m: -6}).
pair_before_sound(in,jh, w{n: 7, ng: -6}).
pair_before_sound(in,k, w{ng: 12, n: -5}).
pair_before_sound(in,n, w{silent: 7, n: -5}).
pair_before_sound(in,silent, w{ng: 10, n: -4}).
pair_before_sound(io,#, w{ow2: 5, ow0: 3}).
pair_before_sound(io,l, w{ow1: 7}).
pair_before_sound(io,n, w{ah0: 7, ow1: 7, main: 6}).
pair_before_sound(io,p, w{aa0: 10}).
pair_before_sound(io,r, w{ao0: 8}).
pair_before_sound(io,silent, w{aa0: 9, ow1: 8}).
pair_before_sound(ir,#, w{r: 10}).
pair_before_sound(ir,d, w{er2: 7}).
pair_before_sound(ir,ih0, w{r: 11}).
pair_before_sound(ir,k, w{r: -11}).
pair_before_sound(ir,ow1, w{r: 12}).
pair_before_sound(ir,silent, w{er0: 3}).
pair_before_sound(ir,t, w{er2: 9}).
pair_before_sound(ir,z, w{r: 15}).
pair_before_sound(is,#, w{silent: 3, s: -6}).
pair_before_sound(is,ae1, w{z: 9, s: -9}).
pair_before_sound(is,ah0, w{z: 11, s: -11}).
pair_before_sound(is,b, w{s: 8}).
pair_before_sound(is,ey1, w{z: 9}).
pair_before_sound(is,ih0, w{z: 13}).
pair_before_sound(is,l, w{silent: 8, s: -7}).
pair_before_sound(is,m, w{z_ah0: 14, s: -5}).
pair_before_sound(is,silent, w{z: 15}).
pair_before_sound(it,ch, w{silent: 3}).
pair_before_sound(it,iy0, w{t: 7}).
pair_before_sound(it,t, w{silent: 6, t: -5}).
pair_before_sound(it,uw0, w{ch: 4}).
pair_before_sound(iu,m, w{ah0: 10}).
pair_before_sound(iz,silent, w{z: -8}).
pair_before_sound(ja,k, w{ae1: 7}).
pair_before_sound(je,#, w{none: -9}).
pair_before_sound(je,k, w{weak: 12}).
pair_before_sound(je,s, w{ah0: 9}).
pair_before_sound(je,z, w{iy1: 12}).
pair_before_sound(jo,s, w{ao1: 9}).
pair_before_sound(jo,silent, w{aa1: 10, ow1: -7}).
pair_before_sound(ju,s, w{ah1: 9}).
pair_before_sound(ka,m, w{ah0: 6}).
pair_before_sound(ka,r, w{aa0: 4, eh1: 4}).
pair_before_sound(ka,silent, w{ae0: 11, secondary: -5}).
pair_before_sound(ka,t, w{aa0: 6}).
pair_before_sound(ke,#, w{iy0: 6}).
pair_before_sound(ke,d, w{weak: 8, ah0: 6}).
pair_before_sound(ke,g, w{iy1: 9}).
pair_before_sound(ke,m, w{ey0: 11}).
pair_before_sound(ke,n, w{eh1: 7}).
pair_before_sound(ke,s, w{none: 12, silent: 12, weak: -9}).
pair_before_sound(ke,silent, w{ih0: 10, main: 8}).
pair_before_sound(ke,t, w{ey1: 9}).
pair_before_sound(ki,#, w{iy0: 3, iy2: 3}).
pair_before_sound(ki,silent, w{ih0: 10, iy1: 5}).
pair_before_sound(ko,ch, w{ao1: 11}).
pair_before_sound(ko,k, w{aa1: 10}).
pair_before_sound(ko,l, w{ow1: 7}).
pair_before_sound(ko,m, w{ah0: -11}).
pair_before_sound(ko,p, w{ao1: 8}).
pair_before_sound(ko,silent, w{aw2: 9, aw0: 8, aw1: 8, aa1: -4}).
pair_before_sound(ko,v, w{aa1: 5}).
pair_before_sound(ko,w, w{aa1: 12}).
pair_before_sound(ko,z, w{aa1: 6}).
pair_before_sound(kr,ah0, w{er0: 14}).
pair_before_sound(ku,er0, w{y: 7}).
pair_before_sound(ku,r, w{uh1: -6}).
pair_before_sound(ku,silent, w{y_uw1: -8}).
pair_before_sound(la,#, w{aa0: 3}).
pair_before_sound(la,b, w{ae2: 7, weak: -8}).
pair_before_sound(la,d, w{ey2: 6}).
pair_before_sound(la,g, w{aa1: 5}).
pair_before_sound(la,k, w{ae1: 6}).
pair_before_sound(la,n, w{ah1: 8, ae2: 5, weak: 4, aa1: -5}).
pair_before_sound(la,r, w{main: 8, aa0: 7, eh1: 6, aa1: 5}).
pair_before_sound(la,s, w{main: 6, weak: -6}).
pair_before_sound(la,silent, w{ao1: 6, ao2: 6, ae1: 3, ey2: -2, aa0: -3, aa1: -5}).
pair_before_sound(la,t, w{weak: 5}).
pair_before_sound(la,v, w{ah0: 5, aa1: 2}).
pair_before_sound(le,#, w{l: 12, none: 2}).
pair_before_sound(le,b, w{ah0: 5, weak: -5}).
pair_before_sound(le,d, w{l: 9, eh1: 1}).
pair_before_sound(le,er0, w{silent: 5, l: 3}).
pair_before_sound(le,f, w{ah0: 6}).
pair_before_sound(le,jh, w{ah0: 9}).
pair_before_sound(le,l, w{weak: -12}).
pair_before_sound(le,m, w{eh1: 4, main: 4}).
pair_before_sound(le,n, w{ey1: 8, silent: 5, none: 4}).
pair_before_sound(le,r, w{iy1: 7}).
pair_before_sound(le,s, w{silent: -5}).
pair_before_sound(le,silent, w{ah0: 3}).
pair_before_sound(le,t, w{ih0: 7, silent: 7, ah0: 6, none: 5, main: -5}).
pair_before_sound(le,v, w{ih0: 6, iy1: 5}).
pair_before_sound(le,z, w{none: 8, weak: -9}).
pair_before_sound(lh,ow2, w{silent: 7}).
pair_before_sound(li,ah0, w{ay2: 8, y: 8, secondary: 6, none: 3, iy0: -2, weak: -5}).
pair_before_sound(li,g, w{weak: 8, ih0: 6}).
pair_before_sound(li,jh, w{ay1: 9}).
pair_before_sound(li,k, w{ih0: 3, main: -6}).
pair_before_sound(li,l, w{ih1: -6}).
pair_before_sound(li,m, w{ay1: 7}).
pair_before_sound(li,n, w{ay2: 5, ih0: 5}).
pair_before_sound(li,ng, w{ih2: 6}).
pair_before_sound(li,ow0, w{iy2: 7, secondary: 6}).
pair_before_sound(li,s, w{iy1: 9, main: 6, weak: -5}).
pair_before_sound(li,silent, w{ay1: 5, ih0: 2, ah0: -10, ih2: -11}).
pair_before_sound(li,t, w{iy1: 10, ih1: -7}).
pair_before_sound(li,v, w{ih1: 6}).
pair_before_sound(li,z, w{ay0: 5, ay2: 3, main: -4, ah0: -5}).
pair_before_sound(ll,ah0, w{silent: 7}).
pair_before_sound(ll,ow0, w{l: -8}).
pair_before_sound(ll,silent, w{ah0: 17, l: -22}).
pair_before_sound(lo,g, w{aa0: 8, ao2: 5}).
pair_before_sound(lo,jh, w{ah0: 7}).
pair_before_sound(lo,k, w{ah0: 9}).
pair_before_sound(lo,n, w{aa2: 6, aa1: 5}).
pair_before_sound(lo,ng, w{ow1: 7, aa1: -8}).
pair_before_sound(lo,s, w{ih0: 5, aa1: -6}).
pair_before_sound(lo,silent, w{aa2: 9, aw0: 5, ow0: 3, ow2: 3, ow1: 2, secondary: 1}).
pair_before_sound(lo,t, w{ow1: -12}).
pair_before_sound(lo,v, w{ah1: 6, ow1: -6}).
pair_before_sound(lo,z, w{uw1: 9, ow1: -5}).
pair_before_sound(ls,#, w{z: 14, s: -13}).
pair_before_sound(ls,silent, w{s: 7, z: -6}).
pair_before_sound(lt,#, w{t: 4}).
pair_before_sound(lu,ah0, w{weak: -9}).
pair_before_sound(lu,d, w{uw2: 5}).
pair_before_sound(lu,n, w{ah0: 10, weak: 8}).
pair_before_sound(lu,r, w{uh1: 9}).
pair_before_sound(lu,silent, w{uh1: 8, uw1: -4, uw2: -5}).
pair_before_sound(lu,t, w{uw1: 7}).
pair_before_sound(ly,#, w{iy0: 6}).
pair_before_sound(ly,f, w{ih2: 8}).
pair_before_sound(ly,k, w{ih1: -8}).
pair_before_sound(ly,n, w{ah0: 4}).
pair_before_sound(ly,s, w{weak: 7}).
pair_before_sound(ma,ch, w{ah0: 8}).
pair_before_sound(ma,d, w{ae0: -5}).
pair_before_sound(ma,eh1, w{aa0: 7}).
pair_before_sound(ma,g, w{ae1: 9, ae0: 5}).
pair_before_sound(ma,k, w{ey0: 12, ey2: 5, aa0: -11}).
pair_before_sound(ma,k_s, w{ae0: 6}).
pair_before_sound(ma,m, w{ae1: -8}).
pair_before_sound(ma,n, w{ey1: 9, main: 8, ae2: 2}).
pair_before_sound(ma,r, w{aa0: 3, aa2: 3}).
pair_before_sound(ma,s, w{aa0: 6, secondary: 6, aa1: 4}).
pair_before_sound(ma,silent, w{ey0: 7, ey2: 7, ay1: 6, ey1: 4, aa1: -3, aa0: -7, aa2: -7}).
pair_before_sound(ma,t, w{ae0: 5, aa0: 4, weak: 3, ae1: -4}).
pair_before_sound(ma,z, w{ah0: 6}).
pair_before_sound(mc,ah0, w{k: 34}).
pair_before_sound(mc,g, w{ah0: 12, ah0_k: -10}).
pair_before_sound(mc,ih2, w{k: 24}).
pair_before_sound(mc,k, w{ah0: 43, ah0_k: -25}).
pair_before_sound(me,d, w{eh0: 4}).
pair_before_sound(me,k, w{ih0: 6, ah0: 5}).
pair_before_sound(me,n, w{ih0: 4, weak: 2, secondary: -3}).
pair_before_sound(me,r, w{weak: 10}).
pair_before_sound(me,silent, w{eh0: -8}).
pair_before_sound(me,t, w{ah0: 7, iy2: 7, iy1: 6}).
pair_before_sound(me,z, w{silent: 12, none: 11, eh2: 6, weak: -6}).
pair_before_sound(mi,ah0, w{iy0: 4}).
pair_before_sound(mi,ch, w{ih2: 12}).
pair_before_sound(mi,k, w{ay1: 18, ay2: 7, ih2: -8, ih1: -16}).
pair_before_sound(mi,l, w{main: 9, ay1: 4, secondary: -9}).
pair_before_sound(mi,n, w{ih0: 5, ah0: 4, ih1: -4, iy0: -5}).
pair_before_sound(mi,s, w{weak: 7, ih0: 3, main: -7}).
pair_before_sound(mi,t, w{iy2: 10}).
pair_before_sound(mm,ah0, w{m_y: 19}).
pair_before_sound(mo,#, w{ow2: 5}).
pair_before_sound(mo,b, w{ow1: 5}).
pair_before_sound(mo,d, w{aa1: 11}).
pair_before_sound(mo,k_s, w{ao1: 11}).
pair_before_sound(mo,n, w{ow2: 7, ah0: 5, aa1: 4, weak: 4}).
pair_before_sound(mo,ng, w{ah1: 10}).
pair_before_sound(mo,r, w{ao2: 7, ao0: 4, secondary: 4}).
pair_before_sound(mo,s, w{ah0: 6, secondary: 6, ow0: -7}).
pair_before_sound(mo,silent, w{ah0: 12, aa1: 7, ao1: 6, secondary: -6}).
pair_before_sound(mo,t, w{ow1: 8, ah0: -11}).
pair_before_sound(mo,v, w{uw1: 26, uw2: 15}).
pair_before_sound(ms,#, w{z: 15, s: -14}).
pair_before_sound(ms,silent, w{z: 6, s: -5}).
pair_before_sound(mu,l, w{ah2: 10}).
pair_before_sound(mu,n, w{uw1: 6, y_uw2: 6}).
pair_before_sound(mu,r, w{ah0: 10, uh1: 5}).
pair_before_sound(mu,s, w{y_uw1: 8}).
pair_before_sound(mu,silent, w{uh0: 6, uw2: 6, ah0: -7}).
pair_before_sound(mu,t, w{y_uw1: 7}).
pair_before_sound(na,d, w{ey1: 6}).
pair_before_sound(na,g, w{main: 8}).
pair_before_sound(na,l, w{ah0: 8}).
pair_before_sound(na,p, w{weak: 7}).
pair_before_sound(na,s, w{ah0: 6}).
pair_before_sound(na,silent, w{secondary: 4, ey2: -4, ey1: -5, aa0: -13}).
pair_before_sound(na,t, w{ey2: 5, aa0: 4, ah0: 2, secondary: 2}).
pair_before_sound(nc,eh1, w{ch: 16}).
pair_before_sound(nc,iy0, w{s: 12, ch: -5}).
pair_before_sound(nc,silent, w{k: -1}).
pair_before_sound(ne,#, w{none: 4, silent: 1, weak: -2}).
pair_before_sound(ne,ah0, w{iy1: 5, silent: -15}).
pair_before_sound(ne,g, w{ah0: 5, ih0: 5}).
pair_before_sound(ne,k, w{main: 8, ah0: 7, eh1: 7, ih0: 7}).
pair_before_sound(ne,m, w{weak: 4}).
pair_before_sound(ne,s, w{ah0: 8, weak: 4, eh0: -5}).
pair_before_sound(ne,silent, w{ah0: 7, iy1: 7, main: 7, secondary: 4, eh1: -5}).
pair_before_sound(ne,t, w{eh2: 6}).
pair_before_sound(ne,z, w{silent: 12, none: 10, iy0: -5, secondary: -7, ah0: -10, weak: -11}).
pair_before_sound(ng,#, w{silent: 15, g: -9}).
pair_before_sound(ng,b, w{silent: 7}).
pair_before_sound(ng,eh0, w{g: 21, jh: -16}).
pair_before_sound(ng,eh1, w{g: 11}).
pair_before_sound(ng,ih0, w{g: 9}).
pair_before_sound(ng,iy1, w{g: 8}).
pair_before_sound(ng,l, w{silent: 14, g: -10}).
pair_before_sound(ng,silent, w{silent: 13, jh: 8, g: 5}).
pair_before_sound(ng,z, w{silent: 11, g: -10}).
pair_before_sound(nh,ah0, w{silent: 3}).
pair_before_sound(ni,ah0, w{y: 15, none: 4, iy0: 2}).
pair_before_sound(ni,eh1, w{iy0: 5}).
pair_before_sound(ni,f, w{ah0: 10}).
pair_before_sound(ni,g, w{ih0: 10}).
pair_before_sound(ni,k, w{ih2: 10, iy1: 5}).
pair_before_sound(ni,n, w{weak: -9}).
pair_before_sound(ni,s, w{ah0: 2, secondary: -9}).
pair_before_sound(ni,silent, w{ay1: 8, main: 8, iy1: 2, ih1: -4}).
pair_before_sound(ni,t, w{ay1: 8}).
pair_before_sound(ni,v, w{ay1: 8}).
pair_before_sound(ni,z, w{iy0: 5, ih0: -4}).
pair_before_sound(no,#, w{ow0: 3, ow2: 3}).
pair_before_sound(no,d, w{main: -10}).
pair_before_sound(no,f, w{ao1: 9}).
pair_before_sound(no,k, w{ah0: 7}).
pair_before_sound(no,l, w{ah0: 8}).
pair_before_sound(no,n, w{aa2: 5, weak: 4, ow1: -5, secondary: -7}).
pair_before_sound(no,s, w{ao0: 7, main: -6}).
pair_before_sound(no,silent, w{aw0: 4, aa1: -3, ow0: -5, ah0: -6, secondary: -6, ao1: -7, aw1: -7, ao0: -9}).
pair_before_sound(no,t, w{aa1: -6}).
pair_before_sound(no,v, w{ah0: 6}).
pair_before_sound(nr,iy0, w{er0: 9}).
pair_before_sound(ns,#, w{z: 15, s: -11}).
pair_before_sound(ns,aa1, w{s: 9}).
pair_before_sound(ns,f, w{s: 8}).
pair_before_sound(ns,iy0, w{z: 9}).
pair_before_sound(ns,k, w{z: 13}).
pair_before_sound(ns,silent, w{s: 7}).
pair_before_sound(nt,#, w{t: 4, silent: -3}).
pair_before_sound(nt,ah0, w{t: -4}).
pair_before_sound(nt,silent, w{ch: 9}).
pair_before_sound(nu,p, w{ah2: 9}).
pair_before_sound(nu,s, w{ah0: 5}).
pair_before_sound(nu,silent, w{uw2: 11, ah1: 8, weak: 5}).
pair_before_sound(nu,t, w{ah2: 10}).
pair_before_sound(ny,#, w{iy2: 3}).
pair_before_sound(nz,#, w{s: 7}).
pair_before_sound(oc,k, w{silent: 9}).
pair_before_sound(oc,silent, w{k: 8}).
pair_before_sound(oe,b, w{iy1: 11}).
pair_before_sound(oe,d, w{eh2: 9}).
pair_before_sound(oe,l, w{ih0: 9}).
pair_before_sound(oe,n, w{iy1: 10, iy0: 8}).
pair_before_sound(oe,s, w{silent: 8}).
pair_before_sound(oe,silent, w{none: 8, silent: 8}).
pair_before_sound(of,f, w{silent: 5}).
pair_before_sound(og,ih0, w{jh: 9, g: -7}).
pair_before_sound(og,ih2, w{g: 8}).
pair_before_sound(og,iy2, w{g: 10, jh: -9}).
pair_before_sound(oh,ah0, w{silent: 6}).
pair_before_sound(oh,silent, w{silent: 10}).
pair_before_sound(oi,ah0, w{y: 8}).
pair_before_sound(oi,k, w{weak: 11, ih0: 8, none: -10, silent: -10}).
pair_before_sound(oi,n, w{ah0: 9}).
pair_before_sound(oi,s, w{ah0: 7}).
pair_before_sound(ol,k, w{silent: 11}).
pair_before_sound(ol,l, w{silent: 11}).
pair_before_sound(ol,m, w{silent: 10}).
pair_before_sound(om,ah0, w{m: 5}).
pair_before_sound(on,k, w{ng: 15, n: -10}).
pair_before_sound(oo,#, w{uw2: 9, uw0: 5}).
pair_before_sound(oo,d, w{ah1: 17, uh1: 11, uh0: 8, uh2: 6, secondary: 3}).
pair_before_sound(oo,k, w{uh1: 14, uh2: 11, uh0: 9, uw1: -3}).
pair_before_sound(oo,l, w{uw1: 9, uw2: 9}).
pair_before_sound(oo,m, w{secondary: 7, uw2: 7}).
pair_before_sound(oo,n, w{uw1: 15, uw2: 11}).
pair_before_sound(oo,p, w{uw1: 5}).
pair_before_sound(oo,r, w{uh0: 15, uh1: 5}).
pair_before_sound(op,silent, w{f: 5}).
pair_before_sound(or,#, w{r: 6}).
pair_before_sound(or,ah0, w{er0: 6}).
pair_before_sound(or,b, w{r: 7}).
pair_before_sound(or,ch, w{r: 14}).
pair_before_sound(or,d, w{r: 9}).
pair_before_sound(or,eh1, w{er0: 10}).
pair_before_sound(or,ey1, w{er0: 10, r: -10}).
pair_before_sound(or,ey2, w{er0: 11, r: -11}).
pair_before_sound(or,ih0, w{er0: 7}).
pair_before_sound(or,ih1, w{er0: 9, r: -8}).
pair_before_sound(or,iy0, w{er0: -9}).
pair_before_sound(or,jh, w{r: 11}).
pair_before_sound(or,l, w{er2: 7}).
pair_before_sound(or,m, w{er0: -8}).
pair_before_sound(or,n, w{r: 6}).
pair_before_sound(or,ow0, w{er1: 21, r: -18}).
pair_before_sound(or,s, w{r: 9}).
pair_before_sound(or,silent, w{silent: 11, r: 4, er0: -9}).
pair_before_sound(or,t, w{er0: 9, r: 7}).
pair_before_sound(os,#, w{z: 10, s: -4}).
pair_before_sound(os,ah0, w{z: 17}).
pair_before_sound(os,b, w{s: 5}).
pair_before_sound(os,eh1, w{s: 7, z: -7}).
pair_before_sound(os,ih0, w{z: 4}).
pair_before_sound(os,iy0, w{s: 8}).
pair_before_sound(os,silent, w{zh: 15, z: 7}).
pair_before_sound(ot,#, w{silent: 4}).
pair_before_sound(ot,t, w{silent: 14}).
pair_before_sound(ou,d, w{main: -5}).
pair_before_sound(ou,l, w{uw1: 7}).
pair_before_sound(ou,p, w{uw1: 9}).
pair_before_sound(ou,r, w{uw1: 12, silent: 5}).
pair_before_sound(ou,s, w{silent: 7, ih0: 5, none: 5, uw0: 5}).
pair_before_sound(ou,silent, w{ah0: 9, uw1: 9, weak: 9, uw0: 4, none: -5}).
pair_before_sound(ou,t, w{silent: 6}).
pair_before_sound(ow,ah0, w{silent: 10}).
pair_before_sound(ow,s, w{f: 4, silent: 3}).
pair_before_sound(oy,#, w{oy2: 8, oy0: 7}).
pair_before_sound(oy,ah0, w{oy1: 11}).
pair_before_sound(oy,silent, w{weak: 13, iy0: 8}).
pair_before_sound(pa,ch, w{ae1: 9}).
pair_before_sound(pa,g, w{ah0: 12}).
pair_before_sound(pa,jh, w{secondary: 9}).
pair_before_sound(pa,l, w{aa1: -5}).
pair_before_sound(pa,n, w{ae0: 6}).
pair_before_sound(pa,ng, w{secondary: 8, weak: -10}).
pair_before_sound(pa,p, w{ae0: 7}).
pair_before_sound(pa,r, w{aa2: 3, weak: -5}).
pair_before_sound(pa,silent, w{ey1: 5, ah0: -6}).
pair_before_sound(pa,v, w{aa1: 9}).
pair_before_sound(pc,silent, w{t_s: 9}).
pair_before_sound(pe,d, w{none: -12}).
pair_before_sound(pe,k, w{eh1: -13}).
pair_before_sound(pe,l, w{secondary: -11}).
pair_before_sound(pe,n, w{eh1: 11, eh2: 7}).
pair_before_sound(pe,s, w{ah0: 10, silent: 10, none: 9, weak: -6}).
pair_before_sound(pe,silent, w{ih0: 6, secondary: 2, weak: -7, iy0: -9}).
pair_before_sound(pe,t, w{eh1: -9}).
pair_before_sound(pi,d, w{ah0: 10}).
pair_before_sound(pi,k, w{iy1: 5}).
pair_before_sound(pi,l, w{ay0: 7}).
pair_before_sound(pi,p, w{ay2: 9}).
pair_before_sound(pi,silent, w{ih1: 8}).
pair_before_sound(pi,t, w{iy1: 6}).
pair_before_sound(pl,ih0, w{ah0_l: 4}).
pair_before_sound(po,l, w{weak: 6}).
pair_before_sound(po,n, w{ow1: 5, aa0: 3, ah0: -8}).
pair_before_sound(po,r, w{ao0: 6, ao2: 5}).
pair_before_sound(po,s, w{ow2: 10, ao1: 8, weak: 7, aa1: -4, main: -6}).
pair_before_sound(po,silent, w{aw1: 6, ao1: -4}).
pair_before_sound(po,t, w{aa2: 10, aa1: 5}).
pair_before_sound(po,z, w{main: 9, ow1: 6}).
pair_before_sound(pr,iy0, w{er0: 12}).
pair_before_sound(pr,silent, w{er0: 12, r: -10}).
pair_before_sound(pr,z, w{er0: 18}).
pair_before_sound(pu,n, w{ah1: 6}).
pair_before_sound(pu,r, w{y_uh1: 13}).
pair_before_sound(pu,silent, w{uh1: 11, ah1: -9}).
pair_before_sound(pu,t, w{uh1: 10, uh2: 9, ah0: 6, y_uw1: 6, ah1: -9}).
pair_before_sound(qu,ah0, w{w: 8}).
pair_before_sound(qu,eh1, w{silent: 8}).
pair_before_sound(qu,ih0, w{w: 11}).
pair_before_sound(qu,iy1, w{silent: 13, w: -12}).
pair_before_sound(qu,silent, w{silent: 11}).
pair_before_sound(ra,#, w{aa0: 5}).
pair_before_sound(ra,b, w{aa0: 7}).
pair_before_sound(ra,ch, w{ae1: -9}).
pair_before_sound(ra,d, w{ey1: 6}).
pair_before_sound(ra,f, w{weak: 6}).
pair_before_sound(ra,jh, w{aa1: 11, ah0: -5}).
pair_before_sound(ra,k, w{secondary: -3}).
pair_before_sound(ra,k_s, w{ae0: 7, weak: 6}).
pair_before_sound(ra,l, w{ao1: 11, ey1: -7}).
pair_before_sound(ra,m, w{ae1: 4, ae2: 3, secondary: 3}).
pair_before_sound(ra,n, w{ey1: 9}).
pair_before_sound(ra,s, w{ey1: 5, aa0: -10}).
pair_before_sound(ra,silent, w{ao1: 7, aa0: -9}).
pair_before_sound(ra,t, w{ah0: 6, ey2: 4}).
pair_before_sound(ra,z, w{aa0: 9}).
pair_before_sound(rc,eh1, w{ch: 6}).
pair_before_sound(rc,iy0, w{k: 17}).
pair_before_sound(rc,ow1, w{s: 10}).
pair_before_sound(rc,silent, w{k: 3, ch: 1}).
pair_before_sound(rd,#, w{d: 7}).
pair_before_sound(re,#, w{ah0: 5, silent: 1}).
pair_before_sound(re,ah0, w{iy0: 11, weak: 10}).
pair_before_sound(re,f, w{ah0: 4, iy0: 4}).
pair_before_sound(re,g, w{weak: 7, eh1: 6, iy0: -10}).
pair_before_sound(re,ih0, w{iy0: 10}).
pair_before_sound(re,k, w{ih0: 3, ah0: -10}).
pair_before_sound(re,l, w{iy0: 5}).
pair_before_sound(re,m, w{ih0: 7, iy0: 4, iy1: 4}).
pair_before_sound(re,p, w{ih0: 5, iy0: 3}).
pair_before_sound(re,s, w{iy0: 8, iy2: 8, ah0: 5, silent: -4, none: -5}).
pair_before_sound(re,sh, w{iy1: 10}).
pair_before_sound(re,silent, w{ih1: 11, eh0: 5, eh1: 4}).
pair_before_sound(re,t, w{iy1: -4, ah0: -5, main: -7}).
pair_before_sound(re,v, w{eh2: 7, weak: 7}).
pair_before_sound(re,z, w{none: 7, silent: 7, eh2: 6, ih0: 4, weak: -3, ah0: -5, iy0: -9, iy1: -12, iy2: -17}).
pair_before_sound(rg,aa1, w{jh: 12}).
pair_before_sound(rg,iy0, w{jh: 6}).
pair_before_sound(rg,silent, w{jh: 11}).
pair_before_sound(ri,ah0, w{iy2: 8, ay1: 7, iy0: 3}).
pair_before_sound(ri,g, w{weak: 7}).
pair_before_sound(ri,k, w{ah0: 6, iy1: 6, weak: 5}).
pair_before_sound(ri,n, w{ah0: 6, iy2: 3}).
pair_before_sound(ri,s, w{ay2: 7, ih2: -3}).
pair_before_sound(ri,silent, w{ay0: 6, ih1: 4, iy0: -4}).
pair_before_sound(ri,v, w{ay2: 8, iy1: -5}).
pair_before_sound(ri,z, w{ih1: 8, ay0: 5, ah0: -7, iy1: -9}).
pair_before_sound(ro,#, w{ow2: 2}).
pair_before_sound(ro,b, w{aa2: 8, ao2: 6, secondary: 6, ow1: -4}).
pair_before_sound(ro,d, w{aa1: 5}).
pair_before_sound(ro,g, w{ow0: 7}).
pair_before_sound(ro,jh, w{ah0: 8, ow1: -11}).
pair_before_sound(ro,k, w{secondary: 8, ow0: 7, aa1: -6}).
pair_before_sound(ro,l, w{ao0: 6, ah0: -6}).
pair_before_sound(ro,m, w{ow1: 6}).
pair_before_sound(ro,n, w{secondary: -2}).
pair_before_sound(ro,p, w{ah0: 6}).
pair_before_sound(ro,s, w{main: 4, ow2: -6}).
pair_before_sound(ro,silent, w{aw1: 6, aw0: 5, secondary: 2, weak: -3, aa1: -4, ah0: -7}).
pair_before_sound(ro,v, w{uw1: 7}).
pair_before_sound(ro,z, w{ow1: 8, ow0: 5, weak: 5}).
pair_before_sound(rr,#, w{r: 8, er0: -8}).
pair_before_sound(rr,aa1, w{er0: 13, r: -11}).
pair_before_sound(rr,ah0, w{er0: -19}).
pair_before_sound(rr,eh1, w{er2: 9, er0: 5, r: -7}).
pair_before_sound(rr,ey1, w{er0: 10, r: -8}).
pair_before_sound(rr,ih0, w{r: 15}).
pair_before_sound(rr,ih1, w{er0: 14, r: -10}).
pair_before_sound(rr,iy0, w{r: 12, er0: -11}).
pair_before_sound(rr,iy1, w{er0: 11, r: -6}).
pair_before_sound(rr,silent, w{er0: -10}).
pair_before_sound(rs,#, w{z: 12, s: -12}).
pair_before_sound(rs,silent, w{z: -7}).
pair_before_sound(rt,#, w{t: 5, silent: -4}).
pair_before_sound(rt,ah0, w{ch: 8}).
pair_before_sound(ru,k, w{ah0: -7}).
pair_before_sound(ru,silent, w{secondary: 9, ah2: 8}).
pair_before_sound(ru,z, w{weak: -8}).
pair_before_sound(ry,#, w{ay1: 6}).
pair_before_sound(ry,l, w{ah0: 6}).
pair_before_sound(sa,b, w{ae1: -9}).
pair_before_sound(sa,l, w{ey2: 6, ah0: -6, ae1: -7}).
pair_before_sound(sa,m, w{ah0: 6}).
pair_before_sound(sa,n, w{aa0: 7, ae0: -5}).
pair_before_sound(sa,ng, w{weak: 10}).
pair_before_sound(sa,r, w{weak: 7}).
pair_before_sound(sa,silent, w{ao0: 7, ao2: 5, secondary: 5, ey2: -4}).
pair_before_sound(sa,t, w{ae0: 6, ey1: -10}).
pair_before_sound(sa,v, w{ah0: 4}).
pair_before_sound(sc,ah0, w{silent: 12}).
pair_before_sound(sc,eh1, w{ch: 9}).
pair_before_sound(sc,ih0, w{silent: 10}).
pair_before_sound(sc,l, w{ah0: 12}).
pair_before_sound(sc,sh, w{k: -8}).
pair_before_sound(sc,silent, w{k: 6}).
pair_before_sound(se,#, w{silent: 3}).
pair_before_sound(se,k, w{ih0: -4, eh1: -9}).
pair_before_sound(se,l, w{ah0: 6}).
pair_before_sound(se,n, w{weak: 6, eh1: 3}).
pair_before_sound(se,p, w{ey0: 9}).
pair_before_sound(se,silent, w{ih0: 7, ah0: 6, ey2: 6}).
pair_before_sound(se,t, w{eh2: 4, ah0: -6}).
pair_before_sound(se,z, w{ih0: 14, ah0: 10, iy1: 10, iy2: 6, weak: 5}).
pair_before_sound(sh,aa0, w{silent: 7}).
pair_before_sound(sh,ah0, w{sh: 7}).
pair_before_sound(sh,sh, w{silent: 21, sh: -20}).
pair_before_sound(si,ah0, w{zh: 12, none: 11, sh: 7}).
pair_before_sound(si,d, w{ah0: -4}).
pair_before_sound(si,g, w{ih1: 8, ay1: -11}).
pair_before_sound(si,k, w{ih1: -9}).
pair_before_sound(si,l, w{ih0: -8}).
pair_before_sound(si,n, w{ah0: 6}).
pair_before_sound(si,t, w{ih0: 7, ah0: 4}).
pair_before_sound(si,v, w{ih0: 11}).
pair_before_sound(so,d, w{ao1: 6}).
pair_before_sound(so,f, w{aa1: 8, ah0: -5}).
pair_before_sound(so,l, w{aa0: 8, ow1: 8, aa1: 4}).
pair_before_sound(so,m, w{ah1: 7}).
pair_before_sound(so,n, w{ah0: 6, ah2: 5}).
pair_before_sound(so,silent, w{ow0: 8, ao0: 7}).
pair_before_sound(so,z, w{weak: -8}).
pair_before_sound(ss,aa1, w{z: 13, s: -12}).
pair_before_sound(ss,ey2, w{z: 8, s: -8}).
pair_before_sound(ss,iy0, w{s: 6}).
pair_before_sound(ss,uw0, w{sh: 14}).
pair_before_sound(st,ah0, w{silent: 12}).
pair_before_sound(st,ih0, w{t: -5}).
pair_before_sound(st,iy0, w{t: 8}).
pair_before_sound(st,l, w{ah0: 9, silent: 8, t: -11}).
pair_before_sound(st,s, w{t: -6}).
pair_before_sound(st,silent, w{ch: 7}).
pair_before_sound(su,b, w{ah0: 6, ah2: 4}).
pair_before_sound(su,ih0, w{uw0: 7}).
pair_before_sound(su,k, w{ah0: 9, ah1: -8}).
pair_before_sound(su,l, w{ah1: 8}).
pair_before_sound(su,m, w{uw1: 9}).
pair_before_sound(su,p, w{uw0: 8, ah0: -11}).
pair_before_sound(su,r, w{uh1: 14}).
pair_before_sound(su,silent, w{ah2: 8, ah0: 6}).
pair_before_sound(sw,ao1, w{silent: 16}).
pair_before_sound(ta,#, w{ah2: 6, aa0: 4}).
pair_before_sound(ta,b, w{ey2: 8, ah0: -5}).
pair_before_sound(ta,d, w{ah0: 8, weak: 7}).
pair_before_sound(ta,g, w{weak: 8}).
pair_before_sound(ta,k, w{aa2: 6, ae2: -8, ae1: -11}).
pair_before_sound(ta,n, w{weak: 2}).
pair_before_sound(ta,ng, w{ae1: -6}).
pair_before_sound(ta,r, w{eh1: 4}).
pair_before_sound(ta,s, w{secondary: 5}).
pair_before_sound(ta,silent, w{ae0: 6, ae2: 6, weak: -5}).
pair_before_sound(ta,t, w{ey0: 8, ey1: 6, main: 2}).
pair_before_sound(ta,v, w{weak: 7}).
pair_before_sound(ta,z, w{ah2: 10, weak: -9}).
pair_before_sound(tc,silent, w{ch: 14}).
pair_before_sound(te,#, w{silent: 1}).
pair_before_sound(te,d, w{ih0: 16, ah0: 8}).
pair_before_sound(te,f, w{eh0: 11}).
pair_before_sound(te,k, w{eh2: 8, secondary: 5, weak: -6}).
pair_before_sound(te,l, w{eh2: 4, weak: -7}).
pair_before_sound(te,m, w{ah0: 9}).
pair_before_sound(te,n, w{eh1: 7, ah0: 6, weak: 5}).
pair_before_sound(te,p, w{ih0: 7, weak: -10}).
pair_before_sound(te,s, w{silent: 6, weak: -2}).
pair_before_sound(te,silent, w{ey2: 6, eh0: -5}).
pair_before_sound(te,t, w{eh1: 6, weak: -8}).
pair_before_sound(te,z, w{iy0: 10, eh1: 8, none: -14, silent: -14}).
pair_before_sound(th,aa1, w{silent: 9}).
pair_before_sound(th,ah0, w{th: 14}).
pair_before_sound(th,eh2, w{th: -9}).
pair_before_sound(th,ow2, w{hh: 7}).
pair_before_sound(ti,ah0, w{sh: 14, none: 13, weak: -8, y: -8}).
pair_before_sound(ti,b, w{ih0: 8}).
pair_before_sound(ti,eh1, w{y: 11}).
pair_before_sound(ti,f, w{weak: -6}).
pair_before_sound(ti,l, w{ih0: 7, ih1: 6}).
pair_before_sound(ti,m, w{ah0: 4, ih0: -7}).
pair_before_sound(ti,n, w{iy2: 3}).
pair_before_sound(ti,ng, w{secondary: -8}).
pair_before_sound(ti,s, w{ih0: 7}).
pair_before_sound(ti,silent, w{secondary: 2, none: -8}).
pair_before_sound(ti,t, w{ah0: -5}).
pair_before_sound(ti,v, w{ih2: 10, ih0: 5, weak: 5}).
pair_before_sound(ti,z, w{ah0: 7}).
pair_before_sound(tl,silent, w{l: 7}).
pair_before_sound(to,#, w{ow2: 4}).
pair_before_sound(to,b, w{ah0: 7}).
pair_before_sound(to,d, w{uw2: 9}).
pair_before_sound(to,k, w{ow0: 5}).
pair_before_sound(to,l, w{ao1: 6}).
pair_before_sound(to,m, w{uw1: 9, ah0: 4}).
pair_before_sound(to,n, w{ah2: 7, ow1: 6, ow2: 6, aa0: -3, aa2: -6, ao1: -6}).
pair_before_sound(to,silent, w{ah1: 14, secondary: 2, ao1: -5, ao2: -5, aw1: -5, weak: -5}).
pair_before_sound(to,t, w{secondary: 11}).
pair_before_sound(tr,silent, w{er0: 10, r: -13}).
pair_before_sound(ts,#, w{z: 7, s: 3}).
pair_before_sound(tt,l, w{ah0: 14, t: -12}).
pair_before_sound(tt,silent, w{sh: 6, t: -5}).
pair_before_sound(tu,ah0, w{uw0: 5}).
pair_before_sound(tu,l, w{uw1: -4, ah1: -9}).
pair_before_sound(tu,n, w{uw1: 11}).
pair_before_sound(tu,s, w{ah0: 9}).
pair_before_sound(tu,t, w{uw0: 9}).
pair_before_sound(tw,uw1, w{silent: 17}).
pair_before_sound(ty,#, w{iy2: 4, iy0: 3}).
pair_before_sound(tz,ah0, w{z: 8}).
pair_before_sound(tz,silent, w{z: 10}).
pair_before_sound(ua,#, w{ah0: 6}).
pair_before_sound(ua,l, w{aa1: 9, ah2: 8}).
pair_before_sound(ua,n, w{weak: 12, aa1: 4}).
pair_before_sound(ua,r, w{ao1: 13, aa2: -8, aa1: -11}).
pair_before_sound(uc,ih1, w{ch: 10}).
pair_before_sound(uc,iy0, w{ch: -8}).
pair_before_sound(uc,k, w{silent: 9}).
pair_before_sound(uc,silent, w{k: 8}).
pair_before_sound(ue,#, w{eh0: 10, none: -6}).
pair_before_sound(ue,l, w{eh1: -8}).
pair_before_sound(ue,n, w{main: -5}).
pair_before_sound(ue,s, w{weak: 7, ih0: 4, none: -8, silent: -8}).
pair_before_sound(ue,silent, w{none: 8, silent: 8, eh1: -8}).
pair_before_sound(ue,t, w{ey0: 9}).
pair_before_sound(uf,f, w{silent: 6, f: -5}).
pair_before_sound(uh,silent, w{silent: 8}).
pair_before_sound(ui,#, w{ih0: 12}).
pair_before_sound(ui,s, w{ih2: 5, weak: -7}).
pair_before_sound(ui,silent, w{silent: 13, none: 12, iy0: 9, iy1: -5}).
pair_before_sound(ui,t, w{weak: -6}).
pair_before_sound(ui,z, w{iy0: -7}).
pair_before_sound(ul,d, w{silent: 11}).
pair_before_sound(ul,ey1, w{ah0_l: 12}).
pair_before_sound(ul,l, w{silent: 9}).
pair_before_sound(ul,silent, w{ow1: 16}).
pair_before_sound(un,k, w{ng: 14}).
pair_before_sound(un,silent, w{n: -6}).
pair_before_sound(ur,#, w{r: 5, er0: -4}).
pair_before_sound(ur,ah0, w{r: 7}).
pair_before_sound(ur,b, w{er1: 7}).
pair_before_sound(ur,d, w{er1: 3}).
pair_before_sound(ur,eh1, w{r: -14}).
pair_before_sound(ur,iy0, w{r: 11}).
pair_before_sound(ur,n, w{er2: 7, r: -5}).
pair_before_sound(ur,silent, w{r: -3}).
pair_before_sound(ur,z, w{er0: -10}).
pair_before_sound(us,#, w{s: 2, z: -1}).
pair_before_sound(us,ah0, w{z: 16}).
pair_before_sound(us,b, w{s: 10}).
pair_before_sound(us,ih0, w{s: 3}).
pair_before_sound(us,l, w{z: 7}).
pair_before_sound(us,silent, w{z: 6, s: -3}).
pair_before_sound(ut,#, w{t: 4}).
pair_before_sound(ux,#, w{silent: 14}).
pair_before_sound(uy,n, w{weak: 8}).
pair_before_sound(va,jh, w{ih0: 8}).
pair_before_sound(va,k, w{ah0: -11}).
pair_before_sound(va,l, w{secondary: 8, ae0: 6, aa2: 5, ey1: -8}).
pair_before_sound(va,n, w{ae2: 8, secondary: 6, weak: -6, ey1: -7, aa0: -9}).
pair_before_sound(va,r, w{main: 8}).
pair_before_sound(va,t, w{ah0: 8}).
pair_before_sound(va,z, w{aa0: 9, ah0: -12}).
pair_before_sound(ve,l, w{eh2: 11, ah0: 5}).
pair_before_sound(ve,n, w{iy1: 5, main: 4}).
pair_before_sound(ve,r, w{eh0: 9, eh1: 3}).
pair_before_sound(ve,s, w{none: -6, silent: -6, ih0: -7}).
pair_before_sound(ve,silent, w{eh1: -7}).
pair_before_sound(ve,t, w{eh1: 7}).
pair_before_sound(ve,z, w{silent: 14, none: 13}).
pair_before_sound(vi,ah0, w{weak: 20, ay0: 14}).
pair_before_sound(vi,d, w{iy1: 5}).
pair_before_sound(vi,l, w{none: 9, silent: 9, ah0: 8, iy1: 5}).
pair_before_sound(vi,r, w{secondary: 9, ay2: 7}).
pair_before_sound(vi,s, w{ih2: 9}).
pair_before_sound(vi,silent, w{y: 17, iy2: 7, iy0: 4, secondary: 4, ih2: 3, main: -3}).
pair_before_sound(vi,v, w{iy1: 5}).
pair_before_sound(vi,z, w{ih1: 7}).
pair_before_sound(vo,k, w{ow1: 10}).
pair_before_sound(vo,s, w{ow0: 7}).
pair_before_sound(vo,silent, w{aw1: 10, main: 6}).
pair_before_sound(wa,d, w{ao1: 7}).
pair_before_sound(wa,g, w{ae2: 18, ae1: 14}).
pair_before_sound(wa,jh, w{ah0: 13}).
pair_before_sound(wa,k, w{aa0: 6, ae1: 5, ah0: -7, aa1: -16}).
pair_before_sound(wa,l, w{ah0: 7}).
pair_before_sound(wa,n, w{weak: 8, ae1: -10}).
pair_before_sound(wa,r, w{ao0: 13, ao1: 13, weak: 8, eh2: 7, ao2: 6, eh1: 5, aa0: -8, aa1: -14}).
pair_before_sound(wa,silent, w{aa2: 13, ey0: 8, aa0: 7, aa1: 7, weak: 7, ey2: 4, secondary: 1, ae1: -6, main: -7, ao1: -8}).
pair_before_sound(wa,t, w{ao1: 14, ao2: 10}).
pair_before_sound(we,s, w{eh1: 5}).
pair_before_sound(we,silent, w{eh0: 8, weak: 8, eh2: 7, eh1: 4, iy1: -5}).
pair_before_sound(wh,silent, w{silent: 14, hh: -13}).
pair_before_sound(wi,ch, w{ih0: 9}).
pair_before_sound(wi,n, w{ih0: 10}).
pair_before_sound(wi,silent, w{iy1: 9, ih0: 7}).
pair_before_sound(wi,t, w{weak: 9}).
pair_before_sound(wo,l, w{uh2: 10, ow1: 8, uh1: 6, aa1: -8}).
pair_before_sound(wo,m, w{uh2: 7}).
pair_before_sound(wo,silent, w{secondary: 5, weak: -8}).
pair_before_sound(ws,#, w{z: 18}).
pair_before_sound(wy,silent, w{y: 7}).
pair_before_sound(xa,n, w{aa1: 7}).
pair_before_sound(xe,z, w{ih0: 7}).
pair_before_sound(xh,ao1, w{silent: 13}).
pair_before_sound(ya,er0, w{ey1: 13, none: -11, silent: -11}).
pair_before_sound(ya,k, w{ae0: 9}).
pair_before_sound(ya,n, w{ah0: 9}).
pair_before_sound(ya,ng, w{ae1: 8}).
pair_before_sound(ya,silent, w{secondary: 9, weak: -8}).
pair_before_sound(ye,er0, w{ey1: 13, main: 11, none: -10, silent: -10}).
pair_before_sound(ye,n, w{eh1: -7}).
pair_before_sound(ye,s, w{eh1: 10}).
pair_before_sound(ye,t, w{eh1: 10, main: 9}).
pair_before_sound(yg,ah0, w{jh: 10}).
pair_before_sound(yo,#, w{ow0: 5}).
pair_before_sound(yo,k, w{ow1: 9}).
pair_before_sound(yo,r, w{ao1: 11}).
pair_before_sound(yr,ih1, w{er0: 21}).
pair_before_sound(ys,#, w{z: 11, s: -8}).
pair_before_sound(yu,silent, w{ah1: 10}).
pair_before_sound(za,r, w{aa1: 4}).
pair_before_sound(za,silent, w{ey2: 9, aa1: -7, ah0: -9}).
pair_before_sound(zc,silent, w{silent: 9}).
pair_before_sound(ze,d, w{ey2: 9}).
pair_before_sound(ze,m, w{weak: -7}).
pair_before_sound(ze,n, w{ey1: 7}).
pair_before_sound(ze,z, w{ih0: 16, ah0: 7}).
pair_before_sound(zi,silent, w{zh: 8, main: 6}).
pair_before_sound(zy,k, w{ih1: 13}).
pair_before_sound(zz,ah0, w{s: 9}).
pair_before_sound(zz,ow1, w{s: 9, z: -6}).
place(a,1,0, w{none: 8, silent: 8, aa1: 5, ae1: 4, ey1: -3, weak: -5, secondary: -7, eh1: -8}).
place(a,1,1, w{aa0: 7, ey1: 7, aa1: 4, none: 4, silent: 4, ae1: 2, ao1: 2, ae2: -1, ae0: -5, ao0: -8, secondary: -8}).
place(a,1,2, w{ey1: 9, aa0: 5, ah0: 4, ae1: 3, ao1: -4, ao2: -4, eh0: -4, eh1: -4, aa2: -5}).
place(a,1,3, w{ey1: 12, ae1: 6, weak: 6, ae0: 5, ah0: 5, aa0: 2, secondary: 2, aa2: 1, ey2: -4, ao0: -5}).
place(a,1,4, w{weak: 9, aa0: -9}).
place(a,2,0, w{aa0: 19, ah0: 14, none: 12, silent: 12, aa2: 7, aa1: 5, ao0: 5, ae0: 4, ae2: 2, ey2: -2, main: -3, ao2: -5, ae1: -9, eh1: -14}).
place(a,2,1, w{weak: 8, ey0: 7, aa0: 5, aa1: 5, ey2: 5, ae1: 4, ah0: 4, ey1: 4, ae2: 2, main: -3, secondary: -3, ao0: -8, ae0: -10}).
place(a,2,2, w{ah0: 8, aa0: 4, weak: 3, aa1: -4}).
place(a,2,3, w{ah0: 11, weak: 6, main: -4, aa0: -8}).
place(a,2,4, w{ae1: 10, secondary: 9, ah0: 7}).
place(a,3,0, w{none: 8, silent: 8, aa0: 7, aa2: 6, ae2: 6, ah0: 3, ey2: -3, main: -4, ae1: -7, ey0: -8}).
place(a,3,1, w{eh2: 8, ey1: 8, aa1: 7, aa2: 7, ey0: 7, aa0: 4, ah0: 4, secondary: 1, eh0: -5, ae0: -9}).
place(a,3,2, w{ae2: 3, aa1: -6}).
place(a,4,0, w{aa0: 7, ae2: 5, ae1: -6}).
place(a,4,1, w{ey0: 5, ih0: 5}).
place(a,4,2, w{ah0: 11}).
place(e,1,0, w{ih0: 14, main: 8, silent: 8, iy1: 7, eh1: 6, none: 2, ah0: -4, ih1: -4, weak: -4, secondary: -7}).
place(e,1,1, w{iy1: 4, silent: 4, main: 3, none: 2, ih0: -2, weak: -2, ah0: -3, eh0: -3, secondary: -4, ih1: -5, eh2: -6, iy0: -6, iy2: -7}).
place(e,1,2, w{iy1: 6, silent: 5, eh0: 4, main: 4, eh1: 3, secondary: -1, iy2: -3}).
place(e,1,3, w{weak: 8, secondary: 4, eh0: 3, iy2: 3}).
place(e,1,4, w{iy0: 7, ih2: 6, secondary: 6, iy2: 5, eh2: 4}).
place(e,2,0, w{ey0: 6, ey1: 5, silent: 5, iy0: 4, ah0: 3, ih0: 3, iy2: -2, l: -3, weak: -4, ih1: -6, ih2: -6, iy1: -6, secondary: -7, eh1: -9, main: -10}).
place(e,2,1, w{l: 9, ih0: 8, weak: 5, eh1: 4, iy0: 3, secondary: -2, eh2: -7}).
place(e,2,2, w{l: 8, ih0: 3, weak: 3, ah0: 1, main: -5, secondary: -5, ey1: -12}).
place(e,2,3, w{eh1: 7, iy0: 5, weak: 5, eh0: -5}).
place(e,2,4, w{secondary: 5, ah0: 4, iy0: -7}).
place(e,3,0, w{ey0: 11, iy0: 10, eh0: 5, ih0: 5, silent: 3, none: 1, main: -2, weak: -4, ey2: -5, secondary: -6}).
place(e,3,1, w{iy2: 5, main: 4, weak: 4, eh0: 3, secondary: 2, eh1: -1, ah0: -4, ey2: -5}).
place(e,3,2, w{ih0: 4, main: -6}).
place(e,3,3, w{ah0: 11}).
place(e,4,0, w{weak: 8, ih0: 7, ey0: 5, none: 3, iy0: 2, secondary: -7}).
place(e,4,1, w{iy1: 8, ah0: 4}).
place(i,1,0, w{iy1: 4, main: 4, silent: 2, iy0: -4, secondary: -5, weak: -9}).
place(i,1,1, w{iy1: 7, ay1: 4, ih1: 4, silent: 2, secondary: -1, ih2: -4, weak: -5}).
place(i,1,2, w{ay1: 4, ih0: 4, silent: 4, iy0: 3, weak: -2, ay2: -5}).
place(i,1,3, w{iy0: 7, ih2: 4, ay0: 3, weak: 3, ih0: 2, none: -7}).
place(i,1,4, w{ih2: 7, secondary: 4, ih0: 3}).
place(i,2,0, w{ay1: 4, iy2: 4, iy0: 1, weak: -3, zh: -3, ah0: -4, sh: -4, ay2: -6, main: -7, ih1: -9, ih0: -10, ay0: -11}).
place(i,2,1, w{ay2: 9, iy1: 6, ah0: 4, ay0: 2, main: 2, ay1: -1, silent: -2, secondary: -5, sh: -5, none: -7}).
place(i,2,2, w{iy1: 6, ah0: 5, ih0: 4, silent: 3, ay1: -5, ay0: -7, ih2: -8}).
place(i,2,3, w{ih1: 7, weak: 6, ah0: 5, iy0: -3}).
place(i,2,4, w{ih2: 7, weak: -6}).
place(i,3,0, w{ih2: 6, iy1: 5, iy2: 5, secondary: 4, iy0: 2, ah0: -6, zh: -6, main: -8, ih0: -9, ih1: -17}).
place(i,3,1, w{iy2: 8, iy1: 7, secondary: 4, ih2: 3, none: -6}).
place(i,3,2, w{secondary: 9, ih0: 6, main: -3}).
place(i,3,3, w{ay2: 9, main: -8}).
place(i,3,4, w{ih0: -9}).
place(i,4,0, w{ah0: 7, weak: 2, none: -4}).
place(i,4,1, w{iy0: 3, ay0: -5}).
place(i,4,2, w{ah0: 7, weak: 5}).
place(i,4,3, w{ih0: -8}).
place(o,1,0, w{ow0: 14, none: 6, silent: 6, aa1: 5, main: 3, ao1: 2, oy1: -3, aa0: -5, ah1: -8, uh1: -8, weak: -13}).
place(o,1,1, w{aa1: 6, uw1: 5, aw1: 4, ow1: 4, ao1: 3, aa0: -3, weak: -3, aa2: -4, ah0: -4, ao0: -4}).
place(o,1,2, w{ow2: 7, aa0: 5, ao0: 5, ah1: 4, ow0: 4, secondary: 3, ow1: 2, weak: -2}).
place(o,1,3, w{ah0: 8, ow0: 8, secondary: 5, aa1: -4}).
place(o,1,4, w{aa2: 7, weak: 5, aa0: 3, ow0: 3, secondary: 2}).
place(o,2,0, w{none: 11, silent: 11, uw0: 11, ow2: 8, ow0: 7, ah0: 4, secondary: 4, main: -3, aa1: -5, oy2: -6}).
place(o,2,1, w{main: 5, ah0: 4, weak: 3, uw1: -6}).
place(o,2,2, w{ao0: 10, ow0: 5, ow2: 4, ah0: 3}).
place(o,2,3, w{aa1: 8, ah0: 6, aa2: 4, weak: 4, main: -6, ow1: -6}).
place(o,3,0, w{secondary: 15, ow1: 11, ow0: 8, aa0: 7, oy2: 7, ao2: 4, none: 4, silent: 4, aa2: 2, ao0: 2, ao1: -4, weak: -6, main: -11}).
place(o,3,1, w{secondary: 14, ao2: 6, aa2: 4, aa0: -8}).
place(o,3,2, w{ah0: 3}).
place(o,3,3, w{ow0: 5}).
place(o,4,0, w{ow0: 6, ow2: 6}).
place(o,4,1, w{ah0: 4}).
place(o,4,2, w{aa1: 7}).
place(u,1,0, w{main: 10, silent: 4, uw1: 4, weak: -2, ah1: -4, secondary: -4}).
place(u,1,1, w{uw1: 8, main: 6, uh1: 3, ah1: 2, none: 1, y_uh1: -2, ah0: -3, secondary: -4, weak: -4, ah2: -5}).
place(u,1,2, w{uw2: 7, y_uw2: 6, ah1: 4, silent: 3, uw1: 2, ah2: -4}).
place(u,1,3, w{uw2: 7, uw0: 3, y_uw0: 3}).
place(u,1,4, w{ah2: 5, uw0: 4, weak: 2}).
place(u,2,0, w{uw0: 10, w: 9, ih0: 7, aw1: 6, silent: 5, uw1: 4, weak: 4, secondary: 3, main: -7, uh1: -7, ah1: -9}).
place(u,2,1, w{y_uw1: 5, uh1: 4, uw0: 4, y_uw2: 4, main: -3, uw2: -8}).
place(u,2,2, w{ah0: 6, uw0: 3, weak: 3, main: -6}).
place(u,2,3, w{ah0: 10, secondary: -5}).
place(u,3,0, w{aw0: 5, secondary: 5, weak: 3, uw2: 1}).
place(u,3,1, w{y_uw1: 7, uw0: 6, secondary: 3, weak: -4}).
place(u,4,1, w{y_uw2: 8}).
place(u,4,2, w{main: -9}).
place(y,1,0, w{none: 8, main: 4, silent: 4, secondary: -5}).
place(y,1,1, w{iy0: -5, weak: -8}).
place(y,1,2, w{ih0: 9, ay1: 6, silent: 6}).
place(y,1,3, w{ay0: 7}).
place(y,2,0, w{none: 5, y: 5, iy0: 1, weak: -3, ay0: -4, ay2: -4, ih2: -7, ih1: -8}).
place(y,2,1, w{ay1: -4, main: -4, ah0: -6, silent: -9}).
place(y,2,2, w{iy0: 7, ih0: 6, weak: 6}).
place(y,3,0, w{none: 7, main: -3}).
place(y,3,1, w{ay0: 9}).
place(y,4,0, w{iy2: 2, main: -3}).
rhythm('',1,unstressed, w{aa0: 8, main: 8, ey1: 7, ae1: 5, ah1: 5, ih1: 5, aw1: 3, ah0: 2, ay1: 2, eh1: 2, aa1: 1, ao1: 1, secondary: -6}).
rhythm('',2,unstressed, w{ao2: 5, ay2: 5, main: 5, uh2: 5, eh0: 4, ae2: 3, eh1: 3, silent: 3, uw1: 3, uw2: 3, ah2: 2, ao0: 2, ay0: 2, iy1: 2, ah0: 1, ow1: -1, oy1: -2, secondary: -3, uw0: -3, ao1: -4, aa1: -5, none: -10}).
rhythm('',3,unstressed, w{ay2: 9, ow0: 7, y_uw2: 7, ey2: 6, ow2: 6, ae2: 5, ao2: 5, iy2: 5, ah2: 4, ao0: 4, eh0: 4, uh2: 4, uw0: 3, uw2: 3, iy0: 2, ah0: 1, ih0: 1, weak: -1, main: -2, ow1: -2, ah1: -3, aa1: -4, ay1: -4, eh1: -6, secondary: -6, none: -7, l: -8}).
rhythm('',4,unstressed, w{weak: 8, secondary: 5, iy0: 4, iy2: 4, none: 2, ow0: 2, ow2: 2, silent: 2, ey2: -3, ey0: -4}).
rhythm('0',1,unstressed, w{ay1: 11, aa1: 10, ey1: 10, ae1: 8, ih1: 7, iy1: 7, ah1: 4, eh1: 4, iy0: 4, main: 4, uh1: 4, silent: 3, ao1: 2, ow1: -2, uw1: -2, y_uh1: -4, ih0: -5, secondary: -13}).
rhythm('0',2,unstressed, w{aw0: 8, ay0: 8, ow0: 8, uh0: 7, uw0: 7, ao0: 6, eh2: 6, uw1: 6, ae0: 5, iy0: 5, aa1: 4, aa2: 4, ah0: 4, secondary: 4, iy1: 3, ow1: 3, silent: 2, ay1: -1, main: -2, ih1: -3, y: -3, ae1: -4, ey0: -4, l: -4, ey2: -7, y_uh1: -8}).
rhythm('0',3,unstressed, w{ae2: 6, ay2: 6, aa1: 5, ey2: 5, y_uw0: 4, ah0: 3, iy0: 3, none: 3, silent: 3, secondary: 2, weak: -2, y: -2, w: -5, main: -6, sh: -7, ih1: -9}).
rhythm('0',4,unstressed, w{ey0: 11, ah2: 8, secondary: 6, none: 4, ah0: 2, silent: 1, weak: -2, ey1: -4, ih1: -4, eh2: -5, main: -7}).
rhythm('00',1,unstressed, w{main: 13, aa1: 8, aw1: 6, ae1: 5, ay1: 5, ow1: 5, ao1: 3, eh1: 2, weak: -7}).
rhythm('00',2,unstressed, w{ih0: 7, uw1: 4, ah1: 3, aa1: 2, ao1: -3, secondary: -8, weak: -10}).
rhythm('00',3,unstressed, w{ay2: 12, eh1: 7, ey1: 6, none: 6, aa1: 4, main: 4, weak: -7}).
rhythm('00',4,unstressed, w{main: 9, ah0: -7}).
rhythm('000',1,unstressed, w{main: 14, aa1: 5, ae1: 4}).
rhythm('000',2,unstressed, w{main: 9, weak: -15}).
rhythm('000',3,unstressed, w{main: 13}).
rhythm('001',1,stressed, w{secondary: 11, weak: -10}).
rhythm('0010',1,stressed, w{secondary: 9, uw0: 9, eh0: 7, ow2: 5, ah0: -10}).
rhythm('0010',2,stressed, w{aa2: 9, secondary: 5}).
rhythm('002',1,unstressed, w{eh1: 9}).
rhythm('002',2,unstressed, w{main: 15}).
rhythm('0020',1,unstressed, w{aa1: 7}).
rhythm('01',1,stressed, w{eh0: 9, zh: 8, ae2: 7, aw0: 7, eh2: 7, ey0: 7, iy2: 5, aa0: 4, weak: 4, secondary: 3, ih0: -4, ah0: -12}).
rhythm('01',2,stressed, w{ah0: 5, secondary: 4, weak: -7}).
rhythm('01',3,stressed, w{secondary: 9}).
rhythm('010',1,stressed, w{ao0: 8, ey0: 8, iy2: 8, ow0: 7, secondary: 7, aa0: 6, weak: 6, ao2: 5, uw0: 5, silent: 3, eh0: 1, ih0: -4, ay0: -5, ah0: -11}).
rhythm('010',2,stressed, w{secondary: 8, aa0: 7, ae0: 6, ae2: 6, ow0: 5, weak: 5, ih0: -7}).
rhythm('010',3,stressed, w{ow2: 9}).
rhythm('0100',1,stressed, w{aa0: 12, ow2: 7, secondary: 5, ah2: -7, ah0: -10, ih0: -10}).
rhythm('0100',2,stressed, w{weak: 7, secondary: 4, main: -13}).
rhythm('0102',1,stressed, w{ow0: 10, secondary: 3}).
rhythm('012',1,stressed, w{aa2: 10, iy2: 6, secondary: 5, ay2: -6, ih2: -6}).
rhythm('012',2,stressed, w{weak: -7}).
rhythm('0120',1,stressed, w{secondary: 12}).
rhythm('02',1,unstressed, w{main: 17, aa1: 8, ao1: 6, silent: 4, ae1: 3, weak: -8}).
rhythm('02',2,unstressed, w{ae1: 5, ih1: 5, main: 5, silent: 5, aa1: 4, none: 4, weak: -5, secondary: -7}).
rhythm('02',3,unstressed, w{aa2: 8, ih0: 7}).
rhythm('020',1,unstressed, w{main: 14, ay1: 6, aa1: 5}).
rhythm('020',2,unstressed, w{ae1: 7, main: 6, ih1: 5, secondary: -9}).
rhythm('020',4,unstressed, w{weak: -6}).
rhythm('0210',1,stressed, w{ae2: 7}).
rhythm('1',1,stressed, w{oy0: 10, uh2: 7, weak: 7, secondary: 6, ah0: 5, ow0: 4, ih2: 3, ih0: 1, none: -2, aw0: -6, aa0: -10, main: -15}).
rhythm('1',2,stressed, w{ey0: 11, silent: 6, none: 5, w: -7, ih0: -8, ow0: -10}).
rhythm('1',3,stressed, w{ey0: 9, iy0: 7, aa0: 6, weak: 5}).
rhythm('10',1,stressed, w{oy2: 8, ay0: 7, ao2: 6, weak: 6, ae0: 5, ey0: 5, ow0: 5, ih0: 4, silent: 4, aa0: 3, ah0: 3, aw0: 3, iy0: 3, secondary: 3, ow2: -5, aa2: -6}).
rhythm('10',2,stressed, w{aa0: 8, none: 7, silent: 7, uw2: 6, eh0: 4, weak: 4, ah0: 3, ao0: 3, ow0: 1}).
rhythm('10',3,stressed, w{weak: 10, none: 8, silent: 7, ah0: 4, ih0: 2}).
rhythm('10',4,stressed, w{ay0: -8}).
rhythm('100',1,stressed, w{aa0: 9, ay0: 8, silent: 6, weak: 5, ey2: 4, ae2: 3, eh2: 3, ih0: 3, ah0: 2, ih2: -4}).
rhythm('100',2,stressed, w{none: 9, ih0: 5, weak: 5, ah0: 3, ow0: 3}).
rhythm('100',3,stressed, w{ah0: 5}).
rhythm('1000',1,stressed, w{ah0: 9, ay0: 8, weak: 7, secondary: -3}).
rhythm('1000',2,stressed, w{ih0: 10}).
rhythm('102',1,stressed, w{ah0: 5, ao2: 5, weak: 4, secondary: -5}).
rhythm('102',2,stressed, w{weak: 9}).
rhythm('1020',1,stressed, w{weak: 11, ah0: 7, ih0: 4, secondary: -11}).
rhythm('12',1,stressed, w{ah0: 6, ih0: 6, weak: 2, aa0: -7}).
rhythm('12',2,stressed, w{iy2: 13, ow0: 9, aa2: 6, iy0: 4, ih0: -6}).
rhythm('120',1,stressed, w{ah0: 8}).
rhythm('2',1,unstressed, w{ey1: 12, main: 12, ae1: 8, ah0: 8, aa1: 5, ay1: 3, ow1: 3, ah1: 2, ao1: 2, none: -1, secondary: -8, weak: -11, ih0: -12}).
rhythm('2',2,unstressed, w{ah0: 8, iy0: 8, none: 8, w: 6, aa1: 5, ow0: 5, silent: 4, weak: 4, main: -1, ih0: -5, secondary: -5, eh1: -6, ih1: -6}).
rhythm('2',3,unstressed, w{ow0: 11, ae0: 10, none: 7, ow1: 7, aa1: 5, iy0: 5, ih1: -7, secondary: -11}).
rhythm('2',4,unstressed, w{ah0: 4}).
rhythm('20',1,unstressed, w{main: 25, ay1: 11, ow1: 5, ao1: 3, weak: -5}).
rhythm('20',2,unstressed, w{ow0: 8, silent: 7, ah0: 6, none: 3, secondary: -5, ih0: -7}).
rhythm('20',3,unstressed, w{iy0: 12, ah0: 6, ey1: 6, iy1: -11}).
rhythm('2000',1,stressed, w{iy0: 10}).
rhythm('2001',1,stressed, w{weak: 7, secondary: -9}).
rhythm('201',1,stressed, w{secondary: -12}).
rhythm('2010',1,stressed, w{ow0: 8, weak: 6, ah0: 4, silent: 2, iy0: -5, secondary: -7}).
rhythm('2010',2,stressed, w{ah0: 8}).
rhythm('21',1,stressed, w{ih0: 14}).
rhythm('210',1,stressed, w{eh0: 7, silent: 7, weak: -5, ae2: -7}).
shape('#vcc',a, w{ae2: 13, ae1: 10, ae0: 8, aa1: 5, ah0: 3, ey1: -6, ey0: -7, eh1: -10}).
shape('#vcc',e, w{eh1: 16, eh2: 7, ih0: 7, eh0: 5, iy1: -6, ah0: -7}).
shape('#vcc',i, w{ih1: 17, ih2: 10, secondary: 4, weak: -8, ay2: -12}).
shape('#vcc',o, w{aa1: 12, aa0: 9, aa2: 9, ao2: 7, ao1: 5, ow0: -9}).
shape('#vcc',u, w{ah1: 19, ah2: 8, ah0: 7, y_uw1: -8}).
shape('#vccc',a, w{ae0: 7, ae1: 7, ae2: 7, aa0: -7, ey1: -10}).
shape('#vccc',e, w{eh1: 9, ih0: 5, eh2: 4, eh0: 3}).
shape('#vccc',i, w{ih2: 5, weak: -5}).
shape('#vccc',o, w{ow0: -6}).
shape('#vccc',u, w{ah0: 10}).
shape('#vcccc',a, w{ah0: -8}).
shape('#vcccv',a, w{ae0: 4, ae1: 4, aa1: -5, secondary: -6}).
shape('#vcccv',e, w{ih0: 10, eh2: 4}).
shape('#vcccv',i, w{iy1: 7, ih2: 3, weak: -3}).
shape('#vcccv',o, w{ow1: -10}).
shape('#vcccv',u, w{ah0: 6}).
shape('#vccv#',o, w{ow1: 12}).
shape('#vccv',a, w{ae2: 7, aa0: 5, aa2: 5, ae1: 5, ah0: 4, ae0: 3, ao1: -3, aa1: -5}).
shape('#vccv',e, w{ih0: 12, eh1: 6, eh2: 3}).
shape('#vccv',i, w{ih2: 8, secondary: 4}).
shape('#vccv',o, w{ao2: 8, aa2: 7, aa0: 5, aa1: 5}).
shape('#vccv',u, w{uw1: 8, ah1: 4, ah2: 4}).
shape('#vccvc',a, w{aa0: 8, ae0: 6, ae1: 5, aa2: 4}).
shape('#vccvc',e, w{eh0: 6}).
shape('#vccvc',i, w{ih2: 6}).
shape('#vccvc',o, w{ao1: 12, aa0: 8, weak: 7, aa1: 4, secondary: -5}).
shape('#vccvc',u, w{ah0: 4}).
shape('#vccvv',a, w{ah0: 7}).
shape('#vccvv',e, w{secondary: 7}).
shape('#vccvv',o, w{aa1: 8}).
shape('#vcv#',a, w{aa1: 10}).
shape('#vcv#',e, w{iy1: 8}).
shape('#vcv',a, w{ey2: 14, ah0: 8, aa0: 6, aa2: 5, ae1: 2, ey1: 2, ae0: -6, ao1: -9}).
shape('#vcv',e, w{iy1: 10, iy2: 7, ih0: 4, weak: -4, ey1: -8, ey0: -11, silent: -27}).
shape('#vcv',i, w{ay0: 13, ay1: 8, secondary: 2, iy1: -4, ih0: -5, iy0: -10}).
shape('#vcv',o, w{ow1: 19, ow2: 11, ow0: 10}).
shape('#vcv',u, w{y_uw1: 19, y: 15, y_uw0: 11, y_uw2: 9, weak: 6, ah1: -11, silent: -15}).
shape('#vcv',y, w{iy1: 9}).
shape('#vcvc#',a, w{ey1: 8, aa1: -4, ah0: -7}).
shape('#vcvc#',e, w{eh0: 10, iy1: 4}).
shape('#vcvc#',i, w{ay1: 3}).
shape('#vcvc',a, w{ae2: 8, ae1: 7, ah0: 7, aa0: 6}).
shape('#vcvc',e, w{ih0: 9, eh0: -5}).
shape('#vcvc',i, w{secondary: 6, ay1: 5, iy2: 4, ay0: 2, weak: -4, ih0: -8}).
shape('#vcvc',o, w{ah0: 7, ow0: 7, aa1: 6}).
shape('#vcvc',u, w{y_uw2: 11, y_uw1: 8, y_uw0: 6}).
shape('#vcvc',y, w{iy0: 10}).
shape('#vcvcc',a, w{ah0: 10, ae0: 8, aa1: 3, ae1: 3}).
shape('#vcvcc',e, w{ih0: 8, secondary: 7, eh1: 5, ih2: 3, eh0: -4, eh2: -5}).
shape('#vcvcc',o, w{ow0: 7}).
shape('#vcvcc',u, w{ah0: 5, ah2: 5, secondary: 5}).
shape('#vcvcv',a, w{ae1: 9, ah0: 8, eh1: 8, aa2: -7}).
shape('#vcvcv',e, w{weak: 5, secondary: -6, iy1: -7, eh0: -10}).
shape('#vcvcv',i, w{ih1: 7, ay0: 6}).
shape('#vcvcv',o, w{aa1: 14, ow0: 3}).
shape('#vcvcv',u, w{y: 10, y_uw1: 9, y_uw2: 9, y_uw0: 7, ah2: -8}).
shape('#vcvv#',a, w{eh1: 8, ey1: -7}).
shape('#vcvv',a, w{aa0: 6, ah0: 6}).
shape('#vcvv',e, w{iy0: 8}).
shape('#vcvv',o, w{ow2: 10, ow0: 7}).
shape('#vcvvc',a, w{ey1: 8, secondary: 7, aa2: 3, aa1: -6, eh1: -7}).
shape('#vcvvc',e, w{iy0: 8}).
shape('#vcvvc',i, w{weak: 13}).
shape('#vcvvc',o, w{ow0: 11}).
shape('#vvc',a, w{eh1: 8, ey1: 7, ao0: 3, aa1: -3, aa0: -4, secondary: -10, ah0: -16}).
shape('#vvc',e, w{silent: 11, none: 9, eh1: -13}).
shape('#vvc',i, w{weak: 11, iy0: 7, secondary: -10}).
shape('#vvc',o, w{aw0: 7}).
shape('#vvc',u, w{y_uw2: 6}).
shape('#vvcc',e, w{ih1: 9}).
shape('#vvcc',o, w{aw0: 8, weak: 5}).
shape('#vvccv',o, w{aw2: 6, aw0: 3}).
shape('#vvcv',a, w{ao1: 5}).
shape('#vvcvc',a, w{aa1: 5}).
shape('#vvcvc',i, w{ay2: 12}).
shape('cvc#',a, w{ae2: 13, ae1: 8, ae0: 5, ah0: 5, secondary: -4, ih0: -7, ey1: -14}).
shape('cvc#',e, w{eh1: 8, eh0: 3, ah0: 1, main: -6, ih2: -10, iy0: -10, iy2: -10, iy1: -12, none: -13}).
shape('cvc#',i, w{ih1: 19, iy1: 12, ih0: 9, ih2: 8, ah0: 6, main: 2, iy0: -6, ay0: -10, ay2: -11}).
shape('cvc#',o, w{aa1: 12, ao1: 12, ih0: 12, aa2: 11, ao2: 11, aa0: 9, ao0: 8, ah0: 5, ow2: -1, aw1: -3, ow1: -4, secondary: -4, ah2: -5, ow0: -6, uw1: -12}).
shape('cvc#',u, w{ah1: 18, uh1: 16, ah2: 15, ah0: 14, weak: 11, uh2: 7, ih0: 6, uw2: -7, uw1: -8, y_uw1: -13}).
shape('cvc#',y, w{ih0: 20, ih1: 11, ih2: 11, weak: 10, ah0: 5, iy0: -10}).
shape('cvcc#',a, w{ao1: 13, ae0: 10, ae2: 10, ae1: 7, main: 3, aa2: 2, ah0: 1, ey1: -8}).
shape('cvcc#',e, w{eh1: 14, ih0: 9, eh0: 5, ey1: 5, eh2: 4, ah0: 1, secondary: -3}).
shape('cvcc#',i, w{ih2: 13, ih1: 11, iy1: -3, iy0: -11}).
shape('cvcc#',o, w{aa1: 13, aa2: 6, aa0: 5, ao1: 4, ao0: 2, ao2: 2, ah0: 1, main: -2}).
shape('cvcc#',u, w{ah1: 13, ah2: 13, uh0: 6, main: 4, uh1: 4, ah0: 2, uw1: -10}).
shape('cvcc#',y, w{ih0: 6, ih1: 5}).
shape('cvccc#',a, w{ao1: 8, ae2: 3}).
shape('cvccc#',e, w{ih0: 8, eh1: 5}).
shape('cvccc#',i, w{ih2: 7, ih1: 6, ah0: 2}).
shape('cvccc#',o, w{weak: 6}).
shape('cvccc#',u, w{ah1: 5, uh1: 5, weak: -5}).
shape('cvccv#',a, w{ey2: 11, ey0: 10, ih0: 7, aa1: 6, main: 1, ae1: -4, ah0: -12}).
shape('cvccv#',e, w{main: 7, ih2: 6, eh1: 5, weak: -6}).
shape('cvccv#',i, w{iy1: 9, ih1: 3, main: 1, weak: -3, secondary: -4, ih0: -6}).
shape('cvccv#',o, w{ow1: 8, main: 2, weak: -4, ah1: -9}).
shape('cvccv#',u, w{uw1: 10, main: 5, weak: -4, ah1: -9}).
shape('cvccv#',y, w{ay1: 7}).
shape('cvcv#',a, w{aa0: 6, ey0: 6, ey2: 4, aa1: 3, ey1: 2, secondary: -1, ae1: -3, weak: -4, ae2: -6}).
shape('cvcv#',e, w{iy1: 8, main: 8, ey1: 7, iy2: 6, none: -2, silent: -2, eh2: -10, eh0: -12}).
shape('cvcv#',i, w{ah0: 10, ay2: 10, iy1: 7, ay1: 6, ay0: 3, main: 3, ih1: -4, ih2: -4, iy2: -4, iy0: -7}).
shape('cvcv#',o, w{ow1: 13, ah0: 5, ow2: 2, aa1: -14}).
shape('cvcv#',u, w{uw1: 10, secondary: 5, uw2: 4, ah0: -7, ah1: -14}).
shape('cvcv#',y, w{ay0: 7, ay2: 7, main: 5, iy0: -11}).
shape('cvcvc#',a, w{aa0: 9, ah2: 7, aa2: 4, weak: 2}).
shape('cvcvc#',e, w{eh0: 8, ey0: 6, iy1: 5, ih0: 4, secondary: 4, weak: 3, eh1: -3, none: -4}).
shape('cvcvc#',i, w{ay2: 7, weak: 6, ay0: 4, ih0: 3, ih2: -3, iy0: -4}).
shape('cvcvc#',o, w{ow0: 12, weak: 6, ow1: 5, aa1: -10}).
shape('cvcvc#',u, w{uw1: 9, uw0: 6, y_uw1: 4, ah1: -3}).
shape('cvcvc#',y, w{ih1: 4}).
shape('cvcvv#',a, w{aa1: 5, eh1: -9}).
shape('cvcvv#',e, w{ey1: 10, iy1: 5, weak: -6, ih1: -9}).
shape('cvcvv#',i, w{iy1: 8, ih1: -4}).
shape('cvcvv#',o, w{ow1: 11}).
shape('cvv#',a, w{ey0: 11, ey2: 8, ey1: 4, secondary: 2, weak: -4}).
shape('cvv#',e, w{iy0: 13, ey1: 7, none: -12}).
shape('cvv#',i, w{iy0: 9, iy2: 9, iy1: 7, y: 6, none: 4, main: -3}).
shape('cvv#',o, w{weak: -8, ow0: -9}).
shape('cvv#',u, w{y_uw0: 10, none: 9, uw1: 7, w: 7, silent: 6, weak: -4}).
shape('cvv#',y, w{y: 7}).
shape('cvvc#',a, w{ey0: 7, ey1: 6, aa1: -6}).
shape('cvvc#',e, w{secondary: 7, iy1: 6, eh1: -9}).
shape('cvvc#',i, w{iy2: 8, ay1: 5, y: 5, secondary: 4, iy0: 3, silent: -4, ay0: -5, ih0: -14}).
shape('cvvc#',o, w{aw0: 7, ow0: 6, weak: -4, ao1: -7}).
shape('cvvc#',u, w{y_uw2: 7, none: 4, silent: 3}).
shape('cvvcc#',e, w{iy1: 9}).
shape('cvvcc#',i, w{iy0: 3, silent: -4}).
shape('cvvcc#',o, w{aw2: 5, weak: -4}).
shape('cvvcc#',u, w{uw1: 10}).
shape('cvvcv#',a, w{aa0: 5, aa1: -7, secondary: -7}).
shape('cvvcv#',e, w{ey0: 9, iy1: 6, iy0: -7}).
shape('cvvcv#',i, w{silent: 7, iy0: 6, weak: -8, ay2: -10}).
shape('cvvcv#',o, w{w_aa1: 5}).
shape('cvvcv#',u, w{w: 2}).
shape('cvvv#',a, w{aa1: 7}).
shape('cvvv#',o, w{ow1: 10, oy1: -10}).
shape('cvvv#',u, w{silent: 9}).
shape('cvvv#',y, w{iy1: 11}).
shape('cvvvc#',a, w{aa0: 10, ey1: 5}).
shape('cvvvc#',e, w{weak: -5}).
shape('cvvvc#',u, w{uw0: 9, none: 5}).
shape('vvc#',a, w{ey2: 14, none: 8, silent: 8, ah0: 6, ae2: -2, main: -6, ae1: -12}).
shape('vvc#',e, w{ey1: 8, iy0: 5, silent: 5, none: 3, ih0: -2, ih1: -2, weak: -3, eh0: -4, eh1: -6, main: -6, ah0: -7, eh2: -11}).
shape('vvc#',i, w{silent: 13, iy1: 9, none: 9, ay0: 8, ay2: 8, iy2: 4, ah0: -3, iy0: -6, weak: -8, ih2: -10, ih1: -11}).
shape('vvc#',o, w{aw1: 10, uh2: 9, uh0: 8, uh1: 7, uw2: 4, ao1: -5, ow0: -8, main: -9, aa1: -10}).
shape('vvc#',u, w{silent: 11, aw0: 10, uw1: 9, none: 7, aw2: 6, aw1: -6, main: -8, ah1: -14}).
shape('vvc#',y, w{oy2: 13, ay1: 7}).
shape('vvcc#',a, w{ey1: 8, ah0: 7, ae2: 6, none: 3, silent: 3, main: -7}).
shape('vvcc#',e, w{iy1: 7, eh0: -8, eh1: -8}).
shape('vvcc#',i, w{iy1: 8, silent: 5, ay1: -4}).
shape('vvcc#',o, w{uh2: 8, uw1: 3, ao1: -4, main: -8}).
shape('vvcc#',u, w{aw0: 11, uw1: 8, silent: 6, none: 4}).
shape('vvccv#',a, w{aa0: 8, aa1: 7, ae1: 7}).
shape('vvccv#',e, w{ey1: 7, main: 6, eh1: 4, eh0: 3}).
shape('vvccv#',i, w{iy1: 13, sh: 9, ay1: -11}).
shape('vvccv#',o, w{ow1: 14, main: 7, weak: -6, ah0: -12}).
shape('vvccv#',u, w{uw1: 13}).
shape('vvcv#',a, w{aa1: 11, main: 2, weak: -7, ey1: -12}).
shape('vvcv#',e, w{eh0: 4, silent: 3, eh1: 2, none: 2, secondary: -7}).
shape('vvcv#',i, w{none: 14, silent: 12, ay1: -7, ih1: -10, weak: -11}).
shape('vvcv#',o, w{ow1: 5, aa1: -6, weak: -7, ah0: -12}).
shape('vvcv#',u, w{silent: 5, none: 3}).
shape('vvcv#',y, w{oy1: 8}).
shape('vvcvc#',e, w{silent: 1, weak: -6}).
shape('vvcvc#',i, w{ay2: 7, ih0: -2, ay1: -4, main: -4, ah0: -7}).
shape('vvcvc#',o, w{uh1: 6, aa1: -7, none: -7, silent: -7}).
shape('vvcvc#',u, w{aw2: 8, aw1: 7, weak: 6, aw0: 5}).
shape('vvcvc#',y, w{ih0: 12, weak: 7}).
shape('vvcvv#',i, w{ay1: -5}).
shape('vvv#',i, w{y: 10, silent: -7}).
shape('vvv#',y, w{y: -6}).
shape('vvvc#',i, w{silent: 10, weak: 5, main: -7}).
shape('vvvc#',y, w{ay2: 7}).
shape('vvvcc#',u, w{uw1: -9}).
shape('vvvcv#',y, w{y: 11}).
shape('vvvv#',o, w{ow1: 10}).
shape('vvvv#',y, w{none: -6}).
shape(cvcc,a, w{ae0: 12, ae2: 12, ah0: 12, ae1: 10, aa0: 9, ao1: 4, ah2: 3, secondary: 3, aa1: 1, aa2: 1, weak: -2, none: -4, silent: -4, ey1: -5, ah1: -6, eh0: -8, eh2: -8, ey0: -10, ey2: -10, eh1: -14}).
shape(cvcc,e, w{eh2: 11, ah0: 10, eh1: 8, eh0: 7, weak: -2, ey1: -3, ey2: -3, none: -3, iy0: -4, ey0: -5, iy1: -7, ih1: -9, iy2: -10}).
shape(cvcc,i, w{ih1: 13, main: 7, ih0: 6, ah0: 4, ih2: 4, ay0: -1, iy0: -2, ay1: -5, iy1: -6, none: -6, iy2: -16}).
shape(cvcc,o, w{ao2: 12, aa2: 11, ao1: 10, aa0: 9, ao0: 7, ah0: 6, aa1: 5, main: 4, secondary: 2, weak: -1, ah2: -3, aw0: -4, aw1: -6, oy1: -6, uh1: -6, uw1: -11}).
shape(cvcc,u, w{ah1: 19, ah0: 16, ah2: 12, silent: 11, uh1: 9, weak: 4, secondary: -1, uw1: -3, none: -4, uw2: -8, y_uw0: -9, y_uw2: -10, y_uw1: -15}).
shape(cvcc,y, w{ih1: 17, ih0: 13, ih2: 11, ah0: 7, main: 2, iy2: -5, iy1: -9, iy0: -11}).
shape(cvccc,a, w{ae2: 10, ae0: 9, ae1: 5, aa2: 2, ey1: -17}).
shape(cvccc,e, w{eh1: 12, ih0: 7, weak: 7, ah0: -5, iy1: -5, ey1: -7}).
shape(cvccc,i, w{ih1: 11, silent: 11, ih0: 7, ih2: 7, ay1: -4, iy1: -7, iy0: -16}).
shape(cvccc,o, w{aa1: 7, aa0: 5, ao2: 5, ao1: 2, aw1: -3, ow1: -9}).
shape(cvccc,u, w{ah1: 12, ah0: 11, ah2: 9, uh1: 6, main: 3, uw1: -6, y_uw1: -7}).
shape(cvccc,y, w{ih1: 9}).
shape(cvcccc,a, w{ao1: -6, weak: -8}).
shape(cvcccc,i, w{ay2: 9, ih1: 5}).
shape(cvcccc,u, w{ah1: 8}).
shape(cvcccv,a, w{ae1: 5, aa2: 4, ae2: 4, main: -5, ey1: -7}).
shape(cvcccv,e, w{eh2: 8}).
shape(cvcccv,i, w{ih0: 7, ih2: 5, ih1: 3}).
shape(cvcccv,o, w{aa1: 10, aa2: 6, ao1: 6, ao0: 5, ah1: -8}).
shape(cvcccv,u, w{ah0: 6, ah2: 6, ah1: 3, y_uw1: -8}).
shape(cvccv,a, w{ih0: 9, aa0: 6, ae2: 6, ae0: 4, weak: 4, ae1: 3, ah0: -1, main: -5}).
shape(cvccv,e, w{eh2: 9, ih0: 9, silent: 6, eh0: 4, eh1: 3, weak: -1, ey1: -4, ih1: -10}).
shape(cvccv,i, w{ah0: 8, ih0: 7, secondary: 5, ih1: 2, ih2: 1, iy1: -2, weak: -6, ay1: -8, ay2: -10}).
shape(cvccv,o, w{ao1: 6, ao2: 6, aa0: 5, aa1: 4, aa2: 3, ao0: 2, ow0: 2, weak: 1}).
shape(cvccv,u, w{ah1: 8, ah0: 6, ah2: 2, uh1: 2, uw0: 1, none: -6}).
shape(cvccv,y, w{ay1: 5, ih1: 5}).
shape(cvccvc,a, w{ao0: 9, ae2: 5, ao1: 5, ah0: 4, aa0: 3, aa2: 3, ae1: 3, ae0: 2, main: -4}).
shape(cvccvc,e, w{ey0: 8, silent: 7, eh0: 5, weak: 5, eh1: 4, ih0: 4, eh2: 3, secondary: -1, iy1: -3, ey1: -7}).
shape(cvccvc,i, w{ah0: 7, ih0: 6, weak: 2, ih2: 1, ay1: -2, ay2: -3, main: -5, iy1: -9}).
shape(cvccvc,o, w{ah0: 9, aa1: 7, ow0: 5, aa0: 4, aa2: 4, ao0: 4, ao2: 3, aw1: -6, main: -7, ow1: -9}).
shape(cvccvc,u, w{ah2: 12, uh0: 8, uw0: 5, ah0: 4, ah1: 4, uw1: -3}).
shape(cvccvc,y, w{ih0: 6, ih1: 2, ah0: -9}).
shape(cvccvv,a, w{ae0: 8, ae2: 5, ah0: 4, ae1: 3}).
shape(cvccvv,e, w{eh1: 5, silent: 5, eh0: 4, eh2: 4, main: 4, ah0: -4, ey1: -6}).
shape(cvccvv,i, w{ih0: 7, ih1: 5, ih2: 5, ay1: -6}).
shape(cvccvv,o, w{aa1: 7, ow2: 7, ao0: -5, ow0: -5}).
shape(cvccvv,u, w{uw2: 8, ah1: 7}).
shape(cvcv,a, w{ey2: 10, weak: 10, secondary: 6, aa1: 5, aa0: 4, ah0: 4, aa2: 2, main: 2, ey1: 1, ae1: -3, ae0: -5, ah2: -5, ah1: -9, ao0: -10, ao2: -10}).
shape(cvcv,e, w{iy1: 9, iy2: 8, weak: 7, ah0: 4, eh1: 4, main: 4, eh2: 3, silent: 3, ih0: 2, secondary: 2, eh0: -3, ih1: -3, iy0: -3}).
shape(cvcv,i, w{ih0: 7, main: 7, ih1: 5, ah0: 3, ay0: -2, silent: -3, iy0: -4, none: -10}).
shape(cvcv,o, w{ow2: 14, ah0: 9, ow1: 8, ao2: 7, secondary: 7, ao1: 6, ow0: 6, aa0: -3, none: -5, silent: -5, weak: -5, uh0: -6, uh2: -6}).
shape(cvcv,u, w{y: 12, y_uw2: 11, uw1: 9, uw2: 7, weak: 6, y_uw1: 6, ah0: 5, y_uw0: 4, secondary: 2, uw0: 1, ah1: -1, main: -1, ah2: -6, none: -6, silent: -10}).
shape(cvcv,y, w{ih1: 13, ay1: 10, ay2: 10, ih0: 8, iy1: -7, none: -7, iy2: -8}).
shape(cvcvc,a, w{ae2: 6, ah0: 3, ae1: 2, ey1: 2, main: -2, ae0: -4, aa1: -7}).
shape(cvcvc,e, w{ey2: 6, main: 6, eh2: 5, none: 5, eh0: 3, silent: 3, weak: 2, ah0: 1, ih1: -6, ey1: -7}).
shape(cvcvc,i, w{ah0: 12, ay1: 7, ay2: 4, ih0: 4, ih1: 4, weak: 2, iy1: -4}).
shape(cvcvc,o, w{ah0: 8, aa1: 5, ow1: 5, ow2: 5, ao2: 4, ao1: 3, ow0: 2, secondary: -4}).
shape(cvcvc,u, w{y_uw2: 7, y: 6, ah0: 4, y_uh1: 4, y_uw0: 4, y_uw1: 4, uw2: 3, weak: 3, uw0: 2, uh1: -5}).
shape(cvcvc,y, w{weak: 9, ay2: 8, ih1: 5, ay1: 3, ih0: 2, iy1: -6}).
shape(cvcvcc,a, w{ah0: 10, ae1: 2, main: -1, aa1: -5, aa2: -5}).
shape(cvcvcc,e, w{ih0: 8, none: 4, weak: 4, silent: 3, eh1: -2, eh2: -3, iy0: -3, ey1: -4, main: -4, ey0: -7}).
shape(cvcvcc,i, w{secondary: 4, weak: 4, ah0: 3, ay2: 2, ih1: -2, main: -5, iy1: -9}).
shape(cvcvcc,o, w{ah2: 9, ah1: 8, aa1: 7, weak: 7, ow0: 6, ah0: 1, main: -7}).
shape(cvcvcc,u, w{ah1: 8, ah0: 3, y_uw1: 3}).
shape(cvcvcc,y, w{secondary: 9, iy2: 8, ih0: 6, ih1: 5}).
shape(cvcvcv,a, w{ah0: 9, ay1: 9, main: 6, ah2: 5, ae1: 3, ae2: 3, weak: -2, aa1: -6, ey2: -6, ae0: -7}).
shape(cvcvcv,e, w{ih2: 10, ih0: 7, eh1: 4, main: 4, ah0: 2, none: -2, eh0: -3, iy2: -5, ey0: -6, iy0: -7}).
shape(cvcvcv,i, w{ih2: 8, ih1: 6, ah0: 4, ay1: 2, weak: 2, ay0: -3, ih0: -3, secondary: -3, iy1: -5}).
shape(cvcvcv,o, w{aa2: 7, aa1: 5, ow0: 5, ao0: 4, ah0: 2, ah1: -5, secondary: -6, ow1: -7, ow2: -7, uw1: -12}).
shape(cvcvcv,u, w{y: 7, ah1: -3}).
shape(cvcvcv,y, w{ah0: 9, ay2: 4, ih0: -2}).
shape(cvcvv,a, w{ae2: 9, ae1: 8, ey1: 7, eh1: 5, ah0: 4, ey2: 2, weak: 2, aa0: -5, aa1: -8}).
shape(cvcvv,e, w{iy1: 10, ih0: 7, main: 3, weak: 1, iy0: -2, ey1: -5}).
shape(cvcvv,i, w{ih1: 8, ih2: 4, iy0: -5, iy1: -5, ay2: -10, ay0: -11}).
shape(cvcvv,o, w{ow0: 11, aa1: 7, ow1: 6, ah0: 5}).
shape(cvcvv,u, w{main: 7, y_uw1: 3, uh1: -6}).
shape(cvcvvc,a, w{eh2: 7, eh1: 6, weak: 6, ae2: 5, ae1: 4, ey2: 4, ey1: 2, aa1: -5}).
shape(cvcvvc,e, w{iy1: 7, none: 6, iy2: 5, iy0: 4, ih1: 3, weak: -3, ey0: -4, eh1: -9, ey1: -13}).
shape(cvcvvc,i, w{ah0: 9, weak: 6, ih2: 4, ih1: 3, ih0: -3, iy1: -3, ay2: -8}).
shape(cvcvvc,o, w{ah0: 9}).
shape(cvcvvc,u, w{uw2: 5, uw1: -5}).
shape(cvcvvv,a, w{main: 10, ey1: 9, ae1: 7, weak: -6, aa1: -12}).
shape(cvcvvv,i, w{ih1: 13}).
shape(cvvc,a, w{eh0: 10, ey2: 10, none: 10, silent: 10, ao0: 9, ey1: 7, eh1: 6, ao1: 4, ey0: 4, aa1: -4, secondary: -5, aa2: -6, ae0: -7, ae1: -16}).
shape(cvvc,e, w{iy0: 13, iy2: 10, silent: 10, iy1: 6, main: 4, none: 3, secondary: 3, ih0: -3, eh1: -4, ih2: -5, eh2: -7, ah0: -10, l: -13}).
shape(cvvc,i, w{none: 10, iy1: 8, iy2: 8, iy0: 7, y: 6, silent: 4, weak: 4, ay1: 2, ay2: 2, main: 1, ih0: -7, ih2: -8, ah0: -9, ih1: -11}).
shape(cvvc,o, w{ow0: 7, oy2: 6, none: 5, oy0: 5, silent: 5, ah1: 4, aw0: 3, oy1: 2, aa1: -2, ah0: -4, ao1: -5, ao2: -5, aa2: -10}).
shape(cvvc,u, w{none: 9, uw1: 8, w: 8, uw2: 7, uw0: 6, silent: 5, y_uw0: 5, uh1: 1, secondary: -3, main: -8, ah1: -18}).
shape(cvvc,y, w{ay1: 18, ay0: 12, y: 12, iy0: 9, ay2: 8, none: 2}).
shape(cvvcc,a, w{ae1: -3}).
shape(cvvcc,e, w{silent: 8, none: 6, iy0: 4, iy2: 4, weak: -4}).
shape(cvvcc,i, w{iy1: 6, none: 5, secondary: -1, weak: -3}).
shape(cvvcc,o, w{ah1: 12, ao1: 9, ow2: 9, ao2: 8, ow1: 5, main: -4, aa1: -6}).
shape(cvvcc,u, w{uh1: 7, none: 6, w: 2, weak: -2}).
shape(cvvcc,y, w{iy0: 6, secondary: 6, y: 5}).
shape(cvvccc,a, w{ae1: 7}).
shape(cvvccc,e, w{secondary: 7}).
shape(cvvccc,o, w{ao1: 10, secondary: 7, aw2: -6}).
shape(cvvccc,u, w{uh1: 8, uw1: -8}).
shape(cvvccv,a, w{eh0: 12}).
shape(cvvccv,e, w{iy1: 11, iy0: 6, silent: 6, iy2: 4, weak: -4}).
shape(cvvccv,i, w{ih1: 5, none: -5}).
shape(cvvccv,o, w{ao0: 5, ow1: -2, aw0: -11}).
shape(cvvcv,a, w{ey2: 9, ey0: 6, ey1: 5, ao1: 4, ao0: 3, secondary: -4}).
shape(cvvcv,e, w{iy1: 8, iy0: 6, iy2: 6, silent: 5, eh2: -3, ih1: -4, eh1: -5}).
shape(cvvcv,i, w{iy2: 6, iy0: 5, silent: 3, ih1: -4}).
shape(cvvcv,o, w{aw1: 6, none: 5, silent: 5, oy1: 4, ah0: -6}).
shape(cvvcv,u, w{uw1: 7, w: 7, secondary: -5}).
shape(cvvcv,y, w{y: 6}).
shape(cvvcvc,a, w{ao2: 7, ah0: 4, ey1: 4, ey2: 4}).
shape(cvvcvc,e, w{silent: 8, none: 4, iy1: 3, iy0: 2, ey0: -5}).
shape(cvvcvc,i, w{ay0: 7, ay2: 6, iy1: 6, iy2: 4, main: -5}).
shape(cvvcvc,o, w{uw1: 7, weak: 7}).
shape(cvvcvc,u, w{uh1: 8, none: 5}).
shape(cvvcvv,a, w{ao0: 6, ae1: 5}).
shape(cvvcvv,e, w{iy0: 5, iy1: 3}).
shape(cvvcvv,u, w{silent: -7, none: -10}).
shape(cvvv,a, w{ey0: 11, none: 6, silent: 6, ey2: 4, ah0: -8}).
shape(cvvv,e, w{iy0: 7, none: 4, weak: -4}).
shape(cvvv,i, w{iy0: 10, silent: 10, none: 9}).
shape(cvvv,o, w{oy1: 8, weak: -8}).
shape(cvvv,u, w{none: 9, y_uw0: 8, w: 7}).
shape(cvvv,y, w{y: 8}).
shape(cvvvc,a, w{ey2: 10, ey1: 9}).
shape(cvvvc,e, w{none: 7, silent: 6, iy0: 5}).
shape(cvvvc,i, w{ih0: 11, iy0: 3}).
shape(cvvvc,o, w{ow0: 6}).
shape(cvvvc,u, w{w: 9}).
shape(cvvvcc,e, w{iy0: 8}).
shape(cvvvcc,o, w{uw2: 10}).
shape(cvvvcv,i, w{iy2: 10}).
shape(cvvvcv,o, w{ow0: 9}).
shape(cvvvv,o, w{oy1: 9}).
shape(vvcc,a, w{ae2: 10, ao1: 8, ih0: 8, none: 5, silent: 5, aa2: 4, aa0: 2, aa1: 2, ae1: -5, eh1: -9, ey1: -14, main: -15}).
shape(vvcc,e, w{ah0: 8, silent: 8, none: 6, main: -5, ey1: -6, ih1: -6, iy0: -10}).
shape(vvcc,i, w{silent: 10, none: 8, iy1: 3, weak: -2, ay2: -7, main: -8}).
shape(vvcc,o, w{ao2: 8, uh1: 7, uw1: 7, secondary: 4, ow1: -7, aw1: -10}).
shape(vvcc,u, w{silent: 11, aw1: 9, none: 6, uw0: 6, main: -7, ah1: -9, ah0: -12}).
shape(vvcc,y, w{silent: 13}).
shape(vvccc,a, w{ae2: 7}).
shape(vvccc,e, w{silent: 9, none: 8, main: -5, iy1: -10}).
shape(vvccc,i, w{ih0: 8, silent: 8, ay1: 5, iy1: -6}).
shape(vvccc,o, w{ao2: 9, ao1: -9}).
shape(vvccc,u, w{aw1: 10, silent: 5, none: 3, uw1: -5}).
shape(vvcccv,a, w{aa1: 4}).
shape(vvcccv,e, w{eh1: 12}).
shape(vvcccv,i, w{ih0: 7}).
shape(vvccv,a, w{weak: 5, aa0: 2, aa1: 1, main: -3, ae0: -5, ey1: -7}).
shape(vvccv,e, w{silent: 6, eh1: 4, none: 4, weak: -2, secondary: -5, ih0: -6}).
shape(vvccv,i, w{none: 3, silent: 2, main: -3, weak: -6}).
shape(vvccv,o, w{ao1: 5, uh1: 3, ow0: -7}).
shape(vvccv,u, w{silent: 6, aw1: 3, none: 3}).
shape(vvccv,y, w{silent: 13}).
shape(vvccvc,a, w{ae1: 6, weak: 5, main: -9}).
shape(vvccvc,e, w{eh2: 8, secondary: 4, silent: 4, none: 2, main: -7, iy1: -8}).
shape(vvccvc,i, w{ih0: 12, weak: 5, none: -5, iy1: -13}).
shape(vvccvc,o, w{weak: 5, ah0: 3, uw1: -7, ow1: -11}).
shape(vvccvc,u, w{aw1: 8, silent: 2, main: -4}).
shape(vvccvv,a, w{main: -8}).
shape(vvccvv,i, w{silent: 7}).
shape(vvcv,a, w{aa1: 8, ah0: 7, none: 5, silent: 5, weak: -2, secondary: -4, ih0: -5, main: -6, ey1: -8}).
shape(vvcv,e, w{silent: 7, none: 3, main: -1, ih0: -5, ih1: -10}).
shape(vvcv,i, w{ah0: 9, none: 8, zh: 8, silent: 5, iy2: 4, main: -5, ay2: -7, ih1: -7}).
shape(vvcv,o, w{uw0: 10, ow2: 8, uh2: 8, ow1: 6, uw1: 6, uh1: 5, ow0: 3, main: -3, aa1: -4, ao1: -4, ao2: -11}).
shape(vvcv,u, w{uw0: 9, uw1: 9, silent: 6, aw2: 5, uw2: 5, main: -4, uh1: -7, ah0: -10, ah1: -14}).
shape(vvcv,y, w{oy1: 12, silent: 10, oy0: 8, none: 6}).
shape(vvcvc,a, w{ah0: 9, ey0: 6, ey2: 5, none: 2, silent: 2, main: -12}).
shape(vvcvc,e, w{silent: 4, ey1: -6, main: -6}).
shape(vvcvc,i, w{silent: 3, ih0: 2, main: -3, ay0: -4}).
shape(vvcvc,o, w{uh2: 12, ow0: 8, uh1: 7, ah0: 6, main: -5, none: -5, silent: -5, aa0: -10}).
shape(vvcvc,u, w{aw0: 5, aw1: 3, uw0: 3, main: -4, ah1: -8}).
shape(vvcvc,y, w{iy0: 13}).
shape(vvcvcc,a, w{ae1: -9}).
shape(vvcvcc,e, w{ih0: 7, ah0: 5, main: -9}).
shape(vvcvcc,i, w{silent: 8, ay1: 6, none: 4, main: -5}).
shape(vvcvcc,o, w{uh2: 9, ow1: -6, main: -7}).
shape(vvcvcc,u, w{aw0: 7, aw1: 7, y_uh1: 6, uw1: -7}).
shape(vvcvcv,a, w{aa2: 12, ae1: 7}).
shape(vvcvcv,e, w{weak: 7, none: 5, silent: 5, ih0: -6, main: -10}).
shape(vvcvcv,i, w{none: 6, iy0: -6}).
shape(vvcvcv,o, w{aa1: 13, ah0: 7, weak: 5, uw1: -6, ao1: -7}).
shape(vvcvcv,u, w{y_uw1: 6, uw1: 4, aw1: -19}).
shape(vvcvv,a, w{ah1: 12, aa1: -9}).
shape(vvcvv,e, w{ah0: 9, silent: 9, main: -9}).
shape(vvcvv,i, w{iy2: 11, secondary: 7, main: -14}).
shape(vvcvv,u, w{uw2: 8, secondary: 6, silent: 6}).
shape(vvcvvc,a, w{aa1: -11}).
shape(vvcvvc,e, w{weak: 6, main: -9}).
shape(vvcvvc,i, w{silent: -8}).
shape(vvcvvc,o, w{ah0: 11}).
shape(vvvc,a, w{main: -7}).
shape(vvvc,e, w{iy1: 16, ih2: 10, silent: 9, none: 8, eh1: -7}).
shape(vvvc,i, w{ay0: 13, y: 8, ay1: 6, iy0: -5}).
shape(vvvc,o, w{ah1: 10, none: 6, silent: 6, weak: -4, main: -7}).
shape(vvvc,u, w{w: 14, weak: 12, aw1: 10, silent: -11}).
shape(vvvc,y, w{oy1: 10, ih0: 7, ay0: 5, main: -5}).
shape(vvvcc,i, w{iy0: -8}).
shape(vvvcc,o, w{ow0: 11}).
shape(vvvcc,y, w{none: 5, ay1: -9}).
shape(vvvccv,o, w{weak: 6}).
shape(vvvccv,u, w{none: 8}).
shape(vvvccv,y, w{none: -7, silent: -8}).
shape(vvvcv,i, w{weak: 11, y: 9}).
shape(vvvcvc,e, w{silent: 11, none: 10}).
shape(vvvcvc,y, w{iy2: 9}).
shape(vvvv,y, w{iy0: 7, none: -5}).
shape_and_rhythm('v#','', w{aw1: 14, uw1: 14, iy0: 12, weak: 12, ow0: 11, uw0: 11, ay2: 9, ow2: 9, uw2: 7, iy2: 6, y_uw0: 6, ow1: 5, aa2: 3, silent: 2, none: 1, aa0: -3, oy2: -5, eh2: -7, oy0: -7, eh0: -9, ih2: -10, ih1: -15, ih0: -28}).
shape_and_rhythm('vc#','', w{aa0: 16, ae0: 15, ae2: 13, aa2: 9, ao2: 9, aa1: 7, ah2: 7, ah0: 5, ao1: 5, ah1: 4, eh0: 4, eh1: 4, ih2: 4, ih1: 2, ae1: 1, main: 1, ay0: -3, weak: -3, y_uw1: -5, ay2: -7, ey0: -8, iy1: -8, ow2: -8, ow0: -10, ow1: -10, silent: -10, ey2: -11, iy2: -11, ey1: -12, y_uw0: -13, iy0: -14, ay1: -17}).
shape_and_rhythm('vc#','0', w{silent: 2}).
shape_and_rhythm('vcc#','', w{aa0: 13, ah0: 12, ih0: 12, aa1: 11, ao0: 11, ae2: 10, ao2: 10, ih1: 9, ah1: 7, eh1: 7, ae0: 6, ae1: 6, uh1: 6, ah2: 5, eh0: 5, ih2: 5, uh2: 5, ao1: 4, aa2: 3, eh2: 3, secondary: 2, ow0: 1, iy1: -1, iy2: -2, uw1: -2, main: -3, ow1: -3, ey1: -4, uw2: -4, ay0: -5, none: -5, iy0: -9, ey2: -10}).
shape_and_rhythm('vcc#','0', w{ey1: 8, ih2: 3, weak: -3, secondary: -4, ae1: -8}).
shape_and_rhythm('vcv#','', w{ay2: 15, ay1: 13, y_uw0: 13, ay0: 12, ow2: 12, uw0: 10, y_uw1: 10, ey1: 9, iy1: 8, ey0: 6, secondary: 6, iy2: 5, ey2: 4, ow1: 3, weak: 3, ah1: -1, eh1: -3, ae1: -5, ao2: -5, uw2: -5, ae2: -6, main: -6, aa1: -8, ih0: -10, ih1: -11, aa0: -12, aa2: -13}).
shape_and_rhythm('vcv#','0', w{main: 13, eh2: 9, ow1: 8, ae2: 6, ah0: 6, eh1: 6, ao1: 4, uw1: 4, aa1: 3, silent: 2, y_uw1: 2, iy1: 1, none: -1, ih0: -2, weak: -3, ah1: -5, ay1: -6, ay2: -6, ih1: -7, secondary: -7}).
shape_and_rhythm('vcv#','1', w{ae0: 8, aa2: 7, aa0: 5, weak: 4, ah0: -8, silent: -8}).
shape_and_rhythm('vcv#','2', w{main: 10, aa0: 8, uw1: 7, aa2: 6, ow1: 6, ae1: -6}).
shape_and_rhythm('vv#','', w{ey0: 14, ey2: 10, weak: 10, oy1: 8, ey1: 7, uw2: 7, y_uw1: 5, y_uw2: 5, ay2: 4, y_uw0: 4, iy0: 3, none: -12}).
shape_and_rhythm('vv#','0', w{iy2: 10, y: 9, uw1: 8, iy0: 7, iy1: 7, w: 6, ow1: 5, none: 4, secondary: -7, weak: -7}).
shape_and_rhythm('vv#','1', w{none: 19, w: 5, weak: -11}).
shape_and_rhythm('vv#','2', w{iy0: 10, none: 8, secondary: -7}).
shape_and_rhythm('vvc#','', w{ih0: 13, ay2: 8, ey0: 8, oy2: 7, secondary: 7, main: 6, ah0: 4, weak: 3, iy1: 1, ow1: -6, ao2: -7, aa1: -12, none: -14}).
shape_and_rhythm('vvc#','0', w{ey1: 11, main: 11, ow1: 11, iy0: 9, uw2: 8, ay0: 7, weak: 7, y: 7, iy2: 4, none: 4, sh: 2, ay2: -5, ih1: -16}).
shape_and_rhythm('vvc#','1', w{none: 6, silent: 6, w: 5}).
shape_and_rhythm('vvc#','10', w{silent: 14, none: 13}).
shape_and_rhythm('vvc#','2', w{none: 4}).
shape_and_rhythm('vvv#','0', w{iy1: 10, iy0: 8, ow1: 8, main: 7}).
shape_and_rhythm('vvv#','1', w{silent: 8}).
shape_and_rhythm(vccc,'', w{ao2: 7, aa1: 6, ah0: 6, secondary: 5, ah2: 4, eh2: 4, ih0: 4, ae2: 3, eh1: 3, uh1: 3, ow1: -3, iy1: -6, none: -7, ow0: -7}).
shape_and_rhythm(vccc,'0', w{ao2: 11, ih2: 11, main: 7, ah1: 4, ih1: 4, ao1: 2, ey1: -8, eh2: -9}).
shape_and_rhythm(vccc,'00', w{ih1: 11, uw1: 8, main: 5, ae1: 4}).
shape_and_rhythm(vccc,'010', w{aa0: 11}).
shape_and_rhythm(vccc,'0100', w{ah0: -8, weak: -8}).
shape_and_rhythm(vccc,'1', w{weak: 9, ae2: 4}).
shape_and_rhythm(vccc,'10', w{aa0: 8, weak: 7, ae2: 5, eh0: 5, ae0: 4, secondary: 4}).
shape_and_rhythm(vccc,'100', w{eh0: 8, weak: 7, secondary: -3}).
shape_and_rhythm(vccc,'2', w{ao1: 12, ah0: 8, aa1: 3, uw1: -7}).
shape_and_rhythm(vccv,'', w{ah1: 10, ae1: 8, ih2: 8, aa1: 7, ae0: 7, ey2: 6, eh1: 4, ih1: 4, weak: -2, iy0: -6, none: -7, ow1: -7, uw1: -8, ow2: -9, iy1: -15}).
shape_and_rhythm(vccv,'0', w{main: 10, ah2: 8, ah1: 7, ah0: 6, ow2: 6, aa0: 5, ih1: 5, aa2: 4, ae1: 3, eh1: 2, ao1: 1, ay1: -2, iy1: -2, secondary: -2, silent: -2, ey2: -3, none: -3, weak: -3, ao2: -4, iy2: -8, ey1: -10, iy0: -15}).
shape_and_rhythm(vccv,'00', w{main: 11, ah1: 7, uw1: 6, ih1: 4, ae1: 3, aa1: 1, weak: -2, ow1: -3, ay1: -6, eh2: -6, secondary: -7}).
shape_and_rhythm(vccv,'000', w{main: 14, ah1: 7}).
shape_and_rhythm(vccv,'001', w{aa2: 8}).
shape_and_rhythm(vccv,'0010', w{secondary: 5, ae2: -6}).
shape_and_rhythm(vccv,'002', w{main: 14}).
shape_and_rhythm(vccv,'01', w{ey0: 6, aa0: 5, secondary: 4, weak: 3, ih0: -6}).
shape_and_rhythm(vccv,'010', w{ey2: 8, secondary: 8, silent: 8, iy0: 7, ow0: 6, uw2: 6, eh0: 5, weak: 5, aa0: 4, ao2: 4, ih0: -4, ey0: -7, ae0: -9}).
shape_and_rhythm(vccv,'0100', w{aa2: 6, ae2: 6, ih2: 6, secondary: 6, ah2: -5}).
shape_and_rhythm(vccv,'0102', w{secondary: 8, weak: -8}).
shape_and_rhythm(vccv,'02', w{main: 17, silent: 7, aa1: 6, ae1: 6, ah1: 6}).
shape_and_rhythm(vccv,'020', w{eh1: 13, aa1: 10, main: 10, weak: -8, ay1: -9}).
shape_and_rhythm(vccv,'1', w{iy2: 9, secondary: 8, uh2: 8, weak: 7, aa0: 5, ah0: 5, ah2: 4, ih0: 4, iy0: 4, ae0: 2, ao2: 2, uw0: -4, eh2: -5, aa2: -8, none: -10}).
shape_and_rhythm(vccv,'10', w{ae2: 10, weak: 10, aa0: 7, secondary: 7, ah0: 6, iy0: 5, ow0: 5, y_uw0: 5, aa2: 4, ao0: 4, ae0: 3, ao2: 3, ih0: 3, eh0: 2, none: -5}).
shape_and_rhythm(vccv,'100', w{ae2: 8, weak: 8, ae0: 6, eh2: 6, ah0: 5, eh0: 3, ih2: -4, ow0: -7, none: -10}).
shape_and_rhythm(vccv,'1000', w{weak: 10}).
shape_and_rhythm(vccv,'102', w{weak: 11, ae0: 7, ao2: 7, ah0: 4}).
shape_and_rhythm(vccv,'1020', w{eh0: 11, ah0: 6}).
shape_and_rhythm(vccv,'12', w{iy0: 9, ao0: 8, weak: 8, ae2: 5, ih0: -9}).
shape_and_rhythm(vccv,'120', w{silent: 9}).
shape_and_rhythm(vccv,'2', w{ae1: 12, aa1: 8, ae2: 7, eh1: 7, ah0: 6, ao1: 6, silent: 3, none: -4, aa0: -5, eh0: -6, ay1: -7, uw1: -8}).
shape_and_rhythm(vccv,'20', w{ah0: 9, aa1: 7, ae1: 7}).
shape_and_rhythm(vccv,'2001', w{secondary: -10}).
shape_and_rhythm(vccv,'2010', w{ae2: 8, secondary: -7, aa2: -11}).
shape_and_rhythm(vccv,'210', w{secondary: 8}).
shape_and_rhythm(vccv,'2100', w{secondary: 9}).
shape_and_rhythm(vcvc,'', w{ay2: 15, ay0: 11, ay1: 6, y_uw0: 6, ey2: 5, iy2: 5, silent: 5, iy1: 4, aa1: -7, ih0: -7, ih1: -7, eh1: -10, aa2: -14}).
shape_and_rhythm(vcvc,'0', w{y_uh1: 13, ah0: 11, ey0: 10, ey2: 8, main: 7, none: 6, ay2: 5, ae1: 4, ey1: 3, uw1: 3, ay1: 2, eh1: 2, ih1: 2, ih0: 1, iy0: -2, ow0: -4, aw0: -6, ow2: -6, ae2: -7, iy2: -7, y: -7, ih2: -8}).
shape_and_rhythm(vcvc,'00', w{main: 10, ah0: 9, ih1: 8, silent: 8, ae1: 7, ao1: 2, eh1: 2, ih0: -3, ay1: -4, iy1: -4, ow1: -4, y_uh1: -4, weak: -6}).
shape_and_rhythm(vcvc,'000', w{main: 8, ae1: 7, ay1: -9, ey1: -12}).
shape_and_rhythm(vcvc,'0010', w{eh2: 9, weak: 8, ey0: 6, ih0: 4, iy2: -8}).
shape_and_rhythm(vcvc,'01', w{ae0: 12, weak: 5, secondary: 4, iy2: 3, silent: -7, ah0: -8, ih0: -8, ow2: -9}).
shape_and_rhythm(vcvc,'010', w{weak: 8, ae2: 7, secondary: 7, aa0: 4, eh0: 4, aa2: 3, ih2: 3, ao2: -2, ow0: -3, ay2: -6}).
shape_and_rhythm(vcvc,'0100', w{ae2: 11, ae0: 8, eh2: 8, ow0: 6, weak: 6, iy2: -4}).
shape_and_rhythm(vcvc,'012', w{secondary: 8, ih0: 6, aa2: 5, ih2: -6}).
shape_and_rhythm(vcvc,'02', w{eh1: 8, ao1: 7, ae1: 6, main: 4, weak: -6, ah1: -8}).
shape_and_rhythm(vcvc,'020', w{eh1: 11, silent: 8, main: 7, aa1: 5, ae1: 3}).
shape_and_rhythm(vcvc,'0201', w{eh2: 8, iy2: 3}).
shape_and_rhythm(vcvc,'1', w{aa0: 7, weak: 5, ah0: 4, uw2: 4, ih0: 1, none: -7, ao0: -8, eh0: -10}).
shape_and_rhythm(vcvc,'10', w{ah2: 9, aa0: 8, weak: 8, ah0: 6, aw0: 6, ow0: 4, uh0: 4, eh0: 3, ih2: 3, ih0: 2, secondary: -1, ao2: -4, none: -4, silent: -6, ow2: -7, ae2: -12}).
shape_and_rhythm(vcvc,'100', w{weak: 14, ey2: 9, ah0: 7, y_uw2: 6, ih0: 3, eh0: -5, none: -6, ae2: -7}).
shape_and_rhythm(vcvc,'1000', w{ah0: 6, weak: 6}).
shape_and_rhythm(vcvc,'102', w{ow0: 7, weak: 7, iy0: 3, ah0: 2, eh0: -12}).
shape_and_rhythm(vcvc,'1020', w{weak: 10, iy0: 5}).
shape_and_rhythm(vcvc,'12', w{iy2: 10, ow2: 9, weak: 9, ah0: 3}).
shape_and_rhythm(vcvc,'2', w{ey1: 8, ih2: 8, iy1: 8, ow2: 8, y_uw1: 8, ah0: 6, weak: 6, ay1: 5, ih0: 5, silent: 5, ow0: 1, ao1: -4, aa1: -5, aa0: -6, ae1: -8, eh1: -10, ih1: -12}).
shape_and_rhythm(vcvc,'20', w{ow0: 5, ah0: 4, ow1: 4, ae1: -8, main: -8, ao1: -9}).
shape_and_rhythm(vcvc,'201', w{weak: 10}).
shape_and_rhythm(vcvc,'2010', w{ih0: 8, weak: 5}).
shape_and_rhythm(vcvc,'2100', w{ih0: 7}).
shape_and_rhythm(vcvv,'', w{ao2: 7, iy0: 6, ah0: -7}).
shape_and_rhythm(vcvv,'0', w{eh1: 9, ah1: 7, ih1: 7, ey1: 5, ey2: 4, y_uw1: 4, ae1: 3, main: 3, ow1: -5, ow0: -8, iy2: -9}).
shape_and_rhythm(vcvv,'00', w{main: 8, silent: 6, ih1: 4, ow1: 4, ay1: 2, iy1: 2, ae1: -2, uh1: -6}).
shape_and_rhythm(vcvv,'000', w{main: 14, weak: -12}).
shape_and_rhythm(vcvv,'0010', w{ey2: 10, iy2: 5}).
shape_and_rhythm(vcvv,'01', w{eh0: 10, ae2: 7, secondary: 5}).
shape_and_rhythm(vcvv,'010', w{secondary: 12, ae0: 9, ih2: 9, ow2: 9, weak: 9}).
shape_and_rhythm(vcvv,'0100', w{iy2: 8, secondary: 8, eh2: -7}).
shape_and_rhythm(vcvv,'0102', w{ih0: 8}).
shape_and_rhythm(vcvv,'02', w{main: 13, aa1: -6, ae1: -7, eh1: -7}).
shape_and_rhythm(vcvv,'020', w{main: 13, iy1: 6, weak: -14}).
shape_and_rhythm(vcvv,'1', w{weak: 9, ay0: 7, ow2: 4, ah0: 3, iy2: 3, iy0: -4, eh0: -6, none: -7, ey0: -12}).
shape_and_rhythm(vcvv,'10', w{ah0: 11, weak: 11, ay2: 10, aa0: 7, ow0: 6, ey0: 5, none: -10}).
shape_and_rhythm(vcvv,'100', w{ih2: 8, ih0: 7}).
shape_and_rhythm(vcvv,'2', w{weak: 12, ao0: 8, silent: 3, main: -5, ih1: -7, ow1: -9}).
shape_and_rhythm(vcvv,'20', w{ih1: 8, main: 7}).
shape_and_rhythm(vvcc,'', w{aa2: 7, ey1: 6, oy2: 5, secondary: 5, ao1: 4, ao2: 4, uw1: 3, iy1: 2, aa1: -5, ah1: -8, ow2: -10, silent: -10, none: -13, y_uw1: -14}).
shape_and_rhythm(vvcc,'0', w{ae2: 9, ay1: 7, ay2: 7, ao1: 4, uw0: 4, main: 3, silent: -2, eh1: -4, ey1: -4, none: -7, uw1: -7, aw0: -9, aa1: -10}).
shape_and_rhythm(vvcc,'00', w{ay1: 10, secondary: 8, y: 7, aa1: 6}).
shape_and_rhythm(vvcc,'01', w{iy2: 7}).
shape_and_rhythm(vvcc,'010', w{ay2: 10}).
shape_and_rhythm(vvcc,'0100', w{iy0: 9}).
shape_and_rhythm(vvcc,'1', w{uh0: 14, aw2: 6, iy0: 6, none: 4, ah0: -8, ao0: -8}).
shape_and_rhythm(vvcc,'10', w{ay2: 4, iy0: 4, ay0: -7}).
shape_and_rhythm(vvcc,'100', w{ay0: 10}).
shape_and_rhythm(vvcc,'12', w{none: 12}).
shape_and_rhythm(vvcv,'', w{iy2: 10, secondary: 10, uh0: 9, aw2: 5, w_aa1: 5, iy1: 4, ey2: -5, iy0: -10}).
shape_and_rhythm(vvcv,'0', w{ah0: 9, uh1: 8, eh1: 4, iy1: 4, ao1: 3, ey1: 3, main: 2, iy0: -4, aa1: -5, uw1: -5, none: -6}).
shape_and_rhythm(vvcv,'00', w{y_uw1: 10, aa1: 8, ao1: 5, ay1: 4, iy1: 4, secondary: -5, ih1: -7}).
shape_and_rhythm(vvcv,'01', w{iy0: 7, none: 6}).
shape_and_rhythm(vvcv,'010', w{ay2: 9, y: 9, none: 4, weak: 4, silent: -4}).
shape_and_rhythm(vvcv,'0100', w{iy2: 6}).
shape_and_rhythm(vvcv,'02', w{ay1: 9, aa1: 6, iy1: 6, eh1: -7}).
shape_and_rhythm(vvcv,'020', w{weak: -5}).
shape_and_rhythm(vvcv,'1', w{ey2: 11, ah0: -8}).
shape_and_rhythm(vvcv,'10', w{ay0: 8, ey2: 7, ey0: 5, none: 2, aa0: -5}).
shape_and_rhythm(vvcv,'100', w{iy0: 9, ao0: 6}).
shape_and_rhythm(vvcv,'102', w{none: 7, silent: 7}).
shape_and_rhythm(vvcv,'2', w{weak: 10, ah0: 8, ay1: 7, eh1: -9}).
shape_and_rhythm(vvcv,'20', w{iy0: 8}).
shape_and_rhythm(vvvc,'', w{ih0: 7}).
shape_and_rhythm(vvvc,'0', w{oy1: 10, ey1: 9, ey2: 8, ay1: 7, y: 6, silent: -11}).
shape_and_rhythm(vvvc,'00', w{none: 12}).
shape_and_rhythm(vvvc,'01', w{none: 11}).
shape_and_rhythm(vvvc,'010', w{silent: 13}).
shape_and_rhythm(vvvc,'1', w{secondary: -7}).
shape_and_rhythm(vvvc,'10', w{uw2: 9, none: 8}).
shape_and_rhythm(vvvv,'10', w{none: 13}).
vowel_and_stress(#,1,unstressed, w{aa0: 8, main: 8, ey1: 7, ae1: 5, ah1: 5, ih1: 5, aw1: 3, ah0: 2, ay1: 2, eh1: 2, aa1: 1, ao1: 1, secondary: -6}).
vowel_and_stress(#,2,unstressed, w{ao2: 5, ay2: 5, main: 5, uh2: 5, eh0: 4, ae2: 3, eh1: 3, silent: 3, uw1: 3, uw2: 3, ah2: 2, ao0: 2, ay0: 2, iy1: 2, ah0: 1, ow1: -1, oy1: -2, secondary: -3, uw0: -3, ao1: -4, aa1: -5, none: -10}).
vowel_and_stress(#,3,unstressed, w{ay2: 9, ow0: 7, y_uw2: 7, ey2: 6, ow2: 6, ae2: 5, ao2: 5, iy2: 5, ah2: 4, ao0: 4, eh0: 4, uh2: 4, uw0: 3, uw2: 3, iy0: 2, ah0: 1, ih0: 1, weak: -1, main: -2, ow1: -2, ah1: -3, aa1: -4, ay1: -4, eh1: -6, secondary: -6, none: -7, l: -8}).
vowel_and_stress(#,4,unstressed, w{weak: 8, secondary: 5, iy0: 4, iy2: 4, none: 2, ow0: 2, ow2: 2, silent: 2, ey2: -3, ey0: -4}).
vowel_and_stress(aa0,1,stressed, w{ow0: 14, aa2: 13, iy0: 10, iy2: 9, aa0: 7, weak: 7, ey0: 6, ah0: -5, secondary: -7}).
vowel_and_stress(aa0,1,unstressed, w{ow1: 9, iy1: 7, main: 6, uw1: 6, aa1: 3, silent: 3, ah1: -6, eh1: -6, weak: -7}).
vowel_and_stress(aa0,2,stressed, w{weak: -7}).
vowel_and_stress(aa0,2,unstressed, w{ah0: 8, main: 7, ao1: 6, ih0: 5, iy0: -5, none: -6, secondary: -10}).
vowel_and_stress(aa0,3,unstressed, w{main: 8, weak: -8}).
vowel_and_stress(aa0,4,unstressed, w{secondary: 15, main: -11}).
vowel_and_stress(aa1,1,stressed, w{uh0: 6, uw2: 6, iy0: 5, secondary: 5, weak: 5, ow2: 4, aa0: 3, ah0: 2, iy2: -8, silent: -8}).
vowel_and_stress(aa1,2,stressed, w{uw0: 9, secondary: 7, aa0: 6, ey0: 5, iy0: 5, weak: 4, ih0: -3, none: -6, silent: -10}).
vowel_and_stress(aa1,3,stressed, w{ay0: 9, weak: 9, iy2: 8, eh0: 7, ih0: -7}).
vowel_and_stress(aa2,1,stressed, w{iy2: 11}).
vowel_and_stress(aa2,1,unstressed, w{main: 6, ay1: 4}).
vowel_and_stress(aa2,2,unstressed, w{aa1: 7, aa0: 6}).
vowel_and_stress(aa2,3,unstressed, w{weak: -6}).
vowel_and_stress(ae0,1,stressed, w{iy2: 13, secondary: 8, aa2: -9}).
vowel_and_stress(ae0,1,unstressed, w{main: 9, iy1: 6, aa1: -5}).
vowel_and_stress(ae0,2,unstressed, w{ih0: 9, weak: 8}).
vowel_and_stress(ae1,1,stressed, w{ae2: 6, ay0: 6, ae0: 5, secondary: 5, weak: 5, ah0: 4, ih0: 3, none: -5}).
vowel_and_stress(ae1,2,stressed, w{ah0: 6}).
vowel_and_stress(ae2,1,stressed, w{secondary: 9, aa0: -7}).
vowel_and_stress(ae2,1,unstressed, w{ay1: 7, main: 4}).
vowel_and_stress(ae2,2,unstressed, w{ow0: 9, eh0: 7, iy0: 7, weak: 3, main: -3}).
vowel_and_stress(ae2,3,unstressed, w{iy0: 10}).
vowel_and_stress(ah0,1,stressed, w{ay2: 15, ae0: 11, secondary: 11, aa2: 10, ay0: 9, ih2: 9, ae2: 8, eh2: 8, aw0: 7, y_uw2: 6, ao2: 3, weak: -1, none: -6, iy0: -8, uw0: -8, aw2: -9, ow0: -11}).
vowel_and_stress(ah0,1,unstressed, w{eh1: 7, ih1: 6, main: 6, aa1: 5, silent: 5, ah1: 4, ow1: 4, iy1: 3, uw1: 3, ae1: 1, ah0: -3, weak: -6, ih0: -7}).
vowel_and_stress(ah0,2,stressed, w{secondary: 12, aa2: 9, ah0: 7, ae2: 5, none: 5, ow0: -12}).
vowel_and_stress(ah0,2,unstressed, w{uw2: 11, uh0: 7, ah0: 6, ey2: 6, main: 6, ah1: 5, ow0: 5, aa1: 4, iy2: 4, ih1: 3, ow1: 3, ae1: 2, y_uw1: 2, iy0: 1, uw1: 1, ih0: -2, secondary: -3, weak: -4, eh2: -6, ay2: -7}).
vowel_and_stress(ah0,3,stressed, w{ae0: 9, secondary: 9, weak: 8, ih0: -10}).
vowel_and_stress(ah0,3,unstressed, w{ay2: 7, zh: 7, main: 6, sh: 4, silent: -2, y: -3, uw2: -7, y_uw0: -7, ow2: -8, ae2: -12, ao2: -12}).
vowel_and_stress(ah0,4,unstressed, w{ah2: 8, ao1: 7, ey1: 6, weak: 4, ah0: -4, y: -4, ih2: -8, ey2: -9}).
vowel_and_stress(ah0_l,1,unstressed, w{ow1: 7}).
vowel_and_stress(ah1,1,stressed, w{ae0: 8, ih0: 5, weak: 4, eh2: 3, secondary: -1, eh0: -5, aa0: -8}).
vowel_and_stress(ah2,2,unstressed, w{aa1: 9}).
vowel_and_stress(ao0,1,stressed, w{iy2: 8}).
vowel_and_stress(ao0,1,unstressed, w{main: 12, iy1: 7, uw1: 7, ao1: 4}).
vowel_and_stress(ao0,2,unstressed, w{ao1: 11, eh1: 9, ih0: 4, weak: 2}).
vowel_and_stress(ao1,1,stressed, w{eh0: 7, ow0: 7, iy2: 5, secondary: 5, aa0: 4, ah0: 3, weak: 2}).
vowel_and_stress(ao1,2,stressed, w{aa0: 8, iy0: 3, ih0: -7}).
vowel_and_stress(ao2,1,unstressed, w{main: 7}).
vowel_and_stress(ao2,2,unstressed, w{ah0: 3, main: -8}).
vowel_and_stress(aw0,1,unstressed, w{ow1: 9, uw1: 9, ae1: 7}).
vowel_and_stress(aw0,2,unstressed, w{silent: 13, none: 12, ah0: 7, main: -10}).
vowel_and_stress(aw1,1,stressed, w{iy2: 10}).
vowel_and_stress(aw2,1,unstressed, w{main: 6}).
vowel_and_stress(ay0,1,stressed, w{weak: -12}).
vowel_and_stress(ay0,1,unstressed, w{aa1: 10, ae1: 7, main: 7}).
vowel_and_stress(ay0,2,unstressed, w{silent: 10, ah0: 7, main: -5}).
vowel_and_stress(ay1,1,stressed, w{uh2: 10, ih0: 8, ah0: 7, ae0: 4, aa0: -3, eh0: -4, weak: -7, secondary: -9}).
vowel_and_stress(ay1,2,stressed, w{iy0: 7, ah0: 4}).
vowel_and_stress(ay2,1,stressed, w{ih0: 13}).
vowel_and_stress(ay2,1,unstressed, w{weak: -4}).
vowel_and_stress(ay2,2,unstressed, w{ah0: 9, silent: 8, ih0: 7, weak: 6, none: 5, main: -6}).
vowel_and_stress(ay2,3,unstressed, w{ah0: 13, weak: 7}).
vowel_and_stress(ay2,4,unstressed, w{ih0: 7}).
vowel_and_stress(eh0,1,stressed, w{eh2: 7, secondary: 5, ah0: -6}).
vowel_and_stress(eh0,1,unstressed, w{main: 10, aa1: 6, ow1: 6, uw1: 5, ah1: -10}).
vowel_and_stress(eh0,2,unstressed, w{main: 11, ey1: 6, none: 6, eh1: -5, ih1: -9}).
vowel_and_stress(eh0,3,unstressed, w{aa1: 10}).
vowel_and_stress(eh1,1,stressed, w{ay2: 6, eh2: 5, weak: 5, secondary: 4, ah0: 2, ao0: 2, eh0: 2, ih0: 2, aa0: -4, iy0: -4, ow2: -4, ae2: -5, iy2: -5, silent: -6, ah2: -7, ey2: -9}).
vowel_and_stress(eh1,2,stressed, w{weak: 8, none: 6, ow0: 5, aa0: 4, iy0: 2, ah0: -2, eh0: -3}).
vowel_and_stress(eh1,3,stressed, w{weak: 6}).
vowel_and_stress(eh2,1,stressed, w{ih0: -8}).
vowel_and_stress(eh2,1,unstressed, w{eh1: 8, iy1: 7}).
vowel_and_stress(eh2,2,unstressed, w{ow0: 6, weak: 3}).
vowel_and_stress(eh2,3,unstressed, w{weak: 12, ah0: -5}).
vowel_and_stress(er0,1,stressed, w{eh2: 12, eh0: 8, none: 8, secondary: 6, silent: 5, aa2: 4, ih2: -3, ah0: -4, weak: -5, ao2: -6, iy2: -8, ow2: -8}).
vowel_and_stress(er0,1,unstressed, w{ow1: 10, aw1: 9, main: 7, aa1: 6, silent: 6, ae1: 4, eh1: 4, ih1: 4, ah1: 3, ey1: 3, weak: -5, secondary: -8}).
vowel_and_stress(er0,2,stressed, w{silent: 12, weak: -6}).
vowel_and_stress(er0,2,unstressed, w{ay0: 8, aa2: 7, ay2: 6, ow2: 6, iy0: 4, ow0: 4, ah0: -1, ey2: -3, main: -3, aa1: -4, weak: -4, ay1: -5, eh0: -6, ih0: -6, ih2: -7, aa0: -13}).
vowel_and_stress(er0,3,unstressed, w{ao0: 8, ey2: 8, ay0: 7, ah1: 6, ao2: 5, ay2: 5, ih0: -3, ah0: -4, eh2: -4, eh1: -5, ey0: -5, ih2: -6, ay1: -7, main: -8}).
vowel_and_stress(er0,4,unstressed, w{ey0: 6, weak: -6, main: -7}).
vowel_and_stress(er1,1,stressed, w{none: 15, ao0: 10, silent: 10, ah0: 8, ae0: 6, ih0: -2, aa0: -7, secondary: -14}).
vowel_and_stress(er1,2,stressed, w{none: 17, silent: 10}).
vowel_and_stress(er1,3,stressed, w{silent: 19}).
vowel_and_stress(er2,2,unstressed, w{silent: 14, aa1: 9}).
vowel_and_stress(ey0,1,stressed, w{aa2: 9, weak: 7, aa0: 6}).
vowel_and_stress(ey0,1,unstressed, w{iy1: 4}).
vowel_and_stress(ey0,2,unstressed, w{ow1: 6}).
vowel_and_stress(ey0,3,unstressed, w{eh1: 15, main: 9}).
vowel_and_stress(ey1,1,stressed, w{ey0: 14, ay0: 7, ay2: 5, iy0: 5, weak: 5, ao0: 4, secondary: 3, aa0: -4, ah0: -4}).
vowel_and_stress(ey1,2,stressed, w{ae0: 7, ah0: 7, eh0: -6}).
vowel_and_stress(ey1,3,stressed, w{ah0: 10, ih0: 3}).
vowel_and_stress(ey1,4,stressed, w{ih0: 7}).
vowel_and_stress(ey2,1,unstressed, w{uw1: 9, ah1: 7, ay1: 5, aa1: -5, ih1: -7, weak: -7}).
vowel_and_stress(ey2,2,unstressed, w{aa1: 7, ah0: 5, weak: 4}).
vowel_and_stress(ey2,3,unstressed, w{ah0: 12, ih0: -4}).
vowel_and_stress(ih0,1,stressed, w{ae2: 12, secondary: 11, eh2: 6, aa2: 3, ih0: 3, uw0: -7, ay2: -8, none: -9}).
vowel_and_stress(ih0,1,unstressed, w{aw1: 9, main: 9, silent: 7, ae1: 5, aa1: 4, eh1: 4, y_uw1: 4, ao1: 3, ow1: 3, uw1: 3, ay1: -4, iy1: -5}).
vowel_and_stress(ih0,2,stressed, w{secondary: 10, ow0: 8, eh2: 6, ih0: 6, weak: 3, ah0: -6}).
vowel_and_stress(ih0,2,unstressed, w{ae2: 6, ao2: 6, main: 5, iy1: 3, ay1: 2, ey1: -4, ey2: -4, ow1: -4, ay0: -7, oy1: -13}).
vowel_and_stress(ih0,3,unstressed, w{aa0: 7, secondary: 6, ae1: 5, ay2: 4, ih0: 4, main: 4, ow1: 4, aa1: 2, weak: 2, ey1: -3, ao1: -5, eh2: -5, iy1: -5}).
vowel_and_stress(ih0,4,unstressed, w{ey2: 5, ah0: -5}).
vowel_and_stress(ih1,1,stressed, w{weak: 10, ey2: 8, ae2: 6, ao2: 6, ah0: 4, y_uw0: 4, ay0: 3, ih0: 3, aa0: -3, eh2: -3, ow0: -3, eh0: -4, ao0: -5, aw0: -9}).
vowel_and_stress(ih1,2,stressed, w{ao0: 10, ae0: 9, weak: 9, ah0: 3, iy0: -5, eh0: -8}).
vowel_and_stress(ih1,3,stressed, w{ow0: 8}).
vowel_and_stress(ih2,1,stressed, w{weak: 7}).
vowel_and_stress(ih2,1,unstressed, w{ow0: 11}).
vowel_and_stress(ih2,2,unstressed, w{ao1: 13, ih0: 6, weak: 4, ah0: -4, ow0: -5}).
vowel_and_stress(ih2,3,unstressed, w{ih1: 9, ih0: -8}).
vowel_and_stress(iy0,1,stressed, w{ow0: 13, secondary: 9, w: 7, weak: 7, uw0: 6, aa0: 2, ae2: -3, eh2: -3, silent: -10, ae0: -12, ah0: -15}).
vowel_and_stress(iy0,1,unstressed, w{ah1: 11, y_uh1: 10, main: 8, silent: 8, y_uw1: 8, eh1: 5, ih1: 5, none: 5, aa1: 4, ae1: 4, ay1: 4, ey1: 4, iy1: -3, weak: -6, aw1: -7, ow1: -7}).
vowel_and_stress(iy0,2,stressed, w{secondary: 18, ih2: 13, iy2: 11, ae2: 8, eh2: -8}).
vowel_and_stress(iy0,2,unstressed, w{aw1: 9, ah0: 8, main: 7, aa2: 6, ow1: 5, eh1: 4, ey1: -3, weak: -3, secondary: -4, ae1: -6, ow2: -7, iy0: -12}).
vowel_and_stress(iy0,3,stressed, w{iy0: 9}).
vowel_and_stress(iy0,3,unstressed, w{eh2: 11, aa2: 8, ae1: 7, ao2: 7, ih2: 7, w: 7, ah0: 6, ow1: 6, main: 4, aa1: -2, secondary: -4, eh1: -5}).
vowel_and_stress(iy0,4,unstressed, w{eh2: 10, ow1: 8, ah0: 6, weak: 2}).
vowel_and_stress(iy1,1,stressed, w{weak: 10, ao0: 8, ao2: 7, ow0: 5, secondary: 5, ih0: 4, ah0: 1}).
vowel_and_stress(iy1,2,stressed, w{ey2: 12, weak: 7, eh0: 5, ow0: -5}).
vowel_and_stress(iy1,3,stressed, w{ah0: 6}).
vowel_and_stress(iy2,1,unstressed, w{ah0: 6}).
vowel_and_stress(iy2,2,unstressed, w{main: 9, ao0: 7, ih0: 6, iy1: 5, ow1: 3, none: -6}).
vowel_and_stress(iy2,3,unstressed, w{ae0: 7}).
vowel_and_stress(iy2,4,unstressed, w{ah0: 4, ih0: -6}).
vowel_and_stress(ow0,1,stressed, w{aa0: 14, ay2: 12, ow2: 9, secondary: 9, eh2: 5, ih0: -4, iy0: -4, aa2: -5, ah0: -6}).
vowel_and_stress(ow0,1,unstressed, w{y_uh1: 10, silent: 5, ey1: 4, main: 4, aa1: 3, ow1: 3, eh1: -4, weak: -7}).
vowel_and_stress(ow0,2,unstressed, w{main: 13, uw2: 8, aa1: 4, eh1: 4, ih0: 4, silent: -3, secondary: -4, weak: -7}).
vowel_and_stress(ow0,3,unstressed, w{main: 13, ow0: 13, ow1: 7, iy0: 6, aa1: 5, weak: -2, ah0: -4, secondary: -8, ah1: -9}).
vowel_and_stress(ow1,1,stressed, w{iy2: 8, ey2: 7, ae2: 6, ay2: 5, uw0: 5, ih0: 4, weak: 4, iy0: 2, none: -3, aa2: -4, silent: -9}).
vowel_and_stress(ow1,2,stressed, w{eh0: 7, aa0: 5}).
vowel_and_stress(ow2,1,stressed, w{secondary: 6, ih0: -8}).
vowel_and_stress(ow2,1,unstressed, w{main: 6, ey1: -7}).
vowel_and_stress(ow2,2,unstressed, w{main: 9, aa0: 5, ey1: 4, aa1: 3, ih0: -6}).
vowel_and_stress(oy0,1,unstressed, w{aa1: 6}).
vowel_and_stress(oy0,2,unstressed, w{silent: 11}).
vowel_and_stress(oy1,1,stressed, w{silent: 9, weak: 6, ah0: -5}).
vowel_and_stress(oy2,2,unstressed, w{ih0: 11, ah0: 8}).
vowel_and_stress(uh1,1,stressed, w{ih0: -6}).
vowel_and_stress(uh2,2,unstressed, w{iy1: 9, weak: -10}).
vowel_and_stress(uw0,1,stressed, w{ey0: 6}).
vowel_and_stress(uw0,1,unstressed, w{main: 6, ay1: 5, aa1: 3}).
vowel_and_stress(uw0,2,unstressed, w{y: 10, iy0: 7, ih0: 6}).
vowel_and_stress(uw0,3,unstressed, w{main: 8}).
vowel_and_stress(uw1,1,stressed, w{uw2: 8, y: 8, aa0: 6, ao0: 5, ah0: 2, ey0: -9}).
vowel_and_stress(uw1,2,stressed, w{aa0: 6}).
vowel_and_stress(uw2,1,unstressed, w{uw1: 11}).
vowel_and_stress(uw2,2,unstressed, w{ow2: 9, ah0: 7}).
vowel_and_stress(y_uw0,2,unstressed, w{weak: -8}).
vowel_and_stress(y_uw1,1,stressed, w{secondary: 7, ah0: 2, weak: -2, iy0: -7}).
vowel_and_stress(y_uw2,2,unstressed, w{ah0: 5}).
vowel_and_stress(z_ah0,2,unstressed, w{ih0: 3}).
vowel_and_stress(z_ah0,3,unstressed, w{secondary: 6}).
vowel_and_stress(z_ah0,4,unstressed, w{ih2: 7, secondary: 6, ih0: -6, weak: -6}).
