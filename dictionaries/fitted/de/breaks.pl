:- encoding(utf8).
:- module(genie_de_breaks_weights, [weight/3, weight/4]).

/** <module> The weights for breaks

Written by `python -m tools.fit.natural FIT de breaks`.
Fitted to four fifths of UD German GSD.
A weight is in log odds.
*/

weight(base_rate, all, -1.50).
weight(kind_of_edge, after_adverb, -1.18).
weight(kind_of_edge, after_subject, -1.05).
weight(kind_of_edge, after_verb, -1.18).
weight(kind_of_edge, before_adjunct, -0.46).
weight(kind_of_edge, before_attribute, -1.02).
weight(kind_of_edge, before_clause, 1.92).
weight(kind_of_edge, before_conjunct, -0.75).
weight(kind_of_edge, before_infinitive, 1.71).
weight(kind_of_edge, between_groups, -0.32).
weight(kind_of_edge, between_nouns, 0.36).
weight(kind_of_edge, clause_edge, 0.55).
weight(kind_of_edge, end_of_clause, 0.86).
weight(next_word, ab, -0.53).
weight(next_word, abend, -0.36).
weight(next_word, aber, 1.34).
weight(next_word, als, -0.24).
weight(next_word, an, -0.94).
weight(next_word, aufrecht, -0.25).
weight(next_word, bei, -0.25).
weight(next_word, beschrieb, -0.21).
weight(next_word, bestellt, -0.31).
weight(next_word, bevor, -0.96).
weight(next_word, bis, 0.57).
weight(next_word, da, 0.71).
weight(next_word, dann, 0.83).
weight(next_word, dass, 0.38).
weight(next_word, daß, 0.53).
weight(next_word, dem, 0.24).
weight(next_word, denn, 1.01).
weight(next_word, des, -0.83).
weight(next_word, die, 0.85).
weight(next_word, dieses, 0.64).
weight(next_word, ein, -0.71).
weight(next_word, eine, -0.22).
weight(next_word, einer, 0.37).
weight(next_word, eines, -0.26).
weight(next_word, es, 0.33).
weight(next_word, frage, -0.30).
weight(next_word, generalsstabschef, -0.48).
weight(next_word, habe, 0.40).
weight(next_word, hat, 0.23).
weight(next_word, hatte, -0.21).
weight(next_word, ihre, -0.21).
weight(next_word, im, -0.32).
weight(next_word, in, -0.69).
weight(next_word, informiert, -0.22).
weight(next_word, ist, -0.24).
weight(next_word, jedoch, 0.22).
weight(next_word, kann, 0.40).
weight(next_word, keine, -0.23).
weight(next_word, käse, -0.47).
weight(next_word, la, -0.33).
weight(next_word, letzten, -0.38).
weight(next_word, lieber, -0.46).
weight(next_word, mal, -0.44).
weight(next_word, man, 0.32).
weight(next_word, mehr, -0.37).
weight(next_word, mein, 0.31).
weight(next_word, muß, 0.26).
weight(next_word, nicht, -0.42).
weight(next_word, niedrigstes, -0.33).
weight(next_word, noch, -0.39).
weight(next_word, nord, -0.72).
weight(next_word, sagte, -0.56).
weight(next_word, sehr, -0.53).
weight(next_word, selbst, -0.27).
weight(next_word, sie, 0.23).
weight(next_word, sondern, 1.02).
weight(next_word, um, 0.42).
weight(next_word, und, -1.89).
weight(next_word, unterscheiden, -0.30).
weight(next_word, varianten, -0.93).
weight(next_word, was, 0.29).
weight(next_word, weil, 0.71).
weight(next_word, wenn, 0.48).
weight(next_word, wer, -0.39).
weight(next_word, wie, 0.37).
weight(next_word, wieder, -0.27).
weight(next_word, will, -0.31).
weight(next_word, wir, -0.43).
weight(next_word, wurde, 0.50).
weight(next_word, zu, -0.32).
weight(next_word, zur, -0.25).
weight(since_punctuation, 2, -0.45).
weight(since_punctuation, 20, 0.25).
weight(since_punctuation, 3, -0.90).
weight(since_punctuation, 5, -0.26).
weight(until_punctuation, 1, -0.26).
weight(until_punctuation, 2, -0.53).
weight(until_punctuation, 20, 0.30).
weight(until_punctuation, 3, -0.24).
weight(until_punctuation, 5, -0.59).
weight(word, a, -0.22).
weight(word, aber, -0.97).
weight(word, also, -0.32).
weight(word, anläßlich, -0.23).
weight(word, arzt, -0.80).
weight(word, auch, -0.42).
weight(word, bemerkenswerter, -0.31).
weight(word, burger, -0.94).
weight(word, da, -0.24).
weight(word, damit, -0.31).
weight(word, dementieren, -0.42).
weight(word, denn, -0.46).
weight(word, der, -0.22).
weight(word, deshalb, -0.34).
weight(word, doch, -0.27).
weight(word, donnerstag, -0.34).
weight(word, ende, -0.40).
weight(word, entwickelt, -0.24).
weight(word, es, 0.64).
weight(word, feldern, -0.53).
weight(word, gesellschaft, -0.20).
weight(word, gut, -0.31).
weight(word, heute, 0.25).
weight(word, ihr, -0.33).
weight(word, inmitten, -0.46).
weight(word, ist, 0.23).
weight(word, jedoch, -0.26).
weight(word, kommen, -0.29).
weight(word, kündigte, -0.75).
weight(word, künftig, -0.57).
weight(word, leider, 0.53).
weight(word, mark, 0.55).
weight(word, mehr, -0.25).
weight(word, menschen, 0.22).
weight(word, müssen, -0.42).
weight(word, nicht, 0.34).
weight(word, noch, -0.20).
weight(word, nur, -0.28).
weight(word, preis, 0.36).
weight(word, richtung, -0.72).
weight(word, schicht, -0.47).
weight(word, seitdem, -0.38).
weight(word, sich, -0.41).
weight(word, sonder, -0.46).
weight(word, später, -0.30).
weight(word, stellvertretenden, -0.48).
weight(word, streikaufruf, -0.25).
weight(word, wie, -0.54).
weight(word, wochen, -0.91).
weight(word, zehn, -0.41).
weight(word, zimmer, 0.24).
weight(word, zu, -0.30).
weight(word_length, 1, -0.55).
weight(word_length, 2, -0.39).
weight(word_length, 5, -0.26).
weight(word_length, 7, -0.22).
weight(classes_ahead, 'ADJ', 'ADP', -0.37).
weight(classes_ahead, 'ADJ', 'CCONJ', 0.41).
weight(classes_ahead, 'ADJ', 'SCONJ', -0.28).
weight(classes_ahead, 'ADJ', 'VERB', -0.61).
weight(classes_ahead, 'ADJ', edge, -0.43).
weight(classes_ahead, 'ADP', 'ADJ', -0.56).
weight(classes_ahead, 'ADP', 'ADP', -0.35).
weight(classes_ahead, 'ADP', 'ADV', -0.22).
weight(classes_ahead, 'ADP', 'NUM', -0.32).
weight(classes_ahead, 'ADP', 'PRON', 0.18).
weight(classes_ahead, 'ADP', 'PROPN', -0.46).
weight(classes_ahead, 'ADV', 'ADJ', 0.49).
weight(classes_ahead, 'ADV', 'PRON', 0.24).
weight(classes_ahead, 'ADV', 'PROPN', -0.36).
weight(classes_ahead, 'ADV', 'SCONJ', 0.37).
weight(classes_ahead, 'ADV', 'VERB', 0.31).
weight(classes_ahead, 'ADV', edge, -0.25).
weight(classes_ahead, 'AUX', 'ADJ', 0.27).
weight(classes_ahead, 'AUX', 'ADP', -0.26).
weight(classes_ahead, 'AUX', 'PRON', 0.31).
weight(classes_ahead, 'AUX', 'VERB', 0.23).
weight(classes_ahead, 'CCONJ', 'ADJ', -0.33).
weight(classes_ahead, 'CCONJ', 'ADP', 0.32).
weight(classes_ahead, 'CCONJ', 'AUX', -0.25).
weight(classes_ahead, 'CCONJ', 'DET', 0.49).
weight(classes_ahead, 'CCONJ', 'NOUN', -0.61).
weight(classes_ahead, 'CCONJ', 'PRON', 0.54).
weight(classes_ahead, 'CCONJ', 'VERB', -0.83).
weight(classes_ahead, 'DET', 'ADJ', -0.41).
weight(classes_ahead, 'DET', 'ADP', 0.32).
weight(classes_ahead, 'DET', 'ADV', 0.36).
weight(classes_ahead, 'DET', 'DET', -0.28).
weight(classes_ahead, 'DET', 'NOUN', -0.26).
weight(classes_ahead, 'DET', 'NUM', 0.21).
weight(classes_ahead, 'NOUN', 'CCONJ', 0.87).
weight(classes_ahead, 'NOUN', 'PROPN', -0.24).
weight(classes_ahead, 'NOUN', 'VERB', -0.81).
weight(classes_ahead, 'NOUN', edge, -0.29).
weight(classes_ahead, 'PART', 'ADV', -0.30).
weight(classes_ahead, 'PRON', 'ADV', -0.76).
weight(classes_ahead, 'PRON', 'AUX', 0.98).
weight(classes_ahead, 'PRON', 'VERB', 0.57).
weight(classes_ahead, 'PROPN', 'AUX', 0.18).
weight(classes_ahead, 'SCONJ', 'DET', 0.26).
weight(classes_ahead, 'SCONJ', 'PRON', 0.39).
weight(classes_ahead, 'VERB', 'AUX', -0.84).
weight(classes_ahead, 'VERB', 'DET', 0.78).
weight(classes_ahead, 'VERB', 'NOUN', 0.35).
weight(classes_ahead, 'VERB', 'PROPN', -0.59).
weight(clause_ahead, adverbial, conjunction, 0.56).
weight(clause_ahead, complement, conjunction, 1.08).
weight(clause_ahead, complement, noun, -0.29).
weight(clause_ahead, infinitive, noun, 0.94).
weight(clause_ahead, infinitive, prepositional, 0.67).
weight(clause_ahead, main, adjective, -0.35).
weight(clause_ahead, main, noun, 0.32).
weight(clause_ahead, main, prepositional, -0.64).
weight(clause_ahead, main, verb, -0.77).
weight(clause_ahead, relative, noun, 0.43).
weight(next_word_form, 'ADJA', content, 0.07).
weight(next_word_form, 'ADJD', content, -0.63).
weight(next_word_form, 'ADJD', function, -0.39).
weight(next_word_form, 'APPR', content, -0.50).
weight(next_word_form, 'APPR', function, -0.62).
weight(next_word_form, 'APPRART', content, -0.80).
weight(next_word_form, 'ART', content, 0.27).
weight(next_word_form, 'ART', function, -0.28).
weight(next_word_form, 'KOKOM', content, -0.23).
weight(next_word_form, 'KON', content, -0.28).
weight(next_word_form, 'KON', function, 0.22).
weight(next_word_form, 'KOUS', content, 0.75).
weight(next_word_form, 'KOUS', function, 0.21).
weight(next_word_form, 'NE', content, 0.31).
weight(next_word_form, 'NN', content, -0.27).
weight(next_word_form, 'NN', function, -0.27).
weight(next_word_form, 'PDAT', content, 0.46).
weight(next_word_form, 'PIAT', content, -0.35).
weight(next_word_form, 'PIAT', function, -0.57).
weight(next_word_form, 'PPER', content, 0.59).
weight(next_word_form, 'PPOSAT', content, 0.21).
weight(next_word_form, 'PRELS', content, 0.21).
weight(next_word_form, 'PTKNEG', content, -0.36).
weight(next_word_form, 'PWAV', content, 0.20).
weight(next_word_form, 'VAFIN', content, 0.29).
weight(next_word_form, 'VMFIN', content, 0.33).
weight(next_word_form, 'VMFIN', function, 0.57).
weight(next_word_form, 'VVINF', content, -0.40).
weight(next_word_form, 'VVPP', content, -0.46).
weight(roles, adjunct, argument, -0.83).
weight(roles, adjunct, attribute, -0.18).
weight(roles, adjunct, link, 0.30).
weight(roles, adjunct, predicate, -0.39).
weight(roles, adjunct, subject, -0.39).
weight(roles, argument, adjunct, -0.16).
weight(roles, argument, attribute, -0.66).
weight(roles, argument, predicate, -0.44).
weight(roles, attribute, argument, 0.30).
weight(roles, attribute, attribute, 0.23).
weight(roles, attribute, subject, 0.42).
weight(roles, particle, link, 0.40).
weight(roles, predicate, adjunct, 0.48).
weight(roles, predicate, argument, -0.37).
weight(roles, predicate, link, -0.57).
weight(roles, predicate, predicate, 0.94).
weight(roles, predicate, subject, -0.31).
weight(roles, subject, argument, 0.31).
weight(roles, subject, attribute, -0.24).
weight(roles, subject, link, 0.59).
weight(roles, subject, predicate, -1.18).
weight(roles, subject, subject, 0.48).
weight(word_class, 'ADJ', 'ADJ', 0.43).
weight(word_class, 'ADJ', 'AUX', 0.32).
weight(word_class, 'ADJ', 'VERB', 0.63).
weight(word_class, 'ADP', 'ADV', -0.37).
weight(word_class, 'ADP', 'PROPN', -0.32).
weight(word_class, 'ADV', 'ADJ', 0.47).
weight(word_class, 'ADV', 'NOUN', -0.26).
weight(word_class, 'ADV', 'NUM', -0.40).
weight(word_class, 'ADV', 'VERB', 0.36).
weight(word_class, 'AUX', 'ADJ', 0.43).
weight(word_class, 'AUX', 'ADV', -0.80).
weight(word_class, 'AUX', 'NOUN', 0.29).
weight(word_class, 'AUX', 'PRON', -0.32).
weight(word_class, 'CCONJ', 'NUM', -0.27).
weight(word_class, 'CCONJ', 'PROPN', -0.27).
weight(word_class, 'CCONJ', 'VERB', -0.65).
weight(word_class, 'DET', 'ADV', 0.81).
weight(word_class, 'DET', 'NOUN', -0.52).
weight(word_class, 'DET', 'PROPN', -0.51).
weight(word_class, 'NOUN', 'ADJ', 0.25).
weight(word_class, 'NOUN', 'ADP', 0.27).
weight(word_class, 'NOUN', 'AUX', -0.42).
weight(word_class, 'NOUN', 'VERB', 0.59).
weight(word_class, 'NUM', 'NOUN', -0.49).
weight(word_class, 'PART', 'ADJ', 0.44).
weight(word_class, 'PART', 'ADV', -0.49).
weight(word_class, 'PART', 'PART', -0.24).
weight(word_class, 'PART', 'VERB', 0.50).
weight(word_class, 'PRON', 'ADJ', -0.25).
weight(word_class, 'PRON', 'AUX', -0.54).
weight(word_class, 'PRON', 'PRON', -0.26).
weight(word_class, 'PRON', 'VERB', 0.34).
weight(word_class, 'PROPN', 'ADJ', -0.34).
weight(word_class, 'PROPN', 'ADV', 0.29).
weight(word_class, 'PROPN', 'NOUN', -0.35).
weight(word_class, 'PROPN', 'PROPN', 1.19).
weight(word_class, 'PROPN', 'VERB', 0.46).
weight(word_class, 'VERB', 'ADV', -0.56).
weight(word_class, 'VERB', 'AUX', 1.04).
weight(word_class, 'VERB', 'NOUN', 0.51).
weight(word_class, 'VERB', 'PRON', 0.26).
weight(word_class, 'VERB', 'VERB', -0.62).
weight(word_class, edge, 'ADJ', -0.54).
weight(word_class, edge, 'ADV', -0.63).
weight(word_class, edge, 'NOUN', 1.09).
weight(word_class, edge, 'X', -0.42).
weight(word_classes, 'ADJ', 'ADV', 0.26).
weight(word_classes, 'ADJ', 'CCONJ', -0.47).
weight(word_classes, 'ADJ', 'DET', 0.26).
weight(word_classes, 'ADV', 'ADP', -0.36).
weight(word_classes, 'ADV', 'AUX', 0.36).
weight(word_classes, 'ADV', 'CCONJ', 0.31).
weight(word_classes, 'ADV', 'DET', -0.46).
weight(word_classes, 'ADV', 'NOUN', -0.54).
weight(word_classes, 'ADV', 'NUM', -0.30).
weight(word_classes, 'ADV', 'PART', -0.37).
weight(word_classes, 'ADV', 'PRON', -0.54).
weight(word_classes, 'AUX', 'ADV', 0.38).
weight(word_classes, 'AUX', 'AUX', 0.67).
weight(word_classes, 'DET', 'ADV', -0.45).
weight(word_classes, 'DET', 'DET', -0.23).
weight(word_classes, 'NOUN', 'ADP', -0.66).
weight(word_classes, 'NOUN', 'AUX', -0.31).
weight(word_classes, 'NOUN', 'CCONJ', 0.33).
weight(word_classes, 'NOUN', 'NOUN', 0.27).
weight(word_classes, 'NOUN', 'PART', -0.31).
weight(word_classes, 'NOUN', 'PRON', 0.52).
weight(word_classes, 'NUM', 'ADP', -0.37).
weight(word_classes, 'NUM', 'ADV', -0.45).
weight(word_classes, 'PART', 'DET', -0.29).
weight(word_classes, 'PRON', 'ADJ', -0.39).
weight(word_classes, 'PRON', 'ADV', -0.40).
weight(word_classes, 'PROPN', 'ADP', -0.55).
weight(word_classes, 'PROPN', 'ADV', -0.41).
weight(word_classes, 'PROPN', 'AUX', -0.63).
weight(word_classes, 'VERB', 'ADP', 0.53).
weight(word_classes, 'VERB', 'CCONJ', -0.45).
weight(word_classes, 'VERB', 'DET', 0.32).
weight(word_classes, 'VERB', 'SCONJ', 0.21).
weight(word_classes, 'VERB', 'VERB', 0.34).
weight(word_classes, 'X', 'PRON', -0.38).
weight(word_form, 'ADJD', content, 0.16).
weight(word_form, 'ADJD', function, 0.58).
weight(word_form, 'ADV', content, -1.10).
weight(word_form, 'ADV', function, -0.49).
weight(word_form, 'CARD', content, -0.55).
weight(word_form, 'CARD', function, -0.52).
weight(word_form, 'KON', content, -0.31).
weight(word_form, 'KON', function, -0.23).
weight(word_form, 'NE', content, -0.60).
weight(word_form, 'NN', content, 0.16).
weight(word_form, 'PAV', function, -0.23).
weight(word_form, 'PDS', function, -0.29).
weight(word_form, 'PIAT', content, -0.30).
weight(word_form, 'PIS', content, -0.23).
weight(word_form, 'PIS', function, -0.39).
weight(word_form, 'PPER', content, -0.66).
weight(word_form, 'PPER', function, 0.53).
weight(word_form, 'PRF', content, -0.26).
weight(word_form, 'PTKVZ', function, 0.85).
weight(word_form, 'PTKZU', function, -0.24).
weight(word_form, 'VAFIN', function, 0.45).
weight(word_form, 'VMFIN', content, -0.26).
weight(word_form, 'VVFIN', content, -0.55).
weight(word_form, 'VVFIN', function, -0.34).
weight(word_form, 'VVINF', content, 0.76).
weight(word_form, 'VVIZU', function, 0.28).
weight(word_form, 'VVPP', function, 0.50).
