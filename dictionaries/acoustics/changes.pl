:- encoding(utf8).
:- module(genie_changes, [change/4]).

/** <module> What each allophone adds to the numbers of a phone

dictionaries/fitted/acoustics corrects these numbers; docs/developing/fitting.md has their origin.
In change(Allophone, Whom, Part, Amounts), Whom is a list of phones, a manner, or a manner within
voiced(...) or voiceless(...). All changes that match add up.
dictionaries/acoustic_parameters.pl has the units.
*/

change(weak, vowel, all, [voicing= -2, tilt= -1, pull1= -2, pull2= -1, pull3= -1, f1=15, b1=18]).
change(weak, [i, 'ɪ'], all, [f1= -5, f2= -12, f3=5, voicing= -1]).
change(weak, [u], all, [f1= -10, f2= -5, voicing=0]).
change(weak, ['æ', 'ɛ'], all, [f1= -55, f2=0, voicing=0]).
change(accented, vowel, all, [voicing=0, tilt=0, pull1=2, pull2=1, f1= -3]).
change(fading, vowel, start, [voicing= -2, tilt=0, aspiration= -2]).
change(fading, vowel, end, [voicing= -3, tilt=0, aspiration= -2, b1=14]).
change(fading, vowel, end, [creak=0.45, open_quotient=0.1]).
change(nasalised, vowel, start, [nasal=13, b1=12, f1=13, f2=15, voicing= -1]).
change(nasalised, vowel, end, [nasal=50, b1=30, b2=27, b3=28, f1=57, f2=12, voicing=2]).
change(nasalised, ['æ'], all, [f1= -80, f2=183]).
change(l_coloured, vowel, start, [f1=22, f2= -105, pull2=2]).
change(l_coloured, vowel, end, [f1=117, f2= -60, f3= -13, pull2=1]).
change(l_coloured, [u, 'ʊ', 'ə', 'oʊ', 'ʌ'], all, [f1= -60, f2= -168, f3=103]).
change(r_coloured, vowel, end, [f1=62, f2=10, f3= -212, pull3=1]).
change(r_coloured, ['ɔ'], all, [f1= -122, f2= -228, f3= -187]).
change(r_coloured, ['ɛ', 'ɪ'], all, [f1= -80, f2=220, f3=92]).
change(r_coloured, ['ɑ'], all, [f1= -70, f2= -25, f3= -57]).
change(clipped, vowel, end, [voicing= -5, tilt= -6, f1=47, decay= -5, pull1=5, pull2=1]).
change(clipped, ['aɪ', 'eɪ'], end, [ms=17, f1= -37, f2=73]).
change(glottal, vowel, start, [attack=6, tilt= -3, voicing=1, aspiration=0]).
change(glottal, vowel, start, [creak=0.45]).
change(weak, vowel, all, [open_quotient=0.05]).
change(accented, vowel, all, [open_quotient= -0.05]).

change(weak, stop, burst, [a1= -2, a2= -7, a3= -4, a4=1, a5= -8, a6= -6]).
change(weak, stop, release, [ms= -3, aspiration= -1]).
change(weak, voiced(stop), closure, [voicing=1, tilt= -2]).
change(weak, voiced(fricative), all, [voicing= -6, tilt= -9, aspiration= -2, pull1=6, pull2=2]).
change(weak, nasal, all, [voicing=0, tilt= -2, pull1= -2, pull2=0]).
change(weak, lateral, all, [voicing=1, f1=107, f2= -25, pull1= -6, pull2= -2]).
change(weak, rhotic, all, [voicing=0, f1=47, f2=150, f3=55, pull2=2]).
change(weak, glide, all, [voicing= -1, f1=17, pull1= -3, pull2= -2]).
change(coda, voiceless(stop), release, [ms= -6, aspiration= -5, a2= -6, a4= -7, a5= -5]).
change(coda, voiced(stop), release, [ms=3, voicing= -9, aspiration= -3]).
change(coda, stop, burst, [a1=1, a2= -7, a3= -12, a4= -16, a5= -19, a6= -17, bypass= -5]).
change(coda, stop, closure, [lead=17, pull1= -2, pull2=2, pull3= -2, attack=10]).
change(coda, [t], closure, [f1= -38, f2=37, f3=20]).
change(coda, [d], closure, [f2=22, f3=107, voicing=3]).
change(coda, [p, b], closure, [f2= -7, f3=8]).
change(coda, [k, 'ɡ'], closure, [f2= -43, f3= -120]).
change(coda, voiced(fricative), start, [voicing= -6, attack=8, pull1= -2]).
change(coda, voiced(fricative), end, [voicing= -2, aspiration=3]).
change(coda, [s, z], all, [a3=4, a4= -5, a5= -2, a6= -8]).
change(coda, [f, v, 'θ', 'ð'], all, [bypass= -2, a6=0, aspiration=3, f2= -3, pull2=0]).
change(coda, [m], all, [voicing= -2, f2=143, b2=16, pull1=0, pull2=3, attack=6]).
change(coda, [n], all, [voicing=0, f2= -55, b2= -6, pull1= -1, pull2= -3, attack=3]).
change(coda, ['ɹ'], all, [f1=142, f2=330, f3=188, voicing= -1, tilt= -1, pull1=2, pull2= -2]).
change(linked, voiceless(stop), release, [ms=0, aspiration= -1]).
change(linked, voiced(stop), release, [voicing=6]).
change(linked, voiced(fricative), end, [voicing=6]).
change(linked, lateral, all, [f1= -5, f2=48, voicing=0]).
change(fading, voiceless(stop), release, [ms=18, aspiration=1, a2= -1, a4=1, a5=3, a6= -2]).
change(fading, voiced(stop), release, [ms=24, voicing= -7, aspiration=3, a2= -1, a4= -1, a5= -4]).
change(fading, stop, burst, [ms= -6, a1=2, a2=0, a3= -1, a4= -2, a5= -4, a6= -3]).
change(fading, fricative, end, [aspiration=1, a3= -4, a4= -3, a5= -2, a6= -7, bypass= -4]).
change(fading, voiced(fricative), end, [voicing= -14]).
change(fading, nasal, all, [voicing= -6, tilt= -3]).
change(fading, lateral, all, [voicing= -3, tilt=0]).
change(fading, rhotic, end, [voicing= -8, tilt=4]).
change(aspirated, stop, release, [ms=32, aspiration=3, pull2= -2]).
change(aspirated, stop, burst, [ms=7, a1=8, a2= -7, a3= -5, a4=1, a5=2, a6= -1]).
change(unaspirated, stop, release, [ms= -17, aspiration= -2]).
change(unaspirated, stop, burst, [ms=4, a1=6, a2= -6, a3= -6, a4= -1, a5= -4, a6= -3]).
change(unreleased, stop, burst, [a1= -14, a2= -15, a3= -9, a4= -9, a5= -11, a6= -11, bypass= -10]).
change(unreleased, stop, release, [aspiration= -15, a2= -13, a3= -13, a4= -13, a5= -14, a6= -14]).
change(unreleased, voiceless(stop), release, [ms= -19]).
change(unreleased, voiced(stop), release, [voicing= -8, tilt=12]).
change(affricated, voiceless(stop), release, [ms= -11, aspiration= -9]).
change(affricated, voiced(stop), release, [voicing= -8, tilt=6]).
change(flap, [t], closure, [voicing=46, tilt=8, f1=25, f2= -47, pull1= -9, pull2= -4, b1=2]).
change(flap, [t], burst, [voicing=51, aspiration= -6, a3= -9, a4= -10, a5= -14, a6= -13]).
change(flap, [t], burst, [b1= -92, ms=5]).
change(flap, [t], release, [voicing=56, aspiration= -14, b1= -188, ms=6]).
change(flap, [t], release, [a3= -15, a4= -15, a5= -16, a6= -16]).
change(flap, [d], closure, [voicing=2, tilt= -7, f1=27, f2=10, pull1= -3, pull2= -2]).
change(flap, [d], burst, [voicing=5, a3= -6, a4= -8, a5= -10, a6= -10]).
change(flap, [d], release, [voicing=2, ms=5, aspiration= -7]).
change(retracted, stop, burst, [ms=17, a2=19, a3=8, a4= -6, a5= -6, a6= -12, f3= -260]).
change(retracted, stop, release, [ms=4, a2=21, a3=15, a4=0, a5= -5, a6= -8]).
change(prenasalised, voiced(stop), closure, [ms= -25, voicing=5, tilt= -3]).
change(prenasalised, voiceless(stop), closure, [ms= -30, attack=6]).
change(devoiced, stop, closure, [voicing= -24]).
change(devoiced, stop, burst, [ms= -1, voicing= -15, a1=4, a2= -2, a4=0, a5= -1]).
change(devoiced, stop, release, [ms=7, voicing= -2, aspiration=4]).
change(devoiced, affricate, all, [voicing= -15]).
change(devoiced, fricative, start, [voicing= -22, aspiration= -1]).
change(devoiced, fricative, end, [voicing= -8, aspiration=2, a4=2, a5=0, a6= -3, bypass=3]).
change(devoiced, lateral, all, [voicing=1, aspiration=9, f1=62, f2= -70, pull2= -2]).
change(devoiced, rhotic, start, [voicing= -4, aspiration=12, f1=85, f2=142, f3=115]).
change(devoiced, glide, all, [voicing=1, aspiration=10, f1=27, pull2= -1]).
change(half_voiced, stop, all, [voicing= -2]).
change(half_voiced, affricate, all, [voicing= -6]).
change(half_voiced, fricative, start, [voicing= -10]).
change(half_voiced, fricative, end, [voicing= -10, a5=2, a6=2, bypass=4]).
change(fronted, stop, closure, [f2=462, f3=298, pull2=3, pull3=0]).
change(fronted, stop, burst, [f2=368, f3=402, a2= -8, a3=14, a4=11, a5=2]).
change(fronted, stop, release, [a2= -7, a3=4, a4=5]).
change(fronted, nasal, all, [f2=255, f3=142, pull2=3]).
change(fronted, fricative, all, [f2=200, a2=0, a3=3]).
change(rounded, [k, 'ɡ', x, 'ɣ'], all, [f2= -327, f3= -75, a2= -2, a3= -11, a5=0]).
change(rounded, [t, d, s, z, ts], all, [f2=60, f3= -73, a3=2, a4= -1, a5= -3, a6= -3]).
change(rounded, ['ʃ', 'ʒ', 'tʃ', 'dʒ'], all, [f2= -17, f3= -118, a2= -1, a5= -1]).
change(rounded, [p, b, f, v], all, [f2= -23, a1=0, a2=1]).
change(dark, lateral, all, [f1=123, f2= -50, f3=33, b1=12, b2=3, b3= -7, voicing= -1, tilt= -1]).
change(dark, lateral, all, [jaw=40, lead=21, pull1=4, pull2=4, attack=13]).
change(murmured, [h], start, [voicing=54, aspiration=5, tilt=4]).
change(murmured, [h], end, [voicing=15, aspiration=4]).
