:- encoding(utf8).
:- module(genie_changes, [change/4]).

/** <module> What each allophone adds to the numbers of a phone

In change(Allophone, Whom, Part, Amounts), Whom is a list of phones, a manner, or a manner within
voiced(...) or voiceless(...). All changes that match add up. parameters.pl has the units.
*/

change(weak, vowel, all, [voicing= -2, tilt= -1, pull1= -3, pull2=0, pull3= -1, f1=10, b1=20]).
change(weak, [i, 'ɪ'], all, [f1= -5, f2= -10, f3= -10, voicing= -1]).
change(weak, [u], all, [f1= -10, f2=0, voicing=0]).
change(weak, ['æ', 'ɛ'], all, [f1= -55, f2= -30, voicing= -1]).
change(accented, vowel, all, [voicing=1, tilt=0, pull1=2, pull2=1, f1=0]).
change(fading, vowel, start, [voicing= -1, tilt=0, aspiration= -2]).
change(fading, vowel, end, [voicing= -3, tilt=0, aspiration= -1, b1=20]).
change(nasalised, vowel, start, [nasal=20, b1=15, f1=15, f2=35, voicing= -1]).
change(nasalised, vowel, end, [nasal=55, b1=40, b2=45, b3=45, f1=50, f2=60, voicing=2]).
change(nasalised, ['æ'], all, [f1= -80, f2=200]).
change(l_coloured, vowel, start, [f1=35, f2= -85, pull2=3]).
change(l_coloured, vowel, end, [f1=125, f2= -35, f3= -30, pull2=2]).
change(l_coloured, [u, 'ʊ', 'ə', 'oʊ', 'ʌ'], all, [f1= -65, f2= -135, f3=105]).
change(r_coloured, vowel, end, [f1=65, f2=30, f3= -220, pull3=0]).
change(r_coloured, ['ɔ'], all, [f1= -125, f2= -215, f3= -175]).
change(r_coloured, ['ɛ', 'ɪ'], all, [f1= -75, f2=230, f3=65]).
change(r_coloured, ['ɑ'], all, [f1= -75, f2= -65, f3= -60]).
change(clipped, vowel, end, [voicing= -5, tilt= -5, f1=45, decay= -4, pull1=6, pull2=0]).
change(clipped, ['aɪ', 'eɪ'], end, [ms=18, f1= -40, f2=85]).
change(glottal, vowel, start, [attack=6, tilt= -3, voicing=0, aspiration=0]).

change(weak, stop, burst, [a1= -1, a2= -6, a3= -4, a4=0, a5= -8, a6= -6]).
change(weak, stop, release, [ms= -3, aspiration= -1]).
change(weak, voiced(stop), closure, [voicing=1, tilt= -2]).
change(weak, voiced(fricative), all, [voicing= -5, tilt= -10, aspiration= -1, pull1=5, pull2=2]).
change(weak, nasal, all, [voicing=1, tilt= -2, pull1= -2, pull2= -1]).
change(weak, lateral, all, [voicing=0, f1=110, f2= -5, pull1= -5, pull2= -2]).
change(weak, rhotic, all, [voicing= -1, f1=45, f2=170, f3=85, pull2=1]).
change(weak, glide, all, [voicing=0, f1=10, pull1= -2, pull2= -3]).
change(coda, voiceless(stop), release, [ms= -7, aspiration= -4, a2= -5, a4= -7, a5= -6]).
change(coda, voiced(stop), release, [ms=3, voicing= -10, aspiration= -4]).
change(coda, stop, burst, [a1=2, a2= -8, a3= -14, a4= -17, a5= -18, a6= -16, bypass= -4]).
change(coda, stop, closure, [lead=19, pull1= -2, pull2=1, pull3= -2, attack=9]).
change(coda, [t], closure, [f1= -45, f2=45, f3=20]).
change(coda, [d], closure, [f2= -5, f3=105, voicing=3]).
change(coda, [p, b], closure, [f2= -10, f3=10]).
change(coda, [k, 'ɡ'], closure, [f2= -30, f3= -125]).
change(coda, voiced(fricative), start, [voicing= -7, attack=9, pull1= -1]).
change(coda, voiced(fricative), end, [voicing= -3, aspiration=2]).
change(coda, [s, z], all, [a3=3, a4= -4, a5= -3, a6= -10]).
change(coda, [f, v, 'θ', 'ð'], all, [bypass=0, a6= -1, aspiration=1, f2= -10, pull2=1]).
change(coda, [m], all, [voicing= -2, f2=135, b2=25, pull1= -1, pull2=4, attack=6]).
change(coda, [n], all, [voicing=0, f2= -70, b2= -5, pull1= -1, pull2= -4, attack=4]).
change(coda, ['ɹ'], all, [f1=145, f2=300, f3=175, voicing=0, tilt= -1, pull1=3, pull2= -2]).
change(linked, voiceless(stop), release, [ms=0, aspiration= -2]).
change(linked, voiced(stop), release, [voicing=5]).
change(linked, voiced(fricative), end, [voicing=7]).
change(linked, lateral, all, [f1= -10, f2=60, voicing=0]).
change(fading, voiceless(stop), release, [ms=17, aspiration=2, a2=0, a4=0, a5=2, a6= -2]).
change(fading, voiced(stop), release, [ms=24, voicing= -8, aspiration=2, a2=0, a4= -2, a5= -4]).
change(fading, stop, burst, [ms= -8, a1=2, a2= -1, a3= -1, a4= -1, a5= -4, a6= -3]).
change(fading, fricative, end, [aspiration= -1, a3= -6, a4= -3, a5= -3, a6= -8, bypass= -4]).
change(fading, voiced(fricative), end, [voicing= -15]).
change(fading, nasal, all, [voicing= -7, tilt= -4]).
change(fading, lateral, all, [voicing= -3, tilt=0]).
change(fading, rhotic, end, [voicing= -7, tilt=4]).
change(aspirated, stop, release, [ms=34, aspiration=2, pull2= -1]).
change(aspirated, stop, burst, [ms=8, a1=8, a2= -5, a3= -3, a4=2, a5=1, a6=0]).
change(unaspirated, stop, release, [ms= -20, aspiration= -2]).
change(unaspirated, stop, burst, [ms=1, a1=7, a2= -6, a3= -5, a4= -1, a5= -5, a6= -3]).
change(unreleased, stop, burst, [a1= -13, a2= -15, a3= -9, a4= -10, a5= -11, a6= -11, bypass= -9]).
change(unreleased, stop, release, [aspiration= -15, a2= -13, a3= -13, a4= -13, a5= -14, a6= -13]).
change(unreleased, voiceless(stop), release, [ms= -19]).
change(unreleased, voiced(stop), release, [voicing= -8, tilt=12]).
change(affricated, voiceless(stop), release, [ms= -13, aspiration= -9]).
change(affricated, voiced(stop), release, [voicing= -8, tilt=6]).
change(flap, [t], closure, [voicing=45, tilt=8, f1=25, f2= -20, pull1= -9, pull2= -2, b1=5]).
change(flap, [t], burst, [voicing=52, aspiration= -6, a3= -9, a4= -10, a5= -15, a6= -13]).
change(flap, [t], burst, [b1= -120, ms=3]).
change(flap, [t], release, [voicing=57, aspiration= -15, b1= -240, ms=7]).
change(flap, [t], release, [a3= -15, a4= -15, a5= -16, a6= -16]).
change(flap, [d], closure, [voicing=2, tilt= -7, f1=25, f2=5, pull1= -3, pull2= -2]).
change(flap, [d], burst, [voicing=5, a3= -6, a4= -8, a5= -10, a6= -10]).
change(flap, [d], release, [voicing=2, ms=6, aspiration= -7]).
change(retracted, stop, burst, [ms=17, a2=19, a3=9, a4= -7, a5= -6, a6= -12, f3= -275]).
change(retracted, stop, release, [ms=3, a2=20, a3=14, a4=0, a5= -5, a6= -8]).
change(prenasalised, voiced(stop), closure, [ms= -25, voicing=6, tilt= -3]).
change(prenasalised, voiceless(stop), closure, [ms= -31, attack=6]).
change(devoiced, stop, closure, [voicing= -24]).
change(devoiced, stop, burst, [ms= -3, voicing= -15, a1=5, a2= -3, a4=0, a5= -2]).
change(devoiced, stop, release, [ms=9, voicing= -1, aspiration=3]).
change(devoiced, affricate, all, [voicing= -16]).
change(devoiced, fricative, start, [voicing= -22, aspiration= -1]).
change(devoiced, fricative, end, [voicing= -8, aspiration=2, a4=2, a5=2, a6= -2, bypass=4]).
change(devoiced, lateral, all, [voicing=1, aspiration=9, f1=65, f2= -85, pull2= -1]).
change(devoiced, rhotic, start, [voicing= -4, aspiration=12, f1=80, f2=135, f3=125]).
change(devoiced, glide, all, [voicing=1, aspiration=10, f1=35, pull2= -2]).
change(half_voiced, stop, all, [voicing= -1]).
change(half_voiced, affricate, all, [voicing= -6]).
change(half_voiced, fricative, start, [voicing= -10]).
change(half_voiced, fricative, end, [voicing= -12, a5=2, a6=2, bypass=3]).
change(fronted, stop, closure, [f2=495, f3=285, pull2=4, pull3=0]).
change(fronted, stop, burst, [f2=385, f3=385, a2= -8, a3=13, a4=11, a5=1]).
change(fronted, stop, release, [a2= -7, a3=5, a4=5]).
change(fronted, nasal, all, [f2=250, f3=130, pull2=3]).
change(fronted, fricative, all, [f2=200, a2=0, a3=3]).
change(rounded, [k, 'ɡ', x, 'ɣ'], all, [f2= -315, f3= -45, a2=0, a3= -11, a5= -2]).
change(rounded, [t, d, s, z, ts], all, [f2=55, f3= -50, a3=1, a4= -1, a5= -2, a6= -2]).
change(rounded, ['ʃ', 'ʒ', 'tʃ', 'dʒ'], all, [f2= -15, f3= -135, a2= -1, a5= -2]).
change(rounded, [p, b, f, v], all, [f2= -50, a1=0, a2=1]).
change(dark, lateral, all, [f1=120, f2= -50, f3=35, b1=15, b2=0, b3= -15, voicing=0, tilt= -1]).
change(dark, lateral, all, [jaw=41, lead=18, pull1=3, pull2=4, attack=13]).
change(murmured, [h], start, [voicing=54, aspiration=5, tilt=3]).
change(murmured, [h], end, [voicing=15, aspiration=4]).
