:- encoding(utf8).
:- module(genie_en_reading_abbreviations,
          [ abbreviation/3, abbreviated_ending/2
          ]).

/** <module> English abbreviations

docs/developing/reader.md says what each kind of fact means.
*/

abbreviation('St', 'Street', after_name).  abbreviation('Dr', 'Drive', after_name).
abbreviation('Ave', 'Avenue', after_name).  abbreviation('Av.', 'Avenue', after_name).
abbreviation('Rd', 'Road', after_name).  abbreviation('Blvd', 'Boulevard', after_name).
abbreviation('Ln', 'Lane', after_name).  abbreviation('Ct.', 'Court', after_name).
abbreviation('Pl.', 'Place', after_name).  abbreviation('Sq.', 'Square', after_name).
abbreviation('Hwy', 'Highway', after_name).  abbreviation('Pkwy', 'Parkway', after_name).
abbreviation('Co.', 'Company', after_name).  abbreviation('Calif.', 'California', after_name).
abbreviation('Fla.', 'Florida', after_name).  abbreviation('Ariz.', 'Arizona', after_name).
abbreviation('Colo.', 'Colorado', after_name).  abbreviation('Mich.', 'Michigan', after_name).
abbreviation('Minn.', 'Minnesota', after_name).  abbreviation('Tenn.', 'Tennessee', after_name).

abbreviation('St', 'Saint', before_name).  abbreviation('Mt', 'Mount', before_name).
abbreviation('Ft', 'Fort', before_name).  abbreviation('Gen.', 'General', before_name).
abbreviation('Col.', 'Colonel', before_name).  abbreviation('Maj.', 'Major', before_name).
abbreviation('Adm.', 'Admiral', before_name).  abbreviation('Rev.', 'Reverend', before_name).
abbreviation('Fr.', 'Father', before_name).  abbreviation('Sen.', 'Senator', before_name).
abbreviation('Rep.', 'Representative', before_name).
abbreviation('Gov.', 'Governor', before_name).  abbreviation('Pres.', 'President', before_name).
abbreviation('Hon.', 'Honorable', before_name).  abbreviation('Det.', 'Detective', before_name).
abbreviation('Ms', 'Ms', before_name).  abbreviation('v.', versus, before_name).
abbreviation(v, versus, before_name).  abbreviation(st, 'Saint', before_name).
abbreviation(mt, 'Mount', before_name).

abbreviation('No.', number, before_number).  abbreviation('no.', number, before_number).
abbreviation('Nr.', number, before_number).  abbreviation('Nos.', numbers, before_number).
abbreviation('nos.', numbers, before_number).  abbreviation('p.', page, before_number).
abbreviation('pg.', page, before_number).  abbreviation(pg, page, before_number).
abbreviation('pp.', pages, before_number).  abbreviation(pp, pages, before_number).
abbreviation('vol.', volume, before_number).  abbreviation('Vol', volume, before_number).
abbreviation('vols.', volumes, before_number).  abbreviation('fig.', figure, before_number).
abbreviation('Fig', figure, before_number).  abbreviation('figs.', figures, before_number).
abbreviation('ch.', chapter, before_number).  abbreviation('chap.', chapter, before_number).
abbreviation('sec.', section, before_number).  abbreviation('sect.', section, before_number).
abbreviation('art.', article, before_number).  abbreviation('eq.', equation, before_number).
abbreviation('para.', paragraph, before_number).  abbreviation('op.', opus, before_number).
abbreviation('c.', circa, before_number).  abbreviation('ca.', circa, before_number).
abbreviation(ca, circa, before_number).  abbreviation('b.', born, before_number).
abbreviation('d.', died, before_number).  abbreviation('ext.', extension, before_number).
abbreviation(ext, extension, before_number).  abbreviation('apt.', apartment, before_number).
abbreviation('Apt', apartment, before_number).  abbreviation('rm.', room, before_number).
abbreviation('Ste.', suite, before_number).  abbreviation('Rte.', route, before_number).
abbreviation('est.', established, before_number).  abbreviation('ver.', version, before_number).
abbreviation('max.', maximum, before_number).  abbreviation('min.', minimum, before_number).
abbreviation('ref.', reference, before_number).  abbreviation('ed.', edition, before_number).
abbreviation('ex.', example, before_number).  abbreviation('N°', number, before_number).
abbreviation('n°', number, before_number).

abbreviation('tel.', telephone, telephone).  abbreviation('Tel', telephone, telephone).

abbreviation(am, 'A M', day_half).  abbreviation('AM', 'A M', day_half).
abbreviation('a.m.', 'A M', day_half).  abbreviation('a.m', 'A M', day_half).
abbreviation('A.M.', 'A M', day_half).  abbreviation(pm, 'P M', day_half).
abbreviation('PM', 'P M', day_half).  abbreviation('p.m.', 'P M', day_half).
abbreviation('p.m', 'P M', day_half).  abbreviation('P.M.', 'P M', day_half).

abbreviation('sq.', square, after_number).  abbreviation(sq, square, after_number).
abbreviation('cu.', cubic, after_number).  abbreviation('ed.', edition, after_number).
abbreviation('cent.', century, after_number).  abbreviation('AD', 'A D', after_number).

abbreviation('Jan', 'January', calendar).  abbreviation('Feb', 'February', calendar).
abbreviation('Mar', 'March', calendar).  abbreviation('Apr', 'April', calendar).
abbreviation('Jun', 'June', calendar).  abbreviation('Jul', 'July', calendar).
abbreviation('Aug', 'August', calendar).  abbreviation('Sep', 'September', calendar).
abbreviation('Sept', 'September', calendar).  abbreviation('Oct', 'October', calendar).
abbreviation('Nov', 'November', calendar).  abbreviation('Dec', 'December', calendar).
abbreviation('Mon', 'Monday', calendar).  abbreviation('Tue', 'Tuesday', calendar).
abbreviation('Tues', 'Tuesday', calendar).  abbreviation('Wed', 'Wednesday', calendar).
abbreviation('Thu', 'Thursday', calendar).  abbreviation('Thur', 'Thursday', calendar).
abbreviation('Thurs', 'Thursday', calendar).  abbreviation('Fri', 'Friday', calendar).
abbreviation('Sat', 'Saturday', calendar).  abbreviation('Sun.', 'Sunday', calendar).

abbreviation(mr, 'Mister', title).  abbreviation(mrs, 'Missus', title).
abbreviation('Mr', 'Mister', title).  abbreviation('MR', 'Mister', title).
abbreviation('Mrs', 'Missus', title).  abbreviation('MRS', 'Missus', title).
abbreviation('Ms.', 'Ms', title).  abbreviation('Messrs', 'Messrs', title).
abbreviation('Mme', 'Madame', title).  abbreviation('Mlle', 'Mademoiselle', title).
abbreviation('Prof.', 'Professor', title).  abbreviation('Capt', 'Captain', title).
abbreviation('Lt', 'Lieutenant', title).  abbreviation('Lieut.', 'Lieutenant', title).
abbreviation('Sgt', 'Sergeant', title).  abbreviation('Cpl', 'Corporal', title).
abbreviation('Pvt.', 'Private', title).  abbreviation('Cmdr', 'Commander', title).
abbreviation('Supt', 'Superintendent', title).  abbreviation('Drs.', 'Doctors', title).

abbreviation('Dr', 'Doctor', before_name).  abbreviation(dr, 'Doctor', before_name).
abbreviation('Prof', 'Professor', before_name).

abbreviation('e.g.', 'for example', inner).  abbreviation('e.g', 'for example', inner).
abbreviation('eg.', 'for example', inner).  abbreviation('i.e.', 'that is', inner).
abbreviation('i.e', 'that is', inner).  abbreviation('ie.', 'that is', inner).
abbreviation(vs, versus, inner).  abbreviation('Vs', versus, inner).
abbreviation('VS', versus, inner).  abbreviation('cf.', compare, inner).
abbreviation(cf, compare, inner).  abbreviation('viz.', namely, inner).
abbreviation('approx.', approximately, inner).  abbreviation(approx, approximately, inner).
abbreviation('Approx', approximately, inner).  abbreviation('esp.', especially, inner).
abbreviation('incl.', including, inner).  abbreviation('excl.', excluding, inner).
abbreviation('a.k.a.', 'A K A', inner).  abbreviation(aka, 'A K A', inner).
abbreviation('w/o', without, inner).  abbreviation('c/o', 'care of', inner).
abbreviation('attn.', attention, inner).  abbreviation('Attn', attention, inner).
abbreviation('avg.', average, inner).  abbreviation(avg, average, inner).
abbreviation('asst.', assistant, inner).

abbreviation('Dr', 'Doctor', open).  abbreviation('St', 'Street', open).
abbreviation('Jr', 'Junior', open).  abbreviation('Sr.', 'Senior', open).
abbreviation('Esq.', 'Esquire', open).  abbreviation('Inc', 'Incorporated', open).
abbreviation('Ltd', 'Limited', open).  abbreviation('LTD', 'Limited', open).
abbreviation('Corp', 'Corporation', open).  abbreviation('Bros', 'Brothers', open).
abbreviation('dept.', department, open).  abbreviation(dept, department, open).
abbreviation('Dept', department, open).  abbreviation('govt.', government, open).
abbreviation(govt, government, open).  abbreviation('assn.', association, open).
abbreviation('univ.', university, open).  abbreviation('misc.', miscellaneous, open).
abbreviation('bldg.', building, open).  abbreviation('Ph.D.', 'P H D', open).
abbreviation('Ph.D', 'P H D', open).  abbreviation('PhD', 'P H D', open).
abbreviation('B.Sc.', 'B S C', open).  abbreviation('BSc', 'B S C', open).
abbreviation('M.Sc.', 'M S C', open).  abbreviation('MSc', 'M S C', open).
abbreviation('n/a', 'N A', open).  abbreviation('N/A', 'N A', open).
abbreviation(dr, doctor, open).  abbreviation(st, street, open).
abbreviation('ave.', avenue, open).  abbreviation(rd, road, open).
abbreviation(blvd, boulevard, open).  abbreviation(jr, junior, open).
abbreviation('inc.', incorporated, open).  abbreviation(ltd, limited, open).
abbreviation('Co.', 'Company', open).  abbreviation('appt.', appointment, open).

abbreviation(etc, 'et cetera', final).  abbreviation('Etc', 'et cetera', final).
abbreviation('ETC', 'et cetera', final).  abbreviation('WWI', 'World War one', final).
abbreviation('WWII', 'World War two', final).  abbreviation('JPEG', 'J peg', final).
abbreviation('MPEG', 'M peg', final).

abbreviation('al.', al, open).

abbreviated_ending(_, _) :-
    fail.
