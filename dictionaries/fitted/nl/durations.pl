:- encoding(utf8).
:- module(genie_nl_durations_weights, [span_ms/3, weight/3, weight/4]).

/** <module> The weights for durations

Written by `python -m tools.fit.natural FIT nl durations`.
Fitted to four fifths of the rhasspy voice nathalie.
span_ms(Ipa, Inherent, Floor) is in milliseconds, and a weight is a factor.
*/

span_ms('aː', 121, 36).
span_ms('b', 70, 21).
span_ms('d', 65, 19).
span_ms('eː', 129, 39).
span_ms('f', 84, 25).
span_ms('h', 90, 27).
span_ms('i', 100, 30).
span_ms('j', 92, 28).
span_ms('k', 80, 24).
span_ms('l', 75, 23).
span_ms('m', 80, 24).
span_ms('n', 71, 21).
span_ms('oː', 114, 34).
span_ms('p', 73, 22).
span_ms('r', 57, 17).
span_ms('s', 110, 33).
span_ms('t', 81, 24).
span_ms('u', 97, 29).
span_ms('v', 70, 21).
span_ms('x', 78, 23).
span_ms('y', 109, 33).
span_ms('z', 96, 29).
span_ms('øː', 131, 39).
span_ms('ŋ', 83, 25).
span_ms('œy', 168, 50).
span_ms('ɑ', 79, 24).
span_ms('ɑu', 145, 44).
span_ms('ɔ', 73, 22).
span_ms('ɔː', 112, 34).
span_ms('ə', 54, 16).
span_ms('ɛ', 82, 25).
span_ms('ɛi', 138, 41).
span_ms('ɡ', 74, 22).
span_ms('ɣ', 65, 20).
span_ms('ɪ', 78, 23).
span_ms('ʃ', 129, 39).
span_ms('ʋ', 58, 17).
span_ms('ʏ', 71, 21).
span_ms('ʒ', 100, 30).
weight(prominence, accent, 1.03).
weight(prominence, after_focus, 0.99).
weight(prominence, after_main, 0.96).
weight(prominence, focus, 0.98).
weight(prominence, main, 0.99).
weight(word, aan, 1.04).
weight(word, alles, 1.11).
weight(word, als, 1.09).
weight(word, ben, 0.95).
weight(word, bij, 0.97).
weight(word, buiten, 1.02).
weight(word, daar, 0.96).
weight(word, dan, 1.05).
weight(word, dat, 0.95).
weight(word, de, 1.03).
weight(word, deze, 1.02).
weight(word, die, 0.92).
weight(word, dit, 0.98).
weight(word, door, 0.92).
weight(word, een, 1.23).
weight(word, elk, 1.02).
weight(word, elkaar, 1.14).
weight(word, en, 1.06).
weight(word, er, 0.96).
weight(word, haar, 1.03).
weight(word, had, 0.98).
weight(word, heb, 1.02).
weight(word, hebben, 1.03).
weight(word, heeft, 0.89).
weight(word, hem, 0.94).
weight(word, het, 0.94).
weight(word, hier, 1.15).
weight(word, hij, 0.92).
weight(word, ieder, 0.97).
weight(word, iedere, 1.08).
weight(word, iedereen, 1.13).
weight(word, iets, 1.01).
weight(word, ik, 0.93).
weight(word, in, 1.03).
weight(word, is, 1.05).
weight(word, je, 0.98).
weight(word, jezelf, 0.94).
weight(word, jullie, 0.95).
weight(word, kan, 1.03).
weight(word, kunnen, 0.93).
weight(word, maar, 0.89).
weight(word, mag, 1.07).
weight(word, mee, 0.88).
weight(word, meer, 1.14).
weight(word, met, 0.97).
weight(word, mij, 0.98).
weight(word, mijn, 0.93).
weight(word, moest, 0.97).
weight(word, moet, 0.93).
weight(word, moeten, 0.90).
weight(word, na, 1.14).
weight(word, naar, 0.96).
weight(word, niets, 1.06).
weight(word, of, 1.09).
weight(word, om, 0.91).
weight(word, omdat, 0.93).
weight(word, onder, 0.95).
weight(word, onze, 0.91).
weight(word, te, 1.06).
weight(word, tijdens, 0.98).
weight(word, toe, 1.14).
weight(word, tot, 1.04).
weight(word, u, 1.09).
weight(word, uit, 0.97).
weight(word, uw, 0.92).
weight(word, van, 0.90).
weight(word, vanaf, 0.96).
weight(word, veel, 0.97).
weight(word, volgens, 0.90).
weight(word, voor, 0.96).
weight(word, waar, 1.12).
weight(word, wanneer, 1.03).
weight(word, was, 0.94).
weight(word, we, 1.02).
weight(word, welk, 1.02).
weight(word, welke, 0.98).
weight(word, werd, 1.02).
weight(word, wie, 1.07).
weight(word, wij, 0.92).
weight(word, worden, 0.97).
weight(word, zal, 0.91).
weight(word, zich, 0.92).
weight(word, zij, 0.89).
weight(word, zoals, 0.91).
weight(word, zonder, 1.07).
weight(word, zou, 1.02).
weight(word_class, 'ADJ', 1.01).
weight(word_class, 'ADP', 0.91).
weight(word_class, 'ADV', 0.94).
weight(word_class, 'AUX', 0.95).
weight(word_class, 'CCONJ', 0.98).
weight(word_class, 'NOUN', 1.01).
weight(word_class, 'NUM', 1.08).
weight(word_class, 'PRON', 0.94).
weight(word_class, 'SCONJ', 0.97).
weight(word_class, 'VERB', 1.01).
weight(words_to_go, 0, 1.01).
weight(words_to_go, 1, 0.98).
weight(words_to_go, 10, 0.96).
weight(words_to_go, 14, 0.92).
weight(words_to_go, 3, 1.05).
weight(words_to_go, 4, 1.03).
weight(accents_around, accented, accented, 0.98).
weight(accents_around, accented, edge, 1.02).
weight(accents_around, accented, unaccented, 0.93).
weight(accents_around, edge, accented, 1.10).
weight(accents_around, edge, unaccented, 1.03).
weight(accents_around, unaccented, accented, 0.90).
weight(accents_around, unaccented, unaccented, 0.94).
weight(class_after, content, 'ADP', 1.02).
weight(class_after, content, 'AUX', 1.09).
weight(class_after, content, 'CCONJ', 1.10).
weight(class_after, content, 'DET', 0.94).
weight(class_after, content, 'INTJ', 0.97).
weight(class_after, content, 'PRON', 0.92).
weight(class_after, content, 'PROPN', 0.93).
weight(class_after, content, 'SCONJ', 1.07).
weight(class_after, content, 'VERB', 1.05).
weight(class_after, function, 'ADJ', 0.96).
weight(class_after, function, 'ADV', 0.93).
weight(class_after, function, 'CCONJ', 1.34).
weight(class_after, function, 'DET', 0.83).
weight(class_after, function, 'INTJ', 1.11).
weight(class_after, function, 'NOUN', 0.93).
weight(class_after, function, 'PRON', 0.88).
weight(class_after, function, 'PROPN', 0.95).
weight(class_after, function, 'SCONJ', 1.04).
weight(class_after, function, 'VERB', 0.97).
weight(class_after, function, edge, 1.03).
weight(cluster, 'fricative coda', 2, 0.91).
weight(cluster, 'fricative coda', 3, 0.87).
weight(cluster, 'fricative onset', 1, 1.12).
weight(cluster, 'fricative onset', 2, 1.05).
weight(cluster, 'glide coda', 1, 1.06).
weight(cluster, 'glide onset', 2, 1.04).
weight(cluster, 'lateral coda', 1, 1.11).
weight(cluster, 'lateral coda', 2, 1.06).
weight(cluster, 'lateral coda', 3, 0.97).
weight(cluster, 'lateral onset', 2, 0.90).
weight(cluster, 'nasal coda', 1, 1.03).
weight(cluster, 'nasal onset', 1, 0.93).
weight(cluster, 'nasal onset', 2, 0.98).
weight(cluster, 'rhotic coda', 1, 1.11).
weight(cluster, 'rhotic coda', 2, 1.03).
weight(cluster, 'rhotic coda', 3, 0.98).
weight(cluster, 'rhotic onset', 1, 0.93).
weight(cluster, 'rhotic onset', 3, 0.97).
weight(cluster, 'stop coda', 1, 1.04).
weight(cluster, 'stop coda', 2, 0.96).
weight(cluster, 'stop coda', 3, 0.96).
weight(cluster, 'stop onset', 1, 1.04).
weight(cluster, 'stop onset', 2, 0.97).
weight(cluster, 'stop onset', 3, 0.97).
weight(cluster, 'vowel nucleus', 0, 1.11).
weight(cluster, 'vowel nucleus', 1, 1.05).
weight(cluster, 'vowel nucleus', 2, 0.96).
weight(cluster, 'vowel nucleus', 3, 0.96).
weight(final_cluster, coda, 1, 1.29).
weight(final_cluster, coda, 2, 1.07).
weight(final_cluster, nucleus, 0, 1.20).
weight(final_cluster, nucleus, 1, 1.10).
weight(final_cluster, nucleus, 2, 1.06).
weight(final_cluster, onset, 1, 0.95).
weight(final_cluster, onset, 3, 1.02).
weight(final_lengthening, pause, 'earlier coda', 0.96).
weight(final_lengthening, pause, 'last coda', 1.17).
weight(final_lengthening, pause, 'last nucleus', 1.21).
weight(final_lengthening, pause, 'last onset', 1.03).
weight(final_lengthening, pause, 'penultimate nucleus', 1.06).
weight(final_lengthening, pause, 'penultimate onset', 1.03).
weight(final_lengthening, phrase, 'earlier coda', 0.98).
weight(final_lengthening, phrase, 'earlier nucleus', 0.93).
weight(final_lengthening, phrase, 'earlier onset', 0.98).
weight(final_lengthening, phrase, 'last coda', 0.95).
weight(final_lengthening, phrase, 'last nucleus', 1.04).
weight(final_lengthening, phrase, 'penultimate coda', 0.98).
weight(final_lengthening, phrase, 'penultimate onset', 1.03).
weight(final_lengthening, sentence, 'earlier coda', 0.94).
weight(final_lengthening, sentence, 'earlier nucleus', 0.90).
weight(final_lengthening, sentence, 'earlier onset', 0.95).
weight(final_lengthening, sentence, 'last coda', 1.25).
weight(final_lengthening, sentence, 'last nucleus', 1.15).
weight(final_lengthening, sentence, 'last onset', 0.94).
weight(final_lengthening, sentence, 'penultimate nucleus', 1.05).
weight(final_lengthening, sentence, 'penultimate onset', 0.89).
weight(final_lengthening, word, 'earlier coda', 0.93).
weight(final_lengthening, word, 'earlier nucleus', 0.89).
weight(final_lengthening, word, 'last coda', 0.93).
weight(final_lengthening, word, 'last nucleus', 0.97).
weight(final_lengthening, word, 'last onset', 0.98).
weight(final_lengthening, word, 'penultimate coda', 0.92).
weight(final_lengthening, word, 'penultimate nucleus', 0.94).
weight(final_phone, aː, phrase, 0.92).
weight(final_phone, aː, sentence, 0.97).
weight(final_phone, aː, word, 0.95).
weight(final_phone, b, word, 1.02).
weight(final_phone, eː, pause, 0.89).
weight(final_phone, eː, phrase, 0.92).
weight(final_phone, eː, word, 0.95).
weight(final_phone, f, sentence, 0.95).
weight(final_phone, f, word, 0.94).
weight(final_phone, i, phrase, 1.17).
weight(final_phone, i, sentence, 0.94).
weight(final_phone, i, word, 1.07).
weight(final_phone, j, word, 0.87).
weight(final_phone, k, sentence, 1.03).
weight(final_phone, k, word, 1.03).
weight(final_phone, l, sentence, 0.97).
weight(final_phone, m, sentence, 0.96).
weight(final_phone, m, word, 1.07).
weight(final_phone, n, pause, 1.05).
weight(final_phone, n, phrase, 0.92).
weight(final_phone, n, word, 0.98).
weight(final_phone, oː, pause, 1.09).
weight(final_phone, oː, word, 0.93).
weight(final_phone, p, sentence, 0.95).
weight(final_phone, p, word, 1.02).
weight(final_phone, r, pause, 1.11).
weight(final_phone, r, phrase, 0.94).
weight(final_phone, r, sentence, 0.92).
weight(final_phone, s, pause, 1.04).
weight(final_phone, s, sentence, 1.11).
weight(final_phone, s, word, 0.93).
weight(final_phone, t, pause, 1.02).
weight(final_phone, t, phrase, 1.11).
weight(final_phone, t, sentence, 1.03).
weight(final_phone, t, word, 0.93).
weight(final_phone, u, pause, 1.04).
weight(final_phone, u, sentence, 1.03).
weight(final_phone, u, word, 1.03).
weight(final_phone, x, sentence, 1.10).
weight(final_phone, øː, word, 1.05).
weight(final_phone, ŋ, phrase, 0.98).
weight(final_phone, ŋ, sentence, 0.98).
weight(final_phone, ŋ, word, 1.07).
weight(final_phone, œy, sentence, 0.87).
weight(final_phone, œy, word, 1.09).
weight(final_phone, ɑ, pause, 1.04).
weight(final_phone, ɑ, phrase, 0.95).
weight(final_phone, ɑ, sentence, 1.07).
weight(final_phone, ɑ, word, 1.03).
weight(final_phone, ɑu, word, 0.81).
weight(final_phone, ɔ, sentence, 1.08).
weight(final_phone, ɔ, word, 1.04).
weight(final_phone, ə, pause, 1.11).
weight(final_phone, ə, phrase, 0.97).
weight(final_phone, ə, sentence, 0.89).
weight(final_phone, ə, word, 0.94).
weight(final_phone, ɛ, sentence, 1.07).
weight(final_phone, ɛ, word, 1.11).
weight(final_phone, ɛi, sentence, 0.97).
weight(final_phone, ɛi, word, 0.90).
weight(final_phone, ɡ, word, 1.09).
weight(final_phone, ɣ, word, 0.98).
weight(final_phone, ɪ, sentence, 1.11).
weight(final_phone, ɪ, word, 1.07).
weight(final_phone, ʋ, word, 0.96).
weight(final_phone, ʏ, sentence, 1.07).
weight(final_phone, ʏ, word, 0.94).
weight(final_stress, pause, 'accented coda', 1.04).
weight(final_stress, pause, 'accented nucleus', 1.03).
weight(final_stress, pause, 'main coda', 1.07).
weight(final_stress, pause, 'main nucleus', 1.10).
weight(final_stress, pause, 'main onset', 0.96).
weight(final_stress, pause, 'unstressed coda', 1.05).
weight(final_stress, pause, 'unstressed nucleus', 1.06).
weight(final_stress, pause, 'unstressed onset', 1.04).
weight(final_stress, phrase, 'accented coda', 1.06).
weight(final_stress, phrase, 'accented onset', 1.02).
weight(final_stress, phrase, 'main nucleus', 0.98).
weight(final_stress, phrase, 'main onset', 0.97).
weight(final_stress, phrase, 'secondary coda', 0.98).
weight(final_stress, phrase, 'unstressed coda', 0.92).
weight(final_stress, phrase, 'unstressed nucleus', 1.11).
weight(final_stress, sentence, 'accented onset', 0.95).
weight(final_stress, sentence, 'main coda', 1.05).
weight(final_stress, sentence, 'main nucleus', 1.08).
weight(final_stress, sentence, 'main onset', 0.93).
weight(final_stress, sentence, 'secondary coda', 1.04).
weight(final_stress, sentence, 'secondary nucleus', 1.05).
weight(final_stress, sentence, 'unstressed coda', 1.11).
weight(final_stress, sentence, 'unstressed nucleus', 1.04).
weight(final_stress, sentence, 'unstressed onset', 1.06).
weight(final_stress, word, 'accented coda', 0.98).
weight(final_stress, word, 'accented nucleus', 1.03).
weight(final_stress, word, 'accented onset', 1.04).
weight(final_stress, word, 'main coda', 0.94).
weight(final_stress, word, 'main nucleus', 0.90).
weight(final_stress, word, 'main onset', 1.10).
weight(final_stress, word, 'secondary nucleus', 1.10).
weight(final_stress, word, 'secondary onset', 0.94).
weight(final_stress, word, 'unstressed nucleus', 0.96).
weight(final_stress, word, 'unstressed onset', 0.91).
weight(following_phone, 'final fricative', '_', 1.26).
weight(following_phone, 'final fricative', d, 0.91).
weight(following_phone, 'final fricative', eː, 0.97).
weight(following_phone, 'final fricative', f, 0.94).
weight(following_phone, 'final fricative', h, 1.02).
weight(following_phone, 'final fricative', l, 0.92).
weight(following_phone, 'final fricative', m, 0.91).
weight(following_phone, 'final fricative', s, 0.97).
weight(following_phone, 'final fricative', t, 1.02).
weight(following_phone, 'final fricative', x, 1.05).
weight(following_phone, 'final fricative', œy, 0.96).
weight(following_phone, 'final fricative', ɑ, 1.20).
weight(following_phone, 'final fricative', ə, 0.81).
weight(following_phone, 'final fricative', ɪ, 0.95).
weight(following_phone, 'final fricative', ʋ, 0.98).
weight(following_phone, 'final lateral', '_', 1.03).
weight(following_phone, 'final lateral', d, 1.11).
weight(following_phone, 'final lateral', h, 0.98).
weight(following_phone, 'final lateral', l, 0.92).
weight(following_phone, 'final lateral', m, 0.96).
weight(following_phone, 'final lateral', v, 1.03).
weight(following_phone, 'final lateral', ɣ, 0.98).
weight(following_phone, 'final lateral', ɪ, 1.06).
weight(following_phone, 'final nasal', '_', 1.08).
weight(following_phone, 'final nasal', b, 0.94).
weight(following_phone, 'final nasal', d, 0.94).
weight(following_phone, 'final nasal', eː, 1.17).
weight(following_phone, 'final nasal', j, 0.96).
weight(following_phone, 'final nasal', k, 1.02).
weight(following_phone, 'final nasal', l, 1.02).
weight(following_phone, 'final nasal', m, 0.89).
weight(following_phone, 'final nasal', n, 0.86).
weight(following_phone, 'final nasal', oː, 0.98).
weight(following_phone, 'final nasal', p, 0.95).
weight(following_phone, 'final nasal', s, 1.04).
weight(following_phone, 'final nasal', t, 1.03).
weight(following_phone, 'final nasal', y, 1.07).
weight(following_phone, 'final nasal', z, 0.97).
weight(following_phone, 'final nasal', ɑ, 1.02).
weight(following_phone, 'final nasal', ə, 0.86).
weight(following_phone, 'final nasal', ɛ, 1.14).
weight(following_phone, 'final nasal', ɪ, 0.98).
weight(following_phone, 'final nasal', ʋ, 1.07).
weight(following_phone, 'final rhotic', '_', 1.07).
weight(following_phone, 'final rhotic', b, 0.95).
weight(following_phone, 'final rhotic', d, 0.97).
weight(following_phone, 'final rhotic', h, 0.95).
weight(following_phone, 'final rhotic', k, 1.02).
weight(following_phone, 'final rhotic', l, 0.98).
weight(following_phone, 'final rhotic', m, 1.03).
weight(following_phone, 'final rhotic', s, 1.02).
weight(following_phone, 'final rhotic', t, 1.03).
weight(following_phone, 'final rhotic', v, 0.98).
weight(following_phone, 'final rhotic', y, 1.03).
weight(following_phone, 'final rhotic', ɑ, 0.98).
weight(following_phone, 'final rhotic', ɔ, 0.97).
weight(following_phone, 'final rhotic', ə, 0.91).
weight(following_phone, 'final rhotic', ɣ, 0.97).
weight(following_phone, 'final rhotic', ɪ, 1.07).
weight(following_phone, 'final rhotic', ʋ, 0.98).
weight(following_phone, 'final stop', '_', 1.11).
weight(following_phone, 'final stop', aː, 1.03).
weight(following_phone, 'final stop', b, 1.03).
weight(following_phone, 'final stop', d, 0.90).
weight(following_phone, 'final stop', f, 0.99).
weight(following_phone, 'final stop', h, 0.96).
weight(following_phone, 'final stop', j, 0.97).
weight(following_phone, 'final stop', k, 0.98).
weight(following_phone, 'final stop', l, 1.02).
weight(following_phone, 'final stop', m, 1.02).
weight(following_phone, 'final stop', n, 0.98).
weight(following_phone, 'final stop', oː, 1.15).
weight(following_phone, 'final stop', p, 1.10).
weight(following_phone, 'final stop', t, 0.84).
weight(following_phone, 'final stop', x, 1.08).
weight(following_phone, 'final stop', y, 0.97).
weight(following_phone, 'final stop', ɑ, 1.10).
weight(following_phone, 'final stop', ɔ, 1.04).
weight(following_phone, 'final stop', ə, 0.83).
weight(following_phone, 'final stop', ɛ, 1.05).
weight(following_phone, 'final stop', ɪ, 0.90).
weight(following_phone, 'final stop', ʋ, 1.02).
weight(following_phone, 'final vowel', '_', 1.18).
weight(following_phone, 'final vowel', aː, 1.04).
weight(following_phone, 'final vowel', b, 0.87).
weight(following_phone, 'final vowel', d, 1.08).
weight(following_phone, 'final vowel', eː, 1.08).
weight(following_phone, 'final vowel', f, 0.93).
weight(following_phone, 'final vowel', h, 0.94).
weight(following_phone, 'final vowel', j, 0.82).
weight(following_phone, 'final vowel', k, 0.95).
weight(following_phone, 'final vowel', l, 0.98).
weight(following_phone, 'final vowel', m, 0.85).
weight(following_phone, 'final vowel', oː, 1.06).
weight(following_phone, 'final vowel', p, 0.98).
weight(following_phone, 'final vowel', r, 0.97).
weight(following_phone, 'final vowel', t, 1.05).
weight(following_phone, 'final vowel', v, 1.10).
weight(following_phone, 'final vowel', y, 1.23).
weight(following_phone, 'final vowel', z, 0.83).
weight(following_phone, 'final vowel', œy, 1.08).
weight(following_phone, 'final vowel', ɑ, 0.90).
weight(following_phone, 'final vowel', ɑu, 1.07).
weight(following_phone, 'final vowel', ə, 0.92).
weight(following_phone, 'final vowel', ɛ, 1.16).
weight(following_phone, 'final vowel', ɛi, 1.12).
weight(following_phone, 'final vowel', ɣ, 1.07).
weight(following_phone, 'initial fricative', aː, 1.10).
weight(following_phone, 'initial fricative', eː, 1.09).
weight(following_phone, 'initial fricative', i, 1.05).
weight(following_phone, 'initial fricative', l, 1.14).
weight(following_phone, 'initial fricative', oː, 1.06).
weight(following_phone, 'initial fricative', p, 0.95).
weight(following_phone, 'initial fricative', r, 0.97).
weight(following_phone, 'initial fricative', t, 1.02).
weight(following_phone, 'initial fricative', u, 1.09).
weight(following_phone, 'initial fricative', x, 0.88).
weight(following_phone, 'initial fricative', œy, 0.98).
weight(following_phone, 'initial fricative', ɑ, 0.84).
weight(following_phone, 'initial fricative', ɑu, 1.07).
weight(following_phone, 'initial fricative', ɔ, 0.95).
weight(following_phone, 'initial fricative', ə, 0.93).
weight(following_phone, 'initial fricative', ɛ, 0.95).
weight(following_phone, 'initial fricative', ɛi, 0.96).
weight(following_phone, 'initial fricative', ɪ, 0.92).
weight(following_phone, 'initial fricative', ʏ, 0.93).
weight(following_phone, 'initial glide', aː, 1.11).
weight(following_phone, 'initial glide', i, 1.05).
weight(following_phone, 'initial glide', oː, 1.04).
weight(following_phone, 'initial glide', ɔ, 0.96).
weight(following_phone, 'initial glide', ə, 0.98).
weight(following_phone, 'initial glide', ɛ, 0.93).
weight(following_phone, 'initial glide', ɛi, 0.92).
weight(following_phone, 'initial glide', ɪ, 0.96).
weight(following_phone, 'initial lateral', aː, 0.98).
weight(following_phone, 'initial lateral', i, 1.07).
weight(following_phone, 'initial lateral', oː, 1.05).
weight(following_phone, 'initial lateral', øː, 1.03).
weight(following_phone, 'initial lateral', ɛ, 1.05).
weight(following_phone, 'initial nasal', aː, 1.06).
weight(following_phone, 'initial nasal', oː, 1.07).
weight(following_phone, 'initial nasal', u, 0.96).
weight(following_phone, 'initial nasal', y, 1.06).
weight(following_phone, 'initial nasal', ɑ, 0.98).
weight(following_phone, 'initial nasal', ɔ, 0.90).
weight(following_phone, 'initial nasal', ɛ, 1.03).
weight(following_phone, 'initial nasal', ɪ, 0.95).
weight(following_phone, 'initial stop', eː, 0.97).
weight(following_phone, 'initial stop', i, 0.97).
weight(following_phone, 'initial stop', l, 0.98).
weight(following_phone, 'initial stop', oː, 1.15).
weight(following_phone, 'initial stop', r, 1.03).
weight(following_phone, 'initial stop', u, 1.05).
weight(following_phone, 'initial stop', œy, 1.07).
weight(following_phone, 'initial stop', ɑ, 0.90).
weight(following_phone, 'initial stop', ɔ, 0.95).
weight(following_phone, 'initial stop', ə, 0.97).
weight(following_phone, 'initial stop', ɛ, 0.94).
weight(following_phone, 'initial stop', ʋ, 1.04).
weight(following_phone, 'initial stop', ʏ, 0.93).
weight(following_phone, 'initial vowel', b, 1.07).
weight(following_phone, 'initial vowel', d, 1.06).
weight(following_phone, 'initial vowel', k, 0.97).
weight(following_phone, 'initial vowel', l, 0.96).
weight(following_phone, 'initial vowel', m, 1.06).
weight(following_phone, 'initial vowel', n, 1.09).
weight(following_phone, 'initial vowel', r, 1.10).
weight(following_phone, 'initial vowel', s, 1.02).
weight(following_phone, 'initial vowel', t, 1.10).
weight(following_phone, 'initial vowel', v, 1.04).
weight(following_phone, 'initial vowel', x, 1.19).
weight(following_phone, 'initial vowel', z, 1.05).
weight(following_phone, 'initial vowel', ŋ, 1.04).
weight(following_phone, 'initial vowel', ɡ, 1.04).
weight(following_phone, 'initial vowel', ɣ, 1.04).
weight(following_phone, 'medial fricative', aː, 1.15).
weight(following_phone, 'medial fricative', d, 0.97).
weight(following_phone, 'medial fricative', eː, 1.08).
weight(following_phone, 'medial fricative', f, 0.99).
weight(following_phone, 'medial fricative', i, 1.04).
weight(following_phone, 'medial fricative', l, 1.04).
weight(following_phone, 'medial fricative', oː, 1.02).
weight(following_phone, 'medial fricative', p, 1.03).
weight(following_phone, 'medial fricative', r, 0.94).
weight(following_phone, 'medial fricative', s, 0.88).
weight(following_phone, 'medial fricative', t, 0.94).
weight(following_phone, 'medial fricative', u, 1.08).
weight(following_phone, 'medial fricative', y, 0.94).
weight(following_phone, 'medial fricative', ɑ, 0.97).
weight(following_phone, 'medial fricative', ɔ, 0.94).
weight(following_phone, 'medial fricative', ə, 0.90).
weight(following_phone, 'medial fricative', ɛ, 0.88).
weight(following_phone, 'medial fricative', ɛi, 0.95).
weight(following_phone, 'medial fricative', ɪ, 1.06).
weight(following_phone, 'medial glide', aː, 0.93).
weight(following_phone, 'medial glide', ɑ, 0.96).
weight(following_phone, 'medial glide', ə, 0.98).
weight(following_phone, 'medial glide', ɛ, 0.97).
weight(following_phone, 'medial lateral', eː, 1.09).
weight(following_phone, 'medial lateral', i, 0.98).
weight(following_phone, 'medial lateral', k, 1.04).
weight(following_phone, 'medial lateral', p, 1.07).
weight(following_phone, 'medial lateral', t, 0.93).
weight(following_phone, 'medial lateral', ɑ, 0.92).
weight(following_phone, 'medial lateral', ə, 0.92).
weight(following_phone, 'medial lateral', ɛ, 0.97).
weight(following_phone, 'medial lateral', ɛi, 0.96).
weight(following_phone, 'medial lateral', ɪ, 0.98).
weight(following_phone, 'medial nasal', d, 1.07).
weight(following_phone, 'medial nasal', eː, 0.93).
weight(following_phone, 'medial nasal', f, 0.97).
weight(following_phone, 'medial nasal', i, 0.97).
weight(following_phone, 'medial nasal', k, 0.97).
weight(following_phone, 'medial nasal', l, 0.89).
weight(following_phone, 'medial nasal', s, 0.97).
weight(following_phone, 'medial nasal', t, 0.96).
weight(following_phone, 'medial nasal', z, 1.04).
weight(following_phone, 'medial nasal', ɑ, 0.98).
weight(following_phone, 'medial nasal', ɛ, 0.98).
weight(following_phone, 'medial nasal', ɣ, 0.94).
weight(following_phone, 'medial rhotic', aː, 1.01).
weight(following_phone, 'medial rhotic', d, 1.12).
weight(following_phone, 'medial rhotic', eː, 1.02).
weight(following_phone, 'medial rhotic', h, 1.02).
weight(following_phone, 'medial rhotic', i, 0.95).
weight(following_phone, 'medial rhotic', k, 0.96).
weight(following_phone, 'medial rhotic', l, 0.97).
weight(following_phone, 'medial rhotic', m, 1.04).
weight(following_phone, 'medial rhotic', oː, 0.94).
weight(following_phone, 'medial rhotic', t, 1.04).
weight(following_phone, 'medial rhotic', x, 0.92).
weight(following_phone, 'medial rhotic', œy, 0.98).
weight(following_phone, 'medial rhotic', ɑ, 0.97).
weight(following_phone, 'medial rhotic', ɔ, 0.98).
weight(following_phone, 'medial rhotic', ɛ, 0.96).
weight(following_phone, 'medial rhotic', ɛi, 1.04).
weight(following_phone, 'medial rhotic', ɪ, 0.98).
weight(following_phone, 'medial stop', aː, 1.03).
weight(following_phone, 'medial stop', b, 0.96).
weight(following_phone, 'medial stop', d, 0.98).
weight(following_phone, 'medial stop', eː, 1.05).
weight(following_phone, 'medial stop', i, 0.95).
weight(following_phone, 'medial stop', j, 0.96).
weight(following_phone, 'medial stop', n, 0.97).
weight(following_phone, 'medial stop', oː, 1.03).
weight(following_phone, 'medial stop', s, 0.94).
weight(following_phone, 'medial stop', t, 0.95).
weight(following_phone, 'medial stop', u, 1.09).
weight(following_phone, 'medial stop', ɔ, 0.97).
weight(following_phone, 'medial stop', ə, 0.90).
weight(following_phone, 'medial stop', ɛ, 0.93).
weight(following_phone, 'medial stop', ʏ, 1.02).
weight(following_phone, 'medial vowel', b, 0.95).
weight(following_phone, 'medial vowel', f, 0.94).
weight(following_phone, 'medial vowel', j, 0.97).
weight(following_phone, 'medial vowel', k, 0.98).
weight(following_phone, 'medial vowel', l, 0.82).
weight(following_phone, 'medial vowel', m, 0.86).
weight(following_phone, 'medial vowel', n, 0.96).
weight(following_phone, 'medial vowel', p, 0.89).
weight(following_phone, 'medial vowel', r, 1.04).
weight(following_phone, 'medial vowel', s, 0.97).
weight(following_phone, 'medial vowel', t, 0.91).
weight(following_phone, 'medial vowel', v, 0.93).
weight(following_phone, 'medial vowel', x, 0.93).
weight(following_phone, 'medial vowel', z, 1.10).
weight(following_phone, 'medial vowel', ŋ, 0.88).
weight(following_phone, 'medial vowel', ɡ, 0.84).
weight(following_phone, 'medial vowel', ʃ, 0.97).
weight(following_phone, 'medial vowel', ʒ, 1.02).
weight(function_word, aan, n, 1.05).
weight(function_word, af, ɑ, 0.98).
weight(function_word, alles, l, 1.11).
weight(function_word, alles, ɑ, 0.92).
weight(function_word, alles, ə, 1.08).
weight(function_word, als, s, 0.94).
weight(function_word, als, ɑ, 1.11).
weight(function_word, ben, b, 1.02).
weight(function_word, ben, n, 0.94).
weight(function_word, bij, b, 0.98).
weight(function_word, binnen, n, 0.96).
weight(function_word, daar, aː, 1.02).
weight(function_word, daar, d, 0.94).
weight(function_word, dat, d, 1.08).
weight(function_word, dat, t, 0.98).
weight(function_word, dat, ɑ, 0.89).
weight(function_word, de, d, 1.02).
weight(function_word, deze, d, 1.05).
weight(function_word, deze, eː, 0.98).
weight(function_word, deze, z, 0.97).
weight(function_word, deze, ə, 1.02).
weight(function_word, die, d, 0.97).
weight(function_word, die, i, 0.94).
weight(function_word, dit, d, 0.97).
weight(function_word, een, m, 1.02).
weight(function_word, een, n, 1.28).
weight(function_word, een, ə, 0.93).
weight(function_word, en, n, 1.05).
weight(function_word, en, ŋ, 1.05).
weight(function_word, en, ɛ, 0.96).
weight(function_word, er, r, 0.92).
weight(function_word, er, ə, 1.04).
weight(function_word, geen, eː, 0.96).
weight(function_word, geen, n, 0.98).
weight(function_word, geen, x, 1.05).
weight(function_word, het, t, 0.96).
weight(function_word, het, ə, 1.02).
weight(function_word, hier, h, 1.03).
weight(function_word, hier, i, 1.12).
weight(function_word, hij, h, 0.97).
weight(function_word, hij, ɛi, 0.95).
weight(function_word, ik, k, 1.01).
weight(function_word, ik, ɪ, 0.93).
weight(function_word, in, n, 0.98).
weight(function_word, in, ɪ, 1.06).
weight(function_word, is, s, 0.93).
weight(function_word, is, z, 0.98).
weight(function_word, is, ɪ, 1.16).
weight(function_word, je, j, 1.02).
weight(function_word, je, ə, 0.96).
weight(function_word, jij, j, 0.98).
weight(function_word, kan, k, 1.06).
weight(function_word, kan, n, 1.03).
weight(function_word, kan, ɑ, 0.95).
weight(function_word, kunnen, k, 1.06).
weight(function_word, kunnen, n, 0.96).
weight(function_word, kunnen, ə, 1.03).
weight(function_word, kunnen, ʏ, 0.91).
weight(function_word, maar, aː, 0.94).
weight(function_word, maar, m, 0.96).
weight(function_word, mee, eː, 0.90).
weight(function_word, mee, m, 0.97).
weight(function_word, meer, eː, 1.11).
weight(function_word, meer, m, 1.05).
weight(function_word, meer, r, 0.97).
weight(function_word, met, m, 0.97).
weight(function_word, met, t, 1.06).
weight(function_word, met, ɛ, 0.95).
weight(function_word, mij, m, 1.03).
weight(function_word, mij, ɛi, 0.95).
weight(function_word, mijn, m, 0.98).
weight(function_word, mijn, n, 1.03).
weight(function_word, mijn, ɛi, 0.90).
weight(function_word, moet, m, 0.94).
weight(function_word, moet, t, 1.02).
weight(function_word, moet, u, 0.97).
weight(function_word, moeten, m, 0.93).
weight(function_word, moeten, n, 0.98).
weight(function_word, na, aː, 1.07).
weight(function_word, na, n, 1.06).
weight(function_word, naar, aː, 0.95).
weight(function_word, naar, r, 1.03).
weight(function_word, of, f, 1.02).
weight(function_word, of, ɔ, 1.06).
weight(function_word, om, m, 0.93).
weight(function_word, ons, s, 1.02).
weight(function_word, op, b, 1.03).
weight(function_word, op, ɔ, 0.97).
weight(function_word, over, oː, 0.95).
weight(function_word, over, v, 1.04).
weight(function_word, te, t, 1.02).
weight(function_word, te, ə, 1.04).
weight(function_word, tot, ɔ, 1.05).
weight(function_word, u, y, 1.09).
weight(function_word, uit, t, 1.02).
weight(function_word, uit, œy, 0.97).
weight(function_word, uw, y, 0.96).
weight(function_word, uw, ʋ, 0.96).
weight(function_word, van, n, 0.92).
weight(function_word, van, v, 0.95).
weight(function_word, veel, eː, 0.96).
weight(function_word, voor, f, 0.98).
weight(function_word, voor, oː, 0.90).
weight(function_word, voor, r, 1.04).
weight(function_word, voor, v, 1.05).
weight(function_word, was, ʋ, 0.98).
weight(function_word, wat, t, 1.04).
weight(function_word, wat, ʋ, 0.96).
weight(function_word, welke, ə, 0.97).
weight(function_word, welke, ɛ, 0.98).
weight(function_word, welke, ʋ, 1.03).
weight(function_word, wie, ʋ, 1.05).
weight(function_word, wij, ʋ, 0.95).
weight(function_word, zal, l, 0.93).
weight(function_word, zal, ɑ, 1.07).
weight(function_word, ze, s, 0.96).
weight(function_word, ze, z, 1.03).
weight(function_word, ze, ə, 1.04).
weight(function_word, zich, ɪ, 0.98).
weight(function_word, zijn, n, 1.04).
weight(function_word, zijn, z, 1.07).
weight(function_word, zijn, ɛi, 0.95).
weight(function_word, zonder, n, 0.98).
weight(function_word, zonder, r, 1.07).
weight(function_word, zonder, ɔ, 1.02).
weight(function_word, zonder, ə, 0.98).
weight(function_word, zou, s, 0.95).
weight(function_word, zou, ɑu, 1.03).
weight(phone_after, aː, d, 1.04).
weight(phone_after, aː, l, 1.07).
weight(phone_after, aː, m, 0.99).
weight(phone_after, aː, r, 0.89).
weight(phone_after, aː, t, 0.94).
weight(phone_after, aː, x, 1.07).
weight(phone_after, aː, z, 0.96).
weight(phone_after, aː, ŋ, 1.06).
weight(phone_after, aː, ɣ, 1.07).
weight(phone_after, b, aː, 0.97).
weight(phone_after, b, d, 1.01).
weight(phone_after, b, eː, 0.97).
weight(phone_after, b, i, 0.95).
weight(phone_after, b, l, 0.96).
weight(phone_after, b, r, 1.06).
weight(phone_after, b, œy, 1.04).
weight(phone_after, b, ə, 0.94).
weight(phone_after, b, ɛ, 0.96).
weight(phone_after, b, ɛi, 1.06).
weight(phone_after, d, aː, 1.09).
weight(phone_after, d, b, 1.02).
weight(phone_after, d, eː, 1.02).
weight(phone_after, d, i, 0.98).
weight(phone_after, d, oː, 1.03).
weight(phone_after, d, r, 0.98).
weight(phone_after, d, u, 1.04).
weight(phone_after, d, ɑ, 0.91).
weight(phone_after, d, ɪ, 1.03).
weight(phone_after, d, ʏ, 0.91).
weight(phone_after, eː, '_', 0.97).
weight(phone_after, eː, f, 0.95).
weight(phone_after, eː, n, 0.97).
weight(phone_after, eː, s, 0.98).
weight(phone_after, eː, t, 1.12).
weight(phone_after, eː, v, 1.05).
weight(phone_after, eː, ɣ, 1.03).
weight(phone_after, f, '_', 1.11).
weight(phone_after, f, i, 0.98).
weight(phone_after, f, oː, 0.99).
weight(phone_after, f, r, 0.98).
weight(phone_after, f, s, 0.96).
weight(phone_after, f, t, 0.98).
weight(phone_after, f, x, 1.02).
weight(phone_after, f, ɑ, 1.08).
weight(phone_after, f, ɔ, 1.04).
weight(phone_after, f, ə, 0.92).
weight(phone_after, f, ɛ, 0.96).
weight(phone_after, h, aː, 1.09).
weight(phone_after, h, eː, 1.10).
weight(phone_after, h, i, 0.95).
weight(phone_after, h, oː, 0.96).
weight(phone_after, h, u, 1.04).
weight(phone_after, h, ɛ, 1.08).
weight(phone_after, h, ɛi, 0.94).
weight(phone_after, i, '_', 1.06).
weight(phone_after, i, d, 1.03).
weight(phone_after, i, f, 1.03).
weight(phone_after, i, k, 0.97).
weight(phone_after, i, l, 0.93).
weight(phone_after, i, oː, 1.08).
weight(phone_after, i, r, 1.16).
weight(phone_after, i, s, 0.98).
weight(phone_after, i, t, 0.93).
weight(phone_after, i, v, 0.92).
weight(phone_after, i, ɪ, 0.94).
weight(phone_after, j, aː, 0.93).
weight(phone_after, j, øː, 0.98).
weight(phone_after, j, ə, 0.97).
weight(phone_after, j, ɛi, 0.98).
weight(phone_after, j, ʏ, 1.07).
weight(phone_after, k, aː, 0.96).
weight(phone_after, k, eː, 0.98).
weight(phone_after, k, f, 1.03).
weight(phone_after, k, j, 0.98).
weight(phone_after, k, l, 1.08).
weight(phone_after, k, m, 0.96).
weight(phone_after, k, n, 1.07).
weight(phone_after, k, oː, 1.04).
weight(phone_after, k, s, 0.98).
weight(phone_after, k, t, 1.04).
weight(phone_after, k, ɑ, 0.98).
weight(phone_after, k, ɔ, 1.06).
weight(phone_after, k, ə, 0.93).
weight(phone_after, k, ɛ, 0.94).
weight(phone_after, k, ɪ, 0.98).
weight(phone_after, k, ʋ, 0.95).
weight(phone_after, k, ʏ, 1.05).
weight(phone_after, l, '_', 1.03).
weight(phone_after, l, aː, 1.03).
weight(phone_after, l, d, 1.10).
weight(phone_after, l, eː, 1.03).
weight(phone_after, l, h, 0.95).
weight(phone_after, l, i, 1.05).
weight(phone_after, l, j, 0.91).
weight(phone_after, l, k, 1.04).
weight(phone_after, l, l, 0.92).
weight(phone_after, l, m, 0.96).
weight(phone_after, l, oː, 1.13).
weight(phone_after, l, p, 1.07).
weight(phone_after, l, t, 0.92).
weight(phone_after, l, v, 1.04).
weight(phone_after, l, øː, 1.03).
weight(phone_after, l, œy, 0.96).
weight(phone_after, l, ɑ, 1.05).
weight(phone_after, l, ə, 0.86).
weight(phone_after, l, ɛ, 0.96).
weight(phone_after, l, ɛi, 0.95).
weight(phone_after, l, ɪ, 1.01).
weight(phone_after, m, '_', 1.03).
weight(phone_after, m, aː, 0.94).
weight(phone_after, m, b, 0.93).
weight(phone_after, m, d, 1.08).
weight(phone_after, m, eː, 0.96).
weight(phone_after, m, oː, 1.11).
weight(phone_after, m, p, 0.94).
weight(phone_after, m, t, 1.05).
weight(phone_after, m, u, 0.98).
weight(phone_after, m, v, 0.95).
weight(phone_after, m, ɑ, 0.97).
weight(phone_after, m, ɔ, 1.08).
weight(phone_after, m, ɛ, 0.89).
weight(phone_after, m, ɛi, 1.04).
weight(phone_after, m, ɪ, 1.08).
weight(phone_after, n, '_', 1.07).
weight(phone_after, n, aː, 1.14).
weight(phone_after, n, d, 0.96).
weight(phone_after, n, eː, 1.06).
weight(phone_after, n, f, 0.97).
weight(phone_after, n, h, 0.91).
weight(phone_after, n, j, 1.03).
weight(phone_after, n, l, 0.98).
weight(phone_after, n, m, 0.86).
weight(phone_after, n, n, 0.93).
weight(phone_after, n, s, 1.02).
weight(phone_after, n, v, 1.06).
weight(phone_after, n, y, 1.05).
weight(phone_after, n, z, 0.94).
weight(phone_after, n, ɑ, 1.03).
weight(phone_after, n, ɔ, 0.87).
weight(phone_after, n, ə, 0.83).
weight(phone_after, n, ɛ, 1.36).
weight(phone_after, n, ɪ, 0.81).
weight(phone_after, oː, d, 1.07).
weight(phone_after, oː, j, 0.84).
weight(phone_after, oː, k, 1.05).
weight(phone_after, oː, l, 0.87).
weight(phone_after, oː, p, 1.03).
weight(phone_after, oː, r, 0.96).
weight(phone_after, oː, v, 1.17).
weight(phone_after, p, '_', 0.97).
weight(phone_after, p, aː, 0.92).
weight(phone_after, p, eː, 1.05).
weight(phone_after, p, l, 0.98).
weight(phone_after, p, s, 0.98).
weight(phone_after, p, ə, 0.95).
weight(phone_after, p, ɛ, 1.02).
weight(phone_after, r, '_', 1.07).
weight(phone_after, r, aː, 1.04).
weight(phone_after, r, b, 0.97).
weight(phone_after, r, d, 1.08).
weight(phone_after, r, eː, 1.02).
weight(phone_after, r, h, 0.97).
weight(phone_after, r, l, 0.96).
weight(phone_after, r, m, 1.07).
weight(phone_after, r, n, 0.97).
weight(phone_after, r, oː, 0.95).
weight(phone_after, r, s, 1.02).
weight(phone_after, r, t, 1.08).
weight(phone_after, r, x, 0.92).
weight(phone_after, r, y, 1.02).
weight(phone_after, r, z, 1.02).
weight(phone_after, r, œy, 1.05).
weight(phone_after, r, ɑ, 0.95).
weight(phone_after, r, ɑu, 1.02).
weight(phone_after, r, ɔ, 0.94).
weight(phone_after, r, ə, 0.92).
weight(phone_after, r, ɛ, 1.05).
weight(phone_after, r, ɛi, 1.08).
weight(phone_after, r, ɣ, 0.97).
weight(phone_after, r, ɪ, 1.04).
weight(phone_after, r, ʋ, 0.97).
weight(phone_after, s, '_', 1.08).
weight(phone_after, s, f, 1.10).
weight(phone_after, s, i, 0.93).
weight(phone_after, s, l, 1.02).
weight(phone_after, s, m, 0.98).
weight(phone_after, s, n, 0.92).
weight(phone_after, s, oː, 1.17).
weight(phone_after, s, s, 0.91).
weight(phone_after, s, t, 0.98).
weight(phone_after, s, ɑ, 1.04).
weight(phone_after, s, ɑu, 1.02).
weight(phone_after, s, ɔ, 1.02).
weight(phone_after, s, ə, 0.88).
weight(phone_after, s, ɛ, 1.04).
weight(phone_after, s, ɪ, 0.89).
weight(phone_after, s, ʋ, 0.92).
weight(phone_after, t, '_', 1.15).
weight(phone_after, t, aː, 1.11).
weight(phone_after, t, d, 0.80).
weight(phone_after, t, eː, 1.07).
weight(phone_after, t, f, 0.95).
weight(phone_after, t, h, 0.97).
weight(phone_after, t, i, 0.96).
weight(phone_after, t, j, 0.98).
weight(phone_after, t, k, 1.17).
weight(phone_after, t, m, 1.04).
weight(phone_after, t, n, 0.89).
weight(phone_after, t, oː, 1.05).
weight(phone_after, t, p, 1.07).
weight(phone_after, t, r, 1.03).
weight(phone_after, t, s, 0.96).
weight(phone_after, t, t, 0.78).
weight(phone_after, t, u, 0.96).
weight(phone_after, t, x, 1.11).
weight(phone_after, t, œy, 1.08).
weight(phone_after, t, ɑ, 1.09).
weight(phone_after, t, ɔ, 0.93).
weight(phone_after, t, ə, 0.90).
weight(phone_after, t, ɛ, 1.07).
weight(phone_after, t, ɪ, 0.89).
weight(phone_after, t, ʋ, 1.02).
weight(phone_after, u, '_', 0.92).
weight(phone_after, u, d, 0.90).
weight(phone_after, u, n, 1.12).
weight(phone_after, u, s, 0.95).
weight(phone_after, u, t, 0.94).
weight(phone_after, v, aː, 1.06).
weight(phone_after, v, eː, 1.07).
weight(phone_after, v, oː, 1.02).
weight(phone_after, v, r, 0.98).
weight(phone_after, v, u, 1.10).
weight(phone_after, v, ɔ, 0.93).
weight(phone_after, v, ə, 0.99).
weight(phone_after, v, ɛ, 0.97).
weight(phone_after, v, ɪ, 0.94).
weight(phone_after, x, '_', 1.08).
weight(phone_after, x, aː, 1.07).
weight(phone_after, x, eː, 1.04).
weight(phone_after, x, f, 0.96).
weight(phone_after, x, r, 0.98).
weight(phone_after, x, u, 1.05).
weight(phone_after, x, x, 0.90).
weight(phone_after, x, ə, 0.89).
weight(phone_after, y, r, 1.15).
weight(phone_after, y, z, 0.91).
weight(phone_after, y, ʋ, 0.93).
weight(phone_after, z, aː, 0.97).
weight(phone_after, z, b, 1.02).
weight(phone_after, z, eː, 0.95).
weight(phone_after, z, i, 0.98).
weight(phone_after, z, oː, 1.05).
weight(phone_after, z, ɑ, 0.91).
weight(phone_after, z, ɑu, 1.02).
weight(phone_after, z, ɔ, 1.04).
weight(phone_after, z, ɛ, 0.94).
weight(phone_after, øː, r, 0.96).
weight(phone_after, ŋ, '_', 0.98).
weight(phone_after, ŋ, k, 0.93).
weight(phone_after, ŋ, ə, 1.04).
weight(phone_after, œy, s, 1.03).
weight(phone_after, œy, t, 0.97).
weight(phone_after, ɑ, f, 0.94).
weight(phone_after, ɑ, k, 0.97).
weight(phone_after, ɑ, l, 1.04).
weight(phone_after, ɑ, m, 1.04).
weight(phone_after, ɑ, n, 0.97).
weight(phone_after, ɑ, s, 1.04).
weight(phone_after, ɑ, t, 1.02).
weight(phone_after, ɑ, ŋ, 1.04).
weight(phone_after, ɑu, d, 1.02).
weight(phone_after, ɑu, t, 1.02).
weight(phone_after, ɔ, b, 1.03).
weight(phone_after, ɔ, f, 1.05).
weight(phone_after, ɔ, n, 1.12).
weight(phone_after, ɔ, p, 1.05).
weight(phone_after, ɔ, r, 0.89).
weight(phone_after, ɔ, t, 1.06).
weight(phone_after, ɔ, x, 0.93).
weight(phone_after, ɔ, ŋ, 0.97).
weight(phone_after, ə, '_', 1.18).
weight(phone_after, ə, d, 1.02).
weight(phone_after, ə, f, 0.94).
weight(phone_after, ə, h, 0.91).
weight(phone_after, ə, n, 0.84).
weight(phone_after, ə, p, 0.97).
weight(phone_after, ə, r, 0.93).
weight(phone_after, ə, s, 0.98).
weight(phone_after, ə, t, 1.05).
weight(phone_after, ə, v, 0.93).
weight(phone_after, ə, x, 1.12).
weight(phone_after, ə, ə, 0.94).
weight(phone_after, ə, ɣ, 1.07).
weight(phone_after, ə, ɪ, 0.97).
weight(phone_after, ə, ʋ, 1.03).
weight(phone_after, ɛ, b, 0.95).
weight(phone_after, ɛ, k, 1.03).
weight(phone_after, ɛ, l, 0.97).
weight(phone_after, ɛ, m, 1.02).
weight(phone_after, ɛ, n, 1.07).
weight(phone_after, ɛ, p, 0.95).
weight(phone_after, ɛ, r, 0.96).
weight(phone_after, ɛ, t, 1.02).
weight(phone_after, ɛ, x, 1.02).
weight(phone_after, ɛ, ŋ, 0.97).
weight(phone_after, ɛi, k, 1.05).
weight(phone_after, ɛi, m, 1.06).
weight(phone_after, ɛi, n, 0.96).
weight(phone_after, ɛi, s, 1.07).
weight(phone_after, ɛi, t, 1.04).
weight(phone_after, ɛi, z, 0.94).
weight(phone_after, ɛi, ʋ, 1.08).
weight(phone_after, ɡ, b, 0.96).
weight(phone_after, ɡ, d, 1.07).
weight(phone_after, ɣ, aː, 0.95).
weight(phone_after, ɣ, eː, 1.03).
weight(phone_after, ɣ, i, 1.06).
weight(phone_after, ɣ, r, 0.96).
weight(phone_after, ɣ, u, 0.98).
weight(phone_after, ɣ, ə, 0.87).
weight(phone_after, ɣ, ɪ, 1.07).
weight(phone_after, ɪ, d, 0.94).
weight(phone_after, ɪ, k, 0.97).
weight(phone_after, ɪ, l, 0.94).
weight(phone_after, ɪ, m, 0.98).
weight(phone_after, ɪ, n, 1.05).
weight(phone_after, ɪ, s, 1.04).
weight(phone_after, ɪ, t, 1.04).
weight(phone_after, ɪ, x, 0.94).
weight(phone_after, ɪ, z, 1.10).
weight(phone_after, ɪ, ŋ, 0.94).
weight(phone_after, ɪ, ɡ, 0.97).
weight(phone_after, ʋ, aː, 1.10).
weight(phone_after, ʋ, i, 1.04).
weight(phone_after, ʋ, oː, 1.04).
weight(phone_after, ʋ, ɑ, 0.91).
weight(phone_after, ʋ, ɔ, 0.97).
weight(phone_after, ʋ, ɛ, 0.93).
weight(phone_after, ʋ, ɛi, 0.97).
weight(phone_after, ʏ, l, 0.94).
weight(phone_after, ʏ, n, 1.06).
weight(phone_after, ʏ, s, 1.05).
weight(phone_before, '_', b, 1.15).
weight(phone_before, '_', d, 1.24).
weight(phone_before, '_', h, 1.10).
weight(phone_before, '_', k, 0.92).
weight(phone_before, '_', l, 1.14).
weight(phone_before, '_', m, 1.07).
weight(phone_before, '_', n, 1.09).
weight(phone_before, '_', oː, 0.98).
weight(phone_before, '_', s, 1.02).
weight(phone_before, '_', t, 0.94).
weight(phone_before, '_', v, 1.09).
weight(phone_before, '_', z, 1.06).
weight(phone_before, '_', ɔ, 1.12).
weight(phone_before, '_', ə, 1.26).
weight(phone_before, '_', ɛ, 0.93).
weight(phone_before, '_', ɛi, 0.98).
weight(phone_before, '_', ɣ, 0.94).
weight(phone_before, '_', ɪ, 1.11).
weight(phone_before, '_', ʋ, 1.15).
weight(phone_before, aː, d, 1.05).
weight(phone_before, aː, j, 1.03).
weight(phone_before, aː, k, 0.96).
weight(phone_before, aː, m, 0.92).
weight(phone_before, aː, n, 1.08).
weight(phone_before, aː, r, 0.96).
weight(phone_before, aː, t, 1.05).
weight(phone_before, aː, x, 1.04).
weight(phone_before, aː, ŋ, 0.89).
weight(phone_before, aː, ɣ, 1.08).
weight(phone_before, b, d, 0.92).
weight(phone_before, b, eː, 0.90).
weight(phone_before, b, l, 0.96).
weight(phone_before, b, r, 0.94).
weight(phone_before, b, œy, 1.02).
weight(phone_before, b, ɑ, 1.10).
weight(phone_before, b, ə, 0.97).
weight(phone_before, b, ɛ, 0.96).
weight(phone_before, d, b, 0.98).
weight(phone_before, d, eː, 0.97).
weight(phone_before, d, oː, 0.98).
weight(phone_before, d, u, 0.92).
weight(phone_before, d, ɑ, 0.87).
weight(phone_before, d, ɪ, 1.01).
weight(phone_before, d, ʏ, 1.06).
weight(phone_before, eː, k, 1.02).
weight(phone_before, eː, m, 0.91).
weight(phone_before, eː, n, 1.07).
weight(phone_before, eː, s, 0.96).
weight(phone_before, eː, t, 1.03).
weight(phone_before, eː, v, 1.05).
weight(phone_before, eː, z, 0.95).
weight(phone_before, eː, ŋ, 0.97).
weight(phone_before, eː, ɣ, 1.02).
weight(phone_before, f, i, 1.03).
weight(phone_before, f, oː, 0.98).
weight(phone_before, f, x, 1.07).
weight(phone_before, f, ɑ, 1.05).
weight(phone_before, f, ə, 0.98).
weight(phone_before, f, ɛ, 0.93).
weight(phone_before, f, ɪ, 1.03).
weight(phone_before, h, aː, 0.91).
weight(phone_before, h, eː, 1.15).
weight(phone_before, h, i, 1.03).
weight(phone_before, h, u, 0.93).
weight(phone_before, h, ɑ, 0.90).
weight(phone_before, h, ɛ, 0.85).
weight(phone_before, h, ɛi, 0.98).
weight(phone_before, i, d, 1.02).
weight(phone_before, i, f, 0.96).
weight(phone_before, i, j, 0.93).
weight(phone_before, i, k, 1.05).
weight(phone_before, i, l, 0.95).
weight(phone_before, i, n, 1.06).
weight(phone_before, i, oː, 1.02).
weight(phone_before, i, s, 1.07).
weight(phone_before, i, t, 0.95).
weight(phone_before, i, z, 0.97).
weight(phone_before, i, ɪ, 0.98).
weight(phone_before, i, ʋ, 0.95).
weight(phone_before, j, øː, 0.97).
weight(phone_before, j, ə, 0.95).
weight(phone_before, j, ɛi, 1.08).
weight(phone_before, j, ʏ, 0.91).
weight(phone_before, k, aː, 1.04).
weight(phone_before, k, f, 0.91).
weight(phone_before, k, j, 0.98).
weight(phone_before, k, l, 0.95).
weight(phone_before, k, m, 1.02).
weight(phone_before, k, n, 0.98).
weight(phone_before, k, oː, 1.05).
weight(phone_before, k, r, 1.05).
weight(phone_before, k, s, 1.04).
weight(phone_before, k, ə, 0.95).
weight(phone_before, k, ɛ, 1.12).
weight(phone_before, k, ɪ, 0.97).
weight(phone_before, k, ʏ, 0.95).
weight(phone_before, l, aː, 0.97).
weight(phone_before, l, eː, 0.97).
weight(phone_before, l, f, 1.07).
weight(phone_before, l, h, 1.05).
weight(phone_before, l, i, 0.97).
weight(phone_before, l, j, 1.07).
weight(phone_before, l, l, 0.96).
weight(phone_before, l, m, 0.98).
weight(phone_before, l, p, 0.97).
weight(phone_before, l, s, 0.98).
weight(phone_before, l, t, 1.08).
weight(phone_before, l, z, 0.96).
weight(phone_before, l, øː, 0.98).
weight(phone_before, l, œy, 0.95).
weight(phone_before, l, ɑ, 0.97).
weight(phone_before, l, ɛ, 0.96).
weight(phone_before, l, ɛi, 0.95).
weight(phone_before, l, ɣ, 1.02).
weight(phone_before, l, ɪ, 0.97).
weight(phone_before, m, aː, 0.95).
weight(phone_before, m, b, 0.89).
weight(phone_before, m, eː, 0.98).
weight(phone_before, m, v, 0.96).
weight(phone_before, m, ɑ, 0.99).
weight(phone_before, m, ə, 0.98).
weight(phone_before, m, ɛi, 0.92).
weight(phone_before, m, ɪ, 1.03).
weight(phone_before, n, aː, 0.93).
weight(phone_before, n, d, 0.93).
weight(phone_before, n, eː, 1.03).
weight(phone_before, n, f, 1.03).
weight(phone_before, n, h, 1.05).
weight(phone_before, n, i, 1.03).
weight(phone_before, n, l, 0.91).
weight(phone_before, n, m, 1.02).
weight(phone_before, n, n, 0.92).
weight(phone_before, n, oː, 0.93).
weight(phone_before, n, s, 1.03).
weight(phone_before, n, z, 0.96).
weight(phone_before, n, ɑ, 1.03).
weight(phone_before, n, ɔ, 0.94).
weight(phone_before, n, ə, 1.11).
weight(phone_before, n, ɪ, 1.05).
weight(phone_before, n, ʋ, 0.93).
weight(phone_before, oː, j, 1.09).
weight(phone_before, oː, l, 1.02).
weight(phone_before, oː, m, 1.07).
weight(phone_before, oː, n, 0.91).
weight(phone_before, oː, r, 1.06).
weight(phone_before, oː, t, 1.02).
weight(phone_before, oː, v, 0.94).
weight(phone_before, oː, ɣ, 1.06).
weight(phone_before, p, aː, 1.03).
weight(phone_before, p, eː, 0.92).
weight(phone_before, p, l, 0.99).
weight(phone_before, p, r, 0.96).
weight(phone_before, p, s, 1.02).
weight(phone_before, p, t, 0.98).
weight(phone_before, p, ɑ, 0.93).
weight(phone_before, p, ɛ, 0.89).
weight(phone_before, r, b, 1.06).
weight(phone_before, r, eː, 0.97).
weight(phone_before, r, h, 0.94).
weight(phone_before, r, i, 1.06).
weight(phone_before, r, j, 0.98).
weight(phone_before, r, k, 0.96).
weight(phone_before, r, l, 1.02).
weight(phone_before, r, m, 0.95).
weight(phone_before, r, n, 0.97).
weight(phone_before, r, s, 1.06).
weight(phone_before, r, t, 1.02).
weight(phone_before, r, v, 0.97).
weight(phone_before, r, x, 0.84).
weight(phone_before, r, œy, 0.92).
weight(phone_before, r, ɑ, 0.99).
weight(phone_before, r, ɑu, 1.06).
weight(phone_before, r, ɔ, 1.04).
weight(phone_before, r, ɛ, 0.96).
weight(phone_before, r, ɪ, 1.06).
weight(phone_before, r, ʋ, 0.98).
weight(phone_before, s, eː, 1.01).
weight(phone_before, s, f, 0.84).
weight(phone_before, s, h, 0.96).
weight(phone_before, s, i, 0.94).
weight(phone_before, s, j, 0.95).
weight(phone_before, s, l, 0.97).
weight(phone_before, s, m, 1.06).
weight(phone_before, s, oː, 1.02).
weight(phone_before, s, p, 0.97).
weight(phone_before, s, s, 0.85).
weight(phone_before, s, t, 0.87).
weight(phone_before, s, x, 0.96).
weight(phone_before, s, ɑ, 1.05).
weight(phone_before, s, ɑu, 0.94).
weight(phone_before, s, ɔ, 0.97).
weight(phone_before, s, ə, 1.05).
weight(phone_before, s, ɛ, 1.15).
weight(phone_before, s, ɛi, 0.97).
weight(phone_before, s, ɪ, 0.96).
weight(phone_before, s, ʋ, 1.03).
weight(phone_before, t, aː, 0.97).
weight(phone_before, t, d, 0.93).
weight(phone_before, t, eː, 1.07).
weight(phone_before, t, h, 0.95).
weight(phone_before, t, j, 0.93).
weight(phone_before, t, k, 1.02).
weight(phone_before, t, l, 1.04).
weight(phone_before, t, m, 0.95).
weight(phone_before, t, n, 0.98).
weight(phone_before, t, oː, 0.95).
weight(phone_before, t, s, 0.88).
weight(phone_before, t, t, 0.94).
weight(phone_before, t, u, 1.04).
weight(phone_before, t, x, 0.92).
weight(phone_before, t, y, 0.88).
weight(phone_before, t, œy, 0.98).
weight(phone_before, t, ɑ, 1.03).
weight(phone_before, t, ə, 1.01).
weight(phone_before, t, ɛi, 0.97).
weight(phone_before, t, ʋ, 1.06).
weight(phone_before, u, l, 0.97).
weight(phone_before, u, n, 0.98).
weight(phone_before, u, s, 1.09).
weight(phone_before, u, t, 1.03).
weight(phone_before, v, aː, 0.97).
weight(phone_before, v, oː, 0.98).
weight(phone_before, v, r, 0.99).
weight(phone_before, v, u, 0.93).
weight(phone_before, v, ɑ, 1.02).
weight(phone_before, v, ɔ, 0.95).
weight(phone_before, v, ə, 0.95).
weight(phone_before, v, ɛ, 0.95).
weight(phone_before, x, aː, 1.07).
weight(phone_before, x, f, 1.07).
weight(phone_before, x, r, 1.06).
weight(phone_before, x, x, 0.95).
weight(phone_before, x, ə, 1.06).
weight(phone_before, x, ɪ, 0.96).
weight(phone_before, y, r, 0.93).
weight(phone_before, y, z, 0.99).
weight(phone_before, y, ʋ, 0.93).
weight(phone_before, z, b, 0.95).
weight(phone_before, z, d, 0.98).
weight(phone_before, z, eː, 1.08).
weight(phone_before, z, i, 0.98).
weight(phone_before, z, oː, 0.95).
weight(phone_before, z, ɑ, 0.97).
weight(phone_before, z, ɑu, 0.93).
weight(phone_before, z, ɛ, 1.08).
weight(phone_before, z, ɛi, 0.98).
weight(phone_before, øː, k, 0.95).
weight(phone_before, ŋ, k, 0.97).
weight(phone_before, ŋ, ə, 0.95).
weight(phone_before, ŋ, ɣ, 0.97).
weight(phone_before, œy, s, 0.93).
weight(phone_before, œy, t, 1.02).
weight(phone_before, ɑ, f, 1.02).
weight(phone_before, ɑ, k, 1.08).
weight(phone_before, ɑ, l, 0.95).
weight(phone_before, ɑ, m, 1.02).
weight(phone_before, ɑ, n, 1.07).
weight(phone_before, ɑ, p, 0.95).
weight(phone_before, ɑ, r, 0.97).
weight(phone_before, ɑ, s, 1.09).
weight(phone_before, ɑ, t, 1.08).
weight(phone_before, ɑ, ŋ, 0.96).
weight(phone_before, ɑu, d, 1.09).
weight(phone_before, ɑu, t, 0.95).
weight(phone_before, ɔ, f, 1.02).
weight(phone_before, ɔ, m, 1.06).
weight(phone_before, ɔ, n, 1.07).
weight(phone_before, ɔ, p, 1.04).
weight(phone_before, ɔ, r, 1.05).
weight(phone_before, ɔ, t, 0.96).
weight(phone_before, ɔ, x, 1.03).
weight(phone_before, ɔ, ŋ, 1.07).
weight(phone_before, ə, aː, 0.94).
weight(phone_before, ə, b, 0.94).
weight(phone_before, ə, h, 1.02).
weight(phone_before, ə, k, 0.94).
weight(phone_before, ə, l, 0.93).
weight(phone_before, ə, n, 0.85).
weight(phone_before, ə, oː, 1.07).
weight(phone_before, ə, p, 1.02).
weight(phone_before, ə, r, 0.90).
weight(phone_before, ə, s, 0.94).
weight(phone_before, ə, t, 0.93).
weight(phone_before, ə, v, 0.94).
weight(phone_before, ə, x, 1.02).
weight(phone_before, ə, ŋ, 0.97).
weight(phone_before, ə, ɑ, 0.96).
weight(phone_before, ə, ɔ, 0.97).
weight(phone_before, ə, ə, 0.98).
weight(phone_before, ə, ɣ, 0.92).
weight(phone_before, ɛ, l, 1.10).
weight(phone_before, ɛ, r, 1.03).
weight(phone_before, ɛ, s, 0.98).
weight(phone_before, ɛ, t, 1.09).
weight(phone_before, ɛ, x, 1.11).
weight(phone_before, ɛ, ŋ, 1.09).
weight(phone_before, ɛi, d, 0.97).
weight(phone_before, ɛi, k, 0.98).
weight(phone_before, ɛi, n, 0.98).
weight(phone_before, ɛi, s, 1.11).
weight(phone_before, ɛi, t, 0.97).
weight(phone_before, ɛi, v, 1.10).
weight(phone_before, ɛi, z, 1.02).
weight(phone_before, ɛi, ɣ, 0.96).
weight(phone_before, ɡ, b, 1.02).
weight(phone_before, ɣ, aː, 0.98).
weight(phone_before, ɣ, d, 1.04).
weight(phone_before, ɣ, eː, 0.94).
weight(phone_before, ɣ, i, 0.92).
weight(phone_before, ɣ, r, 1.04).
weight(phone_before, ɣ, u, 1.02).
weight(phone_before, ɣ, ə, 1.09).
weight(phone_before, ɣ, ɪ, 0.97).
weight(phone_before, ɪ, d, 0.95).
weight(phone_before, ɪ, k, 1.05).
weight(phone_before, ɪ, m, 1.06).
weight(phone_before, ɪ, n, 1.04).
weight(phone_before, ɪ, s, 0.96).
weight(phone_before, ɪ, t, 1.06).
weight(phone_before, ɪ, x, 1.02).
weight(phone_before, ɪ, ŋ, 1.06).
weight(phone_before, ɪ, ɡ, 0.96).
weight(phone_before, ʋ, aː, 1.03).
weight(phone_before, ʋ, eː, 0.97).
weight(phone_before, ʋ, oː, 1.05).
weight(phone_before, ʋ, ɑ, 1.03).
weight(phone_before, ʋ, ɔ, 0.97).
weight(phone_before, ʋ, ɛ, 1.04).
weight(phone_before, ʋ, ɪ, 0.93).
weight(phone_before, ʏ, l, 1.04).
weight(phone_before, ʏ, n, 0.89).
weight(phone_before, ʏ, s, 0.90).
weight(phone_before, ʒ, ə, 0.93).
weight(place_in_syllable, aː, nucleus, 0.96).
weight(place_in_syllable, b, coda, 1.01).
weight(place_in_syllable, b, onset, 1.04).
weight(place_in_syllable, d, coda, 1.02).
weight(place_in_syllable, eː, nucleus, 0.94).
weight(place_in_syllable, f, coda, 0.93).
weight(place_in_syllable, f, onset, 1.12).
weight(place_in_syllable, h, onset, 0.95).
weight(place_in_syllable, j, coda, 0.98).
weight(place_in_syllable, j, onset, 1.05).
weight(place_in_syllable, k, coda, 0.98).
weight(place_in_syllable, k, onset, 0.96).
weight(place_in_syllable, l, coda, 1.13).
weight(place_in_syllable, l, onset, 0.87).
weight(place_in_syllable, m, coda, 1.06).
weight(place_in_syllable, m, onset, 0.93).
weight(place_in_syllable, n, coda, 0.96).
weight(place_in_syllable, n, onset, 0.98).
weight(place_in_syllable, oː, nucleus, 1.05).
weight(place_in_syllable, p, coda, 0.95).
weight(place_in_syllable, r, coda, 1.12).
weight(place_in_syllable, r, onset, 0.92).
weight(place_in_syllable, s, coda, 1.02).
weight(place_in_syllable, s, onset, 0.97).
weight(place_in_syllable, t, coda, 0.97).
weight(place_in_syllable, t, onset, 0.95).
weight(place_in_syllable, u, nucleus, 0.96).
weight(place_in_syllable, x, coda, 0.90).
weight(place_in_syllable, y, nucleus, 0.99).
weight(place_in_syllable, z, onset, 1.02).
weight(place_in_syllable, øː, nucleus, 0.90).
weight(place_in_syllable, ŋ, coda, 0.97).
weight(place_in_syllable, œy, nucleus, 0.91).
weight(place_in_syllable, ɑ, nucleus, 1.10).
weight(place_in_syllable, ɑu, nucleus, 0.89).
weight(place_in_syllable, ɔ, nucleus, 1.05).
weight(place_in_syllable, ə, nucleus, 1.10).
weight(place_in_syllable, ɛ, nucleus, 0.96).
weight(place_in_syllable, ɛi, nucleus, 1.08).
weight(place_in_syllable, ɣ, onset, 1.05).
weight(place_in_syllable, ʃ, coda, 0.96).
weight(place_in_syllable, ʏ, nucleus, 0.97).
weight(place_in_syllable, ʒ, onset, 1.05).
weight(place_in_word, aː, 'stressed final', 1.03).
weight(place_in_word, aː, 'unstressed final', 0.86).
weight(place_in_word, aː, 'unstressed initial', 1.07).
weight(place_in_word, aː, 'unstressed medial', 1.04).
weight(place_in_word, b, 'stressed final', 1.02).
weight(place_in_word, b, 'stressed initial', 1.03).
weight(place_in_word, b, 'stressed medial', 1.02).
weight(place_in_word, b, 'unstressed medial', 0.98).
weight(place_in_word, d, 'stressed medial', 1.03).
weight(place_in_word, d, 'unstressed medial', 0.96).
weight(place_in_word, eː, 'stressed final', 1.11).
weight(place_in_word, eː, 'stressed initial', 0.91).
weight(place_in_word, eː, 'stressed medial', 0.96).
weight(place_in_word, eː, 'unstressed medial', 0.88).
weight(place_in_word, f, 'stressed final', 1.03).
weight(place_in_word, f, 'stressed initial', 1.05).
weight(place_in_word, f, 'stressed medial', 0.94).
weight(place_in_word, f, 'unstressed initial', 1.04).
weight(place_in_word, f, 'unstressed medial', 0.98).
weight(place_in_word, h, 'stressed initial', 0.97).
weight(place_in_word, h, 'stressed medial', 0.93).
weight(place_in_word, h, 'unstressed medial', 1.03).
weight(place_in_word, i, 'stressed initial', 1.03).
weight(place_in_word, i, 'stressed medial', 0.96).
weight(place_in_word, i, 'unstressed initial', 1.15).
weight(place_in_word, i, 'unstressed medial', 0.85).
weight(place_in_word, j, 'stressed final', 1.06).
weight(place_in_word, j, 'stressed initial', 1.08).
weight(place_in_word, j, 'stressed medial', 0.95).
weight(place_in_word, j, 'unstressed initial', 0.98).
weight(place_in_word, j, 'unstressed medial', 0.97).
weight(place_in_word, k, 'stressed initial', 0.95).
weight(place_in_word, k, 'stressed medial', 0.98).
weight(place_in_word, l, 'stressed initial', 1.07).
weight(place_in_word, l, 'stressed medial', 0.90).
weight(place_in_word, l, 'unstressed final', 1.08).
weight(place_in_word, l, 'unstressed medial', 0.91).
weight(place_in_word, m, 'stressed final', 1.02).
weight(place_in_word, m, 'stressed initial', 1.06).
weight(place_in_word, m, 'stressed medial', 0.94).
weight(place_in_word, m, 'unstressed final', 1.07).
weight(place_in_word, m, 'unstressed initial', 0.97).
weight(place_in_word, m, 'unstressed medial', 0.93).
weight(place_in_word, n, 'stressed final', 1.06).
weight(place_in_word, n, 'stressed initial', 1.05).
weight(place_in_word, n, 'stressed medial', 0.92).
weight(place_in_word, n, 'unstressed final', 0.98).
weight(place_in_word, n, 'unstressed medial', 0.95).
weight(place_in_word, oː, 'stressed final', 1.11).
weight(place_in_word, oː, 'stressed initial', 1.05).
weight(place_in_word, oː, 'stressed medial', 0.93).
weight(place_in_word, oː, 'unstressed final', 1.07).
weight(place_in_word, oː, 'unstressed medial', 0.84).
weight(place_in_word, p, 'stressed final', 1.05).
weight(place_in_word, p, 'stressed initial', 0.95).
weight(place_in_word, p, 'stressed medial', 0.96).
weight(place_in_word, p, 'unstressed initial', 1.08).
weight(place_in_word, p, 'unstressed medial', 0.98).
weight(place_in_word, r, 'stressed final', 1.06).
weight(place_in_word, r, 'stressed initial', 1.09).
weight(place_in_word, r, 'stressed medial', 0.91).
weight(place_in_word, r, 'unstressed final', 0.97).
weight(place_in_word, r, 'unstressed initial', 1.04).
weight(place_in_word, r, 'unstressed medial', 0.97).
weight(place_in_word, s, 'stressed final', 1.05).
weight(place_in_word, s, 'stressed initial', 1.03).
weight(place_in_word, s, 'stressed medial', 0.94).
weight(place_in_word, s, 'unstressed initial', 0.94).
weight(place_in_word, s, 'unstressed medial', 1.04).
weight(place_in_word, t, 'stressed final', 1.03).
weight(place_in_word, t, 'stressed initial', 0.96).
weight(place_in_word, t, 'stressed medial', 0.90).
weight(place_in_word, t, 'unstressed final', 1.05).
weight(place_in_word, t, 'unstressed initial', 0.96).
weight(place_in_word, u, 'stressed final', 1.08).
weight(place_in_word, u, 'stressed medial', 0.88).
weight(place_in_word, u, 'unstressed medial', 0.94).
weight(place_in_word, v, 'stressed initial', 1.03).
weight(place_in_word, v, 'stressed medial', 1.02).
weight(place_in_word, v, 'unstressed initial', 0.97).
weight(place_in_word, x, 'stressed final', 0.98).
weight(place_in_word, x, 'stressed initial', 0.97).
weight(place_in_word, x, 'unstressed final', 0.97).
weight(place_in_word, x, 'unstressed initial', 0.94).
weight(place_in_word, x, 'unstressed medial', 1.04).
weight(place_in_word, y, 'stressed final', 0.91).
weight(place_in_word, y, 'stressed initial', 1.06).
weight(place_in_word, y, 'unstressed medial', 0.89).
weight(place_in_word, z, 'stressed final', 1.07).
weight(place_in_word, z, 'stressed initial', 1.04).
weight(place_in_word, z, 'stressed medial', 0.95).
weight(place_in_word, z, 'unstressed initial', 0.98).
weight(place_in_word, z, 'unstressed medial', 1.03).
weight(place_in_word, øː, 'stressed final', 1.02).
weight(place_in_word, øː, 'unstressed initial', 0.91).
weight(place_in_word, ŋ, 'unstressed medial', 0.98).
weight(place_in_word, œy, 'stressed initial', 0.99).
weight(place_in_word, ɑ, 'stressed initial', 1.13).
weight(place_in_word, ɑ, 'stressed medial', 0.93).
weight(place_in_word, ɑ, 'unstressed initial', 1.06).
weight(place_in_word, ɑ, 'unstressed medial', 1.05).
weight(place_in_word, ɑu, 'stressed final', 1.06).
weight(place_in_word, ɑu, 'stressed initial', 0.81).
weight(place_in_word, ɑu, 'stressed medial', 0.92).
weight(place_in_word, ɔ, 'stressed initial', 1.03).
weight(place_in_word, ɔ, 'stressed medial', 0.96).
weight(place_in_word, ɔ, 'unstressed medial', 1.05).
weight(place_in_word, ə, 'unstressed final', 1.08).
weight(place_in_word, ɛ, 'stressed initial', 1.20).
weight(place_in_word, ɛ, 'stressed medial', 0.84).
weight(place_in_word, ɛ, 'unstressed medial', 0.93).
weight(place_in_word, ɛi, 'stressed final', 1.04).
weight(place_in_word, ɛi, 'stressed initial', 1.12).
weight(place_in_word, ɛi, 'stressed medial', 0.97).
weight(place_in_word, ɛi, 'unstressed medial', 0.95).
weight(place_in_word, ɡ, 'stressed final', 1.13).
weight(place_in_word, ɡ, 'stressed medial', 0.97).
weight(place_in_word, ɣ, 'stressed medial', 1.01).
weight(place_in_word, ɣ, 'unstressed medial', 1.01).
weight(place_in_word, ɪ, 'stressed medial', 0.94).
weight(place_in_word, ɪ, 'unstressed medial', 0.90).
weight(place_in_word, ʃ, 'stressed medial', 0.89).
weight(place_in_word, ʋ, 'stressed final', 1.03).
weight(place_in_word, ʋ, 'stressed initial', 1.05).
weight(place_in_word, ʋ, 'stressed medial', 0.92).
weight(place_in_word, ʋ, 'unstressed initial', 1.06).
weight(place_in_word, ʋ, 'unstressed medial', 0.95).
weight(place_in_word, ʏ, 'stressed medial', 1.03).
weight(preceding_phone, '_', 'final vowel', 1.04).
weight(preceding_phone, '_', 'initial fricative', 1.23).
weight(preceding_phone, '_', 'initial glide', 1.16).
weight(preceding_phone, '_', 'initial lateral', 1.14).
weight(preceding_phone, '_', 'initial nasal', 1.17).
weight(preceding_phone, '_', 'initial stop', 1.10).
weight(preceding_phone, '_', 'initial vowel', 1.12).
weight(preceding_phone, aː, 'final fricative', 1.03).
weight(preceding_phone, aː, 'final lateral', 0.95).
weight(preceding_phone, aː, 'final nasal', 0.91).
weight(preceding_phone, aː, 'final rhotic', 0.98).
weight(preceding_phone, aː, 'final stop', 1.04).
weight(preceding_phone, aː, 'initial fricative', 0.96).
weight(preceding_phone, aː, 'initial glide', 1.18).
weight(preceding_phone, aː, 'initial stop', 1.07).
weight(preceding_phone, aː, 'initial vowel', 1.11).
weight(preceding_phone, aː, 'medial fricative', 0.89).
weight(preceding_phone, aː, 'medial lateral', 0.97).
weight(preceding_phone, aː, 'medial nasal', 0.90).
weight(preceding_phone, b, 'final vowel', 0.98).
weight(preceding_phone, b, 'initial stop', 0.92).
weight(preceding_phone, b, 'medial lateral', 0.96).
weight(preceding_phone, b, 'medial rhotic', 0.94).
weight(preceding_phone, d, 'final vowel', 1.02).
weight(preceding_phone, d, 'medial vowel', 0.92).
weight(preceding_phone, eː, 'final fricative', 0.95).
weight(preceding_phone, eː, 'final lateral', 0.94).
weight(preceding_phone, eː, 'final stop', 0.96).
weight(preceding_phone, eː, 'initial vowel', 1.03).
weight(preceding_phone, eː, 'medial lateral', 1.03).
weight(preceding_phone, eː, 'medial nasal', 0.94).
weight(preceding_phone, eː, 'medial rhotic', 1.03).
weight(preceding_phone, eː, 'medial stop', 1.04).
weight(preceding_phone, f, 'final stop', 0.98).
weight(preceding_phone, f, 'initial fricative', 1.07).
weight(preceding_phone, f, 'initial stop', 1.03).
weight(preceding_phone, f, 'initial vowel', 1.09).
weight(preceding_phone, f, 'medial fricative', 1.11).
weight(preceding_phone, f, 'medial rhotic', 0.98).
weight(preceding_phone, f, 'medial vowel', 0.92).
weight(preceding_phone, h, 'final vowel', 0.86).
weight(preceding_phone, h, 'medial vowel', 0.91).
weight(preceding_phone, i, 'final fricative', 1.04).
weight(preceding_phone, i, 'final nasal', 1.05).
weight(preceding_phone, i, 'final rhotic', 1.01).
weight(preceding_phone, i, 'final stop', 0.99).
weight(preceding_phone, i, 'initial fricative', 0.95).
weight(preceding_phone, i, 'initial stop', 1.06).
weight(preceding_phone, i, 'initial vowel', 0.89).
weight(preceding_phone, i, 'medial fricative', 0.93).
weight(preceding_phone, i, 'medial glide', 0.91).
weight(preceding_phone, i, 'medial nasal', 0.93).
weight(preceding_phone, i, 'medial rhotic', 0.98).
weight(preceding_phone, j, 'final vowel', 0.92).
weight(preceding_phone, j, 'medial vowel', 0.83).
weight(preceding_phone, k, 'final stop', 1.02).
weight(preceding_phone, k, 'final vowel', 1.10).
weight(preceding_phone, k, 'initial fricative', 0.98).
weight(preceding_phone, k, 'initial glide', 1.02).
weight(preceding_phone, k, 'initial stop', 0.94).
weight(preceding_phone, k, 'medial fricative', 0.93).
weight(preceding_phone, k, 'medial glide', 0.95).
weight(preceding_phone, k, 'medial rhotic', 1.05).
weight(preceding_phone, k, 'medial vowel', 0.94).
weight(preceding_phone, l, 'final fricative', 1.08).
weight(preceding_phone, l, 'final stop', 1.02).
weight(preceding_phone, l, 'final vowel', 1.04).
weight(preceding_phone, l, 'initial fricative', 1.05).
weight(preceding_phone, l, 'initial glide', 1.09).
weight(preceding_phone, l, 'initial lateral', 0.96).
weight(preceding_phone, l, 'initial nasal', 0.95).
weight(preceding_phone, l, 'initial stop', 1.04).
weight(preceding_phone, l, 'initial vowel', 0.95).
weight(preceding_phone, l, 'medial fricative', 0.94).
weight(preceding_phone, l, 'medial vowel', 0.97).
weight(preceding_phone, m, 'final stop', 0.96).
weight(preceding_phone, m, 'final vowel', 1.03).
weight(preceding_phone, m, 'initial fricative', 1.02).
weight(preceding_phone, m, 'initial stop', 0.95).
weight(preceding_phone, m, 'initial vowel', 1.13).
weight(preceding_phone, m, 'medial fricative', 0.96).
weight(preceding_phone, m, 'medial stop', 0.96).
weight(preceding_phone, m, 'medial vowel', 0.89).
weight(preceding_phone, n, 'final fricative', 1.07).
weight(preceding_phone, n, 'final stop', 1.03).
weight(preceding_phone, n, 'final vowel', 1.14).
weight(preceding_phone, n, 'initial fricative', 0.90).
weight(preceding_phone, n, 'initial glide', 0.93).
weight(preceding_phone, n, 'initial stop', 0.92).
weight(preceding_phone, n, 'medial fricative', 0.92).
weight(preceding_phone, n, 'medial lateral', 0.92).
weight(preceding_phone, n, 'medial stop', 0.94).
weight(preceding_phone, n, 'medial vowel', 0.94).
weight(preceding_phone, oː, 'final glide', 1.05).
weight(preceding_phone, oː, 'final nasal', 1.04).
weight(preceding_phone, oː, 'final stop', 1.10).
weight(preceding_phone, oː, 'initial vowel', 1.03).
weight(preceding_phone, oː, 'medial fricative', 1.10).
weight(preceding_phone, oː, 'medial nasal', 0.96).
weight(preceding_phone, oː, 'medial rhotic', 1.03).
weight(preceding_phone, oː, 'medial stop', 0.97).
weight(preceding_phone, p, 'final vowel', 1.07).
weight(preceding_phone, p, 'initial fricative', 0.95).
weight(preceding_phone, p, 'initial vowel', 0.96).
weight(preceding_phone, p, 'medial rhotic', 0.96).
weight(preceding_phone, r, 'final fricative', 0.95).
weight(preceding_phone, r, 'final nasal', 1.02).
weight(preceding_phone, r, 'final stop', 1.10).
weight(preceding_phone, r, 'final vowel', 1.17).
weight(preceding_phone, r, 'initial fricative', 0.97).
weight(preceding_phone, r, 'initial glide', 0.97).
weight(preceding_phone, r, 'initial lateral', 1.02).
weight(preceding_phone, r, 'initial nasal', 0.97).
weight(preceding_phone, r, 'initial stop', 1.02).
weight(preceding_phone, r, 'medial fricative', 1.04).
weight(preceding_phone, r, 'medial nasal', 0.94).
weight(preceding_phone, r, 'medial stop', 0.98).
weight(preceding_phone, s, 'final stop', 0.94).
weight(preceding_phone, s, 'final vowel', 0.96).
weight(preceding_phone, s, 'initial fricative', 0.77).
weight(preceding_phone, s, 'initial glide', 0.97).
weight(preceding_phone, s, 'initial lateral', 1.02).
weight(preceding_phone, s, 'initial nasal', 1.08).
weight(preceding_phone, s, 'initial stop', 0.94).
weight(preceding_phone, s, 'medial fricative', 0.86).
weight(preceding_phone, s, 'medial lateral', 0.95).
weight(preceding_phone, s, 'medial nasal', 0.99).
weight(preceding_phone, s, 'medial stop', 0.88).
weight(preceding_phone, s, 'medial vowel', 0.96).
weight(preceding_phone, t, 'final fricative', 0.95).
weight(preceding_phone, t, 'final vowel', 0.93).
weight(preceding_phone, t, 'initial fricative', 0.90).
weight(preceding_phone, t, 'initial glide', 0.91).
weight(preceding_phone, t, 'initial lateral', 1.05).
weight(preceding_phone, t, 'initial nasal', 0.93).
weight(preceding_phone, t, 'initial stop', 0.90).
weight(preceding_phone, t, 'initial vowel', 0.93).
weight(preceding_phone, t, 'medial fricative', 0.92).
weight(preceding_phone, t, 'medial glide', 1.08).
weight(preceding_phone, t, 'medial rhotic', 0.98).
weight(preceding_phone, t, 'medial vowel', 0.94).
weight(preceding_phone, u, 'final fricative', 0.97).
weight(preceding_phone, u, 'final stop', 1.08).
weight(preceding_phone, u, 'initial fricative', 1.13).
weight(preceding_phone, u, 'initial vowel', 1.06).
weight(preceding_phone, u, 'medial stop', 1.05).
weight(preceding_phone, v, 'medial rhotic', 0.99).
weight(preceding_phone, v, 'medial vowel', 0.93).
weight(preceding_phone, x, 'final stop', 1.03).
weight(preceding_phone, x, 'initial fricative', 1.01).
weight(preceding_phone, x, 'initial glide', 0.96).
weight(preceding_phone, x, 'initial nasal', 0.94).
weight(preceding_phone, x, 'initial vowel', 1.10).
weight(preceding_phone, x, 'medial stop', 0.98).
weight(preceding_phone, x, 'medial vowel', 1.07).
weight(preceding_phone, y, 'final glide', 0.96).
weight(preceding_phone, y, 'final rhotic', 0.95).
weight(preceding_phone, y, 'initial fricative', 1.02).
weight(preceding_phone, y, 'initial stop', 0.96).
weight(preceding_phone, y, 'initial vowel', 1.05).
weight(preceding_phone, y, 'medial rhotic', 0.98).
weight(preceding_phone, z, 'final vowel', 1.05).
weight(preceding_phone, z, 'initial stop', 0.92).
weight(preceding_phone, z, 'medial vowel', 0.93).
weight(preceding_phone, øː, 'final stop', 0.95).
weight(preceding_phone, øː, 'medial rhotic', 0.98).
weight(preceding_phone, ŋ, 'initial fricative', 1.06).
weight(preceding_phone, ŋ, 'initial vowel', 1.15).
weight(preceding_phone, ŋ, 'medial fricative', 0.97).
weight(preceding_phone, ŋ, 'medial stop', 0.96).
weight(preceding_phone, ŋ, 'medial vowel', 0.95).
weight(preceding_phone, œy, 'final fricative', 0.98).
weight(preceding_phone, œy, 'final stop', 1.03).
weight(preceding_phone, œy, 'initial vowel', 1.23).
weight(preceding_phone, ɑ, 'final lateral', 0.91).
weight(preceding_phone, ɑ, 'final stop', 1.11).
weight(preceding_phone, ɑ, 'medial fricative', 1.04).
weight(preceding_phone, ɑ, 'medial lateral', 1.04).
weight(preceding_phone, ɑ, 'medial nasal', 1.08).
weight(preceding_phone, ɑu, 'final stop', 1.06).
weight(preceding_phone, ɑu, 'initial vowel', 1.09).
weight(preceding_phone, ɔ, 'final fricative', 1.07).
weight(preceding_phone, ɔ, 'final nasal', 1.11).
weight(preceding_phone, ɔ, 'final stop', 1.01).
weight(preceding_phone, ɔ, 'medial fricative', 1.03).
weight(preceding_phone, ɔ, 'medial lateral', 1.03).
weight(preceding_phone, ɔ, 'medial nasal', 1.09).
weight(preceding_phone, ɔ, 'medial rhotic', 1.05).
weight(preceding_phone, ə, 'final nasal', 0.81).
weight(preceding_phone, ə, 'final rhotic', 0.97).
weight(preceding_phone, ə, 'final stop', 0.87).
weight(preceding_phone, ə, 'initial fricative', 0.94).
weight(preceding_phone, ə, 'initial glide', 0.98).
weight(preceding_phone, ə, 'initial lateral', 0.86).
weight(preceding_phone, ə, 'initial nasal', 0.96).
weight(preceding_phone, ə, 'initial stop', 0.98).
weight(preceding_phone, ə, 'initial vowel', 0.96).
weight(preceding_phone, ə, 'medial fricative', 0.97).
weight(preceding_phone, ə, 'medial glide', 1.03).
weight(preceding_phone, ə, 'medial lateral', 0.96).
weight(preceding_phone, ə, 'medial nasal', 1.03).
weight(preceding_phone, ə, 'medial rhotic', 0.94).
weight(preceding_phone, ə, 'medial stop', 0.96).
weight(preceding_phone, ɛ, 'final fricative', 1.02).
weight(preceding_phone, ɛ, 'final nasal', 1.05).
weight(preceding_phone, ɛ, 'final stop', 1.07).
weight(preceding_phone, ɛ, 'medial fricative', 0.92).
weight(preceding_phone, ɛ, 'medial lateral', 1.09).
weight(preceding_phone, ɛ, 'medial nasal', 1.02).
weight(preceding_phone, ɛ, 'medial rhotic', 0.98).
weight(preceding_phone, ɛ, 'medial stop', 1.03).
weight(preceding_phone, ɛi, 'final fricative', 0.95).
weight(preceding_phone, ɛi, 'final stop', 0.98).
weight(preceding_phone, ɛi, 'initial fricative', 1.03).
weight(preceding_phone, ɛi, 'initial glide', 0.88).
weight(preceding_phone, ɛi, 'initial nasal', 1.02).
weight(preceding_phone, ɛi, 'initial stop', 1.05).
weight(preceding_phone, ɛi, 'initial vowel', 0.92).
weight(preceding_phone, ɛi, 'medial fricative', 0.96).
weight(preceding_phone, ɛi, 'medial nasal', 0.97).
weight(preceding_phone, ɛi, 'medial stop', 0.98).
weight(preceding_phone, ɡ, 'initial stop', 0.95).
weight(preceding_phone, ɡ, 'medial stop', 1.09).
weight(preceding_phone, ɣ, 'final vowel', 0.94).
weight(preceding_phone, ɣ, 'initial stop', 1.03).
weight(preceding_phone, ɣ, 'medial rhotic', 1.04).
weight(preceding_phone, ɣ, 'medial vowel', 1.03).
weight(preceding_phone, ɪ, 'final fricative', 0.96).
weight(preceding_phone, ɪ, 'final nasal', 1.15).
weight(preceding_phone, ɪ, 'final stop', 1.03).
weight(preceding_phone, ɪ, 'medial fricative', 1.03).
weight(preceding_phone, ɪ, 'medial lateral', 0.94).
weight(preceding_phone, ɪ, 'medial nasal', 1.02).
weight(preceding_phone, ɪ, 'medial stop', 0.97).
weight(preceding_phone, ʃ, 'medial vowel', 0.93).
weight(preceding_phone, ʋ, 'final vowel', 1.04).
weight(preceding_phone, ʋ, 'initial fricative', 1.07).
weight(preceding_phone, ʋ, 'medial vowel', 0.99).
weight(preceding_phone, ʏ, 'final fricative', 1.05).
weight(preceding_phone, ʏ, 'final nasal', 0.95).
weight(preceding_phone, ʏ, 'medial lateral', 0.97).
weight(preceding_phone, ʏ, 'medial nasal', 0.97).
weight(sound_after, aː, 'voiced fricative', 1.02).
weight(sound_after, aː, 'voiced stop', 0.94).
weight(sound_after, aː, 'voiceless fricative', 1.02).
weight(sound_after, aː, 'voiceless stop', 0.98).
weight(sound_after, aː, glide, 0.99).
weight(sound_after, aː, lateral, 1.07).
weight(sound_after, aː, nasal, 1.03).
weight(sound_after, aː, rhotic, 0.89).
weight(sound_after, aː, vowel, 1.07).
weight(sound_after, b, 'voiced stop', 1.01).
weight(sound_after, b, lateral, 0.96).
weight(sound_after, b, rhotic, 1.06).
weight(sound_after, b, vowel, 1.03).
weight(sound_after, d, 'voiced stop', 1.02).
weight(sound_after, d, rhotic, 0.98).
weight(sound_after, d, vowel, 1.04).
weight(sound_after, eː, 'voiced fricative', 1.11).
weight(sound_after, eː, 'voiced stop', 0.99).
weight(sound_after, eː, 'voiceless fricative', 0.92).
weight(sound_after, eː, glide, 0.94).
weight(sound_after, eː, nasal, 0.98).
weight(sound_after, eː, pause, 0.97).
weight(sound_after, eː, vowel, 1.06).
weight(sound_after, f, 'voiceless fricative', 0.88).
weight(sound_after, f, pause, 1.11).
weight(sound_after, f, rhotic, 0.98).
weight(sound_after, f, vowel, 1.03).
weight(sound_after, h, vowel, 0.95).
weight(sound_after, i, 'voiced fricative', 1.01).
weight(sound_after, i, 'voiced stop', 0.97).
weight(sound_after, i, 'voiceless stop', 0.91).
weight(sound_after, i, glide, 0.98).
weight(sound_after, i, lateral, 0.93).
weight(sound_after, i, nasal, 0.87).
weight(sound_after, i, pause, 1.06).
weight(sound_after, i, rhotic, 1.16).
weight(sound_after, i, vowel, 1.15).
weight(sound_after, j, vowel, 1.11).
weight(sound_after, k, 'voiceless fricative', 0.97).
weight(sound_after, k, 'voiceless stop', 0.93).
weight(sound_after, k, glide, 0.94).
weight(sound_after, k, lateral, 1.08).
weight(sound_after, k, nasal, 1.03).
weight(sound_after, k, vowel, 1.04).
weight(sound_after, l, 'voiced stop', 1.06).
weight(sound_after, l, 'voiceless fricative', 0.95).
weight(sound_after, l, glide, 0.95).
weight(sound_after, l, lateral, 0.92).
weight(sound_after, l, nasal, 0.94).
weight(sound_after, l, pause, 1.03).
weight(sound_after, l, vowel, 1.06).
weight(sound_after, m, 'voiced fricative', 0.94).
weight(sound_after, m, 'voiceless fricative', 1.05).
weight(sound_after, m, 'voiceless stop', 1.04).
weight(sound_after, m, nasal, 0.95).
weight(sound_after, m, pause, 1.03).
weight(sound_after, m, vowel, 1.13).
weight(sound_after, n, 'voiceless fricative', 0.90).
weight(sound_after, n, glide, 1.02).
weight(sound_after, n, lateral, 0.98).
weight(sound_after, n, nasal, 0.80).
weight(sound_after, n, pause, 1.07).
weight(sound_after, n, vowel, 1.10).
weight(sound_after, oː, 'voiced fricative', 1.06).
weight(sound_after, oː, 'voiced stop', 1.12).
weight(sound_after, oː, 'voiceless fricative', 1.14).
weight(sound_after, oː, 'voiceless stop', 1.09).
weight(sound_after, oː, glide, 0.91).
weight(sound_after, oː, lateral, 0.87).
weight(sound_after, oː, nasal, 1.02).
weight(sound_after, oː, rhotic, 0.96).
weight(sound_after, oː, vowel, 1.05).
weight(sound_after, p, 'voiceless fricative', 0.95).
weight(sound_after, p, 'voiceless stop', 0.95).
weight(sound_after, p, glide, 1.07).
weight(sound_after, p, lateral, 0.98).
weight(sound_after, p, nasal, 1.04).
weight(sound_after, p, pause, 0.97).
weight(sound_after, p, vowel, 1.03).
weight(sound_after, r, 'voiced fricative', 0.95).
weight(sound_after, r, 'voiced stop', 1.05).
weight(sound_after, r, 'voiceless fricative', 0.93).
weight(sound_after, r, 'voiceless stop', 1.04).
weight(sound_after, r, glide, 0.95).
weight(sound_after, r, lateral, 0.96).
weight(sound_after, r, nasal, 1.04).
weight(sound_after, r, pause, 1.07).
weight(sound_after, r, vowel, 1.06).
weight(sound_after, s, 'voiceless fricative', 1.02).
weight(sound_after, s, glide, 0.93).
weight(sound_after, s, lateral, 1.02).
weight(sound_after, s, nasal, 0.90).
weight(sound_after, s, pause, 1.08).
weight(sound_after, s, vowel, 1.16).
weight(sound_after, t, 'voiced stop', 0.82).
weight(sound_after, t, 'voiceless fricative', 0.95).
weight(sound_after, t, 'voiceless stop', 0.97).
weight(sound_after, t, nasal, 0.93).
weight(sound_after, t, pause, 1.15).
weight(sound_after, t, rhotic, 1.03).
weight(sound_after, t, vowel, 1.08).
weight(sound_after, u, 'voiced stop', 0.91).
weight(sound_after, u, 'voiceless fricative', 0.90).
weight(sound_after, u, 'voiceless stop', 0.91).
weight(sound_after, u, glide, 0.90).
weight(sound_after, u, nasal, 1.03).
weight(sound_after, u, pause, 0.92).
weight(sound_after, u, vowel, 1.16).
weight(sound_after, v, rhotic, 0.98).
weight(sound_after, v, vowel, 1.07).
weight(sound_after, x, 'voiceless fricative', 0.86).
weight(sound_after, x, 'voiceless stop', 1.04).
weight(sound_after, x, glide, 0.98).
weight(sound_after, x, nasal, 1.05).
weight(sound_after, x, pause, 1.08).
weight(sound_after, x, rhotic, 0.98).
weight(sound_after, y, 'voiced fricative', 0.85).
weight(sound_after, y, 'voiceless stop', 0.93).
weight(sound_after, y, glide, 0.91).
weight(sound_after, y, nasal, 1.07).
weight(sound_after, y, rhotic, 1.15).
weight(sound_after, y, vowel, 0.97).
weight(sound_after, z, vowel, 0.98).
weight(sound_after, øː, 'voiceless stop', 0.96).
weight(sound_after, øː, rhotic, 0.96).
weight(sound_after, ŋ, 'voiceless fricative', 1.02).
weight(sound_after, ŋ, 'voiceless stop', 0.92).
weight(sound_after, ŋ, pause, 0.98).
weight(sound_after, ŋ, vowel, 0.98).
weight(sound_after, œy, 'voiceless fricative', 0.98).
weight(sound_after, œy, 'voiceless stop', 0.94).
weight(sound_after, œy, vowel, 1.08).
weight(sound_after, ɑ, 'voiced stop', 1.03).
weight(sound_after, ɑ, lateral, 1.04).
weight(sound_after, ɑ, nasal, 1.04).
weight(sound_after, ɑu, 'voiced fricative', 1.07).
weight(sound_after, ɑu, 'voiced stop', 0.94).
weight(sound_after, ɑu, 'voiceless stop', 1.05).
weight(sound_after, ɑu, vowel, 1.31).
weight(sound_after, ɔ, 'voiced fricative', 0.95).
weight(sound_after, ɔ, 'voiced stop', 1.03).
weight(sound_after, ɔ, 'voiceless stop', 1.09).
weight(sound_after, ɔ, nasal, 1.05).
weight(sound_after, ɔ, rhotic, 0.89).
weight(sound_after, ə, 'voiced fricative', 0.98).
weight(sound_after, ə, 'voiceless fricative', 0.94).
weight(sound_after, ə, 'voiceless stop', 1.01).
weight(sound_after, ə, nasal, 0.83).
weight(sound_after, ə, pause, 1.18).
weight(sound_after, ə, rhotic, 0.93).
weight(sound_after, ə, vowel, 1.29).
weight(sound_after, ɛ, 'voiced stop', 0.95).
weight(sound_after, ɛ, 'voiceless fricative', 1.05).
weight(sound_after, ɛ, lateral, 0.97).
weight(sound_after, ɛ, nasal, 1.05).
weight(sound_after, ɛ, rhotic, 0.96).
weight(sound_after, ɛi, 'voiced fricative', 0.93).
weight(sound_after, ɛi, 'voiceless fricative', 1.02).
weight(sound_after, ɛi, 'voiceless stop', 1.05).
weight(sound_after, ɛi, glide, 1.13).
weight(sound_after, ɛi, nasal, 0.95).
weight(sound_after, ɛi, vowel, 0.97).
weight(sound_after, ɣ, rhotic, 0.96).
weight(sound_after, ɣ, vowel, 1.09).
weight(sound_after, ɪ, 'voiced fricative', 1.06).
weight(sound_after, ɪ, 'voiced stop', 0.91).
weight(sound_after, ɪ, 'voiceless fricative', 0.98).
weight(sound_after, ɪ, 'voiceless stop', 0.98).
weight(sound_after, ɪ, lateral, 0.94).
weight(sound_after, ɪ, nasal, 0.97).
weight(sound_after, ʃ, vowel, 0.97).
weight(sound_after, ʋ, vowel, 1.02).
weight(sound_after, ʏ, 'voiceless fricative', 1.05).
weight(sound_after, ʏ, lateral, 0.94).
weight(sound_after, ʏ, nasal, 1.04).
weight(sound_after, ʒ, vowel, 1.05).
weight(sound_before, 'voiced fricative', aː, 0.97).
weight(sound_before, 'voiced fricative', d, 1.02).
weight(sound_before, 'voiced fricative', eː, 1.02).
weight(sound_before, 'voiced fricative', i, 0.95).
weight(sound_before, 'voiced fricative', oː, 0.90).
weight(sound_before, 'voiced fricative', r, 1.02).
weight(sound_before, 'voiced fricative', u, 0.94).
weight(sound_before, 'voiced fricative', ɑ, 1.09).
weight(sound_before, 'voiced fricative', ɑu, 0.93).
weight(sound_before, 'voiced fricative', ɔ, 1.04).
weight(sound_before, 'voiced fricative', ə, 0.97).
weight(sound_before, 'voiced fricative', ɛ, 1.06).
weight(sound_before, 'voiced fricative', ɛi, 0.96).
weight(sound_before, 'voiced fricative', ɪ, 0.98).
weight(sound_before, 'voiced fricative', ʏ, 1.04).
weight(sound_before, 'voiced stop', aː, 1.09).
weight(sound_before, 'voiced stop', d, 0.94).
weight(sound_before, 'voiced stop', eː, 0.89).
weight(sound_before, 'voiced stop', l, 0.96).
weight(sound_before, 'voiced stop', oː, 1.23).
weight(sound_before, 'voiced stop', r, 0.99).
weight(sound_before, 'voiced stop', u, 0.90).
weight(sound_before, 'voiced stop', ɑ, 0.96).
weight(sound_before, 'voiced stop', ə, 0.95).
weight(sound_before, 'voiced stop', ɛ, 1.02).
weight(sound_before, 'voiced stop', ɛi, 1.12).
weight(sound_before, 'voiced stop', ɪ, 0.96).
weight(sound_before, 'voiced stop', ʏ, 1.10).
weight(sound_before, 'voiceless fricative', eː, 0.96).
weight(sound_before, 'voiceless fricative', f, 0.91).
weight(sound_before, 'voiceless fricative', h, 0.90).
weight(sound_before, 'voiceless fricative', i, 0.92).
weight(sound_before, 'voiceless fricative', j, 0.93).
weight(sound_before, 'voiceless fricative', k, 1.01).
weight(sound_before, 'voiceless fricative', l, 0.97).
weight(sound_before, 'voiceless fricative', n, 0.94).
weight(sound_before, 'voiceless fricative', oː, 0.92).
weight(sound_before, 'voiceless fricative', p, 0.97).
weight(sound_before, 'voiceless fricative', r, 1.05).
weight(sound_before, 'voiceless fricative', s, 0.88).
weight(sound_before, 'voiceless fricative', t, 0.92).
weight(sound_before, 'voiceless fricative', u, 0.91).
weight(sound_before, 'voiceless fricative', œy, 0.90).
weight(sound_before, 'voiceless fricative', ɑu, 1.04).
weight(sound_before, 'voiceless fricative', ɔ, 0.94).
weight(sound_before, 'voiceless fricative', ə, 1.02).
weight(sound_before, 'voiceless fricative', ɛi, 1.02).
weight(sound_before, 'voiceless fricative', ɪ, 0.95).
weight(sound_before, 'voiceless fricative', ʋ, 1.02).
weight(sound_before, 'voiceless fricative', ʏ, 1.03).
weight(sound_before, 'voiceless stop', aː, 1.04).
weight(sound_before, 'voiceless stop', d, 0.92).
weight(sound_before, 'voiceless stop', eː, 0.97).
weight(sound_before, 'voiceless stop', f, 0.88).
weight(sound_before, 'voiceless stop', h, 0.97).
weight(sound_before, 'voiceless stop', i, 0.93).
weight(sound_before, 'voiceless stop', j, 0.92).
weight(sound_before, 'voiceless stop', k, 0.98).
weight(sound_before, 'voiceless stop', l, 0.97).
weight(sound_before, 'voiceless stop', m, 0.98).
weight(sound_before, 'voiceless stop', n, 1.02).
weight(sound_before, 'voiceless stop', oː, 1.06).
weight(sound_before, 'voiceless stop', s, 0.93).
weight(sound_before, 'voiceless stop', t, 0.91).
weight(sound_before, 'voiceless stop', u, 1.16).
weight(sound_before, 'voiceless stop', x, 0.96).
weight(sound_before, 'voiceless stop', y, 0.93).
weight(sound_before, 'voiceless stop', œy, 1.02).
weight(sound_before, 'voiceless stop', ɑ, 0.97).
weight(sound_before, 'voiceless stop', ɑu, 1.11).
weight(sound_before, 'voiceless stop', ɔ, 0.97).
weight(sound_before, 'voiceless stop', ə, 0.98).
weight(sound_before, 'voiceless stop', ɛ, 0.97).
weight(sound_before, 'voiceless stop', ɪ, 0.96).
weight(sound_before, 'voiceless stop', ʋ, 1.07).
weight(sound_before, 'voiceless stop', ʏ, 0.97).
weight(sound_before, glide, eː, 1.03).
weight(sound_before, glide, i, 0.98).
weight(sound_before, glide, oː, 0.97).
weight(sound_before, glide, t, 0.98).
weight(sound_before, glide, øː, 0.95).
weight(sound_before, glide, ɑ, 1.02).
weight(sound_before, glide, ɔ, 0.96).
weight(sound_before, glide, ə, 0.95).
weight(sound_before, glide, ɛ, 1.03).
weight(sound_before, glide, ɛi, 1.08).
weight(sound_before, glide, ɪ, 0.98).
weight(sound_before, glide, ʏ, 0.91).
weight(sound_before, lateral, aː, 0.97).
weight(sound_before, lateral, eː, 0.97).
weight(sound_before, lateral, f, 1.07).
weight(sound_before, lateral, h, 1.05).
weight(sound_before, lateral, i, 0.97).
weight(sound_before, lateral, j, 1.07).
weight(sound_before, lateral, l, 0.96).
weight(sound_before, lateral, m, 0.98).
weight(sound_before, lateral, p, 0.97).
weight(sound_before, lateral, s, 0.98).
weight(sound_before, lateral, t, 1.08).
weight(sound_before, lateral, z, 0.96).
weight(sound_before, lateral, øː, 0.98).
weight(sound_before, lateral, œy, 0.95).
weight(sound_before, lateral, ɑ, 0.97).
weight(sound_before, lateral, ɛ, 0.96).
weight(sound_before, lateral, ɛi, 0.95).
weight(sound_before, lateral, ɣ, 1.02).
weight(sound_before, lateral, ɪ, 0.97).
weight(sound_before, nasal, aː, 0.92).
weight(sound_before, nasal, b, 0.87).
weight(sound_before, nasal, d, 0.92).
weight(sound_before, nasal, eː, 1.06).
weight(sound_before, nasal, f, 1.08).
weight(sound_before, nasal, h, 1.07).
weight(sound_before, nasal, i, 1.04).
weight(sound_before, nasal, j, 1.04).
weight(sound_before, nasal, m, 1.02).
weight(sound_before, nasal, n, 0.97).
weight(sound_before, nasal, s, 1.02).
weight(sound_before, nasal, t, 0.97).
weight(sound_before, nasal, v, 0.93).
weight(sound_before, nasal, ə, 1.03).
weight(sound_before, nasal, ɛ, 1.03).
weight(sound_before, nasal, ɛi, 0.94).
weight(sound_before, nasal, ɣ, 0.97).
weight(sound_before, nasal, ɪ, 1.03).
weight(sound_before, nasal, ʋ, 0.93).
weight(sound_before, pause, b, 1.15).
weight(sound_before, pause, d, 1.24).
weight(sound_before, pause, h, 1.10).
weight(sound_before, pause, k, 0.92).
weight(sound_before, pause, l, 1.14).
weight(sound_before, pause, m, 1.07).
weight(sound_before, pause, n, 1.09).
weight(sound_before, pause, oː, 0.98).
weight(sound_before, pause, s, 1.02).
weight(sound_before, pause, t, 0.94).
weight(sound_before, pause, v, 1.09).
weight(sound_before, pause, z, 1.06).
weight(sound_before, pause, ɔ, 1.12).
weight(sound_before, pause, ə, 1.26).
weight(sound_before, pause, ɛ, 0.93).
weight(sound_before, pause, ɛi, 0.98).
weight(sound_before, pause, ɣ, 0.94).
weight(sound_before, pause, ɪ, 1.11).
weight(sound_before, pause, ʋ, 1.15).
weight(sound_before, rhotic, b, 1.06).
weight(sound_before, rhotic, eː, 0.97).
weight(sound_before, rhotic, h, 0.94).
weight(sound_before, rhotic, i, 1.06).
weight(sound_before, rhotic, j, 0.98).
weight(sound_before, rhotic, k, 0.96).
weight(sound_before, rhotic, l, 1.02).
weight(sound_before, rhotic, m, 0.95).
weight(sound_before, rhotic, n, 0.97).
weight(sound_before, rhotic, s, 1.06).
weight(sound_before, rhotic, t, 1.02).
weight(sound_before, rhotic, v, 0.97).
weight(sound_before, rhotic, x, 0.84).
weight(sound_before, rhotic, œy, 0.92).
weight(sound_before, rhotic, ɑ, 0.99).
weight(sound_before, rhotic, ɑu, 1.06).
weight(sound_before, rhotic, ɔ, 1.04).
weight(sound_before, rhotic, ɛ, 0.96).
weight(sound_before, rhotic, ɪ, 1.06).
weight(sound_before, rhotic, ʋ, 0.98).
weight(sound_before, vowel, aː, 1.02).
weight(sound_before, vowel, d, 1.05).
weight(sound_before, vowel, eː, 1.04).
weight(sound_before, vowel, f, 1.08).
weight(sound_before, vowel, h, 0.96).
weight(sound_before, vowel, j, 1.04).
weight(sound_before, vowel, k, 1.06).
weight(sound_before, vowel, l, 1.02).
weight(sound_before, vowel, m, 0.97).
weight(sound_before, vowel, n, 0.99).
weight(sound_before, vowel, p, 1.07).
weight(sound_before, vowel, r, 0.94).
weight(sound_before, vowel, s, 0.96).
weight(sound_before, vowel, t, 1.11).
weight(sound_before, vowel, x, 1.12).
weight(sound_before, vowel, y, 1.02).
weight(sound_before, vowel, z, 0.95).
weight(sound_before, vowel, ŋ, 0.97).
weight(sound_before, vowel, œy, 1.15).
weight(sound_before, vowel, ɑ, 1.15).
weight(sound_before, vowel, ɑu, 1.06).
weight(sound_before, vowel, ɔ, 1.02).
weight(sound_before, vowel, ə, 0.94).
weight(sound_before, vowel, ɛ, 1.02).
weight(sound_before, vowel, ɛi, 0.94).
weight(sound_before, vowel, ɣ, 1.06).
weight(sound_before, vowel, ɪ, 1.02).
weight(sound_before, vowel, ʃ, 1.05).
weight(sound_before, vowel, ʋ, 0.93).
weight(sound_before, vowel, ʒ, 0.94).
weight(stress, coda, accented, 1.03).
weight(stress, coda, main, 1.03).
weight(stress, coda, secondary, 0.94).
weight(stress, coda, unstressed, 0.94).
weight(stress, nucleus, accented, 1.14).
weight(stress, nucleus, main, 1.09).
weight(stress, nucleus, unstressed, 0.86).
weight(stress, onset, accented, 1.03).
weight(stress, onset, secondary, 0.95).
weight(stress, onset, unstressed, 0.90).
weight(stress_on_phone, aː, accented, 1.09).
weight(stress_on_phone, aː, main, 1.07).
weight(stress_on_phone, aː, secondary, 0.86).
weight(stress_on_phone, aː, unstressed, 0.96).
weight(stress_on_phone, b, main, 1.06).
weight(stress_on_phone, b, unstressed, 0.98).
weight(stress_on_phone, d, accented, 0.98).
weight(stress_on_phone, d, main, 1.06).
weight(stress_on_phone, d, unstressed, 0.97).
weight(stress_on_phone, eː, accented, 0.95).
weight(stress_on_phone, eː, main, 1.05).
weight(stress_on_phone, eː, secondary, 0.97).
weight(stress_on_phone, eː, unstressed, 0.97).
weight(stress_on_phone, f, accented, 1.04).
weight(stress_on_phone, f, unstressed, 1.03).
weight(stress_on_phone, h, accented, 1.05).
weight(stress_on_phone, h, main, 0.91).
weight(stress_on_phone, h, unstressed, 1.05).
weight(stress_on_phone, i, accented, 0.91).
weight(stress_on_phone, i, main, 1.08).
weight(stress_on_phone, j, accented, 1.07).
weight(stress_on_phone, j, main, 1.05).
weight(stress_on_phone, j, unstressed, 0.95).
weight(stress_on_phone, k, accented, 0.91).
weight(stress_on_phone, k, main, 0.98).
weight(stress_on_phone, k, secondary, 1.04).
weight(stress_on_phone, k, unstressed, 1.03).
weight(stress_on_phone, l, accented, 1.05).
weight(stress_on_phone, l, main, 0.97).
weight(stress_on_phone, l, secondary, 0.96).
weight(stress_on_phone, l, unstressed, 1.02).
weight(stress_on_phone, m, accented, 1.07).
weight(stress_on_phone, m, main, 0.95).
weight(stress_on_phone, n, accented, 1.00).
weight(stress_on_phone, n, unstressed, 0.92).
weight(stress_on_phone, oː, accented, 1.02).
weight(stress_on_phone, oː, main, 1.02).
weight(stress_on_phone, oː, unstressed, 0.97).
weight(stress_on_phone, p, accented, 1.08).
weight(stress_on_phone, p, main, 0.90).
weight(stress_on_phone, p, secondary, 0.98).
weight(stress_on_phone, p, unstressed, 1.02).
weight(stress_on_phone, r, accented, 0.98).
weight(stress_on_phone, r, secondary, 1.06).
weight(stress_on_phone, t, accented, 0.91).
weight(stress_on_phone, t, main, 0.94).
weight(stress_on_phone, t, secondary, 1.05).
weight(stress_on_phone, u, accented, 1.08).
weight(stress_on_phone, u, main, 0.95).
weight(stress_on_phone, u, unstressed, 0.94).
weight(stress_on_phone, v, accented, 1.02).
weight(stress_on_phone, v, main, 1.03).
weight(stress_on_phone, v, unstressed, 0.99).
weight(stress_on_phone, x, accented, 0.94).
weight(stress_on_phone, x, main, 1.03).
weight(stress_on_phone, x, secondary, 0.95).
weight(stress_on_phone, x, unstressed, 0.96).
weight(stress_on_phone, y, accented, 0.94).
weight(stress_on_phone, y, main, 1.03).
weight(stress_on_phone, z, accented, 1.03).
weight(stress_on_phone, z, main, 1.03).
weight(stress_on_phone, z, unstressed, 0.96).
weight(stress_on_phone, øː, accented, 1.04).
weight(stress_on_phone, øː, unstressed, 0.89).
weight(stress_on_phone, ŋ, accented, 0.98).
weight(stress_on_phone, ŋ, main, 1.03).
weight(stress_on_phone, ŋ, unstressed, 0.98).
weight(stress_on_phone, œy, accented, 0.94).
weight(stress_on_phone, œy, unstressed, 0.96).
weight(stress_on_phone, ɑ, accented, 0.95).
weight(stress_on_phone, ɑ, main, 1.03).
weight(stress_on_phone, ɑ, secondary, 1.08).
weight(stress_on_phone, ɑ, unstressed, 1.05).
weight(stress_on_phone, ɑu, accented, 0.94).
weight(stress_on_phone, ɑu, main, 0.87).
weight(stress_on_phone, ɑu, unstressed, 1.12).
weight(stress_on_phone, ɔ, accented, 0.96).
weight(stress_on_phone, ɔ, unstressed, 1.06).
weight(stress_on_phone, ə, unstressed, 1.10).
weight(stress_on_phone, ɛ, accented, 1.03).
weight(stress_on_phone, ɛ, unstressed, 0.97).
weight(stress_on_phone, ɛi, main, 1.02).
weight(stress_on_phone, ɛi, unstressed, 0.96).
weight(stress_on_phone, ɡ, accented, 0.92).
weight(stress_on_phone, ɡ, main, 1.14).
weight(stress_on_phone, ɡ, unstressed, 0.96).
weight(stress_on_phone, ɣ, accented, 1.01).
weight(stress_on_phone, ɣ, main, 1.04).
weight(stress_on_phone, ɪ, accented, 0.97).
weight(stress_on_phone, ɪ, secondary, 0.99).
weight(stress_on_phone, ɪ, unstressed, 1.06).
weight(stress_on_phone, ʃ, accented, 0.93).
weight(stress_on_phone, ʋ, accented, 1.02).
weight(stress_on_phone, ʏ, accented, 0.99).
weight(stress_on_phone, ʏ, unstressed, 0.96).
weight(stress_on_phone, ʒ, unstressed, 1.06).
weight(surroundings, 'voiced fricative', 'glide .. vowel', 1.08).
weight(surroundings, 'voiced fricative', 'lateral .. vowel', 0.95).
weight(surroundings, 'voiced fricative', 'nasal .. rhotic', 0.94).
weight(surroundings, 'voiced fricative', 'nasal .. vowel', 0.94).
weight(surroundings, 'voiced fricative', 'pause .. vowel', 1.06).
weight(surroundings, 'voiced fricative', 'rhotic .. vowel', 1.04).
weight(surroundings, 'voiced fricative', 'vowel .. rhotic', 0.98).
weight(surroundings, 'voiced stop', 'nasal .. vowel', 0.82).
weight(surroundings, 'voiced stop', 'pause .. vowel', 1.43).
weight(surroundings, 'voiced stop', 'rhotic .. vowel', 0.93).
weight(surroundings, 'voiced stop', 'voiced fricative .. vowel', 1.03).
weight(surroundings, 'voiced stop', 'voiced stop .. vowel', 0.96).
weight(surroundings, 'voiced stop', 'voiceless stop .. vowel', 0.96).
weight(surroundings, 'voiced stop', 'vowel .. vowel', 1.04).
weight(surroundings, 'voiceless fricative', 'nasal .. voiceless fricative', 0.94).
weight(surroundings, 'voiceless fricative', 'nasal .. voiceless stop', 1.02).
weight(surroundings, 'voiceless fricative', 'nasal .. vowel', 1.08).
weight(surroundings, 'voiceless fricative', 'pause .. vowel', 1.02).
weight(surroundings, 'voiceless fricative', 'rhotic .. voiceless fricative', 0.94).
weight(surroundings, 'voiceless fricative', 'rhotic .. voiceless stop', 0.98).
weight(surroundings, 'voiceless fricative', 'rhotic .. vowel', 1.02).
weight(surroundings, 'voiceless fricative', 'voiceless fricative .. rhotic', 0.91).
weight(surroundings, 'voiceless fricative', 'voiceless fricative .. voiceless stop', 0.89).
weight(surroundings, 'voiceless fricative', 'voiceless fricative .. vowel', 0.90).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. rhotic', 0.98).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. voiceless fricative', 0.88).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. voiceless stop', 0.94).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. vowel', 0.93).
weight(surroundings, 'voiceless fricative', 'vowel .. glide', 0.96).
weight(surroundings, 'voiceless fricative', 'vowel .. lateral', 0.97).
weight(surroundings, 'voiceless fricative', 'vowel .. nasal', 1.09).
weight(surroundings, 'voiceless fricative', 'vowel .. pause', 1.03).
weight(surroundings, 'voiceless fricative', 'vowel .. voiceless fricative', 1.02).
weight(surroundings, 'voiceless fricative', 'vowel .. voiceless stop', 1.16).
weight(surroundings, 'voiceless fricative', 'vowel .. vowel', 1.12).
weight(surroundings, 'voiceless stop', 'lateral .. vowel', 1.15).
weight(surroundings, 'voiceless stop', 'nasal .. glide', 0.96).
weight(surroundings, 'voiceless stop', 'nasal .. lateral', 1.02).
weight(surroundings, 'voiceless stop', 'nasal .. pause', 1.06).
weight(surroundings, 'voiceless stop', 'nasal .. voiced stop', 0.97).
weight(surroundings, 'voiceless stop', 'nasal .. voiceless fricative', 0.93).
weight(surroundings, 'voiceless stop', 'nasal .. vowel', 1.07).
weight(surroundings, 'voiceless stop', 'pause .. vowel', 0.83).
weight(surroundings, 'voiceless stop', 'rhotic .. nasal', 0.95).
weight(surroundings, 'voiceless stop', 'rhotic .. vowel', 1.10).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. pause', 1.06).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. rhotic', 0.96).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. voiced stop', 0.97).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. voiceless fricative', 0.92).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. vowel', 0.96).
weight(surroundings, 'voiceless stop', 'voiceless stop .. pause', 1.14).
weight(surroundings, 'voiceless stop', 'voiceless stop .. rhotic', 0.96).
weight(surroundings, 'voiceless stop', 'voiceless stop .. voiceless fricative', 0.95).
weight(surroundings, 'voiceless stop', 'voiceless stop .. vowel', 0.87).
weight(surroundings, 'voiceless stop', 'vowel .. glide', 1.09).
weight(surroundings, 'voiceless stop', 'vowel .. lateral', 1.06).
weight(surroundings, 'voiceless stop', 'vowel .. nasal', 1.06).
weight(surroundings, 'voiceless stop', 'vowel .. pause', 0.87).
weight(surroundings, 'voiceless stop', 'vowel .. rhotic', 1.06).
weight(surroundings, 'voiceless stop', 'vowel .. voiced stop', 0.91).
weight(surroundings, 'voiceless stop', 'vowel .. voiceless fricative', 1.05).
weight(surroundings, 'voiceless stop', 'vowel .. voiceless stop', 1.04).
weight(surroundings, 'voiceless stop', 'vowel .. vowel', 1.20).
weight(surroundings, glide, 'lateral .. vowel', 1.03).
weight(surroundings, glide, 'nasal .. vowel', 0.96).
weight(surroundings, glide, 'pause .. vowel', 1.16).
weight(surroundings, glide, 'rhotic .. vowel', 0.96).
weight(surroundings, glide, 'voiceless fricative .. vowel', 0.95).
weight(surroundings, glide, 'voiceless stop .. vowel', 0.98).
weight(surroundings, glide, 'vowel .. voiced fricative', 0.88).
weight(surroundings, glide, 'vowel .. vowel', 1.05).
weight(surroundings, lateral, 'lateral .. vowel', 0.96).
weight(surroundings, lateral, 'pause .. vowel', 1.14).
weight(surroundings, lateral, 'rhotic .. vowel', 1.02).
weight(surroundings, lateral, 'voiced stop .. vowel', 0.96).
weight(surroundings, lateral, 'voiceless fricative .. vowel', 0.97).
weight(surroundings, lateral, 'voiceless stop .. vowel', 0.97).
weight(surroundings, lateral, 'vowel .. glide', 0.95).
weight(surroundings, lateral, 'vowel .. lateral', 0.92).
weight(surroundings, lateral, 'vowel .. nasal', 0.94).
weight(surroundings, lateral, 'vowel .. pause', 1.03).
weight(surroundings, lateral, 'vowel .. voiced stop', 1.06).
weight(surroundings, lateral, 'vowel .. voiceless fricative', 0.95).
weight(surroundings, lateral, 'vowel .. vowel', 1.09).
weight(surroundings, nasal, 'lateral .. vowel', 0.95).
weight(surroundings, nasal, 'pause .. vowel', 1.17).
weight(surroundings, nasal, 'rhotic .. vowel', 1.05).
weight(surroundings, nasal, 'voiceless fricative .. vowel', 0.96).
weight(surroundings, nasal, 'vowel .. lateral', 0.91).
weight(surroundings, nasal, 'vowel .. nasal', 0.77).
weight(surroundings, nasal, 'vowel .. pause', 1.19).
weight(surroundings, nasal, 'vowel .. rhotic', 1.16).
weight(surroundings, nasal, 'vowel .. voiceless fricative', 0.97).
weight(surroundings, nasal, 'vowel .. voiceless stop', 0.91).
weight(surroundings, nasal, 'vowel .. vowel', 1.10).
weight(surroundings, rhotic, 'voiced fricative .. vowel', 1.02).
weight(surroundings, rhotic, 'voiced stop .. vowel', 0.99).
weight(surroundings, rhotic, 'voiceless fricative .. vowel', 1.05).
weight(surroundings, rhotic, 'vowel .. glide', 0.95).
weight(surroundings, rhotic, 'vowel .. lateral', 0.96).
weight(surroundings, rhotic, 'vowel .. nasal', 1.04).
weight(surroundings, rhotic, 'vowel .. pause', 1.07).
weight(surroundings, rhotic, 'vowel .. voiced fricative', 0.95).
weight(surroundings, rhotic, 'vowel .. voiced stop', 1.05).
weight(surroundings, rhotic, 'vowel .. voiceless fricative', 0.93).
weight(surroundings, rhotic, 'vowel .. voiceless stop', 1.04).
weight(surroundings, vowel, 'glide .. glide', 0.90).
weight(surroundings, vowel, 'glide .. lateral', 0.86).
weight(surroundings, vowel, 'glide .. nasal', 1.05).
weight(surroundings, vowel, 'glide .. rhotic', 1.05).
weight(surroundings, vowel, 'glide .. voiced fricative', 0.94).
weight(surroundings, vowel, 'glide .. voiced stop', 0.92).
weight(surroundings, vowel, 'glide .. voiceless fricative', 0.98).
weight(surroundings, vowel, 'glide .. voiceless stop', 0.94).
weight(surroundings, vowel, 'glide .. vowel', 1.14).
weight(surroundings, vowel, 'lateral .. nasal', 0.97).
weight(surroundings, vowel, 'lateral .. rhotic', 1.09).
weight(surroundings, vowel, 'lateral .. voiced fricative', 1.06).
weight(surroundings, vowel, 'lateral .. voiced stop', 0.95).
weight(surroundings, vowel, 'lateral .. voiceless stop', 0.89).
weight(surroundings, vowel, 'lateral .. vowel', 1.07).
weight(surroundings, vowel, 'nasal .. glide', 0.98).
weight(surroundings, vowel, 'nasal .. lateral', 0.95).
weight(surroundings, vowel, 'nasal .. nasal', 0.98).
weight(surroundings, vowel, 'nasal .. voiced fricative', 1.09).
weight(surroundings, vowel, 'nasal .. voiced stop', 0.95).
weight(surroundings, vowel, 'nasal .. voiceless fricative', 0.96).
weight(surroundings, vowel, 'nasal .. voiceless stop', 1.04).
weight(surroundings, vowel, 'nasal .. vowel', 1.24).
weight(surroundings, vowel, 'pause .. nasal', 0.90).
weight(surroundings, vowel, 'pause .. rhotic', 0.93).
weight(surroundings, vowel, 'pause .. voiced fricative', 1.02).
weight(surroundings, vowel, 'pause .. voiced stop', 1.12).
weight(surroundings, vowel, 'pause .. voiceless stop', 1.05).
weight(surroundings, vowel, 'rhotic .. glide', 0.90).
weight(surroundings, vowel, 'rhotic .. lateral', 1.11).
weight(surroundings, vowel, 'rhotic .. rhotic', 1.05).
weight(surroundings, vowel, 'rhotic .. voiced fricative', 1.06).
weight(surroundings, vowel, 'rhotic .. voiced stop', 1.03).
weight(surroundings, vowel, 'rhotic .. voiceless fricative', 0.97).
weight(surroundings, vowel, 'rhotic .. voiceless stop', 0.98).
weight(surroundings, vowel, 'rhotic .. vowel', 1.06).
weight(surroundings, vowel, 'voiced fricative .. glide', 0.91).
weight(surroundings, vowel, 'voiced fricative .. nasal', 0.92).
weight(surroundings, vowel, 'voiced fricative .. rhotic', 1.04).
weight(surroundings, vowel, 'voiced fricative .. voiced fricative', 1.03).
weight(surroundings, vowel, 'voiced fricative .. voiced stop', 1.05).
weight(surroundings, vowel, 'voiced fricative .. voiceless fricative', 0.95).
weight(surroundings, vowel, 'voiced fricative .. voiceless stop', 0.96).
weight(surroundings, vowel, 'voiced fricative .. vowel', 1.06).
weight(surroundings, vowel, 'voiced stop .. glide', 0.97).
weight(surroundings, vowel, 'voiced stop .. rhotic', 0.95).
weight(surroundings, vowel, 'voiced stop .. voiced fricative', 0.93).
weight(surroundings, vowel, 'voiced stop .. voiced stop', 0.98).
weight(surroundings, vowel, 'voiced stop .. voiceless fricative', 1.05).
weight(surroundings, vowel, 'voiced stop .. vowel', 1.10).
weight(surroundings, vowel, 'voiceless fricative .. lateral', 0.98).
weight(surroundings, vowel, 'voiceless fricative .. nasal', 0.94).
weight(surroundings, vowel, 'voiceless fricative .. pause', 0.98).
weight(surroundings, vowel, 'voiceless fricative .. voiced fricative', 1.03).
weight(surroundings, vowel, 'voiceless fricative .. voiced stop', 0.89).
weight(surroundings, vowel, 'voiceless fricative .. voiceless fricative', 0.93).
weight(surroundings, vowel, 'voiceless fricative .. voiceless stop', 0.96).
weight(surroundings, vowel, 'voiceless fricative .. vowel', 0.98).
weight(surroundings, vowel, 'voiceless stop .. glide', 0.89).
weight(surroundings, vowel, 'voiceless stop .. pause', 1.05).
weight(surroundings, vowel, 'voiceless stop .. rhotic', 0.94).
weight(surroundings, vowel, 'voiceless stop .. voiced fricative', 1.07).
weight(surroundings, vowel, 'voiceless stop .. voiced stop', 0.98).
weight(surroundings, vowel, 'voiceless stop .. voiceless fricative', 0.98).
weight(surroundings, vowel, 'voiceless stop .. voiceless stop', 0.94).
weight(surroundings, vowel, 'voiceless stop .. vowel', 1.13).
weight(surroundings, vowel, 'vowel .. glide', 1.04).
weight(surroundings, vowel, 'vowel .. lateral', 0.93).
weight(surroundings, vowel, 'vowel .. rhotic', 1.06).
weight(surroundings, vowel, 'vowel .. voiced stop', 1.05).
weight(surroundings, vowel, 'vowel .. voiceless fricative', 1.02).
weight(surroundings, vowel, 'vowel .. voiceless stop', 1.11).
weight(syllables_in_word, 1, 'accented nucleus', 1.05).
weight(syllables_in_word, 1, 'accented onset', 1.02).
weight(syllables_in_word, 1, 'main coda', 0.98).
weight(syllables_in_word, 1, 'main nucleus', 0.97).
weight(syllables_in_word, 1, 'main onset', 1.02).
weight(syllables_in_word, 1, 'unstressed coda', 1.14).
weight(syllables_in_word, 1, 'unstressed nucleus', 1.03).
weight(syllables_in_word, 1, 'unstressed onset', 1.05).
weight(syllables_in_word, 2, 'accented coda', 0.98).
weight(syllables_in_word, 2, 'accented onset', 1.04).
weight(syllables_in_word, 2, 'main nucleus', 1.03).
weight(syllables_in_word, 2, 'main onset', 0.97).
weight(syllables_in_word, 2, 'secondary coda', 1.03).
weight(syllables_in_word, 2, 'unstressed coda', 0.95).
weight(syllables_in_word, 2, 'unstressed nucleus', 0.96).
weight(syllables_in_word, 3, 'accented coda', 1.04).
weight(syllables_in_word, 3, 'accented nucleus', 1.06).
weight(syllables_in_word, 3, 'main coda', 1.06).
weight(syllables_in_word, 3, 'main nucleus', 1.04).
weight(syllables_in_word, 3, 'main onset', 0.94).
weight(syllables_in_word, 3, 'secondary coda', 1.03).
weight(syllables_in_word, 3, 'secondary nucleus', 0.96).
weight(syllables_in_word, 3, 'secondary onset', 0.98).
weight(syllables_in_word, 3, 'unstressed coda', 0.96).
weight(syllables_in_word, 3, 'unstressed onset', 0.94).
weight(syllables_in_word, 4, 'accented onset', 0.96).
weight(syllables_in_word, 4, 'main nucleus', 1.06).
weight(syllables_in_word, 4, 'main onset', 1.06).
weight(syllables_in_word, 4, 'secondary coda', 0.89).
weight(syllables_in_word, 4, 'secondary nucleus', 0.94).
weight(syllables_in_word, 4, 'secondary onset', 0.95).
weight(syllables_in_word, 4, 'unstressed coda', 0.91).
weight(syllables_in_word, 4, 'unstressed nucleus', 0.91).
weight(syllables_in_word, 4, 'unstressed onset', 0.89).
weight(syllables_to_follow, 0, 'accented coda', 1.12).
weight(syllables_to_follow, 0, 'accented nucleus', 1.05).
weight(syllables_to_follow, 0, 'accented onset', 1.03).
weight(syllables_to_follow, 0, 'main coda', 1.05).
weight(syllables_to_follow, 0, 'main nucleus', 1.05).
weight(syllables_to_follow, 0, 'main onset', 0.95).
weight(syllables_to_follow, 0, 'secondary coda', 1.03).
weight(syllables_to_follow, 0, 'secondary nucleus', 1.09).
weight(syllables_to_follow, 0, 'secondary onset', 0.95).
weight(syllables_to_follow, 0, 'unstressed coda', 1.07).
weight(syllables_to_follow, 0, 'unstressed nucleus', 1.17).
weight(syllables_to_follow, 0, 'unstressed onset', 1.02).
weight(syllables_to_follow, 1, 'accented nucleus', 1.07).
weight(syllables_to_follow, 1, 'main nucleus', 1.02).
weight(syllables_to_follow, 1, 'main onset', 1.04).
weight(syllables_to_follow, 1, 'secondary coda', 0.97).
weight(syllables_to_follow, 1, 'secondary nucleus', 1.04).
weight(syllables_to_follow, 1, 'unstressed coda', 0.94).
weight(syllables_to_follow, 1, 'unstressed nucleus', 0.89).
weight(syllables_to_follow, 1, 'unstressed onset', 0.94).
weight(syllables_to_follow, 2, 'accented coda', 0.93).
weight(syllables_to_follow, 2, 'main nucleus', 1.02).
weight(syllables_to_follow, 2, 'secondary coda', 0.94).
weight(syllables_to_follow, 2, 'secondary nucleus', 0.88).
weight(syllables_to_follow, 2, 'unstressed coda', 0.94).
weight(syllables_to_follow, 2, 'unstressed nucleus', 0.83).
weight(syllables_to_follow, 2, 'unstressed onset', 0.93).
