% Messen Sie die Spannung zwischen der Basis und dem Emitter!

[ version: 1,
  verb: messen, type: imperative,
  object: [ noun: 'Spannung',
            modifiers: [[preposition: zwischen, and: ['Basis', 'Emitter']]]
          ]
].
