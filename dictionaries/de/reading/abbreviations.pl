:- encoding(utf8).
:- module(genie_de_reading_abbreviations,
          [ abbreviation/3, abbreviated_ending/2
          ]).

/** <module> German abbreviations

docs/reading.md says what each kind of fact means.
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

abbreviated_ending(str, 'straße').
