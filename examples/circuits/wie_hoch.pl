% Wie hoch ist der Strom durch den Widerstand R2?

[ version: 1,
  verb: sein, type: question,
  subject: [ noun: 'Strom',
             modifiers: [[preposition: durch, noun: 'Widerstand', label: 'R2']]
           ],
  complement: [adjective: hoch, modifiers: [wie]]
].
