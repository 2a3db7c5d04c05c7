:- encoding(utf8).
:- module(genie_nl_reading_abbreviations,
          [ abbreviation/3, abbreviated_ending/2
          ]).

/** <module> Dutch abbreviations

docs/developing/reader.md says what each kind of fact means.
*/

abbreviation('St.', 'Sint', before_name).  abbreviation('St', 'Sint', before_name).

abbreviation(nr, nummer, before_number).  abbreviation('Nr', nummer, before_number).
abbreviation('no.', nummer, before_number).  abbreviation(blz, bladzijde, before_number).
abbreviation('p.', pagina, before_number).  abbreviation('pag.', pagina, before_number).
abbreviation('art.', artikel, before_number).  abbreviation('hfst.', hoofdstuk, before_number).
abbreviation('hfdst.', hoofdstuk, before_number).  abbreviation('fig.', figuur, before_number).
abbreviation('afb.', afbeelding, before_number).  abbreviation('par.', paragraaf, before_number).
abbreviation('min.', minimaal, before_number).  abbreviation('max.', maximaal, before_number).
abbreviation(max, maximaal, before_number).  abbreviation('geb.', geboren, before_number).

abbreviation('tel.', telefoon, telephone).  abbreviation('Tel', telefoon, telephone).

abbreviation(jan, januari, calendar).  abbreviation(feb, februari, calendar).
abbreviation(febr, februari, calendar).  abbreviation(mrt, maart, calendar).
abbreviation(apr, april, calendar).  abbreviation(jun, juni, calendar).
abbreviation(jul, juli, calendar).  abbreviation(aug, augustus, calendar).
abbreviation(sep, september, calendar).  abbreviation(sept, september, calendar).
abbreviation(okt, oktober, calendar).  abbreviation(nov, november, calendar).
abbreviation(dec, december, calendar).  abbreviation(ma, maandag, calendar).
abbreviation(di, dinsdag, calendar).  abbreviation(wo, woensdag, calendar).
abbreviation(do, donderdag, calendar).  abbreviation(vr, vrijdag, calendar).
abbreviation(za, zaterdag, calendar).

abbreviation(dr, doctor, title).  abbreviation('Dr', doctor, title).
abbreviation(drs, doctorandus, title).  abbreviation('Drs', doctorandus, title).
abbreviation('prof.', professor, title).  abbreviation(mr, meester, title).
abbreviation('Mr', meester, title).  abbreviation('ir.', ingenieur, title).
abbreviation('ing.', ingenieur, title).  abbreviation(ds, dominee, title).
abbreviation(dhr, 'de heer', title).  abbreviation('Dhr', 'de heer', title).
abbreviation(mevr, mevrouw, title).  abbreviation(mw, mevrouw, title).
abbreviation('Mevr', mevrouw, title).  abbreviation('Mw', mevrouw, title).
abbreviation('mej.', mejuffrouw, title).  abbreviation(mgr, monseigneur, title).
abbreviation('fam.', familie, title).  abbreviation('jhr.', jonkheer, title).

abbreviation(bijv, bijvoorbeeld, inner).  abbreviation('bv.', bijvoorbeeld, inner).
abbreviation('b.v.', bijvoorbeeld, inner).  abbreviation(ca, circa, inner).
abbreviation('o.a.', 'onder andere', inner).  abbreviation('o.a', 'onder andere', inner).
abbreviation('o.m.', 'onder meer', inner).  abbreviation('d.w.z.', 'dat wil zeggen', inner).
abbreviation(dwz, 'dat wil zeggen', inner).  abbreviation('m.a.w.', 'met andere woorden', inner).
abbreviation('i.p.v.', 'in plaats van', inner).  abbreviation(ipv, 'in plaats van', inner).
abbreviation('i.v.m.', 'in verband met', inner).  abbreviation(ivm, 'in verband met', inner).
abbreviation('m.b.t.', 'met betrekking tot', inner).
abbreviation(mbt, 'met betrekking tot', inner).
abbreviation('t.o.v.', 'ten opzichte van', inner).  abbreviation(tov, 'ten opzichte van', inner).
abbreviation('t.a.v.', 'ter attentie van', inner).
abbreviation('d.m.v.', 'door middel van', inner).  abbreviation(dmv, 'door middel van', inner).
abbreviation('m.b.v.', 'met behulp van', inner).
abbreviation('n.a.v.', 'naar aanleiding van', inner).
abbreviation('a.d.h.v.', 'aan de hand van', inner).
abbreviation('m.u.v.', 'met uitzondering van', inner).
abbreviation('m.i.v.', 'met ingang van', inner).
abbreviation('i.s.m.', 'in samenwerking met', inner).
abbreviation('o.l.v.', 'onder leiding van', inner).
abbreviation('t.b.v.', 'ten behoeve van', inner).
abbreviation('t.g.v.', 'ten gevolge van', inner).
abbreviation('t.w.v.', 'ter waarde van', inner).  abbreviation('v.a.', vanaf, inner).
abbreviation('m.n.', 'met name', inner).  abbreviation('m.i.', 'mijns inziens', inner).
abbreviation('t/m', 'tot en met', inner).  abbreviation('t.e.m.', 'tot en met', inner).
abbreviation('c.q.', 'casu quo', inner).  abbreviation('d.d.', 'de dato', inner).
abbreviation('a.s.', aanstaande, inner).  abbreviation('nl.', namelijk, inner).
abbreviation('resp.', respectievelijk, inner).  abbreviation(incl, inclusief, inner).
abbreviation(excl, exclusief, inner).  abbreviation(evt, eventueel, inner).
abbreviation(zgn, zogenaamde, inner).  abbreviation('zg.', zogenaamde, inner).
abbreviation('vnl.', voornamelijk, inner).  abbreviation('ong.', ongeveer, inner).
abbreviation('gem.', gemiddeld, inner).  abbreviation('vgl.', vergelijk, inner).
abbreviation(vs, versus, inner).  abbreviation('afd.', afdeling, inner).
abbreviation('v.d.', 'van de', inner).  abbreviation('v/d', 'van de', inner).
abbreviation('a/d', 'aan de', inner).
abbreviation('i.h.a.', 'in het algemeen', inner).
abbreviation('i.h.b.', 'in het bijzonder', inner).  abbreviation('o.b.v.', 'op basis van', inner).
abbreviation('i.t.t.', 'in tegenstelling tot', inner).
abbreviation('i.o.m.', 'in overleg met', inner).  abbreviation('i.g.v.', 'in geval van', inner).
abbreviation('t.h.v.', 'ter hoogte van', inner).  abbreviation('t.n.v.', 'ten name van', inner).
abbreviation('t.w.', 'te weten', inner).  abbreviation('o.v.v.', 'onder vermelding van', inner).
abbreviation('m.m.v.', 'met medewerking van', inner).
abbreviation('a.g.v.', 'als gevolg van', inner).  abbreviation('v.w.b.', 'voor wat betreft', inner).
abbreviation('d.i.', 'dat is', inner).  abbreviation('z.g.', zogenaamde, inner).
abbreviation('zog.', zogenaamde, inner).  abbreviation(idd, inderdaad, inner).
abbreviation(iig, 'in ieder geval', inner).  abbreviation('i.i.g.', 'in ieder geval', inner).
abbreviation('bijz.', bijzonder, inner).  abbreviation('oorspr.', oorspronkelijk, inner).
abbreviation('waarsch.', waarschijnlijk, inner).  abbreviation('vlgs.', volgens, inner).

abbreviation(enz, enzovoort, final).  abbreviation(etc, 'et cetera', final).
abbreviation('e.d.', 'en dergelijke', final).  abbreviation('e.a.', 'en anderen', final).
abbreviation('e.v.', 'en verder', final).  abbreviation('a.u.b.', alstublieft, final).
abbreviation(aub, alstublieft, final).  abbreviation('s.v.p.', alstublieft, final).
abbreviation(svp, alstublieft, final).  abbreviation('z.s.m.', 'zo snel mogelijk', final).
abbreviation(zsm, 'zo snel mogelijk', final).
abbreviation('n.v.t.', 'niet van toepassing', final).
abbreviation('v.Chr.', 'voor Christus', final).  abbreviation('v.Chr', 'voor Christus', final).
abbreviation('n.Chr.', 'na Christus', final).  abbreviation('n.Chr', 'na Christus', final).
abbreviation('jl.', jongstleden, final).  abbreviation('j.l.', jongstleden, final).
abbreviation('p.p.', 'per persoon', final).  abbreviation(mln, miljoen, final).
abbreviation(mld, miljard, final).  abbreviation('z.o.z.', 'zie ommezijde', final).
abbreviation('m.v.g.', 'met vriendelijke groet', final).
abbreviation(mvg, 'met vriendelijke groet', final).  abbreviation('str.', straat, final).
abbreviation('t.z.t.', 'te zijner tijd', final).  abbreviation('e.e.a.', 'een en ander', final).
abbreviation('n.o.t.k.', 'nader overeen te komen', final).
abbreviation('z.g.a.n.', 'zo goed als nieuw', final).  abbreviation('p.m.', 'per maand', final).
abbreviation('p.j.', 'per jaar', final).  abbreviation('p.st.', 'per stuk', final).
abbreviation('v.l.n.r.', 'van links naar rechts', final).
abbreviation('e.v.a.', 'en vele anderen', final).  abbreviation(mrd, miljard, final).
abbreviation('inw.', inwoners, final).  abbreviation('o.i.d.', 'of iets dergelijks', final).

abbreviation('jr.', junior, open).  abbreviation('Jr.', junior, open).
abbreviation('sr.', senior, open).  abbreviation('Sr.', senior, open).
abbreviation('B.V.', 'B V', open).  abbreviation('N.V.', 'N V', open).

abbreviated_ending(str, straat).
