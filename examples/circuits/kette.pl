% Die Spannung am Eingang der Stufe hinter dem Kondensator links oben auf der Platine ist zu niedrig.

[ version: 1,
  verb: sein,
  complement: [adjective: niedrig, modifiers: [zu]],
  subject:
    [ noun: 'Spannung',
      modifiers:
        [ [ preposition: an, noun: 'Eingang',
            owner:
              [ noun: 'Stufe',
                modifiers:
                  [ [ preposition: hinter, noun: 'Kondensator',
                      modifiers: [ [adverb: oben, modifiers: [links]],
                                   [preposition: auf, noun: 'Platine']
                                 ]
                    ]
                  ]
              ]
          ]
        ]
    ]
].
