:- encoding(utf8).
:- module(genie_en_durations_weights, [span_ms/3, weight/3, weight/4]).

/** <module> The weights for durations

Written by `python -m tools.fit.natural FIT en durations`.
Fitted to four fifths of CMU ARCTIC, speaker slt.
span_ms(Ipa, Inherent, Floor) is in milliseconds, and a weight is a factor.
*/

span_ms('aɪ', 141, 42).
span_ms('aʊ', 154, 46).
span_ms('b', 65, 20).
span_ms('d', 57, 17).
span_ms('dʒ', 113, 34).
span_ms('eɪ', 137, 41).
span_ms('f', 107, 32).
span_ms('h', 75, 22).
span_ms('i', 105, 32).
span_ms('j', 77, 23).
span_ms('k', 101, 30).
span_ms('l', 98, 29).
span_ms('m', 83, 25).
span_ms('n', 69, 21).
span_ms('oʊ', 118, 35).
span_ms('p', 96, 29).
span_ms('s', 116, 35).
span_ms('t', 62, 19).
span_ms('tʃ', 133, 40).
span_ms('u', 100, 30).
span_ms('v', 65, 20).
span_ms('w', 88, 26).
span_ms('z', 97, 29).
span_ms('æ', 105, 32).
span_ms('ð', 52, 15).
span_ms('ŋ', 108, 32).
span_ms('ɑ', 110, 33).
span_ms('ɔ', 116, 35).
span_ms('ɔɪ', 198, 60).
span_ms('ə', 43, 13).
span_ms('ɚ', 98, 29).
span_ms('ɛ', 73, 22).
span_ms('ɝ', 133, 40).
span_ms('ɡ', 75, 23).
span_ms('ɪ', 54, 16).
span_ms('ɹ', 79, 24).
span_ms('ʃ', 140, 42).
span_ms('ʊ', 55, 17).
span_ms('ʌ', 77, 23).
span_ms('ʒ', 108, 32).
span_ms('θ', 99, 30).
weight(word, 'can\'t', 1.03).
weight(word, 'companion\'s', 0.98).
weight(word, 'don\'t', 0.96).
weight(word, 'hanrahan\'s', 1.02).
weight(word, 'he\'s', 1.05).
weight(word, 'i\'ll', 0.97).
weight(word, 'i\'m', 0.97).
weight(word, 'it\'s', 0.98).
weight(word, 'o\'brien', 1.08).
weight(word, 'other\'s', 1.02).
weight(word, 'philip\'s', 0.98).
weight(word, 'that\'s', 0.96).
weight(word, 'weren\'t', 1.05).
weight(word, 'won\'t', 1.08).
weight(word, 'wouldn\'t', 1.08).
weight(word, 'you\'re', 0.96).
weight(word, a, 0.97).
weight(word, abnormal, 0.89).
weight(word, about, 0.95).
weight(word, abundance, 1.07).
weight(word, accelerated, 0.95).
weight(word, accessories, 0.99).
weight(word, accidental, 1.02).
weight(word, accordingly, 0.91).
weight(word, acquiescence, 1.01).
weight(word, across, 0.98).
weight(word, act, 1.06).
weight(word, adaptable, 1.12).
weight(word, added, 1.10).
weight(word, adjectives, 1.05).
weight(word, after, 1.11).
weight(word, afternoon, 0.96).
weight(word, again, 1.03).
weight(word, alacrity, 1.04).
weight(word, all, 1.09).
weight(word, almost, 0.89).
weight(word, along, 0.97).
weight(word, already, 0.94).
weight(word, also, 1.09).
weight(word, altruistic, 1.07).
weight(word, am, 1.04).
weight(word, among, 1.03).
weight(word, amphibian, 1.09).
weight(word, an, 0.96).
weight(word, animals, 0.97).
weight(word, another, 1.05).
weight(word, answer, 0.95).
weight(word, answered, 0.95).
weight(word, antagonist, 0.98).
weight(word, anticipate, 1.03).
weight(word, anything, 1.10).
weight(word, apologized, 0.95).
weight(word, are, 0.87).
weight(word, argue, 0.98).
weight(word, argument, 0.95).
weight(word, around, 1.02).
weight(word, articulate, 0.98).
weight(word, artistic, 1.02).
weight(word, as, 0.92).
weight(word, asiatic, 1.03).
weight(word, asleep, 0.95).
weight(word, at, 0.92).
weight(word, athletic, 0.96).
weight(word, austere, 1.05).
weight(word, australia, 0.98).
weight(word, automaton, 1.05).
weight(word, away, 1.03).
weight(word, back, 0.96).
weight(word, barbaric, 1.02).
weight(word, be, 1.05).
weight(word, bear, 0.92).
weight(word, became, 0.98).
weight(word, become, 0.98).
weight(word, been, 1.03).
weight(word, before, 1.11).
weight(word, began, 0.95).
weight(word, behind, 1.04).
weight(word, being, 1.03).
weight(word, believe, 1.06).
weight(word, besides, 0.98).
weight(word, beyond, 1.18).
weight(word, big, 1.01).
weight(word, biologists, 0.98).
weight(word, black, 0.94).
weight(word, body, 0.98).
weight(word, bohemian, 1.05).
weight(word, boy, 0.97).
weight(word, break, 1.04).
weight(word, breed, 1.04).
weight(word, brentwood, 0.94).
weight(word, brought, 0.89).
weight(word, burned, 1.04).
weight(word, burst, 0.94).
weight(word, bush, 1.05).
weight(word, but, 0.90).
weight(word, cabin, 0.90).
weight(word, calculated, 0.97).
weight(word, california, 1.05).
weight(word, call, 1.03).
weight(word, camp, 0.94).
weight(word, can, 1.03).
weight(word, candidate, 0.95).
weight(word, canoe, 0.95).
weight(word, captain, 0.95).
weight(word, case, 0.97).
weight(word, casualty, 0.89).
weight(word, chance, 0.91).
weight(word, change, 1.03).
weight(word, changed, 1.04).
weight(word, charge, 1.02).
weight(word, chattering, 1.10).
weight(word, children, 0.91).
weight(word, chimpanzee, 1.05).
weight(word, class, 0.95).
weight(word, closed, 0.94).
weight(word, club, 0.97).
weight(word, combination, 0.98).
weight(word, come, 0.95).
weight(word, comfortably, 0.96).
weight(word, companion, 0.92).
weight(word, confidence, 0.96).
weight(word, consciousness, 0.97).
weight(word, conserving, 1.02).
weight(word, continue, 1.08).
weight(word, contracted, 0.98).
weight(word, contributed, 1.03).
weight(word, conversation, 0.97).
weight(word, cooperative, 0.95).
weight(word, cottonwoods, 1.08).
weight(word, could, 0.97).
weight(word, cried, 1.03).
weight(word, criticized, 0.98).
weight(word, cry, 0.90).
weight(word, curiosity, 0.98).
weight(word, day, 1.02).
weight(word, daylight, 1.08).
weight(word, deceitful, 1.04).
weight(word, destroy, 0.95).
weight(word, determined, 1.05).
weight(word, deterrent, 1.02).
weight(word, did, 0.96).
weight(word, died, 1.06).
weight(word, difficulty, 0.91).
weight(word, disaffection, 0.98).
weight(word, disappointment, 0.96).
weight(word, disconcerting, 1.02).
weight(word, disheveled, 0.96).
weight(word, disillusionment, 0.94).
weight(word, disinclined, 0.96).
weight(word, dislocated, 0.92).
weight(word, distinguishes, 0.96).
weight(word, do, 1.04).
weight(word, dog, 0.91).
weight(word, down, 1.05).
weight(word, dreadfully, 0.98).
weight(word, dreams, 1.03).
weight(word, dropped, 0.97).
weight(word, each, 1.02).
weight(word, easily, 1.02).
weight(word, ecstatically, 0.95).
weight(word, editorial, 0.97).
weight(word, efficiently, 0.98).
weight(word, effort, 1.06).
weight(word, eighteen, 1.15).
weight(word, eighteenth, 0.97).
weight(word, eileen, 0.96).
weight(word, elaborated, 1.03).
weight(word, electricity, 0.98).
weight(word, elongated, 1.03).
weight(word, empiricist, 1.05).
weight(word, employment, 0.95).
weight(word, endure, 1.04).
weight(word, endured, 1.05).
weight(word, engaged, 0.95).
weight(word, engagements, 0.96).
weight(word, english, 0.98).
weight(word, englishman, 0.98).
weight(word, enjoy, 0.91).
weight(word, enough, 0.95).
weight(word, entered, 0.97).
weight(word, enthusiast, 0.98).
weight(word, ernest, 0.98).
weight(word, established, 0.93).
weight(word, establishment, 0.95).
weight(word, even, 0.93).
weight(word, evening, 1.02).
weight(word, exactly, 1.06).
weight(word, exchanged, 0.97).
weight(word, existence, 1.04).
weight(word, expectancy, 1.02).
weight(word, expected, 1.02).
weight(word, experience, 0.97).
weight(word, explained, 1.04).
weight(word, eyes, 1.11).
weight(word, face, 0.95).
weight(word, fastidious, 0.98).
weight(word, father, 1.02).
weight(word, fellow, 0.97).
weight(word, few, 0.97).
weight(word, fifty, 0.95).
weight(word, fight, 1.04).
weight(word, fighting, 1.06).
weight(word, finality, 0.96).
weight(word, fingertips, 0.95).
weight(word, fire, 0.96).
weight(word, first, 0.96).
weight(word, flash, 1.04).
weight(word, footprints, 0.96).
weight(word, for, 0.85).
weight(word, forecasting, 1.02).
weight(word, forest, 1.04).
weight(word, forty, 0.97).
weight(word, found, 0.96).
weight(word, foundations, 1.04).
weight(word, fourth, 0.95).
weight(word, fragments, 1.03).
weight(word, francisco, 1.02).
weight(word, fresh, 0.96).
weight(word, friendship, 0.96).
weight(word, from, 0.89).
weight(word, full, 1.12).
weight(word, game, 1.02).
weight(word, general, 0.91).
weight(word, giant, 1.08).
weight(word, gigantic, 1.02).
weight(word, give, 0.95).
weight(word, giving, 0.96).
weight(word, go, 0.97).
weight(word, going, 0.87).
weight(word, gone, 1.04).
weight(word, good, 1.02).
weight(word, got, 0.88).
weight(word, graduated, 0.98).
weight(word, great, 1.02).
weight(word, gregson, 0.94).
weight(word, growing, 1.13).
weight(word, grub, 1.02).
weight(word, gymnastics, 1.02).
weight(word, had, 0.88).
weight(word, hair, 1.11).
weight(word, half, 1.03).
weight(word, hand, 1.21).
weight(word, handkerchief, 0.94).
weight(word, hands, 1.12).
weight(word, happened, 1.17).
weight(word, have, 0.82).
weight(word, hawaii, 0.98).
weight(word, he, 0.95).
weight(word, head, 1.04).
weight(word, heart, 0.97).
weight(word, held, 0.97).
weight(word, help, 0.95).
weight(word, her, 0.99).
weight(word, here, 0.97).
weight(word, him, 1.04).
weight(word, himself, 0.98).
weight(word, his, 0.95).
weight(word, history, 1.13).
weight(word, hold, 1.04).
weight(word, hotel, 1.02).
weight(word, how, 0.88).
weight(word, however, 0.90).
weight(word, hundred, 0.88).
weight(word, hundreds, 1.08).
weight(word, hungry, 0.89).
weight(word, hutchinson, 0.97).
weight(word, hypothesis, 0.97).
weight(word, i, 1.10).
weight(word, idea, 1.03).
weight(word, idealism, 1.08).
weight(word, identified, 0.96).
weight(word, if, 0.95).
weight(word, imagining, 0.95).
weight(word, impression, 1.02).
weight(word, inadequacy, 1.09).
weight(word, incidental, 1.06).
weight(word, increasing, 0.98).
weight(word, indian, 0.97).
weight(word, individually, 0.98).
weight(word, influence, 0.96).
weight(word, information, 1.03).
weight(word, insidious, 0.96).
weight(word, insinuate, 1.03).
weight(word, instant, 1.03).
weight(word, instead, 0.94).
weight(word, intelligent, 0.97).
weight(word, intermittent, 0.97).
weight(word, interurban, 0.95).
weight(word, intervals, 1.04).
weight(word, into, 1.07).
weight(word, investing, 1.04).
weight(word, irrelevant, 1.02).
weight(word, irritating, 1.02).
weight(word, irritation, 1.04).
weight(word, it, 0.96).
weight(word, its, 1.02).
weight(word, jeanne, 0.98).
weight(word, joan, 1.04).
weight(word, joy, 1.04).
weight(word, just, 0.86).
weight(word, knew, 1.12).
weight(word, land, 1.04).
weight(word, last, 0.95).
weight(word, life, 0.97).
weight(word, like, 0.93).
weight(word, lips, 0.93).
weight(word, little, 0.90).
weight(word, lived, 1.11).
weight(word, living, 1.06).
weight(word, long, 0.93).
weight(word, look, 0.96).
weight(word, looked, 0.95).
weight(word, lost, 1.03).
weight(word, made, 0.95).
weight(word, magnificent, 0.98).
weight(word, makes, 0.92).
weight(word, malnutrition, 1.07).
weight(word, man, 1.09).
weight(word, manifestation, 0.96).
weight(word, massage, 1.06).
weight(word, matthewson, 0.95).
weight(word, may, 1.08).
weight(word, mcveigh, 1.13).
weight(word, mean, 0.98).
weight(word, men, 1.06).
weight(word, midmorning, 0.97).
weight(word, migration, 0.95).
weight(word, miles, 0.99).
weight(word, minute, 1.04).
weight(word, misdemeanor, 0.96).
weight(word, mister, 0.93).
weight(word, moment, 0.96).
weight(word, montreal, 0.94).
weight(word, more, 0.94).
weight(word, most, 0.93).
weight(word, mother, 1.04).
weight(word, moved, 1.02).
weight(word, movements, 0.95).
weight(word, much, 1.03).
weight(word, must, 1.03).
weight(word, my, 1.03).
weight(word, myself, 1.08).
weight(word, nauseating, 1.09).
weight(word, nearer, 1.08).
weight(word, necessary, 1.03).
weight(word, never, 0.93).
weight(word, nevertheless, 1.05).
weight(word, new, 1.04).
weight(word, next, 0.94).
weight(word, night, 0.98).
weight(word, nineteen, 0.89).
weight(word, no, 1.05).
weight(word, nodded, 1.06).
weight(word, north, 0.97).
weight(word, not, 1.09).
weight(word, nothing, 1.10).
weight(word, noticed, 1.02).
weight(word, now, 1.03).
weight(word, nowhere, 1.02).
weight(word, obedience, 0.96).
weight(word, obedient, 0.97).
weight(word, obediently, 1.03).
weight(word, obeyed, 1.02).
weight(word, obviously, 1.08).
weight(word, occupants, 0.97).
weight(word, occurred, 0.98).
weight(word, off, 1.02).
weight(word, on, 0.96).
weight(word, once, 1.06).
weight(word, one, 1.05).
weight(word, only, 0.91).
weight(word, oolong, 1.08).
weight(word, opposition, 1.02).
weight(word, oppressive, 0.96).
weight(word, order, 0.97).
weight(word, organizations, 0.90).
weight(word, organized, 0.88).
weight(word, other, 1.07).
weight(word, our, 0.92).
weight(word, ourselves, 1.02).
weight(word, out, 1.07).
weight(word, outrageous, 0.95).
weight(word, over, 0.96).
weight(word, own, 0.94).
weight(word, oysters, 0.96).
weight(word, part, 1.02).
weight(word, particular, 0.97).
weight(word, partnership, 0.98).
weight(word, pasquini, 0.97).
weight(word, passed, 0.94).
weight(word, passionately, 1.03).
weight(word, patiently, 0.98).
weight(word, people, 0.93).
weight(word, performed, 1.03).
weight(word, perpetual, 1.03).
weight(word, philip, 0.94).
weight(word, philosophic, 0.98).
weight(word, picture, 0.92).
weight(word, pierre, 0.95).
weight(word, pleasure, 0.95).
weight(word, plenty, 0.90).
weight(word, positively, 1.02).
weight(word, pounds, 0.95).
weight(word, processes, 0.99).
weight(word, producing, 0.97).
weight(word, production, 0.98).
weight(word, professional, 0.95).
weight(word, profoundly, 1.03).
weight(word, prostration, 0.94).
weight(word, protection, 0.96).
weight(word, providence, 0.98).
weight(word, provocateurs, 0.95).
weight(word, pulled, 1.10).
weight(word, quadrupling, 0.94).
weight(word, questions, 0.94).
weight(word, quickly, 0.93).
weight(word, quivering, 1.02).
weight(word, quotations, 1.04).
weight(word, rancho, 0.97).
weight(word, read, 1.05).
weight(word, ready, 0.96).
weight(word, reason, 0.98).
weight(word, rebellious, 1.07).
weight(word, reconciled, 1.05).
weight(word, red, 0.97).
weight(word, regular, 0.92).
weight(word, remained, 0.96).
weight(word, remember, 1.03).
weight(word, remembered, 1.06).
weight(word, replied, 0.95).
weight(word, resemblance, 0.93).
weight(word, resembled, 0.98).
weight(word, resembles, 0.96).
weight(word, resident, 1.02).
weight(word, return, 1.04).
weight(word, revolution, 1.02).
weight(word, revolutionists, 0.97).
weight(word, reward, 1.02).
weight(word, right, 0.96).
weight(word, river, 1.04).
weight(word, robbed, 1.02).
weight(word, robes, 1.09).
weight(word, round, 1.05).
weight(word, said, 1.04).
weight(word, sanctification, 1.03).
weight(word, satisfied, 0.97).
weight(word, schedule, 0.91).
weight(word, see, 0.86).
weight(word, seemed, 0.92).
weight(word, seen, 0.96).
weight(word, sensitiveness, 0.97).
weight(word, sentiment, 1.05).
weight(word, set, 1.04).
weight(word, sharply, 0.88).
weight(word, shouted, 0.98).
weight(word, similar, 1.06).
weight(word, sir, 0.92).
weight(word, slightest, 0.94).
weight(word, smile, 1.03).
weight(word, so, 0.93).
weight(word, society, 1.09).
weight(word, solicitors, 1.05).
weight(word, some, 0.96).
weight(word, something, 1.10).
weight(word, sound, 1.02).
weight(word, speaking, 1.02).
weight(word, splendid, 0.98).
weight(word, spokesman, 0.95).
weight(word, stared, 1.03).
weight(word, startling, 1.02).
weight(word, starvation, 1.01).
weight(word, statement, 0.97).
weight(word, states, 0.86).
weight(word, steadily, 1.02).
weight(word, steamer, 1.03).
weight(word, steel, 1.03).
weight(word, step, 0.93).
weight(word, still, 1.04).
weight(word, stood, 1.12).
weight(word, straightforward, 0.98).
weight(word, strange, 0.96).
weight(word, strangeness, 0.97).
weight(word, street, 0.97).
weight(word, struck, 0.93).
weight(word, such, 0.94).
weight(word, sudden, 0.96).
weight(word, sure, 0.96).
weight(word, surpluses, 1.05).
weight(word, surprise, 0.91).
weight(word, swung, 1.07).
weight(word, symptoms, 0.98).
weight(word, tell, 1.02).
weight(word, temperature, 0.96).
weight(word, terribly, 0.96).
weight(word, than, 1.06).
weight(word, that, 1.07).
weight(word, the, 0.96).
weight(word, their, 0.97).
weight(word, then, 0.92).
weight(word, there, 1.04).
weight(word, thermometer, 1.10).
weight(word, these, 0.97).
weight(word, they, 0.93).
weight(word, thing, 1.07).
weight(word, things, 1.02).
weight(word, think, 0.91).
weight(word, thirty, 0.94).
weight(word, this, 1.04).
weight(word, thorpe, 0.98).
weight(word, thought, 0.96).
weight(word, thousand, 1.02).
weight(word, three, 1.03).
weight(word, thrust, 1.05).
weight(word, time, 0.94).
weight(word, tired, 0.95).
weight(word, to, 1.04).
weight(word, together, 1.05).
weight(word, told, 0.85).
weight(word, tomorrow, 1.05).
weight(word, too, 1.01).
weight(word, took, 0.98).
weight(word, trail, 0.90).
weight(word, treatment, 1.04).
weight(word, tremendous, 0.98).
weight(word, tudor, 0.95).
weight(word, twentieth, 0.93).
weight(word, twenty, 0.98).
weight(word, uncomfortable, 0.94).
weight(word, uncompromising, 1.03).
weight(word, unconsciously, 0.97).
weight(word, undecided, 0.96).
weight(word, understand, 0.97).
weight(word, understanding, 1.03).
weight(word, understood, 1.04).
weight(word, unexpected, 0.96).
weight(word, uninteresting, 0.96).
weight(word, united, 0.97).
weight(word, unobtrusive, 0.97).
weight(word, unquenchable, 1.03).
weight(word, until, 1.06).
weight(word, unusual, 0.97).
weight(word, up, 1.04).
weight(word, upon, 1.02).
weight(word, us, 1.03).
weight(word, valiantly, 1.08).
weight(word, velocity, 1.06).
weight(word, violation, 1.04).
weight(word, virtue, 1.07).
weight(word, vision, 0.96).
weight(word, vocabulary, 0.95).
weight(word, voyage, 1.02).
weight(word, want, 0.97).
weight(word, way, 0.96).
weight(word, we, 0.98).
weight(word, week, 0.98).
weight(word, weeks, 0.94).
weight(word, well, 0.97).
weight(word, went, 0.93).
weight(word, were, 1.03).
weight(word, what, 1.05).
weight(word, when, 0.90).
weight(word, where, 0.93).
weight(word, which, 0.97).
weight(word, whipped, 1.07).
weight(word, who, 1.03).
weight(word, whole, 1.05).
weight(word, why, 0.92).
weight(word, wildly, 0.97).
weight(word, will, 0.89).
weight(word, witchcraft, 1.04).
weight(word, with, 0.89).
weight(word, within, 1.05).
weight(word, without, 0.95).
weight(word, wolf, 0.93).
weight(word, women, 1.08).
weight(word, wondered, 0.94).
weight(word, wonderful, 0.98).
weight(word, words, 0.95).
weight(word, work, 0.96).
weight(word, world, 0.92).
weight(word, would, 0.95).
weight(word, written, 1.06).
weight(word, years, 1.03).
weight(word, yellow, 1.03).
weight(word, you, 0.93).
weight(word, your, 0.92).
weight(word_class, 'ADJ', 1.06).
weight(word_class, 'ADP', 0.93).
weight(word_class, 'ADV', 1.03).
weight(word_class, 'AUX', 0.89).
weight(word_class, 'CCONJ', 0.96).
weight(word_class, 'INTJ', 1.03).
weight(word_class, 'NOUN', 1.04).
weight(word_class, 'NUM', 0.96).
weight(word_class, 'PART', 0.95).
weight(word_class, 'PRON', 0.87).
weight(word_class, 'PROPN', 1.07).
weight(word_class, 'SCONJ', 0.89).
weight(words_to_go, 1, 0.96).
weight(words_to_go, 10, 0.93).
weight(words_to_go, 2, 0.95).
weight(words_to_go, 3, 0.97).
weight(words_to_go, 4, 0.96).
weight(words_to_go, 5, 0.96).
weight(words_to_go, 7, 0.94).
weight(accents_around, accented, accented, 0.96).
weight(accents_around, accented, unaccented, 0.95).
weight(accents_around, edge, accented, 0.92).
weight(accents_around, edge, unaccented, 0.94).
weight(accents_around, unaccented, accented, 0.94).
weight(accents_around, unaccented, unaccented, 0.96).
weight(class_after, content, 'ADJ', 1.05).
weight(class_after, content, 'ADP', 1.06).
weight(class_after, content, 'ADV', 1.02).
weight(class_after, content, 'AUX', 1.08).
weight(class_after, content, 'CCONJ', 1.15).
weight(class_after, content, 'DET', 1.03).
weight(class_after, content, 'INTJ', 1.09).
weight(class_after, content, 'PART', 0.93).
weight(class_after, content, 'SCONJ', 1.03).
weight(class_after, content, 'VERB', 1.05).
weight(class_after, content, edge, 1.02).
weight(class_after, function, 'ADJ', 0.85).
weight(class_after, function, 'ADV', 0.93).
weight(class_after, function, 'AUX', 0.87).
weight(class_after, function, 'CCONJ', 1.12).
weight(class_after, function, 'DET', 0.92).
weight(class_after, function, 'NOUN', 0.87).
weight(class_after, function, 'NUM', 0.90).
weight(class_after, function, 'PART', 0.95).
weight(class_after, function, 'PRON', 0.93).
weight(class_after, function, 'PROPN', 0.96).
weight(class_after, function, 'VERB', 0.87).
weight(cluster, 'affricate coda', 1, 1.06).
weight(cluster, 'affricate coda', 2, 0.98).
weight(cluster, 'fricative coda', 1, 1.10).
weight(cluster, 'fricative coda', 2, 0.91).
weight(cluster, 'fricative coda', 3, 0.97).
weight(cluster, 'fricative onset', 1, 1.08).
weight(cluster, 'fricative onset', 3, 0.90).
weight(cluster, 'glide onset', 1, 1.09).
weight(cluster, 'glide onset', 2, 0.94).
weight(cluster, 'lateral coda', 1, 0.93).
weight(cluster, 'lateral coda', 3, 1.08).
weight(cluster, 'lateral onset', 1, 1.06).
weight(cluster, 'lateral onset', 2, 0.84).
weight(cluster, 'nasal coda', 1, 1.08).
weight(cluster, 'nasal coda', 2, 0.94).
weight(cluster, 'nasal coda', 3, 0.98).
weight(cluster, 'nasal onset', 1, 1.07).
weight(cluster, 'nasal onset', 2, 0.98).
weight(cluster, 'rhotic coda', 2, 1.04).
weight(cluster, 'rhotic onset', 1, 1.12).
weight(cluster, 'rhotic onset', 2, 0.82).
weight(cluster, 'rhotic onset', 3, 0.94).
weight(cluster, 'stop coda', 1, 0.98).
weight(cluster, 'stop coda', 2, 0.91).
weight(cluster, 'stop coda', 3, 0.89).
weight(cluster, 'stop onset', 1, 1.18).
weight(cluster, 'stop onset', 2, 1.04).
weight(cluster, 'stop onset', 3, 0.93).
weight(cluster, 'vowel nucleus', 0, 1.02).
weight(cluster, 'vowel nucleus', 1, 0.95).
weight(cluster, 'vowel nucleus', 2, 0.94).
weight(final_cluster, coda, 1, 1.11).
weight(final_cluster, coda, 2, 1.10).
weight(final_cluster, coda, 3, 1.10).
weight(final_cluster, nucleus, 0, 1.22).
weight(final_cluster, nucleus, 1, 1.17).
weight(final_cluster, nucleus, 2, 1.12).
weight(final_cluster, nucleus, 3, 1.11).
weight(final_cluster, onset, 2, 1.04).
weight(final_cluster, onset, 3, 1.04).
weight(final_lengthening, pause, 'earlier coda', 0.97).
weight(final_lengthening, pause, 'earlier nucleus', 0.94).
weight(final_lengthening, pause, 'earlier onset', 1.03).
weight(final_lengthening, pause, 'last coda', 1.24).
weight(final_lengthening, pause, 'last nucleus', 1.30).
weight(final_lengthening, pause, 'last onset', 1.04).
weight(final_lengthening, pause, 'penultimate coda', 1.03).
weight(final_lengthening, phrase, 'earlier coda', 0.94).
weight(final_lengthening, phrase, 'earlier onset', 0.94).
weight(final_lengthening, phrase, 'last coda', 0.88).
weight(final_lengthening, phrase, 'last nucleus', 1.06).
weight(final_lengthening, phrase, 'penultimate coda', 0.93).
weight(final_lengthening, phrase, 'penultimate nucleus', 0.90).
weight(final_lengthening, phrase, 'penultimate onset', 0.98).
weight(final_lengthening, sentence, 'earlier coda', 0.92).
weight(final_lengthening, sentence, 'earlier nucleus', 0.89).
weight(final_lengthening, sentence, 'earlier onset', 0.91).
weight(final_lengthening, sentence, 'last coda', 1.23).
weight(final_lengthening, sentence, 'last nucleus', 1.30).
weight(final_lengthening, sentence, 'penultimate coda', 0.98).
weight(final_lengthening, sentence, 'penultimate nucleus', 0.99).
weight(final_lengthening, sentence, 'penultimate onset', 0.90).
weight(final_lengthening, word, 'earlier coda', 0.95).
weight(final_lengthening, word, 'earlier nucleus', 0.89).
weight(final_lengthening, word, 'earlier onset', 1.04).
weight(final_lengthening, word, 'last coda', 0.91).
weight(final_lengthening, word, 'last nucleus', 0.94).
weight(final_lengthening, word, 'penultimate coda', 0.90).
weight(final_lengthening, word, 'penultimate nucleus', 0.87).
weight(final_phone, aɪ, pause, 0.97).
weight(final_phone, aɪ, sentence, 0.98).
weight(final_phone, aʊ, sentence, 0.94).
weight(final_phone, aʊ, word, 0.96).
weight(final_phone, b, word, 1.08).
weight(final_phone, d, pause, 1.06).
weight(final_phone, d, phrase, 0.98).
weight(final_phone, d, sentence, 1.07).
weight(final_phone, d, word, 0.92).
weight(final_phone, eɪ, pause, 1.02).
weight(final_phone, eɪ, phrase, 1.05).
weight(final_phone, eɪ, sentence, 0.92).
weight(final_phone, f, phrase, 0.92).
weight(final_phone, f, sentence, 1.05).
weight(final_phone, f, word, 0.98).
weight(final_phone, i, pause, 0.97).
weight(final_phone, i, sentence, 1.02).
weight(final_phone, i, word, 1.03).
weight(final_phone, k, sentence, 1.05).
weight(final_phone, k, word, 0.97).
weight(final_phone, l, pause, 1.11).
weight(final_phone, l, word, 1.03).
weight(final_phone, m, pause, 0.97).
weight(final_phone, m, sentence, 0.94).
weight(final_phone, m, word, 1.06).
weight(final_phone, n, pause, 1.07).
weight(final_phone, n, phrase, 0.97).
weight(final_phone, n, sentence, 1.04).
weight(final_phone, n, word, 0.97).
weight(final_phone, oʊ, pause, 1.08).
weight(final_phone, oʊ, phrase, 0.96).
weight(final_phone, oʊ, sentence, 1.02).
weight(final_phone, p, word, 0.97).
weight(final_phone, s, pause, 0.93).
weight(final_phone, s, sentence, 1.07).
weight(final_phone, s, word, 0.97).
weight(final_phone, t, pause, 1.11).
weight(final_phone, t, sentence, 0.89).
weight(final_phone, t, word, 0.97).
weight(final_phone, tʃ, word, 0.97).
weight(final_phone, u, pause, 1.21).
weight(final_phone, u, sentence, 1.03).
weight(final_phone, u, word, 0.93).
weight(final_phone, v, sentence, 1.10).
weight(final_phone, v, word, 0.96).
weight(final_phone, z, pause, 0.92).
weight(final_phone, z, phrase, 0.90).
weight(final_phone, z, sentence, 1.15).
weight(final_phone, z, word, 1.05).
weight(final_phone, æ, pause, 0.93).
weight(final_phone, æ, sentence, 0.87).
weight(final_phone, æ, word, 0.91).
weight(final_phone, ð, word, 1.10).
weight(final_phone, ŋ, pause, 1.10).
weight(final_phone, ŋ, sentence, 0.92).
weight(final_phone, ɑ, sentence, 1.03).
weight(final_phone, ɑ, word, 1.08).
weight(final_phone, ɔ, pause, 0.97).
weight(final_phone, ɔ, sentence, 0.98).
weight(final_phone, ɔɪ, word, 1.05).
weight(final_phone, ə, phrase, 1.07).
weight(final_phone, ə, sentence, 1.06).
weight(final_phone, ə, word, 1.21).
weight(final_phone, ɚ, phrase, 0.94).
weight(final_phone, ɚ, sentence, 1.09).
weight(final_phone, ɛ, pause, 1.11).
weight(final_phone, ɛ, phrase, 1.08).
weight(final_phone, ɛ, sentence, 1.02).
weight(final_phone, ɛ, word, 0.93).
weight(final_phone, ɝ, pause, 1.09).
weight(final_phone, ɝ, sentence, 1.10).
weight(final_phone, ɝ, word, 0.93).
weight(final_phone, ɪ, pause, 1.19).
weight(final_phone, ɪ, phrase, 0.96).
weight(final_phone, ɪ, sentence, 1.07).
weight(final_phone, ɹ, pause, 1.04).
weight(final_phone, ɹ, phrase, 1.04).
weight(final_phone, ɹ, sentence, 1.09).
weight(final_phone, ʊ, sentence, 1.06).
weight(final_phone, ʌ, sentence, 1.06).
weight(final_stress, pause, 'accented coda', 1.02).
weight(final_stress, pause, 'accented nucleus', 1.09).
weight(final_stress, pause, 'accented onset', 1.03).
weight(final_stress, pause, 'main coda', 1.17).
weight(final_stress, pause, 'secondary coda', 0.97).
weight(final_stress, pause, 'secondary nucleus', 1.03).
weight(final_stress, pause, 'unstressed coda', 1.08).
weight(final_stress, pause, 'unstressed nucleus', 1.16).
weight(final_stress, phrase, 'accented nucleus', 1.03).
weight(final_stress, phrase, 'main coda', 0.94).
weight(final_stress, phrase, 'main onset', 1.02).
weight(final_stress, phrase, 'secondary coda', 0.96).
weight(final_stress, phrase, 'secondary nucleus', 1.02).
weight(final_stress, phrase, 'unstressed coda', 0.98).
weight(final_stress, phrase, 'unstressed onset', 0.95).
weight(final_stress, sentence, 'accented coda', 1.10).
weight(final_stress, sentence, 'accented nucleus', 1.03).
weight(final_stress, sentence, 'accented onset', 0.96).
weight(final_stress, sentence, 'main nucleus', 1.17).
weight(final_stress, sentence, 'main onset', 0.98).
weight(final_stress, sentence, 'secondary coda', 1.08).
weight(final_stress, sentence, 'secondary nucleus', 1.03).
weight(final_stress, sentence, 'secondary onset', 1.02).
weight(final_stress, sentence, 'unstressed coda', 1.05).
weight(final_stress, sentence, 'unstressed nucleus', 1.06).
weight(final_stress, sentence, 'unstressed onset', 1.06).
weight(final_stress, word, 'accented coda', 1.02).
weight(final_stress, word, 'accented nucleus', 1.04).
weight(final_stress, word, 'accented onset', 1.04).
weight(final_stress, word, 'main coda', 0.97).
weight(final_stress, word, 'main nucleus', 0.94).
weight(final_stress, word, 'main onset', 1.01).
weight(final_stress, word, 'secondary nucleus', 1.04).
weight(final_stress, word, 'unstressed coda', 0.94).
weight(final_stress, word, 'unstressed nucleus', 0.93).
weight(final_stress, word, 'unstressed onset', 0.94).
weight(following_phone, 'final affricate', '_', 1.08).
weight(following_phone, 'final fricative', '_', 1.16).
weight(following_phone, 'final fricative', aɪ, 0.95).
weight(following_phone, 'final fricative', aʊ, 0.96).
weight(following_phone, 'final fricative', d, 1.02).
weight(following_phone, 'final fricative', dʒ, 1.05).
weight(following_phone, 'final fricative', f, 1.04).
weight(following_phone, 'final fricative', h, 0.98).
weight(following_phone, 'final fricative', k, 0.91).
weight(following_phone, 'final fricative', l, 1.06).
weight(following_phone, 'final fricative', m, 0.93).
weight(following_phone, 'final fricative', n, 1.09).
weight(following_phone, 'final fricative', p, 0.97).
weight(following_phone, 'final fricative', s, 0.76).
weight(following_phone, 'final fricative', t, 1.09).
weight(following_phone, 'final fricative', v, 1.08).
weight(following_phone, 'final fricative', w, 0.99).
weight(following_phone, 'final fricative', æ, 0.97).
weight(following_phone, 'final fricative', ɑ, 1.13).
weight(following_phone, 'final fricative', ɔ, 1.03).
weight(following_phone, 'final fricative', ə, 0.96).
weight(following_phone, 'final fricative', ɡ, 0.92).
weight(following_phone, 'final fricative', ɪ, 1.05).
weight(following_phone, 'final fricative', ɹ, 1.10).
weight(following_phone, 'final fricative', ʃ, 0.83).
weight(following_phone, 'final lateral', '_', 1.05).
weight(following_phone, 'final lateral', m, 1.02).
weight(following_phone, 'final lateral', w, 0.97).
weight(following_phone, 'final lateral', ə, 1.03).
weight(following_phone, 'final nasal', '_', 1.08).
weight(following_phone, 'final nasal', aɪ, 0.91).
weight(following_phone, 'final nasal', b, 1.04).
weight(following_phone, 'final nasal', d, 1.04).
weight(following_phone, 'final nasal', f, 1.03).
weight(following_phone, 'final nasal', h, 0.93).
weight(following_phone, 'final nasal', j, 0.98).
weight(following_phone, 'final nasal', k, 1.04).
weight(following_phone, 'final nasal', m, 1.02).
weight(following_phone, 'final nasal', n, 0.93).
weight(following_phone, 'final nasal', oʊ, 1.06).
weight(following_phone, 'final nasal', p, 1.06).
weight(following_phone, 'final nasal', s, 1.05).
weight(following_phone, 'final nasal', t, 1.07).
weight(following_phone, 'final nasal', w, 0.92).
weight(following_phone, 'final nasal', æ, 1.03).
weight(following_phone, 'final nasal', ð, 0.98).
weight(following_phone, 'final nasal', ɔ, 1.03).
weight(following_phone, 'final nasal', ə, 1.03).
weight(following_phone, 'final nasal', ɡ, 1.09).
weight(following_phone, 'final nasal', ɪ, 0.96).
weight(following_phone, 'final nasal', ɹ, 1.06).
weight(following_phone, 'final nasal', ʃ, 0.98).
weight(following_phone, 'final nasal', θ, 1.02).
weight(following_phone, 'final rhotic', '_', 1.15).
weight(following_phone, 'final rhotic', f, 1.04).
weight(following_phone, 'final rhotic', l, 0.95).
weight(following_phone, 'final rhotic', w, 0.90).
weight(following_phone, 'final rhotic', ð, 0.97).
weight(following_phone, 'final rhotic', ɪ, 1.07).
weight(following_phone, 'final stop', '_', 1.17).
weight(following_phone, 'final stop', aɪ, 1.03).
weight(following_phone, 'final stop', aʊ, 0.96).
weight(following_phone, 'final stop', b, 0.98).
weight(following_phone, 'final stop', d, 1.07).
weight(following_phone, 'final stop', f, 0.95).
weight(following_phone, 'final stop', j, 0.97).
weight(following_phone, 'final stop', k, 0.95).
weight(following_phone, 'final stop', l, 1.06).
weight(following_phone, 'final stop', m, 0.98).
weight(following_phone, 'final stop', n, 0.95).
weight(following_phone, 'final stop', p, 0.98).
weight(following_phone, 'final stop', s, 1.06).
weight(following_phone, 'final stop', t, 0.95).
weight(following_phone, 'final stop', w, 0.93).
weight(following_phone, 'final stop', ð, 0.97).
weight(following_phone, 'final stop', ɔ, 0.96).
weight(following_phone, 'final stop', ɛ, 1.05).
weight(following_phone, 'final stop', ɡ, 0.95).
weight(following_phone, 'final stop', ɹ, 1.14).
weight(following_phone, 'final stop', ʃ, 0.97).
weight(following_phone, 'final stop', ʌ, 1.03).
weight(following_phone, 'final stop', θ, 0.97).
weight(following_phone, 'final vowel', '_', 1.21).
weight(following_phone, 'final vowel', aɪ, 1.04).
weight(following_phone, 'final vowel', aʊ, 1.04).
weight(following_phone, 'final vowel', b, 0.91).
weight(following_phone, 'final vowel', d, 1.05).
weight(following_phone, 'final vowel', eɪ, 1.17).
weight(following_phone, 'final vowel', f, 0.97).
weight(following_phone, 'final vowel', h, 1.03).
weight(following_phone, 'final vowel', i, 0.95).
weight(following_phone, 'final vowel', k, 0.90).
weight(following_phone, 'final vowel', l, 0.89).
weight(following_phone, 'final vowel', m, 0.85).
weight(following_phone, 'final vowel', n, 0.88).
weight(following_phone, 'final vowel', oʊ, 1.16).
weight(following_phone, 'final vowel', p, 0.92).
weight(following_phone, 'final vowel', s, 0.91).
weight(following_phone, 'final vowel', t, 1.07).
weight(following_phone, 'final vowel', tʃ, 0.93).
weight(following_phone, 'final vowel', w, 0.93).
weight(following_phone, 'final vowel', æ, 1.12).
weight(following_phone, 'final vowel', ð, 0.93).
weight(following_phone, 'final vowel', ɑ, 1.02).
weight(following_phone, 'final vowel', ɔ, 0.95).
weight(following_phone, 'final vowel', ə, 1.13).
weight(following_phone, 'final vowel', ɚ, 0.84).
weight(following_phone, 'final vowel', ɛ, 1.02).
weight(following_phone, 'final vowel', ɡ, 0.87).
weight(following_phone, 'final vowel', ɪ, 1.16).
weight(following_phone, 'final vowel', ɹ, 1.07).
weight(following_phone, 'final vowel', ʃ, 1.02).
weight(following_phone, 'final vowel', ʌ, 1.18).
weight(following_phone, 'final vowel', θ, 0.97).
weight(following_phone, 'initial affricate', i, 1.04).
weight(following_phone, 'initial affricate', oʊ, 1.06).
weight(following_phone, 'initial affricate', æ, 0.95).
weight(following_phone, 'initial affricate', ʌ, 0.95).
weight(following_phone, 'initial fricative', aɪ, 1.05).
weight(following_phone, 'initial fricative', aʊ, 0.94).
weight(following_phone, 'initial fricative', eɪ, 0.97).
weight(following_phone, 'initial fricative', i, 1.05).
weight(following_phone, 'initial fricative', k, 0.97).
weight(following_phone, 'initial fricative', l, 1.04).
weight(following_phone, 'initial fricative', p, 0.96).
weight(following_phone, 'initial fricative', u, 1.02).
weight(following_phone, 'initial fricative', w, 1.03).
weight(following_phone, 'initial fricative', ɑ, 0.93).
weight(following_phone, 'initial fricative', ə, 1.06).
weight(following_phone, 'initial fricative', ɚ, 1.06).
weight(following_phone, 'initial fricative', ɛ, 0.91).
weight(following_phone, 'initial fricative', ɝ, 1.02).
weight(following_phone, 'initial fricative', ɪ, 0.96).
weight(following_phone, 'initial fricative', ɹ, 1.08).
weight(following_phone, 'initial fricative', ʊ, 1.05).
weight(following_phone, 'initial fricative', ʌ, 1.09).
weight(following_phone, 'initial glide', aɪ, 1.10).
weight(following_phone, 'initial glide', eɪ, 1.07).
weight(following_phone, 'initial glide', i, 0.98).
weight(following_phone, 'initial glide', ɑ, 0.96).
weight(following_phone, 'initial glide', ɔ, 0.91).
weight(following_phone, 'initial glide', ə, 1.03).
weight(following_phone, 'initial glide', ɛ, 0.94).
weight(following_phone, 'initial glide', ɝ, 1.05).
weight(following_phone, 'initial glide', ɪ, 1.02).
weight(following_phone, 'initial glide', ʊ, 1.10).
weight(following_phone, 'initial glide', ʌ, 1.04).
weight(following_phone, 'initial lateral', æ, 0.98).
weight(following_phone, 'initial lateral', ɑ, 0.94).
weight(following_phone, 'initial lateral', ɔ, 0.92).
weight(following_phone, 'initial lateral', ɛ, 0.96).
weight(following_phone, 'initial lateral', ɪ, 1.04).
weight(following_phone, 'initial lateral', ʊ, 1.08).
weight(following_phone, 'initial nasal', aɪ, 0.95).
weight(following_phone, 'initial nasal', aʊ, 0.98).
weight(following_phone, 'initial nasal', eɪ, 1.02).
weight(following_phone, 'initial nasal', oʊ, 1.10).
weight(following_phone, 'initial nasal', u, 1.04).
weight(following_phone, 'initial nasal', æ, 0.94).
weight(following_phone, 'initial nasal', ɑ, 1.07).
weight(following_phone, 'initial nasal', ə, 0.94).
weight(following_phone, 'initial nasal', ɛ, 0.97).
weight(following_phone, 'initial nasal', ʌ, 1.03).
weight(following_phone, 'initial rhotic', i, 0.90).
weight(following_phone, 'initial rhotic', ɑ, 1.12).
weight(following_phone, 'initial rhotic', ɛ, 0.96).
weight(following_phone, 'initial rhotic', ɪ, 0.89).
weight(following_phone, 'initial stop', aɪ, 1.05).
weight(following_phone, 'initial stop', eɪ, 0.92).
weight(following_phone, 'initial stop', i, 1.03).
weight(following_phone, 'initial stop', l, 1.02).
weight(following_phone, 'initial stop', oʊ, 1.12).
weight(following_phone, 'initial stop', u, 1.12).
weight(following_phone, 'initial stop', w, 1.06).
weight(following_phone, 'initial stop', ɑ, 0.99).
weight(following_phone, 'initial stop', ɔɪ, 1.07).
weight(following_phone, 'initial stop', ə, 1.03).
weight(following_phone, 'initial stop', ɝ, 1.03).
weight(following_phone, 'initial stop', ɪ, 1.03).
weight(following_phone, 'initial stop', ɹ, 1.11).
weight(following_phone, 'initial stop', ʊ, 0.97).
weight(following_phone, 'initial stop', ʌ, 1.05).
weight(following_phone, 'initial vowel', b, 0.97).
weight(following_phone, 'initial vowel', f, 1.05).
weight(following_phone, 'initial vowel', l, 0.84).
weight(following_phone, 'initial vowel', m, 1.04).
weight(following_phone, 'initial vowel', n, 1.14).
weight(following_phone, 'initial vowel', s, 0.94).
weight(following_phone, 'initial vowel', v, 1.06).
weight(following_phone, 'initial vowel', z, 1.10).
weight(following_phone, 'initial vowel', ɚ, 0.86).
weight(following_phone, 'initial vowel', ɹ, 0.96).
weight(following_phone, 'initial vowel', θ, 1.06).
weight(following_phone, 'medial affricate', d, 1.05).
weight(following_phone, 'medial affricate', ə, 0.98).
weight(following_phone, 'medial affricate', ɚ, 0.95).
weight(following_phone, 'medial affricate', ɪ, 0.98).
weight(following_phone, 'medial fricative', aʊ, 0.96).
weight(following_phone, 'medial fricative', d, 1.04).
weight(following_phone, 'medial fricative', eɪ, 0.96).
weight(following_phone, 'medial fricative', i, 0.95).
weight(following_phone, 'medial fricative', k, 1.03).
weight(following_phone, 'medial fricative', l, 1.08).
weight(following_phone, 'medial fricative', oʊ, 0.98).
weight(following_phone, 'medial fricative', t, 0.94).
weight(following_phone, 'medial fricative', u, 1.09).
weight(following_phone, 'medial fricative', z, 0.97).
weight(following_phone, 'medial fricative', ɔ, 1.05).
weight(following_phone, 'medial fricative', ə, 0.97).
weight(following_phone, 'medial fricative', ɛ, 1.03).
weight(following_phone, 'medial fricative', ɪ, 0.93).
weight(following_phone, 'medial glide', eɪ, 1.05).
weight(following_phone, 'medial glide', u, 1.03).
weight(following_phone, 'medial glide', ə, 0.94).
weight(following_phone, 'medial glide', ɪ, 0.96).
weight(following_phone, 'medial glide', ʊ, 0.93).
weight(following_phone, 'medial lateral', aɪ, 0.94).
weight(following_phone, 'medial lateral', d, 1.10).
weight(following_phone, 'medial lateral', f, 0.98).
weight(following_phone, 'medial lateral', i, 1.05).
weight(following_phone, 'medial lateral', j, 1.02).
weight(following_phone, 'medial lateral', oʊ, 1.02).
weight(following_phone, 'medial lateral', s, 0.99).
weight(following_phone, 'medial lateral', u, 1.03).
weight(following_phone, 'medial lateral', v, 1.04).
weight(following_phone, 'medial lateral', z, 0.97).
weight(following_phone, 'medial lateral', æ, 0.96).
weight(following_phone, 'medial lateral', ɔ, 0.95).
weight(following_phone, 'medial lateral', ə, 1.09).
weight(following_phone, 'medial lateral', ɚ, 1.08).
weight(following_phone, 'medial lateral', ɹ, 0.98).
weight(following_phone, 'medial lateral', ʌ, 0.92).
weight(following_phone, 'medial nasal', d, 0.94).
weight(following_phone, 'medial nasal', dʒ, 1.02).
weight(following_phone, 'medial nasal', eɪ, 0.96).
weight(following_phone, 'medial nasal', i, 0.98).
weight(following_phone, 'medial nasal', j, 0.98).
weight(following_phone, 'medial nasal', k, 0.98).
weight(following_phone, 'medial nasal', oʊ, 1.02).
weight(following_phone, 'medial nasal', p, 0.95).
weight(following_phone, 'medial nasal', t, 0.88).
weight(following_phone, 'medial nasal', tʃ, 0.97).
weight(following_phone, 'medial nasal', u, 1.03).
weight(following_phone, 'medial nasal', z, 1.03).
weight(following_phone, 'medial nasal', ə, 0.97).
weight(following_phone, 'medial nasal', ɚ, 1.03).
weight(following_phone, 'medial nasal', ɪ, 0.95).
weight(following_phone, 'medial nasal', ʌ, 1.05).
weight(following_phone, 'medial rhotic', aɪ, 1.08).
weight(following_phone, 'medial rhotic', d, 1.05).
weight(following_phone, 'medial rhotic', i, 1.05).
weight(following_phone, 'medial rhotic', k, 0.98).
weight(following_phone, 'medial rhotic', oʊ, 1.05).
weight(following_phone, 'medial rhotic', u, 0.91).
weight(following_phone, 'medial rhotic', z, 1.06).
weight(following_phone, 'medial rhotic', æ, 1.02).
weight(following_phone, 'medial rhotic', ɑ, 0.93).
weight(following_phone, 'medial rhotic', ɔ, 1.04).
weight(following_phone, 'medial rhotic', ə, 1.09).
weight(following_phone, 'medial rhotic', ɛ, 0.93).
weight(following_phone, 'medial rhotic', ɡ, 1.04).
weight(following_phone, 'medial rhotic', ɪ, 1.02).
weight(following_phone, 'medial rhotic', ʌ, 1.04).
weight(following_phone, 'medial stop', aɪ, 0.96).
weight(following_phone, 'medial stop', eɪ, 0.98).
weight(following_phone, 'medial stop', i, 0.92).
weight(following_phone, 'medial stop', j, 0.96).
weight(following_phone, 'medial stop', l, 0.94).
weight(following_phone, 'medial stop', m, 0.95).
weight(following_phone, 'medial stop', oʊ, 1.03).
weight(following_phone, 'medial stop', s, 0.98).
weight(following_phone, 'medial stop', t, 0.95).
weight(following_phone, 'medial stop', u, 1.06).
weight(following_phone, 'medial stop', v, 1.02).
weight(following_phone, 'medial stop', w, 0.97).
weight(following_phone, 'medial stop', z, 0.95).
weight(following_phone, 'medial stop', æ, 0.94).
weight(following_phone, 'medial stop', ɑ, 1.03).
weight(following_phone, 'medial stop', ə, 0.82).
weight(following_phone, 'medial stop', ɚ, 0.92).
weight(following_phone, 'medial stop', ɛ, 0.91).
weight(following_phone, 'medial stop', ɝ, 1.11).
weight(following_phone, 'medial stop', ɪ, 0.91).
weight(following_phone, 'medial stop', ɹ, 1.05).
weight(following_phone, 'medial stop', ʃ, 0.97).
weight(following_phone, 'medial vowel', b, 1.01).
weight(following_phone, 'medial vowel', d, 1.12).
weight(following_phone, 'medial vowel', dʒ, 1.06).
weight(following_phone, 'medial vowel', eɪ, 1.08).
weight(following_phone, 'medial vowel', f, 0.94).
weight(following_phone, 'medial vowel', h, 1.04).
weight(following_phone, 'medial vowel', k, 0.86).
weight(following_phone, 'medial vowel', l, 0.72).
weight(following_phone, 'medial vowel', m, 0.89).
weight(following_phone, 'medial vowel', n, 0.98).
weight(following_phone, 'medial vowel', p, 0.86).
weight(following_phone, 'medial vowel', s, 0.93).
weight(following_phone, 'medial vowel', t, 1.02).
weight(following_phone, 'medial vowel', tʃ, 0.87).
weight(following_phone, 'medial vowel', w, 0.94).
weight(following_phone, 'medial vowel', z, 1.05).
weight(following_phone, 'medial vowel', ŋ, 0.96).
weight(following_phone, 'medial vowel', ɑ, 1.17).
weight(following_phone, 'medial vowel', ə, 1.06).
weight(following_phone, 'medial vowel', ɛ, 1.07).
weight(following_phone, 'medial vowel', ɡ, 1.01).
weight(following_phone, 'medial vowel', ɪ, 1.15).
weight(following_phone, 'medial vowel', ɹ, 0.71).
weight(following_phone, 'medial vowel', ʃ, 0.93).
weight(following_phone, 'medial vowel', ʒ, 1.10).
weight(following_phone, 'medial vowel', θ, 0.95).
weight(function_word, a, ə, 0.97).
weight(function_word, all, l, 0.96).
weight(function_word, all, ɔ, 1.09).
weight(function_word, an, n, 1.05).
weight(function_word, an, ə, 0.92).
weight(function_word, and, d, 0.98).
weight(function_word, and, n, 0.76).
weight(function_word, and, ə, 1.50).
weight(function_word, are, ɚ, 0.80).
weight(function_word, as, z, 1.06).
weight(function_word, at, t, 1.05).
weight(function_word, at, æ, 0.88).
weight(function_word, be, b, 0.95).
weight(function_word, be, i, 1.10).
weight(function_word, been, n, 1.03).
weight(function_word, but, ʌ, 0.91).
weight(function_word, could, ʊ, 0.96).
weight(function_word, do, u, 0.96).
weight(function_word, for, f, 1.11).
weight(function_word, for, ɚ, 0.87).
weight(function_word, from, f, 0.95).
weight(function_word, from, m, 1.03).
weight(function_word, from, ɹ, 0.91).
weight(function_word, had, d, 1.07).
weight(function_word, had, h, 1.03).
weight(function_word, had, æ, 0.82).
weight(function_word, have, h, 0.93).
weight(function_word, have, æ, 0.96).
weight(function_word, he, h, 0.96).
weight(function_word, he, i, 0.99).
weight(function_word, her, h, 0.98).
weight(function_word, him, h, 1.03).
weight(function_word, him, m, 0.97).
weight(function_word, him, ɪ, 1.04).
weight(function_word, himself, f, 1.05).
weight(function_word, himself, h, 0.94).
weight(function_word, himself, s, 1.04).
weight(function_word, himself, ɪ, 0.98).
weight(function_word, his, h, 0.91).
weight(function_word, his, z, 1.10).
weight(function_word, his, ɪ, 0.95).
weight(function_word, how, aʊ, 0.89).
weight(function_word, i, aɪ, 1.10).
weight(function_word, if, f, 0.96).
weight(function_word, in, n, 0.97).
weight(function_word, in, ɪ, 0.83).
weight(function_word, into, n, 1.03).
weight(function_word, into, t, 1.08).
weight(function_word, into, u, 0.97).
weight(function_word, it, t, 0.94).
weight(function_word, like, aɪ, 0.96).
weight(function_word, my, aɪ, 0.98).
weight(function_word, my, m, 1.05).
weight(function_word, no, n, 0.98).
weight(function_word, no, oʊ, 0.94).
weight(function_word, not, n, 1.03).
weight(function_word, not, ɑ, 1.07).
weight(function_word, of, v, 1.02).
weight(function_word, of, ə, 0.96).
weight(function_word, on, ɑ, 0.88).
weight(function_word, or, ɔ, 0.97).
weight(function_word, or, ɹ, 1.02).
weight(function_word, our, aʊ, 0.83).
weight(function_word, our, ɚ, 1.11).
weight(function_word, ourselves, aʊ, 0.86).
weight(function_word, ourselves, l, 1.07).
weight(function_word, ourselves, s, 1.10).
weight(function_word, ourselves, v, 0.97).
weight(function_word, ourselves, z, 1.01).
weight(function_word, ourselves, ɛ, 1.03).
weight(function_word, out, t, 1.02).
weight(function_word, over, oʊ, 0.97).
weight(function_word, she, i, 0.91).
weight(function_word, she, ʃ, 1.08).
weight(function_word, since, s, 1.02).
weight(function_word, some, s, 1.02).
weight(function_word, some, ʌ, 0.93).
weight(function_word, than, n, 0.98).
weight(function_word, than, ð, 1.05).
weight(function_word, than, ə, 1.03).
weight(function_word, that, t, 0.96).
weight(function_word, that, æ, 1.06).
weight(function_word, that, ð, 0.98).
weight(function_word, that, ə, 1.08).
weight(function_word, the, i, 1.05).
weight(function_word, the, ð, 0.99).
weight(function_word, the, ə, 0.92).
weight(function_word, their, ɛ, 0.97).
weight(function_word, them, m, 1.05).
weight(function_word, them, ɛ, 0.96).
weight(function_word, there, ɹ, 0.94).
weight(function_word, they, eɪ, 0.90).
weight(function_word, they, ð, 1.04).
weight(function_word, this, s, 1.10).
weight(function_word, this, ð, 0.97).
weight(function_word, this, ɪ, 0.97).
weight(function_word, through, u, 1.06).
weight(function_word, through, ɹ, 0.97).
weight(function_word, to, t, 1.09).
weight(function_word, to, u, 1.02).
weight(function_word, to, ə, 0.94).
weight(function_word, up, p, 0.97).
weight(function_word, us, s, 1.06).
weight(function_word, us, ʌ, 0.97).
weight(function_word, was, z, 1.10).
weight(function_word, we, i, 0.94).
weight(function_word, we, w, 1.03).
weight(function_word, were, w, 1.02).
weight(function_word, what, t, 1.02).
weight(function_word, what, ʌ, 1.02).
weight(function_word, when, n, 0.96).
weight(function_word, when, w, 0.97).
weight(function_word, when, ɛ, 0.96).
weight(function_word, who, h, 1.04).
weight(function_word, will, l, 0.89).
weight(function_word, will, w, 0.97).
weight(function_word, will, ɪ, 1.03).
weight(function_word, with, w, 0.89).
weight(function_word, with, ð, 1.05).
weight(function_word, with, ɪ, 0.95).
weight(function_word, would, d, 1.02).
weight(function_word, would, w, 0.97).
weight(function_word, would, ʊ, 0.96).
weight(function_word, you, j, 1.03).
weight(function_word, you, u, 0.90).
weight(function_word, your, j, 0.98).
weight(function_word, your, ɔ, 0.92).
weight(phone_after, aɪ, '_', 1.08).
weight(phone_after, aɪ, d, 1.09).
weight(phone_after, aɪ, f, 0.90).
weight(phone_after, aɪ, h, 0.97).
weight(phone_after, aɪ, k, 0.88).
weight(phone_after, aɪ, l, 1.11).
weight(phone_after, aɪ, m, 1.05).
weight(phone_after, aɪ, n, 1.03).
weight(phone_after, aɪ, s, 1.02).
weight(phone_after, aɪ, t, 0.97).
weight(phone_after, aɪ, w, 0.95).
weight(phone_after, aɪ, æ, 0.91).
weight(phone_after, aɪ, ə, 1.03).
weight(phone_after, aɪ, ɚ, 0.94).
weight(phone_after, aɪ, ɹ, 0.97).
weight(phone_after, aʊ, t, 1.09).
weight(phone_after, aʊ, ɚ, 0.97).
weight(phone_after, b, eɪ, 0.97).
weight(phone_after, b, i, 0.95).
weight(phone_after, b, l, 0.97).
weight(phone_after, b, æ, 0.97).
weight(phone_after, b, ɚ, 0.98).
weight(phone_after, b, ɛ, 0.98).
weight(phone_after, b, ɝ, 1.05).
weight(phone_after, b, ɪ, 0.98).
weight(phone_after, b, ɹ, 1.05).
weight(phone_after, d, '_', 1.19).
weight(phone_after, d, b, 1.04).
weight(phone_after, d, d, 0.98).
weight(phone_after, d, eɪ, 0.96).
weight(phone_after, d, h, 0.95).
weight(phone_after, d, i, 0.96).
weight(phone_after, d, m, 1.03).
weight(phone_after, d, n, 0.94).
weight(phone_after, d, s, 1.06).
weight(phone_after, d, t, 0.98).
weight(phone_after, d, u, 0.96).
weight(phone_after, d, w, 0.96).
weight(phone_after, d, z, 0.96).
weight(phone_after, d, æ, 1.03).
weight(phone_after, d, ɑ, 0.97).
weight(phone_after, d, ɚ, 0.96).
weight(phone_after, d, ɪ, 1.04).
weight(phone_after, d, ɹ, 1.03).
weight(phone_after, d, ʌ, 1.02).
weight(phone_after, dʒ, '_', 1.10).
weight(phone_after, dʒ, d, 1.05).
weight(phone_after, dʒ, i, 0.97).
weight(phone_after, dʒ, ɔɪ, 0.97).
weight(phone_after, dʒ, ə, 1.02).
weight(phone_after, dʒ, ɛ, 1.03).
weight(phone_after, dʒ, ɪ, 0.98).
weight(phone_after, dʒ, ʌ, 0.95).
weight(phone_after, eɪ, '_', 1.02).
weight(phone_after, eɪ, d, 1.04).
weight(phone_after, eɪ, dʒ, 1.09).
weight(phone_after, eɪ, k, 0.92).
weight(phone_after, eɪ, m, 0.96).
weight(phone_after, eɪ, n, 1.07).
weight(phone_after, eɪ, t, 1.04).
weight(phone_after, eɪ, w, 0.95).
weight(phone_after, eɪ, z, 1.04).
weight(phone_after, eɪ, ɚ, 0.94).
weight(phone_after, eɪ, ʃ, 1.03).
weight(phone_after, f, '_', 1.06).
weight(phone_after, f, aɪ, 0.98).
weight(phone_after, f, eɪ, 0.92).
weight(phone_after, f, j, 0.94).
weight(phone_after, f, l, 1.04).
weight(phone_after, f, t, 0.95).
weight(phone_after, f, æ, 0.98).
weight(phone_after, f, ɑ, 1.02).
weight(phone_after, f, ɔ, 1.05).
weight(phone_after, f, ə, 0.97).
weight(phone_after, f, ɚ, 1.05).
weight(phone_after, f, ɛ, 1.03).
weight(phone_after, f, ɝ, 0.96).
weight(phone_after, f, ɹ, 1.03).
weight(phone_after, h, aɪ, 1.12).
weight(phone_after, h, aʊ, 0.96).
weight(phone_after, h, i, 0.92).
weight(phone_after, h, oʊ, 0.92).
weight(phone_after, h, u, 1.02).
weight(phone_after, h, ɑ, 0.98).
weight(phone_after, h, ɪ, 0.97).
weight(phone_after, h, ʌ, 1.07).
weight(phone_after, i, '_', 1.18).
weight(phone_after, i, b, 0.96).
weight(phone_after, i, d, 0.94).
weight(phone_after, i, h, 1.07).
weight(phone_after, i, k, 0.88).
weight(phone_after, i, l, 0.97).
weight(phone_after, i, m, 0.96).
weight(phone_after, i, oʊ, 1.02).
weight(phone_after, i, p, 0.96).
weight(phone_after, i, s, 0.96).
weight(phone_after, i, t, 1.11).
weight(phone_after, i, tʃ, 0.92).
weight(phone_after, i, w, 0.92).
weight(phone_after, i, z, 1.08).
weight(phone_after, i, æ, 1.03).
weight(phone_after, i, ɡ, 1.04).
weight(phone_after, i, ɪ, 1.04).
weight(phone_after, j, u, 1.06).
weight(phone_after, j, ɔ, 0.94).
weight(phone_after, j, ʊ, 0.94).
weight(phone_after, k, i, 1.06).
weight(phone_after, k, j, 0.97).
weight(phone_after, k, l, 1.08).
weight(phone_after, k, s, 0.96).
weight(phone_after, k, t, 0.92).
weight(phone_after, k, w, 1.05).
weight(phone_after, k, æ, 0.92).
weight(phone_after, k, ɔ, 0.98).
weight(phone_after, k, ə, 0.93).
weight(phone_after, k, ɛ, 0.97).
weight(phone_after, k, ʃ, 0.96).
weight(phone_after, k, ʌ, 0.98).
weight(phone_after, l, '_', 1.05).
weight(phone_after, l, aɪ, 0.87).
weight(phone_after, l, aʊ, 1.06).
weight(phone_after, l, f, 0.97).
weight(phone_after, l, i, 0.95).
weight(phone_after, l, j, 1.09).
weight(phone_after, l, m, 1.02).
weight(phone_after, l, oʊ, 1.09).
weight(phone_after, l, u, 1.06).
weight(phone_after, l, v, 1.04).
weight(phone_after, l, w, 0.96).
weight(phone_after, l, z, 0.97).
weight(phone_after, l, æ, 0.97).
weight(phone_after, l, ɑ, 0.95).
weight(phone_after, l, ɔ, 0.93).
weight(phone_after, l, ə, 1.09).
weight(phone_after, l, ɚ, 1.08).
weight(phone_after, l, ɛ, 0.95).
weight(phone_after, l, ɪ, 1.09).
weight(phone_after, l, ɹ, 0.94).
weight(phone_after, l, ʊ, 1.08).
weight(phone_after, l, ʌ, 0.95).
weight(phone_after, m, '_', 0.96).
weight(phone_after, m, aɪ, 0.98).
weight(phone_after, m, b, 0.94).
weight(phone_after, m, d, 1.03).
weight(phone_after, m, eɪ, 0.98).
weight(phone_after, m, f, 0.98).
weight(phone_after, m, oʊ, 1.03).
weight(phone_after, m, p, 0.93).
weight(phone_after, m, t, 1.05).
weight(phone_after, m, u, 1.04).
weight(phone_after, m, w, 1.02).
weight(phone_after, m, z, 0.94).
weight(phone_after, m, æ, 0.97).
weight(phone_after, m, ɑ, 1.03).
weight(phone_after, m, ɔ, 0.98).
weight(phone_after, m, ə, 0.97).
weight(phone_after, m, ɚ, 1.02).
weight(phone_after, m, ɛ, 0.95).
weight(phone_after, m, ʌ, 1.02).
weight(phone_after, m, θ, 1.04).
weight(phone_after, n, '_', 1.07).
weight(phone_after, n, aɪ, 0.93).
weight(phone_after, n, aʊ, 0.97).
weight(phone_after, n, d, 0.96).
weight(phone_after, n, dʒ, 1.03).
weight(phone_after, n, h, 0.97).
weight(phone_after, n, i, 0.98).
weight(phone_after, n, j, 0.97).
weight(phone_after, n, k, 1.06).
weight(phone_after, n, l, 0.93).
weight(phone_after, n, m, 0.96).
weight(phone_after, n, n, 0.97).
weight(phone_after, n, oʊ, 1.08).
weight(phone_after, n, s, 1.10).
weight(phone_after, n, t, 0.94).
weight(phone_after, n, u, 1.03).
weight(phone_after, n, w, 0.94).
weight(phone_after, n, z, 1.13).
weight(phone_after, n, ð, 0.91).
weight(phone_after, n, ɑ, 0.95).
weight(phone_after, n, ə, 0.94).
weight(phone_after, n, ɛ, 1.03).
weight(phone_after, n, ɡ, 1.05).
weight(phone_after, n, ɪ, 0.98).
weight(phone_after, n, ɹ, 1.06).
weight(phone_after, n, ʌ, 1.03).
weight(phone_after, n, θ, 0.95).
weight(phone_after, oʊ, '_', 1.02).
weight(phone_after, oʊ, b, 1.06).
weight(phone_after, oʊ, d, 1.07).
weight(phone_after, oʊ, l, 0.74).
weight(phone_after, oʊ, m, 0.96).
weight(phone_after, oʊ, n, 1.01).
weight(phone_after, oʊ, s, 0.90).
weight(phone_after, oʊ, t, 0.97).
weight(phone_after, oʊ, w, 0.95).
weight(phone_after, oʊ, z, 1.04).
weight(phone_after, oʊ, ð, 1.07).
weight(phone_after, oʊ, ɪ, 1.12).
weight(phone_after, p, '_', 1.06).
weight(phone_after, p, i, 0.96).
weight(phone_after, p, l, 1.04).
weight(phone_after, p, s, 0.92).
weight(phone_after, p, t, 1.02).
weight(phone_after, p, ɑ, 1.03).
weight(phone_after, p, ə, 0.91).
weight(phone_after, p, ɪ, 0.96).
weight(phone_after, p, ɹ, 1.02).
weight(phone_after, s, '_', 0.94).
weight(phone_after, s, aɪ, 0.98).
weight(phone_after, s, b, 0.94).
weight(phone_after, s, eɪ, 0.98).
weight(phone_after, s, h, 0.96).
weight(phone_after, s, i, 1.12).
weight(phone_after, s, k, 0.96).
weight(phone_after, s, l, 1.04).
weight(phone_after, s, m, 0.99).
weight(phone_after, s, oʊ, 1.08).
weight(phone_after, s, p, 0.92).
weight(phone_after, s, t, 1.04).
weight(phone_after, s, æ, 0.92).
weight(phone_after, s, ð, 1.04).
weight(phone_after, s, ɑ, 0.95).
weight(phone_after, s, ə, 1.02).
weight(phone_after, s, ɚ, 0.97).
weight(phone_after, s, ɪ, 1.03).
weight(phone_after, s, ʌ, 0.98).
weight(phone_after, t, '_', 0.95).
weight(phone_after, t, aɪ, 0.97).
weight(phone_after, t, eɪ, 0.97).
weight(phone_after, t, f, 0.96).
weight(phone_after, t, h, 1.05).
weight(phone_after, t, j, 0.98).
weight(phone_after, t, k, 0.97).
weight(phone_after, t, m, 0.93).
weight(phone_after, t, n, 0.95).
weight(phone_after, t, s, 1.10).
weight(phone_after, t, t, 0.97).
weight(phone_after, t, u, 1.21).
weight(phone_after, t, w, 0.97).
weight(phone_after, t, ð, 1.03).
weight(phone_after, t, ɚ, 1.03).
weight(phone_after, t, ɪ, 0.94).
weight(phone_after, t, ɹ, 1.16).
weight(phone_after, t, ʌ, 1.02).
weight(phone_after, tʃ, ə, 0.95).
weight(phone_after, u, '_', 1.07).
weight(phone_after, u, h, 1.06).
weight(phone_after, u, l, 0.93).
weight(phone_after, u, m, 0.98).
weight(phone_after, u, n, 0.98).
weight(phone_after, u, s, 0.97).
weight(phone_after, u, t, 0.98).
weight(phone_after, u, v, 1.03).
weight(phone_after, u, w, 0.95).
weight(phone_after, u, z, 1.10).
weight(phone_after, u, ɪ, 0.95).
weight(phone_after, v, b, 0.99).
weight(phone_after, v, d, 1.04).
weight(phone_after, v, k, 1.02).
weight(phone_after, v, m, 0.97).
weight(phone_after, v, z, 0.96).
weight(phone_after, v, ð, 1.01).
weight(phone_after, v, ə, 0.96).
weight(phone_after, v, ɚ, 1.08).
weight(phone_after, v, ɛ, 0.98).
weight(phone_after, v, ɪ, 0.97).
weight(phone_after, w, aɪ, 1.09).
weight(phone_after, w, eɪ, 1.08).
weight(phone_after, w, i, 0.91).
weight(phone_after, w, ɑ, 0.95).
weight(phone_after, w, ɔ, 0.88).
weight(phone_after, w, ə, 0.97).
weight(phone_after, w, ɚ, 1.05).
weight(phone_after, w, ɛ, 0.97).
weight(phone_after, w, ɝ, 1.02).
weight(phone_after, w, ɪ, 0.97).
weight(phone_after, w, ʊ, 1.09).
weight(phone_after, w, ʌ, 1.07).
weight(phone_after, z, '_', 1.05).
weight(phone_after, z, aɪ, 0.97).
weight(phone_after, z, b, 0.98).
weight(phone_after, z, d, 1.08).
weight(phone_after, z, f, 1.26).
weight(phone_after, z, h, 1.05).
weight(phone_after, z, i, 0.98).
weight(phone_after, z, k, 0.98).
weight(phone_after, z, l, 0.96).
weight(phone_after, z, m, 0.95).
weight(phone_after, z, n, 1.04).
weight(phone_after, z, p, 0.97).
weight(phone_after, z, s, 0.78).
weight(phone_after, z, t, 1.04).
weight(phone_after, z, w, 0.96).
weight(phone_after, z, ð, 0.95).
weight(phone_after, z, ɛ, 0.92).
weight(phone_after, z, ɡ, 0.96).
weight(phone_after, z, ɹ, 0.98).
weight(phone_after, æ, b, 1.07).
weight(phone_after, æ, d, 0.89).
weight(phone_after, æ, f, 1.07).
weight(phone_after, æ, k, 1.07).
weight(phone_after, æ, l, 0.95).
weight(phone_after, æ, m, 1.09).
weight(phone_after, æ, n, 1.11).
weight(phone_after, æ, s, 1.07).
weight(phone_after, æ, v, 0.94).
weight(phone_after, æ, z, 0.90).
weight(phone_after, æ, ŋ, 0.93).
weight(phone_after, æ, ʃ, 0.96).
weight(phone_after, ð, eɪ, 1.04).
weight(phone_after, ð, i, 0.96).
weight(phone_after, ð, ð, 0.95).
weight(phone_after, ð, ə, 1.04).
weight(phone_after, ð, ɪ, 1.04).
weight(phone_after, ŋ, '_', 1.04).
weight(phone_after, ŋ, f, 1.02).
weight(phone_after, ŋ, h, 0.96).
weight(phone_after, ŋ, k, 0.95).
weight(phone_after, ŋ, s, 0.98).
weight(phone_after, ŋ, t, 0.96).
weight(phone_after, ŋ, w, 0.98).
weight(phone_after, ŋ, ð, 1.06).
weight(phone_after, ŋ, ə, 1.04).
weight(phone_after, ŋ, ɪ, 0.94).
weight(phone_after, ɑ, b, 0.95).
weight(phone_after, ɑ, d, 1.08).
weight(phone_after, ɑ, k, 1.05).
weight(phone_after, ɑ, l, 0.96).
weight(phone_after, ɑ, n, 0.95).
weight(phone_after, ɑ, t, 0.95).
weight(phone_after, ɑ, ɹ, 0.77).
weight(phone_after, ɔ, l, 1.05).
weight(phone_after, ɔ, n, 0.90).
weight(phone_after, ɔ, t, 0.94).
weight(phone_after, ɔ, ŋ, 1.12).
weight(phone_after, ɔ, ɹ, 0.89).
weight(phone_after, ə, '_', 1.11).
weight(phone_after, ə, b, 0.97).
weight(phone_after, ə, d, 1.05).
weight(phone_after, ə, h, 1.02).
weight(phone_after, ə, k, 0.95).
weight(phone_after, ə, l, 0.93).
weight(phone_after, ə, m, 0.94).
weight(phone_after, ə, n, 1.05).
weight(phone_after, ə, p, 0.92).
weight(phone_after, ə, s, 1.06).
weight(phone_after, ə, t, 1.13).
weight(phone_after, ə, v, 0.93).
weight(phone_after, ə, w, 0.93).
weight(phone_after, ə, z, 1.09).
weight(phone_after, ə, ɡ, 0.95).
weight(phone_after, ɚ, '_', 1.15).
weight(phone_after, ɚ, b, 0.97).
weight(phone_after, ɚ, d, 0.97).
weight(phone_after, ɚ, h, 0.96).
weight(phone_after, ɚ, i, 0.92).
weight(phone_after, ɚ, j, 0.96).
weight(phone_after, ɚ, k, 1.03).
weight(phone_after, ɚ, n, 0.93).
weight(phone_after, ɚ, p, 0.96).
weight(phone_after, ɚ, s, 0.98).
weight(phone_after, ɚ, t, 0.92).
weight(phone_after, ɚ, z, 1.05).
weight(phone_after, ɚ, ð, 0.94).
weight(phone_after, ɚ, ɔ, 0.98).
weight(phone_after, ɚ, ɪ, 0.97).
weight(phone_after, ɛ, d, 0.97).
weight(phone_after, ɛ, f, 1.07).
weight(phone_after, ɛ, l, 0.88).
weight(phone_after, ɛ, p, 0.98).
weight(phone_after, ɛ, s, 1.04).
weight(phone_after, ɛ, t, 1.06).
weight(phone_after, ɛ, v, 1.06).
weight(phone_after, ɛ, ð, 1.09).
weight(phone_after, ɛ, ɡ, 1.04).
weight(phone_after, ɛ, ɹ, 0.97).
weight(phone_after, ɛ, ʃ, 0.95).
weight(phone_after, ɝ, '_', 1.02).
weight(phone_after, ɝ, k, 0.91).
weight(phone_after, ɝ, l, 1.02).
weight(phone_after, ɝ, n, 0.96).
weight(phone_after, ɡ, eɪ, 1.02).
weight(phone_after, ɡ, l, 0.96).
weight(phone_after, ɡ, æ, 1.02).
weight(phone_after, ɡ, ɚ, 0.98).
weight(phone_after, ɪ, d, 0.98).
weight(phone_after, ɪ, k, 1.03).
weight(phone_after, ɪ, l, 0.90).
weight(phone_after, ɪ, m, 0.96).
weight(phone_after, ɪ, n, 1.06).
weight(phone_after, ɪ, p, 1.02).
weight(phone_after, ɪ, t, 0.97).
weight(phone_after, ɪ, tʃ, 0.97).
weight(phone_after, ɪ, v, 1.02).
weight(phone_after, ɪ, ð, 0.94).
weight(phone_after, ɪ, ŋ, 0.96).
weight(phone_after, ɪ, ɑ, 1.18).
weight(phone_after, ɪ, ɡ, 0.99).
weight(phone_after, ɪ, ɹ, 1.11).
weight(phone_after, ɪ, ʃ, 0.96).
weight(phone_after, ɹ, '_', 1.15).
weight(phone_after, ɹ, aɪ, 1.03).
weight(phone_after, ɹ, aʊ, 1.06).
weight(phone_after, ɹ, d, 1.10).
weight(phone_after, ɹ, dʒ, 1.02).
weight(phone_after, ɹ, eɪ, 1.03).
weight(phone_after, ɹ, f, 1.03).
weight(phone_after, ɹ, i, 0.95).
weight(phone_after, ɹ, k, 0.97).
weight(phone_after, ɹ, l, 0.94).
weight(phone_after, ɹ, m, 0.98).
weight(phone_after, ɹ, n, 0.96).
weight(phone_after, ɹ, oʊ, 1.18).
weight(phone_after, ɹ, p, 0.97).
weight(phone_after, ɹ, s, 1.03).
weight(phone_after, ɹ, t, 0.97).
weight(phone_after, ɹ, u, 0.87).
weight(phone_after, ɹ, w, 0.90).
weight(phone_after, ɹ, z, 1.06).
weight(phone_after, ɹ, æ, 1.07).
weight(phone_after, ɹ, ð, 0.97).
weight(phone_after, ɹ, ɑ, 1.07).
weight(phone_after, ɹ, ɔ, 1.02).
weight(phone_after, ɹ, ə, 1.09).
weight(phone_after, ɹ, ɚ, 0.89).
weight(phone_after, ɹ, ɛ, 0.90).
weight(phone_after, ɹ, ɡ, 0.98).
weight(phone_after, ɹ, ɪ, 0.98).
weight(phone_after, ɹ, ʌ, 1.06).
weight(phone_after, ɹ, θ, 0.96).
weight(phone_after, ʃ, i, 1.06).
weight(phone_after, ʃ, ə, 1.01).
weight(phone_after, ʃ, ɪ, 0.98).
weight(phone_after, ʃ, ʊ, 0.97).
weight(phone_after, ʊ, l, 0.92).
weight(phone_after, ʌ, d, 1.04).
weight(phone_after, ʌ, m, 0.92).
weight(phone_after, ʌ, n, 1.05).
weight(phone_after, ʌ, s, 0.97).
weight(phone_after, ʌ, t, 0.98).
weight(phone_after, ʌ, ð, 1.08).
weight(phone_after, ʌ, ŋ, 1.02).
weight(phone_after, ʌ, ʃ, 0.98).
weight(phone_after, θ, aʊ, 0.93).
weight(phone_after, θ, ɔ, 1.02).
weight(phone_after, θ, ə, 0.98).
weight(phone_after, θ, ɝ, 1.03).
weight(phone_after, θ, ɹ, 1.06).
weight(phone_before, '_', aɪ, 0.86).
weight(phone_before, '_', b, 0.92).
weight(phone_before, '_', d, 1.03).
weight(phone_before, '_', dʒ, 0.98).
weight(phone_before, '_', f, 1.06).
weight(phone_before, '_', h, 1.24).
weight(phone_before, '_', j, 1.12).
weight(phone_before, '_', k, 0.97).
weight(phone_before, '_', m, 0.94).
weight(phone_before, '_', n, 1.05).
weight(phone_before, '_', oʊ, 1.04).
weight(phone_before, '_', p, 0.97).
weight(phone_before, '_', s, 1.05).
weight(phone_before, '_', t, 1.05).
weight(phone_before, '_', w, 0.95).
weight(phone_before, '_', æ, 1.14).
weight(phone_before, '_', ð, 1.05).
weight(phone_before, '_', ə, 1.22).
weight(phone_before, '_', ɪ, 1.08).
weight(phone_before, '_', ɹ, 0.98).
weight(phone_before, aɪ, d, 1.03).
weight(phone_before, aɪ, h, 1.05).
weight(phone_before, aɪ, k, 1.05).
weight(phone_before, aɪ, l, 0.85).
weight(phone_before, aɪ, m, 0.91).
weight(phone_before, aɪ, n, 1.02).
weight(phone_before, aɪ, s, 1.05).
weight(phone_before, aɪ, t, 0.96).
weight(phone_before, aɪ, w, 1.04).
weight(phone_before, aɪ, z, 0.94).
weight(phone_before, aɪ, æ, 1.11).
weight(phone_before, aɪ, ə, 0.96).
weight(phone_before, aɪ, ɚ, 1.09).
weight(phone_before, aɪ, ɹ, 1.04).
weight(phone_before, aʊ, n, 0.94).
weight(phone_before, aʊ, t, 0.96).
weight(phone_before, aʊ, ɚ, 1.10).
weight(phone_before, b, aɪ, 0.95).
weight(phone_before, b, eɪ, 1.03).
weight(phone_before, b, i, 1.03).
weight(phone_before, b, l, 1.02).
weight(phone_before, b, ɪ, 1.05).
weight(phone_before, b, ɹ, 0.98).
weight(phone_before, b, ʌ, 0.90).
weight(phone_before, d, aɪ, 1.10).
weight(phone_before, d, aʊ, 0.93).
weight(phone_before, d, b, 0.95).
weight(phone_before, d, f, 1.03).
weight(phone_before, d, j, 0.89).
weight(phone_before, d, l, 0.96).
weight(phone_before, d, oʊ, 0.97).
weight(phone_before, d, u, 1.02).
weight(phone_before, d, v, 1.02).
weight(phone_before, d, w, 1.02).
weight(phone_before, d, z, 0.94).
weight(phone_before, d, ð, 0.88).
weight(phone_before, d, ɔ, 1.09).
weight(phone_before, d, ɚ, 0.96).
weight(phone_before, d, ɛ, 0.96).
weight(phone_before, d, ɡ, 1.04).
weight(phone_before, d, ɹ, 1.05).
weight(phone_before, dʒ, d, 0.95).
weight(phone_before, dʒ, ɔɪ, 0.97).
weight(phone_before, dʒ, ə, 1.09).
weight(phone_before, dʒ, ɛ, 1.03).
weight(phone_before, dʒ, ʌ, 0.98).
weight(phone_before, eɪ, dʒ, 0.92).
weight(phone_before, eɪ, k, 0.95).
weight(phone_before, eɪ, l, 0.92).
weight(phone_before, eɪ, n, 0.97).
weight(phone_before, eɪ, w, 1.02).
weight(phone_before, eɪ, z, 1.05).
weight(phone_before, eɪ, ɚ, 0.98).
weight(phone_before, f, aɪ, 0.92).
weight(phone_before, f, eɪ, 0.97).
weight(phone_before, f, j, 1.06).
weight(phone_before, f, l, 0.94).
weight(phone_before, f, t, 1.18).
weight(phone_before, f, æ, 1.03).
weight(phone_before, f, ɑ, 1.12).
weight(phone_before, f, ɔ, 0.91).
weight(phone_before, f, ə, 1.03).
weight(phone_before, f, ɚ, 0.85).
weight(phone_before, f, ɛ, 1.05).
weight(phone_before, f, ɝ, 1.04).
weight(phone_before, f, ɪ, 1.05).
weight(phone_before, f, ɹ, 0.90).
weight(phone_before, h, aɪ, 1.12).
weight(phone_before, h, aʊ, 0.97).
weight(phone_before, h, oʊ, 0.98).
weight(phone_before, h, u, 0.96).
weight(phone_before, h, æ, 0.92).
weight(phone_before, h, ɑ, 0.88).
weight(phone_before, h, ɪ, 0.94).
weight(phone_before, h, ʌ, 0.97).
weight(phone_before, i, b, 1.02).
weight(phone_before, i, f, 1.05).
weight(phone_before, i, h, 0.89).
weight(phone_before, i, k, 0.96).
weight(phone_before, i, l, 1.02).
weight(phone_before, i, m, 1.03).
weight(phone_before, i, n, 0.97).
weight(phone_before, i, p, 1.06).
weight(phone_before, i, tʃ, 1.03).
weight(phone_before, i, v, 1.07).
weight(phone_before, i, w, 0.98).
weight(phone_before, i, z, 0.93).
weight(phone_before, i, æ, 0.92).
weight(phone_before, i, ə, 1.04).
weight(phone_before, i, ɛ, 0.91).
weight(phone_before, i, ɡ, 0.93).
weight(phone_before, i, ɪ, 0.88).
weight(phone_before, i, ɹ, 1.13).
weight(phone_before, i, θ, 1.05).
weight(phone_before, j, u, 0.89).
weight(phone_before, j, ɔ, 0.89).
weight(phone_before, j, ə, 1.04).
weight(phone_before, j, ɛ, 1.03).
weight(phone_before, k, eɪ, 0.97).
weight(phone_before, k, i, 0.96).
weight(phone_before, k, j, 0.93).
weight(phone_before, k, l, 0.87).
weight(phone_before, k, s, 0.93).
weight(phone_before, k, t, 1.07).
weight(phone_before, k, w, 0.87).
weight(phone_before, k, æ, 0.97).
weight(phone_before, k, ɑ, 1.06).
weight(phone_before, k, ɔ, 0.94).
weight(phone_before, k, ə, 0.97).
weight(phone_before, k, ɛ, 1.11).
weight(phone_before, k, ɪ, 1.08).
weight(phone_before, k, ɹ, 0.96).
weight(phone_before, k, ʃ, 0.98).
weight(phone_before, k, ʊ, 0.98).
weight(phone_before, k, ʌ, 0.97).
weight(phone_before, l, aɪ, 1.05).
weight(phone_before, l, aʊ, 1.06).
weight(phone_before, l, d, 1.12).
weight(phone_before, l, eɪ, 0.95).
weight(phone_before, l, f, 1.05).
weight(phone_before, l, j, 1.05).
weight(phone_before, l, m, 1.02).
weight(phone_before, l, oʊ, 0.97).
weight(phone_before, l, t, 1.09).
weight(phone_before, l, u, 0.95).
weight(phone_before, l, v, 0.98).
weight(phone_before, l, æ, 1.03).
weight(phone_before, l, ɑ, 1.03).
weight(phone_before, l, ɔ, 1.08).
weight(phone_before, l, ə, 0.92).
weight(phone_before, l, ɛ, 0.97).
weight(phone_before, l, ɪ, 0.92).
weight(phone_before, l, ɹ, 1.08).
weight(phone_before, l, ʊ, 0.93).
weight(phone_before, l, ʌ, 1.04).
weight(phone_before, m, b, 0.95).
weight(phone_before, m, d, 1.07).
weight(phone_before, m, eɪ, 0.98).
weight(phone_before, m, f, 0.97).
weight(phone_before, m, i, 0.96).
weight(phone_before, m, oʊ, 0.95).
weight(phone_before, m, p, 0.90).
weight(phone_before, m, s, 1.03).
weight(phone_before, m, t, 0.97).
weight(phone_before, m, u, 0.97).
weight(phone_before, m, w, 0.95).
weight(phone_before, m, z, 1.03).
weight(phone_before, m, æ, 1.02).
weight(phone_before, m, ð, 0.97).
weight(phone_before, m, ɑ, 0.92).
weight(phone_before, m, ɔ, 1.02).
weight(phone_before, m, ə, 0.98).
weight(phone_before, m, ɚ, 0.98).
weight(phone_before, m, ɛ, 1.12).
weight(phone_before, m, ɪ, 0.96).
weight(phone_before, n, aɪ, 0.98).
weight(phone_before, n, d, 0.91).
weight(phone_before, n, dʒ, 0.94).
weight(phone_before, n, f, 0.98).
weight(phone_before, n, h, 1.06).
weight(phone_before, n, i, 1.03).
weight(phone_before, n, k, 1.07).
weight(phone_before, n, l, 0.96).
weight(phone_before, n, m, 0.98).
weight(phone_before, n, oʊ, 1.07).
weight(phone_before, n, t, 1.05).
weight(phone_before, n, tʃ, 0.98).
weight(phone_before, n, u, 1.01).
weight(phone_before, n, w, 1.09).
weight(phone_before, n, z, 0.98).
weight(phone_before, n, ð, 0.88).
weight(phone_before, n, ɑ, 1.05).
weight(phone_before, n, ɔ, 0.97).
weight(phone_before, n, ə, 1.14).
weight(phone_before, n, ɚ, 0.98).
weight(phone_before, n, ɛ, 0.96).
weight(phone_before, n, ɪ, 1.05).
weight(phone_before, n, ɹ, 0.98).
weight(phone_before, n, ʃ, 0.96).
weight(phone_before, n, ʌ, 1.04).
weight(phone_before, oʊ, b, 0.96).
weight(phone_before, oʊ, l, 1.19).
weight(phone_before, oʊ, m, 1.07).
weight(phone_before, oʊ, n, 0.93).
weight(phone_before, oʊ, s, 0.95).
weight(phone_before, oʊ, w, 1.02).
weight(phone_before, oʊ, z, 1.05).
weight(phone_before, p, aʊ, 0.97).
weight(phone_before, p, eɪ, 1.05).
weight(phone_before, p, i, 1.02).
weight(phone_before, p, l, 0.91).
weight(phone_before, p, s, 0.94).
weight(phone_before, p, ɑ, 0.87).
weight(phone_before, p, ə, 1.02).
weight(phone_before, p, ɚ, 0.94).
weight(phone_before, p, ɛ, 0.95).
weight(phone_before, p, ɪ, 1.05).
weight(phone_before, p, ɹ, 0.89).
weight(phone_before, s, b, 1.07).
weight(phone_before, s, eɪ, 1.01).
weight(phone_before, s, f, 0.89).
weight(phone_before, s, h, 0.96).
weight(phone_before, s, i, 1.02).
weight(phone_before, s, k, 0.95).
weight(phone_before, s, l, 1.03).
weight(phone_before, s, t, 0.87).
weight(phone_before, s, w, 0.97).
weight(phone_before, s, æ, 0.97).
weight(phone_before, s, ð, 1.05).
weight(phone_before, s, ɑ, 1.03).
weight(phone_before, s, ɔ, 1.02).
weight(phone_before, s, ə, 1.03).
weight(phone_before, s, ɚ, 0.96).
weight(phone_before, s, ɛ, 0.97).
weight(phone_before, s, ɝ, 0.89).
weight(phone_before, s, ɪ, 0.93).
weight(phone_before, s, ʌ, 0.95).
weight(phone_before, t, aɪ, 1.06).
weight(phone_before, t, b, 1.06).
weight(phone_before, t, d, 0.94).
weight(phone_before, t, eɪ, 0.97).
weight(phone_before, t, f, 0.98).
weight(phone_before, t, h, 0.97).
weight(phone_before, t, j, 1.03).
weight(phone_before, t, l, 1.10).
weight(phone_before, t, p, 1.06).
weight(phone_before, t, s, 0.98).
weight(phone_before, t, t, 0.92).
weight(phone_before, t, u, 0.94).
weight(phone_before, t, w, 1.18).
weight(phone_before, t, æ, 1.07).
weight(phone_before, t, ɑ, 1.05).
weight(phone_before, t, ɔ, 0.98).
weight(phone_before, t, ɚ, 0.98).
weight(phone_before, t, ɝ, 1.02).
weight(phone_before, t, ɪ, 0.97).
weight(phone_before, t, ɹ, 0.97).
weight(phone_before, t, ʊ, 1.07).
weight(phone_before, t, ʌ, 1.03).
weight(phone_before, tʃ, ɚ, 0.97).
weight(phone_before, u, h, 0.94).
weight(phone_before, u, j, 0.97).
weight(phone_before, u, l, 1.06).
weight(phone_before, u, n, 1.03).
weight(phone_before, u, s, 1.05).
weight(phone_before, u, t, 1.03).
weight(phone_before, u, v, 0.98).
weight(phone_before, u, z, 0.97).
weight(phone_before, u, ð, 1.02).
weight(phone_before, u, ɪ, 1.07).
weight(phone_before, v, aɪ, 0.95).
weight(phone_before, v, d, 1.04).
weight(phone_before, v, eɪ, 1.11).
weight(phone_before, v, h, 1.03).
weight(phone_before, v, k, 1.03).
weight(phone_before, v, m, 1.02).
weight(phone_before, v, s, 0.96).
weight(phone_before, v, z, 1.02).
weight(phone_before, v, ð, 0.91).
weight(phone_before, v, ɚ, 0.92).
weight(phone_before, v, ɛ, 1.01).
weight(phone_before, v, ɪ, 1.05).
weight(phone_before, w, eɪ, 0.96).
weight(phone_before, w, i, 1.03).
weight(phone_before, w, ɑ, 0.91).
weight(phone_before, w, ɔ, 1.12).
weight(phone_before, w, ɛ, 0.95).
weight(phone_before, w, ɝ, 0.91).
weight(phone_before, w, ɪ, 1.04).
weight(phone_before, w, ʊ, 0.97).
weight(phone_before, w, ʌ, 0.94).
weight(phone_before, z, aɪ, 1.04).
weight(phone_before, z, b, 1.03).
weight(phone_before, z, d, 0.90).
weight(phone_before, z, f, 0.79).
weight(phone_before, z, h, 0.98).
weight(phone_before, z, k, 0.98).
weight(phone_before, z, l, 0.96).
weight(phone_before, z, n, 0.93).
weight(phone_before, z, p, 1.04).
weight(phone_before, z, s, 1.04).
weight(phone_before, z, t, 0.95).
weight(phone_before, z, w, 0.95).
weight(phone_before, z, ð, 1.10).
weight(phone_before, z, ə, 0.97).
weight(phone_before, z, ɛ, 1.02).
weight(phone_before, z, ɪ, 0.98).
weight(phone_before, z, ɹ, 1.04).
weight(phone_before, æ, b, 0.97).
weight(phone_before, æ, f, 0.93).
weight(phone_before, æ, k, 1.05).
weight(phone_before, æ, l, 1.02).
weight(phone_before, æ, m, 0.98).
weight(phone_before, æ, n, 0.89).
weight(phone_before, æ, p, 0.94).
weight(phone_before, æ, t, 0.98).
weight(phone_before, æ, ŋ, 0.96).
weight(phone_before, æ, ʃ, 1.02).
weight(phone_before, ð, eɪ, 0.90).
weight(phone_before, ð, i, 0.95).
weight(phone_before, ð, ð, 0.98).
weight(phone_before, ð, ə, 1.03).
weight(phone_before, ð, ɚ, 1.07).
weight(phone_before, ð, ɛ, 0.93).
weight(phone_before, ð, ɪ, 0.96).
weight(phone_before, ŋ, h, 0.96).
weight(phone_before, ŋ, k, 0.86).
weight(phone_before, ŋ, t, 0.93).
weight(phone_before, ŋ, w, 0.95).
weight(phone_before, ŋ, ð, 0.94).
weight(phone_before, ŋ, ə, 0.97).
weight(phone_before, ŋ, ɡ, 0.93).
weight(phone_before, ɑ, k, 1.03).
weight(phone_before, ɑ, l, 1.05).
weight(phone_before, ɑ, m, 0.98).
weight(phone_before, ɑ, n, 1.04).
weight(phone_before, ɑ, ɹ, 1.02).
weight(phone_before, ɔ, f, 1.06).
weight(phone_before, ɔ, l, 0.81).
weight(phone_before, ɔ, n, 1.11).
weight(phone_before, ɔ, s, 1.03).
weight(phone_before, ɔ, ŋ, 0.96).
weight(phone_before, ɔ, ɹ, 0.84).
weight(phone_before, ə, b, 1.02).
weight(phone_before, ə, d, 1.04).
weight(phone_before, ə, f, 0.98).
weight(phone_before, ə, h, 1.05).
weight(phone_before, ə, m, 1.02).
weight(phone_before, ə, n, 1.06).
weight(phone_before, ə, p, 1.04).
weight(phone_before, ə, s, 0.95).
weight(phone_before, ə, t, 1.06).
weight(phone_before, ə, tʃ, 1.04).
weight(phone_before, ə, v, 1.09).
weight(phone_before, ə, w, 1.06).
weight(phone_before, ə, z, 0.98).
weight(phone_before, ə, ð, 1.02).
weight(phone_before, ə, ɡ, 0.99).
weight(phone_before, ə, ɹ, 1.02).
weight(phone_before, ɚ, b, 1.02).
weight(phone_before, ɚ, d, 1.03).
weight(phone_before, ɚ, h, 0.98).
weight(phone_before, ɚ, i, 1.05).
weight(phone_before, ɚ, k, 0.94).
weight(phone_before, ɚ, n, 1.05).
weight(phone_before, ɚ, t, 1.06).
weight(phone_before, ɚ, w, 1.03).
weight(phone_before, ɚ, z, 1.05).
weight(phone_before, ɚ, ð, 1.03).
weight(phone_before, ɚ, ɔ, 1.03).
weight(phone_before, ɚ, ə, 0.97).
weight(phone_before, ɛ, f, 0.98).
weight(phone_before, ɛ, k, 1.03).
weight(phone_before, ɛ, l, 1.01).
weight(phone_before, ɛ, m, 1.06).
weight(phone_before, ɛ, s, 0.98).
weight(phone_before, ɛ, t, 0.88).
weight(phone_before, ɛ, v, 1.02).
weight(phone_before, ɛ, ɡ, 1.02).
weight(phone_before, ɛ, ɹ, 1.07).
weight(phone_before, ɛ, ʃ, 1.02).
weight(phone_before, ɝ, l, 1.02).
weight(phone_before, ɝ, n, 0.98).
weight(phone_before, ɡ, l, 1.04).
weight(phone_before, ɡ, oʊ, 0.92).
weight(phone_before, ɡ, s, 0.97).
weight(phone_before, ɡ, æ, 0.96).
weight(phone_before, ɡ, ə, 0.98).
weight(phone_before, ɡ, ɚ, 1.05).
weight(phone_before, ɡ, ɛ, 1.10).
weight(phone_before, ɡ, ɪ, 1.04).
weight(phone_before, ɡ, ɹ, 0.96).
weight(phone_before, ɪ, d, 1.02).
weight(phone_before, ɪ, f, 1.02).
weight(phone_before, ɪ, n, 1.10).
weight(phone_before, ɪ, s, 0.98).
weight(phone_before, ɪ, t, 1.04).
weight(phone_before, ɪ, tʃ, 0.98).
weight(phone_before, ɪ, z, 1.09).
weight(phone_before, ɪ, ð, 1.07).
weight(phone_before, ɪ, ŋ, 1.06).
weight(phone_before, ɪ, ɑ, 1.06).
weight(phone_before, ɪ, ɡ, 1.06).
weight(phone_before, ɪ, ɹ, 1.03).
weight(phone_before, ɪ, ʃ, 0.97).
weight(phone_before, ɹ, aɪ, 0.98).
weight(phone_before, ɹ, aʊ, 1.02).
weight(phone_before, ɹ, d, 1.07).
weight(phone_before, ɹ, dʒ, 1.03).
weight(phone_before, ɹ, eɪ, 0.95).
weight(phone_before, ɹ, f, 1.04).
weight(phone_before, ɹ, k, 1.05).
weight(phone_before, ɹ, l, 1.06).
weight(phone_before, ɹ, m, 1.03).
weight(phone_before, ɹ, n, 1.03).
weight(phone_before, ɹ, oʊ, 0.93).
weight(phone_before, ɹ, p, 1.03).
weight(phone_before, ɹ, s, 1.03).
weight(phone_before, ɹ, t, 0.98).
weight(phone_before, ɹ, u, 1.04).
weight(phone_before, ɹ, w, 1.04).
weight(phone_before, ɹ, z, 1.07).
weight(phone_before, ɹ, ð, 1.04).
weight(phone_before, ɹ, ɑ, 0.97).
weight(phone_before, ɹ, ɔ, 0.94).
weight(phone_before, ɹ, ə, 0.91).
weight(phone_before, ɹ, ɚ, 1.20).
weight(phone_before, ɹ, ɛ, 1.05).
weight(phone_before, ɹ, ɡ, 0.98).
weight(phone_before, ɹ, ɪ, 0.93).
weight(phone_before, ɹ, ʌ, 0.96).
weight(phone_before, ɹ, θ, 1.10).
weight(phone_before, ʃ, i, 0.90).
weight(phone_before, ʃ, ə, 0.90).
weight(phone_before, ʃ, ɪ, 1.04).
weight(phone_before, ʊ, k, 0.92).
weight(phone_before, ʊ, l, 1.04).
weight(phone_before, ʊ, ɹ, 1.05).
weight(phone_before, ʌ, b, 1.02).
weight(phone_before, ʌ, d, 0.98).
weight(phone_before, ʌ, m, 1.03).
weight(phone_before, ʌ, n, 0.99).
weight(phone_before, ʌ, p, 1.03).
weight(phone_before, ʌ, s, 1.05).
weight(phone_before, ʌ, t, 0.98).
weight(phone_before, ʒ, ə, 0.98).
weight(phone_before, θ, ɔ, 0.97).
weight(phone_before, θ, ɝ, 1.08).
weight(phone_before, θ, ɪ, 1.11).
weight(phone_before, θ, ɹ, 1.03).
weight(place_in_syllable, aɪ, nucleus, 0.94).
weight(place_in_syllable, aʊ, nucleus, 0.89).
weight(place_in_syllable, b, coda, 1.06).
weight(place_in_syllable, b, onset, 0.97).
weight(place_in_syllable, d, coda, 1.02).
weight(place_in_syllable, d, onset, 0.95).
weight(place_in_syllable, dʒ, coda, 1.07).
weight(place_in_syllable, dʒ, onset, 0.97).
weight(place_in_syllable, eɪ, nucleus, 0.95).
weight(place_in_syllable, f, coda, 0.94).
weight(place_in_syllable, i, nucleus, 0.95).
weight(place_in_syllable, j, onset, 1.02).
weight(place_in_syllable, k, coda, 0.95).
weight(place_in_syllable, l, coda, 1.02).
weight(place_in_syllable, l, onset, 0.88).
weight(place_in_syllable, m, coda, 0.97).
weight(place_in_syllable, m, onset, 1.02).
weight(place_in_syllable, n, coda, 1.04).
weight(place_in_syllable, n, onset, 1.03).
weight(place_in_syllable, oʊ, nucleus, 0.93).
weight(place_in_syllable, p, coda, 0.93).
weight(place_in_syllable, t, coda, 0.84).
weight(place_in_syllable, t, onset, 1.23).
weight(place_in_syllable, tʃ, onset, 1.05).
weight(place_in_syllable, v, coda, 1.02).
weight(place_in_syllable, z, onset, 0.96).
weight(place_in_syllable, ð, coda, 1.04).
weight(place_in_syllable, ð, onset, 1.03).
weight(place_in_syllable, ŋ, coda, 0.97).
weight(place_in_syllable, ɑ, nucleus, 1.13).
weight(place_in_syllable, ɔ, nucleus, 1.06).
weight(place_in_syllable, ɔɪ, nucleus, 0.85).
weight(place_in_syllable, ə, nucleus, 1.11).
weight(place_in_syllable, ɚ, nucleus, 1.05).
weight(place_in_syllable, ɝ, nucleus, 0.90).
weight(place_in_syllable, ɡ, onset, 0.94).
weight(place_in_syllable, ɪ, nucleus, 1.10).
weight(place_in_syllable, ɹ, coda, 1.05).
weight(place_in_syllable, ɹ, onset, 0.86).
weight(place_in_syllable, ʃ, coda, 0.94).
weight(place_in_syllable, ʃ, onset, 1.07).
weight(place_in_syllable, ʊ, nucleus, 1.03).
weight(place_in_syllable, ʌ, nucleus, 1.05).
weight(place_in_syllable, ʒ, onset, 0.97).
weight(place_in_syllable, θ, coda, 0.97).
weight(place_in_syllable, θ, onset, 0.94).
weight(place_in_word, aɪ, 'stressed final', 0.94).
weight(place_in_word, aɪ, 'stressed initial', 0.95).
weight(place_in_word, aɪ, 'stressed medial', 1.02).
weight(place_in_word, aɪ, 'unstressed initial', 1.13).
weight(place_in_word, aɪ, 'unstressed medial', 0.92).
weight(place_in_word, aʊ, 'stressed final', 0.92).
weight(place_in_word, aʊ, 'stressed initial', 0.96).
weight(place_in_word, aʊ, 'unstressed initial', 0.93).
weight(place_in_word, b, 'stressed final', 1.03).
weight(place_in_word, b, 'stressed medial', 1.02).
weight(place_in_word, b, 'unstressed initial', 1.02).
weight(place_in_word, b, 'unstressed medial', 0.96).
weight(place_in_word, d, 'stressed final', 0.97).
weight(place_in_word, d, 'stressed initial', 1.07).
weight(place_in_word, d, 'stressed medial', 0.95).
weight(place_in_word, d, 'unstressed final', 1.10).
weight(place_in_word, d, 'unstressed initial', 1.03).
weight(place_in_word, d, 'unstressed medial', 0.87).
weight(place_in_word, dʒ, 'stressed final', 0.98).
weight(place_in_word, dʒ, 'stressed initial', 1.03).
weight(place_in_word, dʒ, 'unstressed final', 1.04).
weight(place_in_word, dʒ, 'unstressed medial', 0.98).
weight(place_in_word, eɪ, 'stressed initial', 1.03).
weight(place_in_word, eɪ, 'stressed medial', 0.94).
weight(place_in_word, eɪ, 'unstressed medial', 0.97).
weight(place_in_word, f, 'stressed final', 0.98).
weight(place_in_word, f, 'stressed medial', 0.93).
weight(place_in_word, f, 'unstressed initial', 1.07).
weight(place_in_word, f, 'unstressed medial', 0.94).
weight(place_in_word, h, 'stressed initial', 1.08).
weight(place_in_word, h, 'stressed medial', 0.99).
weight(place_in_word, h, 'unstressed initial', 0.93).
weight(place_in_word, i, 'stressed final', 0.90).
weight(place_in_word, i, 'stressed initial', 1.17).
weight(place_in_word, i, 'stressed medial', 0.99).
weight(place_in_word, i, 'unstressed final', 0.97).
weight(place_in_word, i, 'unstressed medial', 0.95).
weight(place_in_word, j, 'stressed initial', 1.13).
weight(place_in_word, j, 'stressed medial', 0.94).
weight(place_in_word, k, 'stressed final', 1.03).
weight(place_in_word, k, 'stressed medial', 0.93).
weight(place_in_word, l, 'stressed final', 1.06).
weight(place_in_word, l, 'stressed medial', 0.90).
weight(place_in_word, l, 'unstressed final', 0.97).
weight(place_in_word, l, 'unstressed medial', 1.03).
weight(place_in_word, m, 'stressed final', 1.04).
weight(place_in_word, m, 'stressed medial', 0.95).
weight(place_in_word, m, 'unstressed initial', 0.97).
weight(place_in_word, m, 'unstressed medial', 1.01).
weight(place_in_word, n, 'stressed final', 1.04).
weight(place_in_word, n, 'stressed initial', 1.10).
weight(place_in_word, n, 'stressed medial', 0.90).
weight(place_in_word, n, 'unstressed final', 1.10).
weight(place_in_word, n, 'unstressed medial', 0.94).
weight(place_in_word, oʊ, 'stressed initial', 0.99).
weight(place_in_word, oʊ, 'unstressed initial', 0.97).
weight(place_in_word, oʊ, 'unstressed medial', 0.99).
weight(place_in_word, p, 'stressed final', 0.98).
weight(place_in_word, p, 'stressed medial', 1.00).
weight(place_in_word, p, 'unstressed final', 1.03).
weight(place_in_word, p, 'unstressed initial', 1.05).
weight(place_in_word, p, 'unstressed medial', 0.90).
weight(place_in_word, s, 'stressed final', 0.96).
weight(place_in_word, s, 'stressed initial', 1.03).
weight(place_in_word, s, 'stressed medial', 0.97).
weight(place_in_word, s, 'unstressed final', 0.99).
weight(place_in_word, t, 'stressed final', 0.91).
weight(place_in_word, t, 'stressed initial', 1.17).
weight(place_in_word, t, 'stressed medial', 1.06).
weight(place_in_word, t, 'unstressed final', 0.97).
weight(place_in_word, t, 'unstressed initial', 1.27).
weight(place_in_word, t, 'unstressed medial', 0.74).
weight(place_in_word, tʃ, 'stressed final', 1.03).
weight(place_in_word, tʃ, 'stressed initial', 1.03).
weight(place_in_word, tʃ, 'stressed medial', 0.96).
weight(place_in_word, u, 'stressed final', 0.96).
weight(place_in_word, u, 'stressed medial', 0.95).
weight(place_in_word, u, 'unstressed final', 1.02).
weight(place_in_word, u, 'unstressed medial', 0.97).
weight(place_in_word, v, 'stressed final', 1.07).
weight(place_in_word, v, 'stressed medial', 0.96).
weight(place_in_word, w, 'stressed initial', 1.06).
weight(place_in_word, w, 'stressed medial', 0.95).
weight(place_in_word, w, 'unstressed initial', 1.07).
weight(place_in_word, w, 'unstressed medial', 0.93).
weight(place_in_word, z, 'stressed final', 0.97).
weight(place_in_word, z, 'stressed medial', 0.98).
weight(place_in_word, z, 'unstressed final', 1.03).
weight(place_in_word, æ, 'stressed initial', 0.95).
weight(place_in_word, æ, 'stressed medial', 1.11).
weight(place_in_word, æ, 'unstressed initial', 0.87).
weight(place_in_word, æ, 'unstressed medial', 1.08).
weight(place_in_word, ð, 'stressed initial', 0.98).
weight(place_in_word, ð, 'unstressed initial', 1.05).
weight(place_in_word, ð, 'unstressed medial', 0.97).
weight(place_in_word, ŋ, 'stressed final', 1.12).
weight(place_in_word, ŋ, 'stressed medial', 0.90).
weight(place_in_word, ŋ, 'unstressed final', 0.97).
weight(place_in_word, ɑ, 'stressed initial', 0.91).
weight(place_in_word, ɑ, 'stressed medial', 0.86).
weight(place_in_word, ɑ, 'unstressed medial', 0.92).
weight(place_in_word, ɔ, 'stressed final', 1.06).
weight(place_in_word, ɔ, 'stressed initial', 0.86).
weight(place_in_word, ɔ, 'stressed medial', 1.09).
weight(place_in_word, ɔ, 'unstressed initial', 1.04).
weight(place_in_word, ɔ, 'unstressed medial', 1.03).
weight(place_in_word, ɔɪ, 'stressed final', 0.93).
weight(place_in_word, ɔɪ, 'stressed medial', 0.94).
weight(place_in_word, ə, 'unstressed initial', 1.20).
weight(place_in_word, ə, 'unstressed medial', 0.92).
weight(place_in_word, ɚ, 'unstressed final', 0.94).
weight(place_in_word, ɚ, 'unstressed initial', 1.26).
weight(place_in_word, ɚ, 'unstressed medial', 0.89).
weight(place_in_word, ɛ, 'stressed initial', 1.09).
weight(place_in_word, ɛ, 'unstressed initial', 0.92).
weight(place_in_word, ɝ, 'stressed final', 0.96).
weight(place_in_word, ɝ, 'stressed initial', 1.04).
weight(place_in_word, ɝ, 'stressed medial', 0.90).
weight(place_in_word, ɡ, 'unstressed medial', 0.93).
weight(place_in_word, ɪ, 'stressed initial', 1.14).
weight(place_in_word, ɹ, 'stressed final', 1.06).
weight(place_in_word, ɹ, 'stressed initial', 0.94).
weight(place_in_word, ɹ, 'stressed medial', 0.94).
weight(place_in_word, ɹ, 'unstressed initial', 0.88).
weight(place_in_word, ɹ, 'unstressed medial', 1.04).
weight(place_in_word, ʃ, 'stressed initial', 1.01).
weight(place_in_word, ʃ, 'unstressed medial', 0.93).
weight(place_in_word, ʊ, 'stressed medial', 1.02).
weight(place_in_word, ʌ, 'stressed initial', 1.08).
weight(place_in_word, ʌ, 'stressed medial', 0.97).
weight(place_in_word, θ, 'stressed final', 0.97).
weight(place_in_word, θ, 'stressed medial', 0.94).
weight(preceding_phone, '_', 'final vowel', 1.06).
weight(preceding_phone, '_', 'initial affricate', 0.97).
weight(preceding_phone, '_', 'initial fricative', 1.14).
weight(preceding_phone, '_', 'initial glide', 1.07).
weight(preceding_phone, '_', 'initial rhotic', 0.98).
weight(preceding_phone, '_', 'initial stop', 0.91).
weight(preceding_phone, '_', 'initial vowel', 1.08).
weight(preceding_phone, aɪ, 'final lateral', 1.02).
weight(preceding_phone, aɪ, 'final nasal', 0.92).
weight(preceding_phone, aɪ, 'final stop', 0.98).
weight(preceding_phone, aɪ, 'final vowel', 1.07).
weight(preceding_phone, aɪ, 'initial fricative', 1.03).
weight(preceding_phone, aɪ, 'initial nasal', 1.06).
weight(preceding_phone, aɪ, 'initial stop', 1.10).
weight(preceding_phone, aɪ, 'initial vowel', 1.03).
weight(preceding_phone, aɪ, 'medial fricative', 1.03).
weight(preceding_phone, aɪ, 'medial lateral', 0.90).
weight(preceding_phone, aɪ, 'medial nasal', 0.95).
weight(preceding_phone, aɪ, 'medial stop', 0.96).
weight(preceding_phone, aɪ, 'medial vowel', 0.97).
weight(preceding_phone, aʊ, 'final vowel', 1.09).
weight(preceding_phone, aʊ, 'initial stop', 1.05).
weight(preceding_phone, aʊ, 'initial vowel', 0.97).
weight(preceding_phone, aʊ, 'medial nasal', 0.94).
weight(preceding_phone, aʊ, 'medial stop', 0.86).
weight(preceding_phone, b, 'final vowel', 1.05).
weight(preceding_phone, b, 'medial lateral', 1.02).
weight(preceding_phone, b, 'medial rhotic', 0.98).
weight(preceding_phone, b, 'medial vowel', 1.07).
weight(preceding_phone, d, 'final fricative', 0.94).
weight(preceding_phone, d, 'final vowel', 1.06).
weight(preceding_phone, d, 'initial affricate', 0.92).
weight(preceding_phone, d, 'initial fricative', 0.91).
weight(preceding_phone, d, 'initial lateral', 0.97).
weight(preceding_phone, d, 'initial rhotic', 0.93).
weight(preceding_phone, d, 'initial stop', 0.97).
weight(preceding_phone, d, 'medial fricative', 0.98).
weight(preceding_phone, d, 'medial lateral', 0.99).
weight(preceding_phone, d, 'medial rhotic', 1.13).
weight(preceding_phone, d, 'medial vowel', 1.06).
weight(preceding_phone, dʒ, 'final stop', 0.95).
weight(preceding_phone, dʒ, 'final vowel', 1.02).
weight(preceding_phone, dʒ, 'initial vowel', 0.96).
weight(preceding_phone, dʒ, 'medial vowel', 1.07).
weight(preceding_phone, eɪ, 'final fricative', 0.94).
weight(preceding_phone, eɪ, 'final nasal', 0.92).
weight(preceding_phone, eɪ, 'final stop', 0.94).
weight(preceding_phone, eɪ, 'initial glide', 1.02).
weight(preceding_phone, eɪ, 'initial stop', 1.07).
weight(preceding_phone, eɪ, 'medial affricate', 0.95).
weight(preceding_phone, eɪ, 'medial fricative', 0.99).
weight(preceding_phone, eɪ, 'medial nasal', 1.02).
weight(preceding_phone, eɪ, 'medial stop', 0.98).
weight(preceding_phone, f, 'final stop', 1.05).
weight(preceding_phone, f, 'final vowel', 0.88).
weight(preceding_phone, f, 'initial fricative', 1.04).
weight(preceding_phone, f, 'medial glide', 1.02).
weight(preceding_phone, f, 'medial lateral', 0.94).
weight(preceding_phone, f, 'medial rhotic', 0.90).
weight(preceding_phone, f, 'medial stop', 1.11).
weight(preceding_phone, f, 'medial vowel', 0.98).
weight(preceding_phone, h, 'final vowel', 0.91).
weight(preceding_phone, h, 'medial vowel', 0.80).
weight(preceding_phone, i, 'final affricate', 1.06).
weight(preceding_phone, i, 'final fricative', 1.03).
weight(preceding_phone, i, 'final lateral', 1.06).
weight(preceding_phone, i, 'final stop', 0.97).
weight(preceding_phone, i, 'final vowel', 0.98).
weight(preceding_phone, i, 'initial glide', 1.06).
weight(preceding_phone, i, 'initial lateral', 0.93).
weight(preceding_phone, i, 'initial nasal', 1.05).
weight(preceding_phone, i, 'initial rhotic', 0.97).
weight(preceding_phone, i, 'initial stop', 1.06).
weight(preceding_phone, i, 'initial vowel', 0.97).
weight(preceding_phone, i, 'medial fricative', 0.94).
weight(preceding_phone, i, 'medial lateral', 1.03).
weight(preceding_phone, i, 'medial nasal', 0.96).
weight(preceding_phone, i, 'medial stop', 0.95).
weight(preceding_phone, i, 'medial vowel', 0.98).
weight(preceding_phone, j, 'final vowel', 1.06).
weight(preceding_phone, j, 'medial vowel', 0.84).
weight(preceding_phone, k, 'final fricative', 1.03).
weight(preceding_phone, k, 'final stop', 1.04).
weight(preceding_phone, k, 'final vowel', 1.04).
weight(preceding_phone, k, 'initial fricative', 0.95).
weight(preceding_phone, k, 'initial stop', 1.04).
weight(preceding_phone, k, 'medial fricative', 0.92).
weight(preceding_phone, k, 'medial glide', 0.80).
weight(preceding_phone, k, 'medial lateral', 0.87).
weight(preceding_phone, k, 'medial rhotic', 0.95).
weight(preceding_phone, k, 'medial stop', 1.02).
weight(preceding_phone, k, 'medial vowel', 0.91).
weight(preceding_phone, l, 'final fricative', 1.08).
weight(preceding_phone, l, 'final vowel', 0.94).
weight(preceding_phone, l, 'initial fricative', 1.04).
weight(preceding_phone, l, 'initial glide', 1.05).
weight(preceding_phone, l, 'initial nasal', 1.04).
weight(preceding_phone, l, 'initial vowel', 0.98).
weight(preceding_phone, l, 'medial fricative', 0.96).
weight(preceding_phone, l, 'medial rhotic', 1.09).
weight(preceding_phone, l, 'medial stop', 1.19).
weight(preceding_phone, l, 'medial vowel', 0.91).
weight(preceding_phone, m, 'final fricative', 1.03).
weight(preceding_phone, m, 'final stop', 0.98).
weight(preceding_phone, m, 'final vowel', 0.98).
weight(preceding_phone, m, 'initial fricative', 0.95).
weight(preceding_phone, m, 'initial glide', 0.95).
weight(preceding_phone, m, 'initial stop', 1.02).
weight(preceding_phone, m, 'initial vowel', 0.93).
weight(preceding_phone, m, 'medial fricative', 0.98).
weight(preceding_phone, m, 'medial stop', 0.88).
weight(preceding_phone, m, 'medial vowel', 0.98).
weight(preceding_phone, n, 'final affricate', 0.94).
weight(preceding_phone, n, 'final fricative', 1.02).
weight(preceding_phone, n, 'final stop', 1.02).
weight(preceding_phone, n, 'final vowel', 1.08).
weight(preceding_phone, n, 'initial fricative', 0.93).
weight(preceding_phone, n, 'initial glide', 1.11).
weight(preceding_phone, n, 'initial stop', 0.94).
weight(preceding_phone, n, 'initial vowel', 1.07).
weight(preceding_phone, n, 'medial fricative', 0.92).
weight(preceding_phone, n, 'medial lateral', 0.96).
weight(preceding_phone, n, 'medial vowel', 0.98).
weight(preceding_phone, oʊ, 'final fricative', 1.02).
weight(preceding_phone, oʊ, 'final stop', 0.98).
weight(preceding_phone, oʊ, 'initial fricative', 1.02).
weight(preceding_phone, oʊ, 'initial glide', 1.02).
weight(preceding_phone, oʊ, 'initial stop', 1.03).
weight(preceding_phone, oʊ, 'initial vowel', 1.01).
weight(preceding_phone, oʊ, 'medial fricative', 1.03).
weight(preceding_phone, oʊ, 'medial lateral', 1.19).
weight(preceding_phone, oʊ, 'medial stop', 0.97).
weight(preceding_phone, oʊ, 'medial vowel', 0.96).
weight(preceding_phone, p, 'final fricative', 0.95).
weight(preceding_phone, p, 'final stop', 0.98).
weight(preceding_phone, p, 'initial fricative', 1.05).
weight(preceding_phone, p, 'initial stop', 0.95).
weight(preceding_phone, p, 'medial lateral', 0.91).
weight(preceding_phone, p, 'medial rhotic', 0.89).
weight(preceding_phone, p, 'medial stop', 0.98).
weight(preceding_phone, s, 'final stop', 1.13).
weight(preceding_phone, s, 'final vowel', 1.03).
weight(preceding_phone, s, 'initial fricative', 0.92).
weight(preceding_phone, s, 'initial glide', 0.95).
weight(preceding_phone, s, 'initial stop', 1.05).
weight(preceding_phone, s, 'initial vowel', 1.04).
weight(preceding_phone, s, 'medial glide', 1.02).
weight(preceding_phone, s, 'medial lateral', 1.05).
weight(preceding_phone, s, 'medial nasal', 0.98).
weight(preceding_phone, s, 'medial stop', 0.75).
weight(preceding_phone, s, 'medial vowel', 1.04).
weight(preceding_phone, t, 'final fricative', 0.83).
weight(preceding_phone, t, 'final vowel', 1.01).
weight(preceding_phone, t, 'initial fricative', 1.02).
weight(preceding_phone, t, 'initial glide', 1.16).
weight(preceding_phone, t, 'initial lateral', 1.11).
weight(preceding_phone, t, 'initial rhotic', 1.04).
weight(preceding_phone, t, 'initial vowel', 1.04).
weight(preceding_phone, t, 'medial glide', 1.05).
weight(preceding_phone, t, 'medial rhotic', 0.94).
weight(preceding_phone, t, 'medial vowel', 0.97).
weight(preceding_phone, tʃ, 'final vowel', 1.05).
weight(preceding_phone, tʃ, 'initial fricative', 0.95).
weight(preceding_phone, tʃ, 'medial vowel', 0.90).
weight(preceding_phone, u, 'final stop', 1.05).
weight(preceding_phone, u, 'final vowel', 0.90).
weight(preceding_phone, u, 'initial fricative', 1.03).
weight(preceding_phone, u, 'initial glide', 0.95).
weight(preceding_phone, u, 'initial nasal', 0.98).
weight(preceding_phone, u, 'initial stop', 1.02).
weight(preceding_phone, u, 'medial nasal', 1.03).
weight(preceding_phone, u, 'medial vowel', 1.07).
weight(preceding_phone, v, 'final fricative', 1.02).
weight(preceding_phone, v, 'final stop', 1.02).
weight(preceding_phone, v, 'final vowel', 1.11).
weight(preceding_phone, v, 'initial fricative', 1.07).
weight(preceding_phone, v, 'initial nasal', 1.04).
weight(preceding_phone, v, 'initial stop', 1.02).
weight(preceding_phone, v, 'initial vowel', 1.05).
weight(preceding_phone, v, 'medial vowel', 1.04).
weight(preceding_phone, w, 'final vowel', 0.95).
weight(preceding_phone, w, 'medial vowel', 0.91).
weight(preceding_phone, z, 'final stop', 0.90).
weight(preceding_phone, z, 'final vowel', 1.11).
weight(preceding_phone, z, 'initial fricative', 0.93).
weight(preceding_phone, z, 'initial glide', 0.93).
weight(preceding_phone, z, 'initial nasal', 0.95).
weight(preceding_phone, z, 'initial rhotic', 1.04).
weight(preceding_phone, z, 'medial vowel', 1.04).
weight(preceding_phone, æ, 'final stop', 0.95).
weight(preceding_phone, æ, 'medial fricative', 0.96).
weight(preceding_phone, æ, 'medial lateral', 1.04).
weight(preceding_phone, æ, 'medial nasal', 0.83).
weight(preceding_phone, ð, 'final vowel', 0.89).
weight(preceding_phone, ð, 'initial fricative', 1.02).
weight(preceding_phone, ŋ, 'initial fricative', 0.96).
weight(preceding_phone, ŋ, 'initial glide', 0.93).
weight(preceding_phone, ŋ, 'initial nasal', 0.95).
weight(preceding_phone, ŋ, 'initial stop', 0.94).
weight(preceding_phone, ŋ, 'initial vowel', 1.03).
weight(preceding_phone, ŋ, 'medial stop', 0.83).
weight(preceding_phone, ɑ, 'final nasal', 1.08).
weight(preceding_phone, ɑ, 'final stop', 1.07).
weight(preceding_phone, ɑ, 'medial nasal', 0.94).
weight(preceding_phone, ɑ, 'medial rhotic', 1.07).
weight(preceding_phone, ɔ, 'final fricative', 1.04).
weight(preceding_phone, ɔ, 'final lateral', 0.91).
weight(preceding_phone, ɔ, 'final nasal', 1.03).
weight(preceding_phone, ɔ, 'final rhotic', 0.94).
weight(preceding_phone, ɔ, 'final stop', 1.06).
weight(preceding_phone, ɔ, 'initial vowel', 1.03).
weight(preceding_phone, ɔ, 'medial fricative', 1.07).
weight(preceding_phone, ɔ, 'medial lateral', 0.89).
weight(preceding_phone, ɔ, 'medial nasal', 1.04).
weight(preceding_phone, ɔ, 'medial rhotic', 0.89).
weight(preceding_phone, ə, 'final fricative', 1.13).
weight(preceding_phone, ə, 'final lateral', 1.05).
weight(preceding_phone, ə, 'final nasal', 1.06).
weight(preceding_phone, ə, 'initial affricate', 1.02).
weight(preceding_phone, ə, 'initial fricative', 1.04).
weight(preceding_phone, ə, 'initial glide', 1.06).
weight(preceding_phone, ə, 'initial lateral', 1.08).
weight(preceding_phone, ə, 'initial nasal', 1.05).
weight(preceding_phone, ə, 'initial rhotic', 1.02).
weight(preceding_phone, ə, 'initial stop', 1.09).
weight(preceding_phone, ə, 'medial lateral', 0.91).
weight(preceding_phone, ə, 'medial nasal', 0.98).
weight(preceding_phone, ə, 'medial stop', 1.04).
weight(preceding_phone, ɚ, 'final fricative', 1.05).
weight(preceding_phone, ɚ, 'final vowel', 1.08).
weight(preceding_phone, ɚ, 'initial glide', 1.05).
weight(preceding_phone, ɚ, 'initial nasal', 1.05).
weight(preceding_phone, ɚ, 'initial stop', 1.07).
weight(preceding_phone, ɚ, 'initial vowel', 0.97).
weight(preceding_phone, ɚ, 'medial nasal', 0.98).
weight(preceding_phone, ɚ, 'medial stop', 0.98).
weight(preceding_phone, ɛ, 'final fricative', 0.97).
weight(preceding_phone, ɛ, 'final lateral', 0.95).
weight(preceding_phone, ɛ, 'final nasal', 0.97).
weight(preceding_phone, ɛ, 'final stop', 0.93).
weight(preceding_phone, ɛ, 'medial fricative', 1.04).
weight(preceding_phone, ɛ, 'medial lateral', 1.07).
weight(preceding_phone, ɛ, 'medial nasal', 1.06).
weight(preceding_phone, ɛ, 'medial rhotic', 1.05).
weight(preceding_phone, ɛ, 'medial stop', 1.02).
weight(preceding_phone, ɝ, 'final fricative', 0.97).
weight(preceding_phone, ɝ, 'final stop', 1.02).
weight(preceding_phone, ɝ, 'initial vowel', 1.05).
weight(preceding_phone, ɝ, 'medial fricative', 0.97).
weight(preceding_phone, ɝ, 'medial lateral', 0.98).
weight(preceding_phone, ɝ, 'medial nasal', 0.98).
weight(preceding_phone, ɡ, 'final vowel', 0.99).
weight(preceding_phone, ɡ, 'medial glide', 1.04).
weight(preceding_phone, ɡ, 'medial lateral', 1.04).
weight(preceding_phone, ɡ, 'medial rhotic', 0.96).
weight(preceding_phone, ɡ, 'medial vowel', 0.98).
weight(preceding_phone, ɪ, 'final affricate', 1.03).
weight(preceding_phone, ɪ, 'final fricative', 1.02).
weight(preceding_phone, ɪ, 'final lateral', 0.91).
weight(preceding_phone, ɪ, 'final nasal', 1.11).
weight(preceding_phone, ɪ, 'final rhotic', 1.05).
weight(preceding_phone, ɪ, 'final stop', 1.09).
weight(preceding_phone, ɪ, 'medial lateral', 1.10).
weight(preceding_phone, ɪ, 'medial nasal', 1.04).
weight(preceding_phone, ɪ, 'medial stop', 1.03).
weight(preceding_phone, ɪ, 'medial vowel', 1.06).
weight(preceding_phone, ɹ, 'final fricative', 1.11).
weight(preceding_phone, ɹ, 'final vowel', 0.91).
weight(preceding_phone, ɹ, 'initial fricative', 1.04).
weight(preceding_phone, ɹ, 'initial glide', 1.06).
weight(preceding_phone, ɹ, 'initial lateral', 1.04).
weight(preceding_phone, ɹ, 'initial stop', 1.13).
weight(preceding_phone, ɹ, 'initial vowel', 0.98).
weight(preceding_phone, ɹ, 'medial fricative', 1.04).
weight(preceding_phone, ɹ, 'medial nasal', 0.97).
weight(preceding_phone, ɹ, 'medial vowel', 0.83).
weight(preceding_phone, ʃ, 'final vowel', 0.93).
weight(preceding_phone, ʃ, 'initial stop', 0.93).
weight(preceding_phone, ʊ, 'final rhotic', 1.03).
weight(preceding_phone, ʊ, 'final stop', 0.96).
weight(preceding_phone, ʊ, 'medial rhotic', 1.02).
weight(preceding_phone, ʊ, 'medial stop', 0.97).
weight(preceding_phone, ʌ, 'final affricate', 1.03).
weight(preceding_phone, ʌ, 'final stop', 1.03).
weight(preceding_phone, ʌ, 'medial stop', 0.97).
weight(preceding_phone, ʒ, 'medial vowel', 0.94).
weight(preceding_phone, θ, 'medial rhotic', 1.03).
weight(preceding_phone, θ, 'medial vowel', 1.10).
weight(sound_after, aɪ, 'voiced fricative', 1.07).
weight(sound_after, aɪ, 'voiced stop', 0.96).
weight(sound_after, aɪ, 'voiceless fricative', 0.92).
weight(sound_after, aɪ, 'voiceless stop', 0.81).
weight(sound_after, aɪ, lateral, 1.11).
weight(sound_after, aɪ, nasal, 1.08).
weight(sound_after, aɪ, pause, 1.08).
weight(sound_after, aɪ, rhotic, 0.97).
weight(sound_after, aɪ, vowel, 1.15).
weight(sound_after, aʊ, 'voiced stop', 1.06).
weight(sound_after, aʊ, 'voiceless stop', 1.02).
weight(sound_after, aʊ, vowel, 1.02).
weight(sound_after, b, lateral, 0.97).
weight(sound_after, b, rhotic, 1.05).
weight(sound_after, b, vowel, 0.93).
weight(sound_after, d, 'voiced fricative', 0.98).
weight(sound_after, d, 'voiceless fricative', 0.98).
weight(sound_after, d, glide, 0.95).
weight(sound_after, d, nasal, 0.97).
weight(sound_after, d, pause, 1.19).
weight(sound_after, d, rhotic, 1.03).
weight(sound_after, d, vowel, 0.90).
weight(sound_after, dʒ, 'voiced stop', 1.02).
weight(sound_after, dʒ, pause, 1.10).
weight(sound_after, dʒ, vowel, 0.94).
weight(sound_after, eɪ, 'voiced affricate', 1.09).
weight(sound_after, eɪ, 'voiced fricative', 1.05).
weight(sound_after, eɪ, 'voiced stop', 0.94).
weight(sound_after, eɪ, 'voiceless fricative', 0.94).
weight(sound_after, eɪ, 'voiceless stop', 0.92).
weight(sound_after, eɪ, glide, 0.95).
weight(sound_after, eɪ, pause, 1.02).
weight(sound_after, eɪ, vowel, 1.05).
weight(sound_after, f, 'voiceless fricative', 0.87).
weight(sound_after, f, 'voiceless stop', 0.93).
weight(sound_after, f, lateral, 1.04).
weight(sound_after, f, pause, 1.06).
weight(sound_after, f, rhotic, 1.03).
weight(sound_after, f, vowel, 1.05).
weight(sound_after, i, 'voiced fricative', 1.05).
weight(sound_after, i, 'voiced stop', 0.94).
weight(sound_after, i, 'voiceless affricate', 0.92).
weight(sound_after, i, 'voiceless stop', 0.94).
weight(sound_after, i, glide, 0.89).
weight(sound_after, i, lateral, 0.97).
weight(sound_after, i, nasal, 0.97).
weight(sound_after, i, pause, 1.18).
weight(sound_after, i, vowel, 1.11).
weight(sound_after, j, vowel, 1.02).
weight(sound_after, k, 'voiced fricative', 0.98).
weight(sound_after, k, 'voiced stop', 0.98).
weight(sound_after, k, 'voiceless fricative', 0.94).
weight(sound_after, k, 'voiceless stop', 0.91).
weight(sound_after, k, glide, 1.02).
weight(sound_after, k, lateral, 1.08).
weight(sound_after, k, vowel, 1.05).
weight(sound_after, l, 'voiced fricative', 1.03).
weight(sound_after, l, 'voiced stop', 0.95).
weight(sound_after, l, 'voiceless stop', 0.94).
weight(sound_after, l, glide, 1.04).
weight(sound_after, l, nasal, 0.94).
weight(sound_after, l, pause, 1.05).
weight(sound_after, l, rhotic, 0.94).
weight(sound_after, l, vowel, 1.07).
weight(sound_after, m, 'voiced fricative', 0.98).
weight(sound_after, m, 'voiceless stop', 0.98).
weight(sound_after, m, pause, 0.96).
weight(sound_after, m, vowel, 0.97).
weight(sound_after, n, 'voiced affricate', 1.03).
weight(sound_after, n, 'voiced fricative', 1.05).
weight(sound_after, n, 'voiced stop', 1.11).
weight(sound_after, n, 'voiceless fricative', 1.03).
weight(sound_after, n, glide, 0.92).
weight(sound_after, n, lateral, 0.93).
weight(sound_after, n, nasal, 0.93).
weight(sound_after, n, pause, 1.07).
weight(sound_after, n, rhotic, 1.06).
weight(sound_after, n, vowel, 0.95).
weight(sound_after, oʊ, 'voiced fricative', 1.10).
weight(sound_after, oʊ, 'voiced stop', 1.07).
weight(sound_after, oʊ, 'voiceless fricative', 1.03).
weight(sound_after, oʊ, 'voiceless stop', 1.01).
weight(sound_after, oʊ, glide, 0.92).
weight(sound_after, oʊ, lateral, 0.74).
weight(sound_after, oʊ, nasal, 0.98).
weight(sound_after, oʊ, pause, 1.02).
weight(sound_after, oʊ, vowel, 0.99).
weight(sound_after, p, 'voiceless fricative', 0.89).
weight(sound_after, p, lateral, 1.04).
weight(sound_after, p, pause, 1.06).
weight(sound_after, p, rhotic, 1.02).
weight(sound_after, p, vowel, 0.97).
weight(sound_after, s, 'voiceless fricative', 1.02).
weight(sound_after, s, 'voiceless stop', 0.91).
weight(sound_after, s, lateral, 1.04).
weight(sound_after, s, pause, 0.94).
weight(sound_after, s, vowel, 1.06).
weight(sound_after, t, 'voiced fricative', 1.03).
weight(sound_after, t, 'voiceless fricative', 1.06).
weight(sound_after, t, 'voiceless stop', 0.93).
weight(sound_after, t, glide, 0.95).
weight(sound_after, t, nasal, 0.88).
weight(sound_after, t, pause, 0.95).
weight(sound_after, t, rhotic, 1.16).
weight(sound_after, t, vowel, 1.13).
weight(sound_after, tʃ, vowel, 0.97).
weight(sound_after, u, 'voiced fricative', 1.12).
weight(sound_after, u, 'voiceless fricative', 0.94).
weight(sound_after, u, 'voiceless stop', 0.94).
weight(sound_after, u, glide, 0.96).
weight(sound_after, u, lateral, 0.93).
weight(sound_after, u, nasal, 0.96).
weight(sound_after, u, pause, 1.07).
weight(sound_after, u, vowel, 1.12).
weight(sound_after, v, 'voiced fricative', 0.97).
weight(sound_after, v, 'voiced stop', 1.04).
weight(sound_after, v, 'voiceless fricative', 0.89).
weight(sound_after, v, 'voiceless stop', 1.05).
weight(sound_after, v, nasal, 0.92).
weight(sound_after, v, vowel, 0.94).
weight(sound_after, z, 'voiced fricative', 0.97).
weight(sound_after, z, 'voiced stop', 1.02).
weight(sound_after, z, 'voiceless fricative', 0.96).
weight(sound_after, z, 'voiceless stop', 0.99).
weight(sound_after, z, glide, 0.95).
weight(sound_after, z, lateral, 0.96).
weight(sound_after, z, pause, 1.05).
weight(sound_after, z, rhotic, 0.98).
weight(sound_after, z, vowel, 1.05).
weight(sound_after, æ, 'voiced fricative', 0.86).
weight(sound_after, æ, 'voiceless fricative', 1.11).
weight(sound_after, æ, 'voiceless stop', 1.07).
weight(sound_after, æ, lateral, 0.95).
weight(sound_after, æ, nasal, 1.13).
weight(sound_after, ð, 'voiceless fricative', 0.95).
weight(sound_after, ð, vowel, 1.09).
weight(sound_after, ŋ, 'voiced fricative', 1.06).
weight(sound_after, ŋ, 'voiceless fricative', 0.94).
weight(sound_after, ŋ, 'voiceless stop', 0.97).
weight(sound_after, ŋ, glide, 0.97).
weight(sound_after, ŋ, nasal, 1.02).
weight(sound_after, ŋ, pause, 1.04).
weight(sound_after, ŋ, vowel, 0.95).
weight(sound_after, ɑ, 'voiced fricative', 0.98).
weight(sound_after, ɑ, 'voiced stop', 1.07).
weight(sound_after, ɑ, 'voiceless fricative', 1.06).
weight(sound_after, ɑ, lateral, 0.96).
weight(sound_after, ɑ, nasal, 0.94).
weight(sound_after, ɑ, rhotic, 0.77).
weight(sound_after, ɔ, 'voiced stop', 1.03).
weight(sound_after, ɔ, 'voiceless fricative', 1.04).
weight(sound_after, ɔ, 'voiceless stop', 0.94).
weight(sound_after, ɔ, lateral, 1.05).
weight(sound_after, ɔ, rhotic, 0.89).
weight(sound_after, ɔ, vowel, 1.13).
weight(sound_after, ɔɪ, vowel, 1.06).
weight(sound_after, ə, 'voiceless fricative', 1.04).
weight(sound_after, ə, glide, 0.93).
weight(sound_after, ə, lateral, 0.93).
weight(sound_after, ə, nasal, 0.98).
weight(sound_after, ə, pause, 1.11).
weight(sound_after, ɚ, 'voiced fricative', 0.97).
weight(sound_after, ɚ, 'voiced stop', 0.93).
weight(sound_after, ɚ, 'voiceless fricative', 0.92).
weight(sound_after, ɚ, 'voiceless stop', 0.91).
weight(sound_after, ɚ, glide, 0.96).
weight(sound_after, ɚ, nasal, 0.93).
weight(sound_after, ɚ, pause, 1.15).
weight(sound_after, ɚ, vowel, 1.36).
weight(sound_after, ɛ, 'voiced fricative', 1.08).
weight(sound_after, ɛ, 'voiceless fricative', 1.05).
weight(sound_after, ɛ, 'voiceless stop', 1.04).
weight(sound_after, ɛ, lateral, 0.88).
weight(sound_after, ɛ, rhotic, 0.97).
weight(sound_after, ɝ, 'voiced fricative', 0.97).
weight(sound_after, ɝ, 'voiced stop', 1.06).
weight(sound_after, ɝ, 'voiceless fricative', 0.88).
weight(sound_after, ɝ, 'voiceless stop', 0.95).
weight(sound_after, ɝ, lateral, 1.02).
weight(sound_after, ɝ, nasal, 0.93).
weight(sound_after, ɝ, pause, 1.02).
weight(sound_after, ɝ, vowel, 1.09).
weight(sound_after, ɡ, glide, 0.94).
weight(sound_after, ɡ, lateral, 0.96).
weight(sound_after, ɡ, vowel, 1.02).
weight(sound_after, ɪ, 'voiced fricative', 0.98).
weight(sound_after, ɪ, 'voiced stop', 0.97).
weight(sound_after, ɪ, 'voiceless affricate', 0.97).
weight(sound_after, ɪ, 'voiceless fricative', 0.97).
weight(sound_after, ɪ, lateral, 0.90).
weight(sound_after, ɪ, nasal, 0.98).
weight(sound_after, ɪ, rhotic, 1.11).
weight(sound_after, ɪ, vowel, 1.18).
weight(sound_after, ɹ, 'voiced affricate', 1.02).
weight(sound_after, ɹ, 'voiced fricative', 1.03).
weight(sound_after, ɹ, 'voiceless stop', 0.92).
weight(sound_after, ɹ, glide, 0.91).
weight(sound_after, ɹ, lateral, 0.94).
weight(sound_after, ɹ, nasal, 0.94).
weight(sound_after, ɹ, pause, 1.15).
weight(sound_after, ɹ, vowel, 1.08).
weight(sound_after, ʃ, vowel, 0.96).
weight(sound_after, ʊ, lateral, 0.92).
weight(sound_after, ʌ, 'voiced fricative', 1.07).
weight(sound_after, ʌ, 'voiced stop', 1.05).
weight(sound_after, ʌ, 'voiceless fricative', 0.96).
weight(sound_after, ʌ, nasal, 0.98).
weight(sound_after, θ, rhotic, 1.06).
weight(sound_before, 'voiced affricate', d, 0.95).
weight(sound_before, 'voiced affricate', ɔɪ, 0.97).
weight(sound_before, 'voiced affricate', ə, 1.09).
weight(sound_before, 'voiced affricate', ɛ, 1.03).
weight(sound_before, 'voiced affricate', ʌ, 0.98).
weight(sound_before, 'voiced fricative', aɪ, 0.96).
weight(sound_before, 'voiced fricative', aʊ, 0.93).
weight(sound_before, 'voiced fricative', b, 1.04).
weight(sound_before, 'voiced fricative', d, 0.93).
weight(sound_before, 'voiced fricative', dʒ, 0.98).
weight(sound_before, 'voiced fricative', f, 0.96).
weight(sound_before, 'voiced fricative', i, 0.96).
weight(sound_before, 'voiced fricative', k, 1.05).
weight(sound_before, 'voiced fricative', l, 0.92).
weight(sound_before, 'voiced fricative', m, 1.03).
weight(sound_before, 'voiced fricative', n, 0.98).
weight(sound_before, 'voiced fricative', oʊ, 1.04).
weight(sound_before, 'voiced fricative', s, 1.05).
weight(sound_before, 'voiced fricative', w, 0.96).
weight(sound_before, 'voiced fricative', æ, 0.97).
weight(sound_before, 'voiced fricative', ð, 0.98).
weight(sound_before, 'voiced fricative', ɔ, 1.03).
weight(sound_before, 'voiced fricative', ə, 0.98).
weight(sound_before, 'voiced fricative', ɛ, 0.96).
weight(sound_before, 'voiced fricative', ɝ, 1.03).
weight(sound_before, 'voiced fricative', ɹ, 0.97).
weight(sound_before, 'voiced fricative', ʌ, 1.07).
weight(sound_before, 'voiced stop', aɪ, 0.96).
weight(sound_before, 'voiced stop', aʊ, 0.97).
weight(sound_before, 'voiced stop', b, 0.95).
weight(sound_before, 'voiced stop', d, 0.95).
weight(sound_before, 'voiced stop', eɪ, 1.03).
weight(sound_before, 'voiced stop', f, 1.05).
weight(sound_before, 'voiced stop', i, 1.05).
weight(sound_before, 'voiced stop', j, 0.92).
weight(sound_before, 'voiced stop', n, 1.02).
weight(sound_before, 'voiced stop', oʊ, 0.98).
weight(sound_before, 'voiced stop', s, 0.95).
weight(sound_before, 'voiced stop', u, 1.07).
weight(sound_before, 'voiced stop', v, 1.02).
weight(sound_before, 'voiced stop', z, 0.93).
weight(sound_before, 'voiced stop', æ, 0.98).
weight(sound_before, 'voiced stop', ð, 0.88).
weight(sound_before, 'voiced stop', ɑ, 0.93).
weight(sound_before, 'voiced stop', ɔ, 1.06).
weight(sound_before, 'voiced stop', ɛ, 1.04).
weight(sound_before, 'voiced stop', ɝ, 1.04).
weight(sound_before, 'voiced stop', ɡ, 1.04).
weight(sound_before, 'voiced stop', ɪ, 1.09).
weight(sound_before, 'voiced stop', ɹ, 0.98).
weight(sound_before, 'voiced stop', ʃ, 0.98).
weight(sound_before, 'voiced stop', ʊ, 1.14).
weight(sound_before, 'voiced stop', ʌ, 0.97).
weight(sound_before, 'voiceless affricate', ɚ, 0.97).
weight(sound_before, 'voiceless fricative', aɪ, 1.04).
weight(sound_before, 'voiceless fricative', b, 1.04).
weight(sound_before, 'voiceless fricative', eɪ, 1.03).
weight(sound_before, 'voiceless fricative', f, 0.95).
weight(sound_before, 'voiceless fricative', h, 0.93).
weight(sound_before, 'voiceless fricative', i, 0.96).
weight(sound_before, 'voiceless fricative', k, 0.95).
weight(sound_before, 'voiceless fricative', l, 0.92).
weight(sound_before, 'voiceless fricative', m, 1.02).
weight(sound_before, 'voiceless fricative', oʊ, 0.96).
weight(sound_before, 'voiceless fricative', p, 0.91).
weight(sound_before, 'voiceless fricative', t, 1.04).
weight(sound_before, 'voiceless fricative', tʃ, 0.97).
weight(sound_before, 'voiceless fricative', u, 1.02).
weight(sound_before, 'voiceless fricative', w, 0.95).
weight(sound_before, 'voiceless fricative', æ, 0.93).
weight(sound_before, 'voiceless fricative', ð, 1.10).
weight(sound_before, 'voiceless fricative', ə, 0.95).
weight(sound_before, 'voiceless fricative', ɚ, 0.86).
weight(sound_before, 'voiceless fricative', ɛ, 1.02).
weight(sound_before, 'voiceless fricative', ɪ, 1.05).
weight(sound_before, 'voiceless fricative', ɹ, 0.91).
weight(sound_before, 'voiceless fricative', ʊ, 0.97).
weight(sound_before, 'voiceless stop', aɪ, 0.97).
weight(sound_before, 'voiceless stop', aʊ, 0.96).
weight(sound_before, 'voiceless stop', b, 1.09).
weight(sound_before, 'voiceless stop', d, 0.93).
weight(sound_before, 'voiceless stop', eɪ, 0.98).
weight(sound_before, 'voiceless stop', f, 0.98).
weight(sound_before, 'voiceless stop', h, 0.93).
weight(sound_before, 'voiceless stop', i, 0.96).
weight(sound_before, 'voiceless stop', j, 0.95).
weight(sound_before, 'voiceless stop', l, 0.87).
weight(sound_before, 'voiceless stop', oʊ, 1.02).
weight(sound_before, 'voiceless stop', s, 0.86).
weight(sound_before, 'voiceless stop', t, 0.99).
weight(sound_before, 'voiceless stop', u, 0.92).
weight(sound_before, 'voiceless stop', w, 0.98).
weight(sound_before, 'voiceless stop', æ, 1.04).
weight(sound_before, 'voiceless stop', ð, 1.04).
weight(sound_before, 'voiceless stop', ɑ, 0.97).
weight(sound_before, 'voiceless stop', ɔ, 0.95).
weight(sound_before, 'voiceless stop', ɚ, 0.95).
weight(sound_before, 'voiceless stop', ɛ, 1.05).
weight(sound_before, 'voiceless stop', ɡ, 0.93).
weight(sound_before, 'voiceless stop', ɪ, 1.09).
weight(sound_before, 'voiceless stop', ɹ, 0.84).
weight(sound_before, 'voiceless stop', θ, 0.96).
weight(sound_before, glide, eɪ, 1.04).
weight(sound_before, glide, u, 0.92).
weight(sound_before, glide, ɑ, 0.94).
weight(sound_before, glide, ə, 1.05).
weight(sound_before, glide, ɛ, 0.97).
weight(sound_before, glide, ɝ, 0.90).
weight(sound_before, glide, ɪ, 0.96).
weight(sound_before, glide, ʊ, 0.98).
weight(sound_before, glide, ʌ, 0.96).
weight(sound_before, lateral, aɪ, 1.05).
weight(sound_before, lateral, aʊ, 1.06).
weight(sound_before, lateral, d, 1.12).
weight(sound_before, lateral, eɪ, 0.95).
weight(sound_before, lateral, f, 1.05).
weight(sound_before, lateral, j, 1.05).
weight(sound_before, lateral, m, 1.02).
weight(sound_before, lateral, oʊ, 0.97).
weight(sound_before, lateral, t, 1.09).
weight(sound_before, lateral, u, 0.95).
weight(sound_before, lateral, v, 0.98).
weight(sound_before, lateral, æ, 1.03).
weight(sound_before, lateral, ɑ, 1.03).
weight(sound_before, lateral, ɔ, 1.08).
weight(sound_before, lateral, ə, 0.92).
weight(sound_before, lateral, ɛ, 0.97).
weight(sound_before, lateral, ɪ, 0.92).
weight(sound_before, lateral, ɹ, 1.08).
weight(sound_before, lateral, ʊ, 0.93).
weight(sound_before, lateral, ʌ, 1.04).
weight(sound_before, nasal, b, 0.92).
weight(sound_before, nasal, d, 0.96).
weight(sound_before, nasal, dʒ, 0.90).
weight(sound_before, nasal, eɪ, 0.98).
weight(sound_before, nasal, f, 0.94).
weight(sound_before, nasal, h, 0.96).
weight(sound_before, nasal, i, 1.10).
weight(sound_before, nasal, j, 0.98).
weight(sound_before, nasal, k, 0.93).
weight(sound_before, nasal, l, 0.96).
weight(sound_before, nasal, m, 0.89).
weight(sound_before, nasal, n, 1.05).
weight(sound_before, nasal, p, 0.88).
weight(sound_before, nasal, t, 0.94).
weight(sound_before, nasal, tʃ, 0.96).
weight(sound_before, nasal, æ, 0.97).
weight(sound_before, nasal, ð, 0.81).
weight(sound_before, nasal, ɑ, 0.97).
weight(sound_before, nasal, ɔ, 0.98).
weight(sound_before, nasal, ə, 1.07).
weight(sound_before, nasal, ɚ, 1.02).
weight(sound_before, nasal, ɡ, 0.92).
weight(sound_before, nasal, ɹ, 0.97).
weight(sound_before, nasal, ʃ, 1.03).
weight(sound_before, nasal, ʌ, 1.06).
weight(sound_before, nasal, θ, 1.03).
weight(sound_before, pause, aɪ, 0.86).
weight(sound_before, pause, b, 0.92).
weight(sound_before, pause, d, 1.03).
weight(sound_before, pause, dʒ, 0.98).
weight(sound_before, pause, f, 1.06).
weight(sound_before, pause, h, 1.24).
weight(sound_before, pause, j, 1.12).
weight(sound_before, pause, k, 0.97).
weight(sound_before, pause, m, 0.94).
weight(sound_before, pause, n, 1.05).
weight(sound_before, pause, oʊ, 1.04).
weight(sound_before, pause, p, 0.97).
weight(sound_before, pause, s, 1.05).
weight(sound_before, pause, t, 1.05).
weight(sound_before, pause, w, 0.95).
weight(sound_before, pause, æ, 1.14).
weight(sound_before, pause, ð, 1.05).
weight(sound_before, pause, ə, 1.22).
weight(sound_before, pause, ɪ, 1.08).
weight(sound_before, pause, ɹ, 0.98).
weight(sound_before, rhotic, aɪ, 0.98).
weight(sound_before, rhotic, aʊ, 1.02).
weight(sound_before, rhotic, d, 1.07).
weight(sound_before, rhotic, dʒ, 1.03).
weight(sound_before, rhotic, eɪ, 0.95).
weight(sound_before, rhotic, f, 1.04).
weight(sound_before, rhotic, k, 1.05).
weight(sound_before, rhotic, l, 1.06).
weight(sound_before, rhotic, m, 1.03).
weight(sound_before, rhotic, n, 1.03).
weight(sound_before, rhotic, oʊ, 0.93).
weight(sound_before, rhotic, p, 1.03).
weight(sound_before, rhotic, s, 1.03).
weight(sound_before, rhotic, t, 0.98).
weight(sound_before, rhotic, u, 1.04).
weight(sound_before, rhotic, w, 1.04).
weight(sound_before, rhotic, z, 1.07).
weight(sound_before, rhotic, ð, 1.04).
weight(sound_before, rhotic, ɑ, 0.97).
weight(sound_before, rhotic, ɔ, 0.94).
weight(sound_before, rhotic, ə, 0.91).
weight(sound_before, rhotic, ɚ, 1.20).
weight(sound_before, rhotic, ɛ, 1.05).
weight(sound_before, rhotic, ɡ, 0.98).
weight(sound_before, rhotic, ɪ, 0.93).
weight(sound_before, rhotic, ʌ, 0.96).
weight(sound_before, rhotic, θ, 1.10).
weight(sound_before, vowel, aɪ, 1.07).
weight(sound_before, vowel, b, 1.05).
weight(sound_before, vowel, d, 1.09).
weight(sound_before, vowel, dʒ, 1.10).
weight(sound_before, vowel, h, 0.98).
weight(sound_before, vowel, k, 1.05).
weight(sound_before, vowel, l, 1.09).
weight(sound_before, vowel, m, 1.08).
weight(sound_before, vowel, p, 1.09).
weight(sound_before, vowel, s, 1.07).
weight(sound_before, vowel, t, 0.95).
weight(sound_before, vowel, tʃ, 1.13).
weight(sound_before, vowel, v, 1.17).
weight(sound_before, vowel, w, 1.10).
weight(sound_before, vowel, z, 0.97).
weight(sound_before, vowel, æ, 0.98).
weight(sound_before, vowel, ð, 1.16).
weight(sound_before, vowel, ŋ, 0.97).
weight(sound_before, vowel, ɑ, 0.94).
weight(sound_before, vowel, ɔ, 1.08).
weight(sound_before, vowel, ɚ, 1.11).
weight(sound_before, vowel, ɡ, 1.05).
weight(sound_before, vowel, ɪ, 0.98).
weight(sound_before, vowel, ɹ, 1.16).
weight(sound_before, vowel, ʌ, 0.98).
weight(sound_before, vowel, θ, 1.15).
weight(stress, coda, accented, 0.93).
weight(stress, coda, secondary, 0.96).
weight(stress, coda, unstressed, 0.92).
weight(stress, nucleus, accented, 1.10).
weight(stress, nucleus, main, 1.05).
weight(stress, nucleus, secondary, 0.95).
weight(stress, nucleus, unstressed, 0.82).
weight(stress, onset, secondary, 0.94).
weight(stress, onset, unstressed, 0.89).
weight(stress_on_phone, aɪ, accented, 0.94).
weight(stress_on_phone, aɪ, main, 0.95).
weight(stress_on_phone, aɪ, secondary, 1.02).
weight(stress_on_phone, aɪ, unstressed, 1.04).
weight(stress_on_phone, aʊ, main, 0.91).
weight(stress_on_phone, b, accented, 1.04).
weight(stress_on_phone, b, main, 0.97).
weight(stress_on_phone, d, main, 1.03).
weight(stress_on_phone, d, secondary, 0.97).
weight(stress_on_phone, d, unstressed, 0.99).
weight(stress_on_phone, dʒ, accented, 1.02).
weight(stress_on_phone, eɪ, accented, 0.94).
weight(stress_on_phone, eɪ, secondary, 1.03).
weight(stress_on_phone, f, main, 0.98).
weight(stress_on_phone, f, secondary, 0.97).
weight(stress_on_phone, f, unstressed, 1.03).
weight(stress_on_phone, h, accented, 1.06).
weight(stress_on_phone, h, unstressed, 0.96).
weight(stress_on_phone, i, accented, 1.03).
weight(stress_on_phone, i, main, 0.99).
weight(stress_on_phone, i, secondary, 1.02).
weight(stress_on_phone, i, unstressed, 0.92).
weight(stress_on_phone, j, accented, 0.95).
weight(stress_on_phone, j, main, 1.07).
weight(stress_on_phone, j, unstressed, 0.96).
weight(stress_on_phone, k, secondary, 0.93).
weight(stress_on_phone, l, main, 0.94).
weight(stress_on_phone, l, unstressed, 0.98).
weight(stress_on_phone, m, accented, 0.98).
weight(stress_on_phone, n, accented, 1.02).
weight(stress_on_phone, n, unstressed, 1.04).
weight(stress_on_phone, oʊ, main, 1.12).
weight(stress_on_phone, oʊ, secondary, 0.90).
weight(stress_on_phone, oʊ, unstressed, 0.95).
weight(stress_on_phone, p, main, 0.94).
weight(stress_on_phone, p, unstressed, 0.98).
weight(stress_on_phone, s, secondary, 0.97).
weight(stress_on_phone, t, accented, 1.10).
weight(stress_on_phone, t, secondary, 1.04).
weight(stress_on_phone, t, unstressed, 0.92).
weight(stress_on_phone, tʃ, main, 1.01).
weight(stress_on_phone, tʃ, unstressed, 1.03).
weight(stress_on_phone, u, accented, 1.02).
weight(stress_on_phone, w, main, 1.02).
weight(stress_on_phone, z, accented, 0.92).
weight(stress_on_phone, z, main, 1.02).
weight(stress_on_phone, z, secondary, 1.02).
weight(stress_on_phone, æ, accented, 1.05).
weight(stress_on_phone, æ, main, 0.97).
weight(stress_on_phone, æ, secondary, 1.04).
weight(stress_on_phone, æ, unstressed, 0.94).
weight(stress_on_phone, ð, main, 1.08).
weight(stress_on_phone, ð, unstressed, 1.02).
weight(stress_on_phone, ŋ, accented, 0.94).
weight(stress_on_phone, ŋ, main, 0.98).
weight(stress_on_phone, ŋ, unstressed, 0.97).
weight(stress_on_phone, ɑ, accented, 1.13).
weight(stress_on_phone, ɑ, main, 1.12).
weight(stress_on_phone, ɑ, secondary, 0.98).
weight(stress_on_phone, ɑ, unstressed, 0.92).
weight(stress_on_phone, ɔ, accented, 0.95).
weight(stress_on_phone, ɔ, main, 1.02).
weight(stress_on_phone, ɔ, unstressed, 1.07).
weight(stress_on_phone, ɔɪ, accented, 0.84).
weight(stress_on_phone, ə, unstressed, 1.11).
weight(stress_on_phone, ɚ, unstressed, 1.05).
weight(stress_on_phone, ɛ, accented, 1.08).
weight(stress_on_phone, ɛ, secondary, 1.05).
weight(stress_on_phone, ɛ, unstressed, 0.91).
weight(stress_on_phone, ɝ, accented, 1.02).
weight(stress_on_phone, ɝ, main, 0.90).
weight(stress_on_phone, ɡ, main, 1.03).
weight(stress_on_phone, ɡ, unstressed, 0.94).
weight(stress_on_phone, ɪ, accented, 1.06).
weight(stress_on_phone, ɪ, main, 1.06).
weight(stress_on_phone, ɹ, main, 0.94).
weight(stress_on_phone, ɹ, secondary, 0.95).
weight(stress_on_phone, ʃ, accented, 1.03).
weight(stress_on_phone, ʃ, unstressed, 1.03).
weight(stress_on_phone, ʊ, accented, 1.07).
weight(stress_on_phone, ʊ, main, 0.99).
weight(stress_on_phone, ʌ, main, 1.02).
weight(stress_on_phone, θ, accented, 0.95).
weight(stress_on_phone, θ, main, 0.94).
weight(surroundings, 'voiced affricate', 'nasal .. vowel', 0.93).
weight(surroundings, 'voiced affricate', 'pause .. vowel', 0.98).
weight(surroundings, 'voiced affricate', 'voiced fricative .. vowel', 0.98).
weight(surroundings, 'voiced affricate', 'vowel .. vowel', 0.98).
weight(surroundings, 'voiced fricative', 'lateral .. voiced fricative', 0.98).
weight(surroundings, 'voiced fricative', 'nasal .. pause', 1.06).
weight(surroundings, 'voiced fricative', 'nasal .. voiceless fricative', 0.97).
weight(surroundings, 'voiced fricative', 'nasal .. vowel', 0.84).
weight(surroundings, 'voiced fricative', 'pause .. vowel', 1.02).
weight(surroundings, 'voiced fricative', 'rhotic .. vowel', 1.09).
weight(surroundings, 'voiced fricative', 'voiced fricative .. vowel', 0.96).
weight(surroundings, 'voiced fricative', 'voiced stop .. pause', 0.97).
weight(surroundings, 'voiced fricative', 'voiced stop .. vowel', 0.94).
weight(surroundings, 'voiced fricative', 'voiceless fricative .. vowel', 1.05).
weight(surroundings, 'voiced fricative', 'voiceless stop .. vowel', 1.05).
weight(surroundings, 'voiced fricative', 'vowel .. glide', 1.02).
weight(surroundings, 'voiced fricative', 'vowel .. lateral', 1.07).
weight(surroundings, 'voiced fricative', 'vowel .. nasal', 0.94).
weight(surroundings, 'voiced fricative', 'vowel .. rhotic', 1.04).
weight(surroundings, 'voiced fricative', 'vowel .. voiced affricate', 1.07).
weight(surroundings, 'voiced fricative', 'vowel .. voiced fricative', 0.96).
weight(surroundings, 'voiced fricative', 'vowel .. voiced stop', 1.06).
weight(surroundings, 'voiced fricative', 'vowel .. voiceless fricative', 0.93).
weight(surroundings, 'voiced fricative', 'vowel .. voiceless stop', 1.04).
weight(surroundings, 'voiced fricative', 'vowel .. vowel', 1.12).
weight(surroundings, 'voiced stop', 'lateral .. pause', 1.05).
weight(surroundings, 'voiced stop', 'lateral .. vowel', 1.06).
weight(surroundings, 'voiced stop', 'nasal .. glide', 0.96).
weight(surroundings, 'voiced stop', 'nasal .. lateral', 0.96).
weight(surroundings, 'voiced stop', 'nasal .. pause', 1.31).
weight(surroundings, 'voiced stop', 'nasal .. rhotic', 0.97).
weight(surroundings, 'voiced stop', 'nasal .. voiced fricative', 0.93).
weight(surroundings, 'voiced stop', 'nasal .. voiced stop', 1.02).
weight(surroundings, 'voiced stop', 'nasal .. voiceless fricative', 0.93).
weight(surroundings, 'voiced stop', 'nasal .. voiceless stop', 0.96).
weight(surroundings, 'voiced stop', 'nasal .. vowel', 0.80).
weight(surroundings, 'voiced stop', 'pause .. rhotic', 0.97).
weight(surroundings, 'voiced stop', 'pause .. vowel', 0.95).
weight(surroundings, 'voiced stop', 'rhotic .. pause', 1.05).
weight(surroundings, 'voiced stop', 'rhotic .. vowel', 1.04).
weight(surroundings, 'voiced stop', 'voiced fricative .. rhotic', 1.03).
weight(surroundings, 'voiced stop', 'voiced fricative .. vowel', 1.05).
weight(surroundings, 'voiced stop', 'voiceless fricative .. vowel', 1.03).
weight(surroundings, 'voiced stop', 'voiceless stop .. vowel', 0.96).
weight(surroundings, 'voiced stop', 'vowel .. nasal', 0.98).
weight(surroundings, 'voiced stop', 'vowel .. pause', 0.97).
weight(surroundings, 'voiced stop', 'vowel .. rhotic', 1.02).
weight(surroundings, 'voiced stop', 'vowel .. voiced fricative', 1.05).
weight(surroundings, 'voiced stop', 'vowel .. voiced stop', 1.07).
weight(surroundings, 'voiced stop', 'vowel .. voiceless fricative', 1.08).
weight(surroundings, 'voiced stop', 'vowel .. voiceless stop', 1.01).
weight(surroundings, 'voiced stop', 'vowel .. vowel', 1.03).
weight(surroundings, 'voiceless affricate', 'nasal .. vowel', 0.97).
weight(surroundings, 'voiceless affricate', 'voiceless fricative .. vowel', 0.97).
weight(surroundings, 'voiceless fricative', 'lateral .. vowel', 1.05).
weight(surroundings, 'voiceless fricative', 'nasal .. pause', 1.09).
weight(surroundings, 'voiceless fricative', 'nasal .. voiceless stop', 0.95).
weight(surroundings, 'voiceless fricative', 'nasal .. vowel', 1.07).
weight(surroundings, 'voiceless fricative', 'pause .. vowel', 1.09).
weight(surroundings, 'voiceless fricative', 'rhotic .. vowel', 1.03).
weight(surroundings, 'voiceless fricative', 'voiced fricative .. voiceless stop', 1.09).
weight(surroundings, 'voiceless fricative', 'voiced fricative .. vowel', 0.96).
weight(surroundings, 'voiceless fricative', 'voiced stop .. voiceless stop', 0.96).
weight(surroundings, 'voiceless fricative', 'voiced stop .. vowel', 1.03).
weight(surroundings, 'voiceless fricative', 'voiceless fricative .. vowel', 0.94).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. glide', 0.99).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. pause', 0.84).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. rhotic', 0.95).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. voiceless fricative', 0.98).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. voiceless stop', 0.90).
weight(surroundings, 'voiceless fricative', 'voiceless stop .. vowel', 1.06).
weight(surroundings, 'voiceless fricative', 'vowel .. glide', 1.02).
weight(surroundings, 'voiceless fricative', 'vowel .. lateral', 1.05).
weight(surroundings, 'voiceless fricative', 'vowel .. nasal', 1.04).
weight(surroundings, 'voiceless fricative', 'vowel .. pause', 1.04).
weight(surroundings, 'voiceless fricative', 'vowel .. rhotic', 1.09).
weight(surroundings, 'voiceless fricative', 'vowel .. voiceless affricate', 0.98).
weight(surroundings, 'voiceless fricative', 'vowel .. voiceless fricative', 0.93).
weight(surroundings, 'voiceless fricative', 'vowel .. vowel', 1.08).
weight(surroundings, 'voiceless stop', 'lateral .. vowel', 1.09).
weight(surroundings, 'voiceless stop', 'nasal .. glide', 0.97).
weight(surroundings, 'voiceless stop', 'nasal .. lateral', 0.93).
weight(surroundings, 'voiceless stop', 'nasal .. voiced stop', 0.97).
weight(surroundings, 'voiceless stop', 'nasal .. voiceless fricative', 0.89).
weight(surroundings, 'voiceless stop', 'nasal .. voiceless stop', 0.93).
weight(surroundings, 'voiceless stop', 'nasal .. vowel', 1.05).
weight(surroundings, 'voiceless stop', 'pause .. vowel', 0.97).
weight(surroundings, 'voiceless stop', 'voiced fricative .. rhotic', 1.03).
weight(surroundings, 'voiceless stop', 'voiced fricative .. vowel', 0.95).
weight(surroundings, 'voiceless stop', 'voiced stop .. rhotic', 1.02).
weight(surroundings, 'voiceless stop', 'voiced stop .. vowel', 0.97).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. lateral', 1.02).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. pause', 1.02).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. voiceless stop', 0.97).
weight(surroundings, 'voiceless stop', 'voiceless fricative .. vowel', 0.98).
weight(surroundings, 'voiceless stop', 'vowel .. glide', 1.02).
weight(surroundings, 'voiceless stop', 'vowel .. lateral', 1.05).
weight(surroundings, 'voiceless stop', 'vowel .. nasal', 0.95).
weight(surroundings, 'voiceless stop', 'vowel .. pause', 1.04).
weight(surroundings, 'voiceless stop', 'vowel .. rhotic', 1.03).
weight(surroundings, 'voiceless stop', 'vowel .. voiced fricative', 1.03).
weight(surroundings, 'voiceless stop', 'vowel .. voiceless fricative', 0.95).
weight(surroundings, 'voiceless stop', 'vowel .. voiceless stop', 0.97).
weight(surroundings, 'voiceless stop', 'vowel .. vowel', 1.07).
weight(surroundings, glide, 'lateral .. vowel', 1.07).
weight(surroundings, glide, 'nasal .. vowel', 0.96).
weight(surroundings, glide, 'pause .. vowel', 1.07).
weight(surroundings, glide, 'rhotic .. vowel', 1.07).
weight(surroundings, glide, 'voiced stop .. vowel', 0.94).
weight(surroundings, glide, 'voiceless fricative .. vowel', 0.96).
weight(surroundings, glide, 'voiceless stop .. vowel', 0.93).
weight(surroundings, glide, 'vowel .. vowel', 1.12).
weight(surroundings, lateral, 'nasal .. vowel', 0.96).
weight(surroundings, lateral, 'rhotic .. vowel', 1.07).
weight(surroundings, lateral, 'voiced fricative .. vowel', 0.92).
weight(surroundings, lateral, 'voiceless fricative .. vowel', 0.92).
weight(surroundings, lateral, 'voiceless stop .. vowel', 0.87).
weight(surroundings, lateral, 'vowel .. glide', 1.04).
weight(surroundings, lateral, 'vowel .. nasal', 0.94).
weight(surroundings, lateral, 'vowel .. pause', 1.05).
weight(surroundings, lateral, 'vowel .. rhotic', 0.94).
weight(surroundings, lateral, 'vowel .. voiced fricative', 1.05).
weight(surroundings, lateral, 'vowel .. voiced stop', 0.95).
weight(surroundings, lateral, 'vowel .. voiceless stop', 0.94).
weight(surroundings, lateral, 'vowel .. vowel', 1.28).
weight(surroundings, nasal, 'lateral .. vowel', 1.04).
weight(surroundings, nasal, 'nasal .. vowel', 0.93).
weight(surroundings, nasal, 'voiced stop .. vowel', 1.03).
weight(surroundings, nasal, 'voiceless fricative .. vowel', 0.97).
weight(surroundings, nasal, 'vowel .. glide', 0.91).
weight(surroundings, nasal, 'vowel .. nasal', 0.93).
weight(surroundings, nasal, 'vowel .. rhotic', 1.10).
weight(surroundings, nasal, 'vowel .. voiced affricate', 1.04).
weight(surroundings, nasal, 'vowel .. voiced fricative', 1.10).
weight(surroundings, nasal, 'vowel .. voiced stop', 1.09).
weight(surroundings, nasal, 'vowel .. voiceless affricate', 1.01).
weight(surroundings, nasal, 'vowel .. voiceless fricative', 0.99).
weight(surroundings, nasal, 'vowel .. voiceless stop', 0.97).
weight(surroundings, nasal, 'vowel .. vowel', 0.98).
weight(surroundings, rhotic, 'lateral .. vowel', 1.08).
weight(surroundings, rhotic, 'nasal .. vowel', 0.97).
weight(surroundings, rhotic, 'pause .. vowel', 0.98).
weight(surroundings, rhotic, 'voiced fricative .. vowel', 0.97).
weight(surroundings, rhotic, 'voiced stop .. vowel', 0.98).
weight(surroundings, rhotic, 'voiceless fricative .. vowel', 0.91).
weight(surroundings, rhotic, 'voiceless stop .. vowel', 0.84).
weight(surroundings, rhotic, 'vowel .. glide', 0.91).
weight(surroundings, rhotic, 'vowel .. lateral', 0.94).
weight(surroundings, rhotic, 'vowel .. nasal', 0.94).
weight(surroundings, rhotic, 'vowel .. pause', 1.15).
weight(surroundings, rhotic, 'vowel .. voiced affricate', 1.02).
weight(surroundings, rhotic, 'vowel .. voiced fricative', 1.03).
weight(surroundings, rhotic, 'vowel .. voiceless stop', 0.92).
weight(surroundings, rhotic, 'vowel .. vowel', 1.38).
weight(surroundings, vowel, 'glide .. glide', 0.94).
weight(surroundings, vowel, 'glide .. lateral', 1.01).
weight(surroundings, vowel, 'glide .. nasal', 0.88).
weight(surroundings, vowel, 'glide .. pause', 0.98).
weight(surroundings, vowel, 'glide .. rhotic', 0.93).
weight(surroundings, vowel, 'glide .. voiced fricative', 0.98).
weight(surroundings, vowel, 'glide .. voiced stop', 1.03).
weight(surroundings, vowel, 'glide .. voiceless affricate', 0.96).
weight(surroundings, vowel, 'glide .. voiceless fricative', 0.95).
weight(surroundings, vowel, 'glide .. voiceless stop', 0.95).
weight(surroundings, vowel, 'glide .. vowel', 1.15).
weight(surroundings, vowel, 'lateral .. glide', 1.15).
weight(surroundings, vowel, 'lateral .. lateral', 1.02).
weight(surroundings, vowel, 'lateral .. nasal', 0.94).
weight(surroundings, vowel, 'lateral .. pause', 0.97).
weight(surroundings, vowel, 'lateral .. rhotic', 0.94).
weight(surroundings, vowel, 'lateral .. voiced fricative', 1.05).
weight(surroundings, vowel, 'lateral .. voiced stop', 0.95).
weight(surroundings, vowel, 'lateral .. voiceless fricative', 0.88).
weight(surroundings, vowel, 'lateral .. voiceless stop', 0.86).
weight(surroundings, vowel, 'lateral .. vowel', 1.15).
weight(surroundings, vowel, 'nasal .. nasal', 0.96).
weight(surroundings, vowel, 'nasal .. pause', 0.94).
weight(surroundings, vowel, 'nasal .. rhotic', 1.06).
weight(surroundings, vowel, 'nasal .. voiced fricative', 1.03).
weight(surroundings, vowel, 'nasal .. voiced stop', 0.97).
weight(surroundings, vowel, 'nasal .. voiceless affricate', 0.98).
weight(surroundings, vowel, 'nasal .. voiceless fricative', 1.06).
weight(surroundings, vowel, 'nasal .. voiceless stop', 0.94).
weight(surroundings, vowel, 'nasal .. vowel', 1.14).
weight(surroundings, vowel, 'pause .. glide', 1.05).
weight(surroundings, vowel, 'pause .. voiced fricative', 1.11).
weight(surroundings, vowel, 'pause .. voiced stop', 1.09).
weight(surroundings, vowel, 'pause .. voiceless fricative', 0.91).
weight(surroundings, vowel, 'pause .. voiceless stop', 1.07).
weight(surroundings, vowel, 'pause .. vowel', 1.03).
weight(surroundings, vowel, 'rhotic .. glide', 0.98).
weight(surroundings, vowel, 'rhotic .. lateral', 0.87).
weight(surroundings, vowel, 'rhotic .. nasal', 0.94).
weight(surroundings, vowel, 'rhotic .. voiced affricate', 1.07).
weight(surroundings, vowel, 'rhotic .. voiced stop', 1.03).
weight(surroundings, vowel, 'rhotic .. voiceless fricative', 0.93).
weight(surroundings, vowel, 'rhotic .. voiceless stop', 0.83).
weight(surroundings, vowel, 'rhotic .. vowel', 1.12).
weight(surroundings, vowel, 'voiced affricate .. voiceless stop', 0.93).
weight(surroundings, vowel, 'voiced affricate .. vowel', 1.07).
weight(surroundings, vowel, 'voiced fricative .. glide', 0.91).
weight(surroundings, vowel, 'voiced fricative .. lateral', 0.96).
weight(surroundings, vowel, 'voiced fricative .. nasal', 0.98).
weight(surroundings, vowel, 'voiced fricative .. pause', 1.03).
weight(surroundings, vowel, 'voiced fricative .. rhotic', 0.98).
weight(surroundings, vowel, 'voiced fricative .. voiced fricative', 1.10).
weight(surroundings, vowel, 'voiced fricative .. voiced stop', 0.95).
weight(surroundings, vowel, 'voiced fricative .. voiceless stop', 1.02).
weight(surroundings, vowel, 'voiced fricative .. vowel', 1.26).
weight(surroundings, vowel, 'voiced stop .. glide', 0.91).
weight(surroundings, vowel, 'voiced stop .. lateral', 0.98).
weight(surroundings, vowel, 'voiced stop .. nasal', 1.11).
weight(surroundings, vowel, 'voiced stop .. rhotic', 1.02).
weight(surroundings, vowel, 'voiced stop .. voiced affricate', 1.03).
weight(surroundings, vowel, 'voiced stop .. voiced fricative', 0.97).
weight(surroundings, vowel, 'voiced stop .. voiced stop', 1.03).
weight(surroundings, vowel, 'voiced stop .. voiceless fricative', 1.07).
weight(surroundings, vowel, 'voiced stop .. vowel', 1.15).
weight(surroundings, vowel, 'voiceless affricate .. lateral', 0.98).
weight(surroundings, vowel, 'voiceless affricate .. nasal', 0.97).
weight(surroundings, vowel, 'voiceless affricate .. rhotic', 0.93).
weight(surroundings, vowel, 'voiceless affricate .. voiceless stop', 1.06).
weight(surroundings, vowel, 'voiceless affricate .. vowel', 1.07).
weight(surroundings, vowel, 'voiceless fricative .. glide', 0.92).
weight(surroundings, vowel, 'voiceless fricative .. lateral', 0.85).
weight(surroundings, vowel, 'voiceless fricative .. nasal', 0.95).
weight(surroundings, vowel, 'voiceless fricative .. pause', 1.20).
weight(surroundings, vowel, 'voiceless fricative .. rhotic', 0.95).
weight(surroundings, vowel, 'voiceless fricative .. voiced stop', 0.92).
weight(surroundings, vowel, 'voiceless fricative .. voiceless stop', 0.95).
weight(surroundings, vowel, 'voiceless fricative .. vowel', 1.13).
weight(surroundings, vowel, 'voiceless stop .. glide', 0.95).
weight(surroundings, vowel, 'voiceless stop .. lateral', 0.85).
weight(surroundings, vowel, 'voiceless stop .. nasal', 0.99).
weight(surroundings, vowel, 'voiceless stop .. pause', 1.12).
weight(surroundings, vowel, 'voiceless stop .. rhotic', 0.86).
weight(surroundings, vowel, 'voiceless stop .. voiced fricative', 1.05).
weight(surroundings, vowel, 'voiceless stop .. voiceless affricate', 0.98).
weight(surroundings, vowel, 'voiceless stop .. vowel', 1.23).
weight(surroundings, vowel, 'vowel .. glide', 1.05).
weight(surroundings, vowel, 'vowel .. lateral', 0.94).
weight(surroundings, vowel, 'vowel .. nasal', 0.97).
weight(surroundings, vowel, 'vowel .. pause', 0.94).
weight(surroundings, vowel, 'vowel .. rhotic', 1.02).
weight(surroundings, vowel, 'vowel .. voiced fricative', 1.10).
weight(surroundings, vowel, 'vowel .. voiced stop', 1.05).
weight(surroundings, vowel, 'vowel .. voiceless fricative', 1.05).
weight(surroundings, vowel, 'vowel .. voiceless stop', 0.96).
weight(surroundings, vowel, 'vowel .. vowel', 1.17).
weight(syllables_in_word, 1, 'accented nucleus', 1.11).
weight(syllables_in_word, 1, 'main coda', 1.05).
weight(syllables_in_word, 1, 'main nucleus', 1.09).
weight(syllables_in_word, 1, 'unstressed coda', 0.96).
weight(syllables_in_word, 1, 'unstressed nucleus', 0.95).
weight(syllables_in_word, 1, 'unstressed onset', 1.12).
weight(syllables_in_word, 2, 'accented nucleus', 1.05).
weight(syllables_in_word, 2, 'main coda', 1.03).
weight(syllables_in_word, 2, 'main nucleus', 0.96).
weight(syllables_in_word, 2, 'main onset', 1.03).
weight(syllables_in_word, 2, 'secondary coda', 1.08).
weight(syllables_in_word, 3, 'secondary coda', 0.95).
weight(syllables_in_word, 3, 'secondary onset', 0.94).
weight(syllables_in_word, 3, 'unstressed coda', 0.95).
weight(syllables_in_word, 3, 'unstressed nucleus', 0.94).
weight(syllables_in_word, 3, 'unstressed onset', 0.91).
weight(syllables_in_word, 4, 'accented coda', 0.93).
weight(syllables_in_word, 4, 'accented nucleus', 0.99).
weight(syllables_in_word, 4, 'secondary coda', 0.93).
weight(syllables_in_word, 4, 'secondary nucleus', 0.98).
weight(syllables_in_word, 4, 'unstressed coda', 0.97).
weight(syllables_in_word, 4, 'unstressed nucleus', 0.96).
weight(syllables_in_word, 4, 'unstressed onset', 0.87).
weight(syllables_to_follow, 0, 'accented coda', 1.13).
weight(syllables_to_follow, 0, 'accented nucleus', 1.20).
weight(syllables_to_follow, 0, 'accented onset', 1.02).
weight(syllables_to_follow, 0, 'main coda', 1.06).
weight(syllables_to_follow, 0, 'main nucleus', 1.11).
weight(syllables_to_follow, 0, 'main onset', 1.01).
weight(syllables_to_follow, 0, 'secondary nucleus', 1.11).
weight(syllables_to_follow, 0, 'secondary onset', 1.03).
weight(syllables_to_follow, 0, 'unstressed coda', 1.04).
weight(syllables_to_follow, 0, 'unstressed nucleus', 1.14).
weight(syllables_to_follow, 0, 'unstressed onset', 0.95).
weight(syllables_to_follow, 1, 'accented coda', 0.92).
weight(syllables_to_follow, 1, 'main coda', 0.96).
weight(syllables_to_follow, 1, 'main nucleus', 0.95).
weight(syllables_to_follow, 1, 'secondary coda', 1.03).
weight(syllables_to_follow, 1, 'secondary nucleus', 0.89).
weight(syllables_to_follow, 1, 'secondary onset', 0.92).
weight(syllables_to_follow, 1, 'unstressed coda', 0.94).
weight(syllables_to_follow, 1, 'unstressed nucleus', 0.93).
weight(syllables_to_follow, 1, 'unstressed onset', 0.97).
weight(syllables_to_follow, 2, 'accented coda', 0.89).
weight(syllables_to_follow, 2, 'accented nucleus', 0.95).
weight(syllables_to_follow, 2, 'accented onset', 0.95).
weight(syllables_to_follow, 2, 'secondary coda', 0.96).
weight(syllables_to_follow, 2, 'secondary nucleus', 0.96).
weight(syllables_to_follow, 2, 'unstressed coda', 0.94).
weight(syllables_to_follow, 2, 'unstressed nucleus', 0.77).
weight(syllables_to_follow, 2, 'unstressed onset', 0.97).
