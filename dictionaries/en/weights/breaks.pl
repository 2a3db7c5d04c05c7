:- encoding(utf8).
:- module(genie_en_breaks_weights, [weight/3, weight/4]).

/** <module> The weights for breaks, written by tools/fit_natural.py

Fitted to four fifths of the Helsinki Prosody Corpus (Talman et al. 2019).
A weight is in log odds.
*/

weight(base_rate, all, -1.64).
weight(next_word, 'don\'t', 0.14).
weight(next_word, 'i\'m', 0.08).
weight(next_word, 'it\'s', 0.25).
weight(next_word, 'that\'s', 0.27).
weight(next_word, a, -0.17).
weight(next_word, about, -0.57).
weight(next_word, above, -0.27).
weight(next_word, afraid, -0.09).
weight(next_word, after, 0.29).
weight(next_word, again, -0.25).
weight(next_word, against, -0.19).
weight(next_word, ago, -0.10).
weight(next_word, alexander, 0.10).
weight(next_word, all, 0.40).
weight(next_word, alone, -0.17).
weight(next_word, along, -0.28).
weight(next_word, also, 0.17).
weight(next_word, always, -0.10).
weight(next_word, among, -0.36).
weight(next_word, and, 0.30).
weight(next_word, ann, -0.08).
weight(next_word, another, -0.21).
weight(next_word, antonia, 0.21).
weight(next_word, anything, -0.12).
weight(next_word, appeared, -0.15).
weight(next_word, arrived, 0.12).
weight(next_word, as, 0.27).
weight(next_word, aside, -0.08).
weight(next_word, asked, -0.11).
weight(next_word, at, 0.14).
weight(next_word, ate, 0.09).
weight(next_word, attention, 0.10).
weight(next_word, away, -0.41).
weight(next_word, back, -0.29).
weight(next_word, bank, 0.11).
weight(next_word, battle, 0.12).
weight(next_word, be, -0.30).
weight(next_word, bear, 0.12).
weight(next_word, beautiful, 0.20).
weight(next_word, beauty, 0.22).
weight(next_word, because, -0.12).
weight(next_word, bed, 0.28).
weight(next_word, been, -0.25).
weight(next_word, behind, -0.19).
weight(next_word, being, 0.23).
weight(next_word, below, -0.10).
weight(next_word, bennydeck, 0.21).
weight(next_word, beside, -0.16).
weight(next_word, between, 0.11).
weight(next_word, beyond, -0.15).
weight(next_word, black, -0.08).
weight(next_word, blood, 0.14).
weight(next_word, box, -0.09).
weight(next_word, boy, 0.26).
weight(next_word, bring, 0.30).
weight(next_word, broke, -0.10).
weight(next_word, broken, 0.20).
weight(next_word, brought, 0.23).
weight(next_word, brown, 0.12).
weight(next_word, business, 0.13).
weight(next_word, but, 0.61).
weight(next_word, by, 0.40).
weight(next_word, call, 0.10).
weight(next_word, called, -0.11).
weight(next_word, came, -0.11).
weight(next_word, can, 0.09).
weight(next_word, cannot, 0.46).
weight(next_word, captain, 0.13).
weight(next_word, catherine, -0.09).
weight(next_word, certainly, 0.24).
weight(next_word, changed, -0.09).
weight(next_word, character, 0.13).
weight(next_word, child, 0.12).
weight(next_word, christmas, -0.10).
weight(next_word, clear, 0.10).
weight(next_word, coal, 0.15).
weight(next_word, come, 0.18).
weight(next_word, comes, -0.16).
weight(next_word, continued, 0.10).
weight(next_word, covered, 0.30).
weight(next_word, cut, 0.17).
weight(next_word, daughter, -0.11).
weight(next_word, dear, 0.15).
weight(next_word, death, 0.27).
weight(next_word, deep, 0.27).
weight(next_word, did, 0.15).
weight(next_word, dinner, 0.11).
weight(next_word, do, 0.48).
weight(next_word, does, -0.10).
weight(next_word, done, 0.17).
weight(next_word, doubt, 0.11).
weight(next_word, down, -0.19).
weight(next_word, dropped, -0.09).
weight(next_word, drove, -0.08).
weight(next_word, during, 0.08).
weight(next_word, eight, 0.14).
weight(next_word, eighteen, 0.28).
weight(next_word, enemy, 0.11).
weight(next_word, enough, -0.22).
weight(next_word, even, 0.30).
weight(next_word, ever, 0.16).
weight(next_word, every, -0.26).
weight(next_word, everybody, 0.26).
weight(next_word, expect, 0.13).
weight(next_word, eyes, -0.10).
weight(next_word, faces, 0.12).
weight(next_word, far, -0.25).
weight(next_word, father, -0.09).
weight(next_word, feet, -0.10).
weight(next_word, fell, 0.13).
weight(next_word, felt, 0.12).
weight(next_word, find, -0.11).
weight(next_word, fine, 0.11).
weight(next_word, first, 0.16).
weight(next_word, floor, 0.13).
weight(next_word, followed, -0.13).
weight(next_word, foot, 0.26).
weight(next_word, for, 0.39).
weight(next_word, forth, -0.10).
weight(next_word, forward, -0.12).
weight(next_word, found, -0.12).
weight(next_word, four, 0.11).
weight(next_word, from, 0.34).
weight(next_word, full, 0.32).
weight(next_word, general, 0.22).
weight(next_word, get, 0.32).
weight(next_word, getting, 0.13).
weight(next_word, given, -0.20).
weight(next_word, glenarvan, -0.09).
weight(next_word, going, -0.16).
weight(next_word, gone, 0.12).
weight(next_word, good, -0.18).
weight(next_word, got, 0.38).
weight(next_word, greater, 0.11).
weight(next_word, had, 0.21).
weight(next_word, half, 0.15).
weight(next_word, hand, -0.14).
weight(next_word, hansel, 0.11).
weight(next_word, happened, 0.10).
weight(next_word, hard, 0.10).
weight(next_word, hardly, -0.08).
weight(next_word, has, -0.19).
weight(next_word, he, 0.55).
weight(next_word, head, 0.23).
weight(next_word, hear, 0.10).
weight(next_word, here, -0.34).
weight(next_word, herself, -0.27).
weight(next_word, high, -0.09).
weight(next_word, him, -0.27).
weight(next_word, himself, -0.37).
weight(next_word, his, -0.21).
weight(next_word, home, -0.15).
weight(next_word, house, -0.13).
weight(next_word, how, -0.19).
weight(next_word, hundred, -0.10).
weight(next_word, i, 0.22).
weight(next_word, if, 0.33).
weight(next_word, in, 0.25).
weight(next_word, into, -0.17).
weight(next_word, is, 0.17).
weight(next_word, it, -0.08).
weight(next_word, its, -0.09).
weight(next_word, itself, -0.27).
weight(next_word, just, 0.62).
weight(next_word, keep, 0.09).
weight(next_word, kept, -0.09).
weight(next_word, kind, 0.20).
weight(next_word, know, -0.21).
weight(next_word, lady, -0.08).
weight(next_word, large, 0.21).
weight(next_word, later, -0.11).
weight(next_word, lay, 0.29).
weight(next_word, left, 0.21).
weight(next_word, less, -0.09).
weight(next_word, let, 0.13).
weight(next_word, like, 0.11).
weight(next_word, lives, -0.09).
weight(next_word, look, -0.22).
weight(next_word, looked, -0.26).
weight(next_word, lost, 0.08).
weight(next_word, love, -0.11).
weight(next_word, make, -0.15).
weight(next_word, man, -0.21).
weight(next_word, mary, 0.08).
weight(next_word, may, -0.09).
weight(next_word, me, 0.14).
weight(next_word, means, 0.11).
weight(next_word, men, 0.29).
weight(next_word, might, -0.26).
weight(next_word, mister, 0.38).
weight(next_word, mother, -0.09).
weight(next_word, my, 0.12).
weight(next_word, myself, -0.25).
weight(next_word, nearly, 0.11).
weight(next_word, neck, 0.14).
weight(next_word, ned, 0.26).
weight(next_word, need, 0.25).
weight(next_word, never, 0.22).
weight(next_word, new, -0.11).
weight(next_word, night, 0.17).
weight(next_word, nor, 0.20).
weight(next_word, not, -0.29).
weight(next_word, nothing, -0.19).
weight(next_word, now, 0.47).
weight(next_word, occupied, 0.20).
weight(next_word, odd, 0.11).
weight(next_word, of, -0.66).
weight(next_word, off, 0.22).
weight(next_word, often, 0.19).
weight(next_word, old, -0.18).
weight(next_word, on, -0.31).
weight(next_word, once, -0.09).
weight(next_word, one, -0.21).
weight(next_word, opened, -0.19).
weight(next_word, or, -0.17).
weight(next_word, ordered, 0.12).
weight(next_word, other, -0.18).
weight(next_word, ought, -0.09).
weight(next_word, our, -0.25).
weight(next_word, out, -0.27).
weight(next_word, over, -0.38).
weight(next_word, own, -0.12).
weight(next_word, passed, -0.12).
weight(next_word, people, -0.09).
weight(next_word, perhaps, 0.19).
weight(next_word, place, -0.14).
weight(next_word, play, 0.13).
weight(next_word, point, 0.09).
weight(next_word, poor, 0.37).
weight(next_word, prayer, 0.13).
weight(next_word, pretty, 0.10).
weight(next_word, promised, -0.10).
weight(next_word, pulled, 0.11).
weight(next_word, put, 0.18).
weight(next_word, ran, -0.13).
weight(next_word, reached, 0.13).
weight(next_word, ready, 0.10).
weight(next_word, really, -0.10).
weight(next_word, remember, 0.08).
weight(next_word, rise, 0.09).
weight(next_word, room, -0.14).
weight(next_word, round, -0.17).
weight(next_word, said, -0.09).
weight(next_word, same, 0.11).
weight(next_word, sat, 0.30).
weight(next_word, say, -0.13).
weight(next_word, says, -0.09).
weight(next_word, school, 0.12).
weight(next_word, sea, 0.14).
weight(next_word, see, -0.17).
weight(next_word, seeing, 0.23).
weight(next_word, seem, 0.29).
weight(next_word, seemed, 0.25).
weight(next_word, seems, 0.29).
weight(next_word, self, 0.10).
weight(next_word, sent, 0.29).
weight(next_word, several, 0.24).
weight(next_word, shall, -0.23).
weight(next_word, shimerda, -0.10).
weight(next_word, shook, 0.11).
weight(next_word, short, 0.12).
weight(next_word, side, -0.10).
weight(next_word, silent, 0.08).
weight(next_word, simple, 0.13).
weight(next_word, sit, 0.11).
weight(next_word, sitting, 0.51).
weight(next_word, six, -0.08).
weight(next_word, sleep, 0.10).
weight(next_word, snake, 0.14).
weight(next_word, so, 0.87).
weight(next_word, sometimes, 0.09).
weight(next_word, son, 0.14).
weight(next_word, sort, 0.13).
weight(next_word, sound, 0.09).
weight(next_word, spirit, 0.09).
weight(next_word, spoke, 0.08).
weight(next_word, start, 0.15).
weight(next_word, state, 0.10).
weight(next_word, still, 0.32).
weight(next_word, straight, 0.09).
weight(next_word, street, 0.09).
weight(next_word, struck, 0.10).
weight(next_word, success, 0.12).
weight(next_word, suddenly, -0.22).
weight(next_word, suppose, 0.11).
weight(next_word, table, -0.09).
weight(next_word, tad, 0.09).
weight(next_word, taken, -0.09).
weight(next_word, takes, -0.10).
weight(next_word, talk, 0.28).
weight(next_word, tell, 0.33).
weight(next_word, terrible, 0.11).
weight(next_word, than, 0.43).
weight(next_word, that, 0.34).
weight(next_word, the, 0.45).
weight(next_word, their, -0.12).
weight(next_word, them, -0.47).
weight(next_word, themselves, -0.17).
weight(next_word, there, 0.09).
weight(next_word, these, 0.18).
weight(next_word, things, 0.17).
weight(next_word, those, 0.16).
weight(next_word, thought, -0.13).
weight(next_word, thousand, -0.11).
weight(next_word, three, 0.53).
weight(next_word, threw, 0.12).
weight(next_word, through, 0.20).
weight(next_word, thus, 0.29).
weight(next_word, till, 0.61).
weight(next_word, to, 0.33).
weight(next_word, together, -0.30).
weight(next_word, told, 0.24).
weight(next_word, too, 0.27).
weight(next_word, took, -0.17).
weight(next_word, touched, 0.10).
weight(next_word, towards, -0.29).
weight(next_word, town, 0.09).
weight(next_word, tree, 0.11).
weight(next_word, try, 0.40).
weight(next_word, turned, 0.25).
weight(next_word, twenty, -0.18).
weight(next_word, two, 0.12).
weight(next_word, under, 0.17).
weight(next_word, understood, 0.12).
weight(next_word, unto, -0.14).
weight(next_word, up, -0.35).
weight(next_word, upon, -0.40).
weight(next_word, us, -0.33).
weight(next_word, used, 0.13).
weight(next_word, very, -0.39).
weight(next_word, was, 0.13).
weight(next_word, water, -0.09).
weight(next_word, way, -0.15).
weight(next_word, we, 0.31).
weight(next_word, well, -0.21).
weight(next_word, went, 0.36).
weight(next_word, were, 0.17).
weight(next_word, what, -0.09).
weight(next_word, when, 0.27).
weight(next_word, where, 0.29).
weight(next_word, while, 0.10).
weight(next_word, white, -0.09).
weight(next_word, who, -0.22).
weight(next_word, whom, 0.10).
weight(next_word, whose, 0.16).
weight(next_word, why, 0.39).
weight(next_word, wife, 0.11).
weight(next_word, will, 0.24).
weight(next_word, with, 0.09).
weight(next_word, without, 0.09).
weight(next_word, woman, 0.08).
weight(next_word, work, -0.09).
weight(next_word, would, 0.30).
weight(next_word, yet, 0.18).
weight(next_word, you, 0.41).
weight(next_word, young, -0.09).
weight(next_word, your, -0.11).
weight(next_word, yourself, -0.08).
weight(since_punctuation, 1, -0.96).
weight(since_punctuation, 14, 0.07).
weight(since_punctuation, 2, -0.70).
weight(since_punctuation, 20, 0.07).
weight(since_punctuation, 3, -0.46).
weight(since_punctuation, 4, -0.19).
weight(since_punctuation, 5, 0.04).
weight(since_punctuation, 7, 0.03).
weight(until_punctuation, 1, -0.82).
weight(until_punctuation, 10, 0.25).
weight(until_punctuation, 14, 0.24).
weight(until_punctuation, 2, -0.73).
weight(until_punctuation, 20, 0.25).
weight(until_punctuation, 3, -0.54).
weight(until_punctuation, 4, -0.29).
weight(until_punctuation, 7, 0.19).
weight(word, 'ain\'t', -0.12).
weight(word, 'can\'t', 0.13).
weight(word, 'didn\'t', 0.43).
weight(word, 'don\'t', 0.39).
weight(word, 'he\'s', 0.13).
weight(word, 'i\'m', -0.08).
weight(word, 'isn\'t', 0.10).
weight(word, 'o\'clock', 0.20).
weight(word, 'that\'s', 0.10).
weight(word, a, -0.28).
weight(word, able, -0.13).
weight(word, about, -0.14).
weight(word, across, 0.38).
weight(word, again, 0.11).
weight(word, against, 0.51).
weight(word, air, -0.16).
weight(word, alexander, -0.23).
weight(word, all, -0.50).
weight(word, allow, -0.10).
weight(word, almost, 0.51).
weight(word, alone, 0.12).
weight(word, along, -0.15).
weight(word, also, 0.13).
weight(word, an, -0.29).
weight(word, and, -0.66).
weight(word, ann, -0.17).
weight(word, answered, 0.13).
weight(word, antonia, -0.39).
weight(word, any, -0.20).
weight(word, anything, -0.15).
weight(word, are, -0.22).
weight(word, arms, 0.26).
weight(word, army, -0.32).
weight(word, around, -0.10).
weight(word, art, -0.10).
weight(word, ask, 0.50).
weight(word, asked, 0.80).
weight(word, at, -0.40).
weight(word, attempt, 0.37).
weight(word, aware, -0.25).
weight(word, back, 0.12).
weight(word, battle, -0.24).
weight(word, be, -0.53).
weight(word, beat, -0.08).
weight(word, beautiful, -0.15).
weight(word, beauty, 0.32).
weight(word, became, -0.21).
weight(word, because, -0.11).
weight(word, become, -0.18).
weight(word, been, -0.31).
weight(word, before, -0.16).
weight(word, began, -0.39).
weight(word, begin, -0.09).
weight(word, behind, -0.15).
weight(word, being, 0.21).
weight(word, best, 0.31).
weight(word, better, -0.12).
weight(word, birds, -0.12).
weight(word, blood, -0.13).
weight(word, body, 0.11).
weight(word, box, 0.67).
weight(word, boy, -0.34).
weight(word, boys, -0.30).
weight(word, broke, 0.09).
weight(word, broken, -0.19).
weight(word, but, 0.37).
weight(word, by, -0.35).
weight(word, call, 0.31).
weight(word, came, -0.12).
weight(word, camp, 0.22).
weight(word, can, 0.10).
weight(word, captain, -0.08).
weight(word, carried, -0.12).
weight(word, castle, 0.17).
weight(word, catherine, -0.27).
weight(word, certain, 0.24).
weight(word, certainly, -0.19).
weight(word, changed, -0.10).
weight(word, charge, 0.12).
weight(word, charming, 0.20).
weight(word, child, -0.11).
weight(word, close, -0.11).
weight(word, cold, -0.20).
weight(word, come, -0.39).
weight(word, company, -0.14).
weight(word, could, -0.19).
weight(word, cousin, -0.13).
weight(word, covered, -0.13).
weight(word, cut, -0.15).
weight(word, dark, 0.17).
weight(word, daughter, 0.23).
weight(word, days, 0.19).
weight(word, dead, 0.12).
weight(word, decided, -0.15).
weight(word, deep, 0.21).
weight(word, did, -0.30).
weight(word, distance, 0.18).
weight(word, do, -0.38).
weight(word, does, -0.14).
weight(word, down, -0.10).
weight(word, early, 0.24).
weight(word, earth, 0.41).
weight(word, eighteen, -0.10).
weight(word, either, -0.09).
weight(word, eldest, 0.23).
weight(word, else, 0.33).
weight(word, entered, -0.17).
weight(word, escape, 0.27).
weight(word, even, -0.58).
weight(word, ever, -0.14).
weight(word, every, -0.21).
weight(word, everything, 0.38).
weight(word, eyes, -0.34).
weight(word, faces, -0.14).
weight(word, far, -0.28).
weight(word, fast, 0.46).
weight(word, father, -0.26).
weight(word, feel, -0.14).
weight(word, feeling, -0.15).
weight(word, feet, -0.18).
weight(word, fellow, 0.26).
weight(word, figure, -0.13).
weight(word, fire, -0.20).
weight(word, first, 0.24).
weight(word, floor, -0.11).
weight(word, follow, -0.13).
weight(word, followed, -0.21).
weight(word, for, -0.64).
weight(word, forced, 0.22).
weight(word, form, -0.12).
weight(word, fort, -0.10).
weight(word, forty, 0.13).
weight(word, forward, -0.14).
weight(word, found, -0.19).
weight(word, four, -0.08).
weight(word, friend, -0.13).
weight(word, friends, -0.32).
weight(word, from, -0.25).
weight(word, front, -0.21).
weight(word, garden, 0.39).
weight(word, gave, -0.16).
weight(word, general, -0.13).
weight(word, get, -0.11).
weight(word, getting, -0.09).
weight(word, girl, -0.19).
weight(word, give, -0.24).
weight(word, go, -0.26).
weight(word, good, -0.23).
weight(word, grandmother, -0.09).
weight(word, great, -0.12).
weight(word, green, -0.15).
weight(word, ground, -0.23).
weight(word, gwynplaine, -0.22).
weight(word, had, -0.51).
weight(word, hand, -0.31).
weight(word, hands, -0.24).
weight(word, happened, -0.09).
weight(word, happy, -0.18).
weight(word, hard, -0.09).
weight(word, hardly, -0.19).
weight(word, has, -0.19).
weight(word, hat, -0.14).
weight(word, have, -0.49).
weight(word, having, -0.18).
weight(word, he, -0.76).
weight(word, head, -0.12).
weight(word, hear, -0.20).
weight(word, heard, -0.11).
weight(word, heart, 0.23).
weight(word, held, -0.15).
weight(word, her, 0.60).
weight(word, herself, 0.93).
weight(word, hilda, -0.23).
weight(word, him, 0.31).
weight(word, himself, 0.35).
weight(word, his, -0.40).
weight(word, hope, -0.10).
weight(word, hour, -0.15).
weight(word, hours, -0.24).
weight(word, house, 0.25).
weight(word, how, -0.24).
weight(word, hundred, -0.11).
weight(word, i, -0.35).
weight(word, ill, -0.11).
weight(word, illustration, 0.63).
weight(word, impossible, -0.32).
weight(word, in, -0.54).
weight(word, indeed, -0.12).
weight(word, into, 0.09).
weight(word, itself, 0.11).
weight(word, kept, 0.15).
weight(word, killed, -0.08).
weight(word, kind, -0.15).
weight(word, king, -0.17).
weight(word, kitchen, 0.19).
weight(word, knew, -0.39).
weight(word, know, -0.15).
weight(word, lady, -0.16).
weight(word, last, 0.51).
weight(word, laughed, 0.36).
weight(word, lay, -0.19).
weight(word, least, 0.28).
weight(word, leaving, 0.22).
weight(word, led, -0.10).
weight(word, less, 0.23).
weight(word, let, -0.30).
weight(word, life, 0.32).
weight(word, light, 0.22).
weight(word, like, 0.68).
weight(word, likely, 0.09).
weight(word, line, -0.25).
weight(word, little, -0.18).
weight(word, live, 0.28).
weight(word, living, -0.17).
weight(word, look, -0.20).
weight(word, looking, -0.13).
weight(word, love, 0.32).
weight(word, loved, -0.10).
weight(word, made, -0.38).
weight(word, man, -0.40).
weight(word, manner, -0.09).
weight(word, many, -0.30).
weight(word, mary, -0.15).
weight(word, me, 0.41).
weight(word, mean, 0.15).
weight(word, meant, 0.34).
weight(word, meet, 0.11).
weight(word, men, -0.41).
weight(word, met, -0.10).
weight(word, miles, -0.22).
weight(word, mind, -0.08).
weight(word, minutes, -0.10).
weight(word, missus, 0.11).
weight(word, mister, -0.29).
weight(word, moment, 0.15).
weight(word, more, -0.40).
weight(word, morning, -0.16).
weight(word, most, 0.10).
weight(word, mother, -0.10).
weight(word, mountain, 0.13).
weight(word, move, 0.11).
weight(word, much, -0.20).
weight(word, must, 0.28).
weight(word, my, -0.23).
weight(word, myself, 0.67).
weight(word, name, -0.24).
weight(word, nature, -0.26).
weight(word, nearly, -0.15).
weight(word, neither, -0.10).
weight(word, never, -0.42).
weight(word, next, -0.09).
weight(word, night, 0.34).
weight(word, no, -0.17).
weight(word, nor, -0.10).
weight(word, north, 0.18).
weight(word, now, -0.24).
weight(word, of, -0.35).
weight(word, off, 0.29).
weight(word, offered, -0.16).
weight(word, old, -0.09).
weight(word, once, 0.64).
weight(word, one, -0.35).
weight(word, only, -0.18).
weight(word, opened, 0.12).
weight(word, opening, 0.26).
weight(word, order, -0.27).
weight(word, ordered, -0.16).
weight(word, other, 0.17).
weight(word, our, -0.27).
weight(word, out, -0.16).
weight(word, over, -0.26).
weight(word, part, -0.22).
weight(word, party, -0.13).
weight(word, pass, 0.08).
weight(word, passed, 0.14).
weight(word, pavel, -0.19).
weight(word, people, -0.39).
weight(word, perhaps, 0.59).
weight(word, peter, -0.22).
weight(word, phoebe, -0.14).
weight(word, place, 0.30).
weight(word, placed, 0.09).
weight(word, point, -0.20).
weight(word, poor, -0.12).
weight(word, pop, -0.09).
weight(word, power, -0.16).
weight(word, present, -0.16).
weight(word, pretty, -0.09).
weight(word, prince, 0.13).
weight(word, promised, 0.44).
weight(word, put, -0.26).
weight(word, quite, -0.13).
weight(word, rather, -0.19).
weight(word, reached, 0.61).
weight(word, really, 0.14).
weight(word, received, -0.17).
weight(word, regiment, 0.23).
weight(word, religious, -0.10).
weight(word, remember, 0.24).
weight(word, rest, 0.35).
weight(word, returned, -0.13).
weight(word, rope, 0.08).
weight(word, rose, 0.32).
weight(word, saint, -0.12).
weight(word, sat, -0.19).
weight(word, saw, -0.35).
weight(word, sea, 0.19).
weight(word, second, 0.09).
weight(word, see, -0.43).
weight(word, seeing, -0.19).
weight(word, seem, -0.11).
weight(word, seems, -0.14).
weight(word, seen, -0.20).
weight(word, self, -0.15).
weight(word, serious, 0.14).
weight(word, set, -0.12).
weight(word, seven, 0.17).
weight(word, shall, -0.10).
weight(word, she, -0.42).
weight(word, shook, 0.11).
weight(word, should, -0.22).
weight(word, show, 0.38).
weight(word, sight, 0.25).
weight(word, silence, 0.47).
weight(word, silent, -0.18).
weight(word, since, 0.37).
weight(word, sister, -0.23).
weight(word, sitting, -0.10).
weight(word, sleep, 0.35).
weight(word, snow, -0.09).
weight(word, so, -0.64).
weight(word, soldiers, -0.24).
weight(word, something, -0.20).
weight(word, sometimes, 0.66).
weight(word, soon, -0.24).
weight(word, soul, -0.11).
weight(word, stacy, 0.13).
weight(word, standing, -0.08).
weight(word, state, -0.27).
weight(word, still, -0.17).
weight(word, stood, -0.17).
weight(word, stop, -0.13).
weight(word, such, -0.44).
weight(word, suddenly, -0.18).
weight(word, suppose, 0.17).
weight(word, sure, -0.28).
weight(word, table, -0.27).
weight(word, taken, -0.18).
weight(word, tell, -0.25).
weight(word, than, -0.18).
weight(word, that, 0.24).
weight(word, the, -0.76).
weight(word, their, -0.34).
weight(word, them, 0.54).
weight(word, themselves, 0.17).
weight(word, then, 0.22).
weight(word, there, 0.08).
weight(word, therefore, 0.23).
weight(word, these, 0.14).
weight(word, they, -0.78).
weight(word, thing, -0.46).
weight(word, things, -0.35).
weight(word, think, -0.20).
weight(word, thinking, -0.14).
weight(word, third, 0.11).
weight(word, this, 0.72).
weight(word, those, -0.25).
weight(word, thou, -0.19).
weight(word, though, -0.10).
weight(word, thought, -0.19).
weight(word, thousand, -0.20).
weight(word, three, -0.17).
weight(word, through, -0.21).
weight(word, till, -0.15).
weight(word, time, -0.24).
weight(word, times, 0.47).
weight(word, to, -0.48).
weight(word, tom, -0.10).
weight(word, too, -0.15).
weight(word, toward, -0.11).
weight(word, tree, 0.14).
weight(word, trees, 0.13).
weight(word, true, -0.14).
weight(word, truth, 0.08).
weight(word, try, -0.16).
weight(word, turn, 0.18).
weight(word, turned, -0.25).
weight(word, twenty, -0.13).
weight(word, under, 0.18).
weight(word, until, 0.43).
weight(word, unto, -0.31).
weight(word, up, 0.49).
weight(word, upon, -0.30).
weight(word, used, 0.14).
weight(word, very, -0.44).
weight(word, voice, 0.39).
weight(word, wait, 0.19).
weight(word, walking, 0.11).
weight(word, wandering, -0.14).
weight(word, want, 0.12).
weight(word, wanted, -0.26).
weight(word, was, 0.14).
weight(word, water, 0.18).
weight(word, way, -0.39).
weight(word, we, -0.57).
weight(word, well, -0.35).
weight(word, went, -0.13).
weight(word, were, -0.49).
weight(word, what, -0.32).
weight(word, when, -0.43).
weight(word, where, -0.22).
weight(word, which, -0.17).
weight(word, while, -0.22).
weight(word, whose, -0.11).
weight(word, why, -0.10).
weight(word, wife, 0.21).
weight(word, will, -0.12).
weight(word, window, -0.10).
weight(word, wish, -0.13).
weight(word, with, -0.11).
weight(word, within, -0.10).
weight(word, without, -0.20).
weight(word, woman, -0.11).
weight(word, wood, 0.08).
weight(word, word, -0.37).
weight(word, work, 0.23).
weight(word, world, 0.08).
weight(word, would, -0.31).
weight(word, wrote, 0.12).
weight(word, year, 0.31).
weight(word, years, -0.10).
weight(word, yet, 0.26).
weight(word, you, 0.10).
weight(word, young, -0.11).
weight(word, youngest, 0.18).
weight(word_length, 1, -0.92).
weight(word_length, 2, -0.52).
weight(word_length, 3, -0.22).
weight(word_length, 4, -0.11).
weight(classes_ahead, 'ADJ', 'ADJ', -0.10).
weight(classes_ahead, 'ADJ', 'ADV', 0.16).
weight(classes_ahead, 'ADJ', 'AUX', -0.22).
weight(classes_ahead, 'ADJ', 'CCONJ', -0.22).
weight(classes_ahead, 'ADJ', 'DET', 0.08).
weight(classes_ahead, 'ADJ', 'NOUN', -0.13).
weight(classes_ahead, 'ADJ', 'NUM', 0.08).
weight(classes_ahead, 'ADJ', 'PRON', -0.09).
weight(classes_ahead, 'ADJ', 'PROPN', -0.11).
weight(classes_ahead, 'ADJ', 'SCONJ', -0.11).
weight(classes_ahead, 'ADJ', 'VERB', -0.21).
weight(classes_ahead, 'ADP', 'ADP', 0.11).
weight(classes_ahead, 'ADP', 'ADV', -0.31).
weight(classes_ahead, 'ADP', 'AUX', -0.21).
weight(classes_ahead, 'ADP', 'CCONJ', -0.11).
weight(classes_ahead, 'ADP', 'DET', 0.19).
weight(classes_ahead, 'ADP', 'NOUN', -0.33).
weight(classes_ahead, 'ADP', 'NUM', 0.11).
weight(classes_ahead, 'ADP', 'PRON', -0.22).
weight(classes_ahead, 'ADP', 'PROPN', -0.33).
weight(classes_ahead, 'ADP', edge, -0.16).
weight(classes_ahead, 'ADV', 'ADJ', 0.07).
weight(classes_ahead, 'ADV', 'ADP', -0.21).
weight(classes_ahead, 'ADV', 'ADV', 0.25).
weight(classes_ahead, 'ADV', 'AUX', -0.10).
weight(classes_ahead, 'ADV', 'CCONJ', -0.66).
weight(classes_ahead, 'ADV', 'DET', 0.43).
weight(classes_ahead, 'ADV', 'NOUN', 0.31).
weight(classes_ahead, 'ADV', 'NUM', 0.29).
weight(classes_ahead, 'ADV', 'PART', -0.38).
weight(classes_ahead, 'ADV', 'SCONJ', 0.16).
weight(classes_ahead, 'ADV', 'VERB', 0.28).
weight(classes_ahead, 'ADV', edge, -0.48).
weight(classes_ahead, 'AUX', 'ADJ', -0.31).
weight(classes_ahead, 'AUX', 'ADP', 0.19).
weight(classes_ahead, 'AUX', 'ADV', 0.16).
weight(classes_ahead, 'AUX', 'DET', 0.49).
weight(classes_ahead, 'AUX', 'NUM', 0.15).
weight(classes_ahead, 'AUX', 'PRON', 0.36).
weight(classes_ahead, 'AUX', 'PROPN', 0.09).
weight(classes_ahead, 'AUX', 'VERB', -0.14).
weight(classes_ahead, 'AUX', edge, -0.19).
weight(classes_ahead, 'CCONJ', 'ADJ', -0.77).
weight(classes_ahead, 'CCONJ', 'ADP', 0.48).
weight(classes_ahead, 'CCONJ', 'ADV', 0.54).
weight(classes_ahead, 'CCONJ', 'AUX', 0.41).
weight(classes_ahead, 'CCONJ', 'DET', 0.34).
weight(classes_ahead, 'CCONJ', 'NOUN', -1.04).
weight(classes_ahead, 'CCONJ', 'NUM', -0.15).
weight(classes_ahead, 'CCONJ', 'PART', 0.32).
weight(classes_ahead, 'CCONJ', 'PRON', 0.62).
weight(classes_ahead, 'CCONJ', 'PROPN', -0.48).
weight(classes_ahead, 'CCONJ', 'VERB', 0.46).
weight(classes_ahead, 'DET', 'ADV', 0.15).
weight(classes_ahead, 'DET', 'AUX', 0.23).
weight(classes_ahead, 'DET', 'DET', -0.17).
weight(classes_ahead, 'DET', 'NOUN', -0.44).
weight(classes_ahead, 'DET', 'NUM', -0.14).
weight(classes_ahead, 'DET', 'PRON', 0.17).
weight(classes_ahead, 'DET', 'PROPN', -0.23).
weight(classes_ahead, 'DET', 'VERB', -0.11).
weight(classes_ahead, 'DET', edge, -0.09).
weight(classes_ahead, 'NOUN', 'ADJ', 0.41).
weight(classes_ahead, 'NOUN', 'ADP', -0.32).
weight(classes_ahead, 'NOUN', 'ADV', 0.20).
weight(classes_ahead, 'NOUN', 'AUX', -0.31).
weight(classes_ahead, 'NOUN', 'CCONJ', -0.39).
weight(classes_ahead, 'NOUN', 'DET', 0.25).
weight(classes_ahead, 'NOUN', 'NUM', -0.11).
weight(classes_ahead, 'NOUN', 'PART', -0.29).
weight(classes_ahead, 'NOUN', 'PRON', -0.23).
weight(classes_ahead, 'NOUN', 'SCONJ', 0.14).
weight(classes_ahead, 'NOUN', 'VERB', -0.33).
weight(classes_ahead, 'NOUN', edge, -0.50).
weight(classes_ahead, 'NUM', 'ADV', 0.09).
weight(classes_ahead, 'NUM', 'NUM', -0.14).
weight(classes_ahead, 'NUM', 'PRON', 0.15).
weight(classes_ahead, 'NUM', edge, -0.12).
weight(classes_ahead, 'PART', 'ADJ', -0.15).
weight(classes_ahead, 'PART', 'ADP', -0.17).
weight(classes_ahead, 'PART', 'AUX', -0.29).
weight(classes_ahead, 'PART', 'DET', 0.37).
weight(classes_ahead, 'PART', 'PART', 0.17).
weight(classes_ahead, 'PART', 'PRON', 0.10).
weight(classes_ahead, 'PRON', 'ADJ', 0.08).
weight(classes_ahead, 'PRON', 'ADP', -0.50).
weight(classes_ahead, 'PRON', 'ADV', -0.10).
weight(classes_ahead, 'PRON', 'AUX', 0.47).
weight(classes_ahead, 'PRON', 'CCONJ', -0.19).
weight(classes_ahead, 'PRON', 'DET', -0.45).
weight(classes_ahead, 'PRON', 'NOUN', -0.16).
weight(classes_ahead, 'PRON', 'PART', -0.08).
weight(classes_ahead, 'PRON', 'PRON', 0.12).
weight(classes_ahead, 'PRON', 'PROPN', 0.27).
weight(classes_ahead, 'PRON', 'VERB', 0.33).
weight(classes_ahead, 'PRON', edge, -0.08).
weight(classes_ahead, 'PROPN', 'ADJ', -0.18).
weight(classes_ahead, 'PROPN', 'ADP', -0.32).
weight(classes_ahead, 'PROPN', 'AUX', 0.32).
weight(classes_ahead, 'PROPN', 'CCONJ', -0.15).
weight(classes_ahead, 'PROPN', 'DET', -0.10).
weight(classes_ahead, 'PROPN', 'NOUN', -0.10).
weight(classes_ahead, 'PROPN', 'NUM', -0.11).
weight(classes_ahead, 'PROPN', 'PART', -0.19).
weight(classes_ahead, 'PROPN', 'PROPN', 0.16).
weight(classes_ahead, 'PROPN', 'SCONJ', 0.13).
weight(classes_ahead, 'PROPN', 'VERB', 0.40).
weight(classes_ahead, 'SCONJ', 'ADP', 0.08).
weight(classes_ahead, 'SCONJ', 'ADV', -0.25).
weight(classes_ahead, 'SCONJ', 'AUX', 0.10).
weight(classes_ahead, 'SCONJ', 'DET', 0.27).
weight(classes_ahead, 'SCONJ', 'NOUN', 0.20).
weight(classes_ahead, 'SCONJ', 'PART', 0.54).
weight(classes_ahead, 'SCONJ', 'PRON', 0.12).
weight(classes_ahead, 'SCONJ', 'SCONJ', 0.29).
weight(classes_ahead, 'SCONJ', 'VERB', -0.19).
weight(classes_ahead, 'VERB', 'ADJ', -0.24).
weight(classes_ahead, 'VERB', 'ADP', 0.08).
weight(classes_ahead, 'VERB', 'ADV', 0.07).
weight(classes_ahead, 'VERB', 'AUX', -0.09).
weight(classes_ahead, 'VERB', 'CCONJ', -0.45).
weight(classes_ahead, 'VERB', 'NOUN', -0.21).
weight(classes_ahead, 'VERB', 'NUM', -0.14).
weight(classes_ahead, 'VERB', 'PART', 0.27).
weight(classes_ahead, 'VERB', 'PRON', 0.32).
weight(classes_ahead, 'VERB', 'SCONJ', -0.15).
weight(classes_ahead, 'VERB', edge, -0.29).
weight(next_word_form, 'CC', content, 0.53).
weight(next_word_form, 'CC', function, 0.28).
weight(next_word_form, 'CD', content, 0.10).
weight(next_word_form, 'CD', function, -0.11).
weight(next_word_form, 'DT', content, 0.62).
weight(next_word_form, 'DT', function, -0.40).
weight(next_word_form, 'EX', content, 0.46).
weight(next_word_form, 'EX', function, -0.33).
weight(next_word_form, 'IN', content, 0.29).
weight(next_word_form, 'IN', function, -0.22).
weight(next_word_form, 'JJ', content, -0.28).
weight(next_word_form, 'JJ', function, -0.30).
weight(next_word_form, 'JJS', function, -0.20).
weight(next_word_form, 'MD', content, 0.60).
weight(next_word_form, 'MD', function, -0.15).
weight(next_word_form, 'NN', content, -0.26).
weight(next_word_form, 'NN', function, -0.38).
weight(next_word_form, 'NNP', function, -0.42).
weight(next_word_form, 'NNS', content, -0.92).
weight(next_word_form, 'NNS', function, -0.42).
weight(next_word_form, 'PDT', function, -0.16).
weight(next_word_form, 'PRP$', function, -0.54).
weight(next_word_form, 'PRP', content, 0.24).
weight(next_word_form, 'PRP', function, -0.35).
weight(next_word_form, 'RB', content, 0.15).
weight(next_word_form, 'RB', function, -0.57).
weight(next_word_form, 'RBR', content, -0.31).
weight(next_word_form, 'RBS', function, -0.12).
weight(next_word_form, 'RP', content, -0.34).
weight(next_word_form, 'RP', function, 0.13).
weight(next_word_form, 'TO', content, 0.36).
weight(next_word_form, 'UH', content, 0.37).
weight(next_word_form, 'UH', function, 0.08).
weight(next_word_form, 'VB', content, 0.34).
weight(next_word_form, 'VB', function, -0.29).
weight(next_word_form, 'VBD', function, -0.24).
weight(next_word_form, 'VBG', content, 0.17).
weight(next_word_form, 'VBG', function, -0.45).
weight(next_word_form, 'VBN', function, -0.40).
weight(next_word_form, 'VBP', content, 0.68).
weight(next_word_form, 'VBZ', content, 0.23).
weight(next_word_form, 'VBZ', function, -0.09).
weight(next_word_form, 'WDT', function, -0.21).
weight(next_word_form, 'WP', content, 0.18).
weight(next_word_form, 'WRB', content, 0.69).
weight(word_class, 'ADJ', 'ADJ', 0.14).
weight(word_class, 'ADJ', 'ADP', 0.17).
weight(word_class, 'ADJ', 'ADV', -0.11).
weight(word_class, 'ADJ', 'AUX', 0.14).
weight(word_class, 'ADJ', 'CCONJ', -0.30).
weight(word_class, 'ADJ', 'DET', 0.24).
weight(word_class, 'ADJ', 'NOUN', 0.51).
weight(word_class, 'ADJ', 'PART', -0.25).
weight(word_class, 'ADJ', 'PRON', 0.24).
weight(word_class, 'ADJ', 'PROPN', 0.70).
weight(word_class, 'ADJ', 'VERB', -0.32).
weight(word_class, 'ADP', 'ADJ', -0.13).
weight(word_class, 'ADP', 'ADP', 0.19).
weight(word_class, 'ADP', 'ADV', -0.11).
weight(word_class, 'ADP', 'AUX', -0.09).
weight(word_class, 'ADP', 'CCONJ', 0.11).
weight(word_class, 'ADP', 'DET', -0.46).
weight(word_class, 'ADP', 'NOUN', 0.25).
weight(word_class, 'ADP', 'NUM', -0.30).
weight(word_class, 'ADP', 'PRON', 0.51).
weight(word_class, 'ADP', 'PROPN', 0.67).
weight(word_class, 'ADP', 'SCONJ', 0.19).
weight(word_class, 'ADP', 'VERB', -0.16).
weight(word_class, 'ADV', 'ADJ', 0.17).
weight(word_class, 'ADV', 'ADV', 0.14).
weight(word_class, 'ADV', 'DET', 0.09).
weight(word_class, 'ADV', 'NUM', -0.13).
weight(word_class, 'ADV', 'PRON', -0.15).
weight(word_class, 'ADV', 'PROPN', -0.11).
weight(word_class, 'ADV', 'SCONJ', -0.09).
weight(word_class, 'ADV', 'VERB', 0.38).
weight(word_class, 'AUX', 'ADJ', -0.36).
weight(word_class, 'AUX', 'ADP', 0.53).
weight(word_class, 'AUX', 'ADV', -0.42).
weight(word_class, 'AUX', 'AUX', -0.40).
weight(word_class, 'AUX', 'DET', -0.31).
weight(word_class, 'AUX', 'NOUN', 0.30).
weight(word_class, 'AUX', 'PART', -0.15).
weight(word_class, 'AUX', 'PRON', 0.10).
weight(word_class, 'AUX', 'PROPN', -0.16).
weight(word_class, 'CCONJ', 'ADJ', 0.54).
weight(word_class, 'CCONJ', 'ADP', -0.12).
weight(word_class, 'CCONJ', 'AUX', -0.30).
weight(word_class, 'CCONJ', 'DET', -0.13).
weight(word_class, 'CCONJ', 'NOUN', 0.16).
weight(word_class, 'CCONJ', 'NUM', -0.10).
weight(word_class, 'CCONJ', 'PART', -0.11).
weight(word_class, 'CCONJ', 'PRON', -0.12).
weight(word_class, 'CCONJ', 'SCONJ', -0.09).
weight(word_class, 'CCONJ', 'VERB', -0.21).
weight(word_class, 'DET', 'ADJ', 0.08).
weight(word_class, 'DET', 'DET', 0.15).
weight(word_class, 'DET', 'NUM', -0.17).
weight(word_class, 'DET', 'PROPN', 0.14).
weight(word_class, 'DET', 'VERB', 0.21).
weight(word_class, 'NOUN', 'ADP', -0.14).
weight(word_class, 'NOUN', 'ADV', -0.33).
weight(word_class, 'NOUN', 'AUX', -0.16).
weight(word_class, 'NOUN', 'CCONJ', -0.53).
weight(word_class, 'NOUN', 'DET', -0.20).
weight(word_class, 'NOUN', 'NOUN', 0.43).
weight(word_class, 'NOUN', 'PART', -0.41).
weight(word_class, 'NOUN', 'PRON', -0.47).
weight(word_class, 'NOUN', 'SCONJ', -0.61).
weight(word_class, 'NOUN', 'VERB', -0.12).
weight(word_class, 'NUM', 'ADJ', 0.18).
weight(word_class, 'NUM', 'ADV', 0.26).
weight(word_class, 'NUM', 'AUX', 0.08).
weight(word_class, 'NUM', 'NOUN', 0.09).
weight(word_class, 'NUM', 'NUM', -0.10).
weight(word_class, 'NUM', 'VERB', 0.19).
weight(word_class, 'PART', 'ADJ', -0.15).
weight(word_class, 'PART', 'ADP', 0.10).
weight(word_class, 'PART', 'AUX', -0.24).
weight(word_class, 'PART', 'PART', 0.10).
weight(word_class, 'PRON', 'ADJ', -0.31).
weight(word_class, 'PRON', 'ADP', -0.15).
weight(word_class, 'PRON', 'ADV', -0.22).
weight(word_class, 'PRON', 'AUX', -0.46).
weight(word_class, 'PRON', 'NOUN', 0.14).
weight(word_class, 'PRON', 'NUM', 0.11).
weight(word_class, 'PRON', 'PART', 0.35).
weight(word_class, 'PRON', 'PROPN', -0.24).
weight(word_class, 'PRON', 'SCONJ', 0.13).
weight(word_class, 'PROPN', 'ADJ', -0.10).
weight(word_class, 'PROPN', 'ADP', -0.21).
weight(word_class, 'PROPN', 'ADV', -0.33).
weight(word_class, 'PROPN', 'AUX', -0.15).
weight(word_class, 'PROPN', 'NOUN', 0.21).
weight(word_class, 'PROPN', 'NUM', -0.08).
weight(word_class, 'PROPN', 'PRON', -0.14).
weight(word_class, 'PROPN', 'PROPN', 0.46).
weight(word_class, 'PROPN', 'SCONJ', -0.14).
weight(word_class, 'PROPN', 'VERB', 0.09).
weight(word_class, 'SCONJ', 'ADJ', -0.08).
weight(word_class, 'SCONJ', 'ADP', -0.11).
weight(word_class, 'SCONJ', 'ADV', -0.14).
weight(word_class, 'SCONJ', 'AUX', 0.13).
weight(word_class, 'SCONJ', 'DET', -0.13).
weight(word_class, 'SCONJ', 'NOUN', -0.15).
weight(word_class, 'SCONJ', 'PRON', -0.40).
weight(word_class, 'SCONJ', 'PROPN', -0.10).
weight(word_class, 'SCONJ', 'VERB', -0.25).
weight(word_class, 'VERB', 'ADJ', 0.15).
weight(word_class, 'VERB', 'ADP', -0.09).
weight(word_class, 'VERB', 'ADV', -0.15).
weight(word_class, 'VERB', 'AUX', -0.17).
weight(word_class, 'VERB', 'CCONJ', -0.29).
weight(word_class, 'VERB', 'DET', -0.13).
weight(word_class, 'VERB', 'PART', -0.24).
weight(word_class, edge, 'ADJ', 0.29).
weight(word_class, edge, 'ADP', -0.22).
weight(word_class, edge, 'CCONJ', 0.48).
weight(word_class, edge, 'DET', -0.20).
weight(word_class, edge, 'INTJ', 0.25).
weight(word_class, edge, 'NUM', 0.10).
weight(word_class, edge, 'PRON', -0.81).
weight(word_class, edge, 'SCONJ', -0.25).
weight(word_class, edge, 'VERB', 0.34).
weight(word_classes, 'ADJ', 'ADJ', -0.31).
weight(word_classes, 'ADJ', 'ADP', -0.20).
weight(word_classes, 'ADJ', 'ADV', 0.32).
weight(word_classes, 'ADJ', 'AUX', 0.31).
weight(word_classes, 'ADJ', 'CCONJ', 0.12).
weight(word_classes, 'ADJ', 'DET', 0.16).
weight(word_classes, 'ADJ', 'NOUN', -0.53).
weight(word_classes, 'ADJ', 'PART', -0.27).
weight(word_classes, 'ADJ', 'PROPN', -0.23).
weight(word_classes, 'ADJ', 'SCONJ', 0.39).
weight(word_classes, 'ADJ', 'VERB', 0.27).
weight(word_classes, 'ADP', 'ADJ', 0.23).
weight(word_classes, 'ADP', 'AUX', 0.21).
weight(word_classes, 'ADP', 'CCONJ', 0.19).
weight(word_classes, 'ADP', 'DET', -0.08).
weight(word_classes, 'ADP', 'NOUN', -0.13).
weight(word_classes, 'ADP', 'NUM', -0.16).
weight(word_classes, 'ADP', 'PRON', -0.10).
weight(word_classes, 'ADP', 'PROPN', -0.41).
weight(word_classes, 'ADP', 'VERB', 0.10).
weight(word_classes, 'ADV', 'ADJ', -0.44).
weight(word_classes, 'ADV', 'ADP', -0.09).
weight(word_classes, 'ADV', 'ADV', -0.10).
weight(word_classes, 'ADV', 'CCONJ', 0.36).
weight(word_classes, 'ADV', 'DET', -0.24).
weight(word_classes, 'ADV', 'NOUN', 0.12).
weight(word_classes, 'ADV', 'PROPN', -0.10).
weight(word_classes, 'ADV', 'SCONJ', -0.08).
weight(word_classes, 'ADV', 'VERB', -0.36).
weight(word_classes, 'AUX', 'ADJ', -0.10).
weight(word_classes, 'AUX', 'ADP', -0.14).
weight(word_classes, 'AUX', 'ADV', -0.27).
weight(word_classes, 'AUX', 'CCONJ', -0.13).
weight(word_classes, 'AUX', 'NOUN', 0.13).
weight(word_classes, 'AUX', 'PART', -0.22).
weight(word_classes, 'AUX', 'VERB', -0.34).
weight(word_classes, 'CCONJ', 'ADJ', -0.32).
weight(word_classes, 'CCONJ', 'ADP', 0.37).
weight(word_classes, 'CCONJ', 'ADV', -0.20).
weight(word_classes, 'CCONJ', 'AUX', 0.14).
weight(word_classes, 'CCONJ', 'DET', -0.29).
weight(word_classes, 'CCONJ', 'PART', 0.09).
weight(word_classes, 'CCONJ', 'PRON', -0.38).
weight(word_classes, 'CCONJ', 'SCONJ', 0.09).
weight(word_classes, 'CCONJ', 'VERB', 0.10).
weight(word_classes, 'DET', 'ADJ', -0.15).
weight(word_classes, 'DET', 'DET', -0.20).
weight(word_classes, 'DET', 'NOUN', -0.33).
weight(word_classes, 'DET', 'NUM', -0.17).
weight(word_classes, 'DET', 'PROPN', -0.21).
weight(word_classes, 'NOUN', 'ADJ', 0.22).
weight(word_classes, 'NOUN', 'ADP', -0.28).
weight(word_classes, 'NOUN', 'ADV', 0.17).
weight(word_classes, 'NOUN', 'AUX', -0.16).
weight(word_classes, 'NOUN', 'CCONJ', 0.09).
weight(word_classes, 'NOUN', 'DET', 0.72).
weight(word_classes, 'NOUN', 'NOUN', 0.10).
weight(word_classes, 'NOUN', 'PART', 0.12).
weight(word_classes, 'NOUN', 'PRON', 0.42).
weight(word_classes, 'NOUN', 'PROPN', 0.68).
weight(word_classes, 'NOUN', 'SCONJ', 0.28).
weight(word_classes, 'NOUN', 'VERB', 0.26).
weight(word_classes, 'NUM', 'ADJ', -0.13).
weight(word_classes, 'NUM', 'ADP', -0.11).
weight(word_classes, 'NUM', 'CCONJ', -0.15).
weight(word_classes, 'NUM', 'NOUN', -0.33).
weight(word_classes, 'NUM', 'NUM', -0.17).
weight(word_classes, 'PART', 'ADP', -0.17).
weight(word_classes, 'PART', 'DET', -0.16).
weight(word_classes, 'PART', 'PRON', 0.10).
weight(word_classes, 'PART', 'VERB', -0.33).
weight(word_classes, 'PRON', 'ADJ', -0.14).
weight(word_classes, 'PRON', 'ADP', -0.24).
weight(word_classes, 'PRON', 'AUX', -0.76).
weight(word_classes, 'PRON', 'CCONJ', 0.19).
weight(word_classes, 'PRON', 'DET', 0.28).
weight(word_classes, 'PRON', 'NOUN', -0.30).
weight(word_classes, 'PRON', 'NUM', 0.12).
weight(word_classes, 'PRON', 'PROPN', 0.32).
weight(word_classes, 'PRON', 'SCONJ', 0.33).
weight(word_classes, 'PRON', 'VERB', -0.61).
weight(word_classes, 'PROPN', 'ADJ', 0.45).
weight(word_classes, 'PROPN', 'ADP', 0.17).
weight(word_classes, 'PROPN', 'ADV', 0.31).
weight(word_classes, 'PROPN', 'CCONJ', -0.30).
weight(word_classes, 'PROPN', 'DET', 0.09).
weight(word_classes, 'PROPN', 'NOUN', -0.31).
weight(word_classes, 'PROPN', 'NUM', 0.18).
weight(word_classes, 'PROPN', 'PART', 0.44).
weight(word_classes, 'PROPN', 'PRON', 0.40).
weight(word_classes, 'PROPN', 'PROPN', -0.53).
weight(word_classes, 'PROPN', 'VERB', 0.37).
weight(word_classes, 'SCONJ', 'ADJ', -0.11).
weight(word_classes, 'SCONJ', 'DET', -0.24).
weight(word_classes, 'SCONJ', 'PART', -0.09).
weight(word_classes, 'SCONJ', 'PRON', -0.26).
weight(word_classes, 'SCONJ', 'PROPN', 0.13).
weight(word_classes, 'SCONJ', 'SCONJ', -0.10).
weight(word_classes, 'SCONJ', 'VERB', -0.25).
weight(word_classes, 'VERB', 'ADP', -0.41).
weight(word_classes, 'VERB', 'ADV', -0.11).
weight(word_classes, 'VERB', 'AUX', 0.91).
weight(word_classes, 'VERB', 'CCONJ', 0.39).
weight(word_classes, 'VERB', 'DET', -0.43).
weight(word_classes, 'VERB', 'NOUN', -0.13).
weight(word_classes, 'VERB', 'NUM', 0.17).
weight(word_classes, 'VERB', 'PRON', -0.23).
weight(word_classes, 'VERB', 'PROPN', 0.16).
weight(word_classes, 'VERB', 'SCONJ', 0.32).
weight(word_classes, 'VERB', 'VERB', 0.12).
weight(word_form, 'CC', content, -0.56).
weight(word_form, 'CC', function, 0.17).
weight(word_form, 'CD', content, -0.55).
weight(word_form, 'CD', function, -0.23).
weight(word_form, 'DT', content, -0.51).
weight(word_form, 'GW', content, 0.36).
weight(word_form, 'IN', content, -0.27).
weight(word_form, 'IN', function, -0.54).
weight(word_form, 'JJ', content, -0.12).
weight(word_form, 'JJ', function, 0.35).
weight(word_form, 'JJR', content, -0.17).
weight(word_form, 'JJR', function, -0.34).
weight(word_form, 'JJS', content, 0.32).
weight(word_form, 'JJS', function, 0.60).
weight(word_form, 'MD', content, -0.56).
weight(word_form, 'NN', content, 0.12).
weight(word_form, 'NN', function, 0.65).
weight(word_form, 'NNP', content, -0.21).
weight(word_form, 'NNP', function, 0.40).
weight(word_form, 'NNPS', content, 0.47).
weight(word_form, 'NNPS', function, 0.45).
weight(word_form, 'NNS', content, 0.67).
weight(word_form, 'NNS', function, 1.10).
weight(word_form, 'PDT', function, -0.22).
weight(word_form, 'PRP$', content, -0.95).
weight(word_form, 'PRP$', function, 0.10).
weight(word_form, 'PRP', content, 0.42).
weight(word_form, 'PRP', function, 0.29).
weight(word_form, 'RB', content, -0.24).
weight(word_form, 'RB', function, 0.10).
weight(word_form, 'RBR', content, -0.33).
weight(word_form, 'RBS', content, 0.21).
weight(word_form, 'RP', function, 0.32).
weight(word_form, 'TO', content, -0.75).
weight(word_form, 'TO', function, 0.16).
weight(word_form, 'UH', content, 0.19).
weight(word_form, 'UH', function, -0.11).
weight(word_form, 'VB', content, -0.28).
weight(word_form, 'VB', function, -0.25).
weight(word_form, 'VBD', content, -0.12).
weight(word_form, 'VBG', content, -0.34).
weight(word_form, 'VBG', function, -0.39).
weight(word_form, 'VBN', content, 0.15).
weight(word_form, 'VBN', function, 0.14).
weight(word_form, 'VBP', content, 0.22).
weight(word_form, 'VBP', function, -0.11).
weight(word_form, 'VBZ', content, 0.11).
weight(word_form, 'VBZ', function, 0.54).
weight(word_form, 'WDT', function, -0.57).
weight(word_form, 'WP', content, 0.13).
weight(word_form, 'WP', function, -0.49).
weight(word_form, 'WRB', content, -0.26).
weight(word_form, 'WRB', function, -0.78).
