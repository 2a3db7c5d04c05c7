:- encoding(utf8).
:- module(genie_en_accents_weights, [weight/3, weight/4]).

/** <module> The weights for accents

Written by `python -m tools.fit.natural FIT en accents`.
Fitted to four fifths of the Helsinki Prosody Corpus (Talman et al. 2019).
A weight is in log odds.
*/

weight(accentability, 'ain\'t', -0.19).
weight(accentability, 'brother\'s', -0.30).
weight(accentability, 'can\'t', 0.68).
weight(accentability, 'don\'t', 0.30).
weight(accentability, 'emperor\'s', -0.37).
weight(accentability, 'friend\'s', 0.11).
weight(accentability, 'god\'s', -0.15).
weight(accentability, 'haven\'t', 0.18).
weight(accentability, 'he\'d', 0.14).
weight(accentability, 'he\'s', 0.09).
weight(accentability, 'hepzibah\'s', -0.36).
weight(accentability, 'i\'d', 0.27).
weight(accentability, 'i\'ll', 0.24).
weight(accentability, 'i\'m', 0.22).
weight(accentability, 'i\'ve', 0.26).
weight(accentability, 'it\'s', -0.32).
weight(accentability, 'man\'s', -0.23).
weight(accentability, 'merchant\'s', -0.19).
weight(accentability, 'mother\'s', -0.29).
weight(accentability, 'n\'t', -0.35).
weight(accentability, 'she\'s', -0.15).
weight(accentability, 'shouldn\'t', 0.20).
weight(accentability, 'that\'s', 0.09).
weight(accentability, 'there\'s', -0.28).
weight(accentability, 'they\'re', -0.33).
weight(accentability, 'we\'ll', 0.15).
weight(accentability, 'we\'ve', -0.18).
weight(accentability, 'won\'t', 0.36).
weight(accentability, 'wouldn\'t', -0.21).
weight(accentability, 'you\'d', -0.21).
weight(accentability, 'you\'ll', 0.18).
weight(accentability, 'you\'re', -0.44).
weight(accentability, 'you\'ve', -0.32).
weight(accentability, a, -1.56).
weight(accentability, able, -0.14).
weight(accentability, about, -0.14).
weight(accentability, accepted, 0.09).
weight(accentability, aching, 0.09).
weight(accentability, across, 0.21).
weight(accentability, act, 0.09).
weight(accentability, action, 0.09).
weight(accentability, added, -0.64).
weight(accentability, advanced, -0.09).
weight(accentability, affairs, -0.20).
weight(accentability, afraid, 0.13).
weight(accentability, after, 0.47).
weight(accentability, afterward, 0.09).
weight(accentability, again, -0.75).
weight(accentability, ago, -0.53).
weight(accentability, agreed, -0.33).
weight(accentability, ah, 0.31).
weight(accentability, ahead, 0.10).
weight(accentability, air, 0.20).
weight(accentability, all, 1.18).
weight(accentability, allowed, -0.16).
weight(accentability, almost, 0.21).
weight(accentability, alone, -0.16).
weight(accentability, along, -0.14).
weight(accentability, already, -0.14).
weight(accentability, also, 0.21).
weight(accentability, although, 0.11).
weight(accentability, altogether, 0.10).
weight(accentability, am, -0.09).
weight(accentability, americans, -0.08).
weight(accentability, among, -0.37).
weight(accentability, an, -0.79).
weight(accentability, ancient, -0.13).
weight(accentability, and, -1.10).
weight(accentability, anguish, -0.20).
weight(accentability, animals, -0.10).
weight(accentability, ann, -0.30).
weight(accentability, announced, -0.30).
weight(accentability, another, 0.05).
weight(accentability, answer, -0.17).
weight(accentability, answered, -0.09).
weight(accentability, anxious, 0.08).
weight(accentability, any, 0.54).
weight(accentability, anything, -0.13).
weight(accentability, anywhere, -0.24).
weight(accentability, apart, 0.10).
weight(accentability, appeared, -0.37).
weight(accentability, apple, -0.12).
weight(accentability, approached, 0.10).
weight(accentability, approaching, -0.21).
weight(accentability, are, -0.17).
weight(accentability, arm, 0.11).
weight(accentability, army, -0.46).
weight(accentability, around, 0.21).
weight(accentability, arranged, -0.08).
weight(accentability, art, 0.17).
weight(accentability, as, -0.16).
weight(accentability, ashes, -0.28).
weight(accentability, ask, 0.16).
weight(accentability, asked, -0.62).
weight(accentability, asleep, 0.16).
weight(accentability, aspect, 0.13).
weight(accentability, assistance, -0.09).
weight(accentability, at, -0.77).
weight(accentability, ate, 0.13).
weight(accentability, attention, -0.12).
weight(accentability, audience, -0.18).
weight(accentability, avenue, -0.18).
weight(accentability, b, -0.37).
weight(accentability, back, 0.42).
weight(accentability, bad, 0.21).
weight(accentability, badly, 0.12).
weight(accentability, balbi, 0.11).
weight(accentability, balls, -0.24).
weight(accentability, bare, 0.11).
weight(accentability, bartley, -0.16).
weight(accentability, battle, -0.44).
weight(accentability, battlefield, -0.11).
weight(accentability, bear, -0.11).
weight(accentability, beast, -0.28).
weight(accentability, beatrice, -0.08).
weight(accentability, beauty, -0.19).
weight(accentability, become, -0.32).
weight(accentability, bed, -0.10).
weight(accentability, beds, -0.18).
weight(accentability, been, -0.26).
weight(accentability, before, -0.14).
weight(accentability, began, -0.63).
weight(accentability, begin, -0.23).
weight(accentability, begins, -0.17).
weight(accentability, behind, 0.19).
weight(accentability, being, -0.16).
weight(accentability, believe, -0.32).
weight(accentability, below, 0.30).
weight(accentability, beneath, -0.52).
weight(accentability, bennydeck, 0.18).
weight(accentability, bent, 0.13).
weight(accentability, beside, 0.24).
weight(accentability, besides, 0.23).
weight(accentability, best, 0.13).
weight(accentability, better, -0.15).
weight(accentability, between, -0.33).
weight(accentability, beyond, 0.30).
weight(accentability, birds, -0.32).
weight(accentability, bit, -0.09).
weight(accentability, bitterly, -0.08).
weight(accentability, blessed, 0.11).
weight(accentability, blood, 0.19).
weight(accentability, blue, 0.18).
weight(accentability, boat, 0.21).
weight(accentability, body, 0.16).
weight(accentability, boiling, -0.09).
weight(accentability, bold, 0.14).
weight(accentability, bones, 0.11).
weight(accentability, book, 0.25).
weight(accentability, boots, -0.30).
weight(accentability, border, -0.11).
weight(accentability, borne, 0.09).
weight(accentability, both, 0.64).
weight(accentability, bottle, -0.13).
weight(accentability, bottom, -0.12).
weight(accentability, bough, 0.09).
weight(accentability, bought, -0.09).
weight(accentability, bowed, 0.12).
weight(accentability, box, -0.35).
weight(accentability, boys, 0.09).
weight(accentability, branch, -0.20).
weight(accentability, branches, -0.15).
weight(accentability, brandy, -0.28).
weight(accentability, brave, 0.12).
weight(accentability, bread, -0.55).
weight(accentability, break, -0.14).
weight(accentability, breakfast, -0.12).
weight(accentability, breast, -0.09).
weight(accentability, breathed, 0.14).
weight(accentability, breathing, 0.11).
weight(accentability, bridge, -0.11).
weight(accentability, brigade, -0.09).
weight(accentability, bright, 0.22).
weight(accentability, bring, -0.13).
weight(accentability, bringing, -0.17).
weight(accentability, broad, 0.14).
weight(accentability, broke, -0.15).
weight(accentability, brother, 0.09).
weight(accentability, bud, -0.27).
weight(accentability, build, -0.15).
weight(accentability, buildings, 0.11).
weight(accentability, burgess, -0.12).
weight(accentability, busy, 0.19).
weight(accentability, but, -0.71).
weight(accentability, by, 0.52).
weight(accentability, bye, 0.19).
weight(accentability, cake, 0.13).
weight(accentability, call, 0.30).
weight(accentability, called, 0.25).
weight(accentability, calling, 0.10).
weight(accentability, came, -0.17).
weight(accentability, camp, 0.17).
weight(accentability, can, -0.31).
weight(accentability, cannot, 0.58).
weight(accentability, cap, 0.18).
weight(accentability, captain, 0.15).
weight(accentability, car, 0.18).
weight(accentability, care, 0.12).
weight(accentability, careful, 0.12).
weight(accentability, carefully, 0.13).
weight(accentability, carrie, 0.11).
weight(accentability, carried, 0.28).
weight(accentability, carry, 0.15).
weight(accentability, carrying, 0.08).
weight(accentability, case, 0.42).
weight(accentability, castle, 0.23).
weight(accentability, cat, 0.28).
weight(accentability, catherine, 0.29).
weight(accentability, caught, 0.18).
weight(accentability, cause, 0.08).
weight(accentability, cease, 0.09).
weight(accentability, center, 0.15).
weight(accentability, certainly, 0.15).
weight(accentability, chamber, 0.13).
weight(accentability, channel, 0.09).
weight(accentability, chaos, 0.09).
weight(accentability, chaplain, -0.19).
weight(accentability, chapter, -0.60).
weight(accentability, character, 0.13).
weight(accentability, charge, 0.16).
weight(accentability, chest, 0.09).
weight(accentability, chief, 0.10).
weight(accentability, child, 0.25).
weight(accentability, chosen, 0.13).
weight(accentability, christ, -0.15).
weight(accentability, christie, -0.11).
weight(accentability, church, 0.09).
weight(accentability, circle, 0.17).
weight(accentability, city, -0.18).
weight(accentability, clean, 0.18).
weight(accentability, clear, 0.12).
weight(accentability, cloak, -0.09).
weight(accentability, close, 0.10).
weight(accentability, closely, 0.09).
weight(accentability, cloth, -0.10).
weight(accentability, clothes, 0.10).
weight(accentability, cloud, 0.09).
weight(accentability, club, 0.13).
weight(accentability, coal, 0.10).
weight(accentability, coat, 0.11).
weight(accentability, coffee, 0.10).
weight(accentability, cold, 0.21).
weight(accentability, color, -0.24).
weight(accentability, colored, -0.13).
weight(accentability, come, -0.61).
weight(accentability, comfort, 0.11).
weight(accentability, comfortable, -0.21).
weight(accentability, coming, -0.27).
weight(accentability, command, 0.10).
weight(accentability, commanded, -0.10).
weight(accentability, common, -0.10).
weight(accentability, compared, -0.11).
weight(accentability, complete, -0.18).
weight(accentability, conceal, -0.09).
weight(accentability, concerned, -0.25).
weight(accentability, conditions, -0.18).
weight(accentability, confusion, -0.09).
weight(accentability, conscious, 0.14).
weight(accentability, consideration, -0.09).
weight(accentability, considered, -0.09).
weight(accentability, contain, 0.10).
weight(accentability, contained, 0.14).
weight(accentability, continue, -0.09).
weight(accentability, continued, 0.18).
weight(accentability, cook, 0.10).
weight(accentability, cool, -0.12).
weight(accentability, corner, -0.12).
weight(accentability, could, -0.82).
weight(accentability, countries, -0.12).
weight(accentability, country, -0.12).
weight(accentability, courage, 0.09).
weight(accentability, course, 0.25).
weight(accentability, court, 0.11).
weight(accentability, cousin, 0.09).
weight(accentability, cover, 0.09).
weight(accentability, creature, 0.14).
weight(accentability, cried, -0.69).
weight(accentability, crime, 0.13).
weight(accentability, cross, 0.20).
weight(accentability, crossing, 0.11).
weight(accentability, cruelly, 0.09).
weight(accentability, crumbs, -0.14).
weight(accentability, cut, 0.27).
weight(accentability, cutting, 0.10).
weight(accentability, dancing, -0.09).
weight(accentability, dangerous, -0.14).
weight(accentability, dare, 0.21).
weight(accentability, daring, -0.16).
weight(accentability, dark, 0.31).
weight(accentability, darkness, 0.09).
weight(accentability, daughter, 0.37).
weight(accentability, daughters, -0.11).
weight(accentability, david, -0.12).
weight(accentability, day, -0.19).
weight(accentability, daylight, 0.08).
weight(accentability, days, -0.21).
weight(accentability, dead, 0.44).
weight(accentability, deal, 0.15).
weight(accentability, dear, -0.09).
weight(accentability, death, 0.26).
weight(accentability, deep, 0.18).
weight(accentability, delicate, -0.12).
weight(accentability, delightful, -0.18).
weight(accentability, demanded, -0.09).
weight(accentability, departure, -0.11).
weight(accentability, depths, 0.10).
weight(accentability, deserve, 0.09).
weight(accentability, desirable, -0.10).
weight(accentability, desire, 0.10).
weight(accentability, desk, 0.09).
weight(accentability, desolate, 0.08).
weight(accentability, destiny, 0.10).
weight(accentability, devil, 0.09).
weight(accentability, difference, -0.20).
weight(accentability, different, -0.23).
weight(accentability, difficult, -0.17).
weight(accentability, difficulty, -0.26).
weight(accentability, dignity, -0.22).
weight(accentability, dim, 0.09).
weight(accentability, dinner, 0.10).
weight(accentability, directed, -0.17).
weight(accentability, direction, -0.39).
weight(accentability, discovered, -0.11).
weight(accentability, dishes, 0.09).
weight(accentability, displayed, -0.10).
weight(accentability, distress, -0.09).
weight(accentability, divided, -0.15).
weight(accentability, does, 0.17).
weight(accentability, dog, 0.12).
weight(accentability, don, 0.09).
weight(accentability, door, 0.32).
weight(accentability, doors, -0.20).
weight(accentability, doubt, 0.24).
weight(accentability, doubtless, -0.10).
weight(accentability, down, 0.29).
weight(accentability, dragon, -0.16).
weight(accentability, draw, 0.16).
weight(accentability, drawing, 0.12).
weight(accentability, drawn, -0.09).
weight(accentability, drew, -0.39).
weight(accentability, drink, 0.09).
weight(accentability, drop, 0.15).
weight(accentability, drove, -0.12).
weight(accentability, dry, -0.38).
weight(accentability, during, 0.17).
weight(accentability, duty, -0.26).
weight(accentability, dying, 0.20).
weight(accentability, each, 0.22).
weight(accentability, eager, -0.16).
weight(accentability, ear, 0.17).
weight(accentability, early, 0.09).
weight(accentability, ears, -0.09).
weight(accentability, easily, 0.12).
weight(accentability, eastern, -0.35).
weight(accentability, eat, -0.42).
weight(accentability, edge, 0.16).
weight(accentability, effort, 0.08).
weight(accentability, efforts, 0.10).
weight(accentability, egg, 0.12).
weight(accentability, eggs, -0.52).
weight(accentability, egyptian, -0.10).
weight(accentability, eight, 0.14).
weight(accentability, eighteen, -0.12).
weight(accentability, eighty, -0.24).
weight(accentability, elder, -0.26).
weight(accentability, eldest, -0.35).
weight(accentability, emotion, -0.17).
weight(accentability, empty, -0.52).
weight(accentability, end, -0.70).
weight(accentability, enemy, 0.17).
weight(accentability, engaged, -0.20).
weight(accentability, engineer, -0.22).
weight(accentability, enjoy, 0.10).
weight(accentability, enough, -0.80).
weight(accentability, enter, -0.13).
weight(accentability, entered, -0.34).
weight(accentability, entrance, -0.18).
weight(accentability, equal, -0.18).
weight(accentability, escape, 0.11).
weight(accentability, especially, -0.10).
weight(accentability, established, -0.36).
weight(accentability, eternal, -0.21).
weight(accentability, even, 0.21).
weight(accentability, evening, -0.69).
weight(accentability, events, -0.08).
weight(accentability, every, 0.39).
weight(accentability, everybody, 0.17).
weight(accentability, exactly, 0.13).
weight(accentability, excellent, -0.17).
weight(accentability, except, 0.38).
weight(accentability, exception, -0.11).
weight(accentability, exclaimed, -0.11).
weight(accentability, excuse, 0.09).
weight(accentability, existence, -0.11).
weight(accentability, expect, 0.10).
weight(accentability, experience, -0.11).
weight(accentability, extremely, -0.08).
weight(accentability, face, 0.15).
weight(accentability, faces, 0.26).
weight(accentability, fairly, 0.08).
weight(accentability, fairy, 0.14).
weight(accentability, faith, 0.15).
weight(accentability, fall, 0.25).
weight(accentability, falling, 0.21).
weight(accentability, false, 0.13).
weight(accentability, famous, 0.09).
weight(accentability, far, 0.61).
weight(accentability, fashioned, 0.11).
weight(accentability, fast, 0.25).
weight(accentability, father, 0.15).
weight(accentability, fathers, 0.08).
weight(accentability, favor, -0.08).
weight(accentability, fear, 0.25).
weight(accentability, feet, -0.11).
weight(accentability, fell, -0.48).
weight(accentability, fellows, 0.12).
weight(accentability, felt, 0.25).
weight(accentability, ferdinand, 0.09).
weight(accentability, ferns, 0.10).
weight(accentability, few, -0.50).
weight(accentability, field, 0.16).
weight(accentability, fifty, -0.12).
weight(accentability, fight, 0.09).
weight(accentability, fighting, -0.10).
weight(accentability, figure, -0.28).
weight(accentability, filled, 0.09).
weight(accentability, final, 0.08).
weight(accentability, finally, 0.10).
weight(accentability, find, 0.37).
weight(accentability, fine, 0.26).
weight(accentability, finger, 0.13).
weight(accentability, fingers, 0.10).
weight(accentability, fire, 0.11).
weight(accentability, firing, 0.19).
weight(accentability, firm, 0.15).
weight(accentability, first, 0.71).
weight(accentability, fit, 0.25).
weight(accentability, five, 0.53).
weight(accentability, fixed, 0.11).
weight(accentability, flag, 0.09).
weight(accentability, flames, 0.10).
weight(accentability, flank, 0.11).
weight(accentability, flat, 0.09).
weight(accentability, fled, 0.08).
weight(accentability, flesh, -0.13).
weight(accentability, flew, 0.12).
weight(accentability, floor, 0.08).
weight(accentability, flour, -0.27).
weight(accentability, flowers, -0.25).
weight(accentability, flung, 0.09).
weight(accentability, flying, -0.10).
weight(accentability, follow, 0.27).
weight(accentability, followed, 0.15).
weight(accentability, following, 0.09).
weight(accentability, food, 0.15).
weight(accentability, foot, -0.11).
weight(accentability, for, -1.02).
weight(accentability, foreman, -0.15).
weight(accentability, forests, 0.11).
weight(accentability, forget, 0.10).
weight(accentability, form, 0.20).
weight(accentability, formed, 0.13).
weight(accentability, forth, 0.18).
weight(accentability, forward, 0.24).
weight(accentability, found, 0.21).
weight(accentability, four, 0.17).
weight(accentability, free, 0.09).
weight(accentability, freedom, 0.10).
weight(accentability, freely, 0.10).
weight(accentability, french, -0.20).
weight(accentability, frere, 0.14).
weight(accentability, friend, 0.09).
weight(accentability, fro, -0.18).
weight(accentability, from, -0.95).
weight(accentability, front, -0.24).
weight(accentability, fuchs, -0.20).
weight(accentability, fully, 0.09).
weight(accentability, further, 0.12).
weight(accentability, gables, 0.15).
weight(accentability, game, -0.45).
weight(accentability, gasped, -0.10).
weight(accentability, gave, 0.11).
weight(accentability, general, -0.32).
weight(accentability, generally, -0.27).
weight(accentability, gentle, -0.11).
weight(accentability, gentlemen, -0.26).
weight(accentability, gently, -0.31).
weight(accentability, get, -0.62).
weight(accentability, gets, -0.20).
weight(accentability, getting, -0.69).
weight(accentability, gift, 0.12).
weight(accentability, girl, 0.18).
weight(accentability, girls, 0.26).
weight(accentability, give, -0.70).
weight(accentability, gives, -0.22).
weight(accentability, giving, -0.11).
weight(accentability, glad, 0.20).
weight(accentability, glance, 0.13).
weight(accentability, glorious, 0.11).
weight(accentability, go, 0.12).
weight(accentability, god, 0.28).
weight(accentability, goes, 0.19).
weight(accentability, going, -0.33).
weight(accentability, gone, 0.15).
weight(accentability, good, -0.63).
weight(accentability, grand, 0.13).
weight(accentability, grass, -0.08).
weight(accentability, gravel, 0.10).
weight(accentability, graveyard, 0.08).
weight(accentability, gray, -0.40).
weight(accentability, great, 0.22).
weight(accentability, greatest, 0.09).
weight(accentability, greek, -0.30).
weight(accentability, green, -0.42).
weight(accentability, grew, -0.57).
weight(accentability, griffin, 0.07).
weight(accentability, ground, -0.11).
weight(accentability, growing, -0.09).
weight(accentability, grown, 0.12).
weight(accentability, guard, -0.21).
weight(accentability, guess, 0.10).
weight(accentability, gush, 0.09).
weight(accentability, had, -0.49).
weight(accentability, hair, 0.21).
weight(accentability, haired, -0.15).
weight(accentability, half, 0.43).
weight(accentability, hands, 0.09).
weight(accentability, hanging, 0.16).
weight(accentability, hansel, 0.27).
weight(accentability, happen, -0.10).
weight(accentability, happiness, 0.11).
weight(accentability, happy, -0.22).
weight(accentability, hard, 0.23).
weight(accentability, hardly, 0.22).
weight(accentability, harm, -0.20).
weight(accentability, has, -0.16).
weight(accentability, hath, -0.21).
weight(accentability, have, -0.89).
weight(accentability, having, 0.33).
weight(accentability, he, -0.16).
weight(accentability, head, 0.12).
weight(accentability, heads, -0.08).
weight(accentability, heard, -0.22).
weight(accentability, heart, -0.16).
weight(accentability, hearts, 0.14).
weight(accentability, heat, -0.12).
weight(accentability, heaven, -0.17).
weight(accentability, heavy, 0.22).
weight(accentability, height, 0.09).
weight(accentability, held, 0.22).
weight(accentability, helena, 0.12).
weight(accentability, hens, -0.27).
weight(accentability, her, 0.16).
weight(accentability, here, -0.35).
weight(accentability, hers, 0.10).
weight(accentability, herself, -0.12).
weight(accentability, hidden, -0.19).
weight(accentability, high, 0.10).
weight(accentability, highest, 0.09).
weight(accentability, him, -0.43).
weight(accentability, himself, -0.25).
weight(accentability, his, -0.13).
weight(accentability, history, -0.12).
weight(accentability, holding, -0.13).
weight(accentability, hole, -0.20).
weight(accentability, holy, 0.17).
weight(accentability, honey, -0.29).
weight(accentability, hook, 0.08).
weight(accentability, hope, 0.21).
weight(accentability, horrible, 0.11).
weight(accentability, horror, 0.10).
weight(accentability, horse, 0.16).
weight(accentability, horses, 0.10).
weight(accentability, hospital, 0.09).
weight(accentability, hot, 0.33).
weight(accentability, hotel, 0.09).
weight(accentability, hour, 0.29).
weight(accentability, hours, 0.17).
weight(accentability, house, -0.41).
weight(accentability, houses, 0.09).
weight(accentability, how, 0.60).
weight(accentability, however, -0.40).
weight(accentability, huge, 0.13).
weight(accentability, human, -0.47).
weight(accentability, humble, 0.09).
weight(accentability, hundred, -0.37).
weight(accentability, hung, 0.22).
weight(accentability, hungry, -0.11).
weight(accentability, hurry, 0.14).
weight(accentability, hurt, 0.13).
weight(accentability, husband, -0.11).
weight(accentability, hut, 0.20).
weight(accentability, hypatia, 0.09).
weight(accentability, i, 0.46).
weight(accentability, ice, -0.13).
weight(accentability, idea, 0.12).
weight(accentability, if, -0.15).
weight(accentability, impulse, -0.29).
weight(accentability, in, -0.68).
weight(accentability, indeed, -0.31).
weight(accentability, individual, -0.23).
weight(accentability, influence, -0.28).
weight(accentability, ingredients, -0.59).
weight(accentability, injured, -0.14).
weight(accentability, inn, -0.22).
weight(accentability, inquiries, -0.09).
weight(accentability, inside, 0.26).
weight(accentability, instance, -0.28).
weight(accentability, instant, 0.10).
weight(accentability, intended, -0.10).
weight(accentability, interest, -0.23).
weight(accentability, interested, -0.11).
weight(accentability, interests, -0.16).
weight(accentability, interrupted, -0.09).
weight(accentability, into, -0.15).
weight(accentability, irish, -0.10).
weight(accentability, it, -0.54).
weight(accentability, its, -0.31).
weight(accentability, itself, 0.24).
weight(accentability, jake, 0.15).
weight(accentability, jealousies, -0.09).
weight(accentability, jean, -0.17).
weight(accentability, john, 0.30).
weight(accentability, journey, -0.18).
weight(accentability, joy, 0.16).
weight(accentability, judge, 0.09).
weight(accentability, judgment, -0.16).
weight(accentability, justice, 0.09).
weight(accentability, kaliko, -0.21).
weight(accentability, keen, -0.18).
weight(accentability, keep, -0.36).
weight(accentability, keeper, -0.10).
weight(accentability, keeping, -0.16).
weight(accentability, kept, 0.16).
weight(accentability, killed, 0.21).
weight(accentability, kind, 0.12).
weight(accentability, king, -0.19).
weight(accentability, knew, -0.52).
weight(accentability, knocked, -0.15).
weight(accentability, know, -0.40).
weight(accentability, known, -0.24).
weight(accentability, labour, 0.09).
weight(accentability, ladies, -0.18).
weight(accentability, lady, -0.32).
weight(accentability, laid, -0.20).
weight(accentability, lamp, -0.10).
weight(accentability, lamps, 0.10).
weight(accentability, landscape, -0.28).
weight(accentability, larger, 0.11).
weight(accentability, larvae, 0.08).
weight(accentability, last, 0.25).
weight(accentability, late, -0.11).
weight(accentability, later, 0.35).
weight(accentability, laughed, -0.22).
weight(accentability, lava, 0.17).
weight(accentability, laws, 0.13).
weight(accentability, lay, -0.44).
weight(accentability, leading, -0.32).
weight(accentability, leagues, 0.15).
weight(accentability, leap, 0.09).
weight(accentability, least, -0.12).
weight(accentability, leave, -0.32).
weight(accentability, leaves, -0.36).
weight(accentability, led, -0.20).
weight(accentability, lee, -0.10).
weight(accentability, left, -0.27).
weight(accentability, leg, 0.17).
weight(accentability, length, -0.52).
weight(accentability, less, -0.08).
weight(accentability, let, -0.49).
weight(accentability, letter, -0.40).
weight(accentability, letty, -0.19).
weight(accentability, level, -0.20).
weight(accentability, liberty, -0.08).
weight(accentability, lie, -0.24).
weight(accentability, lies, 0.16).
weight(accentability, life, 0.23).
weight(accentability, lifted, -0.17).
weight(accentability, light, 0.17).
weight(accentability, like, -0.09).
weight(accentability, liked, 0.17).
weight(accentability, likely, 0.18).
weight(accentability, likeness, -0.08).
weight(accentability, likes, 0.12).
weight(accentability, line, -0.25).
weight(accentability, lip, -0.27).
weight(accentability, lips, -0.52).
weight(accentability, listen, 0.09).
weight(accentability, listened, -0.15).
weight(accentability, listening, -0.20).
weight(accentability, literary, -0.24).
weight(accentability, literature, -0.11).
weight(accentability, little, -1.60).
weight(accentability, lived, -0.10).
weight(accentability, lively, 0.13).
weight(accentability, living, -0.16).
weight(accentability, lofty, 0.11).
weight(accentability, london, -0.25).
weight(accentability, longer, 0.27).
weight(accentability, look, -0.53).
weight(accentability, looked, -0.32).
weight(accentability, looking, -0.78).
weight(accentability, looks, -0.16).
weight(accentability, lord, 0.12).
weight(accentability, lost, 0.22).
weight(accentability, lot, 0.16).
weight(accentability, lower, 0.08).
weight(accentability, luck, -0.16).
weight(accentability, lucky, -0.09).
weight(accentability, luggage, 0.12).
weight(accentability, mad, 0.24).
weight(accentability, magistrate, -0.08).
weight(accentability, main, -0.14).
weight(accentability, mainhall, 0.08).
weight(accentability, major, -0.29).
weight(accentability, make, -0.43).
weight(accentability, makes, 0.18).
weight(accentability, making, -0.21).
weight(accentability, man, -0.35).
weight(accentability, managed, -0.13).
weight(accentability, manifest, 0.11).
weight(accentability, mankind, 0.10).
weight(accentability, manner, -0.40).
weight(accentability, many, -0.54).
weight(accentability, marble, -0.12).
weight(accentability, marched, -0.16).
weight(accentability, marry, 0.11).
weight(accentability, mary, -0.15).
weight(accentability, matter, -0.23).
weight(accentability, matters, -0.20).
weight(accentability, may, 0.26).
weight(accentability, me, 0.23).
weight(accentability, meal, -0.29).
weight(accentability, mean, -0.36).
weight(accentability, meaning, 0.10).
weight(accentability, means, -0.09).
weight(accentability, meant, -0.17).
weight(accentability, meat, -0.18).
weight(accentability, meekin, -0.13).
weight(accentability, meet, -0.43).
weight(accentability, meeting, -0.08).
weight(accentability, memory, -0.15).
weight(accentability, men, -0.23).
weight(accentability, mental, -0.34).
weight(accentability, mention, -0.34).
weight(accentability, merchant, -0.21).
weight(accentability, mercy, -0.14).
weight(accentability, middle, -0.31).
weight(accentability, might, 0.51).
weight(accentability, mighty, 0.16).
weight(accentability, milk, -0.15).
weight(accentability, mind, 0.21).
weight(accentability, mine, 0.56).
weight(accentability, minutes, -0.50).
weight(accentability, miss, -0.42).
weight(accentability, missus, 0.10).
weight(accentability, mistake, -0.08).
weight(accentability, mister, -0.36).
weight(accentability, mix, 0.19).
weight(accentability, mom, 0.08).
weight(accentability, moment, -0.34).
weight(accentability, money, -0.73).
weight(accentability, months, 0.29).
weight(accentability, mood, 0.12).
weight(accentability, moonlight, 0.14).
weight(accentability, more, -0.38).
weight(accentability, morning, -0.51).
weight(accentability, mother, -0.39).
weight(accentability, mothers, -0.11).
weight(accentability, mount, -0.10).
weight(accentability, mountain, -0.26).
weight(accentability, mouth, 0.15).
weight(accentability, much, -0.57).
weight(accentability, mule, -0.15).
weight(accentability, murmured, -0.13).
weight(accentability, must, 0.89).
weight(accentability, my, 0.49).
weight(accentability, myself, 0.19).
weight(accentability, naked, 0.08).
weight(accentability, names, -0.16).
weight(accentability, nations, -0.11).
weight(accentability, native, -0.16).
weight(accentability, naturally, 0.09).
weight(accentability, nature, 0.28).
weight(accentability, near, 0.15).
weight(accentability, neck, -0.20).
weight(accentability, ned, 0.18).
weight(accentability, need, -0.22).
weight(accentability, needed, -0.22).
weight(accentability, neither, 0.23).
weight(accentability, nest, -0.25).
weight(accentability, new, -0.35).
weight(accentability, next, 0.15).
weight(accentability, nicely, 0.10).
weight(accentability, night, -0.46).
weight(accentability, no, 0.61).
weight(accentability, none, 0.14).
weight(accentability, nor, 0.48).
weight(accentability, north, -0.09).
weight(accentability, not, 0.92).
weight(accentability, note, -0.18).
weight(accentability, nothing, 0.22).
weight(accentability, noticed, -0.13).
weight(accentability, number, -0.14).
weight(accentability, numerous, 0.09).
weight(accentability, object, -0.17).
weight(accentability, occurred, 0.10).
weight(accentability, odd, 0.12).
weight(accentability, of, -1.15).
weight(accentability, off, 0.28).
weight(accentability, offered, 0.15).
weight(accentability, office, -0.11).
weight(accentability, officer, -0.13).
weight(accentability, officers, 0.10).
weight(accentability, often, -0.08).
weight(accentability, oh, 0.32).
weight(accentability, oil, -0.17).
weight(accentability, on, 0.13).
weight(accentability, one, -0.82).
weight(accentability, ones, -0.24).
weight(accentability, only, -0.09).
weight(accentability, open, -0.34).
weight(accentability, opened, -0.14).
weight(accentability, opening, 0.15).
weight(accentability, opposite, -0.13).
weight(accentability, or, 0.54).
weight(accentability, orchard, 0.11).
weight(accentability, other, -1.04).
weight(accentability, others, -0.17).
weight(accentability, otto, 0.12).
weight(accentability, our, 0.20).
weight(accentability, ourselves, 0.26).
weight(accentability, out, 0.11).
weight(accentability, outside, -0.09).
weight(accentability, oven, -0.39).
weight(accentability, over, 0.15).
weight(accentability, overcome, 0.11).
weight(accentability, own, -0.21).
weight(accentability, pages, 0.09).
weight(accentability, pain, 0.19).
weight(accentability, painful, 0.09).
weight(accentability, painted, 0.08).
weight(accentability, palace, 0.13).
weight(accentability, paper, 0.13).
weight(accentability, parents, 0.11).
weight(accentability, park, 0.12).
weight(accentability, parlor, 0.11).
weight(accentability, part, -0.43).
weight(accentability, parts, -0.15).
weight(accentability, party, -0.12).
weight(accentability, pass, -0.18).
weight(accentability, passage, 0.09).
weight(accentability, passed, 0.13).
weight(accentability, past, 0.50).
weight(accentability, paused, 0.08).
weight(accentability, pay, 0.14).
weight(accentability, paying, 0.10).
weight(accentability, peace, -0.16).
weight(accentability, people, -0.17).
weight(accentability, perceived, 0.11).
weight(accentability, perfect, 0.13).
weight(accentability, perhaps, 0.23).
weight(accentability, person, 0.09).
weight(accentability, persons, 0.19).
weight(accentability, phoebe, -0.12).
weight(accentability, physical, 0.13).
weight(accentability, picture, -0.14).
weight(accentability, piece, -0.35).
weight(accentability, pigeon, -0.14).
weight(accentability, pine, -0.08).
weight(accentability, pink, -0.09).
weight(accentability, pipe, 0.10).
weight(accentability, pit, 0.11).
weight(accentability, pity, 0.16).
weight(accentability, placed, 0.19).
weight(accentability, plainly, 0.09).
weight(accentability, plains, 0.12).
weight(accentability, plan, 0.12).
weight(accentability, plant, -0.13).
weight(accentability, platform, 0.08).
weight(accentability, play, 0.17).
weight(accentability, played, -0.26).
weight(accentability, pleasant, -0.23).
weight(accentability, please, -0.11).
weight(accentability, pleasure, -0.10).
weight(accentability, pocket, 0.14).
weight(accentability, point, -0.23).
weight(accentability, pointed, 0.16).
weight(accentability, points, 0.14).
weight(accentability, poison, 0.09).
weight(accentability, pond, 0.15).
weight(accentability, pong, 0.10).
weight(accentability, pony, 0.11).
weight(accentability, poor, 0.21).
weight(accentability, pop, 0.27).
weight(accentability, portion, 0.10).
weight(accentability, possesses, 0.09).
weight(accentability, possession, -0.10).
weight(accentability, possible, 0.15).
weight(accentability, post, 0.10).
weight(accentability, pot, 0.09).
weight(accentability, pounded, 0.08).
weight(accentability, pounds, 0.13).
weight(accentability, pour, 0.10).
weight(accentability, poured, 0.11).
weight(accentability, power, 0.23).
weight(accentability, powerful, 0.09).
weight(accentability, pray, 0.09).
weight(accentability, prayer, 0.14).
weight(accentability, prayers, -0.18).
weight(accentability, preceding, -0.20).
weight(accentability, precious, 0.09).
weight(accentability, preparation, -0.11).
weight(accentability, present, -0.22).
weight(accentability, presently, 0.10).
weight(accentability, presents, -0.14).
weight(accentability, pressed, 0.08).
weight(accentability, pretty, -0.12).
weight(accentability, pride, -0.14).
weight(accentability, princess, -0.18).
weight(accentability, probably, 0.13).
weight(accentability, profession, -0.12).
weight(accentability, professor, 0.14).
weight(accentability, promise, 0.16).
weight(accentability, proper, 0.15).
weight(accentability, proved, 0.12).
weight(accentability, public, -0.28).
weight(accentability, pure, 0.13).
weight(accentability, pushed, 0.15).
weight(accentability, put, -0.54).
weight(accentability, puzzled, 0.12).
weight(accentability, pyncheon, -0.18).
weight(accentability, quarter, 0.09).
weight(accentability, queen, -0.28).
weight(accentability, quenelles, -0.22).
weight(accentability, question, 0.16).
weight(accentability, questions, 0.14).
weight(accentability, quickly, 0.19).
weight(accentability, quietly, 0.12).
weight(accentability, quilter, -0.26).
weight(accentability, quite, 0.52).
weight(accentability, race, 0.17).
weight(accentability, ran, -0.18).
weight(accentability, range, -0.08).
weight(accentability, rather, 0.13).
weight(accentability, reached, -0.22).
weight(accentability, read, -0.09).
weight(accentability, reader, -0.13).
weight(accentability, reading, -0.15).
weight(accentability, ready, -0.32).
weight(accentability, real, 0.14).
weight(accentability, reason, -0.14).
weight(accentability, rebel, -0.26).
weight(accentability, received, 0.11).
weight(accentability, red, 0.17).
weight(accentability, regiment, -0.41).
weight(accentability, region, -0.32).
weight(accentability, religious, -0.10).
weight(accentability, remain, -0.13).
weight(accentability, remained, -0.30).
weight(accentability, remarked, -0.66).
weight(accentability, remember, 0.15).
weight(accentability, remembered, 0.08).
weight(accentability, rent, 0.14).
weight(accentability, repeated, -0.30).
weight(accentability, replied, -0.47).
weight(accentability, required, -0.27).
weight(accentability, rescue, 0.10).
weight(accentability, rest, -0.12).
weight(accentability, result, 0.08).
weight(accentability, return, 0.10).
weight(accentability, returned, -0.35).
weight(accentability, reverence, -0.21).
weight(accentability, rich, -0.18).
weight(accentability, richly, -0.19).
weight(accentability, rid, -0.28).
weight(accentability, ride, 0.14).
weight(accentability, right, 0.11).
weight(accentability, rise, 0.11).
weight(accentability, river, -0.51).
weight(accentability, roared, -0.24).
weight(accentability, rocks, 0.11).
weight(accentability, room, -0.71).
weight(accentability, rooms, -0.13).
weight(accentability, roque, -0.10).
weight(accentability, rough, 0.11).
weight(accentability, round, 0.26).
weight(accentability, run, 0.15).
weight(accentability, rushed, -0.08).
weight(accentability, sacrifice, 0.09).
weight(accentability, sad, 0.17).
weight(accentability, saddle, -0.16).
weight(accentability, safe, 0.22).
weight(accentability, sage, 0.17).
weight(accentability, said, -0.60).
weight(accentability, saint, -0.13).
weight(accentability, sake, 0.10).
weight(accentability, same, 0.49).
weight(accentability, sat, 0.55).
weight(accentability, savage, 0.13).
weight(accentability, save, 0.13).
weight(accentability, saw, 0.77).
weight(accentability, saxon, -0.09).
weight(accentability, say, 0.32).
weight(accentability, says, -0.13).
weight(accentability, scarcely, 0.21).
weight(accentability, scene, -0.11).
weight(accentability, seat, -0.27).
weight(accentability, see, -0.44).
weight(accentability, seed, 0.14).
weight(accentability, seeking, 0.11).
weight(accentability, seemed, -0.09).
weight(accentability, self, 0.29).
weight(accentability, sense, 0.11).
weight(accentability, sent, -0.16).
weight(accentability, servant, 0.09).
weight(accentability, servants, 0.08).
weight(accentability, serve, 0.09).
weight(accentability, set, -0.12).
weight(accentability, seven, 0.20).
weight(accentability, seventeen, 0.10).
weight(accentability, several, -0.23).
weight(accentability, shadow, 0.11).
weight(accentability, shadows, 0.10).
weight(accentability, shaggy, -0.22).
weight(accentability, shall, -0.22).
weight(accentability, sharp, 0.15).
weight(accentability, she, 0.24).
weight(accentability, shell, 0.09).
weight(accentability, shimerda, -0.15).
weight(accentability, shirt, 0.11).
weight(accentability, short, -0.09).
weight(accentability, should, -0.52).
weight(accentability, shoulder, 0.11).
weight(accentability, shoulders, -0.40).
weight(accentability, shouted, -0.09).
weight(accentability, show, 0.28).
weight(accentability, showed, 0.16).
weight(accentability, shown, 0.09).
weight(accentability, side, 0.30).
weight(accentability, sides, 0.24).
weight(accentability, sight, 0.25).
weight(accentability, sign, 0.14).
weight(accentability, silence, 0.27).
weight(accentability, silent, 0.21).
weight(accentability, silly, 0.13).
weight(accentability, silver, 0.18).
weight(accentability, simple, -0.11).
weight(accentability, singer, 0.38).
weight(accentability, singing, 0.15).
weight(accentability, single, -0.10).
weight(accentability, sister, -0.17).
weight(accentability, sisters, -0.12).
weight(accentability, sitting, 0.09).
weight(accentability, six, 0.11).
weight(accentability, size, 0.16).
weight(accentability, skirmish, 0.10).
weight(accentability, sky, 0.19).
weight(accentability, sleeping, 0.11).
weight(accentability, sleeve, -0.13).
weight(accentability, slept, 0.11).
weight(accentability, slight, 0.11).
weight(accentability, slightest, 0.12).
weight(accentability, slow, 0.09).
weight(accentability, slowly, 0.18).
weight(accentability, small, 0.18).
weight(accentability, smiled, 0.14).
weight(accentability, snapped, 0.11).
weight(accentability, so, 0.78).
weight(accentability, soda, 0.08).
weight(accentability, soft, 0.10).
weight(accentability, soil, 0.12).
weight(accentability, soldiers, 0.10).
weight(accentability, someone, -0.18).
weight(accentability, something, 0.12).
weight(accentability, sometimes, 0.22).
weight(accentability, song, 0.22).
weight(accentability, soon, 0.20).
weight(accentability, sore, 0.11).
weight(accentability, sorrow, 0.11).
weight(accentability, sorry, 0.14).
weight(accentability, sort, -0.34).
weight(accentability, soul, 0.43).
weight(accentability, sound, 0.24).
weight(accentability, sounded, 0.14).
weight(accentability, spake, 0.14).
weight(accentability, speak, -0.14).
weight(accentability, speech, 0.08).
weight(accentability, spirit, 0.32).
weight(accentability, spiritual, 0.14).
weight(accentability, spite, 0.13).
weight(accentability, spoke, 0.26).
weight(accentability, spot, 0.19).
weight(accentability, sprang, 0.10).
weight(accentability, spread, -0.13).
weight(accentability, spring, 0.24).
weight(accentability, springs, -0.23).
weight(accentability, square, 0.13).
weight(accentability, staff, 0.09).
weight(accentability, stage, 0.14).
weight(accentability, stand, 0.23).
weight(accentability, standing, 0.26).
weight(accentability, start, -0.24).
weight(accentability, state, -0.17).
weight(accentability, stated, 0.09).
weight(accentability, states, 0.16).
weight(accentability, stay, 0.31).
weight(accentability, steady, 0.08).
weight(accentability, steps, 0.12).
weight(accentability, still, 0.21).
weight(accentability, stir, -0.12).
weight(accentability, stole, 0.11).
weight(accentability, stones, 0.23).
weight(accentability, stood, 0.30).
weight(accentability, stop, 0.25).
weight(accentability, stopped, 0.21).
weight(accentability, stove, 0.08).
weight(accentability, street, -0.26).
weight(accentability, stretched, 0.10).
weight(accentability, strong, 0.11).
weight(accentability, struck, -0.20).
weight(accentability, struggle, 0.15).
weight(accentability, such, -0.29).
weight(accentability, sudden, -0.16).
weight(accentability, suddenly, 0.10).
weight(accentability, suffered, 0.11).
weight(accentability, suggested, -0.32).
weight(accentability, summer, -0.13).
weight(accentability, sunday, -0.13).
weight(accentability, sunshine, -0.10).
weight(accentability, suppose, 0.14).
weight(accentability, sure, -0.39).
weight(accentability, surely, 0.10).
weight(accentability, swift, -0.31).
weight(accentability, sword, 0.16).
weight(accentability, sydney, 0.14).
weight(accentability, t, -0.18).
weight(accentability, tad, 0.58).
weight(accentability, take, -0.09).
weight(accentability, taken, 0.34).
weight(accentability, taking, 0.31).
weight(accentability, talk, 0.27).
weight(accentability, talking, 0.16).
weight(accentability, tall, 0.16).
weight(accentability, tap, 0.12).
weight(accentability, task, 0.10).
weight(accentability, teach, -0.21).
weight(accentability, tears, 0.22).
weight(accentability, teaspoonful, 0.09).
weight(accentability, tell, -0.10).
weight(accentability, telling, 0.12).
weight(accentability, tender, 0.12).
weight(accentability, tennessee, -0.18).
weight(accentability, terms, 0.17).
weight(accentability, terribly, 0.12).
weight(accentability, test, 0.13).
weight(accentability, than, -0.94).
weight(accentability, thank, 0.18).
weight(accentability, that, -0.68).
weight(accentability, the, -2.31).
weight(accentability, theatre, -0.43).
weight(accentability, thee, -0.53).
weight(accentability, their, -0.63).
weight(accentability, them, -0.65).
weight(accentability, themselves, 0.31).
weight(accentability, then, -0.72).
weight(accentability, there, -0.82).
weight(accentability, these, -0.34).
weight(accentability, they, -0.47).
weight(accentability, things, 0.30).
weight(accentability, think, -0.29).
weight(accentability, thinking, 0.09).
weight(accentability, this, -0.23).
weight(accentability, thomas, 0.12).
weight(accentability, thoroughly, 0.09).
weight(accentability, those, 0.18).
weight(accentability, thou, -0.21).
weight(accentability, though, -0.53).
weight(accentability, thoughts, -0.19).
weight(accentability, thousand, 0.38).
weight(accentability, through, -0.63).
weight(accentability, throw, 0.13).
weight(accentability, thus, -0.14).
weight(accentability, thy, 0.15).
weight(accentability, till, -0.12).
weight(accentability, time, 0.37).
weight(accentability, times, 0.22).
weight(accentability, tired, 0.12).
weight(accentability, to, -0.99).
weight(accentability, together, 0.09).
weight(accentability, told, 0.48).
weight(accentability, tom, -0.20).
weight(accentability, tone, 0.12).
weight(accentability, too, 0.51).
weight(accentability, took, 0.11).
weight(accentability, top, 0.29).
weight(accentability, torch, -0.18).
weight(accentability, torn, 0.20).
weight(accentability, touch, 0.08).
weight(accentability, tourmaline, -0.39).
weight(accentability, toward, 0.29).
weight(accentability, tower, 0.08).
weight(accentability, town, -0.28).
weight(accentability, tree, -0.29).
weight(accentability, trees, -0.17).
weight(accentability, trembled, 0.08).
weight(accentability, trevelyan, -0.17).
weight(accentability, tried, 0.19).
weight(accentability, trouble, 0.11).
weight(accentability, truly, 0.10).
weight(accentability, trust, 0.16).
weight(accentability, truth, -0.11).
weight(accentability, turned, 0.15).
weight(accentability, turning, 0.15).
weight(accentability, turtle, -0.22).
weight(accentability, twenty, -0.18).
weight(accentability, twice, 0.08).
weight(accentability, two, 0.35).
weight(accentability, under, -0.09).
weight(accentability, understood, -0.19).
weight(accentability, union, -0.28).
weight(accentability, until, -0.09).
weight(accentability, unto, -0.91).
weight(accentability, up, -0.22).
weight(accentability, upon, 0.47).
weight(accentability, ursus, 0.23).
weight(accentability, use, -0.11).
weight(accentability, using, -0.28).
weight(accentability, usual, -0.21).
weight(accentability, uttered, -0.19).
weight(accentability, v, -0.18).
weight(accentability, valjean, 0.11).
weight(accentability, vast, 0.08).
weight(accentability, very, 0.21).
weight(accentability, villefort, -0.11).
weight(accentability, vinegar, 0.09).
weight(accentability, vision, -0.20).
weight(accentability, visit, 0.13).
weight(accentability, voice, 0.41).
weight(accentability, voices, -0.20).
weight(accentability, voyage, 0.09).
weight(accentability, wait, 0.18).
weight(accentability, waited, 0.16).
weight(accentability, walked, 0.18).
weight(accentability, wall, 0.25).
weight(accentability, walls, 0.11).
weight(accentability, walter, 0.17).
weight(accentability, wandering, -0.42).
weight(accentability, want, -0.45).
weight(accentability, wanted, 0.34).
weight(accentability, war, -0.18).
weight(accentability, was, -0.18).
weight(accentability, wasted, -0.08).
weight(accentability, watch, 0.10).
weight(accentability, watched, -0.09).
weight(accentability, watching, 0.09).
weight(accentability, watchman, -0.08).
weight(accentability, water, -0.36).
weight(accentability, way, -0.37).
weight(accentability, we, -0.25).
weight(accentability, weak, 0.16).
weight(accentability, wear, -0.11).
weight(accentability, wedding, -0.31).
weight(accentability, weeping, -0.11).
weight(accentability, went, -0.98).
weight(accentability, were, -0.65).
weight(accentability, west, 0.19).
weight(accentability, wet, 0.18).
weight(accentability, whatever, 0.19).
weight(accentability, when, -0.90).
weight(accentability, where, -0.71).
weight(accentability, whether, 0.09).
weight(accentability, which, -0.31).
weight(accentability, while, -0.40).
weight(accentability, who, -0.19).
weight(accentability, whole, 0.27).
weight(accentability, wholly, 0.12).
weight(accentability, whom, 0.32).
weight(accentability, whose, 0.13).
weight(accentability, why, 0.72).
weight(accentability, wide, 0.22).
weight(accentability, wife, 0.17).
weight(accentability, wild, 0.30).
weight(accentability, wilderness, -0.10).
weight(accentability, will, -0.69).
weight(accentability, willing, -0.31).
weight(accentability, wilson, 0.10).
weight(accentability, wine, -0.23).
weight(accentability, wings, 0.10).
weight(accentability, winter, -0.35).
weight(accentability, wisdom, 0.13).
weight(accentability, wise, 0.23).
weight(accentability, with, -1.53).
weight(accentability, within, -0.30).
weight(accentability, without, 0.50).
weight(accentability, woman, -0.54).
weight(accentability, wonder, 0.11).
weight(accentability, wondered, 0.15).
weight(accentability, wonderful, -0.16).
weight(accentability, wondering, -0.18).
weight(accentability, words, 0.34).
weight(accentability, work, -0.11).
weight(accentability, worked, 0.10).
weight(accentability, world, -0.18).
weight(accentability, worse, -0.11).
weight(accentability, worst, 0.09).
weight(accentability, would, -0.94).
weight(accentability, wounded, -0.15).
weight(accentability, wrangler, -0.21).
weight(accentability, wretched, -0.08).
weight(accentability, write, -0.10).
weight(accentability, written, -0.41).
weight(accentability, wrote, -0.23).
weight(accentability, wrought, -0.16).
weight(accentability, yankees, -0.25).
weight(accentability, yard, -0.18).
weight(accentability, yards, -0.23).
weight(accentability, yellow, -0.12).
weight(accentability, yes, 0.18).
weight(accentability, you, -0.46).
weight(accentability, young, -0.98).
weight(accentability, your, -0.30).
weight(accentability, yours, 0.14).
weight(accentability, yourselves, -0.22).
weight(grammar, additive_particle, 0.43).
weight(grammar, after_contrast, -0.22).
weight(grammar, after_focus_particle, 0.16).
weight(grammar, comment_clause, -0.55).
weight(grammar, compound, -0.18).
weight(grammar, content_word, 0.45).
weight(grammar, contrast, 0.37).
weight(grammar, emphatic_reflexive, -0.19).
weight(grammar, final_address, -0.23).
weight(grammar, final_comment, -0.36).
weight(grammar, final_particle, 0.07).
weight(grammar, final_verb, 0.45).
weight(grammar, function_word, -0.41).
weight(grammar, gerund_compound, -0.46).
weight(grammar, given, 0.04).
weight(grammar, helping_verb, -0.81).
weight(grammar, particle_after_object, 0.08).
weight(grammar, presenting_adverb, 0.26).
weight(grammar, pronoun_as_predicate, 0.11).
weight(grammar, questioned_object, 0.14).
weight(grammar, repeated, 0.19).
weight(grammar, reporting_clause, -0.33).
weight(grammar, result_after_object, 0.17).
weight(grammar, short_relative_clause, 0.14).
weight(grammar, stranded_preposition, -0.36).
weight(grammar, strong_quantifier, 0.42).
weight(grammar, verb_after_accented_object, 0.17).
weight(grammar, verb_after_place, 0.34).
weight(grammar, verb_after_predicate, 0.12).
weight(grammar, verb_before_verb, 0.40).
weight(grammar, verb_second, 0.48).
weight(repetition, contrast, 0.37).
weight(repetition, repeated, -0.16).
weight(word_after, 'couldn\'t', -0.32).
weight(word_after, 'didn\'t', -0.24).
weight(word_after, 'doesn\'t', -0.19).
weight(word_after, 'don\'t', -0.16).
weight(word_after, 'emperor\'s', 0.33).
weight(word_after, 'god\'s', -0.08).
weight(word_after, 'haven\'t', -0.21).
weight(word_after, 'hepzibah\'s', -0.19).
weight(word_after, 'i\'ll', -0.09).
weight(word_after, 'i\'m', 0.13).
weight(word_after, 'isn\'t', -0.18).
weight(word_after, 'it\'s', 0.18).
weight(word_after, 'man\'s', -0.11).
weight(word_after, 'mother\'s', -0.08).
weight(word_after, 'n\'t', 0.51).
weight(word_after, 'shouldn\'t', -0.08).
weight(word_after, 'that\'s', -0.12).
weight(word_after, 'wasn\'t', -0.21).
weight(word_after, 'we\'ve', 0.13).
weight(word_after, 'what\'s', -0.09).
weight(word_after, 'who\'s', -0.10).
weight(word_after, 'you\'re', -0.24).
weight(word_after, a, 0.31).
weight(word_after, able, 0.11).
weight(word_after, about, 0.08).
weight(word_after, above, -0.19).
weight(word_after, accepted, 0.27).
weight(word_after, according, 0.10).
weight(word_after, account, -0.18).
weight(word_after, accustomed, -0.11).
weight(word_after, action, 0.10).
weight(word_after, added, 0.44).
weight(word_after, address, 0.21).
weight(word_after, advanced, -0.10).
weight(word_after, advancing, -0.13).
weight(word_after, advantage, -0.17).
weight(word_after, affairs, 0.10).
weight(word_after, after, -0.14).
weight(word_after, afterwards, 0.13).
weight(word_after, again, 0.11).
weight(word_after, against, 0.13).
weight(word_after, age, -0.33).
weight(word_after, agreed, 0.22).
weight(word_after, ahead, 0.18).
weight(word_after, all, 0.13).
weight(word_after, allow, -0.18).
weight(word_after, allowed, -0.09).
weight(word_after, alone, -0.12).
weight(word_after, along, -0.36).
weight(word_after, already, -0.15).
weight(word_after, also, -0.12).
weight(word_after, altogether, -0.18).
weight(word_after, am, 0.11).
weight(word_after, among, 0.55).
weight(word_after, an, 0.34).
weight(word_after, ancient, 0.13).
weight(word_after, and, 0.29).
weight(word_after, angel, 0.11).
weight(word_after, anguish, 0.12).
weight(word_after, animal, 0.08).
weight(word_after, animals, 0.13).
weight(word_after, announced, 0.17).
weight(word_after, another, -0.08).
weight(word_after, answer, -0.14).
weight(word_after, answered, 0.25).
weight(word_after, anxiety, 0.32).
weight(word_after, anxious, -0.12).
weight(word_after, any, -0.12).
weight(word_after, anything, -0.26).
weight(word_after, appear, 0.08).
weight(word_after, appeared, 0.10).
weight(word_after, apple, 0.10).
weight(word_after, approach, 0.12).
weight(word_after, approached, 0.13).
weight(word_after, are, 0.73).
weight(word_after, arm, -0.13).
weight(word_after, arms, 0.27).
weight(word_after, arose, -0.09).
weight(word_after, around, -0.32).
weight(word_after, arranged, -0.19).
weight(word_after, arrived, -0.24).
weight(word_after, art, 0.18).
weight(word_after, as, 0.26).
weight(word_after, ashes, 0.13).
weight(word_after, aside, -0.13).
weight(word_after, ask, -0.20).
weight(word_after, asleep, -0.12).
weight(word_after, assault, -0.13).
weight(word_after, assure, 0.11).
weight(word_after, astonished, -0.22).
weight(word_after, astonishment, -0.10).
weight(word_after, at, 0.23).
weight(word_after, ate, 0.12).
weight(word_after, attack, -0.14).
weight(word_after, attempt, 0.17).
weight(word_after, attention, 0.11).
weight(word_after, aught, -0.09).
weight(word_after, authority, 0.27).
weight(word_after, awaited, -0.15).
weight(word_after, aware, -0.16).
weight(word_after, away, -0.44).
weight(word_after, awoke, -0.12).
weight(word_after, back, -0.48).
weight(word_after, baked, 0.22).
weight(word_after, band, 0.31).
weight(word_after, bank, -0.23).
weight(word_after, banks, -0.22).
weight(word_after, bartley, -0.14).
weight(word_after, battle, -0.12).
weight(word_after, be, 0.09).
weight(word_after, beard, -0.09).
weight(word_after, beaten, 0.18).
weight(word_after, beatrice, 0.10).
weight(word_after, beautifully, 0.16).
weight(word_after, because, 0.12).
weight(word_after, bed, 0.17).
weight(word_after, beds, 0.22).
weight(word_after, before, -0.09).
weight(word_after, began, -0.26).
weight(word_after, beggar, 0.08).
weight(word_after, begin, 0.10).
weight(word_after, beginning, 0.20).
weight(word_after, beheld, -0.11).
weight(word_after, behind, -0.14).
weight(word_after, being, -0.15).
weight(word_after, believe, -0.17).
weight(word_after, below, -0.11).
weight(word_after, beneath, 0.10).
weight(word_after, bennydeck, 0.14).
weight(word_after, bent, 0.08).
weight(word_after, beside, -0.18).
weight(word_after, besides, 0.13).
weight(word_after, best, 0.24).
weight(word_after, better, -0.15).
weight(word_after, big, 0.15).
weight(word_after, birds, -0.30).
weight(word_after, birth, 0.18).
weight(word_after, bit, 0.32).
weight(word_after, bitter, -0.11).
weight(word_after, bitterly, -0.11).
weight(word_after, blank, 0.10).
weight(word_after, blew, 0.13).
weight(word_after, blind, 0.11).
weight(word_after, board, 0.13).
weight(word_after, bodies, -0.14).
weight(word_after, body, -0.15).
weight(word_after, boil, 0.13).
weight(word_after, bold, 0.11).
weight(word_after, book, -0.22).
weight(word_after, boots, 0.09).
weight(word_after, both, -0.23).
weight(word_after, bottom, 0.10).
weight(word_after, bound, -0.11).
weight(word_after, bowed, 0.11).
weight(word_after, box, 0.18).
weight(word_after, boys, -0.14).
weight(word_after, bozzle, -0.12).
weight(word_after, brandy, 0.10).
weight(word_after, brave, 0.11).
weight(word_after, bread, 0.12).
weight(word_after, break, 0.23).
weight(word_after, breakfast, 0.16).
weight(word_after, breast, -0.08).
weight(word_after, breathed, 0.13).
weight(word_after, bring, -0.10).
weight(word_after, broke, 0.16).
weight(word_after, brought, 0.11).
weight(word_after, buildings, -0.15).
weight(word_after, burgess, -0.27).
weight(word_after, buried, 0.11).
weight(word_after, burning, -0.15).
weight(word_after, business, 0.10).
weight(word_after, but, 0.27).
weight(word_after, button, 0.14).
weight(word_after, by, 0.29).
weight(word_after, bye, -0.23).
weight(word_after, called, -0.47).
weight(word_after, calling, 0.10).
weight(word_after, can, -0.20).
weight(word_after, cannot, -0.14).
weight(word_after, car, -0.18).
weight(word_after, carefully, 0.16).
weight(word_after, carrie, -0.13).
weight(word_after, carried, -0.15).
weight(word_after, carry, -0.10).
weight(word_after, case, 0.21).
weight(word_after, cast, -0.17).
weight(word_after, cattle, -0.19).
weight(word_after, caused, 0.10).
weight(word_after, centuries, -0.19).
weight(word_after, certain, 0.17).
weight(word_after, chair, -0.19).
weight(word_after, chance, 0.15).
weight(word_after, change, 0.11).
weight(word_after, chaplain, -0.10).
weight(word_after, character, -0.09).
weight(word_after, charge, -0.26).
weight(word_after, charming, 0.09).
weight(word_after, chattanooga, -0.08).
weight(word_after, checked, -0.13).
weight(word_after, chest, 0.14).
weight(word_after, child, -0.38).
weight(word_after, choose, 0.35).
weight(word_after, christ, -0.09).
weight(word_after, christian, -0.32).
weight(word_after, christie, 0.20).
weight(word_after, chunky, 0.13).
weight(word_after, circumstances, -0.13).
weight(word_after, clean, 0.11).
weight(word_after, clear, -0.11).
weight(word_after, clearly, 0.13).
weight(word_after, clerk, 0.24).
weight(word_after, close, -0.12).
weight(word_after, closed, 0.22).
weight(word_after, closely, -0.14).
weight(word_after, cloth, 0.12).
weight(word_after, cloud, -0.12).
weight(word_after, coarse, -0.10).
weight(word_after, cold, 0.38).
weight(word_after, color, 0.13).
weight(word_after, colored, -0.10).
weight(word_after, colour, 0.12).
weight(word_after, come, -0.45).
weight(word_after, comfort, 0.13).
weight(word_after, command, 0.25).
weight(word_after, common, 0.15).
weight(word_after, company, 0.11).
weight(word_after, compartment, 0.17).
weight(word_after, compelled, 0.23).
weight(word_after, completely, -0.11).
weight(word_after, concluded, 0.13).
weight(word_after, conduct, -0.09).
weight(word_after, confusion, -0.13).
weight(word_after, consideration, 0.17).
weight(word_after, constantly, 0.15).
weight(word_after, contained, -0.21).
weight(word_after, continued, -0.11).
weight(word_after, corral, -0.22).
weight(word_after, cosette, 0.15).
weight(word_after, could, 0.21).
weight(word_after, council, -0.12).
weight(word_after, counted, -0.08).
weight(word_after, course, 0.31).
weight(word_after, cover, -0.08).
weight(word_after, creature, 0.11).
weight(word_after, cried, -0.15).
weight(word_after, criticism, 0.10).
weight(word_after, cross, -0.20).
weight(word_after, cruel, 0.11).
weight(word_after, crushed, -0.15).
weight(word_after, cry, 0.25).
weight(word_after, curious, -0.16).
weight(word_after, cut, -0.09).
weight(word_after, danger, -0.08).
weight(word_after, dangerous, 0.14).
weight(word_after, dare, -0.28).
weight(word_after, daring, 0.17).
weight(word_after, dark, -0.24).
weight(word_after, darkness, -0.10).
weight(word_after, daughter, -0.66).
weight(word_after, daughters, -0.11).
weight(word_after, dawes, -0.10).
weight(word_after, day, 0.12).
weight(word_after, daylight, -0.08).
weight(word_after, dear, -0.14).
weight(word_after, death, -0.22).
weight(word_after, decided, 0.18).
weight(word_after, deep, 0.13).
weight(word_after, delicate, -0.10).
weight(word_after, delightful, -0.09).
weight(word_after, democratic, -0.09).
weight(word_after, deny, 0.12).
weight(word_after, departure, -0.14).
weight(word_after, desirable, -0.09).
weight(word_after, desire, -0.16).
weight(word_after, desk, 0.18).
weight(word_after, did, 0.21).
weight(word_after, die, -0.16).
weight(word_after, different, -0.13).
weight(word_after, dinner, 0.18).
weight(word_after, directed, -0.19).
weight(word_after, direction, 0.10).
weight(word_after, discovered, -0.12).
weight(word_after, displayed, 0.17).
weight(word_after, distance, -0.09).
weight(word_after, divided, 0.17).
weight(word_after, do, 0.13).
weight(word_after, does, -0.10).
weight(word_after, done, 0.10).
weight(word_after, door, -0.22).
weight(word_after, doubt, -0.25).
weight(word_after, drain, 0.16).
weight(word_after, drank, 0.08).
weight(word_after, draw, 0.09).
weight(word_after, drawing, -0.09).
weight(word_after, dressed, -0.17).
weight(word_after, drew, 0.13).
weight(word_after, drove, -0.14).
weight(word_after, dry, 0.11).
weight(word_after, duck, 0.17).
weight(word_after, during, 0.13).
weight(word_after, dying, -0.14).
weight(word_after, each, 0.19).
weight(word_after, ear, 0.15).
weight(word_after, ears, 0.14).
weight(word_after, earth, -0.08).
weight(word_after, edge, 0.24).
weight(word_after, efforts, 0.20).
weight(word_after, eggs, 0.59).
weight(word_after, eighteen, -0.09).
weight(word_after, either, 0.09).
weight(word_after, element, -0.09).
weight(word_after, else, 0.20).
weight(word_after, embraced, -0.15).
weight(word_after, emotion, 0.13).
weight(word_after, empty, -0.15).
weight(word_after, end, 0.60).
weight(word_after, english, -0.12).
weight(word_after, enter, -0.11).
weight(word_after, entered, -0.10).
weight(word_after, enthusiasm, 0.14).
weight(word_after, escape, 0.20).
weight(word_after, europe, 0.14).
weight(word_after, even, -0.30).
weight(word_after, evening, 0.09).
weight(word_after, ever, 0.13).
weight(word_after, every, -0.11).
weight(word_after, everybody, -0.14).
weight(word_after, everything, -0.11).
weight(word_after, everywhere, 0.13).
weight(word_after, exactly, 0.12).
weight(word_after, example, 0.14).
weight(word_after, excellent, 0.11).
weight(word_after, exclaimed, -0.15).
weight(word_after, expected, -0.11).
weight(word_after, explanation, 0.22).
weight(word_after, extraordinary, 0.09).
weight(word_after, extremely, 0.10).
weight(word_after, eyes, 0.15).
weight(word_after, faber, 0.08).
weight(word_after, face, 0.27).
weight(word_after, faces, 0.11).
weight(word_after, fact, -0.23).
weight(word_after, failed, 0.22).
weight(word_after, fair, -0.09).
weight(word_after, fairly, -0.12).
weight(word_after, faith, 0.23).
weight(word_after, fall, 0.25).
weight(word_after, falling, -0.15).
weight(word_after, fame, 0.19).
weight(word_after, family, -0.18).
weight(word_after, far, -0.52).
weight(word_after, fashioned, -0.18).
weight(word_after, fast, -0.21).
weight(word_after, father, -0.11).
weight(word_after, fathers, -0.21).
weight(word_after, fault, 0.09).
weight(word_after, feast, 0.09).
weight(word_after, features, 0.11).
weight(word_after, feel, -0.11).
weight(word_after, feeling, 0.15).
weight(word_after, feelings, -0.12).
weight(word_after, fell, 0.11).
weight(word_after, felt, 0.69).
weight(word_after, few, 0.10).
weight(word_after, fifteen, 0.12).
weight(word_after, fifty, -0.14).
weight(word_after, figure, 0.15).
weight(word_after, filled, -0.10).
weight(word_after, final, 0.09).
weight(word_after, finally, 0.12).
weight(word_after, find, -0.13).
weight(word_after, finger, -0.18).
weight(word_after, fingers, -0.15).
weight(word_after, finished, 0.34).
weight(word_after, fire, 0.30).
weight(word_after, fired, -0.16).
weight(word_after, firing, 0.10).
weight(word_after, firm, -0.14).
weight(word_after, firmly, 0.09).
weight(word_after, fit, 0.15).
weight(word_after, five, -0.27).
weight(word_after, flank, -0.10).
weight(word_after, flesh, 0.13).
weight(word_after, floor, 0.08).
weight(word_after, follow, -0.09).
weight(word_after, followed, -0.09).
weight(word_after, following, -0.17).
weight(word_after, food, 0.17).
weight(word_after, fool, -0.18).
weight(word_after, foot, -0.25).
weight(word_after, for, 0.20).
weight(word_after, force, -0.26).
weight(word_after, forces, -0.18).
weight(word_after, forest, -0.09).
weight(word_after, forgive, -0.18).
weight(word_after, formed, -0.15).
weight(word_after, former, 0.10).
weight(word_after, forth, 0.08).
weight(word_after, fortune, -0.13).
weight(word_after, forty, 0.10).
weight(word_after, forward, 0.10).
weight(word_after, found, -0.13).
weight(word_after, freedom, -0.11).
weight(word_after, friend, 0.33).
weight(word_after, friends, -0.17).
weight(word_after, frightened, 0.09).
weight(word_after, from, 0.41).
weight(word_after, front, -0.13).
weight(word_after, full, 0.08).
weight(word_after, fully, -0.14).
weight(word_after, furnished, -0.12).
weight(word_after, further, 0.11).
weight(word_after, game, 0.13).
weight(word_after, garden, -0.26).
weight(word_after, gasped, -0.31).
weight(word_after, gave, -0.34).
weight(word_after, german, 0.09).
weight(word_after, get, -0.14).
weight(word_after, gets, -0.08).
weight(word_after, girl, -0.09).
weight(word_after, give, 0.35).
weight(word_after, given, -0.29).
weight(word_after, giving, 0.11).
weight(word_after, glad, 0.13).
weight(word_after, glass, -0.16).
weight(word_after, glenarvan, 0.10).
weight(word_after, go, 0.14).
weight(word_after, going, 0.12).
weight(word_after, got, -0.17).
weight(word_after, grace, 0.14).
weight(word_after, grand, -0.14).
weight(word_after, grant, -0.17).
weight(word_after, great, 0.21).
weight(word_after, greater, 0.29).
weight(word_after, greatly, 0.08).
weight(word_after, greek, -0.16).
weight(word_after, green, 0.21).
weight(word_after, grethel, -0.28).
weight(word_after, grew, 0.22).
weight(word_after, guard, 0.10).
weight(word_after, guilty, -0.10).
weight(word_after, gwynplaine, 0.12).
weight(word_after, habit, -0.11).
weight(word_after, had, 0.28).
weight(word_after, hair, 0.16).
weight(word_after, haired, -0.09).
weight(word_after, half, -0.09).
weight(word_after, hand, -0.29).
weight(word_after, hands, -0.14).
weight(word_after, hanging, 0.17).
weight(word_after, hansel, -0.47).
weight(word_after, happened, -0.14).
weight(word_after, hardly, -0.10).
weight(word_after, harry, -0.18).
weight(word_after, hat, 0.13).
weight(word_after, have, 0.12).
weight(word_after, having, 0.15).
weight(word_after, he, 0.14).
weight(word_after, heard, -0.43).
weight(word_after, hearts, 0.18).
weight(word_after, heat, 0.09).
weight(word_after, heaven, -0.18).
weight(word_after, heavy, -0.42).
weight(word_after, held, 0.09).
weight(word_after, helena, -0.18).
weight(word_after, help, -0.21).
weight(word_after, her, 0.35).
weight(word_after, here, 0.25).
weight(word_after, hers, -0.15).
weight(word_after, herself, 0.11).
weight(word_after, hidden, 0.10).
weight(word_after, high, -0.26).
weight(word_after, hilda, 0.10).
weight(word_after, hill, -0.10).
weight(word_after, him, 0.36).
weight(word_after, his, -0.13).
weight(word_after, history, -0.25).
weight(word_after, hold, -0.15).
weight(word_after, hole, 0.09).
weight(word_after, home, -0.34).
weight(word_after, hope, -0.13).
weight(word_after, horse, -0.25).
weight(word_after, horseback, -0.11).
weight(word_after, hot, -0.11).
weight(word_after, hotel, -0.10).
weight(word_after, hour, -0.13).
weight(word_after, house, -0.25).
weight(word_after, houses, -0.12).
weight(word_after, how, 0.15).
weight(word_after, however, 0.09).
weight(word_after, human, 0.10).
weight(word_after, hurry, -0.14).
weight(word_after, hut, -0.09).
weight(word_after, ice, -0.12).
weight(word_after, idea, 0.25).
weight(word_after, idiot, 0.08).
weight(word_after, if, 0.44).
weight(word_after, imaginary, -0.12).
weight(word_after, immediately, -0.11).
weight(word_after, impatiently, -0.17).
weight(word_after, in, 0.56).
weight(word_after, indeed, 0.42).
weight(word_after, indistinct, 0.09).
weight(word_after, inn, 0.14).
weight(word_after, innocent, 0.09).
weight(word_after, inquired, 0.11).
weight(word_after, intelligence, 0.19).
weight(word_after, intended, -0.16).
weight(word_after, intention, 0.11).
weight(word_after, interest, 0.09).
weight(word_after, interested, -0.13).
weight(word_after, interrupted, 0.10).
weight(word_after, iron, -0.11).
weight(word_after, is, 0.23).
weight(word_after, it, 0.48).
weight(word_after, italian, -0.09).
weight(word_after, its, 0.45).
weight(word_after, itself, 0.14).
weight(word_after, jake, -0.09).
weight(word_after, jam, -0.11).
weight(word_after, jealousies, 0.09).
weight(word_after, joined, -0.10).
weight(word_after, journey, 0.12).
weight(word_after, joy, -0.08).
weight(word_after, judgment, 0.19).
weight(word_after, just, 0.13).
weight(word_after, kaliko, -0.21).
weight(word_after, kept, -0.15).
weight(word_after, key, 0.14).
weight(word_after, killed, -0.17).
weight(word_after, kind, 0.09).
weight(word_after, king, -0.21).
weight(word_after, kingdom, -0.13).
weight(word_after, kirkland, -0.45).
weight(word_after, kitty, 0.09).
weight(word_after, knew, 0.52).
weight(word_after, known, -0.10).
weight(word_after, labour, -0.13).
weight(word_after, lad, -0.20).
weight(word_after, ladies, 0.26).
weight(word_after, lady, 0.15).
weight(word_after, lamps, -0.15).
weight(word_after, land, -0.23).
weight(word_after, large, -0.21).
weight(word_after, larger, -0.13).
weight(word_after, larvae, -0.19).
weight(word_after, laughed, -0.12).
weight(word_after, lay, -0.23).
weight(word_after, leagues, 0.10).
weight(word_after, least, -0.14).
weight(word_after, leaves, -0.23).
weight(word_after, leaving, 0.10).
weight(word_after, led, 0.12).
weight(word_after, lee, 0.24).
weight(word_after, left, -0.16).
weight(word_after, legs, -0.14).
weight(word_after, less, -0.18).
weight(word_after, lest, 0.12).
weight(word_after, let, 0.39).
weight(word_after, letter, -0.11).
weight(word_after, letty, -0.13).
weight(word_after, librivox, 0.13).
weight(word_after, lie, 0.20).
weight(word_after, life, -0.50).
weight(word_after, lighted, -0.11).
weight(word_after, lightning, 0.09).
weight(word_after, line, -0.08).
weight(word_after, lines, 0.10).
weight(word_after, lip, 0.24).
weight(word_after, lips, 0.14).
weight(word_after, listen, 0.20).
weight(word_after, listening, 0.12).
weight(word_after, literary, 0.13).
weight(word_after, little, 0.18).
weight(word_after, live, -0.37).
weight(word_after, living, 0.08).
weight(word_after, locked, 0.14).
weight(word_after, long, -0.19).
weight(word_after, longer, -0.23).
weight(word_after, look, -0.09).
weight(word_after, looked, -0.49).
weight(word_after, looks, 0.10).
weight(word_after, loose, 0.17).
weight(word_after, lose, -0.10).
weight(word_after, loss, 0.11).
weight(word_after, lost, -0.22).
weight(word_after, lot, 0.11).
weight(word_after, love, -0.11).
weight(word_after, loved, 0.12).
weight(word_after, lovely, 0.09).
weight(word_after, lower, 0.11).
weight(word_after, luck, 0.11).
weight(word_after, luggage, -0.25).
weight(word_after, macklewain, -0.25).
weight(word_after, made, -0.14).
weight(word_after, magistrate, -0.13).
weight(word_after, magpie, -0.77).
weight(word_after, main, 0.10).
weight(word_after, man, -0.34).
weight(word_after, manage, 0.21).
weight(word_after, manifest, 0.15).
weight(word_after, many, -0.30).
weight(word_after, marched, -0.19).
weight(word_after, married, 0.17).
weight(word_after, mary, 0.18).
weight(word_after, master, -0.21).
weight(word_after, matter, -0.19).
weight(word_after, matters, 0.11).
weight(word_after, me, 0.25).
weight(word_after, meal, 0.15).
weight(word_after, mean, 0.14).
weight(word_after, meaning, 0.14).
weight(word_after, meant, -0.20).
weight(word_after, meekin, -0.47).
weight(word_after, melancholy, -0.13).
weight(word_after, memory, -0.13).
weight(word_after, men, 0.16).
weight(word_after, mere, -0.09).
weight(word_after, met, -0.32).
weight(word_after, might, -0.31).
weight(word_after, mighty, 0.15).
weight(word_after, miles, -0.37).
weight(word_after, milk, -0.09).
weight(word_after, mind, -0.38).
weight(word_after, mingled, 0.13).
weight(word_after, minute, -0.10).
weight(word_after, minutes, -0.24).
weight(word_after, missus, 0.20).
weight(word_after, mistaken, -0.11).
weight(word_after, mister, 0.40).
weight(word_after, moments, -0.12).
weight(word_after, months, -0.16).
weight(word_after, moonlight, 0.12).
weight(word_after, morning, -0.21).
weight(word_after, morrow, -0.10).
weight(word_after, most, -0.20).
weight(word_after, mother, 0.10).
weight(word_after, mouth, -0.26).
weight(word_after, moved, 0.17).
weight(word_after, much, -0.54).
weight(word_after, music, -0.17).
weight(word_after, must, -0.16).
weight(word_after, myself, 0.11).
weight(word_after, mystery, -0.20).
weight(word_after, national, -0.10).
weight(word_after, nations, -0.16).
weight(word_after, native, -0.09).
weight(word_after, nature, -0.54).
weight(word_after, near, -0.21).
weight(word_after, nearer, -0.21).
weight(word_after, necessary, 0.15).
weight(word_after, neither, -0.18).
weight(word_after, never, -0.55).
weight(word_after, news, 0.09).
weight(word_after, next, -0.12).
weight(word_after, night, 0.16).
weight(word_after, no, -0.17).
weight(word_after, noble, -0.25).
weight(word_after, none, 0.18).
weight(word_after, nonsense, 0.11).
weight(word_after, noon, 0.31).
weight(word_after, north, -0.33).
weight(word_after, not, -0.48).
weight(word_after, note, 0.10).
weight(word_after, nothing, -0.22).
weight(word_after, notice, 0.09).
weight(word_after, now, -0.18).
weight(word_after, nowhere, 0.09).
weight(word_after, number, -0.16).
weight(word_after, numbers, -0.08).
weight(word_after, o, -0.30).
weight(word_after, object, 0.13).
weight(word_after, observation, 0.12).
weight(word_after, observed, 0.18).
weight(word_after, occupied, 0.11).
weight(word_after, occurred, -0.11).
weight(word_after, odd, 0.11).
weight(word_after, of, 0.22).
weight(word_after, off, -0.26).
weight(word_after, officer, 0.12).
weight(word_after, officers, -0.12).
weight(word_after, often, -0.15).
weight(word_after, oil, 0.24).
weight(word_after, old, -0.39).
weight(word_after, on, 0.21).
weight(word_after, one, 0.33).
weight(word_after, ones, -0.14).
weight(word_after, opened, -0.26).
weight(word_after, opening, 0.21).
weight(word_after, opinion, 0.10).
weight(word_after, or, 0.57).
weight(word_after, order, -0.22).
weight(word_after, ordered, -0.15).
weight(word_after, ought, 0.08).
weight(word_after, our, -0.20).
weight(word_after, out, -0.16).
weight(word_after, outfit, -0.08).
weight(word_after, outside, 0.11).
weight(word_after, oven, 0.29).
weight(word_after, over, -0.33).
weight(word_after, overcome, -0.10).
weight(word_after, own, -0.14).
weight(word_after, paid, 0.13).
weight(word_after, pain, 0.11).
weight(word_after, painted, 0.08).
weight(word_after, part, 0.41).
weight(word_after, particular, 0.12).
weight(word_after, passing, -0.20).
weight(word_after, past, 0.10).
weight(word_after, pavel, 0.13).
weight(word_after, pavement, -0.10).
weight(word_after, people, 0.16).
weight(word_after, perceived, 0.12).
weight(word_after, perfect, -0.10).
weight(word_after, perfectly, -0.15).
weight(word_after, perhaps, 0.15).
weight(word_after, person, 0.10).
weight(word_after, persons, 0.22).
weight(word_after, peter, 0.33).
weight(word_after, physical, -0.09).
weight(word_after, piece, 0.09).
weight(word_after, pile, 0.08).
weight(word_after, pity, 0.12).
weight(word_after, plain, 0.10).
weight(word_after, plan, -0.08).
weight(word_after, platform, -0.09).
weight(word_after, played, -0.19).
weight(word_after, pleasant, -0.12).
weight(word_after, please, -0.13).
weight(word_after, pleasure, 0.19).
weight(word_after, pocket, 0.17).
weight(word_after, point, 0.12).
weight(word_after, points, -0.20).
weight(word_after, ponies, -0.11).
weight(word_after, pony, 0.09).
weight(word_after, poor, -0.33).
weight(word_after, pop, -0.12).
weight(word_after, popular, 0.12).
weight(word_after, possession, -0.08).
weight(word_after, pour, 0.16).
weight(word_after, poured, 0.30).
weight(word_after, poverty, 0.09).
weight(word_after, power, 0.18).
weight(word_after, pray, 0.09).
weight(word_after, prayer, 0.09).
weight(word_after, prayers, 0.23).
weight(word_after, precious, -0.09).
weight(word_after, prepared, 0.18).
weight(word_after, present, -0.13).
weight(word_after, presents, 0.09).
weight(word_after, pressed, -0.17).
weight(word_after, pretty, -0.23).
weight(word_after, priest, -0.09).
weight(word_after, priests, 0.20).
weight(word_after, prince, 0.25).
weight(word_after, princess, 0.14).
weight(word_after, privileges, -0.09).
weight(word_after, probably, -0.15).
weight(word_after, produced, 0.19).
weight(word_after, profession, 0.11).
weight(word_after, program, -0.10).
weight(word_after, properly, 0.10).
weight(word_after, protect, 0.08).
weight(word_after, public, 0.20).
weight(word_after, pulled, 0.12).
weight(word_after, purpose, 0.11).
weight(word_after, queen, -0.12).
weight(word_after, queer, -0.14).
weight(word_after, question, -0.23).
weight(word_after, quickly, -0.17).
weight(word_after, quietly, 0.10).
weight(word_after, quilter, 0.10).
weight(word_after, quite, -0.11).
weight(word_after, quixote, 0.09).
weight(word_after, race, -0.09).
weight(word_after, rain, -0.10).
weight(word_after, ran, 0.09).
weight(word_after, rank, 0.37).
weight(word_after, re, -0.18).
weight(word_after, reach, -0.09).
weight(word_after, reaching, -0.12).
weight(word_after, read, 0.39).
weight(word_after, reader, -0.19).
weight(word_after, reading, 0.16).
weight(word_after, ready, 0.12).
weight(word_after, reason, 0.12).
weight(word_after, rebel, -0.13).
weight(word_after, rebels, -0.09).
weight(word_after, received, 0.08).
weight(word_after, recognized, 0.11).
weight(word_after, reflected, 0.17).
weight(word_after, refused, 0.09).
weight(word_after, regiment, 0.30).
weight(word_after, region, -0.11).
weight(word_after, relations, 0.09).
weight(word_after, religion, -0.09).
weight(word_after, remain, 0.21).
weight(word_after, remained, -0.10).
weight(word_after, remarked, 0.09).
weight(word_after, renewed, 0.17).
weight(word_after, replied, 0.12).
weight(word_after, reply, -0.20).
weight(word_after, reported, -0.15).
weight(word_after, required, 0.16).
weight(word_after, rescue, 0.14).
weight(word_after, respect, 0.32).
weight(word_after, response, -0.10).
weight(word_after, rest, -0.28).
weight(word_after, result, -0.15).
weight(word_after, retired, -0.14).
weight(word_after, return, 0.21).
weight(word_after, returned, 0.09).
weight(word_after, returning, -0.09).
weight(word_after, revealed, -0.18).
weight(word_after, reverence, -0.12).
weight(word_after, rich, 0.10).
weight(word_after, richly, 0.09).
weight(word_after, rid, 0.21).
weight(word_after, ride, -0.09).
weight(word_after, riders, 0.09).
weight(word_after, right, -0.50).
weight(word_after, ring, 0.18).
weight(word_after, road, -0.11).
weight(word_after, robert, -0.16).
weight(word_after, rocks, -0.09).
weight(word_after, room, 0.20).
weight(word_after, roque, 0.24).
weight(word_after, rough, -0.20).
weight(word_after, round, -0.11).
weight(word_after, run, -0.23).
weight(word_after, running, -0.15).
weight(word_after, sacrifice, 0.14).
weight(word_after, sad, -0.12).
weight(word_after, sage, 0.09).
weight(word_after, said, -0.10).
weight(word_after, sake, -0.10).
weight(word_after, salt, -0.13).
weight(word_after, same, -0.19).
weight(word_after, sat, -0.11).
weight(word_after, saw, 0.10).
weight(word_after, scarcely, -0.14).
weight(word_after, scene, -0.13).
weight(word_after, sea, -0.14).
weight(word_after, second, -0.26).
weight(word_after, see, 0.09).
weight(word_after, seed, 0.08).
weight(word_after, seeing, 0.20).
weight(word_after, seemed, 0.11).
weight(word_after, seldom, 0.19).
weight(word_after, self, 0.09).
weight(word_after, sense, -0.24).
weight(word_after, sent, -0.19).
weight(word_after, separate, -0.09).
weight(word_after, serve, 0.09).
weight(word_after, set, 0.16).
weight(word_after, settled, 0.10).
weight(word_after, seventeen, -0.09).
weight(word_after, several, -0.12).
weight(word_after, shall, -0.24).
weight(word_after, shape, -0.24).
weight(word_after, share, -0.11).
weight(word_after, sharp, 0.11).
weight(word_after, shasta, -0.39).
weight(word_after, sheep, 0.10).
weight(word_after, shimerda, -0.26).
weight(word_after, shoes, -0.15).
weight(word_after, short, 0.11).
weight(word_after, should, 0.11).
weight(word_after, shoulder, -0.17).
weight(word_after, show, -0.16).
weight(word_after, showed, 0.14).
weight(word_after, shown, 0.09).
weight(word_after, shut, -0.21).
weight(word_after, side, 0.08).
weight(word_after, sides, 0.27).
weight(word_after, sight, -0.09).
weight(word_after, signs, 0.26).
weight(word_after, simple, -0.08).
weight(word_after, simply, 0.08).
weight(word_after, singer, -0.18).
weight(word_after, single, -0.11).
weight(word_after, sister, -0.12).
weight(word_after, sisters, -0.10).
weight(word_after, sitting, -0.08).
weight(word_after, six, -0.34).
weight(word_after, sixty, -0.12).
weight(word_after, skin, 0.18).
weight(word_after, skirmish, -0.10).
weight(word_after, sky, -0.35).
weight(word_after, sleeping, 0.11).
weight(word_after, slender, 0.09).
weight(word_after, slight, 0.17).
weight(word_after, slipped, -0.10).
weight(word_after, slope, 0.13).
weight(word_after, slow, -0.15).
weight(word_after, smell, 0.13).
weight(word_after, smile, 0.09).
weight(word_after, smiled, -0.14).
weight(word_after, smiling, -0.12).
weight(word_after, smooth, -0.18).
weight(word_after, snapped, -0.17).
weight(word_after, snow, -0.09).
weight(word_after, soil, 0.10).
weight(word_after, soldier, 0.09).
weight(word_after, soldiers, 0.15).
weight(word_after, somebody, -0.11).
weight(word_after, somehow, 0.09).
weight(word_after, something, -0.18).
weight(word_after, sometimes, 0.08).
weight(word_after, somewhat, 0.15).
weight(word_after, son, 0.09).
weight(word_after, soon, -0.22).
weight(word_after, sooner, 0.21).
weight(word_after, sorrow, 0.10).
weight(word_after, sought, -0.12).
weight(word_after, soul, -0.15).
weight(word_after, sound, 0.17).
weight(word_after, sounded, -0.12).
weight(word_after, speech, 0.18).
weight(word_after, spirit, 0.13).
weight(word_after, spite, 0.29).
weight(word_after, splendid, -0.09).
weight(word_after, spoken, 0.10).
weight(word_after, spot, 0.21).
weight(word_after, sprang, 0.21).
weight(word_after, spread, -0.08).
weight(word_after, stage, -0.17).
weight(word_after, standing, 0.26).
weight(word_after, stars, 0.13).
weight(word_after, state, 0.19).
weight(word_after, stated, -0.08).
weight(word_after, stay, 0.15).
weight(word_after, stayed, 0.17).
weight(word_after, stepped, 0.15).
weight(word_after, stern, -0.11).
weight(word_after, sticks, 0.30).
weight(word_after, still, 0.40).
weight(word_after, stock, 0.11).
weight(word_after, stole, 0.14).
weight(word_after, stolen, -0.20).
weight(word_after, stood, 0.19).
weight(word_after, stop, -0.14).
weight(word_after, story, 0.15).
weight(word_after, straight, 0.27).
weight(word_after, strain, 0.11).
weight(word_after, strange, 0.10).
weight(word_after, straw, 0.15).
weight(word_after, stream, -0.14).
weight(word_after, strength, 0.09).
weight(word_after, stretched, -0.22).
weight(word_after, strong, -0.29).
weight(word_after, stronger, -0.12).
weight(word_after, struck, -0.11).
weight(word_after, struggle, 0.11).
weight(word_after, study, 0.10).
weight(word_after, subjected, -0.09).
weight(word_after, succeeded, 0.18).
weight(word_after, success, 0.50).
weight(word_after, such, 0.17).
weight(word_after, suddenly, 0.18).
weight(word_after, sufficient, 0.11).
weight(word_after, suggested, 0.18).
weight(word_after, summit, -0.12).
weight(word_after, sunday, -0.22).
weight(word_after, sunshine, 0.13).
weight(word_after, supper, 0.10).
weight(word_after, sure, 0.33).
weight(word_after, surely, 0.11).
weight(word_after, surprised, -0.09).
weight(word_after, sword, 0.12).
weight(word_after, sydney, -0.10).
weight(word_after, tad, -0.18).
weight(word_after, take, 0.12).
weight(word_after, talk, 0.09).
weight(word_after, talked, -0.12).
weight(word_after, talking, 0.22).
weight(word_after, taught, -0.09).
weight(word_after, tavern, -0.11).
weight(word_after, tea, -0.19).
weight(word_after, teach, 0.17).
weight(word_after, teaching, 0.14).
weight(word_after, tears, 0.09).
weight(word_after, teaspoonful, -0.24).
weight(word_after, tell, 0.15).
weight(word_after, telling, -0.40).
weight(word_after, temple, -0.21).
weight(word_after, ten, -0.17).
weight(word_after, terms, -0.10).
weight(word_after, terrible, 0.09).
weight(word_after, than, 0.55).
weight(word_after, thanks, 0.09).
weight(word_after, that, 0.17).
weight(word_after, the, 0.23).
weight(word_after, theatre, -0.13).
weight(word_after, thee, 0.12).
weight(word_after, them, 0.28).
weight(word_after, then, 0.57).
weight(word_after, there, 0.18).
weight(word_after, these, 0.10).
weight(word_after, they, -0.10).
weight(word_after, thick, -0.15).
weight(word_after, thin, 0.09).
weight(word_after, thing, 0.48).
weight(word_after, things, 0.17).
weight(word_after, think, 0.33).
weight(word_after, thinking, -0.10).
weight(word_after, third, 0.13).
weight(word_after, thirty, -0.19).
weight(word_after, thou, -0.23).
weight(word_after, though, 0.19).
weight(word_after, thought, 0.18).
weight(word_after, thoughts, -0.08).
weight(word_after, thousands, -0.12).
weight(word_after, through, 0.61).
weight(word_after, throughout, -0.10).
weight(word_after, thrust, -0.09).
weight(word_after, time, -0.23).
weight(word_after, times, 0.12).
weight(word_after, tired, 0.17).
weight(word_after, to, 0.27).
weight(word_after, told, -0.20).
weight(word_after, tom, 0.35).
weight(word_after, too, 0.12).
weight(word_after, took, -0.22).
weight(word_after, torn, 0.08).
weight(word_after, touch, -0.12).
weight(word_after, touched, -0.09).
weight(word_after, tourmaline, -0.16).
weight(word_after, towards, 0.11).
weight(word_after, tower, 0.13).
weight(word_after, town, 0.15).
weight(word_after, train, 0.14).
weight(word_after, treated, -0.16).
weight(word_after, tree, 0.25).
weight(word_after, trembled, 0.16).
weight(word_after, trevelyan, -0.09).
weight(word_after, tried, 0.36).
weight(word_after, troke, -0.35).
weight(word_after, trot, -0.10).
weight(word_after, troubled, -0.17).
weight(word_after, true, 0.22).
weight(word_after, truth, -0.10).
weight(word_after, trying, -0.09).
weight(word_after, turn, 0.17).
weight(word_after, turned, -0.11).
weight(word_after, twenty, -0.35).
weight(word_after, twice, -0.12).
weight(word_after, two, -0.38).
weight(word_after, type, 0.13).
weight(word_after, ugly, 0.30).
weight(word_after, uncle, -0.14).
weight(word_after, under, 0.11).
weight(word_after, understand, 0.26).
weight(word_after, understanding, -0.09).
weight(word_after, understood, 0.23).
weight(word_after, unhappy, -0.09).
weight(word_after, until, -0.20).
weight(word_after, unto, 0.61).
weight(word_after, up, 0.14).
weight(word_after, ursus, -0.22).
weight(word_after, uttered, 0.12).
weight(word_after, v, -0.18).
weight(word_after, valjean, -0.13).
weight(word_after, very, -0.15).
weight(word_after, victory, -0.11).
weight(word_after, village, -0.09).
weight(word_after, villefort, -0.11).
weight(word_after, vinegar, 0.10).
weight(word_after, violin, -0.08).
weight(word_after, virgilius, 0.14).
weight(word_after, visitor, -0.13).
weight(word_after, voice, -0.09).
weight(word_after, voyage, -0.10).
weight(word_after, wait, 0.08).
weight(word_after, waiting, 0.14).
weight(word_after, walked, -0.14).
weight(word_after, walking, -0.25).
weight(word_after, wall, 0.21).
weight(word_after, walter, -0.11).
weight(word_after, wandering, 0.23).
weight(word_after, wanted, -0.40).
weight(word_after, wants, -0.11).
weight(word_after, warned, -0.15).
weight(word_after, was, -0.10).
weight(word_after, wasted, 0.12).
weight(word_after, watched, 0.09).
weight(word_after, watching, 0.16).
weight(word_after, water, -0.18).
weight(word_after, waves, -0.17).
weight(word_after, we, 0.24).
weight(word_after, weak, -0.19).
weight(word_after, were, -0.11).
weight(word_after, wet, -0.20).
weight(word_after, what, 0.27).
weight(word_after, whatever, -0.11).
weight(word_after, when, 0.45).
weight(word_after, where, 0.60).
weight(word_after, which, 0.72).
weight(word_after, whole, -0.15).
weight(word_after, whom, 0.34).
weight(word_after, whose, 0.14).
weight(word_after, why, -0.16).
weight(word_after, wide, -0.17).
weight(word_after, wife, -0.38).
weight(word_after, wild, -0.08).
weight(word_after, wilkins, 0.09).
weight(word_after, will, 0.39).
weight(word_after, window, 0.18).
weight(word_after, windows, -0.14).
weight(word_after, wine, -0.10).
weight(word_after, wisdom, -0.12).
weight(word_after, wise, -0.37).
weight(word_after, wish, -0.17).
weight(word_after, with, 0.20).
weight(word_after, within, 0.17).
weight(word_after, wolves, 0.16).
weight(word_after, woman, -0.21).
weight(word_after, wondered, 0.15).
weight(word_after, wood, -0.26).
weight(word_after, words, -0.10).
weight(word_after, wore, -0.19).
weight(word_after, work, -0.12).
weight(word_after, worship, -0.13).
weight(word_after, wounded, -0.09).
weight(word_after, wrangler, 0.12).
weight(word_after, writing, -0.10).
weight(word_after, wrought, 0.17).
weight(word_after, yankee, -0.15).
weight(word_after, yards, 0.09).
weight(word_after, years, 0.20).
weight(word_after, yes, 0.17).
weight(word_after, yet, -0.16).
weight(word_after, york, -0.17).
weight(word_after, you, -0.08).
weight(word_after, youngest, -0.12).
weight(word_after, your, 0.38).
weight(word_after, yours, -0.08).
weight(word_before, 'aren\'t', 0.16).
weight(word_before, 'brother\'s', 0.09).
weight(word_before, 'can\'t', 0.18).
weight(word_before, 'couldn\'t', 0.10).
weight(word_before, 'didn\'t', 0.14).
weight(word_before, 'doesn\'t', -0.34).
weight(word_before, 'don\'t', -0.52).
weight(word_before, 'friend\'s', 0.10).
weight(word_before, 'god\'s', 0.09).
weight(word_before, 'he\'d', 0.10).
weight(word_before, 'he\'s', -0.29).
weight(word_before, 'hepzibah\'s', 0.10).
weight(word_before, 'i\'d', -0.26).
weight(word_before, 'it\'s', 0.20).
weight(word_before, 'let\'s', 0.09).
weight(word_before, 'man\'s', 0.15).
weight(word_before, 'merchant\'s', -0.11).
weight(word_before, 'mother\'s', 0.09).
weight(word_before, 'o\'clock', -0.11).
weight(word_before, 'she\'s', 0.10).
weight(word_before, 'that\'s', -0.44).
weight(word_before, 'there\'s', -0.14).
weight(word_before, 'they\'re', 0.18).
weight(word_before, 'what\'s', 0.08).
weight(word_before, 'won\'t', -0.25).
weight(word_before, 'wouldn\'t', -0.14).
weight(word_before, 'you\'d', 0.09).
weight(word_before, 'you\'ll', 0.09).
weight(word_before, 'you\'re', -0.24).
weight(word_before, 'you\'ve', 0.20).
weight(word_before, a, 0.65).
weight(word_before, able, 0.12).
weight(word_before, about, -0.31).
weight(word_before, above, -0.12).
weight(word_before, accident, 0.13).
weight(word_before, aching, -0.28).
weight(word_before, across, -0.10).
weight(word_before, action, 0.10).
weight(word_before, add, -0.13).
weight(word_before, added, -0.10).
weight(word_before, admit, 0.27).
weight(word_before, advance, -0.13).
weight(word_before, advantages, 0.14).
weight(word_before, after, -0.38).
weight(word_before, afternoon, 0.11).
weight(word_before, afterward, 0.13).
weight(word_before, afterwards, -0.10).
weight(word_before, again, -0.44).
weight(word_before, against, -0.15).
weight(word_before, agreed, -0.13).
weight(word_before, ah, -0.30).
weight(word_before, ahead, -0.08).
weight(word_before, air, -0.39).
weight(word_before, alice, -0.14).
weight(word_before, all, -0.21).
weight(word_before, allow, -0.10).
weight(word_before, already, 0.12).
weight(word_before, also, -0.28).
weight(word_before, although, -0.24).
weight(word_before, altogether, 0.22).
weight(word_before, always, 0.19).
weight(word_before, am, -0.20).
weight(word_before, ambrosch, -0.10).
weight(word_before, american, -0.15).
weight(word_before, among, -0.16).
weight(word_before, an, 0.44).
weight(word_before, and, 0.35).
weight(word_before, angel, 0.11).
weight(word_before, angry, 0.13).
weight(word_before, ann, -0.20).
weight(word_before, announced, 0.24).
weight(word_before, another, -0.80).
weight(word_before, answer, 0.21).
weight(word_before, answered, -0.21).
weight(word_before, any, -0.13).
weight(word_before, anywhere, -0.14).
weight(word_before, apart, 0.14).
weight(word_before, apartment, -0.19).
weight(word_before, apparently, -0.09).
weight(word_before, appeared, 0.20).
weight(word_before, appetite, 0.09).
weight(word_before, approached, 0.23).
weight(word_before, are, -0.10).
weight(word_before, army, -0.18).
weight(word_before, arose, -0.11).
weight(word_before, around, -0.21).
weight(word_before, arranged, 0.17).
weight(word_before, art, 0.10).
weight(word_before, artist, 0.15).
weight(word_before, as, 0.12).
weight(word_before, aside, -0.10).
weight(word_before, aspect, 0.11).
weight(word_before, assure, -0.15).
weight(word_before, astonished, -0.09).
weight(word_before, astonishment, -0.13).
weight(word_before, at, 0.44).
weight(word_before, ate, 0.12).
weight(word_before, attempted, 0.14).
weight(word_before, attention, 0.19).
weight(word_before, aught, 0.21).
weight(word_before, author, -0.18).
weight(word_before, autumn, -0.15).
weight(word_before, awaited, -0.11).
weight(word_before, aware, -0.20).
weight(word_before, away, -0.19).
weight(word_before, awful, -0.31).
weight(word_before, awoke, -0.13).
weight(word_before, baby, -0.33).
weight(word_before, bad, -0.11).
weight(word_before, balls, -0.14).
weight(word_before, banks, 0.13).
weight(word_before, bare, 0.21).
weight(word_before, bartley, -0.21).
weight(word_before, battlefield, 0.09).
weight(word_before, bear, -0.14).
weight(word_before, beard, -0.12).
weight(word_before, beatrice, 0.10).
weight(word_before, beautiful, -0.59).
weight(word_before, beauty, 0.14).
weight(word_before, became, 0.25).
weight(word_before, because, -0.27).
weight(word_before, bed, -0.16).
weight(word_before, before, -0.54).
weight(word_before, begin, -0.08).
weight(word_before, begins, 0.19).
weight(word_before, beheld, 0.10).
weight(word_before, believe, 0.39).
weight(word_before, believed, -0.10).
weight(word_before, bell, -0.24).
weight(word_before, below, -0.13).
weight(word_before, bent, 0.13).
weight(word_before, beside, -0.16).
weight(word_before, best, 0.19).
weight(word_before, bestowed, -0.19).
weight(word_before, better, -0.12).
weight(word_before, between, 0.30).
weight(word_before, big, 0.22).
weight(word_before, bird, -0.23).
weight(word_before, birds, -0.31).
weight(word_before, birth, 0.11).
weight(word_before, bit, 0.51).
weight(word_before, bitter, -0.11).
weight(word_before, black, 0.10).
weight(word_before, blank, 0.22).
weight(word_before, blind, -0.19).
weight(word_before, blood, 0.19).
weight(word_before, boat, -0.18).
weight(word_before, boiling, -0.28).
weight(word_before, bones, -0.15).
weight(word_before, book, -0.17).
weight(word_before, boots, -0.18).
weight(word_before, border, 0.09).
weight(word_before, born, -0.17).
weight(word_before, bought, 0.16).
weight(word_before, bound, 0.10).
weight(word_before, bow, 0.16).
weight(word_before, bowed, -0.15).
weight(word_before, box, 0.39).
weight(word_before, boy, -0.34).
weight(word_before, bozzle, -0.26).
weight(word_before, branches, -0.11).
weight(word_before, bread, -0.23).
weight(word_before, break, 0.13).
weight(word_before, breakfast, 0.18).
weight(word_before, breast, -0.11).
weight(word_before, bridge, -0.28).
weight(word_before, bring, -0.11).
weight(word_before, brion, -0.11).
weight(word_before, broad, 0.09).
weight(word_before, brought, 0.12).
weight(word_before, brow, -0.09).
weight(word_before, bud, -0.39).
weight(word_before, buried, -0.23).
weight(word_before, burning, 0.20).
weight(word_before, burst, -0.13).
weight(word_before, business, 0.19).
weight(word_before, but, 0.64).
weight(word_before, button, 0.09).
weight(word_before, by, 0.26).
weight(word_before, bye, -0.13).
weight(word_before, california, -0.09).
weight(word_before, calling, 0.10).
weight(word_before, came, -0.45).
weight(word_before, camp, 0.12).
weight(word_before, cap, 0.08).
weight(word_before, captain, 0.09).
weight(word_before, capture, -0.11).
weight(word_before, care, -0.33).
weight(word_before, carrying, -0.12).
weight(word_before, case, 0.13).
weight(word_before, cast, 0.25).
weight(word_before, catherine, 0.52).
weight(word_before, cattle, 0.08).
weight(word_before, caught, -0.08).
weight(word_before, center, -0.15).
weight(word_before, century, 0.09).
weight(word_before, certain, -0.35).
weight(word_before, certainly, 0.11).
weight(word_before, chair, -0.14).
weight(word_before, chance, 0.08).
weight(word_before, chances, 0.13).
weight(word_before, changed, -0.16).
weight(word_before, chapter, 0.11).
weight(word_before, character, 0.14).
weight(word_before, chief, -0.18).
weight(word_before, child, 0.13).
weight(word_before, children, 0.13).
weight(word_before, christ, 0.09).
weight(word_before, christian, 0.08).
weight(word_before, christians, -0.23).
weight(word_before, christie, 0.34).
weight(word_before, christmas, -0.26).
weight(word_before, chunky, -0.15).
weight(word_before, circle, 0.16).
weight(word_before, circumstances, 0.08).
weight(word_before, city, 0.19).
weight(word_before, clean, 0.16).
weight(word_before, clearly, -0.25).
weight(word_before, cloak, -0.09).
weight(word_before, close, 0.14).
weight(word_before, closed, 0.14).
weight(word_before, cloth, 0.13).
weight(word_before, clothes, 0.09).
weight(word_before, cloud, -0.08).
weight(word_before, coal, -0.09).
weight(word_before, coat, -0.17).
weight(word_before, colonel, -0.09).
weight(word_before, color, 0.09).
weight(word_before, command, 0.10).
weight(word_before, commanded, -0.13).
weight(word_before, commenced, -0.09).
weight(word_before, common, -0.21).
weight(word_before, completed, 0.13).
weight(word_before, concerned, -0.09).
weight(word_before, concluded, 0.14).
weight(word_before, conduct, 0.18).
weight(word_before, conducted, -0.25).
weight(word_before, confusion, -0.09).
weight(word_before, consequences, 0.15).
weight(word_before, constantly, -0.25).
weight(word_before, constructed, 0.13).
weight(word_before, contained, 0.29).
weight(word_before, continued, 0.18).
weight(word_before, cool, -0.15).
weight(word_before, cosette, 0.25).
weight(word_before, could, 0.11).
weight(word_before, countries, 0.10).
weight(word_before, cousin, -0.11).
weight(word_before, covered, -0.12).
weight(word_before, creature, 0.23).
weight(word_before, creatures, 0.21).
weight(word_before, cried, -0.53).
weight(word_before, crime, 0.09).
weight(word_before, crisp, 0.18).
weight(word_before, cross, -0.18).
weight(word_before, crossing, 0.17).
weight(word_before, cruel, 0.16).
weight(word_before, cruelly, -0.15).
weight(word_before, cry, 0.16).
weight(word_before, cut, 0.19).
weight(word_before, cutting, -0.10).
weight(word_before, dance, -0.12).
weight(word_before, dare, -0.16).
weight(word_before, daring, 0.08).
weight(word_before, darkness, -0.20).
weight(word_before, daughter, 0.49).
weight(word_before, dawn, -0.14).
weight(word_before, day, -0.21).
weight(word_before, days, -0.31).
weight(word_before, dear, 0.19).
weight(word_before, death, 0.09).
weight(word_before, decent, 0.14).
weight(word_before, delay, 0.14).
weight(word_before, delicate, -0.20).
weight(word_before, delightful, -0.11).
weight(word_before, demanded, -0.12).
weight(word_before, democracies, 0.09).
weight(word_before, democratic, -0.10).
weight(word_before, departure, 0.11).
weight(word_before, desire, 0.09).
weight(word_before, desk, 0.12).
weight(word_before, destiny, -0.12).
weight(word_before, destroy, -0.14).
weight(word_before, destroyed, 0.19).
weight(word_before, destruction, -0.12).
weight(word_before, did, 0.27).
weight(word_before, die, 0.14).
weight(word_before, died, 0.21).
weight(word_before, different, 0.20).
weight(word_before, dining, -0.16).
weight(word_before, direct, 0.21).
weight(word_before, directed, -0.26).
weight(word_before, direction, 0.09).
weight(word_before, discovery, 0.08).
weight(word_before, displayed, -0.08).
weight(word_before, divided, 0.12).
weight(word_before, does, -0.21).
weight(word_before, dog, 0.23).
weight(word_before, dogs, 0.36).
weight(word_before, door, -0.29).
weight(word_before, doors, 0.09).
weight(word_before, doubt, -0.41).
weight(word_before, down, -0.16).
weight(word_before, dragon, -0.27).
weight(word_before, draw, 0.11).
weight(word_before, dress, 0.11).
weight(word_before, drew, 0.12).
weight(word_before, driven, 0.11).
weight(word_before, dropped, -0.11).
weight(word_before, drove, 0.12).
weight(word_before, duck, -0.13).
weight(word_before, during, -0.14).
weight(word_before, duty, 0.21).
weight(word_before, dying, -0.16).
weight(word_before, ear, 0.15).
weight(word_before, early, 0.28).
weight(word_before, ears, -0.20).
weight(word_before, earth, -0.12).
weight(word_before, eastern, 0.11).
weight(word_before, eggs, 0.15).
weight(word_before, eight, 0.10).
weight(word_before, eighteen, -0.34).
weight(word_before, either, -0.16).
weight(word_before, elder, -0.25).
weight(word_before, eldest, -0.09).
weight(word_before, eleventh, -0.16).
weight(word_before, else, 0.11).
weight(word_before, empty, -0.18).
weight(word_before, english, -0.28).
weight(word_before, enjoy, -0.29).
weight(word_before, enough, 0.21).
weight(word_before, entered, -0.11).
weight(word_before, entirely, -0.12).
weight(word_before, equal, 0.10).
weight(word_before, erect, -0.15).
weight(word_before, error, -0.09).
weight(word_before, europe, 0.24).
weight(word_before, even, 0.18).
weight(word_before, evening, 0.29).
weight(word_before, ever, -0.31).
weight(word_before, everything, 0.11).
weight(word_before, evil, 0.11).
weight(word_before, excellent, 0.20).
weight(word_before, except, -0.09).
weight(word_before, exception, 0.24).
weight(word_before, exclaimed, -0.22).
weight(word_before, expect, -0.18).
weight(word_before, explanation, 0.15).
weight(word_before, expressed, 0.16).
weight(word_before, expression, 0.22).
weight(word_before, extent, -0.09).
weight(word_before, extraordinary, -0.15).
weight(word_before, eye, -0.22).
weight(word_before, eyelids, 0.11).
weight(word_before, eyes, -0.12).
weight(word_before, faber, -0.10).
weight(word_before, face, 0.09).
weight(word_before, faces, -0.09).
weight(word_before, fact, -0.26).
weight(word_before, fairly, 0.23).
weight(word_before, fairy, -0.29).
weight(word_before, fallen, -0.11).
weight(word_before, falling, -0.16).
weight(word_before, fame, 0.11).
weight(word_before, family, 0.17).
weight(word_before, far, -0.78).
weight(word_before, farther, -0.11).
weight(word_before, fashioned, -0.18).
weight(word_before, fate, 0.16).
weight(word_before, father, -0.22).
weight(word_before, fear, -0.29).
weight(word_before, feel, -0.16).
weight(word_before, feeling, -0.19).
weight(word_before, feet, 0.13).
weight(word_before, fellow, -0.10).
weight(word_before, fellows, -0.14).
weight(word_before, felt, 0.41).
weight(word_before, ferdinand, -0.09).
weight(word_before, fifteen, 0.22).
weight(word_before, fifth, 0.19).
weight(word_before, fifty, 0.34).
weight(word_before, fighting, -0.10).
weight(word_before, filled, -0.10).
weight(word_before, final, -0.09).
weight(word_before, fine, -0.34).
weight(word_before, finger, -0.17).
weight(word_before, finished, -0.09).
weight(word_before, fire, -0.40).
weight(word_before, firing, -0.18).
weight(word_before, firm, 0.10).
weight(word_before, five, -0.14).
weight(word_before, fixed, -0.10).
weight(word_before, flag, -0.08).
weight(word_before, flank, -0.09).
weight(word_before, flat, 0.13).
weight(word_before, flesh, -0.10).
weight(word_before, flew, -0.28).
weight(word_before, flour, 0.25).
weight(word_before, flowers, 0.09).
weight(word_before, flung, -0.13).
weight(word_before, fly, -0.13).
weight(word_before, follow, 0.11).
weight(word_before, following, 0.10).
weight(word_before, fond, -0.08).
weight(word_before, food, -0.25).
weight(word_before, fool, 0.10).
weight(word_before, foot, 0.23).
weight(word_before, for, 0.28).
weight(word_before, force, -0.20).
weight(word_before, forced, 0.11).
weight(word_before, forces, 0.09).
weight(word_before, forgive, -0.16).
weight(word_before, form, 0.10).
weight(word_before, forward, -0.13).
weight(word_before, found, -0.25).
weight(word_before, four, -0.16).
weight(word_before, free, -0.42).
weight(word_before, frere, -0.31).
weight(word_before, fresh, 0.11).
weight(word_before, friends, 0.11).
weight(word_before, from, 0.38).
weight(word_before, front, 0.10).
weight(word_before, full, -0.37).
weight(word_before, fully, -0.14).
weight(word_before, furnished, 0.16).
weight(word_before, future, -0.08).
weight(word_before, gave, 0.35).
weight(word_before, general, 0.27).
weight(word_before, generally, 0.20).
weight(word_before, gentle, -0.16).
weight(word_before, gentleman, 0.34).
weight(word_before, gentlemen, 0.09).
weight(word_before, gently, -0.15).
weight(word_before, get, 0.28).
weight(word_before, gets, 0.08).
weight(word_before, getting, -0.16).
weight(word_before, gift, 0.22).
weight(word_before, girls, -0.39).
weight(word_before, give, -0.17).
weight(word_before, gives, 0.14).
weight(word_before, giving, -0.17).
weight(word_before, glance, -0.08).
weight(word_before, glenarvan, -0.17).
weight(word_before, gloria, 0.13).
weight(word_before, glorious, 0.14).
weight(word_before, go, -0.32).
weight(word_before, going, -0.19).
weight(word_before, gone, -0.14).
weight(word_before, good, 0.31).
weight(word_before, got, 0.16).
weight(word_before, governor, -0.17).
weight(word_before, grand, 0.12).
weight(word_before, grandfather, -0.16).
weight(word_before, grant, 0.17).
weight(word_before, grave, -0.18).
weight(word_before, greater, -0.21).
weight(word_before, greatest, 0.11).
weight(word_before, green, -0.27).
weight(word_before, grethel, -0.27).
weight(word_before, grew, 0.16).
weight(word_before, grief, 0.16).
weight(word_before, grow, -0.09).
weight(word_before, growing, -0.10).
weight(word_before, grown, -0.16).
weight(word_before, guard, 0.13).
weight(word_before, guess, 0.16).
weight(word_before, guilty, 0.10).
weight(word_before, gun, -0.15).
weight(word_before, gush, 0.11).
weight(word_before, had, 0.30).
weight(word_before, haired, 0.10).
weight(word_before, half, 0.15).
weight(word_before, hand, -0.26).
weight(word_before, happiness, -0.21).
weight(word_before, hard, -0.20).
weight(word_before, has, 0.39).
weight(word_before, hat, -0.12).
weight(word_before, have, 0.22).
weight(word_before, having, -0.10).
weight(word_before, he, 0.30).
weight(word_before, head, -0.21).
weight(word_before, healthy, 0.16).
weight(word_before, heard, -0.26).
weight(word_before, heart, 0.16).
weight(word_before, heaven, 0.37).
weight(word_before, heavy, -0.11).
weight(word_before, help, -0.13).
weight(word_before, hepzibah, -0.14).
weight(word_before, herbert, 0.19).
weight(word_before, herself, 0.19).
weight(word_before, hidden, 0.24).
weight(word_before, hilda, -0.09).
weight(word_before, hill, -0.10).
weight(word_before, him, 0.29).
weight(word_before, his, 0.38).
weight(word_before, history, 0.21).
weight(word_before, hoe, -0.09).
weight(word_before, hole, -0.13).
weight(word_before, holiday, -0.16).
weight(word_before, honor, 0.08).
weight(word_before, hoped, 0.20).
weight(word_before, horrible, -0.08).
weight(word_before, horrid, 0.10).
weight(word_before, horror, -0.13).
weight(word_before, horse, -0.14).
weight(word_before, horseback, 0.13).
weight(word_before, hot, -0.15).
weight(word_before, hotel, 0.18).
weight(word_before, house, -0.20).
weight(word_before, houses, 0.15).
weight(word_before, how, -0.27).
weight(word_before, however, -0.28).
weight(word_before, human, 0.20).
weight(word_before, humble, -0.22).
weight(word_before, hungry, 0.15).
weight(word_before, hurry, -0.32).
weight(word_before, hurstwood, -0.15).
weight(word_before, husband, -0.15).
weight(word_before, i, 0.23).
weight(word_before, ice, -0.16).
weight(word_before, idea, -0.13).
weight(word_before, if, -0.15).
weight(word_before, ill, -0.15).
weight(word_before, illustration, 0.17).
weight(word_before, imaginary, -0.19).
weight(word_before, impossible, 0.14).
weight(word_before, in, 0.24).
weight(word_before, indeed, -0.08).
weight(word_before, indian, 0.17).
weight(word_before, indistinct, 0.10).
weight(word_before, individual, -0.10).
weight(word_before, ingredients, 0.31).
weight(word_before, inhabitants, -0.08).
weight(word_before, innocent, 0.09).
weight(word_before, inside, -0.19).
weight(word_before, instant, -0.16).
weight(word_before, intelligent, 0.08).
weight(word_before, intense, -0.14).
weight(word_before, intention, 0.10).
weight(word_before, interest, -0.10).
weight(word_before, interval, -0.08).
weight(word_before, into, 0.31).
weight(word_before, irish, 0.17).
weight(word_before, iron, 0.16).
weight(word_before, is, 0.11).
weight(word_before, island, -0.08).
weight(word_before, it, 0.32).
weight(word_before, italian, -0.12).
weight(word_before, its, 0.52).
weight(word_before, itself, -0.16).
weight(word_before, jealousies, -0.12).
weight(word_before, jean, 0.16).
weight(word_before, john, 0.20).
weight(word_before, joseph, 0.15).
weight(word_before, journey, 0.16).
weight(word_before, judgment, 0.11).
weight(word_before, jumped, 0.11).
weight(word_before, just, 0.31).
weight(word_before, justice, 0.14).
weight(word_before, keep, 0.69).
weight(word_before, keeping, 0.15).
weight(word_before, kill, -0.10).
weight(word_before, killed, -0.11).
weight(word_before, kind, -0.19).
weight(word_before, king, 0.25).
weight(word_before, kirkland, 0.17).
weight(word_before, kissed, -0.18).
weight(word_before, kitchen, 0.09).
weight(word_before, knife, -0.12).
weight(word_before, know, 0.11).
weight(word_before, known, 0.20).
weight(word_before, labour, 0.11).
weight(word_before, ladies, 0.08).
weight(word_before, lady, 0.28).
weight(word_before, laid, -0.21).
weight(word_before, land, -0.20).
weight(word_before, large, -0.33).
weight(word_before, lattimer, -0.17).
weight(word_before, laugh, -0.28).
weight(word_before, laughing, -0.20).
weight(word_before, laughter, -0.10).
weight(word_before, lava, -0.22).
weight(word_before, law, -0.08).
weight(word_before, leading, 0.21).
weight(word_before, leagues, -0.16).
weight(word_before, leaning, -0.18).
weight(word_before, leap, 0.16).
weight(word_before, least, -0.19).
weight(word_before, leather, -0.23).
weight(word_before, leave, 0.27).
weight(word_before, leaves, -0.19).
weight(word_before, leaving, 0.21).
weight(word_before, led, 0.30).
weight(word_before, length, -0.20).
weight(word_before, less, 0.11).
weight(word_before, let, 0.57).
weight(word_before, letter, 0.14).
weight(word_before, lie, -0.15).
weight(word_before, lieutenant, 0.14).
weight(word_before, life, 0.11).
weight(word_before, lifted, 0.10).
weight(word_before, light, 0.15).
weight(word_before, lighted, -0.17).
weight(word_before, like, 0.17).
weight(word_before, likely, -0.13).
weight(word_before, line, -0.23).
weight(word_before, lips, 0.36).
weight(word_before, listening, 0.13).
weight(word_before, little, 0.15).
weight(word_before, live, 0.17).
weight(word_before, living, 0.35).
weight(word_before, lofty, -0.11).
weight(word_before, london, 0.09).
weight(word_before, long, -0.12).
weight(word_before, longer, -0.17).
weight(word_before, looked, 0.59).
weight(word_before, lord, -0.18).
weight(word_before, loss, 0.10).
weight(word_before, lost, 0.09).
weight(word_before, low, 0.12).
weight(word_before, lower, -0.29).
weight(word_before, lumpy, 0.10).
weight(word_before, lying, 0.12).
weight(word_before, macklewain, -0.09).
weight(word_before, mad, -0.15).
weight(word_before, magpie, -0.09).
weight(word_before, main, 0.15).
weight(word_before, mainhall, -0.37).
weight(word_before, major, 0.13).
weight(word_before, make, 0.18).
weight(word_before, making, 0.24).
weight(word_before, mangles, 0.15).
weight(word_before, manifest, 0.12).
weight(word_before, manner, 0.10).
weight(word_before, many, 0.47).
weight(word_before, marble, 0.10).
weight(word_before, march, -0.15).
weight(word_before, marched, 0.36).
weight(word_before, married, -0.09).
weight(word_before, marry, -0.09).
weight(word_before, mary, -0.32).
weight(word_before, master, 0.16).
weight(word_before, matter, -0.25).
weight(word_before, may, -0.23).
weight(word_before, me, 0.32).
weight(word_before, means, 0.14).
weight(word_before, meant, 0.12).
weight(word_before, meanwhile, 0.11).
weight(word_before, measured, -0.08).
weight(word_before, meekin, -0.14).
weight(word_before, meet, 0.13).
weight(word_before, men, -0.29).
weight(word_before, mental, 0.09).
weight(word_before, met, 0.20).
weight(word_before, middle, 0.11).
weight(word_before, might, -0.45).
weight(word_before, milk, 0.13).
weight(word_before, mind, -0.10).
weight(word_before, minute, 0.30).
weight(word_before, miserable, 0.28).
weight(word_before, miss, 0.09).
weight(word_before, missed, 0.24).
weight(word_before, mistake, -0.10).
weight(word_before, mister, 0.15).
weight(word_before, mix, -0.09).
weight(word_before, mixed, -0.08).
weight(word_before, moan, 0.10).
weight(word_before, moon, 0.16).
weight(word_before, more, -0.41).
weight(word_before, most, 0.32).
weight(word_before, mother, 0.51).
weight(word_before, mount, 0.19).
weight(word_before, mouth, 0.12).
weight(word_before, moved, -0.12).
weight(word_before, much, -0.12).
weight(word_before, must, 0.19).
weight(word_before, my, -0.23).
weight(word_before, mystery, -0.17).
weight(word_before, name, 0.08).
weight(word_before, national, -0.26).
weight(word_before, native, 0.08).
weight(word_before, natural, -0.12).
weight(word_before, near, -0.22).
weight(word_before, nearly, 0.08).
weight(word_before, necessary, 0.21).
weight(word_before, need, 0.25).
weight(word_before, nest, 0.13).
weight(word_before, never, 0.19).
weight(word_before, next, 0.15).
weight(word_before, nice, 0.21).
weight(word_before, nicely, -0.13).
weight(word_before, nine, -0.28).
weight(word_before, no, -0.63).
weight(word_before, noble, 0.09).
weight(word_before, nodded, 0.10).
weight(word_before, none, -0.09).
weight(word_before, north, 0.20).
weight(word_before, northumbria, -0.20).
weight(word_before, not, -0.37).
weight(word_before, note, -0.20).
weight(word_before, nothing, -0.57).
weight(word_before, notice, -0.19).
weight(word_before, noticed, -0.10).
weight(word_before, now, -0.31).
weight(word_before, nowhere, -0.09).
weight(word_before, number, 0.13).
weight(word_before, occurred, -0.12).
weight(word_before, odd, -0.12).
weight(word_before, of, 0.31).
weight(word_before, off, -0.20).
weight(word_before, offered, 0.09).
weight(word_before, office, -0.16).
weight(word_before, officer, 0.22).
weight(word_before, often, 0.31).
weight(word_before, oh, -0.28).
weight(word_before, ohio, -0.20).
weight(word_before, old, 0.16).
weight(word_before, one, -0.44).
weight(word_before, opened, 0.25).
weight(word_before, opening, 0.10).
weight(word_before, opposite, -0.10).
weight(word_before, orchard, 0.15).
weight(word_before, original, -0.10).
weight(word_before, other, -0.53).
weight(word_before, others, -0.10).
weight(word_before, our, -0.24).
weight(word_before, ourselves, 0.16).
weight(word_before, out, -0.44).
weight(word_before, over, -0.30).
weight(word_before, overcome, 0.09).
weight(word_before, own, -0.16).
weight(word_before, pain, 0.12).
weight(word_before, painter, 0.08).
weight(word_before, palace, 0.09).
weight(word_before, pale, 0.09).
weight(word_before, parents, -0.23).
weight(word_before, part, -0.35).
weight(word_before, particular, -0.13).
weight(word_before, pass, -0.29).
weight(word_before, past, 0.12).
weight(word_before, paying, -0.15).
weight(word_before, peculiar, 0.09).
weight(word_before, people, 0.29).
weight(word_before, perceived, -0.15).
weight(word_before, perfect, 0.32).
weight(word_before, perfectly, 0.08).
weight(word_before, persons, -0.11).
weight(word_before, peter, -0.45).
weight(word_before, phoebe, -0.16).
weight(word_before, pick, -0.14).
weight(word_before, picket, -0.18).
weight(word_before, pine, 0.18).
weight(word_before, pink, 0.15).
weight(word_before, pit, 0.27).
weight(word_before, place, 0.45).
weight(word_before, placed, 0.24).
weight(word_before, play, -0.13).
weight(word_before, played, 0.08).
weight(word_before, pleasant, 0.13).
weight(word_before, please, -0.17).
weight(word_before, pocket, -0.12).
weight(word_before, point, 0.18).
weight(word_before, pointed, 0.20).
weight(word_before, pointing, -0.15).
weight(word_before, ponies, -0.21).
weight(word_before, pony, 0.21).
weight(word_before, poor, -0.35).
weight(word_before, popular, -0.12).
weight(word_before, portion, 0.09).
weight(word_before, possible, 0.19).
weight(word_before, pot, -0.14).
weight(word_before, poverty, -0.10).
weight(word_before, power, -0.23).
weight(word_before, practical, 0.13).
weight(word_before, pray, -0.35).
weight(word_before, precious, 0.14).
weight(word_before, prepared, -0.18).
weight(word_before, present, 0.26).
weight(word_before, presents, 0.10).
weight(word_before, presty, -0.12).
weight(word_before, pretty, -0.22).
weight(word_before, prevent, -0.08).
weight(word_before, priests, 0.13).
weight(word_before, prince, 0.12).
weight(word_before, princess, 0.28).
weight(word_before, principal, -0.10).
weight(word_before, prisoners, 0.13).
weight(word_before, professor, -0.24).
weight(word_before, promised, -0.11).
weight(word_before, proper, 0.19).
weight(word_before, proved, 0.08).
weight(word_before, pulled, -0.12).
weight(word_before, purposes, -0.11).
weight(word_before, pushed, 0.11).
weight(word_before, put, 0.60).
weight(word_before, putting, -0.18).
weight(word_before, puzzled, -0.09).
weight(word_before, quarter, -0.14).
weight(word_before, quenelles, 0.09).
weight(word_before, question, 0.29).
weight(word_before, questions, -0.13).
weight(word_before, quite, -0.31).
weight(word_before, raised, -0.15).
weight(word_before, randal, 0.19).
weight(word_before, range, 0.10).
weight(word_before, rank, 0.17).
weight(word_before, rather, -0.17).
weight(word_before, re, -0.15).
weight(word_before, read, 0.16).
weight(word_before, reader, 0.19).
weight(word_before, real, -0.10).
weight(word_before, really, 0.24).
weight(word_before, receive, -0.20).
weight(word_before, received, 0.15).
weight(word_before, recognized, -0.10).
weight(word_before, red, 0.18).
weight(word_before, reflected, 0.34).
weight(word_before, regiment, 0.25).
weight(word_before, region, -0.10).
weight(word_before, relief, -0.20).
weight(word_before, remain, 0.13).
weight(word_before, remarkable, -0.15).
weight(word_before, remarked, -0.11).
weight(word_before, remember, -0.15).
weight(word_before, replied, -0.41).
weight(word_before, reply, -0.15).
weight(word_before, respect, -0.12).
weight(word_before, rest, 0.13).
weight(word_before, result, 0.21).
weight(word_before, retired, 0.11).
weight(word_before, returned, -0.18).
weight(word_before, richly, -0.14).
weight(word_before, ride, -0.19).
weight(word_before, right, -0.33).
weight(word_before, ring, 0.19).
weight(word_before, rise, -0.09).
weight(word_before, river, 0.15).
weight(word_before, rock, 0.23).
weight(word_before, roll, -0.08).
weight(word_before, rolled, -0.22).
weight(word_before, roof, 0.20).
weight(word_before, room, -0.14).
weight(word_before, rope, -0.19).
weight(word_before, rose, 0.26).
weight(word_before, round, 0.10).
weight(word_before, run, -0.13).
weight(word_before, rush, -0.11).
weight(word_before, rushed, 0.11).
weight(word_before, saddle, -0.22).
weight(word_before, safe, -0.15).
weight(word_before, saint, 0.17).
weight(word_before, salt, -0.15).
weight(word_before, sat, 0.39).
weight(word_before, satisfaction, 0.10).
weight(word_before, sauce, 0.08).
weight(word_before, saw, -0.51).
weight(word_before, saxons, 0.22).
weight(word_before, says, 0.37).
weight(word_before, scene, -0.11).
weight(word_before, school, 0.16).
weight(word_before, seat, 0.23).
weight(word_before, see, -0.08).
weight(word_before, seed, -0.09).
weight(word_before, seeking, -0.15).
weight(word_before, seem, -0.19).
weight(word_before, seemed, 0.25).
weight(word_before, seems, 0.09).
weight(word_before, seen, -0.16).
weight(word_before, self, 0.38).
weight(word_before, senator, 0.17).
weight(word_before, send, -0.16).
weight(word_before, sense, 0.11).
weight(word_before, separate, -0.13).
weight(word_before, servants, 0.08).
weight(word_before, serve, 0.09).
weight(word_before, set, 0.13).
weight(word_before, settled, 0.09).
weight(word_before, seven, -0.24).
weight(word_before, seventeen, -0.16).
weight(word_before, seventy, 0.12).
weight(word_before, several, 0.11).
weight(word_before, shadow, -0.18).
weight(word_before, shaggy, -0.14).
weight(word_before, shame, -0.13).
weight(word_before, shape, -0.11).
weight(word_before, she, -0.10).
weight(word_before, sheep, -0.24).
weight(word_before, shelter, -0.11).
weight(word_before, shimerdas, -0.17).
weight(word_before, shining, 0.17).
weight(word_before, shoes, -0.11).
weight(word_before, shook, 0.09).
weight(word_before, short, 0.27).
weight(word_before, shoulders, 0.14).
weight(word_before, shouted, 0.09).
weight(word_before, show, -0.23).
weight(word_before, showed, 0.09).
weight(word_before, shut, -0.12).
weight(word_before, sick, -0.10).
weight(word_before, side, -0.12).
weight(word_before, silence, -0.18).
weight(word_before, silent, 0.12).
weight(word_before, silently, -0.15).
weight(word_before, silver, -0.11).
weight(word_before, similar, -0.11).
weight(word_before, simple, -0.09).
weight(word_before, since, 0.10).
weight(word_before, single, -0.18).
weight(word_before, sir, -0.43).
weight(word_before, sisters, -0.09).
weight(word_before, sit, 0.20).
weight(word_before, sitting, -0.31).
weight(word_before, six, 0.17).
weight(word_before, sixty, 0.08).
weight(word_before, skirmish, -0.23).
weight(word_before, sky, -0.12).
weight(word_before, sleep, 0.12).
weight(word_before, sleeping, -0.11).
weight(word_before, slept, 0.14).
weight(word_before, slight, -0.33).
weight(word_before, slightest, 0.13).
weight(word_before, slow, -0.20).
weight(word_before, small, -0.27).
weight(word_before, smile, 0.12).
weight(word_before, smiled, -0.21).
weight(word_before, snake, -0.17).
weight(word_before, snow, -0.13).
weight(word_before, so, -0.10).
weight(word_before, soft, 0.28).
weight(word_before, soil, -0.18).
weight(word_before, soldiers, -0.35).
weight(word_before, solitude, 0.13).
weight(word_before, somehow, -0.11).
weight(word_before, something, -0.18).
weight(word_before, sometimes, 0.12).
weight(word_before, son, -0.11).
weight(word_before, soon, -0.13).
weight(word_before, sorry, -0.17).
weight(word_before, soul, 0.10).
weight(word_before, souls, 0.09).
weight(word_before, sound, -0.22).
weight(word_before, sounded, -0.13).
weight(word_before, spake, -0.16).
weight(word_before, speak, 0.15).
weight(word_before, spirit, 0.10).
weight(word_before, spiritual, 0.15).
weight(word_before, splendid, 0.11).
weight(word_before, spoken, 0.20).
weight(word_before, spot, -0.11).
weight(word_before, spread, -0.11).
weight(word_before, stage, 0.17).
weight(word_before, stand, 0.23).
weight(word_before, standing, -0.13).
weight(word_before, stars, -0.24).
weight(word_before, start, -0.14).
weight(word_before, stated, 0.31).
weight(word_before, states, 0.14).
weight(word_before, stay, -0.40).
weight(word_before, stepped, 0.12).
weight(word_before, steps, 0.12).
weight(word_before, still, -0.32).
weight(word_before, stir, -0.08).
weight(word_before, stock, -0.13).
weight(word_before, stolen, 0.29).
weight(word_before, stones, -0.13).
weight(word_before, stood, -0.11).
weight(word_before, stop, -0.10).
weight(word_before, storm, -0.23).
weight(word_before, story, -0.33).
weight(word_before, stove, 0.17).
weight(word_before, strain, 0.13).
weight(word_before, strange, -0.41).
weight(word_before, street, 0.16).
weight(word_before, stretched, 0.14).
weight(word_before, struggle, -0.14).
weight(word_before, stuck, 0.16).
weight(word_before, study, 0.18).
weight(word_before, sublime, -0.09).
weight(word_before, such, 0.11).
weight(word_before, suddenly, -0.20).
weight(word_before, suffered, 0.13).
weight(word_before, suffering, 0.14).
weight(word_before, sufficient, -0.17).
weight(word_before, sugar, 0.32).
weight(word_before, sun, -0.13).
weight(word_before, sunday, -0.14).
weight(word_before, sunshine, 0.17).
weight(word_before, support, -0.21).
weight(word_before, surprised, -0.13).
weight(word_before, surrounded, -0.10).
weight(word_before, sweet, 0.19).
weight(word_before, swift, -0.14).
weight(word_before, sword, 0.09).
weight(word_before, sydney, 0.24).
weight(word_before, t, -0.18).
weight(word_before, table, 0.10).
weight(word_before, take, 0.23).
weight(word_before, talk, -0.26).
weight(word_before, talked, -0.12).
weight(word_before, talking, -0.18).
weight(word_before, task, 0.16).
weight(word_before, taste, 0.21).
weight(word_before, taught, -0.09).
weight(word_before, teach, 0.15).
weight(word_before, teeth, -0.14).
weight(word_before, tell, 0.23).
weight(word_before, telling, -0.19).
weight(word_before, tells, 0.10).
weight(word_before, ten, -0.11).
weight(word_before, tender, 0.11).
weight(word_before, terms, -0.09).
weight(word_before, than, 0.22).
weight(word_before, thank, -0.14).
weight(word_before, that, 0.17).
weight(word_before, the, 0.45).
weight(word_before, theatre, 0.14).
weight(word_before, their, 0.10).
weight(word_before, them, 0.21).
weight(word_before, then, 0.26).
weight(word_before, there, -0.20).
weight(word_before, therefore, -0.15).
weight(word_before, these, -0.16).
weight(word_before, thine, 0.12).
weight(word_before, thing, -0.31).
weight(word_before, things, 0.10).
weight(word_before, think, -0.28).
weight(word_before, thinking, 0.27).
weight(word_before, third, -0.30).
weight(word_before, this, 0.14).
weight(word_before, thomas, 0.14).
weight(word_before, thoroughly, -0.12).
weight(word_before, thou, -0.08).
weight(word_before, thought, -0.18).
weight(word_before, thousand, 0.37).
weight(word_before, through, 0.26).
weight(word_before, throw, 0.12).
weight(word_before, thus, 0.13).
weight(word_before, till, -0.08).
weight(word_before, time, -0.21).
weight(word_before, to, 0.51).
weight(word_before, told, -0.32).
weight(word_before, tom, 0.09).
weight(word_before, tone, -0.10).
weight(word_before, too, -0.43).
weight(word_before, took, 0.25).
weight(word_before, top, 0.15).
weight(word_before, touched, -0.30).
weight(word_before, tower, 0.10).
weight(word_before, town, -0.10).
weight(word_before, transformed, -0.10).
weight(word_before, tree, 0.09).
weight(word_before, trees, -0.19).
weight(word_before, tried, -0.12).
weight(word_before, trouble, -0.10).
weight(word_before, troubled, 0.08).
weight(word_before, truth, -0.16).
weight(word_before, try, 0.10).
weight(word_before, trying, 0.15).
weight(word_before, turn, 0.09).
weight(word_before, twenty, -0.20).
weight(word_before, twice, -0.11).
weight(word_before, two, -0.24).
weight(word_before, ugly, 0.17).
weight(word_before, understand, 0.09).
weight(word_before, understood, 0.11).
weight(word_before, unhappy, -0.10).
weight(word_before, united, 0.18).
weight(word_before, unnatural, 0.11).
weight(word_before, unto, 0.13).
weight(word_before, up, 0.12).
weight(word_before, upon, -0.47).
weight(word_before, used, 0.15).
weight(word_before, usual, -0.20).
weight(word_before, usually, -0.18).
weight(word_before, v, 0.16).
weight(word_before, vain, -0.10).
weight(word_before, valjean, 0.14).
weight(word_before, ventured, -0.19).
weight(word_before, very, -0.19).
weight(word_before, view, -0.09).
weight(word_before, violin, -0.19).
weight(word_before, visit, 0.10).
weight(word_before, voice, 0.21).
weight(word_before, voyage, 0.09).
weight(word_before, waited, -0.09).
weight(word_before, waiting, -0.20).
weight(word_before, walking, -0.28).
weight(word_before, wall, -0.14).
weight(word_before, walls, 0.10).
weight(word_before, wandering, 0.35).
weight(word_before, wanted, -0.12).
weight(word_before, wants, 0.13).
weight(word_before, war, 0.13).
weight(word_before, warm, -0.16).
weight(word_before, was, 0.17).
weight(word_before, watched, -0.09).
weight(word_before, way, 0.19).
weight(word_before, we, 0.38).
weight(word_before, wedding, -0.14).
weight(word_before, weight, -0.16).
weight(word_before, went, 0.15).
weight(word_before, wept, 0.21).
weight(word_before, were, 0.12).
weight(word_before, whatever, -0.25).
weight(word_before, when, -0.14).
weight(word_before, where, 0.09).
weight(word_before, wherefore, -0.17).
weight(word_before, wherever, 0.10).
weight(word_before, whether, -0.20).
weight(word_before, white, -0.17).
weight(word_before, who, 0.23).
weight(word_before, whole, -0.15).
weight(word_before, wholly, 0.16).
weight(word_before, whom, 0.17).
weight(word_before, whose, 0.27).
weight(word_before, why, -0.41).
weight(word_before, will, -0.10).
weight(word_before, willing, 0.17).
weight(word_before, wind, -0.21).
weight(word_before, window, -0.10).
weight(word_before, windows, 0.10).
weight(word_before, winds, -0.14).
weight(word_before, wine, -0.21).
weight(word_before, wise, -0.27).
weight(word_before, witch, -0.17).
weight(word_before, with, 0.60).
weight(word_before, wolves, 0.13).
weight(word_before, woman, 0.15).
weight(word_before, women, 0.20).
weight(word_before, wonder, 0.09).
weight(word_before, wondered, 0.10).
weight(word_before, wondering, 0.08).
weight(word_before, woods, 0.08).
weight(word_before, words, -0.18).
weight(word_before, wore, -0.14).
weight(word_before, working, -0.17).
weight(word_before, world, 0.15).
weight(word_before, worse, -0.16).
weight(word_before, worship, -0.16).
weight(word_before, worth, 0.10).
weight(word_before, worthy, 0.15).
weight(word_before, would, 0.22).
weight(word_before, wounded, -0.08).
weight(word_before, wrong, -0.09).
weight(word_before, yankees, -0.13).
weight(word_before, yellow, 0.11).
weight(word_before, yes, -0.46).
weight(word_before, yet, -0.23).
weight(word_before, york, -0.13).
weight(word_before, you, 0.14).
weight(word_before, youngest, -0.33).
weight(word_before, your, -0.16).
weight(word_before, youth, 0.10).
weight(word_form, 'CD', 0.13).
weight(word_form, 'DT', 0.64).
weight(word_form, 'EX', -0.21).
weight(word_form, 'IN', -0.10).
weight(word_form, 'JJ', 0.30).
weight(word_form, 'JJR', 0.09).
weight(word_form, 'NN', 0.46).
weight(word_form, 'NNP', 0.32).
weight(word_form, 'NNPS', -0.20).
weight(word_form, 'NNS', 0.22).
weight(word_form, 'PDT', 0.27).
weight(word_form, 'PRP$', -0.46).
weight(word_form, 'PRP', -0.10).
weight(word_form, 'RB', 0.46).
weight(word_form, 'RBR', 0.29).
weight(word_form, 'RBS', 0.09).
weight(word_form, 'RP', 0.21).
weight(word_form, 'TO', -0.49).
weight(word_form, 'UH', 0.45).
weight(word_form, 'VB', 0.23).
weight(word_form, 'VBD', -0.05).
weight(word_form, 'VBG', 0.20).
weight(word_form, 'VBN', 0.20).
weight(word_form, 'VBZ', -0.13).
weight(word_form, 'WDT', -0.55).
weight(word_form, 'WRB', -0.30).
weight(class_after, 'ADJ', 'ADJ', 0.15).
weight(class_after, 'ADJ', 'ADP', -0.21).
weight(class_after, 'ADJ', 'AUX', -0.29).
weight(class_after, 'ADJ', 'CCONJ', 0.46).
weight(class_after, 'ADJ', 'DET', 0.14).
weight(class_after, 'ADJ', 'NUM', -0.38).
weight(class_after, 'ADJ', 'PART', -0.14).
weight(class_after, 'ADJ', 'PRON', 0.31).
weight(class_after, 'ADJ', 'PROPN', -0.43).
weight(class_after, 'ADJ', 'SCONJ', 0.40).
weight(class_after, 'ADJ', 'VERB', 0.24).
weight(class_after, 'ADJ', edge, 0.19).
weight(class_after, 'ADP', 'ADJ', -0.10).
weight(class_after, 'ADP', 'ADP', 0.48).
weight(class_after, 'ADP', 'ADV', -0.13).
weight(class_after, 'ADP', 'AUX', 0.20).
weight(class_after, 'ADP', 'CCONJ', 0.63).
weight(class_after, 'ADP', 'DET', -0.14).
weight(class_after, 'ADP', 'NOUN', -0.39).
weight(class_after, 'ADP', 'NUM', -0.42).
weight(class_after, 'ADP', 'PART', 0.14).
weight(class_after, 'ADP', 'PRON', -0.08).
weight(class_after, 'ADP', 'PROPN', -0.34).
weight(class_after, 'ADP', 'SCONJ', 0.23).
weight(class_after, 'ADP', 'VERB', -0.19).
weight(class_after, 'ADP', edge, 0.25).
weight(class_after, 'ADV', 'ADJ', 0.08).
weight(class_after, 'ADV', 'ADP', 0.10).
weight(class_after, 'ADV', 'AUX', 0.35).
weight(class_after, 'ADV', 'CCONJ', 0.31).
weight(class_after, 'ADV', 'NOUN', -0.18).
weight(class_after, 'ADV', 'NUM', -0.49).
weight(class_after, 'ADV', 'PART', -0.11).
weight(class_after, 'ADV', 'PRON', -0.32).
weight(class_after, 'ADV', 'PROPN', -0.38).
weight(class_after, 'ADV', 'SCONJ', 0.26).
weight(class_after, 'ADV', edge, 0.24).
weight(class_after, 'AUX', 'ADJ', -0.58).
weight(class_after, 'AUX', 'ADP', 0.23).
weight(class_after, 'AUX', 'ADV', -0.41).
weight(class_after, 'AUX', 'CCONJ', 0.19).
weight(class_after, 'AUX', 'DET', -0.20).
weight(class_after, 'AUX', 'NUM', 0.08).
weight(class_after, 'AUX', 'PART', 0.10).
weight(class_after, 'AUX', 'PRON', -0.39).
weight(class_after, 'AUX', 'PROPN', -0.10).
weight(class_after, 'AUX', 'SCONJ', 0.12).
weight(class_after, 'AUX', edge, 0.70).
weight(class_after, 'CCONJ', 'ADJ', -0.31).
weight(class_after, 'CCONJ', 'ADP', 0.16).
weight(class_after, 'CCONJ', 'ADV', -0.25).
weight(class_after, 'CCONJ', 'AUX', 0.10).
weight(class_after, 'CCONJ', 'DET', -0.29).
weight(class_after, 'CCONJ', 'NOUN', -0.11).
weight(class_after, 'CCONJ', 'NUM', -0.21).
weight(class_after, 'CCONJ', 'PROPN', -0.17).
weight(class_after, 'CCONJ', edge, 0.71).
weight(class_after, 'DET', 'ADJ', -0.50).
weight(class_after, 'DET', 'ADP', 0.10).
weight(class_after, 'DET', 'ADV', -0.33).
weight(class_after, 'DET', 'AUX', 0.36).
weight(class_after, 'DET', 'DET', 0.58).
weight(class_after, 'DET', 'NOUN', -0.18).
weight(class_after, 'DET', 'NUM', -0.31).
weight(class_after, 'DET', 'PRON', 0.39).
weight(class_after, 'DET', 'PROPN', -0.16).
weight(class_after, 'DET', 'SCONJ', 0.18).
weight(class_after, 'DET', 'VERB', -0.23).
weight(class_after, 'INTJ', 'PART', 0.08).
weight(class_after, 'INTJ', 'PRON', -0.08).
weight(class_after, 'INTJ', edge, 0.20).
weight(class_after, 'NOUN', 'ADJ', -0.07).
weight(class_after, 'NOUN', 'AUX', 0.23).
weight(class_after, 'NOUN', 'CCONJ', 0.14).
weight(class_after, 'NOUN', 'INTJ', 0.09).
weight(class_after, 'NOUN', 'NOUN', -0.08).
weight(class_after, 'NOUN', 'NUM', -0.22).
weight(class_after, 'NOUN', 'PART', -0.13).
weight(class_after, 'NOUN', 'PRON', 0.10).
weight(class_after, 'NOUN', 'PROPN', -0.09).
weight(class_after, 'NOUN', 'SCONJ', 0.27).
weight(class_after, 'NOUN', 'VERB', -0.07).
weight(class_after, 'NOUN', edge, 0.29).
weight(class_after, 'NUM', 'ADJ', 0.41).
weight(class_after, 'NUM', 'ADP', -0.29).
weight(class_after, 'NUM', 'ADV', 0.16).
weight(class_after, 'NUM', 'AUX', 0.12).
weight(class_after, 'NUM', 'DET', -0.24).
weight(class_after, 'NUM', 'NOUN', 0.12).
weight(class_after, 'NUM', 'NUM', -0.28).
weight(class_after, 'NUM', 'VERB', 0.13).
weight(class_after, 'NUM', edge, -0.11).
weight(class_after, 'PART', 'ADJ', -0.10).
weight(class_after, 'PART', 'ADP', 0.17).
weight(class_after, 'PART', 'AUX', -0.34).
weight(class_after, 'PART', 'NOUN', 0.34).
weight(class_after, 'PART', 'PART', 0.22).
weight(class_after, 'PART', 'PRON', 0.09).
weight(class_after, 'PART', 'VERB', -0.41).
weight(class_after, 'PRON', 'ADJ', -0.33).
weight(class_after, 'PRON', 'ADP', 0.24).
weight(class_after, 'PRON', 'ADV', -0.34).
weight(class_after, 'PRON', 'AUX', -0.12).
weight(class_after, 'PRON', 'CCONJ', 0.39).
weight(class_after, 'PRON', 'INTJ', -0.08).
weight(class_after, 'PRON', 'NOUN', -0.22).
weight(class_after, 'PRON', 'NUM', 0.16).
weight(class_after, 'PRON', 'PRON', 0.29).
weight(class_after, 'PRON', 'PROPN', -0.24).
weight(class_after, 'PRON', 'SCONJ', 0.19).
weight(class_after, 'PRON', 'VERB', -0.40).
weight(class_after, 'PRON', edge, 0.53).
weight(class_after, 'PROPN', 'ADJ', -0.23).
weight(class_after, 'PROPN', 'ADP', -0.11).
weight(class_after, 'PROPN', 'AUX', 0.35).
weight(class_after, 'PROPN', 'CCONJ', 0.29).
weight(class_after, 'PROPN', 'DET', -0.53).
weight(class_after, 'PROPN', 'NOUN', 0.11).
weight(class_after, 'PROPN', 'NUM', -0.48).
weight(class_after, 'PROPN', 'PART', 0.35).
weight(class_after, 'PROPN', 'PROPN', 0.10).
weight(class_after, 'PROPN', 'SCONJ', 0.11).
weight(class_after, 'PROPN', 'VERB', 0.10).
weight(class_after, 'PROPN', edge, 0.15).
weight(class_after, 'SCONJ', 'ADV', 0.10).
weight(class_after, 'SCONJ', 'AUX', 0.24).
weight(class_after, 'SCONJ', 'NUM', -0.14).
weight(class_after, 'SCONJ', 'PART', 0.39).
weight(class_after, 'SCONJ', 'VERB', -0.37).
weight(class_after, 'VERB', 'ADJ', -0.31).
weight(class_after, 'VERB', 'ADP', 0.25).
weight(class_after, 'VERB', 'AUX', -0.17).
weight(class_after, 'VERB', 'CCONJ', 0.57).
weight(class_after, 'VERB', 'DET', -0.14).
weight(class_after, 'VERB', 'INTJ', 0.21).
weight(class_after, 'VERB', 'NOUN', 0.14).
weight(class_after, 'VERB', 'NUM', -0.19).
weight(class_after, 'VERB', 'PART', 0.20).
weight(class_after, 'VERB', 'PROPN', -0.51).
weight(class_after, 'VERB', 'SCONJ', 0.24).
weight(class_after, 'VERB', 'VERB', -0.18).
weight(class_after, 'VERB', edge, 0.25).
weight(class_before, 'ADJ', 'ADJ', -0.27).
weight(class_before, 'ADJ', 'ADP', -0.27).
weight(class_before, 'ADJ', 'AUX', 0.40).
weight(class_before, 'ADJ', 'DET', -0.07).
weight(class_before, 'ADJ', 'NOUN', -0.23).
weight(class_before, 'ADJ', 'NUM', 0.13).
weight(class_before, 'ADJ', 'PRON', 0.22).
weight(class_before, 'ADJ', 'SCONJ', -0.50).
weight(class_before, 'ADJ', 'VERB', -0.27).
weight(class_before, 'ADP', 'ADP', -0.23).
weight(class_before, 'ADP', 'DET', -0.12).
weight(class_before, 'ADP', 'NOUN', 0.09).
weight(class_before, 'ADP', 'PRON', -0.14).
weight(class_before, 'ADP', 'PROPN', -0.11).
weight(class_before, 'ADP', 'VERB', 0.28).
weight(class_before, 'ADV', 'ADJ', -0.26).
weight(class_before, 'ADV', 'ADP', -0.27).
weight(class_before, 'ADV', 'ADV', -0.26).
weight(class_before, 'ADV', 'AUX', -0.09).
weight(class_before, 'ADV', 'CCONJ', -0.33).
weight(class_before, 'ADV', 'DET', -0.18).
weight(class_before, 'ADV', 'NOUN', 0.08).
weight(class_before, 'ADV', 'PART', -0.26).
weight(class_before, 'ADV', 'PRON', -0.15).
weight(class_before, 'ADV', 'PROPN', 0.16).
weight(class_before, 'ADV', 'SCONJ', -0.52).
weight(class_before, 'ADV', 'VERB', -0.10).
weight(class_before, 'AUX', 'ADJ', 0.22).
weight(class_before, 'AUX', 'ADP', 0.21).
weight(class_before, 'AUX', 'ADV', 0.30).
weight(class_before, 'AUX', 'AUX', -0.35).
weight(class_before, 'AUX', 'CCONJ', 0.11).
weight(class_before, 'AUX', 'DET', 0.34).
weight(class_before, 'AUX', 'NUM', -0.10).
weight(class_before, 'AUX', 'PART', 0.15).
weight(class_before, 'AUX', 'PROPN', 0.08).
weight(class_before, 'AUX', 'SCONJ', 0.12).
weight(class_before, 'AUX', 'VERB', 0.21).
weight(class_before, 'CCONJ', 'ADP', 0.35).
weight(class_before, 'CCONJ', 'CCONJ', 0.22).
weight(class_before, 'CCONJ', 'DET', -0.11).
weight(class_before, 'CCONJ', 'NOUN', 0.12).
weight(class_before, 'CCONJ', 'NUM', -0.10).
weight(class_before, 'CCONJ', 'PRON', -0.20).
weight(class_before, 'CCONJ', 'PROPN', 0.15).
weight(class_before, 'CCONJ', 'SCONJ', 0.43).
weight(class_before, 'CCONJ', 'VERB', 0.34).
weight(class_before, 'DET', 'ADP', -0.19).
weight(class_before, 'DET', 'ADV', 0.24).
weight(class_before, 'DET', 'DET', -0.09).
weight(class_before, 'DET', 'NUM', 0.30).
weight(class_before, 'DET', 'PRON', -0.36).
weight(class_before, 'DET', 'PROPN', -0.09).
weight(class_before, 'DET', 'VERB', 0.30).
weight(class_before, 'INTJ', 'ADV', 0.10).
weight(class_before, 'INTJ', 'PART', 0.11).
weight(class_before, 'NOUN', 'ADP', -0.32).
weight(class_before, 'NOUN', 'ADV', -0.36).
weight(class_before, 'NOUN', 'AUX', -0.28).
weight(class_before, 'NOUN', 'CCONJ', 0.15).
weight(class_before, 'NOUN', 'DET', -0.23).
weight(class_before, 'NOUN', 'NOUN', -0.26).
weight(class_before, 'NOUN', 'NUM', 0.20).
weight(class_before, 'NOUN', 'PART', -0.39).
weight(class_before, 'NOUN', 'PROPN', 0.34).
weight(class_before, 'NOUN', 'SCONJ', -0.33).
weight(class_before, 'NOUN', 'VERB', -0.35).
weight(class_before, 'NUM', 'ADP', -0.21).
weight(class_before, 'NUM', 'ADV', 0.11).
weight(class_before, 'NUM', 'AUX', 0.18).
weight(class_before, 'NUM', 'CCONJ', -0.22).
weight(class_before, 'NUM', 'DET', -0.22).
weight(class_before, 'NUM', 'NOUN', -0.39).
weight(class_before, 'NUM', 'NUM', -0.26).
weight(class_before, 'NUM', 'VERB', -0.11).
weight(class_before, 'PART', 'ADJ', 0.13).
weight(class_before, 'PART', 'ADP', -0.13).
weight(class_before, 'PART', 'ADV', -0.24).
weight(class_before, 'PART', 'AUX', -0.48).
weight(class_before, 'PART', 'NOUN', -0.19).
weight(class_before, 'PART', 'PART', -0.09).
weight(class_before, 'PRON', 'ADJ', 0.33).
weight(class_before, 'PRON', 'ADP', 0.21).
weight(class_before, 'PRON', 'ADV', -0.14).
weight(class_before, 'PRON', 'AUX', 0.09).
weight(class_before, 'PRON', 'CCONJ', -0.38).
weight(class_before, 'PRON', 'DET', -0.08).
weight(class_before, 'PRON', 'INTJ', 0.13).
weight(class_before, 'PRON', 'NOUN', 0.29).
weight(class_before, 'PRON', 'NUM', 0.15).
weight(class_before, 'PRON', 'PRON', -0.10).
weight(class_before, 'PRON', 'PROPN', -0.07).
weight(class_before, 'PRON', 'SCONJ', -0.11).
weight(class_before, 'PRON', 'VERB', 0.29).
weight(class_before, 'PROPN', 'ADV', -0.09).
weight(class_before, 'PROPN', 'AUX', -0.27).
weight(class_before, 'PROPN', 'CCONJ', -0.10).
weight(class_before, 'PROPN', 'NOUN', -0.17).
weight(class_before, 'PROPN', 'NUM', -0.31).
weight(class_before, 'PROPN', 'PRON', 0.10).
weight(class_before, 'PROPN', 'PROPN', -0.37).
weight(class_before, 'PROPN', 'VERB', -0.33).
weight(class_before, 'SCONJ', 'AUX', -0.35).
weight(class_before, 'SCONJ', 'DET', 0.11).
weight(class_before, 'SCONJ', 'NUM', -0.12).
weight(class_before, 'SCONJ', 'PRON', -0.12).
weight(class_before, 'SCONJ', 'PROPN', 0.13).
weight(class_before, 'SCONJ', 'SCONJ', 0.06).
weight(class_before, 'SCONJ', 'VERB', -0.15).
weight(class_before, 'VERB', 'ADP', -0.09).
weight(class_before, 'VERB', 'AUX', 0.14).
weight(class_before, 'VERB', 'NOUN', 0.13).
weight(class_before, 'VERB', 'PART', -0.16).
weight(class_before, 'VERB', 'PRON', -0.35).
weight(class_before, 'VERB', 'PROPN', -0.46).
weight(class_before, 'VERB', 'SCONJ', -0.60).
weight(class_before, 'X', 'ADP', 0.14).
weight(class_before, edge, 'ADJ', 0.42).
weight(class_before, edge, 'ADP', 0.93).
weight(class_before, edge, 'ADV', 0.30).
weight(class_before, edge, 'AUX', 0.85).
weight(class_before, edge, 'CCONJ', 0.52).
weight(class_before, edge, 'DET', 0.84).
weight(class_before, edge, 'INTJ', 0.22).
weight(class_before, edge, 'NOUN', 0.43).
weight(class_before, edge, 'NUM', 0.54).
weight(class_before, edge, 'PART', 0.89).
weight(class_before, edge, 'PRON', 0.98).
weight(class_before, edge, 'PROPN', 0.36).
weight(class_before, edge, 'SCONJ', 0.97).
weight(class_before, edge, 'VERB', 0.25).
weight(content_around, content_before, content_after, 0.16).
weight(content_around, content_before, none_after, 0.20).
weight(content_around, none_before, content_after, 0.53).
weight(content_around, none_before, none_after, 0.47).
weight(main_accent, earlier, 'ADJ', -0.17).
weight(main_accent, earlier, 'ADP', 0.15).
weight(main_accent, earlier, 'ADV', -0.12).
weight(main_accent, earlier, 'AUX', 0.13).
weight(main_accent, earlier, 'CCONJ', 0.74).
weight(main_accent, earlier, 'DET', -0.09).
weight(main_accent, earlier, 'INTJ', 0.09).
weight(main_accent, earlier, 'NUM', -0.15).
weight(main_accent, earlier, 'PART', -0.19).
weight(main_accent, earlier, 'PRON', -0.22).
weight(main_accent, earlier, 'SCONJ', -0.10).
weight(main_accent, here, 'ADP', 0.15).
weight(main_accent, here, 'AUX', 0.23).
weight(main_accent, here, 'CCONJ', 0.44).
weight(main_accent, here, 'DET', -0.42).
weight(main_accent, here, 'INTJ', 0.21).
weight(main_accent, here, 'NUM', 0.22).
weight(main_accent, here, 'PART', -0.13).
weight(main_accent, here, 'PRON', 0.31).
weight(main_accent, here, 'PROPN', 0.13).
weight(main_accent, here, 'X', 0.13).
weight(main_accent, next, 'ADJ', -0.13).
weight(main_accent, next, 'ADP', -0.23).
weight(main_accent, next, 'ADV', -0.23).
weight(main_accent, next, 'AUX', 0.09).
weight(main_accent, next, 'CCONJ', -0.18).
weight(main_accent, next, 'NOUN', -0.28).
weight(main_accent, next, 'NUM', -0.36).
weight(main_accent, next, 'PART', -0.26).
weight(main_accent, next, 'PROPN', -0.21).
weight(main_accent, next, 'SCONJ', -0.27).
weight(main_accent, next, 'VERB', -0.48).
weight(place_in_phrase, 'ADJ', last_but_one, -0.37).
weight(place_in_phrase, 'ADJ', middle, 0.16).
weight(place_in_phrase, 'ADJ', phrase_end, 0.19).
weight(place_in_phrase, 'ADJ', second, 0.28).
weight(place_in_phrase, 'ADJ', sentence_end, -0.20).
weight(place_in_phrase, 'ADJ', sentence_start, 0.44).
weight(place_in_phrase, 'ADP', last_but_one, -0.06).
weight(place_in_phrase, 'ADP', middle, -0.39).
weight(place_in_phrase, 'ADP', phrase_end, 0.14).
weight(place_in_phrase, 'ADP', phrase_start, -0.29).
weight(place_in_phrase, 'ADP', second, 0.18).
weight(place_in_phrase, 'ADP', sentence_end, -0.17).
weight(place_in_phrase, 'ADP', sentence_start, 0.78).
weight(place_in_phrase, 'ADV', last_but_one, -0.38).
weight(place_in_phrase, 'ADV', middle, -0.11).
weight(place_in_phrase, 'ADV', phrase_start, -0.11).
weight(place_in_phrase, 'ADV', second, 0.20).
weight(place_in_phrase, 'ADV', sentence_end, -0.13).
weight(place_in_phrase, 'ADV', sentence_start, 0.52).
weight(place_in_phrase, 'AUX', last_but_one, -0.32).
weight(place_in_phrase, 'AUX', middle, -0.35).
weight(place_in_phrase, 'AUX', phrase_end, 0.60).
weight(place_in_phrase, 'AUX', phrase_start, -0.40).
weight(place_in_phrase, 'AUX', sentence_end, 0.45).
weight(place_in_phrase, 'AUX', sentence_start, -0.15).
weight(place_in_phrase, 'CCONJ', alone, 0.11).
weight(place_in_phrase, 'CCONJ', last_but_one, -0.46).
weight(place_in_phrase, 'CCONJ', middle, -0.39).
weight(place_in_phrase, 'CCONJ', phrase_end, 0.20).
weight(place_in_phrase, 'CCONJ', second, -0.27).
weight(place_in_phrase, 'CCONJ', sentence_start, 0.60).
weight(place_in_phrase, 'DET', last_but_one, -0.55).
weight(place_in_phrase, 'DET', middle, -0.42).
weight(place_in_phrase, 'DET', second, 0.22).
weight(place_in_phrase, 'DET', sentence_end, 0.26).
weight(place_in_phrase, 'DET', sentence_start, 0.25).
weight(place_in_phrase, 'INTJ', alone, -0.16).
weight(place_in_phrase, 'INTJ', phrase_end, 0.16).
weight(place_in_phrase, 'INTJ', sentence_start, 0.30).
weight(place_in_phrase, 'NOUN', last_but_one, -0.27).
weight(place_in_phrase, 'NOUN', middle, 0.16).
weight(place_in_phrase, 'NOUN', phrase_start, -0.13).
weight(place_in_phrase, 'NOUN', second, 0.33).
weight(place_in_phrase, 'NOUN', sentence_end, -0.18).
weight(place_in_phrase, 'NOUN', sentence_start, 0.34).
weight(place_in_phrase, 'NUM', alone, 0.17).
weight(place_in_phrase, 'NUM', last_but_one, -0.34).
weight(place_in_phrase, 'NUM', phrase_end, -0.23).
weight(place_in_phrase, 'NUM', phrase_start, 0.29).
weight(place_in_phrase, 'NUM', sentence_end, 0.21).
weight(place_in_phrase, 'NUM', sentence_start, 0.22).
weight(place_in_phrase, 'PART', last_but_one, -0.11).
weight(place_in_phrase, 'PART', phrase_end, -0.16).
weight(place_in_phrase, 'PART', phrase_start, 0.19).
weight(place_in_phrase, 'PART', second, 0.09).
weight(place_in_phrase, 'PART', sentence_end, 0.12).
weight(place_in_phrase, 'PART', sentence_start, 0.11).
weight(place_in_phrase, 'PRON', alone, 0.29).
weight(place_in_phrase, 'PRON', last_but_one, -0.19).
weight(place_in_phrase, 'PRON', middle, -0.19).
weight(place_in_phrase, 'PRON', phrase_end, 0.16).
weight(place_in_phrase, 'PRON', phrase_start, -0.44).
weight(place_in_phrase, 'PRON', second, 0.24).
weight(place_in_phrase, 'PRON', sentence_end, 0.16).
weight(place_in_phrase, 'PROPN', alone, -0.26).
weight(place_in_phrase, 'PROPN', last_but_one, -0.28).
weight(place_in_phrase, 'PROPN', middle, 0.22).
weight(place_in_phrase, 'PROPN', phrase_start, -0.23).
weight(place_in_phrase, 'PROPN', second, 0.12).
weight(place_in_phrase, 'PROPN', sentence_start, 0.65).
weight(place_in_phrase, 'SCONJ', middle, -0.26).
weight(place_in_phrase, 'SCONJ', phrase_start, -0.39).
weight(place_in_phrase, 'SCONJ', second, 0.19).
weight(place_in_phrase, 'SCONJ', sentence_start, 0.30).
weight(place_in_phrase, 'VERB', alone, 0.32).
weight(place_in_phrase, 'VERB', last_but_one, -0.25).
weight(place_in_phrase, 'VERB', middle, -0.15).
weight(place_in_phrase, 'VERB', phrase_end, 0.30).
weight(place_in_phrase, 'VERB', second, -0.05).
weight(place_in_phrase, 'VERB', sentence_start, 0.44).
weight(role, address, 'NOUN', 0.25).
weight(role, address, 'PRON', -0.14).
weight(role, address, 'PROPN', 0.06).
weight(role, adjunct, 'ADP', 0.08).
weight(role, adjunct, 'ADV', 0.32).
weight(role, adjunct, 'DET', -0.14).
weight(role, adjunct, 'NOUN', -0.12).
weight(role, adjunct, 'NUM', 0.10).
weight(role, adjunct, 'PART', 0.17).
weight(role, adjunct, 'PROPN', -0.11).
weight(role, adjunct, 'VERB', 0.22).
weight(role, apposition, 'DET', -0.25).
weight(role, apposition, 'NOUN', 0.25).
weight(role, apposition, 'NUM', -0.31).
weight(role, apposition, 'VERB', 0.08).
weight(role, argument, 'DET', 0.14).
weight(role, argument, 'PROPN', -0.12).
weight(role, attribute, 'ADP', -0.17).
weight(role, attribute, 'CCONJ', -0.10).
weight(role, attribute, 'DET', 0.16).
weight(role, attribute, 'PRON', -0.18).
weight(role, attribute, 'VERB', 0.13).
weight(role, comment, 'ADP', -0.15).
weight(role, comment, 'INTJ', 0.45).
weight(role, comment, 'NOUN', -0.08).
weight(role, link, 'ADP', -0.31).
weight(role, link, 'ADV', -0.11).
weight(role, link, 'CCONJ', 0.04).
weight(role, link, 'SCONJ', 0.14).
weight(role, particle, 'ADJ', 0.19).
weight(role, particle, 'ADP', 0.23).
weight(role, particle, 'ADV', -0.14).
weight(role, particle, 'SCONJ', -0.10).
weight(role, predicate, 'ADJ', 0.16).
weight(role, predicate, 'ADP', 0.15).
weight(role, predicate, 'ADV', 0.13).
weight(role, predicate, 'AUX', -0.22).
weight(role, predicate, 'DET', -0.19).
weight(role, predicate, 'NUM', 0.10).
weight(role, predicate, 'PRON', 0.16).
weight(role, predicate, 'PROPN', -0.21).
weight(role, subject, 'ADJ', 0.15).
weight(role, subject, 'ADV', -0.12).
weight(role, subject, 'DET', 0.12).
weight(role, subject, 'NOUN', 0.19).
weight(role, subject, 'NUM', 0.27).
weight(role, subject, 'PRON', 0.04).
weight(role, subject, 'PROPN', 0.30).
weight(stress_pattern, 1, 1, -0.21).
weight(stress_pattern, 2, 1, -0.33).
weight(stress_pattern, 2, 2, 0.23).
weight(stress_pattern, 3, 1, -0.25).
weight(stress_pattern, 3, 2, 0.23).
weight(stress_pattern, 3, 3, 0.11).
weight(stress_pattern, 4, 1, -0.31).
weight(stress_pattern, 4, 2, 0.44).
weight(stress_pattern, 4, 3, 0.25).
weight(stress_pattern, 5, 1, 0.12).
weight(stress_pattern, 5, 2, 0.15).
weight(stress_pattern, 5, 3, 0.47).
weight(stress_pattern, 5, 4, 0.25).
weight(stress_pattern, 6, 3, 0.13).
weight(word_class, 'ADJ', content, 0.24).
weight(word_class, 'ADJ', function, 0.10).
weight(word_class, 'AUX', function, -0.22).
weight(word_class, 'DET', function, -0.16).
weight(word_class, 'INTJ', content, 0.45).
weight(word_class, 'NOUN', content, 0.13).
weight(word_class, 'NOUN', function, 0.18).
weight(word_class, 'NUM', content, 0.26).
weight(word_class, 'NUM', function, -0.13).
weight(word_class, 'PROPN', content, 0.12).
weight(word_class, 'VERB', content, 0.24).
weight(word_class, 'VERB', function, 0.14).
weight(word_length, content, 1, -0.39).
weight(word_length, content, 10, 1.03).
weight(word_length, content, 14, 0.52).
weight(word_length, content, 2, -0.95).
weight(word_length, content, 3, -0.16).
weight(word_length, content, 4, 0.09).
weight(word_length, content, 5, 0.51).
weight(word_length, content, 7, 0.72).
weight(word_length, function, 1, -0.89).
weight(word_length, function, 10, 0.45).
weight(word_length, function, 2, -0.78).
weight(word_length, function, 3, -0.40).
weight(word_length, function, 4, 0.10).
weight(word_length, function, 5, 0.62).
weight(word_length, function, 7, 0.87).
weight(word_with_next, 'can\'t', 'VERB', 0.43).
weight(word_with_next, 'couldn\'t', 'VERB', 0.26).
weight(word_with_next, 'didn\'t', 'VERB', 0.21).
weight(word_with_next, 'don\'t', 'VERB', 0.31).
weight(word_with_next, 'haven\'t', 'VERB', 0.10).
weight(word_with_next, 'he\'s', 'DET', 0.14).
weight(word_with_next, 'he\'s', 'VERB', 0.08).
weight(word_with_next, 'i\'d', 'VERB', 0.15).
weight(word_with_next, 'i\'ll', 'VERB', 0.23).
weight(word_with_next, 'i\'m', 'ADV', 0.11).
weight(word_with_next, 'i\'m', 'PART', -0.13).
weight(word_with_next, 'i\'m', 'VERB', 0.08).
weight(word_with_next, 'i\'ve', 'VERB', 0.16).
weight(word_with_next, 'it\'s', 'ADJ', -0.11).
weight(word_with_next, 'it\'s', 'ADV', -0.11).
weight(word_with_next, 'n\'t', 'VERB', -0.35).
weight(word_with_next, 'that\'s', 'PRON', 0.17).
weight(word_with_next, 'we\'ll', 'VERB', 0.12).
weight(word_with_next, 'we\'ve', 'VERB', -0.12).
weight(word_with_next, 'what\'s', 'DET', 0.09).
weight(word_with_next, 'won\'t', 'VERB', 0.45).
weight(word_with_next, 'you\'d', 'VERB', -0.14).
weight(word_with_next, 'you\'ll', 'VERB', 0.18).
weight(word_with_next, 'you\'re', 'VERB', -0.23).
weight(word_with_next, a, 'ADJ', -0.57).
weight(word_with_next, a, 'NOUN', -0.53).
weight(word_with_next, a, 'NUM', -0.08).
weight(word_with_next, a, 'PROPN', 0.18).
weight(word_with_next, a, 'VERB', -0.25).
weight(word_with_next, about, 'ADJ', 0.23).
weight(word_with_next, about, 'ADP', -0.17).
weight(word_with_next, about, 'NOUN', -0.16).
weight(word_with_next, above, 'DET', 0.21).
weight(word_with_next, after, 'DET', 0.22).
weight(word_with_next, after, 'NOUN', 0.30).
weight(word_with_next, against, 'DET', -0.12).
weight(word_with_next, against, 'PRON', 0.22).
weight(word_with_next, all, 'ADJ', 0.47).
weight(word_with_next, all, 'ADP', -0.08).
weight(word_with_next, all, 'ADV', 0.20).
weight(word_with_next, all, 'CCONJ', 0.09).
weight(word_with_next, all, 'DET', 0.18).
weight(word_with_next, all, 'NOUN', 0.13).
weight(word_with_next, all, 'PRON', -0.14).
weight(word_with_next, all, 'PROPN', 0.11).
weight(word_with_next, all, 'SCONJ', 0.11).
weight(word_with_next, along, 'ADP', 0.10).
weight(word_with_next, along, 'DET', 0.13).
weight(word_with_next, am, 'ADV', 0.17).
weight(word_with_next, am, 'PART', -0.13).
weight(word_with_next, am, 'PRON', -0.15).
weight(word_with_next, am, 'VERB', -0.09).
weight(word_with_next, among, 'DET', -0.46).
weight(word_with_next, among, 'NOUN', -0.10).
weight(word_with_next, an, 'ADJ', -0.17).
weight(word_with_next, an, 'NOUN', -0.64).
weight(word_with_next, an, 'VERB', -0.14).
weight(word_with_next, and, 'ADJ', -0.16).
weight(word_with_next, and, 'CCONJ', 0.11).
weight(word_with_next, and, 'DET', 0.16).
weight(word_with_next, and, 'NOUN', -0.41).
weight(word_with_next, and, 'PART', -0.06).
weight(word_with_next, and, 'PRON', -0.15).
weight(word_with_next, and, 'VERB', -0.27).
weight(word_with_next, any, 'ADJ', 0.22).
weight(word_with_next, any, 'NOUN', 0.23).
weight(word_with_next, anything, 'PART', -0.21).
weight(word_with_next, anything, 'PRON', 0.09).
weight(word_with_next, are, 'ADJ', -0.33).
weight(word_with_next, are, 'ADP', 0.11).
weight(word_with_next, are, 'ADV', 0.44).
weight(word_with_next, are, 'DET', -0.30).
weight(word_with_next, are, 'NOUN', 0.13).
weight(word_with_next, are, 'PART', 0.28).
weight(word_with_next, are, 'PRON', -0.24).
weight(word_with_next, are, 'VERB', -0.19).
weight(word_with_next, around, 'DET', 0.13).
weight(word_with_next, around, 'PRON', 0.15).
weight(word_with_next, as, 'ADJ', 0.16).
weight(word_with_next, as, 'ADP', 0.46).
weight(word_with_next, as, 'ADV', 0.19).
weight(word_with_next, as, 'DET', 0.49).
weight(word_with_next, as, 'NOUN', 0.16).
weight(word_with_next, as, 'PART', 0.27).
weight(word_with_next, as, 'PRON', 0.27).
weight(word_with_next, as, 'PROPN', 0.29).
weight(word_with_next, as, 'SCONJ', 0.17).
weight(word_with_next, as, 'VERB', 0.13).
weight(word_with_next, at, 'ADV', -0.35).
weight(word_with_next, at, 'DET', -0.20).
weight(word_with_next, at, 'NOUN', 0.12).
weight(word_with_next, at, 'PRON', -0.45).
weight(word_with_next, at, 'PROPN', 0.20).
weight(word_with_next, away, 'ADP', -0.17).
weight(word_with_next, away, 'CCONJ', 0.12).
weight(word_with_next, away, 'DET', 0.09).
weight(word_with_next, back, 'ADP', -0.09).
weight(word_with_next, back, 'ADV', 0.19).
weight(word_with_next, back, 'CCONJ', 0.19).
weight(word_with_next, be, 'DET', 0.18).
weight(word_with_next, be, 'NOUN', -0.08).
weight(word_with_next, be, 'PRON', 0.29).
weight(word_with_next, be, 'VERB', -0.43).
weight(word_with_next, been, 'ADP', 0.36).
weight(word_with_next, been, 'ADV', 0.23).
weight(word_with_next, been, 'DET', -0.19).
weight(word_with_next, been, 'VERB', -0.69).
weight(word_with_next, before, 'PRON', 0.22).
weight(word_with_next, before, 'VERB', -0.13).
weight(word_with_next, behind, 'DET', 0.35).
weight(word_with_next, behind, 'PRON', 0.20).
weight(word_with_next, being, 'ADP', 0.20).
weight(word_with_next, being, 'ADV', -0.27).
weight(word_with_next, being, 'VERB', -0.14).
weight(word_with_next, beside, 'PRON', 0.10).
weight(word_with_next, between, 'DET', -0.08).
weight(word_with_next, between, 'PRON', -0.29).
weight(word_with_next, beyond, 'DET', 0.12).
weight(word_with_next, beyond, 'PRON', 0.15).
weight(word_with_next, both, 'ADP', 0.22).
weight(word_with_next, both, 'NOUN', 0.18).
weight(word_with_next, but, 'ADJ', 0.11).
weight(word_with_next, but, 'ADP', -0.38).
weight(word_with_next, but, 'ADV', -0.08).
weight(word_with_next, but, 'AUX', -0.18).
weight(word_with_next, but, 'DET', -0.12).
weight(word_with_next, but, 'PART', 0.33).
weight(word_with_next, but, 'PRON', -0.29).
weight(word_with_next, but, 'SCONJ', -0.13).
weight(word_with_next, but, 'VERB', 0.11).
weight(word_with_next, by, 'ADJ', 0.09).
weight(word_with_next, by, 'ADV', -0.21).
weight(word_with_next, by, 'DET', 0.16).
weight(word_with_next, by, 'NUM', 0.10).
weight(word_with_next, by, 'PRON', 0.34).
weight(word_with_next, by, 'PROPN', -0.12).
weight(word_with_next, can, 'ADV', -0.19).
weight(word_with_next, can, 'VERB', -0.09).
weight(word_with_next, cannot, 'VERB', 0.41).
weight(word_with_next, could, 'ADV', -0.10).
weight(word_with_next, could, 'AUX', -0.11).
weight(word_with_next, could, 'PART', 0.18).
weight(word_with_next, could, 'VERB', -0.86).
weight(word_with_next, did, 'PART', -0.12).
weight(word_with_next, did, 'PRON', -0.42).
weight(word_with_next, did, 'VERB', 0.18).
weight(word_with_next, do, 'PART', -0.28).
weight(word_with_next, do, 'PRON', -0.67).
weight(word_with_next, do, 'VERB', 0.41).
weight(word_with_next, does, 'PART', -0.31).
weight(word_with_next, does, 'VERB', 0.25).
weight(word_with_next, down, 'ADP', 0.22).
weight(word_with_next, down, 'ADV', -0.12).
weight(word_with_next, down, 'CCONJ', 0.10).
weight(word_with_next, down, 'DET', 0.43).
weight(word_with_next, down, 'PRON', -0.28).
weight(word_with_next, during, 'DET', 0.08).
weight(word_with_next, during, 'PRON', 0.12).
weight(word_with_next, each, 'ADJ', -0.21).
weight(word_with_next, each, 'AUX', 0.15).
weight(word_with_next, each, 'NOUN', 0.18).
weight(word_with_next, each, 'VERB', 0.15).
weight(word_with_next, even, 'SCONJ', 0.17).
weight(word_with_next, every, 'ADJ', 0.14).
weight(word_with_next, everything, 'ADP', 0.16).
weight(word_with_next, everything, 'ADV', 0.09).
weight(word_with_next, except, 'PRON', 0.10).
weight(word_with_next, for, 'ADJ', -0.10).
weight(word_with_next, for, 'ADP', 0.09).
weight(word_with_next, for, 'ADV', 0.31).
weight(word_with_next, for, 'DET', -0.14).
weight(word_with_next, for, 'NOUN', -0.21).
weight(word_with_next, for, 'NUM', -0.24).
weight(word_with_next, for, 'PRON', -0.35).
weight(word_with_next, for, 'PROPN', -0.32).
weight(word_with_next, from, 'ADJ', 0.14).
weight(word_with_next, from, 'ADP', -0.14).
weight(word_with_next, from, 'ADV', -0.12).
weight(word_with_next, from, 'DET', -0.32).
weight(word_with_next, from, 'NOUN', -0.47).
weight(word_with_next, had, 'ADV', -0.09).
weight(word_with_next, had, 'AUX', 0.23).
weight(word_with_next, had, 'PART', 0.27).
weight(word_with_next, had, 'PRON', 0.22).
weight(word_with_next, half, 'DET', 0.17).
weight(word_with_next, have, 'AUX', -0.15).
weight(word_with_next, have, 'PART', 0.58).
weight(word_with_next, have, 'VERB', -0.30).
weight(word_with_next, having, 'VERB', 0.19).
weight(word_with_next, he, 'ADP', 0.22).
weight(word_with_next, he, 'ADV', 0.14).
weight(word_with_next, he, 'AUX', -0.35).
weight(word_with_next, he, 'NOUN', 0.11).
weight(word_with_next, he, 'PRON', 0.35).
weight(word_with_next, he, 'VERB', -0.54).
weight(word_with_next, her, 'AUX', 0.27).
weight(word_with_next, her, 'DET', -0.23).
weight(word_with_next, her, 'NOUN', -0.12).
weight(word_with_next, her, 'SCONJ', 0.18).
weight(word_with_next, her, 'VERB', 0.15).
weight(word_with_next, herself, 'ADP', -0.12).
weight(word_with_next, herself, 'CCONJ', 0.09).
weight(word_with_next, herself, 'SCONJ', -0.19).
weight(word_with_next, him, 'ADP', -0.15).
weight(word_with_next, him, 'AUX', 0.15).
weight(word_with_next, him, 'CCONJ', 0.09).
weight(word_with_next, him, 'DET', -0.19).
weight(word_with_next, him, 'PART', -0.09).
weight(word_with_next, him, 'PRON', -0.24).
weight(word_with_next, him, 'VERB', 0.12).
weight(word_with_next, himself, 'ADP', -0.21).
weight(word_with_next, himself, 'ADV', -0.12).
weight(word_with_next, himself, 'CCONJ', -0.09).
weight(word_with_next, himself, 'VERB', 0.13).
weight(word_with_next, his, 'ADJ', -0.17).
weight(word_with_next, his, 'ADP', 0.23).
weight(word_with_next, his, 'NOUN', -0.33).
weight(word_with_next, his, 'VERB', -0.11).
weight(word_with_next, how, 'ADJ', 0.16).
weight(word_with_next, how, 'ADP', -0.24).
weight(word_with_next, how, 'ADV', 0.10).
weight(word_with_next, how, 'PART', -0.33).
weight(word_with_next, how, 'PRON', 0.37).
weight(word_with_next, how, 'VERB', 0.18).
weight(word_with_next, i, 'ADV', 0.11).
weight(word_with_next, i, 'AUX', -0.20).
weight(word_with_next, i, 'PRON', 0.26).
weight(word_with_next, i, 'VERB', 0.09).
weight(word_with_next, if, 'ADP', 0.15).
weight(word_with_next, if, 'DET', -0.38).
weight(word_with_next, if, 'PART', 0.16).
weight(word_with_next, if, 'PRON', -0.13).
weight(word_with_next, if, 'PROPN', 0.19).
weight(word_with_next, in, 'ADJ', -0.27).
weight(word_with_next, in, 'ADP', 0.09).
weight(word_with_next, in, 'CCONJ', -0.10).
weight(word_with_next, in, 'DET', -0.32).
weight(word_with_next, in, 'NUM', -0.11).
weight(word_with_next, in, 'PRON', -0.40).
weight(word_with_next, in, 'VERB', 0.21).
weight(word_with_next, into, 'ADJ', -0.14).
weight(word_with_next, into, 'DET', -0.24).
weight(word_with_next, into, 'NOUN', -0.33).
weight(word_with_next, into, 'PRON', 0.46).
weight(word_with_next, into, 'PROPN', 0.09).
weight(word_with_next, is, 'ADJ', -0.20).
weight(word_with_next, is, 'ADV', 0.22).
weight(word_with_next, is, 'DET', -0.17).
weight(word_with_next, is, 'NOUN', 0.11).
weight(word_with_next, is, 'NUM', 0.17).
weight(word_with_next, is, 'PART', -0.34).
weight(word_with_next, it, 'ADJ', -0.10).
weight(word_with_next, it, 'ADP', -0.66).
weight(word_with_next, it, 'AUX', 0.25).
weight(word_with_next, it, 'CCONJ', -0.08).
weight(word_with_next, it, 'DET', -0.29).
weight(word_with_next, it, 'PART', 0.26).
weight(word_with_next, it, 'SCONJ', 0.16).
weight(word_with_next, its, 'ADJ', -0.22).
weight(word_with_next, its, 'NOUN', -0.13).
weight(word_with_next, itself, 'VERB', 0.16).
weight(word_with_next, like, 'ADJ', -0.11).
weight(word_with_next, like, 'NOUN', 0.19).
weight(word_with_next, like, 'PRON', 0.18).
weight(word_with_next, like, 'PROPN', -0.24).
weight(word_with_next, long, 'SCONJ', 0.18).
weight(word_with_next, may, 'AUX', -0.12).
weight(word_with_next, may, 'VERB', 0.37).
weight(word_with_next, me, 'ADJ', 0.29).
weight(word_with_next, me, 'ADP', -0.30).
weight(word_with_next, me, 'AUX', 0.11).
weight(word_with_next, me, 'CCONJ', 0.31).
weight(word_with_next, me, 'DET', -0.15).
weight(word_with_next, me, 'PART', 0.27).
weight(word_with_next, me, 'PROPN', 0.13).
weight(word_with_next, me, 'SCONJ', -0.11).
weight(word_with_next, me, 'VERB', -0.35).
weight(word_with_next, might, 'ADV', 0.11).
weight(word_with_next, might, 'AUX', 0.21).
weight(word_with_next, might, 'PART', -0.10).
weight(word_with_next, might, 'VERB', 0.08).
weight(word_with_next, mine, 'NOUN', 0.25).
weight(word_with_next, must, 'AUX', 0.33).
weight(word_with_next, must, 'PART', 0.18).
weight(word_with_next, must, 'VERB', 0.40).
weight(word_with_next, my, 'NOUN', 0.22).
weight(word_with_next, my, 'PROPN', -0.13).
weight(word_with_next, myself, 'ADV', -0.11).
weight(word_with_next, myself, 'PRON', 0.11).
weight(word_with_next, near, 'PRON', 0.31).
weight(word_with_next, neither, 'AUX', 0.12).
weight(word_with_next, no, 'ADJ', 0.48).
weight(word_with_next, no, 'NOUN', 0.10).
weight(word_with_next, no, 'PRON', 0.23).
weight(word_with_next, no, 'VERB', -0.09).
weight(word_with_next, none, 'ADP', 0.09).
weight(word_with_next, nor, 'AUX', 0.23).
weight(word_with_next, nor, 'NOUN', 0.21).
weight(word_with_next, nor, 'VERB', 0.21).
weight(word_with_next, not, 'ADP', 0.10).
weight(word_with_next, not, 'ADV', 0.24).
weight(word_with_next, not, 'AUX', 0.17).
weight(word_with_next, not, 'NOUN', 0.15).
weight(word_with_next, not, 'PART', 0.11).
weight(word_with_next, not, 'VERB', 0.13).
weight(word_with_next, nothing, 'AUX', 0.10).
weight(word_with_next, nothing, 'VERB', 0.09).
weight(word_with_next, now, 'SCONJ', 0.23).
weight(word_with_next, of, 'ADJ', 0.09).
weight(word_with_next, of, 'ADP', 0.21).
weight(word_with_next, of, 'NOUN', -0.26).
weight(word_with_next, of, 'NUM', -0.10).
weight(word_with_next, of, 'PRON', -0.45).
weight(word_with_next, of, 'PROPN', -0.26).
weight(word_with_next, of, 'VERB', -0.37).
weight(word_with_next, off, 'ADP', -0.24).
weight(word_with_next, off, 'ADV', 0.13).
weight(word_with_next, off, 'DET', 0.37).
weight(word_with_next, off, 'PRON', 0.12).
weight(word_with_next, on, 'ADJ', 0.08).
weight(word_with_next, on, 'ADP', 0.20).
weight(word_with_next, on, 'CCONJ', 0.11).
weight(word_with_next, on, 'DET', -0.40).
weight(word_with_next, on, 'NOUN', 0.41).
weight(word_with_next, on, 'PRON', -0.22).
weight(word_with_next, on, 'PROPN', 0.15).
weight(word_with_next, on, 'VERB', -0.33).
weight(word_with_next, one, 'AUX', 0.18).
weight(word_with_next, one, 'DET', -0.13).
weight(word_with_next, or, 'ADJ', -0.49).
weight(word_with_next, or, 'ADP', 0.15).
weight(word_with_next, or, 'ADV', 0.30).
weight(word_with_next, or, 'DET', 0.23).
weight(word_with_next, other, 'ADP', -0.23).
weight(word_with_next, our, 'NOUN', 0.38).
weight(word_with_next, our, 'VERB', -0.12).
weight(word_with_next, out, 'ADJ', 0.28).
weight(word_with_next, out, 'ADP', 0.18).
weight(word_with_next, out, 'ADV', -0.37).
weight(word_with_next, out, 'DET', -0.15).
weight(word_with_next, out, 'SCONJ', 0.14).
weight(word_with_next, over, 'DET', 0.17).
weight(word_with_next, over, 'NOUN', 0.30).
weight(word_with_next, past, 'DET', 0.25).
weight(word_with_next, round, 'PRON', 0.10).
weight(word_with_next, shall, 'ADV', -0.15).
weight(word_with_next, shall, 'PRON', 0.12).
weight(word_with_next, shall, 'VERB', -0.17).
weight(word_with_next, she, 'ADP', 0.12).
weight(word_with_next, she, 'AUX', 0.17).
weight(word_with_next, she, 'PRON', 0.30).
weight(word_with_next, she, 'VERB', -0.25).
weight(word_with_next, should, 'AUX', 0.19).
weight(word_with_next, should, 'PART', -0.08).
weight(word_with_next, should, 'PRON', -0.10).
weight(word_with_next, should, 'VERB', -0.49).
weight(word_with_next, since, 'DET', -0.18).
weight(word_with_next, since, 'PRON', -0.10).
weight(word_with_next, so, 'SCONJ', -0.26).
weight(word_with_next, some, 'ADP', -0.15).
weight(word_with_next, some, 'NOUN', 0.33).
weight(word_with_next, something, 'ADJ', -0.10).
weight(word_with_next, something, 'PART', 0.13).
weight(word_with_next, soon, 'SCONJ', -0.25).
weight(word_with_next, spite, 'ADP', 0.12).
weight(word_with_next, such, 'SCONJ', 0.21).
weight(word_with_next, than, 'ADP', -0.16).
weight(word_with_next, than, 'ADV', -0.14).
weight(word_with_next, than, 'DET', -0.19).
weight(word_with_next, than, 'NOUN', -0.16).
weight(word_with_next, than, 'PRON', -0.48).
weight(word_with_next, that, 'ADJ', 0.11).
weight(word_with_next, that, 'ADP', -0.22).
weight(word_with_next, that, 'AUX', -0.28).
weight(word_with_next, that, 'DET', -0.46).
weight(word_with_next, that, 'NOUN', 0.49).
weight(word_with_next, that, 'PRON', -0.58).
weight(word_with_next, that, 'PROPN', -0.25).
weight(word_with_next, the, 'ADJ', -0.56).
weight(word_with_next, the, 'ADV', -0.17).
weight(word_with_next, the, 'NOUN', -0.69).
weight(word_with_next, the, 'NUM', -0.12).
weight(word_with_next, the, 'PROPN', -0.30).
weight(word_with_next, the, 'VERB', -0.51).
weight(word_with_next, their, 'ADJ', -0.19).
weight(word_with_next, their, 'NOUN', -0.46).
weight(word_with_next, their, 'VERB', 0.10).
weight(word_with_next, them, 'ADP', -0.10).
weight(word_with_next, them, 'CCONJ', -0.40).
weight(word_with_next, them, 'DET', -0.24).
weight(word_with_next, them, 'PART', 0.20).
weight(word_with_next, them, 'PRON', -0.19).
weight(word_with_next, them, 'SCONJ', 0.28).
weight(word_with_next, themselves, 'ADP', -0.26).
weight(word_with_next, there, 'ADV', -0.13).
weight(word_with_next, there, 'AUX', -0.41).
weight(word_with_next, there, 'DET', 0.12).
weight(word_with_next, there, 'PRON', 0.27).
weight(word_with_next, these, 'ADJ', -0.22).
weight(word_with_next, these, 'AUX', 0.23).
weight(word_with_next, these, 'NOUN', -0.25).
weight(word_with_next, they, 'ADV', -0.11).
weight(word_with_next, they, 'AUX', -0.24).
weight(word_with_next, they, 'PART', -0.18).
weight(word_with_next, they, 'VERB', -0.14).
weight(word_with_next, this, 'ADJ', -0.42).
weight(word_with_next, this, 'ADP', 0.09).
weight(word_with_next, this, 'AUX', 0.31).
weight(word_with_next, this, 'CCONJ', -0.24).
weight(word_with_next, this, 'DET', 0.09).
weight(word_with_next, this, 'NOUN', -0.19).
weight(word_with_next, this, 'PRON', 0.18).
weight(word_with_next, this, 'PROPN', 0.10).
weight(word_with_next, those, 'ADJ', 0.30).
weight(word_with_next, those, 'NOUN', -0.18).
weight(word_with_next, through, 'DET', -0.54).
weight(word_with_next, through, 'NOUN', 0.16).
weight(word_with_next, through, 'PRON', -0.09).
weight(word_with_next, thy, 'NOUN', 0.18).
weight(word_with_next, to, 'ADJ', -0.11).
weight(word_with_next, to, 'ADV', -0.08).
weight(word_with_next, to, 'AUX', -0.52).
weight(word_with_next, to, 'CCONJ', 0.44).
weight(word_with_next, to, 'DET', -0.22).
weight(word_with_next, to, 'NOUN', -0.11).
weight(word_with_next, to, 'PRON', -0.09).
weight(word_with_next, to, 'PROPN', -0.33).
weight(word_with_next, to, 'VERB', -0.17).
weight(word_with_next, together, 'ADP', 0.15).
weight(word_with_next, together, 'CCONJ', -0.08).
weight(word_with_next, toward, 'DET', 0.13).
weight(word_with_next, toward, 'PRON', 0.13).
weight(word_with_next, under, 'ADJ', -0.11).
weight(word_with_next, under, 'NOUN', -0.12).
weight(word_with_next, under, 'PRON', 0.13).
weight(word_with_next, unless, 'PRON', -0.10).
weight(word_with_next, up, 'ADP', -0.47).
weight(word_with_next, up, 'ADV', 0.22).
weight(word_with_next, up, 'DET', -0.40).
weight(word_with_next, up, 'PRON', -0.14).
weight(word_with_next, up, 'SCONJ', 0.10).
weight(word_with_next, upon, 'DET', 0.41).
weight(word_with_next, us, 'ADP', -0.13).
weight(word_with_next, us, 'AUX', 0.14).
weight(word_with_next, us, 'DET', 0.11).
weight(word_with_next, us, 'PART', 0.14).
weight(word_with_next, us, 'PRON', -0.12).
weight(word_with_next, us, 'SCONJ', -0.11).
weight(word_with_next, was, 'ADP', -0.48).
weight(word_with_next, was, 'CCONJ', 0.12).
weight(word_with_next, was, 'DET', -0.11).
weight(word_with_next, was, 'NUM', 0.29).
weight(word_with_next, was, 'PART', 0.22).
weight(word_with_next, was, 'PRON', -0.11).
weight(word_with_next, was, 'PROPN', -0.35).
weight(word_with_next, was, 'VERB', -0.20).
weight(word_with_next, we, 'ADV', 0.10).
weight(word_with_next, we, 'AUX', -0.27).
weight(word_with_next, we, 'VERB', -0.46).
weight(word_with_next, well, 'ADP', 0.25).
weight(word_with_next, well, 'SCONJ', 0.10).
weight(word_with_next, were, 'ADJ', 0.10).
weight(word_with_next, were, 'ADP', 0.11).
weight(word_with_next, were, 'ADV', -0.31).
weight(word_with_next, were, 'CCONJ', -0.14).
weight(word_with_next, were, 'DET', 0.10).
weight(word_with_next, were, 'NOUN', -0.18).
weight(word_with_next, were, 'PART', -0.22).
weight(word_with_next, were, 'PRON', 0.20).
weight(word_with_next, what, 'ADJ', 0.12).
weight(word_with_next, what, 'ADP', -0.27).
weight(word_with_next, what, 'ADV', 0.21).
weight(word_with_next, what, 'DET', 0.15).
weight(word_with_next, what, 'NOUN', 0.47).
weight(word_with_next, what, 'PRON', -1.03).
weight(word_with_next, what, 'PROPN', 0.18).
weight(word_with_next, when, 'ADJ', -0.11).
weight(word_with_next, when, 'ADP', -0.11).
weight(word_with_next, when, 'ADV', -0.13).
weight(word_with_next, when, 'AUX', 0.35).
weight(word_with_next, when, 'DET', -0.32).
weight(word_with_next, when, 'PRON', -0.53).
weight(word_with_next, when, 'PROPN', 0.21).
weight(word_with_next, where, 'AUX', 0.32).
weight(word_with_next, where, 'DET', -0.28).
weight(word_with_next, where, 'NOUN', -0.16).
weight(word_with_next, where, 'PRON', -0.54).
weight(word_with_next, where, 'PROPN', -0.15).
weight(word_with_next, whether, 'PRON', 0.17).
weight(word_with_next, which, 'ADP', 0.32).
weight(word_with_next, which, 'ADV', 0.18).
weight(word_with_next, which, 'PRON', -0.20).
weight(word_with_next, which, 'PROPN', -0.09).
weight(word_with_next, while, 'ADP', 0.10).
weight(word_with_next, while, 'DET', -0.10).
weight(word_with_next, while, 'NOUN', -0.34).
weight(word_with_next, while, 'PRON', 0.11).
weight(word_with_next, while, 'VERB', -0.22).
weight(word_with_next, who, 'AUX', -0.26).
weight(word_with_next, who, 'VERB', -0.30).
weight(word_with_next, whom, 'PRON', 0.21).
weight(word_with_next, whose, 'NOUN', 0.18).
weight(word_with_next, why, 'PRON', 0.20).
weight(word_with_next, why, 'PROPN', 0.14).
weight(word_with_next, will, 'ADV', -0.19).
weight(word_with_next, will, 'PRON', -0.09).
weight(word_with_next, will, 'VERB', -0.35).
weight(word_with_next, with, 'ADJ', -0.13).
weight(word_with_next, with, 'DET', -0.34).
weight(word_with_next, with, 'NOUN', -0.49).
weight(word_with_next, with, 'NUM', -0.11).
weight(word_with_next, with, 'PROPN', -0.23).
weight(word_with_next, with, 'VERB', -0.14).
weight(word_with_next, within, 'DET', -0.13).
weight(word_with_next, within, 'PRON', -0.09).
weight(word_with_next, without, 'DET', 0.12).
weight(word_with_next, without, 'NOUN', 0.27).
weight(word_with_next, without, 'VERB', 0.16).
weight(word_with_next, would, 'ADV', -0.25).
weight(word_with_next, would, 'AUX', -0.13).
weight(word_with_next, would, 'PRON', -0.26).
weight(word_with_next, would, 'VERB', -0.25).
weight(word_with_next, yet, 'ADV', 0.18).
weight(word_with_next, yet, 'DET', -0.26).
weight(word_with_next, yet, 'PRON', 0.17).
weight(word_with_next, you, 'ADJ', -0.10).
weight(word_with_next, you, 'ADP', 0.12).
weight(word_with_next, you, 'AUX', -0.56).
weight(word_with_next, you, 'CCONJ', 0.09).
weight(word_with_next, you, 'DET', 0.21).
weight(word_with_next, you, 'INTJ', -0.12).
weight(word_with_next, you, 'PART', -0.15).
weight(word_with_next, you, 'PRON', 0.14).
weight(word_with_next, you, 'PROPN', -0.21).
weight(word_with_next, you, 'VERB', -0.33).
weight(word_with_next, your, 'ADJ', 0.10).
weight(word_with_next, your, 'NOUN', -0.27).
weight(word_with_next, yourself, 'ADP', -0.08).
