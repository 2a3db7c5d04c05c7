:- encoding(utf8).
:- module(genie_de_durations_weights, [span_ms/3, weight/3, weight/4]).

/** <module> The weights for durations

Written by `python -m tools.fit.natural FIT de durations`.
Fitted to four fifths of PAVOQUE (DFKI); the rhasspy voice kerstin.
span_ms(Ipa, Inherent, Floor) is in milliseconds, and a weight is a factor.
*/

span_ms('a', 78, 24).
span_ms('aɪ', 117, 35).
span_ms('aʊ', 117, 35).
span_ms('aː', 118, 35).
span_ms('b', 64, 19).
span_ms('d', 50, 15).
span_ms('dʒ', 124, 37).
span_ms('e', 55, 17).
span_ms('eɪ', 150, 45).
span_ms('eː', 98, 29).
span_ms('f', 110, 33).
span_ms('h', 69, 21).
span_ms('i', 65, 20).
span_ms('iː', 91, 27).
span_ms('j', 80, 24).
span_ms('k', 101, 30).
span_ms('l', 50, 15).
span_ms('m', 70, 21).
span_ms('n', 66, 20).
span_ms('o', 73, 22).
span_ms('oː', 107, 32).
span_ms('p', 92, 28).
span_ms('pf', 150, 45).
span_ms('s', 112, 34).
span_ms('t', 80, 24).
span_ms('ts', 142, 43).
span_ms('tʃ', 144, 43).
span_ms('u', 53, 16).
span_ms('uː', 96, 29).
span_ms('v', 59, 18).
span_ms('w', 76, 23).
span_ms('x', 89, 27).
span_ms('y', 65, 19).
span_ms('yː', 73, 22).
span_ms('z', 89, 27).
span_ms('ç', 106, 32).
span_ms('ø', 76, 23).
span_ms('øː', 109, 33).
span_ms('ŋ', 70, 21).
span_ms('œ', 73, 22).
span_ms('ɐ', 61, 18).
span_ms('ɑ̃', 160, 48).
span_ms('ɔ', 74, 22).
span_ms('ɔʏ', 138, 42).
span_ms('ɔː', 115, 34).
span_ms('ɔ̃', 188, 56).
span_ms('ə', 46, 14).
span_ms('ɛ', 63, 19).
span_ms('ɛː', 114, 34).
span_ms('ɛ̃', 162, 49).
span_ms('ɡ', 60, 18).
span_ms('ɪ', 49, 15).
span_ms('ʁ', 67, 20).
span_ms('ʃ', 128, 39).
span_ms('ʊ', 61, 18).
span_ms('ʏ', 61, 18).
span_ms('ʒ', 105, 32).
span_ms('ʔ', 49, 15).
span_ms('θ', 117, 35).
weight(prominence, accent, 1.05).
weight(prominence, after_focus, 0.94).
weight(prominence, after_main, 0.96).
weight(prominence, focus, 0.94).
weight(prominence, main, 0.96).
weight(word, aber, 0.90).
weight(word, alle, 1.06).
weight(word, allem, 1.02).
weight(word, allen, 1.26).
weight(word, als, 1.07).
weight(word, am, 1.04).
weight(word, an, 1.13).
weight(word, anderem, 1.03).
weight(word, anderen, 1.09).
weight(word, auf, 0.94).
weight(word, aufgrund, 1.10).
weight(word, aus, 1.07).
weight(word, außerdem, 0.97).
weight(word, bei, 0.92).
weight(word, beiden, 1.08).
weight(word, beim, 0.94).
weight(word, bis, 1.01).
weight(word, da, 0.98).
weight(word, dabei, 1.13).
weight(word, danach, 1.03).
weight(word, daraufhin, 0.94).
weight(word, darin, 1.07).
weight(word, dass, 1.08).
weight(word, dazu, 0.94).
weight(word, den, 1.07).
weight(word, des, 1.24).
weight(word, die, 0.95).
weight(word, diese, 0.96).
weight(word, diesem, 0.93).
weight(word, dieses, 1.09).
weight(word, du, 1.02).
weight(word, durch, 0.96).
weight(word, ein, 1.02).
weight(word, eine, 0.98).
weight(word, einem, 0.93).
weight(word, einen, 1.08).
weight(word, eines, 1.07).
weight(word, einige, 1.22).
weight(word, er, 1.09).
weight(word, es, 1.07).
weight(word, für, 0.88).
weight(word, habe, 1.10).
weight(word, haben, 0.95).
weight(word, hat, 1.06).
weight(word, hatte, 1.05).
weight(word, hatten, 0.97).
weight(word, hinsichtlich, 1.06).
weight(word, ich, 0.98).
weight(word, ihm, 1.05).
weight(word, ihr, 0.95).
weight(word, ihrem, 1.04).
weight(word, ihren, 1.06).
weight(word, im, 0.94).
weight(word, in, 0.97).
weight(word, ist, 0.92).
weight(word, konnte, 1.03).
weight(word, können, 0.97).
weight(word, man, 0.94).
weight(word, mehr, 1.08).
weight(word, mehrere, 1.15).
weight(word, meisten, 1.03).
weight(word, mit, 0.97).
weight(word, muss, 1.09).
weight(word, musste, 1.09).
weight(word, möchte, 0.98).
weight(word, nach, 0.91).
weight(word, neben, 0.93).
weight(word, nicht, 0.97).
weight(word, oder, 0.97).
weight(word, ohne, 1.13).
weight(word, sein, 0.97).
weight(word, seine, 0.96).
weight(word, seinem, 0.93).
weight(word, seinen, 0.98).
weight(word, seit, 1.07).
weight(word, sich, 1.12).
weight(word, sollen, 1.03).
weight(word, sollte, 1.09).
weight(word, sowie, 1.11).
weight(word, um, 1.02).
weight(word, und, 0.95).
weight(word, uns, 1.23).
weight(word, unter, 1.08).
weight(word, viele, 1.08).
weight(word, vielen, 1.07).
weight(word, von, 1.03).
weight(word, war, 0.89).
weight(word, waren, 1.07).
weight(word, wegen, 1.08).
weight(word, wenig, 1.02).
weight(word, wenige, 1.09).
weight(word, werden, 0.93).
weight(word, wir, 0.85).
weight(word, wird, 0.90).
weight(word, worden, 1.03).
weight(word, wurde, 1.05).
weight(word, wurden, 1.02).
weight(word, während, 1.09).
weight(word, wäre, 1.04).
weight(word, zu, 1.06).
weight(word, zudem, 1.04).
weight(word, zur, 0.94).
weight(word, zwischen, 1.11).
weight(word, über, 0.98).
weight(word_class, 'ADJ', 1.03).
weight(word_class, 'ADV', 0.98).
weight(word_class, 'AUX', 0.99).
weight(word_class, 'CCONJ', 0.94).
weight(word_class, 'INTJ', 1.08).
weight(word_class, 'NOUN', 1.07).
weight(word_class, 'NUM', 0.94).
weight(word_class, 'PRON', 0.86).
weight(word_class, 'PROPN', 1.09).
weight(word_class, 'SCONJ', 0.91).
weight(word_class, 'VERB', 1.03).
weight(words_to_go, 0, 1.02).
weight(words_to_go, 1, 1.01).
weight(words_to_go, 10, 0.94).
weight(words_to_go, 14, 0.91).
weight(words_to_go, 20, 0.93).
weight(words_to_go, 5, 0.98).
weight(words_to_go, 7, 0.98).
weight(accents_around, accented, accented, 0.95).
weight(accents_around, accented, edge, 1.07).
weight(accents_around, edge, accented, 0.96).
weight(accents_around, edge, edge, 0.90).
weight(accents_around, unaccented, accented, 0.91).
weight(accents_around, unaccented, edge, 1.06).
weight(accents_around, unaccented, unaccented, 0.99).
weight(class_after, content, 'ADJ', 1.07).
weight(class_after, content, 'ADP', 1.03).
weight(class_after, content, 'AUX', 1.07).
weight(class_after, content, 'CCONJ', 1.12).
weight(class_after, content, 'INTJ', 0.91).
weight(class_after, content, 'NOUN', 1.04).
weight(class_after, content, 'NUM', 0.97).
weight(class_after, content, 'PART', 0.96).
weight(class_after, content, 'PROPN', 1.07).
weight(class_after, content, 'SCONJ', 1.08).
weight(class_after, content, 'VERB', 1.05).
weight(class_after, content, 'X', 0.96).
weight(class_after, function, 'ADJ', 0.87).
weight(class_after, function, 'ADP', 0.97).
weight(class_after, function, 'ADV', 0.93).
weight(class_after, function, 'AUX', 0.98).
weight(class_after, function, 'CCONJ', 1.30).
weight(class_after, function, 'DET', 0.79).
weight(class_after, function, 'NOUN', 0.88).
weight(class_after, function, 'NUM', 0.92).
weight(class_after, function, 'PART', 0.92).
weight(class_after, function, 'PRON', 0.89).
weight(class_after, function, 'PROPN', 0.92).
weight(class_after, function, 'SCONJ', 1.12).
weight(class_after, function, 'VERB', 0.98).
weight(class_after, function, edge, 1.05).
weight(cluster, 'affricate coda', 1, 1.11).
weight(cluster, 'affricate coda', 2, 0.97).
weight(cluster, 'affricate coda', 3, 0.95).
weight(cluster, 'affricate onset', 2, 0.94).
weight(cluster, 'fricative coda', 1, 1.13).
weight(cluster, 'fricative coda', 2, 1.05).
weight(cluster, 'fricative coda', 3, 0.91).
weight(cluster, 'fricative coda', 4, 0.98).
weight(cluster, 'fricative onset', 1, 1.10).
weight(cluster, 'fricative onset', 2, 1.03).
weight(cluster, 'fricative onset', 3, 0.83).
weight(cluster, 'glide onset', 1, 1.10).
weight(cluster, 'glide onset', 2, 0.97).
weight(cluster, 'lateral coda', 1, 1.03).
weight(cluster, 'lateral coda', 2, 1.03).
weight(cluster, 'lateral coda', 3, 0.93).
weight(cluster, 'lateral coda', 4, 0.97).
weight(cluster, 'lateral onset', 1, 1.11).
weight(cluster, 'lateral onset', 2, 0.91).
weight(cluster, 'nasal coda', 1, 1.09).
weight(cluster, 'nasal coda', 3, 0.98).
weight(cluster, 'nasal onset', 1, 1.02).
weight(cluster, 'nasal onset', 2, 0.92).
weight(cluster, 'rhotic onset', 1, 1.03).
weight(cluster, 'rhotic onset', 2, 1.07).
weight(cluster, 'rhotic onset', 3, 0.91).
weight(cluster, 'stop coda', 1, 1.12).
weight(cluster, 'stop coda', 3, 0.88).
weight(cluster, 'stop coda', 4, 0.90).
weight(cluster, 'stop onset', 1, 1.26).
weight(cluster, 'stop onset', 2, 0.92).
weight(cluster, 'stop onset', 3, 0.92).
weight(cluster, 'vowel coda', 1, 0.92).
weight(cluster, 'vowel coda', 3, 1.06).
weight(cluster, 'vowel nucleus', 0, 1.05).
weight(cluster, 'vowel nucleus', 1, 1.04).
weight(cluster, 'vowel nucleus', 3, 1.02).
weight(final_cluster, coda, 1, 1.15).
weight(final_cluster, coda, 2, 1.12).
weight(final_cluster, coda, 3, 1.08).
weight(final_cluster, coda, 4, 0.96).
weight(final_cluster, nucleus, 0, 1.21).
weight(final_cluster, nucleus, 1, 1.14).
weight(final_cluster, nucleus, 2, 1.06).
weight(final_cluster, nucleus, 3, 1.02).
weight(final_cluster, onset, 1, 1.06).
weight(final_cluster, onset, 2, 1.08).
weight(final_cluster, onset, 3, 0.94).
weight(final_lengthening, pause, 'earlier coda', 0.98).
weight(final_lengthening, pause, 'earlier nucleus', 0.98).
weight(final_lengthening, pause, 'last coda', 1.16).
weight(final_lengthening, pause, 'last nucleus', 1.22).
weight(final_lengthening, pause, 'last onset', 1.06).
weight(final_lengthening, pause, 'penultimate coda', 1.03).
weight(final_lengthening, pause, 'penultimate nucleus', 1.12).
weight(final_lengthening, pause, 'penultimate onset', 1.04).
weight(final_lengthening, phrase, 'earlier coda', 0.96).
weight(final_lengthening, phrase, 'earlier nucleus', 0.94).
weight(final_lengthening, phrase, 'earlier onset', 0.97).
weight(final_lengthening, phrase, 'last nucleus', 1.11).
weight(final_lengthening, phrase, 'penultimate coda', 0.95).
weight(final_lengthening, phrase, 'penultimate nucleus', 1.04).
weight(final_lengthening, sentence, 'earlier coda', 0.90).
weight(final_lengthening, sentence, 'earlier nucleus', 0.88).
weight(final_lengthening, sentence, 'earlier onset', 0.97).
weight(final_lengthening, sentence, 'last coda', 1.19).
weight(final_lengthening, sentence, 'last nucleus', 1.10).
weight(final_lengthening, sentence, 'last onset', 1.03).
weight(final_lengthening, sentence, 'penultimate coda', 1.02).
weight(final_lengthening, sentence, 'penultimate nucleus', 0.99).
weight(final_lengthening, word, 'earlier coda', 0.88).
weight(final_lengthening, word, 'earlier nucleus', 0.91).
weight(final_lengthening, word, 'earlier onset', 0.94).
weight(final_lengthening, word, 'last coda', 0.91).
weight(final_lengthening, word, 'last nucleus', 0.98).
weight(final_lengthening, word, 'last onset', 0.97).
weight(final_lengthening, word, 'penultimate coda', 0.85).
weight(final_lengthening, word, 'penultimate nucleus', 0.91).
weight(final_lengthening, word, 'penultimate onset', 0.94).
weight(final_phone, a, pause, 1.08).
weight(final_phone, a, phrase, 0.96).
weight(final_phone, a, sentence, 0.97).
weight(final_phone, a, word, 0.98).
weight(final_phone, aɪ, pause, 1.08).
weight(final_phone, aɪ, phrase, 0.92).
weight(final_phone, aɪ, sentence, 1.05).
weight(final_phone, aɪ, word, 0.93).
weight(final_phone, aʊ, pause, 1.16).
weight(final_phone, aʊ, phrase, 0.89).
weight(final_phone, aʊ, sentence, 1.10).
weight(final_phone, aʊ, word, 0.92).
weight(final_phone, aː, pause, 1.12).
weight(final_phone, aː, phrase, 0.87).
weight(final_phone, aː, sentence, 0.95).
weight(final_phone, aː, word, 0.93).
weight(final_phone, eɪ, word, 1.21).
weight(final_phone, eː, pause, 1.04).
weight(final_phone, eː, phrase, 1.08).
weight(final_phone, eː, sentence, 1.06).
weight(final_phone, f, pause, 0.89).
weight(final_phone, f, phrase, 1.06).
weight(final_phone, f, sentence, 1.03).
weight(final_phone, f, word, 0.96).
weight(final_phone, i, sentence, 1.12).
weight(final_phone, i, word, 1.11).
weight(final_phone, iː, pause, 1.17).
weight(final_phone, iː, phrase, 1.03).
weight(final_phone, iː, word, 1.07).
weight(final_phone, k, pause, 0.88).
weight(final_phone, k, sentence, 1.02).
weight(final_phone, k, word, 0.92).
weight(final_phone, l, pause, 1.11).
weight(final_phone, l, phrase, 1.04).
weight(final_phone, l, sentence, 1.12).
weight(final_phone, l, word, 1.12).
weight(final_phone, m, pause, 1.10).
weight(final_phone, m, sentence, 0.97).
weight(final_phone, m, word, 1.06).
weight(final_phone, n, pause, 1.14).
weight(final_phone, n, phrase, 1.17).
weight(final_phone, n, sentence, 1.03).
weight(final_phone, n, word, 1.09).
weight(final_phone, o, pause, 1.05).
weight(final_phone, o, sentence, 0.86).
weight(final_phone, o, word, 1.03).
weight(final_phone, oː, pause, 1.02).
weight(final_phone, oː, phrase, 1.07).
weight(final_phone, oː, sentence, 1.06).
weight(final_phone, oː, word, 0.89).
weight(final_phone, p, pause, 0.91).
weight(final_phone, p, sentence, 0.90).
weight(final_phone, p, word, 0.90).
weight(final_phone, pf, word, 1.03).
weight(final_phone, s, pause, 0.76).
weight(final_phone, s, phrase, 0.87).
weight(final_phone, s, sentence, 0.92).
weight(final_phone, s, word, 0.90).
weight(final_phone, t, pause, 0.97).
weight(final_phone, t, phrase, 0.95).
weight(final_phone, t, sentence, 1.15).
weight(final_phone, t, word, 0.92).
weight(final_phone, ts, pause, 0.90).
weight(final_phone, ts, phrase, 1.06).
weight(final_phone, ts, sentence, 1.02).
weight(final_phone, ts, word, 1.07).
weight(final_phone, tʃ, word, 0.93).
weight(final_phone, u, word, 0.98).
weight(final_phone, uː, pause, 1.18).
weight(final_phone, uː, phrase, 1.17).
weight(final_phone, uː, sentence, 1.15).
weight(final_phone, uː, word, 1.03).
weight(final_phone, x, pause, 1.04).
weight(final_phone, x, sentence, 1.02).
weight(final_phone, x, word, 0.95).
weight(final_phone, yː, sentence, 1.04).
weight(final_phone, yː, word, 1.08).
weight(final_phone, ç, pause, 0.93).
weight(final_phone, ç, sentence, 0.97).
weight(final_phone, ç, word, 1.03).
weight(final_phone, øː, sentence, 1.07).
weight(final_phone, øː, word, 0.95).
weight(final_phone, ŋ, pause, 1.12).
weight(final_phone, ŋ, phrase, 0.95).
weight(final_phone, ŋ, sentence, 0.94).
weight(final_phone, ŋ, word, 1.16).
weight(final_phone, œ, word, 1.12).
weight(final_phone, ɐ, phrase, 1.02).
weight(final_phone, ɐ, word, 0.94).
weight(final_phone, ɔ, pause, 1.02).
weight(final_phone, ɔ, phrase, 1.03).
weight(final_phone, ɔ, sentence, 1.03).
weight(final_phone, ɔ, word, 0.94).
weight(final_phone, ɔ̃, word, 1.05).
weight(final_phone, ə, pause, 0.88).
weight(final_phone, ə, phrase, 0.89).
weight(final_phone, ə, sentence, 0.91).
weight(final_phone, ə, word, 0.78).
weight(final_phone, ɛ, pause, 1.02).
weight(final_phone, ɛ, phrase, 0.97).
weight(final_phone, ɛ, sentence, 1.05).
weight(final_phone, ɛ, word, 0.94).
weight(final_phone, ɛː, pause, 1.10).
weight(final_phone, ɛː, sentence, 1.06).
weight(final_phone, ɛ̃, word, 0.94).
weight(final_phone, ɪ, pause, 1.03).
weight(final_phone, ɪ, sentence, 1.17).
weight(final_phone, ɪ, word, 1.06).
weight(final_phone, ʃ, pause, 0.94).
weight(final_phone, ʃ, sentence, 1.02).
weight(final_phone, ʃ, word, 1.17).
weight(final_phone, ʊ, pause, 1.02).
weight(final_phone, ʊ, phrase, 0.92).
weight(final_phone, ʊ, sentence, 1.04).
weight(final_phone, ʊ, word, 0.93).
weight(final_phone, ʏ, sentence, 0.95).
weight(final_phone, ʏ, word, 1.03).
weight(final_stress, pause, 'accented coda', 1.04).
weight(final_stress, pause, 'main coda', 1.14).
weight(final_stress, pause, 'main nucleus', 1.17).
weight(final_stress, pause, 'secondary coda', 0.95).
weight(final_stress, pause, 'secondary nucleus', 0.98).
weight(final_stress, pause, 'unstressed coda', 1.03).
weight(final_stress, pause, 'unstressed nucleus', 1.05).
weight(final_stress, pause, 'unstressed onset', 1.03).
weight(final_stress, phrase, 'accented coda', 0.95).
weight(final_stress, phrase, 'accented nucleus', 1.03).
weight(final_stress, phrase, 'main onset', 1.05).
weight(final_stress, phrase, 'secondary coda', 1.06).
weight(final_stress, phrase, 'secondary nucleus', 1.11).
weight(final_stress, phrase, 'unstressed nucleus', 0.98).
weight(final_stress, sentence, 'accented coda', 1.02).
weight(final_stress, sentence, 'accented onset', 0.98).
weight(final_stress, sentence, 'main coda', 1.04).
weight(final_stress, sentence, 'main nucleus', 1.12).
weight(final_stress, sentence, 'secondary coda', 1.04).
weight(final_stress, sentence, 'secondary nucleus', 0.98).
weight(final_stress, sentence, 'unstressed coda', 1.08).
weight(final_stress, sentence, 'unstressed nucleus', 1.03).
weight(final_stress, sentence, 'unstressed onset', 1.02).
weight(final_stress, word, 'accented nucleus', 1.05).
weight(final_stress, word, 'accented onset', 1.03).
weight(final_stress, word, 'main coda', 0.90).
weight(final_stress, word, 'main nucleus', 0.83).
weight(final_stress, word, 'main onset', 0.96).
weight(final_stress, word, 'secondary nucleus', 1.06).
weight(final_stress, word, 'secondary onset', 1.04).
weight(final_stress, word, 'unstressed nucleus', 1.05).
weight(final_stress, word, 'unstressed onset', 0.95).
weight(following_phone, 'final affricate', '_', 1.14).
weight(following_phone, 'final affricate', b, 0.91).
weight(following_phone, 'final affricate', d, 1.04).
weight(following_phone, 'final affricate', n, 0.98).
weight(following_phone, 'final affricate', v, 1.08).
weight(following_phone, 'final affricate', z, 1.07).
weight(following_phone, 'final affricate', ɡ, 0.97).
weight(following_phone, 'final affricate', ʔ, 0.94).
weight(following_phone, 'final fricative', '_', 1.14).
weight(following_phone, 'final fricative', d, 0.93).
weight(following_phone, 'final fricative', h, 1.12).
weight(following_phone, 'final fricative', j, 1.05).
weight(following_phone, 'final fricative', k, 1.03).
weight(following_phone, 'final fricative', l, 1.13).
weight(following_phone, 'final fricative', m, 1.02).
weight(following_phone, 'final fricative', p, 0.89).
weight(following_phone, 'final fricative', t, 1.05).
weight(following_phone, 'final fricative', ts, 0.97).
weight(following_phone, 'final fricative', tʃ, 1.02).
weight(following_phone, 'final fricative', v, 1.11).
weight(following_phone, 'final fricative', z, 0.85).
weight(following_phone, 'final fricative', ç, 1.30).
weight(following_phone, 'final fricative', ɡ, 1.04).
weight(following_phone, 'final fricative', ʁ, 1.02).
weight(following_phone, 'final fricative', ʃ, 0.76).
weight(following_phone, 'final fricative', ʔ, 0.96).
weight(following_phone, 'final lateral', '_', 1.03).
weight(following_phone, 'final lateral', b, 1.04).
weight(following_phone, 'final lateral', h, 0.96).
weight(following_phone, 'final lateral', v, 1.05).
weight(following_phone, 'final lateral', z, 0.96).
weight(following_phone, 'final lateral', ɡ, 0.96).
weight(following_phone, 'final nasal', '_', 1.04).
weight(following_phone, 'final nasal', b, 0.96).
weight(following_phone, 'final nasal', d, 0.92).
weight(following_phone, 'final nasal', dʒ, 1.07).
weight(following_phone, 'final nasal', f, 0.98).
weight(following_phone, 'final nasal', h, 1.12).
weight(following_phone, 'final nasal', j, 1.03).
weight(following_phone, 'final nasal', k, 1.06).
weight(following_phone, 'final nasal', l, 0.97).
weight(following_phone, 'final nasal', m, 1.04).
weight(following_phone, 'final nasal', n, 0.91).
weight(following_phone, 'final nasal', p, 0.98).
weight(following_phone, 'final nasal', s, 0.99).
weight(following_phone, 'final nasal', t, 1.08).
weight(following_phone, 'final nasal', ts, 1.02).
weight(following_phone, 'final nasal', z, 0.86).
weight(following_phone, 'final nasal', ʁ, 0.97).
weight(following_phone, 'final nasal', ʃ, 0.94).
weight(following_phone, 'final nasal', ʔ, 1.02).
weight(following_phone, 'final stop', '_', 1.06).
weight(following_phone, 'final stop', b, 0.92).
weight(following_phone, 'final stop', h, 1.14).
weight(following_phone, 'final stop', l, 1.07).
weight(following_phone, 'final stop', m, 0.94).
weight(following_phone, 'final stop', n, 0.94).
weight(following_phone, 'final stop', p, 0.96).
weight(following_phone, 'final stop', t, 1.03).
weight(following_phone, 'final stop', ts, 0.94).
weight(following_phone, 'final stop', v, 1.05).
weight(following_phone, 'final stop', z, 0.90).
weight(following_phone, 'final stop', ɡ, 1.03).
weight(following_phone, 'final stop', ʁ, 1.15).
weight(following_phone, 'final stop', ʃ, 0.94).
weight(following_phone, 'final stop', ʔ, 1.03).
weight(following_phone, 'final vowel', '_', 1.15).
weight(following_phone, 'final vowel', b, 0.98).
weight(following_phone, 'final vowel', d, 1.02).
weight(following_phone, 'final vowel', f, 0.96).
weight(following_phone, 'final vowel', h, 1.13).
weight(following_phone, 'final vowel', j, 1.06).
weight(following_phone, 'final vowel', k, 0.97).
weight(following_phone, 'final vowel', l, 1.06).
weight(following_phone, 'final vowel', p, 0.96).
weight(following_phone, 'final vowel', s, 0.96).
weight(following_phone, 'final vowel', t, 0.94).
weight(following_phone, 'final vowel', tʃ, 1.09).
weight(following_phone, 'final vowel', v, 1.11).
weight(following_phone, 'final vowel', z, 1.02).
weight(following_phone, 'final vowel', ç, 1.05).
weight(following_phone, 'final vowel', ɡ, 0.94).
weight(following_phone, 'final vowel', ʁ, 1.12).
weight(following_phone, 'final vowel', ʃ, 0.97).
weight(following_phone, 'final vowel', ʔ, 1.14).
weight(following_phone, 'initial affricate', a, 0.88).
weight(following_phone, 'initial affricate', aɪ, 0.94).
weight(following_phone, 'initial affricate', aː, 0.92).
weight(following_phone, 'initial affricate', iː, 1.09).
weight(following_phone, 'initial affricate', l, 0.98).
weight(following_phone, 'initial affricate', oː, 1.03).
weight(following_phone, 'initial affricate', u, 1.08).
weight(following_phone, 'initial affricate', v, 0.95).
weight(following_phone, 'initial affricate', ɔ, 0.92).
weight(following_phone, 'initial affricate', ɛ, 0.97).
weight(following_phone, 'initial affricate', ɪ, 0.85).
weight(following_phone, 'initial affricate', ʊ, 0.98).
weight(following_phone, 'initial affricate', ʏ, 1.14).
weight(following_phone, 'initial fricative', a, 0.96).
weight(following_phone, 'initial fricative', aː, 1.03).
weight(following_phone, 'initial fricative', e, 1.05).
weight(following_phone, 'initial fricative', eː, 1.09).
weight(following_phone, 'initial fricative', i, 1.12).
weight(following_phone, 'initial fricative', iː, 1.09).
weight(following_phone, 'initial fricative', l, 1.05).
weight(following_phone, 'initial fricative', n, 1.10).
weight(following_phone, 'initial fricative', oː, 0.93).
weight(following_phone, 'initial fricative', p, 1.03).
weight(following_phone, 'initial fricative', t, 1.03).
weight(following_phone, 'initial fricative', u, 1.03).
weight(following_phone, 'initial fricative', uː, 1.10).
weight(following_phone, 'initial fricative', v, 1.08).
weight(following_phone, 'initial fricative', y, 1.02).
weight(following_phone, 'initial fricative', yː, 1.08).
weight(following_phone, 'initial fricative', øː, 1.14).
weight(following_phone, 'initial fricative', œ, 1.02).
weight(following_phone, 'initial fricative', ɐ, 0.96).
weight(following_phone, 'initial fricative', ɑ̃, 1.03).
weight(following_phone, 'initial fricative', ɔʏ, 1.11).
weight(following_phone, 'initial fricative', ɛ, 0.95).
weight(following_phone, 'initial fricative', ɛː, 1.06).
weight(following_phone, 'initial fricative', ɪ, 0.95).
weight(following_phone, 'initial fricative', ʁ, 0.93).
weight(following_phone, 'initial fricative', ʏ, 0.94).
weight(following_phone, 'initial glide', a, 1.10).
weight(following_phone, 'initial glide', aː, 0.93).
weight(following_phone, 'initial glide', e, 1.02).
weight(following_phone, 'initial glide', eː, 0.98).
weight(following_phone, 'initial glide', uː, 1.07).
weight(following_phone, 'initial glide', ɛ, 0.90).
weight(following_phone, 'initial glide', ʊ, 0.89).
weight(following_phone, 'initial lateral', aɪ, 0.98).
weight(following_phone, 'initial lateral', eː, 1.02).
weight(following_phone, 'initial lateral', iː, 0.97).
weight(following_phone, 'initial lateral', øː, 0.98).
weight(following_phone, 'initial lateral', ɔʏ, 0.96).
weight(following_phone, 'initial lateral', ɛ, 0.98).
weight(following_phone, 'initial lateral', ɪ, 0.97).
weight(following_phone, 'initial nasal', a, 0.98).
weight(following_phone, 'initial nasal', aɪ, 0.95).
weight(following_phone, 'initial nasal', aː, 0.98).
weight(following_phone, 'initial nasal', e, 0.96).
weight(following_phone, 'initial nasal', eː, 1.02).
weight(following_phone, 'initial nasal', i, 1.02).
weight(following_phone, 'initial nasal', iː, 0.97).
weight(following_phone, 'initial nasal', oː, 1.02).
weight(following_phone, 'initial nasal', uː, 1.06).
weight(following_phone, 'initial nasal', œ, 1.03).
weight(following_phone, 'initial nasal', ɔʏ, 0.98).
weight(following_phone, 'initial nasal', ɛ, 1.04).
weight(following_phone, 'initial nasal', ɛː, 0.95).
weight(following_phone, 'initial nasal', ɪ, 1.03).
weight(following_phone, 'initial nasal', ʊ, 1.02).
weight(following_phone, 'initial nasal', ʏ, 1.06).
weight(following_phone, 'initial rhotic', a, 1.05).
weight(following_phone, 'initial rhotic', aɪ, 1.12).
weight(following_phone, 'initial rhotic', aː, 1.05).
weight(following_phone, 'initial rhotic', e, 0.91).
weight(following_phone, 'initial rhotic', eː, 0.94).
weight(following_phone, 'initial rhotic', oː, 1.12).
weight(following_phone, 'initial rhotic', uː, 1.13).
weight(following_phone, 'initial rhotic', ɔ, 0.95).
weight(following_phone, 'initial rhotic', ɪ, 0.96).
weight(following_phone, 'initial rhotic', ʊ, 0.96).
weight(following_phone, 'initial rhotic', ʏ, 0.98).
weight(following_phone, 'initial stop', a, 0.96).
weight(following_phone, 'initial stop', aɪ, 1.04).
weight(following_phone, 'initial stop', aː, 1.03).
weight(following_phone, 'initial stop', e, 1.08).
weight(following_phone, 'initial stop', eː, 0.98).
weight(following_phone, 'initial stop', i, 1.05).
weight(following_phone, 'initial stop', j, 1.07).
weight(following_phone, 'initial stop', n, 1.16).
weight(following_phone, 'initial stop', o, 1.05).
weight(following_phone, 'initial stop', oː, 1.02).
weight(following_phone, 'initial stop', u, 0.98).
weight(following_phone, 'initial stop', uː, 1.05).
weight(following_phone, 'initial stop', v, 1.10).
weight(following_phone, 'initial stop', yː, 0.98).
weight(following_phone, 'initial stop', øː, 0.97).
weight(following_phone, 'initial stop', œ, 0.98).
weight(following_phone, 'initial stop', ɑ̃, 1.05).
weight(following_phone, 'initial stop', ɔʏ, 1.04).
weight(following_phone, 'initial stop', ə, 0.97).
weight(following_phone, 'initial stop', ɛ, 0.96).
weight(following_phone, 'initial stop', ɛː, 0.94).
weight(following_phone, 'initial stop', ɪ, 0.98).
weight(following_phone, 'initial stop', ʁ, 0.96).
weight(following_phone, 'initial stop', ʊ, 1.07).
weight(following_phone, 'medial affricate', a, 0.89).
weight(following_phone, 'medial affricate', aɪ, 1.03).
weight(following_phone, 'medial affricate', b, 0.97).
weight(following_phone, 'medial affricate', iː, 1.11).
weight(following_phone, 'medial affricate', j, 1.12).
weight(following_phone, 'medial affricate', oː, 1.02).
weight(following_phone, 'medial affricate', t, 1.04).
weight(following_phone, 'medial affricate', u, 0.95).
weight(following_phone, 'medial affricate', uː, 1.05).
weight(following_phone, 'medial affricate', v, 1.08).
weight(following_phone, 'medial affricate', ɐ, 0.94).
weight(following_phone, 'medial affricate', ɔʏ, 1.03).
weight(following_phone, 'medial affricate', ə, 1.05).
weight(following_phone, 'medial affricate', ɛ, 0.91).
weight(following_phone, 'medial affricate', ɪ, 1.03).
weight(following_phone, 'medial affricate', ʃ, 0.82).
weight(following_phone, 'medial affricate', ʊ, 0.94).
weight(following_phone, 'medial fricative', a, 0.92).
weight(following_phone, 'medial fricative', aɪ, 0.98).
weight(following_phone, 'medial fricative', aʊ, 0.97).
weight(following_phone, 'medial fricative', aː, 1.02).
weight(following_phone, 'medial fricative', d, 1.02).
weight(following_phone, 'medial fricative', e, 0.95).
weight(following_phone, 'medial fricative', eː, 0.98).
weight(following_phone, 'medial fricative', f, 1.05).
weight(following_phone, 'medial fricative', h, 1.09).
weight(following_phone, 'medial fricative', i, 0.92).
weight(following_phone, 'medial fricative', iː, 1.04).
weight(following_phone, 'medial fricative', k, 1.04).
weight(following_phone, 'medial fricative', l, 1.04).
weight(following_phone, 'medial fricative', m, 1.02).
weight(following_phone, 'medial fricative', n, 0.94).
weight(following_phone, 'medial fricative', o, 0.90).
weight(following_phone, 'medial fricative', oː, 0.97).
weight(following_phone, 'medial fricative', p, 0.94).
weight(following_phone, 'medial fricative', s, 0.73).
weight(following_phone, 'medial fricative', t, 0.95).
weight(following_phone, 'medial fricative', ts, 1.07).
weight(following_phone, 'medial fricative', uː, 1.02).
weight(following_phone, 'medial fricative', v, 1.08).
weight(following_phone, 'medial fricative', y, 1.02).
weight(following_phone, 'medial fricative', yː, 1.04).
weight(following_phone, 'medial fricative', øː, 0.97).
weight(following_phone, 'medial fricative', œ, 1.01).
weight(following_phone, 'medial fricative', ɐ, 0.86).
weight(following_phone, 'medial fricative', ɑ̃, 1.08).
weight(following_phone, 'medial fricative', ɔ, 0.97).
weight(following_phone, 'medial fricative', ə, 0.89).
weight(following_phone, 'medial fricative', ɛ, 0.91).
weight(following_phone, 'medial fricative', ɡ, 0.93).
weight(following_phone, 'medial fricative', ɪ, 0.91).
weight(following_phone, 'medial fricative', ʃ, 0.84).
weight(following_phone, 'medial fricative', ʊ, 0.95).
weight(following_phone, 'medial fricative', ʏ, 1.03).
weight(following_phone, 'medial fricative', ʔ, 0.97).
weight(following_phone, 'medial glide', a, 0.96).
weight(following_phone, 'medial glide', o, 0.87).
weight(following_phone, 'medial glide', oː, 0.89).
weight(following_phone, 'medial glide', øː, 0.96).
weight(following_phone, 'medial glide', ɔ, 0.92).
weight(following_phone, 'medial glide', ə, 0.95).
weight(following_phone, 'medial glide', ɛ, 0.93).
weight(following_phone, 'medial lateral', a, 0.94).
weight(following_phone, 'medial lateral', aɪ, 1.04).
weight(following_phone, 'medial lateral', aʊ, 1.07).
weight(following_phone, 'medial lateral', aː, 1.07).
weight(following_phone, 'medial lateral', f, 0.98).
weight(following_phone, 'medial lateral', h, 0.98).
weight(following_phone, 'medial lateral', i, 0.97).
weight(following_phone, 'medial lateral', iː, 0.92).
weight(following_phone, 'medial lateral', j, 1.05).
weight(following_phone, 'medial lateral', k, 0.95).
weight(following_phone, 'medial lateral', m, 0.96).
weight(following_phone, 'medial lateral', oː, 1.10).
weight(following_phone, 'medial lateral', s, 1.07).
weight(following_phone, 'medial lateral', t, 0.97).
weight(following_phone, 'medial lateral', u, 1.02).
weight(following_phone, 'medial lateral', v, 0.97).
weight(following_phone, 'medial lateral', yː, 1.04).
weight(following_phone, 'medial lateral', ç, 1.02).
weight(following_phone, 'medial lateral', œ, 1.04).
weight(following_phone, 'medial lateral', ɐ, 0.97).
weight(following_phone, 'medial lateral', ə, 0.94).
weight(following_phone, 'medial lateral', ɛ, 0.95).
weight(following_phone, 'medial lateral', ɛː, 1.05).
weight(following_phone, 'medial lateral', ɡ, 0.97).
weight(following_phone, 'medial lateral', ɪ, 0.90).
weight(following_phone, 'medial lateral', ʃ, 0.98).
weight(following_phone, 'medial lateral', ʊ, 0.95).
weight(following_phone, 'medial lateral', ʏ, 0.97).
weight(following_phone, 'medial nasal', a, 0.94).
weight(following_phone, 'medial nasal', aɪ, 1.03).
weight(following_phone, 'medial nasal', aʊ, 0.98).
weight(following_phone, 'medial nasal', aː, 0.97).
weight(following_phone, 'medial nasal', b, 1.10).
weight(following_phone, 'medial nasal', d, 1.06).
weight(following_phone, 'medial nasal', e, 0.96).
weight(following_phone, 'medial nasal', eː, 0.98).
weight(following_phone, 'medial nasal', h, 0.94).
weight(following_phone, 'medial nasal', k, 0.98).
weight(following_phone, 'medial nasal', l, 1.08).
weight(following_phone, 'medial nasal', m, 0.95).
weight(following_phone, 'medial nasal', p, 0.92).
weight(following_phone, 'medial nasal', pf, 0.96).
weight(following_phone, 'medial nasal', uː, 0.98).
weight(following_phone, 'medial nasal', v, 1.08).
weight(following_phone, 'medial nasal', z, 1.04).
weight(following_phone, 'medial nasal', øː, 1.05).
weight(following_phone, 'medial nasal', ɐ, 0.93).
weight(following_phone, 'medial nasal', ɑ̃, 1.08).
weight(following_phone, 'medial nasal', ɔ, 0.94).
weight(following_phone, 'medial nasal', ɔʏ, 1.05).
weight(following_phone, 'medial nasal', ə, 0.92).
weight(following_phone, 'medial nasal', ɛ, 0.93).
weight(following_phone, 'medial nasal', ɛː, 0.97).
weight(following_phone, 'medial nasal', ɡ, 1.02).
weight(following_phone, 'medial nasal', ɪ, 0.97).
weight(following_phone, 'medial nasal', ʃ, 0.94).
weight(following_phone, 'medial nasal', ʊ, 0.98).
weight(following_phone, 'medial nasal', ʔ, 0.93).
weight(following_phone, 'medial rhotic', a, 0.91).
weight(following_phone, 'medial rhotic', aɪ, 0.95).
weight(following_phone, 'medial rhotic', aʊ, 1.05).
weight(following_phone, 'medial rhotic', aː, 0.99).
weight(following_phone, 'medial rhotic', e, 1.08).
weight(following_phone, 'medial rhotic', eɪ, 0.96).
weight(following_phone, 'medial rhotic', eː, 1.02).
weight(following_phone, 'medial rhotic', i, 0.97).
weight(following_phone, 'medial rhotic', iː, 1.02).
weight(following_phone, 'medial rhotic', j, 0.94).
weight(following_phone, 'medial rhotic', o, 1.02).
weight(following_phone, 'medial rhotic', uː, 0.95).
weight(following_phone, 'medial rhotic', yː, 1.11).
weight(following_phone, 'medial rhotic', øː, 1.02).
weight(following_phone, 'medial rhotic', ɑ̃, 1.03).
weight(following_phone, 'medial rhotic', ɔ, 1.03).
weight(following_phone, 'medial rhotic', ɔʏ, 1.08).
weight(following_phone, 'medial rhotic', ə, 0.85).
weight(following_phone, 'medial rhotic', ɛ, 0.97).
weight(following_phone, 'medial rhotic', ɛː, 1.01).
weight(following_phone, 'medial rhotic', ɛ̃, 0.97).
weight(following_phone, 'medial rhotic', ɪ, 0.92).
weight(following_phone, 'medial rhotic', ʏ, 1.02).
weight(following_phone, 'medial stop', a, 0.93).
weight(following_phone, 'medial stop', aɪ, 1.02).
weight(following_phone, 'medial stop', aʊ, 1.10).
weight(following_phone, 'medial stop', aː, 1.03).
weight(following_phone, 'medial stop', b, 0.94).
weight(following_phone, 'medial stop', d, 0.95).
weight(following_phone, 'medial stop', e, 0.89).
weight(following_phone, 'medial stop', eː, 0.99).
weight(following_phone, 'medial stop', f, 0.87).
weight(following_phone, 'medial stop', h, 1.12).
weight(following_phone, 'medial stop', i, 0.98).
weight(following_phone, 'medial stop', iː, 1.12).
weight(following_phone, 'medial stop', j, 1.12).
weight(following_phone, 'medial stop', k, 0.98).
weight(following_phone, 'medial stop', l, 1.13).
weight(following_phone, 'medial stop', m, 1.09).
weight(following_phone, 'medial stop', n, 1.06).
weight(following_phone, 'medial stop', o, 0.91).
weight(following_phone, 'medial stop', oː, 1.07).
weight(following_phone, 'medial stop', p, 0.89).
weight(following_phone, 'medial stop', s, 0.95).
weight(following_phone, 'medial stop', t, 0.91).
weight(following_phone, 'medial stop', ts, 0.91).
weight(following_phone, 'medial stop', u, 1.09).
weight(following_phone, 'medial stop', uː, 1.04).
weight(following_phone, 'medial stop', v, 1.05).
weight(following_phone, 'medial stop', yː, 1.19).
weight(following_phone, 'medial stop', z, 0.95).
weight(following_phone, 'medial stop', øː, 1.04).
weight(following_phone, 'medial stop', œ, 0.95).
weight(following_phone, 'medial stop', ɐ, 0.83).
weight(following_phone, 'medial stop', ɔ, 1.04).
weight(following_phone, 'medial stop', ɔʏ, 1.06).
weight(following_phone, 'medial stop', ə, 0.84).
weight(following_phone, 'medial stop', ɛ, 0.98).
weight(following_phone, 'medial stop', ɛː, 1.04).
weight(following_phone, 'medial stop', ɪ, 0.93).
weight(following_phone, 'medial stop', ʃ, 0.87).
weight(following_phone, 'medial stop', ʊ, 0.96).
weight(following_phone, 'medial stop', ʏ, 1.08).
weight(following_phone, 'medial stop', ʔ, 0.97).
weight(following_phone, 'medial vowel', a, 1.18).
weight(following_phone, 'medial vowel', aː, 1.12).
weight(following_phone, 'medial vowel', d, 1.08).
weight(following_phone, 'medial vowel', dʒ, 0.96).
weight(following_phone, 'medial vowel', f, 0.91).
weight(following_phone, 'medial vowel', h, 1.26).
weight(following_phone, 'medial vowel', i, 1.10).
weight(following_phone, 'medial vowel', j, 0.96).
weight(following_phone, 'medial vowel', k, 0.84).
weight(following_phone, 'medial vowel', l, 0.97).
weight(following_phone, 'medial vowel', m, 0.88).
weight(following_phone, 'medial vowel', n, 0.91).
weight(following_phone, 'medial vowel', o, 1.07).
weight(following_phone, 'medial vowel', p, 0.82).
weight(following_phone, 'medial vowel', pf, 0.89).
weight(following_phone, 'medial vowel', s, 0.90).
weight(following_phone, 'medial vowel', t, 0.93).
weight(following_phone, 'medial vowel', ts, 0.96).
weight(following_phone, 'medial vowel', tʃ, 0.96).
weight(following_phone, 'medial vowel', v, 1.08).
weight(following_phone, 'medial vowel', x, 0.83).
weight(following_phone, 'medial vowel', z, 0.98).
weight(following_phone, 'medial vowel', ç, 0.87).
weight(following_phone, 'medial vowel', ŋ, 1.04).
weight(following_phone, 'medial vowel', ɐ, 0.76).
weight(following_phone, 'medial vowel', ə, 1.15).
weight(following_phone, 'medial vowel', ɛ, 1.08).
weight(following_phone, 'medial vowel', ɡ, 1.11).
weight(following_phone, 'medial vowel', ɪ, 0.95).
weight(following_phone, 'medial vowel', ʁ, 1.09).
weight(following_phone, 'medial vowel', ʃ, 0.87).
weight(following_phone, 'medial vowel', ʊ, 0.96).
weight(following_phone, 'medial vowel', ʒ, 0.91).
weight(following_phone, 'medial vowel', ʔ, 1.23).
weight(function_word, als, a, 1.04).
weight(function_word, als, l, 0.80).
weight(function_word, als, s, 1.31).
weight(function_word, als, ʔ, 0.98).
weight(function_word, am, m, 1.02).
weight(function_word, an, a, 1.05).
weight(function_word, an, n, 1.06).
weight(function_word, auf, aʊ, 0.77).
weight(function_word, auf, f, 1.26).
weight(function_word, auf, ʔ, 0.97).
weight(function_word, aus, aʊ, 0.81).
weight(function_word, aus, s, 1.24).
weight(function_word, aus, ʔ, 1.06).
weight(function_word, bei, aɪ, 0.97).
weight(function_word, bei, b, 0.95).
weight(function_word, bis, b, 0.97).
weight(function_word, bis, s, 1.10).
weight(function_word, bis, ɪ, 0.95).
weight(function_word, dabei, a, 1.12).
weight(function_word, dabei, aɪ, 1.07).
weight(function_word, dabei, b, 0.94).
weight(function_word, danach, a, 1.22).
weight(function_word, danach, d, 0.98).
weight(function_word, danach, n, 0.88).
weight(function_word, das, a, 0.77).
weight(function_word, das, d, 0.99).
weight(function_word, das, s, 1.35).
weight(function_word, dass, a, 0.91).
weight(function_word, dass, d, 1.05).
weight(function_word, dass, s, 1.14).
weight(function_word, dem, d, 1.04).
weight(function_word, dem, e, 1.03).
weight(function_word, dem, m, 0.92).
weight(function_word, den, d, 0.98).
weight(function_word, den, e, 1.10).
weight(function_word, der, d, 1.10).
weight(function_word, der, ɐ, 0.87).
weight(function_word, der, ɛ, 1.07).
weight(function_word, des, d, 0.95).
weight(function_word, des, s, 1.26).
weight(function_word, des, ə, 1.03).
weight(function_word, die, d, 1.21).
weight(function_word, die, i, 0.79).
weight(function_word, diese, iː, 0.92).
weight(function_word, diese, z, 1.04).
weight(function_word, diesem, iː, 1.03).
weight(function_word, diesem, m, 0.89).
weight(function_word, diesem, z, 0.98).
weight(function_word, diesem, ə, 1.03).
weight(function_word, dieser, iː, 0.91).
weight(function_word, dieser, z, 1.06).
weight(function_word, dieser, ɐ, 1.05).
weight(function_word, dieses, d, 1.04).
weight(function_word, dieses, iː, 0.94).
weight(function_word, dieses, s, 1.15).
weight(function_word, dieses, ə, 0.98).
weight(function_word, durch, ʊ, 0.94).
weight(function_word, ein, aɪ, 0.97).
weight(function_word, ein, n, 1.12).
weight(function_word, ein, ʔ, 0.94).
weight(function_word, eine, aɪ, 0.95).
weight(function_word, eine, n, 1.08).
weight(function_word, eine, ə, 0.98).
weight(function_word, eine, ʔ, 0.97).
weight(function_word, einem, aɪ, 1.11).
weight(function_word, einem, m, 0.93).
weight(function_word, einem, n, 0.97).
weight(function_word, einem, ə, 0.95).
weight(function_word, einem, ʔ, 0.98).
weight(function_word, einen, aɪ, 1.05).
weight(function_word, einen, n, 1.02).
weight(function_word, einen, ə, 1.04).
weight(function_word, einer, aɪ, 1.02).
weight(function_word, einer, ɐ, 1.04).
weight(function_word, einer, ʔ, 0.91).
weight(function_word, einige, n, 1.05).
weight(function_word, einige, ə, 1.02).
weight(function_word, einige, ɡ, 1.03).
weight(function_word, einige, ɪ, 1.07).
weight(function_word, einige, ʔ, 1.03).
weight(function_word, er, e, 1.03).
weight(function_word, er, ɐ, 1.07).
weight(function_word, er, ʔ, 1.03).
weight(function_word, es, s, 1.18).
weight(function_word, es, ɛ, 0.95).
weight(function_word, es, ʔ, 0.95).
weight(function_word, für, f, 1.16).
weight(function_word, für, yː, 0.85).
weight(function_word, für, ɐ, 0.89).
weight(function_word, hat, a, 1.04).
weight(function_word, hat, h, 0.97).
weight(function_word, hat, t, 1.05).
weight(function_word, hatte, h, 0.96).
weight(function_word, hatte, t, 1.10).
weight(function_word, ich, ɪ, 0.97).
weight(function_word, ihm, iː, 0.98).
weight(function_word, ihm, m, 1.04).
weight(function_word, ihm, ʔ, 1.02).
weight(function_word, ihr, iː, 1.02).
weight(function_word, ihr, ɐ, 0.95).
weight(function_word, ihrer, iː, 1.03).
weight(function_word, ihrer, ɐ, 0.98).
weight(function_word, ihrer, ʁ, 1.03).
weight(function_word, ihrer, ʔ, 0.97).
weight(function_word, im, m, 0.96).
weight(function_word, im, ɪ, 0.91).
weight(function_word, im, ʔ, 1.06).
weight(function_word, in, ɪ, 0.95).
weight(function_word, in, ʔ, 1.03).
weight(function_word, ins, s, 1.06).
weight(function_word, ins, ɪ, 0.97).
weight(function_word, ins, ʔ, 0.98).
weight(function_word, ist, s, 1.41).
weight(function_word, ist, t, 0.76).
weight(function_word, ist, ɪ, 0.88).
weight(function_word, ist, ʔ, 0.97).
weight(function_word, kann, a, 1.02).
weight(function_word, kann, k, 1.03).
weight(function_word, kann, n, 0.95).
weight(function_word, können, n, 0.93).
weight(function_word, können, œ, 1.04).
weight(function_word, können, ə, 0.98).
weight(function_word, mit, m, 0.98).
weight(function_word, nach, aː, 0.92).
weight(function_word, nach, n, 0.91).
weight(function_word, nach, x, 1.09).
weight(function_word, neben, n, 0.93).
weight(function_word, nicht, n, 0.90).
weight(function_word, nicht, t, 0.95).
weight(function_word, nicht, ç, 1.16).
weight(function_word, nicht, ɪ, 0.98).
weight(function_word, oder, d, 1.06).
weight(function_word, oder, oː, 0.86).
weight(function_word, oder, ʔ, 1.06).
weight(function_word, ohne, n, 1.08).
weight(function_word, ohne, oː, 1.12).
weight(function_word, ohne, ə, 0.97).
weight(function_word, ohne, ʔ, 0.96).
weight(function_word, sein, aɪ, 1.05).
weight(function_word, sein, n, 0.91).
weight(function_word, seine, aɪ, 0.98).
weight(function_word, seine, n, 1.02).
weight(function_word, seine, z, 0.97).
weight(function_word, seinen, n, 0.95).
weight(function_word, seiner, aɪ, 0.98).
weight(function_word, seiner, n, 0.97).
weight(function_word, seiner, ɐ, 1.06).
weight(function_word, sich, z, 1.07).
weight(function_word, sich, ç, 1.03).
weight(function_word, sie, i, 0.94).
weight(function_word, sie, z, 0.96).
weight(function_word, sind, n, 0.95).
weight(function_word, sind, t, 0.89).
weight(function_word, sind, z, 1.07).
weight(function_word, sind, ɪ, 1.10).
weight(function_word, sollte, l, 0.95).
weight(function_word, sollte, z, 0.96).
weight(function_word, sollte, ɔ, 1.15).
weight(function_word, sollte, ə, 1.04).
weight(function_word, um, m, 1.03).
weight(function_word, um, ʊ, 1.04).
weight(function_word, um, ʔ, 0.95).
weight(function_word, und, n, 1.27).
weight(function_word, und, t, 0.76).
weight(function_word, und, ʊ, 1.02).
weight(function_word, unter, n, 0.95).
weight(function_word, unter, t, 1.15).
weight(function_word, unter, ɐ, 0.97).
weight(function_word, unter, ʊ, 1.07).
weight(function_word, unter, ʔ, 0.95).
weight(function_word, vom, m, 1.02).
weight(function_word, von, f, 1.04).
weight(function_word, von, n, 1.09).
weight(function_word, von, ɔ, 0.91).
weight(function_word, vor, f, 1.06).
weight(function_word, vor, oː, 0.94).
weight(function_word, war, v, 0.88).
weight(function_word, werden, d, 0.89).
weight(function_word, werden, eː, 0.91).
weight(function_word, werden, n, 1.14).
weight(function_word, werden, v, 0.92).
weight(function_word, werden, ɐ, 1.15).
weight(function_word, werden, ə, 0.96).
weight(function_word, wie, iː, 1.02).
weight(function_word, wie, v, 0.97).
weight(function_word, wir, iː, 0.93).
weight(function_word, wir, v, 0.97).
weight(function_word, wir, ɐ, 0.94).
weight(function_word, wird, t, 1.08).
weight(function_word, wird, ɐ, 0.88).
weight(function_word, wird, ɪ, 0.95).
weight(function_word, wurde, ɐ, 0.85).
weight(function_word, wurde, ə, 1.05).
weight(function_word, wurde, ʊ, 1.17).
weight(function_word, wurden, d, 0.92).
weight(function_word, wurden, n, 0.94).
weight(function_word, wurden, v, 0.93).
weight(function_word, wurden, ɐ, 0.97).
weight(function_word, wurden, ʊ, 1.30).
weight(function_word, zu, ts, 1.18).
weight(function_word, zu, u, 0.90).
weight(function_word, zum, m, 0.89).
weight(function_word, zum, ts, 1.08).
weight(function_word, zum, ʊ, 1.02).
weight(function_word, zur, ts, 1.13).
weight(function_word, zur, uː, 0.89).
weight(function_word, zur, ɐ, 0.94).
weight(function_word, über, b, 1.02).
weight(function_word, über, yː, 0.87).
weight(function_word, über, ɐ, 1.14).
weight(function_word, über, ʔ, 0.98).
weight(phone_after, a, b, 0.93).
weight(phone_after, a, d, 0.98).
weight(phone_after, a, f, 1.04).
weight(phone_after, a, j, 1.12).
weight(phone_after, a, k, 0.93).
weight(phone_after, a, l, 1.05).
weight(phone_after, a, m, 0.98).
weight(phone_after, a, n, 1.05).
weight(phone_after, a, p, 0.94).
weight(phone_after, a, s, 0.91).
weight(phone_after, a, ts, 1.02).
weight(phone_after, a, v, 1.02).
weight(phone_after, a, x, 0.96).
weight(phone_after, a, z, 1.09).
weight(phone_after, a, ŋ, 0.96).
weight(phone_after, a, ɐ, 1.15).
weight(phone_after, a, ɡ, 1.06).
weight(phone_after, a, ʒ, 0.85).
weight(phone_after, a, ʔ, 1.13).
weight(phone_after, aɪ, '_', 0.95).
weight(phone_after, aɪ, b, 1.03).
weight(phone_after, aɪ, f, 1.07).
weight(phone_after, aɪ, h, 0.89).
weight(phone_after, aɪ, k, 0.96).
weight(phone_after, aɪ, l, 0.97).
weight(phone_after, aɪ, m, 1.09).
weight(phone_after, aɪ, n, 0.94).
weight(phone_after, aɪ, p, 1.02).
weight(phone_after, aɪ, s, 1.03).
weight(phone_after, aɪ, v, 1.14).
weight(phone_after, aɪ, z, 0.95).
weight(phone_after, aɪ, ɐ, 1.10).
weight(phone_after, aɪ, ə, 0.89).
weight(phone_after, aɪ, ʁ, 0.95).
weight(phone_after, aɪ, ʔ, 1.03).
weight(phone_after, aʊ, '_', 0.94).
weight(phone_after, aʊ, f, 0.97).
weight(phone_after, aʊ, l, 0.98).
weight(phone_after, aʊ, m, 0.90).
weight(phone_after, aʊ, n, 1.08).
weight(phone_after, aʊ, p, 0.88).
weight(phone_after, aʊ, s, 0.97).
weight(phone_after, aʊ, t, 1.08).
weight(phone_after, aʊ, x, 0.95).
weight(phone_after, aʊ, z, 1.10).
weight(phone_after, aʊ, ɐ, 1.22).
weight(phone_after, aʊ, ʁ, 0.96).
weight(phone_after, aʊ, ʃ, 0.92).
weight(phone_after, aː, b, 0.82).
weight(phone_after, aː, d, 1.11).
weight(phone_after, aː, f, 0.98).
weight(phone_after, aː, k, 1.03).
weight(phone_after, aː, l, 0.96).
weight(phone_after, aː, m, 0.98).
weight(phone_after, aː, n, 1.04).
weight(phone_after, aː, s, 0.96).
weight(phone_after, aː, t, 1.12).
weight(phone_after, aː, ts, 1.04).
weight(phone_after, aː, v, 0.91).
weight(phone_after, aː, x, 0.86).
weight(phone_after, aː, z, 1.05).
weight(phone_after, aː, ɐ, 0.87).
weight(phone_after, aː, ɡ, 1.02).
weight(phone_after, aː, ʁ, 0.95).
weight(phone_after, aː, ʔ, 0.86).
weight(phone_after, b, aɪ, 0.89).
weight(phone_after, b, aʊ, 0.97).
weight(phone_after, b, aː, 0.95).
weight(phone_after, b, eː, 0.97).
weight(phone_after, b, i, 1.10).
weight(phone_after, b, iː, 1.04).
weight(phone_after, b, l, 1.05).
weight(phone_after, b, oː, 1.03).
weight(phone_after, b, ɐ, 1.03).
weight(phone_after, b, ɔ, 0.97).
weight(phone_after, b, ə, 0.93).
weight(phone_after, b, ɪ, 0.98).
weight(phone_after, b, ʁ, 1.04).
weight(phone_after, b, ʊ, 1.02).
weight(phone_after, d, a, 0.96).
weight(phone_after, d, aʊ, 1.02).
weight(phone_after, d, aː, 0.92).
weight(phone_after, d, e, 0.91).
weight(phone_after, d, eː, 1.08).
weight(phone_after, d, i, 1.13).
weight(phone_after, d, iː, 1.07).
weight(phone_after, d, j, 1.04).
weight(phone_after, d, l, 1.04).
weight(phone_after, d, n, 1.09).
weight(phone_after, d, u, 0.97).
weight(phone_after, d, uː, 1.07).
weight(phone_after, d, ɐ, 0.88).
weight(phone_after, d, ɔ, 0.97).
weight(phone_after, d, ɔʏ, 0.97).
weight(phone_after, d, ɪ, 1.04).
weight(phone_after, d, ʁ, 1.08).
weight(phone_after, d, ʊ, 0.97).
weight(phone_after, d, ʏ, 1.06).
weight(phone_after, dʒ, iː, 1.16).
weight(phone_after, dʒ, ɛ, 0.93).
weight(phone_after, e, d, 0.98).
weight(phone_after, e, l, 0.95).
weight(phone_after, e, m, 0.94).
weight(phone_after, e, n, 1.08).
weight(phone_after, e, o, 1.06).
weight(phone_after, e, p, 0.97).
weight(phone_after, e, t, 1.04).
weight(phone_after, e, v, 1.06).
weight(phone_after, e, ɡ, 0.97).
weight(phone_after, e, ʁ, 0.98).
weight(phone_after, eː, '_', 1.09).
weight(phone_after, eː, b, 1.08).
weight(phone_after, eː, d, 0.91).
weight(phone_after, eː, f, 1.02).
weight(phone_after, eː, k, 0.98).
weight(phone_after, eː, l, 0.87).
weight(phone_after, eː, m, 1.06).
weight(phone_after, eː, n, 0.94).
weight(phone_after, eː, t, 0.92).
weight(phone_after, eː, v, 1.03).
weight(phone_after, eː, z, 1.02).
weight(phone_after, eː, ɐ, 0.81).
weight(phone_after, eː, ə, 1.15).
weight(phone_after, eː, ʁ, 1.03).
weight(phone_after, eː, ʔ, 1.13).
weight(phone_after, f, a, 0.99).
weight(phone_after, f, aː, 0.90).
weight(phone_after, f, b, 0.98).
weight(phone_after, f, d, 0.93).
weight(phone_after, f, f, 0.95).
weight(phone_after, f, h, 1.10).
weight(phone_after, f, i, 0.91).
weight(phone_after, f, iː, 1.05).
weight(phone_after, f, j, 1.10).
weight(phone_after, f, k, 0.99).
weight(phone_after, f, l, 1.02).
weight(phone_after, f, m, 1.05).
weight(phone_after, f, n, 1.04).
weight(phone_after, f, oː, 1.11).
weight(phone_after, f, s, 0.94).
weight(phone_after, f, t, 0.97).
weight(phone_after, f, ts, 0.98).
weight(phone_after, f, uː, 1.03).
weight(phone_after, f, v, 1.11).
weight(phone_after, f, yː, 1.02).
weight(phone_after, f, œ, 0.98).
weight(phone_after, f, ɐ, 0.92).
weight(phone_after, f, ə, 0.91).
weight(phone_after, f, ɛː, 1.02).
weight(phone_after, f, ɡ, 1.08).
weight(phone_after, f, ɪ, 0.92).
weight(phone_after, f, ʁ, 0.90).
weight(phone_after, f, ʊ, 1.03).
weight(phone_after, f, ʔ, 1.04).
weight(phone_after, h, a, 1.09).
weight(phone_after, h, aɪ, 1.11).
weight(phone_after, h, aʊ, 0.95).
weight(phone_after, h, eː, 0.95).
weight(phone_after, h, iː, 1.13).
weight(phone_after, h, oː, 0.86).
weight(phone_after, h, uː, 1.04).
weight(phone_after, h, øː, 0.88).
weight(phone_after, h, ɔ, 0.97).
weight(phone_after, h, ɛ, 1.13).
weight(phone_after, h, ɪ, 1.02).
weight(phone_after, h, ʊ, 0.81).
weight(phone_after, h, ʏ, 0.96).
weight(phone_after, i, '_', 1.02).
weight(phone_after, i, b, 1.01).
weight(phone_after, i, d, 1.02).
weight(phone_after, i, f, 0.93).
weight(phone_after, i, h, 1.12).
weight(phone_after, i, k, 0.93).
weight(phone_after, i, l, 1.02).
weight(phone_after, i, m, 0.92).
weight(phone_after, i, n, 1.02).
weight(phone_after, i, p, 1.05).
weight(phone_after, i, ts, 0.92).
weight(phone_after, i, v, 0.97).
weight(phone_after, i, ɡ, 0.94).
weight(phone_after, i, ʃ, 0.88).
weight(phone_after, i, ʔ, 1.07).
weight(phone_after, iː, '_', 1.05).
weight(phone_after, iː, b, 1.09).
weight(phone_after, iː, d, 0.84).
weight(phone_after, iː, f, 0.95).
weight(phone_after, iː, k, 0.88).
weight(phone_after, iː, l, 1.05).
weight(phone_after, iː, m, 0.98).
weight(phone_after, iː, t, 0.90).
weight(phone_after, iː, z, 0.97).
weight(phone_after, iː, ɐ, 0.90).
weight(phone_after, iː, ə, 0.96).
weight(phone_after, iː, ʁ, 1.08).
weight(phone_after, iː, ʔ, 1.15).
weight(phone_after, j, aː, 0.93).
weight(phone_after, j, e, 1.02).
weight(phone_after, j, eː, 1.07).
weight(phone_after, j, o, 0.92).
weight(phone_after, j, oː, 0.91).
weight(phone_after, j, uː, 1.03).
weight(phone_after, j, øː, 0.96).
weight(phone_after, j, ə, 0.95).
weight(phone_after, j, ɛ, 0.87).
weight(phone_after, j, ɛː, 1.04).
weight(phone_after, j, ʊ, 1.09).
weight(phone_after, k, '_', 1.02).
weight(phone_after, k, a, 1.03).
weight(phone_after, k, aɪ, 1.11).
weight(phone_after, k, aː, 1.08).
weight(phone_after, k, b, 0.88).
weight(phone_after, k, d, 1.04).
weight(phone_after, k, eː, 0.92).
weight(phone_after, k, f, 0.97).
weight(phone_after, k, l, 1.02).
weight(phone_after, k, m, 0.96).
weight(phone_after, k, n, 1.07).
weight(phone_after, k, o, 1.03).
weight(phone_after, k, s, 0.98).
weight(phone_after, k, t, 0.84).
weight(phone_after, k, ts, 0.90).
weight(phone_after, k, u, 1.12).
weight(phone_after, k, uː, 1.06).
weight(phone_after, k, v, 1.07).
weight(phone_after, k, øː, 1.03).
weight(phone_after, k, ɐ, 0.97).
weight(phone_after, k, ə, 0.94).
weight(phone_after, k, ɡ, 0.97).
weight(phone_after, k, ʁ, 1.03).
weight(phone_after, k, ʊ, 0.98).
weight(phone_after, k, ʏ, 0.98).
weight(phone_after, k, ʔ, 1.03).
weight(phone_after, l, '_', 1.03).
weight(phone_after, l, a, 0.96).
weight(phone_after, l, aɪ, 1.02).
weight(phone_after, l, aʊ, 1.08).
weight(phone_after, l, aː, 1.07).
weight(phone_after, l, b, 1.05).
weight(phone_after, l, eː, 1.04).
weight(phone_after, l, f, 0.98).
weight(phone_after, l, h, 0.94).
weight(phone_after, l, i, 1.02).
weight(phone_after, l, iː, 0.90).
weight(phone_after, l, j, 1.07).
weight(phone_after, l, k, 0.95).
weight(phone_after, l, m, 0.97).
weight(phone_after, l, o, 0.97).
weight(phone_after, l, oː, 1.16).
weight(phone_after, l, s, 1.08).
weight(phone_after, l, t, 1.03).
weight(phone_after, l, ts, 1.03).
weight(phone_after, l, u, 1.02).
weight(phone_after, l, uː, 1.06).
weight(phone_after, l, v, 1.02).
weight(phone_after, l, yː, 1.04).
weight(phone_after, l, z, 0.97).
weight(phone_after, l, ç, 1.02).
weight(phone_after, l, øː, 1.03).
weight(phone_after, l, œ, 1.05).
weight(phone_after, l, ɐ, 0.97).
weight(phone_after, l, ɔ, 0.97).
weight(phone_after, l, ɔʏ, 0.98).
weight(phone_after, l, ə, 0.94).
weight(phone_after, l, ɛ, 0.94).
weight(phone_after, l, ɛː, 1.02).
weight(phone_after, l, ɡ, 0.94).
weight(phone_after, l, ɪ, 0.87).
weight(phone_after, l, ʁ, 0.97).
weight(phone_after, l, ʃ, 0.98).
weight(phone_after, l, ʊ, 0.96).
weight(phone_after, m, a, 0.97).
weight(phone_after, m, aɪ, 1.04).
weight(phone_after, m, aʊ, 1.05).
weight(phone_after, m, aː, 1.03).
weight(phone_after, m, d, 1.03).
weight(phone_after, m, e, 0.93).
weight(phone_after, m, h, 1.06).
weight(phone_after, m, k, 1.03).
weight(phone_after, m, l, 1.02).
weight(phone_after, m, m, 0.92).
weight(phone_after, m, n, 0.95).
weight(phone_after, m, p, 0.87).
weight(phone_after, m, pf, 0.95).
weight(phone_after, m, s, 0.94).
weight(phone_after, m, t, 1.05).
weight(phone_after, m, v, 1.03).
weight(phone_after, m, z, 0.97).
weight(phone_after, m, øː, 1.04).
weight(phone_after, m, ɑ̃, 1.08).
weight(phone_after, m, ɔ, 1.05).
weight(phone_after, m, ə, 0.93).
weight(phone_after, m, ɛ, 0.92).
weight(phone_after, m, ɛː, 0.94).
weight(phone_after, m, ɡ, 0.97).
weight(phone_after, m, ɪ, 0.97).
weight(phone_after, m, ʁ, 1.03).
weight(phone_after, m, ʃ, 0.93).
weight(phone_after, m, ʊ, 0.95).
weight(phone_after, m, ʏ, 1.05).
weight(phone_after, m, ʔ, 1.03).
weight(phone_after, n, '_', 1.06).
weight(phone_after, n, a, 0.95).
weight(phone_after, n, aʊ, 0.95).
weight(phone_after, n, aː, 0.93).
weight(phone_after, n, b, 1.10).
weight(phone_after, n, d, 0.93).
weight(phone_after, n, dʒ, 1.03).
weight(phone_after, n, iː, 0.98).
weight(phone_after, n, l, 1.04).
weight(phone_after, n, m, 1.02).
weight(phone_after, n, n, 0.93).
weight(phone_after, n, oː, 1.05).
weight(phone_after, n, p, 1.01).
weight(phone_after, n, s, 1.05).
weight(phone_after, n, ts, 0.95).
weight(phone_after, n, uː, 1.03).
weight(phone_after, n, v, 1.08).
weight(phone_after, n, z, 0.96).
weight(phone_after, n, ç, 0.97).
weight(phone_after, n, ɐ, 0.94).
weight(phone_after, n, ɔ, 0.90).
weight(phone_after, n, ə, 1.07).
weight(phone_after, n, ɛ, 1.05).
weight(phone_after, n, ɛː, 0.98).
weight(phone_after, n, ɡ, 1.03).
weight(phone_after, n, ɪ, 1.07).
weight(phone_after, n, ʁ, 0.95).
weight(phone_after, n, ʃ, 0.97).
weight(phone_after, n, ʊ, 1.04).
weight(phone_after, n, ʔ, 0.96).
weight(phone_after, o, '_', 1.03).
weight(phone_after, o, b, 1.07).
weight(phone_after, o, d, 0.91).
weight(phone_after, o, f, 1.02).
weight(phone_after, o, h, 1.07).
weight(phone_after, o, j, 1.02).
weight(phone_after, o, k, 1.12).
weight(phone_after, o, l, 0.89).
weight(phone_after, o, m, 1.02).
weight(phone_after, o, n, 0.88).
weight(phone_after, o, p, 1.06).
weight(phone_after, o, s, 0.94).
weight(phone_after, o, t, 0.91).
weight(phone_after, o, v, 1.02).
weight(phone_after, o, ʁ, 1.03).
weight(phone_after, o, ʔ, 0.93).
weight(phone_after, oː, b, 1.01).
weight(phone_after, oː, f, 0.92).
weight(phone_after, oː, h, 0.92).
weight(phone_after, oː, k, 0.94).
weight(phone_after, oː, l, 1.02).
weight(phone_after, oː, m, 1.04).
weight(phone_after, oː, p, 0.87).
weight(phone_after, oː, s, 1.09).
weight(phone_after, oː, t, 1.10).
weight(phone_after, oː, v, 0.89).
weight(phone_after, oː, x, 1.05).
weight(phone_after, oː, z, 1.12).
weight(phone_after, oː, ə, 0.94).
weight(phone_after, oː, ɡ, 0.94).
weight(phone_after, oː, ʁ, 1.03).
weight(phone_after, oː, ʔ, 1.06).
weight(phone_after, p, aʊ, 1.18).
weight(phone_after, p, aː, 1.11).
weight(phone_after, p, b, 1.02).
weight(phone_after, p, d, 1.03).
weight(phone_after, p, h, 1.15).
weight(phone_after, p, iː, 0.93).
weight(phone_after, p, j, 0.93).
weight(phone_after, p, l, 1.03).
weight(phone_after, p, o, 1.08).
weight(phone_after, p, s, 0.95).
weight(phone_after, p, t, 1.04).
weight(phone_after, p, ts, 1.05).
weight(phone_after, p, u, 0.95).
weight(phone_after, p, z, 0.95).
weight(phone_after, p, ɔ, 1.08).
weight(phone_after, p, ɛː, 1.04).
weight(phone_after, p, ɡ, 0.96).
weight(phone_after, p, ɪ, 1.03).
weight(phone_after, p, ʃ, 0.91).
weight(phone_after, pf, aɪ, 1.03).
weight(phone_after, pf, eː, 0.97).
weight(phone_after, pf, l, 0.97).
weight(phone_after, s, b, 0.96).
weight(phone_after, s, d, 1.05).
weight(phone_after, s, f, 1.15).
weight(phone_after, s, i, 1.04).
weight(phone_after, s, iː, 1.09).
weight(phone_after, s, j, 1.05).
weight(phone_after, s, k, 1.04).
weight(phone_after, s, m, 1.01).
weight(phone_after, s, n, 1.04).
weight(phone_after, s, p, 0.92).
weight(phone_after, s, ts, 1.11).
weight(phone_after, s, v, 0.95).
weight(phone_after, s, z, 1.06).
weight(phone_after, s, ɐ, 1.05).
weight(phone_after, s, ə, 1.10).
weight(phone_after, s, ɡ, 0.98).
weight(phone_after, s, ɪ, 0.95).
weight(phone_after, s, ʁ, 1.03).
weight(phone_after, s, ʃ, 0.80).
weight(phone_after, s, ʔ, 0.96).
weight(phone_after, t, '_', 1.04).
weight(phone_after, t, a, 0.97).
weight(phone_after, t, aɪ, 1.09).
weight(phone_after, t, aʊ, 0.92).
weight(phone_after, t, b, 0.97).
weight(phone_after, t, d, 0.86).
weight(phone_after, t, e, 1.03).
weight(phone_after, t, eː, 1.06).
weight(phone_after, t, f, 0.92).
weight(phone_after, t, h, 1.14).
weight(phone_after, t, i, 1.13).
weight(phone_after, t, iː, 1.09).
weight(phone_after, t, j, 1.10).
weight(phone_after, t, l, 1.04).
weight(phone_after, t, m, 1.13).
weight(phone_after, t, n, 0.96).
weight(phone_after, t, o, 0.89).
weight(phone_after, t, p, 0.91).
weight(phone_after, t, t, 1.07).
weight(phone_after, t, ts, 0.90).
weight(phone_after, t, u, 1.08).
weight(phone_after, t, uː, 1.10).
weight(phone_after, t, v, 1.06).
weight(phone_after, t, z, 0.91).
weight(phone_after, t, øː, 1.04).
weight(phone_after, t, ɐ, 0.96).
weight(phone_after, t, ɔ, 0.98).
weight(phone_after, t, ə, 0.97).
weight(phone_after, t, ɛ, 0.97).
weight(phone_after, t, ɛː, 1.02).
weight(phone_after, t, ɡ, 1.12).
weight(phone_after, t, ʁ, 0.97).
weight(phone_after, t, ʃ, 0.90).
weight(phone_after, t, ʔ, 0.97).
weight(phone_after, ts, '_', 1.05).
weight(phone_after, ts, a, 0.86).
weight(phone_after, ts, aɪ, 0.97).
weight(phone_after, ts, aː, 1.02).
weight(phone_after, ts, d, 0.88).
weight(phone_after, ts, eː, 1.05).
weight(phone_after, ts, iː, 1.10).
weight(phone_after, ts, j, 1.02).
weight(phone_after, ts, k, 1.05).
weight(phone_after, ts, l, 1.08).
weight(phone_after, ts, oː, 0.95).
weight(phone_after, ts, t, 1.08).
weight(phone_after, ts, u, 1.02).
weight(phone_after, ts, uː, 1.02).
weight(phone_after, ts, v, 0.97).
weight(phone_after, ts, ɐ, 0.95).
weight(phone_after, ts, ə, 1.03).
weight(phone_after, ts, ɛ, 1.03).
weight(phone_after, ts, ɛː, 1.02).
weight(phone_after, ts, ɡ, 1.06).
weight(phone_after, ts, ʊ, 0.92).
weight(phone_after, ts, ʔ, 0.97).
weight(phone_after, tʃ, a, 1.05).
weight(phone_after, tʃ, l, 0.95).
weight(phone_after, tʃ, ə, 1.07).
weight(phone_after, u, b, 1.02).
weight(phone_after, u, f, 0.97).
weight(phone_after, u, l, 1.02).
weight(phone_after, u, n, 1.03).
weight(phone_after, u, v, 1.04).
weight(phone_after, u, z, 0.94).
weight(phone_after, u, ɡ, 1.02).
weight(phone_after, u, ʁ, 1.03).
weight(phone_after, u, ʃ, 0.96).
weight(phone_after, u, ʔ, 0.98).
weight(phone_after, uː, '_', 0.97).
weight(phone_after, uː, b, 0.90).
weight(phone_after, uː, f, 0.94).
weight(phone_after, uː, k, 0.93).
weight(phone_after, uː, l, 0.96).
weight(phone_after, uː, m, 0.96).
weight(phone_after, uː, n, 1.06).
weight(phone_after, uː, p, 0.96).
weight(phone_after, uː, s, 1.05).
weight(phone_after, uː, t, 0.98).
weight(phone_after, uː, x, 1.03).
weight(phone_after, uː, z, 1.10).
weight(phone_after, uː, ɐ, 1.09).
weight(phone_after, uː, ɡ, 0.96).
weight(phone_after, uː, ʔ, 1.21).
weight(phone_after, v, a, 0.93).
weight(phone_after, v, aɪ, 0.95).
weight(phone_after, v, aː, 1.02).
weight(phone_after, v, eː, 0.90).
weight(phone_after, v, i, 0.98).
weight(phone_after, v, iː, 0.96).
weight(phone_after, v, oː, 1.09).
weight(phone_after, v, uː, 1.10).
weight(phone_after, v, øː, 1.04).
weight(phone_after, v, œ, 0.97).
weight(phone_after, v, ɔ, 1.02).
weight(phone_after, v, ɛ, 0.87).
weight(phone_after, v, ɛː, 0.93).
weight(phone_after, v, ɪ, 0.95).
weight(phone_after, v, ʊ, 1.19).
weight(phone_after, v, ʏ, 1.02).
weight(phone_after, x, '_', 1.05).
weight(phone_after, x, d, 1.04).
weight(phone_after, x, f, 0.86).
weight(phone_after, x, h, 1.18).
weight(phone_after, x, l, 1.05).
weight(phone_after, x, n, 0.95).
weight(phone_after, x, t, 1.06).
weight(phone_after, x, v, 1.13).
weight(phone_after, x, z, 0.96).
weight(phone_after, x, ɐ, 1.03).
weight(phone_after, x, ə, 0.86).
weight(phone_after, x, ɡ, 1.05).
weight(phone_after, x, ɪ, 1.02).
weight(phone_after, x, ʁ, 0.98).
weight(phone_after, x, ʃ, 0.97).
weight(phone_after, x, ʊ, 1.03).
weight(phone_after, x, ʔ, 1.08).
weight(phone_after, yː, b, 0.83).
weight(phone_after, yː, d, 1.06).
weight(phone_after, yː, ɐ, 0.94).
weight(phone_after, yː, ʁ, 1.08).
weight(phone_after, z, aɪ, 0.89).
weight(phone_after, z, aː, 0.89).
weight(phone_after, z, eː, 0.97).
weight(phone_after, z, i, 1.05).
weight(phone_after, z, iː, 1.06).
weight(phone_after, z, j, 1.04).
weight(phone_after, z, o, 0.98).
weight(phone_after, z, oː, 1.02).
weight(phone_after, z, uː, 0.94).
weight(phone_after, z, yː, 1.04).
weight(phone_after, z, øː, 1.08).
weight(phone_after, z, ə, 1.02).
weight(phone_after, z, ɛ, 0.97).
weight(phone_after, z, ɪ, 0.98).
weight(phone_after, z, ʊ, 1.02).
weight(phone_after, z, ʏ, 1.03).
weight(phone_after, ç, '_', 1.09).
weight(phone_after, ç, b, 1.07).
weight(phone_after, ç, d, 0.89).
weight(phone_after, ç, f, 1.07).
weight(phone_after, ç, i, 1.07).
weight(phone_after, ç, iː, 0.92).
weight(phone_after, ç, k, 1.05).
weight(phone_after, ç, l, 1.06).
weight(phone_after, ç, m, 0.98).
weight(phone_after, ç, n, 1.05).
weight(phone_after, ç, o, 0.97).
weight(phone_after, ç, s, 0.82).
weight(phone_after, ç, ts, 0.90).
weight(phone_after, ç, v, 1.06).
weight(phone_after, ç, z, 0.91).
weight(phone_after, ç, ɐ, 1.05).
weight(phone_after, ç, ə, 1.05).
weight(phone_after, ç, ɡ, 1.02).
weight(phone_after, ç, ɪ, 1.09).
weight(phone_after, ç, ʁ, 1.10).
weight(phone_after, ç, ʃ, 0.90).
weight(phone_after, ç, ʔ, 0.92).
weight(phone_after, øː, b, 1.02).
weight(phone_after, øː, k, 0.98).
weight(phone_after, øː, l, 1.11).
weight(phone_after, øː, n, 0.98).
weight(phone_after, øː, s, 0.95).
weight(phone_after, øː, t, 0.97).
weight(phone_after, øː, ɐ, 0.74).
weight(phone_after, øː, ɡ, 1.02).
weight(phone_after, øː, ʁ, 1.02).
weight(phone_after, ŋ, '_', 0.94).
weight(phone_after, ŋ, k, 1.03).
weight(phone_after, ŋ, s, 0.98).
weight(phone_after, ŋ, t, 1.05).
weight(phone_after, ŋ, ts, 1.05).
weight(phone_after, ŋ, z, 0.96).
weight(phone_after, ŋ, ə, 0.92).
weight(phone_after, ŋ, ɡ, 1.03).
weight(phone_after, ŋ, ɪ, 0.96).
weight(phone_after, ŋ, ʔ, 0.96).
weight(phone_after, œ, f, 0.95).
weight(phone_after, œ, l, 1.07).
weight(phone_after, œ, n, 0.97).
weight(phone_after, œ, pf, 0.94).
weight(phone_after, œ, ç, 1.03).
weight(phone_after, œ, ɐ, 1.04).
weight(phone_after, ɐ, '_', 1.02).
weight(phone_after, ɐ, b, 0.97).
weight(phone_after, ɐ, d, 0.97).
weight(phone_after, ɐ, f, 0.99).
weight(phone_after, ɐ, h, 0.97).
weight(phone_after, ɐ, j, 1.02).
weight(phone_after, ɐ, k, 1.02).
weight(phone_after, ɐ, l, 0.96).
weight(phone_after, ɐ, m, 0.98).
weight(phone_after, ɐ, p, 1.03).
weight(phone_after, ɐ, s, 1.04).
weight(phone_after, ɐ, t, 1.04).
weight(phone_after, ɐ, tʃ, 1.07).
weight(phone_after, ɐ, v, 1.06).
weight(phone_after, ɐ, ç, 1.05).
weight(phone_after, ɐ, ɡ, 1.07).
weight(phone_after, ɐ, ʁ, 1.03).
weight(phone_after, ɐ, ʃ, 0.97).
weight(phone_after, ɐ, ʔ, 0.93).
weight(phone_after, ɑ̃, s, 1.02).
weight(phone_after, ɔ, f, 0.96).
weight(phone_after, ɔ, k, 1.06).
weight(phone_after, ɔ, l, 1.03).
weight(phone_after, ɔ, m, 0.90).
weight(phone_after, ɔ, n, 1.03).
weight(phone_after, ɔ, p, 0.97).
weight(phone_after, ɔ, pf, 0.93).
weight(phone_after, ɔ, s, 0.92).
weight(phone_after, ɔ, t, 0.91).
weight(phone_after, ɔ, ts, 0.98).
weight(phone_after, ɔ, ŋ, 1.13).
weight(phone_after, ɔ, ɐ, 1.15).
weight(phone_after, ɔʏ, f, 0.92).
weight(phone_after, ɔʏ, m, 1.06).
weight(phone_after, ɔʏ, n, 0.97).
weight(phone_after, ɔʏ, s, 1.18).
weight(phone_after, ɔʏ, t, 1.04).
weight(phone_after, ɔʏ, tʃ, 0.90).
weight(phone_after, ɔʏ, z, 1.10).
weight(phone_after, ɔʏ, ɐ, 1.04).
weight(phone_after, ɔʏ, ə, 0.91).
weight(phone_after, ɔʏ, ʁ, 0.94).
weight(phone_after, ɔʏ, ʔ, 0.96).
weight(phone_after, ɔ̃, ʔ, 0.92).
weight(phone_after, ə, '_', 1.12).
weight(phone_after, ə, b, 0.91).
weight(phone_after, ə, d, 1.04).
weight(phone_after, ə, f, 1.03).
weight(phone_after, ə, h, 1.08).
weight(phone_after, ə, j, 1.03).
weight(phone_after, ə, k, 1.05).
weight(phone_after, ə, m, 1.07).
weight(phone_after, ə, n, 0.68).
weight(phone_after, ə, p, 0.94).
weight(phone_after, ə, pf, 0.96).
weight(phone_after, ə, t, 1.07).
weight(phone_after, ə, ts, 0.96).
weight(phone_after, ə, v, 1.12).
weight(phone_after, ə, z, 0.92).
weight(phone_after, ə, ɡ, 1.04).
weight(phone_after, ə, ʁ, 1.13).
weight(phone_after, ə, ʃ, 0.88).
weight(phone_after, ɛ, f, 1.10).
weight(phone_after, ɛ, l, 1.08).
weight(phone_after, ɛ, n, 1.08).
weight(phone_after, ɛ, p, 1.03).
weight(phone_after, ɛ, s, 0.94).
weight(phone_after, ɛ, t, 0.94).
weight(phone_after, ɛ, ts, 0.96).
weight(phone_after, ɛ, z, 0.88).
weight(phone_after, ɛ, ç, 0.95).
weight(phone_after, ɛ, ŋ, 0.88).
weight(phone_after, ɛ, ɐ, 0.97).
weight(phone_after, ɛ, ʁ, 1.10).
weight(phone_after, ɛː, n, 1.06).
weight(phone_after, ɛː, s, 0.97).
weight(phone_after, ɛː, t, 1.07).
weight(phone_after, ɛː, ɐ, 0.88).
weight(phone_after, ɛː, ɡ, 0.91).
weight(phone_after, ɛː, ɪ, 1.07).
weight(phone_after, ɛː, ʁ, 1.03).
weight(phone_after, ɡ, a, 0.89).
weight(phone_after, ɡ, aɪ, 0.99).
weight(phone_after, ɡ, aː, 0.94).
weight(phone_after, ɡ, e, 1.05).
weight(phone_after, ɡ, eː, 1.02).
weight(phone_after, ɡ, iː, 1.08).
weight(phone_after, ɡ, l, 1.06).
weight(phone_after, ɡ, n, 1.02).
weight(phone_after, ɡ, uː, 0.97).
weight(phone_after, ɡ, ə, 0.96).
weight(phone_after, ɡ, ɛ, 1.02).
weight(phone_after, ɡ, ɪ, 0.98).
weight(phone_after, ɡ, ʏ, 1.02).
weight(phone_after, ɪ, f, 1.06).
weight(phone_after, ɪ, l, 1.16).
weight(phone_after, ɪ, m, 0.97).
weight(phone_after, ɪ, n, 1.06).
weight(phone_after, ɪ, p, 1.07).
weight(phone_after, ɪ, s, 0.97).
weight(phone_after, ɪ, t, 0.94).
weight(phone_after, ɪ, ts, 0.96).
weight(phone_after, ɪ, tʃ, 1.04).
weight(phone_after, ɪ, ç, 0.96).
weight(phone_after, ɪ, ŋ, 0.98).
weight(phone_after, ɪ, ɐ, 0.98).
weight(phone_after, ɪ, ʃ, 0.95).
weight(phone_after, ʁ, a, 0.96).
weight(phone_after, ʁ, aɪ, 1.07).
weight(phone_after, ʁ, aʊ, 0.98).
weight(phone_after, ʁ, e, 0.98).
weight(phone_after, ʁ, eɪ, 0.92).
weight(phone_after, ʁ, eː, 0.96).
weight(phone_after, ʁ, iː, 0.94).
weight(phone_after, ʁ, j, 0.94).
weight(phone_after, ʁ, oː, 1.14).
weight(phone_after, ʁ, uː, 1.07).
weight(phone_after, ʁ, yː, 1.10).
weight(phone_after, ʁ, øː, 1.07).
weight(phone_after, ʁ, ɑ̃, 1.03).
weight(phone_after, ʁ, ɔʏ, 1.11).
weight(phone_after, ʁ, ə, 0.88).
weight(phone_after, ʁ, ɛ, 0.96).
weight(phone_after, ʁ, ɛ̃, 0.97).
weight(phone_after, ʁ, ɪ, 0.89).
weight(phone_after, ʁ, ʊ, 0.98).
weight(phone_after, ʃ, '_', 0.96).
weight(phone_after, ʃ, a, 0.93).
weight(phone_after, ʃ, aɪ, 1.06).
weight(phone_after, ʃ, aʊ, 0.97).
weight(phone_after, ʃ, iː, 0.96).
weight(phone_after, ʃ, l, 1.03).
weight(phone_after, ʃ, m, 1.05).
weight(phone_after, ʃ, n, 1.03).
weight(phone_after, ʃ, oː, 0.88).
weight(phone_after, ʃ, p, 1.12).
weight(phone_after, ʃ, v, 1.03).
weight(phone_after, ʃ, œ, 0.95).
weight(phone_after, ʃ, ɐ, 0.90).
weight(phone_after, ʃ, ɔ, 0.92).
weight(phone_after, ʃ, ə, 0.95).
weight(phone_after, ʃ, ɛ, 1.02).
weight(phone_after, ʃ, ʁ, 0.97).
weight(phone_after, ʃ, ʔ, 0.90).
weight(phone_after, ʊ, k, 0.98).
weight(phone_after, ʊ, l, 1.06).
weight(phone_after, ʊ, m, 0.95).
weight(phone_after, ʊ, p, 0.95).
weight(phone_after, ʊ, t, 0.96).
weight(phone_after, ʊ, ts, 1.02).
weight(phone_after, ʊ, x, 1.02).
weight(phone_after, ʊ, ŋ, 1.08).
weight(phone_after, ʊ, ɐ, 1.12).
weight(phone_after, ʏ, k, 0.98).
weight(phone_after, ʏ, l, 1.08).
weight(phone_after, ʏ, n, 1.02).
weight(phone_after, ʏ, s, 0.91).
weight(phone_after, ʏ, ts, 0.98).
weight(phone_after, ʏ, ç, 0.98).
weight(phone_after, ʏ, ɐ, 1.02).
weight(phone_after, ʒ, m, 1.03).
weight(phone_after, ʒ, ə, 1.06).
weight(phone_after, ʒ, ʊ, 1.03).
weight(phone_after, ʔ, a, 1.11).
weight(phone_after, ʔ, aɪ, 1.07).
weight(phone_after, ʔ, aʊ, 1.03).
weight(phone_after, ʔ, aː, 1.06).
weight(phone_after, ʔ, i, 0.93).
weight(phone_after, ʔ, iː, 0.88).
weight(phone_after, ʔ, o, 1.05).
weight(phone_after, ʔ, oː, 0.98).
weight(phone_after, ʔ, uː, 0.90).
weight(phone_after, ʔ, yː, 0.86).
weight(phone_after, ʔ, ɑ̃, 1.18).
weight(phone_after, ʔ, ɔ, 1.11).
weight(phone_after, ʔ, ɔʏ, 1.04).
weight(phone_after, ʔ, ɛ, 0.92).
weight(phone_after, ʔ, ɛː, 0.98).
weight(phone_after, ʔ, ɪ, 0.86).
weight(phone_after, ʔ, ʊ, 1.03).
weight(phone_before, '_', b, 0.87).
weight(phone_before, '_', d, 1.11).
weight(phone_before, '_', f, 0.97).
weight(phone_before, '_', h, 0.96).
weight(phone_before, '_', j, 1.03).
weight(phone_before, '_', k, 0.93).
weight(phone_before, '_', l, 1.05).
weight(phone_before, '_', m, 0.93).
weight(phone_before, '_', n, 1.05).
weight(phone_before, '_', p, 0.93).
weight(phone_before, '_', ts, 1.03).
weight(phone_before, '_', z, 1.09).
weight(phone_before, '_', ʁ, 1.06).
weight(phone_before, '_', ʔ, 1.13).
weight(phone_before, a, b, 0.92).
weight(phone_before, a, d, 0.96).
weight(phone_before, a, f, 0.89).
weight(phone_before, a, h, 1.08).
weight(phone_before, a, j, 0.92).
weight(phone_before, a, l, 0.97).
weight(phone_before, a, m, 1.07).
weight(phone_before, a, n, 1.08).
weight(phone_before, a, p, 1.05).
weight(phone_before, a, s, 0.92).
weight(phone_before, a, v, 1.08).
weight(phone_before, a, x, 1.23).
weight(phone_before, a, z, 0.97).
weight(phone_before, a, ŋ, 0.87).
weight(phone_before, a, ɐ, 0.88).
weight(phone_before, a, ɡ, 1.07).
weight(phone_before, a, ʃ, 1.05).
weight(phone_before, a, ʔ, 1.07).
weight(phone_before, aɪ, b, 1.06).
weight(phone_before, aɪ, h, 1.02).
weight(phone_before, aɪ, k, 0.98).
weight(phone_before, aɪ, l, 0.93).
weight(phone_before, aɪ, m, 0.97).
weight(phone_before, aɪ, s, 0.94).
weight(phone_before, aɪ, t, 0.93).
weight(phone_before, aɪ, ts, 1.02).
weight(phone_before, aɪ, v, 1.03).
weight(phone_before, aɪ, ç, 0.96).
weight(phone_before, aɪ, ʁ, 1.04).
weight(phone_before, aɪ, ʃ, 0.95).
weight(phone_before, aɪ, ʔ, 1.10).
weight(phone_before, aʊ, n, 0.98).
weight(phone_before, aʊ, s, 0.98).
weight(phone_before, aʊ, t, 0.97).
weight(phone_before, aʊ, z, 0.92).
weight(phone_before, aʊ, ɐ, 0.94).
weight(phone_before, aʊ, ʁ, 1.07).
weight(phone_before, aʊ, ʃ, 1.05).
weight(phone_before, aʊ, ʔ, 1.03).
weight(phone_before, aː, b, 0.96).
weight(phone_before, aː, d, 0.98).
weight(phone_before, aː, f, 1.02).
weight(phone_before, aː, k, 0.90).
weight(phone_before, aː, l, 0.96).
weight(phone_before, aː, m, 0.94).
weight(phone_before, aː, n, 1.02).
weight(phone_before, aː, p, 1.03).
weight(phone_before, aː, t, 0.98).
weight(phone_before, aː, ts, 0.93).
weight(phone_before, aː, v, 0.92).
weight(phone_before, aː, x, 1.04).
weight(phone_before, aː, z, 0.92).
weight(phone_before, aː, ɐ, 0.80).
weight(phone_before, aː, ɡ, 0.97).
weight(phone_before, aː, ʁ, 0.95).
weight(phone_before, aː, ʔ, 0.96).
weight(phone_before, b, a, 0.96).
weight(phone_before, b, aɪ, 0.94).
weight(phone_before, b, eː, 1.08).
weight(phone_before, b, i, 0.96).
weight(phone_before, b, iː, 0.95).
weight(phone_before, b, oː, 1.03).
weight(phone_before, b, uː, 1.02).
weight(phone_before, b, ɔ, 0.94).
weight(phone_before, b, ɔʏ, 1.12).
weight(phone_before, b, ə, 0.91).
weight(phone_before, b, ɪ, 0.97).
weight(phone_before, b, ʁ, 0.96).
weight(phone_before, b, ʊ, 1.08).
weight(phone_before, d, a, 1.15).
weight(phone_before, d, aʊ, 0.92).
weight(phone_before, d, aː, 0.91).
weight(phone_before, d, e, 1.02).
weight(phone_before, d, eː, 0.91).
weight(phone_before, d, i, 0.91).
weight(phone_before, d, j, 1.05).
weight(phone_before, d, l, 0.97).
weight(phone_before, d, n, 0.95).
weight(phone_before, d, o, 1.04).
weight(phone_before, d, u, 1.10).
weight(phone_before, d, uː, 1.05).
weight(phone_before, d, ɐ, 1.01).
weight(phone_before, d, ɔ, 1.10).
weight(phone_before, d, ɔʏ, 0.96).
weight(phone_before, d, ə, 1.03).
weight(phone_before, d, ʁ, 1.07).
weight(phone_before, d, ʊ, 0.93).
weight(phone_before, d, ʏ, 0.97).
weight(phone_before, dʒ, iː, 1.15).
weight(phone_before, dʒ, ɛ, 1.05).
weight(phone_before, e, d, 0.85).
weight(phone_before, e, l, 0.96).
weight(phone_before, e, n, 1.03).
weight(phone_before, e, o, 1.07).
weight(phone_before, e, p, 0.94).
weight(phone_before, e, t, 0.97).
weight(phone_before, e, ɐ, 0.97).
weight(phone_before, e, ɡ, 1.12).
weight(phone_before, e, ʁ, 0.95).
weight(phone_before, eː, b, 0.92).
weight(phone_before, eː, d, 0.96).
weight(phone_before, eː, f, 1.02).
weight(phone_before, eː, k, 1.06).
weight(phone_before, eː, l, 1.15).
weight(phone_before, eː, m, 1.02).
weight(phone_before, eː, n, 0.90).
weight(phone_before, eː, p, 1.05).
weight(phone_before, eː, t, 0.96).
weight(phone_before, eː, ts, 0.98).
weight(phone_before, eː, z, 1.02).
weight(phone_before, eː, ɐ, 1.22).
weight(phone_before, eː, ə, 0.95).
weight(phone_before, eː, ɡ, 0.93).
weight(phone_before, eː, ʁ, 1.11).
weight(phone_before, eː, ʔ, 0.97).
weight(phone_before, f, a, 1.02).
weight(phone_before, f, aː, 0.87).
weight(phone_before, f, b, 1.03).
weight(phone_before, f, d, 1.03).
weight(phone_before, f, eː, 1.09).
weight(phone_before, f, f, 0.88).
weight(phone_before, f, i, 0.90).
weight(phone_before, f, iː, 1.02).
weight(phone_before, f, j, 0.97).
weight(phone_before, f, k, 0.96).
weight(phone_before, f, l, 0.95).
weight(phone_before, f, n, 1.07).
weight(phone_before, f, oː, 0.98).
weight(phone_before, f, s, 1.14).
weight(phone_before, f, ts, 1.02).
weight(phone_before, f, v, 0.96).
weight(phone_before, f, yː, 0.92).
weight(phone_before, f, ɐ, 0.94).
weight(phone_before, f, ɔ, 0.92).
weight(phone_before, f, ə, 0.89).
weight(phone_before, f, ɛ, 1.06).
weight(phone_before, f, ɛː, 1.04).
weight(phone_before, f, ɡ, 1.02).
weight(phone_before, f, ɪ, 1.05).
weight(phone_before, f, ʃ, 0.98).
weight(phone_before, f, ʏ, 0.98).
weight(phone_before, f, ʔ, 1.06).
weight(phone_before, h, a, 0.92).
weight(phone_before, h, aɪ, 0.91).
weight(phone_before, h, aʊ, 0.94).
weight(phone_before, h, aː, 0.96).
weight(phone_before, h, eː, 0.87).
weight(phone_before, h, iː, 1.09).
weight(phone_before, h, oː, 1.08).
weight(phone_before, h, uː, 0.97).
weight(phone_before, h, øː, 0.98).
weight(phone_before, h, ɛ, 0.98).
weight(phone_before, h, ɪ, 1.02).
weight(phone_before, i, b, 1.02).
weight(phone_before, i, d, 1.13).
weight(phone_before, i, k, 1.06).
weight(phone_before, i, l, 0.87).
weight(phone_before, i, n, 0.96).
weight(phone_before, i, p, 0.92).
weight(phone_before, i, ts, 0.98).
weight(phone_before, i, ɡ, 1.02).
weight(phone_before, i, ʁ, 1.05).
weight(phone_before, i, ʃ, 0.97).
weight(phone_before, i, ʔ, 0.87).
weight(phone_before, iː, d, 1.09).
weight(phone_before, iː, f, 0.84).
weight(phone_before, iː, l, 0.90).
weight(phone_before, iː, m, 1.07).
weight(phone_before, iː, n, 0.95).
weight(phone_before, iː, p, 0.94).
weight(phone_before, iː, s, 0.98).
weight(phone_before, iː, t, 0.95).
weight(phone_before, iː, v, 1.03).
weight(phone_before, iː, z, 1.11).
weight(phone_before, iː, ɐ, 1.05).
weight(phone_before, iː, ə, 1.14).
weight(phone_before, iː, ɡ, 1.03).
weight(phone_before, j, e, 0.98).
weight(phone_before, j, eː, 0.89).
weight(phone_before, j, o, 0.93).
weight(phone_before, j, oː, 0.91).
weight(phone_before, j, uː, 1.05).
weight(phone_before, j, øː, 1.02).
weight(phone_before, j, ɔ, 1.13).
weight(phone_before, j, ə, 1.10).
weight(phone_before, j, ɛː, 0.96).
weight(phone_before, k, a, 0.91).
weight(phone_before, k, aɪ, 1.03).
weight(phone_before, k, aʊ, 0.96).
weight(phone_before, k, aː, 0.95).
weight(phone_before, k, b, 1.09).
weight(phone_before, k, d, 1.06).
weight(phone_before, k, f, 0.96).
weight(phone_before, k, h, 0.96).
weight(phone_before, k, l, 1.02).
weight(phone_before, k, n, 0.97).
weight(phone_before, k, o, 0.98).
weight(phone_before, k, oː, 0.89).
weight(phone_before, k, t, 1.05).
weight(phone_before, k, ts, 1.08).
weight(phone_before, k, uː, 1.05).
weight(phone_before, k, z, 1.06).
weight(phone_before, k, øː, 1.06).
weight(phone_before, k, œ, 1.08).
weight(phone_before, k, ɐ, 0.97).
weight(phone_before, k, ɔ, 0.80).
weight(phone_before, k, ə, 1.10).
weight(phone_before, k, ɛ, 1.03).
weight(phone_before, k, ɡ, 0.86).
weight(phone_before, k, ɪ, 0.98).
weight(phone_before, k, ʊ, 0.89).
weight(phone_before, k, ʏ, 1.03).
weight(phone_before, k, ʔ, 1.08).
weight(phone_before, l, aː, 0.97).
weight(phone_before, l, b, 1.02).
weight(phone_before, l, d, 0.97).
weight(phone_before, l, e, 1.04).
weight(phone_before, l, f, 1.02).
weight(phone_before, l, h, 0.95).
weight(phone_before, l, i, 1.04).
weight(phone_before, l, j, 1.03).
weight(phone_before, l, k, 1.03).
weight(phone_before, l, m, 1.04).
weight(phone_before, l, n, 1.05).
weight(phone_before, l, t, 1.05).
weight(phone_before, l, ts, 0.96).
weight(phone_before, l, u, 1.02).
weight(phone_before, l, uː, 0.96).
weight(phone_before, l, v, 1.02).
weight(phone_before, l, ç, 1.04).
weight(phone_before, l, ɐ, 1.05).
weight(phone_before, l, ɔʏ, 1.02).
weight(phone_before, l, ə, 1.10).
weight(phone_before, l, ɛ, 1.02).
weight(phone_before, l, ɛː, 0.93).
weight(phone_before, l, ɡ, 1.02).
weight(phone_before, l, ɪ, 1.05).
weight(phone_before, l, ʃ, 1.07).
weight(phone_before, l, ʊ, 0.92).
weight(phone_before, l, ʏ, 0.98).
weight(phone_before, l, ʔ, 0.98).
weight(phone_before, m, a, 0.97).
weight(phone_before, m, aɪ, 1.02).
weight(phone_before, m, b, 0.92).
weight(phone_before, m, d, 1.09).
weight(phone_before, m, e, 0.97).
weight(phone_before, m, eː, 1.06).
weight(phone_before, m, f, 0.96).
weight(phone_before, m, h, 1.06).
weight(phone_before, m, i, 0.95).
weight(phone_before, m, iː, 0.96).
weight(phone_before, m, j, 0.99).
weight(phone_before, m, k, 1.13).
weight(phone_before, m, m, 0.96).
weight(phone_before, m, n, 1.08).
weight(phone_before, m, oː, 0.96).
weight(phone_before, m, p, 0.92).
weight(phone_before, m, pf, 0.89).
weight(phone_before, m, s, 1.04).
weight(phone_before, m, t, 1.03).
weight(phone_before, m, ts, 1.07).
weight(phone_before, m, u, 0.98).
weight(phone_before, m, uː, 1.05).
weight(phone_before, m, v, 1.10).
weight(phone_before, m, z, 1.05).
weight(phone_before, m, œ, 1.05).
weight(phone_before, m, ɐ, 0.96).
weight(phone_before, m, ɔ, 1.07).
weight(phone_before, m, ɛ, 0.98).
weight(phone_before, m, ɛː, 0.97).
weight(phone_before, m, ɪ, 0.95).
weight(phone_before, m, ʁ, 0.99).
weight(phone_before, m, ʃ, 0.98).
weight(phone_before, m, ʊ, 1.06).
weight(phone_before, m, ʏ, 1.02).
weight(phone_before, m, ʔ, 0.91).
weight(phone_before, n, a, 1.09).
weight(phone_before, n, aʊ, 1.04).
weight(phone_before, n, b, 0.92).
weight(phone_before, n, d, 0.86).
weight(phone_before, n, dʒ, 0.95).
weight(phone_before, n, eː, 0.94).
weight(phone_before, n, f, 1.08).
weight(phone_before, n, h, 1.02).
weight(phone_before, n, i, 1.08).
weight(phone_before, n, iː, 1.07).
weight(phone_before, n, j, 1.04).
weight(phone_before, n, k, 1.02).
weight(phone_before, n, m, 0.98).
weight(phone_before, n, n, 0.96).
weight(phone_before, n, s, 0.97).
weight(phone_before, n, t, 0.95).
weight(phone_before, n, ts, 0.90).
weight(phone_before, n, uː, 0.93).
weight(phone_before, n, v, 0.94).
weight(phone_before, n, z, 0.96).
weight(phone_before, n, ɐ, 1.08).
weight(phone_before, n, ɔʏ, 0.94).
weight(phone_before, n, ə, 1.03).
weight(phone_before, n, ɛ, 1.06).
weight(phone_before, n, ɡ, 0.98).
weight(phone_before, n, ɪ, 1.07).
weight(phone_before, n, ʁ, 1.05).
weight(phone_before, n, ʊ, 0.94).
weight(phone_before, n, ʔ, 0.97).
weight(phone_before, o, b, 1.08).
weight(phone_before, o, f, 1.03).
weight(phone_before, o, h, 1.03).
weight(phone_before, o, j, 1.03).
weight(phone_before, o, m, 0.98).
weight(phone_before, o, n, 0.96).
weight(phone_before, o, p, 1.05).
weight(phone_before, o, s, 0.92).
weight(phone_before, o, t, 0.99).
weight(phone_before, o, v, 0.95).
weight(phone_before, o, z, 1.03).
weight(phone_before, o, ɡ, 0.98).
weight(phone_before, o, ʁ, 0.92).
weight(phone_before, o, ʔ, 0.97).
weight(phone_before, oː, b, 0.92).
weight(phone_before, oː, d, 1.10).
weight(phone_before, oː, f, 1.06).
weight(phone_before, oː, k, 0.97).
weight(phone_before, oː, l, 1.17).
weight(phone_before, oː, m, 1.06).
weight(phone_before, oː, p, 1.12).
weight(phone_before, oː, s, 0.97).
weight(phone_before, oː, t, 0.98).
weight(phone_before, oː, v, 0.98).
weight(phone_before, oː, x, 0.92).
weight(phone_before, oː, z, 0.96).
weight(phone_before, oː, ɐ, 0.84).
weight(phone_before, oː, ə, 1.03).
weight(phone_before, oː, ɡ, 0.90).
weight(phone_before, oː, ʁ, 0.96).
weight(phone_before, p, a, 0.90).
weight(phone_before, p, aʊ, 0.98).
weight(phone_before, p, aː, 0.98).
weight(phone_before, p, b, 0.94).
weight(phone_before, p, f, 0.98).
weight(phone_before, p, iː, 0.93).
weight(phone_before, p, j, 0.94).
weight(phone_before, p, l, 0.95).
weight(phone_before, p, o, 1.05).
weight(phone_before, p, s, 0.92).
weight(phone_before, p, t, 0.89).
weight(phone_before, p, ts, 0.93).
weight(phone_before, p, u, 0.97).
weight(phone_before, p, v, 1.07).
weight(phone_before, p, z, 1.08).
weight(phone_before, p, ɐ, 1.04).
weight(phone_before, p, ɔ, 0.94).
weight(phone_before, p, ə, 1.04).
weight(phone_before, p, ɛ, 0.93).
weight(phone_before, p, ɛː, 0.97).
weight(phone_before, p, ɡ, 1.14).
weight(phone_before, p, ɪ, 1.10).
weight(phone_before, p, ʁ, 0.95).
weight(phone_before, p, ʃ, 1.02).
weight(phone_before, p, ʊ, 0.93).
weight(phone_before, p, ʔ, 0.97).
weight(phone_before, pf, eː, 1.07).
weight(phone_before, pf, l, 0.97).
weight(phone_before, pf, t, 1.06).
weight(phone_before, pf, ə, 0.95).
weight(phone_before, s, a, 1.13).
weight(phone_before, s, d, 0.97).
weight(phone_before, s, f, 0.93).
weight(phone_before, s, h, 1.12).
weight(phone_before, s, i, 0.93).
weight(phone_before, s, iː, 0.93).
weight(phone_before, s, j, 0.97).
weight(phone_before, s, k, 0.96).
weight(phone_before, s, l, 1.04).
weight(phone_before, s, m, 0.93).
weight(phone_before, s, n, 0.96).
weight(phone_before, s, t, 0.94).
weight(phone_before, s, ts, 0.95).
weight(phone_before, s, v, 1.02).
weight(phone_before, s, y, 0.97).
weight(phone_before, s, z, 0.58).
weight(phone_before, s, ə, 1.02).
weight(phone_before, s, ɡ, 0.98).
weight(phone_before, s, ɪ, 0.98).
weight(phone_before, s, ʁ, 0.98).
weight(phone_before, s, ʃ, 1.19).
weight(phone_before, s, ʔ, 1.10).
weight(phone_before, t, a, 1.15).
weight(phone_before, t, aʊ, 0.96).
weight(phone_before, t, aː, 1.12).
weight(phone_before, t, b, 1.02).
weight(phone_before, t, d, 0.87).
weight(phone_before, t, eː, 1.07).
weight(phone_before, t, f, 1.03).
weight(phone_before, t, i, 0.88).
weight(phone_before, t, iː, 0.95).
weight(phone_before, t, j, 0.88).
weight(phone_before, t, l, 0.96).
weight(phone_before, t, m, 0.88).
weight(phone_before, t, n, 0.98).
weight(phone_before, t, o, 0.87).
weight(phone_before, t, oː, 1.11).
weight(phone_before, t, p, 1.07).
weight(phone_before, t, t, 1.03).
weight(phone_before, t, ts, 0.93).
weight(phone_before, t, u, 0.97).
weight(phone_before, t, uː, 0.96).
weight(phone_before, t, v, 0.95).
weight(phone_before, t, yː, 0.94).
weight(phone_before, t, z, 0.86).
weight(phone_before, t, ɐ, 1.02).
weight(phone_before, t, ɔ, 1.04).
weight(phone_before, t, ɔʏ, 1.11).
weight(phone_before, t, ə, 0.90).
weight(phone_before, t, ɛ, 1.08).
weight(phone_before, t, ɛː, 0.96).
weight(phone_before, t, ɪ, 0.98).
weight(phone_before, t, ʁ, 1.08).
weight(phone_before, t, ʃ, 0.98).
weight(phone_before, t, ʊ, 1.03).
weight(phone_before, t, ʔ, 0.95).
weight(phone_before, ts, a, 0.95).
weight(phone_before, ts, b, 1.09).
weight(phone_before, ts, d, 0.98).
weight(phone_before, ts, eː, 1.05).
weight(phone_before, ts, iː, 1.03).
weight(phone_before, ts, j, 0.85).
weight(phone_before, ts, k, 0.98).
weight(phone_before, ts, oː, 1.10).
weight(phone_before, ts, t, 0.91).
weight(phone_before, ts, ts, 0.98).
weight(phone_before, ts, u, 0.90).
weight(phone_before, ts, uː, 0.89).
weight(phone_before, ts, v, 0.89).
weight(phone_before, ts, øː, 0.97).
weight(phone_before, ts, ɐ, 0.97).
weight(phone_before, ts, ɔʏ, 1.04).
weight(phone_before, ts, ə, 0.97).
weight(phone_before, ts, ɛ, 0.97).
weight(phone_before, ts, ɛː, 0.95).
weight(phone_before, ts, ɪ, 1.01).
weight(phone_before, ts, ʊ, 0.92).
weight(phone_before, ts, ʔ, 1.12).
weight(phone_before, tʃ, a, 1.14).
weight(phone_before, tʃ, ə, 0.95).
weight(phone_before, tʃ, ɛ, 0.98).
weight(phone_before, u, b, 0.93).
weight(phone_before, u, d, 0.98).
weight(phone_before, u, f, 1.05).
weight(phone_before, u, l, 0.98).
weight(phone_before, u, m, 0.86).
weight(phone_before, u, n, 0.98).
weight(phone_before, u, t, 1.03).
weight(phone_before, u, ts, 0.95).
weight(phone_before, u, v, 0.93).
weight(phone_before, u, z, 0.95).
weight(phone_before, u, ɡ, 0.95).
weight(phone_before, u, ʁ, 0.97).
weight(phone_before, u, ʔ, 0.95).
weight(phone_before, uː, d, 1.04).
weight(phone_before, uː, f, 1.11).
weight(phone_before, uː, k, 0.94).
weight(phone_before, uː, l, 1.08).
weight(phone_before, uː, n, 1.04).
weight(phone_before, uː, s, 1.13).
weight(phone_before, uː, t, 1.02).
weight(phone_before, uː, x, 0.89).
weight(phone_before, uː, z, 1.02).
weight(phone_before, uː, ɐ, 0.84).
weight(phone_before, uː, ɡ, 0.96).
weight(phone_before, uː, ʁ, 0.94).
weight(phone_before, uː, ʃ, 0.90).
weight(phone_before, v, aː, 0.97).
weight(phone_before, v, eː, 0.96).
weight(phone_before, v, iː, 0.89).
weight(phone_before, v, oː, 0.95).
weight(phone_before, v, uː, 1.02).
weight(phone_before, v, øː, 1.04).
weight(phone_before, v, œ, 0.95).
weight(phone_before, v, ɛ, 0.94).
weight(phone_before, v, ɛː, 0.88).
weight(phone_before, v, ɪ, 1.03).
weight(phone_before, v, ʊ, 1.10).
weight(phone_before, x, d, 1.11).
weight(phone_before, x, f, 1.13).
weight(phone_before, x, h, 0.88).
weight(phone_before, x, l, 0.98).
weight(phone_before, x, m, 1.06).
weight(phone_before, x, n, 0.97).
weight(phone_before, x, t, 1.02).
weight(phone_before, x, ts, 1.02).
weight(phone_before, x, v, 1.02).
weight(phone_before, x, z, 1.15).
weight(phone_before, x, ɐ, 1.12).
weight(phone_before, x, ɪ, 0.97).
weight(phone_before, x, ʁ, 0.94).
weight(phone_before, x, ʃ, 0.94).
weight(phone_before, x, ʊ, 1.03).
weight(phone_before, x, ʔ, 0.81).
weight(phone_before, yː, b, 1.11).
weight(phone_before, yː, d, 0.99).
weight(phone_before, yː, k, 1.08).
weight(phone_before, yː, l, 1.09).
weight(phone_before, yː, p, 0.91).
weight(phone_before, yː, t, 1.04).
weight(phone_before, yː, ɐ, 0.97).
weight(phone_before, yː, ʁ, 0.99).
weight(phone_before, z, a, 1.06).
weight(phone_before, z, aɪ, 0.99).
weight(phone_before, z, aː, 0.96).
weight(phone_before, z, eː, 0.97).
weight(phone_before, z, i, 0.91).
weight(phone_before, z, iː, 0.96).
weight(phone_before, z, j, 0.98).
weight(phone_before, z, o, 0.94).
weight(phone_before, z, oː, 0.98).
weight(phone_before, z, uː, 0.96).
weight(phone_before, z, yː, 0.93).
weight(phone_before, z, ə, 1.04).
weight(phone_before, z, ɛ, 1.05).
weight(phone_before, z, ʊ, 0.91).
weight(phone_before, ç, b, 0.99).
weight(phone_before, ç, d, 1.09).
weight(phone_before, ç, h, 0.94).
weight(phone_before, ç, i, 1.05).
weight(phone_before, ç, iː, 0.94).
weight(phone_before, ç, k, 0.94).
weight(phone_before, ç, m, 0.95).
weight(phone_before, ç, o, 1.02).
weight(phone_before, ç, s, 0.96).
weight(phone_before, ç, t, 1.07).
weight(phone_before, ç, ts, 1.03).
weight(phone_before, ç, v, 0.99).
weight(phone_before, ç, z, 1.13).
weight(phone_before, ç, ɐ, 1.05).
weight(phone_before, ç, ə, 1.03).
weight(phone_before, ç, ɡ, 0.99).
weight(phone_before, ç, ʁ, 1.06).
weight(phone_before, ç, ʃ, 0.96).
weight(phone_before, øː, b, 0.97).
weight(phone_before, øː, l, 0.91).
weight(phone_before, øː, n, 0.93).
weight(phone_before, øː, s, 0.95).
weight(phone_before, øː, t, 1.02).
weight(phone_before, øː, z, 1.02).
weight(phone_before, øː, ɐ, 1.21).
weight(phone_before, øː, ɡ, 0.96).
weight(phone_before, øː, ʁ, 1.06).
weight(phone_before, ŋ, b, 1.05).
weight(phone_before, ŋ, d, 1.03).
weight(phone_before, ŋ, f, 0.96).
weight(phone_before, ŋ, k, 0.79).
weight(phone_before, ŋ, l, 1.02).
weight(phone_before, ŋ, s, 1.05).
weight(phone_before, ŋ, t, 1.02).
weight(phone_before, ŋ, v, 1.03).
weight(phone_before, ŋ, z, 1.02).
weight(phone_before, ŋ, ɐ, 1.10).
weight(phone_before, ŋ, ə, 1.13).
weight(phone_before, ŋ, ɡ, 0.97).
weight(phone_before, ŋ, ɪ, 1.02).
weight(phone_before, ŋ, ʃ, 1.04).
weight(phone_before, ŋ, ʔ, 1.07).
weight(phone_before, œ, f, 1.03).
weight(phone_before, œ, l, 1.03).
weight(phone_before, œ, ç, 1.01).
weight(phone_before, œ, ɐ, 1.18).
weight(phone_before, ɐ, b, 1.04).
weight(phone_before, ɐ, d, 0.95).
weight(phone_before, ɐ, j, 1.18).
weight(phone_before, ɐ, l, 0.94).
weight(phone_before, ɐ, p, 1.04).
weight(phone_before, ɐ, s, 1.07).
weight(phone_before, ɐ, t, 1.03).
weight(phone_before, ɐ, tʃ, 0.83).
weight(phone_before, ɐ, v, 0.96).
weight(phone_before, ɐ, z, 0.94).
weight(phone_before, ɐ, ç, 1.07).
weight(phone_before, ɐ, ʁ, 0.95).
weight(phone_before, ɐ, ʃ, 0.96).
weight(phone_before, ɐ, ʔ, 0.89).
weight(phone_before, ɑ̃, s, 0.94).
weight(phone_before, ɑ̃, ɡ, 0.94).
weight(phone_before, ɑ̃, ʔ, 1.02).
weight(phone_before, ɔ, f, 0.98).
weight(phone_before, ɔ, k, 0.92).
weight(phone_before, ɔ, l, 1.03).
weight(phone_before, ɔ, m, 1.02).
weight(phone_before, ɔ, n, 1.05).
weight(phone_before, ɔ, p, 1.08).
weight(phone_before, ɔ, pf, 1.01).
weight(phone_before, ɔ, s, 1.02).
weight(phone_before, ɔ, t, 1.11).
weight(phone_before, ɔ, ts, 1.14).
weight(phone_before, ɔ, x, 0.96).
weight(phone_before, ɔ, ŋ, 1.03).
weight(phone_before, ɔ, ɐ, 0.94).
weight(phone_before, ɔʏ, f, 0.89).
weight(phone_before, ɔʏ, n, 0.90).
weight(phone_before, ɔʏ, s, 1.11).
weight(phone_before, ɔʏ, t, 1.02).
weight(phone_before, ɔʏ, tʃ, 0.97).
weight(phone_before, ɔʏ, z, 1.08).
weight(phone_before, ɔʏ, ɐ, 1.21).
weight(phone_before, ɔʏ, ʁ, 1.07).
weight(phone_before, ɔʏ, ʔ, 0.97).
weight(phone_before, ɔ̃, ʔ, 1.10).
weight(phone_before, ə, b, 1.11).
weight(phone_before, ə, d, 1.08).
weight(phone_before, ə, f, 0.96).
weight(phone_before, ə, h, 0.97).
weight(phone_before, ə, l, 0.98).
weight(phone_before, ə, m, 0.97).
weight(phone_before, ə, n, 1.03).
weight(phone_before, ə, pf, 0.94).
weight(phone_before, ə, t, 1.04).
weight(phone_before, ə, ts, 0.94).
weight(phone_before, ə, v, 0.97).
weight(phone_before, ə, z, 1.09).
weight(phone_before, ə, ɡ, 1.03).
weight(phone_before, ə, ʁ, 0.98).
weight(phone_before, ə, ʃ, 0.93).
weight(phone_before, ə, ʔ, 0.88).
weight(phone_before, ɛ, f, 0.97).
weight(phone_before, ɛ, l, 1.05).
weight(phone_before, ɛ, m, 0.97).
weight(phone_before, ɛ, n, 1.06).
weight(phone_before, ɛ, p, 0.91).
weight(phone_before, ɛ, t, 1.10).
weight(phone_before, ɛ, z, 1.02).
weight(phone_before, ɛ, ç, 1.02).
weight(phone_before, ɛ, ŋ, 1.10).
weight(phone_before, ɛ, ɐ, 1.02).
weight(phone_before, ɛ, ʁ, 0.96).
weight(phone_before, ɛ, ʃ, 1.03).
weight(phone_before, ɛː, k, 0.94).
weight(phone_before, ɛː, n, 1.03).
weight(phone_before, ɛː, s, 1.12).
weight(phone_before, ɛː, ç, 0.83).
weight(phone_before, ɛː, ɐ, 1.09).
weight(phone_before, ɡ, a, 0.96).
weight(phone_before, ɡ, aː, 1.02).
weight(phone_before, ɡ, eː, 0.94).
weight(phone_before, ɡ, i, 1.07).
weight(phone_before, ɡ, iː, 0.96).
weight(phone_before, ɡ, uː, 0.96).
weight(phone_before, ɡ, œ, 1.04).
weight(phone_before, ɡ, ɐ, 0.97).
weight(phone_before, ɡ, ə, 0.94).
weight(phone_before, ɡ, ɛ, 1.03).
weight(phone_before, ɡ, ɪ, 0.97).
weight(phone_before, ɡ, ʊ, 1.02).
weight(phone_before, ɡ, ʏ, 1.10).
weight(phone_before, ɪ, f, 0.97).
weight(phone_before, ɪ, k, 0.97).
weight(phone_before, ɪ, l, 0.94).
weight(phone_before, ɪ, m, 1.02).
weight(phone_before, ɪ, n, 1.08).
weight(phone_before, ɪ, p, 1.04).
weight(phone_before, ɪ, t, 0.98).
weight(phone_before, ɪ, ts, 1.02).
weight(phone_before, ɪ, tʃ, 1.04).
weight(phone_before, ɪ, ç, 1.03).
weight(phone_before, ɪ, ŋ, 1.05).
weight(phone_before, ɪ, ɐ, 0.94).
weight(phone_before, ɪ, ɡ, 1.04).
weight(phone_before, ɪ, ʃ, 1.11).
weight(phone_before, ʁ, aː, 0.99).
weight(phone_before, ʁ, e, 1.05).
weight(phone_before, ʁ, eɪ, 1.05).
weight(phone_before, ʁ, eː, 1.03).
weight(phone_before, ʁ, i, 1.05).
weight(phone_before, ʁ, o, 0.86).
weight(phone_before, ʁ, oː, 0.95).
weight(phone_before, ʁ, u, 0.96).
weight(phone_before, ʁ, øː, 0.98).
weight(phone_before, ʁ, ɐ, 1.02).
weight(phone_before, ʁ, ɔ, 0.97).
weight(phone_before, ʁ, ɔʏ, 0.96).
weight(phone_before, ʁ, ə, 1.14).
weight(phone_before, ʁ, ɛː, 0.98).
weight(phone_before, ʁ, ɛ̃, 0.96).
weight(phone_before, ʁ, ʊ, 1.04).
weight(phone_before, ʁ, ʏ, 0.99).
weight(phone_before, ʃ, a, 0.96).
weight(phone_before, ʃ, aʊ, 0.97).
weight(phone_before, ʃ, iː, 0.97).
weight(phone_before, ʃ, l, 1.01).
weight(phone_before, ʃ, n, 0.95).
weight(phone_before, ʃ, oː, 0.87).
weight(phone_before, ʃ, p, 0.95).
weight(phone_before, ʃ, t, 0.87).
weight(phone_before, ʃ, v, 0.97).
weight(phone_before, ʃ, œ, 0.98).
weight(phone_before, ʃ, ɐ, 0.96).
weight(phone_before, ʃ, ɔ, 1.05).
weight(phone_before, ʃ, ə, 0.97).
weight(phone_before, ʃ, ʊ, 0.98).
weight(phone_before, ʃ, ʔ, 1.13).
weight(phone_before, ʊ, f, 1.07).
weight(phone_before, ʊ, k, 1.05).
weight(phone_before, ʊ, l, 1.16).
weight(phone_before, ʊ, n, 0.99).
weight(phone_before, ʊ, p, 1.06).
weight(phone_before, ʊ, s, 0.97).
weight(phone_before, ʊ, t, 0.98).
weight(phone_before, ʊ, ts, 1.12).
weight(phone_before, ʊ, x, 1.06).
weight(phone_before, ʊ, ŋ, 0.93).
weight(phone_before, ʊ, ɐ, 0.79).
weight(phone_before, ʊ, ʃ, 1.02).
weight(phone_before, ʏ, k, 0.96).
weight(phone_before, ʏ, l, 0.96).
weight(phone_before, ʏ, n, 1.03).
weight(phone_before, ʏ, s, 1.06).
weight(phone_before, ʏ, ts, 1.01).
weight(phone_before, ʏ, ç, 0.97).
weight(phone_before, ʏ, ɐ, 0.94).
weight(phone_before, ʒ, m, 1.14).
weight(phone_before, ʒ, ʊ, 1.03).
weight(phone_before, ʔ, aɪ, 0.87).
weight(phone_before, ʔ, aː, 0.91).
weight(phone_before, ʔ, e, 1.04).
weight(phone_before, ʔ, eː, 1.04).
weight(phone_before, ʔ, i, 1.05).
weight(phone_before, ʔ, iː, 0.98).
weight(phone_before, ʔ, o, 1.04).
weight(phone_before, ʔ, oː, 1.08).
weight(phone_before, ʔ, u, 1.10).
weight(phone_before, ʔ, uː, 1.06).
weight(phone_before, ʔ, yː, 0.95).
weight(phone_before, ʔ, øː, 0.94).
weight(phone_before, ʔ, ɑ̃, 0.96).
weight(phone_before, ʔ, ɔ, 1.29).
weight(phone_before, ʔ, ɔʏ, 0.88).
weight(phone_before, ʔ, ɛ, 0.95).
weight(phone_before, ʔ, ɛː, 0.95).
weight(phone_before, ʔ, ɪ, 1.02).
weight(phone_before, ʔ, ʊ, 1.20).
weight(place_in_syllable, a, nucleus, 1.02).
weight(place_in_syllable, aɪ, nucleus, 1.06).
weight(place_in_syllable, aʊ, nucleus, 1.10).
weight(place_in_syllable, b, onset, 1.06).
weight(place_in_syllable, d, coda, 1.14).
weight(place_in_syllable, d, onset, 1.04).
weight(place_in_syllable, dʒ, onset, 0.94).
weight(place_in_syllable, e, nucleus, 1.18).
weight(place_in_syllable, eɪ, nucleus, 0.75).
weight(place_in_syllable, eː, nucleus, 0.95).
weight(place_in_syllable, f, coda, 0.86).
weight(place_in_syllable, f, onset, 1.02).
weight(place_in_syllable, h, onset, 0.90).
weight(place_in_syllable, i, nucleus, 1.09).
weight(place_in_syllable, iː, nucleus, 0.98).
weight(place_in_syllable, j, onset, 1.04).
weight(place_in_syllable, k, coda, 0.88).
weight(place_in_syllable, k, onset, 0.96).
weight(place_in_syllable, l, coda, 0.96).
weight(place_in_syllable, l, onset, 1.02).
weight(place_in_syllable, m, onset, 0.99).
weight(place_in_syllable, n, onset, 0.95).
weight(place_in_syllable, o, nucleus, 1.04).
weight(place_in_syllable, oː, nucleus, 0.97).
weight(place_in_syllable, p, coda, 0.92).
weight(place_in_syllable, p, onset, 1.03).
weight(place_in_syllable, pf, coda, 0.97).
weight(place_in_syllable, s, coda, 1.07).
weight(place_in_syllable, s, onset, 1.03).
weight(place_in_syllable, t, coda, 0.96).
weight(place_in_syllable, t, onset, 1.05).
weight(place_in_syllable, ts, coda, 0.93).
weight(place_in_syllable, ts, onset, 1.02).
weight(place_in_syllable, tʃ, coda, 0.99).
weight(place_in_syllable, tʃ, onset, 0.94).
weight(place_in_syllable, u, nucleus, 1.15).
weight(place_in_syllable, uː, nucleus, 0.94).
weight(place_in_syllable, v, onset, 1.04).
weight(place_in_syllable, w, onset, 0.97).
weight(place_in_syllable, x, coda, 0.97).
weight(place_in_syllable, x, onset, 1.11).
weight(place_in_syllable, y, nucleus, 1.04).
weight(place_in_syllable, yː, nucleus, 1.11).
weight(place_in_syllable, z, onset, 1.01).
weight(place_in_syllable, ç, coda, 0.98).
weight(place_in_syllable, ç, onset, 1.09).
weight(place_in_syllable, øː, nucleus, 0.99).
weight(place_in_syllable, œ, nucleus, 0.95).
weight(place_in_syllable, ɐ, coda, 0.88).
weight(place_in_syllable, ɐ, nucleus, 1.40).
weight(place_in_syllable, ɑ̃, nucleus, 0.88).
weight(place_in_syllable, ɔ, nucleus, 1.05).
weight(place_in_syllable, ɔː, nucleus, 0.93).
weight(place_in_syllable, ɔ̃, nucleus, 0.76).
weight(place_in_syllable, ə, nucleus, 1.09).
weight(place_in_syllable, ɛ, nucleus, 1.05).
weight(place_in_syllable, ɛ̃, nucleus, 0.83).
weight(place_in_syllable, ɪ, nucleus, 1.05).
weight(place_in_syllable, ʃ, coda, 1.02).
weight(place_in_syllable, ʃ, onset, 0.93).
weight(place_in_syllable, ʒ, coda, 1.08).
weight(place_in_syllable, ʒ, onset, 0.95).
weight(place_in_syllable, ʔ, onset, 0.97).
weight(place_in_word, a, 'stressed medial', 1.03).
weight(place_in_word, a, 'unstressed final', 1.10).
weight(place_in_word, aɪ, 'stressed final', 1.08).
weight(place_in_word, aɪ, 'stressed medial', 1.02).
weight(place_in_word, aɪ, 'unstressed medial', 0.98).
weight(place_in_word, aʊ, 'stressed final', 1.02).
weight(place_in_word, aʊ, 'unstressed final', 1.02).
weight(place_in_word, aʊ, 'unstressed medial', 1.04).
weight(place_in_word, aː, 'stressed medial', 1.11).
weight(place_in_word, aː, 'unstressed medial', 0.93).
weight(place_in_word, b, 'stressed initial', 1.04).
weight(place_in_word, b, 'stressed medial', 0.98).
weight(place_in_word, b, 'unstressed initial', 1.05).
weight(place_in_word, b, 'unstressed medial', 0.95).
weight(place_in_word, d, 'stressed initial', 1.07).
weight(place_in_word, d, 'unstressed initial', 1.20).
weight(place_in_word, d, 'unstressed medial', 0.90).
weight(place_in_word, dʒ, 'stressed initial', 0.92).
weight(place_in_word, e, 'stressed medial', 1.03).
weight(place_in_word, e, 'unstressed medial', 0.97).
weight(place_in_word, eɪ, 'stressed medial', 0.90).
weight(place_in_word, eː, 'stressed final', 0.95).
weight(place_in_word, eː, 'stressed medial', 1.07).
weight(place_in_word, eː, 'unstressed medial', 0.91).
weight(place_in_word, f, 'stressed final', 0.97).
weight(place_in_word, f, 'stressed initial', 0.97).
weight(place_in_word, f, 'stressed medial', 0.96).
weight(place_in_word, f, 'unstressed final', 1.04).
weight(place_in_word, f, 'unstressed initial', 0.94).
weight(place_in_word, h, 'stressed initial', 1.02).
weight(place_in_word, h, 'stressed medial', 0.91).
weight(place_in_word, h, 'unstressed initial', 1.05).
weight(place_in_word, h, 'unstressed medial', 0.91).
weight(place_in_word, i, 'stressed medial', 1.02).
weight(place_in_word, i, 'unstressed final', 1.17).
weight(place_in_word, i, 'unstressed medial', 0.91).
weight(place_in_word, iː, 'stressed final', 1.03).
weight(place_in_word, iː, 'stressed medial', 0.98).
weight(place_in_word, iː, 'unstressed medial', 0.97).
weight(place_in_word, j, 'stressed medial', 0.93).
weight(place_in_word, j, 'unstressed initial', 0.96).
weight(place_in_word, j, 'unstressed medial', 1.06).
weight(place_in_word, k, 'stressed medial', 0.91).
weight(place_in_word, k, 'unstressed medial', 0.96).
weight(place_in_word, l, 'stressed final', 1.17).
weight(place_in_word, l, 'stressed initial', 0.98).
weight(place_in_word, l, 'stressed medial', 0.88).
weight(place_in_word, l, 'unstressed final', 0.97).
weight(place_in_word, l, 'unstressed initial', 1.06).
weight(place_in_word, l, 'unstressed medial', 0.94).
weight(place_in_word, m, 'stressed final', 1.03).
weight(place_in_word, m, 'stressed medial', 0.95).
weight(place_in_word, m, 'unstressed initial', 1.05).
weight(place_in_word, m, 'unstressed medial', 0.98).
weight(place_in_word, n, 'stressed final', 0.96).
weight(place_in_word, n, 'stressed initial', 1.06).
weight(place_in_word, n, 'stressed medial', 0.97).
weight(place_in_word, n, 'unstressed initial', 1.02).
weight(place_in_word, n, 'unstressed medial', 0.94).
weight(place_in_word, o, 'stressed medial', 0.98).
weight(place_in_word, o, 'unstressed final', 1.16).
weight(place_in_word, o, 'unstressed medial', 0.92).
weight(place_in_word, oː, 'stressed final', 1.07).
weight(place_in_word, oː, 'stressed medial', 0.97).
weight(place_in_word, oː, 'unstressed final', 0.93).
weight(place_in_word, p, 'stressed final', 1.05).
weight(place_in_word, p, 'stressed medial', 0.94).
weight(place_in_word, p, 'unstressed final', 1.02).
weight(place_in_word, p, 'unstressed initial', 1.01).
weight(place_in_word, p, 'unstressed medial', 0.94).
weight(place_in_word, pf, 'stressed final', 0.93).
weight(place_in_word, pf, 'stressed medial', 1.02).
weight(place_in_word, pf, 'unstressed medial', 1.01).
weight(place_in_word, s, 'stressed final', 1.09).
weight(place_in_word, s, 'stressed initial', 0.97).
weight(place_in_word, s, 'unstressed final', 0.93).
weight(place_in_word, s, 'unstressed medial', 0.97).
weight(place_in_word, t, 'stressed final', 1.03).
weight(place_in_word, t, 'stressed initial', 1.03).
weight(place_in_word, t, 'stressed medial', 0.95).
weight(place_in_word, t, 'unstressed final', 0.89).
weight(place_in_word, t, 'unstressed initial', 1.13).
weight(place_in_word, t, 'unstressed medial', 0.98).
weight(place_in_word, ts, 'stressed medial', 0.94).
weight(place_in_word, ts, 'unstressed final', 1.02).
weight(place_in_word, ts, 'unstressed initial', 0.98).
weight(place_in_word, ts, 'unstressed medial', 0.98).
weight(place_in_word, tʃ, 'stressed final', 0.94).
weight(place_in_word, tʃ, 'stressed initial', 1.10).
weight(place_in_word, tʃ, 'stressed medial', 0.95).
weight(place_in_word, tʃ, 'unstressed medial', 1.02).
weight(place_in_word, u, 'stressed medial', 1.06).
weight(place_in_word, u, 'unstressed final', 1.08).
weight(place_in_word, uː, 'stressed final', 1.04).
weight(place_in_word, uː, 'stressed medial', 0.94).
weight(place_in_word, uː, 'unstressed medial', 0.99).
weight(place_in_word, v, 'stressed initial', 1.05).
weight(place_in_word, v, 'stressed medial', 0.95).
weight(place_in_word, v, 'unstressed initial', 1.08).
weight(place_in_word, v, 'unstressed medial', 0.97).
weight(place_in_word, x, 'stressed final', 1.05).
weight(place_in_word, y, 'unstressed medial', 1.03).
weight(place_in_word, yː, 'stressed final', 1.13).
weight(place_in_word, yː, 'stressed medial', 1.03).
weight(place_in_word, yː, 'unstressed medial', 0.95).
weight(place_in_word, z, 'stressed initial', 1.02).
weight(place_in_word, z, 'stressed medial', 0.93).
weight(place_in_word, z, 'unstressed initial', 1.10).
weight(place_in_word, z, 'unstressed medial', 0.96).
weight(place_in_word, ç, 'stressed final', 1.09).
weight(place_in_word, ç, 'stressed medial', 0.97).
weight(place_in_word, ç, 'unstressed final', 0.95).
weight(place_in_word, ç, 'unstressed initial', 1.18).
weight(place_in_word, ç, 'unstressed medial', 0.88).
weight(place_in_word, ø, 'unstressed medial', 1.06).
weight(place_in_word, øː, 'stressed medial', 0.97).
weight(place_in_word, ŋ, 'stressed final', 1.05).
weight(place_in_word, ŋ, 'stressed medial', 0.93).
weight(place_in_word, ŋ, 'unstressed medial', 1.04).
weight(place_in_word, œ, 'stressed medial', 1.04).
weight(place_in_word, ɐ, 'stressed final', 1.17).
weight(place_in_word, ɐ, 'stressed medial', 1.06).
weight(place_in_word, ɑ̃, 'stressed medial', 1.03).
weight(place_in_word, ɑ̃, 'unstressed medial', 0.87).
weight(place_in_word, ɔ, 'stressed medial', 1.05).
weight(place_in_word, ɔʏ, 'stressed final', 0.97).
weight(place_in_word, ɔʏ, 'stressed medial', 0.96).
weight(place_in_word, ɔʏ, 'unstressed medial', 0.97).
weight(place_in_word, ɔ̃, 'stressed final', 0.84).
weight(place_in_word, ɔ̃, 'stressed medial', 0.92).
weight(place_in_word, ə, 'unstressed final', 1.17).
weight(place_in_word, ə, 'unstressed medial', 0.93).
weight(place_in_word, ɛ, 'stressed medial', 1.15).
weight(place_in_word, ɛ, 'unstressed medial', 0.95).
weight(place_in_word, ɛː, 'stressed medial', 0.97).
weight(place_in_word, ɛ̃, 'stressed final', 0.95).
weight(place_in_word, ɡ, 'stressed initial', 1.04).
weight(place_in_word, ɪ, 'stressed medial', 1.06).
weight(place_in_word, ʁ, 'stressed initial', 1.03).
weight(place_in_word, ʁ, 'stressed medial', 0.92).
weight(place_in_word, ʁ, 'unstressed initial', 1.12).
weight(place_in_word, ʁ, 'unstressed medial', 0.96).
weight(place_in_word, ʃ, 'stressed final', 0.97).
weight(place_in_word, ʃ, 'stressed medial', 0.96).
weight(place_in_word, ʃ, 'unstressed final', 0.92).
weight(place_in_word, ʃ, 'unstressed initial', 1.13).
weight(place_in_word, ʊ, 'stressed medial', 1.03).
weight(place_in_word, ʊ, 'unstressed medial', 0.98).
weight(place_in_word, ʒ, 'stressed medial', 0.96).
weight(place_in_word, ʒ, 'unstressed initial', 0.93).
weight(place_in_word, ʒ, 'unstressed medial', 1.08).
weight(place_in_word, ʔ, 'stressed initial', 1.04).
weight(place_in_word, ʔ, 'unstressed medial', 0.95).
weight(preceding_phone, '_', 'initial affricate', 0.95).
weight(preceding_phone, '_', 'initial fricative', 1.06).
weight(preceding_phone, '_', 'initial lateral', 1.05).
weight(preceding_phone, '_', 'initial nasal', 0.97).
weight(preceding_phone, '_', 'initial rhotic', 1.06).
weight(preceding_phone, '_', 'initial stop', 0.92).
weight(preceding_phone, a, 'final fricative', 1.04).
weight(preceding_phone, a, 'final nasal', 1.05).
weight(preceding_phone, a, 'final stop', 0.98).
weight(preceding_phone, a, 'initial fricative', 0.96).
weight(preceding_phone, a, 'initial stop', 1.03).
weight(preceding_phone, a, 'medial affricate', 1.03).
weight(preceding_phone, a, 'medial lateral', 0.95).
weight(preceding_phone, a, 'medial stop', 1.05).
weight(preceding_phone, a, 'medial vowel', 1.01).
weight(preceding_phone, aɪ, 'final affricate', 1.07).
weight(preceding_phone, aɪ, 'final fricative', 0.96).
weight(preceding_phone, aɪ, 'final lateral', 0.89).
weight(preceding_phone, aɪ, 'final stop', 1.02).
weight(preceding_phone, aɪ, 'final vowel', 1.02).
weight(preceding_phone, aɪ, 'initial fricative', 1.02).
weight(preceding_phone, aɪ, 'initial nasal', 1.09).
weight(preceding_phone, aɪ, 'initial stop', 0.99).
weight(preceding_phone, aɪ, 'medial affricate', 1.04).
weight(preceding_phone, aɪ, 'medial fricative', 0.94).
weight(preceding_phone, aɪ, 'medial lateral', 0.98).
weight(preceding_phone, aɪ, 'medial nasal', 0.92).
weight(preceding_phone, aɪ, 'medial rhotic', 1.02).
weight(preceding_phone, aɪ, 'medial stop', 1.03).
weight(preceding_phone, aɪ, 'medial vowel', 1.11).
weight(preceding_phone, aʊ, 'final fricative', 0.98).
weight(preceding_phone, aʊ, 'final lateral', 0.96).
weight(preceding_phone, aʊ, 'final nasal', 0.96).
weight(preceding_phone, aʊ, 'final stop', 0.95).
weight(preceding_phone, aʊ, 'initial fricative', 1.07).
weight(preceding_phone, aʊ, 'initial stop', 1.05).
weight(preceding_phone, aʊ, 'medial fricative', 0.94).
weight(preceding_phone, aʊ, 'medial nasal', 0.97).
weight(preceding_phone, aʊ, 'medial stop', 1.02).
weight(preceding_phone, aʊ, 'medial vowel', 0.95).
weight(preceding_phone, aː, 'final fricative', 0.93).
weight(preceding_phone, aː, 'final lateral', 0.92).
weight(preceding_phone, aː, 'final nasal', 0.98).
weight(preceding_phone, aː, 'final stop', 0.85).
weight(preceding_phone, aː, 'initial fricative', 1.05).
weight(preceding_phone, aː, 'initial stop', 0.95).
weight(preceding_phone, aː, 'medial affricate', 0.97).
weight(preceding_phone, aː, 'medial fricative', 0.96).
weight(preceding_phone, aː, 'medial lateral', 1.04).
weight(preceding_phone, aː, 'medial nasal', 0.98).
weight(preceding_phone, aː, 'medial rhotic', 0.95).
weight(preceding_phone, aː, 'medial stop', 0.97).
weight(preceding_phone, aː, 'medial vowel', 1.02).
weight(preceding_phone, b, 'final vowel', 0.97).
weight(preceding_phone, b, 'medial rhotic', 0.96).
weight(preceding_phone, b, 'medial vowel', 1.03).
weight(preceding_phone, d, 'final vowel', 1.09).
weight(preceding_phone, d, 'medial glide', 1.05).
weight(preceding_phone, d, 'medial lateral', 0.97).
weight(preceding_phone, d, 'medial nasal', 0.95).
weight(preceding_phone, d, 'medial rhotic', 1.07).
weight(preceding_phone, d, 'medial vowel', 1.08).
weight(preceding_phone, e, 'final vowel', 0.97).
weight(preceding_phone, e, 'medial lateral', 0.94).
weight(preceding_phone, e, 'medial rhotic', 0.95).
weight(preceding_phone, e, 'medial stop', 1.03).
weight(preceding_phone, eː, 'final affricate', 0.86).
weight(preceding_phone, eː, 'final stop', 0.95).
weight(preceding_phone, eː, 'final vowel', 1.03).
weight(preceding_phone, eː, 'initial fricative', 1.05).
weight(preceding_phone, eː, 'medial fricative', 0.96).
weight(preceding_phone, eː, 'medial nasal', 0.98).
weight(preceding_phone, eː, 'medial rhotic', 1.11).
weight(preceding_phone, eː, 'medial stop', 0.88).
weight(preceding_phone, eː, 'medial vowel', 1.02).
weight(preceding_phone, f, 'final stop', 0.97).
weight(preceding_phone, f, 'final vowel', 1.08).
weight(preceding_phone, f, 'initial affricate', 1.17).
weight(preceding_phone, f, 'initial fricative', 1.02).
weight(preceding_phone, f, 'initial nasal', 1.04).
weight(preceding_phone, f, 'initial stop', 1.08).
weight(preceding_phone, f, 'medial affricate', 1.04).
weight(preceding_phone, f, 'medial lateral', 0.96).
weight(preceding_phone, f, 'medial stop', 1.02).
weight(preceding_phone, f, 'medial vowel', 0.86).
weight(preceding_phone, h, 'medial vowel', 0.87).
weight(preceding_phone, i, 'final vowel', 1.04).
weight(preceding_phone, i, 'initial lateral', 0.98).
weight(preceding_phone, i, 'initial rhotic', 1.03).
weight(preceding_phone, i, 'medial affricate', 0.97).
weight(preceding_phone, i, 'medial fricative', 1.06).
weight(preceding_phone, i, 'medial lateral', 0.91).
weight(preceding_phone, i, 'medial nasal', 0.96).
weight(preceding_phone, i, 'medial vowel', 1.07).
weight(preceding_phone, iː, 'final fricative', 1.08).
weight(preceding_phone, iː, 'final lateral', 0.91).
weight(preceding_phone, iː, 'final nasal', 1.08).
weight(preceding_phone, iː, 'final stop', 0.92).
weight(preceding_phone, iː, 'final vowel', 1.12).
weight(preceding_phone, iː, 'initial fricative', 1.18).
weight(preceding_phone, iː, 'initial stop', 1.08).
weight(preceding_phone, iː, 'medial rhotic', 0.99).
weight(preceding_phone, iː, 'medial vowel', 0.92).
weight(preceding_phone, j, 'medial vowel', 0.86).
weight(preceding_phone, k, 'final fricative', 0.96).
weight(preceding_phone, k, 'final stop', 1.04).
weight(preceding_phone, k, 'final vowel', 1.04).
weight(preceding_phone, k, 'initial fricative', 0.94).
weight(preceding_phone, k, 'initial nasal', 1.03).
weight(preceding_phone, k, 'initial stop', 1.05).
weight(preceding_phone, k, 'medial affricate', 0.97).
weight(preceding_phone, k, 'medial fricative', 0.98).
weight(preceding_phone, k, 'medial lateral', 1.02).
weight(preceding_phone, k, 'medial nasal', 0.95).
weight(preceding_phone, k, 'medial rhotic', 0.96).
weight(preceding_phone, k, 'medial vowel', 0.88).
weight(preceding_phone, l, 'final fricative', 1.04).
weight(preceding_phone, l, 'final vowel', 0.98).
weight(preceding_phone, l, 'initial affricate', 1.04).
weight(preceding_phone, l, 'initial fricative', 1.07).
weight(preceding_phone, l, 'initial nasal', 1.08).
weight(preceding_phone, l, 'initial stop', 1.08).
weight(preceding_phone, l, 'medial affricate', 1.15).
weight(preceding_phone, l, 'medial fricative', 1.05).
weight(preceding_phone, l, 'medial glide', 1.03).
weight(preceding_phone, l, 'medial vowel', 1.01).
weight(preceding_phone, m, 'final stop', 1.06).
weight(preceding_phone, m, 'final vowel', 0.94).
weight(preceding_phone, m, 'initial glide', 0.95).
weight(preceding_phone, m, 'initial rhotic', 0.98).
weight(preceding_phone, m, 'initial stop', 0.95).
weight(preceding_phone, m, 'medial affricate', 1.04).
weight(preceding_phone, m, 'medial fricative', 1.04).
weight(preceding_phone, m, 'medial stop', 0.97).
weight(preceding_phone, n, 'final affricate', 0.91).
weight(preceding_phone, n, 'final fricative', 1.03).
weight(preceding_phone, n, 'final stop', 0.80).
weight(preceding_phone, n, 'initial affricate', 1.02).
weight(preceding_phone, n, 'initial fricative', 0.95).
weight(preceding_phone, n, 'initial nasal', 0.92).
weight(preceding_phone, n, 'initial rhotic', 0.98).
weight(preceding_phone, n, 'medial affricate', 0.92).
weight(preceding_phone, n, 'medial fricative', 0.96).
weight(preceding_phone, n, 'medial glide', 1.05).
weight(preceding_phone, n, 'medial lateral', 1.03).
weight(preceding_phone, n, 'medial nasal', 1.02).
weight(preceding_phone, n, 'medial rhotic', 1.07).
weight(preceding_phone, n, 'medial stop', 0.94).
weight(preceding_phone, n, 'medial vowel', 1.06).
weight(preceding_phone, o, 'initial fricative', 1.05).
weight(preceding_phone, o, 'initial stop', 1.05).
weight(preceding_phone, o, 'medial affricate', 0.98).
weight(preceding_phone, o, 'medial nasal', 0.98).
weight(preceding_phone, o, 'medial rhotic', 0.92).
weight(preceding_phone, oː, 'final fricative', 0.91).
weight(preceding_phone, oː, 'final nasal', 0.98).
weight(preceding_phone, oː, 'final stop', 1.04).
weight(preceding_phone, oː, 'initial fricative', 1.08).
weight(preceding_phone, oː, 'initial stop', 0.99).
weight(preceding_phone, oː, 'medial fricative', 0.97).
weight(preceding_phone, oː, 'medial lateral', 1.14).
weight(preceding_phone, oː, 'medial nasal', 1.03).
weight(preceding_phone, oː, 'medial rhotic', 0.95).
weight(preceding_phone, oː, 'medial vowel', 0.89).
weight(preceding_phone, p, 'final stop', 0.96).
weight(preceding_phone, p, 'final vowel', 1.02).
weight(preceding_phone, p, 'initial fricative', 0.98).
weight(preceding_phone, p, 'initial stop', 0.97).
weight(preceding_phone, p, 'medial affricate', 0.97).
weight(preceding_phone, p, 'medial fricative', 1.07).
weight(preceding_phone, p, 'medial lateral', 0.95).
weight(preceding_phone, p, 'medial nasal', 1.03).
weight(preceding_phone, p, 'medial stop', 0.98).
weight(preceding_phone, p, 'medial vowel', 0.91).
weight(preceding_phone, pf, 'final stop', 1.08).
weight(preceding_phone, pf, 'initial fricative', 1.09).
weight(preceding_phone, pf, 'initial stop', 1.07).
weight(preceding_phone, pf, 'medial lateral', 0.97).
weight(preceding_phone, pf, 'medial vowel', 0.94).
weight(preceding_phone, s, 'final stop', 1.04).
weight(preceding_phone, s, 'final vowel', 1.06).
weight(preceding_phone, s, 'initial affricate', 0.95).
weight(preceding_phone, s, 'initial fricative', 0.78).
weight(preceding_phone, s, 'initial glide', 1.07).
weight(preceding_phone, s, 'initial lateral', 0.95).
weight(preceding_phone, s, 'initial nasal', 0.95).
weight(preceding_phone, s, 'medial affricate', 0.92).
weight(preceding_phone, s, 'medial fricative', 0.84).
weight(preceding_phone, s, 'medial glide', 0.91).
weight(preceding_phone, s, 'medial lateral', 1.09).
weight(preceding_phone, s, 'medial nasal', 0.94).
weight(preceding_phone, s, 'medial stop', 0.89).
weight(preceding_phone, s, 'medial vowel', 0.95).
weight(preceding_phone, t, 'final vowel', 0.98).
weight(preceding_phone, t, 'initial affricate', 0.89).
weight(preceding_phone, t, 'initial fricative', 0.90).
weight(preceding_phone, t, 'initial glide', 0.94).
weight(preceding_phone, t, 'initial lateral', 1.03).
weight(preceding_phone, t, 'initial nasal', 0.93).
weight(preceding_phone, t, 'initial rhotic', 0.96).
weight(preceding_phone, t, 'initial stop', 0.95).
weight(preceding_phone, t, 'medial affricate', 0.91).
weight(preceding_phone, t, 'medial fricative', 0.92).
weight(preceding_phone, t, 'medial lateral', 0.94).
weight(preceding_phone, t, 'medial nasal', 0.92).
weight(preceding_phone, t, 'medial rhotic', 1.08).
weight(preceding_phone, t, 'medial stop', 0.94).
weight(preceding_phone, t, 'medial vowel', 0.91).
weight(preceding_phone, ts, 'final stop', 0.93).
weight(preceding_phone, ts, 'final vowel', 1.04).
weight(preceding_phone, ts, 'initial affricate', 0.98).
weight(preceding_phone, ts, 'initial fricative', 0.80).
weight(preceding_phone, ts, 'initial stop', 1.11).
weight(preceding_phone, ts, 'medial fricative', 0.86).
weight(preceding_phone, ts, 'medial glide', 0.83).
weight(preceding_phone, ts, 'medial vowel', 0.89).
weight(preceding_phone, tʃ, 'final vowel', 0.93).
weight(preceding_phone, tʃ, 'initial fricative', 0.98).
weight(preceding_phone, tʃ, 'initial stop', 0.96).
weight(preceding_phone, tʃ, 'medial vowel', 0.97).
weight(preceding_phone, u, 'initial fricative', 0.91).
weight(preceding_phone, u, 'initial stop', 0.91).
weight(preceding_phone, u, 'medial affricate', 0.97).
weight(preceding_phone, u, 'medial lateral', 0.97).
weight(preceding_phone, u, 'medial nasal', 0.92).
weight(preceding_phone, u, 'medial rhotic', 0.97).
weight(preceding_phone, u, 'medial stop', 1.02).
weight(preceding_phone, u, 'medial vowel', 1.18).
weight(preceding_phone, uː, 'final fricative', 0.94).
weight(preceding_phone, uː, 'final stop', 1.07).
weight(preceding_phone, uː, 'final vowel', 1.19).
weight(preceding_phone, uː, 'initial stop', 0.97).
weight(preceding_phone, uː, 'medial lateral', 0.97).
weight(preceding_phone, uː, 'medial rhotic', 0.95).
weight(preceding_phone, uː, 'medial stop', 0.94).
weight(preceding_phone, uː, 'medial vowel', 1.05).
weight(preceding_phone, v, 'final vowel', 0.93).
weight(preceding_phone, v, 'medial vowel', 1.05).
weight(preceding_phone, x, 'final stop', 1.02).
weight(preceding_phone, x, 'final vowel', 1.05).
weight(preceding_phone, x, 'initial affricate', 1.05).
weight(preceding_phone, x, 'initial fricative', 1.13).
weight(preceding_phone, x, 'initial nasal', 1.05).
weight(preceding_phone, x, 'medial fricative', 1.05).
weight(preceding_phone, x, 'medial vowel', 0.97).
weight(preceding_phone, y, 'medial fricative', 0.96).
weight(preceding_phone, yː, 'final stop', 1.09).
weight(preceding_phone, yː, 'medial fricative', 1.05).
weight(preceding_phone, yː, 'medial lateral', 1.06).
weight(preceding_phone, yː, 'medial rhotic', 0.99).
weight(preceding_phone, yː, 'medial vowel', 0.95).
weight(preceding_phone, z, 'final vowel', 1.03).
weight(preceding_phone, z, 'medial glide', 0.98).
weight(preceding_phone, z, 'medial vowel', 1.02).
weight(preceding_phone, ç, 'final stop', 1.04).
weight(preceding_phone, ç, 'final vowel', 1.03).
weight(preceding_phone, ç, 'initial affricate', 1.03).
weight(preceding_phone, ç, 'initial nasal', 0.96).
weight(preceding_phone, ç, 'medial affricate', 1.02).
weight(preceding_phone, ç, 'medial nasal', 0.98).
weight(preceding_phone, ç, 'medial vowel', 0.92).
weight(preceding_phone, ø, 'medial stop', 0.97).
weight(preceding_phone, øː, 'final vowel', 1.03).
weight(preceding_phone, øː, 'medial fricative', 0.96).
weight(preceding_phone, øː, 'medial nasal', 0.98).
weight(preceding_phone, øː, 'medial rhotic', 1.06).
weight(preceding_phone, øː, 'medial stop', 0.94).
weight(preceding_phone, øː, 'medial vowel', 1.09).
weight(preceding_phone, ŋ, 'final fricative', 0.98).
weight(preceding_phone, ŋ, 'final vowel', 1.08).
weight(preceding_phone, ŋ, 'initial affricate', 0.98).
weight(preceding_phone, ŋ, 'initial fricative', 1.03).
weight(preceding_phone, ŋ, 'initial stop', 1.14).
weight(preceding_phone, ŋ, 'medial fricative', 1.05).
weight(preceding_phone, ŋ, 'medial lateral', 1.02).
weight(preceding_phone, ŋ, 'medial stop', 0.79).
weight(preceding_phone, ŋ, 'medial vowel', 1.19).
weight(preceding_phone, œ, 'medial affricate', 1.04).
weight(preceding_phone, œ, 'medial fricative', 0.92).
weight(preceding_phone, œ, 'medial lateral', 1.02).
weight(preceding_phone, œ, 'medial stop', 1.08).
weight(preceding_phone, œ, 'medial vowel', 1.15).
weight(preceding_phone, ɐ, 'final affricate', 0.89).
weight(preceding_phone, ɐ, 'final fricative', 0.95).
weight(preceding_phone, ɐ, 'final nasal', 1.02).
weight(preceding_phone, ɐ, 'final stop', 0.98).
weight(preceding_phone, ɐ, 'initial fricative', 0.97).
weight(preceding_phone, ɐ, 'initial glide', 0.90).
weight(preceding_phone, ɐ, 'initial lateral', 0.93).
weight(preceding_phone, ɐ, 'medial affricate', 1.03).
weight(preceding_phone, ɐ, 'medial lateral', 1.02).
weight(preceding_phone, ɐ, 'medial nasal', 0.98).
weight(preceding_phone, ɐ, 'medial rhotic', 0.96).
weight(preceding_phone, ɐ, 'medial stop', 0.97).
weight(preceding_phone, ɑ̃, 'initial stop', 1.04).
weight(preceding_phone, ɑ̃, 'medial fricative', 1.05).
weight(preceding_phone, ɑ̃, 'medial stop', 0.86).
weight(preceding_phone, ɔ, 'final affricate', 1.08).
weight(preceding_phone, ɔ, 'final lateral', 1.07).
weight(preceding_phone, ɔ, 'final nasal', 1.10).
weight(preceding_phone, ɔ, 'final stop', 1.17).
weight(preceding_phone, ɔ, 'medial affricate', 1.07).
weight(preceding_phone, ɔ, 'medial lateral', 0.97).
weight(preceding_phone, ɔ, 'medial stop', 0.98).
weight(preceding_phone, ɔ, 'medial vowel', 0.82).
weight(preceding_phone, ɔʏ, 'final affricate', 1.10).
weight(preceding_phone, ɔʏ, 'final stop', 0.96).
weight(preceding_phone, ɔʏ, 'final vowel', 0.93).
weight(preceding_phone, ɔʏ, 'initial stop', 1.03).
weight(preceding_phone, ɔʏ, 'medial affricate', 0.96).
weight(preceding_phone, ɔʏ, 'medial nasal', 0.95).
weight(preceding_phone, ɔʏ, 'medial rhotic', 1.07).
weight(preceding_phone, ɔʏ, 'medial vowel', 1.16).
weight(preceding_phone, ɔ̃, 'initial fricative', 1.17).
weight(preceding_phone, ɔ̃, 'initial stop', 1.07).
weight(preceding_phone, ə, 'final fricative', 0.93).
weight(preceding_phone, ə, 'final nasal', 0.94).
weight(preceding_phone, ə, 'final stop', 1.04).
weight(preceding_phone, ə, 'initial affricate', 1.10).
weight(preceding_phone, ə, 'initial fricative', 1.03).
weight(preceding_phone, ə, 'initial glide', 0.95).
weight(preceding_phone, ə, 'initial lateral', 0.95).
weight(preceding_phone, ə, 'initial nasal', 1.05).
weight(preceding_phone, ə, 'initial rhotic', 0.98).
weight(preceding_phone, ə, 'initial stop', 1.04).
weight(preceding_phone, ə, 'medial affricate', 1.04).
weight(preceding_phone, ə, 'medial lateral', 1.02).
weight(preceding_phone, ə, 'medial stop', 1.08).
weight(preceding_phone, ɛ, 'final fricative', 1.03).
weight(preceding_phone, ɛ, 'final lateral', 1.15).
weight(preceding_phone, ɛ, 'final nasal', 1.05).
weight(preceding_phone, ɛ, 'final stop', 1.03).
weight(preceding_phone, ɛ, 'final vowel', 0.87).
weight(preceding_phone, ɛ, 'medial affricate', 0.98).
weight(preceding_phone, ɛ, 'medial fricative', 1.03).
weight(preceding_phone, ɛ, 'medial lateral', 0.91).
weight(preceding_phone, ɛ, 'medial nasal', 1.07).
weight(preceding_phone, ɛ, 'medial rhotic', 0.96).
weight(preceding_phone, ɛ, 'medial stop', 1.04).
weight(preceding_phone, ɛ, 'medial vowel', 1.15).
weight(preceding_phone, ɛː, 'final fricative', 1.02).
weight(preceding_phone, ɛː, 'final stop', 0.96).
weight(preceding_phone, ɛː, 'final vowel', 0.91).
weight(preceding_phone, ɛː, 'medial fricative', 0.95).
weight(preceding_phone, ɛː, 'medial lateral', 1.02).
weight(preceding_phone, ɛː, 'medial nasal', 1.03).
weight(preceding_phone, ɛː, 'medial stop', 0.90).
weight(preceding_phone, ɛː, 'medial vowel', 1.10).
weight(preceding_phone, ɡ, 'final vowel', 1.11).
weight(preceding_phone, ɡ, 'medial glide', 1.04).
weight(preceding_phone, ɡ, 'medial vowel', 1.04).
weight(preceding_phone, ɪ, 'final affricate', 0.94).
weight(preceding_phone, ɪ, 'final fricative', 1.07).
weight(preceding_phone, ɪ, 'final nasal', 1.09).
weight(preceding_phone, ɪ, 'medial affricate', 1.12).
weight(preceding_phone, ɪ, 'medial lateral', 0.96).
weight(preceding_phone, ɪ, 'medial nasal', 1.06).
weight(preceding_phone, ɪ, 'medial stop', 1.05).
weight(preceding_phone, ɪ, 'medial vowel', 0.94).
weight(preceding_phone, ʁ, 'final vowel', 0.94).
weight(preceding_phone, ʁ, 'medial vowel', 0.95).
weight(preceding_phone, ʃ, 'final stop', 1.13).
weight(preceding_phone, ʃ, 'final vowel', 1.12).
weight(preceding_phone, ʃ, 'initial affricate', 0.93).
weight(preceding_phone, ʃ, 'initial fricative', 1.08).
weight(preceding_phone, ʃ, 'initial stop', 1.06).
weight(preceding_phone, ʃ, 'medial fricative', 0.89).
weight(preceding_phone, ʃ, 'medial lateral', 1.02).
weight(preceding_phone, ʃ, 'medial nasal', 0.95).
weight(preceding_phone, ʃ, 'medial stop', 0.68).
weight(preceding_phone, ʃ, 'medial vowel', 0.98).
weight(preceding_phone, ʊ, 'final fricative', 1.15).
weight(preceding_phone, ʊ, 'final lateral', 1.10).
weight(preceding_phone, ʊ, 'final nasal', 0.91).
weight(preceding_phone, ʊ, 'final stop', 1.02).
weight(preceding_phone, ʊ, 'medial affricate', 1.09).
weight(preceding_phone, ʊ, 'medial fricative', 0.97).
weight(preceding_phone, ʊ, 'medial lateral', 1.06).
weight(preceding_phone, ʊ, 'medial stop', 1.08).
weight(preceding_phone, ʊ, 'medial vowel', 0.79).
weight(preceding_phone, ʏ, 'final stop', 1.05).
weight(preceding_phone, ʏ, 'medial nasal', 1.07).
weight(preceding_phone, ʏ, 'medial stop', 1.04).
weight(preceding_phone, ʏ, 'medial vowel', 0.94).
weight(preceding_phone, ʒ, 'medial nasal', 1.14).
weight(preceding_phone, ʒ, 'medial vowel', 0.97).
weight(preceding_phone, ʔ, 'final vowel', 1.22).
weight(preceding_phone, ʔ, 'medial vowel', 0.89).
weight(sound_after, a, 'voiced fricative', 0.94).
weight(sound_after, a, 'voiced stop', 0.96).
weight(sound_after, a, 'voiceless affricate', 0.97).
weight(sound_after, a, 'voiceless fricative', 0.91).
weight(sound_after, a, 'voiceless stop', 1.03).
weight(sound_after, a, glide, 1.12).
weight(sound_after, a, lateral, 1.05).
weight(sound_after, a, vowel, 1.06).
weight(sound_after, aɪ, 'voiced fricative', 1.08).
weight(sound_after, aɪ, 'voiced stop', 1.07).
weight(sound_after, aɪ, 'voiceless affricate', 1.06).
weight(sound_after, aɪ, 'voiceless stop', 1.03).
weight(sound_after, aɪ, lateral, 0.97).
weight(sound_after, aɪ, pause, 0.95).
weight(sound_after, aɪ, rhotic, 0.95).
weight(sound_after, aɪ, vowel, 1.05).
weight(sound_after, aʊ, 'voiced stop', 1.04).
weight(sound_after, aʊ, 'voiceless affricate', 0.95).
weight(sound_after, aʊ, 'voiceless fricative', 1.11).
weight(sound_after, aʊ, 'voiceless stop', 1.03).
weight(sound_after, aʊ, lateral, 0.98).
weight(sound_after, aʊ, nasal, 0.98).
weight(sound_after, aʊ, pause, 0.94).
weight(sound_after, aʊ, rhotic, 0.96).
weight(sound_after, aʊ, vowel, 1.06).
weight(sound_after, aː, 'voiced fricative', 0.98).
weight(sound_after, aː, 'voiced stop', 0.93).
weight(sound_after, aː, 'voiceless affricate', 0.92).
weight(sound_after, aː, 'voiceless fricative', 1.08).
weight(sound_after, aː, 'voiceless stop', 0.97).
weight(sound_after, aː, lateral, 0.96).
weight(sound_after, aː, rhotic, 0.95).
weight(sound_after, aː, vowel, 0.91).
weight(sound_after, b, lateral, 1.05).
weight(sound_after, b, rhotic, 1.04).
weight(sound_after, b, vowel, 0.93).
weight(sound_after, d, glide, 1.04).
weight(sound_after, d, lateral, 1.04).
weight(sound_after, d, nasal, 1.09).
weight(sound_after, d, rhotic, 1.08).
weight(sound_after, d, vowel, 0.92).
weight(sound_after, dʒ, vowel, 0.94).
weight(sound_after, e, 'voiced fricative', 0.91).
weight(sound_after, e, 'voiced stop', 0.95).
weight(sound_after, e, 'voiceless fricative', 0.96).
weight(sound_after, e, 'voiceless stop', 1.11).
weight(sound_after, e, lateral, 0.95).
weight(sound_after, e, rhotic, 0.98).
weight(sound_after, e, vowel, 1.14).
weight(sound_after, eɪ, nasal, 0.92).
weight(sound_after, eː, 'voiced fricative', 1.05).
weight(sound_after, eː, 'voiced stop', 0.95).
weight(sound_after, eː, 'voiceless affricate', 1.03).
weight(sound_after, eː, 'voiceless fricative', 1.06).
weight(sound_after, eː, 'voiceless stop', 1.04).
weight(sound_after, eː, lateral, 0.87).
weight(sound_after, eː, pause, 1.09).
weight(sound_after, eː, rhotic, 1.03).
weight(sound_after, eː, vowel, 0.85).
weight(sound_after, f, 'voiced fricative', 0.92).
weight(sound_after, f, 'voiced stop', 0.99).
weight(sound_after, f, 'voiceless affricate', 0.94).
weight(sound_after, f, 'voiceless fricative', 0.94).
weight(sound_after, f, 'voiceless stop', 0.97).
weight(sound_after, f, glide, 1.10).
weight(sound_after, f, lateral, 1.02).
weight(sound_after, f, nasal, 1.10).
weight(sound_after, f, rhotic, 0.90).
weight(sound_after, f, vowel, 1.02).
weight(sound_after, h, vowel, 0.92).
weight(sound_after, i, 'voiced fricative', 0.97).
weight(sound_after, i, 'voiced stop', 0.97).
weight(sound_after, i, 'voiceless affricate', 0.94).
weight(sound_after, i, 'voiceless fricative', 0.96).
weight(sound_after, i, 'voiceless stop', 1.03).
weight(sound_after, i, lateral, 1.02).
weight(sound_after, i, nasal, 0.94).
weight(sound_after, i, pause, 1.02).
weight(sound_after, i, vowel, 1.16).
weight(sound_after, iː, 'voiced fricative', 0.96).
weight(sound_after, iː, 'voiced stop', 0.93).
weight(sound_after, iː, 'voiceless affricate', 0.92).
weight(sound_after, iː, 'voiceless fricative', 1.06).
weight(sound_after, iː, 'voiceless stop', 0.91).
weight(sound_after, iː, lateral, 1.05).
weight(sound_after, iː, pause, 1.05).
weight(sound_after, iː, rhotic, 1.08).
weight(sound_after, iː, vowel, 1.05).
weight(sound_after, j, vowel, 1.04).
weight(sound_after, k, 'voiced fricative', 1.04).
weight(sound_after, k, 'voiced stop', 0.88).
weight(sound_after, k, 'voiceless affricate', 0.92).
weight(sound_after, k, 'voiceless fricative', 0.91).
weight(sound_after, k, 'voiceless stop', 0.85).
weight(sound_after, k, glide, 1.06).
weight(sound_after, k, lateral, 1.02).
weight(sound_after, k, pause, 1.02).
weight(sound_after, k, rhotic, 1.03).
weight(sound_after, k, vowel, 1.10).
weight(sound_after, l, 'voiced fricative', 0.98).
weight(sound_after, l, 'voiced stop', 0.97).
weight(sound_after, l, 'voiceless affricate', 1.04).
weight(sound_after, l, 'voiceless stop', 0.96).
weight(sound_after, l, glide, 1.07).
weight(sound_after, l, nasal, 0.97).
weight(sound_after, l, pause, 1.03).
weight(sound_after, l, rhotic, 0.97).
weight(sound_after, l, vowel, 1.04).
weight(sound_after, m, 'voiceless fricative', 0.99).
weight(sound_after, m, glide, 1.03).
weight(sound_after, m, lateral, 1.02).
weight(sound_after, m, nasal, 0.88).
weight(sound_after, m, rhotic, 1.03).
weight(sound_after, n, 'voiced affricate', 1.03).
weight(sound_after, n, 'voiced fricative', 1.03).
weight(sound_after, n, 'voiced stop', 1.05).
weight(sound_after, n, 'voiceless affricate', 0.95).
weight(sound_after, n, 'voiceless fricative', 0.96).
weight(sound_after, n, 'voiceless stop', 0.98).
weight(sound_after, n, lateral, 1.04).
weight(sound_after, n, nasal, 0.95).
weight(sound_after, n, pause, 1.06).
weight(sound_after, n, rhotic, 0.95).
weight(sound_after, n, vowel, 0.95).
weight(sound_after, o, 'voiced fricative', 1.09).
weight(sound_after, o, 'voiced stop', 0.98).
weight(sound_after, o, 'voiceless fricative', 1.06).
weight(sound_after, o, glide, 1.02).
weight(sound_after, o, lateral, 0.89).
weight(sound_after, o, nasal, 0.90).
weight(sound_after, o, pause, 1.03).
weight(sound_after, o, rhotic, 1.03).
weight(sound_after, o, vowel, 1.05).
weight(sound_after, oː, 'voiced stop', 0.98).
weight(sound_after, oː, 'voiceless fricative', 0.96).
weight(sound_after, oː, 'voiceless stop', 0.96).
weight(sound_after, oː, lateral, 1.02).
weight(sound_after, oː, nasal, 1.06).
weight(sound_after, oː, rhotic, 1.03).
weight(sound_after, oː, vowel, 0.91).
weight(sound_after, p, 'voiceless affricate', 1.04).
weight(sound_after, p, 'voiceless fricative', 0.96).
weight(sound_after, p, glide, 0.93).
weight(sound_after, p, lateral, 1.03).
weight(sound_after, p, nasal, 0.97).
weight(sound_after, p, vowel, 1.07).
weight(sound_after, pf, 'voiced stop', 0.91).
weight(sound_after, pf, 'voiceless fricative', 0.84).
weight(sound_after, pf, 'voiceless stop', 0.97).
weight(sound_after, pf, lateral, 0.97).
weight(sound_after, pf, vowel, 1.04).
weight(sound_after, s, 'voiced fricative', 1.05).
weight(sound_after, s, 'voiceless affricate', 1.09).
weight(sound_after, s, 'voiceless fricative', 0.99).
weight(sound_after, s, 'voiceless stop', 0.93).
weight(sound_after, s, glide, 1.05).
weight(sound_after, s, nasal, 1.05).
weight(sound_after, s, rhotic, 1.03).
weight(sound_after, t, 'voiced fricative', 0.97).
weight(sound_after, t, 'voiced stop', 0.94).
weight(sound_after, t, 'voiceless affricate', 0.94).
weight(sound_after, t, 'voiceless fricative', 0.92).
weight(sound_after, t, 'voiceless stop', 0.93).
weight(sound_after, t, glide, 1.20).
weight(sound_after, t, lateral, 1.04).
weight(sound_after, t, nasal, 1.08).
weight(sound_after, t, pause, 1.04).
weight(sound_after, t, rhotic, 0.97).
weight(sound_after, t, vowel, 1.11).
weight(sound_after, ts, 'voiced stop', 0.94).
weight(sound_after, ts, 'voiceless affricate', 0.96).
weight(sound_after, ts, 'voiceless fricative', 0.95).
weight(sound_after, ts, glide, 1.02).
weight(sound_after, ts, lateral, 1.08).
weight(sound_after, ts, pause, 1.05).
weight(sound_after, ts, vowel, 1.03).
weight(sound_after, tʃ, 'voiceless fricative', 0.97).
weight(sound_after, tʃ, lateral, 0.95).
weight(sound_after, tʃ, nasal, 0.98).
weight(sound_after, tʃ, vowel, 0.94).
weight(sound_after, u, 'voiced fricative', 0.98).
weight(sound_after, u, 'voiced stop', 1.06).
weight(sound_after, u, lateral, 1.02).
weight(sound_after, u, nasal, 1.05).
weight(sound_after, u, rhotic, 1.03).
weight(sound_after, u, vowel, 0.97).
weight(sound_after, uː, 'voiced fricative', 1.02).
weight(sound_after, uː, 'voiced stop', 0.88).
weight(sound_after, uː, 'voiceless fricative', 1.06).
weight(sound_after, uː, 'voiceless stop', 1.06).
weight(sound_after, uː, lateral, 0.96).
weight(sound_after, uː, nasal, 1.02).
weight(sound_after, uː, pause, 0.97).
weight(sound_after, uː, vowel, 0.98).
weight(sound_after, v, vowel, 0.93).
weight(sound_after, w, vowel, 0.97).
weight(sound_after, x, 'voiced fricative', 0.93).
weight(sound_after, x, 'voiced stop', 1.09).
weight(sound_after, x, 'voiceless affricate', 0.95).
weight(sound_after, x, 'voiceless fricative', 0.97).
weight(sound_after, x, 'voiceless stop', 0.98).
weight(sound_after, x, lateral, 1.05).
weight(sound_after, x, nasal, 0.96).
weight(sound_after, x, pause, 1.05).
weight(sound_after, x, rhotic, 0.98).
weight(sound_after, x, vowel, 1.13).
weight(sound_after, y, 'voiceless fricative', 0.97).
weight(sound_after, yː, 'voiced stop', 0.89).
weight(sound_after, yː, 'voiceless stop', 1.04).
weight(sound_after, yː, nasal, 1.08).
weight(sound_after, yː, rhotic, 1.08).
weight(sound_after, z, glide, 1.04).
weight(sound_after, ç, 'voiced fricative', 0.98).
weight(sound_after, ç, 'voiced stop', 0.98).
weight(sound_after, ç, 'voiceless fricative', 0.89).
weight(sound_after, ç, 'voiceless stop', 0.92).
weight(sound_after, ç, lateral, 1.06).
weight(sound_after, ç, nasal, 1.03).
weight(sound_after, ç, pause, 1.09).
weight(sound_after, ç, rhotic, 1.10).
weight(sound_after, ç, vowel, 1.09).
weight(sound_after, øː, 'voiced fricative', 0.94).
weight(sound_after, øː, 'voiceless fricative', 0.90).
weight(sound_after, øː, 'voiceless stop', 1.03).
weight(sound_after, øː, lateral, 1.11).
weight(sound_after, øː, nasal, 0.98).
weight(sound_after, øː, rhotic, 1.02).
weight(sound_after, øː, vowel, 1.02).
weight(sound_after, ŋ, 'voiced fricative', 1.03).
weight(sound_after, ŋ, 'voiced stop', 1.04).
weight(sound_after, ŋ, 'voiceless affricate', 1.04).
weight(sound_after, ŋ, 'voiceless fricative', 0.93).
weight(sound_after, ŋ, 'voiceless stop', 1.06).
weight(sound_after, ŋ, nasal, 1.06).
weight(sound_after, ŋ, pause, 0.94).
weight(sound_after, ŋ, vowel, 0.90).
weight(sound_after, œ, 'voiceless affricate', 0.91).
weight(sound_after, œ, 'voiceless fricative', 1.02).
weight(sound_after, œ, 'voiceless stop', 0.95).
weight(sound_after, œ, lateral, 1.07).
weight(sound_after, œ, nasal, 0.95).
weight(sound_after, œ, vowel, 1.04).
weight(sound_after, ɐ, 'voiced fricative', 1.01).
weight(sound_after, ɐ, 'voiceless affricate', 1.10).
weight(sound_after, ɐ, 'voiceless stop', 1.02).
weight(sound_after, ɐ, glide, 1.02).
weight(sound_after, ɐ, lateral, 0.96).
weight(sound_after, ɐ, pause, 1.02).
weight(sound_after, ɐ, rhotic, 1.03).
weight(sound_after, ɑ̃, 'voiced stop', 1.09).
weight(sound_after, ɑ̃, 'voiceless fricative', 1.06).
weight(sound_after, ɑ̃, 'voiceless stop', 0.93).
weight(sound_after, ɔ, 'voiceless affricate', 0.91).
weight(sound_after, ɔ, 'voiceless fricative', 0.87).
weight(sound_after, ɔ, 'voiceless stop', 0.94).
weight(sound_after, ɔ, lateral, 1.03).
weight(sound_after, ɔ, nasal, 1.04).
weight(sound_after, ɔ, vowel, 1.15).
weight(sound_after, ɔʏ, 'voiced fricative', 1.07).
weight(sound_after, ɔʏ, 'voiced stop', 0.97).
weight(sound_after, ɔʏ, 'voiceless affricate', 0.92).
weight(sound_after, ɔʏ, 'voiceless fricative', 1.02).
weight(sound_after, ɔʏ, 'voiceless stop', 0.96).
weight(sound_after, ɔʏ, nasal, 1.02).
weight(sound_after, ɔʏ, rhotic, 0.94).
weight(sound_after, ɔʏ, vowel, 0.89).
weight(sound_after, ɔ̃, 'voiceless stop', 0.93).
weight(sound_after, ə, 'voiced fricative', 1.06).
weight(sound_after, ə, 'voiced stop', 0.98).
weight(sound_after, ə, 'voiceless affricate', 1.03).
weight(sound_after, ə, 'voiceless stop', 1.04).
weight(sound_after, ə, glide, 1.03).
weight(sound_after, ə, nasal, 0.74).
weight(sound_after, ə, pause, 1.12).
weight(sound_after, ə, rhotic, 1.13).
weight(sound_after, ɛ, 'voiced fricative', 0.91).
weight(sound_after, ɛ, 'voiced stop', 0.94).
weight(sound_after, ɛ, 'voiceless affricate', 0.97).
weight(sound_after, ɛ, 'voiceless fricative', 0.91).
weight(sound_after, ɛ, 'voiceless stop', 0.97).
weight(sound_after, ɛ, lateral, 1.08).
weight(sound_after, ɛ, nasal, 0.98).
weight(sound_after, ɛ, rhotic, 1.10).
weight(sound_after, ɛ, vowel, 1.14).
weight(sound_after, ɛː, 'voiced stop', 0.95).
weight(sound_after, ɛː, 'voiceless fricative', 0.98).
weight(sound_after, ɛː, 'voiceless stop', 1.03).
weight(sound_after, ɛː, nasal, 1.06).
weight(sound_after, ɛː, rhotic, 1.03).
weight(sound_after, ɡ, lateral, 1.06).
weight(sound_after, ɡ, nasal, 1.02).
weight(sound_after, ɡ, vowel, 0.98).
weight(sound_after, ɪ, 'voiced stop', 1.05).
weight(sound_after, ɪ, 'voiceless fricative', 0.94).
weight(sound_after, ɪ, lateral, 1.16).
weight(sound_after, ɪ, nasal, 1.01).
weight(sound_after, ɪ, vowel, 0.98).
weight(sound_after, ʁ, glide, 0.94).
weight(sound_after, ʁ, vowel, 1.07).
weight(sound_after, ʃ, 'voiced fricative', 1.04).
weight(sound_after, ʃ, 'voiced stop', 0.89).
weight(sound_after, ʃ, 'voiceless fricative', 0.95).
weight(sound_after, ʃ, 'voiceless stop', 0.93).
weight(sound_after, ʃ, lateral, 1.03).
weight(sound_after, ʃ, nasal, 1.09).
weight(sound_after, ʃ, pause, 0.96).
weight(sound_after, ʃ, rhotic, 0.97).
weight(sound_after, ʃ, vowel, 1.10).
weight(sound_after, ʊ, 'voiceless affricate', 0.97).
weight(sound_after, ʊ, 'voiceless stop', 0.89).
weight(sound_after, ʊ, lateral, 1.06).
weight(sound_after, ʊ, nasal, 1.05).
weight(sound_after, ʊ, vowel, 1.12).
weight(sound_after, ʏ, 'voiceless affricate', 0.94).
weight(sound_after, ʏ, 'voiceless fricative', 0.90).
weight(sound_after, ʏ, lateral, 1.08).
weight(sound_after, ʏ, nasal, 1.04).
weight(sound_after, ʏ, vowel, 1.02).
weight(sound_after, ʒ, nasal, 1.03).
weight(sound_after, ʒ, vowel, 0.95).
weight(sound_after, ʔ, vowel, 0.97).
weight(sound_before, 'voiced affricate', iː, 1.15).
weight(sound_before, 'voiced affricate', ɛ, 1.05).
weight(sound_before, 'voiced fricative', a, 1.03).
weight(sound_before, 'voiced fricative', aɪ, 0.96).
weight(sound_before, 'voiced fricative', aː, 0.93).
weight(sound_before, 'voiced fricative', e, 1.04).
weight(sound_before, 'voiced fricative', eː, 1.03).
weight(sound_before, 'voiced fricative', i, 0.90).
weight(sound_before, 'voiced fricative', iː, 0.94).
weight(sound_before, 'voiced fricative', j, 1.02).
weight(sound_before, 'voiced fricative', m, 1.14).
weight(sound_before, 'voiced fricative', o, 0.92).
weight(sound_before, 'voiced fricative', oː, 0.93).
weight(sound_before, 'voiced fricative', uː, 0.98).
weight(sound_before, 'voiced fricative', œ, 0.95).
weight(sound_before, 'voiced fricative', ɐ, 1.06).
weight(sound_before, 'voiced fricative', ə, 0.94).
weight(sound_before, 'voiced fricative', ɛː, 1.05).
weight(sound_before, 'voiced fricative', ʊ, 1.03).
weight(sound_before, 'voiced fricative', ʏ, 0.97).
weight(sound_before, 'voiced stop', a, 1.06).
weight(sound_before, 'voiced stop', aɪ, 1.02).
weight(sound_before, 'voiced stop', aː, 0.97).
weight(sound_before, 'voiced stop', e, 1.03).
weight(sound_before, 'voiced stop', eː, 0.93).
weight(sound_before, 'voiced stop', i, 0.93).
weight(sound_before, 'voiced stop', iː, 0.90).
weight(sound_before, 'voiced stop', j, 1.08).
weight(sound_before, 'voiced stop', l, 0.97).
weight(sound_before, 'voiced stop', n, 0.97).
weight(sound_before, 'voiced stop', o, 1.11).
weight(sound_before, 'voiced stop', u, 1.09).
weight(sound_before, 'voiced stop', uː, 1.03).
weight(sound_before, 'voiced stop', yː, 1.07).
weight(sound_before, 'voiced stop', øː, 0.96).
weight(sound_before, 'voiced stop', œ, 1.04).
weight(sound_before, 'voiced stop', ɐ, 1.02).
weight(sound_before, 'voiced stop', ɔ, 1.03).
weight(sound_before, 'voiced stop', ɔʏ, 1.04).
weight(sound_before, 'voiced stop', ə, 0.88).
weight(sound_before, 'voiced stop', ɪ, 0.95).
weight(sound_before, 'voiced stop', ʁ, 1.03).
weight(sound_before, 'voiced stop', ʏ, 1.03).
weight(sound_before, 'voiceless affricate', aɪ, 0.99).
weight(sound_before, 'voiceless affricate', aʊ, 1.04).
weight(sound_before, 'voiceless affricate', aː, 1.15).
weight(sound_before, 'voiceless affricate', b, 1.12).
weight(sound_before, 'voiceless affricate', d, 0.96).
weight(sound_before, 'voiceless affricate', eː, 1.12).
weight(sound_before, 'voiceless affricate', f, 0.87).
weight(sound_before, 'voiceless affricate', h, 0.92).
weight(sound_before, 'voiceless affricate', iː, 0.88).
weight(sound_before, 'voiceless affricate', j, 0.87).
weight(sound_before, 'voiceless affricate', k, 0.95).
weight(sound_before, 'voiceless affricate', l, 0.97).
weight(sound_before, 'voiceless affricate', n, 0.93).
weight(sound_before, 'voiceless affricate', oː, 1.10).
weight(sound_before, 'voiceless affricate', t, 0.85).
weight(sound_before, 'voiceless affricate', ts, 1.05).
weight(sound_before, 'voiceless affricate', u, 0.91).
weight(sound_before, 'voiceless affricate', uː, 0.90).
weight(sound_before, 'voiceless affricate', øː, 0.97).
weight(sound_before, 'voiceless affricate', ɐ, 0.95).
weight(sound_before, 'voiceless affricate', ɔʏ, 1.04).
weight(sound_before, 'voiceless affricate', ə, 0.88).
weight(sound_before, 'voiceless affricate', ɛ, 0.97).
weight(sound_before, 'voiceless affricate', ɛː, 1.04).
weight(sound_before, 'voiceless affricate', ʃ, 0.92).
weight(sound_before, 'voiceless affricate', ʊ, 0.89).
weight(sound_before, 'voiceless affricate', ʏ, 1.09).
weight(sound_before, 'voiceless affricate', ʔ, 1.10).
weight(sound_before, 'voiceless fricative', aɪ, 1.04).
weight(sound_before, 'voiceless fricative', aʊ, 0.99).
weight(sound_before, 'voiceless fricative', aː, 1.15).
weight(sound_before, 'voiceless fricative', d, 1.10).
weight(sound_before, 'voiceless fricative', eː, 0.96).
weight(sound_before, 'voiceless fricative', f, 0.91).
weight(sound_before, 'voiceless fricative', h, 0.92).
weight(sound_before, 'voiceless fricative', i, 0.90).
weight(sound_before, 'voiceless fricative', j, 0.87).
weight(sound_before, 'voiceless fricative', k, 0.96).
weight(sound_before, 'voiceless fricative', m, 0.92).
weight(sound_before, 'voiceless fricative', n, 0.93).
weight(sound_before, 'voiceless fricative', o, 1.12).
weight(sound_before, 'voiceless fricative', s, 1.01).
weight(sound_before, 'voiceless fricative', t, 0.87).
weight(sound_before, 'voiceless fricative', ts, 0.96).
weight(sound_before, 'voiceless fricative', tʃ, 0.95).
weight(sound_before, 'voiceless fricative', uː, 0.97).
weight(sound_before, 'voiceless fricative', v, 0.95).
weight(sound_before, 'voiceless fricative', y, 0.97).
weight(sound_before, 'voiceless fricative', yː, 0.95).
weight(sound_before, 'voiceless fricative', ɑ̃, 0.96).
weight(sound_before, 'voiceless fricative', ɔ, 1.02).
weight(sound_before, 'voiceless fricative', ɔʏ, 0.96).
weight(sound_before, 'voiceless fricative', ə, 0.92).
weight(sound_before, 'voiceless fricative', ɛ, 0.91).
weight(sound_before, 'voiceless fricative', ɛː, 1.07).
weight(sound_before, 'voiceless fricative', ɡ, 0.97).
weight(sound_before, 'voiceless fricative', ɪ, 1.05).
weight(sound_before, 'voiceless fricative', ʃ, 1.03).
weight(sound_before, 'voiceless fricative', ʊ, 0.93).
weight(sound_before, 'voiceless fricative', ʏ, 0.98).
weight(sound_before, 'voiceless fricative', ʒ, 1.06).
weight(sound_before, 'voiceless fricative', ʔ, 1.04).
weight(sound_before, 'voiceless stop', a, 0.94).
weight(sound_before, 'voiceless stop', aʊ, 0.94).
weight(sound_before, 'voiceless stop', aː, 0.96).
weight(sound_before, 'voiceless stop', b, 1.04).
weight(sound_before, 'voiceless stop', d, 0.91).
weight(sound_before, 'voiceless stop', eː, 0.95).
weight(sound_before, 'voiceless stop', f, 0.96).
weight(sound_before, 'voiceless stop', h, 0.96).
weight(sound_before, 'voiceless stop', i, 1.04).
weight(sound_before, 'voiceless stop', iː, 0.89).
weight(sound_before, 'voiceless stop', j, 0.98).
weight(sound_before, 'voiceless stop', k, 0.98).
weight(sound_before, 'voiceless stop', l, 0.93).
weight(sound_before, 'voiceless stop', m, 0.90).
weight(sound_before, 'voiceless stop', n, 0.97).
weight(sound_before, 'voiceless stop', o, 0.93).
weight(sound_before, 'voiceless stop', oː, 0.95).
weight(sound_before, 'voiceless stop', p, 1.04).
weight(sound_before, 'voiceless stop', s, 0.91).
weight(sound_before, 'voiceless stop', t, 0.96).
weight(sound_before, 'voiceless stop', ts, 0.93).
weight(sound_before, 'voiceless stop', tʃ, 0.90).
weight(sound_before, 'voiceless stop', u, 1.03).
weight(sound_before, 'voiceless stop', uː, 1.08).
weight(sound_before, 'voiceless stop', yː, 1.12).
weight(sound_before, 'voiceless stop', ç, 0.97).
weight(sound_before, 'voiceless stop', œ, 1.05).
weight(sound_before, 'voiceless stop', ɐ, 1.03).
weight(sound_before, 'voiceless stop', ɔʏ, 1.07).
weight(sound_before, 'voiceless stop', ə, 1.03).
weight(sound_before, 'voiceless stop', ɛː, 0.90).
weight(sound_before, 'voiceless stop', ɡ, 0.97).
weight(sound_before, 'voiceless stop', ɪ, 1.09).
weight(sound_before, 'voiceless stop', ʃ, 0.92).
weight(sound_before, 'voiceless stop', ʊ, 1.02).
weight(sound_before, 'voiceless stop', ʏ, 1.02).
weight(sound_before, glide, a, 0.98).
weight(sound_before, glide, e, 0.98).
weight(sound_before, glide, eː, 0.89).
weight(sound_before, glide, o, 0.93).
weight(sound_before, glide, oː, 0.91).
weight(sound_before, glide, uː, 1.05).
weight(sound_before, glide, øː, 1.02).
weight(sound_before, glide, ɔ, 1.08).
weight(sound_before, glide, ə, 1.10).
weight(sound_before, glide, ɛ, 1.08).
weight(sound_before, glide, ɛː, 0.96).
weight(sound_before, lateral, aː, 0.97).
weight(sound_before, lateral, b, 1.02).
weight(sound_before, lateral, d, 0.97).
weight(sound_before, lateral, e, 1.04).
weight(sound_before, lateral, f, 1.02).
weight(sound_before, lateral, h, 0.95).
weight(sound_before, lateral, i, 1.04).
weight(sound_before, lateral, j, 1.03).
weight(sound_before, lateral, k, 1.03).
weight(sound_before, lateral, m, 1.04).
weight(sound_before, lateral, n, 1.05).
weight(sound_before, lateral, t, 1.05).
weight(sound_before, lateral, ts, 0.96).
weight(sound_before, lateral, u, 1.02).
weight(sound_before, lateral, uː, 0.96).
weight(sound_before, lateral, v, 1.02).
weight(sound_before, lateral, ç, 1.04).
weight(sound_before, lateral, ɐ, 1.05).
weight(sound_before, lateral, ɔʏ, 1.02).
weight(sound_before, lateral, ə, 1.10).
weight(sound_before, lateral, ɛ, 1.02).
weight(sound_before, lateral, ɛː, 0.93).
weight(sound_before, lateral, ɡ, 1.02).
weight(sound_before, lateral, ɪ, 1.05).
weight(sound_before, lateral, ʃ, 1.07).
weight(sound_before, lateral, ʊ, 0.92).
weight(sound_before, lateral, ʏ, 0.98).
weight(sound_before, lateral, ʔ, 0.98).
weight(sound_before, nasal, a, 1.05).
weight(sound_before, nasal, aɪ, 1.03).
weight(sound_before, nasal, aʊ, 1.08).
weight(sound_before, nasal, b, 0.89).
weight(sound_before, nasal, d, 0.96).
weight(sound_before, nasal, dʒ, 0.94).
weight(sound_before, nasal, e, 0.94).
weight(sound_before, nasal, h, 1.10).
weight(sound_before, nasal, i, 1.03).
weight(sound_before, nasal, iː, 1.03).
weight(sound_before, nasal, k, 0.90).
weight(sound_before, nasal, l, 1.04).
weight(sound_before, nasal, m, 0.93).
weight(sound_before, nasal, n, 1.02).
weight(sound_before, nasal, oː, 0.97).
weight(sound_before, nasal, p, 0.91).
weight(sound_before, nasal, pf, 0.90).
weight(sound_before, nasal, s, 1.05).
weight(sound_before, nasal, ts, 0.94).
weight(sound_before, nasal, u, 1.02).
weight(sound_before, nasal, uː, 0.98).
weight(sound_before, nasal, v, 1.06).
weight(sound_before, nasal, yː, 1.06).
weight(sound_before, nasal, z, 1.03).
weight(sound_before, nasal, ç, 1.07).
weight(sound_before, nasal, ɐ, 1.13).
weight(sound_before, nasal, ɔ, 1.03).
weight(sound_before, nasal, ə, 1.19).
weight(sound_before, nasal, ɛ, 1.03).
weight(sound_before, nasal, ɛː, 0.98).
weight(sound_before, nasal, ɡ, 0.95).
weight(sound_before, nasal, ɪ, 1.03).
weight(sound_before, nasal, ʁ, 1.10).
weight(sound_before, nasal, ʏ, 0.98).
weight(sound_before, nasal, ʒ, 0.97).
weight(sound_before, nasal, ʔ, 0.95).
weight(sound_before, pause, b, 0.87).
weight(sound_before, pause, d, 1.11).
weight(sound_before, pause, f, 0.97).
weight(sound_before, pause, h, 0.96).
weight(sound_before, pause, j, 1.03).
weight(sound_before, pause, k, 0.93).
weight(sound_before, pause, l, 1.05).
weight(sound_before, pause, m, 0.93).
weight(sound_before, pause, n, 1.05).
weight(sound_before, pause, p, 0.93).
weight(sound_before, pause, ts, 1.03).
weight(sound_before, pause, z, 1.09).
weight(sound_before, pause, ʁ, 1.06).
weight(sound_before, pause, ʔ, 1.13).
weight(sound_before, rhotic, aː, 0.99).
weight(sound_before, rhotic, e, 1.05).
weight(sound_before, rhotic, eɪ, 1.05).
weight(sound_before, rhotic, eː, 1.03).
weight(sound_before, rhotic, i, 1.05).
weight(sound_before, rhotic, o, 0.86).
weight(sound_before, rhotic, oː, 0.95).
weight(sound_before, rhotic, u, 0.96).
weight(sound_before, rhotic, øː, 0.98).
weight(sound_before, rhotic, ɐ, 1.02).
weight(sound_before, rhotic, ɔ, 0.97).
weight(sound_before, rhotic, ɔʏ, 0.96).
weight(sound_before, rhotic, ə, 1.14).
weight(sound_before, rhotic, ɛː, 0.98).
weight(sound_before, rhotic, ɛ̃, 0.96).
weight(sound_before, rhotic, ʊ, 1.04).
weight(sound_before, rhotic, ʏ, 0.99).
weight(sound_before, vowel, a, 1.04).
weight(sound_before, vowel, aː, 0.96).
weight(sound_before, vowel, b, 1.07).
weight(sound_before, vowel, d, 1.14).
weight(sound_before, vowel, dʒ, 1.11).
weight(sound_before, vowel, f, 1.10).
weight(sound_before, vowel, h, 1.09).
weight(sound_before, vowel, i, 1.13).
weight(sound_before, vowel, j, 1.05).
weight(sound_before, vowel, k, 1.07).
weight(sound_before, vowel, l, 1.07).
weight(sound_before, vowel, m, 1.20).
weight(sound_before, vowel, o, 1.24).
weight(sound_before, vowel, p, 1.09).
weight(sound_before, vowel, s, 1.07).
weight(sound_before, vowel, t, 1.17).
weight(sound_before, vowel, ts, 1.09).
weight(sound_before, vowel, tʃ, 1.12).
weight(sound_before, vowel, v, 1.05).
weight(sound_before, vowel, ɐ, 0.92).
weight(sound_before, vowel, ə, 0.96).
weight(sound_before, vowel, ɡ, 1.08).
weight(sound_before, vowel, ɪ, 1.05).
weight(sound_before, vowel, ʁ, 0.90).
weight(sound_before, vowel, ʃ, 1.03).
weight(sound_before, vowel, ʊ, 1.11).
weight(sound_before, vowel, ʒ, 1.08).
weight(sound_before, vowel, ʔ, 0.80).
weight(stress, coda, secondary, 0.94).
weight(stress, coda, unstressed, 0.88).
weight(stress, nucleus, accented, 1.12).
weight(stress, nucleus, main, 1.09).
weight(stress, nucleus, unstressed, 0.93).
weight(stress, onset, accented, 1.01).
weight(stress, onset, main, 1.09).
weight(stress, onset, secondary, 0.96).
weight(stress, onset, unstressed, 0.85).
weight(stress_on_phone, a, accented, 0.97).
weight(stress_on_phone, a, main, 0.95).
weight(stress_on_phone, a, unstressed, 1.06).
weight(stress_on_phone, aɪ, accented, 1.05).
weight(stress_on_phone, aɪ, main, 1.02).
weight(stress_on_phone, aɪ, secondary, 1.03).
weight(stress_on_phone, aɪ, unstressed, 0.96).
weight(stress_on_phone, aʊ, accented, 1.04).
weight(stress_on_phone, aʊ, main, 0.97).
weight(stress_on_phone, aʊ, secondary, 1.03).
weight(stress_on_phone, aʊ, unstressed, 1.06).
weight(stress_on_phone, aː, accented, 1.04).
weight(stress_on_phone, aː, main, 1.01).
weight(stress_on_phone, aː, secondary, 1.04).
weight(stress_on_phone, aː, unstressed, 0.88).
weight(stress_on_phone, b, accented, 0.99).
weight(stress_on_phone, b, main, 1.08).
weight(stress_on_phone, b, secondary, 0.95).
weight(stress_on_phone, d, accented, 1.06).
weight(stress_on_phone, d, main, 1.02).
weight(stress_on_phone, d, unstressed, 1.08).
weight(stress_on_phone, dʒ, accented, 1.03).
weight(stress_on_phone, dʒ, unstressed, 1.05).
weight(stress_on_phone, e, unstressed, 1.15).
weight(stress_on_phone, eɪ, accented, 1.03).
weight(stress_on_phone, eː, accented, 1.04).
weight(stress_on_phone, eː, main, 1.06).
weight(stress_on_phone, eː, secondary, 0.91).
weight(stress_on_phone, eː, unstressed, 0.94).
weight(stress_on_phone, f, accented, 0.99).
weight(stress_on_phone, f, main, 0.95).
weight(stress_on_phone, f, secondary, 0.97).
weight(stress_on_phone, f, unstressed, 0.97).
weight(stress_on_phone, h, accented, 1.02).
weight(stress_on_phone, h, main, 1.04).
weight(stress_on_phone, h, secondary, 0.88).
weight(stress_on_phone, h, unstressed, 0.95).
weight(stress_on_phone, i, secondary, 0.98).
weight(stress_on_phone, i, unstressed, 1.07).
weight(stress_on_phone, iː, accented, 1.04).
weight(stress_on_phone, iː, main, 1.06).
weight(stress_on_phone, iː, secondary, 0.92).
weight(stress_on_phone, iː, unstressed, 0.97).
weight(stress_on_phone, j, accented, 0.97).
weight(stress_on_phone, j, unstressed, 1.03).
weight(stress_on_phone, k, accented, 0.97).
weight(stress_on_phone, k, main, 0.94).
weight(stress_on_phone, k, secondary, 0.95).
weight(stress_on_phone, k, unstressed, 0.97).
weight(stress_on_phone, l, accented, 1.05).
weight(stress_on_phone, l, main, 1.05).
weight(stress_on_phone, l, secondary, 0.92).
weight(stress_on_phone, l, unstressed, 0.97).
weight(stress_on_phone, m, accented, 0.96).
weight(stress_on_phone, m, main, 0.97).
weight(stress_on_phone, n, accented, 1.05).
weight(stress_on_phone, n, main, 0.98).
weight(stress_on_phone, n, unstressed, 0.97).
weight(stress_on_phone, o, secondary, 0.94).
weight(stress_on_phone, o, unstressed, 1.06).
weight(stress_on_phone, oː, accented, 1.07).
weight(stress_on_phone, oː, main, 0.94).
weight(stress_on_phone, oː, secondary, 1.04).
weight(stress_on_phone, oː, unstressed, 0.93).
weight(stress_on_phone, p, accented, 0.98).
weight(stress_on_phone, p, main, 0.91).
weight(stress_on_phone, p, secondary, 1.09).
weight(stress_on_phone, p, unstressed, 0.97).
weight(stress_on_phone, pf, accented, 1.04).
weight(stress_on_phone, pf, main, 0.97).
weight(stress_on_phone, pf, secondary, 0.96).
weight(stress_on_phone, pf, unstressed, 1.01).
weight(stress_on_phone, s, accented, 1.01).
weight(stress_on_phone, s, main, 0.96).
weight(stress_on_phone, s, secondary, 1.04).
weight(stress_on_phone, s, unstressed, 1.10).
weight(stress_on_phone, t, accented, 1.02).
weight(stress_on_phone, ts, accented, 0.97).
weight(stress_on_phone, ts, main, 0.97).
weight(stress_on_phone, ts, secondary, 1.04).
weight(stress_on_phone, tʃ, accented, 0.94).
weight(stress_on_phone, tʃ, main, 1.11).
weight(stress_on_phone, tʃ, unstressed, 0.95).
weight(stress_on_phone, u, unstressed, 1.08).
weight(stress_on_phone, uː, secondary, 0.98).
weight(stress_on_phone, uː, unstressed, 0.96).
weight(stress_on_phone, v, accented, 0.98).
weight(stress_on_phone, v, main, 1.02).
weight(stress_on_phone, v, unstressed, 1.05).
weight(stress_on_phone, x, accented, 1.01).
weight(stress_on_phone, x, secondary, 1.04).
weight(stress_on_phone, x, unstressed, 0.97).
weight(stress_on_phone, y, unstressed, 1.03).
weight(stress_on_phone, yː, accented, 1.11).
weight(stress_on_phone, yː, main, 1.07).
weight(stress_on_phone, yː, secondary, 0.98).
weight(stress_on_phone, yː, unstressed, 0.95).
weight(stress_on_phone, z, accented, 0.98).
weight(stress_on_phone, z, unstressed, 1.17).
weight(stress_on_phone, ç, accented, 1.09).
weight(stress_on_phone, øː, accented, 1.03).
weight(stress_on_phone, øː, main, 0.93).
weight(stress_on_phone, øː, secondary, 1.06).
weight(stress_on_phone, ŋ, accented, 0.94).
weight(stress_on_phone, ŋ, main, 1.06).
weight(stress_on_phone, ŋ, secondary, 0.98).
weight(stress_on_phone, ŋ, unstressed, 1.00).
weight(stress_on_phone, œ, accented, 0.94).
weight(stress_on_phone, œ, main, 1.09).
weight(stress_on_phone, ɐ, accented, 1.13).
weight(stress_on_phone, ɐ, main, 1.03).
weight(stress_on_phone, ɐ, secondary, 1.06).
weight(stress_on_phone, ɐ, unstressed, 0.98).
weight(stress_on_phone, ɑ̃, accented, 0.94).
weight(stress_on_phone, ɑ̃, unstressed, 0.87).
weight(stress_on_phone, ɔ, accented, 0.98).
weight(stress_on_phone, ɔ, main, 1.02).
weight(stress_on_phone, ɔ, secondary, 1.06).
weight(stress_on_phone, ɔʏ, accented, 0.93).
weight(stress_on_phone, ɔʏ, main, 1.04).
weight(stress_on_phone, ɔʏ, unstressed, 1.05).
weight(stress_on_phone, ɔ̃, accented, 0.97).
weight(stress_on_phone, ə, unstressed, 1.09).
weight(stress_on_phone, ɛ, main, 1.02).
weight(stress_on_phone, ɛ, secondary, 1.07).
weight(stress_on_phone, ɛ, unstressed, 0.91).
weight(stress_on_phone, ɛː, accented, 0.98).
weight(stress_on_phone, ɛː, main, 0.94).
weight(stress_on_phone, ɛː, secondary, 0.90).
weight(stress_on_phone, ɛ̃, accented, 0.98).
weight(stress_on_phone, ɡ, accented, 1.04).
weight(stress_on_phone, ɡ, main, 1.08).
weight(stress_on_phone, ɡ, secondary, 0.95).
weight(stress_on_phone, ɪ, accented, 0.95).
weight(stress_on_phone, ɪ, main, 1.05).
weight(stress_on_phone, ɪ, secondary, 1.06).
weight(stress_on_phone, ʁ, unstressed, 1.08).
weight(stress_on_phone, ʃ, accented, 0.94).
weight(stress_on_phone, ʃ, main, 0.98).
weight(stress_on_phone, ʃ, secondary, 1.02).
weight(stress_on_phone, ʃ, unstressed, 1.01).
weight(stress_on_phone, ʊ, accented, 0.99).
weight(stress_on_phone, ʊ, secondary, 1.05).
weight(stress_on_phone, ʊ, unstressed, 0.98).
weight(stress_on_phone, ʏ, accented, 0.98).
weight(stress_on_phone, ʏ, secondary, 1.03).
weight(stress_on_phone, ʒ, accented, 0.94).
weight(stress_on_phone, ʔ, accented, 1.07).
weight(stress_on_phone, ʔ, main, 0.91).
weight(stress_on_phone, ʔ, secondary, 1.03).
weight(stress_on_phone, ʔ, unstressed, 0.96).
weight(surroundings, 'voiced affricate', 'nasal .. vowel', 0.94).
weight(surroundings, 'voiced affricate', 'vowel .. vowel', 1.02).
weight(surroundings, 'voiced fricative', 'nasal .. vowel', 0.90).
weight(surroundings, 'voiced fricative', 'pause .. vowel', 1.04).
weight(surroundings, 'voiced fricative', 'voiceless affricate .. vowel', 0.98).
weight(surroundings, 'voiced fricative', 'voiceless fricative .. vowel', 0.98).
weight(surroundings, 'voiced fricative', 'voiceless stop .. vowel', 0.96).
weight(surroundings, 'voiced fricative', 'vowel .. glide', 1.10).
weight(surroundings, 'voiced fricative', 'vowel .. nasal', 0.98).
weight(surroundings, 'voiced fricative', 'vowel .. vowel', 1.05).
weight(surroundings, 'voiced stop', 'lateral .. rhotic', 1.04).
weight(surroundings, 'voiced stop', 'lateral .. vowel', 0.92).
weight(surroundings, 'voiced stop', 'nasal .. lateral', 1.02).
weight(surroundings, 'voiced stop', 'nasal .. vowel', 0.82).
weight(surroundings, 'voiced stop', 'pause .. lateral', 1.03).
weight(surroundings, 'voiced stop', 'pause .. vowel', 0.95).
weight(surroundings, 'voiced stop', 'voiceless affricate .. vowel', 1.05).
weight(surroundings, 'voiced stop', 'voiceless fricative .. rhotic', 1.03).
weight(surroundings, 'voiced stop', 'voiceless fricative .. vowel', 1.06).
weight(surroundings, 'voiced stop', 'voiceless stop .. lateral', 0.95).
weight(surroundings, 'voiced stop', 'voiceless stop .. rhotic', 0.91).
weight(surroundings, 'voiced stop', 'voiceless stop .. vowel', 1.07).
weight(surroundings, 'voiced stop', 'vowel .. glide', 1.03).
weight(surroundings, 'voiced stop', 'vowel .. lateral', 1.08).
weight(surroundings, 'voiced stop', 'vowel .. nasal', 1.12).
weight(surroundings, 'voiced stop', 'vowel .. rhotic', 1.11).
weight(surroundings, 'voiced stop', 'vowel .. vowel', 0.92).
weight(surroundings, 'voiceless affricate', 'lateral .. vowel', 1.06).
weight(surroundings, 'voiceless affricate', 'nasal .. pause', 1.02).
weight(surroundings, 'voiceless affricate', 'nasal .. voiced fricative', 1.06).
weight(surroundings, 'voiceless affricate', 'nasal .. voiced stop', 0.95).
weight(surroundings, 'voiceless affricate', 'nasal .. voiceless fricative', 0.81).
weight(surroundings, 'voiceless affricate', 'nasal .. voiceless stop', 0.91).
weight(surroundings, 'voiceless affricate', 'nasal .. vowel', 1.05).
weight(surroundings, 'voiceless affricate', 'pause .. voiced fricative', 0.98).
weight(surroundings, 'voiceless affricate', 'pause .. vowel', 0.98).
weight(surroundings, 'voiceless affricate', 'voiceless affricate .. vowel', 0.97).
weight(surroundings, 'voiceless affricate', 'voiceless fricative .. lateral', 0.96).
weight(surroundings, 'voiceless affricate', 'voiceless fricative .. voiced fricative', 1.15).
weight(surroundings, 'voiceless affricate', 'voiceless fricative .. voiceless stop', 1.07).
weight(surroundings, 'voiceless affricate', 'voiceless fricative .. vowel', 0.90).
weight(surroundings, 'voiceless affricate', 'voiceless stop .. glide', 0.88).
weight(surroundings, 'voiceless affricate', 'voiceless stop .. voiced fricative', 0.92).
weight(surroundings, 'voiceless affricate', 'vowel .. glide', 1.08).
weight(surroundings, 'voiceless affricate', 'vowel .. lateral', 1.06).
weight(surroundings, 'voiceless affricate', 'vowel .. nasal', 1.08).
weight(surroundings, 'voiceless affricate', 'vowel .. pause', 0.93).
weight(surroundings, 'voiceless affricate', 'vowel .. voiced fricative', 1.03).
weight(surroundings, 'voiceless affricate', 'vowel .. voiced stop', 1.05).
weight(surroundings, 'voiceless affricate', 'vowel .. voiceless affricate', 0.97).
weight(surroundings, 'voiceless affricate', 'vowel .. voiceless fricative', 0.97).
weight(surroundings, 'voiceless affricate', 'vowel .. voiceless stop', 0.96).
weight(surroundings, 'voiceless affricate', 'vowel .. vowel', 1.04).
weight(surroundings, 'voiceless fricative', 'lateral .. nasal', 1.03).
weight(surroundings, 'voiceless fricative', 'lateral .. rhotic', 0.94).
weight(surroundings, 'voiceless fricative', 'lateral .. voiced fricative', 1.06).
weight(surroundings, 'voiceless fricative', 'lateral .. voiceless fricative', 0.91).
weight(surroundings, 'voiceless fricative', 'lateral .. voiceless stop', 0.96).
weight(surroundings, 'voiceless fricative', 'lateral .. vowel', 0.98).
weight(surroundings, 'voiceless fricative', 'nasal .. lateral', 1.10).
weight(surroundings, 'voiceless fricative', 'nasal .. pause', 1.05).
weight(surroundings, 'voiceless fricative', 'nasal .. rhotic', 1.05).
weight(surroundings, 'voiceless fricative', 'nasal .. voiced fricative', 1.03).
weight(surroundings, 'voiceless fricative', 'nasal .. voiceless affricate', 0.95).
weight(surroundings, 'voiceless fricative', 'nasal .. voiceless fricative', 0.93).
weight(surroundings, 'voiceless fricative', 'nasal .. voiceless stop', 1.06).
weight(surroundings, 'voiceless fricative', 'nasal .. vowel', 1.16).
weight(surroundings, 'voiceless fricative', 'pause .. voiceless stop', 1.08).
weight(surroundings, 'voiceless fricative', 'pause .. vowel', 1.04).
weight(surroundings, 'voiceless fricative', 'voiceless affricate .. voiceless stop', 0.90).
weight(surroundings, 'voiceless fricative', 'voiceless affricate .. vowel', 0.88).
weight(surroundings, 'voiceless fricative', 'voiceless fricative .. lateral', 0.98).
weight(surroundings, 'voiceless fricative', 'voiceless fricative .. rhotic', 1.04).
weight(surroundings, 'voiceless fricative', 'voiceless fricative .. voiced fricative', 0.96).
weight(surroundings, 'voiceless fricative', 'voiceless fricative .. voiceless stop', 0.81).
weight(surroundings, 'voiceless fricative', 'voiceless fricative .. vowel', 0.91).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. rhotic', 0.94).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. voiced stop', 0.95).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. voiceless stop', 0.97).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. vowel', 1.02).
weight(surroundings, 'voiceless fricative', 'vowel .. glide', 1.07).
weight(surroundings, 'voiceless fricative', 'vowel .. lateral', 1.04).
weight(surroundings, 'voiceless fricative', 'vowel .. nasal', 1.09).
weight(surroundings, 'voiceless fricative', 'vowel .. pause', 0.97).
weight(surroundings, 'voiceless fricative', 'vowel .. voiced stop', 0.91).
weight(surroundings, 'voiceless fricative', 'vowel .. voiceless fricative', 0.91).
weight(surroundings, 'voiceless fricative', 'vowel .. voiceless stop', 0.99).
weight(surroundings, 'voiceless fricative', 'vowel .. vowel', 1.12).
weight(surroundings, 'voiceless stop', 'lateral .. pause', 1.02).
weight(surroundings, 'voiceless stop', 'lateral .. rhotic', 1.04).
weight(surroundings, 'voiceless stop', 'lateral .. voiced fricative', 1.09).
weight(surroundings, 'voiceless stop', 'lateral .. voiced stop', 1.12).
weight(surroundings, 'voiceless stop', 'lateral .. voiceless fricative', 0.93).
weight(surroundings, 'voiceless stop', 'lateral .. voiceless stop', 0.92).
weight(surroundings, 'voiceless stop', 'lateral .. vowel', 1.03).
weight(surroundings, 'voiceless stop', 'nasal .. lateral', 1.09).
weight(surroundings, 'voiceless stop', 'nasal .. nasal', 0.88).
weight(surroundings, 'voiceless stop', 'nasal .. pause', 1.09).
weight(surroundings, 'voiceless stop', 'nasal .. rhotic', 0.96).
weight(surroundings, 'voiceless stop', 'nasal .. voiced fricative', 0.94).
weight(surroundings, 'voiceless stop', 'nasal .. voiceless affricate', 0.92).
weight(surroundings, 'voiceless stop', 'nasal .. voiceless fricative', 0.87).
weight(surroundings, 'voiceless stop', 'nasal .. vowel', 1.08).
weight(surroundings, 'voiceless stop', 'pause .. rhotic', 1.05).
weight(surroundings, 'voiceless stop', 'pause .. vowel', 0.94).
weight(surroundings, 'voiceless stop', 'voiceless affricate .. pause', 0.98).
weight(surroundings, 'voiceless stop', 'voiceless affricate .. voiceless stop', 0.96).
weight(surroundings, 'voiceless stop', 'voiceless affricate .. vowel', 0.97).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. glide', 1.03).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. lateral', 0.98).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. nasal', 1.08).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. rhotic', 1.05).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. voiced fricative', 1.02).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. voiced stop', 0.81).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. voiceless affricate', 0.95).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. voiceless fricative', 0.99).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. voiceless stop', 1.03).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. vowel', 0.94).
weight(surroundings, 'voiceless stop', 'voiceless stop .. nasal', 0.98).
weight(surroundings, 'voiceless stop', 'voiceless stop .. pause', 1.09).
weight(surroundings, 'voiceless stop', 'voiceless stop .. rhotic', 0.90).
weight(surroundings, 'voiceless stop', 'voiceless stop .. voiced stop', 0.98).
weight(surroundings, 'voiceless stop', 'voiceless stop .. voiceless fricative', 1.08).
weight(surroundings, 'voiceless stop', 'voiceless stop .. voiceless stop', 0.93).
weight(surroundings, 'voiceless stop', 'vowel .. glide', 1.14).
weight(surroundings, 'voiceless stop', 'vowel .. lateral', 1.07).
weight(surroundings, 'voiceless stop', 'vowel .. nasal', 1.16).
weight(surroundings, 'voiceless stop', 'vowel .. pause', 0.90).
weight(surroundings, 'voiceless stop', 'vowel .. voiced stop', 0.97).
weight(surroundings, 'voiceless stop', 'vowel .. voiceless affricate', 1.07).
weight(surroundings, 'voiceless stop', 'vowel .. voiceless fricative', 0.94).
weight(surroundings, 'voiceless stop', 'vowel .. voiceless stop', 0.92).
weight(surroundings, 'voiceless stop', 'vowel .. vowel', 1.04).
weight(surroundings, glide, 'lateral .. vowel', 1.03).
weight(surroundings, glide, 'nasal .. vowel', 1.02).
weight(surroundings, glide, 'voiced fricative .. vowel', 1.02).
weight(surroundings, glide, 'voiced stop .. vowel', 1.12).
weight(surroundings, glide, 'voiceless affricate .. vowel', 0.87).
weight(surroundings, glide, 'voiceless fricative .. vowel', 0.87).
weight(surroundings, glide, 'voiceless stop .. vowel', 0.91).
weight(surroundings, glide, 'vowel .. vowel', 1.11).
weight(surroundings, lateral, 'nasal .. vowel', 1.04).
weight(surroundings, lateral, 'pause .. vowel', 1.05).
weight(surroundings, lateral, 'voiced stop .. vowel', 0.97).
weight(surroundings, lateral, 'voiceless affricate .. vowel', 0.97).
weight(surroundings, lateral, 'voiceless stop .. vowel', 0.93).
weight(surroundings, lateral, 'vowel .. glide', 1.07).
weight(surroundings, lateral, 'vowel .. nasal', 0.97).
weight(surroundings, lateral, 'vowel .. pause', 1.03).
weight(surroundings, lateral, 'vowel .. rhotic', 0.97).
weight(surroundings, lateral, 'vowel .. voiced stop', 0.97).
weight(surroundings, lateral, 'vowel .. voiceless affricate', 1.04).
weight(surroundings, lateral, 'vowel .. voiceless stop', 0.96).
weight(surroundings, lateral, 'vowel .. vowel', 1.10).
weight(surroundings, nasal, 'lateral .. pause', 0.97).
weight(surroundings, nasal, 'lateral .. voiceless stop', 1.09).
weight(surroundings, nasal, 'lateral .. vowel', 1.11).
weight(surroundings, nasal, 'nasal .. vowel', 0.95).
weight(surroundings, nasal, 'pause .. vowel', 0.97).
weight(surroundings, nasal, 'voiced fricative .. vowel', 1.21).
weight(surroundings, nasal, 'voiced stop .. vowel', 0.97).
weight(surroundings, nasal, 'voiceless affricate .. vowel', 0.91).
weight(surroundings, nasal, 'voiceless fricative .. vowel', 0.85).
weight(surroundings, nasal, 'voiceless stop .. vowel', 0.88).
weight(surroundings, nasal, 'vowel .. glide', 1.04).
weight(surroundings, nasal, 'vowel .. lateral', 1.05).
weight(surroundings, nasal, 'vowel .. nasal', 0.90).
weight(surroundings, nasal, 'vowel .. pause', 1.07).
weight(surroundings, nasal, 'vowel .. rhotic', 0.98).
weight(surroundings, nasal, 'vowel .. voiced affricate', 1.09).
weight(surroundings, nasal, 'vowel .. voiced fricative', 1.10).
weight(surroundings, nasal, 'vowel .. voiced stop', 1.11).
weight(surroundings, nasal, 'vowel .. voiceless affricate', 0.95).
weight(surroundings, nasal, 'vowel .. voiceless fricative', 0.91).
weight(surroundings, nasal, 'vowel .. voiceless stop', 0.92).
weight(surroundings, nasal, 'vowel .. vowel', 1.06).
weight(surroundings, rhotic, 'nasal .. vowel', 1.10).
weight(surroundings, rhotic, 'pause .. vowel', 1.06).
weight(surroundings, rhotic, 'voiced stop .. vowel', 1.03).
weight(surroundings, rhotic, 'voiceless stop .. vowel', 0.97).
weight(surroundings, rhotic, 'vowel .. glide', 0.94).
weight(surroundings, rhotic, 'vowel .. vowel', 0.96).
weight(surroundings, vowel, 'glide .. lateral', 1.02).
weight(surroundings, vowel, 'glide .. nasal', 1.03).
weight(surroundings, vowel, 'glide .. pause', 0.95).
weight(surroundings, vowel, 'glide .. voiced fricative', 0.88).
weight(surroundings, vowel, 'glide .. voiceless fricative', 0.94).
weight(surroundings, vowel, 'glide .. voiceless stop', 0.94).
weight(surroundings, vowel, 'glide .. vowel', 0.89).
weight(surroundings, vowel, 'lateral .. nasal', 1.03).
weight(surroundings, vowel, 'lateral .. pause', 0.94).
weight(surroundings, vowel, 'lateral .. rhotic', 1.04).
weight(surroundings, vowel, 'lateral .. voiced fricative', 0.98).
weight(surroundings, vowel, 'lateral .. voiced stop', 1.07).
weight(surroundings, vowel, 'lateral .. voiceless affricate', 0.96).
weight(surroundings, vowel, 'lateral .. voiceless fricative', 0.94).
weight(surroundings, vowel, 'lateral .. vowel', 1.04).
weight(surroundings, vowel, 'nasal .. glide', 0.94).
weight(surroundings, vowel, 'nasal .. lateral', 0.97).
weight(surroundings, vowel, 'nasal .. nasal', 0.98).
weight(surroundings, vowel, 'nasal .. pause', 0.95).
weight(surroundings, vowel, 'nasal .. rhotic', 0.94).
weight(surroundings, vowel, 'nasal .. voiced fricative', 1.02).
weight(surroundings, vowel, 'nasal .. voiced stop', 1.08).
weight(surroundings, vowel, 'nasal .. voiceless affricate', 1.11).
weight(surroundings, vowel, 'nasal .. voiceless fricative', 0.97).
weight(surroundings, vowel, 'nasal .. voiceless stop', 1.03).
weight(surroundings, vowel, 'nasal .. vowel', 1.18).
weight(surroundings, vowel, 'rhotic .. glide', 1.02).
weight(surroundings, vowel, 'rhotic .. lateral', 0.96).
weight(surroundings, vowel, 'rhotic .. pause', 1.01).
weight(surroundings, vowel, 'rhotic .. rhotic', 1.05).
weight(surroundings, vowel, 'rhotic .. voiced stop', 0.94).
weight(surroundings, vowel, 'rhotic .. voiceless affricate', 0.97).
weight(surroundings, vowel, 'rhotic .. voiceless fricative', 0.96).
weight(surroundings, vowel, 'rhotic .. voiceless stop', 0.91).
weight(surroundings, vowel, 'rhotic .. vowel', 1.05).
weight(surroundings, vowel, 'voiced affricate .. nasal', 1.17).
weight(surroundings, vowel, 'voiced affricate .. voiceless stop', 1.09).
weight(surroundings, vowel, 'voiced fricative .. lateral', 1.07).
weight(surroundings, vowel, 'voiced fricative .. nasal', 0.96).
weight(surroundings, vowel, 'voiced fricative .. pause', 1.03).
weight(surroundings, vowel, 'voiced fricative .. rhotic', 1.04).
weight(surroundings, vowel, 'voiced fricative .. voiced fricative', 1.03).
weight(surroundings, vowel, 'voiced fricative .. voiced stop', 0.98).
weight(surroundings, vowel, 'voiced fricative .. voiceless affricate', 0.95).
weight(surroundings, vowel, 'voiced fricative .. voiceless stop', 1.02).
weight(surroundings, vowel, 'voiced fricative .. vowel', 1.09).
weight(surroundings, vowel, 'voiced stop .. glide', 1.08).
weight(surroundings, vowel, 'voiced stop .. lateral', 1.04).
weight(surroundings, vowel, 'voiced stop .. nasal', 0.97).
weight(surroundings, vowel, 'voiced stop .. pause', 1.07).
weight(surroundings, vowel, 'voiced stop .. rhotic', 1.08).
weight(surroundings, vowel, 'voiced stop .. voiced fricative', 1.03).
weight(surroundings, vowel, 'voiced stop .. voiced stop', 1.04).
weight(surroundings, vowel, 'voiced stop .. voiceless affricate', 1.03).
weight(surroundings, vowel, 'voiced stop .. voiceless fricative', 0.95).
weight(surroundings, vowel, 'voiced stop .. voiceless stop', 0.93).
weight(surroundings, vowel, 'voiced stop .. vowel', 1.12).
weight(surroundings, vowel, 'voiceless affricate .. lateral', 1.05).
weight(surroundings, vowel, 'voiceless affricate .. nasal', 0.94).
weight(surroundings, vowel, 'voiceless affricate .. pause', 1.06).
weight(surroundings, vowel, 'voiceless affricate .. rhotic', 1.04).
weight(surroundings, vowel, 'voiceless affricate .. voiced fricative', 0.93).
weight(surroundings, vowel, 'voiceless affricate .. voiced stop', 0.90).
weight(surroundings, vowel, 'voiceless affricate .. voiceless affricate', 0.91).
weight(surroundings, vowel, 'voiceless affricate .. voiceless stop', 0.97).
weight(surroundings, vowel, 'voiceless fricative .. lateral', 1.02).
weight(surroundings, vowel, 'voiceless fricative .. nasal', 0.87).
weight(surroundings, vowel, 'voiceless fricative .. rhotic', 0.97).
weight(surroundings, vowel, 'voiceless fricative .. voiceless affricate', 0.96).
weight(surroundings, vowel, 'voiceless fricative .. voiceless fricative', 0.96).
weight(surroundings, vowel, 'voiceless fricative .. voiceless stop', 0.94).
weight(surroundings, vowel, 'voiceless fricative .. vowel', 1.07).
weight(surroundings, vowel, 'voiceless stop .. nasal', 0.93).
weight(surroundings, vowel, 'voiceless stop .. pause', 1.04).
weight(surroundings, vowel, 'voiceless stop .. voiced fricative', 1.03).
weight(surroundings, vowel, 'voiceless stop .. voiced stop', 0.96).
weight(surroundings, vowel, 'voiceless stop .. voiceless affricate', 0.91).
weight(surroundings, vowel, 'voiceless stop .. voiceless fricative', 0.89).
weight(surroundings, vowel, 'voiceless stop .. voiceless stop', 0.91).
weight(surroundings, vowel, 'voiceless stop .. vowel', 1.02).
weight(surroundings, vowel, 'vowel .. glide', 1.05).
weight(surroundings, vowel, 'vowel .. nasal', 0.97).
weight(surroundings, vowel, 'vowel .. pause', 1.20).
weight(surroundings, vowel, 'vowel .. rhotic', 1.06).
weight(surroundings, vowel, 'vowel .. voiced fricative', 1.15).
weight(surroundings, vowel, 'vowel .. voiced stop', 1.01).
weight(surroundings, vowel, 'vowel .. voiceless affricate', 1.07).
weight(surroundings, vowel, 'vowel .. voiceless stop', 1.02).
weight(surroundings, vowel, 'vowel .. vowel', 0.97).
weight(syllables_in_word, 1, 'accented coda', 1.02).
weight(syllables_in_word, 1, 'accented nucleus', 1.05).
weight(syllables_in_word, 1, 'accented onset', 1.05).
weight(syllables_in_word, 1, 'main nucleus', 0.92).
weight(syllables_in_word, 1, 'main onset', 1.04).
weight(syllables_in_word, 1, 'unstressed coda', 0.94).
weight(syllables_in_word, 1, 'unstressed nucleus', 0.78).
weight(syllables_in_word, 1, 'unstressed onset', 0.92).
weight(syllables_in_word, 2, 'main onset', 1.03).
weight(syllables_in_word, 2, 'secondary coda', 0.95).
weight(syllables_in_word, 2, 'secondary nucleus', 0.90).
weight(syllables_in_word, 2, 'secondary onset', 0.93).
weight(syllables_in_word, 2, 'unstressed coda', 1.02).
weight(syllables_in_word, 2, 'unstressed nucleus', 1.08).
weight(syllables_in_word, 3, 'accented coda', 0.97).
weight(syllables_in_word, 3, 'accented nucleus', 1.01).
weight(syllables_in_word, 3, 'main nucleus', 1.11).
weight(syllables_in_word, 3, 'secondary coda', 0.98).
weight(syllables_in_word, 3, 'secondary nucleus', 1.02).
weight(syllables_in_word, 3, 'secondary onset', 0.98).
weight(syllables_in_word, 3, 'unstressed coda', 0.98).
weight(syllables_in_word, 3, 'unstressed nucleus', 1.04).
weight(syllables_in_word, 3, 'unstressed onset', 0.98).
weight(syllables_in_word, 4, 'accented coda', 0.96).
weight(syllables_in_word, 4, 'accented nucleus', 1.02).
weight(syllables_in_word, 4, 'accented onset', 0.98).
weight(syllables_in_word, 4, 'main nucleus', 1.11).
weight(syllables_in_word, 4, 'main onset', 0.94).
weight(syllables_in_word, 4, 'secondary nucleus', 1.07).
weight(syllables_in_word, 4, 'secondary onset', 1.06).
weight(syllables_in_word, 4, 'unstressed coda', 0.94).
weight(syllables_in_word, 4, 'unstressed nucleus', 1.07).
weight(syllables_to_follow, 0, 'accented coda', 1.06).
weight(syllables_to_follow, 0, 'accented nucleus', 1.08).
weight(syllables_to_follow, 0, 'main coda', 1.02).
weight(syllables_to_follow, 0, 'main nucleus', 1.08).
weight(syllables_to_follow, 0, 'main onset', 0.93).
weight(syllables_to_follow, 0, 'secondary coda', 1.04).
weight(syllables_to_follow, 0, 'secondary nucleus', 1.12).
weight(syllables_to_follow, 0, 'secondary onset', 1.05).
weight(syllables_to_follow, 0, 'unstressed coda', 1.10).
weight(syllables_to_follow, 0, 'unstressed nucleus', 1.11).
weight(syllables_to_follow, 1, 'accented nucleus', 1.06).
weight(syllables_to_follow, 1, 'accented onset', 1.05).
weight(syllables_to_follow, 1, 'main coda', 0.97).
weight(syllables_to_follow, 1, 'secondary nucleus', 1.03).
weight(syllables_to_follow, 1, 'secondary onset', 1.02).
weight(syllables_to_follow, 1, 'unstressed coda', 0.90).
weight(syllables_to_follow, 1, 'unstressed nucleus', 0.93).
weight(syllables_to_follow, 1, 'unstressed onset', 0.94).
weight(syllables_to_follow, 2, 'accented coda', 0.98).
weight(syllables_to_follow, 2, 'accented nucleus', 0.98).
weight(syllables_to_follow, 2, 'main coda', 0.97).
weight(syllables_to_follow, 2, 'main nucleus', 0.98).
weight(syllables_to_follow, 2, 'main onset', 1.08).
weight(syllables_to_follow, 2, 'secondary coda', 0.90).
weight(syllables_to_follow, 2, 'secondary nucleus', 0.85).
weight(syllables_to_follow, 2, 'secondary onset', 0.90).
weight(syllables_to_follow, 2, 'unstressed coda', 0.89).
weight(syllables_to_follow, 2, 'unstressed nucleus', 0.90).
weight(syllables_to_follow, 2, 'unstressed onset', 0.94).
