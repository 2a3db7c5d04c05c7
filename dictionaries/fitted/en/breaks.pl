:- encoding(utf8).
:- module(genie_en_breaks_weights, [weight/3, weight/4]).

/** <module> The weights for breaks

Written by `python -m tools.fit.natural FIT en breaks`.
Fitted to four fifths of the Helsinki Prosody Corpus (Talman et al. 2019).
A weight is in log odds.
*/

weight(base_rate, all, -1.63).
weight(next_word, 'don\'t', 0.09).
weight(next_word, 'it\'s', 0.39).
weight(next_word, 'that\'s', 0.27).
weight(next_word, 'won\'t', -0.09).
weight(next_word, a, -0.13).
weight(next_word, about, -0.66).
weight(next_word, above, -0.30).
weight(next_word, added, -0.09).
weight(next_word, afraid, -0.11).
weight(next_word, after, 0.20).
weight(next_word, again, -0.28).
weight(next_word, against, -0.20).
weight(next_word, ago, -0.14).
weight(next_word, alexander, 0.09).
weight(next_word, all, 0.32).
weight(next_word, alone, -0.17).
weight(next_word, along, -0.35).
weight(next_word, also, 0.15).
weight(next_word, always, -0.15).
weight(next_word, am, -0.13).
weight(next_word, among, -0.31).
weight(next_word, and, 0.34).
weight(next_word, ann, -0.09).
weight(next_word, another, -0.12).
weight(next_word, answered, -0.09).
weight(next_word, antonia, 0.20).
weight(next_word, any, -0.09).
weight(next_word, anything, -0.14).
weight(next_word, appeared, -0.16).
weight(next_word, army, -0.09).
weight(next_word, around, -0.11).
weight(next_word, arrived, 0.12).
weight(next_word, as, 0.26).
weight(next_word, asked, -0.12).
weight(next_word, at, 0.10).
weight(next_word, ate, 0.09).
weight(next_word, attention, 0.09).
weight(next_word, away, -0.44).
weight(next_word, back, -0.25).
weight(next_word, bad, 0.11).
weight(next_word, bank, 0.09).
weight(next_word, battle, 0.12).
weight(next_word, bear, 0.10).
weight(next_word, beat, 0.10).
weight(next_word, beautiful, 0.17).
weight(next_word, beauty, 0.22).
weight(next_word, because, -0.23).
weight(next_word, bed, 0.28).
weight(next_word, been, -0.31).
weight(next_word, begin, -0.10).
weight(next_word, behind, -0.18).
weight(next_word, being, 0.15).
weight(next_word, below, -0.11).
weight(next_word, bennydeck, 0.20).
weight(next_word, bent, 0.13).
weight(next_word, beside, -0.16).
weight(next_word, better, 0.14).
weight(next_word, beyond, -0.16).
weight(next_word, black, -0.09).
weight(next_word, blood, 0.13).
weight(next_word, box, -0.09).
weight(next_word, boy, 0.25).
weight(next_word, bring, 0.27).
weight(next_word, broke, -0.09).
weight(next_word, broken, 0.18).
weight(next_word, brought, 0.18).
weight(next_word, brown, 0.11).
weight(next_word, burgess, -0.08).
weight(next_word, burning, 0.09).
weight(next_word, business, 0.11).
weight(next_word, but, 0.57).
weight(next_word, by, 0.47).
weight(next_word, call, 0.10).
weight(next_word, called, -0.17).
weight(next_word, can, 0.13).
weight(next_word, cannot, 0.43).
weight(next_word, captain, 0.13).
weight(next_word, cat, 0.14).
weight(next_word, certainly, 0.23).
weight(next_word, changed, -0.10).
weight(next_word, character, 0.12).
weight(next_word, child, 0.10).
weight(next_word, christmas, -0.13).
weight(next_word, clear, 0.09).
weight(next_word, close, 0.24).
weight(next_word, closed, 0.08).
weight(next_word, coal, 0.30).
weight(next_word, cold, 0.09).
weight(next_word, come, 0.41).
weight(next_word, coming, -0.08).
weight(next_word, compelled, 0.12).
weight(next_word, conscious, 0.09).
weight(next_word, contained, -0.11).
weight(next_word, continued, 0.10).
weight(next_word, could, 0.08).
weight(next_word, covered, 0.27).
weight(next_word, cut, 0.31).
weight(next_word, daughter, -0.14).
weight(next_word, day, 0.28).
weight(next_word, dead, 0.34).
weight(next_word, dear, 0.15).
weight(next_word, death, 0.38).
weight(next_word, deep, 0.25).
weight(next_word, delicate, 0.14).
weight(next_word, did, 0.27).
weight(next_word, difficulty, 0.14).
weight(next_word, dinner, 0.10).
weight(next_word, do, 0.45).
weight(next_word, does, -0.10).
weight(next_word, done, 0.15).
weight(next_word, doubt, 0.11).
weight(next_word, down, -0.25).
weight(next_word, dropped, -0.09).
weight(next_word, drove, -0.11).
weight(next_word, during, 0.19).
weight(next_word, eight, 0.12).
weight(next_word, eighteen, 0.28).
weight(next_word, else, -0.11).
weight(next_word, enemy, 0.11).
weight(next_word, enough, -0.29).
weight(next_word, even, 0.51).
weight(next_word, ever, 0.15).
weight(next_word, every, -0.19).
weight(next_word, everybody, 0.26).
weight(next_word, expect, 0.13).
weight(next_word, explain, 0.15).
weight(next_word, eyes, -0.13).
weight(next_word, faces, 0.12).
weight(next_word, fair, 0.15).
weight(next_word, father, -0.09).
weight(next_word, felt, 0.12).
weight(next_word, fifty, -0.10).
weight(next_word, filled, -0.09).
weight(next_word, find, -0.14).
weight(next_word, fine, 0.11).
weight(next_word, firing, 0.13).
weight(next_word, first, 0.33).
weight(next_word, five, -0.13).
weight(next_word, floor, 0.13).
weight(next_word, followed, -0.09).
weight(next_word, food, 0.12).
weight(next_word, foot, 0.24).
weight(next_word, for, 0.42).
weight(next_word, forth, -0.15).
weight(next_word, forty, 0.10).
weight(next_word, forward, -0.15).
weight(next_word, found, -0.14).
weight(next_word, four, 0.09).
weight(next_word, free, -0.08).
weight(next_word, from, 0.30).
weight(next_word, full, 0.36).
weight(next_word, gave, -0.09).
weight(next_word, general, 0.20).
weight(next_word, get, 0.29).
weight(next_word, getting, 0.12).
weight(next_word, given, -0.22).
weight(next_word, glenarvan, -0.11).
weight(next_word, gone, 0.11).
weight(next_word, good, -0.23).
weight(next_word, got, 0.34).
weight(next_word, greater, 0.11).
weight(next_word, gwynplaine, -0.08).
weight(next_word, had, 0.27).
weight(next_word, half, 0.25).
weight(next_word, hand, -0.18).
weight(next_word, hansel, 0.23).
weight(next_word, hardly, -0.11).
weight(next_word, has, -0.28).
weight(next_word, have, -0.14).
weight(next_word, he, 0.53).
weight(next_word, head, 0.21).
weight(next_word, hear, 0.10).
weight(next_word, her, -0.25).
weight(next_word, here, -0.40).
weight(next_word, herself, -0.30).
weight(next_word, hidden, 0.11).
weight(next_word, high, -0.15).
weight(next_word, hilda, -0.11).
weight(next_word, him, -0.39).
weight(next_word, himself, -0.46).
weight(next_word, his, -0.20).
weight(next_word, home, -0.18).
weight(next_word, hour, -0.09).
weight(next_word, house, -0.17).
weight(next_word, how, -0.12).
weight(next_word, hundred, -0.16).
weight(next_word, i, 0.21).
weight(next_word, if, 0.41).
weight(next_word, in, 0.11).
weight(next_word, indeed, 0.11).
weight(next_word, is, 0.32).
weight(next_word, its, -0.14).
weight(next_word, itself, -0.35).
weight(next_word, john, 0.40).
weight(next_word, just, 0.51).
weight(next_word, keep, 0.08).
weight(next_word, kept, -0.11).
weight(next_word, kind, 0.19).
weight(next_word, kirkland, -0.08).
weight(next_word, knew, 0.09).
weight(next_word, know, -0.14).
weight(next_word, lad, 0.15).
weight(next_word, lady, -0.11).
weight(next_word, large, 0.19).
weight(next_word, last, 0.17).
weight(next_word, later, -0.15).
weight(next_word, lay, 0.34).
weight(next_word, leave, 0.08).
weight(next_word, leaves, -0.09).
weight(next_word, leaving, -0.08).
weight(next_word, left, 0.17).
weight(next_word, less, -0.12).
weight(next_word, line, -0.08).
weight(next_word, little, -0.13).
weight(next_word, lives, -0.12).
weight(next_word, long, 0.11).
weight(next_word, look, -0.25).
weight(next_word, looked, -0.21).
weight(next_word, love, -0.08).
weight(next_word, loved, -0.08).
weight(next_word, lying, 0.15).
weight(next_word, make, -0.11).
weight(next_word, many, 0.22).
weight(next_word, mean, -0.09).
weight(next_word, means, 0.11).
weight(next_word, meet, 0.09).
weight(next_word, men, 0.36).
weight(next_word, might, -0.20).
weight(next_word, mister, 0.33).
weight(next_word, moment, -0.08).
weight(next_word, moonlight, 0.30).
weight(next_word, most, -0.09).
weight(next_word, moved, 0.19).
weight(next_word, myself, -0.31).
weight(next_word, natural, -0.09).
weight(next_word, nature, -0.12).
weight(next_word, near, -0.11).
weight(next_word, nearly, 0.18).
weight(next_word, neck, 0.14).
weight(next_word, ned, 0.37).
weight(next_word, need, 0.25).
weight(next_word, neither, -0.13).
weight(next_word, never, 0.21).
weight(next_word, new, -0.14).
weight(next_word, night, 0.15).
weight(next_word, no, 0.15).
weight(next_word, nor, 0.21).
weight(next_word, north, -0.15).
weight(next_word, not, -0.24).
weight(next_word, nothing, -0.24).
weight(next_word, now, 0.37).
weight(next_word, occupied, 0.19).
weight(next_word, odd, 0.10).
weight(next_word, of, -0.72).
weight(next_word, often, 0.16).
weight(next_word, old, -0.23).
weight(next_word, on, -0.40).
weight(next_word, once, -0.12).
weight(next_word, one, -0.13).
weight(next_word, only, -0.24).
weight(next_word, open, -0.10).
weight(next_word, opened, -0.20).
weight(next_word, opening, -0.10).
weight(next_word, or, -0.26).
weight(next_word, ordered, 0.10).
weight(next_word, other, -0.20).
weight(next_word, ought, -0.10).
weight(next_word, our, -0.13).
weight(next_word, ourselves, -0.08).
weight(next_word, out, -0.21).
weight(next_word, outside, -0.09).
weight(next_word, over, -0.52).
weight(next_word, own, -0.14).
weight(next_word, passed, -0.14).
weight(next_word, people, -0.10).
weight(next_word, perhaps, 0.20).
weight(next_word, place, -0.14).
weight(next_word, play, 0.13).
weight(next_word, point, 0.25).
weight(next_word, poor, 0.61).
weight(next_word, possible, -0.08).
weight(next_word, prayer, 0.12).
weight(next_word, prepared, 0.08).
weight(next_word, pretty, 0.22).
weight(next_word, promised, -0.08).
weight(next_word, pulled, 0.10).
weight(next_word, put, 0.16).
weight(next_word, quickly, 0.18).
weight(next_word, raised, 0.13).
weight(next_word, ran, -0.13).
weight(next_word, reached, 0.13).
weight(next_word, really, -0.12).
weight(next_word, room, -0.15).
weight(next_word, rose, 0.09).
weight(next_word, round, -0.27).
weight(next_word, safe, 0.10).
weight(next_word, same, 0.10).
weight(next_word, sat, 0.25).
weight(next_word, says, -0.10).
weight(next_word, school, 0.11).
weight(next_word, sea, 0.14).
weight(next_word, seat, 0.12).
weight(next_word, seeing, 0.23).
weight(next_word, seem, 0.26).
weight(next_word, seemed, 0.10).
weight(next_word, seems, 0.29).
weight(next_word, seen, 0.18).
weight(next_word, self, 0.11).
weight(next_word, sent, 0.27).
weight(next_word, seven, -0.11).
weight(next_word, several, 0.25).
weight(next_word, shall, -0.25).
weight(next_word, shasta, 0.09).
weight(next_word, she, 0.11).
weight(next_word, shimerda, -0.11).
weight(next_word, shook, 0.20).
weight(next_word, short, 0.10).
weight(next_word, should, 0.09).
weight(next_word, showed, -0.13).
weight(next_word, side, -0.13).
weight(next_word, sides, 0.15).
weight(next_word, simple, 0.13).
weight(next_word, since, 0.10).
weight(next_word, sister, 0.12).
weight(next_word, sit, 0.10).
weight(next_word, sitting, 0.50).
weight(next_word, six, -0.11).
weight(next_word, sleep, 0.10).
weight(next_word, small, -0.08).
weight(next_word, snake, 0.14).
weight(next_word, so, 0.81).
weight(next_word, some, 0.17).
weight(next_word, something, -0.08).
weight(next_word, son, 0.15).
weight(next_word, sort, 0.13).
weight(next_word, sound, 0.08).
weight(next_word, spend, 0.13).
weight(next_word, spirit, 0.09).
weight(next_word, spread, 0.13).
weight(next_word, start, 0.15).
weight(next_word, state, 0.08).
weight(next_word, still, 0.24).
weight(next_word, stood, 0.33).
weight(next_word, straight, 0.09).
weight(next_word, street, 0.09).
weight(next_word, struck, 0.08).
weight(next_word, succeeded, 0.09).
weight(next_word, success, 0.12).
weight(next_word, such, 0.09).
weight(next_word, suddenly, -0.21).
weight(next_word, sunday, 0.11).
weight(next_word, suppose, 0.11).
weight(next_word, sure, -0.09).
weight(next_word, sweet, -0.08).
weight(next_word, table, -0.10).
weight(next_word, taken, -0.15).
weight(next_word, takes, -0.11).
weight(next_word, taking, 0.08).
weight(next_word, talk, 0.27).
weight(next_word, taught, 0.16).
weight(next_word, tears, 0.14).
weight(next_word, tell, 0.29).
weight(next_word, terrible, 0.11).
weight(next_word, than, 0.40).
weight(next_word, that, 0.30).
weight(next_word, the, 0.47).
weight(next_word, their, -0.13).
weight(next_word, them, -0.41).
weight(next_word, themselves, -0.15).
weight(next_word, there, 0.16).
weight(next_word, these, 0.19).
weight(next_word, things, 0.27).
weight(next_word, this, 0.19).
weight(next_word, thoroughly, 0.26).
weight(next_word, those, 0.10).
weight(next_word, thought, -0.16).
weight(next_word, thousand, -0.10).
weight(next_word, thousands, 0.13).
weight(next_word, three, 0.45).
weight(next_word, threw, 0.11).
weight(next_word, through, 0.27).
weight(next_word, thus, 0.28).
weight(next_word, till, 0.74).
weight(next_word, time, -0.11).
weight(next_word, to, 0.38).
weight(next_word, together, -0.31).
weight(next_word, told, 0.20).
weight(next_word, too, 0.30).
weight(next_word, top, 0.11).
weight(next_word, touched, 0.24).
weight(next_word, towards, -0.34).
weight(next_word, town, 0.09).
weight(next_word, try, 0.40).
weight(next_word, turned, 0.16).
weight(next_word, two, 0.40).
weight(next_word, under, 0.34).
weight(next_word, understood, 0.12).
weight(next_word, until, 0.21).
weight(next_word, unto, -0.15).
weight(next_word, up, -0.35).
weight(next_word, upon, -0.40).
weight(next_word, ursus, 0.18).
weight(next_word, us, -0.46).
weight(next_word, used, 0.12).
weight(next_word, very, -0.45).
weight(next_word, walked, -0.11).
weight(next_word, walking, 0.10).
weight(next_word, was, 0.16).
weight(next_word, water, -0.10).
weight(next_word, way, -0.17).
weight(next_word, we, 0.35).
weight(next_word, well, -0.13).
weight(next_word, went, 0.27).
weight(next_word, were, 0.16).
weight(next_word, whatever, 0.16).
weight(next_word, when, 0.17).
weight(next_word, where, 0.32).
weight(next_word, whether, 0.12).
weight(next_word, while, 0.26).
weight(next_word, white, -0.11).
weight(next_word, who, -0.22).
weight(next_word, whose, 0.24).
weight(next_word, why, 0.38).
weight(next_word, wife, 0.11).
weight(next_word, will, 0.11).
weight(next_word, winter, 0.13).
weight(next_word, wish, -0.10).
weight(next_word, with, 0.08).
weight(next_word, within, -0.09).
weight(next_word, would, 0.30).
weight(next_word, yet, 0.16).
weight(next_word, you, 0.43).
weight(next_word, young, -0.11).
weight(next_word, your, 0.14).
weight(next_word, yourself, -0.09).
weight(since_punctuation, 1, -0.93).
weight(since_punctuation, 14, 0.06).
weight(since_punctuation, 2, -0.74).
weight(since_punctuation, 20, 0.14).
weight(since_punctuation, 3, -0.47).
weight(since_punctuation, 4, -0.22).
weight(since_punctuation, 7, 0.04).
weight(until_punctuation, 1, -0.79).
weight(until_punctuation, 10, 0.25).
weight(until_punctuation, 14, 0.24).
weight(until_punctuation, 2, -0.69).
weight(until_punctuation, 20, 0.26).
weight(until_punctuation, 3, -0.54).
weight(until_punctuation, 4, -0.35).
weight(until_punctuation, 7, 0.18).
weight(word, 'ain\'t', -0.14).
weight(word, 'brother\'s', -0.08).
weight(word, 'can\'t', 0.11).
weight(word, 'didn\'t', 0.40).
weight(word, 'don\'t', 0.31).
weight(word, 'he\'s', 0.11).
weight(word, 'i\'ll', -0.08).
weight(word, 'man\'s', -0.08).
weight(word, 'o\'clock', 0.23).
weight(word, 'that\'s', 0.08).
weight(word, 'won\'t', 0.11).
weight(word, a, -0.40).
weight(word, able, -0.14).
weight(word, about, -0.11).
weight(word, across, 0.51).
weight(word, act, 0.16).
weight(word, afraid, -0.08).
weight(word, afternoon, 0.19).
weight(word, against, 0.61).
weight(word, air, -0.22).
weight(word, alexander, -0.31).
weight(word, all, -0.56).
weight(word, allow, -0.13).
weight(word, almost, 0.53).
weight(word, alone, 0.12).
weight(word, along, -0.20).
weight(word, already, 0.09).
weight(word, also, 0.10).
weight(word, always, 0.15).
weight(word, am, 0.14).
weight(word, an, -0.34).
weight(word, and, -0.61).
weight(word, ann, -0.20).
weight(word, announced, 0.60).
weight(word, answer, -0.20).
weight(word, answered, 0.32).
weight(word, antonia, -0.38).
weight(word, any, -0.24).
weight(word, are, -0.09).
weight(word, arms, 0.26).
weight(word, army, -0.31).
weight(word, around, -0.14).
weight(word, ask, 0.84).
weight(word, asked, 0.98).
weight(word, at, -0.47).
weight(word, attempt, 0.38).
weight(word, attention, -0.21).
weight(word, aware, -0.25).
weight(word, back, 0.10).
weight(word, bartley, -0.17).
weight(word, battle, -0.25).
weight(word, be, -0.60).
weight(word, bear, -0.11).
weight(word, beat, -0.09).
weight(word, beautiful, -0.24).
weight(word, beauty, 0.29).
weight(word, became, -0.14).
weight(word, because, -0.14).
weight(word, been, -0.11).
weight(word, before, -0.10).
weight(word, began, -0.49).
weight(word, begin, -0.14).
weight(word, beginning, -0.11).
weight(word, behind, -0.18).
weight(word, being, 0.29).
weight(word, beneath, 0.12).
weight(word, beside, -0.08).
weight(word, best, 0.43).
weight(word, better, -0.11).
weight(word, birds, -0.17).
weight(word, black, 0.08).
weight(word, blessed, -0.14).
weight(word, blood, -0.18).
weight(word, blue, 0.13).
weight(word, body, 0.15).
weight(word, box, 0.67).
weight(word, boy, -0.36).
weight(word, boys, -0.18).
weight(word, bringing, 0.12).
weight(word, broke, 0.08).
weight(word, broken, -0.19).
weight(word, brother, -0.18).
weight(word, brown, 0.08).
weight(word, burst, -0.10).
weight(word, business, 0.09).
weight(word, but, 0.30).
weight(word, by, -0.44).
weight(word, call, 0.27).
weight(word, called, 0.08).
weight(word, camp, 0.22).
weight(word, cannot, 0.08).
weight(word, captain, -0.11).
weight(word, care, -0.12).
weight(word, carried, -0.14).
weight(word, case, 0.09).
weight(word, castle, 0.29).
weight(word, catherine, -0.38).
weight(word, caught, 0.08).
weight(word, certain, 0.38).
weight(word, certainly, -0.23).
weight(word, chance, 0.22).
weight(word, changed, -0.10).
weight(word, charge, 0.11).
weight(word, charming, 0.19).
weight(word, close, -0.15).
weight(word, cold, -0.21).
weight(word, come, -0.54).
weight(word, comes, -0.12).
weight(word, company, -0.29).
weight(word, conscious, 0.51).
weight(word, corner, -0.17).
weight(word, could, -0.18).
weight(word, course, -0.11).
weight(word, cousin, -0.14).
weight(word, covered, -0.18).
weight(word, cried, -0.10).
weight(word, cut, -0.15).
weight(word, dark, 0.17).
weight(word, daughter, 0.25).
weight(word, david, 0.15).
weight(word, days, 0.11).
weight(word, dead, 0.08).
weight(word, death, 0.12).
weight(word, decided, -0.23).
weight(word, deep, 0.19).
weight(word, delicate, -0.09).
weight(word, did, -0.26).
weight(word, died, 0.08).
weight(word, different, -0.16).
weight(word, distance, 0.15).
weight(word, do, -0.39).
weight(word, does, -0.14).
weight(word, down, -0.19).
weight(word, dropped, -0.10).
weight(word, during, -0.09).
weight(word, early, 0.25).
weight(word, earth, 0.51).
weight(word, edge, -0.13).
weight(word, eight, -0.10).
weight(word, eighteen, -0.11).
weight(word, either, -0.10).
weight(word, eldest, 0.24).
weight(word, else, 0.65).
weight(word, empty, -0.08).
weight(word, end, -0.14).
weight(word, enough, 0.08).
weight(word, entered, -0.19).
weight(word, escape, 0.26).
weight(word, even, -0.67).
weight(word, evening, 0.19).
weight(word, ever, -0.20).
weight(word, every, -0.26).
weight(word, everybody, -0.20).
weight(word, everything, 0.44).
weight(word, exclaimed, 0.08).
weight(word, eyes, -0.50).
weight(word, face, 0.13).
weight(word, faces, -0.13).
weight(word, fact, -0.12).
weight(word, fall, -0.08).
weight(word, family, 0.10).
weight(word, far, -0.35).
weight(word, fast, 0.57).
weight(word, father, -0.32).
weight(word, feel, -0.23).
weight(word, feeling, -0.25).
weight(word, feet, -0.10).
weight(word, fell, -0.11).
weight(word, fellow, 0.48).
weight(word, fifty, 0.10).
weight(word, figure, -0.13).
weight(word, filled, -0.11).
weight(word, fire, -0.28).
weight(word, first, 0.22).
weight(word, five, -0.09).
weight(word, follow, -0.14).
weight(word, followed, -0.17).
weight(word, for, -0.71).
weight(word, force, 0.13).
weight(word, forced, 0.31).
weight(word, form, -0.14).
weight(word, fort, -0.09).
weight(word, forth, 0.14).
weight(word, forty, 0.13).
weight(word, forward, -0.17).
weight(word, found, -0.25).
weight(word, four, -0.09).
weight(word, friend, -0.20).
weight(word, friends, -0.39).
weight(word, from, -0.32).
weight(word, front, -0.18).
weight(word, garden, 0.37).
weight(word, gave, -0.18).
weight(word, general, -0.15).
weight(word, get, -0.17).
weight(word, getting, -0.12).
weight(word, girl, -0.10).
weight(word, give, -0.27).
weight(word, glenarvan, 0.42).
weight(word, go, -0.32).
weight(word, good, -0.29).
weight(word, got, 0.17).
weight(word, grandmother, -0.12).
weight(word, green, -0.14).
weight(word, ground, -0.24).
weight(word, guard, 0.20).
weight(word, gwynplaine, -0.24).
weight(word, had, -0.59).
weight(word, hair, -0.20).
weight(word, half, -0.14).
weight(word, hand, -0.27).
weight(word, hands, -0.29).
weight(word, happy, -0.23).
weight(word, hard, -0.11).
weight(word, hardly, -0.21).
weight(word, has, -0.09).
weight(word, hat, -0.14).
weight(word, have, -0.56).
weight(word, he, -0.87).
weight(word, hear, -0.22).
weight(word, heard, -0.20).
weight(word, heart, 0.23).
weight(word, held, -0.22).
weight(word, her, 0.46).
weight(word, here, -0.13).
weight(word, herself, 0.93).
weight(word, hidden, -0.11).
weight(word, hilda, -0.15).
weight(word, him, 0.20).
weight(word, himself, 0.23).
weight(word, his, -0.48).
weight(word, horses, -0.11).
weight(word, hours, -0.25).
weight(word, house, 0.24).
weight(word, how, -0.16).
weight(word, hundred, -0.13).
weight(word, i, -0.42).
weight(word, ill, -0.18).
weight(word, illustration, 0.74).
weight(word, impossible, -0.38).
weight(word, in, -0.48).
weight(word, indeed, -0.12).
weight(word, indian, -0.26).
weight(word, it, 0.18).
weight(word, its, -0.10).
weight(word, itself, 0.17).
weight(word, john, -0.09).
weight(word, just, 0.08).
weight(word, kept, 0.09).
weight(word, killed, -0.08).
weight(word, kind, -0.20).
weight(word, king, -0.18).
weight(word, kirkland, 0.17).
weight(word, kitchen, 0.13).
weight(word, knew, -0.44).
weight(word, know, -0.16).
weight(word, known, -0.10).
weight(word, lad, -0.17).
weight(word, lady, -0.22).
weight(word, large, 0.12).
weight(word, last, 0.51).
weight(word, laughed, 0.36).
weight(word, lay, -0.24).
weight(word, least, 0.26).
weight(word, leave, -0.10).
weight(word, leaving, 0.19).
weight(word, led, -0.15).
weight(word, left, 0.12).
weight(word, length, 0.22).
weight(word, less, 0.22).
weight(word, let, -0.33).
weight(word, lie, -0.10).
weight(word, life, 0.42).
weight(word, light, 0.19).
weight(word, like, 0.62).
weight(word, line, -0.27).
weight(word, literary, -0.12).
weight(word, little, -0.26).
weight(word, live, 0.28).
weight(word, lives, 0.41).
weight(word, look, -0.25).
weight(word, lost, 0.12).
weight(word, love, 0.24).
weight(word, made, -0.46).
weight(word, magpie, 0.10).
weight(word, make, 0.13).
weight(word, man, -0.41).
weight(word, manner, -0.11).
weight(word, many, -0.32).
weight(word, mary, -0.10).
weight(word, master, 0.10).
weight(word, may, -0.11).
weight(word, me, 0.39).
weight(word, meal, -0.10).
weight(word, mean, 0.18).
weight(word, means, -0.09).
weight(word, meant, 0.32).
weight(word, meet, 0.09).
weight(word, men, -0.30).
weight(word, met, -0.11).
weight(word, might, -0.10).
weight(word, miles, -0.28).
weight(word, mind, -0.17).
weight(word, mine, -0.11).
weight(word, miss, -0.09).
weight(word, missus, 0.23).
weight(word, mister, -0.35).
weight(word, moment, 0.31).
weight(word, months, 0.33).
weight(word, more, -0.34).
weight(word, morning, -0.11).
weight(word, mountain, 0.09).
weight(word, much, -0.28).
weight(word, must, 0.41).
weight(word, my, -0.28).
weight(word, myself, 0.80).
weight(word, name, -0.27).
weight(word, nature, -0.35).
weight(word, nearly, -0.21).
weight(word, neither, -0.14).
weight(word, never, -0.46).
weight(word, next, -0.09).
weight(word, night, 0.43).
weight(word, no, -0.19).
weight(word, noble, -0.08).
weight(word, nor, -0.13).
weight(word, north, 0.15).
weight(word, nothing, -0.23).
weight(word, now, -0.32).
weight(word, off, 0.32).
weight(word, offered, -0.17).
weight(word, office, 0.21).
weight(word, old, -0.13).
weight(word, on, -0.12).
weight(word, once, 0.75).
weight(word, one, -0.44).
weight(word, opening, 0.17).
weight(word, opposite, -0.23).
weight(word, order, -0.24).
weight(word, ordered, -0.17).
weight(word, other, 0.15).
weight(word, others, -0.13).
weight(word, our, -0.32).
weight(word, out, -0.14).
weight(word, over, -0.11).
weight(word, part, -0.32).
weight(word, party, -0.14).
weight(word, passed, 0.20).
weight(word, past, 0.49).
weight(word, pavel, -0.23).
weight(word, people, -0.50).
weight(word, perhaps, 0.57).
weight(word, peter, -0.24).
weight(word, piece, -0.10).
weight(word, place, 0.36).
weight(word, plain, 0.18).
weight(word, pleasure, -0.30).
weight(word, point, -0.22).
weight(word, pointed, -0.10).
weight(word, pony, -0.11).
weight(word, poor, -0.16).
weight(word, pop, -0.12).
weight(word, power, -0.24).
weight(word, present, -0.16).
weight(word, pretty, -0.09).
weight(word, prince, 0.14).
weight(word, princess, 0.12).
weight(word, promised, 0.44).
weight(word, put, -0.15).
weight(word, question, 0.10).
weight(word, quite, -0.17).
weight(word, raised, -0.09).
weight(word, rank, 0.09).
weight(word, rather, -0.21).
weight(word, reached, 0.54).
weight(word, reason, -0.10).
weight(word, received, -0.17).
weight(word, regiment, 0.22).
weight(word, remarkable, -0.12).
weight(word, remember, 0.17).
weight(word, rest, 0.29).
weight(word, returned, -0.20).
weight(word, returning, -0.14).
weight(word, river, -0.12).
weight(word, rope, 0.09).
weight(word, rose, 0.52).
weight(word, said, 0.13).
weight(word, saint, -0.13).
weight(word, sat, -0.22).
weight(word, sauce, 0.18).
weight(word, saw, -0.43).
weight(word, say, 0.13).
weight(word, scarcely, -0.10).
weight(word, sea, 0.16).
weight(word, second, 0.08).
weight(word, see, -0.54).
weight(word, seeing, -0.20).
weight(word, seem, -0.14).
weight(word, seems, -0.15).
weight(word, seen, -0.25).
weight(word, self, -0.17).
weight(word, serious, 0.13).
weight(word, seven, 0.16).
weight(word, seventeen, -0.10).
weight(word, several, 0.08).
weight(word, shall, -0.11).
weight(word, shasta, 0.09).
weight(word, she, -0.56).
weight(word, shook, 0.09).
weight(word, short, 0.09).
weight(word, shot, 0.13).
weight(word, should, -0.27).
weight(word, show, 0.33).
weight(word, showed, 0.18).
weight(word, side, -0.14).
weight(word, sight, 0.24).
weight(word, silence, 0.48).
weight(word, silent, -0.18).
weight(word, simple, 0.11).
weight(word, since, 0.36).
weight(word, sister, -0.13).
weight(word, sitting, -0.09).
weight(word, sixty, -0.12).
weight(word, sleep, 0.47).
weight(word, slightest, 0.10).
weight(word, snow, -0.12).
weight(word, so, -0.66).
weight(word, soft, 0.38).
weight(word, soldiers, -0.15).
weight(word, something, -0.17).
weight(word, sometimes, 0.68).
weight(word, somewhat, 0.12).
weight(word, soon, -0.28).
weight(word, soul, -0.15).
weight(word, speak, 0.18).
weight(word, spend, -0.09).
weight(word, spoke, 0.15).
weight(word, stacy, 0.12).
weight(word, standing, -0.09).
weight(word, stars, 0.15).
weight(word, started, -0.11).
weight(word, state, -0.22).
weight(word, steps, -0.12).
weight(word, still, -0.22).
weight(word, stood, -0.14).
weight(word, stop, -0.14).
weight(word, straight, 0.10).
weight(word, street, 0.20).
weight(word, strength, 0.36).
weight(word, struck, -0.10).
weight(word, such, -0.50).
weight(word, suddenly, -0.22).
weight(word, superior, -0.14).
weight(word, suppose, 0.20).
weight(word, sure, -0.33).
weight(word, sweet, -0.09).
weight(word, table, -0.34).
weight(word, take, -0.14).
weight(word, taken, -0.22).
weight(word, taught, -0.10).
weight(word, tell, -0.31).
weight(word, than, -0.21).
weight(word, that, 0.38).
weight(word, the, -0.90).
weight(word, their, -0.39).
weight(word, them, 0.59).
weight(word, themselves, 0.19).
weight(word, then, 0.11).
weight(word, therefore, 0.21).
weight(word, these, 0.24).
weight(word, they, -0.86).
weight(word, thing, -0.48).
weight(word, things, -0.39).
weight(word, think, -0.30).
weight(word, thinking, -0.15).
weight(word, third, 0.09).
weight(word, this, 0.83).
weight(word, thoroughly, 0.23).
weight(word, those, -0.30).
weight(word, thou, -0.22).
weight(word, though, -0.10).
weight(word, thought, -0.31).
weight(word, thousand, -0.18).
weight(word, through, -0.25).
weight(word, till, -0.17).
weight(word, times, 0.50).
weight(word, to, -0.53).
weight(word, tom, -0.15).
weight(word, too, -0.16).
weight(word, touched, -0.08).
weight(word, toward, -0.12).
weight(word, town, -0.15).
weight(word, tree, 0.27).
weight(word, trees, 0.18).
weight(word, tried, -0.11).
weight(word, trouble, -0.20).
weight(word, true, -0.17).
weight(word, truth, 0.19).
weight(word, try, -0.17).
weight(word, turn, 0.12).
weight(word, turned, -0.32).
weight(word, twenty, -0.16).
weight(word, two, -0.10).
weight(word, under, 0.17).
weight(word, until, 0.38).
weight(word, unto, -0.33).
weight(word, up, 0.46).
weight(word, upon, -0.35).
weight(word, us, 0.29).
weight(word, use, 0.14).
weight(word, used, 0.09).
weight(word, very, -0.33).
weight(word, voice, 0.53).
weight(word, wait, 0.18).
weight(word, waited, -0.14).
weight(word, walking, 0.10).
weight(word, wandering, -0.17).
weight(word, wanted, -0.27).
weight(word, was, 0.14).
weight(word, watched, 0.38).
weight(word, way, -0.36).
weight(word, we, -0.66).
weight(word, well, -0.28).
weight(word, went, -0.22).
weight(word, were, -0.56).
weight(word, what, -0.37).
weight(word, whatever, -0.08).
weight(word, when, -0.46).
weight(word, where, -0.23).
weight(word, which, -0.11).
weight(word, while, -0.32).
weight(word, whispered, 0.11).
weight(word, whose, -0.16).
weight(word, why, -0.10).
weight(word, wife, 0.18).
weight(word, will, -0.23).
weight(word, window, -0.11).
weight(word, wish, -0.24).
weight(word, with, -0.16).
weight(word, within, -0.11).
weight(word, without, -0.21).
weight(word, wonder, 0.30).
weight(word, word, -0.28).
weight(word, wore, -0.08).
weight(word, work, 0.23).
weight(word, would, -0.45).
weight(word, write, 0.08).
weight(word, written, 0.19).
weight(word, year, 0.30).
weight(word, years, -0.14).
weight(word, yellow, 0.12).
weight(word, yet, 0.34).
weight(word, you, 0.14).
weight(word, young, -0.12).
weight(word, youngest, 0.16).
weight(word, your, 0.13).
weight(word_length, 1, -0.97).
weight(word_length, 2, -0.59).
weight(word_length, 3, -0.24).
weight(word_length, 4, -0.16).
weight(classes_ahead, 'ADJ', 'ADJ', -0.10).
weight(classes_ahead, 'ADJ', 'ADV', 0.09).
weight(classes_ahead, 'ADJ', 'AUX', -0.26).
weight(classes_ahead, 'ADJ', 'CCONJ', -0.14).
weight(classes_ahead, 'ADJ', 'VERB', -0.16).
weight(classes_ahead, 'ADP', 'ADP', 0.09).
weight(classes_ahead, 'ADP', 'ADV', -0.26).
weight(classes_ahead, 'ADP', 'AUX', -0.22).
weight(classes_ahead, 'ADP', 'CCONJ', -0.17).
weight(classes_ahead, 'ADP', 'DET', 0.17).
weight(classes_ahead, 'ADP', 'NOUN', -0.38).
weight(classes_ahead, 'ADP', 'PRON', -0.25).
weight(classes_ahead, 'ADP', 'PROPN', -0.28).
weight(classes_ahead, 'ADP', 'SCONJ', -0.10).
weight(classes_ahead, 'ADP', edge, -0.13).
weight(classes_ahead, 'ADV', 'ADJ', 0.26).
weight(classes_ahead, 'ADV', 'ADP', -0.24).
weight(classes_ahead, 'ADV', 'ADV', 0.35).
weight(classes_ahead, 'ADV', 'CCONJ', -0.51).
weight(classes_ahead, 'ADV', 'DET', 0.35).
weight(classes_ahead, 'ADV', 'NOUN', 0.21).
weight(classes_ahead, 'ADV', 'NUM', 0.22).
weight(classes_ahead, 'ADV', 'PART', -0.33).
weight(classes_ahead, 'ADV', 'VERB', 0.20).
weight(classes_ahead, 'ADV', edge, -0.63).
weight(classes_ahead, 'AUX', 'ADJ', -0.34).
weight(classes_ahead, 'AUX', 'ADP', 0.18).
weight(classes_ahead, 'AUX', 'ADV', 0.12).
weight(classes_ahead, 'AUX', 'CCONJ', 0.20).
weight(classes_ahead, 'AUX', 'DET', 0.52).
weight(classes_ahead, 'AUX', 'NOUN', -0.17).
weight(classes_ahead, 'AUX', 'PRON', 0.39).
weight(classes_ahead, 'AUX', 'SCONJ', -0.16).
weight(classes_ahead, 'AUX', 'VERB', -0.15).
weight(classes_ahead, 'AUX', edge, -0.13).
weight(classes_ahead, 'CCONJ', 'ADJ', -0.81).
weight(classes_ahead, 'CCONJ', 'ADP', 0.38).
weight(classes_ahead, 'CCONJ', 'ADV', 0.48).
weight(classes_ahead, 'CCONJ', 'AUX', 0.47).
weight(classes_ahead, 'CCONJ', 'DET', 0.32).
weight(classes_ahead, 'CCONJ', 'NOUN', -1.18).
weight(classes_ahead, 'CCONJ', 'PART', 0.27).
weight(classes_ahead, 'CCONJ', 'PRON', 0.69).
weight(classes_ahead, 'CCONJ', 'PROPN', -0.37).
weight(classes_ahead, 'CCONJ', 'VERB', 0.46).
weight(classes_ahead, 'DET', 'ADV', 0.14).
weight(classes_ahead, 'DET', 'AUX', 0.20).
weight(classes_ahead, 'DET', 'NOUN', -0.46).
weight(classes_ahead, 'DET', 'NUM', -0.17).
weight(classes_ahead, 'DET', 'PRON', 0.20).
weight(classes_ahead, 'DET', 'PROPN', -0.29).
weight(classes_ahead, 'DET', 'VERB', -0.20).
weight(classes_ahead, 'DET', edge, -0.16).
weight(classes_ahead, 'NOUN', 'ADJ', 0.51).
weight(classes_ahead, 'NOUN', 'ADP', -0.28).
weight(classes_ahead, 'NOUN', 'ADV', 0.14).
weight(classes_ahead, 'NOUN', 'AUX', -0.37).
weight(classes_ahead, 'NOUN', 'CCONJ', -0.41).
weight(classes_ahead, 'NOUN', 'DET', 0.22).
weight(classes_ahead, 'NOUN', 'NOUN', -0.11).
weight(classes_ahead, 'NOUN', 'NUM', -0.14).
weight(classes_ahead, 'NOUN', 'PART', -0.24).
weight(classes_ahead, 'NOUN', 'PRON', -0.15).
weight(classes_ahead, 'NOUN', 'VERB', -0.23).
weight(classes_ahead, 'NOUN', edge, -0.40).
weight(classes_ahead, 'NUM', 'AUX', -0.09).
weight(classes_ahead, 'NUM', 'NOUN', 0.13).
weight(classes_ahead, 'NUM', 'NUM', 0.08).
weight(classes_ahead, 'NUM', 'PRON', 0.13).
weight(classes_ahead, 'NUM', 'VERB', -0.08).
weight(classes_ahead, 'NUM', edge, -0.19).
weight(classes_ahead, 'PART', 'AUX', -0.26).
weight(classes_ahead, 'PART', 'DET', 0.35).
weight(classes_ahead, 'PART', 'PART', 0.15).
weight(classes_ahead, 'PART', 'PRON', 0.12).
weight(classes_ahead, 'PART', edge, -0.08).
weight(classes_ahead, 'PRON', 'ADJ', 0.16).
weight(classes_ahead, 'PRON', 'ADP', -0.51).
weight(classes_ahead, 'PRON', 'AUX', 0.33).
weight(classes_ahead, 'PRON', 'CCONJ', -0.22).
weight(classes_ahead, 'PRON', 'DET', -0.24).
weight(classes_ahead, 'PRON', 'INTJ', 0.08).
weight(classes_ahead, 'PRON', 'NOUN', -0.16).
weight(classes_ahead, 'PRON', 'PRON', 0.15).
weight(classes_ahead, 'PRON', 'PROPN', 0.21).
weight(classes_ahead, 'PRON', 'VERB', 0.23).
weight(classes_ahead, 'PROPN', 'ADJ', -0.23).
weight(classes_ahead, 'PROPN', 'ADP', -0.17).
weight(classes_ahead, 'PROPN', 'AUX', 0.31).
weight(classes_ahead, 'PROPN', 'CCONJ', -0.27).
weight(classes_ahead, 'PROPN', 'NUM', -0.12).
weight(classes_ahead, 'PROPN', 'PART', -0.24).
weight(classes_ahead, 'PROPN', 'PROPN', 0.10).
weight(classes_ahead, 'PROPN', 'SCONJ', 0.09).
weight(classes_ahead, 'PROPN', 'VERB', 0.37).
weight(classes_ahead, 'PROPN', edge, -0.15).
weight(classes_ahead, 'SCONJ', 'ADP', 0.17).
weight(classes_ahead, 'SCONJ', 'ADV', -0.23).
weight(classes_ahead, 'SCONJ', 'AUX', 0.14).
weight(classes_ahead, 'SCONJ', 'DET', 0.24).
weight(classes_ahead, 'SCONJ', 'NOUN', 0.09).
weight(classes_ahead, 'SCONJ', 'PART', 0.53).
weight(classes_ahead, 'SCONJ', 'PRON', 0.15).
weight(classes_ahead, 'SCONJ', 'PROPN', -0.09).
weight(classes_ahead, 'SCONJ', 'SCONJ', 0.23).
weight(classes_ahead, 'VERB', 'ADJ', -0.21).
weight(classes_ahead, 'VERB', 'ADP', 0.12).
weight(classes_ahead, 'VERB', 'ADV', 0.19).
weight(classes_ahead, 'VERB', 'AUX', -0.12).
weight(classes_ahead, 'VERB', 'CCONJ', -0.56).
weight(classes_ahead, 'VERB', 'DET', 0.12).
weight(classes_ahead, 'VERB', 'NOUN', -0.24).
weight(classes_ahead, 'VERB', 'NUM', 0.09).
weight(classes_ahead, 'VERB', 'PART', 0.26).
weight(classes_ahead, 'VERB', 'PRON', 0.40).
weight(classes_ahead, 'VERB', 'SCONJ', -0.28).
weight(classes_ahead, 'VERB', 'VERB', 0.12).
weight(classes_ahead, 'VERB', edge, -0.33).
weight(next_word_form, 'CC', content, 0.50).
weight(next_word_form, 'CC', function, 0.18).
weight(next_word_form, 'CD', content, 0.19).
weight(next_word_form, 'CD', function, -0.13).
weight(next_word_form, 'DT', content, 0.60).
weight(next_word_form, 'DT', function, -0.39).
weight(next_word_form, 'EX', content, 0.41).
weight(next_word_form, 'EX', function, -0.38).
weight(next_word_form, 'IN', content, 0.34).
weight(next_word_form, 'IN', function, -0.21).
weight(next_word_form, 'JJ', content, -0.26).
weight(next_word_form, 'JJ', function, -0.34).
weight(next_word_form, 'JJR', function, -0.11).
weight(next_word_form, 'JJS', function, -0.21).
weight(next_word_form, 'MD', content, 0.51).
weight(next_word_form, 'NN', content, -0.34).
weight(next_word_form, 'NN', function, -0.38).
weight(next_word_form, 'NNP', content, 0.10).
weight(next_word_form, 'NNP', function, -0.33).
weight(next_word_form, 'NNS', content, -0.78).
weight(next_word_form, 'NNS', function, -0.50).
weight(next_word_form, 'PDT', content, 0.20).
weight(next_word_form, 'PDT', function, -0.20).
weight(next_word_form, 'PRP$', function, -0.46).
weight(next_word_form, 'PRP', content, 0.35).
weight(next_word_form, 'PRP', function, -0.42).
weight(next_word_form, 'RB', content, 0.08).
weight(next_word_form, 'RB', function, -0.57).
weight(next_word_form, 'RBR', content, -0.32).
weight(next_word_form, 'RBR', function, 0.15).
weight(next_word_form, 'RBS', function, -0.13).
weight(next_word_form, 'RP', content, -0.46).
weight(next_word_form, 'RP', function, 0.12).
weight(next_word_form, 'TO', content, 0.27).
weight(next_word_form, 'TO', function, -0.17).
weight(next_word_form, 'UH', content, 0.59).
weight(next_word_form, 'VB', content, 0.31).
weight(next_word_form, 'VB', function, -0.21).
weight(next_word_form, 'VBD', function, -0.36).
weight(next_word_form, 'VBG', content, 0.18).
weight(next_word_form, 'VBG', function, -0.55).
weight(next_word_form, 'VBN', function, -0.46).
weight(next_word_form, 'VBP', content, 0.67).
weight(next_word_form, 'VBP', function, -0.09).
weight(next_word_form, 'VBZ', content, 0.16).
weight(next_word_form, 'WDT', content, 0.14).
weight(next_word_form, 'WDT', function, -0.31).
weight(next_word_form, 'WP', content, 0.33).
weight(next_word_form, 'WRB', content, 0.74).
weight(word_class, 'ADJ', 'ADJ', 0.08).
weight(word_class, 'ADJ', 'ADP', 0.25).
weight(word_class, 'ADJ', 'AUX', 0.17).
weight(word_class, 'ADJ', 'CCONJ', -0.40).
weight(word_class, 'ADJ', 'DET', 0.22).
weight(word_class, 'ADJ', 'NOUN', 0.54).
weight(word_class, 'ADJ', 'NUM', -0.08).
weight(word_class, 'ADJ', 'PART', -0.29).
weight(word_class, 'ADJ', 'PRON', 0.24).
weight(word_class, 'ADJ', 'PROPN', 0.76).
weight(word_class, 'ADJ', 'SCONJ', 0.19).
weight(word_class, 'ADJ', 'VERB', -0.25).
weight(word_class, 'ADP', 'ADJ', -0.18).
weight(word_class, 'ADP', 'ADP', 0.18).
weight(word_class, 'ADP', 'AUX', -0.09).
weight(word_class, 'ADP', 'CCONJ', 0.20).
weight(word_class, 'ADP', 'DET', -0.34).
weight(word_class, 'ADP', 'NOUN', 0.34).
weight(word_class, 'ADP', 'NUM', -0.33).
weight(word_class, 'ADP', 'PRON', 0.59).
weight(word_class, 'ADP', 'PROPN', 0.55).
weight(word_class, 'ADP', 'SCONJ', 0.16).
weight(word_class, 'ADV', 'ADJ', 0.29).
weight(word_class, 'ADV', 'AUX', 0.19).
weight(word_class, 'ADV', 'CCONJ', -0.14).
weight(word_class, 'ADV', 'PRON', -0.24).
weight(word_class, 'ADV', 'PROPN', -0.17).
weight(word_class, 'ADV', 'SCONJ', -0.16).
weight(word_class, 'ADV', 'VERB', 0.38).
weight(word_class, 'AUX', 'ADJ', -0.20).
weight(word_class, 'AUX', 'ADP', 0.59).
weight(word_class, 'AUX', 'ADV', -0.43).
weight(word_class, 'AUX', 'AUX', -0.36).
weight(word_class, 'AUX', 'DET', -0.32).
weight(word_class, 'AUX', 'NOUN', 0.34).
weight(word_class, 'AUX', 'PART', -0.14).
weight(word_class, 'AUX', 'PRON', 0.17).
weight(word_class, 'AUX', 'VERB', 0.12).
weight(word_class, 'CCONJ', 'ADJ', 0.49).
weight(word_class, 'CCONJ', 'ADP', -0.14).
weight(word_class, 'CCONJ', 'ADV', 0.10).
weight(word_class, 'CCONJ', 'AUX', -0.33).
weight(word_class, 'CCONJ', 'CCONJ', 0.25).
weight(word_class, 'CCONJ', 'DET', -0.15).
weight(word_class, 'CCONJ', 'NOUN', 0.23).
weight(word_class, 'CCONJ', 'NUM', -0.12).
weight(word_class, 'CCONJ', 'PART', -0.13).
weight(word_class, 'CCONJ', 'SCONJ', -0.10).
weight(word_class, 'CCONJ', 'VERB', -0.34).
weight(word_class, 'DET', 'ADJ', 0.11).
weight(word_class, 'DET', 'ADP', 0.15).
weight(word_class, 'DET', 'DET', 0.14).
weight(word_class, 'DET', 'NOUN', 0.09).
weight(word_class, 'DET', 'NUM', -0.19).
weight(word_class, 'DET', 'PROPN', 0.10).
weight(word_class, 'DET', 'VERB', 0.17).
weight(word_class, 'NOUN', 'ADJ', -0.09).
weight(word_class, 'NOUN', 'ADV', -0.31).
weight(word_class, 'NOUN', 'AUX', -0.19).
weight(word_class, 'NOUN', 'CCONJ', -0.46).
weight(word_class, 'NOUN', 'DET', -0.12).
weight(word_class, 'NOUN', 'NOUN', 0.45).
weight(word_class, 'NOUN', 'NUM', 0.16).
weight(word_class, 'NOUN', 'PART', -0.36).
weight(word_class, 'NOUN', 'PRON', -0.37).
weight(word_class, 'NOUN', 'PROPN', -0.20).
weight(word_class, 'NOUN', 'SCONJ', -0.61).
weight(word_class, 'NUM', 'ADJ', 0.13).
weight(word_class, 'NUM', 'ADV', 0.29).
weight(word_class, 'NUM', 'NOUN', 0.25).
weight(word_class, 'NUM', 'NUM', -0.12).
weight(word_class, 'NUM', 'VERB', 0.18).
weight(word_class, 'PART', 'ADJ', -0.11).
weight(word_class, 'PART', 'AUX', -0.24).
weight(word_class, 'PRON', 'ADJ', -0.29).
weight(word_class, 'PRON', 'ADP', -0.20).
weight(word_class, 'PRON', 'ADV', -0.16).
weight(word_class, 'PRON', 'AUX', -0.35).
weight(word_class, 'PRON', 'CCONJ', 0.16).
weight(word_class, 'PRON', 'NOUN', 0.16).
weight(word_class, 'PRON', 'NUM', 0.10).
weight(word_class, 'PRON', 'PART', 0.38).
weight(word_class, 'PRON', 'PROPN', -0.28).
weight(word_class, 'PRON', 'SCONJ', 0.09).
weight(word_class, 'PROPN', 'ADJ', -0.11).
weight(word_class, 'PROPN', 'ADP', -0.25).
weight(word_class, 'PROPN', 'ADV', -0.35).
weight(word_class, 'PROPN', 'AUX', -0.17).
weight(word_class, 'PROPN', 'NOUN', 0.38).
weight(word_class, 'PROPN', 'NUM', -0.09).
weight(word_class, 'PROPN', 'PRON', -0.17).
weight(word_class, 'PROPN', 'PROPN', 0.60).
weight(word_class, 'PROPN', 'SCONJ', -0.14).
weight(word_class, 'PROPN', 'VERB', 0.08).
weight(word_class, 'SCONJ', 'ADJ', -0.08).
weight(word_class, 'SCONJ', 'ADP', -0.12).
weight(word_class, 'SCONJ', 'ADV', -0.22).
weight(word_class, 'SCONJ', 'DET', -0.16).
weight(word_class, 'SCONJ', 'NOUN', -0.26).
weight(word_class, 'SCONJ', 'PART', -0.08).
weight(word_class, 'SCONJ', 'PRON', -0.33).
weight(word_class, 'SCONJ', 'VERB', -0.18).
weight(word_class, 'VERB', 'ADJ', 0.12).
weight(word_class, 'VERB', 'ADV', -0.12).
weight(word_class, 'VERB', 'AUX', -0.23).
weight(word_class, 'VERB', 'CCONJ', -0.39).
weight(word_class, 'VERB', 'DET', -0.18).
weight(word_class, 'VERB', 'NOUN', 0.22).
weight(word_class, 'VERB', 'NUM', -0.08).
weight(word_class, 'VERB', 'PART', -0.28).
weight(word_class, 'VERB', 'PRON', 0.09).
weight(word_class, edge, 'ADJ', 0.24).
weight(word_class, edge, 'ADP', -0.25).
weight(word_class, edge, 'ADV', 0.10).
weight(word_class, edge, 'AUX', 0.16).
weight(word_class, edge, 'CCONJ', 0.55).
weight(word_class, edge, 'DET', -0.25).
weight(word_class, edge, 'INTJ', 0.37).
weight(word_class, edge, 'NUM', 0.09).
weight(word_class, edge, 'PRON', -0.79).
weight(word_class, edge, 'SCONJ', -0.25).
weight(word_class, edge, 'VERB', 0.31).
weight(word_classes, 'ADJ', 'ADJ', -0.42).
weight(word_classes, 'ADJ', 'ADP', -0.25).
weight(word_classes, 'ADJ', 'ADV', 0.37).
weight(word_classes, 'ADJ', 'AUX', 0.28).
weight(word_classes, 'ADJ', 'CCONJ', 0.14).
weight(word_classes, 'ADJ', 'DET', 0.29).
weight(word_classes, 'ADJ', 'NOUN', -0.55).
weight(word_classes, 'ADJ', 'NUM', 0.11).
weight(word_classes, 'ADJ', 'PART', -0.27).
weight(word_classes, 'ADJ', 'PROPN', -0.25).
weight(word_classes, 'ADJ', 'SCONJ', 0.35).
weight(word_classes, 'ADJ', 'VERB', 0.28).
weight(word_classes, 'ADP', 'ADJ', 0.12).
weight(word_classes, 'ADP', 'AUX', 0.34).
weight(word_classes, 'ADP', 'CCONJ', 0.17).
weight(word_classes, 'ADP', 'DET', -0.19).
weight(word_classes, 'ADP', 'NUM', -0.16).
weight(word_classes, 'ADP', 'PRON', -0.23).
weight(word_classes, 'ADP', 'PROPN', -0.47).
weight(word_classes, 'ADP', 'SCONJ', 0.09).
weight(word_classes, 'ADV', 'ADJ', -0.48).
weight(word_classes, 'ADV', 'ADP', -0.18).
weight(word_classes, 'ADV', 'CCONJ', 0.32).
weight(word_classes, 'ADV', 'DET', -0.19).
weight(word_classes, 'ADV', 'NOUN', 0.09).
weight(word_classes, 'ADV', 'NUM', -0.14).
weight(word_classes, 'ADV', 'PRON', -0.09).
weight(word_classes, 'ADV', 'PROPN', -0.12).
weight(word_classes, 'ADV', 'VERB', -0.32).
weight(word_classes, 'AUX', 'ADP', -0.15).
weight(word_classes, 'AUX', 'ADV', -0.23).
weight(word_classes, 'AUX', 'AUX', 0.17).
weight(word_classes, 'AUX', 'DET', -0.14).
weight(word_classes, 'AUX', 'PART', -0.35).
weight(word_classes, 'AUX', 'PRON', -0.15).
weight(word_classes, 'AUX', 'VERB', -0.33).
weight(word_classes, 'CCONJ', 'ADJ', -0.27).
weight(word_classes, 'CCONJ', 'ADP', 0.30).
weight(word_classes, 'CCONJ', 'ADV', -0.21).
weight(word_classes, 'CCONJ', 'DET', -0.24).
weight(word_classes, 'CCONJ', 'NOUN', 0.12).
weight(word_classes, 'CCONJ', 'PART', 0.22).
weight(word_classes, 'CCONJ', 'PRON', -0.45).
weight(word_classes, 'CCONJ', 'PROPN', -0.14).
weight(word_classes, 'CCONJ', 'VERB', 0.19).
weight(word_classes, 'DET', 'ADJ', -0.23).
weight(word_classes, 'DET', 'DET', -0.22).
weight(word_classes, 'DET', 'NOUN', -0.39).
weight(word_classes, 'DET', 'NUM', -0.20).
weight(word_classes, 'NOUN', 'ADJ', 0.36).
weight(word_classes, 'NOUN', 'ADP', -0.27).
weight(word_classes, 'NOUN', 'ADV', 0.17).
weight(word_classes, 'NOUN', 'AUX', -0.16).
weight(word_classes, 'NOUN', 'CCONJ', 0.08).
weight(word_classes, 'NOUN', 'DET', 0.66).
weight(word_classes, 'NOUN', 'NUM', 0.16).
weight(word_classes, 'NOUN', 'PRON', 0.40).
weight(word_classes, 'NOUN', 'PROPN', 0.60).
weight(word_classes, 'NOUN', 'SCONJ', 0.17).
weight(word_classes, 'NOUN', 'VERB', 0.12).
weight(word_classes, 'NUM', 'ADJ', -0.14).
weight(word_classes, 'NUM', 'ADP', -0.15).
weight(word_classes, 'NUM', 'CCONJ', -0.17).
weight(word_classes, 'NUM', 'NOUN', -0.38).
weight(word_classes, 'NUM', 'NUM', -0.10).
weight(word_classes, 'PART', 'ADP', -0.19).
weight(word_classes, 'PART', 'DET', -0.17).
weight(word_classes, 'PART', 'PART', -0.10).
weight(word_classes, 'PART', 'PRON', 0.10).
weight(word_classes, 'PART', 'VERB', -0.28).
weight(word_classes, 'PRON', 'ADJ', -0.15).
weight(word_classes, 'PRON', 'ADP', -0.21).
weight(word_classes, 'PRON', 'ADV', -0.08).
weight(word_classes, 'PRON', 'AUX', -0.73).
weight(word_classes, 'PRON', 'DET', 0.24).
weight(word_classes, 'PRON', 'NOUN', -0.20).
weight(word_classes, 'PRON', 'PRON', 0.10).
weight(word_classes, 'PRON', 'PROPN', 0.20).
weight(word_classes, 'PRON', 'SCONJ', 0.36).
weight(word_classes, 'PRON', 'VERB', -0.64).
weight(word_classes, 'PROPN', 'ADJ', 0.43).
weight(word_classes, 'PROPN', 'ADP', 0.10).
weight(word_classes, 'PROPN', 'ADV', 0.34).
weight(word_classes, 'PROPN', 'AUX', 0.12).
weight(word_classes, 'PROPN', 'CCONJ', -0.26).
weight(word_classes, 'PROPN', 'NOUN', -0.22).
weight(word_classes, 'PROPN', 'NUM', 0.25).
weight(word_classes, 'PROPN', 'PART', 0.46).
weight(word_classes, 'PROPN', 'PRON', 0.52).
weight(word_classes, 'PROPN', 'PROPN', -0.60).
weight(word_classes, 'PROPN', 'VERB', 0.34).
weight(word_classes, 'SCONJ', 'ADJ', -0.13).
weight(word_classes, 'SCONJ', 'DET', -0.25).
weight(word_classes, 'SCONJ', 'NUM', 0.26).
weight(word_classes, 'SCONJ', 'PART', -0.08).
weight(word_classes, 'SCONJ', 'PRON', -0.28).
weight(word_classes, 'SCONJ', 'PROPN', 0.18).
weight(word_classes, 'SCONJ', 'SCONJ', -0.21).
weight(word_classes, 'SCONJ', 'VERB', -0.31).
weight(word_classes, 'VERB', 'ADP', -0.42).
weight(word_classes, 'VERB', 'ADV', -0.12).
weight(word_classes, 'VERB', 'AUX', 0.90).
weight(word_classes, 'VERB', 'CCONJ', 0.36).
weight(word_classes, 'VERB', 'DET', -0.45).
weight(word_classes, 'VERB', 'NOUN', -0.11).
weight(word_classes, 'VERB', 'PRON', -0.31).
weight(word_classes, 'VERB', 'PROPN', 0.22).
weight(word_classes, 'VERB', 'SCONJ', 0.33).
weight(word_classes, 'VERB', 'VERB', 0.20).
weight(word_form, 'CC', content, -0.51).
weight(word_form, 'CC', function, 0.18).
weight(word_form, 'CD', content, -0.58).
weight(word_form, 'CD', function, -0.18).
weight(word_form, 'DT', content, -0.49).
weight(word_form, 'GW', content, 0.36).
weight(word_form, 'GW', function, -0.12).
weight(word_form, 'IN', content, -0.35).
weight(word_form, 'IN', function, -0.53).
weight(word_form, 'JJ', content, -0.12).
weight(word_form, 'JJ', function, 0.33).
weight(word_form, 'JJR', content, -0.10).
weight(word_form, 'JJR', function, -0.35).
weight(word_form, 'JJS', content, 0.25).
weight(word_form, 'JJS', function, 0.67).
weight(word_form, 'MD', content, -0.67).
weight(word_form, 'NN', content, 0.27).
weight(word_form, 'NN', function, 0.66).
weight(word_form, 'NNP', content, -0.23).
weight(word_form, 'NNP', function, 0.41).
weight(word_form, 'NNPS', content, 0.50).
weight(word_form, 'NNPS', function, 0.42).
weight(word_form, 'NNS', content, 0.78).
weight(word_form, 'NNS', function, 1.13).
weight(word_form, 'PDT', function, -0.24).
weight(word_form, 'PRP$', content, -1.11).
weight(word_form, 'PRP$', function, 0.11).
weight(word_form, 'PRP', content, 0.41).
weight(word_form, 'PRP', function, 0.39).
weight(word_form, 'RB', content, -0.34).
weight(word_form, 'RB', function, 0.17).
weight(word_form, 'RBR', content, -0.14).
weight(word_form, 'RBS', content, 0.18).
weight(word_form, 'RP', content, -0.13).
weight(word_form, 'RP', function, 0.35).
weight(word_form, 'TO', content, -0.81).
weight(word_form, 'TO', function, 0.14).
weight(word_form, 'UH', content, 0.15).
weight(word_form, 'UH', function, 0.14).
weight(word_form, 'VB', content, -0.27).
weight(word_form, 'VB', function, -0.20).
weight(word_form, 'VBD', content, -0.12).
weight(word_form, 'VBD', function, 0.11).
weight(word_form, 'VBG', content, -0.36).
weight(word_form, 'VBG', function, -0.34).
weight(word_form, 'VBN', content, 0.15).
weight(word_form, 'VBN', function, 0.18).
weight(word_form, 'VBP', content, 0.28).
weight(word_form, 'VBZ', content, 0.13).
weight(word_form, 'VBZ', function, 0.54).
weight(word_form, 'WDT', function, -0.65).
weight(word_form, 'WP', function, -0.59).
weight(word_form, 'WRB', content, -0.18).
weight(word_form, 'WRB', function, -0.82).
