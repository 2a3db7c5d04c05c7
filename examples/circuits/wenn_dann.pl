% Wenn die Lampe nicht leuchtet, müssen Sie die Leitung zur Batterie prüfen.

[ version: 1,
  verb: 'prüfen', modal: 'müssen', subject: 'Sie',
  object: [noun: 'Leitung', modifiers: [[preposition: zu, noun: 'Batterie']]],
  adverbials: [[conjunction: wenn, front: true, verb: leuchten, negated: true, subject: 'Lampe']]
].
