% Am Ausgang des 2. Verstärkers liegt kein Signal an.

[ version: 1,
  verb: anliegen, negated: true,
  subject: [noun: 'Signal', determiner: indefinite],
  adverbials: [ [ preposition: an, noun: 'Ausgang', front: true,
                  owner: [noun: 'Verstärker', ordinal: 2]
                ]
              ]
].
