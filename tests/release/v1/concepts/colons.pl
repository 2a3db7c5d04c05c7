% Die rote Diode leuchtet nicht.
[version: 1, verb: leuchten, negated: true, subject: [noun: 'Diode', adjectives: [rot]]].
