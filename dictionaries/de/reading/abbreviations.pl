:- encoding(utf8).
:- module(genie_de_reading_abbreviations,
          [ abbreviation/3, abbreviated_ending/2
          ]).

/** <module> German abbreviations

docs/developing/reader.md says what each kind of fact means.
*/

abbreviation('St.', 'Sankt', before_name).  abbreviation('Fr.', 'Frau', before_name).
abbreviation('Hl.', adjective(heilig), before_name).
abbreviation('hl.', adjective(heilig), before_name).

abbreviation('Nr', 'Nummer', before_number).  abbreviation('S.', 'Seite', before_number).
abbreviation('Abs.', 'Absatz', before_number).  abbreviation('Art.', 'Artikel', before_number).
abbreviation('Abb.', 'Abbildung', before_number).  abbreviation('Tab.', 'Tabelle', before_number).
abbreviation('Kap.', 'Kapitel', before_number).  abbreviation('Bd.', 'Band', before_number).
abbreviation('Az.', 'Aktenzeichen', before_number).
abbreviation('Ziff.', 'Ziffer', before_number).  abbreviation('Z.', 'Zeile', before_number).
abbreviation('Kl.', 'Klasse', before_number).  abbreviation('Zi.', 'Zimmer', before_number).
abbreviation('gest.', gestorben, before_number).  abbreviation('op.', 'Opus', before_number).

abbreviation('Tel', 'Telefon', telephone).  abbreviation('Tel', 'Telefon', open).

abbreviation('f.', folgende, after_number).  abbreviation('ff.', fortfolgende, after_number).
abbreviation('Aufl.', 'Auflage', after_number).  abbreviation('J.', 'Jahre', after_number).
abbreviation('Pers.', 'Personen', after_number).  abbreviation('Mon.', 'Monate', after_number).
abbreviation('Zi.', 'Zimmer', after_number).  abbreviation('Kap.', 'Kapitel', after_number).
abbreviation('Kl.', 'Klasse', after_number).  abbreviation('Bd.', 'Band', after_number).
abbreviation('Bde.', 'Bände', after_number).  abbreviation('Tsd.', tausend, after_number).
abbreviation('OG', 'Obergeschoss', after_number).
abbreviation('UG', 'Untergeschoss', after_number).  abbreviation('Sem.', 'Semester', after_number).
abbreviation('Jg.', 'Jahrgang', after_number).  abbreviation('Pkt.', 'Punkte', after_number).
abbreviation('Ex.', 'Exemplare', after_number).  abbreviation('Pck.', 'Päckchen', after_number).
abbreviation('Msp.', 'Messerspitze', after_number).

abbreviation('Jan.', 'Januar', calendar).  abbreviation('Feb', 'Februar', calendar).
abbreviation('Febr', 'Februar', calendar).  abbreviation('Mrz', 'März', calendar).
abbreviation('Mär.', 'März', calendar).  abbreviation('Apr', 'April', calendar).
abbreviation('Jun.', 'Juni', calendar).  abbreviation('Jul.', 'Juli', calendar).
abbreviation('Aug', 'August', calendar).  abbreviation('Sep', 'September', calendar).
abbreviation('Sept', 'September', calendar).  abbreviation('Okt', 'Oktober', calendar).
abbreviation('Nov', 'November', calendar).  abbreviation('Dez', 'Dezember', calendar).
abbreviation('Mo', 'Montag', calendar).  abbreviation('Di', 'Dienstag', calendar).
abbreviation('Mi', 'Mittwoch', calendar).  abbreviation('Do', 'Donnerstag', calendar).
abbreviation('Fr', 'Freitag', calendar).  abbreviation('Sa', 'Samstag', calendar).
abbreviation('So.', 'Sonntag', calendar).

abbreviation('Dr', 'Doktor', title).  abbreviation('Prof.', 'Professor', title).
abbreviation('Hr.', 'Herr', title).  abbreviation('Hrn.', 'Herrn', title).
abbreviation('Frl.', 'Fräulein', title).  abbreviation('Dipl.', 'Diplom', title).
abbreviation('Ing.', 'Ingenieur', title).  abbreviation('Mag.', 'Magister', title).
abbreviation('Mr', 'Mister', title).  abbreviation('Mrs', 'Missis', title).
abbreviation('Fam.', 'Familie', title).  abbreviation('Fa.', 'Firma', title).

abbreviation('z.B.', 'zum Beispiel', inner).  abbreviation('z.B', 'zum Beispiel', inner).
abbreviation('zB', 'zum Beispiel', inner).  abbreviation('d.h.', 'das heißt', inner).
abbreviation('d.h', 'das heißt', inner).  abbreviation('u.a.', 'unter anderem', inner).
abbreviation('v.a.', 'vor allem', inner).  abbreviation('z.T.', 'zum Teil', inner).
abbreviation('u.U.', 'unter Umständen', inner).  abbreviation('i.d.R.', 'in der Regel', inner).
abbreviation('z.Z.', zurzeit, inner).  abbreviation('z.Zt.', zurzeit, inner).
abbreviation('zzt.', zurzeit, inner).  abbreviation('m.E.', 'meines Erachtens', inner).
abbreviation('i.A.', 'im Auftrag', inner).  abbreviation('z.Hd.', 'zu Händen', inner).
abbreviation(bzw, beziehungsweise, inner).  abbreviation(ca, circa, inner).
abbreviation(vgl, vergleiche, inner).  abbreviation(ggf, gegebenenfalls, inner).
abbreviation(ggfs, gegebenenfalls, inner).  abbreviation(evtl, eventuell, inner).
abbreviation(inkl, inklusive, inner).  abbreviation('exkl.', exklusive, inner).
abbreviation(zzgl, 'zuzüglich', inner).  abbreviation('abzgl.', 'abzüglich', inner).
abbreviation(bzgl, 'bezüglich', inner).  abbreviation(bspw, beispielsweise, inner).
abbreviation('insb.', insbesondere, inner).  abbreviation('insbes.', insbesondere, inner).
abbreviation('einschl.', 'einschließlich', inner).  abbreviation('lt.', laut, inner).
abbreviation('gem.', 'gemäß', inner).  abbreviation('max.', maximal, inner).
abbreviation('min.', mindestens, before_number).  abbreviation('mind.', mindestens, inner).
abbreviation('rd.', rund, inner).  abbreviation('geb.', geboren, inner).
abbreviation('s.', siehe, inner).  abbreviation('u.', und, inner).
abbreviation('od.', oder, inner).  abbreviation('v.', von, inner).
abbreviation(vs, versus, inner).  abbreviation('wg.', wegen, inner).
abbreviation('zw.', zwischen, inner).  abbreviation('allg.', allgemein, inner).
abbreviation('eigtl.', eigentlich, inner).  abbreviation('urspr.', 'ursprünglich', inner).
abbreviation('tägl.', 'täglich', inner).  abbreviation('mtl.', monatlich, inner).
abbreviation('jährl.', 'jährlich', inner).  abbreviation('med.', med, inner).
abbreviation('phil.', phil, inner).  abbreviation('a.M.', 'am Main', inner).
abbreviation('sog.', adjective(sogenannt), inner).
abbreviation('ehem.', adjective(ehemalig), inner).
abbreviation('kath.', adjective(katholisch), inner).
abbreviation('ev.', adjective(evangelisch), inner).
abbreviation('evang.', adjective(evangelisch), inner).
abbreviation('engl.', adjective(englisch), inner).
abbreviation('dt.', adjective(deutsch), inner).
abbreviation('frz.', adjective(französisch), inner).
abbreviation('lat.', adjective(lateinisch), inner).  abbreviation('o.g.', 'oben genannte', inner).
abbreviation('i.V.', 'in Vertretung', inner).  abbreviation('i.S.v.', 'im Sinne von', inner).
abbreviation('i.H.v.', 'in Höhe von', inner).  abbreviation('i.V.m.', 'in Verbindung mit', inner).
abbreviation('i.e.S.', 'im engeren Sinne', inner).
abbreviation('i.Allg.', 'im Allgemeinen', inner).  abbreviation('m.W.', 'meines Wissens', inner).
abbreviation('s.a.', 'siehe auch', inner).  abbreviation('d.i.', 'das ist', inner).
abbreviation('ggü.', 'gegenüber', inner).  abbreviation('entspr.', entsprechend, inner).
abbreviation('ausschl.', 'ausschließlich', inner).  abbreviation('zusätzl.', 'zusätzlich', inner).
abbreviation('vorauss.', voraussichtlich, inner).  abbreviation('wöchentl.', 'wöchentlich', inner).
abbreviation('monatl.', monatlich, inner).  abbreviation('bes.', besonders, inner).
abbreviation('ugs.', umgangssprachlich, inner).  abbreviation('verh.', verheiratet, inner).
abbreviation('gegr.', 'gegründet', inner).
abbreviation('stellv.', adjective(stellvertretend), inner).
abbreviation('gesetzl.', adjective(gesetzlich), inner).
abbreviation('staatl.', adjective(staatlich), inner).
abbreviation('städt.', adjective('städtisch'), inner).
abbreviation('öffentl.', adjective('öffentlich'), inner).
abbreviation('europ.', adjective('europäisch'), inner).
abbreviation('ital.', adjective(italienisch), inner).
abbreviation('griech.', adjective(griechisch), inner).
abbreviation('röm.', adjective('römisch'), inner).
abbreviation('österr.', adjective('österreichisch'), inner).

abbreviation(usw, 'und so weiter', final).  abbreviation('usf.', 'und so fort', final).
abbreviation(etc, 'et cetera', final).  abbreviation('v.Chr.', 'vor Christus', final).
abbreviation('v.Chr', 'vor Christus', final).  abbreviation('n.Chr.', 'nach Christus', final).
abbreviation('n.Chr', 'nach Christus', final).  abbreviation('u.ä.', 'und Ähnliches', final).
abbreviation('u.Ä.', 'und Ähnliches', final).  abbreviation('o.ä.', 'oder Ähnliches', final).
abbreviation('o.Ä.', 'oder Ähnliches', final).  abbreviation('u.v.m.', 'und vieles mehr', final).
abbreviation('uvm.', 'und vieles mehr', final).  abbreviation('s.o.', 'siehe oben', final).
abbreviation('s.u.', 'siehe unten', final).  abbreviation('e.V.', 'E V', final).
abbreviation('a.D.', 'außer Dienst', final).  abbreviation('Jh', 'Jahrhundert', final).
abbreviation('Jhd.', 'Jahrhundert', final).  abbreviation('Jhdt.', 'Jahrhundert', final).
abbreviation('Jahrh.', 'Jahrhundert', final).  abbreviation('Str.', 'Straße', final).
abbreviation('Pl.', 'Platz', final).  abbreviation('Hbf', 'Hauptbahnhof', final).
abbreviation('Bhf.', 'Bahnhof', final).  abbreviation('MwSt', 'Mehrwertsteuer', final).
abbreviation('Mwst.', 'Mehrwertsteuer', final).  abbreviation('Abt.', 'Abteilung', final).
abbreviation('Anm.', 'Anmerkung', final).  abbreviation('Bsp.', 'Beispiel', final).
abbreviation('Hrsg.', 'Herausgeber', final).  abbreviation('Einw.', 'Einwohner', final).
abbreviation('Co.', 'Co', final).  abbreviation('jun.', junior, final).
abbreviation('jr.', junior, final).  abbreviation('Jr.', junior, final).
abbreviation('sen.', senior, final).  abbreviation('ebd.', ebenda, final).
abbreviation('dgl.', dergleichen, final).  abbreviation('Mio', 'Millionen', final).
abbreviation('Mrd', 'Milliarden', final).  abbreviation('GmbH', 'G M B H', final).
abbreviation('MfG', 'mit freundlichen Grüßen', final).
abbreviation('v.u.Z.', 'vor unserer Zeitrechnung', final).
abbreviation('u.Z.', 'unserer Zeitrechnung', final).  abbreviation('i.O.', 'in Ordnung', final).
abbreviation('o.k.', okay, final).  abbreviation('u.a.m.', 'und anderes mehr', final).
abbreviation('u.dgl.', 'und dergleichen', final).  abbreviation('d.J.', 'dieses Jahres', final).
abbreviation('p.a.', 'per annum', final).  abbreviation('p.P.', 'pro Person', final).
abbreviation('i.R.', 'im Ruhestand', final).  abbreviation('b.w.', 'bitte wenden', final).
abbreviation('k.A.', 'keine Angabe', final).  abbreviation('a.a.O.', 'am angegebenen Ort', final).
abbreviation('v.H.', 'vom Hundert', final).  abbreviation('USt', 'Umsatzsteuer', final).
abbreviation('Whg.', 'Wohnung', final).  abbreviation('Bj.', 'Baujahr', final).
abbreviation('Adr.', 'Adresse', final).  abbreviation('Inh.', 'Inhaber', final).
abbreviation('Anh.', 'Anhang', final).  abbreviation('Verf.', 'Verfasser', final).
abbreviation('Ausg.', 'Ausgabe', final).  abbreviation('Lkr.', 'Landkreis', final).
abbreviation('Jhs.', 'Jahrhunderts', final).

abbreviated_ending(str, 'straße').
