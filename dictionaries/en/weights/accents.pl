:- encoding(utf8).
:- module(genie_en_accents_weights, [weight/3, weight/4]).

/** <module> The weights for accents, written by tools/fit_natural.py

Fitted to four fifths of the Helsinki Prosody Corpus (Talman et al. 2019).
A weight is in log odds.
*/

weight(accentability, 'ain\'t', -0.16).
weight(accentability, 'brother\'s', -0.17).
weight(accentability, 'can\'t', 0.50).
weight(accentability, 'doesn\'t', 0.06).
weight(accentability, 'don\'t', 0.29).
weight(accentability, 'emperor\'s', -0.32).
weight(accentability, 'god\'s', -0.11).
weight(accentability, 'haven\'t', 0.13).
weight(accentability, 'he\'d', 0.12).
weight(accentability, 'he\'s', 0.09).
weight(accentability, 'hepzibah\'s', -0.13).
weight(accentability, 'i\'d', 0.21).
weight(accentability, 'i\'ll', 0.19).
weight(accentability, 'i\'m', 0.19).
weight(accentability, 'i\'ve', 0.15).
weight(accentability, 'it\'s', -0.19).
weight(accentability, 'let\'s', -0.07).
weight(accentability, 'man\'s', -0.13).
weight(accentability, 'merchant\'s', -0.15).
weight(accentability, 'mother\'s', -0.14).
weight(accentability, 'she\'s', -0.14).
weight(accentability, 'shouldn\'t', 0.15).
weight(accentability, 'that\'s', 0.20).
weight(accentability, 'there\'s', -0.12).
weight(accentability, 'they\'re', -0.22).
weight(accentability, 'we\'ll', 0.11).
weight(accentability, 'what\'s', 0.06).
weight(accentability, 'won\'t', 0.31).
weight(accentability, 'wouldn\'t', -0.18).
weight(accentability, 'you\'d', -0.09).
weight(accentability, 'you\'ll', 0.14).
weight(accentability, 'you\'re', -0.27).
weight(accentability, 'you\'ve', -0.22).
weight(accentability, a, -1.49).
weight(accentability, able, -0.13).
weight(accentability, about, -0.16).
weight(accentability, across, 0.15).
weight(accentability, act, 0.18).
weight(accentability, added, -0.29).
weight(accentability, advanced, -0.07).
weight(accentability, affairs, -0.14).
weight(accentability, afraid, 0.09).
weight(accentability, after, 0.59).
weight(accentability, afternoon, 0.08).
weight(accentability, again, -0.71).
weight(accentability, age, 0.07).
weight(accentability, ago, -0.28).
weight(accentability, ah, 0.21).
weight(accentability, air, 0.20).
weight(accentability, all, 1.10).
weight(accentability, allowed, -0.13).
weight(accentability, almost, 0.24).
weight(accentability, along, -0.25).
weight(accentability, already, -0.16).
weight(accentability, also, 0.15).
weight(accentability, although, 0.07).
weight(accentability, altogether, 0.07).
weight(accentability, always, 0.18).
weight(accentability, americans, -0.06).
weight(accentability, among, -0.28).
weight(accentability, amongst, -0.14).
weight(accentability, an, -0.62).
weight(accentability, ancient, -0.09).
weight(accentability, and, -1.01).
weight(accentability, angry, 0.11).
weight(accentability, animals, -0.09).
weight(accentability, ann, -0.24).
weight(accentability, announced, -0.12).
weight(accentability, answer, -0.07).
weight(accentability, answered, -0.11).
weight(accentability, anxious, 0.07).
weight(accentability, any, 0.41).
weight(accentability, anywhere, -0.21).
weight(accentability, appearance, -0.07).
weight(accentability, appeared, -0.20).
weight(accentability, approaching, -0.15).
weight(accentability, are, -0.28).
weight(accentability, arm, 0.11).
weight(accentability, arms, 0.06).
weight(accentability, army, -0.34).
weight(accentability, around, 0.09).
weight(accentability, art, 0.10).
weight(accentability, as, -0.07).
weight(accentability, ashes, -0.21).
weight(accentability, ask, 0.14).
weight(accentability, asked, -0.33).
weight(accentability, asleep, 0.12).
weight(accentability, aspect, 0.09).
weight(accentability, assistance, -0.06).
weight(accentability, at, -0.57).
weight(accentability, ate, 0.13).
weight(accentability, attack, 0.07).
weight(accentability, attention, -0.10).
weight(accentability, audience, -0.14).
weight(accentability, autumn, 0.07).
weight(accentability, avenue, -0.16).
weight(accentability, away, -0.18).
weight(accentability, b, -0.26).
weight(accentability, back, 0.08).
weight(accentability, bad, 0.11).
weight(accentability, badly, 0.07).
weight(accentability, balls, -0.09).
weight(accentability, bank, -0.09).
weight(accentability, bartley, -0.19).
weight(accentability, battle, -0.33).
weight(accentability, beast, -0.10).
weight(accentability, beautiful, -0.08).
weight(accentability, beauty, -0.18).
weight(accentability, because, 0.08).
weight(accentability, become, -0.28).
weight(accentability, beds, -0.09).
weight(accentability, been, -0.17).
weight(accentability, began, -0.43).
weight(accentability, beggar, 0.09).
weight(accentability, begins, -0.11).
weight(accentability, behind, 0.13).
weight(accentability, being, -0.08).
weight(accentability, believe, -0.18).
weight(accentability, below, 0.21).
weight(accentability, beneath, -0.30).
weight(accentability, bennydeck, 0.13).
weight(accentability, besides, 0.14).
weight(accentability, best, 0.17).
weight(accentability, between, -0.25).
weight(accentability, beyond, 0.24).
weight(accentability, big, 0.11).
weight(accentability, birds, -0.18).
weight(accentability, bit, -0.07).
weight(accentability, bitter, 0.07).
weight(accentability, blessed, 0.07).
weight(accentability, blood, 0.11).
weight(accentability, blue, 0.10).
weight(accentability, boat, 0.17).
weight(accentability, body, 0.11).
weight(accentability, boiling, -0.07).
weight(accentability, bones, 0.08).
weight(accentability, book, 0.09).
weight(accentability, boots, -0.22).
weight(accentability, both, 0.52).
weight(accentability, bottle, -0.12).
weight(accentability, bought, -0.09).
weight(accentability, bowed, 0.09).
weight(accentability, box, -0.24).
weight(accentability, boy, -0.14).
weight(accentability, brandy, -0.21).
weight(accentability, brave, 0.08).
weight(accentability, bread, -0.29).
weight(accentability, break, -0.08).
weight(accentability, breast, -0.08).
weight(accentability, breathed, 0.11).
weight(accentability, breathing, 0.08).
weight(accentability, bright, 0.17).
weight(accentability, bring, -0.13).
weight(accentability, bringing, -0.16).
weight(accentability, broad, 0.08).
weight(accentability, broken, -0.11).
weight(accentability, bud, -0.12).
weight(accentability, build, -0.13).
weight(accentability, building, 0.07).
weight(accentability, buildings, 0.08).
weight(accentability, burst, 0.06).
weight(accentability, busy, 0.12).
weight(accentability, but, -0.60).
weight(accentability, by, 0.49).
weight(accentability, bye, 0.10).
weight(accentability, cake, 0.09).
weight(accentability, call, 0.24).
weight(accentability, called, 0.18).
weight(accentability, came, -0.07).
weight(accentability, camp, 0.14).
weight(accentability, can, -0.28).
weight(accentability, cannot, 0.36).
weight(accentability, cap, 0.13).
weight(accentability, car, 0.13).
weight(accentability, care, 0.10).
weight(accentability, careful, 0.06).
weight(accentability, carefully, 0.09).
weight(accentability, carrie, 0.08).
weight(accentability, carried, 0.14).
weight(accentability, carry, 0.10).
weight(accentability, case, 0.25).
weight(accentability, castle, 0.14).
weight(accentability, cat, 0.17).
weight(accentability, catherine, 0.16).
weight(accentability, caught, 0.13).
weight(accentability, center, 0.07).
weight(accentability, certain, 0.11).
weight(accentability, certainly, 0.11).
weight(accentability, chair, 0.06).
weight(accentability, change, -0.06).
weight(accentability, chaos, 0.06).
weight(accentability, chapter, -0.26).
weight(accentability, character, 0.08).
weight(accentability, charge, 0.13).
weight(accentability, chief, 0.08).
weight(accentability, child, 0.18).
weight(accentability, chosen, 0.09).
weight(accentability, christ, -0.10).
weight(accentability, christie, -0.08).
weight(accentability, christmas, -0.08).
weight(accentability, church, 0.07).
weight(accentability, circle, 0.11).
weight(accentability, city, -0.18).
weight(accentability, clean, 0.13).
weight(accentability, clear, 0.11).
weight(accentability, close, 0.15).
weight(accentability, closely, 0.08).
weight(accentability, cloth, -0.09).
weight(accentability, coal, 0.06).
weight(accentability, coffee, 0.08).
weight(accentability, cold, 0.14).
weight(accentability, colonel, 0.08).
weight(accentability, color, -0.19).
weight(accentability, colored, -0.08).
weight(accentability, come, -0.34).
weight(accentability, comes, -0.08).
weight(accentability, comfort, 0.08).
weight(accentability, comfortable, -0.15).
weight(accentability, coming, -0.21).
weight(accentability, command, 0.07).
weight(accentability, company, -0.09).
weight(accentability, complete, -0.15).
weight(accentability, conditions, -0.14).
weight(accentability, confusion, -0.07).
weight(accentability, conscious, 0.08).
weight(accentability, consideration, -0.07).
weight(accentability, contained, 0.06).
weight(accentability, continue, -0.06).
weight(accentability, continued, 0.11).
weight(accentability, corner, -0.12).
weight(accentability, could, -0.68).
weight(accentability, course, 0.11).
weight(accentability, cousin, 0.08).
weight(accentability, covered, 0.11).
weight(accentability, creature, 0.08).
weight(accentability, cried, -0.45).
weight(accentability, crime, 0.08).
weight(accentability, cross, 0.16).
weight(accentability, crossing, 0.08).
weight(accentability, crumbs, -0.10).
weight(accentability, cut, 0.30).
weight(accentability, dangerous, -0.12).
weight(accentability, dare, 0.17).
weight(accentability, dark, 0.21).
weight(accentability, daughter, 0.31).
weight(accentability, daughters, -0.08).
weight(accentability, david, -0.11).
weight(accentability, day, -0.23).
weight(accentability, days, -0.14).
weight(accentability, dead, 0.28).
weight(accentability, dear, -0.15).
weight(accentability, death, 0.15).
weight(accentability, deep, 0.11).
weight(accentability, delightful, -0.07).
weight(accentability, departure, -0.07).
weight(accentability, depths, 0.07).
weight(accentability, deserve, 0.07).
weight(accentability, desirable, -0.07).
weight(accentability, details, -0.06).
weight(accentability, did, -0.13).
weight(accentability, died, -0.09).
weight(accentability, difference, -0.15).
weight(accentability, different, -0.18).
weight(accentability, difficulty, -0.13).
weight(accentability, dignity, -0.15).
weight(accentability, dining, 0.06).
weight(accentability, directed, -0.10).
weight(accentability, displayed, -0.07).
weight(accentability, do, -0.06).
weight(accentability, does, 0.18).
weight(accentability, done, -0.08).
weight(accentability, door, 0.23).
weight(accentability, doors, -0.15).
weight(accentability, doubt, 0.24).
weight(accentability, down, 0.36).
weight(accentability, drank, 0.06).
weight(accentability, draw, 0.09).
weight(accentability, drawing, 0.08).
weight(accentability, drawn, -0.08).
weight(accentability, drew, -0.17).
weight(accentability, drink, 0.07).
weight(accentability, driven, 0.07).
weight(accentability, drop, 0.09).
weight(accentability, dry, -0.13).
weight(accentability, duck, 0.08).
weight(accentability, during, 0.17).
weight(accentability, duty, -0.10).
weight(accentability, dying, 0.11).
weight(accentability, each, 0.21).
weight(accentability, early, 0.07).
weight(accentability, ears, -0.06).
weight(accentability, easily, 0.06).
weight(accentability, eastern, -0.27).
weight(accentability, eat, -0.11).
weight(accentability, edge, 0.17).
weight(accentability, efforts, 0.07).
weight(accentability, egg, 0.08).
weight(accentability, eggs, -0.38).
weight(accentability, eighteen, -0.10).
weight(accentability, eighty, -0.26).
weight(accentability, either, 0.10).
weight(accentability, elder, -0.19).
weight(accentability, eldest, -0.20).
weight(accentability, else, -0.14).
weight(accentability, emotion, -0.06).
weight(accentability, empty, -0.33).
weight(accentability, end, -0.56).
weight(accentability, enemy, 0.12).
weight(accentability, engaged, -0.14).
weight(accentability, english, -0.06).
weight(accentability, enough, -0.43).
weight(accentability, enter, -0.09).
weight(accentability, entered, -0.13).
weight(accentability, entrance, -0.14).
weight(accentability, equal, -0.15).
weight(accentability, escape, 0.09).
weight(accentability, especially, -0.07).
weight(accentability, established, -0.17).
weight(accentability, evening, -0.51).
weight(accentability, events, -0.11).
weight(accentability, every, 0.39).
weight(accentability, everybody, 0.17).
weight(accentability, everything, 0.22).
weight(accentability, everywhere, 0.06).
weight(accentability, evil, 0.07).
weight(accentability, exactly, 0.08).
weight(accentability, except, 0.19).
weight(accentability, exception, -0.08).
weight(accentability, exclaimed, -0.08).
weight(accentability, expect, 0.09).
weight(accentability, experience, -0.07).
weight(accentability, faces, 0.20).
weight(accentability, fairly, 0.15).
weight(accentability, fairy, 0.09).
weight(accentability, faith, 0.10).
weight(accentability, fall, 0.17).
weight(accentability, falling, 0.14).
weight(accentability, false, 0.09).
weight(accentability, famous, 0.06).
weight(accentability, far, 0.58).
weight(accentability, fashioned, 0.07).
weight(accentability, fast, 0.18).
weight(accentability, father, 0.08).
weight(accentability, fathers, 0.07).
weight(accentability, favor, -0.06).
weight(accentability, fear, 0.14).
weight(accentability, feet, 0.12).
weight(accentability, fell, -0.38).
weight(accentability, fellows, 0.08).
weight(accentability, felt, 0.19).
weight(accentability, ferns, 0.07).
weight(accentability, few, -0.38).
weight(accentability, field, 0.10).
weight(accentability, fifty, -0.06).
weight(accentability, fighting, -0.09).
weight(accentability, figure, -0.22).
weight(accentability, filled, 0.06).
weight(accentability, finally, 0.07).
weight(accentability, find, 0.17).
weight(accentability, fine, 0.19).
weight(accentability, finger, 0.06).
weight(accentability, firing, 0.07).
weight(accentability, firm, 0.07).
weight(accentability, first, 0.69).
weight(accentability, fit, 0.16).
weight(accentability, five, 0.39).
weight(accentability, flank, 0.08).
weight(accentability, fled, 0.07).
weight(accentability, flesh, -0.09).
weight(accentability, flew, 0.10).
weight(accentability, flour, -0.21).
weight(accentability, flowers, -0.23).
weight(accentability, flung, 0.07).
weight(accentability, fly, 0.13).
weight(accentability, flying, -0.09).
weight(accentability, follow, 0.17).
weight(accentability, followed, 0.10).
weight(accentability, food, 0.09).
weight(accentability, for, -1.01).
weight(accentability, forced, 0.12).
weight(accentability, forget, 0.07).
weight(accentability, form, 0.15).
weight(accentability, formed, 0.08).
weight(accentability, forth, 0.12).
weight(accentability, forward, 0.12).
weight(accentability, found, 0.14).
weight(accentability, fountains, 0.06).
weight(accentability, four, 0.14).
weight(accentability, freedom, 0.08).
weight(accentability, french, -0.08).
weight(accentability, frere, 0.07).
weight(accentability, fro, -0.09).
weight(accentability, from, -0.72).
weight(accentability, front, -0.26).
weight(accentability, fuchs, -0.15).
weight(accentability, further, 0.10).
weight(accentability, future, 0.06).
weight(accentability, gables, 0.10).
weight(accentability, game, -0.35).
weight(accentability, gave, 0.15).
weight(accentability, general, -0.38).
weight(accentability, generally, -0.21).
weight(accentability, gentlemen, -0.20).
weight(accentability, gently, -0.23).
weight(accentability, get, -0.53).
weight(accentability, gets, -0.13).
weight(accentability, getting, -0.41).
weight(accentability, girl, 0.18).
weight(accentability, girls, 0.13).
weight(accentability, give, -0.59).
weight(accentability, given, 0.10).
weight(accentability, giving, -0.09).
weight(accentability, glad, 0.15).
weight(accentability, glance, 0.07).
weight(accentability, gloria, -0.06).
weight(accentability, glorious, 0.08).
weight(accentability, go, 0.19).
weight(accentability, god, 0.12).
weight(accentability, goes, 0.11).
weight(accentability, going, -0.26).
weight(accentability, gone, 0.08).
weight(accentability, good, -0.52).
weight(accentability, got, 0.12).
weight(accentability, grand, 0.08).
weight(accentability, gratitude, -0.06).
weight(accentability, gravel, 0.07).
weight(accentability, gray, -0.25).
weight(accentability, great, 0.15).
weight(accentability, greek, -0.14).
weight(accentability, green, -0.26).
weight(accentability, grethel, -0.06).
weight(accentability, grew, -0.34).
weight(accentability, grow, -0.08).
weight(accentability, growing, -0.09).
weight(accentability, grown, 0.07).
weight(accentability, guard, -0.21).
weight(accentability, guess, 0.06).
weight(accentability, had, -0.51).
weight(accentability, hair, 0.19).
weight(accentability, half, 0.32).
weight(accentability, hands, 0.08).
weight(accentability, hanging, 0.12).
weight(accentability, hansel, 0.17).
weight(accentability, happen, -0.10).
weight(accentability, happiness, 0.07).
weight(accentability, hard, 0.12).
weight(accentability, hardly, 0.15).
weight(accentability, harm, -0.16).
weight(accentability, has, -0.15).
weight(accentability, hat, 0.14).
weight(accentability, hath, -0.07).
weight(accentability, have, -1.00).
weight(accentability, having, 0.12).
weight(accentability, he, -0.18).
weight(accentability, head, 0.07).
weight(accentability, heard, -0.20).
weight(accentability, hearts, 0.08).
weight(accentability, heat, -0.09).
weight(accentability, heaven, -0.09).
weight(accentability, heavy, 0.11).
weight(accentability, held, 0.21).
weight(accentability, help, 0.09).
weight(accentability, her, 0.07).
weight(accentability, here, -0.37).
weight(accentability, hers, 0.06).
weight(accentability, herself, -0.12).
weight(accentability, hidden, -0.16).
weight(accentability, him, -0.47).
weight(accentability, himself, -0.13).
weight(accentability, his, -0.24).
weight(accentability, history, -0.14).
weight(accentability, hold, 0.06).
weight(accentability, hole, -0.09).
weight(accentability, holy, 0.13).
weight(accentability, honey, -0.20).
weight(accentability, hope, 0.17).
weight(accentability, horrible, 0.08).
weight(accentability, horror, 0.06).
weight(accentability, horse, 0.13).
weight(accentability, hot, 0.21).
weight(accentability, hotel, 0.06).
weight(accentability, hour, 0.12).
weight(accentability, hours, 0.10).
weight(accentability, house, -0.39).
weight(accentability, how, 0.49).
weight(accentability, however, -0.24).
weight(accentability, human, -0.23).
weight(accentability, humble, 0.07).
weight(accentability, hundred, -0.32).
weight(accentability, hung, 0.13).
weight(accentability, hungry, -0.09).
weight(accentability, hurry, 0.08).
weight(accentability, hurstwood, 0.07).
weight(accentability, hurt, 0.08).
weight(accentability, husband, -0.08).
weight(accentability, hut, 0.15).
weight(accentability, i, 0.40).
weight(accentability, idea, 0.08).
weight(accentability, impulse, -0.21).
weight(accentability, in, -0.60).
weight(accentability, indeed, -0.19).
weight(accentability, indian, -0.09).
weight(accentability, influence, -0.22).
weight(accentability, ingredients, -0.33).
weight(accentability, inn, -0.17).
weight(accentability, inside, 0.15).
weight(accentability, instance, -0.13).
weight(accentability, interest, -0.09).
weight(accentability, interested, -0.08).
weight(accentability, into, -0.08).
weight(accentability, irish, -0.10).
weight(accentability, it, -0.47).
weight(accentability, its, -0.28).
weight(accentability, itself, 0.23).
weight(accentability, jealousies, -0.06).
weight(accentability, jean, -0.12).
weight(accentability, john, 0.20).
weight(accentability, joy, 0.14).
weight(accentability, judgment, -0.12).
weight(accentability, just, -0.13).
weight(accentability, kaliko, -0.17).
weight(accentability, keep, -0.32).
weight(accentability, kept, 0.21).
weight(accentability, killed, 0.17).
weight(accentability, kind, 0.09).
weight(accentability, king, -0.19).
weight(accentability, knew, -0.37).
weight(accentability, know, -0.35).
weight(accentability, known, -0.18).
weight(accentability, ladies, -0.17).
weight(accentability, lady, -0.25).
weight(accentability, laid, -0.14).
weight(accentability, lamps, 0.08).
weight(accentability, land, -0.10).
weight(accentability, landscape, -0.14).
weight(accentability, large, 0.07).
weight(accentability, last, 0.16).
weight(accentability, late, -0.09).
weight(accentability, later, 0.16).
weight(accentability, laugh, -0.07).
weight(accentability, laughed, -0.14).
weight(accentability, laws, 0.08).
weight(accentability, lay, -0.13).
weight(accentability, leading, -0.23).
weight(accentability, least, -0.13).
weight(accentability, leave, -0.21).
weight(accentability, leaves, -0.21).
weight(accentability, led, -0.08).
weight(accentability, lee, -0.09).
weight(accentability, left, -0.23).
weight(accentability, leg, 0.13).
weight(accentability, length, -0.33).
weight(accentability, let, -0.40).
weight(accentability, letter, -0.30).
weight(accentability, letty, -0.17).
weight(accentability, level, -0.15).
weight(accentability, lies, 0.11).
weight(accentability, life, 0.09).
weight(accentability, lifted, -0.12).
weight(accentability, light, 0.08).
weight(accentability, like, 0.24).
weight(accentability, liked, 0.06).
weight(accentability, likely, 0.13).
weight(accentability, line, -0.16).
weight(accentability, lips, -0.41).
weight(accentability, listened, -0.14).
weight(accentability, literary, -0.21).
weight(accentability, little, -1.40).
weight(accentability, lived, -0.06).
weight(accentability, lively, 0.09).
weight(accentability, living, -0.12).
weight(accentability, locked, 0.10).
weight(accentability, lofty, 0.08).
weight(accentability, london, -0.11).
weight(accentability, long, 0.20).
weight(accentability, longer, 0.27).
weight(accentability, look, -0.39).
weight(accentability, looked, -0.26).
weight(accentability, looking, -0.53).
weight(accentability, loose, -0.07).
weight(accentability, lost, 0.13).
weight(accentability, lot, 0.09).
weight(accentability, love, -0.09).
weight(accentability, lower, 0.08).
weight(accentability, luck, -0.10).
weight(accentability, lucky, -0.07).
weight(accentability, luggage, 0.07).
weight(accentability, mad, 0.19).
weight(accentability, made, 0.17).
weight(accentability, magic, 0.06).
weight(accentability, magistrate, -0.07).
weight(accentability, main, -0.11).
weight(accentability, major, -0.20).
weight(accentability, make, -0.18).
weight(accentability, makes, 0.07).
weight(accentability, making, -0.22).
weight(accentability, man, -0.16).
weight(accentability, managed, -0.10).
weight(accentability, mankind, 0.07).
weight(accentability, manner, -0.28).
weight(accentability, many, -0.38).
weight(accentability, marble, -0.11).
weight(accentability, marched, -0.12).
weight(accentability, marry, 0.07).
weight(accentability, mary, -0.15).
weight(accentability, master, 0.11).
weight(accentability, matter, -0.28).
weight(accentability, matters, -0.21).
weight(accentability, may, 0.15).
weight(accentability, me, 0.19).
weight(accentability, mean, -0.15).
weight(accentability, means, -0.11).
weight(accentability, meant, -0.12).
weight(accentability, meekin, -0.09).
weight(accentability, meet, -0.28).
weight(accentability, memory, -0.12).
weight(accentability, men, -0.17).
weight(accentability, mention, -0.25).
weight(accentability, merchant, -0.15).
weight(accentability, middle, -0.27).
weight(accentability, might, 0.48).
weight(accentability, mighty, 0.09).
weight(accentability, mind, 0.10).
weight(accentability, mine, 0.43).
weight(accentability, minutes, -0.30).
weight(accentability, miss, -0.29).
weight(accentability, mistake, -0.07).
weight(accentability, mister, -0.37).
weight(accentability, mix, 0.15).
weight(accentability, moan, 0.06).
weight(accentability, moment, -0.31).
weight(accentability, money, -0.55).
weight(accentability, months, 0.13).
weight(accentability, moonlight, 0.09).
weight(accentability, more, -0.28).
weight(accentability, morning, -0.47).
weight(accentability, morrel, -0.06).
weight(accentability, most, -0.07).
weight(accentability, mother, -0.31).
weight(accentability, mothers, -0.09).
weight(accentability, mountain, -0.15).
weight(accentability, mouth, 0.10).
weight(accentability, moving, -0.08).
weight(accentability, much, -0.27).
weight(accentability, murmured, -0.10).
weight(accentability, must, 0.78).
weight(accentability, my, 0.31).
weight(accentability, myself, 0.12).
weight(accentability, nations, -0.10).
weight(accentability, nature, 0.23).
weight(accentability, near, 0.16).
weight(accentability, nearer, 0.08).
weight(accentability, nearly, 0.11).
weight(accentability, neck, -0.14).
weight(accentability, ned, 0.20).
weight(accentability, need, -0.21).
weight(accentability, needed, -0.16).
weight(accentability, neither, 0.14).
weight(accentability, nest, -0.20).
weight(accentability, never, -0.11).
weight(accentability, new, -0.17).
weight(accentability, next, 0.17).
weight(accentability, nicely, 0.08).
weight(accentability, night, -0.36).
weight(accentability, no, 0.77).
weight(accentability, none, 0.18).
weight(accentability, nor, 0.41).
weight(accentability, north, -0.07).
weight(accentability, not, 0.90).
weight(accentability, note, -0.06).
weight(accentability, nothing, 0.25).
weight(accentability, notice, 0.09).
weight(accentability, noticed, -0.10).
weight(accentability, number, -0.10).
weight(accentability, o, 0.12).
weight(accentability, object, -0.12).
weight(accentability, occurred, 0.07).
weight(accentability, odd, 0.10).
weight(accentability, of, -1.16).
weight(accentability, off, 0.19).
weight(accentability, offered, 0.12).
weight(accentability, office, -0.10).
weight(accentability, officer, -0.11).
weight(accentability, often, -0.07).
weight(accentability, oh, 0.35).
weight(accentability, old, 0.19).
weight(accentability, on, 0.15).
weight(accentability, once, 0.11).
weight(accentability, one, -0.79).
weight(accentability, ones, -0.24).
weight(accentability, only, -0.35).
weight(accentability, open, -0.31).
weight(accentability, opened, -0.14).
weight(accentability, opening, 0.09).
weight(accentability, or, 0.48).
weight(accentability, orchard, 0.06).
weight(accentability, order, 0.18).
weight(accentability, other, -1.01).
weight(accentability, our, 0.19).
weight(accentability, ourselves, 0.15).
weight(accentability, out, -0.09).
weight(accentability, outside, -0.12).
weight(accentability, over, 0.15).
weight(accentability, overcome, 0.07).
weight(accentability, own, -0.19).
weight(accentability, paid, -0.06).
weight(accentability, pain, 0.12).
weight(accentability, painful, 0.07).
weight(accentability, paper, 0.14).
weight(accentability, part, -0.17).
weight(accentability, parts, -0.10).
weight(accentability, party, -0.16).
weight(accentability, pass, -0.13).
weight(accentability, passed, 0.12).
weight(accentability, past, 0.30).
weight(accentability, pay, 0.13).
weight(accentability, paying, 0.08).
weight(accentability, peace, -0.12).
weight(accentability, people, -0.29).
weight(accentability, perceived, 0.06).
weight(accentability, perfectly, 0.10).
weight(accentability, perhaps, 0.11).
weight(accentability, persons, 0.10).
weight(accentability, peter, 0.09).
weight(accentability, phoebe, -0.10).
weight(accentability, physical, 0.07).
weight(accentability, picture, -0.11).
weight(accentability, piece, -0.13).
weight(accentability, pigeon, -0.09).
weight(accentability, pity, 0.09).
weight(accentability, place, -0.17).
weight(accentability, placed, 0.11).
weight(accentability, plainly, 0.08).
weight(accentability, plains, 0.07).
weight(accentability, plant, -0.08).
weight(accentability, platform, 0.06).
weight(accentability, play, 0.09).
weight(accentability, played, -0.21).
weight(accentability, pleasant, -0.20).
weight(accentability, please, -0.12).
weight(accentability, pleasure, -0.08).
weight(accentability, pocket, 0.07).
weight(accentability, point, -0.13).
weight(accentability, pointed, 0.09).
weight(accentability, points, 0.11).
weight(accentability, pong, 0.07).
weight(accentability, pony, 0.06).
weight(accentability, poor, 0.20).
weight(accentability, pop, 0.14).
weight(accentability, possible, 0.10).
weight(accentability, post, 0.09).
weight(accentability, pot, 0.08).
weight(accentability, pounds, 0.09).
weight(accentability, pour, 0.07).
weight(accentability, poured, 0.06).
weight(accentability, power, 0.13).
weight(accentability, powerful, 0.08).
weight(accentability, pray, 0.13).
weight(accentability, prayer, 0.10).
weight(accentability, prayers, -0.13).
weight(accentability, present, -0.13).
weight(accentability, presently, 0.07).
weight(accentability, presents, -0.12).
weight(accentability, pressed, 0.07).
weight(accentability, pretty, -0.13).
weight(accentability, pride, -0.10).
weight(accentability, priests, 0.06).
weight(accentability, princess, -0.09).
weight(accentability, profession, -0.08).
weight(accentability, professor, 0.07).
weight(accentability, promise, 0.09).
weight(accentability, proper, 0.11).
weight(accentability, proved, 0.09).
weight(accentability, public, -0.20).
weight(accentability, pure, 0.10).
weight(accentability, pushed, 0.10).
weight(accentability, put, -0.41).
weight(accentability, pyncheon, -0.14).
weight(accentability, quarter, 0.06).
weight(accentability, queen, -0.07).
weight(accentability, question, 0.10).
weight(accentability, questions, 0.11).
weight(accentability, quickly, 0.17).
weight(accentability, quietly, 0.08).
weight(accentability, quilter, -0.17).
weight(accentability, quite, 0.30).
weight(accentability, race, 0.11).
weight(accentability, raised, -0.06).
weight(accentability, ran, -0.18).
weight(accentability, randal, 0.13).
weight(accentability, rather, 0.23).
weight(accentability, reached, -0.17).
weight(accentability, reader, -0.08).
weight(accentability, reading, -0.13).
weight(accentability, ready, -0.11).
weight(accentability, real, 0.10).
weight(accentability, reason, -0.11).
weight(accentability, rebel, -0.15).
weight(accentability, received, 0.09).
weight(accentability, recognized, -0.07).
weight(accentability, red, 0.14).
weight(accentability, regiment, -0.25).
weight(accentability, region, -0.17).
weight(accentability, religious, -0.08).
weight(accentability, remained, -0.22).
weight(accentability, remarked, -0.46).
weight(accentability, remember, 0.08).
weight(accentability, repeated, -0.22).
weight(accentability, replied, -0.27).
weight(accentability, required, -0.24).
weight(accentability, rescue, 0.08).
weight(accentability, returned, -0.20).
weight(accentability, reverence, -0.15).
weight(accentability, richly, -0.14).
weight(accentability, ride, 0.10).
weight(accentability, right, 0.13).
weight(accentability, rise, 0.07).
weight(accentability, river, -0.24).
weight(accentability, rocks, 0.07).
weight(accentability, room, -0.73).
weight(accentability, rooms, -0.11).
weight(accentability, roque, -0.08).
weight(accentability, rough, 0.09).
weight(accentability, round, 0.32).
weight(accentability, run, 0.09).
weight(accentability, sad, 0.10).
weight(accentability, safe, 0.14).
weight(accentability, sage, 0.09).
weight(accentability, said, -0.84).
weight(accentability, saint, -0.09).
weight(accentability, same, 0.35).
weight(accentability, sat, 0.48).
weight(accentability, saw, 0.57).
weight(accentability, say, 0.36).
weight(accentability, says, -0.13).
weight(accentability, scarcely, 0.14).
weight(accentability, seat, -0.25).
weight(accentability, see, -0.29).
weight(accentability, seed, 0.09).
weight(accentability, seeing, 0.12).
weight(accentability, seeking, 0.07).
weight(accentability, seem, -0.09).
weight(accentability, seemed, -0.23).
weight(accentability, self, 0.27).
weight(accentability, sense, 0.08).
weight(accentability, servants, 0.06).
weight(accentability, serve, 0.07).
weight(accentability, seven, 0.19).
weight(accentability, several, -0.07).
weight(accentability, shadow, 0.08).
weight(accentability, shadows, 0.08).
weight(accentability, shall, -0.20).
weight(accentability, shasta, -0.09).
weight(accentability, she, 0.18).
weight(accentability, shell, 0.07).
weight(accentability, shimerda, -0.12).
weight(accentability, shirt, 0.07).
weight(accentability, shoes, 0.07).
weight(accentability, shook, 0.08).
weight(accentability, should, -0.35).
weight(accentability, shoulder, 0.07).
weight(accentability, shoulders, -0.26).
weight(accentability, shouted, 0.08).
weight(accentability, show, 0.13).
weight(accentability, showed, 0.15).
weight(accentability, shown, 0.06).
weight(accentability, shut, 0.06).
weight(accentability, side, 0.37).
weight(accentability, sides, 0.11).
weight(accentability, sight, 0.19).
weight(accentability, sign, 0.10).
weight(accentability, silence, 0.19).
weight(accentability, silent, 0.13).
weight(accentability, silly, 0.08).
weight(accentability, silver, 0.09).
weight(accentability, simple, -0.08).
weight(accentability, singer, 0.28).
weight(accentability, singing, 0.11).
weight(accentability, sir, -0.15).
weight(accentability, sister, -0.10).
weight(accentability, sisters, -0.09).
weight(accentability, size, 0.09).
weight(accentability, sky, 0.11).
weight(accentability, sleeping, 0.08).
weight(accentability, slept, 0.09).
weight(accentability, slightest, 0.08).
weight(accentability, slow, 0.07).
weight(accentability, slowly, 0.12).
weight(accentability, small, 0.07).
weight(accentability, smiling, 0.07).
weight(accentability, snapped, 0.07).
weight(accentability, so, 0.51).
weight(accentability, soldiers, 0.06).
weight(accentability, some, 0.15).
weight(accentability, somehow, -0.12).
weight(accentability, someone, -0.08).
weight(accentability, something, 0.13).
weight(accentability, sometimes, 0.15).
weight(accentability, song, 0.13).
weight(accentability, soon, 0.18).
weight(accentability, sorry, 0.12).
weight(accentability, sort, -0.16).
weight(accentability, soul, 0.27).
weight(accentability, sound, 0.13).
weight(accentability, sounded, 0.08).
weight(accentability, sounds, 0.06).
weight(accentability, spake, 0.10).
weight(accentability, spirit, 0.22).
weight(accentability, spiritual, 0.07).
weight(accentability, spite, 0.06).
weight(accentability, spoke, 0.19).
weight(accentability, spot, 0.10).
weight(accentability, spread, -0.11).
weight(accentability, spring, 0.19).
weight(accentability, springs, -0.10).
weight(accentability, square, 0.08).
weight(accentability, stage, 0.09).
weight(accentability, stand, 0.13).
weight(accentability, standing, 0.20).
weight(accentability, start, -0.10).
weight(accentability, state, -0.07).
weight(accentability, states, 0.11).
weight(accentability, stay, 0.20).
weight(accentability, still, 0.10).
weight(accentability, stock, 0.08).
weight(accentability, stones, 0.11).
weight(accentability, stood, 0.21).
weight(accentability, stop, 0.19).
weight(accentability, stopped, 0.10).
weight(accentability, storm, -0.07).
weight(accentability, story, -0.10).
weight(accentability, street, -0.21).
weight(accentability, struck, -0.16).
weight(accentability, struggle, 0.09).
weight(accentability, such, -0.20).
weight(accentability, suddenly, 0.06).
weight(accentability, suggested, -0.24).
weight(accentability, sunday, -0.14).
weight(accentability, suppose, 0.09).
weight(accentability, sure, -0.28).
weight(accentability, sweet, 0.06).
weight(accentability, swift, -0.08).
weight(accentability, sword, 0.10).
weight(accentability, sydney, 0.10).
weight(accentability, table, -0.14).
weight(accentability, tad, 0.42).
weight(accentability, taken, 0.26).
weight(accentability, taking, 0.22).
weight(accentability, talk, 0.19).
weight(accentability, talking, 0.11).
weight(accentability, tall, 0.10).
weight(accentability, task, 0.06).
weight(accentability, taught, 0.10).
weight(accentability, teach, -0.15).
weight(accentability, tears, 0.12).
weight(accentability, teaspoonful, 0.06).
weight(accentability, ten, -0.07).
weight(accentability, tender, 0.10).
weight(accentability, tennessee, -0.14).
weight(accentability, terms, 0.13).
weight(accentability, test, 0.10).
weight(accentability, than, -0.68).
weight(accentability, thank, 0.13).
weight(accentability, that, -0.55).
weight(accentability, the, -2.23).
weight(accentability, theatre, -0.14).
weight(accentability, thee, -0.39).
weight(accentability, their, -0.54).
weight(accentability, them, -0.43).
weight(accentability, themselves, 0.19).
weight(accentability, then, -0.81).
weight(accentability, there, -0.70).
weight(accentability, these, -0.20).
weight(accentability, they, -0.32).
weight(accentability, thing, -0.09).
weight(accentability, things, 0.22).
weight(accentability, think, -0.22).
weight(accentability, thinking, 0.06).
weight(accentability, thoroughly, 0.07).
weight(accentability, those, 0.21).
weight(accentability, thou, -0.10).
weight(accentability, though, -0.31).
weight(accentability, thought, -0.08).
weight(accentability, thoughts, -0.08).
weight(accentability, thousand, 0.26).
weight(accentability, through, -0.58).
weight(accentability, throw, 0.08).
weight(accentability, thy, 0.13).
weight(accentability, time, 0.37).
weight(accentability, times, 0.12).
weight(accentability, tired, 0.08).
weight(accentability, to, -1.08).
weight(accentability, together, 0.11).
weight(accentability, told, 0.38).
weight(accentability, tom, -0.19).
weight(accentability, tone, 0.11).
weight(accentability, too, 0.36).
weight(accentability, took, 0.17).
weight(accentability, top, 0.15).
weight(accentability, torch, -0.11).
weight(accentability, torn, 0.12).
weight(accentability, tourmaline, -0.25).
weight(accentability, toward, 0.13).
weight(accentability, town, -0.22).
weight(accentability, tree, -0.17).
weight(accentability, trees, -0.18).
weight(accentability, tried, 0.15).
weight(accentability, truly, 0.09).
weight(accentability, trust, 0.08).
weight(accentability, turned, 0.14).
weight(accentability, turning, 0.08).
weight(accentability, twenty, -0.13).
weight(accentability, twice, 0.08).
weight(accentability, two, 0.34).
weight(accentability, until, -0.11).
weight(accentability, unto, -0.67).
weight(accentability, up, -0.18).
weight(accentability, upon, 0.48).
weight(accentability, ursus, 0.14).
weight(accentability, us, 0.08).
weight(accentability, using, -0.19).
weight(accentability, usual, -0.11).
weight(accentability, uttered, -0.13).
weight(accentability, valjean, 0.08).
weight(accentability, very, 0.11).
weight(accentability, villefort, -0.11).
weight(accentability, voice, 0.26).
weight(accentability, wait, 0.15).
weight(accentability, waited, 0.09).
weight(accentability, walk, 0.07).
weight(accentability, walked, 0.11).
weight(accentability, wall, 0.10).
weight(accentability, walter, 0.12).
weight(accentability, wandering, -0.26).
weight(accentability, want, -0.24).
weight(accentability, wanted, 0.29).
weight(accentability, wants, 0.07).
weight(accentability, war, -0.09).
weight(accentability, was, -0.16).
weight(accentability, watching, 0.07).
weight(accentability, water, -0.26).
weight(accentability, way, -0.39).
weight(accentability, we, -0.29).
weight(accentability, weak, 0.12).
weight(accentability, wearing, 0.06).
weight(accentability, wedding, -0.14).
weight(accentability, weep, -0.06).
weight(accentability, went, -0.70).
weight(accentability, were, -0.46).
weight(accentability, west, 0.13).
weight(accentability, wet, 0.07).
weight(accentability, whatever, 0.09).
weight(accentability, when, -0.57).
weight(accentability, where, -0.65).
weight(accentability, which, -0.32).
weight(accentability, while, -0.40).
weight(accentability, whispered, -0.06).
weight(accentability, who, -0.19).
weight(accentability, whole, 0.16).
weight(accentability, wholly, 0.10).
weight(accentability, whom, 0.29).
weight(accentability, whose, 0.06).
weight(accentability, why, 0.55).
weight(accentability, wide, 0.17).
weight(accentability, wife, 0.09).
weight(accentability, wild, 0.21).
weight(accentability, wilderness, -0.07).
weight(accentability, will, -0.38).
weight(accentability, willing, -0.14).
weight(accentability, wings, 0.07).
weight(accentability, winter, -0.26).
weight(accentability, wisdom, 0.09).
weight(accentability, wise, 0.14).
weight(accentability, wish, -0.08).
weight(accentability, with, -1.10).
weight(accentability, within, -0.31).
weight(accentability, without, 0.53).
weight(accentability, woman, -0.48).
weight(accentability, wonder, 0.07).
weight(accentability, wondered, 0.11).
weight(accentability, wonderful, -0.12).
weight(accentability, wood, -0.08).
weight(accentability, word, -0.07).
weight(accentability, words, 0.23).
weight(accentability, work, -0.09).
weight(accentability, world, -0.14).
weight(accentability, worst, 0.07).
weight(accentability, would, -0.90).
weight(accentability, wounded, -0.11).
weight(accentability, wrangler, -0.15).
weight(accentability, wretched, -0.06).
weight(accentability, written, -0.31).
weight(accentability, wrote, -0.15).
weight(accentability, wrought, -0.13).
weight(accentability, yankees, -0.11).
weight(accentability, years, 0.07).
weight(accentability, yes, 0.18).
weight(accentability, you, -0.48).
weight(accentability, young, -0.68).
weight(accentability, your, -0.21).
weight(accentability, yourself, 0.09).
weight(accentability, yourselves, -0.16).
weight(repetition, given, -0.11).
weight(repetition, repeated, -0.35).
weight(word_after, 'can\'t', 0.12).
weight(word_after, 'couldn\'t', -0.18).
weight(word_after, 'didn\'t', -0.18).
weight(word_after, 'doesn\'t', -0.15).
weight(word_after, 'don\'t', -0.18).
weight(word_after, 'emperor\'s', 0.24).
weight(word_after, 'haven\'t', -0.16).
weight(word_after, 'hepzibah\'s', -0.07).
weight(word_after, 'i\'ll', -0.11).
weight(word_after, 'isn\'t', -0.18).
weight(word_after, 'it\'s', 0.23).
weight(word_after, 'man\'s', -0.09).
weight(word_after, 'o\'clock', 0.09).
weight(word_after, 'shouldn\'t', -0.07).
weight(word_after, 'that\'s', -0.10).
weight(word_after, 'wasn\'t', -0.14).
weight(word_after, 'what\'s', -0.08).
weight(word_after, 'who\'s', -0.09).
weight(word_after, 'you\'re', -0.19).
weight(word_after, a, 0.25).
weight(word_after, able, 0.10).
weight(word_after, about, 0.14).
weight(word_after, above, -0.17).
weight(word_after, absence, 0.07).
weight(word_after, absolute, 0.06).
weight(word_after, accepted, 0.11).
weight(word_after, account, -0.11).
weight(word_after, accustomed, -0.07).
weight(word_after, add, -0.07).
weight(word_after, added, 0.18).
weight(word_after, admit, 0.11).
weight(word_after, advancing, -0.10).
weight(word_after, advantages, 0.07).
weight(word_after, affairs, 0.07).
weight(word_after, afraid, -0.07).
weight(word_after, after, -0.27).
weight(word_after, afterwards, 0.07).
weight(word_after, again, 0.16).
weight(word_after, against, 0.20).
weight(word_after, age, -0.22).
weight(word_after, agreed, 0.10).
weight(word_after, alive, 0.06).
weight(word_after, all, 0.20).
weight(word_after, allow, -0.07).
weight(word_after, allowed, -0.08).
weight(word_after, alone, -0.09).
weight(word_after, along, -0.26).
weight(word_after, already, -0.11).
weight(word_after, also, -0.09).
weight(word_after, altogether, -0.11).
weight(word_after, am, 0.24).
weight(word_after, among, 0.34).
weight(word_after, an, 0.31).
weight(word_after, ancient, 0.09).
weight(word_after, and, 0.31).
weight(word_after, angel, 0.10).
weight(word_after, animals, 0.09).
weight(word_after, ann, -0.10).
weight(word_after, announced, 0.13).
weight(word_after, another, -0.24).
weight(word_after, answer, -0.12).
weight(word_after, answered, 0.21).
weight(word_after, anxious, -0.08).
weight(word_after, anyone, 0.09).
weight(word_after, anything, -0.28).
weight(word_after, appear, 0.06).
weight(word_after, appearance, 0.07).
weight(word_after, appeared, 0.14).
weight(word_after, approach, 0.09).
weight(word_after, approaching, 0.07).
weight(word_after, are, 0.62).
weight(word_after, arm, -0.09).
weight(word_after, arms, 0.23).
weight(word_after, arose, -0.07).
weight(word_after, around, -0.18).
weight(word_after, arrived, -0.18).
weight(word_after, art, 0.10).
weight(word_after, as, 0.26).
weight(word_after, ashes, 0.09).
weight(word_after, aside, -0.06).
weight(word_after, ask, -0.22).
weight(word_after, asleep, -0.08).
weight(word_after, aspect, -0.08).
weight(word_after, assault, -0.10).
weight(word_after, assure, 0.08).
weight(word_after, astonished, -0.15).
weight(word_after, astonishment, -0.09).
weight(word_after, at, 0.18).
weight(word_after, ate, 0.09).
weight(word_after, attack, -0.08).
weight(word_after, attempt, 0.18).
weight(word_after, attention, 0.06).
weight(word_after, audience, 0.11).
weight(word_after, aught, -0.08).
weight(word_after, authority, 0.19).
weight(word_after, avenue, 0.09).
weight(word_after, aware, -0.12).
weight(word_after, away, -0.34).
weight(word_after, awoke, -0.06).
weight(word_after, back, -0.20).
weight(word_after, band, 0.23).
weight(word_after, bank, -0.22).
weight(word_after, bartley, -0.17).
weight(word_after, be, 0.10).
weight(word_after, beatrice, 0.09).
weight(word_after, beautiful, 0.09).
weight(word_after, beauty, -0.10).
weight(word_after, because, 0.11).
weight(word_after, bed, 0.13).
weight(word_after, beds, 0.08).
weight(word_after, began, -0.12).
weight(word_after, behind, -0.14).
weight(word_after, being, -0.08).
weight(word_after, believe, -0.14).
weight(word_after, believed, -0.08).
weight(word_after, below, -0.10).
weight(word_after, bennydeck, 0.10).
weight(word_after, bent, 0.08).
weight(word_after, beside, -0.12).
weight(word_after, besides, 0.09).
weight(word_after, best, 0.09).
weight(word_after, big, 0.09).
weight(word_after, birds, -0.24).
weight(word_after, birth, 0.14).
weight(word_after, bit, 0.15).
weight(word_after, bitter, -0.06).
weight(word_after, blessed, 0.06).
weight(word_after, blew, 0.10).
weight(word_after, blind, 0.08).
weight(word_after, board, 0.10).
weight(word_after, bodies, -0.08).
weight(word_after, boil, 0.10).
weight(word_after, book, -0.09).
weight(word_after, boots, 0.06).
weight(word_after, both, -0.14).
weight(word_after, bound, -0.08).
weight(word_after, bowed, 0.10).
weight(word_after, box, 0.10).
weight(word_after, boys, -0.20).
weight(word_after, bozzle, -0.07).
weight(word_after, break, 0.17).
weight(word_after, breakfast, 0.10).
weight(word_after, breathed, 0.10).
weight(word_after, bring, -0.08).
weight(word_after, broad, -0.09).
weight(word_after, broke, 0.06).
weight(word_after, broken, -0.09).
weight(word_after, brother, -0.07).
weight(word_after, brought, 0.10).
weight(word_after, buildings, -0.11).
weight(word_after, burgess, -0.31).
weight(word_after, burning, -0.07).
weight(word_after, but, 0.34).
weight(word_after, by, 0.20).
weight(word_after, bye, -0.17).
weight(word_after, called, -0.33).
weight(word_after, calling, 0.10).
weight(word_after, can, -0.12).
weight(word_after, cannot, -0.08).
weight(word_after, captain, -0.10).
weight(word_after, car, -0.13).
weight(word_after, care, 0.07).
weight(word_after, carefully, 0.11).
weight(word_after, carrie, -0.09).
weight(word_after, carry, -0.06).
weight(word_after, case, 0.07).
weight(word_after, cast, -0.12).
weight(word_after, catherine, 0.08).
weight(word_after, cattle, -0.15).
weight(word_after, caught, 0.10).
weight(word_after, caused, 0.07).
weight(word_after, centuries, -0.13).
weight(word_after, certain, 0.12).
weight(word_after, chair, -0.09).
weight(word_after, chance, 0.13).
weight(word_after, change, 0.06).
weight(word_after, charge, -0.21).
weight(word_after, charming, 0.12).
weight(word_after, checked, -0.10).
weight(word_after, chief, -0.08).
weight(word_after, child, -0.26).
weight(word_after, children, -0.07).
weight(word_after, choose, 0.23).
weight(word_after, christ, -0.07).
weight(word_after, christian, -0.16).
weight(word_after, christie, 0.11).
weight(word_after, circumstances, -0.09).
weight(word_after, clean, 0.10).
weight(word_after, clearly, 0.08).
weight(word_after, closed, 0.19).
weight(word_after, closely, -0.11).
weight(word_after, cloth, 0.07).
weight(word_after, cold, 0.28).
weight(word_after, colored, -0.08).
weight(word_after, colour, 0.10).
weight(word_after, come, -0.29).
weight(word_after, comes, -0.09).
weight(word_after, comfort, 0.10).
weight(word_after, command, 0.17).
weight(word_after, common, 0.10).
weight(word_after, company, 0.07).
weight(word_after, compartment, 0.13).
weight(word_after, compelled, 0.17).
weight(word_after, concerning, 0.10).
weight(word_after, conducted, -0.08).
weight(word_after, confusion, -0.09).
weight(word_after, consideration, 0.13).
weight(word_after, constantly, 0.10).
weight(word_after, contained, -0.10).
weight(word_after, corral, -0.15).
weight(word_after, could, 0.15).
weight(word_after, council, -0.08).
weight(word_after, country, 0.06).
weight(word_after, course, 0.32).
weight(word_after, covered, 0.07).
weight(word_after, creature, 0.08).
weight(word_after, cried, -0.07).
weight(word_after, criticism, 0.07).
weight(word_after, cross, -0.21).
weight(word_after, crushed, -0.11).
weight(word_after, cry, 0.15).
weight(word_after, curious, -0.11).
weight(word_after, cut, -0.07).
weight(word_after, dare, -0.19).
weight(word_after, dark, -0.14).
weight(word_after, darkness, -0.08).
weight(word_after, daughter, -0.58).
weight(word_after, daughters, -0.08).
weight(word_after, david, -0.10).
weight(word_after, dear, -0.10).
weight(word_after, death, -0.17).
weight(word_after, decided, 0.11).
weight(word_after, declared, 0.07).
weight(word_after, delicate, -0.09).
weight(word_after, delightful, -0.08).
weight(word_after, deny, 0.08).
weight(word_after, departure, -0.12).
weight(word_after, desirable, -0.06).
weight(word_after, desk, 0.13).
weight(word_after, did, 0.19).
weight(word_after, die, -0.14).
weight(word_after, dinner, 0.15).
weight(word_after, directed, -0.12).
weight(word_after, direction, 0.10).
weight(word_after, dishes, 0.07).
weight(word_after, displayed, 0.13).
weight(word_after, distance, -0.09).
weight(word_after, do, -0.10).
weight(word_after, door, -0.20).
weight(word_after, doubt, -0.19).
weight(word_after, drain, 0.11).
weight(word_after, drank, 0.07).
weight(word_after, drawn, 0.07).
weight(word_after, dressed, -0.12).
weight(word_after, drew, 0.08).
weight(word_after, dry, 0.08).
weight(word_after, duck, 0.12).
weight(word_after, during, 0.11).
weight(word_after, dying, -0.07).
weight(word_after, each, 0.17).
weight(word_after, ears, 0.10).
weight(word_after, edge, 0.16).
weight(word_after, efforts, 0.14).
weight(word_after, eggs, 0.44).
weight(word_after, eight, -0.08).
weight(word_after, eighteen, -0.09).
weight(word_after, element, -0.07).
weight(word_after, else, 0.06).
weight(word_after, embraced, -0.09).
weight(word_after, emotion, 0.07).
weight(word_after, empty, -0.09).
weight(word_after, end, 0.39).
weight(word_after, enough, 0.13).
weight(word_after, enter, -0.07).
weight(word_after, entered, -0.13).
weight(word_after, escape, 0.16).
weight(word_after, established, 0.06).
weight(word_after, even, -0.12).
weight(word_after, evening, 0.07).
weight(word_after, ever, 0.09).
weight(word_after, every, -0.09).
weight(word_after, everybody, -0.08).
weight(word_after, everything, -0.11).
weight(word_after, everywhere, 0.12).
weight(word_after, example, 0.11).
weight(word_after, except, -0.11).
weight(word_after, expected, -0.07).
weight(word_after, experience, 0.06).
weight(word_after, explained, 0.07).
weight(word_after, explanation, 0.17).
weight(word_after, expression, 0.08).
weight(word_after, extraordinary, 0.12).
weight(word_after, extremely, 0.07).
weight(word_after, eye, 0.07).
weight(word_after, eyes, 0.15).
weight(word_after, face, 0.25).
weight(word_after, faces, 0.10).
weight(word_after, fact, -0.12).
weight(word_after, failed, 0.12).
weight(word_after, fairly, -0.14).
weight(word_after, faith, 0.25).
weight(word_after, fall, 0.19).
weight(word_after, falling, -0.07).
weight(word_after, family, -0.11).
weight(word_after, far, -0.30).
weight(word_after, fashioned, -0.15).
weight(word_after, fast, -0.15).
weight(word_after, fathers, -0.14).
weight(word_after, fault, 0.07).
weight(word_after, fear, -0.09).
weight(word_after, feast, 0.07).
weight(word_after, feel, -0.09).
weight(word_after, feelings, -0.09).
weight(word_after, feet, -0.10).
weight(word_after, fellows, 0.07).
weight(word_after, felt, 0.42).
weight(word_after, few, 0.11).
weight(word_after, fifteen, 0.08).
weight(word_after, fifty, -0.11).
weight(word_after, filled, -0.06).
weight(word_after, finally, 0.07).
weight(word_after, find, -0.15).
weight(word_after, finger, -0.12).
weight(word_after, fingers, -0.09).
weight(word_after, finished, 0.25).
weight(word_after, fire, 0.25).
weight(word_after, fired, -0.11).
weight(word_after, fit, 0.12).
weight(word_after, five, -0.34).
weight(word_after, flank, -0.08).
weight(word_after, flesh, 0.08).
weight(word_after, flew, 0.18).
weight(word_after, fly, 0.06).
weight(word_after, foot, -0.13).
weight(word_after, for, 0.18).
weight(word_after, force, -0.14).
weight(word_after, forced, -0.07).
weight(word_after, forces, -0.13).
weight(word_after, forest, -0.06).
weight(word_after, forests, -0.11).
weight(word_after, former, 0.07).
weight(word_after, forty, 0.12).
weight(word_after, forward, 0.15).
weight(word_after, four, -0.10).
weight(word_after, freedom, -0.09).
weight(word_after, friends, -0.16).
weight(word_after, from, 0.32).
weight(word_after, front, -0.11).
weight(word_after, further, 0.08).
weight(word_after, game, 0.07).
weight(word_after, garden, -0.21).
weight(word_after, gasped, -0.22).
weight(word_after, gave, -0.18).
weight(word_after, general, 0.09).
weight(word_after, gets, -0.06).
weight(word_after, getting, 0.10).
weight(word_after, girl, -0.14).
weight(word_after, give, 0.29).
weight(word_after, given, -0.16).
weight(word_after, giving, 0.07).
weight(word_after, glad, 0.12).
weight(word_after, glass, -0.12).
weight(word_after, god, -0.11).
weight(word_after, going, 0.08).
weight(word_after, got, -0.10).
weight(word_after, grand, -0.07).
weight(word_after, grandmother, -0.07).
weight(word_after, grant, -0.22).
weight(word_after, great, 0.12).
weight(word_after, greater, 0.19).
weight(word_after, greek, -0.11).
weight(word_after, green, 0.06).
weight(word_after, grethel, -0.20).
weight(word_after, grew, 0.18).
weight(word_after, grow, 0.06).
weight(word_after, growing, -0.07).
weight(word_after, guilty, -0.12).
weight(word_after, gun, 0.10).
weight(word_after, habit, -0.06).
weight(word_after, had, 0.21).
weight(word_after, hand, -0.22).
weight(word_after, hands, -0.15).
weight(word_after, hanging, 0.12).
weight(word_after, hansel, -0.37).
weight(word_after, happen, -0.11).
weight(word_after, hardly, -0.17).
weight(word_after, harry, -0.16).
weight(word_after, hat, 0.08).
weight(word_after, have, 0.07).
weight(word_after, he, 0.18).
weight(word_after, healthy, 0.06).
weight(word_after, heard, -0.45).
weight(word_after, hearts, 0.11).
weight(word_after, heaven, -0.06).
weight(word_after, heavy, -0.20).
weight(word_after, held, -0.11).
weight(word_after, help, -0.13).
weight(word_after, her, 0.26).
weight(word_after, here, 0.22).
weight(word_after, hidden, 0.11).
weight(word_after, high, -0.15).
weight(word_after, him, 0.24).
weight(word_after, his, -0.17).
weight(word_after, history, -0.12).
weight(word_after, hold, -0.09).
weight(word_after, hole, 0.10).
weight(word_after, home, -0.24).
weight(word_after, horse, -0.17).
weight(word_after, horseback, -0.07).
weight(word_after, horses, -0.07).
weight(word_after, hour, -0.07).
weight(word_after, hours, 0.13).
weight(word_after, house, -0.18).
weight(word_after, how, 0.26).
weight(word_after, human, 0.11).
weight(word_after, hurry, -0.07).
weight(word_after, idea, 0.17).
weight(word_after, if, 0.50).
weight(word_after, imaginary, -0.08).
weight(word_after, impatiently, -0.13).
weight(word_after, in, 0.49).
weight(word_after, indeed, 0.27).
weight(word_after, indistinct, 0.07).
weight(word_after, instance, 0.07).
weight(word_after, instead, 0.08).
weight(word_after, intelligence, 0.14).
weight(word_after, interest, 0.08).
weight(word_after, interested, -0.08).
weight(word_after, iron, -0.08).
weight(word_after, is, 0.30).
weight(word_after, it, 0.40).
weight(word_after, its, 0.31).
weight(word_after, itself, 0.08).
weight(word_after, jam, -0.07).
weight(word_after, jealousies, 0.07).
weight(word_after, journey, 0.08).
weight(word_after, judgment, 0.14).
weight(word_after, just, 0.14).
weight(word_after, kaliko, -0.16).
weight(word_after, kept, -0.12).
weight(word_after, key, 0.10).
weight(word_after, killed, -0.11).
weight(word_after, kind, 0.09).
weight(word_after, king, -0.14).
weight(word_after, kingdom, -0.10).
weight(word_after, kirkland, -0.35).
weight(word_after, kitty, 0.06).
weight(word_after, knew, 0.43).
weight(word_after, labour, -0.09).
weight(word_after, lad, -0.11).
weight(word_after, lady, 0.13).
weight(word_after, laid, -0.07).
weight(word_after, lamps, -0.12).
weight(word_after, land, -0.06).
weight(word_after, large, -0.12).
weight(word_after, larvae, -0.06).
weight(word_after, laughed, -0.10).
weight(word_after, lay, -0.29).
weight(word_after, leaves, -0.12).
weight(word_after, led, 0.08).
weight(word_after, lee, 0.16).
weight(word_after, left, -0.15).
weight(word_after, legs, -0.09).
weight(word_after, less, -0.11).
weight(word_after, lest, 0.09).
weight(word_after, let, 0.26).
weight(word_after, letter, -0.10).
weight(word_after, lie, 0.12).
weight(word_after, life, -0.41).
weight(word_after, liked, -0.11).
weight(word_after, likely, 0.06).
weight(word_after, line, -0.09).
weight(word_after, lines, 0.09).
weight(word_after, lips, 0.20).
weight(word_after, literary, 0.10).
weight(word_after, little, 0.14).
weight(word_after, live, -0.19).
weight(word_after, living, 0.07).
weight(word_after, locked, 0.11).
weight(word_after, long, -0.10).
weight(word_after, longer, -0.16).
weight(word_after, look, -0.16).
weight(word_after, looked, -0.24).
weight(word_after, looking, 0.08).
weight(word_after, loose, 0.07).
weight(word_after, lord, -0.07).
weight(word_after, lose, -0.06).
weight(word_after, loss, 0.10).
weight(word_after, lost, -0.08).
weight(word_after, lot, 0.09).
weight(word_after, love, -0.06).
weight(word_after, low, 0.09).
weight(word_after, lower, 0.07).
weight(word_after, luck, 0.07).
weight(word_after, luggage, -0.18).
weight(word_after, macklewain, -0.19).
weight(word_after, made, -0.11).
weight(word_after, magistrate, -0.09).
weight(word_after, magpie, -0.45).
weight(word_after, main, 0.07).
weight(word_after, make, -0.13).
weight(word_after, man, -0.38).
weight(word_after, manage, 0.15).
weight(word_after, mangles, 0.07).
weight(word_after, many, -0.27).
weight(word_after, marched, -0.11).
weight(word_after, mary, 0.18).
weight(word_after, matter, -0.12).
weight(word_after, me, 0.15).
weight(word_after, meal, 0.10).
weight(word_after, mean, 0.09).
weight(word_after, meaning, 0.12).
weight(word_after, means, -0.10).
weight(word_after, meant, -0.12).
weight(word_after, meekin, -0.31).
weight(word_after, memory, -0.09).
weight(word_after, men, 0.10).
weight(word_after, met, -0.17).
weight(word_after, miles, -0.30).
weight(word_after, mind, -0.22).
weight(word_after, minutes, -0.21).
weight(word_after, miss, 0.09).
weight(word_after, missus, 0.08).
weight(word_after, mistake, 0.07).
weight(word_after, mister, 0.30).
weight(word_after, moment, 0.09).
weight(word_after, months, -0.06).
weight(word_after, moonlight, 0.10).
weight(word_after, more, 0.10).
weight(word_after, morning, -0.18).
weight(word_after, morrel, -0.14).
weight(word_after, morrow, -0.07).
weight(word_after, most, -0.19).
weight(word_after, mountains, -0.07).
weight(word_after, mouth, -0.16).
weight(word_after, moved, 0.09).
weight(word_after, much, -0.29).
weight(word_after, must, -0.16).
weight(word_after, my, -0.15).
weight(word_after, myself, 0.17).
weight(word_after, mystery, -0.11).
weight(word_after, name, -0.08).
weight(word_after, national, -0.07).
weight(word_after, nature, -0.31).
weight(word_after, near, -0.13).
weight(word_after, nearer, -0.15).
weight(word_after, necessary, 0.07).
weight(word_after, need, 0.09).
weight(word_after, never, -0.45).
weight(word_after, new, 0.13).
weight(word_after, next, -0.08).
weight(word_after, night, 0.14).
weight(word_after, no, -0.20).
weight(word_after, noble, -0.16).
weight(word_after, none, 0.15).
weight(word_after, nonsense, 0.08).
weight(word_after, noon, 0.13).
weight(word_after, nor, 0.19).
weight(word_after, north, -0.28).
weight(word_after, not, -0.49).
weight(word_after, note, 0.06).
weight(word_after, nothing, -0.29).
weight(word_after, now, -0.09).
weight(word_after, nowhere, 0.07).
weight(word_after, number, -0.11).
weight(word_after, numbers, -0.07).
weight(word_after, o, -0.15).
weight(word_after, object, 0.09).
weight(word_after, observation, 0.10).
weight(word_after, observed, 0.14).
weight(word_after, occupied, 0.07).
weight(word_after, occurred, -0.08).
weight(word_after, odd, 0.07).
weight(word_after, of, 0.21).
weight(word_after, off, -0.16).
weight(word_after, officer, 0.06).
weight(word_after, often, -0.10).
weight(word_after, oh, 0.10).
weight(word_after, old, -0.34).
weight(word_after, on, 0.15).
weight(word_after, once, -0.08).
weight(word_after, one, 0.33).
weight(word_after, open, 0.13).
weight(word_after, opened, -0.17).
weight(word_after, opening, 0.19).
weight(word_after, opinion, 0.08).
weight(word_after, or, 0.52).
weight(word_after, order, -0.16).
weight(word_after, ordered, -0.11).
weight(word_after, others, -0.08).
weight(word_after, our, -0.25).
weight(word_after, out, 0.07).
weight(word_after, outside, 0.11).
weight(word_after, over, -0.25).
weight(word_after, overcome, -0.07).
weight(word_after, part, 0.27).
weight(word_after, particular, 0.09).
weight(word_after, party, 0.13).
weight(word_after, passing, -0.12).
weight(word_after, past, 0.06).
weight(word_after, path, 0.08).
weight(word_after, pavel, 0.06).
weight(word_after, pay, -0.09).
weight(word_after, people, 0.20).
weight(word_after, pepper, 0.06).
weight(word_after, perfect, -0.09).
weight(word_after, perhaps, 0.07).
weight(word_after, persons, 0.10).
weight(word_after, peter, 0.22).
weight(word_after, picture, 0.06).
weight(word_after, place, 0.15).
weight(word_after, plain, 0.07).
weight(word_after, platform, -0.06).
weight(word_after, pleasant, -0.09).
weight(word_after, pleasure, 0.13).
weight(word_after, pocket, 0.10).
weight(word_after, point, 0.06).
weight(word_after, pointed, 0.07).
weight(word_after, points, -0.14).
weight(word_after, ponies, -0.08).
weight(word_after, pony, 0.08).
weight(word_after, poor, -0.28).
weight(word_after, popular, 0.08).
weight(word_after, possession, -0.09).
weight(word_after, pour, 0.13).
weight(word_after, poured, 0.19).
weight(word_after, power, 0.17).
weight(word_after, pray, 0.10).
weight(word_after, prayers, 0.16).
weight(word_after, prepared, 0.10).
weight(word_after, present, -0.07).
weight(word_after, presents, 0.08).
weight(word_after, pressed, -0.13).
weight(word_after, presty, -0.06).
weight(word_after, pretty, -0.19).
weight(word_after, priests, 0.14).
weight(word_after, prince, 0.19).
weight(word_after, princess, 0.09).
weight(word_after, private, 0.06).
weight(word_after, produced, 0.14).
weight(word_after, profession, 0.08).
weight(word_after, public, 0.15).
weight(word_after, pulled, 0.08).
weight(word_after, purpose, 0.08).
weight(word_after, queer, -0.10).
weight(word_after, question, -0.17).
weight(word_after, quickly, -0.18).
weight(word_after, quietly, 0.10).
weight(word_after, quilter, 0.06).
weight(word_after, ran, 0.12).
weight(word_after, randal, 0.07).
weight(word_after, rank, 0.15).
weight(word_after, re, -0.10).
weight(word_after, read, 0.22).
weight(word_after, reader, -0.12).
weight(word_after, reading, 0.08).
weight(word_after, reason, 0.10).
weight(word_after, rebel, -0.12).
weight(word_after, recognized, 0.06).
weight(word_after, reflected, 0.13).
weight(word_after, regiment, 0.20).
weight(word_after, region, -0.09).
weight(word_after, remained, -0.07).
weight(word_after, remembered, 0.14).
weight(word_after, replied, 0.09).
weight(word_after, reply, -0.06).
weight(word_after, reported, -0.12).
weight(word_after, rescue, 0.09).
weight(word_after, respect, 0.17).
weight(word_after, rest, -0.17).
weight(word_after, retired, -0.11).
weight(word_after, return, 0.16).
weight(word_after, returned, 0.11).
weight(word_after, reverence, -0.09).
weight(word_after, richly, 0.06).
weight(word_after, ride, -0.07).
weight(word_after, right, -0.27).
weight(word_after, ring, 0.14).
weight(word_after, road, -0.07).
weight(word_after, robert, -0.11).
weight(word_after, rocks, -0.08).
weight(word_after, room, 0.33).
weight(word_after, roque, 0.16).
weight(word_after, rough, -0.14).
weight(word_after, round, -0.14).
weight(word_after, run, -0.08).
weight(word_after, running, -0.13).
weight(word_after, sacrifice, 0.11).
weight(word_after, sad, -0.08).
weight(word_after, said, -0.23).
weight(word_after, sake, -0.07).
weight(word_after, salt, -0.06).
weight(word_after, same, -0.15).
weight(word_after, sat, -0.11).
weight(word_after, say, -0.11).
weight(word_after, scene, -0.11).
weight(word_after, school, -0.06).
weight(word_after, sea, -0.09).
weight(word_after, second, -0.18).
weight(word_after, seeing, 0.11).
weight(word_after, seems, 0.07).
weight(word_after, seldom, 0.13).
weight(word_after, sense, -0.21).
weight(word_after, sent, -0.06).
weight(word_after, servant, -0.07).
weight(word_after, serve, 0.07).
weight(word_after, set, 0.13).
weight(word_after, several, 0.07).
weight(word_after, shall, -0.18).
weight(word_after, shape, -0.18).
weight(word_after, share, -0.07).
weight(word_after, shasta, -0.24).
weight(word_after, she, -0.15).
weight(word_after, shed, 0.09).
weight(word_after, sheep, 0.09).
weight(word_after, shimerda, -0.19).
weight(word_after, shoes, -0.15).
weight(word_after, short, 0.09).
weight(word_after, shoulder, -0.10).
weight(word_after, showed, 0.10).
weight(word_after, shown, 0.07).
weight(word_after, side, 0.07).
weight(word_after, sides, 0.21).
weight(word_after, sight, -0.07).
weight(word_after, signs, 0.17).
weight(word_after, silence, 0.09).
weight(word_after, simply, 0.15).
weight(word_after, singer, -0.07).
weight(word_after, single, -0.06).
weight(word_after, sister, -0.17).
weight(word_after, sisters, -0.07).
weight(word_after, sit, 0.07).
weight(word_after, sitting, -0.09).
weight(word_after, six, -0.11).
weight(word_after, sixty, -0.10).
weight(word_after, sky, -0.18).
weight(word_after, sleeping, 0.09).
weight(word_after, slipped, -0.07).
weight(word_after, slope, 0.09).
weight(word_after, slow, -0.10).
weight(word_after, small, 0.11).
weight(word_after, smell, 0.09).
weight(word_after, smiled, -0.07).
weight(word_after, smiling, -0.08).
weight(word_after, smooth, -0.13).
weight(word_after, snow, -0.07).
weight(word_after, so, 0.08).
weight(word_after, soldiers, 0.11).
weight(word_after, some, -0.15).
weight(word_after, somebody, -0.09).
weight(word_after, sometimes, 0.06).
weight(word_after, somewhat, 0.14).
weight(word_after, son, 0.08).
weight(word_after, soon, -0.23).
weight(word_after, sooner, 0.11).
weight(word_after, sort, -0.10).
weight(word_after, soul, -0.14).
weight(word_after, sound, 0.07).
weight(word_after, sounded, -0.07).
weight(word_after, spake, -0.08).
weight(word_after, speech, 0.12).
weight(word_after, spirit, 0.09).
weight(word_after, spirits, 0.08).
weight(word_after, spite, 0.20).
weight(word_after, spot, 0.15).
weight(word_after, sprang, 0.08).
weight(word_after, spring, 0.07).
weight(word_after, springs, -0.06).
weight(word_after, stacy, 0.08).
weight(word_after, standing, 0.14).
weight(word_after, state, 0.13).
weight(word_after, stated, -0.07).
weight(word_after, stay, 0.11).
weight(word_after, stayed, 0.14).
weight(word_after, stern, -0.08).
weight(word_after, stick, -0.08).
weight(word_after, sticks, 0.18).
weight(word_after, still, 0.34).
weight(word_after, stir, -0.10).
weight(word_after, stood, 0.15).
weight(word_after, stop, -0.08).
weight(word_after, story, 0.12).
weight(word_after, straight, 0.18).
weight(word_after, strain, 0.08).
weight(word_after, strange, 0.10).
weight(word_after, street, 0.07).
weight(word_after, strong, -0.19).
weight(word_after, stronger, -0.08).
weight(word_after, struck, -0.09).
weight(word_after, study, 0.08).
weight(word_after, succeeded, 0.08).
weight(word_after, success, 0.37).
weight(word_after, such, 0.19).
weight(word_after, suggested, 0.14).
weight(word_after, summit, -0.08).
weight(word_after, sunday, -0.11).
weight(word_after, sure, 0.23).
weight(word_after, sword, 0.08).
weight(word_after, sydney, -0.07).
weight(word_after, table, 0.07).
weight(word_after, tad, -0.10).
weight(word_after, take, 0.20).
weight(word_after, taken, 0.11).
weight(word_after, talk, 0.07).
weight(word_after, talked, -0.06).
weight(word_after, talking, 0.15).
weight(word_after, taught, -0.12).
weight(word_after, tea, -0.09).
weight(word_after, teach, 0.13).
weight(word_after, teaspoonful, -0.16).
weight(word_after, tell, 0.07).
weight(word_after, telling, -0.28).
weight(word_after, temple, -0.12).
weight(word_after, ten, -0.13).
weight(word_after, terms, -0.08).
weight(word_after, than, 0.49).
weight(word_after, that, 0.20).
weight(word_after, the, 0.17).
weight(word_after, theatre, -0.08).
weight(word_after, thee, 0.08).
weight(word_after, them, 0.31).
weight(word_after, then, 0.55).
weight(word_after, there, 0.13).
weight(word_after, these, 0.11).
weight(word_after, they, -0.10).
weight(word_after, thick, -0.15).
weight(word_after, thin, 0.07).
weight(word_after, thing, 0.33).
weight(word_after, things, 0.27).
weight(word_after, think, 0.25).
weight(word_after, thinking, -0.07).
weight(word_after, third, 0.14).
weight(word_after, thirty, -0.15).
weight(word_after, this, -0.08).
weight(word_after, thou, -0.17).
weight(word_after, though, 0.12).
weight(word_after, thought, 0.29).
weight(word_after, threw, -0.06).
weight(word_after, through, 0.38).
weight(word_after, throughout, -0.06).
weight(word_after, time, -0.34).
weight(word_after, times, 0.10).
weight(word_after, tired, 0.10).
weight(word_after, to, 0.27).
weight(word_after, together, 0.15).
weight(word_after, told, -0.20).
weight(word_after, tom, 0.10).
weight(word_after, too, 0.22).
weight(word_after, took, -0.13).
weight(word_after, touch, -0.09).
weight(word_after, tourmaline, -0.20).
weight(word_after, tower, 0.09).
weight(word_after, town, 0.11).
weight(word_after, train, 0.11).
weight(word_after, treated, -0.07).
weight(word_after, tree, 0.17).
weight(word_after, trees, -0.07).
weight(word_after, tried, 0.27).
weight(word_after, troke, -0.28).
weight(word_after, troubled, -0.12).
weight(word_after, true, 0.14).
weight(word_after, trust, -0.08).
weight(word_after, trying, -0.08).
weight(word_after, turn, 0.15).
weight(word_after, twenty, -0.25).
weight(word_after, twice, -0.09).
weight(word_after, two, -0.22).
weight(word_after, type, 0.10).
weight(word_after, ugly, 0.17).
weight(word_after, uncle, -0.15).
weight(word_after, understand, 0.14).
weight(word_after, understood, 0.15).
weight(word_after, unhappy, -0.07).
weight(word_after, united, -0.06).
weight(word_after, unto, 0.48).
weight(word_after, upon, 0.09).
weight(word_after, ursus, -0.14).
weight(word_after, used, 0.06).
weight(word_after, usual, -0.06).
weight(word_after, uttered, 0.10).
weight(word_after, valjean, -0.09).
weight(word_after, very, -0.07).
weight(word_after, villefort, -0.12).
weight(word_after, virgilius, 0.11).
weight(word_after, voyage, -0.07).
weight(word_after, wait, 0.07).
weight(word_after, walked, -0.07).
weight(word_after, walking, -0.15).
weight(word_after, wall, 0.14).
weight(word_after, walter, -0.11).
weight(word_after, wandering, 0.20).
weight(word_after, want, -0.10).
weight(word_after, wanted, -0.27).
weight(word_after, warned, -0.13).
weight(word_after, was, -0.08).
weight(word_after, watch, -0.07).
weight(word_after, watched, 0.06).
weight(word_after, watching, 0.10).
weight(word_after, water, -0.10).
weight(word_after, we, 0.14).
weight(word_after, weak, -0.14).
weight(word_after, well, -0.11).
weight(word_after, went, 0.06).
weight(word_after, were, -0.10).
weight(word_after, wet, -0.13).
weight(word_after, what, 0.31).
weight(word_after, whatever, -0.06).
weight(word_after, when, 0.37).
weight(word_after, where, 0.53).
weight(word_after, whether, -0.06).
weight(word_after, which, 0.66).
weight(word_after, while, 0.13).
weight(word_after, white, -0.06).
weight(word_after, whole, -0.10).
weight(word_after, whom, 0.22).
weight(word_after, why, -0.17).
weight(word_after, wide, -0.10).
weight(word_after, wife, -0.27).
weight(word_after, will, 0.41).
weight(word_after, window, 0.15).
weight(word_after, windows, -0.12).
weight(word_after, wise, -0.20).
weight(word_after, wish, -0.06).
weight(word_after, with, 0.16).
weight(word_after, wolves, 0.11).
weight(word_after, wondered, 0.09).
weight(word_after, wood, -0.08).
weight(word_after, words, -0.12).
weight(word_after, wore, -0.11).
weight(word_after, work, -0.15).
weight(word_after, worship, -0.09).
weight(word_after, would, 0.15).
weight(word_after, wrangler, 0.09).
weight(word_after, wrong, 0.06).
weight(word_after, wrought, 0.13).
weight(word_after, yankees, -0.08).
weight(word_after, years, 0.13).
weight(word_after, yes, 0.06).
weight(word_after, yet, -0.08).
weight(word_after, york, -0.09).
weight(word_after, you, -0.10).
weight(word_after, youngest, -0.06).
weight(word_after, your, 0.14).
weight(word_after, yourself, 0.07).
weight(word_before, 'aren\'t', 0.11).
weight(word_before, 'brother\'s', 0.07).
weight(word_before, 'can\'t', 0.07).
weight(word_before, 'doesn\'t', -0.32).
weight(word_before, 'don\'t', -0.37).
weight(word_before, 'emperor\'s', 0.12).
weight(word_before, 'god\'s', 0.07).
weight(word_before, 'he\'d', 0.07).
weight(word_before, 'he\'s', -0.16).
weight(word_before, 'i\'d', -0.19).
weight(word_before, 'i\'ve', -0.14).
weight(word_before, 'it\'s', 0.21).
weight(word_before, 'let\'s', 0.13).
weight(word_before, 'man\'s', 0.12).
weight(word_before, 'merchant\'s', -0.08).
weight(word_before, 'that\'s', -0.32).
weight(word_before, 'there\'s', -0.13).
weight(word_before, 'they\'re', 0.14).
weight(word_before, 'wasn\'t', 0.08).
weight(word_before, 'what\'s', 0.08).
weight(word_before, 'won\'t', -0.10).
weight(word_before, 'wouldn\'t', -0.11).
weight(word_before, 'you\'d', 0.07).
weight(word_before, 'you\'ll', 0.08).
weight(word_before, 'you\'re', -0.12).
weight(word_before, 'you\'ve', 0.15).
weight(word_before, a, 0.72).
weight(word_before, able, 0.10).
weight(word_before, about, -0.33).
weight(word_before, above, -0.07).
weight(word_before, accident, 0.08).
weight(word_before, across, -0.08).
weight(word_before, add, -0.08).
weight(word_before, admit, 0.19).
weight(word_before, advance, -0.08).
weight(word_before, advantages, 0.09).
weight(word_before, after, -0.34).
weight(word_before, afternoon, 0.11).
weight(word_before, afterward, 0.07).
weight(word_before, again, -0.31).
weight(word_before, against, -0.08).
weight(word_before, agreed, -0.13).
weight(word_before, ah, -0.11).
weight(word_before, air, -0.22).
weight(word_before, all, -0.17).
weight(word_before, almost, 0.08).
weight(word_before, alone, 0.07).
weight(word_before, along, 0.12).
weight(word_before, also, -0.13).
weight(word_before, although, -0.19).
weight(word_before, altogether, 0.17).
weight(word_before, always, 0.24).
weight(word_before, am, -0.17).
weight(word_before, american, -0.11).
weight(word_before, among, -0.14).
weight(word_before, an, 0.33).
weight(word_before, and, 0.31).
weight(word_before, announced, 0.15).
weight(word_before, another, -0.60).
weight(word_before, answer, 0.07).
weight(word_before, any, -0.20).
weight(word_before, anywhere, -0.10).
weight(word_before, apart, 0.11).
weight(word_before, appeared, 0.18).
weight(word_before, appetite, 0.06).
weight(word_before, are, -0.12).
weight(word_before, arose, -0.08).
weight(word_before, around, -0.15).
weight(word_before, artist, 0.11).
weight(word_before, aside, -0.08).
weight(word_before, asked, 0.14).
weight(word_before, aspect, 0.09).
weight(word_before, assure, -0.11).
weight(word_before, at, 0.23).
weight(word_before, ate, 0.10).
weight(word_before, attempt, 0.08).
weight(word_before, attempted, 0.09).
weight(word_before, attention, 0.21).
weight(word_before, aught, 0.16).
weight(word_before, autumn, -0.13).
weight(word_before, aware, -0.18).
weight(word_before, awful, -0.24).
weight(word_before, baby, -0.23).
weight(word_before, bad, -0.13).
weight(word_before, balls, -0.11).
weight(word_before, bare, 0.14).
weight(word_before, bartley, -0.20).
weight(word_before, be, 0.07).
weight(word_before, bear, -0.15).
weight(word_before, beatrice, 0.07).
weight(word_before, beautiful, -0.40).
weight(word_before, became, 0.18).
weight(word_before, because, -0.15).
weight(word_before, bed, -0.11).
weight(word_before, been, 0.07).
weight(word_before, before, -0.29).
weight(word_before, begin, -0.07).
weight(word_before, begins, 0.07).
weight(word_before, behind, 0.10).
weight(word_before, believe, 0.13).
weight(word_before, believed, -0.07).
weight(word_before, bell, -0.17).
weight(word_before, below, -0.11).
weight(word_before, bent, 0.10).
weight(word_before, beside, -0.07).
weight(word_before, better, -0.21).
weight(word_before, between, 0.16).
weight(word_before, big, 0.11).
weight(word_before, bird, -0.08).
weight(word_before, birds, -0.19).
weight(word_before, bit, 0.37).
weight(word_before, bitter, -0.08).
weight(word_before, black, 0.19).
weight(word_before, blank, 0.12).
weight(word_before, blind, -0.13).
weight(word_before, blood, 0.13).
weight(word_before, blue, -0.09).
weight(word_before, boat, -0.15).
weight(word_before, boiling, -0.18).
weight(word_before, bones, -0.11).
weight(word_before, boots, -0.15).
weight(word_before, bought, 0.13).
weight(word_before, bound, 0.07).
weight(word_before, bowed, -0.12).
weight(word_before, box, 0.29).
weight(word_before, boy, -0.28).
weight(word_before, bozzle, -0.18).
weight(word_before, bread, -0.10).
weight(word_before, break, 0.10).
weight(word_before, breakfast, 0.10).
weight(word_before, breathed, -0.06).
weight(word_before, bridge, -0.22).
weight(word_before, bring, -0.07).
weight(word_before, bringing, -0.07).
weight(word_before, brion, -0.14).
weight(word_before, bud, -0.15).
weight(word_before, burgess, -0.06).
weight(word_before, buried, -0.18).
weight(word_before, burning, 0.13).
weight(word_before, business, 0.11).
weight(word_before, but, 0.54).
weight(word_before, by, 0.18).
weight(word_before, call, -0.07).
weight(word_before, called, 0.11).
weight(word_before, calling, 0.13).
weight(word_before, came, -0.40).
weight(word_before, cap, 0.07).
weight(word_before, captain, 0.07).
weight(word_before, care, -0.24).
weight(word_before, carriage, -0.09).
weight(word_before, carried, 0.08).
weight(word_before, carrying, -0.09).
weight(word_before, case, 0.14).
weight(word_before, cast, 0.20).
weight(word_before, catherine, 0.36).
weight(word_before, cattle, 0.06).
weight(word_before, caught, -0.07).
weight(word_before, century, 0.08).
weight(word_before, certain, -0.32).
weight(word_before, certainly, 0.14).
weight(word_before, chance, -0.06).
weight(word_before, chances, 0.08).
weight(word_before, changed, -0.08).
weight(word_before, character, 0.10).
weight(word_before, chariot, 0.07).
weight(word_before, chief, -0.10).
weight(word_before, children, 0.08).
weight(word_before, christ, 0.07).
weight(word_before, christian, 0.11).
weight(word_before, christians, -0.20).
weight(word_before, christie, 0.23).
weight(word_before, christmas, -0.08).
weight(word_before, circle, 0.17).
weight(word_before, city, 0.16).
weight(word_before, clean, 0.12).
weight(word_before, clearly, -0.18).
weight(word_before, cloak, -0.06).
weight(word_before, close, 0.15).
weight(word_before, closed, 0.08).
weight(word_before, clothes, 0.08).
weight(word_before, coal, -0.10).
weight(word_before, coat, -0.13).
weight(word_before, commanded, -0.09).
weight(word_before, commenced, -0.07).
weight(word_before, common, -0.08).
weight(word_before, conducted, -0.12).
weight(word_before, confusion, -0.06).
weight(word_before, constantly, -0.17).
weight(word_before, contained, 0.11).
weight(word_before, continued, 0.15).
weight(word_before, cool, -0.13).
weight(word_before, corner, 0.07).
weight(word_before, cosette, 0.17).
weight(word_before, could, 0.17).
weight(word_before, country, -0.08).
weight(word_before, cousin, -0.09).
weight(word_before, covered, -0.07).
weight(word_before, creature, 0.18).
weight(word_before, creatures, 0.16).
weight(word_before, cried, -0.34).
weight(word_before, crisp, 0.12).
weight(word_before, cross, -0.15).
weight(word_before, crossing, 0.11).
weight(word_before, cut, 0.10).
weight(word_before, dance, -0.09).
weight(word_before, dangerous, 0.06).
weight(word_before, dare, -0.10).
weight(word_before, darkness, -0.15).
weight(word_before, daughter, 0.25).
weight(word_before, day, -0.19).
weight(word_before, days, -0.17).
weight(word_before, dear, 0.11).
weight(word_before, decent, 0.10).
weight(word_before, declared, 0.07).
weight(word_before, delicate, -0.22).
weight(word_before, departure, 0.08).
weight(word_before, desk, 0.09).
weight(word_before, destruction, -0.09).
weight(word_before, did, 0.31).
weight(word_before, die, 0.14).
weight(word_before, died, 0.10).
weight(word_before, different, 0.07).
weight(word_before, dining, -0.11).
weight(word_before, direct, 0.16).
weight(word_before, directed, -0.18).
weight(word_before, displayed, -0.07).
weight(word_before, does, -0.18).
weight(word_before, dogs, 0.28).
weight(word_before, door, -0.09).
weight(word_before, doubt, -0.30).
weight(word_before, down, -0.12).
weight(word_before, dozen, 0.09).
weight(word_before, dragon, -0.10).
weight(word_before, draw, 0.08).
weight(word_before, drawn, 0.06).
weight(word_before, dropped, -0.07).
weight(word_before, drove, 0.09).
weight(word_before, during, -0.15).
weight(word_before, each, -0.37).
weight(word_before, early, 0.19).
weight(word_before, ears, -0.09).
weight(word_before, easily, -0.06).
weight(word_before, eastern, 0.09).
weight(word_before, eat, -0.06).
weight(word_before, effect, -0.11).
weight(word_before, egg, 0.10).
weight(word_before, eggs, 0.11).
weight(word_before, eight, 0.11).
weight(word_before, eighteen, -0.22).
weight(word_before, eighty, -0.09).
weight(word_before, elder, -0.17).
weight(word_before, else, 0.08).
weight(word_before, embraced, -0.07).
weight(word_before, english, -0.13).
weight(word_before, enjoy, -0.16).
weight(word_before, enough, 0.06).
weight(word_before, entirely, -0.09).
weight(word_before, equal, 0.07).
weight(word_before, even, 0.18).
weight(word_before, evening, 0.11).
weight(word_before, ever, -0.21).
weight(word_before, everything, 0.10).
weight(word_before, everywhere, -0.06).
weight(word_before, except, -0.11).
weight(word_before, exception, 0.17).
weight(word_before, exclaimed, -0.10).
weight(word_before, expect, -0.16).
weight(word_before, explanation, 0.09).
weight(word_before, expressed, 0.15).
weight(word_before, expression, 0.16).
weight(word_before, extraordinary, -0.12).
weight(word_before, eye, -0.15).
weight(word_before, faber, -0.08).
weight(word_before, faces, -0.07).
weight(word_before, fact, -0.09).
weight(word_before, fairly, 0.16).
weight(word_before, fairy, -0.17).
weight(word_before, falling, -0.11).
weight(word_before, family, 0.09).
weight(word_before, far, -0.52).
weight(word_before, fashioned, -0.14).
weight(word_before, fate, 0.12).
weight(word_before, father, -0.13).
weight(word_before, fear, -0.23).
weight(word_before, feel, -0.11).
weight(word_before, feeling, -0.10).
weight(word_before, feet, 0.22).
weight(word_before, fellow, -0.14).
weight(word_before, fellows, -0.15).
weight(word_before, felt, 0.25).
weight(word_before, few, -0.10).
weight(word_before, fifteen, 0.17).
weight(word_before, fifth, 0.11).
weight(word_before, fifty, 0.10).
weight(word_before, filled, -0.07).
weight(word_before, fine, -0.26).
weight(word_before, finger, -0.09).
weight(word_before, finished, -0.07).
weight(word_before, fire, -0.29).
weight(word_before, firing, -0.15).
weight(word_before, first, 0.09).
weight(word_before, five, -0.19).
weight(word_before, flesh, -0.08).
weight(word_before, flew, -0.20).
weight(word_before, floor, -0.08).
weight(word_before, flour, 0.11).
weight(word_before, flowers, 0.06).
weight(word_before, flung, -0.09).
weight(word_before, followed, -0.09).
weight(word_before, fond, -0.06).
weight(word_before, food, -0.07).
weight(word_before, foot, 0.17).
weight(word_before, for, 0.18).
weight(word_before, force, -0.14).
weight(word_before, forced, 0.07).
weight(word_before, form, 0.09).
weight(word_before, forth, -0.09).
weight(word_before, forty, 0.07).
weight(word_before, found, -0.17).
weight(word_before, four, -0.14).
weight(word_before, free, -0.23).
weight(word_before, french, 0.07).
weight(word_before, frere, -0.15).
weight(word_before, fresh, 0.06).
weight(word_before, friends, 0.08).
weight(word_before, from, 0.28).
weight(word_before, front, 0.09).
weight(word_before, full, -0.22).
weight(word_before, future, -0.11).
weight(word_before, gave, 0.24).
weight(word_before, general, 0.21).
weight(word_before, generally, 0.15).
weight(word_before, gentle, -0.08).
weight(word_before, gentleman, 0.22).
weight(word_before, gently, -0.13).
weight(word_before, get, 0.27).
weight(word_before, gets, 0.06).
weight(word_before, getting, -0.08).
weight(word_before, gift, 0.16).
weight(word_before, girl, -0.08).
weight(word_before, girls, -0.25).
weight(word_before, give, -0.15).
weight(word_before, given, -0.10).
weight(word_before, giving, -0.11).
weight(word_before, glad, -0.06).
weight(word_before, glenarvan, -0.08).
weight(word_before, gloria, 0.08).
weight(word_before, glorious, 0.10).
weight(word_before, go, -0.34).
weight(word_before, god, 0.08).
weight(word_before, going, -0.19).
weight(word_before, gone, -0.13).
weight(word_before, good, 0.22).
weight(word_before, got, 0.06).
weight(word_before, grandfather, -0.10).
weight(word_before, grant, 0.11).
weight(word_before, greater, -0.11).
weight(word_before, greek, -0.07).
weight(word_before, green, -0.22).
weight(word_before, grethel, -0.06).
weight(word_before, grew, 0.11).
weight(word_before, ground, -0.06).
weight(word_before, grow, -0.08).
weight(word_before, growing, -0.08).
weight(word_before, grown, -0.10).
weight(word_before, guard, 0.08).
weight(word_before, guess, 0.17).
weight(word_before, guilty, 0.08).
weight(word_before, gun, -0.10).
weight(word_before, had, 0.25).
weight(word_before, half, 0.07).
weight(word_before, hand, -0.12).
weight(word_before, hansel, -0.10).
weight(word_before, happiness, -0.12).
weight(word_before, hardly, 0.07).
weight(word_before, has, 0.29).
weight(word_before, hat, -0.10).
weight(word_before, hath, 0.06).
weight(word_before, have, 0.20).
weight(word_before, he, 0.27).
weight(word_before, head, -0.15).
weight(word_before, healthy, 0.10).
weight(word_before, heard, -0.06).
weight(word_before, heart, 0.15).
weight(word_before, heat, -0.07).
weight(word_before, heaven, 0.21).
weight(word_before, held, 0.12).
weight(word_before, help, -0.06).
weight(word_before, hepzibah, -0.11).
weight(word_before, herbert, 0.17).
weight(word_before, herself, 0.07).
weight(word_before, hidden, 0.16).
weight(word_before, hilda, -0.08).
weight(word_before, hill, -0.13).
weight(word_before, him, 0.23).
weight(word_before, himself, 0.12).
weight(word_before, his, 0.36).
weight(word_before, holiday, -0.12).
weight(word_before, hoped, 0.15).
weight(word_before, horrible, -0.06).
weight(word_before, horseback, 0.10).
weight(word_before, house, -0.20).
weight(word_before, houses, 0.07).
weight(word_before, how, -0.13).
weight(word_before, however, -0.22).
weight(word_before, human, 0.09).
weight(word_before, humble, -0.16).
weight(word_before, hundred, -0.14).
weight(word_before, hungry, 0.10).
weight(word_before, hurry, -0.09).
weight(word_before, husband, -0.10).
weight(word_before, i, 0.18).
weight(word_before, idea, -0.10).
weight(word_before, if, -0.09).
weight(word_before, ill, -0.11).
weight(word_before, illustration, 0.09).
weight(word_before, imaginary, -0.13).
weight(word_before, in, 0.13).
weight(word_before, indeed, -0.09).
weight(word_before, indistinct, 0.07).
weight(word_before, ingredients, 0.14).
weight(word_before, inquired, 0.08).
weight(word_before, inside, -0.09).
weight(word_before, instance, -0.07).
weight(word_before, instant, -0.14).
weight(word_before, intelligent, 0.06).
weight(word_before, interest, -0.10).
weight(word_before, interval, -0.06).
weight(word_before, into, 0.19).
weight(word_before, irish, 0.09).
weight(word_before, iron, 0.08).
weight(word_before, is, 0.09).
weight(word_before, it, 0.27).
weight(word_before, its, 0.45).
weight(word_before, itself, -0.10).
weight(word_before, jealousies, -0.09).
weight(word_before, jean, 0.12).
weight(word_before, john, 0.12).
weight(word_before, judgment, 0.09).
weight(word_before, just, 0.30).
weight(word_before, justice, 0.11).
weight(word_before, keep, 0.55).
weight(word_before, killed, -0.08).
weight(word_before, kind, -0.11).
weight(word_before, king, 0.13).
weight(word_before, kirkland, 0.15).
weight(word_before, kissed, -0.12).
weight(word_before, kitchen, 0.09).
weight(word_before, knew, 0.08).
weight(word_before, knife, -0.08).
weight(word_before, know, 0.22).
weight(word_before, known, 0.14).
weight(word_before, labour, 0.07).
weight(word_before, lad, -0.07).
weight(word_before, lady, 0.32).
weight(word_before, laid, -0.20).
weight(word_before, land, -0.16).
weight(word_before, large, -0.22).
weight(word_before, larvae, 0.07).
weight(word_before, last, -0.10).
weight(word_before, late, 0.11).
weight(word_before, laugh, -0.13).
weight(word_before, laughing, -0.13).
weight(word_before, laughter, -0.08).
weight(word_before, lay, 0.24).
weight(word_before, leading, 0.15).
weight(word_before, learned, 0.08).
weight(word_before, leave, 0.06).
weight(word_before, leaves, -0.13).
weight(word_before, leaving, 0.11).
weight(word_before, led, 0.15).
weight(word_before, left, 0.09).
weight(word_before, length, -0.13).
weight(word_before, let, 0.46).
weight(word_before, lie, -0.12).
weight(word_before, lieutenant, 0.08).
weight(word_before, life, 0.15).
weight(word_before, lifted, 0.07).
weight(word_before, light, 0.17).
weight(word_before, lighted, -0.11).
weight(word_before, like, 0.13).
weight(word_before, likely, -0.10).
weight(word_before, line, -0.20).
weight(word_before, lips, 0.29).
weight(word_before, little, 0.22).
weight(word_before, lived, 0.08).
weight(word_before, living, 0.16).
weight(word_before, long, -0.11).
weight(word_before, longer, -0.13).
weight(word_before, look, 0.06).
weight(word_before, looked, 0.40).
weight(word_before, looking, -0.13).
weight(word_before, lord, -0.07).
weight(word_before, loved, -0.08).
weight(word_before, lower, -0.23).
weight(word_before, lying, 0.17).
weight(word_before, macklewain, -0.06).
weight(word_before, mad, -0.11).
weight(word_before, made, 0.11).
weight(word_before, main, 0.07).
weight(word_before, mainhall, -0.25).
weight(word_before, major, 0.10).
weight(word_before, make, 0.07).
weight(word_before, making, 0.07).
weight(word_before, man, 0.11).
weight(word_before, mangles, 0.10).
weight(word_before, manner, 0.07).
weight(word_before, many, 0.24).
weight(word_before, marched, 0.27).
weight(word_before, mary, -0.34).
weight(word_before, master, 0.10).
weight(word_before, matter, -0.16).
weight(word_before, matters, -0.08).
weight(word_before, may, -0.28).
weight(word_before, me, 0.21).
weight(word_before, meant, 0.12).
weight(word_before, meekin, -0.09).
weight(word_before, meet, 0.09).
weight(word_before, men, -0.20).
weight(word_before, met, 0.12).
weight(word_before, middle, 0.08).
weight(word_before, might, -0.33).
weight(word_before, minute, 0.25).
weight(word_before, minutes, 0.12).
weight(word_before, miss, 0.09).
weight(word_before, missus, 0.07).
weight(word_before, mister, 0.07).
weight(word_before, mix, -0.06).
weight(word_before, mixed, -0.06).
weight(word_before, moan, 0.08).
weight(word_before, mood, -0.07).
weight(word_before, moon, 0.12).
weight(word_before, more, -0.36).
weight(word_before, morning, 0.11).
weight(word_before, most, 0.24).
weight(word_before, mother, 0.33).
weight(word_before, mount, 0.12).
weight(word_before, moved, -0.08).
weight(word_before, much, -0.11).
weight(word_before, must, 0.14).
weight(word_before, my, -0.13).
weight(word_before, mystery, -0.11).
weight(word_before, name, 0.07).
weight(word_before, national, -0.19).
weight(word_before, near, -0.13).
weight(word_before, nearly, 0.07).
weight(word_before, necessary, 0.07).
weight(word_before, need, 0.13).
weight(word_before, nest, 0.12).
weight(word_before, never, 0.09).
weight(word_before, new, 0.17).
weight(word_before, nice, 0.07).
weight(word_before, nicely, -0.09).
weight(word_before, nine, -0.20).
weight(word_before, no, -0.50).
weight(word_before, none, -0.08).
weight(word_before, north, 0.11).
weight(word_before, not, -0.44).
weight(word_before, note, -0.14).
weight(word_before, nothing, -0.32).
weight(word_before, notice, -0.08).
weight(word_before, noticed, -0.07).
weight(word_before, now, -0.17).
weight(word_before, nowhere, -0.06).
weight(word_before, number, 0.07).
weight(word_before, occupied, -0.08).
weight(word_before, odd, -0.10).
weight(word_before, of, 0.24).
weight(word_before, off, -0.12).
weight(word_before, offered, 0.08).
weight(word_before, office, -0.20).
weight(word_before, officer, 0.12).
weight(word_before, often, 0.20).
weight(word_before, oh, -0.24).
weight(word_before, on, -0.15).
weight(word_before, once, 0.13).
weight(word_before, one, -0.41).
weight(word_before, opened, 0.21).
weight(word_before, opening, 0.09).
weight(word_before, opposite, -0.07).
weight(word_before, or, 0.05).
weight(word_before, other, -0.49).
weight(word_before, others, -0.07).
weight(word_before, our, -0.23).
weight(word_before, out, -0.38).
weight(word_before, over, -0.14).
weight(word_before, own, -0.14).
weight(word_before, pain, 0.09).
weight(word_before, painter, 0.07).
weight(word_before, pale, 0.11).
weight(word_before, parents, -0.13).
weight(word_before, part, -0.13).
weight(word_before, particular, -0.08).
weight(word_before, pass, -0.19).
weight(word_before, passed, -0.08).
weight(word_before, past, 0.12).
weight(word_before, patient, -0.08).
weight(word_before, paying, -0.10).
weight(word_before, peculiar, 0.06).
weight(word_before, people, 0.26).
weight(word_before, perceived, -0.10).
weight(word_before, perfect, 0.20).
weight(word_before, perhaps, -0.08).
weight(word_before, person, -0.11).
weight(word_before, persons, -0.08).
weight(word_before, peter, -0.32).
weight(word_before, phoebe, -0.09).
weight(word_before, pink, 0.09).
weight(word_before, place, 0.33).
weight(word_before, placed, 0.12).
weight(word_before, plain, -0.06).
weight(word_before, pleasant, 0.07).
weight(word_before, please, -0.08).
weight(word_before, pocket, -0.08).
weight(word_before, pointed, 0.16).
weight(word_before, ponies, -0.17).
weight(word_before, pony, 0.07).
weight(word_before, poor, -0.19).
weight(word_before, pop, 0.08).
weight(word_before, portion, 0.07).
weight(word_before, possible, 0.14).
weight(word_before, pot, -0.10).
weight(word_before, power, -0.17).
weight(word_before, pray, -0.20).
weight(word_before, prepared, -0.08).
weight(word_before, presence, 0.09).
weight(word_before, present, 0.14).
weight(word_before, pressed, -0.06).
weight(word_before, pretty, -0.23).
weight(word_before, priests, 0.09).
weight(word_before, prince, 0.10).
weight(word_before, princess, 0.20).
weight(word_before, prisoners, 0.10).
weight(word_before, privileges, -0.07).
weight(word_before, professor, -0.19).
weight(word_before, promised, -0.09).
weight(word_before, proper, 0.12).
weight(word_before, pulled, -0.14).
weight(word_before, purposes, -0.08).
weight(word_before, put, 0.44).
weight(word_before, putting, -0.10).
weight(word_before, quarter, -0.09).
weight(word_before, question, 0.14).
weight(word_before, questions, -0.10).
weight(word_before, quite, -0.18).
weight(word_before, raised, -0.11).
weight(word_before, randal, 0.18).
weight(word_before, rather, -0.15).
weight(word_before, re, -0.10).
weight(word_before, read, 0.14).
weight(word_before, reader, 0.13).
weight(word_before, real, -0.07).
weight(word_before, really, 0.07).
weight(word_before, receive, -0.15).
weight(word_before, received, 0.12).
weight(word_before, red, 0.10).
weight(word_before, reflected, 0.24).
weight(word_before, regiment, 0.17).
weight(word_before, region, -0.08).
weight(word_before, relief, -0.07).
weight(word_before, remarkable, -0.14).
weight(word_before, remember, -0.10).
weight(word_before, remembered, -0.06).
weight(word_before, replied, -0.37).
weight(word_before, reply, -0.10).
weight(word_before, respect, -0.08).
weight(word_before, rest, 0.07).
weight(word_before, result, 0.13).
weight(word_before, retired, 0.07).
weight(word_before, returned, -0.14).
weight(word_before, richly, -0.09).
weight(word_before, ride, -0.11).
weight(word_before, right, -0.36).
weight(word_before, ring, 0.09).
weight(word_before, rock, 0.13).
weight(word_before, rolled, -0.14).
weight(word_before, roof, 0.10).
weight(word_before, room, -0.11).
weight(word_before, rope, -0.10).
weight(word_before, rose, 0.18).
weight(word_before, round, 0.06).
weight(word_before, run, -0.12).
weight(word_before, running, -0.11).
weight(word_before, rush, -0.07).
weight(word_before, rushed, 0.09).
weight(word_before, saddle, -0.14).
weight(word_before, safe, -0.10).
weight(word_before, said, -0.14).
weight(word_before, saint, 0.13).
weight(word_before, salt, -0.11).
weight(word_before, sat, 0.30).
weight(word_before, satisfaction, 0.07).
weight(word_before, sauce, 0.09).
weight(word_before, saw, -0.29).
weight(word_before, saying, 0.13).
weight(word_before, says, 0.25).
weight(word_before, scene, -0.10).
weight(word_before, school, 0.07).
weight(word_before, seat, 0.09).
weight(word_before, second, 0.11).
weight(word_before, see, -0.20).
weight(word_before, seemed, 0.08).
weight(word_before, seems, 0.07).
weight(word_before, self, 0.22).
weight(word_before, send, -0.13).
weight(word_before, separate, -0.09).
weight(word_before, servants, 0.07).
weight(word_before, set, 0.07).
weight(word_before, seven, -0.15).
weight(word_before, seventeen, -0.06).
weight(word_before, several, 0.09).
weight(word_before, shadow, -0.14).
weight(word_before, shape, -0.07).
weight(word_before, shasta, -0.15).
weight(word_before, she, -0.18).
weight(word_before, sheep, -0.17).
weight(word_before, shimerdas, -0.11).
weight(word_before, short, 0.21).
weight(word_before, shoulders, 0.12).
weight(word_before, showed, 0.07).
weight(word_before, shut, -0.11).
weight(word_before, sick, -0.09).
weight(word_before, side, -0.07).
weight(word_before, silence, -0.15).
weight(word_before, silent, 0.08).
weight(word_before, silver, -0.08).
weight(word_before, single, -0.15).
weight(word_before, sir, -0.39).
weight(word_before, sisters, -0.06).
weight(word_before, sit, 0.11).
weight(word_before, sitting, -0.27).
weight(word_before, six, 0.08).
weight(word_before, sky, -0.06).
weight(word_before, sleep, 0.15).
weight(word_before, sleeping, -0.15).
weight(word_before, slept, 0.10).
weight(word_before, slight, -0.18).
weight(word_before, slightest, 0.09).
weight(word_before, slow, -0.14).
weight(word_before, small, -0.07).
weight(word_before, smile, 0.11).
weight(word_before, smiled, -0.10).
weight(word_before, snake, -0.09).
weight(word_before, snapping, -0.09).
weight(word_before, snow, -0.07).
weight(word_before, so, 0.10).
weight(word_before, soft, 0.11).
weight(word_before, soldiers, -0.27).
weight(word_before, solitude, 0.10).
weight(word_before, somehow, -0.09).
weight(word_before, something, -0.18).
weight(word_before, sometimes, 0.08).
weight(word_before, son, -0.08).
weight(word_before, soon, -0.08).
weight(word_before, sorry, -0.11).
weight(word_before, soul, 0.14).
weight(word_before, sound, -0.12).
weight(word_before, sounded, -0.09).
weight(word_before, spake, -0.12).
weight(word_before, spiritual, 0.07).
weight(word_before, spot, -0.07).
weight(word_before, stacy, 0.08).
weight(word_before, stand, 0.15).
weight(word_before, standing, -0.13).
weight(word_before, stars, -0.07).
weight(word_before, start, -0.10).
weight(word_before, stated, 0.22).
weight(word_before, states, 0.11).
weight(word_before, stay, -0.25).
weight(word_before, steps, 0.06).
weight(word_before, stern, 0.06).
weight(word_before, still, -0.08).
weight(word_before, stir, -0.11).
weight(word_before, stones, -0.08).
weight(word_before, stood, -0.35).
weight(word_before, stop, -0.09).
weight(word_before, storm, -0.18).
weight(word_before, story, -0.23).
weight(word_before, stove, 0.13).
weight(word_before, strain, 0.09).
weight(word_before, strange, -0.32).
weight(word_before, street, 0.10).
weight(word_before, struggle, -0.08).
weight(word_before, study, 0.13).
weight(word_before, such, 0.09).
weight(word_before, suddenly, -0.14).
weight(word_before, sugar, 0.23).
weight(word_before, sunday, -0.12).
weight(word_before, support, -0.16).
weight(word_before, surface, -0.06).
weight(word_before, sweet, 0.15).
weight(word_before, swift, -0.15).
weight(word_before, sydney, 0.18).
weight(word_before, tad, 0.09).
weight(word_before, take, 0.19).
weight(word_before, taking, -0.09).
weight(word_before, talk, -0.21).
weight(word_before, talked, -0.08).
weight(word_before, talking, -0.14).
weight(word_before, task, 0.13).
weight(word_before, taste, 0.16).
weight(word_before, taught, -0.08).
weight(word_before, teach, 0.15).
weight(word_before, teeth, -0.09).
weight(word_before, tell, 0.17).
weight(word_before, telling, -0.14).
weight(word_before, tender, 0.08).
weight(word_before, terms, -0.08).
weight(word_before, than, 0.18).
weight(word_before, that, 0.16).
weight(word_before, the, 0.49).
weight(word_before, their, 0.13).
weight(word_before, them, 0.18).
weight(word_before, then, 0.27).
weight(word_before, there, -0.10).
weight(word_before, therefore, -0.06).
weight(word_before, these, -0.06).
weight(word_before, thin, 0.10).
weight(word_before, thing, -0.09).
weight(word_before, think, -0.32).
weight(word_before, thinking, 0.20).
weight(word_before, third, -0.25).
weight(word_before, this, 0.07).
weight(word_before, thoroughly, -0.08).
weight(word_before, those, -0.13).
weight(word_before, thou, -0.11).
weight(word_before, thought, -0.14).
weight(word_before, thoughts, -0.06).
weight(word_before, thousand, 0.29).
weight(word_before, thousands, -0.06).
weight(word_before, three, -0.09).
weight(word_before, through, 0.27).
weight(word_before, throw, 0.11).
weight(word_before, thy, 0.08).
weight(word_before, till, -0.12).
weight(word_before, time, -0.28).
weight(word_before, to, 0.39).
weight(word_before, together, -0.11).
weight(word_before, told, -0.21).
weight(word_before, tone, -0.16).
weight(word_before, too, -0.28).
weight(word_before, took, 0.13).
weight(word_before, top, 0.09).
weight(word_before, touched, -0.15).
weight(word_before, tower, 0.07).
weight(word_before, town, -0.15).
weight(word_before, treated, 0.07).
weight(word_before, tree, 0.09).
weight(word_before, trees, -0.16).
weight(word_before, tried, -0.08).
weight(word_before, triumph, -0.08).
weight(word_before, trouble, -0.12).
weight(word_before, truly, -0.08).
weight(word_before, truth, -0.07).
weight(word_before, trying, 0.09).
weight(word_before, turned, 0.07).
weight(word_before, twenty, -0.10).
weight(word_before, twice, -0.08).
weight(word_before, two, -0.14).
weight(word_before, ugly, 0.10).
weight(word_before, understood, 0.06).
weight(word_before, united, 0.13).
weight(word_before, until, 0.09).
weight(word_before, unto, 0.08).
weight(word_before, up, 0.08).
weight(word_before, upon, -0.44).
weight(word_before, us, 0.15).
weight(word_before, used, 0.11).
weight(word_before, usual, -0.16).
weight(word_before, usually, -0.12).
weight(word_before, vain, -0.07).
weight(word_before, valjean, 0.11).
weight(word_before, very, -0.15).
weight(word_before, victory, -0.13).
weight(word_before, villefort, 0.07).
weight(word_before, violin, -0.14).
weight(word_before, visit, 0.09).
weight(word_before, voice, 0.22).
weight(word_before, walk, -0.08).
weight(word_before, walking, -0.21).
weight(word_before, wandering, 0.23).
weight(word_before, wanted, -0.09).
weight(word_before, warm, -0.14).
weight(word_before, was, 0.17).
weight(word_before, way, 0.21).
weight(word_before, we, 0.41).
weight(word_before, went, 0.13).
weight(word_before, wept, 0.08).
weight(word_before, were, 0.14).
weight(word_before, whatever, -0.13).
weight(word_before, when, -0.18).
weight(word_before, where, 0.06).
weight(word_before, whether, -0.12).
weight(word_before, while, 0.08).
weight(word_before, white, 0.07).
weight(word_before, who, 0.13).
weight(word_before, wholly, 0.11).
weight(word_before, whom, 0.10).
weight(word_before, whose, 0.19).
weight(word_before, why, -0.31).
weight(word_before, wife, 0.09).
weight(word_before, wind, -0.13).
weight(word_before, window, -0.07).
weight(word_before, winds, -0.10).
weight(word_before, wine, -0.15).
weight(word_before, wise, -0.16).
weight(word_before, witch, -0.15).
weight(word_before, with, 0.46).
weight(word_before, within, 0.07).
weight(word_before, wolves, 0.09).
weight(word_before, women, 0.13).
weight(word_before, word, -0.07).
weight(word_before, words, -0.12).
weight(word_before, wore, -0.09).
weight(word_before, world, 0.11).
weight(word_before, worship, -0.12).
weight(word_before, worth, 0.08).
weight(word_before, worthy, 0.10).
weight(word_before, would, 0.20).
weight(word_before, wrote, 0.10).
weight(word_before, year, -0.08).
weight(word_before, yes, -0.21).
weight(word_before, yet, -0.20).
weight(word_before, york, -0.06).
weight(word_before, you, 0.24).
weight(word_before, young, -0.09).
weight(word_before, youngest, -0.16).
weight(word_before, your, -0.08).
weight(word_before, youth, 0.09).
weight(word_form, 'CC', -0.17).
weight(word_form, 'CD', 0.24).
weight(word_form, 'DT', 0.36).
weight(word_form, 'EX', -0.32).
weight(word_form, 'IN', -0.33).
weight(word_form, 'JJ', 0.39).
weight(word_form, 'JJR', 0.11).
weight(word_form, 'MD', -0.09).
weight(word_form, 'NN', 0.63).
weight(word_form, 'NNP', 0.34).
weight(word_form, 'NNPS', -0.07).
weight(word_form, 'NNS', 0.40).
weight(word_form, 'PDT', 0.15).
weight(word_form, 'PRP$', -0.54).
weight(word_form, 'PRP', -0.32).
weight(word_form, 'RB', 0.56).
weight(word_form, 'RBR', 0.28).
weight(word_form, 'RBS', 0.07).
weight(word_form, 'RP', 0.49).
weight(word_form, 'TO', -0.59).
weight(word_form, 'UH', 0.50).
weight(word_form, 'VB', 0.16).
weight(word_form, 'VBD', -0.11).
weight(word_form, 'VBG', 0.15).
weight(word_form, 'VBN', 0.25).
weight(word_form, 'VBZ', -0.20).
weight(word_form, 'WDT', -0.52).
weight(word_form, 'WRB', -0.22).
weight(class_after, 'ADJ', 'ADJ', 0.12).
weight(class_after, 'ADJ', 'ADP', -0.17).
weight(class_after, 'ADJ', 'AUX', -0.30).
weight(class_after, 'ADJ', 'CCONJ', 0.44).
weight(class_after, 'ADJ', 'DET', 0.26).
weight(class_after, 'ADJ', 'NUM', -0.23).
weight(class_after, 'ADJ', 'PRON', 0.31).
weight(class_after, 'ADJ', 'PROPN', -0.37).
weight(class_after, 'ADJ', 'SCONJ', 0.20).
weight(class_after, 'ADJ', 'VERB', 0.21).
weight(class_after, 'ADJ', edge, 0.22).
weight(class_after, 'ADP', 'ADJ', -0.14).
weight(class_after, 'ADP', 'ADP', 0.37).
weight(class_after, 'ADP', 'AUX', 0.26).
weight(class_after, 'ADP', 'CCONJ', 0.51).
weight(class_after, 'ADP', 'DET', -0.18).
weight(class_after, 'ADP', 'NOUN', -0.38).
weight(class_after, 'ADP', 'NUM', -0.32).
weight(class_after, 'ADP', 'PROPN', -0.40).
weight(class_after, 'ADP', 'SCONJ', 0.22).
weight(class_after, 'ADP', 'VERB', -0.08).
weight(class_after, 'ADP', edge, 0.14).
weight(class_after, 'ADV', 'ADP', 0.06).
weight(class_after, 'ADV', 'AUX', 0.47).
weight(class_after, 'ADV', 'CCONJ', 0.08).
weight(class_after, 'ADV', 'NOUN', -0.12).
weight(class_after, 'ADV', 'NUM', -0.32).
weight(class_after, 'ADV', 'PRON', -0.32).
weight(class_after, 'ADV', 'PROPN', -0.30).
weight(class_after, 'ADV', 'SCONJ', 0.06).
weight(class_after, 'ADV', edge, 0.08).
weight(class_after, 'AUX', 'ADJ', -0.51).
weight(class_after, 'AUX', 'ADP', 0.39).
weight(class_after, 'AUX', 'ADV', -0.47).
weight(class_after, 'AUX', 'AUX', -0.18).
weight(class_after, 'AUX', 'CCONJ', 0.18).
weight(class_after, 'AUX', 'DET', -0.27).
weight(class_after, 'AUX', 'NOUN', 0.12).
weight(class_after, 'AUX', 'NUM', 0.18).
weight(class_after, 'AUX', 'PRON', -0.25).
weight(class_after, 'AUX', 'PROPN', -0.08).
weight(class_after, 'AUX', 'SCONJ', 0.20).
weight(class_after, 'AUX', 'VERB', -0.37).
weight(class_after, 'AUX', edge, 0.81).
weight(class_after, 'CCONJ', 'ADJ', -0.31).
weight(class_after, 'CCONJ', 'ADP', 0.08).
weight(class_after, 'CCONJ', 'ADV', -0.22).
weight(class_after, 'CCONJ', 'CCONJ', 0.10).
weight(class_after, 'CCONJ', 'DET', -0.11).
weight(class_after, 'CCONJ', 'NOUN', -0.22).
weight(class_after, 'CCONJ', 'NUM', -0.14).
weight(class_after, 'CCONJ', 'PART', 0.09).
weight(class_after, 'CCONJ', 'PRON', -0.09).
weight(class_after, 'CCONJ', 'PROPN', -0.18).
weight(class_after, 'CCONJ', edge, 0.76).
weight(class_after, 'DET', 'ADJ', -0.55).
weight(class_after, 'DET', 'ADP', 0.20).
weight(class_after, 'DET', 'ADV', -0.34).
weight(class_after, 'DET', 'AUX', 0.24).
weight(class_after, 'DET', 'DET', 0.45).
weight(class_after, 'DET', 'NOUN', -0.14).
weight(class_after, 'DET', 'NUM', -0.25).
weight(class_after, 'DET', 'PRON', 0.25).
weight(class_after, 'DET', 'SCONJ', 0.10).
weight(class_after, 'DET', 'VERB', -0.15).
weight(class_after, 'INTJ', 'PART', 0.09).
weight(class_after, 'INTJ', edge, 0.34).
weight(class_after, 'NOUN', 'ADJ', -0.09).
weight(class_after, 'NOUN', 'ADV', -0.09).
weight(class_after, 'NOUN', 'AUX', 0.25).
weight(class_after, 'NOUN', 'CCONJ', 0.08).
weight(class_after, 'NOUN', 'INTJ', 0.08).
weight(class_after, 'NOUN', 'NOUN', -0.14).
weight(class_after, 'NOUN', 'NUM', -0.22).
weight(class_after, 'NOUN', 'PART', -0.10).
weight(class_after, 'NOUN', 'PROPN', -0.13).
weight(class_after, 'NOUN', 'SCONJ', 0.20).
weight(class_after, 'NOUN', 'VERB', -0.10).
weight(class_after, 'NOUN', edge, 0.24).
weight(class_after, 'NUM', 'ADJ', 0.31).
weight(class_after, 'NUM', 'ADP', -0.11).
weight(class_after, 'NUM', 'ADV', 0.13).
weight(class_after, 'NUM', 'DET', -0.19).
weight(class_after, 'NUM', 'NOUN', 0.09).
weight(class_after, 'NUM', 'NUM', -0.28).
weight(class_after, 'NUM', 'PRON', 0.06).
weight(class_after, 'NUM', edge, 0.11).
weight(class_after, 'PART', 'ADP', 0.24).
weight(class_after, 'PART', 'ADV', 0.12).
weight(class_after, 'PART', 'AUX', -0.28).
weight(class_after, 'PART', 'NOUN', 0.26).
weight(class_after, 'PART', 'PART', 0.15).
weight(class_after, 'PART', 'PRON', 0.09).
weight(class_after, 'PART', 'VERB', -0.40).
weight(class_after, 'PRON', 'ADJ', -0.28).
weight(class_after, 'PRON', 'ADP', 0.27).
weight(class_after, 'PRON', 'ADV', -0.35).
weight(class_after, 'PRON', 'AUX', -0.12).
weight(class_after, 'PRON', 'CCONJ', 0.16).
weight(class_after, 'PRON', 'NOUN', -0.19).
weight(class_after, 'PRON', 'NUM', 0.09).
weight(class_after, 'PRON', 'PRON', 0.16).
weight(class_after, 'PRON', 'PROPN', -0.19).
weight(class_after, 'PRON', 'SCONJ', 0.26).
weight(class_after, 'PRON', 'VERB', -0.35).
weight(class_after, 'PRON', edge, 0.39).
weight(class_after, 'PROPN', 'ADJ', -0.16).
weight(class_after, 'PROPN', 'ADP', -0.11).
weight(class_after, 'PROPN', 'AUX', 0.46).
weight(class_after, 'PROPN', 'CCONJ', 0.25).
weight(class_after, 'PROPN', 'DET', -0.31).
weight(class_after, 'PROPN', 'NUM', -0.43).
weight(class_after, 'PROPN', 'PART', 0.23).
weight(class_after, 'PROPN', 'SCONJ', 0.08).
weight(class_after, 'PROPN', 'VERB', 0.38).
weight(class_after, 'SCONJ', 'ADV', 0.15).
weight(class_after, 'SCONJ', 'AUX', 0.19).
weight(class_after, 'SCONJ', 'DET', -0.08).
weight(class_after, 'SCONJ', 'NUM', -0.14).
weight(class_after, 'SCONJ', 'PART', 0.26).
weight(class_after, 'SCONJ', 'PROPN', -0.09).
weight(class_after, 'SCONJ', 'SCONJ', 0.07).
weight(class_after, 'SCONJ', 'VERB', -0.36).
weight(class_after, 'VERB', 'ADJ', -0.37).
weight(class_after, 'VERB', 'ADP', 0.39).
weight(class_after, 'VERB', 'CCONJ', 0.45).
weight(class_after, 'VERB', 'NOUN', 0.10).
weight(class_after, 'VERB', 'NUM', -0.12).
weight(class_after, 'VERB', 'PART', 0.15).
weight(class_after, 'VERB', 'PRON', 0.18).
weight(class_after, 'VERB', 'PROPN', -0.68).
weight(class_after, 'VERB', 'SCONJ', 0.39).
weight(class_after, 'VERB', 'VERB', -0.13).
weight(class_after, 'VERB', edge, 0.31).
weight(class_before, 'ADJ', 'ADJ', -0.40).
weight(class_before, 'ADJ', 'ADP', -0.20).
weight(class_before, 'ADJ', 'ADV', -0.26).
weight(class_before, 'ADJ', 'AUX', 0.25).
weight(class_before, 'ADJ', 'CCONJ', -0.18).
weight(class_before, 'ADJ', 'DET', -0.07).
weight(class_before, 'ADJ', 'NOUN', -0.13).
weight(class_before, 'ADJ', 'NUM', 0.08).
weight(class_before, 'ADJ', 'PART', -0.07).
weight(class_before, 'ADJ', 'PRON', 0.24).
weight(class_before, 'ADJ', 'SCONJ', -0.33).
weight(class_before, 'ADJ', 'VERB', -0.25).
weight(class_before, 'ADP', 'ADP', -0.14).
weight(class_before, 'ADP', 'ADV', 0.12).
weight(class_before, 'ADP', 'CCONJ', 0.14).
weight(class_before, 'ADP', 'DET', -0.16).
weight(class_before, 'ADP', 'NOUN', 0.19).
weight(class_before, 'ADP', 'PART', 0.06).
weight(class_before, 'ADP', 'PRON', -0.08).
weight(class_before, 'ADP', 'SCONJ', 0.07).
weight(class_before, 'ADP', 'VERB', 0.22).
weight(class_before, 'ADV', 'ADJ', -0.30).
weight(class_before, 'ADV', 'ADP', -0.20).
weight(class_before, 'ADV', 'ADV', -0.24).
weight(class_before, 'ADV', 'AUX', -0.21).
weight(class_before, 'ADV', 'CCONJ', -0.26).
weight(class_before, 'ADV', 'DET', -0.24).
weight(class_before, 'ADV', 'NUM', 0.07).
weight(class_before, 'ADV', 'PART', -0.08).
weight(class_before, 'ADV', 'PRON', -0.08).
weight(class_before, 'ADV', 'PROPN', 0.13).
weight(class_before, 'ADV', 'SCONJ', -0.26).
weight(class_before, 'ADV', 'VERB', -0.14).
weight(class_before, 'AUX', 'ADJ', 0.21).
weight(class_before, 'AUX', 'ADP', 0.09).
weight(class_before, 'AUX', 'ADV', 0.23).
weight(class_before, 'AUX', 'AUX', -0.37).
weight(class_before, 'AUX', 'CCONJ', 0.06).
weight(class_before, 'AUX', 'DET', 0.13).
weight(class_before, 'AUX', 'NUM', -0.08).
weight(class_before, 'AUX', 'PRON', 0.08).
weight(class_before, 'AUX', 'SCONJ', 0.19).
weight(class_before, 'AUX', 'VERB', 0.21).
weight(class_before, 'CCONJ', 'ADJ', 0.06).
weight(class_before, 'CCONJ', 'ADP', 0.32).
weight(class_before, 'CCONJ', 'CCONJ', 0.07).
weight(class_before, 'CCONJ', 'DET', -0.18).
weight(class_before, 'CCONJ', 'NOUN', 0.23).
weight(class_before, 'CCONJ', 'PRON', -0.14).
weight(class_before, 'CCONJ', 'PROPN', 0.25).
weight(class_before, 'CCONJ', 'SCONJ', 0.36).
weight(class_before, 'CCONJ', 'VERB', 0.21).
weight(class_before, 'DET', 'ADJ', -0.20).
weight(class_before, 'DET', 'ADP', -0.16).
weight(class_before, 'DET', 'ADV', 0.22).
weight(class_before, 'DET', 'NUM', 0.12).
weight(class_before, 'DET', 'PRON', -0.27).
weight(class_before, 'DET', 'PROPN', -0.11).
weight(class_before, 'DET', 'SCONJ', 0.08).
weight(class_before, 'DET', 'VERB', 0.31).
weight(class_before, 'INTJ', 'PART', 0.09).
weight(class_before, 'INTJ', 'VERB', -0.07).
weight(class_before, 'NOUN', 'ADP', -0.39).
weight(class_before, 'NOUN', 'ADV', -0.23).
weight(class_before, 'NOUN', 'AUX', -0.22).
weight(class_before, 'NOUN', 'DET', -0.29).
weight(class_before, 'NOUN', 'INTJ', 0.07).
weight(class_before, 'NOUN', 'NOUN', -0.56).
weight(class_before, 'NOUN', 'NUM', 0.07).
weight(class_before, 'NOUN', 'PART', -0.36).
weight(class_before, 'NOUN', 'PRON', -0.24).
weight(class_before, 'NOUN', 'PROPN', 0.20).
weight(class_before, 'NOUN', 'SCONJ', -0.34).
weight(class_before, 'NOUN', 'VERB', -0.26).
weight(class_before, 'NUM', 'ADP', -0.16).
weight(class_before, 'NUM', 'AUX', 0.19).
weight(class_before, 'NUM', 'CCONJ', -0.23).
weight(class_before, 'NUM', 'DET', -0.13).
weight(class_before, 'NUM', 'NOUN', -0.27).
weight(class_before, 'NUM', 'NUM', -0.18).
weight(class_before, 'NUM', 'VERB', -0.15).
weight(class_before, 'PART', 'ADJ', 0.14).
weight(class_before, 'PART', 'ADP', -0.11).
weight(class_before, 'PART', 'ADV', -0.19).
weight(class_before, 'PART', 'AUX', -0.27).
weight(class_before, 'PART', 'NOUN', -0.13).
weight(class_before, 'PART', 'PART', -0.07).
weight(class_before, 'PART', 'PRON', 0.10).
weight(class_before, 'PART', 'VERB', 0.09).
weight(class_before, 'PRON', 'ADJ', 0.19).
weight(class_before, 'PRON', 'ADP', 0.28).
weight(class_before, 'PRON', 'AUX', 0.14).
weight(class_before, 'PRON', 'CCONJ', -0.27).
weight(class_before, 'PRON', 'INTJ', 0.10).
weight(class_before, 'PRON', 'NOUN', 0.26).
weight(class_before, 'PRON', 'NUM', 0.11).
weight(class_before, 'PRON', 'PART', -0.08).
weight(class_before, 'PRON', 'PRON', -0.08).
weight(class_before, 'PRON', 'SCONJ', -0.17).
weight(class_before, 'PRON', 'VERB', 0.25).
weight(class_before, 'PROPN', 'ADJ', 0.06).
weight(class_before, 'PROPN', 'AUX', -0.22).
weight(class_before, 'PROPN', 'NUM', -0.29).
weight(class_before, 'PROPN', 'PRON', 0.10).
weight(class_before, 'PROPN', 'PROPN', -0.25).
weight(class_before, 'PROPN', 'VERB', -0.29).
weight(class_before, 'SCONJ', 'ADJ', 0.12).
weight(class_before, 'SCONJ', 'ADP', -0.08).
weight(class_before, 'SCONJ', 'AUX', -0.16).
weight(class_before, 'SCONJ', 'PRON', -0.08).
weight(class_before, 'SCONJ', 'SCONJ', 0.19).
weight(class_before, 'VERB', 'ADV', 0.08).
weight(class_before, 'VERB', 'AUX', 0.08).
weight(class_before, 'VERB', 'NUM', -0.18).
weight(class_before, 'VERB', 'PART', -0.15).
weight(class_before, 'VERB', 'PRON', -0.36).
weight(class_before, 'VERB', 'PROPN', -0.49).
weight(class_before, 'VERB', 'SCONJ', -0.46).
weight(class_before, edge, 'ADJ', 0.31).
weight(class_before, edge, 'ADP', 0.78).
weight(class_before, edge, 'ADV', 0.13).
weight(class_before, edge, 'AUX', 0.58).
weight(class_before, edge, 'CCONJ', 0.47).
weight(class_before, edge, 'DET', 0.62).
weight(class_before, edge, 'INTJ', 0.25).
weight(class_before, edge, 'NOUN', 0.38).
weight(class_before, edge, 'NUM', 0.50).
weight(class_before, edge, 'PART', 0.65).
weight(class_before, edge, 'PRON', 0.73).
weight(class_before, edge, 'PROPN', 0.22).
weight(class_before, edge, 'SCONJ', 0.81).
weight(class_before, edge, 'VERB', 0.14).
weight(content_around, content_before, content_after, 0.10).
weight(content_around, content_before, none_after, 0.25).
weight(content_around, none_before, content_after, 0.55).
weight(content_around, none_before, none_after, 0.56).
weight(place_in_phrase, 'ADJ', alone, 0.07).
weight(place_in_phrase, 'ADJ', last_but_one, -0.41).
weight(place_in_phrase, 'ADJ', middle, 0.12).
weight(place_in_phrase, 'ADJ', phrase_end, 0.31).
weight(place_in_phrase, 'ADJ', phrase_start, -0.07).
weight(place_in_phrase, 'ADJ', second, 0.40).
weight(place_in_phrase, 'ADJ', sentence_end, -0.21).
weight(place_in_phrase, 'ADJ', sentence_start, 0.27).
weight(place_in_phrase, 'ADP', last_but_one, -0.26).
weight(place_in_phrase, 'ADP', middle, -0.40).
weight(place_in_phrase, 'ADP', phrase_end, 0.26).
weight(place_in_phrase, 'ADP', phrase_start, -0.23).
weight(place_in_phrase, 'ADP', sentence_start, 0.73).
weight(place_in_phrase, 'ADV', alone, -0.15).
weight(place_in_phrase, 'ADV', last_but_one, -0.35).
weight(place_in_phrase, 'ADV', middle, -0.07).
weight(place_in_phrase, 'ADV', phrase_end, 0.08).
weight(place_in_phrase, 'ADV', second, 0.08).
weight(place_in_phrase, 'ADV', sentence_end, -0.12).
weight(place_in_phrase, 'ADV', sentence_start, 0.55).
weight(place_in_phrase, 'AUX', last_but_one, -0.30).
weight(place_in_phrase, 'AUX', middle, -0.39).
weight(place_in_phrase, 'AUX', phrase_end, 0.48).
weight(place_in_phrase, 'AUX', phrase_start, -0.22).
weight(place_in_phrase, 'AUX', sentence_end, 0.35).
weight(place_in_phrase, 'CCONJ', alone, 0.13).
weight(place_in_phrase, 'CCONJ', last_but_one, -0.53).
weight(place_in_phrase, 'CCONJ', middle, -0.20).
weight(place_in_phrase, 'CCONJ', phrase_end, 0.23).
weight(place_in_phrase, 'CCONJ', phrase_start, -0.07).
weight(place_in_phrase, 'CCONJ', second, -0.30).
weight(place_in_phrase, 'CCONJ', sentence_start, 0.44).
weight(place_in_phrase, 'DET', last_but_one, -0.56).
weight(place_in_phrase, 'DET', middle, -0.25).
weight(place_in_phrase, 'DET', phrase_end, -0.26).
weight(place_in_phrase, 'DET', phrase_start, 0.15).
weight(place_in_phrase, 'DET', second, 0.08).
weight(place_in_phrase, 'DET', sentence_end, 0.25).
weight(place_in_phrase, 'DET', sentence_start, 0.41).
weight(place_in_phrase, 'INTJ', alone, -0.16).
weight(place_in_phrase, 'INTJ', phrase_end, 0.14).
weight(place_in_phrase, 'INTJ', sentence_start, 0.39).
weight(place_in_phrase, 'NOUN', alone, 0.11).
weight(place_in_phrase, 'NOUN', last_but_one, -0.35).
weight(place_in_phrase, 'NOUN', middle, 0.20).
weight(place_in_phrase, 'NOUN', phrase_end, -0.12).
weight(place_in_phrase, 'NOUN', second, 0.38).
weight(place_in_phrase, 'NOUN', sentence_end, -0.26).
weight(place_in_phrase, 'NOUN', sentence_start, 0.26).
weight(place_in_phrase, 'NUM', alone, 0.13).
weight(place_in_phrase, 'NUM', last_but_one, -0.33).
weight(place_in_phrase, 'NUM', middle, 0.18).
weight(place_in_phrase, 'NUM', phrase_end, -0.22).
weight(place_in_phrase, 'NUM', second, 0.09).
weight(place_in_phrase, 'NUM', sentence_end, 0.18).
weight(place_in_phrase, 'NUM', sentence_start, 0.22).
weight(place_in_phrase, 'PART', last_but_one, -0.26).
weight(place_in_phrase, 'PART', phrase_end, -0.07).
weight(place_in_phrase, 'PART', phrase_start, 0.11).
weight(place_in_phrase, 'PART', sentence_start, 0.15).
weight(place_in_phrase, 'PRON', alone, 0.21).
weight(place_in_phrase, 'PRON', last_but_one, -0.25).
weight(place_in_phrase, 'PRON', middle, -0.20).
weight(place_in_phrase, 'PRON', phrase_end, 0.08).
weight(place_in_phrase, 'PRON', phrase_start, -0.32).
weight(place_in_phrase, 'PRON', second, 0.11).
weight(place_in_phrase, 'PRON', sentence_end, 0.13).
weight(place_in_phrase, 'PRON', sentence_start, 0.14).
weight(place_in_phrase, 'PROPN', alone, -0.39).
weight(place_in_phrase, 'PROPN', last_but_one, -0.38).
weight(place_in_phrase, 'PROPN', middle, 0.31).
weight(place_in_phrase, 'PROPN', phrase_start, -0.20).
weight(place_in_phrase, 'PROPN', sentence_end, 0.14).
weight(place_in_phrase, 'PROPN', sentence_start, 0.76).
weight(place_in_phrase, 'SCONJ', middle, -0.22).
weight(place_in_phrase, 'SCONJ', phrase_start, -0.22).
weight(place_in_phrase, 'SCONJ', second, 0.17).
weight(place_in_phrase, 'SCONJ', sentence_start, 0.35).
weight(place_in_phrase, 'VERB', alone, 0.20).
weight(place_in_phrase, 'VERB', last_but_one, -0.34).
weight(place_in_phrase, 'VERB', phrase_end, 0.21).
weight(place_in_phrase, 'VERB', phrase_start, 0.09).
weight(place_in_phrase, 'VERB', sentence_end, -0.06).
weight(place_in_phrase, 'VERB', sentence_start, 0.50).
weight(stress_pattern, 1, 1, -0.22).
weight(stress_pattern, 2, 1, -0.29).
weight(stress_pattern, 2, 2, 0.29).
weight(stress_pattern, 3, 1, -0.15).
weight(stress_pattern, 3, 2, 0.26).
weight(stress_pattern, 3, 3, 0.21).
weight(stress_pattern, 4, 1, -0.27).
weight(stress_pattern, 4, 2, 0.39).
weight(stress_pattern, 4, 3, 0.32).
weight(stress_pattern, 5, 1, 0.08).
weight(stress_pattern, 5, 2, 0.07).
weight(stress_pattern, 5, 3, 0.42).
weight(stress_pattern, 5, 4, 0.14).
weight(stress_pattern, 6, 3, 0.09).
weight(word_class, 'ADJ', content, 0.49).
weight(word_class, 'ADV', content, 0.16).
weight(word_class, 'ADV', function, -0.22).
weight(word_class, 'AUX', function, -0.30).
weight(word_class, 'CCONJ', function, -0.17).
weight(word_class, 'DET', function, -0.27).
weight(word_class, 'INTJ', content, 0.50).
weight(word_class, 'NOUN', content, 0.19).
weight(word_class, 'NUM', content, 0.24).
weight(word_class, 'PART', function, 0.17).
weight(word_class, 'PRON', function, -0.11).
weight(word_class, 'PROPN', content, 0.30).
weight(word_class, 'VERB', content, 0.32).
weight(word_length, content, 1, -0.18).
weight(word_length, content, 10, 1.21).
weight(word_length, content, 14, 0.48).
weight(word_length, content, 2, -0.84).
weight(word_length, content, 4, 0.29).
weight(word_length, content, 5, 0.65).
weight(word_length, content, 7, 0.87).
weight(word_length, function, 1, -0.95).
weight(word_length, function, 10, 0.42).
weight(word_length, function, 2, -0.84).
weight(word_length, function, 3, -0.41).
weight(word_length, function, 4, -0.14).
weight(word_length, function, 5, 0.50).
weight(word_length, function, 7, 0.69).
weight(word_with_next, 'can\'t', 'VERB', 0.31).
weight(word_with_next, 'couldn\'t', 'VERB', 0.15).
weight(word_with_next, 'didn\'t', 'VERB', 0.16).
weight(word_with_next, 'don\'t', 'VERB', 0.22).
weight(word_with_next, 'haven\'t', 'VERB', 0.07).
weight(word_with_next, 'i\'d', 'VERB', 0.11).
weight(word_with_next, 'i\'ll', 'VERB', 0.20).
weight(word_with_next, 'i\'m', 'ADJ', 0.09).
weight(word_with_next, 'i\'m', 'ADV', 0.09).
weight(word_with_next, 'i\'ve', 'VERB', 0.10).
weight(word_with_next, 'isn\'t', 'PRON', -0.08).
weight(word_with_next, 'it\'s', 'ADV', -0.10).
weight(word_with_next, 'that\'s', 'PRON', 0.12).
weight(word_with_next, 'what\'s', 'DET', 0.07).
weight(word_with_next, 'won\'t', 'VERB', 0.30).
weight(word_with_next, 'you\'d', 'VERB', -0.09).
weight(word_with_next, 'you\'ll', 'VERB', 0.13).
weight(word_with_next, 'you\'re', 'VERB', -0.16).
weight(word_with_next, a, 'ADJ', -0.55).
weight(word_with_next, a, 'NOUN', -0.52).
weight(word_with_next, a, 'NUM', -0.06).
weight(word_with_next, a, 'PROPN', 0.07).
weight(word_with_next, a, 'VERB', -0.24).
weight(word_with_next, about, 'ADJ', 0.08).
weight(word_with_next, about, 'ADP', -0.20).
weight(word_with_next, about, 'DET', 0.12).
weight(word_with_next, about, 'NOUN', -0.11).
weight(word_with_next, about, 'PROPN', 0.07).
weight(word_with_next, above, 'DET', 0.16).
weight(word_with_next, across, 'DET', 0.07).
weight(word_with_next, after, 'DET', 0.27).
weight(word_with_next, after, 'NOUN', 0.27).
weight(word_with_next, after, 'PRON', 0.15).
weight(word_with_next, against, 'DET', -0.08).
weight(word_with_next, against, 'PRON', 0.13).
weight(word_with_next, all, 'ADJ', 0.32).
weight(word_with_next, all, 'ADV', 0.12).
weight(word_with_next, all, 'DET', 0.15).
weight(word_with_next, all, 'NOUN', 0.12).
weight(word_with_next, am, 'ADV', 0.14).
weight(word_with_next, among, 'DET', -0.27).
weight(word_with_next, an, 'ADJ', -0.17).
weight(word_with_next, an, 'NOUN', -0.46).
weight(word_with_next, an, 'VERB', -0.10).
weight(word_with_next, and, 'ADJ', -0.11).
weight(word_with_next, and, 'ADP', 0.13).
weight(word_with_next, and, 'ADV', -0.08).
weight(word_with_next, and, 'AUX', -0.07).
weight(word_with_next, and, 'CCONJ', 0.10).
weight(word_with_next, and, 'NOUN', -0.42).
weight(word_with_next, and, 'PRON', -0.12).
weight(word_with_next, and, 'PROPN', -0.16).
weight(word_with_next, and, 'VERB', -0.36).
weight(word_with_next, any, 'ADJ', 0.11).
weight(word_with_next, any, 'NOUN', 0.10).
weight(word_with_next, anything, 'PART', -0.17).
weight(word_with_next, are, 'ADJ', -0.20).
weight(word_with_next, are, 'ADP', 0.14).
weight(word_with_next, are, 'ADV', 0.21).
weight(word_with_next, are, 'DET', -0.22).
weight(word_with_next, are, 'NOUN', 0.12).
weight(word_with_next, are, 'PART', 0.08).
weight(word_with_next, are, 'PRON', -0.21).
weight(word_with_next, are, 'VERB', -0.10).
weight(word_with_next, around, 'PRON', 0.20).
weight(word_with_next, as, 'ADJ', 0.08).
weight(word_with_next, as, 'ADP', 0.34).
weight(word_with_next, as, 'DET', 0.40).
weight(word_with_next, as, 'NOUN', 0.12).
weight(word_with_next, as, 'PART', 0.21).
weight(word_with_next, as, 'PRON', 0.15).
weight(word_with_next, as, 'PROPN', 0.15).
weight(word_with_next, as, 'SCONJ', 0.07).
weight(word_with_next, as, 'VERB', 0.08).
weight(word_with_next, at, 'ADJ', 0.08).
weight(word_with_next, at, 'ADV', -0.22).
weight(word_with_next, at, 'DET', -0.20).
weight(word_with_next, at, 'PRON', -0.30).
weight(word_with_next, at, 'PROPN', 0.07).
weight(word_with_next, be, 'ADJ', -0.09).
weight(word_with_next, be, 'ADP', 0.10).
weight(word_with_next, be, 'ADV', 0.08).
weight(word_with_next, be, 'DET', 0.09).
weight(word_with_next, be, 'PRON', 0.14).
weight(word_with_next, be, 'VERB', -0.46).
weight(word_with_next, been, 'ADP', 0.45).
weight(word_with_next, been, 'ADV', 0.18).
weight(word_with_next, been, 'DET', -0.15).
weight(word_with_next, been, 'NOUN', -0.06).
weight(word_with_next, been, 'VERB', -0.53).
weight(word_with_next, before, 'PRON', 0.10).
weight(word_with_next, before, 'VERB', -0.10).
weight(word_with_next, behind, 'DET', 0.20).
weight(word_with_next, behind, 'PRON', 0.14).
weight(word_with_next, being, 'ADP', 0.11).
weight(word_with_next, being, 'ADV', -0.20).
weight(word_with_next, between, 'NOUN', 0.06).
weight(word_with_next, between, 'PRON', -0.22).
weight(word_with_next, beyond, 'DET', 0.10).
weight(word_with_next, beyond, 'PRON', 0.12).
weight(word_with_next, both, 'ADP', 0.14).
weight(word_with_next, both, 'NOUN', 0.16).
weight(word_with_next, but, 'ADP', -0.26).
weight(word_with_next, but, 'ADV', -0.09).
weight(word_with_next, but, 'AUX', -0.12).
weight(word_with_next, but, 'DET', -0.12).
weight(word_with_next, but, 'PART', 0.22).
weight(word_with_next, but, 'PRON', -0.21).
weight(word_with_next, but, 'PROPN', -0.10).
weight(word_with_next, but, 'SCONJ', -0.12).
weight(word_with_next, but, 'VERB', 0.04).
weight(word_with_next, by, 'ADJ', 0.06).
weight(word_with_next, by, 'ADV', -0.10).
weight(word_with_next, by, 'DET', 0.25).
weight(word_with_next, by, 'NOUN', 0.12).
weight(word_with_next, by, 'PRON', 0.19).
weight(word_with_next, by, 'PROPN', -0.07).
weight(word_with_next, can, 'ADV', -0.17).
weight(word_with_next, can, 'VERB', -0.09).
weight(word_with_next, cannot, 'VERB', 0.26).
weight(word_with_next, could, 'ADP', 0.10).
weight(word_with_next, could, 'AUX', -0.18).
weight(word_with_next, could, 'VERB', -0.67).
weight(word_with_next, did, 'PART', -0.12).
weight(word_with_next, did, 'PRON', -0.26).
weight(word_with_next, do, 'PART', -0.24).
weight(word_with_next, do, 'PRON', -0.46).
weight(word_with_next, do, 'VERB', 0.21).
weight(word_with_next, does, 'PART', -0.15).
weight(word_with_next, does, 'PRON', 0.09).
weight(word_with_next, down, 'ADP', 0.10).
weight(word_with_next, down, 'DET', 0.28).
weight(word_with_next, down, 'PRON', -0.24).
weight(word_with_next, during, 'DET', 0.08).
weight(word_with_next, during, 'PRON', 0.08).
weight(word_with_next, each, 'NOUN', 0.14).
weight(word_with_next, each, 'VERB', 0.11).
weight(word_with_next, every, 'ADJ', 0.14).
weight(word_with_next, every, 'NOUN', 0.14).
weight(word_with_next, everything, 'ADP', 0.13).
weight(word_with_next, everything, 'ADV', 0.08).
weight(word_with_next, everything, 'PRON', 0.07).
weight(word_with_next, for, 'ADJ', -0.10).
weight(word_with_next, for, 'ADV', 0.09).
weight(word_with_next, for, 'DET', -0.08).
weight(word_with_next, for, 'NOUN', -0.14).
weight(word_with_next, for, 'NUM', -0.14).
weight(word_with_next, for, 'PRON', -0.37).
weight(word_with_next, for, 'PROPN', -0.24).
weight(word_with_next, from, 'ADP', -0.07).
weight(word_with_next, from, 'ADV', -0.07).
weight(word_with_next, from, 'DET', -0.25).
weight(word_with_next, from, 'NOUN', -0.36).
weight(word_with_next, from, 'PRON', 0.09).
weight(word_with_next, from, 'PROPN', -0.14).
weight(word_with_next, from, 'VERB', -0.10).
weight(word_with_next, had, 'ADV', -0.11).
weight(word_with_next, had, 'AUX', 0.14).
weight(word_with_next, had, 'PART', 0.17).
weight(word_with_next, half, 'DET', 0.14).
weight(word_with_next, has, 'VERB', 0.07).
weight(word_with_next, have, 'AUX', -0.13).
weight(word_with_next, have, 'PART', 0.36).
weight(word_with_next, have, 'VERB', -0.23).
weight(word_with_next, having, 'VERB', 0.10).
weight(word_with_next, he, 'ADV', 0.10).
weight(word_with_next, he, 'AUX', -0.26).
weight(word_with_next, he, 'NOUN', 0.08).
weight(word_with_next, he, 'PRON', 0.20).
weight(word_with_next, he, 'VERB', -0.44).
weight(word_with_next, her, 'ADV', -0.08).
weight(word_with_next, her, 'AUX', 0.20).
weight(word_with_next, her, 'DET', -0.12).
weight(word_with_next, her, 'NOUN', -0.08).
weight(word_with_next, her, 'PRON', -0.08).
weight(word_with_next, her, 'SCONJ', 0.10).
weight(word_with_next, her, 'VERB', 0.15).
weight(word_with_next, herself, 'CCONJ', 0.08).
weight(word_with_next, herself, 'SCONJ', -0.16).
weight(word_with_next, him, 'DET', -0.19).
weight(word_with_next, him, 'PART', -0.10).
weight(word_with_next, him, 'PRON', -0.18).
weight(word_with_next, himself, 'ADP', -0.15).
weight(word_with_next, himself, 'CCONJ', -0.08).
weight(word_with_next, his, 'ADJ', -0.23).
weight(word_with_next, his, 'NOUN', -0.35).
weight(word_with_next, how, 'ADJ', 0.10).
weight(word_with_next, how, 'ADP', -0.15).
weight(word_with_next, how, 'ADV', 0.15).
weight(word_with_next, how, 'PART', -0.18).
weight(word_with_next, how, 'PRON', 0.32).
weight(word_with_next, i, 'ADV', 0.14).
weight(word_with_next, i, 'PART', -0.06).
weight(word_with_next, i, 'PRON', 0.19).
weight(word_with_next, i, 'VERB', 0.14).
weight(word_with_next, if, 'ADJ', -0.09).
weight(word_with_next, if, 'ADP', 0.13).
weight(word_with_next, if, 'DET', -0.21).
weight(word_with_next, if, 'PRON', -0.15).
weight(word_with_next, if, 'PROPN', 0.14).
weight(word_with_next, in, 'ADJ', -0.18).
weight(word_with_next, in, 'DET', -0.20).
weight(word_with_next, in, 'NOUN', 0.10).
weight(word_with_next, in, 'NUM', -0.07).
weight(word_with_next, in, 'PRON', -0.34).
weight(word_with_next, into, 'ADJ', -0.08).
weight(word_with_next, into, 'DET', -0.27).
weight(word_with_next, into, 'NOUN', -0.21).
weight(word_with_next, into, 'PRON', 0.42).
weight(word_with_next, is, 'ADJ', -0.12).
weight(word_with_next, is, 'ADV', 0.13).
weight(word_with_next, is, 'DET', -0.22).
weight(word_with_next, is, 'NOUN', 0.10).
weight(word_with_next, is, 'NUM', 0.17).
weight(word_with_next, is, 'PART', -0.19).
weight(word_with_next, is, 'PRON', 0.26).
weight(word_with_next, is, 'PROPN', -0.07).
weight(word_with_next, is, 'VERB', -0.09).
weight(word_with_next, it, 'ADP', -0.46).
weight(word_with_next, it, 'AUX', 0.15).
weight(word_with_next, it, 'CCONJ', -0.10).
weight(word_with_next, it, 'DET', -0.20).
weight(word_with_next, it, 'SCONJ', 0.21).
weight(word_with_next, it, 'VERB', -0.08).
weight(word_with_next, its, 'ADJ', -0.18).
weight(word_with_next, its, 'NOUN', -0.15).
weight(word_with_next, itself, 'VERB', 0.13).
weight(word_with_next, like, 'ADJ', -0.09).
weight(word_with_next, like, 'DET', 0.14).
weight(word_with_next, like, 'NOUN', 0.23).
weight(word_with_next, like, 'PRON', 0.09).
weight(word_with_next, like, 'PROPN', -0.16).
weight(word_with_next, may, 'AUX', -0.15).
weight(word_with_next, may, 'VERB', 0.28).
weight(word_with_next, me, 'ADJ', 0.16).
weight(word_with_next, me, 'ADP', -0.09).
weight(word_with_next, me, 'AUX', 0.10).
weight(word_with_next, me, 'CCONJ', 0.27).
weight(word_with_next, me, 'DET', -0.18).
weight(word_with_next, me, 'PART', 0.18).
weight(word_with_next, me, 'PROPN', 0.10).
weight(word_with_next, me, 'VERB', -0.26).
weight(word_with_next, might, 'AUX', 0.16).
weight(word_with_next, might, 'PART', -0.08).
weight(word_with_next, might, 'VERB', 0.21).
weight(word_with_next, must, 'AUX', 0.26).
weight(word_with_next, must, 'VERB', 0.44).
weight(word_with_next, my, 'NOUN', 0.26).
weight(word_with_next, my, 'PROPN', -0.07).
weight(word_with_next, myself, 'PRON', 0.09).
weight(word_with_next, near, 'PRON', 0.19).
weight(word_with_next, no, 'ADJ', 0.50).
weight(word_with_next, no, 'NOUN', 0.29).
weight(word_with_next, no, 'PRON', 0.11).
weight(word_with_next, none, 'ADP', 0.08).
weight(word_with_next, nor, 'AUX', 0.16).
weight(word_with_next, nor, 'NOUN', 0.18).
weight(word_with_next, nor, 'VERB', 0.10).
weight(word_with_next, not, 'ADP', 0.17).
weight(word_with_next, not, 'ADV', 0.19).
weight(word_with_next, not, 'AUX', 0.20).
weight(word_with_next, not, 'NOUN', 0.10).
weight(word_with_next, not, 'PART', 0.07).
weight(word_with_next, nothing, 'ADP', 0.08).
weight(word_with_next, nothing, 'ADV', -0.09).
weight(word_with_next, nothing, 'AUX', 0.08).
weight(word_with_next, nothing, 'PART', 0.07).
weight(word_with_next, of, 'ADJ', 0.11).
weight(word_with_next, of, 'NOUN', -0.17).
weight(word_with_next, of, 'NUM', -0.08).
weight(word_with_next, of, 'PRON', -0.41).
weight(word_with_next, of, 'PROPN', -0.31).
weight(word_with_next, of, 'VERB', -0.21).
weight(word_with_next, off, 'ADP', -0.12).
weight(word_with_next, off, 'ADV', 0.07).
weight(word_with_next, off, 'CCONJ', 0.10).
weight(word_with_next, off, 'DET', 0.33).
weight(word_with_next, on, 'ADP', 0.28).
weight(word_with_next, on, 'CCONJ', 0.24).
weight(word_with_next, on, 'DET', -0.33).
weight(word_with_next, on, 'NOUN', 0.25).
weight(word_with_next, on, 'PRON', -0.09).
weight(word_with_next, on, 'PROPN', 0.08).
weight(word_with_next, on, 'VERB', -0.16).
weight(word_with_next, one, 'AUX', 0.22).
weight(word_with_next, or, 'ADJ', -0.31).
weight(word_with_next, or, 'ADV', 0.19).
weight(word_with_next, or, 'DET', 0.32).
weight(word_with_next, or, 'NUM', -0.13).
weight(word_with_next, or, 'PROPN', 0.10).
weight(word_with_next, or, 'VERB', 0.07).
weight(word_with_next, our, 'NOUN', 0.29).
weight(word_with_next, our, 'VERB', -0.10).
weight(word_with_next, out, 'ADJ', 0.20).
weight(word_with_next, out, 'ADP', 0.43).
weight(word_with_next, out, 'ADV', -0.17).
weight(word_with_next, over, 'DET', 0.15).
weight(word_with_next, over, 'PRON', 0.10).
weight(word_with_next, round, 'DET', 0.12).
weight(word_with_next, shall, 'ADV', -0.13).
weight(word_with_next, shall, 'PRON', 0.11).
weight(word_with_next, shall, 'VERB', -0.20).
weight(word_with_next, she, 'ADV', 0.06).
weight(word_with_next, she, 'AUX', 0.23).
weight(word_with_next, she, 'PRON', 0.16).
weight(word_with_next, she, 'VERB', -0.14).
weight(word_with_next, should, 'AUX', 0.12).
weight(word_with_next, should, 'VERB', -0.33).
weight(word_with_next, since, 'PRON', -0.10).
weight(word_with_next, some, 'ADJ', 0.15).
weight(word_with_next, some, 'ADP', -0.09).
weight(word_with_next, some, 'NOUN', 0.30).
weight(word_with_next, something, 'ADP', -0.07).
weight(word_with_next, something, 'PART', 0.09).
weight(word_with_next, than, 'ADP', -0.17).
weight(word_with_next, than, 'ADV', -0.07).
weight(word_with_next, than, 'DET', -0.13).
weight(word_with_next, than, 'NOUN', -0.11).
weight(word_with_next, than, 'PRON', -0.33).
weight(word_with_next, that, 'ADJ', -0.11).
weight(word_with_next, that, 'ADP', -0.16).
weight(word_with_next, that, 'AUX', -0.15).
weight(word_with_next, that, 'DET', -0.36).
weight(word_with_next, that, 'NOUN', 0.47).
weight(word_with_next, that, 'PRON', -0.47).
weight(word_with_next, that, 'PROPN', -0.08).
weight(word_with_next, that, 'SCONJ', 0.09).
weight(word_with_next, the, 'ADJ', -0.60).
weight(word_with_next, the, 'ADV', -0.26).
weight(word_with_next, the, 'NOUN', -0.72).
weight(word_with_next, the, 'NUM', -0.09).
weight(word_with_next, the, 'PROPN', -0.31).
weight(word_with_next, the, 'VERB', -0.30).
weight(word_with_next, their, 'ADJ', -0.19).
weight(word_with_next, their, 'NOUN', -0.39).
weight(word_with_next, them, 'CCONJ', -0.33).
weight(word_with_next, them, 'DET', -0.10).
weight(word_with_next, them, 'PART', 0.12).
weight(word_with_next, them, 'PRON', -0.13).
weight(word_with_next, them, 'SCONJ', 0.25).
weight(word_with_next, themselves, 'ADP', -0.18).
weight(word_with_next, there, 'ADV', -0.11).
weight(word_with_next, there, 'AUX', -0.47).
weight(word_with_next, there, 'DET', 0.08).
weight(word_with_next, there, 'PRON', 0.18).
weight(word_with_next, these, 'ADJ', -0.07).
weight(word_with_next, these, 'AUX', 0.09).
weight(word_with_next, these, 'NOUN', -0.18).
weight(word_with_next, these, 'NUM', -0.06).
weight(word_with_next, they, 'ADV', -0.13).
weight(word_with_next, they, 'AUX', -0.06).
weight(word_with_next, they, 'PART', -0.13).
weight(word_with_next, this, 'ADJ', -0.39).
weight(word_with_next, this, 'ADP', 0.13).
weight(word_with_next, this, 'ADV', -0.07).
weight(word_with_next, this, 'AUX', 0.20).
weight(word_with_next, this, 'CCONJ', -0.07).
weight(word_with_next, this, 'NOUN', -0.10).
weight(word_with_next, this, 'PRON', 0.17).
weight(word_with_next, those, 'ADJ', 0.20).
weight(word_with_next, those, 'NOUN', -0.14).
weight(word_with_next, though, 'PRON', 0.15).
weight(word_with_next, through, 'DET', -0.37).
weight(word_with_next, through, 'PRON', -0.07).
weight(word_with_next, thy, 'NOUN', 0.16).
weight(word_with_next, to, 'AUX', -0.47).
weight(word_with_next, to, 'CCONJ', 0.37).
weight(word_with_next, to, 'DET', -0.21).
weight(word_with_next, to, 'PROPN', -0.21).
weight(word_with_next, to, 'VERB', -0.34).
weight(word_with_next, toward, 'PRON', 0.10).
weight(word_with_next, under, 'ADJ', -0.08).
weight(word_with_next, under, 'PRON', 0.11).
weight(word_with_next, until, 'PRON', -0.08).
weight(word_with_next, up, 'ADP', -0.27).
weight(word_with_next, up, 'ADV', 0.18).
weight(word_with_next, up, 'DET', -0.23).
weight(word_with_next, up, 'PRON', -0.10).
weight(word_with_next, upon, 'DET', 0.31).
weight(word_with_next, upon, 'PRON', 0.17).
weight(word_with_next, us, 'AUX', 0.14).
weight(word_with_next, us, 'DET', 0.12).
weight(word_with_next, us, 'PART', 0.13).
weight(word_with_next, us, 'SCONJ', -0.08).
weight(word_with_next, was, 'ADJ', -0.08).
weight(word_with_next, was, 'ADP', -0.36).
weight(word_with_next, was, 'ADV', -0.07).
weight(word_with_next, was, 'CCONJ', 0.14).
weight(word_with_next, was, 'DET', -0.06).
weight(word_with_next, was, 'NOUN', 0.14).
weight(word_with_next, was, 'NUM', 0.22).
weight(word_with_next, was, 'PART', 0.27).
weight(word_with_next, was, 'PRON', -0.15).
weight(word_with_next, was, 'PROPN', -0.19).
weight(word_with_next, was, 'SCONJ', 0.09).
weight(word_with_next, was, 'VERB', -0.27).
weight(word_with_next, we, 'ADV', 0.11).
weight(word_with_next, we, 'AUX', -0.21).
weight(word_with_next, we, 'VERB', -0.35).
weight(word_with_next, were, 'ADV', -0.23).
weight(word_with_next, were, 'CCONJ', -0.08).
weight(word_with_next, were, 'DET', 0.10).
weight(word_with_next, were, 'NOUN', -0.13).
weight(word_with_next, were, 'PART', -0.11).
weight(word_with_next, were, 'PRON', 0.13).
weight(word_with_next, what, 'ADJ', 0.09).
weight(word_with_next, what, 'ADP', -0.20).
weight(word_with_next, what, 'ADV', 0.11).
weight(word_with_next, what, 'DET', 0.15).
weight(word_with_next, what, 'NOUN', 0.32).
weight(word_with_next, what, 'PRON', -0.78).
weight(word_with_next, what, 'PROPN', 0.11).
weight(word_with_next, when, 'ADV', -0.10).
weight(word_with_next, when, 'AUX', 0.27).
weight(word_with_next, when, 'DET', -0.25).
weight(word_with_next, when, 'NOUN', -0.12).
weight(word_with_next, when, 'PRON', -0.34).
weight(word_with_next, when, 'PROPN', 0.17).
weight(word_with_next, where, 'AUX', 0.20).
weight(word_with_next, where, 'DET', -0.23).
weight(word_with_next, where, 'PRON', -0.41).
weight(word_with_next, where, 'PROPN', -0.08).
weight(word_with_next, whether, 'PRON', 0.11).
weight(word_with_next, which, 'ADP', 0.20).
weight(word_with_next, which, 'ADV', 0.11).
weight(word_with_next, which, 'NOUN', -0.12).
weight(word_with_next, which, 'PRON', -0.23).
weight(word_with_next, while, 'NOUN', -0.25).
weight(word_with_next, while, 'PROPN', -0.11).
weight(word_with_next, who, 'ADV', 0.12).
weight(word_with_next, who, 'AUX', -0.39).
weight(word_with_next, who, 'VERB', -0.21).
weight(word_with_next, whom, 'PRON', 0.20).
weight(word_with_next, whose, 'ADJ', 0.09).
weight(word_with_next, whose, 'NOUN', 0.15).
weight(word_with_next, whose, 'VERB', -0.07).
weight(word_with_next, why, 'AUX', 0.10).
weight(word_with_next, why, 'PART', -0.08).
weight(word_with_next, why, 'PRON', 0.10).
weight(word_with_next, why, 'PROPN', 0.13).
weight(word_with_next, will, 'AUX', -0.12).
weight(word_with_next, will, 'VERB', -0.24).
weight(word_with_next, with, 'ADJ', -0.12).
weight(word_with_next, with, 'DET', -0.30).
weight(word_with_next, with, 'NOUN', -0.43).
weight(word_with_next, with, 'NUM', -0.06).
weight(word_with_next, with, 'PRON', 0.06).
weight(word_with_next, with, 'PROPN', -0.14).
weight(word_with_next, with, 'VERB', -0.11).
weight(word_with_next, within, 'DET', -0.17).
weight(word_with_next, within, 'PRON', -0.13).
weight(word_with_next, without, 'NOUN', 0.26).
weight(word_with_next, without, 'VERB', 0.23).
weight(word_with_next, would, 'ADV', -0.21).
weight(word_with_next, would, 'AUX', -0.21).
weight(word_with_next, would, 'PRON', -0.19).
weight(word_with_next, would, 'VERB', -0.24).
weight(word_with_next, yet, 'DET', -0.14).
weight(word_with_next, yet, 'PRON', 0.17).
weight(word_with_next, you, 'AUX', -0.45).
weight(word_with_next, you, 'CCONJ', 0.06).
weight(word_with_next, you, 'DET', 0.16).
weight(word_with_next, you, 'PRON', 0.12).
weight(word_with_next, you, 'PROPN', -0.14).
weight(word_with_next, you, 'SCONJ', -0.09).
weight(word_with_next, you, 'VERB', -0.23).
weight(word_with_next, your, 'ADJ', 0.07).
weight(word_with_next, your, 'NOUN', -0.21).
