:- encoding(utf8).
:- module(genie_en_durations_weights, [span_ms/3, weight/3, weight/4]).

/** <module> The weights for durations

Written by `python -m tools.fit.natural FIT en durations`.
Fitted to four fifths of CMU ARCTIC, speaker slt; CMU ARCTIC, speaker bdl; the rhasspy voice
kathleen.
span_ms(Ipa, Inherent, Floor) is in milliseconds, and a weight is a factor.
*/

span_ms('aɪ', 144, 43).
span_ms('aʊ', 158, 48).
span_ms('b', 63, 19).
span_ms('d', 53, 16).
span_ms('dʒ', 108, 33).
span_ms('eɪ', 137, 41).
span_ms('f', 104, 31).
span_ms('h', 67, 20).
span_ms('i', 104, 31).
span_ms('j', 91, 27).
span_ms('k', 100, 30).
span_ms('l', 104, 31).
span_ms('m', 75, 22).
span_ms('n', 65, 20).
span_ms('oʊ', 118, 36).
span_ms('p', 95, 29).
span_ms('s', 126, 38).
span_ms('t', 66, 20).
span_ms('tʃ', 132, 39).
span_ms('u', 94, 28).
span_ms('v', 61, 18).
span_ms('w', 83, 25).
span_ms('z', 102, 30).
span_ms('æ', 108, 32).
span_ms('ð', 51, 15).
span_ms('ŋ', 97, 29).
span_ms('ɑ', 115, 34).
span_ms('ɔ', 100, 30).
span_ms('ɔɪ', 193, 58).
span_ms('ə', 45, 13).
span_ms('ɚ', 93, 28).
span_ms('ɛ', 78, 23).
span_ms('ɝ', 124, 37).
span_ms('ɡ', 70, 21).
span_ms('ɪ', 54, 16).
span_ms('ɹ', 81, 24).
span_ms('ʃ', 140, 42).
span_ms('ʊ', 55, 16).
span_ms('ʌ', 80, 24).
span_ms('ʒ', 107, 32).
span_ms('θ', 103, 31).
weight(prominence, accent, 0.95).
weight(prominence, after_focus, 1.04).
weight(prominence, after_main, 0.95).
weight(prominence, before_main, 0.88).
weight(prominence, focus, 0.97).
weight(prominence, main, 0.95).
weight(word, 'can\'t', 1.06).
weight(word, 'don\'t', 0.94).
weight(word, 'he\'s', 1.17).
weight(word, 'i\'d', 1.04).
weight(word, 'i\'m', 0.93).
weight(word, 'that\'s', 0.94).
weight(word, 'weren\'t', 1.06).
weight(word, 'won\'t', 1.09).
weight(word, 'wouldn\'t', 1.11).
weight(word, a, 0.98).
weight(word, about, 0.94).
weight(word, after, 1.04).
weight(word, all, 1.11).
weight(word, along, 1.06).
weight(word, am, 1.04).
weight(word, among, 1.08).
weight(word, an, 0.94).
weight(word, and, 1.04).
weight(word, another, 1.06).
weight(word, anything, 1.10).
weight(word, as, 0.98).
weight(word, aside, 1.09).
weight(word, at, 0.87).
weight(word, away, 1.18).
weight(word, back, 1.12).
weight(word, because, 0.85).
weight(word, been, 1.06).
weight(word, before, 1.09).
weight(word, behind, 1.05).
weight(word, between, 1.02).
weight(word, beyond, 1.19).
weight(word, but, 0.91).
weight(word, by, 0.92).
weight(word, can, 1.02).
weight(word, could, 0.95).
weight(word, do, 0.95).
weight(word, does, 0.98).
weight(word, down, 1.02).
weight(word, during, 1.03).
weight(word, every, 0.97).
weight(word, everything, 0.98).
weight(word, except, 0.96).
weight(word, for, 0.87).
weight(word, from, 0.85).
weight(word, had, 0.85).
weight(word, has, 0.95).
weight(word, have, 0.89).
weight(word, her, 0.86).
weight(word, him, 1.05).
weight(word, himself, 0.98).
weight(word, his, 1.02).
weight(word, how, 0.84).
weight(word, i, 1.11).
weight(word, if, 0.92).
weight(word, in, 0.97).
weight(word, into, 1.10).
weight(word, is, 1.05).
weight(word, it, 0.95).
weight(word, its, 1.04).
weight(word, like, 0.93).
weight(word, may, 1.07).
weight(word, might, 1.03).
weight(word, myself, 0.99).
weight(word, neither, 0.95).
weight(word, no, 1.02).
weight(word, not, 1.09).
weight(word, nothing, 1.21).
weight(word, off, 1.06).
weight(word, on, 0.94).
weight(word, or, 0.96).
weight(word, our, 0.82).
weight(word, ourselves, 0.96).
weight(word, out, 0.96).
weight(word, round, 1.16).
weight(word, shall, 0.89).
weight(word, should, 1.04).
weight(word, since, 0.97).
weight(word, some, 0.91).
weight(word, something, 1.07).
weight(word, than, 1.07).
weight(word, that, 1.13).
weight(word, the, 0.95).
weight(word, their, 0.97).
weight(word, them, 0.97).
weight(word, themselves, 1.01).
weight(word, these, 0.97).
weight(word, they, 0.97).
weight(word, this, 1.10).
weight(word, those, 0.98).
weight(word, together, 1.06).
weight(word, toward, 0.92).
weight(word, until, 0.98).
weight(word, us, 1.02).
weight(word, was, 1.04).
weight(word, when, 0.84).
weight(word, where, 0.97).
weight(word, which, 0.98).
weight(word, who, 0.97).
weight(word, why, 0.84).
weight(word, will, 0.88).
weight(word, with, 0.86).
weight(word, without, 0.95).
weight(word, would, 0.92).
weight(word, you, 0.98).
weight(word, your, 0.90).
weight(word, yourself, 1.03).
weight(word_class, 'ADJ', 1.05).
weight(word_class, 'ADP', 0.98).
weight(word_class, 'ADV', 1.04).
weight(word_class, 'AUX', 0.92).
weight(word_class, 'CCONJ', 0.87).
weight(word_class, 'DET', 1.07).
weight(word_class, 'NOUN', 1.04).
weight(word_class, 'NUM', 0.98).
weight(word_class, 'PART', 0.94).
weight(word_class, 'PRON', 0.90).
weight(word_class, 'PROPN', 1.08).
weight(word_class, 'SCONJ', 0.95).
weight(word_class, 'X', 1.09).
weight(words_to_go, 1, 0.97).
weight(words_to_go, 10, 0.94).
weight(words_to_go, 2, 0.97).
weight(words_to_go, 3, 0.98).
weight(words_to_go, 4, 0.97).
weight(words_to_go, 5, 0.95).
weight(words_to_go, 7, 0.94).
weight(accents_around, accented, accented, 0.95).
weight(accents_around, accented, unaccented, 0.96).
weight(accents_around, edge, accented, 0.96).
weight(accents_around, edge, unaccented, 0.97).
weight(accents_around, unaccented, accented, 0.93).
weight(accents_around, unaccented, unaccented, 0.96).
weight(class_after, content, 'ADJ', 1.06).
weight(class_after, content, 'ADP', 1.09).
weight(class_after, content, 'ADV', 1.07).
weight(class_after, content, 'AUX', 1.08).
weight(class_after, content, 'CCONJ', 1.18).
weight(class_after, content, 'DET', 1.04).
weight(class_after, content, 'INTJ', 1.06).
weight(class_after, content, 'NOUN', 1.04).
weight(class_after, content, 'NUM', 0.98).
weight(class_after, content, 'PART', 0.97).
weight(class_after, content, 'PRON', 1.04).
weight(class_after, content, 'PROPN', 1.03).
weight(class_after, content, 'SCONJ', 1.04).
weight(class_after, content, 'VERB', 1.09).
weight(class_after, content, edge, 1.03).
weight(class_after, function, 'ADJ', 0.89).
weight(class_after, function, 'ADP', 0.98).
weight(class_after, function, 'ADV', 0.98).
weight(class_after, function, 'AUX', 0.92).
weight(class_after, function, 'CCONJ', 1.16).
weight(class_after, function, 'DET', 0.87).
weight(class_after, function, 'NOUN', 0.89).
weight(class_after, function, 'NUM', 0.89).
weight(class_after, function, 'PART', 0.91).
weight(class_after, function, 'PRON', 0.93).
weight(class_after, function, 'PROPN', 0.94).
weight(class_after, function, 'SCONJ', 0.97).
weight(class_after, function, 'VERB', 0.90).
weight(cluster, 'affricate coda', 1, 1.05).
weight(cluster, 'affricate coda', 2, 1.02).
weight(cluster, 'fricative coda', 1, 1.11).
weight(cluster, 'fricative coda', 2, 0.92).
weight(cluster, 'fricative coda', 3, 0.94).
weight(cluster, 'fricative onset', 1, 1.06).
weight(cluster, 'fricative onset', 2, 1.02).
weight(cluster, 'fricative onset', 3, 0.90).
weight(cluster, 'glide onset', 1, 1.07).
weight(cluster, 'glide onset', 2, 0.90).
weight(cluster, 'glide onset', 3, 1.03).
weight(cluster, 'lateral coda', 1, 0.94).
weight(cluster, 'lateral coda', 3, 1.08).
weight(cluster, 'lateral onset', 1, 1.04).
weight(cluster, 'lateral onset', 2, 0.80).
weight(cluster, 'lateral onset', 3, 1.06).
weight(cluster, 'nasal coda', 1, 1.10).
weight(cluster, 'nasal coda', 2, 0.94).
weight(cluster, 'nasal coda', 3, 0.94).
weight(cluster, 'nasal onset', 1, 1.10).
weight(cluster, 'nasal onset', 2, 0.94).
weight(cluster, 'rhotic onset', 1, 1.13).
weight(cluster, 'rhotic onset', 2, 0.83).
weight(cluster, 'stop coda', 1, 1.03).
weight(cluster, 'stop coda', 2, 0.92).
weight(cluster, 'stop coda', 3, 0.86).
weight(cluster, 'stop onset', 1, 1.18).
weight(cluster, 'stop onset', 2, 1.03).
weight(cluster, 'stop onset', 3, 0.92).
weight(cluster, 'vowel nucleus', 0, 1.04).
weight(cluster, 'vowel nucleus', 1, 0.98).
weight(cluster, 'vowel nucleus', 2, 0.98).
weight(cluster, 'vowel nucleus', 3, 0.98).
weight(final_cluster, coda, 1, 1.09).
weight(final_cluster, coda, 2, 1.09).
weight(final_cluster, coda, 3, 1.10).
weight(final_cluster, nucleus, 0, 1.24).
weight(final_cluster, nucleus, 1, 1.14).
weight(final_cluster, nucleus, 2, 1.09).
weight(final_cluster, nucleus, 3, 1.15).
weight(final_cluster, onset, 2, 1.03).
weight(final_cluster, onset, 3, 1.04).
weight(final_lengthening, pause, 'earlier coda', 0.97).
weight(final_lengthening, pause, 'earlier nucleus', 0.92).
weight(final_lengthening, pause, 'earlier onset', 1.02).
weight(final_lengthening, pause, 'last coda', 1.19).
weight(final_lengthening, pause, 'last nucleus', 1.33).
weight(final_lengthening, pause, 'last onset', 1.04).
weight(final_lengthening, pause, 'penultimate coda', 1.02).
weight(final_lengthening, pause, 'penultimate nucleus', 1.02).
weight(final_lengthening, phrase, 'earlier nucleus', 0.96).
weight(final_lengthening, phrase, 'earlier onset', 0.98).
weight(final_lengthening, phrase, 'last coda', 0.94).
weight(final_lengthening, phrase, 'last nucleus', 1.06).
weight(final_lengthening, phrase, 'penultimate coda', 0.94).
weight(final_lengthening, phrase, 'penultimate nucleus', 0.94).
weight(final_lengthening, phrase, 'penultimate onset', 0.95).
weight(final_lengthening, sentence, 'earlier coda', 0.90).
weight(final_lengthening, sentence, 'earlier nucleus', 0.86).
weight(final_lengthening, sentence, 'earlier onset', 0.93).
weight(final_lengthening, sentence, 'last coda', 1.18).
weight(final_lengthening, sentence, 'last nucleus', 1.24).
weight(final_lengthening, sentence, 'last onset', 1.03).
weight(final_lengthening, sentence, 'penultimate coda', 1.02).
weight(final_lengthening, sentence, 'penultimate nucleus', 0.97).
weight(final_lengthening, sentence, 'penultimate onset', 0.94).
weight(final_lengthening, word, 'earlier coda', 0.93).
weight(final_lengthening, word, 'earlier nucleus', 0.94).
weight(final_lengthening, word, 'earlier onset', 1.02).
weight(final_lengthening, word, 'last coda', 0.95).
weight(final_lengthening, word, 'last nucleus', 0.97).
weight(final_lengthening, word, 'penultimate coda', 0.87).
weight(final_lengthening, word, 'penultimate nucleus', 0.86).
weight(final_phone, aɪ, pause, 0.95).
weight(final_phone, aɪ, phrase, 0.96).
weight(final_phone, aɪ, sentence, 0.90).
weight(final_phone, aʊ, phrase, 0.99).
weight(final_phone, aʊ, sentence, 0.93).
weight(final_phone, aʊ, word, 0.97).
weight(final_phone, b, word, 1.03).
weight(final_phone, d, pause, 0.94).
weight(final_phone, d, sentence, 1.12).
weight(final_phone, d, word, 0.94).
weight(final_phone, dʒ, pause, 0.93).
weight(final_phone, dʒ, sentence, 1.06).
weight(final_phone, dʒ, word, 1.04).
weight(final_phone, eɪ, pause, 0.97).
weight(final_phone, eɪ, phrase, 1.02).
weight(final_phone, eɪ, sentence, 0.96).
weight(final_phone, f, phrase, 0.94).
weight(final_phone, f, sentence, 0.95).
weight(final_phone, f, word, 0.92).
weight(final_phone, i, pause, 1.04).
weight(final_phone, i, phrase, 1.09).
weight(final_phone, i, word, 1.07).
weight(final_phone, k, pause, 0.95).
weight(final_phone, k, phrase, 0.95).
weight(final_phone, k, sentence, 1.04).
weight(final_phone, l, pause, 1.16).
weight(final_phone, l, phrase, 0.96).
weight(final_phone, l, sentence, 1.04).
weight(final_phone, m, pause, 1.03).
weight(final_phone, m, sentence, 0.94).
weight(final_phone, m, word, 1.05).
weight(final_phone, n, pause, 1.08).
weight(final_phone, n, sentence, 1.03).
weight(final_phone, n, word, 0.94).
weight(final_phone, oʊ, pause, 1.09).
weight(final_phone, oʊ, phrase, 0.94).
weight(final_phone, oʊ, sentence, 1.03).
weight(final_phone, oʊ, word, 0.97).
weight(final_phone, p, pause, 1.04).
weight(final_phone, p, phrase, 0.96).
weight(final_phone, p, sentence, 0.95).
weight(final_phone, p, word, 0.97).
weight(final_phone, s, pause, 0.97).
weight(final_phone, s, phrase, 0.96).
weight(final_phone, s, sentence, 1.08).
weight(final_phone, s, word, 0.98).
weight(final_phone, t, pause, 1.04).
weight(final_phone, t, sentence, 1.02).
weight(final_phone, t, word, 0.90).
weight(final_phone, tʃ, word, 0.93).
weight(final_phone, u, pause, 1.18).
weight(final_phone, u, phrase, 1.04).
weight(final_phone, u, sentence, 1.06).
weight(final_phone, u, word, 1.04).
weight(final_phone, v, pause, 1.03).
weight(final_phone, v, sentence, 1.04).
weight(final_phone, v, word, 0.95).
weight(final_phone, z, pause, 0.92).
weight(final_phone, z, phrase, 0.92).
weight(final_phone, z, sentence, 1.11).
weight(final_phone, z, word, 1.04).
weight(final_phone, æ, pause, 0.94).
weight(final_phone, æ, phrase, 0.95).
weight(final_phone, æ, sentence, 0.84).
weight(final_phone, æ, word, 0.84).
weight(final_phone, ð, word, 1.21).
weight(final_phone, ŋ, pause, 1.06).
weight(final_phone, ŋ, sentence, 0.94).
weight(final_phone, ŋ, word, 1.04).
weight(final_phone, ɑ, phrase, 0.99).
weight(final_phone, ɑ, sentence, 1.04).
weight(final_phone, ɔ, pause, 0.93).
weight(final_phone, ɔ, sentence, 0.95).
weight(final_phone, ɔ, word, 0.94).
weight(final_phone, ɔɪ, pause, 0.90).
weight(final_phone, ɔɪ, phrase, 0.96).
weight(final_phone, ɔɪ, sentence, 0.90).
weight(final_phone, ə, phrase, 1.05).
weight(final_phone, ə, sentence, 1.03).
weight(final_phone, ə, word, 1.11).
weight(final_phone, ɚ, phrase, 0.97).
weight(final_phone, ɚ, sentence, 1.17).
weight(final_phone, ɚ, word, 0.96).
weight(final_phone, ɛ, pause, 1.19).
weight(final_phone, ɛ, phrase, 1.06).
weight(final_phone, ɛ, sentence, 1.12).
weight(final_phone, ɝ, pause, 1.09).
weight(final_phone, ɝ, sentence, 1.10).
weight(final_phone, ɝ, word, 0.97).
weight(final_phone, ɪ, pause, 1.13).
weight(final_phone, ɪ, phrase, 1.13).
weight(final_phone, ɪ, sentence, 1.15).
weight(final_phone, ɹ, pause, 1.07).
weight(final_phone, ɹ, phrase, 1.07).
weight(final_phone, ɹ, sentence, 1.02).
weight(final_phone, ʃ, word, 1.03).
weight(final_phone, ʊ, phrase, 1.02).
weight(final_phone, ʊ, sentence, 1.10).
weight(final_phone, ʊ, word, 1.09).
weight(final_phone, ʌ, pause, 1.05).
weight(final_phone, ʌ, sentence, 1.06).
weight(final_phone, θ, sentence, 0.88).
weight(final_phone, θ, word, 0.98).
weight(final_stress, pause, 'accented coda', 1.05).
weight(final_stress, pause, 'accented nucleus', 1.05).
weight(final_stress, pause, 'accented onset', 1.03).
weight(final_stress, pause, 'main coda', 1.09).
weight(final_stress, pause, 'main nucleus', 1.15).
weight(final_stress, pause, 'main onset', 1.02).
weight(final_stress, pause, 'secondary coda', 0.96).
weight(final_stress, pause, 'secondary nucleus', 0.96).
weight(final_stress, pause, 'unstressed coda', 1.08).
weight(final_stress, pause, 'unstressed nucleus', 1.16).
weight(final_stress, pause, 'unstressed onset', 0.97).
weight(final_stress, phrase, 'accented nucleus', 1.05).
weight(final_stress, phrase, 'accented onset', 1.04).
weight(final_stress, phrase, 'main coda', 1.04).
weight(final_stress, phrase, 'main nucleus', 1.04).
weight(final_stress, phrase, 'secondary coda', 0.96).
weight(final_stress, phrase, 'secondary nucleus', 1.04).
weight(final_stress, phrase, 'secondary onset', 0.96).
weight(final_stress, phrase, 'unstressed coda', 0.95).
weight(final_stress, phrase, 'unstressed nucleus', 0.93).
weight(final_stress, sentence, 'accented coda', 1.03).
weight(final_stress, sentence, 'accented nucleus', 1.06).
weight(final_stress, sentence, 'accented onset', 0.97).
weight(final_stress, sentence, 'main nucleus', 1.11).
weight(final_stress, sentence, 'secondary coda', 1.14).
weight(final_stress, sentence, 'secondary nucleus', 1.03).
weight(final_stress, sentence, 'secondary onset', 1.01).
weight(final_stress, sentence, 'unstressed nucleus', 1.03).
weight(final_stress, sentence, 'unstressed onset', 1.03).
weight(final_stress, word, 'main coda', 0.99).
weight(final_stress, word, 'main nucleus', 0.93).
weight(final_stress, word, 'main onset', 1.07).
weight(final_stress, word, 'secondary nucleus', 1.05).
weight(final_stress, word, 'unstressed coda', 0.96).
weight(final_stress, word, 'unstressed onset', 0.93).
weight(following_phone, 'final affricate', '_', 1.04).
weight(following_phone, 'final affricate', h, 0.95).
weight(following_phone, 'final affricate', m, 0.97).
weight(following_phone, 'final affricate', ə, 1.02).
weight(following_phone, 'final fricative', '_', 1.03).
weight(following_phone, 'final fricative', aɪ, 0.91).
weight(following_phone, 'final fricative', aʊ, 0.95).
weight(following_phone, 'final fricative', b, 0.98).
weight(following_phone, 'final fricative', d, 1.05).
weight(following_phone, 'final fricative', dʒ, 1.04).
weight(following_phone, 'final fricative', f, 1.03).
weight(following_phone, 'final fricative', j, 1.04).
weight(following_phone, 'final fricative', k, 0.90).
weight(following_phone, 'final fricative', l, 1.08).
weight(following_phone, 'final fricative', m, 1.05).
weight(following_phone, 'final fricative', n, 1.12).
weight(following_phone, 'final fricative', oʊ, 0.93).
weight(following_phone, 'final fricative', p, 0.91).
weight(following_phone, 'final fricative', s, 0.80).
weight(following_phone, 'final fricative', t, 1.02).
weight(following_phone, 'final fricative', tʃ, 1.11).
weight(following_phone, 'final fricative', v, 1.05).
weight(following_phone, 'final fricative', æ, 0.98).
weight(following_phone, 'final fricative', ð, 1.04).
weight(following_phone, 'final fricative', ɑ, 1.12).
weight(following_phone, 'final fricative', ə, 0.91).
weight(following_phone, 'final fricative', ɛ, 0.98).
weight(following_phone, 'final fricative', ɡ, 0.94).
weight(following_phone, 'final fricative', ɪ, 1.04).
weight(following_phone, 'final fricative', ɹ, 1.11).
weight(following_phone, 'final fricative', ʃ, 0.77).
weight(following_phone, 'final lateral', b, 0.98).
weight(following_phone, 'final lateral', h, 1.09).
weight(following_phone, 'final lateral', k, 1.05).
weight(following_phone, 'final lateral', l, 1.09).
weight(following_phone, 'final lateral', s, 1.08).
weight(following_phone, 'final lateral', t, 0.92).
weight(following_phone, 'final lateral', ð, 0.95).
weight(following_phone, 'final lateral', ə, 0.91).
weight(following_phone, 'final lateral', ɡ, 0.96).
weight(following_phone, 'final lateral', ɪ, 0.98).
weight(following_phone, 'final nasal', '_', 1.06).
weight(following_phone, 'final nasal', aɪ, 0.89).
weight(following_phone, 'final nasal', aʊ, 0.92).
weight(following_phone, 'final nasal', b, 1.03).
weight(following_phone, 'final nasal', d, 1.05).
weight(following_phone, 'final nasal', dʒ, 1.10).
weight(following_phone, 'final nasal', f, 1.07).
weight(following_phone, 'final nasal', h, 0.87).
weight(following_phone, 'final nasal', j, 0.95).
weight(following_phone, 'final nasal', k, 1.07).
weight(following_phone, 'final nasal', l, 0.97).
weight(following_phone, 'final nasal', n, 0.92).
weight(following_phone, 'final nasal', oʊ, 1.04).
weight(following_phone, 'final nasal', p, 1.11).
weight(following_phone, 'final nasal', t, 1.11).
weight(following_phone, 'final nasal', tʃ, 1.10).
weight(following_phone, 'final nasal', æ, 1.04).
weight(following_phone, 'final nasal', ð, 0.96).
weight(following_phone, 'final nasal', ɔ, 1.04).
weight(following_phone, 'final nasal', ɚ, 0.92).
weight(following_phone, 'final nasal', ɛ, 0.95).
weight(following_phone, 'final nasal', ɡ, 1.10).
weight(following_phone, 'final nasal', ɪ, 0.94).
weight(following_phone, 'final nasal', ɹ, 1.03).
weight(following_phone, 'final nasal', ʃ, 1.06).
weight(following_phone, 'final nasal', ʌ, 0.96).
weight(following_phone, 'final nasal', θ, 1.08).
weight(following_phone, 'final rhotic', '_', 1.09).
weight(following_phone, 'final rhotic', b, 0.95).
weight(following_phone, 'final rhotic', f, 1.04).
weight(following_phone, 'final rhotic', h, 1.05).
weight(following_phone, 'final rhotic', k, 0.98).
weight(following_phone, 'final rhotic', l, 0.93).
weight(following_phone, 'final rhotic', oʊ, 1.05).
weight(following_phone, 'final rhotic', t, 1.03).
weight(following_phone, 'final rhotic', w, 0.86).
weight(following_phone, 'final rhotic', æ, 1.03).
weight(following_phone, 'final rhotic', ð, 0.92).
weight(following_phone, 'final rhotic', ɚ, 1.02).
weight(following_phone, 'final rhotic', ɡ, 0.92).
weight(following_phone, 'final rhotic', ɪ, 1.04).
weight(following_phone, 'final stop', '_', 1.04).
weight(following_phone, 'final stop', aɪ, 0.97).
weight(following_phone, 'final stop', aʊ, 0.93).
weight(following_phone, 'final stop', b, 0.95).
weight(following_phone, 'final stop', d, 1.02).
weight(following_phone, 'final stop', dʒ, 1.05).
weight(following_phone, 'final stop', f, 1.03).
weight(following_phone, 'final stop', h, 0.93).
weight(following_phone, 'final stop', i, 1.03).
weight(following_phone, 'final stop', j, 1.04).
weight(following_phone, 'final stop', k, 1.02).
weight(following_phone, 'final stop', l, 1.12).
weight(following_phone, 'final stop', m, 1.04).
weight(following_phone, 'final stop', p, 0.97).
weight(following_phone, 'final stop', s, 1.02).
weight(following_phone, 'final stop', t, 0.97).
weight(following_phone, 'final stop', tʃ, 1.02).
weight(following_phone, 'final stop', w, 0.92).
weight(following_phone, 'final stop', æ, 1.02).
weight(following_phone, 'final stop', ɑ, 1.03).
weight(following_phone, 'final stop', ɛ, 1.05).
weight(following_phone, 'final stop', ɡ, 0.95).
weight(following_phone, 'final stop', ɹ, 1.09).
weight(following_phone, 'final stop', ʃ, 0.97).
weight(following_phone, 'final stop', θ, 0.96).
weight(following_phone, 'final vowel', '_', 1.12).
weight(following_phone, 'final vowel', aʊ, 0.98).
weight(following_phone, 'final vowel', b, 0.97).
weight(following_phone, 'final vowel', d, 1.05).
weight(following_phone, 'final vowel', dʒ, 1.15).
weight(following_phone, 'final vowel', eɪ, 1.16).
weight(following_phone, 'final vowel', f, 0.96).
weight(following_phone, 'final vowel', h, 1.10).
weight(following_phone, 'final vowel', i, 1.06).
weight(following_phone, 'final vowel', j, 0.93).
weight(following_phone, 'final vowel', k, 0.91).
weight(following_phone, 'final vowel', l, 0.90).
weight(following_phone, 'final vowel', m, 0.85).
weight(following_phone, 'final vowel', n, 0.86).
weight(following_phone, 'final vowel', oʊ, 1.08).
weight(following_phone, 'final vowel', p, 0.93).
weight(following_phone, 'final vowel', s, 0.82).
weight(following_phone, 'final vowel', t, 1.11).
weight(following_phone, 'final vowel', tʃ, 0.93).
weight(following_phone, 'final vowel', v, 1.02).
weight(following_phone, 'final vowel', w, 1.03).
weight(following_phone, 'final vowel', æ, 1.08).
weight(following_phone, 'final vowel', ɔ, 0.84).
weight(following_phone, 'final vowel', ɔɪ, 1.04).
weight(following_phone, 'final vowel', ə, 1.13).
weight(following_phone, 'final vowel', ɚ, 0.96).
weight(following_phone, 'final vowel', ɛ, 0.98).
weight(following_phone, 'final vowel', ɝ, 1.07).
weight(following_phone, 'final vowel', ɡ, 0.92).
weight(following_phone, 'final vowel', ɪ, 1.10).
weight(following_phone, 'final vowel', ɹ, 1.07).
weight(following_phone, 'final vowel', ʃ, 1.05).
weight(following_phone, 'final vowel', ʌ, 1.14).
weight(following_phone, 'initial affricate', i, 1.02).
weight(following_phone, 'initial affricate', oʊ, 1.11).
weight(following_phone, 'initial affricate', u, 1.02).
weight(following_phone, 'initial affricate', æ, 0.97).
weight(following_phone, 'initial affricate', ɑ, 1.04).
weight(following_phone, 'initial affricate', ɛ, 0.98).
weight(following_phone, 'initial affricate', ɝ, 0.93).
weight(following_phone, 'initial affricate', ʌ, 0.97).
weight(following_phone, 'initial fricative', aɪ, 1.04).
weight(following_phone, 'initial fricative', aʊ, 0.94).
weight(following_phone, 'initial fricative', i, 1.06).
weight(following_phone, 'initial fricative', j, 0.94).
weight(following_phone, 'initial fricative', l, 1.10).
weight(following_phone, 'initial fricative', m, 1.03).
weight(following_phone, 'initial fricative', n, 1.09).
weight(following_phone, 'initial fricative', w, 1.04).
weight(following_phone, 'initial fricative', æ, 1.02).
weight(following_phone, 'initial fricative', ɑ, 0.96).
weight(following_phone, 'initial fricative', ə, 1.06).
weight(following_phone, 'initial fricative', ɚ, 1.06).
weight(following_phone, 'initial fricative', ɛ, 0.96).
weight(following_phone, 'initial fricative', ɪ, 0.98).
weight(following_phone, 'initial fricative', ɹ, 1.05).
weight(following_phone, 'initial fricative', ʊ, 1.04).
weight(following_phone, 'initial glide', aɪ, 1.16).
weight(following_phone, 'initial glide', eɪ, 1.03).
weight(following_phone, 'initial glide', i, 0.95).
weight(following_phone, 'initial glide', oʊ, 1.05).
weight(following_phone, 'initial glide', u, 1.02).
weight(following_phone, 'initial glide', ɑ, 1.02).
weight(following_phone, 'initial glide', ɔ, 0.95).
weight(following_phone, 'initial glide', ɚ, 0.98).
weight(following_phone, 'initial glide', ɛ, 0.92).
weight(following_phone, 'initial glide', ɝ, 1.11).
weight(following_phone, 'initial glide', ʊ, 1.05).
weight(following_phone, 'initial glide', ʌ, 1.02).
weight(following_phone, 'initial lateral', i, 0.92).
weight(following_phone, 'initial lateral', oʊ, 1.08).
weight(following_phone, 'initial lateral', ɑ, 0.95).
weight(following_phone, 'initial lateral', ɔ, 0.89).
weight(following_phone, 'initial lateral', ɛ, 0.96).
weight(following_phone, 'initial lateral', ɪ, 0.99).
weight(following_phone, 'initial lateral', ʊ, 1.05).
weight(following_phone, 'initial lateral', ʌ, 0.97).
weight(following_phone, 'initial nasal', aɪ, 0.98).
weight(following_phone, 'initial nasal', aʊ, 0.97).
weight(following_phone, 'initial nasal', eɪ, 0.95).
weight(following_phone, 'initial nasal', i, 0.94).
weight(following_phone, 'initial nasal', oʊ, 1.08).
weight(following_phone, 'initial nasal', u, 1.03).
weight(following_phone, 'initial nasal', æ, 0.94).
weight(following_phone, 'initial nasal', ɑ, 1.08).
weight(following_phone, 'initial nasal', ɔ, 1.04).
weight(following_phone, 'initial nasal', ə, 0.91).
weight(following_phone, 'initial nasal', ɝ, 1.08).
weight(following_phone, 'initial nasal', ɪ, 0.96).
weight(following_phone, 'initial nasal', ʌ, 1.09).
weight(following_phone, 'initial rhotic', aɪ, 0.93).
weight(following_phone, 'initial rhotic', eɪ, 1.07).
weight(following_phone, 'initial rhotic', i, 0.89).
weight(following_phone, 'initial rhotic', oʊ, 1.06).
weight(following_phone, 'initial rhotic', u, 1.03).
weight(following_phone, 'initial rhotic', æ, 0.97).
weight(following_phone, 'initial rhotic', ɑ, 1.06).
weight(following_phone, 'initial rhotic', ɛ, 0.94).
weight(following_phone, 'initial rhotic', ɪ, 0.97).
weight(following_phone, 'initial rhotic', ʌ, 1.02).
weight(following_phone, 'initial stop', aɪ, 1.03).
weight(following_phone, 'initial stop', eɪ, 0.93).
weight(following_phone, 'initial stop', i, 1.11).
weight(following_phone, 'initial stop', j, 1.05).
weight(following_phone, 'initial stop', l, 1.04).
weight(following_phone, 'initial stop', oʊ, 1.03).
weight(following_phone, 'initial stop', u, 1.10).
weight(following_phone, 'initial stop', w, 1.05).
weight(following_phone, 'initial stop', ɔ, 1.02).
weight(following_phone, 'initial stop', ɔɪ, 1.06).
weight(following_phone, 'initial stop', ə, 0.97).
weight(following_phone, 'initial stop', ɚ, 1.03).
weight(following_phone, 'initial stop', ɛ, 1.03).
weight(following_phone, 'initial stop', ɝ, 1.07).
weight(following_phone, 'initial stop', ɪ, 1.02).
weight(following_phone, 'initial stop', ɹ, 1.07).
weight(following_phone, 'initial stop', ʌ, 1.02).
weight(following_phone, 'initial vowel', d, 1.02).
weight(following_phone, 'initial vowel', dʒ, 1.16).
weight(following_phone, 'initial vowel', k, 0.96).
weight(following_phone, 'initial vowel', l, 0.74).
weight(following_phone, 'initial vowel', m, 1.05).
weight(following_phone, 'initial vowel', n, 1.07).
weight(following_phone, 'initial vowel', p, 0.95).
weight(following_phone, 'initial vowel', s, 0.92).
weight(following_phone, 'initial vowel', t, 0.95).
weight(following_phone, 'initial vowel', v, 1.12).
weight(following_phone, 'initial vowel', w, 0.97).
weight(following_phone, 'initial vowel', z, 1.13).
weight(following_phone, 'initial vowel', ð, 1.04).
weight(following_phone, 'initial vowel', ŋ, 1.03).
weight(following_phone, 'initial vowel', ɚ, 0.88).
weight(following_phone, 'initial vowel', ɹ, 0.86).
weight(following_phone, 'medial affricate', d, 1.06).
weight(following_phone, 'medial affricate', i, 1.01).
weight(following_phone, 'medial affricate', ə, 0.96).
weight(following_phone, 'medial affricate', ɚ, 0.98).
weight(following_phone, 'medial fricative', aɪ, 1.02).
weight(following_phone, 'medial fricative', aʊ, 0.95).
weight(following_phone, 'medial fricative', j, 0.95).
weight(following_phone, 'medial fricative', l, 1.08).
weight(following_phone, 'medial fricative', m, 0.94).
weight(following_phone, 'medial fricative', n, 1.07).
weight(following_phone, 'medial fricative', oʊ, 0.98).
weight(following_phone, 'medial fricative', s, 0.92).
weight(following_phone, 'medial fricative', t, 0.95).
weight(following_phone, 'medial fricative', tʃ, 0.92).
weight(following_phone, 'medial fricative', u, 1.14).
weight(following_phone, 'medial fricative', z, 0.98).
weight(following_phone, 'medial fricative', æ, 0.95).
weight(following_phone, 'medial fricative', ɑ, 0.98).
weight(following_phone, 'medial fricative', ə, 0.97).
weight(following_phone, 'medial fricative', ɚ, 0.98).
weight(following_phone, 'medial fricative', ɛ, 1.02).
weight(following_phone, 'medial fricative', ɝ, 1.04).
weight(following_phone, 'medial fricative', ɪ, 0.97).
weight(following_phone, 'medial glide', eɪ, 1.03).
weight(following_phone, 'medial glide', i, 0.93).
weight(following_phone, 'medial glide', u, 1.13).
weight(following_phone, 'medial glide', ɔ, 0.90).
weight(following_phone, 'medial glide', ə, 0.90).
weight(following_phone, 'medial glide', ɚ, 1.03).
weight(following_phone, 'medial glide', ɛ, 1.03).
weight(following_phone, 'medial glide', ɪ, 0.92).
weight(following_phone, 'medial glide', ʊ, 0.92).
weight(following_phone, 'medial lateral', aɪ, 0.86).
weight(following_phone, 'medial lateral', aʊ, 1.04).
weight(following_phone, 'medial lateral', d, 1.05).
weight(following_phone, 'medial lateral', eɪ, 1.06).
weight(following_phone, 'medial lateral', oʊ, 0.96).
weight(following_phone, 'medial lateral', s, 0.95).
weight(following_phone, 'medial lateral', u, 0.96).
weight(following_phone, 'medial lateral', v, 1.11).
weight(following_phone, 'medial lateral', z, 0.96).
weight(following_phone, 'medial lateral', æ, 0.94).
weight(following_phone, 'medial lateral', ə, 1.09).
weight(following_phone, 'medial lateral', ɚ, 1.04).
weight(following_phone, 'medial lateral', ɛ, 0.98).
weight(following_phone, 'medial lateral', ɪ, 1.08).
weight(following_phone, 'medial lateral', ɹ, 1.04).
weight(following_phone, 'medial lateral', ʌ, 0.94).
weight(following_phone, 'medial nasal', d, 0.97).
weight(following_phone, 'medial nasal', eɪ, 0.95).
weight(following_phone, 'medial nasal', f, 0.98).
weight(following_phone, 'medial nasal', i, 0.95).
weight(following_phone, 'medial nasal', j, 0.98).
weight(following_phone, 'medial nasal', k, 0.97).
weight(following_phone, 'medial nasal', p, 0.93).
weight(following_phone, 'medial nasal', s, 0.91).
weight(following_phone, 'medial nasal', t, 0.82).
weight(following_phone, 'medial nasal', tʃ, 0.93).
weight(following_phone, 'medial nasal', u, 1.02).
weight(following_phone, 'medial nasal', w, 1.02).
weight(following_phone, 'medial nasal', z, 1.05).
weight(following_phone, 'medial nasal', æ, 0.96).
weight(following_phone, 'medial nasal', ɑ, 0.98).
weight(following_phone, 'medial nasal', ə, 0.92).
weight(following_phone, 'medial nasal', ɚ, 1.04).
weight(following_phone, 'medial nasal', ɡ, 0.99).
weight(following_phone, 'medial nasal', ɪ, 0.95).
weight(following_phone, 'medial nasal', ʌ, 1.04).
weight(following_phone, 'medial rhotic', aɪ, 1.11).
weight(following_phone, 'medial rhotic', aʊ, 1.08).
weight(following_phone, 'medial rhotic', d, 1.07).
weight(following_phone, 'medial rhotic', dʒ, 0.97).
weight(following_phone, 'medial rhotic', eɪ, 1.02).
weight(following_phone, 'medial rhotic', i, 1.08).
weight(following_phone, 'medial rhotic', k, 0.96).
weight(following_phone, 'medial rhotic', n, 0.96).
weight(following_phone, 'medial rhotic', p, 0.98).
weight(following_phone, 'medial rhotic', z, 1.04).
weight(following_phone, 'medial rhotic', æ, 1.02).
weight(following_phone, 'medial rhotic', ɑ, 0.94).
weight(following_phone, 'medial rhotic', ɔ, 1.06).
weight(following_phone, 'medial rhotic', ɔɪ, 1.06).
weight(following_phone, 'medial rhotic', ə, 1.03).
weight(following_phone, 'medial rhotic', ɚ, 0.82).
weight(following_phone, 'medial rhotic', ɛ, 0.92).
weight(following_phone, 'medial rhotic', ɡ, 1.14).
weight(following_phone, 'medial rhotic', ɪ, 0.97).
weight(following_phone, 'medial rhotic', θ, 0.95).
weight(following_phone, 'medial stop', aɪ, 0.92).
weight(following_phone, 'medial stop', aʊ, 0.95).
weight(following_phone, 'medial stop', d, 1.04).
weight(following_phone, 'medial stop', eɪ, 0.97).
weight(following_phone, 'medial stop', f, 1.03).
weight(following_phone, 'medial stop', i, 0.94).
weight(following_phone, 'medial stop', l, 0.95).
weight(following_phone, 'medial stop', m, 0.94).
weight(following_phone, 'medial stop', oʊ, 0.94).
weight(following_phone, 'medial stop', s, 0.97).
weight(following_phone, 'medial stop', t, 0.94).
weight(following_phone, 'medial stop', tʃ, 0.95).
weight(following_phone, 'medial stop', u, 1.06).
weight(following_phone, 'medial stop', v, 1.07).
weight(following_phone, 'medial stop', w, 1.02).
weight(following_phone, 'medial stop', z, 0.95).
weight(following_phone, 'medial stop', æ, 0.96).
weight(following_phone, 'medial stop', ɑ, 0.97).
weight(following_phone, 'medial stop', ɔ, 1.03).
weight(following_phone, 'medial stop', ə, 0.82).
weight(following_phone, 'medial stop', ɚ, 0.90).
weight(following_phone, 'medial stop', ɛ, 0.91).
weight(following_phone, 'medial stop', ɝ, 1.11).
weight(following_phone, 'medial stop', ɪ, 0.95).
weight(following_phone, 'medial stop', ɹ, 1.07).
weight(following_phone, 'medial stop', ʃ, 0.97).
weight(following_phone, 'medial stop', ʌ, 0.98).
weight(following_phone, 'medial stop', θ, 0.96).
weight(following_phone, 'medial vowel', b, 1.02).
weight(following_phone, 'medial vowel', d, 1.09).
weight(following_phone, 'medial vowel', dʒ, 1.12).
weight(following_phone, 'medial vowel', eɪ, 1.15).
weight(following_phone, 'medial vowel', f, 0.90).
weight(following_phone, 'medial vowel', h, 1.13).
weight(following_phone, 'medial vowel', i, 0.95).
weight(following_phone, 'medial vowel', k, 0.86).
weight(following_phone, 'medial vowel', l, 0.69).
weight(following_phone, 'medial vowel', m, 0.96).
weight(following_phone, 'medial vowel', n, 0.98).
weight(following_phone, 'medial vowel', oʊ, 1.11).
weight(following_phone, 'medial vowel', p, 0.83).
weight(following_phone, 'medial vowel', s, 0.89).
weight(following_phone, 'medial vowel', t, 0.95).
weight(following_phone, 'medial vowel', tʃ, 0.89).
weight(following_phone, 'medial vowel', z, 1.03).
weight(following_phone, 'medial vowel', æ, 1.07).
weight(following_phone, 'medial vowel', ð, 0.95).
weight(following_phone, 'medial vowel', ŋ, 0.86).
weight(following_phone, 'medial vowel', ɑ, 1.19).
weight(following_phone, 'medial vowel', ɛ, 1.18).
weight(following_phone, 'medial vowel', ɡ, 1.06).
weight(following_phone, 'medial vowel', ɪ, 1.11).
weight(following_phone, 'medial vowel', ɹ, 0.74).
weight(following_phone, 'medial vowel', ʃ, 0.95).
weight(following_phone, 'medial vowel', ʒ, 1.07).
weight(following_phone, 'medial vowel', θ, 0.93).
weight(function_word, 'can\'t', k, 1.10).
weight(function_word, 'can\'t', æ, 0.97).
weight(function_word, 'don\'t', n, 0.98).
weight(function_word, 'don\'t', oʊ, 0.96).
weight(function_word, 'i\'ll', aɪ, 0.93).
weight(function_word, 'i\'ll', l, 1.07).
weight(function_word, 'i\'m', aɪ, 0.88).
weight(function_word, 'i\'m', m, 1.05).
weight(function_word, 'it\'s', s, 1.02).
weight(function_word, 'it\'s', ɪ, 0.97).
weight(function_word, a, ə, 0.98).
weight(function_word, about, aʊ, 0.92).
weight(function_word, about, b, 1.03).
weight(function_word, after, t, 1.08).
weight(function_word, after, æ, 0.96).
weight(function_word, all, l, 1.08).
weight(function_word, all, ɔ, 1.03).
weight(function_word, along, l, 1.12).
weight(function_word, along, ŋ, 0.97).
weight(function_word, am, m, 1.02).
weight(function_word, am, æ, 1.02).
weight(function_word, among, m, 1.03).
weight(function_word, among, ŋ, 1.05).
weight(function_word, among, ə, 1.02).
weight(function_word, among, ʌ, 0.98).
weight(function_word, an, n, 1.03).
weight(function_word, an, ə, 0.91).
weight(function_word, and, d, 0.92).
weight(function_word, and, n, 0.88).
weight(function_word, and, ə, 1.29).
weight(function_word, anything, i, 1.13).
weight(function_word, anything, n, 0.98).
weight(function_word, anything, ɛ, 0.96).
weight(function_word, anything, ɪ, 1.02).
weight(function_word, are, ɚ, 0.95).
weight(function_word, as, z, 1.04).
weight(function_word, as, æ, 0.95).
weight(function_word, at, t, 1.13).
weight(function_word, at, æ, 0.77).
weight(function_word, away, eɪ, 1.07).
weight(function_word, away, w, 1.13).
weight(function_word, away, ə, 0.98).
weight(function_word, back, b, 0.95).
weight(function_word, back, k, 1.04).
weight(function_word, back, æ, 1.13).
weight(function_word, be, b, 0.95).
weight(function_word, be, i, 1.07).
weight(function_word, been, b, 1.02).
weight(function_word, been, n, 1.02).
weight(function_word, been, ɪ, 1.02).
weight(function_word, before, b, 1.06).
weight(function_word, before, f, 1.05).
weight(function_word, before, ɔ, 0.97).
weight(function_word, beyond, d, 0.97).
weight(function_word, beyond, ɑ, 1.05).
weight(function_word, beyond, ɪ, 1.19).
weight(function_word, but, b, 1.02).
weight(function_word, but, ʌ, 0.90).
weight(function_word, by, aɪ, 0.89).
weight(function_word, by, b, 1.03).
weight(function_word, can, ə, 1.02).
weight(function_word, could, ʊ, 0.95).
weight(function_word, did, d, 0.95).
weight(function_word, did, ɪ, 1.06).
weight(function_word, do, d, 1.04).
weight(function_word, do, u, 0.91).
weight(function_word, down, aʊ, 1.04).
weight(function_word, down, n, 0.98).
weight(function_word, every, i, 1.02).
weight(function_word, every, v, 1.13).
weight(function_word, every, ɚ, 0.79).
weight(function_word, every, ɛ, 1.06).
weight(function_word, for, f, 1.12).
weight(function_word, for, ɔ, 0.89).
weight(function_word, for, ɚ, 0.90).
weight(function_word, for, ɹ, 0.97).
weight(function_word, from, m, 0.98).
weight(function_word, from, ɹ, 0.88).
weight(function_word, had, d, 1.15).
weight(function_word, had, h, 1.03).
weight(function_word, had, æ, 0.72).
weight(function_word, has, h, 0.96).
weight(function_word, has, z, 1.06).
weight(function_word, has, æ, 0.94).
weight(function_word, have, h, 0.92).
weight(function_word, have, v, 1.07).
weight(function_word, have, æ, 0.90).
weight(function_word, he, h, 1.04).
weight(function_word, he, i, 0.97).
weight(function_word, her, ɝ, 0.88).
weight(function_word, him, h, 1.08).
weight(function_word, him, m, 0.92).
weight(function_word, him, ɪ, 1.05).
weight(function_word, himself, f, 1.06).
weight(function_word, himself, h, 0.92).
weight(function_word, himself, l, 1.09).
weight(function_word, himself, m, 0.97).
weight(function_word, himself, s, 1.04).
weight(function_word, himself, ɛ, 0.95).
weight(function_word, himself, ɪ, 0.97).
weight(function_word, his, h, 0.88).
weight(function_word, his, z, 1.20).
weight(function_word, his, ɪ, 0.97).
weight(function_word, how, aʊ, 0.86).
weight(function_word, how, h, 0.98).
weight(function_word, i, aɪ, 1.11).
weight(function_word, if, ɪ, 0.93).
weight(function_word, in, n, 0.95).
weight(function_word, into, n, 1.08).
weight(function_word, into, t, 1.13).
weight(function_word, into, u, 0.86).
weight(function_word, into, ɪ, 1.04).
weight(function_word, is, z, 1.07).
weight(function_word, it, t, 0.92).
weight(function_word, it, ɪ, 1.03).
weight(function_word, its, ɪ, 1.02).
weight(function_word, like, aɪ, 0.94).
weight(function_word, like, l, 0.96).
weight(function_word, may, eɪ, 1.10).
weight(function_word, may, m, 0.98).
weight(function_word, me, i, 0.97).
weight(function_word, my, aɪ, 0.98).
weight(function_word, my, m, 1.03).
weight(function_word, no, n, 1.03).
weight(function_word, no, oʊ, 0.99).
weight(function_word, not, ɑ, 1.09).
weight(function_word, of, v, 1.05).
weight(function_word, of, ə, 0.96).
weight(function_word, off, f, 1.03).
weight(function_word, off, ɔ, 1.03).
weight(function_word, on, n, 1.06).
weight(function_word, on, ɑ, 0.89).
weight(function_word, or, ɔ, 0.91).
weight(function_word, or, ɹ, 1.06).
weight(function_word, our, aʊ, 0.71).
weight(function_word, our, ɚ, 1.15).
weight(function_word, ourselves, aʊ, 0.73).
weight(function_word, ourselves, l, 1.04).
weight(function_word, ourselves, s, 1.11).
weight(function_word, ourselves, z, 1.04).
weight(function_word, ourselves, ɚ, 1.02).
weight(function_word, ourselves, ɛ, 1.06).
weight(function_word, out, aʊ, 0.95).
weight(function_word, out, t, 1.02).
weight(function_word, over, oʊ, 0.91).
weight(function_word, over, v, 1.05).
weight(function_word, over, ɚ, 1.03).
weight(function_word, she, i, 0.93).
weight(function_word, she, ʃ, 1.08).
weight(function_word, should, d, 1.04).
weight(function_word, since, ɪ, 0.97).
weight(function_word, some, s, 1.03).
weight(function_word, some, ʌ, 0.88).
weight(function_word, something, m, 1.03).
weight(function_word, something, s, 1.07).
weight(function_word, something, ŋ, 1.02).
weight(function_word, something, ʌ, 0.96).
weight(function_word, than, n, 0.97).
weight(function_word, than, ð, 1.05).
weight(function_word, than, ə, 1.06).
weight(function_word, that, t, 0.93).
weight(function_word, that, æ, 1.07).
weight(function_word, that, ð, 0.96).
weight(function_word, that, ə, 1.19).
weight(function_word, the, i, 1.11).
weight(function_word, the, ə, 0.88).
weight(function_word, their, ð, 1.04).
weight(function_word, their, ɛ, 0.95).
weight(function_word, their, ɹ, 0.98).
weight(function_word, them, m, 1.09).
weight(function_word, them, ð, 1.05).
weight(function_word, them, ɛ, 0.85).
weight(function_word, themselves, ɛ, 1.02).
weight(function_word, there, ð, 1.04).
weight(function_word, there, ɛ, 1.02).
weight(function_word, there, ɹ, 0.94).
weight(function_word, these, i, 0.93).
weight(function_word, these, z, 1.06).
weight(function_word, these, ð, 0.98).
weight(function_word, they, eɪ, 0.95).
weight(function_word, they, ð, 1.02).
weight(function_word, this, s, 1.07).
weight(function_word, this, ð, 0.94).
weight(function_word, this, ɪ, 1.09).
weight(function_word, through, u, 0.97).
weight(function_word, through, ɹ, 0.97).
weight(function_word, through, θ, 1.06).
weight(function_word, to, t, 1.09).
weight(function_word, to, u, 1.03).
weight(function_word, to, ə, 0.88).
weight(function_word, together, ɛ, 1.09).
weight(function_word, together, ɡ, 0.97).
weight(function_word, toward, t, 1.05).
weight(function_word, toward, w, 0.92).
weight(function_word, toward, ɔ, 0.94).
weight(function_word, toward, ɹ, 1.03).
weight(function_word, under, d, 1.02).
weight(function_word, under, ɚ, 0.96).
weight(function_word, until, l, 0.98).
weight(function_word, until, n, 1.02).
weight(function_word, until, t, 1.02).
weight(function_word, until, ɪ, 0.97).
weight(function_word, up, p, 1.03).
weight(function_word, upon, n, 0.96).
weight(function_word, upon, ɑ, 1.02).
weight(function_word, us, ʌ, 1.03).
weight(function_word, was, w, 0.97).
weight(function_word, was, z, 1.15).
weight(function_word, was, ə, 0.94).
weight(function_word, we, w, 0.98).
weight(function_word, were, w, 1.03).
weight(function_word, were, ɚ, 0.97).
weight(function_word, what, t, 1.04).
weight(function_word, what, w, 0.97).
weight(function_word, what, ʌ, 0.96).
weight(function_word, when, n, 0.94).
weight(function_word, when, w, 0.98).
weight(function_word, when, ɛ, 0.92).
weight(function_word, where, w, 1.02).
weight(function_word, where, ɛ, 0.95).
weight(function_word, which, tʃ, 1.03).
weight(function_word, which, w, 0.96).
weight(function_word, why, aɪ, 0.84).
weight(function_word, will, l, 0.84).
weight(function_word, will, w, 1.02).
weight(function_word, will, ɪ, 1.02).
weight(function_word, with, w, 0.86).
weight(function_word, with, ð, 1.09).
weight(function_word, with, ɪ, 0.92).
weight(function_word, within, w, 0.98).
weight(function_word, within, ð, 1.08).
weight(function_word, within, ɪ, 0.97).
weight(function_word, without, θ, 0.94).
weight(function_word, would, d, 1.02).
weight(function_word, would, w, 0.95).
weight(function_word, would, ʊ, 0.95).
weight(function_word, yet, j, 0.98).
weight(function_word, you, j, 1.04).
weight(function_word, you, u, 0.95).
weight(function_word, your, j, 0.97).
weight(function_word, your, ɔ, 0.91).
weight(function_word, your, ɹ, 1.02).
weight(phone_after, aɪ, '_', 1.06).
weight(phone_after, aɪ, b, 0.92).
weight(phone_after, aɪ, d, 1.07).
weight(phone_after, aɪ, dʒ, 0.89).
weight(phone_after, aɪ, f, 0.87).
weight(phone_after, aɪ, h, 1.04).
weight(phone_after, aɪ, i, 0.89).
weight(phone_after, aɪ, j, 1.02).
weight(phone_after, aɪ, k, 0.87).
weight(phone_after, aɪ, l, 1.15).
weight(phone_after, aɪ, m, 1.08).
weight(phone_after, aɪ, n, 0.97).
weight(phone_after, aɪ, oʊ, 1.06).
weight(phone_after, aɪ, s, 1.03).
weight(phone_after, aɪ, t, 0.96).
weight(phone_after, aɪ, w, 0.94).
weight(phone_after, aɪ, z, 1.07).
weight(phone_after, aɪ, æ, 0.87).
weight(phone_after, aɪ, ð, 0.97).
weight(phone_after, aɪ, ə, 1.02).
weight(phone_after, aɪ, ɚ, 0.90).
weight(phone_after, aɪ, ɡ, 0.98).
weight(phone_after, aɪ, θ, 1.07).
weight(phone_after, aʊ, '_', 0.95).
weight(phone_after, aʊ, n, 0.97).
weight(phone_after, aʊ, t, 1.09).
weight(phone_after, aʊ, z, 1.07).
weight(phone_after, aʊ, ɚ, 0.94).
weight(phone_after, b, eɪ, 0.94).
weight(phone_after, b, i, 0.92).
weight(phone_after, b, j, 1.05).
weight(phone_after, b, l, 0.97).
weight(phone_after, b, oʊ, 1.02).
weight(phone_after, b, ɑ, 0.98).
weight(phone_after, b, ɔ, 1.05).
weight(phone_after, b, ə, 0.98).
weight(phone_after, b, ɛ, 0.96).
weight(phone_after, b, ɝ, 1.10).
weight(phone_after, b, ʌ, 1.03).
weight(phone_after, d, '_', 1.11).
weight(phone_after, d, aɪ, 1.04).
weight(phone_after, d, aʊ, 0.98).
weight(phone_after, d, d, 0.97).
weight(phone_after, d, eɪ, 0.95).
weight(phone_after, d, f, 1.02).
weight(phone_after, d, h, 0.94).
weight(phone_after, d, j, 1.02).
weight(phone_after, d, k, 1.02).
weight(phone_after, d, m, 1.09).
weight(phone_after, d, n, 0.95).
weight(phone_after, d, oʊ, 0.95).
weight(phone_after, d, s, 1.05).
weight(phone_after, d, t, 1.03).
weight(phone_after, d, u, 0.95).
weight(phone_after, d, v, 1.04).
weight(phone_after, d, w, 0.96).
weight(phone_after, d, z, 0.92).
weight(phone_after, d, æ, 1.03).
weight(phone_after, d, ð, 0.96).
weight(phone_after, d, ə, 0.94).
weight(phone_after, d, ɛ, 1.01).
weight(phone_after, d, ɡ, 1.03).
weight(phone_after, d, ɪ, 1.03).
weight(phone_after, d, ɹ, 1.03).
weight(phone_after, d, ʃ, 0.98).
weight(phone_after, d, ʌ, 1.04).
weight(phone_after, dʒ, '_', 1.06).
weight(phone_after, dʒ, aɪ, 1.04).
weight(phone_after, dʒ, d, 1.06).
weight(phone_after, dʒ, i, 0.97).
weight(phone_after, dʒ, oʊ, 1.02).
weight(phone_after, dʒ, æ, 0.92).
weight(phone_after, dʒ, ɑ, 1.04).
weight(phone_after, dʒ, ɚ, 0.96).
weight(phone_after, dʒ, ɛ, 1.05).
weight(phone_after, dʒ, ʌ, 0.90).
weight(phone_after, eɪ, b, 0.96).
weight(phone_after, eɪ, d, 0.97).
weight(phone_after, eɪ, dʒ, 1.04).
weight(phone_after, eɪ, h, 1.11).
weight(phone_after, eɪ, k, 0.90).
weight(phone_after, eɪ, l, 1.01).
weight(phone_after, eɪ, m, 0.94).
weight(phone_after, eɪ, n, 1.08).
weight(phone_after, eɪ, p, 0.97).
weight(phone_after, eɪ, s, 0.94).
weight(phone_after, eɪ, t, 1.03).
weight(phone_after, eɪ, v, 0.94).
weight(phone_after, eɪ, w, 0.96).
weight(phone_after, eɪ, z, 1.05).
weight(phone_after, eɪ, ð, 0.87).
weight(phone_after, eɪ, ɚ, 0.95).
weight(phone_after, eɪ, ɪ, 1.11).
weight(phone_after, eɪ, ʃ, 0.92).
weight(phone_after, f, '_', 1.04).
weight(phone_after, f, aʊ, 0.95).
weight(phone_after, f, eɪ, 0.92).
weight(phone_after, f, i, 0.95).
weight(phone_after, f, j, 0.94).
weight(phone_after, f, l, 1.04).
weight(phone_after, f, s, 0.92).
weight(phone_after, f, t, 0.95).
weight(phone_after, f, u, 1.12).
weight(phone_after, f, w, 1.04).
weight(phone_after, f, ɑ, 0.97).
weight(phone_after, f, ɔ, 1.05).
weight(phone_after, f, ə, 0.96).
weight(phone_after, f, ɛ, 0.98).
weight(phone_after, f, ɝ, 0.95).
weight(phone_after, f, ɪ, 0.98).
weight(phone_after, f, ɹ, 1.04).
weight(phone_after, f, ʊ, 1.05).
weight(phone_after, h, aɪ, 1.06).
weight(phone_after, h, eɪ, 1.04).
weight(phone_after, h, i, 1.02).
weight(phone_after, h, j, 1.02).
weight(phone_after, h, oʊ, 0.92).
weight(phone_after, h, u, 1.02).
weight(phone_after, h, ɑ, 1.03).
weight(phone_after, h, ɔ, 0.96).
weight(phone_after, h, ə, 1.03).
weight(phone_after, h, ɛ, 1.10).
weight(phone_after, h, ɪ, 0.94).
weight(phone_after, h, ʌ, 0.94).
weight(phone_after, i, '_', 1.11).
weight(phone_after, i, aʊ, 0.94).
weight(phone_after, i, b, 0.96).
weight(phone_after, i, d, 0.98).
weight(phone_after, i, eɪ, 1.13).
weight(phone_after, i, f, 0.95).
weight(phone_after, i, h, 1.07).
weight(phone_after, i, i, 1.09).
weight(phone_after, i, k, 0.85).
weight(phone_after, i, l, 1.07).
weight(phone_after, i, m, 0.93).
weight(phone_after, i, n, 1.07).
weight(phone_after, i, oʊ, 0.93).
weight(phone_after, i, p, 0.98).
weight(phone_after, i, s, 0.89).
weight(phone_after, i, t, 1.11).
weight(phone_after, i, tʃ, 0.96).
weight(phone_after, i, v, 1.03).
weight(phone_after, i, w, 0.87).
weight(phone_after, i, z, 1.05).
weight(phone_after, i, æ, 1.03).
weight(phone_after, i, ð, 0.88).
weight(phone_after, i, ɑ, 0.93).
weight(phone_after, i, ɔ, 0.94).
weight(phone_after, i, ə, 0.97).
weight(phone_after, i, ɛ, 1.07).
weight(phone_after, i, ɹ, 0.96).
weight(phone_after, i, ʃ, 1.06).
weight(phone_after, j, u, 1.16).
weight(phone_after, j, ɔ, 0.93).
weight(phone_after, j, ə, 0.97).
weight(phone_after, j, ɛ, 1.04).
weight(phone_after, j, ɪ, 1.03).
weight(phone_after, j, ʊ, 0.92).
weight(phone_after, k, '_', 1.03).
weight(phone_after, k, aʊ, 0.98).
weight(phone_after, k, f, 1.02).
weight(phone_after, k, h, 1.02).
weight(phone_after, k, i, 1.09).
weight(phone_after, k, l, 1.08).
weight(phone_after, k, oʊ, 1.03).
weight(phone_after, k, s, 0.91).
weight(phone_after, k, t, 0.91).
weight(phone_after, k, w, 1.08).
weight(phone_after, k, æ, 0.92).
weight(phone_after, k, ð, 0.96).
weight(phone_after, k, ɔ, 1.05).
weight(phone_after, k, ə, 0.91).
weight(phone_after, k, ɚ, 0.97).
weight(phone_after, k, ɝ, 1.07).
weight(phone_after, k, ɹ, 1.06).
weight(phone_after, k, ʃ, 0.97).
weight(phone_after, k, ʌ, 0.95).
weight(phone_after, k, θ, 0.97).
weight(phone_after, l, aɪ, 0.84).
weight(phone_after, l, aʊ, 1.09).
weight(phone_after, l, b, 0.98).
weight(phone_after, l, d, 1.03).
weight(phone_after, l, f, 0.94).
weight(phone_after, l, h, 1.09).
weight(phone_after, l, i, 0.92).
weight(phone_after, l, j, 0.96).
weight(phone_after, l, k, 1.03).
weight(phone_after, l, l, 1.06).
weight(phone_after, l, m, 0.97).
weight(phone_after, l, oʊ, 1.09).
weight(phone_after, l, p, 0.95).
weight(phone_after, l, s, 1.03).
weight(phone_after, l, t, 0.94).
weight(phone_after, l, u, 1.19).
weight(phone_after, l, v, 1.08).
weight(phone_after, l, w, 1.11).
weight(phone_after, l, z, 0.96).
weight(phone_after, l, æ, 1.04).
weight(phone_after, l, ð, 0.95).
weight(phone_after, l, ɑ, 0.91).
weight(phone_after, l, ə, 0.98).
weight(phone_after, l, ɚ, 1.04).
weight(phone_after, l, ɡ, 0.96).
weight(phone_after, l, ʊ, 1.05).
weight(phone_after, l, ʌ, 0.90).
weight(phone_after, m, '_', 0.97).
weight(phone_after, m, b, 0.91).
weight(phone_after, m, d, 1.05).
weight(phone_after, m, eɪ, 0.93).
weight(phone_after, m, i, 0.95).
weight(phone_after, m, l, 1.07).
weight(phone_after, m, m, 0.97).
weight(phone_after, m, oʊ, 1.03).
weight(phone_after, m, p, 0.92).
weight(phone_after, m, s, 0.94).
weight(phone_after, m, t, 1.03).
weight(phone_after, m, w, 1.07).
weight(phone_after, m, z, 0.94).
weight(phone_after, m, æ, 0.94).
weight(phone_after, m, ɑ, 1.05).
weight(phone_after, m, ə, 0.95).
weight(phone_after, m, ɛ, 0.95).
weight(phone_after, m, ɝ, 1.05).
weight(phone_after, m, ɡ, 1.03).
weight(phone_after, m, ɪ, 0.95).
weight(phone_after, m, ʌ, 1.06).
weight(phone_after, m, θ, 1.06).
weight(phone_after, n, '_', 1.04).
weight(phone_after, n, aɪ, 0.89).
weight(phone_after, n, aʊ, 0.92).
weight(phone_after, n, b, 1.09).
weight(phone_after, n, d, 0.98).
weight(phone_after, n, eɪ, 0.97).
weight(phone_after, n, f, 1.07).
weight(phone_after, n, h, 0.94).
weight(phone_after, n, i, 0.92).
weight(phone_after, n, j, 0.97).
weight(phone_after, n, k, 1.13).
weight(phone_after, n, l, 0.95).
weight(phone_after, n, n, 0.97).
weight(phone_after, n, oʊ, 1.04).
weight(phone_after, n, p, 0.98).
weight(phone_after, n, s, 1.07).
weight(phone_after, n, t, 0.96).
weight(phone_after, n, tʃ, 0.98).
weight(phone_after, n, u, 1.04).
weight(phone_after, n, v, 1.06).
weight(phone_after, n, z, 1.09).
weight(phone_after, n, æ, 1.03).
weight(phone_after, n, ð, 0.93).
weight(phone_after, n, ɑ, 0.97).
weight(phone_after, n, ɔ, 1.07).
weight(phone_after, n, ɔɪ, 1.14).
weight(phone_after, n, ə, 0.86).
weight(phone_after, n, ɚ, 0.95).
weight(phone_after, n, ɛ, 1.08).
weight(phone_after, n, ɝ, 1.06).
weight(phone_after, n, ɡ, 1.08).
weight(phone_after, n, ɪ, 0.94).
weight(phone_after, n, ɹ, 1.05).
weight(phone_after, n, ʃ, 0.96).
weight(phone_after, oʊ, '_', 0.97).
weight(phone_after, oʊ, b, 1.13).
weight(phone_after, oʊ, f, 1.06).
weight(phone_after, oʊ, h, 0.97).
weight(phone_after, oʊ, l, 0.73).
weight(phone_after, oʊ, m, 0.91).
weight(phone_after, oʊ, n, 1.04).
weight(phone_after, oʊ, s, 0.87).
weight(phone_after, oʊ, t, 0.96).
weight(phone_after, oʊ, w, 0.95).
weight(phone_after, oʊ, ð, 1.07).
weight(phone_after, oʊ, ə, 1.13).
weight(phone_after, oʊ, ɛ, 1.07).
weight(phone_after, oʊ, ʃ, 1.15).
weight(phone_after, p, '_', 0.93).
weight(phone_after, p, aɪ, 0.97).
weight(phone_after, p, aʊ, 0.98).
weight(phone_after, p, b, 0.91).
weight(phone_after, p, eɪ, 1.09).
weight(phone_after, p, f, 1.03).
weight(phone_after, p, l, 1.08).
weight(phone_after, p, oʊ, 0.98).
weight(phone_after, p, s, 0.94).
weight(phone_after, p, t, 0.97).
weight(phone_after, p, w, 1.03).
weight(phone_after, p, ɑ, 1.02).
weight(phone_after, p, ɔ, 1.02).
weight(phone_after, p, ə, 0.91).
weight(phone_after, p, ɛ, 0.98).
weight(phone_after, p, ɝ, 1.05).
weight(phone_after, p, ɪ, 0.96).
weight(phone_after, p, ɹ, 1.04).
weight(phone_after, p, ʌ, 1.03).
weight(phone_after, s, aɪ, 0.96).
weight(phone_after, s, b, 0.95).
weight(phone_after, s, d, 1.06).
weight(phone_after, s, eɪ, 0.97).
weight(phone_after, s, f, 0.93).
weight(phone_after, s, h, 0.96).
weight(phone_after, s, i, 1.10).
weight(phone_after, s, k, 0.95).
weight(phone_after, s, l, 1.07).
weight(phone_after, s, m, 0.98).
weight(phone_after, s, n, 1.09).
weight(phone_after, s, oʊ, 1.04).
weight(phone_after, s, p, 0.94).
weight(phone_after, s, s, 1.16).
weight(phone_after, s, t, 1.04).
weight(phone_after, s, tʃ, 0.97).
weight(phone_after, s, u, 1.08).
weight(phone_after, s, w, 0.98).
weight(phone_after, s, æ, 0.95).
weight(phone_after, s, ð, 1.09).
weight(phone_after, s, ɚ, 0.96).
weight(phone_after, s, ɛ, 1.03).
weight(phone_after, s, ɪ, 1.05).
weight(phone_after, t, aʊ, 0.97).
weight(phone_after, t, d, 0.97).
weight(phone_after, t, j, 1.02).
weight(phone_after, t, m, 0.97).
weight(phone_after, t, n, 0.96).
weight(phone_after, t, oʊ, 0.97).
weight(phone_after, t, p, 0.97).
weight(phone_after, t, s, 1.11).
weight(phone_after, t, t, 0.98).
weight(phone_after, t, u, 1.21).
weight(phone_after, t, w, 0.97).
weight(phone_after, t, æ, 0.97).
weight(phone_after, t, ð, 1.06).
weight(phone_after, t, ɑ, 1.04).
weight(phone_after, t, ə, 1.02).
weight(phone_after, t, ɪ, 0.91).
weight(phone_after, t, ɹ, 1.11).
weight(phone_after, t, ʊ, 0.96).
weight(phone_after, t, ʌ, 0.97).
weight(phone_after, t, θ, 0.95).
weight(phone_after, tʃ, '_', 0.98).
weight(phone_after, tʃ, eɪ, 1.02).
weight(phone_after, tʃ, i, 1.07).
weight(phone_after, tʃ, oʊ, 1.08).
weight(phone_after, tʃ, u, 1.10).
weight(phone_after, tʃ, ɑ, 1.02).
weight(phone_after, tʃ, ə, 0.95).
weight(phone_after, tʃ, ɛ, 0.96).
weight(phone_after, tʃ, ʌ, 0.97).
weight(phone_after, u, '_', 1.04).
weight(phone_after, u, aɪ, 1.04).
weight(phone_after, u, f, 0.96).
weight(phone_after, u, h, 1.05).
weight(phone_after, u, j, 0.89).
weight(phone_after, u, k, 0.94).
weight(phone_after, u, n, 0.97).
weight(phone_after, u, p, 1.04).
weight(phone_after, u, s, 0.98).
weight(phone_after, u, t, 0.97).
weight(phone_after, u, w, 1.06).
weight(phone_after, u, z, 1.09).
weight(phone_after, u, ð, 1.03).
weight(phone_after, u, ɔ, 0.98).
weight(phone_after, u, ɚ, 1.04).
weight(phone_after, u, ɛ, 1.04).
weight(phone_after, u, ɡ, 0.96).
weight(phone_after, u, ɪ, 0.97).
weight(phone_after, u, ɹ, 1.02).
weight(phone_after, u, ʒ, 0.92).
weight(phone_after, u, θ, 0.96).
weight(phone_after, v, '_', 1.02).
weight(phone_after, v, b, 0.98).
weight(phone_after, v, eɪ, 0.98).
weight(phone_after, v, f, 0.92).
weight(phone_after, v, h, 1.02).
weight(phone_after, v, k, 1.04).
weight(phone_after, v, l, 1.06).
weight(phone_after, v, n, 0.96).
weight(phone_after, v, p, 1.03).
weight(phone_after, v, s, 0.97).
weight(phone_after, v, w, 1.06).
weight(phone_after, v, z, 0.99).
weight(phone_after, v, ɔ, 0.98).
weight(phone_after, v, ə, 0.93).
weight(phone_after, v, ɚ, 1.10).
weight(phone_after, v, ɪ, 0.97).
weight(phone_after, v, ɹ, 1.05).
weight(phone_after, w, aɪ, 1.15).
weight(phone_after, w, eɪ, 1.03).
weight(phone_after, w, i, 0.85).
weight(phone_after, w, oʊ, 1.03).
weight(phone_after, w, ɑ, 1.07).
weight(phone_after, w, ɔ, 0.92).
weight(phone_after, w, ə, 0.92).
weight(phone_after, w, ɚ, 1.06).
weight(phone_after, w, ɛ, 0.91).
weight(phone_after, w, ɝ, 1.05).
weight(phone_after, w, ɪ, 0.89).
weight(phone_after, w, ʊ, 1.06).
weight(phone_after, w, ʌ, 1.20).
weight(phone_after, z, '_', 1.07).
weight(phone_after, z, aɪ, 0.94).
weight(phone_after, z, aʊ, 0.95).
weight(phone_after, z, b, 1.02).
weight(phone_after, z, d, 1.05).
weight(phone_after, z, dʒ, 1.02).
weight(phone_after, z, f, 1.30).
weight(phone_after, z, h, 1.12).
weight(phone_after, z, i, 0.97).
weight(phone_after, z, l, 0.97).
weight(phone_after, z, m, 0.93).
weight(phone_after, z, n, 1.06).
weight(phone_after, z, oʊ, 0.98).
weight(phone_after, z, p, 0.95).
weight(phone_after, z, s, 0.72).
weight(phone_after, z, t, 1.04).
weight(phone_after, z, v, 1.09).
weight(phone_after, z, æ, 1.04).
weight(phone_after, z, ɑ, 1.08).
weight(phone_after, z, ə, 1.03).
weight(phone_after, z, ɚ, 0.98).
weight(phone_after, z, ɛ, 0.91).
weight(phone_after, z, ɡ, 0.96).
weight(phone_after, z, ɪ, 1.04).
weight(phone_after, z, ɹ, 0.97).
weight(phone_after, z, ʃ, 0.89).
weight(phone_after, æ, b, 1.07).
weight(phone_after, æ, d, 0.94).
weight(phone_after, æ, f, 1.05).
weight(phone_after, æ, k, 1.08).
weight(phone_after, æ, l, 1.04).
weight(phone_after, æ, m, 1.07).
weight(phone_after, æ, n, 1.14).
weight(phone_after, æ, s, 1.07).
weight(phone_after, æ, t, 1.04).
weight(phone_after, æ, tʃ, 1.04).
weight(phone_after, æ, v, 1.03).
weight(phone_after, æ, z, 0.73).
weight(phone_after, æ, ŋ, 0.86).
weight(phone_after, æ, ɡ, 1.02).
weight(phone_after, æ, ɹ, 0.83).
weight(phone_after, æ, ʃ, 0.98).
weight(phone_after, ð, eɪ, 1.02).
weight(phone_after, ð, i, 0.96).
weight(phone_after, ð, j, 1.13).
weight(phone_after, ð, æ, 0.95).
weight(phone_after, ð, ð, 0.94).
weight(phone_after, ð, ə, 1.03).
weight(phone_after, ð, ɪ, 1.08).
weight(phone_after, ŋ, '_', 1.05).
weight(phone_after, ŋ, b, 1.05).
weight(phone_after, ŋ, h, 0.94).
weight(phone_after, ŋ, k, 0.93).
weight(phone_after, ŋ, m, 1.02).
weight(phone_after, ŋ, n, 0.95).
weight(phone_after, ŋ, oʊ, 1.06).
weight(phone_after, ŋ, s, 0.92).
weight(phone_after, ŋ, t, 0.92).
weight(phone_after, ŋ, w, 0.97).
weight(phone_after, ŋ, z, 1.02).
weight(phone_after, ŋ, æ, 0.97).
weight(phone_after, ŋ, ð, 1.03).
weight(phone_after, ŋ, ə, 1.03).
weight(phone_after, ŋ, ɡ, 0.98).
weight(phone_after, ŋ, ɪ, 0.95).
weight(phone_after, ŋ, θ, 1.04).
weight(phone_after, ɑ, d, 1.09).
weight(phone_after, ɑ, k, 1.07).
weight(phone_after, ɑ, l, 0.92).
weight(phone_after, ɑ, m, 0.98).
weight(phone_after, ɑ, n, 1.05).
weight(phone_after, ɑ, s, 1.06).
weight(phone_after, ɑ, t, 0.98).
weight(phone_after, ɑ, ð, 1.05).
weight(phone_after, ɑ, ɹ, 0.84).
weight(phone_after, ɑ, ʃ, 0.98).
weight(phone_after, ɔ, f, 1.02).
weight(phone_after, ɔ, k, 1.08).
weight(phone_after, ɔ, l, 0.87).
weight(phone_after, ɔ, n, 0.92).
weight(phone_after, ɔ, s, 1.04).
weight(phone_after, ɔ, t, 0.92).
weight(phone_after, ɔ, z, 1.05).
weight(phone_after, ɔ, ŋ, 1.12).
weight(phone_after, ɔ, ɡ, 0.95).
weight(phone_after, ɔ, ɹ, 0.85).
weight(phone_after, ɔɪ, l, 1.10).
weight(phone_after, ɔɪ, s, 0.94).
weight(phone_after, ɔɪ, z, 1.05).
weight(phone_after, ɔɪ, ə, 1.02).
weight(phone_after, ə, '_', 1.12).
weight(phone_after, ə, b, 0.98).
weight(phone_after, ə, d, 1.06).
weight(phone_after, ə, dʒ, 1.07).
weight(phone_after, ə, f, 0.95).
weight(phone_after, ə, h, 1.05).
weight(phone_after, ə, j, 0.97).
weight(phone_after, ə, k, 0.94).
weight(phone_after, ə, l, 0.89).
weight(phone_after, ə, m, 0.94).
weight(phone_after, ə, p, 0.92).
weight(phone_after, ə, s, 0.98).
weight(phone_after, ə, t, 1.09).
weight(phone_after, ə, tʃ, 1.02).
weight(phone_after, ə, v, 0.92).
weight(phone_after, ə, z, 1.05).
weight(phone_after, ə, ɡ, 0.98).
weight(phone_after, ə, ɹ, 1.06).
weight(phone_after, ə, ʃ, 0.95).
weight(phone_after, ɚ, '_', 1.07).
weight(phone_after, ɚ, aɪ, 1.03).
weight(phone_after, ɚ, aʊ, 1.06).
weight(phone_after, ɚ, b, 1.03).
weight(phone_after, ɚ, d, 0.92).
weight(phone_after, ɚ, eɪ, 1.05).
weight(phone_after, ɚ, h, 1.02).
weight(phone_after, ɚ, i, 0.91).
weight(phone_after, ɚ, k, 1.12).
weight(phone_after, ɚ, l, 0.92).
weight(phone_after, ɚ, m, 1.13).
weight(phone_after, ɚ, n, 0.85).
weight(phone_after, ɚ, oʊ, 1.03).
weight(phone_after, ɚ, p, 0.95).
weight(phone_after, ɚ, s, 0.96).
weight(phone_after, ɚ, t, 0.88).
weight(phone_after, ɚ, tʃ, 0.96).
weight(phone_after, ɚ, w, 0.94).
weight(phone_after, ɚ, z, 1.04).
weight(phone_after, ɚ, ð, 0.91).
weight(phone_after, ɚ, ɔ, 1.05).
weight(phone_after, ɚ, ɡ, 1.03).
weight(phone_after, ɚ, ɪ, 0.95).
weight(phone_after, ɚ, ɹ, 1.14).
weight(phone_after, ɛ, dʒ, 1.04).
weight(phone_after, ɛ, f, 1.09).
weight(phone_after, ɛ, k, 1.05).
weight(phone_after, ɛ, l, 0.87).
weight(phone_after, ɛ, m, 0.98).
weight(phone_after, ɛ, n, 1.05).
weight(phone_after, ɛ, p, 0.95).
weight(phone_after, ɛ, s, 1.08).
weight(phone_after, ɛ, tʃ, 1.05).
weight(phone_after, ɛ, v, 1.03).
weight(phone_after, ɛ, ð, 1.14).
weight(phone_after, ɛ, ŋ, 0.88).
weight(phone_after, ɛ, ɡ, 1.09).
weight(phone_after, ɛ, ɹ, 1.06).
weight(phone_after, ɛ, ʃ, 0.93).
weight(phone_after, ɛ, θ, 0.95).
weight(phone_after, ɝ, '_', 0.93).
weight(phone_after, ɝ, d, 1.02).
weight(phone_after, ɝ, f, 0.93).
weight(phone_after, ɝ, k, 0.91).
weight(phone_after, ɝ, m, 1.05).
weight(phone_after, ɝ, n, 0.91).
weight(phone_after, ɝ, s, 0.98).
weight(phone_after, ɝ, t, 0.98).
weight(phone_after, ɝ, tʃ, 0.98).
weight(phone_after, ɝ, v, 1.03).
weight(phone_after, ɝ, w, 1.02).
weight(phone_after, ɝ, ə, 0.96).
weight(phone_after, ɝ, θ, 0.87).
weight(phone_after, ɡ, l, 0.99).
weight(phone_after, ɡ, n, 1.04).
weight(phone_after, ɡ, w, 0.97).
weight(phone_after, ɡ, æ, 1.06).
weight(phone_after, ɡ, ɔ, 0.98).
weight(phone_after, ɡ, ɚ, 0.97).
weight(phone_after, ɡ, ɝ, 0.96).
weight(phone_after, ɡ, ɪ, 1.02).
weight(phone_after, ɪ, d, 0.96).
weight(phone_after, ɪ, dʒ, 1.07).
weight(phone_after, ɪ, f, 1.03).
weight(phone_after, ɪ, k, 0.97).
weight(phone_after, ɪ, l, 0.90).
weight(phone_after, ɪ, m, 0.96).
weight(phone_after, ɪ, n, 1.05).
weight(phone_after, ɪ, p, 0.98).
weight(phone_after, ɪ, s, 0.93).
weight(phone_after, ɪ, t, 1.02).
weight(phone_after, ɪ, tʃ, 0.98).
weight(phone_after, ɪ, v, 1.09).
weight(phone_after, ɪ, z, 1.02).
weight(phone_after, ɪ, ð, 0.92).
weight(phone_after, ɪ, ŋ, 0.97).
weight(phone_after, ɪ, ɑ, 1.29).
weight(phone_after, ɪ, ɹ, 1.10).
weight(phone_after, ɪ, ʃ, 0.96).
weight(phone_after, ɹ, '_', 1.09).
weight(phone_after, ɹ, aɪ, 1.04).
weight(phone_after, ɹ, aʊ, 1.03).
weight(phone_after, ɹ, b, 0.93).
weight(phone_after, ɹ, d, 1.05).
weight(phone_after, ɹ, dʒ, 1.03).
weight(phone_after, ɹ, eɪ, 1.09).
weight(phone_after, ɹ, h, 1.06).
weight(phone_after, ɹ, i, 0.97).
weight(phone_after, ɹ, k, 0.94).
weight(phone_after, ɹ, l, 0.92).
weight(phone_after, ɹ, m, 0.95).
weight(phone_after, ɹ, n, 0.95).
weight(phone_after, ɹ, oʊ, 1.11).
weight(phone_after, ɹ, p, 0.97).
weight(phone_after, ɹ, tʃ, 0.97).
weight(phone_after, ɹ, u, 1.02).
weight(phone_after, ɹ, v, 1.08).
weight(phone_after, ɹ, w, 0.89).
weight(phone_after, ɹ, z, 1.04).
weight(phone_after, ɹ, æ, 1.02).
weight(phone_after, ɹ, ð, 0.92).
weight(phone_after, ɹ, ɑ, 1.04).
weight(phone_after, ɹ, ɔ, 0.97).
weight(phone_after, ɹ, ɔɪ, 1.06).
weight(phone_after, ɹ, ə, 1.03).
weight(phone_after, ɹ, ɚ, 0.83).
weight(phone_after, ɹ, ɛ, 0.89).
weight(phone_after, ɹ, ɡ, 1.05).
weight(phone_after, ɹ, ɪ, 0.98).
weight(phone_after, ɹ, ʌ, 1.02).
weight(phone_after, ɹ, θ, 0.96).
weight(phone_after, ʃ, '_', 1.06).
weight(phone_after, ʃ, eɪ, 1.04).
weight(phone_after, ʃ, i, 1.03).
weight(phone_after, ʃ, oʊ, 0.93).
weight(phone_after, ʃ, æ, 1.08).
weight(phone_after, ʃ, ɑ, 0.93).
weight(phone_after, ʃ, ɛ, 0.96).
weight(phone_after, ʃ, ʊ, 0.98).
weight(phone_after, ʃ, ʌ, 1.04).
weight(phone_after, ʊ, k, 0.93).
weight(phone_after, ʊ, l, 0.92).
weight(phone_after, ʌ, d, 1.03).
weight(phone_after, ʌ, f, 0.97).
weight(phone_after, ʌ, m, 0.86).
weight(phone_after, ʌ, n, 1.03).
weight(phone_after, ʌ, s, 0.93).
weight(phone_after, ʌ, tʃ, 0.96).
weight(phone_after, ʌ, v, 1.09).
weight(phone_after, ʌ, z, 0.93).
weight(phone_after, ʌ, ð, 1.05).
weight(phone_after, ʌ, ŋ, 1.16).
weight(phone_after, ʌ, ʃ, 1.01).
weight(phone_after, θ, '_', 0.97).
weight(phone_after, θ, aʊ, 0.98).
weight(phone_after, θ, ɔ, 1.04).
weight(phone_after, θ, ə, 0.98).
weight(phone_after, θ, ɪ, 0.96).
weight(phone_after, θ, ɹ, 1.08).
weight(phone_before, '_', aɪ, 0.89).
weight(phone_before, '_', aʊ, 0.97).
weight(phone_before, '_', b, 0.92).
weight(phone_before, '_', d, 1.05).
weight(phone_before, '_', dʒ, 0.96).
weight(phone_before, '_', f, 0.93).
weight(phone_before, '_', h, 1.10).
weight(phone_before, '_', j, 1.08).
weight(phone_before, '_', m, 0.91).
weight(phone_before, '_', n, 1.07).
weight(phone_before, '_', oʊ, 1.03).
weight(phone_before, '_', p, 0.93).
weight(phone_before, '_', s, 1.04).
weight(phone_before, '_', t, 1.03).
weight(phone_before, '_', w, 0.97).
weight(phone_before, '_', æ, 1.09).
weight(phone_before, '_', ð, 1.02).
weight(phone_before, '_', ɑ, 0.96).
weight(phone_before, '_', ɔ, 1.04).
weight(phone_before, '_', ə, 1.16).
weight(phone_before, '_', ɛ, 0.91).
weight(phone_before, '_', ɡ, 0.98).
weight(phone_before, '_', ɪ, 1.13).
weight(phone_before, '_', ɹ, 0.98).
weight(phone_before, '_', ʃ, 1.06).
weight(phone_before, '_', θ, 0.89).
weight(phone_before, aɪ, d, 1.07).
weight(phone_before, aɪ, h, 1.08).
weight(phone_before, aɪ, i, 1.15).
weight(phone_before, aɪ, j, 0.96).
weight(phone_before, aɪ, l, 0.86).
weight(phone_before, aɪ, m, 0.93).
weight(phone_before, aɪ, oʊ, 1.06).
weight(phone_before, aɪ, s, 1.14).
weight(phone_before, aɪ, t, 1.05).
weight(phone_before, aɪ, v, 1.03).
weight(phone_before, aɪ, w, 1.03).
weight(phone_before, aɪ, z, 0.91).
weight(phone_before, aɪ, æ, 1.08).
weight(phone_before, aɪ, ð, 0.98).
weight(phone_before, aɪ, ə, 1.06).
weight(phone_before, aɪ, ɚ, 1.05).
weight(phone_before, aɪ, ɪ, 0.94).
weight(phone_before, aɪ, ɹ, 1.02).
weight(phone_before, aɪ, θ, 1.09).
weight(phone_before, aʊ, n, 0.97).
weight(phone_before, aʊ, t, 1.02).
weight(phone_before, aʊ, ɚ, 1.09).
weight(phone_before, b, aɪ, 1.07).
weight(phone_before, b, aʊ, 0.98).
weight(phone_before, b, eɪ, 1.06).
weight(phone_before, b, i, 0.93).
weight(phone_before, b, j, 0.98).
weight(phone_before, b, l, 1.02).
weight(phone_before, b, ɑ, 0.98).
weight(phone_before, b, ɔ, 1.15).
weight(phone_before, b, ɔɪ, 0.96).
weight(phone_before, b, ə, 0.96).
weight(phone_before, b, ɚ, 1.09).
weight(phone_before, b, ɛ, 0.93).
weight(phone_before, b, ɝ, 0.97).
weight(phone_before, b, ɪ, 1.04).
weight(phone_before, b, ɹ, 0.98).
weight(phone_before, b, ʊ, 1.16).
weight(phone_before, b, ʌ, 0.88).
weight(phone_before, d, aɪ, 1.13).
weight(phone_before, d, aʊ, 0.89).
weight(phone_before, d, d, 0.97).
weight(phone_before, d, dʒ, 0.97).
weight(phone_before, d, eɪ, 1.02).
weight(phone_before, d, f, 1.03).
weight(phone_before, d, j, 0.84).
weight(phone_before, d, l, 0.95).
weight(phone_before, d, oʊ, 0.97).
weight(phone_before, d, t, 0.89).
weight(phone_before, d, u, 0.98).
weight(phone_before, d, v, 1.03).
weight(phone_before, d, w, 1.02).
weight(phone_before, d, z, 0.94).
weight(phone_before, d, æ, 1.08).
weight(phone_before, d, ð, 0.89).
weight(phone_before, d, ɑ, 1.11).
weight(phone_before, d, ɔ, 0.97).
weight(phone_before, d, ə, 1.02).
weight(phone_before, d, ɚ, 0.90).
weight(phone_before, d, ɡ, 1.02).
weight(phone_before, d, ɪ, 0.98).
weight(phone_before, d, ɹ, 1.02).
weight(phone_before, d, ʃ, 0.96).
weight(phone_before, d, ʌ, 1.04).
weight(phone_before, dʒ, aɪ, 0.97).
weight(phone_before, dʒ, d, 0.95).
weight(phone_before, dʒ, i, 0.97).
weight(phone_before, dʒ, oʊ, 1.04).
weight(phone_before, dʒ, ɑ, 1.03).
weight(phone_before, dʒ, ə, 1.07).
weight(phone_before, dʒ, ɛ, 1.08).
weight(phone_before, dʒ, ɪ, 1.04).
weight(phone_before, dʒ, ʊ, 0.98).
weight(phone_before, dʒ, ʌ, 0.96).
weight(phone_before, eɪ, b, 1.03).
weight(phone_before, eɪ, h, 0.96).
weight(phone_before, eɪ, k, 0.94).
weight(phone_before, eɪ, l, 0.94).
weight(phone_before, eɪ, m, 0.92).
weight(phone_before, eɪ, n, 0.96).
weight(phone_before, eɪ, p, 0.92).
weight(phone_before, eɪ, s, 1.07).
weight(phone_before, eɪ, t, 1.09).
weight(phone_before, eɪ, w, 1.04).
weight(phone_before, eɪ, z, 1.02).
weight(phone_before, eɪ, ɚ, 1.06).
weight(phone_before, f, aɪ, 0.93).
weight(phone_before, f, aʊ, 0.98).
weight(phone_before, f, eɪ, 0.98).
weight(phone_before, f, h, 0.96).
weight(phone_before, f, i, 1.05).
weight(phone_before, f, j, 1.03).
weight(phone_before, f, l, 0.96).
weight(phone_before, f, s, 1.08).
weight(phone_before, f, t, 1.19).
weight(phone_before, f, u, 1.10).
weight(phone_before, f, w, 0.93).
weight(phone_before, f, æ, 0.93).
weight(phone_before, f, ð, 1.03).
weight(phone_before, f, ɑ, 1.12).
weight(phone_before, f, ɔ, 0.96).
weight(phone_before, f, ə, 1.03).
weight(phone_before, f, ɚ, 0.89).
weight(phone_before, f, ɝ, 1.03).
weight(phone_before, f, ɪ, 1.02).
weight(phone_before, f, ɹ, 0.87).
weight(phone_before, h, aɪ, 1.09).
weight(phone_before, h, aʊ, 0.98).
weight(phone_before, h, eɪ, 0.98).
weight(phone_before, h, i, 0.97).
weight(phone_before, h, j, 0.97).
weight(phone_before, h, u, 1.03).
weight(phone_before, h, æ, 0.98).
weight(phone_before, h, ɑ, 0.80).
weight(phone_before, h, ɔ, 0.96).
weight(phone_before, h, ə, 1.02).
weight(phone_before, h, ɛ, 1.01).
weight(phone_before, h, ɝ, 0.97).
weight(phone_before, h, ɪ, 0.96).
weight(phone_before, h, ʌ, 0.92).
weight(phone_before, i, aɪ, 0.92).
weight(phone_before, i, aʊ, 1.03).
weight(phone_before, i, eɪ, 1.02).
weight(phone_before, i, f, 1.08).
weight(phone_before, i, h, 0.85).
weight(phone_before, i, i, 0.96).
weight(phone_before, i, l, 0.93).
weight(phone_before, i, n, 0.95).
weight(phone_before, i, oʊ, 1.04).
weight(phone_before, i, s, 1.03).
weight(phone_before, i, tʃ, 0.97).
weight(phone_before, i, v, 1.02).
weight(phone_before, i, w, 1.04).
weight(phone_before, i, æ, 0.91).
weight(phone_before, i, ɑ, 1.12).
weight(phone_before, i, ɔ, 1.04).
weight(phone_before, i, ə, 1.02).
weight(phone_before, i, ɚ, 0.97).
weight(phone_before, i, ɛ, 0.90).
weight(phone_before, i, ɡ, 0.93).
weight(phone_before, i, ɪ, 0.84).
weight(phone_before, i, ɹ, 1.03).
weight(phone_before, i, ʌ, 1.08).
weight(phone_before, i, θ, 1.05).
weight(phone_before, j, u, 0.79).
weight(phone_before, j, ɔ, 0.87).
weight(phone_before, j, ə, 1.04).
weight(phone_before, j, ɛ, 1.04).
weight(phone_before, j, ɪ, 0.90).
weight(phone_before, j, ʊ, 1.07).
weight(phone_before, k, aʊ, 0.96).
weight(phone_before, k, b, 1.01).
weight(phone_before, k, d, 1.03).
weight(phone_before, k, eɪ, 0.98).
weight(phone_before, k, f, 0.95).
weight(phone_before, k, h, 0.97).
weight(phone_before, k, i, 0.97).
weight(phone_before, k, j, 0.88).
weight(phone_before, k, l, 0.85).
weight(phone_before, k, s, 0.93).
weight(phone_before, k, t, 1.06).
weight(phone_before, k, w, 0.87).
weight(phone_before, k, æ, 0.98).
weight(phone_before, k, ð, 1.02).
weight(phone_before, k, ɑ, 1.06).
weight(phone_before, k, ɔ, 0.90).
weight(phone_before, k, ə, 1.05).
weight(phone_before, k, ɚ, 0.97).
weight(phone_before, k, ɛ, 1.16).
weight(phone_before, k, ɝ, 1.02).
weight(phone_before, k, ɪ, 1.06).
weight(phone_before, k, ɹ, 0.97).
weight(phone_before, k, ʊ, 0.97).
weight(phone_before, k, ʌ, 0.96).
weight(phone_before, k, θ, 0.96).
weight(phone_before, l, aɪ, 1.07).
weight(phone_before, l, aʊ, 1.15).
weight(phone_before, l, b, 0.98).
weight(phone_before, l, d, 1.05).
weight(phone_before, l, eɪ, 0.95).
weight(phone_before, l, f, 1.08).
weight(phone_before, l, h, 1.05).
weight(phone_before, l, j, 1.09).
weight(phone_before, l, l, 0.97).
weight(phone_before, l, m, 1.07).
weight(phone_before, l, p, 1.03).
weight(phone_before, l, s, 1.03).
weight(phone_before, l, t, 1.08).
weight(phone_before, l, u, 0.96).
weight(phone_before, l, w, 0.95).
weight(phone_before, l, æ, 1.03).
weight(phone_before, l, ɑ, 1.04).
weight(phone_before, l, ɔ, 1.10).
weight(phone_before, l, ə, 0.88).
weight(phone_before, l, ɚ, 0.95).
weight(phone_before, l, ɛ, 0.93).
weight(phone_before, l, ɡ, 0.98).
weight(phone_before, l, ɪ, 0.87).
weight(phone_before, l, ɹ, 1.06).
weight(phone_before, l, ʊ, 0.88).
weight(phone_before, l, ʌ, 1.05).
weight(phone_before, m, aɪ, 1.03).
weight(phone_before, m, b, 0.93).
weight(phone_before, m, d, 1.05).
weight(phone_before, m, eɪ, 0.96).
weight(phone_before, m, f, 0.95).
weight(phone_before, m, h, 0.98).
weight(phone_before, m, i, 0.91).
weight(phone_before, m, l, 0.96).
weight(phone_before, m, m, 0.94).
weight(phone_before, m, oʊ, 0.96).
weight(phone_before, m, p, 0.90).
weight(phone_before, m, s, 1.03).
weight(phone_before, m, t, 0.97).
weight(phone_before, m, u, 1.04).
weight(phone_before, m, w, 0.92).
weight(phone_before, m, z, 1.04).
weight(phone_before, m, ɑ, 0.96).
weight(phone_before, m, ə, 0.98).
weight(phone_before, m, ɛ, 1.09).
weight(phone_before, m, ɡ, 0.98).
weight(phone_before, m, ʌ, 0.98).
weight(phone_before, m, θ, 1.07).
weight(phone_before, n, aɪ, 0.96).
weight(phone_before, n, aʊ, 0.99).
weight(phone_before, n, b, 0.95).
weight(phone_before, n, d, 0.91).
weight(phone_before, n, dʒ, 0.96).
weight(phone_before, n, eɪ, 1.07).
weight(phone_before, n, f, 1.06).
weight(phone_before, n, h, 1.09).
weight(phone_before, n, j, 1.04).
weight(phone_before, n, k, 1.09).
weight(phone_before, n, l, 0.97).
weight(phone_before, n, m, 0.99).
weight(phone_before, n, n, 1.03).
weight(phone_before, n, oʊ, 1.07).
weight(phone_before, n, p, 0.96).
weight(phone_before, n, t, 1.05).
weight(phone_before, n, tʃ, 0.97).
weight(phone_before, n, w, 1.09).
weight(phone_before, n, z, 1.02).
weight(phone_before, n, æ, 0.94).
weight(phone_before, n, ð, 0.84).
weight(phone_before, n, ɑ, 1.03).
weight(phone_before, n, ɔ, 0.98).
weight(phone_before, n, ɔɪ, 0.92).
weight(phone_before, n, ə, 1.16).
weight(phone_before, n, ɚ, 0.94).
weight(phone_before, n, ɛ, 0.95).
weight(phone_before, n, ɝ, 1.03).
weight(phone_before, n, ɪ, 1.10).
weight(phone_before, n, ɹ, 0.94).
weight(phone_before, n, ʃ, 0.97).
weight(phone_before, n, θ, 0.97).
weight(phone_before, oʊ, h, 1.05).
weight(phone_before, oʊ, i, 1.02).
weight(phone_before, oʊ, k, 1.02).
weight(phone_before, oʊ, l, 1.14).
weight(phone_before, oʊ, m, 1.11).
weight(phone_before, oʊ, p, 1.08).
weight(phone_before, oʊ, s, 0.93).
weight(phone_before, oʊ, t, 1.02).
weight(phone_before, oʊ, v, 1.04).
weight(phone_before, oʊ, w, 0.95).
weight(phone_before, oʊ, z, 1.04).
weight(phone_before, oʊ, ð, 0.96).
weight(phone_before, oʊ, ɛ, 1.10).
weight(phone_before, oʊ, ʃ, 1.07).
weight(phone_before, oʊ, ʌ, 0.93).
weight(phone_before, p, aʊ, 0.98).
weight(phone_before, p, b, 0.95).
weight(phone_before, p, eɪ, 1.08).
weight(phone_before, p, f, 0.97).
weight(phone_before, p, l, 0.89).
weight(phone_before, p, oʊ, 1.13).
weight(phone_before, p, s, 0.97).
weight(phone_before, p, w, 0.98).
weight(phone_before, p, æ, 1.04).
weight(phone_before, p, ɑ, 0.85).
weight(phone_before, p, ɔ, 1.04).
weight(phone_before, p, ɔɪ, 0.91).
weight(phone_before, p, ə, 1.06).
weight(phone_before, p, ɚ, 0.96).
weight(phone_before, p, ɛ, 0.91).
weight(phone_before, p, ɝ, 0.89).
weight(phone_before, p, ɪ, 1.06).
weight(phone_before, p, ɹ, 0.89).
weight(phone_before, p, ʌ, 1.02).
weight(phone_before, s, aɪ, 1.08).
weight(phone_before, s, aʊ, 1.04).
weight(phone_before, s, b, 1.06).
weight(phone_before, s, d, 1.02).
weight(phone_before, s, eɪ, 0.95).
weight(phone_before, s, f, 0.90).
weight(phone_before, s, h, 0.91).
weight(phone_before, s, i, 0.93).
weight(phone_before, s, k, 0.87).
weight(phone_before, s, l, 1.02).
weight(phone_before, s, m, 0.94).
weight(phone_before, s, n, 0.95).
weight(phone_before, s, oʊ, 0.94).
weight(phone_before, s, p, 0.95).
weight(phone_before, s, s, 0.92).
weight(phone_before, s, t, 0.83).
weight(phone_before, s, tʃ, 0.94).
weight(phone_before, s, u, 1.06).
weight(phone_before, s, æ, 0.95).
weight(phone_before, s, ð, 1.06).
weight(phone_before, s, ɑ, 1.16).
weight(phone_before, s, ɔ, 1.03).
weight(phone_before, s, ə, 1.04).
weight(phone_before, s, ɚ, 1.02).
weight(phone_before, s, ɛ, 1.03).
weight(phone_before, s, ɝ, 0.96).
weight(phone_before, s, ɪ, 0.91).
weight(phone_before, s, ʌ, 0.96).
weight(phone_before, t, aɪ, 1.04).
weight(phone_before, t, b, 1.06).
weight(phone_before, t, d, 0.95).
weight(phone_before, t, eɪ, 0.95).
weight(phone_before, t, f, 1.04).
weight(phone_before, t, h, 0.95).
weight(phone_before, t, j, 1.02).
weight(phone_before, t, l, 1.15).
weight(phone_before, t, n, 0.97).
weight(phone_before, t, oʊ, 0.89).
weight(phone_before, t, s, 0.96).
weight(phone_before, t, t, 0.94).
weight(phone_before, t, u, 0.90).
weight(phone_before, t, w, 1.15).
weight(phone_before, t, ɑ, 1.09).
weight(phone_before, t, ə, 0.94).
weight(phone_before, t, ɛ, 1.01).
weight(phone_before, t, ɝ, 1.11).
weight(phone_before, t, ɪ, 0.96).
weight(phone_before, t, ɹ, 0.98).
weight(phone_before, t, ʊ, 1.10).
weight(phone_before, t, ʌ, 1.04).
weight(phone_before, t, θ, 0.88).
weight(phone_before, tʃ, eɪ, 1.10).
weight(phone_before, tʃ, i, 0.96).
weight(phone_before, tʃ, m, 0.97).
weight(phone_before, tʃ, oʊ, 1.05).
weight(phone_before, tʃ, æ, 0.98).
weight(phone_before, tʃ, ə, 1.03).
weight(phone_before, tʃ, ɚ, 0.95).
weight(phone_before, tʃ, ɛ, 0.98).
weight(phone_before, u, aɪ, 1.02).
weight(phone_before, u, d, 1.02).
weight(phone_before, u, h, 0.93).
weight(phone_before, u, i, 0.88).
weight(phone_before, u, j, 1.06).
weight(phone_before, u, k, 1.06).
weight(phone_before, u, l, 1.04).
weight(phone_before, u, n, 1.06).
weight(phone_before, u, p, 1.07).
weight(phone_before, u, s, 1.04).
weight(phone_before, u, t, 0.97).
weight(phone_before, u, v, 1.02).
weight(phone_before, u, w, 0.91).
weight(phone_before, u, z, 0.97).
weight(phone_before, u, æ, 1.04).
weight(phone_before, u, ə, 1.03).
weight(phone_before, u, ɛ, 0.98).
weight(phone_before, u, ɡ, 0.95).
weight(phone_before, u, ɪ, 1.05).
weight(phone_before, u, ɹ, 0.89).
weight(phone_before, v, b, 1.04).
weight(phone_before, v, d, 1.10).
weight(phone_before, v, eɪ, 1.07).
weight(phone_before, v, f, 1.14).
weight(phone_before, v, k, 1.07).
weight(phone_before, v, n, 1.08).
weight(phone_before, v, p, 0.92).
weight(phone_before, v, s, 0.98).
weight(phone_before, v, t, 1.04).
weight(phone_before, v, w, 0.95).
weight(phone_before, v, æ, 1.05).
weight(phone_before, v, ð, 0.93).
weight(phone_before, v, ɔ, 0.95).
weight(phone_before, v, ə, 1.04).
weight(phone_before, v, ɚ, 0.88).
weight(phone_before, v, ɛ, 1.02).
weight(phone_before, v, ɝ, 1.02).
weight(phone_before, v, ɪ, 1.03).
weight(phone_before, v, ɹ, 0.97).
weight(phone_before, w, aɪ, 0.98).
weight(phone_before, w, i, 1.02).
weight(phone_before, w, oʊ, 1.04).
weight(phone_before, w, ɑ, 0.91).
weight(phone_before, w, ɔ, 1.10).
weight(phone_before, w, ə, 0.93).
weight(phone_before, w, ɚ, 0.98).
weight(phone_before, w, ɛ, 0.93).
weight(phone_before, w, ɝ, 0.87).
weight(phone_before, w, ɪ, 1.05).
weight(phone_before, w, ʊ, 0.93).
weight(phone_before, w, ʌ, 0.88).
weight(phone_before, z, aɪ, 1.08).
weight(phone_before, z, aʊ, 0.98).
weight(phone_before, z, d, 0.89).
weight(phone_before, z, dʒ, 0.96).
weight(phone_before, z, f, 0.79).
weight(phone_before, z, h, 0.98).
weight(phone_before, z, i, 0.97).
weight(phone_before, z, k, 0.95).
weight(phone_before, z, l, 0.98).
weight(phone_before, z, n, 0.88).
weight(phone_before, z, oʊ, 0.89).
weight(phone_before, z, p, 1.05).
weight(phone_before, z, t, 0.97).
weight(phone_before, z, v, 0.96).
weight(phone_before, z, w, 0.97).
weight(phone_before, z, æ, 0.97).
weight(phone_before, z, ð, 1.12).
weight(phone_before, z, ɑ, 1.05).
weight(phone_before, z, ə, 0.97).
weight(phone_before, z, ɚ, 1.03).
weight(phone_before, z, ɛ, 1.06).
weight(phone_before, z, ɪ, 0.97).
weight(phone_before, z, ɹ, 1.04).
weight(phone_before, z, ʃ, 1.06).
weight(phone_before, æ, b, 0.94).
weight(phone_before, æ, dʒ, 0.98).
weight(phone_before, æ, f, 0.90).
weight(phone_before, æ, n, 0.85).
weight(phone_before, æ, p, 1.02).
weight(phone_before, æ, t, 0.94).
weight(phone_before, æ, tʃ, 1.10).
weight(phone_before, æ, v, 0.95).
weight(phone_before, æ, z, 0.98).
weight(phone_before, æ, ŋ, 1.05).
weight(phone_before, æ, ɹ, 1.13).
weight(phone_before, æ, ʃ, 1.06).
weight(phone_before, ð, eɪ, 0.95).
weight(phone_before, ð, h, 1.03).
weight(phone_before, ð, i, 0.97).
weight(phone_before, ð, j, 0.88).
weight(phone_before, ð, oʊ, 1.05).
weight(phone_before, ð, s, 1.06).
weight(phone_before, ð, æ, 0.97).
weight(phone_before, ð, ð, 0.98).
weight(phone_before, ð, ə, 1.05).
weight(phone_before, ð, ɛ, 0.90).
weight(phone_before, ŋ, b, 0.98).
weight(phone_before, ŋ, d, 0.97).
weight(phone_before, ŋ, k, 0.86).
weight(phone_before, ŋ, m, 0.96).
weight(phone_before, ŋ, t, 0.93).
weight(phone_before, ŋ, w, 0.97).
weight(phone_before, ŋ, æ, 1.01).
weight(phone_before, ŋ, ð, 0.94).
weight(phone_before, ŋ, ə, 1.05).
weight(phone_before, ŋ, ɡ, 0.92).
weight(phone_before, ŋ, ɪ, 0.95).
weight(phone_before, ŋ, θ, 1.02).
weight(phone_before, ɑ, b, 0.96).
weight(phone_before, ɑ, d, 0.98).
weight(phone_before, ɑ, k, 1.08).
weight(phone_before, ɑ, l, 1.07).
weight(phone_before, ɑ, n, 0.98).
weight(phone_before, ɑ, p, 1.03).
weight(phone_before, ɑ, s, 1.08).
weight(phone_before, ɑ, ɹ, 1.04).
weight(phone_before, ɑ, ʃ, 0.96).
weight(phone_before, ɔ, f, 1.08).
weight(phone_before, ɔ, k, 1.04).
weight(phone_before, ɔ, l, 1.09).
weight(phone_before, ɔ, n, 1.13).
weight(phone_before, ɔ, t, 0.95).
weight(phone_before, ɔ, ŋ, 0.89).
weight(phone_before, ɔ, ɡ, 1.02).
weight(phone_before, ɔ, ɹ, 0.93).
weight(phone_before, ɔɪ, l, 0.96).
weight(phone_before, ɔɪ, s, 1.02).
weight(phone_before, ɔɪ, z, 1.02).
weight(phone_before, ɔɪ, ə, 0.95).
weight(phone_before, ə, b, 1.03).
weight(phone_before, ə, d, 1.07).
weight(phone_before, ə, dʒ, 0.98).
weight(phone_before, ə, f, 0.98).
weight(phone_before, ə, h, 1.06).
weight(phone_before, ə, j, 1.03).
weight(phone_before, ə, k, 0.95).
weight(phone_before, ə, l, 0.97).
weight(phone_before, ə, m, 1.05).
weight(phone_before, ə, n, 1.03).
weight(phone_before, ə, p, 0.97).
weight(phone_before, ə, s, 0.97).
weight(phone_before, ə, t, 1.09).
weight(phone_before, ə, tʃ, 1.02).
weight(phone_before, ə, v, 1.09).
weight(phone_before, ə, w, 0.94).
weight(phone_before, ə, z, 0.97).
weight(phone_before, ə, ð, 1.02).
weight(phone_before, ə, ɹ, 0.94).
weight(phone_before, ə, θ, 1.03).
weight(phone_before, ɚ, aɪ, 1.08).
weight(phone_before, ɚ, aʊ, 0.95).
weight(phone_before, ɚ, b, 1.02).
weight(phone_before, ɚ, d, 1.02).
weight(phone_before, ɚ, eɪ, 0.95).
weight(phone_before, ɚ, f, 1.06).
weight(phone_before, ɚ, h, 0.97).
weight(phone_before, ɚ, i, 1.03).
weight(phone_before, ɚ, k, 0.95).
weight(phone_before, ɚ, l, 1.04).
weight(phone_before, ɚ, m, 0.98).
weight(phone_before, ɚ, n, 1.10).
weight(phone_before, ɚ, p, 0.96).
weight(phone_before, ɚ, s, 0.96).
weight(phone_before, ɚ, t, 1.05).
weight(phone_before, ɚ, tʃ, 1.02).
weight(phone_before, ɚ, w, 1.08).
weight(phone_before, ɚ, z, 1.07).
weight(phone_before, ɚ, ð, 1.03).
weight(phone_before, ɚ, ɑ, 0.97).
weight(phone_before, ɚ, ɔ, 1.05).
weight(phone_before, ɚ, ə, 0.98).
weight(phone_before, ɚ, ɛ, 1.04).
weight(phone_before, ɚ, ɡ, 1.06).
weight(phone_before, ɚ, ɹ, 0.88).
weight(phone_before, ɚ, ʃ, 0.96).
weight(phone_before, ɛ, d, 0.94).
weight(phone_before, ɛ, k, 1.06).
weight(phone_before, ɛ, m, 1.10).
weight(phone_before, ɛ, p, 1.02).
weight(phone_before, ɛ, s, 1.03).
weight(phone_before, ɛ, t, 0.87).
weight(phone_before, ɛ, z, 0.98).
weight(phone_before, ɛ, ɡ, 1.03).
weight(phone_before, ɛ, ɹ, 1.07).
weight(phone_before, ɛ, θ, 1.07).
weight(phone_before, ɝ, b, 1.04).
weight(phone_before, ɝ, d, 1.03).
weight(phone_before, ɝ, k, 0.95).
weight(phone_before, ɝ, l, 0.98).
weight(phone_before, ɝ, m, 0.97).
weight(phone_before, ɝ, n, 1.04).
weight(phone_before, ɝ, t, 0.98).
weight(phone_before, ɝ, v, 1.04).
weight(phone_before, ɝ, w, 1.06).
weight(phone_before, ɝ, ə, 0.96).
weight(phone_before, ɡ, eɪ, 0.96).
weight(phone_before, ɡ, j, 1.07).
weight(phone_before, ɡ, l, 1.08).
weight(phone_before, ɡ, oʊ, 0.96).
weight(phone_before, ɡ, s, 0.94).
weight(phone_before, ɡ, w, 0.97).
weight(phone_before, ɡ, z, 0.95).
weight(phone_before, ɡ, æ, 0.92).
weight(phone_before, ɡ, ɑ, 0.95).
weight(phone_before, ɡ, ɔ, 0.98).
weight(phone_before, ɡ, ə, 0.97).
weight(phone_before, ɡ, ɛ, 1.11).
weight(phone_before, ɡ, ɝ, 0.97).
weight(phone_before, ɡ, ɪ, 1.06).
weight(phone_before, ɡ, ʌ, 1.11).
weight(phone_before, ɪ, d, 1.02).
weight(phone_before, ɪ, dʒ, 1.03).
weight(phone_before, ɪ, f, 0.97).
weight(phone_before, ɪ, h, 1.03).
weight(phone_before, ɪ, l, 0.96).
weight(phone_before, ɪ, m, 1.06).
weight(phone_before, ɪ, n, 1.03).
weight(phone_before, ɪ, p, 0.98).
weight(phone_before, ɪ, t, 1.04).
weight(phone_before, ɪ, v, 0.94).
weight(phone_before, ɪ, z, 1.10).
weight(phone_before, ɪ, ð, 1.11).
weight(phone_before, ɪ, ŋ, 1.11).
weight(phone_before, ɪ, ɑ, 1.05).
weight(phone_before, ɪ, ɡ, 1.04).
weight(phone_before, ɪ, ɹ, 1.03).
weight(phone_before, ɪ, ʒ, 0.96).
weight(phone_before, ɪ, θ, 0.92).
weight(phone_before, ɹ, aɪ, 1.03).
weight(phone_before, ɹ, b, 1.03).
weight(phone_before, ɹ, d, 1.08).
weight(phone_before, ɹ, dʒ, 1.07).
weight(phone_before, ɹ, eɪ, 0.95).
weight(phone_before, ɹ, f, 1.05).
weight(phone_before, ɹ, k, 1.04).
weight(phone_before, ɹ, l, 1.06).
weight(phone_before, ɹ, m, 1.05).
weight(phone_before, ɹ, oʊ, 0.93).
weight(phone_before, ɹ, s, 1.02).
weight(phone_before, ɹ, tʃ, 1.05).
weight(phone_before, ɹ, u, 0.93).
weight(phone_before, ɹ, w, 1.05).
weight(phone_before, ɹ, z, 1.09).
weight(phone_before, ɹ, æ, 0.96).
weight(phone_before, ɹ, ð, 1.08).
weight(phone_before, ɹ, ɔ, 0.96).
weight(phone_before, ɹ, ɔɪ, 0.90).
weight(phone_before, ɹ, ə, 0.87).
weight(phone_before, ɹ, ɚ, 1.30).
weight(phone_before, ɹ, ɛ, 0.95).
weight(phone_before, ɹ, ɪ, 0.91).
weight(phone_before, ɹ, ʌ, 0.93).
weight(phone_before, ɹ, θ, 1.10).
weight(phone_before, ʃ, aɪ, 0.98).
weight(phone_before, ʃ, eɪ, 1.05).
weight(phone_before, ʃ, i, 0.96).
weight(phone_before, ʃ, t, 0.97).
weight(phone_before, ʃ, u, 0.95).
weight(phone_before, ʃ, æ, 1.09).
weight(phone_before, ʃ, ɑ, 1.02).
weight(phone_before, ʃ, ɔ, 1.14).
weight(phone_before, ʃ, ə, 0.89).
weight(phone_before, ʃ, ɪ, 1.02).
weight(phone_before, ʃ, ʊ, 0.95).
weight(phone_before, ʃ, ʌ, 1.11).
weight(phone_before, ʊ, d, 1.07).
weight(phone_before, ʊ, k, 0.91).
weight(phone_before, ʊ, l, 1.10).
weight(phone_before, ʊ, ɹ, 1.06).
weight(phone_before, ʌ, d, 0.98).
weight(phone_before, ʌ, f, 0.97).
weight(phone_before, ʌ, k, 1.02).
weight(phone_before, ʌ, p, 1.03).
weight(phone_before, ʌ, t, 0.95).
weight(phone_before, ʌ, tʃ, 0.97).
weight(phone_before, ʌ, ŋ, 0.92).
weight(phone_before, ʒ, ə, 0.94).
weight(phone_before, θ, ɔ, 0.93).
weight(phone_before, θ, ə, 1.03).
weight(phone_before, θ, ɝ, 1.06).
weight(phone_before, θ, ɪ, 1.14).
weight(phone_before, θ, ɹ, 1.05).
weight(place_in_syllable, aɪ, nucleus, 0.94).
weight(place_in_syllable, aʊ, nucleus, 0.97).
weight(place_in_syllable, b, onset, 0.96).
weight(place_in_syllable, d, coda, 1.04).
weight(place_in_syllable, dʒ, coda, 1.05).
weight(place_in_syllable, eɪ, nucleus, 0.95).
weight(place_in_syllable, f, coda, 0.92).
weight(place_in_syllable, i, nucleus, 0.96).
weight(place_in_syllable, j, onset, 0.97).
weight(place_in_syllable, k, coda, 0.91).
weight(place_in_syllable, k, onset, 1.05).
weight(place_in_syllable, l, coda, 1.05).
weight(place_in_syllable, l, onset, 0.88).
weight(place_in_syllable, m, coda, 0.97).
weight(place_in_syllable, n, coda, 1.04).
weight(place_in_syllable, n, onset, 1.03).
weight(place_in_syllable, oʊ, nucleus, 0.93).
weight(place_in_syllable, p, coda, 0.90).
weight(place_in_syllable, t, coda, 0.90).
weight(place_in_syllable, t, onset, 1.21).
weight(place_in_syllable, tʃ, coda, 1.02).
weight(place_in_syllable, v, coda, 1.02).
weight(place_in_syllable, v, onset, 1.01).
weight(place_in_syllable, w, onset, 1.03).
weight(place_in_syllable, z, coda, 1.03).
weight(place_in_syllable, z, onset, 0.92).
weight(place_in_syllable, æ, nucleus, 1.02).
weight(place_in_syllable, ð, coda, 1.05).
weight(place_in_syllable, ð, onset, 1.05).
weight(place_in_syllable, ŋ, coda, 0.95).
weight(place_in_syllable, ɔ, nucleus, 1.16).
weight(place_in_syllable, ɔɪ, nucleus, 0.84).
weight(place_in_syllable, ə, nucleus, 1.13).
weight(place_in_syllable, ɚ, nucleus, 1.07).
weight(place_in_syllable, ɛ, nucleus, 0.98).
weight(place_in_syllable, ɝ, nucleus, 0.96).
weight(place_in_syllable, ɡ, coda, 1.06).
weight(place_in_syllable, ɡ, onset, 0.93).
weight(place_in_syllable, ɪ, nucleus, 1.11).
weight(place_in_syllable, ɹ, coda, 1.02).
weight(place_in_syllable, ɹ, onset, 0.92).
weight(place_in_syllable, ʃ, coda, 0.92).
weight(place_in_syllable, ʃ, onset, 1.05).
weight(place_in_syllable, ʊ, nucleus, 1.03).
weight(place_in_syllable, ʌ, nucleus, 1.04).
weight(place_in_syllable, ʒ, coda, 1.04).
weight(place_in_syllable, ʒ, onset, 0.96).
weight(place_in_syllable, θ, coda, 0.97).
weight(place_in_syllable, θ, onset, 0.95).
weight(place_in_word, aɪ, 'stressed final', 0.97).
weight(place_in_word, aɪ, 'stressed initial', 0.94).
weight(place_in_word, aɪ, 'unstressed initial', 1.15).
weight(place_in_word, aɪ, 'unstressed medial', 0.90).
weight(place_in_word, aʊ, 'stressed final', 0.94).
weight(place_in_word, aʊ, 'stressed initial', 0.98).
weight(place_in_word, aʊ, 'stressed medial', 0.97).
weight(place_in_word, aʊ, 'unstressed initial', 0.86).
weight(place_in_word, b, 'unstressed medial', 0.97).
weight(place_in_word, d, 'stressed final', 0.96).
weight(place_in_word, d, 'stressed initial', 1.11).
weight(place_in_word, d, 'unstressed final', 1.10).
weight(place_in_word, d, 'unstressed initial', 1.10).
weight(place_in_word, d, 'unstressed medial', 0.84).
weight(place_in_word, dʒ, 'stressed final', 0.95).
weight(place_in_word, dʒ, 'stressed initial', 1.07).
weight(place_in_word, dʒ, 'unstressed final', 1.02).
weight(place_in_word, eɪ, 'stressed final', 0.91).
weight(place_in_word, eɪ, 'stressed initial', 1.01).
weight(place_in_word, eɪ, 'stressed medial', 0.96).
weight(place_in_word, eɪ, 'unstressed medial', 0.98).
weight(place_in_word, f, 'stressed final', 1.03).
weight(place_in_word, f, 'stressed medial', 0.93).
weight(place_in_word, f, 'unstressed final', 0.95).
weight(place_in_word, f, 'unstressed initial', 1.11).
weight(place_in_word, f, 'unstressed medial', 0.94).
weight(place_in_word, h, 'stressed initial', 1.08).
weight(place_in_word, h, 'stressed medial', 0.97).
weight(place_in_word, h, 'unstressed initial', 0.94).
weight(place_in_word, h, 'unstressed medial', 1.05).
weight(place_in_word, i, 'stressed final', 0.93).
weight(place_in_word, i, 'stressed initial', 1.08).
weight(place_in_word, i, 'stressed medial', 1.02).
weight(place_in_word, i, 'unstressed final', 0.92).
weight(place_in_word, j, 'stressed initial', 1.12).
weight(place_in_word, j, 'stressed medial', 0.96).
weight(place_in_word, j, 'unstressed initial', 0.94).
weight(place_in_word, j, 'unstressed medial', 0.96).
weight(place_in_word, k, 'stressed medial', 0.93).
weight(place_in_word, k, 'unstressed final', 1.05).
weight(place_in_word, k, 'unstressed medial', 0.95).
weight(place_in_word, l, 'stressed final', 1.17).
weight(place_in_word, l, 'stressed initial', 0.91).
weight(place_in_word, l, 'stressed medial', 0.89).
weight(place_in_word, l, 'unstressed final', 0.90).
weight(place_in_word, l, 'unstressed medial', 0.98).
weight(place_in_word, m, 'stressed final', 1.05).
weight(place_in_word, m, 'stressed medial', 0.92).
weight(place_in_word, m, 'unstressed initial', 0.95).
weight(place_in_word, n, 'stressed final', 1.06).
weight(place_in_word, n, 'stressed initial', 1.14).
weight(place_in_word, n, 'stressed medial', 0.86).
weight(place_in_word, n, 'unstressed final', 1.08).
weight(place_in_word, n, 'unstressed medial', 0.94).
weight(place_in_word, oʊ, 'stressed final', 1.08).
weight(place_in_word, oʊ, 'stressed initial', 0.98).
weight(place_in_word, oʊ, 'unstressed final', 1.02).
weight(place_in_word, oʊ, 'unstressed initial', 0.94).
weight(place_in_word, oʊ, 'unstressed medial', 0.95).
weight(place_in_word, p, 'stressed final', 0.99).
weight(place_in_word, p, 'stressed initial', 0.97).
weight(place_in_word, p, 'unstressed medial', 0.95).
weight(place_in_word, s, 'stressed final', 0.96).
weight(place_in_word, s, 'stressed initial', 1.04).
weight(place_in_word, s, 'stressed medial', 0.95).
weight(place_in_word, s, 'unstressed final', 1.04).
weight(place_in_word, s, 'unstressed medial', 0.98).
weight(place_in_word, t, 'stressed final', 0.96).
weight(place_in_word, t, 'stressed initial', 1.13).
weight(place_in_word, t, 'stressed medial', 1.09).
weight(place_in_word, t, 'unstressed final', 1.02).
weight(place_in_word, t, 'unstressed initial', 1.33).
weight(place_in_word, t, 'unstressed medial', 0.68).
weight(place_in_word, tʃ, 'stressed final', 1.05).
weight(place_in_word, tʃ, 'stressed medial', 0.94).
weight(place_in_word, tʃ, 'unstressed medial', 1.03).
weight(place_in_word, u, 'stressed initial', 1.10).
weight(place_in_word, u, 'stressed medial', 0.97).
weight(place_in_word, u, 'unstressed final', 0.94).
weight(place_in_word, v, 'stressed initial', 1.06).
weight(place_in_word, v, 'stressed medial', 0.96).
weight(place_in_word, w, 'stressed initial', 1.10).
weight(place_in_word, w, 'stressed medial', 0.96).
weight(place_in_word, w, 'unstressed initial', 1.07).
weight(place_in_word, w, 'unstressed medial', 0.91).
weight(place_in_word, z, 'stressed final', 0.96).
weight(place_in_word, z, 'unstressed medial', 1.03).
weight(place_in_word, æ, 'stressed medial', 1.08).
weight(place_in_word, æ, 'unstressed initial', 0.82).
weight(place_in_word, æ, 'unstressed medial', 1.16).
weight(place_in_word, ð, 'stressed final', 1.06).
weight(place_in_word, ð, 'stressed initial', 0.95).
weight(place_in_word, ð, 'stressed medial', 1.07).
weight(place_in_word, ð, 'unstressed initial', 1.06).
weight(place_in_word, ð, 'unstressed medial', 0.96).
weight(place_in_word, ŋ, 'stressed final', 1.14).
weight(place_in_word, ŋ, 'stressed medial', 0.87).
weight(place_in_word, ŋ, 'unstressed medial', 0.98).
weight(place_in_word, ɑ, 'stressed final', 1.31).
weight(place_in_word, ɑ, 'stressed initial', 0.92).
weight(place_in_word, ɑ, 'stressed medial', 0.93).
weight(place_in_word, ɑ, 'unstressed medial', 0.91).
weight(place_in_word, ɔ, 'stressed final', 1.05).
weight(place_in_word, ɔ, 'stressed initial', 0.94).
weight(place_in_word, ɔ, 'stressed medial', 1.08).
weight(place_in_word, ɔ, 'unstressed medial', 1.07).
weight(place_in_word, ɔɪ, 'stressed final', 0.97).
weight(place_in_word, ɔɪ, 'stressed medial', 0.91).
weight(place_in_word, ə, 'unstressed final', 1.02).
weight(place_in_word, ə, 'unstressed initial', 1.19).
weight(place_in_word, ə, 'unstressed medial', 0.92).
weight(place_in_word, ɚ, 'unstressed final', 0.90).
weight(place_in_word, ɚ, 'unstressed initial', 1.35).
weight(place_in_word, ɚ, 'unstressed medial', 0.88).
weight(place_in_word, ɛ, 'stressed initial', 1.14).
weight(place_in_word, ɛ, 'unstressed initial', 0.89).
weight(place_in_word, ɛ, 'unstressed medial', 0.94).
weight(place_in_word, ɝ, 'stressed initial', 1.03).
weight(place_in_word, ɝ, 'stressed medial', 0.94).
weight(place_in_word, ɡ, 'unstressed medial', 0.95).
weight(place_in_word, ɪ, 'stressed initial', 1.08).
weight(place_in_word, ɪ, 'unstressed initial', 1.06).
weight(place_in_word, ɪ, 'unstressed medial', 0.96).
weight(place_in_word, ɹ, 'stressed final', 1.04).
weight(place_in_word, ɹ, 'stressed initial', 0.96).
weight(place_in_word, ɹ, 'stressed medial', 0.96).
weight(place_in_word, ɹ, 'unstressed initial', 0.90).
weight(place_in_word, ɹ, 'unstressed medial', 1.06).
weight(place_in_word, ʃ, 'stressed final', 0.93).
weight(place_in_word, ʃ, 'stressed initial', 1.02).
weight(place_in_word, ʃ, 'unstressed final', 1.04).
weight(place_in_word, ʃ, 'unstressed medial', 0.93).
weight(place_in_word, ʊ, 'unstressed medial', 1.05).
weight(place_in_word, ʌ, 'stressed initial', 1.06).
weight(place_in_word, ʌ, 'stressed medial', 0.98).
weight(place_in_word, ʒ, 'stressed final', 1.03).
weight(place_in_word, ʒ, 'unstressed medial', 1.03).
weight(place_in_word, θ, 'stressed final', 0.98).
weight(place_in_word, θ, 'stressed initial', 1.03).
weight(place_in_word, θ, 'stressed medial', 0.96).
weight(preceding_phone, '_', 'final vowel', 1.08).
weight(preceding_phone, '_', 'initial affricate', 0.96).
weight(preceding_phone, '_', 'initial fricative', 1.03).
weight(preceding_phone, '_', 'initial glide', 1.05).
weight(preceding_phone, '_', 'initial nasal', 0.97).
weight(preceding_phone, '_', 'initial rhotic', 0.98).
weight(preceding_phone, '_', 'initial stop', 0.91).
weight(preceding_phone, '_', 'initial vowel', 1.10).
weight(preceding_phone, aɪ, 'final fricative', 1.09).
weight(preceding_phone, aɪ, 'final lateral', 0.95).
weight(preceding_phone, aɪ, 'final nasal', 0.93).
weight(preceding_phone, aɪ, 'final vowel', 1.06).
weight(preceding_phone, aɪ, 'initial fricative', 1.03).
weight(preceding_phone, aɪ, 'initial lateral', 1.04).
weight(preceding_phone, aɪ, 'initial nasal', 1.10).
weight(preceding_phone, aɪ, 'initial rhotic', 1.04).
weight(preceding_phone, aɪ, 'initial stop', 1.14).
weight(preceding_phone, aɪ, 'initial vowel', 1.09).
weight(preceding_phone, aɪ, 'medial fricative', 1.06).
weight(preceding_phone, aɪ, 'medial lateral', 0.87).
weight(preceding_phone, aɪ, 'medial nasal', 0.93).
weight(preceding_phone, aɪ, 'medial vowel', 0.99).
weight(preceding_phone, aʊ, 'final nasal', 1.02).
weight(preceding_phone, aʊ, 'final stop', 1.08).
weight(preceding_phone, aʊ, 'final vowel', 1.07).
weight(preceding_phone, aʊ, 'initial fricative', 1.12).
weight(preceding_phone, aʊ, 'initial stop', 1.11).
weight(preceding_phone, aʊ, 'initial vowel', 0.91).
weight(preceding_phone, aʊ, 'medial nasal', 0.95).
weight(preceding_phone, aʊ, 'medial stop', 0.83).
weight(preceding_phone, aʊ, 'medial vowel', 0.99).
weight(preceding_phone, b, 'final vowel', 1.09).
weight(preceding_phone, b, 'medial fricative', 1.06).
weight(preceding_phone, b, 'medial glide', 0.98).
weight(preceding_phone, b, 'medial lateral', 1.02).
weight(preceding_phone, b, 'medial rhotic', 0.98).
weight(preceding_phone, b, 'medial vowel', 1.05).
weight(preceding_phone, d, 'final fricative', 0.94).
weight(preceding_phone, d, 'final vowel', 1.06).
weight(preceding_phone, d, 'initial affricate', 0.90).
weight(preceding_phone, d, 'initial fricative', 0.92).
weight(preceding_phone, d, 'initial lateral', 0.95).
weight(preceding_phone, d, 'initial nasal', 0.95).
weight(preceding_phone, d, 'initial rhotic', 0.93).
weight(preceding_phone, d, 'initial stop', 0.91).
weight(preceding_phone, d, 'medial fricative', 0.96).
weight(preceding_phone, d, 'medial glide', 0.88).
weight(preceding_phone, d, 'medial rhotic', 1.10).
weight(preceding_phone, d, 'medial vowel', 1.05).
weight(preceding_phone, dʒ, 'final stop', 0.95).
weight(preceding_phone, dʒ, 'final vowel', 0.95).
weight(preceding_phone, dʒ, 'initial fricative', 0.94).
weight(preceding_phone, dʒ, 'initial vowel', 0.89).
weight(preceding_phone, dʒ, 'medial vowel', 1.12).
weight(preceding_phone, eɪ, 'final affricate', 1.05).
weight(preceding_phone, eɪ, 'final fricative', 0.95).
weight(preceding_phone, eɪ, 'final lateral', 0.88).
weight(preceding_phone, eɪ, 'final nasal', 0.89).
weight(preceding_phone, eɪ, 'final stop', 0.92).
weight(preceding_phone, eɪ, 'final vowel', 1.10).
weight(preceding_phone, eɪ, 'initial fricative', 1.02).
weight(preceding_phone, eɪ, 'initial glide', 1.04).
weight(preceding_phone, eɪ, 'initial stop', 1.10).
weight(preceding_phone, eɪ, 'initial vowel', 1.02).
weight(preceding_phone, eɪ, 'medial affricate', 0.94).
weight(preceding_phone, eɪ, 'medial fricative', 1.03).
weight(preceding_phone, eɪ, 'medial lateral', 1.02).
weight(preceding_phone, eɪ, 'medial nasal', 0.97).
weight(preceding_phone, eɪ, 'medial stop', 0.97).
weight(preceding_phone, f, 'final fricative', 1.03).
weight(preceding_phone, f, 'final stop', 1.03).
weight(preceding_phone, f, 'initial fricative', 0.98).
weight(preceding_phone, f, 'initial glide', 0.98).
weight(preceding_phone, f, 'initial vowel', 0.98).
weight(preceding_phone, f, 'medial glide', 0.98).
weight(preceding_phone, f, 'medial lateral', 0.95).
weight(preceding_phone, f, 'medial rhotic', 0.87).
weight(preceding_phone, f, 'medial stop', 1.16).
weight(preceding_phone, f, 'medial vowel', 1.04).
weight(preceding_phone, h, 'final vowel', 0.92).
weight(preceding_phone, h, 'medial glide', 0.97).
weight(preceding_phone, h, 'medial vowel', 0.78).
weight(preceding_phone, i, 'final affricate', 1.04).
weight(preceding_phone, i, 'final fricative', 1.02).
weight(preceding_phone, i, 'final lateral', 1.04).
weight(preceding_phone, i, 'final nasal', 0.95).
weight(preceding_phone, i, 'final rhotic', 1.06).
weight(preceding_phone, i, 'final stop', 0.97).
weight(preceding_phone, i, 'final vowel', 1.04).
weight(preceding_phone, i, 'initial affricate', 1.02).
weight(preceding_phone, i, 'initial fricative', 0.98).
weight(preceding_phone, i, 'initial lateral', 0.89).
weight(preceding_phone, i, 'initial nasal', 1.04).
weight(preceding_phone, i, 'initial rhotic', 0.97).
weight(preceding_phone, i, 'initial stop', 1.06).
weight(preceding_phone, i, 'initial vowel', 0.97).
weight(preceding_phone, i, 'medial fricative', 0.98).
weight(preceding_phone, i, 'medial lateral', 1.01).
weight(preceding_phone, i, 'medial nasal', 0.97).
weight(preceding_phone, i, 'medial stop', 0.95).
weight(preceding_phone, i, 'medial vowel', 0.92).
weight(preceding_phone, j, 'final vowel', 0.94).
weight(preceding_phone, j, 'medial vowel', 0.87).
weight(preceding_phone, k, 'final fricative', 0.95).
weight(preceding_phone, k, 'final stop', 1.04).
weight(preceding_phone, k, 'final vowel', 1.05).
weight(preceding_phone, k, 'initial fricative', 1.02).
weight(preceding_phone, k, 'initial glide', 1.02).
weight(preceding_phone, k, 'medial fricative', 0.90).
weight(preceding_phone, k, 'medial glide', 0.75).
weight(preceding_phone, k, 'medial lateral', 0.86).
weight(preceding_phone, k, 'medial rhotic', 0.95).
weight(preceding_phone, k, 'medial stop', 1.03).
weight(preceding_phone, k, 'medial vowel', 0.90).
weight(preceding_phone, l, 'final fricative', 1.07).
weight(preceding_phone, l, 'final stop', 0.94).
weight(preceding_phone, l, 'final vowel', 0.89).
weight(preceding_phone, l, 'initial affricate', 1.14).
weight(preceding_phone, l, 'initial fricative', 1.03).
weight(preceding_phone, l, 'initial glide', 1.05).
weight(preceding_phone, l, 'initial lateral', 0.94).
weight(preceding_phone, l, 'initial nasal', 1.08).
weight(preceding_phone, l, 'initial vowel', 0.92).
weight(preceding_phone, l, 'medial glide', 0.98).
weight(preceding_phone, l, 'medial nasal', 1.03).
weight(preceding_phone, l, 'medial rhotic', 1.09).
weight(preceding_phone, l, 'medial stop', 1.15).
weight(preceding_phone, l, 'medial vowel', 0.89).
weight(preceding_phone, m, 'final fricative', 1.04).
weight(preceding_phone, m, 'final vowel', 1.02).
weight(preceding_phone, m, 'initial affricate', 0.96).
weight(preceding_phone, m, 'initial glide', 0.96).
weight(preceding_phone, m, 'initial nasal', 0.94).
weight(preceding_phone, m, 'initial vowel', 0.96).
weight(preceding_phone, m, 'medial stop', 0.87).
weight(preceding_phone, m, 'medial vowel', 1.03).
weight(preceding_phone, n, 'final affricate', 0.93).
weight(preceding_phone, n, 'final fricative', 1.03).
weight(preceding_phone, n, 'final vowel', 1.05).
weight(preceding_phone, n, 'initial affricate', 0.96).
weight(preceding_phone, n, 'initial glide', 1.03).
weight(preceding_phone, n, 'initial lateral', 1.09).
weight(preceding_phone, n, 'initial rhotic', 0.98).
weight(preceding_phone, n, 'initial stop', 0.93).
weight(preceding_phone, n, 'initial vowel', 1.07).
weight(preceding_phone, n, 'medial affricate', 1.04).
weight(preceding_phone, n, 'medial fricative', 0.88).
weight(preceding_phone, n, 'medial glide', 1.11).
weight(preceding_phone, n, 'medial lateral', 0.89).
weight(preceding_phone, n, 'medial vowel', 1.03).
weight(preceding_phone, oʊ, 'final fricative', 1.04).
weight(preceding_phone, oʊ, 'final lateral', 1.08).
weight(preceding_phone, oʊ, 'final nasal', 1.06).
weight(preceding_phone, oʊ, 'final stop', 1.10).
weight(preceding_phone, oʊ, 'initial fricative', 1.06).
weight(preceding_phone, oʊ, 'initial glide', 1.02).
weight(preceding_phone, oʊ, 'initial lateral', 0.88).
weight(preceding_phone, oʊ, 'initial stop', 1.04).
weight(preceding_phone, oʊ, 'initial vowel', 1.06).
weight(preceding_phone, oʊ, 'medial fricative', 1.04).
weight(preceding_phone, oʊ, 'medial lateral', 1.19).
weight(preceding_phone, oʊ, 'medial nasal', 1.07).
weight(preceding_phone, oʊ, 'medial stop', 0.98).
weight(preceding_phone, oʊ, 'medial vowel', 0.94).
weight(preceding_phone, p, 'final fricative', 0.98).
weight(preceding_phone, p, 'final vowel', 1.02).
weight(preceding_phone, p, 'initial fricative', 1.05).
weight(preceding_phone, p, 'initial glide', 0.98).
weight(preceding_phone, p, 'initial stop', 0.91).
weight(preceding_phone, p, 'initial vowel', 0.85).
weight(preceding_phone, p, 'medial lateral', 0.89).
weight(preceding_phone, p, 'medial rhotic', 0.89).
weight(preceding_phone, s, 'final stop', 1.09).
weight(preceding_phone, s, 'final vowel', 1.02).
weight(preceding_phone, s, 'initial fricative', 0.86).
weight(preceding_phone, s, 'initial glide', 0.96).
weight(preceding_phone, s, 'initial lateral', 0.98).
weight(preceding_phone, s, 'initial nasal', 0.96).
weight(preceding_phone, s, 'initial vowel', 1.03).
weight(preceding_phone, s, 'medial affricate', 0.95).
weight(preceding_phone, s, 'medial fricative', 0.89).
weight(preceding_phone, s, 'medial glide', 1.03).
weight(preceding_phone, s, 'medial lateral', 1.04).
weight(preceding_phone, s, 'medial nasal', 0.93).
weight(preceding_phone, s, 'medial stop', 0.68).
weight(preceding_phone, s, 'medial vowel', 1.03).
weight(preceding_phone, t, 'final fricative', 0.86).
weight(preceding_phone, t, 'final vowel', 1.03).
weight(preceding_phone, t, 'initial fricative', 0.98).
weight(preceding_phone, t, 'initial glide', 1.21).
weight(preceding_phone, t, 'initial lateral', 1.12).
weight(preceding_phone, t, 'initial nasal', 0.98).
weight(preceding_phone, t, 'initial rhotic', 1.06).
weight(preceding_phone, t, 'initial stop', 0.97).
weight(preceding_phone, t, 'initial vowel', 1.04).
weight(preceding_phone, t, 'medial fricative', 0.95).
weight(preceding_phone, t, 'medial glide', 0.97).
weight(preceding_phone, t, 'medial lateral', 1.02).
weight(preceding_phone, t, 'medial rhotic', 0.93).
weight(preceding_phone, tʃ, 'final vowel', 1.07).
weight(preceding_phone, tʃ, 'initial fricative', 0.89).
weight(preceding_phone, tʃ, 'initial nasal', 0.96).
weight(preceding_phone, tʃ, 'initial stop', 0.97).
weight(preceding_phone, tʃ, 'initial vowel', 0.98).
weight(preceding_phone, tʃ, 'medial vowel', 0.96).
weight(preceding_phone, u, 'final fricative', 0.96).
weight(preceding_phone, u, 'final nasal', 1.10).
weight(preceding_phone, u, 'final stop', 1.09).
weight(preceding_phone, u, 'final vowel', 0.89).
weight(preceding_phone, u, 'initial glide', 0.96).
weight(preceding_phone, u, 'initial lateral', 0.97).
weight(preceding_phone, u, 'initial nasal', 0.96).
weight(preceding_phone, u, 'initial rhotic', 0.91).
weight(preceding_phone, u, 'initial stop', 0.96).
weight(preceding_phone, u, 'initial vowel', 0.91).
weight(preceding_phone, u, 'medial fricative', 1.03).
weight(preceding_phone, u, 'medial lateral', 0.86).
weight(preceding_phone, u, 'medial nasal', 1.02).
weight(preceding_phone, u, 'medial stop', 1.06).
weight(preceding_phone, u, 'medial vowel', 1.05).
weight(preceding_phone, v, 'final stop', 1.10).
weight(preceding_phone, v, 'final vowel', 1.12).
weight(preceding_phone, v, 'initial fricative', 1.04).
weight(preceding_phone, v, 'initial glide', 0.95).
weight(preceding_phone, v, 'initial nasal', 1.10).
weight(preceding_phone, v, 'initial stop', 1.06).
weight(preceding_phone, v, 'medial vowel', 1.06).
weight(preceding_phone, w, 'final vowel', 0.92).
weight(preceding_phone, w, 'medial vowel', 0.86).
weight(preceding_phone, z, 'final stop', 0.90).
weight(preceding_phone, z, 'final vowel', 1.05).
weight(preceding_phone, z, 'initial affricate', 0.97).
weight(preceding_phone, z, 'initial fricative', 0.84).
weight(preceding_phone, z, 'initial glide', 0.95).
weight(preceding_phone, z, 'initial lateral', 0.99).
weight(preceding_phone, z, 'initial nasal', 0.89).
weight(preceding_phone, z, 'initial rhotic', 1.04).
weight(preceding_phone, z, 'medial stop', 0.96).
weight(preceding_phone, z, 'medial vowel', 1.10).
weight(preceding_phone, æ, 'final fricative', 1.02).
weight(preceding_phone, æ, 'final stop', 0.96).
weight(preceding_phone, æ, 'medial affricate', 0.98).
weight(preceding_phone, æ, 'medial fricative', 0.93).
weight(preceding_phone, æ, 'medial lateral', 1.05).
weight(preceding_phone, æ, 'medial nasal', 0.86).
weight(preceding_phone, æ, 'medial rhotic', 1.13).
weight(preceding_phone, æ, 'medial stop', 0.96).
weight(preceding_phone, ð, 'final vowel', 0.95).
weight(preceding_phone, ð, 'initial affricate', 0.93).
weight(preceding_phone, ð, 'initial fricative', 1.10).
weight(preceding_phone, ð, 'initial glide', 0.93).
weight(preceding_phone, ð, 'initial stop', 1.08).
weight(preceding_phone, ð, 'initial vowel', 1.04).
weight(preceding_phone, ð, 'medial vowel', 1.04).
weight(preceding_phone, ŋ, 'final stop', 0.94).
weight(preceding_phone, ŋ, 'final vowel', 1.20).
weight(preceding_phone, ŋ, 'initial fricative', 1.03).
weight(preceding_phone, ŋ, 'initial glide', 0.93).
weight(preceding_phone, ŋ, 'initial nasal', 0.97).
weight(preceding_phone, ŋ, 'initial stop', 0.97).
weight(preceding_phone, ŋ, 'initial vowel', 1.14).
weight(preceding_phone, ŋ, 'medial stop', 0.80).
weight(preceding_phone, ɑ, 'final fricative', 0.96).
weight(preceding_phone, ɑ, 'final nasal', 1.02).
weight(preceding_phone, ɑ, 'final stop', 1.08).
weight(preceding_phone, ɑ, 'initial vowel', 1.09).
weight(preceding_phone, ɑ, 'medial fricative', 0.98).
weight(preceding_phone, ɑ, 'medial lateral', 1.03).
weight(preceding_phone, ɑ, 'medial nasal', 0.94).
weight(preceding_phone, ɑ, 'medial rhotic', 1.02).
weight(preceding_phone, ɔ, 'final fricative', 1.03).
weight(preceding_phone, ɔ, 'final nasal', 1.02).
weight(preceding_phone, ɔ, 'final rhotic', 0.96).
weight(preceding_phone, ɔ, 'initial vowel', 1.20).
weight(preceding_phone, ɔ, 'medial fricative', 1.06).
weight(preceding_phone, ɔ, 'medial lateral', 1.07).
weight(preceding_phone, ɔ, 'medial nasal', 0.98).
weight(preceding_phone, ɔ, 'medial rhotic', 0.97).
weight(preceding_phone, ɔ, 'medial stop', 1.02).
weight(preceding_phone, ɔɪ, 'final fricative', 1.06).
weight(preceding_phone, ɔɪ, 'final lateral', 0.87).
weight(preceding_phone, ɔɪ, 'initial stop', 1.12).
weight(preceding_phone, ɔɪ, 'medial nasal', 0.98).
weight(preceding_phone, ə, 'final affricate', 0.95).
weight(preceding_phone, ə, 'final fricative', 1.08).
weight(preceding_phone, ə, 'final lateral', 1.05).
weight(preceding_phone, ə, 'final nasal', 1.07).
weight(preceding_phone, ə, 'final stop', 0.97).
weight(preceding_phone, ə, 'initial affricate', 1.07).
weight(preceding_phone, ə, 'initial fricative', 1.04).
weight(preceding_phone, ə, 'initial glide', 1.04).
weight(preceding_phone, ə, 'initial lateral', 1.11).
weight(preceding_phone, ə, 'initial nasal', 1.03).
weight(preceding_phone, ə, 'initial rhotic', 0.94).
weight(preceding_phone, ə, 'initial stop', 1.12).
weight(preceding_phone, ə, 'medial affricate', 0.98).
weight(preceding_phone, ə, 'medial fricative', 1.03).
weight(preceding_phone, ə, 'medial glide', 0.93).
weight(preceding_phone, ə, 'medial lateral', 0.84).
weight(preceding_phone, ə, 'medial nasal', 0.98).
weight(preceding_phone, ə, 'medial stop', 1.03).
weight(preceding_phone, ɚ, 'final fricative', 1.07).
weight(preceding_phone, ɚ, 'final stop', 0.96).
weight(preceding_phone, ɚ, 'final vowel', 0.92).
weight(preceding_phone, ɚ, 'initial fricative', 1.05).
weight(preceding_phone, ɚ, 'initial glide', 1.06).
weight(preceding_phone, ɚ, 'initial nasal', 1.12).
weight(preceding_phone, ɚ, 'initial rhotic', 0.88).
weight(preceding_phone, ɚ, 'initial stop', 1.13).
weight(preceding_phone, ɚ, 'medial affricate', 1.02).
weight(preceding_phone, ɚ, 'medial nasal', 0.97).
weight(preceding_phone, ɛ, 'final fricative', 1.02).
weight(preceding_phone, ɛ, 'final lateral', 0.88).
weight(preceding_phone, ɛ, 'final nasal', 1.03).
weight(preceding_phone, ɛ, 'final rhotic', 1.04).
weight(preceding_phone, ɛ, 'final stop', 0.93).
weight(preceding_phone, ɛ, 'medial affricate', 1.03).
weight(preceding_phone, ɛ, 'medial fricative', 1.01).
weight(preceding_phone, ɛ, 'medial lateral', 1.10).
weight(preceding_phone, ɛ, 'medial nasal', 1.07).
weight(preceding_phone, ɛ, 'medial stop', 0.96).
weight(preceding_phone, ɝ, 'final fricative', 1.04).
weight(preceding_phone, ɝ, 'final nasal', 1.04).
weight(preceding_phone, ɝ, 'initial fricative', 1.04).
weight(preceding_phone, ɝ, 'initial glide', 1.06).
weight(preceding_phone, ɝ, 'initial stop', 1.04).
weight(preceding_phone, ɝ, 'initial vowel', 1.07).
weight(preceding_phone, ɝ, 'medial lateral', 0.93).
weight(preceding_phone, ɝ, 'medial nasal', 0.97).
weight(preceding_phone, ɝ, 'medial vowel', 0.95).
weight(preceding_phone, ɡ, 'final vowel', 0.96).
weight(preceding_phone, ɡ, 'initial fricative', 1.07).
weight(preceding_phone, ɡ, 'initial vowel', 1.04).
weight(preceding_phone, ɡ, 'medial fricative', 0.95).
weight(preceding_phone, ɡ, 'medial glide', 1.04).
weight(preceding_phone, ɡ, 'medial lateral', 1.09).
weight(preceding_phone, ɡ, 'medial nasal', 1.04).
weight(preceding_phone, ɡ, 'medial vowel', 1.06).
weight(preceding_phone, ɪ, 'final affricate', 1.02).
weight(preceding_phone, ɪ, 'final fricative', 0.96).
weight(preceding_phone, ɪ, 'final lateral', 0.95).
weight(preceding_phone, ɪ, 'final nasal', 1.14).
weight(preceding_phone, ɪ, 'final rhotic', 1.03).
weight(preceding_phone, ɪ, 'final stop', 1.03).
weight(preceding_phone, ɪ, 'medial fricative', 1.03).
weight(preceding_phone, ɪ, 'medial nasal', 1.06).
weight(preceding_phone, ɪ, 'medial stop', 1.01).
weight(preceding_phone, ɪ, 'medial vowel', 1.05).
weight(preceding_phone, ɹ, 'final fricative', 1.16).
weight(preceding_phone, ɹ, 'final nasal', 1.04).
weight(preceding_phone, ɹ, 'final vowel', 0.81).
weight(preceding_phone, ɹ, 'initial fricative', 1.11).
weight(preceding_phone, ɹ, 'initial glide', 1.05).
weight(preceding_phone, ɹ, 'initial lateral', 1.05).
weight(preceding_phone, ɹ, 'initial nasal', 0.98).
weight(preceding_phone, ɹ, 'initial stop', 1.16).
weight(preceding_phone, ɹ, 'initial vowel', 0.96).
weight(preceding_phone, ɹ, 'medial fricative', 1.04).
weight(preceding_phone, ɹ, 'medial nasal', 1.02).
weight(preceding_phone, ɹ, 'medial stop', 1.03).
weight(preceding_phone, ɹ, 'medial vowel', 0.79).
weight(preceding_phone, ʃ, 'final stop', 0.97).
weight(preceding_phone, ʃ, 'final vowel', 0.94).
weight(preceding_phone, ʃ, 'initial fricative', 0.88).
weight(preceding_phone, ʃ, 'initial stop', 0.93).
weight(preceding_phone, ʃ, 'initial vowel', 1.09).
weight(preceding_phone, ʃ, 'medial vowel', 1.03).
weight(preceding_phone, ʊ, 'final lateral', 1.07).
weight(preceding_phone, ʊ, 'final stop', 0.98).
weight(preceding_phone, ʊ, 'medial rhotic', 1.07).
weight(preceding_phone, ʌ, 'final affricate', 0.98).
weight(preceding_phone, ʌ, 'final fricative', 1.06).
weight(preceding_phone, ʌ, 'final nasal', 1.02).
weight(preceding_phone, ʌ, 'final stop', 1.04).
weight(preceding_phone, ʌ, 'medial affricate', 0.96).
weight(preceding_phone, ʌ, 'medial fricative', 0.95).
weight(preceding_phone, ʌ, 'medial nasal', 0.89).
weight(preceding_phone, ʌ, 'medial stop', 0.95).
weight(preceding_phone, ʒ, 'medial vowel', 0.94).
weight(preceding_phone, θ, 'final vowel', 1.07).
weight(preceding_phone, θ, 'initial fricative', 1.05).
weight(preceding_phone, θ, 'initial glide', 1.06).
weight(preceding_phone, θ, 'initial nasal', 1.07).
weight(preceding_phone, θ, 'initial vowel', 0.95).
weight(preceding_phone, θ, 'medial rhotic', 1.05).
weight(preceding_phone, θ, 'medial vowel', 1.08).
weight(sound_after, aɪ, 'voiced affricate', 0.89).
weight(sound_after, aɪ, 'voiced fricative', 1.07).
weight(sound_after, aɪ, 'voiced stop', 0.96).
weight(sound_after, aɪ, 'voiceless fricative', 0.92).
weight(sound_after, aɪ, 'voiceless stop', 0.84).
weight(sound_after, aɪ, glide, 0.96).
weight(sound_after, aɪ, lateral, 1.15).
weight(sound_after, aɪ, nasal, 1.05).
weight(sound_after, aɪ, pause, 1.06).
weight(sound_after, aɪ, vowel, 1.15).
weight(sound_after, aʊ, 'voiced fricative', 1.09).
weight(sound_after, aʊ, 'voiced stop', 1.02).
weight(sound_after, aʊ, 'voiceless fricative', 0.93).
weight(sound_after, aʊ, 'voiceless stop', 0.98).
weight(sound_after, aʊ, nasal, 0.97).
weight(sound_after, aʊ, pause, 0.95).
weight(sound_after, aʊ, vowel, 1.03).
weight(sound_after, b, 'voiced stop', 1.06).
weight(sound_after, b, glide, 1.05).
weight(sound_after, b, lateral, 0.97).
weight(sound_after, b, vowel, 0.96).
weight(sound_after, d, 'voiced fricative', 0.92).
weight(sound_after, d, 'voiceless stop', 1.05).
weight(sound_after, d, glide, 0.98).
weight(sound_after, d, nasal, 1.04).
weight(sound_after, d, pause, 1.11).
weight(sound_after, d, rhotic, 1.03).
weight(sound_after, d, vowel, 0.92).
weight(sound_after, dʒ, nasal, 1.04).
weight(sound_after, dʒ, pause, 1.06).
weight(sound_after, dʒ, vowel, 0.90).
weight(sound_after, eɪ, 'voiced affricate', 1.04).
weight(sound_after, eɪ, 'voiced fricative', 1.02).
weight(sound_after, eɪ, 'voiced stop', 0.97).
weight(sound_after, eɪ, 'voiceless fricative', 0.96).
weight(sound_after, eɪ, 'voiceless stop', 0.90).
weight(sound_after, eɪ, glide, 0.96).
weight(sound_after, eɪ, lateral, 1.01).
weight(sound_after, eɪ, vowel, 1.12).
weight(sound_after, f, 'voiced stop', 0.94).
weight(sound_after, f, 'voiceless fricative', 0.80).
weight(sound_after, f, 'voiceless stop', 0.90).
weight(sound_after, f, glide, 0.97).
weight(sound_after, f, lateral, 1.04).
weight(sound_after, f, nasal, 1.17).
weight(sound_after, f, pause, 1.04).
weight(sound_after, f, rhotic, 1.04).
weight(sound_after, h, glide, 1.02).
weight(sound_after, i, 'voiced fricative', 1.06).
weight(sound_after, i, 'voiced stop', 0.94).
weight(sound_after, i, 'voiceless affricate', 0.96).
weight(sound_after, i, 'voiceless fricative', 0.98).
weight(sound_after, i, 'voiceless stop', 0.92).
weight(sound_after, i, glide, 0.86).
weight(sound_after, i, lateral, 1.07).
weight(sound_after, i, nasal, 0.97).
weight(sound_after, i, pause, 1.11).
weight(sound_after, i, rhotic, 0.96).
weight(sound_after, i, vowel, 1.13).
weight(sound_after, j, vowel, 0.97).
weight(sound_after, k, 'voiced fricative', 0.98).
weight(sound_after, k, 'voiced stop', 0.93).
weight(sound_after, k, 'voiceless fricative', 0.89).
weight(sound_after, k, 'voiceless stop', 0.91).
weight(sound_after, k, glide, 1.08).
weight(sound_after, k, lateral, 1.08).
weight(sound_after, k, nasal, 1.06).
weight(sound_after, k, pause, 1.03).
weight(sound_after, k, rhotic, 1.06).
weight(sound_after, l, 'voiced stop', 0.98).
weight(sound_after, l, 'voiceless fricative', 0.97).
weight(sound_after, l, 'voiceless stop', 0.92).
weight(sound_after, l, glide, 1.07).
weight(sound_after, l, lateral, 1.06).
weight(sound_after, l, nasal, 0.92).
weight(sound_after, l, vowel, 1.05).
weight(sound_after, m, 'voiced stop', 0.97).
weight(sound_after, m, 'voiceless stop', 0.94).
weight(sound_after, m, lateral, 1.07).
weight(sound_after, m, nasal, 0.96).
weight(sound_after, m, pause, 0.97).
weight(sound_after, m, vowel, 0.92).
weight(sound_after, n, 'voiced fricative', 1.07).
weight(sound_after, n, 'voiced stop', 1.16).
weight(sound_after, n, 'voiceless affricate', 0.98).
weight(sound_after, n, 'voiceless fricative', 1.01).
weight(sound_after, n, 'voiceless stop', 1.06).
weight(sound_after, n, glide, 0.96).
weight(sound_after, n, lateral, 0.95).
weight(sound_after, n, nasal, 0.96).
weight(sound_after, n, pause, 1.04).
weight(sound_after, n, rhotic, 1.05).
weight(sound_after, n, vowel, 0.86).
weight(sound_after, oʊ, 'voiced stop', 1.12).
weight(sound_after, oʊ, 'voiceless fricative', 1.02).
weight(sound_after, oʊ, 'voiceless stop', 0.98).
weight(sound_after, oʊ, glide, 0.97).
weight(sound_after, oʊ, lateral, 0.73).
weight(sound_after, oʊ, nasal, 0.95).
weight(sound_after, oʊ, pause, 0.97).
weight(sound_after, p, 'voiced fricative', 1.02).
weight(sound_after, p, 'voiced stop', 0.98).
weight(sound_after, p, 'voiceless fricative', 0.92).
weight(sound_after, p, 'voiceless stop', 0.96).
weight(sound_after, p, lateral, 1.08).
weight(sound_after, p, nasal, 0.95).
weight(sound_after, p, pause, 0.93).
weight(sound_after, p, rhotic, 1.04).
weight(sound_after, s, 'voiced fricative', 1.04).
weight(sound_after, s, 'voiceless affricate', 0.97).
weight(sound_after, s, 'voiceless fricative', 1.03).
weight(sound_after, s, 'voiceless stop', 0.92).
weight(sound_after, s, glide, 0.98).
weight(sound_after, s, lateral, 1.07).
weight(sound_after, s, nasal, 1.07).
weight(sound_after, t, 'voiced fricative', 1.04).
weight(sound_after, t, 'voiceless fricative', 1.06).
weight(sound_after, t, 'voiceless stop', 0.94).
weight(sound_after, t, glide, 0.98).
weight(sound_after, t, nasal, 0.93).
weight(sound_after, t, rhotic, 1.11).
weight(sound_after, t, vowel, 1.04).
weight(sound_after, tʃ, 'voiceless fricative', 0.94).
weight(sound_after, tʃ, nasal, 1.05).
weight(sound_after, tʃ, pause, 0.98).
weight(sound_after, tʃ, vowel, 0.92).
weight(sound_after, u, 'voiced fricative', 1.05).
weight(sound_after, u, 'voiced stop', 0.95).
weight(sound_after, u, 'voiceless fricative', 0.90).
weight(sound_after, u, 'voiceless stop', 0.95).
weight(sound_after, u, glide, 0.94).
weight(sound_after, u, nasal, 0.95).
weight(sound_after, u, pause, 1.04).
weight(sound_after, u, rhotic, 1.02).
weight(sound_after, u, vowel, 1.19).
weight(sound_after, v, 'voiced fricative', 0.95).
weight(sound_after, v, 'voiced stop', 1.03).
weight(sound_after, v, 'voiceless fricative', 0.92).
weight(sound_after, v, 'voiceless stop', 1.05).
weight(sound_after, v, glide, 1.02).
weight(sound_after, v, lateral, 1.06).
weight(sound_after, v, nasal, 0.98).
weight(sound_after, v, pause, 1.02).
weight(sound_after, v, rhotic, 1.05).
weight(sound_after, v, vowel, 0.95).
weight(sound_after, w, vowel, 1.03).
weight(sound_after, z, 'voiced affricate', 1.02).
weight(sound_after, z, 'voiced fricative', 1.08).
weight(sound_after, z, 'voiced stop', 1.02).
weight(sound_after, z, 'voiceless fricative', 0.94).
weight(sound_after, z, glide, 0.93).
weight(sound_after, z, lateral, 0.97).
weight(sound_after, z, pause, 1.07).
weight(sound_after, z, rhotic, 0.97).
weight(sound_after, æ, 'voiced fricative', 0.81).
weight(sound_after, æ, 'voiced stop', 1.03).
weight(sound_after, æ, 'voiceless affricate', 1.04).
weight(sound_after, æ, 'voiceless fricative', 1.10).
weight(sound_after, æ, 'voiceless stop', 1.13).
weight(sound_after, æ, lateral, 1.04).
weight(sound_after, æ, nasal, 1.05).
weight(sound_after, æ, rhotic, 0.83).
weight(sound_after, ð, 'voiced fricative', 0.96).
weight(sound_after, ð, 'voiced stop', 0.98).
weight(sound_after, ð, 'voiceless fricative', 0.92).
weight(sound_after, ð, glide, 1.09).
weight(sound_after, ð, vowel, 1.07).
weight(sound_after, ŋ, 'voiced fricative', 1.10).
weight(sound_after, ŋ, 'voiceless fricative', 0.98).
weight(sound_after, ŋ, 'voiceless stop', 0.98).
weight(sound_after, ŋ, glide, 0.97).
weight(sound_after, ŋ, nasal, 0.97).
weight(sound_after, ŋ, pause, 1.05).
weight(sound_after, ŋ, vowel, 0.90).
weight(sound_after, ɑ, 'voiced fricative', 1.03).
weight(sound_after, ɑ, 'voiced stop', 1.08).
weight(sound_after, ɑ, 'voiceless stop', 1.01).
weight(sound_after, ɑ, lateral, 0.92).
weight(sound_after, ɑ, nasal, 0.97).
weight(sound_after, ɑ, rhotic, 0.84).
weight(sound_after, ɑ, vowel, 1.05).
weight(sound_after, ɔ, 'voiced fricative', 1.13).
weight(sound_after, ɔ, 'voiced stop', 1.11).
weight(sound_after, ɔ, 'voiceless fricative', 1.11).
weight(sound_after, ɔ, 'voiceless stop', 1.05).
weight(sound_after, ɔ, lateral, 0.87).
weight(sound_after, ɔ, nasal, 1.08).
weight(sound_after, ɔ, rhotic, 0.85).
weight(sound_after, ɔ, vowel, 1.06).
weight(sound_after, ɔɪ, 'voiced fricative', 1.13).
weight(sound_after, ɔɪ, 'voiced stop', 0.96).
weight(sound_after, ɔɪ, 'voiceless fricative', 0.97).
weight(sound_after, ɔɪ, lateral, 1.10).
weight(sound_after, ɔɪ, nasal, 0.90).
weight(sound_after, ɔɪ, vowel, 1.04).
weight(sound_after, ə, 'voiced affricate', 1.07).
weight(sound_after, ə, 'voiced fricative', 0.97).
weight(sound_after, ə, 'voiceless affricate', 1.02).
weight(sound_after, ə, 'voiceless fricative', 0.94).
weight(sound_after, ə, 'voiceless stop', 0.95).
weight(sound_after, ə, glide, 0.96).
weight(sound_after, ə, lateral, 0.89).
weight(sound_after, ə, nasal, 0.93).
weight(sound_after, ə, pause, 1.12).
weight(sound_after, ə, rhotic, 1.06).
weight(sound_after, ɚ, 'voiced fricative', 0.97).
weight(sound_after, ɚ, 'voiced stop', 0.98).
weight(sound_after, ɚ, 'voiceless affricate', 0.96).
weight(sound_after, ɚ, 'voiceless fricative', 0.95).
weight(sound_after, ɚ, 'voiceless stop', 0.94).
weight(sound_after, ɚ, glide, 0.95).
weight(sound_after, ɚ, lateral, 0.92).
weight(sound_after, ɚ, nasal, 0.96).
weight(sound_after, ɚ, pause, 1.07).
weight(sound_after, ɚ, rhotic, 1.14).
weight(sound_after, ɚ, vowel, 1.29).
weight(sound_after, ɛ, 'voiced affricate', 1.04).
weight(sound_after, ɛ, 'voiced fricative', 1.12).
weight(sound_after, ɛ, 'voiceless affricate', 1.05).
weight(sound_after, ɛ, 'voiceless fricative', 1.05).
weight(sound_after, ɛ, 'voiceless stop', 0.99).
weight(sound_after, ɛ, lateral, 0.87).
weight(sound_after, ɛ, nasal, 0.90).
weight(sound_after, ɛ, rhotic, 1.06).
weight(sound_after, ɝ, 'voiced fricative', 1.04).
weight(sound_after, ɝ, 'voiced stop', 1.05).
weight(sound_after, ɝ, 'voiceless affricate', 0.98).
weight(sound_after, ɝ, 'voiceless fricative', 0.90).
weight(sound_after, ɝ, 'voiceless stop', 0.91).
weight(sound_after, ɝ, glide, 1.02).
weight(sound_after, ɝ, nasal, 0.95).
weight(sound_after, ɝ, pause, 0.93).
weight(sound_after, ɝ, vowel, 1.14).
weight(sound_after, ɡ, 'voiceless fricative', 0.97).
weight(sound_after, ɡ, 'voiceless stop', 1.07).
weight(sound_after, ɡ, glide, 0.96).
weight(sound_after, ɡ, lateral, 0.99).
weight(sound_after, ɡ, nasal, 1.03).
weight(sound_after, ɡ, vowel, 0.97).
weight(sound_after, ɪ, 'voiced affricate', 1.07).
weight(sound_after, ɪ, 'voiced stop', 0.95).
weight(sound_after, ɪ, 'voiceless affricate', 0.98).
weight(sound_after, ɪ, 'voiceless fricative', 0.93).
weight(sound_after, ɪ, lateral, 0.90).
weight(sound_after, ɪ, nasal, 0.98).
weight(sound_after, ɪ, rhotic, 1.10).
weight(sound_after, ɪ, vowel, 1.29).
weight(sound_after, ɹ, 'voiced affricate', 1.03).
weight(sound_after, ɹ, 'voiced fricative', 1.02).
weight(sound_after, ɹ, 'voiced stop', 1.01).
weight(sound_after, ɹ, 'voiceless affricate', 0.97).
weight(sound_after, ɹ, 'voiceless stop', 0.91).
weight(sound_after, ɹ, glide, 0.93).
weight(sound_after, ɹ, lateral, 0.92).
weight(sound_after, ɹ, nasal, 0.90).
weight(sound_after, ɹ, pause, 1.09).
weight(sound_after, ɹ, vowel, 1.07).
weight(sound_after, ʃ, 'voiced stop', 1.07).
weight(sound_after, ʃ, 'voiceless fricative', 0.99).
weight(sound_after, ʃ, pause, 1.06).
weight(sound_after, ʃ, vowel, 0.94).
weight(sound_after, ʊ, 'voiced stop', 1.03).
weight(sound_after, ʊ, 'voiceless stop', 0.96).
weight(sound_after, ʊ, lateral, 0.92).
weight(sound_after, ʌ, 'voiced fricative', 1.06).
weight(sound_after, ʌ, 'voiced stop', 1.06).
weight(sound_after, ʌ, 'voiceless affricate', 0.96).
weight(sound_after, ʌ, 'voiceless fricative', 0.95).
weight(sound_after, θ, 'voiced stop', 0.94).
weight(sound_after, θ, 'voiceless fricative', 0.94).
weight(sound_after, θ, 'voiceless stop', 0.90).
weight(sound_after, θ, glide, 0.94).
weight(sound_after, θ, nasal, 1.02).
weight(sound_after, θ, pause, 0.97).
weight(sound_after, θ, rhotic, 1.08).
weight(sound_after, θ, vowel, 0.95).
weight(sound_before, 'voiced affricate', aɪ, 0.97).
weight(sound_before, 'voiced affricate', d, 0.95).
weight(sound_before, 'voiced affricate', i, 0.97).
weight(sound_before, 'voiced affricate', oʊ, 1.04).
weight(sound_before, 'voiced affricate', ɑ, 1.03).
weight(sound_before, 'voiced affricate', ə, 1.07).
weight(sound_before, 'voiced affricate', ɛ, 1.08).
weight(sound_before, 'voiced affricate', ɪ, 1.04).
weight(sound_before, 'voiced affricate', ʊ, 0.98).
weight(sound_before, 'voiced affricate', ʌ, 0.96).
weight(sound_before, 'voiced fricative', aɪ, 0.97).
weight(sound_before, 'voiced fricative', aʊ, 0.89).
weight(sound_before, 'voiced fricative', b, 1.03).
weight(sound_before, 'voiced fricative', d, 0.97).
weight(sound_before, 'voiced fricative', dʒ, 0.96).
weight(sound_before, 'voiced fricative', eɪ, 1.03).
weight(sound_before, 'voiced fricative', f, 0.93).
weight(sound_before, 'voiced fricative', i, 0.97).
weight(sound_before, 'voiced fricative', j, 1.07).
weight(sound_before, 'voiced fricative', k, 1.05).
weight(sound_before, 'voiced fricative', l, 0.99).
weight(sound_before, 'voiced fricative', n, 0.97).
weight(sound_before, 'voiced fricative', p, 1.01).
weight(sound_before, 'voiced fricative', s, 1.05).
weight(sound_before, 'voiced fricative', v, 0.91).
weight(sound_before, 'voiced fricative', z, 0.93).
weight(sound_before, 'voiced fricative', æ, 0.98).
weight(sound_before, 'voiced fricative', ð, 1.03).
weight(sound_before, 'voiced fricative', ɑ, 1.07).
weight(sound_before, 'voiced fricative', ɔ, 1.04).
weight(sound_before, 'voiced fricative', ɚ, 0.97).
weight(sound_before, 'voiced fricative', ɝ, 1.07).
weight(sound_before, 'voiced fricative', ʃ, 1.06).
weight(sound_before, 'voiced fricative', ʌ, 1.16).
weight(sound_before, 'voiced fricative', θ, 1.02).
weight(sound_before, 'voiced stop', aɪ, 0.93).
weight(sound_before, 'voiced stop', aʊ, 1.03).
weight(sound_before, 'voiced stop', d, 1.01).
weight(sound_before, 'voiced stop', dʒ, 0.95).
weight(sound_before, 'voiced stop', eɪ, 1.04).
weight(sound_before, 'voiced stop', f, 1.06).
weight(sound_before, 'voiced stop', i, 1.03).
weight(sound_before, 'voiced stop', j, 0.88).
weight(sound_before, 'voiced stop', k, 0.99).
weight(sound_before, 'voiced stop', l, 1.06).
weight(sound_before, 'voiced stop', oʊ, 0.95).
weight(sound_before, 'voiced stop', p, 1.04).
weight(sound_before, 'voiced stop', s, 0.96).
weight(sound_before, 'voiced stop', t, 0.95).
weight(sound_before, 'voiced stop', u, 1.11).
weight(sound_before, 'voiced stop', v, 1.04).
weight(sound_before, 'voiced stop', w, 1.09).
weight(sound_before, 'voiced stop', z, 0.91).
weight(sound_before, 'voiced stop', æ, 0.97).
weight(sound_before, 'voiced stop', ð, 0.89).
weight(sound_before, 'voiced stop', ɔ, 1.09).
weight(sound_before, 'voiced stop', ɔɪ, 0.96).
weight(sound_before, 'voiced stop', ə, 0.95).
weight(sound_before, 'voiced stop', ɚ, 0.98).
weight(sound_before, 'voiced stop', ɛ, 1.06).
weight(sound_before, 'voiced stop', ɡ, 1.02).
weight(sound_before, 'voiced stop', ɪ, 1.09).
weight(sound_before, 'voiced stop', ʃ, 0.97).
weight(sound_before, 'voiced stop', ʊ, 1.14).
weight(sound_before, 'voiced stop', ʌ, 1.02).
weight(sound_before, 'voiced stop', θ, 1.02).
weight(sound_before, 'voiceless affricate', eɪ, 1.10).
weight(sound_before, 'voiceless affricate', i, 0.96).
weight(sound_before, 'voiceless affricate', m, 0.97).
weight(sound_before, 'voiceless affricate', oʊ, 1.05).
weight(sound_before, 'voiceless affricate', æ, 0.98).
weight(sound_before, 'voiceless affricate', ə, 1.03).
weight(sound_before, 'voiceless affricate', ɚ, 0.95).
weight(sound_before, 'voiceless affricate', ɛ, 0.98).
weight(sound_before, 'voiceless fricative', aɪ, 1.05).
weight(sound_before, 'voiceless fricative', aʊ, 0.97).
weight(sound_before, 'voiceless fricative', d, 0.96).
weight(sound_before, 'voiceless fricative', eɪ, 0.96).
weight(sound_before, 'voiceless fricative', f, 0.89).
weight(sound_before, 'voiceless fricative', h, 0.86).
weight(sound_before, 'voiceless fricative', i, 0.94).
weight(sound_before, 'voiceless fricative', j, 0.98).
weight(sound_before, 'voiceless fricative', k, 0.91).
weight(sound_before, 'voiceless fricative', l, 0.92).
weight(sound_before, 'voiceless fricative', n, 0.94).
weight(sound_before, 'voiceless fricative', oʊ, 0.95).
weight(sound_before, 'voiceless fricative', p, 0.88).
weight(sound_before, 'voiceless fricative', tʃ, 0.97).
weight(sound_before, 'voiceless fricative', u, 1.07).
weight(sound_before, 'voiceless fricative', w, 0.95).
weight(sound_before, 'voiceless fricative', æ, 0.92).
weight(sound_before, 'voiceless fricative', ð, 1.09).
weight(sound_before, 'voiceless fricative', ɑ, 1.05).
weight(sound_before, 'voiceless fricative', ɔɪ, 1.05).
weight(sound_before, 'voiceless fricative', ə, 0.99).
weight(sound_before, 'voiceless fricative', ɚ, 0.90).
weight(sound_before, 'voiceless fricative', ɛ, 1.05).
weight(sound_before, 'voiceless fricative', ɝ, 1.02).
weight(sound_before, 'voiceless fricative', ɪ, 1.03).
weight(sound_before, 'voiceless fricative', ɹ, 0.91).
weight(sound_before, 'voiceless fricative', ʃ, 1.09).
weight(sound_before, 'voiceless fricative', ʊ, 0.97).
weight(sound_before, 'voiceless fricative', θ, 0.85).
weight(sound_before, 'voiceless stop', aɪ, 0.95).
weight(sound_before, 'voiceless stop', aʊ, 0.95).
weight(sound_before, 'voiceless stop', b, 1.03).
weight(sound_before, 'voiceless stop', d, 0.96).
weight(sound_before, 'voiceless stop', dʒ, 1.05).
weight(sound_before, 'voiceless stop', f, 0.95).
weight(sound_before, 'voiceless stop', h, 0.91).
weight(sound_before, 'voiceless stop', i, 0.96).
weight(sound_before, 'voiceless stop', j, 0.90).
weight(sound_before, 'voiceless stop', l, 0.86).
weight(sound_before, 'voiceless stop', m, 0.98).
weight(sound_before, 'voiceless stop', p, 0.97).
weight(sound_before, 'voiceless stop', s, 0.87).
weight(sound_before, 'voiceless stop', t, 1.02).
weight(sound_before, 'voiceless stop', tʃ, 0.93).
weight(sound_before, 'voiceless stop', u, 0.95).
weight(sound_before, 'voiceless stop', ð, 1.05).
weight(sound_before, 'voiceless stop', ɑ, 0.98).
weight(sound_before, 'voiceless stop', ɔ, 0.94).
weight(sound_before, 'voiceless stop', ə, 1.04).
weight(sound_before, 'voiceless stop', ɚ, 0.90).
weight(sound_before, 'voiceless stop', ɛ, 1.06).
weight(sound_before, 'voiceless stop', ɝ, 1.01).
weight(sound_before, 'voiceless stop', ɡ, 0.96).
weight(sound_before, 'voiceless stop', ɪ, 1.07).
weight(sound_before, 'voiceless stop', ɹ, 0.85).
weight(sound_before, 'voiceless stop', ʃ, 0.98).
weight(sound_before, 'voiceless stop', θ, 0.89).
weight(sound_before, glide, aɪ, 0.98).
weight(sound_before, glide, oʊ, 1.02).
weight(sound_before, glide, u, 0.83).
weight(sound_before, glide, ɑ, 0.94).
weight(sound_before, glide, ɔ, 0.96).
weight(sound_before, glide, ɚ, 0.97).
weight(sound_before, glide, ɛ, 0.97).
weight(sound_before, glide, ɝ, 0.89).
weight(sound_before, glide, ɪ, 0.95).
weight(sound_before, glide, ʌ, 0.96).
weight(sound_before, lateral, aɪ, 1.07).
weight(sound_before, lateral, aʊ, 1.15).
weight(sound_before, lateral, b, 0.98).
weight(sound_before, lateral, d, 1.05).
weight(sound_before, lateral, eɪ, 0.95).
weight(sound_before, lateral, f, 1.08).
weight(sound_before, lateral, h, 1.05).
weight(sound_before, lateral, j, 1.09).
weight(sound_before, lateral, l, 0.97).
weight(sound_before, lateral, m, 1.07).
weight(sound_before, lateral, p, 1.03).
weight(sound_before, lateral, s, 1.03).
weight(sound_before, lateral, t, 1.08).
weight(sound_before, lateral, u, 0.96).
weight(sound_before, lateral, w, 0.95).
weight(sound_before, lateral, æ, 1.03).
weight(sound_before, lateral, ɑ, 1.04).
weight(sound_before, lateral, ɔ, 1.10).
weight(sound_before, lateral, ə, 0.88).
weight(sound_before, lateral, ɚ, 0.95).
weight(sound_before, lateral, ɛ, 0.93).
weight(sound_before, lateral, ɡ, 0.98).
weight(sound_before, lateral, ɪ, 0.87).
weight(sound_before, lateral, ɹ, 1.06).
weight(sound_before, lateral, ʊ, 0.88).
weight(sound_before, lateral, ʌ, 1.05).
weight(sound_before, nasal, aɪ, 0.98).
weight(sound_before, nasal, aʊ, 0.94).
weight(sound_before, nasal, b, 0.86).
weight(sound_before, nasal, d, 0.93).
weight(sound_before, nasal, dʒ, 0.91).
weight(sound_before, nasal, f, 1.02).
weight(sound_before, nasal, h, 1.07).
weight(sound_before, nasal, i, 1.08).
weight(sound_before, nasal, k, 0.96).
weight(sound_before, nasal, l, 0.98).
weight(sound_before, nasal, m, 0.89).
weight(sound_before, nasal, n, 1.05).
weight(sound_before, nasal, oʊ, 1.03).
weight(sound_before, nasal, p, 0.90).
weight(sound_before, nasal, s, 1.03).
weight(sound_before, nasal, t, 0.94).
weight(sound_before, nasal, tʃ, 0.96).
weight(sound_before, nasal, u, 1.06).
weight(sound_before, nasal, v, 1.03).
weight(sound_before, nasal, w, 0.97).
weight(sound_before, nasal, z, 1.05).
weight(sound_before, nasal, æ, 0.98).
weight(sound_before, nasal, ð, 0.78).
weight(sound_before, nasal, ɔɪ, 0.98).
weight(sound_before, nasal, ə, 1.20).
weight(sound_before, nasal, ɚ, 1.11).
weight(sound_before, nasal, ɡ, 0.89).
weight(sound_before, nasal, ɪ, 1.04).
weight(sound_before, nasal, ɹ, 0.97).
weight(sound_before, nasal, ʌ, 1.03).
weight(sound_before, nasal, θ, 1.06).
weight(sound_before, pause, aɪ, 0.89).
weight(sound_before, pause, aʊ, 0.97).
weight(sound_before, pause, b, 0.92).
weight(sound_before, pause, d, 1.05).
weight(sound_before, pause, dʒ, 0.96).
weight(sound_before, pause, f, 0.93).
weight(sound_before, pause, h, 1.10).
weight(sound_before, pause, j, 1.08).
weight(sound_before, pause, m, 0.91).
weight(sound_before, pause, n, 1.07).
weight(sound_before, pause, oʊ, 1.03).
weight(sound_before, pause, p, 0.93).
weight(sound_before, pause, s, 1.04).
weight(sound_before, pause, t, 1.03).
weight(sound_before, pause, w, 0.97).
weight(sound_before, pause, æ, 1.09).
weight(sound_before, pause, ð, 1.02).
weight(sound_before, pause, ɑ, 0.96).
weight(sound_before, pause, ɔ, 1.04).
weight(sound_before, pause, ə, 1.16).
weight(sound_before, pause, ɛ, 0.91).
weight(sound_before, pause, ɡ, 0.98).
weight(sound_before, pause, ɪ, 1.13).
weight(sound_before, pause, ɹ, 0.98).
weight(sound_before, pause, ʃ, 1.06).
weight(sound_before, pause, θ, 0.89).
weight(sound_before, rhotic, aɪ, 1.03).
weight(sound_before, rhotic, b, 1.03).
weight(sound_before, rhotic, d, 1.08).
weight(sound_before, rhotic, dʒ, 1.07).
weight(sound_before, rhotic, eɪ, 0.95).
weight(sound_before, rhotic, f, 1.05).
weight(sound_before, rhotic, k, 1.04).
weight(sound_before, rhotic, l, 1.06).
weight(sound_before, rhotic, m, 1.05).
weight(sound_before, rhotic, oʊ, 0.93).
weight(sound_before, rhotic, s, 1.02).
weight(sound_before, rhotic, tʃ, 1.05).
weight(sound_before, rhotic, u, 0.93).
weight(sound_before, rhotic, w, 1.05).
weight(sound_before, rhotic, z, 1.09).
weight(sound_before, rhotic, æ, 0.96).
weight(sound_before, rhotic, ð, 1.08).
weight(sound_before, rhotic, ɔ, 0.96).
weight(sound_before, rhotic, ɔɪ, 0.90).
weight(sound_before, rhotic, ə, 0.87).
weight(sound_before, rhotic, ɚ, 1.30).
weight(sound_before, rhotic, ɛ, 0.95).
weight(sound_before, rhotic, ɪ, 0.91).
weight(sound_before, rhotic, ʌ, 0.93).
weight(sound_before, rhotic, θ, 1.10).
weight(sound_before, vowel, aɪ, 1.10).
weight(sound_before, vowel, aʊ, 1.05).
weight(sound_before, vowel, b, 1.09).
weight(sound_before, vowel, d, 1.12).
weight(sound_before, vowel, dʒ, 1.11).
weight(sound_before, vowel, eɪ, 0.96).
weight(sound_before, vowel, f, 1.10).
weight(sound_before, vowel, h, 1.12).
weight(sound_before, vowel, j, 1.10).
weight(sound_before, vowel, k, 1.08).
weight(sound_before, vowel, l, 1.18).
weight(sound_before, vowel, m, 1.16).
weight(sound_before, vowel, n, 1.07).
weight(sound_before, vowel, oʊ, 1.03).
weight(sound_before, vowel, p, 1.14).
weight(sound_before, vowel, s, 1.03).
weight(sound_before, vowel, t, 1.03).
weight(sound_before, vowel, tʃ, 1.16).
weight(sound_before, vowel, u, 1.08).
weight(sound_before, vowel, v, 1.13).
weight(sound_before, vowel, w, 1.05).
weight(sound_before, vowel, æ, 0.93).
weight(sound_before, vowel, ð, 1.18).
weight(sound_before, vowel, ŋ, 0.95).
weight(sound_before, vowel, ɑ, 0.97).
weight(sound_before, vowel, ɔɪ, 0.94).
weight(sound_before, vowel, ə, 1.03).
weight(sound_before, vowel, ɚ, 1.13).
weight(sound_before, vowel, ɝ, 1.08).
weight(sound_before, vowel, ɡ, 1.12).
weight(sound_before, vowel, ɪ, 0.97).
weight(sound_before, vowel, ɹ, 1.13).
weight(sound_before, vowel, ʃ, 1.02).
weight(sound_before, vowel, ʌ, 0.95).
weight(sound_before, vowel, θ, 1.16).
weight(stress, coda, accented, 0.94).
weight(stress, coda, main, 1.00).
weight(stress, coda, secondary, 0.95).
weight(stress, coda, unstressed, 0.93).
weight(stress, nucleus, accented, 1.12).
weight(stress, nucleus, main, 1.10).
weight(stress, nucleus, secondary, 0.94).
weight(stress, nucleus, unstressed, 0.86).
weight(stress, onset, accented, 1.05).
weight(stress, onset, secondary, 0.95).
weight(stress, onset, unstressed, 0.91).
weight(stress_on_phone, aɪ, accented, 0.98).
weight(stress_on_phone, aɪ, main, 0.96).
weight(stress_on_phone, aɪ, unstressed, 1.03).
weight(stress_on_phone, aʊ, accented, 0.97).
weight(stress_on_phone, aʊ, unstressed, 1.09).
weight(stress_on_phone, d, main, 1.10).
weight(stress_on_phone, d, secondary, 0.95).
weight(stress_on_phone, d, unstressed, 1.02).
weight(stress_on_phone, dʒ, main, 1.06).
weight(stress_on_phone, dʒ, unstressed, 1.02).
weight(stress_on_phone, eɪ, accented, 0.96).
weight(stress_on_phone, eɪ, main, 0.96).
weight(stress_on_phone, eɪ, secondary, 0.97).
weight(stress_on_phone, eɪ, unstressed, 1.07).
weight(stress_on_phone, f, main, 0.95).
weight(stress_on_phone, f, secondary, 1.04).
weight(stress_on_phone, f, unstressed, 0.99).
weight(stress_on_phone, h, accented, 1.09).
weight(stress_on_phone, h, main, 0.96).
weight(stress_on_phone, h, unstressed, 0.98).
weight(stress_on_phone, i, accented, 1.06).
weight(stress_on_phone, i, secondary, 0.99).
weight(stress_on_phone, i, unstressed, 0.94).
weight(stress_on_phone, j, accented, 1.02).
weight(stress_on_phone, j, main, 1.04).
weight(stress_on_phone, j, unstressed, 0.90).
weight(stress_on_phone, k, accented, 0.94).
weight(stress_on_phone, k, secondary, 0.95).
weight(stress_on_phone, k, unstressed, 1.02).
weight(stress_on_phone, l, secondary, 0.94).
weight(stress_on_phone, l, unstressed, 0.97).
weight(stress_on_phone, m, accented, 0.99).
weight(stress_on_phone, m, secondary, 1.04).
weight(stress_on_phone, m, unstressed, 0.96).
weight(stress_on_phone, n, accented, 1.02).
weight(stress_on_phone, n, secondary, 1.04).
weight(stress_on_phone, n, unstressed, 1.03).
weight(stress_on_phone, oʊ, main, 1.06).
weight(stress_on_phone, oʊ, secondary, 0.95).
weight(stress_on_phone, oʊ, unstressed, 0.91).
weight(stress_on_phone, p, accented, 0.97).
weight(stress_on_phone, p, main, 0.98).
weight(stress_on_phone, p, secondary, 0.97).
weight(stress_on_phone, p, unstressed, 0.95).
weight(stress_on_phone, s, accented, 0.97).
weight(stress_on_phone, s, main, 0.98).
weight(stress_on_phone, s, unstressed, 1.03).
weight(stress_on_phone, t, accented, 1.06).
weight(stress_on_phone, t, secondary, 1.05).
weight(stress_on_phone, t, unstressed, 0.93).
weight(stress_on_phone, tʃ, accented, 1.03).
weight(stress_on_phone, tʃ, unstressed, 1.05).
weight(stress_on_phone, u, accented, 0.98).
weight(stress_on_phone, u, main, 1.03).
weight(stress_on_phone, u, secondary, 1.05).
weight(stress_on_phone, u, unstressed, 0.92).
weight(stress_on_phone, v, unstressed, 1.04).
weight(stress_on_phone, w, main, 1.02).
weight(stress_on_phone, w, unstressed, 0.98).
weight(stress_on_phone, z, accented, 0.92).
weight(stress_on_phone, z, main, 0.98).
weight(stress_on_phone, z, secondary, 1.03).
weight(stress_on_phone, z, unstressed, 1.02).
weight(stress_on_phone, æ, accented, 1.10).
weight(stress_on_phone, æ, main, 0.95).
weight(stress_on_phone, æ, secondary, 1.04).
weight(stress_on_phone, æ, unstressed, 0.94).
weight(stress_on_phone, ð, main, 1.06).
weight(stress_on_phone, ð, unstressed, 1.02).
weight(stress_on_phone, ŋ, accented, 0.97).
weight(stress_on_phone, ŋ, unstressed, 0.97).
weight(stress_on_phone, ɑ, accented, 1.10).
weight(stress_on_phone, ɑ, main, 1.03).
weight(stress_on_phone, ɑ, secondary, 0.98).
weight(stress_on_phone, ɑ, unstressed, 0.88).
weight(stress_on_phone, ɔ, main, 0.97).
weight(stress_on_phone, ɔ, secondary, 1.11).
weight(stress_on_phone, ɔ, unstressed, 1.09).
weight(stress_on_phone, ɔɪ, accented, 0.88).
weight(stress_on_phone, ə, unstressed, 1.13).
weight(stress_on_phone, ɚ, unstressed, 1.07).
weight(stress_on_phone, ɛ, accented, 1.04).
weight(stress_on_phone, ɛ, main, 1.02).
weight(stress_on_phone, ɛ, secondary, 1.10).
weight(stress_on_phone, ɛ, unstressed, 0.84).
weight(stress_on_phone, ɝ, accented, 0.92).
weight(stress_on_phone, ɝ, main, 1.10).
weight(stress_on_phone, ɡ, accented, 0.96).
weight(stress_on_phone, ɡ, main, 1.02).
weight(stress_on_phone, ɡ, unstressed, 0.98).
weight(stress_on_phone, ɪ, accented, 1.10).
weight(stress_on_phone, ɪ, main, 0.97).
weight(stress_on_phone, ɪ, unstressed, 1.02).
weight(stress_on_phone, ɹ, accented, 1.06).
weight(stress_on_phone, ɹ, main, 0.95).
weight(stress_on_phone, ɹ, secondary, 0.96).
weight(stress_on_phone, ɹ, unstressed, 0.97).
weight(stress_on_phone, ʃ, unstressed, 1.03).
weight(stress_on_phone, ʊ, accented, 1.04).
weight(stress_on_phone, ʊ, secondary, 0.93).
weight(stress_on_phone, ʊ, unstressed, 1.05).
weight(stress_on_phone, ʌ, accented, 1.02).
weight(stress_on_phone, ʒ, accented, 1.02).
weight(stress_on_phone, ʒ, unstressed, 1.03).
weight(stress_on_phone, θ, accented, 0.96).
weight(stress_on_phone, θ, unstressed, 0.95).
weight(surroundings, 'voiced affricate', 'nasal .. voiced stop', 0.95).
weight(surroundings, 'voiced affricate', 'nasal .. voiceless fricative', 0.95).
weight(surroundings, 'voiced affricate', 'nasal .. vowel', 0.93).
weight(surroundings, 'voiced affricate', 'pause .. vowel', 0.96).
weight(surroundings, 'voiced affricate', 'voiced fricative .. vowel', 0.96).
weight(surroundings, 'voiced affricate', 'voiced stop .. vowel', 0.95).
weight(surroundings, 'voiced affricate', 'voiceless stop .. vowel', 1.05).
weight(surroundings, 'voiced affricate', 'vowel .. pause', 1.08).
weight(surroundings, 'voiced affricate', 'vowel .. voiced stop', 1.03).
weight(surroundings, 'voiced affricate', 'vowel .. vowel', 0.96).
weight(surroundings, 'voiced fricative', 'lateral .. pause', 1.04).
weight(surroundings, 'voiced fricative', 'lateral .. voiced fricative', 0.99).
weight(surroundings, 'voiced fricative', 'nasal .. nasal', 1.05).
weight(surroundings, 'voiced fricative', 'nasal .. pause', 0.95).
weight(surroundings, 'voiced fricative', 'nasal .. voiceless fricative', 0.95).
weight(surroundings, 'voiced fricative', 'nasal .. vowel', 0.81).
weight(surroundings, 'voiced fricative', 'pause .. vowel', 1.02).
weight(surroundings, 'voiced fricative', 'rhotic .. vowel', 1.09).
weight(surroundings, 'voiced fricative', 'voiced fricative .. pause', 0.94).
weight(surroundings, 'voiced fricative', 'voiced fricative .. vowel', 0.97).
weight(surroundings, 'voiced fricative', 'voiced stop .. glide', 0.96).
weight(surroundings, 'voiced fricative', 'voiced stop .. pause', 1.02).
weight(surroundings, 'voiced fricative', 'voiced stop .. voiceless fricative', 0.90).
weight(surroundings, 'voiced fricative', 'voiced stop .. vowel', 0.96).
weight(surroundings, 'voiced fricative', 'voiceless fricative .. vowel', 1.02).
weight(surroundings, 'voiced fricative', 'voiceless stop .. vowel', 1.03).
weight(surroundings, 'voiced fricative', 'vowel .. glide', 1.05).
weight(surroundings, 'voiced fricative', 'vowel .. lateral', 1.09).
weight(surroundings, 'voiced fricative', 'vowel .. nasal', 1.03).
weight(surroundings, 'voiced fricative', 'vowel .. pause', 0.97).
weight(surroundings, 'voiced fricative', 'vowel .. rhotic', 1.06).
weight(surroundings, 'voiced fricative', 'vowel .. voiced affricate', 1.04).
weight(surroundings, 'voiced fricative', 'vowel .. voiced fricative', 0.91).
weight(surroundings, 'voiced fricative', 'vowel .. voiceless stop', 1.02).
weight(surroundings, 'voiced fricative', 'vowel .. vowel', 1.07).
weight(surroundings, 'voiced stop', 'lateral .. lateral', 1.02).
weight(surroundings, 'voiced stop', 'lateral .. pause', 0.95).
weight(surroundings, 'voiced stop', 'lateral .. voiceless fricative', 1.01).
weight(surroundings, 'voiced stop', 'lateral .. voiceless stop', 1.03).
weight(surroundings, 'voiced stop', 'nasal .. glide', 0.96).
weight(surroundings, 'voiced stop', 'nasal .. lateral', 0.93).
weight(surroundings, 'voiced stop', 'nasal .. nasal', 0.97).
weight(surroundings, 'voiced stop', 'nasal .. pause', 1.23).
weight(surroundings, 'voiced stop', 'nasal .. rhotic', 0.93).
weight(surroundings, 'voiced stop', 'nasal .. voiced fricative', 0.88).
weight(surroundings, 'voiced stop', 'nasal .. voiceless fricative', 0.92).
weight(surroundings, 'voiced stop', 'nasal .. vowel', 0.89).
weight(surroundings, 'voiced stop', 'pause .. rhotic', 0.97).
weight(surroundings, 'voiced stop', 'pause .. vowel', 0.97).
weight(surroundings, 'voiced stop', 'rhotic .. pause', 1.05).
weight(surroundings, 'voiced stop', 'rhotic .. voiced fricative', 1.05).
weight(surroundings, 'voiced stop', 'rhotic .. voiceless fricative', 0.98).
weight(surroundings, 'voiced stop', 'rhotic .. vowel', 1.04).
weight(surroundings, 'voiced stop', 'voiced fricative .. lateral', 1.02).
weight(surroundings, 'voiced stop', 'voiced fricative .. pause', 0.96).
weight(surroundings, 'voiced stop', 'voiced fricative .. rhotic', 1.02).
weight(surroundings, 'voiced stop', 'voiced fricative .. voiceless stop', 0.98).
weight(surroundings, 'voiced stop', 'voiced fricative .. vowel', 1.05).
weight(surroundings, 'voiced stop', 'voiced stop .. vowel', 1.03).
weight(surroundings, 'voiced stop', 'voiceless fricative .. rhotic', 1.02).
weight(surroundings, 'voiced stop', 'voiceless fricative .. vowel', 0.98).
weight(surroundings, 'voiced stop', 'voiceless stop .. vowel', 0.96).
weight(surroundings, 'voiced stop', 'vowel .. glide', 1.02).
weight(surroundings, 'voiced stop', 'vowel .. lateral', 1.05).
weight(surroundings, 'voiced stop', 'vowel .. pause', 0.97).
weight(surroundings, 'voiced stop', 'vowel .. rhotic', 1.04).
weight(surroundings, 'voiced stop', 'vowel .. voiced fricative', 1.09).
weight(surroundings, 'voiced stop', 'vowel .. voiced stop', 1.07).
weight(surroundings, 'voiced stop', 'vowel .. voiceless fricative', 1.07).
weight(surroundings, 'voiced stop', 'vowel .. voiceless stop', 1.05).
weight(surroundings, 'voiceless affricate', 'nasal .. vowel', 0.97).
weight(surroundings, 'voiceless affricate', 'rhotic .. vowel', 1.08).
weight(surroundings, 'voiceless affricate', 'voiceless fricative .. vowel', 0.97).
weight(surroundings, 'voiceless affricate', 'voiceless stop .. vowel', 0.93).
weight(surroundings, 'voiceless affricate', 'vowel .. nasal', 1.05).
weight(surroundings, 'voiceless affricate', 'vowel .. pause', 0.98).
weight(surroundings, 'voiceless affricate', 'vowel .. voiceless fricative', 0.97).
weight(surroundings, 'voiceless affricate', 'vowel .. voiceless stop', 1.03).
weight(surroundings, 'voiceless fricative', 'lateral .. glide', 0.96).
weight(surroundings, 'voiceless fricative', 'lateral .. pause', 1.08).
weight(surroundings, 'voiceless fricative', 'lateral .. voiceless stop', 0.97).
weight(surroundings, 'voiceless fricative', 'nasal .. glide', 0.95).
weight(surroundings, 'voiceless fricative', 'nasal .. nasal', 1.07).
weight(surroundings, 'voiceless fricative', 'nasal .. pause', 1.07).
weight(surroundings, 'voiceless fricative', 'nasal .. rhotic', 1.05).
weight(surroundings, 'voiceless fricative', 'nasal .. voiceless fricative', 0.89).
weight(surroundings, 'voiceless fricative', 'nasal .. voiceless stop', 0.98).
weight(surroundings, 'voiceless fricative', 'nasal .. vowel', 1.08).
weight(surroundings, 'voiceless fricative', 'pause .. rhotic', 0.93).
weight(surroundings, 'voiceless fricative', 'pause .. voiceless stop', 1.05).
weight(surroundings, 'voiceless fricative', 'pause .. vowel', 1.03).
weight(surroundings, 'voiceless fricative', 'rhotic .. voiceless stop', 0.93).
weight(surroundings, 'voiceless fricative', 'voiced affricate .. vowel', 0.90).
weight(surroundings, 'voiceless fricative', 'voiced fricative .. vowel', 0.92).
weight(surroundings, 'voiceless fricative', 'voiced stop .. rhotic', 1.06).
weight(surroundings, 'voiceless fricative', 'voiced stop .. voiceless stop', 0.92).
weight(surroundings, 'voiceless fricative', 'voiced stop .. vowel', 1.02).
weight(surroundings, 'voiceless fricative', 'voiceless affricate .. vowel', 0.88).
weight(surroundings, 'voiceless fricative', 'voiceless fricative .. rhotic', 0.97).
weight(surroundings, 'voiceless fricative', 'voiceless fricative .. voiceless stop', 0.88).
weight(surroundings, 'voiceless fricative', 'voiceless fricative .. vowel', 0.89).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. glide', 0.98).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. lateral', 0.96).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. nasal', 0.97).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. pause', 0.85).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. rhotic', 0.92).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. voiced stop', 1.04).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. voiceless fricative', 0.90).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. voiceless stop', 0.94).
weight(surroundings, 'voiceless fricative', 'vowel .. glide', 1.10).
weight(surroundings, 'voiceless fricative', 'vowel .. lateral', 1.07).
weight(surroundings, 'voiceless fricative', 'vowel .. rhotic', 1.10).
weight(surroundings, 'voiceless fricative', 'vowel .. voiced fricative', 0.97).
weight(surroundings, 'voiceless fricative', 'vowel .. voiced stop', 1.03).
weight(surroundings, 'voiceless fricative', 'vowel .. voiceless affricate', 0.98).
weight(surroundings, 'voiceless fricative', 'vowel .. voiceless fricative', 1.05).
weight(surroundings, 'voiceless fricative', 'vowel .. voiceless stop', 1.05).
weight(surroundings, 'voiceless fricative', 'vowel .. vowel', 1.10).
weight(surroundings, 'voiceless stop', 'lateral .. glide', 0.95).
weight(surroundings, 'voiceless stop', 'lateral .. rhotic', 1.09).
weight(surroundings, 'voiceless stop', 'lateral .. vowel', 1.14).
weight(surroundings, 'voiceless stop', 'nasal .. lateral', 0.94).
weight(surroundings, 'voiceless stop', 'nasal .. pause', 1.02).
weight(surroundings, 'voiceless stop', 'nasal .. rhotic', 1.03).
weight(surroundings, 'voiceless stop', 'nasal .. voiced stop', 0.95).
weight(surroundings, 'voiceless stop', 'nasal .. voiceless fricative', 0.89).
weight(surroundings, 'voiceless stop', 'nasal .. voiceless stop', 0.91).
weight(surroundings, 'voiceless stop', 'nasal .. vowel', 1.11).
weight(surroundings, 'voiceless stop', 'pause .. rhotic', 1.02).
weight(surroundings, 'voiceless stop', 'pause .. vowel', 0.90).
weight(surroundings, 'voiceless stop', 'rhotic .. pause', 1.04).
weight(surroundings, 'voiceless stop', 'rhotic .. vowel', 0.98).
weight(surroundings, 'voiceless stop', 'voiced fricative .. glide', 1.03).
weight(surroundings, 'voiceless stop', 'voiced fricative .. lateral', 1.05).
weight(surroundings, 'voiceless stop', 'voiced fricative .. rhotic', 1.07).
weight(surroundings, 'voiceless stop', 'voiced fricative .. vowel', 0.92).
weight(surroundings, 'voiceless stop', 'voiced stop .. rhotic', 0.95).
weight(surroundings, 'voiceless stop', 'voiced stop .. vowel', 0.97).
weight(surroundings, 'voiceless stop', 'voiceless affricate .. vowel', 0.97).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. pause', 0.88).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. rhotic', 1.02).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. voiced fricative', 0.96).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. voiced stop', 0.98).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. voiceless fricative', 0.95).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. voiceless stop', 0.98).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. vowel', 1.02).
weight(surroundings, 'voiceless stop', 'voiceless stop .. glide', 1.06).
weight(surroundings, 'voiceless stop', 'voiceless stop .. lateral', 0.94).
weight(surroundings, 'voiceless stop', 'voiceless stop .. pause', 0.97).
weight(surroundings, 'voiceless stop', 'voiceless stop .. voiced fricative', 0.97).
weight(surroundings, 'voiceless stop', 'voiceless stop .. voiceless fricative', 1.05).
weight(surroundings, 'voiceless stop', 'voiceless stop .. voiceless stop', 0.98).
weight(surroundings, 'voiceless stop', 'vowel .. lateral', 1.08).
weight(surroundings, 'voiceless stop', 'vowel .. nasal', 0.94).
weight(surroundings, 'voiceless stop', 'vowel .. pause', 1.07).
weight(surroundings, 'voiceless stop', 'vowel .. rhotic', 1.03).
weight(surroundings, 'voiceless stop', 'vowel .. voiced affricate', 1.05).
weight(surroundings, 'voiceless stop', 'vowel .. voiced fricative', 1.11).
weight(surroundings, 'voiceless stop', 'vowel .. voiced stop', 0.98).
weight(surroundings, 'voiceless stop', 'vowel .. voiceless affricate', 0.94).
weight(surroundings, 'voiceless stop', 'vowel .. voiceless stop', 0.95).
weight(surroundings, 'voiceless stop', 'vowel .. vowel', 1.08).
weight(surroundings, glide, 'lateral .. vowel', 1.03).
weight(surroundings, glide, 'nasal .. vowel', 0.98).
weight(surroundings, glide, 'pause .. vowel', 1.05).
weight(surroundings, glide, 'rhotic .. vowel', 1.09).
weight(surroundings, glide, 'voiced fricative .. vowel', 1.08).
weight(surroundings, glide, 'voiced stop .. vowel', 0.96).
weight(surroundings, glide, 'voiceless fricative .. vowel', 0.93).
weight(surroundings, glide, 'voiceless stop .. vowel', 0.88).
weight(surroundings, glide, 'vowel .. vowel', 1.16).
weight(surroundings, lateral, 'lateral .. vowel', 0.97).
weight(surroundings, lateral, 'nasal .. vowel', 0.98).
weight(surroundings, lateral, 'rhotic .. vowel', 1.12).
weight(surroundings, lateral, 'voiced fricative .. vowel', 0.99).
weight(surroundings, lateral, 'voiced stop .. vowel', 1.06).
weight(surroundings, lateral, 'voiceless fricative .. vowel', 0.92).
weight(surroundings, lateral, 'voiceless stop .. vowel', 0.86).
weight(surroundings, lateral, 'vowel .. glide', 1.07).
weight(surroundings, lateral, 'vowel .. lateral', 1.06).
weight(surroundings, lateral, 'vowel .. nasal', 0.92).
weight(surroundings, lateral, 'vowel .. voiced fricative', 1.05).
weight(surroundings, lateral, 'vowel .. voiced stop', 0.98).
weight(surroundings, lateral, 'vowel .. voiceless fricative', 0.97).
weight(surroundings, lateral, 'vowel .. voiceless stop', 0.92).
weight(surroundings, lateral, 'vowel .. vowel', 1.27).
weight(surroundings, nasal, 'lateral .. vowel', 1.11).
weight(surroundings, nasal, 'nasal .. vowel', 0.94).
weight(surroundings, nasal, 'pause .. vowel', 0.97).
weight(surroundings, nasal, 'rhotic .. pause', 1.04).
weight(surroundings, nasal, 'rhotic .. vowel', 0.96).
weight(surroundings, nasal, 'voiced affricate .. vowel', 0.93).
weight(surroundings, nasal, 'voiced fricative .. vowel', 0.95).
weight(surroundings, nasal, 'voiced stop .. vowel', 1.02).
weight(surroundings, nasal, 'voiceless affricate .. vowel', 0.96).
weight(surroundings, nasal, 'voiceless fricative .. vowel', 0.94).
weight(surroundings, nasal, 'voiceless stop .. vowel', 0.98).
weight(surroundings, nasal, 'vowel .. glide', 0.96).
weight(surroundings, nasal, 'vowel .. nasal', 0.89).
weight(surroundings, nasal, 'vowel .. rhotic', 1.10).
weight(surroundings, nasal, 'vowel .. voiced affricate', 1.10).
weight(surroundings, nasal, 'vowel .. voiced fricative', 1.14).
weight(surroundings, nasal, 'vowel .. voiced stop', 1.14).
weight(surroundings, nasal, 'vowel .. voiceless affricate', 1.03).
weight(surroundings, nasal, 'vowel .. voiceless stop', 0.96).
weight(surroundings, nasal, 'vowel .. vowel', 0.93).
weight(surroundings, rhotic, 'lateral .. vowel', 1.06).
weight(surroundings, rhotic, 'nasal .. vowel', 0.97).
weight(surroundings, rhotic, 'pause .. vowel', 0.98).
weight(surroundings, rhotic, 'voiceless fricative .. vowel', 0.91).
weight(surroundings, rhotic, 'voiceless stop .. vowel', 0.85).
weight(surroundings, rhotic, 'vowel .. glide', 0.93).
weight(surroundings, rhotic, 'vowel .. lateral', 0.92).
weight(surroundings, rhotic, 'vowel .. nasal', 0.90).
weight(surroundings, rhotic, 'vowel .. pause', 1.09).
weight(surroundings, rhotic, 'vowel .. voiced affricate', 1.03).
weight(surroundings, rhotic, 'vowel .. voiced fricative', 1.02).
weight(surroundings, rhotic, 'vowel .. voiced stop', 1.01).
weight(surroundings, rhotic, 'vowel .. voiceless affricate', 0.97).
weight(surroundings, rhotic, 'vowel .. voiceless stop', 0.91).
weight(surroundings, rhotic, 'vowel .. vowel', 1.29).
weight(surroundings, vowel, 'glide .. glide', 0.95).
weight(surroundings, vowel, 'glide .. lateral', 0.96).
weight(surroundings, vowel, 'glide .. nasal', 0.84).
weight(surroundings, vowel, 'glide .. pause', 0.98).
weight(surroundings, vowel, 'glide .. rhotic', 0.90).
weight(surroundings, vowel, 'glide .. voiced fricative', 1.04).
weight(surroundings, vowel, 'glide .. voiced stop', 0.95).
weight(surroundings, vowel, 'glide .. voiceless fricative', 0.91).
weight(surroundings, vowel, 'glide .. voiceless stop', 0.94).
weight(surroundings, vowel, 'glide .. vowel', 1.16).
weight(surroundings, vowel, 'lateral .. glide', 1.13).
weight(surroundings, vowel, 'lateral .. lateral', 1.04).
weight(surroundings, vowel, 'lateral .. nasal', 0.90).
weight(surroundings, vowel, 'lateral .. pause', 0.92).
weight(surroundings, vowel, 'lateral .. rhotic', 0.93).
weight(surroundings, vowel, 'lateral .. voiced affricate', 1.07).
weight(surroundings, vowel, 'lateral .. voiced fricative', 1.11).
weight(surroundings, vowel, 'lateral .. voiced stop', 0.87).
weight(surroundings, vowel, 'lateral .. voiceless fricative', 0.91).
weight(surroundings, vowel, 'lateral .. voiceless stop', 0.82).
weight(surroundings, vowel, 'lateral .. vowel', 1.10).
weight(surroundings, vowel, 'nasal .. glide', 0.94).
weight(surroundings, vowel, 'nasal .. pause', 1.04).
weight(surroundings, vowel, 'nasal .. rhotic', 1.11).
weight(surroundings, vowel, 'nasal .. voiced affricate', 1.04).
weight(surroundings, vowel, 'nasal .. voiced fricative', 1.11).
weight(surroundings, vowel, 'nasal .. voiced stop', 1.02).
weight(surroundings, vowel, 'nasal .. voiceless affricate', 1.05).
weight(surroundings, vowel, 'nasal .. voiceless fricative', 1.08).
weight(surroundings, vowel, 'nasal .. vowel', 1.18).
weight(surroundings, vowel, 'pause .. glide', 1.07).
weight(surroundings, vowel, 'pause .. lateral', 0.92).
weight(surroundings, vowel, 'pause .. nasal', 0.97).
weight(surroundings, vowel, 'pause .. pause', 1.09).
weight(surroundings, vowel, 'pause .. voiced fricative', 1.09).
weight(surroundings, vowel, 'pause .. voiced stop', 1.12).
weight(surroundings, vowel, 'pause .. voiceless fricative', 0.91).
weight(surroundings, vowel, 'pause .. voiceless stop', 1.11).
weight(surroundings, vowel, 'rhotic .. glide', 0.98).
weight(surroundings, vowel, 'rhotic .. lateral', 0.81).
weight(surroundings, vowel, 'rhotic .. pause', 0.89).
weight(surroundings, vowel, 'rhotic .. voiced affricate', 1.16).
weight(surroundings, vowel, 'rhotic .. voiced stop', 1.07).
weight(surroundings, vowel, 'rhotic .. voiceless affricate', 0.93).
weight(surroundings, vowel, 'rhotic .. voiceless fricative', 0.94).
weight(surroundings, vowel, 'rhotic .. voiceless stop', 0.78).
weight(surroundings, vowel, 'rhotic .. vowel', 1.07).
weight(surroundings, vowel, 'voiced affricate .. nasal', 0.95).
weight(surroundings, vowel, 'voiced affricate .. pause', 1.05).
weight(surroundings, vowel, 'voiced affricate .. rhotic', 1.07).
weight(surroundings, vowel, 'voiced affricate .. voiced stop', 0.98).
weight(surroundings, vowel, 'voiced affricate .. voiceless fricative', 0.89).
weight(surroundings, vowel, 'voiced affricate .. voiceless stop', 0.88).
weight(surroundings, vowel, 'voiced affricate .. vowel', 1.05).
weight(surroundings, vowel, 'voiced fricative .. glide', 0.99).
weight(surroundings, vowel, 'voiced fricative .. lateral', 0.95).
weight(surroundings, vowel, 'voiced fricative .. pause', 1.05).
weight(surroundings, vowel, 'voiced fricative .. rhotic', 0.93).
weight(surroundings, vowel, 'voiced fricative .. voiced affricate', 1.02).
weight(surroundings, vowel, 'voiced fricative .. voiced fricative', 1.10).
weight(surroundings, vowel, 'voiced fricative .. voiced stop', 1.02).
weight(surroundings, vowel, 'voiced fricative .. voiceless affricate', 1.02).
weight(surroundings, vowel, 'voiced fricative .. voiceless stop', 1.03).
weight(surroundings, vowel, 'voiced fricative .. vowel', 1.25).
weight(surroundings, vowel, 'voiced stop .. glide', 0.92).
weight(surroundings, vowel, 'voiced stop .. lateral', 0.95).
weight(surroundings, vowel, 'voiced stop .. nasal', 1.14).
weight(surroundings, vowel, 'voiced stop .. pause', 1.05).
weight(surroundings, vowel, 'voiced stop .. rhotic', 1.04).
weight(surroundings, vowel, 'voiced stop .. voiced affricate', 1.06).
weight(surroundings, vowel, 'voiced stop .. voiced fricative', 0.98).
weight(surroundings, vowel, 'voiced stop .. voiced stop', 1.09).
weight(surroundings, vowel, 'voiced stop .. voiceless fricative', 1.07).
weight(surroundings, vowel, 'voiced stop .. vowel', 1.15).
weight(surroundings, vowel, 'voiceless affricate .. glide', 1.03).
weight(surroundings, vowel, 'voiceless affricate .. lateral', 1.04).
weight(surroundings, vowel, 'voiceless affricate .. nasal', 0.90).
weight(surroundings, vowel, 'voiceless affricate .. rhotic', 0.94).
weight(surroundings, vowel, 'voiceless affricate .. voiced fricative', 0.98).
weight(surroundings, vowel, 'voiceless affricate .. voiceless fricative', 1.06).
weight(surroundings, vowel, 'voiceless affricate .. voiceless stop', 1.10).
weight(surroundings, vowel, 'voiceless affricate .. vowel', 1.11).
weight(surroundings, vowel, 'voiceless fricative .. glide', 1.06).
weight(surroundings, vowel, 'voiceless fricative .. lateral', 0.88).
weight(surroundings, vowel, 'voiceless fricative .. nasal', 0.97).
weight(surroundings, vowel, 'voiceless fricative .. pause', 1.15).
weight(surroundings, vowel, 'voiceless fricative .. rhotic', 0.93).
weight(surroundings, vowel, 'voiceless fricative .. voiced affricate', 0.94).
weight(surroundings, vowel, 'voiceless fricative .. voiced stop', 0.93).
weight(surroundings, vowel, 'voiceless fricative .. voiceless affricate', 0.95).
weight(surroundings, vowel, 'voiceless fricative .. voiceless fricative', 0.97).
weight(surroundings, vowel, 'voiceless fricative .. voiceless stop', 0.97).
weight(surroundings, vowel, 'voiceless fricative .. vowel', 1.13).
weight(surroundings, vowel, 'voiceless stop .. glide', 0.89).
weight(surroundings, vowel, 'voiceless stop .. lateral', 0.85).
weight(surroundings, vowel, 'voiceless stop .. nasal', 0.96).
weight(surroundings, vowel, 'voiceless stop .. pause', 1.12).
weight(surroundings, vowel, 'voiceless stop .. rhotic', 0.90).
weight(surroundings, vowel, 'voiceless stop .. voiced affricate', 0.97).
weight(surroundings, vowel, 'voiceless stop .. voiced fricative', 1.06).
weight(surroundings, vowel, 'voiceless stop .. voiced stop', 1.04).
weight(surroundings, vowel, 'voiceless stop .. voiceless affricate', 0.94).
weight(surroundings, vowel, 'voiceless stop .. voiceless stop', 0.99).
weight(surroundings, vowel, 'voiceless stop .. vowel', 1.26).
weight(surroundings, vowel, 'vowel .. glide', 0.98).
weight(surroundings, vowel, 'vowel .. lateral', 0.92).
weight(surroundings, vowel, 'vowel .. nasal', 1.01).
weight(surroundings, vowel, 'vowel .. pause', 0.93).
weight(surroundings, vowel, 'vowel .. rhotic', 0.93).
weight(surroundings, vowel, 'vowel .. voiced affricate', 1.03).
weight(surroundings, vowel, 'vowel .. voiced fricative', 1.07).
weight(surroundings, vowel, 'vowel .. voiced stop', 1.07).
weight(surroundings, vowel, 'vowel .. voiceless affricate', 1.06).
weight(surroundings, vowel, 'vowel .. voiceless stop', 0.98).
weight(surroundings, vowel, 'vowel .. vowel', 1.18).
weight(syllables_in_word, 1, 'accented nucleus', 1.10).
weight(syllables_in_word, 1, 'accented onset', 0.97).
weight(syllables_in_word, 1, 'main coda', 1.04).
weight(syllables_in_word, 1, 'main nucleus', 0.96).
weight(syllables_in_word, 1, 'main onset', 0.96).
weight(syllables_in_word, 1, 'unstressed nucleus', 1.01).
weight(syllables_in_word, 1, 'unstressed onset', 1.12).
weight(syllables_in_word, 2, 'accented coda', 1.01).
weight(syllables_in_word, 2, 'accented nucleus', 1.04).
weight(syllables_in_word, 2, 'main nucleus', 1.07).
weight(syllables_in_word, 2, 'main onset', 1.03).
weight(syllables_in_word, 2, 'secondary coda', 1.03).
weight(syllables_in_word, 2, 'unstressed nucleus', 0.94).
weight(syllables_in_word, 3, 'accented coda', 0.96).
weight(syllables_in_word, 3, 'accented onset', 1.03).
weight(syllables_in_word, 3, 'main nucleus', 1.04).
weight(syllables_in_word, 3, 'main onset', 1.04).
weight(syllables_in_word, 3, 'secondary coda', 0.96).
weight(syllables_in_word, 3, 'unstressed coda', 0.94).
weight(syllables_in_word, 3, 'unstressed nucleus', 0.94).
weight(syllables_in_word, 3, 'unstressed onset', 0.93).
weight(syllables_in_word, 4, 'accented coda', 0.93).
weight(syllables_in_word, 4, 'main nucleus', 1.03).
weight(syllables_in_word, 4, 'main onset', 0.99).
weight(syllables_in_word, 4, 'secondary coda', 0.96).
weight(syllables_in_word, 4, 'secondary nucleus', 0.95).
weight(syllables_in_word, 4, 'secondary onset', 0.93).
weight(syllables_in_word, 4, 'unstressed nucleus', 0.95).
weight(syllables_in_word, 4, 'unstressed onset', 0.89).
weight(syllables_to_follow, 0, 'accented coda', 1.13).
weight(syllables_to_follow, 0, 'accented nucleus', 1.17).
weight(syllables_to_follow, 0, 'accented onset', 1.06).
weight(syllables_to_follow, 0, 'main coda', 1.06).
weight(syllables_to_follow, 0, 'main nucleus', 1.23).
weight(syllables_to_follow, 0, 'main onset', 1.06).
weight(syllables_to_follow, 0, 'secondary nucleus', 1.08).
weight(syllables_to_follow, 0, 'unstressed nucleus', 1.11).
weight(syllables_to_follow, 0, 'unstressed onset', 0.97).
weight(syllables_to_follow, 1, 'accented coda', 0.93).
weight(syllables_to_follow, 1, 'main coda', 0.95).
weight(syllables_to_follow, 1, 'main nucleus', 0.93).
weight(syllables_to_follow, 1, 'main onset', 0.97).
weight(syllables_to_follow, 1, 'secondary coda', 1.02).
weight(syllables_to_follow, 1, 'secondary nucleus', 0.91).
weight(syllables_to_follow, 1, 'secondary onset', 0.96).
weight(syllables_to_follow, 1, 'unstressed coda', 0.93).
weight(syllables_to_follow, 1, 'unstressed nucleus', 0.94).
weight(syllables_to_follow, 1, 'unstressed onset', 0.98).
weight(syllables_to_follow, 2, 'accented coda', 0.89).
weight(syllables_to_follow, 2, 'accented nucleus', 0.94).
weight(syllables_to_follow, 2, 'accented onset', 0.97).
weight(syllables_to_follow, 2, 'main nucleus', 0.96).
weight(syllables_to_follow, 2, 'main onset', 0.98).
weight(syllables_to_follow, 2, 'secondary coda', 0.92).
weight(syllables_to_follow, 2, 'unstressed coda', 0.97).
weight(syllables_to_follow, 2, 'unstressed nucleus', 0.83).
weight(syllables_to_follow, 2, 'unstressed onset', 0.96).
