:- encoding(utf8).
:- module(genie_nl_breaks_weights, [weight/3, weight/4]).

/** <module> The weights for breaks

Written by `python -m tools.fit.natural FIT nl breaks`.
Fitted to four fifths of UD Dutch Alpino and LassySmall.
A weight is in log odds.
*/

weight(base_rate, all, -1.61).
weight(kind_of_edge, after_adverb, -1.35).
weight(kind_of_edge, after_opener, 0.47).
weight(kind_of_edge, after_subject, -1.32).
weight(kind_of_edge, after_verb, -1.15).
weight(kind_of_edge, before_adjunct, -0.41).
weight(kind_of_edge, before_attribute, -0.45).
weight(kind_of_edge, before_clause, 0.55).
weight(kind_of_edge, before_infinitive, -0.39).
weight(kind_of_edge, between_groups, -0.45).
weight(kind_of_edge, between_nouns, 0.53).
weight(kind_of_edge, clause_edge, 1.27).
weight(kind_of_edge, end_of_clause, 1.05).
weight(next_word, aan, -0.51).
weight(next_word, als, -1.48).
weight(next_word, bij, 0.36).
weight(next_word, bleven, 0.21).
weight(next_word, daarvan, -1.24).
weight(next_word, de, -0.28).
weight(next_word, der, -0.38).
weight(next_word, deze, -0.28).
weight(next_word, die, -0.22).
weight(next_word, door, -0.25).
weight(next_word, duur, -0.40).
weight(next_word, echter, -0.30).
weight(next_word, eens, -0.48).
weight(next_word, eerst, -0.27).
weight(next_word, en, -1.79).
weight(next_word, er, -0.32).
weight(next_word, heeft, -0.53).
weight(next_word, het, 0.62).
weight(next_word, hoe, -0.45).
weight(next_word, horen, -0.85).
weight(next_word, ik, 0.27).
weight(next_word, in, 0.45).
weight(next_word, ineen, -0.24).
weight(next_word, is, -0.24).
weight(next_word, kan, 0.41).
weight(next_word, konmar, -0.22).
weight(next_word, kwam, 0.41).
weight(next_word, maar, 2.20).
weight(next_word, maatschappelijke, -0.25).
weight(next_word, met, 0.43).
weight(next_word, moet, 0.53).
weight(next_word, niet, -0.48).
weight(next_word, nog, -0.45).
weight(next_word, of, -1.50).
weight(next_word, omdat, 0.82).
weight(next_word, onder, 0.58).
weight(next_word, ooit, -0.21).
weight(next_word, opnieuw, -0.26).
weight(next_word, over, -0.40).
weight(next_word, pelt, -0.30).
weight(next_word, pijnigen, -0.66).
weight(next_word, plus, 0.22).
weight(next_word, productie, -0.63).
weight(next_word, psychosociale, -0.85).
weight(next_word, samenhangende, -0.57).
weight(next_word, sinds, 0.25).
weight(next_word, sprekers, -0.41).
weight(next_word, steeds, 0.37).
weight(next_word, tarten, -0.48).
weight(next_word, te, -0.50).
weight(next_word, tegen, -0.34).
weight(next_word, ten, -0.22).
weight(next_word, terwijl, 1.12).
weight(next_word, toch, -0.25).
weight(next_word, toen, 0.63).
weight(next_word, tot, -0.90).
weight(next_word, trok, -0.29).
weight(next_word, uit, -0.51).
weight(next_word, van, -1.25).
weight(next_word, vanwege, 0.23).
weight(next_word, veel, -0.25).
weight(next_word, verder, -0.40).
weight(next_word, via, -0.22).
weight(next_word, voor, -0.52).
weight(next_word, voort, -0.52).
weight(next_word, vrij, -0.36).
weight(next_word, vrije, -0.24).
weight(next_word, waarbij, 0.42).
weight(next_word, waardoor, 0.54).
weight(next_word, waarin, -0.43).
weight(next_word, waarvan, 0.38).
weight(next_word, was, -0.25).
weight(next_word, wat, 0.37).
weight(next_word, weer, -0.27).
weight(next_word, wel, -0.28).
weight(next_word, werd, 0.47).
weight(next_word, wie, -0.41).
weight(next_word, worden, -0.34).
weight(next_word, zal, -0.24).
weight(next_word, zaterdag, -0.25).
weight(next_word, zegt, 0.46).
weight(next_word, zei, -0.28).
weight(next_word, zelf, -0.39).
weight(next_word, zijn, -0.64).
weight(next_word, zo, 0.47).
weight(next_word, zoals, 1.16).
weight(since_punctuation, 1, -0.84).
weight(since_punctuation, 20, 0.09).
weight(since_punctuation, 3, -0.32).
weight(since_punctuation, 4, -0.37).
weight(since_punctuation, 5, -0.59).
weight(since_punctuation, 7, -0.45).
weight(until_punctuation, 1, -0.84).
weight(until_punctuation, 10, 0.12).
weight(until_punctuation, 2, -0.76).
weight(until_punctuation, 20, 0.11).
weight(until_punctuation, 3, -0.83).
weight(until_punctuation, 4, -0.52).
weight(until_punctuation, 5, -0.35).
weight(word, aan, 0.24).
weight(word, aangaande, -0.24).
weight(word, aangezochte, -0.41).
weight(word, aanpak, 0.28).
weight(word, activiteiten, -0.43).
weight(word, afgelopen, -0.22).
weight(word, al, -0.26).
weight(word, albums, 0.37).
weight(word, alleen, -0.57).
weight(word, basis, -0.62).
weight(word, bedaart, -0.46).
weight(word, bekend, 0.25).
weight(word, bekijken, -0.30).
weight(word, bepaalde, -0.41).
weight(word, beperkte, -0.40).
weight(word, bijvoorbeeld, -0.26).
weight(word, boeken, -0.22).
weight(word, christus, -0.83).
weight(word, dan, -0.48).
weight(word, dat, -0.33).
weight(word, diverse, -0.30).
weight(word, doop, 0.27).
weight(word, dreigement, -0.50).
weight(word, duivel, -0.31).
weight(word, echter, 0.54).
weight(word, eerste, -0.23).
weight(word, eeuw, -0.26).
weight(word, enkel, -0.28).
weight(word, er, -0.31).
weight(word, eskimootje, -0.41).
weight(word, europese, -0.21).
weight(word, gebruikt, 0.38).
weight(word, geluid, -0.85).
weight(word, gemotiveerde, -0.20).
weight(word, genegeerd, -0.26).
weight(word, geval, 0.24).
weight(word, geworden, -0.66).
weight(word, gezien, -0.51).
weight(word, gisteren, 0.27).
weight(word, grond, -0.47).
weight(word, handen, -0.24).
weight(word, heeft, -0.17).
weight(word, heel, -0.26).
weight(word, ik, -0.19).
weight(word, indiaantje, -0.32).
weight(word, jaren, -0.73).
weight(word, jongen, -0.25).
weight(word, jovink, -0.21).
weight(word, juist, -0.22).
weight(word, kinderen, -0.27).
weight(word, komt, 0.19).
weight(word, kruisafneming, -0.24).
weight(word, kunsten, -0.22).
weight(word, legioenen, -0.66).
weight(word, maanden, -0.79).
weight(word, maar, -0.20).
weight(word, maken, 0.31).
weight(word, man, 0.45).
weight(word, maskers, -0.57).
weight(word, mede, 0.27).
weight(word, meeste, -0.29).
weight(word, mensen, -0.19).
weight(word, meter, -0.30).
weight(word, mij, -0.18).
weight(word, morgan, -0.35).
weight(word, negentig, -0.37).
weight(word, nog, -0.38).
weight(word, om, -0.62).
weight(word, ook, -0.73).
weight(word, oorsuizen, -0.42).
weight(word, opgelost, -0.21).
weight(word, ouders, -0.20).
weight(word, over, -0.29).
weight(word, pijnigen, -0.28).
weight(word, politie, 0.42).
weight(word, populair, -0.31).
weight(word, richting, -0.65).
weight(word, rijst, -0.58).
weight(word, satan, -0.47).
weight(word, signaleringshulp, -0.45).
weight(word, sindbad, -0.48).
weight(word, soms, 0.23).
weight(word, stad, 0.48).
weight(word, stilleven, -0.23).
weight(word, symbolen, 0.20).
weight(word, tachtig, 0.64).
weight(word, tekenen, -0.48).
weight(word, tenslotte, 0.29).
weight(word, terug, 0.58).
weight(word, thor, -0.72).
weight(word, tijd, -0.29).
weight(word, titelblad, -0.42).
weight(word, toernooi, 0.31).
weight(word, treffend, -0.34).
weight(word, uit, 0.45).
weight(word, uitgaf, -0.71).
weight(word, vaak, 0.24).
weight(word, valt, 0.70).
weight(word, van, -0.30).
weight(word, vandaag, 0.39).
weight(word, vergeven, -0.40).
weight(word, vernieuwde, -0.22).
weight(word, vertrouwen, -0.38).
weight(word, vlaanderenstraat, -0.48).
weight(word, voor, -0.43).
weight(word, vooral, -0.36).
weight(word, vragenlijst, -0.40).
weight(word, vrezen, -0.91).
weight(word, vrouwen, -0.29).
weight(word, want, -0.36).
weight(word, was, 0.34).
weight(word, weken, -0.24).
weight(word, wereld, -0.22).
weight(word, werk, 0.48).
weight(word, weten, -0.30).
weight(word, wiske, -0.25).
weight(word, wordt, 0.42).
weight(word, z, -0.20).
weight(word, ze, 0.27).
weight(word, zeerovertje, -0.49).
weight(word, zelfportret, -0.23).
weight(word, zestig, -0.19).
weight(word, zich, -0.26).
weight(word, één, 0.37).
weight(word_length, 1, -0.70).
weight(word_length, 2, -0.25).
weight(word_length, 3, -0.15).
weight(classes_ahead, 'ADJ', 'ADJ', 0.21).
weight(classes_ahead, 'ADJ', 'AUX', -0.29).
weight(classes_ahead, 'ADJ', 'NOUN', -0.24).
weight(classes_ahead, 'ADJ', 'SCONJ', 0.37).
weight(classes_ahead, 'ADJ', 'VERB', -0.37).
weight(classes_ahead, 'ADJ', edge, -0.44).
weight(classes_ahead, 'ADP', 'ADJ', -0.32).
weight(classes_ahead, 'ADP', 'ADP', 0.18).
weight(classes_ahead, 'ADP', 'DET', -0.43).
weight(classes_ahead, 'ADP', 'NOUN', -0.28).
weight(classes_ahead, 'ADP', 'NUM', -0.32).
weight(classes_ahead, 'ADP', 'PROPN', -1.19).
weight(classes_ahead, 'ADP', 'X', 0.21).
weight(classes_ahead, 'ADV', 'AUX', 0.76).
weight(classes_ahead, 'ADV', 'CCONJ', -0.25).
weight(classes_ahead, 'ADV', 'PRON', -0.20).
weight(classes_ahead, 'ADV', 'PROPN', 0.60).
weight(classes_ahead, 'ADV', 'VERB', -0.28).
weight(classes_ahead, 'AUX', 'ADJ', -0.33).
weight(classes_ahead, 'AUX', 'ADV', 0.32).
weight(classes_ahead, 'AUX', 'DET', 0.29).
weight(classes_ahead, 'AUX', 'NOUN', 0.42).
weight(classes_ahead, 'AUX', 'PRON', 0.58).
weight(classes_ahead, 'AUX', 'PROPN', -0.30).
weight(classes_ahead, 'AUX', 'SCONJ', -0.27).
weight(classes_ahead, 'AUX', 'VERB', -0.25).
weight(classes_ahead, 'CCONJ', 'ADJ', -0.58).
weight(classes_ahead, 'CCONJ', 'ADP', 0.86).
weight(classes_ahead, 'CCONJ', 'DET', 0.26).
weight(classes_ahead, 'CCONJ', 'NOUN', -0.55).
weight(classes_ahead, 'CCONJ', 'PRON', 0.22).
weight(classes_ahead, 'CCONJ', 'VERB', -0.73).
weight(classes_ahead, 'DET', 'PROPN', 0.51).
weight(classes_ahead, 'DET', 'VERB', -0.18).
weight(classes_ahead, 'NOUN', 'ADP', -0.74).
weight(classes_ahead, 'NOUN', 'CCONJ', 1.14).
weight(classes_ahead, 'NOUN', 'NOUN', 0.62).
weight(classes_ahead, 'NOUN', 'VERB', -0.78).
weight(classes_ahead, 'NUM', 'NUM', 0.34).
weight(classes_ahead, 'PRON', 'ADJ', -0.22).
weight(classes_ahead, 'PRON', 'ADP', -0.28).
weight(classes_ahead, 'PRON', 'ADV', 0.42).
weight(classes_ahead, 'PRON', 'AUX', 1.05).
weight(classes_ahead, 'PRON', 'DET', 0.19).
weight(classes_ahead, 'PRON', 'NOUN', -0.47).
weight(classes_ahead, 'PRON', 'NUM', 0.41).
weight(classes_ahead, 'PRON', 'PRON', -0.27).
weight(classes_ahead, 'PRON', 'PROPN', -0.25).
weight(classes_ahead, 'PRON', 'VERB', 0.21).
weight(classes_ahead, 'PROPN', 'ADP', -0.27).
weight(classes_ahead, 'PROPN', 'AUX', 0.29).
weight(classes_ahead, 'PROPN', 'PROPN', -0.27).
weight(classes_ahead, 'PROPN', 'VERB', 0.24).
weight(classes_ahead, 'SCONJ', 'ADJ', -0.53).
weight(classes_ahead, 'SCONJ', 'PRON', -0.18).
weight(classes_ahead, 'VERB', 'ADJ', -0.83).
weight(classes_ahead, 'VERB', 'ADV', -0.54).
weight(classes_ahead, 'VERB', 'AUX', -0.27).
weight(classes_ahead, 'VERB', 'CCONJ', -0.38).
weight(classes_ahead, 'VERB', 'DET', 0.17).
weight(classes_ahead, 'VERB', 'NUM', 0.19).
weight(classes_ahead, 'VERB', 'PRON', 0.47).
weight(classes_ahead, 'VERB', 'PROPN', 0.71).
weight(classes_ahead, 'VERB', 'SCONJ', 0.38).
weight(clause_ahead, complement, adverb, -0.20).
weight(clause_ahead, complement, conjunction, -0.90).
weight(clause_ahead, complement, noun, -0.33).
weight(clause_ahead, coordinate, conjunction, -0.35).
weight(clause_ahead, infinitive, adverb, -0.35).
weight(clause_ahead, infinitive, particle, 0.37).
weight(clause_ahead, main, adjective, -0.24).
weight(clause_ahead, main, adverb, 0.25).
weight(clause_ahead, main, conjunction, 0.35).
weight(clause_ahead, main, noun, -0.70).
weight(clause_ahead, main, prepositional, -0.62).
weight(clause_ahead, main, verb, -0.66).
weight(clause_ahead, relative, adverb, 0.52).
weight(clause_ahead, relative, noun, 0.39).
weight(next_word_form, 'ADJ|prenom', content, -0.26).
weight(next_word_form, 'BW', content, 0.36).
weight(next_word_form, 'BW', function, -0.19).
weight(next_word_form, 'LID|bep', function, -0.36).
weight(next_word_form, 'LID|onbep', content, 0.51).
weight(next_word_form, 'LID|onbep', function, -0.29).
weight(next_word_form, 'N|eigen', content, -0.44).
weight(next_word_form, 'N|eigen', function, -0.40).
weight(next_word_form, 'N|soort', function, -0.50).
weight(next_word_form, 'VNW|aanw', content, 0.28).
weight(next_word_form, 'VNW|pers', content, 0.72).
weight(next_word_form, 'VNW|pers', function, 0.19).
weight(next_word_form, 'VNW|vb', content, 0.53).
weight(next_word_form, 'VZ|init', content, -0.42).
weight(next_word_form, 'VZ|init', function, -0.89).
weight(next_word_form, 'VZ|versm', content, -0.38).
weight(next_word_form, 'WW|pv', function, 0.86).
weight(next_word_form, 'WW|vd', content, -0.22).
weight(roles, adjunct, argument, -1.37).
weight(roles, adjunct, attribute, -0.38).
weight(roles, adjunct, link, -0.19).
weight(roles, adjunct, predicate, -0.90).
weight(roles, adjunct, subject, -1.54).
weight(roles, argument, attribute, -0.41).
weight(roles, argument, predicate, 0.24).
weight(roles, argument, subject, -0.40).
weight(roles, attribute, adjunct, 0.26).
weight(roles, attribute, link, -0.16).
weight(roles, attribute, predicate, 0.67).
weight(roles, predicate, adjunct, 0.17).
weight(roles, predicate, predicate, 0.79).
weight(roles, subject, adjunct, -0.64).
weight(roles, subject, attribute, 0.24).
weight(roles, subject, link, 0.38).
weight(roles, subject, predicate, -1.09).
weight(word_class, 'ADJ', 'ADJ', -0.30).
weight(word_class, 'ADJ', 'ADV', 0.30).
weight(word_class, 'ADJ', 'AUX', 0.27).
weight(word_class, 'ADJ', 'PROPN', 0.48).
weight(word_class, 'ADJ', 'VERB', 0.23).
weight(word_class, 'ADP', 'NOUN', 0.20).
weight(word_class, 'ADP', 'NUM', -0.30).
weight(word_class, 'ADP', 'PRON', -0.71).
weight(word_class, 'ADP', 'PROPN', 0.31).
weight(word_class, 'ADP', 'VERB', -0.70).
weight(word_class, 'ADV', 'ADJ', -0.34).
weight(word_class, 'ADV', 'ADP', -0.24).
weight(word_class, 'ADV', 'PRON', -0.48).
weight(word_class, 'ADV', 'PROPN', 0.31).
weight(word_class, 'AUX', 'ADP', -0.56).
weight(word_class, 'AUX', 'ADV', -0.35).
weight(word_class, 'CCONJ', 'ADJ', 0.31).
weight(word_class, 'CCONJ', 'ADV', -0.35).
weight(word_class, 'CCONJ', 'VERB', -0.38).
weight(word_class, 'DET', 'NOUN', -0.50).
weight(word_class, 'DET', 'PRON', -0.27).
weight(word_class, 'DET', 'VERB', -0.22).
weight(word_class, 'NOUN', 'ADV', -0.22).
weight(word_class, 'NOUN', 'AUX', 0.36).
weight(word_class, 'NOUN', 'INTJ', -0.36).
weight(word_class, 'NOUN', 'NOUN', 0.55).
weight(word_class, 'NOUN', 'NUM', -0.33).
weight(word_class, 'NUM', 'NUM', 0.58).
weight(word_class, 'PRON', 'ADP', 0.27).
weight(word_class, 'PRON', 'PROPN', -0.42).
weight(word_class, 'PROPN', 'ADP', 0.24).
weight(word_class, 'PROPN', 'ADV', -0.51).
weight(word_class, 'PROPN', 'NOUN', -0.33).
weight(word_class, 'PROPN', 'PROPN', 0.72).
weight(word_class, 'SCONJ', 'ADV', -0.23).
weight(word_class, 'SCONJ', 'NOUN', 0.37).
weight(word_class, 'SCONJ', 'PROPN', -0.27).
weight(word_class, 'VERB', 'ADV', -0.33).
weight(word_class, 'VERB', 'PROPN', -0.34).
weight(word_class, 'X', 'VERB', -0.25).
weight(word_class, 'X', 'X', 0.55).
weight(word_class, edge, 'ADJ', -0.60).
weight(word_class, edge, 'ADV', -0.42).
weight(word_class, edge, 'PROPN', 0.35).
weight(word_classes, 'ADJ', 'DET', 0.34).
weight(word_classes, 'ADJ', 'VERB', -0.37).
weight(word_classes, 'ADP', 'ADP', -0.26).
weight(word_classes, 'ADV', 'ADV', -0.45).
weight(word_classes, 'ADV', 'AUX', -0.23).
weight(word_classes, 'ADV', 'CCONJ', 0.43).
weight(word_classes, 'ADV', 'DET', -0.56).
weight(word_classes, 'ADV', 'NOUN', -0.58).
weight(word_classes, 'ADV', 'PRON', -0.50).
weight(word_classes, 'ADV', 'PROPN', 0.23).
weight(word_classes, 'ADV', 'SCONJ', -0.46).
weight(word_classes, 'ADV', 'VERB', -0.35).
weight(word_classes, 'AUX', 'ADP', -0.32).
weight(word_classes, 'AUX', 'ADV', 0.27).
weight(word_classes, 'AUX', 'DET', 0.17).
weight(word_classes, 'AUX', 'VERB', 0.56).
weight(word_classes, 'NOUN', 'ADJ', -0.37).
weight(word_classes, 'NOUN', 'ADP', -0.57).
weight(word_classes, 'NOUN', 'ADV', -0.15).
weight(word_classes, 'NOUN', 'AUX', -0.34).
weight(word_classes, 'NOUN', 'CCONJ', 0.29).
weight(word_classes, 'NOUN', 'NOUN', 1.50).
weight(word_classes, 'NOUN', 'PRON', 0.22).
weight(word_classes, 'NOUN', 'SCONJ', 0.24).
weight(word_classes, 'NOUN', 'VERB', -0.36).
weight(word_classes, 'NUM', 'ADP', -0.46).
weight(word_classes, 'NUM', 'DET', 0.38).
weight(word_classes, 'NUM', 'VERB', -0.17).
weight(word_classes, 'PRON', 'ADJ', -0.36).
weight(word_classes, 'PRON', 'ADP', -0.34).
weight(word_classes, 'PRON', 'ADV', -0.43).
weight(word_classes, 'PRON', 'DET', -0.39).
weight(word_classes, 'PRON', 'NOUN', -0.29).
weight(word_classes, 'PRON', 'PRON', -0.32).
weight(word_classes, 'PROPN', 'AUX', -0.47).
weight(word_classes, 'PROPN', 'CCONJ', -0.47).
weight(word_classes, 'PROPN', 'PRON', 1.02).
weight(word_classes, 'PROPN', 'SCONJ', 0.38).
weight(word_classes, 'PROPN', 'VERB', 0.16).
weight(word_classes, 'VERB', 'ADV', 0.65).
weight(word_classes, 'VERB', 'AUX', 0.77).
weight(word_classes, 'VERB', 'CCONJ', -0.14).
weight(word_classes, 'VERB', 'NOUN', -0.92).
weight(word_classes, 'VERB', 'PRON', -0.23).
weight(word_classes, 'VERB', 'PROPN', -0.71).
weight(word_classes, 'VERB', 'SCONJ', -0.23).
weight(word_classes, 'VERB', 'VERB', 0.55).
weight(word_form, 'ADJ|nom', function, 0.23).
weight(word_form, 'ADJ|prenom', content, -0.36).
weight(word_form, 'ADJ|vrij', function, -0.19).
weight(word_form, 'BW', content, -1.02).
weight(word_form, 'BW', function, -0.88).
weight(word_form, 'N|eigen', function, 0.33).
weight(word_form, 'N|soort', content, 0.38).
weight(word_form, 'SPEC|deeleigen', content, 0.21).
weight(word_form, 'SPEC|deeleigen', function, 0.37).
weight(word_form, 'TSW', content, -0.36).
weight(word_form, 'TW|hoofd', function, 0.28).
weight(word_form, 'VNW|aanw', content, -0.32).
weight(word_form, 'VNW|aanw', function, -0.50).
weight(word_form, 'VNW|onbep', content, -0.50).
weight(word_form, 'VNW|onbep', function, -0.29).
weight(word_form, 'VNW|pers', function, -0.27).
weight(word_form, 'VNW|pr', content, -0.18).
weight(word_form, 'VZ|fin', content, 0.23).
weight(word_form, 'VZ|init', function, -0.35).
weight(word_form, 'WW|inf', content, 0.38).
weight(word_form, 'WW|od', function, 0.19).
weight(word_form, 'WW|pv', content, -1.01).
weight(word_form, 'WW|pv', function, -0.56).
weight(word_form, 'WW|vd', content, 0.35).
weight(word_form, 'WW|vd', function, 0.39).
