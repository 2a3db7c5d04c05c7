% Welche Diode haben Sie gestern ersetzt?

[ version: 1,
  verb: ersetzen, type: question, tense: perfect, subject: 'Sie',
  object: [noun: 'Diode', determiner: welcher],
  adverbials: [gestern]
].
