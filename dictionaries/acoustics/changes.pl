:- encoding(utf8).
:- module(genie_changes, [change/4]).

/** <module> What each allophone adds to the numbers of a phone

In change(Allophone, Whom, Part, Amounts), Whom is a list of phones, a manner, or a manner within
voiced(...) or voiceless(...). All changes that match add up. parameters.pl has the units.
*/

change(weak, vowel, all, [voicing= -1, tilt= -1, pull1= -4, pull2= -3, pull3=0, f1= -15, b1=20]).
change(weak, [i, 'ɪ'], all, [f1=5, f2= -10, f3= -25, voicing=0]).
change(weak, [u], all, [f1= -5, f2=40, voicing= -2]).
change(weak, ['æ', 'ɛ'], all, [f1= -55, f2=0, voicing=0]).
change(accented, vowel, all, [voicing=1, tilt= -1, pull1=0, pull2=0, f1=20]).
change(fading, vowel, start, [voicing= -2, tilt= -1, aspiration= -2]).
change(fading, vowel, end, [voicing= -3, tilt= -2, aspiration= -1, b1=25]).
change(nasalised, vowel, start, [nasal=35, b1=15, f1=20, f2=35, voicing=0]).
change(nasalised, vowel, end, [nasal=50, b1=40, b2=35, b3=30, f1=75, f2=10, voicing=2]).
change(nasalised, ['æ'], all, [f1= -95, f2=145]).
change(l_coloured, vowel, start, [f1=10, f2= -80, pull2=3]).
change(l_coloured, vowel, end, [f1=150, f2= -40, f3= -10, pull2=2]).
change(l_coloured, [u, 'ʊ', 'ə', 'oʊ', 'ʌ'], all, [f1= -35, f2= -195, f3=65]).
change(r_coloured, vowel, end, [f1=50, f2=50, f3= -240, pull3= -1]).
change(r_coloured, ['ɔ'], all, [f1= -140, f2= -270, f3= -185]).
change(r_coloured, ['ɛ', 'ɪ'], all, [f1= -70, f2=235, f3=115]).
change(r_coloured, ['ɑ'], all, [f1= -50, f2= -30, f3= -100]).
change(clipped, vowel, end, [voicing= -2, tilt= -2, f1=25, decay= -10, pull1=1, pull2=1]).
change(clipped, ['aɪ', 'eɪ'], end, [ms=19, f1= -60, f2=60]).
change(glottal, vowel, start, [attack=3, tilt= -3, voicing=0, aspiration=0]).

change(weak, stop, burst, [a1= -2, a2= -5, a3= -4, a4= -3, a5= -5, a6= -6]).
change(weak, stop, release, [ms=3, aspiration=0]).
change(weak, voiced(stop), closure, [voicing=0, tilt= -1]).
change(weak, voiced(fricative), all, [voicing= -1, tilt= -9, aspiration= -2, pull1= -1, pull2=1]).
change(weak, nasal, all, [voicing=0, tilt= -2, pull1= -2, pull2= -2]).
change(weak, lateral, all, [voicing=0, f1=115, f2=25, pull1= -3, pull2= -3]).
change(weak, rhotic, all, [voicing= -1, f1=40, f2=150, f3=85, pull2=1]).
change(weak, glide, all, [voicing=0, f1=25, pull1=2, pull2= -4]).
change(coda, voiceless(stop), release, [ms= -8, aspiration= -3, a2= -3, a4= -6, a5= -7]).
change(coda, voiced(stop), release, [ms=3, voicing= -8, aspiration= -1]).
change(coda, stop, burst, [a1=3, a2= -6, a3= -15, a4= -16, a5= -16, a6= -14, bypass= -8]).
change(coda, stop, closure, [lead=27, pull1=2, pull2= -1, pull3= -3, attack=6]).
change(coda, [t], closure, [f1= -85, f2=25, f3= -25]).
change(coda, [d], closure, [f2=40, f3=35, voicing=2]).
change(coda, [p, b], closure, [f2=15, f3=40]).
change(coda, [k, 'ɡ'], closure, [f2= -40, f3= -75]).
change(coda, voiced(fricative), start, [voicing= -6, attack=6, pull1=3]).
change(coda, voiced(fricative), end, [voicing= -8, aspiration=0]).
change(coda, [s, z], all, [a3= -1, a4= -5, a5= -1, a6= -6]).
change(coda, [f, v, 'θ', 'ð'], all, [bypass= -1, a6= -3, aspiration=0, f2=65, pull2= -1]).
change(coda, [m], all, [voicing= -1, f2=155, b2=20, pull1=1, pull2=3, attack=6]).
change(coda, [n], all, [voicing=0, f2= -80, b2=5, pull1=2, pull2= -2, attack=8]).
change(coda, ['ɹ'], all, [f1=145, f2=325, f3=225, voicing=0, tilt= -1, pull1=0, pull2= -3]).
change(linked, voiceless(stop), release, [ms=6, aspiration=4]).
change(linked, voiced(stop), release, [voicing=6]).
change(linked, voiced(fricative), end, [voicing=5]).
change(linked, lateral, all, [f1= -25, f2=85, voicing=0]).
change(fading, voiceless(stop), release, [ms=17, aspiration=0, a2=0, a4=0, a5=0, a6= -2]).
change(fading, voiced(stop), release, [ms=21, voicing= -7, aspiration=3, a2=0, a4= -2, a5= -3]).
change(fading, stop, burst, [ms= -9, a1=0, a2=0, a3= -1, a4= -1, a5= -3, a6= -2]).
change(fading, fricative, end, [aspiration= -3, a3= -3, a4= -3, a5= -1, a6= -5, bypass= -5]).
change(fading, voiced(fricative), end, [voicing= -15]).
change(fading, nasal, all, [voicing= -6, tilt= -4]).
change(fading, lateral, all, [voicing= -4, tilt=0]).
change(fading, rhotic, end, [voicing= -8, tilt=4]).
change(aspirated, stop, release, [ms=34, aspiration=1, pull2=1]).
change(aspirated, stop, burst, [ms=6, a1=8, a2= -5, a3=0, a4=0, a5= -2, a6= -3]).
change(unaspirated, stop, release, [ms= -21, aspiration= -2]).
change(unaspirated, stop, burst, [ms=0, a1=2, a2= -2, a3= -2, a4= -2, a5= -2, a6= -2]).
change(unreleased, stop, burst, [a1= -13, a2= -15, a3= -11, a4= -11, a5= -11, a6= -11, bypass= -11]).
change(unreleased, stop, release, [aspiration= -14, a2= -13, a3= -13, a4= -13, a5= -13, a6= -13]).
change(unreleased, voiceless(stop), release, [ms= -22]).
change(unreleased, voiced(stop), release, [voicing= -7, tilt=12]).
change(affricated, voiceless(stop), release, [ms= -11, aspiration= -7]).
change(affricated, voiced(stop), release, [voicing= -8, tilt=6]).
change(flap, [t], closure, [voicing=46, tilt=8, f1=5, f2=20, pull1= -7, pull2= -2, b1=5]).
change(flap, [t], burst, [voicing=52, aspiration= -7, a3= -10, a4= -11, a5= -14, a6= -13]).
change(flap, [t], burst, [b1= -120, ms= -1]).
change(flap, [t], release, [voicing=58, aspiration= -14, b1= -240, ms=7]).
change(flap, [t], release, [a3= -15, a4= -15, a5= -16, a6= -16]).
change(flap, [d], closure, [voicing=1, tilt= -9, f1=25, f2=0, pull1= -2, pull2= -2]).
change(flap, [d], burst, [voicing=6, a3= -7, a4= -8, a5= -10, a6= -10]).
change(flap, [d], release, [voicing=3, ms=6, aspiration= -7]).
change(retracted, stop, burst, [ms=13, a2=19, a3=6, a4= -5, a5= -7, a6= -12, f3= -250]).
change(retracted, stop, release, [ms=2, a2=18, a3=12, a4=0, a5= -5, a6= -8]).
change(prenasalised, voiced(stop), closure, [ms= -22, voicing=5, tilt= -3]).
change(prenasalised, voiceless(stop), closure, [ms= -31, attack=4]).
change(devoiced, stop, closure, [voicing= -26]).
change(devoiced, stop, burst, [ms=1, voicing= -15, a1=4, a2= -2, a4=1, a5=0]).
change(devoiced, stop, release, [ms=7, voicing= -3, aspiration=3]).
change(devoiced, affricate, all, [voicing= -16]).
change(devoiced, fricative, start, [voicing= -21, aspiration= -1]).
change(devoiced, fricative, end, [voicing= -6, aspiration=2, a4=2, a5=2, a6=0, bypass= -1]).
change(devoiced, lateral, all, [voicing=1, aspiration=9, f1=50, f2= -60, pull2=0]).
change(devoiced, rhotic, start, [voicing= -4, aspiration=12, f1=55, f2=80, f3=110]).
change(devoiced, glide, all, [voicing=2, aspiration=10, f1=45, pull2= -1]).
change(half_voiced, stop, all, [voicing=0]).
change(half_voiced, affricate, all, [voicing= -7]).
change(half_voiced, fricative, start, [voicing= -9]).
change(half_voiced, fricative, end, [voicing= -13, a5=7, a6=3, bypass=6]).
change(fronted, stop, closure, [f2=465, f3=370, pull2=3, pull3=0]).
change(fronted, stop, burst, [f2=365, f3=400, a2= -9, a3=10, a4=11, a5=1]).
change(fronted, stop, release, [a2= -7, a3=5, a4=5]).
change(fronted, nasal, all, [f2=180, f3=130, pull2=1]).
change(fronted, fricative, all, [f2=200, a2=0, a3=3]).
change(rounded, [k, 'ɡ', x, 'ɣ'], all, [f2= -430, f3=20, a2= -3, a3= -9, a5= -4]).
change(rounded, [t, d, s, z, ts], all, [f2=55, f3= -25, a3=0, a4= -3, a5= -1, a6= -5]).
change(rounded, ['ʃ', 'ʒ', 'tʃ', 'dʒ'], all, [f2= -30, f3= -175, a2=2, a5= -2]).
change(rounded, [p, b, f, v], all, [f2= -80, a1=0, a2=0]).
change(dark, lateral, all, [f1=100, f2= -120, f3=50, b1=10, b2= -5, b3= -15, voicing=0, tilt= -2]).
change(dark, lateral, all, [jaw=39, lead=33, pull1=0, pull2=4, attack=13]).
change(murmured, [h], start, [voicing=53, aspiration=3, tilt=1]).
change(murmured, [h], end, [voicing=14, aspiration=3]).
