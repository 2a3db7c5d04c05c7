% Ich vermute, dass der Transistor, der die Spule, an der wir 12 Volt gemessen haben, versorgt, ausgefallen ist, weil er zu heiß wurde.

[ version: 1,
  verb: vermuten, subject: ich,
  object:
    [ verb: ausfallen, tense: perfect,
      subject:
        [ noun: 'Transistor',
          relative:
            [ verb: versorgen,
              object:
                [ noun: 'Spule',
                  relative:
                    [ verb: messen, tense: perfect, subject: wir,
                      object: [amount: 12, noun: 'Volt'],
                      adverbials: [[preposition: an, pronoun: relative]]
                    ]
                ]
            ]
        ],
      adverbials: [ [ conjunction: weil, verb: werden, tense: past, subject: er,
                      complement: [adjective: 'heiß', modifiers: [zu]]
                    ]
                  ]
    ]
].
