:- encoding(utf8).
:- module(genie_changes, [change/4]).

/** <module> What each allophone adds to the numbers of a phone

In change(Allophone, Whom, Part, Amounts), Whom is a list of phones, a manner, or a manner within
voiced(...) or voiceless(...). All changes that match add up. parameters.pl has the units.
*/

change(weak, vowel, all, [voicing= -2, tilt=2, pull1= -2, pull2= -2, pull3= -1, f1=0, b1=0]).
change(weak, [i, 'ɪ'], all, [f1=0, f2= -50, f3=0, voicing=0]).
change(weak, [u], all, [f1=0, f2=100, voicing=0]).
change(weak, ['æ', 'ɛ'], all, [f1= -50, f2=0, voicing=0]).
change(accented, vowel, all, [voicing=1, tilt= -1, pull1=1, pull2=1, f1=0]).
change(fading, vowel, start, [voicing= -1, tilt=1, aspiration=0]).
change(fading, vowel, end, [voicing= -4, tilt=3, aspiration=0, b1=10]).
change(nasalised, vowel, start, [nasal=10, b1=10, f1=0, f2=0, voicing=0]).
change(nasalised, vowel, end, [nasal=60, b1=50, b2=0, b3=0, f1=0, f2=0, voicing=0]).
change(nasalised, ['æ'], all, [f1= -60, f2=150]).
change(l_coloured, vowel, start, [f1=0, f2= -30, pull2=0]).
change(l_coloured, vowel, end, [f1=20, f2= -100, f3=0, pull2= -2]).
change(l_coloured, [u, 'ʊ', 'ə', 'oʊ', 'ʌ'], all, [f1=0, f2= -200, f3=50]).
change(r_coloured, vowel, end, [f1=0, f2=0, f3= -150, pull3= -2]).
change(r_coloured, ['ɔ'], all, [f1= -110, f2= -90, f3=0]).
change(r_coloured, ['ɛ', 'ɪ'], all, [f1= -50, f2=130, f3=0]).
change(r_coloured, ['ɑ'], all, [f1= -40, f2=0, f3=0]).
change(clipped, vowel, end, [voicing=0, tilt=0, f1=0, decay= -3, pull1=1, pull2=0]).
change(clipped, ['aɪ', 'eɪ'], end, [ms=10, f1= -30, f2=80]).
change(glottal, vowel, start, [attack= -4, tilt= -2, voicing= -1, aspiration=0]).

change(weak, stop, burst, [a1= -2, a2= -2, a3= -2, a4= -2, a5= -2, a6= -2]).
change(weak, stop, release, [ms=0, aspiration= -2]).
change(weak, voiced(stop), closure, [voicing=1, tilt=0]).
change(weak, voiced(fricative), all, [voicing=1, tilt=0, aspiration=0, pull1=0, pull2=0]).
change(weak, nasal, all, [voicing=0, tilt=0, pull1=0, pull2=0]).
change(weak, lateral, all, [voicing=0, f1=20, f2=0, pull1=0, pull2=0]).
change(weak, rhotic, all, [voicing=0, f1=20, f2=50, f3=50, pull2=0]).
change(weak, glide, all, [voicing=0, f1=20, pull1=0, pull2=0]).
change(coda, voiceless(stop), release, [ms= -10, aspiration= -6, a2= -3, a4= -3, a5= -3]).
change(coda, voiced(stop), release, [ms=0, voicing= -6, aspiration= -3]).
change(coda, stop, burst, [a1= -3, a2= -3, a3= -3, a4= -3, a5= -3, a6= -3, bypass= -3]).
change(coda, stop, closure, [lead=0, pull1=0, pull2=0, pull3=0, attack=0]).
change(coda, [t], closure, [f1=0, f2=0, f3=0]).
change(coda, [d], closure, [f2=0, f3=0, voicing=0]).
change(coda, [p, b], closure, [f2=0, f3=0]).
change(coda, [k, 'ɡ'], closure, [f2=0, f3=0]).
change(coda, voiced(fricative), start, [voicing=0, attack=0, pull1=0]).
change(coda, voiced(fricative), end, [voicing= -4, aspiration=0]).
change(coda, [s, z], all, [a3=0, a4=0, a5=0, a6=0]).
change(coda, [f, v, 'θ', 'ð'], all, [bypass=0, a6=0, aspiration=0, f2=0, pull2=0]).
change(coda, [m], all, [voicing=0, f2=0, b2=0, pull1=0, pull2=0, attack=5]).
change(coda, [n], all, [voicing=0, f2=0, b2=0, pull1=0, pull2=0, attack=5]).
change(coda, ['ɹ'], all, [f1=100, f2=200, f3=170, voicing=1, tilt=0, pull1=0, pull2=0]).
change(linked, voiceless(stop), release, [ms=3, aspiration=3]).
change(linked, voiced(stop), release, [voicing=6]).
change(linked, voiced(fricative), end, [voicing=3]).
change(linked, lateral, all, [f1= -30, f2=50, voicing=0]).
change(fading, voiceless(stop), release, [ms=20, aspiration= -2, a2=0, a4=0, a5=0, a6=0]).
change(fading, voiced(stop), release, [ms=20, voicing= -8, aspiration= -2, a2=0, a4=0, a5=0]).
change(fading, stop, burst, [ms=0, a1=0, a2=0, a3=0, a4=0, a5=0, a6=0]).
change(fading, fricative, end, [aspiration= -3, a3= -3, a4= -3, a5= -3, a6= -3, bypass=0]).
change(fading, voiced(fricative), end, [voicing= -15]).
change(fading, nasal, all, [voicing= -4, tilt=2]).
change(fading, lateral, all, [voicing= -4, tilt=3]).
change(fading, rhotic, end, [voicing= -7, tilt=4]).
change(aspirated, stop, release, [ms=25, aspiration=1, pull2=0]).
change(aspirated, stop, burst, [ms=0, a1=1, a2=1, a3=1, a4=1, a5=1, a6=1]).
change(unaspirated, stop, release, [ms= -20, aspiration= -3]).
change(unaspirated, stop, burst, [ms=0, a1=0, a2=0, a3=0, a4=0, a5=0, a6=0]).
change(unreleased, stop, burst, [a1= -8, a2= -8, a3= -8, a4= -8, a5= -8, a6= -8, bypass= -8]).
change(unreleased, stop, release, [aspiration= -12, a2= -12, a3= -12, a4= -12, a5= -12, a6= -12]).
change(unreleased, voiceless(stop), release, [ms= -10]).
change(unreleased, voiced(stop), release, [voicing= -8, tilt=12]).
change(affricated, voiceless(stop), release, [ms= -10, aspiration= -6]).
change(affricated, voiced(stop), release, [voicing= -6, tilt=6]).
change(flap, [t], closure, [voicing=48, tilt=8, f1=0, f2=0, pull1= -4, pull2= -3, b1=0]).
change(flap, [t], burst, [voicing=50, aspiration= -8, a3= -10, a4= -10, a5= -12, a6= -12]).
change(flap, [t], burst, [b1= -120, ms=0]).
change(flap, [t], release, [voicing=57, aspiration= -12, b1= -240, ms=0]).
change(flap, [t], release, [a3= -15, a4= -15, a5= -15, a6= -15]).
change(flap, [d], closure, [voicing=3, tilt= -10, f1=60, f2=0, pull1= -4, pull2= -3]).
change(flap, [d], burst, [voicing=6, a3= -7, a4= -7, a5= -9, a6= -9]).
change(flap, [d], release, [voicing=3, ms=10, aspiration= -6]).
change(retracted, stop, burst, [ms=10, a2=20, a3=7, a4= -2, a5= -8, a6= -12, f3= -250]).
change(retracted, stop, release, [ms=0, a2=20, a3=12, a4=3, a5= -4, a6= -8]).
change(prenasalised, voiced(stop), closure, [ms= -20, voicing=3, tilt=0]).
change(prenasalised, voiceless(stop), closure, [ms= -10, attack=0]).
change(devoiced, stop, closure, [voicing= -25]).
change(devoiced, stop, burst, [ms=2, voicing= -15, a1=2, a2=2, a4=2, a5=2]).
change(devoiced, stop, release, [ms=3, voicing= -6, aspiration=2]).
change(devoiced, affricate, all, [voicing= -15]).
change(devoiced, fricative, start, [voicing= -20, aspiration=0]).
change(devoiced, fricative, end, [voicing= -4, aspiration=2, a4=3, a5=3, a6=3, bypass=3]).
change(devoiced, lateral, all, [voicing= -1, aspiration=10, f1=40, f2=0, pull2=0]).
change(devoiced, rhotic, start, [voicing= -6, aspiration=12, f1=40, f2=50, f3=100]).
change(devoiced, glide, all, [voicing= -1, aspiration=10, f1=30, pull2=0]).
change(half_voiced, stop, all, [voicing= -3]).
change(half_voiced, affricate, all, [voicing= -8]).
change(half_voiced, fricative, start, [voicing= -3]).
change(half_voiced, fricative, end, [voicing= -12, a5=2, a6=2, bypass=2]).
change(fronted, stop, closure, [f2=400, f3=450, pull2=2, pull3=0]).
change(fronted, stop, burst, [f2=400, f3=450, a2= -12, a3=8, a4=10, a5=0]).
change(fronted, stop, release, [a2= -8, a3=6, a4=6]).
change(fronted, nasal, all, [f2=250, f3=250, pull2=0]).
change(fronted, fricative, all, [f2=200, a2=0, a3=3]).
change(rounded, [k, 'ɡ', x, 'ɣ'], all, [f2= -450, f3=0, a2=0, a3= -6, a5=0]).
change(rounded, [t, d, s, z, ts], all, [f2= -50, f3= -150, a3=4, a4=3, a5=0, a6= -3]).
change(rounded, ['ʃ', 'ʒ', 'tʃ', 'dʒ'], all, [f2= -100, f3= -200, a2=3, a5=0]).
change(rounded, [p, b, f, v], all, [f2= -100, a1=0, a2=0]).
change(dark, lateral, all, [f1=110, f2= -230, f3=0, b1=0, b2=0, b3=0, voicing=1, tilt=0]).
change(dark, lateral, all, [jaw=30, lead=30, pull1= -4, pull2=0, attack=10]).
change(murmured, [h], start, [voicing=46, aspiration=0, tilt=4]).
change(murmured, [h], end, [voicing=8, aspiration=0]).
