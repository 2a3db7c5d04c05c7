:- encoding(utf8).
:- module(genie_en_breaks_weights, [weight/3, weight/4]).

/** <module> The weights for breaks

Written by `python -m tools.fit.natural FIT en breaks`.
Fitted to four fifths of UD English EWT, the Helsinki Prosody Corpus and the Wikipedia Homograph Data.
A weight is in log odds.
*/

weight(base_rate, all, -1.23).
weight(kind_of_edge, after_adverb, -0.32).
weight(kind_of_edge, after_subject, -0.54).
weight(kind_of_edge, after_verb, -1.04).
weight(kind_of_edge, before_adjunct, -0.13).
weight(kind_of_edge, before_attribute, -0.10).
weight(kind_of_edge, before_clause, 0.35).
weight(kind_of_edge, clause_edge, 0.91).
weight(kind_of_edge, end_of_clause, 0.93).
weight(next_word, 'don\'t', 0.38).
weight(next_word, 'i\'ll', 0.44).
weight(next_word, 'i\'m', 0.37).
weight(next_word, 'i\'ve', 0.32).
weight(next_word, 'isn\'t', 0.57).
weight(next_word, 'it\'s', 0.71).
weight(next_word, 'o\'clock', -0.49).
weight(next_word, 'that\'s', 0.54).
weight(next_word, a, -0.24).
weight(next_word, about, -0.88).
weight(next_word, above, -0.56).
weight(next_word, according, 0.33).
weight(next_word, after, 0.50).
weight(next_word, again, -1.12).
weight(next_word, against, -0.50).
weight(next_word, aged, 0.47).
weight(next_word, all, 0.19).
weight(next_word, almost, 0.47).
weight(next_word, alone, -0.56).
weight(next_word, also, -0.42).
weight(next_word, although, 1.22).
weight(next_word, always, 0.34).
weight(next_word, an, -0.54).
weight(next_word, and, 0.12).
weight(next_word, answered, 1.34).
weight(next_word, appeared, 0.25).
weight(next_word, arabes, -1.35).
weight(next_word, are, -0.27).
weight(next_word, around, -0.37).
weight(next_word, asked, -0.40).
weight(next_word, asleep, -0.23).
weight(next_word, at, -0.16).
weight(next_word, available, -0.30).
weight(next_word, bartley, 1.22).
weight(next_word, beach, -0.45).
weight(next_word, beautiful, 0.47).
weight(next_word, became, -0.31).
weight(next_word, because, -0.23).
weight(next_word, been, -0.37).
weight(next_word, before, -0.38).
weight(next_word, being, -0.28).
weight(next_word, below, -0.59).
weight(next_word, ben, -0.91).
weight(next_word, between, -0.18).
weight(next_word, burgess, -0.29).
weight(next_word, buses, -0.54).
weight(next_word, but, 1.00).
weight(next_word, called, -0.58).
weight(next_word, can, -0.43).
weight(next_word, changed, -0.36).
weight(next_word, close, 0.31).
weight(next_word, contained, -0.51).
weight(next_word, contests, -0.50).
weight(next_word, continued, -0.29).
weight(next_word, covered, 0.68).
weight(next_word, currently, -0.32).
weight(next_word, cut, -0.25).
weight(next_word, d, -0.85).
weight(next_word, dear, 0.85).
weight(next_word, did, 0.27).
weight(next_word, died, 0.68).
weight(next_word, directly, -0.31).
weight(next_word, do, 0.38).
weight(next_word, due, -0.31).
weight(next_word, during, -0.37).
weight(next_word, each, -0.25).
weight(next_word, economic, -0.52).
weight(next_word, efficient, -0.69).
weight(next_word, either, -0.95).
weight(next_word, enough, -1.12).
weight(next_word, ergo, -0.54).
weight(next_word, especially, 1.38).
weight(next_word, even, 0.57).
weight(next_word, every, -0.93).
weight(next_word, except, 0.68).
weight(next_word, exhibits, -0.66).
weight(next_word, experienced, -0.43).
weight(next_word, external, -0.68).
weight(next_word, fast, -0.85).
weight(next_word, five, -0.36).
weight(next_word, followed, 0.68).
weight(next_word, forth, -0.50).
weight(next_word, four, 0.27).
weight(next_word, from, -0.16).
weight(next_word, gave, -0.34).
weight(next_word, get, -0.34).
weight(next_word, given, -0.27).
weight(next_word, goals, -0.70).
weight(next_word, going, -0.23).
weight(next_word, good, 0.24).
weight(next_word, got, 0.73).
weight(next_word, govt, -0.55).
weight(next_word, great, 1.01).
weight(next_word, half, 0.70).
weight(next_word, hansel, 0.32).
weight(next_word, have, -0.36).
weight(next_word, he, 0.61).
weight(next_word, here, -0.54).
weight(next_word, hilda, 1.22).
weight(next_word, himself, -0.54).
weight(next_word, hind, -0.78).
weight(next_word, history, -0.69).
weight(next_word, home, -0.33).
weight(next_word, how, -0.76).
weight(next_word, however, 2.26).
weight(next_word, hurricane, -0.26).
weight(next_word, i, 0.27).
weight(next_word, immediately, -0.21).
weight(next_word, in, -0.22).
weight(next_word, include, -0.51).
weight(next_word, included, -0.53).
weight(next_word, includes, -0.28).
weight(next_word, including, 0.45).
weight(next_word, incorporated, 0.16).
weight(next_word, indeed, 1.15).
weight(next_word, indian, -0.80).
weight(next_word, inside, -0.65).
weight(next_word, instead, 0.40).
weight(next_word, international, -0.36).
weight(next_word, into, -0.17).
weight(next_word, involved, -0.28).
weight(next_word, issued, -0.29).
weight(next_word, it, -0.17).
weight(next_word, john, 0.42).
weight(next_word, just, 0.30).
weight(next_word, kept, -0.30).
weight(next_word, knew, 0.37).
weight(next_word, know, -0.27).
weight(next_word, known, 0.25).
weight(next_word, later, -0.23).
weight(next_word, lay, 0.82).
weight(next_word, left, -0.30).
weight(next_word, less, -0.19).
weight(next_word, like, 0.29).
weight(next_word, listed, -0.85).
weight(next_word, listing, -0.50).
weight(next_word, live, -0.33).
weight(next_word, locally, -0.85).
weight(next_word, long, 0.56).
weight(next_word, looked, -0.27).
weight(next_word, lost, -0.29).
weight(next_word, lovely, -0.43).
weight(next_word, low, -0.68).
weight(next_word, made, -0.24).
weight(next_word, make, 0.35).
weight(next_word, makes, 0.25).
weight(next_word, making, 0.34).
weight(next_word, many, 0.50).
weight(next_word, may, -0.63).
weight(next_word, means, -0.53).
weight(next_word, might, 0.25).
weight(next_word, mister, 1.18).
weight(next_word, morrel, -0.19).
weight(next_word, most, 0.35).
weight(next_word, moved, 0.35).
weight(next_word, much, 0.43).
weight(next_word, must, 0.24).
weight(next_word, my, 0.52).
weight(next_word, n, -0.42).
weight(next_word, nasa, -0.52).
weight(next_word, national, -0.66).
weight(next_word, natural, -0.57).
weight(next_word, near, -0.37).
weight(next_word, ned, 0.73).
weight(next_word, never, 0.36).
weight(next_word, new, -0.48).
weight(next_word, next, -0.39).
weight(next_word, no, 0.28).
weight(next_word, north, -0.60).
weight(next_word, not, 0.49).
weight(next_word, o, 0.92).
weight(next_word, of, -0.84).
weight(next_word, old, -0.35).
weight(next_word, on, -0.61).
weight(next_word, one, 0.35).
weight(next_word, onto, -0.21).
weight(next_word, open, -0.61).
weight(next_word, opened, -0.24).
weight(next_word, opening, -0.94).
weight(next_word, optical, -1.01).
weight(next_word, other, -0.52).
weight(next_word, outside, -0.28).
weight(next_word, over, -0.60).
weight(next_word, owned, -0.37).
weight(next_word, payment, -0.47).
weight(next_word, per, -0.41).
weight(next_word, perhaps, 0.99).
weight(next_word, please, 0.55).
weight(next_word, poor, 0.73).
weight(next_word, posting, -0.35).
weight(next_word, private, -0.85).
weight(next_word, propter, -0.46).
weight(next_word, provides, -0.28).
weight(next_word, put, 0.96).
weight(next_word, quickly, -0.27).
weight(next_word, quite, -0.47).
weight(next_word, rather, 0.34).
weight(next_word, really, -0.20).
weight(next_word, reason, -0.20).
weight(next_word, recommend, -0.24).
weight(next_word, red, -0.58).
weight(next_word, released, -0.56).
weight(next_word, remained, -0.41).
weight(next_word, replied, 1.36).
weight(next_word, right, -0.33).
weight(next_word, romantic, -0.75).
weight(next_word, said, 2.06).
weight(next_word, sat, 0.23).
weight(next_word, saying, 0.67).
weight(next_word, says, 0.41).
weight(next_word, seem, 0.36).
weight(next_word, seemed, 0.41).
weight(next_word, seems, 0.72).
weight(next_word, semantics, -0.24).
weight(next_word, seventy, -0.41).
weight(next_word, several, 0.44).
weight(next_word, she, 0.31).
weight(next_word, short, 0.23).
weight(next_word, showed, -0.30).
weight(next_word, signed, -0.24).
weight(next_word, sir, 1.71).
weight(next_word, slash, -0.77).
weight(next_word, small, 0.35).
weight(next_word, so, 1.02).
weight(next_word, sometimes, 0.43).
weight(next_word, spoke, 0.59).
weight(next_word, standing, -0.23).
weight(next_word, started, -0.23).
weight(next_word, still, -0.20).
weight(next_word, stood, 0.53).
weight(next_word, such, 0.19).
weight(next_word, sundays, -0.25).
weight(next_word, support, -0.46).
weight(next_word, supposed, -0.62).
weight(next_word, tad, 0.24).
weight(next_word, talking, -0.52).
weight(next_word, ten, -0.28).
weight(next_word, than, 0.22).
weight(next_word, that, -0.39).
weight(next_word, the, 0.29).
weight(next_word, their, -0.31).
weight(next_word, then, 0.92).
weight(next_word, therefore, 1.00).
weight(next_word, thirty, -0.25).
weight(next_word, those, 0.32).
weight(next_word, though, 1.73).
weight(next_word, thought, 0.41).
weight(next_word, three, 0.33).
weight(next_word, throughout, -0.36).
weight(next_word, thus, 0.88).
weight(next_word, till, 0.91).
weight(next_word, to, -0.20).
weight(next_word, tom, 0.42).
weight(next_word, too, 1.57).
weight(next_word, towards, -0.26).
weight(next_word, traveling, -0.35).
weight(next_word, true, -0.27).
weight(next_word, turned, 0.28).
weight(next_word, twice, -0.50).
weight(next_word, two, 0.59).
weight(next_word, unless, 0.33).
weight(next_word, unto, -0.29).
weight(next_word, upon, -0.45).
weight(next_word, use, -0.28).
weight(next_word, used, -0.60).
weight(next_word, using, -0.69).
weight(next_word, via, -0.37).
weight(next_word, want, -0.24).
weight(next_word, was, -0.25).
weight(next_word, watching, -0.59).
weight(next_word, way, -0.26).
weight(next_word, we, 0.45).
weight(next_word, websites, -1.24).
weight(next_word, went, 0.81).
weight(next_word, west, -0.34).
weight(next_word, where, 0.47).
weight(next_word, whether, -0.30).
weight(next_word, which, 0.90).
weight(next_word, while, 0.59).
weight(next_word, wholesale, -0.67).
weight(next_word, whom, 0.23).
weight(next_word, whose, 0.76).
weight(next_word, why, 0.32).
weight(next_word, wide, -0.37).
weight(next_word, will, -0.64).
weight(next_word, with, 0.25).
weight(next_word, within, -0.38).
weight(next_word, without, 0.55).
weight(next_word, would, 0.33).
weight(next_word, yes, 0.41).
weight(next_word, yet, 0.66).
weight(since_punctuation, 1, -0.64).
weight(since_punctuation, 2, -0.43).
weight(since_punctuation, 20, 0.20).
weight(until_punctuation, 2, -0.38).
weight(until_punctuation, 20, 0.23).
weight(until_punctuation, 3, -0.52).
weight(until_punctuation, 4, -0.35).
weight(word, 'ain\'t', -0.39).
weight(word, 'i\'m', -0.28).
weight(word, 'it\'s', -0.28).
weight(word, 'o\'clock', 0.49).
weight(word, 'she\'s', -0.20).
weight(word, 'there\'s', -0.38).
weight(word, a, -0.63).
weight(word, ability, -0.37).
weight(word, about, 0.27).
weight(word, abuse, -0.25).
weight(word, abuses, -0.40).
weight(word, access, -0.38).
weight(word, acquired, -0.24).
weight(word, act, 0.38).
weight(word, action, 0.24).
weight(word, activity, -0.38).
weight(word, actually, -0.21).
weight(word, addict, -0.57).
weight(word, admidst, -1.96).
weight(word, administration, -0.28).
weight(word, affect, -0.41).
weight(word, afnd, -1.57).
weight(word, afraid, -0.46).
weight(word, again, 0.70).
weight(word, age, 0.23).
weight(word, ago, -0.41).
weight(word, aground, -0.55).
weight(word, album, -0.46).
weight(word, all, -1.08).
weight(word, allow, -0.24).
weight(word, allowed, -0.27).
weight(word, alone, 0.34).
weight(word, along, -0.24).
weight(word, also, -0.49).
weight(word, altogether, 0.44).
weight(word, altough, -1.34).
weight(word, always, -0.40).
weight(word, amendment, -0.41).
weight(word, amount, -0.28).
weight(word, analyses, -0.29).
weight(word, animals, 0.41).
weight(word, announced, 0.47).
weight(word, another, 0.32).
weight(word, answered, 0.53).
weight(word, any, -0.45).
weight(word, anyone, -0.43).
weight(word, anything, -0.22).
weight(word, applied, -0.28).
weight(word, apso, -0.78).
weight(word, area, -0.36).
weight(word, arm, 0.38).
weight(word, arms, 0.68).
weight(word, around, -0.54).
weight(word, art, 0.21).
weight(word, article, -0.36).
weight(word, as, -0.42).
weight(word, ask, 0.67).
weight(word, asked, 0.72).
weight(word, assault, 0.19).
weight(word, attached, -0.39).
weight(word, attitude, 0.37).
weight(word, available, 0.18).
weight(word, aware, -0.34).
weight(word, away, 0.55).
weight(word, axes, -0.29).
weight(word, barring, -0.25).
weight(word, bartley, 0.44).
weight(word, based, -0.46).
weight(word, be, 0.37).
weight(word, beacuse, -1.08).
weight(word, beauty, 0.72).
weight(word, bed, 0.38).
weight(word, believe, 0.18).
weight(word, below, -0.48).
weight(word, bennydeck, 0.38).
weight(word, blessed, -0.75).
weight(word, blood, -0.40).
weight(word, body, 0.22).
weight(word, bologna, 0.20).
weight(word, book, -0.36).
weight(word, both, -0.32).
weight(word, box, 1.19).
weight(word, boy, -0.20).
weight(word, bozzle, 0.51).
weight(word, bread, 0.24).
weight(word, breakfast, 0.49).
weight(word, breaking, -0.26).
weight(word, building, -0.29).
weight(word, burgess, 0.85).
weight(word, bush, -0.33).
weight(word, busy, -0.44).
weight(word, by, -0.86).
weight(word, c, -2.39).
weight(word, california, 0.42).
weight(word, call, -0.51).
weight(word, came, 0.50).
weight(word, cards, -0.24).
weight(word, care, 0.34).
weight(word, carry, 0.16).
weight(word, cars, -0.36).
weight(word, case, 0.44).
weight(word, castle, 0.73).
weight(word, category, -0.51).
weight(word, certainly, -0.50).
weight(word, chair, 0.38).
weight(word, change, -0.23).
weight(word, changed, -0.22).
weight(word, changes, -0.22).
weight(word, child, 0.57).
weight(word, children, 0.24).
weight(word, circle, 0.53).
weight(word, circumstances, 0.48).
weight(word, city, 0.40).
weight(word, claims, -0.42).
weight(word, clear, -0.21).
weight(word, close, -0.59).
weight(word, combine, -0.33).
weight(word, come, 0.40).
weight(word, common, -1.21).
weight(word, companies, -0.67).
weight(word, company, -0.41).
weight(word, compound, -0.36).
weight(word, compress, -0.29).
weight(word, concerning, -0.67).
weight(word, conditions, -0.19).
weight(word, conduct, 0.39).
weight(word, confines, -0.35).
weight(word, conflict, -0.45).
weight(word, conscript, -0.41).
weight(word, construct, -0.25).
weight(word, contact, -0.22).
weight(word, content, -0.33).
weight(word, contest, -0.47).
weight(word, contract, -0.51).
weight(word, contrast, 0.29).
weight(word, control, -0.23).
weight(word, convert, -0.31).
weight(word, convict, -0.45).
weight(word, copy, -0.20).
weight(word, corrections, -1.00).
weight(word, correlate, -0.56).
weight(word, council, -0.85).
weight(word, country, 0.22).
weight(word, couple, -0.30).
weight(word, course, 0.25).
weight(word, covered, -0.30).
weight(word, cried, -0.23).
weight(word, cross, 0.24).
weight(word, cry, 0.50).
weight(word, cup, -0.23).
weight(word, currently, -0.21).
weight(word, cut, -0.31).
weight(word, d, -0.37).
weight(word, data, -0.44).
weight(word, daughter, 0.83).
weight(word, day, -0.52).
weight(word, days, 0.21).
weight(word, deal, -0.42).
weight(word, decided, -0.32).
weight(word, decrease, -0.31).
weight(word, defect, -0.42).
weight(word, delegate, -0.39).
weight(word, department, -0.18).
weight(word, described, -0.37).
weight(word, desert, 0.22).
weight(word, deviate, -0.36).
weight(word, diagnoses, -0.39).
weight(word, die, 0.26).
weight(word, difference, 0.26).
weight(word, dinner, -0.25).
weight(word, directly, -0.55).
weight(word, discard, -0.43).
weight(word, discount, -0.46).
weight(word, discussed, 0.18).
weight(word, distance, 0.32).
weight(word, district, -0.58).
weight(word, do, -0.42).
weight(word, dock, -0.52).
weight(word, document, -0.39).
weight(word, doing, -0.50).
weight(word, dollars, -0.55).
weight(word, done, 0.64).
weight(word, door, 0.45).
weight(word, dot, -0.42).
weight(word, duplicate, -0.31).
weight(word, ears, 0.23).
weight(word, earth, 0.84).
weight(word, easy, -0.24).
weight(word, eat, 0.33).
weight(word, eighteen, 0.41).
weight(word, elements, -0.33).
weight(word, eleven, 0.22).
weight(word, else, 1.03).
weight(word, email, -1.49).
weight(word, empanadas, -1.37).
weight(word, end, -0.41).
weight(word, ended, 0.29).
weight(word, england, -0.56).
weight(word, enough, 0.44).
weight(word, entered, -0.24).
weight(word, environment, -0.44).
weight(word, ergo, -0.46).
weight(word, escape, 0.29).
weight(word, especially, -0.31).
weight(word, estimate, -0.41).
weight(word, even, -1.52).
weight(word, evening, 0.21).
weight(word, events, 0.36).
weight(word, ever, -0.60).
weight(word, everything, 0.89).
weight(word, ex, -0.82).
weight(word, exclaimed, 0.34).
weight(word, excuse, -0.35).
weight(word, exploit, -0.27).
weight(word, expose, -0.25).
weight(word, extract, 0.26).
weight(word, eye, -0.24).
weight(word, eyes, -0.51).
weight(word, face, 0.22).
weight(word, fall, -0.28).
weight(word, far, -1.16).
weight(word, fast, 0.78).
weight(word, fear, 0.47).
weight(word, features, -0.58).
weight(word, feel, -0.29).
weight(word, feet, 0.26).
weight(word, felt, -0.59).
weight(word, fifteen, 0.49).
weight(word, filled, -0.33).
weight(word, finally, 0.48).
weight(word, finished, 0.44).
weight(word, first, 0.49).
weight(word, fit, 0.23).
weight(word, floor, 0.47).
weight(word, flowers, 0.64).
weight(word, following, -0.67).
weight(word, formed, -0.30).
weight(word, forms, -0.34).
weight(word, forward, -0.45).
weight(word, found, -0.47).
weight(word, four, -0.42).
weight(word, fragment, -0.35).
weight(word, freedom, 0.66).
weight(word, freewheeling, -0.52).
weight(word, friend, -0.22).
weight(word, friendly, -0.44).
weight(word, friends, -0.28).
weight(word, further, -0.50).
weight(word, game, 0.33).
weight(word, garden, 0.57).
weight(word, gas, 0.25).
weight(word, gases, -0.86).
weight(word, gave, -0.55).
weight(word, gentleman, -1.04).
weight(word, get, -0.75).
weight(word, give, -0.25).
weight(word, given, -0.16).
weight(word, glenarvan, 0.87).
weight(word, gone, 0.33).
weight(word, gonna, -0.38).
weight(word, good, -0.27).
weight(word, government, -0.34).
weight(word, graduate, -0.33).
weight(word, grant, 0.35).
weight(word, ground, 0.20).
weight(word, group, -0.45).
weight(word, groups, -0.65).
weight(word, guard, 0.76).
weight(word, guide, 0.54).
weight(word, guys, -0.39).
weight(word, gwynplaine, -0.43).
weight(word, had, -1.04).
weight(word, half, -0.42).
weight(word, hands, -0.23).
weight(word, hansel, 0.53).
weight(word, happy, -0.27).
weight(word, hardly, -0.35).
weight(word, harry, -0.42).
weight(word, has, -0.79).
weight(word, have, -1.01).
weight(word, having, -0.34).
weight(word, head, -0.24).
weight(word, heads, -0.36).
weight(word, heart, 0.56).
weight(word, heaven, 0.35).
weight(word, held, -0.37).
weight(word, help, -0.24).
weight(word, here, 0.43).
weight(word, heroes, -1.13).
weight(word, herself, 1.07).
weight(word, highly, -0.24).
weight(word, him, -0.32).
weight(word, himself, 0.29).
weight(word, his, 0.21).
weight(word, history, 0.30).
weight(word, hoc, -0.54).
weight(word, hole, -0.28).
weight(word, hoodia, -1.07).
weight(word, horses, 0.37).
weight(word, hotel, 0.27).
weight(word, hour, -0.30).
weight(word, hours, -0.38).
weight(word, house, 0.51).
weight(word, however, 2.54).
weight(word, hundred, -0.33).
weight(word, husband, 0.30).
weight(word, i, -0.80).
weight(word, id, -0.67).
weight(word, ig, -0.94).
weight(word, im, -1.36).
weight(word, impact, -0.22).
weight(word, implement, -0.21).
weight(word, impossible, -0.41).
weight(word, in, -0.49).
weight(word, included, -0.31).
weight(word, including, -0.90).
weight(word, increase, -0.29).
weight(word, indeed, 1.10).
weight(word, inexpensive, -1.67).
weight(word, information, -0.45).
weight(word, initiate, -0.36).
weight(word, insert, -0.44).
weight(word, instance, 0.74).
weight(word, instead, 1.15).
weight(word, instrument, -0.37).
weight(word, insult, 0.25).
weight(word, int, -0.50).
weight(word, interchange, -0.52).
weight(word, interest, 0.25).
weight(word, invert, -0.30).
weight(word, invite, -0.36).
weight(word, involved, -0.39).
weight(word, iraq, -0.58).
weight(word, isolate, -0.39).
weight(word, issue, -0.24).
weight(word, issues, -0.28).
weight(word, it, 0.22).
weight(word, its, -0.91).
weight(word, itself, 0.37).
weight(word, iv, -0.48).
weight(word, ive, -1.35).
weight(word, iwas, -0.62).
weight(word, j, -0.41).
weight(word, jesus, -0.34).
weight(word, job, -0.98).
weight(word, john, -0.29).
weight(word, joined, -0.20).
weight(word, joy, 0.27).
weight(word, just, -1.35).
weight(word, keep, -0.34).
weight(word, kept, 0.31).
weight(word, kind, -0.19).
weight(word, kirkland, 0.81).
weight(word, kitchen, 0.39).
weight(word, knew, -0.88).
weight(word, known, -0.43).
weight(word, labour, -0.46).
weight(word, lady, 0.22).
weight(word, language, -0.42).
weight(word, large, 0.33).
weight(word, last, 0.36).
weight(word, laugh, 0.57).
weight(word, laughed, 0.54).
weight(word, law, -0.36).
weight(word, leader, -0.23).
weight(word, least, -0.30).
weight(word, leave, -0.32).
weight(word, led, -0.36).
weight(word, length, 0.51).
weight(word, let, -0.23).
weight(word, level, 0.42).
weight(word, life, 0.44).
weight(word, light, 0.32).
weight(word, like, -1.44).
weight(word, line, -0.33).
weight(word, lines, 0.42).
weight(word, lips, 0.36).
weight(word, list, -0.35).
weight(word, little, -0.68).
weight(word, lives, 0.69).
weight(word, locally, -0.30).
weight(word, long, -0.29).
weight(word, longtime, -0.50).
weight(word, look, -0.39).
weight(word, looked, -0.24).
weight(word, looks, -0.46).
weight(word, loss, 0.37).
weight(word, lost, 0.29).
weight(word, loved, 0.38).
weight(word, m, -0.50).
weight(word, made, -0.55).
weight(word, magpie, 0.36).
weight(word, makes, -0.24).
weight(word, man, 0.28).
weight(word, management, -0.62).
weight(word, manner, 0.19).
weight(word, many, -1.18).
weight(word, market, -0.68).
weight(word, maybe, -0.74).
weight(word, meal, -0.37).
weight(word, mean, -0.65).
weight(word, measure, -0.24).
weight(word, meets, -0.25).
weight(word, members, -0.62).
weight(word, merely, -0.33).
weight(word, met, -0.23).
weight(word, miles, -0.30).
weight(word, mind, 0.23).
weight(word, mine, -0.57).
weight(word, minute, 0.60).
weight(word, miss, -0.33).
weight(word, misuse, -0.25).
weight(word, mixed, -0.34).
weight(word, model, -0.39).
weight(word, moment, 0.72).
weight(word, money, -0.74).
weight(word, monotheism, -0.71).
weight(word, month, -1.38).
weight(word, months, 0.64).
weight(word, moped, -0.26).
weight(word, more, -0.31).
weight(word, most, -0.56).
weight(word, mostly, -0.24).
weight(word, moving, -0.27).
weight(word, much, -1.08).
weight(word, music, 0.26).
weight(word, myself, 0.49).
weight(word, name, -0.55).
weight(word, named, -0.42).
weight(word, nearly, -0.47).
weight(word, necessary, 0.35).
weight(word, need, -0.28).
weight(word, nest, 0.66).
weight(word, network, -0.39).
weight(word, never, -0.85).
weight(word, news, -0.40).
weight(word, night, 0.40).
weight(word, nine, -0.60).
weight(word, no, 0.62).
weight(word, nook, -0.32).
weight(word, north, 0.60).
weight(word, not, -0.45).
weight(word, note, 0.37).
weight(word, noted, -0.49).
weight(word, nothing, -0.41).
weight(word, notice, 0.22).
weight(word, number, -0.66).
weight(word, numbers, -0.41).
weight(word, offer, -0.45).
weight(word, offered, -0.29).
weight(word, office, 0.19).
weight(word, officer, 0.33).
weight(word, often, -0.55).
weight(word, oh, 1.59).
weight(word, on, -0.56).
weight(word, one, -0.48).
weight(word, ones, -0.49).
weight(word, only, -0.97).
weight(word, open, -0.38).
weight(word, opened, 0.25).
weight(word, opening, 0.21).
weight(word, operation, -0.32).
weight(word, opinion, -1.15).
weight(word, opportunity, -0.28).
weight(word, opposed, -0.65).
weight(word, originally, -0.33).
weight(word, ornament, -0.44).
weight(word, other, 0.25).
weight(word, outside, 0.84).
weight(word, outta, -0.28).
weight(word, over, -0.41).
weight(word, overthrow, -0.32).
weight(word, p, -0.35).
weight(word, pakistan, -0.65).
weight(word, parents, 0.33).
weight(word, part, -0.41).
weight(word, particularly, -0.68).
weight(word, parts, -0.34).
weight(word, pass, -0.29).
weight(word, passed, 0.34).
weight(word, past, -0.63).
weight(word, pasty, 0.31).
weight(word, pavel, -0.27).
weight(word, people, -0.90).
weight(word, percent, -0.78).
weight(word, performance, -0.67).
weight(word, perhaps, 0.56).
weight(word, permit, -0.43).
weight(word, phoebe, 0.36).
weight(word, places, -0.48).
weight(word, plan, -0.26).
weight(word, played, -0.22).
weight(word, players, -0.34).
weight(word, pleased, -0.37).
weight(word, point, -0.35).
weight(word, points, 0.49).
weight(word, political, -0.49).
weight(word, pop, 0.31).
weight(word, portion, -0.29).
weight(word, position, -0.53).
weight(word, possible, -0.26).
weight(word, possibly, -0.35).
weight(word, postulate, -0.60).
weight(word, powell, -1.14).
weight(word, power, -0.39).
weight(word, precipitate, -0.47).
weight(word, presence, 0.69).
weight(word, presently, 0.47).
weight(word, prevent, -0.30).
weight(word, price, -0.41).
weight(word, prince, 0.29).
weight(word, princess, 0.33).
weight(word, problem, -0.42).
weight(word, process, -0.39).
weight(word, processes, -1.13).
weight(word, production, -0.28).
weight(word, products, -0.55).
weight(word, professor, -0.25).
weight(word, program, -0.20).
weight(word, progress, 0.20).
weight(word, project, -0.83).
weight(word, projects, -0.27).
weight(word, provides, -0.24).
weight(word, qaeda, -0.21).
weight(word, quality, -0.48).
weight(word, questions, 0.28).
weight(word, r, -0.30).
weight(word, race, 0.27).
weight(word, randal, 0.38).
weight(word, rank, 0.31).
weight(word, rate, 0.47).
weight(word, rather, -0.52).
weight(word, ravel, -0.28).
weight(word, reached, 0.24).
weight(word, read, -0.26).
weight(word, really, -0.35).
weight(word, reason, -0.23).
weight(word, received, -0.29).
weight(word, recommend, 0.30).
weight(word, record, -0.35).
weight(word, recount, -0.39).
weight(word, refund, -0.24).
weight(word, regarding, -1.03).
weight(word, regiment, 0.59).
weight(word, region, 0.54).
weight(word, relationship, -0.52).
weight(word, relief, 0.49).
weight(word, remember, 0.41).
weight(word, reported, -0.23).
weight(word, request, -0.43).
weight(word, requires, -0.29).
weight(word, resorts, -0.37).
weight(word, respect, 0.31).
weight(word, response, -0.39).
weight(word, rest, 0.67).
weight(word, restaurant, -0.36).
weight(word, result, 0.81).
weight(word, results, -0.27).
weight(word, resume, -0.24).
weight(word, returned, -0.41).
weight(word, review, -0.34).
weight(word, rock, 0.31).
weight(word, roof, 0.74).
weight(word, room, 0.20).
weight(word, rooms, 0.20).
weight(word, roots, -0.36).
weight(word, rope, 0.61).
weight(word, rose, 0.48).
weight(word, s, -1.40).
weight(word, said, 0.34).
weight(word, sauce, 0.60).
weight(word, saw, -0.58).
weight(word, say, 0.62).
weight(word, saying, 0.77).
weight(word, says, 1.04).
weight(word, scarcely, -0.31).
weight(word, schlumberger, -1.24).
weight(word, sea, 0.23).
weight(word, season, 0.33).
weight(word, section, -0.31).
weight(word, seeing, -0.27).
weight(word, sense, 0.59).
weight(word, series, -0.44).
weight(word, served, -0.28).
weight(word, service, -0.28).
weight(word, services, -0.41).
weight(word, she, 0.59).
weight(word, shes, -0.80).
weight(word, short, -0.54).
weight(word, shortly, -0.57).
weight(word, shoulders, 0.38).
weight(word, shuttle, -0.70).
weight(word, side, 0.20).
weight(word, sides, 0.69).
weight(word, sight, 0.74).
weight(word, silent, 0.20).
weight(word, similar, -0.24).
weight(word, simply, -0.42).
weight(word, sir, 1.86).
weight(word, site, -0.28).
weight(word, skills, -0.36).
weight(word, slash, -1.26).
weight(word, sleep, 0.36).
weight(word, smiled, 0.59).
weight(word, snow, -0.35).
weight(word, so, -0.75).
weight(word, sold, 0.25).
weight(word, some, -0.37).
weight(word, someone, -0.36).
weight(word, something, -0.55).
weight(word, soon, -0.67).
weight(word, sound, 0.53).
weight(word, source, -0.27).
weight(word, sources, -0.40).
weight(word, speak, 0.49).
weight(word, species, -0.18).
weight(word, spirit, 0.58).
weight(word, spirits, 0.25).
weight(word, spot, -0.49).
weight(word, square, -0.75).
weight(word, staff, -0.23).
weight(word, standing, 0.56).
weight(word, stars, 0.41).
weight(word, started, -0.32).
weight(word, state, -0.27).
weight(word, stated, -0.51).
weight(word, states, -0.38).
weight(word, station, -0.49).
weight(word, stay, 0.37).
weight(word, step, -0.19).
weight(word, still, -0.29).
weight(word, stop, -0.24).
weight(word, story, 0.26).
weight(word, street, 0.34).
weight(word, strength, 0.40).
weight(word, strengthening, -0.35).
weight(word, stronger, -0.51).
weight(word, structure, -0.23).
weight(word, students, -0.56).
weight(word, style, -0.75).
weight(word, subject, -0.53).
weight(word, success, -0.48).
weight(word, such, -0.96).
weight(word, suddenly, -0.59).
weight(word, sugar, 0.83).
weight(word, suggested, 0.25).
weight(word, sun, 0.22).
weight(word, supplement, -0.49).
weight(word, supplies, -1.26).
weight(word, suppose, 0.38).
weight(word, sure, -0.84).
weight(word, surprise, -0.28).
weight(word, suspect, -0.48).
weight(word, systems, 0.23).
weight(word, t, -0.23).
weight(word, table, 0.26).
weight(word, tad, 0.46).
weight(word, take, -0.39).
weight(word, taken, -0.33).
weight(word, taking, -0.29).
weight(word, talk, -0.48).
weight(word, task, 0.43).
weight(word, team, -0.38).
weight(word, tear, -0.30).
weight(word, tell, -0.39).
weight(word, term, -0.31).
weight(word, test, 0.37).
weight(word, thanks, -0.41).
weight(word, that, -0.49).
weight(word, thats, -1.73).
weight(word, themselves, 0.39).
weight(word, then, -0.48).
weight(word, therefore, 1.00).
weight(word, theres, -1.65).
weight(word, they, -0.31).
weight(word, thick, -0.55).
weight(word, thing, -0.52).
weight(word, things, -0.26).
weight(word, think, -0.71).
weight(word, thinking, -0.37).
weight(word, third, -0.19).
weight(word, thirteen, 0.45).
weight(word, thirty, 0.24).
weight(word, this, 0.41).
weight(word, those, -1.12).
weight(word, though, -0.31).
weight(word, thought, -0.72).
weight(word, three, 0.34).
weight(word, thus, 0.42).
weight(word, time, -0.50).
weight(word, times, 0.24).
weight(word, today, -0.43).
weight(word, together, 0.70).
weight(word, too, 1.73).
weight(word, town, -0.52).
weight(word, track, -0.21).
weight(word, transform, -0.31).
weight(word, transport, -0.59).
weight(word, tree, 0.77).
weight(word, trees, 0.65).
weight(word, truth, 0.48).
weight(word, turn, 0.27).
weight(word, turned, -0.39).
weight(word, twice, -0.55).
weight(word, type, -0.57).
weight(word, typically, -0.29).
weight(word, undercooked, -0.80).
weight(word, understand, 0.32).
weight(word, upset, -0.63).
weight(word, ursus, 0.49).
weight(word, us, 0.48).
weight(word, use, -0.38).
weight(word, used, -0.68).
weight(word, users, -0.43).
weight(word, uses, -0.51).
weight(word, using, -0.34).
weight(word, usually, -0.29).
weight(word, value, -0.34).
weight(word, version, -0.33).
weight(word, versus, -0.25).
weight(word, view, -0.58).
weight(word, village, -0.24).
weight(word, visit, -0.24).
weight(word, voice, 0.87).
weight(word, walk, -0.56).
weight(word, walls, 0.46).
weight(word, was, -0.24).
weight(word, water, 0.40).
weight(word, way, -0.53).
weight(word, ways, -0.45).
weight(word, we, -0.69).
weight(word, website, -0.56).
weight(word, week, -0.82).
weight(word, well, 0.41).
weight(word, whispered, 0.30).
weight(word, wife, 0.48).
weight(word, wind, 0.21).
weight(word, winds, 0.31).
weight(word, wish, -0.37).
weight(word, wonder, 0.50).
weight(word, wood, 0.34).
weight(word, word, -0.51).
weight(word, words, 0.34).
weight(word, work, -0.46).
weight(word, worked, -0.41).
weight(word, working, -0.24).
weight(word, works, -0.22).
weight(word, would, -0.82).
weight(word, wound, -0.50).
weight(word, write, -0.25).
weight(word, wrote, -0.25).
weight(word, year, -0.33).
weight(word, yes, 0.88).
weight(word, your, -0.30).
weight(word_length, 1, -0.07).
weight(word_length, 4, -0.04).
weight(classes_ahead, 'ADJ', 'ADJ', 0.47).
weight(classes_ahead, 'ADJ', 'CCONJ', 0.33).
weight(classes_ahead, 'ADJ', 'DET', -0.77).
weight(classes_ahead, 'ADJ', 'NUM', -0.49).
weight(classes_ahead, 'ADJ', 'PART', 0.30).
weight(classes_ahead, 'ADJ', 'VERB', 0.19).
weight(classes_ahead, 'ADJ', edge, -0.91).
weight(classes_ahead, 'ADP', 'ADJ', -0.37).
weight(classes_ahead, 'ADP', 'ADP', 0.62).
weight(classes_ahead, 'ADP', 'ADV', -0.38).
weight(classes_ahead, 'ADP', 'DET', 0.26).
weight(classes_ahead, 'ADP', 'NOUN', -0.33).
weight(classes_ahead, 'ADP', 'NUM', -0.77).
weight(classes_ahead, 'ADP', 'PROPN', -0.83).
weight(classes_ahead, 'ADV', 'AUX', 0.98).
weight(classes_ahead, 'ADV', 'CCONJ', -0.90).
weight(classes_ahead, 'ADV', 'DET', 0.45).
weight(classes_ahead, 'ADV', 'NUM', 0.45).
weight(classes_ahead, 'ADV', 'PART', -0.48).
weight(classes_ahead, 'ADV', 'PROPN', 0.26).
weight(classes_ahead, 'ADV', 'SCONJ', 0.38).
weight(classes_ahead, 'ADV', 'X', -0.36).
weight(classes_ahead, 'ADV', edge, -0.83).
weight(classes_ahead, 'AUX', 'ADJ', -0.40).
weight(classes_ahead, 'AUX', 'ADP', 0.20).
weight(classes_ahead, 'AUX', 'ADV', 0.20).
weight(classes_ahead, 'AUX', 'CCONJ', 0.39).
weight(classes_ahead, 'AUX', 'NOUN', -0.45).
weight(classes_ahead, 'AUX', 'NUM', -0.47).
weight(classes_ahead, 'AUX', 'PART', 0.21).
weight(classes_ahead, 'AUX', 'PRON', 1.07).
weight(classes_ahead, 'AUX', 'PROPN', -0.70).
weight(classes_ahead, 'AUX', 'SCONJ', -0.49).
weight(classes_ahead, 'AUX', 'VERB', -0.23).
weight(classes_ahead, 'CCONJ', 'ADJ', -0.80).
weight(classes_ahead, 'CCONJ', 'ADP', 0.89).
weight(classes_ahead, 'CCONJ', 'ADV', 0.72).
weight(classes_ahead, 'CCONJ', 'DET', 0.33).
weight(classes_ahead, 'CCONJ', 'NOUN', -0.61).
weight(classes_ahead, 'CCONJ', 'NUM', -0.43).
weight(classes_ahead, 'CCONJ', 'PART', 0.33).
weight(classes_ahead, 'CCONJ', 'PRON', 0.60).
weight(classes_ahead, 'CCONJ', 'PROPN', -0.74).
weight(classes_ahead, 'CCONJ', 'SCONJ', 1.04).
weight(classes_ahead, 'DET', 'AUX', 0.38).
weight(classes_ahead, 'DET', 'NOUN', -0.28).
weight(classes_ahead, 'DET', 'NUM', -0.43).
weight(classes_ahead, 'DET', 'PRON', 0.32).
weight(classes_ahead, 'DET', 'PROPN', -0.53).
weight(classes_ahead, 'INTJ', 'NUM', -0.41).
weight(classes_ahead, 'INTJ', 'VERB', 0.52).
weight(classes_ahead, 'NOUN', 'AUX', 0.28).
weight(classes_ahead, 'NOUN', 'NOUN', 0.61).
weight(classes_ahead, 'NOUN', 'NUM', -0.28).
weight(classes_ahead, 'NOUN', 'PART', -0.33).
weight(classes_ahead, 'NOUN', 'PRON', 0.20).
weight(classes_ahead, 'NOUN', 'PROPN', -0.35).
weight(classes_ahead, 'NOUN', 'VERB', 0.24).
weight(classes_ahead, 'NOUN', edge, -0.42).
weight(classes_ahead, 'NUM', 'NOUN', -0.21).
weight(classes_ahead, 'NUM', 'NUM', -0.36).
weight(classes_ahead, 'PART', 'ADJ', -0.36).
weight(classes_ahead, 'PART', 'ADP', -0.24).
weight(classes_ahead, 'PART', 'ADV', 0.20).
weight(classes_ahead, 'PART', 'PART', -0.53).
weight(classes_ahead, 'PART', 'VERB', -0.68).
weight(classes_ahead, 'PRON', 'ADP', 0.22).
weight(classes_ahead, 'PRON', 'CCONJ', -0.34).
weight(classes_ahead, 'PRON', 'PRON', 0.43).
weight(classes_ahead, 'PRON', 'PROPN', 0.75).
weight(classes_ahead, 'PROPN', 'ADP', -0.36).
weight(classes_ahead, 'PROPN', 'AUX', 0.52).
weight(classes_ahead, 'PROPN', 'DET', 0.32).
weight(classes_ahead, 'PROPN', 'NOUN', -0.36).
weight(classes_ahead, 'PROPN', 'NUM', -0.36).
weight(classes_ahead, 'PROPN', 'PART', -0.31).
weight(classes_ahead, 'PROPN', 'PRON', 0.68).
weight(classes_ahead, 'PROPN', 'SCONJ', 0.27).
weight(classes_ahead, 'PROPN', 'VERB', 0.69).
weight(classes_ahead, 'PROPN', edge, 0.62).
weight(classes_ahead, 'SCONJ', 'ADJ', 0.20).
weight(classes_ahead, 'SCONJ', 'ADP', 0.82).
weight(classes_ahead, 'SCONJ', 'NOUN', -0.43).
weight(classes_ahead, 'SCONJ', 'NUM', 0.25).
weight(classes_ahead, 'SCONJ', 'PART', 0.26).
weight(classes_ahead, 'SCONJ', 'PRON', 0.13).
weight(classes_ahead, 'SCONJ', 'PROPN', -0.54).
weight(classes_ahead, 'SCONJ', 'SCONJ', 0.36).
weight(classes_ahead, 'SCONJ', 'VERB', -1.02).
weight(classes_ahead, 'VERB', 'ADJ', -0.26).
weight(classes_ahead, 'VERB', 'ADV', 0.28).
weight(classes_ahead, 'VERB', 'AUX', -0.69).
weight(classes_ahead, 'VERB', 'CCONJ', -0.61).
weight(classes_ahead, 'VERB', 'DET', 0.29).
weight(classes_ahead, 'VERB', 'PRON', 0.55).
weight(classes_ahead, 'VERB', 'PROPN', 0.98).
weight(classes_ahead, 'VERB', 'SCONJ', -0.25).
weight(classes_ahead, 'VERB', 'VERB', -0.53).
weight(classes_ahead, 'X', 'ADP', -0.38).
weight(classes_ahead, 'X', 'X', 0.31).
weight(clause_ahead, adverbial, adverb, -0.70).
weight(clause_ahead, complement, conjunction, 0.40).
weight(clause_ahead, complement, noun, -0.66).
weight(clause_ahead, coordinate, conjunction, -0.67).
weight(clause_ahead, main, noun, -0.86).
weight(clause_ahead, relative, noun, -0.53).
weight(clause_ahead, relative, prepositional, 1.58).
weight(next_word_form, 'CC', function, 0.20).
weight(next_word_form, 'CD', content, -0.26).
weight(next_word_form, 'CD', function, -0.28).
weight(next_word_form, 'DT', content, 0.65).
weight(next_word_form, 'DT', function, -0.07).
weight(next_word_form, 'EX', content, 0.57).
weight(next_word_form, 'EX', function, -0.29).
weight(next_word_form, 'GW', content, 0.28).
weight(next_word_form, 'GW', function, -0.43).
weight(next_word_form, 'IN', content, -0.52).
weight(next_word_form, 'IN', function, -0.49).
weight(next_word_form, 'JJ', function, -0.31).
weight(next_word_form, 'JJR', content, -0.25).
weight(next_word_form, 'JJS', content, 0.43).
weight(next_word_form, 'MD', content, -0.38).
weight(next_word_form, 'MD', function, -0.74).
weight(next_word_form, 'NN', content, -0.14).
weight(next_word_form, 'NN', function, -0.51).
weight(next_word_form, 'NNP', content, 0.27).
weight(next_word_form, 'NNP', function, 0.27).
weight(next_word_form, 'NNS', content, 0.28).
weight(next_word_form, 'NNS', function, -0.43).
weight(next_word_form, 'PDT', content, 0.39).
weight(next_word_form, 'PRP$', content, 0.39).
weight(next_word_form, 'PRP$', function, 0.22).
weight(next_word_form, 'PRP', content, 0.59).
weight(next_word_form, 'PRP', function, 0.47).
weight(next_word_form, 'RB', content, 0.22).
weight(next_word_form, 'RB', function, 0.39).
weight(next_word_form, 'RBR', content, -0.51).
weight(next_word_form, 'RBR', function, 0.53).
weight(next_word_form, 'UH', content, 0.73).
weight(next_word_form, 'UH', function, -0.16).
weight(next_word_form, 'VBG', content, 0.82).
weight(next_word_form, 'VBP', content, -0.43).
weight(next_word_form, 'VBP', function, -0.48).
weight(next_word_form, 'VBZ', content, -0.93).
weight(next_word_form, 'WP', content, 0.49).
weight(next_word_form, 'WRB', function, -0.37).
weight(roles, adjunct, adjunct, 0.39).
weight(roles, adjunct, attribute, -0.35).
weight(roles, adjunct, comment, 0.43).
weight(roles, adjunct, link, -0.06).
weight(roles, adjunct, subject, 0.38).
weight(roles, argument, argument, -0.09).
weight(roles, argument, comment, 0.28).
weight(roles, argument, predicate, -0.23).
weight(roles, attribute, adjunct, 0.62).
weight(roles, attribute, argument, 0.75).
weight(roles, attribute, link, 0.46).
weight(roles, attribute, predicate, 0.48).
weight(roles, attribute, subject, 0.27).
weight(roles, comment, adjunct, -0.17).
weight(roles, comment, predicate, 0.20).
weight(roles, particle, adjunct, -0.26).
weight(roles, particle, argument, 0.02).
weight(roles, particle, subject, 0.69).
weight(roles, predicate, argument, -0.66).
weight(roles, predicate, comment, -0.25).
weight(roles, predicate, link, -0.40).
weight(roles, predicate, particle, -0.38).
weight(roles, predicate, predicate, -0.25).
weight(roles, predicate, subject, 0.14).
weight(roles, subject, adjunct, -0.68).
weight(roles, subject, argument, 0.53).
weight(roles, subject, attribute, -0.37).
weight(roles, subject, predicate, -0.51).
weight(word_class, 'ADJ', 'ADP', -0.34).
weight(word_class, 'ADJ', 'NOUN', 0.38).
weight(word_class, 'ADJ', 'NUM', -0.36).
weight(word_class, 'ADJ', 'PRON', 0.36).
weight(word_class, 'ADP', 'ADJ', 0.24).
weight(word_class, 'ADP', 'ADP', -0.22).
weight(word_class, 'ADP', 'ADV', 0.39).
weight(word_class, 'ADP', 'DET', 0.65).
weight(word_class, 'ADP', 'NOUN', 0.26).
weight(word_class, 'ADP', 'NUM', -0.30).
weight(word_class, 'ADP', 'PRON', 0.33).
weight(word_class, 'ADV', 'ADP', 0.30).
weight(word_class, 'ADV', 'ADV', 0.33).
weight(word_class, 'ADV', 'PRON', -0.79).
weight(word_class, 'ADV', 'PROPN', 0.20).
weight(word_class, 'AUX', 'ADP', -0.47).
weight(word_class, 'AUX', 'ADV', -0.58).
weight(word_class, 'AUX', 'AUX', 0.63).
weight(word_class, 'AUX', 'DET', -0.30).
weight(word_class, 'AUX', 'NOUN', 0.54).
weight(word_class, 'AUX', 'PRON', -0.30).
weight(word_class, 'AUX', 'PROPN', 0.50).
weight(word_class, 'CCONJ', 'ADJ', 0.98).
weight(word_class, 'CCONJ', 'ADP', 0.41).
weight(word_class, 'CCONJ', 'DET', -0.24).
weight(word_class, 'CCONJ', 'NOUN', 0.39).
weight(word_class, 'CCONJ', 'VERB', -0.36).
weight(word_class, 'DET', 'ADV', -0.47).
weight(word_class, 'DET', 'NUM', -0.49).
weight(word_class, 'DET', 'PROPN', 0.36).
weight(word_class, 'DET', 'VERB', 0.44).
weight(word_class, 'INTJ', 'VERB', -0.36).
weight(word_class, 'NOUN', 'ADP', 0.57).
weight(word_class, 'NOUN', 'NUM', 0.23).
weight(word_class, 'NOUN', 'PART', -0.55).
weight(word_class, 'NOUN', 'PRON', -0.79).
weight(word_class, 'NOUN', 'PROPN', -0.55).
weight(word_class, 'NOUN', 'VERB', -0.33).
weight(word_class, 'NUM', 'ADV', -0.54).
weight(word_class, 'NUM', 'NOUN', -0.32).
weight(word_class, 'NUM', 'NUM', 0.60).
weight(word_class, 'NUM', 'PROPN', -0.69).
weight(word_class, 'NUM', 'VERB', -0.21).
weight(word_class, 'PART', 'ADJ', -0.21).
weight(word_class, 'PART', 'NOUN', 0.25).
weight(word_class, 'PRON', 'ADJ', -0.47).
weight(word_class, 'PRON', 'AUX', -0.32).
weight(word_class, 'PRON', 'NOUN', 0.43).
weight(word_class, 'PROPN', 'ADJ', -0.69).
weight(word_class, 'PROPN', 'ADP', -0.33).
weight(word_class, 'PROPN', 'ADV', -0.26).
weight(word_class, 'PROPN', 'AUX', -0.20).
weight(word_class, 'PROPN', 'PRON', -0.38).
weight(word_class, 'PROPN', 'VERB', -0.28).
weight(word_class, 'SCONJ', 'ADJ', 0.55).
weight(word_class, 'SCONJ', 'NOUN', -0.60).
weight(word_class, 'SCONJ', 'PRON', 0.99).
weight(word_class, 'VERB', 'ADP', -0.20).
weight(word_class, 'VERB', 'AUX', -0.32).
weight(word_class, 'VERB', 'DET', -0.91).
weight(word_class, 'VERB', 'INTJ', 0.20).
weight(word_class, 'VERB', 'NUM', 0.27).
weight(word_class, 'VERB', 'PRON', -0.39).
weight(word_class, edge, 'ADV', 0.87).
weight(word_class, edge, 'DET', 0.44).
weight(word_class, edge, 'INTJ', 0.92).
weight(word_class, edge, 'PROPN', -0.36).
weight(word_classes, 'ADJ', 'AUX', 0.65).
weight(word_classes, 'ADJ', 'INTJ', -0.55).
weight(word_classes, 'ADJ', 'PRON', 0.46).
weight(word_classes, 'ADJ', 'SCONJ', 0.40).
weight(word_classes, 'ADJ', 'VERB', -0.22).
weight(word_classes, 'ADP', 'ADJ', -0.22).
weight(word_classes, 'ADP', 'CCONJ', 0.38).
weight(word_classes, 'ADP', 'DET', -0.52).
weight(word_classes, 'ADP', 'NOUN', 0.46).
weight(word_classes, 'ADP', 'NUM', -0.54).
weight(word_classes, 'ADP', 'PART', 0.65).
weight(word_classes, 'ADP', 'PRON', -0.27).
weight(word_classes, 'ADP', 'PROPN', -0.37).
weight(word_classes, 'ADP', 'SCONJ', -0.40).
weight(word_classes, 'ADP', 'VERB', 0.66).
weight(word_classes, 'ADV', 'ADJ', -0.35).
weight(word_classes, 'ADV', 'ADV', 0.29).
weight(word_classes, 'ADV', 'DET', -0.82).
weight(word_classes, 'ADV', 'INTJ', 0.21).
weight(word_classes, 'ADV', 'NOUN', -0.37).
weight(word_classes, 'ADV', 'NUM', 0.33).
weight(word_classes, 'ADV', 'PRON', -0.85).
weight(word_classes, 'ADV', 'SCONJ', 0.28).
weight(word_classes, 'ADV', 'VERB', -0.61).
weight(word_classes, 'ADV', 'X', -0.27).
weight(word_classes, 'AUX', 'AUX', -0.66).
weight(word_classes, 'AUX', 'PRON', 0.74).
weight(word_classes, 'DET', 'ADP', -0.28).
weight(word_classes, 'DET', 'ADV', 0.49).
weight(word_classes, 'DET', 'VERB', -0.68).
weight(word_classes, 'INTJ', 'ADV', -0.37).
weight(word_classes, 'INTJ', 'NUM', -0.30).
weight(word_classes, 'INTJ', 'PRON', 0.35).
weight(word_classes, 'INTJ', 'VERB', 0.40).
weight(word_classes, 'NOUN', 'ADP', -0.46).
weight(word_classes, 'NOUN', 'DET', 0.63).
weight(word_classes, 'NOUN', 'INTJ', 0.49).
weight(word_classes, 'NOUN', 'NOUN', 1.58).
weight(word_classes, 'NOUN', 'NUM', -0.41).
weight(word_classes, 'NOUN', 'PROPN', 0.45).
weight(word_classes, 'NUM', 'ADP', -0.66).
weight(word_classes, 'NUM', 'ADV', -0.34).
weight(word_classes, 'NUM', 'CCONJ', -0.78).
weight(word_classes, 'NUM', 'DET', 0.64).
weight(word_classes, 'NUM', 'PRON', 0.15).
weight(word_classes, 'NUM', 'PROPN', 0.97).
weight(word_classes, 'NUM', 'VERB', -0.25).
weight(word_classes, 'PART', 'PART', -0.56).
weight(word_classes, 'PART', 'SCONJ', 0.34).
weight(word_classes, 'PRON', 'ADV', -0.43).
weight(word_classes, 'PRON', 'INTJ', -0.16).
weight(word_classes, 'PRON', 'NOUN', -0.65).
weight(word_classes, 'PRON', 'NUM', 0.29).
weight(word_classes, 'PRON', 'PRON', -0.22).
weight(word_classes, 'PRON', 'PROPN', 0.94).
weight(word_classes, 'PRON', 'VERB', -0.57).
weight(word_classes, 'PROPN', 'ADJ', -0.21).
weight(word_classes, 'PROPN', 'ADV', 0.36).
weight(word_classes, 'PROPN', 'AUX', -0.15).
weight(word_classes, 'PROPN', 'CCONJ', -0.36).
weight(word_classes, 'PROPN', 'DET', 0.93).
weight(word_classes, 'PROPN', 'PART', 0.43).
weight(word_classes, 'PROPN', 'PRON', 0.96).
weight(word_classes, 'VERB', 'ADP', 0.39).
weight(word_classes, 'VERB', 'AUX', 0.35).
weight(word_classes, 'VERB', 'CCONJ', 0.99).
weight(word_classes, 'VERB', 'DET', -0.60).
weight(word_classes, 'VERB', 'INTJ', 0.26).
weight(word_classes, 'VERB', 'NOUN', -1.02).
weight(word_classes, 'VERB', 'PRON', -0.50).
weight(word_form, 'CD', content, 0.36).
weight(word_form, 'CD', function, -0.21).
weight(word_form, 'DT', content, -0.37).
weight(word_form, 'EX', function, -0.70).
weight(word_form, 'GW', function, -0.32).
weight(word_form, 'JJ', content, 0.66).
weight(word_form, 'JJ', function, 0.20).
weight(word_form, 'JJR', function, -0.52).
weight(word_form, 'JJS', function, 0.30).
weight(word_form, 'MD', function, -0.42).
weight(word_form, 'NN', function, 0.31).
weight(word_form, 'NNP', content, -0.31).
weight(word_form, 'NNP', function, 0.23).
weight(word_form, 'NNPS', content, 0.48).
weight(word_form, 'NNPS', function, 0.28).
weight(word_form, 'NNS', function, 0.37).
weight(word_form, 'PDT', function, -0.53).
weight(word_form, 'PRP', content, 0.46).
weight(word_form, 'PRP', function, 0.85).
weight(word_form, 'RB', content, -0.69).
weight(word_form, 'RBR', content, -0.38).
weight(word_form, 'RBS', content, -0.21).
weight(word_form, 'RP', content, 0.21).
weight(word_form, 'UH', content, -0.19).
weight(word_form, 'UH', function, 0.28).
weight(word_form, 'VBD', function, 0.30).
weight(word_form, 'VBG', content, -0.39).
weight(word_form, 'VBN', content, 0.36).
weight(word_form, 'VBN', function, 0.35).
weight(word_form, 'VBP', content, -0.39).
weight(word_form, 'VBP', function, -0.31).
